#include "common/checks.hpp"

#include "common/fields.hpp"

namespace schedlab {
namespace {

constexpr int kMostProblems = 100;

/// Holds each value against its field. A path is a function, since it is needed for few of a million values.
class ValueChecker {
 public:
  ValueChecker(const InstanceData& data, const ModelInfo& model) : data_(data), model_(model) {}

  std::vector<Error> run() {
    for (const Field& field : model_.parameters) parameter(field, field.name, true);
    for (const Field& field : model_.features) feature(field);
    for (int item = 0; item < data_.count && !full(); ++item) {
      for (const Field& field : model_.itemFields) itemField(field, item);
      for (const Field& field : model_.itemFeatures) itemField(field, item);
    }
    return std::move(problems_);
  }

 private:
  bool full() const { return countOf(problems_) >= kMostProblems; }

  template <class Path>
  void value(const Field& field, double number, Path path) {
    if (!field.accepts(number) && !full()) problems_.push_back(field.refusal(number, path()));
  }

  template <class Path>
  void list(const Field& field, const std::vector<double>& numbers, Path path, bool takesNull = false) {
    for (int at = 0; at < countOf(numbers); ++at) {
      if (!takesNull || numbers[at] != kNoValue)
        value(field, numbers[at], [&] { return entryPath(path(), at); });
    }
  }

  void parameter(const Field& field, const std::string& path, bool needed) {
    if (const auto number = data_.parameter(path)) {
      value(field, *number, [&] { return path; });
    } else if (needed) {
      problems_.push_back(field.missing(path));
    }
  }

  void feature(const Field& field) {
    if (field.type == FieldType::List) {
      const auto found = data_.lists.find(field.name);
      if (found != data_.lists.end()) list(field, found->second, [&] { return field.name; });
    } else if (field.type == FieldType::Group) {
      const std::string prefix = field.name + ".";
      const bool given = data_.parameters.contains(prefix + field.fields.front().name);
      for (const Field& part : field.fields) parameter(part, prefix + part.name, given && !part.fallback);
    } else if (field.type == FieldType::Tables) {
      for (int table = 0; table < countOf(data_.setups); ++table) setupTable(field, table);
    } else {
      parameter(field, field.name, false);
    }
  }

  void setupTable(const Field& field, int index) {
    const SetupData& table = data_.setups[index];
    const std::string path = entryPath(field.name, index);
    if (table.machine != kNoValue) value(station_, table.machine, [&] { return path + ".machine"; });
    for (int row = 0; row < countOf(table.times); ++row) {
      list(field, table.times[row], [&] { return entryPath(path + ".times", row); });
    }
    if (table.first) list(field, *table.first, [&] { return path + ".first"; });
  }

  void route(const Field& field, int job) {
    for (int step = 0; step < countOf(data_.routes[job]); ++step) {
      const RouteStep& operation = data_.routes[job][step];
      for (int at = operation.firstOption; at < operation.endOption; ++at) {
        value(station_, data_.options[at].machine,
              [&] { return optionPath(data_, job, step, at) + ".machine"; });
        value(field, data_.options[at].time, [&] { return optionPath(data_, job, step, at) + ".time"; });
      }
      if (operation.family == kNoValue) continue;
      value(family_, operation.family,
            [&] { return entryPath(model_.pathOf(job, field.name), step) + ".family"; });
    }
  }

  void itemField(const Field& field, int item) {
    const auto path = [&] { return model_.pathOf(item, field.name); };
    if (field.type == FieldType::Indices) {
      if (!data_.after.empty()) list(field, data_.after[item], path);
    } else if (field.type == FieldType::List && model_.work == ItemWork::Operations) {
      route(field, item);
    } else if (field.type == FieldType::List) {
      list(field, data_.times.at(item), path, model_.nullTime != NullTime::Never);
    } else if (const auto number = data_.cell(field.name, item)) {
      value(field, *number, path);
    } else if (!field.fallback && !field.optional && !full()) {
      problems_.push_back(field.missing(path()));
    }
  }

  const InstanceData& data_;
  const ModelInfo& model_;
  const Field station_ = fields::station();
  const Field family_ = fields::family();
  std::vector<Error> problems_;
};

}  // namespace

std::vector<Error> problemsIn(const InstanceData& data, const ModelInfo& model) {
  try {
    checkSizes(data, model);
  } catch (const Error& problem) {
    return {problem};
  }
  return ValueChecker(data, model).run();
}

void checkPermutation(const Sequence& sequence, int count, const std::string& path) {
  if (countOf(sequence) != count) {
    throw invalid(path, say("check.sequenceLength", {path, countOf(sequence), count, count - 1}));
  }
  std::vector<bool> seen(count);
  for (int at = 0; at < count; ++at) {
    const int item = sequence[at];
    const bool known = item >= 0 && item < count;
    if (known && !seen[item]) {
      seen[item] = true;
      continue;
    }
    const std::string place = entryPath(path, at);
    throw invalid(place, known ? say("check.sequenceRepeats", {place, item, count - 1})
                               : say("check.sequenceRange", {place, count - 1}));
  }
}

}  // namespace schedlab
