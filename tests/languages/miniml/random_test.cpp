// Compares inference on random programs with a textbook Algorithm W that has no levels or sharing.
#include <catch2/catch.hpp>
#include <map>
#include <random>
#include <set>

#include "src/languages/miniml/language.hpp"
#include "tests/languages/common/support.hpp"

namespace typecert::test {
namespace {

/// An arrow if it has parts; otherwise a variable, or nat.
struct Type {
  static constexpr int nat = -1;
  int variable = nat;
  std::vector<Type> parts = {};
};

struct Scheme {
  std::set<int> quantified;
  Type type;
};
using Context = std::map<std::string, Scheme>;

/// Writes a random closed program and infers its type as it goes.
class Sample {
 public:
  explicit Sample(std::mt19937& random) : random_(random) {
    const Type found = expression({}, 5);
    std::map<int, char> names;
    if (well_typed_) type = show(resolved(found), names);
  }

  std::string program;
  std::optional<std::string> type;

 private:
  Type expression(const Context& context, int depth) {
    const unsigned form = depth == 0 ? 0 : random_() % 9;
    if (form < 2) return leaf(context);
    program += "(";
    Type result = form < 4   ? lambda(context, depth - 1)
                  : form < 5 ? rec(context, depth - 1)
                  : form < 7 ? application(context, depth - 1)
                             : let(context, depth - 1);
    program += ")";
    return result;
  }

  Type leaf(const Context& context) {
    if (context.empty() || random_() % 8 == 0) {
      program += std::to_string(random_() % 10);
      return {};
    }
    const auto entry = std::next(context.begin(), static_cast<int>(random_() % context.size()));
    program += entry->first;
    std::map<int, Type> instance;
    for (const int variable : entry->second.quantified) instance[variable] = fresh();
    return substitute(entry->second.type, instance);
  }

  Type lambda(Context context, int depth) {
    const Type parameter = fresh();
    context[binder("\\", ". ")] = {{}, parameter};
    return arrow(parameter, expression(context, depth));
  }

  Type rec(Context context, int depth) {
    Type function = arrow(fresh(), fresh());
    const std::string self = binder("rec ", " ");
    context[binder("", ". ")] = {{}, function.parts[0]};
    context[self] = {{}, function};
    unify(expression(context, depth), function.parts[1]);
    return function;
  }

  Type application(const Context& context, int depth) {
    const Type function = expression(context, depth);
    program += " ";
    Type result = fresh();
    unify(function, arrow(expression(context, depth), result));
    return result;
  }

  Type let(Context context, int depth) {
    const std::string name = binder("let ", " = ");
    Scheme scheme{{}, resolved(expression(context, depth))};
    scheme.quantified = variables(scheme.type);
    for (const auto& entry : context) {
      for (const int variable : variables(resolved(entry.second.type))) {
        scheme.quantified.erase(variable);
      }
    }
    program += " in ";
    context[name] = scheme;
    return expression(context, depth);
  }

  std::string binder(const char* before, const char* after) {
    std::string name(1, "fgxy"[random_() % 4]);
    program += before + name + after;
    return name;
  }

  void unify(const Type& first, const Type& second) {
    const Type a = resolved(first);
    const Type b = resolved(second);
    if (!a.parts.empty() && !b.parts.empty()) {
      unify(a.parts[0], b.parts[0]);
      unify(a.parts[1], b.parts[1]);
    } else if (a.variable == b.variable && a.parts.size() == b.parts.size()) {
      return;
    } else if (a.variable != Type::nat && !variables(b).contains(a.variable)) {
      solution_[a.variable] = b;
    } else if (b.variable != Type::nat && !variables(a).contains(b.variable)) {
      solution_[b.variable] = a;
    } else {
      well_typed_ = false;
    }
  }

  static Type substitute(Type type, const std::map<int, Type>& images) {
    const auto image = images.find(type.variable);
    if (image != images.end()) return substitute(image->second, images);
    for (Type& part : type.parts) part = substitute(part, images);
    return type;
  }

  static std::set<int> variables(const Type& type) {
    std::set<int> all;
    if (type.variable != Type::nat) all.insert(type.variable);
    for (const Type& part : type.parts) all.merge(variables(part));
    return all;
  }

  static std::string show(const Type& type, std::map<int, char>& names) {
    if (type.variable != Type::nat) {
      return {'\'', names.try_emplace(type.variable, 'a' + names.size()).first->second};
    }
    if (type.parts.empty()) return "nat";
    const std::string domain = show(type.parts[0], names);
    return (type.parts[0].parts.empty() ? domain : "(" + domain + ")") + " -> " +
           show(type.parts[1], names);
  }

  static Type arrow(const Type& domain, const Type& range) { return {Type::nat, {domain, range}}; }
  [[nodiscard]] Type resolved(const Type& type) const { return substitute(type, solution_); }
  Type fresh() { return {next_variable_++}; }

  std::mt19937& random_;
  std::map<int, Type> solution_;
  int next_variable_ = 0;
  bool well_typed_ = true;
};

TEST_CASE("miniml: random programs get Algorithm W's verdict, and both semantics agree") {
  std::mt19937 random(2000);  // NOLINT(*-msc32-c, *-msc51-cpp): the same programs each time.
  int evaluated = 0;
  int refused = 0;
  for (int i = 0; i < 1500; ++i) {
    const Sample sample(random);
    CAPTURE(sample.program);
    if (!sample.type) {
      CHECK_THAT(complaint(miniml_language(), sample.program), Catch::Contains(" has type "));
      ++refused;
      continue;
    }
    Request request{.sources = {}, .evaluate = true, .fuel = 2000};
    const Outcome big = certified(miniml_language(), sample.program, request);
    request.fuel = 100;
    request.semantics = "small";
    request.system = "declarative";
    const Outcome small = certified(miniml_language(), sample.program, request);
    CHECK(big.type == sample.type);
    CHECK(big.value.has_value() == small.value.has_value());
    if (sample.type == "nat") CHECK(big.value == small.value);
    evaluated += big.value ? 1 : 0;
  }
  CHECK(evaluated > 400);
  CHECK(refused > 400);
}

}  // namespace
}  // namespace typecert::test
