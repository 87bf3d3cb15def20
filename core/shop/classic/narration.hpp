#pragma once

#include <functional>
#include <string>
#include <vector>

#include "common/solution.hpp"
#include "common/step.hpp"
#include "search/narrator.hpp"
#include "search/questions.hpp"
#include "shop/preemption.hpp"

/// What the `*_steps.cpp` files of a general shop need beyond the narrator's boards and questions.
namespace schedlab::shop {

/// Whether a person could follow boards and charts of this shop. If not, a step has only its sentence.
bool fitsBoard(const Shop& shop);

Step note(int line, Text sentence);

/// A column of a board, with its value in each row.
struct Quantity {
  std::string symbol;
  Text meaning;
  std::function<double(int)> of;
};

Quantity timeColumn(const Shop& shop);
Quantity dueColumn(const Shop& shop);
Quantity releaseColumn(const Shop& shop);
Quantity weightColumn(const Shop& shop);
/// The release dates, due dates and weights, where the shop has any.
std::vector<Quantity> termColumns(const Shop& shop);
/// Each job's normal time on each machine, blank where it does not go.
std::vector<Quantity> machineColumns(const Shop& shop);

/// A row for each index, labelled by `rowFor`.
Board boardOf(Text heading, const Sequence& indices, const std::vector<Quantity>& columns,
              const std::function<Board::Row(int)>& rowFor);
Board jobBoard(const Sequence& jobs, const std::vector<Quantity>& columns);

/// `askForBest` among a board's open rows, by the numbers in one column.
void askFrom(Step& step, Text prompt, const Board& board, int column,
             Direction direction = Direction::Ascending);

std::vector<Operation> operationsOf(const std::vector<Piece>& pieces);

/// Draws a partial plan with its last entry fresh, and in a job shop its disjunctive graph.
Step& drawPlan(Step& step, const Shop& shop, const Plan& plan);

/// As `drawPlan`, with all of one machine's operations fresh.
Step& drawMachine(Step& step, const Shop& shop, const Plan& plan, int machine);

/// Adds the critical path to a graph with a node for each task.
Graph withCriticalPath(const Shop& shop, Graph graph);

/// The finished schedule, and what is known of it.
Step lastStep(const Shop& shop, int line, const Solution& solution);

}  // namespace schedlab::shop
