#include "src/show/select.hpp"

#include <algorithm>
#include <charconv>
#include <filesystem>

#include "exporters/display/outline.hpp"
#include "exporters/display/phrase.hpp"
#include "exporters/display/places.hpp"

namespace typecert {
namespace {

[[noreturn]] void refuse(const std::string& message) {
  throw Error(Status::Unavailable, "--at: " + printable(message));
}

/// Removes a number, and the colon before it, from the end of `text`.
std::optional<std::size_t> take_number(std::string_view& text) {
  const std::size_t start = text.rfind(':') + 1;
  std::size_t number = 0;
  const auto [end, fault] = std::from_chars(text.data() + start, text.data() + text.size(), number);
  if (fault != std::errc() || end != text.data() + text.size()) return std::nullopt;
  text = text.substr(0, start == 0 ? 0 : start - 1);
  return number;
}

std::size_t find_source(const std::vector<SourceLabel>& sources, std::string_view file) {
  if (sources.empty()) refuse("the certificate quotes no source");
  if (file.empty() && sources.size() == 1) return 0;
  std::string names;
  for (std::size_t at = 0; at < sources.size(); ++at) {
    const std::string& name = sources[at].name;
    if (name == file || name == std::filesystem::path(file).filename().string()) return at;
    names += (at == 0 ? "" : ", ") + name;
  }
  refuse("give FILE:LINE:COLUMN, with one of these files: " + names);
}

std::size_t extent(const SpanLabel* span) { return span->end - span->begin; }

std::vector<const SpanLabel*> narrowest_around(std::vector<const SpanLabel*> spans,
                                               std::size_t offset) {
  std::erase_if(spans, [&](auto* span) { return offset < span->begin || offset >= span->end; });
  if (spans.empty()) return spans;
  const std::size_t least = extent(*std::ranges::min_element(spans, {}, extent));
  std::erase_if(spans, [&](auto* span) { return extent(span) > least; });
  return spans;
}

std::vector<const SpanLabel*> outermost_from(std::vector<const SpanLabel*> spans, std::size_t begin,
                                             std::size_t end) {
  std::erase_if(spans, [&](auto* span) { return span->begin < begin || span->begin >= end; });
  std::ranges::sort(spans, {}, [](auto* span) { return std::pair(span->begin, ~span->end); });
  std::vector<const SpanLabel*> kept;
  for (const SpanLabel* span : spans) {
    const bool is_outer = kept.empty() || span->end > kept.back()->end;
    if (is_outer || extent(span) == extent(kept.back())) kept.push_back(span);
  }
  return kept;
}

std::vector<StepId> steps_of(const Certificate& certificate,
                             const std::vector<const SpanLabel*>& spans) {
  std::vector<bool> wanted(certificate.steps.size());
  for (const SpanLabel* span : spans) wanted[index(span->step)] = true;
  for (const SpanLabel* span : spans) {
    for (const StepId above : certificate.steps[span->step].premises) wanted[index(above)] = false;
  }
  std::vector<StepId> steps = reading_order(certificate);
  std::erase_if(steps, [&](StepId id) { return !wanted[index(id)]; });
  return steps;
}

}  // namespace

std::vector<StepId> steps_at(const Certificate& certificate, const std::string& position) {
  std::string_view file = position;
  std::optional<std::size_t> column = take_number(file);
  std::optional<std::size_t> line = take_number(file);
  if (!line) std::swap(line, column);
  if (!line) refuse("expected [FILE:]LINE[:COLUMN], found '" + position + "'");
  const std::size_t source = find_source(certificate.sources, file);
  const auto stretch = Places(certificate.sources).stretch(source, *line, column);
  if (!stretch) refuse("the source has no position " + position);

  std::vector<const SpanLabel*> spans;
  for (const SpanLabel& span : certificate.spans) {
    if (span.source == source) spans.push_back(&span);
  }
  auto found = column ? decltype(spans)() : outermost_from(spans, stretch->first, stretch->second);
  if (found.empty()) found = narrowest_around(std::move(spans), stretch->first);
  std::vector<StepId> steps = steps_of(certificate, found);
  if (steps.empty()) refuse("no step is about the text at " + position);
  return steps;
}

void Selection::validate() const {
  if (step && !position.empty()) throw Error(Status::Unavailable, "give --step or --at, not both");
}

std::vector<StepId> Selection::roots(const Certificate& certificate) const {
  if (!position.empty()) return steps_at(certificate, position);
  if (!step) return certificate.claims;
  if (*step < certificate.steps.size()) return {static_cast<StepId>(*step)};
  throw Error(Status::Unavailable, "--step: there is no step " + std::to_string(*step) +
                                       "; the last is " +
                                       std::to_string(certificate.steps.size() - 1));
}

}  // namespace typecert
