#include "shop/exact/clause_learning/brancher.hpp"

#include <utility>

namespace schedlab::shop::clauses {

Brancher::Brancher(const Encoding& encoding, const Trail& trail)
    : trail_(trail), preferred_(trail.sideCount() / 2), activity_(trail.sideCount() / 2, 1e-3F) {
  const auto startOf = [&](const Mode& mode) { return encoding.startOf(mode.task) / 2; };
  for (const Mode& mode : encoding.modes()) {
    if (mode.chosen != kAlways) choices_.push_back({mode.chosen, startOf(mode), startOf(mode)});
    room_.resize(startOf(mode) + 1);
  }
  for (const Ordering& ordering : encoding.orderings()) {
    choices_.push_back({ordering.before, startOf(encoding.modes()[ordering.first]),
                        startOf(encoding.modes()[ordering.second])});
  }
  for (const Choice& choice : choices_) {
    preferred_[choice.boolean / 2] = choice.boolean;
  }
  openCounts_.push_back(countOf(choices_));
}

void Brancher::guide(const std::vector<Side>& sides) {
  for (const Side side : sides) preferred_[side / 2] = side;
}

void Brancher::learnFrom(const Lesson& lesson) {
  constexpr float kDecay = 0.99F;
  for (const Side side : lesson.involved) activity_[side / 2] += bump_;
  bump_ /= kDecay;
  if (bump_ < 1e15F) return;
  for (float& activity : activity_) activity = activity / bump_ + 1e-12F;
  bump_ = 1;
}

void Brancher::rewind(int level) {
  if (countOf(openCounts_) > level + 1) openCounts_.resize(level + 1);
}

[[gnu::noinline]] std::optional<Literal> Brancher::pick(Work& work) {
  for (int task = 0; task < countOf(room_); ++task)
    room_[task] = static_cast<float>(trail_.most(2 * task) - trail_.least(2 * task) + 1);
  int open = openCounts_.back();
  work += 2 * open + countOf(room_);
  Side best = kAlways;
  float bestActivity = -1;
  float bestRoom = 1;
  for (int index = 0; index < open;) {
    const Choice choice = choices_[index];
    if (!trail_.isOpen(choice.boolean)) {
      std::swap(choices_[index], choices_[--open]);
      continue;
    }
    ++index;
    const float activity =
        3 * activity_[choice.boolean / 2] + activity_[choice.first] + activity_[choice.second];
    const float room = room_[choice.first] + room_[choice.second];
    if (activity * bestRoom <= bestActivity * room) continue;
    best = choice.boolean;
    bestActivity = activity;
    bestRoom = room;
  }
  if (open == 0) return std::nullopt;
  openCounts_.resize(trail_.level() + 1, openCounts_.back());
  openCounts_.back() = open;
  return Literal{preferred_[best / 2]};
}

}  // namespace schedlab::shop::clauses
