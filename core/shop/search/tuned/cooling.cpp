#include "shop/search/tuned/cooling.hpp"

#include <cmath>

namespace schedlab::shop {

Cooling::Cooling(Context& context, const Rounds& rounds, Shares shares, double scale)
    : context_(context), rounds_(rounds), shares_(shares), scale_(scale), temperature_(scale / 100) {
  for (int draw = 0; draw < kDraws; ++draw)
    draws_[draw] = static_cast<float>(-std::log((draw + 0.5) / kDraws));
}

bool Cooling::advance(int moves, int setbacks, Work work) {
  const double shortfall = std::clamp(0.005 * (share_ * moves - setbacks), -0.2, 0.2);
  temperature_ = std::clamp(temperature_ * (1 + shortfall), scale_ * 1e-9, scale_);
  rounds_.count(work);
  untilReview_ -= work;
  if (untilReview_ > 0) return false;
  const bool over = rounds_.inRound() >= length_;
  length_ = over ? rounds_.start() : std::min(length_, rounds_.inRound() + rounds_.left());
  untilReview_ = static_cast<Work>(length_ / 100);
  share_ = shares_.first * std::pow(shares_.last / shares_.first, progress());
  return over;
}

}  // namespace schedlab::shop
