#include "tests/fuzz/targets.hpp"

#include <sstream>

#include "checker/format/reader.hpp"
#include "checker/kernel/kernel.hpp"
#include "checker/text/notation.hpp"
#include "src/languages/audit.hpp"
#include "src/writers/writer.hpp"
#include "tests/fuzz/authors_files.hpp"
#include "tests/fuzz/build_files.hpp"
#include "tests/fuzz/common.hpp"

namespace typecert::fuzz {
namespace {

std::string encoded(const Certificate& certificate,
                    void (*write)(const Certificate&, std::ostream&)) {
  std::ostringstream out;
  write(certificate, out);
  return out.str();
}

/// Whatever is read must show. Whatever is accepted must print, and must survive both encodings.
void read_and_check(const std::string& input) {
  Certificate certificate = parse_certificate("input", input, {nullptr, limits});
  if (input.size() % 4 == 0) show(certificate, std::nullopt);
  const Checked checked = check(std::move(certificate));
  const Printer printer{*checked->calculus, checked->terms, 400, input.size() % 2 == 0};
  for (const StepId claim : checked->claims) (void)printer.conclusion(checked->steps[claim]);
  try {
    const std::string binary = encoded(*checked, write_binary);
    const std::string xml = encoded(parse_certificate("binary", binary), write_xml);
    const Checked back = check(parse_certificate("xml", xml));
    if (encoded(*back, write_binary) == binary && claim_hashes(*back) == claim_hashes(*checked))
      return;
  } catch (const Error& error) {
    throw std::logic_error("the converted certificate is refused: " + render(error));
  }
  throw std::logic_error("converting there and back changes the certificate");
}

/// The input's length picks the flags, so that all of them are reached.
Request request_for(const Language& language, const std::string& input) {
  const auto pick = [&](const std::vector<std::string>& choices, std::size_t bit) {
    return choices.empty() ? "" : choices[(input.size() >> bit) % choices.size()];
  };
  const std::string semantics = pick(language.semantics, 0);
  // Poly/ML's `use` would read the machine's files; the target `script` follows it in memory.
  const bool may_use = language.name == "sml" && input.find("use") != std::string::npos;
  return {.sources = {decode("input", input)},
          .evaluate = true,
          .fuel = semantics == "small" ? 30 : 3000,
          .semantics = semantics,
          .system = pick(language.systems, 1),
          .store_typing = pick(language.store_typings, 1),
          .limits = limits,
          .source_options = {may_use ? "mlton" : pick(language.dialects, 2)}};
}

/// It goes on past the parser: what the inferencer accepts, the kernel and audit must accept.
/// A second file is an interface to expect.
void certify(const Language& language, const std::string& input) {
  const auto [source, expected] = two_files(input);
  const Request request = request_for(language, source);
  Outcome made = language.certify(request);
  if (made.stopped) refuse_internal_fault(*made.stopped);
  const Checked checked = must_pass("the kernel refuses a certificate",
                                    [&] { return check(std::move(made.certificate)); });
  if (const AuditFunction audit = audit_function(language)) {
    must_pass("audit refuses the certificate of its own source",
              [&] { return audit(*checked, {request}); });
    if (expected) audit(*checked, {request, decode("expected", *expected)});
    return;
  }
  const TermId program = checked->steps[checked->claims.at(0)].conclusion[0];
  if (!language.is_program(*checked, program, request.sources)) {
    throw std::logic_error("audit refuses the certificate of its own source");
  }
}

Target guarded(const Target& target) {
  return [target](const std::string& input) {
    try {
      target(input);
    } catch (const Error& error) {
      refuse_internal_fault(error);
    }
  };
}

}  // namespace

std::map<std::string, Target> targets() {
  std::map<std::string, Target> all = {
      {"xml", guarded(read_and_check)},      {"binary", guarded(read_and_check)},
      {"rules", guarded(load_plain_rules)},  {"rich", guarded(load_rich_rules)},
      {"goal", guarded(derive_goal)},        {"display", guarded(apply_display_file)},
      {"script", guarded(read_script)},      {"mlb", guarded(read_basis_file)},
      {"cm", guarded(read_description_file)}};
  for (const Language& language : languages()) {
    all[language.name] = guarded([&](const std::string& input) { certify(language, input); });
  }
  return all;
}

}  // namespace typecert::fuzz
