#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "common/typed_model.hpp"
#include "shop/dispatcher.hpp"

namespace schedlab::shop {

enum class RuleId { Fcfs, Spt, Lpt, Wspt, Edd, Slack, CriticalRatio, Mwkr, Atc };

inline constexpr std::array kRules{RuleId::Fcfs,          RuleId::Spt,  RuleId::Lpt,
                                   RuleId::Wspt,          RuleId::Edd,  RuleId::Slack,
                                   RuleId::CriticalRatio, RuleId::Mwkr, RuleId::Atc};

Rule ruleFor(const Shop& shop, RuleId id);

/// What the catalog calls it.
std::string idOf(RuleId id);

/// Which job it takes, such as "the shortest processing time p".
Text pickOf(RuleId id);

/// Why the rule is optimal for this shop, if a theorem says so.
std::optional<Proof> theoremFor(const Shop& shop, RuleId id);

/// The id of a rule that has such a theorem, or "".
std::string optimalRule(const Shop& shop);

/// The rule as a solver, with its steps and its proof. For a plan alone, see `dispatched`.
Solution dispatch(const Shop& shop, Context& context, RuleId id);

/// The nine rows for a model's table.
std::vector<Solver<Shop>> dispatchingSolvers();

}  // namespace schedlab::shop
