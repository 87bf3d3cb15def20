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
  return {"seed", {"Seed", "随机种子"}, "", FieldType::Integer, -kSafeInteger, kSafeInteger, 1};
}

const std::vector<Field>& runOptions() {
  static const std::vector<Field> options{
      {.name = "timeLimit", .label = {"Time limit", "时间上限"}, .fallback = 10},
      {.name = "iterationLimit",
       .label = {"Iteration limit", "迭代上限"},
       .type = FieldType::Integer,
       .max = kSafeInteger,
       .optional = true},
      seedOption(),
      {.name = "memoryLimit", .label = {"Memory limit", "内存上限"}, .fallback = 1024}};
  return options;
}

}  // namespace schedlab
