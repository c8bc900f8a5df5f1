// What a rule file says to its readers: its comments, and the order of its declarations.
#pragma once

#include <functional>

#include "checker/kernel/certificate.hpp"
#include "checker/text/text.hpp"

namespace typecert {

/// It affects how an export reads, and never what it defines. Positions count up through the files.
struct Commentary {
  /// A comment that stands alone, or else the place where the text of a file starts or resumes.
  struct Passage {
    std::size_t position = 0;
    std::string text;
    bool names_file = false;
  };
  struct Declaration {
    std::size_t position = 0;
    std::string comment = {};
  };

  /// Of a sort, constructor, function, judgment or rule. It is blank if the name is not known.
  [[nodiscard]] const Declaration& of(const std::string& name) const;

  std::vector<Passage> passages;
  std::map<std::string, Declaration> declarations;
};

/// `read` gives the text at a path, or nothing. Any text will do: it is skimmed, not parsed.
Commentary read_commentary(const std::string& path,
                           const std::function<std::string(const std::string&)>& read);

/// That of the file from which the calculus was loaded or, with no path, of the built-in calculus.
/// It is empty if that text cannot be had.
Commentary commentary_of(const Calculus& calculus, const std::string& path = "");

/// The claim at this position, in the notation of its rule file. Long arguments are shortened.
std::string readable_claim(const Certificate& certificate, std::size_t position);

/// The text with nothing that could hide or reorder what a reader sees: no control character but
/// the line end, and no ill-formed UTF-8. Double quotes become curly, so that they open no string.
std::string inert_text(std::string_view text);

/// The same text in lines of about `width` bytes at most, broken at spaces.
std::string fill_lines(std::string_view text, std::size_t width);

}  // namespace typecert
