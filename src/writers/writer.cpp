#include "src/writers/writer.hpp"

#include "checker/text/files.hpp"

namespace typecert {

void write_certificate(const Certificate& certificate, const std::string& path) {
  write_file(path, [&](std::ostream& out) {
    path.ends_with(".cert") ? write_binary(certificate, out) : write_xml(certificate, out);
  });
}

}  // namespace typecert
