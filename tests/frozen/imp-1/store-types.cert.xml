<?xml version="1.0" encoding="UTF-8"?>
<certificate format="1" calculus="imp" version="1">
<source name="sample.imp" sha256="5debde3ab56bb30436ee1091a53d75bb9402984b4866469bf83ec2add44a037d" text="let o = [l = sigma(x) [], m = sigma(x) x.l] in (clone(o).l &lt;- sigma(y) []).m\x0A"/>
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
<string id="29" value="y"/>
<term id="30" con="Types" args="29 9 0 0"/>
<term id="31" con="Types" args="25 9 0 30"/>
<step id="15" rule="Val_Methods_Nil" conclusion="31 3 10 2"/>
<step id="16" rule="Val_Obj" premises="1 15" conclusion="31 20 3"/>
<term id="32" con="Sigma" args="29 16 20"/>
<step id="17" rule="Val_Method" premises="16" conclusion="26 9 32 3"/>
<term id="33" con="Update" args="28 1 32"/>
<step id="18" rule="Val_Update" premises="14 17" conclusion="26 33 9"/>
<term id="34" con="Select" args="33 5"/>
<step id="19" rule="Val_Select" premises="18" conclusion="26 34 3"/>
<term id="35" con="Let" args="25 24 34"/>
<step id="20" rule="Val_Let" premises="12 19" conclusion="0 35 3"/>
<step id="21" rule="Typed" premises="20" conclusion="35 3"/>
<int id="36" value="2"/>
<int id="37" value="0"/>
<term id="38" con="NoResults"/>
<term id="39" con="Closure" args="12 20 38"/>
<term id="40" con="NoCells"/>
<int id="41" value="1"/>
<term id="42" con="Closure" args="12 15 38"/>
<term id="43" con="Cells" args="41 42 40 40"/>
<term id="44" con="Cells" args="37 39 40 43"/>
<term id="45" con="Store" args="36 44"/>
<term id="46" con="slots_nil"/>
<step id="22" rule="Allocate_Nil" conclusion="45 38 10 46 45"/>
<term id="47" con="Cells" args="37 39 40 40"/>
<term id="48" con="Store" args="41 47"/>
<term id="49" con="Slot" args="5 41"/>
<term id="50" con="slots_cons" args="49 46"/>
<step id="23" rule="Allocate_Cons" premises="22" conclusion="48 38 19 50 45"/>
<term id="51" con="Store" args="37 40"/>
<term id="52" con="Slot" args="1 37"/>
<term id="53" con="slots_cons" args="52 50"/>
<step id="24" rule="Allocate_Cons" premises="23" conclusion="51 38 23 53 45"/>
<term id="54" con="Result" args="53"/>
<step id="25" rule="Red_Obj" premises="24" conclusion="51 38 24 54 45"/>
<term id="55" con="Results" args="25 54 38 38"/>
<step id="26" rule="Red_Var" conclusion="45 55 27 54 45"/>
<int id="56" value="4"/>
<term id="57" con="Cells" args="36 39 40 40"/>
<int id="58" value="3"/>
<term id="59" con="Cells" args="58 42 40 40"/>
<term id="60" con="Cells" args="41 42 40 59"/>
<term id="61" con="Cells" args="37 39 57 60"/>
<term id="62" con="Store" args="56 61"/>
<step id="27" rule="Copy_Nil" conclusion="62 46 46 62"/>
<term id="63" con="Cells" args="37 39 57 43"/>
<term id="64" con="Store" args="58 63"/>
<term id="65" con="Slot" args="5 58"/>
<term id="66" con="slots_cons" args="65 46"/>
<step id="28" rule="Copy_Cons" premises="27" conclusion="64 50 66 62"/>
<term id="67" con="Slot" args="1 36"/>
<term id="68" con="slots_cons" args="67 66"/>
<step id="29" rule="Copy_Cons" premises="28" conclusion="45 53 68 62"/>
<term id="69" con="Result" args="68"/>
<step id="30" rule="Red_Clone" premises="26 29" conclusion="45 55 28 69 62"/>
<term id="70" con="Closure" args="29 20 55"/>
<term id="71" con="Cells" args="36 70 40 40"/>
<term id="72" con="Cells" args="37 39 71 60"/>
<term id="73" con="Store" args="56 72"/>
<step id="31" rule="Red_Update" premises="30" conclusion="45 55 33 69 73"/>
<term id="74" con="Results" args="12 69 38 38"/>
<step id="32" rule="Red_Var" conclusion="73 74 14 69 73"/>
<term id="75" con="Results" args="29 69 38 38"/>
<term id="76" con="Results" args="25 54 38 75"/>
<step id="33" rule="Allocate_Nil" conclusion="73 76 10 46 73"/>
<term id="77" con="Result" args="46"/>
<step id="34" rule="Red_Obj" premises="33" conclusion="73 76 20 77 73"/>
<step id="35" rule="Red_Select" premises="32 34" conclusion="73 74 15 77 73"/>
<step id="36" rule="Red_Select" premises="31 35" conclusion="45 55 34 77 73"/>
<step id="37" rule="Red_Let" premises="25 36" conclusion="51 38 35 77 73"/>
<term id="78" con="Stacks"/>
<step id="38" rule="Run_Stacks" premises="37" conclusion="78 35 77 73"/>
<term id="79" con="Method" args="9 3"/>
<term id="80" con="NoMethodTypes"/>
<term id="81" con="MethodTypes" args="36 79 80 80"/>
<term id="82" con="MethodTypes" args="58 79 80 80"/>
<term id="83" con="MethodTypes" args="41 79 80 82"/>
<term id="84" con="MethodTypes" args="37 79 81 83"/>
<step id="39" rule="Store_Empty" conclusion="84 40 80"/>
<step id="40" rule="Stack_Empty" conclusion="84 38 0"/>
<step id="41" rule="Closure_Stack" premises="40 9" conclusion="84 39 79"/>
<step id="42" rule="Cell_Typing" premises="3 41" conclusion="84 37 39 79" witnesses="1"/>
<step id="43" rule="Res_Slots_Nil" conclusion="84 9 46 2"/>
<step id="44" rule="Res_Slots_Cons" premises="43" conclusion="84 9 50 7"/>
<step id="45" rule="Res_Slots_Cons" premises="44" conclusion="84 9 53 8"/>
<step id="46" rule="Res_Obj" premises="3 45" conclusion="84 54 9"/>
<step id="47" rule="Stack_Var" premises="46 40 40" conclusion="84 55 26"/>
<step id="48" rule="Closure_Stack" premises="47 16" conclusion="84 70 79"/>
<step id="49" rule="Cell_Typing" premises="3 48" conclusion="84 36 70 79" witnesses="1"/>
<step id="50" rule="Store_Cell" premises="49 39 39" conclusion="84 71 81"/>
<step id="51" rule="Closure_Stack" premises="40 5" conclusion="84 42 79"/>
<step id="52" rule="Cell_Typing" premises="3 51" conclusion="84 41 42 79" witnesses="5"/>
<step id="53" rule="Cell_Typing" premises="3 51" conclusion="84 58 42 79" witnesses="5"/>
<step id="54" rule="Store_Cell" premises="53 39 39" conclusion="84 59 82"/>
<step id="55" rule="Store_Cell" premises="52 39 54" conclusion="84 60 83"/>
<step id="56" rule="Store_Cell" premises="42 50 55" conclusion="84 72 84"/>
<step id="57" rule="Store_Typing" premises="56" conclusion="84 73"/>
<step id="58" rule="Res_Slots_Nil" conclusion="84 3 46 2"/>
<step id="59" rule="Res_Obj" premises="1 58" conclusion="84 77 3"/>
<step id="60" rule="Sub_Refl" premises="1" conclusion="3 3"/>
<step id="61" rule="Typed_Run" premises="21 38 57 59 60" conclusion="35 3 78 77 73 84 3"/>
<span step="4" term="14" source="0" begin="39" end="40"/>
<span step="5" term="15" source="0" begin="39" end="42"/>
<span step="9" term="20" source="0" begin="22" end="24"/>
<span step="12" term="24" source="0" begin="8" end="43"/>
<span step="13" term="27" source="0" begin="54" end="55"/>
<span step="14" term="28" source="0" begin="48" end="56"/>
<span step="16" term="20" source="0" begin="71" end="73"/>
<span step="18" term="33" source="0" begin="47" end="74"/>
<span step="19" term="34" source="0" begin="47" end="76"/>
<span step="20" term="35" source="0" begin="0" end="76"/>
<claim step="21"/>
<claim step="61"/>
</certificate>
