#include "shop/search/tuned/beam_search.hpp"

#include <cmath>

#include "shop/timeline.hpp"

namespace schedlab::shop {
namespace {

/// Of a round's work: the wide beam's share, and how many narrow beams would fill it.
constexpr double kWideShare = 0.7;
constexpr double kNarrowPerRound = 2000;
/// The trials of one generation, and how far the knobs follow them.
constexpr int kTrials = 12;
constexpr double kPace = 1.5;

}  // namespace

BeamSearch::BeamSearch(const Shop& shop, Context& context, double bytes)
    : shop_(shop),
      context_(context),
      guide_(shop),
      beam_(shop, guide_),
      widest_(std::min(bytes / LineBeam::bytesPerWidth(shop), std::pow(2.0, shop.jobCount()))),
      workPerWidth_(shop.jobCount() * (200 + shop.taskCount() / 4.0)),
      rounds_(context, 40 * workPerWidth_, 6, 3 * widest_ * workPerWidth_),
      knobs_(LineGuide::kMachineKnobs + shop.machineCount()) {}

Work BeamSearch::step() {
  if (beam_.done()) startBeam();
  if (wide_ && beam_.betweenLevels()) beam_.finishWithin(rounds_.left());
  const Work work = beam_.step();
  beamWork_ += work;
  rounds_.count(work);
  if (!beam_.done()) return work;
  endBeam();
  return work + Work{4} * shop_.taskCount();
}

/// With blocking, all machines keep the same pace, and a makespan is too noisy to improve on equal weights.
bool BeamSearch::isTrial() const {
  return !wide_ && !(shop_.has(kBlocking) && shop_.goal == Goal::Makespan);
}

void BeamSearch::startBeam() {
  if (wide_) roundLength_ = rounds_.start();
  const double rest = std::min(roundLength_ - rounds_.inRound(), rounds_.left());
  wide_ = rest < std::min(kWideShare * roundLength_, widest_ * workPerWidth_);
  const double work = wide_ ? rest : roundLength_ / kNarrowPerRound;
  width_ = static_cast<int>(std::max(1.0, std::min(work / workPerWidth_, widest_)));
  LineGuide::Knobs knobs = knobs_;
  if (isTrial()) {
    // Trials come in mirrored pairs, which halves the noise.
    for (int knob = 0; knob < countOf(knobs); ++knob) {
      const double reach = knob < LineGuide::kMachineKnobs ? 0.4 : 0.3;
      knobs[knob] += trials_.size() % 2 == 1 ? knobs_[knob] - trials_.back()[knob]
                                             : context_.random().uniform(-reach, reach);
    }
    trials_.push_back(knobs);
  }
  guide_.set(knobs);
  beam_.start(width_);
  beamWork_ = 0;
}

void BeamSearch::endBeam() {
  Sequence sequence = beam_.best();
  guide_.learn(sequence, 0.05 / std::sqrt(1 + ++beamCount_ / 10.0));
  if (width_ >= 8 && !wide_) workPerWidth_ = static_cast<double>(beamWork_) / width_;
  for (int& job : sequence) job = guide_.jobAt(job);
  if (beam_.cost() < context_.bestObjective() * (1 + 1e-6)) context_.improve(sequence);
  if (!isTrial()) return;
  trialCosts_.push_back(beam_.cost());
  if (trials_.size() == kTrials) learnFromTrials();
}

/// Moves towards the better trials and away from the worse, by their ranks.
void BeamSearch::learnFromTrials() {
  const LineGuide::Knobs centre = knobs_;
  const double count = countOf(trials_);
  for (int trial = 0; trial < countOf(trials_); ++trial) {
    double lead = 0;
    for (const double cost : trialCosts_)
      lead += (cost > trialCosts_[trial] ? 1 : 0) - (cost < trialCosts_[trial] ? 1 : 0);
    for (int knob = 0; knob < countOf(knobs_); ++knob)
      knobs_[knob] += kPace * lead / (count * count) * (trials_[trial][knob] - centre[knob]);
  }
  // Prices adapt to any scale, so the two would only chase each other.
  if (shop_.goal == Goal::Makespan) knobs_[LineGuide::kIdle] = knobs_[LineGuide::kIdleLate] = 0;
  for (double& knob : knobs_) knob = std::clamp(knob, -4.0, 4.0);
  trials_.clear();
  trialCosts_.clear();
}

}  // namespace schedlab::shop
