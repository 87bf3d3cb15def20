#pragma once

#include "shop/search/tuned/line_beam.hpp"
#include "shop/search/tuned/rounds.hpp"
#include "shop/search/tuned/searcher.hpp"

namespace schedlab::shop {

/// Ever wider beams (Libralesso and others, 2022). Each round first fits the guide to the shop with many
/// narrow beams, by an evolution strategy, and then spends most of its work on one wide beam.
class BeamSearch : public Searcher {
 public:
  BeamSearch(const Shop& shop, Context& context, double bytes);
  Work step() override;

 private:
  bool isTrial() const;
  void startBeam();
  void endBeam();
  void learnFromTrials();

  const Shop& shop_;
  Context& context_;
  LineGuide guide_;
  LineBeam beam_;
  double widest_;
  /// As last measured.
  double workPerWidth_;
  Rounds rounds_;
  double roundLength_ = 0;
  bool wide_ = true;
  int width_ = 0;
  Work beamWork_ = 0;

  LineGuide::Knobs knobs_;
  std::vector<LineGuide::Knobs> trials_;
  std::vector<double> trialCosts_;
  int beamCount_ = 0;
};

}  // namespace schedlab::shop
