#include "common/step.hpp"

#include <array>

namespace schedlab {
namespace {

Record recordOf(const Board::Column& column) {
  return Record().with("symbol", column.symbol).with("meaning", column.meaning);
}

Record labelled(const Text& label, std::optional<int> item) {
  Record record = Record().with("label", label);
  return item ? record.with("item", *item) : record;
}

Record recordOf(const Board::Row& row) {
  constexpr std::array kStates{"open", "chosen", "done", "dropped"};
  return labelled(row.label, row.item)
      .with("values", row.values)
      .with("state", kStates[static_cast<int>(row.state)])
      .with("marked", row.marked);
}

Record recordOf(const Question::Answer& answer) {
  return labelled(answer.label, answer.item).with("right", answer.right).with("why", answer.why);
}

Record recordOf(const Graph::Node& node) {
  return Record()
      .with("item", node.item)
      .with("step", node.step)
      .with("machine", node.machine)
      .with("time", node.time)
      .with("head", node.head);
}

Record recordOf(const Graph::Arc& arc) {
  return Record().with("from", arc.from).with("to", arc.to);
}

Record recordOf(const Operation& operation) {
  Record record = Record()
                      .with("item", operation.item)
                      .with("step", operation.step)
                      .with("machine", operation.machine)
                      .with("kind", operation.setup ? "setup" : "process")
                      .with("start", operation.start)
                      .with("end", operation.end);
  if (operation.blockedUntil) record.with("blockedUntil", *operation.blockedUntil);
  if (operation.job) record.with("job", *operation.job);
  if (operation.normalTime) record.with("normalTime", *operation.normalTime);
  return record;
}

template <class T>
std::vector<Record> recordsOf(const std::vector<T>& entries) {
  std::vector<Record> records;
  records.reserve(entries.size());
  for (const T& entry : entries) records.push_back(recordOf(entry));
  return records;
}

}  // namespace

Step& Step::says(int line, Text sentence) {
  return with("line", line).with("text", std::move(sentence));
}

Step& Step::shows(const Board& board) {
  return with("board", Record()
                           .with("heading", board.heading)
                           .with("columns", recordsOf(board.columns))
                           .with("rows", recordsOf(board.rows)));
}

Step& Step::shows(const Graph& graph) {
  Record record = Record()
                      .with("nodes", recordsOf(graph.nodes))
                      .with("fixed", recordsOf(graph.fixed))
                      .with("criticalPath", graph.criticalPath);
  if (graph.machine) record.with("machine", *graph.machine);
  return with("graph", std::move(record));
}

Step& Step::draws(const std::vector<Operation>& operations, const std::vector<int>& fresh) {
  return with("chart", Record().with("operations", recordsOf(operations)).with("fresh", fresh));
}

Step& Step::drawsWith(const std::vector<Operation>& operations, int item) {
  std::vector<int> fresh;
  for (int index = 0; index < countOf(operations); ++index) {
    if (operations[index].item == item) fresh.push_back(index);
  }
  return draws(operations, fresh);
}

Step& Step::asks(const Question& question) {
  return with("question",
              Record().with("prompt", question.prompt).with("answers", recordsOf(question.answers)));
}

Step nodeStep(const TreeNode& node) {
  return Step("node")
      .with("id", node.id)
      .with("parent", node.parent)
      .with("item", node.item)
      .with("side", nameOf(node.side))
      .with("bound", node.bound)
      .with("best", node.best)
      .with("verdict", node.verdict);
}

Step stateStep(const Sequence& items, Side side, int item, double cost) {
  return Step("state").with("items", items).with("side", nameOf(side)).with("item", item).with("cost", cost);
}

}  // namespace schedlab
