#include "models/job_shop/classic/one_machine.hpp"

#include <algorithm>
#include <array>
#include <queue>
#include <utility>

namespace schedlab::job_shop {
namespace {

using Deliveries = std::vector<Delivery>;

/// Schrage's rule: whenever the machine is free, start the released operation with the longest tail.
/// If operations may be interrupted, the value is a lower bound, and there is no order.
DeliveryOrder longestTailFirst(const Deliveries& operations, bool interrupting) {
  const int count = countOf(operations);
  const Sequence byHead = sortedBy(count, [&](int at) { return operations[at].head; });
  std::vector<double> left = keysOf(count, [&](int at) { return operations[at].time; });
  std::priority_queue<std::pair<double, int>> released;
  DeliveryOrder result{.value = 0};
  double now = 0;
  for (int next = 0; next < count || !released.empty();) {
    if (released.empty()) now = std::max(now, operations[byHead[next]].head);
    for (; next < count && operations[byHead[next]].head <= now; ++next)
      released.emplace(operations[byHead[next]].tail, -byHead[next]);
    const int running = -released.top().second;
    now += left[running];
    if (interrupting && next < count && operations[byHead[next]].head < now) {
      left[running] = now - operations[byHead[next]].head;
      now = operations[byHead[next]].head;
      continue;
    }
    released.pop();
    if (!interrupting) result.order.push_back(running);
    result.value = std::max(result.value, now + operations[running].tail);
  }
  return result;
}

/// The run without idle time that ends with the operation that sets the value, as positions in the order.
struct Block {
  int first = 0;
  int last = 0;
  double value = -kInfinity;
};

Block criticalBlock(const Deliveries& operations, const Sequence& order) {
  Block block;
  double now = 0;
  for (int at = 0, first = 0; at < countOf(order); ++at) {
    const Delivery& operation = operations[order[at]];
    if (operation.head > now) first = at;
    now = std::max(now, operation.head) + operation.time;
    if (now + operation.tail >= block.value) block = {first, at, now + operation.tail};
  }
  return block;
}

/// In Schrage's order, let c be the last operation of the critical block with a shorter tail than the block's
/// last, and J those behind it. A better order has c before all of J or after all of J. Without a c, none is.
class Carlier {
 public:
  Carlier(const Deliveries& operations, Context& context)
      : original_(operations), context_(context), lastWork_(context.workDone() + 200 * kMillisecond) {}

  DeliveryOrder run() {
    search(original_, 0);
    return std::move(best_);
  }

 private:
  static constexpr int kDeepest = 1000;

  void search(Deliveries operations, int depth) {
    const Sequence order = longestTailFirst(operations, false).order;
    if (const double value = criticalBlock(original_, order).value; value < best_.value)
      best_ = {order, value, best_.exact};
    const Block block = criticalBlock(operations, order);
    Delivery group{kInfinity, 0, operations[order[block.last]].tail};
    int at = block.last;
    for (; at >= block.first && operations[order[at]].tail >= group.tail; --at) {
      group.head = std::min(group.head, operations[order[at]].head);
      group.time += operations[order[at]].time;
    }
    const bool stopped = context_.spend(Work{400} * countOf(operations) + 300);
    if (at < block.first) return;
    if (stopped || context_.workDone() > lastWork_ || depth == kDeepest) {
      best_.exact = false;
      return;
    }
    for (int other = 0; other < countOf(order); ++other)
      if (other < at || other > block.last) keepOutOf(group, operations[order[other]]);

    Delivery& critical = operations[order[at]];
    std::array<Delivery, 2> sides{critical, critical};
    sides[0].head = std::max(critical.head, group.head + group.time);
    sides[1].tail = std::max(critical.tail, group.tail + group.time);
    const std::vector<double> bounds = keysOf(2, [&](int side) {
      critical = sides[side];
      return longestTailFirst(operations, true).value;
    });
    for (const int side : ascending(bounds)) {
      critical = sides[side];
      if (bounds[side] < cutoffFor(best_.value)) search(operations, depth + 1);
    }
  }

  /// An operation that is too long to run inside the group, and cannot be on one side of it, is on the other.
  void keepOutOf(const Delivery& group, Delivery& operation) const {
    const double both = group.time + operation.time;
    if (group.head + both + group.tail < best_.value) return;
    if (operation.head + both + group.tail >= best_.value) {
      operation.head = std::max(operation.head, group.head + group.time);
    } else if (group.head + both + operation.tail >= best_.value) {
      operation.tail = std::max(operation.tail, group.tail + group.time);
    }
  }

  const Deliveries& original_;
  Context& context_;
  Work lastWork_;
  DeliveryOrder best_;
};

}  // namespace

DeliveryOrder bestDeliveryOrder(const std::vector<Delivery>& operations, Context& context) {
  return Carlier(operations, context).run();
}

}  // namespace schedlab::job_shop
