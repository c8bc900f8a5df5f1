#include "src/languages/sml/run/value_printer.hpp"

#include <utility>

#include "src/languages/sml/run/constant_printer.hpp"

namespace typecert::sml {
namespace {

/// Every node prints something, so this also bounds the depth of recursion.
constexpr std::size_t width = 2000;

class ValuePrinter {
 public:
  ValuePrinter(const TermView& view, TermId store) : view_(view), store_(store) {}

  void write(TermId value, bool as_argument = false) {
    if (full()) return;
    const std::string_view form = view_.head(value);
    if (form == "VRecord") return write_record(part(value, 0));
    if (form == "VTag") return put(name(value) == "nil" ? "[]" : name(value));
    if (form != "VTagged" && form != "VAddress" && form != "VVector") return put(atom(value));
    if (form == "VTagged" && name(value) == "::") return write_list(value);
    put(as_argument ? "(" : "");
    write_application(value, form);
    put(as_argument ? ")" : "");
  }

  std::string text;

 private:
  [[nodiscard]] bool full() const { return text.size() > width; }
  void put(std::string_view piece) { text += piece; }
  [[nodiscard]] TermId part(TermId term, std::size_t n) const { return view_.part(term, n); }
  [[nodiscard]] std::string name(TermId tagged) const { return tag_name(view_, part(tagged, 0)); }
  [[nodiscard]] TermId first(TermId pair) const { return part(part(pair, 0), 1); }
  [[nodiscard]] TermId second(TermId pair) const { return part(part(part(pair, 0), 2), 1); }
  [[nodiscard]] mpz_class number(TermId term) const {
    return view_.terms().integer(view_.last(term));
  }

  [[nodiscard]] std::string atom(TermId value) const {
    const std::string_view form = view_.head(value);
    if (form == "VString") {
      const bool sized = view_.terms().arguments(value).size() == 2;
      return quoted_string(view_.terms().string(view_.last(value)).substr(0, 4 * width),
                           sized ? view_.number(value, 0) : 8);
    }
    if (form == "VConst") return atom(part(value, 0));
    if (form == "RealLit") return real_constant(view_.text(value, 0));
    const std::string_view kind = form == "VNumber" ? view_.head(part(value, 0)) : form;
    if (kind == "RealType") return real_constant(view_.number(part(value, 0), 0), number(value));
    if (kind == "WordType" || kind == "WordLit") return word_constant(number(value));
    if (kind == "CharType" || kind == "VChar") return character_constant(number(value).get_ui());
    if (kind == "IntType" || kind == "VInt" || kind == "LargeLit")
      return integer_constant(number(value));
    return "fn";
  }

  void write_record(TermId fields) {
    const std::vector<TermId> all = view_.chain(fields);
    const auto label = [&](TermId field) { return view_.text(part(field, 0), 0); };
    const bool tuple =
        all.empty() || (all.size() > 1 && label(all.back()) == std::to_string(all.size()));
    put(tuple ? "(" : "{");
    for (std::size_t i = 0; i < all.size() && !full(); ++i) {
      put(i > 0 ? ", " : "");
      put(tuple ? "" : label(all[i]) + " = ");
      write(part(all[i], 1));
    }
    put(tuple ? ")" : "}");
  }

  void write_list(TermId list) {
    for (std::string_view before = "["; view_.head(list) == "VTagged" && !full();
         list = second(part(list, 1))) {
      put(std::exchange(before, ", "));
      write(first(part(list, 1)));
    }
    put("]");
  }

  void write_application(TermId value, std::string_view form) {
    if (form == "VVector") return write_elements(value, false);
    if (form == "VTagged" && name(value) == "_Vector") return write(part(value, 1));
    if (form == "VTagged" && name(value) == "_Array")
      return write_elements(second(part(value, 1)), true);
    put(form == "VAddress" ? "ref " : name(value) + " ");
    form == "VAddress" ? write_contents(value, true) : write(part(value, 1), true);
  }

  /// An array's elements are references.
  void write_elements(TermId vector, bool of_array) {
    put("fromList[");
    for (std::int64_t i = 0; i < view_.number(vector, 0) && !full(); ++i) {
      put(i > 0 ? ", " : "");
      TermId tree = part(vector, 1);
      for (std::int64_t n = i; n > 0; n = (n - 1) / 2) tree = part(tree, n % 2 == 1 ? 1 : 2);
      of_array ? write_contents(part(tree, 0), false) : write(part(tree, 0));
    }
    put("]");
  }

  void write_contents(TermId address, bool as_argument) {
    if (!open_cells_.insert(address).second) return put("...");
    TermId tree = store_;
    for (std::int64_t bits = view_.number(address, 0); part(tree, 1) != part(address, 0); bits /= 2)
      tree = part(tree, bits % 2 == 0 ? 0 : 3);
    write(part(part(tree, 2), 0), as_argument);
    open_cells_.erase(address);
  }

  const TermView& view_;
  TermId store_;
  std::set<TermId> open_cells_;
};

}  // namespace

std::string tag_name(const TermView& view, TermId tag) {
  if (view.head(tag) == "Tag") return view.text(tag, 1);
  const TermId built_in = view.part(tag, 0);
  if (view.head(built_in) == "Failure") return view.text(built_in, 0);
  return view.calculus().constructors[view.terms().head(built_in)].notation.format.value_or("");
}

std::string print_value(const TermView& view, TermId store, TermId value) {
  ValuePrinter printer(view, store);
  printer.write(value);
  return printer.text.size() > width ? printer.text.substr(0, width) + "…" : printer.text;
}

}  // namespace typecert::sml
