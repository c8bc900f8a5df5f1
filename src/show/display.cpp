#include "src/show/display.hpp"

#include <algorithm>

#include "checker/text/text.hpp"

namespace typecert {
namespace {

std::string indentation(const std::vector<bool>& branches, std::size_t levels) {
  std::string text;
  for (std::size_t at = 0; at < levels; ++at) text += branches[at] ? "│ " : "  ";
  return text;
}

std::string remark(TreeRow::Premises fate, std::size_t count) {
  switch (fate) {
    case TreeRow::Premises::Above: return "  (see above)";
    case TreeRow::Premises::Below: return "  (see below)";
    case TreeRow::Premises::Continued: return "  (continued below)";
    case TreeRow::Premises::TooDeep:
      return "  (+" + std::to_string(count) + (count == 1 ? " premise)" : " premises)");
    case TreeRow::Premises::Follow: break;
  }
  return "";
}

}  // namespace

Display::Display(const Checked& checked, const DisplayOptions& options)
    : options_(options),
      certificate_(*checked),
      checker_(certificate_),
      book_(*checked->calculus,
            options.plain ? Phrasebook::Formats::None : Phrasebook::Formats::All),
      abridger_(book_, certificate_.terms),
      places_(checked->sources) {
  labels_.resize(certificate_.steps.size());
  for (const SpanLabel& span : certificate_.spans) {
    if (labels_[span.step] == nullptr) labels_[span.step] = &span;
  }
}

std::string Display::conclusion(StepId id) {
  return abridger_.line(book_.conclusion(certificate_.steps[id]), options_.width);
}

std::vector<std::string> Display::conditions(StepId id) {
  const TermSpan values = checker_.check(id);
  std::vector<std::string> lines;
  for (const Condition& condition : rule(id).conditions) {
    const Phrase phrase = instantiate(book_.condition(condition, rule(id).variables), values);
    lines.push_back(abridger_.line(phrase, options_.width));
  }
  return lines;
}

std::optional<Place> Display::place(StepId id) const {
  if (labels_[id] == nullptr) return std::nullopt;
  return places_.place(*labels_[id]);
}

std::string Display::row(const TreeRow& row) {
  const std::vector<bool>& branches = row.branches;
  const std::size_t premises = rule(row.step).premises.size();
  std::string text;
  if (!branches.empty()) {
    text = indentation(branches, branches.size() - 1) + (branches.back() ? "├ " : "└ ");
  }
  text += "#" + std::to_string(index(row.step)) + " " + rule(row.step).name;
  text += "  " + conclusion(row.step) + remark(row.premises, premises) + "\n";
  if (!options_.conditions || row.premises != TreeRow::Premises::Follow) return text;
  const std::string margin = indentation(branches, branches.size()) + (premises > 0 ? "│ " : "  ");
  for (const std::string& condition : conditions(row.step)) {
    text.append(margin).append("where ").append(condition).append("\n");
  }
  return text;
}

std::string Display::figure(const Rule& rule) const {
  const std::string below = spell(book_.assertion(rule.conclusion, rule.variables));
  std::size_t width = characters(below);
  std::string text;
  for (const RuleLine& line : book_.above_bar(rule)) {
    const std::string above = (line.premise ? "" : "where ") + spell(line.phrase);
    width = std::max(width, characters(above));
    text += "  " + above + "\n";
  }
  text += "  ";
  for (std::size_t at = 0; at < width; ++at) text += "─";
  return printable(text + " " + rule.name + "\n  " + below + "\n");
}

std::string Display::excerpt(const SpanLabel& span) const {
  const SourceLabel& source = certificate_.sources[span.source];
  Place shown = Text{source.name, source.text}.place(span.begin, span.end);
  shown.file = places_.place(span).file;
  return printable(render({"this text is only a label, unless audited", shown}, "source"));
}

std::string Display::explanation(StepId id) {
  std::string text = labels_[id] == nullptr ? "" : excerpt(*labels_[id]) + "\n";
  text += figure(rule(id)) + "\n";
  const TermSpan values = checker_.check(id);
  for (std::size_t at = 0; at < values.size(); ++at) {
    const std::string& name = rule(id).variables[at].name;
    if (name == "_") continue;
    const Phrase value = {Token::of(values[at], 0, Token::alone)};
    text += "  " + printable(name) + " = " + abridger_.line(value, options_.width) + "\n";
  }
  return values.empty() ? text : text + "\n";
}

}  // namespace typecert
