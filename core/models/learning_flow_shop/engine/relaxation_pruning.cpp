#include "models/learning_flow_shop/engine/relaxation.hpp"

namespace schedlab::learning_flow_shop {

/// Finds the shortest paths from the start, over the arcs that turn out to lie on a short enough path.
class Relaxation::Sweep {
 public:
  Sweep(const Relaxation& relaxation, double limit, Context& context)
      : relaxation_(relaxation),
        network_(relaxation.network_),
        context_(context),
        limit_(limit - relaxation.totalCredit()),
        fromStart_(network_.entryCount()) {
    for (const Row& row : network_.rows()) {
      if (context.spend(row.lags.count())) return;
      fromStart_.clear(row.lags.shifted(row.offset));
      if (!network_.isPaired(row)) continue;
      for (const Cell& cell : network_.cellsOf(row)) fromStart_.clear(cell.lags.shifted(cell.offset));
      context.spend(row.lags.count() * row.cells.count() / 2);
    }
    const Row& start = network_.rows().back();
    if (start.lags.contains(0)) fromStart_[start.offset] = 0;
  }

  /// The lags of the cell that stay. Cells must come in order from the start.
  [[gnu::noinline]] Span keep(const Row& row, const Cell& cell) {
    const bool paired = network_.isPaired(row);
    Span lags = cell.lags;
    if (paired) {
      // The row's own entries hold the paths that arrive from an earlier stage.
      fromStart_.lowerToOthers(lags.shifted(cell.offset), row.offset - cell.offset);
    } else {
      lags = lags & liveLags(row);
    }
    const int offset = paired ? cell.offset : row.offset;
    context_.spend(3 * lags.count());
    lags = trimmed(lags,
                   [&](int lag) { return fromStart_[offset + lag] + relaxation_.lengthVia(row, cell, lag); });
    if (lags.empty()) return lags;
    if (paired) {
      extendPaired(row, cell, lags);
    } else {
      extendPlain(row, cell, lags);
    }
    return lags;
  }

 private:
  template <class LengthAt>
  Span trimmed(Span lags, LengthAt lengthAt) const {
    while (!lags.empty() && lengthAt(lags.from) > limit_) ++lags.from;
    while (!lags.empty() && lengthAt(lags.to - 1) > limit_) --lags.to;
    return lags;
  }

  Span liveLags(const Row& row) {
    if (&row == liveRow_) return liveLags_;
    liveRow_ = &row;
    context_.spend(row.lags.count());
    return liveLags_ = trimmed(row.lags, [&](int lag) {
             return static_cast<double>(fromStart_[row.offset + lag]) + relaxation_.toEnd_[row.offset + lag];
           });
  }

  void extendPlain(const Row& row, const Cell& cell, Span lags) {
    const Arcs arcs = relaxation_.arcsOf(row, cell);
    const Row& next = network_.rows()[cell.next];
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
    // The cell's entries become the lengths after the job: where machine 2 waits, from that lag or above.
    float least = kNoPath;
    const float idleCost = arcs.costAt(0);
    for (int at = cell.offset + idle.to - 1; at >= cell.offset + idle.from; --at) {
      least = lanes::min(least, fromStart_[at]);
      fromStart_[at] = least + idleCost;
    }
    fromStart_.add(busy.shifted(cell.offset), arcs.costAt(busy.from), arcs.slope());
    const Row& next = network_.rows()[cell.next];
    for (const Cell& second : network_.cellsOf(next)) {
      const Span allowed = network_.rule()->lags(cell.job, second.job);
      if (const Span run = allowed & idle; !run.empty() && second.lags.contains(arcs.move.least)) {
        float& target = fromStart_[second.offset + arcs.move.least];
        target = lanes::min(target, fromStart_[cell.offset + run.from]);
      }
      const Span run = allowed & busy & second.lags.shifted(-arcs.move.gain);
      const int distance = second.offset + arcs.move.gain - cell.offset;
      fromStart_.lowerToOthers(run.shifted(cell.offset + distance), -distance);
    }
    context_.spend(next.cells.count() * (5 + busy.count() / 16));
  }

  const Relaxation& relaxation_;
  const Network& network_;
  Context& context_;
  double limit_;
  LagTable fromStart_;
  const Row* liveRow_ = nullptr;
  Span liveLags_;
};

Network Relaxation::within(double limit, Context& context) const {
  Sweep sweep(*this, limit, context);
  return network_.filtered([&](const Row& row, const Cell& cell) { return sweep.keep(row, cell); }, context);
}

}  // namespace schedlab::learning_flow_shop
