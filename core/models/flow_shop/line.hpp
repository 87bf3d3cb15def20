#pragma once

#include <optional>
#include <vector>

#include "common/typed_model.hpp"
#include "models/flow_shop/instance.hpp"
#include "shop/shop.hpp"

namespace schedlab::flow_shop {

/// A flow shop with any features. A plain one, Fm | prmu | Cmax, has solvers and an evaluator of its own.
class Line {
 public:
  explicit Line(const InstanceData& data);

  bool plain() const { return plain_; }
  /// Whether it has any optional key, even one that changes no schedule.
  bool annotated() const;

  /// The times alone.
  const Instance& times() const { return times_; }
  /// Built when it is first needed, so a plain line does not pay for it.
  const shop::Shop& shop() const;

 private:
  const InstanceData& data_;
  Instance times_;
  mutable std::optional<shop::Shop> shop_;
  bool plain_;
};

/// What the flow shop has beyond a general shop.
struct TunedParts {
  /// The textbook methods, which run on any line.
  std::vector<Solver<Line>> classic;
  /// They need a plain line, unless a general solver has the same id and takes the others.
  std::vector<Solver<Instance>> solvers;
  std::string (*choose)(const Instance&, Alias);
};

ModelParts<Line> joined(const TunedParts& tuned, const ModelParts<shop::Shop>& general);

}  // namespace schedlab::flow_shop
