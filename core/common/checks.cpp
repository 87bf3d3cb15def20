#include "common/checks.hpp"

namespace schedlab {
namespace {

constexpr int kMostProblems = 100;

void checkListLength(const InstanceData& data, const ModelInfo& model, int item) {
  const int length = countOf(data.times[item]);
  const int first = countOf(data.times[0]);
  if (length > 0 && (!model.timesByMachine || length == first)) return;
  const std::string path = model.pathOf(item, "times");
  if (length == 0) {
    throw Error(ErrorCode::InvalidInput, path,
                {path + " is empty. Give at least one time.", path + " 为空，请至少填写一个加工时间。"});
  }
  throw Error(ErrorCode::InvalidInput, path,
              {path + " has " + written(length) + " times, but the first job has " + written(first) +
                   ". Give every job one time for each machine.",
               path + " 有 " + written(length) + " 个加工时间，而第一个工件有 " + written(first) +
                   " 个。每个工件在每台机器上都要有一个加工时间。"});
}

void checkSize(const InstanceData& data, const ModelInfo& model) {
  if (data.count == 0) {
    throw Error(ErrorCode::InvalidInput, model.itemKey,
                {model.itemKey + " is empty. Add at least one.",
                 model.itemKey + " 为空，请至少添加一个" + model.itemNoun().zh + "。"});
  }
  checkCount(data.count, limits::kItems, model.itemKey, model.itemNoun());
  if (model.timesByMachine) {
    checkCount(countOf(data.times.at(0)), limits::kMachines, model.pathOf(0, "times"), {"machines", "机器"});
  }
  double operations = 0;
  for (int item = 0; item < countOf(data.times); ++item) {
    checkListLength(data, model, item);
    operations += countOf(data.times[item]);
  }
  checkOperations(operations, model.itemKey);
}

void addItemProblems(const InstanceData& data, const ModelInfo& model, int item,
                     std::vector<Error>& problems) {
  for (const Field& field : model.itemFields) {
    const auto path = [&] { return model.pathOf(item, field.name); };
    if (field.type == FieldType::List) {
      const std::vector<double>& times = data.times.at(item);
      for (int at = 0; at < countOf(times) && countOf(problems) < kMostProblems; ++at) {
        if (field.accepts(times[at])) continue;
        problems.push_back(field.refusal(times[at], path() + "[" + std::to_string(at) + "]"));
      }
    } else if (const auto value = data.cell(field.name, item)) {
      if (!field.accepts(*value)) problems.push_back(field.refusal(*value, path()));
    } else if (!field.fallback && !field.optional) {
      problems.push_back(field.missing(path()));
    }
  }
}

}  // namespace

std::vector<Error> problemsIn(const InstanceData& data, const ModelInfo& model) {
  try {
    checkSize(data, model);
  } catch (const Error& problem) {
    return {problem};
  }
  std::vector<Error> problems;
  for (const Field& field : model.parameters) {
    const auto found = data.parameters.find(field.name);
    if (found == data.parameters.end()) {
      problems.push_back(field.missing(field.name));
    } else if (!field.accepts(found->second)) {
      problems.push_back(field.refusal(found->second, field.name));
    }
  }
  for (int item = 0; item < data.count && countOf(problems) < kMostProblems; ++item) {
    addItemProblems(data, model, item, problems);
  }
  if (countOf(problems) > kMostProblems) problems.erase(problems.begin() + kMostProblems, problems.end());
  return problems;
}

void checkCount(double count, int limit, const std::string& path, const Text& things) {
  if (count <= limit) return;
  throw Error(ErrorCode::TooLarge, path,
              {path + " comes to " + written(count) + " " + things.en + ", but the limit is " +
                   written(limit) + ". Use a smaller instance.",
               path + " 的" + things.zh + "数为 " + written(count) + "，超过了上限 " + written(limit) +
                   "。请缩小算例。"});
}

void checkOperations(double count, const std::string& path) {
  checkCount(count, limits::kOperations, path, {"operations", "工序"});
}

void checkPermutation(const Sequence& sequence, int count, const std::string& path) {
  const Text cure{" List each index from 0 to " + written(count - 1) + " once.",
                  "请把 0 到 " + written(count - 1) + " 的每个下标各列一次。"};
  if (countOf(sequence) != count) {
    throw Error(
        ErrorCode::InvalidInput, path,
        {path + " has " + written(countOf(sequence)) + " entries, not " + written(count) + "." + cure.en,
         path + " 有 " + written(countOf(sequence)) + " 项，而不是 " + written(count) + " 项。" + cure.zh});
  }
  std::vector<bool> seen(count);
  for (int at = 0; at < count; ++at) {
    const int item = sequence[at];
    const bool known = item >= 0 && item < count;
    if (known && !seen[item]) {
      seen[item] = true;
      continue;
    }
    std::string place = path;
    place += "[" + written(at) + "]";
    const Text cause = known ? Text{" repeats " + written(item) + ".", " 重复了 " + written(item) + "。"}
                             : Text{" is out of range.", " 超出范围。"};
    throw Error(ErrorCode::InvalidInput, place, {place + cause.en + cure.en, place + cause.zh + cure.zh});
  }
}

}  // namespace schedlab
