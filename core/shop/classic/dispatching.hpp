#pragma once

#include <array>
#include <vector>

#include "common/typed_model.hpp"
#include "shop/dispatcher.hpp"

namespace schedlab::shop {

enum class RuleId { Fcfs, Spt, Lpt, Wspt, Edd, Slack, CriticalRatio, Mwkr, Atc };

constexpr std::array kRules{RuleId::Fcfs,  RuleId::Spt,           RuleId::Lpt,  RuleId::Wspt, RuleId::Edd,
                            RuleId::Slack, RuleId::CriticalRatio, RuleId::Mwkr, RuleId::Atc};

Rule ruleFor(const Shop& shop, RuleId id);

/// The rule as a solver.
Solution dispatch(const Shop& shop, Context& context, RuleId id);

/// The nine rows for a model's table.
std::vector<Solver<Shop>> dispatchingSolvers();

}  // namespace schedlab::shop
