#include "shop/search/tuned/soft_stages.hpp"

#include <array>
#include <cmath>

namespace schedlab::shop {

bool SoftStages::fits(const Shop& shop) {
  return shop.layout == Layout::FlexibleFlowShop && shop.goal == Goal::Makespan &&
         shop.hasOnly(kReleases | kAvailability) && shop.taskCount() <= 50'000 &&
         shop.jobCount() * shop.machineCount() <= 1'000'000;
}

SoftStages::SoftStages(const Shop& shop, Context& context)
    : shop_(shop),
      context_(context),
      sequences_(shop.machineCount()),
      factors_(shop.taskCount()),
      reaching_(shop.taskCount()),
      leaving_(shop.taskCount()),
      openings_(shop.machineCount()),
      cuts_(shop.machineCount()) {}

void SoftStages::load(const Plan& plan) {
  for (Sequence& sequence : sequences_) sequence.clear();
  for (const int entry : plan) sequences_[machineIn(entry)].push_back(taskIn(entry));
}

Plan SoftStages::plan() const {
  Plan plan;
  for (int machine = 0; machine < countOf(sequences_); ++machine)
    for (const int task : sequences_[machine]) plan.push_back(placement(task, machine));
  return plan;
}

double SoftStages::makespan() const {
  std::vector<double> ends = keysOf(shop_.jobCount(), [&](int job) { return shop_.jobs[job].release; });
  for (int machine = 0; machine < countOf(sequences_); ++machine) {
    double free = shop_.machines[machine].available;
    for (const int task : sequences_[machine]) {
      double& end = ends[shop_.tasks[task].job];
      free = end = std::max(free, end) + shop_.tasks[task].shortest;
    }
  }
  return *std::max_element(ends.begin(), ends.end());
}

void SoftStages::setSoftness(double softness) {
  const double span = makespan();
  softness = std::max({softness, span / 1000, 1e-100});
  // Each end of a path takes off half of the makespan, so that the longest counts 1.
  const auto opening = [&](double time) { return std::exp((std::min(time, span) - span / 2) / softness); };
  for (int task = 0; task < shop_.taskCount(); ++task)
    factors_[task] = std::exp(shop_.tasks[task].shortest / softness);
  for (const Job& job : shop_.jobs) {
    reaching_[job.firstTask] = opening(job.release);
    leaving_[job.endTask - 1] = opening(0);
  }
  for (int machine = 0; machine < countOf(openings_); ++machine)
    openings_[machine] = opening(shop_.machines[machine].available);
  for (int stage = 0; stage < shop_.stationCount(); ++stage) sumForwards(stage);
  for (int stage = shop_.stationCount() - 1; stage >= 0; --stage) sumBackwards(stage);
}

SoftStages::Rest SoftStages::before(const Rest& rest, int task) const {
  const double onwards = factors_[task] * (leaving_[task] + rest.onwards);
  return {task, onwards, rest.whole + reaching_[task] * onwards};
}

void SoftStages::sumForwards(int stage) {
  const Station& station = shop_.stations[stage];
  for (int machine = station.firstMachine; machine < station.endMachine; ++machine) {
    double behind = openings_[machine];
    for (const int task : sequences_[machine]) {
      behind = factors_[task] * (reaching_[task] + behind);
      if (task + 1 < shop_.taskCount() && shop_.tasks[task + 1].job == shop_.tasks[task].job)
        reaching_[task + 1] = behind;
    }
  }
}

/// It also puts the cuts at the machines' starts, and sums the paths through the stage.
void SoftStages::sumBackwards(int stage) {
  const Station& station = shop_.stations[stage];
  sum_ = 0;
  for (int machine = station.firstMachine; machine < station.endMachine; ++machine) {
    Cut& cut = cuts_[machine];
    cut.behind = openings_[machine];
    cut.rests.assign(1, {kNone, 0, 0});
    for (int at = countOf(sequences_[machine]) - 1; at >= 0; --at) {
      const int task = sequences_[machine][at];
      cut.rests.push_back(before(cut.rests.back(), task));
      if (task > 0 && shop_.tasks[task - 1].job == shop_.tasks[task].job)
        leaving_[task - 1] = cut.rests.back().onwards;
    }
    sum_ += cut.rests.back().whole + cut.behind * cut.rests.back().onwards;
  }
}

/// Takes a few tasks off each cut, and puts them back with one moved or two swapped.
void SoftStages::attempt(Cut& one, Cut& other, double heat) {
  constexpr int kDepth = 4;
  const std::uint64_t bits = context_.random().bits();
  const auto depthIn = [&](const Cut& cut, int shift) {
    const int depth = 1 + static_cast<int>((bits >> shift & 15) * (bits >> (shift + 4) & 15) * kDepth >> 8);
    return std::min(depth, countOf(cut.rests) - 1);
  };
  const double allowance = heat * sum_ * static_cast<double>(bits >> 40) * 0x1p-24;
  const int kind = static_cast<int>(bits >> 16 & 7);
  std::array<int, kDepth + 2> first;
  std::array<int, kDepth + 2> second;
  const auto lift = [](const Cut& cut, int depth, auto& tasks) {
    for (int at = 0; at < depth; ++at) tasks[at] = cut.rests[cut.rests.size() - 1 - at].task;
    return cut.rests[cut.rests.size() - 1 - depth];
  };
  const auto stacked = [&](Rest rest, const auto& tasks, int count) {
    while (count > 0) rest = before(rest, tasks[--count]);
    return rest;
  };
  const auto restack = [&](Cut& cut, int depth, const auto& tasks, int count) {
    cut.rests.resize(cut.rests.size() - depth);
    while (count > 0) cut.rests.push_back(before(cut.rests.back(), tasks[--count]));
  };
  const auto sumAt = [](const Cut& cut, const Rest& rest) { return rest.whole + cut.behind * rest.onwards; };

  if (&one == &other) {
    const int depth = std::min(depthIn(one, 0) + 1, countOf(one.rests) - 1);
    const Rest base = lift(one, depth, first);
    if (kind < 3) {
      std::swap(first[0], first[depth - 1]);
    } else {
      std::rotate(first.begin(), first.begin() + (kind < 5 ? 1 : depth - 1), first.begin() + depth);
    }
    const double change = sumAt(one, stacked(base, first, depth)) - sumAt(one, one.rests.back());
    if (!(change <= allowance)) return;
    restack(one, depth, first, depth);
    sum_ += change;
    return;
  }

  const int depth = depthIn(one, 0);
  int otherDepth = depthIn(other, 8);
  const bool swaps = kind < 4 && otherDepth > 0;
  if (!swaps && otherDepth > 0) --otherDepth;
  const Rest base = lift(one, depth, first);
  const Rest otherBase = lift(other, otherDepth, second);
  int count = depth;
  int otherCount = otherDepth;
  if (swaps) {
    std::swap(first[depth - 1], second[otherDepth - 1]);
  } else {
    second[otherCount++] = first[--count];
  }
  const Rest top = stacked(base, first, count);
  const Rest otherTop = stacked(otherBase, second, otherCount);
  const double straight = sumAt(one, top) + sumAt(other, otherTop);
  const double crossed = sumAt(one, otherTop) + sumAt(other, top);
  const double change =
      std::min(straight, crossed) - sumAt(one, one.rests.back()) - sumAt(other, other.rests.back());
  if (!(change <= allowance)) return;
  restack(one, depth, first, count);
  restack(other, otherDepth, second, otherCount);
  if (crossed < straight) one.rests.swap(other.rests);
  sum_ += change;
}

Work SoftStages::sweepNext(double heat) {
  if (turned()) direction_ = stage_ == 0 ? 1 : -1;
  stage_ = std::min(stage_ + direction_, shop_.stationCount() - 1);
  stage_ = std::max(stage_, 0);
  const Station& station = shop_.stations[stage_];
  sumBackwards(stage_);
  for (int machine = station.firstMachine; machine < station.endMachine; ++machine)
    sequences_[machine].clear();
  Random& random = context_.random();
  Work work = 50;
  for (;;) {
    const auto earliest = [&] {
      int found = kNone;
      for (int machine = station.firstMachine; machine < station.endMachine; ++machine)
        if (cuts_[machine].rests.size() > 1 &&
            (found == kNone || cuts_[machine].behind < cuts_[found].behind))
          found = machine;
      return found;
    };
    int machine = earliest();
    if (machine == kNone) break;
    for (int turn = 0; turn < 3; ++turn) {
      Cut* one = &cuts_[machine];
      Cut* other = &cuts_[station.firstMachine + random.below(station.copies())];
      if (turn % 2 == 1) std::swap(one, other);
      if (one->rests.size() > 1) attempt(*one, *other, heat);
    }
    work += 30 * 3 + 20 + 2 * station.copies();
    Cut& cut = cuts_[machine];
    if (cut.rests.size() == 1) continue;
    const int task = cut.rests.back().task;
    cut.rests.pop_back();
    cut.behind = factors_[task] * (reaching_[task] + cut.behind);
    sequences_[machine].push_back(task);
  }
  sumForwards(stage_);
  sumBackwards(stage_);
  return work;
}

}  // namespace schedlab::shop
