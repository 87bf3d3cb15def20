#include "models/open_shop/model.hpp"

#include "common/fields.hpp"
#include "models/open_shop/textbook.hpp"
#include "shop/input/keys.hpp"
#include "shop/input/thin_model.hpp"

namespace schedlab::open_shop {
namespace {

ModelInfo info() {
  return {.id = "open-shop",
          .name = say("openShop.name"),
          .description = say("openShop.description"),
          .reference = say("shop.textbook"),
          .fromPaper = false,
          .notation = "Om || Cmax",
          .work = ItemWork::Times,
          .stations = StationCount::Times,
          .nullTime = NullTime::NoVisit,
          .itemFields = {fields::times()},
          .features = shop::keys::ofInstance(),
          .itemFeatures = shop::keys::ofJob()};
}

}  // namespace

const Model& model() {
  static const TypedModel<shop::Shop> model(shop::partsOf({.layout = shop::Layout::OpenShop,
                                                           .info = info(),
                                                           .methods = textbookSolvers(),
                                                           .specialCase = specialCase}));
  return model;
}

}  // namespace schedlab::open_shop
