#include <array>
#include <cmath>
#include <limits>
#include <type_traits>

#include "to_js.hpp"

namespace schedlab::bindings {
namespace {

constexpr double kAbsent = std::numeric_limits<double>::quiet_NaN();

/// A view of the heap, which must be copied before the heap can grow.
template <class T>
val viewOf(const std::vector<T>& numbers) {
  return val(emscripten::typed_memory_view(numbers.size(), numbers.data()));
}

/// Rows of numbers in one typed array: a million objects are built much faster in JavaScript.
template <class T, class RowOf>
val tableOf(const std::vector<T>& entries, RowOf rowOf) {
  using Row = std::invoke_result_t<RowOf, T>;
  std::vector<typename Row::value_type> numbers(entries.size() * std::tuple_size_v<Row>);
  auto next = numbers.begin();
  for (const T& entry : entries)
    for (const auto number : rowOf(entry)) *next++ = number;
  return viewOf(numbers).template call<val>("slice");
}

}  // namespace

val toJs(const std::vector<double>& numbers) {
  return val::global("Array").call<val>("from", viewOf(numbers));
}

val toJs(const Sequence& sequence) {
  return val::global("Array").call<val>("from", viewOf(sequence));
}

val toJs(const Values& values) {
  Object object;
  for (const auto& [name, value] : values) object.with(name.c_str(), value);
  return object;
}

val toJs(const SetupData& table) {
  return Object().with("times", table.times);
}

val toJs(const InstanceData& data) {
  Object columns;
  for (const auto& [name, column] : data.columns) columns.with(name.c_str(), column);
  if (!data.times.empty()) columns.with("times", data.times);
  if (!data.after.empty()) columns.with("after", data.after);
  Object lists;
  for (const auto& [name, list] : data.lists) lists.with(name.c_str(), list);
  val routes = val::array();
  for (const std::vector<RouteStep>& route : data.routes) {
    routes.call<void>("push", tableOf(route, [](const RouteStep& step) {
                        return std::array{step.endOption - step.firstOption};
                      }));
  }
  return Object()
      .with("count", data.count)
      .with("parameters", data.parameters)
      .with("columns", columns)
      .with("lists", lists)
      .with("setups", data.setups)
      .with("routes", routes)
      .with("options", tableOf(data.options, [](const RouteOption& option) {
              return std::array{option.machine, option.time};
            }));
}

val toJs(const CurvePoint& point) {
  return Object().with("position", point.position).with("factor", point.factor);
}

val toJs(const MakespanParts& parts) {
  return Object()
      .with("firstJob", parts.firstJob)
      .with("lastMachineWork", parts.lastMachineWork)
      .with("lastMachineIdle", parts.lastMachineIdle);
}

val toJs(const Schedule& schedule) {
  const auto operationRow = [](const Operation& operation) {
    return std::array{static_cast<double>(operation.item),
                      static_cast<double>(operation.machine),
                      operation.setup ? 1.0 : 0.0,
                      operation.start,
                      operation.end,
                      operation.job ? *operation.job : kAbsent,
                      operation.normalTime.value_or(kAbsent),
                      static_cast<double>(operation.step),
                      operation.blockedUntil.value_or(kAbsent)};
  };
  const auto itemRow = [](const ScheduledItem& item) {
    return std::array{item.start,      item.completion, item.normalTime,
                      item.actualTime, item.cost,       item.due.value_or(kAbsent),
                      item.release,    item.flowTime,   item.lateness.value_or(kAbsent),
                      item.tardiness};
  };
  return Object()
      .with("objective", schedule.objective)
      .with("operations", tableOf(schedule.operations, operationRow))
      .with("items", tableOf(schedule.items, itemRow))
      .with("sequence", schedule.sequence)
      .with("measures", schedule.measures)
      .with("criticalPath", schedule.criticalPath)
      .with("makespanParts", schedule.makespanParts);
}

val toJs(const Proof& proof) {
  return Object().with("id", proof.id).with("text", proof.text);
}

val toJs(const std::shared_ptr<const Record>& record) {
  return toJs(*record);
}

val toJs(const Step& step) {
  return toJs(step.record());
}

val toJs(const Record& record) {
  Object object;
  for (const auto& field : record.fields()) {
    std::visit([&](const auto& value) { object.with(field.first.c_str(), value); }, field.second);
  }
  return object;
}

val toJs(const Report& report) {
  const auto entryRow = [](const PlanEntry& entry) {
    return std::array{entry.item, entry.step, entry.machine};
  };
  return Object()
      .with("solver", report.solver)
      .with("objective", report.objective)
      .with("lowerBound", std::isfinite(report.lowerBound) ? toJs(report.lowerBound) : val::null())
      .with("sequence", report.order.items)
      .with("plan", tableOf(report.order.plan, entryRow))
      .with("seconds", report.seconds)
      .with("nodes", static_cast<double>(report.nodes))
      .with("iterations", static_cast<double>(report.iterations))
      .with("explored", report.explored);
}

val solutionToJs(const Sequence& solution) {
  return viewOf(solution).call<val>("slice");
}

val toJs(const TreePart& part) {
  return Object().with("path", part.path).with("bound", part.bound).with("share", part.share);
}

val toJs(const TreeAccount& account) {
  return Object().with("held", account.held).with("given", account.given).with("open", account.open);
}

val toJs(const Outcome& outcome) {
  constexpr std::array kReasons{"completed", "time-limit", "iteration-limit", "memory-limit"};
  val object = toJs(static_cast<const Report&>(outcome));
  object.set("stopReason", kReasons[static_cast<int>(outcome.stopReason)]);
  object.set("proof", toJs(outcome.proof));
  object.set("trace", toJs(Object().with("steps", outcome.trace.steps).with("capped", outcome.trace.capped)));
  return object;
}

}  // namespace schedlab::bindings
