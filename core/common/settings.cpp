#include "common/settings.hpp"

#include <chrono>

namespace schedlab {
namespace {

/// The last whole number that JavaScript holds exactly.
constexpr double kSafeInteger = 0x1p53 - 1;

}  // namespace

double steadySeconds() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

Field seedOption() {
  return {"seed", say("option.seed"), "", FieldType::Integer, -kSafeInteger, kSafeInteger, 1};
}

Field warmStartOption() {
  return {"warmStart", say("option.warmStart"), "", FieldType::Integer, 0, 1, 1};
}

bool wantsWarmStart(const Values& parameters) {
  const auto found = parameters.find("warmStart");
  return found == parameters.end() || found->second != 0;
}

const std::vector<Field>& runOptions() {
  static const std::vector<Field> options{
      {.name = "timeLimit", .label = say("option.timeLimit"), .fallback = 10},
      {.name = "iterationLimit",
       .label = say("option.iterationLimit"),
       .type = FieldType::Integer,
       .max = kSafeInteger,
       .optional = true},
      seedOption(),
      {.name = "memoryLimit", .label = say("option.memoryLimit"), .fallback = 1024}};
  return options;
}

}  // namespace schedlab
