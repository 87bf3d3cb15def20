#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace schedlab {

/// One phrase in English and in Simplified Chinese.
struct Text {
  std::string en;
  std::string zh;
};

/// A number as people write it: no trailing zeros, and no exponent at everyday sizes.
std::string written(double value);

/// What fills a gap in a phrase: another phrase, or something that reads the same in every language.
struct Filling {
  Filling(Text phrase) : text(std::move(phrase)) {}
  Filling(const std::string& literal);
  Filling(const char* literal) : Filling(std::string(literal)) {}
  Filling(double number) : Filling(written(number)) {}
  Filling(int number) : Filling(written(number)) {}

  Text text;
};

/// The phrase with this key in every language, with its gaps `{0}`, `{1}`, ... filled.
/// Throws `std::logic_error` if a language lacks it, or a gap has no filling.
Text say(std::string_view key, std::initializer_list<Filling> fillings = {});

bool hasPhrase(std::string_view key);

/// The lines of a phrase that has several, such as a method's pseudocode.
std::vector<Text> sayLines(std::string_view key);

}  // namespace schedlab
