#pragma once

#include <cstdint>
#include <cstring>

#ifdef __wasm_simd128__
#include <wasm_simd128.h>
#endif

/// All the vector code: the same source becomes WebAssembly SIMD or native vectors. Arithmetic and
/// comparisons work lane by lane, and `mask ? a : b` selects.
namespace schedlab::lanes {

template <class T, int Count>
struct VectorType {
  using Type [[gnu::vector_size(Count * sizeof(T))]] = T;
};

/// By default, as many lanes as fill 128 bits. A wider vector is split by the compiler.
template <class T, int Count = 16 / sizeof(T)>
using Vector = typename VectorType<T, Count>::Type;

template <class V, class T>
[[gnu::always_inline]] inline V splat(T value) {
  return value - V{};
}

template <class V, class T>
[[gnu::always_inline]] inline V load(const T* from) {
  V vector;
  std::memcpy(&vector, from, sizeof vector);
  return vector;
}

template <class V, class T>
[[gnu::always_inline]] inline void store(T* to, V vector) {
  std::memcpy(to, &vector, sizeof vector);
}

// In this form they are single instructions for floating point too.
template <class V>
[[gnu::always_inline]] inline V min(V a, V b) {
  return b < a ? b : a;
}

template <class V>
[[gnu::always_inline]] inline V max(V a, V b) {
  return a < b ? b : a;
}

/// Bit k is set if lane k of an eight-lane comparison holds.
template <class Mask>
[[gnu::always_inline]] inline unsigned bitsOf(Mask mask) {
  const auto narrow = __builtin_convertvector(mask, Vector<std::int16_t>);
#ifdef __wasm_simd128__
  return wasm_i16x8_bitmask(reinterpret_cast<v128_t>(narrow));
#else
  const auto bytes = __builtin_convertvector(narrow, Vector<std::uint8_t, 8>);
  return ((load<std::uint64_t>(&bytes) & 0x8040201008040201ULL) * 0x0101010101010101ULL) >> 56;
#endif
}

/// Each of eight lanes, none negative, becomes the greatest of itself and those before it.
template <class V>
[[gnu::always_inline]] inline V runningMax(V vector) {
  vector = max<V>(vector, __builtin_shufflevector(V{}, vector, 7, 8, 9, 10, 11, 12, 13, 14));
  vector = max<V>(vector, __builtin_shufflevector(V{}, vector, 6, 7, 8, 9, 10, 11, 12, 13));
  return max<V>(vector, __builtin_shufflevector(V{}, vector, 4, 5, 6, 7, 8, 9, 10, 11));
}

/// Likewise with those after it.
template <class V>
[[gnu::always_inline]] inline V runningMaxBackward(V vector) {
  vector = max<V>(vector, __builtin_shufflevector(vector, V{}, 1, 2, 3, 4, 5, 6, 7, 8));
  vector = max<V>(vector, __builtin_shufflevector(vector, V{}, 2, 3, 4, 5, 6, 7, 8, 9));
  return max<V>(vector, __builtin_shufflevector(vector, V{}, 4, 5, 6, 7, 8, 9, 10, 11));
}

template <class V>
[[gnu::always_inline]] inline V splatFirst(V vector) {
  return __builtin_shufflevector(vector, vector, 0, 0, 0, 0, 0, 0, 0, 0);
}

/// The last of eight lanes, in all of them.
template <class V>
[[gnu::always_inline]] inline V splatLast(V vector) {
  return __builtin_shufflevector(vector, vector, 7, 7, 7, 7, 7, 7, 7, 7);
}

/// Eight lanes in a row from two vectors, starting at that lane of the first.
template <int From, class V>
[[gnu::always_inline]] inline auto window(V first, V second) {
  return __builtin_shufflevector(first, second, From, From + 1, From + 2, From + 3, From + 4, From + 5,
                                 From + 6, From + 7);
}

template <class Mask>
[[gnu::always_inline]] inline bool any(Mask mask) {
#ifdef __wasm_simd128__
  return wasm_v128_any_true(reinterpret_cast<v128_t>(mask));
#else
  const auto halves = reinterpret_cast<Vector<std::uint64_t>>(mask);
  return (halves[0] | halves[1]) != 0;
#endif
}

using Bytes = Vector<std::uint8_t>;

/// These three stop at 0 and at 255.
[[gnu::always_inline]] inline Bytes clampedSum(Bytes a, Bytes b) {
#ifdef __wasm_simd128__
  return reinterpret_cast<Bytes>(
      wasm_u8x16_add_sat(reinterpret_cast<v128_t>(a), reinterpret_cast<v128_t>(b)));
#else
  return min<Bytes>(a, ~b) + b;
#endif
}

[[gnu::always_inline]] inline Bytes clampedDifference(Bytes a, Bytes b) {
#ifdef __wasm_simd128__
  return reinterpret_cast<Bytes>(
      wasm_u8x16_sub_sat(reinterpret_cast<v128_t>(a), reinterpret_cast<v128_t>(b)));
#else
  return max(a, b) - b;
#endif
}

[[gnu::always_inline]] inline Bytes clampedToBytes(Vector<std::int16_t> first, Vector<std::int16_t> second) {
#ifdef __wasm_simd128__
  return reinterpret_cast<Bytes>(
      wasm_u8x16_narrow_i16x8(reinterpret_cast<v128_t>(first), reinterpret_cast<v128_t>(second)));
#else
  using V = Vector<std::int16_t>;
  const auto narrow = [](V wide) {
    return __builtin_convertvector(min(max(wide, V{}), V{} + 255), Vector<std::uint8_t, 8>);
  };
  return __builtin_shufflevector(narrow(first), narrow(second), 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13,
                                 14, 15);
#endif
}

/// Bit k is set if byte k is zero.
[[gnu::always_inline]] inline unsigned bitsOfZeros(Bytes bytes) {
  const auto isZero = bytes == Bytes{};
#ifdef __wasm_simd128__
  return wasm_i8x16_bitmask(reinterpret_cast<v128_t>(isZero));
#else
  return bitsOf(window<0>(isZero, isZero)) | bitsOf(window<8>(isZero, isZero)) << 8;
#endif
}

/// Eight lanes of any type, none of them negative, in single precision.
template <class V>
[[gnu::always_inline]] inline Vector<float, 8> toFloats(V vector) {
  if constexpr (sizeof(V) == 16) {
    // By way of signed integers, which processors convert in one step.
    const auto wide = reinterpret_cast<Vector<std::int32_t, 8>>(
        __builtin_shufflevector(vector, V{}, 0, 8, 1, 9, 2, 10, 3, 11, 4, 12, 5, 13, 6, 14, 7, 15));
    return __builtin_convertvector(wide, Vector<float, 8>);
  } else {
    return __builtin_convertvector(vector, Vector<float, 8>);
  }
}

}  // namespace schedlab::lanes
