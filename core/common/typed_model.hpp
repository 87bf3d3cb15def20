#pragma once

#include <functional>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "common/model.hpp"

namespace schedlab {

/// One row of a model's table of solvers.
template <class Instance>
struct Solver {
  SolverInfo info;
  std::function<Solution(const Instance&, Context&)> run{};
  /// Tests `info.condition`.
  std::function<bool(const Instance&)> applies{};
};

/// The parts that a model's folder supplies.
template <class Instance>
struct ModelParts {
  ModelInfo info;
  /// The data outlive the instance.
  std::function<Instance(const InstanceData&)> read;
  std::function<InstanceData(const Values& options, Random&)> generate;
  double (*objective)(const Instance&, const Sequence&);
  Schedule (*schedule)(const Instance&, const Sequence&, const JobOrders&);
  std::vector<CurvePoint> (*curve)(const Instance&);
  std::vector<Solver<Instance>> solvers;
  /// The id of the solver that an alias stands for.
  std::function<std::string(const Instance&, Alias)> choose;
  Classification (*classify)(const Instance&);
  /// As in `Problem`, for a model in which not every permutation is a solution.
  Sequence (*encode)(const Instance&, const Order&, const std::string& path) = nullptr;
  Order (*decode)(const Instance&, const Sequence&) = nullptr;
};

/// Joins a model's parts, which know its instance type, to the `Model` interface, which does not.
template <class Instance>
class TypedModel : public Model {
 public:
  explicit TypedModel(ModelParts<Instance> parts)
      : Model(parts.info, infoOf(parts)), parts_(std::move(parts)) {}

 private:
  class TypedProblem : public Problem {
   public:
    TypedProblem(const ModelParts<Instance>& parts, const InstanceData& data)
        : parts_(parts), instance_(parts.read(data)) {}

    double objective(const Sequence& sequence) const override {
      return parts_.objective(instance_, sequence);
    }
    Schedule schedule(const Sequence& sequence, const JobOrders& orders) const override {
      return parts_.schedule(instance_, sequence, orders);
    }
    std::vector<CurvePoint> curve() const override { return parts_.curve(instance_); }
    bool meetsCondition(int solver) const override { return parts_.solvers[solver].applies(instance_); }
    std::string choose(Alias alias) const override { return parts_.choose(instance_, alias); }
    Solution run(int solver, Context& context) const override {
      return parts_.solvers[solver].run(instance_, context);
    }
    Classification classify() const override { return parts_.classify(instance_); }
    Sequence encode(const Order& order, const std::string& path) const override {
      return parts_.encode ? parts_.encode(instance_, order, path) : order.items;
    }
    Order decode(const Sequence& solution) const override {
      return parts_.decode ? parts_.decode(instance_, solution) : Order{solution};
    }

   private:
    const ModelParts<Instance>& parts_;
    Instance instance_;
  };

  static std::vector<SolverInfo> infoOf(const ModelParts<Instance>& parts) {
    std::vector<SolverInfo> rows;
    rows.reserve(parts.solvers.size());
    for (const Solver<Instance>& solver : parts.solvers) rows.push_back(solver.info);
    return rows;
  }

  std::unique_ptr<Problem> read(const InstanceData& data) const override {
    return std::make_unique<TypedProblem>(parts_, data);
  }
  InstanceData draw(const Values& options, Random& random) const override {
    return parts_.generate(options, random);
  }

  ModelParts<Instance> parts_;
};

}  // namespace schedlab
