#include "models/flow_shop/line.hpp"

#include <algorithm>

#include "models/flow_shop/evaluator.hpp"
#include "models/flow_shop/generator.hpp"
#include "shop/input/notation.hpp"
#include "shop/input/reader.hpp"
#include "shop/input/thin_model.hpp"
#include "shop/schedule.hpp"
#include "shop/timeline.hpp"

namespace schedlab::flow_shop {
namespace {

double lineObjective(const Line& line, const Sequence& sequence) {
  return line.plain() ? makespan(line.times(), sequence) : shop::objectiveOf(line.shop(), sequence);
}

Schedule lineSchedule(const Line& line, const Sequence& sequence, const JobOrders& /*unused*/) {
  if (!line.plain()) return shop::scheduleOf(line.shop(), sequence);
  Schedule plain = scheduleOf(line.times(), sequence);
  if (!line.annotated()) return plain;
  Schedule schedule = shop::scheduleOf(line.shop(), sequence);
  schedule.objective = schedule.measures["makespan"] = plain.objective;
  schedule.makespanParts = plain.makespanParts;
  return schedule;
}

template <class Instance, class View>
Solver<Line> through(const Solver<Instance>& row, View view) {
  return {row.info,
          [run = row.run, view](const Line& line, Context& context) { return run((line.*view)(), context); },
          [applies = row.applies, view](const Line& line) { return !applies || applies((line.*view)()); }};
}

Solver<Line> onlyIfPlain(Solver<Line> row) {
  row.info.condition = say("line.plain");
  row.applies = [](const Line& line) { return line.plain(); };
  return row;
}

Solver<Line> either(Solver<Line> plain, const Solver<Line>& general) {
  plain.run = [tuned = plain.run, other = general.run](const Line& line, Context& context) {
    return (line.plain() ? tuned : other)(line, context);
  };
  return plain;
}

std::vector<Solver<Line>> joinedTable(const TunedParts& tuned, std::vector<Solver<shop::Shop>> general) {
  std::vector<Solver<Line>> table = tuned.classic;
  for (const Solver<Instance>& row : tuned.solvers) {
    const auto twin = std::find_if(general.begin(), general.end(),
                                   [&](const auto& it) { return it.info.id == row.info.id; });
    const Solver<Line> onTimes = through(row, &Line::times);
    if (twin != general.end()) {
      table.push_back(either(onTimes, through(*twin, &Line::shop)));
      general.erase(twin);
    } else {
      table.push_back(onlyIfPlain(onTimes));
    }
  }
  for (const Solver<shop::Shop>& row : general) table.push_back(through(row, &Line::shop));
  return table;
}

}  // namespace

Line::Line(const InstanceData& data)
    : data_(data),
      times_(data.times),
      plain_(!annotated() || (shop().goal == shop::Goal::Makespan && shop().hasOnly())) {}

bool Line::annotated() const {
  return !shop::hasOnlyTimes(data_);
}

const shop::Shop& Line::shop() const {
  if (!shop_) shop_ = shop::readShop(data_, shop::Layout::FlowShop);
  return *shop_;
}

ModelParts<Line> joined(const TunedParts& tuned, const ModelParts<shop::Shop>& general) {
  ModelInfo info = general.info;
  info.generatorOptions = generatorOptions();
  return {.info = info,
          .read = [](const InstanceData& data) { return Line(data); },
          .generate = generate,
          .objective = lineObjective,
          .schedule = lineSchedule,
          .curve = [](const Line& line) { return shop::curveOf(line.shop()); },
          .solvers = joinedTable(tuned, general.solvers),
          .choose =
              [plain = tuned.choose, other = general.choose](const Line& line, Alias alias) {
                return line.plain() ? plain(line.times(), alias) : other(line.shop(), alias);
              },
          .classify = [](const Line& line) { return shop::classify(line.shop()); }};
}

}  // namespace schedlab::flow_shop
