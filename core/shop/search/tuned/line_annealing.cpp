#include "shop/search/tuned/line_annealing.hpp"

namespace schedlab::shop {

LineAnnealing::LineAnnealing(const Shop& shop, Context& context)
    : context_(context),
      jobCount_(shop.jobCount()),
      table_(shop, context),
      cooling_(context,
               Rounds(context, 1e3 * jobCount_ * jobCount_, 4,
                      200 * std::pow(jobCount_, 4) * table_.vectorsPerRow()),
               {0.03, 0.005}, table_.ceiling() / 20.0) {
  if (!context.mustStop()) table_.load(context.best());
}

Work LineAnnealing::step() {
  constexpr int kMoves = 8;
  Random& random = context_.random();
  int setbacks = 0;
  Work rows = 0;
  for (int turn = 0; turn < kMoves; ++turn) {
    const int count = std::min(jobCount_, turn < 6 ? 1 : random.between(2, LineTable::kLongestBlock));
    const int from = random.below(jobCount_ - count + 1);
    const int limit = std::min(table_.makespan() + static_cast<int>(cooling_.allowance()), table_.ceiling());
    const LineTable::Move move = table_.bestMove(from, count, limit);
    rows += (count + 2) * jobCount_;
    if (move.to == kNone) continue;
    if (move.makespan > table_.makespan()) ++setbacks;
    table_.apply(from, count, move);
    rows += jobCount_;
    if (move.makespan >= bestMakespan_) continue;
    bestMakespan_ = move.makespan;
    best_ = table_.sequence();
  }
  const Work work = 40 * kMoves + rows * table_.vectorsPerRow() * 3 / 2;
  if (cooling_.advance(kMoves, setbacks, work)) {
    report();
    table_.load(context_.best());
  }
  return work;
}

void LineAnnealing::report() {
  if (!best_.empty()) context_.improve(best_);
  best_.clear();
}

}  // namespace schedlab::shop
