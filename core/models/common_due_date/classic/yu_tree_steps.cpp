#include <algorithm>
#include <array>

#include "models/common_due_date/classic/steps.hpp"

namespace schedlab::common_due_date {
namespace {

/// The verdicts have the lines from `kYuFirstVerdict` on, in their own order.
enum YuTreeLine { kYuStart, kYuFirstVerdict = 3, kYuAnswer = 8 };

}  // namespace

YuTreeSteps::YuTreeSteps(const Instance& shop, Context& context)
    : shop_(shop), narrator_(narratorOf(shop, context)) {
  narrator_.open();
}

void YuTreeSteps::started() {
  const Context& context = narrator_.context();
  ceiling_ = context.bestObjective();
  if (!narrator_.listening()) return;
  narrator_.present(Step("note"), kYuStart, say("yu.start", {orderOf(context.best()), rounded(ceiling_)}),
                    context.best());
}

void YuTreeSteps::visited(const Sequence& sequence, const Prefix& prefix, Verdict verdict) {
  constexpr std::array kNames{"yu-cost", "yu-finish", "yu-order", "leaf", "open"};
  constexpr std::array kReasons{"yu.tooDear", "yu.finish", "yu.outOfOrder", "yu.leaf", "yu.open"};
  const int index = static_cast<int>(verdict);
  const int count = countOf(sequence);
  const int job = sequence.back();
  ids_.resize(count);
  const Step node =
      nodeStep({++lastId_, ids_.back(), job, Side::Front, prefix.cost, ceiling_, kNames[index]});
  ids_.push_back(lastId_);
  line_ = kYuFirstVerdict + index;
  if (count == 1 && verdict == Verdict::Open) {
    narrator_.tell(node, line_, say("yu.first", {itemName(job)}),
                   [&](Step& step) { show(step, sequence, verdict); });
    return;
  }
  const auto awardRatio = [&](int at) {
    return rounded(ratio(shop_.times[sequence[at]], shop_.awards[sequence[at]]));
  };
  const Text facts =
      say("yu.facts", {orderOf(sequence), roundedApart(prefix.cost, ceiling_),
                       roundedApart(ceiling_, prefix.cost), roundedApart(prefix.clock, shop_.due),
                       rounded(shop_.due), awardRatio(std::max(count - 2, 0)), awardRatio(count - 1)});
  const Text sentence = say(kReasons[index], {facts});
  narrator_.tell(node, line_, sentence, [&](Step& step) {
    show(step, sequence, verdict);
    if (verdict == Verdict::Leaf) return;
    step.asks(choiceOf(say("tell.whatNext", {facts}),
                       {say("yu.rule1"), say("yu.rule2"), say("yu.rule3"), say("ask.search")},
                       std::min(index, 3), sentence));
  });
}

void YuTreeSteps::show(Step& step, const Sequence& sequence, Verdict verdict) const {
  Board board = narrator_.costs(sequence);
  const int ratios = addKey(board, keyFor(shop_, By::TimePerAward));
  const int ends = countOf(narrator_.subject().columns);
  for (Board::Row& row : board.rows) {
    if (verdict != Verdict::TooDear && verdict != Verdict::Leaf) row.marked = {};
  }
  Board::Row& last = board.rows.back();
  if (verdict == Verdict::Finish) last.marked = {ends};
  if (verdict == Verdict::OutOfOrder) last.marked = board.rows[sequence.size() - 2].marked = {ratios};
  last.state = verdict == Verdict::TooDear || verdict == Verdict::OutOfOrder ? Board::State::Dropped
                                                                             : Board::State::Chosen;
  step.shows(board).drawsWith(narrator_.chart(sequence), sequence.back());
}

void YuTreeSteps::offerWhole(const Sequence& sequence) const {
  narrator_.improve(line_, sequence);
}

void YuTreeSteps::finished() const {
  narrator_.close(kYuAnswer, {narrator_.context().best()});
}

}  // namespace schedlab::common_due_date
