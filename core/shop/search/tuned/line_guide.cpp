#include "shop/search/tuned/line_guide.hpp"

#include <bit>
#include <cmath>

#include "shop/goal.hpp"

namespace schedlab::shop {

LineGuide::LineGuide(const Shop& shop)
    : shop_(shop),
      sums_(shop.goal != Goal::Makespan),
      order_(sortedBy(shop.jobCount(),
                      [&](int job) { return ratio(shop.jobs[job].work, weightIn(shop, job)); })),
      weights_((order_.size() + 7) / 8 * 8),
      totalWeight_(sums_ ? 0 : 1),
      lengths_(weights_.size()),
      prices_(weights_.size()),
      onIdle_(shop.machineCount()),
      onStarts_(onIdle_.size()),
      idleOffsets_(weights_.size()) {
  times_.resize(weights_.size() * onIdle_.size());
  for (int rank = 0; rank < shop.jobCount(); ++rank) {
    const Job& job = shop.jobs[order_[rank]];
    if (sums_) totalWeight_ += weights_[rank] = static_cast<float>(weightIn(shop, order_[rank]));
    meanTime_ += job.work / shop.taskCount();
    for (int machine = 0; machine < shop.machineCount(); ++machine)
      times_[machine * weights_.size() + rank] =
          static_cast<float>(shop.tasks[job.firstTask + machine].shortest);
  }
}

void LineGuide::set(const Knobs& knobs) {
  knobs_ = knobs;
  const int machines = countOf(onIdle_);
  std::fill(lengths_.begin(), lengths_.end(), 0);
  double total = 0;
  for (int machine = 0; machine < machines; ++machine) {
    const double share = std::exp(knobs[kSlant] * machine / machines + knobs[kMachineKnobs + machine]);
    total += share;
    for (int rank = 0; rank < countOf(lengths_); ++rank)
      lengths_[rank] += static_cast<float>(share) * times_[machine * lengths_.size() + rank];
  }
  for (float& length : lengths_) length /= static_cast<float>(total);
}

void LineGuide::learn(const Sequence& ranks, double rate) {
  constexpr double kFading = 0.2;
  const double middle = (countOf(ranks) - 1) / 2.0;
  for (int at = 0; at < countOf(ranks) && !sums_; ++at)
    prices_[ranks[at]] += static_cast<float>(
        rate * (meanTime_ * (at - middle) / countOf(ranks) - kFading * prices_[ranks[at]]));
}

Work LineGuide::enterLevel(int depth) {
  const int machines = countOf(onIdle_);
  const double progress = (depth + 1.0) / shop_.jobCount();
  const auto blend = [&](Knob early, Knob late) {
    return knobs_[early] + progress * (knobs_[late] - knobs_[early]);
  };
  float total = 0;
  for (int machine = 0; machine < machines; ++machine)
    total += onIdle_[machine] = static_cast<float>(
        std::exp(2 * blend(kTilt, kTiltLate) * machine / machines + knobs_[kMachineKnobs + machine]));
  // Towards the end, only the last machine matters.
  const double last = 1 / (1 + std::exp(-knobs_[kLastMachine]) * (shop_.jobCount() - depth - 1));
  const double scale = std::exp(blend(kIdle, kIdleLate));
  for (float& weight : onIdle_) weight *= static_cast<float>(scale * (1 - last) / total);
  onIdle_.back() += static_cast<float>(scale * last);
  onOrder_ = static_cast<float>(std::exp(blend(kOrder, kOrderLate)));

  onStarts_ = onIdle_;
  if (!shop_.has(kBlocking)) return 100 + 15 * machines;
  // A blocked machine is free when its job starts on the next.
  std::fill(idleOffsets_.begin(), idleOffsets_.end(), 0);
  for (int machine = 0; machine + 1 < machines; ++machine) {
    const float weight = onIdle_[machine];
    const float* times = &times_[machine * idleOffsets_.size()];
    onStarts_[machine] -= weight;
    onStarts_[machine + 1] += weight;
    for (int rank = 0; rank < countOf(idleOffsets_); ++rank) idleOffsets_[rank] -= weight * times[rank];
  }
  return 100 + 15 * machines + shop_.taskCount() / 4;
}

void LineGuide::charge(const std::uint8_t* left, float lengthDone, float* charges) const {
  if (!sums_) {
    for (int rank = 0; rank < countOf(prices_); ++rank) charges[rank] = -prices_[rank];
    return;
  }
  const float onOrder = onOrder_;
  float weightBefore = 0;
  float lengthBefore = 0;
  for (int first = 0; first < countOf(weights_); first += 8) {
    for (unsigned bits = left[first / 8]; bits != 0; bits &= bits - 1) {
      const int rank = first + std::countr_zero(bits);
      const float weight = weights_[rank];
      const float length = lengths_[rank];
      charges[rank] =
          onOrder * (length * weightBefore - weight * lengthBefore) - weight * (lengthDone + length);
      weightBefore += weight;
      lengthBefore += length;
    }
  }
}

}  // namespace schedlab::shop
