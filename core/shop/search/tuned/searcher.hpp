#pragma once

#include "common/context.hpp"
#include "shop/shop.hpp"

namespace schedlab::shop {

/// A search that goes in small steps, so that it can be paused after any of them.
class Searcher {
 public:
  virtual ~Searcher() = default;

  /// Returns the work that it took: a few milliseconds at most.
  virtual Work step() = 0;
  /// Before a pause. Offers the best plan, if the steps have held it back.
  virtual void report() {}

  /// Steps until the context stops it.
  void resume(Context& context) {
    while (!context.mustStop() && !context.countIteration(0)) context.spend(step());
    report();
  }
};

}  // namespace schedlab::shop
