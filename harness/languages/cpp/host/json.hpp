// As much of JSON as the harness writes, and as replies need.
#pragma once

#include <cstdlib>
#include <string>
#include <vector>

/** True is the number 1; false and null are 0. */
struct Json {
  double number = 0;
  std::string text;
  std::vector<Json> items;
  std::vector<std::string> keys;

  const Json& operator[](const char* key) const {
    static const Json absent;
    for (size_t at = 0; at < keys.size(); at++) {
      if (keys[at] == key) return items[at];
    }
    return absent;
  }

  int whole() const { return static_cast<int>(number); }
};

inline std::string parseText(const char*& at) {
  std::string text;
  for (at++; *at != '"'; at++) {
    if (*at != '\\') {
      text += *at;
    } else if (*++at == 'u') {
      text += static_cast<char>(std::stoi(std::string(at + 1, 4), nullptr, 16));
      at += 4;
    } else {
      const size_t known = std::string("bfnrt").find(*at);
      text += known == std::string::npos ? *at : "\b\f\n\r\t"[known];
    }
  }
  at++;
  return text;
}

inline void parse(const char*& at, Json& json) {
  if (*at == '"') {
    json.text = parseText(at);
  } else if (*at == '[' || *at == '{') {
    const bool keyed = *at++ == '{';
    while (*at != ']' && *at != '}') {
      if (*at == ',') at++;
      if (keyed) json.keys.push_back(parseText(at));
      if (keyed) at++;
      parse(at, json.items.emplace_back());
    }
    at++;
  } else if (*at == 't' || *at == 'f' || *at == 'n') {
    json.number = *at == 't' ? 1 : 0;
    at += *at == 'f' ? 5 : 4;
  } else {
    char* end = nullptr;
    json.number = static_cast<double>(std::strtoll(at, &end, 10));
    if (*end == '.' || *end == 'e') json.number = std::strtod(at, &end);
    at = end;
  }
}

inline Json parse(const std::string& line) {
  Json json;
  const char* at = line.c_str();
  parse(at, json);
  return json;
}

/** The first line of a text, cut short and in quotes. */
inline std::string quoted(const std::string& text) {
  constexpr size_t longest = 300;
  std::string json = "\"";
  for (const char letter : text.substr(0, text.find('\n')).substr(0, longest)) {
    if (letter == '"' || letter == '\\') json += '\\';
    json += static_cast<unsigned char>(letter) < ' ' ? ' ' : letter;
  }
  return json + '"';
}

/** To a millionth, and the same in whatever locale an attempt has set. */
inline std::string decimal(double number) {
  return std::to_string(static_cast<long long>(number * 1e6)) + "e-6";
}

/** Adds an item to the inside of an array. */
inline void append(std::string& items, const std::string& item) {
  if (!items.empty()) items += ',';
  items += item;
}
