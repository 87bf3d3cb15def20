#pragma once

#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "common/sequence.hpp"

namespace schedlab {

/// One step of a method, as data. The kinds and their fields are those of `TraceStep` in the package.
class Step {
 public:
  using Value = std::variant<double, bool, std::string, std::vector<double>>;

  explicit Step(std::string kind) { with("kind", std::move(kind)); }

  Step& with(const char* name, double value) { return add(name, value); }
  Step& with(const char* name, int value) { return add(name, static_cast<double>(value)); }
  Step& with(const char* name, bool value) { return add(name, value); }
  Step& with(const char* name, const char* value) { return add(name, std::string(value)); }
  Step& with(const char* name, std::string value) { return add(name, std::move(value)); }
  Step& with(const char* name, std::vector<double> values) { return add(name, std::move(values)); }
  Step& with(const char* name, const Sequence& items) {
    return add(name, std::vector<double>(items.begin(), items.end()));
  }

  const std::vector<std::pair<std::string, Value>>& fields() const { return fields_; }

  /// How many values it holds.
  int size() const;

 private:
  Step& add(const char* name, Value value);

  std::vector<std::pair<std::string, Value>> fields_;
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
