#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace schedlab {

/// SplitMix64 (Steele, Lea and Flood, 2014). The standard distributions differ between libraries,
/// and a seed must mean the same everywhere.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t bits() {
    std::uint64_t mixed = state_ += 0x9e3779b97f4a7c15ULL;
    mixed = (mixed ^ (mixed >> 30)) * 0xbf58476d1ce4e5b9ULL;
    mixed = (mixed ^ (mixed >> 27)) * 0x94d049bb133111ebULL;
    return mixed ^ (mixed >> 31);
  }

  /// A whole number in [0, count).
  int below(int count) { return static_cast<int>(((bits() >> 32) * count) >> 32); }

  /// A whole number in [low, high].
  int between(int low, int high) { return low + below(high - low + 1); }

  /// A real number in [0, 1).
  double unit() { return static_cast<double>(bits() >> 11) * 0x1p-53; }

  /// A real number in [low, high).
  double uniform(double low, double high) { return low + (high - low) * unit(); }

  template <class T>
  void shuffle(std::vector<T>& values) {
    for (int count = static_cast<int>(values.size()); count > 1; --count) {
      std::swap(values[count - 1], values[below(count)]);
    }
  }

 private:
  std::uint64_t state_;
};

}  // namespace schedlab
