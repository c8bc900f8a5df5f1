// The state of type inference, with one function for each judgment of the static rules.
//
// Each function notes its rule in the script before it turns to the phrase's parts, and takes those
// in the order of the rule's premises.
#pragma once

#include "src/languages/sml/infer/infer.hpp"
#include "src/languages/sml/infer/script.hpp"
#include "src/languages/sml/infer/type_printer.hpp"
#include "src/languages/sml/types/unifier.hpp"

namespace typecert::sml {

/// The labels that earlier passes found for flexible record patterns.
using KnownRecords = std::unordered_map<const Pat*, Labels>;

std::string spell(const LongId& id);

class Elaborator {
 public:
  /// Thrown when a pass has learnt labels that it needed earlier; see docs/sml.md.
  struct Again {};

  Elaborator(Builder& builder, const std::vector<Text>& sources, KnownRecords& known,
             const Limits& limits);
  Inferred elaborate(const Program& program);

 private:
  /// How to word a type error: a sentence, and what to call the two types.
  struct Wording {
    std::string_view problem;
    std::string_view expected = "expected";
    std::string_view found = "found";
  };
  struct FlexiblePattern {
    const Pat* pat;
    Type* type;
    std::uint32_t spine;
  };
  struct Literal {
    const Constant* constant;
    Span span;
    Type* type;
  };
  struct NewDatatypes {
    Env env;
    std::vector<const TypeName*> names;
    std::vector<Equality> equalities;
  };

  // program.cpp
  Env initial_env(TermId env, TypeTerms& terms);
  Env topdecs(const std::vector<TopDec>& decs);
  void resolve_overloading();
  void resolve_records();
  void freeze_unknowns();
  void list_bindings(const Env& env, const std::string& prefix, TypePrinter& printer);

  // patterns.cpp
  void pattern(const Pat& pat, Type* type, Env& bound);
  void identifier_pattern(const Pat& pat, Type* type, Env& bound);
  void constructed_pattern(const Pat& pat, Type* type, Env& bound);
  void record_pattern(const Pat& pat, Type* type, Env& bound);
  void variable_pattern(const LongId& id, Type* type, Env& bound);
  void recursive_pattern(const Pat& pat, Type* type, Env& bound);
  Type* constant(const Constant& constant, Span span);
  void check_coverage(const std::vector<const Pat*>& patterns, Span span, std::string_view what,
                      bool curried = false);

  // expressions.cpp
  Type* expression(const Exp& exp);
  Type* application(const Exp& exp);
  Type* let_expression(const Exp& exp);
  Type* conditional(const Exp& exp);
  Type* function(const Exp& exp, Type* expected);
  Type* match(const Exp& exp, Type* argument, Type* result);
  [[nodiscard]] bool nonexpansive(const Exp& exp);

  // declarations.cpp
  Env declarations(const std::vector<Dec>& decs);
  Env declaration(const Dec& dec);
  Env value_declaration(const Dec& dec);
  std::uint32_t scope_type_variables(const Dec& dec);
  Env value_binding(const Arm& binding);
  Env recursive_bindings(const std::vector<Arm>& bindings);
  Env abstype(const Dec& dec);
  Env exceptions(const std::vector<ConBind>& binds);
  Env replication(const Name& name, const LongId& original, Span span);

  // type_declarations.cpp
  Type* type(const Ty& ty);
  Type* record_type(const std::vector<Label>& labels, std::vector<Type*> fields);
  std::vector<Type*> bind_parameters(const std::vector<Name>& parameters);
  Type* type_function(const std::vector<Name>& parameters, const Ty& body);
  Env abbreviations(const std::vector<TypeBind>& binds);
  const Entry* constructor(const ConBind& bind, IdStatus status, Type* result,
                           const std::vector<ConstructorInfo>* siblings);
  const Entry* type_entry(const Name& name, const TypeName* type_name, const Env* constructors);
  NewDatatypes datatypes(const std::vector<TypeBind>& binds, const std::vector<TypeBind>& withtype);
  NewDatatypes datatypes_with(const std::vector<TypeBind>& binds,
                              const std::vector<TypeBind>& withtype,
                              const std::vector<Equality>& equalities);

  // signatures.cpp
  Env signature(const SigExp& sig);
  Env where_type(const SigExp& sig);
  Env specifications(const std::vector<Spec>& specs);
  Env specification(const Spec& spec);
  Env value_specifications(const std::vector<ConBind>& values);
  const TypeName* flexible_name(const Env& env, const LongId& id, std::int64_t low);
  void share_types(Env& env, const LongId& a, const LongId& b, std::int64_t low);
  void share_structures(Env& env, const std::vector<LongId>& ids, std::int64_t low);

  // matching.cpp
  const Realisation* match_signature(const Env& actual, const Env& wanted, std::int64_t low,
                                     std::int64_t high, Span span);
  void instantiate_signature(const Env& actual, const Env& wanted, const std::string& path,
                             Realisation& found, std::set<const TypeName*>& met);
  void enrich(const Env& actual, const Env& wanted, const std::string& path);
  void enrich_value(const Entry& actual, const Entry& wanted, const std::string& path);
  void enrich_type(const Entry& actual, const Entry& wanted, const std::string& path);
  const Entry& counterpart(const Env& actual, const Entry& wanted, const std::string& path);
  [[noreturn]] void mismatch(const std::string& message, const Entry* actual, const Entry& wanted);

  // modules.cpp
  Env structure(const StrExp& str);
  Env ascription(const StrExp& str);
  Env functor_application(const StrExp& str);
  Env structure_declarations(const std::vector<StrDec>& decs);
  Env structure_declaration(const StrDec& dec);
  const Entry* functor(const FunBind& bind);
  Env top_declaration(const TopDec& dec);

  // diagnostics.cpp
  [[nodiscard]] Place place(Span span) const;
  [[nodiscard]] bool is_users(Span span) const;
  [[noreturn]] void reject(Span span, const std::string& message) const;
  void warn(Span span, const std::string& message);
  void expect(Type* expected, Type* found, Span span, const Wording& wording);
  std::string explain(const Clash& clash, Type* expected, Type* found, TypePrinter& printer);
  std::string show(Type* type) { return TypePrinter(types_, context_).print(type); }
  const Entry& lookup(Space space, const LongId& id, const Env* within = nullptr);
  void require_distinct(const Env& env, std::string_view where);
  void require_bindable(const Name& name, bool as_constructor) const;

  Type* unknown(Kind kind = {}) { return types_.unknown(position_, kind); }

  Builder& builder_;
  const std::vector<Text>& sources_;
  KnownRecords& known_records_;
  Types types_;
  Unifier unifier_{types_};
  Environments store_;
  Context context_;
  Position position_;
  Script script_;
  Inferred inferred_;

  /// What the surrounding text has yet to resolve.
  std::vector<FlexiblePattern> flexible_patterns_;
  std::vector<Literal> literals_;
  std::size_t resolved_unknowns_ = 0;
  std::vector<const Entry*> ungeneralised_;
  std::int64_t dummy_types_ = 0;
  bool learnt_records_ = false;
  std::size_t listed_members_ = 0;

  /// The signature match under way: its place, and the stamps of its flexible names.
  Span match_span_;
  std::int64_t match_low_ = 0, match_high_ = 0;
  /// The constructors of the datatypes that patterns name, for the analysis of coverage.
  std::unordered_map<const Pat*, const std::vector<ConstructorInfo>*> pattern_constructors_;
  const std::vector<ConstructorInfo> no_siblings_;
};

}  // namespace typecert::sml
