#include <algorithm>
#include <utility>

#include "shop/search/moves.hpp"
#include "shop/search/shifter.hpp"

namespace schedlab::shop {
namespace {

/// Keeps the plan in the order of time, so that a place in it is a moment, and knows for each task which
/// ones come before it.
class PlanMoves : public Moves {
 public:
  PlanMoves(const Shop& shop, Context& context)
      : shop_(shop),
        context_(context),
        random_(context.random()),
        guide_(shop),
        shifter_(shop),
        timeline_(shop),
        links_(shop.taskCount()),
        lastOfJob_(shop.jobCount()),
        lastOnMachine_(shop.machineCount()),
        slots_(shop.taskCount()) {}

  void load(const Plan& plan) override {
    trial_ = plan;
    time(kInfinity);
    if (context_.limitReached()) return;
    if (countOf(trial_) <= kMostSorted)
      std::stable_sort(trial_.begin(), trial_.end(), [&](int a, int b) { return startOf(a) < startOf(b); });
    accept();
  }
  const Plan& plan() const override { return current_; }
  double objective() const override { return objective_; }
  double guide() const override { return currentGuide_; }

  double propose(double limit) override {
    trial_ = current_;
    const int place = pickPlace();
    const int kind = random_.below(10);
    if (shop_.flexible() && kind < (shop_.layout == Layout::ParallelMachines ? 7 : 4)) {
      changeMachine(place);
    } else {
      changeOrder(place);
    }
    context_.spend(100 + shop_.taskCount() / 2);
    return trial_ == current_ ? kInfinity : time(limit);
  }

  void accept() override {
    const int reach = 1 + 20 * kMostSorted / countOf(trial_);
    for (int place = 1; place < countOf(trial_); ++place) {
      for (int at = place; at > 0 && startOf(trial_[at]) < startOf(trial_[at - 1]) && place - at < reach;
           --at)
        std::swap(trial_[at], trial_[at - 1]);
    }
    std::swap(current_, trial_);
    currentGuide_ = trialGuide_;
    objective_ = timeline_.cost();
    link();
    context_.spend(timingWork(shop_));
  }

 private:
  /// Places in the plan, or `kNone`.
  struct Links {
    int onMachine = kNone;
    int inJob = kNone;
    /// The one that it had to wait for.
    int cause = kNone;
  };

  /// Sorting is only a help to the moves, so a longer plan gets just a few milliseconds of it.
  static constexpr int kMostSorted = 50'000;

  double startOf(int entry) const { return slots_[taskIn(entry)].start; }
  int jobAt(int place) const { return shop_.tasks[taskIn(current_[place])].job; }

  [[gnu::noinline]] double time(double limit) {
    timeline_.clear();
    trialGuide_ = noCost(shop_.goal);
    int place = 0;
    for (; place < countOf(trial_) && trialGuide_ <= limit; ++place) {
      const int task = taskIn(trial_[place]);
      const int job = shop_.tasks[task].job;
      slots_[task] = timeline_.place(task, machineIn(trial_[place]));
      if (timeline_.complete(job)) trialGuide_ = guide_.with(trialGuide_, job, slots_[task].end);
    }
    context_.spend(Work{place} * 10 + shop_.machineCount());
    return trialGuide_;
  }

  void link() {
    std::fill(lastOfJob_.begin(), lastOfJob_.end(), kNone);
    std::fill(lastOnMachine_.begin(), lastOnMachine_.end(), kNone);
    for (int place = 0; place < countOf(current_); ++place) {
      const int job = jobAt(place);
      const Slot& slot = slots_[taskIn(current_[place])];
      Links& links = links_[place];
      links.onMachine = std::exchange(lastOnMachine_[machineIn(current_[place])], place);
      links.inJob = std::exchange(lastOfJob_[job], place);
      links.cause = slot.start == slot.setupEnd ? links.onMachine : links.inJob;
      if (links.cause != kNone) continue;
      for (const int earlier : shop_.jobs[job].after)
        if (timeline_.ready(earlier) == slot.start) links.cause = lastOfJob_[earlier];
    }
    costly_.clear();
    for (int job = 0; job < shop_.jobCount(); ++job) {
      const double cost = jobCost(shop_, job, timeline_.ready(job));
      if (takesMaximum(shop_.goal) ? cost >= objective_ : cost > 0) costly_.push_back(lastOfJob_[job]);
    }
  }

  /// Mostly on the chain that holds up a costly job. Setups and learning let any task matter.
  int pickPlace() {
    if (costly_.empty() || random_.below(shop_.has(kSetups | kLearning) ? 3 : 8) == 0)
      return random_.below(countOf(current_));
    chain_.clear();
    const int last = costly_[random_.below(countOf(costly_))];
    for (int place = last; place != kNone; place = links_[place].cause) {
      const Links& links = links_[place];
      if (shop_.flexible() || (links.cause != kNone && (shop_.open() || links.cause == links.onMachine)))
        chain_.push_back(place);
    }
    return chain_.empty() ? last : chain_[random_.below(countOf(chain_))];
  }

  void changeOrder(int place) {
    const bool inJob = shop_.open() && random_.below(2) == 0;
    const auto earlier = [&](int at) { return inJob ? links_[at].inJob : links_[at].onMachine; };
    int other = earlier(place);
    if (other == kNone) return;
    while (earlier(other) != kNone && random_.below(2) == 0) other = earlier(other);
    const Shifter::Keep keep{.jobOrder = !inJob, .machineOrders = random_.below(3) > 0};
    if (random_.below(2) == 0) std::swap(place, other);
    shifter_.shift(trial_, place, other, keep);
  }

  /// The task goes to another machine, alone or in exchange for a task there.
  void changeMachine(int place) {
    const int task = taskIn(current_[place]);
    const int machine = machineIn(current_[place]);
    const int target = pickMachine(task);
    trial_[place] = placement(task, target);
    if (countOf(current_) < 2) return;
    const int kind = random_.below(3);
    int other = placeNear(place, countOf(current_), random_);
    if (kind == 0 && links_[place].inJob != kNone) other = random_.between(links_[place].inJob, place);
    if (kind == 0) shifter_.shift(trial_, place, other, {});
    if (kind != 1) return;
    const int step = other > place ? 1 : -1;
    if (shop_.layout != Layout::ParallelMachines) other = place + step;
    while (other >= 0 && other < countOf(current_) && machineIn(current_[other]) != target) other += step;
    if (other < 0 || other == countOf(current_) || !shop_.canRun(taskIn(current_[other]), machine)) return;
    trial_[other] = placement(taskIn(current_[other]), machine);
    if (shop_.layout == Layout::ParallelMachines && !shop_.has(kPrecedence))
      std::swap(trial_[place], trial_[other]);
  }

  /// The quickest of a few options, so that many slow ones do not drown the good.
  int pickMachine(int task) {
    const Task& it = shop_.tasks[task];
    int option = it.firstOption + random_.below(it.optionCount());
    for (int draws = random_.below(std::min(it.optionCount(), 64)); draws > 1; --draws) {
      const int other = it.firstOption + random_.below(it.optionCount());
      if (shop_.timeOf(other) < shop_.timeOf(option)) option = other;
    }
    const Station& station = shop_.stations[shop_.stationOf(option)];
    return station.firstMachine + random_.below(station.copies());
  }

  const Shop& shop_;
  Context& context_;
  Random& random_;
  Guide guide_;
  Shifter shifter_;
  Timeline timeline_;
  std::vector<Links> links_;
  std::vector<int> lastOfJob_;
  std::vector<int> lastOnMachine_;
  /// For each task, in the plan last timed.
  std::vector<Slot> slots_;
  /// The last places of the jobs that add to the objective.
  std::vector<int> costly_;
  std::vector<int> chain_;
  Plan current_;
  Plan trial_;
  double objective_ = 0;
  double currentGuide_ = 0;
  double trialGuide_ = 0;
};

}  // namespace

std::unique_ptr<Moves> makePlanMoves(const Shop& shop, Context& context) {
  return std::make_unique<PlanMoves>(shop, context);
}

}  // namespace schedlab::shop
