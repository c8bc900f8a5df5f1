#include <catch2/catch.hpp>

#include "tests/languages/common/support.hpp"

namespace typecert::test {
namespace {

TEST_CASE("miniml: a step that breaks a side condition or miscomputes is refused") {
  const std::string x = R"(Var("x"))";
  const std::string id = R"(Lam("x", Var("x")))";
  const std::string nat_for_0 = "Replace(0, SNat, Identity, Identity)";
  const std::string poly = R"(Bind("x", SArrow(SGen(0), SGen(0)), Empty))";
  const std::string mono = R"(Bind("x", SVar(0), Empty))";
  const std::string hidden = R"(Bind("x", SNat, Bind("x", SVar(0), Empty)))";
  const std::string let = R"(LetIn("y", Var("x"), Const(0)))";
  // clang-format off
  check_forgeries("miniml-1", {
    {"T_Const", {}, "has_type(Empty, Const(@), TNat)", "0", "-1"},
    {"T_Var", {}, "has_type(@, " + x + ", TVar(0))", mono, "Empty", {"Identity"}},
    {"T_Var", {}, "has_type(" + hidden + ", " + x + ", @)", "TNat", "TVar(0)", {"Identity"}},
    // Not instances: one variable gets two types; a free variable is replaced.
    {"T_Var", {}, "has_type(" + poly + ", " + x + ", TArrow(TNat, @))", "TNat", "TVar(0)", {nat_for_0}},
    {"T_Var", {}, "has_type(" + mono + ", " + x + ", @)", "TVar(0)", "TNat", {nat_for_0}},
    // A parameter is not polymorphic, and neither is a function in its own body.
    {"T_Lam", {R"(has_type(Bind("x", @, Empty), Var("x"), TVar(0)))"},
     "has_type(Empty, " + id + ", TArrow(TVar(0), TVar(0)))", "SVar(0)", "SGen(0)", {"TVar(0)"}},
    {"T_Rec", {R"(has_type(Bind("f", SArrow(@, SNat), )" + mono + "), Const(0), TNat)"},
     R"(has_type(Empty, Rec("f", "x", Const(0)), TArrow(TVar(0), TNat)))",
     "SVar(0)", "SGen(0)", {"TVar(0)", "TNat"}},
    // A variable that is free in the context is generalised.
    {"T_Let", {"has_type(" + mono + ", " + x + ", TVar(0))",
               R"(has_type(Bind("y", @, )" + mono + "), Const(0), TNat)"},
     "has_type(" + mono + ", " + let + ", TNat)", "SVar(0)", "SGen(0)"},
    {"Typed", {"has_type(@, Const(0), TNat)"}, "typed(Const(0), TNat)", "Empty", mono},

    {"D_Const", {}, "has_scheme(Empty, Const(@), SNat)", "0", "-1"},
    {"D_Taut", {}, "has_scheme(" + mono + ", " + x + ", @)", "SVar(0)", "SGen(0)"},
    {"D_Inst", {"has_scheme(" + mono + ", " + x + ", @)"},
     "has_scheme(" + mono + ", " + x + ", SNat)", "SGen(0)", "SVar(0)", {nat_for_0}},
    {"D_Gen", {"has_scheme(" + mono + ", " + x + ", SVar(@))"},
     "has_scheme(" + mono + ", " + x + ", SGen(@))", "1", "0", {"[2, @]"}},
    // It is generalised without being listed.
    {"D_Gen", {"has_scheme(" + mono + ", " + x + ", SVar(0))"},
     "has_scheme(" + mono + ", " + x + ", @)", "SVar(0)", "SGen(0)", {"[1]"}},
    {"D_Lam", {R"(has_scheme(Bind("x", @, Empty), Var("x"), SNat))"},
     "has_scheme(Empty, " + id + ", SArrow(@, SNat))", "SNat", "SGen(0)", {"@"}},
    {"D_Rec", {R"(has_scheme(Bind("f", SArrow(@, SNat), Bind("x", @, Empty)), Var("x"), SNat))"},
     R"(has_scheme(Empty, Rec("f", "x", Var("x")), SArrow(@, SNat)))", "SNat", "SGen(0)", {"@", "SNat"}},
    {"D_App", {"has_scheme(Empty, " + id + ", SArrow(@, @))", "has_scheme(Empty, " + x + ", @)"},
     "has_scheme(Empty, App(" + id + ", " + x + "), @)", "SNat", "SGen(0)"},
    {"TypedDeclaratively", {"has_scheme(Empty, " + id + ", SArrow(@, @))"},
     "typed_declaratively(" + id + ", TArrow(TVar(0), TVar(0)))", "SVar(0)", "SGen(0)"},

    {"E_Var", {}, R"(eval(EnvBind("x", Num(1), EnvBind("x", Num(2), EnvEmpty)), Var("x"), Num(@)))", "1", "2"},
    {"V_Num", {}, "value_has_type(Num(@), TNat)", "0", "-1"},
    // An environment's scheme is more general than its value allows.
    {"A_Bind", {"agrees(EnvEmpty, Empty)", "value_has_type(Num(0), TNat)"},
     R"(agrees(EnvBind("x", Num(0), EnvEmpty), Bind("x", @, Empty)))", "SNat", "SGen(0)", {"Identity"}},
    {"Evaluates", {"typed(Const(0), TNat)", "eval(EnvEmpty, Const(0), Num(0))", "value_has_type(Num(@), TNat)"},
     "evaluates(Const(0), TNat, Num(0))", "0", "1"},

    // A free `y` of the argument is captured.
    {"B_Lam", {R"(is_value(Lam("z", Var("@"))))"},
     R"(contracts(App(Lam("x", Lam("y", Var("x"))), Lam("z", Var("@"))), Lam("y", Lam("z", Var("@")))))", "w", "y"},
    {"B_Let", {R"(is_value(Lam("z", Var("@"))))"},
     R"(contracts(LetIn("x", Lam("z", Var("@")), LetIn("y", Const(0), Var("x"))),
                  LetIn("y", Const(0), Lam("z", Var("@")))))", "w", "y"},
    {"B_Rec", {R"(is_value(Lam("z", Var("@"))))"},
     R"(contracts(App(Rec("f", "x", Rec("y", "v", Var("x"))), Lam("z", Var("@"))),
                  Rec("y", "v", Lam("z", Var("@")))))", "w", "y"},
    // A free `y` of the function itself is.
    {"B_Rec", {"is_value(Const(0))"},
     R"(contracts(App(Rec("f", "x", App(Var("@"), Lam("y", Var("f")))), Const(0)),
                  App(Var("@"), Lam("y", Rec("f", "x", App(Var("@"), Lam("y", Var("f"))))))))", "w", "y"},
    {"S_Context", {"splits(" + let + ", Hole, " + let + ")", "contracts(" + let + ", Const(0))"},
     "step(" + let + ", Const(@))", "0", "1"},
    {"R_Next", {"reduces(" + let + ", TNat, 0, " + let + ")", "step(" + let + ", Const(0))",
                "has_type(Empty, Const(0), TNat)"},
     "reduces(" + let + ", TNat, @, Const(0))", "1", "0"},
  });
  // clang-format on
}

}  // namespace
}  // namespace typecert::test
