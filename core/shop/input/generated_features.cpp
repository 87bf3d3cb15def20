#include <algorithm>
#include <cmath>

#include "common/checks.hpp"
#include "common/fields.hpp"
#include "shop/goal.hpp"
#include "shop/input/generator.hpp"
#include "shop/input/keys.hpp"
#include "shop/input/reader.hpp"

namespace schedlab::shop {
namespace {

// What an objective that needs weights or due dates gets, where the options say nothing.
constexpr double kUsualMaxWeight = 10;
constexpr double kUsualTardinessFactor = 0.4;
constexpr double kUsualDueRange = 0.6;

Field renamed(Field field, std::string name) {
  field.name = std::move(name);
  return field.withFallback(0);
}

double optionOr(const Values& options, const char* name, double absent) {
  return options.contains(name) ? options.at(name) : absent;
}

double wholeIn(Random& random, double low, double high) {
  return std::clamp(std::rint(random.uniform(low, high)), 0.0, limits::kValue);
}

/// The busiest machine's load, and the time that a mean job spends on the others.
double roughMakespan(const Shop& shop) {
  std::vector<double> loads(shop.stationCount());
  double work = 0;
  for (const Task& task : shop.tasks) {
    work += task.shortest;
    for (int option = task.firstOption; option < task.endOption; ++option) {
      loads[shop.stationOf(option)] +=
          task.shortest / task.optionCount() / shop.stations[shop.stationOf(option)].copies();
    }
  }
  return *std::max_element(loads.begin(), loads.end()) + work / shop.jobCount() - work / shop.taskCount();
}

/// Due dates as Potts and Van Wassenhove (1985) draw them, but none before its job's release.
void addDates(InstanceData& data, Layout layout, Goal goal, const Values& options, Random& random) {
  const bool withDues =
      readsDueDates(goal) || options.contains("tardinessFactor") || options.contains("dueRange");
  const double spread = options.at("releaseSpread");
  if (!withDues && spread == 0) return;
  const double horizon = roughMakespan(readShop(data, layout));
  if (spread > 0) {
    data.setColumn(keys::release(),
                   keysOf(data.count, [&](int /*job*/) { return wholeIn(random, 0, spread * horizon); }));
  }
  if (!withDues) return;
  const double middle = (1 - optionOr(options, "tardinessFactor", kUsualTardinessFactor)) * horizon;
  const double half = optionOr(options, "dueRange", kUsualDueRange) * horizon / 2;
  data.setColumn(keys::due(), keysOf(data.count, [&](int job) {
                   return std::max(data.cell("release", job).value_or(0),
                                   wholeIn(random, middle - half, middle + half));
                 }));
}

/// One table for all the stations. Without `families`, each job is its own.
void addSetups(InstanceData& data, const Values& options, Random& random) {
  const int longest = static_cast<int>(options.at("maxSetup"));
  if (longest == 0) return;
  const int families = static_cast<int>(optionOr(options, "families", data.count));
  checkCount(families, limits::kFamilies, "families", say("noun.families"));
  SetupData& table = data.setups.emplace_back();
  for (int from = 0; from < families; ++from) {
    table.times.push_back(
        keysOf(families, [&](int to) { return to == from ? 0 : random.between(1, longest); }));
  }
  if (options.contains("families")) {
    data.setColumn(fields::family(), keysOf(data.count, [&](int /*job*/) { return random.below(families); }));
  }
}

void addPrecedence(InstanceData& data, double share, Random& random) {
  if (share == 0) return;
  data.after.resize(data.count);
  for (int job = 1; job < data.count; ++job) {
    if (random.unit() < share) data.after[job].push_back(random.below(job));
  }
}

}  // namespace

std::vector<Field> featureOptions(Layout layout) {
  const std::vector<Field> learning = keys::learning().fields;
  return {keys::objective(),
          {.name = "maxWeight",
           .label = say("generator.maxWeight"),
           .type = FieldType::Integer,
           .min = 1,
           .optional = true},
          {.name = "releaseSpread", .label = say("generator.releaseSpread"), .max = 10, .fallback = 0},
          {.name = "tardinessFactor", .label = say("generator.tardinessFactor"), .max = 1, .optional = true},
          {.name = "dueRange", .label = say("generator.dueRange"), .max = 2, .optional = true},
          {.name = "maxSetup", .label = say("generator.maxSetup"), .type = FieldType::Integer, .fallback = 0},
          {.name = "families",
           .label = say("generator.families"),
           .type = FieldType::Integer,
           .min = 1,
           .max = limits::kFamilies,
           .optional = true,
           .excess = ErrorCode::TooLarge},
          renamed(learning[0], "learningCurve"),
          renamed(learning[1], "learningIndex"),
          renamed(learning[2], "learningFloor"),
          layout == Layout::FlowShop
              ? keys::buffers()
              : Field{.name = "precedence", .label = say("generator.precedence"), .max = 1, .fallback = 0}};
}

void addFeatures(InstanceData& data, Layout layout, const Values& options, Random& random) {
  const auto goal = static_cast<Goal>(static_cast<int>(options.at("objective")));
  addDates(data, layout, goal, options, random);
  const int heaviest =
      static_cast<int>(optionOr(options, "maxWeight", readsWeights(goal) ? kUsualMaxWeight : 1));
  if (heaviest > 1)
    data.setColumn(fields::weight(),
                   keysOf(data.count, [&](int /*job*/) { return random.between(1, heaviest); }));
  addSetups(data, options, random);
  addPrecedence(data, optionOr(options, "precedence", 0), random);
  for (const char* name : {"objective", "buffers"}) {
    if (optionOr(options, name, 0) != 0) data.parameters[name] = options.at(name);
  }
  if (options.at("learningIndex") == 0) return;
  data.parameters["learning.curve"] = options.at("learningCurve");
  data.parameters["learning.index"] = options.at("learningIndex");
  if (options.at("learningFloor") > 0) data.parameters["learning.floor"] = options.at("learningFloor");
}

}  // namespace schedlab::shop
