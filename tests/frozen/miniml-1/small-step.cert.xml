<?xml version="1.0" encoding="UTF-8"?>
<certificate format="1" calculus="miniml" version="1">
<source name="sample.mml" sha256="aa79c04c2d111c3c07d20748ce89206e735b83b663af44dadaa6821a423d7433" text="let id = \x5Cx. x in id (rec f y. id y) 7\x0A"/>
<string id="0" value="x"/>
<int id="1" value="0"/>
<term id="2" con="SVar" args="1"/>
<term id="3" con="Empty"/>
<term id="4" con="Bind" args="0 2 3"/>
<term id="5" con="Var" args="0"/>
<step id="0" rule="D_Taut" conclusion="4 5 2"/>
<term id="6" con="Lam" args="0 5"/>
<term id="7" con="SArrow" args="2 2"/>
<step id="1" rule="D_Lam" premises="0" conclusion="3 6 7" witnesses="2"/>
<term id="8" con="SGen" args="1"/>
<term id="9" con="SArrow" args="8 8"/>
<term id="10" con="var_list_nil"/>
<term id="11" con="var_list_cons" args="1 10"/>
<step id="2" rule="D_Gen" premises="1" conclusion="3 6 9" witnesses="11"/>
<string id="12" value="id"/>
<term id="13" con="Bind" args="12 9 3"/>
<term id="14" con="Var" args="12"/>
<step id="3" rule="D_Taut" conclusion="13 14 9"/>
<term id="15" con="SNat"/>
<term id="16" con="SArrow" args="15 15"/>
<term id="17" con="SArrow" args="16 16"/>
<term id="18" con="Identity"/>
<term id="19" con="Replace" args="1 16 18 18"/>
<step id="4" rule="D_Inst" premises="3" conclusion="13 14 17" witnesses="19"/>
<string id="20" value="f"/>
<string id="21" value="y"/>
<term id="22" con="Bind" args="21 15 13"/>
<term id="23" con="Bind" args="20 16 22"/>
<step id="5" rule="D_Taut" conclusion="23 14 9"/>
<term id="24" con="Replace" args="1 15 18 18"/>
<step id="6" rule="D_Inst" premises="5" conclusion="23 14 16" witnesses="24"/>
<term id="25" con="Var" args="21"/>
<step id="7" rule="D_Taut" conclusion="23 25 15"/>
<term id="26" con="App" args="14 25"/>
<step id="8" rule="D_App" premises="6 7" conclusion="23 26 15"/>
<term id="27" con="Rec" args="20 21 26"/>
<step id="9" rule="D_Rec" premises="8" conclusion="13 27 16" witnesses="15 15"/>
<term id="28" con="App" args="14 27"/>
<step id="10" rule="D_App" premises="4 9" conclusion="13 28 16"/>
<int id="29" value="7"/>
<term id="30" con="Const" args="29"/>
<step id="11" rule="D_Const" conclusion="13 30 15"/>
<term id="31" con="App" args="28 30"/>
<step id="12" rule="D_App" premises="10 11" conclusion="13 31 15"/>
<term id="32" con="LetIn" args="12 6 31"/>
<step id="13" rule="D_Let" premises="2 12" conclusion="3 32 15"/>
<term id="33" con="TNat"/>
<step id="14" rule="TypedDeclaratively" premises="13" conclusion="32 33"/>
<term id="34" con="TVar" args="1"/>
<step id="15" rule="T_Var" conclusion="4 5 34" witnesses="18"/>
<term id="35" con="TArrow" args="34 34"/>
<step id="16" rule="T_Lam" premises="15" conclusion="3 6 35" witnesses="34"/>
<term id="36" con="TArrow" args="33 33"/>
<term id="37" con="TArrow" args="36 36"/>
<step id="17" rule="T_Var" conclusion="13 14 37" witnesses="19"/>
<step id="18" rule="T_Var" conclusion="23 14 36" witnesses="24"/>
<step id="19" rule="T_Var" conclusion="23 25 33" witnesses="18"/>
<step id="20" rule="T_App" premises="18 19" conclusion="23 26 33"/>
<step id="21" rule="T_Rec" premises="20" conclusion="13 27 36" witnesses="33 33"/>
<step id="22" rule="T_App" premises="17 21" conclusion="13 28 36"/>
<step id="23" rule="T_Const" conclusion="13 30 33"/>
<step id="24" rule="T_App" premises="22 23" conclusion="13 31 33"/>
<step id="25" rule="T_Let" premises="16 24" conclusion="3 32 33"/>
<step id="26" rule="Typed" premises="25" conclusion="32 33"/>
<step id="27" rule="R_Start" premises="26" conclusion="32 33 1 32"/>
<step id="28" rule="Val_Lam" conclusion="6"/>
<term id="38" con="App" args="6 25"/>
<term id="39" con="Rec" args="20 21 38"/>
<term id="40" con="App" args="6 39"/>
<term id="41" con="App" args="40 30"/>
<step id="29" rule="B_Let" premises="28" conclusion="32 41"/>
<term id="42" con="Hole"/>
<step id="30" rule="C_Hole" premises="29" conclusion="32 42 32"/>
<step id="31" rule="S_Context" premises="30 29" conclusion="32 41"/>
<term id="43" con="Bind" args="0 16 3"/>
<step id="32" rule="T_Var" conclusion="43 5 36" witnesses="18"/>
<step id="33" rule="T_Lam" premises="32" conclusion="3 6 37" witnesses="36"/>
<term id="44" con="Bind" args="21 15 3"/>
<term id="45" con="Bind" args="20 16 44"/>
<term id="46" con="Bind" args="0 15 45"/>
<step id="34" rule="T_Var" conclusion="46 5 33" witnesses="18"/>
<step id="35" rule="T_Lam" premises="34" conclusion="45 6 36" witnesses="33"/>
<step id="36" rule="T_Var" conclusion="45 25 33" witnesses="18"/>
<step id="37" rule="T_App" premises="35 36" conclusion="45 38 33"/>
<step id="38" rule="T_Rec" premises="37" conclusion="3 39 36" witnesses="33 33"/>
<step id="39" rule="T_App" premises="33 38" conclusion="3 40 36"/>
<step id="40" rule="T_Const" conclusion="3 30 33"/>
<step id="41" rule="T_App" premises="39 40" conclusion="3 41 33"/>
<int id="47" value="1"/>
<step id="42" rule="R_Next" premises="27 31 41" conclusion="32 33 47 41"/>
<step id="43" rule="Val_Rec" conclusion="39"/>
<step id="44" rule="B_Lam" premises="43" conclusion="40 39"/>
<step id="45" rule="C_Hole" premises="44" conclusion="40 42 40"/>
<term id="48" con="InFunction" args="42 30"/>
<step id="46" rule="C_Function" premises="45" conclusion="41 48 40"/>
<term id="49" con="App" args="39 30"/>
<step id="47" rule="S_Context" premises="46 44" conclusion="41 49"/>
<step id="48" rule="T_App" premises="38 40" conclusion="3 49 33"/>
<int id="50" value="2"/>
<step id="49" rule="R_Next" premises="42 47 48" conclusion="32 33 50 49"/>
<step id="50" rule="Val_Const" conclusion="30"/>
<term id="51" con="App" args="6 30"/>
<step id="51" rule="B_Rec" premises="50" conclusion="49 51"/>
<step id="52" rule="C_Hole" premises="51" conclusion="49 42 49"/>
<step id="53" rule="S_Context" premises="52 51" conclusion="49 51"/>
<term id="52" con="Bind" args="0 15 3"/>
<step id="54" rule="T_Var" conclusion="52 5 33" witnesses="18"/>
<step id="55" rule="T_Lam" premises="54" conclusion="3 6 36" witnesses="33"/>
<step id="56" rule="T_App" premises="55 40" conclusion="3 51 33"/>
<int id="53" value="3"/>
<step id="57" rule="R_Next" premises="49 53 56" conclusion="32 33 53 51"/>
<step id="58" rule="B_Lam" premises="50" conclusion="51 30"/>
<step id="59" rule="C_Hole" premises="58" conclusion="51 42 51"/>
<step id="60" rule="S_Context" premises="59 58" conclusion="51 30"/>
<int id="54" value="4"/>
<step id="61" rule="R_Next" premises="57 60 40" conclusion="32 33 54 30"/>
<step id="62" rule="Normalises" premises="61 50" conclusion="32 33 54 30"/>
<span step="0" term="5" source="0" begin="13" end="14"/>
<span step="1" term="6" source="0" begin="9" end="14"/>
<span step="4" term="14" source="0" begin="18" end="20"/>
<span step="6" term="14" source="0" begin="31" end="33"/>
<span step="7" term="25" source="0" begin="34" end="35"/>
<span step="8" term="26" source="0" begin="31" end="35"/>
<span step="9" term="27" source="0" begin="22" end="35"/>
<span step="10" term="28" source="0" begin="18" end="36"/>
<span step="11" term="30" source="0" begin="37" end="38"/>
<span step="12" term="31" source="0" begin="18" end="38"/>
<span step="13" term="32" source="0" begin="0" end="38"/>
<span step="15" term="5" source="0" begin="13" end="14"/>
<span step="16" term="6" source="0" begin="9" end="14"/>
<span step="17" term="14" source="0" begin="18" end="20"/>
<span step="18" term="14" source="0" begin="31" end="33"/>
<span step="19" term="25" source="0" begin="34" end="35"/>
<span step="20" term="26" source="0" begin="31" end="35"/>
<span step="21" term="27" source="0" begin="22" end="35"/>
<span step="22" term="28" source="0" begin="18" end="36"/>
<span step="23" term="30" source="0" begin="37" end="38"/>
<span step="24" term="31" source="0" begin="18" end="38"/>
<span step="25" term="32" source="0" begin="0" end="38"/>
<claim step="14"/>
<claim step="62"/>
</certificate>
