#pragma once

#include <array>
#include <cstdint>

#include "models/flow_shop/engine/time_table.hpp"

namespace schedlab::flow_shop {

/// A 16-bit number for each machine, in so few vectors that they stay in registers.
template <int Vectors>
struct MachineRow {
  using V = Lanes<std::int16_t>;

  std::array<V, Vectors> parts;

  template <class Part>
  [[gnu::always_inline]] static MachineRow of(Part part) {
    MachineRow row;
#pragma GCC unroll 8
    for (int at = 0; at < Vectors; ++at) row.parts[at] = part(at);
    return row;
  }

  [[gnu::always_inline]] static MachineRow filledWith(int value) {
    return of([&](int /*at*/) { return lanes::splat<V>(static_cast<std::int16_t>(value)); });
  }

  [[gnu::always_inline]] MachineRow operator+(const MachineRow& other) const {
    return of([&](int at) { return parts[at] + other.parts[at]; });
  }
  [[gnu::always_inline]] MachineRow operator-(const MachineRow& other) const {
    return of([&](int at) { return parts[at] - other.parts[at]; });
  }
  [[gnu::always_inline]] MachineRow operator>>(int bits) const {
    return of([&](int at) { return parts[at] >> bits; });
  }
  [[gnu::always_inline]] MachineRow min(const MachineRow& other) const {
    return of([&](int at) { return lanes::min(parts[at], other.parts[at]); });
  }

  [[gnu::always_inline]] bool fitsIn(const MachineRow& room) const {
    V over{};
#pragma GCC unroll 8
    for (int at = 0; at < Vectors; ++at) over |= parts[at] > room.parts[at];
    return !lanes::any(over);
  }

  /// Each entry, none negative, becomes the greatest of itself and those met before it from that side.
  template <Side From>
  [[gnu::always_inline]] MachineRow runningMax() const {
    MachineRow row;
#pragma GCC unroll 8
    for (int step = 0; step < Vectors; ++step) {
      if constexpr (From == Side::Front) {
        row.parts[step] = lanes::runningMax(parts[step]);
        if (step > 0) row.parts[step] = lanes::max(row.parts[step], lanes::splatLast(row.parts[step - 1]));
      } else {
        const int at = Vectors - 1 - step;
        row.parts[at] = lanes::runningMaxBackward(parts[at]);
        if (step > 0) row.parts[at] = lanes::max(row.parts[at], lanes::splatFirst(row.parts[at + 1]));
      }
    }
    return row;
  }

  /// Each machine gets the entry of the one that is met next from that side, and the last gets zero.
  template <Side From>
  [[gnu::always_inline]] MachineRow following() const {
    return of([&](int at) {
      return From == Side::Front ? lanes::window<1>(parts[at], at + 1 < Vectors ? parts[at + 1] : V{})
                                 : lanes::window<kLanes - 1>(at > 0 ? parts[at - 1] : V{}, parts[at]);
    });
  }

  /// Writes each entry as a byte, clamped, and pads to whole vectors of bytes.
  [[gnu::always_inline]] void storeBytes(std::uint8_t* to) const {
#pragma GCC unroll 8
    for (int at = 0; at < Vectors; at += 2)
      lanes::store(to + at * kLanes, lanes::clampedToBytes(parts[at], parts[std::min(at + 1, Vectors - 1)]));
  }
};

}  // namespace schedlab::flow_shop
