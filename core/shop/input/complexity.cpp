#include <optional>

#include "shop/input/notation.hpp"

namespace schedlab::shop {
namespace {

/// A result from the literature. It holds from `machines` on if it is hard, and up to that many if it is
/// easy.
struct KnownCase {
  Environment environment;
  int machines;
  unsigned traits;
  Goal goal;
  const char* credit;
  /// An easy case's method, as the key of a phrase.
  const char* method = nullptr;
  /// The traits that an easy case may have besides.
  unsigned survives = 0;
};

using E = Environment;
constexpr int kAny = 1 << 20;
constexpr unsigned kOrdered = kPrecedence | kChains;
constexpr const char* kLenstra = "Lenstra, Rinnooy Kan, Brucker 1977";
constexpr const char* kGarey = "Garey, Johnson, Sethi 1976";
constexpr const char* kLawlerOpen = "Lawler, Lenstra, Rinnooy Kan 1981";

constexpr KnownCase kEasyCases[] = {
    {E::One, 1, 0, Goal::Makespan, "", "easy.noIdling", kHarmless | kReleases | kOrdered},
    {E::One, 1, 0, Goal::TotalCompletion, "Smith 1956", "easy.spt", kHarmless},
    {E::One, 1, 0, Goal::WeightedCompletion, "Smith 1956", "easy.wspt", kHarmless},
    {E::One, 1, 0, Goal::MaxLateness, "Jackson 1955", "easy.edd", kHarmless},
    {E::One, 1, 0, Goal::LateJobs, "Moore 1968", "easy.moore", kHarmless},
    {E::One, 1, 0, Goal::MaxLateness, "Lawler 1973", "easy.lawler", kHarmless | kOrdered},
    {E::One, 1, kChains, Goal::TotalCompletion, "Conway, Maxwell, Miller 1967", "easy.chains", kHarmless},
    {E::One, 1, kChains, Goal::WeightedCompletion, "Horn 1972", "easy.chains", kHarmless},
    {E::One, 1, kLearning, Goal::Makespan, "Mosheiov 2001", "easy.spt", kAvailability},
    {E::One, 1, kLearning, Goal::TotalCompletion, "Biskup 1999", "easy.spt", kAvailability},
    {E::One, 1, kReleases | kPreemption, Goal::TotalCompletion, "Schrage 1968", "easy.srpt", kAvailability},
    {E::One, 1, kReleases | kPreemption, Goal::MaxLateness, "Horn 1974", "easy.preemptiveEdd", kAvailability},
    {E::One, 1, kReleases | kPreemption, Goal::MaxLateness, "Baker, Lawler, Lenstra, Rinnooy Kan 1983",
     "easy.polynomial", kAvailability | kOrdered},
    {E::One, 1, kReleases | kPreemption, Goal::LateJobs, "Lawler 1990", "easy.polynomial", kAvailability},
    {E::Identical, kAny, 0, Goal::TotalCompletion, "Conway, Maxwell, Miller 1967", "easy.spt"},
    {E::Identical, kAny, kPreemption, Goal::Makespan, "McNaughton 1959", "easy.mcnaughton"},
    {E::Identical, kAny, kUnitIntree, Goal::Makespan, "Hu 1961", "easy.hu"},
    {E::Identical, kAny, 0, Goal::TotalCompletion, "Horn 1973", "easy.assignment", kAvailability},
    {E::Unrelated, kAny, 0, Goal::TotalCompletion, "Horn 1973", "easy.assignment", kAvailability},
    {E::Flow, 2, 0, Goal::Makespan, "Johnson 1954", "easy.johnson", kPermutation},
    {E::Flow, 2, kNoWait, Goal::Makespan, "Gilmore, Gomory 1964", "easy.polynomial"},
    {E::Flow, 2, kBlocking, Goal::Makespan, "Gilmore, Gomory 1964", "easy.polynomial"},
    {E::Job, 2, kTwoSteps, Goal::Makespan, "Jackson 1956", "easy.jackson"},
    {E::Open, 2, 0, Goal::Makespan, "Gonzalez, Sahni 1976", "easy.lapt"}};

/// The first that a problem contains is named, so the wider ones come first.
constexpr KnownCase kHardCases[] = {
    {E::Flow, 3, kNoWait, Goal::Makespan, "Röck 1984"},
    {E::Flow, 3, kBlocking, Goal::Makespan, "Hall, Sriskandarajah 1996"},
    {E::Flow, 2, kNoWait, Goal::TotalCompletion, "Röck 1984"},
    {E::Flow, 2, kNoWait, Goal::MaxLateness, "Röck 1984"},
    {E::Flow, 2, 0, Goal::TotalCompletion, kGarey},
    {E::Flow, 2, 0, Goal::MaxLateness, kLenstra},
    {E::Flow, 3, 0, Goal::Makespan, kGarey},
    {E::Flow, 2, kReleases, Goal::Makespan, kLenstra},
    {E::Flow, 2, kPrecedence, Goal::Makespan, kLenstra},
    {E::Job, 2, 0, Goal::Makespan, kLenstra},
    {E::Open, 2, 0, Goal::TotalCompletion, "Achugbue, Chin 1982"},
    {E::Open, 2, 0, Goal::MaxLateness, kLawlerOpen},
    {E::Open, 3, 0, Goal::Makespan, "Gonzalez, Sahni 1976"},
    {E::Open, 2, kReleases, Goal::Makespan, kLawlerOpen},
    {E::Identical, 2, 0, Goal::Makespan, kLenstra},
    {E::Identical, 2, 0, Goal::WeightedCompletion, "Bruno, Coffman, Sethi 1974"},
    {E::Identical, 2, kChains, Goal::TotalCompletion, "Du, Leung, Young 1991"},
    {E::One, 1, 0, Goal::WeightedTardiness, "Lawler 1977"},
    {E::One, 1, 0, Goal::TotalTardiness, "Du, Leung 1990"},
    {E::One, 1, 0, Goal::WeightedLateJobs, "Karp 1972"},
    {E::One, 1, kReleases, Goal::MaxLateness, kLenstra},
    {E::One, 1, kReleases, Goal::TotalCompletion, kLenstra},
    {E::One, 1, kReleases | kPreemption, Goal::WeightedCompletion,
     "Labetoulle, Lawler, Lenstra, Rinnooy Kan 1984"},
    {E::One, 1, kPrecedence, Goal::TotalCompletion, "Lawler 1978"},
    {E::One, 1, kChains, Goal::LateJobs, "Lenstra, Rinnooy Kan 1980"},
    {E::One, 1, kSetups, Goal::Makespan, "Karp 1972"},
    {E::One, 1, kSetups, Goal::TotalCompletion, "Rinnooy Kan 1976"}};

/// The usual reductions: by equal weights, by due dates of 0, and by shifting all the due dates.
bool generalises(Goal wide, Goal narrow) {
  if (wide == narrow) return true;
  switch (wide) {
    case Goal::WeightedCompletion:
      return narrow == Goal::TotalCompletion;
    case Goal::MaxLateness:
      return narrow == Goal::Makespan;
    case Goal::TotalTardiness:
      return narrow == Goal::TotalCompletion || generalises(Goal::MaxLateness, narrow);
    case Goal::WeightedTardiness:
      return narrow == Goal::WeightedCompletion || generalises(Goal::TotalTardiness, narrow);
    case Goal::LateJobs:
      return generalises(Goal::MaxLateness, narrow);
    case Goal::WeightedLateJobs:
      return generalises(Goal::LateJobs, narrow);
    default:
      return false;
  }
}

bool holdsMachines(const Notation& problem, const KnownCase& hard) {
  const E wide = problem.environment;
  const bool flexible = wide == E::FlexibleFlow || wide == E::FlexibleJob;
  if (hard.environment == E::One || (hard.environment == E::Identical && flexible)) return true;
  if (problem.machines < hard.machines) return false;
  if (hard.environment == E::Identical) return wide == E::Identical || wide == E::Unrelated;
  if (hard.environment == E::Flow) return wide == E::Flow || wide == E::Job || flexible;
  return wide == hard.environment || (hard.environment == E::Job && wide == E::FlexibleJob);
}

/// Release dates, setups and the like can be given as zeros. Preemption and buffers change the rules instead.
bool contains(const Notation& problem, const KnownCase& hard) {
  unsigned traits = problem.traits;
  if ((traits & kPrecedence) != 0) traits |= kChains;
  // Two machines that block end their jobs just when two without waiting would.
  if ((traits & kBlocking) != 0 && hard.machines == 2) traits ^= kBlocking | kNoWait;
  unsigned rules = hard.environment == E::One ? 0 : kBlocking | kNoWait;
  if ((hard.traits & kReleases) != 0) rules |= kPreemption;
  return (hard.traits & ~traits) == 0 && (hard.traits & rules) == (traits & rules) &&
         holdsMachines(problem, hard) && generalises(problem.goal, hard.goal);
}

std::optional<Text> whyEasy(const Notation& problem) {
  const bool byWork = (problem.traits & kLearning) != 0 && problem.learning.curve == Curve::Work;
  if (byWork && problem.learning.floor > 0) return std::nullopt;
  for (const KnownCase& easy : kEasyCases) {
    if (easy.environment != problem.environment || easy.goal != problem.goal ||
        problem.machines > easy.machines || (problem.traits & ~easy.survives) != easy.traits) {
      continue;
    }
    const std::string credit = byWork ? "Kuo, Yang 2006" : easy.credit;
    return credit.empty() ? say("easy.plainly", {say(easy.method)})
                          : say("easy.credited", {say(easy.method), credit});
  }
  return std::nullopt;
}

std::optional<Text> whyHard(Notation problem) {
  problem.traits &= ~kPermutation;
  std::optional<Text> text;
  for (const KnownCase& hard : kHardCases) {
    if (!contains(problem, hard)) continue;
    const std::string known = Notation{hard.environment, hard.machines, hard.traits, hard.goal}.written();
    if (known == problem.written()) return say("hard.itself", {hard.credit});
    if (!text) text = say("hard.atLeast", {known, hard.credit});
  }
  return text;
}

}  // namespace

Classification classify(const Shop& shop) {
  const Notation problem = notationOf(shop);
  if (const auto text = whyEasy(problem)) return {Difficulty::Easy, *text, problem.written()};
  if (const auto text = whyHard(problem)) return {Difficulty::Hard, *text, problem.written()};
  return {Difficulty::Unknown, say("hard.unknown"), problem.written()};
}

}  // namespace schedlab::shop
