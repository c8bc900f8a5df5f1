<?xml version="1.0" encoding="UTF-8"?>
<certificate format="1" calculus="miniml" version="1">
<source name="sample.mml" sha256="aa79c04c2d111c3c07d20748ce89206e735b83b663af44dadaa6821a423d7433" text="let id = \x5Cx. x in id (rec f y. id y) 7\x0A"/>
<string id="0" value="x"/>
<int id="1" value="0"/>
<term id="2" con="SVar" args="1"/>
<term id="3" con="Empty"/>
<term id="4" con="Bind" args="0 2 3"/>
<term id="5" con="Var" args="0"/>
<term id="6" con="TVar" args="1"/>
<term id="7" con="Identity"/>
<step id="0" rule="T_Var" conclusion="4 5 6" witnesses="7"/>
<term id="8" con="Lam" args="0 5"/>
<term id="9" con="TArrow" args="6 6"/>
<step id="1" rule="T_Lam" premises="0" conclusion="3 8 9" witnesses="6"/>
<string id="10" value="id"/>
<term id="11" con="SGen" args="1"/>
<term id="12" con="SArrow" args="11 11"/>
<term id="13" con="Bind" args="10 12 3"/>
<term id="14" con="Var" args="10"/>
<term id="15" con="TNat"/>
<term id="16" con="TArrow" args="15 15"/>
<term id="17" con="TArrow" args="16 16"/>
<term id="18" con="SNat"/>
<term id="19" con="SArrow" args="18 18"/>
<term id="20" con="Replace" args="1 19 7 7"/>
<step id="2" rule="T_Var" conclusion="13 14 17" witnesses="20"/>
<string id="21" value="f"/>
<string id="22" value="y"/>
<term id="23" con="Bind" args="22 18 13"/>
<term id="24" con="Bind" args="21 19 23"/>
<term id="25" con="Replace" args="1 18 7 7"/>
<step id="3" rule="T_Var" conclusion="24 14 16" witnesses="25"/>
<term id="26" con="Var" args="22"/>
<step id="4" rule="T_Var" conclusion="24 26 15" witnesses="7"/>
<term id="27" con="App" args="14 26"/>
<step id="5" rule="T_App" premises="3 4" conclusion="24 27 15"/>
<term id="28" con="Rec" args="21 22 27"/>
<step id="6" rule="T_Rec" premises="5" conclusion="13 28 16" witnesses="15 15"/>
<term id="29" con="App" args="14 28"/>
<step id="7" rule="T_App" premises="2 6" conclusion="13 29 16"/>
<int id="30" value="7"/>
<term id="31" con="Const" args="30"/>
<step id="8" rule="T_Const" conclusion="13 31 15"/>
<term id="32" con="App" args="29 31"/>
<step id="9" rule="T_App" premises="7 8" conclusion="13 32 15"/>
<term id="33" con="LetIn" args="10 8 32"/>
<step id="10" rule="T_Let" premises="1 9" conclusion="3 33 15"/>
<step id="11" rule="Typed" premises="10" conclusion="33 15"/>
<term id="34" con="EnvEmpty"/>
<term id="35" con="Closure" args="0 5 34"/>
<step id="12" rule="E_Lam" conclusion="34 8 35"/>
<term id="36" con="EnvBind" args="10 35 34"/>
<step id="13" rule="E_Var" conclusion="36 14 35"/>
<term id="37" con="RecClosure" args="21 22 27 36"/>
<step id="14" rule="E_Rec" conclusion="36 28 37"/>
<term id="38" con="EnvBind" args="0 37 34"/>
<step id="15" rule="E_Var" conclusion="38 5 37"/>
<step id="16" rule="E_App" premises="13 14 15" conclusion="36 29 37"/>
<term id="39" con="Num" args="30"/>
<step id="17" rule="E_Const" conclusion="36 31 39"/>
<term id="40" con="EnvBind" args="22 39 36"/>
<term id="41" con="EnvBind" args="21 37 40"/>
<step id="18" rule="E_Var" conclusion="41 14 35"/>
<step id="19" rule="E_Var" conclusion="41 26 39"/>
<term id="42" con="EnvBind" args="0 39 34"/>
<step id="20" rule="E_Var" conclusion="42 5 39"/>
<step id="21" rule="E_App" premises="18 19 20" conclusion="41 27 39"/>
<step id="22" rule="E_AppRec" premises="16 17 21" conclusion="36 32 39"/>
<step id="23" rule="E_Let" premises="12 22" conclusion="34 33 39"/>
<step id="24" rule="V_Num" conclusion="39 15"/>
<step id="25" rule="Evaluates" premises="11 23 24" conclusion="33 15 39"/>
<span step="0" term="5" source="0" begin="13" end="14"/>
<span step="1" term="8" source="0" begin="9" end="14"/>
<span step="2" term="14" source="0" begin="18" end="20"/>
<span step="3" term="14" source="0" begin="31" end="33"/>
<span step="4" term="26" source="0" begin="34" end="35"/>
<span step="5" term="27" source="0" begin="31" end="35"/>
<span step="6" term="28" source="0" begin="22" end="35"/>
<span step="7" term="29" source="0" begin="18" end="36"/>
<span step="8" term="31" source="0" begin="37" end="38"/>
<span step="9" term="32" source="0" begin="18" end="38"/>
<span step="10" term="33" source="0" begin="0" end="38"/>
<claim step="11"/>
<claim step="25"/>
</certificate>
