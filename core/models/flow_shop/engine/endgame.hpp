#pragma once

#include <cstdint>
#include <memory>

#include "common/context.hpp"
#include "models/flow_shop/engine/free_jobs.hpp"

namespace schedlab::flow_shop {

/// The tree below a node with up to sixteen free jobs, where nearly all the nodes of a hard proof lie.
///
/// Some job comes first among the free ones and another comes last. On each machine the first one's start,
/// the free jobs' work, and what follows the last one's end add up to a bound for that pair. A job that has
/// no partner below the best makespan is cut at its end. A child inherits its job's partners as the only
/// candidates for the other end, so it has to bound the jobs at one end alone, and the least that those
/// partners need is its margin.
class Endgame {
 public:
  using T = std::uint16_t;

  static constexpr int kMostJobs = 16;
  static constexpr int kFewestJobs = 3;

  virtual ~Endgame() = default;

  /// Whether it can look for makespans below this without overflow.
  virtual bool reaches(int upper) const = 0;

  /// `candidates` has, for the front and for the back, a bit for each slot whose job may go there.
  virtual void enter(const PartialOrder<T>& node, const FreeJobs<T>& free, std::array<unsigned, 2> candidates,
                     int upper) = 0;
  virtual bool isOpen() const = 0;

  /// Searches for a while. It returns early with an order of the free jobs that may be below `upper`.
  virtual Sequence advance(int upper) = 0;
};

/// Null for a shop with too many machines.
std::unique_ptr<Endgame> makeEndgame(const TimeTable<Endgame::T>& times, Context& context);

}  // namespace schedlab::flow_shop
