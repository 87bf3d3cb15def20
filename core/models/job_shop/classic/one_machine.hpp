#pragma once

#include <vector>

#include "common/context.hpp"

namespace schedlab::job_shop {

/// An operation that cannot start before its head, and after which its tail must still pass.
struct Delivery {
  double head = 0;
  double time = 0;
  double tail = 0;
};

struct DeliveryOrder {
  Sequence order{};
  /// The latest end plus tail.
  double value = kInfinity;
  /// False if the search was stopped, or gave up after some tenths of a second's work.
  bool exact = true;
};

/// 1 | r, q | Cmax, by the branch and bound of Carlier (1982).
DeliveryOrder bestDeliveryOrder(const std::vector<Delivery>& operations, Context& context);

}  // namespace schedlab::job_shop
