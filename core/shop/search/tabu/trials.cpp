#include "shop/search/tabu/trials.hpp"

#include <algorithm>
#include <utility>

#include "shop/goal.hpp"

namespace schedlab::shop::tabu {
namespace {

using Times = lanes::Vector<int>;
using Costs = lanes::Vector<float>;
constexpr int kWidth = 4;

}  // namespace

Trials::Trials(const Shop& shop, const Scale& scale, const Graph& graph)
    : graph_(graph),
      ready_(shop.jobCount() + shop.machineCount()),
      cells_(ready_.size() * kLanes),
      lastPatch_(shop.taskCount(), kNone) {
  double heaviest = 0;
  for (int job = 0; job < shop.jobCount(); ++job) heaviest = std::max(heaviest, weightIn(shop, job));
  // A power of two keeps whole weights exact, and any weight within single precision.
  const double unit = heaviest > 0 ? std::exp2(std::floor(std::log2(heaviest))) : 1;
  for (int job = 0; job < shop.jobCount(); ++job) {
    const double due = readsDueDates(shop.goal) ? shop.jobs[job].due : 0;
    dues_.push_back(due < kInfinity ? scale.time(due) : 0);
    weights_.push_back(due < kInfinity ? static_cast<float>(weightIn(shop, job) / unit) : 0);
  }
}

void Trials::restart() {
  place_ = firstPlace_ = graph_.taskCount();
  for (int chain = 0; chain < countOf(ready_); ++chain) {
    const Graph::Node& ring = graph_[graph_.taskCount() + chain];
    ready_[chain] = graph_[ring.before[chain < graph_.jobCount() ? kJob : kMachine]].end;
  }
}

void Trials::rewind() {
  while (place_ > firstPlace_) {
    const int task = graph_.taskAt(--place_);
    for (const Chain chain : {kJob, kMachine})
      ready_[graph_.ringOf(chain, task) - graph_.taskCount()] = graph_[graph_[task].before[chain]].end;
  }
  for (int chain = 0; chain < countOf(ready_); ++chain) {
    for (int lane = 0; lane < kLanes; lane += kWidth)
      lanes::store(&cells_[chain * kLanes + lane], lanes::splat<Times>(ready_[chain]));
  }
}

[[gnu::noinline]] void Trials::pass() {
  const int count = graph_.taskCount();
  int* cells = cells_.data();
  for (int place = place_; place < count; ++place) {
    const int task = graph_.taskAt(place);
    int* job = cells + (graph_.ringOf(kJob, task) - count) * kLanes;
    int* machine = cells + (graph_.ringOf(kMachine, task) - count) * kLanes;
    const int setup = graph_[task].setup;
    const int length = graph_[task].length;
#pragma GCC unroll 4
    for (int lane = 0; lane < kLanes; lane += kWidth) {
      const Times end =
          lanes::max<Times>(lanes::load<Times>(job + lane), lanes::load<Times>(machine + lane) + setup) +
          length;
      lanes::store(job + lane, end);
      lanes::store(machine + lane, end);
    }
    for (int at = std::exchange(lastPatch_[place], kNone); at != kNone; at = patches_[at].next)
      cells[patches_[at].cell] = patches_[at].time;
  }
}

std::array<float, Trials::kLanes> Trials::run(Work& work) {
  rewind();
  pass();
  work += 5 * (graph_.taskCount() - place_ + countOf(patches_) + countOf(ready_));
  patches_.clear();
  std::array<Costs, kLanes / kWidth> rises{};
  for (int job = 0; job < graph_.jobCount(); ++job) {
    const int now = excessOf(job);
    for (int part = 0; part < kLanes / kWidth; ++part) {
      const Times late = lanes::load<Times>(&cells_[job * kLanes + part * kWidth]) - dues_[job];
      rises[part] += __builtin_convertvector(lanes::max(late, Times{}) - now, Costs) * weights_[job];
    }
  }
  return lanes::load<std::array<float, kLanes>>(rises.data());
}

}  // namespace schedlab::shop::tabu
