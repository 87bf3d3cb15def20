#include <algorithm>

#include "common/checks.hpp"
#include "shop/input/coherence.hpp"

namespace schedlab::shop {
namespace {

constexpr int kMostNamedInCycle = 12;

/// A job on the path of a depth-first walk, and how many of its `after` have been followed.
struct Visit {
  int job = 0;
  int followed = 0;
};

/// The path ends at a job whose `after` leads back to `first`.
Error cycleFrom(int first, const std::vector<Visit>& path) {
  auto visit = std::find_if(path.begin(), path.end(), [&](const Visit& it) { return it.job == first; });
  const std::string place = entryPath("jobs", first) + ".after";
  std::string names;
  for (int named = 0; visit != path.end() && named < kMostNamedInCycle; ++visit, ++named) {
    names += entryPath("jobs", visit->job) + " → ";
  }
  if (visit != path.end()) names += "… → ";
  return invalid(place, say("input.cycle", {place, names + entryPath("jobs", first)}));
}

void checkAcyclic(const std::vector<std::vector<int>>& after) {
  enum class Mark { New, OnPath, Done };
  std::vector<Mark> marks(after.size(), Mark::New);
  std::vector<Visit> path;
  const auto enter = [&](int job) {
    if (marks[job] == Mark::OnPath) throw cycleFrom(job, path);
    if (marks[job] == Mark::Done) return;
    marks[job] = Mark::OnPath;
    path.push_back({job});
  };
  for (int root = 0; root < countOf(after); ++root) {
    enter(root);
    while (!path.empty()) {
      Visit& visit = path.back();
      if (visit.followed < countOf(after[visit.job])) {
        enter(after[visit.job][visit.followed++]);
      } else {
        marks[visit.job] = Mark::Done;
        path.pop_back();
      }
    }
  }
}

}  // namespace

std::vector<std::vector<int>> checkedPrecedence(const InstanceData& data) {
  std::vector<std::vector<int>> after(data.count);
  double links = 0;
  for (int job = 0; job < countOf(data.after); ++job) {
    for (const double earlier : data.after[job]) {
      if (earlier >= data.count) {
        const std::string path = entryPath(entryPath("jobs", job) + ".after", countOf(after[job]));
        throw invalid(path, say("input.noSuchJob", {path, earlier, data.count - 1}));
      }
      after[job].push_back(static_cast<int>(earlier));
    }
    links += countOf(after[job]);
  }
  checkCount(links, limits::kOperations, "jobs", say("noun.links"));
  checkAcyclic(after);
  return after;
}

}  // namespace schedlab::shop
