// The extensions of the grammar that are phrases of their own. The others stand beside the phrases
// that they extend, each behind a call of `require`.
#include <algorithm>
#include <utility>

#include "src/languages/sml/syntax/grammar.hpp"

namespace typecert::sml {
namespace {

using derived::phrase;

constexpr std::array<std::string_view, 4> foreign_forms = {"import", "export", "address", "symbol"};
constexpr std::array<std::string_view, 4> primitive_forms = {"prim", "const", "build_const",
                                                             "command_line_const"};
constexpr std::array<std::string_view, 9> attributes = {
    "alloc", "cdecl", "external", "impure", "private", "public", "pure", "reentrant", "stdcall"};

bool among(const auto& words, std::string_view word) {
  return std::ranges::count(words, word) != 0;
}

}  // namespace

void Grammar::require(Extension extension, const Token& token) const {
  if (!context_.extensions.has(extension)) fail(span(token), how_to_allow(extension));
}

void Grammar::optional_bar() {
  if (at(Tok::Bar)) require(Extension::OptionalBar, advance());
}

bool Grammar::at_vector() const { return at(Tok::Hash) && second().kind == Tok::LeftBracket; }

bool Grammar::at_foreign_expression() const {
  return at(Tok::Underscore) && second().kind == Tok::Id && second().begin == here()->end &&
         (among(foreign_forms, text(second())) || among(primitive_forms, text(second())));
}

Exp Grammar::foreign_expression() {
  const Token* const first = &advance();
  const std::string form(text(advance()));
  const bool foreign = among(foreign_forms, form);
  require(foreign ? Extension::ForeignFunctions : Extension::Primitives, *first);
  const bool by_pointer = (form == "import" || form == "symbol") && text(*here()) == "*";
  if (!by_pointer && !at(Tok::String)) expected("a name in quotes");
  const std::string name = by_pointer ? take_name().text : take_constant().text;
  for (; at(Tok::Id); advance()) {
    if (!among(attributes, text(*here()))) expected("an attribute or ':'");
  }
  expect(Tok::Colon);
  Ty ty = type();
  if (form == "command_line_const") run(need(Tok::Equals) >> act([&] { atomic_expression(); }));
  expect_closing(Tok::Semicolon, first);
  return derived::external("_" + form + " " + name, std::move(ty), since(first));
}

// Without the extension, `1_000` and `0b11` are several tokens, which apply a number.
void Grammar::refuse_extended_number(const Token& number, bool applied) const {
  if (here()->begin != number.end || number.kind < Tok::Int || number.kind > Tok::Real) return;
  const std::string_view next = text(*here());
  const bool binary = (next.starts_with('b') || next.starts_with("wb")) &&
                      next.find_first_not_of("01_", next.find('b') + 1) == std::string_view::npos;
  if (at(Tok::Underscore) || (applied && binary && !fixity(*here()))) {
    require(Extension::NumericConstants, number);
  }
}

void Grammar::external_declaration(Dec& dec) {
  dec.kind = Dec::Kind::External;
  dec.name = bound_value();
  if (!at(Tok::String)) expected("a name in quotes");
  dec.external = take_constant().text;
  run(need(Tok::Colon) >> into(dec.type, &Grammar::type));
}

void Grammar::refuse_higher_order_module() const {
  const bool funsig = at(Tok::Id) && text(*here()) == "funsig";
  if (!at(Tok::Functor) && !at(Tok::Signature) && !funsig) return;
  if (!context_.extensions.has(Extension::LocalModules)) return;
  unsupported(span(*here()),
              "SML/NJ's higher-order modules are not supported: a functor or a signature can be "
              "declared only at top level, or in a 'local' there");
}

// It is the Definition's `local`, unless it declares a signature or a functor.
TopDec Grammar::top_local(const Token* first) {
  auto dec = phrase<TopDec>(TopDec::Kind::Hide, {});
  local(dec, &Grammar::local_top_declarations, first);
  const auto standard = [](const TopDec& part) { return part.kind == TopDec::Kind::Strdec; };
  if (!std::ranges::all_of(dec.hidden, standard) || !std::ranges::all_of(dec.body, standard)) {
    return dec;
  }
  TopDec plain;
  plain.strdec = phrase<StrDec>(StrDec::Kind::Local, since(first));
  for (TopDec& part : dec.hidden) plain.strdec.hidden.push_back(std::move(part.strdec));
  for (TopDec& part : dec.body) plain.strdec.body.push_back(std::move(part.strdec));
  return plain;
}

std::vector<TopDec> Grammar::local_top_declarations() {
  const Nested nested;
  std::vector<TopDec> decs;
  for (;;) {
    if (accept(Tok::Semicolon) || fixity_directive()) continue;
    if (at(Tok::Signature) || at(Tok::Functor)) require(Extension::LocalModules, *here());
    std::optional<TopDec> dec = top_declaration();
    if (!dec) return decs;
    decs.push_back(std::move(*dec));
  }
}

// `structure A : S = B` is `include sig structure A : S end where A = B`.
void Grammar::structure_specification(Spec& spec) {
  const Token* const first = here();
  std::vector<Refinement> definitions;
  do {
    const Name& name = spec.structures.emplace_back(structure_description()).name;
    if (!at(Tok::Equals)) continue;
    require(Extension::WhereStructure, advance());
    Refinement& definition = definitions.emplace_back();
    definition.id = {{}, name.text, name.span};
    definition.structure = long_structure();
    definition.span = derived::join(name.span, since(first));
  } while (accept(Tok::And));
  spec.kind = Spec::Kind::Structure;
  if (definitions.empty()) return;
  spec.span = since(first);
  auto refined = phrase<SigExp>(SigExp::Kind::Where, spec.span);
  refined.refinements = std::move(definitions);
  refined.inner.push_back(phrase<SigExp>(SigExp::Kind::Sig, spec.span));
  refined.inner[0].specs.push_back(std::exchange(spec, phrase<Spec>(Spec::Kind::Include, {})));
  spec.structures.push_back({{"", refined.span}, std::move(refined)});
}

}  // namespace typecert::sml
