#include "shop/search/turns.hpp"

#include <memory>
#include <utility>

#include "shop/search/improver.hpp"
#include "shop/solvers.hpp"

namespace schedlab::shop {
namespace {

class PatientSearch {
 public:
  PatientSearch(std::function<void(Work)> search, Context& context, TurnLengths lengths, double patience)
      : search_(std::move(search)), context_(context), lengths_(lengths), patience_(patience) {}

  std::optional<Solution> takeTurn() {
    search_(lengths_.next());
    if (context_.bestObjective() < best_) lastGain_ = context_.workDone();
    best_ = context_.bestObjective();
    if (static_cast<double>(context_.workDone() - lastGain_) > patience_) return context_.solution();
    return std::nullopt;
  }

 private:
  std::function<void(Work)> search_;
  Context& context_;
  TurnLengths lengths_;
  double patience_;
  double best_ = context_.bestObjective();
  Work lastGain_ = context_.workDone();
};

}  // namespace

Solution searchInTurns(Context& context, TurnLengths lengths, double patience,
                       const std::function<void(Work)>& search) {
  return context.inTurns<PatientSearch>(search, lengths, patience);
}

Solution helpTheProof(const Shop& shop, Context& context) {
  startSolving(shop, context);
  if (context.mustStop() || !context.usesHeuristics()) return context.solution();
  return searchInTurns(
      context, TurnLengths(16 * kMillisecond), kInfinity,
      [search = std::make_shared<Improver>(shop, context)](Work turn) { search->takeTurn(turn); });
}

}  // namespace schedlab::shop
