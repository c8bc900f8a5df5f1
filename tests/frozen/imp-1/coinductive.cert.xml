<?xml version="1.0" encoding="UTF-8"?>
<certificate format="1" calculus="imp" version="1">
<source name="functional.imp" sha256="901b915eb5504dda30f0099773456add8981b7df031d1b6a76d40a8ad55bf271" text="let o = [l = sigma(x) [], m = sigma(x) x.l] in clone(o)\x0A"/>
<term id="0" con="NoTypes"/>
<string id="1" value="l"/>
<term id="2" con="components_nil"/>
<term id="3" con="Object" args="2"/>
<term id="4" con="Component" args="1 3"/>
<string id="5" value="m"/>
<term id="6" con="Component" args="5 3"/>
<term id="7" con="components_cons" args="6 2"/>
<term id="8" con="components_cons" args="4 7"/>
<term id="9" con="Object" args="8"/>
<term id="10" con="definitions_nil"/>
<step id="0" rule="Val_Methods_Nil" conclusion="0 9 10 2"/>
<step id="1" rule="Type_Empty" conclusion="3"/>
<term id="11" con="Object" args="7"/>
<step id="2" rule="Type_Obj" premises="1 1" conclusion="11"/>
<step id="3" rule="Type_Obj" premises="1 2" conclusion="9"/>
<string id="12" value="x"/>
<term id="13" con="Types" args="12 9 0 0"/>
<term id="14" con="Var" args="12"/>
<step id="4" rule="Val_Var" premises="3" conclusion="13 14 9"/>
<term id="15" con="Select" args="14 1"/>
<step id="5" rule="Val_Select" premises="4" conclusion="13 15 3"/>
<term id="16" con="Unannotated"/>
<term id="17" con="Sigma" args="12 16 15"/>
<step id="6" rule="Val_Method" premises="5" conclusion="0 9 17 3"/>
<term id="18" con="Define" args="5 17"/>
<term id="19" con="definitions_cons" args="18 10"/>
<step id="7" rule="Val_Methods_Cons" premises="6 0" conclusion="0 9 19 7"/>
<step id="8" rule="Val_Methods_Nil" conclusion="13 3 10 2"/>
<term id="20" con="Obj" args="10"/>
<step id="9" rule="Val_Obj" premises="1 8" conclusion="13 20 3"/>
<term id="21" con="Sigma" args="12 16 20"/>
<step id="10" rule="Val_Method" premises="9" conclusion="0 9 21 3"/>
<term id="22" con="Define" args="1 21"/>
<term id="23" con="definitions_cons" args="22 19"/>
<step id="11" rule="Val_Methods_Cons" premises="10 7" conclusion="0 9 23 8"/>
<term id="24" con="Obj" args="23"/>
<step id="12" rule="Val_Obj" premises="3 11" conclusion="0 24 9"/>
<string id="25" value="o"/>
<term id="26" con="Types" args="25 9 0 0"/>
<term id="27" con="Var" args="25"/>
<step id="13" rule="Val_Var" premises="3" conclusion="26 27 9"/>
<term id="28" con="Clone" args="27"/>
<step id="14" rule="Val_Clone" premises="13" conclusion="26 28 9"/>
<term id="29" con="Let" args="25 24 28"/>
<step id="15" rule="Val_Let" premises="12 14" conclusion="0 29 9"/>
<step id="16" rule="Typed" premises="15" conclusion="29 9"/>
<term id="30" con="NoNames"/>
<term id="31" con="Names" args="12 30 30"/>
<step id="17" rule="C_Empty" conclusion="31 20"/>
<term id="32" con="NoResults"/>
<term id="33" con="variables_nil"/>
<term id="34" con="Ground" args="20"/>
<step id="18" rule="W_Ground" premises="17" conclusion="32 31 33 20 34"/>
<term id="35" con="Wrapped" args="12 34"/>
<step id="19" rule="W_Method" premises="18" conclusion="32 21 35"/>
<step id="20" rule="C_Var" conclusion="31 14"/>
<step id="21" rule="C_Call" premises="20" conclusion="31 15"/>
<term id="36" con="Ground" args="15"/>
<step id="22" rule="W_Ground" premises="21" conclusion="32 31 33 15 36"/>
<term id="37" con="Wrapped" args="12 36"/>
<step id="23" rule="W_Method" premises="22" conclusion="32 17 37"/>
<int id="38" value="2"/>
<int id="39" value="0"/>
<term id="40" con="NoCells"/>
<int id="41" value="1"/>
<term id="42" con="Cells" args="41 37 40 40"/>
<term id="43" con="Cells" args="39 35 40 42"/>
<term id="44" con="Store" args="38 43"/>
<term id="45" con="slots_nil"/>
<step id="24" rule="E_Methods_Nil" conclusion="32 44 10 44 45"/>
<term id="46" con="Cells" args="39 35 40 40"/>
<term id="47" con="Store" args="41 46"/>
<term id="48" con="Slot" args="5 41"/>
<term id="49" con="slots_cons" args="48 45"/>
<step id="25" rule="E_Methods_Cons" premises="23 24" conclusion="32 47 19 44 49"/>
<term id="50" con="Store" args="39 40"/>
<term id="51" con="Slot" args="1 39"/>
<term id="52" con="slots_cons" args="51 49"/>
<step id="26" rule="E_Methods_Cons" premises="19 25" conclusion="32 50 23 44 52"/>
<term id="53" con="Result" args="52"/>
<step id="27" rule="E_Obj" premises="26" conclusion="32 50 24 44 53"/>
<term id="54" con="Results" args="25 53 32 32"/>
<step id="28" rule="E_Var" conclusion="54 44 27 44 53"/>
<int id="55" value="4"/>
<term id="56" con="Cells" args="38 35 40 40"/>
<int id="57" value="3"/>
<term id="58" con="Cells" args="57 37 40 40"/>
<term id="59" con="Cells" args="41 37 40 58"/>
<term id="60" con="Cells" args="39 35 56 59"/>
<term id="61" con="Store" args="55 60"/>
<step id="29" rule="Copy_Nil" conclusion="61 45 45 61"/>
<term id="62" con="Cells" args="39 35 56 42"/>
<term id="63" con="Store" args="57 62"/>
<term id="64" con="Slot" args="5 57"/>
<term id="65" con="slots_cons" args="64 45"/>
<step id="30" rule="Copy_Cons" premises="29" conclusion="63 49 65 61"/>
<term id="66" con="Slot" args="1 38"/>
<term id="67" con="slots_cons" args="66 65"/>
<step id="31" rule="Copy_Cons" premises="30" conclusion="44 52 67 61"/>
<term id="68" con="Result" args="67"/>
<step id="32" rule="E_Clone" premises="28 31" conclusion="54 44 28 61 68"/>
<step id="33" rule="E_Let" premises="27 32" conclusion="32 50 29 61 68"/>
<term id="69" con="NaturalDeduction"/>
<step id="34" rule="Run_Natural_Deduction" premises="33" conclusion="69 29 68 61"/>
<term id="70" con="hypotheses_nil"/>
<step id="35" rule="Co_Slots_Nil" conclusion="70 61 9 45 2"/>
<step id="36" rule="T_Coground" premises="5" conclusion="70 13 61 36 3"/>
<term id="71" con="Method" args="9 3"/>
<step id="37" rule="Co_Cell_Wrapped" premises="36" conclusion="70 61 57 37 71"/>
<step id="38" rule="Co_Slots_Cons" premises="37 35" conclusion="70 61 9 65 7"/>
<step id="39" rule="T_Coground" premises="9" conclusion="70 13 61 34 3"/>
<step id="40" rule="Co_Cell_Wrapped" premises="39" conclusion="70 61 38 35 71"/>
<step id="41" rule="Co_Slots_Cons" premises="40 38" conclusion="70 61 9 67 8"/>
<step id="42" rule="T_Cores_Acyclic" premises="3 41" conclusion="70 61 68 9"/>
<step id="43" rule="Sub_Refl" premises="3" conclusion="9 9"/>
<step id="44" rule="Cotyped_Run" premises="16 34 42 43" conclusion="29 9 69 68 61 9"/>
<span step="4" term="14" source="0" begin="39" end="40"/>
<span step="5" term="15" source="0" begin="39" end="42"/>
<span step="9" term="20" source="0" begin="22" end="24"/>
<span step="12" term="24" source="0" begin="8" end="43"/>
<span step="13" term="27" source="0" begin="53" end="54"/>
<span step="14" term="28" source="0" begin="47" end="55"/>
<span step="15" term="29" source="0" begin="0" end="55"/>
<claim step="16"/>
<claim step="44"/>
</certificate>
