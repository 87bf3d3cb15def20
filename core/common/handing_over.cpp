#include "common/handing_over.hpp"

namespace schedlab {
namespace {

std::vector<SolverInfo> rowsWith(const Model& base, const HandOver& handOver) {
  std::vector<SolverInfo> rows = base.info().solvers;
  std::erase_if(rows, [](const SolverInfo& row) { return row.kind == SolverKind::Alias; });
  rows.push_back(handOver.search);
  rows.push_back(handOver.exact);
  return rows;
}

/// Only the search is the target's. Every sequence that it offers is still judged by the base's evaluator.
class HandedProblem : public Problem {
 public:
  HandedProblem(std::unique_ptr<Problem> own, int ownSolvers, const HandOver& handOver,
                const InstanceData& data)
      : own_(std::move(own)),
        ownSolvers_(ownSolvers),
        handOver_(handOver),
        translated_(handOver.translate(data)) {}

  double objective(const Sequence& sequence) const override { return own_->objective(sequence); }
  Schedule schedule(const Sequence& sequence, const JobOrders& orders) const override {
    return own_->schedule(sequence, orders);
  }
  std::vector<CurvePoint> curve() const override { return own_->curve(); }
  Classification classify() const override { return own_->classify(); }
  Sequence encode(const Order& order, const std::string& path) const override {
    return own_->encode(order, path);
  }
  Order decode(const Sequence& solution) const override { return own_->decode(solution); }

  bool meetsCondition(int solver) const override {
    return solver < ownSolvers_ ? own_->meetsCondition(solver) : translated_.has_value();
  }

  std::string choose(Alias alias) const override {
    if (!translated_) return own_->choose(alias);
    return (alias == Alias::Search ? handOver_.search : handOver_.exact).id;
  }

  Solution run(int solver, Context& context) const override {
    if (solver < ownSolvers_ || !translated_) return own_->run(solver, context);
    return handOver_.target.standIn(*translated_, solver == ownSolvers_ ? Alias::Search : Alias::Exact,
                                    context);
  }

 private:
  std::unique_ptr<Problem> own_;
  int ownSolvers_;
  const HandOver& handOver_;
  std::optional<InstanceData> translated_;
};

}  // namespace

HandingOver::HandingOver(const Model& base, HandOver handOver)
    : Model(base.info(), rowsWith(base, handOver)), base_(base), handOver_(std::move(handOver)) {}

std::unique_ptr<Problem> HandingOver::read(const InstanceData& data) const {
  return std::make_unique<HandedProblem>(base_.read(data), countOf(base_.info().solvers) - kAliasCount,
                                         handOver_, data);
}

}  // namespace schedlab
