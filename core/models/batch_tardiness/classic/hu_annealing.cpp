#include <algorithm>
#include <cmath>

#include "models/batch_tardiness/classic/steps.hpp"
#include "models/batch_tardiness/engine/timeline.hpp"
#include "models/batch_tardiness/solvers.hpp"

namespace schedlab::batch_tardiness {
namespace {

class Annealing {
 public:
  Annealing(const Instance& instance, Context& context, AnnealingSteps& steps)
      : instance_(instance),
        context_(context),
        steps_(steps),
        timeline_(instance, context.best()),
        moves_(static_cast<int>(context.parameter("movesPerTemperature"))),
        rejectionLimit_(static_cast<int>(context.parameter("rejectionLimit"))) {}

  void run() {
    const double coolingRate = context_.parameter("coolingRate");
    const double finalTemperature = context_.parameter("finalTemperature");
    double temperature = context_.parameter("initialTemperature");
    while (temperature >= finalTemperature && !frozen()) {
      // Summed afresh, so that rounding cannot pile up.
      cost_ = timeline_.costOf(0, instance_.size());
      for (int move = 0; move < moves_ && !frozen(); ++move) trySwap(temperature);
      if (context_.tracing())
        steps_.cooled(timeline_.sequence, timeline_.costOf(0, instance_.size()), temperature);
      temperature *= coolingRate;
    }
  }

 private:
  bool frozen() const { return rejections_ > rejectionLimit_ || context_.mustStop(); }

  void trySwap(double temperature) {
    const int size = instance_.size();
    if (context_.countIteration(50 + size * instance_.costWork() / 2)) return;
    Random& random = context_.random();
    const int one = random.below(size);
    const int other = (one + 1 + random.below(size - 1)) % size;
    const auto [first, last] = std::minmax(one, other);
    const double rise = timeline_.riseIfSwapped(first, last);
    const double draw = rise > 0 ? random.unit() : 0;
    const bool accepted = rise <= 0 || draw < std::exp(-ratio(rise, temperature));
    if (context_.tracing())
      steps_.tried(timeline_.sequence, {first, last, rise, temperature, draw, accepted});
    if (!accepted) {
      ++rejections_;
      return;
    }
    rejections_ = 0;
    std::swap(timeline_.sequence[first], timeline_.sequence[last]);
    timeline_.update(first, last + 1);
    cost_ += rise;
    if (rise < 0 && cost_ < context_.cutoff()) {
      context_.offer(timeline_.sequence);
      context_.spend(40 * size);
    }
  }

  const Instance& instance_;
  Context& context_;
  AnnealingSteps& steps_;
  Timeline timeline_;
  int moves_;
  int rejectionLimit_;
  int rejections_ = 0;
  double cost_ = 0;
};

}  // namespace

std::vector<Field> annealingOptions() {
  return {{.name = "initialTemperature",
           .label = say("tardiness.field.initialTemperature"),
           .symbol = "T₀",
           .fallback = 500},
          {.name = "coolingRate",
           .label = say("tardiness.field.coolingRate"),
           .symbol = "α",
           .max = 1,
           .fallback = 0.995},
          {.name = "rejectionLimit",
           .label = say("tardiness.field.rejectionLimit"),
           .symbol = "θ",
           .type = FieldType::Integer,
           .fallback = 500},
          {.name = "movesPerTemperature",
           .label = say("tardiness.field.movesPerTemperature"),
           .symbol = "L",
           .type = FieldType::Integer,
           .min = 1,
           .fallback = 50},
          {.name = "finalTemperature",
           .label = say("tardiness.field.finalTemperature"),
           .symbol = "Tₑ",
           .fallback = 0.02}};
}

/// Hu, Wu, Wu and Yang: simulated annealing with swaps, from a random order. It returns the best order
/// seen, where the paper returns the last.
Solution huAnnealing(const Instance& instance, Context& context) {
  Sequence start = inputOrder(instance.size());
  context.random().shuffle(start);
  context.offer(start);
  AnnealingSteps steps(instance, context);
  if (instance.size() > 1) Annealing(tabulated(instance, context), context, steps).run();
  steps.finished();
  return {context.best()};
}

}  // namespace schedlab::batch_tardiness
