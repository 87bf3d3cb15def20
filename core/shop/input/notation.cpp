#include "shop/input/notation.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace schedlab::shop {
namespace {

template <class Test>
bool everyJob(const Shop& shop, Test test) {
  return std::all_of(shop.jobs.begin(), shop.jobs.end(), test);
}

Environment environmentOf(const Shop& shop) {
  const bool oneTaskEach = shop.taskCount() == shop.jobCount();
  if (oneTaskEach && shop.machineCount() == 1) return Environment::One;
  if (oneTaskEach && shop.stationCount() == 1) return Environment::Identical;
  if (shop.layout == Layout::ParallelMachines) return Environment::Unrelated;
  if (shop.layout == Layout::OpenShop) return Environment::Open;
  if (shop.layout == Layout::JobShop) return shop.flexible() ? Environment::FlexibleJob : Environment::Job;
  return shop.flexible() ? Environment::FlexibleFlow : Environment::Flow;
}

/// A restriction is named only where it makes the problem another one.
unsigned traitsOf(const Shop& shop, Environment environment) {
  unsigned traits = 0;
  for (unsigned feature = 1; feature <= kPreemption; feature *= 2) traits |= shop.has(feature) ? feature : 0;
  if (environment == Environment::Flow && shop.sequenced() && !shop.has(kBlocking | kNoWait))
    traits |= kPermutation;
  const bool isIntree =
      shop.has(kPrecedence) && everyJob(shop, [](const Job& job) { return job.before.size() <= 1; });
  if (environment == Environment::One && isIntree &&
      everyJob(shop, [](const Job& job) { return job.after.size() <= 1; })) {
    return traits ^ kPrecedence ^ kChains;
  }
  if (shop.goal != Goal::Makespan) return traits;
  if (environment == Environment::Identical && traits == kPrecedence && isIntree &&
      everyJob(shop, [&](const Job& job) { return job.work == shop.jobs.front().work; })) {
    return kUnitIntree;
  }
  const bool twoSteps = everyJob(shop, [](const Job& job) { return job.taskCount() <= 2; });
  return environment == Environment::Job && shop.machineCount() == 2 && traits == 0 && twoSteps ? kTwoSteps
                                                                                                : traits;
}

const char* curveSymbol(const Learning& learning) {
  if (learning.curve == Curve::DeJong) return "p·(b + (1 − b)r^a)";
  if (learning.curve == Curve::Work) return learning.floor > 0 ? "p·max((1 + W)^a, b)" : "p·(1 + W)^a";
  return learning.floor > 0 ? "p·max(r^a, b)" : "p·r^a";
}

}  // namespace

std::string Notation::written() const {
  constexpr std::array kLetters{"", "P", "R", "F", "FF", "J", "FJ", "O"};
  const std::initializer_list<std::pair<unsigned, const char*>> symbols{{kReleases, "r"},
                                                                        {kAvailability, "avail"},
                                                                        {kPrecedence, "prec"},
                                                                        {kChains, "chains"},
                                                                        {kUnitIntree, "p = 1, intree"},
                                                                        {kTwoSteps, "n ≤ 2"},
                                                                        {kPreemption, "pmtn"},
                                                                        {kSetups, "s"},
                                                                        {kPermutation, "prmu"},
                                                                        {kBlocking, "block"},
                                                                        {kNoWait, "nwt"},
                                                                        {kLearning, curveSymbol(learning)}};
  std::string middle;
  for (const auto& [trait, symbol] : symbols) {
    if ((traits & trait) != 0) middle += std::string(middle.empty() ? " " : ", ") + symbol;
  }
  if (!middle.empty()) middle += " ";
  return kLetters[static_cast<int>(environment)] + std::to_string(machines) + " |" + middle + "| " +
         sharedObjectives()[static_cast<int>(goal)].symbol;
}

Notation notationOf(const Shop& shop) {
  const Environment environment = environmentOf(shop);
  const int machines = environment == Environment::Identical ? shop.machineCount() : shop.stationCount();
  return {environment, machines, traitsOf(shop, environment), shop.goal, shop.learning};
}

}  // namespace schedlab::shop
