#pragma once

#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "common/catalog.hpp"
#include "common/context.hpp"
#include "common/instance_data.hpp"
#include "common/order.hpp"
#include "common/schedule.hpp"

namespace schedlab {

enum class Alias { Auto, Search, Exact };
constexpr int kAliasCount = 3;

/// Where a run stands, with its best solution as callers see it.
struct Report : Progress {
  Order order{};
};

using Listener = std::function<void(const Report&)>;

/// How a run ended. A proof makes the bound equal the objective.
struct Outcome : Report {
  StopReason stopReason = StopReason::Completed;
  std::optional<Proof> proof{};
  Trace trace{};
};

/// A checked instance of some model. Solvers are numbered as in `ModelInfo::solvers`, less the aliases.
class Problem {
 public:
  virtual ~Problem() = default;

  virtual double objective(const Sequence& sequence) const = 0;
  virtual Schedule schedule(const Sequence& sequence, const JobOrders& orders) const = 0;
  virtual std::vector<CurvePoint> curve() const = 0;
  virtual bool meetsCondition(int solver) const = 0;
  virtual std::string choose(Alias alias) const = 0;
  virtual Solution run(int solver, Context& context) const = 0;
  virtual Classification classify() const = 0;

  /// Takes a permutation, or a plan if the model has plans. Throws, naming `path`, unless it can be run.
  virtual Sequence encode(const Order& order, const std::string& path) const = 0;
  virtual Order decode(const Sequence& solution) const = 0;
};

/// Everything that can be asked of a model, on unchecked input. Refusals are thrown as `Error`.
class Model {
 public:
  virtual ~Model() = default;

  const ModelInfo& info() const { return info_; }

  std::vector<Error> problems(const InstanceData& data) const;
  Schedule evaluateOrder(const InstanceData& data, const Order& order, const JobOrders& orders = {}) const;
  /// Of a solution as a solver gives it.
  Schedule evaluate(const InstanceData& data, const Sequence& solution, const JobOrders& orders = {}) const;
  Classification classify(const InstanceData& data) const;
  std::vector<CurvePoint> curve(const InstanceData& data) const { return checked(data)->curve(); }
  InstanceData generate(const Values& options) const;
  /// `start` takes the place of `settings.start`, which is a solution as a solver gives it.
  Outcome solve(const InstanceData& data, const Settings& settings, const Listener& listener = {},
                const std::optional<Order>& start = {}) const;

  /// The solvers that do not apply to the instance, each with the reason.
  std::vector<std::pair<std::string, Error>> refusals(const InstanceData& data) const;

  /// Runs the solver that the alias stands for within another model's run, under that run's solver id.
  Solution standIn(const InstanceData& data, Alias alias, Context& context) const;

 protected:
  Model(ModelInfo info, const std::vector<SolverInfo>& solvers);

 private:
  friend class HandingOver;
  friend class Run;

  /// Gets data that passed the checks of its fields, and throws if the model has more to object.
  virtual std::unique_ptr<Problem> read(const InstanceData& data) const = 0;
  virtual InstanceData draw(const Values& options, Random& random) const = 0;

  std::unique_ptr<Problem> checked(const InstanceData& data) const;
  Sequence encoded(const Problem& problem, int count, const Order& order, const std::string& path) const;
  int indexOf(const std::string& solver) const;
  std::optional<Error> refusal(const Problem& problem, int count, int solver) const;

  ModelInfo info_;
};

}  // namespace schedlab
