// The list of source languages.
#include "src/languages/language.hpp"

namespace typecert {

const std::vector<Language>& languages() {
  static const std::vector<Language> all = {
      // One row for each, which also needs its library in CMakeLists.txt.
  };
  return all;
}

}  // namespace typecert
