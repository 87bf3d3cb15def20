#pragma once

#include <string>
#include <utility>
#include <vector>

#include "common/blackboard.hpp"
#include "common/record.hpp"
#include "common/schedule.hpp"

namespace schedlab {

/// One step of a method, as data. The kinds and their fields are those of `TraceStep` in the package.
class Step {
 public:
  explicit Step(std::string kind) { with("kind", std::move(kind)); }

  template <class Value>
  Step& with(const char* name, Value value) {
    record_.with(name, std::move(value));
    return *this;
  }

  /// The line of the method's pseudocode, from 0, and one sentence on why the step is taken.
  Step& says(int line, Text sentence);

  /// The board once the step is taken. A page keeps showing the last board, chart and graph that it got.
  Step& shows(const Board& board);
  Step& shows(const Graph& graph);

  /// The schedule so far. `fresh` lists the operations that the step placed or moved, as indices.
  Step& draws(const std::vector<Operation>& operations, const std::vector<int>& fresh = {});

  /// As `draws`, with all of one item's operations fresh.
  Step& drawsWith(const std::vector<Operation>& operations, int item);

  /// It is put while the step before is on show, so that board must hold the numbers to answer it.
  Step& asks(const Question& question);

  const Record& record() const { return record_; }
  const auto& fields() const { return record_.fields(); }
  int size() const { return record_.size(); }

 private:
  Record record_;
};

enum class Side { Front, Back };

inline const char* nameOf(Side side) {
  return side == Side::Front ? "front" : "back";
}

struct TreeNode {
  int id = 0;
  int parent = 0;
  int item = 0;
  Side side = Side::Front;
  double bound = 0;
  double best = 0;
  const char* verdict = "open";
};

Step nodeStep(const TreeNode& node);

/// An entry of a dynamic programme's table.
Step stateStep(const Sequence& items, Side side, int item, double cost);

}  // namespace schedlab
