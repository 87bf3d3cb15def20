#pragma once

#include <doctest/doctest.h>

#include <array>
#include <bit>

#include "learning_flow_shop/shops.hpp"
#include "models/learning_flow_shop/instance.hpp"

namespace schedlab::learning_flow_shop {

/// A DP over all sets, with no bound: an order is dropped only if another is no worse in everything.
inline double unprunedOptimum(const Shop& shop) {
  // The cost, then the end times of up to five machines.
  using Point = std::array<double, 6>;
  const int jobs = countOf(shop.times);
  const auto covers = [](const Point& a, const Point& b) {
    return a[0] <= b[0] && a[1] <= b[1] && a[2] <= b[2] && a[3] <= b[3] && a[4] <= b[4] && a[5] <= b[5];
  };
  std::vector<std::vector<Point>> table(std::size_t{1} << jobs);
  table[0] = {Point{}};
  for (unsigned set = 1; set < table.size(); ++set) {
    const double factor = std::max(std::pow(std::popcount(set), shop.index), shop.truncation);
    std::vector<Point>& front = table[set];
    for (int job = 0; job < jobs; ++job) {
      if ((set >> job & 1) == 0) continue;
      for (Point point : table[set ^ (1U << job)]) {
        double end = 0;
        for (int i = 0; i < countOf(shop.times[job]); ++i)
          point[i + 1] = end = std::max(end, point[i + 1]) + shop.times[job][i] * factor;
        point[0] += shop.weights[job] * end;
        if (std::any_of(front.begin(), front.end(), [&](const Point& old) { return covers(old, point); }))
          continue;
        std::erase_if(front, [&](const Point& old) { return covers(point, old); });
        front.push_back(point);
      }
    }
  }
  double least = kInfinity;
  for (const Point& point : table.back()) least = std::min(least, point[0]);
  return least;
}

/// A context without heuristics, which holds a poor sequence.
inline Context poorStart(const Shop& shop, const Instance& instance, const Values& options = {}) {
  Settings settings = testing::settingsFor("exact", options);
  settings.heuristics = false;
  Context context(settings, [&](const Sequence& order) { return shop.plainCost(order); });
  context.offer(sortedBy(instance.jobCount(),
                         [&](int job) { return -ratio(instance.totalTime(job), instance.weight(job)); }));
  return context;
}

/// Runs a method from a poor sequence. It must find the optimum and prove it, and its bounds on the
/// way must be valid, which shows in a proof at a worse sequence.
template <class Method>
void checkFromPoorStart(const Shop& shop, double optimum, Method method, const Values& options = {}) {
  const Instance instance(shop.data());
  Context context = poorStart(shop, instance, options);
  const Solution solution = method(instance, context);
  CHECK(solution.proof.has_value());
  CHECK(testing::near(shop.plainCost(solution.sequence), optimum));
}

}  // namespace schedlab::learning_flow_shop
