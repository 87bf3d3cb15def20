#include "shop/shop.hpp"

#include <algorithm>
#include <utility>

#include "common/learning.hpp"

namespace schedlab::shop {

double Learning::factor(int count, double work) const {
  if (curve == Curve::DeJong) return deJongCurve(count + 1, index, floor);
  return truncatedCurve(1 + (curve == Curve::Work ? work : count), index, floor);
}

void Shop::addStation(int copies, double available, int setupTable) {
  const int first = machineCount();
  machines.resize(first + copies, {stationCount(), available, setupTable});
  stations.push_back({first, first + copies});
}

void Shop::addJob(Job job) {
  job.firstTask = job.endTask = taskCount();
  jobs.push_back(std::move(job));
}

void Shop::addTask(int step, int family) {
  tasks.push_back({jobCount() - 1, step, family, optionCount(), optionCount()});
  ++jobs.back().endTask;
}

void Shop::addOption(int station, double time) {
  Task& task = tasks.back();
  task.shortest = std::min(task.shortest, time);
  int at = task.endOption;
  while (at > task.firstOption && stationOf(at - 1) >= station) --at;
  if (at < task.endOption && stationOf(at) == station) {
    optionTimes_[at] = std::min(optionTimes_[at], time);
    return;
  }
  optionStations_.insert(optionStations_.begin() + at, static_cast<std::int16_t>(station));
  optionTimes_.insert(optionTimes_.begin() + at, time);
  ++task.endOption;
}

void Shop::reserveOptions(int count) {
  optionStations_.reserve(count);
  optionTimes_.reserve(count);
}

int Shop::optionAt(int task, int station) const {
  const Task& it = tasks[task];
  if (it.optionCount() == stationCount()) return it.firstOption + station;
  const auto begin = optionStations_.begin();
  const auto found = std::lower_bound(begin + it.firstOption, begin + it.endOption, station);
  return found != begin + it.endOption && *found == station ? static_cast<int>(found - begin) : kNone;
}

void Shop::finish() {
  linkJobs();
  findFeatures();
  findGrids();
  for (Job& job : jobs) {
    job.work = 0;
    for (int task = job.firstTask; task < job.endTask; ++task) job.work += tasks[task].shortest;
    job.work = normalGrid_.snap(job.work);
  }
  factors_.clear();
  if (!has(kLearning) || learning.curve == Curve::Work) return;
  const int positions = layout == Layout::JobShop ? taskCount() : jobCount();
  for (int count = 0; count < positions; ++count) factors_.push_back(learning.factor(count, 0));
}

void Shop::linkJobs() {
  std::vector<int> waiting(jobCount());
  precedenceOrder_.clear();
  for (Job& job : jobs) job.before.clear();
  for (int job = 0; job < jobCount(); ++job) {
    std::vector<int>& after = jobs[job].after;
    std::sort(after.begin(), after.end());
    after.erase(std::unique(after.begin(), after.end()), after.end());
    for (const int earlier : after) jobs[earlier].before.push_back(job);
    waiting[job] = countOf(after);
    if (after.empty()) precedenceOrder_.push_back(job);
  }
  for (int next = 0; next < countOf(precedenceOrder_); ++next) {
    for (const int later : jobs[precedenceOrder_[next]].before)
      if (--waiting[later] == 0) precedenceOrder_.push_back(later);
  }
}

}  // namespace schedlab::shop
