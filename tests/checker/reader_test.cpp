#include "checker/format/reader.hpp"

#include <catch2/catch.hpp>

#include "checker/kernel/kernel.hpp"
#include "tests/support/folder.hpp"
#include "tests/support/forge.hpp"
#include "tests/support/toy.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;
using namespace std::literals;

Certificate parse(const std::string& bytes, const Limits& limits = {}) {
  return parse_certificate("test.cert", bytes, {toy_calculus(), limits});
}

const char* const valid_xml = R"(<?xml version="1.0" encoding="UTF-8"?>
<certificate format="1" calculus="toy" version="1">
  <source name="a.toy" sha256="00" text="abc"/>
  <string id="0" value="ab"/>
  <term id="1" con="Length" args="0"/>
  <term id="2" con="Nat"/>
  <term id="3" con="Empty"/>
  <int id="4" value="-12"/>
  <step id="0" rule="T_Length" conclusion="3 1 2"/>
  <step id="1" rule="Typed" premises="0" conclusion="1 2"/>
  <span step="0" term="1" source="0" begin="0" end="3"/>
  <claim step="1"/>
</certificate>
)";

TEST_CASE("the XML reader refuses what a second reader might take differently") {
  struct Edit {
    std::string from, to, message;
    std::size_t line;
  };
  const std::string claim = R"(<claim step="1"/>)";
  const std::string root = "<certificate";
  const std::vector<Edit> table = {
      {R"(format="1")", R"(format="2")", "format 2", 2},
      {R"(calculus="toy")", R"(calculus="stlc")", "but the rules are toy", 2},
      {R"(version="1">)", R"(version="2">)", "but the rules are toy version 1", 2},
      {R"( version="1">)", ">", "missing attribute 'version'", 2},
      {root, root + R"( trusted="yes")", "unknown attribute", 2},
      {root, root + R"( xmlns="urn:other")", "unknown attribute", 2},
      {root, "<!DOCTYPE certificate [<!ENTITY e 'x'>]>" + root, "only elements", 2},
      {root, "<?style sheet?>" + root, "only elements", 2},
      {root, "<certificate/>" + root, "one root", 2},
      {"</certificate>", "</certificate><certificate/>", "one root", 13},
      {"</certificate>", "</certificate>trailing", "only elements", 13},
      {"</certificate>", "</certificate>\0<more/>"s, "control character", 13},
      {"</certificate>", R"(</certificate><?xml version="1.0"?>)", "only elements", 13},
      {"</certificate>", "</certificat>", "not well-formed", 13},
      {"<?xml", " <?xml", "very start", 1},
      {R"(version="1.0")", R"(version="1.1")", "XML 1.0", 1},
      {"UTF-8", "UTF-7", "encoding", 1},
      {claim, claim + R"(<rule name="Anything"/>)", "unknown element 'rule'", 12},
      {claim, claim + R"(<assume step="1"/>)", "unknown element", 12},
      {claim, claim + "text", "only elements", 12},
      {claim, claim + "<![CDATA[ ]]>", "only elements", 12},
      {claim, claim + "<!-- a -- b -->", "cannot hold '--'", 12},
      {claim, R"(<claim step="1">)" + claim + "</claim>", "no content", 12},
      {claim, R"(<claim step="1">1</claim>)", "no content", 12},
      {claim, R"(<claim step="1" step="0"/>)", "repeated attribute 'step'", 12},
      {claim, R"(<claim step="2"/>)", "no step 2", 12},
      {claim, R"(<claim step="1 1"/>)", "one number", 12},
      {claim, R"(<claim step=""/>)", "one number", 12},
      {claim, R"(<claim step="-1"/>)", "numbers", 12},
      {claim, R"(<claim step="+1"/>)", "numbers", 12},
      {claim, R"(<claim step="1x"/>)", "numbers", 12},
      {claim, R"(<claim step="4294967295"/>)", "no step 4294967295", 12},
      {claim, R"(<claim step="4294967297"/>)", "below 2^32", 12},
      {claim, R"(<claim step="18446744073709551617"/>)", "below 2^32", 12},
      {claim, "<claim step=1/>", "not well-formed", 12},
      {claim, "<claim/>", "missing attribute 'step'", 12},
      {R"(id="2" con)", R"(id="2"con)", "not well-formed", 6},
      {R"(<term id="2")", R"(<term id="1")", "expected the id 2", 6},
      {R"(<term id="2")", R"(<term id="3")", "expected the id 2", 6},
      {R"(<int id="4")", R"(<int id="0")", "expected the id 4", 8},
      {R"(<step id="1")", R"(<step id="0")", "expected the id 1", 10},
      {R"(con="Nat")", R"(con="Natural")", "no constructor 'Natural'", 6},
      {R"(con="Nat")", R"(con="A&#10;b")", "no constructor 'A\tb'", 6},
      {R"(con="Nat")", R"(con="Typed")", "no constructor", 6},
      {R"(rule="Typed")", R"(rule="Trusted")", "no rule 'Trusted'", 10},
      {R"(rule="Typed")", "rule=\"x\na.cert: accepted\"", R"(unknown name 'x\na.cert)", 10},
      {R"(rule="Typed")", R"(rule="Nat")", "no rule", 10},
      {R"(args="0")", R"(args="1")", "no term 1", 5},
      {R"(args="0")", R"(args="0 0")", "takes 1", 5},
      {R"(args="0")", "", "takes 1", 5},
      {R"(premises="0")", R"(premises="1")", "no step 1", 10},
      {R"(premises="0")", R"(premises="0,")", "numbers", 10},
      {"3 1 2", "3 1 5", "no term 5", 9},
      {"-12", "", "decimal digits", 8},
      {"-12", "-", "decimal digits", 8},
      {"-12", "+12", "decimal digits", 8},
      {"-12", "1 2", "decimal digits", 8},
      {"-12", "0x12", "decimal digits", 8},
      {R"("ab")", R"("&e;")", "unknown entity", 4},
      {R"("ab")", R"("&;")", "unknown entity", 4},
      {R"("ab")", R"("&#0;")", "unknown entity", 4},
      {R"("ab")", R"("&#xD800;")", "unknown entity", 4},
      {R"("ab")", R"("&#x100000061;")", "unknown entity", 4},
      {R"("ab")", R"("a&b")", "&amp;", 4},
      {R"("ab")", R"("a<b")", "&lt;", 4},
      {R"("ab")", R"("a\b")", "\\xHH", 4},
      {R"("ab")", R"("a\x4")", "\\xHH", 4},
      {R"("ab")", "\"a\tb\"", "\\xHH", 4},
      {R"("ab")", "\"a\nb\"", "\\xHH", 4},
      {R"("ab")", "“ab”", "curly quote", 4},
      {"<term id=\"2\"", "<term\u00A0id=\"2\"", "non-breaking space", 6},
      {"  <term id=\"2\"", "\u00A0<term id=\"2\"", "non-breaking space", 6},
      {R"(end="3")", R"(end="4")", "outside its source", 11},
      {R"(begin="0" end="3")", R"(begin="2" end="1")", "outside its source", 11},
      {R"(source="0")", R"(source="1")", "no source 1", 11},
      {R"(<span step="0")", R"(<span step="2")", "no step 2", 11},
      {R"(term="1" source)", R"(term="5" source)", "no term 5", 11},
  };
  REQUIRE(check(parse(valid_xml))->claims.size() == 1);
  for (const Edit& edit : table) {
    INFO(edit.to);
    const Error error = rejection([&] { parse(replaced(valid_xml, edit.from, edit.to)); });
    CHECK_THAT(error.what(), Contains(edit.message));
    CHECK(error.place.file == "test.cert");
    CHECK(error.place.line == edit.line);
  }
}

TEST_CASE("the XML reader takes what XML calls the same document") {
  const std::vector<std::pair<std::string, std::string>> table = {
      {R"(<?xml version="1.0" encoding="UTF-8"?>)", ""},
      {R"( encoding="UTF-8")", R"( encoding='utf-8' standalone='yes')"},
      {"UTF-8", "US-ASCII"},
      {"<?xml", "\xEF\xBB\xBF<?xml"},
      {R"(id="1" con="Length" args="0")", "args='0'\r\n\tcon = 'Length'  id='1' "},
      {R"(con="Nat"/>)", R"(con="Nat" args=""></term>)"},
      {R"(con="Nat")", R"(con="N&#97;t")"},
      {"3 1 2", " 3\n1&#32;&#9;002 "},
      {R"("ab")", R"("&#x61;\x62")"},
      {"<claim", "<!-- <claim step='0'/> café --><claim"},
      {"</certificate>\n", "</certificate ><!-- end -->"},
  };
  const std::string canonical = xml_of(parse(valid_xml));
  for (const auto& row : table) {
    INFO(row.second);
    CHECK(xml_of(parse(replaced(valid_xml, row.first, row.second))) == canonical);
  }
  const Certificate entities =
      parse(replaced(valid_xml, "abc", "&lt;&gt;&amp;&quot;&apos;é&#233;"));
  CHECK(entities.sources[0].text == "<>&\"'éé");
}

TEST_CASE("a declared encoding that would change an attribute is refused") {
  const std::string latin = replaced(valid_xml, "UTF-8", "ISO-8859-1");
  CHECK(parse(replaced(latin, "<claim", "<!-- \xE9 --><claim")).claims.size() == 1);
  CHECK_THAT(rejection([&] { parse(replaced(latin, "abc", "é")); }).what(), Contains("encoding"));
}

TEST_CASE("a step's place in the XML is found") {
  const std::string xml = replaced(valid_xml, "<source", "<!-- <step id='1'/> --><source");
  CHECK(place_of_step("a", xml, StepId{1}).value().line == 10);
  CHECK(!place_of_step("a", xml, StepId{2}));
  CHECK(!place_of_step("a", binary_of(parse(xml)), StepId{1}));
}

TEST_CASE("a term written twice is one term") {
  const std::string twice =
      replaced(valid_xml, R"(<int id="4" value="-12"/>)", R"(<term id="4" con="Nat"/>)");
  CHECK(check(parse(replaced(twice, R"(conclusion="1 2")", R"(conclusion="1 4")")))->steps.size() ==
        2);
}

TEST_CASE("deeply nested elements do not overflow the stack") {
  const std::string nest = repeated("<claim>", 300'000) + repeated("</claim>", 300'000);
  rejection([&] { parse(replaced(valid_xml, "<claim", nest + "<claim")); });
}

// These follow docs/certificate-format.md, and not the writer.
std::string header() { return "\x89TCERT\r\n\x01\x03toy\x01"; }
std::string counted(const std::string& text) { return static_cast<char>(text.size()) + text; }
std::string name(const std::string& text) { return "\x04" + counted(text); }
std::string truth_proved() { return name("true") + "\x07" + name("Truth") + "\x08\x00"s; }

TEST_CASE("the binary reader follows the specification") {
  const std::string bytes = header() + "\x01" + counted("a.toy") + counted("00") +
                            counted("abc") +          // source 0
                            "\x03" + counted("ab") +  // term 0
                            name("Length") + "\x07\x00"s + name("Nat") + "\x08" + name("Empty") +
                            "\x09" +                                             // terms 1 to 3
                            name("T_Length") + "\x0A\x06\x02\x04" +              // step 0
                            name("Typed") + "\x0B\x00\x02\x04"s +                // step 1
                            "\x06\x00\x02\x00\x00\x03"s + "\x05\x01" + "\x00"s;  // span, claim, end
  CHECK(xml_of(*check(parse(bytes))) == xml_of(parse(valid_xml)));
}

TEST_CASE("the binary reader refuses what leads nowhere") {
  const std::string end = "\x05\x00\x00"s;
  REQUIRE(check(parse(header() + truth_proved() + end))->claims.size() == 1);
  const std::string source = "\x01\x00\x00\x01z"s;
  const std::vector<std::pair<std::string, std::string>> table = {
      {truth_proved() + end + "\x00"s, "after the end"},
      {truth_proved() + "\x05\x00"s, "truncated"},
      {truth_proved() + "\x05\x01\x00"s, "no step 1"},
      {truth_proved() + "\x05\x80\x80\x80\x80\x10\x00"s, "no step 4294967296"},
      {truth_proved() + "\x05\x80\x80\x80\x80\x80\x00\x00"s, "five bytes"},
      {truth_proved() + "\x08\x02", "no term 1"},
      {truth_proved() + "\x08\x01", "no term -1"},
      {truth_proved() + "\x09", "name that has not been given"},
      {truth_proved() + "\x06\x00\x00\x00\x00\x00"s, "no source 0"},
      {truth_proved() + source + "\x06\x00\x00\x00\x00\x02"s, "outside its source"},
      {truth_proved() + source + "\x06\x00\x00\x01\x00\x01"s, "outside its source"},
      {name("Spin") + "\x07\x00\x00"s, "no step -1"},
      {name("Num") + "\x07\x00"s, "no term -1"},
      {name("Trusted"), "no constructor or rule 'Trusted'"},
      {name("lookup"), "no constructor or rule"},
      {"\x02" + counted("1e3"), "decimal digits"},
      {"\x02\x00"s, "decimal digits"},
      {"\x03\xFF\xFF\xFF\xFF\x7F", "truncated"},
  };
  for (const auto& row : table) {
    INFO(row.second);
    CHECK_THAT(rejection([&] { parse(header() + row.first); }).what(), Contains(row.second));
  }
  const auto refusal = [&](const std::string& from, const std::string& to) -> std::string {
    return rejection([&] { parse(replaced(header(), from, to) + truth_proved() + end); }).what();
  };
  CHECK_THAT(refusal("\r\n", "\n"), Contains("line ends"));
  CHECK_THAT(refusal("\n\x01", "\n\x02"), Contains("format 2"));
  CHECK_THAT(refusal("toy\x01", "toy\x02"), Contains("toy version 2"));
}

TEST_CASE("no truncated file is read") {
  std::string xml = xml_of(sample_certificate());
  xml.pop_back();  // The final newline is not needed.
  for (const std::string& whole : {xml, binary_of(sample_certificate())}) {
    CHECK(check(parse(whole))->claims.size() == 4);
    for (std::size_t size = 0; size < whole.size(); ++size) {
      INFO(size);
      CHECK_NOTHROW(rejection([&] { parse(whole.substr(0, size)); }));
    }
  }
}

TEST_CASE("without rules of its own, the reader takes only a built-in calculus") {
  CHECK_THAT(rejection([] { parse_certificate("a", valid_xml); }).what(), Contains("--rules"));
}

TEST_CASE("the readers' limits allow their own value and refuse one more") {
  const TempFolder folder;
  const std::string path = folder.write("a.cert.xml", valid_xml);
  const std::uint64_t size = std::string_view(valid_xml).size();
  CHECK(read_certificate(path, {toy_calculus(), {.file_bytes = size}}).steps.size() == 2);
  failure(Status::Limit, [&] {
    read_certificate(path, {toy_calculus(), {.file_bytes = size - 1}});
  });

  for (const unsigned bits : {8U, 64U, 1000U}) {
    const mpz_class power = mpz_class(1) << bits;
    const auto with = [&](const std::string& digits) {
      return parse(replaced(valid_xml, "-12", digits), {.integer_bits = bits});
    };
    CHECK(with(mpz_class(power - 1).get_str()).steps.size() == 2);
    CHECK(with(std::string(bits, '0') + "1").steps.size() == 2);
    failure(Status::Limit, [&] { with(power.get_str()); });
    failure(Status::Limit, [&] { with("0" + std::string(100'000, '9')); });
  }
  failure(Status::Limit, [] { parse(binary_of(derive("tower(1000)")), {.term_bytes = 10'000}); });
}

}  // namespace
}  // namespace typecert::test
