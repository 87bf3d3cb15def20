#pragma once

#include "common/instance_data.hpp"
#include "shop/shop.hpp"

namespace schedlab::shop {

/// Takes data whose values are in range, and throws if they do not fit together.
Shop readShop(const InstanceData& data, Layout layout);

Goal goalOf(const InstanceData& data);

/// Whether the data hold no optional key at all.
bool hasOnlyTimes(const InstanceData& data);

}  // namespace schedlab::shop
