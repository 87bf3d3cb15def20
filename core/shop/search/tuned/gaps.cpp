#include "shop/search/tuned/gaps.hpp"

#include "search/assignment.hpp"
#include "shop/timing.hpp"

namespace schedlab::shop {

bool Gaps::fit(const Shop& shop, double bytes) {
  const double jobs = shop.jobCount();
  return shop.sequenced() && shop.hasOnly(kSetups | kNoWait | kAvailability) &&
         (shop.has(kNoWait) || (shop.machineCount() == 1 && shop.has(kSetups))) && jobs <= 1200 &&
         jobs * (16 * jobs + 2500) <= bytes && jobs * jobs * shop.machineCount() <= 1e8;
}

Gaps::Gaps(const Shop& shop, Context& context)
    : size_(shop.jobCount() + 1), table_(static_cast<std::size_t>(size_) * size_), prices_(size_) {
  std::vector<MachineState> line(shop.machineCount());
  for (int from = 0; from < size_; ++from) {
    if (context.spend(Work{3} * shop.taskCount())) return;
    for (int machine = 0; machine < countOf(line); ++machine)
      line[machine] = {.free = shop.machines[machine].available};
    const double end = from == depot() ? 0 : runDownLine(shop, line, from, 0, kIgnoreSlots);
    for (int to = 0; to < depot(); ++to)
      table_[from * size_ + to] =
          shop.timeGrid().snap(startWithoutWaits(shop, line, to, 0) + shop.jobs[to].work - end);
  }
  assignSuccessors(context);
  if (!assignment_.empty()) findNear(context);
}

double Gaps::length(const Sequence& successors) const {
  double sum = 0;
  for (int from = 0; from < size_; ++from) sum += (*this)(from, successors[from]);
  return sum;
}

void Gaps::assignSuccessors(Context& context) {
  const double barred = size_ * *std::max_element(table_.begin(), table_.end()) + 1;
  const auto costsOf = [&](int to, std::span<double> costs) {
    for (int from = 0; from < size_; ++from) costs[from] = from == to ? barred : (*this)(from, to);
    context.spend(Work{2} * size_);
  };
  context.untraced([&] { assignment_ = assign(inputOrder(size_), costsOf, context); });
}

/// The prices are the assignment's duals, or near enough after a few passes of Bellman and Ford's method.
void Gaps::findNear(Context& context) {
  bool changed = true;
  for (int pass = 0; pass < 40 && changed && !context.spend(Work{size_} * size_); ++pass) {
    changed = false;
    for (int from = 0; from < size_; ++from) {
      const double own = reduced(from, assignment_[from]);
      for (int to = 0; to < size_; ++to) {
        if (to == from || reduced(from, to) >= own) continue;
        prices_[to] = (*this)(from, to) - own;
        changed = true;
      }
    }
  }
  near_.resize(static_cast<std::size_t>(size_) * kNearCount);
  for (int from = 0; from < size_ && !context.spend(Work{60} * size_); ++from) {
    const Sequence order =
        sortedBy(size_, [&](int to) { return to == from ? kInfinity : reduced(from, to); });
    std::copy_n(order.begin(), nearCount(), &near_[from * kNearCount]);
  }
}

}  // namespace schedlab::shop
