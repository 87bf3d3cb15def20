#pragma once

#include <vector>

#include "models/common_due_date/evaluator.hpp"
#include "search/rule_steps.hpp"

/// What the classic methods say in a step-through. None of it changes what they do.
namespace schedlab::common_due_date {

Narrator narratorOf(const Instance& shop, Context& context);

enum class By { Time, TimePerPenalty, TimePerAward };

SortKey keyFor(const Instance& shop, By by);

enum class Part { Early, Late };

/// Yu's heuristic, told by this narrator.
Solution yuHeuristicWith(const Instance& shop, const Narrator& narrator);

/// One of its two orders: `sorted`, whose first `earlyCount` jobs are early, and then `resorted`.
void tellResort(const Instance& shop, const Narrator& narrator, Part part, const Sequence& sorted,
                int earlyCount, const Sequence& resorted);
void tellBetterOrder(const Narrator& narrator, const std::vector<Sequence>& orders);

/// What Yu's search does with a prefix. The first three are the printed rules.
enum class Verdict { TooDear, Finish, OutOfOrder, Leaf, Open };

class YuTreeSteps {
 public:
  YuTreeSteps(const Instance& shop, Context& context);

  const Narrator& narrator() const { return narrator_; }

  /// Takes the context's best objective as the paper's F.
  void started();
  void visited(const Sequence& sequence, const Prefix& prefix, Verdict verdict);
  void offerWhole(const Sequence& sequence) const;
  void finished() const;

 private:
  void show(Step& step, const Sequence& sequence, Verdict verdict) const;

  const Instance& shop_;
  Narrator narrator_;
  double ceiling_ = 0;
  /// The nodes from the root to the latest.
  Sequence ids_{0};
  int lastId_ = 0;
  int line_ = 0;
};

}  // namespace schedlab::common_due_date
