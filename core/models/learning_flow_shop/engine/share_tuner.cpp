#include "models/learning_flow_shop/engine/share_tuner.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace schedlab::learning_flow_shop {
namespace {

using Four = lanes::Vector<float>;

/// Keeps divisions away from zero.
constexpr float kTiny = 1e-30F;

float sumOf(Four four) {
  return (four[0] + four[1]) + (four[2] + four[3]);
}

/// The nearest values from 0 to 1.
Four withinUnit(Four four) {
  return lanes::min(lanes::max(Four{}, four), lanes::splat<Four>(1.0F));
}

[[gnu::always_inline]] inline std::array<Four, 4> transposed(Four a, Four b, Four c, Four d) {
  const Four lowAb = __builtin_shufflevector(a, b, 0, 4, 1, 5);
  const Four lowCd = __builtin_shufflevector(c, d, 0, 4, 1, 5);
  const Four highAb = __builtin_shufflevector(a, b, 2, 6, 3, 7);
  const Four highCd = __builtin_shufflevector(c, d, 2, 6, 3, 7);
  return {__builtin_shufflevector(lowAb, lowCd, 0, 1, 4, 5),
          __builtin_shufflevector(lowAb, lowCd, 2, 3, 6, 7),
          __builtin_shufflevector(highAb, highCd, 0, 1, 4, 5),
          __builtin_shufflevector(highAb, highCd, 2, 3, 6, 7)};
}

}  // namespace

ShareTuner::ShareTuner(const Instance& shop) : shop_(shop), machines_(shop.machineCount()) {
  double longest = 0;
  for (int job = 0; job < shop.jobCount(); ++job) {
    longest = std::max(longest, shop.totalTime(job));
    weightUnit_ = std::max(weightUnit_, shop.weight(job));
  }
  timeUnit_ = longest * shop.lastFactor();
  allTimes_.resize(byteCount());
  allTails_.resize(byteCount());
  for (int job = 0; job < shop.jobCount() && longest > 0; ++job) {
    double tail = 0;
    for (int machine = machines_ - 1; machine >= 0; --machine) {
      allTimes_[job * machines_ + machine] = static_cast<float>(shop.times(job)[machine] / longest);
      allTails_[job * machines_ + machine] = static_cast<float>(tail / longest);
      tail += shop.times(job)[machine];
    }
  }
  const std::size_t blocks = (shop.jobCount() + 3) / 4;
  for (auto* table : {&weights_, &pairCosts_, &tailCosts_}) table->resize(blocks);
  for (auto* table : {&times_, &tails_, &shares_, &waiting_}) table->resize(blocks * machines_);
  delays_.resize(4 * blocks * blocks);
  ahead_.resize(4 * blocks);
  finishes_.resize(machines_);
}

void ShareTuner::enter(const Sequence& rest) {
  rest_ = &rest;
  blocks_ = (countOf(rest) + 3) / 4;
  weights_[blocks_ - 1] = Block{};
  for (int machine = 0; machine < machines_; ++machine) {
    const int last = at(machine, blocks_ - 1);
    times_[last] = tails_[last] = shares_[last] = Block{};
  }
  float total = kTiny;
  for (int index = 0; index < countOf(rest); ++index) {
    const int job = rest[index];
    weights_[index / 4][index % 4] =
        weightUnit_ > 0 ? static_cast<float>(shop_.weight(job) / weightUnit_) : 0;
    for (int machine = 0; machine < machines_; ++machine) {
      times_[at(machine, index / 4)][index % 4] = allTimes_[job * machines_ + machine];
      tails_[at(machine, index / 4)][index % 4] = allTails_[job * machines_ + machine];
    }
    total += allTimes_[job * machines_] + allTails_[job * machines_];
  }
  meanTime_ = total / static_cast<float>(countOf(rest) * machines_);
}

void ShareTuner::load(const std::uint8_t* bytes) {
  for (int index = 0; index < countOf(*rest_); ++index) {
    for (int machine = 0; machine < machines_; ++machine)
      shares_[at(machine, index / 4)][index % 4] = bytes[(*rest_)[index] * machines_ + machine];
  }
}

void ShareTuner::store(std::uint8_t* bytes) const {
  for (int index = 0; index < countOf(*rest_); ++index) {
    for (int machine = 0; machine < machines_; ++machine) {
      const float share = shares_[at(machine, index / 4)][index % 4];
      bytes[(*rest_)[index] * machines_ + machine] = static_cast<std::uint8_t>(std::rint(255 * share));
    }
  }
}

void ShareTuner::findDelays() {
  const int blocks = blocks_;
  for (int first = 0; first < blocks; ++first) {
    Block* delays = &delays_[4 * first * blocks];
    for (int block = 0; block < blocks; ++block) {
      std::array<Block, 4> sums{};
      for (int machine = 0; machine < machines_; ++machine) {
        const Block times = times_[machine * blocks + first];
        const Block waiting = waiting_[machine * blocks + block];
        sums = {sums[0] + times[0] * waiting, sums[1] + times[1] * waiting, sums[2] + times[2] * waiting,
                sums[3] + times[3] * waiting};
      }
      for (int lane = 0; lane < 4; ++lane) delays[lane * blocks + block] = sums[lane];
    }
  }
}

[[gnu::noinline]] void ShareTuner::evaluate(Cut& cut) {
  const int blocks = blocks_;
  Block own{};
  for (int block = 0; block < blocks; ++block) {
    Block total = lanes::splat<Block>(kTiny);
    for (int machine = 0; machine < machines_; ++machine) total += shares_[at(machine, block)];
    Block tailCost{};
    for (int machine = 0; machine < machines_; ++machine) {
      const int index = at(machine, block);
      shares_[index] /= total;
      waiting_[index] = shares_[index] * weights_[block];
      tailCost += waiting_[index] * tails_[index];
      own += waiting_[index] * times_[index];
    }
    tailCosts_[block] = tailCost;
  }
  findDelays();
  // Each pair is met twice, and each job once with itself.
  Block cost = own / 2;
  for (int block = 0; block < blocks; ++block) {
    Block pairCost{};
    for (int first = 0; first < blocks; ++first) {
      const Block* back = &delays_[4 * block * blocks + first];
      const auto reverse = transposed(back[0], back[blocks], back[2 * blocks], back[3 * blocks]);
      for (int lane = 0; lane < 4; ++lane)
        pairCost += lanes::min(delays_[(4 * first + lane) * blocks + block], reverse[lane]);
    }
    pairCosts_[block] = pairCost;
    cost += pairCost / 2 + tailCosts_[block];
  }
  cut.flatCost = sumOf(cost) * timeUnit_ * weightUnit_;
  cut.waiting.resize(machines_);
  for (int machine = 0; machine < machines_; ++machine) {
    Block waiting{};
    for (int block = 0; block < blocks; ++block) waiting += waiting_[at(machine, block)];
    cut.waiting[machine] = sumOf(waiting) * weightUnit_;
  }
  cut.learningCost = learningCost();
}

/// A position's extra time delays all jobs but those before it. None of those takes more than the
/// greatest part that any job has in any other's load, and the sum is least with the lightest loads first.
double ShareTuner::learningCost() {
  const int count = countOf(*rest_);
  const int position = shop_.jobCount() - count;
  if (position >= shop_.flatFrom()) return 0;
  loads_.clear();
  double greatestPart = 0;
  for (int first = 0; first < count; ++first) {
    Block load{};
    Block most{};
    for (int block = 0; block < blocks_; ++block) {
      load += delays_[first * blocks_ + block];
      most = lanes::max(most, delays_[first * blocks_ + block]);
    }
    loads_.push_back(sumOf(load));
    if (loads_.back() > 0)
      greatestPart =
          std::max<double>(greatestPart, std::max({most[0], most[1], most[2], most[3]}) / loads_.back());
  }
  std::sort(loads_.begin(), loads_.end());
  double cost = 0;
  // The thousandth keeps the rounding of the parts out of a difference.
  for (int later = 0; position + later < shop_.flatFrom(); ++later) {
    const double extra = (shop_.factor(position + later) - shop_.lastFactor()) / shop_.lastFactor();
    cost += extra * loads_[later] * std::max(0.0, 1 - 1.001 * later * greatestPart);
  }
  return cost * timeUnit_ * weightUnit_;
}

void ShareTuner::itemise(Cut& cut) const {
  cut.savings.resize(shop_.jobCount());
  cut.jobWaiting.resize(byteCount());
  for (int index = 0; index < countOf(*rest_); ++index) {
    const int job = (*rest_)[index];
    cut.savings[job] = (pairCosts_[index / 4] + tailCosts_[index / 4])[index % 4] * timeUnit_ * weightUnit_;
    for (int machine = 0; machine < machines_; ++machine)
      cut.jobWaiting[job * machines_ + machine] = waiting_[at(machine, index / 4)][index % 4] * weightUnit_;
  }
}

[[gnu::noinline]] double ShareTuner::step(std::span<const double> ends, int stepsMade) {
  // Pairs that nearly tie count as partly either way round, which keeps the steps from zigzagging.
  constexpr float kSharpness = 6;
  const float stride = 0.1F / meanTime_ / (1 + 0.2F * static_cast<float>(stepsMade));
  const int blocks = blocks_;
  Block room{};
  for (int block = 0; block < blocks; ++block) {
    for (int first = 0; first < blocks; ++first) {
      const Block* back = &delays_[4 * block * blocks + first];
      const auto reverse = transposed(back[0], back[blocks], back[2 * blocks], back[3 * blocks]);
      for (int lane = 0; lane < 4; ++lane) {
        const Block delay = delays_[(4 * first + lane) * blocks + block];
        const Block lead = (reverse[lane] - delay) / (reverse[lane] + delay + kTiny);
        ahead_[4 * first + lane] = withinUnit(0.5F + kSharpness * lead);
      }
    }
    Block mean{};
    Block latest{};
    for (int machine = 0; machine < machines_; ++machine) {
      const int index = at(machine, block);
      Block finish =
          tails_[index] + times_[index] / 2 + static_cast<float>((ends[machine] - ends[0]) / timeUnit_);
      for (int first = 0; first < blocks; ++first) {
        const Block times = times_[machine * blocks + first];
        const Block* ahead = &ahead_[4 * first];
        finish += (times[0] * ahead[0] + times[1] * ahead[1]) + (times[2] * ahead[2] + times[3] * ahead[3]);
      }
      finishes_[machine] = finish;
      mean += shares_[index] * finish;
      latest = lanes::max(latest, finish);
    }
    room += weights_[block] * (latest - mean);
    for (int machine = 0; machine < machines_; ++machine) {
      Block& share = shares_[at(machine, block)];
      share = withinUnit(share + stride * (finishes_[machine] - mean));
    }
  }
  return sumOf(room) * timeUnit_ * weightUnit_;
}

}  // namespace schedlab::learning_flow_shop
