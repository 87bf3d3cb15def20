#include "models/flow_shop/generator.hpp"

#include "common/checks.hpp"
#include "common/fields.hpp"
#include "shop/input/generator.hpp"

namespace schedlab::flow_shop {
namespace {

fields::Range generatedTimes() {
  return fields::timeRange(0, 9);
}

}  // namespace

std::vector<Field> generatorOptions() {
  std::vector<Field> options{fields::size(say("papers.jobCount")), fields::machines(5),
                             generatedTimes().least(), generatedTimes().greatest()};
  for (const Field& option : shop::featureOptions(shop::Layout::FlowShop)) options.push_back(option);
  return options;
}

InstanceData generate(const Values& options, Random& random) {
  InstanceData data{.count = static_cast<int>(options.at("size"))};
  checkOperations(data.count * options.at("machines"), "size");
  const fields::Range range = generatedTimes();
  for (int job = 0; job < data.count; ++job) {
    data.times.push_back(range.draw(options, random, static_cast<int>(options.at("machines"))));
  }
  shop::addFeatures(data, shop::Layout::FlowShop, options, random);
  return data;
}

}  // namespace schedlab::flow_shop
