// A certificate in a folder of its own, for `show` to show.
#pragma once

#include <catch2/catch.hpp>
#include <sstream>

#include "tests/support/folder.hpp"
#include "tests/support/process.hpp"

namespace typecert::test {

using Words = std::vector<std::string>;

class Subject {
 public:
  Subject(const std::string& file, const std::string& source, Words flags = {}) {
    folder_.write(file, source);
    flags.insert(flags.begin(), {"certify", file, "-o", "c.cert.xml"});
    REQUIRE(command(flags).status == 0);
  }
  /// Of awkward.rules, which is copied so that a display file can be put beside it.
  explicit Subject(const std::string& goal) : rules_{"--rules", "awkward.rules"} {
    std::filesystem::copy(project_file("tests/show/awkward.rules"), folder_.path());
    REQUIRE(command({"derive", goal, "-o", "c.cert.xml"}).status == 0);
  }

  [[nodiscard]] Ran show(Words words = {}) const {
    words.insert(words.begin(), {"show", "c.cert.xml"});
    return command(words);
  }
  [[nodiscard]] Ran command(Words words) const {
    words.insert(words.begin(), "typecert");
    words.insert(words.end(), rules_.begin(), rules_.end());
    return run(words, {folder_.path()});
  }
  /// Edits the certificate.
  void replace(const std::string& old_text, const std::string& new_text) const {
    std::string text = folder_.read("c.cert.xml");
    REQUIRE(text.find(old_text) != std::string::npos);
    folder_.write("c.cert.xml", text.replace(text.find(old_text), old_text.size(), new_text));
  }
  [[nodiscard]] const TempFolder& folder() const { return folder_; }

 private:
  TempFolder folder_;
  Words rules_;
};

inline Words lines(const std::string& text) {
  Words found;
  std::istringstream in(text);
  for (std::string line; std::getline(in, line);) found.push_back(line);
  return found;
}

}  // namespace typecert::test
