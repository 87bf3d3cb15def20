#pragma once

#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "text/text.hpp"

/// What a step of a method shows to someone who is learning it.
namespace schedlab {

/// Past this many items nobody could follow a board, a chart or a question, so a step has only its sentence.
constexpr int kMostOnBoard = 24;

/// The core knows no names. These stand in a sentence, and the package puts the user's names in their place.
Text itemName(int item);
Text machineName(int machine);
Text stationName(int station);

/// The items' names, in this order.
Text itemNames(const std::vector<int>& items);

/// A number as it is written on a board: at most three decimals.
std::string rounded(double value);

/// A table of the numbers that decide a step.
struct Board {
  static constexpr double kBlank = std::numeric_limits<double>::quiet_NaN();

  struct Column {
    /// Short, such as `p₁` or `p/w`.
    std::string symbol;
    Text meaning;
  };

  enum class State { Open, Chosen, Done, Dropped };

  struct Row {
    /// What the row is about: an item's name, a position, a machine.
    Text label;
    /// Gives the row this item's colour.
    std::optional<int> item{};
    std::vector<double> values{};
    State state = State::Open;
    /// The columns whose numbers decide the step.
    std::vector<int> marked{};
  };

  /// What stands above the rows' labels, such as "Job".
  Text heading;
  std::vector<Column> columns{};
  std::vector<Row> rows{};
};

/// What a student is asked before the step is shown. Tied answers are all right.
struct Question {
  struct Answer {
    Text label;
    std::optional<int> item{};
    bool right = false;
    /// Why it is right or wrong, with the numbers.
    Text why{};
  };

  Text prompt;
  std::vector<Answer> answers{};
};

/// A job shop's disjunctive graph. The arcs along each job's route follow from the nodes.
struct Graph {
  struct Node {
    int item = 0;
    int step = 0;
    int machine = 0;
    double time = 0;
    /// The longest path from the start to this operation.
    double head = 0;
  };

  /// The order of two operations on one machine, as indices into `nodes`.
  struct Arc {
    int from = 0;
    int to = 0;
  };

  std::vector<Node> nodes{};
  std::vector<Arc> fixed{};
  /// The nodes of a longest path, in order.
  std::vector<int> criticalPath{};
  /// The machine that the step is about.
  std::optional<int> machine{};
};

}  // namespace schedlab
