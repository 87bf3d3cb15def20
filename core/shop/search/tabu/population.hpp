#pragma once

#include <memory>
#include <vector>

#include "shop/search/tabu/dense_plans.hpp"
#include "shop/search/tabu/member.hpp"
#include "shop/search/tabu/walk.hpp"

/// Tabu search for job, flexible and open shops. It rounds times to whole ticks, and proves nothing.
///
/// | file | does |
/// |---|---|
/// | graph | A plan as a graph, whose times are repaired after each move |
/// | walk | The tabu rule |
/// | span_walk, sum_walk | The moves for a maximum and for a sum; `trials` times those of the second |
/// | member, dense_plans | Where walks start |
namespace schedlab::shop::tabu {

/// Good plans, between which new walks start (Peng, Lü and Cheng, 2015). Plans that are too alike give way,
/// and "too alike" shrinks to nothing as the budget is used (Constantino and Segura, 2022).
class Population {
 public:
  Population(const Shop& shop, const Scale& scale, Context& context);

  /// Goes on until the context says stop.
  void run();
  /// Whether it has once had all the time that a shop of this size can use.
  bool hasSettled() const { return epochs_ > 1; }

 private:
  void beginEpoch();
  double budget() const;
  double shareLeft() const;
  Plan nextStart();
  void admit(Member child);

  const Shop& shop_;
  Scale scale_;
  Context& context_;
  std::unique_ptr<Walk> walk_;
  DensePlans dense_;
  /// The best objective when it last looked. A better one has come from elsewhere.
  double known_ = kInfinity;
  bool hasNews_ = false;
  bool walking_ = false;
  std::vector<Member> members_;
  std::vector<std::vector<int>> distances_;
  int size_ = 0;
  std::int64_t patience_ = 0;
  double firstSpread_ = 0;
  int epochs_ = 0;
  Work epochStart_ = 0;
};

}  // namespace schedlab::shop::tabu
