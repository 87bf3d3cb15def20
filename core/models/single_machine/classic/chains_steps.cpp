#include "models/single_machine/classic/steps.hpp"
#include "shop/goal.hpp"
#include "shop/schedule.hpp"

namespace schedlab::single_machine::chain_steps {
namespace {

constexpr int kWorth = 3;

double worthOf(double weight, double time) {
  return weight > 0 ? weight / time : 0;
}

/// The jobs chain by chain. Each unplaced one has the worth of the prefix that it ends.
Board boardAfter(const Shop& shop, const Sequence& placed) {
  const std::vector<int> links = chainLinks(shop);
  std::vector<bool> done(shop.jobCount());
  for (const int job : placed) done[job] = true;
  std::vector<double> chain(shop.jobCount());
  std::vector<double> weight(shop.jobCount());
  std::vector<double> time(shop.jobCount());
  Sequence rows = shop.precedenceOrder();
  int chainCount = 0;
  for (const int job : rows) {
    const int before = links[job];
    chain[job] = before == kNone ? ++chainCount : chain[before];
    if (done[job]) continue;
    weight[job] = weightIn(shop, job) + (before == kNone ? 0 : weight[before]);
    time[job] = shop.jobs[job].work + (before == kNone ? 0 : time[before]);
  }
  std::stable_sort(rows.begin(), rows.end(),
                   [&](int first, int second) { return chain[first] < chain[second]; });
  Board board = jobBoard(rows, {{"k", say("chains.chain"), [&](int job) { return chain[job]; }},
                                {"w", say("tell.weight"), [&](int job) { return weightIn(shop, job); }},
                                timeColumn(shop),
                                {"ρ", say("chains.worth"), [&](int job) {
                                   return done[job] ? Board::kBlank : worthOf(weight[job], time[job]);
                                 }}});
  setState(board, placed, Board::State::Done);
  return board;
}

}  // namespace

Step opening(const Shop& shop) {
  Step step = note(0, say("chains.opening"));
  return fitsBoard(shop) ? step.shows(boardAfter(shop, {})).draws({}) : step;
}

Step ran(const Shop& shop, const Sequence& sequence, int count) {
  const Sequence run(sequence.end() - count, sequence.end());
  double weight = 0;
  double time = 0;
  for (const int job : run) {
    weight += weightIn(shop, job);
    time += shop.jobs[job].work;
  }
  Step step = note(
      2, say("chains.ran", {orderOf(run), rounded(weight), rounded(time), rounded(worthOf(weight, time))}));
  if (!fitsBoard(shop)) return step;

  const Sequence before(sequence.begin(), sequence.end() - count);
  askFrom(step, say("chains.ask"), boardAfter(shop, before), kWorth, Direction::Descending);
  Board board = boardAfter(shop, sequence);
  setState(board, run, Board::State::Chosen);
  for (Board::Row& row : board.rows) {
    if (row.item != run.back()) continue;
    row.values[kWorth] = worthOf(weight, time);
    row.marked = {kWorth};
  }
  const Schedule schedule = scheduleOf(shop, sequence);
  Sequence fresh = inputOrder(countOf(schedule.operations));
  fresh.erase(fresh.begin(), fresh.begin() + countOf(scheduleOf(shop, before).operations));
  return step.shows(board).draws(schedule.operations, fresh);
}

}  // namespace schedlab::single_machine::chain_steps
