#include "models/parallel_machines/model.hpp"

#include "common/fields.hpp"
#include "models/parallel_machines/textbook.hpp"
#include "shop/input/keys.hpp"
#include "shop/input/thin_model.hpp"

namespace schedlab::parallel_machines {
namespace {

/// A job has one of the two keys.
Field orAbsent(Field field) {
  field.optional = true;
  return field;
}

ModelInfo info() {
  return {.id = "parallel-machines",
          .name = say("parallelMachines.name"),
          .description = say("parallelMachines.description"),
          .reference = say("shop.textbook"),
          .fromPaper = false,
          .notation = "Pm || Cmax",
          .work = ItemWork::TimeOrTimes,
          .stations = StationCount::CountOrTimes,
          .nullTime = NullTime::CannotRun,
          .itemFields = {orAbsent(fields::time()), orAbsent(fields::times())},
          .features = shop::keys::ofInstance({shop::keys::machineCount(), shop::keys::preemptive()}),
          .itemFeatures = shop::keys::ofJob()};
}

}  // namespace

const Model& model() {
  static const TypedModel<shop::Shop> model(shop::partsOf({.layout = shop::Layout::ParallelMachines,
                                                           .info = info(),
                                                           .methods = textbookSolvers(),
                                                           .specialCase = specialCase}));
  return model;
}

}  // namespace schedlab::parallel_machines
