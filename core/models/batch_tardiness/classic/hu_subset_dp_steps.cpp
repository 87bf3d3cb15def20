#include <algorithm>

#include "models/batch_tardiness/classic/steps.hpp"

namespace schedlab::batch_tardiness {
namespace {

enum TableLine { kTableEntry = 3, kTableReadBack, kTableAnswer };

}  // namespace

TableSteps::TableSteps(const Instance& instance, Context& context)
    : instance_(instance), narrator_(narratorOf(instance, context)) {
  narrator_.open();
}

void TableSteps::filled(const SubsetEntry& entry) const {
  const int at =
      static_cast<int>(std::find(entry.items.begin(), entry.items.end(), entry.item) - entry.items.begin());
  const Text sentence =
      countOf(entry.items) == 1
          ? say("table.single",
                {itemName(entry.item), rounded(instance_.clock(instance_.totalUnits)), rounded(entry.cost)})
          : say("table.entry", {orderOf(entry.items), itemName(entry.item), rounded(entry.own[at]),
                                rounded(entry.others[at]), rounded(entry.cost)});
  narrator_.tell(
      stateStep(entry.items, Side::Back, entry.item, entry.cost), kTableEntry, sentence, [&](Step& step) {
        Sequence whole = inputOrder(instance_.size());
        std::erase_if(whole, [&](int batch) {
          return std::binary_search(entry.items.begin(), entry.items.end(), batch);
        });
        whole.insert(whole.end(), entry.order.begin(), entry.order.end());
        step.shows(boardOf(entry)).drawsWith(narrator_.chart(whole, entry.items), entry.item);
        std::vector<Contender> contenders;
        contenders.reserve(entry.items.size());
        for (int row = 0; row < countOf(entry.items); ++row) {
          const Text label = say("table.choice", {itemName(entry.items[row]), rounded(entry.own[row]),
                                                  rounded(entry.others[row])});
          contenders.push_back({label, entry.items[row], entry.own[row] + entry.others[row]});
        }
        askForBest(step, say("table.which", {orderOf(entry.items)}), "wT + f", contenders);
      });
}

void TableSteps::finished(const Solution& solution) const {
  const Sequence& sequence = solution.sequence;
  for (int position = 0; solution.proof && narrator_.fitsBoard() && position < countOf(sequence);
       ++position) {
    const int batch = sequence[position];
    const Sequence placed(sequence.begin(), sequence.begin() + position + 1);
    Sequence left(sequence.begin() + position, sequence.end());
    std::sort(left.begin(), left.end());
    narrator_.note(kTableReadBack, say("table.readBack", {orderOf(left), itemName(batch), position + 1}),
                   [&](Step& step) {
                     Board board = narrator_.costs(placed);
                     board.rows.back().state = Board::State::Chosen;
                     step.shows(board).drawsWith(narrator_.chart(placed), batch);
                   });
  }
  narrator_.close(kTableAnswer, solution);
}

Board TableSteps::boardOf(const SubsetEntry& entry) const {
  int before = instance_.totalUnits;
  for (const int batch : entry.items) before -= instance_.batches[batch].size;
  Board board{say("table.heading"),
              {{"C", say("table.completion")},
               {"d", say("tardiness.due")},
               {"w", say("tell.weight")},
               {"wT", say("tardiness.share")},
               {"f", say("table.others")},
               {"wT + f", say("table.sum")}}};
  for (int row = 0; row < countOf(entry.items); ++row) {
    const Batch& batch = instance_.batches[entry.items[row]];
    board.rows.push_back({itemName(entry.items[row]),
                          entry.items[row],
                          {instance_.clock(before + batch.size), batch.due, batch.weight, entry.own[row],
                           entry.others[row], entry.own[row] + entry.others[row]}});
  }
  chooseRow(board, entry.item, {countOf(board.columns) - 1});
  return board;
}

}  // namespace schedlab::batch_tardiness
