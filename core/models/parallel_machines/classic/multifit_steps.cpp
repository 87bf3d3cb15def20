#include "models/parallel_machines/classic/steps.hpp"

namespace schedlab::parallel_machines::multifit_steps {
namespace {

constexpr int kRoom = 1;

/// The bins as the method sees them: normal times, end to end.
struct Bins {
  Bins(const Shop& shop, const Plan& plan) : loads(shop.machineCount()) {
    for (const int entry : plan) {
      double& load = loads[machineIn(entry)];
      const double start = load;
      load = shop.normalGrid().snap(load + shop.jobs[taskIn(entry)].work);
      operations.push_back({taskIn(entry), machineIn(entry), start, load});
    }
  }

  Board board(double size) const {
    return boardOf(say("textbook.machine"), inputOrder(countOf(loads)),
                   {{"L", say("multifit.load"), [&](int machine) { return loads[machine]; }},
                    {"C − L", say("multifit.room"), [&](int machine) { return size - loads[machine]; }}},
                   [](int machine) { return Board::Row{machineName(machine)}; });
  }

  std::vector<double> loads;
  std::vector<Operation> operations;
};

}  // namespace

Step sorted(const Shop& shop, const Sequence& longestFirst) {
  Step step = note(0, say("multifit.sorted", {orderOf(longestFirst)}));
  return fitsBoard(shop) ? step.shows(jobBoard(longestFirst, {timeColumn(shop)})).draws({}) : step;
}

Step bracket(double low, double high) {
  return note(1, say("multifit.bracket", {rounded(low), rounded(high)}));
}

Step trying(const Shop& shop, double low, double high, double size) {
  Step step = note(2, say("multifit.trying", {rounded(low), rounded(high), rounded(size)}));
  return fitsBoard(shop) ? step.with("clock", size).shows(Bins(shop, {}).board(size)).draws({}) : step;
}

Step fitted(const Shop& shop, const Plan& plan, double size) {
  const int job = taskIn(plan.back());
  const int machine = machineIn(plan.back());
  const double time = shop.jobs[job].work;
  const Bins bins(shop, plan);
  Step step = note(3, say("multifit.fitted", {itemName(job), rounded(time), machineName(machine),
                                              rounded(size - bins.loads[machine] + time)}));
  if (!fitsBoard(shop)) return step;

  const Bins before(shop, {plan.begin(), plan.end() - 1});
  Question question{say("multifit.ask", {itemName(job), rounded(time)})};
  for (int other = 0; other < shop.machineCount(); ++other) {
    const std::string room = rounded(size - before.loads[other]);
    question.answers.push_back({machineName(other),
                                {},
                                other == machine,
                                other < machine    ? say("multifit.tooFull", {room, rounded(time)})
                                : other == machine ? say("multifit.firstWithRoom", {room, rounded(time)})
                                                   : say("multifit.notFirst", {machineName(machine)})});
  }
  if (shop.machineCount() > 1 && countOf(plan) > 1) step.asks(question);
  Board board = bins.board(size);
  board.rows[machine].state = Board::State::Chosen;
  board.rows[machine].marked = {kRoom};
  return step.with("clock", size).shows(board).draws(bins.operations, {countOf(plan) - 1});
}

Step packed(const Shop& shop, const Plan& plan, double size, int misfit) {
  const Bins bins(shop, plan);
  const double fullest = *std::max_element(bins.loads.begin(), bins.loads.end());
  Step step = note(4, misfit == kNone ? say("multifit.fits", {rounded(size), rounded(fullest)})
                                      : say("multifit.fails", {rounded(size), itemName(misfit),
                                                               rounded(shop.jobs[misfit].work)}));
  if (!fitsBoard(shop)) return step;
  Board board = bins.board(size);
  for (Board::Row& row : board.rows) row.marked = {kRoom};
  return step.with("clock", size).shows(board).draws(bins.operations);
}

}  // namespace schedlab::parallel_machines::multifit_steps
