// The state of type inference, with one function for each judgment of the static rules.
//
// Each function notes its rule in the script before it turns to the phrase's parts, and takes those
// in the order of the rule's premises.
#pragma once

#include "src/languages/sml/infer/infer.hpp"
#include "src/languages/sml/infer/script.hpp"
#include "src/languages/sml/infer/sharing.hpp"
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

  Elaborator(Builder& builder, const Program& program, const std::vector<Text>& sources,
             KnownRecords& known, const Limits& limits);
  Inferred elaborate();

 private:
  /// How to word a type error: a sentence, what to call the two types, and a last line.
  struct Wording {
    std::string_view problem;
    std::string_view expected = "expected";
    std::string_view found = "found";
    std::string_view hint = {};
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
    std::int64_t stamp;
  };

  // program.cpp
  void list_binding(const Entry& entry, const std::string& prefix, TypePrinter& printer);

  // resolution.cpp
  Type* constant(const Constant& constant, Span span);
  void resolve();
  void resolve_overloading();
  void resolve_records();
  void freeze_unknowns();

  // patterns.cpp
  void pattern(const Pat& pat, Type* type, Env& bound);
  void identifier_pattern(const Pat& pat, Type* type, Env& bound);
  void constructed_pattern(const Pat& pat, Type* type, Env& bound);
  void record_pattern(const Pat& pat, Type* type, Env& bound);
  void alternatives(const Pat& pat, Type* type, Env& bound);
  void bind_variable(const LongId& id, Type* type, Env& bound);
  void recursive_pattern(const Pat& pat, Type* type, Env& bound);
  void check_coverage(const std::vector<const Pat*>& patterns, Span span, std::string_view what,
                      Annotations::Report missing, Annotations::Report redundant,
                      bool curried = false);

  // expressions.cpp
  Type* expression(const Exp& exp);
  Type* application(const Exp& exp);
  [[noreturn]] void reject_argument(const Exp& exp, Type* arrow, Type* argument);
  Type* let_expression(const Exp& exp);
  Type* conditional(const Exp& exp);
  Type* function(const Exp& exp, Type* expected);
  Type* match(const Exp& exp, Type* argument, Type* result);
  void arm_pattern(const Exp& exp, const Arm& arm, Type* argument, Env& bound);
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
  Env replication(const Name& name, const LongId& original);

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
  const Package* packed_signature(const SigExp& sig);
  const Env* signature(const SigExp& sig);
  const Env* specifications(const std::vector<Spec>& specs);
  Env specification(const Spec& spec);
  const Entry* value_specification(const Name& name, const Ty& written);

  // sharing.cpp
  const Env* refined_signature(const SigExp& sig);
  void define_type(const Entry& entry, Type* function, std::size_t arity, const Refinement& clause,
                   const std::string& path, Links& links);
  void share_types(const Env& env, const std::vector<LongId>& ids, Links& links);
  void share_structures(const Env& env, const std::vector<LongId>& ids, Links& links);
  void share(const Entry& one, const Entry& other, const LongId& a, const LongId& b,
             const std::string& path, Links& links);
  [[noreturn]] void reject_rigid(const LongId& id, const std::string& path, Type* function);

  // matching.cpp
  std::vector<Type*> match_signature(const Env* actual, const Package& wanted, Span span);
  void instantiate_signature(const Env& actual, const Env& wanted, const std::string& path,
                             std::vector<Type*>& found);
  bool take_arguments(const Env& actual, const Env& wanted, std::vector<Type*>& found);
  void enrich(const Env& actual, const Env& wanted, const std::string& path);
  void enrich_value(const Entry& actual, const Entry& wanted, const std::string& path);
  void enrich_type(const Entry& actual, const Entry& wanted, const std::string& path);
  const Entry& counterpart(const Env& actual, const Entry& wanted, const std::string& path);
  [[noreturn]] void mismatch(const std::string& message, const Entry* actual, const Entry& wanted);

  // modules.cpp
  const Env* structure(const StrExp& str);
  const Env* ascription(const StrExp& str);
  const Env* functor_application(const StrExp& str);
  const Entry* structure_entry(const Name& name, const Env* env);
  Env structure_declarations(const std::vector<StrDec>& decs);
  Env structure_declaration(const StrDec& dec);
  const Entry* functor(const FunBind& bind);

  // top_declarations.cpp
  Env top_declarations(const std::vector<TopDec>& decs);
  Env top_declaration(const TopDec& dec);
  Env basis_declaration(const TopDec& dec);
  void resolve_after(const TopDec& dec, bool last);

  // lookup.cpp
  const Entry& lookup(Space space, const LongId& id, const Env* within = nullptr);
  [[noreturn]] void reject_unbound(Space space, const LongId& id, std::size_t depth, const Env* env,
                                   bool in_signature);

  // diagnostics.cpp
  [[nodiscard]] Place place(Span span) const;
  [[nodiscard]] bool is_users(Span span) const;
  [[noreturn]] void reject(Span span, const std::string& message) const;
  /// `message` is called only if the warning is kept.
  void warn(Span span, const std::function<std::string()>& message);
  void report(Annotations::Report how, Span span, const std::function<std::string()>& message);
  void expect(Type* expected, Type* found, Span span, const Wording& wording);
  [[noreturn]] void reject_clash(const Clash& clash, Type* expected, Type* found, Span span,
                                 const Wording& wording);
  std::string explain(const Clash& clash, Type* expected, Type* found, TypePrinter& printer);
  std::string show(Type* type) { return TypePrinter(types_, store_, context_).print(type); }
  void require_distinct(const Env& env, std::string_view where);
  void require_bindable(const Name& name, bool as_constructor) const;

  Type* unknown(Kind kind = {}) { return types_.unknown(position_, kind); }

  Builder& builder_;
  const Program& program_;
  const std::vector<Text>& sources_;
  KnownRecords& known_records_;
  Types types_;
  Unifier unifier_{types_};
  TypeTerms terms_{builder_, types_};
  Environments store_{types_};
  Context context_{store_};
  std::unordered_map<std::string, const Env*> units_;
  Annotations annotations_;
  bool in_library_ = true;
  Position position_;
  Script script_;
  Inferred inferred_;

  /// What the surrounding text has yet to resolve.
  std::vector<FlexiblePattern> flexible_patterns_;
  std::vector<Literal> literals_;
  std::size_t resolved_unknowns_ = 0;
  std::vector<const Entry*> ungeneralised_;
  std::uint32_t undetermined_types_ = 0;
  bool learnt_records_ = false;
  std::size_t listed_members_ = 0;

  /// The place of the signature match under way.
  Span match_span_;
  /// The pairs of a structure and a signature's instance that have been found to match.
  std::set<std::pair<const Env*, const Env*>> enriched_;
  /// For hints: the plain value bindings and the matches that the current phrase is inside.
  std::vector<const Arm*> open_bindings_;
  std::vector<const Exp*> open_matches_;
  /// The constructors of the datatypes that patterns name, for the analysis of coverage.
  std::unordered_map<const Pat*, const std::vector<ConstructorInfo>*> pattern_constructors_;
  const std::vector<ConstructorInfo> no_siblings_;
};

}  // namespace typecert::sml
