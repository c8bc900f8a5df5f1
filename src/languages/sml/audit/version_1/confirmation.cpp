#include "src/languages/sml/audit/version_1/confirmation.hpp"

#include <algorithm>

#include "src/languages/sml/audit/copier.hpp"
#include "src/languages/sml/audit/version_1/program.hpp"
#include "src/languages/sml/project/mlb.hpp"
#include "src/languages/sml/run/results.hpp"
#include "src/languages/sml/run/run.hpp"

namespace typecert::sml::version_1 {
namespace {

/// Far more than any derived form makes. A claim's term may share parts, and be vast as a tree.
constexpr std::size_t parts_per_byte = 1000;

/// Of each integer constant in the user's part of a program, whether it is unbounded.
std::vector<bool> large_constants(const TermView& view, TermId program, std::size_t most_parts) {
  std::vector<bool> large;
  for (std::vector<TermId> pending = {view.last(program)}; !pending.empty() && most_parts-- > 0;) {
    const TermId term = pending.back();
    pending.pop_back();
    if (view.head(term) == "LargeLit") large.push_back(true);
    if (view.head(term) == "IntLit")
      large.push_back(view.calculus().version > 1 && view.number(term, 0) == 0);
    const TermSpan parts = view.terms().arguments(term);
    pending.insert(pending.end(), parts.rbegin(), parts.rend());
  }
  return large;
}

bool is_basis_file(std::string_view name) { return name.ends_with(".mlb"); }

bool has_one_scope(const std::vector<Text>& entries) {
  if (std::ranges::none_of(entries, is_basis_file, &Text::name)) return true;
  return entries.size() == 1 &&
         std::ranges::none_of(listed_files(entries[0]), is_basis_file, &ListedFile::path);
}

}  // namespace

bool is_program(const Certificate& certificate, TermId claimed, const Request& request,
                const Builder& builder, const Typed& typed) {
  const std::vector<Text> files = expand_bases(request.sources, request.limits);
  // Version 1 did not read what `use` names.
  if (files.size() != typed.project.labels.size()) return false;
  // A constant may be an `IntInf.int` only where inference finds that it must. Where the claim
  // types it as an `int`, the default, edition 1 allows that, as it does for a `Position.int`.
  std::vector<bool> large =
      large_constants({builder.calculus(), builder.terms()}, typed.program, SIZE_MAX);
  std::size_t bytes = 0;
  for (const Text& file : files) bytes += file.content.size();
  const std::vector<bool> said =
      large_constants(TermView(certificate), claimed, parts_per_byte * (bytes + 1));
  if (said.size() != large.size()) return false;
  for (std::size_t i = 0; i < large.size(); ++i) large[i] = large[i] && said[i];
  Builder old(certificate.calculus, request.limits);
  const TermId program = program_term(old, files, large);
  return Copier(certificate.terms, old.terms())(claimed) == program;
}

void confirm_run(const Certificate& certificate, StepId claim, const Request& request,
                 Builder& builder, Typed& typed) {
  if (has_one_scope(request.sources)) return;
  Request again = request;
  again.fuel = default_fuel + 10 * certificate.steps.size();
  std::vector<Binding> bindings = typed.inferred.bindings;
  const Run ran = run(builder, typed.step, typed.inferred.choices, again, bindings);
  if (ran.stopped) {
    throw Error(Status::Limit,
                std::string("the claimed run cannot be confirmed: ") + ran.stopped->what());
  }
  const TermView view(certificate);
  const TermSpan said = certificate.steps[claim].conclusion;
  const Effects effects = effects_of(view, said[2], said[3]);
  std::vector<Binding> claimed = typed.inferred.bindings;
  fill_values(view, said[2], said[4], claimed);
  if (ran.effects && effects.output == ran.effects->output &&
      effects.exception == ran.effects->exception &&
      std::ranges::equal(claimed, bindings, {}, &Binding::value, &Binding::value))
    return;
  throw refused_claim(certificate, claim,
                      "the claimed run is not that of the program, as its ML Basis files scope it");
}

}  // namespace typecert::sml::version_1
