// The infix status of identifiers, with the scopes of the Definition's section 2.6.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace typecert::sml {

struct Fixity {
  int precedence = 0;
  bool to_the_right = false;
};

class Fixities {
 public:
  /// A point in the sequence of directives.
  using Mark = std::size_t;

  /// The net effect of some directives.
  using Changes = std::map<std::string, std::optional<Fixity>>;

  /// Nothing for a nonfix identifier.
  [[nodiscard]] std::optional<Fixity> find(std::string_view name) const;
  void declare(const std::string& name, std::optional<Fixity> fixity);
  void declare(const Changes& changes);

  [[nodiscard]] Mark mark() const { return directives_.size(); }
  [[nodiscard]] Changes since(Mark begin) const;
  /// Ends the scope of the directives in [begin, end), and keeps those after them.
  void forget(Mark begin, Mark end);
  void forget(Mark begin) { forget(begin, mark()); }

 private:
  struct Directive {
    std::string name;
    std::optional<Fixity> before, after;
  };
  struct Hash : std::hash<std::string_view> {
    using is_transparent = void;
  };

  std::unordered_map<std::string, std::optional<Fixity>, Hash, std::equal_to<>> current_;
  std::vector<Directive> directives_;
};

}  // namespace typecert::sml
