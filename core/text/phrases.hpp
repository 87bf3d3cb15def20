#pragma once

#include <span>

namespace schedlab {

struct Phrase {
  const char* key;
  const char* wording;
};

/// Each language's file defines one of these.
std::span<const Phrase> englishPhrases();
std::span<const Phrase> chinesePhrases();

}  // namespace schedlab
