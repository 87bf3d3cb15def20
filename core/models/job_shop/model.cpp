#include "models/job_shop/model.hpp"

#include "models/job_shop/textbook.hpp"
#include "shop/input/keys.hpp"
#include "shop/input/thin_model.hpp"

namespace schedlab::job_shop {
namespace {

ModelInfo info() {
  return {.id = "job-shop",
          .name = say("jobShop.name"),
          .description = say("jobShop.description"),
          .reference = say("shop.textbook"),
          .fromPaper = false,
          .notation = "Jm || Cmax",
          .work = ItemWork::Operations,
          .stations = StationCount::Routes,
          .itemFields = {{.name = "operations",
                          .label = say("jobShop.operations"),
                          .symbol = "p",
                          .type = FieldType::List}},
          .features = shop::keys::ofInstance({shop::keys::copies()}),
          .itemFeatures = shop::keys::ofJob()};
}

}  // namespace

const Model& model() {
  static const TypedModel<shop::Shop> model(shop::partsOf({.layout = shop::Layout::JobShop,
                                                           .info = info(),
                                                           .methods = textbookSolvers(),
                                                           .specialCase = specialCase}));
  return model;
}

}  // namespace schedlab::job_shop
