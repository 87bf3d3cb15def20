#pragma once

#include <emscripten/val.h>

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "common/model.hpp"

/// Makes plain JavaScript copies, in the shapes that `wasm/src/engine/native.ts` declares.
namespace schedlab::bindings {

using emscripten::val;

inline val toJs(const val& value) {
  return value;
}
/// Adding 0 turns −0, which would be printed with its sign, into 0.
inline val toJs(double number) {
  return val(number + 0.0);
}
inline val toJs(int number) {
  return val(number);
}
inline val toJs(bool flag) {
  return val(flag);
}
inline val toJs(const char* text) {
  return val(text);
}
inline val toJs(const std::string& text) {
  return val(text);
}

val toJs(const std::vector<double>& numbers);
val toJs(const Sequence& sequence);
val toJs(const Text& text);
val toJs(const Error& error);
val toJs(const std::pair<std::string, Error>& refusal);
val toJs(const Choice& choice);
val toJs(const Field& field);
val toJs(const MeasureInfo& measure);
val toJs(const Classification& classification);
val toJs(const Values& values);
val toJs(const SetupData& table);
val toJs(const SolverInfo& solver);
val toJs(const Model* model);
val toJs(const InstanceData& data);
val toJs(const CurvePoint& point);
val toJs(const MakespanParts& parts);
val toJs(const Schedule& schedule);
val toJs(const Proof& proof);
val toJs(const Record& record);
val toJs(const std::shared_ptr<const Record>& record);
val toJs(const Step& step);
val toJs(const Report& report);
val toJs(const Outcome& outcome);
val toJs(const TreePart& part);
val toJs(const TreeAccount& account);
val solutionToJs(const Sequence& solution);

template <class T>
val toJs(const std::optional<T>& value) {
  return value ? toJs(*value) : val::null();
}

template <class T>
val toJs(const std::vector<T>& values) {
  val array = val::array();
  for (const T& value : values) array.call<void>("push", toJs(value));
  return array;
}

/// Builds an object, one property at a time.
class Object {
 public:
  template <class T>
  Object& with(const char* name, const T& value) {
    object_.set(name, toJs(value));
    return *this;
  }
  operator val() const { return object_; }

 private:
  val object_ = val::object();
};

}  // namespace schedlab::bindings
