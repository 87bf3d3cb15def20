#pragma once

#include <span>
#include <vector>

#include "common/context.hpp"
#include "models/flow_shop/instance.hpp"

/// The flow-shop methods. Each has a file of its name, and a row in the table in `model.cpp`.
namespace schedlab::flow_shop {

Solution johnson(const Instance& shop, Context& context);
Solution palmer(const Instance& shop, Context& context);
Solution gupta(const Instance& shop, Context& context);
Solution cds(const Instance& shop, Context& context);
Solution rapidAccess(const Instance& shop, Context& context);
Solution tangHuang(const Instance& shop, Context& context);
Solution neh(const Instance& shop, Context& context);
Solution iteratedGreedy(const Instance& shop, Context& context);
Solution beamSearch(const Instance& shop, Context& context);
Solution branchAndBound(const Instance& shop, Context& context);
Solution heuristicPortfolio(const Instance& shop, Context& context);
Solution portfolio(const Instance& shop, Context& context);

/// Palmer's slope: positive when the times grow along the line.
double slope(std::span<const double> times);

/// Johnson's rule on two keys in ticks. `machines` is how many machines CDS put in each key.
Sequence johnsonOrder(const Instance& shop, const std::vector<double>& first,
                      const std::vector<double>& second, Context& context, int machines = 0);

}  // namespace schedlab::flow_shop
