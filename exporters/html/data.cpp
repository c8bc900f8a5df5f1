#include "exporters/html/data.hpp"

#include <algorithm>
#include <limits>
#include <unordered_map>

#include "exporters/display/outline.hpp"
#include "exporters/html/calculus.hpp"
#include "exporters/html/json.hpp"

namespace typecert {
namespace {

/// Numbers terms in the order in which it writes them, each after its arguments.
class TermWriter {
 public:
  explicit TermWriter(Reading& reading)
      : calculus_(reading.calculus()),
        terms_(reading.certificate().terms),
        sugar_(reading.sugar()) {}

  std::uint32_t number(TermId root) {
    for (waiting_ = {root}; !waiting_.empty();) {
      const TermId term = waiting_.back();
      const std::size_t height = waiting_.size();
      if (slot(term) == 0) {
        const bool is_quote = terms_.head(term) == sugar_.quote_head();
        for (const TermId argument : is_quote ? TermSpan() : terms_.arguments(term)) {
          if (slot(argument) == 0) waiting_.push_back(argument);
        }
        if (waiting_.size() > height) continue;
        write(term);
      }
      waiting_.pop_back();
    }
    return slot(root) - 1;
  }

  /// Pairs each term that has been written with its form and its quotation, if it has them.
  void add_sugar() {
    while (!unsweetened_.empty()) {
      const TermId term = unsweetened_.back();
      unsweetened_.pop_back();
      const TermId form = sugar_.formed(term);
      const TermId quote = sugar_.shown(term);
      if (form != term) formed.number(number(term)).number(number(form));
      if (quote != form) quoted.number(number(term)).number(number(quote));
    }
  }

  json::Array records, atoms, formed, quoted;

 private:
  /// One more than the term's number, or 0 if it has none yet.
  std::uint32_t& slot(TermId term) {
    if (Terms::is_small(term)) return small_slots_[term];
    slots_.resize(terms_.size());
    return slots_[index(term)];
  }

  void write(TermId term) {
    const ConstructorId head = terms_.head(term);
    if (head == ConstructorId::Integer || head == ConstructorId::String) {
      const bool is_string = head == ConstructorId::String;
      const Printer whole{calculus_, terms_, std::numeric_limits<std::size_t>::max()};
      atoms.add(json::text(whole.term(term)));
      atoms.add(json::text(whole.term(term, 0, is_string ? 'q' : 'a')));
      records.number(is_string ? -2 : -1).number(atom_count_++);
    } else if (head == sugar_.quote_head()) {
      atoms.add(json::text(terms_.string(terms_.argument(term, 0))));
      atoms.number(Terms::small(terms_.argument(term, 1)));
      records.number(-3).number(atom_count_++);
    } else {
      unsweetened_.push_back(term);
      records.number(index(head));
      for (const TermId argument : terms_.arguments(term)) records.number(slot(argument) - 1);
    }
    slot(term) = ++count_;
  }

  const Calculus& calculus_;
  const Terms& terms_;
  Sugar& sugar_;
  std::vector<std::uint32_t> slots_;
  std::unordered_map<TermId, std::uint32_t> small_slots_;
  std::vector<TermId> waiting_, unsweetened_;
  std::uint32_t count_ = 0;
  std::uint32_t atom_count_ = 0;
};

std::string steps_data(Reading& reading, TermWriter& terms) {
  const Certificate& certificate = reading.certificate();
  Table<RuleId, std::vector<Path>> paths;
  for (const Rule& rule : certificate.calculus->rules) paths.push_back(variable_paths(rule));
  json::Array records;
  for (std::uint32_t id = 0; id < certificate.steps.size(); ++id) {
    const TermSpan values = reading.values(StepId{id});
    const Step step = certificate.steps[StepId{id}];
    const bool is_faulty = reading.is_faulty(StepId{id});
    if (is_faulty) records.number(-1).number(step.premises.size());
    records.number(index(step.rule));
    for (const StepId premise : step.premises) records.number(index(premise));
    for (const TermId term : step.conclusion) records.number(terms.number(term));
    for (std::size_t variable = 0; variable < paths[step.rule].size(); ++variable) {
      if (is_faulty || paths[step.rule][variable].empty())
        records.number(terms.number(values[variable]));
    }
  }
  return records.str();
}

/// For each byte offset, the offset in UTF-16 units of the text that `printable` makes.
std::vector<std::uint32_t> script_offsets(std::string_view bytes) {
  std::vector<std::uint32_t> offsets;
  std::uint32_t units = 0;
  while (offsets.size() < bytes.size()) {
    const std::size_t length = code_point(bytes, offsets.size()).second;
    offsets.insert(offsets.end(), std::max<std::size_t>(length, 1), units);
    units += length == 4 ? 2 : 1;
  }
  offsets.push_back(units);
  return offsets;
}

std::string spans_data(const Certificate& certificate) {
  std::vector<std::vector<std::uint32_t>> offsets;
  offsets.reserve(certificate.sources.size());
  for (const SourceLabel& source : certificate.sources) {
    offsets.push_back(script_offsets(source.text));
  }
  json::Array records;
  for (const SpanLabel& span : certificate.spans) {
    const auto& offset = offsets.at(span.source);
    records.number(index(span.step)).number(span.source);
    records.number(offset.at(span.begin)).number(offset.at(span.end));
  }
  return records.str();
}

std::string roles_data(const Shape& shape) {
  std::string digits;
  for (std::uint32_t id = 0; id < shape.size(); ++id)
    digits += static_cast<char>('0' + index(shape.role(StepId{id})));
  return json::text(digits);
}

std::string refusal_data(const Reading& reading) {
  const std::optional<Diagnosis>& refusal = reading.refusal();
  const std::optional<StepId> step = reading.refused_step();
  if (!refusal || !step) return "null";
  const std::optional<std::size_t> line = reading.failing_line();
  return json::object({{"step", std::to_string(index(*step))},
                       {"message", json::text(refusal->error.what())},
                       {"line", line ? std::to_string(*line) : "null"}});
}

}  // namespace

std::string page_data(Reading& reading) {
  const Certificate& certificate = reading.certificate();
  TermWriter terms(reading);
  std::string steps = steps_data(reading, terms);
  terms.add_sugar();
  const auto step_number = [](StepId id) { return std::to_string(index(id)); };
  const auto span_number = [&](const SpanLabel* span) {
    return std::to_string(span == nullptr ? -1 : span - certificate.spans.data());
  };
  const auto source = [](const SourceLabel& each) {
    return json::object({{"name", json::text(each.name)}, {"text", json::text(each.text)}});
  };
  return json::object({{"calculus", calculus_data(reading)},
                       {"claims", json::array(certificate.claims, step_number)},
                       {"sources", json::array(certificate.sources, source)},
                       {"atoms", terms.atoms.str()},
                       {"terms", terms.records.str()},
                       {"formed", terms.formed.str()},
                       {"quoted", terms.quoted.str()},
                       {"steps", std::move(steps)},
                       {"roles", roles_data(reading.shape())},
                       {"refusal", refusal_data(reading)},
                       {"spans", spans_data(certificate)},
                       {"located", json::array(locate_steps(certificate), span_number)}});
}

}  // namespace typecert
