#pragma once

#include <memory>
#include <vector>

#include "shop/search/tuned/searcher.hpp"

/// Searches for the shops whose structure makes a move far cheaper than timing the plan again.
///
/// | shop | what is searched | by |
/// |---|---|---|
/// | No-wait line, one machine with setups | gaps, chain | tour_search, chain_search |
/// | Other lines | line_beam, line_guide, line_table | beam_search, line_annealing |
/// | Parallel machines | loads | load_annealing, packing_tree |
/// | Flexible flow shop | stage_decoder | stage_annealing |
///
/// Their arithmetic may round, since the context times each plan again. Only `tour_search`,
/// `packing_tree` and `stage_bound` raise the bound, and their headers say why they may.
namespace schedlab::shop {

/// Whether it is a flexible flow shop so large that a search over orders of jobs beats one over plans.
bool favoursJobOrders(const Shop& shop);

struct SearcherShare {
  std::unique_ptr<Searcher> searcher;
  double share;
};

/// The tuned searchers for a shop, each with its share of the work, which leaves some for others. There are
/// none if none suits the shop or fits the memory. The context must hold a plan, and they are of no use if it
/// stops while they are made.
std::vector<SearcherShare> tunedSearchers(const Shop& shop, Context& context);

}  // namespace schedlab::shop
