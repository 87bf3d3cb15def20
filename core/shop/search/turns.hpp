#pragma once

#include <algorithm>
#include <functional>

#include "common/context.hpp"
#include "shop/shop.hpp"

namespace schedlab::shop {

/// Turns start short, so that a small shop is settled at once, and double up to the longest.
class TurnLengths {
 public:
  explicit TurnLengths(Work longest) : longest_(longest) {}

  Work next() { return last_ = std::clamp(2 * last_, kMillisecond / 4, longest_); }

 private:
  Work longest_;
  Work last_ = 0;
};

/// Ends a solver with turns of `search`, which is told how long each is, and must own what it works on. It
/// gives up once no worker has found a better plan during `patience` of work.
Solution searchInTurns(Context& context, TurnLengths lengths, double patience,
                       const std::function<void(Work)>& search);

/// What the other workers do beside the first one's proof: they look for the plans that shorten it.
Solution helpTheProof(const Shop& shop, Context& context);

}  // namespace schedlab::shop
