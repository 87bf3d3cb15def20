#include "models/learning_flow_shop/engine/guided_search.hpp"

#include <deque>

#include "models/learning_flow_shop/engine/table_bound.hpp"
#include "search/label_dp.hpp"
#include "search/price_tuner.hpp"

namespace schedlab::learning_flow_shop {
namespace {

class RetunedBound : public TableBound {
 public:
  RetunedBound(const Instance& shop, const Relaxation& root, Context& context, double patience)
      : TableBound(shop, root.network(), upperIn(root.network().grid(), context)),
        shop_(shop),
        root_(root),
        context_(context),
        interval_(static_cast<Work>(patience * static_cast<double>(root.work()))),
        nextTuning_(context.workDone() + interval_) {
    use({&root});
  }

  Work enter(const Sequence& rest) {
    if (countOf(rest) != jobsLeft_) startLayer(countOf(rest));
    rest_ = &rest;
    return TableBound::enter(rest);
  }

  double ofChild(const State& state, int job, const State& child) {
    const double bound = TableBound::ofChild(state, job, child);
    if (bound < context_.cutoff() && level() > 0) sample(state);
    return bound;
  }

 private:
  struct Prefix {
    Sequence rest;
    State state;
  };

  static constexpr int kSampleSize = 200;
  static constexpr int kTuningSteps = 16;
  static constexpr int kMostFreshTables = 4;

  /// Reservoir sampling, in which a prefix counts once for each child that survives.
  void sample(const State& state) {
    topLevel_ = std::max(topLevel_, level());
    if (++seen_ <= kSampleSize) {
      sample_.push_back({*rest_, state});
    } else if (const int at = context_.random().below(seen_); at < kSampleSize) {
      sample_[at] = {*rest_, state};
    }
  }

  void startLayer(int jobsLeft) {
    // A search that is dying out needs no help.
    if (seen_ > 0 && 2 * seen_ > seenBefore_ && context_.workDone() >= nextTuning_) {
      addTable();
      nextTuning_ = context_.workDone() + interval_;
    }
    jobsLeft_ = jobsLeft;
    seenBefore_ = std::exchange(seen_, 0);
    topLevel_ = 0;
    sample_.clear();
  }

  void addTable() {
    const auto hasRoom = [&] {
      return root_.network().bytes(countOf(fresh_) + 2) <= context_.memoryLimit() / 2;
    };
    if (fresh_.empty() && !hasRoom()) return;
    const std::vector<double> prices = (fresh_.empty() ? root_ : fresh_.front()).prices();
    if (countOf(fresh_) == kMostFreshTables || !hasRoom()) fresh_.pop_back();
    if (!tune(fresh_.emplace_front(root_.network()), prices)) fresh_.pop_front();
    std::vector<const Relaxation*> tables;
    tables.reserve(fresh_.size() + 1);
    for (const Relaxation& table : fresh_) tables.push_back(&table);
    tables.push_back(&root_);
    use(tables);
  }

  /// Raises the sum of the sample's bounds, each counted up to the cost of the best sequence.
  bool tune(Relaxation& table, const std::vector<double>& prices) {
    const double upper = upperIn(root_.network().grid(), context_);
    TableBound bound(shop_, root_.network(), upper);
    PriceTuner tuner(prices, 1);
    for (int step = 0; step < kTuningSteps; ++step) {
      if (!table.solve(tuner.prices(), context_, topLevel_)) return false;
      bound.use({&table});
      std::vector<int> uses(shop_.jobCount(), 1);
      double sum = 0;
      for (const Prefix& prefix : sample_) {
        if (context_.spend(Work{200} * jobsLeft_)) return false;
        sum += bound.assess(prefix.rest, prefix.state, uses);
      }
      tuner.step(sum, uses, upper * countOf(sample_));
    }
    return table.solve(tuner.bestPrices(), context_, topLevel_);
  }

  const Instance& shop_;
  const Relaxation& root_;
  Context& context_;
  Work interval_;
  Work nextTuning_;
  /// The newest first. They cover only the levels that the search could still reach.
  std::deque<Relaxation> fresh_;

  const Sequence* rest_ = nullptr;
  int jobsLeft_ = 0;
  int seen_ = 0;
  int seenBefore_ = 0;
  int topLevel_ = 0;
  std::vector<Prefix> sample_;
};

}  // namespace

Solution guidedSearch(const Instance& shop, const Relaxation& relaxation, Context& context, int width,
                      double patience) {
  RetunedBound bound(shop, relaxation, context, patience);
  return labelDp(GridWalk(shop, relaxation.network().grid()), bound, context, width);
}

}  // namespace schedlab::learning_flow_shop
