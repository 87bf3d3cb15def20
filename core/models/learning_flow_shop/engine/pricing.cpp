#include "models/learning_flow_shop/engine/pricing.hpp"

#include <cmath>
#include <utility>

namespace schedlab::learning_flow_shop {

Pricing::Pricing(std::vector<double> prices, Context& context)
    : context_(&context), tuner_(std::move(prices)), sampler_(context), surplus_(tuner_.prices().size()) {}

double Pricing::tuneOn(const Network& core, int steps) {
  const Place start{countOf(core.rows()) - 1};
  return tune(core, {{start, 0, std::vector<std::uint8_t>(surplus_.size(), 1)}}, steps);
}

void Pricing::tuneNear(const Relaxation& table, const std::vector<Source>& sources, double reach, int steps) {
  const Network& network = table.network();
  std::vector<Seed> seeds;
  for (const auto& [place, sunk, owed] : sources) {
    const Row& row = network.rows()[place.row];
    const auto first = seeds.size();
    double shortest = kInfinity;
    for (const Cell& cell : network.cellsOf(row)) {
      const double length = table.lengthVia(row, cell, place.lag);
      if (!owed[cell.job] || length == kInfinity ||
          !network.allowsPair(place.lastJob, place.lastLag, cell.job))
        continue;
      seeds.push_back({place.row, &cell, place.lag});
      shortest = std::min(shortest, length);
    }
    for (auto at = first; at < seeds.size(); ++at) seeds[at].length = static_cast<float>(-shortest);
  }
  setPrices(table.prices());
  const Network core = table.within(reach, seeds, *context_);
  if (!context_->mustStop()) tune(core, sources, steps);
}

double Pricing::tune(const Network& core, const std::vector<Source>& sources, int steps) {
  Relaxation table(core, true);
  tuner_.restart(prices());
  for (; steps > 0 && tuner_.bestBound() < upperIn(table.network().grid(), *context_); --steps) {
    if (context_->countIteration(tuner_.stepWork()) || !table.solve(tuner_.prices(), *context_)) break;
    step(table, sources);
  }
  return tuner_.bestBound();
}

double Pricing::draw(const Relaxation& table, const Source& source, double temperature) {
  double value = source.sunk;
  for (int job = 0; job < countOf(surplus_); ++job) {
    value += source.owed[job] ? table.credit(job) : 0;
    surplus_[job] = source.owed[job] && table.credit(job) == table.prices()[job] ? -1 : 0;
  }
  return value + sampler_.draw(table, source.place, source.owed, temperature, surplus_);
}

void Pricing::step(const Relaxation& table, const std::vector<Source>& sources) {
  const double upper = upperIn(table.network().grid(), *context_);
  const int jobs = countOf(surplus_);
  const int count = countOf(sources);
  // The bound of each source, and the means.
  std::vector<double> values;
  double bound = 0;
  std::vector<double> surplus(jobs);
  for (const Source& source : sources) {
    values.push_back(std::min(draw(table, source, 0), upper));
    bound += values.back() / count;
    for (int job = 0; job < jobs && values.back() < upper; ++job) surplus[job] += 1.0 * surplus_[job] / count;
  }
  // The samples are to be longer than the shortest paths by a part of the gap. Prefixes that barely survive
  // can close all of theirs, but the empty one cannot.
  const bool alone = count == 1;
  const double gap = std::max(upper - std::max(bound, tuner_.bestBound()), 0.0);
  const double wanted = (alone ? 0.3 : 1) * gap;
  temperature_ = temperature_ > 0 ? std::min(temperature_, gap) : wanted / jobs;
  const int paths = std::max(count, jobs);
  double excess = 0;
  for (int path = 0; path < paths && !context_->mustStop(); ++path) {
    const double least = values[path % count];
    double value = least < upper ? draw(table, sources[path % count], temperature_) : kInfinity;
    if (value == kInfinity) {
      value = upper;
      std::fill(surplus_.begin(), surplus_.end(), 0);
    }
    excess += (value - least) / paths;
    tuner_.addSample(surplus_, value);
  }
  if (context_->mustStop()) return;
  tuner_.step(bound, surplus, temperature_, gap * (alone ? 0.5 : 1));
  temperature_ *= excess > 0 ? std::clamp(std::sqrt(wanted / excess), 0.7, 1.5) : 1.5;
}

}  // namespace schedlab::learning_flow_shop
