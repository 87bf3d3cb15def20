#include "shop/exact/clause_learning/clause_store.hpp"

#include <algorithm>
#include <utility>

namespace schedlab::shop::clauses {

int ClauseStore::add(std::span<const Literal> literals, int glue) {
  const int address = countOf(pool_);
  pool_.insert(pool_.end(), {{countOf(literals), glue}, {0, ++clock_}});
  pool_.insert(pool_.end(), literals.begin(), literals.end());
  watch(literals[0], address, literals[1]);
  watch(literals[1], address, literals[0]);
  if (glue > 0) ++learnedCount_;
  return address;
}

[[gnu::always_inline]] inline bool ClauseStore::visit(Trail& trail, Side side, Work& work) {
  std::vector<Watcher>& watchers = watchers_[side];
  const int* least = trail.bounds();
  const int reached = least[side];
  work += 4 + 2 * countOf(watchers);
  for (Watcher *watcher = watchers.data(), *end = watcher + watchers.size(); watcher != end;) {
    if ((watcher->threshold > reached) | (least[watcher->blocker.side] >= watcher->blocker.value)) {
      ++watcher;
      continue;
    }
    const int address = watcher->address;
    Literal* literals = &pool_[address + kHeader];
    if (literals[0].side == opposite(side)) std::swap(literals[0], literals[1]);
    watcher->blocker = literals[0];
    work += 15;
    if (trail.holds(literals[0])) {
      ++watcher;
      continue;
    }
    Literal* other = literals + 2;
    const Literal* last = literals + sizeOf(address);
    while (other != last && trail.fails(*other)) ++other;
    work += 10 + other - literals;
    if (other == last) {
      if (!trail.raise(literals[0], {Cause::Clause, address})) return false;
      ++watcher;
    } else if (trail.holds(*other)) {
      (watcher++)->blocker = *other;
    } else {
      std::swap(literals[1], *other);
      watch(literals[1], address, literals[0]);
      *watcher = *--end;
      watchers.pop_back();
    }
  }
  return true;
}

[[gnu::noinline]] bool ClauseStore::propagate(Trail& trail, Work& work) {
  // It hands back after its first finding, since arcs are cheaper.
  for (const int size = trail.size(); next_ < size && trail.size() == size;) {
    const int index = next_++;
    const Side side = trail[index].side;
    if (trail.latestEvent(side) == index && !visit(trail, side, work)) return false;
  }
  return true;
}

void ClauseStore::reduce(const Trail& trail, int kept) {
  std::vector<std::pair<double, int>> ranked;
  for (int address = 0; address < countOf(pool_); address += kHeader + sizeOf(address)) {
    const auto literals = literalsOf(address);
    if (std::any_of(literals.begin(), literals.end(), [&](Literal literal) { return trail.holds(literal); }))
      continue;
    const double age = clock_ - lastUseOf(address) + 100;
    const double glue = glueOf(address);
    ranked.emplace_back(age * glue * glue, address);
  }
  std::sort(ranked.begin(), ranked.end());

  ClauseStore fresh;
  fresh.watchers_ = std::move(watchers_);
  for (std::vector<Watcher>& watchers : fresh.watchers_) watchers.clear();
  std::vector<Literal> open;
  for (const auto& [rank, address] : ranked) {
    if (fresh.learnedCount_ >= kept && glueOf(address) > 0) break;
    open.clear();
    for (const Literal literal : literalsOf(address)) {
      if (!trail.fails(literal)) open.push_back(literal);
    }
    fresh.lastUseOf(fresh.add(open, glueOf(address))) = lastUseOf(address);
  }
  fresh.clock_ = clock_;
  fresh.next_ = next_;
  *this = std::move(fresh);
}

}  // namespace schedlab::shop::clauses
