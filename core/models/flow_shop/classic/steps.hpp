#pragma once

#include <optional>
#include <vector>

#include "models/flow_shop/engine/stretch.hpp"
#include "models/flow_shop/line.hpp"
#include "models/flow_shop/solvers.hpp"
#include "search/rule_steps.hpp"

/// What the classic methods say in a step-through. None of it changes what they do.
namespace schedlab::flow_shop {

class PartialSequence;

/// The table starts with a column for each machine.
Narrator narratorOf(const Instance& shop, Context& context);
Narrator narratorOf(const Line& line, Context& context);

/// "3 × 8 + 2 × 7 + 1 × 1": a job's times, each with `weightOf(machine)`, counted from 1.
std::string weightedTimes(const Instance& shop, int job, const std::function<int(int)>& weightOf);

void tellPalmer(const Line& line, const std::vector<double>& slopes, const Solution& solution,
                Context& context);
void tellGupta(const Line& line, const std::vector<double>& indices, const Solution& solution,
               Context& context);
SortKey slopeKey(const Instance& shop, std::vector<double> slopes);

void tellJohnson(const Line& line, const TwoTimes& times, const Solution& solution, Context& context);
void tellJohnson3(const Line& line, const TwoTimes& sums, const Solution& solution, Context& context);
void tellRapidAccess(const Line& line, const TwoTimes& sums, const Solution& solution, Context& context);

class CdsSteps {
 public:
  CdsSteps(const Line& line, Context& context);
  void tried(int k, const TwoTimes& sums, const Sequence& sequence);
  void finished() const;

 private:
  const Instance& shop_;
  Narrator narrator_;
  std::vector<Sequence> orders_;
};

class NehSteps {
 public:
  NehSteps(const Narrator& narrator, const Instance& shop, const Sequence& order);
  void inserting(PartialSequence& partial, int job, int position) const;
  void finished(const Solution& solution) const;

 private:
  const Narrator& narrator_;
  const Sequence& order_;
  SortKey totals_;
};

/// What Tang and Huang compare two jobs by.
enum class Compared { Slope, WithoutLast, WithoutFirst };

class TangHuangSteps {
 public:
  TangHuangSteps(const Line& line, Context& context);

  /// Returns `aLeads`.
  bool decided(Compared by, const Stretch& a, const Stretch& b, bool aLeads) const {
    if (narrator_.listening()) tell(by, a, b, aLeads ? a.job() : b.job());
    return aLeads;
  }
  void tied(Compared by, const Stretch& a, const Stretch& b) const {
    if (narrator_.listening()) tell(by, a, b, std::nullopt);
  }
  void finished(const Solution& solution) const;

 private:
  /// Takes copies, so that the method's own stay in registers.
  void tell(Compared by, Stretch a, Stretch b, std::optional<int> winner) const;

  const Instance& shop_;
  Narrator narrator_;
  SortKey slopes_;
};

}  // namespace schedlab::flow_shop
