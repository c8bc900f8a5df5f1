#include "src/languages/sml/audit/expectation.hpp"

#include <algorithm>

#include "checker/rules/loader.hpp"
#include "src/languages/sml/infer/infer.hpp"
#include "src/languages/sml/library/library.hpp"
#include "src/languages/sml/syntax/parser.hpp"

namespace typecert::sml {
namespace {

/// The text as signature declarations, with one line put before it.
Text as_declarations(const Text& expected) {
  const Tok first = tokenize(expected, Author::User, {}).tokens.front().kind;
  if (first == Tok::EndOfFile)
    throw Error(Status::Unavailable, "no signature is stated", {expected.name});
  if (first == Tok::Signature) return {expected.name, "\n" + expected.content};
  const bool whole = first == Tok::Sig || first == Tok::Id;
  return {expected.name, std::string("signature EXPECTED =") + (whole ? "\n" : " sig\n") +
                             expected.content + (whole ? "" : "\nend")};
}

std::string again(const std::string& left, const std::string& name, const std::string& right) {
  return left + name + " = " + right + name + "\n";
}

/// A structure that binds each name again. The constructors that come with a datatype must not hide
/// the program's values.
std::string matching(const std::vector<Member>& provided, const TermView& view,
                     const std::string& signature) {
  std::string types;
  std::string others;
  for (const Member& member : provided) {
    if (member.imported || member.name.starts_with('_')) continue;
    if (member.space == "Types") types += again("datatype ", member.name, "datatype ");
    if (member.space == "Structures") others += again("structure ", member.name, "");
    if (member.space != "Values") continue;
    const std::string_view status = view.head(view.part(member.entry, 0));
    if (status == "Variable") others += again("val op ", member.name, "op ");
    if (status == "Exception") others += again("exception op ", member.name, "op ");
  }
  return "structure Program : " + signature + " = let structure Types = struct\n" + types +
         "end and Others = struct\n" + others + "end in struct open Types Others end end";
}

TopDec source(Project& project, Text text) {
  ParseContext context;
  context.extensions = extensions_of(project.program.dialect);
  project.sources.push_back(std::move(text));
  TopDec dec;
  dec.kind = TopDec::Kind::Source;
  dec.body = parse(project.sources.back(), project.sources.size() - 1, context);
  return dec;
}

void match(Project& project, const std::vector<Member>& provided, const TermView& view, Text stated,
           const Limits& limits) {
  Program& program = project.program;
  if (!program.user.empty() && program.user.back().kind == TopDec::Kind::Define &&
      program.user.back().name.text == "exit")
    program.user.pop_back();  // `add_library` appends it again.

  TopDec hide;
  hide.kind = TopDec::Kind::Hide;
  for (const std::string& unit : default_units(program.dialect)) {
    hide.hidden.emplace_back().kind = TopDec::Kind::Import;
    hide.hidden.back().name.text = unit;
  }
  const std::vector<TopDec>& decs = hide.body.emplace_back(source(project, std::move(stated))).body;
  for (const TopDec& dec : decs) {
    if (dec.kind == TopDec::Kind::Signature) continue;
    throw Error(Status::Unavailable, "an expectation may declare only signatures",
                project.sources.back().place(dec.span.begin));
  }
  const std::string name = decs.back().signatures.back().name.text;
  program.user.push_back(std::move(hide));
  program.user.push_back(source(project, {"", matching(provided, view, name)}));
  program.library.clear();
  add_library(program, project.sources, project.library_use);
  Builder builder(builtin_calculus("sml", 2), limits);
  infer(builder, program, project.sources, limits);
}

}  // namespace

void confirm_expectation(Project project, const std::vector<Member>& provided, const TermView& view,
                         const Text& expected, const Limits& limits) {
  Text stated = as_declarations(expected);
  try {
    match(project, provided, view, std::move(stated), limits);
  } catch (Error& error) {
    const auto in_expectation = [&](const Note& note) { return note.place.file == expected.name; };
    const auto note = std::ranges::find_if(error.notes, in_expectation);
    const bool mismatch = error.place.file.empty();
    Place place = !mismatch                   ? error.place
                  : note != error.notes.end() ? note->place
                                              : Place{expected.name};
    if (place.file == expected.name && place.line > 1) --place.line;
    throw Error(error.status,
                (mismatch ? "the program does not provide this interface: " : "") +
                    std::string(error.what()),
                place);
  }
}

}  // namespace typecert::sml
