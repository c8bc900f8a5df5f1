#include "exporters/common/commentary.hpp"

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <utility>

#include "checker/text/notation.hpp"
#include "exporters/common/built_in.hpp"

namespace typecert {
namespace {

namespace fs = std::filesystem;
using Reader = std::function<std::string(const std::string&)>;

struct Token {
  std::string_view text;
  std::size_t line_ends = 0;  ///< Between the token before and this one.
};

bool is_letter(char c) {
  return std::isalnum(c & 0xFF) != 0 || (c & 0x80) != 0 || c == '_' || c == '\'' || c == '-';
}

std::size_t token_end(std::string_view text, std::size_t at) {
  if (text[at] == '#') return std::min(text.find('\n', at), text.size());
  if (text[at] == '"') {
    for (++at; at < text.size() && text[at] != '"' && text[at] != '\n'; ++at) {
      if (text[at] == '\\') ++at;
    }
    return std::min(at + 1, text.size());
  }
  if (text.substr(at).starts_with("---")) {
    return std::min(text.find_first_not_of('-', at), text.size());
  }
  if (!is_letter(text[at])) return at + 1;
  while (at < text.size() && is_letter(text[at])) ++at;
  return at;
}

/// Comments, strings, words and single symbols.
std::vector<Token> tokens_of(std::string_view text) {
  std::vector<Token> tokens;
  std::size_t line_ends = 1;
  for (std::size_t at = 0; at < text.size();) {
    if (std::isspace(text[at] & 0xFF) != 0) {
      if (text[at++] == '\n') ++line_ends;
      continue;
    }
    const std::size_t end = token_end(text, at);
    tokens.push_back({text.substr(at, end - at), std::exchange(line_ends, 0)});
    at = end;
  }
  return tokens;
}

bool is_string(std::string_view token) { return token.size() > 1 && token[0] == '"'; }

void append(std::string& text, std::string_view more, std::string_view separator = "\n") {
  if (!more.empty()) text.append(text.empty() ? "" : separator).append(more);
}

/// What is common to the files of one calculus.
struct Reading {
  const Reader& read;
  fs::path root;
  Commentary commentary = {};
  std::set<fs::path> seen = {};
  std::size_t position = 0;
  fs::path titled = {};  ///< The file that the last title names.
};

/// A comment belongs to the declaration or constructor that follows it directly, or else to the
/// one in which it stands. After a blank line it stands alone, unless a rule comes next.
class Skimmer {
 public:
  Skimmer(Reading& reading, fs::path path) : reading_(reading), path_(std::move(path)) {}

  void skim() {
    constexpr std::size_t most_files = 200;
    if (reading_.seen.size() == most_files ||
        !reading_.seen.insert(path_.lexically_normal()).second)
      return;
    const std::string text = reading_.read(path_.string());
    const std::vector<Token> tokens = tokens_of(text);
    for (std::size_t i = 0; i < tokens.size(); ++i) {
      const std::string_view word = tokens[i].text;
      if (tokens[i].line_ends > 1) {
        set_apart();
        after_gap_ = true;
      }
      if (word[0] == '#') {
        comment(word.substr(word.starts_with("# ") ? 2 : 1), tokens[i].line_ends == 0);
      } else {
        code(word, i + 1 < tokens.size() ? tokens[i + 1].text : "");
      }
    }
    set_apart();
    place_passages();
  }

 private:
  void comment(std::string_view line, bool trails) {
    if (trails && current_ != nullptr) return append(current_->comment, line);
    above_.append(above_.empty() ? "" : "\n").append(line);
  }

  void code(std::string_view word, std::string_view next) {
    // A rule need not start with a keyword, but a blank line ends what stands before it.
    if ((std::exchange(after_gap_, false) && word != "|") || word == "rule") {
      current_ = nullptr;
      in_sort_ = false;
    }
    if (word == "sort" || word == "function" || word == "judgment" || word == "claim") {
      place_passages();
      title();
      declare(next);
      in_sort_ = word == "sort";
    } else if (word == "calculus" || word == "metavar" ||
               (word == "view" && (next == "cell" || next == "pointer")) ||
               (word == "include" && is_string(next))) {
      set_apart();
      place_passages();
      current_ = nullptr;
      if (word == "include") include(next.substr(1, next.size() - 2));
    } else if ((word.starts_with("---") || (in_sort_ && word == "|")) && !next.empty()) {
      declare(next);
    } else if (current_ != nullptr) {
      take_comments();
    }
  }

  void include(std::string_view name) { Skimmer(reading_, path_.parent_path() / name).skim(); }

  /// A name that an author writes with hyphens is declared with underscores.
  void declare(std::string_view written) {
    std::string name(written);
    std::ranges::replace(name, '-', '_');
    current_ = &reading_.commentary.declarations[name];
    current_->position = ++reading_.position;
    take_comments();
  }

  void take_comments() {
    set_apart();
    for (const std::string& text : std::exchange(apart_, {})) {
      append(current_->comment, text, "\n\n");
    }
  }

  void set_apart() {
    if (!above_.empty()) apart_.push_back(std::exchange(above_, ""));
  }

  void place_passages() {
    for (std::string& text : std::exchange(apart_, {})) {
      title();
      reading_.commentary.passages.push_back({++reading_.position, std::move(text)});
    }
  }

  void title() {
    if (std::exchange(reading_.titled, path_) == path_) return;
    reading_.commentary.passages.push_back(
        {++reading_.position, path_.lexically_normal().lexically_proximate(reading_.root).string(),
         true});
  }

  Reading& reading_;
  fs::path path_;
  std::string above_;               ///< The comment that has just been read.
  std::vector<std::string> apart_;  ///< Earlier ones that have no place yet.
  Commentary::Declaration* current_ = nullptr;
  bool in_sort_ = false;
  bool after_gap_ = false;  ///< There has been a blank line since the last piece of code.
};

/// A pipe or standard input has given its text to the loader already.
std::string read_again(const std::string& path) {
  std::error_code unknown;
  if (path == "-" || !fs::is_regular_file(path, unknown)) return "";
  return read_text(path).content;
}

bool is_shown(char32_t code) {
  const auto within = [&](char32_t first, char32_t last) { return first <= code && code <= last; };
  const bool is_control = code < ' ' || within(0x7F, 0x9F);
  const bool steers = within(0x200E, 0x200F) || within(0x2028, 0x202E) || within(0x2066, 0x2069);
  return !is_control && !steers;
}

}  // namespace

const Commentary::Declaration& Commentary::of(const std::string& name) const {
  static const Declaration blank;
  const auto found = declarations.find(name);
  return found == declarations.end() ? blank : found->second;
}

Commentary read_commentary(const std::string& path, const Reader& read) {
  Reading reading = {read, fs::path(path).lexically_normal().parent_path()};
  Skimmer(reading, path).skim();
  return std::move(reading.commentary);
}

Commentary commentary_of(const Calculus& calculus, const std::string& path) {
  if (!path.empty()) return read_commentary(path, read_again);
  if (!is_built_in(calculus)) return {};
  return read_commentary(built_in_path(calculus.name, calculus.version), built_in_text);
}

std::string readable_claim(const Certificate& certificate, std::size_t position) {
  constexpr std::size_t width = 1000;
  const Printer printer{*certificate.calculus, certificate.terms, width};
  return printer.conclusion(certificate.steps[certificate.claims.at(position)]);
}

std::string inert_text(std::string_view text) {
  std::string result;
  bool quoted = false;
  for (std::size_t at = 0; at < text.size();) {
    const auto [code, length] = code_point(text, at);
    if (length > 0 && code == '"') {
      result += std::exchange(quoted, !quoted) ? "”" : "“";
    } else if (length > 0 && (code == '\n' || is_shown(code))) {
      result += text.substr(at, length);
    } else {
      result += text[at] == '\t' ? " " : "\uFFFD";
    }
    at += std::max<std::size_t>(length, 1);
  }
  return result;
}

std::string fill_lines(std::string_view text, std::size_t width) {
  std::string result(text);
  std::size_t start = 0;
  std::size_t space = 0;
  for (std::size_t at = 0; at < result.size(); ++at) {
    if (result[at] == '\n') start = at + 1;
    if (result[at] == ' ') space = at;
    if (at >= start + width && space > start) {
      result[space] = '\n';
      start = space + 1;
    }
  }
  return result;
}

}  // namespace typecert
