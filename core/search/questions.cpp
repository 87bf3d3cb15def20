#include "search/questions.hpp"

#include <algorithm>

namespace schedlab {

bool areTied(double value, double other) {
  return value == other || std::abs(value - other) <= toleranceAt(other);
}

std::vector<Contender> contendersOf(const Sequence& items, const std::function<double(int)>& valueOf) {
  // In the order of the input, or the place in the list would give the answer away.
  Sequence listed = items;
  std::sort(listed.begin(), listed.end());
  std::vector<Contender> contenders;
  contenders.reserve(listed.size());
  for (const int item : listed) contenders.push_back({itemName(item), item, valueOf(item)});
  return contenders;
}

void askForBest(Step& step, Text prompt, const std::string& symbol, const std::vector<Contender>& contenders,
                Direction direction) {
  if (countOf(contenders) < 2) return;
  const bool least = direction == Direction::Ascending;
  const double best =
      std::min_element(contenders.begin(), contenders.end(), [&](const auto& a, const auto& b) {
        return least ? a.value < b.value : a.value > b.value;
      })->value;
  const auto isBest = [&](const Contender& contender) { return areTied(contender.value, best); };
  const bool tie = std::count_if(contenders.begin(), contenders.end(), isBest) > 1;
  const Text extreme = say(least ? "ask.smallest" : "ask.largest");
  Question question{std::move(prompt)};
  for (const Contender& contender : contenders) {
    const std::string own = roundedApart(contender.value, best);
    const Text why = isBest(contender)
                         ? say(tie ? "ask.tied" : "ask.best", {symbol, own, extreme})
                         : say("ask.beaten", {symbol, own, extreme, roundedApart(best, contender.value)});
    question.answers.push_back({contender.label, contender.item, isBest(contender), why});
  }
  step.asks(question);
}

Question choiceOf(Text prompt, const std::vector<Text>& actions, int right, const Text& reason) {
  Question question{std::move(prompt)};
  for (int at = 0; at < countOf(actions); ++at)
    question.answers.push_back({actions[at], {}, at == right, reason});
  return question;
}

Question cutOrSearch(Text prompt, bool isCut, const Text& reason) {
  return choiceOf(std::move(prompt), {say("ask.cut"), say("ask.search")}, isCut ? 0 : 1, reason);
}

std::string roundedApart(double value, double other) {
  const std::string shown = rounded(value);
  return areTied(value, other) || shown != rounded(other) ? shown : written(value);
}

}  // namespace schedlab
