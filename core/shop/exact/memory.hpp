#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "shop/exact/outlook.hpp"

namespace schedlab::shop {

/// Remembers searched nodes by their set of tasks. One dominates a new node if every job and machine is
/// ready as soon, setup included, each machine has learnt as much, and it has cost no more. Where a delay
/// has a highest price, a lower cost can pay for being later.
class Memory {
 public:
  Memory(const Shop& shop, double bytes);

  /// Only sets of up to 64 tasks or jobs have a key.
  static bool suits(const Shop& shop) {
    return (shop.sequenced() ? shop.jobCount() : shop.taskCount()) <= 64;
  }

  /// Whether an earlier node dominates this one, which is remembered otherwise. With an outlook, it is
  /// enough to be ready by the heads.
  bool dominates(std::uint64_t set, const Node& node, const Placed& placed, const Outlook* outlook,
                 double cost, double cutoff, Context& context);
  void clear();

 private:
  void describe(const Node& node, const Placed& placed, const Outlook* outlook);
  void describeStation(int station, const Node& node, const Placed& placed, const Outlook* outlook);
  void add(double time, double needed);

  const Shop& shop_;
  std::vector<std::vector<int>> tasksAt_;
  /// For each set, labels of one width end to end: the cost, the times, and minus what has been learnt.
  std::unordered_map<std::uint64_t, std::vector<double>> labels_;
  double bytes_;
  double bytesUsed_ = 0;
  std::uint32_t evictions_ = 0;

  std::vector<double> label_;
  /// The label with each time raised to when it is first needed.
  std::vector<double> needs_;
  std::vector<double> learnt_;
  double openWeight_ = 0;
  std::vector<int> machines_;
};

}  // namespace schedlab::shop
