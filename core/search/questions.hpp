#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "common/step.hpp"

/// The kinds of practice question that the methods' steps ask.
namespace schedlab {

enum class Direction { Ascending, Descending };

/// Equal but for rounding.
bool areTied(double value, double other);

struct Contender {
  Text label;
  std::optional<int> item{};
  double value = 0;
};

std::vector<Contender> contendersOf(const Sequence& items, const std::function<double(int item)>& valueOf);

/// Asks for the contender that comes first by its value, called `symbol`. One alone is no question.
void askForBest(Step& step, Text prompt, const std::string& symbol, const std::vector<Contender>& contenders,
                Direction direction = Direction::Ascending);

/// A choice between actions, of which one is right, for one reason.
Question choiceOf(Text prompt, const std::vector<Text>& actions, int right, const Text& reason);

/// Whether a node of a tree is cut or searched.
Question cutOrSearch(Text prompt, bool isCut, const Text& reason);

/// `rounded(value)`, or all its digits if that would make it look like a different `other`.
std::string roundedApart(double value, double other);

}  // namespace schedlab
