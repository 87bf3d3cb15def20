#include "models/learning_flow_shop/engine/share_bound.hpp"

#include <utility>

#include "models/learning_flow_shop/engine/engine.hpp"

namespace schedlab::learning_flow_shop {

bool ShareBound::suits(const Instance& shop) {
  return shop.machineCount() > 1 && shop.jobCount() <= margins::kMostSharingJobs &&
         shop.machineCount() <= margins::kMostSharedMachines && shop.lastFactor() >= margins::kLeastFactor;
}

ShareBound::ShareBound(const Instance& shop, const Context& context, std::optional<Ration> ration)
    : shop_(shop),
      context_(context),
      ration_(std::move(ration)),
      margin_(margins::shareRounding(shop.jobCount(), shop.machineCount())),
      tuner_(shop),
      machines_(shop),
      candidates_(shop),
      shares_(tuner_.byteCount()) {
  for (int job = 0; job < shop.jobCount(); ++job)
    underflow_ += margins::kUnderflow * shop.totalTime(job) * shop.totalWeight();
}

Work ShareBound::enter(const Sequence& rest) {
  if (std::exchange(jobsLeft_, countOf(rest)) != countOf(rest)) {
    parents_ = std::exchange(own_, {});
    if (ration_) ration_->startLayer(jobsLeft_);
  }
  return Work{10} * shop_.machineCount();
}

Work ShareBound::sift(const Sequence& rest, const Labels& labels) {
  Work work = 0;
  bool survives = false;
  for (const Label<State>* label : labels) {
    if (survives || label->bound >= goal()) continue;
    if (work == 0) tuner_.enter(rest);
    work += tune(label->state) + Work{shop_.machineCount()} * countOf(labels);
    for (Label<State>* other : labels) other->bound = std::max(other->bound, valueOf(other->state));
    survives = label->bound < goal();
  }
  for (Label<State>* label : labels) {
    if (label->bound >= goal()) label->bound = kInfinity;
  }
  if (!survives) return work;
  tuner_.itemise(cut_);
  keepShares(labels);
  candidates_.enter(rest);
  return work + 3 * tuner_.byteCount() + machines_.enter(rest);
}

[[gnu::noinline]] Work ShareBound::tune(const State& state) {
  const int size = tuner_.byteCount();
  const bool fresh = state.shares < 0;
  if (fresh) {
    std::fill(shares_.begin(), shares_.end(), 1);
  } else {
    const auto& kept = state.tuned ? own_ : parents_;
    std::copy_n(kept.begin() + std::ptrdiff_t{state.shares} * size, size, shares_.begin());
  }
  tuner_.load(shares_.data());
  const int mostSteps = state.tuned ? 0 : fresh ? 100 : 12;
  Work work = 2 * size;
  for (int steps = 0;; ++steps) {
    tuner_.evaluate(cut_);
    work += tuner_.work();
    const double value = valueOf(state);
    if (value >= goal() || steps == mostSteps) return work;
    const double room = tuner_.step(state.ends, steps);
    work += tuner_.work();
    // Out of reach of the goal, the children carry on from here.
    if (!fresh && value + room * 0.5 < goal()) return work;
  }
}

void ShareBound::keepShares(const Labels& labels) {
  if (std::all_of(labels.begin(), labels.end(), [](const auto* label) { return label->state.tuned; })) return;
  for (Label<State>* label : labels) {
    label->state.shares = static_cast<int>(own_.size() / shares_.size());
    label->state.tuned = true;
  }
  tuner_.store(shares_.data());
  own_.insert(own_.end(), shares_.begin(), shares_.end());
}

double ShareBound::valueOf(const State& state) const {
  double rest = cut_.flatCost + cut_.learningCost;
  for (int machine = 0; machine < shop_.machineCount(); ++machine)
    rest += cut_.waiting[machine] * state.ends[machine];
  return roundedDown(shop_, state.cost + rest * (1 - margin_)) - underflow_;
}

double ShareBound::ofChild(const State& state, int job, const State& child) {
  const int machines = shop_.machineCount();
  double all = cut_.flatCost;
  double own = cut_.savings[job];
  for (int machine = 0; machine < machines; ++machine) {
    all += cut_.waiting[machine] * child.ends[machine];
    own += cut_.jobWaiting[job * machines + machine] * child.ends[machine];
  }
  double bound = roundedDown(shop_, child.cost + (all * (1 - margin_) - own)) - underflow_;
  if (bound < goal()) bound = std::max(bound, machines_.ofChild(state, job, child));
  if (bound >= goal()) return kInfinity;
  if (ration_) ration_->note(bound);
  return bound;
}

}  // namespace schedlab::learning_flow_shop
