// Every binder carries its type, so one pass finds the types and applies the rules.
#include "src/languages/stlc/infer.hpp"

#include "src/languages/common/printing.hpp"
#include "src/languages/common/scanner.hpp"
#include "src/support/stack.hpp"

namespace typecert::stlc {
namespace {

struct Typed {
  StepId step;
  TermId type;
  Span span;
};

class Inferencer {
 public:
  Inferencer(Builder& builder, const Program& program, const Text& text)
      : builder_(builder), text_(text), next_span_(program.spans.begin()) {}

  Typed infer(TermId context, TermId term) {
    const Nested guard;
    const StepId step = derive(context, term);
    const Span span = *next_span_++;
    builder_.locate(step, term, span);
    return {step, builder_.concluded(step, 2), span};
  }

 private:
  StepId derive(TermId context, TermId term) {
    const std::string_view form = builder_.head(term);
    if (form == "Ident") return identifier(context, part(term, 0));
    if (form == "NVal") return builder_.apply("T_NVal", {}, {{"Γ", context}, {"n", part(term, 0)}});
    if (form == "BVal") return builder_.apply("T_BVal", {}, {{"Γ", context}, {"b", part(term, 0)}});
    if (form == "Lambda") return lambda(context, term);
    if (form == "App") return application(context, term);
    if (form == "Ite") return conditional(context, term);
    if (form == "Fix") return fixpoint(context, term);
    return operation(context, term);
  }

  StepId identifier(TermId context, TermId name) {
    if (builder_.head(builder_.call("lookup", {context, name})) == "Missing") {
      const std::string spelling(builder_.terms().string(name));
      throw rejection(text_, *next_span_, "unbound variable '" + spelling + "'");
    }
    return builder_.apply("T_Ident", {}, {{"Γ", context}, {"x", name}});
  }

  StepId lambda(TermId context, TermId term) {
    const TermId inner = builder_.make("Bind", {part(term, 0), part(term, 1), context});
    return builder_.apply("T_Lambda", {infer(inner, part(term, 2)).step});
  }

  StepId application(TermId context, TermId term) {
    const Typed function = infer(context, part(term, 0));
    const Typed argument = infer(context, part(term, 1));
    if (!is_arrow(function.type)) {
      clash(function, "this expression",
            "it is applied as a function of type " + from(argument.type));
    }
    require(argument, part(function.type, 0), "the argument", "the function expects");
    return builder_.apply("T_App", {function.step, argument.step});
  }

  StepId conditional(TermId context, TermId term) {
    const Typed test = infer(context, part(term, 0));
    require(test, builder_.make("Bool"), "the condition", "'if' expects");
    const Typed yes = infer(context, part(term, 1));
    const Typed no = infer(context, part(term, 2));
    require(no, yes.type, "the 'else' branch", "the 'then' branch has type");
    return builder_.apply("T_Ite", {test.step, yes.step, no.step});
  }

  StepId fixpoint(TermId context, TermId term) {
    const Typed function = infer(context, part(term, 0));
    const TermId fixed = is_arrow(function.type) ? part(function.type, 0) : function.type;
    require(function, builder_.make("Arrow", {fixed, fixed}), "the argument", "'fix' expects");
    return builder_.apply("T_Fix", {function.step});
  }

  StepId operation(TermId context, TermId term) {
    std::vector<StepId> premises;
    for (const std::size_t side : {0, 1}) {
      const Typed operand = infer(context, part(term, side));
      require(operand, builder_.make("Int"), "the operand", "the operator expects");
      premises.push_back(operand.step);
    }
    return builder_.apply("T_" + std::string(builder_.head(term)), premises);
  }

  void require(const Typed& found, TermId wanted, const char* subject, const char* demand) const {
    if (found.type != wanted) clash(found, subject, demand + (" " + print(builder_, wanted)));
  }

  [[noreturn]] void clash(const Typed& found, const std::string& subject,
                          const std::string& demand) const {
    throw rejection(text_, found.span,
                    subject + " has type " + print(builder_, found.type) + ", but " + demand);
  }

  /// The type of a function from `domain`, with its result left open.
  [[nodiscard]] std::string from(TermId domain) const {
    const std::string text = print(builder_, domain);
    return (is_arrow(domain) ? "(" + text + ")" : text) + " -> _";
  }

  [[nodiscard]] bool is_arrow(TermId type) const { return builder_.head(type) == "Arrow"; }
  [[nodiscard]] TermId part(TermId term, std::size_t n) const { return builder_.argument(term, n); }

  Builder& builder_;
  const Text& text_;
  std::vector<Span>::const_iterator next_span_;
};

}  // namespace

StepId infer(Builder& builder, const Program& program, const Text& text) {
  return Inferencer(builder, program, text).infer(builder.make("Empty"), program.term).step;
}

}  // namespace typecert::stlc
