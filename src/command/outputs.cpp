#include "src/command/outputs.hpp"

#include "src/command/progress.hpp"
#include "src/writers/writer.hpp"

namespace typecert {

void will_write(const std::string& path, Report& report) {
  if (path != "-") return;
  if (report.as_json) {
    throw Error(Status::Unavailable, "--json needs standard output; name a file with -o");
  }
  report.text = &std::cerr;
}

void save_certificate(const Certificate& certificate, const std::string& path, Report& report) {
  {
    const Progress progress(path == "-" ? "" : "writing the certificate");
    write_certificate(certificate, path);
  }
  const std::size_t steps = certificate.steps.size();
  report.json["certificate"] = path;
  report.json["steps"] = steps;
  report.print("certificate: " + path + " (" + std::to_string(steps) + " steps)\n");
}

}  // namespace typecert
