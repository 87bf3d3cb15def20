#pragma once

#include <string>

namespace schedlab {

/// One phrase in English and in Simplified Chinese.
struct Text {
  std::string en;
  std::string zh;
};

/// A number as people write it: no trailing zeros, and no exponent at everyday sizes.
std::string written(double value);

}  // namespace schedlab
