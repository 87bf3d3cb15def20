#pragma once

#include <vector>

#include "common/field.hpp"

/// The optional keys of the general shops, and their ranges.
namespace schedlab::shop::keys {

Field objective();
Field learning();
Field copies();
Field buffers();
Field preemptive();
Field machineCount();
Field release();
Field due();
Field after();

/// What every general shop may have, and the model's `own`.
std::vector<Field> ofInstance(std::vector<Field> own = {});

/// What each of its jobs may have.
std::vector<Field> ofJob(bool withAfter = true);

}  // namespace schedlab::shop::keys
