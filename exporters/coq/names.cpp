#include "exporters/coq/names.hpp"

#include <algorithm>
#include <array>

#include "checker/text/text.hpp"
#include "exporters/common/groups.hpp"

namespace typecert::coq {
namespace {

/// Coq's keywords, and the library names that generated text uses without qualification.
constexpr std::string_view reserved =
    " _ Axiom CoFixpoint Definition Eval Fixpoint Hypothesis IF Inline Parameter Prop SProp Set"
    " Theorem Type Variable as at by cofix discriminated else end exists exists2 fix for forall fun"
    " if in lazymatch let match mod multimatch return struct then using where with"
    " Z bool false negb string true ";

/// The library's constructors, and its abbreviations of them, that look like variables.
constexpr std::string_view library_constructors =
    " bet_S bet_emp conj cons eq_refl ex_intro ex_intro2 exist exist2 existT existT2 exists_S "
    "exists_le identity_refl inhabits inl inleft inr inright is_eq_true le_S le_n left mkRmorph "
    "mk_art mk_reqe mk_rt mk_seqe mk_srt mkdiv_th mkhypo mkmorph mkpow_th mksign_th nil nth_O "
    "nth_S or_introl or_intror pair refl_equal refl_id right tt xH xI xO ";

/// Coq derives these principles from each inductive definition.
constexpr std::array<std::string_view, 4> schemes = {"_ind", "_rec", "_rect", "_sind"};

bool lists(std::string_view words, const std::string& word) {
  return words.find(" " + word + " ") != std::string_view::npos;
}

/// The letters of rule files that Coq, too, takes for letters.
bool is_letter(char32_t code) {
  return (code >= 0xC0 && code <= 0x17F) || (code >= 0x391 && code <= 0x3A9 && code != 0x3A2) ||
         (code >= 0x3B1 && code <= 0x3C9) || (code >= 0x400 && code <= 0x45F);
}

std::string identifier(std::string_view name) {
  std::string result = name.starts_with('\'') ? "_" : "";
  for (std::size_t at = 0; at < name.size();) {
    const auto [code, length] = code_point(name, at);
    const bool subscript = at > 0 && code >= 0x2080 && code <= 0x2089;
    if (code < 0x80 || is_letter(code) || subscript) {
      result += name.substr(at, length);
    } else {
      result += "u" + std::to_string(static_cast<std::uint32_t>(code));
    }
    at += std::max<std::size_t>(length, 1);
  }
  return result;
}

std::set<SortId> compared_sorts(const Calculus& calculus) {
  std::vector<SortId> work;
  const auto note = [&](const Expr& part) {
    if (part.kind == Expr::Kind::Builtin && Builtin{part.id} == Builtin::Equal) {
      work.push_back(part.arguments[0].sort);
    }
  };
  for (const Rule& rule : calculus.rules) for_each_part(rule, note);
  for (const Function& function : calculus.functions) {
    for (const Equation& equation : function.equations) for_each_part(equation.body, note);
  }
  std::set<SortId> sorts;
  while (!work.empty()) {
    const SortId sort = work.back();
    work.pop_back();
    if (sort <= SortId::String || !sorts.insert(sort).second) continue;
    for (const ConstructorId id : calculus.sorts[sort].constructors) {
      const std::vector<SortId>& parts = calculus.constructors[id].parameters;
      work.insert(work.end(), parts.begin(), parts.end());
    }
  }
  return sorts;
}

/// Names the declarations that have no name yet; if `exactly`, only those that can keep their own.
template <class Declared>
void name_all(const std::vector<Declared>& declared, std::vector<std::string>& names, Scope& scope,
              bool exactly, std::span<const std::string_view> suffixes = {}) {
  names.resize(declared.size());
  for (std::size_t i = 0; i < declared.size(); ++i) {
    const std::string& own = declared[i].name;
    if (!names[i].empty()) continue;
    if (exactly && (identifier(own) != own || !scope.is_free(own, suffixes))) continue;
    names[i] = scope.take(own, suffixes);
  }
}

}  // namespace

bool Scope::is_free(const std::string& name, std::span<const std::string_view> suffixes) const {
  for (const Scope* scope = this; scope != nullptr; scope = scope->outer_) {
    if (scope->taken_.contains(name)) return false;
  }
  return !lists(reserved, name) && std::ranges::all_of(suffixes, [&](std::string_view suffix) {
    return is_free(name + std::string(suffix));
  });
}

std::string Scope::take(std::string_view wanted, std::span<const std::string_view> suffixes) {
  const std::string stem = identifier(wanted);
  std::string name = stem;
  for (std::size_t n = 1; !is_free(name, suffixes); ++n) {
    name = stem + "_" + (n == 1 ? "" : std::to_string(n));
  }
  taken_.insert(name);
  for (const std::string_view suffix : suffixes) taken_.insert(name + std::string(suffix));
  return name;
}

std::string Scope::take_variable(std::string_view wanted) {
  const std::string name = wanted == "_" ? "any" : std::string(wanted);
  return take(lists(library_constructors, name) ? name + "_" : name);
}

Names::Names(const Calculus& calculus) : calculus(calculus) {
  sorts.assign({"bool", "Z", "string"});
  constructors.assign({"false", "true"});
  for (const bool exactly : {true, false}) {
    name_all(calculus.sorts, sorts, globals, exactly, schemes);
    name_all(calculus.judgments, judgments, globals, exactly, schemes);
    name_all(calculus.constructors, constructors, globals, exactly);
    name_all(calculus.functions, functions, globals, exactly);
    name_all(calculus.rules, rules, globals, exactly);
  }
  equalities = {
      {SortId::Bool,
       {"Bool.eqb", "Bool.eqb_reflx", "Builtins.bool_eqb_sound", "Bool.eqb_true_iff", ""}},
      {SortId::Int, {"Z.eqb", "Z.eqb_refl", "Builtins.int_eqb_sound", "Z.eqb_eq", ""}},
      {SortId::String,
       {"String.eqb", "String.eqb_refl", "Builtins.string_eqb_sound", "String.eqb_eq", ""}}};
  constexpr std::array<std::string_view, 4> lemmas = {"_refl", "_sound", "_eq", "_spec"};
  for (const SortId sort : compared_sorts(calculus)) {
    const std::string test = globals.take(sorts[sort] + "_eqb", lemmas);
    equalities[sort] = {test, test + "_refl", test + "_sound", test + "_eq", test + "_spec"};
  }
}

std::vector<std::string> Names::variables(const std::vector<Variable>& declared) const {
  Scope scope(&globals);
  std::vector<std::string> names;
  names.reserve(declared.size());
  for (const Variable& variable : declared) names.push_back(scope.take_variable(variable.name));
  return names;
}

}  // namespace typecert::coq
