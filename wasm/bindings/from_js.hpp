#pragma once

#include <emscripten/val.h>

#include "common/instance_data.hpp"
#include "common/order.hpp"
#include "common/run.hpp"
#include "common/schedule.hpp"
#include "common/settings.hpp"

/// Reads the shapes that `wasm/src/engine/native.ts` declares.
namespace schedlab::bindings {

Values valuesFrom(const emscripten::val& object);
Order orderFrom(const emscripten::val& object);
JobOrders jobOrdersFrom(const emscripten::val& array);
InstanceData instanceFrom(const emscripten::val& packed);
Settings settingsFrom(const emscripten::val& object);
void deliver(const emscripten::val& news, Run& run);

}  // namespace schedlab::bindings
