#pragma once

#include "common/limits.hpp"
#include "common/sequence.hpp"

namespace schedlab::shop {

/// A list of placements, one for each task. Each is one number, so a plan travels wherever a sequence does.
/// In a `sequenced()` shop, whatever takes or gives a `Plan` means a sequence of jobs.
using Plan = Sequence;

constexpr int kMachineBits = 10;
static_assert(limits::kMachines <= 1 << kMachineBits && limits::kOperations < 1 << (31 - kMachineBits));

/// A task on a physical machine.
constexpr int placement(int task, int machine) {
  return task << kMachineBits | machine;
}

constexpr int taskIn(int placement) {
  return placement >> kMachineBits;
}

constexpr int machineIn(int placement) {
  return placement & ((1 << kMachineBits) - 1);
}

}  // namespace schedlab::shop
