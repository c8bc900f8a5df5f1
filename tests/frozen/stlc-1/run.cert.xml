<?xml version="1.0" encoding="UTF-8"?>
<certificate format="1" calculus="stlc" version="1">
<source name="sample.stlc" sha256="e05381672ab8aeb6d1fa87e96ca2df52e93f436c26c9ac71bb5f95205f307cfe" text="(\x5Cf:Int -&gt; Bool. if f 2 then 0 else 18446744073709551616 * 3) (\x5Cx:Int. x - 1 &gt; 1)\x0A"/>
<string id="0" value="f"/>
<term id="1" con="Int"/>
<term id="2" con="Bool"/>
<term id="3" con="Arrow" args="1 2"/>
<term id="4" con="Empty"/>
<term id="5" con="Bind" args="0 3 4"/>
<term id="6" con="Ident" args="0"/>
<step id="0" rule="T_Ident" conclusion="5 6 3"/>
<int id="7" value="2"/>
<term id="8" con="NVal" args="7"/>
<step id="1" rule="T_NVal" conclusion="5 8 1"/>
<term id="9" con="App" args="6 8"/>
<step id="2" rule="T_App" premises="0 1" conclusion="5 9 2"/>
<int id="10" value="0"/>
<term id="11" con="NVal" args="10"/>
<step id="3" rule="T_NVal" conclusion="5 11 1"/>
<int id="12" value="18446744073709551616"/>
<term id="13" con="NVal" args="12"/>
<step id="4" rule="T_NVal" conclusion="5 13 1"/>
<int id="14" value="3"/>
<term id="15" con="NVal" args="14"/>
<step id="5" rule="T_NVal" conclusion="5 15 1"/>
<term id="16" con="Mult" args="13 15"/>
<step id="6" rule="T_Mult" premises="4 5" conclusion="5 16 1"/>
<term id="17" con="Ite" args="9 11 16"/>
<step id="7" rule="T_Ite" premises="2 3 6" conclusion="5 17 1"/>
<term id="18" con="Lambda" args="0 3 17"/>
<term id="19" con="Arrow" args="3 1"/>
<step id="8" rule="T_Lambda" premises="7" conclusion="4 18 19"/>
<string id="20" value="x"/>
<term id="21" con="Bind" args="20 1 4"/>
<term id="22" con="Ident" args="20"/>
<step id="9" rule="T_Ident" conclusion="21 22 1"/>
<int id="23" value="1"/>
<term id="24" con="NVal" args="23"/>
<step id="10" rule="T_NVal" conclusion="21 24 1"/>
<term id="25" con="Minus" args="22 24"/>
<step id="11" rule="T_Minus" premises="9 10" conclusion="21 25 1"/>
<step id="12" rule="T_NVal" conclusion="21 24 1"/>
<term id="26" con="Greater" args="25 24"/>
<step id="13" rule="T_Greater" premises="11 12" conclusion="21 26 2"/>
<term id="27" con="Lambda" args="20 1 26"/>
<step id="14" rule="T_Lambda" premises="13" conclusion="4 27 3"/>
<term id="28" con="App" args="18 27"/>
<step id="15" rule="T_App" premises="8 14" conclusion="4 28 1"/>
<step id="16" rule="Typed" premises="15" conclusion="28 1"/>
<step id="17" rule="R_Start" premises="16" conclusion="28 1 10 28"/>
<term id="29" con="App" args="27 8"/>
<term id="30" con="Ite" args="29 11 16"/>
<step id="18" rule="S_Beta" conclusion="28 30"/>
<step id="19" rule="T_Ident" conclusion="21 22 1"/>
<step id="20" rule="T_NVal" conclusion="21 24 1"/>
<step id="21" rule="T_Minus" premises="19 20" conclusion="21 25 1"/>
<step id="22" rule="T_Greater" premises="21 20" conclusion="21 26 2"/>
<step id="23" rule="T_Lambda" premises="22" conclusion="4 27 3"/>
<step id="24" rule="T_NVal" conclusion="4 8 1"/>
<step id="25" rule="T_App" premises="23 24" conclusion="4 29 2"/>
<step id="26" rule="T_NVal" conclusion="4 11 1"/>
<step id="27" rule="T_NVal" conclusion="4 13 1"/>
<step id="28" rule="T_NVal" conclusion="4 15 1"/>
<step id="29" rule="T_Mult" premises="27 28" conclusion="4 16 1"/>
<step id="30" rule="T_Ite" premises="25 26 29" conclusion="4 30 1"/>
<step id="31" rule="R_Next" premises="17 18 30" conclusion="28 1 23 30"/>
<term id="31" con="Minus" args="8 24"/>
<term id="32" con="Greater" args="31 24"/>
<step id="32" rule="S_Beta" conclusion="29 32"/>
<term id="33" con="Ite" args="32 11 16"/>
<step id="33" rule="S_IteTest" premises="32" conclusion="30 33"/>
<step id="34" rule="T_NVal" conclusion="4 24 1"/>
<step id="35" rule="T_Minus" premises="24 34" conclusion="4 31 1"/>
<step id="36" rule="T_Greater" premises="35 34" conclusion="4 32 2"/>
<step id="37" rule="T_Ite" premises="36 26 29" conclusion="4 33 1"/>
<step id="38" rule="R_Next" premises="31 33 37" conclusion="28 1 7 33"/>
<step id="39" rule="S_Minus" conclusion="31 24"/>
<term id="34" con="Greater" args="24 24"/>
<step id="40" rule="S_GreaterLeft" premises="39" conclusion="32 34"/>
<term id="35" con="Ite" args="34 11 16"/>
<step id="41" rule="S_IteTest" premises="40" conclusion="33 35"/>
<step id="42" rule="T_Greater" premises="34 34" conclusion="4 34 2"/>
<step id="43" rule="T_Ite" premises="42 26 29" conclusion="4 35 1"/>
<step id="44" rule="R_Next" premises="38 41 43" conclusion="28 1 14 35"/>
<term id="36" con="false"/>
<term id="37" con="BVal" args="36"/>
<step id="45" rule="S_Greater" conclusion="34 37"/>
<term id="38" con="Ite" args="37 11 16"/>
<step id="46" rule="S_IteTest" premises="45" conclusion="35 38"/>
<step id="47" rule="T_BVal" conclusion="4 37 2"/>
<step id="48" rule="T_Ite" premises="47 26 29" conclusion="4 38 1"/>
<int id="39" value="4"/>
<step id="49" rule="R_Next" premises="44 46 48" conclusion="28 1 39 38"/>
<step id="50" rule="S_IteFalse" conclusion="38 16"/>
<int id="40" value="5"/>
<step id="51" rule="R_Next" premises="49 50 29" conclusion="28 1 40 16"/>
<int id="41" value="55340232221128654848"/>
<term id="42" con="NVal" args="41"/>
<step id="52" rule="S_Mult" conclusion="16 42"/>
<step id="53" rule="T_NVal" conclusion="4 42 1"/>
<int id="43" value="6"/>
<step id="54" rule="R_Next" premises="51 52 53" conclusion="28 1 43 42"/>
<step id="55" rule="Normalises" premises="54" conclusion="28 1 43 42"/>
<span step="0" term="6" source="0" begin="20" end="21"/>
<span step="1" term="8" source="0" begin="22" end="23"/>
<span step="2" term="9" source="0" begin="20" end="23"/>
<span step="3" term="11" source="0" begin="29" end="30"/>
<span step="4" term="13" source="0" begin="36" end="56"/>
<span step="5" term="15" source="0" begin="59" end="60"/>
<span step="6" term="16" source="0" begin="36" end="60"/>
<span step="7" term="17" source="0" begin="17" end="60"/>
<span step="8" term="18" source="0" begin="1" end="60"/>
<span step="9" term="22" source="0" begin="71" end="72"/>
<span step="10" term="24" source="0" begin="75" end="76"/>
<span step="11" term="25" source="0" begin="71" end="76"/>
<span step="12" term="24" source="0" begin="79" end="80"/>
<span step="13" term="26" source="0" begin="71" end="80"/>
<span step="14" term="27" source="0" begin="63" end="80"/>
<span step="15" term="28" source="0" begin="0" end="81"/>
<claim step="16"/>
<claim step="55"/>
</certificate>
