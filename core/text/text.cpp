#include "text/text.hpp"

#include <array>
#include <cstdio>

namespace schedlab {

std::string written(double value) {
  std::array<char, 32> digits{};
  const int length = std::snprintf(digits.data(), digits.size(), "%.15g", value);
  return {digits.data(), static_cast<std::size_t>(length)};
}

}  // namespace schedlab
