#include "shop/search/tuned/stage_decoder.hpp"

#include <bit>
#include <cmath>

#include "shop/goal.hpp"

namespace schedlab::shop {

bool StageDecoder::fits(const Shop& shop, double bytes) {
  return shop.layout == Layout::FlexibleFlowShop && shop.hasOnly(kReleases | kAvailability) &&
         !countsLateJobs(shop.goal) && shop.stationCount() > 1 &&
         shop.taskCount() == shop.jobCount() * shop.stationCount() && shop.jobCount() < 1024 &&
         shop.jobCount() * shop.machineCount() <= 200'000 && 128.0 * shop.taskCount() <= bytes;
}

bool StageDecoder::reversible(const Shop& shop) {
  return shop.goal == Goal::Makespan && shop.hasOnly();
}

StageDecoder::StageDecoder(const Shop& shop, bool backwards)
    : shop_(shop), backwards_(backwards), jobBits_(static_cast<int>(std::bit_width(shop.jobs.size()))) {
  double horizon = 0;
  for (const Job& job : shop.jobs) horizon = std::max(horizon, job.release);
  for (const Machine& machine : shop.machines) horizon = std::max(horizon, machine.available);
  for (const Job& job : shop.jobs) horizon += job.work;
  const double finest = ((1 << (31 - jobBits_)) - shop.taskCount() - 2) / std::max(horizon, 1e-100);
  const double exact = shop.timeGrid().ticksPerUnit;
  ticksPerUnit_ = exact > 0 && exact <= finest ? exact : finest;

  const int jobs = shop.jobCount();
  times_.resize(static_cast<std::size_t>(jobs + 1) * shop.stationCount());
  for (int job = 0; job < jobs; ++job) {
    releases_.push_back(keyOf(shop.jobs[job].release) + job + 1);
    for (int step = 0; step < shop.stationCount(); ++step)
      times_[step * (jobs + 1) + job + 1] =
          keyOf(shop.tasks[shop.jobs[job].firstTask + stageAt(step)].shortest) + job + 1;
  }
  for (const Station& station : shop.stations) spare_ = std::max(spare_, station.copies());
  queue_.resize(2 * static_cast<std::size_t>(spare_ + jobs));
  ends_.resize(2 * shop.machines.size());
}

std::int32_t StageDecoder::keyOf(double time) const {
  return static_cast<std::int32_t>(std::rint(time * ticksPerUnit_)) << jobBits_;
}

void StageDecoder::set(int lane, std::span<const int> order) {
  count_ = countOf(order);
  Keys* place = &queue_[2 * spare_ + lane / 4];
  for (const int job : order) {
    (*place)[lane % 4] = releases_[job];
    place += 2;
  }
}

[[gnu::noinline]] void StageDecoder::runStage(int step) {
  const Station& station = shop_.stations[stageAt(step)];
  const int copies = station.copies();
  const int jobs = count_;
  const std::int32_t jobMask = (1 << jobBits_) - 1;
  const std::int32_t* times = &times_[step * (shop_.jobCount() + 1)];
  machines_.assign(2 * copies, lanes::splat<Keys>(keyOf(shop_.machines[station.firstMachine].available)));
  Keys* machines = machines_.data();
  Keys* queue = &queue_[2 * spare_];
  for (int at = 0; at < jobs; ++at) {
    Keys ends[2];
    for (int half = 0; half < 2; ++half) {
      const Keys arrival = queue[2 * at + half];
      const Keys job = arrival & jobMask;
      const Keys time{times[job[0]], times[job[1]], times[job[2]], times[job[3]]};
      ends[half] = (lanes::max(arrival, machines[half]) & ~jobMask) + time;
      queue[2 * (at - copies) + half] = machines[half];
    }
    for (int rank = 1; rank < copies; ++rank) {
      for (int half = 0; half < 2; ++half) {
        const Keys other = machines[2 * rank + half];
        machines[2 * rank - 2 + half] = lanes::min(other, ends[half]);
        ends[half] = lanes::max(other, ends[half]);
      }
    }
    for (int half = 0; half < 2; ++half) machines[2 * copies - 2 + half] = ends[half];
  }
  std::copy_n(machines, 2 * copies, queue + 2 * (jobs - copies));
  for (int rank = 0; rank < copies; ++rank)
    std::copy_n(machines + 2 * rank, 2, &ends_[2 * machineAt(station, rank)]);
}

Work StageDecoder::run() {
  for (int step = 0; step < shop_.stationCount(); ++step) runStage(step);
  return Work{count_} *
         (4 * shop_.stationCount() + shop_.machineCount() / 2 + (shop_.goal == Goal::Makespan ? 8 : 40));
}

double StageDecoder::cost(int lane) const {
  const int jobs = shop_.jobCount();
  double cost = noCost(shop_.goal);
  for (int at = 0; at < jobs; ++at) {
    const std::int32_t key = queue_[2 * (spare_ + at) + lane / 4][lane % 4];
    cost = joined(shop_.goal, cost,
                  jobCost(shop_, (key & ((1 << jobBits_) - 1)) - 1, (key >> jobBits_) / ticksPerUnit_));
  }
  return cost;
}

void StageDecoder::freeAt(int machine, float* times) const {
  for (int half = 0; half < 2; ++half)
    lanes::store(times + 4 * half,
                 __builtin_convertvector(ends_[2 * machine + half] >> jobBits_, lanes::Vector<float>));
}

/// As a lane does it, but it remembers which machine is which.
void StageDecoder::decode(Sequence order, Plan& plan) const {
  const std::int32_t jobMask = (1 << jobBits_) - 1;
  const int start = countOf(plan);
  std::vector<std::int32_t> arrivals = releases_;
  for (int step = 0; step < shop_.stationCount(); ++step) {
    const Station& station = shop_.stations[stageAt(step)];
    std::vector<std::int32_t> keys(station.copies(), keyOf(shop_.machines[station.firstMachine].available));
    Sequence leaving;
    Sequence copies;
    const auto leave = [&] {
      const auto copy = static_cast<int>(std::min_element(keys.begin(), keys.end()) - keys.begin());
      leaving.push_back((keys[copy] & jobMask) - 1);
      return copy;
    };
    for (const int job : order) {
      std::int32_t& key = keys[copies.emplace_back(leave())];
      key = arrivals[job] =
          (std::max(key, arrivals[job]) & ~jobMask) + times_[step * (shop_.jobCount() + 1) + job + 1];
    }
    Sequence machines(keys.size());
    for (int rank = 0; rank < station.copies(); ++rank) {
      const int copy = leave();
      machines[copy] = machineAt(station, rank);
      keys[copy] = INT32_MAX;
    }
    for (int at = 0; at < countOf(order); ++at)
      plan.push_back(placement(shop_.jobs[order[at]].firstTask + stageAt(step), machines[copies[at]]));
    order.assign(leaving.begin() + station.copies(), leaving.end());
  }
  if (backwards_) std::reverse(plan.begin() + start, plan.end());
}

}  // namespace schedlab::shop
