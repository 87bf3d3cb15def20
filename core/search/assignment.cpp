#include "search/assignment.hpp"

#include <algorithm>
#include <vector>

namespace schedlab {
namespace {

/// Keeps a price for each position, such that each assigned item holds a position where its cost less
/// the price is least. Once every position is held, no other assignment can cost less.
class Assignment {
 public:
  Assignment(int count, Context& context)
      : context_(context),
        count_(count),
        costs_(count),
        prices_(count),
        holders_(count, -1),
        distances_(count),
        sources_(count),
        unsettled_(inputOrder(count)) {}

  std::span<double> newRow(int item) {
    costs_[item].resize(count_);
    return costs_[item];
  }

  /// Dijkstra's method over the positions, from the new item to the nearest free one.
  void add(int item) {
    std::fill(distances_.begin(), distances_.end(), kInfinity);
    int open = count_;
    int nearest = settleNext(item, -1, 0, open--);
    while (holders_[nearest] >= 0) {
      if (context_.spend(2 * open + 10)) return;
      const int holder = holders_[nearest];
      const double offset = distances_[nearest] - (costs_[holder][nearest] - prices_[nearest]);
      nearest = settleNext(holder, nearest, offset, open--);
    }
    for (int at = open; at < count_; ++at) {
      prices_[unsettled_[at]] += distances_[unsettled_[at]] - distances_[nearest];
    }
    for (; sources_[nearest] >= 0; nearest = sources_[nearest])
      holders_[nearest] = holders_[sources_[nearest]];
    holders_[nearest] = item;
  }

  const Sequence& holders() const { return holders_; }

  double total() const {
    double sum = 0;
    for (int position = 0; position < count_; ++position) {
      if (holders_[position] >= 0) sum += costs_[holders_[position]][position];
    }
    return sum;
  }

  Step step() const { return assignmentStep(costs_, holders_, context_); }

 private:
  /// Lets `item` leave the position `source` for each of the first `open` unsettled ones. Moves the
  /// nearest of those behind the others, and returns it.
  [[gnu::noinline]] int settleNext(int item, int source, double offset, int open) {
    const std::vector<double>& row = costs_[item];
    double least = kInfinity;
    int leastAt = 0;
    for (int at = 0; at < open; ++at) {
      const int position = unsettled_[at];
      const double distance = offset + (row[position] - prices_[position]);
      if (distance < distances_[position]) {
        distances_[position] = distance;
        sources_[position] = source;
      }
      if (distances_[position] < least || (distances_[position] == least && goesBefore(at, leastAt))) {
        least = distances_[position];
        leastAt = at;
      }
    }
    std::swap(unsettled_[leastAt], unsettled_[open - 1]);
    return unsettled_[open - 1];
  }

  /// In a tie a free position wins, since it ends the path, and then the earlier one.
  bool goesBefore(int at, int other) const {
    const auto rank = [&](int position) { return holders_[position] < 0 ? position : count_ + position; };
    return rank(unsettled_[at]) < rank(unsettled_[other]);
  }

  Context& context_;
  int count_;
  std::vector<std::vector<double>> costs_;
  std::vector<double> prices_;
  Sequence holders_;
  std::vector<double> distances_;
  /// The position whose holder moves here on the shortest path, or -1 for the new item.
  std::vector<int> sources_;
  std::vector<int> unsettled_;
};

}  // namespace

Step assignmentStep(const std::vector<std::vector<double>>& costs, const Sequence& holders,
                    const Context& context) {
  std::vector<double> matrix;
  if (countOf(holders) <= kMostTracedAssignments) {
    for (const std::vector<double>& row : costs) matrix.insert(matrix.end(), row.begin(), row.end());
  }
  return Step("assignment")
      .with("costs", matrix)
      .with("sequence", holders)
      .with("objective", context.objectiveOf(holders));
}

Sequence assign(const Sequence& guess, const AssignmentCosts& costsOf, Context& context) {
  const int count = countOf(guess);
  if (!context.claimMemory((count + 8.0) * count * sizeof(double))) return {};
  Assignment assignment(count, context);
  for (const int item : guess) {
    if (context.countIteration(8 * count)) return {};
    costsOf(item, assignment.newRow(item));
    assignment.add(item);
    if (context.mustStop()) return {};
  }
  context.trace([&] { return assignment.step(); });
  return assignment.holders();
}

std::vector<double> leastTotals(int count, const AssignmentCosts& costsOf, Context& context) {
  Assignment assignment(count, context);
  std::vector<double> totals{0};
  for (int item = 0; item < count && !context.spend(10 * count); ++item) {
    costsOf(item, assignment.newRow(item));
    assignment.add(item);
    totals.push_back(assignment.total());
  }
  return totals;
}

}  // namespace schedlab
