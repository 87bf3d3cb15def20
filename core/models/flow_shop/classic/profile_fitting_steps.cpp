#include "models/flow_shop/classic/profile_fitting.hpp"
#include "shop/classic/narration.hpp"

namespace schedlab::flow_shop::profile_steps {
namespace {

using namespace shop;

/// The lost time is in the last column.
Board misfitBoard(const Shop& shop, const std::vector<Misfit>& misfits) {
  Board board = jobBoard(inputOrder(shop.jobCount()), machineColumns(shop));
  board.columns.insert(
      board.columns.end(),
      {{"I", say("profile.idle")}, {"B", say("profile.blocked")}, {"I + B", say("profile.lost")}});
  for (Board::Row& row : board.rows) row.state = Board::State::Done;
  for (const Misfit& misfit : misfits) {
    Board::Row& row = board.rows[misfit.job];
    row.state = Board::State::Open;
    row.values.insert(row.values.end(),
                      {shop.timeGrid().snap(misfit.idle), shop.timeGrid().snap(misfit.blocked), misfit.lost});
  }
  for (Board::Row& row : board.rows) row.values.resize(board.columns.size(), Board::kBlank);
  return board;
}

}  // namespace

Step first(const Shop& shop, int job) {
  Step step = note(0, say("profile.first", {itemName(job), rounded(shop.jobs[job].work)}));
  if (!fitsBoard(shop)) return step;
  std::vector<Quantity> columns = machineColumns(shop);
  columns.push_back(timeColumn(shop));
  Board board = jobBoard(inputOrder(shop.jobCount()), columns);
  chooseRow(board, job, {shop.machineCount()});
  return drawPlan(step.shows(board), shop, {job});
}

Step tried(const Shop& shop, const Sequence& sequence, const Profile& profile,
           const std::vector<Misfit>& misfits) {
  std::string times = rounded(profile[0].free);
  for (int machine = 1; machine < std::min(shop.machineCount(), kMostOnBoard); ++machine)
    times += ", " + rounded(profile[machine].free);
  if (shop.machineCount() > kMostOnBoard) times += ", …";
  Step step = note(2, say("profile.tried", {itemName(sequence.back()), times}));
  return fitsBoard(shop) ? step.shows(misfitBoard(shop, misfits)) : step;
}

Step taken(const Shop& shop, const Sequence& sequence, const std::vector<Misfit>& misfits,
           const Misfit& best) {
  Step step = note(3, say("profile.taken", {itemName(best.job), rounded(best.idle), rounded(best.blocked),
                                            rounded(best.lost), countOf(sequence)}));
  if (!fitsBoard(shop)) return step;
  Board board = misfitBoard(shop, misfits);
  const int lost = countOf(board.columns) - 1;
  askFrom(step, say("profile.ask"), board, lost);
  chooseRow(board, best.job, {lost});
  return drawPlan(step.shows(board), shop, sequence);
}

}  // namespace schedlab::flow_shop::profile_steps
