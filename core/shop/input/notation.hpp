#pragma once

#include <string>

#include "common/catalog.hpp"
#include "shop/shop.hpp"

namespace schedlab::shop {

enum class Environment { One, Identical, Unrelated, Flow, FlexibleFlow, Job, FlexibleJob, Open };

// What narrows a problem to a case of its own, as bits above those of `Feature`.
constexpr unsigned kChains = 1U << 16U;
constexpr unsigned kUnitIntree = 1U << 17U;
constexpr unsigned kTwoSteps = 1U << 18U;
constexpr unsigned kPermutation = 1U << 19U;

/// A problem in the three fields of Graham, Lawler, Lenstra and Rinnooy Kan (1979).
struct Notation {
  Environment environment = Environment::One;
  /// Machines, or the stations of a flexible shop.
  int machines = 1;
  /// `Feature`s and the bits above. `kChains` and `kUnitIntree` stand in place of `kPrecedence`.
  unsigned traits = 0;
  Goal goal = Goal::Makespan;
  Learning learning{};

  /// As in `F3 | r, prmu | ΣwT`.
  std::string written() const;
};

/// The narrowest problem that the shop belongs to, whichever model it was entered as.
Notation notationOf(const Shop& shop);

/// Its notation, and whether that problem is easy or hard.
Classification classify(const Shop& shop);

}  // namespace schedlab::shop
