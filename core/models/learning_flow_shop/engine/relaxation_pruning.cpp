#include "models/learning_flow_shop/engine/relaxation.hpp"

namespace schedlab::learning_flow_shop {

/// Finds the shortest paths from the seeds, over the arcs that turn out to lie on a short enough path.
class Relaxation::Sweep {
 public:
  Sweep(const Relaxation& relaxation, double limit, const std::vector<Seed>& seeds, Context& context)
      : relaxation_(relaxation),
        network_(relaxation.network_),
        context_(context),
        limit_(limit),
        fromStart_(network_.entryCount()),
        rivals_(network_, false),
        reached_(network_.rows().size()) {
    for (const Seed& seed : seeds) {
      const Row& row = clear(seed.row);
      const bool ownEntry = seed.cell != nullptr && network_.isPaired(row);
      float& entry = fromStart_[(ownEntry ? seed.cell->offset : row.offset) + seed.lag];
      entry = std::min(entry, seed.length);
    }
  }

  /// The lags of the cell that stay. Cells must come in order from the start.
  [[gnu::noinline]] Span keep(const Row& row, const Cell& cell) {
    if (reached_[indexOf(row)] == Reach::None) return {};
    if (network_.isPaired(row)) {
      open(row);
      const Span lags = shortLags(cell.lags, cell.offset);
      if (!lags.empty()) extendPaired(row, cell, lags);
      return lags;
    }
    const Span lags = shortArcs(row, cell);
    if (!lags.empty()) extendPlain(row, cell, lags);
    return lags;
  }

 private:
  enum class Reach : std::uint8_t { None, Cleared, Open };

  std::ptrdiff_t indexOf(const Row& row) const { return &row - network_.rows().data(); }

  /// A row's entries are set when the first path comes to it.
  const Row& clear(int index) {
    const Row& row = network_.rows()[index];
    if (reached_[index] != Reach::None) return row;
    reached_[index] = Reach::Cleared;
    fromStart_.clear(row.lags.shifted(row.offset));
    context_.spend(row.lags.count());
    if (!network_.isPaired(row)) return row;
    for (const Cell& cell : network_.cellsOf(row)) fromStart_.clear(cell.lags.shifted(cell.offset));
    context_.spend(row.lags.count() * row.cells.count() / 8);
    return row;
  }

  /// Its rivals are set only when it is near enough for their ring. By then the row's own entries hold all
  /// paths that arrive from an earlier stage.
  void open(const Row& row) {
    if (std::exchange(reached_[indexOf(row)], Reach::Open) == Reach::Open) return;
    for (const Cell& cell : network_.cellsOf(row)) {
      fromStart_.lowerToOthers(cell.lags.shifted(cell.offset), row.offset - cell.offset);
      rivals_.at(fromStart_, cell, cell.lags.from).open(cell.lags.count());
      context_.spend(10 + cell.lags.count() / 2);
    }
  }

  /// The hull of the lags at whose entries the path is short enough.
  Span shortLags(Span lags, int offset) {
    context_.spend(20 + lags.count() / 2);
    return fromStart_.hullUpTo(limit_, lags.shifted(offset), relaxation_.toEnd_, 0, 0, 0).shifted(-offset);
  }

  /// The same for the arcs of a cell that has no entries of its own.
  Span shortArcs(const Row& row, const Cell& cell) {
    if (std::exchange(liveRow_, &row) != &row) liveLags_ = shortLags(row.lags, row.offset);
    const Arcs arcs = relaxation_.arcsOf(row, cell);
    const Row& next = network_.rows()[cell.next];
    const Span live = cell.lags & liveLags_;
    context_.spend(30 + live.count() / 2);
    Span idle = next.lags.contains(arcs.move.least) ? arcs.idle(live) : Span{};
    if (!idle.empty()) {
      const double room = limit_ - relaxation_.lengthVia(row, cell, idle.from);
      while (!idle.empty() && fromStart_[row.offset + idle.from] > room) ++idle.from;
      while (!idle.empty() && fromStart_[row.offset + idle.to - 1] > room) --idle.to;
    }
    const Span busy = arcs.busy(live) & next.lags.shifted(-arcs.move.gain);
    return idle | fromStart_
                      .hullUpTo(limit_, busy.shifted(row.offset), relaxation_.toEnd_,
                                next.offset + arcs.move.gain - row.offset, arcs.costAt(busy.from),
                                arcs.slope())
                      .shifted(-row.offset);
  }

  void extendPlain(const Row& row, const Cell& cell, Span lags) {
    const Arcs arcs = relaxation_.arcsOf(row, cell);
    const Row& next = clear(cell.next);
    const Span idle = arcs.idle(lags);
    float least = kNoPath;
    for (int lag = idle.from; lag < idle.to; ++lag) least = lanes::min(least, fromStart_[row.offset + lag]);
    const Span target = Span{arcs.move.least, arcs.move.least + 1} & next.lags;
    fromStart_.lowerTo(target.shifted(next.offset), least + arcs.costAt(0));
    const Span busy = arcs.busy(lags) & next.lags.shifted(-arcs.move.gain);
    const int distance = next.offset + arcs.move.gain - row.offset;
    fromStart_.lowerToOthers(busy.shifted(row.offset + distance), -distance, arcs.costAt(busy.from),
                             arcs.slope());
  }

  void extendPaired(const Row& row, const Cell& cell, Span lags) {
    const Arcs arcs = relaxation_.arcsOf(row, cell);
    const Span idle = arcs.idle(lags);
    const Span busy = arcs.busy(lags);
    const Row& next = clear(cell.next);
    open(next);
    const auto at = [&](const Cell& owner, int lag) { return rivals_.at(fromStart_, owner, lag); };
    // The cell's entries become the lengths after the job: where machine 2 waits, from that lag or above.
    for (int lag = idle.to - 2; lag >= idle.from; --lag) {
      const Rivals own = at(cell, lag);
      own.offer(own.best[1], own.neighbour[1]);
      *own.second = lanes::min(*own.second, own.second[1]);
    }
    if (!idle.empty()) at(cell, idle.from).add(idle.count(), arcs.costAt(0), 0);
    if (!busy.empty()) at(cell, busy.from).add(busy.count(), arcs.costAt(busy.from), arcs.slope());
    Work work = 30 + 3 * idle.count() + 8 * next.cells.count();
    for (const Cell& second : network_.cellsOf(next)) {
      const Span allowed = network_.rule()->lags(cell.job, second.job);
      if (const Span run = allowed & idle; !run.empty() && second.lags.contains(arcs.move.least))
        at(second, arcs.move.least)
            .offer(at(cell, run.from).without(second.job), static_cast<float>(cell.job));
      const Span run = allowed & busy & second.lags.shifted(-arcs.move.gain);
      if (run.empty()) continue;
      at(second, run.from + arcs.move.gain).offerFrom(run.count(), at(cell, run.from), cell.job, second.job);
      work += 10 + run.count() / 2;
    }
    context_.spend(work);
  }

  const Relaxation& relaxation_;
  const Network& network_;
  Context& context_;
  double limit_;
  LagTable fromStart_;
  RivalStore rivals_;
  std::vector<Reach> reached_;
  const Row* liveRow_ = nullptr;
  Span liveLags_;
};

Network Relaxation::within(double limit, Context& context) const {
  const Row& start = network_.rows().back();
  std::vector<Seed> seeds;
  if (start.lags.contains(0)) seeds.push_back({countOf(network_.rows()) - 1});
  return within(limit - totalCredit(), seeds, context);
}

Network Relaxation::within(double limit, const std::vector<Seed>& seeds, Context& context) const {
  Sweep sweep(*this, limit, seeds, context);
  return network_.filtered([&](const Row& row, const Cell& cell) { return sweep.keep(row, cell); }, context);
}

}  // namespace schedlab::learning_flow_shop
