#include "search/label_dp.hpp"

#include "learning_flow_shop/candidates.hpp"
#include "learning_flow_shop/evaluator.hpp"
#include "learning_flow_shop/machine_bound.hpp"
#include "learning_flow_shop/solvers.hpp"

namespace schedlab::learning_flow_shop {
namespace {

class GeneralBound : public MachineBound {
 public:
  explicit GeneralBound(const Instance& shop) : MachineBound(shop), candidates_(shop) {}

  Work enter(const Sequence& rest) {
    candidates_.enter(rest);
    return MachineBound::enter(rest);
  }

  bool allows(const Evaluator::State& /*state*/, int job) const { return candidates_.contains(job); }

 private:
  Candidates candidates_;
};

}  // namespace

/// The general exact method. A label is the machines' end times and the cost of one order of a set.
Solution labelSearch(const Instance& shop, Context& context) {
  warmUp(shop, context);
  if (context.stopped()) return context.solution();
  GeneralBound bound(shop);
  return labelDp(Evaluator(shop), bound, context);
}

}  // namespace schedlab::learning_flow_shop
