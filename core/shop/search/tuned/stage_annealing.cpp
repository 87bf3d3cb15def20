#include "shop/search/tuned/stage_annealing.hpp"

#include <cmath>

#include "shop/offer.hpp"

namespace schedlab::shop {
namespace {

/// The shares of moves that trade jobs between the halves, that take a job from an end of one, and that go
/// only a few places.
constexpr double kTradeShare = 0.3;
constexpr double kEndShare = 0.3;
constexpr double kNearShare = 0.25;
/// In mean times of a task, from the start of a round to its end.
constexpr double kFirstSoftness = 0.35;
constexpr double kLastSoftness = 0.1;

int forwardCount(const Shop& shop) {
  return StageDecoder::reversible(shop) ? (shop.jobCount() + 1) / 2 : shop.jobCount();
}

}  // namespace

StageAnnealing::StageAnnealing(const Shop& shop, Context& context)
    : shop_(shop),
      context_(context),
      halves_{{{{shop, false}, 0, forwardCount(shop)}, {{shop, true}, forwardCount(shop), shop.jobCount()}}},
      cooling_(context,
               Rounds(context, 1e3 * shop.jobCount() * shop.taskCount(), 4,
                      1e6 * shop.jobCount() * shop.taskCount()),
               {0.2, 0.02}, std::abs(context.bestObjective()) + shop.jobs[0].work) {
  for (const int entry : context.best())
    if (machineIn(entry) < shop.stations[0].endMachine) order_.push_back(shop.tasks[taskIn(entry)].job);
  std::reverse(order_.begin() + halves_[1].first, order_.end());
  for (Half& half : halves_) {
    half.free.resize(shop.machineCount());
    half.tried.resize(shop.machineCount());
  }
}

/// Those at either end matter most.
int StageAnnealing::placeIn(const Half& half) {
  Random& random = context_.random();
  const int count = half.end - half.first;
  if (random.unit() >= kEndShare) return half.first + random.below(count);
  const int depth = random.below(1 + random.below(std::min(count, 16)));
  return random.below(2) == 0 ? half.first + depth : half.end - 1 - depth;
}

void StageAnnealing::shake(Sequence& order, const Half& half) {
  Random& random = context_.random();
  int from = placeIn(half);
  const int reach = random.unit() < kNearShare ? 6 : countOf(order);
  int to = random.between(std::max(from - reach, half.first), std::min(from + reach, half.end - 1) - 1);
  if (to >= from) ++to;
  if (random.below(2) == 0) return std::swap(order[from], order[to]);
  if (random.below(2) == 0) std::swap(from, to);
  relocate(order, from, to);
}

void StageAnnealing::trade(Sequence& order) {
  const int one = placeIn(halves_[0]);
  const int other = placeIn(halves_[1]);
  std::swap(order[one], order[other]);
  if (context_.random().below(3) > 0) return;
  const int side = context_.random().below(2);
  relocate(order, side == 0 ? one : other, placeIn(halves_[side]));
}

Work StageAnnealing::time(Half& half, bool changed) {
  if (!changed || half.first == half.end) {
    for (int machine = 0; machine < countOf(half.free); ++machine)
      half.tried[machine].fill(half.free[machine]);
    return 0;
  }
  for (int lane = 0; lane < kOrders; ++lane)
    half.decoder.set(lane, std::span(neighbours_[lane]).subspan(half.first, half.end - half.first));
  const Work work = half.decoder.run();
  for (int machine = 0; machine < countOf(half.free); ++machine)
    half.decoder.freeAt(machine, half.tried[machine].data());
  return work;
}

/// A makespan's guide is a soft maximum over the machines, so that a gain on any busy one counts.
[[gnu::noinline]] void StageAnnealing::rate() {
  if (shop_.goal != Goal::Makespan) {
    for (int lane = 0; lane < kOrders; ++lane) guides_[lane] = costs_[lane] = halves_[0].decoder.cost(lane);
    return;
  }
  using Four = lanes::Vector<float>;
  const double ticksPerUnit = halves_[0].decoder.ticksPerUnit();
  const auto slope = static_cast<float>(1 / (8 * softness_ * ticksPerUnit));
  for (int first = 0; first < kOrders; first += 4) {
    const auto spanOf = [&](int machine) {
      return lanes::load<Four>(&halves_[0].tried[machine][first]) +
             lanes::load<Four>(&halves_[1].tried[machine][first]);
    };
    Four longest{};
    for (int machine = 0; machine < shop_.machineCount(); ++machine)
      longest = lanes::max(longest, spanOf(machine));
    Four sum{};
    for (int machine = 0; machine < shop_.machineCount(); ++machine) {
      // Its eighth power stands in for the exponential.
      Four term = lanes::max<Four>(1 + (spanOf(machine) - longest) * slope, Four{});
      for (int squaring = 0; squaring < 3; ++squaring) term *= term;
      sum += term;
    }
    for (int lane = 0; lane < 4; ++lane) {
      costs_[first + lane] = longest[lane] / ticksPerUnit;
      guides_[first + lane] = costs_[first + lane] + softness_ * std::log(sum[lane]);
    }
  }
}

Work StageAnnealing::step() {
  Random& random = context_.random();
  // A review times the order as it is, under a new softness.
  const bool reviews = --stepsToReview_ < 0;
  if (reviews) {
    stepsToReview_ = 200;
    double work = 0;
    for (const Job& job : shop_.jobs) work += job.work;
    softness_ = 1e-9 + work / shop_.taskCount() * kFirstSoftness *
                           std::pow(kLastSoftness / kFirstSoftness, cooling_.progress());
    guide_ = kInfinity;
  }
  const bool split = halves_[1].first < halves_[1].end;
  const int side = split ? random.below(2) : 0;
  const bool both =
      reviews || halves_[side].end - halves_[side].first < 2 || (split && random.unit() < kTradeShare);
  for (Sequence& neighbour : neighbours_) {
    neighbour = order_;
    if (!reviews) both ? trade(neighbour) : shake(neighbour, halves_[side]);
  }
  const Work work = 500 + 10 * shop_.machineCount() + time(halves_[0], both || side == 0) +
                    time(halves_[1], both || side == 1);
  rate();
  int chosen = 0;
  double least = kInfinity;
  for (int lane = 0; lane < kOrders; ++lane) {
    if (costs_[lane] < bestCost_) {
      bestCost_ = costs_[lane];
      best_ = neighbours_[lane];
    }
    if (guides_[lane] >= least || guides_[lane] == guide_) continue;
    least = guides_[lane];
    chosen = lane;
  }
  const bool accepted = least < kInfinity && least <= guide_ + cooling_.allowance();
  cooling_.advance(1, accepted && least > guide_ ? 1 : 0, work);
  if (!accepted) return work;
  order_.swap(neighbours_[chosen]);
  guide_ = least;
  for (Half& half : halves_)
    for (int machine = 0; machine < countOf(half.free); ++machine)
      half.free[machine] = half.tried[machine][chosen];
  return work;
}

void StageAnnealing::report() {
  if (best_.empty()) return;
  Plan plan;
  for (const Half& half : halves_)
    half.decoder.decode({best_.begin() + half.first, best_.begin() + half.end}, plan);
  offerPlan(shop_, context_, plan);
  best_.clear();
}

}  // namespace schedlab::shop
