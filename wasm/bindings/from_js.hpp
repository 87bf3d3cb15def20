#pragma once

#include <emscripten/val.h>

#include "common/instance_data.hpp"
#include "common/schedule.hpp"
#include "common/settings.hpp"

/// Reads the shapes that `wasm/src/engine/native.ts` declares.
namespace schedlab::bindings {

Values valuesFrom(const emscripten::val& object);
Sequence sequenceFrom(const emscripten::val& array);
JobOrders jobOrdersFrom(const emscripten::val& array);
InstanceData instanceFrom(const emscripten::val& packed);
Settings settingsFrom(const emscripten::val& object);

}  // namespace schedlab::bindings
