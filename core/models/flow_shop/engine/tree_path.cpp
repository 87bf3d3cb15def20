#include "models/flow_shop/engine/tree_path.hpp"

#include <algorithm>

namespace schedlab::flow_shop {

TreePath::TreePath(const Instance& shop)
    : levels(shop.jobCount() + 1), children(shop.jobCount()), shop_(shop) {}

void TreePath::enter(const TreePart& part) {
  part_ = part;
  depth = top_ = countOf(part.path);
  for (int level = 0; level < top_; ++level) {
    const int branch = part.path[level];
    levels[level] = {level, level + 1, level + 1, branch % 2 == 0 ? Side::Front : Side::Back};
    children[level] = {0, branch / 2, 0};
  }
}

Sequence TreePath::sequenceAround(const Sequence& middle) const {
  Sequence sequence(shop_.jobCount());
  int front = 0;
  int back = shop_.jobCount();
  for (int level = 0; level < depth; ++level)
    sequence[levels[level].side == Side::Front ? front++ : --back] = takenAt(level).job;
  std::copy(middle.begin(), middle.end(), sequence.begin() + front);
  return sequence;
}

/// Children are sorted, so the next one bounds all that are left at its level.
TreePart TreePath::part(double upper) const {
  double least = upper;
  double above = 0;
  for (int at = top_; at <= depth; ++at) {
    const Level& level = levels[at];
    if (level.next < level.end) least = std::min(least, std::max(above, children[level.next].bound));
    if (at < depth) above = std::max(above, takenAt(at).bound);
  }
  return {part_.path, std::max(part_.bound, shop_.inUnits(least)), part_.share};
}

/// A subtree grows steeply with the room between its bound and `upper`. At the root, bounds say less.
double TreePath::weightOf(const Level& level, int from, int to, double upper) const {
  const double most = upper - children[level.begin].bound;
  if (most <= 0) return to - from;
  double weight = 0;
  for (int at = from; at < to; ++at) {
    const double room = std::max(upper - children[at].bound, 0.0) / most;
    weight += &level == levels.data() ? room : room * room * room;
  }
  return weight;
}

double TreePath::doneFraction(double upper, double doneAtEnd) const {
  constexpr double kNegligible = 1e-15;
  if (!isOpen()) return 1;
  double done = 0;
  double share = 1;
  for (int at = top_; at < depth && share > kNegligible; ++at) {
    const Level& level = levels[at];
    share /= weightOf(level, level.begin, level.end, upper);
    done += share * weightOf(level, level.begin, level.next - 1, upper);
    share *= weightOf(level, level.next - 1, level.next, upper);
  }
  return done + share * doneAtEnd;
}

/// For a child of the part's own node.
TreePart TreePath::partBelow(int child, double upper) const {
  const Level& node = levels[top_];
  TreePart part = part_;
  part.path.push_back(2 * children[child].job + static_cast<int>(node.side == Side::Back));
  part.bound = std::max(part.bound, shop_.inUnits(children[child].bound));
  part.share *= weightOf(node, child, child + 1, upper) / weightOf(node, node.begin, node.end, upper);
  return part;
}

/// Where a level has no open child but the one under way, the part narrows and nothing is given.
std::vector<TreePart> TreePath::divide(double upper) {
  std::vector<TreePart> parts;
  for (; parts.empty() && top_ < depth; ++top_) {
    const Level& level = levels[top_];
    for (int child = level.next; child < level.end && children[child].bound < upper; ++child)
      parts.push_back(partBelow(child, upper));
    part_ = partBelow(level.next - 1, upper);
  }
  return parts;
}

}  // namespace schedlab::flow_shop
