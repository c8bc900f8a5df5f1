#include "tests/fuzz/authors_files.hpp"

#include "checker/format/reader.hpp"
#include "src/search/derive.hpp"
#include "tests/fuzz/common.hpp"
#include "tests/support/folder.hpp"

namespace typecert::fuzz {
namespace {

Text included(const std::string& path) { return decode(path, "sort included = Included"); }

void print_conclusions(const Calculus& calculus) {
  const Printer printer{calculus, calculus.constants};
  for (const Rule& rule : calculus.rules) {
    for (const Expr& expr : rule.conclusion.arguments) (void)printer.expr(expr, rule.variables);
  }
}

}  // namespace

void load_plain_rules(const std::string& input) {
  print_conclusions(*load_rules(decode("input", input), included));
}

void load_rich_rules(const std::string& input) {
  const Rules rules = load_authored(decode("input", input), included);
  print_conclusions(*rules.shown());
  const std::string hash = must_pass("the checker refuses the expansion", [&] {
    return load_rules(decode("input", rules.plain), included)->sha256;
  });
  require(hash == rules.calculus->sha256, "the expansion has another hash");
}

void derive_goal(const std::string& input) {
  static const std::array examples = {
      load_authored_file(test::project_file("examples/fsub/fsub.rules")),
      load_authored_file(test::project_file("examples/fj/fj.rules")),
      load_authored_file(test::project_file("examples/system-f/system-f.rules"))};
  for (const Rules& rules : examples) {
    try {
      Derived derived = derive(rules, decode("goal", input),
                               {.fuel = 200, .needs_claim = true, .limits = limits});
      must_pass("the kernel refuses a derivation",
                [&] { return check(std::move(derived.certificate)); });
    } catch (const Error& error) {
      refuse_internal_fault(error);
    }
  }
}

void apply_display_file(const std::string& input) {
  static const Certificate sample =
      parse_certificate("sample", read_bytes(test::project_file("tests/frozen/sml-1/run.cert")));
  show(sample, decode("display.txt", input));
}

}  // namespace typecert::fuzz
