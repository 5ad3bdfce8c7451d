// Checks the indices of `bitset` and `vector<bool>`, which all but the newest standard libraries
// leave out of their own checks. One past the end is usually a spare bit, which the sanitizer allows.
#pragma once

#include <version>

#if !defined(KATA_TIMING) && _GLIBCXX_RELEASE < 16 && _LIBCPP_VERSION < 210000

#define bitset unchecked_bitset
#include <bitset>
#undef bitset

#include <vector>

#include "interface.hpp"

namespace kata_adapter {

constexpr std::size_t checked(std::size_t index, std::size_t size) {
  if (index >= size) kata_stop("out-of-bounds");
  return index;
}

}  // namespace kata_adapter

#ifdef __cpp_lib_constexpr_vector
#define KATA_CONSTEXPR constexpr
#else
#define KATA_CONSTEXPR inline
#endif

namespace std {

template <>
KATA_CONSTEXPR vector<bool>::reference vector<bool>::operator[](size_type index) {
  return begin()[kata_adapter::checked(index, size())];
}

template <>
KATA_CONSTEXPR vector<bool>::const_reference vector<bool>::operator[](size_type index) const {
  return begin()[kata_adapter::checked(index, size())];
}

/** A member cannot be replaced for every size at once, so this class takes the library's name. */
template <size_t N>
class bitset : public unchecked_bitset<N> {
  using Base = unchecked_bitset<N>;

 public:
  using Base::Base;
  constexpr bitset() = default;
  constexpr bitset(const Base& bits) : Base(bits) {}

  constexpr bool operator[](size_t index) const {
    return Base::operator[](kata_adapter::checked(index, N));
  }
  constexpr typename Base::reference operator[](size_t index) {
    return Base::operator[](kata_adapter::checked(index, N));
  }

  constexpr bitset operator~() const { return Base::operator~(); }
  constexpr bitset operator<<(size_t by) const { return Base::operator<<(by); }
  constexpr bitset operator>>(size_t by) const { return Base::operator>>(by); }
  friend constexpr bitset operator&(bitset left, const bitset& right) { return left &= right; }
  friend constexpr bitset operator|(bitset left, const bitset& right) { return left |= right; }
  friend constexpr bitset operator^(bitset left, const bitset& right) { return left ^= right; }
};

template <size_t N>
struct hash<bitset<N>> : hash<unchecked_bitset<N>> {};

}  // namespace std

#undef KATA_CONSTEXPR
#endif
