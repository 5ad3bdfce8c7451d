// As much of JSON as the harness writes, and as replies need.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <string>
#include <string_view>

/** A value within a request's line, read in place: under the sanitizer, allocating is slow. */
class Json {
 public:
  Json() = default;

  /** The value that begins here. The line must outlive it. */
  explicit Json(const char* start) : start(start) {}

  /** An object's field, or null if it has none of that name. */
  Json operator[](std::string_view key) const {
    if (*start != '{') return {};
    for (const char* at = start + 1; *at == '"';) {
      const char* value = endOf(at) + 1;
      if (key == std::string_view(at + 1, value - at - 3)) return Json(value);
      at = next(value);
    }
    return {};
  }

  /** Goes through an array's items. Null has none. */
  template <class Visit>
  void forEach(Visit visit) const {
    if (*start != '[') return;
    for (const char* at = start + 1; *at != ']'; at = next(at)) visit(Json(at));
  }

  bool isTrue() const { return *start == 't'; }

  /** Null is 0. */
  int whole() const {
    long long size = 0;
    for (const char* at = start + (*start == '-' ? 1 : 0); *at >= '0' && *at <= '9'; at++) {
      size = 10 * size + (*at - '0');
    }
    return static_cast<int>(*start == '-' ? -size : size);
  }

  double number() const { return std::strtod(start, nullptr); }

  /** Null is empty. */
  std::string text() const {
    std::string text;
    for (const char* at = start + 1; *start == '"' && *at != '"'; at++) {
      if (*at != '\\') {
        text += *at;
      } else if (*++at == 'u') {
        text += static_cast<char>(std::stoi(std::string(at + 1, 4), nullptr, 16));
        at += 4;
      } else {
        const size_t known = std::string_view("bfnrt").find(*at);
        text += known == std::string::npos ? *at : "\b\f\n\r\t"[known];
      }
    }
    return text;
  }

 private:
  /** The comma, colon or closing bracket that follows a value. */
  static const char* endOf(const char* at) {
    for (int depth = 0;; at++) {
      if (*at == '"') {
        for (at++; *at != '"'; at++) at += *at == '\\' ? 1 : 0;
      } else if (*at == '[' || *at == '{') {
        depth++;
      } else if (*at == ']' || *at == '}') {
        if (depth-- == 0) return at;
      } else if (depth == 0 && (*at == ',' || *at == ':')) {
        return at;
      }
    }
  }

  /** The start of what follows a value, or else the closing bracket. */
  static const char* next(const char* value) {
    const char* end = endOf(value);
    return *end == ',' ? end + 1 : end;
  }

  const char* start = "null";
};

/** The first line of a text, cut short and in quotes. */
inline std::string quoted(const std::string& text) {
  constexpr size_t longest = 300;
  std::string json = "\"";
  for (const char letter : text.substr(0, std::min(text.find('\n'), longest))) {
    if (letter == '"' || letter == '\\') json += '\\';
    json += static_cast<unsigned char>(letter) < ' ' ? ' ' : letter;
  }
  return json + '"';
}

/** To a millionth, and the same in whatever locale an attempt has set. */
inline std::string decimal(double number) {
  return std::to_string(static_cast<long long>(number * 1e6)) + "e-6";
}

/** A number of any type, in digits where it has any. */
inline std::string digits(double number) {
  constexpr double largestWhole = 9e18;
  if (std::isnan(number)) return "NaN";
  if (std::abs(number) > largestWhole) return "a huge number";
  const auto whole = static_cast<long long>(number);
  return number == static_cast<double>(whole) ? std::to_string(whole) : decimal(number);
}

/** A node's value: a number, or else words. */
inline std::string valueJson(double value) {
  const std::string text = digits(value);
  return text.back() >= '0' && text.back() <= '9' ? text : quoted(text);
}

/** Adds an item to the inside of an array. */
inline void append(std::string& items, const std::string& item) {
  if (!items.empty()) items += ',';
  items += item;
}
