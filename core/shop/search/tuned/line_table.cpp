#include "shop/search/tuned/line_table.hpp"

#include <array>
#include <cmath>

#include "shop/timeline.hpp"

namespace schedlab::shop {

using TickRow = lanes::Vector<std::int16_t>;
constexpr int kWidestRow = 8;

/// With blocking, a machine waits for the next one, so the last needs a lane behind it.
static int rowWidth(const Shop& shop) {
  return (shop.machineCount() + (shop.has(kBlocking) ? 8 : 7)) / 8;
}

/// The steps on rows of `Width` vectors, or if that is 0, of `width`. A result may overwrite its source.
template <bool Blocking, int Width>
struct RowSteps {
  int width;

  int size() const { return Width > 0 ? Width : width; }

  /// Of the head, what each machine's next job has to wait for.
  [[gnu::always_inline]] TickRow held(const TickRow* head, int at) const {
    if (!Blocking) return head[at];
    if (at + 1 == size()) return __builtin_shufflevector(head[at], head[at], 1, 2, 3, 4, 5, 6, 7, 7);
    return __builtin_shufflevector(head[at], head[at + 1], 1, 2, 3, 4, 5, 6, 7, 8);
  }

  [[gnu::always_inline]] void forward(const TickRow* head, const TickRow* link, TickRow* next) const {
    for (int at = 0; at < size(); ++at) {
      const TickRow row = lanes::runningMax<TickRow>(held(head, at) + link[at]);
      next[at] = at == 0 ? row : lanes::max(row, lanes::splatLast(next[at - 1]));
    }
  }

  [[gnu::always_inline]] void backward(const TickRow* tail, const TickRow* link, TickRow* previous) const {
    TickRow carry{};
    for (int at = size() - 1; at >= 0; --at) {
      TickRow row = tail[at] + link[at];
      row = lanes::max<TickRow>(row, __builtin_shufflevector(row, TickRow{}, 1, 2, 3, 4, 5, 6, 7, 8));
      row = lanes::max<TickRow>(row, __builtin_shufflevector(row, TickRow{}, 2, 3, 4, 5, 6, 7, 8, 9));
      row = lanes::max<TickRow>(row, __builtin_shufflevector(row, TickRow{}, 4, 5, 6, 7, 8, 9, 10, 11));
      previous[at] = row = lanes::max(row, carry);
      carry = __builtin_shufflevector(row, row, 0, 0, 0, 0, 0, 0, 0, 0);
    }
    if (!Blocking) return;
    for (int at = size() - 1; at > 0; --at)
      previous[at] = __builtin_shufflevector(previous[at - 1], previous[at], 7, 8, 9, 10, 11, 12, 13, 14);
    previous[0] = __builtin_shufflevector(previous[0], previous[0], 0, 0, 1, 2, 3, 4, 5, 6);
  }

  /// The makespan is the greatest lane.
  [[gnu::always_inline]] TickRow join(const TickRow* head, const TickRow* link, const TickRow* tail) const {
    TickRow longest = held(head, 0) + link[0] + tail[0];
    for (int at = 1; at < size(); ++at)
      longest = lanes::max<TickRow>(longest, held(head, at) + link[at] + tail[at]);
    return longest;
  }
};

bool LineTable::fits(const Shop& shop, double bytes) {
  const double jobs = shop.jobCount() + 1;
  return shop.layout == Layout::FlowShop && shop.goal == Goal::Makespan &&
         shop.hasOnly(kSetups | kBlocking | kAvailability) && rowWidth(shop) <= kWidestRow &&
         jobs * jobs * rowWidth(shop) * sizeof(Row) <= bytes;
}

LineTable::LineTable(const Shop& shop, Context& context)
    : depot_(shop.jobCount()),
      width_(rowWidth(shop)),
      blocking_(shop.has(kBlocking)),
      middle_(shop.machineCount() / 2),
      jobs_(depot_ + 2, depot_),
      heads_(jobs_.size() * width_),
      tails_(heads_.size()) {
  constexpr std::array kScans{&LineTable::scan<false, 0>, &LineTable::scan<false, 1>,
                              &LineTable::scan<false, 2>, &LineTable::scan<false, 3>,
                              &LineTable::scan<true, 0>,  &LineTable::scan<true, 1>,
                              &LineTable::scan<true, 2>,  &LineTable::scan<true, 3>};
  scan_ = kScans[(shop.has(kBlocking) ? 4 : 0) + (width_ < 4 ? width_ : 0)];

  double longestJob = 0;
  double longestSetup = 0;
  for (const Job& job : shop.jobs) longestJob = std::max(longestJob, job.work);
  for (const SetupTable& table : shop.setupTables) {
    for (const double time : table.times) longestSetup = std::max(longestSetup, time);
    for (const double time : table.first) longestSetup = std::max(longestSetup, time);
  }
  // A move lengthens a path by the block and its setups, and by the setup that closes the hole.
  const double ceiling = context.bestObjective() + longestJob + longestSetup;
  const double horizon = ceiling + (kLongestBlock + 2) * (longestJob + longestSetup);
  const double finest = (32'000.0 - 2 * depot_) / std::max(horizon, 1e-100);
  const double exact = shop.timeGrid().ticksPerUnit;
  ticksPerUnit_ = exact > 0 && exact <= finest ? exact : finest;
  ceiling_ = static_cast<int>(ceiling * ticksPerUnit_) + depot_;
  fillLinks(shop, context);
}

void LineTable::fillLinks(const Shop& shop, Context& context) {
  const int machines = shop.machineCount();
  // Each job's work before each machine, and in all. The depot has none.
  std::vector<double> before(static_cast<std::size_t>(depot_ + 1) * (machines + 1));
  for (int job = 0; job < depot_; ++job) {
    double* sums = &before[job * (machines + 1)];
    for (int machine = 0; machine < machines; ++machine)
      sums[machine + 1] = sums[machine] + shop.tasks[shop.jobs[job].firstTask + machine].shortest;
  }
  const auto familyOf = [&](int job) {
    return job == depot_ ? kNone : shop.tasks[shop.jobs[job].firstTask].family;
  };
  for (int job = 0; job <= depot_; ++job) {
    const double* sums = &before[job * (machines + 1)];
    leads_.push_back(static_cast<int>((sums[1] + sums[middle_ + 1] + sums[machines]) * ticksPerUnit_));
  }
  links_.resize(static_cast<std::size_t>(depot_ + 1) * (depot_ + 1) * width_);
  for (int from = 0; from <= depot_ && !context.spend(Work{30} * depot_ * width_); ++from) {
    for (int to = 0; to <= depot_; ++to) {
      for (int lane = 0; lane < 8 * width_; ++lane) {
        // The spare lanes repeat the last machine.
        const int machine = std::min(lane, machines - 1);
        double time = before[from * (machines + 1) + machine + 1] - before[to * (machines + 1) + machine];
        if (to != depot_) time += shop.setup(machine, familyOf(from), familyOf(to));
        if (from == depot_) time += shop.machines[machine].available;
        links_[(from * (depot_ + 1) + to) * width_ + lane / 8][lane % 8] =
            static_cast<std::int16_t>(std::rint(time * ticksPerUnit_));
      }
    }
  }
}

void LineTable::load(const Sequence& sequence) {
  std::copy(sequence.begin(), sequence.end(), jobs_.begin() + 1);
  headsTo_ = 0;
  tailsFrom_ = depot_ + 1;
  // An empty block leaves the same sequence wherever it goes.
  makespan_ = bestMove(0, 0, INT16_MAX).makespan;
}

void LineTable::apply(Move move) {
  const int from = move.from;
  const int count = move.count;
  const auto first = jobs_.begin() + 1;
  if (move.to < from) std::rotate(first + move.to, first + from, first + from + count);
  if (move.to > from) std::rotate(first + from, first + from + count, first + move.to + count);
  headsTo_ = std::min({headsTo_, from, move.to});
  tailsFrom_ = std::max(tailsFrom_, std::max(from, move.to) + count + 1);
  makespan_ = move.makespan;
}

template <bool Blocking, int Width>
LineTable::Move LineTable::scan(int from, int count, int limit) {
  const RowSteps<Blocking, Width> steps{width_};
  const int width = steps.size();
  const int* jobs = jobs_.data();
  const Row* links = links_.data();
  Row* heads = heads_.data();
  Row* tails = tails_.data();
  const int stride = depot_ + 1;
  const auto link = [&](int one, int other) { return links + (one * stride + other) * width; };
  for (int at = headsTo_; at < depot_; ++at)
    steps.forward(heads + at * width, link(jobs[at], jobs[at + 1]), heads + (at + 1) * width);
  for (int at = tailsFrom_; at > 1; --at)
    steps.backward(tails + at * width, link(jobs[at - 1], jobs[at]), tails + (at - 1) * width);
  headsTo_ = depot_;
  tailsFrom_ = 1;
  if (from == kNone) return {};

  const int* block = jobs + from + 1;
  Move best;
  Row bar = lanes::splat<Row>(static_cast<std::int16_t>(limit));
  const auto attempt = [&](int to, const Row* head, int last, int next, const Row* tail)
      __attribute__((always_inline)) {
    Row rows[Width > 0 ? Width : kWidestRow];
    std::copy_n(head, width, rows);
    for (int at = 0; at < count; last = block[at++]) steps.forward(rows, link(last, block[at]), rows);
    const Row longest = steps.join(rows, link(last, next), tail);
    if (lanes::bitsOf(longest > bar) != 0) return;
    bar = lanes::splatLast(lanes::runningMax(longest));
    best = {to, bar[0], from, count};
  };

  Row moving[Width > 0 ? Width : kWidestRow];
  std::copy_n(heads + from * width, width, moving);
  for (int at = from + count + 1, last = jobs[from]; at <= depot_; last = jobs[at++]) {
    steps.forward(moving, link(last, jobs[at]), moving);
    attempt(at - count, moving, jobs[at], jobs[at + 1], tails + (at + 1) * width);
  }
  std::copy_n(tails + (from + count + 1) * width, width, moving);
  for (int at = from, next = block[count]; at > 0; next = jobs[at--]) {
    steps.backward(moving, link(jobs[at], next), moving);
    attempt(at - 1, heads + (at - 1) * width, jobs[at - 1], jobs[at], moving);
  }
  return best;
}

/// A line with blocking soon forgets how a stretch began. So each of the three new joints adds about what it
/// would add if it joined the present head at one cut to the present tail at another. Only the best guess is
/// timed.
template <int Width>
[[gnu::noinline]] LineTable::Move LineTable::exchange(Random& random, int limit) {
  bestMove(kNone, 0, 0);
  const RowSteps<true, Width> steps{Width};
  constexpr int width = Width;
  const int cuts = depot_ + 1;
  const int* jobs = jobs_.data();
  const auto headAt = [heads = heads_.data()](int cut) { return heads + cut * width; };
  const auto link = [links = links_.data(), cuts](int one, int other) {
    return links + (one * cuts + other) * width;
  };
  // A head and an earlier tail may not fit a lane together, so the head's last lane is set aside.
  const auto joint =
      [&, tails = tails_.data() ](const Row* head, int last, int cut) __attribute__((always_inline)) {
    const Row base = lanes::splatLast(head[width - 1]);
    const Row* between = link(last, jobs[cut + 1]);
    const Row* tail = tails + (cut + 1) * width;
    Row longest{};
    for (int at = 0; at < width; ++at)
      longest = lanes::max<Row>(longest, steps.held(head, at) - base + between[at] + tail[at]);
    return lanes::runningMax(longest)[7] + base[0];
  };
  const auto jointOf = [&](int one, int other) __attribute__((always_inline)) {
    return joint(headAt(one), jobs[one], other);
  };
  const auto after = [&](int cut) { return cut + 1 == cuts ? 0 : cut + 1; };

  const int first = random.below(cuts);
  int second = kNone;
  int least = INT32_MAX;
  for (int tries = 12, cut = random.below(cuts); tries > 0; --tries, cut = after(cut)) {
    const Row* head = headAt(cut);
    const int time = head[0][0] + head[middle_ / 8][middle_ % 8] + head[width - 1][7] + leads_[jobs[cut]];
    const int loss = 3 * jointOf(first, cut) + time;
    if (loss >= least || cut == first) continue;
    least = loss;
    second = cut;
  }
  int third = kNone;
  least = limit + 2 * makespan_ - jointOf(first, second) + 1;
  for (int cut = after(second); cut != first; cut = after(cut)) {
    const int guess = jointOf(second, cut) + jointOf(cut, first);
    if (guess >= least) continue;
    least = guess;
    third = cut;
  }
  if (third == kNone) return {};

  const int low = std::min({first, second, third});
  const int high = std::max({first, second, third});
  const int middle = first + second + third - low - high;
  Row moving[Width];
  std::copy_n(headAt(low), width, moving);
  int last = jobs[low];
  for (int left = high - low, at = middle + 1; left > 0; --left, at = at == high ? low + 1 : at + 1) {
    steps.forward(moving, link(last, jobs[at]), moving);
    if (moving[width - 1][7] > limit) return {};
    last = jobs[at];
  }
  const int makespan = joint(moving, last, high);
  return makespan > limit ? Move{} : Move{low + high - middle, makespan, low, middle - low};
}

}  // namespace schedlab::shop
