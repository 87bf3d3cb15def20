#pragma once

#include <vector>

#include "common/context.hpp"
#include "shop/ticks.hpp"

namespace schedlab::shop::tabu {

/// Open-shop plans in which a machine and a job that needs it wait only to stay free for one that has no time
/// to lose. The pair with the most work left goes first, give or take chance. In a large shop such a plan
/// often meets the bound.
class DensePlans {
 public:
  DensePlans(const Shop& shop, const Scale& scale, Context& context);

  /// Draws a plan, and then a new end for it up to `count` times. It keeps those that are no worse.
  Plan bestOf(int count);

 private:
  /// A job or a machine.
  struct Party {
    int free = 0;
    int rest = 0;
  };

  struct Visit {
    int job;
    int machine;
    int length;
  };

  bool redraw(Plan& plan, std::int64_t limit);
  void start(int task);
  bool wouldStarve(int task, int now);
  void release(int party, int now);

  const Shop& shop_;
  Context& context_;
  std::vector<Visit> visits_;
  /// The jobs, and then the machines.
  std::vector<Party> fresh_;
  std::vector<Party> parties_;
  std::vector<std::vector<int>> tasks_;
  std::vector<int> starts_;
  /// The most work of any party, and by how much the parties together will end after it at least.
  int aim_ = 0;
  std::int64_t excess_ = 0;
  std::vector<std::pair<int, int>> busy_;
  std::vector<std::pair<float, int>> offers_;
  std::vector<std::pair<float, int>> heldBack_;
  float noise_ = 0;
};

}  // namespace schedlab::shop::tabu
