#include <algorithm>

#include "models/batch_tardiness/engine/descent.hpp"
#include "models/batch_tardiness/solvers.hpp"
#include "search/patience.hpp"

namespace schedlab::batch_tardiness {
namespace {

class IteratedDynasearch {
 public:
  IteratedDynasearch(const Instance& instance, const Sequence& start, Context& context)
      : instance_(instance),
        context_(context),
        size_(instance.size()),
        timeline_(instance, start),
        descent_(instance, context) {}

  void run(std::int64_t patience) {
    descendEverywhere();
    for (std::int64_t fruitless = 0; size_ > 1 && fruitless < patience && !context_.mustStop();) {
      const double before = context_.bestObjective();
      // A long sequence is searched a stretch at a time, which leaves the other batches' costs alone.
      const int length = std::min(size_, kStretch);
      const int stretches = size_ / length;
      for (int stretch = 0; stretch < stretches && !context_.mustStop(); ++stretch) {
        const int first =
            std::clamp(context_.random().between(-length / 2, size_ - length / 2), 0, size_ - length);
        wander(first, first + length);
      }
      if (size_ > kStretch) descendEverywhere();
      fruitless = context_.bestObjective() < before ? 0 : fruitless + kKicksPerWalk;
    }
  }

 private:
  static constexpr int kStretch = 150;
  static constexpr int kKicksPerWalk = 10;

  void offerIfBetter() {
    if (timeline_.costOf(0, size_) >= context_.cutoff()) return;
    context_.improve(timeline_.sequence);
    context_.spend(40 * size_);
  }

  void descendEverywhere() {
    for (int reach = kStretch; reach < 4 * std::max(size_, kStretch); reach *= 4) {
      descent_.run(timeline_, 0, size_, reach);
      offerIfBetter();
    }
  }

  /// Walks from one local optimum of the stretch to the next, and comes back to the best of them.
  void wander(int first, int end) {
    const auto stretch = timeline_.sequence.begin() + first;
    Sequence best(stretch, stretch + (end - first));
    double least = timeline_.costOf(first, end);
    for (int kicks = 0; kicks < kKicksPerWalk && !context_.countIteration(20 * (end - first)); ++kicks) {
      kick(first, end);
      descent_.run(timeline_, first, end, size_);
      const double cost = timeline_.costOf(first, end);
      if (cost > least) continue;
      least = cost;
      std::copy_n(stretch, end - first, best.begin());
      offerIfBetter();
    }
    std::copy(best.begin(), best.end(), stretch);
    timeline_.update(first, end);
  }

  void kick(int first, int end) {
    Random& random = context_.random();
    Sequence& sequence = timeline_.sequence;
    // Neighbours that stay on time either way are mixed, since no descent ever moves them.
    for (int at = first; at + 1 < end; ++at) {
      if (timeline_.costAt(at + 1) > 0 || random.below(3) == 0) continue;
      if (instance_.cost(sequence[at], timeline_.unitsBefore(at + 2)) > 0) continue;
      std::swap(sequence[at], sequence[at + 1]);
      timeline_.update(at, at + 2);
    }
    for (int swaps = random.between(2, 6); swaps > 0; --swaps) {
      const int one = random.between(first, end - 1);
      std::swap(sequence[one], sequence[random.between(first, end - 1)]);
    }
    timeline_.update(first, end);
  }

  const Instance& instance_;
  Context& context_;
  int size_;
  Timeline timeline_;
  Descent descent_;
};

}  // namespace

void iterateDynasearch(const Instance& instance, const Sequence& start, std::int64_t patience,
                       Context& context) {
  IteratedDynasearch(instance, start, context).run(patience);
}

Solution dynasearch(const Instance& instance, Context& context) {
  offerQuickStart(instance, context);
  offerApparentCostOrders(instance, context);
  const auto patience = patienceFor(instance.size());
  iterateDynasearch(tabulated(instance, context, static_cast<double>(patience) * 100), context.best(),
                    patience, context);
  return context.solution();
}

}  // namespace schedlab::batch_tardiness
