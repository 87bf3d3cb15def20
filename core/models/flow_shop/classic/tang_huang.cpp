#include <algorithm>
#include <numeric>

#include "models/flow_shop/solvers.hpp"

namespace schedlab::flow_shop {
namespace {

/// A job's times on a stretch of machines that shrinks from either end, with their sum and slope.
struct Stretch {
  explicit Stretch(std::span<const double> all)
      : times(all), sum(std::accumulate(all.begin(), all.end(), 0.0)), tilt(slope(all)) {}

  int sign() const { return times.size() < 2 ? 0 : static_cast<int>(tilt > 0) - static_cast<int>(tilt < 0); }

  /// Drops the last machine if the slope is positive, and the first if it is negative.
  void shrink() {
    const int direction = sign();
    const double dropped = direction > 0 ? times.back() : times.front();
    times = times.subspan(direction > 0 ? 0 : 1, times.size() - 1);
    from += direction > 0 ? 0 : 1;
    sum -= dropped;
    tilt += direction * (sum - countOf(times) * dropped);
  }

  std::span<const double> times;
  double sum;
  double tilt;
  int from = 0;
};

/// The paper's comparison, with a zero slope placed between the positive and the negative ones.
bool goesBefore(const Instance& shop, int job, Stretch a, int other, Stretch b, Context& context) {
  while (true) {
    const int from = a.from;
    const int to = from + countOf(a.times) - 1;
    const auto record = [&](const char* rule, double valueA, double valueB, int winner) {
      context.trace([&] {
        Step step("compare");
        step.with("items", Sequence{job, other})
            .with("rule", rule)
            .with("values", std::vector{shop.inUnits(valueA), shop.inUnits(valueB)})
            .with("from", from)
            .with("to", to);
        if (winner >= 0) step.with("winner", winner);
        return step;
      });
      return winner == job;
    };
    const int sign = a.sign();
    if (sign != b.sign()) return record("slope", a.tilt, b.tilt, sign > b.sign() ? job : other);
    if (sign == 0) return record("tie", 0, 0, -1);
    a.shrink();
    b.shrink();
    const char* rule = sign > 0 ? "without-last" : "without-first";
    if (a.sum != b.sum) return record(rule, a.sum, b.sum, (a.sum < b.sum) == (sign > 0) ? job : other);
    record(rule, a.sum, b.sum, -1);
  }
}

}  // namespace

/// Tang and Huang (2013): rising jobs first, those with the shortest way to the last machine ahead;
/// falling jobs last, those with the least work after the first machine at the very end.
Solution tangHuang(const Instance& shop, Context& context) {
  std::vector<Stretch> stretches;
  stretches.reserve(shop.jobCount());
  for (int job = 0; job < shop.jobCount(); ++job) stretches.emplace_back(shop.times(job));
  Sequence sequence = inputOrder(shop.jobCount());
  std::stable_sort(sequence.begin(), sequence.end(), [&](int job, int other) {
    return goesBefore(shop, job, stretches[job], other, stretches[other], context);
  });
  return {sequence};
}

}  // namespace schedlab::flow_shop
