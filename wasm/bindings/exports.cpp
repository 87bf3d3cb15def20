#include <emscripten/bind.h>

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

val solve(const val& packed, const val& settings, const val& onProgress) {
  return guarded([&] {
    const val start = settings["start"];
    return modelOf(packed).solve(
        instanceFrom(packed), settingsFrom(settings), [&](const Report& report) { onProgress(toJs(report)); },
        start.isUndefined() ? std::nullopt : std::optional(orderFrom(start)));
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
