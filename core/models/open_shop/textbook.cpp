#include "models/open_shop/textbook.hpp"

#include "shop/classic/dispatching_steps.hpp"

namespace schedlab::open_shop {

using namespace shop;

std::vector<Solver<Shop>> textbookSolvers() {
  return rowsOf(
      {{.id = "lapt",
        .credit = "Pinedo (1995), after Gonzalez and Sahni (1976)",
        .reference =
            "M. Pinedo, “Scheduling: Theory, Algorithms, and Systems”, Prentice Hall (1995); "
            "T. Gonzalez and S. Sahni, “Open shop scheduling to minimize finish time”, Journal of the ACM 23 (1976), 665–679",
        .run = lapt,
        .pseudocode = dispatchingCode(say("dispatch.code.opening"), say("method.lapt.choice"))}});
}

std::string specialCase(const Shop& shop) {
  return shop.goal == Goal::Makespan && shop.hasOnly() && shop.machineCount() <= 2 ? "lapt" : "";
}

}  // namespace schedlab::open_shop
