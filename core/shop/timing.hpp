#pragma once

#include <algorithm>
#include <span>

#include "shop/shop.hpp"

/// The one timing routine. `Timeline` keeps its state; a search that saves states calls it directly.
namespace schedlab::shop {

/// All that a machine's past hands on to its next task.
struct MachineState {
  double free = 0;
  /// The normal time and the number of its tasks so far.
  double work = 0;
  int count = 0;
  int family = kNone;

  bool operator==(const MachineState&) const = default;
};

struct Slot {
  /// The setup starts as soon as the machine is free.
  double setupStart = 0;
  double setupEnd = 0;
  double start = 0;
  double end = 0;
};

/// When the task runs if it is the machine's next, and its job is ready at `ready`.
inline Slot slotOn(const Shop& shop, int machine, const MachineState& state, int task, double normalTime,
                   double ready) {
  const Grid& grid = shop.timeGrid();
  const double setupEnd = grid.snap(state.free + shop.setup(machine, state.family, shop.tasks[task].family));
  const double start = std::max(ready, setupEnd);
  return {state.free, setupEnd, start, grid.snap(start + normalTime * shop.factor(state.count, state.work))};
}

/// Runs the task in that slot.
inline Slot runOn(const Shop& shop, int machine, MachineState& state, int task, double normalTime,
                  double ready) {
  const Slot slot = slotOn(shop, machine, state, task, normalTime, ready);
  state = {slot.end, state.work + normalTime, state.count + 1, shop.tasks[task].family};
  return slot;
}

/// The earliest start from which the job passes every machine without a pause.
inline double startWithoutWaits(const Shop& shop, std::span<const MachineState> line, int job, double ready) {
  double offset = 0;
  for (int machine = 0; machine < countOf(line); ++machine) {
    const int task = shop.jobs[job].firstTask + machine;
    const MachineState& state = line[machine];
    const double setup = shop.setup(machine, state.family, shop.tasks[task].family);
    ready = std::max(ready, state.free + setup - offset);
    offset += shop.tasks[task].shortest * shop.factor(state.count, state.work);
  }
  return shop.timeGrid().snap(ready);
}

/// Runs a whole job down the machines of a sequenced shop, calls `visit(task, machine, slot)` on each,
/// and returns its completion.
template <class Visit>
double runDownLine(const Shop& shop, std::span<MachineState> line, int job, double ready, Visit visit) {
  if (shop.has(kNoWait)) ready = startWithoutWaits(shop, line, job, ready);
  const bool blocking = shop.has(kBlocking);
  const int firstTask = shop.jobs[job].firstTask;
  for (int machine = 0; machine < countOf(line); ++machine) {
    const int task = firstTask + machine;
    const Slot slot = runOn(shop, machine, line[machine], task, shop.tasks[task].shortest, ready);
    if (blocking && machine > 0) line[machine - 1].free = slot.start;
    visit(task, machine, slot);
    ready = slot.end;
  }
  return ready;
}

inline constexpr auto kIgnoreSlots = [](int /*task*/, int /*machine*/, const Slot& /*slot*/) {};

}  // namespace schedlab::shop
