#pragma once

#include <span>
#include <vector>

#include "common/context.hpp"
#include "models/flow_shop/instance.hpp"

/// The flow-shop methods. Each has a file of its name, and a row in the table in `model.cpp`.
namespace schedlab::flow_shop {

class Line;

Solution johnson(const Line& line, Context& context);
Solution johnson3(const Line& line, Context& context);
Solution palmer(const Line& line, Context& context);
Solution gupta(const Line& line, Context& context);
Solution cds(const Line& line, Context& context);
Solution rapidAccess(const Line& line, Context& context);
Solution tangHuang(const Line& line, Context& context);
Solution neh(const Line& line, Context& context);

Solution iteratedGreedy(const Instance& shop, Context& context);
Solution beamSearch(const Instance& shop, Context& context);
Solution branchAndBound(const Instance& shop, Context& context);
Solution heuristicPortfolio(const Instance& shop, Context& context);
Solution portfolio(const Instance& shop, Context& context);

/// Palmer's slope: positive when the times grow along the line.
double slope(std::span<const double> times);

/// The least time that a job takes on two neighbouring machines.
double quickestPair(std::span<const double> times);

/// Each job's times, in ticks, on two machines that may be made up.
struct TwoTimes {
  bool leads(int job) const { return first[job] < second[job]; }

  std::vector<double> first;
  std::vector<double> second;
};

Sequence johnsonOrder(const TwoTimes& times);

/// The extreme times of a line of three machines, in ticks.
struct ThreeMachines {
  explicit ThreeMachines(const Instance& shop);
  bool middleIsDominated() const { return leastFirst >= mostMiddle || leastLast >= mostMiddle; }

  double leastFirst = kInfinity;
  double mostMiddle = 0;
  double leastLast = kInfinity;
};

/// NEH for the makespan, as the searches use it.
Sequence nehOrder(const Instance& shop, Context& context);

}  // namespace schedlab::flow_shop
