#pragma once

#include "common/context.hpp"
#include "shop/plan.hpp"
#include "shop/shop.hpp"

namespace schedlab::shop {

/// `Context::improve` for a plan, whose step lists the jobs as the plan first names them.
inline bool offerPlan(const Shop& shop, Context& context, const Plan& plan) {
  if (shop.sequenced()) return context.improve(plan);
  if (!context.offer(plan)) return false;
  context.trace([&] {
    Sequence jobs;
    std::vector<bool> named(shop.jobCount());
    for (const int entry : plan) {
      const int job = shop.tasks[taskIn(entry)].job;
      if (!named[job]) jobs.push_back(job);
      named[job] = true;
    }
    return Step("improve").with("sequence", jobs).with("objective", context.bestObjective());
  });
  return true;
}

}  // namespace schedlab::shop
