#include "text/text.hpp"

#include <array>
#include <cstdio>
#include <stdexcept>
#include <unordered_map>

#include "text/phrases.hpp"

namespace schedlab {
namespace {

using Phrasebook = std::unordered_map<std::string_view, std::string_view>;

Phrasebook indexed(std::span<const Phrase> phrases) {
  Phrasebook book(phrases.size());
  for (const Phrase& phrase : phrases) book.emplace(phrase.key, phrase.wording);
  return book;
}

const Phrasebook& english() {
  static const Phrasebook book = indexed(englishPhrases());
  return book;
}

const Phrasebook& chinese() {
  static const Phrasebook book = indexed(chinesePhrases());
  return book;
}

std::string filled(const Phrasebook& book, std::string_view key, std::initializer_list<Filling> fillings,
                   std::string Text::*language) {
  const auto found = book.find(key);
  if (found == book.end()) throw std::logic_error("No phrase " + std::string(key));
  const std::string_view wording = found->second;
  std::string text;
  for (std::size_t at = 0; at < wording.size(); ++at) {
    const bool isGap = wording[at] == '{' && at + 2 < wording.size() && wording[at + 2] == '}' &&
                       wording[at + 1] >= '0' && wording[at + 1] <= '9';
    if (!isGap) {
      text += wording[at];
      continue;
    }
    const std::size_t gap = wording[at + 1] - '0';
    if (gap >= fillings.size()) throw std::logic_error("Too few fillings for " + std::string(key));
    text += fillings.begin()[gap].text.*language;
    at += 2;
  }
  return text;
}

}  // namespace

std::string written(double value) {
  std::array<char, 32> digits{};
  const int length = std::snprintf(digits.data(), digits.size(), "%.15g", value);
  return {digits.data(), static_cast<std::size_t>(length)};
}

Filling::Filling(const std::string& literal) : text{literal, literal} {}

Text say(std::string_view key, std::initializer_list<Filling> fillings) {
  return {filled(english(), key, fillings, &Text::en), filled(chinese(), key, fillings, &Text::zh)};
}

std::vector<Text> sayLines(std::string_view key) {
  const Text whole = say(key);
  std::vector<Text> lines(1);
  for (const auto language : {&Text::en, &Text::zh}) {
    std::size_t line = 0;
    for (const char letter : whole.*language) {
      if (letter != '\n') {
        lines[line].*language += letter;
      } else if (++line == lines.size()) {
        lines.emplace_back();
      }
    }
  }
  return lines;
}

bool hasPhrase(std::string_view key) {
  return english().contains(key);
}

}  // namespace schedlab
