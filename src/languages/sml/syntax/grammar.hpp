// The phrase grammar (the Definition, appendix B and section 3.4): one function a nonterminal.
#pragma once

#include <forward_list>

#include "src/languages/sml/syntax/cursor.hpp"
#include "src/languages/sml/syntax/derived.hpp"
#include "src/languages/sml/syntax/parser.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {

/// Counts, as nesting, phrases that are read in a loop but nest in the tree.
class Chain {
 public:
  void lengthen() { links_.emplace_front(); }

 private:
  std::forward_list<Nested> links_;
};

class Grammar : Cursor {
 public:
  Grammar(const Text& text, std::uint32_t source, ParseContext& context, Author author)
      : Cursor(text, source, author, context.extensions), context_(context), author_(author) {}

  std::vector<TopDec> program(const UnitHook& hook);

 private:
  /// Nonterminals as X3 parsers, which put their phrase in a variable or at the end of a vector.
  template <class Phrase>
  auto into(Phrase& target, Phrase (Grammar::*nonterminal)()) {
    return act([this, &target, nonterminal] { target = (this->*nonterminal)(); });
  }
  template <class Phrase>
  auto into(std::optional<Phrase>& target, Phrase (Grammar::*nonterminal)()) {
    return act([this, &target, nonterminal] { target = (this->*nonterminal)(); });
  }
  template <class Phrase>
  auto into(std::vector<Phrase>& target, Phrase (Grammar::*nonterminal)()) {
    return act([this, &target, nonterminal] { target.push_back((this->*nonterminal)()); });
  }
  template <class Phrase>
  std::vector<Phrase> separated(Phrase (Grammar::*nonterminal)(), Tok separator) {
    std::vector<Phrase> phrases;
    run(into(phrases, nonterminal) % word(separator));
    return phrases;
  }
  /// The rest of a list expression or pattern, after its bracket.
  template <class Phrase>
  Phrase list_of(Phrase (Grammar::*element)(), const Token* bracket) {
    Chain chain;
    std::vector<Phrase> elements;
    const auto counted = act([&] { chain.lengthen(); }) >> into(elements, element);
    if (!at(Tok::RightBracket)) run(counted % word(Tok::Comma));
    expect_closing(Tok::RightBracket, bracket);
    return derived::list(std::move(elements), since(bracket));
  }
  /// The same for a vector, from its `#`.
  template <class Phrase>
  Phrase vector_of(Phrase (Grammar::*element)(), Extension extension) {
    const Token* const hash = &advance();
    require(extension, *hash);
    auto vector = derived::phrase<Phrase>(Phrase::Kind::Vector, {});
    vector.parts.push_back(list_of(element, &advance()));
    vector.span = since(hash);
    return vector;
  }
  /// Reads the part of a binding before its `=`. If that fails after an `and`, the word may have
  /// been meant as the operator.
  template <class Action>
  void binding_head(const Action& action) {
    const bool after_and = here()[-1].kind == Tok::And;
    try {
      action();
    } catch (const Error& error) {
      if (!after_and || error.status != Status::Rejected) throw;
      throw Error(error.status, error.what() + std::string(andalso_hint), error.place);
    }
  }
  /// Operands with infix identifiers between them. `=` is one only in expressions.
  template <class Phrase>
  Phrase infixed(Phrase (Grammar::*operand)());

  // grammar_types.cpp, with the identifiers
  [[nodiscard]] std::optional<Fixity> fixity(const Token& token) const;
  [[nodiscard]] bool at_constant() const;
  [[nodiscard]] bool at_nonfix_identifier() const;
  [[nodiscard]] bool at_type_constructor() const;
  LongId value_identifier();
  Name bound_value();
  Name type_constructor();
  LongId long_type_constructor();
  Name type_variable();
  std::vector<Name> type_variables();
  Label label();
  Ty type();
  Ty tuple_type();
  Ty applied_type();
  Ty atomic_type();
  Ty constructed_type(std::vector<Ty> arguments, const Token* first);

  // grammar_patterns.cpp
  [[nodiscard]] bool at_atomic_pattern() const;
  Pat pattern();
  Pat single_pattern();
  Pat layered_pattern(Pat left);
  Pat applied_pattern();
  Pat pattern_outline();
  Pat atomic_pattern();
  Pat record_pattern(const Token* brace);
  void pattern_row(Pat& record);

  // grammar_expressions.cpp
  [[nodiscard]] bool at_atomic_expression() const;
  [[nodiscard]] bool at_open_expression() const;
  Exp expression();
  Exp open_expression();
  Exp disjunction();
  Exp conjunction();
  Exp typed_expression();
  Exp application();
  Exp atomic_expression();
  Exp parenthesised_expression(const Token* parenthesis);
  Exp record_expression(const Token* brace);
  Exp let_expression(const Token* let);
  Exp sequence(Exp first);
  void expression_row(Exp& record);
  void close_expression(Tok reserved, const Token* opener);
  std::vector<Arm> match();
  Arm rule();

  // grammar_declarations.cpp
  std::vector<Dec> declarations();
  bool fixity_directive();
  std::optional<Dec> declaration();
  void value_declaration(Dec& dec);
  void datatype_declaration(Dec& dec);
  void abstype_declaration(Dec& dec, const Token* abstype);
  [[nodiscard]] bool at_replication() const;
  Arm function_binding();
  derived::Clause clause();
  void clause_arguments(derived::Clause& clause);
  void clause_head(derived::Clause& clause);
  void infixed_clause_head(derived::Clause& clause);
  TypeBind type_head();
  TypeBind type_binding();
  TypeBind datatype_binding();
  ConBind constructor_binding();
  ConBind exception_binding();
  /// The rest of `local ... in ... end`, after its first word.
  template <class Declaration>
  void local(Declaration& dec, std::vector<Declaration> (Grammar::*sequence)(),
             const Token* first) {
    const Fixities::Mark begin = context_.fixities.mark();
    run(into(dec.hidden, sequence) >> close(Tok::In, first));
    const Fixities::Mark end = context_.fixities.mark();
    run(into(dec.body, sequence) >> close(Tok::End, first));
    context_.fixities.forget(begin, end);
  }

  // grammar_modules.cpp
  [[nodiscard]] bool at_module_name() const;
  Name module_name();
  LongId long_structure();
  SigExp signature();
  SigExp specifications();
  [[nodiscard]] bool at_further_refinement(const Refinement& last) const;
  Refinement refinement();
  bool specification(std::vector<Spec>& specs);
  void type_specification(std::vector<Spec>& specs);
  void sharing_specification(std::vector<Spec>& specs);
  void include_specification(std::vector<Spec>& specs);
  ConBind value_description();
  SigBind structure_description();
  SigBind signature_binding();
  StrExp structure();
  StrExp atomic_structure();
  StrExp structure_body();
  std::optional<StrExp> ascription();
  StrExp ascribed_body();
  StrBind structure_binding();
  std::vector<StrDec> structure_declarations();
  std::optional<StrDec> structure_declaration();
  FunBind functor_binding();
  std::optional<TopDec> top_declaration();
  TopDec top_expression();

  // grammar_extensions.cpp
  void require(Extension extension, const Token& token) const;
  void optional_bar();
  [[nodiscard]] bool at_vector() const;
  [[nodiscard]] bool at_foreign_expression() const;
  Exp foreign_expression();
  void refuse_extended_number(const Token& number, bool applied) const;
  void external_declaration(Dec& dec);
  void refuse_higher_order_module() const;
  TopDec top_local(const Token* first);
  std::vector<TopDec> local_top_declarations();
  void structure_specification(Spec& spec);

  static constexpr std::string_view andalso_hint =
      "\n  'and' joins declarations; the logical operator is 'andalso'";

  ParseContext& context_;
  Author author_;
  const LongId* defining_ = nullptr;  ///< The function whose clause is being read.
};

template <class Phrase>
Phrase Grammar::infixed(Phrase (Grammar::*operand)()) {
  struct Pending {
    Phrase left;
    LongId name;
    Fixity fixity;
  };
  Chain chain;
  std::vector<Pending> pending;
  Phrase right = (this->*operand)();
  for (;;) {
    const bool ends = std::is_same_v<Phrase, Pat> && at(Tok::Equals);
    const std::optional<Fixity> next = ends ? std::nullopt : fixity(*here());
    for (; !pending.empty(); pending.pop_back()) {
      Pending& last = pending.back();
      if (next && next->precedence > last.fixity.precedence) break;
      if (next && next->precedence == last.fixity.precedence) {
        if (next->to_the_right != last.fixity.to_the_right) {
          fail(span(*here()), "'" + last.name.name + "' and '" + std::string(text(*here())) +
                                  "' have the same precedence but associate in opposite "
                                  "directions; add parentheses");
        }
        if (next->to_the_right) break;
      }
      right = derived::infixed(std::move(last.left), std::move(last.name), std::move(right));
    }
    if (!next) return right;
    chain.lengthen();
    pending.push_back({std::move(right), take_long_id(), *next});
    right = (this->*operand)();
  }
}

}  // namespace typecert::sml
