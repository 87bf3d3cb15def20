#pragma once

#include <vector>

#include "shop/classic/method.hpp"
#include "shop/timing.hpp"

namespace schedlab::flow_shop {

Solution profileFitting(const shop::Shop& shop, Context& context);

/// The time that the machines lose if this job goes next.
struct Misfit {
  int job = 0;
  double idle = 0;
  double blocked = 0;
  double lost = 0;
};

/// When the last job so far leaves each machine.
using Profile = std::vector<shop::MachineState>;

namespace profile_steps {
Step first(const shop::Shop& shop, int job);
Step tried(const shop::Shop& shop, const Sequence& sequence, const Profile& profile,
           const std::vector<Misfit>& misfits);
/// `sequence` ends with the job of `best`.
Step taken(const shop::Shop& shop, const Sequence& sequence, const std::vector<Misfit>& misfits,
           const Misfit& best);
}  // namespace profile_steps

}  // namespace schedlab::flow_shop
