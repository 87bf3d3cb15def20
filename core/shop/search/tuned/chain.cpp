#include "shop/search/tuned/chain.hpp"

namespace schedlab::shop {

Chain::Chain(const Shop& shop, const Gaps& gaps)
    : gaps_(gaps),
      dues_(gaps.size()),
      weights_(gaps.size()),
      jobs_(gaps.size() + 1, gaps.depot()),
      positions_(gaps.size()),
      places_(gaps.size() + 1) {
  for (int job = 0; job < shop.jobCount(); ++job) {
    dues_[job] = readsDueDates(shop.goal) ? shop.jobs[job].due : 0;
    weights_[job] = weightIn(shop, job);
  }
}

void Chain::load(const Sequence& sequence) {
  std::copy(sequence.begin(), sequence.end(), jobs_.begin() + 1);
  retime(1);
}

void Chain::rejoin(int start, std::span<const Piece> pieces) {
  spare_ = jobs_;
  auto to = jobs_.begin() + start;
  for (const Piece piece : pieces)
    to = std::copy(spare_.begin() + piece.first, spare_.begin() + piece.end, to);
  retime(start);
}

double Chain::shiftCost(Piece piece, double shift) {
  double cost = places_[piece.first].costBefore - places_[piece.end].costBefore;
  for (int at = piece.first; at < piece.end; ++at)
    cost += places_[at].weight * std::max(places_[at].lateness + shift, 0.0);
  effort_ += 4 + piece.end - piece.first;
  return cost;
}

void Chain::retime(int start) {
  for (int at = start; at < countOf(jobs_); ++at) {
    const Place& before = places_[at - 1];
    const int job = jobs_[at];
    const double end = before.end + gaps_(jobs_[at - 1], job);
    places_[at] = {end, end - dues_[job], weights_[job],
                   before.costBefore + before.weight * std::max(before.lateness, 0.0),
                   before.lateBefore + (before.lateness > 0 ? before.weight : 0)};
    positions_[job] = at;
  }
  effort_ += 4 * (countOf(jobs_) - start);
}

}  // namespace schedlab::shop
