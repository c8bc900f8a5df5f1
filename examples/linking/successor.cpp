// What a compiler does to certify its own type checker's work: it applies one rule for each node
// of the typed program, here λx:Int. x + 1, and writes the result. Then this reads the file back
// and checks it.
#include <iostream>
#include <typecert/builder.hpp>
#include <typecert/checker.hpp>

namespace {

typecert::Certificate certify_successor() {
  typecert::Builder b(typecert::builtin_calculus("stlc", 1));
  const auto x = b.string("x");
  const auto context = b.make("Bind", {x, b.make("Int"), b.make("Empty")});

  const auto variable = b.apply("T_Ident", {}, {{"Γ", context}, {"x", x}});
  const auto one = b.apply("T_NVal", {}, {{"Γ", context}, {"n", b.integer(1)}});
  const auto sum = b.apply("T_Plus", {variable, one});
  const auto function = b.apply("T_Lambda", {sum});
  b.claim(b.apply("Typed", {function}));
  return b.finish();
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) {
    std::cerr << "usage: successor CERT\n";
    return 2;
  }
  try {
    typecert::write_certificate(certify_successor(), argv[1]);

    const typecert::Checked checked = typecert::check(typecert::read_certificate(argv[1]));
    const typecert::Printer printer{*checked->calculus, checked->terms};
    for (const typecert::StepId claim : checked->claims) {
      std::cout << printer.conclusion(checked->steps[claim]) << '\n';
    }
  } catch (const typecert::Error& error) {
    std::cerr << typecert::render(error);
    return static_cast<int>(error.status);
  }
}
