#include "models/batch_tardiness/engine/grid.hpp"

#include <algorithm>
#include <utility>

namespace schedlab::batch_tardiness {
namespace {

int slotsIn(int units, int slotSize) {
  return (units + slotSize - 1) / slotSize;
}

/// What rounding up adds to all the batches.
int unitsAddedBy(const Instance& instance, int slotSize) {
  int added = 0;
  for (const Batch& batch : instance.batches) added += slotsIn(batch.size, slotSize) * slotSize - batch.size;
  return added;
}

/// The first and the last slot at which each batch may end.
std::vector<std::pair<int, int>> slotWindows(const Instance& instance, const Dominance& dominance,
                                             int slotSize) {
  const int added = unitsAddedBy(instance, slotSize);
  std::vector<std::pair<int, int>> windows;
  windows.reserve(instance.size());
  for (int batch = 0; batch < instance.size(); ++batch) {
    windows.emplace_back(slotsIn(dominance.earliestEnd(batch), slotSize),
                         (dominance.latestEnd(batch) + added) / slotSize);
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
  constexpr double kBytesPerSlot = 2 * sizeof(Labels) + 2 * sizeof(int) + sizeof(double);
  const int slots = instance.totalUnits / slotSize + instance.size();
  return sizeof(std::uint16_t) * placesFor(instance, dominance, slotSize) + kBytesPerSlot * slots;
}

Grid::Grid(const Instance& instance, const Dominance& dominance, int slotSize, Context& context)
    : instance_(instance),
      dominance_(dominance),
      context_(context),
      slotSize_(slotSize),
      bytes_(bytesFor(instance, dominance, slotSize)),
      lengths_(instance.sizes()),
      firstPlace_((instance.totalUnits + unitsAddedBy(instance, slotSize)) / slotSize + 2),
      times_(firstPlace_.size() - 1),
      lastSlots_(instance.size(), countOf(times_) - 1),
      heads_(firstPlace_.size() - 1) {
  for (int& length : lengths_) length = slotsIn(length, slotSize);
  const auto windows = slotWindows(instance, dominance, slotSize);
  places_.reserve(static_cast<std::size_t>(placesFor(instance, dominance, slotSize)));
  for (int slot = 1; slot <= lastSlot() && !context.spend(3 * instance.size() + 40); ++slot) {
    const double time = times_[slot] =
        instance.clock(std::max(instance.totalUnits - (lastSlot() - slot) * slotSize, 0));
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
  const double time = times_[slot];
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
  const double time = times_[slot];
  const int end = std::exchange(firstPlace_[slot + 1], kept);
  for (int place = end - 1; place >= firstPlace_[slot]; --place) {
    const int batch = places_[place];
    if (slot * slotSize_ < earliestEnds_[batch]) continue;
    const int start = slot - lengths_[batch];
    const double rest = tails_[slot].without(batch) + (instance_.batches[batch].costAt(time) - prices[batch]);
    if (heads_[start].without(batch) + rest >= limit) continue;
    tails_[start].take(rest, batch);
    places_[--kept] = batch;
    lastSlots_[batch] = std::max(lastSlots_[batch], slot);
  }
}

void Grid::prune(const std::vector<double>& prices, double limit) {
  if (context_.spend(instance_.size() * (instance_.size() + instance_.costWork()))) return;
  earliestEnds_ = dominance_.earliestEnds(keysOf(instance_.size(), [&](int batch) {
    return instance_.clock(std::min(std::exchange(lastSlots_[batch], 0) * slotSize_, instance_.totalUnits));
  }));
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

Network Grid::network(const std::vector<double>& prices, double limit) const {
  Network network(instance_.size(), bytes_, context_);
  std::vector<int> firstNode{0, 1};
  for (int slot = 1; slot <= lastSlot(); ++slot) {
    if (context_.spend(10)) return network;
    for (const int batch : endingAt(slot)) {
      const double cost = instance_.batches[batch].costAt(times_[slot]);
      const double room = limit - (cost - prices[batch] + tails_[slot].without(batch));
      const int start = slot - lengths_[batch];
      network.add(batch, cost, prices[batch], room, firstNode[start], firstNode[start + 1],
                  [&](int before) { return dominance_.mayFollow(before, batch, slot * slotSize_); });
    }
    firstNode.push_back(network.nodeCount());
  }
  network.close(limit, firstNode[lastSlot()], network.nodeCount());
  return network;
}

}  // namespace schedlab::batch_tardiness
