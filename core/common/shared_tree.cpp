#include "common/shared_tree.hpp"

#include <utility>

namespace schedlab {
namespace {

constexpr Work kWorkBetweenAccounts = 50 * kMillisecond;

}  // namespace

SharedTree::SharedTree(DivisibleTree& tree, Context& context)
    : tree_(tree), context_(context), whole_(context.team().member == 0) {
  if (whole_) waiting_.emplace_back();
  account({});
}

void SharedTree::search(Work budget, bool mayGive) {
  if (!hasParts()) return;
  Team& team = context_.team();
  for (TreePart& part : std::exchange(team.dealt, {})) waiting_.push_back(std::move(part));
  const Work before = context_.workDone();
  const double wasOpen = openShare();
  context_.phase(budget, [&] { searchParts(); });
  spent_ += context_.workDone() - before;
  done_ += wasOpen - openShare();
  if (whole_ && underWay_) {
    context_.raiseBound(tree_.part().bound);
    context_.setExplored(1 - tree_.openFraction());
  }
  std::vector<TreePart> given;
  if (team.partsWanted && mayGive) given = spareParts();
  if (!given.empty()) whole_ = team.partsWanted = false;
  if (!given.empty() || !hasParts() || context_.workDone() >= nextAccount_) account(std::move(given));
}

double SharedTree::expectedWork() const {
  return done_ > 0 ? static_cast<double>(spent_) / done_ / (whole_ ? 1 : context_.team().size) : kInfinity;
}

double SharedTree::openShare() const {
  double open = underWay_ ? tree_.part().share * tree_.openFraction() : 0;
  for (const TreePart& part : waiting_) open += part.share;
  return open;
}

void SharedTree::searchParts() {
  while (hasParts() && !context_.mustStop()) {
    if (!underWay_) {
      tree_.enter(waiting_.back());
      waiting_.pop_back();
    }
    underWay_ = tree_.resume();
  }
}

/// Every other one, since neighbours are alike in size.
std::vector<TreePart> SharedTree::spareParts() {
  if (waiting_.empty() && underWay_) {
    const std::vector<TreePart> branches = tree_.divide();
    waiting_.assign(branches.rbegin(), branches.rend());
  }
  std::vector<TreePart> given;
  std::vector<TreePart> kept;
  for (int at = 0, count = countOf(waiting_); at < count; ++at)
    ((count - at) % 2 == static_cast<int>(underWay_) ? given : kept).push_back(std::move(waiting_[at]));
  waiting_ = std::move(kept);
  return given;
}

void SharedTree::account(std::vector<TreePart> given) {
  Team& team = context_.team();
  if (team.size == 1) return;
  nextAccount_ = context_.workDone() + kWorkBetweenAccounts;
  // An account that has not gone out yet is replaced, but what it gives away stays given.
  if (team.account) given.insert(given.end(), team.account->given.begin(), team.account->given.end());
  TreeAccount account{waiting_, std::move(given), openShare()};
  if (underWay_) account.held.push_back(tree_.part());
  team.account = std::move(account);
}

}  // namespace schedlab
