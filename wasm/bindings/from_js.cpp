#include "from_js.hpp"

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

}  // namespace

Values valuesFrom(const val& object) {
  Values values;
  for (const std::string& name : keysIn(object)) values[name] = object[name].as<double>();
  return values;
}

Sequence sequenceFrom(const val& array) {
  return numbersFrom<int>(array);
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
  const auto times = numbersFrom<double>(packed["times"]);
  auto next = times.begin();
  for (const int length : sequenceFrom(packed["lengths"])) {
    data.times.emplace_back(next, next + length);
    next += length;
  }
  return data;
}

Settings settingsFrom(const val& object) {
  return {.solver = object["solver"].as<std::string>(),
          .options = valuesFrom(object["options"]),
          .parameters = valuesFrom(object["parameters"]),
          .trace = object["trace"].as<bool>()};
}

}  // namespace schedlab::bindings
