#include "shop/solvers.hpp"

#include <array>

#include "search/enumeration.hpp"
#include "shop/graph_solvers.hpp"
#include "shop/search/tuned/tuned_search.hpp"

namespace schedlab::shop {
namespace {

/// The solvers behind `search`, and behind `exact` and `auto`, for the shops that suit them.
struct Engine {
  bool (*suits)(const Shop&);
  const char* search;
  const char* exact;
};

/// The first that suits a shop takes it, so a tuned engine goes above the general one. Its solvers must be
/// in the table of every model that it suits.
constexpr std::array kEngines{
    Engine{[](const Shop& shop) { return favoursJobOrders(shop) && suitsClauseLearning(shop); },
           "local-search", "clause-learning"},
    Engine{favoursJobOrders, "local-search", "portfolio"},
    Engine{[](const Shop& shop) { return suitsTabuSearch(shop) && suitsClauseLearning(shop); }, "tabu-search",
           "clause-learning"},
    Engine{suitsTabuSearch, "tabu-search", "portfolio"},
    Engine{suitsClauseLearning, "local-search", "clause-learning"},
    Engine{[](const Shop& /*shop*/) { return true; }, "local-search", "portfolio"},
};

}  // namespace

std::string chooseSolver(const Shop& shop, Alias alias) {
  const Engine& engine =
      *std::find_if(kEngines.begin(), kEngines.end(), [&](const Engine& each) { return each.suits(shop); });
  return alias == Alias::Search ? engine.search : engine.exact;
}

std::vector<Solver<Shop>> generalSolvers() {
  return {{{.id = "local-search",
            .name = say("shop.localSearch.name"),
            .summary = say("shop.localSearch.summary"),
            .cooperates = true},
           localSearch},
          {{.id = "branch-and-bound",
            .name = say("shop.branchAndBound.name"),
            .summary = say("shop.branchAndBound.summary"),
            .kind = SolverKind::Exact,
            .options = {warmStartOption()},
            .cooperates = true},
           branchAndBound},
          {{.id = "portfolio",
            .name = say("shop.portfolio.name"),
            .summary = say("shop.portfolio.summary"),
            .kind = SolverKind::Exact,
            .cooperates = true},
           portfolio},
          {enumerationInfo(), enumeratePlans}};
}

}  // namespace schedlab::shop
