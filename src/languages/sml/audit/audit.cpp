#include "src/languages/sml/audit/audit.hpp"

#include <algorithm>

#include "checker/rules/loader.hpp"
#include "src/languages/sml/audit/comparison.hpp"
#include "src/languages/sml/audit/copier.hpp"
#include "src/languages/sml/audit/expectation.hpp"
#include "src/languages/sml/audit/interface.hpp"
#include "src/languages/sml/audit/version_1/confirmation.hpp"
#include "src/languages/sml/audit/version_1/derivation.hpp"
#include "src/languages/sml/audit/version_1/translation.hpp"
#include "src/languages/sml/run/results.hpp"
#include "src/languages/sml/run/value_printer.hpp"

namespace typecert::sml {
namespace {

/// The arguments of `typed`, and those that `preserved` has besides.
enum Said : std::uint8_t { TheProgram, TheEnv, TheResult, TheOutput, TheStore, TheTyping };

/// The environments of the library's units, from a `Typed` or a `Preserved` step of version 2.
std::vector<TermId> library_of(const TermView& view, const Steps& steps, StepId claim) {
  const StepId library = steps[steps[claim].premises[0]].premises[0];
  std::vector<TermId> units;
  for (const TermId unit : view.chain(steps[library].conclusion.back()))
    units.push_back(view.part(view.part(unit, 1), 0));
  std::ranges::reverse(units);
  return units;
}

/// An audit takes its dialect from the claim, which is not to ask for one.
FirstTypes first_types(const Certificate& certificate, const AuditRequest& request) {
  if (certificate.calculus->version == 1) return FirstTypes::Always;
  return request.program.source_options.dialect.empty() ? FirstTypes::IfNeeded
                                                        : FirstTypes::ByDefault;
}

class Auditor {
 public:
  Auditor(const Certificate& certificate, const AuditRequest& request, const Request& reading)
      : certificate_(certificate),
        request_(request),
        reading_(reading),
        view_(certificate),
        old_(certificate.calculus->version == 1),
        builder_(builtin_calculus("sml", 2), reading.limits),
        typed_(type_program(builder_, reading, first_types(certificate, request))),
        copier_(certificate.terms, builder_.terms()),
        translation_(certificate, builder_) {}

  /// Every claim counts: one that is true must not vouch for another beside it.
  Audited audit() {
    StepId fullest = certificate_.claims.at(0);
    for (const StepId claim : std::set(certificate_.claims.begin(), certificate_.claims.end())) {
      confirm(claim);
      if (is_run(claim) && !is_run(fullest)) fullest = claim;
    }
    return describe(fullest);
  }

 private:
  [[nodiscard]] TermId said(StepId claim, Said what) const {
    return certificate_.steps[claim].conclusion[what];
  }
  [[nodiscard]] bool is_run(StepId claim) const {
    return certificate_.steps[claim].conclusion.size() > TheResult;
  }
  /// A term of the certificate, as a version 2 term of the builder.
  TermId ours(TermId term) { return old_ ? translation_(term) : copier_(term); }

  void confirm(StepId claim) {
    const TermId program = said(claim, TheProgram);
    if (programs_.insert(program).second &&
        !(old_ ? version_1::is_program(certificate_, program, reading_, builder_, typed_)
               : copier_(program) == typed_.program))
      throw about_another_program(certificate_, claim, reading_.sources);
    if (old_) {
      if (const auto flaw = version_1::flaw_in(certificate_, claim))
        throw refused_claim(certificate_, claim, "the claim is not to be believed: " + *flaw);
    }
    const TermId claimed = ours(said(claim, TheEnv));
    const TermId inferred = builder_.concluded(typed_.step, TheEnv);
    EnvironmentTerms environments(builder_, {claimed, inferred}, {});
    if (const auto name = first_difference(environments, claimed, inferred, !old_)) {
      throw refused_claim(certificate_, claim,
                          "what is claimed of '" + *name + "' is not what inference finds");
    }
    if (old_ && is_run(claim))
      version_1::confirm_run(certificate_, claim, reading_, builder_, typed_);
  }

  std::vector<TermId> claimed_library(StepId claim) {
    const Steps& steps = certificate_.steps;
    if (old_) {
      const StepId typed = is_run(claim) ? steps[claim].premises[0] : claim;
      return {ours(steps[steps[typed].premises[0]].conclusion.back())};
    }
    std::vector<TermId> units = library_of(view_, steps, claim);
    for (TermId& unit : units) unit = ours(unit);
    return units;
  }

  Audited describe(StepId claim) {
    Project& project = typed_.project;
    Audited audited{.dialect = std::string(name_of(project.program.dialect)),
                    .library_edition = old_ ? 1 : project.program.edition};
    for (std::size_t i = 0; i < project.labels.size(); ++i)
      audited.sources.push_back({project.labels[i], project.sources[i].content});
    const TermId env = ours(said(claim, TheEnv));
    EnvironmentTerms environments(builder_, {env}, claimed_library(claim));
    TypeWriter writer(environments, env, int_width(project.program.dialect));
    describe_interface(environments, writer, env, audited);
    if (is_run(claim)) describe_run(claim, writer, audited);
    if (request_.expected) {
      confirm_expectation(std::move(project), environments.members(env), environments.view(),
                          *request_.expected, reading_.limits);
    }
    return audited;
  }

  void describe_run(StepId claim, TypeWriter& writer, Audited& audited) {
    const TermId result = said(claim, TheResult);
    const TermId store = said(claim, TheStore);
    audited.effects = effects_of(view_, result, said(claim, TheOutput));
    fill_values(view_, result, store, audited.bindings);
    if (const TermId packet = uncaught(view_, result); packet != TermId::None)
      audited.uncaught = print_value(view_, store, packet);

    // The store typing has the shape of the store.
    std::vector<std::tuple<std::int64_t, TermId, TermId>> cells;
    for (std::vector<std::pair<TermId, TermId>> trees = {{store, said(claim, TheTyping)}};
         !trees.empty();) {
      const auto [values, types] = trees.back();
      trees.pop_back();
      if (view_.head(values) == "Bare") continue;
      if (view_.head(view_.part(values, 2)) == "Cell")
        cells.emplace_back(view_.number(values, 1), view_.part(values, 2), view_.part(types, 2));
      for (const int side : {0, 3})
        trees.emplace_back(view_.part(values, side), view_.part(types, side));
    }
    std::ranges::sort(cells);
    audited.cells = cells.size();
    cells.resize(std::min(cells.size(), request_.most_cells));
    for (const auto& [address, cell, type] : cells) {
      audited.store.push_back({address, writer.scheme(ours(view_.part(type, 0))),
                               print_value(view_, store, view_.part(cell, 0))});
    }
  }

  const Certificate& certificate_;
  const AuditRequest& request_;
  const Request& reading_;
  TermView view_;
  bool old_;
  Builder builder_;
  Typed typed_;
  Copier copier_;
  version_1::Translation translation_;
  std::set<TermId> programs_;
};

}  // namespace

Audited audit(const Certificate& certificate, const AuditRequest& request) {
  const StepId first = certificate.claims.at(0);
  const TermId program = certificate.steps[first].conclusion[TheProgram];
  const std::string dialect = certificate.calculus->version == 1
                                  ? std::string(name_of(Dialect::PolyML))
                                  : TermView(certificate).text(program, 0);
  Request reading = request.program;
  const std::string& asked = request.program.source_options.dialect;
  if (!dialect_named(dialect))
    throw about_another_program(certificate, first, request.program.sources);
  if (!asked.empty() && asked != dialect)
    throw refused_claim(certificate, first,
                        "the claim is for the dialect " + dialect + ", not " + asked);
  reading.source_options.dialect = dialect;
  return Auditor(certificate, request, reading).audit();
}

}  // namespace typecert::sml
