#pragma once

#include <functional>
#include <vector>

#include "shop/classic/dispatching.hpp"
#include "shop/classic/narration.hpp"

namespace schedlab::shop {

/// How a rule's key is written on the board: its ingredients, and in the last column the number that decides.
struct KeyOnBoard {
  struct Column {
    std::string symbol;
    Text meaning;
    std::function<double(const Candidate&)> of;
  };

  std::vector<Column> columns;
  Direction direction = Direction::Ascending;

  /// A row for each candidate.
  Board board(const std::vector<Candidate>& queue) const;

  /// The step in which the machine takes `decision.chosen` at `start`, with its question.
  Step choice(const Shop& shop, int line, const Decision& decision, double start) const;
};

/// The column `p`.
KeyOnBoard::Column operationTime(const Shop& shop);

KeyOnBoard keyOnBoard(const Shop& shop, RuleId id);

/// The pseudocode of any dispatching method, from its first line and the words for its choice.
std::vector<Text> dispatchingCode(const Text& opening, const Text& choice);
constexpr int kDispatchingEnd = 5;

/// The step at line 0: the jobs' data, and any further columns.
Step openingOfDispatch(const Shop& shop, Text sentence, const std::vector<Quantity>& further = {});

/// Traces the clock, the queue and each choice. Empty if the context does not trace.
DecisionObserver queueNarrator(const Shop& shop, Context& context, const std::function<KeyOnBoard()>& key);

}  // namespace schedlab::shop
