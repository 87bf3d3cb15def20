#include "models/hand_overs.hpp"

#include <cmath>

#include "shop/goal.hpp"
#include "shop/input/reader.hpp"

namespace schedlab {
namespace {

void addWeights(InstanceData& data, const shop::Shop& from) {
  for (int job = 0; job < from.jobCount(); ++job)
    data.columns["weight"].emplace_back(shop::weightIn(from, job));
}

std::optional<InstanceData> asLearningFlowShop(const InstanceData& data) {
  const shop::Goal goal = shop::goalOf(data);
  if (goal != shop::Goal::TotalCompletion && goal != shop::Goal::WeightedCompletion) return std::nullopt;
  const shop::Shop line = shop::readShop(data, shop::Layout::FlowShop);
  if (!line.has(shop::kLearning) || !line.hasOnly(shop::kLearning) ||
      line.learning.curve != shop::Curve::Position)
    return std::nullopt;
  InstanceData translated{
      .count = data.count,
      .parameters = {{"learningIndex", line.learning.index}, {"truncation", line.learning.floor}},
      .times = data.times};
  addWeights(translated, line);
  return translated;
}

/// A job becomes a batch with a unit for each tick of its time, so times must be positive and on a grid.
std::optional<InstanceData> asBatches(const InstanceData& data) {
  const shop::Goal goal = shop::goalOf(data);
  if (goal != shop::Goal::TotalTardiness && goal != shop::Goal::WeightedTardiness) return std::nullopt;
  const shop::Shop machine = shop::readShop(data, shop::Layout::SingleMachine);
  if (!machine.hasOnly() || !machine.timeGrid().exists()) return std::nullopt;
  const double ticks = machine.timeGrid().ticksPerUnit;
  InstanceData translated{.count = data.count, .parameters = {{"unitTime", 1 / ticks}, {"learningIndex", 0}}};
  double units = 0;
  for (const shop::Job& job : machine.jobs) {
    const double size = std::rint(job.work * ticks);
    units += size;
    if (size < 1 || job.due < 0 || units > limits::kUnits) return std::nullopt;
    translated.columns["size"].emplace_back(size);
  }
  // No job ends after all the work is done, so that will do as the due date of one that has none.
  const double never = std::ceil(units / ticks) + 1;
  for (const shop::Job& job : machine.jobs) translated.columns["due"].emplace_back(std::min(job.due, never));
  addWeights(translated, machine);
  return translated;
}

}  // namespace

HandOver learningFlowShopCase(const Model& target) {
  const Text condition = say("handOver.learning.condition");
  return {target,
          asLearningFlowShop,
          {.id = "learning-search",
           .name = say("handOver.learning.search"),
           .summary = say("handOver.search", {target.info().name}),
           .condition = condition},
          {.id = "learning-exact",
           .name = say("handOver.learning.exact"),
           .summary = say("handOver.exact", {target.info().name}),
           .kind = SolverKind::Exact,
           .condition = condition}};
}

HandOver tardinessCase(const Model& target) {
  const Text condition = say("handOver.tardiness.condition");
  return {target,
          asBatches,
          {.id = "tardiness-search",
           .name = say("handOver.tardiness.search"),
           .summary = say("handOver.search", {target.info().name}),
           .condition = condition},
          {.id = "tardiness-exact",
           .name = say("handOver.tardiness.exact"),
           .summary = say("handOver.exact", {target.info().name}),
           .kind = SolverKind::Exact,
           .condition = condition}};
}

}  // namespace schedlab
