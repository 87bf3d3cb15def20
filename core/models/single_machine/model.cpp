#include "models/single_machine/model.hpp"

#include "common/fields.hpp"
#include "models/single_machine/textbook.hpp"
#include "shop/input/keys.hpp"
#include "shop/input/thin_model.hpp"

namespace schedlab::single_machine {
namespace {

ModelInfo info() {
  return {.id = "single-machine",
          .name = say("singleMachine.name"),
          .description = say("singleMachine.description"),
          .reference = say("shop.textbook"),
          .fromPaper = false,
          .notation = "1 || Cmax",
          .itemFields = {fields::time()},
          .features = shop::keys::ofInstance({shop::keys::preemptive()}),
          .itemFeatures = shop::keys::ofJob()};
}

}  // namespace

const Model& model() {
  static const TypedModel<shop::Shop> model(shop::partsOf({.layout = shop::Layout::SingleMachine,
                                                           .info = info(),
                                                           .methods = textbookSolvers(),
                                                           .specialCase = specialCase}));
  return model;
}

}  // namespace schedlab::single_machine
