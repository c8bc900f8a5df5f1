#include "tests/mutation/dishonest/search.hpp"

#include <algorithm>
#include <filesystem>
#include <regex>

#include "checker/format/reader.hpp"
#include "checker/kernel/kernel.hpp"
#include "checker/text/notation.hpp"
#include "src/languages/sml/audit/audit.hpp"
#include "src/languages/sml/audit/copier.hpp"
#include "src/languages/sml/audit/version_1/program.hpp"
#include "src/languages/sml/language.hpp"
#include "src/languages/sml/project/project.hpp"
#include "src/languages/sml/run/run.hpp"
#include "src/languages/sml/run/term_view.hpp"
#include "src/languages/sml/syntax/terms.hpp"
#include "tests/mutation/dishonest/alteration.hpp"
#include "tests/support/folder.hpp"

namespace typecert::mutation {
namespace {

constexpr int tries_in_a_round = 400;

std::vector<std::filesystem::path> seeds() {
  std::set<std::filesystem::path> files;
  for (const auto& entry :
       std::filesystem::directory_iterator(test::project_file("tests/mutation/dishonest/seeds"))) {
    if (entry.path().extension() == ".sml") files.insert(entry.path());
  }
  return {files.begin(), files.end()};
}

/// Copies a step with those under it, changing each term on the way.
struct StepCopier {
  const Steps& from;
  Steps& to;
  std::function<TermId(TermId)> conclusion, witness;
  std::map<StepId, StepId> done = {};

  StepId copy(StepId id) {
    if (done.contains(id)) return done[id];
    const Step step = from[id];
    std::vector<StepId> premises(step.premises.begin(), step.premises.end());
    std::vector<TermId> said(step.conclusion.begin(), step.conclusion.end());
    std::vector<TermId> chosen(step.witnesses.begin(), step.witnesses.end());
    for (StepId& premise : premises) premise = copy(premise);
    for (TermId& term : said) term = conclusion(term);
    for (TermId& term : chosen) term = witness(term);
    return done[id] = to.add({step.rule, premises, said, chosen});
  }
};

class Round {
 public:
  Round(const Certificate& honest, Text source, std::uint64_t number, Findings& findings)
      : calculus_(honest.calculus),
        builder_(honest.calculus),
        alter_(builder_, number),
        source_(std::move(source)),
        findings_(findings),
        typed_(honest.claims.at(0)),
        preserved_(honest.claims.at(1)) {
    builder_.terms() = honest.terms;
    builder_.steps() = honest.steps;
    for (std::uint32_t n = 0; n < honest.steps.size(); ++n) {
      const Step step = honest.steps[StepId{n}];
      for (const TermId term : step.witnesses) alter_.learn(term);
    }
    alter_.learn(builder_.concluded(typed_, 1));
    for (const StepId claim : honest.claims) seen_.insert(said_by(claim));
  }

  void search() {
    const std::size_t way = alter_.below(4);
    if (way == 0) return rewrite_store_typings();
    TermId program = builder_.concluded(typed_, 0);
    if (way > 1) program = neighbour().value_or(program);
    replay_typings(program);
  }

 private:
  using Choices = std::vector<Choice>;

  [[nodiscard]] bool is_old() const { return calculus_->version == 1; }
  std::vector<TermId> said_by(StepId id) {
    const TermSpan said = builder_.steps()[id].conclusion;
    return {said.begin(), said.end()};
  }

  /// Changes one word after the first line, which names the types, until inference objects.
  std::optional<TermId> neighbour() {
    static const std::regex word(R"("s"|[0-9]\.[0-9]|[A-Za-z0-9_]+)");
    const std::string& text = source_.content;
    const std::vector<std::smatch> words(std::sregex_iterator(text.begin(), text.end(), word),
                                         std::sregex_iterator());
    const std::vector<std::string> types = {"int", "string", "real", "bool"};
    const std::vector<std::string> constants = {"1", "\"s\"", "1.5"};
    for (int tries = 0; tries < 100; ++tries) {
      const std::smatch old = alter_.any_of(words);
      const auto is_among = [&](const auto& kind) {
        return std::ranges::count(kind, old.str()) != 0;
      };
      // Other words are seldom replaced by one that is bound.
      const bool plain = is_among(types) || is_among(constants);
      if (std::size_t(old.position()) < text.find('\n') || (!plain && alter_.below(8) != 0))
        continue;
      Text changed = source_;
      changed.content.replace(old.position(), old.length(),
                              is_among(types)       ? alter_.any_of(types)
                              : is_among(constants) ? alter_.any_of(constants)
                                                    : alter_.any_of(words).str());
      if (const std::optional<TermId> program = if_ill_typed(changed)) {
        source_ = std::move(changed);
        ill_typed_ = true;
        return program;
      }
    }
    return std::nullopt;
  }

  std::optional<TermId> if_ill_typed(const Text& text) {
    std::optional<TermId> program;
    try {
      program = is_old() ? sml::version_1::program_term(builder_, {text}, {})
                         : sml::to_term(builder_, sml::load_project({text}).program, {});
      sml_language().certify({.sources = {text}});
      return std::nullopt;
    } catch (const Error&) {
      return program;
    }
  }

  /// Lists what the derivation does for each goal of a judgment at which there can be a choice.
  void list_choices(StepId id, const std::set<JudgmentId>& open, Choices& choices) {
    const Step step = builder_.steps()[id];
    if (open.contains(calculus_->rules[step.rule].conclusion.judgment))
      choices.push_back({step.rule, {step.witnesses.begin(), step.witnesses.end()}});
    for (const StepId premise : step.premises) list_choices(premise, open, choices);
  }

  /// Keeps the alterations that get at least as far as any before, so that they can add up.
  void replay_typings(TermId program) {
    std::set<JudgmentId> open;
    for (const Rule& rule : calculus_->rules) {
      if (rule.witnesses > 0) open.insert(rule.conclusion.judgment);
    }
    Choices honest;
    list_choices(typed_, open, honest);
    if (!is_old()) honest[0].witnesses = {builder_.make("NoFacts")};
    Choices best = honest;
    std::size_t furthest = replay(program, honest);
    for (int n = 0; n < tries_in_a_round; ++n) {
      Choices choices = alter_.below(2) == 0 ? honest : best;
      do {
        alter(choices);
      } while (alter_.below(3) == 0);
      const std::size_t reached = replay(program, choices);
      if (reached < furthest) continue;
      furthest = reached;
      best = std::move(choices);
    }
  }

  /// Changes one witness; or puts a term for another, in a stretch of the derivation.
  void alter(Choices& choices) {
    std::vector<TermId*> places;
    std::vector<TermId> witnesses;
    for (Choice& choice : std::span(choices).subspan(is_old() ? 0 : 1)) {
      for (TermId& witness : choice.witnesses) {
        places.push_back(&witness);
        witnesses.push_back(witness);
      }
    }
    if (alter_.below(3) == 0) return invent_name(places, witnesses);
    if (alter_.below(2) == 0) {
      TermId& witness = *alter_.any_of(places);
      witness = alter_.altered(witness);
      return;
    }
    const TermId old = alter_.some_part(witnesses);
    Replacement replacement{old, alter_.altered(old)};
    const std::size_t from = alter_.below(2) == 0 ? 0 : alter_.below(places.size());
    const std::size_t to =
        alter_.below(2) == 0 ? places.size() : from + 1 + alter_.below(places.size() - from);
    for (std::size_t i = from; i < to; ++i) *places[i] = replacement.in(builder_, *places[i]);
  }

  /// Puts for a type, everywhere, a name that is nearly one of the program's own, and has each
  /// realisation give that name a meaning.
  void invent_name(const std::vector<TermId*>& places, const std::vector<TermId>& witnesses) {
    const sml::TermView view(*calculus_, builder_.terms());
    const std::vector<TermId> types = view.find_all(witnesses, "Con");
    const std::vector<TermId> names = view.find_all(witnesses, is_old() ? "TyName" : "Declared");
    if (types.empty() || names.empty()) return;
    const TermId old = alter_.any_of(types);
    const TermId name = alter_.with_altered_part(alter_.any_of(names));
    Replacement replacement{old, builder_.make("Con", {name, view.part(old, 1)})};
    const std::vector<TermId> meanings = view.find_all({builder_.concluded(typed_, 1)}, "Con");
    for (TermId* witness : places) {
      const TermId meaning = alter_.below(2) == 0 ? old : alter_.any_of(meanings);
      *witness = alter_.realising(replacement.in(builder_, *witness), name, meaning);
    }
  }

  /// How many phrases were typed before a rule failed.
  std::size_t replay(TermId program, const Choices& choices) {
    ++findings_.tried;
    const std::size_t before = builder_.steps().size();
    std::optional<StepId> typed;
    try {
      typed = Runner(builder_).replay("typed", {program}, choices);
    } catch (const Error&) {
      return builder_.steps().size() - before;
    }
    if (judge(*typed) && !is_old()) judge_run(*typed, choices);
    return SIZE_MAX;
  }

  /// Puts a term for another in the store typing alone, and joins that to the honest typing and
  /// run.
  void rewrite_store_typings() {
    StepId start = preserved_;
    for (int n = 0; n < tries_in_a_round / 4; ++n) {
      ++findings_.tried;
      std::vector<TermId> said = said_by(start);
      const TermId old = alter_.some_part({said[5]});
      Replacement replacement{old, alter_.altered(old), alter_.below(2) == 0 ? "Facts" : ""};
      const bool realise = builder_.head(old) == "Con" && alter_.below(2) == 0;
      const auto replace = [&](TermId term) { return replacement.in(builder_, term); };
      const auto realised = [&](TermId term) {
        return realise ? alter_.realising(replace(term), builder_.argument(old, 0),
                                          replacement.replacing)
                       : replace(term);
      };
      const Step step = builder_.steps()[start];
      std::vector<StepId> premises(step.premises.begin(), step.premises.end());
      std::vector<TermId> witnesses(step.witnesses.begin(), step.witnesses.end());
      StepCopier copier{builder_.steps(), builder_.steps(), replace, replace};
      for (const std::size_t i : {2, 3}) premises[i] = copier.copy(premises[i]);
      said[5] = replace(said[5]);
      if (is_old()) said[6] = witnesses[0] = realised(witnesses[0]);
      const StepId forged = builder_.steps().add({step.rule, premises, said, witnesses});
      if (judge(forged)) start = alter_.below(2) == 0 ? forged : preserved_;
    }
  }

  Certificate certificate_of(StepId claim) {
    Certificate certificate(calculus_);
    sml::Copier terms(builder_.terms(), certificate.terms);
    StepCopier steps{builder_.steps(), certificate.steps, std::ref(terms), std::ref(terms)};
    certificate.claims = {steps.copy(claim)};
    return certificate;
  }

  void note(std::map<std::string, std::string>& where, const std::string& why, StepId claim) {
    static const std::regex quoted("'[^ ]*'");
    where.try_emplace(std::regex_replace(why, quoted, "…"),
                      source_.content + Printer{*calculus_, builder_.terms(), 2000}.conclusion(
                                            builder_.steps()[claim]));
  }

  /// Whether the claim is new, and the kernel accepts it.
  bool judge(StepId claim) {
    if (seen_.contains(said_by(claim))) return false;
    std::optional<Checked> checked;
    try {
      checked = check(certificate_of(claim));
    } catch (const Error&) {
      return false;
    }
    seen_.insert(said_by(claim));
    ++findings_.derived;
    try {
      sml::audit(**checked, {.program = {.sources = {source_}}});
      if (ill_typed_) note(findings_.passed, std::string(ill_typed), claim);
    } catch (const Error& error) {
      note(findings_.derivable, ill_typed_ ? std::string(ill_typed) : error.what(), claim);
    }
    return true;
  }

  /// Under any typing, the program must run as before, and leave a store that has a typing.
  void judge_run(StepId typed, const Choices& choices) {
    std::vector<Binding> none;
    const sml::Run ran = sml::run(builder_, typed, choices, {.sources = {}, .fuel = 10'000}, none);
    if (ran.stopped) {
      // The rules let a stamp be used again once it is out of scope, but then there are no facts.
      if (std::string_view(ran.stopped->what()).ends_with("stands twice in the typing")) return;
      return note(findings_.passed, ran.stopped->what(), typed);
    }
    const auto claim = static_cast<StepId>(builder_.steps().size() - 1);
    const std::vector<TermId> said = said_by(claim);
    const std::vector<TermId> honest = said_by(preserved_);
    if (!std::ranges::equal(std::span(said).subspan(2, 3), std::span(honest).subspan(2, 3)))
      note(findings_.passed, "a second outcome", claim);
    judge(claim);
  }

  std::shared_ptr<const Calculus> calculus_;
  Builder builder_;
  Alterer alter_;
  Text source_;
  bool ill_typed_ = false;
  Findings& findings_;
  StepId typed_, preserved_;
  std::set<std::vector<TermId>> seen_;
};

}  // namespace

void search_round(int version, std::uint64_t round, Findings& findings) {
  const std::vector<std::filesystem::path> all = seeds();
  std::filesystem::path file = all[round % all.size()];
  const Text source = read_text(file);
  const Certificate honest =
      version == 1 ? read_certificate(file.replace_extension(".cert"))
                   : sml_language().certify({.sources = {source}, .evaluate = true}).certificate;
  Round(honest, source, round, findings).search();
}

}  // namespace typecert::mutation
