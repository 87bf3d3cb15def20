#include "models/flow_shop/taillard.hpp"

#include <array>
#include <cstdint>
#include <utility>

namespace schedlab::flow_shop {
namespace {

// The sizes, the seeds and the generator are from E. Taillard, "Benchmarks for basic scheduling
// problems", European Journal of Operational Research 64(2), 1993.
constexpr int kInstancesPerSize = 10;
constexpr std::array<int, 12> kJobCounts{20, 20, 20, 50, 50, 50, 100, 100, 100, 200, 200, 500};
constexpr std::array<int, 12> kMachineCounts{5, 10, 20, 5, 10, 20, 5, 10, 20, 10, 20, 20};
constexpr std::array<std::int32_t, 120> kTimeSeeds{
    873654221,  379008056,  1866992158, 216771124,  495070989,  402959317,  1369363414, 2021925980,
    573109518,  88325120,   587595453,  1401007982, 873136276,  268827376,  1634173168, 691823909,
    73807235,   1273398721, 2065119309, 1672900551, 479340445,  268827376,  1958948863, 918272953,
    555010963,  2010851491, 1519833303, 1748670931, 1923497586, 1829909967, 1328042058, 200382020,
    496319842,  1203030903, 1730708564, 450926852,  1303135678, 1273398721, 587288402,  248421594,
    1958948863, 575633267,  655816003,  1977864101, 93805469,   1803345551, 49612559,   1899802599,
    2013025619, 578962478,  1539989115, 691823909,  655816003,  1315102446, 1949668355, 1923497586,
    1805594913, 1861070898, 715643788,  464843328,  896678084,  1179439976, 1122278347, 416756875,
    267829958,  1835213917, 1328833962, 1418570761, 161033112,  304212574,  1539989115, 655816003,
    960914243,  1915696806, 2013025619, 1168140026, 1923497586, 167698528,  1528387973, 993794175,
    450926852,  1462772409, 1021685265, 83696007,   508154254,  1861070898, 26482542,   444956424,
    2115448041, 118254244,  471503978,  1215892992, 135346136,  1602504050, 160037322,  551454346,
    519485142,  383947510,  1968171878, 540872513,  2013025619, 475051709,  914834335,  810642687,
    1019331795, 2056065863, 1342855162, 1325809384, 1988803007, 765656702,  1368624604, 450181436,
    1927888393, 1759567256, 606425239,  19268348,   1298201670, 2041736264, 379756761,  28837162};

}  // namespace

InstanceData taillard(double number) {
  const Field field{
      .name = "number", .label = {}, .type = FieldType::Integer, .min = 1, .max = kTimeSeeds.size()};
  if (!field.accepts(number)) throw field.refusal(number, field.name);
  const int index = static_cast<int>(number) - 1;
  const int jobs = kJobCounts[index / kInstancesPerSize];
  const int machines = kMachineCounts[index / kInstancesPerSize];

  constexpr std::int64_t kModulus = 2'147'483'647;
  std::int64_t seed = kTimeSeeds[index];
  std::vector<std::vector<double>> times(jobs, std::vector<double>(machines));
  for (int machine = 0; machine < machines; ++machine) {
    for (int job = 0; job < jobs; ++job) {
      seed = seed * 16'807 % kModulus;
      const std::int64_t time = 1 + 99 * seed / kModulus;
      times[job][machine] = static_cast<double>(time);
    }
  }
  return {.count = jobs, .times = std::move(times)};
}

}  // namespace schedlab::flow_shop
