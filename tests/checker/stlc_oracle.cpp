#include "tests/checker/stlc_oracle.hpp"

namespace typecert::test {
namespace {

struct Tree {
  std::string head;  ///< A constructor, or "#" for an integer and "$" for a string.
  std::vector<Tree> parts = {};
  std::string text = {};

  bool operator==(const Tree& other) const {
    return head == other.head && text == other.text && parts == other.parts;
  }
};

using Maybe = std::optional<Tree>;

Tree tree_of(const Certificate& certificate, TermId term) {
  const ConstructorId head = certificate.terms.head(term);
  if (head == ConstructorId::Integer) return {"#", {}, certificate.terms.integer(term).get_str()};
  if (head == ConstructorId::String) return {"$", {}, std::string(certificate.terms.string(term))};
  Tree tree{certificate.calculus->constructors[head].name};
  for (const TermId part : certificate.terms.arguments(term)) {
    tree.parts.push_back(tree_of(certificate, part));
  }
  return tree;
}

mpz_class number(const Tree& tree) { return mpz_class(tree.text); }
Tree natural(const mpz_class& n) { return {"NVal", {{"#", {}, n.get_str()}}}; }
Tree boolean(bool b) { return {"BVal", {{b ? "true" : "false"}}}; }
bool is_value(const Tree& e) { return e.head == "Lambda" || e.head == "NVal" || e.head == "BVal"; }

Maybe lookup(const Tree& context, const Tree& name) {
  if (context.head == "Empty") return {};
  return context.parts.at(0) == name ? context.parts.at(1) : lookup(context.parts.at(2), name);
}

Maybe type_of(const Tree& context, const Tree& e) {
  const std::vector<Tree>& p = e.parts;
  if (e.head == "Ident") return lookup(context, p.at(0));
  if (e.head == "NVal") return number(p.at(0)) >= 0 ? Tree{"Int"} : Maybe();
  if (e.head == "BVal") return Tree{"Bool"};
  if (e.head == "Lambda") {
    const Maybe body = type_of({"Bind", {p.at(0), p.at(1), context}}, p.at(2));
    return body ? Tree{"Arrow", {p[1], *body}} : body;
  }
  std::vector<Tree> types;
  for (const Tree& part : p) {
    const Maybe type = type_of(context, part);
    if (!type) return {};
    types.push_back(*type);
  }
  const Tree& first = types.at(0);
  if (e.head == "Ite") return first.head == "Bool" && types[1] == types[2] ? types[1] : Maybe();
  if (e.head == "App" || e.head == "Fix") {
    if (first.head != "Arrow") return {};
    return first.parts[0] == (e.head == "App" ? types[1] : first.parts[1]) ? first.parts[1]
                                                                           : Maybe();
  }
  if (first.head != "Int" || types.at(1).head != "Int") return {};
  return Tree{e.head == "Equal" || e.head == "Greater" ? "Bool" : "Int"};
}

Tree substitute(Tree e, const Tree& name, const Tree& value) {
  if (e.head == "Ident") return e.parts[0] == name ? value : e;
  if (e.head == "Lambda" && e.parts[0] == name) return e;
  for (Tree& part : e.parts) part = substitute(part, name, value);
  return e;
}

Maybe operate(const std::string& operation, const mpz_class& m, const mpz_class& n) {
  if (operation == "Plus") return natural(m + n);
  if (operation == "Minus") return natural(m < n ? mpz_class(0) : mpz_class(m - n));
  if (operation == "Mult") return natural(m * n);
  if (operation == "Equal") return boolean(m == n);
  return operation == "Greater" ? boolean(m > n) : Maybe();
}

Maybe reduce(Tree e) {
  if (is_value(e) || e.head == "Ident") return {};
  std::vector<Tree>& p = e.parts;
  for (std::size_t i = 0; i < (e.head == "Ite" ? 1 : p.size()); ++i) {
    if (is_value(p[i])) continue;
    const Maybe next = reduce(p[i]);
    if (!next) return {};
    p[i] = *next;
    return e;
  }
  if (e.head == "Ite") return p[0].head == "BVal" ? p[p[0] == boolean(true) ? 1 : 2] : Maybe();
  if (e.head == "App" || e.head == "Fix") {
    if (p[0].head != "Lambda") return {};
    return substitute(p[0].parts[2], p[0].parts[0], e.head == "App" ? p[1] : e);
  }
  if (p[0].head != "NVal" || p[1].head != "NVal") return {};
  return operate(e.head, number(p[0].parts[0]), number(p[1].parts[0]));
}

bool reduces(Maybe e, const Tree& type, mpz_class count, const Tree& result) {
  for (; count > 0 && e && type_of({"Empty"}, *e) == type; --count) e = reduce(*e);
  return count == 0 && e == result && type_of({"Empty"}, result) == type;
}

}  // namespace

bool is_true(const Certificate& certificate, StepId step) {
  const Calculus& stlc = *certificate.calculus;
  const Step concluded = certificate.steps[step];
  const std::string& name = stlc.judgments[stlc.rules[concluded.rule].conclusion.judgment].name;
  std::vector<Tree> a;
  for (const TermId term : concluded.conclusion) a.push_back(tree_of(certificate, term));
  if (name == "has_type") return type_of(a.at(0), a.at(1)) == a.at(2);
  if (name == "typed") return type_of({"Empty"}, a.at(0)) == a.at(1);
  if (name == "step") return reduce(a.at(0)) == a.at(1);
  if (name != "reduces" && name != "normalises") throw std::logic_error("no oracle for " + name);
  return reduces(a.at(0), a.at(1), number(a.at(2)), a.at(3)) &&
         (name == "reduces" || is_value(a[3]));
}

}  // namespace typecert::test
