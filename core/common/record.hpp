#pragma once

#include <memory>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "common/sequence.hpp"
#include "text/text.hpp"

namespace schedlab {

/// Named values, which reach JavaScript as a plain object.
class Record {
 public:
  using Value = std::variant<double, bool, std::string, std::vector<double>, Text, std::vector<Record>,
                             std::shared_ptr<const Record>>;

  Record& with(const char* name, double value);
  Record& with(const char* name, int value);
  Record& with(const char* name, bool value);
  Record& with(const char* name, const char* value);
  Record& with(const char* name, std::string value);
  Record& with(const char* name, std::vector<double> values);
  Record& with(const char* name, const Sequence& items);
  Record& with(const char* name, Text text);
  Record& with(const char* name, Record record);
  Record& with(const char* name, std::vector<Record> records);

  const std::vector<std::pair<std::string, Value>>& fields() const { return fields_; }

  /// How many values it holds, at any depth.
  int size() const;

 private:
  Record& add(const char* name, Value value);

  std::vector<std::pair<std::string, Value>> fields_;
};

}  // namespace schedlab
