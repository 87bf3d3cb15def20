#include <cmath>
#include <utility>

#include "models/batch_tardiness/classic/steps.hpp"

namespace schedlab::batch_tardiness {
namespace {

enum AnnealingLine { kAnnealStart, kAnnealDownhill = 3, kAnnealUphill, kAnnealCool, kAnnealAnswer };

constexpr int kMostToldMoves = 3;

}  // namespace

AnnealingSteps::AnnealingSteps(const Instance& instance, Context& context)
    : narrator_(narratorOf(instance, context)) {
  if (!narrator_.listening()) return;
  narrator_.open();
  const Text sentence = say("anneal.start", {orderOf(context.best()), narrator_.valueOf(context.best()),
                                             rounded(context.parameter("initialTemperature"))});
  narrator_.present(Step("note"), kAnnealStart, sentence, context.best());
}

void AnnealingSteps::tried(const Sequence& sequence, Move move) {
  const Fate fate = !move.accepted ? kRejected : move.rise > 0 ? kUphill : kDownhill;
  ++seen_[fate];
  if (told_[fate]++ >= kMostToldMoves) return;
  Sequence trial = sequence;
  std::swap(trial[move.first], trial[move.last]);
  const Text change =
      say("anneal.swap", {itemName(sequence[move.first]), itemName(sequence[move.last]), rounded(move.rise)});
  const double chance = std::exp(-ratio(move.rise, move.temperature));
  const Text facts =
      fate == kDownhill
          ? change
          : say("anneal.chance", {change, rounded(move.temperature), roundedApart(chance, move.draw),
                                  roundedApart(move.draw, chance)});
  const Text sentence = say(fate == kDownhill ? "anneal.downhill"
                            : move.accepted   ? "anneal.uphill"
                                              : "anneal.rejected",
                            {facts});
  narrator_.note(fate == kDownhill ? kAnnealDownhill : kAnnealUphill, sentence, [&](Step& step) {
    Board board = narrator_.costs(trial);
    board.rows[move.first].state = board.rows[move.last].state =
        move.accepted ? Board::State::Chosen : Board::State::Dropped;
    step.shows(board)
        .draws(narrator_.chart(trial), {move.first, move.last})
        .asks(choiceOf(say("swap.whether", {facts}), {say("swap.keep"), say("swap.undo")},
                       move.accepted ? 0 : 1, sentence));
  });
}

void AnnealingSteps::cooled(const Sequence& sequence, double cost, double temperature) {
  if (!narrator_.listening()) return;
  const Context& context = narrator_.context();
  const auto seen = std::exchange(seen_, {});
  const Text sentence =
      say("anneal.cooled",
          {rounded(temperature), seen[kUphill], seen[kUphill] + seen[kRejected], rounded(cost),
           rounded(context.bestObjective()), rounded(temperature * context.parameter("coolingRate"))});
  const Step step = Step("temperature")
                        .with("temperature", temperature)
                        .with("cost", cost)
                        .with("best", context.bestObjective());
  narrator_.tell(step, kAnnealCool, sentence, [&](Step& shown) {
    const Board board{say("tell.order"),
                      {narrator_.subject().objective},
                      {{say("anneal.current", {orderOf(sequence)}), {}, {cost}, Board::State::Chosen, {0}},
                       {say("anneal.best", {orderOf(context.best())}), {}, {context.bestObjective()}}}};
    shown.shows(board).draws(narrator_.chart(sequence));
  });
}

void AnnealingSteps::finished() const {
  narrator_.close(kAnnealAnswer, {narrator_.context().best()});
}

}  // namespace schedlab::batch_tardiness
