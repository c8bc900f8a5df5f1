#include "src/provers/hol_light.hpp"

#include <algorithm>

#include "checker/text/text.hpp"
#include "exporters/hol_light/hol_light.hpp"
#include "src/provers/folders.hpp"

namespace typecert {
namespace {

Verdict no_verdict(const ProverRun& run) {
  constexpr std::size_t shown_bytes = 1500;
  const std::size_t start = run.output.size() - std::min(run.output.size(), shown_bytes);
  return {Status::Unavailable, "HOL Light ended with status " + std::to_string(run.status) +
                                   " and gave no verdict. Its last output was:\n" +
                                   run.output.substr(start)};
}

Verdict read_verdict(const std::filesystem::path& file, const ProverRun& run) {
  if (!std::filesystem::exists(file)) return no_verdict(run);
  const std::string text = read_bytes(file);
  const std::string explanation = text.substr(text.find('\n') + 1);
  if (text.starts_with("accepted\n")) return {Status::Success, explanation};
  if (text.starts_with("refused\n")) return {Status::Rejected, explanation};
  if (text.starts_with("limit\n")) return {Status::Limit, explanation};
  return no_verdict(run);
}

/// What the end of the output shows the prover to be doing.
std::string stage(const std::string& output) {
  constexpr std::size_t recent_bytes = 200;
  const std::string recent = output.substr(output.size() - std::min(output.size(), recent_bytes));
  const std::size_t start = recent.rfind("Replayed ");
  if (start == std::string::npos) return "loading";
  return "r" + recent.substr(start + 1, recent.find('\n', start) - start - 1);
}

}  // namespace

std::vector<Verdict> read_hol_light_verdicts(const std::filesystem::path& folder, std::size_t count,
                                             const ProverRun& run) {
  std::vector<Verdict> verdicts;
  verdicts.reserve(count);
  for (std::size_t n = 0; n < count; ++n) {
    verdicts.push_back(read_verdict(folder / hol_light_verdict_file(n), run));
  }
  return verdicts;
}

std::vector<Verdict> validate_with_hol_light(const std::vector<const Certificate*>& certificates,
                                             const ProverOptions& options) {
  const ScratchFolder scratch;
  write_folder(scratch.path(),
               {{"batch.ml", hol_light_batch(certificates)}, {"input", "#use \"batch.ml\";;\n"}});
  const auto watch = [&](const std::string& output) { options.progress(stage(output)); };
  const ProverRun run =
      run_prover({"hol-light"}, scratch.path(), {.input = "input", .watch = watch});
  return read_hol_light_verdicts(scratch.path(), certificates.size(), run);
}

}  // namespace typecert
