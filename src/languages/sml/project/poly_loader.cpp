#include "src/languages/sml/project/poly_loader.hpp"

#include <algorithm>
#include <filesystem>
#include <map>
#include <utility>

#include "src/support/stack.hpp"

namespace typecert {
const std::map<std::string, std::string_view>& sml_loader_files();
}

namespace typecert::sml {
namespace {

using Kind = TopDec::Kind;

std::string literal(std::string_view bytes) {
  std::string text = "\"";
  for (const unsigned char byte : bytes) {
    const bool plain = byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\';
    text += plain ? std::string(1, static_cast<char>(byte))
                  : '\\' + std::to_string(1000 + byte).substr(1);
  }
  return text + '"';
}

/// Writes values of the type `dec` in loader.sml.
class Writer {
 public:
  explicit Writer(const Project& project) : project_(project) {}

  std::string run() {
    const std::vector<TopDec>& user = project_.program.user;
    const bool has_plain_files = !user.empty() && user[0].kind == Kind::Hide &&
                                 std::ranges::any_of(user[0].body, [](const TopDec& dec) {
                                   return dec.kind == Kind::Source;
                                 });
    text_ = sml_loader_files().at("loader.sml");
    text_ += "val () = let open TypecertLoader in load " +
             literal(std::filesystem::current_path().string()) + " [\n";
    const char* separator = "";
    for (const TopDec& dec : has_plain_files ? user[0].body : user) {
      if (dec.kind == Kind::Define && dec.name.text == "exit") continue;  // The library's.
      text_ += std::exchange(separator, ",\n");
      dec.kind == Kind::Source ? write_file("Use ", dec) : write(dec);
    }
    return text_ + "] end;\n";
  }

 private:
  void write_file(std::string_view form, const TopDec& source) {
    text_ += form;
    text_ +=
        literal(std::filesystem::absolute(project_.sources.at(source.span.source).name).string());
  }

  void write(const std::vector<TopDec>& decs) {
    text_ += "[";
    for (const TopDec& dec : decs) {
      if (&dec != decs.data()) text_ += ",\n";
      write(dec);
    }
    text_ += "]";
  }

  void write(const TopDec& dec) {
    const Nested nested;
    constexpr std::array<std::string_view, 3> spaces = {"structure", "signature", "functor"};
    const std::string name = literal(dec.name.text);
    if (dec.kind == Kind::Source) return write_file("Source ", dec);
    if (dec.kind == Kind::Import || dec.kind == Kind::OpenBasis) {
      text_ += (dec.kind == Kind::Import ? "Import " : "Open ") + name;
      return;
    }
    if (dec.kind == Kind::Rename) {
      text_ += "Rename (" + literal(spaces.at(static_cast<std::size_t>(dec.space))) + ", ";
      for (const Renaming& one : dec.renamings) {
        text_ += "(" + literal(one.name.text) + ", " + literal(one.old.text) + ") :: ";
      }
      text_ += "nil)";
      return;
    }
    if (dec.kind == Kind::Hide) {
      text_ += "Hide (";
      write(dec.hidden);
    } else {
      text_ += (dec.kind == Kind::Define ? "Define (" : "Name (") + name;
    }
    text_ += ", ";
    write(dec.body);
    text_ += ")";
  }

  const Project& project_;
  std::string text_;
};

}  // namespace

std::string poly_loader(const Project& project) { return Writer(project).run(); }

}  // namespace typecert::sml
