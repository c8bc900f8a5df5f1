// Writes JSON as text. The page's arrays hold millions of numbers, too many for a document tree.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>

#include "exporters/display/phrase.hpp"

namespace typecert::json {

inline std::string text(std::string_view bytes) {
  std::string quoted = "\"";
  for (const char c : printable(bytes)) {
    switch (c) {
      case '"': quoted += "\\\""; break;
      case '\\': quoted += "\\\\"; break;
      case '\n': quoted += "\\n"; break;
      case '\t': quoted += "\\t"; break;
      case '<': quoted += "\\u003C"; break;
      default: quoted += c;
    }
  }
  return quoted + '"';
}

class Array {
 public:
  Array& add(std::string_view json) {
    items_.append(items_.empty() ? "" : ",").append(json);
    return *this;
  }
  Array& number(std::integral auto value) { return add(std::to_string(value)); }
  [[nodiscard]] std::string str() const { return "[" + items_ + "]"; }

 private:
  std::string items_;
};

template <class Items, class Write>
std::string array(const Items& items, const Write& write) {
  Array all;
  for (const auto& item : items) all.add(write(item));
  return all.str();
}

inline std::string object(std::initializer_list<std::pair<std::string_view, std::string>> fields) {
  std::string all = "{";
  for (const auto& [name, value] : fields) {
    all.append(all.size() == 1 ? "\"" : ",\"").append(name).append("\":").append(value);
  }
  return all + "}";
}

}  // namespace typecert::json
