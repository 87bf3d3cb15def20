#include "models/flexible_flow_shop/model.hpp"

#include "common/fields.hpp"
#include "shop/input/keys.hpp"
#include "shop/input/thin_model.hpp"

namespace schedlab::flexible_flow_shop {
namespace {

ModelInfo info() {
  return {.id = "flexible-flow-shop",
          .name = say("flexibleFlowShop.name"),
          .description = say("flexibleFlowShop.description"),
          .reference = say("shop.textbook"),
          .fromPaper = false,
          .notation = "FFc || Cmax",
          .work = ItemWork::Times,
          .stations = StationCount::Times,
          .nullTime = NullTime::NoVisit,
          .itemFields = {fields::times()},
          .features = shop::keys::ofInstance({shop::keys::copies()}),
          .itemFeatures = shop::keys::ofJob()};
}

}  // namespace

const Model& model() {
  static const TypedModel<shop::Shop> model(
      shop::partsOf({.layout = shop::Layout::FlexibleFlowShop, .info = info()}));
  return model;
}

}  // namespace schedlab::flexible_flow_shop
