#include "common/record.hpp"

namespace schedlab {

Record& Record::with(const char* name, double value) {
  return add(name, value);
}

Record& Record::with(const char* name, int value) {
  return add(name, static_cast<double>(value));
}

Record& Record::with(const char* name, bool value) {
  return add(name, value);
}

Record& Record::with(const char* name, const char* value) {
  return add(name, std::string(value));
}

Record& Record::with(const char* name, std::string value) {
  return add(name, std::move(value));
}

Record& Record::with(const char* name, std::vector<double> values) {
  return add(name, std::move(values));
}

Record& Record::with(const char* name, const Sequence& items) {
  return add(name, std::vector<double>(items.begin(), items.end()));
}

Record& Record::with(const char* name, Text text) {
  return add(name, std::move(text));
}

Record& Record::with(const char* name, Record record) {
  return add(name, std::make_shared<const Record>(std::move(record)));
}

Record& Record::with(const char* name, std::vector<Record> records) {
  return add(name, std::move(records));
}

Record& Record::add(const char* name, Value value) {
  fields_.emplace_back(name, std::move(value));
  return *this;
}

int Record::size() const {
  int total = 0;
  for (const auto& [name, value] : fields_) {
    if (const auto* numbers = std::get_if<std::vector<double>>(&value)) {
      total += countOf(*numbers);
    } else if (const auto* records = std::get_if<std::vector<Record>>(&value)) {
      for (const Record& record : *records) total += record.size();
    } else if (const auto* record = std::get_if<std::shared_ptr<const Record>>(&value)) {
      total += (*record)->size();
    } else {
      ++total;
    }
  }
  return total;
}

}  // namespace schedlab
