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

std::string remark(const TreeRow& row) {
  const std::string count = std::to_string(row.count);
  switch (row.premises) {
    case TreeRow::Premises::Above: return "  (see above)";
    case TreeRow::Premises::Below: return "  (see below)";
    case TreeRow::Premises::Continued: return "  (continued below)";
    case TreeRow::Premises::TooDeep:
      return "  (+" + count + (row.count == 1 ? " premise)" : " premises)");
    case TreeRow::Premises::Library:
    case TreeRow::Premises::Follow: break;
  }
  if (row.listed == row.count) return "";
  return "  (the first " + std::to_string(row.listed) + " of " + count + " premises)";
}

}  // namespace

Display::Display(Reading& reading, const DisplayOptions& options)
    : reading_(reading),
      certificate_(reading.certificate()),
      book_(reading.book()),
      options_(options),
      abridger_(book_, certificate_.terms),
      places_(certificate_.sources) {
  labels_.resize(certificate_.steps.size());
  for (const SpanLabel& span : certificate_.spans) {
    if (labels_[span.step] == nullptr) labels_[span.step] = &span;
  }
}

std::string Display::conclusion(StepId id) {
  return abridger_.line(book_.conclusion(certificate_.steps[id]), options_.width);
}

std::string Display::brief_conclusion(StepId id) {
  if (reading_.options().plain || reading_.options().full) return conclusion(id);
  Phrase phrase = book_.conclusion(certificate_.steps[id]);
  for (Token& token : phrase) {
    if (token.is_term() &&
        reading_.guide().quiet.contains(book_.sort_of(certificate_.terms, token.term())))
      token = {Token::Kind::Notation, "…"};
  }
  return abridger_.line(phrase, options_.width);
}

std::vector<std::string> Display::conditions(StepId id) {
  const Rule& rule = reading_.rule(id);
  const TermSpan values = reading_.values(id);
  std::vector<std::string> lines;
  for (const Condition& condition : rule.conditions) {
    const Phrase phrase = instantiate(book_.condition(condition, rule.variables), values);
    lines.push_back(abridger_.line(phrase, options_.width));
  }
  return lines;
}

std::optional<Place> Display::place(StepId id) const {
  if (labels_[id] == nullptr) return std::nullopt;
  return places_.place(*labels_[id]);
}

std::string Display::change_of_file(StepId id) {
  const SpanLabel* span = labels_[id];
  if (span == nullptr || certificate_.sources.size() < 2 || span->source == last_source_) return "";
  last_source_ = span->source;
  return "  [" + places_.describe(*span) + "]";
}

std::string Display::row(const TreeRow& row) {
  const std::vector<bool>& branches = row.branches;
  const std::string number = std::to_string(index(row.step));
  std::string text;
  if (!branches.empty()) {
    text = indentation(branches, branches.size() - 1) + (branches.back() ? "├ " : "└ ");
  }
  if (row.premises == TreeRow::Premises::Library)
    return text + "#" + number + " the library  (folded; --step " + number + " opens it)\n";
  text += "#" + number + " " + printable(reading_.rule(row.step).name) + "  " +
          brief_conclusion(row.step);
  if (reading_.refused_step() == row.step) {
    text += "  (REFUSED)";
  } else if (reading_.is_faulty(row.step)) {
    text += "  (not confirmed)";
  }
  text += remark(row) + change_of_file(row.step) + "\n";
  if (!options_.conditions || row.premises != TreeRow::Premises::Follow) return text;
  const std::string margin = indentation(branches, branches.size()) + (row.count > 0 ? "│ " : "  ");
  for (const std::string& condition : conditions(row.step)) {
    text.append(margin).append("where ").append(condition).append("\n");
  }
  return text;
}

std::string Display::figure(StepId id) const {
  const Rule& rule = reading_.rule(id);
  std::vector<std::string> lines;
  for (const RuleLine& line : book_.above_bar(rule))
    lines.push_back((line.premise ? "" : "where ") + spell(line.phrase));
  lines.push_back(spell(book_.assertion(rule.conclusion, rule.variables)));
  std::string bar = "  ";
  for (auto left = characters(std::ranges::max(lines, {}, characters)); left > 0; --left)
    bar += "─";
  const std::optional<std::size_t> failing = reading_.failing_line();
  if (failing && reading_.refused_step() == id) lines[*failing] += "    ← this fails";
  std::string text;
  for (const std::string& line : lines) {
    if (&line == &lines.back()) text += bar + " " + rule.name + "\n";
    text += "  " + line + "\n";
  }
  return printable(text);
}

Place Display::excerpt(const SpanLabel& span) const {
  const SourceLabel& source = certificate_.sources[span.source];
  Place shown = Text{source.name, source.text}.place(span.begin, span.end);
  shown.file = places_.place(span).file;
  shown.excerpt = printable(shown.excerpt);
  return shown;
}

std::string Display::explanation(StepId id) {
  std::string text;
  if (labels_[id] != nullptr) {
    const Note note{"this text is only a label, unless audited", excerpt(*labels_[id])};
    text = render(note, "source") + "\n";
  }
  text += figure(id) + "\n";
  const TermSpan values = reading_.values(id);
  for (std::size_t at = 0; at < values.size(); ++at) {
    const std::string& name = reading_.rule(id).variables[at].name;
    if (name == "_") continue;
    const Phrase value = {Token::of(values[at], 0, Token::alone)};
    text += "  " + printable(name) + " = " + abridger_.line(value, options_.width) + "\n";
  }
  return values.empty() ? text : text + "\n";
}

}  // namespace typecert
