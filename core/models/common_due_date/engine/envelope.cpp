#include "models/common_due_date/engine/envelope.hpp"

namespace schedlab::common_due_date {

Envelope widestEnvelope(const Instance& shop) {
  const Sequence shortestFirst = ascending(shop.times);
  return {prefixesOf(shop, shortestFirst), prefixesOf(shop, {shortestFirst.rbegin(), shortestFirst.rend()}),
          std::vector<int>(shop.jobCount(), shop.jobCount() - 1)};
}

double magnitudeOf(const Instance& shop) {
  double sum = 0;
  for (const Prefix& most : widestEnvelope(shop).most) sum += 2 * shop.workExponent * most.clock + shop.due;
  return shop.heaviestWeight() * sum;
}

}  // namespace schedlab::common_due_date
