#include "models/flow_shop/classic/profile_fitting.hpp"

#include <algorithm>
#include <utility>

#include "shop/timeline.hpp"

namespace schedlab::flow_shop {
namespace {

/// Runs the job behind the profile, which becomes its own.
[[gnu::noinline]] Misfit fitBehind(const shop::Shop& shop, Profile& profile, int job) {
  Misfit misfit{job};
  double lastEnd = 0;
  shop::runDownLine(shop, profile, job, shop.jobs[job].release,
                    [&](int /*task*/, int machine, const shop::Slot& slot) {
                      misfit.idle += slot.start - slot.setupStart;
                      if (machine > 0) misfit.blocked += slot.start - lastEnd;
                      lastEnd = slot.end;
                    });
  misfit.lost = shop.timeGrid().snap(misfit.idle + misfit.blocked);
  return misfit;
}

}  // namespace

/// McCormick, Pinedo, Shenker and Wolf (1989): the times at which a job leaves the machines are its profile.
/// The job that fits behind it with the least idle and blocked time goes next.
Solution profileFitting(const shop::Shop& shop, Context& context) {
  shop::offerStandIn(shop, context);
  Profile profile;
  for (const shop::Machine& machine : shop.machines) profile.push_back({.free = machine.available});
  Sequence left = inputOrder(shop.jobCount());
  Sequence sequence;
  const auto place = [&](int job) {
    fitBehind(shop, profile, job);
    sequence.push_back(job);
    std::erase(left, job);
  };
  place(sortedBy(shop.jobCount(), [&](int job) { return shop.jobs[job].work; }).front());
  context.trace([&] { return profile_steps::first(shop, sequence[0]); });

  Profile trial;
  while (!left.empty() && !context.spend(Work{10} * shop.machineCount() * countOf(left))) {
    std::vector<Misfit> misfits;
    for (const int job : left) misfits.push_back(fitBehind(shop, trial = profile, job));
    context.trace([&] { return profile_steps::tried(shop, sequence, profile, misfits); });
    const Misfit& best =
        *std::min_element(misfits.begin(), misfits.end(),
                          [](const Misfit& one, const Misfit& other) { return one.lost < other.lost; });
    place(best.job);
    context.trace([&] { return profile_steps::taken(shop, sequence, misfits, best); });
  }
  return shop::concluded(shop, context, 4, shop::completed(shop, std::move(sequence)));
}

}  // namespace schedlab::flow_shop
