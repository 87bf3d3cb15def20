#include <algorithm>

#include "models/common_due_date/engine/slopes.hpp"
#include "models/common_due_date/solvers.hpp"

namespace schedlab::common_due_date {
namespace {

/// Sorts each stretch of `width` jobs by what moving one position forward is worth in its middle, and
/// keeps the changes that pay. It goes backward, so that the prefixes and the slopes both stay known.
[[gnu::noinline]] void sortWindowsOf(const Instance& shop, Sequence& sequence, int width, int offset) {
  const Evaluator evaluator(shop);
  const std::vector<Prefix> prefixes = prefixesOf(shop, sequence);
  const std::vector<double>& curve = shop.positionFactors;
  Slopes later;
  const auto pass = [&](Slopes& slopes, int from, int to) {
    for (int at = to - 1; at >= from; --at) slopes.prepend(shop.slopeAt(sequence[at], prefixes[at].clock));
  };
  std::vector<double> keys(sequence.size());
  for (int end = countOf(sequence), begin = end - offset; end > 1; end = begin, begin -= width) {
    begin = std::max(begin, 0);
    const int middle = (begin + end) / 2;
    const Prefix& before = prefixes[middle - 1];
    Slopes slopes = later;
    pass(slopes, middle, end);
    const double timePrice =
        shop.workFactor(before.done) *
        (curve[middle - 1] *
             (shop.slopeAt(sequence[middle - 1], before.clock) + shop.setupRate * slopes.clock) +
         (curve[middle - 1] - curve[middle]) * (slopes.clock + shop.setupRate * slopes.setup));
    const double step = prefixes[middle].clock - before.clock;
    Sequence window(sequence.begin() + begin, sequence.begin() + end);
    for (const int job : window)
      keys[job] = timePrice * shop.times[job] - step * shop.slopeAt(job, before.clock);
    std::stable_sort(window.begin(), window.end(), [&](int a, int b) { return keys[a] < keys[b]; });

    Prefix trial = begin > 0 ? prefixes[begin - 1] : Prefix{};
    for (int at = begin; at < end; ++at) evaluator.extend(trial, window[at - begin], at, trial);
    if (later.change(trial, prefixes[end - 1], shop.setupRate) < 0) {
      std::copy(window.begin(), window.end(), sequence.begin() + begin);
    }
    pass(later, begin, end);
  }
}

}  // namespace

void sortWindows(const Instance& shop, Context& context) {
  constexpr double kWorthAnotherRound = 1e-6;
  const int count = shop.jobCount();
  for (double before = kInfinity;
       before - context.bestObjective() > kWorthAnotherRound * std::abs(context.bestObjective());) {
    before = context.bestObjective();
    for (int width = count / 2; width >= 4; width = width * 9 / 10) {
      if (context.spend(count * (100 + 3 * Evaluator(shop).stepWork()))) return;
      Sequence sequence = context.best();
      sortWindowsOf(shop, sequence, width, context.random().between(2, width));
      context.improve(sequence);
    }
  }
}

}  // namespace schedlab::common_due_date
