#include "models/models.hpp"

#include "models/batch_forgetting/model.hpp"
#include "models/batch_tardiness/model.hpp"
#include "models/common_due_date/model.hpp"
#include "models/flexible_flow_shop/model.hpp"
#include "models/flow_shop/model.hpp"
#include "models/hand_overs.hpp"
#include "models/job_shop/model.hpp"
#include "models/learning_flow_shop/model.hpp"
#include "models/open_shop/model.hpp"
#include "models/parallel_machines/model.hpp"
#include "models/single_machine/model.hpp"

namespace schedlab {

const std::vector<const Model*>& allModels() {
  static const HandingOver flowShop(flow_shop::model(), learningFlowShopCase(learning_flow_shop::model()));
  static const HandingOver singleMachine(single_machine::model(), tardinessCase(batch_tardiness::model()));
  static const std::vector<const Model*> models{
      &flowShop,
      &learning_flow_shop::model(),
      &batch_tardiness::model(),
      &batch_forgetting::model(),
      &common_due_date::model(),
      &singleMachine,
      &parallel_machines::model(),
      &flexible_flow_shop::model(),
      &job_shop::model(),
      &open_shop::model(),
  };
  return models;
}

const Model& modelNamed(const std::string& id) {
  std::string known;
  for (const Model* model : allModels()) {
    if (model->info().id == id) return *model;
    known += (known.empty() ? "" : ", ") + model->info().id;
  }
  throw invalid("model", say("model.unknown", {id, known}));
}

}  // namespace schedlab
