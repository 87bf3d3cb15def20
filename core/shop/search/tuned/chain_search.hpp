#pragma once

#include "shop/search/tuned/chain.hpp"
#include "shop/search/tuned/cooling.hpp"
#include "shop/search/tuned/searcher.hpp"

namespace schedlab::shop {

/// Anneals a `Chain`. Most moves exchange two neighbouring blocks of any length, with cuts that give two jobs
/// a near successor. The others move a short block anywhere, or swap two jobs.
///
/// The annealings' results fill a pool. Then children of two members are quenched, which is a short, cool
/// annealing, until none gets into the pool and it starts again (after Xu, Lü and Cheng, 2014).
class ChainSearch : public Searcher {
 public:
  ChainSearch(const Shop& shop, Context& context);
  Work step() override;
  void report() override;

 private:
  struct Member {
    double cost;
    Sequence sequence;
  };

  Work attemptSome();
  void admit();
  void startChild();
  int cutNear(int cut, unsigned bits) const;
  void exchangeBlocks(int one, int two, int three);
  void swapJobs(int one, int two);
  template <std::size_t Count>
  void attempt(int start, const std::array<Chain::Piece, Count>& pieces);

  Context& context_;
  Gaps gaps_;
  Chain chain_;
  Cooling cooling_;
  int setbacks_ = 0;
  /// The best of the annealing or the quench in hand.
  Member best_{kInfinity, {}};
  std::vector<Member> pool_;
  int barrenChildren_ = 0;
  /// Where the last annealing ended.
  double coldest_ = 0;
  int quenchLeft_ = 0;
};

}  // namespace schedlab::shop
