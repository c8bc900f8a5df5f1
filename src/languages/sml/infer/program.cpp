// Whole programs, and the list of what one leaves bound.
#include <algorithm>

#include "src/languages/sml/infer/elaborator.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

/// Structures can share components, so a short program can have too many long names to list.
constexpr std::size_t max_listed_members = 1'000'000;

}  // namespace

Inferred infer(Builder& builder, const Program& program, const std::vector<Text>& sources,
               const Limits& limits) {
  KnownRecords known;
  while (true) {
    try {
      return Elaborator(builder, program, sources, known, limits).elaborate();
    } catch (const Elaborator::Again&) {
      continue;  // Each pass knows more records than the last, so this ends.
    }
  }
}

Elaborator::Elaborator(Builder& builder, const Program& program, const std::vector<Text>& sources,
                       KnownRecords& known, const Limits& limits)
    : builder_(builder),
      program_(program),
      sources_(sources),
      known_records_(known),
      types_(limits, int_width(program.dialect)) {}

Inferred Elaborator::elaborate() {
  script_.add("Typed").witnesses = {builder_.make("NoFacts")};
  Context::Scope scope(context_);
  const Env* const library = store_.keep(top_declarations(program_.library));
  scope.reset();
  in_library_ = false;
  const Env* const env = store_.keep(top_declarations(program_.user));
  resolve();
  freeze_unknowns();
  if (types_.generalised_flexible) throw Again{};

  // Types are named as if the whole library were in scope, beneath what the program declares.
  scope.reset();
  context_.open(library);
  context_.open(env);
  TypePrinter printer(types_, store_, context_);
  for (const Entry* entry : store_.members(*env)) {
    if (entry != store_.find(*library, entry->key)) list_binding(*entry, "", printer);
  }
  inferred_.choices = script_.choices(builder_, terms_, types_);
  return std::move(inferred_);
}

void Elaborator::list_binding(const Entry& entry, const std::string& prefix, TypePrinter& printer) {
  const Nested nested;
  if (entry.name[0] == '_' || entry.name[0] == '%') return;
  std::string name = prefix + std::string(entry.name);
  if (entry.space == Space::Values && entry.status == IdStatus::Variable) {
    printer.forget_variables();
    inferred_.bindings.push_back({std::move(name), printer.print(entry.type, 20'000)});
    return;
  }
  if (entry.space != Space::Structures) return;
  name += '.';
  const bool instance = entry.env->pattern() != nullptr;
  for (const Entry* member : store_.members(*entry.env)) {
    if (++listed_members_ > max_listed_members) return;
    if (member->space == Space::Types || member->status != IdStatus::Variable) continue;
    list_binding(instance ? *store_.find(*entry.env, member->key) : *member, name, printer);
  }
}

}  // namespace typecert::sml
