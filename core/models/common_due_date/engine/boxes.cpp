#include "models/common_due_date/engine/boxes.hpp"

#include <algorithm>
#include <functional>

#include "common/lanes.hpp"

namespace schedlab::common_due_date {

Boxes::Boxes(const Instance& shop, int mostLoad, Context& context)
    : shop_(shop), context_(context), envelope_(widestEnvelope(shop)) {
  const int count = shop.jobCount();
  const bool whole =
      std::all_of(shop.times.begin(), shop.times.end(), [](double time) { return time == std::rint(time); });
  unit_ = whole && shop.totalTime <= mostLoad ? 1 : std::max(shop.totalTime / mostLoad, 1e-300);
  for (const double time : shop.times) {
    totalSize_ += sizes_.emplace_back(static_cast<int>(std::rint(time / unit_)));
  }
  // The jobs done are longer than their load says by at most the largest of what the grid cut off.
  std::vector<double> cuts = keysOf(count, [&](int job) { return shop.times[job] - unit_ * sizes_[job]; });
  std::sort(cuts.begin(), cuts.end(), std::greater());
  for (const double cut : cuts) blur_ += std::abs(cut);

  double cut = 0;
  for (int position = 0; position < count; cut += cuts[position++]) {
    if (context.spend(totalSize_ * Evaluator(shop).stepWork())) return;
    const auto factorAt = [&](int load) { return shop.factor(std::max(unit_ * load + cut, 0.0), position); };
    layers_.push_back({.factors = keysOf(totalSize_ + 1, factorAt), .cut = cut});
  }
  layers_.push_back({.factors = {}, .cut = blur_});
}

void Boxes::fit(const Steps& steps) {
  // The first box has some room, and so have all others, so that no slope is taken over a span of 0.
  const double room = std::max(1e-9 * (envelope_.most.back().clock + shop_.due), 1e-100);
  std::vector<Reach> reach(totalSize_ + 1);
  reach[0] = {0, 0, room, room};
  record(0, reach);
  for (int position = 0; position < shop_.jobCount(); ++position) {
    reach = reachAfter(steps, position, reach);
    if (context_.spend(8 * totalSize_)) return;
    record(position + 1, reach);
  }
}

[[gnu::noinline]] std::vector<Boxes::Reach> Boxes::reachAfter(const Steps& steps, int position,
                                                              const std::vector<Reach>& before) {
  using Pair = lanes::Vector<double>;
  const std::vector<double>& factors = layers_[position].factors;
  // The work factor is convex, so the blur changes it most at its start.
  const double slack = shop_.positionFactors[position] * (blur_ > 0 ? 1 - shop_.workFactor(blur_) : 0);
  std::vector<Reach> after(before.size());
  for (int job = 0; job < shop_.jobCount(); ++job) {
    const auto [first, last] = steps.loadsOf(position, job);
    if (context_.spend(2 * std::max(last - first, 0) + 5)) break;
    if (first <= last) envelope_.lastPositions[job] = position;
    const double time = shop_.times[job];
    const double setupRate = shop_.setupRate;
    Reach* next = &after[sizes_[job]];
    for (int load = first; load <= last; ++load) {
      const Reach& from = before[load];
      if (from.leastWork == kInfinity) continue;
      Reach& to = next[load];
      const Pair least =
          Pair{from.leastWork, from.soonest + setupRate * from.leastWork} + time * factors[load];
      const Pair most =
          Pair{from.mostWork, from.latest + setupRate * from.mostWork} + time * (factors[load] + slack);
      const Pair low = lanes::min(least, Pair{to.leastWork, to.soonest});
      const Pair high = lanes::max(most, Pair{to.mostWork, to.latest});
      to = {low[0], low[1], high[0], high[1]};
    }
  }
  return after;
}

void Boxes::record(int count, const std::vector<Reach>& reached) {
  Layer& layer = layers_[count];
  for (auto* table : {&layer.lateness, &layer.work, &layer.clockSpan, &layer.workSpan}) {
    table->assign(reached.size(), 0);
  }
  layer.loads = {totalSize_ + 1, -1};
  Prefix most = count > 0 ? envelope_.least[count - 1] : Prefix{};
  for (int load = 0; load <= totalSize_; ++load) {
    const Reach& reach = reached[load];
    if (reach.leastWork == kInfinity) continue;
    layer.loads = {std::min(layer.loads.first, load), load};
    layer.lateness[load] = reach.soonest - shop_.due;
    layer.work[load] = reach.leastWork;
    layer.clockSpan[load] = reach.latest - reach.soonest;
    layer.workSpan[load] = reach.mostWork - reach.leastWork;
    most = {std::max(most.done, unit_ * load + layer.cut), std::max(most.work, reach.mostWork),
            std::max(most.clock, reach.latest)};
  }
  if (count == 0) return;
  Prefix& known = envelope_.most[count - 1];
  known = {std::min(known.done, most.done), std::min(known.work, most.work),
           std::min(known.clock, most.clock)};
}

}  // namespace schedlab::common_due_date
