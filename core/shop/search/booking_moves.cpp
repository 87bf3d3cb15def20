#include <algorithm>
#include <utility>

#include "shop/search/gap_filler.hpp"
#include "shop/search/moves.hpp"

namespace schedlab::shop {
namespace {

/// It steers by the gap filler's estimates, and times a plan only when they are the best so far.
class BookingMoves : public Moves {
 public:
  BookingMoves(const Shop& shop, Context& context)
      : shop_(shop), context_(context), guide_(shop), current_{GapFiller(shop)}, trial_(current_) {}

  /// Booking does not give the same plan again, so the best list so far competes with the plan's order.
  void load(const Plan& plan) override {
    Timeline timeline(shop_);
    for (const int entry : plan) timeline.append(entry);
    const auto tryList = [&](Sequence list) {
      trial_.list = std::move(list);
      if (evaluate(0, current_.guide) < current_.guide) accept();
    };
    const int count = shop_.jobCount();
    if (bestList_.empty()) {
      tryList(sortedBy(count, [&](int job) { return ratio(shop_.jobs[job].work, weightIn(shop_, job)); }));
      tryList(sortedBy(count, [&](int job) { return shop_.jobs[job].due; }));
    } else {
      tryList(bestList_);
    }
    tryList(sortedBy(count, [&](int job) { return timeline.ready(job); }));
  }
  const Plan& plan() const override { return plan_; }
  double objective() const override { return objective_; }
  double guide() const override { return current_.guide; }

  double propose(double limit) override {
    trial_.list = current_.list;
    return evaluate(changeList(trial_.list, context_.random()), limit);
  }

  void accept() override {
    std::swap(current_, trial_);
    if (current_.guide >= bestGuide_) return;
    bestGuide_ = current_.guide;
    bestList_ = current_.list;
    plan_ = current_.filler.plan();
    objective_ = objectiveOf(shop_, plan_);
    context_.spend(8 * timingWork(shop_));
  }

 private:
  struct Booked {
    GapFiller filler;
    Sequence list{};
    double guide = kInfinity;
  };

  /// Holds each job back until its `after` jobs have passed. A start that is in order stays as it is.
  void respectPrecedence(Sequence& list) const {
    std::vector<int> waits(list.size());
    for (const int job : list) waits[job] = countOf(shop_.jobs[job].after) + 1;
    Sequence ordered;
    for (const int job : list) {
      int next = countOf(ordered);
      if (--waits[job] == 0) ordered.push_back(job);
      for (; next < countOf(ordered); ++next) {
        for (const int later : shop_.jobs[ordered[next]].before)
          if (--waits[later] == 0) ordered.push_back(later);
      }
    }
    list = std::move(ordered);
  }

  /// The first `same` jobs are those of the current list.
  [[gnu::noinline]] double evaluate(int same, double limit) {
    if (shop_.has(kPrecedence)) respectPrecedence(trial_.list);
    trial_.filler.copyFirst(current_.filler, same);
    trial_.guide = noCost(shop_.goal);
    for (int rank = 0; rank < shop_.jobCount() && trial_.guide <= limit; ++rank) {
      const int job = trial_.list[rank];
      trial_.guide = guide_.with(trial_.guide, job,
                                 rank < same ? trial_.filler.completion(job) : trial_.filler.book(job));
      context_.spend(trial_.filler.takeWork() + 10);
    }
    return trial_.guide;
  }

  const Shop& shop_;
  Context& context_;
  Guide guide_;
  Booked current_;
  Booked trial_;
  Sequence bestList_;
  double bestGuide_ = kInfinity;
  Plan plan_;
  double objective_ = kInfinity;
};

}  // namespace

std::unique_ptr<Moves> makeBookingMoves(const Shop& shop, Context& context) {
  return std::make_unique<BookingMoves>(shop, context);
}

}  // namespace schedlab::shop
