#pragma once

#include <cstdint>
#include <deque>
#include <vector>

#include "common/random.hpp"
#include "common/sequence.hpp"

namespace schedlab {

/// A set of items, with a hash that follows each change (Zobrist, 1970).
class ItemSet {
 public:
  explicit ItemSet(int itemCount) : words_((itemCount + 63) / 64) {}

  bool contains(int item) const { return (words_[item / 64] >> (item % 64) & 1) != 0; }

  void toggle(int item) {
    words_[item / 64] ^= std::uint64_t{1} << (item % 64);
    hash_ ^= static_cast<std::uint32_t>(Random(item).bits());
  }

 private:
  friend class SetIndex;

  std::vector<std::uint64_t> words_;
  std::uint32_t hash_ = 0;
};

/// Numbers sets in the order in which they first appear.
class SetIndex {
 public:
  explicit SetIndex(int itemCount) : wordCount_((itemCount + 63) / 64), slots_(16) {}

  int size() const { return size_; }

  /// The set's number, which is the old `size()` if the set is new.
  int numberOf(const ItemSet& set) {
    if (2 * size_ >= countOf(slots_)) grow();
    const std::size_t mask = slots_.size() - 1;
    std::size_t at = set.hash_ & mask;
    for (; slots_[at].number >= 0; at = (at + 1) & mask) {
      if (slots_[at].hash == set.hash_ && holds(slots_[at].number, set)) return slots_[at].number;
    }
    slots_[at] = {set.hash_, size_};
    for (const std::uint64_t word : set.words_) words_.push_back(word);
    hashes_.push_back(set.hash_);
    return size_++;
  }

  void read(int number, ItemSet& set) const {
    for (int word = 0; word < wordCount_; ++word) set.words_[word] = words_[number * wordCount_ + word];
    set.hash_ = hashes_[number];
  }

  /// Frees the hash table. After this, sets can only be read.
  void close() { slots_ = std::vector<Slot>(); }

  /// The most memory that it takes while `more` sets are added.
  double bytes(int more) const {
    const bool grows = 2 * (size_ + more) >= countOf(slots_);
    return (size_ + more) * (8.0 * wordCount_ + 4) + (grows ? 3.0 : 1.0) * countOf(slots_) * sizeof(Slot);
  }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    int number = -1;
  };

  bool holds(int number, const ItemSet& set) const {
    for (int word = 0; word < wordCount_; ++word) {
      if (words_[number * wordCount_ + word] != set.words_[word]) return false;
    }
    return true;
  }

  void grow() {
    std::vector<Slot> larger(2 * slots_.size());
    const std::size_t mask = larger.size() - 1;
    for (const Slot& slot : slots_) {
      if (slot.number < 0) continue;
      std::size_t at = slot.hash & mask;
      while (larger[at].number >= 0) at = (at + 1) & mask;
      larger[at] = slot;
    }
    slots_ = std::move(larger);
  }

  int wordCount_;
  int size_ = 0;
  std::vector<Slot> slots_;
  // Deques grow without copying, so they never need twice their size.
  std::deque<std::uint64_t> words_;
  std::deque<std::uint32_t> hashes_;
};

}  // namespace schedlab
