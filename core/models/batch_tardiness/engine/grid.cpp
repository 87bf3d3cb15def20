#include "models/batch_tardiness/engine/grid.hpp"

#include <algorithm>
#include <utility>

namespace schedlab::batch_tardiness {
namespace {

int unitsLostIn(const Instance& instance, int slotSize) {
  int lost = 0;
  for (const Batch& batch : instance.batches) lost += batch.size % slotSize;
  return lost;
}

/// The first and the last slot at which each batch may end.
std::vector<std::pair<int, int>> slotWindows(const Instance& instance, const Dominance& dominance,
                                             int slotSize) {
  const int lost = unitsLostIn(instance, slotSize);
  std::vector<std::pair<int, int>> windows(instance.size(), {1, 0});
  for (int batch = 0; batch < instance.size(); ++batch) {
    const int size = instance.batches[batch].size;
    if (size < slotSize) continue;
    windows[batch] = {std::max(size, dominance.earliestEnd(batch) - lost) / slotSize,
                      dominance.latestEnd(batch) / slotSize};
  }
  return windows;
}

}  // namespace

double Grid::placesFor(const Instance& instance, const Dominance& dominance, int slotSize) {
  double places = 0;
  for (const auto& [first, last] : slotWindows(instance, dominance, slotSize)) places += last - first + 1;
  return places;
}

double Grid::bytesFor(const Instance& instance, const Dominance& dominance, int slotSize) {
  constexpr double kBytesPerSlot = 2 * sizeof(Labels) + 2 * sizeof(int);
  return sizeof(std::uint16_t) * placesFor(instance, dominance, slotSize) +
         kBytesPerSlot * instance.totalUnits / slotSize;
}

Grid::Grid(const Instance& instance, const Dominance& dominance, int slotSize, Context& context)
    : instance_(instance),
      context_(context),
      slotSize_(slotSize),
      bytes_(bytesFor(instance, dominance, slotSize)),
      lengths_(instance.sizes()),
      firstPlace_((instance.totalUnits - unitsLostIn(instance, slotSize)) / slotSize + 2),
      heads_(firstPlace_.size() - 1) {
  for (int& length : lengths_) length /= slotSize;
  const auto windows = slotWindows(instance, dominance, slotSize);
  places_.reserve(static_cast<std::size_t>(placesFor(instance, dominance, slotSize)));
  for (int slot = 1; slot <= lastSlot() && !context.spend(3 * instance.size() + 40); ++slot) {
    const double time = instance.clock(slot * slotSize);
    for (int batch = 0; batch < instance.size(); ++batch) {
      if (slot < windows[batch].first || slot > windows[batch].second) continue;
      if (instance.batches[batch].costAt(time) < context.bestObjective()) places_.push_back(batch);
    }
    firstPlace_[slot + 1] = countOf(places_);
  }
}

void Grid::Labels::take(double length, int batch) {
  if (length >= second) return;
  if (length < best) {
    *this = {length, best, batch, bestBatch};
  } else {
    second = length;
    secondBatch = batch;
  }
}

[[gnu::noinline]] void Grid::reach(int slot, const std::vector<double>& prices) {
  const double time = instance_.clock(slot * slotSize_);
  Labels labels;
  const Labels* here = &heads_[slot];
  for (const int batch : endingAt(slot)) {
    const double net = instance_.batches[batch].costAt(time) - prices[batch];
    const Labels& before = *(here - lengths_[batch]);
    if (before.best + net < labels.second) labels.take(before.without(batch) + net, batch);
  }
  heads_[slot] = labels;
}

double Grid::shortestPath(const std::vector<double>& prices, Sequence& path) {
  path.clear();
  heads_[0].best = 0;
  for (int slot = 1; slot <= lastSlot(); ++slot) {
    if (context_.spend(3 * countOf(endingAt(slot)) + 20)) return kInfinity;
    reach(slot, prices);
  }
  if (heads_.back().best == kInfinity) return kInfinity;
  for (int slot = lastSlot(); slot > 0; slot -= lengths_[path.back()]) {
    const Labels& labels = heads_[slot];
    path.push_back(!path.empty() && path.back() == labels.bestBatch ? labels.secondBatch : labels.bestBatch);
  }
  std::reverse(path.begin(), path.end());
  return heads_.back().best;
}

/// Moves the slot's surviving places to the back of the list, in front of `kept`.
[[gnu::noinline]] void Grid::leave(int slot, const std::vector<double>& prices, double limit, int& kept) {
  const double time = instance_.clock(slot * slotSize_);
  const int end = std::exchange(firstPlace_[slot + 1], kept);
  for (int place = end - 1; place >= firstPlace_[slot]; --place) {
    const int batch = places_[place];
    const int start = slot - lengths_[batch];
    const double rest = tails_[slot].without(batch) + (instance_.batches[batch].costAt(time) - prices[batch]);
    if (heads_[start].without(batch) + rest >= limit) continue;
    tails_[start].take(rest, batch);
    places_[--kept] = batch;
  }
}

void Grid::prune(const std::vector<double>& prices, double limit) {
  tails_.assign(heads_.size(), Labels{});
  tails_.back().best = 0;
  int kept = countOf(places_);
  for (int slot = lastSlot(); slot > 0; --slot) {
    if (context_.spend(5 * countOf(endingAt(slot)) + 20)) return;
    leave(slot, prices, limit, kept);
  }
  places_.erase(places_.begin(), places_.begin() + kept);
  for (int slot = 2; slot <= lastSlot() + 1; ++slot) firstPlace_[slot] -= kept;
}

}  // namespace schedlab::batch_tardiness
