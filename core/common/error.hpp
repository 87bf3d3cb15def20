#pragma once

#include <exception>
#include <string>
#include <utility>

#include "text/text.hpp"

namespace schedlab {

enum class ErrorCode { InvalidInput, Unsupported, TooLarge };

/// A refusal. The text names the cause and the cure; the path, such as `jobs[3].times[1]`, the place.
struct Error : std::exception {
  Error(ErrorCode code, std::string path, Text text)
      : code(code), path(std::move(path)), text(std::move(text)) {}

  const char* what() const noexcept override { return text.en.c_str(); }

  ErrorCode code;
  std::string path;
  Text text;
};

inline Error invalid(std::string path, Text text) {
  return {ErrorCode::InvalidInput, std::move(path), std::move(text)};
}

}  // namespace schedlab
