#include "src/languages/sml/run/value_printer.hpp"

#include <algorithm>
#include <utility>

namespace typecert::sml {
namespace {

/// Every node prints something, so this also bounds the depth of recursion.
constexpr std::size_t width = 2000;

std::string escaped(std::string_view bytes) {
  std::string text;
  for (const char c : bytes.substr(0, width)) {
    const int code = c & 0xFF;
    if (const std::size_t at = std::string_view("\a\b\t\n\v\f\r\"\\").find(c);
        at != std::string_view::npos) {
      text += {'\\', "abtnvfr\"\\"[at]};
    } else if (code < 32) {
      text += {'\\', '^', static_cast<char>(code + 64)};
    } else {
      text += code < 127 ? std::string(1, c) : "\\" + std::to_string(code);
    }
  }
  return '"' + text + '"';
}

class ValuePrinter {
 public:
  ValuePrinter(Builder& builder, TermId state) : builder_(builder), state_(state) {}

  void write(TermId value, bool as_argument = false) {
    if (full()) return;
    const std::string_view form = builder_.head(value);
    if (form == "VInt") return write_integer(part(value, 0));
    if (form == "VConst") return write_constant(part(value, 0));
    if (form == "VRecord") return write_record(part(value, 0));
    if (form == "VTag" && name(value) == "nil") return put("[]");
    if (form == "VTag") return put(name(value));
    if (form == "VString") return put(escaped(builder_.terms().string(part(value, 0))));
    if (form == "VChar")
      return put("#" + escaped(std::string(1, static_cast<char>(Terms::small(part(value, 0))))));
    if (form != "VTagged" && form != "VAddress" && form != "VVector") return put("fn");
    if (form == "VTagged" && name(value) == "::") return write_list(value);
    put(as_argument ? "(" : "");
    write_application(value, form);
    put(as_argument ? ")" : "");
  }

  std::string text;

 private:
  [[nodiscard]] bool full() const { return text.size() > width; }
  void put(std::string_view piece) { text += piece; }
  [[nodiscard]] TermId part(TermId term, std::size_t n) const { return builder_.argument(term, n); }
  [[nodiscard]] std::string name(TermId tagged) const {
    return std::string(builder_.terms().string(part(part(tagged, 0), 1)));
  }
  [[nodiscard]] TermId first(TermId pair) const { return part(part(pair, 0), 1); }
  [[nodiscard]] TermId second(TermId pair) const { return part(part(part(pair, 0), 2), 1); }

  void write_integer(TermId number) {
    std::string digits = builder_.terms().integer(number).get_str();
    std::ranges::replace(digits, '-', '~');
    put(digits);
  }

  void write_constant(TermId constant) {
    const std::string_view form = builder_.head(constant);
    if (form == "RealLit") return put(builder_.terms().string(part(constant, 0)));
    if (form == "LargeLit") return write_integer(part(constant, 0));
    put("0wx" + builder_.terms().integer(part(constant, 0)).get_str(-16));
  }

  void write_record(TermId fields) {
    std::vector<TermId> all;
    for (; builder_.head(fields) == "FieldValue"; fields = part(fields, 2)) all.push_back(fields);
    const auto label = [&](TermId field) { return part(part(field, 0), 0); };
    const bool tuple =
        all.empty() || (all.size() > 1 && label(all.back()) == builder_.integer(std::ssize(all)));
    put(tuple ? "(" : "{");
    for (std::size_t i = 0; i < all.size() && !full(); ++i) {
      put(i > 0 ? ", " : "");
      if (!tuple) {
        builder_.head(part(all[i], 0)) == "Index" ? write_integer(label(all[i]))
                                                  : put(builder_.terms().string(label(all[i])));
        put(" = ");
      }
      write(part(all[i], 1));
    }
    put(tuple ? ")" : "}");
  }

  void write_list(TermId list) {
    for (std::string_view before = "["; builder_.head(list) == "VTagged" && !full();
         list = second(part(list, 1))) {
      put(std::exchange(before, ", "));
      write(first(part(list, 1)));
    }
    put("]");
  }

  void write_application(TermId value, std::string_view form) {
    if (form == "VVector") return write_elements(value, false);
    if (form == "VTagged" && name(value) == "_Array")
      return write_elements(second(part(value, 1)), true);
    put(form == "VAddress" ? "ref " : name(value) + " ");
    form == "VAddress" ? write_contents(value, true) : write(part(value, 1), true);
  }

  /// An array's elements are references.
  void write_elements(TermId vector, bool of_array) {
    put("fromList[");
    for (std::int64_t i = 0; i < Terms::small(part(vector, 0)) && !full(); ++i) {
      put(i > 0 ? ", " : "");
      const TermId element =
          part(part(builder_.call("element", {part(vector, 1), builder_.integer(i)}), 0), 0);
      of_array ? write_contents(element, false) : write(element);
    }
    put("]");
  }

  void write_contents(TermId address, bool as_argument) {
    if (!open_cells_.insert(address).second) return put("...");
    write(part(builder_.call("contents", {state_, part(address, 0)}), 0), as_argument);
    open_cells_.erase(address);
  }

  Builder& builder_;
  TermId state_;
  std::set<TermId> open_cells_;
};

}  // namespace

std::string print_value(Builder& builder, TermId state, TermId value) {
  ValuePrinter printer(builder, state);
  printer.write(value);
  return printer.text.size() > width ? printer.text.substr(0, width) + "…" : printer.text;
}

}  // namespace typecert::sml
