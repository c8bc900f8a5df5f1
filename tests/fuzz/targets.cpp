#include "tests/fuzz/targets.hpp"

#include <sstream>

#include "checker/format/reader.hpp"
#include "checker/kernel/kernel.hpp"
#include "checker/rules/loader.hpp"
#include "checker/text/notation.hpp"
#include "src/languages/audit.hpp"
#include "src/writers/writer.hpp"
#include "tests/fuzz/build_files.hpp"

namespace typecert::fuzz {
namespace {

/// Low enough that no single input holds the fuzzer up.
constexpr Limits limits = {.term_bytes = 4'000'000, .integer_bits = 4000, .work = 200'000};

std::string encoded(const Certificate& certificate,
                    void (*write)(const Certificate&, std::ostream&)) {
  std::ostringstream out;
  write(certificate, out);
  return out.str();
}

/// Whatever is accepted must print, and must survive both encodings.
void read_and_check(const std::string& input) {
  const Checked checked = check(parse_certificate("input", input, {nullptr, limits}));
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

void load(const std::string& input) {
  const auto calculus = load_rules(decode("input", input), [](const std::string& path) {
    return decode(path, "sort included = Included");
  });
  const Printer printer{*calculus, calculus->constants};
  for (const Rule& rule : calculus->rules) {
    for (const Expr& expr : rule.conclusion.arguments) (void)printer.expr(expr, rule.variables);
  }
}

void refuse_internal_fault(const Error& error) {
  const std::string message = render(error);
  if (std::string_view(error.what()).starts_with("internal fault")) throw std::logic_error(message);
}

/// The input's length picks the flags, so that all of them are reached.
Request request_for(const Language& language, const std::string& input) {
  const auto pick = [&](const std::vector<std::string>& choices, std::size_t bit) {
    return choices.empty() ? "" : choices[(input.size() >> bit) % choices.size()];
  };
  const std::string semantics = pick(language.semantics, 0);
  return {.sources = {decode("input", input)},
          .evaluate = true,
          .fuel = semantics == "small" ? 30 : 3000,
          .semantics = semantics,
          .system = pick(language.systems, 1),
          .store_typing = pick(language.store_typings, 1),
          .limits = limits};
}

/// It goes on past the parser: what the inferencer accepts, the kernel and audit must accept.
void certify(const Language& language, const std::string& input) {
  const Request request = request_for(language, input);
  const Checked checked = [&] {
    Outcome made = language.certify(request);
    if (made.stopped) refuse_internal_fault(*made.stopped);
    try {
      return check(std::move(made.certificate));
    } catch (const Error& error) {
      if (error.status == Status::Limit) throw;
      throw std::logic_error("the kernel refuses a certificate: " + render(error));
    }
  }();
  if (audit_function(language) != nullptr) {
    try {
      audit_function(language)(*checked, {request});
      return;
    } catch (const Error& error) {
      if (error.status == Status::Limit) throw;
      throw std::logic_error("audit refuses the certificate of its own source: " + render(error));
    }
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
  std::map<std::string, Target> all = {{"xml", guarded(read_and_check)},
                                       {"binary", guarded(read_and_check)},
                                       {"rules", guarded(load)},
                                       {"mlb", guarded(read_basis_file)},
                                       {"cm", guarded(read_description_file)}};
  for (const Language& language : languages()) {
    all[language.name] = guarded([&](const std::string& input) { certify(language, input); });
  }
  return all;
}

}  // namespace typecert::fuzz
