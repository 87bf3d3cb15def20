#include "shop/search/tuned/line_beam.hpp"

#include <bit>
#include <limits>
#include <utility>

#include "common/lanes.hpp"
#include "shop/goal.hpp"

namespace schedlab::shop {

bool LineBeam::fits(const Shop& shop, double bytes) {
  const double tasks = shop.taskCount();
  return shop.layout == Layout::FlowShop && !readsDueDates(shop.goal) &&
         shop.hasOnly(kSetups | kBlocking | kReleases | kAvailability) && shop.jobCount() < 1 << kJobBits &&
         tasks * shop.jobCount() <= 2e8 &&
         4 * (tasks + 8 * shop.machineCount()) * (shop.has(kSetups) ? shop.jobCount() + 3 : 2) <= bytes;
}

double LineBeam::bytesPerWidth(const Shop& shop) {
  return 4.25 * shop.jobCount() + 16 * shop.machineCount() + 130;
}

LineBeam::LineBeam(const Shop& shop, LineGuide& guide)
    : shop_(shop),
      guide_(guide),
      jobCount_(shop.jobCount()),
      machineCount_(shop.machineCount()),
      blockCount_((jobCount_ + 7) / 8),
      times_(8 * blockCount_ * machineCount_),
      setups_(shop.has(kSetups) ? times_.size() * (jobCount_ + 1) : 0),
      releases_(8 * blockCount_),
      depth_(jobCount_),
      charges_(releases_.size()) {
  Random random(0);
  Sequence families;
  for (int job = 0; job < jobCount_; ++job) {
    const Job& it = shop.jobs[guide.jobAt(job)];
    releases_[job] = static_cast<float>(it.release);
    hashes_.push_back(random.bits());
    families.push_back(shop.tasks[it.firstTask].family);
    for (int machine = 0; machine < machineCount_; ++machine)
      times_[cell(job, machine)] = static_cast<float>(shop.tasks[it.firstTask + machine].shortest);
  }
  families.push_back(kNone);
  for (int last = 0; last <= jobCount_ && !setups_.empty(); ++last)
    for (int machine = 0; machine < machineCount_; ++machine)
      for (int job = 0; job < jobCount_; ++job)
        setups_[last * times_.size() + cell(job, machine)] =
            static_cast<float>(shop.setup(machine, families[last], families[job]));
}

void LineBeam::start(int width) {
  firstWidth_ = width_ = width;
  levelWork_ = 0;
  depth_ = expanded_ = 0;
  bar_ = std::numeric_limits<float>::infinity();
  level_.prefixes = {{.weightLeft = guide_.totalWeight(), .last = jobCount_}};
  level_.machines.assign(2 * machineCount_, 0);
  for (int machine = 0; machine < machineCount_; ++machine)
    level_.machines[machine] = static_cast<float>(shop_.machines[machine].available);
  level_.left.assign(blockCount_, 0);
  for (int job = 0; job < jobCount_; ++job) level_.left[job / 8] |= 1 << job % 8;
  origins_.resize(static_cast<std::size_t>(width) * jobCount_);
  guide_.enterLevel(0);
}

void LineBeam::finishWithin(double work) {
  // Later levels have fewer jobs to try.
  const double perWidth = 0.75 * levelWork_ * (jobCount_ - depth_) + 1;
  width_ = static_cast<int>(std::clamp<double>(work / perWidth, 1, firstWidth_));
}

Work LineBeam::step() {
  if (expanded_ == countOf(level_.prefixes)) {
    const double expanded = expanded_;
    const Work work = endLevel();
    levelWork_ = static_cast<double>(std::exchange(sinceLevel_, 0)) / expanded +
                 static_cast<double>(work) / countOf(level_.prefixes);
    return work;
  }
  Work work = 0;
  for (const int end = std::min(expanded_ + 16, countOf(level_.prefixes)); expanded_ < end; ++expanded_) {
    work += setups_.empty() ? expand<false>(expanded_) : expand<true>(expanded_);
    if (countOf(children_) >= 3 * width_) work += keepBest();
  }
  sinceLevel_ += work;
  return work;
}

template <bool Setups>
[[gnu::noinline]] Work LineBeam::expand(int parent) {
  using Eight = lanes::Vector<float, 8>;
  using Four = lanes::Vector<float>;
  const int machines = machineCount_;
  const Prefix& prefix = level_.prefixes[parent];
  const float* free = &level_.machines[2 * parent * machines];
  const std::uint8_t* left = &level_.left[parent * blockCount_];
  const float* onStart = guide_.onStarts();
  float done = 0;
  for (int machine = 0; machine < machines; ++machine)
    done += guide_.onIdle()[machine] * free[machines + machine];
  guide_.charge(left, prefix.lengthDone, charges_.data());

  int blocks = 0;
  for (int block = 0; block < blockCount_; ++block) {
    if (left[block] == 0) continue;
    ++blocks;
    const int first = 8 * block;
    const float* times = &times_[first * machines];
    const float* setups = Setups ? &setups_[prefix.last * times_.size() + first * machines] : nullptr;
    Four ends[2];
    Four idle[2];
    for (int half = 0; half < 2; ++half) {
      ends[half] = lanes::load<Four>(&releases_[first + 4 * half]);
      idle[half] = lanes::load<Four>(guide_.idleOffsets() + first + 4 * half) - done;
    }
    for (int machine = 0; machine < machines; ++machine) {
      for (int half = 0; half < 2; ++half) {
        Four ready = lanes::splat<Four>(free[machine]);
        if (Setups) ready += lanes::load<Four>(setups + 8 * machine + 4 * half);
        const Four start = lanes::max(ends[half], ready);
        idle[half] += start * onStart[machine];
        ends[half] = start + lanes::load<Four>(times + 8 * machine + 4 * half);
      }
    }
    const Eight weights = lanes::load<Eight>(guide_.weights() + first);
    const Eight settled =
        prefix.settled + lanes::load<Eight>(&charges_[first]) + weights * lanes::load<Eight>(ends);
    const Eight scores = settled + (prefix.weightLeft - weights) * lanes::load<Eight>(idle);
    for (unsigned bits = lanes::bitsOf(scores < bar_) & left[block]; bits != 0; bits &= bits - 1) {
      const int lane = std::countr_zero(bits);
      children_.push_back(
          {scores[lane], settled[lane], static_cast<std::uint32_t>(parent << kJobBits | (first + lane))});
    }
  }
  return 30 + jobCount_ - depth_ + blocks * (8 + machines * 3 / 2);
}

/// Of the children with the same jobs, and the same last one, only the best stays.
Work LineBeam::keepBest() {
  const Work work = 25 * Work{countOf(children_)};
  const auto keyOf = [&](const Child& child) {
    const std::uint64_t own = hashes_[child.origin & ((1 << kJobBits) - 1)];
    return level_.prefixes[child.origin >> kJobBits].hash + 3 * own;
  };
  slots_.assign(std::bit_ceil(2 * children_.size()), kNone);
  int kept = 0;
  for (const Child child : children_) {
    const std::uint64_t key = keyOf(child);
    std::size_t slot = key & (slots_.size() - 1);
    while (slots_[slot] != kNone && keyOf(children_[slots_[slot]]) != key)
      slot = (slot + 1) & (slots_.size() - 1);
    if (slots_[slot] == kNone) {
      children_[slots_[slot] = kept++] = child;
    } else if (child.score < children_[slots_[slot]].score) {
      children_[slots_[slot]] = child;
    }
  }
  children_.resize(kept);
  if (kept <= width_) return work;
  std::nth_element(children_.begin(), children_.begin() + width_, children_.end(),
                   [](const Child& one, const Child& other) {
                     return one.score < other.score ||
                            (one.score == other.score && one.origin < other.origin);
                   });
  bar_ = children_[width_].score;
  children_.resize(width_);
  return work;
}

Work LineBeam::endLevel() {
  const Work work = keepBest();
  const int count = countOf(children_);
  next_.prefixes.resize(count);
  next_.machines.resize(2 * children_.size() * machineCount_);
  next_.left.resize(children_.size() * blockCount_);
  for (int index = 0; index < count; ++index) append(children_[index], index);
  std::swap(level_, next_);
  children_.clear();
  bar_ = std::numeric_limits<float>::infinity();
  expanded_ = 0;
  return work + Work{count} * (25 + 3 * machineCount_) + guide_.enterLevel(++depth_);
}

void LineBeam::append(const Child& child, int index) {
  const int machines = machineCount_;
  const auto parent = static_cast<int>(child.origin >> kJobBits);
  const auto job = static_cast<int>(child.origin & ((1 << kJobBits) - 1));
  const Prefix& prefix = level_.prefixes[parent];
  const float* before = &level_.machines[2 * parent * machines];
  float* after = &next_.machines[2 * index * machines];
  const float* times = &times_[cell(job, 0)];
  const float* setups = setups_.empty() ? nullptr : &setups_[prefix.last * times_.size() + cell(job, 0)];
  const bool blocking = shop_.has(kBlocking);
  float end = releases_[job];
  for (int machine = 0; machine < machines; ++machine) {
    const float start = std::max(end, before[machine] + (setups != nullptr ? setups[8 * machine] : 0));
    if (blocking && machine > 0) after[machine - 1] = start;
    after[machine] = end = start + times[8 * machine];
    after[machines + machine] = before[machines + machine] + times[8 * machine];
  }
  std::copy_n(&level_.left[parent * blockCount_], blockCount_, &next_.left[index * blockCount_]);
  next_.left[index * blockCount_ + job / 8] ^= 1 << job % 8;
  const float weight = guide_.weights()[job];
  next_.prefixes[index] = {.hash = prefix.hash + hashes_[job],
                           .cost = shop_.goal == Goal::Makespan ? end : prefix.cost + double{weight} * end,
                           .settled = child.settled - children_[0].settled,
                           .weightLeft = prefix.weightLeft - weight,
                           .lengthDone = prefix.lengthDone + guide_.lengthOf(job),
                           .last = job};
  origins_[depth_ * firstWidth_ + index] = child.origin;
}

int LineBeam::bestPrefix() const {
  const auto cheaper = [](const Prefix& one, const Prefix& other) { return one.cost < other.cost; };
  return static_cast<int>(std::min_element(level_.prefixes.begin(), level_.prefixes.end(), cheaper) -
                          level_.prefixes.begin());
}

Sequence LineBeam::best() const {
  Sequence ranks(jobCount_);
  for (int depth = jobCount_ - 1, index = bestPrefix(); depth >= 0; --depth) {
    const std::uint32_t origin = origins_[depth * firstWidth_ + index];
    ranks[depth] = static_cast<int>(origin & ((1 << kJobBits) - 1));
    index = static_cast<int>(origin >> kJobBits);
  }
  return ranks;
}

}  // namespace schedlab::shop
