#include "shop/search/tuned/tuned_search.hpp"

#include "shop/search/tuned/beam_search.hpp"
#include "shop/search/tuned/chain_search.hpp"
#include "shop/search/tuned/line_annealing.hpp"
#include "shop/search/tuned/load_annealing.hpp"
#include "shop/search/tuned/packing_tree.hpp"
#include "shop/search/tuned/stage_annealing.hpp"
#include "shop/search/tuned/stage_bound.hpp"
#include "shop/search/tuned/tour_search.hpp"

namespace schedlab::shop {

bool favoursJobOrders(const Shop& shop) {
  return shop.taskCount() > 100 && StageDecoder::fits(shop, kInfinity);
}

std::vector<SearcherShare> tunedSearchers(const Shop& shop, Context& context) {
  // The other half of the memory is the trees'.
  const double bytes = std::min(context.memoryLimit() / 2, 64e6);
  std::vector<SearcherShare> all;
  const auto add = [&](Searcher* made, double share) {
    all.push_back({std::unique_ptr<Searcher>(made), share});
  };
  if (shop.jobCount() < 2) return all;
  if (Gaps::fit(shop, bytes)) {
    if (shop.goal == Goal::Makespan) add(new TourSearch(shop, context), 1);
    if (Chain::suits(shop.goal)) add(new ChainSearch(shop, context), 1);
  } else if (LineBeam::fits(shop, bytes / 4)) {
    // Annealing wins while it has time to cool.
    const bool large = shop.jobCount() > 120;
    const bool table = LineTable::fits(shop, bytes / 2);
    add(new BeamSearch(shop, context, table ? bytes / 4 : bytes / 2), large ? 6 : 0.25);
    if (table) add(new LineAnnealing(shop, context, large), 1);
  } else if (Loads::fit(shop, bytes)) {
    const auto loads = std::make_shared<const Loads>(shop, context);
    add(new LoadAnnealing(shop, context, loads), 0.5);
    if (shop.timeGrid().exists()) add(new PackingTree(shop, context, loads, bytes / 4), 0.5);
  } else if (StageDecoder::fits(shop, bytes)) {
    add(new StageAnnealing(shop, context), 1);
    if (shop.goal == Goal::Makespan) context.raiseBound(stageBound(shop));
  }
  double total = 0;
  for (const SearcherShare& each : all) total += each.share;
  // A flexible flow shop also needs moves that no order of jobs gives.
  const double others = shop.layout != Layout::FlexibleFlowShop ? 0.03 : favoursJobOrders(shop) ? 0.2 : 0.5;
  for (SearcherShare& each : all) each.share *= (1 - others) / total;
  return all;
}

}  // namespace schedlab::shop
