// The list of source languages.
#include "src/languages/language.hpp"

#include "src/languages/audit.hpp"
#include "src/languages/imp/language.hpp"
#include "src/languages/miniml/language.hpp"
#include "src/languages/sml/audit/audit.hpp"
#include "src/languages/sml/language.hpp"
#include "src/languages/stlc/language.hpp"

namespace typecert {

const std::vector<Language>& languages() {
  static const std::vector<Language> all = {
      // One row for each, which also needs its library in CMakeLists.txt.
      imp_language(),
      stlc_language(),
      miniml_language(),
      sml_language(),
  };
  return all;
}

AuditFunction audit_function(const Language& language) {
  return language.name == "sml" ? sml::audit : nullptr;
}

}  // namespace typecert
