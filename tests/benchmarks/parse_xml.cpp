// A bare pugixml parse of a file: the yardstick for checking XML.
#include <cstdlib>
#include <pugixml.hpp>

int main(int argc, char** argv) {
  pugi::xml_document document;
  // Like the checker, it does not stop to free the tree.
  std::_Exit(argc == 2 && document.load_file(argv[1]) ? 0 : 1);
}
