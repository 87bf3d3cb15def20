#include "shop/input/keys.hpp"

#include "common/catalog.hpp"
#include "common/fields.hpp"

namespace schedlab::shop::keys {

Field objective() {
  Field field{.name = "objective", .label = say("key.objective"), .type = FieldType::Choice, .fallback = 0};
  for (const MeasureInfo& measure : sharedObjectives()) field.choices.push_back({measure.id, measure.name});
  return field;
}

Field learning() {
  const Field curve{.name = "curve",
                    .label = say("key.curve"),
                    .type = FieldType::Choice,
                    .choices = {{"position", say("key.curve.position")},
                                {"dejong", say("key.curve.dejong")},
                                {"work", say("key.curve.work")}}};
  Field index = fields::learningIndex();
  index.name = "index";
  const Field floor{.name = "floor",
                    .label = say("key.floor"),
                    .symbol = "b",
                    .max = 1,
                    .fallback = 0,
                    .hint = say("key.floor.hint")};
  return {.name = "learning",
          .label = say("key.learning"),
          .type = FieldType::Group,
          .optional = true,
          .fields = {curve, index, floor}};
}

Field copies() {
  return {.name = "copies",
          .label = say("key.copies"),
          .type = FieldType::List,
          .min = 1,
          .max = limits::kMachines,
          .fallback = 1,
          .excess = ErrorCode::TooLarge,
          .whole = true};
}

Field buffers() {
  return {.name = "buffers",
          .label = say("key.buffers"),
          .type = FieldType::Choice,
          .fallback = 0,
          .choices = {{"unlimited", say("key.buffers.unlimited")},
                      {"blocking", say("key.buffers.blocking")},
                      {"no-wait", say("key.buffers.noWait")}}};
}

Field preemptive() {
  return {.name = "preemptive",
          .label = say("key.preemptive"),
          .type = FieldType::Flag,
          .max = 1,
          .optional = true};
}

Field machineCount() {
  Field field = fields::machines(1);
  field.name = "machineCount";
  field.fallback.reset();
  field.optional = true;
  return field;
}

Field release() {
  return {.name = "release", .label = say("key.release"), .symbol = "r", .fallback = 0};
}

Field due() {
  Field field = fields::due();
  field.min = -limits::kValue;
  field.optional = true;
  return field;
}

Field after() {
  return {.name = "after",
          .label = say("key.after"),
          .type = FieldType::Indices,
          .optional = true,
          .whole = true};
}

std::vector<Field> ofInstance(std::vector<Field> own) {
  own.insert(own.begin(), objective());
  own.push_back({.name = "available",
                 .label = say("key.available"),
                 .symbol = "a",
                 .type = FieldType::List,
                 .fallback = 0});
  own.push_back(learning());
  own.push_back({.name = "setups",
                 .label = say("key.setups"),
                 .symbol = "s",
                 .type = FieldType::Tables,
                 .optional = true});
  return own;
}

std::vector<Field> ofJob(bool withAfter) {
  std::vector<Field> all{release(), due(), fields::weight(), fields::family()};
  if (withAfter) all.push_back(after());
  return all;
}

}  // namespace schedlab::shop::keys
