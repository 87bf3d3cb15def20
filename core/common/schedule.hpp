#pragma once

#include <optional>
#include <vector>

#include "common/field.hpp"
#include "common/sequence.hpp"

namespace schedlab {

struct Operation {
  int item = 0;
  int machine = 0;
  double start = 0;
  double end = 0;
  /// What the processing would take without learning. Absent for setups and where nobody learns.
  std::optional<double> normalTime{};
  /// The index of the job inside its batch.
  std::optional<int> job{};
  bool setup = false;
  /// What a plan calls it within its job. A setup has its operation's.
  int step = 0;
  /// When the job leaves, if it holds the machine past `end`.
  std::optional<double> blockedUntil{};
};

struct ScheduledItem {
  /// When its processing starts, after any setup.
  double start = 0;
  double completion = 0;
  double normalTime = 0;
  double actualTime = 0;
  /// Its share of the objective.
  double cost = 0;
  std::optional<double> due{};
  double release = 0;
  double flowTime = 0;
  /// Absent without a due date.
  std::optional<double> lateness{};
  double tardiness = 0;
};

/// The three parts of a flow shop's makespan (Tang and Huang, 2013).
struct MakespanParts {
  double firstJob = 0;
  double lastMachineWork = 0;
  double lastMachineIdle = 0;
};

/// What an evaluator makes of a sequence or a plan.
struct Schedule {
  double objective = 0;
  /// In the order of the plan, or of the sequence and then of time. A setup comes just before its operation.
  std::vector<Operation> operations{};
  /// In the instance's order.
  std::vector<ScheduledItem> items{};
  /// Indices into `operations` of a chain without slack that ends at the makespan.
  std::vector<int> criticalPath{};
  std::optional<MakespanParts> makespanParts{};
  /// By id. One that does not apply is absent.
  Values measures{};
  /// For a plan, the jobs by their first start.
  Sequence sequence{};
};

/// The order of the jobs inside each batch. An absent entry means shortest first.
using JobOrders = std::vector<std::optional<Sequence>>;

/// The work in this position, counted from 1, takes this share of its normal time.
struct CurvePoint {
  double position = 0;
  double factor = 0;
};

/// `factor(position)` at up to 200 positions from 1 to `last`, closer together where the curve is steep.
template <class Factor>
std::vector<CurvePoint> sampledCurve(int last, Factor factor) {
  constexpr int kSamples = 200;
  const int count = std::min(last, kSamples);
  std::vector<CurvePoint> points;
  for (int sample = 0; sample < count; ++sample) {
    const double share = sample / (kSamples - 1.0);
    const int position = 1 + sample + static_cast<int>(share * share * (last - count));
    points.push_back({static_cast<double>(position), factor(position)});
  }
  return points;
}

}  // namespace schedlab
