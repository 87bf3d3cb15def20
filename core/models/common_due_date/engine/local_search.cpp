#include "search/local_search.hpp"

#include "models/common_due_date/engine/slopes.hpp"
#include "models/common_due_date/solvers.hpp"

namespace schedlab::common_due_date {
namespace {

/// Knows the slopes of the current order, which are exact until a job crosses the due date.
class GuessingEvaluator : public ComparingEvaluator {
 public:
  explicit GuessingEvaluator(const Instance& shop) : ComparingEvaluator(shop), slopes_(size() + 1) {}

  Work follow(const Sequence& sequence, const std::vector<Prefix>& prefixes) const {
    prefixes_ = &prefixes;
    Slopes slopes;
    for (int at = size() - 1; at >= 0; --at) {
      slopes.prepend(shop_.slopeAt(sequence[at], prefixes[at + 1].clock));
      slopes_[at] = slopes;
    }
    return 2 * size();
  }

  double guessExcess(const Prefix& other, int count) const {
    return slopes_[count].change(other, (*prefixes_)[count], shop_.setupRate);
  }

 private:
  mutable std::vector<Slopes> slopes_;
  mutable const std::vector<Prefix>* prefixes_ = nullptr;
};

}  // namespace

Solution localSearch(const Instance& shop, Context& context) {
  startWithBound(shop, context);
  sortWindows(shop, context);
  // A job can be good early and good last, but bad in between, so it must be able to jump.
  return iteratedLocalSearch(GuessingEvaluator(shop), context, shop.jobCount());
}

}  // namespace schedlab::common_due_date
