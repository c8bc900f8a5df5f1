// Inference against a search that knows only the rules of figure 4. The kernel vouches for each
// program that inference accepts; the search shows that it rejects none that has a small typing.
#include <bitset>
#include <catch2/catch.hpp>

#include "checker/kernel/kernel.hpp"
#include "checker/rules/loader.hpp"
#include "src/languages/imp/parser.hpp"
#include "src/languages/imp/typing.hpp"
#include "src/support/stack.hpp"
#include "tests/languages/imp/support.hpp"
#include "tests/support/forge.hpp"

namespace typecert::test {
namespace {

/// The 25 types over `a` and `b` with at most two labels on a path. A type is two digits in base
/// 5, one for each label: 0 if it is absent, and otherwise which of `shallow` is its type.
constexpr int type_count = 25;
constexpr std::array<int, 5> shallow = {-1, 0, 1, 5, 6};
using Types = std::bitset<type_count>;

/// -1 if there is none.
int component(int type, std::string_view label) {
  return shallow.at(label == "a" ? type % 5 : type / 5);
}

bool is_subtype(int lower, int upper) {
  return (upper % 5 == 0 || upper % 5 == lower % 5) && (upper / 5 == 0 || upper / 5 == lower / 5);
}

class Search {
 public:
  explicit Search(const imp::Program& program) : program_(program) {}

  /// Every type of the node, with subsumption anywhere.
  Types types(imp::NodeId id) {
    const Types direct = without_subsumption(program_.nodes[id]);
    Types all;
    for (int lower = 0; lower < type_count; ++lower) {
      for (int upper = 0; direct[lower] && upper < type_count; ++upper) {
        if (is_subtype(lower, upper)) all.set(upper);
      }
    }
    return all;
  }

 private:
  Types without_subsumption(const imp::Node& node) {
    using enum imp::Node::Kind;
    Types result;
    if (node.kind == Variable) return result.set(scope_[node.name.text].back());
    const Types candidates = node.kind == Object ? Types().set() : types(node.subject);
    for (int type = 0; type < type_count; ++type) {
      if (!candidates[type]) continue;
      if (node.kind == Let) {
        result |= under(node.name, type, node.body);
      } else if (node.kind == Select) {
        if (component(type, node.name.text) >= 0) result.set(component(type, node.name.text));
      } else if (methods_fit(node, type)) {
        result.set(type);
      }
    }
    return result;
  }

  bool methods_fit(const imp::Node& node, int self) {
    const std::size_t labels = (self % 5 != 0 ? 1 : 0) + (self / 5 != 0 ? 1 : 0);
    if (node.kind == imp::Node::Kind::Object && labels != node.methods.size()) return false;
    return std::ranges::all_of(node.methods, [&](const imp::Method& method) {
      const int wanted = component(self, method.label.text);
      return wanted >= 0 && (!method.annotation || spells(*method.annotation, self)) &&
             under(method.self, self, method.body)[wanted];
    });
  }

  bool spells(imp::TypeId id, int type) {
    const std::vector<imp::Component>& components = program_.types[id].components;
    const std::size_t labels = (type % 5 != 0 ? 1 : 0) + (type / 5 != 0 ? 1 : 0);
    return labels == components.size() && std::ranges::all_of(components, [&](const auto& written) {
             const int wanted = component(type, written.label.text);
             return wanted >= 0 && spells(written.type, wanted);
           });
  }

  Types under(const imp::Name& name, int type, imp::NodeId body) {
    scope_[name.text].push_back(type);
    const Types result = types(body);
    scope_[name.text].pop_back();
    return result;
  }

  const imp::Program& program_;
  std::map<std::string_view, std::vector<int>> scope_;
};

int depth(const Builder& builder, TermId type) {
  int deepest = 0;
  for (const TermId part : builder.elements(builder.argument(type, 0))) {
    deepest = std::max(deepest, 1 + depth(builder, builder.argument(part, 1)));
  }
  return deepest;
}

struct Tally {
  int typable = 0;
  int missing = 0;
  int recursive = 0;
  std::vector<std::string> disagreements;

  void compare(const std::string& source) {
    const Text text{"test.imp", source};
    const imp::Program program = imp::parse(text);
    const bool found = Search(program).types(program.root()).any();
    Builder builder(builtin_calculus("imp", 1));
    Runner runner(builder);
    try {
      imp::Typing typing(builder, runner, program, text);
      int deepest = 0;
      for (std::uint32_t n = 0; n < program.nodes.size(); ++n) {
        deepest = std::max(deepest, depth(builder, typing.type_of(imp::NodeId{n})));
      }
      // Without this, a search that found nothing would pass.
      if (!found && deepest <= 2) disagreements.push_back("the search missed " + source);
      builder.claim(typing.program_typed());
      check(builder.finish());
      ++typable;
    } catch (const Error& error) {
      const std::string_view message = error.what();
      const bool lacks = message.ends_with("is missing");
      ++(lacks ? missing : recursive);
      if (found || !(lacks || message.starts_with("only a recursive type"))) {
        disagreements.push_back(source + ": " + error.what());
      }
    }
  }
};

/// Every term with `size` nodes, whose free variables are among the first `scope`.
std::vector<std::string> all_terms(int size, int scope) {
  std::vector<std::string> terms;
  const auto add = [&](std::initializer_list<std::string_view> parts) {
    terms.emplace_back();
    for (const std::string_view part : parts) terms.back() += part;
  };
  if (size == 1) {
    add({"[]"});
    for (int n = 0; n < scope; ++n) add({"x", std::to_string(n)});
    return terms;
  }
  const std::string x = "x" + std::to_string(scope);
  const std::string sigma = " sigma(" + x + ") ";
  for (const std::string& a : all_terms(size - 1, scope)) {
    add({"clone(", a, ")"});
    for (const char* label : {".a", ".b"}) add({a, label});
  }
  for (const std::string& b : all_terms(size - 1, scope + 1)) {
    for (const char* label : {"[a =", "[b ="}) add({label, sigma, b, "]"});
  }
  for (int first = 1; first < size - 1; ++first) {
    for (const std::string& b : all_terms(size - 1 - first, scope + 1)) {
      for (const std::string& a : all_terms(first, scope)) {
        add({"(let ", x, " = ", a, " in ", b, ")"});
        for (const char* label : {".a <-", ".b <-"}) add({"(", a, label, sigma, b, ")"});
      }
      for (const std::string& a : all_terms(first, scope + 1)) {
        add({"[a =", sigma, a, ", b =", sigma, b, "]"});
      }
    }
  }
  return terms;
}

TEST_CASE("imp: inference is complete on every small term") {
  Tally tally;
  with_deep_stack(1000, [&] {
    for (int size = 1; size <= 5; ++size) {
      for (const std::string& source : all_terms(size, 0)) tally.compare(source);
    }
  });
  CHECK(tally.disagreements == std::vector<std::string>{});
  CHECK(tally.typable > 1000);
  CHECK(tally.missing > 1000);
  CHECK(tally.recursive > 10);
}

TEST_CASE("imp: inference is complete on seeded larger terms, some annotated") {
  Tally tally;
  RandomImp random(7);
  with_deep_stack(1000, [&] {
    for (unsigned n = 0; n < 3000; ++n) tally.compare(random.term(4 + n % 5));
  });
  CHECK(tally.disagreements == std::vector<std::string>{});
  CHECK(tally.typable > 500);
  CHECK(tally.missing > 500);
  CHECK(tally.recursive > 10);
}

}  // namespace
}  // namespace typecert::test
