#include "shop/search/tuned/tour_search.hpp"

#include <utility>

#include "shop/timeline.hpp"

namespace schedlab::shop {
namespace {

void invert(const Sequence& successors, Sequence& predecessors) {
  predecessors.resize(successors.size());
  for (int job = 0; job < countOf(successors); ++job) predecessors[successors[job]] = job;
}

}  // namespace

TourSearch::TourSearch(const Shop& shop, Context& context)
    : shop_(shop), context_(context), gaps_(shop, context) {
  if (context.mustStop()) return;
  child_ = gaps_.assignment();
  // Off the grid, each gap carries the rounding of the times that it is the difference of.
  const double rounding = shop.roundingShare() * 4 * gaps_.size();
  context.raiseBound(shop.costGrid().roundUp(gaps_.length(child_) - rounding * context.bestObjective()));
  joinLoops();
  offer(child_);
}

Work TourSearch::step() {
  constexpr int kLargestPopulation = 512;
  work_ = 100;
  if (countOf(population_) < populationSize_) {
    population_.push_back(randomTour());
  } else if (barrenTurns_ > 3 * populationSize_) {
    population_.clear();
    populationSize_ = std::min(2 * populationSize_, kLargestPopulation);
    turn_ = barrenTurns_ = 0;
  } else {
    if (turn_ == 0) context_.random().shuffle(population_);
    const int mother = std::exchange(turn_, (turn_ + 1) % populationSize_);
    breed(population_[mother], population_[turn_]);
  }
  return work_;
}

/// From a random job, mostly to the nearest that is left.
TourSearch::Tour TourSearch::randomTour() {
  Random& random = context_.random();
  Sequence order = inputOrder(gaps_.size());
  random.shuffle(order);
  Tour tour(order.size());
  for (int at = 1; at < countOf(order); ++at) {
    const int from = order[at - 1];
    int nearest = at;
    for (int other = at + 1; other < countOf(order); ++other)
      if (gaps_.reduced(from, order[other]) < gaps_.reduced(from, order[nearest]) && random.below(4) > 0)
        nearest = other;
    std::swap(order[at], order[nearest]);
    tour[from] = order[at];
  }
  tour[order.back()] = order.front();
  work_ += Work{gaps_.size()} * gaps_.size();
  return tour;
}

void TourSearch::breed(Tour& mother, const Tour& father) {
  constexpr int kMostChildren = 20;
  Sequence inMother;
  invert(mother, inMother);
  Sequence starts = inputOrder(gaps_.size());
  context_.random().shuffle(starts);
  std::vector<char> used(starts.size());
  Tour best;
  double bestChange = -toleranceAt(context_.bestObjective());
  int children = 0;
  for (const int start : starts) {
    if (used[start] != 0 || mother[start] == father[start]) continue;
    child_ = mother;
    double change = 0;
    for (int job = start; used[job] == 0; job = inMother[father[job]]) {
      used[job] = 1;
      child_[job] = father[job];
      change += gaps_(job, father[job]) - gaps_(job, mother[job]);
    }
    change += joinLoops();
    // A copy of the father would only cost the population its variety.
    if (change < bestChange && child_ != father) {
      bestChange = change;
      best = child_;
    }
    if (++children == kMostChildren) break;
  }
  work_ += Work{8} * gaps_.size();
  barrenTurns_ = best.empty() ? barrenTurns_ + 1 : 0;
  if (best.empty()) return;
  mother = best;
  if (gaps_.length(mother) < context_.cutoff()) offer(mother);
}

/// The smallest loop swaps a successor with another loop, until one is left (Karp, 1979).
double TourSearch::joinLoops() {
  struct Loop {
    int member;
    int size;
  };
  std::vector<Loop> loops;
  loopOf_.assign(child_.size(), kNone);
  for (int start = 0; start < gaps_.size(); ++start) {
    int size = 0;
    for (int job = start; loopOf_[job] == kNone; job = child_[job], ++size) loopOf_[job] = start;
    if (size > 0) loops.push_back({start, size});
  }
  invert(child_, predecessors_);
  work_ += Work{5} * gaps_.size();

  double added = 0;
  while (loops.size() > 1) {
    std::swap(loops.back(), *std::min_element(loops.begin(), loops.end(),
                                              [](Loop one, Loop other) { return one.size < other.size; }));
    const Loop loop = loops.back();
    loops.pop_back();
    double least = kInfinity;
    int inside = 0;
    int outside = 0;
    const auto consider = [&](int job, int next) {
      if (loopOf_[next] == loop.member) return;
      const int other = predecessors_[next];
      const double change =
          gaps_(job, next) + gaps_(other, child_[job]) - gaps_(job, child_[job]) - gaps_(other, next);
      if (change >= least) return;
      least = change;
      inside = job;
      outside = other;
    };
    for (int left = loop.size, job = loop.member; left > 0; --left, job = child_[job])
      for (int rank = 0; rank < gaps_.nearCount(); ++rank) consider(job, gaps_.near(job, rank));
    if (least == kInfinity)
      for (int next = 0; next < gaps_.size(); ++next) consider(loop.member, next);

    const int host = loopOf_[outside];
    for (int job = inside; loopOf_[job] != host; job = child_[job]) loopOf_[job] = host;
    for (Loop& other : loops) other.size += other.member == host ? loop.size : 0;
    std::swap(child_[inside], child_[outside]);
    predecessors_[child_[inside]] = inside;
    predecessors_[child_[outside]] = outside;
    added += least;
    work_ += Work{50} * loop.size;
  }
  return added;
}

void TourSearch::offer(const Tour& tour) {
  Sequence sequence;
  for (int job = tour[gaps_.depot()]; job != gaps_.depot(); job = tour[job]) sequence.push_back(job);
  context_.improve(sequence);
  work_ += timingWork(shop_);
}

}  // namespace schedlab::shop
