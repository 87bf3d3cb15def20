#include "models/common_due_date/engine/slopes.hpp"

namespace schedlab::common_due_date {
namespace {

std::vector<SlopeRange> rangesByCount(const std::vector<double>& lows, const std::vector<double>& highs) {
  const int count = countOf(lows);
  const Sequence byLow = ascending(lows);
  const Sequence byHigh = ascending(highs);
  std::vector<SlopeRange> ranges(count + 1);
  for (int left = 0; left < count; ++left) {
    ranges[left + 1] = ranges[left];
    ranges[left + 1].add(lows[byLow[left]], highs[byHigh[count - 1 - left]]);
  }
  return ranges;
}

}  // namespace

ComparingEvaluator::ComparingEvaluator(const Instance& shop)
    : Evaluator(shop),
      late_(rangesByCount(shop.penalties, shop.penalties)),
      any_(rangesByCount(
          keysOf(size(), [&](int job) { return std::min(shop.penalties[job], shop.awards[job]); }),
          keysOf(size(), [&](int job) { return std::max(shop.penalties[job], shop.awards[job]); }))) {}

}  // namespace schedlab::common_due_date
