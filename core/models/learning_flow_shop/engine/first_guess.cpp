#include "models/learning_flow_shop/engine/first_guess.hpp"

#include <cstdlib>

namespace schedlab::learning_flow_shop {
namespace {

/// The state before each position of the sequence, and after the last.
struct Path {
  std::vector<int> levels;
  std::vector<int> lags{0};

  Path(const Grid& grid, const Sequence& sequence) : levels{grid.totalSize()} {
    for (int position = 0; position < countOf(sequence); ++position) {
      levels.push_back(levels.back() - grid.size(sequence[position]));
      lags.push_back(grid.move(grid.stageAt(position), sequence[position]).lagAfter(lags.back()));
    }
  }
};

}  // namespace

std::vector<double> marginalCosts(const Grid& grid, const Sequence& sequence) {
  const Path path(grid, sequence);
  // A delay on machine 2 reaches the later jobs only while it is the busier machine.
  double firstWork = 0;
  double secondWork = 0;
  for (const int job : sequence) {
    firstWork += grid.move(0, job).firstTime;
    secondWork += grid.move(0, job).secondTime;
  }
  const double share = std::clamp(0.55 + (firstWork - secondWork) / (firstWork + secondWork), 0.0, 1.0);
  const auto delayBy = [&](int job, int position) {
    const Move& move = grid.move(grid.stageAt(position), job);
    return share * move.firstTime + (1 - share) * move.secondTime;
  };
  std::vector<double> costs(sequence.size());
  double clock = 0;
  for (int position = 0; position < countOf(sequence); ++position) {
    const Move& move = grid.move(grid.stageAt(position), sequence[position]);
    const double time = delayBy(sequence[position], position);
    clock += time;
    costs[sequence[position]] = move.weight * (clock + move.secondTime) + time * path.levels[position + 1];
  }
  // Without the job, each later one would come a position earlier, and learn less.
  double lost = 0;
  for (int position = countOf(sequence) - 1; position > 0; --position) {
    const int job = sequence[position];
    lost += (delayBy(job, position - 1) - delayBy(job, position)) * path.levels[position];
    costs[sequence[position - 1]] -= lost;
  }
  return costs;
}

Network corridor(const Network& network, const Sequence& sequence, Context& context) {
  const Grid& grid = network.grid();
  const Path path(grid, sequence);
  const int jobs = grid.jobCount();
  std::vector<int> positions(jobs);
  for (int position = 0; position < jobs; ++position) positions[sequence[position]] = position;
  const int meanSize = grid.totalSize() / jobs + 1;
  const int jobReach = 12 * meanSize;
  const int stageReach = 3 * meanSize;
  const auto lagsNear = [&](int position) {
    int longest = 0;
    for (const int job : sequence) longest = std::max(longest, grid.move(grid.stageAt(position), job).least);
    const auto [least, most] = std::minmax_element(path.lags.begin() + std::max(position - 3, 0),
                                                   path.lags.begin() + std::min(position + 4, jobs + 1));
    return Span{*least - longest, *most + longest / 2 + 1};
  };
  std::vector<Span> lagsByLevel(grid.totalSize() + 1);
  for (int position = 0; position < jobs; ++position) {
    std::fill(lagsByLevel.begin(), lagsByLevel.begin() + path.levels[position] + 1, lagsNear(position));
  }
  return network.filtered(
      [&](const Row& row, const Cell& cell) {
        if (std::abs(row.level - path.levels[positions[cell.job]]) > jobReach) return Span{};
        if (row.stage < grid.flatStage() && std::abs(row.level - path.levels[row.stage]) > stageReach)
          return Span{};
        return lagsByLevel[row.level];
      },
      context);
}

}  // namespace schedlab::learning_flow_shop
