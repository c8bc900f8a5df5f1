<?xml version="1.0" encoding="UTF-8"?>
<certificate format="1" calculus="imp" version="1">
<source name="cycle.imp" sha256="503d3945a3a96cff675a28e8821cafc4755381bc4d8554ee2ac6bb67382074eb" text="(* The update makes location 0 hold a closure that points back at location 0. Under natural\x0A   deduction this is the looping store of section 2.3 of Ciaffaglione, Liquori and Miculan. *)\x0Alet y = [l = \xCF\x82(x) []] in y.l \xE2\x86\x90 \xCF\x82(x) y\x0A"/>
<term id="0" con="NoTypes"/>
<string id="1" value="l"/>
<term id="2" con="components_nil"/>
<term id="3" con="Object" args="2"/>
<term id="4" con="Component" args="1 3"/>
<term id="5" con="components_cons" args="4 2"/>
<term id="6" con="Object" args="5"/>
<term id="7" con="definitions_nil"/>
<step id="0" rule="Val_Methods_Nil" conclusion="0 6 7 2"/>
<string id="8" value="x"/>
<term id="9" con="Types" args="8 6 0 0"/>
<step id="1" rule="Val_Methods_Nil" conclusion="9 3 7 2"/>
<step id="2" rule="Type_Empty" conclusion="3"/>
<term id="10" con="Obj" args="7"/>
<step id="3" rule="Val_Obj" premises="2 1" conclusion="9 10 3"/>
<term id="11" con="Unannotated"/>
<term id="12" con="Sigma" args="8 11 10"/>
<step id="4" rule="Val_Method" premises="3" conclusion="0 6 12 3"/>
<term id="13" con="Define" args="1 12"/>
<term id="14" con="definitions_cons" args="13 7"/>
<step id="5" rule="Val_Methods_Cons" premises="4 0" conclusion="0 6 14 5"/>
<step id="6" rule="Type_Obj" premises="2 2" conclusion="6"/>
<term id="15" con="Obj" args="14"/>
<step id="7" rule="Val_Obj" premises="6 5" conclusion="0 15 6"/>
<string id="16" value="y"/>
<term id="17" con="Types" args="16 6 0 0"/>
<term id="18" con="Var" args="16"/>
<step id="8" rule="Val_Var" premises="6" conclusion="17 18 6"/>
<term id="19" con="Types" args="16 6 9 0"/>
<step id="9" rule="Val_Var" premises="6" conclusion="19 18 6"/>
<step id="10" rule="Sub_Obj" premises="6 2" conclusion="6 3"/>
<step id="11" rule="Val_Sub" premises="9 10" conclusion="19 18 3"/>
<term id="20" con="Sigma" args="8 11 18"/>
<step id="12" rule="Val_Method" premises="11" conclusion="17 6 20 3"/>
<term id="21" con="Update" args="18 1 20"/>
<step id="13" rule="Val_Update" premises="8 12" conclusion="17 21 6"/>
<term id="22" con="Let" args="16 15 21"/>
<step id="14" rule="Val_Let" premises="7 13" conclusion="0 22 6"/>
<step id="15" rule="Typed" premises="14" conclusion="22 6"/>
<term id="23" con="NoNames"/>
<term id="24" con="Names" args="8 23 23"/>
<step id="16" rule="C_Empty" conclusion="24 10"/>
<term id="25" con="NoResults"/>
<term id="26" con="variables_nil"/>
<term id="27" con="Ground" args="10"/>
<step id="17" rule="W_Ground" premises="16" conclusion="25 24 26 10 27"/>
<term id="28" con="Wrapped" args="8 27"/>
<step id="18" rule="W_Method" premises="17" conclusion="25 12 28"/>
<int id="29" value="1"/>
<int id="30" value="0"/>
<term id="31" con="NoCells"/>
<term id="32" con="Cells" args="30 28 31 31"/>
<term id="33" con="Store" args="29 32"/>
<term id="34" con="slots_nil"/>
<step id="19" rule="E_Methods_Nil" conclusion="25 33 7 33 34"/>
<term id="35" con="Store" args="30 31"/>
<term id="36" con="Slot" args="1 30"/>
<term id="37" con="slots_cons" args="36 34"/>
<step id="20" rule="E_Methods_Cons" premises="18 19" conclusion="25 35 14 33 37"/>
<term id="38" con="Result" args="37"/>
<step id="21" rule="E_Obj" premises="20" conclusion="25 35 15 33 38"/>
<term id="39" con="Results" args="16 38 25 25"/>
<step id="22" rule="E_Var" conclusion="39 33 18 33 38"/>
<term id="40" con="Names" args="16 23 23"/>
<term id="41" con="Names" args="8 23 40"/>
<step id="23" rule="C_Var" conclusion="41 18"/>
<term id="42" con="Ground" args="18"/>
<step id="24" rule="W_Ground" premises="23" conclusion="39 41 26 18 42"/>
<term id="43" con="variables_cons" args="16 26"/>
<term id="44" con="Bind" args="38 16 42"/>
<step id="25" rule="W_Bind" premises="24" conclusion="39 24 43 18 44"/>
<term id="45" con="Wrapped" args="8 44"/>
<step id="26" rule="W_Method" premises="25" conclusion="39 20 45"/>
<term id="46" con="Cells" args="30 45 31 31"/>
<term id="47" con="Store" args="29 46"/>
<step id="27" rule="E_Over" premises="22 26" conclusion="39 33 21 47 38"/>
<step id="28" rule="E_Let" premises="21 27" conclusion="25 35 22 47 38"/>
<term id="48" con="NaturalDeduction"/>
<step id="29" rule="Run_Natural_Deduction" premises="28" conclusion="48 22 38 47"/>
<term id="49" con="Types" args="8 6 0 17"/>
<step id="30" rule="Val_Var" premises="6" conclusion="49 18 6"/>
<step id="31" rule="Sub_Refl" premises="6" conclusion="6 6"/>
<step id="32" rule="Sub_Trans" premises="31 10" conclusion="6 3"/>
<step id="33" rule="Val_Sub" premises="30 32" conclusion="49 18 3"/>
<term id="50" con="Assumed" args="38 6"/>
<term id="51" con="hypotheses_nil"/>
<term id="52" con="hypotheses_cons" args="50 51"/>
<step id="34" rule="T_Coground" premises="33" conclusion="52 49 47 42 3"/>
<step id="35" rule="Co_Hypothesis" conclusion="52 47 38 6"/>
<step id="36" rule="T_Cobind" premises="35 34" conclusion="52 9 47 44 3"/>
<term id="53" con="Method" args="6 3"/>
<step id="37" rule="Co_Cell_Wrapped" premises="36" conclusion="52 47 30 45 53"/>
<step id="38" rule="Co_Slots_Nil" conclusion="52 47 6 34 2"/>
<step id="39" rule="Co_Slots_Cons" premises="37 38" conclusion="52 47 6 37 5"/>
<step id="40" rule="T_Cores" premises="6 39" conclusion="51 47 38 6"/>
<step id="41" rule="Cotyped_Run" premises="15 29 40 31" conclusion="22 6 48 38 47 6"/>
<span step="3" term="10" source="0" begin="206" end="208"/>
<span step="7" term="15" source="0" begin="195" end="209"/>
<span step="8" term="18" source="0" begin="213" end="214"/>
<span step="9" term="18" source="0" begin="227" end="228"/>
<span step="13" term="21" source="0" begin="213" end="228"/>
<span step="14" term="22" source="0" begin="187" end="228"/>
<claim step="41"/>
</certificate>
