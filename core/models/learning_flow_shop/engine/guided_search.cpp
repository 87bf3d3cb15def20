#include "models/learning_flow_shop/engine/guided_search.hpp"

#include <deque>

#include "models/learning_flow_shop/engine/table_bound.hpp"
#include "search/label_dp.hpp"

namespace schedlab::learning_flow_shop {
namespace {

class RetunedBound : public TableBound {
 public:
  RetunedBound(const Instance& shop, const Relaxation& root, Pricing pricing, Context& context,
               double patience)
      : TableBound(shop, root.network(), upperIn(root.network().grid(), context)),
        root_(root),
        pricing_(std::move(pricing)),
        context_(context),
        patience_(patience),
        lastTuning_(context.workDone()) {
    use({&root});
  }

  Work enter(const Sequence& rest) {
    if (countOf(rest) != jobsLeft_) startLayer(countOf(rest));
    rest_ = &rest;
    return TableBound::enter(rest);
  }

  double ofChild(const State& state, int job, const State& child) {
    const double bound = TableBound::ofChild(state, job, child);
    if (bound < context_.cutoff() && !isAtEnd()) sample(job, child, bound);
    return bound;
  }

 private:
  static constexpr int kSampleSize = 200;
  static constexpr int kTuningSteps = 8;
  static constexpr int kMostFreshTables = 4;

  /// Reservoir sampling of the children that survive.
  void sample(int job, const State& child, double bound) {
    topLevel_ = std::max(topLevel_, level());
    slack_ += context_.cutoff() - bound;
    if (++seen_ <= kSampleSize) {
      sample_.push_back(sourceOf(*rest_, job, child));
    } else if (const int at = context_.random().below(seen_); at < kSampleSize) {
      sample_[at] = sourceOf(*rest_, job, child);
    }
  }

  const Relaxation& newest() const { return fresh_.empty() ? root_ : fresh_.front(); }

  void startLayer(int jobsLeft) {
    const auto work = static_cast<double>(context_.workDone() - lastTuning_);
    // A search that is dying out needs no help.
    if (2 * seen_ > seenBefore_ && work >= patience_ * static_cast<double>(newest().work())) {
      addTable();
      lastTuning_ = context_.workDone();
    }
    jobsLeft_ = jobsLeft;
    seenBefore_ = std::exchange(seen_, 0);
    topLevel_ = 0;
    slack_ = 0;
    sample_.clear();
  }

  void addTable() {
    const Network& network = root_.network();
    const auto hasRoom = [&] { return network.bytes(countOf(fresh_) + 3) <= context_.memoryLimit() / 2; };
    if (fresh_.empty() && !hasRoom()) return;
    const double meanSlack = slack_ / seen_ / network.grid().costUnit();
    pricing_.tuneNear(newest(), sample_, 1.5 * meanSlack, kTuningSteps);
    if (countOf(fresh_) == kMostFreshTables || !hasRoom()) fresh_.pop_back();
    if (!fresh_.emplace_front(network).solve(pricing_.prices(), context_, topLevel_)) fresh_.pop_front();
    std::vector<const Relaxation*> tables;
    tables.reserve(fresh_.size() + 1);
    for (const Relaxation& table : fresh_) tables.push_back(&table);
    tables.push_back(&root_);
    use(tables);
  }

  const Relaxation& root_;
  Pricing pricing_;
  Context& context_;
  double patience_;
  Work lastTuning_;
  /// The newest first. They cover only the levels that the search could still reach.
  std::deque<Relaxation> fresh_;

  const Sequence* rest_ = nullptr;
  int jobsLeft_ = 0;
  int seen_ = 0;
  int seenBefore_ = 0;
  int topLevel_ = 0;
  /// How far the children that were seen are from being cut, in all.
  double slack_ = 0;
  std::vector<Source> sample_;
};

}  // namespace

Solution guidedSearch(const Instance& shop, const Relaxation& relaxation, const Pricing& pricing,
                      Context& context, int width, double patience) {
  RetunedBound bound(shop, relaxation, pricing, context, patience);
  return labelDp(GridWalk(shop, relaxation.network().grid()), bound, context, width);
}

}  // namespace schedlab::learning_flow_shop
