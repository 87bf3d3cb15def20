#include "from_js.hpp"

#include <cstdlib>
#include <string>
#include <vector>

namespace schedlab::bindings {
namespace {

using emscripten::val;

template <class T>
std::vector<T> numbersFrom(const val& array) {
  std::vector<T> numbers(array["length"].as<std::size_t>());
  val(emscripten::typed_memory_view(numbers.size(), numbers.data())).call<void>("set", array);
  return numbers;
}

std::vector<std::string> keysIn(const val& object) {
  return emscripten::vecFromJSArray<std::string>(val::global("Object").call<val>("keys", object));
}

Sequence sequenceFrom(const val& array) {
  return numbersFrom<int>(array);
}

std::vector<std::vector<double>> rowsFrom(const val& packed) {
  const auto numbers = numbersFrom<double>(packed["numbers"]);
  std::vector<std::vector<double>> rows;
  auto next = numbers.begin();
  for (const int length : sequenceFrom(packed["lengths"])) {
    rows.emplace_back(next, next + length);
    next += length;
  }
  return rows;
}

void addRoutes(InstanceData& data, const val& routes) {
  const auto families = numbersFrom<double>(routes["families"]);
  const Sequence counts = sequenceFrom(routes["optionCounts"]);
  int step = 0;
  int option = 0;
  for (const int length : sequenceFrom(routes["lengths"])) {
    for (RouteStep& operation : data.routes.emplace_back(length)) {
      operation = {option, option + std::abs(counts[step]), counts[step] >= 0, families[step]};
      option = operation.endOption;
      ++step;
    }
  }
  const auto options = numbersFrom<double>(routes["options"]);
  data.options.reserve(option);
  for (std::size_t at = 0; at < options.size(); at += 2)
    data.options.push_back({options[at], options[at + 1]});
}

}  // namespace

Values valuesFrom(const val& object) {
  Values values;
  for (const std::string& name : keysIn(object)) values[name] = object[name].as<double>();
  return values;
}

Order orderFrom(const val& object) {
  Order order{sequenceFrom(object["sequence"])};
  const Sequence entries = sequenceFrom(object["plan"]);
  order.plan.reserve(entries.size() / 3);
  for (std::size_t at = 0; at < entries.size(); at += 3)
    order.plan.push_back({entries[at], entries[at + 1], entries[at + 2]});
  return order;
}

JobOrders jobOrdersFrom(const val& array) {
  JobOrders orders;
  for (const val& order : emscripten::vecFromJSArray<val>(array)) {
    orders.push_back(order.isArray() ? std::optional(sequenceFrom(order)) : std::nullopt);
  }
  return orders;
}

InstanceData instanceFrom(const val& packed) {
  InstanceData data{.count = packed["count"].as<int>(), .parameters = valuesFrom(packed["parameters"])};
  const val columns = packed["columns"];
  for (const std::string& name : keysIn(columns)) {
    const auto values = numbersFrom<double>(columns[name]["values"]);
    auto& column = data.columns[name];
    column.assign(values.begin(), values.end());
    for (const int item : sequenceFrom(columns[name]["gaps"])) column.at(item).reset();
  }
  const val lists = packed["lists"];
  for (const std::string& name : keysIn(lists)) data.lists[name] = numbersFrom<double>(lists[name]);
  if (packed["namedStations"].isNumber()) data.namedStations = packed["namedStations"].as<int>();
  data.times = rowsFrom(packed["times"]);
  if (const val after = packed["after"]; !after.isUndefined()) data.after = rowsFrom(after);
  if (const val routes = packed["routes"]; !routes.isUndefined()) addRoutes(data, routes);
  for (const val& table : emscripten::vecFromJSArray<val>(packed["setups"])) {
    data.setups.push_back({table["machine"].as<double>(), rowsFrom(table["times"])});
    if (!table["first"].isUndefined()) data.setups.back().first = numbersFrom<double>(table["first"]);
  }
  return data;
}

Settings settingsFrom(const val& object) {
  const val team = object["team"];
  return {.solver = object["solver"].as<std::string>(),
          .options = valuesFrom(object["options"]),
          .parameters = valuesFrom(object["parameters"]),
          .trace = object["trace"].as<bool>(),
          .member = team.isUndefined() ? 0 : team["member"].as<int>(),
          .teamSize = team.isUndefined() ? 1 : team["size"].as<int>()};
}

void deliver(const val& news, Run& run) {
  run.hear(sequenceFrom(news["solution"]), news["bound"].as<double>());
  run.team().partsWanted = news["partsWanted"].as<bool>();
  for (const val& part : emscripten::vecFromJSArray<val>(news["parts"])) {
    run.team().dealt.push_back(
        {sequenceFrom(part["path"]), part["bound"].as<double>(), part["share"].as<double>()});
  }
}

}  // namespace schedlab::bindings
