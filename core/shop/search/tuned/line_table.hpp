#pragma once

#include <cstdint>
#include <vector>

#include "common/context.hpp"
#include "common/lanes.hpp"
#include "shop/shop.hpp"

namespace schedlab::shop {

/// The makespan of a line with setups or blocking, eight machines at a time, with heads and tails (Taillard,
/// 1990). A job's head on a machine is its start there less its work before, so it never falls along the
/// line. The next job's head is then a running maximum of this one plus a row that depends on the pair alone.
/// Tails are the same backwards. Times are 16-bit ticks: exact if they fit, and rounded otherwise.
class LineTable {
 public:
  static constexpr int kLongestBlock = 4;

  struct Move {
    int to = kNone;
    int makespan = 0;
    int from = 0;
    int count = 0;
  };

  static bool fits(const Shop& shop, double bytes);
  /// For sequences no longer than the context's best, or not much. Unfinished if the context stops.
  LineTable(const Shop& shop, Context& context);

  double ticksPerUnit() const { return ticksPerUnit_; }
  /// The longest makespan that it may hold.
  int ceiling() const { return ceiling_; }
  int vectorsPerRow() const { return width_; }

  void load(const Sequence& sequence);
  Sequence sequence() const { return {jobs_.begin() + 1, jobs_.end() - 1}; }
  int makespan() const { return makespan_; }

  /// The best other place for the `count` jobs at `from`, if one gives at most `limit`.
  Move bestMove(int from, int count, int limit) { return (this->*scan_)(from, count, limit); }
  /// Long blocks are worth moving only in a short line with blocking.
  bool exchanges() const { return blocking_ && width_ <= 2; }
  /// Looks for two neighbouring blocks of any length to exchange, with one cut at random, for at most
  /// `limit`.
  Move someExchange(Random& random, int limit) {
    return width_ == 1 ? exchange<1>(random, limit) : exchange<2>(random, limit);
  }
  /// Afterwards the block starts at `move.to`.
  void apply(Move move);

 private:
  using Row = lanes::Vector<std::int16_t>;

  template <bool Blocking, int Width>
  Move scan(int from, int count, int limit);
  template <int Width>
  Move exchange(Random& random, int limit);
  void fillLinks(const Shop& shop, Context& context);

  int depot_;
  int width_;
  bool blocking_;
  int middle_;
  double ticksPerUnit_ = 1;
  int ceiling_ = 0;
  Move (LineTable::*scan_)(int, int, int);
  std::vector<Row> links_;
  /// For each job, its work up to the first, the middle and the last machine, added up.
  std::vector<int> leads_;
  /// The depot stands before and behind.
  Sequence jobs_;
  int makespan_ = 0;
  std::vector<Row> heads_;
  std::vector<Row> tails_;
  /// The heads up to the one position, and the tails from the other, are up to date.
  int headsTo_ = 0;
  int tailsFrom_ = 0;
};

}  // namespace schedlab::shop
