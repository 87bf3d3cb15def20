#include "search/references.hpp"
#include "shop/classic/dispatching_steps.hpp"
#include "shop/classic/method.hpp"

namespace schedlab::shop {
namespace {

constexpr const char* kRuleSurvey =
    "S. S. Panwalkar and W. Iskander, “A survey of scheduling rules”, Operations Research 25 (1977), 45–61";

template <RuleId Id>
Method ruleRow(const char* credit = "", const char* reference = kRuleSurvey) {
  return {.id = idOf(Id),
          .credit = credit,
          .reference = reference,
          .run = [](const Shop& shop, Context& context) { return dispatch(shop, context, Id); },
          .pseudocode = dispatchingCode(say("dispatch.code.opening"), pickOf(Id))};
}

}  // namespace

std::string idOf(RuleId id) {
  constexpr std::array kIds{"fcfs", "spt", "lpt", "wspt", "edd", "slack", "critical-ratio", "mwkr", "atc"};
  return kIds[static_cast<int>(id)];
}

Text pickOf(RuleId id) {
  return say("method." + idOf(id) + ".choice");
}

std::vector<Solver<Shop>> dispatchingSolvers() {
  return rowsOf(
      {ruleRow<RuleId::Fcfs>(), ruleRow<RuleId::Spt>("Smith (1956)", references::kSmith),
       ruleRow<RuleId::Lpt>(
           "Graham (1969)",
           "R. L. Graham, “Bounds on multiprocessing timing anomalies”, SIAM Journal on Applied Mathematics 17 (1969), 416–429"),
       ruleRow<RuleId::Wspt>("Smith (1956)", references::kSmith),
       ruleRow<RuleId::Edd>("Jackson (1955)", references::kJackson), ruleRow<RuleId::Slack>(),
       ruleRow<RuleId::CriticalRatio>(), ruleRow<RuleId::Mwkr>(),
       ruleRow<RuleId::Atc>(
           "Vepsäläinen and Morton (1987); Lee, Bhaskaran and Pinedo (1997)",
           "A. P. J. Vepsäläinen and T. E. Morton, “Priority rules for job shops with weighted tardiness costs”, Management Science 33 (1987), 1035–1047; "
           "Y. H. Lee, K. Bhaskaran and M. Pinedo, “A heuristic to minimize the total weighted tardiness with sequence-dependent setups”, IIE Transactions 29 (1997), 45–52")});
}

}  // namespace schedlab::shop
