#pragma once

#include <string>
#include <vector>

#include "common/catalog.hpp"
#include "common/instance_data.hpp"
#include "common/sequence.hpp"

namespace schedlab {

/// What is wrong with the data, going by the model's fields and the size limits. At most 100 entries.
std::vector<Error> problemsIn(const InstanceData& data, const ModelInfo& model);

/// Throws if a list is empty, ragged or past a limit.
void checkSizes(const InstanceData& data, const ModelInfo& model);

/// Throws `TooLarge` if there are more than `limit` of something.
void checkCount(double count, int limit, const std::string& path, const Text& things);

void checkOperations(double count, const std::string& path);
void checkSetupEntries(double count, const std::string& path);

/// Throws unless the sequence holds each of 0 to count - 1 once.
void checkPermutation(const Sequence& sequence, int count, const std::string& path);

}  // namespace schedlab
