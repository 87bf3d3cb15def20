#include "models/flow_shop/model.hpp"

#include "common/fields.hpp"
#include "models/flow_shop/classic/profile_fitting.hpp"
#include "models/flow_shop/evaluator.hpp"
#include "models/flow_shop/line.hpp"
#include "models/flow_shop/solvers.hpp"
#include "search/enumeration.hpp"
#include "search/references.hpp"
#include "search/rule_steps.hpp"
#include "shop/input/keys.hpp"
#include "shop/input/thin_model.hpp"

namespace schedlab::flow_shop {
namespace {

bool hasTwoMachines(const Instance& shop) {
  return shop.machineCount() == 2;
}

std::vector<Solver<Line>> classicTable() {
  return {
      {{.id = "johnson",
        .name = say("flow.johnson.name"),
        .summary = say("flow.johnson.summary"),
        .kind = SolverKind::Exact,
        .published = true,
        .credit = "Johnson (1954)",
        .condition = say("papers.twoMachines"),
        .pseudocode = sayLines("flow.johnson.code"),
        .reference = references::kJohnson},
       johnson,
       [](const Line& line) { return hasTwoMachines(line.times()); }},
      {{.id = "johnson-3",
        .name = say("method.johnson-3.name"),
        .summary = say("method.johnson-3.summary"),
        .published = true,
        .credit = "Johnson (1954)",
        .condition = say("needs.threeMachines"),
        .pseudocode = sayLines("method.johnson-3.code"),
        .reference = references::kJohnson},
       johnson3,
       [](const Line& line) { return line.times().machineCount() == 3; }},
      {{.id = "palmer",
        .name = say("flow.palmer.name"),
        .summary = say("flow.palmer.summary"),
        .published = true,
        .credit = "Palmer (1965)",
        .pseudocode = rulePseudocode(say("flow.palmer.code"), "S", Direction::Descending),
        .reference = references::kPalmer},
       palmer},
      {{.id = "gupta",
        .name = say("flow.gupta.name"),
        .summary = say("flow.gupta.summary"),
        .published = true,
        .credit = "Gupta (1971)",
        .pseudocode = rulePseudocode(say("flow.gupta.code"), "G", Direction::Descending),
        .reference = references::kGupta},
       gupta},
      {{.id = "cds",
        .name = say("flow.cds.name"),
        .summary = say("flow.cds.summary"),
        .published = true,
        .credit = "Campbell, Dudek and Smith (1970)",
        .pseudocode = sayLines("flow.cds.code"),
        .reference = references::kCampbell},
       cds},
      {{.id = "ra",
        .name = say("flow.ra.name"),
        .summary = say("flow.ra.summary"),
        .published = true,
        .credit = "Dannenbring (1977)",
        .pseudocode = sayLines("flow.ra.code"),
        .reference = references::kDannenbring},
       rapidAccess},
      {{.id = "tang-huang",
        .name = say("flow.tangHuang.name"),
        .summary = say("flow.tangHuang.summary"),
        .published = true,
        .credit = "Tang and Huang (2013)",
        .pseudocode = sayLines("flow.tangHuang.code"),
        .reference = references::kTang},
       tangHuang},
      {{.id = "neh",
        .name = say("flow.neh.name"),
        .summary = say("flow.neh.summary"),
        .published = true,
        .credit = "Nawaz, Enscore and Ham (1983)",
        .pseudocode = sayLines("flow.neh.code"),
        .reference = references::kNawaz},
       neh},
  };
}

std::vector<Solver<shop::Shop>> blockingTable() {
  return shop::rowsOf(
      {{.id = "profile-fitting",
        .credit = "McCormick, Pinedo, Shenker and Wolf (1989)",
        .reference =
            "S. T. McCormick, M. L. Pinedo, S. Shenker and B. Wolf, “Sequencing in an assembly line with blocking to minimize cycle time”, Operations Research 37 (1989), 925–935",
        .run = profileFitting,
        .applies = [](const shop::Shop& shop) { return shop.buffers == shop::Buffers::Blocking; },
        .condition = say("needs.blocking")}});
}

std::vector<Solver<Instance>> engineTable() {
  return {
      {{.id = "iterated-greedy",
        .name = say("flow.iteratedGreedy.name"),
        .summary = say("flow.iteratedGreedy.summary"),
        .credit = "Ruiz and Stützle (2007)"},
       iteratedGreedy},
      {{.id = "beam-search",
        .name = say("flow.beamSearch.name"),
        .summary = say("flow.beamSearch.summary"),
        .credit = "Libralesso, Focke, Secardin and Jost (2022)"},
       beamSearch},
      {{.id = "beam-and-greedy",
        .name = say("flow.beamAndGreedy.name"),
        .summary = say("flow.beamAndGreedy.summary"),
        .cooperates = true},
       heuristicPortfolio},
      {{.id = "branch-and-bound",
        .name = say("flow.branchAndBound.name"),
        .summary = say("flow.branchAndBound.summary"),
        .kind = SolverKind::Exact,
        .credit = "Potts (1980); Gmys, Mezmaz, Melab and Tuyttens (2020)",
        .options = {warmStartOption()},
        .pseudocode = sayLines("flow.branchAndBound.code"),
        .reference = references::kPotts,
        .cooperates = true},
       branchAndBound},
      {{.id = "portfolio",
        .name = say("flow.portfolio.name"),
        .summary = say("flow.portfolio.summary"),
        .kind = SolverKind::Exact,
        .cooperates = true},
       portfolio},
      {enumerationInfo(),
       [](const Instance& shop, Context& context) { return enumerate(Evaluator(shop), context); }},
  };
}

std::string choose(const Instance& shop, Alias alias) {
  if (hasTwoMachines(shop)) return "johnson";
  if (shop.machineCount() == 3 && ThreeMachines(shop).middleIsDominated()) return "johnson-3";
  return alias == Alias::Search ? "beam-and-greedy" : "portfolio";
}

ModelInfo info() {
  return {.id = "flow-shop",
          .name = say("flow.name"),
          .description = say("flow.description"),
          .reference = say("flow.paper"),
          .notation = "Fm | prmu | Cmax",
          .work = ItemWork::Times,
          .stations = StationCount::Times,
          .itemFields = {fields::times()},
          .features = shop::keys::ofInstance({shop::keys::buffers()}),
          .itemFeatures = shop::keys::ofJob(false)};
}

}  // namespace

const Model& model() {
  static const TypedModel<Line> model(
      joined({.classic = classicTable(), .solvers = engineTable(), .choose = choose},
             shop::partsOf({.layout = shop::Layout::FlowShop, .info = info(), .methods = blockingTable()})));
  return model;
}

}  // namespace schedlab::flow_shop
