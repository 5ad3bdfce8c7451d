// A case as the harness sends it, with its nodes counted from 0.
#pragma once

#include <algorithm>
#include <vector>

#include "json.hpp"

struct Case {
  /** Every node's neighbours, end to end. Those of node i run from `rows[i]` to `rows[i + 1]`. */
  std::vector<int> links;
  std::vector<int> rows = {0};
  /** Empty if each node's value is its number. */
  std::vector<int> values;
  int start;
  bool twice;

  explicit Case(const Json& json)
      : start(std::max(json["start"].whole() - 1, 0)), twice(json["twice"].isTrue()) {
    json["graph"].forEach([&](const Json& row) {
      row.forEach([&](const Json& next) { links.push_back(next.whole() - 1); });
      rows.push_back(static_cast<int>(links.size()));
    });
    json["values"].forEach([&](const Json& value) { values.push_back(value.whole()); });
  }

  size_t size() const { return rows.size() - 1; }

  int valueOf(int id) const { return values.empty() ? id + 1 : values[id]; }
};
