#include <emscripten/bind.h>

#include <algorithm>
#include <new>

#include "from_js.hpp"
#include "models/flow_shop/taillard.hpp"
#include "models/models.hpp"
#include "to_js.hpp"

namespace schedlab::bindings {
namespace {

/// Returns `{ value }` or `{ error }`, so that no C++ exception reaches JavaScript.
template <class Call>
val guarded(Call call) {
  try {
    return Object().with("value", call());
  } catch (const Error& error) {
    return Object().with("error", error);
  } catch (const std::bad_alloc&) {
    return Object().with("error", Error(ErrorCode::TooLarge, "", say("check.outOfMemory")));
  }
}

const Model& modelOf(const val& packed) {
  return modelNamed(packed["model"].as<std::string>());
}

val catalog() {
  return guarded(allModels);
}

val boundProof() {
  return guarded(proofByBound);
}

val problems(const val& packed) {
  return guarded([&] { return modelOf(packed).problems(instanceFrom(packed)); });
}

val refusals(const val& packed) {
  return guarded([&] { return modelOf(packed).refusals(instanceFrom(packed)); });
}

val curve(const val& packed) {
  return guarded([&] { return modelOf(packed).curve(instanceFrom(packed)); });
}

val classify(const val& packed) {
  return guarded([&] { return modelOf(packed).classify(instanceFrom(packed)); });
}

val evaluate(const val& packed, const val& order, const val& jobOrders) {
  return guarded([&] {
    return modelOf(packed).evaluateOrder(instanceFrom(packed), orderFrom(order), jobOrdersFrom(jobOrders));
  });
}

val generate(const std::string& model, const val& options) {
  return guarded([&] { return modelNamed(model).generate(valuesFrom(options)); });
}

val taillard(double number) {
  return guarded([&] { return flow_shop::taillard(number); });
}

/// Copying a million operations in takes a noticeable part of a time limit.
void chargeTime(Settings& settings, double seconds) {
  const auto limit = settings.options.find("timeLimit");
  if (limit != settings.options.end() && limit->second > 0)
    limit->second = std::max(0.0, limit->second - seconds);
}

val solve(const val& packed, const val& settings, const val& onProgress) {
  return guarded([&] {
    const double calledAt = steadySeconds();
    const InstanceData data = instanceFrom(packed);
    const val start = settings["start"];
    const auto order = start.isUndefined() ? std::nullopt : std::optional(orderFrom(start));
    Settings asked = settingsFrom(settings);
    chargeTime(asked, steadySeconds() - calledAt);
    return modelOf(packed).solve(
        data, asked, [&](const Report& report) { onProgress(toJs(report)); }, order);
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(schedlab) {
  emscripten::function("catalog", catalog);
  emscripten::function("boundProof", boundProof);
  emscripten::function("problems", problems);
  emscripten::function("refusals", refusals);
  emscripten::function("curve", curve);
  emscripten::function("classify", classify);
  emscripten::function("evaluate", evaluate);
  emscripten::function("generate", generate);
  emscripten::function("taillard", taillard);
  emscripten::function("solve", solve);
}

}  // namespace schedlab::bindings
