#pragma once

#include <functional>
#include <string>
#include <vector>

#include "common/context.hpp"

namespace schedlab {

/// An instance whose solutions are sequences, as a lecturer would put it on the board.
struct Subject {
  /// "job" inside a sentence, and "Job" above a table.
  Text noun{};
  Text heading{};
  /// The opening sentence: the parameters, and what is minimised.
  Text setting{};
  int count = 0;
  /// How many bars the whole chart has.
  double bars = 0;
  std::vector<Board::Column> columns{};
  std::function<std::vector<double>(int item)> dataOf{};
  Board::Column objective{};
  /// An item's share of the objective, if that is a sum.
  std::optional<Board::Column> share{};
  /// Also takes the first items of a sequence.
  std::function<Schedule(const Sequence&)> scheduleOf{};
};

/// Turns what a method does into steps for a learner. It only watches: it counts no work and draws no
/// random number, so a run is the same with and without it.
class Narrator {
 public:
  /// Adds the board, the chart and the question. It is not called for an instance too large to follow.
  using Scene = std::function<void(Step&)>;

  /// `makeSubject` is called only if a trace is wanted.
  template <class MakeSubject>
  Narrator(Context& context, MakeSubject makeSubject) : context_(context) {
    if (context.tracing()) subject_ = makeSubject();
  }

  /// For a method that runs as the first line of another. It leaves out its notes.
  Narrator asFirstLine() const;

  bool listening() const { return context_.tracing(); }
  bool fitsBoard() const;
  const Subject& subject() const { return subject_; }
  Context& context() const { return context_; }

  void tell(Step step, int line, const Text& sentence, const Scene& scene = {}) const;
  void note(int line, const Text& sentence, const Scene& scene = {}) const;

  /// The first step: the data, and the aim.
  void open() const;

  /// A step that shows a whole sequence, with its costs and its chart.
  void present(Step step, int line, const Text& sentence, const Sequence& sequence) const;

  /// The last step, which gives the answer and says whether it is proven.
  void close(int line, const Solution& solution, Step step = Step("note")) const;

  /// Offers the sequence to the context, and tells of it if it is the best so far.
  void improve(int line, const Sequence& sequence) const;

  /// "job 3".
  Text item(int item) const;
  /// "Cmax = 36".
  std::string valueOf(const Sequence& sequence) const;

  /// A row of data for each of these items.
  Board table(const Sequence& items) const;
  Board table() const { return table(inputOrder(subject_.count)); }

  /// The table in this order, with each item's completion time and cost.
  Board costs(const Sequence& sequence) const;

  std::vector<Operation> chart(const Sequence& sequence) const;

  /// The bars that some of the items have in the chart of a sequence.
  std::vector<Operation> chart(const Sequence& sequence, const Sequence& items) const;

 private:
  Context& context_;
  Subject subject_;
  bool isFirstLine_ = false;
};

/// The names in order, cut short if they are too many to read.
Text orderOf(const Sequence& items);

/// `p₁₂` for "p" and 12.
std::string withSubscript(const std::string& symbol, int index);

/// "3 + 4 + 5", cut short if it is too long to read.
std::string sumOf(const std::vector<std::string>& terms);

/// Adds a column with `valueOf(item)` in each item's row, and returns its index.
int addColumn(Board& board, Board::Column column, const std::function<double(int item)>& valueOf);

/// Makes an item's row the chosen one, with the numbers in these columns marked.
void chooseRow(Board& board, int item, std::vector<int> columns);

void setState(Board& board, const Sequence& items, Board::State state);

}  // namespace schedlab
