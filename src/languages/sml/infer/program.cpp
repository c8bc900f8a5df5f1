// Whole programs: the initial context, and what is resolved at the end of each top-level unit.
#include <algorithm>

#include "src/languages/sml/infer/elaborator.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

/// Structures can share components, so a short program can have too many long names to list.
constexpr std::size_t max_listed_members = 1'000'000;

bool fits(const std::string& digits, Basic type) {
  if (type == Basic::Large || (digits.size() < 19 && type != Basic::Word8)) return true;
  const mpz_class n(digits, 10);
  const mpz_class half = mpz_class(1) << 62;
  return type == Basic::Int ? n >= -half && n < half
                            : n < (type == Basic::Word ? mpz_class(2 * half) : mpz_class(256));
}

bool is_core(const StrDec& dec) {
  const Nested nested;
  return dec.kind != StrDec::Kind::Structure && std::ranges::all_of(dec.hidden, is_core) &&
         std::ranges::all_of(dec.body, is_core);
}

bool has_unknown(Type* type, std::uint64_t visit) {
  const Nested nested;
  type = expanded(type);
  if (type->settled || type->visit == visit) return false;
  type->visit = visit;
  return type->is_unknown() ||
         std::ranges::any_of(type->parts, [&](Type* part) { return has_unknown(part, visit); });
}

}  // namespace

Inferred infer(Builder& builder, const Program& program, const std::vector<Text>& sources,
               const Limits& limits) {
  KnownRecords known;
  while (true) {
    try {
      return Elaborator(builder, sources, known, limits).elaborate(program);
    } catch (const Elaborator::Again&) {
      continue;  // Each pass knows more records than the last, so this ends.
    }
  }
}

Elaborator::Elaborator(Builder& builder, const std::vector<Text>& sources, KnownRecords& known,
                       const Limits& limits)
    : builder_(builder), sources_(sources), known_records_(known), types_(limits) {}

Inferred Elaborator::elaborate(const Program& program) {
  TypeTerms terms(builder_, types_);
  context_.add(initial_env(builder_.call("given_env", {builder_.call("basis")}), terms));
  topdecs(program.library);
  const Env env = topdecs(program.user);
  if (types_.generalised_flexible) throw Again{};

  TypePrinter printer(types_, context_);
  list_bindings(env, "", printer);
  inferred_.choices = script_.choices(builder_, types_);
  return std::move(inferred_);
}

/// Reads the initial basis off the rules, so that it stands in one place.
Env Elaborator::initial_env(TermId env, TypeTerms& terms) {
  std::vector<Entry> entries;
  for (; builder_.head(env) == "Bind"; env = builder_.argument(env, 2)) {
    const TermId given = builder_.argument(env, 1);
    Entry entry{.name = std::string(
                    builder_.terms().string(builder_.argument(builder_.argument(env, 0), 1))),
                .type = terms.scheme(builder_.argument(given, 1))};
    if (builder_.head(given) == "Type") {
      entry.space = Space::Types;
      entry.arity = entry.type->parts.size();
      entry.env = store_.keep(initial_env(builder_.argument(given, 2), terms));
    } else if (const std::string_view status = builder_.head(builder_.argument(given, 0));
               status != "Variable") {
      entry.status = status == "Exception" ? IdStatus::Exception : IdStatus::Constructor;
    }
    entries.push_back(std::move(entry));
  }
  const auto datatype_of = [](const Entry& entry) {
    return entry.status != IdStatus::Constructor
               ? nullptr
               : (entry.type->form == Type::Form::Arrow ? entry.type->parts[1] : entry.type)->name;
  };
  Env result;
  for (std::size_t i = entries.size(); i-- > 0;) {
    std::vector<ConstructorInfo> siblings;
    for (const Entry& other : entries) {
      if (datatype_of(other) != nullptr && datatype_of(other) == datatype_of(entries[i]))
        siblings.push_back({other.name, other.type->form == Type::Form::Arrow});
    }
    if (!siblings.empty()) entries[i].siblings = store_.keep(std::move(siblings));
    result.add(store_.keep(entries[i]));
  }
  return result;
}

Env Elaborator::topdecs(const std::vector<TopDec>& decs) {
  Env all;
  for (const TopDec& dec : decs) {
    const Env env = top_declaration(dec);
    context_.add(env);
    all.add(env);
    const bool ends_unit = dec.ends_unit || &dec == &decs.back();
    if (ends_unit || dec.kind != TopDec::Kind::Strdec || !is_core(dec.strdec)) {
      resolve_records();
      resolve_overloading();
    }
    if (ends_unit) freeze_unknowns();
  }
  return all;
}

void Elaborator::resolve_records() {
  const FlexiblePattern* unresolved = nullptr;
  for (const FlexiblePattern& flexible : flexible_patterns_) {
    const Labels* const labels = types_.spine_labels(flexible.spine);
    if (labels == nullptr && unresolved == nullptr) unresolved = &flexible;
    if (labels != nullptr)
      learnt_records_ = known_records_.emplace(flexible.pat, *labels).second || learnt_records_;
  }
  if (unresolved != nullptr) {
    if (types_.generalised_flexible && learnt_records_) throw Again{};
    reject(
        unresolved->pat->span,
        "nothing tells what other fields this record has; add a type constraint\n  known so far: " +
            show(unresolved->type));
  }
  flexible_patterns_.clear();
}

void Elaborator::resolve_overloading() {
  for (; resolved_unknowns_ < types_.recent_unknowns.size(); ++resolved_unknowns_) {
    Type* const type = expanded(types_.recent_unknowns[resolved_unknowns_]);
    if (type->form != Type::Form::Unknown || type->kind.overloads == 0) continue;
    unifier_.unify(type, types_.basic(type->kind.default_type()));
  }
  for (const Literal& literal : literals_) {
    const TypeName* const name = expanded(literal.type)->name;
    const auto type = static_cast<Basic>(name->stamp);
    if (!fits(literal.constant->text, type))
      reject(literal.span, "this constant is too large for the type " + name->text);
    if (type == Basic::Large) inferred_.large.insert(literal.constant);
  }
  literals_.clear();
}

/// A top-level type may have no free variable, so each unknown left becomes a type of its own.
void Elaborator::freeze_unknowns() {
  for (const Entry* entry : ungeneralised_) {
    if (!has_unknown(entry->type, types_.new_visit())) continue;
    warn(entry->span.value(), "the value restriction keeps '" + entry->name +
                                  "' from being polymorphic, and nothing determines its type " +
                                  show(entry->type));
  }
  for (Type* type : types_.recent_unknowns) {
    if (type->form != Type::Form::Unknown || type->level > 0) continue;
    const std::int64_t n = dummy_types_++;
    const std::string text = "_" + std::string(1, static_cast<char>('a' + n % 26)) +
                             (n < 26 ? "" : std::to_string(n / 26));
    unifier_.unify(
        type,
        types_.con(types_.name(
            {-1 - n, 0, type->kind.equality ? Equality::IfArguments : Equality::Never, text})));
  }
  ungeneralised_.clear();
  types_.recent_unknowns.clear();
  resolved_unknowns_ = 0;
}

void Elaborator::list_bindings(const Env& env, const std::string& prefix, TypePrinter& printer) {
  const Nested nested;
  std::set<const Entry*> listed;
  for (const Entry* entry : env) {
    if (!prefix.empty() && ++listed_members_ > max_listed_members) return;
    if (env.find(entry->space, entry->name) != entry || entry->name[0] == '_' ||
        !listed.insert(entry).second)
      continue;
    if (entry->space == Space::Structures)
      list_bindings(*entry->env, prefix + entry->name + ".", printer);
    if (entry->space != Space::Values || entry->status != IdStatus::Variable) continue;
    printer.forget_variables();
    inferred_.bindings.push_back({prefix + entry->name, printer.print(entry->type, 20'000)});
  }
}

}  // namespace typecert::sml
