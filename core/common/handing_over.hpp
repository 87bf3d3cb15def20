#pragma once

#include <memory>
#include <optional>
#include <utility>

#include "common/model.hpp"

namespace schedlab {

/// A case of one model that is a problem of another, whose solvers are tuned to it.
struct HandOver {
  const Model& target;
  /// The instance as one of the target's, with the same items and the same objective for every sequence.
  /// Nothing if it is not such a case.
  std::optional<InstanceData> (*translate)(const InstanceData&);
  /// The rows under which the target's `search` and `exact` run.
  SolverInfo search;
  SolverInfo exact;
};

/// A model with two more solvers, which its aliases stand for wherever they apply.
class HandingOver : public Model {
 public:
  HandingOver(const Model& base, HandOver handOver);

 private:
  std::unique_ptr<Problem> read(const InstanceData& data) const override;
  InstanceData draw(const Values& options, Random& random) const override {
    return base_.draw(options, random);
  }

  const Model& base_;
  HandOver handOver_;
};

}  // namespace schedlab
