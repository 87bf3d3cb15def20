#include "models/models.hpp"

#include "models/batch_forgetting/model.hpp"
#include "models/batch_tardiness/model.hpp"
#include "models/common_due_date/model.hpp"
#include "models/flow_shop/model.hpp"
#include "models/learning_flow_shop/model.hpp"

namespace schedlab {

const std::vector<const Model*>& allModels() {
  static const std::vector<const Model*> models{
      &flow_shop::model(),        &learning_flow_shop::model(), &batch_tardiness::model(),
      &batch_forgetting::model(), &common_due_date::model(),
  };
  return models;
}

const Model& modelNamed(const std::string& id) {
  std::string known;
  for (const Model* model : allModels()) {
    if (model->info().id == id) return *model;
    known += (known.empty() ? "" : ", ") + model->info().id;
  }
  throw Error(ErrorCode::InvalidInput, "model",
              {"There is no model \"" + id + "\". Use one of: " + known + ".",
               "没有名为“" + id + "”的模型。可用的有：" + known + "。"});
}

}  // namespace schedlab
