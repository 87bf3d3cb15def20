#pragma once

#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "common/catalog.hpp"
#include "common/context.hpp"
#include "common/instance_data.hpp"
#include "common/schedule.hpp"

namespace schedlab {

enum class Alias { Auto, Search, Exact };

/// How a run ended. A proof makes the bound equal the objective.
struct Outcome : Progress {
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
};

/// Everything that can be asked of a model, on unchecked input. Refusals are thrown as `Error`.
class Model {
 public:
  virtual ~Model() = default;

  const ModelInfo& info() const { return info_; }

  std::vector<Error> problems(const InstanceData& data) const;
  Schedule evaluate(const InstanceData& data, const Sequence& sequence, const JobOrders& orders = {}) const;
  std::vector<CurvePoint> curve(const InstanceData& data) const { return checked(data)->curve(); }
  InstanceData generate(const Values& options) const;
  Outcome solve(const InstanceData& data, const Settings& settings, const Observer& observer = {}) const;

  /// The solvers that do not apply to the instance, each with the reason.
  std::vector<std::pair<std::string, Error>> refusals(const InstanceData& data) const;

 protected:
  Model(ModelInfo info, const std::vector<SolverInfo>& solvers);

 private:
  /// Gets data that passed the checks of its fields, and throws if the model has more to object.
  virtual std::unique_ptr<Problem> read(const InstanceData& data) const = 0;
  virtual InstanceData draw(const Values& options, Random& random) const = 0;

  std::unique_ptr<Problem> checked(const InstanceData& data) const;
  int indexOf(const std::string& solver) const;
  std::optional<Error> refusal(const Problem& problem, int count, int solver) const;
  Solution runWithin(const Problem& problem, int solver, Context& context) const;

  ModelInfo info_;
};

}  // namespace schedlab
