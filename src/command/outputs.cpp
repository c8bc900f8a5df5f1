#include "src/command/outputs.hpp"

#include "checker/text/notation.hpp"
#include "src/writers/writer.hpp"

namespace typecert {

void warn(const Note& warning, Report& report) {
  report.json["warnings"].push_back(note_json(warning));
  if (!report.as_json) std::cerr << render(warning, "warning");
}

void will_write(const std::string& path, Report& report) {
  if (path != "-") return;
  if (report.as_json) {
    throw Error(Status::Unavailable, "--json needs standard output; name a file with -o");
  }
  report.text = &std::cerr;
}

void save_certificate(const Certificate& certificate, const std::string& path, Report& report) {
  write_certificate(certificate, path);
  const std::size_t steps = certificate.steps.size();
  report.json["certificate"] = path;
  report.json["steps"] = steps;
  report.print("certificate: " + path + " (" + std::to_string(steps) + " steps)\n");
}

}  // namespace typecert
