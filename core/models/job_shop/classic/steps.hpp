#pragma once

#include <array>
#include <vector>

#include "models/job_shop/classic/disjunctive_graph.hpp"
#include "models/job_shop/classic/front.hpp"
#include "models/job_shop/textbook.hpp"
#include "shop/classic/dispatching_steps.hpp"

/// What each method says and shows. The functions stand in `<method>_steps.cpp`.
namespace schedlab::job_shop {

using namespace shop;

/// The jobs by their routes, where machine 0 is A and machine 1 is B.
struct Routes {
  /// From A to B, and from B to A.
  std::array<Sequence, 2> crossing;
  /// On A only, and on B only.
  std::array<Sequence, 2> staying;
};

namespace jackson_steps {
Step grouped(const Shop& shop, const Routes& routes);
Step group(const Shop& shop, const Sequence& jobs);
/// `order` has `kNone` at the positions that are still free.
Step placed(const Shop& shop, const Sequence& jobs, const Sequence& order, int position, bool inFront);
Step lined(const Shop& shop, const Routes& routes, const Plan& plan, int machine);
}  // namespace jackson_steps

namespace giffler_steps {
Step opening(const Shop& shop, RuleId rule);
Step offers(const Shop& shop, const Timeline& timeline, const Plan& plan);
Step conflict(const Shop& shop, RuleId rule, const Timeline& timeline, const Offer& first,
              const Decision& decision);
Step chosen(const Shop& shop, RuleId rule, const Timeline& timeline, const Decision& decision);
}  // namespace giffler_steps

/// A machine's best order of its tasks, given the machines that are fixed.
struct MachineOrder {
  int machine = 0;
  Sequence tasks{};
  double value = -kInfinity;
  bool exact = true;
};

namespace bottleneck_steps {
enum Line { kDraw, kPaths = 2, kAlone, kCompare, kFix, kAgain, kKeep, kAnswer };

Step opening(const DisjunctiveGraph& graph);
Step paths(const DisjunctiveGraph& graph, int machine);
/// `line` is `kAlone`, or `kAgain` for a machine that was fixed.
Step solved(const DisjunctiveGraph& graph, const MachineOrder& order, Line line);
Step compared(const DisjunctiveGraph& graph, const std::vector<MachineOrder>& orders);
Step fixed(const DisjunctiveGraph& graph, const std::vector<MachineOrder>& orders,
           const MachineOrder& bottleneck);
/// The machine was solved again. It has its new order if that beat `before`, and its old one if not.
Step reconsidered(const DisjunctiveGraph& graph, int machine, double before);
}  // namespace bottleneck_steps

}  // namespace schedlab::job_shop
