#include <algorithm>
#include <span>

#include "shop/search/moves.hpp"
#include "shop/search/shifter.hpp"

namespace schedlab::shop {
namespace {

/// Keeps the machines' states before each position, so a neighbour is timed from its first change, and
/// only until it has fallen back into step.
class SequenceMoves : public Moves {
 public:
  SequenceMoves(const Shop& shop, Context& context)
      : shop_(shop),
        context_(context),
        guide_(shop),
        shifter_(shop),
        size_(shop.jobCount()),
        line_(shop.machineCount()),
        states_((size_ + 1) * line_.size()),
        completions_(size_),
        before_(size_ + 1, noCost(shop.goal)),
        after_(before_) {
    for (int machine = 0; machine < countOf(line_); ++machine)
      states_[machine].free = shop.machines[machine].available;
  }

  void load(const Plan& plan) override {
    current_ = trial_ = plan;
    low_ = 0;
    high_ = size_ - 1;
    accept();
  }
  const Plan& plan() const override { return current_; }
  double objective() const override { return objective_; }
  double guide() const override { return before_.back(); }

  double propose(double limit) override {
    std::copy(current_.begin() + low_, current_.begin() + high_ + 1, trial_.begin() + low_);
    change();
    std::copy_n(stateAt(low_), line_.size(), line_.begin());
    double guide = before_[low_];
    int position = low_;
    while (position < size_ && guide <= limit) {
      guide = guide_.with(guide, trial_[position], run(trial_[position]));
      if (++position <= high_ || !noSoonerThan(position)) continue;
      // From here on, no job ends sooner than it did.
      const double least = joined(shop_.goal, guide, after_[position]);
      if (least <= limit && !inStepAt(position)) continue;
      guide = least;
      break;
    }
    context_.spend(60 + Work{position - low_} * (8 + 6 * countOf(line_)) + (high_ - low_));
    return guide;
  }

  void accept() override {
    std::copy(trial_.begin() + low_, trial_.begin() + high_ + 1, current_.begin() + low_);
    std::copy_n(stateAt(low_), line_.size(), line_.begin());
    for (int position = low_; position < size_; ++position) {
      completions_[position] = run(current_[position]);
      std::copy(line_.begin(), line_.end(), stateAt(position + 1));
      before_[position + 1] = guide_.with(before_[position], current_[position], completions_[position]);
    }
    objective_ = noCost(shop_.goal);
    for (int position = size_ - 1; position >= 0; --position) {
      after_[position] = guide_.with(after_[position + 1], current_[position], completions_[position]);
      objective_ = joined(shop_.goal, objective_, jobCost(shop_, current_[position], completions_[position]));
    }
    context_.spend(Work{size_ - low_} * 7 * countOf(line_) + 12 * size_);
  }

 private:
  MachineState* stateAt(int position) { return &states_[position * line_.size()]; }

  /// On one machine, the `after` jobs are done by the time that it is free.
  double run(int job) { return runDownLine(shop_, line_, job, shop_.jobs[job].release, kIgnoreSlots); }

  bool noSoonerThan(int position) {
    if (shop_.has(kSetups) && line_[0].family != stateAt(position)->family) return false;
    return std::equal(line_.begin(), line_.end(), stateAt(position),
                      [](const MachineState& now, const MachineState& old) { return now.free >= old.free; });
  }
  bool inStepAt(int position) {
    return std::equal(line_.begin(), line_.end(), stateAt(position),
                      [](const MachineState& now, const MachineState& old) { return now.free == old.free; });
  }

  void change() {
    Random& random = context_.random();
    const int from = random.below(size_);
    const int to = placeNear(from, size_, random);
    low_ = std::min(from, to);
    high_ = std::max(from, to);
    const int kind = random.below(10);
    if (shop_.has(kPrecedence)) {
      shifter_.shift(trial_, from, to, {});
      if (kind < 3) shifter_.shift(trial_, to > from ? to - 1 : to + 1, from, {});
    } else if (kind < 3) {
      std::swap(trial_[from], trial_[to]);
    } else if (kind < (shop_.has(kSetups | kNoWait | kBlocking) ? 7 : 4)) {
      const int block = 1 + random.below(std::min(high_ - low_, 12));
      const auto begin = trial_.begin();
      std::rotate(begin + low_, begin + (from < to ? low_ + block : high_ + 1 - block), begin + high_ + 1);
    } else {
      relocate(trial_, from, to);
    }
  }

  const Shop& shop_;
  Context& context_;
  Guide guide_;
  Shifter shifter_;
  int size_;
  std::vector<MachineState> line_;
  std::vector<MachineState> states_;
  std::vector<double> completions_;
  /// The guide of the jobs before each position, and of those from it on.
  std::vector<double> before_;
  std::vector<double> after_;
  Sequence current_;
  /// It differs from `current_` only from `low_` to `high_`.
  Sequence trial_;
  int low_ = 0;
  int high_ = 0;
  double objective_ = 0;
};

}  // namespace

std::unique_ptr<Moves> makeSequenceMoves(const Shop& shop, Context& context) {
  return std::make_unique<SequenceMoves>(shop, context);
}

}  // namespace schedlab::shop
