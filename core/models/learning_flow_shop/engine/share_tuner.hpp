#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "common/context.hpp"
#include "common/lanes.hpp"
#include "models/learning_flow_shop/instance.hpp"

namespace schedlab::learning_flow_shop {

/// A bound on what the jobs left cost, which is linear in the times at which the machines come free.
struct Cut {
  /// The weight that waits for each machine.
  std::vector<double> waiting;
  double flatCost = 0;
  double learningCost = 0;
  /// By job: its part of `flatCost`, and of `waiting`.
  std::vector<double> savings;
  std::vector<double> jobWaiting;
};

/// Gives each job a blend of the machines of its own: its shares.
///
/// A job ends no earlier than its blend of the machines' ends, of the times of all jobs before it, and
/// of its own way to the last machine. Of two jobs one waits for the other, which costs at least the
/// lesser of the two ways round. The sum is a bound for any shares, and concave in them.
class ShareTuner {
 public:
  explicit ShareTuner(const Instance& shop);

  void enter(const Sequence& rest);

  /// Shares are kept in a byte for each job of the shop and each machine.
  int byteCount() const { return shop_.jobCount() * machines_; }
  void load(const std::uint8_t* bytes);
  void store(std::uint8_t* bytes) const;

  /// Sets all of the cut but its parts by job.
  void evaluate(Cut& cut);
  /// Adds those parts, for the shares of the last `evaluate`.
  void itemise(Cut& cut) const;
  /// Moves the shares of the last `evaluate` towards the machines that hold each job up most. Returns
  /// an estimate of the most that any shares can gain.
  double step(std::span<const double> ends, int stepsMade);
  /// Of an `evaluate` or a `step`.
  Work work() const { return 50 + Work{blocks_} * (blocks_ + 2) * (2 * machines_ + 6); }

 private:
  /// Four jobs of the rest. The last block is filled up with jobs that have no time and no weight.
  using Block = lanes::Vector<float>;

  int at(int machine, int block) const { return machine * blocks_ + block; }
  void findDelays();
  double learningCost();

  const Instance& shop_;
  int machines_;
  /// Times and weights are divided by the greatest, so that single precision holds their products.
  double timeUnit_ = 0;
  double weightUnit_ = 0;
  /// By job and machine, at the last factor. A tail is the time on the later machines.
  std::vector<float> allTimes_;
  std::vector<float> allTails_;

  const Sequence* rest_ = nullptr;
  int blocks_ = 0;
  float meanTime_ = 0;
  std::vector<Block> weights_;
  /// By machine and block.
  std::vector<Block> times_;
  std::vector<Block> tails_;
  std::vector<Block> shares_;
  std::vector<Block> waiting_;
  /// By job and block: what the job costs each of the block's by going first.
  std::vector<Block> delays_;
  /// By job: how far it goes before each job of one block.
  std::vector<Block> ahead_;
  /// By block: the cost of all pairs that a job is in, and of its tail.
  std::vector<Block> pairCosts_;
  std::vector<Block> tailCosts_;
  std::vector<Block> finishes_;
  std::vector<float> loads_;
};

}  // namespace schedlab::learning_flow_shop
