#pragma once

#include "common/schedule.hpp"
#include "shop/plan.hpp"
#include "shop/shop.hpp"

namespace schedlab::shop {

/// All that there is to say about a valid plan. A partial one gets no measures, and its objective is that
/// of its complete jobs.
Schedule scheduleOf(const Shop& shop, const Plan& plan);

}  // namespace schedlab::shop
