#pragma once

#include <cmath>
#include <vector>

#include "models/common_due_date/model.hpp"
#include "support/oracle.hpp"

namespace schedlab::common_due_date {

struct Job {
  double time;
  double penalty;
  double award;
};

/// An instance, with the model's definition written apart from the evaluator.
struct Shop {
  double due = 0;
  double workExponent = 1;
  double learningIndex = 0;
  double setupRate = 0;
  std::vector<Job> jobs{};

  InstanceData data() const {
    InstanceData data{.count = countOf(jobs),
                      .parameters = {{"due", due},
                                     {"workExponent", workExponent},
                                     {"learningIndex", learningIndex},
                                     {"setupRate", setupRate}}};
    for (const Job& job : jobs) {
      data.columns["time"].emplace_back(job.time);
      data.columns["penalty"].emplace_back(job.penalty);
      data.columns["award"].emplace_back(job.award);
    }
    return data;
  }

  double total() const {
    double sum = 0;
    for (const Job& job : jobs) sum += job.time;
    return sum;
  }

  double cost(const Sequence& sequence) const {
    const double all = total();
    double normal = 0;
    double actual = 0;
    double clock = 0;
    double sum = 0;
    for (int r = 1; r <= countOf(sequence); ++r) {
      const Job& job = jobs[sequence[r - 1]];
      const double time =
          job.time > 0 ? job.time * std::pow(1 - normal / all, workExponent) * std::pow(r, learningIndex) : 0;
      clock += setupRate * actual + time;
      normal += job.time;
      actual += time;
      sum += job.penalty * std::max(clock - due, 0.0) - job.award * std::max(due - clock, 0.0);
    }
    return sum;
  }

  double optimum() const {
    return testing::bruteForce(countOf(jobs), [&](const Sequence& order) { return cost(order); });
  }

  Outcome solve(const std::string& solver) const {
    return model().solve(data(), testing::settingsFor(solver));
  }
};

/// Often with ties, zeros and extreme parameters.
inline Shop randomShop(Random& random, int size) {
  using testing::oneOf;
  Shop shop{.workExponent = oneOf(random, {1, 1, 1, 1.2, 2, 5, 40}),
            .learningIndex = oneOf(random, {0, 0, -0.05, -0.3, -0.3, -1, -1e9}),
            .setupRate = oneOf(random, {0, 0.01, 0.2, 0.2, 1, 20})};
  const int longest = static_cast<int>(oneOf(random, {2, 9, 100, 100, 3'000}));
  const int heaviest = static_cast<int>(oneOf(random, {1, 3, 10, 10, 100}));
  const int least = random.between(0, 1);
  const double divisor = oneOf(random, {1, 1, 10, 7});
  for (int job = 0; job < size; ++job) {
    shop.jobs.push_back({random.between(least, longest) / divisor, 1.0 * random.between(least, heaviest),
                         1.0 * random.between(least, heaviest)});
  }
  if (random.below(4) == 0) {
    for (Job& job : shop.jobs)
      job = {job.time, std::pow(10, random.uniform(-2, 2)), std::pow(10, random.uniform(-2, 2))};
  }
  shop.due = std::round(oneOf(random, {0, 0.1, 0.2, 0.4, 0.4, 0.7, 1, 3}) * shop.total());
  return shop;
}

}  // namespace schedlab::common_due_date
