#pragma once

#include <cmath>
#include <vector>

#include "models/batch_forgetting/instance.hpp"
#include "models/batch_forgetting/model.hpp"
#include "support/oracle.hpp"

namespace schedlab::batch_forgetting {

struct Lot {
  std::vector<double> times;
  double jobIndex = 0;
  double batchIndex = 0;
};

/// An instance, with the model's definition written apart from the evaluator.
struct Shop {
  Transfer transfer = Transfer::None;
  double incompressibility = 0;
  std::vector<Lot> lots{};

  InstanceData data() const {
    InstanceData data{
        .count = countOf(lots),
        .parameters = {{"transfer", static_cast<int>(transfer)}, {"incompressibility", incompressibility}}};
    for (const Lot& lot : lots) {
      data.times.push_back(lot.times);
      data.columns["learningIndex"].emplace_back(lot.jobIndex);
      data.columns["batchLearningIndex"].emplace_back(lot.batchIndex);
    }
    return data;
  }

  /// With the jobs of each batch in the order in which they are listed.
  double cost(const Sequence& sequence) const {
    const auto g = [&](int r, double a) {
      return incompressibility + (1 - incompressibility) * std::pow(r, a);
    };
    double clock = 0;
    double sum = 0;
    int overall = 0;
    for (int k = 1; k <= countOf(sequence); ++k) {
      const Lot& lot = lots[sequence[k - 1]];
      for (int r = 1; r <= countOf(lot.times); ++r) {
        ++overall;
        const double time = lot.times[r - 1] * g(transfer == Transfer::Total ? overall : r, lot.jobIndex);
        clock += transfer == Transfer::Partial ? time * g(k, lot.batchIndex) : time;
        sum += clock;
      }
    }
    return sum;
  }

  double leastCost() const {
    return testing::bruteForce(countOf(lots), [&](const Sequence& order) { return cost(order); });
  }

  Shop shortestFirst() const {
    Shop sorted = *this;
    for (Lot& lot : sorted.lots) std::sort(lot.times.begin(), lot.times.end());
    return sorted;
  }

  Outcome solve(const std::string& solver) const {
    return model().solve(data(), testing::settingsFor(solver));
  }
};

/// Often with equal sizes, ties, zeros and extreme parameters.
inline Shop randomShop(Random& random, int size, int mostJobs) {
  using testing::oneOf;
  Shop shop{static_cast<Transfer>(random.below(3)), oneOf(random, {0, 0, 0.25, 0.5, 0.5, 1})};
  const int longest = static_cast<int>(oneOf(random, {1, 3, 100, 100, 1e9}));
  const double divisor = oneOf(random, {1, 1, 7});
  const int fixedJobs = random.below(3) == 0 ? random.between(1, mostJobs) : 0;
  const auto index = [&] { return oneOf(random, {0, -0.1, -0.3, -0.3, -0.5, -random.unit(), -2, -1e9}); };
  for (int batch = 0; batch < size; ++batch) {
    if (batch > 0 && random.below(6) == 0) {
      shop.lots.push_back(shop.lots[random.below(batch)]);
      continue;
    }
    const int jobs = fixedJobs > 0 ? fixedJobs : random.between(1, mostJobs);
    shop.lots.push_back(
        {keysOf(jobs, [&](int /*job*/) { return random.between(0, longest) / divisor; }), index(), index()});
  }
  return shop;
}

}  // namespace schedlab::batch_forgetting
