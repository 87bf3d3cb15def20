#include "shop/search/gap_filler.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace schedlab::shop {

GapFiller::GapFiller(const Shop& shop)
    : shop_(&shop), bookings_(shop.machineCount()), completions_(shop.jobCount()) {
  double work = 0;
  for (const Job& job : shop.jobs) work += job.work;
  factors_ = keysOf(shop.taskCount(),
                    [&](int count) { return shop.factor(count, work * count / shop.taskCount()); });
}

void GapFiller::copyFirst(const GapFiller& other, int count) {
  turns_.assign(other.turns_.begin(), other.turns_.begin() + count + 1);
  completions_ = other.completions_;
  for (int machine = 0; machine < countOf(bookings_); ++machine) {
    bookings_[machine].clear();
    for (const Booking& booking : other.bookings_[machine])
      if (booking.turn < turns_.back()) bookings_[machine].push_back(booking);
  }
  work_ += 3 * shop_->taskCount() + 3 * shop_->machineCount();
}

GapFiller::Gap GapFiller::gapOn(int machine, int task, double normalTime, double ready) {
  const std::vector<Booking>& line = bookings_[machine];
  const int family = shop_->tasks[task].family;
  // Most tasks go near the end, so that is where the search starts.
  int place = countOf(line);
  while (place > 0 && line[place - 1].start > ready) --place;
  work_ += 20 + 4 * (countOf(line) - place);
  for (;; ++place) {
    const double free = place > 0 ? line[place - 1].end : shop_->machines[machine].available;
    const double start =
        std::max(ready, free + shop_->setup(machine, place > 0 ? line[place - 1].family : kNone, family));
    const double end = start + normalTime * factors_[place];
    if (place == countOf(line) ||
        (start < line[place].start &&
         end + shop_->setup(machine, family, line[place].family) <= line[place].start))
      return {{start, end, task, family}, machine, place};
  }
}

GapFiller::Gap GapFiller::bestGap(int task, double ready) {
  Gap best;
  shop_->forEachMachine(task, [&](int machine, double time) {
    if (ready + time * factors_.back() >= best.booking.end) return;
    if (const Gap gap = gapOn(machine, task, time, ready); gap.booking.end < best.booking.end) best = gap;
  });
  return best;
}

double GapFiller::book(int job) {
  const Job& it = shop_->jobs[job];
  double ready = it.release;
  for (const int earlier : it.after) ready = std::max(ready, completions_[earlier]);
  open_.clear();
  for (int task = it.endTask - 1; task >= it.firstTask; --task) open_.push_back(task);
  int turn = turns_.back();
  while (!open_.empty()) {
    Gap gap = bestGap(open_.back(), ready);
    // In an open shop, the task that can start soonest goes next.
    for (int other = 0; shop_->open() && gap.booking.start > ready && other + 1 < countOf(open_); ++other) {
      const Gap rival = bestGap(open_[other], ready);
      if (rival.booking.start >= gap.booking.start) continue;
      gap = rival;
      std::swap(open_[other], open_.back());
    }
    open_.pop_back();
    gap.booking.turn = turn++;
    bookings_[gap.machine].insert(bookings_[gap.machine].begin() + gap.place, gap.booking);
    ready = gap.booking.end;
  }
  turns_.push_back(turn);
  return completions_[job] = ready;
}

Plan GapFiller::plan() const {
  std::vector<std::tuple<double, int, int>> order;
  order.reserve(shop_->taskCount());
  for (int machine = 0; machine < countOf(bookings_); ++machine) {
    for (const Booking& booking : bookings_[machine])
      order.emplace_back(booking.start, booking.turn, placement(booking.task, machine));
  }
  std::sort(order.begin(), order.end());
  Plan plan;
  plan.reserve(order.size());
  for (const auto& entry : order) plan.push_back(std::get<2>(entry));
  return plan;
}

Work GapFiller::takeWork() {
  return std::exchange(work_, 0);
}

}  // namespace schedlab::shop
