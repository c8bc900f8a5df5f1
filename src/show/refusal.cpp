#include "src/show/refusal.hpp"

#include <filesystem>

#include "checker/format/reader.hpp"
#include "exporters/display/outline.hpp"

namespace typecert {

Error refusal_error(Reading& reading, const std::string& path, bool with_step) {
  const std::optional<Diagnosis>& refusal = reading.refusal();
  const std::optional<StepId> step = reading.refused_step();
  if (!refusal || !step) throw std::logic_error("no step was refused");
  const Certificate& certificate = reading.certificate();
  Error error = refusal->error;
  error.place = {path};
  std::error_code fault;
  if (path != "-" && std::filesystem::is_regular_file(path, fault)) {
    const auto line = place_of_step(path, read_bytes(path, certificate.terms.limits), *step);
    error.place = line.value_or(error.place);
  }

  constexpr std::uint64_t width = 200;
  Display display(reading, {.width = width});
  if (const SpanLabel* span = label_around(certificate, *step)) {
    error.notes.push_back({"the certificate puts the step here", display.excerpt(*span)});
  }
  if (!with_step) return error;
  std::string figure = display.figure(*step);
  figure.pop_back();
  error.notes.push_back({"the rule is\n" + figure, {}});
  for (const StepId premise : certificate.steps[*step].premises) {
    error.notes.push_back(
        {"its premise #" + std::to_string(index(premise)) + " is " + display.conclusion(premise),
         {}});
  }
  error.notes.push_back({"its conclusion is " + display.conclusion(*step), {}});
  return error;
}

}  // namespace typecert
