// The tokens of a CM description file, and its conditional compilation.
#pragma once

#include "src/languages/sml/project/module_scopes.hpp"
#include "src/languages/sml/project/reader.hpp"

namespace typecert::sml {

struct CmToken {
  /// A `Directive` is followed by the tokens of its line and an `EndOfLine`, except for `#error`,
  /// which is followed by one `Quoted`.
  enum class Kind { Word, Quoted, Mark, Directive, EndOfLine, End };
  Kind kind = Kind::End;
  std::string text;
  Span span;
};

/// One of a member's tool options: `name`, `name:value` or `name:(options)`.
struct CmOption {
  CmToken name;
  std::vector<CmOption> parts;
};

class CmTokens {
 public:
  /// Whether a member so far exports the symbol.
  using Defined = std::function<bool(const Symbol&)>;

  CmTokens(const Reader& reader, Span whole, Defined defined);

  [[nodiscard]] const CmToken& peek(std::size_t ahead = 0) const;
  const CmToken& take();
  [[nodiscard]] const CmToken& last() const { return tokens_[at_ - 1]; }
  /// Whether that token is this word or mark. A keyword has three spellings: is, Is and IS.
  [[nodiscard]] bool at(std::string_view word, std::size_t ahead = 0) const;
  bool accept(std::string_view word);
  void expect(std::string_view word);
  [[noreturn]] void expected(const std::string& what) const;

  [[nodiscard]] std::size_t position() const { return at_; }
  void go_to(std::size_t position) { at_ = position; }

  [[nodiscard]] bool at_path() const;
  const CmToken& path();
  /// Such as `structure List`, if that comes next.
  std::optional<Symbol> symbol();
  /// Those in the parentheses that come next, if any do.
  std::vector<CmOption> options();

  /// Calls `item` until it gives false, leaving out what `#if` excludes.
  void guarded(const std::function<bool()>& item);

 private:
  [[nodiscard]] bool at_directive(std::string_view name) const;
  void conditional(const std::function<bool()>& item);
  void skip_branch();
  bool condition();
  std::int64_t expression(int level);
  std::int64_t operand();
  [[nodiscard]] std::optional<std::int64_t> variable(std::string_view name) const;

  const Reader& reader_;
  Defined defined_;
  std::vector<CmToken> tokens_;
  std::size_t at_ = 0;
};

}  // namespace typecert::sml
