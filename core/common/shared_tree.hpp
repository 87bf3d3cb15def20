#pragma once

#include <vector>

#include "common/context.hpp"

namespace schedlab {

/// A tree search that can start at any node, and give up branches that it has not reached.
class DivisibleTree {
 public:
  virtual ~DivisibleTree() = default;

  virtual void enter(const TreePart& part) = 0;
  /// Goes on until the context says stop. False once its part holds nothing below the cutoff.
  virtual bool resume() = 0;

  /// The part that it is in, with the least bound of what is still open there.
  virtual TreePart part() const = 0;
  /// A guess at how much of that part is still open, from 0 to 1.
  virtual double openFraction() const = 0;

  /// Gives up the open branches nearest the root, if there are any, and narrows its own part to the rest.
  virtual std::vector<TreePart> divide() = 0;
};

/// Searches this worker's parts of a tree, and shares them with workers that have none.
///
/// A worker that never gave a part away proves the optimum by itself. Otherwise the proof is the calling
/// thread's, which keeps the accounts of all.
class SharedTree {
 public:
  SharedTree(DivisibleTree& tree, Context& context);

  /// Searches for this much work, or until it has no part left. A tree that has no hope of being finished
  /// keeps its parts, so that the other workers' time goes to something better.
  void search(Work budget, bool mayGive = true);

  bool hasParts() const { return underWay_ || !waiting_.empty() || !context_.team().dealt.empty(); }
  /// Whether a call to `search` would send something that another worker is waiting for.
  bool isWanted() const { return hasParts() && context_.team().partsWanted; }
  /// A guess at each worker's work on the whole tree, from this one's pace so far.
  double expectedWork() const;

  /// This worker alone has ruled out the whole tree.
  bool isComplete() const { return whole_ && !hasParts(); }
  /// For `Context::solutionOf`. It raises the bound as it goes, so only its end is news.
  double leastOpenBound() const { return isComplete() ? kInfinity : -kInfinity; }

 private:
  void searchParts();
  double openShare() const;
  std::vector<TreePart> spareParts();
  void account(std::vector<TreePart> given);

  DivisibleTree& tree_;
  Context& context_;
  /// The last is searched next.
  std::vector<TreePart> waiting_;
  bool underWay_ = false;
  bool whole_;
  Work nextAccount_ = 0;
  Work spent_ = 0;
  /// The share of the whole tree that this worker has ruled out.
  double done_ = 0;
};

}  // namespace schedlab
