// Source files outside any build file, which may read others by `use` as Poly/ML does.
//
// Nothing here has to notice every `use`. The library does not bind that name, so one that is not
// followed is unbound, and inference refuses it.
#pragma once

#include "src/languages/sml/project/reader.hpp"

namespace typecert::sml {

class Scripts {
 public:
  explicit Scripts(Reader& reader) : reader_(reader) {}

  /// The file's `Source`, with a `Source` in it for each file that it uses.
  TopDec read(Text file);

  /// Takes note of a declaration that comes into scope, which may bind `use` itself.
  void notice(const TopDec& dec);

 private:
  struct Request {
    std::string name;
    Span span;
  };

  void follow(basdec::Decs& unit);
  std::vector<Request> take_requests(TopDec& dec) const;
  bool replace(Exp& exp, std::vector<Request>& requests) const;
  [[nodiscard]] bool is_standard(const Exp& exp, std::string_view name) const;
  TopDec read(const Request& request);
  void interleave(basdec::Decs& unit, const std::vector<std::vector<Request>>& requests);

  void notice(const StrDec& dec, bool top);
  void notice(const StrExp& str);
  void notice(const Dec& dec, bool top);
  void notice(const Pat& pat, bool top);
  void bind(const std::string& name, bool top);

  Reader& reader_;
  std::set<Path> active_;
  /// Of `use`, `app`, `map` and `List`: those that the program may have bound at top level, and
  /// those that it has bound in some structure.
  std::set<std::string, std::less<>> rebound_, members_;
};

}  // namespace typecert::sml
