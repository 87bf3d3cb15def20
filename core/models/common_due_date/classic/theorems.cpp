#include <algorithm>
#include <functional>

#include "models/common_due_date/engine/envelope.hpp"
#include "models/common_due_date/solvers.hpp"

// The four theorems of Yu, Deng and Zeng (2015) rest on one fact: shortest first gives every position
// its earliest completion, and longest first its latest.
namespace schedlab::common_due_date {
namespace {

/// Whether no job weighs more than a shorter one. Then the order by time over weight is shortest
/// first and heaviest first at once. It is checked on that very order, which rounding cannot fool.
bool isAgreeable(const Instance& shop, const std::vector<double>& weights) {
  double longest = 0;
  double lightest = kInfinity;
  for (const int job : ascending(ratiosTo(shop, weights))) {
    // Jobs without time all end at 0, and those without weight cost nothing, in any order.
    if (shop.times[job] < longest || (weights[job] > lightest && shop.times[job] > 0)) return false;
    if (weights[job] > 0) longest = shop.times[job];
    lightest = std::min(lightest, weights[job]);
  }
  return true;
}

bool areAllEqual(const std::vector<double>& values) {
  return std::adjacent_find(values.begin(), values.end(), std::not_equal_to()) == values.end();
}

bool canBeEarly(const Instance& shop) {
  return *std::min_element(shop.times.begin(), shop.times.end()) < shop.due;
}

bool canBeLate(const Instance& shop) {
  return widestEnvelope(shop).most.back().clock > shop.due;
}

}  // namespace

std::optional<Proof> penaltyTheorem(const Instance& shop) {
  if (!isAgreeable(shop, shop.penalties)) return std::nullopt;
  if (!canBeEarly(shop)) {
    return Proof{"theorem-1", say("proof.theorem1")};
  }
  if (shop.penalties != shop.awards) return std::nullopt;
  return Proof{"theorem-3", say("proof.theorem3")};
}

std::optional<Proof> awardTheorem(const Instance& shop) {
  if (!isAgreeable(shop, shop.awards) || canBeLate(shop)) return std::nullopt;
  return Proof{"theorem-2", say("proof.theorem2")};
}

std::optional<Proof> sptTheorem(const Instance& shop) {
  if (!areAllEqual(shop.penalties) || !areAllEqual(shop.awards)) return std::nullopt;
  return Proof{"theorem-4", say("proof.theorem4")};
}

}  // namespace schedlab::common_due_date
