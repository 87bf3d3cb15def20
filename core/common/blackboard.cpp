#include "common/blackboard.hpp"

#include <cmath>

namespace schedlab {
namespace {

/// Between two private-use characters, which `wasm/src/engine/trace.ts` looks for.
Text placeholder(char kind, int index) {
  return Filling("\uE000" + (kind + std::to_string(index)) + "\uE001").text;
}

}  // namespace

Text itemName(int item) {
  return placeholder('i', item);
}

Text machineName(int machine) {
  return placeholder('m', machine);
}

Text stationName(int station) {
  return placeholder('s', station);
}

Text itemNames(const std::vector<int>& items) {
  if (items.empty()) return say("step.no-items");
  std::string names = "\uE000l";
  for (const int item : items) names += std::to_string(item) + ",";
  names.pop_back();
  return Filling(names + "\uE001").text;
}

std::string rounded(double value) {
  if (std::isinf(value)) return value > 0 ? "∞" : "−∞";
  const double size = std::abs(value);
  // A small number keeps three digits, so that it does not read as zero.
  const double scale = size > 1e-12 && size < 0.1 ? std::pow(10, 2 - std::floor(std::log10(size))) : 1000;
  const double shown = std::round(size * scale) / scale;
  return (value < 0 && shown > 0 ? "−" : "") + written(shown);
}

}  // namespace schedlab
