#pragma once

#include <string>
#include <vector>

#include "common/typed_model.hpp"
#include "shop/shop.hpp"

namespace schedlab::shop {

/// What a general shop's model says for itself. The rest is the same for all six.
struct ThinModel {
  Layout layout;
  /// It gets the objectives, the generator's options and whether it has plans from `partsOf`.
  ModelInfo info;
  /// Its textbook methods. They follow the dispatching rules, and one with a rule's id takes its place.
  std::vector<Solver<Shop>> methods{};
  /// The id of the method whose theorem solves this shop, or "". The aliases then stand for it,
  /// unless a dispatching rule has a theorem too.
  std::string (*specialCase)(const Shop&) = nullptr;
};

ModelParts<Shop> partsOf(ThinModel model);

/// The factors on the machine that could get the most tasks, were each of their mean length.
std::vector<CurvePoint> curveOf(const Shop& shop);

}  // namespace schedlab::shop
