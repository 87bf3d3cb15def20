#include <emscripten/bind.h>

#include <algorithm>
#include <memory>
#include <new>
#include <utility>

#include "common/run.hpp"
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

val proof(bool bySearch) {
  return guarded(bySearch ? proofBySearch : proofByBound);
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

struct Session {
  InstanceData data;
  std::unique_ptr<Run> run{};
};

/// A worker has one run at a time.
std::unique_ptr<Session>& pausedSession() {
  static std::unique_ptr<Session> session;
  return session;
}

/// In a team it carries the solution in the solver's own form, for the other workers.
val reportOf(const Report& report, val object, bool inTeam) {
  if (inTeam) object.set("solution", solutionToJs(report.sequence));
  return object;
}

/// The outcome, or else a pause.
val advance(std::unique_ptr<Session> session) {
  Run& run = *session->run;
  Team& team = run.team();
  if (const auto outcome = run.advance()) return reportOf(*outcome, toJs(*outcome), team.size > 1);
  Object pause;
  pause.with("idle", run.isIdle());
  if (const auto account = std::exchange(team.account, {})) {
    const Report& report = run.report();
    pause.with("account", *account).with("report", reportOf(report, toJs(report), true));
  }
  pausedSession() = std::move(session);
  return pause;
}

val solve(const val& packed, const val& settings, const val& onProgress) {
  return guarded([&] {
    const double calledAt = steadySeconds();
    auto session = std::make_unique<Session>(Session{instanceFrom(packed)});
    const val start = settings["start"];
    const auto order = start.isUndefined() ? std::nullopt : std::optional(orderFrom(start));
    Settings asked = settingsFrom(settings);
    chargeTime(asked, steadySeconds() - calledAt);
    const auto listener = [onProgress, inTeam = asked.teamSize > 1](const Report& report) {
      onProgress(reportOf(report, toJs(report), inTeam));
    };
    session->run = std::make_unique<Run>(modelOf(packed), session->data, asked, listener, order);
    return advance(std::move(session));
  });
}

val resume(const val& allNews) {
  return guarded([&] {
    auto session = std::move(pausedSession());
    for (const val& news : emscripten::vecFromJSArray<val>(allNews)) deliver(news, *session->run);
    return advance(std::move(session));
  });
}

void abandon() {
  pausedSession().reset();
}

}  // namespace

EMSCRIPTEN_BINDINGS(schedlab) {
  emscripten::function("catalog", catalog);
  emscripten::function("proof", proof);
  emscripten::function("problems", problems);
  emscripten::function("refusals", refusals);
  emscripten::function("curve", curve);
  emscripten::function("classify", classify);
  emscripten::function("evaluate", evaluate);
  emscripten::function("generate", generate);
  emscripten::function("taillard", taillard);
  emscripten::function("solve", solve);
  emscripten::function("resume", resume);
  emscripten::function("abandon", abandon);
}

}  // namespace schedlab::bindings
