#include "shop/search/shifter.hpp"

namespace schedlab::shop {

void Shifter::shift(Plan& plan, int from, int to, Keep keep) {
  const int step = to > from ? 1 : -1;
  const int ownMachine = machineIn(plan[from]);
  ++stamp_;
  taken_.clear();
  int write = from;
  for (int read = from; read != to + step; read += step) {
    const int entry = plan[read];
    const int job = jobOf(entry);
    const bool held = jobs_[job] == stamp_ || (keep.machineOrders && machines_[machineIn(entry)] == stamp_);
    if (read != from && !held) {
      plan[write] = entry;
      write += step;
      continue;
    }
    taken_.push_back(entry);
    if (read != from || keep.jobOrder) jobs_[job] = stamp_;
    if (keep.machineOrders && (machineIn(entry) != ownMachine || !keep.jobOrder))
      machines_[machineIn(entry)] = stamp_;
    for (const int other : step > 0 ? shop_.jobs[job].before : shop_.jobs[job].after) jobs_[other] = stamp_;
  }
  for (const int entry : taken_) {
    plan[write] = entry;
    write += step;
  }
}

}  // namespace schedlab::shop
