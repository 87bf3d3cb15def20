#include <algorithm>

#include "models/flow_shop/classic/steps.hpp"
#include "models/flow_shop/engine/stretch.hpp"
#include "models/flow_shop/solvers.hpp"

namespace schedlab::flow_shop {
namespace {

/// The paper's comparison, with a zero slope placed between the positive and the negative ones.
bool goesBefore(Stretch a, Stretch b, const TangHuangSteps& steps) {
  while (a.sign() == b.sign() && a.sign() != 0) {
    if (a.sign() > 0) {
      a.dropLast();
      b.dropLast();
      if (a.sum() != b.sum()) return steps.decided(Compared::WithoutLast, a, b, a.sum() < b.sum());
      steps.tied(Compared::WithoutLast, a, b);
    } else {
      a.dropFirst();
      b.dropFirst();
      if (a.sum() != b.sum()) return steps.decided(Compared::WithoutFirst, a, b, a.sum() > b.sum());
      steps.tied(Compared::WithoutFirst, a, b);
    }
  }
  if (a.sign() != b.sign()) return steps.decided(Compared::Slope, a, b, a.sign() > b.sign());
  steps.tied(Compared::Slope, a, b);
  return false;
}

}  // namespace

/// Tang and Huang (2013): rising jobs first, those with the shortest way to the last machine ahead;
/// falling jobs last, those with the least work after the first machine at the very end.
Solution tangHuang(const Line& line, Context& context) {
  const Instance& shop = line.times();
  const TangHuangSteps steps(line, context);
  std::vector<Stretch> jobs;
  jobs.reserve(shop.jobCount());
  for (int job = 0; job < shop.jobCount(); ++job) jobs.emplace_back(shop, job);
  Solution solution{inputOrder(shop.jobCount())};
  std::stable_sort(solution.sequence.begin(), solution.sequence.end(),
                   [&](int a, int b) { return goesBefore(jobs[a], jobs[b], steps); });
  steps.finished(solution);
  return solution;
}

}  // namespace schedlab::flow_shop
