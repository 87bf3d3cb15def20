#pragma once

#include <vector>

#include "common/instance_data.hpp"
#include "shop/shop.hpp"

/// The checks that one key of an instance fits the others. Each throws at the first fault.
namespace schedlab::shop {

/// How many stations the instance's numbers and lists refer to.
int checkedStationCount(const InstanceData& data, Layout layout);

/// For each station, the index of its setup table or `kNone`.
std::vector<int> checkedSetupTables(const InstanceData& data, int stations);

/// Each job's `after`.
std::vector<std::vector<int>> checkedPrecedence(const InstanceData& data);

/// Every task has a row in the setup table of each machine that can run it.
void checkFamilies(const InstanceData& data, const Shop& shop);

}  // namespace schedlab::shop
