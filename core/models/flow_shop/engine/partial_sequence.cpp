#include "models/flow_shop/engine/partial_sequence.hpp"

#include "models/flow_shop/engine/heads_and_tails.hpp"
#include "shop/timeline.hpp"

namespace schedlab::flow_shop {
namespace {

template <class T>
class TabledSequence : public PartialSequence {
 public:
  explicit TabledSequence(const Instance& shop) : shop_(shop), times_(shop), tables_(times_) {}

  const Sequence& sequence() const override { return tables_.sequence(); }

  std::vector<double> objectivesWith(int job) override {
    tables_.priceInsertions(job, makespans_, true);
    return keysOf(countOf(makespans_), [&](int at) { return shop_.inUnits(makespans_[at]); });
  }

  int bestPositionFor(int job) override {
    tables_.priceInsertions(job, makespans_);
    return static_cast<int>(std::min_element(makespans_.begin(), makespans_.end()) - makespans_.begin());
  }

  void insert(int position, int job) override { tables_.insert(position, job); }
  Work workAt(int size) const override { return Work{size} * shop_.machineCount(); }

 private:
  const Instance& shop_;
  TimeTable<T> times_;
  HeadsAndTails<T> tables_;
  std::vector<T> makespans_;
};

class TimedSequence : public PartialSequence {
 public:
  explicit TimedSequence(const shop::Shop& shop) : shop_(shop) {}

  const Sequence& sequence() const override { return sequence_; }

  std::vector<double> objectivesWith(int job) override { return tried(job, true); }

  int bestPositionFor(int job) override {
    const std::vector<double> objectives = tried(job, false);
    int best = 0;
    for (int at = 1; at <= size(); ++at) {
      if (objectives[at] < cutoffFor(objectives[best])) best = at;
    }
    return best;
  }

  void insert(int position, int job) override { sequence_.insert(sequence_.begin() + position, job); }
  Work workAt(int size) const override {
    return Work{size} * (Work{4} * size * shop_.machineCount() + shop_.jobCount());
  }

 private:
  /// Unless all are wanted `inFull`, a trial ends once it has lost: no objective falls as jobs are added.
  std::vector<double> tried(int job, bool inFull) const {
    std::vector<double> objectives;
    shop::Timeline before(shop_);
    shop::Timeline trial(shop_);
    double least = kInfinity;
    for (int position = 0; position <= size(); ++position) {
      if (position > 0) before.append(sequence_[position - 1]);
      trial = before;
      trial.append(job);
      for (int at = position; at < size() && (inFull || trial.cost() < least); ++at)
        trial.append(sequence_[at]);
      least = std::min(least, objectives.emplace_back(trial.cost()));
    }
    return objectives;
  }

  const shop::Shop& shop_;
  Sequence sequence_;
};

}  // namespace

std::unique_ptr<PartialSequence> emptySequence(const Instance& shop) {
  return withLaneType(shop, [&](auto zero) -> std::unique_ptr<PartialSequence> {
    return std::make_unique<TabledSequence<decltype(zero)>>(shop);
  });
}

std::unique_ptr<PartialSequence> emptySequence(const shop::Shop& shop) {
  return std::make_unique<TimedSequence>(shop);
}

}  // namespace schedlab::flow_shop
