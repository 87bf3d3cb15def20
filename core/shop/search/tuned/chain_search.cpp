#include "shop/search/tuned/chain_search.hpp"

namespace schedlab::shop {

namespace {

/// The moves of a step, and where each kind ends among them.
constexpr int kChainMoves = 64;
constexpr int kNearExchangesEnd = 40;
constexpr int kShortBlocksEnd = 50;
constexpr int kSingleJobsEnd = 56;

constexpr int kPoolSize = 12;
constexpr int kMostBarrenChildren = 10 * kPoolSize;
constexpr int kQuenchStepsPerJob = 8;

}  // namespace

ChainSearch::ChainSearch(const Shop& shop, Context& context)
    : context_(context),
      gaps_(shop, context),
      chain_(shop, gaps_),
      cooling_(context, Rounds(context, 2e4 * gaps_.size(), 3, 5e3 * gaps_.size() * gaps_.size()),
               {0.02, 0.0005}, context.bestObjective()) {
  chain_.load(context.best());
}

/// The cut before one of the near successors of the job before this cut, the nearer the likelier.
int ChainSearch::cutNear(int cut, unsigned bits) const {
  const unsigned rank = (bits & 63) * (bits >> 6 & 63) * gaps_.nearCount() >> 12;
  return chain_.positionOf(gaps_.near(chain_.jobAt(cut - 1), static_cast<int>(rank)));
}

template <std::size_t Count>
void ChainSearch::attempt(int start, const std::array<Chain::Piece, Count>& pieces) {
  const double allowance = cooling_.allowance();
  const double change = chain_.change(start, pieces, allowance);
  if (change > allowance) return;
  if (change > 1e-11 * chain_.cost()) ++setbacks_;
  chain_.rejoin(start, pieces);
  if (chain_.cost() >= cutoffFor(best_.cost)) return;
  best_ = {chain_.cost(), chain_.sequence()};
}

void ChainSearch::exchangeBlocks(int one, int two, int three) {
  const int first = std::min(one, std::min(two, three));
  const int last = std::max(one, std::max(two, three));
  const int middle = one + two + three - first - last;
  if (first < middle && middle < last && last <= gaps_.size())
    attempt<3>(first, {{{middle, last}, {first, middle}, {last, gaps_.size()}}});
}

void ChainSearch::swapJobs(int one, int two) {
  const int first = std::min(one, two);
  const int last = std::max(one, two);
  if (first + 1 < last && last < gaps_.size())
    attempt<4>(first, {{{last, last + 1}, {first + 1, last}, {first, first + 1}, {last + 1, gaps_.size()}}});
}

Work ChainSearch::attemptSome() {
  Random& random = context_.random();
  setbacks_ = 0;
  for (int move = 0; move < kChainMoves; ++move) {
    const int cut = 1 + random.below(gaps_.size());
    const auto bits = static_cast<unsigned>(random.bits());
    const int second = cutNear(cut, bits);
    if (move < kNearExchangesEnd) {
      // The three new links close only if the cuts follow each other round the tour.
      const int third = cutNear(second, bits >> 12);
      if ((cut < second) + (second < third) + (third < cut) == 2) exchangeBlocks(cut, second, third);
    } else if (move < kShortBlocksEnd) {
      exchangeBlocks(cut, second, second + 1 + static_cast<int>(bits >> 30));
    } else if (move < kSingleJobsEnd) {
      exchangeBlocks(cut, cut + 1, 1 + random.below(gaps_.size()));
    } else {
      swapJobs(cut, second);
    }
  }
  return 18 * kChainMoves + chain_.takeEffort();
}

Work ChainSearch::step() {
  const Work work = attemptSome();
  if (quenchLeft_ > 0) {
    cooling_.setTemperature(1.5 * coldest_ * quenchLeft_ / (kQuenchStepsPerJob * gaps_.size()));
    if (--quenchLeft_ > 0) return work;
  } else {
    if (!cooling_.advance(kChainMoves, setbacks_, work)) return work;
    coldest_ = cooling_.temperature();
  }
  admit();
  if (barrenChildren_ > kMostBarrenChildren) {
    pool_.clear();
    barrenChildren_ = 0;
  }
  if (countOf(pool_) == kPoolSize) {
    startChild();
  } else if (gaps_.size() < 100) {
    Sequence sequence = chain_.sequence();
    context_.random().shuffle(sequence);
    chain_.load(sequence);
  }
  return work;
}

/// The newcomer takes the place of one that is much like it, or else of the worst, if it is better.
void ChainSearch::admit() {
  report();
  Member member = std::exchange(best_, {kInfinity, {}});
  if (member.sequence.empty()) member = {chain_.cost(), chain_.sequence()};
  if (countOf(pool_) < kPoolSize) return pool_.push_back(std::move(member));
  Sequence next(gaps_.size(), kNone);
  for (int at = 1; at < countOf(member.sequence); ++at) next[member.sequence[at - 1]] = member.sequence[at];
  Member* rival = &*std::max_element(pool_.begin(), pool_.end(), [](const Member& one, const Member& other) {
    return one.cost < other.cost;
  });
  int fewest = 1 + gaps_.size() / 4;
  for (Member& other : pool_) {
    int differences = 0;
    for (int at = 1; at < countOf(other.sequence); ++at)
      differences += next[other.sequence[at - 1]] != other.sequence[at] ? 1 : 0;
    if (other.cost == member.cost) differences = 0;
    if (differences >= fewest) continue;
    fewest = differences;
    rival = &other;
  }
  ++barrenChildren_;
  if (member.cost >= rival->cost) return;
  *rival = std::move(member);
  barrenChildren_ = 0;
}

/// A stretch of the mother stays where it is, and the other jobs come in the father's order.
void ChainSearch::startChild() {
  Random& random = context_.random();
  const int first = random.below(kPoolSize);
  const Sequence& mother = pool_[first].sequence;
  const Sequence& father = pool_[(first + random.between(1, kPoolSize - 1)) % kPoolSize].sequence;
  const int jobs = countOf(mother);
  const int length = random.between(jobs / 4, 3 * jobs / 4);
  const int start = std::clamp(random.between(-jobs / 4, jobs - length + jobs / 4), 0, jobs - length);
  std::vector<bool> kept(jobs);
  for (int at = start; at < start + length; ++at) kept[mother[at]] = true;
  Sequence child;
  for (const int job : father)
    if (!kept[job]) child.push_back(job);
  child.insert(child.begin() + start, mother.begin() + start, mother.begin() + start + length);
  for (int move = child == mother ? 3 : 0; move > 0; --move) {
    const int one = random.below(jobs);
    std::swap(child[one], child[random.below(jobs)]);
  }
  chain_.load(child);
  quenchLeft_ = kQuenchStepsPerJob * gaps_.size();
}

void ChainSearch::report() {
  if (best_.cost < context_.cutoff()) context_.improve(best_.sequence);
}

}  // namespace schedlab::shop
