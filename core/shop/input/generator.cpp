#include "shop/input/generator.hpp"

#include "common/checks.hpp"
#include "common/fields.hpp"

namespace schedlab::shop {
namespace {

fields::Range generatedTimes() {
  return fields::timeRange(1, 99);
}

Field machineCountOption(std::string name, Text label, int fallback) {
  Field field = fields::machines(fallback);
  field.name = std::move(name);
  field.label = std::move(label);
  field.symbol.clear();
  return field;
}

void drawRoutes(InstanceData& data, int machines, const Values& options, Random& random) {
  const int choices = static_cast<int>(options.at("flexibility"));
  if (choices > machines)
    throw invalid("flexibility", say("field.upsideDown", {"flexibility", choices, "machines", machines}));
  checkOperations(static_cast<double>(data.count) * machines * choices, "size");
  const fields::Range range = generatedTimes();
  Sequence route = inputOrder(machines);
  // Distances from the route's own machine to the others that can take the operation.
  Sequence offsets = inputOrder(machines);
  for (int job = 0; job < data.count; ++job) {
    random.shuffle(route);
    const std::vector<double> times = range.draw(options, random, machines * choices);
    std::vector<RouteStep>& steps = data.routes.emplace_back();
    for (int step = 0; step < machines; ++step) {
      steps.push_back({countOf(data.options), countOf(data.options) + choices, choices > 1});
      for (int choice = 0; choice < choices; ++choice) {
        if (choice > 0) std::swap(offsets[choice], offsets[random.between(choice, machines - 1)]);
        data.options.push_back({static_cast<double>((route[step] + offsets[choice]) % machines),
                                times[step * choices + choice]});
      }
    }
  }
}

}  // namespace

std::vector<Field> generatorOptions(Layout layout) {
  std::vector<Field> options{fields::size(say("generator.jobs"))};
  if (layout == Layout::ParallelMachines) {
    options.push_back(fields::machines(3));
    options.push_back(
        {.name = "speeds",
         .label = say("generator.speeds"),
         .type = FieldType::Choice,
         .fallback = 0,
         .choices = {{"identical", say("generator.identical")}, {"unrelated", say("generator.unrelated")}}});
  } else if (layout == Layout::FlexibleFlowShop) {
    options.push_back(machineCountOption("machines", say("generator.stages"), 3));
    options.push_back(machineCountOption("copies", say("key.copies"), 2));
  } else if (layout != Layout::SingleMachine) {
    options.push_back(fields::machines(5));
  }
  if (layout == Layout::JobShop) {
    options.push_back(machineCountOption("copies", say("key.copies"), 1));
    options.push_back(machineCountOption("flexibility", say("generator.flexibility"), 1));
  }
  options.push_back(generatedTimes().least());
  options.push_back(generatedTimes().greatest());
  for (Field& option : featureOptions(layout)) options.push_back(std::move(option));
  return options;
}

InstanceData generate(Layout layout, const Values& options, Random& random) {
  const auto option = [&](const char* name, int absent) {
    return options.contains(name) ? static_cast<int>(options.at(name)) : absent;
  };
  InstanceData data{.count = option("size", 0)};
  const int machines = option("machines", 1);
  const fields::Range range = generatedTimes();
  if (layout == Layout::JobShop) {
    drawRoutes(data, machines, options, random);
  } else if (layout == Layout::SingleMachine) {
    data.setColumn(fields::time(), range.draw(options, random, data.count));
  } else if (layout == Layout::ParallelMachines && option("speeds", 0) == 0) {
    data.setColumn(fields::time(), range.draw(options, random, data.count));
    data.times.resize(data.count);
    data.parameters["machineCount"] = machines;
  } else {
    checkOperations(static_cast<double>(data.count) * machines, "size");
    for (int job = 0; job < data.count; ++job) data.times.push_back(range.draw(options, random, machines));
  }
  if (option("copies", 1) > 1) data.lists["copies"].assign(machines, option("copies", 1));
  addFeatures(data, layout, options, random);
  return data;
}

}  // namespace schedlab::shop
