#pragma once

#include <vector>

#include "common/context.hpp"
#include "shop/ticks.hpp"

namespace schedlab::shop::tabu {

/// Open-shop plans in which no machine waits while a job that needs it is free. The pair with the most work
/// left goes first, give or take chance. In a large shop such a plan often meets the bound.
class DensePlans {
 public:
  DensePlans(const Shop& shop, const Scale& scale, Context& context);

  /// The shortest of up to `count`.
  Plan bestOf(int count);

 private:
  /// A job or a machine.
  struct Party {
    int free = 0;
    int rest = 0;
    std::vector<int> tasks{};
  };

  struct Visit {
    int job;
    int machine;
    int length;
  };

  int draw(Plan& plan);
  void release(int party, int now);

  const Shop& shop_;
  Context& context_;
  std::vector<Visit> visits_;
  /// The jobs, and then the machines.
  std::vector<Party> fresh_;
  std::vector<Party> parties_;
  std::vector<std::pair<int, int>> busy_;
  std::vector<std::pair<float, int>> offers_;
  float noise_ = 0;
};

}  // namespace schedlab::shop::tabu
