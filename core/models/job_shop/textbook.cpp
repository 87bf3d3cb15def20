#include "models/job_shop/textbook.hpp"

#include "shop/classic/dispatching.hpp"

namespace schedlab::job_shop {

using namespace shop;

namespace {

Field ruleOption() {
  Field field{.name = "rule",
              .label = say("giffler.option"),
              .type = FieldType::Choice,
              .max = kRules.size() - 1,
              .fallback = static_cast<int>(RuleId::Mwkr)};
  for (const RuleId rule : kRules)
    field.choices.push_back({idOf(rule), say("method." + idOf(rule) + ".name")});
  return field;
}

}  // namespace

std::vector<Solver<Shop>> textbookSolvers() {
  return rowsOf({
      {.id = "jackson",
       .credit = "Jackson (1956)",
       .reference =
           "J. R. Jackson, “An extension of Johnson's results on job lot scheduling”, Naval Research Logistics Quarterly 3 (1956), 201–203",
       .run = jackson,
       .applies = suitsJackson,
       .condition = say("needs.twoOperations")},
      {.id = "giffler-thompson",
       .credit = "Giffler and Thompson (1960)",
       .reference =
           "B. Giffler and G. L. Thompson, “Algorithms for solving production-scheduling problems”, Operations Research 8 (1960), 487–503",
       .run = gifflerThompson,
       .options = {ruleOption()}},
      {.id = "shifting-bottleneck",
       .credit = "Adams, Balas and Zawack (1988)",
       .reference =
           "J. Adams, E. Balas and D. Zawack, “The shifting bottleneck procedure for job shop scheduling”, Management Science 34 (1988), 391–401; "
           "J. Carlier, “The one-machine sequencing problem”, European Journal of Operational Research 11 (1982), 42–47",
       .run = shiftingBottleneck,
       .applies = [](const Shop& shop) { return !shop.flexible(); },
       .condition = say("needs.fixedMachines")},
  });
}

std::string specialCase(const Shop& shop) {
  return shop.goal == Goal::Makespan && shop.hasOnly() && suitsJackson(shop) ? "jackson" : "";
}

}  // namespace schedlab::job_shop
