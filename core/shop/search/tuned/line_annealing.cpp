#include "shop/search/tuned/line_annealing.hpp"

namespace schedlab::shop {

LineAnnealing::LineAnnealing(const Shop& shop, Context& context, bool polishes)
    : context_(context),
      jobCount_(shop.jobCount()),
      polishes_(polishes),
      table_(shop, context),
      cooling_(context,
               Rounds(context, 1e3 * jobCount_ * jobCount_, 4,
                      200 * std::pow(jobCount_, 4) * table_.vectorsPerRow()),
               polishes ? Cooling::Shares{0.003, 0.001} : Cooling::Shares{0.025, 0.003},
               table_.ceiling() / 20.0) {
  if (!context.mustStop()) table_.load(context.best());
}

Work LineAnnealing::step() {
  constexpr int kMoves = 8;
  Random& random = context_.random();
  if (polishes_ && context_.bestObjective() < known_) {
    known_ = context_.bestObjective();
    table_.load(context_.best());
  }
  int setbacks = 0;
  Work rows = 0;
  for (int turn = 0; turn < kMoves; ++turn) {
    const int limit = std::min(table_.makespan() + static_cast<int>(cooling_.allowance()), table_.ceiling());
    const bool exchanges = table_.exchanges() && turn < (table_.vectorsPerRow() == 1 ? 4 : 2);
    const int count =
        std::min(jobCount_, turn < kMoves - 2 ? 1 : random.between(2, LineTable::kLongestBlock));
    const LineTable::Move move = exchanges
                                     ? table_.someExchange(random, limit)
                                     : table_.bestMove(random.below(jobCount_ - count + 1), count, limit);
    rows += (count + 2) * jobCount_;
    if (move.to == kNone) continue;
    if (move.makespan > table_.makespan()) ++setbacks;
    table_.apply(move);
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
  if (!best_.empty() && context_.improve(best_)) known_ = context_.bestObjective();
  best_.clear();
}

}  // namespace schedlab::shop
