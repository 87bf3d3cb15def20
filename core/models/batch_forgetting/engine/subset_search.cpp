#include "models/batch_forgetting/engine/charges.hpp"
#include "models/batch_forgetting/solvers.hpp"
#include "search/subset_dp.hpp"

namespace schedlab::batch_forgetting {
namespace {

/// The charge of each batch as the last of a set. Many sets have as many batches and jobs, so they share a
/// row.
class LastCharges {
 public:
  LastCharges(const Instance& shop, Context& context) : charges_(shop, context), count_(shop.batchCount()) {
    const double rowCount = (shop.jobCount + 1.0) * count_;
    if (rowCount <= kMostRows) rows_.resize(static_cast<std::size_t>(rowCount));
  }

  auto in(int batches, int jobs) {
    const double* row = nullptr;
    if (!rows_.empty()) {
      std::vector<double>& kept = rows_[jobs * count_ + batches - 1];
      if (kept.empty()) kept = keysOf(count_, [&](int last) { return of(last, batches, jobs); });
      row = kept.data();
    }
    return [=, this](int last) { return row != nullptr ? row[last] : of(last, batches, jobs); };
  }

 private:
  static constexpr double kMostRows = 1 << 16;

  [[gnu::noinline]] double of(int last, int batches, int jobs) const {
    const int before = jobs - charges_.sizes()[last];
    return before < 0 ? kInfinity : charges_.of(last, batches - 1, before);
  }

  Charges charges_;
  int count_;
  /// Filled as they are asked for. Empty if there would be too many.
  std::vector<std::vector<double>> rows_;
};

}  // namespace

Solution subsetSearch(const Instance& shop, Context& context) {
  context.offer(byLengthPerJob(shop));
  LastCharges charges(shop, context);
  const auto costsIn = [&](int batches, int jobs) { return charges.in(batches, jobs); };
  Solution solution = subsetDp(shop.batchSizes(), Side::Front, costsIn, context);
  if (!solution.proof) startWithBound(shop, context);
  return solution;
}

}  // namespace schedlab::batch_forgetting
