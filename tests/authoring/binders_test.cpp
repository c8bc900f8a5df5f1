// Holds the generated functions against an oracle that has no names for bound variables at all.
#include <catch2/catch.hpp>
#include <random>

#include "src/producer/builder.hpp"
#include "tests/authoring/support.hpp"

namespace typecert::test {
namespace {

constexpr const char* binders = R"(
metavar x, f: string   X: string   xs: list string   T: ty   t: term
sort ty = TVar(X) | Fun(T1, T2) | All(X, T) binds TVar(X) in T
sort term =
  | Var(x) | App(t, list term) | Ann(t, option ty) | Rec(map string term)
  | Lam(xs, T, t)       binds Var(xs) in t
  | TLam(X, t)          binds TVar(X) in t
  | Fix(f, x, t1, t2)   binds Var(f) in t1, t2   binds Var(x) in t1
  | Open(X, x, t1, t2)  binds TVar(X) in t2      binds Var(x) in t2
function put_term(t, x, t): term | put_term(t, x, t') = [x ↦ t']t
function put_type(t, X, T): term | put_type(t, X, T) = [T/X]t
function put_terms(t, xs, list term): term | put_terms(t, xs, values) = subst_Var(t, xs, values)
function free_terms(t): list string | free_terms(t) = fv(t)
function free_types(t): list string | free_types(t) = fv_TVar(t)
function same(t, t): bool | same(t1, t2) = t1 ≡ t2
)";

class Oracle {
 public:
  /// By kind and name, such as "Var x".
  using Values = std::map<std::string, TermId>;

  explicit Oracle(Builder& builder) : builder_(builder) {}

  /// Bound variables are de Bruijn indices in this text, so nothing can be captured when a free
  /// one is replaced by the text of its value.
  std::string nameless(TermId term, const Values& values = {},
                       std::vector<std::string> bound = {}) {
    const std::string head(builder_.head(term));
    if (head.empty()) return text(term);
    if (head == "Var" || head == "TVar") {
      std::string name = head + " " + text(builder_.argument(term, 0));
      const auto binder = std::find(bound.rbegin(), bound.rend(), name);
      if (binder != bound.rend()) return "#" + std::to_string(binder - bound.rbegin());
      if (values.contains(name)) return nameless(values.at(name));
      free.insert(name);
      return name;
    }
    const auto part = [&](std::size_t at) {
      return " (" + nameless(builder_.argument(term, at), values, bound) + ")";
    };
    const auto bind = [&](const char* kind, TermId name) { bound.push_back(kind + text(name)); };
    std::string result = head;
    if (head == "All" || head == "TLam") {
      bind("TVar ", builder_.argument(term, 0));
      return result + part(1);
    }
    if (head == "Lam") {
      result += part(1);
      for (const TermId name : builder_.elements(builder_.argument(term, 0))) {
        bind("Var ", name);
        result += " _";
      }
      return result + part(2);
    }
    if (head == "Fix") {
      bind("Var ", builder_.argument(term, 0));
      result += part(3);
      bind("Var ", builder_.argument(term, 1));
      return result + part(2);
    }
    if (head == "Open") {
      result += part(2);
      bind("TVar ", builder_.argument(term, 0));
      bind("Var ", builder_.argument(term, 1));
      return result + part(3);
    }
    for (std::size_t at = 0; at < builder_.terms().arguments(term).size(); ++at) result += part(at);
    return result;
  }

  [[nodiscard]] std::string text(TermId name) const {
    return std::string(builder_.terms().string(name));
  }

  std::set<std::string> free;  ///< Those that `nameless` has met.

 private:
  Builder& builder_;
};

/// Few names, shared by both kinds and some with primes, so that they clash all the time.
class Generator {
 public:
  explicit Generator(Builder& builder) : builder_(builder) {}

  std::size_t below(std::size_t count) { return random_() % count; }
  TermId name() { return builder_.string(std::vector{"a", "b", "a'", "a''"}[below(4)]); }

  TermId term(std::string_view sort, int depth) {
    const Calculus& calculus = builder_.calculus();
    const Sort& found = calculus.sorts[SortId{calculus.names.find(sort)->second.id}];
    if (found.constructors.empty()) return name();
    const ConstructorId id = found.constructors[depth <= 0 ? 0 : below(found.constructors.size())];
    std::vector<TermId> parts;
    for (const SortId part : calculus.constructors[id].parameters) {
      parts.push_back(
          term(calculus.sorts[part].name, depth - (found.is_list && parts.empty() ? 0 : 1)));
    }
    return builder_.terms().make(id, parts);
  }

 private:
  Builder& builder_;
  std::mt19937 random_{7};  // NOLINT(*-msc51-cpp, *-msc32-c)
};

struct Bench {
  Builder builder{load_authored(rule_text(binders)).calculus};
  Oracle oracle{builder};
  Generator random{builder};

  std::string shown(TermId term) {
    return Printer{builder.calculus(), builder.terms(), 100'000}.term(term);
  }
};

TEST_CASE_METHOD(Bench, "substitution never captures") {
  int renamed = 0;
  for (int round = 0; round < 3000; ++round) {
    const TermId term = random.term("term", 5);
    const TermId name = random.name();
    const TermId value = random.term("term", 2);
    const TermId type = random.term("ty", 2);
    INFO(shown(term) << " with " << shown(value) << " or " << shown(type) << " for "
                     << shown(name));
    const TermId result = builder.call("put_term", {term, name, value});
    REQUIRE(oracle.nameless(result) ==
            oracle.nameless(term, {{"Var " + oracle.text(name), value}}));
    REQUIRE(oracle.nameless(builder.call("put_type", {term, name, type})) ==
            oracle.nameless(term, {{"TVar " + oracle.text(name), type}}));
    renamed += shown(result).find("a'''") != std::string::npos ? 1 : 0;

    // Where nothing is replaced, nothing is renamed.
    oracle.free.clear();
    oracle.nameless(term);
    if (!oracle.free.contains("Var " + oracle.text(name))) REQUIRE(result == term);
  }
  CHECK(renamed > 10);
}

TEST_CASE_METHOD(Bench, "substitution for several names is simultaneous") {
  for (int round = 0; round < 1000; ++round) {
    const TermId term = random.term("term", 4);
    const std::vector names = {random.name(), random.name(), random.name()};
    const std::vector values = {random.term("term", 2), random.term("term", 1),
                                random.term("term", 0)};
    Oracle::Values expected;
    for (std::size_t at = 0; at < names.size(); ++at) {
      expected.emplace("Var " + oracle.text(names[at]), values[at]);
    }
    const TermId result = builder.call(
        "put_terms", {term, builder.list("string_list", names), builder.list("term_list", values)});
    REQUIRE(oracle.nameless(result) == oracle.nameless(term, expected));
  }
}

TEST_CASE_METHOD(Bench, "the free variables are those that no binder binds, each once") {
  for (int round = 0; round < 1000; ++round) {
    const TermId term = random.term("term", 4);
    oracle.free.clear();
    oracle.nameless(term);
    std::multiset<std::string> found;
    for (const auto& [kind, function] : Cases{{"Var ", "free_terms"}, {"TVar ", "free_types"}}) {
      for (const TermId name : builder.elements(builder.call(function, {term}))) {
        found.insert(kind + oracle.text(name));
      }
    }
    REQUIRE(found == std::multiset(oracle.free.begin(), oracle.free.end()));
  }
}

TEST_CASE_METHOD(Bench, "terms are α-equivalent if they differ only in bound names") {
  // A copy with some names changed is sometimes a variant, and sometimes captures.
  const std::function<TermId(TermId)> altered = [&](TermId term) {
    if (builder.head(term).empty()) return random.below(4) == 0 ? random.name() : term;
    std::vector parts(builder.terms().arguments(term).begin(),
                      builder.terms().arguments(term).end());
    for (TermId& part : parts) part = altered(part);
    return builder.terms().make(builder.terms().head(term), parts);
  };
  int variants = 0;
  int others = 0;
  for (int round = 0; round < 4000; ++round) {
    const TermId term = random.term("term", 3);
    const TermId other = round % 8 == 0 ? random.term("term", 3) : altered(term);
    const bool expected = oracle.nameless(term) == oracle.nameless(other);
    INFO(shown(term) << " and " << shown(other));
    REQUIRE(builder.call("same", {term, other}) == truth(expected));
    variants += expected && term != other ? 1 : 0;
    others += expected ? 0 : 1;
  }
  CHECK(variants > 100);
  CHECK(others > 100);
}

}  // namespace
}  // namespace typecert::test
