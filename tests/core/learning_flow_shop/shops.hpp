#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "support/oracle.hpp"

namespace schedlab::learning_flow_shop {

struct Shop {
  double index = 0;
  double truncation = 0;
  std::vector<std::vector<double>> times{};
  std::vector<double> weights{};

  InstanceData data() const {
    return {.count = countOf(times),
            .parameters = {{"learningIndex", index}, {"truncation", truncation}},
            .columns = {{"weight", {weights.begin(), weights.end()}}},
            .times = times};
  }

  /// The objective, written apart from the evaluator.
  double plainCost(const Sequence& sequence) const {
    std::vector<double> ends(times[0].size() + 1);
    double cost = 0;
    int position = 0;
    for (const int job : sequence) {
      const double factor = std::max(std::pow(++position, index), truncation);
      for (int i = 1; i < countOf(ends); ++i)
        ends[i] = std::max(ends[i], ends[i - 1]) + times[job][i - 1] * factor;
      cost += weights[job] * ends.back();
    }
    return cost;
  }

  double optimum() const {
    return testing::bruteForce(countOf(times), [&](const Sequence& order) { return plainCost(order); });
  }
};

/// Whole times and weights, often with ties and zeros, under any kind of curve.
inline Shop wholeShop(Random& random, int jobs, int machines) {
  Shop shop{.index = testing::oneOf(random, {0, -0.05, -0.2, -0.2, -0.4, -0.6, -2, -1e9}),
            .truncation = testing::oneOf(random, {0, 0.3, 0.7, 0.7, 0.9, 1})};
  const int longest = static_cast<int>(testing::oneOf(random, {1, 3, 9, 30, 100}));
  const int heaviest = static_cast<int>(testing::oneOf(random, {1, 3, 10, 50}));
  shop.times.assign(jobs, std::vector<double>(machines));
  for (auto& row : shop.times) {
    for (double& time : row) time = random.between(0, longest);
    shop.weights.push_back(random.between(0, heaviest));
  }
  return shop;
}

/// The same, with some values made decimal, tiny or huge.
inline Shop anyShop(Random& random, int jobs, int machines) {
  Shop shop = wholeShop(random, jobs, machines);
  const double timeScale = testing::oneOf(random, {1, 1, 1, 0.1, 1 / 7.0, 1e7});
  const double weightScale = testing::oneOf(random, {1, 1, 1, 0.01, 1 / 3.0, 2e7});
  for (auto& row : shop.times) {
    for (double& time : row) time *= timeScale;
  }
  for (double& weight : shop.weights) weight *= random.below(4) > 0 ? weightScale : 1;
  return shop;
}

/// A factory's numbers: spread over orders of magnitude, nearly alike, or far apart to the limits of a float.
inline Shop untidyShop(Random& random, int jobs, int machines) {
  Shop shop = wholeShop(random, jobs, machines);
  const auto drawWith = [&](double spread) {
    return [&random, spread](double& value) {
      if (value > 0) value = 1e4 * std::pow(spread, -random.unit());
    };
  };
  const auto drawTime = drawWith(testing::oneOf(random, {1 + 1e-6, 1.1, 10, 600, 600, 1e50}));
  const auto drawWeight = drawWith(testing::oneOf(random, {1, 1 + 1e-6, 3, 3, 1e4, 1e50}));
  for (auto& row : shop.times) std::for_each(row.begin(), row.end(), drawTime);
  std::for_each(shop.weights.begin(), shop.weights.end(), drawWeight);
  return shop;
}

}  // namespace schedlab::learning_flow_shop
