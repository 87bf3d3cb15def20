#pragma once

#include <functional>
#include <string>
#include <vector>

#include "search/narrator.hpp"
#include "search/questions.hpp"

/// The steps of a priority rule: a key for each item, and a sort.
namespace schedlab {

struct SortKey {
  /// It may be one of the subject's own columns.
  Board::Column column;
  std::vector<double> values;
  Direction direction = Direction::Ascending;
  /// The arithmetic that gives an item's key, such as "6 / 3". Absent if the key is among the data.
  std::function<std::string(int item)> working{};
  /// What a `sort` step calls it, if not its symbol.
  std::string formula{};
};

/// The pseudocode that `tellRule` points at, after a first line that defines the key.
std::vector<Text> rulePseudocode(Text definition, const std::string& symbol,
                                 Direction direction = Direction::Ascending);

/// A whole rule: the data, each key worked out, one position after another, and the answer.
void tellRule(const Narrator& narrator, const SortKey& key, const Solution& solution);

/// A step for each item that works out its key.
void tellKeys(const Narrator& narrator, int line, const SortKey& key);

/// Adds the key to the board unless it is there, and returns its column.
int addKey(Board& board, const SortKey& key);

/// A sort in one step, as a part of a longer method. The board also gets `otherKeys`.
void tellSort(const Narrator& narrator, int line, const SortKey& key, const Sequence& sequence,
              const std::vector<SortKey>& otherKeys = {});

/// Lists some orders with their objectives, and then picks the context's best sequence from them.
void tellBestOf(const Narrator& narrator, int line, const std::vector<Text>& names,
                const std::vector<Sequence>& orders);

/// "6 / 3".
std::string quotientOf(double amount, double weight);

}  // namespace schedlab
