#include "search/bundle.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "common/sequence.hpp"

namespace schedlab {

double dot(const std::vector<double>& one, const std::vector<double>& other) {
  return std::inner_product(one.begin(), one.end(), other.begin(), 0.0);
}

void Bundle::add(std::vector<double> slope, double height) {
  constexpr int kMostPlanes = 64;
  if (countOf(planes_) >= kMostPlanes) makeRoom();
  append({std::move(slope), std::max(height, 0.0)});
}

void Bundle::append(Plane plane) {
  plane.products.clear();
  for (Plane& other : planes_) {
    plane.products.push_back(dot(plane.slope, other.slope));
    other.products.push_back(plane.products.back());
  }
  plane.products.push_back(dot(plane.slope, plane.slope));
  planes_.push_back(std::move(plane));
}

Bundle::Plane Bundle::remove(int index) {
  Plane removed = std::move(planes_[index]);
  planes_.erase(planes_.begin() + index);
  for (Plane& plane : planes_) plane.products.erase(plane.products.begin() + index);
  return removed;
}

/// Drops the oldest idle plane. If none is idle, the two oldest are blended into one.
void Bundle::makeRoom() {
  const auto idle =
      std::find_if(planes_.begin(), planes_.end(), [](const Plane& plane) { return plane.share == 0; });
  if (idle != planes_.end()) {
    remove(static_cast<int>(idle - planes_.begin()));
    return;
  }
  Plane blend = remove(0);
  const Plane other = remove(0);
  blend.share += other.share;
  const double part = other.share / blend.share;
  for (int at = 0; at < countOf(blend.slope); ++at)
    blend.slope[at] += part * (other.slope[at] - blend.slope[at]);
  blend.height += part * (other.height - blend.height);
  append(std::move(blend));
}

void Bundle::recentre(const std::vector<double>& move, double gain) {
  for (int index = countOf(planes_) - 1; index >= 0; --index) {
    Plane& plane = planes_[index];
    plane.height += dot(plane.slope, move) - gain;
    // A plane that has sunk into the function dates from before the function was raised.
    if (plane.height < -0.01 * gain) remove(index);
  }
}

/// Finds the shares that minimise stride |Σ share slope|² / 2 + Σ share height, two at a time.
void Bundle::balance(double stride) {
  const int count = countOf(planes_);
  double unshared = 1;
  for (const Plane& plane : planes_) unshared -= plane.share;
  if (unshared > 1e-9) planes_.back().share += unshared;
  // How far each plane rises at the move. At the best shares, those in use are the lowest.
  std::vector<double> rises(count);
  for (int one = 0; one < count; ++one) {
    rises[one] = planes_[one].height;
    for (int other = 0; other < count; ++other)
      rises[one] += stride * planes_[one].products[other] * planes_[other].share;
  }
  for (int round = 0; round < 5 * count; ++round) {
    int lowest = 0;
    int highest = -1;
    for (int index = 0; index < count; ++index) {
      if (rises[index] < rises[lowest]) lowest = index;
      if (planes_[index].share > 0 && (highest < 0 || rises[index] > rises[highest])) highest = index;
    }
    if (lowest == highest || rises[lowest] >= 0.98 * rises[highest]) return;
    Plane& from = planes_[highest];
    Plane& to = planes_[lowest];
    const double curvature =
        stride * (from.products[highest] - 2 * from.products[lowest] + to.products[lowest]);
    const double shift = std::min(from.share, ratio(rises[highest] - rises[lowest], curvature));
    from.share -= shift;
    to.share += shift;
    for (int index = 0; index < count; ++index)
      rises[index] += shift * stride * (to.products[index] - from.products[index]);
  }
}

Bundle::Proposal Bundle::propose(double stride) {
  balance(stride);
  Proposal proposal{std::vector<double>(planes_.back().slope.size())};
  for (const Plane& plane : planes_) {
    if (plane.share == 0) continue;
    for (int at = 0; at < countOf(plane.slope); ++at)
      proposal.move[at] += stride * plane.share * plane.slope[at];
    proposal.gain += plane.share * plane.height;
  }
  proposal.gain += ratio(dot(proposal.move, proposal.move), stride);
  return proposal;
}

}  // namespace schedlab
