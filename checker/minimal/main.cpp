// The minimal checker: typecert-minimal RULES CERT. It takes the binary encoding alone, and prints
// the SHA-256 of the rules and of each claim. checker/trusted.txt lists all of its files.
#include <fstream>
#include <iostream>

#include "checker/format/binary.hpp"
#include "checker/kernel/digest.hpp"
#include "checker/kernel/verdict.hpp"
#include "checker/rules/declarations.hpp"

namespace typecert {
namespace {

using Path = std::filesystem::path;

std::string read(const Path& path) {
  std::string bytes(std::filesystem::file_size(path), 0);
  if (!std::ifstream(path, std::ios::binary).read(bytes.data(), std::ssize(bytes)))
    throw Error(Status::Unavailable, "cannot read " + tamed(path.native()));
  return bytes;
}

std::shared_ptr<const Calculus> load(const Path& main) {
  std::map<Path, std::string> texts;
  const auto open = [&](const Path& path, const rules::Token&) -> std::optional<rules::File> {
    const auto [file, is_new] = texts.emplace(std::filesystem::canonical(path), read(path));
    std::string& text = file->second;
    if (!text.empty() && !text.ends_with('\n')) text += '\n';
    return is_new ? std::optional(rules::File{path, text}) : std::nullopt;
  };
  try {
    rules::Decorations unused;
    return std::make_shared<Calculus>(rules::load(*open(main, {}), open, unused));
  } catch (const rules::Flaw& flaw) {
    malformed("in the rules, at '" + tamed(flaw.at) + "': " + flaw.message);
  }
}

void run(const Path& rule_file, const Path& certificate_file) {
  const auto rules = [calculus = load(rule_file)](const auto&, auto) { return calculus; };
  Certificate certificate = parse_binary(read(certificate_file), rules, {});
  if (const std::optional<KernelFault> fault = first_fault(certificate))
    malformed(fault->step ? "refused at step " + std::to_string(index(*fault->step)) : "refused");
  std::cout << "rules " << certificate.calculus->sha256 << '\n';
  for (const std::string& hash : claim_hashes(certificate)) std::cout << "claim " << hash << '\n';
  if (!std::cout.flush()) throw Error(Status::Unavailable, "cannot write to standard output");
}

}  // namespace
}  // namespace typecert

int main(int argc, char** argv) {
  using namespace typecert;
  try {
    if (argc != 3) throw Error(Status::Unavailable, "usage: typecert-minimal RULES CERT");
    run(argv[1], argv[2]);
  } catch (const std::exception& failure) {
    std::cerr << tamed(failure.what()) << '\n';
    if (const auto* error = dynamic_cast<const Error*>(&failure)) return int(error->status);
    return int(dynamic_cast<const std::bad_alloc*>(&failure) ? Status::Limit : Status::Unavailable);
  }
}
