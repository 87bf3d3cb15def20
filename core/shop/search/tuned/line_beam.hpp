#pragma once

#include <cstdint>
#include <vector>

#include "common/context.hpp"
#include "shop/search/tuned/line_guide.hpp"
#include "shop/shop.hpp"

namespace schedlab::shop {

/// One beam search down a line, with any setups, blocking and releases, for the makespan or a sum of
/// completions. Each level appends a job to each prefix, eight jobs at a time in single precision, and keeps
/// those that the guide likes best. Jobs go by their rank in the guide.
class LineBeam {
 public:
  static bool fits(const Shop& shop, double bytes);
  /// What each unit of width takes.
  static double bytesPerWidth(const Shop& shop);

  LineBeam(const Shop& shop, LineGuide& guide);

  void start(int width);
  /// Keeps fewer prefixes from here on, if the rest would take more work than this.
  void finishWithin(double work);
  bool betweenLevels() const { return expanded_ == 0; }
  bool done() const { return depth_ == jobCount_; }
  /// Expands a few prefixes, or ends a level.
  Work step();

  /// Once it is done: the ranks in the best order, and its cost.
  Sequence best() const;
  double cost() const { return level_.prefixes[bestPrefix()].cost; }

 private:
  struct Prefix {
    std::uint64_t hash = 0;
    double cost = 0;
    /// The part of its score that no later job changes.
    float settled = 0;
    float weightLeft = 0;
    float lengthDone = 0;
    int last = 0;
  };
  struct Level {
    std::vector<Prefix> prefixes;
    /// For each prefix: when each machine is free, and then the work that each has done.
    std::vector<float> machines;
    /// For each prefix, a bit for each job that is left.
    std::vector<std::uint8_t> left;
  };
  struct Child {
    float score;
    float settled;
    /// The parent, and the job in the low bits.
    std::uint32_t origin;
  };
  static constexpr int kJobBits = 11;

  template <bool Setups>
  Work expand(int parent);
  Work keepBest();
  Work endLevel();
  void append(const Child& child, int index);
  int bestPrefix() const;
  /// The tables hold eight jobs for each machine in turn.
  int cell(int job, int machine) const { return (job / 8 * machineCount_ + machine) * 8 + job % 8; }

  const Shop& shop_;
  LineGuide& guide_;
  int jobCount_;
  int machineCount_;
  int blockCount_;
  std::vector<float> times_;
  /// A table like the times' for each job before, and one for none.
  std::vector<float> setups_;
  std::vector<float> releases_;
  std::vector<std::uint64_t> hashes_;

  int firstWidth_ = 0;
  int width_ = 0;
  /// For each prefix: the work of the last level.
  double levelWork_ = 0;
  Work sinceLevel_ = 0;
  int depth_;
  int expanded_ = 0;
  Level level_;
  Level next_;
  std::vector<float> charges_;
  std::vector<Child> children_;
  float bar_ = 0;
  std::vector<int> slots_;
  /// The origin of each prefix of each level.
  std::vector<std::uint32_t> origins_;
};

}  // namespace schedlab::shop
