#pragma once

#include <cmath>
#include <vector>

#include "common/instance_data.hpp"
#include "common/sequence.hpp"

namespace schedlab::common_due_date {

Field workExponentField();
Field learningIndexField();
Field setupRateField();
Field timeField();
Field penaltyField();
Field awardField();

/// 1 | LE, s_psd, d_j = d | Σ (αT − βE): one machine that learns, with setups that grow with the work
/// done, and one due date for all jobs.
struct Instance {
  int jobCount() const { return countOf(times); }

  /// (1 − normal time done / normal time of all jobs)^θ1.
  double workFactor(double done) const {
    const double left = done < totalTime ? 1 - done / totalTime : 0;
    return workExponent == 1 ? left : raised(left);
  }

  /// Out of line, or the compiler works out the power even where it is not needed.
  [[gnu::noinline]] double raised(double left) const { return std::pow(left, workExponent); }

  /// The share of its normal time that a job takes. Positions count from 0.
  double factor(double done, int position) const { return workFactor(done) * positionFactors[position]; }

  double slopeAt(int job, double completion) const { return completion > due ? penalties[job] : awards[job]; }
  double costAt(int job, double completion) const { return slopeAt(job, completion) * (completion - due); }

  double heaviestWeight() const {
    return std::max(*std::max_element(penalties.begin(), penalties.end()),
                    *std::max_element(awards.begin(), awards.end()));
  }

  double due;
  double workExponent;
  double setupRate;
  std::vector<double> times;
  std::vector<double> penalties;
  std::vector<double> awards;
  double totalTime;
  /// r^θ2.
  std::vector<double> positionFactors;
};

Instance read(const InstanceData& data);

}  // namespace schedlab::common_due_date
