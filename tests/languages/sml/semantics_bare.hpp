// Programs without the library, for tests that work on the rules directly.
#pragma once

#include "src/languages/sml/syntax/parser.hpp"
#include "src/languages/sml/syntax/terms.hpp"

namespace typecert::test {

/// The program over the initial basis alone.
inline TermId bare_program(Builder& builder, const std::string& text,
                           sml::Author author = sml::Author::User) {
  sml::ParseContext context;
  sml::Program program;
  program.user.resize(2);
  program.user[0].kind = sml::TopDec::Kind::Initial;
  program.user[0].width = 63;
  program.user[1].kind = sml::TopDec::Kind::Source;
  program.user[1].body = sml::parse(decode("test.sml", text), 0, context, author);
  return sml::to_term(builder, program, {});
}

}  // namespace typecert::test
