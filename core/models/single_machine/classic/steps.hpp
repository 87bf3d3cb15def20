#pragma once

#include <vector>

#include "models/single_machine/classic/interruptions.hpp"
#include "models/single_machine/textbook.hpp"
#include "shop/classic/narration.hpp"

/// What each method says and shows. The functions stand in `<method>_steps.cpp`.
namespace schedlab::single_machine {

using namespace shop;

namespace moore_steps {
Step sorted(const Shop& shop, const Sequence& byDue);
/// The last of `kept` was added, and ends at `end`.
Step added(const Shop& shop, const Sequence& kept, const Sequence& dropped, double end);
/// The last of `dropped` has left `kept`, which now ends at `end`.
Step droppedLongest(const Shop& shop, const Sequence& kept, const Sequence& dropped, double end);
}  // namespace moore_steps

/// `back` holds the placed jobs, from the last one on.
namespace lawler_steps {
Step opening(const Shop& shop, double end);
Step candidates(const Shop& shop, const Sequence& back, double end);
Step placed(const Shop& shop, const Sequence& back, double end);
}  // namespace lawler_steps

namespace chain_steps {
Step opening(const Shop& shop);
/// The last `count` jobs of the sequence were added.
Step ran(const Shop& shop, const Sequence& sequence, int count);
}  // namespace chain_steps

/// Traces the opening, and then each turn. Empty if the context does not trace.
TurnObserver turnNarrator(const Shop& shop, Context& context, Urgency urgency);

/// A job that could follow a node's jobs.
struct Branch {
  TreeNode node{};
  int depth = 0;
  /// When the job ends, and the greatest lateness up to it.
  double end = 0;
  double lateness = -kInfinity;
};

namespace lateness_steps {
Step root(const Shop& shop, const std::vector<Piece>& relaxed, double bound);
Step start(const Shop& shop, const Context& context);
Step branched(const Shop& shop, int id, const Sequence& prefix, const std::vector<Branch>& branches);
/// `prefix` ends with the node's job.
Step dominated(const Shop& shop, const TreeNode& node, const Sequence& prefix, int quickest, double itsEnd);
/// `relaxed` is the preemptive schedule of the other jobs. `rivals` are the branches on the board before, if
/// any.
Step visited(const Shop& shop, const TreeNode& node, const Sequence& prefix,
             const std::vector<Piece>& relaxed, const std::vector<Branch>& rivals);
Step improved(const Shop& shop, const Context& context);
}  // namespace lateness_steps

}  // namespace schedlab::single_machine
