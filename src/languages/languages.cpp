// The list of source languages.
#include "src/languages/language.hpp"

#include "src/languages/imp/language.hpp"

namespace typecert {

const std::vector<Language>& languages() {
  static const std::vector<Language> all = {
      // One row for each, which also needs its library in CMakeLists.txt.
      imp_language(),
  };
  return all;
}

}  // namespace typecert
