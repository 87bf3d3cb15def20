#include <cmath>

#include "models/flow_shop/engine/move_scanner.hpp"
#include "models/flow_shop/engine/search.hpp"
#include "models/flow_shop/solvers.hpp"
#include "search/patience.hpp"

namespace schedlab::flow_shop {
namespace {

/// Ruiz and Stützle (2007), with the local search on the partial sequence of Dubois-Lacoste, Pagnozzi
/// and Stützle (2017).
template <class T>
class IteratedGreedy : public Search {
 public:
  IteratedGreedy(const Instance& shop, Context& context)
      : shop_(shop), context_(context), times_(shop), sequence_(times_), scanner_(times_) {
    double total = 0;
    for (int job = 0; job < shop.jobCount(); ++job) total += shop.totalTime(job);
    temperature_ = kTemperature * total / (shop.jobCount() * shop.machineCount());
  }

  bool resume() override {
    if (context_.bestObjective() < knownBest_) {
      sequence_.assign(context_.best());
      descend();
      accept();
    }
    while (fruitless_++ < patienceFor(shop_.jobCount())) {
      if (context_.countIteration(100)) return true;
      sequence_.assign(accepted_);
      rebuild();
      descend();
      const double rise = static_cast<double>(sequence_.makespan()) - acceptedMakespan_;
      if (rise <= 0 || context_.random().unit() < std::exp(-rise / temperature_)) accept();
    }
    return false;
  }

 private:
  /// As a share of the mean time of an operation.
  static constexpr double kTemperature = 0.06;

  void accept() {
    accepted_ = sequence_.sequence();
    acceptedMakespan_ = sequence_.makespan();
    if (acceptedMakespan_ < upperBoundIn<T>(shop_, context_) && context_.improve(accepted_)) fruitless_ = 0;
    knownBest_ = context_.bestObjective();
  }

  /// Takes some jobs out, improves the rest, and puts each back where it costs least.
  void rebuild() {
    removed_.clear();
    for (int count = std::min(context_.random().between(2, 4), sequence_.size() - 1); count > 0; --count) {
      removed_.push_back(sequence_.remove(context_.random().below(sequence_.size())));
    }
    descend();
    for (const int job : removed_) {
      sequence_.priceInsertions(job, makespans_);
      const T least = *std::min_element(makespans_.begin(), makespans_.end());
      sequence_.insert(anyPosition(countOf(makespans_), [&](int at) { return makespans_[at] == least; }),
                       job);
      context_.spend(scanWork());
    }
  }

  /// Makes the best move of eight jobs at a time, until a whole round brings no gain.
  void descend() {
    const int size = sequence_.size();
    const int windows = blocksFor(size);
    T makespan = sequence_.makespan();
    int window = context_.random().below(windows);
    for (int quiet = 0; quiet < windows && size > 1 && !context_.spend(scanWork()); ++quiet) {
      window = window + 1 < windows ? window + 1 : 0;
      const int first = std::max(0, std::min(window * kLanes, size - kLanes));
      const Lanes<T> makespans = scanner_.scan(sequence_, first);
      T least = makespans[0];
      for (int lane = 1; lane < kLanes; ++lane) least = std::min<T>(least, makespans[lane]);
      if (!gains(least, makespan)) continue;

      quiet = -1;
      const int lane = anyPosition(kLanes, [&](int at) { return makespans[at] == least; });
      const int to = anyPosition(size, [&](int at) { return scanner_.makespanOf(lane, at) == least; });
      sequence_.insert(to, sequence_.remove(first + lane));
      makespan = least;
      context_.spend(scanWork() / 2);
    }
  }

  bool gains(T after, T before) const {
    return shop_.hasWholeTicks() ? after < before : after < cutoffFor(before);
  }

  /// One of the indices below `count` that pass the test, at random.
  template <class Test>
  int anyPosition(int count, Test test) {
    ties_.resize(count);
    int found = 0;
    for (int at = 0; at < count; ++at) {
      ties_[found] = at;
      found += static_cast<int>(test(at));
    }
    return ties_[context_.random().below(found)];
  }

  Work scanWork() const { return Work{sequence_.size() + 3 * kLanes} * (shop_.machineCount() + 4); }

  const Instance& shop_;
  Context& context_;
  TimeTable<T> times_;
  HeadsAndTails<T> sequence_;
  MoveScanner<T> scanner_;
  double temperature_;
  Sequence accepted_;
  T acceptedMakespan_ = 0;
  double knownBest_ = kInfinity;
  std::int64_t fruitless_ = 0;
  Sequence removed_;
  std::vector<T> makespans_;
  std::vector<int> ties_;
};

}  // namespace

std::unique_ptr<Search> makeIteratedGreedy(const Instance& shop, Context& context) {
  return makeSearch<IteratedGreedy, Search>(shop, context);
}

Solution iteratedGreedy(const Instance& shop, Context& context) {
  startFromNeh(shop, context);
  if (!context.mustStop()) makeIteratedGreedy(shop, context)->resume();
  return context.solution();
}

}  // namespace schedlab::flow_shop
