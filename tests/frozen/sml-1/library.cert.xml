<?xml version="1.0" encoding="UTF-8"?>
<certificate format="1" calculus="sml" version="1">
<source name="library.sml" sha256="4a49bd9d910bdd5d5ae3502bd520006c5c690b7b15bcdc9b236fe301c78995aa" text="(* Reaches much of the library, and has constants of every kind. *)\x0Aval squares = List.tabulate (4, fn n =&gt; n * n)\x0Aval line = String.concatWith &quot;, &quot; (map Int.toString squares)\x0Aval large : IntInf.int = IntInf.pow (2, 70) + 1\x0Aval counts = Array.array (2, 0)\x0Aval () = Array.update (counts, 1, Vector.length (Vector.fromList squares))\x0Aval first = Option.map Char.toUpper (Char.fromString &quot;a&quot;)\x0Aval unrun = (1.50e~3, 0wxFF : Word8.word, 0w7, fn x =&gt; Math.sqrt x / 2.0)\x0Aval undetermined = ref []\x0Aval () = print (line ^ &quot; &quot; ^ IntInf.toString large ^ &quot;\x5Cn&quot;)\x0A"/>
<int id="0" value="0"/>
<int id="1" value="100"/>
<term id="2" con="Leaf"/>
<term id="3" con="Values"/>
<string id="4" value="::"/>
<term id="5" con="Key" args="3 4"/>
<term id="6" con="Constructor"/>
<int id="7" value="1"/>
<term id="8" con="Index" args="7"/>
<term id="9" con="Any"/>
<term id="10" con="Bound" args="0 9"/>
<int id="11" value="2"/>
<term id="12" con="Index" args="11"/>
<int id="13" value="9"/>
<term id="14" con="IfArguments"/>
<string id="15" value="list"/>
<term id="16" con="TyName" args="13 7 14 15"/>
<term id="17" con="NoTys"/>
<term id="18" con="Tys" args="10 17"/>
<term id="19" con="Con" args="16 18"/>
<term id="20" con="NoRow"/>
<term id="21" con="Row" args="12 19 20"/>
<term id="22" con="Row" args="8 10 21"/>
<term id="23" con="Record" args="22"/>
<term id="24" con="Arrow" args="23 19"/>
<term id="25" con="Val" args="6 24"/>
<term id="26" con="Types"/>
<string id="27" value="string"/>
<term id="28" con="Key" args="26 27"/>
<int id="29" value="6"/>
<term id="30" con="TyName" args="29 0 14 27"/>
<term id="31" con="Con" args="30 17"/>
<term id="32" con="Empty"/>
<term id="33" con="Type" args="0 31 32"/>
<term id="34" con="Node" args="2 28 33 2"/>
<term id="35" con="Node" args="2 5 25 34"/>
<string id="36" value="Div"/>
<term id="37" con="Key" args="3 36"/>
<term id="38" con="Exception"/>
<int id="39" value="7"/>
<term id="40" con="Never"/>
<string id="41" value="exn"/>
<term id="42" con="TyName" args="39 0 40 41"/>
<term id="43" con="Con" args="42 17"/>
<term id="44" con="Val" args="38 43"/>
<string id="45" value="nil"/>
<term id="46" con="Key" args="3 45"/>
<term id="47" con="Val" args="6 19"/>
<term id="48" con="Node" args="2 46 47 2"/>
<term id="49" con="Node" args="35 37 44 48"/>
<string id="50" value="div"/>
<term id="51" con="Key" args="3 50"/>
<term id="52" con="Variable"/>
<term id="53" con="WordInt"/>
<term id="54" con="Bound" args="0 53"/>
<term id="55" con="Row" args="12 54 20"/>
<term id="56" con="Row" args="8 54 55"/>
<term id="57" con="Record" args="56"/>
<term id="58" con="Arrow" args="57 54"/>
<term id="59" con="Val" args="52 58"/>
<term id="60" con="Node" args="49 51 59 2"/>
<string id="61" value="_size"/>
<term id="62" con="Key" args="3 61"/>
<string id="63" value="int"/>
<term id="64" con="TyName" args="0 0 14 63"/>
<term id="65" con="Con" args="64 17"/>
<term id="66" con="Arrow" args="31 65"/>
<term id="67" con="Val" args="52 66"/>
<string id="68" value="char"/>
<term id="69" con="Key" args="26 68"/>
<int id="70" value="5"/>
<term id="71" con="TyName" args="70 0 14 68"/>
<term id="72" con="Con" args="71 17"/>
<term id="73" con="Type" args="0 72 32"/>
<term id="74" con="Node" args="2 69 73 2"/>
<string id="75" value="false"/>
<term id="76" con="Key" args="3 75"/>
<int id="77" value="8"/>
<string id="78" value="bool"/>
<term id="79" con="TyName" args="77 0 14 78"/>
<term id="80" con="Con" args="79 17"/>
<term id="81" con="Val" args="6 80"/>
<term id="82" con="Node" args="74 76 81 2"/>
<string id="83" value="true"/>
<term id="84" con="Key" args="3 83"/>
<string id="85" value="_word8"/>
<term id="86" con="Key" args="26 85"/>
<int id="87" value="3"/>
<string id="88" value="Word8.word"/>
<term id="89" con="TyName" args="87 0 14 88"/>
<term id="90" con="Con" args="89 17"/>
<term id="91" con="Type" args="0 90 32"/>
<term id="92" con="Node" args="2 86 91 2"/>
<term id="93" con="Node" args="82 84 81 92"/>
<term id="94" con="Node" args="60 62 67 93"/>
<string id="95" value="_vector_sub"/>
<term id="96" con="Key" args="3 95"/>
<int id="97" value="12"/>
<string id="98" value="vector"/>
<term id="99" con="TyName" args="97 7 14 98"/>
<term id="100" con="Con" args="99 18"/>
<term id="101" con="Row" args="12 65 20"/>
<term id="102" con="Row" args="8 100 101"/>
<term id="103" con="Record" args="102"/>
<term id="104" con="Arrow" args="103 10"/>
<term id="105" con="Val" args="52 104"/>
<string id="106" value="&lt;"/>
<term id="107" con="Key" args="3 106"/>
<term id="108" con="NumText"/>
<term id="109" con="Bound" args="0 108"/>
<term id="110" con="Row" args="12 109 20"/>
<term id="111" con="Row" args="8 109 110"/>
<term id="112" con="Record" args="111"/>
<term id="113" con="Arrow" args="112 80"/>
<term id="114" con="Val" args="52 113"/>
<term id="115" con="Key" args="26 15"/>
<term id="116" con="Bind" args="46 47 32"/>
<term id="117" con="Bind" args="5 25 116"/>
<term id="118" con="Type" args="7 19 117"/>
<term id="119" con="Node" args="2 115 118 2"/>
<string id="120" value="Chr"/>
<term id="121" con="Key" args="3 120"/>
<term id="122" con="Key" args="26 78"/>
<term id="123" con="Bind" args="76 81 32"/>
<term id="124" con="Bind" args="84 81 123"/>
<term id="125" con="Type" args="0 80 124"/>
<term id="126" con="Node" args="2 122 125 2"/>
<term id="127" con="Node" args="119 121 44 126"/>
<term id="128" con="Node" args="2 107 114 127"/>
<term id="129" con="Node" args="94 96 105 128"/>
<string id="130" value="_vector_length"/>
<term id="131" con="Key" args="3 130"/>
<term id="132" con="Arrow" args="100 65"/>
<term id="133" con="Val" args="52 132"/>
<string id="134" value="ref"/>
<term id="135" con="Key" args="26 134"/>
<int id="136" value="10"/>
<term id="137" con="Always"/>
<term id="138" con="TyName" args="136 7 137 134"/>
<term id="139" con="Con" args="138 18"/>
<term id="140" con="Key" args="3 134"/>
<term id="141" con="Arrow" args="10 139"/>
<term id="142" con="Val" args="6 141"/>
<term id="143" con="Bind" args="140 142 32"/>
<term id="144" con="Type" args="7 139 143"/>
<term id="145" con="Node" args="2 135 144 2"/>
<term id="146" con="Node" args="145 140 142 2"/>
<string id="147" value="_chr"/>
<term id="148" con="Key" args="3 147"/>
<term id="149" con="Arrow" args="65 72"/>
<term id="150" con="Val" args="52 149"/>
<string id="151" value="Match"/>
<term id="152" con="Key" args="3 151"/>
<term id="153" con="Key" args="26 41"/>
<term id="154" con="Type" args="0 43 32"/>
<term id="155" con="Node" args="2 153 154 2"/>
<term id="156" con="Node" args="2 152 44 155"/>
<string id="157" value="*"/>
<term id="158" con="Key" args="3 157"/>
<term id="159" con="Num"/>
<term id="160" con="Bound" args="0 159"/>
<term id="161" con="Row" args="12 160 20"/>
<term id="162" con="Row" args="8 160 161"/>
<term id="163" con="Record" args="162"/>
<term id="164" con="Arrow" args="163 160"/>
<term id="165" con="Val" args="52 164"/>
<term id="166" con="Node" args="156 158 165 2"/>
<term id="167" con="Node" args="146 148 150 166"/>
<string id="168" value="_vector"/>
<term id="169" con="Key" args="3 168"/>
<term id="170" con="Arrow" args="19 100"/>
<term id="171" con="Val" args="52 170"/>
<string id="172" value="_str"/>
<term id="173" con="Key" args="3 172"/>
<term id="174" con="Arrow" args="72 31"/>
<term id="175" con="Val" args="52 174"/>
<string id="176" value="Overflow"/>
<term id="177" con="Key" args="3 176"/>
<term id="178" con="Node" args="2 177 44 2"/>
<string id="179" value="_slice"/>
<term id="180" con="Key" args="3 179"/>
<term id="181" con="Index" args="87"/>
<term id="182" con="Row" args="181 65 20"/>
<term id="183" con="Row" args="12 65 182"/>
<term id="184" con="Row" args="8 31 183"/>
<term id="185" con="Record" args="184"/>
<term id="186" con="Arrow" args="185 31"/>
<term id="187" con="Val" args="52 186"/>
<term id="188" con="Node" args="178 180 187 2"/>
<term id="189" con="Node" args="2 173 175 188"/>
<string id="190" value="_ord"/>
<term id="191" con="Key" args="3 190"/>
<term id="192" con="Arrow" args="72 65"/>
<term id="193" con="Val" args="52 192"/>
<string id="194" value="Bind"/>
<term id="195" con="Key" args="3 194"/>
<string id="196" value="unit"/>
<term id="197" con="Key" args="26 196"/>
<term id="198" con="Record" args="20"/>
<term id="199" con="Type" args="0 198 32"/>
<term id="200" con="Node" args="2 197 199 2"/>
<term id="201" con="Node" args="2 195 44 200"/>
<string id="202" value="&gt;"/>
<term id="203" con="Key" args="3 202"/>
<string id="204" value="~"/>
<term id="205" con="Key" args="3 204"/>
<term id="206" con="Arrow" args="160 160"/>
<term id="207" con="Val" args="52 206"/>
<term id="208" con="Key" args="26 63"/>
<term id="209" con="Type" args="0 65 32"/>
<term id="210" con="Node" args="2 208 209 2"/>
<term id="211" con="Node" args="2 205 207 210"/>
<term id="212" con="Node" args="201 203 114 211"/>
<term id="213" con="Node" args="189 191 193 212"/>
<term id="214" con="Node" args="167 169 171 213"/>
<term id="215" con="Node" args="129 131 133 214"/>
<string id="216" value="_unsupported"/>
<term id="217" con="Key" args="3 216"/>
<term id="218" con="Arrow" args="31 10"/>
<term id="219" con="Val" args="52 218"/>
<string id="220" value="abs"/>
<term id="221" con="Key" args="3 220"/>
<term id="222" con="RealInt"/>
<term id="223" con="Bound" args="0 222"/>
<term id="224" con="Arrow" args="223 223"/>
<term id="225" con="Val" args="52 224"/>
<string id="226" value="mod"/>
<term id="227" con="Key" args="3 226"/>
<term id="228" con="Node" args="2 227 59 2"/>
<term id="229" con="Node" args="2 221 225 228"/>
<string id="230" value="&lt;="/>
<term id="231" con="Key" args="3 230"/>
<string id="232" value="Subscript"/>
<term id="233" con="Key" args="3 232"/>
<string id="234" value="real"/>
<term id="235" con="Key" args="26 234"/>
<int id="236" value="4"/>
<term id="237" con="TyName" args="236 0 40 234"/>
<term id="238" con="Con" args="237 17"/>
<term id="239" con="Type" args="0 238 32"/>
<term id="240" con="Node" args="2 235 239 2"/>
<term id="241" con="Node" args="2 233 44 240"/>
<term id="242" con="Node" args="229 231 114 241"/>
<string id="243" value="_print"/>
<term id="244" con="Key" args="3 243"/>
<term id="245" con="Arrow" args="31 198"/>
<term id="246" con="Val" args="52 245"/>
<string id="247" value="_sub"/>
<term id="248" con="Key" args="3 247"/>
<term id="249" con="Row" args="8 31 101"/>
<term id="250" con="Record" args="249"/>
<term id="251" con="Arrow" args="250 72"/>
<term id="252" con="Val" args="52 251"/>
<string id="253" value="array"/>
<term id="254" con="Key" args="26 253"/>
<int id="255" value="11"/>
<term id="256" con="TyName" args="255 7 137 253"/>
<term id="257" con="Con" args="256 18"/>
<term id="258" con="Type" args="7 257 32"/>
<term id="259" con="Node" args="2 254 258 2"/>
<string id="260" value="-"/>
<term id="261" con="Key" args="3 260"/>
<term id="262" con="Node" args="259 261 165 2"/>
<string id="263" value="="/>
<term id="264" con="Key" args="3 263"/>
<term id="265" con="Eq"/>
<term id="266" con="Bound" args="0 265"/>
<term id="267" con="Row" args="12 266 20"/>
<term id="268" con="Row" args="8 266 267"/>
<term id="269" con="Record" args="268"/>
<term id="270" con="Arrow" args="269 80"/>
<term id="271" con="Val" args="52 270"/>
<term id="272" con="Key" args="26 98"/>
<term id="273" con="Type" args="7 100 32"/>
<term id="274" con="Node" args="2 272 273 2"/>
<term id="275" con="Node" args="262 264 271 274"/>
<term id="276" con="Node" args="2 248 252 275"/>
<term id="277" con="Node" args="242 244 246 276"/>
<string id="278" value="_exn_name"/>
<term id="279" con="Key" args="3 278"/>
<term id="280" con="Arrow" args="43 31"/>
<term id="281" con="Val" args="52 280"/>
<string id="282" value="word"/>
<term id="283" con="Key" args="26 282"/>
<term id="284" con="TyName" args="11 0 14 282"/>
<term id="285" con="Con" args="284 17"/>
<term id="286" con="Type" args="0 285 32"/>
<term id="287" con="Node" args="2 283 286 2"/>
<string id="288" value=":="/>
<term id="289" con="Key" args="3 288"/>
<term id="290" con="Row" args="12 10 20"/>
<term id="291" con="Row" args="8 139 290"/>
<term id="292" con="Record" args="291"/>
<term id="293" con="Arrow" args="292 198"/>
<term id="294" con="Val" args="52 293"/>
<string id="295" value="+"/>
<term id="296" con="Key" args="3 295"/>
<string id="297" value="_Array"/>
<term id="298" con="Key" args="3 297"/>
<term id="299" con="Tys" args="198 17"/>
<term id="300" con="Con" args="138 299"/>
<term id="301" con="Tys" args="139 17"/>
<term id="302" con="Con" args="99 301"/>
<term id="303" con="Row" args="12 302 20"/>
<term id="304" con="Row" args="8 300 303"/>
<term id="305" con="Record" args="304"/>
<term id="306" con="Arrow" args="305 257"/>
<term id="307" con="Val" args="6 306"/>
<term id="308" con="Node" args="2 298 307 2"/>
<term id="309" con="Node" args="2 296 165 308"/>
<term id="310" con="Node" args="287 289 294 309"/>
<string id="311" value="_concat"/>
<term id="312" con="Key" args="3 311"/>
<term id="313" con="Row" args="12 31 20"/>
<term id="314" con="Row" args="8 31 313"/>
<term id="315" con="Record" args="314"/>
<term id="316" con="Arrow" args="315 31"/>
<term id="317" con="Val" args="52 316"/>
<string id="318" value="_large"/>
<term id="319" con="Key" args="26 318"/>
<string id="320" value="IntInf.int"/>
<term id="321" con="TyName" args="7 0 14 320"/>
<term id="322" con="Con" args="321 17"/>
<term id="323" con="Type" args="0 322 32"/>
<term id="324" con="Node" args="2 319 323 2"/>
<string id="325" value="&gt;="/>
<term id="326" con="Key" args="3 325"/>
<string id="327" value="/"/>
<term id="328" con="Key" args="3 327"/>
<term id="329" con="Row" args="12 238 20"/>
<term id="330" con="Row" args="8 238 329"/>
<term id="331" con="Record" args="330"/>
<term id="332" con="Arrow" args="331 238"/>
<term id="333" con="Val" args="52 332"/>
<term id="334" con="Node" args="2 328 333 2"/>
<term id="335" con="Node" args="324 326 114 334"/>
<term id="336" con="Node" args="310 312 317 335"/>
<term id="337" con="Node" args="277 279 281 336"/>
<term id="338" con="Node" args="215 217 219 337"/>
<term id="339" con="Context" args="0 1 2 338"/>
<term id="340" con="NoTyexps"/>
<step id="0" rule="Tys_None" conclusion="339 340 17"/>
<term id="341" con="Id" args="63"/>
<term id="342" con="TyCon" args="340 341"/>
<step id="1" rule="Ty_Con" premises="0" conclusion="339 342 65"/>
<term id="343" con="names_nil"/>
<step id="2" rule="Type_Function" premises="1" conclusion="339 343 342 65"/>
<term id="344" con="typbinds_nil"/>
<string id="345" value="_int"/>
<term id="346" con="Key" args="26 345"/>
<term id="347" con="Bind" args="346 209 32"/>
<step id="3" rule="Typbind_None" conclusion="339 344 347 347"/>
<term id="348" con="Typbind" args="343 345 342"/>
<term id="349" con="typbinds_cons" args="348 344"/>
<step id="4" rule="Typbind_More" premises="2 3" conclusion="339 349 32 347"/>
<term id="350" con="DType" args="349"/>
<step id="5" rule="D_Type" premises="4" conclusion="339 350 347 1"/>
<term id="351" con="Core" args="350"/>
<step id="6" rule="Strdec_Core" premises="5" conclusion="339 351 347 1" witnesses="1"/>
<term id="352" con="Strdec" args="351"/>
<step id="7" rule="Topdec_Strdec" premises="6" conclusion="339 352 347 1"/>
<term id="353" con="Node" args="2 346 209 2"/>
<term id="354" con="Node" args="353 107 114 127"/>
<term id="355" con="Node" args="94 96 105 354"/>
<term id="356" con="Node" args="355 131 133 214"/>
<term id="357" con="Node" args="356 217 219 337"/>
<term id="358" con="Context" args="0 1 2 357"/>
<step id="8" rule="Tys_None" conclusion="358 340 17"/>
<term id="359" con="Id" args="27"/>
<term id="360" con="TyCon" args="340 359"/>
<step id="9" rule="Ty_Con" premises="8" conclusion="358 360 31"/>
<step id="10" rule="Type_Function" premises="9" conclusion="358 343 360 31"/>
<string id="361" value="_string"/>
<term id="362" con="Key" args="26 361"/>
<term id="363" con="Bind" args="362 33 32"/>
<step id="11" rule="Typbind_None" conclusion="358 344 363 363"/>
<term id="364" con="Typbind" args="343 361 360"/>
<term id="365" con="typbinds_cons" args="364 344"/>
<step id="12" rule="Typbind_More" premises="10 11" conclusion="358 365 32 363"/>
<term id="366" con="DType" args="365"/>
<step id="13" rule="D_Type" premises="12" conclusion="358 366 363 1"/>
<term id="367" con="Core" args="366"/>
<step id="14" rule="Strdec_Core" premises="13" conclusion="358 367 363 1" witnesses="1"/>
<term id="368" con="Strdec" args="367"/>
<step id="15" rule="Topdec_Strdec" premises="14" conclusion="358 368 363 1"/>
<string id="369" value="option"/>
<term id="370" con="Key" args="26 369"/>
<term id="371" con="TyName" args="1 7 14 369"/>
<term id="372" con="Con" args="371 18"/>
<term id="373" con="Type" args="7 372 32"/>
<term id="374" con="Node" args="2 370 373 2"/>
<term id="375" con="Node" args="2 362 33 2"/>
<term id="376" con="Node" args="375 233 44 240"/>
<term id="377" con="Node" args="229 231 114 376"/>
<term id="378" con="Node" args="377 244 246 276"/>
<term id="379" con="Node" args="378 279 281 336"/>
<term id="380" con="Node" args="356 217 219 379"/>
<term id="381" con="Context" args="0 1 374 380"/>
<step id="16" rule="Typbind_None" conclusion="381 344 32 32"/>
<term id="382" con="TypeVariables"/>
<string id="383" value="'a"/>
<term id="384" con="Key" args="382 383"/>
<term id="385" con="TypeVariable" args="10"/>
<term id="386" con="Node" args="2 384 385 2"/>
<term id="387" con="Node" args="386 370 373 2"/>
<term id="388" con="Context" args="0 1 387 380"/>
<term id="389" con="NoArgument"/>
<step id="17" rule="Argument_None" conclusion="388 389 372 372"/>
<term id="390" con="TyVar" args="383"/>
<step id="18" rule="Ty_Var" conclusion="388 390 10"/>
<term id="391" con="Of" args="390"/>
<term id="392" con="Arrow" args="10 372"/>
<step id="19" rule="Argument_Of" premises="18" conclusion="388 391 372 392"/>
<term id="393" con="conbinds_nil"/>
<string id="394" value="SOME"/>
<term id="395" con="Key" args="3 394"/>
<term id="396" con="Val" args="6 392"/>
<string id="397" value="NONE"/>
<term id="398" con="Key" args="3 397"/>
<term id="399" con="Val" args="6 372"/>
<term id="400" con="Bind" args="398 399 32"/>
<term id="401" con="Bind" args="395 396 400"/>
<step id="20" rule="Conbind_None" conclusion="388 393 6 372 401 401"/>
<term id="402" con="Conbind" args="394 391"/>
<term id="403" con="conbinds_cons" args="402 393"/>
<step id="21" rule="Conbind_More" premises="19 20" conclusion="388 403 6 372 400 401"/>
<term id="404" con="Conbind" args="397 389"/>
<term id="405" con="conbinds_cons" args="404 403"/>
<step id="22" rule="Conbind_More" premises="17 21" conclusion="388 405 6 372 32 401"/>
<term id="406" con="datbinds_nil"/>
<term id="407" con="equalities_nil"/>
<int id="408" value="101"/>
<term id="409" con="Type" args="7 372 401"/>
<term id="410" con="Bind" args="370 409 401"/>
<step id="23" rule="Datbind_None" conclusion="381 406 407 408 410 410"/>
<term id="411" con="names_cons" args="383 343"/>
<term id="412" con="Datbind" args="411 369 405"/>
<term id="413" con="datbinds_cons" args="412 406"/>
<term id="414" con="equalities_cons" args="14 407"/>
<step id="24" rule="Datbind_More" premises="22 23" conclusion="381 413 414 1 32 410"/>
<term id="415" con="Context" args="0 1 2 380"/>
<step id="25" rule="Datatypes" premises="16 24" conclusion="415 413 344 414 1 410"/>
<term id="416" con="DDatatype" args="0 413 344"/>
<step id="26" rule="D_Datatype" premises="25" conclusion="415 416 410 408" witnesses="414 1"/>
<term id="417" con="Core" args="416"/>
<step id="27" rule="Strdec_Core" premises="26" conclusion="415 417 410 408" witnesses="408"/>
<term id="418" con="Strdec" args="417"/>
<step id="28" rule="Topdec_Strdec" premises="27" conclusion="415 418 410 408"/>
<term id="419" con="Node" args="2 398 399 2"/>
<term id="420" con="Node" args="2 346 209 419"/>
<term id="421" con="Node" args="420 107 114 127"/>
<term id="422" con="Node" args="94 96 105 421"/>
<term id="423" con="Node" args="2 395 396 2"/>
<term id="424" con="Node" args="423 197 199 2"/>
<term id="425" con="Node" args="2 195 44 424"/>
<term id="426" con="Node" args="425 203 114 211"/>
<term id="427" con="Node" args="189 191 193 426"/>
<term id="428" con="Node" args="167 169 171 427"/>
<term id="429" con="Node" args="422 131 133 428"/>
<term id="430" con="Node" args="2 370 409 2"/>
<term id="431" con="Node" args="2 328 333 430"/>
<term id="432" con="Node" args="324 326 114 431"/>
<term id="433" con="Node" args="310 312 317 432"/>
<term id="434" con="Node" args="378 279 281 433"/>
<term id="435" con="Node" args="429 217 219 434"/>
<term id="436" con="Context" args="0 408 2 435"/>
<step id="29" rule="Argument_None" conclusion="436 389 43 43"/>
<term id="437" con="exbinds_nil"/>
<string id="438" value="Size"/>
<term id="439" con="Key" args="3 438"/>
<term id="440" con="Bind" args="439 44 32"/>
<step id="30" rule="Exbind_None" conclusion="436 437 440 440"/>
<term id="441" con="NewException" args="438 389"/>
<term id="442" con="exbinds_cons" args="441 437"/>
<step id="31" rule="Exbind_New" premises="29 30" conclusion="436 442 32 440"/>
<term id="443" con="DException" args="442"/>
<step id="32" rule="D_Exception" premises="31" conclusion="436 443 440 408"/>
<term id="444" con="Core" args="443"/>
<step id="33" rule="Strdec_Core" premises="32" conclusion="436 444 440 408" witnesses="408"/>
<term id="445" con="Strdec" args="444"/>
<step id="34" rule="Topdec_Strdec" premises="33" conclusion="436 445 440 408"/>
<term id="446" con="Node" args="2 439 44 2"/>
<term id="447" con="Node" args="2 153 154 446"/>
<term id="448" con="Node" args="2 152 44 447"/>
<term id="449" con="Node" args="448 158 165 2"/>
<term id="450" con="Node" args="146 148 150 449"/>
<term id="451" con="Node" args="450 169 171 427"/>
<term id="452" con="Node" args="422 131 133 451"/>
<term id="453" con="Node" args="452 217 219 434"/>
<term id="454" con="Context" args="7 408 2 453"/>
<term id="455" con="NoValbinds"/>
<step id="35" rule="Valbind_None" conclusion="454 455 32 32"/>
<string id="456" value="map"/>
<term id="457" con="Id" args="456"/>
<term id="458" con="PId" args="457"/>
<term id="459" con="Free" args="7 0 9"/>
<term id="460" con="Free" args="7 7 9"/>
<term id="461" con="Arrow" args="459 460"/>
<term id="462" con="Tys" args="459 17"/>
<term id="463" con="Con" args="16 462"/>
<term id="464" con="Tys" args="460 17"/>
<term id="465" con="Con" args="16 464"/>
<term id="466" con="Arrow" args="463 465"/>
<term id="467" con="Arrow" args="461 466"/>
<term id="468" con="Key" args="3 456"/>
<term id="469" con="Val" args="52 467"/>
<term id="470" con="Bind" args="468 469 32"/>
<step id="36" rule="Rec_Var" conclusion="454 458 467 32 470"/>
<step id="37" rule="Heads_None" conclusion="454 455 17 470 470"/>
<string id="471" value="f"/>
<term id="472" con="Id" args="471"/>
<term id="473" con="PId" args="472"/>
<string id="474" value="go"/>
<term id="475" con="Id" args="474"/>
<term id="476" con="PId" args="475"/>
<term id="477" con="Id" args="4"/>
<string id="478" value="x"/>
<term id="479" con="Id" args="478"/>
<term id="480" con="PId" args="479"/>
<term id="481" con="PatField" args="8 480"/>
<string id="482" value="xs"/>
<term id="483" con="Id" args="482"/>
<term id="484" con="PId" args="483"/>
<term id="485" con="PatField" args="12 484"/>
<term id="486" con="patrow_nil"/>
<term id="487" con="patrow_cons" args="485 486"/>
<term id="488" con="patrow_cons" args="481 487"/>
<term id="489" con="PRecord" args="488"/>
<term id="490" con="PCon" args="477 489"/>
<term id="491" con="EId" args="477"/>
<term id="492" con="EId" args="472"/>
<term id="493" con="EId" args="479"/>
<term id="494" con="EApp" args="492 493"/>
<term id="495" con="EId" args="475"/>
<term id="496" con="EId" args="483"/>
<term id="497" con="EApp" args="495 496"/>
<term id="498" con="NoFields"/>
<term id="499" con="ExpField" args="12 497 498"/>
<term id="500" con="ExpField" args="8 494 499"/>
<term id="501" con="ERecord" args="500"/>
<term id="502" con="EApp" args="491 501"/>
<term id="503" con="PWild"/>
<term id="504" con="Id" args="45"/>
<term id="505" con="EId" args="504"/>
<term id="506" con="NoArms"/>
<term id="507" con="Arm" args="503 505 506"/>
<term id="508" con="Arm" args="490 502 507"/>
<term id="509" con="EFn" args="11 508"/>
<term id="510" con="Valbind" args="476 509 455"/>
<term id="511" con="DVal" args="343 455 510"/>
<term id="512" con="decs_nil"/>
<term id="513" con="decs_cons" args="511 512"/>
<term id="514" con="ELet" args="513 495"/>
<term id="515" con="Arm" args="473 514 506"/>
<term id="516" con="EFn" args="7 515"/>
<term id="517" con="Valbind" args="458 516 455"/>
<term id="518" con="Tys" args="467 17"/>
<step id="38" rule="Heads_More" premises="36 37" conclusion="454 517 518 32 470"/>
<term id="519" con="Node" args="2 468 469 2"/>
<term id="520" con="Context" args="7 408 519 453"/>
<term id="521" con="Key" args="3 471"/>
<term id="522" con="Val" args="52 461"/>
<term id="523" con="Bind" args="521 522 32"/>
<step id="39" rule="P_Var" conclusion="520 473 461 32 523"/>
<term id="524" con="Node" args="2 521 522 2"/>
<term id="525" con="Node" args="524 468 469 2"/>
<term id="526" con="Context" args="11 408 525 453"/>
<step id="40" rule="Valbind_None" conclusion="526 455 32 32"/>
<term id="527" con="Key" args="3 474"/>
<term id="528" con="Val" args="52 466"/>
<term id="529" con="Bind" args="527 528 32"/>
<step id="41" rule="Rec_Var" conclusion="526 476 466 32 529"/>
<step id="42" rule="Heads_None" conclusion="526 455 17 529 529"/>
<term id="530" con="Tys" args="466 17"/>
<step id="43" rule="Heads_More" premises="41 42" conclusion="526 510 530 32 529"/>
<term id="531" con="Node" args="2 527 528 2"/>
<term id="532" con="Node" args="531 521 522 2"/>
<term id="533" con="Node" args="532 468 469 2"/>
<term id="534" con="Context" args="11 408 533 453"/>
<term id="535" con="Key" args="3 478"/>
<term id="536" con="Val" args="52 459"/>
<term id="537" con="Bind" args="535 536 32"/>
<step id="44" rule="P_Var" conclusion="534 480 459 32 537"/>
<term id="538" con="Key" args="3 482"/>
<term id="539" con="Val" args="52 463"/>
<term id="540" con="Bind" args="538 539 537"/>
<step id="45" rule="P_Var" conclusion="534 484 463 537 540"/>
<term id="541" con="Row" args="12 463 20"/>
<term id="542" con="Row" args="8 459 541"/>
<step id="46" rule="Patrow_None" conclusion="534 486 542 540 540"/>
<step id="47" rule="Patrow_More" premises="45 46" conclusion="534 487 542 537 540"/>
<step id="48" rule="Patrow_More" premises="44 47" conclusion="534 488 542 32 540"/>
<term id="543" con="Record" args="542"/>
<step id="49" rule="P_Record" premises="48" conclusion="534 489 543 32 540"/>
<step id="50" rule="P_Con" premises="49" conclusion="534 490 463 32 540" witnesses="462"/>
<term id="544" con="Node" args="2 535 536 2"/>
<term id="545" con="Node" args="544 527 528 2"/>
<term id="546" con="Node" args="545 521 522 2"/>
<term id="547" con="Node" args="2 538 539 2"/>
<term id="548" con="Node" args="546 468 469 547"/>
<term id="549" con="Context" args="11 408 548 453"/>
<term id="550" con="Row" args="12 465 20"/>
<term id="551" con="Row" args="8 460 550"/>
<term id="552" con="Record" args="551"/>
<term id="553" con="Arrow" args="552 465"/>
<step id="51" rule="E_Id" conclusion="549 491 553" witnesses="464"/>
<step id="52" rule="E_Id" conclusion="549 492 461" witnesses="17"/>
<step id="53" rule="E_Id" conclusion="549 493 459" witnesses="17"/>
<step id="54" rule="E_App" premises="52 53" conclusion="549 494 460"/>
<step id="55" rule="E_Id" conclusion="549 495 466" witnesses="17"/>
<step id="56" rule="E_Id" conclusion="549 496 463" witnesses="17"/>
<step id="57" rule="E_App" premises="55 56" conclusion="549 497 465"/>
<step id="58" rule="Exprow_None" conclusion="549 498 20"/>
<step id="59" rule="Exprow_More" premises="57 58" conclusion="549 499 550"/>
<step id="60" rule="Exprow_More" premises="54 59" conclusion="549 500 551"/>
<step id="61" rule="E_Record" premises="60" conclusion="549 501 552"/>
<step id="62" rule="E_App" premises="51 61" conclusion="549 502 465"/>
<step id="63" rule="P_Wild" conclusion="534 503 463 32 32"/>
<step id="64" rule="E_Id" conclusion="534 505 465" witnesses="464"/>
<step id="65" rule="Arms_Last" premises="63 64" conclusion="534 507 463 465"/>
<step id="66" rule="Arms_More" premises="50 62 65" conclusion="534 508 463 465"/>
<step id="67" rule="E_Fn" premises="66" conclusion="534 509 466" witnesses="463"/>
<step id="68" rule="Bodies_None" conclusion="534 455 17"/>
<step id="69" rule="Bodies_More" premises="67 68" conclusion="534 510 530"/>
<step id="70" rule="Rec" premises="43 69" conclusion="526 510 529" witnesses="530"/>
<term id="554" con="Context" args="7 408 525 453"/>
<step id="71" rule="D_Val" premises="40 70" conclusion="554 511 529 408"/>
<term id="555" con="Context" args="7 408 533 453"/>
<step id="72" rule="Decs_None" conclusion="555 512 529 555 529"/>
<step id="73" rule="Decs_More" premises="71 72" conclusion="554 513 32 555 529"/>
<step id="74" rule="E_Id" conclusion="555 495 466" witnesses="17"/>
<step id="75" rule="E_Let" premises="73 74" conclusion="554 514 466"/>
<step id="76" rule="Arms_Last" premises="39 75" conclusion="520 515 461 466"/>
<step id="77" rule="E_Fn" premises="76" conclusion="520 516 467" witnesses="461"/>
<step id="78" rule="Bodies_None" conclusion="520 455 17"/>
<step id="79" rule="Bodies_More" premises="77 78" conclusion="520 517 518"/>
<step id="80" rule="Rec" premises="38 79" conclusion="454 517 470" witnesses="518"/>
<term id="556" con="Context" args="0 408 2 453"/>
<term id="557" con="DVal" args="343 455 517"/>
<term id="558" con="Bound" args="7 9"/>
<term id="559" con="Arrow" args="10 558"/>
<term id="560" con="Tys" args="558 17"/>
<term id="561" con="Con" args="16 560"/>
<term id="562" con="Arrow" args="19 561"/>
<term id="563" con="Arrow" args="559 562"/>
<term id="564" con="Val" args="52 563"/>
<term id="565" con="Bind" args="468 564 32"/>
<step id="81" rule="D_Val" premises="35 80" conclusion="556 557 565 408"/>
<term id="566" con="Core" args="557"/>
<step id="82" rule="Strdec_Core" premises="81" conclusion="556 566 565 408" witnesses="408"/>
<term id="567" con="Strdec" args="566"/>
<step id="83" rule="Topdec_Strdec" premises="82" conclusion="556 567 565 408"/>
<term id="568" con="Node" args="2 468 564 2"/>
<term id="569" con="Node" args="568 296 165 308"/>
<term id="570" con="Node" args="287 289 294 569"/>
<term id="571" con="Node" args="570 312 317 432"/>
<term id="572" con="Node" args="378 279 281 571"/>
<term id="573" con="Node" args="452 217 219 572"/>
<term id="574" con="Context" args="7 408 2 573"/>
<term id="575" con="Id" args="190"/>
<term id="576" con="EId" args="575"/>
<step id="84" rule="E_Id" conclusion="574 576 192" witnesses="17"/>
<string id="577" value="ord"/>
<term id="578" con="Id" args="577"/>
<term id="579" con="PId" args="578"/>
<term id="580" con="Key" args="3 577"/>
<term id="581" con="Bind" args="580 193 32"/>
<step id="85" rule="P_Var" conclusion="574 579 192 32 581"/>
<step id="86" rule="Valbind_None" conclusion="574 455 581 581"/>
<term id="582" con="Valbind" args="579 576 455"/>
<step id="87" rule="Valbind_More" premises="84 85 86" conclusion="574 582 32 581"/>
<step id="88" rule="Rec_None" conclusion="574 455 32"/>
<term id="583" con="Context" args="0 408 2 573"/>
<term id="584" con="DVal" args="343 582 455"/>
<step id="89" rule="D_Val" premises="87 88" conclusion="583 584 581 408"/>
<term id="585" con="Core" args="584"/>
<step id="90" rule="Strdec_Core" premises="89" conclusion="583 585 581 408" witnesses="408"/>
<term id="586" con="Strdec" args="585"/>
<step id="91" rule="Topdec_Strdec" premises="90" conclusion="583 586 581 408"/>
<term id="587" con="Node" args="2 580 193 2"/>
<term id="588" con="Node" args="49 51 59 587"/>
<term id="589" con="Node" args="588 62 67 93"/>
<term id="590" con="Node" args="589 96 105 421"/>
<term id="591" con="Node" args="590 131 133 451"/>
<term id="592" con="Node" args="591 217 219 572"/>
<term id="593" con="Context" args="7 408 2 592"/>
<term id="594" con="Id" args="147"/>
<term id="595" con="EId" args="594"/>
<step id="92" rule="E_Id" conclusion="593 595 149" witnesses="17"/>
<string id="596" value="chr"/>
<term id="597" con="Id" args="596"/>
<term id="598" con="PId" args="597"/>
<term id="599" con="Key" args="3 596"/>
<term id="600" con="Bind" args="599 150 32"/>
<step id="93" rule="P_Var" conclusion="593 598 149 32 600"/>
<step id="94" rule="Valbind_None" conclusion="593 455 600 600"/>
<term id="601" con="Valbind" args="598 595 455"/>
<step id="95" rule="Valbind_More" premises="92 93 94" conclusion="593 601 32 600"/>
<step id="96" rule="Rec_None" conclusion="593 455 32"/>
<term id="602" con="Context" args="0 408 2 592"/>
<term id="603" con="DVal" args="343 601 455"/>
<step id="97" rule="D_Val" premises="95 96" conclusion="602 603 600 408"/>
<term id="604" con="Core" args="603"/>
<step id="98" rule="Strdec_Core" premises="97" conclusion="602 604 600 408" witnesses="408"/>
<term id="605" con="Strdec" args="604"/>
<step id="99" rule="Topdec_Strdec" premises="98" conclusion="602 605 600 408"/>
<term id="606" con="Node" args="2 599 150 2"/>
<term id="607" con="Node" args="2 122 125 606"/>
<term id="608" con="Node" args="119 121 44 607"/>
<term id="609" con="Node" args="420 107 114 608"/>
<term id="610" con="Node" args="589 96 105 609"/>
<term id="611" con="Node" args="610 131 133 451"/>
<term id="612" con="Node" args="611 217 219 572"/>
<term id="613" con="Context" args="7 408 2 612"/>
<term id="614" con="Id" args="61"/>
<term id="615" con="EId" args="614"/>
<step id="100" rule="E_Id" conclusion="613 615 66" witnesses="17"/>
<string id="616" value="size"/>
<term id="617" con="Id" args="616"/>
<term id="618" con="PId" args="617"/>
<term id="619" con="Key" args="3 616"/>
<term id="620" con="Bind" args="619 67 32"/>
<step id="101" rule="P_Var" conclusion="613 618 66 32 620"/>
<step id="102" rule="Valbind_None" conclusion="613 455 620 620"/>
<term id="621" con="Valbind" args="618 615 455"/>
<step id="103" rule="Valbind_More" premises="100 101 102" conclusion="613 621 32 620"/>
<step id="104" rule="Rec_None" conclusion="613 455 32"/>
<term id="622" con="Context" args="0 408 2 612"/>
<term id="623" con="DVal" args="343 621 455"/>
<step id="105" rule="D_Val" premises="103 104" conclusion="622 623 620 408"/>
<term id="624" con="Core" args="623"/>
<step id="106" rule="Strdec_Core" premises="105" conclusion="622 624 620 408" witnesses="408"/>
<term id="625" con="Strdec" args="624"/>
<step id="107" rule="Topdec_Strdec" premises="106" conclusion="622 625 620 408"/>
<term id="626" con="Node" args="2 619 67 2"/>
<term id="627" con="Node" args="626 122 125 606"/>
<term id="628" con="Node" args="119 121 44 627"/>
<term id="629" con="Node" args="420 107 114 628"/>
<term id="630" con="Node" args="589 96 105 629"/>
<term id="631" con="Node" args="630 131 133 451"/>
<term id="632" con="Node" args="631 217 219 572"/>
<term id="633" con="Context" args="7 408 2 632"/>
<term id="634" con="Id" args="311"/>
<term id="635" con="EId" args="634"/>
<step id="108" rule="E_Id" conclusion="633 635 316" witnesses="17"/>
<string id="636" value="^"/>
<term id="637" con="Id" args="636"/>
<term id="638" con="PId" args="637"/>
<term id="639" con="Key" args="3 636"/>
<term id="640" con="Bind" args="639 317 32"/>
<step id="109" rule="P_Var" conclusion="633 638 316 32 640"/>
<step id="110" rule="Valbind_None" conclusion="633 455 640 640"/>
<term id="641" con="Valbind" args="638 635 455"/>
<step id="111" rule="Valbind_More" premises="108 109 110" conclusion="633 641 32 640"/>
<step id="112" rule="Rec_None" conclusion="633 455 32"/>
<term id="642" con="Context" args="0 408 2 632"/>
<term id="643" con="DVal" args="343 641 455"/>
<step id="113" rule="D_Val" premises="111 112" conclusion="642 643 640 408"/>
<term id="644" con="Core" args="643"/>
<step id="114" rule="Strdec_Core" premises="113" conclusion="642 644 640 408" witnesses="408"/>
<term id="645" con="Strdec" args="644"/>
<step id="115" rule="Topdec_Strdec" premises="114" conclusion="642 645 640 408"/>
<term id="646" con="Node" args="2 639 317 2"/>
<term id="647" con="Node" args="646 205 207 210"/>
<term id="648" con="Node" args="425 203 114 647"/>
<term id="649" con="Node" args="189 191 193 648"/>
<term id="650" con="Node" args="450 169 171 649"/>
<term id="651" con="Node" args="630 131 133 650"/>
<term id="652" con="Node" args="651 217 219 572"/>
<term id="653" con="Context" args="7 408 2 652"/>
<step id="116" rule="Valbind_None" conclusion="653 455 32 32"/>
<string id="654" value="_joinPairs"/>
<term id="655" con="Id" args="654"/>
<term id="656" con="PId" args="655"/>
<term id="657" con="Tys" args="31 17"/>
<term id="658" con="Con" args="16 657"/>
<term id="659" con="Arrow" args="658 658"/>
<term id="660" con="Key" args="3 654"/>
<term id="661" con="Val" args="52 659"/>
<term id="662" con="Bind" args="660 661 32"/>
<step id="117" rule="Rec_Var" conclusion="653 656 659 32 662"/>
<step id="118" rule="Heads_None" conclusion="653 455 17 662 662"/>
<string id="663" value="a"/>
<term id="664" con="Id" args="663"/>
<term id="665" con="PId" args="664"/>
<term id="666" con="PatField" args="8 665"/>
<string id="667" value="b"/>
<term id="668" con="Id" args="667"/>
<term id="669" con="PId" args="668"/>
<term id="670" con="PatField" args="8 669"/>
<string id="671" value="rest"/>
<term id="672" con="Id" args="671"/>
<term id="673" con="PId" args="672"/>
<term id="674" con="PatField" args="12 673"/>
<term id="675" con="patrow_cons" args="674 486"/>
<term id="676" con="patrow_cons" args="670 675"/>
<term id="677" con="PRecord" args="676"/>
<term id="678" con="PCon" args="477 677"/>
<term id="679" con="PatField" args="12 678"/>
<term id="680" con="patrow_cons" args="679 486"/>
<term id="681" con="patrow_cons" args="666 680"/>
<term id="682" con="PRecord" args="681"/>
<term id="683" con="PCon" args="477 682"/>
<term id="684" con="EId" args="664"/>
<term id="685" con="EId" args="668"/>
<term id="686" con="ExpField" args="12 685 498"/>
<term id="687" con="ExpField" args="8 684 686"/>
<term id="688" con="ERecord" args="687"/>
<term id="689" con="EApp" args="635 688"/>
<term id="690" con="EId" args="655"/>
<term id="691" con="EId" args="672"/>
<term id="692" con="EApp" args="690 691"/>
<term id="693" con="ExpField" args="12 692 498"/>
<term id="694" con="ExpField" args="8 689 693"/>
<term id="695" con="ERecord" args="694"/>
<term id="696" con="EApp" args="491 695"/>
<string id="697" value="short"/>
<term id="698" con="Id" args="697"/>
<term id="699" con="PId" args="698"/>
<term id="700" con="EId" args="698"/>
<term id="701" con="Arm" args="699 700 506"/>
<term id="702" con="Arm" args="683 696 701"/>
<term id="703" con="EFn" args="87 702"/>
<term id="704" con="Valbind" args="656 703 455"/>
<term id="705" con="Tys" args="659 17"/>
<step id="119" rule="Heads_More" premises="117 118" conclusion="653 704 705 32 662"/>
<term id="706" con="Node" args="2 660 661 2"/>
<term id="707" con="Context" args="7 408 706 652"/>
<term id="708" con="Key" args="3 663"/>
<term id="709" con="Val" args="52 31"/>
<term id="710" con="Bind" args="708 709 32"/>
<step id="120" rule="P_Var" conclusion="707 665 31 32 710"/>
<term id="711" con="Key" args="3 667"/>
<term id="712" con="Bind" args="711 709 710"/>
<step id="121" rule="P_Var" conclusion="707 669 31 710 712"/>
<term id="713" con="Key" args="3 671"/>
<term id="714" con="Val" args="52 658"/>
<term id="715" con="Bind" args="713 714 712"/>
<step id="122" rule="P_Var" conclusion="707 673 658 712 715"/>
<term id="716" con="Row" args="12 658 20"/>
<term id="717" con="Row" args="8 31 716"/>
<step id="123" rule="Patrow_None" conclusion="707 486 717 715 715"/>
<step id="124" rule="Patrow_More" premises="122 123" conclusion="707 675 717 712 715"/>
<step id="125" rule="Patrow_More" premises="121 124" conclusion="707 676 717 710 715"/>
<term id="718" con="Record" args="717"/>
<step id="126" rule="P_Record" premises="125" conclusion="707 677 718 710 715"/>
<step id="127" rule="P_Con" premises="126" conclusion="707 678 658 710 715" witnesses="657"/>
<step id="128" rule="Patrow_None" conclusion="707 486 717 715 715"/>
<step id="129" rule="Patrow_More" premises="127 128" conclusion="707 680 717 710 715"/>
<step id="130" rule="Patrow_More" premises="120 129" conclusion="707 681 717 32 715"/>
<step id="131" rule="P_Record" premises="130" conclusion="707 682 718 32 715"/>
<step id="132" rule="P_Con" premises="131" conclusion="707 683 658 32 715" witnesses="657"/>
<term id="719" con="Node" args="2 711 709 2"/>
<term id="720" con="Node" args="2 713 714 2"/>
<term id="721" con="Node" args="2 708 709 720"/>
<term id="722" con="Node" args="719 660 661 721"/>
<term id="723" con="Context" args="7 408 722 652"/>
<term id="724" con="Arrow" args="718 658"/>
<step id="133" rule="E_Id" conclusion="723 491 724" witnesses="657"/>
<step id="134" rule="E_Id" conclusion="723 635 316" witnesses="17"/>
<step id="135" rule="E_Id" conclusion="723 684 31" witnesses="17"/>
<step id="136" rule="E_Id" conclusion="723 685 31" witnesses="17"/>
<step id="137" rule="Exprow_None" conclusion="723 498 20"/>
<step id="138" rule="Exprow_More" premises="136 137" conclusion="723 686 313"/>
<step id="139" rule="Exprow_More" premises="135 138" conclusion="723 687 314"/>
<step id="140" rule="E_Record" premises="139" conclusion="723 688 315"/>
<step id="141" rule="E_App" premises="134 140" conclusion="723 689 31"/>
<step id="142" rule="E_Id" conclusion="723 690 659" witnesses="17"/>
<step id="143" rule="E_Id" conclusion="723 691 658" witnesses="17"/>
<step id="144" rule="E_App" premises="142 143" conclusion="723 692 658"/>
<step id="145" rule="Exprow_None" conclusion="723 498 20"/>
<step id="146" rule="Exprow_More" premises="144 145" conclusion="723 693 716"/>
<step id="147" rule="Exprow_More" premises="141 146" conclusion="723 694 717"/>
<step id="148" rule="E_Record" premises="147" conclusion="723 695 718"/>
<step id="149" rule="E_App" premises="133 148" conclusion="723 696 658"/>
<term id="725" con="Key" args="3 697"/>
<term id="726" con="Bind" args="725 714 32"/>
<step id="150" rule="P_Var" conclusion="707 699 658 32 726"/>
<term id="727" con="Node" args="2 725 714 2"/>
<term id="728" con="Node" args="2 660 661 727"/>
<term id="729" con="Context" args="7 408 728 652"/>
<step id="151" rule="E_Id" conclusion="729 700 658" witnesses="17"/>
<step id="152" rule="Arms_Last" premises="150 151" conclusion="707 701 658 658"/>
<step id="153" rule="Arms_More" premises="132 149 152" conclusion="707 702 658 658"/>
<step id="154" rule="E_Fn" premises="153" conclusion="707 703 659" witnesses="658"/>
<step id="155" rule="Bodies_None" conclusion="707 455 17"/>
<step id="156" rule="Bodies_More" premises="154 155" conclusion="707 704 705"/>
<step id="157" rule="Rec" premises="119 156" conclusion="653 704 662" witnesses="705"/>
<term id="730" con="Context" args="0 408 2 652"/>
<term id="731" con="DVal" args="343 455 704"/>
<step id="158" rule="D_Val" premises="116 157" conclusion="730 731 662 408"/>
<term id="732" con="Core" args="731"/>
<step id="159" rule="Strdec_Core" premises="158" conclusion="730 732 662 408" witnesses="408"/>
<term id="733" con="Strdec" args="732"/>
<step id="160" rule="Topdec_Strdec" premises="159" conclusion="730 733 662 408"/>
<term id="734" con="Node" args="448 158 165 706"/>
<term id="735" con="Node" args="146 148 150 734"/>
<term id="736" con="Node" args="735 169 171 649"/>
<term id="737" con="Node" args="630 131 133 736"/>
<term id="738" con="Node" args="737 217 219 572"/>
<term id="739" con="Context" args="7 408 2 738"/>
<step id="161" rule="Valbind_None" conclusion="739 455 32 32"/>
<string id="740" value="concat"/>
<term id="741" con="Id" args="740"/>
<term id="742" con="PId" args="741"/>
<term id="743" con="Arrow" args="658 31"/>
<term id="744" con="Key" args="3 740"/>
<term id="745" con="Val" args="52 743"/>
<term id="746" con="Bind" args="744 745 32"/>
<step id="162" rule="Rec_Var" conclusion="739 742 743 32 746"/>
<step id="163" rule="Heads_None" conclusion="739 455 17 746 746"/>
<term id="747" con="PId" args="504"/>
<string id="748" value=""/>
<term id="749" con="StringLit" args="748"/>
<term id="750" con="EConst" args="749"/>
<string id="751" value="s"/>
<term id="752" con="Id" args="751"/>
<term id="753" con="PId" args="752"/>
<term id="754" con="PatField" args="8 753"/>
<term id="755" con="PatField" args="12 747"/>
<term id="756" con="patrow_cons" args="755 486"/>
<term id="757" con="patrow_cons" args="754 756"/>
<term id="758" con="PRecord" args="757"/>
<term id="759" con="PCon" args="477 758"/>
<term id="760" con="EId" args="752"/>
<string id="761" value="parts"/>
<term id="762" con="Id" args="761"/>
<term id="763" con="PId" args="762"/>
<term id="764" con="EId" args="741"/>
<term id="765" con="EId" args="762"/>
<term id="766" con="EApp" args="690 765"/>
<term id="767" con="EApp" args="764 766"/>
<term id="768" con="Arm" args="763 767 506"/>
<term id="769" con="Arm" args="759 760 768"/>
<term id="770" con="Arm" args="747 750 769"/>
<term id="771" con="EFn" args="236 770"/>
<term id="772" con="Valbind" args="742 771 455"/>
<term id="773" con="Tys" args="743 17"/>
<step id="164" rule="Heads_More" premises="162 163" conclusion="739 772 773 32 746"/>
<term id="774" con="Node" args="2 744 745 2"/>
<term id="775" con="Context" args="7 408 774 738"/>
<step id="165" rule="P_Nullary" conclusion="775 747 658 32 32" witnesses="657"/>
<step id="166" rule="E_Const" conclusion="775 750 31" witnesses="31"/>
<term id="776" con="Key" args="3 751"/>
<term id="777" con="Bind" args="776 709 32"/>
<step id="167" rule="P_Var" conclusion="775 753 31 32 777"/>
<step id="168" rule="P_Nullary" conclusion="775 747 658 777 777" witnesses="657"/>
<step id="169" rule="Patrow_None" conclusion="775 486 717 777 777"/>
<step id="170" rule="Patrow_More" premises="168 169" conclusion="775 756 717 777 777"/>
<step id="171" rule="Patrow_More" premises="167 170" conclusion="775 757 717 32 777"/>
<step id="172" rule="P_Record" premises="171" conclusion="775 758 718 32 777"/>
<step id="173" rule="P_Con" premises="172" conclusion="775 759 658 32 777" witnesses="657"/>
<term id="778" con="Node" args="2 776 709 2"/>
<term id="779" con="Node" args="2 744 745 778"/>
<term id="780" con="Context" args="7 408 779 738"/>
<step id="174" rule="E_Id" conclusion="780 760 31" witnesses="17"/>
<term id="781" con="Key" args="3 761"/>
<term id="782" con="Bind" args="781 714 32"/>
<step id="175" rule="P_Var" conclusion="775 763 658 32 782"/>
<term id="783" con="Node" args="2 781 714 2"/>
<term id="784" con="Node" args="783 744 745 2"/>
<term id="785" con="Context" args="7 408 784 738"/>
<step id="176" rule="E_Id" conclusion="785 764 743" witnesses="17"/>
<step id="177" rule="E_Id" conclusion="785 690 659" witnesses="17"/>
<step id="178" rule="E_Id" conclusion="785 765 658" witnesses="17"/>
<step id="179" rule="E_App" premises="177 178" conclusion="785 766 658"/>
<step id="180" rule="E_App" premises="176 179" conclusion="785 767 31"/>
<step id="181" rule="Arms_Last" premises="175 180" conclusion="775 768 658 31"/>
<step id="182" rule="Arms_More" premises="173 174 181" conclusion="775 769 658 31"/>
<step id="183" rule="Arms_More" premises="165 166 182" conclusion="775 770 658 31"/>
<step id="184" rule="E_Fn" premises="183" conclusion="775 771 743" witnesses="658"/>
<step id="185" rule="Bodies_None" conclusion="775 455 17"/>
<step id="186" rule="Bodies_More" premises="184 185" conclusion="775 772 773"/>
<step id="187" rule="Rec" premises="164 186" conclusion="739 772 746" witnesses="773"/>
<term id="786" con="Context" args="0 408 2 738"/>
<term id="787" con="DVal" args="343 455 772"/>
<step id="188" rule="D_Val" premises="161 187" conclusion="786 787 746 408"/>
<term id="788" con="Core" args="787"/>
<step id="189" rule="Strdec_Core" premises="188" conclusion="786 788 746 408" witnesses="408"/>
<term id="789" con="Strdec" args="788"/>
<step id="190" rule="Topdec_Strdec" premises="189" conclusion="786 789 746 408"/>
<term id="790" con="Node" args="774 298 307 2"/>
<term id="791" con="Node" args="568 296 165 790"/>
<term id="792" con="Node" args="287 289 294 791"/>
<term id="793" con="Node" args="792 312 317 432"/>
<term id="794" con="Node" args="378 279 281 793"/>
<term id="795" con="Node" args="737 217 219 794"/>
<term id="796" con="Context" args="7 408 2 795"/>
<term id="797" con="Id" args="243"/>
<term id="798" con="EId" args="797"/>
<step id="191" rule="E_Id" conclusion="796 798 245" witnesses="17"/>
<string id="799" value="print"/>
<term id="800" con="Id" args="799"/>
<term id="801" con="PId" args="800"/>
<term id="802" con="Key" args="3 799"/>
<term id="803" con="Bind" args="802 246 32"/>
<step id="192" rule="P_Var" conclusion="796 801 245 32 803"/>
<step id="193" rule="Valbind_None" conclusion="796 455 803 803"/>
<term id="804" con="Valbind" args="801 798 455"/>
<step id="194" rule="Valbind_More" premises="191 192 193" conclusion="796 804 32 803"/>
<step id="195" rule="Rec_None" conclusion="796 455 32"/>
<term id="805" con="Context" args="0 408 2 795"/>
<term id="806" con="DVal" args="343 804 455"/>
<step id="196" rule="D_Val" premises="194 195" conclusion="805 806 803 408"/>
<term id="807" con="Core" args="806"/>
<step id="197" rule="Strdec_Core" premises="196" conclusion="805 807 803 408" witnesses="408"/>
<term id="808" con="Strdec" args="807"/>
<step id="198" rule="Topdec_Strdec" premises="197" conclusion="805 808 803 408"/>
<term id="809" con="Node" args="2 802 246 2"/>
<term id="810" con="Node" args="2 254 258 809"/>
<term id="811" con="Node" args="810 261 165 2"/>
<term id="812" con="Node" args="811 264 271 274"/>
<term id="813" con="Node" args="2 248 252 812"/>
<term id="814" con="Node" args="377 244 246 813"/>
<term id="815" con="Node" args="814 279 281 793"/>
<term id="816" con="Node" args="737 217 219 815"/>
<term id="817" con="Context" args="0 408 2 816"/>
<term id="818" con="Id" args="369"/>
<term id="819" con="DReplicate" args="369 818"/>
<step id="199" rule="D_Replicate" conclusion="817 819 410 408"/>
<term id="820" con="Core" args="819"/>
<step id="200" rule="Strdec_Core" premises="199" conclusion="817 820 410 408" witnesses="408"/>
<term id="821" con="Context" args="7 408 2 816"/>
<step id="201" rule="Valbind_None" conclusion="821 455 32 32"/>
<term id="822" con="Con" args="371 462"/>
<term id="823" con="Con" args="371 464"/>
<term id="824" con="Arrow" args="822 823"/>
<term id="825" con="Arrow" args="461 824"/>
<term id="826" con="Val" args="52 825"/>
<term id="827" con="Bind" args="468 826 32"/>
<step id="202" rule="Rec_Var" conclusion="821 458 825 32 827"/>
<step id="203" rule="Heads_None" conclusion="821 455 17 827 827"/>
<term id="828" con="Id" args="394"/>
<term id="829" con="PCon" args="828 480"/>
<term id="830" con="EId" args="828"/>
<term id="831" con="EApp" args="830 494"/>
<term id="832" con="Id" args="397"/>
<term id="833" con="PId" args="832"/>
<term id="834" con="EId" args="832"/>
<term id="835" con="Arm" args="833 834 506"/>
<term id="836" con="Arm" args="829 831 835"/>
<term id="837" con="EFn" args="29 836"/>
<term id="838" con="Arm" args="473 837 506"/>
<term id="839" con="EFn" args="70 838"/>
<term id="840" con="Valbind" args="458 839 455"/>
<term id="841" con="Tys" args="825 17"/>
<step id="204" rule="Heads_More" premises="202 203" conclusion="821 840 841 32 827"/>
<term id="842" con="Node" args="2 468 826 2"/>
<term id="843" con="Context" args="7 408 842 816"/>
<step id="205" rule="P_Var" conclusion="843 473 461 32 523"/>
<term id="844" con="Node" args="524 468 826 2"/>
<term id="845" con="Context" args="7 408 844 816"/>
<step id="206" rule="P_Var" conclusion="845 480 459 32 537"/>
<step id="207" rule="P_Con" premises="206" conclusion="845 829 822 32 537" witnesses="462"/>
<term id="846" con="Node" args="544 521 522 2"/>
<term id="847" con="Node" args="846 468 826 2"/>
<term id="848" con="Context" args="7 408 847 816"/>
<term id="849" con="Arrow" args="460 823"/>
<step id="208" rule="E_Id" conclusion="848 830 849" witnesses="464"/>
<step id="209" rule="E_Id" conclusion="848 492 461" witnesses="17"/>
<step id="210" rule="E_Id" conclusion="848 493 459" witnesses="17"/>
<step id="211" rule="E_App" premises="209 210" conclusion="848 494 460"/>
<step id="212" rule="E_App" premises="208 211" conclusion="848 831 823"/>
<step id="213" rule="P_Nullary" conclusion="845 833 822 32 32" witnesses="462"/>
<step id="214" rule="E_Id" conclusion="845 834 823" witnesses="464"/>
<step id="215" rule="Arms_Last" premises="213 214" conclusion="845 835 822 823"/>
<step id="216" rule="Arms_More" premises="207 212 215" conclusion="845 836 822 823"/>
<step id="217" rule="E_Fn" premises="216" conclusion="845 837 824" witnesses="822"/>
<step id="218" rule="Arms_Last" premises="205 217" conclusion="843 838 461 824"/>
<step id="219" rule="E_Fn" premises="218" conclusion="843 839 825" witnesses="461"/>
<step id="220" rule="Bodies_None" conclusion="843 455 17"/>
<step id="221" rule="Bodies_More" premises="219 220" conclusion="843 840 841"/>
<step id="222" rule="Rec" premises="204 221" conclusion="821 840 827" witnesses="841"/>
<term id="850" con="DVal" args="343 455 840"/>
<term id="851" con="Con" args="371 560"/>
<term id="852" con="Arrow" args="372 851"/>
<term id="853" con="Arrow" args="559 852"/>
<term id="854" con="Val" args="52 853"/>
<term id="855" con="Bind" args="468 854 32"/>
<step id="223" rule="D_Val" premises="201 222" conclusion="817 850 855 408"/>
<term id="856" con="Core" args="850"/>
<step id="224" rule="Strdec_Core" premises="223" conclusion="817 856 855 408" witnesses="408"/>
<term id="857" con="Node" args="2 468 854 2"/>
<term id="858" con="Node" args="857 296 165 790"/>
<term id="859" con="Node" args="287 289 294 858"/>
<term id="860" con="Node" args="859 312 317 432"/>
<term id="861" con="Node" args="814 279 281 860"/>
<term id="862" con="Node" args="737 217 219 861"/>
<term id="863" con="Context" args="0 408 2 862"/>
<term id="864" con="strdecs_nil"/>
<term id="865" con="Bind" args="468 854 410"/>
<step id="225" rule="Strdecs_None" conclusion="863 864 865 863 865"/>
<term id="866" con="strdecs_cons" args="856 864"/>
<step id="226" rule="Strdecs_More" premises="224 225" conclusion="817 866 410 863 865"/>
<term id="867" con="strdecs_cons" args="820 866"/>
<step id="227" rule="Strdecs_More" premises="200 226" conclusion="817 867 32 863 865"/>
<term id="868" con="Struct" args="867"/>
<step id="228" rule="S_Struct" premises="227" conclusion="817 868 865 408"/>
<term id="869" con="TyName" args="408 7 14 369"/>
<term id="870" con="Con" args="869 18"/>
<term id="871" con="Type" args="7 870 32"/>
<term id="872" con="Node" args="2 370 871 2"/>
<term id="873" con="Context" args="0 408 872 816"/>
<step id="229" rule="Typbind_None" conclusion="873 344 32 32"/>
<term id="874" con="Node" args="386 370 871 2"/>
<term id="875" con="Context" args="0 408 874 816"/>
<step id="230" rule="Argument_None" conclusion="875 389 870 870"/>
<step id="231" rule="Ty_Var" conclusion="875 390 10"/>
<term id="876" con="Arrow" args="10 870"/>
<step id="232" rule="Argument_Of" premises="231" conclusion="875 391 870 876"/>
<term id="877" con="Val" args="6 876"/>
<term id="878" con="Val" args="6 870"/>
<term id="879" con="Bind" args="398 878 32"/>
<term id="880" con="Bind" args="395 877 879"/>
<step id="233" rule="Conbind_None" conclusion="875 393 6 870 880 880"/>
<step id="234" rule="Conbind_More" premises="232 233" conclusion="875 403 6 870 879 880"/>
<step id="235" rule="Conbind_More" premises="230 234" conclusion="875 405 6 870 32 880"/>
<int id="881" value="102"/>
<term id="882" con="Type" args="7 870 880"/>
<term id="883" con="Bind" args="370 882 880"/>
<step id="236" rule="Datbind_None" conclusion="873 406 407 881 883 883"/>
<step id="237" rule="Datbind_More" premises="235 236" conclusion="873 413 414 408 32 883"/>
<step id="238" rule="Datatypes" premises="229 237" conclusion="817 413 344 414 408 883"/>
<term id="884" con="SDatatype" args="413"/>
<step id="239" rule="Spec_Datatype" premises="238" conclusion="817 884 883 881" witnesses="414"/>
<term id="885" con="Node" args="2 395 877 386"/>
<string id="886" value="'b"/>
<term id="887" con="Key" args="382 886"/>
<term id="888" con="TypeVariable" args="558"/>
<term id="889" con="Node" args="2 887 888 2"/>
<term id="890" con="Node" args="2 370 882 889"/>
<term id="891" con="Node" args="885 398 878 890"/>
<term id="892" con="Context" args="0 881 891 816"/>
<step id="240" rule="Ty_Var" conclusion="892 390 10"/>
<term id="893" con="TyVar" args="886"/>
<step id="241" rule="Ty_Var" conclusion="892 893 558"/>
<term id="894" con="TyArrow" args="390 893"/>
<step id="242" rule="Ty_Arrow" premises="240 241" conclusion="892 894 559"/>
<step id="243" rule="Tys_None" conclusion="892 340 17"/>
<term id="895" con="MoreTyexps" args="390 340"/>
<step id="244" rule="Tys_More" premises="240 243" conclusion="892 895 18"/>
<term id="896" con="TyCon" args="895 818"/>
<step id="245" rule="Ty_Con" premises="244" conclusion="892 896 870"/>
<term id="897" con="MoreTyexps" args="893 340"/>
<step id="246" rule="Tys_More" premises="241 243" conclusion="892 897 560"/>
<term id="898" con="TyCon" args="897 818"/>
<term id="899" con="Con" args="869 560"/>
<step id="247" rule="Ty_Con" premises="246" conclusion="892 898 899"/>
<term id="900" con="TyArrow" args="896 898"/>
<term id="901" con="Arrow" args="870 899"/>
<step id="248" rule="Ty_Arrow" premises="245 247" conclusion="892 900 901"/>
<term id="902" con="TyArrow" args="894 900"/>
<term id="903" con="Arrow" args="559 901"/>
<step id="249" rule="Ty_Arrow" premises="242 248" conclusion="892 902 903"/>
<term id="904" con="Node" args="2 395 877 2"/>
<term id="905" con="Node" args="2 370 882 2"/>
<term id="906" con="Node" args="904 398 878 905"/>
<term id="907" con="Context" args="0 881 906 816"/>
<term id="908" con="valdescs_nil"/>
<term id="909" con="Val" args="52 903"/>
<term id="910" con="Bind" args="468 909 32"/>
<step id="250" rule="Valdesc_None" conclusion="907 908 910 910"/>
<term id="911" con="Valdesc" args="456 902"/>
<term id="912" con="valdescs_cons" args="911 908"/>
<step id="251" rule="Valdesc_More" premises="249 250" conclusion="907 912 32 910"/>
<term id="913" con="SVal" args="912"/>
<step id="252" rule="Spec_Val" premises="251" conclusion="907 913 910 881"/>
<term id="914" con="Node" args="2 468 909 2"/>
<term id="915" con="Node" args="2 370 882 914"/>
<term id="916" con="Node" args="904 398 878 915"/>
<term id="917" con="Context" args="0 881 916 816"/>
<term id="918" con="specs_nil"/>
<term id="919" con="Bind" args="468 909 883"/>
<step id="253" rule="Specs_None" conclusion="817 917 918 919 919 881"/>
<term id="920" con="specs_cons" args="913 918"/>
<step id="254" rule="Specs_More" premises="252 253" conclusion="817 907 920 883 919 881"/>
<term id="921" con="specs_cons" args="884 920"/>
<step id="255" rule="Specs_More" premises="239 254" conclusion="817 817 921 32 919 881"/>
<term id="922" con="Sig" args="921"/>
<step id="256" rule="Sig_Specs" premises="255" conclusion="817 922 919 881"/>
<step id="257" rule="Enrich_None" conclusion="865 32"/>
<step id="258" rule="Generalises" conclusion="372 372" witnesses="18"/>
<step id="259" rule="Enrich_Value" premises="258" conclusion="399 399"/>
<step id="260" rule="Enrich_More" premises="257 259" conclusion="865 400"/>
<step id="261" rule="Generalises" conclusion="392 392" witnesses="18"/>
<step id="262" rule="Enrich_Value" premises="261" conclusion="396 396"/>
<step id="263" rule="Enrich_More" premises="260 262" conclusion="865 401"/>
<step id="264" rule="Enrich_Type" conclusion="409 409"/>
<step id="265" rule="Enrich_More" premises="263 264" conclusion="865 410"/>
<term id="923" con="Tys" args="10 560"/>
<step id="266" rule="Generalises" conclusion="853 853" witnesses="923"/>
<step id="267" rule="Enrich_Value" premises="266" conclusion="854 854"/>
<step id="268" rule="Enrich_More" premises="265 267" conclusion="865 865"/>
<term id="924" con="Transparent" args="868 922"/>
<term id="925" con="Identity"/>
<term id="926" con="Maps" args="869 372 925"/>
<step id="269" rule="S_Transparent" premises="228 256 268" conclusion="817 924 865 881" witnesses="926"/>
<term id="927" con="Context" args="0 881 2 816"/>
<term id="928" con="NoStrbinds"/>
<term id="929" con="Structures"/>
<string id="930" value="Option"/>
<term id="931" con="Key" args="929 930"/>
<term id="932" con="Str" args="865"/>
<term id="933" con="Bind" args="931 932 32"/>
<step id="270" rule="Strbind_None" conclusion="927 928 933 933 881"/>
<term id="934" con="Strbind" args="930 924 928"/>
<step id="271" rule="Strbind_More" premises="269 270" conclusion="817 934 32 933 881"/>
<term id="935" con="Structure" args="934"/>
<step id="272" rule="Strdec_Structure" premises="271" conclusion="817 935 933 881"/>
<term id="936" con="Strdec" args="935"/>
<step id="273" rule="Topdec_Strdec" premises="272" conclusion="817 936 933 881"/>
<term id="937" con="Node" args="2 931 932 2"/>
<term id="938" con="Node" args="937 195 44 424"/>
<term id="939" con="Node" args="938 203 114 647"/>
<term id="940" con="Node" args="189 191 193 939"/>
<term id="941" con="Node" args="735 169 171 940"/>
<term id="942" con="Node" args="630 131 133 941"/>
<term id="943" con="Node" args="942 217 219 815"/>
<term id="944" con="Context" args="0 881 2 943"/>
<term id="945" con="Id" args="15"/>
<term id="946" con="DReplicate" args="15 945"/>
<term id="947" con="Bind" args="115 118 117"/>
<step id="274" rule="D_Replicate" conclusion="944 946 947 881"/>
<term id="948" con="Core" args="946"/>
<step id="275" rule="Strdec_Core" premises="274" conclusion="944 948 947 881" witnesses="881"/>
<term id="949" con="Context" args="7 881 2 943"/>
<step id="276" rule="Valbind_None" conclusion="949 455 32 32"/>
<string id="950" value="tabulate"/>
<term id="951" con="Id" args="950"/>
<term id="952" con="PId" args="951"/>
<term id="953" con="Arrow" args="65 459"/>
<term id="954" con="Row" args="12 953 20"/>
<term id="955" con="Row" args="8 65 954"/>
<term id="956" con="Record" args="955"/>
<term id="957" con="Arrow" args="956 463"/>
<term id="958" con="Key" args="3 950"/>
<term id="959" con="Val" args="52 957"/>
<term id="960" con="Bind" args="958 959 32"/>
<step id="277" rule="Rec_Var" conclusion="949 952 957 32 960"/>
<step id="278" rule="Heads_None" conclusion="949 455 17 960 960"/>
<string id="961" value="n"/>
<term id="962" con="Id" args="961"/>
<term id="963" con="PId" args="962"/>
<term id="964" con="PatField" args="8 963"/>
<term id="965" con="PatField" args="12 473"/>
<term id="966" con="patrow_cons" args="965 486"/>
<term id="967" con="patrow_cons" args="964 966"/>
<term id="968" con="PRecord" args="967"/>
<string id="969" value="i"/>
<term id="970" con="Id" args="969"/>
<term id="971" con="PId" args="970"/>
<term id="972" con="Id" args="106"/>
<term id="973" con="EId" args="972"/>
<term id="974" con="EId" args="970"/>
<term id="975" con="EId" args="962"/>
<term id="976" con="ExpField" args="12 975 498"/>
<term id="977" con="ExpField" args="8 974 976"/>
<term id="978" con="ERecord" args="977"/>
<term id="979" con="EApp" args="973 978"/>
<term id="980" con="EApp" args="492 974"/>
<term id="981" con="Id" args="295"/>
<term id="982" con="EId" args="981"/>
<term id="983" con="IntLit" args="7"/>
<term id="984" con="EConst" args="983"/>
<term id="985" con="ExpField" args="12 984 498"/>
<term id="986" con="ExpField" args="8 974 985"/>
<term id="987" con="ERecord" args="986"/>
<term id="988" con="EApp" args="982 987"/>
<term id="989" con="EApp" args="495 988"/>
<term id="990" con="ExpField" args="12 989 498"/>
<term id="991" con="ExpField" args="8 980 990"/>
<term id="992" con="ERecord" args="991"/>
<term id="993" con="EApp" args="491 992"/>
<term id="994" con="EIf" args="979 993 505"/>
<term id="995" con="Arm" args="971 994 506"/>
<term id="996" con="EFn" args="77 995"/>
<term id="997" con="Valbind" args="476 996 455"/>
<term id="998" con="DVal" args="343 455 997"/>
<term id="999" con="decs_cons" args="998 512"/>
<term id="1000" con="IntLit" args="0"/>
<term id="1001" con="EConst" args="1000"/>
<term id="1002" con="ExpField" args="12 1001 498"/>
<term id="1003" con="ExpField" args="8 975 1002"/>
<term id="1004" con="ERecord" args="1003"/>
<term id="1005" con="EApp" args="973 1004"/>
<term id="1006" con="Id" args="438"/>
<term id="1007" con="EId" args="1006"/>
<term id="1008" con="ERaise" args="1007"/>
<term id="1009" con="EApp" args="495 1001"/>
<term id="1010" con="EIf" args="1005 1008 1009"/>
<term id="1011" con="ELet" args="999 1010"/>
<term id="1012" con="Arm" args="968 1011 506"/>
<term id="1013" con="EFn" args="39 1012"/>
<term id="1014" con="Valbind" args="952 1013 455"/>
<term id="1015" con="Tys" args="957 17"/>
<step id="279" rule="Heads_More" premises="277 278" conclusion="949 1014 1015 32 960"/>
<term id="1016" con="Node" args="2 958 959 2"/>
<term id="1017" con="Context" args="7 881 1016 943"/>
<term id="1018" con="Key" args="3 961"/>
<term id="1019" con="Val" args="52 65"/>
<term id="1020" con="Bind" args="1018 1019 32"/>
<step id="280" rule="P_Var" conclusion="1017 963 65 32 1020"/>
<term id="1021" con="Val" args="52 953"/>
<term id="1022" con="Bind" args="521 1021 1020"/>
<step id="281" rule="P_Var" conclusion="1017 473 953 1020 1022"/>
<step id="282" rule="Patrow_None" conclusion="1017 486 955 1022 1022"/>
<step id="283" rule="Patrow_More" premises="281 282" conclusion="1017 966 955 1020 1022"/>
<step id="284" rule="Patrow_More" premises="280 283" conclusion="1017 967 955 32 1022"/>
<step id="285" rule="P_Record" premises="284" conclusion="1017 968 956 32 1022"/>
<term id="1023" con="Node" args="2 521 1021 2"/>
<term id="1024" con="Node" args="2 1018 1019 1023"/>
<term id="1025" con="Node" args="1024 958 959 2"/>
<term id="1026" con="Context" args="11 881 1025 943"/>
<step id="286" rule="Valbind_None" conclusion="1026 455 32 32"/>
<term id="1027" con="Arrow" args="65 463"/>
<term id="1028" con="Val" args="52 1027"/>
<term id="1029" con="Bind" args="527 1028 32"/>
<step id="287" rule="Rec_Var" conclusion="1026 476 1027 32 1029"/>
<step id="288" rule="Heads_None" conclusion="1026 455 17 1029 1029"/>
<term id="1030" con="Tys" args="1027 17"/>
<step id="289" rule="Heads_More" premises="287 288" conclusion="1026 997 1030 32 1029"/>
<term id="1031" con="Node" args="2 527 1028 2"/>
<term id="1032" con="Node" args="1031 1018 1019 1023"/>
<term id="1033" con="Node" args="1032 958 959 2"/>
<term id="1034" con="Context" args="11 881 1033 943"/>
<term id="1035" con="Key" args="3 969"/>
<term id="1036" con="Bind" args="1035 1019 32"/>
<step id="290" rule="P_Var" conclusion="1034 971 65 32 1036"/>
<term id="1037" con="Node" args="2 1035 1019 2"/>
<term id="1038" con="Node" args="1032 958 959 1037"/>
<term id="1039" con="Context" args="11 881 1038 943"/>
<term id="1040" con="Row" args="8 65 101"/>
<term id="1041" con="Record" args="1040"/>
<term id="1042" con="Arrow" args="1041 80"/>
<term id="1043" con="Tys" args="65 17"/>
<step id="291" rule="E_Id" conclusion="1039 973 1042" witnesses="1043"/>
<step id="292" rule="E_Id" conclusion="1039 974 65" witnesses="17"/>
<step id="293" rule="E_Id" conclusion="1039 975 65" witnesses="17"/>
<step id="294" rule="Exprow_None" conclusion="1039 498 20"/>
<step id="295" rule="Exprow_More" premises="293 294" conclusion="1039 976 101"/>
<step id="296" rule="Exprow_More" premises="292 295" conclusion="1039 977 1040"/>
<step id="297" rule="E_Record" premises="296" conclusion="1039 978 1041"/>
<step id="298" rule="E_App" premises="291 297" conclusion="1039 979 80"/>
<term id="1044" con="Arrow" args="543 463"/>
<step id="299" rule="E_Id" conclusion="1039 491 1044" witnesses="462"/>
<step id="300" rule="E_Id" conclusion="1039 492 953" witnesses="17"/>
<step id="301" rule="E_Id" conclusion="1039 974 65" witnesses="17"/>
<step id="302" rule="E_App" premises="300 301" conclusion="1039 980 459"/>
<step id="303" rule="E_Id" conclusion="1039 495 1027" witnesses="17"/>
<term id="1045" con="Arrow" args="1041 65"/>
<step id="304" rule="E_Id" conclusion="1039 982 1045" witnesses="1043"/>
<step id="305" rule="E_Id" conclusion="1039 974 65" witnesses="17"/>
<step id="306" rule="E_Const" conclusion="1039 984 65" witnesses="65"/>
<step id="307" rule="Exprow_None" conclusion="1039 498 20"/>
<step id="308" rule="Exprow_More" premises="306 307" conclusion="1039 985 101"/>
<step id="309" rule="Exprow_More" premises="305 308" conclusion="1039 986 1040"/>
<step id="310" rule="E_Record" premises="309" conclusion="1039 987 1041"/>
<step id="311" rule="E_App" premises="304 310" conclusion="1039 988 65"/>
<step id="312" rule="E_App" premises="303 311" conclusion="1039 989 463"/>
<step id="313" rule="Exprow_None" conclusion="1039 498 20"/>
<step id="314" rule="Exprow_More" premises="312 313" conclusion="1039 990 541"/>
<step id="315" rule="Exprow_More" premises="302 314" conclusion="1039 991 542"/>
<step id="316" rule="E_Record" premises="315" conclusion="1039 992 543"/>
<step id="317" rule="E_App" premises="299 316" conclusion="1039 993 463"/>
<step id="318" rule="E_Id" conclusion="1039 505 463" witnesses="462"/>
<step id="319" rule="E_If" premises="298 317 318" conclusion="1039 994 463"/>
<step id="320" rule="Arms_Last" premises="290 319" conclusion="1034 995 65 463"/>
<step id="321" rule="E_Fn" premises="320" conclusion="1034 996 1027" witnesses="65"/>
<step id="322" rule="Bodies_None" conclusion="1034 455 17"/>
<step id="323" rule="Bodies_More" premises="321 322" conclusion="1034 997 1030"/>
<step id="324" rule="Rec" premises="289 323" conclusion="1026 997 1029" witnesses="1030"/>
<term id="1046" con="Context" args="7 881 1025 943"/>
<step id="325" rule="D_Val" premises="286 324" conclusion="1046 998 1029 881"/>
<term id="1047" con="Context" args="7 881 1033 943"/>
<step id="326" rule="Decs_None" conclusion="1047 512 1029 1047 1029"/>
<step id="327" rule="Decs_More" premises="325 326" conclusion="1046 999 32 1047 1029"/>
<step id="328" rule="E_Id" conclusion="1047 973 1042" witnesses="1043"/>
<step id="329" rule="E_Id" conclusion="1047 975 65" witnesses="17"/>
<step id="330" rule="E_Const" conclusion="1047 1001 65" witnesses="65"/>
<step id="331" rule="Exprow_None" conclusion="1047 498 20"/>
<step id="332" rule="Exprow_More" premises="330 331" conclusion="1047 1002 101"/>
<step id="333" rule="Exprow_More" premises="329 332" conclusion="1047 1003 1040"/>
<step id="334" rule="E_Record" premises="333" conclusion="1047 1004 1041"/>
<step id="335" rule="E_App" premises="328 334" conclusion="1047 1005 80"/>
<step id="336" rule="E_Id" conclusion="1047 1007 43" witnesses="17"/>
<step id="337" rule="E_Raise" premises="336" conclusion="1047 1008 463" witnesses="463"/>
<step id="338" rule="E_Id" conclusion="1047 495 1027" witnesses="17"/>
<step id="339" rule="E_Const" conclusion="1047 1001 65" witnesses="65"/>
<step id="340" rule="E_App" premises="338 339" conclusion="1047 1009 463"/>
<step id="341" rule="E_If" premises="335 337 340" conclusion="1047 1010 463"/>
<step id="342" rule="E_Let" premises="327 341" conclusion="1046 1011 463"/>
<step id="343" rule="Arms_Last" premises="285 342" conclusion="1017 1012 956 463"/>
<step id="344" rule="E_Fn" premises="343" conclusion="1017 1013 957" witnesses="956"/>
<step id="345" rule="Bodies_None" conclusion="1017 455 17"/>
<step id="346" rule="Bodies_More" premises="344 345" conclusion="1017 1014 1015"/>
<step id="347" rule="Rec" premises="279 346" conclusion="949 1014 960" witnesses="1015"/>
<term id="1048" con="DVal" args="343 455 1014"/>
<term id="1049" con="Arrow" args="65 10"/>
<term id="1050" con="Row" args="12 1049 20"/>
<term id="1051" con="Row" args="8 65 1050"/>
<term id="1052" con="Record" args="1051"/>
<term id="1053" con="Arrow" args="1052 19"/>
<term id="1054" con="Val" args="52 1053"/>
<term id="1055" con="Bind" args="958 1054 32"/>
<step id="348" rule="D_Val" premises="276 347" conclusion="944 1048 1055 881"/>
<term id="1056" con="Core" args="1048"/>
<step id="349" rule="Strdec_Core" premises="348" conclusion="944 1056 1055 881" witnesses="881"/>
<term id="1057" con="Node" args="2 958 1054 2"/>
<term id="1058" con="Node" args="1057 46 47 2"/>
<term id="1059" con="Node" args="35 37 44 1058"/>
<term id="1060" con="Node" args="1059 51 59 587"/>
<term id="1061" con="Node" args="1060 62 67 93"/>
<term id="1062" con="Node" args="1061 96 105 629"/>
<term id="1063" con="Node" args="1062 131 133 941"/>
<term id="1064" con="Node" args="1063 217 219 815"/>
<term id="1065" con="Context" args="0 881 2 1064"/>
<term id="1066" con="Bind" args="958 1054 947"/>
<step id="350" rule="Strdecs_None" conclusion="1065 864 1066 1065 1066"/>
<term id="1067" con="strdecs_cons" args="1056 864"/>
<step id="351" rule="Strdecs_More" premises="349 350" conclusion="944 1067 947 1065 1066"/>
<term id="1068" con="strdecs_cons" args="948 1067"/>
<step id="352" rule="Strdecs_More" premises="275 351" conclusion="944 1068 32 1065 1066"/>
<term id="1069" con="Struct" args="1068"/>
<step id="353" rule="S_Struct" premises="352" conclusion="944 1069 1066 881"/>
<step id="354" rule="D_Replicate" conclusion="944 946 947 881"/>
<term id="1070" con="SReplicate" args="15 945"/>
<step id="355" rule="Spec_Replicate" premises="354" conclusion="944 1070 947 881"/>
<term id="1071" con="Node" args="119 5 25 386"/>
<term id="1072" con="Node" args="1071 46 47 2"/>
<term id="1073" con="Context" args="0 881 1072 943"/>
<step id="356" rule="Tys_None" conclusion="1073 340 17"/>
<step id="357" rule="Ty_Con" premises="356" conclusion="1073 342 65"/>
<step id="358" rule="Ty_Var" conclusion="1073 390 10"/>
<term id="1074" con="TyArrow" args="342 390"/>
<step id="359" rule="Ty_Arrow" premises="357 358" conclusion="1073 1074 1049"/>
<term id="1075" con="tyrow_nil"/>
<step id="360" rule="Tyrow_None" conclusion="1073 1075 20"/>
<term id="1076" con="TyField" args="12 1074"/>
<term id="1077" con="tyrow_cons" args="1076 1075"/>
<step id="361" rule="Tyrow_More" premises="359 360" conclusion="1073 1077 1050"/>
<term id="1078" con="TyField" args="8 342"/>
<term id="1079" con="tyrow_cons" args="1078 1077"/>
<step id="362" rule="Tyrow_More" premises="357 361" conclusion="1073 1079 1051"/>
<term id="1080" con="TyRecord" args="1079"/>
<step id="363" rule="Ty_Record" premises="362" conclusion="1073 1080 1052"/>
<step id="364" rule="Tys_More" premises="358 356" conclusion="1073 895 18"/>
<term id="1081" con="TyCon" args="895 945"/>
<step id="365" rule="Ty_Con" premises="364" conclusion="1073 1081 19"/>
<term id="1082" con="TyArrow" args="1080 1081"/>
<step id="366" rule="Ty_Arrow" premises="363 365" conclusion="1073 1082 1053"/>
<term id="1083" con="Node" args="119 5 25 2"/>
<term id="1084" con="Node" args="1083 46 47 2"/>
<term id="1085" con="Context" args="0 881 1084 943"/>
<step id="367" rule="Valdesc_None" conclusion="1085 908 1055 1055"/>
<term id="1086" con="Valdesc" args="950 1082"/>
<term id="1087" con="valdescs_cons" args="1086 908"/>
<step id="368" rule="Valdesc_More" premises="366 367" conclusion="1085 1087 32 1055"/>
<term id="1088" con="SVal" args="1087"/>
<step id="369" rule="Spec_Val" premises="368" conclusion="1085 1088 1055 881"/>
<term id="1089" con="Node" args="1057 115 118 2"/>
<term id="1090" con="Node" args="1089 5 25 2"/>
<term id="1091" con="Node" args="1090 46 47 2"/>
<term id="1092" con="Context" args="0 881 1091 943"/>
<step id="370" rule="Specs_None" conclusion="944 1092 918 1066 1066 881"/>
<term id="1093" con="specs_cons" args="1088 918"/>
<step id="371" rule="Specs_More" premises="369 370" conclusion="944 1085 1093 947 1066 881"/>
<term id="1094" con="specs_cons" args="1070 1093"/>
<step id="372" rule="Specs_More" premises="355 371" conclusion="944 944 1094 32 1066 881"/>
<term id="1095" con="Sig" args="1094"/>
<step id="373" rule="Sig_Specs" premises="372" conclusion="944 1095 1066 881"/>
<step id="374" rule="Enrich_None" conclusion="1066 32"/>
<step id="375" rule="Generalises" conclusion="19 19" witnesses="18"/>
<step id="376" rule="Enrich_Value" premises="375" conclusion="47 47"/>
<step id="377" rule="Enrich_More" premises="374 376" conclusion="1066 116"/>
<step id="378" rule="Generalises" conclusion="24 24" witnesses="18"/>
<step id="379" rule="Enrich_Value" premises="378" conclusion="25 25"/>
<step id="380" rule="Enrich_More" premises="377 379" conclusion="1066 117"/>
<step id="381" rule="Enrich_Type" conclusion="118 118"/>
<step id="382" rule="Enrich_More" premises="380 381" conclusion="1066 947"/>
<step id="383" rule="Generalises" conclusion="1053 1053" witnesses="18"/>
<step id="384" rule="Enrich_Value" premises="383" conclusion="1054 1054"/>
<step id="385" rule="Enrich_More" premises="382 384" conclusion="1066 1066"/>
<term id="1096" con="Transparent" args="1069 1095"/>
<step id="386" rule="S_Transparent" premises="353 373 385" conclusion="944 1096 1066 881" witnesses="925"/>
<string id="1097" value="List"/>
<term id="1098" con="Key" args="929 1097"/>
<term id="1099" con="Str" args="1066"/>
<term id="1100" con="Bind" args="1098 1099 32"/>
<step id="387" rule="Strbind_None" conclusion="944 928 1100 1100 881"/>
<term id="1101" con="Strbind" args="1097 1096 928"/>
<step id="388" rule="Strbind_More" premises="386 387" conclusion="944 1101 32 1100 881"/>
<term id="1102" con="Structure" args="1101"/>
<step id="389" rule="Strdec_Structure" premises="388" conclusion="944 1102 1100 881"/>
<term id="1103" con="Strdec" args="1102"/>
<step id="390" rule="Topdec_Strdec" premises="389" conclusion="944 1103 1100 881"/>
<term id="1104" con="Node" args="386 887 888 2"/>
<term id="1105" con="Node" args="2 1098 1099 2"/>
<term id="1106" con="Node" args="1105 660 661 2"/>
<term id="1107" con="Node" args="448 158 165 1106"/>
<term id="1108" con="Node" args="146 148 150 1107"/>
<term id="1109" con="Node" args="1108 169 171 940"/>
<term id="1110" con="Node" args="630 131 133 1109"/>
<term id="1111" con="Node" args="1110 217 219 815"/>
<term id="1112" con="Context" args="0 881 1104 1111"/>
<step id="391" rule="Ty_Var" conclusion="1112 893 558"/>
<step id="392" rule="Ty_Var" conclusion="1112 390 10"/>
<step id="393" rule="Tyrow_None" conclusion="1112 1075 20"/>
<term id="1113" con="TyField" args="12 893"/>
<term id="1114" con="tyrow_cons" args="1113 1075"/>
<term id="1115" con="Row" args="12 558 20"/>
<step id="394" rule="Tyrow_More" premises="391 393" conclusion="1112 1114 1115"/>
<term id="1116" con="TyField" args="8 390"/>
<term id="1117" con="tyrow_cons" args="1116 1114"/>
<term id="1118" con="Row" args="8 10 1115"/>
<step id="395" rule="Tyrow_More" premises="392 394" conclusion="1112 1117 1118"/>
<term id="1119" con="TyRecord" args="1117"/>
<term id="1120" con="Record" args="1118"/>
<step id="396" rule="Ty_Record" premises="395" conclusion="1112 1119 1120"/>
<step id="397" rule="Tys_None" conclusion="1112 340 17"/>
<term id="1121" con="MoreTyexps" args="1119 340"/>
<term id="1122" con="Tys" args="1120 17"/>
<step id="398" rule="Tys_More" premises="396 397" conclusion="1112 1121 1122"/>
<term id="1123" con="TyCon" args="1121 818"/>
<term id="1124" con="Con" args="371 1122"/>
<step id="399" rule="Ty_Con" premises="398" conclusion="1112 1123 1124"/>
<term id="1125" con="TyArrow" args="893 1123"/>
<term id="1126" con="Arrow" args="558 1124"/>
<step id="400" rule="Ty_Arrow" premises="391 399" conclusion="1112 1125 1126"/>
<term id="1127" con="Context" args="0 881 2 1111"/>
<term id="1128" con="names_cons" args="886 343"/>
<term id="1129" con="names_cons" args="383 1128"/>
<step id="401" rule="Type_Function" premises="400" conclusion="1127 1129 1125 1126"/>
<string id="1130" value="reader"/>
<term id="1131" con="Key" args="26 1130"/>
<term id="1132" con="Type" args="11 1126 32"/>
<term id="1133" con="Bind" args="1131 1132 32"/>
<step id="402" rule="Typbind_None" conclusion="1127 344 1133 1133"/>
<term id="1134" con="Typbind" args="1129 1130 1125"/>
<term id="1135" con="typbinds_cons" args="1134 344"/>
<step id="403" rule="Typbind_More" premises="401 402" conclusion="1127 1135 32 1133"/>
<term id="1136" con="DType" args="1135"/>
<step id="404" rule="D_Type" premises="403" conclusion="1127 1136 1133 881"/>
<term id="1137" con="Core" args="1136"/>
<step id="405" rule="Strdec_Core" premises="404" conclusion="1127 1137 1133 881" witnesses="881"/>
<string id="1138" value="cs"/>
<term id="1139" con="Key" args="26 1138"/>
<term id="1140" con="TyName" args="881 0 14 1138"/>
<term id="1141" con="Con" args="1140 17"/>
<term id="1142" con="Type" args="0 1141 32"/>
<term id="1143" con="Node" args="2 1139 1142 2"/>
<term id="1144" con="Node" args="2 1131 1132 2"/>
<term id="1145" con="Node" args="1144 135 144 2"/>
<term id="1146" con="Node" args="1145 140 142 2"/>
<term id="1147" con="Node" args="1146 148 150 1107"/>
<term id="1148" con="Node" args="1147 169 171 940"/>
<term id="1149" con="Node" args="630 131 133 1148"/>
<term id="1150" con="Node" args="1149 217 219 815"/>
<term id="1151" con="Context" args="0 881 1143 1150"/>
<step id="406" rule="Typbind_None" conclusion="1151 344 32 32"/>
<step id="407" rule="Tys_None" conclusion="1151 340 17"/>
<step id="408" rule="Ty_Con" premises="407" conclusion="1151 342 65"/>
<term id="1152" con="Of" args="342"/>
<term id="1153" con="Arrow" args="65 1141"/>
<step id="409" rule="Argument_Of" premises="408" conclusion="1151 1152 1141 1153"/>
<string id="1154" value="Position"/>
<term id="1155" con="Key" args="3 1154"/>
<term id="1156" con="Val" args="6 1153"/>
<term id="1157" con="Bind" args="1155 1156 32"/>
<step id="410" rule="Conbind_None" conclusion="1151 393 6 1141 1157 1157"/>
<term id="1158" con="Conbind" args="1154 1152"/>
<term id="1159" con="conbinds_cons" args="1158 393"/>
<step id="411" rule="Conbind_More" premises="409 410" conclusion="1151 1159 6 1141 32 1157"/>
<int id="1160" value="103"/>
<term id="1161" con="Type" args="0 1141 1157"/>
<term id="1162" con="Bind" args="1139 1161 1157"/>
<step id="412" rule="Datbind_None" conclusion="1151 406 407 1160 1162 1162"/>
<term id="1163" con="Datbind" args="343 1138 1159"/>
<term id="1164" con="datbinds_cons" args="1163 406"/>
<step id="413" rule="Datbind_More" premises="411 412" conclusion="1151 1164 414 881 32 1162"/>
<term id="1165" con="Context" args="0 881 2 1150"/>
<step id="414" rule="Datatypes" premises="406 413" conclusion="1165 1164 344 414 881 1162"/>
<term id="1166" con="DDatatype" args="13 1164 344"/>
<step id="415" rule="D_Datatype" premises="414" conclusion="1165 1166 1162 1160" witnesses="414 881"/>
<term id="1167" con="Core" args="1166"/>
<step id="416" rule="Strdec_Core" premises="415" conclusion="1165 1167 1162 1160" witnesses="1160"/>
<term id="1168" con="Node" args="2 1155 1156 2"/>
<term id="1169" con="Node" args="1168 5 25 34"/>
<term id="1170" con="Node" args="1169 37 44 48"/>
<term id="1171" con="Node" args="2 1139 1161 2"/>
<term id="1172" con="Node" args="2 580 193 1171"/>
<term id="1173" con="Node" args="1170 51 59 1172"/>
<term id="1174" con="Node" args="1173 62 67 93"/>
<term id="1175" con="Node" args="1174 96 105 629"/>
<term id="1176" con="Node" args="1175 131 133 1148"/>
<term id="1177" con="Node" args="1176 217 219 815"/>
<term id="1178" con="Context" args="7 1160 2 1177"/>
<step id="417" rule="Valbind_None" conclusion="1178 455 32 32"/>
<string id="1179" value="dropl"/>
<term id="1180" con="Id" args="1179"/>
<term id="1181" con="PId" args="1180"/>
<term id="1182" con="Arrow" args="459 80"/>
<term id="1183" con="Row" args="12 460 20"/>
<term id="1184" con="Row" args="8 459 1183"/>
<term id="1185" con="Record" args="1184"/>
<term id="1186" con="Tys" args="1185 17"/>
<term id="1187" con="Con" args="371 1186"/>
<term id="1188" con="Arrow" args="460 1187"/>
<term id="1189" con="Arrow" args="460 460"/>
<term id="1190" con="Arrow" args="1188 1189"/>
<term id="1191" con="Arrow" args="1182 1190"/>
<term id="1192" con="Key" args="3 1179"/>
<term id="1193" con="Val" args="52 1191"/>
<term id="1194" con="Bind" args="1192 1193 32"/>
<step id="418" rule="Rec_Var" conclusion="1178 1181 1191 32 1194"/>
<step id="419" rule="Heads_None" conclusion="1178 455 17 1194 1194"/>
<string id="1195" value="unwanted"/>
<term id="1196" con="Id" args="1195"/>
<term id="1197" con="PId" args="1196"/>
<string id="1198" value="getc"/>
<term id="1199" con="Id" args="1198"/>
<term id="1200" con="PId" args="1199"/>
<string id="1201" value="source"/>
<term id="1202" con="Id" args="1201"/>
<term id="1203" con="PId" args="1202"/>
<term id="1204" con="EId" args="1199"/>
<term id="1205" con="EId" args="1202"/>
<term id="1206" con="EApp" args="1204 1205"/>
<string id="1207" value="c"/>
<term id="1208" con="Id" args="1207"/>
<term id="1209" con="PId" args="1208"/>
<term id="1210" con="PatField" args="8 1209"/>
<term id="1211" con="patrow_cons" args="1210 675"/>
<term id="1212" con="PRecord" args="1211"/>
<term id="1213" con="PCon" args="828 1212"/>
<term id="1214" con="EId" args="1196"/>
<term id="1215" con="EId" args="1208"/>
<term id="1216" con="EApp" args="1214 1215"/>
<term id="1217" con="EApp" args="495 691"/>
<term id="1218" con="EIf" args="1216 1217 1205"/>
<term id="1219" con="Arm" args="833 1205 506"/>
<term id="1220" con="Arm" args="1213 1218 1219"/>
<term id="1221" con="ECase" args="1206 1220"/>
<term id="1222" con="Arm" args="1203 1221 506"/>
<term id="1223" con="EFn" args="97 1222"/>
<term id="1224" con="Valbind" args="476 1223 455"/>
<term id="1225" con="DVal" args="343 455 1224"/>
<term id="1226" con="decs_cons" args="1225 512"/>
<term id="1227" con="ELet" args="1226 495"/>
<term id="1228" con="Arm" args="1200 1227 506"/>
<term id="1229" con="EFn" args="255 1228"/>
<term id="1230" con="Arm" args="1197 1229 506"/>
<term id="1231" con="EFn" args="136 1230"/>
<term id="1232" con="Valbind" args="1181 1231 455"/>
<term id="1233" con="Tys" args="1191 17"/>
<step id="420" rule="Heads_More" premises="418 419" conclusion="1178 1232 1233 32 1194"/>
<term id="1234" con="Node" args="2 1192 1193 2"/>
<term id="1235" con="Context" args="7 1160 1234 1177"/>
<term id="1236" con="Key" args="3 1195"/>
<term id="1237" con="Val" args="52 1182"/>
<term id="1238" con="Bind" args="1236 1237 32"/>
<step id="421" rule="P_Var" conclusion="1235 1197 1182 32 1238"/>
<term id="1239" con="Node" args="2 1236 1237 2"/>
<term id="1240" con="Node" args="1239 1192 1193 2"/>
<term id="1241" con="Context" args="7 1160 1240 1177"/>
<term id="1242" con="Key" args="3 1198"/>
<term id="1243" con="Val" args="52 1188"/>
<term id="1244" con="Bind" args="1242 1243 32"/>
<step id="422" rule="P_Var" conclusion="1241 1200 1188 32 1244"/>
<term id="1245" con="Node" args="2 1242 1243 2"/>
<term id="1246" con="Node" args="1239 1192 1193 1245"/>
<term id="1247" con="Context" args="11 1160 1246 1177"/>
<step id="423" rule="Valbind_None" conclusion="1247 455 32 32"/>
<term id="1248" con="Val" args="52 1189"/>
<term id="1249" con="Bind" args="527 1248 32"/>
<step id="424" rule="Rec_Var" conclusion="1247 476 1189 32 1249"/>
<step id="425" rule="Heads_None" conclusion="1247 455 17 1249 1249"/>
<term id="1250" con="Tys" args="1189 17"/>
<step id="426" rule="Heads_More" premises="424 425" conclusion="1247 1224 1250 32 1249"/>
<term id="1251" con="Node" args="2 527 1248 2"/>
<term id="1252" con="Node" args="1251 1236 1237 2"/>
<term id="1253" con="Node" args="1252 1192 1193 1245"/>
<term id="1254" con="Context" args="11 1160 1253 1177"/>
<term id="1255" con="Key" args="3 1201"/>
<term id="1256" con="Val" args="52 460"/>
<term id="1257" con="Bind" args="1255 1256 32"/>
<step id="427" rule="P_Var" conclusion="1254 1203 460 32 1257"/>
<term id="1258" con="Node" args="2 1255 1256 2"/>
<term id="1259" con="Node" args="2 1242 1243 1258"/>
<term id="1260" con="Node" args="1252 1192 1193 1259"/>
<term id="1261" con="Context" args="11 1160 1260 1177"/>
<step id="428" rule="E_Id" conclusion="1261 1204 1188" witnesses="17"/>
<step id="429" rule="E_Id" conclusion="1261 1205 460" witnesses="17"/>
<step id="430" rule="E_App" premises="428 429" conclusion="1261 1206 1187"/>
<term id="1262" con="Key" args="3 1207"/>
<term id="1263" con="Bind" args="1262 536 32"/>
<step id="431" rule="P_Var" conclusion="1261 1209 459 32 1263"/>
<term id="1264" con="Bind" args="713 1256 1263"/>
<step id="432" rule="P_Var" conclusion="1261 673 460 1263 1264"/>
<step id="433" rule="Patrow_None" conclusion="1261 486 1184 1264 1264"/>
<step id="434" rule="Patrow_More" premises="432 433" conclusion="1261 675 1184 1263 1264"/>
<step id="435" rule="Patrow_More" premises="431 434" conclusion="1261 1211 1184 32 1264"/>
<step id="436" rule="P_Record" premises="435" conclusion="1261 1212 1185 32 1264"/>
<step id="437" rule="P_Con" premises="436" conclusion="1261 1213 1187 32 1264" witnesses="1186"/>
<term id="1265" con="Node" args="2 1262 536 2"/>
<term id="1266" con="Node" args="2 713 1256 2"/>
<term id="1267" con="Node" args="1265 1255 1256 1266"/>
<term id="1268" con="Node" args="2 1242 1243 1267"/>
<term id="1269" con="Node" args="1252 1192 1193 1268"/>
<term id="1270" con="Context" args="11 1160 1269 1177"/>
<step id="438" rule="E_Id" conclusion="1270 1214 1182" witnesses="17"/>
<step id="439" rule="E_Id" conclusion="1270 1215 459" witnesses="17"/>
<step id="440" rule="E_App" premises="438 439" conclusion="1270 1216 80"/>
<step id="441" rule="E_Id" conclusion="1270 495 1189" witnesses="17"/>
<step id="442" rule="E_Id" conclusion="1270 691 460" witnesses="17"/>
<step id="443" rule="E_App" premises="441 442" conclusion="1270 1217 460"/>
<step id="444" rule="E_Id" conclusion="1270 1205 460" witnesses="17"/>
<step id="445" rule="E_If" premises="440 443 444" conclusion="1270 1218 460"/>
<step id="446" rule="P_Nullary" conclusion="1261 833 1187 32 32" witnesses="1186"/>
<step id="447" rule="E_Id" conclusion="1261 1205 460" witnesses="17"/>
<step id="448" rule="Arms_Last" premises="446 447" conclusion="1261 1219 1187 460"/>
<step id="449" rule="Arms_More" premises="437 445 448" conclusion="1261 1220 1187 460"/>
<step id="450" rule="E_Case" premises="430 449" conclusion="1261 1221 460"/>
<step id="451" rule="Arms_Last" premises="427 450" conclusion="1254 1222 460 460"/>
<step id="452" rule="E_Fn" premises="451" conclusion="1254 1223 1189" witnesses="460"/>
<step id="453" rule="Bodies_None" conclusion="1254 455 17"/>
<step id="454" rule="Bodies_More" premises="452 453" conclusion="1254 1224 1250"/>
<step id="455" rule="Rec" premises="426 454" conclusion="1247 1224 1249" witnesses="1250"/>
<term id="1271" con="Context" args="7 1160 1246 1177"/>
<step id="456" rule="D_Val" premises="423 455" conclusion="1271 1225 1249 1160"/>
<term id="1272" con="Context" args="7 1160 1253 1177"/>
<step id="457" rule="Decs_None" conclusion="1272 512 1249 1272 1249"/>
<step id="458" rule="Decs_More" premises="456 457" conclusion="1271 1226 32 1272 1249"/>
<step id="459" rule="E_Id" conclusion="1272 495 1189" witnesses="17"/>
<step id="460" rule="E_Let" premises="458 459" conclusion="1271 1227 1189"/>
<step id="461" rule="Arms_Last" premises="422 460" conclusion="1241 1228 1188 1189"/>
<step id="462" rule="E_Fn" premises="461" conclusion="1241 1229 1190" witnesses="1188"/>
<step id="463" rule="Arms_Last" premises="421 462" conclusion="1235 1230 1182 1190"/>
<step id="464" rule="E_Fn" premises="463" conclusion="1235 1231 1191" witnesses="1182"/>
<step id="465" rule="Bodies_None" conclusion="1235 455 17"/>
<step id="466" rule="Bodies_More" premises="464 465" conclusion="1235 1232 1233"/>
<step id="467" rule="Rec" premises="420 466" conclusion="1178 1232 1194" witnesses="1233"/>
<term id="1273" con="Context" args="0 1160 2 1177"/>
<term id="1274" con="DVal" args="343 455 1232"/>
<term id="1275" con="Arrow" args="10 80"/>
<term id="1276" con="Arrow" args="558 558"/>
<term id="1277" con="Arrow" args="1126 1276"/>
<term id="1278" con="Arrow" args="1275 1277"/>
<term id="1279" con="Val" args="52 1278"/>
<term id="1280" con="Bind" args="1192 1279 32"/>
<step id="468" rule="D_Val" premises="417 467" conclusion="1273 1274 1280 1160"/>
<term id="1281" con="Core" args="1274"/>
<step id="469" rule="Strdec_Core" premises="468" conclusion="1273 1281 1280 1160" witnesses="1160"/>
<term id="1282" con="Node" args="2 1192 1279 2"/>
<term id="1283" con="Node" args="1282 177 44 2"/>
<term id="1284" con="Node" args="1283 180 187 2"/>
<term id="1285" con="Node" args="2 173 175 1284"/>
<term id="1286" con="Node" args="1285 191 193 939"/>
<term id="1287" con="Node" args="1147 169 171 1286"/>
<term id="1288" con="Node" args="1175 131 133 1287"/>
<term id="1289" con="Node" args="1288 217 219 815"/>
<term id="1290" con="Context" args="7 1160 2 1289"/>
<step id="470" rule="Valbind_None" conclusion="1290 455 32 32"/>
<string id="1291" value="isSpace"/>
<term id="1292" con="Id" args="1291"/>
<term id="1293" con="PId" args="1292"/>
<term id="1294" con="Arrow" args="72 80"/>
<term id="1295" con="Key" args="3 1291"/>
<term id="1296" con="Val" args="52 1294"/>
<term id="1297" con="Bind" args="1295 1296 32"/>
<step id="471" rule="Rec_Var" conclusion="1290 1293 1294 32 1297"/>
<step id="472" rule="Heads_None" conclusion="1290 455 17 1297 1297"/>
<int id="1298" value="13"/>
<term id="1299" con="Id" args="230"/>
<term id="1300" con="EId" args="1299"/>
<int id="1301" value="32"/>
<term id="1302" con="CharLit" args="1301"/>
<term id="1303" con="EConst" args="1302"/>
<term id="1304" con="ExpField" args="12 1303 498"/>
<term id="1305" con="ExpField" args="8 1215 1304"/>
<term id="1306" con="ERecord" args="1305"/>
<term id="1307" con="EApp" args="1300 1306"/>
<term id="1308" con="Id" args="263"/>
<term id="1309" con="EId" args="1308"/>
<term id="1310" con="EApp" args="1309 1306"/>
<term id="1311" con="Id" args="83"/>
<term id="1312" con="EId" args="1311"/>
<term id="1313" con="Id" args="325"/>
<term id="1314" con="EId" args="1313"/>
<term id="1315" con="CharLit" args="13"/>
<term id="1316" con="EConst" args="1315"/>
<term id="1317" con="ExpField" args="12 1316 498"/>
<term id="1318" con="ExpField" args="8 1215 1317"/>
<term id="1319" con="ERecord" args="1318"/>
<term id="1320" con="EApp" args="1314 1319"/>
<term id="1321" con="CharLit" args="1298"/>
<term id="1322" con="EConst" args="1321"/>
<term id="1323" con="ExpField" args="12 1322 498"/>
<term id="1324" con="ExpField" args="8 1215 1323"/>
<term id="1325" con="ERecord" args="1324"/>
<term id="1326" con="EApp" args="1300 1325"/>
<term id="1327" con="Id" args="75"/>
<term id="1328" con="EId" args="1327"/>
<term id="1329" con="EIf" args="1320 1326 1328"/>
<term id="1330" con="EIf" args="1310 1312 1329"/>
<term id="1331" con="EIf" args="1307 1330 1328"/>
<term id="1332" con="Arm" args="1209 1331 506"/>
<term id="1333" con="EFn" args="1298 1332"/>
<term id="1334" con="Valbind" args="1293 1333 455"/>
<term id="1335" con="Tys" args="1294 17"/>
<step id="473" rule="Heads_More" premises="471 472" conclusion="1290 1334 1335 32 1297"/>
<term id="1336" con="Node" args="2 1295 1296 2"/>
<term id="1337" con="Context" args="7 1160 1336 1289"/>
<term id="1338" con="Val" args="52 72"/>
<term id="1339" con="Bind" args="1262 1338 32"/>
<step id="474" rule="P_Var" conclusion="1337 1209 72 32 1339"/>
<term id="1340" con="Node" args="2 1262 1338 2"/>
<term id="1341" con="Node" args="2 1295 1296 1340"/>
<term id="1342" con="Context" args="7 1160 1341 1289"/>
<term id="1343" con="Row" args="12 72 20"/>
<term id="1344" con="Row" args="8 72 1343"/>
<term id="1345" con="Record" args="1344"/>
<term id="1346" con="Arrow" args="1345 80"/>
<term id="1347" con="Tys" args="72 17"/>
<step id="475" rule="E_Id" conclusion="1342 1300 1346" witnesses="1347"/>
<step id="476" rule="E_Id" conclusion="1342 1215 72" witnesses="17"/>
<step id="477" rule="E_Const" conclusion="1342 1303 72" witnesses="72"/>
<step id="478" rule="Exprow_None" conclusion="1342 498 20"/>
<step id="479" rule="Exprow_More" premises="477 478" conclusion="1342 1304 1343"/>
<step id="480" rule="Exprow_More" premises="476 479" conclusion="1342 1305 1344"/>
<step id="481" rule="E_Record" premises="480" conclusion="1342 1306 1345"/>
<step id="482" rule="E_App" premises="475 481" conclusion="1342 1307 80"/>
<step id="483" rule="E_Id" conclusion="1342 1309 1346" witnesses="1347"/>
<step id="484" rule="E_Id" conclusion="1342 1215 72" witnesses="17"/>
<step id="485" rule="E_Const" conclusion="1342 1303 72" witnesses="72"/>
<step id="486" rule="Exprow_None" conclusion="1342 498 20"/>
<step id="487" rule="Exprow_More" premises="485 486" conclusion="1342 1304 1343"/>
<step id="488" rule="Exprow_More" premises="484 487" conclusion="1342 1305 1344"/>
<step id="489" rule="E_Record" premises="488" conclusion="1342 1306 1345"/>
<step id="490" rule="E_App" premises="483 489" conclusion="1342 1310 80"/>
<step id="491" rule="E_Id" conclusion="1342 1312 80" witnesses="17"/>
<step id="492" rule="E_Id" conclusion="1342 1314 1346" witnesses="1347"/>
<step id="493" rule="E_Id" conclusion="1342 1215 72" witnesses="17"/>
<step id="494" rule="E_Const" conclusion="1342 1316 72" witnesses="72"/>
<step id="495" rule="Exprow_None" conclusion="1342 498 20"/>
<step id="496" rule="Exprow_More" premises="494 495" conclusion="1342 1317 1343"/>
<step id="497" rule="Exprow_More" premises="493 496" conclusion="1342 1318 1344"/>
<step id="498" rule="E_Record" premises="497" conclusion="1342 1319 1345"/>
<step id="499" rule="E_App" premises="492 498" conclusion="1342 1320 80"/>
<step id="500" rule="E_Id" conclusion="1342 1300 1346" witnesses="1347"/>
<step id="501" rule="E_Id" conclusion="1342 1215 72" witnesses="17"/>
<step id="502" rule="E_Const" conclusion="1342 1322 72" witnesses="72"/>
<step id="503" rule="Exprow_None" conclusion="1342 498 20"/>
<step id="504" rule="Exprow_More" premises="502 503" conclusion="1342 1323 1343"/>
<step id="505" rule="Exprow_More" premises="501 504" conclusion="1342 1324 1344"/>
<step id="506" rule="E_Record" premises="505" conclusion="1342 1325 1345"/>
<step id="507" rule="E_App" premises="500 506" conclusion="1342 1326 80"/>
<step id="508" rule="E_Id" conclusion="1342 1328 80" witnesses="17"/>
<step id="509" rule="E_If" premises="499 507 508" conclusion="1342 1329 80"/>
<step id="510" rule="E_If" premises="490 491 509" conclusion="1342 1330 80"/>
<step id="511" rule="E_Id" conclusion="1342 1328 80" witnesses="17"/>
<step id="512" rule="E_If" premises="482 510 511" conclusion="1342 1331 80"/>
<step id="513" rule="Arms_Last" premises="474 512" conclusion="1337 1332 72 80"/>
<step id="514" rule="E_Fn" premises="513" conclusion="1337 1333 1294" witnesses="72"/>
<step id="515" rule="Bodies_None" conclusion="1337 455 17"/>
<step id="516" rule="Bodies_More" premises="514 515" conclusion="1337 1334 1335"/>
<step id="517" rule="Rec" premises="473 516" conclusion="1290 1334 1297" witnesses="1335"/>
<term id="1348" con="Context" args="0 1160 2 1289"/>
<term id="1349" con="DVal" args="343 455 1334"/>
<step id="518" rule="D_Val" premises="470 517" conclusion="1348 1349 1297 1160"/>
<term id="1350" con="Core" args="1349"/>
<step id="519" rule="Strdec_Core" premises="518" conclusion="1348 1350 1297 1160" witnesses="1160"/>
<term id="1351" con="Node" args="2 1098 1099 1336"/>
<term id="1352" con="Node" args="1351 660 661 2"/>
<term id="1353" con="Node" args="448 158 165 1352"/>
<term id="1354" con="Node" args="1146 148 150 1353"/>
<term id="1355" con="Node" args="1354 169 171 1286"/>
<term id="1356" con="Node" args="1175 131 133 1355"/>
<term id="1357" con="Node" args="1356 217 219 815"/>
<term id="1358" con="Context" args="7 1160 2 1357"/>
<step id="520" rule="Valbind_None" conclusion="1358 455 32 32"/>
<string id="1359" value="skipWS"/>
<term id="1360" con="Id" args="1359"/>
<term id="1361" con="PId" args="1360"/>
<term id="1362" con="Row" args="12 459 20"/>
<term id="1363" con="Row" args="8 72 1362"/>
<term id="1364" con="Record" args="1363"/>
<term id="1365" con="Tys" args="1364 17"/>
<term id="1366" con="Con" args="371 1365"/>
<term id="1367" con="Arrow" args="459 1366"/>
<term id="1368" con="Arrow" args="459 459"/>
<term id="1369" con="Arrow" args="1367 1368"/>
<term id="1370" con="Key" args="3 1359"/>
<term id="1371" con="Val" args="52 1369"/>
<term id="1372" con="Bind" args="1370 1371 32"/>
<step id="521" rule="Rec_Var" conclusion="1358 1361 1369 32 1372"/>
<step id="522" rule="Heads_None" conclusion="1358 455 17 1372 1372"/>
<int id="1373" value="14"/>
<term id="1374" con="EId" args="1180"/>
<term id="1375" con="EId" args="1292"/>
<term id="1376" con="EApp" args="1374 1375"/>
<term id="1377" con="EApp" args="1376 1204"/>
<term id="1378" con="Arm" args="1200 1377 506"/>
<term id="1379" con="EFn" args="1373 1378"/>
<term id="1380" con="Valbind" args="1361 1379 455"/>
<term id="1381" con="Tys" args="1369 17"/>
<step id="523" rule="Heads_More" premises="521 522" conclusion="1358 1380 1381 32 1372"/>
<term id="1382" con="Node" args="2 1370 1371 2"/>
<term id="1383" con="Context" args="7 1160 1382 1357"/>
<term id="1384" con="Val" args="52 1367"/>
<term id="1385" con="Bind" args="1242 1384 32"/>
<step id="524" rule="P_Var" conclusion="1383 1200 1367 32 1385"/>
<term id="1386" con="Node" args="2 1242 1384 2"/>
<term id="1387" con="Node" args="2 1370 1371 1386"/>
<term id="1388" con="Context" args="7 1160 1387 1357"/>
<term id="1389" con="Arrow" args="1294 1369"/>
<term id="1390" con="Tys" args="72 462"/>
<step id="525" rule="E_Id" conclusion="1388 1374 1389" witnesses="1390"/>
<step id="526" rule="E_Id" conclusion="1388 1375 1294" witnesses="17"/>
<step id="527" rule="E_App" premises="525 526" conclusion="1388 1376 1369"/>
<step id="528" rule="E_Id" conclusion="1388 1204 1367" witnesses="17"/>
<step id="529" rule="E_App" premises="527 528" conclusion="1388 1377 1368"/>
<step id="530" rule="Arms_Last" premises="524 529" conclusion="1383 1378 1367 1368"/>
<step id="531" rule="E_Fn" premises="530" conclusion="1383 1379 1369" witnesses="1367"/>
<step id="532" rule="Bodies_None" conclusion="1383 455 17"/>
<step id="533" rule="Bodies_More" premises="531 532" conclusion="1383 1380 1381"/>
<step id="534" rule="Rec" premises="523 533" conclusion="1358 1380 1372" witnesses="1381"/>
<term id="1391" con="Context" args="0 1160 2 1357"/>
<term id="1392" con="DVal" args="343 455 1380"/>
<term id="1393" con="Row" args="8 72 290"/>
<term id="1394" con="Record" args="1393"/>
<term id="1395" con="Tys" args="1394 17"/>
<term id="1396" con="Con" args="371 1395"/>
<term id="1397" con="Arrow" args="10 1396"/>
<term id="1398" con="Arrow" args="10 10"/>
<term id="1399" con="Arrow" args="1397 1398"/>
<term id="1400" con="Val" args="52 1399"/>
<term id="1401" con="Bind" args="1370 1400 32"/>
<step id="535" rule="D_Val" premises="520 534" conclusion="1391 1392 1401 1160"/>
<term id="1402" con="Core" args="1392"/>
<step id="536" rule="Strdec_Core" premises="535" conclusion="1391 1402 1401 1160" witnesses="1160"/>
<term id="1403" con="Node" args="2 1370 1400 2"/>
<term id="1404" con="Node" args="1403 272 273 2"/>
<term id="1405" con="Node" args="811 264 271 1404"/>
<term id="1406" con="Node" args="2 248 252 1405"/>
<term id="1407" con="Node" args="377 244 246 1406"/>
<term id="1408" con="Node" args="1407 279 281 793"/>
<term id="1409" con="Node" args="1356 217 219 1408"/>
<term id="1410" con="Context" args="7 1160 2 1409"/>
<step id="537" rule="Valbind_None" conclusion="1410 455 32 32"/>
<string id="1411" value="scanString"/>
<term id="1412" con="Id" args="1411"/>
<term id="1413" con="PId" args="1412"/>
<term id="1414" con="Row" args="12 1141 20"/>
<term id="1415" con="Row" args="8 72 1414"/>
<term id="1416" con="Record" args="1415"/>
<term id="1417" con="Tys" args="1416 17"/>
<term id="1418" con="Con" args="371 1417"/>
<term id="1419" con="Arrow" args="1141 1418"/>
<term id="1420" con="Arrow" args="1141 1187"/>
<term id="1421" con="Arrow" args="1419 1420"/>
<term id="1422" con="Arrow" args="31 822"/>
<term id="1423" con="Arrow" args="1421 1422"/>
<term id="1424" con="Key" args="3 1411"/>
<term id="1425" con="Val" args="52 1423"/>
<term id="1426" con="Bind" args="1424 1425 32"/>
<step id="538" rule="Rec_Var" conclusion="1410 1413 1423 32 1426"/>
<step id="539" rule="Heads_None" conclusion="1410 455 17 1426 1426"/>
<int id="1427" value="15"/>
<string id="1428" value="scan"/>
<term id="1429" con="Id" args="1428"/>
<term id="1430" con="PId" args="1429"/>
<int id="1431" value="16"/>
<int id="1432" value="17"/>
<term id="1433" con="Id" args="1154"/>
<term id="1434" con="PCon" args="1433 971"/>
<term id="1435" con="EId" args="617"/>
<term id="1436" con="EApp" args="1435 760"/>
<term id="1437" con="ExpField" args="12 1436 498"/>
<term id="1438" con="ExpField" args="8 974 1437"/>
<term id="1439" con="ERecord" args="1438"/>
<term id="1440" con="EApp" args="973 1439"/>
<term id="1441" con="Id" args="247"/>
<term id="1442" con="EId" args="1441"/>
<term id="1443" con="ExpField" args="12 974 498"/>
<term id="1444" con="ExpField" args="8 760 1443"/>
<term id="1445" con="ERecord" args="1444"/>
<term id="1446" con="EApp" args="1442 1445"/>
<term id="1447" con="EId" args="1433"/>
<term id="1448" con="EApp" args="1447 988"/>
<term id="1449" con="ExpField" args="12 1448 498"/>
<term id="1450" con="ExpField" args="8 1446 1449"/>
<term id="1451" con="ERecord" args="1450"/>
<term id="1452" con="EApp" args="830 1451"/>
<term id="1453" con="EIf" args="1440 1452 834"/>
<term id="1454" con="Arm" args="1434 1453 506"/>
<term id="1455" con="EFn" args="1432 1454"/>
<term id="1456" con="Valbind" args="1200 1455 455"/>
<term id="1457" con="DVal" args="343 455 1456"/>
<term id="1458" con="decs_cons" args="1457 512"/>
<term id="1459" con="EId" args="1429"/>
<term id="1460" con="EApp" args="1459 1204"/>
<term id="1461" con="EApp" args="1447 1001"/>
<term id="1462" con="EApp" args="1460 1461"/>
<string id="1463" value="value"/>
<term id="1464" con="Id" args="1463"/>
<term id="1465" con="PId" args="1464"/>
<term id="1466" con="PatField" args="8 1465"/>
<term id="1467" con="PatField" args="12 503"/>
<term id="1468" con="patrow_cons" args="1467 486"/>
<term id="1469" con="patrow_cons" args="1466 1468"/>
<term id="1470" con="PRecord" args="1469"/>
<term id="1471" con="PCon" args="828 1470"/>
<term id="1472" con="EId" args="1464"/>
<term id="1473" con="EApp" args="830 1472"/>
<term id="1474" con="Arm" args="1471 1473 835"/>
<term id="1475" con="ECase" args="1462 1474"/>
<term id="1476" con="ELet" args="1458 1475"/>
<term id="1477" con="Arm" args="753 1476 506"/>
<term id="1478" con="EFn" args="1431 1477"/>
<term id="1479" con="Arm" args="1430 1478 506"/>
<term id="1480" con="EFn" args="1427 1479"/>
<term id="1481" con="Valbind" args="1413 1480 455"/>
<term id="1482" con="Tys" args="1423 17"/>
<step id="540" rule="Heads_More" premises="538 539" conclusion="1410 1481 1482 32 1426"/>
<term id="1483" con="Node" args="2 1424 1425 2"/>
<term id="1484" con="Context" args="7 1160 1483 1409"/>
<term id="1485" con="Key" args="3 1428"/>
<term id="1486" con="Val" args="52 1421"/>
<term id="1487" con="Bind" args="1485 1486 32"/>
<step id="541" rule="P_Var" conclusion="1484 1430 1421 32 1487"/>
<term id="1488" con="Node" args="2 1485 1486 2"/>
<term id="1489" con="Node" args="1488 1424 1425 2"/>
<term id="1490" con="Context" args="7 1160 1489 1409"/>
<step id="542" rule="P_Var" conclusion="1490 753 31 32 777"/>
<term id="1491" con="Node" args="1488 1424 1425 778"/>
<term id="1492" con="Context" args="11 1160 1491 1409"/>
<step id="543" rule="Valbind_None" conclusion="1492 455 32 32"/>
<term id="1493" con="Val" args="52 1419"/>
<term id="1494" con="Bind" args="1242 1493 32"/>
<step id="544" rule="Rec_Var" conclusion="1492 1200 1419 32 1494"/>
<step id="545" rule="Heads_None" conclusion="1492 455 17 1494 1494"/>
<term id="1495" con="Tys" args="1419 17"/>
<step id="546" rule="Heads_More" premises="544 545" conclusion="1492 1456 1495 32 1494"/>
<term id="1496" con="Node" args="2 1242 1493 2"/>
<term id="1497" con="Node" args="1496 776 709 2"/>
<term id="1498" con="Node" args="1488 1424 1425 1497"/>
<term id="1499" con="Context" args="11 1160 1498 1409"/>
<step id="547" rule="P_Var" conclusion="1499 971 65 32 1036"/>
<step id="548" rule="P_Con" premises="547" conclusion="1499 1434 1141 32 1036" witnesses="17"/>
<term id="1500" con="Node" args="1037 1242 1493 2"/>
<term id="1501" con="Node" args="1500 776 709 2"/>
<term id="1502" con="Node" args="1488 1424 1425 1501"/>
<term id="1503" con="Context" args="11 1160 1502 1409"/>
<step id="549" rule="E_Id" conclusion="1503 973 1042" witnesses="1043"/>
<step id="550" rule="E_Id" conclusion="1503 974 65" witnesses="17"/>
<step id="551" rule="E_Id" conclusion="1503 1435 66" witnesses="17"/>
<step id="552" rule="E_Id" conclusion="1503 760 31" witnesses="17"/>
<step id="553" rule="E_App" premises="551 552" conclusion="1503 1436 65"/>
<step id="554" rule="Exprow_None" conclusion="1503 498 20"/>
<step id="555" rule="Exprow_More" premises="553 554" conclusion="1503 1437 101"/>
<step id="556" rule="Exprow_More" premises="550 555" conclusion="1503 1438 1040"/>
<step id="557" rule="E_Record" premises="556" conclusion="1503 1439 1041"/>
<step id="558" rule="E_App" premises="549 557" conclusion="1503 1440 80"/>
<term id="1504" con="Arrow" args="1416 1418"/>
<step id="559" rule="E_Id" conclusion="1503 830 1504" witnesses="1417"/>
<step id="560" rule="E_Id" conclusion="1503 1442 251" witnesses="17"/>
<step id="561" rule="E_Id" conclusion="1503 760 31" witnesses="17"/>
<step id="562" rule="E_Id" conclusion="1503 974 65" witnesses="17"/>
<step id="563" rule="Exprow_None" conclusion="1503 498 20"/>
<step id="564" rule="Exprow_More" premises="562 563" conclusion="1503 1443 101"/>
<step id="565" rule="Exprow_More" premises="561 564" conclusion="1503 1444 249"/>
<step id="566" rule="E_Record" premises="565" conclusion="1503 1445 250"/>
<step id="567" rule="E_App" premises="560 566" conclusion="1503 1446 72"/>
<step id="568" rule="E_Id" conclusion="1503 1447 1153" witnesses="17"/>
<step id="569" rule="E_Id" conclusion="1503 982 1045" witnesses="1043"/>
<step id="570" rule="E_Id" conclusion="1503 974 65" witnesses="17"/>
<step id="571" rule="E_Const" conclusion="1503 984 65" witnesses="65"/>
<step id="572" rule="Exprow_None" conclusion="1503 498 20"/>
<step id="573" rule="Exprow_More" premises="571 572" conclusion="1503 985 101"/>
<step id="574" rule="Exprow_More" premises="570 573" conclusion="1503 986 1040"/>
<step id="575" rule="E_Record" premises="574" conclusion="1503 987 1041"/>
<step id="576" rule="E_App" premises="569 575" conclusion="1503 988 65"/>
<step id="577" rule="E_App" premises="568 576" conclusion="1503 1448 1141"/>
<step id="578" rule="Exprow_None" conclusion="1503 498 20"/>
<step id="579" rule="Exprow_More" premises="577 578" conclusion="1503 1449 1414"/>
<step id="580" rule="Exprow_More" premises="567 579" conclusion="1503 1450 1415"/>
<step id="581" rule="E_Record" premises="580" conclusion="1503 1451 1416"/>
<step id="582" rule="E_App" premises="559 581" conclusion="1503 1452 1418"/>
<step id="583" rule="E_Id" conclusion="1503 834 1418" witnesses="1417"/>
<step id="584" rule="E_If" premises="558 582 583" conclusion="1503 1453 1418"/>
<step id="585" rule="Arms_Last" premises="548 584" conclusion="1499 1454 1141 1418"/>
<step id="586" rule="E_Fn" premises="585" conclusion="1499 1455 1419" witnesses="1141"/>
<step id="587" rule="Bodies_None" conclusion="1499 455 17"/>
<step id="588" rule="Bodies_More" premises="586 587" conclusion="1499 1456 1495"/>
<step id="589" rule="Rec" premises="546 588" conclusion="1492 1456 1494" witnesses="1495"/>
<term id="1505" con="Context" args="7 1160 1491 1409"/>
<step id="590" rule="D_Val" premises="543 589" conclusion="1505 1457 1494 1160"/>
<term id="1506" con="Context" args="7 1160 1498 1409"/>
<step id="591" rule="Decs_None" conclusion="1506 512 1494 1506 1494"/>
<step id="592" rule="Decs_More" premises="590 591" conclusion="1505 1458 32 1506 1494"/>
<step id="593" rule="E_Id" conclusion="1506 1459 1421" witnesses="17"/>
<step id="594" rule="E_Id" conclusion="1506 1204 1419" witnesses="17"/>
<step id="595" rule="E_App" premises="593 594" conclusion="1506 1460 1420"/>
<step id="596" rule="E_Id" conclusion="1506 1447 1153" witnesses="17"/>
<step id="597" rule="E_Const" conclusion="1506 1001 65" witnesses="65"/>
<step id="598" rule="E_App" premises="596 597" conclusion="1506 1461 1141"/>
<step id="599" rule="E_App" premises="595 598" conclusion="1506 1462 1187"/>
<term id="1507" con="Key" args="3 1463"/>
<term id="1508" con="Bind" args="1507 536 32"/>
<step id="600" rule="P_Var" conclusion="1506 1465 459 32 1508"/>
<step id="601" rule="P_Wild" conclusion="1506 503 460 1508 1508"/>
<step id="602" rule="Patrow_None" conclusion="1506 486 1184 1508 1508"/>
<step id="603" rule="Patrow_More" premises="601 602" conclusion="1506 1468 1184 1508 1508"/>
<step id="604" rule="Patrow_More" premises="600 603" conclusion="1506 1469 1184 32 1508"/>
<step id="605" rule="P_Record" premises="604" conclusion="1506 1470 1185 32 1508"/>
<step id="606" rule="P_Con" premises="605" conclusion="1506 1471 1187 32 1508" witnesses="1186"/>
<term id="1509" con="Node" args="2 1507 536 2"/>
<term id="1510" con="Node" args="2 1242 1493 1509"/>
<term id="1511" con="Node" args="1510 776 709 2"/>
<term id="1512" con="Node" args="1488 1424 1425 1511"/>
<term id="1513" con="Context" args="7 1160 1512 1409"/>
<term id="1514" con="Arrow" args="459 822"/>
<step id="607" rule="E_Id" conclusion="1513 830 1514" witnesses="462"/>
<step id="608" rule="E_Id" conclusion="1513 1472 459" witnesses="17"/>
<step id="609" rule="E_App" premises="607 608" conclusion="1513 1473 822"/>
<step id="610" rule="P_Nullary" conclusion="1506 833 1187 32 32" witnesses="1186"/>
<step id="611" rule="E_Id" conclusion="1506 834 822" witnesses="462"/>
<step id="612" rule="Arms_Last" premises="610 611" conclusion="1506 835 1187 822"/>
<step id="613" rule="Arms_More" premises="606 609 612" conclusion="1506 1474 1187 822"/>
<step id="614" rule="E_Case" premises="599 613" conclusion="1506 1475 822"/>
<step id="615" rule="E_Let" premises="592 614" conclusion="1505 1476 822"/>
<step id="616" rule="Arms_Last" premises="542 615" conclusion="1490 1477 31 822"/>
<step id="617" rule="E_Fn" premises="616" conclusion="1490 1478 1422" witnesses="31"/>
<step id="618" rule="Arms_Last" premises="541 617" conclusion="1484 1479 1421 1422"/>
<step id="619" rule="E_Fn" premises="618" conclusion="1484 1480 1423" witnesses="1421"/>
<step id="620" rule="Bodies_None" conclusion="1484 455 17"/>
<step id="621" rule="Bodies_More" premises="619 620" conclusion="1484 1481 1482"/>
<step id="622" rule="Rec" premises="540 621" conclusion="1410 1481 1426" witnesses="1482"/>
<term id="1515" con="Context" args="0 1160 2 1409"/>
<term id="1516" con="DVal" args="343 455 1481"/>
<term id="1517" con="Arrow" args="1141 1124"/>
<term id="1518" con="Arrow" args="1419 1517"/>
<term id="1519" con="Arrow" args="31 372"/>
<term id="1520" con="Arrow" args="1518 1519"/>
<term id="1521" con="Val" args="52 1520"/>
<term id="1522" con="Bind" args="1424 1521 32"/>
<step id="623" rule="D_Val" premises="537 622" conclusion="1515 1516 1522 1160"/>
<term id="1523" con="Core" args="1516"/>
<step id="624" rule="Strdec_Core" premises="623" conclusion="1515 1523 1522 1160" witnesses="1160"/>
<term id="1524" con="Node" args="2 1424 1521 2"/>
<term id="1525" con="Node" args="2 208 209 1524"/>
<term id="1526" con="Node" args="646 205 207 1525"/>
<term id="1527" con="Node" args="938 203 114 1526"/>
<term id="1528" con="Node" args="1285 191 193 1527"/>
<term id="1529" con="Node" args="1354 169 171 1528"/>
<term id="1530" con="Node" args="1175 131 133 1529"/>
<term id="1531" con="Node" args="1530 217 219 1408"/>
<term id="1532" con="Context" args="0 1160 2 1531"/>
<term id="1533" con="Bind" args="1155 1156 1133"/>
<term id="1534" con="Bind" args="1139 1161 1533"/>
<term id="1535" con="Bind" args="1192 1279 1534"/>
<term id="1536" con="Bind" args="1295 1296 1535"/>
<term id="1537" con="Bind" args="1370 1400 1536"/>
<term id="1538" con="Bind" args="1424 1521 1537"/>
<step id="625" rule="Strdecs_None" conclusion="1532 864 1538 1532 1538"/>
<term id="1539" con="strdecs_cons" args="1523 864"/>
<step id="626" rule="Strdecs_More" premises="624 625" conclusion="1515 1539 1537 1532 1538"/>
<term id="1540" con="strdecs_cons" args="1402 1539"/>
<step id="627" rule="Strdecs_More" premises="536 626" conclusion="1391 1540 1536 1532 1538"/>
<term id="1541" con="strdecs_cons" args="1350 1540"/>
<step id="628" rule="Strdecs_More" premises="519 627" conclusion="1348 1541 1535 1532 1538"/>
<term id="1542" con="strdecs_cons" args="1281 1541"/>
<step id="629" rule="Strdecs_More" premises="469 628" conclusion="1273 1542 1534 1532 1538"/>
<term id="1543" con="strdecs_cons" args="1167 1542"/>
<step id="630" rule="Strdecs_More" premises="416 629" conclusion="1165 1543 1133 1532 1538"/>
<term id="1544" con="strdecs_cons" args="1137 1543"/>
<step id="631" rule="Strdecs_More" premises="405 630" conclusion="1127 1544 32 1532 1538"/>
<term id="1545" con="Struct" args="1544"/>
<step id="632" rule="S_Struct" premises="631" conclusion="1127 1545 1538 1160"/>
<term id="1546" con="Context" args="0 1160 1104 1111"/>
<step id="633" rule="Ty_Var" conclusion="1546 893 558"/>
<step id="634" rule="Ty_Var" conclusion="1546 390 10"/>
<step id="635" rule="Tyrow_None" conclusion="1546 1075 20"/>
<step id="636" rule="Tyrow_More" premises="633 635" conclusion="1546 1114 1115"/>
<step id="637" rule="Tyrow_More" premises="634 636" conclusion="1546 1117 1118"/>
<step id="638" rule="Ty_Record" premises="637" conclusion="1546 1119 1120"/>
<step id="639" rule="Tys_None" conclusion="1546 340 17"/>
<step id="640" rule="Tys_More" premises="638 639" conclusion="1546 1121 1122"/>
<step id="641" rule="Ty_Con" premises="640" conclusion="1546 1123 1124"/>
<step id="642" rule="Ty_Arrow" premises="633 641" conclusion="1546 1125 1126"/>
<term id="1547" con="Context" args="0 1160 2 1111"/>
<step id="643" rule="Type_Function" premises="642" conclusion="1547 1129 1125 1126"/>
<step id="644" rule="Typbind_None" conclusion="1547 344 1133 1133"/>
<step id="645" rule="Typbind_More" premises="643 644" conclusion="1547 1135 32 1133"/>
<term id="1548" con="SAbbreviation" args="1135"/>
<step id="646" rule="Spec_Abbreviation" premises="645" conclusion="1547 1548 1133 1160"/>
<term id="1549" con="Node" args="386 1131 1132 2"/>
<term id="1550" con="Context" args="0 1160 1549 1111"/>
<step id="647" rule="Tys_None" conclusion="1550 340 17"/>
<term id="1551" con="Id" args="68"/>
<term id="1552" con="TyCon" args="340 1551"/>
<step id="648" rule="Ty_Con" premises="647" conclusion="1550 1552 72"/>
<step id="649" rule="Ty_Var" conclusion="1550 390 10"/>
<step id="650" rule="Tys_More" premises="649 647" conclusion="1550 895 18"/>
<term id="1553" con="MoreTyexps" args="1552 895"/>
<term id="1554" con="Tys" args="72 18"/>
<step id="651" rule="Tys_More" premises="648 650" conclusion="1550 1553 1554"/>
<term id="1555" con="Id" args="1130"/>
<term id="1556" con="TyCon" args="1553 1555"/>
<step id="652" rule="Ty_Con" premises="651" conclusion="1550 1556 1397"/>
<term id="1557" con="TyArrow" args="390 390"/>
<step id="653" rule="Ty_Arrow" premises="649 649" conclusion="1550 1557 1398"/>
<term id="1558" con="TyArrow" args="1556 1557"/>
<step id="654" rule="Ty_Arrow" premises="652 653" conclusion="1550 1558 1399"/>
<term id="1559" con="Context" args="0 1160 1144 1111"/>
<step id="655" rule="Valdesc_None" conclusion="1559 908 1401 1401"/>
<term id="1560" con="Valdesc" args="1359 1558"/>
<term id="1561" con="valdescs_cons" args="1560 908"/>
<step id="656" rule="Valdesc_More" premises="654 655" conclusion="1559 1561 32 1401"/>
<term id="1562" con="SVal" args="1561"/>
<step id="657" rule="Spec_Val" premises="656" conclusion="1559 1562 1401 1160"/>
<term id="1563" con="typdescs_nil"/>
<int id="1564" value="104"/>
<term id="1565" con="TyName" args="1160 0 40 1138"/>
<term id="1566" con="Con" args="1565 17"/>
<term id="1567" con="Type" args="0 1566 32"/>
<term id="1568" con="Bind" args="1139 1567 32"/>
<step id="658" rule="Typdesc_None" conclusion="1563 40 1564 1568 1568 1564"/>
<term id="1569" con="Typdesc" args="343 1138"/>
<term id="1570" con="typdescs_cons" args="1569 1563"/>
<step id="659" rule="Typdesc_More" premises="658" conclusion="1570 40 1160 32 1568 1564"/>
<term id="1571" con="Node" args="2 1131 1132 1403"/>
<term id="1572" con="Context" args="0 1160 1571 1111"/>
<term id="1573" con="SType" args="1570"/>
<step id="660" rule="Spec_Type" premises="659" conclusion="1572 1573 1568 1564"/>
<term id="1574" con="Node" args="2 1139 1567 386"/>
<term id="1575" con="Node" args="1574 1131 1132 1403"/>
<term id="1576" con="Context" args="0 1564 1575 1111"/>
<step id="661" rule="Tys_None" conclusion="1576 340 17"/>
<step id="662" rule="Ty_Con" premises="661" conclusion="1576 1552 72"/>
<term id="1577" con="Id" args="1138"/>
<term id="1578" con="TyCon" args="340 1577"/>
<step id="663" rule="Ty_Con" premises="661" conclusion="1576 1578 1566"/>
<term id="1579" con="MoreTyexps" args="1578 340"/>
<term id="1580" con="Tys" args="1566 17"/>
<step id="664" rule="Tys_More" premises="663 661" conclusion="1576 1579 1580"/>
<term id="1581" con="MoreTyexps" args="1552 1579"/>
<term id="1582" con="Tys" args="72 1580"/>
<step id="665" rule="Tys_More" premises="662 664" conclusion="1576 1581 1582"/>
<term id="1583" con="TyCon" args="1581 1555"/>
<term id="1584" con="Row" args="12 1566 20"/>
<term id="1585" con="Row" args="8 72 1584"/>
<term id="1586" con="Record" args="1585"/>
<term id="1587" con="Tys" args="1586 17"/>
<term id="1588" con="Con" args="371 1587"/>
<term id="1589" con="Arrow" args="1566 1588"/>
<step id="666" rule="Ty_Con" premises="665" conclusion="1576 1583 1589"/>
<step id="667" rule="Ty_Var" conclusion="1576 390 10"/>
<term id="1590" con="MoreTyexps" args="390 1579"/>
<term id="1591" con="Tys" args="10 1580"/>
<step id="668" rule="Tys_More" premises="667 664" conclusion="1576 1590 1591"/>
<term id="1592" con="TyCon" args="1590 1555"/>
<term id="1593" con="Row" args="8 10 1584"/>
<term id="1594" con="Record" args="1593"/>
<term id="1595" con="Tys" args="1594 17"/>
<term id="1596" con="Con" args="371 1595"/>
<term id="1597" con="Arrow" args="1566 1596"/>
<step id="669" rule="Ty_Con" premises="668" conclusion="1576 1592 1597"/>
<term id="1598" con="TyArrow" args="1583 1592"/>
<term id="1599" con="Arrow" args="1589 1597"/>
<step id="670" rule="Ty_Arrow" premises="666 669" conclusion="1576 1598 1599"/>
<step id="671" rule="Ty_Con" premises="661" conclusion="1576 360 31"/>
<step id="672" rule="Tys_More" premises="667 661" conclusion="1576 895 18"/>
<step id="673" rule="Ty_Con" premises="672" conclusion="1576 896 372"/>
<term id="1600" con="TyArrow" args="360 896"/>
<step id="674" rule="Ty_Arrow" premises="671 673" conclusion="1576 1600 1519"/>
<term id="1601" con="TyArrow" args="1598 1600"/>
<term id="1602" con="Arrow" args="1599 1519"/>
<step id="675" rule="Ty_Arrow" premises="670 674" conclusion="1576 1601 1602"/>
<term id="1603" con="Node" args="2 1139 1567 2"/>
<term id="1604" con="Node" args="1603 1131 1132 1403"/>
<term id="1605" con="Context" args="0 1564 1604 1111"/>
<term id="1606" con="Val" args="52 1602"/>
<term id="1607" con="Bind" args="1424 1606 32"/>
<step id="676" rule="Valdesc_None" conclusion="1605 908 1607 1607"/>
<term id="1608" con="Valdesc" args="1411 1601"/>
<term id="1609" con="valdescs_cons" args="1608 908"/>
<step id="677" rule="Valdesc_More" premises="675 676" conclusion="1605 1609 32 1607"/>
<term id="1610" con="SVal" args="1609"/>
<step id="678" rule="Spec_Val" premises="677" conclusion="1605 1610 1607 1564"/>
<term id="1611" con="Node" args="2 1424 1606 2"/>
<term id="1612" con="Node" args="2 1139 1567 1611"/>
<term id="1613" con="Node" args="1612 1131 1132 1403"/>
<term id="1614" con="Context" args="0 1564 1613 1111"/>
<term id="1615" con="Bind" args="1370 1400 1133"/>
<term id="1616" con="Bind" args="1139 1567 1615"/>
<term id="1617" con="Bind" args="1424 1606 1616"/>
<step id="679" rule="Specs_None" conclusion="1547 1614 918 1617 1617 1564"/>
<term id="1618" con="specs_cons" args="1610 918"/>
<step id="680" rule="Specs_More" premises="678 679" conclusion="1547 1605 1618 1616 1617 1564"/>
<term id="1619" con="specs_cons" args="1573 1618"/>
<step id="681" rule="Specs_More" premises="660 680" conclusion="1547 1572 1619 1615 1617 1564"/>
<term id="1620" con="specs_cons" args="1562 1619"/>
<step id="682" rule="Specs_More" premises="657 681" conclusion="1547 1559 1620 1133 1617 1564"/>
<term id="1621" con="specs_cons" args="1548 1620"/>
<step id="683" rule="Specs_More" premises="646 682" conclusion="1547 1547 1621 32 1617 1564"/>
<term id="1622" con="Sig" args="1621"/>
<step id="684" rule="Sig_Specs" premises="683" conclusion="1547 1622 1617 1564"/>
<step id="685" rule="Enrich_None" conclusion="1538 32"/>
<step id="686" rule="Enrich_Type" conclusion="1132 1132"/>
<step id="687" rule="Enrich_More" premises="685 686" conclusion="1538 1133"/>
<step id="688" rule="Generalises" conclusion="1399 1399" witnesses="18"/>
<step id="689" rule="Enrich_Value" premises="688" conclusion="1400 1400"/>
<step id="690" rule="Enrich_More" premises="687 689" conclusion="1538 1615"/>
<step id="691" rule="Enrich_Type" conclusion="1161 1142"/>
<term id="1623" con="Bind" args="1139 1142 1615"/>
<step id="692" rule="Enrich_More" premises="690 691" conclusion="1538 1623"/>
<term id="1624" con="Row" args="8 10 1414"/>
<term id="1625" con="Record" args="1624"/>
<term id="1626" con="Tys" args="1625 17"/>
<term id="1627" con="Con" args="371 1626"/>
<term id="1628" con="Arrow" args="1141 1627"/>
<term id="1629" con="Arrow" args="1419 1628"/>
<term id="1630" con="Arrow" args="1629 1519"/>
<term id="1631" con="Tys" args="1141 17"/>
<term id="1632" con="Tys" args="10 1631"/>
<step id="693" rule="Generalises" conclusion="1520 1630" witnesses="1632"/>
<term id="1633" con="Val" args="52 1630"/>
<step id="694" rule="Enrich_Value" premises="693" conclusion="1521 1633"/>
<term id="1634" con="Bind" args="1424 1633 1623"/>
<step id="695" rule="Enrich_More" premises="692 694" conclusion="1538 1634"/>
<term id="1635" con="Transparent" args="1545 1622"/>
<term id="1636" con="Maps" args="1565 1141 925"/>
<step id="696" rule="S_Transparent" premises="632 684 695" conclusion="1127 1635 1634 1564" witnesses="1636"/>
<term id="1637" con="Context" args="0 1564 2 1111"/>
<string id="1638" value="StringCvt"/>
<term id="1639" con="Key" args="929 1638"/>
<term id="1640" con="Str" args="1634"/>
<term id="1641" con="Bind" args="1639 1640 32"/>
<step id="697" rule="Strbind_None" conclusion="1637 928 1641 1641 1564"/>
<term id="1642" con="Strbind" args="1638 1635 928"/>
<step id="698" rule="Strbind_More" premises="696 697" conclusion="1127 1642 32 1641 1564"/>
<term id="1643" con="Structure" args="1642"/>
<step id="699" rule="Strdec_Structure" premises="698" conclusion="1127 1643 1641 1564"/>
<term id="1644" con="Strdec" args="1643"/>
<step id="700" rule="Topdec_Strdec" premises="699" conclusion="1127 1644 1641 1564"/>
<term id="1645" con="Node" args="2 1639 1640 2"/>
<term id="1646" con="Node" args="178 180 187 1645"/>
<term id="1647" con="Node" args="2 173 175 1646"/>
<term id="1648" con="Node" args="1647 191 193 939"/>
<term id="1649" con="Node" args="1108 169 171 1648"/>
<term id="1650" con="Node" args="630 131 133 1649"/>
<term id="1651" con="Node" args="1650 217 219 815"/>
<term id="1652" con="Context" args="7 1564 2 1651"/>
<step id="701" rule="Valbind_None" conclusion="1652 455 32 32"/>
<string id="1653" value="show"/>
<term id="1654" con="Id" args="1653"/>
<term id="1655" con="PId" args="1654"/>
<term id="1656" con="Arrow" args="65 31"/>
<term id="1657" con="Key" args="3 1653"/>
<term id="1658" con="Val" args="52 1656"/>
<term id="1659" con="Bind" args="1657 1658 32"/>
<step id="702" rule="Rec_Var" conclusion="1652 1655 1656 32 1659"/>
<step id="703" rule="Heads_None" conclusion="1652 455 17 1659 1659"/>
<int id="1660" value="18"/>
<string id="1661" value="d"/>
<term id="1662" con="Id" args="1661"/>
<term id="1663" con="PId" args="1662"/>
<term id="1664" con="Id" args="179"/>
<term id="1665" con="EId" args="1664"/>
<string id="1666" value="0123456789ABCDEF"/>
<term id="1667" con="StringLit" args="1666"/>
<term id="1668" con="EConst" args="1667"/>
<term id="1669" con="EId" args="1662"/>
<term id="1670" con="ExpField" args="181 984 498"/>
<term id="1671" con="ExpField" args="12 1669 1670"/>
<term id="1672" con="ExpField" args="8 1668 1671"/>
<term id="1673" con="ERecord" args="1672"/>
<term id="1674" con="EApp" args="1665 1673"/>
<term id="1675" con="Arm" args="1663 1674 506"/>
<term id="1676" con="EFn" args="1660 1675"/>
<term id="1677" con="Valbind" args="1655 1676 455"/>
<term id="1678" con="Tys" args="1656 17"/>
<step id="704" rule="Heads_More" premises="702 703" conclusion="1652 1677 1678 32 1659"/>
<term id="1679" con="Node" args="2 1657 1658 2"/>
<term id="1680" con="Context" args="7 1564 1679 1651"/>
<term id="1681" con="Key" args="3 1661"/>
<term id="1682" con="Bind" args="1681 1019 32"/>
<step id="705" rule="P_Var" conclusion="1680 1663 65 32 1682"/>
<term id="1683" con="Node" args="2 1681 1019 2"/>
<term id="1684" con="Node" args="1683 1657 1658 2"/>
<term id="1685" con="Context" args="7 1564 1684 1651"/>
<step id="706" rule="E_Id" conclusion="1685 1665 186" witnesses="17"/>
<step id="707" rule="E_Const" conclusion="1685 1668 31" witnesses="31"/>
<step id="708" rule="E_Id" conclusion="1685 1669 65" witnesses="17"/>
<step id="709" rule="E_Const" conclusion="1685 984 65" witnesses="65"/>
<step id="710" rule="Exprow_None" conclusion="1685 498 20"/>
<step id="711" rule="Exprow_More" premises="709 710" conclusion="1685 1670 182"/>
<step id="712" rule="Exprow_More" premises="708 711" conclusion="1685 1671 183"/>
<step id="713" rule="Exprow_More" premises="707 712" conclusion="1685 1672 184"/>
<step id="714" rule="E_Record" premises="713" conclusion="1685 1673 185"/>
<step id="715" rule="E_App" premises="706 714" conclusion="1685 1674 31"/>
<step id="716" rule="Arms_Last" premises="705 715" conclusion="1680 1675 65 31"/>
<step id="717" rule="E_Fn" premises="716" conclusion="1680 1676 1656" witnesses="65"/>
<step id="718" rule="Bodies_None" conclusion="1680 455 17"/>
<step id="719" rule="Bodies_More" premises="717 718" conclusion="1680 1677 1678"/>
<step id="720" rule="Rec" premises="704 719" conclusion="1652 1677 1659" witnesses="1678"/>
<term id="1686" con="Context" args="0 1564 2 1651"/>
<term id="1687" con="DVal" args="343 455 1677"/>
<step id="721" rule="D_Val" premises="701 720" conclusion="1686 1687 1659 1564"/>
<term id="1688" con="Core" args="1687"/>
<step id="722" rule="Strdec_Core" premises="721" conclusion="1686 1688 1659 1564" witnesses="1564"/>
<term id="1689" con="Node" args="1679 86 91 2"/>
<term id="1690" con="Node" args="82 84 81 1689"/>
<term id="1691" con="Node" args="588 62 67 1690"/>
<term id="1692" con="Node" args="1691 96 105 629"/>
<term id="1693" con="Node" args="1692 131 133 1649"/>
<term id="1694" con="Node" args="1693 217 219 815"/>
<term id="1695" con="Context" args="7 1564 2 1694"/>
<step id="723" rule="Valbind_None" conclusion="1695 455 32 32"/>
<term id="1696" con="Bind" args="1507 193 32"/>
<step id="724" rule="Rec_Var" conclusion="1695 1465 192 32 1696"/>
<step id="725" rule="Heads_None" conclusion="1695 455 17 1696 1696"/>
<int id="1697" value="19"/>
<int id="1698" value="57"/>
<term id="1699" con="CharLit" args="1698"/>
<term id="1700" con="EConst" args="1699"/>
<term id="1701" con="ExpField" args="12 1700 498"/>
<term id="1702" con="ExpField" args="8 1215 1701"/>
<term id="1703" con="ERecord" args="1702"/>
<term id="1704" con="EApp" args="1300 1703"/>
<int id="1705" value="48"/>
<term id="1706" con="CharLit" args="1705"/>
<term id="1707" con="EConst" args="1706"/>
<term id="1708" con="ExpField" args="12 1707 498"/>
<term id="1709" con="ExpField" args="8 1215 1708"/>
<term id="1710" con="ERecord" args="1709"/>
<term id="1711" con="EApp" args="1314 1710"/>
<term id="1712" con="Id" args="260"/>
<term id="1713" con="EId" args="1712"/>
<term id="1714" con="EId" args="578"/>
<term id="1715" con="EApp" args="1714 1215"/>
<term id="1716" con="IntLit" args="1705"/>
<term id="1717" con="EConst" args="1716"/>
<term id="1718" con="ExpField" args="12 1717 498"/>
<term id="1719" con="ExpField" args="8 1715 1718"/>
<term id="1720" con="ERecord" args="1719"/>
<term id="1721" con="EApp" args="1713 1720"/>
<term id="1722" con="IntLit" args="1431"/>
<term id="1723" con="EConst" args="1722"/>
<term id="1724" con="EIf" args="1711 1721 1723"/>
<int id="1725" value="97"/>
<term id="1726" con="CharLit" args="1725"/>
<term id="1727" con="EConst" args="1726"/>
<term id="1728" con="ExpField" args="12 1727 498"/>
<term id="1729" con="ExpField" args="8 1215 1728"/>
<term id="1730" con="ERecord" args="1729"/>
<term id="1731" con="EApp" args="1314 1730"/>
<term id="1732" con="CharLit" args="881"/>
<term id="1733" con="EConst" args="1732"/>
<term id="1734" con="ExpField" args="12 1733 498"/>
<term id="1735" con="ExpField" args="8 1215 1734"/>
<term id="1736" con="ERecord" args="1735"/>
<term id="1737" con="EApp" args="1300 1736"/>
<int id="1738" value="87"/>
<term id="1739" con="IntLit" args="1738"/>
<term id="1740" con="EConst" args="1739"/>
<term id="1741" con="ExpField" args="12 1740 498"/>
<term id="1742" con="ExpField" args="8 1715 1741"/>
<term id="1743" con="ERecord" args="1742"/>
<term id="1744" con="EApp" args="1713 1743"/>
<term id="1745" con="EIf" args="1737 1744 1723"/>
<int id="1746" value="65"/>
<term id="1747" con="CharLit" args="1746"/>
<term id="1748" con="EConst" args="1747"/>
<term id="1749" con="ExpField" args="12 1748 498"/>
<term id="1750" con="ExpField" args="8 1215 1749"/>
<term id="1751" con="ERecord" args="1750"/>
<term id="1752" con="EApp" args="1314 1751"/>
<int id="1753" value="70"/>
<term id="1754" con="CharLit" args="1753"/>
<term id="1755" con="EConst" args="1754"/>
<term id="1756" con="ExpField" args="12 1755 498"/>
<term id="1757" con="ExpField" args="8 1215 1756"/>
<term id="1758" con="ERecord" args="1757"/>
<term id="1759" con="EApp" args="1300 1758"/>
<term id="1760" con="EIf" args="1752 1759 1328"/>
<int id="1761" value="55"/>
<term id="1762" con="IntLit" args="1761"/>
<term id="1763" con="EConst" args="1762"/>
<term id="1764" con="ExpField" args="12 1763 498"/>
<term id="1765" con="ExpField" args="8 1715 1764"/>
<term id="1766" con="ERecord" args="1765"/>
<term id="1767" con="EApp" args="1713 1766"/>
<term id="1768" con="EIf" args="1760 1767 1723"/>
<term id="1769" con="EIf" args="1731 1745 1768"/>
<term id="1770" con="EIf" args="1704 1724 1769"/>
<term id="1771" con="Arm" args="1209 1770 506"/>
<term id="1772" con="EFn" args="1697 1771"/>
<term id="1773" con="Valbind" args="1465 1772 455"/>
<term id="1774" con="Tys" args="192 17"/>
<step id="726" rule="Heads_More" premises="724 725" conclusion="1695 1773 1774 32 1696"/>
<term id="1775" con="Node" args="2 1507 193 2"/>
<term id="1776" con="Context" args="7 1564 1775 1694"/>
<step id="727" rule="P_Var" conclusion="1776 1209 72 32 1339"/>
<term id="1777" con="Node" args="2 1507 193 1340"/>
<term id="1778" con="Context" args="7 1564 1777 1694"/>
<step id="728" rule="E_Id" conclusion="1778 1300 1346" witnesses="1347"/>
<step id="729" rule="E_Id" conclusion="1778 1215 72" witnesses="17"/>
<step id="730" rule="E_Const" conclusion="1778 1700 72" witnesses="72"/>
<step id="731" rule="Exprow_None" conclusion="1778 498 20"/>
<step id="732" rule="Exprow_More" premises="730 731" conclusion="1778 1701 1343"/>
<step id="733" rule="Exprow_More" premises="729 732" conclusion="1778 1702 1344"/>
<step id="734" rule="E_Record" premises="733" conclusion="1778 1703 1345"/>
<step id="735" rule="E_App" premises="728 734" conclusion="1778 1704 80"/>
<step id="736" rule="E_Id" conclusion="1778 1314 1346" witnesses="1347"/>
<step id="737" rule="E_Id" conclusion="1778 1215 72" witnesses="17"/>
<step id="738" rule="E_Const" conclusion="1778 1707 72" witnesses="72"/>
<step id="739" rule="Exprow_None" conclusion="1778 498 20"/>
<step id="740" rule="Exprow_More" premises="738 739" conclusion="1778 1708 1343"/>
<step id="741" rule="Exprow_More" premises="737 740" conclusion="1778 1709 1344"/>
<step id="742" rule="E_Record" premises="741" conclusion="1778 1710 1345"/>
<step id="743" rule="E_App" premises="736 742" conclusion="1778 1711 80"/>
<step id="744" rule="E_Id" conclusion="1778 1713 1045" witnesses="1043"/>
<step id="745" rule="E_Id" conclusion="1778 1714 192" witnesses="17"/>
<step id="746" rule="E_Id" conclusion="1778 1215 72" witnesses="17"/>
<step id="747" rule="E_App" premises="745 746" conclusion="1778 1715 65"/>
<step id="748" rule="E_Const" conclusion="1778 1717 65" witnesses="65"/>
<step id="749" rule="Exprow_None" conclusion="1778 498 20"/>
<step id="750" rule="Exprow_More" premises="748 749" conclusion="1778 1718 101"/>
<step id="751" rule="Exprow_More" premises="747 750" conclusion="1778 1719 1040"/>
<step id="752" rule="E_Record" premises="751" conclusion="1778 1720 1041"/>
<step id="753" rule="E_App" premises="744 752" conclusion="1778 1721 65"/>
<step id="754" rule="E_Const" conclusion="1778 1723 65" witnesses="65"/>
<step id="755" rule="E_If" premises="743 753 754" conclusion="1778 1724 65"/>
<step id="756" rule="E_Id" conclusion="1778 1314 1346" witnesses="1347"/>
<step id="757" rule="E_Id" conclusion="1778 1215 72" witnesses="17"/>
<step id="758" rule="E_Const" conclusion="1778 1727 72" witnesses="72"/>
<step id="759" rule="Exprow_None" conclusion="1778 498 20"/>
<step id="760" rule="Exprow_More" premises="758 759" conclusion="1778 1728 1343"/>
<step id="761" rule="Exprow_More" premises="757 760" conclusion="1778 1729 1344"/>
<step id="762" rule="E_Record" premises="761" conclusion="1778 1730 1345"/>
<step id="763" rule="E_App" premises="756 762" conclusion="1778 1731 80"/>
<step id="764" rule="E_Id" conclusion="1778 1300 1346" witnesses="1347"/>
<step id="765" rule="E_Id" conclusion="1778 1215 72" witnesses="17"/>
<step id="766" rule="E_Const" conclusion="1778 1733 72" witnesses="72"/>
<step id="767" rule="Exprow_None" conclusion="1778 498 20"/>
<step id="768" rule="Exprow_More" premises="766 767" conclusion="1778 1734 1343"/>
<step id="769" rule="Exprow_More" premises="765 768" conclusion="1778 1735 1344"/>
<step id="770" rule="E_Record" premises="769" conclusion="1778 1736 1345"/>
<step id="771" rule="E_App" premises="764 770" conclusion="1778 1737 80"/>
<step id="772" rule="E_Id" conclusion="1778 1713 1045" witnesses="1043"/>
<step id="773" rule="E_Id" conclusion="1778 1714 192" witnesses="17"/>
<step id="774" rule="E_Id" conclusion="1778 1215 72" witnesses="17"/>
<step id="775" rule="E_App" premises="773 774" conclusion="1778 1715 65"/>
<step id="776" rule="E_Const" conclusion="1778 1740 65" witnesses="65"/>
<step id="777" rule="Exprow_None" conclusion="1778 498 20"/>
<step id="778" rule="Exprow_More" premises="776 777" conclusion="1778 1741 101"/>
<step id="779" rule="Exprow_More" premises="775 778" conclusion="1778 1742 1040"/>
<step id="780" rule="E_Record" premises="779" conclusion="1778 1743 1041"/>
<step id="781" rule="E_App" premises="772 780" conclusion="1778 1744 65"/>
<step id="782" rule="E_Const" conclusion="1778 1723 65" witnesses="65"/>
<step id="783" rule="E_If" premises="771 781 782" conclusion="1778 1745 65"/>
<step id="784" rule="E_Id" conclusion="1778 1314 1346" witnesses="1347"/>
<step id="785" rule="E_Id" conclusion="1778 1215 72" witnesses="17"/>
<step id="786" rule="E_Const" conclusion="1778 1748 72" witnesses="72"/>
<step id="787" rule="Exprow_None" conclusion="1778 498 20"/>
<step id="788" rule="Exprow_More" premises="786 787" conclusion="1778 1749 1343"/>
<step id="789" rule="Exprow_More" premises="785 788" conclusion="1778 1750 1344"/>
<step id="790" rule="E_Record" premises="789" conclusion="1778 1751 1345"/>
<step id="791" rule="E_App" premises="784 790" conclusion="1778 1752 80"/>
<step id="792" rule="E_Id" conclusion="1778 1300 1346" witnesses="1347"/>
<step id="793" rule="E_Id" conclusion="1778 1215 72" witnesses="17"/>
<step id="794" rule="E_Const" conclusion="1778 1755 72" witnesses="72"/>
<step id="795" rule="Exprow_None" conclusion="1778 498 20"/>
<step id="796" rule="Exprow_More" premises="794 795" conclusion="1778 1756 1343"/>
<step id="797" rule="Exprow_More" premises="793 796" conclusion="1778 1757 1344"/>
<step id="798" rule="E_Record" premises="797" conclusion="1778 1758 1345"/>
<step id="799" rule="E_App" premises="792 798" conclusion="1778 1759 80"/>
<step id="800" rule="E_Id" conclusion="1778 1328 80" witnesses="17"/>
<step id="801" rule="E_If" premises="791 799 800" conclusion="1778 1760 80"/>
<step id="802" rule="E_Id" conclusion="1778 1713 1045" witnesses="1043"/>
<step id="803" rule="E_Id" conclusion="1778 1714 192" witnesses="17"/>
<step id="804" rule="E_Id" conclusion="1778 1215 72" witnesses="17"/>
<step id="805" rule="E_App" premises="803 804" conclusion="1778 1715 65"/>
<step id="806" rule="E_Const" conclusion="1778 1763 65" witnesses="65"/>
<step id="807" rule="Exprow_None" conclusion="1778 498 20"/>
<step id="808" rule="Exprow_More" premises="806 807" conclusion="1778 1764 101"/>
<step id="809" rule="Exprow_More" premises="805 808" conclusion="1778 1765 1040"/>
<step id="810" rule="E_Record" premises="809" conclusion="1778 1766 1041"/>
<step id="811" rule="E_App" premises="802 810" conclusion="1778 1767 65"/>
<step id="812" rule="E_Const" conclusion="1778 1723 65" witnesses="65"/>
<step id="813" rule="E_If" premises="801 811 812" conclusion="1778 1768 65"/>
<step id="814" rule="E_If" premises="763 783 813" conclusion="1778 1769 65"/>
<step id="815" rule="E_If" premises="735 755 814" conclusion="1778 1770 65"/>
<step id="816" rule="Arms_Last" premises="727 815" conclusion="1776 1771 72 65"/>
<step id="817" rule="E_Fn" premises="816" conclusion="1776 1772 192" witnesses="72"/>
<step id="818" rule="Bodies_None" conclusion="1776 455 17"/>
<step id="819" rule="Bodies_More" premises="817 818" conclusion="1776 1773 1774"/>
<step id="820" rule="Rec" premises="726 819" conclusion="1695 1773 1696" witnesses="1774"/>
<term id="1779" con="Context" args="0 1564 2 1694"/>
<term id="1780" con="DVal" args="343 455 1773"/>
<step id="821" rule="D_Val" premises="723 820" conclusion="1779 1780 1696 1564"/>
<term id="1781" con="Core" args="1780"/>
<step id="822" rule="Strdec_Core" premises="821" conclusion="1779 1781 1696 1564" witnesses="1564"/>
<term id="1782" con="Node" args="1775 248 252 812"/>
<term id="1783" con="Node" args="377 244 246 1782"/>
<term id="1784" con="Node" args="1783 279 281 793"/>
<term id="1785" con="Node" args="1693 217 219 1784"/>
<term id="1786" con="Context" args="7 1564 2 1785"/>
<step id="823" rule="Valbind_None" conclusion="1786 455 32 32"/>
<string id="1787" value="digit"/>
<term id="1788" con="Id" args="1787"/>
<term id="1789" con="PId" args="1788"/>
<term id="1790" con="Row" args="8 72 1183"/>
<term id="1791" con="Record" args="1790"/>
<term id="1792" con="Tys" args="1791 17"/>
<term id="1793" con="Con" args="371 1792"/>
<term id="1794" con="Arrow" args="459 1793"/>
<term id="1795" con="Row" args="12 1794 20"/>
<term id="1796" con="Row" args="8 65 1795"/>
<term id="1797" con="Record" args="1796"/>
<term id="1798" con="Row" args="8 65 1183"/>
<term id="1799" con="Record" args="1798"/>
<term id="1800" con="Tys" args="1799 17"/>
<term id="1801" con="Con" args="371 1800"/>
<term id="1802" con="Arrow" args="459 1801"/>
<term id="1803" con="Arrow" args="1797 1802"/>
<term id="1804" con="Key" args="3 1787"/>
<term id="1805" con="Val" args="52 1803"/>
<term id="1806" con="Bind" args="1804 1805 32"/>
<step id="824" rule="Rec_Var" conclusion="1786 1789 1803 32 1806"/>
<step id="825" rule="Heads_None" conclusion="1786 455 17 1806 1806"/>
<int id="1807" value="20"/>
<string id="1808" value="base"/>
<term id="1809" con="Id" args="1808"/>
<term id="1810" con="PId" args="1809"/>
<term id="1811" con="PatField" args="8 1810"/>
<term id="1812" con="PatField" args="12 1200"/>
<term id="1813" con="patrow_cons" args="1812 486"/>
<term id="1814" con="patrow_cons" args="1811 1813"/>
<term id="1815" con="PRecord" args="1814"/>
<int id="1816" value="21"/>
<term id="1817" con="EApp" args="1472 1215"/>
<term id="1818" con="EId" args="1809"/>
<term id="1819" con="ExpField" args="12 1818 498"/>
<term id="1820" con="ExpField" args="8 1669 1819"/>
<term id="1821" con="ERecord" args="1820"/>
<term id="1822" con="EApp" args="973 1821"/>
<term id="1823" con="ExpField" args="12 691 498"/>
<term id="1824" con="ExpField" args="8 1669 1823"/>
<term id="1825" con="ERecord" args="1824"/>
<term id="1826" con="EApp" args="830 1825"/>
<term id="1827" con="EIf" args="1822 1826 834"/>
<term id="1828" con="Arm" args="1663 1827 506"/>
<term id="1829" con="ECase" args="1817 1828"/>
<term id="1830" con="Arm" args="1213 1829 835"/>
<term id="1831" con="ECase" args="1206 1830"/>
<term id="1832" con="Arm" args="1203 1831 506"/>
<term id="1833" con="EFn" args="1816 1832"/>
<term id="1834" con="Arm" args="1815 1833 506"/>
<term id="1835" con="EFn" args="1807 1834"/>
<term id="1836" con="Valbind" args="1789 1835 455"/>
<term id="1837" con="Tys" args="1803 17"/>
<step id="826" rule="Heads_More" premises="824 825" conclusion="1786 1836 1837 32 1806"/>
<term id="1838" con="Node" args="2 1804 1805 2"/>
<term id="1839" con="Context" args="7 1564 1838 1785"/>
<term id="1840" con="Key" args="3 1808"/>
<term id="1841" con="Bind" args="1840 1019 32"/>
<step id="827" rule="P_Var" conclusion="1839 1810 65 32 1841"/>
<term id="1842" con="Val" args="52 1794"/>
<term id="1843" con="Bind" args="1242 1842 1841"/>
<step id="828" rule="P_Var" conclusion="1839 1200 1794 1841 1843"/>
<step id="829" rule="Patrow_None" conclusion="1839 486 1796 1843 1843"/>
<step id="830" rule="Patrow_More" premises="828 829" conclusion="1839 1813 1796 1841 1843"/>
<step id="831" rule="Patrow_More" premises="827 830" conclusion="1839 1814 1796 32 1843"/>
<step id="832" rule="P_Record" premises="831" conclusion="1839 1815 1797 32 1843"/>
<term id="1844" con="Node" args="2 1242 1842 2"/>
<term id="1845" con="Node" args="1844 1840 1019 2"/>
<term id="1846" con="Node" args="2 1804 1805 1845"/>
<term id="1847" con="Context" args="7 1564 1846 1785"/>
<term id="1848" con="Bind" args="1255 536 32"/>
<step id="833" rule="P_Var" conclusion="1847 1203 459 32 1848"/>
<term id="1849" con="Node" args="2 1255 536 2"/>
<term id="1850" con="Node" args="1844 1840 1019 1849"/>
<term id="1851" con="Node" args="2 1804 1805 1850"/>
<term id="1852" con="Context" args="7 1564 1851 1785"/>
<step id="834" rule="E_Id" conclusion="1852 1204 1794" witnesses="17"/>
<step id="835" rule="E_Id" conclusion="1852 1205 459" witnesses="17"/>
<step id="836" rule="E_App" premises="834 835" conclusion="1852 1206 1793"/>
<step id="837" rule="P_Var" conclusion="1852 1209 72 32 1339"/>
<term id="1853" con="Bind" args="713 1256 1339"/>
<step id="838" rule="P_Var" conclusion="1852 673 460 1339 1853"/>
<step id="839" rule="Patrow_None" conclusion="1852 486 1790 1853 1853"/>
<step id="840" rule="Patrow_More" premises="838 839" conclusion="1852 675 1790 1339 1853"/>
<step id="841" rule="Patrow_More" premises="837 840" conclusion="1852 1211 1790 32 1853"/>
<step id="842" rule="P_Record" premises="841" conclusion="1852 1212 1791 32 1853"/>
<step id="843" rule="P_Con" premises="842" conclusion="1852 1213 1793 32 1853" witnesses="1792"/>
<term id="1854" con="Node" args="1340 1255 536 1266"/>
<term id="1855" con="Node" args="1844 1840 1019 1854"/>
<term id="1856" con="Node" args="2 1804 1805 1855"/>
<term id="1857" con="Context" args="7 1564 1856 1785"/>
<step id="844" rule="E_Id" conclusion="1857 1472 192" witnesses="17"/>
<step id="845" rule="E_Id" conclusion="1857 1215 72" witnesses="17"/>
<step id="846" rule="E_App" premises="844 845" conclusion="1857 1817 65"/>
<step id="847" rule="P_Var" conclusion="1857 1663 65 32 1682"/>
<term id="1858" con="Node" args="1683 1804 1805 1855"/>
<term id="1859" con="Context" args="7 1564 1858 1785"/>
<step id="848" rule="E_Id" conclusion="1859 973 1042" witnesses="1043"/>
<step id="849" rule="E_Id" conclusion="1859 1669 65" witnesses="17"/>
<step id="850" rule="E_Id" conclusion="1859 1818 65" witnesses="17"/>
<step id="851" rule="Exprow_None" conclusion="1859 498 20"/>
<step id="852" rule="Exprow_More" premises="850 851" conclusion="1859 1819 101"/>
<step id="853" rule="Exprow_More" premises="849 852" conclusion="1859 1820 1040"/>
<step id="854" rule="E_Record" premises="853" conclusion="1859 1821 1041"/>
<step id="855" rule="E_App" premises="848 854" conclusion="1859 1822 80"/>
<term id="1860" con="Arrow" args="1799 1801"/>
<step id="856" rule="E_Id" conclusion="1859 830 1860" witnesses="1800"/>
<step id="857" rule="E_Id" conclusion="1859 1669 65" witnesses="17"/>
<step id="858" rule="E_Id" conclusion="1859 691 460" witnesses="17"/>
<step id="859" rule="Exprow_None" conclusion="1859 498 20"/>
<step id="860" rule="Exprow_More" premises="858 859" conclusion="1859 1823 1183"/>
<step id="861" rule="Exprow_More" premises="857 860" conclusion="1859 1824 1798"/>
<step id="862" rule="E_Record" premises="861" conclusion="1859 1825 1799"/>
<step id="863" rule="E_App" premises="856 862" conclusion="1859 1826 1801"/>
<step id="864" rule="E_Id" conclusion="1859 834 1801" witnesses="1800"/>
<step id="865" rule="E_If" premises="855 863 864" conclusion="1859 1827 1801"/>
<step id="866" rule="Arms_Last" premises="847 865" conclusion="1857 1828 65 1801"/>
<step id="867" rule="E_Case" premises="846 866" conclusion="1857 1829 1801"/>
<step id="868" rule="P_Nullary" conclusion="1852 833 1793 32 32" witnesses="1792"/>
<step id="869" rule="E_Id" conclusion="1852 834 1801" witnesses="1800"/>
<step id="870" rule="Arms_Last" premises="868 869" conclusion="1852 835 1793 1801"/>
<step id="871" rule="Arms_More" premises="843 867 870" conclusion="1852 1830 1793 1801"/>
<step id="872" rule="E_Case" premises="836 871" conclusion="1852 1831 1801"/>
<step id="873" rule="Arms_Last" premises="833 872" conclusion="1847 1832 459 1801"/>
<step id="874" rule="E_Fn" premises="873" conclusion="1847 1833 1802" witnesses="459"/>
<step id="875" rule="Arms_Last" premises="832 874" conclusion="1839 1834 1797 1802"/>
<step id="876" rule="E_Fn" premises="875" conclusion="1839 1835 1803" witnesses="1797"/>
<step id="877" rule="Bodies_None" conclusion="1839 455 17"/>
<step id="878" rule="Bodies_More" premises="876 877" conclusion="1839 1836 1837"/>
<step id="879" rule="Rec" premises="826 878" conclusion="1786 1836 1806" witnesses="1837"/>
<term id="1861" con="Context" args="0 1564 2 1785"/>
<term id="1862" con="DVal" args="343 455 1836"/>
<term id="1863" con="Row" args="8 72 1115"/>
<term id="1864" con="Record" args="1863"/>
<term id="1865" con="Tys" args="1864 17"/>
<term id="1866" con="Con" args="371 1865"/>
<term id="1867" con="Arrow" args="10 1866"/>
<term id="1868" con="Row" args="12 1867 20"/>
<term id="1869" con="Row" args="8 65 1868"/>
<term id="1870" con="Record" args="1869"/>
<term id="1871" con="Row" args="8 65 1115"/>
<term id="1872" con="Record" args="1871"/>
<term id="1873" con="Tys" args="1872 17"/>
<term id="1874" con="Con" args="371 1873"/>
<term id="1875" con="Arrow" args="10 1874"/>
<term id="1876" con="Arrow" args="1870 1875"/>
<term id="1877" con="Val" args="52 1876"/>
<term id="1878" con="Bind" args="1804 1877 32"/>
<step id="880" rule="D_Val" premises="823 879" conclusion="1861 1862 1878 1564"/>
<term id="1879" con="Core" args="1862"/>
<step id="881" rule="Strdec_Core" premises="880" conclusion="1861 1879 1878 1564" witnesses="1564"/>
<term id="1880" con="Node" args="2 1804 1877 2"/>
<term id="1881" con="Node" args="1880 744 745 2"/>
<term id="1882" con="Node" args="1881 298 307 2"/>
<term id="1883" con="Node" args="568 296 165 1882"/>
<term id="1884" con="Node" args="287 289 294 1883"/>
<term id="1885" con="Node" args="1884 312 317 432"/>
<term id="1886" con="Node" args="1783 279 281 1885"/>
<term id="1887" con="Node" args="1693 217 219 1886"/>
<term id="1888" con="Context" args="0 1564 2 1887"/>
<term id="1889" con="Bind" args="1507 193 1659"/>
<term id="1890" con="Bind" args="1804 1877 1889"/>
<step id="882" rule="Strdecs_None" conclusion="1888 864 1890 1888 1890"/>
<term id="1891" con="strdecs_cons" args="1879 864"/>
<step id="883" rule="Strdecs_More" premises="881 882" conclusion="1861 1891 1889 1888 1890"/>
<term id="1892" con="strdecs_cons" args="1781 1891"/>
<step id="884" rule="Strdecs_More" premises="822 883" conclusion="1779 1892 1659 1888 1890"/>
<term id="1893" con="strdecs_cons" args="1688 1892"/>
<step id="885" rule="Strdecs_More" premises="722 884" conclusion="1686 1893 32 1888 1890"/>
<term id="1894" con="Struct" args="1893"/>
<step id="886" rule="S_Struct" premises="885" conclusion="1686 1894 1890 1564"/>
<string id="1895" value="_Digits"/>
<term id="1896" con="Key" args="929 1895"/>
<term id="1897" con="Str" args="1890"/>
<term id="1898" con="Bind" args="1896 1897 32"/>
<step id="887" rule="Strbind_None" conclusion="1686 928 1898 1898 1564"/>
<term id="1899" con="Strbind" args="1895 1894 928"/>
<step id="888" rule="Strbind_More" premises="886 887" conclusion="1686 1899 32 1898 1564"/>
<term id="1900" con="Structure" args="1899"/>
<step id="889" rule="Strdec_Structure" premises="888" conclusion="1686 1900 1898 1564"/>
<term id="1901" con="Strdec" args="1900"/>
<step id="890" rule="Topdec_Strdec" premises="889" conclusion="1686 1901 1898 1564"/>
<term id="1902" con="Node" args="2 1896 1897 2"/>
<term id="1903" con="Node" args="2 1639 1640 1902"/>
<term id="1904" con="Node" args="178 180 187 1903"/>
<term id="1905" con="Node" args="2 173 175 1904"/>
<term id="1906" con="Node" args="1905 191 193 939"/>
<term id="1907" con="Node" args="1108 169 171 1906"/>
<term id="1908" con="Node" args="630 131 133 1907"/>
<term id="1909" con="Node" args="1908 217 219 815"/>
<term id="1910" con="Context" args="7 1564 2 1909"/>
<step id="891" rule="Valbind_None" conclusion="1910 455 32 32"/>
<string id="1911" value="printable"/>
<term id="1912" con="Id" args="1911"/>
<term id="1913" con="PId" args="1912"/>
<term id="1914" con="Key" args="3 1911"/>
<term id="1915" con="Bind" args="1914 1296 32"/>
<step id="892" rule="Rec_Var" conclusion="1910 1913 1294 32 1915"/>
<step id="893" rule="Heads_None" conclusion="1910 455 17 1915 1915"/>
<int id="1916" value="22"/>
<term id="1917" con="EApp" args="1314 1306"/>
<int id="1918" value="126"/>
<term id="1919" con="CharLit" args="1918"/>
<term id="1920" con="EConst" args="1919"/>
<term id="1921" con="ExpField" args="12 1920 498"/>
<term id="1922" con="ExpField" args="8 1215 1921"/>
<term id="1923" con="ERecord" args="1922"/>
<term id="1924" con="EApp" args="1300 1923"/>
<term id="1925" con="EIf" args="1917 1924 1328"/>
<term id="1926" con="Arm" args="1209 1925 506"/>
<term id="1927" con="EFn" args="1916 1926"/>
<term id="1928" con="Valbind" args="1913 1927 455"/>
<step id="894" rule="Heads_More" premises="892 893" conclusion="1910 1928 1335 32 1915"/>
<term id="1929" con="Node" args="2 1914 1296 2"/>
<term id="1930" con="Context" args="7 1564 1929 1909"/>
<step id="895" rule="P_Var" conclusion="1930 1209 72 32 1339"/>
<term id="1931" con="Node" args="2 1914 1296 1340"/>
<term id="1932" con="Context" args="7 1564 1931 1909"/>
<step id="896" rule="E_Id" conclusion="1932 1314 1346" witnesses="1347"/>
<step id="897" rule="E_Id" conclusion="1932 1215 72" witnesses="17"/>
<step id="898" rule="E_Const" conclusion="1932 1303 72" witnesses="72"/>
<step id="899" rule="Exprow_None" conclusion="1932 498 20"/>
<step id="900" rule="Exprow_More" premises="898 899" conclusion="1932 1304 1343"/>
<step id="901" rule="Exprow_More" premises="897 900" conclusion="1932 1305 1344"/>
<step id="902" rule="E_Record" premises="901" conclusion="1932 1306 1345"/>
<step id="903" rule="E_App" premises="896 902" conclusion="1932 1917 80"/>
<step id="904" rule="E_Id" conclusion="1932 1300 1346" witnesses="1347"/>
<step id="905" rule="E_Id" conclusion="1932 1215 72" witnesses="17"/>
<step id="906" rule="E_Const" conclusion="1932 1920 72" witnesses="72"/>
<step id="907" rule="Exprow_None" conclusion="1932 498 20"/>
<step id="908" rule="Exprow_More" premises="906 907" conclusion="1932 1921 1343"/>
<step id="909" rule="Exprow_More" premises="905 908" conclusion="1932 1922 1344"/>
<step id="910" rule="E_Record" premises="909" conclusion="1932 1923 1345"/>
<step id="911" rule="E_App" premises="904 910" conclusion="1932 1924 80"/>
<step id="912" rule="E_Id" conclusion="1932 1328 80" witnesses="17"/>
<step id="913" rule="E_If" premises="903 911 912" conclusion="1932 1925 80"/>
<step id="914" rule="Arms_Last" premises="895 913" conclusion="1930 1926 72 80"/>
<step id="915" rule="E_Fn" premises="914" conclusion="1930 1927 1294" witnesses="72"/>
<step id="916" rule="Bodies_None" conclusion="1930 455 17"/>
<step id="917" rule="Bodies_More" premises="915 916" conclusion="1930 1928 1335"/>
<step id="918" rule="Rec" premises="894 917" conclusion="1910 1928 1915" witnesses="1335"/>
<term id="1933" con="Context" args="0 1564 2 1909"/>
<term id="1934" con="DVal" args="343 455 1928"/>
<step id="919" rule="D_Val" premises="891 918" conclusion="1933 1934 1915 1564"/>
<term id="1935" con="Core" args="1934"/>
<step id="920" rule="Strdec_Core" premises="919" conclusion="1933 1935 1915 1564" witnesses="1564"/>
<term id="1936" con="Node" args="1929 319 323 2"/>
<term id="1937" con="Node" args="1936 326 114 431"/>
<term id="1938" con="Node" args="792 312 317 1937"/>
<term id="1939" con="Node" args="814 279 281 1938"/>
<term id="1940" con="Node" args="1908 217 219 1939"/>
<term id="1941" con="Context" args="7 1564 2 1940"/>
<step id="921" rule="Valbind_None" conclusion="1941 455 32 32"/>
<string id="1942" value="named"/>
<term id="1943" con="Id" args="1942"/>
<term id="1944" con="PId" args="1943"/>
<term id="1945" con="Con" args="371 1347"/>
<term id="1946" con="Arrow" args="72 1945"/>
<term id="1947" con="Key" args="3 1942"/>
<term id="1948" con="Val" args="52 1946"/>
<term id="1949" con="Bind" args="1947 1948 32"/>
<step id="922" rule="Rec_Var" conclusion="1941 1944 1946 32 1949"/>
<step id="923" rule="Heads_None" conclusion="1941 455 17 1949 1949"/>
<int id="1950" value="23"/>
<term id="1951" con="PConst" args="1726"/>
<term id="1952" con="CharLit" args="39"/>
<term id="1953" con="EConst" args="1952"/>
<term id="1954" con="EApp" args="830 1953"/>
<int id="1955" value="98"/>
<term id="1956" con="CharLit" args="1955"/>
<term id="1957" con="PConst" args="1956"/>
<term id="1958" con="CharLit" args="77"/>
<term id="1959" con="EConst" args="1958"/>
<term id="1960" con="EApp" args="830 1959"/>
<int id="1961" value="116"/>
<term id="1962" con="CharLit" args="1961"/>
<term id="1963" con="PConst" args="1962"/>
<term id="1964" con="EApp" args="830 1316"/>
<int id="1965" value="110"/>
<term id="1966" con="CharLit" args="1965"/>
<term id="1967" con="PConst" args="1966"/>
<term id="1968" con="CharLit" args="136"/>
<term id="1969" con="EConst" args="1968"/>
<term id="1970" con="EApp" args="830 1969"/>
<int id="1971" value="118"/>
<term id="1972" con="CharLit" args="1971"/>
<term id="1973" con="PConst" args="1972"/>
<term id="1974" con="CharLit" args="255"/>
<term id="1975" con="EConst" args="1974"/>
<term id="1976" con="EApp" args="830 1975"/>
<term id="1977" con="PConst" args="1732"/>
<term id="1978" con="CharLit" args="97"/>
<term id="1979" con="EConst" args="1978"/>
<term id="1980" con="EApp" args="830 1979"/>
<int id="1981" value="114"/>
<term id="1982" con="CharLit" args="1981"/>
<term id="1983" con="PConst" args="1982"/>
<term id="1984" con="EApp" args="830 1322"/>
<int id="1985" value="92"/>
<term id="1986" con="CharLit" args="1985"/>
<term id="1987" con="PConst" args="1986"/>
<term id="1988" con="EConst" args="1986"/>
<term id="1989" con="EApp" args="830 1988"/>
<int id="1990" value="34"/>
<term id="1991" con="CharLit" args="1990"/>
<term id="1992" con="PConst" args="1991"/>
<term id="1993" con="EConst" args="1991"/>
<term id="1994" con="EApp" args="830 1993"/>
<term id="1995" con="Arm" args="503 834 506"/>
<term id="1996" con="Arm" args="1992 1994 1995"/>
<term id="1997" con="Arm" args="1987 1989 1996"/>
<term id="1998" con="Arm" args="1983 1984 1997"/>
<term id="1999" con="Arm" args="1977 1980 1998"/>
<term id="2000" con="Arm" args="1973 1976 1999"/>
<term id="2001" con="Arm" args="1967 1970 2000"/>
<term id="2002" con="Arm" args="1963 1964 2001"/>
<term id="2003" con="Arm" args="1957 1960 2002"/>
<term id="2004" con="Arm" args="1951 1954 2003"/>
<term id="2005" con="EFn" args="1950 2004"/>
<term id="2006" con="Valbind" args="1944 2005 455"/>
<term id="2007" con="Tys" args="1946 17"/>
<step id="924" rule="Heads_More" premises="922 923" conclusion="1941 2006 2007 32 1949"/>
<term id="2008" con="Node" args="2 1947 1948 2"/>
<term id="2009" con="Context" args="7 1564 2008 1940"/>
<step id="925" rule="P_Const" conclusion="2009 1951 72 32 32"/>
<step id="926" rule="E_Id" conclusion="2009 830 1946" witnesses="1347"/>
<step id="927" rule="E_Const" conclusion="2009 1953 72" witnesses="72"/>
<step id="928" rule="E_App" premises="926 927" conclusion="2009 1954 1945"/>
<step id="929" rule="P_Const" conclusion="2009 1957 72 32 32"/>
<step id="930" rule="E_Id" conclusion="2009 830 1946" witnesses="1347"/>
<step id="931" rule="E_Const" conclusion="2009 1959 72" witnesses="72"/>
<step id="932" rule="E_App" premises="930 931" conclusion="2009 1960 1945"/>
<step id="933" rule="P_Const" conclusion="2009 1963 72 32 32"/>
<step id="934" rule="E_Id" conclusion="2009 830 1946" witnesses="1347"/>
<step id="935" rule="E_Const" conclusion="2009 1316 72" witnesses="72"/>
<step id="936" rule="E_App" premises="934 935" conclusion="2009 1964 1945"/>
<step id="937" rule="P_Const" conclusion="2009 1967 72 32 32"/>
<step id="938" rule="E_Id" conclusion="2009 830 1946" witnesses="1347"/>
<step id="939" rule="E_Const" conclusion="2009 1969 72" witnesses="72"/>
<step id="940" rule="E_App" premises="938 939" conclusion="2009 1970 1945"/>
<step id="941" rule="P_Const" conclusion="2009 1973 72 32 32"/>
<step id="942" rule="E_Id" conclusion="2009 830 1946" witnesses="1347"/>
<step id="943" rule="E_Const" conclusion="2009 1975 72" witnesses="72"/>
<step id="944" rule="E_App" premises="942 943" conclusion="2009 1976 1945"/>
<step id="945" rule="P_Const" conclusion="2009 1977 72 32 32"/>
<step id="946" rule="E_Id" conclusion="2009 830 1946" witnesses="1347"/>
<step id="947" rule="E_Const" conclusion="2009 1979 72" witnesses="72"/>
<step id="948" rule="E_App" premises="946 947" conclusion="2009 1980 1945"/>
<step id="949" rule="P_Const" conclusion="2009 1983 72 32 32"/>
<step id="950" rule="E_Id" conclusion="2009 830 1946" witnesses="1347"/>
<step id="951" rule="E_Const" conclusion="2009 1322 72" witnesses="72"/>
<step id="952" rule="E_App" premises="950 951" conclusion="2009 1984 1945"/>
<step id="953" rule="P_Const" conclusion="2009 1987 72 32 32"/>
<step id="954" rule="E_Id" conclusion="2009 830 1946" witnesses="1347"/>
<step id="955" rule="E_Const" conclusion="2009 1988 72" witnesses="72"/>
<step id="956" rule="E_App" premises="954 955" conclusion="2009 1989 1945"/>
<step id="957" rule="P_Const" conclusion="2009 1992 72 32 32"/>
<step id="958" rule="E_Id" conclusion="2009 830 1946" witnesses="1347"/>
<step id="959" rule="E_Const" conclusion="2009 1993 72" witnesses="72"/>
<step id="960" rule="E_App" premises="958 959" conclusion="2009 1994 1945"/>
<step id="961" rule="P_Wild" conclusion="2009 503 72 32 32"/>
<step id="962" rule="E_Id" conclusion="2009 834 1945" witnesses="1347"/>
<step id="963" rule="Arms_Last" premises="961 962" conclusion="2009 1995 72 1945"/>
<step id="964" rule="Arms_More" premises="957 960 963" conclusion="2009 1996 72 1945"/>
<step id="965" rule="Arms_More" premises="953 956 964" conclusion="2009 1997 72 1945"/>
<step id="966" rule="Arms_More" premises="949 952 965" conclusion="2009 1998 72 1945"/>
<step id="967" rule="Arms_More" premises="945 948 966" conclusion="2009 1999 72 1945"/>
<step id="968" rule="Arms_More" premises="941 944 967" conclusion="2009 2000 72 1945"/>
<step id="969" rule="Arms_More" premises="937 940 968" conclusion="2009 2001 72 1945"/>
<step id="970" rule="Arms_More" premises="933 936 969" conclusion="2009 2002 72 1945"/>
<step id="971" rule="Arms_More" premises="929 932 970" conclusion="2009 2003 72 1945"/>
<step id="972" rule="Arms_More" premises="925 928 971" conclusion="2009 2004 72 1945"/>
<step id="973" rule="E_Fn" premises="972" conclusion="2009 2005 1946" witnesses="72"/>
<step id="974" rule="Bodies_None" conclusion="2009 455 17"/>
<step id="975" rule="Bodies_More" premises="973 974" conclusion="2009 2006 2007"/>
<step id="976" rule="Rec" premises="924 975" conclusion="1941 2006 1949" witnesses="2007"/>
<term id="2010" con="Context" args="0 1564 2 1940"/>
<term id="2011" con="DVal" args="343 455 2006"/>
<step id="977" rule="D_Val" premises="921 976" conclusion="2010 2011 1949 1564"/>
<term id="2012" con="Core" args="2011"/>
<step id="978" rule="Strdec_Core" premises="977" conclusion="2010 2012 1949 1564" witnesses="1564"/>
<term id="2013" con="Node" args="2 272 273 2008"/>
<term id="2014" con="Node" args="811 264 271 2013"/>
<term id="2015" con="Node" args="2 248 252 2014"/>
<term id="2016" con="Node" args="377 244 246 2015"/>
<term id="2017" con="Node" args="2016 279 281 1938"/>
<term id="2018" con="Node" args="1908 217 219 2017"/>
<term id="2019" con="Context" args="7 1564 2 2018"/>
<step id="979" rule="Valbind_None" conclusion="2019 455 32 32"/>
<string id="2020" value="code"/>
<term id="2021" con="Id" args="2020"/>
<term id="2022" con="PId" args="2021"/>
<term id="2023" con="Index" args="236"/>
<term id="2024" con="Index" args="70"/>
<term id="2025" con="Row" args="2024 459 20"/>
<term id="2026" con="Row" args="2023 1367 2025"/>
<term id="2027" con="Row" args="181 65 2026"/>
<term id="2028" con="Row" args="12 65 2027"/>
<term id="2029" con="Row" args="8 65 2028"/>
<term id="2030" con="Record" args="2029"/>
<term id="2031" con="Arrow" args="2030 1366"/>
<term id="2032" con="Key" args="3 2020"/>
<term id="2033" con="Val" args="52 2031"/>
<term id="2034" con="Bind" args="2032 2033 32"/>
<step id="980" rule="Rec_Var" conclusion="2019 2022 2031 32 2034"/>
<step id="981" rule="Heads_None" conclusion="2019 455 17 2034 2034"/>
<int id="2035" value="24"/>
<string id="2036" value="least"/>
<term id="2037" con="Id" args="2036"/>
<term id="2038" con="PId" args="2037"/>
<term id="2039" con="PatField" args="12 2038"/>
<string id="2040" value="most"/>
<term id="2041" con="Id" args="2040"/>
<term id="2042" con="PId" args="2041"/>
<term id="2043" con="PatField" args="181 2042"/>
<term id="2044" con="PatField" args="2023 1200"/>
<term id="2045" con="PatField" args="2024 1203"/>
<term id="2046" con="patrow_cons" args="2045 486"/>
<term id="2047" con="patrow_cons" args="2044 2046"/>
<term id="2048" con="patrow_cons" args="2043 2047"/>
<term id="2049" con="patrow_cons" args="2039 2048"/>
<term id="2050" con="patrow_cons" args="1811 2049"/>
<term id="2051" con="PRecord" args="2050"/>
<int id="2052" value="25"/>
<string id="2053" value="count"/>
<term id="2054" con="Id" args="2053"/>
<term id="2055" con="PId" args="2054"/>
<term id="2056" con="PatField" args="8 2055"/>
<string id="2057" value="sum"/>
<term id="2058" con="Id" args="2057"/>
<term id="2059" con="PId" args="2058"/>
<term id="2060" con="PatField" args="12 2059"/>
<term id="2061" con="PatField" args="181 1203"/>
<term id="2062" con="patrow_cons" args="2061 486"/>
<term id="2063" con="patrow_cons" args="2060 2062"/>
<term id="2064" con="patrow_cons" args="2056 2063"/>
<term id="2065" con="PRecord" args="2064"/>
<term id="2066" con="Id" args="202"/>
<term id="2067" con="EId" args="2066"/>
<term id="2068" con="EId" args="2058"/>
<int id="2069" value="255"/>
<term id="2070" con="IntLit" args="2069"/>
<term id="2071" con="EConst" args="2070"/>
<term id="2072" con="ExpField" args="12 2071 498"/>
<term id="2073" con="ExpField" args="8 2068 2072"/>
<term id="2074" con="ERecord" args="2073"/>
<term id="2075" con="EApp" args="2067 2074"/>
<term id="2076" con="EId" args="2054"/>
<term id="2077" con="EId" args="2041"/>
<term id="2078" con="ExpField" args="12 2077 498"/>
<term id="2079" con="ExpField" args="8 2076 2078"/>
<term id="2080" con="ERecord" args="2079"/>
<term id="2081" con="EApp" args="1309 2080"/>
<term id="2082" con="Dot" args="1895 1788"/>
<term id="2083" con="EId" args="2082"/>
<term id="2084" con="ExpField" args="12 1204 498"/>
<term id="2085" con="ExpField" args="8 1818 2084"/>
<term id="2086" con="ERecord" args="2085"/>
<term id="2087" con="EApp" args="2083 2086"/>
<term id="2088" con="EApp" args="2087 1205"/>
<term id="2089" con="EIf" args="2081 834 2088"/>
<term id="2090" con="PatField" args="8 1663"/>
<term id="2091" con="patrow_cons" args="2090 675"/>
<term id="2092" con="PRecord" args="2091"/>
<term id="2093" con="PCon" args="828 2092"/>
<term id="2094" con="ExpField" args="8 2076 985"/>
<term id="2095" con="ERecord" args="2094"/>
<term id="2096" con="EApp" args="982 2095"/>
<term id="2097" con="Id" args="157"/>
<term id="2098" con="EId" args="2097"/>
<term id="2099" con="ExpField" args="8 2068 1819"/>
<term id="2100" con="ERecord" args="2099"/>
<term id="2101" con="EApp" args="2098 2100"/>
<term id="2102" con="ExpField" args="12 1669 498"/>
<term id="2103" con="ExpField" args="8 2101 2102"/>
<term id="2104" con="ERecord" args="2103"/>
<term id="2105" con="EApp" args="982 2104"/>
<term id="2106" con="ExpField" args="181 691 498"/>
<term id="2107" con="ExpField" args="12 2105 2106"/>
<term id="2108" con="ExpField" args="8 2096 2107"/>
<term id="2109" con="ERecord" args="2108"/>
<term id="2110" con="EApp" args="495 2109"/>
<term id="2111" con="EId" args="2037"/>
<term id="2112" con="ExpField" args="12 2111 498"/>
<term id="2113" con="ExpField" args="8 2076 2112"/>
<term id="2114" con="ERecord" args="2113"/>
<term id="2115" con="EApp" args="973 2114"/>
<term id="2116" con="EId" args="597"/>
<term id="2117" con="EApp" args="2116 2068"/>
<term id="2118" con="ExpField" args="12 1205 498"/>
<term id="2119" con="ExpField" args="8 2117 2118"/>
<term id="2120" con="ERecord" args="2119"/>
<term id="2121" con="EApp" args="830 2120"/>
<term id="2122" con="EIf" args="2115 834 2121"/>
<term id="2123" con="Arm" args="833 2122 506"/>
<term id="2124" con="Arm" args="2093 2110 2123"/>
<term id="2125" con="ECase" args="2089 2124"/>
<term id="2126" con="EIf" args="2075 834 2125"/>
<term id="2127" con="Arm" args="2065 2126 506"/>
<term id="2128" con="EFn" args="2052 2127"/>
<term id="2129" con="Valbind" args="476 2128 455"/>
<term id="2130" con="DVal" args="343 455 2129"/>
<term id="2131" con="decs_cons" args="2130 512"/>
<term id="2132" con="ExpField" args="181 1205 498"/>
<term id="2133" con="ExpField" args="12 1001 2132"/>
<term id="2134" con="ExpField" args="8 1001 2133"/>
<term id="2135" con="ERecord" args="2134"/>
<term id="2136" con="EApp" args="495 2135"/>
<term id="2137" con="ELet" args="2131 2136"/>
<term id="2138" con="Arm" args="2051 2137 506"/>
<term id="2139" con="EFn" args="2035 2138"/>
<term id="2140" con="Valbind" args="2022 2139 455"/>
<term id="2141" con="Tys" args="2031 17"/>
<step id="982" rule="Heads_More" premises="980 981" conclusion="2019 2140 2141 32 2034"/>
<term id="2142" con="Node" args="2 2032 2033 2"/>
<term id="2143" con="Context" args="7 1564 2142 2018"/>
<step id="983" rule="P_Var" conclusion="2143 1810 65 32 1841"/>
<term id="2144" con="Key" args="3 2036"/>
<term id="2145" con="Bind" args="2144 1019 1841"/>
<step id="984" rule="P_Var" conclusion="2143 2038 65 1841 2145"/>
<term id="2146" con="Key" args="3 2040"/>
<term id="2147" con="Bind" args="2146 1019 2145"/>
<step id="985" rule="P_Var" conclusion="2143 2042 65 2145 2147"/>
<term id="2148" con="Bind" args="1242 1384 2147"/>
<step id="986" rule="P_Var" conclusion="2143 1200 1367 2147 2148"/>
<term id="2149" con="Bind" args="1255 536 2148"/>
<step id="987" rule="P_Var" conclusion="2143 1203 459 2148 2149"/>
<step id="988" rule="Patrow_None" conclusion="2143 486 2029 2149 2149"/>
<step id="989" rule="Patrow_More" premises="987 988" conclusion="2143 2046 2029 2148 2149"/>
<step id="990" rule="Patrow_More" premises="986 989" conclusion="2143 2047 2029 2147 2149"/>
<step id="991" rule="Patrow_More" premises="985 990" conclusion="2143 2048 2029 2145 2149"/>
<step id="992" rule="Patrow_More" premises="984 991" conclusion="2143 2049 2029 1841 2149"/>
<step id="993" rule="Patrow_More" premises="983 992" conclusion="2143 2050 2029 32 2149"/>
<step id="994" rule="P_Record" premises="993" conclusion="2143 2051 2030 32 2149"/>
<term id="2150" con="Node" args="2 2146 1019 2"/>
<term id="2151" con="Node" args="2150 2144 1019 2"/>
<term id="2152" con="Node" args="1386 1840 1019 1849"/>
<term id="2153" con="Node" args="2151 2032 2033 2152"/>
<term id="2154" con="Context" args="11 1564 2153 2018"/>
<step id="995" rule="Valbind_None" conclusion="2154 455 32 32"/>
<term id="2155" con="Row" args="181 459 20"/>
<term id="2156" con="Row" args="12 65 2155"/>
<term id="2157" con="Row" args="8 65 2156"/>
<term id="2158" con="Record" args="2157"/>
<term id="2159" con="Arrow" args="2158 1366"/>
<term id="2160" con="Val" args="52 2159"/>
<term id="2161" con="Bind" args="527 2160 32"/>
<step id="996" rule="Rec_Var" conclusion="2154 476 2159 32 2161"/>
<step id="997" rule="Heads_None" conclusion="2154 455 17 2161 2161"/>
<term id="2162" con="Tys" args="2159 17"/>
<step id="998" rule="Heads_More" premises="996 997" conclusion="2154 2129 2162 32 2161"/>
<term id="2163" con="Node" args="2 527 2160 2"/>
<term id="2164" con="Node" args="2163 2146 1019 2"/>
<term id="2165" con="Node" args="2164 2144 1019 2"/>
<term id="2166" con="Node" args="2165 2032 2033 2152"/>
<term id="2167" con="Context" args="11 1564 2166 2018"/>
<term id="2168" con="Key" args="3 2053"/>
<term id="2169" con="Bind" args="2168 1019 32"/>
<step id="999" rule="P_Var" conclusion="2167 2055 65 32 2169"/>
<term id="2170" con="Key" args="3 2057"/>
<term id="2171" con="Bind" args="2170 1019 2169"/>
<step id="1000" rule="P_Var" conclusion="2167 2059 65 2169 2171"/>
<term id="2172" con="Bind" args="1255 536 2171"/>
<step id="1001" rule="P_Var" conclusion="2167 1203 459 2171 2172"/>
<step id="1002" rule="Patrow_None" conclusion="2167 486 2157 2172 2172"/>
<step id="1003" rule="Patrow_More" premises="1001 1002" conclusion="2167 2062 2157 2171 2172"/>
<step id="1004" rule="Patrow_More" premises="1000 1003" conclusion="2167 2063 2157 2169 2172"/>
<step id="1005" rule="Patrow_More" premises="999 1004" conclusion="2167 2064 2157 32 2172"/>
<step id="1006" rule="P_Record" premises="1005" conclusion="2167 2065 2158 32 2172"/>
<term id="2173" con="Node" args="2 2168 1019 2"/>
<term id="2174" con="Node" args="2 527 2160 2173"/>
<term id="2175" con="Node" args="2174 2146 1019 2"/>
<term id="2176" con="Node" args="2 2170 1019 2"/>
<term id="2177" con="Node" args="2175 2144 1019 2176"/>
<term id="2178" con="Node" args="2177 2032 2033 2152"/>
<term id="2179" con="Context" args="11 1564 2178 2018"/>
<step id="1007" rule="E_Id" conclusion="2179 2067 1042" witnesses="1043"/>
<step id="1008" rule="E_Id" conclusion="2179 2068 65" witnesses="17"/>
<step id="1009" rule="E_Const" conclusion="2179 2071 65" witnesses="65"/>
<step id="1010" rule="Exprow_None" conclusion="2179 498 20"/>
<step id="1011" rule="Exprow_More" premises="1009 1010" conclusion="2179 2072 101"/>
<step id="1012" rule="Exprow_More" premises="1008 1011" conclusion="2179 2073 1040"/>
<step id="1013" rule="E_Record" premises="1012" conclusion="2179 2074 1041"/>
<step id="1014" rule="E_App" premises="1007 1013" conclusion="2179 2075 80"/>
<step id="1015" rule="E_Id" conclusion="2179 834 1366" witnesses="1365"/>
<step id="1016" rule="E_Id" conclusion="2179 1309 1042" witnesses="1043"/>
<step id="1017" rule="E_Id" conclusion="2179 2076 65" witnesses="17"/>
<step id="1018" rule="E_Id" conclusion="2179 2077 65" witnesses="17"/>
<step id="1019" rule="Exprow_None" conclusion="2179 498 20"/>
<step id="1020" rule="Exprow_More" premises="1018 1019" conclusion="2179 2078 101"/>
<step id="1021" rule="Exprow_More" premises="1017 1020" conclusion="2179 2079 1040"/>
<step id="1022" rule="E_Record" premises="1021" conclusion="2179 2080 1041"/>
<step id="1023" rule="E_App" premises="1016 1022" conclusion="2179 2081 80"/>
<term id="2180" con="Row" args="8 65 1362"/>
<term id="2181" con="Record" args="2180"/>
<term id="2182" con="Tys" args="2181 17"/>
<term id="2183" con="Con" args="371 2182"/>
<step id="1024" rule="E_Id" conclusion="2179 834 2183" witnesses="2182"/>
<term id="2184" con="Row" args="12 1367 20"/>
<term id="2185" con="Row" args="8 65 2184"/>
<term id="2186" con="Record" args="2185"/>
<term id="2187" con="Arrow" args="459 2183"/>
<term id="2188" con="Arrow" args="2186 2187"/>
<term id="2189" con="Tys" args="459 462"/>
<step id="1025" rule="E_Id" conclusion="2179 2083 2188" witnesses="2189"/>
<step id="1026" rule="E_Id" conclusion="2179 1818 65" witnesses="17"/>
<step id="1027" rule="E_Id" conclusion="2179 1204 1367" witnesses="17"/>
<step id="1028" rule="Exprow_None" conclusion="2179 498 20"/>
<step id="1029" rule="Exprow_More" premises="1027 1028" conclusion="2179 2084 2184"/>
<step id="1030" rule="Exprow_More" premises="1026 1029" conclusion="2179 2085 2185"/>
<step id="1031" rule="E_Record" premises="1030" conclusion="2179 2086 2186"/>
<step id="1032" rule="E_App" premises="1025 1031" conclusion="2179 2087 2187"/>
<step id="1033" rule="E_Id" conclusion="2179 1205 459" witnesses="17"/>
<step id="1034" rule="E_App" premises="1032 1033" conclusion="2179 2088 2183"/>
<step id="1035" rule="E_If" premises="1023 1024 1034" conclusion="2179 2089 2183"/>
<step id="1036" rule="P_Var" conclusion="2179 1663 65 32 1682"/>
<term id="2190" con="Bind" args="713 536 1682"/>
<step id="1037" rule="P_Var" conclusion="2179 673 459 1682 2190"/>
<step id="1038" rule="Patrow_None" conclusion="2179 486 2180 2190 2190"/>
<step id="1039" rule="Patrow_More" premises="1037 1038" conclusion="2179 675 2180 1682 2190"/>
<step id="1040" rule="Patrow_More" premises="1036 1039" conclusion="2179 2091 2180 32 2190"/>
<step id="1041" rule="P_Record" premises="1040" conclusion="2179 2092 2181 32 2190"/>
<step id="1042" rule="P_Con" premises="1041" conclusion="2179 2093 2183 32 2190" witnesses="2182"/>
<term id="2191" con="Node" args="2174 2146 1019 1683"/>
<term id="2192" con="Node" args="2191 2144 1019 2176"/>
<term id="2193" con="Node" args="2 713 536 2"/>
<term id="2194" con="Node" args="2 1255 536 2193"/>
<term id="2195" con="Node" args="1386 1840 1019 2194"/>
<term id="2196" con="Node" args="2192 2032 2033 2195"/>
<term id="2197" con="Context" args="11 1564 2196 2018"/>
<step id="1043" rule="E_Id" conclusion="2197 495 2159" witnesses="17"/>
<step id="1044" rule="E_Id" conclusion="2197 982 1045" witnesses="1043"/>
<step id="1045" rule="E_Id" conclusion="2197 2076 65" witnesses="17"/>
<step id="1046" rule="E_Const" conclusion="2197 984 65" witnesses="65"/>
<step id="1047" rule="Exprow_None" conclusion="2197 498 20"/>
<step id="1048" rule="Exprow_More" premises="1046 1047" conclusion="2197 985 101"/>
<step id="1049" rule="Exprow_More" premises="1045 1048" conclusion="2197 2094 1040"/>
<step id="1050" rule="E_Record" premises="1049" conclusion="2197 2095 1041"/>
<step id="1051" rule="E_App" premises="1044 1050" conclusion="2197 2096 65"/>
<step id="1052" rule="E_Id" conclusion="2197 982 1045" witnesses="1043"/>
<step id="1053" rule="E_Id" conclusion="2197 2098 1045" witnesses="1043"/>
<step id="1054" rule="E_Id" conclusion="2197 2068 65" witnesses="17"/>
<step id="1055" rule="E_Id" conclusion="2197 1818 65" witnesses="17"/>
<step id="1056" rule="Exprow_None" conclusion="2197 498 20"/>
<step id="1057" rule="Exprow_More" premises="1055 1056" conclusion="2197 1819 101"/>
<step id="1058" rule="Exprow_More" premises="1054 1057" conclusion="2197 2099 1040"/>
<step id="1059" rule="E_Record" premises="1058" conclusion="2197 2100 1041"/>
<step id="1060" rule="E_App" premises="1053 1059" conclusion="2197 2101 65"/>
<step id="1061" rule="E_Id" conclusion="2197 1669 65" witnesses="17"/>
<step id="1062" rule="Exprow_None" conclusion="2197 498 20"/>
<step id="1063" rule="Exprow_More" premises="1061 1062" conclusion="2197 2102 101"/>
<step id="1064" rule="Exprow_More" premises="1060 1063" conclusion="2197 2103 1040"/>
<step id="1065" rule="E_Record" premises="1064" conclusion="2197 2104 1041"/>
<step id="1066" rule="E_App" premises="1052 1065" conclusion="2197 2105 65"/>
<step id="1067" rule="E_Id" conclusion="2197 691 459" witnesses="17"/>
<step id="1068" rule="Exprow_None" conclusion="2197 498 20"/>
<step id="1069" rule="Exprow_More" premises="1067 1068" conclusion="2197 2106 2155"/>
<step id="1070" rule="Exprow_More" premises="1066 1069" conclusion="2197 2107 2156"/>
<step id="1071" rule="Exprow_More" premises="1051 1070" conclusion="2197 2108 2157"/>
<step id="1072" rule="E_Record" premises="1071" conclusion="2197 2109 2158"/>
<step id="1073" rule="E_App" premises="1043 1072" conclusion="2197 2110 1366"/>
<step id="1074" rule="P_Nullary" conclusion="2179 833 2183 32 32" witnesses="2182"/>
<step id="1075" rule="E_Id" conclusion="2179 973 1042" witnesses="1043"/>
<step id="1076" rule="E_Id" conclusion="2179 2076 65" witnesses="17"/>
<step id="1077" rule="E_Id" conclusion="2179 2111 65" witnesses="17"/>
<step id="1078" rule="Exprow_None" conclusion="2179 498 20"/>
<step id="1079" rule="Exprow_More" premises="1077 1078" conclusion="2179 2112 101"/>
<step id="1080" rule="Exprow_More" premises="1076 1079" conclusion="2179 2113 1040"/>
<step id="1081" rule="E_Record" premises="1080" conclusion="2179 2114 1041"/>
<step id="1082" rule="E_App" premises="1075 1081" conclusion="2179 2115 80"/>
<step id="1083" rule="E_Id" conclusion="2179 834 1366" witnesses="1365"/>
<term id="2198" con="Arrow" args="1364 1366"/>
<step id="1084" rule="E_Id" conclusion="2179 830 2198" witnesses="1365"/>
<step id="1085" rule="E_Id" conclusion="2179 2116 149" witnesses="17"/>
<step id="1086" rule="E_Id" conclusion="2179 2068 65" witnesses="17"/>
<step id="1087" rule="E_App" premises="1085 1086" conclusion="2179 2117 72"/>
<step id="1088" rule="E_Id" conclusion="2179 1205 459" witnesses="17"/>
<step id="1089" rule="Exprow_None" conclusion="2179 498 20"/>
<step id="1090" rule="Exprow_More" premises="1088 1089" conclusion="2179 2118 1362"/>
<step id="1091" rule="Exprow_More" premises="1087 1090" conclusion="2179 2119 1363"/>
<step id="1092" rule="E_Record" premises="1091" conclusion="2179 2120 1364"/>
<step id="1093" rule="E_App" premises="1084 1092" conclusion="2179 2121 1366"/>
<step id="1094" rule="E_If" premises="1082 1083 1093" conclusion="2179 2122 1366"/>
<step id="1095" rule="Arms_Last" premises="1074 1094" conclusion="2179 2123 2183 1366"/>
<step id="1096" rule="Arms_More" premises="1042 1073 1095" conclusion="2179 2124 2183 1366"/>
<step id="1097" rule="E_Case" premises="1035 1096" conclusion="2179 2125 1366"/>
<step id="1098" rule="E_If" premises="1014 1015 1097" conclusion="2179 2126 1366"/>
<step id="1099" rule="Arms_Last" premises="1006 1098" conclusion="2167 2127 2158 1366"/>
<step id="1100" rule="E_Fn" premises="1099" conclusion="2167 2128 2159" witnesses="2158"/>
<step id="1101" rule="Bodies_None" conclusion="2167 455 17"/>
<step id="1102" rule="Bodies_More" premises="1100 1101" conclusion="2167 2129 2162"/>
<step id="1103" rule="Rec" premises="998 1102" conclusion="2154 2129 2161" witnesses="2162"/>
<term id="2199" con="Context" args="7 1564 2153 2018"/>
<step id="1104" rule="D_Val" premises="995 1103" conclusion="2199 2130 2161 1564"/>
<term id="2200" con="Context" args="7 1564 2166 2018"/>
<step id="1105" rule="Decs_None" conclusion="2200 512 2161 2200 2161"/>
<step id="1106" rule="Decs_More" premises="1104 1105" conclusion="2199 2131 32 2200 2161"/>
<step id="1107" rule="E_Id" conclusion="2200 495 2159" witnesses="17"/>
<step id="1108" rule="E_Const" conclusion="2200 1001 65" witnesses="65"/>
<step id="1109" rule="E_Const" conclusion="2200 1001 65" witnesses="65"/>
<step id="1110" rule="E_Id" conclusion="2200 1205 459" witnesses="17"/>
<step id="1111" rule="Exprow_None" conclusion="2200 498 20"/>
<step id="1112" rule="Exprow_More" premises="1110 1111" conclusion="2200 2132 2155"/>
<step id="1113" rule="Exprow_More" premises="1109 1112" conclusion="2200 2133 2156"/>
<step id="1114" rule="Exprow_More" premises="1108 1113" conclusion="2200 2134 2157"/>
<step id="1115" rule="E_Record" premises="1114" conclusion="2200 2135 2158"/>
<step id="1116" rule="E_App" premises="1107 1115" conclusion="2200 2136 1366"/>
<step id="1117" rule="E_Let" premises="1106 1116" conclusion="2199 2137 1366"/>
<step id="1118" rule="Arms_Last" premises="994 1117" conclusion="2143 2138 2030 1366"/>
<step id="1119" rule="E_Fn" premises="1118" conclusion="2143 2139 2031" witnesses="2030"/>
<step id="1120" rule="Bodies_None" conclusion="2143 455 17"/>
<step id="1121" rule="Bodies_More" premises="1119 1120" conclusion="2143 2140 2141"/>
<step id="1122" rule="Rec" premises="982 1121" conclusion="2019 2140 2034" witnesses="2141"/>
<term id="2201" con="Context" args="0 1564 2 2018"/>
<term id="2202" con="DVal" args="343 455 2140"/>
<term id="2203" con="Row" args="2024 10 20"/>
<term id="2204" con="Row" args="2023 1397 2203"/>
<term id="2205" con="Row" args="181 65 2204"/>
<term id="2206" con="Row" args="12 65 2205"/>
<term id="2207" con="Row" args="8 65 2206"/>
<term id="2208" con="Record" args="2207"/>
<term id="2209" con="Arrow" args="2208 1396"/>
<term id="2210" con="Val" args="52 2209"/>
<term id="2211" con="Bind" args="2032 2210 32"/>
<step id="1123" rule="D_Val" premises="979 1122" conclusion="2201 2202 2211 1564"/>
<term id="2212" con="Core" args="2202"/>
<step id="1124" rule="Strdec_Core" premises="1123" conclusion="2201 2212 2211 1564" witnesses="1564"/>
<term id="2213" con="Node" args="2 2032 2210 2"/>
<term id="2214" con="Node" args="2213 370 409 2"/>
<term id="2215" con="Node" args="2 328 333 2214"/>
<term id="2216" con="Node" args="1936 326 114 2215"/>
<term id="2217" con="Node" args="792 312 317 2216"/>
<term id="2218" con="Node" args="2016 279 281 2217"/>
<term id="2219" con="Node" args="1908 217 219 2218"/>
<term id="2220" con="Context" args="7 1564 2 2219"/>
<step id="1125" rule="Valbind_None" conclusion="2220 455 32 32"/>
<string id="2221" value="control"/>
<term id="2222" con="Id" args="2221"/>
<term id="2223" con="PId" args="2222"/>
<term id="2224" con="Arrow" args="1366 1366"/>
<term id="2225" con="Key" args="3 2221"/>
<term id="2226" con="Val" args="52 2224"/>
<term id="2227" con="Bind" args="2225 2226 32"/>
<step id="1126" rule="Rec_Var" conclusion="2220 2223 2224 32 2227"/>
<step id="1127" rule="Heads_None" conclusion="2220 455 17 2227 2227"/>
<int id="2228" value="26"/>
<int id="2229" value="64"/>
<term id="2230" con="CharLit" args="2229"/>
<term id="2231" con="EConst" args="2230"/>
<term id="2232" con="ExpField" args="12 2231 498"/>
<term id="2233" con="ExpField" args="8 1215 2232"/>
<term id="2234" con="ERecord" args="2233"/>
<term id="2235" con="EApp" args="1314 2234"/>
<int id="2236" value="95"/>
<term id="2237" con="CharLit" args="2236"/>
<term id="2238" con="EConst" args="2237"/>
<term id="2239" con="ExpField" args="12 2238 498"/>
<term id="2240" con="ExpField" args="8 1215 2239"/>
<term id="2241" con="ERecord" args="2240"/>
<term id="2242" con="EApp" args="1300 2241"/>
<term id="2243" con="EIf" args="2235 2242 1328"/>
<term id="2244" con="IntLit" args="2229"/>
<term id="2245" con="EConst" args="2244"/>
<term id="2246" con="ExpField" args="12 2245 498"/>
<term id="2247" con="ExpField" args="8 1715 2246"/>
<term id="2248" con="ERecord" args="2247"/>
<term id="2249" con="EApp" args="1713 2248"/>
<term id="2250" con="EApp" args="2116 2249"/>
<term id="2251" con="ExpField" args="8 2250 1823"/>
<term id="2252" con="ERecord" args="2251"/>
<term id="2253" con="EApp" args="830 2252"/>
<term id="2254" con="EIf" args="2243 2253 834"/>
<term id="2255" con="Arm" args="1213 2254 835"/>
<term id="2256" con="EFn" args="2228 2255"/>
<term id="2257" con="Valbind" args="2223 2256 455"/>
<term id="2258" con="Tys" args="2224 17"/>
<step id="1128" rule="Heads_More" premises="1126 1127" conclusion="2220 2257 2258 32 2227"/>
<term id="2259" con="Node" args="2 2225 2226 2"/>
<term id="2260" con="Context" args="7 1564 2259 2219"/>
<step id="1129" rule="P_Var" conclusion="2260 1209 72 32 1339"/>
<term id="2261" con="Bind" args="713 536 1339"/>
<step id="1130" rule="P_Var" conclusion="2260 673 459 1339 2261"/>
<step id="1131" rule="Patrow_None" conclusion="2260 486 1363 2261 2261"/>
<step id="1132" rule="Patrow_More" premises="1130 1131" conclusion="2260 675 1363 1339 2261"/>
<step id="1133" rule="Patrow_More" premises="1129 1132" conclusion="2260 1211 1363 32 2261"/>
<step id="1134" rule="P_Record" premises="1133" conclusion="2260 1212 1364 32 2261"/>
<step id="1135" rule="P_Con" premises="1134" conclusion="2260 1213 1366 32 2261" witnesses="1365"/>
<term id="2262" con="Node" args="2 1262 1338 2193"/>
<term id="2263" con="Node" args="2 2225 2226 2262"/>
<term id="2264" con="Context" args="7 1564 2263 2219"/>
<step id="1136" rule="E_Id" conclusion="2264 1314 1346" witnesses="1347"/>
<step id="1137" rule="E_Id" conclusion="2264 1215 72" witnesses="17"/>
<step id="1138" rule="E_Const" conclusion="2264 2231 72" witnesses="72"/>
<step id="1139" rule="Exprow_None" conclusion="2264 498 20"/>
<step id="1140" rule="Exprow_More" premises="1138 1139" conclusion="2264 2232 1343"/>
<step id="1141" rule="Exprow_More" premises="1137 1140" conclusion="2264 2233 1344"/>
<step id="1142" rule="E_Record" premises="1141" conclusion="2264 2234 1345"/>
<step id="1143" rule="E_App" premises="1136 1142" conclusion="2264 2235 80"/>
<step id="1144" rule="E_Id" conclusion="2264 1300 1346" witnesses="1347"/>
<step id="1145" rule="E_Id" conclusion="2264 1215 72" witnesses="17"/>
<step id="1146" rule="E_Const" conclusion="2264 2238 72" witnesses="72"/>
<step id="1147" rule="Exprow_None" conclusion="2264 498 20"/>
<step id="1148" rule="Exprow_More" premises="1146 1147" conclusion="2264 2239 1343"/>
<step id="1149" rule="Exprow_More" premises="1145 1148" conclusion="2264 2240 1344"/>
<step id="1150" rule="E_Record" premises="1149" conclusion="2264 2241 1345"/>
<step id="1151" rule="E_App" premises="1144 1150" conclusion="2264 2242 80"/>
<step id="1152" rule="E_Id" conclusion="2264 1328 80" witnesses="17"/>
<step id="1153" rule="E_If" premises="1143 1151 1152" conclusion="2264 2243 80"/>
<step id="1154" rule="E_Id" conclusion="2264 830 2198" witnesses="1365"/>
<step id="1155" rule="E_Id" conclusion="2264 2116 149" witnesses="17"/>
<step id="1156" rule="E_Id" conclusion="2264 1713 1045" witnesses="1043"/>
<step id="1157" rule="E_Id" conclusion="2264 1714 192" witnesses="17"/>
<step id="1158" rule="E_Id" conclusion="2264 1215 72" witnesses="17"/>
<step id="1159" rule="E_App" premises="1157 1158" conclusion="2264 1715 65"/>
<step id="1160" rule="E_Const" conclusion="2264 2245 65" witnesses="65"/>
<step id="1161" rule="Exprow_None" conclusion="2264 498 20"/>
<step id="1162" rule="Exprow_More" premises="1160 1161" conclusion="2264 2246 101"/>
<step id="1163" rule="Exprow_More" premises="1159 1162" conclusion="2264 2247 1040"/>
<step id="1164" rule="E_Record" premises="1163" conclusion="2264 2248 1041"/>
<step id="1165" rule="E_App" premises="1156 1164" conclusion="2264 2249 65"/>
<step id="1166" rule="E_App" premises="1155 1165" conclusion="2264 2250 72"/>
<step id="1167" rule="E_Id" conclusion="2264 691 459" witnesses="17"/>
<step id="1168" rule="Exprow_None" conclusion="2264 498 20"/>
<step id="1169" rule="Exprow_More" premises="1167 1168" conclusion="2264 1823 1362"/>
<step id="1170" rule="Exprow_More" premises="1166 1169" conclusion="2264 2251 1363"/>
<step id="1171" rule="E_Record" premises="1170" conclusion="2264 2252 1364"/>
<step id="1172" rule="E_App" premises="1154 1171" conclusion="2264 2253 1366"/>
<step id="1173" rule="E_Id" conclusion="2264 834 1366" witnesses="1365"/>
<step id="1174" rule="E_If" premises="1153 1172 1173" conclusion="2264 2254 1366"/>
<step id="1175" rule="P_Nullary" conclusion="2260 833 1366 32 32" witnesses="1365"/>
<step id="1176" rule="E_Id" conclusion="2260 834 1366" witnesses="1365"/>
<step id="1177" rule="Arms_Last" premises="1175 1176" conclusion="2260 835 1366 1366"/>
<step id="1178" rule="Arms_More" premises="1135 1174 1177" conclusion="2260 2255 1366 1366"/>
<step id="1179" rule="E_Fn" premises="1178" conclusion="2260 2256 2224" witnesses="1366"/>
<step id="1180" rule="Bodies_None" conclusion="2260 455 17"/>
<step id="1181" rule="Bodies_More" premises="1179 1180" conclusion="2260 2257 2258"/>
<step id="1182" rule="Rec" premises="1128 1181" conclusion="2220 2257 2227" witnesses="2258"/>
<term id="2265" con="Context" args="0 1564 2 2219"/>
<term id="2266" con="DVal" args="343 455 2257"/>
<term id="2267" con="Arrow" args="1396 1396"/>
<term id="2268" con="Val" args="52 2267"/>
<term id="2269" con="Bind" args="2225 2268 32"/>
<step id="1183" rule="D_Val" premises="1125 1182" conclusion="2265 2266 2269 1564"/>
<term id="2270" con="Core" args="2266"/>
<step id="1184" rule="Strdec_Core" premises="1183" conclusion="2265 2270 2269 1564" witnesses="1564"/>
<term id="2271" con="Node" args="2 2225 2268 2"/>
<term id="2272" con="Node" args="2 86 91 2271"/>
<term id="2273" con="Node" args="82 84 81 2272"/>
<term id="2274" con="Node" args="588 62 67 2273"/>
<term id="2275" con="Node" args="2274 96 105 629"/>
<term id="2276" con="Node" args="2275 131 133 1907"/>
<term id="2277" con="Node" args="2276 217 219 2218"/>
<term id="2278" con="Context" args="7 1564 2 2277"/>
<step id="1185" rule="Valbind_None" conclusion="2278 455 32 32"/>
<string id="2279" value="escapeML"/>
<term id="2280" con="Id" args="2279"/>
<term id="2281" con="PId" args="2280"/>
<term id="2282" con="Row" args="8 1367 1362"/>
<term id="2283" con="Record" args="2282"/>
<term id="2284" con="Arrow" args="2283 1366"/>
<term id="2285" con="Key" args="3 2279"/>
<term id="2286" con="Val" args="52 2284"/>
<term id="2287" con="Bind" args="2285 2286 32"/>
<step id="1186" rule="Rec_Var" conclusion="2278 2281 2284 32 2287"/>
<step id="1187" rule="Heads_None" conclusion="2278 455 17 2287 2287"/>
<int id="2288" value="27"/>
<term id="2289" con="PatField" args="8 1200"/>
<term id="2290" con="PatField" args="12 1203"/>
<term id="2291" con="patrow_cons" args="2290 486"/>
<term id="2292" con="patrow_cons" args="2289 2291"/>
<term id="2293" con="PRecord" args="2292"/>
<int id="2294" value="94"/>
<term id="2295" con="CharLit" args="2294"/>
<term id="2296" con="PConst" args="2295"/>
<term id="2297" con="PatField" args="8 2296"/>
<term id="2298" con="patrow_cons" args="2297 675"/>
<term id="2299" con="PRecord" args="2298"/>
<term id="2300" con="PCon" args="828 2299"/>
<term id="2301" con="EId" args="2222"/>
<term id="2302" con="EApp" args="1204 691"/>
<term id="2303" con="EApp" args="2301 2302"/>
<int id="2304" value="117"/>
<term id="2305" con="CharLit" args="2304"/>
<term id="2306" con="PConst" args="2305"/>
<term id="2307" con="PatField" args="8 2306"/>
<term id="2308" con="patrow_cons" args="2307 675"/>
<term id="2309" con="PRecord" args="2308"/>
<term id="2310" con="PCon" args="828 2309"/>
<term id="2311" con="EId" args="2021"/>
<term id="2312" con="IntLit" args="236"/>
<term id="2313" con="EConst" args="2312"/>
<term id="2314" con="ExpField" args="2024 691 498"/>
<term id="2315" con="ExpField" args="2023 1204 2314"/>
<term id="2316" con="ExpField" args="181 2313 2315"/>
<term id="2317" con="ExpField" args="12 2313 2316"/>
<term id="2318" con="ExpField" args="8 1723 2317"/>
<term id="2319" con="ERecord" args="2318"/>
<term id="2320" con="EApp" args="2311 2319"/>
<term id="2321" con="EId" args="1943"/>
<term id="2322" con="EApp" args="2321 1215"/>
<string id="2323" value="meant"/>
<term id="2324" con="Id" args="2323"/>
<term id="2325" con="PId" args="2324"/>
<term id="2326" con="PCon" args="828 2325"/>
<term id="2327" con="EId" args="2324"/>
<term id="2328" con="ExpField" args="8 2327 1823"/>
<term id="2329" con="ERecord" args="2328"/>
<term id="2330" con="EApp" args="830 2329"/>
<term id="2331" con="IntLit" args="136"/>
<term id="2332" con="EConst" args="2331"/>
<term id="2333" con="IntLit" args="87"/>
<term id="2334" con="EConst" args="2333"/>
<term id="2335" con="ExpField" args="2024 1205 498"/>
<term id="2336" con="ExpField" args="2023 1204 2335"/>
<term id="2337" con="ExpField" args="181 2334 2336"/>
<term id="2338" con="ExpField" args="12 2334 2337"/>
<term id="2339" con="ExpField" args="8 2332 2338"/>
<term id="2340" con="ERecord" args="2339"/>
<term id="2341" con="EApp" args="2311 2340"/>
<term id="2342" con="Arm" args="833 2341 506"/>
<term id="2343" con="Arm" args="2326 2330 2342"/>
<term id="2344" con="ECase" args="2322 2343"/>
<term id="2345" con="Arm" args="1213 2344 506"/>
<term id="2346" con="Arm" args="2310 2320 2345"/>
<term id="2347" con="Arm" args="2300 2303 2346"/>
<term id="2348" con="Arm" args="833 834 2347"/>
<term id="2349" con="ECase" args="1206 2348"/>
<term id="2350" con="Arm" args="2293 2349 506"/>
<term id="2351" con="EFn" args="2288 2350"/>
<term id="2352" con="Valbind" args="2281 2351 455"/>
<term id="2353" con="Tys" args="2284 17"/>
<step id="1188" rule="Heads_More" premises="1186 1187" conclusion="2278 2352 2353 32 2287"/>
<term id="2354" con="Node" args="2 2285 2286 2"/>
<term id="2355" con="Context" args="7 1564 2354 2277"/>
<step id="1189" rule="P_Var" conclusion="2355 1200 1367 32 1385"/>
<term id="2356" con="Bind" args="1255 536 1385"/>
<step id="1190" rule="P_Var" conclusion="2355 1203 459 1385 2356"/>
<step id="1191" rule="Patrow_None" conclusion="2355 486 2282 2356 2356"/>
<step id="1192" rule="Patrow_More" premises="1190 1191" conclusion="2355 2291 2282 1385 2356"/>
<step id="1193" rule="Patrow_More" premises="1189 1192" conclusion="2355 2292 2282 32 2356"/>
<step id="1194" rule="P_Record" premises="1193" conclusion="2355 2293 2283 32 2356"/>
<term id="2357" con="Node" args="2 1242 1384 1849"/>
<term id="2358" con="Node" args="2 2285 2286 2357"/>
<term id="2359" con="Context" args="7 1564 2358 2277"/>
<step id="1195" rule="E_Id" conclusion="2359 1204 1367" witnesses="17"/>
<step id="1196" rule="E_Id" conclusion="2359 1205 459" witnesses="17"/>
<step id="1197" rule="E_App" premises="1195 1196" conclusion="2359 1206 1366"/>
<step id="1198" rule="P_Nullary" conclusion="2359 833 1366 32 32" witnesses="1365"/>
<step id="1199" rule="E_Id" conclusion="2359 834 1366" witnesses="1365"/>
<step id="1200" rule="P_Const" conclusion="2359 2296 72 32 32"/>
<term id="2360" con="Bind" args="713 536 32"/>
<step id="1201" rule="P_Var" conclusion="2359 673 459 32 2360"/>
<step id="1202" rule="Patrow_None" conclusion="2359 486 1363 2360 2360"/>
<step id="1203" rule="Patrow_More" premises="1201 1202" conclusion="2359 675 1363 32 2360"/>
<step id="1204" rule="Patrow_More" premises="1200 1203" conclusion="2359 2298 1363 32 2360"/>
<step id="1205" rule="P_Record" premises="1204" conclusion="2359 2299 1364 32 2360"/>
<step id="1206" rule="P_Con" premises="1205" conclusion="2359 2300 1366 32 2360" witnesses="1365"/>
<term id="2361" con="Node" args="2 1242 1384 2194"/>
<term id="2362" con="Node" args="2 2285 2286 2361"/>
<term id="2363" con="Context" args="7 1564 2362 2277"/>
<step id="1207" rule="E_Id" conclusion="2363 2301 2224" witnesses="462"/>
<step id="1208" rule="E_Id" conclusion="2363 1204 1367" witnesses="17"/>
<step id="1209" rule="E_Id" conclusion="2363 691 459" witnesses="17"/>
<step id="1210" rule="E_App" premises="1208 1209" conclusion="2363 2302 1366"/>
<step id="1211" rule="E_App" premises="1207 1210" conclusion="2363 2303 1366"/>
<step id="1212" rule="P_Const" conclusion="2359 2306 72 32 32"/>
<step id="1213" rule="P_Var" conclusion="2359 673 459 32 2360"/>
<step id="1214" rule="Patrow_None" conclusion="2359 486 1363 2360 2360"/>
<step id="1215" rule="Patrow_More" premises="1213 1214" conclusion="2359 675 1363 32 2360"/>
<step id="1216" rule="Patrow_More" premises="1212 1215" conclusion="2359 2308 1363 32 2360"/>
<step id="1217" rule="P_Record" premises="1216" conclusion="2359 2309 1364 32 2360"/>
<step id="1218" rule="P_Con" premises="1217" conclusion="2359 2310 1366 32 2360" witnesses="1365"/>
<step id="1219" rule="E_Id" conclusion="2363 2311 2031" witnesses="462"/>
<step id="1220" rule="E_Const" conclusion="2363 1723 65" witnesses="65"/>
<step id="1221" rule="E_Const" conclusion="2363 2313 65" witnesses="65"/>
<step id="1222" rule="E_Const" conclusion="2363 2313 65" witnesses="65"/>
<step id="1223" rule="E_Id" conclusion="2363 1204 1367" witnesses="17"/>
<step id="1224" rule="E_Id" conclusion="2363 691 459" witnesses="17"/>
<step id="1225" rule="Exprow_None" conclusion="2363 498 20"/>
<step id="1226" rule="Exprow_More" premises="1224 1225" conclusion="2363 2314 2025"/>
<step id="1227" rule="Exprow_More" premises="1223 1226" conclusion="2363 2315 2026"/>
<step id="1228" rule="Exprow_More" premises="1222 1227" conclusion="2363 2316 2027"/>
<step id="1229" rule="Exprow_More" premises="1221 1228" conclusion="2363 2317 2028"/>
<step id="1230" rule="Exprow_More" premises="1220 1229" conclusion="2363 2318 2029"/>
<step id="1231" rule="E_Record" premises="1230" conclusion="2363 2319 2030"/>
<step id="1232" rule="E_App" premises="1219 1231" conclusion="2363 2320 1366"/>
<step id="1233" rule="P_Var" conclusion="2359 1209 72 32 1339"/>
<step id="1234" rule="P_Var" conclusion="2359 673 459 1339 2261"/>
<step id="1235" rule="Patrow_None" conclusion="2359 486 1363 2261 2261"/>
<step id="1236" rule="Patrow_More" premises="1234 1235" conclusion="2359 675 1363 1339 2261"/>
<step id="1237" rule="Patrow_More" premises="1233 1236" conclusion="2359 1211 1363 32 2261"/>
<step id="1238" rule="P_Record" premises="1237" conclusion="2359 1212 1364 32 2261"/>
<step id="1239" rule="P_Con" premises="1238" conclusion="2359 1213 1366 32 2261" witnesses="1365"/>
<term id="2364" con="Node" args="1340 1255 536 2193"/>
<term id="2365" con="Node" args="2 1242 1384 2364"/>
<term id="2366" con="Node" args="2 2285 2286 2365"/>
<term id="2367" con="Context" args="7 1564 2366 2277"/>
<step id="1240" rule="E_Id" conclusion="2367 2321 1946" witnesses="17"/>
<step id="1241" rule="E_Id" conclusion="2367 1215 72" witnesses="17"/>
<step id="1242" rule="E_App" premises="1240 1241" conclusion="2367 2322 1945"/>
<term id="2368" con="Key" args="3 2323"/>
<term id="2369" con="Bind" args="2368 1338 32"/>
<step id="1243" rule="P_Var" conclusion="2367 2325 72 32 2369"/>
<step id="1244" rule="P_Con" premises="1243" conclusion="2367 2326 1945 32 2369" witnesses="1347"/>
<term id="2370" con="Node" args="2 2368 1338 2"/>
<term id="2371" con="Node" args="2370 2285 2286 2365"/>
<term id="2372" con="Context" args="7 1564 2371 2277"/>
<step id="1245" rule="E_Id" conclusion="2372 830 2198" witnesses="1365"/>
<step id="1246" rule="E_Id" conclusion="2372 2327 72" witnesses="17"/>
<step id="1247" rule="E_Id" conclusion="2372 691 459" witnesses="17"/>
<step id="1248" rule="Exprow_None" conclusion="2372 498 20"/>
<step id="1249" rule="Exprow_More" premises="1247 1248" conclusion="2372 1823 1362"/>
<step id="1250" rule="Exprow_More" premises="1246 1249" conclusion="2372 2328 1363"/>
<step id="1251" rule="E_Record" premises="1250" conclusion="2372 2329 1364"/>
<step id="1252" rule="E_App" premises="1245 1251" conclusion="2372 2330 1366"/>
<step id="1253" rule="P_Nullary" conclusion="2367 833 1945 32 32" witnesses="1347"/>
<step id="1254" rule="E_Id" conclusion="2367 2311 2031" witnesses="462"/>
<step id="1255" rule="E_Const" conclusion="2367 2332 65" witnesses="65"/>
<step id="1256" rule="E_Const" conclusion="2367 2334 65" witnesses="65"/>
<step id="1257" rule="E_Const" conclusion="2367 2334 65" witnesses="65"/>
<step id="1258" rule="E_Id" conclusion="2367 1204 1367" witnesses="17"/>
<step id="1259" rule="E_Id" conclusion="2367 1205 459" witnesses="17"/>
<step id="1260" rule="Exprow_None" conclusion="2367 498 20"/>
<step id="1261" rule="Exprow_More" premises="1259 1260" conclusion="2367 2335 2025"/>
<step id="1262" rule="Exprow_More" premises="1258 1261" conclusion="2367 2336 2026"/>
<step id="1263" rule="Exprow_More" premises="1257 1262" conclusion="2367 2337 2027"/>
<step id="1264" rule="Exprow_More" premises="1256 1263" conclusion="2367 2338 2028"/>
<step id="1265" rule="Exprow_More" premises="1255 1264" conclusion="2367 2339 2029"/>
<step id="1266" rule="E_Record" premises="1265" conclusion="2367 2340 2030"/>
<step id="1267" rule="E_App" premises="1254 1266" conclusion="2367 2341 1366"/>
<step id="1268" rule="Arms_Last" premises="1253 1267" conclusion="2367 2342 1945 1366"/>
<step id="1269" rule="Arms_More" premises="1244 1252 1268" conclusion="2367 2343 1945 1366"/>
<step id="1270" rule="E_Case" premises="1242 1269" conclusion="2367 2344 1366"/>
<step id="1271" rule="Arms_Last" premises="1239 1270" conclusion="2359 2345 1366 1366"/>
<step id="1272" rule="Arms_More" premises="1218 1232 1271" conclusion="2359 2346 1366 1366"/>
<step id="1273" rule="Arms_More" premises="1206 1211 1272" conclusion="2359 2347 1366 1366"/>
<step id="1274" rule="Arms_More" premises="1198 1199 1273" conclusion="2359 2348 1366 1366"/>
<step id="1275" rule="E_Case" premises="1197 1274" conclusion="2359 2349 1366"/>
<step id="1276" rule="Arms_Last" premises="1194 1275" conclusion="2355 2350 2283 1366"/>
<step id="1277" rule="E_Fn" premises="1276" conclusion="2355 2351 2284" witnesses="2283"/>
<step id="1278" rule="Bodies_None" conclusion="2355 455 17"/>
<step id="1279" rule="Bodies_More" premises="1277 1278" conclusion="2355 2352 2353"/>
<step id="1280" rule="Rec" premises="1188 1279" conclusion="2278 2352 2287" witnesses="2353"/>
<term id="2373" con="Context" args="0 1564 2 2277"/>
<term id="2374" con="DVal" args="343 455 2352"/>
<term id="2375" con="Row" args="8 1397 290"/>
<term id="2376" con="Record" args="2375"/>
<term id="2377" con="Arrow" args="2376 1396"/>
<term id="2378" con="Val" args="52 2377"/>
<term id="2379" con="Bind" args="2285 2378 32"/>
<step id="1281" rule="D_Val" premises="1185 1280" conclusion="2373 2374 2379 1564"/>
<term id="2380" con="Core" args="2374"/>
<step id="1282" rule="Strdec_Core" premises="1281" conclusion="2373 2380 2379 1564" witnesses="1564"/>
<term id="2381" con="Node" args="2 2285 2378 2"/>
<term id="2382" con="Node" args="2 69 73 2381"/>
<term id="2383" con="Node" args="2382 76 81 2"/>
<term id="2384" con="Node" args="2383 84 81 2272"/>
<term id="2385" con="Node" args="588 62 67 2384"/>
<term id="2386" con="Node" args="2385 96 105 629"/>
<term id="2387" con="Node" args="2386 131 133 1907"/>
<term id="2388" con="Node" args="2387 217 219 2218"/>
<term id="2389" con="Context" args="7 1564 2 2388"/>
<step id="1283" rule="Valbind_None" conclusion="2389 455 32 32"/>
<string id="2390" value="character"/>
<term id="2391" con="Id" args="2390"/>
<term id="2392" con="PId" args="2391"/>
<term id="2393" con="Row" args="8 1794 1183"/>
<term id="2394" con="Record" args="2393"/>
<term id="2395" con="Arrow" args="2394 1793"/>
<term id="2396" con="Row" args="8 2395 1795"/>
<term id="2397" con="Record" args="2396"/>
<term id="2398" con="Arrow" args="2397 1794"/>
<term id="2399" con="Key" args="3 2390"/>
<term id="2400" con="Val" args="52 2398"/>
<term id="2401" con="Bind" args="2399 2400 32"/>
<step id="1284" rule="Rec_Var" conclusion="2389 2392 2398 32 2401"/>
<step id="1285" rule="Heads_None" conclusion="2389 455 17 2401 2401"/>
<int id="2402" value="28"/>
<string id="2403" value="escape"/>
<term id="2404" con="Id" args="2403"/>
<term id="2405" con="PId" args="2404"/>
<term id="2406" con="PatField" args="8 2405"/>
<term id="2407" con="patrow_cons" args="2406 1813"/>
<term id="2408" con="PRecord" args="2407"/>
<int id="2409" value="29"/>
<term id="2410" con="PatField" args="8 1987"/>
<term id="2411" con="patrow_cons" args="2410 675"/>
<term id="2412" con="PRecord" args="2411"/>
<term id="2413" con="PCon" args="828 2412"/>
<term id="2414" con="EId" args="2404"/>
<term id="2415" con="ExpField" args="8 1204 1823"/>
<term id="2416" con="ERecord" args="2415"/>
<term id="2417" con="EApp" args="2414 2416"/>
<term id="2418" con="EId" args="1912"/>
<term id="2419" con="EApp" args="2418 1215"/>
<term id="2420" con="ExpField" args="8 1215 1823"/>
<term id="2421" con="ERecord" args="2420"/>
<term id="2422" con="EApp" args="830 2421"/>
<term id="2423" con="EIf" args="2419 2422 834"/>
<term id="2424" con="Arm" args="1213 2423 835"/>
<term id="2425" con="Arm" args="2413 2417 2424"/>
<term id="2426" con="ECase" args="1206 2425"/>
<term id="2427" con="Arm" args="1203 2426 506"/>
<term id="2428" con="EFn" args="2409 2427"/>
<term id="2429" con="Arm" args="2408 2428 506"/>
<term id="2430" con="EFn" args="2402 2429"/>
<term id="2431" con="Valbind" args="2392 2430 455"/>
<term id="2432" con="Tys" args="2398 17"/>
<step id="1286" rule="Heads_More" premises="1284 1285" conclusion="2389 2431 2432 32 2401"/>
<term id="2433" con="Node" args="2 2399 2400 2"/>
<term id="2434" con="Context" args="7 1564 2433 2388"/>
<term id="2435" con="Key" args="3 2403"/>
<term id="2436" con="Val" args="52 2395"/>
<term id="2437" con="Bind" args="2435 2436 32"/>
<step id="1287" rule="P_Var" conclusion="2434 2405 2395 32 2437"/>
<term id="2438" con="Bind" args="1242 1842 2437"/>
<step id="1288" rule="P_Var" conclusion="2434 1200 1794 2437 2438"/>
<step id="1289" rule="Patrow_None" conclusion="2434 486 2396 2438 2438"/>
<step id="1290" rule="Patrow_More" premises="1288 1289" conclusion="2434 1813 2396 2437 2438"/>
<step id="1291" rule="Patrow_More" premises="1287 1290" conclusion="2434 2407 2396 32 2438"/>
<step id="1292" rule="P_Record" premises="1291" conclusion="2434 2408 2397 32 2438"/>
<term id="2439" con="Node" args="1844 2435 2436 2"/>
<term id="2440" con="Node" args="2 2399 2400 2439"/>
<term id="2441" con="Context" args="7 1564 2440 2388"/>
<step id="1293" rule="P_Var" conclusion="2441 1203 459 32 1848"/>
<term id="2442" con="Node" args="1844 2435 2436 1849"/>
<term id="2443" con="Node" args="2 2399 2400 2442"/>
<term id="2444" con="Context" args="7 1564 2443 2388"/>
<step id="1294" rule="E_Id" conclusion="2444 1204 1794" witnesses="17"/>
<step id="1295" rule="E_Id" conclusion="2444 1205 459" witnesses="17"/>
<step id="1296" rule="E_App" premises="1294 1295" conclusion="2444 1206 1793"/>
<step id="1297" rule="P_Const" conclusion="2444 1987 72 32 32"/>
<term id="2445" con="Bind" args="713 1256 32"/>
<step id="1298" rule="P_Var" conclusion="2444 673 460 32 2445"/>
<step id="1299" rule="Patrow_None" conclusion="2444 486 1790 2445 2445"/>
<step id="1300" rule="Patrow_More" premises="1298 1299" conclusion="2444 675 1790 32 2445"/>
<step id="1301" rule="Patrow_More" premises="1297 1300" conclusion="2444 2411 1790 32 2445"/>
<step id="1302" rule="P_Record" premises="1301" conclusion="2444 2412 1791 32 2445"/>
<step id="1303" rule="P_Con" premises="1302" conclusion="2444 2413 1793 32 2445" witnesses="1792"/>
<term id="2446" con="Node" args="2 1255 536 1266"/>
<term id="2447" con="Node" args="1844 2435 2436 2446"/>
<term id="2448" con="Node" args="2 2399 2400 2447"/>
<term id="2449" con="Context" args="7 1564 2448 2388"/>
<step id="1304" rule="E_Id" conclusion="2449 2414 2395" witnesses="17"/>
<step id="1305" rule="E_Id" conclusion="2449 1204 1794" witnesses="17"/>
<step id="1306" rule="E_Id" conclusion="2449 691 460" witnesses="17"/>
<step id="1307" rule="Exprow_None" conclusion="2449 498 20"/>
<step id="1308" rule="Exprow_More" premises="1306 1307" conclusion="2449 1823 1183"/>
<step id="1309" rule="Exprow_More" premises="1305 1308" conclusion="2449 2415 2393"/>
<step id="1310" rule="E_Record" premises="1309" conclusion="2449 2416 2394"/>
<step id="1311" rule="E_App" premises="1304 1310" conclusion="2449 2417 1793"/>
<step id="1312" rule="P_Var" conclusion="2444 1209 72 32 1339"/>
<step id="1313" rule="P_Var" conclusion="2444 673 460 1339 1853"/>
<step id="1314" rule="Patrow_None" conclusion="2444 486 1790 1853 1853"/>
<step id="1315" rule="Patrow_More" premises="1313 1314" conclusion="2444 675 1790 1339 1853"/>
<step id="1316" rule="Patrow_More" premises="1312 1315" conclusion="2444 1211 1790 32 1853"/>
<step id="1317" rule="P_Record" premises="1316" conclusion="2444 1212 1791 32 1853"/>
<step id="1318" rule="P_Con" premises="1317" conclusion="2444 1213 1793 32 1853" witnesses="1792"/>
<term id="2450" con="Node" args="1844 2435 2436 1854"/>
<term id="2451" con="Node" args="2 2399 2400 2450"/>
<term id="2452" con="Context" args="7 1564 2451 2388"/>
<step id="1319" rule="E_Id" conclusion="2452 2418 1294" witnesses="17"/>
<step id="1320" rule="E_Id" conclusion="2452 1215 72" witnesses="17"/>
<step id="1321" rule="E_App" premises="1319 1320" conclusion="2452 2419 80"/>
<term id="2453" con="Arrow" args="1791 1793"/>
<step id="1322" rule="E_Id" conclusion="2452 830 2453" witnesses="1792"/>
<step id="1323" rule="E_Id" conclusion="2452 1215 72" witnesses="17"/>
<step id="1324" rule="E_Id" conclusion="2452 691 460" witnesses="17"/>
<step id="1325" rule="Exprow_None" conclusion="2452 498 20"/>
<step id="1326" rule="Exprow_More" premises="1324 1325" conclusion="2452 1823 1183"/>
<step id="1327" rule="Exprow_More" premises="1323 1326" conclusion="2452 2420 1790"/>
<step id="1328" rule="E_Record" premises="1327" conclusion="2452 2421 1791"/>
<step id="1329" rule="E_App" premises="1322 1328" conclusion="2452 2422 1793"/>
<step id="1330" rule="E_Id" conclusion="2452 834 1793" witnesses="1792"/>
<step id="1331" rule="E_If" premises="1321 1329 1330" conclusion="2452 2423 1793"/>
<step id="1332" rule="P_Nullary" conclusion="2444 833 1793 32 32" witnesses="1792"/>
<step id="1333" rule="E_Id" conclusion="2444 834 1793" witnesses="1792"/>
<step id="1334" rule="Arms_Last" premises="1332 1333" conclusion="2444 835 1793 1793"/>
<step id="1335" rule="Arms_More" premises="1318 1331 1334" conclusion="2444 2424 1793 1793"/>
<step id="1336" rule="Arms_More" premises="1303 1311 1335" conclusion="2444 2425 1793 1793"/>
<step id="1337" rule="E_Case" premises="1296 1336" conclusion="2444 2426 1793"/>
<step id="1338" rule="Arms_Last" premises="1293 1337" conclusion="2441 2427 459 1793"/>
<step id="1339" rule="E_Fn" premises="1338" conclusion="2441 2428 1794" witnesses="459"/>
<step id="1340" rule="Arms_Last" premises="1292 1339" conclusion="2434 2429 2397 1794"/>
<step id="1341" rule="E_Fn" premises="1340" conclusion="2434 2430 2398" witnesses="2397"/>
<step id="1342" rule="Bodies_None" conclusion="2434 455 17"/>
<step id="1343" rule="Bodies_More" premises="1341 1342" conclusion="2434 2431 2432"/>
<step id="1344" rule="Rec" premises="1286 1343" conclusion="2389 2431 2401" witnesses="2432"/>
<term id="2454" con="Context" args="0 1564 2 2388"/>
<term id="2455" con="DVal" args="343 455 2431"/>
<term id="2456" con="Row" args="8 1867 1115"/>
<term id="2457" con="Record" args="2456"/>
<term id="2458" con="Arrow" args="2457 1866"/>
<term id="2459" con="Row" args="8 2458 1868"/>
<term id="2460" con="Record" args="2459"/>
<term id="2461" con="Arrow" args="2460 1867"/>
<term id="2462" con="Val" args="52 2461"/>
<term id="2463" con="Bind" args="2399 2462 32"/>
<step id="1345" rule="D_Val" premises="1283 1344" conclusion="2454 2455 2463 1564"/>
<term id="2464" con="Core" args="2455"/>
<step id="1346" rule="Strdec_Core" premises="1345" conclusion="2454 2464 2463 1564" witnesses="1564"/>
<term id="2465" con="Node" args="2 2399 2462 2"/>
<term id="2466" con="Node" args="2465 115 118 2"/>
<term id="2467" con="Node" args="2466 121 44 627"/>
<term id="2468" con="Node" args="420 107 114 2467"/>
<term id="2469" con="Node" args="2385 96 105 2468"/>
<term id="2470" con="Node" args="2469 131 133 1907"/>
<term id="2471" con="Node" args="2470 217 219 2218"/>
<term id="2472" con="Context" args="7 1564 2 2471"/>
<step id="1347" rule="Valbind_None" conclusion="2472 455 32 32"/>
<string id="2473" value="gap"/>
<term id="2474" con="Id" args="2473"/>
<term id="2475" con="PId" args="2474"/>
<term id="2476" con="Arrow" args="2283 822"/>
<term id="2477" con="Key" args="3 2473"/>
<term id="2478" con="Val" args="52 2476"/>
<term id="2479" con="Bind" args="2477 2478 32"/>
<step id="1348" rule="Rec_Var" conclusion="2472 2475 2476 32 2479"/>
<step id="1349" rule="Heads_None" conclusion="2472 455 17 2479 2479"/>
<int id="2480" value="30"/>
<string id="2481" value="inside"/>
<term id="2482" con="Id" args="2481"/>
<term id="2483" con="PId" args="2482"/>
<term id="2484" con="PatField" args="12 2483"/>
<term id="2485" con="patrow_cons" args="2484 486"/>
<term id="2486" con="patrow_cons" args="2410 2485"/>
<term id="2487" con="PRecord" args="2486"/>
<term id="2488" con="PCon" args="828 2487"/>
<term id="2489" con="EId" args="2482"/>
<term id="2490" con="EApp" args="1204 2489"/>
<term id="2491" con="Dot" args="1638 1360"/>
<term id="2492" con="EId" args="2491"/>
<term id="2493" con="EApp" args="2492 1204"/>
<term id="2494" con="EApp" args="2493 2489"/>
<term id="2495" con="EApp" args="1204 2494"/>
<term id="2496" con="ExpField" args="12 2495 498"/>
<term id="2497" con="ExpField" args="8 2490 2496"/>
<term id="2498" con="ERecord" args="2497"/>
<term id="2499" con="patrow_cons" args="2410 1468"/>
<term id="2500" con="PRecord" args="2499"/>
<term id="2501" con="PCon" args="828 2500"/>
<term id="2502" con="PatField" args="8 2501"/>
<term id="2503" con="patrow_cons" args="2502 1468"/>
<term id="2504" con="PRecord" args="2503"/>
<term id="2505" con="PatField" args="8 503"/>
<term id="2506" con="PatField" args="12 2413"/>
<term id="2507" con="patrow_cons" args="2506 486"/>
<term id="2508" con="patrow_cons" args="2505 2507"/>
<term id="2509" con="PRecord" args="2508"/>
<term id="2510" con="EApp" args="830 691"/>
<term id="2511" con="Arm" args="2509 2510 1995"/>
<term id="2512" con="Arm" args="2504 834 2511"/>
<term id="2513" con="ECase" args="2498 2512"/>
<term id="2514" con="Arm" args="2488 2513 1995"/>
<term id="2515" con="ECase" args="1206 2514"/>
<term id="2516" con="Arm" args="2293 2515 506"/>
<term id="2517" con="EFn" args="2480 2516"/>
<term id="2518" con="Valbind" args="2475 2517 455"/>
<term id="2519" con="Tys" args="2476 17"/>
<step id="1350" rule="Heads_More" premises="1348 1349" conclusion="2472 2518 2519 32 2479"/>
<term id="2520" con="Node" args="2 2477 2478 2"/>
<term id="2521" con="Context" args="7 1564 2520 2471"/>
<step id="1351" rule="P_Var" conclusion="2521 1200 1367 32 1385"/>
<step id="1352" rule="P_Var" conclusion="2521 1203 459 1385 2356"/>
<step id="1353" rule="Patrow_None" conclusion="2521 486 2282 2356 2356"/>
<step id="1354" rule="Patrow_More" premises="1352 1353" conclusion="2521 2291 2282 1385 2356"/>
<step id="1355" rule="Patrow_More" premises="1351 1354" conclusion="2521 2292 2282 32 2356"/>
<step id="1356" rule="P_Record" premises="1355" conclusion="2521 2293 2283 32 2356"/>
<term id="2522" con="Node" args="2 2477 2478 2357"/>
<term id="2523" con="Context" args="7 1564 2522 2471"/>
<step id="1357" rule="E_Id" conclusion="2523 1204 1367" witnesses="17"/>
<step id="1358" rule="E_Id" conclusion="2523 1205 459" witnesses="17"/>
<step id="1359" rule="E_App" premises="1357 1358" conclusion="2523 1206 1366"/>
<step id="1360" rule="P_Const" conclusion="2523 1987 72 32 32"/>
<term id="2524" con="Key" args="3 2481"/>
<term id="2525" con="Bind" args="2524 536 32"/>
<step id="1361" rule="P_Var" conclusion="2523 2483 459 32 2525"/>
<step id="1362" rule="Patrow_None" conclusion="2523 486 1363 2525 2525"/>
<step id="1363" rule="Patrow_More" premises="1361 1362" conclusion="2523 2485 1363 32 2525"/>
<step id="1364" rule="Patrow_More" premises="1360 1363" conclusion="2523 2486 1363 32 2525"/>
<step id="1365" rule="P_Record" premises="1364" conclusion="2523 2487 1364 32 2525"/>
<step id="1366" rule="P_Con" premises="1365" conclusion="2523 2488 1366 32 2525" witnesses="1365"/>
<term id="2526" con="Node" args="2 2524 536 2"/>
<term id="2527" con="Node" args="2526 1242 1384 1849"/>
<term id="2528" con="Node" args="2 2477 2478 2527"/>
<term id="2529" con="Context" args="7 1564 2528 2471"/>
<step id="1367" rule="E_Id" conclusion="2529 1204 1367" witnesses="17"/>
<step id="1368" rule="E_Id" conclusion="2529 2489 459" witnesses="17"/>
<step id="1369" rule="E_App" premises="1367 1368" conclusion="2529 2490 1366"/>
<step id="1370" rule="E_Id" conclusion="2529 1204 1367" witnesses="17"/>
<step id="1371" rule="E_Id" conclusion="2529 2492 1369" witnesses="462"/>
<step id="1372" rule="E_Id" conclusion="2529 1204 1367" witnesses="17"/>
<step id="1373" rule="E_App" premises="1371 1372" conclusion="2529 2493 1368"/>
<step id="1374" rule="E_Id" conclusion="2529 2489 459" witnesses="17"/>
<step id="1375" rule="E_App" premises="1373 1374" conclusion="2529 2494 459"/>
<step id="1376" rule="E_App" premises="1370 1375" conclusion="2529 2495 1366"/>
<step id="1377" rule="Exprow_None" conclusion="2529 498 20"/>
<term id="2530" con="Row" args="12 1366 20"/>
<step id="1378" rule="Exprow_More" premises="1376 1377" conclusion="2529 2496 2530"/>
<term id="2531" con="Row" args="8 1366 2530"/>
<step id="1379" rule="Exprow_More" premises="1369 1378" conclusion="2529 2497 2531"/>
<term id="2532" con="Record" args="2531"/>
<step id="1380" rule="E_Record" premises="1379" conclusion="2529 2498 2532"/>
<step id="1381" rule="P_Const" conclusion="2529 1987 72 32 32"/>
<step id="1382" rule="P_Wild" conclusion="2529 503 459 32 32"/>
<step id="1383" rule="Patrow_None" conclusion="2529 486 1363 32 32"/>
<step id="1384" rule="Patrow_More" premises="1382 1383" conclusion="2529 1468 1363 32 32"/>
<step id="1385" rule="Patrow_More" premises="1381 1384" conclusion="2529 2499 1363 32 32"/>
<step id="1386" rule="P_Record" premises="1385" conclusion="2529 2500 1364 32 32"/>
<step id="1387" rule="P_Con" premises="1386" conclusion="2529 2501 1366 32 32" witnesses="1365"/>
<step id="1388" rule="P_Wild" conclusion="2529 503 1366 32 32"/>
<step id="1389" rule="Patrow_None" conclusion="2529 486 2531 32 32"/>
<step id="1390" rule="Patrow_More" premises="1388 1389" conclusion="2529 1468 2531 32 32"/>
<step id="1391" rule="Patrow_More" premises="1387 1390" conclusion="2529 2503 2531 32 32"/>
<step id="1392" rule="P_Record" premises="1391" conclusion="2529 2504 2532 32 32"/>
<step id="1393" rule="E_Id" conclusion="2529 834 822" witnesses="462"/>
<step id="1394" rule="P_Wild" conclusion="2529 503 1366 32 32"/>
<step id="1395" rule="P_Const" conclusion="2529 1987 72 32 32"/>
<step id="1396" rule="P_Var" conclusion="2529 673 459 32 2360"/>
<step id="1397" rule="Patrow_None" conclusion="2529 486 1363 2360 2360"/>
<step id="1398" rule="Patrow_More" premises="1396 1397" conclusion="2529 675 1363 32 2360"/>
<step id="1399" rule="Patrow_More" premises="1395 1398" conclusion="2529 2411 1363 32 2360"/>
<step id="1400" rule="P_Record" premises="1399" conclusion="2529 2412 1364 32 2360"/>
<step id="1401" rule="P_Con" premises="1400" conclusion="2529 2413 1366 32 2360" witnesses="1365"/>
<step id="1402" rule="Patrow_None" conclusion="2529 486 2531 2360 2360"/>
<step id="1403" rule="Patrow_More" premises="1401 1402" conclusion="2529 2507 2531 32 2360"/>
<step id="1404" rule="Patrow_More" premises="1394 1403" conclusion="2529 2508 2531 32 2360"/>
<step id="1405" rule="P_Record" premises="1404" conclusion="2529 2509 2532 32 2360"/>
<term id="2533" con="Node" args="2526 1242 1384 2194"/>
<term id="2534" con="Node" args="2 2477 2478 2533"/>
<term id="2535" con="Context" args="7 1564 2534 2471"/>
<step id="1406" rule="E_Id" conclusion="2535 830 1514" witnesses="462"/>
<step id="1407" rule="E_Id" conclusion="2535 691 459" witnesses="17"/>
<step id="1408" rule="E_App" premises="1406 1407" conclusion="2535 2510 822"/>
<step id="1409" rule="P_Wild" conclusion="2529 503 2532 32 32"/>
<step id="1410" rule="E_Id" conclusion="2529 834 822" witnesses="462"/>
<step id="1411" rule="Arms_Last" premises="1409 1410" conclusion="2529 1995 2532 822"/>
<step id="1412" rule="Arms_More" premises="1405 1408 1411" conclusion="2529 2511 2532 822"/>
<step id="1413" rule="Arms_More" premises="1392 1393 1412" conclusion="2529 2512 2532 822"/>
<step id="1414" rule="E_Case" premises="1380 1413" conclusion="2529 2513 822"/>
<step id="1415" rule="P_Wild" conclusion="2523 503 1366 32 32"/>
<step id="1416" rule="E_Id" conclusion="2523 834 822" witnesses="462"/>
<step id="1417" rule="Arms_Last" premises="1415 1416" conclusion="2523 1995 1366 822"/>
<step id="1418" rule="Arms_More" premises="1366 1414 1417" conclusion="2523 2514 1366 822"/>
<step id="1419" rule="E_Case" premises="1359 1418" conclusion="2523 2515 822"/>
<step id="1420" rule="Arms_Last" premises="1356 1419" conclusion="2521 2516 2283 822"/>
<step id="1421" rule="E_Fn" premises="1420" conclusion="2521 2517 2476" witnesses="2283"/>
<step id="1422" rule="Bodies_None" conclusion="2521 455 17"/>
<step id="1423" rule="Bodies_More" premises="1421 1422" conclusion="2521 2518 2519"/>
<step id="1424" rule="Rec" premises="1350 1423" conclusion="2472 2518 2479" witnesses="2519"/>
<term id="2536" con="Context" args="0 1564 2 2471"/>
<term id="2537" con="DVal" args="343 455 2518"/>
<term id="2538" con="Arrow" args="2376 372"/>
<term id="2539" con="Val" args="52 2538"/>
<term id="2540" con="Bind" args="2477 2539 32"/>
<step id="1425" rule="D_Val" premises="1347 1424" conclusion="2536 2537 2540 1564"/>
<term id="2541" con="Core" args="2537"/>
<step id="1426" rule="Strdec_Core" premises="1425" conclusion="2536 2541 2540 1564" witnesses="1564"/>
<term id="2542" con="Node" args="2 2477 2539 2"/>
<term id="2543" con="Node" args="2542 248 252 2014"/>
<term id="2544" con="Node" args="377 244 246 2543"/>
<term id="2545" con="Node" args="2544 279 281 2217"/>
<term id="2546" con="Node" args="2470 217 219 2545"/>
<term id="2547" con="Context" args="7 1564 2 2546"/>
<step id="1427" rule="Valbind_None" conclusion="2547 455 32 32"/>
<string id="2548" value="afterGaps"/>
<term id="2549" con="Id" args="2548"/>
<term id="2550" con="PId" args="2549"/>
<term id="2551" con="Arrow" args="2283 459"/>
<term id="2552" con="Key" args="3 2548"/>
<term id="2553" con="Val" args="52 2551"/>
<term id="2554" con="Bind" args="2552 2553 32"/>
<step id="1428" rule="Rec_Var" conclusion="2547 2550 2551 32 2554"/>
<step id="1429" rule="Heads_None" conclusion="2547 455 17 2554 2554"/>
<int id="2555" value="31"/>
<term id="2556" con="EId" args="2474"/>
<term id="2557" con="ExpField" args="8 1204 2118"/>
<term id="2558" con="ERecord" args="2557"/>
<term id="2559" con="EApp" args="2556 2558"/>
<term id="2560" con="PCon" args="828 673"/>
<term id="2561" con="EId" args="2549"/>
<term id="2562" con="EApp" args="2561 2416"/>
<term id="2563" con="Arm" args="2560 2562 1219"/>
<term id="2564" con="ECase" args="2559 2563"/>
<term id="2565" con="Arm" args="2293 2564 506"/>
<term id="2566" con="EFn" args="2555 2565"/>
<term id="2567" con="Valbind" args="2550 2566 455"/>
<term id="2568" con="Tys" args="2551 17"/>
<step id="1430" rule="Heads_More" premises="1428 1429" conclusion="2547 2567 2568 32 2554"/>
<term id="2569" con="Node" args="2 2552 2553 2"/>
<term id="2570" con="Context" args="7 1564 2569 2546"/>
<step id="1431" rule="P_Var" conclusion="2570 1200 1367 32 1385"/>
<step id="1432" rule="P_Var" conclusion="2570 1203 459 1385 2356"/>
<step id="1433" rule="Patrow_None" conclusion="2570 486 2282 2356 2356"/>
<step id="1434" rule="Patrow_More" premises="1432 1433" conclusion="2570 2291 2282 1385 2356"/>
<step id="1435" rule="Patrow_More" premises="1431 1434" conclusion="2570 2292 2282 32 2356"/>
<step id="1436" rule="P_Record" premises="1435" conclusion="2570 2293 2283 32 2356"/>
<term id="2571" con="Node" args="2 2552 2553 2357"/>
<term id="2572" con="Context" args="7 1564 2571 2546"/>
<step id="1437" rule="E_Id" conclusion="2572 2556 2476" witnesses="462"/>
<step id="1438" rule="E_Id" conclusion="2572 1204 1367" witnesses="17"/>
<step id="1439" rule="E_Id" conclusion="2572 1205 459" witnesses="17"/>
<step id="1440" rule="Exprow_None" conclusion="2572 498 20"/>
<step id="1441" rule="Exprow_More" premises="1439 1440" conclusion="2572 2118 1362"/>
<step id="1442" rule="Exprow_More" premises="1438 1441" conclusion="2572 2557 2282"/>
<step id="1443" rule="E_Record" premises="1442" conclusion="2572 2558 2283"/>
<step id="1444" rule="E_App" premises="1437 1443" conclusion="2572 2559 822"/>
<step id="1445" rule="P_Var" conclusion="2572 673 459 32 2360"/>
<step id="1446" rule="P_Con" premises="1445" conclusion="2572 2560 822 32 2360" witnesses="462"/>
<term id="2573" con="Node" args="2 2552 2553 2361"/>
<term id="2574" con="Context" args="7 1564 2573 2546"/>
<step id="1447" rule="E_Id" conclusion="2574 2561 2551" witnesses="17"/>
<step id="1448" rule="E_Id" conclusion="2574 1204 1367" witnesses="17"/>
<step id="1449" rule="E_Id" conclusion="2574 691 459" witnesses="17"/>
<step id="1450" rule="Exprow_None" conclusion="2574 498 20"/>
<step id="1451" rule="Exprow_More" premises="1449 1450" conclusion="2574 1823 1362"/>
<step id="1452" rule="Exprow_More" premises="1448 1451" conclusion="2574 2415 2282"/>
<step id="1453" rule="E_Record" premises="1452" conclusion="2574 2416 2283"/>
<step id="1454" rule="E_App" premises="1447 1453" conclusion="2574 2562 459"/>
<step id="1455" rule="P_Nullary" conclusion="2572 833 822 32 32" witnesses="462"/>
<step id="1456" rule="E_Id" conclusion="2572 1205 459" witnesses="17"/>
<step id="1457" rule="Arms_Last" premises="1455 1456" conclusion="2572 1219 822 459"/>
<step id="1458" rule="Arms_More" premises="1446 1454 1457" conclusion="2572 2563 822 459"/>
<step id="1459" rule="E_Case" premises="1444 1458" conclusion="2572 2564 459"/>
<step id="1460" rule="Arms_Last" premises="1436 1459" conclusion="2570 2565 2283 459"/>
<step id="1461" rule="E_Fn" premises="1460" conclusion="2570 2566 2551" witnesses="2283"/>
<step id="1462" rule="Bodies_None" conclusion="2570 455 17"/>
<step id="1463" rule="Bodies_More" premises="1461 1462" conclusion="2570 2567 2568"/>
<step id="1464" rule="Rec" premises="1430 1463" conclusion="2547 2567 2554" witnesses="2568"/>
<term id="2575" con="Context" args="0 1564 2 2546"/>
<term id="2576" con="DVal" args="343 455 2567"/>
<term id="2577" con="Arrow" args="2376 10"/>
<term id="2578" con="Val" args="52 2577"/>
<term id="2579" con="Bind" args="2552 2578 32"/>
<step id="1465" rule="D_Val" premises="1427 1464" conclusion="2575 2576 2579 1564"/>
<term id="2580" con="Core" args="2576"/>
<step id="1466" rule="Strdec_Core" premises="1465" conclusion="2575 2580 2579 1564" witnesses="1564"/>
<term id="2581" con="Node" args="2 2552 2578 2"/>
<term id="2582" con="Node" args="2 744 745 2581"/>
<term id="2583" con="Node" args="2582 298 307 2"/>
<term id="2584" con="Node" args="568 296 165 2583"/>
<term id="2585" con="Node" args="287 289 294 2584"/>
<term id="2586" con="Node" args="2585 312 317 2216"/>
<term id="2587" con="Node" args="2544 279 281 2586"/>
<term id="2588" con="Node" args="2470 217 219 2587"/>
<term id="2589" con="Context" args="7 1564 2 2588"/>
<step id="1467" rule="Valbind_None" conclusion="2589 455 32 32"/>
<string id="2590" value="scanML"/>
<term id="2591" con="Id" args="2590"/>
<term id="2592" con="PId" args="2591"/>
<term id="2593" con="Arrow" args="1367 1367"/>
<term id="2594" con="Key" args="3 2590"/>
<term id="2595" con="Val" args="52 2593"/>
<term id="2596" con="Bind" args="2594 2595 32"/>
<step id="1468" rule="Rec_Var" conclusion="2589 2592 2593 32 2596"/>
<step id="1469" rule="Heads_None" conclusion="2589 455 17 2596 2596"/>
<int id="2597" value="33"/>
<term id="2598" con="EId" args="2391"/>
<term id="2599" con="EId" args="2280"/>
<term id="2600" con="ExpField" args="8 2599 2084"/>
<term id="2601" con="ERecord" args="2600"/>
<term id="2602" con="EApp" args="2598 2601"/>
<term id="2603" con="EApp" args="2561 2558"/>
<term id="2604" con="EApp" args="2602 2603"/>
<term id="2605" con="ExpField" args="12 2562 498"/>
<term id="2606" con="ExpField" args="8 1215 2605"/>
<term id="2607" con="ERecord" args="2606"/>
<term id="2608" con="EApp" args="830 2607"/>
<term id="2609" con="Arm" args="1213 2608 835"/>
<term id="2610" con="ECase" args="2604 2609"/>
<term id="2611" con="Arm" args="1203 2610 506"/>
<term id="2612" con="EFn" args="2597 2611"/>
<term id="2613" con="Arm" args="1200 2612 506"/>
<term id="2614" con="EFn" args="1301 2613"/>
<term id="2615" con="Valbind" args="2592 2614 455"/>
<term id="2616" con="Tys" args="2593 17"/>
<step id="1470" rule="Heads_More" premises="1468 1469" conclusion="2589 2615 2616 32 2596"/>
<term id="2617" con="Node" args="2 2594 2595 2"/>
<term id="2618" con="Context" args="7 1564 2617 2588"/>
<step id="1471" rule="P_Var" conclusion="2618 1200 1367 32 1385"/>
<term id="2619" con="Node" args="2 2594 2595 1386"/>
<term id="2620" con="Context" args="7 1564 2619 2588"/>
<step id="1472" rule="P_Var" conclusion="2620 1203 459 32 1848"/>
<term id="2621" con="Node" args="2 2594 2595 2357"/>
<term id="2622" con="Context" args="7 1564 2621 2588"/>
<term id="2623" con="Row" args="8 2284 2184"/>
<term id="2624" con="Record" args="2623"/>
<term id="2625" con="Arrow" args="2624 1367"/>
<step id="1473" rule="E_Id" conclusion="2622 2598 2625" witnesses="2189"/>
<step id="1474" rule="E_Id" conclusion="2622 2599 2284" witnesses="462"/>
<step id="1475" rule="E_Id" conclusion="2622 1204 1367" witnesses="17"/>
<step id="1476" rule="Exprow_None" conclusion="2622 498 20"/>
<step id="1477" rule="Exprow_More" premises="1475 1476" conclusion="2622 2084 2184"/>
<step id="1478" rule="Exprow_More" premises="1474 1477" conclusion="2622 2600 2623"/>
<step id="1479" rule="E_Record" premises="1478" conclusion="2622 2601 2624"/>
<step id="1480" rule="E_App" premises="1473 1479" conclusion="2622 2602 1367"/>
<step id="1481" rule="E_Id" conclusion="2622 2561 2551" witnesses="462"/>
<step id="1482" rule="E_Id" conclusion="2622 1204 1367" witnesses="17"/>
<step id="1483" rule="E_Id" conclusion="2622 1205 459" witnesses="17"/>
<step id="1484" rule="Exprow_None" conclusion="2622 498 20"/>
<step id="1485" rule="Exprow_More" premises="1483 1484" conclusion="2622 2118 1362"/>
<step id="1486" rule="Exprow_More" premises="1482 1485" conclusion="2622 2557 2282"/>
<step id="1487" rule="E_Record" premises="1486" conclusion="2622 2558 2283"/>
<step id="1488" rule="E_App" premises="1481 1487" conclusion="2622 2603 459"/>
<step id="1489" rule="E_App" premises="1480 1488" conclusion="2622 2604 1366"/>
<step id="1490" rule="P_Var" conclusion="2622 1209 72 32 1339"/>
<step id="1491" rule="P_Var" conclusion="2622 673 459 1339 2261"/>
<step id="1492" rule="Patrow_None" conclusion="2622 486 1363 2261 2261"/>
<step id="1493" rule="Patrow_More" premises="1491 1492" conclusion="2622 675 1363 1339 2261"/>
<step id="1494" rule="Patrow_More" premises="1490 1493" conclusion="2622 1211 1363 32 2261"/>
<step id="1495" rule="P_Record" premises="1494" conclusion="2622 1212 1364 32 2261"/>
<step id="1496" rule="P_Con" premises="1495" conclusion="2622 1213 1366 32 2261" witnesses="1365"/>
<term id="2626" con="Node" args="2 2594 2595 2365"/>
<term id="2627" con="Context" args="7 1564 2626 2588"/>
<step id="1497" rule="E_Id" conclusion="2627 830 2198" witnesses="1365"/>
<step id="1498" rule="E_Id" conclusion="2627 1215 72" witnesses="17"/>
<step id="1499" rule="E_Id" conclusion="2627 2561 2551" witnesses="462"/>
<step id="1500" rule="E_Id" conclusion="2627 1204 1367" witnesses="17"/>
<step id="1501" rule="E_Id" conclusion="2627 691 459" witnesses="17"/>
<step id="1502" rule="Exprow_None" conclusion="2627 498 20"/>
<step id="1503" rule="Exprow_More" premises="1501 1502" conclusion="2627 1823 1362"/>
<step id="1504" rule="Exprow_More" premises="1500 1503" conclusion="2627 2415 2282"/>
<step id="1505" rule="E_Record" premises="1504" conclusion="2627 2416 2283"/>
<step id="1506" rule="E_App" premises="1499 1505" conclusion="2627 2562 459"/>
<step id="1507" rule="Exprow_None" conclusion="2627 498 20"/>
<step id="1508" rule="Exprow_More" premises="1506 1507" conclusion="2627 2605 1362"/>
<step id="1509" rule="Exprow_More" premises="1498 1508" conclusion="2627 2606 1363"/>
<step id="1510" rule="E_Record" premises="1509" conclusion="2627 2607 1364"/>
<step id="1511" rule="E_App" premises="1497 1510" conclusion="2627 2608 1366"/>
<step id="1512" rule="P_Nullary" conclusion="2622 833 1366 32 32" witnesses="1365"/>
<step id="1513" rule="E_Id" conclusion="2622 834 1366" witnesses="1365"/>
<step id="1514" rule="Arms_Last" premises="1512 1513" conclusion="2622 835 1366 1366"/>
<step id="1515" rule="Arms_More" premises="1496 1511 1514" conclusion="2622 2609 1366 1366"/>
<step id="1516" rule="E_Case" premises="1489 1515" conclusion="2622 2610 1366"/>
<step id="1517" rule="Arms_Last" premises="1472 1516" conclusion="2620 2611 459 1366"/>
<step id="1518" rule="E_Fn" premises="1517" conclusion="2620 2612 1367" witnesses="459"/>
<step id="1519" rule="Arms_Last" premises="1471 1518" conclusion="2618 2613 1367 1367"/>
<step id="1520" rule="E_Fn" premises="1519" conclusion="2618 2614 2593" witnesses="1367"/>
<step id="1521" rule="Bodies_None" conclusion="2618 455 17"/>
<step id="1522" rule="Bodies_More" premises="1520 1521" conclusion="2618 2615 2616"/>
<step id="1523" rule="Rec" premises="1470 1522" conclusion="2589 2615 2596" witnesses="2616"/>
<term id="2628" con="Context" args="0 1564 2 2588"/>
<term id="2629" con="DVal" args="343 455 2615"/>
<term id="2630" con="Arrow" args="1397 1397"/>
<term id="2631" con="Val" args="52 2630"/>
<term id="2632" con="Bind" args="2594 2631 32"/>
<step id="1524" rule="D_Val" premises="1467 1523" conclusion="2628 2629 2632 1564"/>
<term id="2633" con="Core" args="2629"/>
<step id="1525" rule="Strdec_Core" premises="1524" conclusion="2628 2633 2632 1564" witnesses="1564"/>
<term id="2634" con="Node" args="2 2594 2631 2"/>
<term id="2635" con="Node" args="2634 283 286 2"/>
<term id="2636" con="Node" args="2635 289 294 2584"/>
<term id="2637" con="Node" args="2636 312 317 2216"/>
<term id="2638" con="Node" args="2544 279 281 2637"/>
<term id="2639" con="Node" args="2470 217 219 2638"/>
<term id="2640" con="Context" args="0 1564 2 2639"/>
<term id="2641" con="Bind" args="1947 1948 1915"/>
<term id="2642" con="Bind" args="2032 2210 2641"/>
<term id="2643" con="Bind" args="2225 2268 2642"/>
<term id="2644" con="Bind" args="2285 2378 2643"/>
<term id="2645" con="Bind" args="2399 2462 2644"/>
<term id="2646" con="Bind" args="2477 2539 2645"/>
<term id="2647" con="Bind" args="2552 2578 2646"/>
<term id="2648" con="Bind" args="2594 2631 2647"/>
<step id="1526" rule="Strdecs_None" conclusion="2640 864 2648 2640 2648"/>
<term id="2649" con="strdecs_cons" args="2633 864"/>
<step id="1527" rule="Strdecs_More" premises="1525 1526" conclusion="2628 2649 2647 2640 2648"/>
<term id="2650" con="strdecs_cons" args="2580 2649"/>
<step id="1528" rule="Strdecs_More" premises="1466 1527" conclusion="2575 2650 2646 2640 2648"/>
<term id="2651" con="strdecs_cons" args="2541 2650"/>
<step id="1529" rule="Strdecs_More" premises="1426 1528" conclusion="2536 2651 2645 2640 2648"/>
<term id="2652" con="strdecs_cons" args="2464 2651"/>
<step id="1530" rule="Strdecs_More" premises="1346 1529" conclusion="2454 2652 2644 2640 2648"/>
<term id="2653" con="strdecs_cons" args="2380 2652"/>
<step id="1531" rule="Strdecs_More" premises="1282 1530" conclusion="2373 2653 2643 2640 2648"/>
<term id="2654" con="strdecs_cons" args="2270 2653"/>
<step id="1532" rule="Strdecs_More" premises="1184 1531" conclusion="2265 2654 2642 2640 2648"/>
<term id="2655" con="strdecs_cons" args="2212 2654"/>
<step id="1533" rule="Strdecs_More" premises="1124 1532" conclusion="2201 2655 2641 2640 2648"/>
<term id="2656" con="strdecs_cons" args="2012 2655"/>
<step id="1534" rule="Strdecs_More" premises="978 1533" conclusion="2010 2656 1915 2640 2648"/>
<term id="2657" con="strdecs_cons" args="1935 2656"/>
<step id="1535" rule="Strdecs_More" premises="920 1534" conclusion="1933 2657 32 2640 2648"/>
<term id="2658" con="Struct" args="2657"/>
<step id="1536" rule="S_Struct" premises="1535" conclusion="1933 2658 2648 1564"/>
<string id="2659" value="_Escapes"/>
<term id="2660" con="Key" args="929 2659"/>
<term id="2661" con="Str" args="2648"/>
<term id="2662" con="Bind" args="2660 2661 32"/>
<step id="1537" rule="Strbind_None" conclusion="1933 928 2662 2662 1564"/>
<term id="2663" con="Strbind" args="2659 2658 928"/>
<step id="1538" rule="Strbind_More" premises="1536 1537" conclusion="1933 2663 32 2662 1564"/>
<term id="2664" con="Structure" args="2663"/>
<step id="1539" rule="Strdec_Structure" premises="1538" conclusion="1933 2664 2662 1564"/>
<term id="2665" con="Strdec" args="2664"/>
<step id="1540" rule="Topdec_Strdec" premises="1539" conclusion="1933 2665 2662 1564"/>
<term id="2666" con="Node" args="2 2660 2661 2"/>
<term id="2667" con="Node" args="2666 619 67 2"/>
<term id="2668" con="Node" args="2667 122 125 606"/>
<term id="2669" con="Node" args="119 121 44 2668"/>
<term id="2670" con="Node" args="420 107 114 2669"/>
<term id="2671" con="Node" args="589 96 105 2670"/>
<term id="2672" con="Node" args="2671 131 133 1907"/>
<term id="2673" con="Node" args="2672 217 219 815"/>
<term id="2674" con="Context" args="0 1564 2 2673"/>
<step id="1541" rule="Tys_None" conclusion="2674 340 17"/>
<step id="1542" rule="Ty_Con" premises="1541" conclusion="2674 342 65"/>
<step id="1543" rule="Type_Function" premises="1542" conclusion="2674 343 342 65"/>
<term id="2675" con="Bind" args="208 209 32"/>
<step id="1544" rule="Typbind_None" conclusion="2674 344 2675 2675"/>
<term id="2676" con="Typbind" args="343 63 342"/>
<term id="2677" con="typbinds_cons" args="2676 344"/>
<step id="1545" rule="Typbind_More" premises="1543 1544" conclusion="2674 2677 32 2675"/>
<term id="2678" con="DType" args="2677"/>
<step id="1546" rule="D_Type" premises="1545" conclusion="2674 2678 2675 1564"/>
<term id="2679" con="Core" args="2678"/>
<step id="1547" rule="Strdec_Core" premises="1546" conclusion="2674 2679 2675 1564" witnesses="1564"/>
<term id="2680" con="Context" args="7 1564 2 2673"/>
<step id="1548" rule="Valbind_None" conclusion="2680 455 32 32"/>
<string id="2681" value="narrow"/>
<term id="2682" con="Id" args="2681"/>
<term id="2683" con="PId" args="2682"/>
<term id="2684" con="Arrow" args="322 65"/>
<term id="2685" con="Key" args="3 2681"/>
<term id="2686" con="Val" args="52 2684"/>
<term id="2687" con="Bind" args="2685 2686 32"/>
<step id="1549" rule="Rec_Var" conclusion="2680 2683 2684 32 2687"/>
<step id="1550" rule="Heads_None" conclusion="2680 455 17 2687 2687"/>
<term id="2688" con="LargeLit" args="0"/>
<term id="2689" con="PConst" args="2688"/>
<term id="2690" con="Id" args="318"/>
<term id="2691" con="TyCon" args="340 2690"/>
<term id="2692" con="PTyped" args="2689 2691"/>
<int id="2693" value="-1"/>
<term id="2694" con="LargeLit" args="2693"/>
<term id="2695" con="PConst" args="2694"/>
<term id="2696" con="IntLit" args="2693"/>
<term id="2697" con="EConst" args="2696"/>
<term id="2698" con="IntLit" args="11"/>
<term id="2699" con="EConst" args="2698"/>
<term id="2700" con="EId" args="2682"/>
<term id="2701" con="Id" args="50"/>
<term id="2702" con="EId" args="2701"/>
<term id="2703" con="LargeLit" args="11"/>
<term id="2704" con="EConst" args="2703"/>
<term id="2705" con="ExpField" args="12 2704 498"/>
<term id="2706" con="ExpField" args="8 975 2705"/>
<term id="2707" con="ERecord" args="2706"/>
<term id="2708" con="EApp" args="2702 2707"/>
<term id="2709" con="EApp" args="2700 2708"/>
<term id="2710" con="ExpField" args="12 2709 498"/>
<term id="2711" con="ExpField" args="8 2699 2710"/>
<term id="2712" con="ERecord" args="2711"/>
<term id="2713" con="EApp" args="2098 2712"/>
<term id="2714" con="Id" args="226"/>
<term id="2715" con="EId" args="2714"/>
<term id="2716" con="EApp" args="2715 2707"/>
<term id="2717" con="EConst" args="2688"/>
<term id="2718" con="ExpField" args="12 2717 498"/>
<term id="2719" con="ExpField" args="8 2716 2718"/>
<term id="2720" con="ERecord" args="2719"/>
<term id="2721" con="EApp" args="1309 2720"/>
<term id="2722" con="EIf" args="2721 1001 984"/>
<term id="2723" con="ExpField" args="12 2722 498"/>
<term id="2724" con="ExpField" args="8 2713 2723"/>
<term id="2725" con="ERecord" args="2724"/>
<term id="2726" con="EApp" args="982 2725"/>
<term id="2727" con="Arm" args="963 2726 506"/>
<term id="2728" con="Arm" args="2695 2697 2727"/>
<term id="2729" con="Arm" args="2692 1001 2728"/>
<term id="2730" con="EFn" args="1990 2729"/>
<term id="2731" con="Valbind" args="2683 2730 455"/>
<term id="2732" con="Tys" args="2684 17"/>
<step id="1551" rule="Heads_More" premises="1549 1550" conclusion="2680 2731 2732 32 2687"/>
<term id="2733" con="Node" args="2 2685 2686 2"/>
<term id="2734" con="Context" args="7 1564 2733 2673"/>
<step id="1552" rule="P_Const" conclusion="2734 2689 322 32 32"/>
<step id="1553" rule="Tys_None" conclusion="2734 340 17"/>
<step id="1554" rule="Ty_Con" premises="1553" conclusion="2734 2691 322"/>
<step id="1555" rule="P_Typed" premises="1552 1554" conclusion="2734 2692 322 32 32"/>
<step id="1556" rule="E_Const" conclusion="2734 1001 65" witnesses="65"/>
<step id="1557" rule="P_Const" conclusion="2734 2695 322 32 32"/>
<step id="1558" rule="E_Const" conclusion="2734 2697 65" witnesses="65"/>
<term id="2735" con="Val" args="52 322"/>
<term id="2736" con="Bind" args="1018 2735 32"/>
<step id="1559" rule="P_Var" conclusion="2734 963 322 32 2736"/>
<term id="2737" con="Node" args="2 1018 2735 2"/>
<term id="2738" con="Node" args="2737 2685 2686 2"/>
<term id="2739" con="Context" args="7 1564 2738 2673"/>
<step id="1560" rule="E_Id" conclusion="2739 982 1045" witnesses="1043"/>
<step id="1561" rule="E_Id" conclusion="2739 2098 1045" witnesses="1043"/>
<step id="1562" rule="E_Const" conclusion="2739 2699 65" witnesses="65"/>
<step id="1563" rule="E_Id" conclusion="2739 2700 2684" witnesses="17"/>
<term id="2740" con="Row" args="12 322 20"/>
<term id="2741" con="Row" args="8 322 2740"/>
<term id="2742" con="Record" args="2741"/>
<term id="2743" con="Arrow" args="2742 322"/>
<term id="2744" con="Tys" args="322 17"/>
<step id="1564" rule="E_Id" conclusion="2739 2702 2743" witnesses="2744"/>
<step id="1565" rule="E_Id" conclusion="2739 975 322" witnesses="17"/>
<step id="1566" rule="E_Const" conclusion="2739 2704 322" witnesses="322"/>
<step id="1567" rule="Exprow_None" conclusion="2739 498 20"/>
<step id="1568" rule="Exprow_More" premises="1566 1567" conclusion="2739 2705 2740"/>
<step id="1569" rule="Exprow_More" premises="1565 1568" conclusion="2739 2706 2741"/>
<step id="1570" rule="E_Record" premises="1569" conclusion="2739 2707 2742"/>
<step id="1571" rule="E_App" premises="1564 1570" conclusion="2739 2708 322"/>
<step id="1572" rule="E_App" premises="1563 1571" conclusion="2739 2709 65"/>
<step id="1573" rule="Exprow_None" conclusion="2739 498 20"/>
<step id="1574" rule="Exprow_More" premises="1572 1573" conclusion="2739 2710 101"/>
<step id="1575" rule="Exprow_More" premises="1562 1574" conclusion="2739 2711 1040"/>
<step id="1576" rule="E_Record" premises="1575" conclusion="2739 2712 1041"/>
<step id="1577" rule="E_App" premises="1561 1576" conclusion="2739 2713 65"/>
<term id="2745" con="Arrow" args="2742 80"/>
<step id="1578" rule="E_Id" conclusion="2739 1309 2745" witnesses="2744"/>
<step id="1579" rule="E_Id" conclusion="2739 2715 2743" witnesses="2744"/>
<step id="1580" rule="E_Id" conclusion="2739 975 322" witnesses="17"/>
<step id="1581" rule="E_Const" conclusion="2739 2704 322" witnesses="322"/>
<step id="1582" rule="Exprow_None" conclusion="2739 498 20"/>
<step id="1583" rule="Exprow_More" premises="1581 1582" conclusion="2739 2705 2740"/>
<step id="1584" rule="Exprow_More" premises="1580 1583" conclusion="2739 2706 2741"/>
<step id="1585" rule="E_Record" premises="1584" conclusion="2739 2707 2742"/>
<step id="1586" rule="E_App" premises="1579 1585" conclusion="2739 2716 322"/>
<step id="1587" rule="E_Const" conclusion="2739 2717 322" witnesses="322"/>
<step id="1588" rule="Exprow_None" conclusion="2739 498 20"/>
<step id="1589" rule="Exprow_More" premises="1587 1588" conclusion="2739 2718 2740"/>
<step id="1590" rule="Exprow_More" premises="1586 1589" conclusion="2739 2719 2741"/>
<step id="1591" rule="E_Record" premises="1590" conclusion="2739 2720 2742"/>
<step id="1592" rule="E_App" premises="1578 1591" conclusion="2739 2721 80"/>
<step id="1593" rule="E_Const" conclusion="2739 1001 65" witnesses="65"/>
<step id="1594" rule="E_Const" conclusion="2739 984 65" witnesses="65"/>
<step id="1595" rule="E_If" premises="1592 1593 1594" conclusion="2739 2722 65"/>
<step id="1596" rule="Exprow_None" conclusion="2739 498 20"/>
<step id="1597" rule="Exprow_More" premises="1595 1596" conclusion="2739 2723 101"/>
<step id="1598" rule="Exprow_More" premises="1577 1597" conclusion="2739 2724 1040"/>
<step id="1599" rule="E_Record" premises="1598" conclusion="2739 2725 1041"/>
<step id="1600" rule="E_App" premises="1560 1599" conclusion="2739 2726 65"/>
<step id="1601" rule="Arms_Last" premises="1559 1600" conclusion="2734 2727 322 65"/>
<step id="1602" rule="Arms_More" premises="1557 1558 1601" conclusion="2734 2728 322 65"/>
<step id="1603" rule="Arms_More" premises="1555 1556 1602" conclusion="2734 2729 322 65"/>
<step id="1604" rule="E_Fn" premises="1603" conclusion="2734 2730 2684" witnesses="322"/>
<step id="1605" rule="Bodies_None" conclusion="2734 455 17"/>
<step id="1606" rule="Bodies_More" premises="1604 1605" conclusion="2734 2731 2732"/>
<step id="1607" rule="Rec" premises="1551 1606" conclusion="2680 2731 2687" witnesses="2732"/>
<term id="2746" con="DVal" args="343 455 2731"/>
<step id="1608" rule="D_Val" premises="1548 1607" conclusion="2674 2746 2687 1564"/>
<term id="2747" con="Core" args="2746"/>
<step id="1609" rule="Strdec_Core" premises="1608" conclusion="2674 2747 2687 1564" witnesses="1564"/>
<term id="2748" con="Node" args="2733 328 333 430"/>
<term id="2749" con="Node" args="324 326 114 2748"/>
<term id="2750" con="Node" args="792 312 317 2749"/>
<term id="2751" con="Node" args="814 279 281 2750"/>
<term id="2752" con="Node" args="2672 217 219 2751"/>
<term id="2753" con="Context" args="7 1564 2 2752"/>
<step id="1610" rule="Valbind_None" conclusion="2753 455 32 32"/>
<string id="2754" value="fromLarge"/>
<term id="2755" con="Id" args="2754"/>
<term id="2756" con="PId" args="2755"/>
<term id="2757" con="Key" args="3 2754"/>
<term id="2758" con="Bind" args="2757 2686 32"/>
<step id="1611" rule="Rec_Var" conclusion="2753 2756 2684 32 2758"/>
<step id="1612" rule="Heads_None" conclusion="2753 455 17 2758 2758"/>
<int id="2759" value="35"/>
<term id="2760" con="PTyped" args="963 2691"/>
<int id="2761" value="-4611686018427387904"/>
<term id="2762" con="LargeLit" args="2761"/>
<term id="2763" con="EConst" args="2762"/>
<term id="2764" con="ExpField" args="12 2763 498"/>
<term id="2765" con="ExpField" args="8 975 2764"/>
<term id="2766" con="ERecord" args="2765"/>
<term id="2767" con="EApp" args="973 2766"/>
<int id="2768" value="4611686018427387903"/>
<term id="2769" con="LargeLit" args="2768"/>
<term id="2770" con="EConst" args="2769"/>
<term id="2771" con="ExpField" args="12 2770 498"/>
<term id="2772" con="ExpField" args="8 975 2771"/>
<term id="2773" con="ERecord" args="2772"/>
<term id="2774" con="EApp" args="2067 2773"/>
<term id="2775" con="EIf" args="2767 1312 2774"/>
<term id="2776" con="Id" args="176"/>
<term id="2777" con="EId" args="2776"/>
<term id="2778" con="ERaise" args="2777"/>
<term id="2779" con="EApp" args="2700 975"/>
<term id="2780" con="EIf" args="2775 2778 2779"/>
<term id="2781" con="Arm" args="2760 2780 506"/>
<term id="2782" con="EFn" args="2759 2781"/>
<term id="2783" con="Valbind" args="2756 2782 455"/>
<step id="1613" rule="Heads_More" premises="1611 1612" conclusion="2753 2783 2732 32 2758"/>
<term id="2784" con="Node" args="2 2757 2686 2"/>
<term id="2785" con="Context" args="7 1564 2784 2752"/>
<step id="1614" rule="P_Var" conclusion="2785 963 322 32 2736"/>
<step id="1615" rule="Tys_None" conclusion="2785 340 17"/>
<step id="1616" rule="Ty_Con" premises="1615" conclusion="2785 2691 322"/>
<step id="1617" rule="P_Typed" premises="1614 1616" conclusion="2785 2760 322 32 2736"/>
<term id="2786" con="Node" args="2737 2757 2686 2"/>
<term id="2787" con="Context" args="7 1564 2786 2752"/>
<step id="1618" rule="E_Id" conclusion="2787 973 2745" witnesses="2744"/>
<step id="1619" rule="E_Id" conclusion="2787 975 322" witnesses="17"/>
<step id="1620" rule="E_Const" conclusion="2787 2763 322" witnesses="322"/>
<step id="1621" rule="Exprow_None" conclusion="2787 498 20"/>
<step id="1622" rule="Exprow_More" premises="1620 1621" conclusion="2787 2764 2740"/>
<step id="1623" rule="Exprow_More" premises="1619 1622" conclusion="2787 2765 2741"/>
<step id="1624" rule="E_Record" premises="1623" conclusion="2787 2766 2742"/>
<step id="1625" rule="E_App" premises="1618 1624" conclusion="2787 2767 80"/>
<step id="1626" rule="E_Id" conclusion="2787 1312 80" witnesses="17"/>
<step id="1627" rule="E_Id" conclusion="2787 2067 2745" witnesses="2744"/>
<step id="1628" rule="E_Id" conclusion="2787 975 322" witnesses="17"/>
<step id="1629" rule="E_Const" conclusion="2787 2770 322" witnesses="322"/>
<step id="1630" rule="Exprow_None" conclusion="2787 498 20"/>
<step id="1631" rule="Exprow_More" premises="1629 1630" conclusion="2787 2771 2740"/>
<step id="1632" rule="Exprow_More" premises="1628 1631" conclusion="2787 2772 2741"/>
<step id="1633" rule="E_Record" premises="1632" conclusion="2787 2773 2742"/>
<step id="1634" rule="E_App" premises="1627 1633" conclusion="2787 2774 80"/>
<step id="1635" rule="E_If" premises="1625 1626 1634" conclusion="2787 2775 80"/>
<step id="1636" rule="E_Id" conclusion="2787 2777 43" witnesses="17"/>
<step id="1637" rule="E_Raise" premises="1636" conclusion="2787 2778 65" witnesses="65"/>
<step id="1638" rule="E_Id" conclusion="2787 2700 2684" witnesses="17"/>
<step id="1639" rule="E_Id" conclusion="2787 975 322" witnesses="17"/>
<step id="1640" rule="E_App" premises="1638 1639" conclusion="2787 2779 65"/>
<step id="1641" rule="E_If" premises="1635 1637 1640" conclusion="2787 2780 65"/>
<step id="1642" rule="Arms_Last" premises="1617 1641" conclusion="2785 2781 322 65"/>
<step id="1643" rule="E_Fn" premises="1642" conclusion="2785 2782 2684" witnesses="322"/>
<step id="1644" rule="Bodies_None" conclusion="2785 455 17"/>
<step id="1645" rule="Bodies_More" premises="1643 1644" conclusion="2785 2783 2732"/>
<step id="1646" rule="Rec" premises="1613 1645" conclusion="2753 2783 2758" witnesses="2732"/>
<term id="2788" con="Context" args="0 1564 2 2752"/>
<term id="2789" con="DVal" args="343 455 2783"/>
<step id="1647" rule="D_Val" premises="1610 1646" conclusion="2788 2789 2758 1564"/>
<term id="2790" con="Core" args="2789"/>
<step id="1648" rule="Strdec_Core" premises="1647" conclusion="2788 2790 2758 1564" witnesses="1564"/>
<term id="2791" con="Node" args="2784 2685 2686 2"/>
<term id="2792" con="Node" args="2791 328 333 430"/>
<term id="2793" con="Node" args="324 326 114 2792"/>
<term id="2794" con="Node" args="792 312 317 2793"/>
<term id="2795" con="Node" args="814 279 281 2794"/>
<term id="2796" con="Node" args="2672 217 219 2795"/>
<term id="2797" con="Context" args="7 1564 2 2796"/>
<step id="1649" rule="Valbind_None" conclusion="2797 455 32 32"/>
<string id="2798" value="digits"/>
<term id="2799" con="Id" args="2798"/>
<term id="2800" con="PId" args="2799"/>
<term id="2801" con="Arrow" args="1041 31"/>
<term id="2802" con="Key" args="3 2798"/>
<term id="2803" con="Val" args="52 2801"/>
<term id="2804" con="Bind" args="2802 2803 32"/>
<step id="1650" rule="Rec_Var" conclusion="2797 2800 2801 32 2804"/>
<step id="1651" rule="Heads_None" conclusion="2797 455 17 2804 2804"/>
<int id="2805" value="36"/>
<term id="2806" con="PatField" args="12 1810"/>
<term id="2807" con="patrow_cons" args="2806 486"/>
<term id="2808" con="patrow_cons" args="964 2807"/>
<term id="2809" con="PRecord" args="2808"/>
<term id="2810" con="ExpField" args="8 975 1819"/>
<term id="2811" con="ERecord" args="2810"/>
<term id="2812" con="EApp" args="973 2811"/>
<term id="2813" con="ExpField" args="12 975 1670"/>
<term id="2814" con="ExpField" args="8 1668 2813"/>
<term id="2815" con="ERecord" args="2814"/>
<term id="2816" con="EApp" args="1665 2815"/>
<term id="2817" con="EId" args="637"/>
<term id="2818" con="EId" args="2799"/>
<term id="2819" con="EApp" args="2702 2811"/>
<term id="2820" con="ExpField" args="8 2819 1819"/>
<term id="2821" con="ERecord" args="2820"/>
<term id="2822" con="EApp" args="2818 2821"/>
<term id="2823" con="EApp" args="2715 2811"/>
<term id="2824" con="ExpField" args="12 2823 1670"/>
<term id="2825" con="ExpField" args="8 1668 2824"/>
<term id="2826" con="ERecord" args="2825"/>
<term id="2827" con="EApp" args="1665 2826"/>
<term id="2828" con="ExpField" args="12 2827 498"/>
<term id="2829" con="ExpField" args="8 2822 2828"/>
<term id="2830" con="ERecord" args="2829"/>
<term id="2831" con="EApp" args="2817 2830"/>
<term id="2832" con="EIf" args="2812 2816 2831"/>
<term id="2833" con="Arm" args="2809 2832 506"/>
<term id="2834" con="EFn" args="2805 2833"/>
<term id="2835" con="Valbind" args="2800 2834 455"/>
<term id="2836" con="Tys" args="2801 17"/>
<step id="1652" rule="Heads_More" premises="1650 1651" conclusion="2797 2835 2836 32 2804"/>
<term id="2837" con="Node" args="2 2802 2803 2"/>
<term id="2838" con="Context" args="7 1564 2837 2796"/>
<step id="1653" rule="P_Var" conclusion="2838 963 65 32 1020"/>
<term id="2839" con="Bind" args="1840 1019 1020"/>
<step id="1654" rule="P_Var" conclusion="2838 1810 65 1020 2839"/>
<step id="1655" rule="Patrow_None" conclusion="2838 486 1040 2839 2839"/>
<step id="1656" rule="Patrow_More" premises="1654 1655" conclusion="2838 2807 1040 1020 2839"/>
<step id="1657" rule="Patrow_More" premises="1653 1656" conclusion="2838 2808 1040 32 2839"/>
<step id="1658" rule="P_Record" premises="1657" conclusion="2838 2809 1041 32 2839"/>
<term id="2840" con="Node" args="2 1018 1019 2"/>
<term id="2841" con="Node" args="2 1840 1019 2"/>
<term id="2842" con="Node" args="2840 2802 2803 2841"/>
<term id="2843" con="Context" args="7 1564 2842 2796"/>
<step id="1659" rule="E_Id" conclusion="2843 973 1042" witnesses="1043"/>
<step id="1660" rule="E_Id" conclusion="2843 975 65" witnesses="17"/>
<step id="1661" rule="E_Id" conclusion="2843 1818 65" witnesses="17"/>
<step id="1662" rule="Exprow_None" conclusion="2843 498 20"/>
<step id="1663" rule="Exprow_More" premises="1661 1662" conclusion="2843 1819 101"/>
<step id="1664" rule="Exprow_More" premises="1660 1663" conclusion="2843 2810 1040"/>
<step id="1665" rule="E_Record" premises="1664" conclusion="2843 2811 1041"/>
<step id="1666" rule="E_App" premises="1659 1665" conclusion="2843 2812 80"/>
<step id="1667" rule="E_Id" conclusion="2843 1665 186" witnesses="17"/>
<step id="1668" rule="E_Const" conclusion="2843 1668 31" witnesses="31"/>
<step id="1669" rule="E_Id" conclusion="2843 975 65" witnesses="17"/>
<step id="1670" rule="E_Const" conclusion="2843 984 65" witnesses="65"/>
<step id="1671" rule="Exprow_None" conclusion="2843 498 20"/>
<step id="1672" rule="Exprow_More" premises="1670 1671" conclusion="2843 1670 182"/>
<step id="1673" rule="Exprow_More" premises="1669 1672" conclusion="2843 2813 183"/>
<step id="1674" rule="Exprow_More" premises="1668 1673" conclusion="2843 2814 184"/>
<step id="1675" rule="E_Record" premises="1674" conclusion="2843 2815 185"/>
<step id="1676" rule="E_App" premises="1667 1675" conclusion="2843 2816 31"/>
<step id="1677" rule="E_Id" conclusion="2843 2817 316" witnesses="17"/>
<step id="1678" rule="E_Id" conclusion="2843 2818 2801" witnesses="17"/>
<step id="1679" rule="E_Id" conclusion="2843 2702 1045" witnesses="1043"/>
<step id="1680" rule="E_Id" conclusion="2843 975 65" witnesses="17"/>
<step id="1681" rule="E_Id" conclusion="2843 1818 65" witnesses="17"/>
<step id="1682" rule="Exprow_None" conclusion="2843 498 20"/>
<step id="1683" rule="Exprow_More" premises="1681 1682" conclusion="2843 1819 101"/>
<step id="1684" rule="Exprow_More" premises="1680 1683" conclusion="2843 2810 1040"/>
<step id="1685" rule="E_Record" premises="1684" conclusion="2843 2811 1041"/>
<step id="1686" rule="E_App" premises="1679 1685" conclusion="2843 2819 65"/>
<step id="1687" rule="E_Id" conclusion="2843 1818 65" witnesses="17"/>
<step id="1688" rule="Exprow_None" conclusion="2843 498 20"/>
<step id="1689" rule="Exprow_More" premises="1687 1688" conclusion="2843 1819 101"/>
<step id="1690" rule="Exprow_More" premises="1686 1689" conclusion="2843 2820 1040"/>
<step id="1691" rule="E_Record" premises="1690" conclusion="2843 2821 1041"/>
<step id="1692" rule="E_App" premises="1678 1691" conclusion="2843 2822 31"/>
<step id="1693" rule="E_Id" conclusion="2843 1665 186" witnesses="17"/>
<step id="1694" rule="E_Const" conclusion="2843 1668 31" witnesses="31"/>
<step id="1695" rule="E_Id" conclusion="2843 2715 1045" witnesses="1043"/>
<step id="1696" rule="E_Id" conclusion="2843 975 65" witnesses="17"/>
<step id="1697" rule="E_Id" conclusion="2843 1818 65" witnesses="17"/>
<step id="1698" rule="Exprow_None" conclusion="2843 498 20"/>
<step id="1699" rule="Exprow_More" premises="1697 1698" conclusion="2843 1819 101"/>
<step id="1700" rule="Exprow_More" premises="1696 1699" conclusion="2843 2810 1040"/>
<step id="1701" rule="E_Record" premises="1700" conclusion="2843 2811 1041"/>
<step id="1702" rule="E_App" premises="1695 1701" conclusion="2843 2823 65"/>
<step id="1703" rule="E_Const" conclusion="2843 984 65" witnesses="65"/>
<step id="1704" rule="Exprow_None" conclusion="2843 498 20"/>
<step id="1705" rule="Exprow_More" premises="1703 1704" conclusion="2843 1670 182"/>
<step id="1706" rule="Exprow_More" premises="1702 1705" conclusion="2843 2824 183"/>
<step id="1707" rule="Exprow_More" premises="1694 1706" conclusion="2843 2825 184"/>
<step id="1708" rule="E_Record" premises="1707" conclusion="2843 2826 185"/>
<step id="1709" rule="E_App" premises="1693 1708" conclusion="2843 2827 31"/>
<step id="1710" rule="Exprow_None" conclusion="2843 498 20"/>
<step id="1711" rule="Exprow_More" premises="1709 1710" conclusion="2843 2828 313"/>
<step id="1712" rule="Exprow_More" premises="1692 1711" conclusion="2843 2829 314"/>
<step id="1713" rule="E_Record" premises="1712" conclusion="2843 2830 315"/>
<step id="1714" rule="E_App" premises="1677 1713" conclusion="2843 2831 31"/>
<step id="1715" rule="E_If" premises="1666 1676 1714" conclusion="2843 2832 31"/>
<step id="1716" rule="Arms_Last" premises="1658 1715" conclusion="2838 2833 1041 31"/>
<step id="1717" rule="E_Fn" premises="1716" conclusion="2838 2834 2801" witnesses="1041"/>
<step id="1718" rule="Bodies_None" conclusion="2838 455 17"/>
<step id="1719" rule="Bodies_More" premises="1717 1718" conclusion="2838 2835 2836"/>
<step id="1720" rule="Rec" premises="1652 1719" conclusion="2797 2835 2804" witnesses="2836"/>
<term id="2844" con="Context" args="0 1564 2 2796"/>
<term id="2845" con="DVal" args="343 455 2835"/>
<step id="1721" rule="D_Val" premises="1649 1720" conclusion="2844 2845 2804 1564"/>
<term id="2846" con="Core" args="2845"/>
<step id="1722" rule="Strdec_Core" premises="1721" conclusion="2844 2846 2804 1564" witnesses="1564"/>
<term id="2847" con="Node" args="2784 2685 2686 2837"/>
<term id="2848" con="Node" args="2847 328 333 430"/>
<term id="2849" con="Node" args="324 326 114 2848"/>
<term id="2850" con="Node" args="792 312 317 2849"/>
<term id="2851" con="Node" args="814 279 281 2850"/>
<term id="2852" con="Node" args="2672 217 219 2851"/>
<term id="2853" con="Context" args="7 1564 2 2852"/>
<step id="1723" rule="Valbind_None" conclusion="2853 455 32 32"/>
<string id="2854" value="signed"/>
<term id="2855" con="Id" args="2854"/>
<term id="2856" con="PId" args="2855"/>
<term id="2857" con="Key" args="3 2854"/>
<term id="2858" con="Bind" args="2857 2803 32"/>
<step id="1724" rule="Rec_Var" conclusion="2853 2856 2801 32 2858"/>
<step id="1725" rule="Heads_None" conclusion="2853 455 17 2858 2858"/>
<int id="2859" value="37"/>
<term id="2860" con="EApp" args="1314 1004"/>
<term id="2861" con="EApp" args="2818 2811"/>
<term id="2862" con="Id" args="204"/>
<term id="2863" con="EId" args="2862"/>
<term id="2864" con="EApp" args="2863 1818"/>
<term id="2865" con="ExpField" args="12 2864 498"/>
<term id="2866" con="ExpField" args="8 975 2865"/>
<term id="2867" con="ERecord" args="2866"/>
<term id="2868" con="EApp" args="2067 2867"/>
<term id="2869" con="StringLit" args="204"/>
<term id="2870" con="EConst" args="2869"/>
<term id="2871" con="EApp" args="2863 975"/>
<term id="2872" con="ExpField" args="8 2871 1819"/>
<term id="2873" con="ERecord" args="2872"/>
<term id="2874" con="EApp" args="2818 2873"/>
<term id="2875" con="ExpField" args="12 2874 498"/>
<term id="2876" con="ExpField" args="8 2870 2875"/>
<term id="2877" con="ERecord" args="2876"/>
<term id="2878" con="EApp" args="2817 2877"/>
<term id="2879" con="EId" args="2855"/>
<term id="2880" con="EApp" args="982 2811"/>
<term id="2881" con="ExpField" args="8 2880 985"/>
<term id="2882" con="ERecord" args="2881"/>
<term id="2883" con="EApp" args="1713 2882"/>
<term id="2884" con="ExpField" args="8 2883 1819"/>
<term id="2885" con="ERecord" args="2884"/>
<term id="2886" con="EApp" args="2702 2885"/>
<term id="2887" con="ExpField" args="8 2886 1819"/>
<term id="2888" con="ERecord" args="2887"/>
<term id="2889" con="EApp" args="2879 2888"/>
<term id="2890" con="EApp" args="2715 2867"/>
<term id="2891" con="EApp" args="2863 2890"/>
<term id="2892" con="ExpField" args="8 2891 1819"/>
<term id="2893" con="ERecord" args="2892"/>
<term id="2894" con="EApp" args="2818 2893"/>
<term id="2895" con="ExpField" args="12 2894 498"/>
<term id="2896" con="ExpField" args="8 2889 2895"/>
<term id="2897" con="ERecord" args="2896"/>
<term id="2898" con="EApp" args="2817 2897"/>
<term id="2899" con="EIf" args="2868 2878 2898"/>
<term id="2900" con="EIf" args="2860 2861 2899"/>
<term id="2901" con="Arm" args="2809 2900 506"/>
<term id="2902" con="EFn" args="2859 2901"/>
<term id="2903" con="Valbind" args="2856 2902 455"/>
<step id="1726" rule="Heads_More" premises="1724 1725" conclusion="2853 2903 2836 32 2858"/>
<term id="2904" con="Node" args="2 2857 2803 2"/>
<term id="2905" con="Context" args="7 1564 2904 2852"/>
<step id="1727" rule="P_Var" conclusion="2905 963 65 32 1020"/>
<step id="1728" rule="P_Var" conclusion="2905 1810 65 1020 2839"/>
<step id="1729" rule="Patrow_None" conclusion="2905 486 1040 2839 2839"/>
<step id="1730" rule="Patrow_More" premises="1728 1729" conclusion="2905 2807 1040 1020 2839"/>
<step id="1731" rule="Patrow_More" premises="1727 1730" conclusion="2905 2808 1040 32 2839"/>
<step id="1732" rule="P_Record" premises="1731" conclusion="2905 2809 1041 32 2839"/>
<term id="2906" con="Node" args="2840 2857 2803 2841"/>
<term id="2907" con="Context" args="7 1564 2906 2852"/>
<step id="1733" rule="E_Id" conclusion="2907 1314 1042" witnesses="1043"/>
<step id="1734" rule="E_Id" conclusion="2907 975 65" witnesses="17"/>
<step id="1735" rule="E_Const" conclusion="2907 1001 65" witnesses="65"/>
<step id="1736" rule="Exprow_None" conclusion="2907 498 20"/>
<step id="1737" rule="Exprow_More" premises="1735 1736" conclusion="2907 1002 101"/>
<step id="1738" rule="Exprow_More" premises="1734 1737" conclusion="2907 1003 1040"/>
<step id="1739" rule="E_Record" premises="1738" conclusion="2907 1004 1041"/>
<step id="1740" rule="E_App" premises="1733 1739" conclusion="2907 2860 80"/>
<step id="1741" rule="E_Id" conclusion="2907 2818 2801" witnesses="17"/>
<step id="1742" rule="E_Id" conclusion="2907 975 65" witnesses="17"/>
<step id="1743" rule="E_Id" conclusion="2907 1818 65" witnesses="17"/>
<step id="1744" rule="Exprow_None" conclusion="2907 498 20"/>
<step id="1745" rule="Exprow_More" premises="1743 1744" conclusion="2907 1819 101"/>
<step id="1746" rule="Exprow_More" premises="1742 1745" conclusion="2907 2810 1040"/>
<step id="1747" rule="E_Record" premises="1746" conclusion="2907 2811 1041"/>
<step id="1748" rule="E_App" premises="1741 1747" conclusion="2907 2861 31"/>
<step id="1749" rule="E_Id" conclusion="2907 2067 1042" witnesses="1043"/>
<step id="1750" rule="E_Id" conclusion="2907 975 65" witnesses="17"/>
<term id="2908" con="Arrow" args="65 65"/>
<step id="1751" rule="E_Id" conclusion="2907 2863 2908" witnesses="1043"/>
<step id="1752" rule="E_Id" conclusion="2907 1818 65" witnesses="17"/>
<step id="1753" rule="E_App" premises="1751 1752" conclusion="2907 2864 65"/>
<step id="1754" rule="Exprow_None" conclusion="2907 498 20"/>
<step id="1755" rule="Exprow_More" premises="1753 1754" conclusion="2907 2865 101"/>
<step id="1756" rule="Exprow_More" premises="1750 1755" conclusion="2907 2866 1040"/>
<step id="1757" rule="E_Record" premises="1756" conclusion="2907 2867 1041"/>
<step id="1758" rule="E_App" premises="1749 1757" conclusion="2907 2868 80"/>
<step id="1759" rule="E_Id" conclusion="2907 2817 316" witnesses="17"/>
<step id="1760" rule="E_Const" conclusion="2907 2870 31" witnesses="31"/>
<step id="1761" rule="E_Id" conclusion="2907 2818 2801" witnesses="17"/>
<step id="1762" rule="E_Id" conclusion="2907 2863 2908" witnesses="1043"/>
<step id="1763" rule="E_Id" conclusion="2907 975 65" witnesses="17"/>
<step id="1764" rule="E_App" premises="1762 1763" conclusion="2907 2871 65"/>
<step id="1765" rule="E_Id" conclusion="2907 1818 65" witnesses="17"/>
<step id="1766" rule="Exprow_None" conclusion="2907 498 20"/>
<step id="1767" rule="Exprow_More" premises="1765 1766" conclusion="2907 1819 101"/>
<step id="1768" rule="Exprow_More" premises="1764 1767" conclusion="2907 2872 1040"/>
<step id="1769" rule="E_Record" premises="1768" conclusion="2907 2873 1041"/>
<step id="1770" rule="E_App" premises="1761 1769" conclusion="2907 2874 31"/>
<step id="1771" rule="Exprow_None" conclusion="2907 498 20"/>
<step id="1772" rule="Exprow_More" premises="1770 1771" conclusion="2907 2875 313"/>
<step id="1773" rule="Exprow_More" premises="1760 1772" conclusion="2907 2876 314"/>
<step id="1774" rule="E_Record" premises="1773" conclusion="2907 2877 315"/>
<step id="1775" rule="E_App" premises="1759 1774" conclusion="2907 2878 31"/>
<step id="1776" rule="E_Id" conclusion="2907 2817 316" witnesses="17"/>
<step id="1777" rule="E_Id" conclusion="2907 2879 2801" witnesses="17"/>
<step id="1778" rule="E_Id" conclusion="2907 2702 1045" witnesses="1043"/>
<step id="1779" rule="E_Id" conclusion="2907 1713 1045" witnesses="1043"/>
<step id="1780" rule="E_Id" conclusion="2907 982 1045" witnesses="1043"/>
<step id="1781" rule="E_Id" conclusion="2907 975 65" witnesses="17"/>
<step id="1782" rule="E_Id" conclusion="2907 1818 65" witnesses="17"/>
<step id="1783" rule="Exprow_None" conclusion="2907 498 20"/>
<step id="1784" rule="Exprow_More" premises="1782 1783" conclusion="2907 1819 101"/>
<step id="1785" rule="Exprow_More" premises="1781 1784" conclusion="2907 2810 1040"/>
<step id="1786" rule="E_Record" premises="1785" conclusion="2907 2811 1041"/>
<step id="1787" rule="E_App" premises="1780 1786" conclusion="2907 2880 65"/>
<step id="1788" rule="E_Const" conclusion="2907 984 65" witnesses="65"/>
<step id="1789" rule="Exprow_None" conclusion="2907 498 20"/>
<step id="1790" rule="Exprow_More" premises="1788 1789" conclusion="2907 985 101"/>
<step id="1791" rule="Exprow_More" premises="1787 1790" conclusion="2907 2881 1040"/>
<step id="1792" rule="E_Record" premises="1791" conclusion="2907 2882 1041"/>
<step id="1793" rule="E_App" premises="1779 1792" conclusion="2907 2883 65"/>
<step id="1794" rule="E_Id" conclusion="2907 1818 65" witnesses="17"/>
<step id="1795" rule="Exprow_None" conclusion="2907 498 20"/>
<step id="1796" rule="Exprow_More" premises="1794 1795" conclusion="2907 1819 101"/>
<step id="1797" rule="Exprow_More" premises="1793 1796" conclusion="2907 2884 1040"/>
<step id="1798" rule="E_Record" premises="1797" conclusion="2907 2885 1041"/>
<step id="1799" rule="E_App" premises="1778 1798" conclusion="2907 2886 65"/>
<step id="1800" rule="E_Id" conclusion="2907 1818 65" witnesses="17"/>
<step id="1801" rule="Exprow_None" conclusion="2907 498 20"/>
<step id="1802" rule="Exprow_More" premises="1800 1801" conclusion="2907 1819 101"/>
<step id="1803" rule="Exprow_More" premises="1799 1802" conclusion="2907 2887 1040"/>
<step id="1804" rule="E_Record" premises="1803" conclusion="2907 2888 1041"/>
<step id="1805" rule="E_App" premises="1777 1804" conclusion="2907 2889 31"/>
<step id="1806" rule="E_Id" conclusion="2907 2818 2801" witnesses="17"/>
<step id="1807" rule="E_Id" conclusion="2907 2863 2908" witnesses="1043"/>
<step id="1808" rule="E_Id" conclusion="2907 2715 1045" witnesses="1043"/>
<step id="1809" rule="E_Id" conclusion="2907 975 65" witnesses="17"/>
<step id="1810" rule="E_Id" conclusion="2907 2863 2908" witnesses="1043"/>
<step id="1811" rule="E_Id" conclusion="2907 1818 65" witnesses="17"/>
<step id="1812" rule="E_App" premises="1810 1811" conclusion="2907 2864 65"/>
<step id="1813" rule="Exprow_None" conclusion="2907 498 20"/>
<step id="1814" rule="Exprow_More" premises="1812 1813" conclusion="2907 2865 101"/>
<step id="1815" rule="Exprow_More" premises="1809 1814" conclusion="2907 2866 1040"/>
<step id="1816" rule="E_Record" premises="1815" conclusion="2907 2867 1041"/>
<step id="1817" rule="E_App" premises="1808 1816" conclusion="2907 2890 65"/>
<step id="1818" rule="E_App" premises="1807 1817" conclusion="2907 2891 65"/>
<step id="1819" rule="E_Id" conclusion="2907 1818 65" witnesses="17"/>
<step id="1820" rule="Exprow_None" conclusion="2907 498 20"/>
<step id="1821" rule="Exprow_More" premises="1819 1820" conclusion="2907 1819 101"/>
<step id="1822" rule="Exprow_More" premises="1818 1821" conclusion="2907 2892 1040"/>
<step id="1823" rule="E_Record" premises="1822" conclusion="2907 2893 1041"/>
<step id="1824" rule="E_App" premises="1806 1823" conclusion="2907 2894 31"/>
<step id="1825" rule="Exprow_None" conclusion="2907 498 20"/>
<step id="1826" rule="Exprow_More" premises="1824 1825" conclusion="2907 2895 313"/>
<step id="1827" rule="Exprow_More" premises="1805 1826" conclusion="2907 2896 314"/>
<step id="1828" rule="E_Record" premises="1827" conclusion="2907 2897 315"/>
<step id="1829" rule="E_App" premises="1776 1828" conclusion="2907 2898 31"/>
<step id="1830" rule="E_If" premises="1758 1775 1829" conclusion="2907 2899 31"/>
<step id="1831" rule="E_If" premises="1740 1748 1830" conclusion="2907 2900 31"/>
<step id="1832" rule="Arms_Last" premises="1732 1831" conclusion="2905 2901 1041 31"/>
<step id="1833" rule="E_Fn" premises="1832" conclusion="2905 2902 2801" witnesses="1041"/>
<step id="1834" rule="Bodies_None" conclusion="2905 455 17"/>
<step id="1835" rule="Bodies_More" premises="1833 1834" conclusion="2905 2903 2836"/>
<step id="1836" rule="Rec" premises="1726 1835" conclusion="2853 2903 2858" witnesses="2836"/>
<term id="2909" con="Context" args="0 1564 2 2852"/>
<term id="2910" con="DVal" args="343 455 2903"/>
<step id="1837" rule="D_Val" premises="1723 1836" conclusion="2909 2910 2858 1564"/>
<term id="2911" con="Core" args="2910"/>
<step id="1838" rule="Strdec_Core" premises="1837" conclusion="2909 2911 2858 1564" witnesses="1564"/>
<term id="2912" con="Node" args="2 468 564 2904"/>
<term id="2913" con="Node" args="2912 296 165 790"/>
<term id="2914" con="Node" args="287 289 294 2913"/>
<term id="2915" con="Node" args="2914 312 317 2849"/>
<term id="2916" con="Node" args="814 279 281 2915"/>
<term id="2917" con="Node" args="2672 217 219 2916"/>
<term id="2918" con="Context" args="7 1564 2 2917"/>
<step id="1839" rule="Valbind_None" conclusion="2918 455 32 32"/>
<string id="2919" value="toString"/>
<term id="2920" con="Id" args="2919"/>
<term id="2921" con="PId" args="2920"/>
<term id="2922" con="Key" args="3 2919"/>
<term id="2923" con="Bind" args="2922 1658 32"/>
<step id="1840" rule="Rec_Var" conclusion="2918 2921 1656 32 2923"/>
<step id="1841" rule="Heads_None" conclusion="2918 455 17 2923 2923"/>
<int id="2924" value="38"/>
<term id="2925" con="ExpField" args="12 2332 498"/>
<term id="2926" con="ExpField" args="8 975 2925"/>
<term id="2927" con="ERecord" args="2926"/>
<term id="2928" con="EApp" args="2879 2927"/>
<term id="2929" con="Arm" args="963 2928 506"/>
<term id="2930" con="EFn" args="2924 2929"/>
<term id="2931" con="Valbind" args="2921 2930 455"/>
<step id="1842" rule="Heads_More" premises="1840 1841" conclusion="2918 2931 1678 32 2923"/>
<term id="2932" con="Node" args="2 2922 1658 2"/>
<term id="2933" con="Context" args="7 1564 2932 2917"/>
<step id="1843" rule="P_Var" conclusion="2933 963 65 32 1020"/>
<term id="2934" con="Node" args="2840 2922 1658 2"/>
<term id="2935" con="Context" args="7 1564 2934 2917"/>
<step id="1844" rule="E_Id" conclusion="2935 2879 2801" witnesses="17"/>
<step id="1845" rule="E_Id" conclusion="2935 975 65" witnesses="17"/>
<step id="1846" rule="E_Const" conclusion="2935 2332 65" witnesses="65"/>
<step id="1847" rule="Exprow_None" conclusion="2935 498 20"/>
<step id="1848" rule="Exprow_More" premises="1846 1847" conclusion="2935 2925 101"/>
<step id="1849" rule="Exprow_More" premises="1845 1848" conclusion="2935 2926 1040"/>
<step id="1850" rule="E_Record" premises="1849" conclusion="2935 2927 1041"/>
<step id="1851" rule="E_App" premises="1844 1850" conclusion="2935 2928 31"/>
<step id="1852" rule="Arms_Last" premises="1843 1851" conclusion="2933 2929 65 31"/>
<step id="1853" rule="E_Fn" premises="1852" conclusion="2933 2930 1656" witnesses="65"/>
<step id="1854" rule="Bodies_None" conclusion="2933 455 17"/>
<step id="1855" rule="Bodies_More" premises="1853 1854" conclusion="2933 2931 1678"/>
<step id="1856" rule="Rec" premises="1842 1855" conclusion="2918 2931 2923" witnesses="1678"/>
<term id="2936" con="Context" args="0 1564 2 2917"/>
<term id="2937" con="DVal" args="343 455 2931"/>
<step id="1857" rule="D_Val" premises="1839 1856" conclusion="2936 2937 2923 1564"/>
<term id="2938" con="Core" args="2937"/>
<step id="1858" rule="Strdec_Core" premises="1857" conclusion="2936 2938 2923 1564" witnesses="1564"/>
<term id="2939" con="Node" args="2932 235 239 2"/>
<term id="2940" con="Node" args="375 233 44 2939"/>
<term id="2941" con="Node" args="229 231 114 2940"/>
<term id="2942" con="Node" args="2941 244 246 813"/>
<term id="2943" con="Node" args="2942 279 281 2915"/>
<term id="2944" con="Node" args="2672 217 219 2943"/>
<term id="2945" con="Context" args="0 1564 2 2944"/>
<term id="2946" con="Bind" args="2685 2686 2675"/>
<term id="2947" con="Bind" args="2757 2686 2946"/>
<term id="2948" con="Bind" args="2802 2803 2947"/>
<term id="2949" con="Bind" args="2857 2803 2948"/>
<term id="2950" con="Bind" args="2922 1658 2949"/>
<step id="1859" rule="Strdecs_None" conclusion="2945 864 2950 2945 2950"/>
<term id="2951" con="strdecs_cons" args="2938 864"/>
<step id="1860" rule="Strdecs_More" premises="1858 1859" conclusion="2936 2951 2949 2945 2950"/>
<term id="2952" con="strdecs_cons" args="2911 2951"/>
<step id="1861" rule="Strdecs_More" premises="1838 1860" conclusion="2909 2952 2948 2945 2950"/>
<term id="2953" con="strdecs_cons" args="2846 2952"/>
<step id="1862" rule="Strdecs_More" premises="1722 1861" conclusion="2844 2953 2947 2945 2950"/>
<term id="2954" con="strdecs_cons" args="2790 2953"/>
<step id="1863" rule="Strdecs_More" premises="1648 1862" conclusion="2788 2954 2946 2945 2950"/>
<term id="2955" con="strdecs_cons" args="2747 2954"/>
<step id="1864" rule="Strdecs_More" premises="1609 1863" conclusion="2674 2955 2675 2945 2950"/>
<term id="2956" con="strdecs_cons" args="2679 2955"/>
<step id="1865" rule="Strdecs_More" premises="1547 1864" conclusion="2674 2956 32 2945 2950"/>
<term id="2957" con="Struct" args="2956"/>
<step id="1866" rule="S_Struct" premises="1865" conclusion="2674 2957 2950 1564"/>
<int id="2958" value="105"/>
<term id="2959" con="TyName" args="1564 0 14 63"/>
<term id="2960" con="Con" args="2959 17"/>
<term id="2961" con="Type" args="0 2960 32"/>
<term id="2962" con="Bind" args="208 2961 32"/>
<step id="1867" rule="Typdesc_None" conclusion="1563 14 2958 2962 2962 2958"/>
<term id="2963" con="Typdesc" args="343 63"/>
<term id="2964" con="typdescs_cons" args="2963 1563"/>
<step id="1868" rule="Typdesc_More" premises="1867" conclusion="2964 14 1564 32 2962 2958"/>
<term id="2965" con="SEqtype" args="2964"/>
<step id="1869" rule="Spec_Eqtype" premises="1868" conclusion="2674 2965 2962 2958"/>
<term id="2966" con="Node" args="2 208 2961 2"/>
<term id="2967" con="Context" args="0 2958 2966 2673"/>
<step id="1870" rule="Tys_None" conclusion="2967 340 17"/>
<step id="1871" rule="Ty_Con" premises="1870" conclusion="2967 2691 322"/>
<step id="1872" rule="Ty_Con" premises="1870" conclusion="2967 342 2960"/>
<term id="2968" con="TyArrow" args="2691 342"/>
<term id="2969" con="Arrow" args="322 2960"/>
<step id="1873" rule="Ty_Arrow" premises="1871 1872" conclusion="2967 2968 2969"/>
<term id="2970" con="Val" args="52 2969"/>
<term id="2971" con="Bind" args="2757 2970 32"/>
<step id="1874" rule="Valdesc_None" conclusion="2967 908 2971 2971"/>
<term id="2972" con="Valdesc" args="2754 2968"/>
<term id="2973" con="valdescs_cons" args="2972 908"/>
<step id="1875" rule="Valdesc_More" premises="1873 1874" conclusion="2967 2973 32 2971"/>
<term id="2974" con="SVal" args="2973"/>
<step id="1876" rule="Spec_Val" premises="1875" conclusion="2967 2974 2971 2958"/>
<term id="2975" con="Node" args="2 2757 2970 2"/>
<term id="2976" con="Node" args="2 208 2961 2975"/>
<term id="2977" con="Context" args="0 2958 2976 2673"/>
<step id="1877" rule="Tys_None" conclusion="2977 340 17"/>
<step id="1878" rule="Ty_Con" premises="1877" conclusion="2977 342 2960"/>
<step id="1879" rule="Ty_Con" premises="1877" conclusion="2977 360 31"/>
<term id="2978" con="TyArrow" args="342 360"/>
<term id="2979" con="Arrow" args="2960 31"/>
<step id="1880" rule="Ty_Arrow" premises="1878 1879" conclusion="2977 2978 2979"/>
<term id="2980" con="Val" args="52 2979"/>
<term id="2981" con="Bind" args="2922 2980 32"/>
<step id="1881" rule="Valdesc_None" conclusion="2977 908 2981 2981"/>
<term id="2982" con="Valdesc" args="2919 2978"/>
<term id="2983" con="valdescs_cons" args="2982 908"/>
<step id="1882" rule="Valdesc_More" premises="1880 1881" conclusion="2977 2983 32 2981"/>
<term id="2984" con="SVal" args="2983"/>
<step id="1883" rule="Spec_Val" premises="1882" conclusion="2977 2984 2981 2958"/>
<term id="2985" con="Node" args="2 2922 2980 2"/>
<term id="2986" con="Node" args="2985 2757 2970 2"/>
<term id="2987" con="Node" args="2 208 2961 2986"/>
<term id="2988" con="Context" args="0 2958 2987 2673"/>
<term id="2989" con="Bind" args="2757 2970 2962"/>
<term id="2990" con="Bind" args="2922 2980 2989"/>
<step id="1884" rule="Specs_None" conclusion="2674 2988 918 2990 2990 2958"/>
<term id="2991" con="specs_cons" args="2984 918"/>
<step id="1885" rule="Specs_More" premises="1883 1884" conclusion="2674 2977 2991 2989 2990 2958"/>
<term id="2992" con="specs_cons" args="2974 2991"/>
<step id="1886" rule="Specs_More" premises="1876 1885" conclusion="2674 2967 2992 2962 2990 2958"/>
<term id="2993" con="specs_cons" args="2965 2992"/>
<step id="1887" rule="Specs_More" premises="1869 1886" conclusion="2674 2674 2993 32 2990 2958"/>
<term id="2994" con="Sig" args="2993"/>
<step id="1888" rule="Sig_Specs" premises="1887" conclusion="2674 2994 2990 2958"/>
<step id="1889" rule="Enrich_None" conclusion="2950 32"/>
<step id="1890" rule="Enrich_Type" conclusion="209 209"/>
<step id="1891" rule="Enrich_More" premises="1889 1890" conclusion="2950 2675"/>
<step id="1892" rule="Generalises" conclusion="2684 2684" witnesses="17"/>
<step id="1893" rule="Enrich_Value" premises="1892" conclusion="2686 2686"/>
<term id="2995" con="Bind" args="2757 2686 2675"/>
<step id="1894" rule="Enrich_More" premises="1891 1893" conclusion="2950 2995"/>
<step id="1895" rule="Generalises" conclusion="1656 1656" witnesses="17"/>
<step id="1896" rule="Enrich_Value" premises="1895" conclusion="1658 1658"/>
<term id="2996" con="Bind" args="2922 1658 2995"/>
<step id="1897" rule="Enrich_More" premises="1894 1896" conclusion="2950 2996"/>
<term id="2997" con="Transparent" args="2957 2994"/>
<term id="2998" con="Maps" args="2959 65 925"/>
<step id="1898" rule="S_Transparent" premises="1866 1888 1897" conclusion="2674 2997 2996 2958" witnesses="2998"/>
<term id="2999" con="Context" args="0 2958 2 2673"/>
<string id="3000" value="Int"/>
<term id="3001" con="Key" args="929 3000"/>
<term id="3002" con="Str" args="2996"/>
<term id="3003" con="Bind" args="3001 3002 32"/>
<step id="1899" rule="Strbind_None" conclusion="2999 928 3003 3003 2958"/>
<term id="3004" con="Strbind" args="3000 2997 928"/>
<step id="1900" rule="Strbind_More" premises="1898 1899" conclusion="2674 3004 32 3003 2958"/>
<term id="3005" con="Structure" args="3004"/>
<step id="1901" rule="Strdec_Structure" premises="1900" conclusion="2674 3005 3003 2958"/>
<term id="3006" con="Strdec" args="3005"/>
<step id="1902" rule="Topdec_Strdec" premises="1901" conclusion="2674 3006 3003 2958"/>
<term id="3007" con="Node" args="2 3001 3002 2"/>
<term id="3008" con="Node" args="2 639 317 3007"/>
<term id="3009" con="Node" args="3008 205 207 210"/>
<term id="3010" con="Node" args="938 203 114 3009"/>
<term id="3011" con="Node" args="1905 191 193 3010"/>
<term id="3012" con="Node" args="1108 169 171 3011"/>
<term id="3013" con="Node" args="2671 131 133 3012"/>
<term id="3014" con="Node" args="3013 217 219 815"/>
<term id="3015" con="Context" args="0 2958 2 3014"/>
<step id="1903" rule="Tys_None" conclusion="3015 340 17"/>
<step id="1904" rule="Ty_Con" premises="1903" conclusion="3015 2691 322"/>
<step id="1905" rule="Type_Function" premises="1904" conclusion="3015 343 2691 322"/>
<term id="3016" con="Bind" args="208 323 32"/>
<step id="1906" rule="Typbind_None" conclusion="3015 344 3016 3016"/>
<term id="3017" con="Typbind" args="343 63 2691"/>
<term id="3018" con="typbinds_cons" args="3017 344"/>
<step id="1907" rule="Typbind_More" premises="1905 1906" conclusion="3015 3018 32 3016"/>
<term id="3019" con="DType" args="3018"/>
<step id="1908" rule="D_Type" premises="1907" conclusion="3015 3019 3016 2958"/>
<term id="3020" con="Core" args="3019"/>
<step id="1909" rule="Strdec_Core" premises="1908" conclusion="3015 3020 3016 2958" witnesses="2958"/>
<term id="3021" con="Node" args="2 208 323 2"/>
<term id="3022" con="Node" args="3008 205 207 3021"/>
<term id="3023" con="Node" args="938 203 114 3022"/>
<term id="3024" con="Node" args="1905 191 193 3023"/>
<term id="3025" con="Node" args="1108 169 171 3024"/>
<term id="3026" con="Node" args="2671 131 133 3025"/>
<term id="3027" con="Node" args="3026 217 219 815"/>
<term id="3028" con="Context" args="7 2958 2 3027"/>
<term id="3029" con="Dot" args="3000 2755"/>
<term id="3030" con="EId" args="3029"/>
<step id="1910" rule="E_Id" conclusion="3028 3030 2684" witnesses="17"/>
<string id="3031" value="toInt"/>
<term id="3032" con="Id" args="3031"/>
<term id="3033" con="PId" args="3032"/>
<term id="3034" con="Key" args="3 3031"/>
<term id="3035" con="Bind" args="3034 2686 32"/>
<step id="1911" rule="P_Var" conclusion="3028 3033 2684 32 3035"/>
<step id="1912" rule="Valbind_None" conclusion="3028 455 3035 3035"/>
<term id="3036" con="Valbind" args="3033 3030 455"/>
<step id="1913" rule="Valbind_More" premises="1910 1911 1912" conclusion="3028 3036 32 3035"/>
<step id="1914" rule="Rec_None" conclusion="3028 455 32"/>
<term id="3037" con="Context" args="0 2958 2 3027"/>
<term id="3038" con="DVal" args="343 3036 455"/>
<step id="1915" rule="D_Val" premises="1913 1914" conclusion="3037 3038 3035 2958"/>
<term id="3039" con="Core" args="3038"/>
<step id="1916" rule="Strdec_Core" premises="1915" conclusion="3037 3039 3035 2958" witnesses="2958"/>
<term id="3040" con="Node" args="2 3034 2686 2"/>
<term id="3041" con="Node" args="3040 208 323 2"/>
<term id="3042" con="Node" args="3008 205 207 3041"/>
<term id="3043" con="Node" args="938 203 114 3042"/>
<term id="3044" con="Node" args="1905 191 193 3043"/>
<term id="3045" con="Node" args="1108 169 171 3044"/>
<term id="3046" con="Node" args="2671 131 133 3045"/>
<term id="3047" con="Node" args="3046 217 219 815"/>
<term id="3048" con="Context" args="7 2958 2 3047"/>
<step id="1917" rule="Valbind_None" conclusion="3048 455 32 32"/>
<string id="3049" value="power"/>
<term id="3050" con="Id" args="3049"/>
<term id="3051" con="PId" args="3050"/>
<term id="3052" con="Row" args="8 322 101"/>
<term id="3053" con="Record" args="3052"/>
<term id="3054" con="Arrow" args="3053 322"/>
<term id="3055" con="Key" args="3 3049"/>
<term id="3056" con="Val" args="52 3054"/>
<term id="3057" con="Bind" args="3055 3056 32"/>
<step id="1918" rule="Rec_Var" conclusion="3048 3051 3054 32 3057"/>
<step id="1919" rule="Heads_None" conclusion="3048 455 17 3057 3057"/>
<int id="3058" value="39"/>
<term id="3059" con="PConst" args="1000"/>
<term id="3060" con="PatField" args="12 3059"/>
<term id="3061" con="patrow_cons" args="3060 486"/>
<term id="3062" con="patrow_cons" args="2505 3061"/>
<term id="3063" con="PRecord" args="3062"/>
<term id="3064" con="LargeLit" args="7"/>
<term id="3065" con="EConst" args="3064"/>
<term id="3066" con="ETyped" args="3065 342"/>
<term id="3067" con="PConst" args="983"/>
<term id="3068" con="PatField" args="12 3067"/>
<term id="3069" con="patrow_cons" args="3068 486"/>
<term id="3070" con="patrow_cons" args="964 3069"/>
<term id="3071" con="PRecord" args="3070"/>
<string id="3072" value="e"/>
<term id="3073" con="Id" args="3072"/>
<term id="3074" con="PId" args="3073"/>
<term id="3075" con="PatField" args="12 3074"/>
<term id="3076" con="patrow_cons" args="3075 486"/>
<term id="3077" con="patrow_cons" args="964 3076"/>
<term id="3078" con="PRecord" args="3077"/>
<term id="3079" con="EId" args="3073"/>
<term id="3080" con="ExpField" args="12 2699 498"/>
<term id="3081" con="ExpField" args="8 3079 3080"/>
<term id="3082" con="ERecord" args="3081"/>
<term id="3083" con="EApp" args="2715 3082"/>
<term id="3084" con="ExpField" args="8 3083 1002"/>
<term id="3085" con="ERecord" args="3084"/>
<term id="3086" con="EApp" args="1309 3085"/>
<term id="3087" con="EId" args="3050"/>
<term id="3088" con="ExpField" args="8 975 976"/>
<term id="3089" con="ERecord" args="3088"/>
<term id="3090" con="EApp" args="2098 3089"/>
<term id="3091" con="EApp" args="2702 3082"/>
<term id="3092" con="ExpField" args="12 3091 498"/>
<term id="3093" con="ExpField" args="8 3090 3092"/>
<term id="3094" con="ERecord" args="3093"/>
<term id="3095" con="EApp" args="3087 3094"/>
<term id="3096" con="ExpField" args="8 3079 985"/>
<term id="3097" con="ERecord" args="3096"/>
<term id="3098" con="EApp" args="1713 3097"/>
<term id="3099" con="ExpField" args="12 3098 498"/>
<term id="3100" con="ExpField" args="8 975 3099"/>
<term id="3101" con="ERecord" args="3100"/>
<term id="3102" con="EApp" args="3087 3101"/>
<term id="3103" con="ExpField" args="12 3102 498"/>
<term id="3104" con="ExpField" args="8 975 3103"/>
<term id="3105" con="ERecord" args="3104"/>
<term id="3106" con="EApp" args="2098 3105"/>
<term id="3107" con="EIf" args="3086 3095 3106"/>
<term id="3108" con="Arm" args="3078 3107 506"/>
<term id="3109" con="Arm" args="3071 975 3108"/>
<term id="3110" con="Arm" args="3063 3066 3109"/>
<term id="3111" con="EFn" args="3058 3110"/>
<term id="3112" con="Valbind" args="3051 3111 455"/>
<term id="3113" con="Tys" args="3054 17"/>
<step id="1920" rule="Heads_More" premises="1918 1919" conclusion="3048 3112 3113 32 3057"/>
<term id="3114" con="Node" args="2 3055 3056 2"/>
<term id="3115" con="Context" args="7 2958 3114 3047"/>
<step id="1921" rule="P_Wild" conclusion="3115 503 322 32 32"/>
<step id="1922" rule="P_Const" conclusion="3115 3059 65 32 32"/>
<step id="1923" rule="Patrow_None" conclusion="3115 486 3052 32 32"/>
<step id="1924" rule="Patrow_More" premises="1922 1923" conclusion="3115 3061 3052 32 32"/>
<step id="1925" rule="Patrow_More" premises="1921 1924" conclusion="3115 3062 3052 32 32"/>
<step id="1926" rule="P_Record" premises="1925" conclusion="3115 3063 3053 32 32"/>
<step id="1927" rule="E_Const" conclusion="3115 3065 322" witnesses="322"/>
<step id="1928" rule="Tys_None" conclusion="3115 340 17"/>
<step id="1929" rule="Ty_Con" premises="1928" conclusion="3115 342 322"/>
<step id="1930" rule="E_Typed" premises="1927 1929" conclusion="3115 3066 322"/>
<step id="1931" rule="P_Var" conclusion="3115 963 322 32 2736"/>
<step id="1932" rule="P_Const" conclusion="3115 3067 65 2736 2736"/>
<step id="1933" rule="Patrow_None" conclusion="3115 486 3052 2736 2736"/>
<step id="1934" rule="Patrow_More" premises="1932 1933" conclusion="3115 3069 3052 2736 2736"/>
<step id="1935" rule="Patrow_More" premises="1931 1934" conclusion="3115 3070 3052 32 2736"/>
<step id="1936" rule="P_Record" premises="1935" conclusion="3115 3071 3053 32 2736"/>
<term id="3116" con="Node" args="2737 3055 3056 2"/>
<term id="3117" con="Context" args="7 2958 3116 3047"/>
<step id="1937" rule="E_Id" conclusion="3117 975 322" witnesses="17"/>
<step id="1938" rule="P_Var" conclusion="3115 963 322 32 2736"/>
<term id="3118" con="Key" args="3 3072"/>
<term id="3119" con="Bind" args="3118 1019 2736"/>
<step id="1939" rule="P_Var" conclusion="3115 3074 65 2736 3119"/>
<step id="1940" rule="Patrow_None" conclusion="3115 486 3052 3119 3119"/>
<step id="1941" rule="Patrow_More" premises="1939 1940" conclusion="3115 3076 3052 2736 3119"/>
<step id="1942" rule="Patrow_More" premises="1938 1941" conclusion="3115 3077 3052 32 3119"/>
<step id="1943" rule="P_Record" premises="1942" conclusion="3115 3078 3053 32 3119"/>
<term id="3120" con="Node" args="2 3118 1019 2"/>
<term id="3121" con="Node" args="2737 3055 3056 3120"/>
<term id="3122" con="Context" args="7 2958 3121 3047"/>
<step id="1944" rule="E_Id" conclusion="3122 1309 1042" witnesses="1043"/>
<step id="1945" rule="E_Id" conclusion="3122 2715 1045" witnesses="1043"/>
<step id="1946" rule="E_Id" conclusion="3122 3079 65" witnesses="17"/>
<step id="1947" rule="E_Const" conclusion="3122 2699 65" witnesses="65"/>
<step id="1948" rule="Exprow_None" conclusion="3122 498 20"/>
<step id="1949" rule="Exprow_More" premises="1947 1948" conclusion="3122 3080 101"/>
<step id="1950" rule="Exprow_More" premises="1946 1949" conclusion="3122 3081 1040"/>
<step id="1951" rule="E_Record" premises="1950" conclusion="3122 3082 1041"/>
<step id="1952" rule="E_App" premises="1945 1951" conclusion="3122 3083 65"/>
<step id="1953" rule="E_Const" conclusion="3122 1001 65" witnesses="65"/>
<step id="1954" rule="Exprow_None" conclusion="3122 498 20"/>
<step id="1955" rule="Exprow_More" premises="1953 1954" conclusion="3122 1002 101"/>
<step id="1956" rule="Exprow_More" premises="1952 1955" conclusion="3122 3084 1040"/>
<step id="1957" rule="E_Record" premises="1956" conclusion="3122 3085 1041"/>
<step id="1958" rule="E_App" premises="1944 1957" conclusion="3122 3086 80"/>
<step id="1959" rule="E_Id" conclusion="3122 3087 3054" witnesses="17"/>
<step id="1960" rule="E_Id" conclusion="3122 2098 2743" witnesses="2744"/>
<step id="1961" rule="E_Id" conclusion="3122 975 322" witnesses="17"/>
<step id="1962" rule="E_Id" conclusion="3122 975 322" witnesses="17"/>
<step id="1963" rule="Exprow_None" conclusion="3122 498 20"/>
<step id="1964" rule="Exprow_More" premises="1962 1963" conclusion="3122 976 2740"/>
<step id="1965" rule="Exprow_More" premises="1961 1964" conclusion="3122 3088 2741"/>
<step id="1966" rule="E_Record" premises="1965" conclusion="3122 3089 2742"/>
<step id="1967" rule="E_App" premises="1960 1966" conclusion="3122 3090 322"/>
<step id="1968" rule="E_Id" conclusion="3122 2702 1045" witnesses="1043"/>
<step id="1969" rule="E_Id" conclusion="3122 3079 65" witnesses="17"/>
<step id="1970" rule="E_Const" conclusion="3122 2699 65" witnesses="65"/>
<step id="1971" rule="Exprow_None" conclusion="3122 498 20"/>
<step id="1972" rule="Exprow_More" premises="1970 1971" conclusion="3122 3080 101"/>
<step id="1973" rule="Exprow_More" premises="1969 1972" conclusion="3122 3081 1040"/>
<step id="1974" rule="E_Record" premises="1973" conclusion="3122 3082 1041"/>
<step id="1975" rule="E_App" premises="1968 1974" conclusion="3122 3091 65"/>
<step id="1976" rule="Exprow_None" conclusion="3122 498 20"/>
<step id="1977" rule="Exprow_More" premises="1975 1976" conclusion="3122 3092 101"/>
<step id="1978" rule="Exprow_More" premises="1967 1977" conclusion="3122 3093 3052"/>
<step id="1979" rule="E_Record" premises="1978" conclusion="3122 3094 3053"/>
<step id="1980" rule="E_App" premises="1959 1979" conclusion="3122 3095 322"/>
<step id="1981" rule="E_Id" conclusion="3122 2098 2743" witnesses="2744"/>
<step id="1982" rule="E_Id" conclusion="3122 975 322" witnesses="17"/>
<step id="1983" rule="E_Id" conclusion="3122 3087 3054" witnesses="17"/>
<step id="1984" rule="E_Id" conclusion="3122 975 322" witnesses="17"/>
<step id="1985" rule="E_Id" conclusion="3122 1713 1045" witnesses="1043"/>
<step id="1986" rule="E_Id" conclusion="3122 3079 65" witnesses="17"/>
<step id="1987" rule="E_Const" conclusion="3122 984 65" witnesses="65"/>
<step id="1988" rule="Exprow_None" conclusion="3122 498 20"/>
<step id="1989" rule="Exprow_More" premises="1987 1988" conclusion="3122 985 101"/>
<step id="1990" rule="Exprow_More" premises="1986 1989" conclusion="3122 3096 1040"/>
<step id="1991" rule="E_Record" premises="1990" conclusion="3122 3097 1041"/>
<step id="1992" rule="E_App" premises="1985 1991" conclusion="3122 3098 65"/>
<step id="1993" rule="Exprow_None" conclusion="3122 498 20"/>
<step id="1994" rule="Exprow_More" premises="1992 1993" conclusion="3122 3099 101"/>
<step id="1995" rule="Exprow_More" premises="1984 1994" conclusion="3122 3100 3052"/>
<step id="1996" rule="E_Record" premises="1995" conclusion="3122 3101 3053"/>
<step id="1997" rule="E_App" premises="1983 1996" conclusion="3122 3102 322"/>
<step id="1998" rule="Exprow_None" conclusion="3122 498 20"/>
<step id="1999" rule="Exprow_More" premises="1997 1998" conclusion="3122 3103 2740"/>
<step id="2000" rule="Exprow_More" premises="1982 1999" conclusion="3122 3104 2741"/>
<step id="2001" rule="E_Record" premises="2000" conclusion="3122 3105 2742"/>
<step id="2002" rule="E_App" premises="1981 2001" conclusion="3122 3106 322"/>
<step id="2003" rule="E_If" premises="1958 1980 2002" conclusion="3122 3107 322"/>
<step id="2004" rule="Arms_Last" premises="1943 2003" conclusion="3115 3108 3053 322"/>
<step id="2005" rule="Arms_More" premises="1936 1937 2004" conclusion="3115 3109 3053 322"/>
<step id="2006" rule="Arms_More" premises="1926 1930 2005" conclusion="3115 3110 3053 322"/>
<step id="2007" rule="E_Fn" premises="2006" conclusion="3115 3111 3054" witnesses="3053"/>
<step id="2008" rule="Bodies_None" conclusion="3115 455 17"/>
<step id="2009" rule="Bodies_More" premises="2007 2008" conclusion="3115 3112 3113"/>
<step id="2010" rule="Rec" premises="1920 2009" conclusion="3048 3112 3057" witnesses="3113"/>
<term id="3123" con="Context" args="0 2958 2 3047"/>
<term id="3124" con="DVal" args="343 455 3112"/>
<step id="2011" rule="D_Val" premises="1917 2010" conclusion="3123 3124 3057 2958"/>
<term id="3125" con="Core" args="3124"/>
<step id="2012" rule="Strdec_Core" premises="2011" conclusion="3123 3125 3057 2958" witnesses="2958"/>
<term id="3126" con="Node" args="3114 319 323 2"/>
<term id="3127" con="Node" args="3126 326 114 431"/>
<term id="3128" con="Node" args="792 312 317 3127"/>
<term id="3129" con="Node" args="814 279 281 3128"/>
<term id="3130" con="Node" args="3046 217 219 3129"/>
<term id="3131" con="Context" args="7 2958 2 3130"/>
<step id="2013" rule="Valbind_None" conclusion="3131 455 32 32"/>
<string id="3132" value="pow"/>
<term id="3133" con="Id" args="3132"/>
<term id="3134" con="PId" args="3133"/>
<term id="3135" con="Key" args="3 3132"/>
<term id="3136" con="Bind" args="3135 3056 32"/>
<step id="2014" rule="Rec_Var" conclusion="3131 3134 3054 32 3136"/>
<step id="2015" rule="Heads_None" conclusion="3131 455 17 3136 3136"/>
<int id="3137" value="40"/>
<term id="3138" con="ExpField" args="8 3079 1002"/>
<term id="3139" con="ERecord" args="3138"/>
<term id="3140" con="EApp" args="1314 3139"/>
<term id="3141" con="ExpField" args="12 3079 498"/>
<term id="3142" con="ExpField" args="8 975 3141"/>
<term id="3143" con="ERecord" args="3142"/>
<term id="3144" con="EApp" args="3087 3143"/>
<term id="3145" con="ExpField" args="8 975 2718"/>
<term id="3146" con="ERecord" args="3145"/>
<term id="3147" con="EApp" args="1309 3146"/>
<term id="3148" con="Id" args="36"/>
<term id="3149" con="EId" args="3148"/>
<term id="3150" con="ERaise" args="3149"/>
<term id="3151" con="Id" args="220"/>
<term id="3152" con="EId" args="3151"/>
<term id="3153" con="EApp" args="3152 975"/>
<term id="3154" con="ExpField" args="12 3065 498"/>
<term id="3155" con="ExpField" args="8 3153 3154"/>
<term id="3156" con="ERecord" args="3155"/>
<term id="3157" con="EApp" args="1309 3156"/>
<term id="3158" con="ExpField" args="12 3083 498"/>
<term id="3159" con="ExpField" args="8 975 3158"/>
<term id="3160" con="ERecord" args="3159"/>
<term id="3161" con="EApp" args="3087 3160"/>
<term id="3162" con="EIf" args="3157 3161 2717"/>
<term id="3163" con="EIf" args="3147 3150 3162"/>
<term id="3164" con="EIf" args="3140 3144 3163"/>
<term id="3165" con="Arm" args="3078 3164 506"/>
<term id="3166" con="EFn" args="3137 3165"/>
<term id="3167" con="Valbind" args="3134 3166 455"/>
<step id="2016" rule="Heads_More" premises="2014 2015" conclusion="3131 3167 3113 32 3136"/>
<term id="3168" con="Node" args="2 3135 3056 2"/>
<term id="3169" con="Context" args="7 2958 3168 3130"/>
<step id="2017" rule="P_Var" conclusion="3169 963 322 32 2736"/>
<step id="2018" rule="P_Var" conclusion="3169 3074 65 2736 3119"/>
<step id="2019" rule="Patrow_None" conclusion="3169 486 3052 3119 3119"/>
<step id="2020" rule="Patrow_More" premises="2018 2019" conclusion="3169 3076 3052 2736 3119"/>
<step id="2021" rule="Patrow_More" premises="2017 2020" conclusion="3169 3077 3052 32 3119"/>
<step id="2022" rule="P_Record" premises="2021" conclusion="3169 3078 3053 32 3119"/>
<term id="3170" con="Node" args="2737 3135 3056 3120"/>
<term id="3171" con="Context" args="7 2958 3170 3130"/>
<step id="2023" rule="E_Id" conclusion="3171 1314 1042" witnesses="1043"/>
<step id="2024" rule="E_Id" conclusion="3171 3079 65" witnesses="17"/>
<step id="2025" rule="E_Const" conclusion="3171 1001 65" witnesses="65"/>
<step id="2026" rule="Exprow_None" conclusion="3171 498 20"/>
<step id="2027" rule="Exprow_More" premises="2025 2026" conclusion="3171 1002 101"/>
<step id="2028" rule="Exprow_More" premises="2024 2027" conclusion="3171 3138 1040"/>
<step id="2029" rule="E_Record" premises="2028" conclusion="3171 3139 1041"/>
<step id="2030" rule="E_App" premises="2023 2029" conclusion="3171 3140 80"/>
<step id="2031" rule="E_Id" conclusion="3171 3087 3054" witnesses="17"/>
<step id="2032" rule="E_Id" conclusion="3171 975 322" witnesses="17"/>
<step id="2033" rule="E_Id" conclusion="3171 3079 65" witnesses="17"/>
<step id="2034" rule="Exprow_None" conclusion="3171 498 20"/>
<step id="2035" rule="Exprow_More" premises="2033 2034" conclusion="3171 3141 101"/>
<step id="2036" rule="Exprow_More" premises="2032 2035" conclusion="3171 3142 3052"/>
<step id="2037" rule="E_Record" premises="2036" conclusion="3171 3143 3053"/>
<step id="2038" rule="E_App" premises="2031 2037" conclusion="3171 3144 322"/>
<step id="2039" rule="E_Id" conclusion="3171 1309 2745" witnesses="2744"/>
<step id="2040" rule="E_Id" conclusion="3171 975 322" witnesses="17"/>
<step id="2041" rule="E_Const" conclusion="3171 2717 322" witnesses="322"/>
<step id="2042" rule="Exprow_None" conclusion="3171 498 20"/>
<step id="2043" rule="Exprow_More" premises="2041 2042" conclusion="3171 2718 2740"/>
<step id="2044" rule="Exprow_More" premises="2040 2043" conclusion="3171 3145 2741"/>
<step id="2045" rule="E_Record" premises="2044" conclusion="3171 3146 2742"/>
<step id="2046" rule="E_App" premises="2039 2045" conclusion="3171 3147 80"/>
<step id="2047" rule="E_Id" conclusion="3171 3149 43" witnesses="17"/>
<step id="2048" rule="E_Raise" premises="2047" conclusion="3171 3150 322" witnesses="322"/>
<step id="2049" rule="E_Id" conclusion="3171 1309 2745" witnesses="2744"/>
<term id="3172" con="Arrow" args="322 322"/>
<step id="2050" rule="E_Id" conclusion="3171 3152 3172" witnesses="2744"/>
<step id="2051" rule="E_Id" conclusion="3171 975 322" witnesses="17"/>
<step id="2052" rule="E_App" premises="2050 2051" conclusion="3171 3153 322"/>
<step id="2053" rule="E_Const" conclusion="3171 3065 322" witnesses="322"/>
<step id="2054" rule="Exprow_None" conclusion="3171 498 20"/>
<step id="2055" rule="Exprow_More" premises="2053 2054" conclusion="3171 3154 2740"/>
<step id="2056" rule="Exprow_More" premises="2052 2055" conclusion="3171 3155 2741"/>
<step id="2057" rule="E_Record" premises="2056" conclusion="3171 3156 2742"/>
<step id="2058" rule="E_App" premises="2049 2057" conclusion="3171 3157 80"/>
<step id="2059" rule="E_Id" conclusion="3171 3087 3054" witnesses="17"/>
<step id="2060" rule="E_Id" conclusion="3171 975 322" witnesses="17"/>
<step id="2061" rule="E_Id" conclusion="3171 2715 1045" witnesses="1043"/>
<step id="2062" rule="E_Id" conclusion="3171 3079 65" witnesses="17"/>
<step id="2063" rule="E_Const" conclusion="3171 2699 65" witnesses="65"/>
<step id="2064" rule="Exprow_None" conclusion="3171 498 20"/>
<step id="2065" rule="Exprow_More" premises="2063 2064" conclusion="3171 3080 101"/>
<step id="2066" rule="Exprow_More" premises="2062 2065" conclusion="3171 3081 1040"/>
<step id="2067" rule="E_Record" premises="2066" conclusion="3171 3082 1041"/>
<step id="2068" rule="E_App" premises="2061 2067" conclusion="3171 3083 65"/>
<step id="2069" rule="Exprow_None" conclusion="3171 498 20"/>
<step id="2070" rule="Exprow_More" premises="2068 2069" conclusion="3171 3158 101"/>
<step id="2071" rule="Exprow_More" premises="2060 2070" conclusion="3171 3159 3052"/>
<step id="2072" rule="E_Record" premises="2071" conclusion="3171 3160 3053"/>
<step id="2073" rule="E_App" premises="2059 2072" conclusion="3171 3161 322"/>
<step id="2074" rule="E_Const" conclusion="3171 2717 322" witnesses="322"/>
<step id="2075" rule="E_If" premises="2058 2073 2074" conclusion="3171 3162 322"/>
<step id="2076" rule="E_If" premises="2046 2048 2075" conclusion="3171 3163 322"/>
<step id="2077" rule="E_If" premises="2030 2038 2076" conclusion="3171 3164 322"/>
<step id="2078" rule="Arms_Last" premises="2022 2077" conclusion="3169 3165 3053 322"/>
<step id="2079" rule="E_Fn" premises="2078" conclusion="3169 3166 3054" witnesses="3053"/>
<step id="2080" rule="Bodies_None" conclusion="3169 455 17"/>
<step id="2081" rule="Bodies_More" premises="2079 2080" conclusion="3169 3167 3113"/>
<step id="2082" rule="Rec" premises="2016 2081" conclusion="3131 3167 3136" witnesses="3113"/>
<term id="3173" con="Context" args="0 2958 2 3130"/>
<term id="3174" con="DVal" args="343 455 3167"/>
<step id="2083" rule="D_Val" premises="2013 2082" conclusion="3173 3174 3136 2958"/>
<term id="3175" con="Core" args="3174"/>
<step id="2084" rule="Strdec_Core" premises="2083" conclusion="3173 3175 3136 2958" witnesses="2958"/>
<term id="3176" con="Node" args="2 3055 3056 3168"/>
<term id="3177" con="Node" args="3176 319 323 2"/>
<term id="3178" con="Node" args="3177 326 114 431"/>
<term id="3179" con="Node" args="792 312 317 3178"/>
<term id="3180" con="Node" args="814 279 281 3179"/>
<term id="3181" con="Node" args="3046 217 219 3180"/>
<term id="3182" con="Context" args="7 2958 2 3181"/>
<step id="2085" rule="Valbind_None" conclusion="3182 455 32 32"/>
<term id="3183" con="Arrow" args="2742 31"/>
<term id="3184" con="Val" args="52 3183"/>
<term id="3185" con="Bind" args="2857 3184 32"/>
<step id="2086" rule="Rec_Var" conclusion="3182 2856 3183 32 3185"/>
<step id="2087" rule="Heads_None" conclusion="3182 455 17 3185 3185"/>
<int id="3186" value="41"/>
<term id="3187" con="PTyped" args="963 342"/>
<term id="3188" con="PatField" args="8 3187"/>
<term id="3189" con="patrow_cons" args="3188 2807"/>
<term id="3190" con="PRecord" args="3189"/>
<term id="3191" con="EApp" args="973 3146"/>
<term id="3192" con="EApp" args="2879 2873"/>
<term id="3193" con="ExpField" args="12 3192 498"/>
<term id="3194" con="ExpField" args="8 2870 3193"/>
<term id="3195" con="ERecord" args="3194"/>
<term id="3196" con="EApp" args="2817 3195"/>
<term id="3197" con="Dot" args="1895 1654"/>
<term id="3198" con="EId" args="3197"/>
<term id="3199" con="EId" args="3032"/>
<term id="3200" con="EApp" args="3199 975"/>
<term id="3201" con="EApp" args="3198 3200"/>
<term id="3202" con="EApp" args="2879 2821"/>
<term id="3203" con="EApp" args="3199 2823"/>
<term id="3204" con="EApp" args="3198 3203"/>
<term id="3205" con="ExpField" args="12 3204 498"/>
<term id="3206" con="ExpField" args="8 3202 3205"/>
<term id="3207" con="ERecord" args="3206"/>
<term id="3208" con="EApp" args="2817 3207"/>
<term id="3209" con="EIf" args="2812 3201 3208"/>
<term id="3210" con="EIf" args="3191 3196 3209"/>
<term id="3211" con="Arm" args="3190 3210 506"/>
<term id="3212" con="EFn" args="3186 3211"/>
<term id="3213" con="Valbind" args="2856 3212 455"/>
<term id="3214" con="Tys" args="3183 17"/>
<step id="2088" rule="Heads_More" premises="2086 2087" conclusion="3182 3213 3214 32 3185"/>
<term id="3215" con="Node" args="2 2857 3184 2"/>
<term id="3216" con="Context" args="7 2958 3215 3181"/>
<step id="2089" rule="P_Var" conclusion="3216 963 322 32 2736"/>
<step id="2090" rule="Tys_None" conclusion="3216 340 17"/>
<step id="2091" rule="Ty_Con" premises="2090" conclusion="3216 342 322"/>
<step id="2092" rule="P_Typed" premises="2089 2091" conclusion="3216 3187 322 32 2736"/>
<term id="3217" con="Bind" args="1840 2735 2736"/>
<step id="2093" rule="P_Var" conclusion="3216 1810 322 2736 3217"/>
<step id="2094" rule="Patrow_None" conclusion="3216 486 2741 3217 3217"/>
<step id="2095" rule="Patrow_More" premises="2093 2094" conclusion="3216 2807 2741 2736 3217"/>
<step id="2096" rule="Patrow_More" premises="2092 2095" conclusion="3216 3189 2741 32 3217"/>
<step id="2097" rule="P_Record" premises="2096" conclusion="3216 3190 2742 32 3217"/>
<term id="3218" con="Node" args="2 1840 2735 2"/>
<term id="3219" con="Node" args="2737 2857 3184 3218"/>
<term id="3220" con="Context" args="7 2958 3219 3181"/>
<step id="2098" rule="E_Id" conclusion="3220 973 2745" witnesses="2744"/>
<step id="2099" rule="E_Id" conclusion="3220 975 322" witnesses="17"/>
<step id="2100" rule="E_Const" conclusion="3220 2717 322" witnesses="322"/>
<step id="2101" rule="Exprow_None" conclusion="3220 498 20"/>
<step id="2102" rule="Exprow_More" premises="2100 2101" conclusion="3220 2718 2740"/>
<step id="2103" rule="Exprow_More" premises="2099 2102" conclusion="3220 3145 2741"/>
<step id="2104" rule="E_Record" premises="2103" conclusion="3220 3146 2742"/>
<step id="2105" rule="E_App" premises="2098 2104" conclusion="3220 3191 80"/>
<step id="2106" rule="E_Id" conclusion="3220 2817 316" witnesses="17"/>
<step id="2107" rule="E_Const" conclusion="3220 2870 31" witnesses="31"/>
<step id="2108" rule="E_Id" conclusion="3220 2879 3183" witnesses="17"/>
<step id="2109" rule="E_Id" conclusion="3220 2863 3172" witnesses="2744"/>
<step id="2110" rule="E_Id" conclusion="3220 975 322" witnesses="17"/>
<step id="2111" rule="E_App" premises="2109 2110" conclusion="3220 2871 322"/>
<step id="2112" rule="E_Id" conclusion="3220 1818 322" witnesses="17"/>
<step id="2113" rule="Exprow_None" conclusion="3220 498 20"/>
<step id="2114" rule="Exprow_More" premises="2112 2113" conclusion="3220 1819 2740"/>
<step id="2115" rule="Exprow_More" premises="2111 2114" conclusion="3220 2872 2741"/>
<step id="2116" rule="E_Record" premises="2115" conclusion="3220 2873 2742"/>
<step id="2117" rule="E_App" premises="2108 2116" conclusion="3220 3192 31"/>
<step id="2118" rule="Exprow_None" conclusion="3220 498 20"/>
<step id="2119" rule="Exprow_More" premises="2117 2118" conclusion="3220 3193 313"/>
<step id="2120" rule="Exprow_More" premises="2107 2119" conclusion="3220 3194 314"/>
<step id="2121" rule="E_Record" premises="2120" conclusion="3220 3195 315"/>
<step id="2122" rule="E_App" premises="2106 2121" conclusion="3220 3196 31"/>
<step id="2123" rule="E_Id" conclusion="3220 973 2745" witnesses="2744"/>
<step id="2124" rule="E_Id" conclusion="3220 975 322" witnesses="17"/>
<step id="2125" rule="E_Id" conclusion="3220 1818 322" witnesses="17"/>
<step id="2126" rule="Exprow_None" conclusion="3220 498 20"/>
<step id="2127" rule="Exprow_More" premises="2125 2126" conclusion="3220 1819 2740"/>
<step id="2128" rule="Exprow_More" premises="2124 2127" conclusion="3220 2810 2741"/>
<step id="2129" rule="E_Record" premises="2128" conclusion="3220 2811 2742"/>
<step id="2130" rule="E_App" premises="2123 2129" conclusion="3220 2812 80"/>
<step id="2131" rule="E_Id" conclusion="3220 3198 1656" witnesses="17"/>
<step id="2132" rule="E_Id" conclusion="3220 3199 2684" witnesses="17"/>
<step id="2133" rule="E_Id" conclusion="3220 975 322" witnesses="17"/>
<step id="2134" rule="E_App" premises="2132 2133" conclusion="3220 3200 65"/>
<step id="2135" rule="E_App" premises="2131 2134" conclusion="3220 3201 31"/>
<step id="2136" rule="E_Id" conclusion="3220 2817 316" witnesses="17"/>
<step id="2137" rule="E_Id" conclusion="3220 2879 3183" witnesses="17"/>
<step id="2138" rule="E_Id" conclusion="3220 2702 2743" witnesses="2744"/>
<step id="2139" rule="E_Id" conclusion="3220 975 322" witnesses="17"/>
<step id="2140" rule="E_Id" conclusion="3220 1818 322" witnesses="17"/>
<step id="2141" rule="Exprow_None" conclusion="3220 498 20"/>
<step id="2142" rule="Exprow_More" premises="2140 2141" conclusion="3220 1819 2740"/>
<step id="2143" rule="Exprow_More" premises="2139 2142" conclusion="3220 2810 2741"/>
<step id="2144" rule="E_Record" premises="2143" conclusion="3220 2811 2742"/>
<step id="2145" rule="E_App" premises="2138 2144" conclusion="3220 2819 322"/>
<step id="2146" rule="E_Id" conclusion="3220 1818 322" witnesses="17"/>
<step id="2147" rule="Exprow_None" conclusion="3220 498 20"/>
<step id="2148" rule="Exprow_More" premises="2146 2147" conclusion="3220 1819 2740"/>
<step id="2149" rule="Exprow_More" premises="2145 2148" conclusion="3220 2820 2741"/>
<step id="2150" rule="E_Record" premises="2149" conclusion="3220 2821 2742"/>
<step id="2151" rule="E_App" premises="2137 2150" conclusion="3220 3202 31"/>
<step id="2152" rule="E_Id" conclusion="3220 3198 1656" witnesses="17"/>
<step id="2153" rule="E_Id" conclusion="3220 3199 2684" witnesses="17"/>
<step id="2154" rule="E_Id" conclusion="3220 2715 2743" witnesses="2744"/>
<step id="2155" rule="E_Id" conclusion="3220 975 322" witnesses="17"/>
<step id="2156" rule="E_Id" conclusion="3220 1818 322" witnesses="17"/>
<step id="2157" rule="Exprow_None" conclusion="3220 498 20"/>
<step id="2158" rule="Exprow_More" premises="2156 2157" conclusion="3220 1819 2740"/>
<step id="2159" rule="Exprow_More" premises="2155 2158" conclusion="3220 2810 2741"/>
<step id="2160" rule="E_Record" premises="2159" conclusion="3220 2811 2742"/>
<step id="2161" rule="E_App" premises="2154 2160" conclusion="3220 2823 322"/>
<step id="2162" rule="E_App" premises="2153 2161" conclusion="3220 3203 65"/>
<step id="2163" rule="E_App" premises="2152 2162" conclusion="3220 3204 31"/>
<step id="2164" rule="Exprow_None" conclusion="3220 498 20"/>
<step id="2165" rule="Exprow_More" premises="2163 2164" conclusion="3220 3205 313"/>
<step id="2166" rule="Exprow_More" premises="2151 2165" conclusion="3220 3206 314"/>
<step id="2167" rule="E_Record" premises="2166" conclusion="3220 3207 315"/>
<step id="2168" rule="E_App" premises="2136 2167" conclusion="3220 3208 31"/>
<step id="2169" rule="E_If" premises="2130 2135 2168" conclusion="3220 3209 31"/>
<step id="2170" rule="E_If" premises="2105 2122 2169" conclusion="3220 3210 31"/>
<step id="2171" rule="Arms_Last" premises="2097 2170" conclusion="3216 3211 2742 31"/>
<step id="2172" rule="E_Fn" premises="2171" conclusion="3216 3212 3183" witnesses="2742"/>
<step id="2173" rule="Bodies_None" conclusion="3216 455 17"/>
<step id="2174" rule="Bodies_More" premises="2172 2173" conclusion="3216 3213 3214"/>
<step id="2175" rule="Rec" premises="2088 2174" conclusion="3182 3213 3185" witnesses="3214"/>
<term id="3221" con="Context" args="0 2958 2 3181"/>
<term id="3222" con="DVal" args="343 455 3213"/>
<step id="2176" rule="D_Val" premises="2085 2175" conclusion="3221 3222 3185 2958"/>
<term id="3223" con="Core" args="3222"/>
<step id="2177" rule="Strdec_Core" premises="2176" conclusion="3221 3223 3185 2958" witnesses="2958"/>
<term id="3224" con="Node" args="2 468 564 3215"/>
<term id="3225" con="Node" args="3224 296 165 790"/>
<term id="3226" con="Node" args="287 289 294 3225"/>
<term id="3227" con="Node" args="3226 312 317 3178"/>
<term id="3228" con="Node" args="814 279 281 3227"/>
<term id="3229" con="Node" args="3046 217 219 3228"/>
<term id="3230" con="Context" args="7 2958 2 3229"/>
<step id="2178" rule="Valbind_None" conclusion="3230 455 32 32"/>
<term id="3231" con="Arrow" args="322 31"/>
<term id="3232" con="Val" args="52 3231"/>
<term id="3233" con="Bind" args="2922 3232 32"/>
<step id="2179" rule="Rec_Var" conclusion="3230 2921 3231 32 3233"/>
<step id="2180" rule="Heads_None" conclusion="3230 455 17 3233 3233"/>
<int id="3234" value="42"/>
<term id="3235" con="LargeLit" args="136"/>
<term id="3236" con="EConst" args="3235"/>
<term id="3237" con="ExpField" args="12 3236 498"/>
<term id="3238" con="ExpField" args="8 975 3237"/>
<term id="3239" con="ERecord" args="3238"/>
<term id="3240" con="EApp" args="2879 3239"/>
<term id="3241" con="Arm" args="963 3240 506"/>
<term id="3242" con="EFn" args="3234 3241"/>
<term id="3243" con="Valbind" args="2921 3242 455"/>
<term id="3244" con="Tys" args="3231 17"/>
<step id="2181" rule="Heads_More" premises="2179 2180" conclusion="3230 3243 3244 32 3233"/>
<term id="3245" con="Node" args="2 2922 3232 2"/>
<term id="3246" con="Context" args="7 2958 3245 3229"/>
<step id="2182" rule="P_Var" conclusion="3246 963 322 32 2736"/>
<term id="3247" con="Node" args="2737 2922 3232 2"/>
<term id="3248" con="Context" args="7 2958 3247 3229"/>
<step id="2183" rule="E_Id" conclusion="3248 2879 3183" witnesses="17"/>
<step id="2184" rule="E_Id" conclusion="3248 975 322" witnesses="17"/>
<step id="2185" rule="E_Const" conclusion="3248 3236 322" witnesses="322"/>
<step id="2186" rule="Exprow_None" conclusion="3248 498 20"/>
<step id="2187" rule="Exprow_More" premises="2185 2186" conclusion="3248 3237 2740"/>
<step id="2188" rule="Exprow_More" premises="2184 2187" conclusion="3248 3238 2741"/>
<step id="2189" rule="E_Record" premises="2188" conclusion="3248 3239 2742"/>
<step id="2190" rule="E_App" premises="2183 2189" conclusion="3248 3240 31"/>
<step id="2191" rule="Arms_Last" premises="2182 2190" conclusion="3246 3241 322 31"/>
<step id="2192" rule="E_Fn" premises="2191" conclusion="3246 3242 3231" witnesses="322"/>
<step id="2193" rule="Bodies_None" conclusion="3246 455 17"/>
<step id="2194" rule="Bodies_More" premises="2192 2193" conclusion="3246 3243 3244"/>
<step id="2195" rule="Rec" premises="2181 2194" conclusion="3230 3243 3233" witnesses="3244"/>
<term id="3249" con="Context" args="0 2958 2 3229"/>
<term id="3250" con="DVal" args="343 455 3243"/>
<step id="2196" rule="D_Val" premises="2178 2195" conclusion="3249 3250 3233 2958"/>
<term id="3251" con="Core" args="3250"/>
<step id="2197" rule="Strdec_Core" premises="2196" conclusion="3249 3251 3233 2958" witnesses="2958"/>
<term id="3252" con="Node" args="3245 235 239 2"/>
<term id="3253" con="Node" args="375 233 44 3252"/>
<term id="3254" con="Node" args="229 231 114 3253"/>
<term id="3255" con="Node" args="3254 244 246 813"/>
<term id="3256" con="Node" args="3255 279 281 3227"/>
<term id="3257" con="Node" args="3046 217 219 3256"/>
<term id="3258" con="Context" args="0 2958 2 3257"/>
<term id="3259" con="Bind" args="3034 2686 3016"/>
<term id="3260" con="Bind" args="3055 3056 3259"/>
<term id="3261" con="Bind" args="3135 3056 3260"/>
<term id="3262" con="Bind" args="2857 3184 3261"/>
<term id="3263" con="Bind" args="2922 3232 3262"/>
<step id="2198" rule="Strdecs_None" conclusion="3258 864 3263 3258 3263"/>
<term id="3264" con="strdecs_cons" args="3251 864"/>
<step id="2199" rule="Strdecs_More" premises="2197 2198" conclusion="3249 3264 3262 3258 3263"/>
<term id="3265" con="strdecs_cons" args="3223 3264"/>
<step id="2200" rule="Strdecs_More" premises="2177 2199" conclusion="3221 3265 3261 3258 3263"/>
<term id="3266" con="strdecs_cons" args="3175 3265"/>
<step id="2201" rule="Strdecs_More" premises="2084 2200" conclusion="3173 3266 3260 3258 3263"/>
<term id="3267" con="strdecs_cons" args="3125 3266"/>
<step id="2202" rule="Strdecs_More" premises="2012 2201" conclusion="3123 3267 3259 3258 3263"/>
<term id="3268" con="strdecs_cons" args="3039 3267"/>
<step id="2203" rule="Strdecs_More" premises="1916 2202" conclusion="3037 3268 3016 3258 3263"/>
<term id="3269" con="strdecs_cons" args="3020 3268"/>
<step id="2204" rule="Strdecs_More" premises="1909 2203" conclusion="3015 3269 32 3258 3263"/>
<term id="3270" con="Struct" args="3269"/>
<step id="2205" rule="S_Struct" premises="2204" conclusion="3015 3270 3263 2958"/>
<int id="3271" value="106"/>
<term id="3272" con="TyName" args="2958 0 14 63"/>
<term id="3273" con="Con" args="3272 17"/>
<term id="3274" con="Type" args="0 3273 32"/>
<term id="3275" con="Bind" args="208 3274 32"/>
<step id="2206" rule="Typdesc_None" conclusion="1563 14 3271 3275 3275 3271"/>
<step id="2207" rule="Typdesc_More" premises="2206" conclusion="2964 14 2958 32 3275 3271"/>
<step id="2208" rule="Spec_Eqtype" premises="2207" conclusion="3015 2965 3275 3271"/>
<term id="3276" con="Node" args="2 208 3274 2"/>
<term id="3277" con="Context" args="0 3271 3276 3014"/>
<step id="2209" rule="Tys_None" conclusion="3277 340 17"/>
<step id="2210" rule="Ty_Con" premises="2209" conclusion="3277 342 3273"/>
<step id="2211" rule="Ty_Con" premises="2209" conclusion="3277 360 31"/>
<term id="3278" con="Arrow" args="3273 31"/>
<step id="2212" rule="Ty_Arrow" premises="2210 2211" conclusion="3277 2978 3278"/>
<term id="3279" con="Val" args="52 3278"/>
<term id="3280" con="Bind" args="2922 3279 32"/>
<step id="2213" rule="Valdesc_None" conclusion="3277 908 3280 3280"/>
<step id="2214" rule="Valdesc_More" premises="2212 2213" conclusion="3277 2983 32 3280"/>
<step id="2215" rule="Spec_Val" premises="2214" conclusion="3277 2984 3280 3271"/>
<term id="3281" con="Node" args="2 2922 3279 2"/>
<term id="3282" con="Node" args="2 208 3274 3281"/>
<term id="3283" con="Context" args="0 3271 3282 3014"/>
<step id="2216" rule="Tys_None" conclusion="3283 340 17"/>
<step id="2217" rule="Ty_Con" premises="2216" conclusion="3283 342 3273"/>
<term id="3284" con="Id" args="345"/>
<term id="3285" con="TyCon" args="340 3284"/>
<step id="2218" rule="Ty_Con" premises="2216" conclusion="3283 3285 65"/>
<step id="2219" rule="Tyrow_None" conclusion="3283 1075 20"/>
<term id="3286" con="TyField" args="12 3285"/>
<term id="3287" con="tyrow_cons" args="3286 1075"/>
<step id="2220" rule="Tyrow_More" premises="2218 2219" conclusion="3283 3287 101"/>
<term id="3288" con="tyrow_cons" args="1078 3287"/>
<term id="3289" con="Row" args="8 3273 101"/>
<step id="2221" rule="Tyrow_More" premises="2217 2220" conclusion="3283 3288 3289"/>
<term id="3290" con="TyRecord" args="3288"/>
<term id="3291" con="Record" args="3289"/>
<step id="2222" rule="Ty_Record" premises="2221" conclusion="3283 3290 3291"/>
<term id="3292" con="TyArrow" args="3290 342"/>
<term id="3293" con="Arrow" args="3291 3273"/>
<step id="2223" rule="Ty_Arrow" premises="2222 2217" conclusion="3283 3292 3293"/>
<term id="3294" con="Val" args="52 3293"/>
<term id="3295" con="Bind" args="3135 3294 32"/>
<step id="2224" rule="Valdesc_None" conclusion="3283 908 3295 3295"/>
<term id="3296" con="Valdesc" args="3132 3292"/>
<term id="3297" con="valdescs_cons" args="3296 908"/>
<step id="2225" rule="Valdesc_More" premises="2223 2224" conclusion="3283 3297 32 3295"/>
<term id="3298" con="SVal" args="3297"/>
<step id="2226" rule="Spec_Val" premises="2225" conclusion="3283 3298 3295 3271"/>
<term id="3299" con="Node" args="2 3135 3294 2"/>
<term id="3300" con="Node" args="2 2922 3279 3299"/>
<term id="3301" con="Node" args="2 208 3274 3300"/>
<term id="3302" con="Context" args="0 3271 3301 3014"/>
<term id="3303" con="Bind" args="2922 3279 3275"/>
<term id="3304" con="Bind" args="3135 3294 3303"/>
<step id="2227" rule="Specs_None" conclusion="3015 3302 918 3304 3304 3271"/>
<term id="3305" con="specs_cons" args="3298 918"/>
<step id="2228" rule="Specs_More" premises="2226 2227" conclusion="3015 3283 3305 3303 3304 3271"/>
<term id="3306" con="specs_cons" args="2984 3305"/>
<step id="2229" rule="Specs_More" premises="2215 2228" conclusion="3015 3277 3306 3275 3304 3271"/>
<term id="3307" con="specs_cons" args="2965 3306"/>
<step id="2230" rule="Specs_More" premises="2208 2229" conclusion="3015 3015 3307 32 3304 3271"/>
<term id="3308" con="Sig" args="3307"/>
<step id="2231" rule="Sig_Specs" premises="2230" conclusion="3015 3308 3304 3271"/>
<step id="2232" rule="Enrich_None" conclusion="3263 32"/>
<step id="2233" rule="Enrich_Type" conclusion="323 323"/>
<step id="2234" rule="Enrich_More" premises="2232 2233" conclusion="3263 3016"/>
<step id="2235" rule="Generalises" conclusion="3231 3231" witnesses="17"/>
<step id="2236" rule="Enrich_Value" premises="2235" conclusion="3232 3232"/>
<term id="3309" con="Bind" args="2922 3232 3016"/>
<step id="2237" rule="Enrich_More" premises="2234 2236" conclusion="3263 3309"/>
<step id="2238" rule="Generalises" conclusion="3054 3054" witnesses="17"/>
<step id="2239" rule="Enrich_Value" premises="2238" conclusion="3056 3056"/>
<term id="3310" con="Bind" args="3135 3056 3309"/>
<step id="2240" rule="Enrich_More" premises="2237 2239" conclusion="3263 3310"/>
<term id="3311" con="Transparent" args="3270 3308"/>
<term id="3312" con="Maps" args="3272 322 925"/>
<step id="2241" rule="S_Transparent" premises="2205 2231 2240" conclusion="3015 3311 3310 3271" witnesses="3312"/>
<term id="3313" con="Context" args="0 3271 2 3014"/>
<string id="3314" value="IntInf"/>
<term id="3315" con="Key" args="929 3314"/>
<term id="3316" con="Str" args="3310"/>
<term id="3317" con="Bind" args="3315 3316 32"/>
<step id="2242" rule="Strbind_None" conclusion="3313 928 3317 3317 3271"/>
<term id="3318" con="Strbind" args="3314 3311 928"/>
<step id="2243" rule="Strbind_More" premises="2241 2242" conclusion="3015 3318 32 3317 3271"/>
<term id="3319" con="Structure" args="3318"/>
<step id="2244" rule="Strdec_Structure" premises="2243" conclusion="3015 3319 3317 3271"/>
<term id="3320" con="Strdec" args="3319"/>
<step id="2245" rule="Topdec_Strdec" premises="2244" conclusion="3015 3320 3317 3271"/>
<term id="3321" con="Node" args="2 3315 3316 2"/>
<term id="3322" con="Node" args="3321 248 252 812"/>
<term id="3323" con="Node" args="377 244 246 3322"/>
<term id="3324" con="Node" args="3323 279 281 793"/>
<term id="3325" con="Node" args="3013 217 219 3324"/>
<term id="3326" con="Context" args="0 3271 2 3325"/>
<step id="2246" rule="Tys_None" conclusion="3326 340 17"/>
<step id="2247" rule="Ty_Con" premises="2246" conclusion="3326 1552 72"/>
<step id="2248" rule="Type_Function" premises="2247" conclusion="3326 343 1552 72"/>
<term id="3327" con="Bind" args="69 73 32"/>
<step id="2249" rule="Typbind_None" conclusion="3326 344 3327 3327"/>
<term id="3328" con="Typbind" args="343 68 1552"/>
<term id="3329" con="typbinds_cons" args="3328 344"/>
<step id="2250" rule="Typbind_More" premises="2248 2249" conclusion="3326 3329 32 3327"/>
<term id="3330" con="DType" args="3329"/>
<step id="2251" rule="D_Type" premises="2250" conclusion="3326 3330 3327 3271"/>
<term id="3331" con="Core" args="3330"/>
<step id="2252" rule="Strdec_Core" premises="2251" conclusion="3326 3331 3327 3271" witnesses="3271"/>
<term id="3332" con="Context" args="7 3271 2 3325"/>
<step id="2253" rule="Valbind_None" conclusion="3332 455 32 32"/>
<string id="3333" value="isLower"/>
<term id="3334" con="Id" args="3333"/>
<term id="3335" con="PId" args="3334"/>
<term id="3336" con="Key" args="3 3333"/>
<term id="3337" con="Bind" args="3336 1296 32"/>
<step id="2254" rule="Rec_Var" conclusion="3332 3335 1294 32 3337"/>
<step id="2255" rule="Heads_None" conclusion="3332 455 17 3337 3337"/>
<int id="3338" value="43"/>
<int id="3339" value="122"/>
<term id="3340" con="CharLit" args="3339"/>
<term id="3341" con="EConst" args="3340"/>
<term id="3342" con="ExpField" args="12 3341 498"/>
<term id="3343" con="ExpField" args="8 1215 3342"/>
<term id="3344" con="ERecord" args="3343"/>
<term id="3345" con="EApp" args="1300 3344"/>
<term id="3346" con="EIf" args="1731 3345 1328"/>
<term id="3347" con="Arm" args="1209 3346 506"/>
<term id="3348" con="EFn" args="3338 3347"/>
<term id="3349" con="Valbind" args="3335 3348 455"/>
<step id="2256" rule="Heads_More" premises="2254 2255" conclusion="3332 3349 1335 32 3337"/>
<term id="3350" con="Node" args="2 3336 1296 2"/>
<term id="3351" con="Context" args="7 3271 3350 3325"/>
<step id="2257" rule="P_Var" conclusion="3351 1209 72 32 1339"/>
<term id="3352" con="Node" args="2 3336 1296 1340"/>
<term id="3353" con="Context" args="7 3271 3352 3325"/>
<step id="2258" rule="E_Id" conclusion="3353 1314 1346" witnesses="1347"/>
<step id="2259" rule="E_Id" conclusion="3353 1215 72" witnesses="17"/>
<step id="2260" rule="E_Const" conclusion="3353 1727 72" witnesses="72"/>
<step id="2261" rule="Exprow_None" conclusion="3353 498 20"/>
<step id="2262" rule="Exprow_More" premises="2260 2261" conclusion="3353 1728 1343"/>
<step id="2263" rule="Exprow_More" premises="2259 2262" conclusion="3353 1729 1344"/>
<step id="2264" rule="E_Record" premises="2263" conclusion="3353 1730 1345"/>
<step id="2265" rule="E_App" premises="2258 2264" conclusion="3353 1731 80"/>
<step id="2266" rule="E_Id" conclusion="3353 1300 1346" witnesses="1347"/>
<step id="2267" rule="E_Id" conclusion="3353 1215 72" witnesses="17"/>
<step id="2268" rule="E_Const" conclusion="3353 3341 72" witnesses="72"/>
<step id="2269" rule="Exprow_None" conclusion="3353 498 20"/>
<step id="2270" rule="Exprow_More" premises="2268 2269" conclusion="3353 3342 1343"/>
<step id="2271" rule="Exprow_More" premises="2267 2270" conclusion="3353 3343 1344"/>
<step id="2272" rule="E_Record" premises="2271" conclusion="3353 3344 1345"/>
<step id="2273" rule="E_App" premises="2266 2272" conclusion="3353 3345 80"/>
<step id="2274" rule="E_Id" conclusion="3353 1328 80" witnesses="17"/>
<step id="2275" rule="E_If" premises="2265 2273 2274" conclusion="3353 3346 80"/>
<step id="2276" rule="Arms_Last" premises="2257 2275" conclusion="3351 3347 72 80"/>
<step id="2277" rule="E_Fn" premises="2276" conclusion="3351 3348 1294" witnesses="72"/>
<step id="2278" rule="Bodies_None" conclusion="3351 455 17"/>
<step id="2279" rule="Bodies_More" premises="2277 2278" conclusion="3351 3349 1335"/>
<step id="2280" rule="Rec" premises="2256 2279" conclusion="3332 3349 3337" witnesses="1335"/>
<term id="3354" con="DVal" args="343 455 3349"/>
<step id="2281" rule="D_Val" premises="2253 2280" conclusion="3326 3354 3337 3271"/>
<term id="3355" con="Core" args="3354"/>
<step id="2282" rule="Strdec_Core" premises="2281" conclusion="3326 3355 3337 3271" witnesses="3271"/>
<term id="3356" con="Node" args="2 319 323 3350"/>
<term id="3357" con="Node" args="3356 326 114 431"/>
<term id="3358" con="Node" args="792 312 317 3357"/>
<term id="3359" con="Node" args="3323 279 281 3358"/>
<term id="3360" con="Node" args="3013 217 219 3359"/>
<term id="3361" con="Context" args="7 3271 2 3360"/>
<step id="2283" rule="Valbind_None" conclusion="3361 455 32 32"/>
<string id="3362" value="toUpper"/>
<term id="3363" con="Id" args="3362"/>
<term id="3364" con="PId" args="3363"/>
<term id="3365" con="Arrow" args="72 72"/>
<term id="3366" con="Key" args="3 3362"/>
<term id="3367" con="Val" args="52 3365"/>
<term id="3368" con="Bind" args="3366 3367 32"/>
<step id="2284" rule="Rec_Var" conclusion="3361 3364 3365 32 3368"/>
<step id="2285" rule="Heads_None" conclusion="3361 455 17 3368 3368"/>
<int id="3369" value="44"/>
<term id="3370" con="EId" args="3334"/>
<term id="3371" con="EApp" args="3370 1215"/>
<term id="3372" con="EApp" args="576 1215"/>
<term id="3373" con="IntLit" args="1301"/>
<term id="3374" con="EConst" args="3373"/>
<term id="3375" con="ExpField" args="12 3374 498"/>
<term id="3376" con="ExpField" args="8 3372 3375"/>
<term id="3377" con="ERecord" args="3376"/>
<term id="3378" con="EApp" args="1713 3377"/>
<term id="3379" con="EApp" args="595 3378"/>
<term id="3380" con="EIf" args="3371 3379 1215"/>
<term id="3381" con="Arm" args="1209 3380 506"/>
<term id="3382" con="EFn" args="3369 3381"/>
<term id="3383" con="Valbind" args="3364 3382 455"/>
<term id="3384" con="Tys" args="3365 17"/>
<step id="2286" rule="Heads_More" premises="2284 2285" conclusion="3361 3383 3384 32 3368"/>
<term id="3385" con="Node" args="2 3366 3367 2"/>
<term id="3386" con="Context" args="7 3271 3385 3360"/>
<step id="2287" rule="P_Var" conclusion="3386 1209 72 32 1339"/>
<term id="3387" con="Node" args="2 3366 3367 1340"/>
<term id="3388" con="Context" args="7 3271 3387 3360"/>
<step id="2288" rule="E_Id" conclusion="3388 3370 1294" witnesses="17"/>
<step id="2289" rule="E_Id" conclusion="3388 1215 72" witnesses="17"/>
<step id="2290" rule="E_App" premises="2288 2289" conclusion="3388 3371 80"/>
<step id="2291" rule="E_Id" conclusion="3388 595 149" witnesses="17"/>
<step id="2292" rule="E_Id" conclusion="3388 1713 1045" witnesses="1043"/>
<step id="2293" rule="E_Id" conclusion="3388 576 192" witnesses="17"/>
<step id="2294" rule="E_Id" conclusion="3388 1215 72" witnesses="17"/>
<step id="2295" rule="E_App" premises="2293 2294" conclusion="3388 3372 65"/>
<step id="2296" rule="E_Const" conclusion="3388 3374 65" witnesses="65"/>
<step id="2297" rule="Exprow_None" conclusion="3388 498 20"/>
<step id="2298" rule="Exprow_More" premises="2296 2297" conclusion="3388 3375 101"/>
<step id="2299" rule="Exprow_More" premises="2295 2298" conclusion="3388 3376 1040"/>
<step id="2300" rule="E_Record" premises="2299" conclusion="3388 3377 1041"/>
<step id="2301" rule="E_App" premises="2292 2300" conclusion="3388 3378 65"/>
<step id="2302" rule="E_App" premises="2291 2301" conclusion="3388 3379 72"/>
<step id="2303" rule="E_Id" conclusion="3388 1215 72" witnesses="17"/>
<step id="2304" rule="E_If" premises="2290 2302 2303" conclusion="3388 3380 72"/>
<step id="2305" rule="Arms_Last" premises="2287 2304" conclusion="3386 3381 72 72"/>
<step id="2306" rule="E_Fn" premises="2305" conclusion="3386 3382 3365" witnesses="72"/>
<step id="2307" rule="Bodies_None" conclusion="3386 455 17"/>
<step id="2308" rule="Bodies_More" premises="2306 2307" conclusion="3386 3383 3384"/>
<step id="2309" rule="Rec" premises="2286 2308" conclusion="3361 3383 3368" witnesses="3384"/>
<term id="3389" con="Context" args="0 3271 2 3360"/>
<term id="3390" con="DVal" args="343 455 3383"/>
<step id="2310" rule="D_Val" premises="2283 2309" conclusion="3389 3390 3368 3271"/>
<term id="3391" con="Core" args="3390"/>
<step id="2311" rule="Strdec_Core" premises="2310" conclusion="3389 3391 3368 3271" witnesses="3271"/>
<term id="3392" con="Node" args="2 3315 3316 3385"/>
<term id="3393" con="Node" args="3392 248 252 812"/>
<term id="3394" con="Node" args="377 244 246 3393"/>
<term id="3395" con="Node" args="3394 279 281 3358"/>
<term id="3396" con="Node" args="3013 217 219 3395"/>
<term id="3397" con="Context" args="7 3271 2 3396"/>
<term id="3398" con="Dot" args="2659 2591"/>
<term id="3399" con="EId" args="3398"/>
<step id="2312" rule="E_Id" conclusion="3397 3399 2593" witnesses="462"/>
<term id="3400" con="Bind" args="1485 2595 32"/>
<step id="2313" rule="P_Var" conclusion="3397 1430 2593 32 3400"/>
<term id="3401" con="Bind" args="1485 2631 32"/>
<step id="2314" rule="Valbind_None" conclusion="3397 455 3401 3401"/>
<term id="3402" con="Valbind" args="1430 3399 455"/>
<step id="2315" rule="Valbind_More" premises="2312 2313 2314" conclusion="3397 3402 32 3401"/>
<step id="2316" rule="Rec_None" conclusion="3397 455 32"/>
<term id="3403" con="Context" args="0 3271 2 3396"/>
<term id="3404" con="DVal" args="343 3402 455"/>
<step id="2317" rule="D_Val" premises="2315 2316" conclusion="3403 3404 3401 3271"/>
<term id="3405" con="Core" args="3404"/>
<step id="2318" rule="Strdec_Core" premises="2317" conclusion="3403 3405 3401 3271" witnesses="3271"/>
<term id="3406" con="Node" args="2 1485 2631 2"/>
<term id="3407" con="Node" args="3406 86 91 2"/>
<term id="3408" con="Node" args="82 84 81 3407"/>
<term id="3409" con="Node" args="588 62 67 3408"/>
<term id="3410" con="Node" args="3409 96 105 2670"/>
<term id="3411" con="Node" args="3410 131 133 3012"/>
<term id="3412" con="Node" args="3411 217 219 3395"/>
<term id="3413" con="Context" args="7 3271 2 3412"/>
<step id="2319" rule="Valbind_None" conclusion="3413 455 32 32"/>
<string id="3414" value="fromString"/>
<term id="3415" con="Id" args="3414"/>
<term id="3416" con="PId" args="3415"/>
<term id="3417" con="Arrow" args="31 1945"/>
<term id="3418" con="Key" args="3 3414"/>
<term id="3419" con="Val" args="52 3417"/>
<term id="3420" con="Bind" args="3418 3419 32"/>
<step id="2320" rule="Rec_Var" conclusion="3413 3416 3417 32 3420"/>
<step id="2321" rule="Heads_None" conclusion="3413 455 17 3420 3420"/>
<int id="3421" value="45"/>
<term id="3422" con="Dot" args="1638 1412"/>
<term id="3423" con="EId" args="3422"/>
<term id="3424" con="EApp" args="3423 1459"/>
<term id="3425" con="EApp" args="3424 760"/>
<term id="3426" con="Arm" args="753 3425 506"/>
<term id="3427" con="EFn" args="3421 3426"/>
<term id="3428" con="Valbind" args="3416 3427 455"/>
<term id="3429" con="Tys" args="3417 17"/>
<step id="2322" rule="Heads_More" premises="2320 2321" conclusion="3413 3428 3429 32 3420"/>
<term id="3430" con="Node" args="2 3418 3419 2"/>
<term id="3431" con="Context" args="7 3271 3430 3412"/>
<step id="2323" rule="P_Var" conclusion="3431 753 31 32 777"/>
<term id="3432" con="Node" args="2 3418 3419 778"/>
<term id="3433" con="Context" args="7 3271 3432 3412"/>
<term id="3434" con="Arrow" args="1419 1419"/>
<term id="3435" con="Arrow" args="3434 3417"/>
<step id="2324" rule="E_Id" conclusion="3433 3423 3435" witnesses="1347"/>
<step id="2325" rule="E_Id" conclusion="3433 1459 3434" witnesses="1631"/>
<step id="2326" rule="E_App" premises="2324 2325" conclusion="3433 3424 3417"/>
<step id="2327" rule="E_Id" conclusion="3433 760 31" witnesses="17"/>
<step id="2328" rule="E_App" premises="2326 2327" conclusion="3433 3425 1945"/>
<step id="2329" rule="Arms_Last" premises="2323 2328" conclusion="3431 3426 31 1945"/>
<step id="2330" rule="E_Fn" premises="2329" conclusion="3431 3427 3417" witnesses="31"/>
<step id="2331" rule="Bodies_None" conclusion="3431 455 17"/>
<step id="2332" rule="Bodies_More" premises="2330 2331" conclusion="3431 3428 3429"/>
<step id="2333" rule="Rec" premises="2322 2332" conclusion="3413 3428 3420" witnesses="3429"/>
<term id="3436" con="Context" args="0 3271 2 3412"/>
<term id="3437" con="DVal" args="343 455 3428"/>
<step id="2334" rule="D_Val" premises="2319 2333" conclusion="3436 3437 3420 3271"/>
<term id="3438" con="Core" args="3437"/>
<step id="2335" rule="Strdec_Core" premises="2334" conclusion="3436 3438 3420 3271" witnesses="3271"/>
<term id="3439" con="Node" args="3430 173 175 1904"/>
<term id="3440" con="Node" args="3439 191 193 3010"/>
<term id="3441" con="Node" args="1108 169 171 3440"/>
<term id="3442" con="Node" args="3410 131 133 3441"/>
<term id="3443" con="Node" args="3442 217 219 3395"/>
<term id="3444" con="Context" args="0 3271 2 3443"/>
<term id="3445" con="Bind" args="3336 1296 3327"/>
<term id="3446" con="Bind" args="3366 3367 3445"/>
<term id="3447" con="Bind" args="1485 2631 3446"/>
<term id="3448" con="Bind" args="3418 3419 3447"/>
<step id="2336" rule="Strdecs_None" conclusion="3444 864 3448 3444 3448"/>
<term id="3449" con="strdecs_cons" args="3438 864"/>
<step id="2337" rule="Strdecs_More" premises="2335 2336" conclusion="3436 3449 3447 3444 3448"/>
<term id="3450" con="strdecs_cons" args="3405 3449"/>
<step id="2338" rule="Strdecs_More" premises="2318 2337" conclusion="3403 3450 3446 3444 3448"/>
<term id="3451" con="strdecs_cons" args="3391 3450"/>
<step id="2339" rule="Strdecs_More" premises="2311 2338" conclusion="3389 3451 3445 3444 3448"/>
<term id="3452" con="strdecs_cons" args="3355 3451"/>
<step id="2340" rule="Strdecs_More" premises="2282 2339" conclusion="3326 3452 3327 3444 3448"/>
<term id="3453" con="strdecs_cons" args="3331 3452"/>
<step id="2341" rule="Strdecs_More" premises="2252 2340" conclusion="3326 3453 32 3444 3448"/>
<term id="3454" con="Struct" args="3453"/>
<step id="2342" rule="S_Struct" premises="2341" conclusion="3326 3454 3448 3271"/>
<int id="3455" value="107"/>
<term id="3456" con="TyName" args="3271 0 14 68"/>
<term id="3457" con="Con" args="3456 17"/>
<term id="3458" con="Type" args="0 3457 32"/>
<term id="3459" con="Bind" args="69 3458 32"/>
<step id="2343" rule="Typdesc_None" conclusion="1563 14 3455 3459 3459 3455"/>
<term id="3460" con="Typdesc" args="343 68"/>
<term id="3461" con="typdescs_cons" args="3460 1563"/>
<step id="2344" rule="Typdesc_More" premises="2343" conclusion="3461 14 3271 32 3459 3455"/>
<term id="3462" con="SEqtype" args="3461"/>
<step id="2345" rule="Spec_Eqtype" premises="2344" conclusion="3326 3462 3459 3455"/>
<term id="3463" con="Node" args="2 69 3458 2"/>
<term id="3464" con="Context" args="0 3455 3463 3325"/>
<step id="2346" rule="Tys_None" conclusion="3464 340 17"/>
<step id="2347" rule="Ty_Con" premises="2346" conclusion="3464 1552 3457"/>
<term id="3465" con="TyArrow" args="1552 1552"/>
<term id="3466" con="Arrow" args="3457 3457"/>
<step id="2348" rule="Ty_Arrow" premises="2347 2347" conclusion="3464 3465 3466"/>
<term id="3467" con="Val" args="52 3466"/>
<term id="3468" con="Bind" args="3366 3467 32"/>
<step id="2349" rule="Valdesc_None" conclusion="3464 908 3468 3468"/>
<term id="3469" con="Valdesc" args="3362 3465"/>
<term id="3470" con="valdescs_cons" args="3469 908"/>
<step id="2350" rule="Valdesc_More" premises="2348 2349" conclusion="3464 3470 32 3468"/>
<term id="3471" con="SVal" args="3470"/>
<step id="2351" rule="Spec_Val" premises="2350" conclusion="3464 3471 3468 3455"/>
<term id="3472" con="Node" args="2 3366 3467 2"/>
<term id="3473" con="Node" args="2 69 3458 3472"/>
<term id="3474" con="Context" args="0 3455 3473 3325"/>
<step id="2352" rule="Tys_None" conclusion="3474 340 17"/>
<term id="3475" con="Id" args="361"/>
<term id="3476" con="TyCon" args="340 3475"/>
<step id="2353" rule="Ty_Con" premises="2352" conclusion="3474 3476 31"/>
<step id="2354" rule="Ty_Con" premises="2352" conclusion="3474 1552 3457"/>
<term id="3477" con="MoreTyexps" args="1552 340"/>
<term id="3478" con="Tys" args="3457 17"/>
<step id="2355" rule="Tys_More" premises="2354 2352" conclusion="3474 3477 3478"/>
<term id="3479" con="TyCon" args="3477 818"/>
<term id="3480" con="Con" args="371 3478"/>
<step id="2356" rule="Ty_Con" premises="2355" conclusion="3474 3479 3480"/>
<term id="3481" con="TyArrow" args="3476 3479"/>
<term id="3482" con="Arrow" args="31 3480"/>
<step id="2357" rule="Ty_Arrow" premises="2353 2356" conclusion="3474 3481 3482"/>
<term id="3483" con="Val" args="52 3482"/>
<term id="3484" con="Bind" args="3418 3483 32"/>
<step id="2358" rule="Valdesc_None" conclusion="3474 908 3484 3484"/>
<term id="3485" con="Valdesc" args="3414 3481"/>
<term id="3486" con="valdescs_cons" args="3485 908"/>
<step id="2359" rule="Valdesc_More" premises="2357 2358" conclusion="3474 3486 32 3484"/>
<term id="3487" con="SVal" args="3486"/>
<step id="2360" rule="Spec_Val" premises="2359" conclusion="3474 3487 3484 3455"/>
<term id="3488" con="Node" args="2 3418 3483 2"/>
<term id="3489" con="Node" args="3488 69 3458 3472"/>
<term id="3490" con="Context" args="0 3455 3489 3325"/>
<term id="3491" con="Bind" args="3366 3467 3459"/>
<term id="3492" con="Bind" args="3418 3483 3491"/>
<step id="2361" rule="Specs_None" conclusion="3326 3490 918 3492 3492 3455"/>
<term id="3493" con="specs_cons" args="3487 918"/>
<step id="2362" rule="Specs_More" premises="2360 2361" conclusion="3326 3474 3493 3491 3492 3455"/>
<term id="3494" con="specs_cons" args="3471 3493"/>
<step id="2363" rule="Specs_More" premises="2351 2362" conclusion="3326 3464 3494 3459 3492 3455"/>
<term id="3495" con="specs_cons" args="3462 3494"/>
<step id="2364" rule="Specs_More" premises="2345 2363" conclusion="3326 3326 3495 32 3492 3455"/>
<term id="3496" con="Sig" args="3495"/>
<step id="2365" rule="Sig_Specs" premises="2364" conclusion="3326 3496 3492 3455"/>
<step id="2366" rule="Enrich_None" conclusion="3448 32"/>
<step id="2367" rule="Enrich_Type" conclusion="73 73"/>
<step id="2368" rule="Enrich_More" premises="2366 2367" conclusion="3448 3327"/>
<step id="2369" rule="Generalises" conclusion="3365 3365" witnesses="17"/>
<step id="2370" rule="Enrich_Value" premises="2369" conclusion="3367 3367"/>
<term id="3497" con="Bind" args="3366 3367 3327"/>
<step id="2371" rule="Enrich_More" premises="2368 2370" conclusion="3448 3497"/>
<step id="2372" rule="Generalises" conclusion="3417 3417" witnesses="17"/>
<step id="2373" rule="Enrich_Value" premises="2372" conclusion="3419 3419"/>
<term id="3498" con="Bind" args="3418 3419 3497"/>
<step id="2374" rule="Enrich_More" premises="2371 2373" conclusion="3448 3498"/>
<term id="3499" con="Transparent" args="3454 3496"/>
<term id="3500" con="Maps" args="3456 72 925"/>
<step id="2375" rule="S_Transparent" premises="2342 2365 2374" conclusion="3326 3499 3498 3455" witnesses="3500"/>
<term id="3501" con="Context" args="0 3455 2 3325"/>
<string id="3502" value="Char"/>
<term id="3503" con="Key" args="929 3502"/>
<term id="3504" con="Str" args="3498"/>
<term id="3505" con="Bind" args="3503 3504 32"/>
<step id="2376" rule="Strbind_None" conclusion="3501 928 3505 3505 3455"/>
<term id="3506" con="Strbind" args="3502 3499 928"/>
<step id="2377" rule="Strbind_More" premises="2375 2376" conclusion="3326 3506 32 3505 3455"/>
<term id="3507" con="Structure" args="3506"/>
<step id="2378" rule="Strdec_Structure" premises="2377" conclusion="3326 3507 3505 3455"/>
<term id="3508" con="Strdec" args="3507"/>
<step id="2379" rule="Topdec_Strdec" premises="2378" conclusion="3326 3508 3505 3455"/>
<term id="3509" con="Node" args="2 3503 3504 2"/>
<term id="3510" con="Node" args="2 177 44 3509"/>
<term id="3511" con="Node" args="3510 180 187 1903"/>
<term id="3512" con="Node" args="2 173 175 3511"/>
<term id="3513" con="Node" args="3512 191 193 3010"/>
<term id="3514" con="Node" args="1108 169 171 3513"/>
<term id="3515" con="Node" args="2671 131 133 3514"/>
<term id="3516" con="Node" args="3515 217 219 3324"/>
<term id="3517" con="Context" args="0 3455 2 3516"/>
<step id="2380" rule="Tys_None" conclusion="3517 340 17"/>
<step id="2381" rule="Ty_Con" premises="2380" conclusion="3517 360 31"/>
<step id="2382" rule="Type_Function" premises="2381" conclusion="3517 343 360 31"/>
<term id="3518" con="Bind" args="28 33 32"/>
<step id="2383" rule="Typbind_None" conclusion="3517 344 3518 3518"/>
<term id="3519" con="Typbind" args="343 27 360"/>
<term id="3520" con="typbinds_cons" args="3519 344"/>
<step id="2384" rule="Typbind_More" premises="2382 2383" conclusion="3517 3520 32 3518"/>
<term id="3521" con="DType" args="3520"/>
<step id="2385" rule="D_Type" premises="2384" conclusion="3517 3521 3518 3455"/>
<term id="3522" con="Core" args="3521"/>
<step id="2386" rule="Strdec_Core" premises="2385" conclusion="3517 3522 3518 3455" witnesses="3455"/>
<term id="3523" con="Context" args="7 3455 2 3516"/>
<step id="2387" rule="E_Id" conclusion="3523 764 743" witnesses="17"/>
<step id="2388" rule="P_Var" conclusion="3523 742 743 32 746"/>
<step id="2389" rule="Valbind_None" conclusion="3523 455 746 746"/>
<term id="3524" con="Valbind" args="742 764 455"/>
<step id="2390" rule="Valbind_More" premises="2387 2388 2389" conclusion="3523 3524 32 746"/>
<step id="2391" rule="Rec_None" conclusion="3523 455 32"/>
<term id="3525" con="DVal" args="343 3524 455"/>
<step id="2392" rule="D_Val" premises="2390 2391" conclusion="3517 3525 746 3455"/>
<term id="3526" con="Core" args="3525"/>
<step id="2393" rule="Strdec_Core" premises="2392" conclusion="3517 3526 746 3455" witnesses="3455"/>
<step id="2394" rule="Valbind_None" conclusion="3523 455 32 32"/>
<string id="3527" value="concatWith"/>
<term id="3528" con="Id" args="3527"/>
<term id="3529" con="PId" args="3528"/>
<term id="3530" con="Arrow" args="31 743"/>
<term id="3531" con="Key" args="3 3527"/>
<term id="3532" con="Val" args="52 3530"/>
<term id="3533" con="Bind" args="3531 3532 32"/>
<step id="2395" rule="Rec_Var" conclusion="3523 3529 3530 32 3533"/>
<step id="2396" rule="Heads_None" conclusion="3523 455 17 3533 3533"/>
<int id="3534" value="46"/>
<string id="3535" value="separator"/>
<term id="3536" con="Id" args="3535"/>
<term id="3537" con="PId" args="3536"/>
<int id="3538" value="47"/>
<string id="3539" value="first"/>
<term id="3540" con="Id" args="3539"/>
<term id="3541" con="PId" args="3540"/>
<term id="3542" con="PatField" args="8 3541"/>
<term id="3543" con="patrow_cons" args="3542 675"/>
<term id="3544" con="PRecord" args="3543"/>
<term id="3545" con="PCon" args="477 3544"/>
<term id="3546" con="EId" args="3540"/>
<term id="3547" con="EId" args="457"/>
<term id="3548" con="EId" args="3536"/>
<term id="3549" con="ExpField" args="12 760 498"/>
<term id="3550" con="ExpField" args="8 3548 3549"/>
<term id="3551" con="ERecord" args="3550"/>
<term id="3552" con="EApp" args="635 3551"/>
<term id="3553" con="Arm" args="753 3552 506"/>
<term id="3554" con="EFn" args="1705 3553"/>
<term id="3555" con="EApp" args="3547 3554"/>
<term id="3556" con="EApp" args="3555 691"/>
<term id="3557" con="ExpField" args="12 3556 498"/>
<term id="3558" con="ExpField" args="8 3546 3557"/>
<term id="3559" con="ERecord" args="3558"/>
<term id="3560" con="EApp" args="491 3559"/>
<term id="3561" con="EApp" args="764 3560"/>
<term id="3562" con="Arm" args="3545 3561 506"/>
<term id="3563" con="Arm" args="747 750 3562"/>
<term id="3564" con="EFn" args="3538 3563"/>
<term id="3565" con="Arm" args="3537 3564 506"/>
<term id="3566" con="EFn" args="3534 3565"/>
<term id="3567" con="Valbind" args="3529 3566 455"/>
<term id="3568" con="Tys" args="3530 17"/>
<step id="2397" rule="Heads_More" premises="2395 2396" conclusion="3523 3567 3568 32 3533"/>
<term id="3569" con="Node" args="2 3531 3532 2"/>
<term id="3570" con="Context" args="7 3455 3569 3516"/>
<term id="3571" con="Key" args="3 3535"/>
<term id="3572" con="Bind" args="3571 709 32"/>
<step id="2398" rule="P_Var" conclusion="3570 3537 31 32 3572"/>
<term id="3573" con="Node" args="2 3571 709 2"/>
<term id="3574" con="Node" args="2 3531 3532 3573"/>
<term id="3575" con="Context" args="7 3455 3574 3516"/>
<step id="2399" rule="P_Nullary" conclusion="3575 747 658 32 32" witnesses="657"/>
<step id="2400" rule="E_Const" conclusion="3575 750 31" witnesses="31"/>
<term id="3576" con="Key" args="3 3539"/>
<term id="3577" con="Bind" args="3576 709 32"/>
<step id="2401" rule="P_Var" conclusion="3575 3541 31 32 3577"/>
<term id="3578" con="Bind" args="713 714 3577"/>
<step id="2402" rule="P_Var" conclusion="3575 673 658 3577 3578"/>
<step id="2403" rule="Patrow_None" conclusion="3575 486 717 3578 3578"/>
<step id="2404" rule="Patrow_More" premises="2402 2403" conclusion="3575 675 717 3577 3578"/>
<step id="2405" rule="Patrow_More" premises="2401 2404" conclusion="3575 3543 717 32 3578"/>
<step id="2406" rule="P_Record" premises="2405" conclusion="3575 3544 718 32 3578"/>
<step id="2407" rule="P_Con" premises="2406" conclusion="3575 3545 658 32 3578" witnesses="657"/>
<term id="3579" con="Node" args="2 3576 709 2"/>
<term id="3580" con="Node" args="3579 3571 709 720"/>
<term id="3581" con="Node" args="2 3531 3532 3580"/>
<term id="3582" con="Context" args="7 3455 3581 3516"/>
<step id="2408" rule="E_Id" conclusion="3582 764 743" witnesses="17"/>
<step id="2409" rule="E_Id" conclusion="3582 491 724" witnesses="657"/>
<step id="2410" rule="E_Id" conclusion="3582 3546 31" witnesses="17"/>
<term id="3583" con="Arrow" args="31 31"/>
<term id="3584" con="Arrow" args="3583 659"/>
<term id="3585" con="Tys" args="31 657"/>
<step id="2411" rule="E_Id" conclusion="3582 3547 3584" witnesses="3585"/>
<step id="2412" rule="P_Var" conclusion="3582 753 31 32 777"/>
<term id="3586" con="Node" args="778 713 714 2"/>
<term id="3587" con="Node" args="3579 3571 709 3586"/>
<term id="3588" con="Node" args="2 3531 3532 3587"/>
<term id="3589" con="Context" args="7 3455 3588 3516"/>
<step id="2413" rule="E_Id" conclusion="3589 635 316" witnesses="17"/>
<step id="2414" rule="E_Id" conclusion="3589 3548 31" witnesses="17"/>
<step id="2415" rule="E_Id" conclusion="3589 760 31" witnesses="17"/>
<step id="2416" rule="Exprow_None" conclusion="3589 498 20"/>
<step id="2417" rule="Exprow_More" premises="2415 2416" conclusion="3589 3549 313"/>
<step id="2418" rule="Exprow_More" premises="2414 2417" conclusion="3589 3550 314"/>
<step id="2419" rule="E_Record" premises="2418" conclusion="3589 3551 315"/>
<step id="2420" rule="E_App" premises="2413 2419" conclusion="3589 3552 31"/>
<step id="2421" rule="Arms_Last" premises="2412 2420" conclusion="3582 3553 31 31"/>
<step id="2422" rule="E_Fn" premises="2421" conclusion="3582 3554 3583" witnesses="31"/>
<step id="2423" rule="E_App" premises="2411 2422" conclusion="3582 3555 659"/>
<step id="2424" rule="E_Id" conclusion="3582 691 658" witnesses="17"/>
<step id="2425" rule="E_App" premises="2423 2424" conclusion="3582 3556 658"/>
<step id="2426" rule="Exprow_None" conclusion="3582 498 20"/>
<step id="2427" rule="Exprow_More" premises="2425 2426" conclusion="3582 3557 716"/>
<step id="2428" rule="Exprow_More" premises="2410 2427" conclusion="3582 3558 717"/>
<step id="2429" rule="E_Record" premises="2428" conclusion="3582 3559 718"/>
<step id="2430" rule="E_App" premises="2409 2429" conclusion="3582 3560 658"/>
<step id="2431" rule="E_App" premises="2408 2430" conclusion="3582 3561 31"/>
<step id="2432" rule="Arms_Last" premises="2407 2431" conclusion="3575 3562 658 31"/>
<step id="2433" rule="Arms_More" premises="2399 2400 2432" conclusion="3575 3563 658 31"/>
<step id="2434" rule="E_Fn" premises="2433" conclusion="3575 3564 743" witnesses="658"/>
<step id="2435" rule="Arms_Last" premises="2398 2434" conclusion="3570 3565 31 743"/>
<step id="2436" rule="E_Fn" premises="2435" conclusion="3570 3566 3530" witnesses="31"/>
<step id="2437" rule="Bodies_None" conclusion="3570 455 17"/>
<step id="2438" rule="Bodies_More" premises="2436 2437" conclusion="3570 3567 3568"/>
<step id="2439" rule="Rec" premises="2397 2438" conclusion="3523 3567 3533" witnesses="3568"/>
<term id="3590" con="DVal" args="343 455 3567"/>
<step id="2440" rule="D_Val" premises="2394 2439" conclusion="3517 3590 3533 3455"/>
<term id="3591" con="Core" args="3590"/>
<step id="2441" rule="Strdec_Core" premises="2440" conclusion="3517 3591 3533 3455" witnesses="3455"/>
<term id="3592" con="Node" args="2 69 73 3569"/>
<term id="3593" con="Node" args="3592 76 81 2"/>
<term id="3594" con="Node" args="3593 84 81 92"/>
<term id="3595" con="Node" args="588 62 67 3594"/>
<term id="3596" con="Node" args="3595 96 105 2670"/>
<term id="3597" con="Node" args="3596 131 133 3514"/>
<term id="3598" con="Node" args="3597 217 219 3324"/>
<term id="3599" con="Context" args="0 3455 2 3598"/>
<term id="3600" con="Bind" args="744 745 3518"/>
<term id="3601" con="Bind" args="3531 3532 3600"/>
<step id="2442" rule="Strdecs_None" conclusion="3599 864 3601 3599 3601"/>
<term id="3602" con="strdecs_cons" args="3591 864"/>
<step id="2443" rule="Strdecs_More" premises="2441 2442" conclusion="3517 3602 3600 3599 3601"/>
<term id="3603" con="strdecs_cons" args="3526 3602"/>
<step id="2444" rule="Strdecs_More" premises="2393 2443" conclusion="3517 3603 3518 3599 3601"/>
<term id="3604" con="strdecs_cons" args="3522 3603"/>
<step id="2445" rule="Strdecs_More" premises="2386 2444" conclusion="3517 3604 32 3599 3601"/>
<term id="3605" con="Struct" args="3604"/>
<step id="2446" rule="S_Struct" premises="2445" conclusion="3517 3605 3601 3455"/>
<int id="3606" value="108"/>
<term id="3607" con="TyName" args="3455 0 14 27"/>
<term id="3608" con="Con" args="3607 17"/>
<term id="3609" con="Type" args="0 3608 32"/>
<term id="3610" con="Bind" args="28 3609 32"/>
<step id="2447" rule="Typdesc_None" conclusion="1563 14 3606 3610 3610 3606"/>
<term id="3611" con="Typdesc" args="343 27"/>
<term id="3612" con="typdescs_cons" args="3611 1563"/>
<step id="2448" rule="Typdesc_More" premises="2447" conclusion="3612 14 3455 32 3610 3606"/>
<term id="3613" con="SEqtype" args="3612"/>
<step id="2449" rule="Spec_Eqtype" premises="2448" conclusion="3517 3613 3610 3606"/>
<term id="3614" con="Node" args="2 28 3609 2"/>
<term id="3615" con="Context" args="0 3606 3614 3516"/>
<step id="2450" rule="Tys_None" conclusion="3615 340 17"/>
<step id="2451" rule="Ty_Con" premises="2450" conclusion="3615 360 3608"/>
<term id="3616" con="MoreTyexps" args="360 340"/>
<term id="3617" con="Tys" args="3608 17"/>
<step id="2452" rule="Tys_More" premises="2451 2450" conclusion="3615 3616 3617"/>
<term id="3618" con="TyCon" args="3616 945"/>
<term id="3619" con="Con" args="16 3617"/>
<step id="2453" rule="Ty_Con" premises="2452" conclusion="3615 3618 3619"/>
<term id="3620" con="TyArrow" args="3618 360"/>
<term id="3621" con="Arrow" args="3619 3608"/>
<step id="2454" rule="Ty_Arrow" premises="2453 2451" conclusion="3615 3620 3621"/>
<term id="3622" con="TyArrow" args="360 3620"/>
<term id="3623" con="Arrow" args="3608 3621"/>
<step id="2455" rule="Ty_Arrow" premises="2451 2454" conclusion="3615 3622 3623"/>
<term id="3624" con="Val" args="52 3623"/>
<term id="3625" con="Bind" args="3531 3624 32"/>
<step id="2456" rule="Valdesc_None" conclusion="3615 908 3625 3625"/>
<term id="3626" con="Valdesc" args="3527 3622"/>
<term id="3627" con="valdescs_cons" args="3626 908"/>
<step id="2457" rule="Valdesc_More" premises="2455 2456" conclusion="3615 3627 32 3625"/>
<term id="3628" con="SVal" args="3627"/>
<step id="2458" rule="Spec_Val" premises="2457" conclusion="3615 3628 3625 3606"/>
<term id="3629" con="Node" args="2 3531 3624 2"/>
<term id="3630" con="Node" args="3629 28 3609 2"/>
<term id="3631" con="Context" args="0 3606 3630 3516"/>
<term id="3632" con="Bind" args="3531 3624 3610"/>
<step id="2459" rule="Specs_None" conclusion="3517 3631 918 3632 3632 3606"/>
<term id="3633" con="specs_cons" args="3628 918"/>
<step id="2460" rule="Specs_More" premises="2458 2459" conclusion="3517 3615 3633 3610 3632 3606"/>
<term id="3634" con="specs_cons" args="3613 3633"/>
<step id="2461" rule="Specs_More" premises="2449 2460" conclusion="3517 3517 3634 32 3632 3606"/>
<term id="3635" con="Sig" args="3634"/>
<step id="2462" rule="Sig_Specs" premises="2461" conclusion="3517 3635 3632 3606"/>
<step id="2463" rule="Enrich_None" conclusion="3601 32"/>
<step id="2464" rule="Enrich_Type" conclusion="33 33"/>
<step id="2465" rule="Enrich_More" premises="2463 2464" conclusion="3601 3518"/>
<step id="2466" rule="Generalises" conclusion="3530 3530" witnesses="17"/>
<step id="2467" rule="Enrich_Value" premises="2466" conclusion="3532 3532"/>
<term id="3636" con="Bind" args="3531 3532 3518"/>
<step id="2468" rule="Enrich_More" premises="2465 2467" conclusion="3601 3636"/>
<term id="3637" con="Transparent" args="3605 3635"/>
<term id="3638" con="Maps" args="3607 31 925"/>
<step id="2469" rule="S_Transparent" premises="2446 2462 2468" conclusion="3517 3637 3636 3606" witnesses="3638"/>
<term id="3639" con="Context" args="0 3606 2 3516"/>
<string id="3640" value="String"/>
<term id="3641" con="Key" args="929 3640"/>
<term id="3642" con="Str" args="3636"/>
<term id="3643" con="Bind" args="3641 3642 32"/>
<step id="2470" rule="Strbind_None" conclusion="3639 928 3643 3643 3606"/>
<term id="3644" con="Strbind" args="3640 3637 928"/>
<step id="2471" rule="Strbind_More" premises="2469 2470" conclusion="3517 3644 32 3643 3606"/>
<term id="3645" con="Structure" args="3644"/>
<step id="2472" rule="Strdec_Structure" premises="2471" conclusion="3517 3645 3643 3606"/>
<term id="3646" con="Strdec" args="3645"/>
<step id="2473" rule="Topdec_Strdec" premises="2472" conclusion="3517 3646 3643 3606"/>
<term id="3647" con="Node" args="2 3641 3642 2"/>
<term id="3648" con="Node" args="3647 328 333 430"/>
<term id="3649" con="Node" args="324 326 114 3648"/>
<term id="3650" con="Node" args="792 312 317 3649"/>
<term id="3651" con="Node" args="3323 279 281 3650"/>
<term id="3652" con="Node" args="3515 217 219 3651"/>
<term id="3653" con="Context" args="0 3606 386 3652"/>
<step id="2474" rule="Ty_Var" conclusion="3653 390 10"/>
<step id="2475" rule="Tys_None" conclusion="3653 340 17"/>
<step id="2476" rule="Tys_More" premises="2474 2475" conclusion="3653 895 18"/>
<term id="3654" con="Id" args="98"/>
<term id="3655" con="TyCon" args="895 3654"/>
<step id="2477" rule="Ty_Con" premises="2476" conclusion="3653 3655 100"/>
<term id="3656" con="Context" args="0 3606 2 3652"/>
<step id="2478" rule="Type_Function" premises="2477" conclusion="3656 411 3655 100"/>
<term id="3657" con="Bind" args="272 273 32"/>
<step id="2479" rule="Typbind_None" conclusion="3656 344 3657 3657"/>
<term id="3658" con="Typbind" args="411 98 3655"/>
<term id="3659" con="typbinds_cons" args="3658 344"/>
<step id="2480" rule="Typbind_More" premises="2478 2479" conclusion="3656 3659 32 3657"/>
<term id="3660" con="DType" args="3659"/>
<step id="2481" rule="D_Type" premises="2480" conclusion="3656 3660 3657 3606"/>
<term id="3661" con="Core" args="3660"/>
<step id="2482" rule="Strdec_Core" premises="2481" conclusion="3656 3661 3657 3606" witnesses="3606"/>
<term id="3662" con="Context" args="7 3606 2 3652"/>
<term id="3663" con="Id" args="168"/>
<term id="3664" con="EId" args="3663"/>
<term id="3665" con="Con" args="99 462"/>
<term id="3666" con="Arrow" args="463 3665"/>
<step id="2483" rule="E_Id" conclusion="3662 3664 3666" witnesses="462"/>
<string id="3667" value="fromList"/>
<term id="3668" con="Id" args="3667"/>
<term id="3669" con="PId" args="3668"/>
<term id="3670" con="Key" args="3 3667"/>
<term id="3671" con="Val" args="52 3666"/>
<term id="3672" con="Bind" args="3670 3671 32"/>
<step id="2484" rule="P_Var" conclusion="3662 3669 3666 32 3672"/>
<term id="3673" con="Bind" args="3670 171 32"/>
<step id="2485" rule="Valbind_None" conclusion="3662 455 3673 3673"/>
<term id="3674" con="Valbind" args="3669 3664 455"/>
<step id="2486" rule="Valbind_More" premises="2483 2484 2485" conclusion="3662 3674 32 3673"/>
<step id="2487" rule="Rec_None" conclusion="3662 455 32"/>
<term id="3675" con="DVal" args="343 3674 455"/>
<step id="2488" rule="D_Val" premises="2486 2487" conclusion="3656 3675 3673 3606"/>
<term id="3676" con="Core" args="3675"/>
<step id="2489" rule="Strdec_Core" premises="2488" conclusion="3656 3676 3673 3606" witnesses="3606"/>
<term id="3677" con="Node" args="2 3670 171 2"/>
<term id="3678" con="Node" args="3677 346 209 419"/>
<term id="3679" con="Node" args="3678 107 114 2669"/>
<term id="3680" con="Node" args="589 96 105 3679"/>
<term id="3681" con="Node" args="3680 131 133 3514"/>
<term id="3682" con="Node" args="3681 217 219 3651"/>
<term id="3683" con="Context" args="7 3606 2 3682"/>
<term id="3684" con="Id" args="130"/>
<term id="3685" con="EId" args="3684"/>
<term id="3686" con="Arrow" args="3665 65"/>
<step id="2490" rule="E_Id" conclusion="3683 3685 3686" witnesses="462"/>
<string id="3687" value="length"/>
<term id="3688" con="Id" args="3687"/>
<term id="3689" con="PId" args="3688"/>
<term id="3690" con="Key" args="3 3687"/>
<term id="3691" con="Val" args="52 3686"/>
<term id="3692" con="Bind" args="3690 3691 32"/>
<step id="2491" rule="P_Var" conclusion="3683 3689 3686 32 3692"/>
<term id="3693" con="Bind" args="3690 133 32"/>
<step id="2492" rule="Valbind_None" conclusion="3683 455 3693 3693"/>
<term id="3694" con="Valbind" args="3689 3685 455"/>
<step id="2493" rule="Valbind_More" premises="2490 2491 2492" conclusion="3683 3694 32 3693"/>
<step id="2494" rule="Rec_None" conclusion="3683 455 32"/>
<term id="3695" con="Context" args="0 3606 2 3682"/>
<term id="3696" con="DVal" args="343 3694 455"/>
<step id="2495" rule="D_Val" premises="2493 2494" conclusion="3695 3696 3693 3606"/>
<term id="3697" con="Core" args="3696"/>
<step id="2496" rule="Strdec_Core" premises="2495" conclusion="3695 3697 3693 3606" witnesses="3606"/>
<term id="3698" con="Node" args="2 3690 133 2"/>
<term id="3699" con="Node" args="3698 272 273 2"/>
<term id="3700" con="Node" args="811 264 271 3699"/>
<term id="3701" con="Node" args="3321 248 252 3700"/>
<term id="3702" con="Node" args="377 244 246 3701"/>
<term id="3703" con="Node" args="3702 279 281 3650"/>
<term id="3704" con="Node" args="3681 217 219 3703"/>
<term id="3705" con="Context" args="0 3606 2 3704"/>
<term id="3706" con="Bind" args="3670 171 3657"/>
<term id="3707" con="Bind" args="3690 133 3706"/>
<step id="2497" rule="Strdecs_None" conclusion="3705 864 3707 3705 3707"/>
<term id="3708" con="strdecs_cons" args="3697 864"/>
<step id="2498" rule="Strdecs_More" premises="2496 2497" conclusion="3695 3708 3706 3705 3707"/>
<term id="3709" con="strdecs_cons" args="3676 3708"/>
<step id="2499" rule="Strdecs_More" premises="2489 2498" conclusion="3656 3709 3657 3705 3707"/>
<term id="3710" con="strdecs_cons" args="3661 3709"/>
<step id="2500" rule="Strdecs_More" premises="2482 2499" conclusion="3656 3710 32 3705 3707"/>
<term id="3711" con="Struct" args="3710"/>
<step id="2501" rule="S_Struct" premises="2500" conclusion="3656 3711 3707 3606"/>
<int id="3712" value="109"/>
<term id="3713" con="TyName" args="3606 7 14 98"/>
<term id="3714" con="Con" args="3713 18"/>
<term id="3715" con="Type" args="7 3714 32"/>
<term id="3716" con="Bind" args="272 3715 32"/>
<step id="2502" rule="Typdesc_None" conclusion="1563 14 3712 3716 3716 3712"/>
<term id="3717" con="Typdesc" args="411 98"/>
<term id="3718" con="typdescs_cons" args="3717 1563"/>
<step id="2503" rule="Typdesc_More" premises="2502" conclusion="3718 14 3606 32 3716 3712"/>
<term id="3719" con="SEqtype" args="3718"/>
<step id="2504" rule="Spec_Eqtype" premises="2503" conclusion="3656 3719 3716 3712"/>
<term id="3720" con="Node" args="386 272 3715 2"/>
<term id="3721" con="Context" args="0 3712 3720 3652"/>
<step id="2505" rule="Ty_Var" conclusion="3721 390 10"/>
<step id="2506" rule="Tys_None" conclusion="3721 340 17"/>
<step id="2507" rule="Tys_More" premises="2505 2506" conclusion="3721 895 18"/>
<step id="2508" rule="Ty_Con" premises="2507" conclusion="3721 1081 19"/>
<step id="2509" rule="Ty_Con" premises="2507" conclusion="3721 3655 3714"/>
<term id="3722" con="TyArrow" args="1081 3655"/>
<term id="3723" con="Arrow" args="19 3714"/>
<step id="2510" rule="Ty_Arrow" premises="2508 2509" conclusion="3721 3722 3723"/>
<term id="3724" con="Node" args="2 272 3715 2"/>
<term id="3725" con="Context" args="0 3712 3724 3652"/>
<term id="3726" con="Val" args="52 3723"/>
<term id="3727" con="Bind" args="3670 3726 32"/>
<step id="2511" rule="Valdesc_None" conclusion="3725 908 3727 3727"/>
<term id="3728" con="Valdesc" args="3667 3722"/>
<term id="3729" con="valdescs_cons" args="3728 908"/>
<step id="2512" rule="Valdesc_More" premises="2510 2511" conclusion="3725 3729 32 3727"/>
<term id="3730" con="SVal" args="3729"/>
<step id="2513" rule="Spec_Val" premises="2512" conclusion="3725 3730 3727 3712"/>
<term id="3731" con="Node" args="2 3670 3726 386"/>
<term id="3732" con="Node" args="3731 272 3715 2"/>
<term id="3733" con="Context" args="0 3712 3732 3652"/>
<step id="2514" rule="Ty_Var" conclusion="3733 390 10"/>
<step id="2515" rule="Tys_None" conclusion="3733 340 17"/>
<step id="2516" rule="Tys_More" premises="2514 2515" conclusion="3733 895 18"/>
<step id="2517" rule="Ty_Con" premises="2516" conclusion="3733 3655 3714"/>
<step id="2518" rule="Ty_Con" premises="2515" conclusion="3733 342 65"/>
<term id="3734" con="TyArrow" args="3655 342"/>
<term id="3735" con="Arrow" args="3714 65"/>
<step id="2519" rule="Ty_Arrow" premises="2517 2518" conclusion="3733 3734 3735"/>
<term id="3736" con="Node" args="2 3670 3726 2"/>
<term id="3737" con="Node" args="3736 272 3715 2"/>
<term id="3738" con="Context" args="0 3712 3737 3652"/>
<term id="3739" con="Val" args="52 3735"/>
<term id="3740" con="Bind" args="3690 3739 32"/>
<step id="2520" rule="Valdesc_None" conclusion="3738 908 3740 3740"/>
<term id="3741" con="Valdesc" args="3687 3734"/>
<term id="3742" con="valdescs_cons" args="3741 908"/>
<step id="2521" rule="Valdesc_More" premises="2519 2520" conclusion="3738 3742 32 3740"/>
<term id="3743" con="SVal" args="3742"/>
<step id="2522" rule="Spec_Val" premises="2521" conclusion="3738 3743 3740 3712"/>
<term id="3744" con="Node" args="2 3690 3739 2"/>
<term id="3745" con="Node" args="3736 272 3715 3744"/>
<term id="3746" con="Context" args="0 3712 3745 3652"/>
<term id="3747" con="Bind" args="3670 3726 3716"/>
<term id="3748" con="Bind" args="3690 3739 3747"/>
<step id="2523" rule="Specs_None" conclusion="3656 3746 918 3748 3748 3712"/>
<term id="3749" con="specs_cons" args="3743 918"/>
<step id="2524" rule="Specs_More" premises="2522 2523" conclusion="3656 3738 3749 3747 3748 3712"/>
<term id="3750" con="specs_cons" args="3730 3749"/>
<step id="2525" rule="Specs_More" premises="2513 2524" conclusion="3656 3725 3750 3716 3748 3712"/>
<term id="3751" con="specs_cons" args="3719 3750"/>
<step id="2526" rule="Specs_More" premises="2504 2525" conclusion="3656 3656 3751 32 3748 3712"/>
<term id="3752" con="Sig" args="3751"/>
<step id="2527" rule="Sig_Specs" premises="2526" conclusion="3656 3752 3748 3712"/>
<step id="2528" rule="Enrich_None" conclusion="3707 32"/>
<step id="2529" rule="Enrich_Type" conclusion="273 273"/>
<step id="2530" rule="Enrich_More" premises="2528 2529" conclusion="3707 3657"/>
<step id="2531" rule="Generalises" conclusion="170 170" witnesses="18"/>
<step id="2532" rule="Enrich_Value" premises="2531" conclusion="171 171"/>
<step id="2533" rule="Enrich_More" premises="2530 2532" conclusion="3707 3706"/>
<step id="2534" rule="Generalises" conclusion="132 132" witnesses="18"/>
<step id="2535" rule="Enrich_Value" premises="2534" conclusion="133 133"/>
<step id="2536" rule="Enrich_More" premises="2533 2535" conclusion="3707 3707"/>
<term id="3753" con="Transparent" args="3711 3752"/>
<term id="3754" con="Maps" args="3713 100 925"/>
<step id="2537" rule="S_Transparent" premises="2501 2527 2536" conclusion="3656 3753 3707 3712" witnesses="3754"/>
<term id="3755" con="Context" args="0 3712 2 3652"/>
<string id="3756" value="Vector"/>
<term id="3757" con="Key" args="929 3756"/>
<term id="3758" con="Str" args="3707"/>
<term id="3759" con="Bind" args="3757 3758 32"/>
<step id="2538" rule="Strbind_None" conclusion="3755 928 3759 3759 3712"/>
<term id="3760" con="Strbind" args="3756 3753 928"/>
<step id="2539" rule="Strbind_More" premises="2537 2538" conclusion="3656 3760 32 3759 3712"/>
<term id="3761" con="Structure" args="3760"/>
<step id="2540" rule="Strdec_Structure" premises="2539" conclusion="3656 3761 3759 3712"/>
<term id="3762" con="Strdec" args="3761"/>
<step id="2541" rule="Topdec_Strdec" premises="2540" conclusion="3656 3762 3759 3712"/>
<term id="3763" con="Node" args="2 3757 3758 2"/>
<term id="3764" con="Node" args="3763 115 118 2"/>
<term id="3765" con="Node" args="3764 121 44 2668"/>
<term id="3766" con="Node" args="420 107 114 3765"/>
<term id="3767" con="Node" args="589 96 105 3766"/>
<term id="3768" con="Node" args="3767 131 133 3514"/>
<term id="3769" con="Node" args="3768 217 219 3651"/>
<term id="3770" con="Context" args="0 3712 386 3769"/>
<step id="2542" rule="Ty_Var" conclusion="3770 390 10"/>
<step id="2543" rule="Tys_None" conclusion="3770 340 17"/>
<step id="2544" rule="Tys_More" premises="2542 2543" conclusion="3770 895 18"/>
<term id="3771" con="Id" args="253"/>
<term id="3772" con="TyCon" args="895 3771"/>
<step id="2545" rule="Ty_Con" premises="2544" conclusion="3770 3772 257"/>
<term id="3773" con="Context" args="0 3712 2 3769"/>
<step id="2546" rule="Type_Function" premises="2545" conclusion="3773 411 3772 257"/>
<term id="3774" con="Bind" args="254 258 32"/>
<step id="2547" rule="Typbind_None" conclusion="3773 344 3774 3774"/>
<term id="3775" con="Typbind" args="411 253 3772"/>
<term id="3776" con="typbinds_cons" args="3775 344"/>
<step id="2548" rule="Typbind_More" premises="2546 2547" conclusion="3773 3776 32 3774"/>
<term id="3777" con="DType" args="3776"/>
<step id="2549" rule="D_Type" premises="2548" conclusion="3773 3777 3774 3712"/>
<term id="3778" con="Core" args="3777"/>
<step id="2550" rule="Strdec_Core" premises="2549" conclusion="3773 3778 3774 3712" witnesses="3712"/>
<term id="3779" con="Context" args="7 3712 2 3769"/>
<int id="3780" value="72057594037927935"/>
<term id="3781" con="IntLit" args="3780"/>
<term id="3782" con="EConst" args="3781"/>
<step id="2551" rule="E_Const" conclusion="3779 3782 65" witnesses="65"/>
<string id="3783" value="maxLen"/>
<term id="3784" con="Id" args="3783"/>
<term id="3785" con="PId" args="3784"/>
<term id="3786" con="Key" args="3 3783"/>
<term id="3787" con="Bind" args="3786 1019 32"/>
<step id="2552" rule="P_Var" conclusion="3779 3785 65 32 3787"/>
<step id="2553" rule="Valbind_None" conclusion="3779 455 3787 3787"/>
<term id="3788" con="Valbind" args="3785 3782 455"/>
<step id="2554" rule="Valbind_More" premises="2551 2552 2553" conclusion="3779 3788 32 3787"/>
<step id="2555" rule="Rec_None" conclusion="3779 455 32"/>
<term id="3789" con="DVal" args="343 3788 455"/>
<step id="2556" rule="D_Val" premises="2554 2555" conclusion="3773 3789 3787 3712"/>
<term id="3790" con="Core" args="3789"/>
<step id="2557" rule="Strdec_Core" premises="2556" conclusion="3773 3790 3787 3712" witnesses="3712"/>
<term id="3791" con="Node" args="2 3786 1019 2"/>
<term id="3792" con="Node" args="2 319 323 3791"/>
<term id="3793" con="Node" args="3792 326 114 3648"/>
<term id="3794" con="Node" args="792 312 317 3793"/>
<term id="3795" con="Node" args="3323 279 281 3794"/>
<term id="3796" con="Node" args="3768 217 219 3795"/>
<term id="3797" con="Context" args="7 3712 2 3796"/>
<step id="2558" rule="Valbind_None" conclusion="3797 455 32 32"/>
<term id="3798" con="PId" args="3771"/>
<term id="3799" con="Con" args="256 462"/>
<term id="3800" con="Arrow" args="2181 3799"/>
<term id="3801" con="Key" args="3 253"/>
<term id="3802" con="Val" args="52 3800"/>
<term id="3803" con="Bind" args="3801 3802 32"/>
<step id="2559" rule="Rec_Var" conclusion="3797 3798 3800 32 3803"/>
<step id="2560" rule="Heads_None" conclusion="3797 455 17 3803 3803"/>
<int id="3804" value="49"/>
<term id="3805" con="PatField" args="12 480"/>
<term id="3806" con="patrow_cons" args="3805 486"/>
<term id="3807" con="patrow_cons" args="964 3806"/>
<term id="3808" con="PRecord" args="3807"/>
<int id="3809" value="50"/>
<term id="3810" con="Id" args="134"/>
<term id="3811" con="EId" args="3810"/>
<term id="3812" con="EApp" args="3811 493"/>
<term id="3813" con="ExpField" args="8 975 985"/>
<term id="3814" con="ERecord" args="3813"/>
<term id="3815" con="EApp" args="1713 3814"/>
<term id="3816" con="EApp" args="495 3815"/>
<term id="3817" con="ExpField" args="12 3816 498"/>
<term id="3818" con="ExpField" args="8 3812 3817"/>
<term id="3819" con="ERecord" args="3818"/>
<term id="3820" con="EApp" args="491 3819"/>
<term id="3821" con="Arm" args="963 3820 506"/>
<term id="3822" con="Arm" args="3059 505 3821"/>
<term id="3823" con="EFn" args="3809 3822"/>
<term id="3824" con="Valbind" args="476 3823 455"/>
<term id="3825" con="DVal" args="343 455 3824"/>
<term id="3826" con="decs_cons" args="3825 512"/>
<term id="3827" con="EId" args="3784"/>
<term id="3828" con="ExpField" args="12 3827 498"/>
<term id="3829" con="ExpField" args="8 975 3828"/>
<term id="3830" con="ERecord" args="3829"/>
<term id="3831" con="EApp" args="2067 3830"/>
<term id="3832" con="EIf" args="1005 1312 3831"/>
<term id="3833" con="Id" args="297"/>
<term id="3834" con="EId" args="3833"/>
<term id="3835" con="ERecord" args="498"/>
<term id="3836" con="EApp" args="3811 3835"/>
<term id="3837" con="EApp" args="495 975"/>
<term id="3838" con="EApp" args="3664 3837"/>
<term id="3839" con="ExpField" args="12 3838 498"/>
<term id="3840" con="ExpField" args="8 3836 3839"/>
<term id="3841" con="ERecord" args="3840"/>
<term id="3842" con="EApp" args="3834 3841"/>
<term id="3843" con="EIf" args="3832 1008 3842"/>
<term id="3844" con="ELet" args="3826 3843"/>
<term id="3845" con="Arm" args="3808 3844 506"/>
<term id="3846" con="EFn" args="3804 3845"/>
<term id="3847" con="Valbind" args="3798 3846 455"/>
<term id="3848" con="Tys" args="3800 17"/>
<step id="2561" rule="Heads_More" premises="2559 2560" conclusion="3797 3847 3848 32 3803"/>
<term id="3849" con="Node" args="2 3801 3802 2"/>
<term id="3850" con="Context" args="7 3712 3849 3796"/>
<step id="2562" rule="P_Var" conclusion="3850 963 65 32 1020"/>
<term id="3851" con="Bind" args="535 536 1020"/>
<step id="2563" rule="P_Var" conclusion="3850 480 459 1020 3851"/>
<step id="2564" rule="Patrow_None" conclusion="3850 486 2180 3851 3851"/>
<step id="2565" rule="Patrow_More" premises="2563 2564" conclusion="3850 3806 2180 1020 3851"/>
<step id="2566" rule="Patrow_More" premises="2562 2565" conclusion="3850 3807 2180 32 3851"/>
<step id="2567" rule="P_Record" premises="2566" conclusion="3850 3808 2181 32 3851"/>
<term id="3852" con="Node" args="544 1018 1019 2"/>
<term id="3853" con="Node" args="3852 3801 3802 2"/>
<term id="3854" con="Context" args="11 3712 3853 3796"/>
<step id="2568" rule="Valbind_None" conclusion="3854 455 32 32"/>
<term id="3855" con="Con" args="138 462"/>
<term id="3856" con="Tys" args="3855 17"/>
<term id="3857" con="Con" args="16 3856"/>
<term id="3858" con="Arrow" args="65 3857"/>
<term id="3859" con="Val" args="52 3858"/>
<term id="3860" con="Bind" args="527 3859 32"/>
<step id="2569" rule="Rec_Var" conclusion="3854 476 3858 32 3860"/>
<step id="2570" rule="Heads_None" conclusion="3854 455 17 3860 3860"/>
<term id="3861" con="Tys" args="3858 17"/>
<step id="2571" rule="Heads_More" premises="2569 2570" conclusion="3854 3824 3861 32 3860"/>
<term id="3862" con="Node" args="2 527 3859 2"/>
<term id="3863" con="Node" args="3862 535 536 2"/>
<term id="3864" con="Node" args="3863 1018 1019 2"/>
<term id="3865" con="Node" args="3864 3801 3802 2"/>
<term id="3866" con="Context" args="11 3712 3865 3796"/>
<step id="2572" rule="P_Const" conclusion="3866 3059 65 32 32"/>
<step id="2573" rule="E_Id" conclusion="3866 505 3857" witnesses="3856"/>
<step id="2574" rule="P_Var" conclusion="3866 963 65 32 1020"/>
<term id="3867" con="Row" args="12 3857 20"/>
<term id="3868" con="Row" args="8 3855 3867"/>
<term id="3869" con="Record" args="3868"/>
<term id="3870" con="Arrow" args="3869 3857"/>
<step id="2575" rule="E_Id" conclusion="3866 491 3870" witnesses="3856"/>
<term id="3871" con="Arrow" args="459 3855"/>
<step id="2576" rule="E_Id" conclusion="3866 3811 3871" witnesses="462"/>
<step id="2577" rule="E_Id" conclusion="3866 493 459" witnesses="17"/>
<step id="2578" rule="E_App" premises="2576 2577" conclusion="3866 3812 3855"/>
<step id="2579" rule="E_Id" conclusion="3866 495 3858" witnesses="17"/>
<step id="2580" rule="E_Id" conclusion="3866 1713 1045" witnesses="1043"/>
<step id="2581" rule="E_Id" conclusion="3866 975 65" witnesses="17"/>
<step id="2582" rule="E_Const" conclusion="3866 984 65" witnesses="65"/>
<step id="2583" rule="Exprow_None" conclusion="3866 498 20"/>
<step id="2584" rule="Exprow_More" premises="2582 2583" conclusion="3866 985 101"/>
<step id="2585" rule="Exprow_More" premises="2581 2584" conclusion="3866 3813 1040"/>
<step id="2586" rule="E_Record" premises="2585" conclusion="3866 3814 1041"/>
<step id="2587" rule="E_App" premises="2580 2586" conclusion="3866 3815 65"/>
<step id="2588" rule="E_App" premises="2579 2587" conclusion="3866 3816 3857"/>
<step id="2589" rule="Exprow_None" conclusion="3866 498 20"/>
<step id="2590" rule="Exprow_More" premises="2588 2589" conclusion="3866 3817 3867"/>
<step id="2591" rule="Exprow_More" premises="2578 2590" conclusion="3866 3818 3868"/>
<step id="2592" rule="E_Record" premises="2591" conclusion="3866 3819 3869"/>
<step id="2593" rule="E_App" premises="2575 2592" conclusion="3866 3820 3857"/>
<step id="2594" rule="Arms_Last" premises="2574 2593" conclusion="3866 3821 65 3857"/>
<step id="2595" rule="Arms_More" premises="2572 2573 2594" conclusion="3866 3822 65 3857"/>
<step id="2596" rule="E_Fn" premises="2595" conclusion="3866 3823 3858" witnesses="65"/>
<step id="2597" rule="Bodies_None" conclusion="3866 455 17"/>
<step id="2598" rule="Bodies_More" premises="2596 2597" conclusion="3866 3824 3861"/>
<step id="2599" rule="Rec" premises="2571 2598" conclusion="3854 3824 3860" witnesses="3861"/>
<term id="3872" con="Context" args="7 3712 3853 3796"/>
<step id="2600" rule="D_Val" premises="2568 2599" conclusion="3872 3825 3860 3712"/>
<term id="3873" con="Context" args="7 3712 3865 3796"/>
<step id="2601" rule="Decs_None" conclusion="3873 512 3860 3873 3860"/>
<step id="2602" rule="Decs_More" premises="2600 2601" conclusion="3872 3826 32 3873 3860"/>
<step id="2603" rule="E_Id" conclusion="3873 973 1042" witnesses="1043"/>
<step id="2604" rule="E_Id" conclusion="3873 975 65" witnesses="17"/>
<step id="2605" rule="E_Const" conclusion="3873 1001 65" witnesses="65"/>
<step id="2606" rule="Exprow_None" conclusion="3873 498 20"/>
<step id="2607" rule="Exprow_More" premises="2605 2606" conclusion="3873 1002 101"/>
<step id="2608" rule="Exprow_More" premises="2604 2607" conclusion="3873 1003 1040"/>
<step id="2609" rule="E_Record" premises="2608" conclusion="3873 1004 1041"/>
<step id="2610" rule="E_App" premises="2603 2609" conclusion="3873 1005 80"/>
<step id="2611" rule="E_Id" conclusion="3873 1312 80" witnesses="17"/>
<step id="2612" rule="E_Id" conclusion="3873 2067 1042" witnesses="1043"/>
<step id="2613" rule="E_Id" conclusion="3873 975 65" witnesses="17"/>
<step id="2614" rule="E_Id" conclusion="3873 3827 65" witnesses="17"/>
<step id="2615" rule="Exprow_None" conclusion="3873 498 20"/>
<step id="2616" rule="Exprow_More" premises="2614 2615" conclusion="3873 3828 101"/>
<step id="2617" rule="Exprow_More" premises="2613 2616" conclusion="3873 3829 1040"/>
<step id="2618" rule="E_Record" premises="2617" conclusion="3873 3830 1041"/>
<step id="2619" rule="E_App" premises="2612 2618" conclusion="3873 3831 80"/>
<step id="2620" rule="E_If" premises="2610 2611 2619" conclusion="3873 3832 80"/>
<step id="2621" rule="E_Id" conclusion="3873 1007 43" witnesses="17"/>
<step id="2622" rule="E_Raise" premises="2621" conclusion="3873 1008 3799" witnesses="3799"/>
<term id="3874" con="Con" args="99 3856"/>
<term id="3875" con="Row" args="12 3874 20"/>
<term id="3876" con="Row" args="8 300 3875"/>
<term id="3877" con="Record" args="3876"/>
<term id="3878" con="Arrow" args="3877 3799"/>
<step id="2623" rule="E_Id" conclusion="3873 3834 3878" witnesses="462"/>
<term id="3879" con="Arrow" args="198 300"/>
<step id="2624" rule="E_Id" conclusion="3873 3811 3879" witnesses="299"/>
<step id="2625" rule="Exprow_None" conclusion="3873 498 20"/>
<step id="2626" rule="E_Record" premises="2625" conclusion="3873 3835 198"/>
<step id="2627" rule="E_App" premises="2624 2626" conclusion="3873 3836 300"/>
<term id="3880" con="Arrow" args="3857 3874"/>
<step id="2628" rule="E_Id" conclusion="3873 3664 3880" witnesses="3856"/>
<step id="2629" rule="E_Id" conclusion="3873 495 3858" witnesses="17"/>
<step id="2630" rule="E_Id" conclusion="3873 975 65" witnesses="17"/>
<step id="2631" rule="E_App" premises="2629 2630" conclusion="3873 3837 3857"/>
<step id="2632" rule="E_App" premises="2628 2631" conclusion="3873 3838 3874"/>
<step id="2633" rule="Exprow_None" conclusion="3873 498 20"/>
<step id="2634" rule="Exprow_More" premises="2632 2633" conclusion="3873 3839 3875"/>
<step id="2635" rule="Exprow_More" premises="2627 2634" conclusion="3873 3840 3876"/>
<step id="2636" rule="E_Record" premises="2635" conclusion="3873 3841 3877"/>
<step id="2637" rule="E_App" premises="2623 2636" conclusion="3873 3842 3799"/>
<step id="2638" rule="E_If" premises="2620 2622 2637" conclusion="3873 3843 3799"/>
<step id="2639" rule="E_Let" premises="2602 2638" conclusion="3872 3844 3799"/>
<step id="2640" rule="Arms_Last" premises="2567 2639" conclusion="3850 3845 2181 3799"/>
<step id="2641" rule="E_Fn" premises="2640" conclusion="3850 3846 3800" witnesses="2181"/>
<step id="2642" rule="Bodies_None" conclusion="3850 455 17"/>
<step id="2643" rule="Bodies_More" premises="2641 2642" conclusion="3850 3847 3848"/>
<step id="2644" rule="Rec" premises="2561 2643" conclusion="3797 3847 3803" witnesses="3848"/>
<term id="3881" con="Context" args="0 3712 2 3796"/>
<term id="3882" con="DVal" args="343 455 3847"/>
<term id="3883" con="Row" args="8 65 290"/>
<term id="3884" con="Record" args="3883"/>
<term id="3885" con="Arrow" args="3884 257"/>
<term id="3886" con="Val" args="52 3885"/>
<term id="3887" con="Bind" args="3801 3886 32"/>
<step id="2645" rule="D_Val" premises="2558 2644" conclusion="3881 3882 3887 3712"/>
<term id="3888" con="Core" args="3882"/>
<step id="2646" rule="Strdec_Core" premises="2645" conclusion="3881 3888 3887 3712" witnesses="3712"/>
<term id="3889" con="Node" args="2 3801 3886 2"/>
<term id="3890" con="Node" args="3889 254 258 809"/>
<term id="3891" con="Node" args="3890 261 165 2"/>
<term id="3892" con="Node" args="3891 264 271 274"/>
<term id="3893" con="Node" args="3321 248 252 3892"/>
<term id="3894" con="Node" args="377 244 246 3893"/>
<term id="3895" con="Node" args="3894 279 281 3794"/>
<term id="3896" con="Node" args="3768 217 219 3895"/>
<term id="3897" con="Context" args="7 3712 2 3896"/>
<step id="2647" rule="Valbind_None" conclusion="3897 455 32 32"/>
<string id="3898" value="update"/>
<term id="3899" con="Id" args="3898"/>
<term id="3900" con="PId" args="3899"/>
<term id="3901" con="Row" args="8 3799 2156"/>
<term id="3902" con="Record" args="3901"/>
<term id="3903" con="Arrow" args="3902 198"/>
<term id="3904" con="Key" args="3 3898"/>
<term id="3905" con="Val" args="52 3903"/>
<term id="3906" con="Bind" args="3904 3905 32"/>
<step id="2648" rule="Rec_Var" conclusion="3897 3900 3903 32 3906"/>
<step id="2649" rule="Heads_None" conclusion="3897 455 17 3906 3906"/>
<int id="3907" value="51"/>
<string id="3908" value="cells"/>
<term id="3909" con="Id" args="3908"/>
<term id="3910" con="PId" args="3909"/>
<term id="3911" con="PatField" args="12 3910"/>
<term id="3912" con="patrow_cons" args="3911 486"/>
<term id="3913" con="patrow_cons" args="2505 3912"/>
<term id="3914" con="PRecord" args="3913"/>
<term id="3915" con="PCon" args="3833 3914"/>
<term id="3916" con="PatField" args="8 3915"/>
<term id="3917" con="PatField" args="12 971"/>
<term id="3918" con="PatField" args="181 480"/>
<term id="3919" con="patrow_cons" args="3918 486"/>
<term id="3920" con="patrow_cons" args="3917 3919"/>
<term id="3921" con="patrow_cons" args="3916 3920"/>
<term id="3922" con="PRecord" args="3921"/>
<term id="3923" con="Id" args="288"/>
<term id="3924" con="EId" args="3923"/>
<term id="3925" con="Id" args="95"/>
<term id="3926" con="EId" args="3925"/>
<term id="3927" con="EId" args="3909"/>
<term id="3928" con="ExpField" args="8 3927 1443"/>
<term id="3929" con="ERecord" args="3928"/>
<term id="3930" con="EApp" args="3926 3929"/>
<term id="3931" con="ExpField" args="12 493 498"/>
<term id="3932" con="ExpField" args="8 3930 3931"/>
<term id="3933" con="ERecord" args="3932"/>
<term id="3934" con="EApp" args="3924 3933"/>
<term id="3935" con="Arm" args="3922 3934 506"/>
<term id="3936" con="EFn" args="3907 3935"/>
<term id="3937" con="Valbind" args="3900 3936 455"/>
<term id="3938" con="Tys" args="3903 17"/>
<step id="2650" rule="Heads_More" premises="2648 2649" conclusion="3897 3937 3938 32 3906"/>
<term id="3939" con="Node" args="2 3904 3905 2"/>
<term id="3940" con="Context" args="7 3712 3939 3896"/>
<step id="2651" rule="P_Wild" conclusion="3940 503 300 32 32"/>
<term id="3941" con="Key" args="3 3908"/>
<term id="3942" con="Val" args="52 3874"/>
<term id="3943" con="Bind" args="3941 3942 32"/>
<step id="2652" rule="P_Var" conclusion="3940 3910 3874 32 3943"/>
<step id="2653" rule="Patrow_None" conclusion="3940 486 3876 3943 3943"/>
<step id="2654" rule="Patrow_More" premises="2652 2653" conclusion="3940 3912 3876 32 3943"/>
<step id="2655" rule="Patrow_More" premises="2651 2654" conclusion="3940 3913 3876 32 3943"/>
<step id="2656" rule="P_Record" premises="2655" conclusion="3940 3914 3877 32 3943"/>
<step id="2657" rule="P_Con" premises="2656" conclusion="3940 3915 3799 32 3943" witnesses="462"/>
<term id="3944" con="Bind" args="1035 1019 3943"/>
<step id="2658" rule="P_Var" conclusion="3940 971 65 3943 3944"/>
<term id="3945" con="Bind" args="535 536 3944"/>
<step id="2659" rule="P_Var" conclusion="3940 480 459 3944 3945"/>
<step id="2660" rule="Patrow_None" conclusion="3940 486 3901 3945 3945"/>
<step id="2661" rule="Patrow_More" premises="2659 2660" conclusion="3940 3919 3901 3944 3945"/>
<step id="2662" rule="Patrow_More" premises="2658 2661" conclusion="3940 3920 3901 3943 3945"/>
<step id="2663" rule="Patrow_More" premises="2657 2662" conclusion="3940 3921 3901 32 3945"/>
<step id="2664" rule="P_Record" premises="2663" conclusion="3940 3922 3902 32 3945"/>
<term id="3946" con="Node" args="1037 3941 3942 2"/>
<term id="3947" con="Node" args="544 3904 3905 3946"/>
<term id="3948" con="Context" args="7 3712 3947 3896"/>
<term id="3949" con="Row" args="8 3855 1362"/>
<term id="3950" con="Record" args="3949"/>
<term id="3951" con="Arrow" args="3950 198"/>
<step id="2665" rule="E_Id" conclusion="3948 3924 3951" witnesses="462"/>
<term id="3952" con="Row" args="8 3874 101"/>
<term id="3953" con="Record" args="3952"/>
<term id="3954" con="Arrow" args="3953 3855"/>
<step id="2666" rule="E_Id" conclusion="3948 3926 3954" witnesses="3856"/>
<step id="2667" rule="E_Id" conclusion="3948 3927 3874" witnesses="17"/>
<step id="2668" rule="E_Id" conclusion="3948 974 65" witnesses="17"/>
<step id="2669" rule="Exprow_None" conclusion="3948 498 20"/>
<step id="2670" rule="Exprow_More" premises="2668 2669" conclusion="3948 1443 101"/>
<step id="2671" rule="Exprow_More" premises="2667 2670" conclusion="3948 3928 3952"/>
<step id="2672" rule="E_Record" premises="2671" conclusion="3948 3929 3953"/>
<step id="2673" rule="E_App" premises="2666 2672" conclusion="3948 3930 3855"/>
<step id="2674" rule="E_Id" conclusion="3948 493 459" witnesses="17"/>
<step id="2675" rule="Exprow_None" conclusion="3948 498 20"/>
<step id="2676" rule="Exprow_More" premises="2674 2675" conclusion="3948 3931 1362"/>
<step id="2677" rule="Exprow_More" premises="2673 2676" conclusion="3948 3932 3949"/>
<step id="2678" rule="E_Record" premises="2677" conclusion="3948 3933 3950"/>
<step id="2679" rule="E_App" premises="2665 2678" conclusion="3948 3934 198"/>
<step id="2680" rule="Arms_Last" premises="2664 2679" conclusion="3940 3935 3902 198"/>
<step id="2681" rule="E_Fn" premises="2680" conclusion="3940 3936 3903" witnesses="3902"/>
<step id="2682" rule="Bodies_None" conclusion="3940 455 17"/>
<step id="2683" rule="Bodies_More" premises="2681 2682" conclusion="3940 3937 3938"/>
<step id="2684" rule="Rec" premises="2650 2683" conclusion="3897 3937 3906" witnesses="3938"/>
<term id="3955" con="Context" args="0 3712 2 3896"/>
<term id="3956" con="DVal" args="343 455 3937"/>
<term id="3957" con="Row" args="181 10 20"/>
<term id="3958" con="Row" args="12 65 3957"/>
<term id="3959" con="Row" args="8 257 3958"/>
<term id="3960" con="Record" args="3959"/>
<term id="3961" con="Arrow" args="3960 198"/>
<term id="3962" con="Val" args="52 3961"/>
<term id="3963" con="Bind" args="3904 3962 32"/>
<step id="2685" rule="D_Val" premises="2647 2684" conclusion="3955 3956 3963 3712"/>
<term id="3964" con="Core" args="3956"/>
<step id="2686" rule="Strdec_Core" premises="2685" conclusion="3955 3964 3963 3712" witnesses="3712"/>
<term id="3965" con="Node" args="2 3904 3962 2"/>
<term id="3966" con="Node" args="2 272 273 3965"/>
<term id="3967" con="Node" args="3891 264 271 3966"/>
<term id="3968" con="Node" args="3321 248 252 3967"/>
<term id="3969" con="Node" args="377 244 246 3968"/>
<term id="3970" con="Node" args="3969 279 281 3794"/>
<term id="3971" con="Node" args="3768 217 219 3970"/>
<term id="3972" con="Context" args="0 3712 2 3971"/>
<term id="3973" con="Bind" args="3786 1019 3774"/>
<term id="3974" con="Bind" args="3801 3886 3973"/>
<term id="3975" con="Bind" args="3904 3962 3974"/>
<step id="2687" rule="Strdecs_None" conclusion="3972 864 3975 3972 3975"/>
<term id="3976" con="strdecs_cons" args="3964 864"/>
<step id="2688" rule="Strdecs_More" premises="2686 2687" conclusion="3955 3976 3974 3972 3975"/>
<term id="3977" con="strdecs_cons" args="3888 3976"/>
<step id="2689" rule="Strdecs_More" premises="2646 2688" conclusion="3881 3977 3973 3972 3975"/>
<term id="3978" con="strdecs_cons" args="3790 3977"/>
<step id="2690" rule="Strdecs_More" premises="2557 2689" conclusion="3773 3978 3774 3972 3975"/>
<term id="3979" con="strdecs_cons" args="3778 3978"/>
<step id="2691" rule="Strdecs_More" premises="2550 2690" conclusion="3773 3979 32 3972 3975"/>
<term id="3980" con="Struct" args="3979"/>
<step id="2692" rule="S_Struct" premises="2691" conclusion="3773 3980 3975 3712"/>
<term id="3981" con="SAbbreviation" args="3776"/>
<step id="2693" rule="Spec_Abbreviation" premises="2548" conclusion="3773 3981 3774 3712"/>
<term id="3982" con="Node" args="386 254 258 2"/>
<term id="3983" con="Context" args="0 3712 3982 3769"/>
<step id="2694" rule="Tys_None" conclusion="3983 340 17"/>
<step id="2695" rule="Ty_Con" premises="2694" conclusion="3983 342 65"/>
<step id="2696" rule="Ty_Var" conclusion="3983 390 10"/>
<step id="2697" rule="Tyrow_None" conclusion="3983 1075 20"/>
<term id="3984" con="TyField" args="12 390"/>
<term id="3985" con="tyrow_cons" args="3984 1075"/>
<step id="2698" rule="Tyrow_More" premises="2696 2697" conclusion="3983 3985 290"/>
<term id="3986" con="tyrow_cons" args="1078 3985"/>
<step id="2699" rule="Tyrow_More" premises="2695 2698" conclusion="3983 3986 3883"/>
<term id="3987" con="TyRecord" args="3986"/>
<step id="2700" rule="Ty_Record" premises="2699" conclusion="3983 3987 3884"/>
<step id="2701" rule="Tys_More" premises="2696 2694" conclusion="3983 895 18"/>
<step id="2702" rule="Ty_Con" premises="2701" conclusion="3983 3772 257"/>
<term id="3988" con="TyArrow" args="3987 3772"/>
<step id="2703" rule="Ty_Arrow" premises="2700 2702" conclusion="3983 3988 3885"/>
<term id="3989" con="Context" args="0 3712 259 3769"/>
<step id="2704" rule="Valdesc_None" conclusion="3989 908 3887 3887"/>
<term id="3990" con="Valdesc" args="253 3988"/>
<term id="3991" con="valdescs_cons" args="3990 908"/>
<step id="2705" rule="Valdesc_More" premises="2703 2704" conclusion="3989 3991 32 3887"/>
<term id="3992" con="SVal" args="3991"/>
<step id="2706" rule="Spec_Val" premises="2705" conclusion="3989 3992 3887 3712"/>
<term id="3993" con="Node" args="386 254 258 3889"/>
<term id="3994" con="Context" args="0 3712 3993 3769"/>
<step id="2707" rule="Ty_Var" conclusion="3994 390 10"/>
<step id="2708" rule="Tys_None" conclusion="3994 340 17"/>
<step id="2709" rule="Tys_More" premises="2707 2708" conclusion="3994 895 18"/>
<step id="2710" rule="Ty_Con" premises="2709" conclusion="3994 3772 257"/>
<step id="2711" rule="Ty_Con" premises="2708" conclusion="3994 342 65"/>
<step id="2712" rule="Tyrow_None" conclusion="3994 1075 20"/>
<term id="3995" con="TyField" args="181 390"/>
<term id="3996" con="tyrow_cons" args="3995 1075"/>
<step id="2713" rule="Tyrow_More" premises="2707 2712" conclusion="3994 3996 3957"/>
<term id="3997" con="TyField" args="12 342"/>
<term id="3998" con="tyrow_cons" args="3997 3996"/>
<step id="2714" rule="Tyrow_More" premises="2711 2713" conclusion="3994 3998 3958"/>
<term id="3999" con="TyField" args="8 3772"/>
<term id="4000" con="tyrow_cons" args="3999 3998"/>
<step id="2715" rule="Tyrow_More" premises="2710 2714" conclusion="3994 4000 3959"/>
<term id="4001" con="TyRecord" args="4000"/>
<step id="2716" rule="Ty_Record" premises="2715" conclusion="3994 4001 3960"/>
<term id="4002" con="Id" args="196"/>
<term id="4003" con="TyCon" args="340 4002"/>
<step id="2717" rule="Ty_Con" premises="2708" conclusion="3994 4003 198"/>
<term id="4004" con="TyArrow" args="4001 4003"/>
<step id="2718" rule="Ty_Arrow" premises="2716 2717" conclusion="3994 4004 3961"/>
<term id="4005" con="Node" args="2 254 258 3889"/>
<term id="4006" con="Context" args="0 3712 4005 3769"/>
<step id="2719" rule="Valdesc_None" conclusion="4006 908 3963 3963"/>
<term id="4007" con="Valdesc" args="3898 4004"/>
<term id="4008" con="valdescs_cons" args="4007 908"/>
<step id="2720" rule="Valdesc_More" premises="2718 2719" conclusion="4006 4008 32 3963"/>
<term id="4009" con="SVal" args="4008"/>
<step id="2721" rule="Spec_Val" premises="2720" conclusion="4006 4009 3963 3712"/>
<term id="4010" con="Node" args="3965 3801 3886 2"/>
<term id="4011" con="Node" args="2 254 258 4010"/>
<term id="4012" con="Context" args="0 3712 4011 3769"/>
<term id="4013" con="Bind" args="3801 3886 3774"/>
<term id="4014" con="Bind" args="3904 3962 4013"/>
<step id="2722" rule="Specs_None" conclusion="3773 4012 918 4014 4014 3712"/>
<term id="4015" con="specs_cons" args="4009 918"/>
<step id="2723" rule="Specs_More" premises="2721 2722" conclusion="3773 4006 4015 4013 4014 3712"/>
<term id="4016" con="specs_cons" args="3992 4015"/>
<step id="2724" rule="Specs_More" premises="2706 2723" conclusion="3773 3989 4016 3774 4014 3712"/>
<term id="4017" con="specs_cons" args="3981 4016"/>
<step id="2725" rule="Specs_More" premises="2693 2724" conclusion="3773 3773 4017 32 4014 3712"/>
<term id="4018" con="Sig" args="4017"/>
<step id="2726" rule="Sig_Specs" premises="2725" conclusion="3773 4018 4014 3712"/>
<step id="2727" rule="Enrich_None" conclusion="3975 32"/>
<step id="2728" rule="Enrich_Type" conclusion="258 258"/>
<step id="2729" rule="Enrich_More" premises="2727 2728" conclusion="3975 3774"/>
<step id="2730" rule="Generalises" conclusion="3885 3885" witnesses="18"/>
<step id="2731" rule="Enrich_Value" premises="2730" conclusion="3886 3886"/>
<step id="2732" rule="Enrich_More" premises="2729 2731" conclusion="3975 4013"/>
<step id="2733" rule="Generalises" conclusion="3961 3961" witnesses="18"/>
<step id="2734" rule="Enrich_Value" premises="2733" conclusion="3962 3962"/>
<step id="2735" rule="Enrich_More" premises="2732 2734" conclusion="3975 4014"/>
<term id="4019" con="Transparent" args="3980 4018"/>
<step id="2736" rule="S_Transparent" premises="2692 2726 2735" conclusion="3773 4019 4014 3712" witnesses="925"/>
<string id="4020" value="Array"/>
<term id="4021" con="Key" args="929 4020"/>
<term id="4022" con="Str" args="4014"/>
<term id="4023" con="Bind" args="4021 4022 32"/>
<step id="2737" rule="Strbind_None" conclusion="3773 928 4023 4023 3712"/>
<term id="4024" con="Strbind" args="4020 4019 928"/>
<step id="2738" rule="Strbind_More" premises="2736 2737" conclusion="3773 4024 32 4023 3712"/>
<term id="4025" con="Structure" args="4024"/>
<step id="2739" rule="Strdec_Structure" premises="2738" conclusion="3773 4025 4023 3712"/>
<term id="4026" con="Strdec" args="4025"/>
<step id="2740" rule="Topdec_Strdec" premises="2739" conclusion="3773 4026 4023 3712"/>
<term id="4027" con="Node" args="2 4021 4022 2"/>
<term id="4028" con="Node" args="4027 5 25 34"/>
<term id="4029" con="Node" args="4028 37 44 48"/>
<term id="4030" con="Node" args="4029 51 59 587"/>
<term id="4031" con="Node" args="4030 62 67 93"/>
<term id="4032" con="Node" args="4031 96 105 3766"/>
<term id="4033" con="Node" args="4032 131 133 3514"/>
<term id="4034" con="Node" args="4033 217 219 3651"/>
<term id="4035" con="Context" args="0 3712 2 4034"/>
<step id="2741" rule="Tys_None" conclusion="4035 340 17"/>
<term id="4036" con="Id" args="85"/>
<term id="4037" con="TyCon" args="340 4036"/>
<step id="2742" rule="Ty_Con" premises="2741" conclusion="4035 4037 90"/>
<step id="2743" rule="Type_Function" premises="2742" conclusion="4035 343 4037 90"/>
<term id="4038" con="Bind" args="283 91 32"/>
<step id="2744" rule="Typbind_None" conclusion="4035 344 4038 4038"/>
<term id="4039" con="Typbind" args="343 282 4037"/>
<term id="4040" con="typbinds_cons" args="4039 344"/>
<step id="2745" rule="Typbind_More" premises="2743 2744" conclusion="4035 4040 32 4038"/>
<term id="4041" con="DType" args="4040"/>
<step id="2746" rule="D_Type" premises="2745" conclusion="4035 4041 4038 3712"/>
<term id="4042" con="Core" args="4041"/>
<step id="2747" rule="Strdec_Core" premises="2746" conclusion="4035 4042 4038 3712" witnesses="3712"/>
<term id="4043" con="Node" args="2 283 91 2"/>
<term id="4044" con="Node" args="4043 289 294 791"/>
<term id="4045" con="Node" args="4044 312 317 3649"/>
<term id="4046" con="Node" args="3323 279 281 4045"/>
<term id="4047" con="Node" args="4033 217 219 4046"/>
<term id="4048" con="Context" args="0 3712 2 4047"/>
<step id="2748" rule="Strdecs_None" conclusion="4048 864 4038 4048 4038"/>
<term id="4049" con="strdecs_cons" args="4042 864"/>
<step id="2749" rule="Strdecs_More" premises="2747 2748" conclusion="4035 4049 32 4048 4038"/>
<term id="4050" con="Struct" args="4049"/>
<step id="2750" rule="S_Struct" premises="2749" conclusion="4035 4050 4038 3712"/>
<term id="4051" con="TyName" args="3712 0 14 282"/>
<term id="4052" con="Con" args="4051 17"/>
<term id="4053" con="Type" args="0 4052 32"/>
<term id="4054" con="Bind" args="283 4053 32"/>
<step id="2751" rule="Typdesc_None" conclusion="1563 14 1965 4054 4054 1965"/>
<term id="4055" con="Typdesc" args="343 282"/>
<term id="4056" con="typdescs_cons" args="4055 1563"/>
<step id="2752" rule="Typdesc_More" premises="2751" conclusion="4056 14 3712 32 4054 1965"/>
<term id="4057" con="SEqtype" args="4056"/>
<step id="2753" rule="Spec_Eqtype" premises="2752" conclusion="4035 4057 4054 1965"/>
<term id="4058" con="Node" args="2 283 4053 2"/>
<term id="4059" con="Context" args="0 1965 4058 4034"/>
<step id="2754" rule="Specs_None" conclusion="4035 4059 918 4054 4054 1965"/>
<term id="4060" con="specs_cons" args="4057 918"/>
<step id="2755" rule="Specs_More" premises="2753 2754" conclusion="4035 4035 4060 32 4054 1965"/>
<term id="4061" con="Sig" args="4060"/>
<step id="2756" rule="Sig_Specs" premises="2755" conclusion="4035 4061 4054 1965"/>
<step id="2757" rule="Enrich_None" conclusion="4038 32"/>
<step id="2758" rule="Enrich_Type" conclusion="91 91"/>
<step id="2759" rule="Enrich_More" premises="2757 2758" conclusion="4038 4038"/>
<term id="4062" con="Transparent" args="4050 4061"/>
<term id="4063" con="Maps" args="4051 90 925"/>
<step id="2760" rule="S_Transparent" premises="2750 2756 2759" conclusion="4035 4062 4038 1965" witnesses="4063"/>
<term id="4064" con="Context" args="0 1965 2 4034"/>
<string id="4065" value="Word8"/>
<term id="4066" con="Key" args="929 4065"/>
<term id="4067" con="Str" args="4038"/>
<term id="4068" con="Bind" args="4066 4067 32"/>
<step id="2761" rule="Strbind_None" conclusion="4064 928 4068 4068 1965"/>
<term id="4069" con="Strbind" args="4065 4062 928"/>
<step id="2762" rule="Strbind_More" premises="2760 2761" conclusion="4035 4069 32 4068 1965"/>
<term id="4070" con="Structure" args="4069"/>
<step id="2763" rule="Strdec_Structure" premises="2762" conclusion="4035 4070 4068 1965"/>
<term id="4071" con="Strdec" args="4070"/>
<step id="2764" rule="Topdec_Strdec" premises="2763" conclusion="4035 4071 4068 1965"/>
<term id="4072" con="Node" args="2 4066 4067 2"/>
<term id="4073" con="Node" args="2 580 193 4072"/>
<term id="4074" con="Node" args="4029 51 59 4073"/>
<term id="4075" con="Node" args="4074 62 67 93"/>
<term id="4076" con="Node" args="4075 96 105 3766"/>
<term id="4077" con="Node" args="4076 131 133 3514"/>
<term id="4078" con="Node" args="4077 217 219 3651"/>
<term id="4079" con="Context" args="0 1965 2 4078"/>
<step id="2765" rule="Tys_None" conclusion="4079 340 17"/>
<term id="4080" con="Id" args="234"/>
<term id="4081" con="TyCon" args="340 4080"/>
<step id="2766" rule="Ty_Con" premises="2765" conclusion="4079 4081 238"/>
<step id="2767" rule="Type_Function" premises="2766" conclusion="4079 343 4081 238"/>
<term id="4082" con="Bind" args="235 239 32"/>
<step id="2768" rule="Typbind_None" conclusion="4079 344 4082 4082"/>
<term id="4083" con="Typbind" args="343 234 4081"/>
<term id="4084" con="typbinds_cons" args="4083 344"/>
<step id="2769" rule="Typbind_More" premises="2767 2768" conclusion="4079 4084 32 4082"/>
<term id="4085" con="DType" args="4084"/>
<step id="2770" rule="D_Type" premises="2769" conclusion="4079 4085 4082 1965"/>
<term id="4086" con="Core" args="4085"/>
<step id="2771" rule="Strdec_Core" premises="2770" conclusion="4079 4086 4082 1965" witnesses="1965"/>
<term id="4087" con="Context" args="7 1965 2 4078"/>
<step id="2772" rule="Valbind_None" conclusion="4087 455 32 32"/>
<string id="4088" value="sqrt"/>
<term id="4089" con="Id" args="4088"/>
<term id="4090" con="PId" args="4089"/>
<term id="4091" con="Key" args="3 4088"/>
<term id="4092" con="Bind" args="4091 522 32"/>
<step id="2773" rule="Rec_Var" conclusion="4087 4090 461 32 4092"/>
<step id="2774" rule="Heads_None" conclusion="4087 455 17 4092 4092"/>
<int id="4093" value="52"/>
<term id="4094" con="Id" args="216"/>
<term id="4095" con="EId" args="4094"/>
<string id="4096" value="Math.sqrt"/>
<term id="4097" con="StringLit" args="4096"/>
<term id="4098" con="EConst" args="4097"/>
<term id="4099" con="EApp" args="4095 4098"/>
<term id="4100" con="Arm" args="503 4099 506"/>
<term id="4101" con="EFn" args="4093 4100"/>
<term id="4102" con="Valbind" args="4090 4101 455"/>
<term id="4103" con="Tys" args="461 17"/>
<step id="2775" rule="Heads_More" premises="2773 2774" conclusion="4087 4102 4103 32 4092"/>
<term id="4104" con="Node" args="2 4091 522 2"/>
<term id="4105" con="Context" args="7 1965 4104 4078"/>
<step id="2776" rule="P_Wild" conclusion="4105 503 459 32 32"/>
<term id="4106" con="Arrow" args="31 460"/>
<step id="2777" rule="E_Id" conclusion="4105 4095 4106" witnesses="464"/>
<step id="2778" rule="E_Const" conclusion="4105 4098 31" witnesses="31"/>
<step id="2779" rule="E_App" premises="2777 2778" conclusion="4105 4099 460"/>
<step id="2780" rule="Arms_Last" premises="2776 2779" conclusion="4105 4100 459 460"/>
<step id="2781" rule="E_Fn" premises="2780" conclusion="4105 4101 461" witnesses="459"/>
<step id="2782" rule="Bodies_None" conclusion="4105 455 17"/>
<step id="2783" rule="Bodies_More" premises="2781 2782" conclusion="4105 4102 4103"/>
<step id="2784" rule="Rec" premises="2775 2783" conclusion="4087 4102 4092" witnesses="4103"/>
<term id="4107" con="DVal" args="343 455 4102"/>
<term id="4108" con="Val" args="52 559"/>
<term id="4109" con="Bind" args="4091 4108 32"/>
<step id="2785" rule="D_Val" premises="2772 2784" conclusion="4079 4107 4109 1965"/>
<term id="4110" con="Core" args="4107"/>
<step id="2786" rule="Strdec_Core" premises="2785" conclusion="4079 4110 4109 1965" witnesses="1965"/>
<term id="4111" con="Node" args="2 4091 4108 2"/>
<term id="4112" con="Node" args="4111 152 44 447"/>
<term id="4113" con="Node" args="4112 158 165 1106"/>
<term id="4114" con="Node" args="146 148 150 4113"/>
<term id="4115" con="Node" args="4114 169 171 3513"/>
<term id="4116" con="Node" args="4076 131 133 4115"/>
<term id="4117" con="Node" args="4116 217 219 3651"/>
<term id="4118" con="Context" args="0 1965 2 4117"/>
<term id="4119" con="Bind" args="4091 4108 4082"/>
<step id="2787" rule="Strdecs_None" conclusion="4118 864 4119 4118 4119"/>
<term id="4120" con="strdecs_cons" args="4110 864"/>
<step id="2788" rule="Strdecs_More" premises="2786 2787" conclusion="4079 4120 4082 4118 4119"/>
<term id="4121" con="strdecs_cons" args="4086 4120"/>
<step id="2789" rule="Strdecs_More" premises="2771 2788" conclusion="4079 4121 32 4118 4119"/>
<term id="4122" con="Struct" args="4121"/>
<step id="2790" rule="S_Struct" premises="2789" conclusion="4079 4122 4119 1965"/>
<int id="4123" value="111"/>
<term id="4124" con="TyName" args="1965 0 40 234"/>
<term id="4125" con="Con" args="4124 17"/>
<term id="4126" con="Type" args="0 4125 32"/>
<term id="4127" con="Bind" args="235 4126 32"/>
<step id="2791" rule="Typdesc_None" conclusion="1563 40 4123 4127 4127 4123"/>
<term id="4128" con="Typdesc" args="343 234"/>
<term id="4129" con="typdescs_cons" args="4128 1563"/>
<step id="2792" rule="Typdesc_More" premises="2791" conclusion="4129 40 1965 32 4127 4123"/>
<term id="4130" con="SType" args="4129"/>
<step id="2793" rule="Spec_Type" premises="2792" conclusion="4079 4130 4127 4123"/>
<term id="4131" con="Node" args="2 235 4126 2"/>
<term id="4132" con="Context" args="0 4123 4131 4078"/>
<step id="2794" rule="Tys_None" conclusion="4132 340 17"/>
<step id="2795" rule="Ty_Con" premises="2794" conclusion="4132 4081 4125"/>
<term id="4133" con="TyArrow" args="4081 4081"/>
<term id="4134" con="Arrow" args="4125 4125"/>
<step id="2796" rule="Ty_Arrow" premises="2795 2795" conclusion="4132 4133 4134"/>
<term id="4135" con="Val" args="52 4134"/>
<term id="4136" con="Bind" args="4091 4135 32"/>
<step id="2797" rule="Valdesc_None" conclusion="4132 908 4136 4136"/>
<term id="4137" con="Valdesc" args="4088 4133"/>
<term id="4138" con="valdescs_cons" args="4137 908"/>
<step id="2798" rule="Valdesc_More" premises="2796 2797" conclusion="4132 4138 32 4136"/>
<term id="4139" con="SVal" args="4138"/>
<step id="2799" rule="Spec_Val" premises="2798" conclusion="4132 4139 4136 4123"/>
<term id="4140" con="Node" args="2 4091 4135 2"/>
<term id="4141" con="Node" args="4140 235 4126 2"/>
<term id="4142" con="Context" args="0 4123 4141 4078"/>
<term id="4143" con="Bind" args="4091 4135 4127"/>
<step id="2800" rule="Specs_None" conclusion="4079 4142 918 4143 4143 4123"/>
<term id="4144" con="specs_cons" args="4139 918"/>
<step id="2801" rule="Specs_More" premises="2799 2800" conclusion="4079 4132 4144 4127 4143 4123"/>
<term id="4145" con="specs_cons" args="4130 4144"/>
<step id="2802" rule="Specs_More" premises="2793 2801" conclusion="4079 4079 4145 32 4143 4123"/>
<term id="4146" con="Sig" args="4145"/>
<step id="2803" rule="Sig_Specs" premises="2802" conclusion="4079 4146 4143 4123"/>
<step id="2804" rule="Enrich_None" conclusion="4119 32"/>
<step id="2805" rule="Enrich_Type" conclusion="239 239"/>
<step id="2806" rule="Enrich_More" premises="2804 2805" conclusion="4119 4082"/>
<term id="4147" con="Arrow" args="238 238"/>
<term id="4148" con="Tys" args="238 17"/>
<term id="4149" con="Tys" args="238 4148"/>
<step id="2807" rule="Generalises" conclusion="559 4147" witnesses="4149"/>
<term id="4150" con="Val" args="52 4147"/>
<step id="2808" rule="Enrich_Value" premises="2807" conclusion="4108 4150"/>
<term id="4151" con="Bind" args="4091 4150 4082"/>
<step id="2809" rule="Enrich_More" premises="2806 2808" conclusion="4119 4151"/>
<term id="4152" con="Transparent" args="4122 4146"/>
<term id="4153" con="Maps" args="4124 238 925"/>
<step id="2810" rule="S_Transparent" premises="2790 2803 2809" conclusion="4079 4152 4151 4123" witnesses="4153"/>
<term id="4154" con="Context" args="0 4123 2 4078"/>
<string id="4155" value="Math"/>
<term id="4156" con="Key" args="929 4155"/>
<term id="4157" con="Str" args="4151"/>
<term id="4158" con="Bind" args="4156 4157 32"/>
<step id="2811" rule="Strbind_None" conclusion="4154 928 4158 4158 4123"/>
<term id="4159" con="Strbind" args="4155 4152 928"/>
<step id="2812" rule="Strbind_More" premises="2810 2811" conclusion="4079 4159 32 4158 4123"/>
<term id="4160" con="Structure" args="4159"/>
<step id="2813" rule="Strdec_Structure" premises="2812" conclusion="4079 4160 4158 4123"/>
<term id="4161" con="Strdec" args="4160"/>
<step id="2814" rule="Topdec_Strdec" premises="2813" conclusion="4079 4161 4158 4123"/>
<term id="4162" con="Node" args="2 4156 4157 2"/>
<term id="4163" con="Node" args="4162 346 209 419"/>
<term id="4164" con="Node" args="4163 107 114 3765"/>
<term id="4165" con="Node" args="4075 96 105 4164"/>
<term id="4166" con="Node" args="4165 131 133 3514"/>
<term id="4167" con="Node" args="4166 217 219 3651"/>
<term id="4168" con="Context" args="0 4123 2 4167"/>
<term id="4169" con="topdecs_nil"/>
<term id="4170" con="Bind" args="362 33 347"/>
<term id="4171" con="Bind" args="398 399 4170"/>
<term id="4172" con="Bind" args="395 396 4171"/>
<term id="4173" con="Bind" args="370 409 4172"/>
<term id="4174" con="Bind" args="439 44 4173"/>
<term id="4175" con="Bind" args="468 564 4174"/>
<term id="4176" con="Bind" args="580 193 4175"/>
<term id="4177" con="Bind" args="599 150 4176"/>
<term id="4178" con="Bind" args="619 67 4177"/>
<term id="4179" con="Bind" args="639 317 4178"/>
<term id="4180" con="Bind" args="660 661 4179"/>
<term id="4181" con="Bind" args="744 745 4180"/>
<term id="4182" con="Bind" args="802 246 4181"/>
<term id="4183" con="Bind" args="931 932 4182"/>
<term id="4184" con="Bind" args="1098 1099 4183"/>
<term id="4185" con="Bind" args="1639 1640 4184"/>
<term id="4186" con="Bind" args="1896 1897 4185"/>
<term id="4187" con="Bind" args="2660 2661 4186"/>
<term id="4188" con="Bind" args="3001 3002 4187"/>
<term id="4189" con="Bind" args="3315 3316 4188"/>
<term id="4190" con="Bind" args="3503 3504 4189"/>
<term id="4191" con="Bind" args="3641 3642 4190"/>
<term id="4192" con="Bind" args="3757 3758 4191"/>
<term id="4193" con="Bind" args="4021 4022 4192"/>
<term id="4194" con="Bind" args="4066 4067 4193"/>
<term id="4195" con="Bind" args="4156 4157 4194"/>
<step id="2815" rule="Topdecs_None" conclusion="4168 4169 4195 4168 4195"/>
<term id="4196" con="topdecs_cons" args="4161 4169"/>
<step id="2816" rule="Topdecs_More" premises="2814 2815" conclusion="4079 4196 4194 4168 4195"/>
<term id="4197" con="topdecs_cons" args="4071 4196"/>
<step id="2817" rule="Topdecs_More" premises="2764 2816" conclusion="4035 4197 4193 4168 4195"/>
<term id="4198" con="topdecs_cons" args="4026 4197"/>
<step id="2818" rule="Topdecs_More" premises="2740 2817" conclusion="3773 4198 4192 4168 4195"/>
<term id="4199" con="topdecs_cons" args="3762 4198"/>
<step id="2819" rule="Topdecs_More" premises="2541 2818" conclusion="3656 4199 4191 4168 4195"/>
<term id="4200" con="topdecs_cons" args="3646 4199"/>
<step id="2820" rule="Topdecs_More" premises="2473 2819" conclusion="3517 4200 4190 4168 4195"/>
<term id="4201" con="topdecs_cons" args="3508 4200"/>
<step id="2821" rule="Topdecs_More" premises="2379 2820" conclusion="3326 4201 4189 4168 4195"/>
<term id="4202" con="topdecs_cons" args="3320 4201"/>
<step id="2822" rule="Topdecs_More" premises="2245 2821" conclusion="3015 4202 4188 4168 4195"/>
<term id="4203" con="topdecs_cons" args="3006 4202"/>
<step id="2823" rule="Topdecs_More" premises="1902 2822" conclusion="2674 4203 4187 4168 4195"/>
<term id="4204" con="topdecs_cons" args="2665 4203"/>
<step id="2824" rule="Topdecs_More" premises="1540 2823" conclusion="1933 4204 4186 4168 4195"/>
<term id="4205" con="topdecs_cons" args="1901 4204"/>
<step id="2825" rule="Topdecs_More" premises="890 2824" conclusion="1686 4205 4185 4168 4195"/>
<term id="4206" con="topdecs_cons" args="1644 4205"/>
<step id="2826" rule="Topdecs_More" premises="700 2825" conclusion="1127 4206 4184 4168 4195"/>
<term id="4207" con="topdecs_cons" args="1103 4206"/>
<step id="2827" rule="Topdecs_More" premises="390 2826" conclusion="944 4207 4183 4168 4195"/>
<term id="4208" con="topdecs_cons" args="936 4207"/>
<step id="2828" rule="Topdecs_More" premises="273 2827" conclusion="817 4208 4182 4168 4195"/>
<term id="4209" con="topdecs_cons" args="808 4208"/>
<step id="2829" rule="Topdecs_More" premises="198 2828" conclusion="805 4209 4181 4168 4195"/>
<term id="4210" con="topdecs_cons" args="789 4209"/>
<step id="2830" rule="Topdecs_More" premises="190 2829" conclusion="786 4210 4180 4168 4195"/>
<term id="4211" con="topdecs_cons" args="733 4210"/>
<step id="2831" rule="Topdecs_More" premises="160 2830" conclusion="730 4211 4179 4168 4195"/>
<term id="4212" con="topdecs_cons" args="645 4211"/>
<step id="2832" rule="Topdecs_More" premises="115 2831" conclusion="642 4212 4178 4168 4195"/>
<term id="4213" con="topdecs_cons" args="625 4212"/>
<step id="2833" rule="Topdecs_More" premises="107 2832" conclusion="622 4213 4177 4168 4195"/>
<term id="4214" con="topdecs_cons" args="605 4213"/>
<step id="2834" rule="Topdecs_More" premises="99 2833" conclusion="602 4214 4176 4168 4195"/>
<term id="4215" con="topdecs_cons" args="586 4214"/>
<step id="2835" rule="Topdecs_More" premises="91 2834" conclusion="583 4215 4175 4168 4195"/>
<term id="4216" con="topdecs_cons" args="567 4215"/>
<step id="2836" rule="Topdecs_More" premises="83 2835" conclusion="556 4216 4174 4168 4195"/>
<term id="4217" con="topdecs_cons" args="445 4216"/>
<step id="2837" rule="Topdecs_More" premises="34 2836" conclusion="436 4217 4173 4168 4195"/>
<term id="4218" con="topdecs_cons" args="418 4217"/>
<step id="2838" rule="Topdecs_More" premises="28 2837" conclusion="415 4218 4170 4168 4195"/>
<term id="4219" con="topdecs_cons" args="368 4218"/>
<step id="2839" rule="Topdecs_More" premises="15 2838" conclusion="358 4219 347 4168 4195"/>
<term id="4220" con="topdecs_cons" args="352 4219"/>
<step id="2840" rule="Topdecs_More" premises="7 2839" conclusion="339 4220 32 4168 4195"/>
<term id="4221" con="Context" args="7 4123 2 4167"/>
<term id="4222" con="Dot" args="1097 951"/>
<term id="4223" con="EId" args="4222"/>
<term id="4224" con="Row" args="12 2908 20"/>
<term id="4225" con="Row" args="8 65 4224"/>
<term id="4226" con="Record" args="4225"/>
<term id="4227" con="Con" args="16 1043"/>
<term id="4228" con="Arrow" args="4226 4227"/>
<step id="2841" rule="E_Id" conclusion="4221 4223 4228" witnesses="1043"/>
<step id="2842" rule="E_Const" conclusion="4221 2313 65" witnesses="65"/>
<step id="2843" rule="P_Var" conclusion="4221 963 65 32 1020"/>
<term id="4229" con="Context" args="7 4123 2840 4167"/>
<step id="2844" rule="E_Id" conclusion="4229 2098 1045" witnesses="1043"/>
<step id="2845" rule="E_Id" conclusion="4229 975 65" witnesses="17"/>
<step id="2846" rule="E_Id" conclusion="4229 975 65" witnesses="17"/>
<step id="2847" rule="Exprow_None" conclusion="4229 498 20"/>
<step id="2848" rule="Exprow_More" premises="2846 2847" conclusion="4229 976 101"/>
<step id="2849" rule="Exprow_More" premises="2845 2848" conclusion="4229 3088 1040"/>
<step id="2850" rule="E_Record" premises="2849" conclusion="4229 3089 1041"/>
<step id="2851" rule="E_App" premises="2844 2850" conclusion="4229 3090 65"/>
<term id="4230" con="Arm" args="963 3090 506"/>
<step id="2852" rule="Arms_Last" premises="2843 2851" conclusion="4221 4230 65 65"/>
<int id="4231" value="53"/>
<term id="4232" con="EFn" args="4231 4230"/>
<step id="2853" rule="E_Fn" premises="2852" conclusion="4221 4232 2908" witnesses="65"/>
<step id="2854" rule="Exprow_None" conclusion="4221 498 20"/>
<term id="4233" con="ExpField" args="12 4232 498"/>
<step id="2855" rule="Exprow_More" premises="2853 2854" conclusion="4221 4233 4224"/>
<term id="4234" con="ExpField" args="8 2313 4233"/>
<step id="2856" rule="Exprow_More" premises="2842 2855" conclusion="4221 4234 4225"/>
<term id="4235" con="ERecord" args="4234"/>
<step id="2857" rule="E_Record" premises="2856" conclusion="4221 4235 4226"/>
<term id="4236" con="EApp" args="4223 4235"/>
<step id="2858" rule="E_App" premises="2841 2857" conclusion="4221 4236 4227"/>
<string id="4237" value="squares"/>
<term id="4238" con="Id" args="4237"/>
<term id="4239" con="PId" args="4238"/>
<term id="4240" con="Key" args="3 4237"/>
<term id="4241" con="Val" args="52 4227"/>
<term id="4242" con="Bind" args="4240 4241 32"/>
<step id="2859" rule="P_Var" conclusion="4221 4239 4227 32 4242"/>
<step id="2860" rule="Valbind_None" conclusion="4221 455 4242 4242"/>
<term id="4243" con="Valbind" args="4239 4236 455"/>
<step id="2861" rule="Valbind_More" premises="2858 2859 2860" conclusion="4221 4243 32 4242"/>
<step id="2862" rule="Rec_None" conclusion="4221 455 32"/>
<term id="4244" con="DVal" args="343 4243 455"/>
<step id="2863" rule="D_Val" premises="2861 2862" conclusion="4168 4244 4242 4123"/>
<term id="4245" con="Core" args="4244"/>
<step id="2864" rule="Strdec_Core" premises="2863" conclusion="4168 4245 4242 4123" witnesses="4123"/>
<term id="4246" con="Strdec" args="4245"/>
<step id="2865" rule="Topdec_Strdec" premises="2864" conclusion="4168 4246 4242 4123"/>
<term id="4247" con="Node" args="2 4240 4241 2"/>
<term id="4248" con="Node" args="2 319 323 4247"/>
<term id="4249" con="Node" args="4248 326 114 3648"/>
<term id="4250" con="Node" args="792 312 317 4249"/>
<term id="4251" con="Node" args="3323 279 281 4250"/>
<term id="4252" con="Node" args="4166 217 219 4251"/>
<term id="4253" con="Context" args="7 4123 2 4252"/>
<term id="4254" con="Dot" args="3640 3528"/>
<term id="4255" con="EId" args="4254"/>
<step id="2866" rule="E_Id" conclusion="4253 4255 3530" witnesses="17"/>
<string id="4256" value=", "/>
<term id="4257" con="StringLit" args="4256"/>
<term id="4258" con="EConst" args="4257"/>
<step id="2867" rule="E_Const" conclusion="4253 4258 31" witnesses="31"/>
<term id="4259" con="EApp" args="4255 4258"/>
<step id="2868" rule="E_App" premises="2866 2867" conclusion="4253 4259 743"/>
<term id="4260" con="Arrow" args="4227 658"/>
<term id="4261" con="Arrow" args="1656 4260"/>
<term id="4262" con="Tys" args="65 657"/>
<step id="2869" rule="E_Id" conclusion="4253 3547 4261" witnesses="4262"/>
<term id="4263" con="Dot" args="3000 2920"/>
<term id="4264" con="EId" args="4263"/>
<step id="2870" rule="E_Id" conclusion="4253 4264 1656" witnesses="17"/>
<term id="4265" con="EApp" args="3547 4264"/>
<step id="2871" rule="E_App" premises="2869 2870" conclusion="4253 4265 4260"/>
<term id="4266" con="EId" args="4238"/>
<step id="2872" rule="E_Id" conclusion="4253 4266 4227" witnesses="17"/>
<term id="4267" con="EApp" args="4265 4266"/>
<step id="2873" rule="E_App" premises="2871 2872" conclusion="4253 4267 658"/>
<term id="4268" con="EApp" args="4259 4267"/>
<step id="2874" rule="E_App" premises="2868 2873" conclusion="4253 4268 31"/>
<string id="4269" value="line"/>
<term id="4270" con="Id" args="4269"/>
<term id="4271" con="PId" args="4270"/>
<term id="4272" con="Key" args="3 4269"/>
<term id="4273" con="Bind" args="4272 709 32"/>
<step id="2875" rule="P_Var" conclusion="4253 4271 31 32 4273"/>
<step id="2876" rule="Valbind_None" conclusion="4253 455 4273 4273"/>
<term id="4274" con="Valbind" args="4271 4268 455"/>
<step id="2877" rule="Valbind_More" premises="2874 2875 2876" conclusion="4253 4274 32 4273"/>
<step id="2878" rule="Rec_None" conclusion="4253 455 32"/>
<term id="4275" con="Context" args="0 4123 2 4252"/>
<term id="4276" con="DVal" args="343 4274 455"/>
<step id="2879" rule="D_Val" premises="2877 2878" conclusion="4275 4276 4273 4123"/>
<term id="4277" con="Core" args="4276"/>
<step id="2880" rule="Strdec_Core" premises="2879" conclusion="4275 4277 4273 4123" witnesses="4123"/>
<term id="4278" con="Strdec" args="4277"/>
<step id="2881" rule="Topdec_Strdec" premises="2880" conclusion="4275 4278 4273 4123"/>
<term id="4279" con="Node" args="2 4272 709 2"/>
<term id="4280" con="Node" args="2 135 144 4279"/>
<term id="4281" con="Node" args="4280 140 142 2"/>
<term id="4282" con="Node" args="4281 148 150 1107"/>
<term id="4283" con="Node" args="4282 169 171 3513"/>
<term id="4284" con="Node" args="4165 131 133 4283"/>
<term id="4285" con="Node" args="4284 217 219 4251"/>
<term id="4286" con="Context" args="7 4123 2 4285"/>
<step id="2882" rule="E_Id" conclusion="4286 982 2743" witnesses="2744"/>
<term id="4287" con="Dot" args="3314 3133"/>
<term id="4288" con="EId" args="4287"/>
<step id="2883" rule="E_Id" conclusion="4286 4288 3054" witnesses="17"/>
<step id="2884" rule="E_Const" conclusion="4286 2704 322" witnesses="322"/>
<term id="4289" con="IntLit" args="1753"/>
<term id="4290" con="EConst" args="4289"/>
<step id="2885" rule="E_Const" conclusion="4286 4290 65" witnesses="65"/>
<step id="2886" rule="Exprow_None" conclusion="4286 498 20"/>
<term id="4291" con="ExpField" args="12 4290 498"/>
<step id="2887" rule="Exprow_More" premises="2885 2886" conclusion="4286 4291 101"/>
<term id="4292" con="ExpField" args="8 2704 4291"/>
<step id="2888" rule="Exprow_More" premises="2884 2887" conclusion="4286 4292 3052"/>
<term id="4293" con="ERecord" args="4292"/>
<step id="2889" rule="E_Record" premises="2888" conclusion="4286 4293 3053"/>
<term id="4294" con="EApp" args="4288 4293"/>
<step id="2890" rule="E_App" premises="2883 2889" conclusion="4286 4294 322"/>
<step id="2891" rule="E_Const" conclusion="4286 3065 322" witnesses="322"/>
<step id="2892" rule="Exprow_None" conclusion="4286 498 20"/>
<step id="2893" rule="Exprow_More" premises="2891 2892" conclusion="4286 3154 2740"/>
<term id="4295" con="ExpField" args="8 4294 3154"/>
<step id="2894" rule="Exprow_More" premises="2890 2893" conclusion="4286 4295 2741"/>
<term id="4296" con="ERecord" args="4295"/>
<step id="2895" rule="E_Record" premises="2894" conclusion="4286 4296 2742"/>
<term id="4297" con="EApp" args="982 4296"/>
<step id="2896" rule="E_App" premises="2882 2895" conclusion="4286 4297 322"/>
<string id="4298" value="large"/>
<term id="4299" con="Id" args="4298"/>
<term id="4300" con="PId" args="4299"/>
<term id="4301" con="Key" args="3 4298"/>
<term id="4302" con="Bind" args="4301 2735 32"/>
<step id="2897" rule="P_Var" conclusion="4286 4300 322 32 4302"/>
<step id="2898" rule="Tys_None" conclusion="4286 340 17"/>
<term id="4303" con="Dot" args="3314 341"/>
<term id="4304" con="TyCon" args="340 4303"/>
<step id="2899" rule="Ty_Con" premises="2898" conclusion="4286 4304 322"/>
<term id="4305" con="PTyped" args="4300 4304"/>
<step id="2900" rule="P_Typed" premises="2897 2899" conclusion="4286 4305 322 32 4302"/>
<step id="2901" rule="Valbind_None" conclusion="4286 455 4302 4302"/>
<term id="4306" con="Valbind" args="4305 4297 455"/>
<step id="2902" rule="Valbind_More" premises="2896 2900 2901" conclusion="4286 4306 32 4302"/>
<step id="2903" rule="Rec_None" conclusion="4286 455 32"/>
<term id="4307" con="Context" args="0 4123 2 4285"/>
<term id="4308" con="DVal" args="343 4306 455"/>
<step id="2904" rule="D_Val" premises="2902 2903" conclusion="4307 4308 4302 4123"/>
<term id="4309" con="Core" args="4308"/>
<step id="2905" rule="Strdec_Core" premises="2904" conclusion="4307 4309 4302 4123" witnesses="4123"/>
<term id="4310" con="Strdec" args="4309"/>
<step id="2906" rule="Topdec_Strdec" premises="2905" conclusion="4307 4310 4302 4123"/>
<term id="4311" con="Node" args="2 4301 2735 2"/>
<term id="4312" con="Node" args="4311 744 745 2"/>
<term id="4313" con="Node" args="4312 298 307 2"/>
<term id="4314" con="Node" args="568 296 165 4313"/>
<term id="4315" con="Node" args="287 289 294 4314"/>
<term id="4316" con="Node" args="4315 312 317 4249"/>
<term id="4317" con="Node" args="3323 279 281 4316"/>
<term id="4318" con="Node" args="4284 217 219 4317"/>
<term id="4319" con="Context" args="7 4123 2 4318"/>
<term id="4320" con="Dot" args="4020 3771"/>
<term id="4321" con="EId" args="4320"/>
<term id="4322" con="Con" args="256 1043"/>
<term id="4323" con="Arrow" args="1041 4322"/>
<step id="2907" rule="E_Id" conclusion="4319 4321 4323" witnesses="1043"/>
<step id="2908" rule="E_Const" conclusion="4319 2699 65" witnesses="65"/>
<step id="2909" rule="E_Const" conclusion="4319 1001 65" witnesses="65"/>
<step id="2910" rule="Exprow_None" conclusion="4319 498 20"/>
<step id="2911" rule="Exprow_More" premises="2909 2910" conclusion="4319 1002 101"/>
<term id="4324" con="ExpField" args="8 2699 1002"/>
<step id="2912" rule="Exprow_More" premises="2908 2911" conclusion="4319 4324 1040"/>
<term id="4325" con="ERecord" args="4324"/>
<step id="2913" rule="E_Record" premises="2912" conclusion="4319 4325 1041"/>
<term id="4326" con="EApp" args="4321 4325"/>
<step id="2914" rule="E_App" premises="2907 2913" conclusion="4319 4326 4322"/>
<string id="4327" value="counts"/>
<term id="4328" con="Id" args="4327"/>
<term id="4329" con="PId" args="4328"/>
<term id="4330" con="Key" args="3 4327"/>
<term id="4331" con="Val" args="52 4322"/>
<term id="4332" con="Bind" args="4330 4331 32"/>
<step id="2915" rule="P_Var" conclusion="4319 4329 4322 32 4332"/>
<step id="2916" rule="Valbind_None" conclusion="4319 455 4332 4332"/>
<term id="4333" con="Valbind" args="4329 4326 455"/>
<step id="2917" rule="Valbind_More" premises="2914 2915 2916" conclusion="4319 4333 32 4332"/>
<step id="2918" rule="Rec_None" conclusion="4319 455 32"/>
<term id="4334" con="Context" args="0 4123 2 4318"/>
<term id="4335" con="DVal" args="343 4333 455"/>
<step id="2919" rule="D_Val" premises="2917 2918" conclusion="4334 4335 4332 4123"/>
<term id="4336" con="Core" args="4335"/>
<step id="2920" rule="Strdec_Core" premises="2919" conclusion="4334 4336 4332 4123" witnesses="4123"/>
<term id="4337" con="Strdec" args="4336"/>
<step id="2921" rule="Topdec_Strdec" premises="2920" conclusion="4334 4337 4332 4123"/>
<term id="4338" con="Node" args="2 4330 4331 2"/>
<term id="4339" con="Node" args="4338 319 323 4247"/>
<term id="4340" con="Node" args="4339 326 114 3648"/>
<term id="4341" con="Node" args="4315 312 317 4340"/>
<term id="4342" con="Node" args="3323 279 281 4341"/>
<term id="4343" con="Node" args="4284 217 219 4342"/>
<term id="4344" con="Context" args="7 4123 2 4343"/>
<term id="4345" con="Dot" args="4020 3899"/>
<term id="4346" con="EId" args="4345"/>
<term id="4347" con="Row" args="8 4322 183"/>
<term id="4348" con="Record" args="4347"/>
<term id="4349" con="Arrow" args="4348 198"/>
<step id="2922" rule="E_Id" conclusion="4344 4346 4349" witnesses="1043"/>
<term id="4350" con="EId" args="4328"/>
<step id="2923" rule="E_Id" conclusion="4344 4350 4322" witnesses="17"/>
<step id="2924" rule="E_Const" conclusion="4344 984 65" witnesses="65"/>
<term id="4351" con="Dot" args="3756 3688"/>
<term id="4352" con="EId" args="4351"/>
<term id="4353" con="Con" args="99 1043"/>
<term id="4354" con="Arrow" args="4353 65"/>
<step id="2925" rule="E_Id" conclusion="4344 4352 4354" witnesses="1043"/>
<term id="4355" con="Dot" args="3756 3668"/>
<term id="4356" con="EId" args="4355"/>
<term id="4357" con="Arrow" args="4227 4353"/>
<step id="2926" rule="E_Id" conclusion="4344 4356 4357" witnesses="1043"/>
<step id="2927" rule="E_Id" conclusion="4344 4266 4227" witnesses="17"/>
<term id="4358" con="EApp" args="4356 4266"/>
<step id="2928" rule="E_App" premises="2926 2927" conclusion="4344 4358 4353"/>
<term id="4359" con="EApp" args="4352 4358"/>
<step id="2929" rule="E_App" premises="2925 2928" conclusion="4344 4359 65"/>
<step id="2930" rule="Exprow_None" conclusion="4344 498 20"/>
<term id="4360" con="ExpField" args="181 4359 498"/>
<step id="2931" rule="Exprow_More" premises="2929 2930" conclusion="4344 4360 182"/>
<term id="4361" con="ExpField" args="12 984 4360"/>
<step id="2932" rule="Exprow_More" premises="2924 2931" conclusion="4344 4361 183"/>
<term id="4362" con="ExpField" args="8 4350 4361"/>
<step id="2933" rule="Exprow_More" premises="2923 2932" conclusion="4344 4362 4347"/>
<term id="4363" con="ERecord" args="4362"/>
<step id="2934" rule="E_Record" premises="2933" conclusion="4344 4363 4348"/>
<term id="4364" con="EApp" args="4346 4363"/>
<step id="2935" rule="E_App" premises="2922 2934" conclusion="4344 4364 198"/>
<step id="2936" rule="Patrow_None" conclusion="4344 486 20 32 32"/>
<term id="4365" con="PRecord" args="486"/>
<step id="2937" rule="P_Record" premises="2936" conclusion="4344 4365 198 32 32"/>
<step id="2938" rule="Valbind_None" conclusion="4344 455 32 32"/>
<term id="4366" con="Valbind" args="4365 4364 455"/>
<step id="2939" rule="Valbind_More" premises="2935 2937 2938" conclusion="4344 4366 32 32"/>
<step id="2940" rule="Rec_None" conclusion="4344 455 32"/>
<term id="4367" con="Context" args="0 4123 2 4343"/>
<term id="4368" con="DVal" args="343 4366 455"/>
<step id="2941" rule="D_Val" premises="2939 2940" conclusion="4367 4368 32 4123"/>
<term id="4369" con="Core" args="4368"/>
<step id="2942" rule="Strdec_Core" premises="2941" conclusion="4367 4369 32 4123" witnesses="4123"/>
<term id="4370" con="Strdec" args="4369"/>
<step id="2943" rule="Topdec_Strdec" premises="2942" conclusion="4367 4370 32 4123"/>
<term id="4371" con="Dot" args="930 457"/>
<term id="4372" con="EId" args="4371"/>
<term id="4373" con="Arrow" args="1945 1945"/>
<term id="4374" con="Arrow" args="3365 4373"/>
<term id="4375" con="Tys" args="72 1347"/>
<step id="2944" rule="E_Id" conclusion="4344 4372 4374" witnesses="4375"/>
<term id="4376" con="Dot" args="3502 3363"/>
<term id="4377" con="EId" args="4376"/>
<step id="2945" rule="E_Id" conclusion="4344 4377 3365" witnesses="17"/>
<term id="4378" con="EApp" args="4372 4377"/>
<step id="2946" rule="E_App" premises="2944 2945" conclusion="4344 4378 4373"/>
<term id="4379" con="Dot" args="3502 3415"/>
<term id="4380" con="EId" args="4379"/>
<step id="2947" rule="E_Id" conclusion="4344 4380 3417" witnesses="17"/>
<term id="4381" con="StringLit" args="663"/>
<term id="4382" con="EConst" args="4381"/>
<step id="2948" rule="E_Const" conclusion="4344 4382 31" witnesses="31"/>
<term id="4383" con="EApp" args="4380 4382"/>
<step id="2949" rule="E_App" premises="2947 2948" conclusion="4344 4383 1945"/>
<term id="4384" con="EApp" args="4378 4383"/>
<step id="2950" rule="E_App" premises="2946 2949" conclusion="4344 4384 1945"/>
<term id="4385" con="Val" args="52 1945"/>
<term id="4386" con="Bind" args="3576 4385 32"/>
<step id="2951" rule="P_Var" conclusion="4344 3541 1945 32 4386"/>
<step id="2952" rule="Valbind_None" conclusion="4344 455 4386 4386"/>
<term id="4387" con="Valbind" args="3541 4384 455"/>
<step id="2953" rule="Valbind_More" premises="2950 2951 2952" conclusion="4344 4387 32 4386"/>
<step id="2954" rule="Rec_None" conclusion="4344 455 32"/>
<term id="4388" con="DVal" args="343 4387 455"/>
<step id="2955" rule="D_Val" premises="2953 2954" conclusion="4367 4388 4386 4123"/>
<term id="4389" con="Core" args="4388"/>
<step id="2956" rule="Strdec_Core" premises="2955" conclusion="4367 4389 4386 4123" witnesses="4123"/>
<term id="4390" con="Strdec" args="4389"/>
<step id="2957" rule="Topdec_Strdec" premises="2956" conclusion="4367 4390 4386 4123"/>
<term id="4391" con="Node" args="2 3576 4385 2"/>
<term id="4392" con="Node" args="4391 227 59 2"/>
<term id="4393" con="Node" args="2 221 225 4392"/>
<term id="4394" con="Node" args="4393 231 114 376"/>
<term id="4395" con="Node" args="4394 244 246 3322"/>
<term id="4396" con="Node" args="4395 279 281 4341"/>
<term id="4397" con="Node" args="4284 217 219 4396"/>
<term id="4398" con="Context" args="7 4123 2 4397"/>
<string id="4399" value="1.50e~3"/>
<term id="4400" con="RealLit" args="4399"/>
<term id="4401" con="EConst" args="4400"/>
<step id="2958" rule="E_Const" conclusion="4398 4401 238" witnesses="238"/>
<term id="4402" con="WordLit" args="2069"/>
<term id="4403" con="EConst" args="4402"/>
<step id="2959" rule="E_Const" conclusion="4398 4403 90" witnesses="90"/>
<step id="2960" rule="Tys_None" conclusion="4398 340 17"/>
<term id="4404" con="Id" args="282"/>
<term id="4405" con="Dot" args="4065 4404"/>
<term id="4406" con="TyCon" args="340 4405"/>
<step id="2961" rule="Ty_Con" premises="2960" conclusion="4398 4406 90"/>
<term id="4407" con="ETyped" args="4403 4406"/>
<step id="2962" rule="E_Typed" premises="2959 2961" conclusion="4398 4407 90"/>
<term id="4408" con="WordLit" args="39"/>
<term id="4409" con="EConst" args="4408"/>
<step id="2963" rule="E_Const" conclusion="4398 4409 285" witnesses="285"/>
<term id="4410" con="Val" args="52 238"/>
<term id="4411" con="Bind" args="535 4410 32"/>
<step id="2964" rule="P_Var" conclusion="4398 480 238 32 4411"/>
<term id="4412" con="Node" args="2 535 4410 2"/>
<term id="4413" con="Context" args="7 4123 4412 4397"/>
<term id="4414" con="Id" args="327"/>
<term id="4415" con="EId" args="4414"/>
<step id="2965" rule="E_Id" conclusion="4413 4415 332" witnesses="17"/>
<term id="4416" con="Dot" args="4155 4089"/>
<term id="4417" con="EId" args="4416"/>
<step id="2966" rule="E_Id" conclusion="4413 4417 4147" witnesses="17"/>
<step id="2967" rule="E_Id" conclusion="4413 493 238" witnesses="17"/>
<term id="4418" con="EApp" args="4417 493"/>
<step id="2968" rule="E_App" premises="2966 2967" conclusion="4413 4418 238"/>
<string id="4419" value="2.0"/>
<term id="4420" con="RealLit" args="4419"/>
<term id="4421" con="EConst" args="4420"/>
<step id="2969" rule="E_Const" conclusion="4413 4421 238" witnesses="238"/>
<step id="2970" rule="Exprow_None" conclusion="4413 498 20"/>
<term id="4422" con="ExpField" args="12 4421 498"/>
<step id="2971" rule="Exprow_More" premises="2969 2970" conclusion="4413 4422 329"/>
<term id="4423" con="ExpField" args="8 4418 4422"/>
<step id="2972" rule="Exprow_More" premises="2968 2971" conclusion="4413 4423 330"/>
<term id="4424" con="ERecord" args="4423"/>
<step id="2973" rule="E_Record" premises="2972" conclusion="4413 4424 331"/>
<term id="4425" con="EApp" args="4415 4424"/>
<step id="2974" rule="E_App" premises="2965 2973" conclusion="4413 4425 238"/>
<term id="4426" con="Arm" args="480 4425 506"/>
<step id="2975" rule="Arms_Last" premises="2964 2974" conclusion="4398 4426 238 238"/>
<int id="4427" value="54"/>
<term id="4428" con="EFn" args="4427 4426"/>
<step id="2976" rule="E_Fn" premises="2975" conclusion="4398 4428 4147" witnesses="238"/>
<step id="2977" rule="Exprow_None" conclusion="4398 498 20"/>
<term id="4429" con="ExpField" args="2023 4428 498"/>
<term id="4430" con="Row" args="2023 4147 20"/>
<step id="2978" rule="Exprow_More" premises="2976 2977" conclusion="4398 4429 4430"/>
<term id="4431" con="ExpField" args="181 4409 4429"/>
<term id="4432" con="Row" args="181 285 4430"/>
<step id="2979" rule="Exprow_More" premises="2963 2978" conclusion="4398 4431 4432"/>
<term id="4433" con="ExpField" args="12 4407 4431"/>
<term id="4434" con="Row" args="12 90 4432"/>
<step id="2980" rule="Exprow_More" premises="2962 2979" conclusion="4398 4433 4434"/>
<term id="4435" con="ExpField" args="8 4401 4433"/>
<term id="4436" con="Row" args="8 238 4434"/>
<step id="2981" rule="Exprow_More" premises="2958 2980" conclusion="4398 4435 4436"/>
<term id="4437" con="ERecord" args="4435"/>
<term id="4438" con="Record" args="4436"/>
<step id="2982" rule="E_Record" premises="2981" conclusion="4398 4437 4438"/>
<string id="4439" value="unrun"/>
<term id="4440" con="Id" args="4439"/>
<term id="4441" con="PId" args="4440"/>
<term id="4442" con="Key" args="3 4439"/>
<term id="4443" con="Val" args="52 4438"/>
<term id="4444" con="Bind" args="4442 4443 32"/>
<step id="2983" rule="P_Var" conclusion="4398 4441 4438 32 4444"/>
<step id="2984" rule="Valbind_None" conclusion="4398 455 4444 4444"/>
<term id="4445" con="Valbind" args="4441 4437 455"/>
<step id="2985" rule="Valbind_More" premises="2982 2983 2984" conclusion="4398 4445 32 4444"/>
<step id="2986" rule="Rec_None" conclusion="4398 455 32"/>
<term id="4446" con="Context" args="0 4123 2 4397"/>
<term id="4447" con="DVal" args="343 4445 455"/>
<step id="2987" rule="D_Val" premises="2985 2986" conclusion="4446 4447 4444 4123"/>
<term id="4448" con="Core" args="4447"/>
<step id="2988" rule="Strdec_Core" premises="2987" conclusion="4446 4448 4444 4123" witnesses="4123"/>
<term id="4449" con="Strdec" args="4448"/>
<step id="2989" rule="Topdec_Strdec" premises="2988" conclusion="4446 4449 4444 4123"/>
<term id="4450" con="Node" args="2 4442 4443 2"/>
<term id="4451" con="Node" args="423 197 199 4450"/>
<term id="4452" con="Node" args="937 195 44 4451"/>
<term id="4453" con="Node" args="4452 203 114 3009"/>
<term id="4454" con="Node" args="3512 191 193 4453"/>
<term id="4455" con="Node" args="4282 169 171 4454"/>
<term id="4456" con="Node" args="4165 131 133 4455"/>
<term id="4457" con="Node" args="4456 217 219 4396"/>
<term id="4458" con="Context" args="7 4123 2 4457"/>
<string id="4459" value="_a"/>
<term id="4460" con="TyName" args="2693 0 40 4459"/>
<term id="4461" con="Con" args="4460 17"/>
<term id="4462" con="Tys" args="4461 17"/>
<term id="4463" con="Con" args="16 4462"/>
<term id="4464" con="Tys" args="4463 17"/>
<term id="4465" con="Con" args="138 4464"/>
<term id="4466" con="Arrow" args="4463 4465"/>
<step id="2990" rule="E_Id" conclusion="4458 3811 4466" witnesses="4464"/>
<step id="2991" rule="E_Id" conclusion="4458 505 4463" witnesses="4462"/>
<term id="4467" con="EApp" args="3811 505"/>
<step id="2992" rule="E_App" premises="2990 2991" conclusion="4458 4467 4465"/>
<string id="4468" value="undetermined"/>
<term id="4469" con="Id" args="4468"/>
<term id="4470" con="PId" args="4469"/>
<term id="4471" con="Key" args="3 4468"/>
<term id="4472" con="Val" args="52 4465"/>
<term id="4473" con="Bind" args="4471 4472 32"/>
<step id="2993" rule="P_Var" conclusion="4458 4470 4465 32 4473"/>
<step id="2994" rule="Valbind_None" conclusion="4458 455 4473 4473"/>
<term id="4474" con="Valbind" args="4470 4467 455"/>
<step id="2995" rule="Valbind_More" premises="2992 2993 2994" conclusion="4458 4474 32 4473"/>
<step id="2996" rule="Rec_None" conclusion="4458 455 32"/>
<term id="4475" con="Context" args="0 4123 2 4457"/>
<term id="4476" con="DVal" args="343 4474 455"/>
<step id="2997" rule="D_Val" premises="2995 2996" conclusion="4475 4476 4473 4123"/>
<term id="4477" con="Core" args="4476"/>
<step id="2998" rule="Strdec_Core" premises="2997" conclusion="4475 4477 4473 4123" witnesses="4123"/>
<term id="4478" con="Strdec" args="4477"/>
<step id="2999" rule="Topdec_Strdec" premises="2998" conclusion="4475 4478 4473 4123"/>
<term id="4479" con="Node" args="2 4471 4472 2"/>
<term id="4480" con="Node" args="4479 3641 3642 2"/>
<term id="4481" con="Node" args="4480 328 333 430"/>
<term id="4482" con="Node" args="4339 326 114 4481"/>
<term id="4483" con="Node" args="4315 312 317 4482"/>
<term id="4484" con="Node" args="4395 279 281 4483"/>
<term id="4485" con="Node" args="4456 217 219 4484"/>
<term id="4486" con="Context" args="7 4123 2 4485"/>
<term id="4487" con="EId" args="800"/>
<step id="3000" rule="E_Id" conclusion="4486 4487 245" witnesses="17"/>
<step id="3001" rule="E_Id" conclusion="4486 2817 316" witnesses="17"/>
<step id="3002" rule="E_Id" conclusion="4486 2817 316" witnesses="17"/>
<step id="3003" rule="E_Id" conclusion="4486 2817 316" witnesses="17"/>
<term id="4488" con="EId" args="4270"/>
<step id="3004" rule="E_Id" conclusion="4486 4488 31" witnesses="17"/>
<string id="4489" value=" "/>
<term id="4490" con="StringLit" args="4489"/>
<term id="4491" con="EConst" args="4490"/>
<step id="3005" rule="E_Const" conclusion="4486 4491 31" witnesses="31"/>
<step id="3006" rule="Exprow_None" conclusion="4486 498 20"/>
<term id="4492" con="ExpField" args="12 4491 498"/>
<step id="3007" rule="Exprow_More" premises="3005 3006" conclusion="4486 4492 313"/>
<term id="4493" con="ExpField" args="8 4488 4492"/>
<step id="3008" rule="Exprow_More" premises="3004 3007" conclusion="4486 4493 314"/>
<term id="4494" con="ERecord" args="4493"/>
<step id="3009" rule="E_Record" premises="3008" conclusion="4486 4494 315"/>
<term id="4495" con="EApp" args="2817 4494"/>
<step id="3010" rule="E_App" premises="3003 3009" conclusion="4486 4495 31"/>
<term id="4496" con="Dot" args="3314 2920"/>
<term id="4497" con="EId" args="4496"/>
<step id="3011" rule="E_Id" conclusion="4486 4497 3231" witnesses="17"/>
<term id="4498" con="EId" args="4299"/>
<step id="3012" rule="E_Id" conclusion="4486 4498 322" witnesses="17"/>
<term id="4499" con="EApp" args="4497 4498"/>
<step id="3013" rule="E_App" premises="3011 3012" conclusion="4486 4499 31"/>
<step id="3014" rule="Exprow_None" conclusion="4486 498 20"/>
<term id="4500" con="ExpField" args="12 4499 498"/>
<step id="3015" rule="Exprow_More" premises="3013 3014" conclusion="4486 4500 313"/>
<term id="4501" con="ExpField" args="8 4495 4500"/>
<step id="3016" rule="Exprow_More" premises="3010 3015" conclusion="4486 4501 314"/>
<term id="4502" con="ERecord" args="4501"/>
<step id="3017" rule="E_Record" premises="3016" conclusion="4486 4502 315"/>
<term id="4503" con="EApp" args="2817 4502"/>
<step id="3018" rule="E_App" premises="3002 3017" conclusion="4486 4503 31"/>
<string id="4504" value="\x0A"/>
<term id="4505" con="StringLit" args="4504"/>
<term id="4506" con="EConst" args="4505"/>
<step id="3019" rule="E_Const" conclusion="4486 4506 31" witnesses="31"/>
<step id="3020" rule="Exprow_None" conclusion="4486 498 20"/>
<term id="4507" con="ExpField" args="12 4506 498"/>
<step id="3021" rule="Exprow_More" premises="3019 3020" conclusion="4486 4507 313"/>
<term id="4508" con="ExpField" args="8 4503 4507"/>
<step id="3022" rule="Exprow_More" premises="3018 3021" conclusion="4486 4508 314"/>
<term id="4509" con="ERecord" args="4508"/>
<step id="3023" rule="E_Record" premises="3022" conclusion="4486 4509 315"/>
<term id="4510" con="EApp" args="2817 4509"/>
<step id="3024" rule="E_App" premises="3001 3023" conclusion="4486 4510 31"/>
<term id="4511" con="EApp" args="4487 4510"/>
<step id="3025" rule="E_App" premises="3000 3024" conclusion="4486 4511 198"/>
<step id="3026" rule="Patrow_None" conclusion="4486 486 20 32 32"/>
<step id="3027" rule="P_Record" premises="3026" conclusion="4486 4365 198 32 32"/>
<step id="3028" rule="Valbind_None" conclusion="4486 455 32 32"/>
<term id="4512" con="Valbind" args="4365 4511 455"/>
<step id="3029" rule="Valbind_More" premises="3025 3027 3028" conclusion="4486 4512 32 32"/>
<step id="3030" rule="Rec_None" conclusion="4486 455 32"/>
<term id="4513" con="Context" args="0 4123 2 4485"/>
<term id="4514" con="DVal" args="343 4512 455"/>
<step id="3031" rule="D_Val" premises="3029 3030" conclusion="4513 4514 32 4123"/>
<term id="4515" con="Core" args="4514"/>
<step id="3032" rule="Strdec_Core" premises="3031" conclusion="4513 4515 32 4123" witnesses="4123"/>
<term id="4516" con="Strdec" args="4515"/>
<step id="3033" rule="Topdec_Strdec" premises="3032" conclusion="4513 4516 32 4123"/>
<term id="4517" con="Bind" args="4272 709 4242"/>
<term id="4518" con="Bind" args="4301 2735 4517"/>
<term id="4519" con="Bind" args="4330 4331 4518"/>
<term id="4520" con="Bind" args="3576 4385 4519"/>
<term id="4521" con="Bind" args="4442 4443 4520"/>
<term id="4522" con="Bind" args="4471 4472 4521"/>
<step id="3034" rule="Topdecs_None" conclusion="4513 4169 4522 4513 4522"/>
<term id="4523" con="topdecs_cons" args="4516 4169"/>
<step id="3035" rule="Topdecs_More" premises="3033 3034" conclusion="4513 4523 4522 4513 4522"/>
<term id="4524" con="topdecs_cons" args="4478 4523"/>
<step id="3036" rule="Topdecs_More" premises="2999 3035" conclusion="4475 4524 4521 4513 4522"/>
<term id="4525" con="topdecs_cons" args="4449 4524"/>
<step id="3037" rule="Topdecs_More" premises="2989 3036" conclusion="4446 4525 4520 4513 4522"/>
<term id="4526" con="topdecs_cons" args="4390 4525"/>
<step id="3038" rule="Topdecs_More" premises="2957 3037" conclusion="4367 4526 4519 4513 4522"/>
<term id="4527" con="topdecs_cons" args="4370 4526"/>
<step id="3039" rule="Topdecs_More" premises="2943 3038" conclusion="4367 4527 4519 4513 4522"/>
<term id="4528" con="topdecs_cons" args="4337 4527"/>
<step id="3040" rule="Topdecs_More" premises="2921 3039" conclusion="4334 4528 4518 4513 4522"/>
<term id="4529" con="topdecs_cons" args="4310 4528"/>
<step id="3041" rule="Topdecs_More" premises="2906 3040" conclusion="4307 4529 4517 4513 4522"/>
<term id="4530" con="topdecs_cons" args="4278 4529"/>
<step id="3042" rule="Topdecs_More" premises="2881 3041" conclusion="4275 4530 4242 4513 4522"/>
<term id="4531" con="topdecs_cons" args="4246 4530"/>
<step id="3043" rule="Topdecs_More" premises="2865 3042" conclusion="4168 4531 32 4513 4522"/>
<term id="4532" con="Program" args="4220 4531"/>
<step id="3044" rule="Typed" premises="2840 3043" conclusion="4532 4522"/>
<term id="4533" con="Tip"/>
<int id="4534" value="-4"/>
<term id="4535" con="Tag" args="4534 4"/>
<term id="4536" con="VTag" args="4535"/>
<term id="4537" con="Value" args="6 4536"/>
<term id="4538" con="Global" args="4533"/>
<term id="4539" con="Constructors" args="4538"/>
<term id="4540" con="Branch" args="4533 28 4539 4533"/>
<term id="4541" con="Branch" args="4533 5 4537 4540"/>
<int id="4542" value="-9"/>
<term id="4543" con="Tag" args="4542 36"/>
<term id="4544" con="VTag" args="4543"/>
<term id="4545" con="Value" args="38 4544"/>
<int id="4546" value="-3"/>
<term id="4547" con="Tag" args="4546 45"/>
<term id="4548" con="VTag" args="4547"/>
<term id="4549" con="Value" args="6 4548"/>
<term id="4550" con="Branch" args="4533 46 4549 4533"/>
<term id="4551" con="Branch" args="4541 37 4545 4550"/>
<term id="4552" con="OpDiv"/>
<term id="4553" con="VPrimitive" args="4552"/>
<term id="4554" con="Value" args="52 4553"/>
<term id="4555" con="Branch" args="4551 51 4554 4533"/>
<term id="4556" con="OpSize"/>
<term id="4557" con="VPrimitive" args="4556"/>
<term id="4558" con="Value" args="52 4557"/>
<term id="4559" con="Branch" args="4533 69 4539 4533"/>
<term id="4560" con="Tag" args="2693 75"/>
<term id="4561" con="VTag" args="4560"/>
<term id="4562" con="Value" args="6 4561"/>
<term id="4563" con="Branch" args="4559 76 4562 4533"/>
<int id="4564" value="-2"/>
<term id="4565" con="Tag" args="4564 83"/>
<term id="4566" con="VTag" args="4565"/>
<term id="4567" con="Value" args="6 4566"/>
<term id="4568" con="Branch" args="4533 86 4539 4533"/>
<term id="4569" con="Branch" args="4563 84 4567 4568"/>
<term id="4570" con="Branch" args="4555 62 4558 4569"/>
<term id="4571" con="OpVectorSub"/>
<term id="4572" con="VPrimitive" args="4571"/>
<term id="4573" con="Value" args="52 4572"/>
<term id="4574" con="OpLess"/>
<term id="4575" con="VPrimitive" args="4574"/>
<term id="4576" con="Value" args="52 4575"/>
<term id="4577" con="Local" args="46 4549 4538"/>
<term id="4578" con="Local" args="5 4537 4577"/>
<term id="4579" con="Constructors" args="4578"/>
<term id="4580" con="Branch" args="4533 115 4579 4533"/>
<int id="4581" value="-11"/>
<term id="4582" con="Tag" args="4581 120"/>
<term id="4583" con="VTag" args="4582"/>
<term id="4584" con="Value" args="38 4583"/>
<term id="4585" con="Local" args="76 4562 4538"/>
<term id="4586" con="Local" args="84 4567 4585"/>
<term id="4587" con="Constructors" args="4586"/>
<term id="4588" con="Branch" args="4533 122 4587 4533"/>
<term id="4589" con="Branch" args="4580 121 4584 4588"/>
<term id="4590" con="Branch" args="4533 107 4576 4589"/>
<term id="4591" con="Branch" args="4570 96 4573 4590"/>
<term id="4592" con="OpVectorLength"/>
<term id="4593" con="VPrimitive" args="4592"/>
<term id="4594" con="Value" args="52 4593"/>
<term id="4595" con="VRef"/>
<term id="4596" con="Value" args="6 4595"/>
<term id="4597" con="Local" args="140 4596 4538"/>
<term id="4598" con="Constructors" args="4597"/>
<term id="4599" con="Branch" args="4533 135 4598 4533"/>
<term id="4600" con="Branch" args="4599 140 4596 4533"/>
<term id="4601" con="OpChr"/>
<term id="4602" con="VPrimitive" args="4601"/>
<term id="4603" con="Value" args="52 4602"/>
<int id="4604" value="-6"/>
<term id="4605" con="Tag" args="4604 151"/>
<term id="4606" con="VTag" args="4605"/>
<term id="4607" con="Value" args="38 4606"/>
<term id="4608" con="Branch" args="4533 153 4539 4533"/>
<term id="4609" con="Branch" args="4533 152 4607 4608"/>
<term id="4610" con="OpMultiply"/>
<term id="4611" con="VPrimitive" args="4610"/>
<term id="4612" con="Value" args="52 4611"/>
<term id="4613" con="Branch" args="4609 158 4612 4533"/>
<term id="4614" con="Branch" args="4600 148 4603 4613"/>
<term id="4615" con="OpVector"/>
<term id="4616" con="VPrimitive" args="4615"/>
<term id="4617" con="Value" args="52 4616"/>
<term id="4618" con="OpStr"/>
<term id="4619" con="VPrimitive" args="4618"/>
<term id="4620" con="Value" args="52 4619"/>
<int id="4621" value="-8"/>
<term id="4622" con="Tag" args="4621 176"/>
<term id="4623" con="VTag" args="4622"/>
<term id="4624" con="Value" args="38 4623"/>
<term id="4625" con="Branch" args="4533 177 4624 4533"/>
<term id="4626" con="OpSlice"/>
<term id="4627" con="VPrimitive" args="4626"/>
<term id="4628" con="Value" args="52 4627"/>
<term id="4629" con="Branch" args="4625 180 4628 4533"/>
<term id="4630" con="Branch" args="4533 173 4620 4629"/>
<term id="4631" con="OpOrd"/>
<term id="4632" con="VPrimitive" args="4631"/>
<term id="4633" con="Value" args="52 4632"/>
<int id="4634" value="-7"/>
<term id="4635" con="Tag" args="4634 194"/>
<term id="4636" con="VTag" args="4635"/>
<term id="4637" con="Value" args="38 4636"/>
<term id="4638" con="Branch" args="4533 197 4539 4533"/>
<term id="4639" con="Branch" args="4533 195 4637 4638"/>
<term id="4640" con="OpGreater"/>
<term id="4641" con="VPrimitive" args="4640"/>
<term id="4642" con="Value" args="52 4641"/>
<term id="4643" con="OpNegate"/>
<term id="4644" con="VPrimitive" args="4643"/>
<term id="4645" con="Value" args="52 4644"/>
<term id="4646" con="Branch" args="4533 208 4539 4533"/>
<term id="4647" con="Branch" args="4533 205 4645 4646"/>
<term id="4648" con="Branch" args="4639 203 4642 4647"/>
<term id="4649" con="Branch" args="4630 191 4633 4648"/>
<term id="4650" con="Branch" args="4614 169 4617 4649"/>
<term id="4651" con="Branch" args="4591 131 4594 4650"/>
<term id="4652" con="OpUnsupported"/>
<term id="4653" con="VPrimitive" args="4652"/>
<term id="4654" con="Value" args="52 4653"/>
<term id="4655" con="OpAbs"/>
<term id="4656" con="VPrimitive" args="4655"/>
<term id="4657" con="Value" args="52 4656"/>
<term id="4658" con="OpMod"/>
<term id="4659" con="VPrimitive" args="4658"/>
<term id="4660" con="Value" args="52 4659"/>
<term id="4661" con="Branch" args="4533 227 4660 4533"/>
<term id="4662" con="Branch" args="4533 221 4657 4661"/>
<term id="4663" con="OpAtMost"/>
<term id="4664" con="VPrimitive" args="4663"/>
<term id="4665" con="Value" args="52 4664"/>
<int id="4666" value="-10"/>
<term id="4667" con="Tag" args="4666 232"/>
<term id="4668" con="VTag" args="4667"/>
<term id="4669" con="Value" args="38 4668"/>
<term id="4670" con="Branch" args="4533 235 4539 4533"/>
<term id="4671" con="Branch" args="4533 233 4669 4670"/>
<term id="4672" con="Branch" args="4662 231 4665 4671"/>
<term id="4673" con="OpPrint"/>
<term id="4674" con="VPrimitive" args="4673"/>
<term id="4675" con="Value" args="52 4674"/>
<term id="4676" con="OpSub"/>
<term id="4677" con="VPrimitive" args="4676"/>
<term id="4678" con="Value" args="52 4677"/>
<term id="4679" con="Branch" args="4533 254 4539 4533"/>
<term id="4680" con="OpSubtract"/>
<term id="4681" con="VPrimitive" args="4680"/>
<term id="4682" con="Value" args="52 4681"/>
<term id="4683" con="Branch" args="4679 261 4682 4533"/>
<term id="4684" con="OpEqual"/>
<term id="4685" con="VPrimitive" args="4684"/>
<term id="4686" con="Value" args="52 4685"/>
<term id="4687" con="Branch" args="4533 272 4539 4533"/>
<term id="4688" con="Branch" args="4683 264 4686 4687"/>
<term id="4689" con="Branch" args="4533 248 4678 4688"/>
<term id="4690" con="Branch" args="4672 244 4675 4689"/>
<term id="4691" con="OpExnName"/>
<term id="4692" con="VPrimitive" args="4691"/>
<term id="4693" con="Value" args="52 4692"/>
<term id="4694" con="Branch" args="4533 283 4539 4533"/>
<term id="4695" con="OpAssign"/>
<term id="4696" con="VPrimitive" args="4695"/>
<term id="4697" con="Value" args="52 4696"/>
<term id="4698" con="OpAdd"/>
<term id="4699" con="VPrimitive" args="4698"/>
<term id="4700" con="Value" args="52 4699"/>
<int id="4701" value="-5"/>
<term id="4702" con="Tag" args="4701 297"/>
<term id="4703" con="VTag" args="4702"/>
<term id="4704" con="Value" args="6 4703"/>
<term id="4705" con="Branch" args="4533 298 4704 4533"/>
<term id="4706" con="Branch" args="4533 296 4700 4705"/>
<term id="4707" con="Branch" args="4694 289 4697 4706"/>
<term id="4708" con="OpConcat"/>
<term id="4709" con="VPrimitive" args="4708"/>
<term id="4710" con="Value" args="52 4709"/>
<term id="4711" con="Branch" args="4533 319 4539 4533"/>
<term id="4712" con="OpAtLeast"/>
<term id="4713" con="VPrimitive" args="4712"/>
<term id="4714" con="Value" args="52 4713"/>
<term id="4715" con="OpDivide"/>
<term id="4716" con="VPrimitive" args="4715"/>
<term id="4717" con="Value" args="52 4716"/>
<term id="4718" con="Branch" args="4533 328 4717 4533"/>
<term id="4719" con="Branch" args="4711 326 4714 4718"/>
<term id="4720" con="Branch" args="4707 312 4710 4719"/>
<term id="4721" con="Branch" args="4690 279 4693 4720"/>
<term id="4722" con="Branch" args="4651 217 4654 4721"/>
<term id="4723" con="Global" args="4722"/>
<term id="4724" con="Bare"/>
<term id="4725" con="Silence"/>
<term id="4726" con="State" args="0 4724 4725"/>
<term id="4727" con="Local" args="346 4539 4538"/>
<term id="4728" con="Declares" args="4727"/>
<step id="3045" rule="V_Type" conclusion="4723 4726 350 4728 4726"/>
<step id="3046" rule="V_Core" premises="3045" conclusion="4723 4726 351 4728 4726"/>
<step id="3047" rule="V_Strdec" premises="3046" conclusion="4723 4726 352 4728 4726"/>
<term id="4729" con="Branch" args="4533 346 4539 4533"/>
<term id="4730" con="Branch" args="4729 107 4576 4589"/>
<term id="4731" con="Branch" args="4570 96 4573 4730"/>
<term id="4732" con="Branch" args="4731 131 4594 4650"/>
<term id="4733" con="Branch" args="4732 217 4654 4721"/>
<term id="4734" con="Global" args="4733"/>
<term id="4735" con="Local" args="362 4539 4538"/>
<term id="4736" con="Declares" args="4735"/>
<step id="3048" rule="V_Type" conclusion="4734 4726 366 4736 4726"/>
<step id="3049" rule="V_Core" premises="3048" conclusion="4734 4726 367 4736 4726"/>
<step id="3050" rule="V_Strdec" premises="3049" conclusion="4734 4726 368 4736 4726"/>
<term id="4737" con="Name" args="397"/>
<term id="4738" con="Name" args="394"/>
<term id="4739" con="Slot" args="4724 7 4738 4724"/>
<term id="4740" con="Slot" args="4724 0 4737 4739"/>
<term id="4741" con="State" args="11 4740 4725"/>
<term id="4742" con="Tag" args="7 394"/>
<term id="4743" con="VTag" args="4742"/>
<term id="4744" con="Value" args="6 4743"/>
<term id="4745" con="Tag" args="0 397"/>
<term id="4746" con="VTag" args="4745"/>
<term id="4747" con="Value" args="6 4746"/>
<term id="4748" con="Local" args="398 4747 4538"/>
<term id="4749" con="Local" args="395 4744 4748"/>
<step id="3051" rule="V_ConbindNone" conclusion="4741 393 4749 4749 4741"/>
<term id="4750" con="Slot" args="4724 0 4737 4724"/>
<term id="4751" con="State" args="7 4750 4725"/>
<step id="3052" rule="V_ConbindMore" premises="3051" conclusion="4751 403 4748 4749 4741"/>
<step id="3053" rule="V_ConbindMore" premises="3052" conclusion="4726 405 4538 4749 4741"/>
<term id="4752" con="Constructors" args="4749"/>
<term id="4753" con="Local" args="370 4752 4749"/>
<step id="3054" rule="V_DatbindNone" conclusion="4741 406 4753 4753 4741"/>
<step id="3055" rule="V_DatbindMore" premises="3053 3054" conclusion="4726 413 4538 4753 4741"/>
<term id="4754" con="Branch" args="4533 362 4539 4533"/>
<term id="4755" con="Branch" args="4754 233 4669 4670"/>
<term id="4756" con="Branch" args="4662 231 4665 4755"/>
<term id="4757" con="Branch" args="4756 244 4675 4689"/>
<term id="4758" con="Branch" args="4757 279 4693 4720"/>
<term id="4759" con="Branch" args="4732 217 4654 4758"/>
<term id="4760" con="Global" args="4759"/>
<term id="4761" con="Declares" args="4753"/>
<step id="3056" rule="V_Datatype" premises="3055" conclusion="4760 4726 416 4761 4741"/>
<step id="3057" rule="V_Core" premises="3056" conclusion="4760 4726 417 4761 4741"/>
<step id="3058" rule="V_Strdec" premises="3057" conclusion="4760 4726 418 4761 4741"/>
<term id="4762" con="Branch" args="4533 398 4747 4533"/>
<term id="4763" con="Branch" args="4533 346 4539 4762"/>
<term id="4764" con="Branch" args="4763 107 4576 4589"/>
<term id="4765" con="Branch" args="4570 96 4573 4764"/>
<term id="4766" con="Branch" args="4533 395 4744 4533"/>
<term id="4767" con="Branch" args="4766 197 4539 4533"/>
<term id="4768" con="Branch" args="4533 195 4637 4767"/>
<term id="4769" con="Branch" args="4768 203 4642 4647"/>
<term id="4770" con="Branch" args="4630 191 4633 4769"/>
<term id="4771" con="Branch" args="4614 169 4617 4770"/>
<term id="4772" con="Branch" args="4765 131 4594 4771"/>
<term id="4773" con="Branch" args="4533 370 4752 4533"/>
<term id="4774" con="Branch" args="4533 328 4717 4773"/>
<term id="4775" con="Branch" args="4711 326 4714 4774"/>
<term id="4776" con="Branch" args="4707 312 4710 4775"/>
<term id="4777" con="Branch" args="4757 279 4693 4776"/>
<term id="4778" con="Branch" args="4772 217 4654 4777"/>
<term id="4779" con="Global" args="4778"/>
<term id="4780" con="Name" args="438"/>
<term id="4781" con="Slot" args="4724 11 4780 4724"/>
<term id="4782" con="Slot" args="4781 0 4737 4739"/>
<term id="4783" con="State" args="87 4782 4725"/>
<term id="4784" con="Tag" args="11 438"/>
<term id="4785" con="VTag" args="4784"/>
<term id="4786" con="Value" args="38 4785"/>
<term id="4787" con="Local" args="439 4786 4538"/>
<step id="3059" rule="V_ExbindNone" conclusion="4779 4783 437 4787 4787 4783"/>
<step id="3060" rule="V_ExbindNew" premises="3059" conclusion="4779 4741 442 4538 4787 4783"/>
<term id="4788" con="Declares" args="4787"/>
<step id="3061" rule="V_Exception" premises="3060" conclusion="4779 4741 443 4788 4783"/>
<step id="3062" rule="V_Core" premises="3061" conclusion="4779 4741 444 4788 4783"/>
<step id="3063" rule="V_Strdec" premises="3062" conclusion="4779 4741 445 4788 4783"/>
<term id="4789" con="Branch" args="4533 439 4786 4533"/>
<term id="4790" con="Branch" args="4533 153 4539 4789"/>
<term id="4791" con="Branch" args="4533 152 4607 4790"/>
<term id="4792" con="Branch" args="4791 158 4612 4533"/>
<term id="4793" con="Branch" args="4600 148 4603 4792"/>
<term id="4794" con="Branch" args="4793 169 4617 4770"/>
<term id="4795" con="Branch" args="4765 131 4594 4794"/>
<term id="4796" con="Branch" args="4795 217 4654 4777"/>
<term id="4797" con="Global" args="4796"/>
<term id="4798" con="Declares" args="4538"/>
<step id="3064" rule="V_ValbindNone" conclusion="4797 4783 455 4538 4798 4783"/>
<term id="4799" con="VRecursive" args="456 517 4797"/>
<term id="4800" con="Value" args="52 4799"/>
<term id="4801" con="Local" args="468 4800 4538"/>
<term id="4802" con="Declares" args="4801"/>
<step id="3065" rule="V_Val" premises="3064" conclusion="4797 4783 557 4802 4783"/>
<step id="3066" rule="V_Core" premises="3065" conclusion="4797 4783 566 4802 4783"/>
<step id="3067" rule="V_Strdec" premises="3066" conclusion="4797 4783 567 4802 4783"/>
<term id="4803" con="Branch" args="4533 468 4800 4533"/>
<term id="4804" con="Branch" args="4803 296 4700 4705"/>
<term id="4805" con="Branch" args="4694 289 4697 4804"/>
<term id="4806" con="Branch" args="4805 312 4710 4775"/>
<term id="4807" con="Branch" args="4757 279 4693 4806"/>
<term id="4808" con="Branch" args="4795 217 4654 4807"/>
<term id="4809" con="Global" args="4808"/>
<term id="4810" con="Returns" args="4632"/>
<step id="3068" rule="V_Id" conclusion="4809 4783 576 4810 4783"/>
<term id="4811" con="Local" args="580 4633 4538"/>
<term id="4812" con="Matches" args="4811"/>
<step id="3069" rule="M_Var" conclusion="4809 4783 579 4632 4538 4812"/>
<term id="4813" con="Declares" args="4811"/>
<step id="3070" rule="V_ValbindNone" conclusion="4809 4783 455 4811 4813 4783"/>
<step id="3071" rule="V_ValbindMore" premises="3068 3069 3070" conclusion="4809 4783 582 4538 4813 4783"/>
<step id="3072" rule="V_Val" premises="3071" conclusion="4809 4783 584 4813 4783"/>
<step id="3073" rule="V_Core" premises="3072" conclusion="4809 4783 585 4813 4783"/>
<step id="3074" rule="V_Strdec" premises="3073" conclusion="4809 4783 586 4813 4783"/>
<term id="4814" con="Branch" args="4533 580 4633 4533"/>
<term id="4815" con="Branch" args="4551 51 4554 4814"/>
<term id="4816" con="Branch" args="4815 62 4558 4569"/>
<term id="4817" con="Branch" args="4816 96 4573 4764"/>
<term id="4818" con="Branch" args="4817 131 4594 4794"/>
<term id="4819" con="Branch" args="4818 217 4654 4807"/>
<term id="4820" con="Global" args="4819"/>
<term id="4821" con="Returns" args="4602"/>
<step id="3075" rule="V_Id" conclusion="4820 4783 595 4821 4783"/>
<term id="4822" con="Local" args="599 4603 4538"/>
<term id="4823" con="Matches" args="4822"/>
<step id="3076" rule="M_Var" conclusion="4820 4783 598 4602 4538 4823"/>
<term id="4824" con="Declares" args="4822"/>
<step id="3077" rule="V_ValbindNone" conclusion="4820 4783 455 4822 4824 4783"/>
<step id="3078" rule="V_ValbindMore" premises="3075 3076 3077" conclusion="4820 4783 601 4538 4824 4783"/>
<step id="3079" rule="V_Val" premises="3078" conclusion="4820 4783 603 4824 4783"/>
<step id="3080" rule="V_Core" premises="3079" conclusion="4820 4783 604 4824 4783"/>
<step id="3081" rule="V_Strdec" premises="3080" conclusion="4820 4783 605 4824 4783"/>
<term id="4825" con="Branch" args="4533 599 4603 4533"/>
<term id="4826" con="Branch" args="4533 122 4587 4825"/>
<term id="4827" con="Branch" args="4580 121 4584 4826"/>
<term id="4828" con="Branch" args="4763 107 4576 4827"/>
<term id="4829" con="Branch" args="4816 96 4573 4828"/>
<term id="4830" con="Branch" args="4829 131 4594 4794"/>
<term id="4831" con="Branch" args="4830 217 4654 4807"/>
<term id="4832" con="Global" args="4831"/>
<term id="4833" con="Returns" args="4557"/>
<step id="3082" rule="V_Id" conclusion="4832 4783 615 4833 4783"/>
<term id="4834" con="Local" args="619 4558 4538"/>
<term id="4835" con="Matches" args="4834"/>
<step id="3083" rule="M_Var" conclusion="4832 4783 618 4557 4538 4835"/>
<term id="4836" con="Declares" args="4834"/>
<step id="3084" rule="V_ValbindNone" conclusion="4832 4783 455 4834 4836 4783"/>
<step id="3085" rule="V_ValbindMore" premises="3082 3083 3084" conclusion="4832 4783 621 4538 4836 4783"/>
<step id="3086" rule="V_Val" premises="3085" conclusion="4832 4783 623 4836 4783"/>
<step id="3087" rule="V_Core" premises="3086" conclusion="4832 4783 624 4836 4783"/>
<step id="3088" rule="V_Strdec" premises="3087" conclusion="4832 4783 625 4836 4783"/>
<term id="4837" con="Branch" args="4533 619 4558 4533"/>
<term id="4838" con="Branch" args="4837 122 4587 4825"/>
<term id="4839" con="Branch" args="4580 121 4584 4838"/>
<term id="4840" con="Branch" args="4763 107 4576 4839"/>
<term id="4841" con="Branch" args="4816 96 4573 4840"/>
<term id="4842" con="Branch" args="4841 131 4594 4794"/>
<term id="4843" con="Branch" args="4842 217 4654 4807"/>
<term id="4844" con="Global" args="4843"/>
<term id="4845" con="Returns" args="4709"/>
<step id="3089" rule="V_Id" conclusion="4844 4783 635 4845 4783"/>
<term id="4846" con="Local" args="639 4710 4538"/>
<term id="4847" con="Matches" args="4846"/>
<step id="3090" rule="M_Var" conclusion="4844 4783 638 4709 4538 4847"/>
<term id="4848" con="Declares" args="4846"/>
<step id="3091" rule="V_ValbindNone" conclusion="4844 4783 455 4846 4848 4783"/>
<step id="3092" rule="V_ValbindMore" premises="3089 3090 3091" conclusion="4844 4783 641 4538 4848 4783"/>
<step id="3093" rule="V_Val" premises="3092" conclusion="4844 4783 643 4848 4783"/>
<step id="3094" rule="V_Core" premises="3093" conclusion="4844 4783 644 4848 4783"/>
<step id="3095" rule="V_Strdec" premises="3094" conclusion="4844 4783 645 4848 4783"/>
<term id="4849" con="Branch" args="4533 639 4710 4533"/>
<term id="4850" con="Branch" args="4849 205 4645 4646"/>
<term id="4851" con="Branch" args="4768 203 4642 4850"/>
<term id="4852" con="Branch" args="4630 191 4633 4851"/>
<term id="4853" con="Branch" args="4793 169 4617 4852"/>
<term id="4854" con="Branch" args="4841 131 4594 4853"/>
<term id="4855" con="Branch" args="4854 217 4654 4807"/>
<term id="4856" con="Global" args="4855"/>
<step id="3096" rule="V_ValbindNone" conclusion="4856 4783 455 4538 4798 4783"/>
<term id="4857" con="VRecursive" args="654 704 4856"/>
<term id="4858" con="Value" args="52 4857"/>
<term id="4859" con="Local" args="660 4858 4538"/>
<term id="4860" con="Declares" args="4859"/>
<step id="3097" rule="V_Val" premises="3096" conclusion="4856 4783 731 4860 4783"/>
<step id="3098" rule="V_Core" premises="3097" conclusion="4856 4783 732 4860 4783"/>
<step id="3099" rule="V_Strdec" premises="3098" conclusion="4856 4783 733 4860 4783"/>
<term id="4861" con="Branch" args="4533 660 4858 4533"/>
<term id="4862" con="Branch" args="4791 158 4612 4861"/>
<term id="4863" con="Branch" args="4600 148 4603 4862"/>
<term id="4864" con="Branch" args="4863 169 4617 4852"/>
<term id="4865" con="Branch" args="4841 131 4594 4864"/>
<term id="4866" con="Branch" args="4865 217 4654 4807"/>
<term id="4867" con="Global" args="4866"/>
<step id="3100" rule="V_ValbindNone" conclusion="4867 4783 455 4538 4798 4783"/>
<term id="4868" con="VRecursive" args="740 772 4867"/>
<term id="4869" con="Value" args="52 4868"/>
<term id="4870" con="Local" args="744 4869 4538"/>
<term id="4871" con="Declares" args="4870"/>
<step id="3101" rule="V_Val" premises="3100" conclusion="4867 4783 787 4871 4783"/>
<step id="3102" rule="V_Core" premises="3101" conclusion="4867 4783 788 4871 4783"/>
<step id="3103" rule="V_Strdec" premises="3102" conclusion="4867 4783 789 4871 4783"/>
<term id="4872" con="Branch" args="4533 744 4869 4533"/>
<term id="4873" con="Branch" args="4872 298 4704 4533"/>
<term id="4874" con="Branch" args="4803 296 4700 4873"/>
<term id="4875" con="Branch" args="4694 289 4697 4874"/>
<term id="4876" con="Branch" args="4875 312 4710 4775"/>
<term id="4877" con="Branch" args="4757 279 4693 4876"/>
<term id="4878" con="Branch" args="4865 217 4654 4877"/>
<term id="4879" con="Global" args="4878"/>
<term id="4880" con="Returns" args="4674"/>
<step id="3104" rule="V_Id" conclusion="4879 4783 798 4880 4783"/>
<term id="4881" con="Local" args="802 4675 4538"/>
<term id="4882" con="Matches" args="4881"/>
<step id="3105" rule="M_Var" conclusion="4879 4783 801 4674 4538 4882"/>
<term id="4883" con="Declares" args="4881"/>
<step id="3106" rule="V_ValbindNone" conclusion="4879 4783 455 4881 4883 4783"/>
<step id="3107" rule="V_ValbindMore" premises="3104 3105 3106" conclusion="4879 4783 804 4538 4883 4783"/>
<step id="3108" rule="V_Val" premises="3107" conclusion="4879 4783 806 4883 4783"/>
<step id="3109" rule="V_Core" premises="3108" conclusion="4879 4783 807 4883 4783"/>
<step id="3110" rule="V_Strdec" premises="3109" conclusion="4879 4783 808 4883 4783"/>
<term id="4884" con="Branch" args="4533 802 4675 4533"/>
<term id="4885" con="Branch" args="4533 254 4539 4884"/>
<term id="4886" con="Branch" args="4885 261 4682 4533"/>
<term id="4887" con="Branch" args="4886 264 4686 4687"/>
<term id="4888" con="Branch" args="4533 248 4678 4887"/>
<term id="4889" con="Branch" args="4756 244 4675 4888"/>
<term id="4890" con="Branch" args="4889 279 4693 4876"/>
<term id="4891" con="Branch" args="4865 217 4654 4890"/>
<term id="4892" con="Global" args="4891"/>
<step id="3111" rule="V_Replicate" conclusion="4892 4783 819 4761 4783"/>
<step id="3112" rule="V_Core" premises="3111" conclusion="4892 4783 820 4761 4783"/>
<step id="3113" rule="V_ValbindNone" conclusion="4892 4783 455 4538 4798 4783"/>
<term id="4893" con="VRecursive" args="456 840 4892"/>
<term id="4894" con="Value" args="52 4893"/>
<term id="4895" con="Local" args="468 4894 4538"/>
<term id="4896" con="Declares" args="4895"/>
<step id="3114" rule="V_Val" premises="3113" conclusion="4892 4783 850 4896 4783"/>
<step id="3115" rule="V_Core" premises="3114" conclusion="4892 4783 856 4896 4783"/>
<term id="4897" con="Branch" args="4533 468 4894 4533"/>
<term id="4898" con="Branch" args="4897 296 4700 4873"/>
<term id="4899" con="Branch" args="4694 289 4697 4898"/>
<term id="4900" con="Branch" args="4899 312 4710 4775"/>
<term id="4901" con="Branch" args="4889 279 4693 4900"/>
<term id="4902" con="Branch" args="4865 217 4654 4901"/>
<term id="4903" con="Global" args="4902"/>
<term id="4904" con="Local" args="468 4894 4753"/>
<term id="4905" con="Declares" args="4904"/>
<step id="3116" rule="V_StrdecsNone" conclusion="4903 4783 864 4904 4905 4783"/>
<step id="3117" rule="V_StrdecsMore" premises="3115 3116" conclusion="4892 4783 866 4753 4905 4783"/>
<step id="3118" rule="V_StrdecsMore" premises="3112 3117" conclusion="4892 4783 867 4538 4905 4783"/>
<step id="3119" rule="V_Struct" premises="3118" conclusion="4892 4783 868 4905 4783"/>
<step id="3120" rule="V_Transparent" premises="3119" conclusion="4892 4783 924 4905 4783"/>
<term id="4906" con="Module" args="4904"/>
<term id="4907" con="Local" args="931 4906 4538"/>
<term id="4908" con="Declares" args="4907"/>
<step id="3121" rule="V_StrbindNone" conclusion="4892 4783 928 4907 4908 4783"/>
<step id="3122" rule="V_StrbindMore" premises="3120 3121" conclusion="4892 4783 934 4538 4908 4783"/>
<step id="3123" rule="V_Structure" premises="3122" conclusion="4892 4783 935 4908 4783"/>
<step id="3124" rule="V_Strdec" premises="3123" conclusion="4892 4783 936 4908 4783"/>
<term id="4909" con="Branch" args="4533 931 4906 4533"/>
<term id="4910" con="Branch" args="4909 195 4637 4767"/>
<term id="4911" con="Branch" args="4910 203 4642 4850"/>
<term id="4912" con="Branch" args="4630 191 4633 4911"/>
<term id="4913" con="Branch" args="4863 169 4617 4912"/>
<term id="4914" con="Branch" args="4841 131 4594 4913"/>
<term id="4915" con="Branch" args="4914 217 4654 4890"/>
<term id="4916" con="Global" args="4915"/>
<term id="4917" con="Local" args="115 4579 4578"/>
<term id="4918" con="Declares" args="4917"/>
<step id="3125" rule="V_Replicate" conclusion="4916 4783 946 4918 4783"/>
<step id="3126" rule="V_Core" premises="3125" conclusion="4916 4783 948 4918 4783"/>
<step id="3127" rule="V_ValbindNone" conclusion="4916 4783 455 4538 4798 4783"/>
<term id="4919" con="VRecursive" args="950 1014 4916"/>
<term id="4920" con="Value" args="52 4919"/>
<term id="4921" con="Local" args="958 4920 4538"/>
<term id="4922" con="Declares" args="4921"/>
<step id="3128" rule="V_Val" premises="3127" conclusion="4916 4783 1048 4922 4783"/>
<step id="3129" rule="V_Core" premises="3128" conclusion="4916 4783 1056 4922 4783"/>
<term id="4923" con="Branch" args="4533 958 4920 4533"/>
<term id="4924" con="Branch" args="4923 46 4549 4533"/>
<term id="4925" con="Branch" args="4541 37 4545 4924"/>
<term id="4926" con="Branch" args="4925 51 4554 4814"/>
<term id="4927" con="Branch" args="4926 62 4558 4569"/>
<term id="4928" con="Branch" args="4927 96 4573 4840"/>
<term id="4929" con="Branch" args="4928 131 4594 4913"/>
<term id="4930" con="Branch" args="4929 217 4654 4890"/>
<term id="4931" con="Global" args="4930"/>
<term id="4932" con="Local" args="958 4920 4917"/>
<term id="4933" con="Declares" args="4932"/>
<step id="3130" rule="V_StrdecsNone" conclusion="4931 4783 864 4932 4933 4783"/>
<step id="3131" rule="V_StrdecsMore" premises="3129 3130" conclusion="4916 4783 1067 4917 4933 4783"/>
<step id="3132" rule="V_StrdecsMore" premises="3126 3131" conclusion="4916 4783 1068 4538 4933 4783"/>
<step id="3133" rule="V_Struct" premises="3132" conclusion="4916 4783 1069 4933 4783"/>
<step id="3134" rule="V_Transparent" premises="3133" conclusion="4916 4783 1096 4933 4783"/>
<term id="4934" con="Module" args="4932"/>
<term id="4935" con="Local" args="1098 4934 4538"/>
<term id="4936" con="Declares" args="4935"/>
<step id="3135" rule="V_StrbindNone" conclusion="4916 4783 928 4935 4936 4783"/>
<step id="3136" rule="V_StrbindMore" premises="3134 3135" conclusion="4916 4783 1101 4538 4936 4783"/>
<step id="3137" rule="V_Structure" premises="3136" conclusion="4916 4783 1102 4936 4783"/>
<step id="3138" rule="V_Strdec" premises="3137" conclusion="4916 4783 1103 4936 4783"/>
<term id="4937" con="Branch" args="4533 1098 4934 4533"/>
<term id="4938" con="Branch" args="4937 660 4858 4533"/>
<term id="4939" con="Branch" args="4791 158 4612 4938"/>
<term id="4940" con="Branch" args="4600 148 4603 4939"/>
<term id="4941" con="Branch" args="4940 169 4617 4912"/>
<term id="4942" con="Branch" args="4841 131 4594 4941"/>
<term id="4943" con="Branch" args="4942 217 4654 4890"/>
<term id="4944" con="Global" args="4943"/>
<term id="4945" con="Local" args="1131 4539 4538"/>
<term id="4946" con="Declares" args="4945"/>
<step id="3139" rule="V_Type" conclusion="4944 4783 1136 4946 4783"/>
<step id="3140" rule="V_Core" premises="3139" conclusion="4944 4783 1137 4946 4783"/>
<term id="4947" con="Name" args="1154"/>
<term id="4948" con="Slot" args="4724 87 4947 4724"/>
<term id="4949" con="Slot" args="4724 7 4738 4948"/>
<term id="4950" con="Slot" args="4781 0 4737 4949"/>
<term id="4951" con="State" args="236 4950 4725"/>
<term id="4952" con="Tag" args="87 1154"/>
<term id="4953" con="VTag" args="4952"/>
<term id="4954" con="Value" args="6 4953"/>
<term id="4955" con="Local" args="1155 4954 4538"/>
<step id="3141" rule="V_ConbindNone" conclusion="4951 393 4955 4955 4951"/>
<step id="3142" rule="V_ConbindMore" premises="3141" conclusion="4783 1159 4538 4955 4951"/>
<term id="4956" con="Constructors" args="4955"/>
<term id="4957" con="Local" args="1139 4956 4955"/>
<step id="3143" rule="V_DatbindNone" conclusion="4951 406 4957 4957 4951"/>
<step id="3144" rule="V_DatbindMore" premises="3142 3143" conclusion="4783 1164 4538 4957 4951"/>
<term id="4958" con="Branch" args="4533 1131 4539 4533"/>
<term id="4959" con="Branch" args="4958 135 4598 4533"/>
<term id="4960" con="Branch" args="4959 140 4596 4533"/>
<term id="4961" con="Branch" args="4960 148 4603 4939"/>
<term id="4962" con="Branch" args="4961 169 4617 4912"/>
<term id="4963" con="Branch" args="4841 131 4594 4962"/>
<term id="4964" con="Branch" args="4963 217 4654 4890"/>
<term id="4965" con="Global" args="4964"/>
<term id="4966" con="Declares" args="4957"/>
<step id="3145" rule="V_Datatype" premises="3144" conclusion="4965 4783 1166 4966 4951"/>
<step id="3146" rule="V_Core" premises="3145" conclusion="4965 4783 1167 4966 4951"/>
<term id="4967" con="Branch" args="4533 1155 4954 4533"/>
<term id="4968" con="Branch" args="4967 5 4537 4540"/>
<term id="4969" con="Branch" args="4968 37 4545 4550"/>
<term id="4970" con="Branch" args="4533 1139 4956 4533"/>
<term id="4971" con="Branch" args="4533 580 4633 4970"/>
<term id="4972" con="Branch" args="4969 51 4554 4971"/>
<term id="4973" con="Branch" args="4972 62 4558 4569"/>
<term id="4974" con="Branch" args="4973 96 4573 4840"/>
<term id="4975" con="Branch" args="4974 131 4594 4962"/>
<term id="4976" con="Branch" args="4975 217 4654 4890"/>
<term id="4977" con="Global" args="4976"/>
<step id="3147" rule="V_ValbindNone" conclusion="4977 4951 455 4538 4798 4951"/>
<term id="4978" con="VRecursive" args="1179 1232 4977"/>
<term id="4979" con="Value" args="52 4978"/>
<term id="4980" con="Local" args="1192 4979 4538"/>
<term id="4981" con="Declares" args="4980"/>
<step id="3148" rule="V_Val" premises="3147" conclusion="4977 4951 1274 4981 4951"/>
<step id="3149" rule="V_Core" premises="3148" conclusion="4977 4951 1281 4981 4951"/>
<term id="4982" con="Branch" args="4533 1192 4979 4533"/>
<term id="4983" con="Branch" args="4982 177 4624 4533"/>
<term id="4984" con="Branch" args="4983 180 4628 4533"/>
<term id="4985" con="Branch" args="4533 173 4620 4984"/>
<term id="4986" con="Branch" args="4985 191 4633 4911"/>
<term id="4987" con="Branch" args="4961 169 4617 4986"/>
<term id="4988" con="Branch" args="4974 131 4594 4987"/>
<term id="4989" con="Branch" args="4988 217 4654 4890"/>
<term id="4990" con="Global" args="4989"/>
<step id="3150" rule="V_ValbindNone" conclusion="4990 4951 455 4538 4798 4951"/>
<term id="4991" con="VRecursive" args="1291 1334 4990"/>
<term id="4992" con="Value" args="52 4991"/>
<term id="4993" con="Local" args="1295 4992 4538"/>
<term id="4994" con="Declares" args="4993"/>
<step id="3151" rule="V_Val" premises="3150" conclusion="4990 4951 1349 4994 4951"/>
<step id="3152" rule="V_Core" premises="3151" conclusion="4990 4951 1350 4994 4951"/>
<term id="4995" con="Branch" args="4533 1295 4992 4533"/>
<term id="4996" con="Branch" args="4533 1098 4934 4995"/>
<term id="4997" con="Branch" args="4996 660 4858 4533"/>
<term id="4998" con="Branch" args="4791 158 4612 4997"/>
<term id="4999" con="Branch" args="4960 148 4603 4998"/>
<term id="5000" con="Branch" args="4999 169 4617 4986"/>
<term id="5001" con="Branch" args="4974 131 4594 5000"/>
<term id="5002" con="Branch" args="5001 217 4654 4890"/>
<term id="5003" con="Global" args="5002"/>
<step id="3153" rule="V_ValbindNone" conclusion="5003 4951 455 4538 4798 4951"/>
<term id="5004" con="VRecursive" args="1359 1380 5003"/>
<term id="5005" con="Value" args="52 5004"/>
<term id="5006" con="Local" args="1370 5005 4538"/>
<term id="5007" con="Declares" args="5006"/>
<step id="3154" rule="V_Val" premises="3153" conclusion="5003 4951 1392 5007 4951"/>
<step id="3155" rule="V_Core" premises="3154" conclusion="5003 4951 1402 5007 4951"/>
<term id="5008" con="Branch" args="4533 1370 5005 4533"/>
<term id="5009" con="Branch" args="5008 272 4539 4533"/>
<term id="5010" con="Branch" args="4886 264 4686 5009"/>
<term id="5011" con="Branch" args="4533 248 4678 5010"/>
<term id="5012" con="Branch" args="4756 244 4675 5011"/>
<term id="5013" con="Branch" args="5012 279 4693 4876"/>
<term id="5014" con="Branch" args="5001 217 4654 5013"/>
<term id="5015" con="Global" args="5014"/>
<step id="3156" rule="V_ValbindNone" conclusion="5015 4951 455 4538 4798 4951"/>
<term id="5016" con="VRecursive" args="1411 1481 5015"/>
<term id="5017" con="Value" args="52 5016"/>
<term id="5018" con="Local" args="1424 5017 4538"/>
<term id="5019" con="Declares" args="5018"/>
<step id="3157" rule="V_Val" premises="3156" conclusion="5015 4951 1516 5019 4951"/>
<step id="3158" rule="V_Core" premises="3157" conclusion="5015 4951 1523 5019 4951"/>
<term id="5020" con="Branch" args="4533 1424 5017 4533"/>
<term id="5021" con="Branch" args="4533 208 4539 5020"/>
<term id="5022" con="Branch" args="4849 205 4645 5021"/>
<term id="5023" con="Branch" args="4910 203 4642 5022"/>
<term id="5024" con="Branch" args="4985 191 4633 5023"/>
<term id="5025" con="Branch" args="4999 169 4617 5024"/>
<term id="5026" con="Branch" args="4974 131 4594 5025"/>
<term id="5027" con="Branch" args="5026 217 4654 5013"/>
<term id="5028" con="Global" args="5027"/>
<term id="5029" con="Local" args="1155 4954 4945"/>
<term id="5030" con="Local" args="1139 4956 5029"/>
<term id="5031" con="Local" args="1192 4979 5030"/>
<term id="5032" con="Local" args="1295 4992 5031"/>
<term id="5033" con="Local" args="1370 5005 5032"/>
<term id="5034" con="Local" args="1424 5017 5033"/>
<term id="5035" con="Declares" args="5034"/>
<step id="3159" rule="V_StrdecsNone" conclusion="5028 4951 864 5034 5035 4951"/>
<step id="3160" rule="V_StrdecsMore" premises="3158 3159" conclusion="5015 4951 1539 5033 5035 4951"/>
<step id="3161" rule="V_StrdecsMore" premises="3155 3160" conclusion="5003 4951 1540 5032 5035 4951"/>
<step id="3162" rule="V_StrdecsMore" premises="3152 3161" conclusion="4990 4951 1541 5031 5035 4951"/>
<step id="3163" rule="V_StrdecsMore" premises="3149 3162" conclusion="4977 4951 1542 5030 5035 4951"/>
<step id="3164" rule="V_StrdecsMore" premises="3146 3163" conclusion="4965 4783 1543 4945 5035 4951"/>
<step id="3165" rule="V_StrdecsMore" premises="3140 3164" conclusion="4944 4783 1544 4538 5035 4951"/>
<step id="3166" rule="V_Struct" premises="3165" conclusion="4944 4783 1545 5035 4951"/>
<term id="5036" con="Local" args="1370 5005 4945"/>
<term id="5037" con="Local" args="1139 4539 5036"/>
<term id="5038" con="Local" args="1424 5017 5037"/>
<term id="5039" con="Declares" args="5038"/>
<step id="3167" rule="V_Transparent" premises="3166" conclusion="4944 4783 1635 5039 4951"/>
<term id="5040" con="Module" args="5038"/>
<term id="5041" con="Local" args="1639 5040 4538"/>
<term id="5042" con="Declares" args="5041"/>
<step id="3168" rule="V_StrbindNone" conclusion="4944 4951 928 5041 5042 4951"/>
<step id="3169" rule="V_StrbindMore" premises="3167 3168" conclusion="4944 4783 1642 4538 5042 4951"/>
<step id="3170" rule="V_Structure" premises="3169" conclusion="4944 4783 1643 5042 4951"/>
<step id="3171" rule="V_Strdec" premises="3170" conclusion="4944 4783 1644 5042 4951"/>
<term id="5043" con="Branch" args="4533 1639 5040 4533"/>
<term id="5044" con="Branch" args="4625 180 4628 5043"/>
<term id="5045" con="Branch" args="4533 173 4620 5044"/>
<term id="5046" con="Branch" args="5045 191 4633 4911"/>
<term id="5047" con="Branch" args="4940 169 4617 5046"/>
<term id="5048" con="Branch" args="4841 131 4594 5047"/>
<term id="5049" con="Branch" args="5048 217 4654 4890"/>
<term id="5050" con="Global" args="5049"/>
<step id="3172" rule="V_ValbindNone" conclusion="5050 4951 455 4538 4798 4951"/>
<term id="5051" con="VRecursive" args="1653 1677 5050"/>
<term id="5052" con="Value" args="52 5051"/>
<term id="5053" con="Local" args="1657 5052 4538"/>
<term id="5054" con="Declares" args="5053"/>
<step id="3173" rule="V_Val" premises="3172" conclusion="5050 4951 1687 5054 4951"/>
<step id="3174" rule="V_Core" premises="3173" conclusion="5050 4951 1688 5054 4951"/>
<term id="5055" con="Branch" args="4533 1657 5052 4533"/>
<term id="5056" con="Branch" args="5055 86 4539 4533"/>
<term id="5057" con="Branch" args="4563 84 4567 5056"/>
<term id="5058" con="Branch" args="4815 62 4558 5057"/>
<term id="5059" con="Branch" args="5058 96 4573 4840"/>
<term id="5060" con="Branch" args="5059 131 4594 5047"/>
<term id="5061" con="Branch" args="5060 217 4654 4890"/>
<term id="5062" con="Global" args="5061"/>
<step id="3175" rule="V_ValbindNone" conclusion="5062 4951 455 4538 4798 4951"/>
<term id="5063" con="VRecursive" args="1463 1773 5062"/>
<term id="5064" con="Value" args="52 5063"/>
<term id="5065" con="Local" args="1507 5064 4538"/>
<term id="5066" con="Declares" args="5065"/>
<step id="3176" rule="V_Val" premises="3175" conclusion="5062 4951 1780 5066 4951"/>
<step id="3177" rule="V_Core" premises="3176" conclusion="5062 4951 1781 5066 4951"/>
<term id="5067" con="Branch" args="4533 1507 5064 4533"/>
<term id="5068" con="Branch" args="5067 248 4678 4887"/>
<term id="5069" con="Branch" args="4756 244 4675 5068"/>
<term id="5070" con="Branch" args="5069 279 4693 4876"/>
<term id="5071" con="Branch" args="5060 217 4654 5070"/>
<term id="5072" con="Global" args="5071"/>
<step id="3178" rule="V_ValbindNone" conclusion="5072 4951 455 4538 4798 4951"/>
<term id="5073" con="VRecursive" args="1787 1836 5072"/>
<term id="5074" con="Value" args="52 5073"/>
<term id="5075" con="Local" args="1804 5074 4538"/>
<term id="5076" con="Declares" args="5075"/>
<step id="3179" rule="V_Val" premises="3178" conclusion="5072 4951 1862 5076 4951"/>
<step id="3180" rule="V_Core" premises="3179" conclusion="5072 4951 1879 5076 4951"/>
<term id="5077" con="Branch" args="4533 1804 5074 4533"/>
<term id="5078" con="Branch" args="5077 744 4869 4533"/>
<term id="5079" con="Branch" args="5078 298 4704 4533"/>
<term id="5080" con="Branch" args="4803 296 4700 5079"/>
<term id="5081" con="Branch" args="4694 289 4697 5080"/>
<term id="5082" con="Branch" args="5081 312 4710 4775"/>
<term id="5083" con="Branch" args="5069 279 4693 5082"/>
<term id="5084" con="Branch" args="5060 217 4654 5083"/>
<term id="5085" con="Global" args="5084"/>
<term id="5086" con="Local" args="1507 5064 5053"/>
<term id="5087" con="Local" args="1804 5074 5086"/>
<term id="5088" con="Declares" args="5087"/>
<step id="3181" rule="V_StrdecsNone" conclusion="5085 4951 864 5087 5088 4951"/>
<step id="3182" rule="V_StrdecsMore" premises="3180 3181" conclusion="5072 4951 1891 5086 5088 4951"/>
<step id="3183" rule="V_StrdecsMore" premises="3177 3182" conclusion="5062 4951 1892 5053 5088 4951"/>
<step id="3184" rule="V_StrdecsMore" premises="3174 3183" conclusion="5050 4951 1893 4538 5088 4951"/>
<step id="3185" rule="V_Struct" premises="3184" conclusion="5050 4951 1894 5088 4951"/>
<term id="5089" con="Module" args="5087"/>
<term id="5090" con="Local" args="1896 5089 4538"/>
<term id="5091" con="Declares" args="5090"/>
<step id="3186" rule="V_StrbindNone" conclusion="5050 4951 928 5090 5091 4951"/>
<step id="3187" rule="V_StrbindMore" premises="3185 3186" conclusion="5050 4951 1899 4538 5091 4951"/>
<step id="3188" rule="V_Structure" premises="3187" conclusion="5050 4951 1900 5091 4951"/>
<step id="3189" rule="V_Strdec" premises="3188" conclusion="5050 4951 1901 5091 4951"/>
<term id="5092" con="Branch" args="4533 1896 5089 4533"/>
<term id="5093" con="Branch" args="4533 1639 5040 5092"/>
<term id="5094" con="Branch" args="4625 180 4628 5093"/>
<term id="5095" con="Branch" args="4533 173 4620 5094"/>
<term id="5096" con="Branch" args="5095 191 4633 4911"/>
<term id="5097" con="Branch" args="4940 169 4617 5096"/>
<term id="5098" con="Branch" args="4841 131 4594 5097"/>
<term id="5099" con="Branch" args="5098 217 4654 4890"/>
<term id="5100" con="Global" args="5099"/>
<step id="3190" rule="V_ValbindNone" conclusion="5100 4951 455 4538 4798 4951"/>
<term id="5101" con="VRecursive" args="1911 1928 5100"/>
<term id="5102" con="Value" args="52 5101"/>
<term id="5103" con="Local" args="1914 5102 4538"/>
<term id="5104" con="Declares" args="5103"/>
<step id="3191" rule="V_Val" premises="3190" conclusion="5100 4951 1934 5104 4951"/>
<step id="3192" rule="V_Core" premises="3191" conclusion="5100 4951 1935 5104 4951"/>
<term id="5105" con="Branch" args="4533 1914 5102 4533"/>
<term id="5106" con="Branch" args="5105 319 4539 4533"/>
<term id="5107" con="Branch" args="5106 326 4714 4774"/>
<term id="5108" con="Branch" args="4875 312 4710 5107"/>
<term id="5109" con="Branch" args="4889 279 4693 5108"/>
<term id="5110" con="Branch" args="5098 217 4654 5109"/>
<term id="5111" con="Global" args="5110"/>
<step id="3193" rule="V_ValbindNone" conclusion="5111 4951 455 4538 4798 4951"/>
<term id="5112" con="VRecursive" args="1942 2006 5111"/>
<term id="5113" con="Value" args="52 5112"/>
<term id="5114" con="Local" args="1947 5113 4538"/>
<term id="5115" con="Declares" args="5114"/>
<step id="3194" rule="V_Val" premises="3193" conclusion="5111 4951 2011 5115 4951"/>
<step id="3195" rule="V_Core" premises="3194" conclusion="5111 4951 2012 5115 4951"/>
<term id="5116" con="Branch" args="4533 1947 5113 4533"/>
<term id="5117" con="Branch" args="4533 272 4539 5116"/>
<term id="5118" con="Branch" args="4886 264 4686 5117"/>
<term id="5119" con="Branch" args="4533 248 4678 5118"/>
<term id="5120" con="Branch" args="4756 244 4675 5119"/>
<term id="5121" con="Branch" args="5120 279 4693 5108"/>
<term id="5122" con="Branch" args="5098 217 4654 5121"/>
<term id="5123" con="Global" args="5122"/>
<step id="3196" rule="V_ValbindNone" conclusion="5123 4951 455 4538 4798 4951"/>
<term id="5124" con="VRecursive" args="2020 2140 5123"/>
<term id="5125" con="Value" args="52 5124"/>
<term id="5126" con="Local" args="2032 5125 4538"/>
<term id="5127" con="Declares" args="5126"/>
<step id="3197" rule="V_Val" premises="3196" conclusion="5123 4951 2202 5127 4951"/>
<step id="3198" rule="V_Core" premises="3197" conclusion="5123 4951 2212 5127 4951"/>
<term id="5128" con="Branch" args="4533 2032 5125 4533"/>
<term id="5129" con="Branch" args="5128 370 4752 4533"/>
<term id="5130" con="Branch" args="4533 328 4717 5129"/>
<term id="5131" con="Branch" args="5106 326 4714 5130"/>
<term id="5132" con="Branch" args="4875 312 4710 5131"/>
<term id="5133" con="Branch" args="5120 279 4693 5132"/>
<term id="5134" con="Branch" args="5098 217 4654 5133"/>
<term id="5135" con="Global" args="5134"/>
<step id="3199" rule="V_ValbindNone" conclusion="5135 4951 455 4538 4798 4951"/>
<term id="5136" con="VRecursive" args="2221 2257 5135"/>
<term id="5137" con="Value" args="52 5136"/>
<term id="5138" con="Local" args="2225 5137 4538"/>
<term id="5139" con="Declares" args="5138"/>
<step id="3200" rule="V_Val" premises="3199" conclusion="5135 4951 2266 5139 4951"/>
<step id="3201" rule="V_Core" premises="3200" conclusion="5135 4951 2270 5139 4951"/>
<term id="5140" con="Branch" args="4533 2225 5137 4533"/>
<term id="5141" con="Branch" args="4533 86 4539 5140"/>
<term id="5142" con="Branch" args="4563 84 4567 5141"/>
<term id="5143" con="Branch" args="4815 62 4558 5142"/>
<term id="5144" con="Branch" args="5143 96 4573 4840"/>
<term id="5145" con="Branch" args="5144 131 4594 5097"/>
<term id="5146" con="Branch" args="5145 217 4654 5133"/>
<term id="5147" con="Global" args="5146"/>
<step id="3202" rule="V_ValbindNone" conclusion="5147 4951 455 4538 4798 4951"/>
<term id="5148" con="VRecursive" args="2279 2352 5147"/>
<term id="5149" con="Value" args="52 5148"/>
<term id="5150" con="Local" args="2285 5149 4538"/>
<term id="5151" con="Declares" args="5150"/>
<step id="3203" rule="V_Val" premises="3202" conclusion="5147 4951 2374 5151 4951"/>
<step id="3204" rule="V_Core" premises="3203" conclusion="5147 4951 2380 5151 4951"/>
<term id="5152" con="Branch" args="4533 2285 5149 4533"/>
<term id="5153" con="Branch" args="4533 69 4539 5152"/>
<term id="5154" con="Branch" args="5153 76 4562 4533"/>
<term id="5155" con="Branch" args="5154 84 4567 5141"/>
<term id="5156" con="Branch" args="4815 62 4558 5155"/>
<term id="5157" con="Branch" args="5156 96 4573 4840"/>
<term id="5158" con="Branch" args="5157 131 4594 5097"/>
<term id="5159" con="Branch" args="5158 217 4654 5133"/>
<term id="5160" con="Global" args="5159"/>
<step id="3205" rule="V_ValbindNone" conclusion="5160 4951 455 4538 4798 4951"/>
<term id="5161" con="VRecursive" args="2390 2431 5160"/>
<term id="5162" con="Value" args="52 5161"/>
<term id="5163" con="Local" args="2399 5162 4538"/>
<term id="5164" con="Declares" args="5163"/>
<step id="3206" rule="V_Val" premises="3205" conclusion="5160 4951 2455 5164 4951"/>
<step id="3207" rule="V_Core" premises="3206" conclusion="5160 4951 2464 5164 4951"/>
<term id="5165" con="Branch" args="4533 2399 5162 4533"/>
<term id="5166" con="Branch" args="5165 115 4579 4533"/>
<term id="5167" con="Branch" args="5166 121 4584 4838"/>
<term id="5168" con="Branch" args="4763 107 4576 5167"/>
<term id="5169" con="Branch" args="5156 96 4573 5168"/>
<term id="5170" con="Branch" args="5169 131 4594 5097"/>
<term id="5171" con="Branch" args="5170 217 4654 5133"/>
<term id="5172" con="Global" args="5171"/>
<step id="3208" rule="V_ValbindNone" conclusion="5172 4951 455 4538 4798 4951"/>
<term id="5173" con="VRecursive" args="2473 2518 5172"/>
<term id="5174" con="Value" args="52 5173"/>
<term id="5175" con="Local" args="2477 5174 4538"/>
<term id="5176" con="Declares" args="5175"/>
<step id="3209" rule="V_Val" premises="3208" conclusion="5172 4951 2537 5176 4951"/>
<step id="3210" rule="V_Core" premises="3209" conclusion="5172 4951 2541 5176 4951"/>
<term id="5177" con="Branch" args="4533 2477 5174 4533"/>
<term id="5178" con="Branch" args="5177 248 4678 5118"/>
<term id="5179" con="Branch" args="4756 244 4675 5178"/>
<term id="5180" con="Branch" args="5179 279 4693 5132"/>
<term id="5181" con="Branch" args="5170 217 4654 5180"/>
<term id="5182" con="Global" args="5181"/>
<step id="3211" rule="V_ValbindNone" conclusion="5182 4951 455 4538 4798 4951"/>
<term id="5183" con="VRecursive" args="2548 2567 5182"/>
<term id="5184" con="Value" args="52 5183"/>
<term id="5185" con="Local" args="2552 5184 4538"/>
<term id="5186" con="Declares" args="5185"/>
<step id="3212" rule="V_Val" premises="3211" conclusion="5182 4951 2576 5186 4951"/>
<step id="3213" rule="V_Core" premises="3212" conclusion="5182 4951 2580 5186 4951"/>
<term id="5187" con="Branch" args="4533 2552 5184 4533"/>
<term id="5188" con="Branch" args="4533 744 4869 5187"/>
<term id="5189" con="Branch" args="5188 298 4704 4533"/>
<term id="5190" con="Branch" args="4803 296 4700 5189"/>
<term id="5191" con="Branch" args="4694 289 4697 5190"/>
<term id="5192" con="Branch" args="5191 312 4710 5131"/>
<term id="5193" con="Branch" args="5179 279 4693 5192"/>
<term id="5194" con="Branch" args="5170 217 4654 5193"/>
<term id="5195" con="Global" args="5194"/>
<step id="3214" rule="V_ValbindNone" conclusion="5195 4951 455 4538 4798 4951"/>
<term id="5196" con="VRecursive" args="2590 2615 5195"/>
<term id="5197" con="Value" args="52 5196"/>
<term id="5198" con="Local" args="2594 5197 4538"/>
<term id="5199" con="Declares" args="5198"/>
<step id="3215" rule="V_Val" premises="3214" conclusion="5195 4951 2629 5199 4951"/>
<step id="3216" rule="V_Core" premises="3215" conclusion="5195 4951 2633 5199 4951"/>
<term id="5200" con="Branch" args="4533 2594 5197 4533"/>
<term id="5201" con="Branch" args="5200 283 4539 4533"/>
<term id="5202" con="Branch" args="5201 289 4697 5190"/>
<term id="5203" con="Branch" args="5202 312 4710 5131"/>
<term id="5204" con="Branch" args="5179 279 4693 5203"/>
<term id="5205" con="Branch" args="5170 217 4654 5204"/>
<term id="5206" con="Global" args="5205"/>
<term id="5207" con="Local" args="1947 5113 5103"/>
<term id="5208" con="Local" args="2032 5125 5207"/>
<term id="5209" con="Local" args="2225 5137 5208"/>
<term id="5210" con="Local" args="2285 5149 5209"/>
<term id="5211" con="Local" args="2399 5162 5210"/>
<term id="5212" con="Local" args="2477 5174 5211"/>
<term id="5213" con="Local" args="2552 5184 5212"/>
<term id="5214" con="Local" args="2594 5197 5213"/>
<term id="5215" con="Declares" args="5214"/>
<step id="3217" rule="V_StrdecsNone" conclusion="5206 4951 864 5214 5215 4951"/>
<step id="3218" rule="V_StrdecsMore" premises="3216 3217" conclusion="5195 4951 2649 5213 5215 4951"/>
<step id="3219" rule="V_StrdecsMore" premises="3213 3218" conclusion="5182 4951 2650 5212 5215 4951"/>
<step id="3220" rule="V_StrdecsMore" premises="3210 3219" conclusion="5172 4951 2651 5211 5215 4951"/>
<step id="3221" rule="V_StrdecsMore" premises="3207 3220" conclusion="5160 4951 2652 5210 5215 4951"/>
<step id="3222" rule="V_StrdecsMore" premises="3204 3221" conclusion="5147 4951 2653 5209 5215 4951"/>
<step id="3223" rule="V_StrdecsMore" premises="3201 3222" conclusion="5135 4951 2654 5208 5215 4951"/>
<step id="3224" rule="V_StrdecsMore" premises="3198 3223" conclusion="5123 4951 2655 5207 5215 4951"/>
<step id="3225" rule="V_StrdecsMore" premises="3195 3224" conclusion="5111 4951 2656 5103 5215 4951"/>
<step id="3226" rule="V_StrdecsMore" premises="3192 3225" conclusion="5100 4951 2657 4538 5215 4951"/>
<step id="3227" rule="V_Struct" premises="3226" conclusion="5100 4951 2658 5215 4951"/>
<term id="5216" con="Module" args="5214"/>
<term id="5217" con="Local" args="2660 5216 4538"/>
<term id="5218" con="Declares" args="5217"/>
<step id="3228" rule="V_StrbindNone" conclusion="5100 4951 928 5217 5218 4951"/>
<step id="3229" rule="V_StrbindMore" premises="3227 3228" conclusion="5100 4951 2663 4538 5218 4951"/>
<step id="3230" rule="V_Structure" premises="3229" conclusion="5100 4951 2664 5218 4951"/>
<step id="3231" rule="V_Strdec" premises="3230" conclusion="5100 4951 2665 5218 4951"/>
<term id="5219" con="Branch" args="4533 2660 5216 4533"/>
<term id="5220" con="Branch" args="5219 619 4558 4533"/>
<term id="5221" con="Branch" args="5220 122 4587 4825"/>
<term id="5222" con="Branch" args="4580 121 4584 5221"/>
<term id="5223" con="Branch" args="4763 107 4576 5222"/>
<term id="5224" con="Branch" args="4816 96 4573 5223"/>
<term id="5225" con="Branch" args="5224 131 4594 5097"/>
<term id="5226" con="Branch" args="5225 217 4654 4890"/>
<term id="5227" con="Global" args="5226"/>
<term id="5228" con="Local" args="208 4539 4538"/>
<term id="5229" con="Declares" args="5228"/>
<step id="3232" rule="V_Type" conclusion="5227 4951 2678 5229 4951"/>
<step id="3233" rule="V_Core" premises="3232" conclusion="5227 4951 2679 5229 4951"/>
<step id="3234" rule="V_ValbindNone" conclusion="5227 4951 455 4538 4798 4951"/>
<term id="5230" con="VRecursive" args="2681 2731 5227"/>
<term id="5231" con="Value" args="52 5230"/>
<term id="5232" con="Local" args="2685 5231 4538"/>
<term id="5233" con="Declares" args="5232"/>
<step id="3235" rule="V_Val" premises="3234" conclusion="5227 4951 2746 5233 4951"/>
<step id="3236" rule="V_Core" premises="3235" conclusion="5227 4951 2747 5233 4951"/>
<term id="5234" con="Branch" args="4533 2685 5231 4533"/>
<term id="5235" con="Branch" args="5234 328 4717 4773"/>
<term id="5236" con="Branch" args="4711 326 4714 5235"/>
<term id="5237" con="Branch" args="4875 312 4710 5236"/>
<term id="5238" con="Branch" args="4889 279 4693 5237"/>
<term id="5239" con="Branch" args="5225 217 4654 5238"/>
<term id="5240" con="Global" args="5239"/>
<step id="3237" rule="V_ValbindNone" conclusion="5240 4951 455 4538 4798 4951"/>
<term id="5241" con="VRecursive" args="2754 2783 5240"/>
<term id="5242" con="Value" args="52 5241"/>
<term id="5243" con="Local" args="2757 5242 4538"/>
<term id="5244" con="Declares" args="5243"/>
<step id="3238" rule="V_Val" premises="3237" conclusion="5240 4951 2789 5244 4951"/>
<step id="3239" rule="V_Core" premises="3238" conclusion="5240 4951 2790 5244 4951"/>
<term id="5245" con="Branch" args="4533 2757 5242 4533"/>
<term id="5246" con="Branch" args="5245 2685 5231 4533"/>
<term id="5247" con="Branch" args="5246 328 4717 4773"/>
<term id="5248" con="Branch" args="4711 326 4714 5247"/>
<term id="5249" con="Branch" args="4875 312 4710 5248"/>
<term id="5250" con="Branch" args="4889 279 4693 5249"/>
<term id="5251" con="Branch" args="5225 217 4654 5250"/>
<term id="5252" con="Global" args="5251"/>
<step id="3240" rule="V_ValbindNone" conclusion="5252 4951 455 4538 4798 4951"/>
<term id="5253" con="VRecursive" args="2798 2835 5252"/>
<term id="5254" con="Value" args="52 5253"/>
<term id="5255" con="Local" args="2802 5254 4538"/>
<term id="5256" con="Declares" args="5255"/>
<step id="3241" rule="V_Val" premises="3240" conclusion="5252 4951 2845 5256 4951"/>
<step id="3242" rule="V_Core" premises="3241" conclusion="5252 4951 2846 5256 4951"/>
<term id="5257" con="Branch" args="4533 2802 5254 4533"/>
<term id="5258" con="Branch" args="5245 2685 5231 5257"/>
<term id="5259" con="Branch" args="5258 328 4717 4773"/>
<term id="5260" con="Branch" args="4711 326 4714 5259"/>
<term id="5261" con="Branch" args="4875 312 4710 5260"/>
<term id="5262" con="Branch" args="4889 279 4693 5261"/>
<term id="5263" con="Branch" args="5225 217 4654 5262"/>
<term id="5264" con="Global" args="5263"/>
<step id="3243" rule="V_ValbindNone" conclusion="5264 4951 455 4538 4798 4951"/>
<term id="5265" con="VRecursive" args="2854 2903 5264"/>
<term id="5266" con="Value" args="52 5265"/>
<term id="5267" con="Local" args="2857 5266 4538"/>
<term id="5268" con="Declares" args="5267"/>
<step id="3244" rule="V_Val" premises="3243" conclusion="5264 4951 2910 5268 4951"/>
<step id="3245" rule="V_Core" premises="3244" conclusion="5264 4951 2911 5268 4951"/>
<term id="5269" con="Branch" args="4533 2857 5266 4533"/>
<term id="5270" con="Branch" args="4533 468 4800 5269"/>
<term id="5271" con="Branch" args="5270 296 4700 4873"/>
<term id="5272" con="Branch" args="4694 289 4697 5271"/>
<term id="5273" con="Branch" args="5272 312 4710 5260"/>
<term id="5274" con="Branch" args="4889 279 4693 5273"/>
<term id="5275" con="Branch" args="5225 217 4654 5274"/>
<term id="5276" con="Global" args="5275"/>
<step id="3246" rule="V_ValbindNone" conclusion="5276 4951 455 4538 4798 4951"/>
<term id="5277" con="VRecursive" args="2919 2931 5276"/>
<term id="5278" con="Value" args="52 5277"/>
<term id="5279" con="Local" args="2922 5278 4538"/>
<term id="5280" con="Declares" args="5279"/>
<step id="3247" rule="V_Val" premises="3246" conclusion="5276 4951 2937 5280 4951"/>
<step id="3248" rule="V_Core" premises="3247" conclusion="5276 4951 2938 5280 4951"/>
<term id="5281" con="Branch" args="4533 2922 5278 4533"/>
<term id="5282" con="Branch" args="5281 235 4539 4533"/>
<term id="5283" con="Branch" args="4754 233 4669 5282"/>
<term id="5284" con="Branch" args="4662 231 4665 5283"/>
<term id="5285" con="Branch" args="5284 244 4675 4888"/>
<term id="5286" con="Branch" args="5285 279 4693 5273"/>
<term id="5287" con="Branch" args="5225 217 4654 5286"/>
<term id="5288" con="Global" args="5287"/>
<term id="5289" con="Local" args="2685 5231 5228"/>
<term id="5290" con="Local" args="2757 5242 5289"/>
<term id="5291" con="Local" args="2802 5254 5290"/>
<term id="5292" con="Local" args="2857 5266 5291"/>
<term id="5293" con="Local" args="2922 5278 5292"/>
<term id="5294" con="Declares" args="5293"/>
<step id="3249" rule="V_StrdecsNone" conclusion="5288 4951 864 5293 5294 4951"/>
<step id="3250" rule="V_StrdecsMore" premises="3248 3249" conclusion="5276 4951 2951 5292 5294 4951"/>
<step id="3251" rule="V_StrdecsMore" premises="3245 3250" conclusion="5264 4951 2952 5291 5294 4951"/>
<step id="3252" rule="V_StrdecsMore" premises="3242 3251" conclusion="5252 4951 2953 5290 5294 4951"/>
<step id="3253" rule="V_StrdecsMore" premises="3239 3252" conclusion="5240 4951 2954 5289 5294 4951"/>
<step id="3254" rule="V_StrdecsMore" premises="3236 3253" conclusion="5227 4951 2955 5228 5294 4951"/>
<step id="3255" rule="V_StrdecsMore" premises="3233 3254" conclusion="5227 4951 2956 4538 5294 4951"/>
<step id="3256" rule="V_Struct" premises="3255" conclusion="5227 4951 2957 5294 4951"/>
<term id="5295" con="Local" args="2757 5242 5228"/>
<term id="5296" con="Local" args="2922 5278 5295"/>
<term id="5297" con="Declares" args="5296"/>
<step id="3257" rule="V_Transparent" premises="3256" conclusion="5227 4951 2997 5297 4951"/>
<term id="5298" con="Module" args="5296"/>
<term id="5299" con="Local" args="3001 5298 4538"/>
<term id="5300" con="Declares" args="5299"/>
<step id="3258" rule="V_StrbindNone" conclusion="5227 4951 928 5299 5300 4951"/>
<step id="3259" rule="V_StrbindMore" premises="3257 3258" conclusion="5227 4951 3004 4538 5300 4951"/>
<step id="3260" rule="V_Structure" premises="3259" conclusion="5227 4951 3005 5300 4951"/>
<step id="3261" rule="V_Strdec" premises="3260" conclusion="5227 4951 3006 5300 4951"/>
<term id="5301" con="Branch" args="4533 3001 5298 4533"/>
<term id="5302" con="Branch" args="4533 639 4710 5301"/>
<term id="5303" con="Branch" args="5302 205 4645 4646"/>
<term id="5304" con="Branch" args="4910 203 4642 5303"/>
<term id="5305" con="Branch" args="5095 191 4633 5304"/>
<term id="5306" con="Branch" args="4940 169 4617 5305"/>
<term id="5307" con="Branch" args="5224 131 4594 5306"/>
<term id="5308" con="Branch" args="5307 217 4654 4890"/>
<term id="5309" con="Global" args="5308"/>
<step id="3262" rule="V_Type" conclusion="5309 4951 3019 5229 4951"/>
<step id="3263" rule="V_Core" premises="3262" conclusion="5309 4951 3020 5229 4951"/>
<term id="5310" con="Returns" args="5241"/>
<step id="3264" rule="V_Id" conclusion="5309 4951 3030 5310 4951"/>
<term id="5311" con="Local" args="3034 5242 4538"/>
<term id="5312" con="Matches" args="5311"/>
<step id="3265" rule="M_Var" conclusion="5309 4951 3033 5241 4538 5312"/>
<term id="5313" con="Declares" args="5311"/>
<step id="3266" rule="V_ValbindNone" conclusion="5309 4951 455 5311 5313 4951"/>
<step id="3267" rule="V_ValbindMore" premises="3264 3265 3266" conclusion="5309 4951 3036 4538 5313 4951"/>
<step id="3268" rule="V_Val" premises="3267" conclusion="5309 4951 3038 5313 4951"/>
<step id="3269" rule="V_Core" premises="3268" conclusion="5309 4951 3039 5313 4951"/>
<term id="5314" con="Branch" args="4533 3034 5242 4533"/>
<term id="5315" con="Branch" args="5314 208 4539 4533"/>
<term id="5316" con="Branch" args="5302 205 4645 5315"/>
<term id="5317" con="Branch" args="4910 203 4642 5316"/>
<term id="5318" con="Branch" args="5095 191 4633 5317"/>
<term id="5319" con="Branch" args="4940 169 4617 5318"/>
<term id="5320" con="Branch" args="5224 131 4594 5319"/>
<term id="5321" con="Branch" args="5320 217 4654 4890"/>
<term id="5322" con="Global" args="5321"/>
<step id="3270" rule="V_ValbindNone" conclusion="5322 4951 455 4538 4798 4951"/>
<term id="5323" con="VRecursive" args="3049 3112 5322"/>
<term id="5324" con="Value" args="52 5323"/>
<term id="5325" con="Local" args="3055 5324 4538"/>
<term id="5326" con="Declares" args="5325"/>
<step id="3271" rule="V_Val" premises="3270" conclusion="5322 4951 3124 5326 4951"/>
<step id="3272" rule="V_Core" premises="3271" conclusion="5322 4951 3125 5326 4951"/>
<term id="5327" con="Branch" args="4533 3055 5324 4533"/>
<term id="5328" con="Branch" args="5327 319 4539 4533"/>
<term id="5329" con="Branch" args="5328 326 4714 4774"/>
<term id="5330" con="Branch" args="4875 312 4710 5329"/>
<term id="5331" con="Branch" args="4889 279 4693 5330"/>
<term id="5332" con="Branch" args="5320 217 4654 5331"/>
<term id="5333" con="Global" args="5332"/>
<step id="3273" rule="V_ValbindNone" conclusion="5333 4951 455 4538 4798 4951"/>
<term id="5334" con="VRecursive" args="3132 3167 5333"/>
<term id="5335" con="Value" args="52 5334"/>
<term id="5336" con="Local" args="3135 5335 4538"/>
<term id="5337" con="Declares" args="5336"/>
<step id="3274" rule="V_Val" premises="3273" conclusion="5333 4951 3174 5337 4951"/>
<step id="3275" rule="V_Core" premises="3274" conclusion="5333 4951 3175 5337 4951"/>
<term id="5338" con="Branch" args="4533 3135 5335 4533"/>
<term id="5339" con="Branch" args="4533 3055 5324 5338"/>
<term id="5340" con="Branch" args="5339 319 4539 4533"/>
<term id="5341" con="Branch" args="5340 326 4714 4774"/>
<term id="5342" con="Branch" args="4875 312 4710 5341"/>
<term id="5343" con="Branch" args="4889 279 4693 5342"/>
<term id="5344" con="Branch" args="5320 217 4654 5343"/>
<term id="5345" con="Global" args="5344"/>
<step id="3276" rule="V_ValbindNone" conclusion="5345 4951 455 4538 4798 4951"/>
<term id="5346" con="VRecursive" args="2854 3213 5345"/>
<term id="5347" con="Value" args="52 5346"/>
<term id="5348" con="Local" args="2857 5347 4538"/>
<term id="5349" con="Declares" args="5348"/>
<step id="3277" rule="V_Val" premises="3276" conclusion="5345 4951 3222 5349 4951"/>
<step id="3278" rule="V_Core" premises="3277" conclusion="5345 4951 3223 5349 4951"/>
<term id="5350" con="Branch" args="4533 2857 5347 4533"/>
<term id="5351" con="Branch" args="4533 468 4800 5350"/>
<term id="5352" con="Branch" args="5351 296 4700 4873"/>
<term id="5353" con="Branch" args="4694 289 4697 5352"/>
<term id="5354" con="Branch" args="5353 312 4710 5341"/>
<term id="5355" con="Branch" args="4889 279 4693 5354"/>
<term id="5356" con="Branch" args="5320 217 4654 5355"/>
<term id="5357" con="Global" args="5356"/>
<step id="3279" rule="V_ValbindNone" conclusion="5357 4951 455 4538 4798 4951"/>
<term id="5358" con="VRecursive" args="2919 3243 5357"/>
<term id="5359" con="Value" args="52 5358"/>
<term id="5360" con="Local" args="2922 5359 4538"/>
<term id="5361" con="Declares" args="5360"/>
<step id="3280" rule="V_Val" premises="3279" conclusion="5357 4951 3250 5361 4951"/>
<step id="3281" rule="V_Core" premises="3280" conclusion="5357 4951 3251 5361 4951"/>
<term id="5362" con="Branch" args="4533 2922 5359 4533"/>
<term id="5363" con="Branch" args="5362 235 4539 4533"/>
<term id="5364" con="Branch" args="4754 233 4669 5363"/>
<term id="5365" con="Branch" args="4662 231 4665 5364"/>
<term id="5366" con="Branch" args="5365 244 4675 4888"/>
<term id="5367" con="Branch" args="5366 279 4693 5354"/>
<term id="5368" con="Branch" args="5320 217 4654 5367"/>
<term id="5369" con="Global" args="5368"/>
<term id="5370" con="Local" args="3034 5242 5228"/>
<term id="5371" con="Local" args="3055 5324 5370"/>
<term id="5372" con="Local" args="3135 5335 5371"/>
<term id="5373" con="Local" args="2857 5347 5372"/>
<term id="5374" con="Local" args="2922 5359 5373"/>
<term id="5375" con="Declares" args="5374"/>
<step id="3282" rule="V_StrdecsNone" conclusion="5369 4951 864 5374 5375 4951"/>
<step id="3283" rule="V_StrdecsMore" premises="3281 3282" conclusion="5357 4951 3264 5373 5375 4951"/>
<step id="3284" rule="V_StrdecsMore" premises="3278 3283" conclusion="5345 4951 3265 5372 5375 4951"/>
<step id="3285" rule="V_StrdecsMore" premises="3275 3284" conclusion="5333 4951 3266 5371 5375 4951"/>
<step id="3286" rule="V_StrdecsMore" premises="3272 3285" conclusion="5322 4951 3267 5370 5375 4951"/>
<step id="3287" rule="V_StrdecsMore" premises="3269 3286" conclusion="5309 4951 3268 5228 5375 4951"/>
<step id="3288" rule="V_StrdecsMore" premises="3263 3287" conclusion="5309 4951 3269 4538 5375 4951"/>
<step id="3289" rule="V_Struct" premises="3288" conclusion="5309 4951 3270 5375 4951"/>
<term id="5376" con="Local" args="2922 5359 5228"/>
<term id="5377" con="Local" args="3135 5335 5376"/>
<term id="5378" con="Declares" args="5377"/>
<step id="3290" rule="V_Transparent" premises="3289" conclusion="5309 4951 3311 5378 4951"/>
<term id="5379" con="Module" args="5377"/>
<term id="5380" con="Local" args="3315 5379 4538"/>
<term id="5381" con="Declares" args="5380"/>
<step id="3291" rule="V_StrbindNone" conclusion="5309 4951 928 5380 5381 4951"/>
<step id="3292" rule="V_StrbindMore" premises="3290 3291" conclusion="5309 4951 3318 4538 5381 4951"/>
<step id="3293" rule="V_Structure" premises="3292" conclusion="5309 4951 3319 5381 4951"/>
<step id="3294" rule="V_Strdec" premises="3293" conclusion="5309 4951 3320 5381 4951"/>
<term id="5382" con="Branch" args="4533 3315 5379 4533"/>
<term id="5383" con="Branch" args="5382 248 4678 4887"/>
<term id="5384" con="Branch" args="4756 244 4675 5383"/>
<term id="5385" con="Branch" args="5384 279 4693 4876"/>
<term id="5386" con="Branch" args="5307 217 4654 5385"/>
<term id="5387" con="Global" args="5386"/>
<term id="5388" con="Local" args="69 4539 4538"/>
<term id="5389" con="Declares" args="5388"/>
<step id="3295" rule="V_Type" conclusion="5387 4951 3330 5389 4951"/>
<step id="3296" rule="V_Core" premises="3295" conclusion="5387 4951 3331 5389 4951"/>
<step id="3297" rule="V_ValbindNone" conclusion="5387 4951 455 4538 4798 4951"/>
<term id="5390" con="VRecursive" args="3333 3349 5387"/>
<term id="5391" con="Value" args="52 5390"/>
<term id="5392" con="Local" args="3336 5391 4538"/>
<term id="5393" con="Declares" args="5392"/>
<step id="3298" rule="V_Val" premises="3297" conclusion="5387 4951 3354 5393 4951"/>
<step id="3299" rule="V_Core" premises="3298" conclusion="5387 4951 3355 5393 4951"/>
<term id="5394" con="Branch" args="4533 3336 5391 4533"/>
<term id="5395" con="Branch" args="4533 319 4539 5394"/>
<term id="5396" con="Branch" args="5395 326 4714 4774"/>
<term id="5397" con="Branch" args="4875 312 4710 5396"/>
<term id="5398" con="Branch" args="5384 279 4693 5397"/>
<term id="5399" con="Branch" args="5307 217 4654 5398"/>
<term id="5400" con="Global" args="5399"/>
<step id="3300" rule="V_ValbindNone" conclusion="5400 4951 455 4538 4798 4951"/>
<term id="5401" con="VRecursive" args="3362 3383 5400"/>
<term id="5402" con="Value" args="52 5401"/>
<term id="5403" con="Local" args="3366 5402 4538"/>
<term id="5404" con="Declares" args="5403"/>
<step id="3301" rule="V_Val" premises="3300" conclusion="5400 4951 3390 5404 4951"/>
<step id="3302" rule="V_Core" premises="3301" conclusion="5400 4951 3391 5404 4951"/>
<term id="5405" con="Branch" args="4533 3366 5402 4533"/>
<term id="5406" con="Branch" args="4533 3315 5379 5405"/>
<term id="5407" con="Branch" args="5406 248 4678 4887"/>
<term id="5408" con="Branch" args="4756 244 4675 5407"/>
<term id="5409" con="Branch" args="5408 279 4693 5397"/>
<term id="5410" con="Branch" args="5307 217 4654 5409"/>
<term id="5411" con="Global" args="5410"/>
<term id="5412" con="Returns" args="5196"/>
<step id="3303" rule="V_Id" conclusion="5411 4951 3399 5412 4951"/>
<term id="5413" con="Local" args="1485 5197 4538"/>
<term id="5414" con="Matches" args="5413"/>
<step id="3304" rule="M_Var" conclusion="5411 4951 1430 5196 4538 5414"/>
<term id="5415" con="Declares" args="5413"/>
<step id="3305" rule="V_ValbindNone" conclusion="5411 4951 455 5413 5415 4951"/>
<step id="3306" rule="V_ValbindMore" premises="3303 3304 3305" conclusion="5411 4951 3402 4538 5415 4951"/>
<step id="3307" rule="V_Val" premises="3306" conclusion="5411 4951 3404 5415 4951"/>
<step id="3308" rule="V_Core" premises="3307" conclusion="5411 4951 3405 5415 4951"/>
<term id="5416" con="Branch" args="4533 1485 5197 4533"/>
<term id="5417" con="Branch" args="5416 86 4539 4533"/>
<term id="5418" con="Branch" args="4563 84 4567 5417"/>
<term id="5419" con="Branch" args="4815 62 4558 5418"/>
<term id="5420" con="Branch" args="5419 96 4573 5223"/>
<term id="5421" con="Branch" args="5420 131 4594 5306"/>
<term id="5422" con="Branch" args="5421 217 4654 5409"/>
<term id="5423" con="Global" args="5422"/>
<step id="3309" rule="V_ValbindNone" conclusion="5423 4951 455 4538 4798 4951"/>
<term id="5424" con="VRecursive" args="3414 3428 5423"/>
<term id="5425" con="Value" args="52 5424"/>
<term id="5426" con="Local" args="3418 5425 4538"/>
<term id="5427" con="Declares" args="5426"/>
<step id="3310" rule="V_Val" premises="3309" conclusion="5423 4951 3437 5427 4951"/>
<step id="3311" rule="V_Core" premises="3310" conclusion="5423 4951 3438 5427 4951"/>
<term id="5428" con="Branch" args="4533 3418 5425 4533"/>
<term id="5429" con="Branch" args="5428 173 4620 5094"/>
<term id="5430" con="Branch" args="5429 191 4633 5304"/>
<term id="5431" con="Branch" args="4940 169 4617 5430"/>
<term id="5432" con="Branch" args="5420 131 4594 5431"/>
<term id="5433" con="Branch" args="5432 217 4654 5409"/>
<term id="5434" con="Global" args="5433"/>
<term id="5435" con="Local" args="3336 5391 5388"/>
<term id="5436" con="Local" args="3366 5402 5435"/>
<term id="5437" con="Local" args="1485 5197 5436"/>
<term id="5438" con="Local" args="3418 5425 5437"/>
<term id="5439" con="Declares" args="5438"/>
<step id="3312" rule="V_StrdecsNone" conclusion="5434 4951 864 5438 5439 4951"/>
<step id="3313" rule="V_StrdecsMore" premises="3311 3312" conclusion="5423 4951 3449 5437 5439 4951"/>
<step id="3314" rule="V_StrdecsMore" premises="3308 3313" conclusion="5411 4951 3450 5436 5439 4951"/>
<step id="3315" rule="V_StrdecsMore" premises="3302 3314" conclusion="5400 4951 3451 5435 5439 4951"/>
<step id="3316" rule="V_StrdecsMore" premises="3299 3315" conclusion="5387 4951 3452 5388 5439 4951"/>
<step id="3317" rule="V_StrdecsMore" premises="3296 3316" conclusion="5387 4951 3453 4538 5439 4951"/>
<step id="3318" rule="V_Struct" premises="3317" conclusion="5387 4951 3454 5439 4951"/>
<term id="5440" con="Local" args="3366 5402 5388"/>
<term id="5441" con="Local" args="3418 5425 5440"/>
<term id="5442" con="Declares" args="5441"/>
<step id="3319" rule="V_Transparent" premises="3318" conclusion="5387 4951 3499 5442 4951"/>
<term id="5443" con="Module" args="5441"/>
<term id="5444" con="Local" args="3503 5443 4538"/>
<term id="5445" con="Declares" args="5444"/>
<step id="3320" rule="V_StrbindNone" conclusion="5387 4951 928 5444 5445 4951"/>
<step id="3321" rule="V_StrbindMore" premises="3319 3320" conclusion="5387 4951 3506 4538 5445 4951"/>
<step id="3322" rule="V_Structure" premises="3321" conclusion="5387 4951 3507 5445 4951"/>
<step id="3323" rule="V_Strdec" premises="3322" conclusion="5387 4951 3508 5445 4951"/>
<term id="5446" con="Branch" args="4533 3503 5443 4533"/>
<term id="5447" con="Branch" args="4533 177 4624 5446"/>
<term id="5448" con="Branch" args="5447 180 4628 5093"/>
<term id="5449" con="Branch" args="4533 173 4620 5448"/>
<term id="5450" con="Branch" args="5449 191 4633 5304"/>
<term id="5451" con="Branch" args="4940 169 4617 5450"/>
<term id="5452" con="Branch" args="5224 131 4594 5451"/>
<term id="5453" con="Branch" args="5452 217 4654 5385"/>
<term id="5454" con="Global" args="5453"/>
<term id="5455" con="Local" args="28 4539 4538"/>
<term id="5456" con="Declares" args="5455"/>
<step id="3324" rule="V_Type" conclusion="5454 4951 3521 5456 4951"/>
<step id="3325" rule="V_Core" premises="3324" conclusion="5454 4951 3522 5456 4951"/>
<term id="5457" con="Returns" args="4868"/>
<step id="3326" rule="V_Id" conclusion="5454 4951 764 5457 4951"/>
<term id="5458" con="Matches" args="4870"/>
<step id="3327" rule="M_Var" conclusion="5454 4951 742 4868 4538 5458"/>
<step id="3328" rule="V_ValbindNone" conclusion="5454 4951 455 4870 4871 4951"/>
<step id="3329" rule="V_ValbindMore" premises="3326 3327 3328" conclusion="5454 4951 3524 4538 4871 4951"/>
<step id="3330" rule="V_Val" premises="3329" conclusion="5454 4951 3525 4871 4951"/>
<step id="3331" rule="V_Core" premises="3330" conclusion="5454 4951 3526 4871 4951"/>
<step id="3332" rule="V_ValbindNone" conclusion="5454 4951 455 4538 4798 4951"/>
<term id="5459" con="VRecursive" args="3527 3567 5454"/>
<term id="5460" con="Value" args="52 5459"/>
<term id="5461" con="Local" args="3531 5460 4538"/>
<term id="5462" con="Declares" args="5461"/>
<step id="3333" rule="V_Val" premises="3332" conclusion="5454 4951 3590 5462 4951"/>
<step id="3334" rule="V_Core" premises="3333" conclusion="5454 4951 3591 5462 4951"/>
<term id="5463" con="Branch" args="4533 3531 5460 4533"/>
<term id="5464" con="Branch" args="4533 69 4539 5463"/>
<term id="5465" con="Branch" args="5464 76 4562 4533"/>
<term id="5466" con="Branch" args="5465 84 4567 4568"/>
<term id="5467" con="Branch" args="4815 62 4558 5466"/>
<term id="5468" con="Branch" args="5467 96 4573 5223"/>
<term id="5469" con="Branch" args="5468 131 4594 5451"/>
<term id="5470" con="Branch" args="5469 217 4654 5385"/>
<term id="5471" con="Global" args="5470"/>
<term id="5472" con="Local" args="744 4869 5455"/>
<term id="5473" con="Local" args="3531 5460 5472"/>
<term id="5474" con="Declares" args="5473"/>
<step id="3335" rule="V_StrdecsNone" conclusion="5471 4951 864 5473 5474 4951"/>
<step id="3336" rule="V_StrdecsMore" premises="3334 3335" conclusion="5454 4951 3602 5472 5474 4951"/>
<step id="3337" rule="V_StrdecsMore" premises="3331 3336" conclusion="5454 4951 3603 5455 5474 4951"/>
<step id="3338" rule="V_StrdecsMore" premises="3325 3337" conclusion="5454 4951 3604 4538 5474 4951"/>
<step id="3339" rule="V_Struct" premises="3338" conclusion="5454 4951 3605 5474 4951"/>
<term id="5475" con="Local" args="3531 5460 5455"/>
<term id="5476" con="Declares" args="5475"/>
<step id="3340" rule="V_Transparent" premises="3339" conclusion="5454 4951 3637 5476 4951"/>
<term id="5477" con="Module" args="5475"/>
<term id="5478" con="Local" args="3641 5477 4538"/>
<term id="5479" con="Declares" args="5478"/>
<step id="3341" rule="V_StrbindNone" conclusion="5454 4951 928 5478 5479 4951"/>
<step id="3342" rule="V_StrbindMore" premises="3340 3341" conclusion="5454 4951 3644 4538 5479 4951"/>
<step id="3343" rule="V_Structure" premises="3342" conclusion="5454 4951 3645 5479 4951"/>
<step id="3344" rule="V_Strdec" premises="3343" conclusion="5454 4951 3646 5479 4951"/>
<term id="5480" con="Branch" args="4533 3641 5477 4533"/>
<term id="5481" con="Branch" args="5480 328 4717 4773"/>
<term id="5482" con="Branch" args="4711 326 4714 5481"/>
<term id="5483" con="Branch" args="4875 312 4710 5482"/>
<term id="5484" con="Branch" args="5384 279 4693 5483"/>
<term id="5485" con="Branch" args="5452 217 4654 5484"/>
<term id="5486" con="Global" args="5485"/>
<term id="5487" con="Local" args="272 4539 4538"/>
<term id="5488" con="Declares" args="5487"/>
<step id="3345" rule="V_Type" conclusion="5486 4951 3660 5488 4951"/>
<step id="3346" rule="V_Core" premises="3345" conclusion="5486 4951 3661 5488 4951"/>
<term id="5489" con="Returns" args="4616"/>
<step id="3347" rule="V_Id" conclusion="5486 4951 3664 5489 4951"/>
<term id="5490" con="Local" args="3670 4617 4538"/>
<term id="5491" con="Matches" args="5490"/>
<step id="3348" rule="M_Var" conclusion="5486 4951 3669 4616 4538 5491"/>
<term id="5492" con="Declares" args="5490"/>
<step id="3349" rule="V_ValbindNone" conclusion="5486 4951 455 5490 5492 4951"/>
<step id="3350" rule="V_ValbindMore" premises="3347 3348 3349" conclusion="5486 4951 3674 4538 5492 4951"/>
<step id="3351" rule="V_Val" premises="3350" conclusion="5486 4951 3675 5492 4951"/>
<step id="3352" rule="V_Core" premises="3351" conclusion="5486 4951 3676 5492 4951"/>
<term id="5493" con="Branch" args="4533 3670 4617 4533"/>
<term id="5494" con="Branch" args="5493 346 4539 4762"/>
<term id="5495" con="Branch" args="5494 107 4576 5222"/>
<term id="5496" con="Branch" args="4816 96 4573 5495"/>
<term id="5497" con="Branch" args="5496 131 4594 5451"/>
<term id="5498" con="Branch" args="5497 217 4654 5484"/>
<term id="5499" con="Global" args="5498"/>
<term id="5500" con="Returns" args="4593"/>
<step id="3353" rule="V_Id" conclusion="5499 4951 3685 5500 4951"/>
<term id="5501" con="Local" args="3690 4594 4538"/>
<term id="5502" con="Matches" args="5501"/>
<step id="3354" rule="M_Var" conclusion="5499 4951 3689 4593 4538 5502"/>
<term id="5503" con="Declares" args="5501"/>
<step id="3355" rule="V_ValbindNone" conclusion="5499 4951 455 5501 5503 4951"/>
<step id="3356" rule="V_ValbindMore" premises="3353 3354 3355" conclusion="5499 4951 3694 4538 5503 4951"/>
<step id="3357" rule="V_Val" premises="3356" conclusion="5499 4951 3696 5503 4951"/>
<step id="3358" rule="V_Core" premises="3357" conclusion="5499 4951 3697 5503 4951"/>
<term id="5504" con="Branch" args="4533 3690 4594 4533"/>
<term id="5505" con="Branch" args="5504 272 4539 4533"/>
<term id="5506" con="Branch" args="4886 264 4686 5505"/>
<term id="5507" con="Branch" args="5382 248 4678 5506"/>
<term id="5508" con="Branch" args="4756 244 4675 5507"/>
<term id="5509" con="Branch" args="5508 279 4693 5483"/>
<term id="5510" con="Branch" args="5497 217 4654 5509"/>
<term id="5511" con="Global" args="5510"/>
<term id="5512" con="Local" args="3670 4617 5487"/>
<term id="5513" con="Local" args="3690 4594 5512"/>
<term id="5514" con="Declares" args="5513"/>
<step id="3359" rule="V_StrdecsNone" conclusion="5511 4951 864 5513 5514 4951"/>
<step id="3360" rule="V_StrdecsMore" premises="3358 3359" conclusion="5499 4951 3708 5512 5514 4951"/>
<step id="3361" rule="V_StrdecsMore" premises="3352 3360" conclusion="5486 4951 3709 5487 5514 4951"/>
<step id="3362" rule="V_StrdecsMore" premises="3346 3361" conclusion="5486 4951 3710 4538 5514 4951"/>
<step id="3363" rule="V_Struct" premises="3362" conclusion="5486 4951 3711 5514 4951"/>
<step id="3364" rule="V_Transparent" premises="3363" conclusion="5486 4951 3753 5514 4951"/>
<term id="5515" con="Module" args="5513"/>
<term id="5516" con="Local" args="3757 5515 4538"/>
<term id="5517" con="Declares" args="5516"/>
<step id="3365" rule="V_StrbindNone" conclusion="5486 4951 928 5516 5517 4951"/>
<step id="3366" rule="V_StrbindMore" premises="3364 3365" conclusion="5486 4951 3760 4538 5517 4951"/>
<step id="3367" rule="V_Structure" premises="3366" conclusion="5486 4951 3761 5517 4951"/>
<step id="3368" rule="V_Strdec" premises="3367" conclusion="5486 4951 3762 5517 4951"/>
<term id="5518" con="Branch" args="4533 3757 5515 4533"/>
<term id="5519" con="Branch" args="5518 115 4579 4533"/>
<term id="5520" con="Branch" args="5519 121 4584 5221"/>
<term id="5521" con="Branch" args="4763 107 4576 5520"/>
<term id="5522" con="Branch" args="4816 96 4573 5521"/>
<term id="5523" con="Branch" args="5522 131 4594 5451"/>
<term id="5524" con="Branch" args="5523 217 4654 5484"/>
<term id="5525" con="Global" args="5524"/>
<term id="5526" con="Local" args="254 4539 4538"/>
<term id="5527" con="Declares" args="5526"/>
<step id="3369" rule="V_Type" conclusion="5525 4951 3777 5527 4951"/>
<step id="3370" rule="V_Core" premises="3369" conclusion="5525 4951 3778 5527 4951"/>
<term id="5528" con="VInt" args="3780"/>
<term id="5529" con="Returns" args="5528"/>
<step id="3371" rule="V_Const" conclusion="5525 4951 3782 5529 4951"/>
<term id="5530" con="Value" args="52 5528"/>
<term id="5531" con="Local" args="3786 5530 4538"/>
<term id="5532" con="Matches" args="5531"/>
<step id="3372" rule="M_Var" conclusion="5525 4951 3785 5528 4538 5532"/>
<term id="5533" con="Declares" args="5531"/>
<step id="3373" rule="V_ValbindNone" conclusion="5525 4951 455 5531 5533 4951"/>
<step id="3374" rule="V_ValbindMore" premises="3371 3372 3373" conclusion="5525 4951 3788 4538 5533 4951"/>
<step id="3375" rule="V_Val" premises="3374" conclusion="5525 4951 3789 5533 4951"/>
<step id="3376" rule="V_Core" premises="3375" conclusion="5525 4951 3790 5533 4951"/>
<term id="5534" con="Branch" args="4533 3786 5530 4533"/>
<term id="5535" con="Branch" args="4533 319 4539 5534"/>
<term id="5536" con="Branch" args="5535 326 4714 5481"/>
<term id="5537" con="Branch" args="4875 312 4710 5536"/>
<term id="5538" con="Branch" args="5384 279 4693 5537"/>
<term id="5539" con="Branch" args="5523 217 4654 5538"/>
<term id="5540" con="Global" args="5539"/>
<step id="3377" rule="V_ValbindNone" conclusion="5540 4951 455 4538 4798 4951"/>
<term id="5541" con="VRecursive" args="253 3847 5540"/>
<term id="5542" con="Value" args="52 5541"/>
<term id="5543" con="Local" args="3801 5542 4538"/>
<term id="5544" con="Declares" args="5543"/>
<step id="3378" rule="V_Val" premises="3377" conclusion="5540 4951 3882 5544 4951"/>
<step id="3379" rule="V_Core" premises="3378" conclusion="5540 4951 3888 5544 4951"/>
<term id="5545" con="Branch" args="4533 3801 5542 4533"/>
<term id="5546" con="Branch" args="5545 254 4539 4884"/>
<term id="5547" con="Branch" args="5546 261 4682 4533"/>
<term id="5548" con="Branch" args="5547 264 4686 4687"/>
<term id="5549" con="Branch" args="5382 248 4678 5548"/>
<term id="5550" con="Branch" args="4756 244 4675 5549"/>
<term id="5551" con="Branch" args="5550 279 4693 5537"/>
<term id="5552" con="Branch" args="5523 217 4654 5551"/>
<term id="5553" con="Global" args="5552"/>
<step id="3380" rule="V_ValbindNone" conclusion="5553 4951 455 4538 4798 4951"/>
<term id="5554" con="VRecursive" args="3898 3937 5553"/>
<term id="5555" con="Value" args="52 5554"/>
<term id="5556" con="Local" args="3904 5555 4538"/>
<term id="5557" con="Declares" args="5556"/>
<step id="3381" rule="V_Val" premises="3380" conclusion="5553 4951 3956 5557 4951"/>
<step id="3382" rule="V_Core" premises="3381" conclusion="5553 4951 3964 5557 4951"/>
<term id="5558" con="Branch" args="4533 3904 5555 4533"/>
<term id="5559" con="Branch" args="4533 272 4539 5558"/>
<term id="5560" con="Branch" args="5547 264 4686 5559"/>
<term id="5561" con="Branch" args="5382 248 4678 5560"/>
<term id="5562" con="Branch" args="4756 244 4675 5561"/>
<term id="5563" con="Branch" args="5562 279 4693 5537"/>
<term id="5564" con="Branch" args="5523 217 4654 5563"/>
<term id="5565" con="Global" args="5564"/>
<term id="5566" con="Local" args="3786 5530 5526"/>
<term id="5567" con="Local" args="3801 5542 5566"/>
<term id="5568" con="Local" args="3904 5555 5567"/>
<term id="5569" con="Declares" args="5568"/>
<step id="3383" rule="V_StrdecsNone" conclusion="5565 4951 864 5568 5569 4951"/>
<step id="3384" rule="V_StrdecsMore" premises="3382 3383" conclusion="5553 4951 3976 5567 5569 4951"/>
<step id="3385" rule="V_StrdecsMore" premises="3379 3384" conclusion="5540 4951 3977 5566 5569 4951"/>
<step id="3386" rule="V_StrdecsMore" premises="3376 3385" conclusion="5525 4951 3978 5526 5569 4951"/>
<step id="3387" rule="V_StrdecsMore" premises="3370 3386" conclusion="5525 4951 3979 4538 5569 4951"/>
<step id="3388" rule="V_Struct" premises="3387" conclusion="5525 4951 3980 5569 4951"/>
<term id="5570" con="Local" args="3801 5542 5526"/>
<term id="5571" con="Local" args="3904 5555 5570"/>
<term id="5572" con="Declares" args="5571"/>
<step id="3389" rule="V_Transparent" premises="3388" conclusion="5525 4951 4019 5572 4951"/>
<term id="5573" con="Module" args="5571"/>
<term id="5574" con="Local" args="4021 5573 4538"/>
<term id="5575" con="Declares" args="5574"/>
<step id="3390" rule="V_StrbindNone" conclusion="5525 4951 928 5574 5575 4951"/>
<step id="3391" rule="V_StrbindMore" premises="3389 3390" conclusion="5525 4951 4024 4538 5575 4951"/>
<step id="3392" rule="V_Structure" premises="3391" conclusion="5525 4951 4025 5575 4951"/>
<step id="3393" rule="V_Strdec" premises="3392" conclusion="5525 4951 4026 5575 4951"/>
<term id="5576" con="Branch" args="4533 4021 5573 4533"/>
<term id="5577" con="Branch" args="5576 5 4537 4540"/>
<term id="5578" con="Branch" args="5577 37 4545 4550"/>
<term id="5579" con="Branch" args="5578 51 4554 4814"/>
<term id="5580" con="Branch" args="5579 62 4558 4569"/>
<term id="5581" con="Branch" args="5580 96 4573 5521"/>
<term id="5582" con="Branch" args="5581 131 4594 5451"/>
<term id="5583" con="Branch" args="5582 217 4654 5484"/>
<term id="5584" con="Global" args="5583"/>
<term id="5585" con="Local" args="283 4539 4538"/>
<term id="5586" con="Declares" args="5585"/>
<step id="3394" rule="V_Type" conclusion="5584 4951 4041 5586 4951"/>
<step id="3395" rule="V_Core" premises="3394" conclusion="5584 4951 4042 5586 4951"/>
<step id="3396" rule="V_StrdecsNone" conclusion="5584 4951 864 5585 5586 4951"/>
<step id="3397" rule="V_StrdecsMore" premises="3395 3396" conclusion="5584 4951 4049 4538 5586 4951"/>
<step id="3398" rule="V_Struct" premises="3397" conclusion="5584 4951 4050 5586 4951"/>
<step id="3399" rule="V_Transparent" premises="3398" conclusion="5584 4951 4062 5586 4951"/>
<term id="5587" con="Module" args="5585"/>
<term id="5588" con="Local" args="4066 5587 4538"/>
<term id="5589" con="Declares" args="5588"/>
<step id="3400" rule="V_StrbindNone" conclusion="5584 4951 928 5588 5589 4951"/>
<step id="3401" rule="V_StrbindMore" premises="3399 3400" conclusion="5584 4951 4069 4538 5589 4951"/>
<step id="3402" rule="V_Structure" premises="3401" conclusion="5584 4951 4070 5589 4951"/>
<step id="3403" rule="V_Strdec" premises="3402" conclusion="5584 4951 4071 5589 4951"/>
<term id="5590" con="Branch" args="4533 4066 5587 4533"/>
<term id="5591" con="Branch" args="4533 580 4633 5590"/>
<term id="5592" con="Branch" args="5578 51 4554 5591"/>
<term id="5593" con="Branch" args="5592 62 4558 4569"/>
<term id="5594" con="Branch" args="5593 96 4573 5521"/>
<term id="5595" con="Branch" args="5594 131 4594 5451"/>
<term id="5596" con="Branch" args="5595 217 4654 5484"/>
<term id="5597" con="Global" args="5596"/>
<term id="5598" con="Local" args="235 4539 4538"/>
<term id="5599" con="Declares" args="5598"/>
<step id="3404" rule="V_Type" conclusion="5597 4951 4085 5599 4951"/>
<step id="3405" rule="V_Core" premises="3404" conclusion="5597 4951 4086 5599 4951"/>
<step id="3406" rule="V_ValbindNone" conclusion="5597 4951 455 4538 4798 4951"/>
<term id="5600" con="VRecursive" args="4088 4102 5597"/>
<term id="5601" con="Value" args="52 5600"/>
<term id="5602" con="Local" args="4091 5601 4538"/>
<term id="5603" con="Declares" args="5602"/>
<step id="3407" rule="V_Val" premises="3406" conclusion="5597 4951 4107 5603 4951"/>
<step id="3408" rule="V_Core" premises="3407" conclusion="5597 4951 4110 5603 4951"/>
<term id="5604" con="Branch" args="4533 4091 5601 4533"/>
<term id="5605" con="Branch" args="5604 152 4607 4790"/>
<term id="5606" con="Branch" args="5605 158 4612 4938"/>
<term id="5607" con="Branch" args="4600 148 4603 5606"/>
<term id="5608" con="Branch" args="5607 169 4617 5450"/>
<term id="5609" con="Branch" args="5594 131 4594 5608"/>
<term id="5610" con="Branch" args="5609 217 4654 5484"/>
<term id="5611" con="Global" args="5610"/>
<term id="5612" con="Local" args="4091 5601 5598"/>
<term id="5613" con="Declares" args="5612"/>
<step id="3409" rule="V_StrdecsNone" conclusion="5611 4951 864 5612 5613 4951"/>
<step id="3410" rule="V_StrdecsMore" premises="3408 3409" conclusion="5597 4951 4120 5598 5613 4951"/>
<step id="3411" rule="V_StrdecsMore" premises="3405 3410" conclusion="5597 4951 4121 4538 5613 4951"/>
<step id="3412" rule="V_Struct" premises="3411" conclusion="5597 4951 4122 5613 4951"/>
<step id="3413" rule="V_Transparent" premises="3412" conclusion="5597 4951 4152 5613 4951"/>
<term id="5614" con="Module" args="5612"/>
<term id="5615" con="Local" args="4156 5614 4538"/>
<term id="5616" con="Declares" args="5615"/>
<step id="3414" rule="V_StrbindNone" conclusion="5597 4951 928 5615 5616 4951"/>
<step id="3415" rule="V_StrbindMore" premises="3413 3414" conclusion="5597 4951 4159 4538 5616 4951"/>
<step id="3416" rule="V_Structure" premises="3415" conclusion="5597 4951 4160 5616 4951"/>
<step id="3417" rule="V_Strdec" premises="3416" conclusion="5597 4951 4161 5616 4951"/>
<term id="5617" con="Branch" args="4533 4156 5614 4533"/>
<term id="5618" con="Branch" args="5617 346 4539 4762"/>
<term id="5619" con="Branch" args="5618 107 4576 5520"/>
<term id="5620" con="Branch" args="5593 96 4573 5619"/>
<term id="5621" con="Branch" args="5620 131 4594 5451"/>
<term id="5622" con="Branch" args="5621 217 4654 5484"/>
<term id="5623" con="Global" args="5622"/>
<term id="5624" con="Local" args="362 4539 4727"/>
<term id="5625" con="Local" args="398 4747 5624"/>
<term id="5626" con="Local" args="395 4744 5625"/>
<term id="5627" con="Local" args="370 4752 5626"/>
<term id="5628" con="Local" args="439 4786 5627"/>
<term id="5629" con="Local" args="468 4800 5628"/>
<term id="5630" con="Local" args="580 4633 5629"/>
<term id="5631" con="Local" args="599 4603 5630"/>
<term id="5632" con="Local" args="619 4558 5631"/>
<term id="5633" con="Local" args="639 4710 5632"/>
<term id="5634" con="Local" args="660 4858 5633"/>
<term id="5635" con="Local" args="744 4869 5634"/>
<term id="5636" con="Local" args="802 4675 5635"/>
<term id="5637" con="Local" args="931 4906 5636"/>
<term id="5638" con="Local" args="1098 4934 5637"/>
<term id="5639" con="Local" args="1639 5040 5638"/>
<term id="5640" con="Local" args="1896 5089 5639"/>
<term id="5641" con="Local" args="2660 5216 5640"/>
<term id="5642" con="Local" args="3001 5298 5641"/>
<term id="5643" con="Local" args="3315 5379 5642"/>
<term id="5644" con="Local" args="3503 5443 5643"/>
<term id="5645" con="Local" args="3641 5477 5644"/>
<term id="5646" con="Local" args="3757 5515 5645"/>
<term id="5647" con="Local" args="4021 5573 5646"/>
<term id="5648" con="Local" args="4066 5587 5647"/>
<term id="5649" con="Local" args="4156 5614 5648"/>
<term id="5650" con="Declares" args="5649"/>
<step id="3418" rule="V_TopdecsNone" conclusion="5623 4951 4169 5649 5650 4951"/>
<step id="3419" rule="V_TopdecsMore" premises="3417 3418" conclusion="5597 4951 4196 5648 5650 4951"/>
<step id="3420" rule="V_TopdecsMore" premises="3403 3419" conclusion="5584 4951 4197 5647 5650 4951"/>
<step id="3421" rule="V_TopdecsMore" premises="3393 3420" conclusion="5525 4951 4198 5646 5650 4951"/>
<step id="3422" rule="V_TopdecsMore" premises="3368 3421" conclusion="5486 4951 4199 5645 5650 4951"/>
<step id="3423" rule="V_TopdecsMore" premises="3344 3422" conclusion="5454 4951 4200 5644 5650 4951"/>
<step id="3424" rule="V_TopdecsMore" premises="3323 3423" conclusion="5387 4951 4201 5643 5650 4951"/>
<step id="3425" rule="V_TopdecsMore" premises="3294 3424" conclusion="5309 4951 4202 5642 5650 4951"/>
<step id="3426" rule="V_TopdecsMore" premises="3261 3425" conclusion="5227 4951 4203 5641 5650 4951"/>
<step id="3427" rule="V_TopdecsMore" premises="3231 3426" conclusion="5100 4951 4204 5640 5650 4951"/>
<step id="3428" rule="V_TopdecsMore" premises="3189 3427" conclusion="5050 4951 4205 5639 5650 4951"/>
<step id="3429" rule="V_TopdecsMore" premises="3171 3428" conclusion="4944 4783 4206 5638 5650 4951"/>
<step id="3430" rule="V_TopdecsMore" premises="3138 3429" conclusion="4916 4783 4207 5637 5650 4951"/>
<step id="3431" rule="V_TopdecsMore" premises="3124 3430" conclusion="4892 4783 4208 5636 5650 4951"/>
<step id="3432" rule="V_TopdecsMore" premises="3110 3431" conclusion="4879 4783 4209 5635 5650 4951"/>
<step id="3433" rule="V_TopdecsMore" premises="3103 3432" conclusion="4867 4783 4210 5634 5650 4951"/>
<step id="3434" rule="V_TopdecsMore" premises="3099 3433" conclusion="4856 4783 4211 5633 5650 4951"/>
<step id="3435" rule="V_TopdecsMore" premises="3095 3434" conclusion="4844 4783 4212 5632 5650 4951"/>
<step id="3436" rule="V_TopdecsMore" premises="3088 3435" conclusion="4832 4783 4213 5631 5650 4951"/>
<step id="3437" rule="V_TopdecsMore" premises="3081 3436" conclusion="4820 4783 4214 5630 5650 4951"/>
<step id="3438" rule="V_TopdecsMore" premises="3074 3437" conclusion="4809 4783 4215 5629 5650 4951"/>
<step id="3439" rule="V_TopdecsMore" premises="3067 3438" conclusion="4797 4783 4216 5628 5650 4951"/>
<step id="3440" rule="V_TopdecsMore" premises="3063 3439" conclusion="4779 4741 4217 5627 5650 4951"/>
<step id="3441" rule="V_TopdecsMore" premises="3058 3440" conclusion="4760 4726 4218 5624 5650 4951"/>
<step id="3442" rule="V_TopdecsMore" premises="3050 3441" conclusion="4734 4726 4219 4727 5650 4951"/>
<step id="3443" rule="V_TopdecsMore" premises="3047 3442" conclusion="4723 4726 4220 4538 5650 4951"/>
<term id="5651" con="Returns" args="4919"/>
<step id="3444" rule="V_Id" conclusion="5623 4951 4223 5651 4951"/>
<term id="5652" con="VInt" args="236"/>
<term id="5653" con="Returns" args="5652"/>
<step id="3445" rule="V_Const" conclusion="5623 4951 2313 5653 4951"/>
<term id="5654" con="VClosure" args="4232 5623"/>
<term id="5655" con="Returns" args="5654"/>
<step id="3446" rule="V_Fn" conclusion="5623 4951 4232 5655 4951"/>
<term id="5656" con="NoValues"/>
<term id="5657" con="FieldValue" args="12 5654 5656"/>
<term id="5658" con="FieldValue" args="8 5652 5657"/>
<term id="5659" con="VRecord" args="5658"/>
<term id="5660" con="Returns" args="5659"/>
<step id="3447" rule="V_Pair" premises="3445 3446" conclusion="5623 4951 4235 5660 4951"/>
<term id="5661" con="Local" args="958 4920 4916"/>
<term id="5662" con="Value" args="52 5652"/>
<term id="5663" con="Local" args="1018 5662 5661"/>
<term id="5664" con="Matches" args="5663"/>
<step id="3448" rule="M_Var" conclusion="5661 4951 963 5652 5661 5664"/>
<term id="5665" con="Value" args="52 5654"/>
<term id="5666" con="Local" args="521 5665 5663"/>
<term id="5667" con="Matches" args="5666"/>
<step id="3449" rule="M_Var" conclusion="5661 4951 473 5654 5663 5667"/>
<step id="3450" rule="M_RowNone" conclusion="5661 4951 486 5658 5666 5667"/>
<step id="3451" rule="M_RowMore" premises="3449 3450" conclusion="5661 4951 966 5658 5663 5667"/>
<step id="3452" rule="M_RowMore" premises="3448 3451" conclusion="5661 4951 967 5658 5661 5667"/>
<step id="3453" rule="M_Record" premises="3452" conclusion="5661 4951 968 5659 5661 5667"/>
<step id="3454" rule="V_ValbindNone" conclusion="5666 4951 455 4538 4798 4951"/>
<term id="5668" con="VRecursive" args="474 997 5666"/>
<term id="5669" con="Value" args="52 5668"/>
<term id="5670" con="Local" args="527 5669 4538"/>
<term id="5671" con="Declares" args="5670"/>
<step id="3455" rule="V_Val" premises="3454" conclusion="5666 4951 998 5671 4951"/>
<term id="5672" con="Local" args="527 5669 5666"/>
<step id="3456" rule="V_DecsNone" conclusion="5672 4951 512 5670 5671 4951"/>
<step id="3457" rule="V_DecsMore" premises="3455 3456" conclusion="5666 4951 999 4538 5671 4951"/>
<term id="5673" con="Returns" args="4575"/>
<step id="3458" rule="V_Id" conclusion="5672 4951 973 5673 4951"/>
<step id="3459" rule="V_Id" conclusion="5672 4951 975 5653 4951"/>
<term id="5674" con="VInt" args="0"/>
<term id="5675" con="Returns" args="5674"/>
<step id="3460" rule="V_Const" conclusion="5672 4951 1001 5675 4951"/>
<term id="5676" con="FieldValue" args="12 5674 5656"/>
<term id="5677" con="FieldValue" args="8 5652 5676"/>
<term id="5678" con="VRecord" args="5677"/>
<term id="5679" con="Returns" args="5678"/>
<step id="3461" rule="V_Pair" premises="3459 3460" conclusion="5672 4951 1004 5679 4951"/>
<term id="5680" con="Returns" args="4561"/>
<step id="3462" rule="A_Primitive" conclusion="4951 4575 5678 5680 4951"/>
<step id="3463" rule="V_App" premises="3458 3461 3462" conclusion="5672 4951 1005 5680 4951"/>
<term id="5681" con="Returns" args="5668"/>
<step id="3464" rule="V_Id" conclusion="5672 4951 495 5681 4951"/>
<term id="5682" con="Value" args="52 5674"/>
<term id="5683" con="Local" args="1035 5682 5672"/>
<term id="5684" con="Matches" args="5683"/>
<step id="3465" rule="M_Var" conclusion="5672 4951 971 5674 5672 5684"/>
<step id="3466" rule="V_Id" conclusion="5683 4951 973 5673 4951"/>
<step id="3467" rule="V_Id" conclusion="5683 4951 974 5675 4951"/>
<step id="3468" rule="V_Id" conclusion="5683 4951 975 5653 4951"/>
<term id="5685" con="FieldValue" args="12 5652 5656"/>
<term id="5686" con="FieldValue" args="8 5674 5685"/>
<term id="5687" con="VRecord" args="5686"/>
<term id="5688" con="Returns" args="5687"/>
<step id="3469" rule="V_Pair" premises="3467 3468" conclusion="5683 4951 978 5688 4951"/>
<term id="5689" con="Returns" args="4566"/>
<step id="3470" rule="A_Primitive" conclusion="4951 4575 5687 5689 4951"/>
<step id="3471" rule="V_App" premises="3466 3469 3470" conclusion="5683 4951 979 5689 4951"/>
<term id="5690" con="Returns" args="4536"/>
<step id="3472" rule="V_Id" conclusion="5683 4951 491 5690 4951"/>
<step id="3473" rule="V_Id" conclusion="5683 4951 492 5655 4951"/>
<term id="5691" con="Local" args="1018 5682 5623"/>
<term id="5692" con="Matches" args="5691"/>
<step id="3474" rule="M_Var" conclusion="5623 4951 963 5674 5623 5692"/>
<term id="5693" con="Returns" args="4611"/>
<step id="3475" rule="V_Id" conclusion="5691 4951 2098 5693 4951"/>
<step id="3476" rule="V_Id" conclusion="5691 4951 975 5675 4951"/>
<term id="5694" con="FieldValue" args="8 5674 5676"/>
<term id="5695" con="VRecord" args="5694"/>
<term id="5696" con="Returns" args="5695"/>
<step id="3477" rule="V_Pair" premises="3476 3476" conclusion="5691 4951 3089 5696 4951"/>
<step id="3478" rule="A_Primitive" conclusion="4951 4611 5695 5675 4951"/>
<step id="3479" rule="V_App" premises="3475 3477 3478" conclusion="5691 4951 3090 5675 4951"/>
<step id="3480" rule="Select_This" premises="3474 3479" conclusion="5623 4951 4230 5674 4606 5675 4951"/>
<step id="3481" rule="A_Closure" premises="3480" conclusion="4951 5654 5674 5675 4951"/>
<step id="3482" rule="V_App" premises="3473 3467 3481" conclusion="5683 4951 980 5675 4951"/>
<step id="3483" rule="V_Id" conclusion="5683 4951 495 5681 4951"/>
<term id="5697" con="Returns" args="4699"/>
<step id="3484" rule="V_Id" conclusion="5683 4951 982 5697 4951"/>
<term id="5698" con="VInt" args="7"/>
<term id="5699" con="Returns" args="5698"/>
<step id="3485" rule="V_Const" conclusion="5683 4951 984 5699 4951"/>
<term id="5700" con="FieldValue" args="12 5698 5656"/>
<term id="5701" con="FieldValue" args="8 5674 5700"/>
<term id="5702" con="VRecord" args="5701"/>
<term id="5703" con="Returns" args="5702"/>
<step id="3486" rule="V_Pair" premises="3467 3485" conclusion="5683 4951 987 5703 4951"/>
<step id="3487" rule="A_Primitive" conclusion="4951 4699 5702 5699 4951"/>
<step id="3488" rule="V_App" premises="3484 3486 3487" conclusion="5683 4951 988 5699 4951"/>
<term id="5704" con="Value" args="52 5698"/>
<term id="5705" con="Local" args="1035 5704 5672"/>
<term id="5706" con="Matches" args="5705"/>
<step id="3489" rule="M_Var" conclusion="5672 4951 971 5698 5672 5706"/>
<step id="3490" rule="V_Id" conclusion="5705 4951 973 5673 4951"/>
<step id="3491" rule="V_Id" conclusion="5705 4951 974 5699 4951"/>
<step id="3492" rule="V_Id" conclusion="5705 4951 975 5653 4951"/>
<term id="5707" con="FieldValue" args="8 5698 5685"/>
<term id="5708" con="VRecord" args="5707"/>
<term id="5709" con="Returns" args="5708"/>
<step id="3493" rule="V_Pair" premises="3491 3492" conclusion="5705 4951 978 5709 4951"/>
<step id="3494" rule="A_Primitive" conclusion="4951 4575 5708 5689 4951"/>
<step id="3495" rule="V_App" premises="3490 3493 3494" conclusion="5705 4951 979 5689 4951"/>
<step id="3496" rule="V_Id" conclusion="5705 4951 491 5690 4951"/>
<step id="3497" rule="V_Id" conclusion="5705 4951 492 5655 4951"/>
<term id="5710" con="Local" args="1018 5704 5623"/>
<term id="5711" con="Matches" args="5710"/>
<step id="3498" rule="M_Var" conclusion="5623 4951 963 5698 5623 5711"/>
<step id="3499" rule="V_Id" conclusion="5710 4951 2098 5693 4951"/>
<step id="3500" rule="V_Id" conclusion="5710 4951 975 5699 4951"/>
<term id="5712" con="FieldValue" args="8 5698 5700"/>
<term id="5713" con="VRecord" args="5712"/>
<term id="5714" con="Returns" args="5713"/>
<step id="3501" rule="V_Pair" premises="3500 3500" conclusion="5710 4951 3089 5714 4951"/>
<step id="3502" rule="A_Primitive" conclusion="4951 4611 5713 5699 4951"/>
<step id="3503" rule="V_App" premises="3499 3501 3502" conclusion="5710 4951 3090 5699 4951"/>
<step id="3504" rule="Select_This" premises="3498 3503" conclusion="5623 4951 4230 5698 4606 5699 4951"/>
<step id="3505" rule="A_Closure" premises="3504" conclusion="4951 5654 5698 5699 4951"/>
<step id="3506" rule="V_App" premises="3497 3491 3505" conclusion="5705 4951 980 5699 4951"/>
<step id="3507" rule="V_Id" conclusion="5705 4951 495 5681 4951"/>
<step id="3508" rule="V_Id" conclusion="5705 4951 982 5697 4951"/>
<step id="3509" rule="V_Const" conclusion="5705 4951 984 5699 4951"/>
<step id="3510" rule="V_Pair" premises="3491 3509" conclusion="5705 4951 987 5714 4951"/>
<term id="5715" con="VInt" args="11"/>
<term id="5716" con="Returns" args="5715"/>
<step id="3511" rule="A_Primitive" conclusion="4951 4699 5713 5716 4951"/>
<step id="3512" rule="V_App" premises="3508 3510 3511" conclusion="5705 4951 988 5716 4951"/>
<term id="5717" con="Value" args="52 5715"/>
<term id="5718" con="Local" args="1035 5717 5672"/>
<term id="5719" con="Matches" args="5718"/>
<step id="3513" rule="M_Var" conclusion="5672 4951 971 5715 5672 5719"/>
<step id="3514" rule="V_Id" conclusion="5718 4951 973 5673 4951"/>
<step id="3515" rule="V_Id" conclusion="5718 4951 974 5716 4951"/>
<step id="3516" rule="V_Id" conclusion="5718 4951 975 5653 4951"/>
<term id="5720" con="FieldValue" args="8 5715 5685"/>
<term id="5721" con="VRecord" args="5720"/>
<term id="5722" con="Returns" args="5721"/>
<step id="3517" rule="V_Pair" premises="3515 3516" conclusion="5718 4951 978 5722 4951"/>
<step id="3518" rule="A_Primitive" conclusion="4951 4575 5721 5689 4951"/>
<step id="3519" rule="V_App" premises="3514 3517 3518" conclusion="5718 4951 979 5689 4951"/>
<step id="3520" rule="V_Id" conclusion="5718 4951 491 5690 4951"/>
<step id="3521" rule="V_Id" conclusion="5718 4951 492 5655 4951"/>
<term id="5723" con="Local" args="1018 5717 5623"/>
<term id="5724" con="Matches" args="5723"/>
<step id="3522" rule="M_Var" conclusion="5623 4951 963 5715 5623 5724"/>
<step id="3523" rule="V_Id" conclusion="5723 4951 2098 5693 4951"/>
<step id="3524" rule="V_Id" conclusion="5723 4951 975 5716 4951"/>
<term id="5725" con="FieldValue" args="12 5715 5656"/>
<term id="5726" con="FieldValue" args="8 5715 5725"/>
<term id="5727" con="VRecord" args="5726"/>
<term id="5728" con="Returns" args="5727"/>
<step id="3525" rule="V_Pair" premises="3524 3524" conclusion="5723 4951 3089 5728 4951"/>
<step id="3526" rule="A_Primitive" conclusion="4951 4611 5727 5653 4951"/>
<step id="3527" rule="V_App" premises="3523 3525 3526" conclusion="5723 4951 3090 5653 4951"/>
<step id="3528" rule="Select_This" premises="3522 3527" conclusion="5623 4951 4230 5715 4606 5653 4951"/>
<step id="3529" rule="A_Closure" premises="3528" conclusion="4951 5654 5715 5653 4951"/>
<step id="3530" rule="V_App" premises="3521 3515 3529" conclusion="5718 4951 980 5653 4951"/>
<step id="3531" rule="V_Id" conclusion="5718 4951 495 5681 4951"/>
<step id="3532" rule="V_Id" conclusion="5718 4951 982 5697 4951"/>
<step id="3533" rule="V_Const" conclusion="5718 4951 984 5699 4951"/>
<term id="5729" con="FieldValue" args="8 5715 5700"/>
<term id="5730" con="VRecord" args="5729"/>
<term id="5731" con="Returns" args="5730"/>
<step id="3534" rule="V_Pair" premises="3515 3533" conclusion="5718 4951 987 5731 4951"/>
<term id="5732" con="VInt" args="87"/>
<term id="5733" con="Returns" args="5732"/>
<step id="3535" rule="A_Primitive" conclusion="4951 4699 5730 5733 4951"/>
<step id="3536" rule="V_App" premises="3532 3534 3535" conclusion="5718 4951 988 5733 4951"/>
<term id="5734" con="Value" args="52 5732"/>
<term id="5735" con="Local" args="1035 5734 5672"/>
<term id="5736" con="Matches" args="5735"/>
<step id="3537" rule="M_Var" conclusion="5672 4951 971 5732 5672 5736"/>
<step id="3538" rule="V_Id" conclusion="5735 4951 973 5673 4951"/>
<step id="3539" rule="V_Id" conclusion="5735 4951 974 5733 4951"/>
<step id="3540" rule="V_Id" conclusion="5735 4951 975 5653 4951"/>
<term id="5737" con="FieldValue" args="8 5732 5685"/>
<term id="5738" con="VRecord" args="5737"/>
<term id="5739" con="Returns" args="5738"/>
<step id="3541" rule="V_Pair" premises="3539 3540" conclusion="5735 4951 978 5739 4951"/>
<step id="3542" rule="A_Primitive" conclusion="4951 4575 5738 5689 4951"/>
<step id="3543" rule="V_App" premises="3538 3541 3542" conclusion="5735 4951 979 5689 4951"/>
<step id="3544" rule="V_Id" conclusion="5735 4951 491 5690 4951"/>
<step id="3545" rule="V_Id" conclusion="5735 4951 492 5655 4951"/>
<term id="5740" con="Local" args="1018 5734 5623"/>
<term id="5741" con="Matches" args="5740"/>
<step id="3546" rule="M_Var" conclusion="5623 4951 963 5732 5623 5741"/>
<step id="3547" rule="V_Id" conclusion="5740 4951 2098 5693 4951"/>
<step id="3548" rule="V_Id" conclusion="5740 4951 975 5733 4951"/>
<term id="5742" con="FieldValue" args="12 5732 5656"/>
<term id="5743" con="FieldValue" args="8 5732 5742"/>
<term id="5744" con="VRecord" args="5743"/>
<term id="5745" con="Returns" args="5744"/>
<step id="3549" rule="V_Pair" premises="3548 3548" conclusion="5740 4951 3089 5745 4951"/>
<term id="5746" con="VInt" args="13"/>
<term id="5747" con="Returns" args="5746"/>
<step id="3550" rule="A_Primitive" conclusion="4951 4611 5744 5747 4951"/>
<step id="3551" rule="V_App" premises="3547 3549 3550" conclusion="5740 4951 3090 5747 4951"/>
<step id="3552" rule="Select_This" premises="3546 3551" conclusion="5623 4951 4230 5732 4606 5747 4951"/>
<step id="3553" rule="A_Closure" premises="3552" conclusion="4951 5654 5732 5747 4951"/>
<step id="3554" rule="V_App" premises="3545 3539 3553" conclusion="5735 4951 980 5747 4951"/>
<step id="3555" rule="V_Id" conclusion="5735 4951 495 5681 4951"/>
<step id="3556" rule="V_Id" conclusion="5735 4951 982 5697 4951"/>
<step id="3557" rule="V_Const" conclusion="5735 4951 984 5699 4951"/>
<term id="5748" con="FieldValue" args="8 5732 5700"/>
<term id="5749" con="VRecord" args="5748"/>
<term id="5750" con="Returns" args="5749"/>
<step id="3558" rule="V_Pair" premises="3539 3557" conclusion="5735 4951 987 5750 4951"/>
<step id="3559" rule="A_Primitive" conclusion="4951 4699 5749 5653 4951"/>
<step id="3560" rule="V_App" premises="3556 3558 3559" conclusion="5735 4951 988 5653 4951"/>
<term id="5751" con="Local" args="1035 5662 5672"/>
<term id="5752" con="Matches" args="5751"/>
<step id="3561" rule="M_Var" conclusion="5672 4951 971 5652 5672 5752"/>
<step id="3562" rule="V_Id" conclusion="5751 4951 973 5673 4951"/>
<step id="3563" rule="V_Id" conclusion="5751 4951 974 5653 4951"/>
<step id="3564" rule="V_Id" conclusion="5751 4951 975 5653 4951"/>
<term id="5753" con="FieldValue" args="8 5652 5685"/>
<term id="5754" con="VRecord" args="5753"/>
<term id="5755" con="Returns" args="5754"/>
<step id="3565" rule="V_Pair" premises="3563 3564" conclusion="5751 4951 978 5755 4951"/>
<step id="3566" rule="A_Primitive" conclusion="4951 4575 5754 5680 4951"/>
<step id="3567" rule="V_App" premises="3562 3565 3566" conclusion="5751 4951 979 5680 4951"/>
<term id="5756" con="Returns" args="4548"/>
<step id="3568" rule="V_Id" conclusion="5751 4951 505 5756 4951"/>
<step id="3569" rule="V_If" premises="3567 3568" conclusion="5751 4951 994 5756 4951"/>
<step id="3570" rule="Select_This" premises="3561 3569" conclusion="5672 4951 995 5652 4606 5756 4951"/>
<step id="3571" rule="A_Recursive" premises="3570" conclusion="4951 5668 5652 5756 4951"/>
<step id="3572" rule="V_App" premises="3555 3560 3571" conclusion="5735 4951 989 5756 4951"/>
<term id="5757" con="FieldValue" args="12 4548 5656"/>
<term id="5758" con="FieldValue" args="8 5746 5757"/>
<term id="5759" con="VRecord" args="5758"/>
<term id="5760" con="Returns" args="5759"/>
<step id="3573" rule="V_Pair" premises="3554 3572" conclusion="5735 4951 992 5760 4951"/>
<term id="5761" con="VTagged" args="4535 5759"/>
<term id="5762" con="Returns" args="5761"/>
<step id="3574" rule="A_Tag" conclusion="4951 4536 5759 5762 4951"/>
<step id="3575" rule="V_App" premises="3544 3573 3574" conclusion="5735 4951 993 5762 4951"/>
<step id="3576" rule="V_If" premises="3543 3575" conclusion="5735 4951 994 5762 4951"/>
<step id="3577" rule="Select_This" premises="3537 3576" conclusion="5672 4951 995 5732 4606 5762 4951"/>
<step id="3578" rule="A_Recursive" premises="3577" conclusion="4951 5668 5732 5762 4951"/>
<step id="3579" rule="V_App" premises="3531 3536 3578" conclusion="5718 4951 989 5762 4951"/>
<term id="5763" con="FieldValue" args="12 5761 5656"/>
<term id="5764" con="FieldValue" args="8 5652 5763"/>
<term id="5765" con="VRecord" args="5764"/>
<term id="5766" con="Returns" args="5765"/>
<step id="3580" rule="V_Pair" premises="3530 3579" conclusion="5718 4951 992 5766 4951"/>
<term id="5767" con="VTagged" args="4535 5765"/>
<term id="5768" con="Returns" args="5767"/>
<step id="3581" rule="A_Tag" conclusion="4951 4536 5765 5768 4951"/>
<step id="3582" rule="V_App" premises="3520 3580 3581" conclusion="5718 4951 993 5768 4951"/>
<step id="3583" rule="V_If" premises="3519 3582" conclusion="5718 4951 994 5768 4951"/>
<step id="3584" rule="Select_This" premises="3513 3583" conclusion="5672 4951 995 5715 4606 5768 4951"/>
<step id="3585" rule="A_Recursive" premises="3584" conclusion="4951 5668 5715 5768 4951"/>
<step id="3586" rule="V_App" premises="3507 3512 3585" conclusion="5705 4951 989 5768 4951"/>
<term id="5769" con="FieldValue" args="12 5767 5656"/>
<term id="5770" con="FieldValue" args="8 5698 5769"/>
<term id="5771" con="VRecord" args="5770"/>
<term id="5772" con="Returns" args="5771"/>
<step id="3587" rule="V_Pair" premises="3506 3586" conclusion="5705 4951 992 5772 4951"/>
<term id="5773" con="VTagged" args="4535 5771"/>
<term id="5774" con="Returns" args="5773"/>
<step id="3588" rule="A_Tag" conclusion="4951 4536 5771 5774 4951"/>
<step id="3589" rule="V_App" premises="3496 3587 3588" conclusion="5705 4951 993 5774 4951"/>
<step id="3590" rule="V_If" premises="3495 3589" conclusion="5705 4951 994 5774 4951"/>
<step id="3591" rule="Select_This" premises="3489 3590" conclusion="5672 4951 995 5698 4606 5774 4951"/>
<step id="3592" rule="A_Recursive" premises="3591" conclusion="4951 5668 5698 5774 4951"/>
<step id="3593" rule="V_App" premises="3483 3488 3592" conclusion="5683 4951 989 5774 4951"/>
<term id="5775" con="FieldValue" args="12 5773 5656"/>
<term id="5776" con="FieldValue" args="8 5674 5775"/>
<term id="5777" con="VRecord" args="5776"/>
<term id="5778" con="Returns" args="5777"/>
<step id="3594" rule="V_Pair" premises="3482 3593" conclusion="5683 4951 992 5778 4951"/>
<term id="5779" con="VTagged" args="4535 5777"/>
<term id="5780" con="Returns" args="5779"/>
<step id="3595" rule="A_Tag" conclusion="4951 4536 5777 5780 4951"/>
<step id="3596" rule="V_App" premises="3472 3594 3595" conclusion="5683 4951 993 5780 4951"/>
<step id="3597" rule="V_If" premises="3471 3596" conclusion="5683 4951 994 5780 4951"/>
<step id="3598" rule="Select_This" premises="3465 3597" conclusion="5672 4951 995 5674 4606 5780 4951"/>
<step id="3599" rule="A_Recursive" premises="3598" conclusion="4951 5668 5674 5780 4951"/>
<step id="3600" rule="V_App" premises="3464 3460 3599" conclusion="5672 4951 1009 5780 4951"/>
<step id="3601" rule="V_If" premises="3463 3600" conclusion="5672 4951 1010 5780 4951"/>
<step id="3602" rule="V_Let" premises="3457 3601" conclusion="5666 4951 1011 5780 4951"/>
<step id="3603" rule="Select_This" premises="3453 3602" conclusion="5661 4951 1012 5659 4606 5780 4951"/>
<step id="3604" rule="A_Recursive" premises="3603" conclusion="4951 4919 5659 5780 4951"/>
<step id="3605" rule="V_App" premises="3444 3447 3604" conclusion="5623 4951 4236 5780 4951"/>
<term id="5781" con="Value" args="52 5779"/>
<term id="5782" con="Local" args="4240 5781 4538"/>
<term id="5783" con="Matches" args="5782"/>
<step id="3606" rule="M_Var" conclusion="5623 4951 4239 5779 4538 5783"/>
<term id="5784" con="Declares" args="5782"/>
<step id="3607" rule="V_ValbindNone" conclusion="5623 4951 455 5782 5784 4951"/>
<step id="3608" rule="V_ValbindMore" premises="3605 3606 3607" conclusion="5623 4951 4243 4538 5784 4951"/>
<step id="3609" rule="V_Val" premises="3608" conclusion="5623 4951 4244 5784 4951"/>
<step id="3610" rule="V_Core" premises="3609" conclusion="5623 4951 4245 5784 4951"/>
<step id="3611" rule="V_Strdec" premises="3610" conclusion="5623 4951 4246 5784 4951"/>
<term id="5785" con="Branch" args="4533 4240 5781 4533"/>
<term id="5786" con="Branch" args="4533 319 4539 5785"/>
<term id="5787" con="Branch" args="5786 326 4714 5481"/>
<term id="5788" con="Branch" args="4875 312 4710 5787"/>
<term id="5789" con="Branch" args="5384 279 4693 5788"/>
<term id="5790" con="Branch" args="5621 217 4654 5789"/>
<term id="5791" con="Global" args="5790"/>
<term id="5792" con="Returns" args="5459"/>
<step id="3612" rule="V_Id" conclusion="5791 4951 4255 5792 4951"/>
<term id="5793" con="VString" args="4256"/>
<term id="5794" con="Returns" args="5793"/>
<step id="3613" rule="V_Const" conclusion="5791 4951 4258 5794 4951"/>
<term id="5795" con="Local" args="3531 5460 5454"/>
<term id="5796" con="Value" args="52 5793"/>
<term id="5797" con="Local" args="3571 5796 5795"/>
<term id="5798" con="Matches" args="5797"/>
<step id="3614" rule="M_Var" conclusion="5795 4951 3537 5793 5795 5798"/>
<term id="5799" con="VClosure" args="3564 5797"/>
<term id="5800" con="Returns" args="5799"/>
<step id="3615" rule="V_Fn" conclusion="5797 4951 3564 5800 4951"/>
<step id="3616" rule="Select_This" premises="3614 3615" conclusion="5795 4951 3565 5793 4606 5800 4951"/>
<step id="3617" rule="A_Recursive" premises="3616" conclusion="4951 5459 5793 5800 4951"/>
<step id="3618" rule="V_App" premises="3612 3613 3617" conclusion="5791 4951 4259 5800 4951"/>
<term id="5801" con="Returns" args="4799"/>
<step id="3619" rule="V_Id" conclusion="5791 4951 3547 5801 4951"/>
<term id="5802" con="Returns" args="5277"/>
<step id="3620" rule="V_Id" conclusion="5791 4951 4264 5802 4951"/>
<term id="5803" con="Local" args="468 4800 4797"/>
<term id="5804" con="Local" args="521 5278 5803"/>
<term id="5805" con="Matches" args="5804"/>
<step id="3621" rule="M_Var" conclusion="5803 4951 473 5277 5803 5805"/>
<step id="3622" rule="V_ValbindNone" conclusion="5804 4951 455 4538 4798 4951"/>
<term id="5806" con="VRecursive" args="474 510 5804"/>
<term id="5807" con="Value" args="52 5806"/>
<term id="5808" con="Local" args="527 5807 4538"/>
<term id="5809" con="Declares" args="5808"/>
<step id="3623" rule="V_Val" premises="3622" conclusion="5804 4951 511 5809 4951"/>
<term id="5810" con="Local" args="527 5807 5804"/>
<step id="3624" rule="V_DecsNone" conclusion="5810 4951 512 5808 5809 4951"/>
<step id="3625" rule="V_DecsMore" premises="3623 3624" conclusion="5804 4951 513 4538 5809 4951"/>
<term id="5811" con="Returns" args="5806"/>
<step id="3626" rule="V_Id" conclusion="5810 4951 495 5811 4951"/>
<step id="3627" rule="V_Let" premises="3625 3626" conclusion="5804 4951 514 5811 4951"/>
<step id="3628" rule="Select_This" premises="3621 3627" conclusion="5803 4951 515 5277 4606 5811 4951"/>
<step id="3629" rule="A_Recursive" premises="3628" conclusion="4951 4799 5277 5811 4951"/>
<step id="3630" rule="V_App" premises="3619 3620 3629" conclusion="5791 4951 4265 5811 4951"/>
<step id="3631" rule="V_Id" conclusion="5791 4951 4266 5780 4951"/>
<term id="5812" con="Local" args="535 5682 5810"/>
<term id="5813" con="Matches" args="5812"/>
<step id="3632" rule="M_Var" conclusion="5810 4951 480 5674 5810 5813"/>
<term id="5814" con="Value" args="52 5773"/>
<term id="5815" con="Local" args="538 5814 5812"/>
<term id="5816" con="Matches" args="5815"/>
<step id="3633" rule="M_Var" conclusion="5810 4951 484 5773 5812 5816"/>
<step id="3634" rule="M_RowNone" conclusion="5810 4951 486 5776 5815 5816"/>
<step id="3635" rule="M_RowMore" premises="3633 3634" conclusion="5810 4951 487 5776 5812 5816"/>
<step id="3636" rule="M_RowMore" premises="3632 3635" conclusion="5810 4951 488 5776 5810 5816"/>
<step id="3637" rule="M_Record" premises="3636" conclusion="5810 4951 489 5777 5810 5816"/>
<step id="3638" rule="M_Con" premises="3637" conclusion="5810 4951 490 5779 5810 5816"/>
<step id="3639" rule="V_Id" conclusion="5815 4951 491 5690 4951"/>
<step id="3640" rule="V_Id" conclusion="5815 4951 492 5802 4951"/>
<step id="3641" rule="V_Id" conclusion="5815 4951 493 5675 4951"/>
<term id="5817" con="Local" args="2922 5278 5276"/>
<term id="5818" con="Local" args="1018 5682 5817"/>
<term id="5819" con="Matches" args="5818"/>
<step id="3642" rule="M_Var" conclusion="5817 4951 963 5674 5817 5819"/>
<term id="5820" con="Returns" args="5265"/>
<step id="3643" rule="V_Id" conclusion="5818 4951 2879 5820 4951"/>
<step id="3644" rule="V_Id" conclusion="5818 4951 975 5675 4951"/>
<term id="5821" con="VInt" args="136"/>
<term id="5822" con="Returns" args="5821"/>
<step id="3645" rule="V_Const" conclusion="5818 4951 2332 5822 4951"/>
<term id="5823" con="FieldValue" args="12 5821 5656"/>
<term id="5824" con="FieldValue" args="8 5674 5823"/>
<term id="5825" con="VRecord" args="5824"/>
<term id="5826" con="Returns" args="5825"/>
<step id="3646" rule="V_Pair" premises="3644 3645" conclusion="5818 4951 2927 5826 4951"/>
<term id="5827" con="Local" args="2857 5266 5264"/>
<term id="5828" con="Local" args="1018 5682 5827"/>
<term id="5829" con="Matches" args="5828"/>
<step id="3647" rule="M_Var" conclusion="5827 4951 963 5674 5827 5829"/>
<term id="5830" con="Value" args="52 5821"/>
<term id="5831" con="Local" args="1840 5830 5828"/>
<term id="5832" con="Matches" args="5831"/>
<step id="3648" rule="M_Var" conclusion="5827 4951 1810 5821 5828 5832"/>
<step id="3649" rule="M_RowNone" conclusion="5827 4951 486 5824 5831 5832"/>
<step id="3650" rule="M_RowMore" premises="3648 3649" conclusion="5827 4951 2807 5824 5828 5832"/>
<step id="3651" rule="M_RowMore" premises="3647 3650" conclusion="5827 4951 2808 5824 5827 5832"/>
<step id="3652" rule="M_Record" premises="3651" conclusion="5827 4951 2809 5825 5827 5832"/>
<term id="5833" con="Returns" args="4713"/>
<step id="3653" rule="V_Id" conclusion="5831 4951 1314 5833 4951"/>
<step id="3654" rule="V_Id" conclusion="5831 4951 975 5675 4951"/>
<step id="3655" rule="V_Const" conclusion="5831 4951 1001 5675 4951"/>
<step id="3656" rule="V_Pair" premises="3654 3655" conclusion="5831 4951 1004 5696 4951"/>
<step id="3657" rule="A_Primitive" conclusion="4951 4713 5695 5689 4951"/>
<step id="3658" rule="V_App" premises="3653 3656 3657" conclusion="5831 4951 2860 5689 4951"/>
<term id="5834" con="Returns" args="5253"/>
<step id="3659" rule="V_Id" conclusion="5831 4951 2818 5834 4951"/>
<step id="3660" rule="V_Id" conclusion="5831 4951 1818 5822 4951"/>
<step id="3661" rule="V_Pair" premises="3654 3660" conclusion="5831 4951 2811 5826 4951"/>
<term id="5835" con="Local" args="2802 5254 5252"/>
<term id="5836" con="Local" args="1018 5682 5835"/>
<term id="5837" con="Matches" args="5836"/>
<step id="3662" rule="M_Var" conclusion="5835 4951 963 5674 5835 5837"/>
<term id="5838" con="Local" args="1840 5830 5836"/>
<term id="5839" con="Matches" args="5838"/>
<step id="3663" rule="M_Var" conclusion="5835 4951 1810 5821 5836 5839"/>
<step id="3664" rule="M_RowNone" conclusion="5835 4951 486 5824 5838 5839"/>
<step id="3665" rule="M_RowMore" premises="3663 3664" conclusion="5835 4951 2807 5824 5836 5839"/>
<step id="3666" rule="M_RowMore" premises="3662 3665" conclusion="5835 4951 2808 5824 5835 5839"/>
<step id="3667" rule="M_Record" premises="3666" conclusion="5835 4951 2809 5825 5835 5839"/>
<step id="3668" rule="V_Id" conclusion="5838 4951 973 5673 4951"/>
<step id="3669" rule="V_Id" conclusion="5838 4951 975 5675 4951"/>
<step id="3670" rule="V_Id" conclusion="5838 4951 1818 5822 4951"/>
<step id="3671" rule="V_Pair" premises="3669 3670" conclusion="5838 4951 2811 5826 4951"/>
<step id="3672" rule="A_Primitive" conclusion="4951 4575 5825 5689 4951"/>
<step id="3673" rule="V_App" premises="3668 3671 3672" conclusion="5838 4951 2812 5689 4951"/>
<term id="5840" con="Returns" args="4627"/>
<step id="3674" rule="V_Id" conclusion="5838 4951 1665 5840 4951"/>
<term id="5841" con="VString" args="1666"/>
<term id="5842" con="Returns" args="5841"/>
<step id="3675" rule="V_Const" conclusion="5838 4951 1668 5842 4951"/>
<step id="3676" rule="V_Const" conclusion="5838 4951 984 5699 4951"/>
<term id="5843" con="VRecord" args="5656"/>
<term id="5844" con="Returns" args="5843"/>
<step id="3677" rule="V_Unit" conclusion="5838 4951 3835 5844 4951"/>
<term id="5845" con="ERecord" args="1670"/>
<term id="5846" con="FieldValue" args="181 5698 5656"/>
<term id="5847" con="VRecord" args="5846"/>
<term id="5848" con="Returns" args="5847"/>
<step id="3678" rule="V_Field" premises="3676 3677" conclusion="5838 4951 5845 5848 4951"/>
<term id="5849" con="ERecord" args="2813"/>
<term id="5850" con="FieldValue" args="12 5674 5846"/>
<term id="5851" con="VRecord" args="5850"/>
<term id="5852" con="Returns" args="5851"/>
<step id="3679" rule="V_Field" premises="3669 3678" conclusion="5838 4951 5849 5852 4951"/>
<term id="5853" con="FieldValue" args="8 5841 5850"/>
<term id="5854" con="VRecord" args="5853"/>
<term id="5855" con="Returns" args="5854"/>
<step id="3680" rule="V_Field" premises="3675 3679" conclusion="5838 4951 2815 5855 4951"/>
<string id="5856" value="0"/>
<term id="5857" con="VString" args="5856"/>
<term id="5858" con="Returns" args="5857"/>
<step id="3681" rule="A_Primitive" conclusion="4951 4627 5854 5858 4951"/>
<step id="3682" rule="V_App" premises="3674 3680 3681" conclusion="5838 4951 2816 5858 4951"/>
<step id="3683" rule="V_If" premises="3673 3682" conclusion="5838 4951 2832 5858 4951"/>
<step id="3684" rule="Select_This" premises="3667 3683" conclusion="5835 4951 2833 5825 4606 5858 4951"/>
<step id="3685" rule="A_Recursive" premises="3684" conclusion="4951 5253 5825 5858 4951"/>
<step id="3686" rule="V_App" premises="3659 3661 3685" conclusion="5831 4951 2861 5858 4951"/>
<step id="3687" rule="V_If" premises="3658 3686" conclusion="5831 4951 2900 5858 4951"/>
<step id="3688" rule="Select_This" premises="3652 3687" conclusion="5827 4951 2901 5825 4606 5858 4951"/>
<step id="3689" rule="A_Recursive" premises="3688" conclusion="4951 5265 5825 5858 4951"/>
<step id="3690" rule="V_App" premises="3643 3646 3689" conclusion="5818 4951 2928 5858 4951"/>
<step id="3691" rule="Select_This" premises="3642 3690" conclusion="5817 4951 2929 5674 4606 5858 4951"/>
<step id="3692" rule="A_Recursive" premises="3691" conclusion="4951 5277 5674 5858 4951"/>
<step id="3693" rule="V_App" premises="3640 3641 3692" conclusion="5815 4951 494 5858 4951"/>
<step id="3694" rule="V_Id" conclusion="5815 4951 495 5811 4951"/>
<step id="3695" rule="V_Id" conclusion="5815 4951 496 5774 4951"/>
<term id="5859" con="Local" args="535 5704 5810"/>
<term id="5860" con="Matches" args="5859"/>
<step id="3696" rule="M_Var" conclusion="5810 4951 480 5698 5810 5860"/>
<term id="5861" con="Value" args="52 5767"/>
<term id="5862" con="Local" args="538 5861 5859"/>
<term id="5863" con="Matches" args="5862"/>
<step id="3697" rule="M_Var" conclusion="5810 4951 484 5767 5859 5863"/>
<step id="3698" rule="M_RowNone" conclusion="5810 4951 486 5770 5862 5863"/>
<step id="3699" rule="M_RowMore" premises="3697 3698" conclusion="5810 4951 487 5770 5859 5863"/>
<step id="3700" rule="M_RowMore" premises="3696 3699" conclusion="5810 4951 488 5770 5810 5863"/>
<step id="3701" rule="M_Record" premises="3700" conclusion="5810 4951 489 5771 5810 5863"/>
<step id="3702" rule="M_Con" premises="3701" conclusion="5810 4951 490 5773 5810 5863"/>
<step id="3703" rule="V_Id" conclusion="5862 4951 491 5690 4951"/>
<step id="3704" rule="V_Id" conclusion="5862 4951 492 5802 4951"/>
<step id="3705" rule="V_Id" conclusion="5862 4951 493 5699 4951"/>
<term id="5864" con="Local" args="1018 5704 5817"/>
<term id="5865" con="Matches" args="5864"/>
<step id="3706" rule="M_Var" conclusion="5817 4951 963 5698 5817 5865"/>
<step id="3707" rule="V_Id" conclusion="5864 4951 2879 5820 4951"/>
<step id="3708" rule="V_Id" conclusion="5864 4951 975 5699 4951"/>
<step id="3709" rule="V_Const" conclusion="5864 4951 2332 5822 4951"/>
<term id="5866" con="FieldValue" args="8 5698 5823"/>
<term id="5867" con="VRecord" args="5866"/>
<term id="5868" con="Returns" args="5867"/>
<step id="3710" rule="V_Pair" premises="3708 3709" conclusion="5864 4951 2927 5868 4951"/>
<term id="5869" con="Local" args="1018 5704 5827"/>
<term id="5870" con="Matches" args="5869"/>
<step id="3711" rule="M_Var" conclusion="5827 4951 963 5698 5827 5870"/>
<term id="5871" con="Local" args="1840 5830 5869"/>
<term id="5872" con="Matches" args="5871"/>
<step id="3712" rule="M_Var" conclusion="5827 4951 1810 5821 5869 5872"/>
<step id="3713" rule="M_RowNone" conclusion="5827 4951 486 5866 5871 5872"/>
<step id="3714" rule="M_RowMore" premises="3712 3713" conclusion="5827 4951 2807 5866 5869 5872"/>
<step id="3715" rule="M_RowMore" premises="3711 3714" conclusion="5827 4951 2808 5866 5827 5872"/>
<step id="3716" rule="M_Record" premises="3715" conclusion="5827 4951 2809 5867 5827 5872"/>
<step id="3717" rule="V_Id" conclusion="5871 4951 1314 5833 4951"/>
<step id="3718" rule="V_Id" conclusion="5871 4951 975 5699 4951"/>
<step id="3719" rule="V_Const" conclusion="5871 4951 1001 5675 4951"/>
<term id="5873" con="FieldValue" args="8 5698 5676"/>
<term id="5874" con="VRecord" args="5873"/>
<term id="5875" con="Returns" args="5874"/>
<step id="3720" rule="V_Pair" premises="3718 3719" conclusion="5871 4951 1004 5875 4951"/>
<step id="3721" rule="A_Primitive" conclusion="4951 4713 5874 5689 4951"/>
<step id="3722" rule="V_App" premises="3717 3720 3721" conclusion="5871 4951 2860 5689 4951"/>
<step id="3723" rule="V_Id" conclusion="5871 4951 2818 5834 4951"/>
<step id="3724" rule="V_Id" conclusion="5871 4951 1818 5822 4951"/>
<step id="3725" rule="V_Pair" premises="3718 3724" conclusion="5871 4951 2811 5868 4951"/>
<term id="5876" con="Local" args="1018 5704 5835"/>
<term id="5877" con="Matches" args="5876"/>
<step id="3726" rule="M_Var" conclusion="5835 4951 963 5698 5835 5877"/>
<term id="5878" con="Local" args="1840 5830 5876"/>
<term id="5879" con="Matches" args="5878"/>
<step id="3727" rule="M_Var" conclusion="5835 4951 1810 5821 5876 5879"/>
<step id="3728" rule="M_RowNone" conclusion="5835 4951 486 5866 5878 5879"/>
<step id="3729" rule="M_RowMore" premises="3727 3728" conclusion="5835 4951 2807 5866 5876 5879"/>
<step id="3730" rule="M_RowMore" premises="3726 3729" conclusion="5835 4951 2808 5866 5835 5879"/>
<step id="3731" rule="M_Record" premises="3730" conclusion="5835 4951 2809 5867 5835 5879"/>
<step id="3732" rule="V_Id" conclusion="5878 4951 973 5673 4951"/>
<step id="3733" rule="V_Id" conclusion="5878 4951 975 5699 4951"/>
<step id="3734" rule="V_Id" conclusion="5878 4951 1818 5822 4951"/>
<step id="3735" rule="V_Pair" premises="3733 3734" conclusion="5878 4951 2811 5868 4951"/>
<step id="3736" rule="A_Primitive" conclusion="4951 4575 5867 5689 4951"/>
<step id="3737" rule="V_App" premises="3732 3735 3736" conclusion="5878 4951 2812 5689 4951"/>
<step id="3738" rule="V_Id" conclusion="5878 4951 1665 5840 4951"/>
<step id="3739" rule="V_Const" conclusion="5878 4951 1668 5842 4951"/>
<step id="3740" rule="V_Const" conclusion="5878 4951 984 5699 4951"/>
<step id="3741" rule="V_Unit" conclusion="5878 4951 3835 5844 4951"/>
<step id="3742" rule="V_Field" premises="3740 3741" conclusion="5878 4951 5845 5848 4951"/>
<term id="5880" con="FieldValue" args="12 5698 5846"/>
<term id="5881" con="VRecord" args="5880"/>
<term id="5882" con="Returns" args="5881"/>
<step id="3743" rule="V_Field" premises="3733 3742" conclusion="5878 4951 5849 5882 4951"/>
<term id="5883" con="FieldValue" args="8 5841 5880"/>
<term id="5884" con="VRecord" args="5883"/>
<term id="5885" con="Returns" args="5884"/>
<step id="3744" rule="V_Field" premises="3739 3743" conclusion="5878 4951 2815 5885 4951"/>
<string id="5886" value="1"/>
<term id="5887" con="VString" args="5886"/>
<term id="5888" con="Returns" args="5887"/>
<step id="3745" rule="A_Primitive" conclusion="4951 4627 5884 5888 4951"/>
<step id="3746" rule="V_App" premises="3738 3744 3745" conclusion="5878 4951 2816 5888 4951"/>
<step id="3747" rule="V_If" premises="3737 3746" conclusion="5878 4951 2832 5888 4951"/>
<step id="3748" rule="Select_This" premises="3731 3747" conclusion="5835 4951 2833 5867 4606 5888 4951"/>
<step id="3749" rule="A_Recursive" premises="3748" conclusion="4951 5253 5867 5888 4951"/>
<step id="3750" rule="V_App" premises="3723 3725 3749" conclusion="5871 4951 2861 5888 4951"/>
<step id="3751" rule="V_If" premises="3722 3750" conclusion="5871 4951 2900 5888 4951"/>
<step id="3752" rule="Select_This" premises="3716 3751" conclusion="5827 4951 2901 5867 4606 5888 4951"/>
<step id="3753" rule="A_Recursive" premises="3752" conclusion="4951 5265 5867 5888 4951"/>
<step id="3754" rule="V_App" premises="3707 3710 3753" conclusion="5864 4951 2928 5888 4951"/>
<step id="3755" rule="Select_This" premises="3706 3754" conclusion="5817 4951 2929 5698 4606 5888 4951"/>
<step id="3756" rule="A_Recursive" premises="3755" conclusion="4951 5277 5698 5888 4951"/>
<step id="3757" rule="V_App" premises="3704 3705 3756" conclusion="5862 4951 494 5888 4951"/>
<step id="3758" rule="V_Id" conclusion="5862 4951 495 5811 4951"/>
<step id="3759" rule="V_Id" conclusion="5862 4951 496 5768 4951"/>
<term id="5889" con="Local" args="535 5662 5810"/>
<term id="5890" con="Matches" args="5889"/>
<step id="3760" rule="M_Var" conclusion="5810 4951 480 5652 5810 5890"/>
<term id="5891" con="Value" args="52 5761"/>
<term id="5892" con="Local" args="538 5891 5889"/>
<term id="5893" con="Matches" args="5892"/>
<step id="3761" rule="M_Var" conclusion="5810 4951 484 5761 5889 5893"/>
<step id="3762" rule="M_RowNone" conclusion="5810 4951 486 5764 5892 5893"/>
<step id="3763" rule="M_RowMore" premises="3761 3762" conclusion="5810 4951 487 5764 5889 5893"/>
<step id="3764" rule="M_RowMore" premises="3760 3763" conclusion="5810 4951 488 5764 5810 5893"/>
<step id="3765" rule="M_Record" premises="3764" conclusion="5810 4951 489 5765 5810 5893"/>
<step id="3766" rule="M_Con" premises="3765" conclusion="5810 4951 490 5767 5810 5893"/>
<step id="3767" rule="V_Id" conclusion="5892 4951 491 5690 4951"/>
<step id="3768" rule="V_Id" conclusion="5892 4951 492 5802 4951"/>
<step id="3769" rule="V_Id" conclusion="5892 4951 493 5653 4951"/>
<term id="5894" con="Local" args="1018 5662 5817"/>
<term id="5895" con="Matches" args="5894"/>
<step id="3770" rule="M_Var" conclusion="5817 4951 963 5652 5817 5895"/>
<step id="3771" rule="V_Id" conclusion="5894 4951 2879 5820 4951"/>
<step id="3772" rule="V_Id" conclusion="5894 4951 975 5653 4951"/>
<step id="3773" rule="V_Const" conclusion="5894 4951 2332 5822 4951"/>
<term id="5896" con="FieldValue" args="8 5652 5823"/>
<term id="5897" con="VRecord" args="5896"/>
<term id="5898" con="Returns" args="5897"/>
<step id="3774" rule="V_Pair" premises="3772 3773" conclusion="5894 4951 2927 5898 4951"/>
<term id="5899" con="Local" args="1018 5662 5827"/>
<term id="5900" con="Matches" args="5899"/>
<step id="3775" rule="M_Var" conclusion="5827 4951 963 5652 5827 5900"/>
<term id="5901" con="Local" args="1840 5830 5899"/>
<term id="5902" con="Matches" args="5901"/>
<step id="3776" rule="M_Var" conclusion="5827 4951 1810 5821 5899 5902"/>
<step id="3777" rule="M_RowNone" conclusion="5827 4951 486 5896 5901 5902"/>
<step id="3778" rule="M_RowMore" premises="3776 3777" conclusion="5827 4951 2807 5896 5899 5902"/>
<step id="3779" rule="M_RowMore" premises="3775 3778" conclusion="5827 4951 2808 5896 5827 5902"/>
<step id="3780" rule="M_Record" premises="3779" conclusion="5827 4951 2809 5897 5827 5902"/>
<step id="3781" rule="V_Id" conclusion="5901 4951 1314 5833 4951"/>
<step id="3782" rule="V_Id" conclusion="5901 4951 975 5653 4951"/>
<step id="3783" rule="V_Const" conclusion="5901 4951 1001 5675 4951"/>
<step id="3784" rule="V_Pair" premises="3782 3783" conclusion="5901 4951 1004 5679 4951"/>
<step id="3785" rule="A_Primitive" conclusion="4951 4713 5678 5689 4951"/>
<step id="3786" rule="V_App" premises="3781 3784 3785" conclusion="5901 4951 2860 5689 4951"/>
<step id="3787" rule="V_Id" conclusion="5901 4951 2818 5834 4951"/>
<step id="3788" rule="V_Id" conclusion="5901 4951 1818 5822 4951"/>
<step id="3789" rule="V_Pair" premises="3782 3788" conclusion="5901 4951 2811 5898 4951"/>
<term id="5903" con="Local" args="1018 5662 5835"/>
<term id="5904" con="Matches" args="5903"/>
<step id="3790" rule="M_Var" conclusion="5835 4951 963 5652 5835 5904"/>
<term id="5905" con="Local" args="1840 5830 5903"/>
<term id="5906" con="Matches" args="5905"/>
<step id="3791" rule="M_Var" conclusion="5835 4951 1810 5821 5903 5906"/>
<step id="3792" rule="M_RowNone" conclusion="5835 4951 486 5896 5905 5906"/>
<step id="3793" rule="M_RowMore" premises="3791 3792" conclusion="5835 4951 2807 5896 5903 5906"/>
<step id="3794" rule="M_RowMore" premises="3790 3793" conclusion="5835 4951 2808 5896 5835 5906"/>
<step id="3795" rule="M_Record" premises="3794" conclusion="5835 4951 2809 5897 5835 5906"/>
<step id="3796" rule="V_Id" conclusion="5905 4951 973 5673 4951"/>
<step id="3797" rule="V_Id" conclusion="5905 4951 975 5653 4951"/>
<step id="3798" rule="V_Id" conclusion="5905 4951 1818 5822 4951"/>
<step id="3799" rule="V_Pair" premises="3797 3798" conclusion="5905 4951 2811 5898 4951"/>
<step id="3800" rule="A_Primitive" conclusion="4951 4575 5897 5689 4951"/>
<step id="3801" rule="V_App" premises="3796 3799 3800" conclusion="5905 4951 2812 5689 4951"/>
<step id="3802" rule="V_Id" conclusion="5905 4951 1665 5840 4951"/>
<step id="3803" rule="V_Const" conclusion="5905 4951 1668 5842 4951"/>
<step id="3804" rule="V_Const" conclusion="5905 4951 984 5699 4951"/>
<step id="3805" rule="V_Unit" conclusion="5905 4951 3835 5844 4951"/>
<step id="3806" rule="V_Field" premises="3804 3805" conclusion="5905 4951 5845 5848 4951"/>
<term id="5907" con="FieldValue" args="12 5652 5846"/>
<term id="5908" con="VRecord" args="5907"/>
<term id="5909" con="Returns" args="5908"/>
<step id="3807" rule="V_Field" premises="3797 3806" conclusion="5905 4951 5849 5909 4951"/>
<term id="5910" con="FieldValue" args="8 5841 5907"/>
<term id="5911" con="VRecord" args="5910"/>
<term id="5912" con="Returns" args="5911"/>
<step id="3808" rule="V_Field" premises="3803 3807" conclusion="5905 4951 2815 5912 4951"/>
<string id="5913" value="4"/>
<term id="5914" con="VString" args="5913"/>
<term id="5915" con="Returns" args="5914"/>
<step id="3809" rule="A_Primitive" conclusion="4951 4627 5911 5915 4951"/>
<step id="3810" rule="V_App" premises="3802 3808 3809" conclusion="5905 4951 2816 5915 4951"/>
<step id="3811" rule="V_If" premises="3801 3810" conclusion="5905 4951 2832 5915 4951"/>
<step id="3812" rule="Select_This" premises="3795 3811" conclusion="5835 4951 2833 5897 4606 5915 4951"/>
<step id="3813" rule="A_Recursive" premises="3812" conclusion="4951 5253 5897 5915 4951"/>
<step id="3814" rule="V_App" premises="3787 3789 3813" conclusion="5901 4951 2861 5915 4951"/>
<step id="3815" rule="V_If" premises="3786 3814" conclusion="5901 4951 2900 5915 4951"/>
<step id="3816" rule="Select_This" premises="3780 3815" conclusion="5827 4951 2901 5897 4606 5915 4951"/>
<step id="3817" rule="A_Recursive" premises="3816" conclusion="4951 5265 5897 5915 4951"/>
<step id="3818" rule="V_App" premises="3771 3774 3817" conclusion="5894 4951 2928 5915 4951"/>
<step id="3819" rule="Select_This" premises="3770 3818" conclusion="5817 4951 2929 5652 4606 5915 4951"/>
<step id="3820" rule="A_Recursive" premises="3819" conclusion="4951 5277 5652 5915 4951"/>
<step id="3821" rule="V_App" premises="3768 3769 3820" conclusion="5892 4951 494 5915 4951"/>
<step id="3822" rule="V_Id" conclusion="5892 4951 495 5811 4951"/>
<step id="3823" rule="V_Id" conclusion="5892 4951 496 5762 4951"/>
<term id="5916" con="Value" args="52 5746"/>
<term id="5917" con="Local" args="535 5916 5810"/>
<term id="5918" con="Matches" args="5917"/>
<step id="3824" rule="M_Var" conclusion="5810 4951 480 5746 5810 5918"/>
<term id="5919" con="Value" args="52 4548"/>
<term id="5920" con="Local" args="538 5919 5917"/>
<term id="5921" con="Matches" args="5920"/>
<step id="3825" rule="M_Var" conclusion="5810 4951 484 4548 5917 5921"/>
<step id="3826" rule="M_RowNone" conclusion="5810 4951 486 5758 5920 5921"/>
<step id="3827" rule="M_RowMore" premises="3825 3826" conclusion="5810 4951 487 5758 5917 5921"/>
<step id="3828" rule="M_RowMore" premises="3824 3827" conclusion="5810 4951 488 5758 5810 5921"/>
<step id="3829" rule="M_Record" premises="3828" conclusion="5810 4951 489 5759 5810 5921"/>
<step id="3830" rule="M_Con" premises="3829" conclusion="5810 4951 490 5761 5810 5921"/>
<step id="3831" rule="V_Id" conclusion="5920 4951 491 5690 4951"/>
<step id="3832" rule="V_Id" conclusion="5920 4951 492 5802 4951"/>
<step id="3833" rule="V_Id" conclusion="5920 4951 493 5747 4951"/>
<term id="5922" con="Local" args="1018 5916 5817"/>
<term id="5923" con="Matches" args="5922"/>
<step id="3834" rule="M_Var" conclusion="5817 4951 963 5746 5817 5923"/>
<step id="3835" rule="V_Id" conclusion="5922 4951 2879 5820 4951"/>
<step id="3836" rule="V_Id" conclusion="5922 4951 975 5747 4951"/>
<step id="3837" rule="V_Const" conclusion="5922 4951 2332 5822 4951"/>
<term id="5924" con="FieldValue" args="8 5746 5823"/>
<term id="5925" con="VRecord" args="5924"/>
<term id="5926" con="Returns" args="5925"/>
<step id="3838" rule="V_Pair" premises="3836 3837" conclusion="5922 4951 2927 5926 4951"/>
<term id="5927" con="Local" args="1018 5916 5827"/>
<term id="5928" con="Matches" args="5927"/>
<step id="3839" rule="M_Var" conclusion="5827 4951 963 5746 5827 5928"/>
<term id="5929" con="Local" args="1840 5830 5927"/>
<term id="5930" con="Matches" args="5929"/>
<step id="3840" rule="M_Var" conclusion="5827 4951 1810 5821 5927 5930"/>
<step id="3841" rule="M_RowNone" conclusion="5827 4951 486 5924 5929 5930"/>
<step id="3842" rule="M_RowMore" premises="3840 3841" conclusion="5827 4951 2807 5924 5927 5930"/>
<step id="3843" rule="M_RowMore" premises="3839 3842" conclusion="5827 4951 2808 5924 5827 5930"/>
<step id="3844" rule="M_Record" premises="3843" conclusion="5827 4951 2809 5925 5827 5930"/>
<step id="3845" rule="V_Id" conclusion="5929 4951 1314 5833 4951"/>
<step id="3846" rule="V_Id" conclusion="5929 4951 975 5747 4951"/>
<step id="3847" rule="V_Const" conclusion="5929 4951 1001 5675 4951"/>
<term id="5931" con="FieldValue" args="8 5746 5676"/>
<term id="5932" con="VRecord" args="5931"/>
<term id="5933" con="Returns" args="5932"/>
<step id="3848" rule="V_Pair" premises="3846 3847" conclusion="5929 4951 1004 5933 4951"/>
<step id="3849" rule="A_Primitive" conclusion="4951 4713 5932 5689 4951"/>
<step id="3850" rule="V_App" premises="3845 3848 3849" conclusion="5929 4951 2860 5689 4951"/>
<step id="3851" rule="V_Id" conclusion="5929 4951 2818 5834 4951"/>
<step id="3852" rule="V_Id" conclusion="5929 4951 1818 5822 4951"/>
<step id="3853" rule="V_Pair" premises="3846 3852" conclusion="5929 4951 2811 5926 4951"/>
<term id="5934" con="Local" args="1018 5916 5835"/>
<term id="5935" con="Matches" args="5934"/>
<step id="3854" rule="M_Var" conclusion="5835 4951 963 5746 5835 5935"/>
<term id="5936" con="Local" args="1840 5830 5934"/>
<term id="5937" con="Matches" args="5936"/>
<step id="3855" rule="M_Var" conclusion="5835 4951 1810 5821 5934 5937"/>
<step id="3856" rule="M_RowNone" conclusion="5835 4951 486 5924 5936 5937"/>
<step id="3857" rule="M_RowMore" premises="3855 3856" conclusion="5835 4951 2807 5924 5934 5937"/>
<step id="3858" rule="M_RowMore" premises="3854 3857" conclusion="5835 4951 2808 5924 5835 5937"/>
<step id="3859" rule="M_Record" premises="3858" conclusion="5835 4951 2809 5925 5835 5937"/>
<step id="3860" rule="V_Id" conclusion="5936 4951 973 5673 4951"/>
<step id="3861" rule="V_Id" conclusion="5936 4951 975 5747 4951"/>
<step id="3862" rule="V_Id" conclusion="5936 4951 1818 5822 4951"/>
<step id="3863" rule="V_Pair" premises="3861 3862" conclusion="5936 4951 2811 5926 4951"/>
<step id="3864" rule="A_Primitive" conclusion="4951 4575 5925 5689 4951"/>
<step id="3865" rule="V_App" premises="3860 3863 3864" conclusion="5936 4951 2812 5689 4951"/>
<step id="3866" rule="V_Id" conclusion="5936 4951 1665 5840 4951"/>
<step id="3867" rule="V_Const" conclusion="5936 4951 1668 5842 4951"/>
<step id="3868" rule="V_Const" conclusion="5936 4951 984 5699 4951"/>
<step id="3869" rule="V_Unit" conclusion="5936 4951 3835 5844 4951"/>
<step id="3870" rule="V_Field" premises="3868 3869" conclusion="5936 4951 5845 5848 4951"/>
<term id="5938" con="FieldValue" args="12 5746 5846"/>
<term id="5939" con="VRecord" args="5938"/>
<term id="5940" con="Returns" args="5939"/>
<step id="3871" rule="V_Field" premises="3861 3870" conclusion="5936 4951 5849 5940 4951"/>
<term id="5941" con="FieldValue" args="8 5841 5938"/>
<term id="5942" con="VRecord" args="5941"/>
<term id="5943" con="Returns" args="5942"/>
<step id="3872" rule="V_Field" premises="3867 3871" conclusion="5936 4951 2815 5943 4951"/>
<string id="5944" value="9"/>
<term id="5945" con="VString" args="5944"/>
<term id="5946" con="Returns" args="5945"/>
<step id="3873" rule="A_Primitive" conclusion="4951 4627 5942 5946 4951"/>
<step id="3874" rule="V_App" premises="3866 3872 3873" conclusion="5936 4951 2816 5946 4951"/>
<step id="3875" rule="V_If" premises="3865 3874" conclusion="5936 4951 2832 5946 4951"/>
<step id="3876" rule="Select_This" premises="3859 3875" conclusion="5835 4951 2833 5925 4606 5946 4951"/>
<step id="3877" rule="A_Recursive" premises="3876" conclusion="4951 5253 5925 5946 4951"/>
<step id="3878" rule="V_App" premises="3851 3853 3877" conclusion="5929 4951 2861 5946 4951"/>
<step id="3879" rule="V_If" premises="3850 3878" conclusion="5929 4951 2900 5946 4951"/>
<step id="3880" rule="Select_This" premises="3844 3879" conclusion="5827 4951 2901 5925 4606 5946 4951"/>
<step id="3881" rule="A_Recursive" premises="3880" conclusion="4951 5265 5925 5946 4951"/>
<step id="3882" rule="V_App" premises="3835 3838 3881" conclusion="5922 4951 2928 5946 4951"/>
<step id="3883" rule="Select_This" premises="3834 3882" conclusion="5817 4951 2929 5746 4606 5946 4951"/>
<step id="3884" rule="A_Recursive" premises="3883" conclusion="4951 5277 5746 5946 4951"/>
<step id="3885" rule="V_App" premises="3832 3833 3884" conclusion="5920 4951 494 5946 4951"/>
<step id="3886" rule="V_Id" conclusion="5920 4951 495 5811 4951"/>
<step id="3887" rule="V_Id" conclusion="5920 4951 496 5756 4951"/>
<term id="5947" con="Fail"/>
<step id="3888" rule="M_ConFail" conclusion="5810 4951 490 4548 5810 5947"/>
<term id="5948" con="Matches" args="5810"/>
<step id="3889" rule="M_Wild" conclusion="5810 4951 503 4548 5810 5948"/>
<step id="3890" rule="V_Id" conclusion="5810 4951 505 5756 4951"/>
<step id="3891" rule="Select_This" premises="3889 3890" conclusion="5810 4951 507 4548 4606 5756 4951"/>
<step id="3892" rule="Select_Later" premises="3888 3891" conclusion="5810 4951 508 4548 4606 5756 4951"/>
<step id="3893" rule="A_Recursive" premises="3892" conclusion="4951 5806 4548 5756 4951"/>
<step id="3894" rule="V_App" premises="3886 3887 3893" conclusion="5920 4951 497 5756 4951"/>
<term id="5949" con="FieldValue" args="8 5945 5757"/>
<term id="5950" con="VRecord" args="5949"/>
<term id="5951" con="Returns" args="5950"/>
<step id="3895" rule="V_Pair" premises="3885 3894" conclusion="5920 4951 501 5951 4951"/>
<term id="5952" con="VTagged" args="4535 5950"/>
<term id="5953" con="Returns" args="5952"/>
<step id="3896" rule="A_Tag" conclusion="4951 4536 5950 5953 4951"/>
<step id="3897" rule="V_App" premises="3831 3895 3896" conclusion="5920 4951 502 5953 4951"/>
<step id="3898" rule="Select_This" premises="3830 3897" conclusion="5810 4951 508 5761 4606 5953 4951"/>
<step id="3899" rule="A_Recursive" premises="3898" conclusion="4951 5806 5761 5953 4951"/>
<step id="3900" rule="V_App" premises="3822 3823 3899" conclusion="5892 4951 497 5953 4951"/>
<term id="5954" con="FieldValue" args="12 5952 5656"/>
<term id="5955" con="FieldValue" args="8 5914 5954"/>
<term id="5956" con="VRecord" args="5955"/>
<term id="5957" con="Returns" args="5956"/>
<step id="3901" rule="V_Pair" premises="3821 3900" conclusion="5892 4951 501 5957 4951"/>
<term id="5958" con="VTagged" args="4535 5956"/>
<term id="5959" con="Returns" args="5958"/>
<step id="3902" rule="A_Tag" conclusion="4951 4536 5956 5959 4951"/>
<step id="3903" rule="V_App" premises="3767 3901 3902" conclusion="5892 4951 502 5959 4951"/>
<step id="3904" rule="Select_This" premises="3766 3903" conclusion="5810 4951 508 5767 4606 5959 4951"/>
<step id="3905" rule="A_Recursive" premises="3904" conclusion="4951 5806 5767 5959 4951"/>
<step id="3906" rule="V_App" premises="3758 3759 3905" conclusion="5862 4951 497 5959 4951"/>
<term id="5960" con="FieldValue" args="12 5958 5656"/>
<term id="5961" con="FieldValue" args="8 5887 5960"/>
<term id="5962" con="VRecord" args="5961"/>
<term id="5963" con="Returns" args="5962"/>
<step id="3907" rule="V_Pair" premises="3757 3906" conclusion="5862 4951 501 5963 4951"/>
<term id="5964" con="VTagged" args="4535 5962"/>
<term id="5965" con="Returns" args="5964"/>
<step id="3908" rule="A_Tag" conclusion="4951 4536 5962 5965 4951"/>
<step id="3909" rule="V_App" premises="3703 3907 3908" conclusion="5862 4951 502 5965 4951"/>
<step id="3910" rule="Select_This" premises="3702 3909" conclusion="5810 4951 508 5773 4606 5965 4951"/>
<step id="3911" rule="A_Recursive" premises="3910" conclusion="4951 5806 5773 5965 4951"/>
<step id="3912" rule="V_App" premises="3694 3695 3911" conclusion="5815 4951 497 5965 4951"/>
<term id="5966" con="FieldValue" args="12 5964 5656"/>
<term id="5967" con="FieldValue" args="8 5857 5966"/>
<term id="5968" con="VRecord" args="5967"/>
<term id="5969" con="Returns" args="5968"/>
<step id="3913" rule="V_Pair" premises="3693 3912" conclusion="5815 4951 501 5969 4951"/>
<term id="5970" con="VTagged" args="4535 5968"/>
<term id="5971" con="Returns" args="5970"/>
<step id="3914" rule="A_Tag" conclusion="4951 4536 5968 5971 4951"/>
<step id="3915" rule="V_App" premises="3639 3913 3914" conclusion="5815 4951 502 5971 4951"/>
<step id="3916" rule="Select_This" premises="3638 3915" conclusion="5810 4951 508 5779 4606 5971 4951"/>
<step id="3917" rule="A_Recursive" premises="3916" conclusion="4951 5806 5779 5971 4951"/>
<step id="3918" rule="V_App" premises="3630 3631 3917" conclusion="5791 4951 4267 5971 4951"/>
<step id="3919" rule="M_Nullary" conclusion="5797 4951 747 5970 5797 5947"/>
<term id="5972" con="Value" args="52 5857"/>
<term id="5973" con="Local" args="3576 5972 5797"/>
<term id="5974" con="Matches" args="5973"/>
<step id="3920" rule="M_Var" conclusion="5797 4951 3541 5857 5797 5974"/>
<term id="5975" con="Value" args="52 5964"/>
<term id="5976" con="Local" args="713 5975 5973"/>
<term id="5977" con="Matches" args="5976"/>
<step id="3921" rule="M_Var" conclusion="5797 4951 673 5964 5973 5977"/>
<step id="3922" rule="M_RowNone" conclusion="5797 4951 486 5967 5976 5977"/>
<step id="3923" rule="M_RowMore" premises="3921 3922" conclusion="5797 4951 675 5967 5973 5977"/>
<step id="3924" rule="M_RowMore" premises="3920 3923" conclusion="5797 4951 3543 5967 5797 5977"/>
<step id="3925" rule="M_Record" premises="3924" conclusion="5797 4951 3544 5968 5797 5977"/>
<step id="3926" rule="M_Con" premises="3925" conclusion="5797 4951 3545 5970 5797 5977"/>
<step id="3927" rule="V_Id" conclusion="5976 4951 764 5457 4951"/>
<step id="3928" rule="V_Id" conclusion="5976 4951 491 5690 4951"/>
<step id="3929" rule="V_Id" conclusion="5976 4951 3546 5858 4951"/>
<step id="3930" rule="V_Id" conclusion="5976 4951 3547 5801 4951"/>
<term id="5978" con="VClosure" args="3554 5976"/>
<term id="5979" con="Returns" args="5978"/>
<step id="3931" rule="V_Fn" conclusion="5976 4951 3554 5979 4951"/>
<term id="5980" con="Value" args="52 5978"/>
<term id="5981" con="Local" args="521 5980 5803"/>
<term id="5982" con="Matches" args="5981"/>
<step id="3932" rule="M_Var" conclusion="5803 4951 473 5978 5803 5982"/>
<step id="3933" rule="V_ValbindNone" conclusion="5981 4951 455 4538 4798 4951"/>
<term id="5983" con="VRecursive" args="474 510 5981"/>
<term id="5984" con="Value" args="52 5983"/>
<term id="5985" con="Local" args="527 5984 4538"/>
<term id="5986" con="Declares" args="5985"/>
<step id="3934" rule="V_Val" premises="3933" conclusion="5981 4951 511 5986 4951"/>
<term id="5987" con="Local" args="527 5984 5981"/>
<step id="3935" rule="V_DecsNone" conclusion="5987 4951 512 5985 5986 4951"/>
<step id="3936" rule="V_DecsMore" premises="3934 3935" conclusion="5981 4951 513 4538 5986 4951"/>
<term id="5988" con="Returns" args="5983"/>
<step id="3937" rule="V_Id" conclusion="5987 4951 495 5988 4951"/>
<step id="3938" rule="V_Let" premises="3936 3937" conclusion="5981 4951 514 5988 4951"/>
<step id="3939" rule="Select_This" premises="3932 3938" conclusion="5803 4951 515 5978 4606 5988 4951"/>
<step id="3940" rule="A_Recursive" premises="3939" conclusion="4951 4799 5978 5988 4951"/>
<step id="3941" rule="V_App" premises="3930 3931 3940" conclusion="5976 4951 3555 5988 4951"/>
<step id="3942" rule="V_Id" conclusion="5976 4951 691 5965 4951"/>
<term id="5989" con="Value" args="52 5887"/>
<term id="5990" con="Local" args="535 5989 5987"/>
<term id="5991" con="Matches" args="5990"/>
<step id="3943" rule="M_Var" conclusion="5987 4951 480 5887 5987 5991"/>
<term id="5992" con="Value" args="52 5958"/>
<term id="5993" con="Local" args="538 5992 5990"/>
<term id="5994" con="Matches" args="5993"/>
<step id="3944" rule="M_Var" conclusion="5987 4951 484 5958 5990 5994"/>
<step id="3945" rule="M_RowNone" conclusion="5987 4951 486 5961 5993 5994"/>
<step id="3946" rule="M_RowMore" premises="3944 3945" conclusion="5987 4951 487 5961 5990 5994"/>
<step id="3947" rule="M_RowMore" premises="3943 3946" conclusion="5987 4951 488 5961 5987 5994"/>
<step id="3948" rule="M_Record" premises="3947" conclusion="5987 4951 489 5962 5987 5994"/>
<step id="3949" rule="M_Con" premises="3948" conclusion="5987 4951 490 5964 5987 5994"/>
<step id="3950" rule="V_Id" conclusion="5993 4951 491 5690 4951"/>
<step id="3951" rule="V_Id" conclusion="5993 4951 492 5979 4951"/>
<step id="3952" rule="V_Id" conclusion="5993 4951 493 5888 4951"/>
<term id="5995" con="Local" args="776 5989 5976"/>
<term id="5996" con="Matches" args="5995"/>
<step id="3953" rule="M_Var" conclusion="5976 4951 753 5887 5976 5996"/>
<step id="3954" rule="V_Id" conclusion="5995 4951 635 4845 4951"/>
<step id="3955" rule="V_Id" conclusion="5995 4951 3548 5794 4951"/>
<step id="3956" rule="V_Id" conclusion="5995 4951 760 5888 4951"/>
<term id="5997" con="FieldValue" args="12 5887 5656"/>
<term id="5998" con="FieldValue" args="8 5793 5997"/>
<term id="5999" con="VRecord" args="5998"/>
<term id="6000" con="Returns" args="5999"/>
<step id="3957" rule="V_Pair" premises="3955 3956" conclusion="5995 4951 3551 6000 4951"/>
<string id="6001" value=", 1"/>
<term id="6002" con="VString" args="6001"/>
<term id="6003" con="Returns" args="6002"/>
<step id="3958" rule="A_Primitive" conclusion="4951 4709 5999 6003 4951"/>
<step id="3959" rule="V_App" premises="3954 3957 3958" conclusion="5995 4951 3552 6003 4951"/>
<step id="3960" rule="Select_This" premises="3953 3959" conclusion="5976 4951 3553 5887 4606 6003 4951"/>
<step id="3961" rule="A_Closure" premises="3960" conclusion="4951 5978 5887 6003 4951"/>
<step id="3962" rule="V_App" premises="3951 3952 3961" conclusion="5993 4951 494 6003 4951"/>
<step id="3963" rule="V_Id" conclusion="5993 4951 495 5988 4951"/>
<step id="3964" rule="V_Id" conclusion="5993 4951 496 5959 4951"/>
<term id="6004" con="Value" args="52 5914"/>
<term id="6005" con="Local" args="535 6004 5987"/>
<term id="6006" con="Matches" args="6005"/>
<step id="3965" rule="M_Var" conclusion="5987 4951 480 5914 5987 6006"/>
<term id="6007" con="Value" args="52 5952"/>
<term id="6008" con="Local" args="538 6007 6005"/>
<term id="6009" con="Matches" args="6008"/>
<step id="3966" rule="M_Var" conclusion="5987 4951 484 5952 6005 6009"/>
<step id="3967" rule="M_RowNone" conclusion="5987 4951 486 5955 6008 6009"/>
<step id="3968" rule="M_RowMore" premises="3966 3967" conclusion="5987 4951 487 5955 6005 6009"/>
<step id="3969" rule="M_RowMore" premises="3965 3968" conclusion="5987 4951 488 5955 5987 6009"/>
<step id="3970" rule="M_Record" premises="3969" conclusion="5987 4951 489 5956 5987 6009"/>
<step id="3971" rule="M_Con" premises="3970" conclusion="5987 4951 490 5958 5987 6009"/>
<step id="3972" rule="V_Id" conclusion="6008 4951 491 5690 4951"/>
<step id="3973" rule="V_Id" conclusion="6008 4951 492 5979 4951"/>
<step id="3974" rule="V_Id" conclusion="6008 4951 493 5915 4951"/>
<term id="6010" con="Local" args="776 6004 5976"/>
<term id="6011" con="Matches" args="6010"/>
<step id="3975" rule="M_Var" conclusion="5976 4951 753 5914 5976 6011"/>
<step id="3976" rule="V_Id" conclusion="6010 4951 635 4845 4951"/>
<step id="3977" rule="V_Id" conclusion="6010 4951 3548 5794 4951"/>
<step id="3978" rule="V_Id" conclusion="6010 4951 760 5915 4951"/>
<term id="6012" con="FieldValue" args="12 5914 5656"/>
<term id="6013" con="FieldValue" args="8 5793 6012"/>
<term id="6014" con="VRecord" args="6013"/>
<term id="6015" con="Returns" args="6014"/>
<step id="3979" rule="V_Pair" premises="3977 3978" conclusion="6010 4951 3551 6015 4951"/>
<string id="6016" value=", 4"/>
<term id="6017" con="VString" args="6016"/>
<term id="6018" con="Returns" args="6017"/>
<step id="3980" rule="A_Primitive" conclusion="4951 4709 6014 6018 4951"/>
<step id="3981" rule="V_App" premises="3976 3979 3980" conclusion="6010 4951 3552 6018 4951"/>
<step id="3982" rule="Select_This" premises="3975 3981" conclusion="5976 4951 3553 5914 4606 6018 4951"/>
<step id="3983" rule="A_Closure" premises="3982" conclusion="4951 5978 5914 6018 4951"/>
<step id="3984" rule="V_App" premises="3973 3974 3983" conclusion="6008 4951 494 6018 4951"/>
<step id="3985" rule="V_Id" conclusion="6008 4951 495 5988 4951"/>
<step id="3986" rule="V_Id" conclusion="6008 4951 496 5953 4951"/>
<term id="6019" con="Value" args="52 5945"/>
<term id="6020" con="Local" args="535 6019 5987"/>
<term id="6021" con="Matches" args="6020"/>
<step id="3987" rule="M_Var" conclusion="5987 4951 480 5945 5987 6021"/>
<term id="6022" con="Local" args="538 5919 6020"/>
<term id="6023" con="Matches" args="6022"/>
<step id="3988" rule="M_Var" conclusion="5987 4951 484 4548 6020 6023"/>
<step id="3989" rule="M_RowNone" conclusion="5987 4951 486 5949 6022 6023"/>
<step id="3990" rule="M_RowMore" premises="3988 3989" conclusion="5987 4951 487 5949 6020 6023"/>
<step id="3991" rule="M_RowMore" premises="3987 3990" conclusion="5987 4951 488 5949 5987 6023"/>
<step id="3992" rule="M_Record" premises="3991" conclusion="5987 4951 489 5950 5987 6023"/>
<step id="3993" rule="M_Con" premises="3992" conclusion="5987 4951 490 5952 5987 6023"/>
<step id="3994" rule="V_Id" conclusion="6022 4951 491 5690 4951"/>
<step id="3995" rule="V_Id" conclusion="6022 4951 492 5979 4951"/>
<step id="3996" rule="V_Id" conclusion="6022 4951 493 5946 4951"/>
<term id="6024" con="Local" args="776 6019 5976"/>
<term id="6025" con="Matches" args="6024"/>
<step id="3997" rule="M_Var" conclusion="5976 4951 753 5945 5976 6025"/>
<step id="3998" rule="V_Id" conclusion="6024 4951 635 4845 4951"/>
<step id="3999" rule="V_Id" conclusion="6024 4951 3548 5794 4951"/>
<step id="4000" rule="V_Id" conclusion="6024 4951 760 5946 4951"/>
<term id="6026" con="FieldValue" args="12 5945 5656"/>
<term id="6027" con="FieldValue" args="8 5793 6026"/>
<term id="6028" con="VRecord" args="6027"/>
<term id="6029" con="Returns" args="6028"/>
<step id="4001" rule="V_Pair" premises="3999 4000" conclusion="6024 4951 3551 6029 4951"/>
<string id="6030" value=", 9"/>
<term id="6031" con="VString" args="6030"/>
<term id="6032" con="Returns" args="6031"/>
<step id="4002" rule="A_Primitive" conclusion="4951 4709 6028 6032 4951"/>
<step id="4003" rule="V_App" premises="3998 4001 4002" conclusion="6024 4951 3552 6032 4951"/>
<step id="4004" rule="Select_This" premises="3997 4003" conclusion="5976 4951 3553 5945 4606 6032 4951"/>
<step id="4005" rule="A_Closure" premises="4004" conclusion="4951 5978 5945 6032 4951"/>
<step id="4006" rule="V_App" premises="3995 3996 4005" conclusion="6022 4951 494 6032 4951"/>
<step id="4007" rule="V_Id" conclusion="6022 4951 495 5988 4951"/>
<step id="4008" rule="V_Id" conclusion="6022 4951 496 5756 4951"/>
<step id="4009" rule="M_ConFail" conclusion="5987 4951 490 4548 5987 5947"/>
<term id="6033" con="Matches" args="5987"/>
<step id="4010" rule="M_Wild" conclusion="5987 4951 503 4548 5987 6033"/>
<step id="4011" rule="V_Id" conclusion="5987 4951 505 5756 4951"/>
<step id="4012" rule="Select_This" premises="4010 4011" conclusion="5987 4951 507 4548 4606 5756 4951"/>
<step id="4013" rule="Select_Later" premises="4009 4012" conclusion="5987 4951 508 4548 4606 5756 4951"/>
<step id="4014" rule="A_Recursive" premises="4013" conclusion="4951 5983 4548 5756 4951"/>
<step id="4015" rule="V_App" premises="4007 4008 4014" conclusion="6022 4951 497 5756 4951"/>
<term id="6034" con="FieldValue" args="8 6031 5757"/>
<term id="6035" con="VRecord" args="6034"/>
<term id="6036" con="Returns" args="6035"/>
<step id="4016" rule="V_Pair" premises="4006 4015" conclusion="6022 4951 501 6036 4951"/>
<term id="6037" con="VTagged" args="4535 6035"/>
<term id="6038" con="Returns" args="6037"/>
<step id="4017" rule="A_Tag" conclusion="4951 4536 6035 6038 4951"/>
<step id="4018" rule="V_App" premises="3994 4016 4017" conclusion="6022 4951 502 6038 4951"/>
<step id="4019" rule="Select_This" premises="3993 4018" conclusion="5987 4951 508 5952 4606 6038 4951"/>
<step id="4020" rule="A_Recursive" premises="4019" conclusion="4951 5983 5952 6038 4951"/>
<step id="4021" rule="V_App" premises="3985 3986 4020" conclusion="6008 4951 497 6038 4951"/>
<term id="6039" con="FieldValue" args="12 6037 5656"/>
<term id="6040" con="FieldValue" args="8 6017 6039"/>
<term id="6041" con="VRecord" args="6040"/>
<term id="6042" con="Returns" args="6041"/>
<step id="4022" rule="V_Pair" premises="3984 4021" conclusion="6008 4951 501 6042 4951"/>
<term id="6043" con="VTagged" args="4535 6041"/>
<term id="6044" con="Returns" args="6043"/>
<step id="4023" rule="A_Tag" conclusion="4951 4536 6041 6044 4951"/>
<step id="4024" rule="V_App" premises="3972 4022 4023" conclusion="6008 4951 502 6044 4951"/>
<step id="4025" rule="Select_This" premises="3971 4024" conclusion="5987 4951 508 5958 4606 6044 4951"/>
<step id="4026" rule="A_Recursive" premises="4025" conclusion="4951 5983 5958 6044 4951"/>
<step id="4027" rule="V_App" premises="3963 3964 4026" conclusion="5993 4951 497 6044 4951"/>
<term id="6045" con="FieldValue" args="12 6043 5656"/>
<term id="6046" con="FieldValue" args="8 6002 6045"/>
<term id="6047" con="VRecord" args="6046"/>
<term id="6048" con="Returns" args="6047"/>
<step id="4028" rule="V_Pair" premises="3962 4027" conclusion="5993 4951 501 6048 4951"/>
<term id="6049" con="VTagged" args="4535 6047"/>
<term id="6050" con="Returns" args="6049"/>
<step id="4029" rule="A_Tag" conclusion="4951 4536 6047 6050 4951"/>
<step id="4030" rule="V_App" premises="3950 4028 4029" conclusion="5993 4951 502 6050 4951"/>
<step id="4031" rule="Select_This" premises="3949 4030" conclusion="5987 4951 508 5964 4606 6050 4951"/>
<step id="4032" rule="A_Recursive" premises="4031" conclusion="4951 5983 5964 6050 4951"/>
<step id="4033" rule="V_App" premises="3941 3942 4032" conclusion="5976 4951 3556 6050 4951"/>
<term id="6051" con="FieldValue" args="12 6049 5656"/>
<term id="6052" con="FieldValue" args="8 5857 6051"/>
<term id="6053" con="VRecord" args="6052"/>
<term id="6054" con="Returns" args="6053"/>
<step id="4034" rule="V_Pair" premises="3929 4033" conclusion="5976 4951 3559 6054 4951"/>
<term id="6055" con="VTagged" args="4535 6053"/>
<term id="6056" con="Returns" args="6055"/>
<step id="4035" rule="A_Tag" conclusion="4951 4536 6053 6056 4951"/>
<step id="4036" rule="V_App" premises="3928 4034 4035" conclusion="5976 4951 3560 6056 4951"/>
<term id="6057" con="Local" args="744 4869 4867"/>
<step id="4037" rule="M_Nullary" conclusion="6057 4951 747 6055 6057 5947"/>
<term id="6058" con="Local" args="776 5972 6057"/>
<term id="6059" con="Matches" args="6058"/>
<step id="4038" rule="M_Var" conclusion="6057 4951 753 5857 6057 6059"/>
<step id="4039" rule="M_Nullary" conclusion="6057 4951 747 6049 6058 5947"/>
<step id="4040" rule="M_RowFail" premises="4039" conclusion="6057 4951 756 6052 6058 5947"/>
<step id="4041" rule="M_RowMore" premises="4038 4040" conclusion="6057 4951 757 6052 6057 5947"/>
<step id="4042" rule="M_Record" premises="4041" conclusion="6057 4951 758 6053 6057 5947"/>
<step id="4043" rule="M_Con" premises="4042" conclusion="6057 4951 759 6055 6057 5947"/>
<term id="6060" con="Value" args="52 6055"/>
<term id="6061" con="Local" args="781 6060 6057"/>
<term id="6062" con="Matches" args="6061"/>
<step id="4044" rule="M_Var" conclusion="6057 4951 763 6055 6057 6062"/>
<step id="4045" rule="V_Id" conclusion="6061 4951 764 5457 4951"/>
<term id="6063" con="Returns" args="4857"/>
<step id="4046" rule="V_Id" conclusion="6061 4951 690 6063 4951"/>
<step id="4047" rule="V_Id" conclusion="6061 4951 765 6056 4951"/>
<term id="6064" con="Local" args="660 4858 4856"/>
<term id="6065" con="Local" args="708 5972 6064"/>
<term id="6066" con="Matches" args="6065"/>
<step id="4048" rule="M_Var" conclusion="6064 4951 665 5857 6064 6066"/>
<term id="6067" con="Value" args="52 6002"/>
<term id="6068" con="Local" args="711 6067 6065"/>
<term id="6069" con="Matches" args="6068"/>
<step id="4049" rule="M_Var" conclusion="6064 4951 669 6002 6065 6069"/>
<term id="6070" con="Value" args="52 6043"/>
<term id="6071" con="Local" args="713 6070 6068"/>
<term id="6072" con="Matches" args="6071"/>
<step id="4050" rule="M_Var" conclusion="6064 4951 673 6043 6068 6072"/>
<step id="4051" rule="M_RowNone" conclusion="6064 4951 486 6046 6071 6072"/>
<step id="4052" rule="M_RowMore" premises="4050 4051" conclusion="6064 4951 675 6046 6068 6072"/>
<step id="4053" rule="M_RowMore" premises="4049 4052" conclusion="6064 4951 676 6046 6065 6072"/>
<step id="4054" rule="M_Record" premises="4053" conclusion="6064 4951 677 6047 6065 6072"/>
<step id="4055" rule="M_Con" premises="4054" conclusion="6064 4951 678 6049 6065 6072"/>
<step id="4056" rule="M_RowNone" conclusion="6064 4951 486 6052 6071 6072"/>
<step id="4057" rule="M_RowMore" premises="4055 4056" conclusion="6064 4951 680 6052 6065 6072"/>
<step id="4058" rule="M_RowMore" premises="4048 4057" conclusion="6064 4951 681 6052 6064 6072"/>
<step id="4059" rule="M_Record" premises="4058" conclusion="6064 4951 682 6053 6064 6072"/>
<step id="4060" rule="M_Con" premises="4059" conclusion="6064 4951 683 6055 6064 6072"/>
<step id="4061" rule="V_Id" conclusion="6071 4951 491 5690 4951"/>
<step id="4062" rule="V_Id" conclusion="6071 4951 635 4845 4951"/>
<step id="4063" rule="V_Id" conclusion="6071 4951 684 5858 4951"/>
<step id="4064" rule="V_Id" conclusion="6071 4951 685 6003 4951"/>
<term id="6073" con="FieldValue" args="12 6002 5656"/>
<term id="6074" con="FieldValue" args="8 5857 6073"/>
<term id="6075" con="VRecord" args="6074"/>
<term id="6076" con="Returns" args="6075"/>
<step id="4065" rule="V_Pair" premises="4063 4064" conclusion="6071 4951 688 6076 4951"/>
<string id="6077" value="0, 1"/>
<term id="6078" con="VString" args="6077"/>
<term id="6079" con="Returns" args="6078"/>
<step id="4066" rule="A_Primitive" conclusion="4951 4709 6075 6079 4951"/>
<step id="4067" rule="V_App" premises="4062 4065 4066" conclusion="6071 4951 689 6079 4951"/>
<step id="4068" rule="V_Id" conclusion="6071 4951 690 6063 4951"/>
<step id="4069" rule="V_Id" conclusion="6071 4951 691 6044 4951"/>
<term id="6080" con="Value" args="52 6017"/>
<term id="6081" con="Local" args="708 6080 6064"/>
<term id="6082" con="Matches" args="6081"/>
<step id="4070" rule="M_Var" conclusion="6064 4951 665 6017 6064 6082"/>
<term id="6083" con="Value" args="52 6031"/>
<term id="6084" con="Local" args="711 6083 6081"/>
<term id="6085" con="Matches" args="6084"/>
<step id="4071" rule="M_Var" conclusion="6064 4951 669 6031 6081 6085"/>
<term id="6086" con="Local" args="713 5919 6084"/>
<term id="6087" con="Matches" args="6086"/>
<step id="4072" rule="M_Var" conclusion="6064 4951 673 4548 6084 6087"/>
<step id="4073" rule="M_RowNone" conclusion="6064 4951 486 6034 6086 6087"/>
<step id="4074" rule="M_RowMore" premises="4072 4073" conclusion="6064 4951 675 6034 6084 6087"/>
<step id="4075" rule="M_RowMore" premises="4071 4074" conclusion="6064 4951 676 6034 6081 6087"/>
<step id="4076" rule="M_Record" premises="4075" conclusion="6064 4951 677 6035 6081 6087"/>
<step id="4077" rule="M_Con" premises="4076" conclusion="6064 4951 678 6037 6081 6087"/>
<step id="4078" rule="M_RowNone" conclusion="6064 4951 486 6040 6086 6087"/>
<step id="4079" rule="M_RowMore" premises="4077 4078" conclusion="6064 4951 680 6040 6081 6087"/>
<step id="4080" rule="M_RowMore" premises="4070 4079" conclusion="6064 4951 681 6040 6064 6087"/>
<step id="4081" rule="M_Record" premises="4080" conclusion="6064 4951 682 6041 6064 6087"/>
<step id="4082" rule="M_Con" premises="4081" conclusion="6064 4951 683 6043 6064 6087"/>
<step id="4083" rule="V_Id" conclusion="6086 4951 491 5690 4951"/>
<step id="4084" rule="V_Id" conclusion="6086 4951 635 4845 4951"/>
<step id="4085" rule="V_Id" conclusion="6086 4951 684 6018 4951"/>
<step id="4086" rule="V_Id" conclusion="6086 4951 685 6032 4951"/>
<term id="6088" con="FieldValue" args="12 6031 5656"/>
<term id="6089" con="FieldValue" args="8 6017 6088"/>
<term id="6090" con="VRecord" args="6089"/>
<term id="6091" con="Returns" args="6090"/>
<step id="4087" rule="V_Pair" premises="4085 4086" conclusion="6086 4951 688 6091 4951"/>
<string id="6092" value=", 4, 9"/>
<term id="6093" con="VString" args="6092"/>
<term id="6094" con="Returns" args="6093"/>
<step id="4088" rule="A_Primitive" conclusion="4951 4709 6090 6094 4951"/>
<step id="4089" rule="V_App" premises="4084 4087 4088" conclusion="6086 4951 689 6094 4951"/>
<step id="4090" rule="V_Id" conclusion="6086 4951 690 6063 4951"/>
<step id="4091" rule="V_Id" conclusion="6086 4951 691 5756 4951"/>
<step id="4092" rule="M_ConFail" conclusion="6064 4951 683 4548 6064 5947"/>
<term id="6095" con="Local" args="725 5919 6064"/>
<term id="6096" con="Matches" args="6095"/>
<step id="4093" rule="M_Var" conclusion="6064 4951 699 4548 6064 6096"/>
<step id="4094" rule="V_Id" conclusion="6095 4951 700 5756 4951"/>
<step id="4095" rule="Select_This" premises="4093 4094" conclusion="6064 4951 701 4548 4606 5756 4951"/>
<step id="4096" rule="Select_Later" premises="4092 4095" conclusion="6064 4951 702 4548 4606 5756 4951"/>
<step id="4097" rule="A_Recursive" premises="4096" conclusion="4951 4857 4548 5756 4951"/>
<step id="4098" rule="V_App" premises="4090 4091 4097" conclusion="6086 4951 692 5756 4951"/>
<term id="6097" con="FieldValue" args="8 6093 5757"/>
<term id="6098" con="VRecord" args="6097"/>
<term id="6099" con="Returns" args="6098"/>
<step id="4099" rule="V_Pair" premises="4089 4098" conclusion="6086 4951 695 6099 4951"/>
<term id="6100" con="VTagged" args="4535 6098"/>
<term id="6101" con="Returns" args="6100"/>
<step id="4100" rule="A_Tag" conclusion="4951 4536 6098 6101 4951"/>
<step id="4101" rule="V_App" premises="4083 4099 4100" conclusion="6086 4951 696 6101 4951"/>
<step id="4102" rule="Select_This" premises="4082 4101" conclusion="6064 4951 702 6043 4606 6101 4951"/>
<step id="4103" rule="A_Recursive" premises="4102" conclusion="4951 4857 6043 6101 4951"/>
<step id="4104" rule="V_App" premises="4068 4069 4103" conclusion="6071 4951 692 6101 4951"/>
<term id="6102" con="FieldValue" args="12 6100 5656"/>
<term id="6103" con="FieldValue" args="8 6078 6102"/>
<term id="6104" con="VRecord" args="6103"/>
<term id="6105" con="Returns" args="6104"/>
<step id="4105" rule="V_Pair" premises="4067 4104" conclusion="6071 4951 695 6105 4951"/>
<term id="6106" con="VTagged" args="4535 6104"/>
<term id="6107" con="Returns" args="6106"/>
<step id="4106" rule="A_Tag" conclusion="4951 4536 6104 6107 4951"/>
<step id="4107" rule="V_App" premises="4061 4105 4106" conclusion="6071 4951 696 6107 4951"/>
<step id="4108" rule="Select_This" premises="4060 4107" conclusion="6064 4951 702 6055 4606 6107 4951"/>
<step id="4109" rule="A_Recursive" premises="4108" conclusion="4951 4857 6055 6107 4951"/>
<step id="4110" rule="V_App" premises="4046 4047 4109" conclusion="6061 4951 766 6107 4951"/>
<step id="4111" rule="M_Nullary" conclusion="6057 4951 747 6106 6057 5947"/>
<term id="6108" con="Value" args="52 6078"/>
<term id="6109" con="Local" args="776 6108 6057"/>
<term id="6110" con="Matches" args="6109"/>
<step id="4112" rule="M_Var" conclusion="6057 4951 753 6078 6057 6110"/>
<step id="4113" rule="M_Nullary" conclusion="6057 4951 747 6100 6109 5947"/>
<step id="4114" rule="M_RowFail" premises="4113" conclusion="6057 4951 756 6103 6109 5947"/>
<step id="4115" rule="M_RowMore" premises="4112 4114" conclusion="6057 4951 757 6103 6057 5947"/>
<step id="4116" rule="M_Record" premises="4115" conclusion="6057 4951 758 6104 6057 5947"/>
<step id="4117" rule="M_Con" premises="4116" conclusion="6057 4951 759 6106 6057 5947"/>
<term id="6111" con="Value" args="52 6106"/>
<term id="6112" con="Local" args="781 6111 6057"/>
<term id="6113" con="Matches" args="6112"/>
<step id="4118" rule="M_Var" conclusion="6057 4951 763 6106 6057 6113"/>
<step id="4119" rule="V_Id" conclusion="6112 4951 764 5457 4951"/>
<step id="4120" rule="V_Id" conclusion="6112 4951 690 6063 4951"/>
<step id="4121" rule="V_Id" conclusion="6112 4951 765 6107 4951"/>
<term id="6114" con="Local" args="708 6108 6064"/>
<term id="6115" con="Matches" args="6114"/>
<step id="4122" rule="M_Var" conclusion="6064 4951 665 6078 6064 6115"/>
<term id="6116" con="Value" args="52 6093"/>
<term id="6117" con="Local" args="711 6116 6114"/>
<term id="6118" con="Matches" args="6117"/>
<step id="4123" rule="M_Var" conclusion="6064 4951 669 6093 6114 6118"/>
<term id="6119" con="Local" args="713 5919 6117"/>
<term id="6120" con="Matches" args="6119"/>
<step id="4124" rule="M_Var" conclusion="6064 4951 673 4548 6117 6120"/>
<step id="4125" rule="M_RowNone" conclusion="6064 4951 486 6097 6119 6120"/>
<step id="4126" rule="M_RowMore" premises="4124 4125" conclusion="6064 4951 675 6097 6117 6120"/>
<step id="4127" rule="M_RowMore" premises="4123 4126" conclusion="6064 4951 676 6097 6114 6120"/>
<step id="4128" rule="M_Record" premises="4127" conclusion="6064 4951 677 6098 6114 6120"/>
<step id="4129" rule="M_Con" premises="4128" conclusion="6064 4951 678 6100 6114 6120"/>
<step id="4130" rule="M_RowNone" conclusion="6064 4951 486 6103 6119 6120"/>
<step id="4131" rule="M_RowMore" premises="4129 4130" conclusion="6064 4951 680 6103 6114 6120"/>
<step id="4132" rule="M_RowMore" premises="4122 4131" conclusion="6064 4951 681 6103 6064 6120"/>
<step id="4133" rule="M_Record" premises="4132" conclusion="6064 4951 682 6104 6064 6120"/>
<step id="4134" rule="M_Con" premises="4133" conclusion="6064 4951 683 6106 6064 6120"/>
<step id="4135" rule="V_Id" conclusion="6119 4951 491 5690 4951"/>
<step id="4136" rule="V_Id" conclusion="6119 4951 635 4845 4951"/>
<step id="4137" rule="V_Id" conclusion="6119 4951 684 6079 4951"/>
<step id="4138" rule="V_Id" conclusion="6119 4951 685 6094 4951"/>
<term id="6121" con="FieldValue" args="12 6093 5656"/>
<term id="6122" con="FieldValue" args="8 6078 6121"/>
<term id="6123" con="VRecord" args="6122"/>
<term id="6124" con="Returns" args="6123"/>
<step id="4139" rule="V_Pair" premises="4137 4138" conclusion="6119 4951 688 6124 4951"/>
<string id="6125" value="0, 1, 4, 9"/>
<term id="6126" con="VString" args="6125"/>
<term id="6127" con="Returns" args="6126"/>
<step id="4140" rule="A_Primitive" conclusion="4951 4709 6123 6127 4951"/>
<step id="4141" rule="V_App" premises="4136 4139 4140" conclusion="6119 4951 689 6127 4951"/>
<step id="4142" rule="V_Id" conclusion="6119 4951 690 6063 4951"/>
<step id="4143" rule="V_Id" conclusion="6119 4951 691 5756 4951"/>
<step id="4144" rule="V_App" premises="4142 4143 4097" conclusion="6119 4951 692 5756 4951"/>
<term id="6128" con="FieldValue" args="8 6126 5757"/>
<term id="6129" con="VRecord" args="6128"/>
<term id="6130" con="Returns" args="6129"/>
<step id="4145" rule="V_Pair" premises="4141 4144" conclusion="6119 4951 695 6130 4951"/>
<term id="6131" con="VTagged" args="4535 6129"/>
<term id="6132" con="Returns" args="6131"/>
<step id="4146" rule="A_Tag" conclusion="4951 4536 6129 6132 4951"/>
<step id="4147" rule="V_App" premises="4135 4145 4146" conclusion="6119 4951 696 6132 4951"/>
<step id="4148" rule="Select_This" premises="4134 4147" conclusion="6064 4951 702 6106 4606 6132 4951"/>
<step id="4149" rule="A_Recursive" premises="4148" conclusion="4951 4857 6106 6132 4951"/>
<step id="4150" rule="V_App" premises="4120 4121 4149" conclusion="6112 4951 766 6132 4951"/>
<step id="4151" rule="M_Nullary" conclusion="6057 4951 747 6131 6057 5947"/>
<term id="6133" con="Value" args="52 6126"/>
<term id="6134" con="Local" args="776 6133 6057"/>
<term id="6135" con="Matches" args="6134"/>
<step id="4152" rule="M_Var" conclusion="6057 4951 753 6126 6057 6135"/>
<step id="4153" rule="M_Nullary" conclusion="6057 4951 747 4548 6134 6135"/>
<step id="4154" rule="M_RowNone" conclusion="6057 4951 486 6128 6134 6135"/>
<step id="4155" rule="M_RowMore" premises="4153 4154" conclusion="6057 4951 756 6128 6134 6135"/>
<step id="4156" rule="M_RowMore" premises="4152 4155" conclusion="6057 4951 757 6128 6057 6135"/>
<step id="4157" rule="M_Record" premises="4156" conclusion="6057 4951 758 6129 6057 6135"/>
<step id="4158" rule="M_Con" premises="4157" conclusion="6057 4951 759 6131 6057 6135"/>
<step id="4159" rule="V_Id" conclusion="6134 4951 760 6127 4951"/>
<step id="4160" rule="Select_This" premises="4158 4159" conclusion="6057 4951 769 6131 4606 6127 4951"/>
<step id="4161" rule="Select_Later" premises="4151 4160" conclusion="6057 4951 770 6131 4606 6127 4951"/>
<step id="4162" rule="A_Recursive" premises="4161" conclusion="4951 4868 6131 6127 4951"/>
<step id="4163" rule="V_App" premises="4119 4150 4162" conclusion="6112 4951 767 6127 4951"/>
<step id="4164" rule="Select_This" premises="4118 4163" conclusion="6057 4951 768 6106 4606 6127 4951"/>
<step id="4165" rule="Select_Later" premises="4117 4164" conclusion="6057 4951 769 6106 4606 6127 4951"/>
<step id="4166" rule="Select_Later" premises="4111 4165" conclusion="6057 4951 770 6106 4606 6127 4951"/>
<step id="4167" rule="A_Recursive" premises="4166" conclusion="4951 4868 6106 6127 4951"/>
<step id="4168" rule="V_App" premises="4045 4110 4167" conclusion="6061 4951 767 6127 4951"/>
<step id="4169" rule="Select_This" premises="4044 4168" conclusion="6057 4951 768 6055 4606 6127 4951"/>
<step id="4170" rule="Select_Later" premises="4043 4169" conclusion="6057 4951 769 6055 4606 6127 4951"/>
<step id="4171" rule="Select_Later" premises="4037 4170" conclusion="6057 4951 770 6055 4606 6127 4951"/>
<step id="4172" rule="A_Recursive" premises="4171" conclusion="4951 4868 6055 6127 4951"/>
<step id="4173" rule="V_App" premises="3927 4036 4172" conclusion="5976 4951 3561 6127 4951"/>
<step id="4174" rule="Select_This" premises="3926 4173" conclusion="5797 4951 3562 5970 4606 6127 4951"/>
<step id="4175" rule="Select_Later" premises="3919 4174" conclusion="5797 4951 3563 5970 4606 6127 4951"/>
<step id="4176" rule="A_Closure" premises="4175" conclusion="4951 5799 5970 6127 4951"/>
<step id="4177" rule="V_App" premises="3618 3918 4176" conclusion="5791 4951 4268 6127 4951"/>
<term id="6136" con="Local" args="4272 6133 4538"/>
<term id="6137" con="Matches" args="6136"/>
<step id="4178" rule="M_Var" conclusion="5791 4951 4271 6126 4538 6137"/>
<term id="6138" con="Declares" args="6136"/>
<step id="4179" rule="V_ValbindNone" conclusion="5791 4951 455 6136 6138 4951"/>
<step id="4180" rule="V_ValbindMore" premises="4177 4178 4179" conclusion="5791 4951 4274 4538 6138 4951"/>
<step id="4181" rule="V_Val" premises="4180" conclusion="5791 4951 4276 6138 4951"/>
<step id="4182" rule="V_Core" premises="4181" conclusion="5791 4951 4277 6138 4951"/>
<step id="4183" rule="V_Strdec" premises="4182" conclusion="5791 4951 4278 6138 4951"/>
<term id="6139" con="Branch" args="4533 4272 6133 4533"/>
<term id="6140" con="Branch" args="4533 135 4598 6139"/>
<term id="6141" con="Branch" args="6140 140 4596 4533"/>
<term id="6142" con="Branch" args="6141 148 4603 4939"/>
<term id="6143" con="Branch" args="6142 169 4617 5450"/>
<term id="6144" con="Branch" args="5620 131 4594 6143"/>
<term id="6145" con="Branch" args="6144 217 4654 5789"/>
<term id="6146" con="Global" args="6145"/>
<step id="4184" rule="V_Id" conclusion="6146 4951 982 5697 4951"/>
<term id="6147" con="Returns" args="5334"/>
<step id="4185" rule="V_Id" conclusion="6146 4951 4288 6147 4951"/>
<term id="6148" con="VConst" args="2703"/>
<term id="6149" con="Returns" args="6148"/>
<step id="4186" rule="V_Const" conclusion="6146 4951 2704 6149 4951"/>
<term id="6150" con="VInt" args="1753"/>
<term id="6151" con="Returns" args="6150"/>
<step id="4187" rule="V_Const" conclusion="6146 4951 4290 6151 4951"/>
<term id="6152" con="FieldValue" args="12 6150 5656"/>
<term id="6153" con="FieldValue" args="8 6148 6152"/>
<term id="6154" con="VRecord" args="6153"/>
<term id="6155" con="Returns" args="6154"/>
<step id="4188" rule="V_Pair" premises="4186 4187" conclusion="6146 4951 4293 6155 4951"/>
<term id="6156" con="Local" args="3135 5335 5333"/>
<term id="6157" con="Value" args="52 6148"/>
<term id="6158" con="Local" args="1018 6157 6156"/>
<term id="6159" con="Matches" args="6158"/>
<step id="4189" rule="M_Var" conclusion="6156 4951 963 6148 6156 6159"/>
<term id="6160" con="Value" args="52 6150"/>
<term id="6161" con="Local" args="3118 6160 6158"/>
<term id="6162" con="Matches" args="6161"/>
<step id="4190" rule="M_Var" conclusion="6156 4951 3074 6150 6158 6162"/>
<step id="4191" rule="M_RowNone" conclusion="6156 4951 486 6153 6161 6162"/>
<step id="4192" rule="M_RowMore" premises="4190 4191" conclusion="6156 4951 3076 6153 6158 6162"/>
<step id="4193" rule="M_RowMore" premises="4189 4192" conclusion="6156 4951 3077 6153 6156 6162"/>
<step id="4194" rule="M_Record" premises="4193" conclusion="6156 4951 3078 6154 6156 6162"/>
<step id="4195" rule="V_Id" conclusion="6161 4951 1314 5833 4951"/>
<step id="4196" rule="V_Id" conclusion="6161 4951 3079 6151 4951"/>
<step id="4197" rule="V_Const" conclusion="6161 4951 1001 5675 4951"/>
<term id="6163" con="FieldValue" args="8 6150 5676"/>
<term id="6164" con="VRecord" args="6163"/>
<term id="6165" con="Returns" args="6164"/>
<step id="4198" rule="V_Pair" premises="4196 4197" conclusion="6161 4951 3139 6165 4951"/>
<step id="4199" rule="A_Primitive" conclusion="4951 4713 6164 5689 4951"/>
<step id="4200" rule="V_App" premises="4195 4198 4199" conclusion="6161 4951 3140 5689 4951"/>
<term id="6166" con="Returns" args="5323"/>
<step id="4201" rule="V_Id" conclusion="6161 4951 3087 6166 4951"/>
<step id="4202" rule="V_Id" conclusion="6161 4951 975 6149 4951"/>
<step id="4203" rule="V_Pair" premises="4202 4196" conclusion="6161 4951 3143 6155 4951"/>
<term id="6167" con="Local" args="3055 5324 5322"/>
<term id="6168" con="Matches" args="6167"/>
<step id="4204" rule="M_Wild" conclusion="6167 4951 503 6148 6167 6168"/>
<step id="4205" rule="M_Const" conclusion="6167 4951 3059 6150 6167 5947"/>
<step id="4206" rule="M_RowFail" premises="4205" conclusion="6167 4951 3061 6153 6167 5947"/>
<step id="4207" rule="M_RowMore" premises="4204 4206" conclusion="6167 4951 3062 6153 6167 5947"/>
<step id="4208" rule="M_Record" premises="4207" conclusion="6167 4951 3063 6154 6167 5947"/>
<term id="6169" con="Local" args="1018 6157 6167"/>
<term id="6170" con="Matches" args="6169"/>
<step id="4209" rule="M_Var" conclusion="6167 4951 963 6148 6167 6170"/>
<step id="4210" rule="M_Const" conclusion="6167 4951 3067 6150 6169 5947"/>
<step id="4211" rule="M_RowFail" premises="4210" conclusion="6167 4951 3069 6153 6169 5947"/>
<step id="4212" rule="M_RowMore" premises="4209 4211" conclusion="6167 4951 3070 6153 6167 5947"/>
<step id="4213" rule="M_Record" premises="4212" conclusion="6167 4951 3071 6154 6167 5947"/>
<term id="6171" con="Local" args="3118 6160 6169"/>
<term id="6172" con="Matches" args="6171"/>
<step id="4214" rule="M_Var" conclusion="6167 4951 3074 6150 6169 6172"/>
<step id="4215" rule="M_RowNone" conclusion="6167 4951 486 6153 6171 6172"/>
<step id="4216" rule="M_RowMore" premises="4214 4215" conclusion="6167 4951 3076 6153 6169 6172"/>
<step id="4217" rule="M_RowMore" premises="4209 4216" conclusion="6167 4951 3077 6153 6167 6172"/>
<step id="4218" rule="M_Record" premises="4217" conclusion="6167 4951 3078 6154 6167 6172"/>
<term id="6173" con="Returns" args="4685"/>
<step id="4219" rule="V_Id" conclusion="6171 4951 1309 6173 4951"/>
<term id="6174" con="Returns" args="4659"/>
<step id="4220" rule="V_Id" conclusion="6171 4951 2715 6174 4951"/>
<step id="4221" rule="V_Id" conclusion="6171 4951 3079 6151 4951"/>
<step id="4222" rule="V_Const" conclusion="6171 4951 2699 5716 4951"/>
<term id="6175" con="FieldValue" args="8 6150 5725"/>
<term id="6176" con="VRecord" args="6175"/>
<term id="6177" con="Returns" args="6176"/>
<step id="4223" rule="V_Pair" premises="4221 4222" conclusion="6171 4951 3082 6177 4951"/>
<step id="4224" rule="A_Primitive" conclusion="4951 4659 6176 5675 4951"/>
<step id="4225" rule="V_App" premises="4220 4223 4224" conclusion="6171 4951 3083 5675 4951"/>
<step id="4226" rule="V_Const" conclusion="6171 4951 1001 5675 4951"/>
<step id="4227" rule="V_Pair" premises="4225 4226" conclusion="6171 4951 3085 5696 4951"/>
<step id="4228" rule="A_Primitive" conclusion="4951 4685 5695 5689 4951"/>
<step id="4229" rule="V_App" premises="4219 4227 4228" conclusion="6171 4951 3086 5689 4951"/>
<step id="4230" rule="V_Id" conclusion="6171 4951 3087 6166 4951"/>
<step id="4231" rule="V_Id" conclusion="6171 4951 2098 5693 4951"/>
<step id="4232" rule="V_Id" conclusion="6171 4951 975 6149 4951"/>
<term id="6178" con="FieldValue" args="12 6148 5656"/>
<term id="6179" con="FieldValue" args="8 6148 6178"/>
<term id="6180" con="VRecord" args="6179"/>
<term id="6181" con="Returns" args="6180"/>
<step id="4233" rule="V_Pair" premises="4232 4232" conclusion="6171 4951 3089 6181 4951"/>
<term id="6182" con="LargeLit" args="236"/>
<term id="6183" con="VConst" args="6182"/>
<term id="6184" con="Returns" args="6183"/>
<step id="4234" rule="A_Primitive" conclusion="4951 4611 6180 6184 4951"/>
<step id="4235" rule="V_App" premises="4231 4233 4234" conclusion="6171 4951 3090 6184 4951"/>
<term id="6185" con="Returns" args="4553"/>
<step id="4236" rule="V_Id" conclusion="6171 4951 2702 6185 4951"/>
<term id="6186" con="VInt" args="2759"/>
<term id="6187" con="Returns" args="6186"/>
<step id="4237" rule="A_Primitive" conclusion="4951 4553 6176 6187 4951"/>
<step id="4238" rule="V_App" premises="4236 4223 4237" conclusion="6171 4951 3091 6187 4951"/>
<term id="6188" con="FieldValue" args="12 6186 5656"/>
<term id="6189" con="FieldValue" args="8 6183 6188"/>
<term id="6190" con="VRecord" args="6189"/>
<term id="6191" con="Returns" args="6190"/>
<step id="4239" rule="V_Pair" premises="4235 4238" conclusion="6171 4951 3094 6191 4951"/>
<step id="4240" rule="M_Wild" conclusion="6167 4951 503 6183 6167 6168"/>
<step id="4241" rule="M_Const" conclusion="6167 4951 3059 6186 6167 5947"/>
<step id="4242" rule="M_RowFail" premises="4241" conclusion="6167 4951 3061 6189 6167 5947"/>
<step id="4243" rule="M_RowMore" premises="4240 4242" conclusion="6167 4951 3062 6189 6167 5947"/>
<step id="4244" rule="M_Record" premises="4243" conclusion="6167 4951 3063 6190 6167 5947"/>
<term id="6192" con="Value" args="52 6183"/>
<term id="6193" con="Local" args="1018 6192 6167"/>
<term id="6194" con="Matches" args="6193"/>
<step id="4245" rule="M_Var" conclusion="6167 4951 963 6183 6167 6194"/>
<step id="4246" rule="M_Const" conclusion="6167 4951 3067 6186 6193 5947"/>
<step id="4247" rule="M_RowFail" premises="4246" conclusion="6167 4951 3069 6189 6193 5947"/>
<step id="4248" rule="M_RowMore" premises="4245 4247" conclusion="6167 4951 3070 6189 6167 5947"/>
<step id="4249" rule="M_Record" premises="4248" conclusion="6167 4951 3071 6190 6167 5947"/>
<term id="6195" con="Value" args="52 6186"/>
<term id="6196" con="Local" args="3118 6195 6193"/>
<term id="6197" con="Matches" args="6196"/>
<step id="4250" rule="M_Var" conclusion="6167 4951 3074 6186 6193 6197"/>
<step id="4251" rule="M_RowNone" conclusion="6167 4951 486 6189 6196 6197"/>
<step id="4252" rule="M_RowMore" premises="4250 4251" conclusion="6167 4951 3076 6189 6193 6197"/>
<step id="4253" rule="M_RowMore" premises="4245 4252" conclusion="6167 4951 3077 6189 6167 6197"/>
<step id="4254" rule="M_Record" premises="4253" conclusion="6167 4951 3078 6190 6167 6197"/>
<step id="4255" rule="V_Id" conclusion="6196 4951 1309 6173 4951"/>
<step id="4256" rule="V_Id" conclusion="6196 4951 2715 6174 4951"/>
<step id="4257" rule="V_Id" conclusion="6196 4951 3079 6187 4951"/>
<step id="4258" rule="V_Const" conclusion="6196 4951 2699 5716 4951"/>
<term id="6198" con="FieldValue" args="8 6186 5725"/>
<term id="6199" con="VRecord" args="6198"/>
<term id="6200" con="Returns" args="6199"/>
<step id="4259" rule="V_Pair" premises="4257 4258" conclusion="6196 4951 3082 6200 4951"/>
<step id="4260" rule="A_Primitive" conclusion="4951 4659 6199 5699 4951"/>
<step id="4261" rule="V_App" premises="4256 4259 4260" conclusion="6196 4951 3083 5699 4951"/>
<step id="4262" rule="V_Const" conclusion="6196 4951 1001 5675 4951"/>
<step id="4263" rule="V_Pair" premises="4261 4262" conclusion="6196 4951 3085 5875 4951"/>
<step id="4264" rule="A_Primitive" conclusion="4951 4685 5874 5680 4951"/>
<step id="4265" rule="V_App" premises="4255 4263 4264" conclusion="6196 4951 3086 5680 4951"/>
<step id="4266" rule="V_Id" conclusion="6196 4951 2098 5693 4951"/>
<step id="4267" rule="V_Id" conclusion="6196 4951 975 6184 4951"/>
<step id="4268" rule="V_Id" conclusion="6196 4951 3087 6166 4951"/>
<term id="6201" con="Returns" args="4681"/>
<step id="4269" rule="V_Id" conclusion="6196 4951 1713 6201 4951"/>
<step id="4270" rule="V_Const" conclusion="6196 4951 984 5699 4951"/>
<term id="6202" con="FieldValue" args="8 6186 5700"/>
<term id="6203" con="VRecord" args="6202"/>
<term id="6204" con="Returns" args="6203"/>
<step id="4271" rule="V_Pair" premises="4257 4270" conclusion="6196 4951 3097 6204 4951"/>
<term id="6205" con="VInt" args="1990"/>
<term id="6206" con="Returns" args="6205"/>
<step id="4272" rule="A_Primitive" conclusion="4951 4681 6203 6206 4951"/>
<step id="4273" rule="V_App" premises="4269 4271 4272" conclusion="6196 4951 3098 6206 4951"/>
<term id="6207" con="FieldValue" args="12 6205 5656"/>
<term id="6208" con="FieldValue" args="8 6183 6207"/>
<term id="6209" con="VRecord" args="6208"/>
<term id="6210" con="Returns" args="6209"/>
<step id="4274" rule="V_Pair" premises="4267 4273" conclusion="6196 4951 3101 6210 4951"/>
<step id="4275" rule="M_Const" conclusion="6167 4951 3059 6205 6167 5947"/>
<step id="4276" rule="M_RowFail" premises="4275" conclusion="6167 4951 3061 6208 6167 5947"/>
<step id="4277" rule="M_RowMore" premises="4240 4276" conclusion="6167 4951 3062 6208 6167 5947"/>
<step id="4278" rule="M_Record" premises="4277" conclusion="6167 4951 3063 6209 6167 5947"/>
<step id="4279" rule="M_Const" conclusion="6167 4951 3067 6205 6193 5947"/>
<step id="4280" rule="M_RowFail" premises="4279" conclusion="6167 4951 3069 6208 6193 5947"/>
<step id="4281" rule="M_RowMore" premises="4245 4280" conclusion="6167 4951 3070 6208 6167 5947"/>
<step id="4282" rule="M_Record" premises="4281" conclusion="6167 4951 3071 6209 6167 5947"/>
<term id="6211" con="Value" args="52 6205"/>
<term id="6212" con="Local" args="3118 6211 6193"/>
<term id="6213" con="Matches" args="6212"/>
<step id="4283" rule="M_Var" conclusion="6167 4951 3074 6205 6193 6213"/>
<step id="4284" rule="M_RowNone" conclusion="6167 4951 486 6208 6212 6213"/>
<step id="4285" rule="M_RowMore" premises="4283 4284" conclusion="6167 4951 3076 6208 6193 6213"/>
<step id="4286" rule="M_RowMore" premises="4245 4285" conclusion="6167 4951 3077 6208 6167 6213"/>
<step id="4287" rule="M_Record" premises="4286" conclusion="6167 4951 3078 6209 6167 6213"/>
<step id="4288" rule="V_Id" conclusion="6212 4951 1309 6173 4951"/>
<step id="4289" rule="V_Id" conclusion="6212 4951 2715 6174 4951"/>
<step id="4290" rule="V_Id" conclusion="6212 4951 3079 6206 4951"/>
<step id="4291" rule="V_Const" conclusion="6212 4951 2699 5716 4951"/>
<term id="6214" con="FieldValue" args="8 6205 5725"/>
<term id="6215" con="VRecord" args="6214"/>
<term id="6216" con="Returns" args="6215"/>
<step id="4292" rule="V_Pair" premises="4290 4291" conclusion="6212 4951 3082 6216 4951"/>
<step id="4293" rule="A_Primitive" conclusion="4951 4659 6215 5675 4951"/>
<step id="4294" rule="V_App" premises="4289 4292 4293" conclusion="6212 4951 3083 5675 4951"/>
<step id="4295" rule="V_Const" conclusion="6212 4951 1001 5675 4951"/>
<step id="4296" rule="V_Pair" premises="4294 4295" conclusion="6212 4951 3085 5696 4951"/>
<step id="4297" rule="V_App" premises="4288 4296 4228" conclusion="6212 4951 3086 5689 4951"/>
<step id="4298" rule="V_Id" conclusion="6212 4951 3087 6166 4951"/>
<step id="4299" rule="V_Id" conclusion="6212 4951 2098 5693 4951"/>
<step id="4300" rule="V_Id" conclusion="6212 4951 975 6184 4951"/>
<term id="6217" con="FieldValue" args="12 6183 5656"/>
<term id="6218" con="FieldValue" args="8 6183 6217"/>
<term id="6219" con="VRecord" args="6218"/>
<term id="6220" con="Returns" args="6219"/>
<step id="4301" rule="V_Pair" premises="4300 4300" conclusion="6212 4951 3089 6220 4951"/>
<term id="6221" con="LargeLit" args="1431"/>
<term id="6222" con="VConst" args="6221"/>
<term id="6223" con="Returns" args="6222"/>
<step id="4302" rule="A_Primitive" conclusion="4951 4611 6219 6223 4951"/>
<step id="4303" rule="V_App" premises="4299 4301 4302" conclusion="6212 4951 3090 6223 4951"/>
<step id="4304" rule="V_Id" conclusion="6212 4951 2702 6185 4951"/>
<term id="6224" con="VInt" args="1432"/>
<term id="6225" con="Returns" args="6224"/>
<step id="4305" rule="A_Primitive" conclusion="4951 4553 6215 6225 4951"/>
<step id="4306" rule="V_App" premises="4304 4292 4305" conclusion="6212 4951 3091 6225 4951"/>
<term id="6226" con="FieldValue" args="12 6224 5656"/>
<term id="6227" con="FieldValue" args="8 6222 6226"/>
<term id="6228" con="VRecord" args="6227"/>
<term id="6229" con="Returns" args="6228"/>
<step id="4307" rule="V_Pair" premises="4303 4306" conclusion="6212 4951 3094 6229 4951"/>
<step id="4308" rule="M_Wild" conclusion="6167 4951 503 6222 6167 6168"/>
<step id="4309" rule="M_Const" conclusion="6167 4951 3059 6224 6167 5947"/>
<step id="4310" rule="M_RowFail" premises="4309" conclusion="6167 4951 3061 6227 6167 5947"/>
<step id="4311" rule="M_RowMore" premises="4308 4310" conclusion="6167 4951 3062 6227 6167 5947"/>
<step id="4312" rule="M_Record" premises="4311" conclusion="6167 4951 3063 6228 6167 5947"/>
<term id="6230" con="Value" args="52 6222"/>
<term id="6231" con="Local" args="1018 6230 6167"/>
<term id="6232" con="Matches" args="6231"/>
<step id="4313" rule="M_Var" conclusion="6167 4951 963 6222 6167 6232"/>
<step id="4314" rule="M_Const" conclusion="6167 4951 3067 6224 6231 5947"/>
<step id="4315" rule="M_RowFail" premises="4314" conclusion="6167 4951 3069 6227 6231 5947"/>
<step id="4316" rule="M_RowMore" premises="4313 4315" conclusion="6167 4951 3070 6227 6167 5947"/>
<step id="4317" rule="M_Record" premises="4316" conclusion="6167 4951 3071 6228 6167 5947"/>
<term id="6233" con="Value" args="52 6224"/>
<term id="6234" con="Local" args="3118 6233 6231"/>
<term id="6235" con="Matches" args="6234"/>
<step id="4318" rule="M_Var" conclusion="6167 4951 3074 6224 6231 6235"/>
<step id="4319" rule="M_RowNone" conclusion="6167 4951 486 6227 6234 6235"/>
<step id="4320" rule="M_RowMore" premises="4318 4319" conclusion="6167 4951 3076 6227 6231 6235"/>
<step id="4321" rule="M_RowMore" premises="4313 4320" conclusion="6167 4951 3077 6227 6167 6235"/>
<step id="4322" rule="M_Record" premises="4321" conclusion="6167 4951 3078 6228 6167 6235"/>
<step id="4323" rule="V_Id" conclusion="6234 4951 1309 6173 4951"/>
<step id="4324" rule="V_Id" conclusion="6234 4951 2715 6174 4951"/>
<step id="4325" rule="V_Id" conclusion="6234 4951 3079 6225 4951"/>
<step id="4326" rule="V_Const" conclusion="6234 4951 2699 5716 4951"/>
<term id="6236" con="FieldValue" args="8 6224 5725"/>
<term id="6237" con="VRecord" args="6236"/>
<term id="6238" con="Returns" args="6237"/>
<step id="4327" rule="V_Pair" premises="4325 4326" conclusion="6234 4951 3082 6238 4951"/>
<step id="4328" rule="A_Primitive" conclusion="4951 4659 6237 5699 4951"/>
<step id="4329" rule="V_App" premises="4324 4327 4328" conclusion="6234 4951 3083 5699 4951"/>
<step id="4330" rule="V_Const" conclusion="6234 4951 1001 5675 4951"/>
<step id="4331" rule="V_Pair" premises="4329 4330" conclusion="6234 4951 3085 5875 4951"/>
<step id="4332" rule="V_App" premises="4323 4331 4264" conclusion="6234 4951 3086 5680 4951"/>
<step id="4333" rule="V_Id" conclusion="6234 4951 2098 5693 4951"/>
<step id="4334" rule="V_Id" conclusion="6234 4951 975 6223 4951"/>
<step id="4335" rule="V_Id" conclusion="6234 4951 3087 6166 4951"/>
<step id="4336" rule="V_Id" conclusion="6234 4951 1713 6201 4951"/>
<step id="4337" rule="V_Const" conclusion="6234 4951 984 5699 4951"/>
<term id="6239" con="FieldValue" args="8 6224 5700"/>
<term id="6240" con="VRecord" args="6239"/>
<term id="6241" con="Returns" args="6240"/>
<step id="4338" rule="V_Pair" premises="4325 4337" conclusion="6234 4951 3097 6241 4951"/>
<term id="6242" con="VInt" args="1431"/>
<term id="6243" con="Returns" args="6242"/>
<step id="4339" rule="A_Primitive" conclusion="4951 4681 6240 6243 4951"/>
<step id="4340" rule="V_App" premises="4336 4338 4339" conclusion="6234 4951 3098 6243 4951"/>
<term id="6244" con="FieldValue" args="12 6242 5656"/>
<term id="6245" con="FieldValue" args="8 6222 6244"/>
<term id="6246" con="VRecord" args="6245"/>
<term id="6247" con="Returns" args="6246"/>
<step id="4341" rule="V_Pair" premises="4334 4340" conclusion="6234 4951 3101 6247 4951"/>
<step id="4342" rule="M_Const" conclusion="6167 4951 3059 6242 6167 5947"/>
<step id="4343" rule="M_RowFail" premises="4342" conclusion="6167 4951 3061 6245 6167 5947"/>
<step id="4344" rule="M_RowMore" premises="4308 4343" conclusion="6167 4951 3062 6245 6167 5947"/>
<step id="4345" rule="M_Record" premises="4344" conclusion="6167 4951 3063 6246 6167 5947"/>
<step id="4346" rule="M_Const" conclusion="6167 4951 3067 6242 6231 5947"/>
<step id="4347" rule="M_RowFail" premises="4346" conclusion="6167 4951 3069 6245 6231 5947"/>
<step id="4348" rule="M_RowMore" premises="4313 4347" conclusion="6167 4951 3070 6245 6167 5947"/>
<step id="4349" rule="M_Record" premises="4348" conclusion="6167 4951 3071 6246 6167 5947"/>
<term id="6248" con="Value" args="52 6242"/>
<term id="6249" con="Local" args="3118 6248 6231"/>
<term id="6250" con="Matches" args="6249"/>
<step id="4350" rule="M_Var" conclusion="6167 4951 3074 6242 6231 6250"/>
<step id="4351" rule="M_RowNone" conclusion="6167 4951 486 6245 6249 6250"/>
<step id="4352" rule="M_RowMore" premises="4350 4351" conclusion="6167 4951 3076 6245 6231 6250"/>
<step id="4353" rule="M_RowMore" premises="4313 4352" conclusion="6167 4951 3077 6245 6167 6250"/>
<step id="4354" rule="M_Record" premises="4353" conclusion="6167 4951 3078 6246 6167 6250"/>
<step id="4355" rule="V_Id" conclusion="6249 4951 1309 6173 4951"/>
<step id="4356" rule="V_Id" conclusion="6249 4951 2715 6174 4951"/>
<step id="4357" rule="V_Id" conclusion="6249 4951 3079 6243 4951"/>
<step id="4358" rule="V_Const" conclusion="6249 4951 2699 5716 4951"/>
<term id="6251" con="FieldValue" args="8 6242 5725"/>
<term id="6252" con="VRecord" args="6251"/>
<term id="6253" con="Returns" args="6252"/>
<step id="4359" rule="V_Pair" premises="4357 4358" conclusion="6249 4951 3082 6253 4951"/>
<step id="4360" rule="A_Primitive" conclusion="4951 4659 6252 5675 4951"/>
<step id="4361" rule="V_App" premises="4356 4359 4360" conclusion="6249 4951 3083 5675 4951"/>
<step id="4362" rule="V_Const" conclusion="6249 4951 1001 5675 4951"/>
<step id="4363" rule="V_Pair" premises="4361 4362" conclusion="6249 4951 3085 5696 4951"/>
<step id="4364" rule="V_App" premises="4355 4363 4228" conclusion="6249 4951 3086 5689 4951"/>
<step id="4365" rule="V_Id" conclusion="6249 4951 3087 6166 4951"/>
<step id="4366" rule="V_Id" conclusion="6249 4951 2098 5693 4951"/>
<step id="4367" rule="V_Id" conclusion="6249 4951 975 6223 4951"/>
<term id="6254" con="FieldValue" args="12 6222 5656"/>
<term id="6255" con="FieldValue" args="8 6222 6254"/>
<term id="6256" con="VRecord" args="6255"/>
<term id="6257" con="Returns" args="6256"/>
<step id="4368" rule="V_Pair" premises="4367 4367" conclusion="6249 4951 3089 6257 4951"/>
<int id="6258" value="256"/>
<term id="6259" con="LargeLit" args="6258"/>
<term id="6260" con="VConst" args="6259"/>
<term id="6261" con="Returns" args="6260"/>
<step id="4369" rule="A_Primitive" conclusion="4951 4611 6256 6261 4951"/>
<step id="4370" rule="V_App" premises="4366 4368 4369" conclusion="6249 4951 3090 6261 4951"/>
<step id="4371" rule="V_Id" conclusion="6249 4951 2702 6185 4951"/>
<term id="6262" con="VInt" args="77"/>
<term id="6263" con="Returns" args="6262"/>
<step id="4372" rule="A_Primitive" conclusion="4951 4553 6252 6263 4951"/>
<step id="4373" rule="V_App" premises="4371 4359 4372" conclusion="6249 4951 3091 6263 4951"/>
<term id="6264" con="FieldValue" args="12 6262 5656"/>
<term id="6265" con="FieldValue" args="8 6260 6264"/>
<term id="6266" con="VRecord" args="6265"/>
<term id="6267" con="Returns" args="6266"/>
<step id="4374" rule="V_Pair" premises="4370 4373" conclusion="6249 4951 3094 6267 4951"/>
<step id="4375" rule="M_Wild" conclusion="6167 4951 503 6260 6167 6168"/>
<step id="4376" rule="M_Const" conclusion="6167 4951 3059 6262 6167 5947"/>
<step id="4377" rule="M_RowFail" premises="4376" conclusion="6167 4951 3061 6265 6167 5947"/>
<step id="4378" rule="M_RowMore" premises="4375 4377" conclusion="6167 4951 3062 6265 6167 5947"/>
<step id="4379" rule="M_Record" premises="4378" conclusion="6167 4951 3063 6266 6167 5947"/>
<term id="6268" con="Value" args="52 6260"/>
<term id="6269" con="Local" args="1018 6268 6167"/>
<term id="6270" con="Matches" args="6269"/>
<step id="4380" rule="M_Var" conclusion="6167 4951 963 6260 6167 6270"/>
<step id="4381" rule="M_Const" conclusion="6167 4951 3067 6262 6269 5947"/>
<step id="4382" rule="M_RowFail" premises="4381" conclusion="6167 4951 3069 6265 6269 5947"/>
<step id="4383" rule="M_RowMore" premises="4380 4382" conclusion="6167 4951 3070 6265 6167 5947"/>
<step id="4384" rule="M_Record" premises="4383" conclusion="6167 4951 3071 6266 6167 5947"/>
<term id="6271" con="Value" args="52 6262"/>
<term id="6272" con="Local" args="3118 6271 6269"/>
<term id="6273" con="Matches" args="6272"/>
<step id="4385" rule="M_Var" conclusion="6167 4951 3074 6262 6269 6273"/>
<step id="4386" rule="M_RowNone" conclusion="6167 4951 486 6265 6272 6273"/>
<step id="4387" rule="M_RowMore" premises="4385 4386" conclusion="6167 4951 3076 6265 6269 6273"/>
<step id="4388" rule="M_RowMore" premises="4380 4387" conclusion="6167 4951 3077 6265 6167 6273"/>
<step id="4389" rule="M_Record" premises="4388" conclusion="6167 4951 3078 6266 6167 6273"/>
<step id="4390" rule="V_Id" conclusion="6272 4951 1309 6173 4951"/>
<step id="4391" rule="V_Id" conclusion="6272 4951 2715 6174 4951"/>
<step id="4392" rule="V_Id" conclusion="6272 4951 3079 6263 4951"/>
<step id="4393" rule="V_Const" conclusion="6272 4951 2699 5716 4951"/>
<term id="6274" con="FieldValue" args="8 6262 5725"/>
<term id="6275" con="VRecord" args="6274"/>
<term id="6276" con="Returns" args="6275"/>
<step id="4394" rule="V_Pair" premises="4392 4393" conclusion="6272 4951 3082 6276 4951"/>
<step id="4395" rule="A_Primitive" conclusion="4951 4659 6275 5675 4951"/>
<step id="4396" rule="V_App" premises="4391 4394 4395" conclusion="6272 4951 3083 5675 4951"/>
<step id="4397" rule="V_Const" conclusion="6272 4951 1001 5675 4951"/>
<step id="4398" rule="V_Pair" premises="4396 4397" conclusion="6272 4951 3085 5696 4951"/>
<step id="4399" rule="V_App" premises="4390 4398 4228" conclusion="6272 4951 3086 5689 4951"/>
<step id="4400" rule="V_Id" conclusion="6272 4951 3087 6166 4951"/>
<step id="4401" rule="V_Id" conclusion="6272 4951 2098 5693 4951"/>
<step id="4402" rule="V_Id" conclusion="6272 4951 975 6261 4951"/>
<term id="6277" con="FieldValue" args="12 6260 5656"/>
<term id="6278" con="FieldValue" args="8 6260 6277"/>
<term id="6279" con="VRecord" args="6278"/>
<term id="6280" con="Returns" args="6279"/>
<step id="4403" rule="V_Pair" premises="4402 4402" conclusion="6272 4951 3089 6280 4951"/>
<int id="6281" value="65536"/>
<term id="6282" con="LargeLit" args="6281"/>
<term id="6283" con="VConst" args="6282"/>
<term id="6284" con="Returns" args="6283"/>
<step id="4404" rule="A_Primitive" conclusion="4951 4611 6279 6284 4951"/>
<step id="4405" rule="V_App" premises="4401 4403 4404" conclusion="6272 4951 3090 6284 4951"/>
<step id="4406" rule="V_Id" conclusion="6272 4951 2702 6185 4951"/>
<step id="4407" rule="A_Primitive" conclusion="4951 4553 6275 5653 4951"/>
<step id="4408" rule="V_App" premises="4406 4394 4407" conclusion="6272 4951 3091 5653 4951"/>
<term id="6285" con="FieldValue" args="8 6283 5685"/>
<term id="6286" con="VRecord" args="6285"/>
<term id="6287" con="Returns" args="6286"/>
<step id="4409" rule="V_Pair" premises="4405 4408" conclusion="6272 4951 3094 6287 4951"/>
<step id="4410" rule="M_Wild" conclusion="6167 4951 503 6283 6167 6168"/>
<step id="4411" rule="M_Const" conclusion="6167 4951 3059 5652 6167 5947"/>
<step id="4412" rule="M_RowFail" premises="4411" conclusion="6167 4951 3061 6285 6167 5947"/>
<step id="4413" rule="M_RowMore" premises="4410 4412" conclusion="6167 4951 3062 6285 6167 5947"/>
<step id="4414" rule="M_Record" premises="4413" conclusion="6167 4951 3063 6286 6167 5947"/>
<term id="6288" con="Value" args="52 6283"/>
<term id="6289" con="Local" args="1018 6288 6167"/>
<term id="6290" con="Matches" args="6289"/>
<step id="4415" rule="M_Var" conclusion="6167 4951 963 6283 6167 6290"/>
<step id="4416" rule="M_Const" conclusion="6167 4951 3067 5652 6289 5947"/>
<step id="4417" rule="M_RowFail" premises="4416" conclusion="6167 4951 3069 6285 6289 5947"/>
<step id="4418" rule="M_RowMore" premises="4415 4417" conclusion="6167 4951 3070 6285 6167 5947"/>
<step id="4419" rule="M_Record" premises="4418" conclusion="6167 4951 3071 6286 6167 5947"/>
<term id="6291" con="Local" args="3118 5662 6289"/>
<term id="6292" con="Matches" args="6291"/>
<step id="4420" rule="M_Var" conclusion="6167 4951 3074 5652 6289 6292"/>
<step id="4421" rule="M_RowNone" conclusion="6167 4951 486 6285 6291 6292"/>
<step id="4422" rule="M_RowMore" premises="4420 4421" conclusion="6167 4951 3076 6285 6289 6292"/>
<step id="4423" rule="M_RowMore" premises="4415 4422" conclusion="6167 4951 3077 6285 6167 6292"/>
<step id="4424" rule="M_Record" premises="4423" conclusion="6167 4951 3078 6286 6167 6292"/>
<step id="4425" rule="V_Id" conclusion="6291 4951 1309 6173 4951"/>
<step id="4426" rule="V_Id" conclusion="6291 4951 2715 6174 4951"/>
<step id="4427" rule="V_Id" conclusion="6291 4951 3079 5653 4951"/>
<step id="4428" rule="V_Const" conclusion="6291 4951 2699 5716 4951"/>
<term id="6293" con="FieldValue" args="8 5652 5725"/>
<term id="6294" con="VRecord" args="6293"/>
<term id="6295" con="Returns" args="6294"/>
<step id="4429" rule="V_Pair" premises="4427 4428" conclusion="6291 4951 3082 6295 4951"/>
<step id="4430" rule="A_Primitive" conclusion="4951 4659 6294 5675 4951"/>
<step id="4431" rule="V_App" premises="4426 4429 4430" conclusion="6291 4951 3083 5675 4951"/>
<step id="4432" rule="V_Const" conclusion="6291 4951 1001 5675 4951"/>
<step id="4433" rule="V_Pair" premises="4431 4432" conclusion="6291 4951 3085 5696 4951"/>
<step id="4434" rule="V_App" premises="4425 4433 4228" conclusion="6291 4951 3086 5689 4951"/>
<step id="4435" rule="V_Id" conclusion="6291 4951 3087 6166 4951"/>
<step id="4436" rule="V_Id" conclusion="6291 4951 2098 5693 4951"/>
<step id="4437" rule="V_Id" conclusion="6291 4951 975 6284 4951"/>
<term id="6296" con="FieldValue" args="12 6283 5656"/>
<term id="6297" con="FieldValue" args="8 6283 6296"/>
<term id="6298" con="VRecord" args="6297"/>
<term id="6299" con="Returns" args="6298"/>
<step id="4438" rule="V_Pair" premises="4437 4437" conclusion="6291 4951 3089 6299 4951"/>
<int id="6300" value="4294967296"/>
<term id="6301" con="LargeLit" args="6300"/>
<term id="6302" con="VConst" args="6301"/>
<term id="6303" con="Returns" args="6302"/>
<step id="4439" rule="A_Primitive" conclusion="4951 4611 6298 6303 4951"/>
<step id="4440" rule="V_App" premises="4436 4438 4439" conclusion="6291 4951 3090 6303 4951"/>
<step id="4441" rule="V_Id" conclusion="6291 4951 2702 6185 4951"/>
<step id="4442" rule="A_Primitive" conclusion="4951 4553 6294 5716 4951"/>
<step id="4443" rule="V_App" premises="4441 4429 4442" conclusion="6291 4951 3091 5716 4951"/>
<term id="6304" con="FieldValue" args="8 6302 5725"/>
<term id="6305" con="VRecord" args="6304"/>
<term id="6306" con="Returns" args="6305"/>
<step id="4444" rule="V_Pair" premises="4440 4443" conclusion="6291 4951 3094 6306 4951"/>
<step id="4445" rule="M_Wild" conclusion="6167 4951 503 6302 6167 6168"/>
<step id="4446" rule="M_Const" conclusion="6167 4951 3059 5715 6167 5947"/>
<step id="4447" rule="M_RowFail" premises="4446" conclusion="6167 4951 3061 6304 6167 5947"/>
<step id="4448" rule="M_RowMore" premises="4445 4447" conclusion="6167 4951 3062 6304 6167 5947"/>
<step id="4449" rule="M_Record" premises="4448" conclusion="6167 4951 3063 6305 6167 5947"/>
<term id="6307" con="Value" args="52 6302"/>
<term id="6308" con="Local" args="1018 6307 6167"/>
<term id="6309" con="Matches" args="6308"/>
<step id="4450" rule="M_Var" conclusion="6167 4951 963 6302 6167 6309"/>
<step id="4451" rule="M_Const" conclusion="6167 4951 3067 5715 6308 5947"/>
<step id="4452" rule="M_RowFail" premises="4451" conclusion="6167 4951 3069 6304 6308 5947"/>
<step id="4453" rule="M_RowMore" premises="4450 4452" conclusion="6167 4951 3070 6304 6167 5947"/>
<step id="4454" rule="M_Record" premises="4453" conclusion="6167 4951 3071 6305 6167 5947"/>
<term id="6310" con="Local" args="3118 5717 6308"/>
<term id="6311" con="Matches" args="6310"/>
<step id="4455" rule="M_Var" conclusion="6167 4951 3074 5715 6308 6311"/>
<step id="4456" rule="M_RowNone" conclusion="6167 4951 486 6304 6310 6311"/>
<step id="4457" rule="M_RowMore" premises="4455 4456" conclusion="6167 4951 3076 6304 6308 6311"/>
<step id="4458" rule="M_RowMore" premises="4450 4457" conclusion="6167 4951 3077 6304 6167 6311"/>
<step id="4459" rule="M_Record" premises="4458" conclusion="6167 4951 3078 6305 6167 6311"/>
<step id="4460" rule="V_Id" conclusion="6310 4951 1309 6173 4951"/>
<step id="4461" rule="V_Id" conclusion="6310 4951 2715 6174 4951"/>
<step id="4462" rule="V_Id" conclusion="6310 4951 3079 5716 4951"/>
<step id="4463" rule="V_Const" conclusion="6310 4951 2699 5716 4951"/>
<step id="4464" rule="V_Pair" premises="4462 4463" conclusion="6310 4951 3082 5728 4951"/>
<step id="4465" rule="A_Primitive" conclusion="4951 4659 5727 5675 4951"/>
<step id="4466" rule="V_App" premises="4461 4464 4465" conclusion="6310 4951 3083 5675 4951"/>
<step id="4467" rule="V_Const" conclusion="6310 4951 1001 5675 4951"/>
<step id="4468" rule="V_Pair" premises="4466 4467" conclusion="6310 4951 3085 5696 4951"/>
<step id="4469" rule="V_App" premises="4460 4468 4228" conclusion="6310 4951 3086 5689 4951"/>
<step id="4470" rule="V_Id" conclusion="6310 4951 3087 6166 4951"/>
<step id="4471" rule="V_Id" conclusion="6310 4951 2098 5693 4951"/>
<step id="4472" rule="V_Id" conclusion="6310 4951 975 6303 4951"/>
<term id="6312" con="FieldValue" args="12 6302 5656"/>
<term id="6313" con="FieldValue" args="8 6302 6312"/>
<term id="6314" con="VRecord" args="6313"/>
<term id="6315" con="Returns" args="6314"/>
<step id="4473" rule="V_Pair" premises="4472 4472" conclusion="6310 4951 3089 6315 4951"/>
<int id="6316" value="18446744073709551616"/>
<term id="6317" con="LargeLit" args="6316"/>
<term id="6318" con="VConst" args="6317"/>
<term id="6319" con="Returns" args="6318"/>
<step id="4474" rule="A_Primitive" conclusion="4951 4611 6314 6319 4951"/>
<step id="4475" rule="V_App" premises="4471 4473 4474" conclusion="6310 4951 3090 6319 4951"/>
<step id="4476" rule="V_Id" conclusion="6310 4951 2702 6185 4951"/>
<step id="4477" rule="A_Primitive" conclusion="4951 4553 5727 5699 4951"/>
<step id="4478" rule="V_App" premises="4476 4464 4477" conclusion="6310 4951 3091 5699 4951"/>
<term id="6320" con="FieldValue" args="8 6318 5700"/>
<term id="6321" con="VRecord" args="6320"/>
<term id="6322" con="Returns" args="6321"/>
<step id="4479" rule="V_Pair" premises="4475 4478" conclusion="6310 4951 3094 6322 4951"/>
<step id="4480" rule="M_Wild" conclusion="6167 4951 503 6318 6167 6168"/>
<step id="4481" rule="M_Const" conclusion="6167 4951 3059 5698 6167 5947"/>
<step id="4482" rule="M_RowFail" premises="4481" conclusion="6167 4951 3061 6320 6167 5947"/>
<step id="4483" rule="M_RowMore" premises="4480 4482" conclusion="6167 4951 3062 6320 6167 5947"/>
<step id="4484" rule="M_Record" premises="4483" conclusion="6167 4951 3063 6321 6167 5947"/>
<term id="6323" con="Value" args="52 6318"/>
<term id="6324" con="Local" args="1018 6323 6167"/>
<term id="6325" con="Matches" args="6324"/>
<step id="4485" rule="M_Var" conclusion="6167 4951 963 6318 6167 6325"/>
<step id="4486" rule="M_Const" conclusion="6167 4951 3067 5698 6324 6325"/>
<step id="4487" rule="M_RowNone" conclusion="6167 4951 486 6320 6324 6325"/>
<step id="4488" rule="M_RowMore" premises="4486 4487" conclusion="6167 4951 3069 6320 6324 6325"/>
<step id="4489" rule="M_RowMore" premises="4485 4488" conclusion="6167 4951 3070 6320 6167 6325"/>
<step id="4490" rule="M_Record" premises="4489" conclusion="6167 4951 3071 6321 6167 6325"/>
<step id="4491" rule="V_Id" conclusion="6324 4951 975 6319 4951"/>
<step id="4492" rule="Select_This" premises="4490 4491" conclusion="6167 4951 3109 6321 4606 6319 4951"/>
<step id="4493" rule="Select_Later" premises="4484 4492" conclusion="6167 4951 3110 6321 4606 6319 4951"/>
<step id="4494" rule="A_Recursive" premises="4493" conclusion="4951 5323 6321 6319 4951"/>
<step id="4495" rule="V_App" premises="4470 4479 4494" conclusion="6310 4951 3095 6319 4951"/>
<step id="4496" rule="V_If" premises="4469 4495" conclusion="6310 4951 3107 6319 4951"/>
<step id="4497" rule="Select_This" premises="4459 4496" conclusion="6167 4951 3108 6305 4606 6319 4951"/>
<step id="4498" rule="Select_Later" premises="4454 4497" conclusion="6167 4951 3109 6305 4606 6319 4951"/>
<step id="4499" rule="Select_Later" premises="4449 4498" conclusion="6167 4951 3110 6305 4606 6319 4951"/>
<step id="4500" rule="A_Recursive" premises="4499" conclusion="4951 5323 6305 6319 4951"/>
<step id="4501" rule="V_App" premises="4435 4444 4500" conclusion="6291 4951 3095 6319 4951"/>
<step id="4502" rule="V_If" premises="4434 4501" conclusion="6291 4951 3107 6319 4951"/>
<step id="4503" rule="Select_This" premises="4424 4502" conclusion="6167 4951 3108 6286 4606 6319 4951"/>
<step id="4504" rule="Select_Later" premises="4419 4503" conclusion="6167 4951 3109 6286 4606 6319 4951"/>
<step id="4505" rule="Select_Later" premises="4414 4504" conclusion="6167 4951 3110 6286 4606 6319 4951"/>
<step id="4506" rule="A_Recursive" premises="4505" conclusion="4951 5323 6286 6319 4951"/>
<step id="4507" rule="V_App" premises="4400 4409 4506" conclusion="6272 4951 3095 6319 4951"/>
<step id="4508" rule="V_If" premises="4399 4507" conclusion="6272 4951 3107 6319 4951"/>
<step id="4509" rule="Select_This" premises="4389 4508" conclusion="6167 4951 3108 6266 4606 6319 4951"/>
<step id="4510" rule="Select_Later" premises="4384 4509" conclusion="6167 4951 3109 6266 4606 6319 4951"/>
<step id="4511" rule="Select_Later" premises="4379 4510" conclusion="6167 4951 3110 6266 4606 6319 4951"/>
<step id="4512" rule="A_Recursive" premises="4511" conclusion="4951 5323 6266 6319 4951"/>
<step id="4513" rule="V_App" premises="4365 4374 4512" conclusion="6249 4951 3095 6319 4951"/>
<step id="4514" rule="V_If" premises="4364 4513" conclusion="6249 4951 3107 6319 4951"/>
<step id="4515" rule="Select_This" premises="4354 4514" conclusion="6167 4951 3108 6246 4606 6319 4951"/>
<step id="4516" rule="Select_Later" premises="4349 4515" conclusion="6167 4951 3109 6246 4606 6319 4951"/>
<step id="4517" rule="Select_Later" premises="4345 4516" conclusion="6167 4951 3110 6246 4606 6319 4951"/>
<step id="4518" rule="A_Recursive" premises="4517" conclusion="4951 5323 6246 6319 4951"/>
<step id="4519" rule="V_App" premises="4335 4341 4518" conclusion="6234 4951 3102 6319 4951"/>
<term id="6326" con="FieldValue" args="12 6318 5656"/>
<term id="6327" con="FieldValue" args="8 6222 6326"/>
<term id="6328" con="VRecord" args="6327"/>
<term id="6329" con="Returns" args="6328"/>
<step id="4520" rule="V_Pair" premises="4334 4519" conclusion="6234 4951 3105 6329 4951"/>
<int id="6330" value="295147905179352825856"/>
<term id="6331" con="LargeLit" args="6330"/>
<term id="6332" con="VConst" args="6331"/>
<term id="6333" con="Returns" args="6332"/>
<step id="4521" rule="A_Primitive" conclusion="4951 4611 6328 6333 4951"/>
<step id="4522" rule="V_App" premises="4333 4520 4521" conclusion="6234 4951 3106 6333 4951"/>
<step id="4523" rule="V_If" premises="4332 4522" conclusion="6234 4951 3107 6333 4951"/>
<step id="4524" rule="Select_This" premises="4322 4523" conclusion="6167 4951 3108 6228 4606 6333 4951"/>
<step id="4525" rule="Select_Later" premises="4317 4524" conclusion="6167 4951 3109 6228 4606 6333 4951"/>
<step id="4526" rule="Select_Later" premises="4312 4525" conclusion="6167 4951 3110 6228 4606 6333 4951"/>
<step id="4527" rule="A_Recursive" premises="4526" conclusion="4951 5323 6228 6333 4951"/>
<step id="4528" rule="V_App" premises="4298 4307 4527" conclusion="6212 4951 3095 6333 4951"/>
<step id="4529" rule="V_If" premises="4297 4528" conclusion="6212 4951 3107 6333 4951"/>
<step id="4530" rule="Select_This" premises="4287 4529" conclusion="6167 4951 3108 6209 4606 6333 4951"/>
<step id="4531" rule="Select_Later" premises="4282 4530" conclusion="6167 4951 3109 6209 4606 6333 4951"/>
<step id="4532" rule="Select_Later" premises="4278 4531" conclusion="6167 4951 3110 6209 4606 6333 4951"/>
<step id="4533" rule="A_Recursive" premises="4532" conclusion="4951 5323 6209 6333 4951"/>
<step id="4534" rule="V_App" premises="4268 4274 4533" conclusion="6196 4951 3102 6333 4951"/>
<term id="6334" con="FieldValue" args="12 6332 5656"/>
<term id="6335" con="FieldValue" args="8 6183 6334"/>
<term id="6336" con="VRecord" args="6335"/>
<term id="6337" con="Returns" args="6336"/>
<step id="4535" rule="V_Pair" premises="4267 4534" conclusion="6196 4951 3105 6337 4951"/>
<int id="6338" value="1180591620717411303424"/>
<term id="6339" con="LargeLit" args="6338"/>
<term id="6340" con="VConst" args="6339"/>
<term id="6341" con="Returns" args="6340"/>
<step id="4536" rule="A_Primitive" conclusion="4951 4611 6336 6341 4951"/>
<step id="4537" rule="V_App" premises="4266 4535 4536" conclusion="6196 4951 3106 6341 4951"/>
<step id="4538" rule="V_If" premises="4265 4537" conclusion="6196 4951 3107 6341 4951"/>
<step id="4539" rule="Select_This" premises="4254 4538" conclusion="6167 4951 3108 6190 4606 6341 4951"/>
<step id="4540" rule="Select_Later" premises="4249 4539" conclusion="6167 4951 3109 6190 4606 6341 4951"/>
<step id="4541" rule="Select_Later" premises="4244 4540" conclusion="6167 4951 3110 6190 4606 6341 4951"/>
<step id="4542" rule="A_Recursive" premises="4541" conclusion="4951 5323 6190 6341 4951"/>
<step id="4543" rule="V_App" premises="4230 4239 4542" conclusion="6171 4951 3095 6341 4951"/>
<step id="4544" rule="V_If" premises="4229 4543" conclusion="6171 4951 3107 6341 4951"/>
<step id="4545" rule="Select_This" premises="4218 4544" conclusion="6167 4951 3108 6154 4606 6341 4951"/>
<step id="4546" rule="Select_Later" premises="4213 4545" conclusion="6167 4951 3109 6154 4606 6341 4951"/>
<step id="4547" rule="Select_Later" premises="4208 4546" conclusion="6167 4951 3110 6154 4606 6341 4951"/>
<step id="4548" rule="A_Recursive" premises="4547" conclusion="4951 5323 6154 6341 4951"/>
<step id="4549" rule="V_App" premises="4201 4203 4548" conclusion="6161 4951 3144 6341 4951"/>
<step id="4550" rule="V_If" premises="4200 4549" conclusion="6161 4951 3164 6341 4951"/>
<step id="4551" rule="Select_This" premises="4194 4550" conclusion="6156 4951 3165 6154 4606 6341 4951"/>
<step id="4552" rule="A_Recursive" premises="4551" conclusion="4951 5334 6154 6341 4951"/>
<step id="4553" rule="V_App" premises="4185 4188 4552" conclusion="6146 4951 4294 6341 4951"/>
<term id="6342" con="VConst" args="3064"/>
<term id="6343" con="Returns" args="6342"/>
<step id="4554" rule="V_Const" conclusion="6146 4951 3065 6343 4951"/>
<term id="6344" con="FieldValue" args="12 6342 5656"/>
<term id="6345" con="FieldValue" args="8 6340 6344"/>
<term id="6346" con="VRecord" args="6345"/>
<term id="6347" con="Returns" args="6346"/>
<step id="4555" rule="V_Pair" premises="4553 4554" conclusion="6146 4951 4296 6347 4951"/>
<int id="6348" value="1180591620717411303425"/>
<term id="6349" con="LargeLit" args="6348"/>
<term id="6350" con="VConst" args="6349"/>
<term id="6351" con="Returns" args="6350"/>
<step id="4556" rule="A_Primitive" conclusion="4951 4699 6346 6351 4951"/>
<step id="4557" rule="V_App" premises="4184 4555 4556" conclusion="6146 4951 4297 6351 4951"/>
<term id="6352" con="Value" args="52 6350"/>
<term id="6353" con="Local" args="4301 6352 4538"/>
<term id="6354" con="Matches" args="6353"/>
<step id="4558" rule="M_Var" conclusion="6146 4951 4300 6350 4538 6354"/>
<step id="4559" rule="M_Typed" premises="4558" conclusion="6146 4951 4305 6350 4538 6354"/>
<term id="6355" con="Declares" args="6353"/>
<step id="4560" rule="V_ValbindNone" conclusion="6146 4951 455 6353 6355 4951"/>
<step id="4561" rule="V_ValbindMore" premises="4557 4559 4560" conclusion="6146 4951 4306 4538 6355 4951"/>
<step id="4562" rule="V_Val" premises="4561" conclusion="6146 4951 4308 6355 4951"/>
<step id="4563" rule="V_Core" premises="4562" conclusion="6146 4951 4309 6355 4951"/>
<step id="4564" rule="V_Strdec" premises="4563" conclusion="6146 4951 4310 6355 4951"/>
<term id="6356" con="Branch" args="4533 4301 6352 4533"/>
<term id="6357" con="Branch" args="6356 744 4869 4533"/>
<term id="6358" con="Branch" args="6357 298 4704 4533"/>
<term id="6359" con="Branch" args="4803 296 4700 6358"/>
<term id="6360" con="Branch" args="4694 289 4697 6359"/>
<term id="6361" con="Branch" args="6360 312 4710 5787"/>
<term id="6362" con="Branch" args="5384 279 4693 6361"/>
<term id="6363" con="Branch" args="6144 217 4654 6362"/>
<term id="6364" con="Global" args="6363"/>
<term id="6365" con="Returns" args="5541"/>
<step id="4565" rule="V_Id" conclusion="6364 4951 4321 6365 4951"/>
<step id="4566" rule="V_Const" conclusion="6364 4951 2699 5716 4951"/>
<step id="4567" rule="V_Const" conclusion="6364 4951 1001 5675 4951"/>
<term id="6366" con="FieldValue" args="8 5715 5676"/>
<term id="6367" con="VRecord" args="6366"/>
<term id="6368" con="Returns" args="6367"/>
<step id="4568" rule="V_Pair" premises="4566 4567" conclusion="6364 4951 4325 6368 4951"/>
<term id="6369" con="Local" args="3801 5542 5540"/>
<term id="6370" con="Local" args="1018 5717 6369"/>
<term id="6371" con="Matches" args="6370"/>
<step id="4569" rule="M_Var" conclusion="6369 4951 963 5715 6369 6371"/>
<term id="6372" con="Local" args="535 5682 6370"/>
<term id="6373" con="Matches" args="6372"/>
<step id="4570" rule="M_Var" conclusion="6369 4951 480 5674 6370 6373"/>
<step id="4571" rule="M_RowNone" conclusion="6369 4951 486 6366 6372 6373"/>
<step id="4572" rule="M_RowMore" premises="4570 4571" conclusion="6369 4951 3806 6366 6370 6373"/>
<step id="4573" rule="M_RowMore" premises="4569 4572" conclusion="6369 4951 3807 6366 6369 6373"/>
<step id="4574" rule="M_Record" premises="4573" conclusion="6369 4951 3808 6367 6369 6373"/>
<step id="4575" rule="V_ValbindNone" conclusion="6372 4951 455 4538 4798 4951"/>
<term id="6374" con="VRecursive" args="474 3824 6372"/>
<term id="6375" con="Value" args="52 6374"/>
<term id="6376" con="Local" args="527 6375 4538"/>
<term id="6377" con="Declares" args="6376"/>
<step id="4576" rule="V_Val" premises="4575" conclusion="6372 4951 3825 6377 4951"/>
<term id="6378" con="Local" args="527 6375 6372"/>
<step id="4577" rule="V_DecsNone" conclusion="6378 4951 512 6376 6377 4951"/>
<step id="4578" rule="V_DecsMore" premises="4576 4577" conclusion="6372 4951 3826 4538 6377 4951"/>
<step id="4579" rule="V_Id" conclusion="6378 4951 973 5673 4951"/>
<step id="4580" rule="V_Id" conclusion="6378 4951 975 5716 4951"/>
<step id="4581" rule="V_Const" conclusion="6378 4951 1001 5675 4951"/>
<step id="4582" rule="V_Pair" premises="4580 4581" conclusion="6378 4951 1004 6368 4951"/>
<step id="4583" rule="A_Primitive" conclusion="4951 4575 6367 5680 4951"/>
<step id="4584" rule="V_App" premises="4579 4582 4583" conclusion="6378 4951 1005 5680 4951"/>
<term id="6379" con="Returns" args="4641"/>
<step id="4585" rule="V_Id" conclusion="6378 4951 2067 6379 4951"/>
<step id="4586" rule="V_Id" conclusion="6378 4951 3827 5529 4951"/>
<term id="6380" con="FieldValue" args="12 5528 5656"/>
<term id="6381" con="FieldValue" args="8 5715 6380"/>
<term id="6382" con="VRecord" args="6381"/>
<term id="6383" con="Returns" args="6382"/>
<step id="4587" rule="V_Pair" premises="4580 4586" conclusion="6378 4951 3830 6383 4951"/>
<step id="4588" rule="A_Primitive" conclusion="4951 4641 6382 5680 4951"/>
<step id="4589" rule="V_App" premises="4585 4587 4588" conclusion="6378 4951 3831 5680 4951"/>
<step id="4590" rule="V_If" premises="4584 4589" conclusion="6378 4951 3832 5680 4951"/>
<term id="6384" con="Returns" args="4703"/>
<step id="4591" rule="V_Id" conclusion="6378 4951 3834 6384 4951"/>
<term id="6385" con="Returns" args="4595"/>
<step id="4592" rule="V_Id" conclusion="6378 4951 3811 6385 4951"/>
<step id="4593" rule="V_Unit" conclusion="6378 4951 3835 5844 4951"/>
<term id="6386" con="VAddress" args="236"/>
<term id="6387" con="Returns" args="6386"/>
<term id="6388" con="Cell" args="5843"/>
<term id="6389" con="Slot" args="4724 236 6388 4724"/>
<term id="6390" con="Slot" args="6389 11 4780 4724"/>
<term id="6391" con="Slot" args="6390 0 4737 4949"/>
<term id="6392" con="State" args="70 6391 4725"/>
<step id="4594" rule="A_Ref" conclusion="4951 4595 5843 6387 6392"/>
<step id="4595" rule="V_App" premises="4592 4593 4594" conclusion="6378 4951 3836 6387 6392"/>
<step id="4596" rule="V_Id" conclusion="6378 6392 3664 5489 6392"/>
<term id="6393" con="Returns" args="6374"/>
<step id="4597" rule="V_Id" conclusion="6378 6392 495 6393 6392"/>
<step id="4598" rule="V_Id" conclusion="6378 6392 975 5716 6392"/>
<step id="4599" rule="M_Const" conclusion="6378 6392 3059 5715 6378 5947"/>
<term id="6394" con="Local" args="1018 5717 6378"/>
<term id="6395" con="Matches" args="6394"/>
<step id="4600" rule="M_Var" conclusion="6378 6392 963 5715 6378 6395"/>
<step id="4601" rule="V_Id" conclusion="6394 6392 491 5690 6392"/>
<step id="4602" rule="V_Id" conclusion="6394 6392 3811 6385 6392"/>
<step id="4603" rule="V_Id" conclusion="6394 6392 493 5675 6392"/>
<term id="6396" con="VAddress" args="70"/>
<term id="6397" con="Returns" args="6396"/>
<term id="6398" con="Cell" args="5674"/>
<term id="6399" con="Slot" args="4724 70 6398 4724"/>
<term id="6400" con="Slot" args="6399 7 4738 4948"/>
<term id="6401" con="Slot" args="6390 0 4737 6400"/>
<term id="6402" con="State" args="29 6401 4725"/>
<step id="4604" rule="A_Ref" conclusion="6392 4595 5674 6397 6402"/>
<step id="4605" rule="V_App" premises="4602 4603 4604" conclusion="6394 6392 3812 6397 6402"/>
<step id="4606" rule="V_Id" conclusion="6394 6402 495 6393 6402"/>
<step id="4607" rule="V_Id" conclusion="6394 6402 1713 6201 6402"/>
<step id="4608" rule="V_Id" conclusion="6394 6402 975 5716 6402"/>
<step id="4609" rule="V_Const" conclusion="6394 6402 984 5699 6402"/>
<step id="4610" rule="V_Pair" premises="4608 4609" conclusion="6394 6402 3814 5731 6402"/>
<step id="4611" rule="A_Primitive" conclusion="6402 4681 5730 5699 6402"/>
<step id="4612" rule="V_App" premises="4607 4610 4611" conclusion="6394 6402 3815 5699 6402"/>
<step id="4613" rule="M_Const" conclusion="6378 6402 3059 5698 6378 5947"/>
<term id="6403" con="Local" args="1018 5704 6378"/>
<term id="6404" con="Matches" args="6403"/>
<step id="4614" rule="M_Var" conclusion="6378 6402 963 5698 6378 6404"/>
<step id="4615" rule="V_Id" conclusion="6403 6402 491 5690 6402"/>
<step id="4616" rule="V_Id" conclusion="6403 6402 3811 6385 6402"/>
<step id="4617" rule="V_Id" conclusion="6403 6402 493 5675 6402"/>
<term id="6405" con="VAddress" args="29"/>
<term id="6406" con="Returns" args="6405"/>
<term id="6407" con="Slot" args="4724 29 6398 4724"/>
<term id="6408" con="Slot" args="6389 11 4780 6407"/>
<term id="6409" con="Slot" args="6408 0 4737 6400"/>
<term id="6410" con="State" args="39 6409 4725"/>
<step id="4618" rule="A_Ref" conclusion="6402 4595 5674 6406 6410"/>
<step id="4619" rule="V_App" premises="4616 4617 4618" conclusion="6403 6402 3812 6406 6410"/>
<step id="4620" rule="V_Id" conclusion="6403 6410 495 6393 6410"/>
<step id="4621" rule="V_Id" conclusion="6403 6410 1713 6201 6410"/>
<step id="4622" rule="V_Id" conclusion="6403 6410 975 5699 6410"/>
<step id="4623" rule="V_Const" conclusion="6403 6410 984 5699 6410"/>
<step id="4624" rule="V_Pair" premises="4622 4623" conclusion="6403 6410 3814 5714 6410"/>
<step id="4625" rule="A_Primitive" conclusion="6410 4681 5713 5675 6410"/>
<step id="4626" rule="V_App" premises="4621 4624 4625" conclusion="6403 6410 3815 5675 6410"/>
<term id="6411" con="Matches" args="6378"/>
<step id="4627" rule="M_Const" conclusion="6378 6410 3059 5674 6378 6411"/>
<step id="4628" rule="V_Id" conclusion="6378 6410 505 5756 6410"/>
<step id="4629" rule="Select_This" premises="4627 4628" conclusion="6378 6410 3822 5674 4606 5756 6410"/>
<step id="4630" rule="A_Recursive" premises="4629" conclusion="6410 6374 5674 5756 6410"/>
<step id="4631" rule="V_App" premises="4620 4626 4630" conclusion="6403 6410 3816 5756 6410"/>
<term id="6412" con="FieldValue" args="8 6405 5757"/>
<term id="6413" con="VRecord" args="6412"/>
<term id="6414" con="Returns" args="6413"/>
<step id="4632" rule="V_Pair" premises="4619 4631" conclusion="6403 6402 3819 6414 6410"/>
<term id="6415" con="VTagged" args="4535 6413"/>
<term id="6416" con="Returns" args="6415"/>
<step id="4633" rule="A_Tag" conclusion="6410 4536 6413 6416 6410"/>
<step id="4634" rule="V_App" premises="4615 4632 4633" conclusion="6403 6402 3820 6416 6410"/>
<step id="4635" rule="Select_This" premises="4614 4634" conclusion="6378 6402 3821 5698 4606 6416 6410"/>
<step id="4636" rule="Select_Later" premises="4613 4635" conclusion="6378 6402 3822 5698 4606 6416 6410"/>
<step id="4637" rule="A_Recursive" premises="4636" conclusion="6402 6374 5698 6416 6410"/>
<step id="4638" rule="V_App" premises="4606 4612 4637" conclusion="6394 6402 3816 6416 6410"/>
<term id="6417" con="FieldValue" args="12 6415 5656"/>
<term id="6418" con="FieldValue" args="8 6396 6417"/>
<term id="6419" con="VRecord" args="6418"/>
<term id="6420" con="Returns" args="6419"/>
<step id="4639" rule="V_Pair" premises="4605 4638" conclusion="6394 6392 3819 6420 6410"/>
<term id="6421" con="VTagged" args="4535 6419"/>
<term id="6422" con="Returns" args="6421"/>
<step id="4640" rule="A_Tag" conclusion="6410 4536 6419 6422 6410"/>
<step id="4641" rule="V_App" premises="4601 4639 4640" conclusion="6394 6392 3820 6422 6410"/>
<step id="4642" rule="Select_This" premises="4600 4641" conclusion="6378 6392 3821 5715 4606 6422 6410"/>
<step id="4643" rule="Select_Later" premises="4599 4642" conclusion="6378 6392 3822 5715 4606 6422 6410"/>
<step id="4644" rule="A_Recursive" premises="4643" conclusion="6392 6374 5715 6422 6410"/>
<step id="4645" rule="V_App" premises="4597 4598 4644" conclusion="6378 6392 3837 6422 6410"/>
<term id="6423" con="NoElements"/>
<term id="6424" con="Elements" args="6405 6423 6423"/>
<term id="6425" con="Elements" args="6396 6424 6423"/>
<term id="6426" con="VVector" args="11 6425"/>
<term id="6427" con="Returns" args="6426"/>
<step id="4646" rule="A_Primitive" conclusion="6410 4616 6421 6427 6410"/>
<step id="4647" rule="V_App" premises="4596 4645 4646" conclusion="6378 6392 3838 6427 6410"/>
<term id="6428" con="FieldValue" args="12 6426 5656"/>
<term id="6429" con="FieldValue" args="8 6386 6428"/>
<term id="6430" con="VRecord" args="6429"/>
<term id="6431" con="Returns" args="6430"/>
<step id="4648" rule="V_Pair" premises="4595 4647" conclusion="6378 4951 3841 6431 6410"/>
<term id="6432" con="VTagged" args="4702 6430"/>
<term id="6433" con="Returns" args="6432"/>
<step id="4649" rule="A_Tag" conclusion="6410 4703 6430 6433 6410"/>
<step id="4650" rule="V_App" premises="4591 4648 4649" conclusion="6378 4951 3842 6433 6410"/>
<step id="4651" rule="V_If" premises="4590 4650" conclusion="6378 4951 3843 6433 6410"/>
<step id="4652" rule="V_Let" premises="4578 4651" conclusion="6372 4951 3844 6433 6410"/>
<step id="4653" rule="Select_This" premises="4574 4652" conclusion="6369 4951 3845 6367 4606 6433 6410"/>
<step id="4654" rule="A_Recursive" premises="4653" conclusion="4951 5541 6367 6433 6410"/>
<step id="4655" rule="V_App" premises="4565 4568 4654" conclusion="6364 4951 4326 6433 6410"/>
<term id="6434" con="Value" args="52 6432"/>
<term id="6435" con="Local" args="4330 6434 4538"/>
<term id="6436" con="Matches" args="6435"/>
<step id="4656" rule="M_Var" conclusion="6364 6410 4329 6432 4538 6436"/>
<term id="6437" con="Declares" args="6435"/>
<step id="4657" rule="V_ValbindNone" conclusion="6364 6410 455 6435 6437 6410"/>
<step id="4658" rule="V_ValbindMore" premises="4655 4656 4657" conclusion="6364 4951 4333 4538 6437 6410"/>
<step id="4659" rule="V_Val" premises="4658" conclusion="6364 4951 4335 6437 6410"/>
<step id="4660" rule="V_Core" premises="4659" conclusion="6364 4951 4336 6437 6410"/>
<step id="4661" rule="V_Strdec" premises="4660" conclusion="6364 4951 4337 6437 6410"/>
<term id="6438" con="Branch" args="4533 4330 6434 4533"/>
<term id="6439" con="Branch" args="6438 319 4539 5785"/>
<term id="6440" con="Branch" args="6439 326 4714 5481"/>
<term id="6441" con="Branch" args="6360 312 4710 6440"/>
<term id="6442" con="Branch" args="5384 279 4693 6441"/>
<term id="6443" con="Branch" args="6144 217 4654 6442"/>
<term id="6444" con="Global" args="6443"/>
<term id="6445" con="Returns" args="5554"/>
<step id="4662" rule="V_Id" conclusion="6444 6410 4346 6445 6410"/>
<step id="4663" rule="V_Id" conclusion="6444 6410 4350 6433 6410"/>
<step id="4664" rule="V_Const" conclusion="6444 6410 984 5699 6410"/>
<step id="4665" rule="V_Id" conclusion="6444 6410 4352 5500 6410"/>
<step id="4666" rule="V_Id" conclusion="6444 6410 4356 5489 6410"/>
<step id="4667" rule="V_Id" conclusion="6444 6410 4266 5780 6410"/>
<term id="6446" con="Elements" args="5746 6423 6423"/>
<term id="6447" con="Elements" args="5698 6446 6423"/>
<term id="6448" con="Elements" args="5652 6423 6423"/>
<term id="6449" con="Elements" args="5674 6447 6448"/>
<term id="6450" con="VVector" args="236 6449"/>
<term id="6451" con="Returns" args="6450"/>
<step id="4668" rule="A_Primitive" conclusion="6410 4616 5779 6451 6410"/>
<step id="4669" rule="V_App" premises="4666 4667 4668" conclusion="6444 6410 4358 6451 6410"/>
<step id="4670" rule="A_Primitive" conclusion="6410 4593 6450 5653 6410"/>
<step id="4671" rule="V_App" premises="4665 4669 4670" conclusion="6444 6410 4359 5653 6410"/>
<step id="4672" rule="V_Unit" conclusion="6444 6410 3835 5844 6410"/>
<term id="6452" con="ERecord" args="4360"/>
<term id="6453" con="FieldValue" args="181 5652 5656"/>
<term id="6454" con="VRecord" args="6453"/>
<term id="6455" con="Returns" args="6454"/>
<step id="4673" rule="V_Field" premises="4671 4672" conclusion="6444 6410 6452 6455 6410"/>
<term id="6456" con="ERecord" args="4361"/>
<term id="6457" con="FieldValue" args="12 5698 6453"/>
<term id="6458" con="VRecord" args="6457"/>
<term id="6459" con="Returns" args="6458"/>
<step id="4674" rule="V_Field" premises="4664 4673" conclusion="6444 6410 6456 6459 6410"/>
<term id="6460" con="FieldValue" args="8 6432 6457"/>
<term id="6461" con="VRecord" args="6460"/>
<term id="6462" con="Returns" args="6461"/>
<step id="4675" rule="V_Field" premises="4663 4674" conclusion="6444 6410 4363 6462 6410"/>
<term id="6463" con="Local" args="3904 5555 5553"/>
<term id="6464" con="Matches" args="6463"/>
<step id="4676" rule="M_Wild" conclusion="6463 6410 503 6386 6463 6464"/>
<term id="6465" con="Value" args="52 6426"/>
<term id="6466" con="Local" args="3941 6465 6463"/>
<term id="6467" con="Matches" args="6466"/>
<step id="4677" rule="M_Var" conclusion="6463 6410 3910 6426 6463 6467"/>
<step id="4678" rule="M_RowNone" conclusion="6463 6410 486 6429 6466 6467"/>
<step id="4679" rule="M_RowMore" premises="4677 4678" conclusion="6463 6410 3912 6429 6463 6467"/>
<step id="4680" rule="M_RowMore" premises="4676 4679" conclusion="6463 6410 3913 6429 6463 6467"/>
<step id="4681" rule="M_Record" premises="4680" conclusion="6463 6410 3914 6430 6463 6467"/>
<step id="4682" rule="M_Con" premises="4681" conclusion="6463 6410 3915 6432 6463 6467"/>
<term id="6468" con="Local" args="1035 5704 6466"/>
<term id="6469" con="Matches" args="6468"/>
<step id="4683" rule="M_Var" conclusion="6463 6410 971 5698 6466 6469"/>
<term id="6470" con="Local" args="535 5662 6468"/>
<term id="6471" con="Matches" args="6470"/>
<step id="4684" rule="M_Var" conclusion="6463 6410 480 5652 6468 6471"/>
<step id="4685" rule="M_RowNone" conclusion="6463 6410 486 6460 6470 6471"/>
<step id="4686" rule="M_RowMore" premises="4684 4685" conclusion="6463 6410 3919 6460 6468 6471"/>
<step id="4687" rule="M_RowMore" premises="4683 4686" conclusion="6463 6410 3920 6460 6466 6471"/>
<step id="4688" rule="M_RowMore" premises="4682 4687" conclusion="6463 6410 3921 6460 6463 6471"/>
<step id="4689" rule="M_Record" premises="4688" conclusion="6463 6410 3922 6461 6463 6471"/>
<term id="6472" con="Returns" args="4696"/>
<step id="4690" rule="V_Id" conclusion="6470 6410 3924 6472 6410"/>
<term id="6473" con="Returns" args="4572"/>
<step id="4691" rule="V_Id" conclusion="6470 6410 3926 6473 6410"/>
<step id="4692" rule="V_Id" conclusion="6470 6410 3927 6427 6410"/>
<step id="4693" rule="V_Id" conclusion="6470 6410 974 5699 6410"/>
<term id="6474" con="FieldValue" args="8 6426 5700"/>
<term id="6475" con="VRecord" args="6474"/>
<term id="6476" con="Returns" args="6475"/>
<step id="4694" rule="V_Pair" premises="4692 4693" conclusion="6470 6410 3929 6476 6410"/>
<step id="4695" rule="A_Primitive" conclusion="6410 4572 6475 6406 6410"/>
<step id="4696" rule="V_App" premises="4691 4694 4695" conclusion="6470 6410 3930 6406 6410"/>
<step id="4697" rule="V_Id" conclusion="6470 6410 493 5653 6410"/>
<term id="6477" con="FieldValue" args="8 6405 5685"/>
<term id="6478" con="VRecord" args="6477"/>
<term id="6479" con="Returns" args="6478"/>
<step id="4698" rule="V_Pair" premises="4696 4697" conclusion="6470 6410 3933 6479 6410"/>
<term id="6480" con="Cell" args="5652"/>
<term id="6481" con="Slot" args="4724 29 6480 4724"/>
<term id="6482" con="Slot" args="6389 11 4780 6481"/>
<term id="6483" con="Slot" args="6482 0 4737 6400"/>
<term id="6484" con="State" args="39 6483 4725"/>
<step id="4699" rule="A_Assign" conclusion="6410 4696 6478 5844 6484"/>
<step id="4700" rule="V_App" premises="4690 4698 4699" conclusion="6470 6410 3934 5844 6484"/>
<step id="4701" rule="Select_This" premises="4689 4700" conclusion="6463 6410 3935 6461 4606 5844 6484"/>
<step id="4702" rule="A_Recursive" premises="4701" conclusion="6410 5554 6461 5844 6484"/>
<step id="4703" rule="V_App" premises="4662 4675 4702" conclusion="6444 6410 4364 5844 6484"/>
<term id="6485" con="Matches" args="4538"/>
<step id="4704" rule="M_RowNone" conclusion="6444 6484 486 5656 4538 6485"/>
<step id="4705" rule="M_Record" premises="4704" conclusion="6444 6484 4365 5843 4538 6485"/>
<step id="4706" rule="V_ValbindNone" conclusion="6444 6484 455 4538 4798 6484"/>
<step id="4707" rule="V_ValbindMore" premises="4703 4705 4706" conclusion="6444 6410 4366 4538 4798 6484"/>
<step id="4708" rule="V_Val" premises="4707" conclusion="6444 6410 4368 4798 6484"/>
<step id="4709" rule="V_Core" premises="4708" conclusion="6444 6410 4369 4798 6484"/>
<step id="4710" rule="V_Strdec" premises="4709" conclusion="6444 6410 4370 4798 6484"/>
<term id="6486" con="Returns" args="4893"/>
<step id="4711" rule="V_Id" conclusion="6444 6484 4372 6486 6484"/>
<term id="6487" con="Returns" args="5401"/>
<step id="4712" rule="V_Id" conclusion="6444 6484 4377 6487 6484"/>
<term id="6488" con="Local" args="468 4894 4892"/>
<term id="6489" con="Local" args="521 5402 6488"/>
<term id="6490" con="Matches" args="6489"/>
<step id="4713" rule="M_Var" conclusion="6488 6484 473 5401 6488 6490"/>
<term id="6491" con="VClosure" args="837 6489"/>
<term id="6492" con="Returns" args="6491"/>
<step id="4714" rule="V_Fn" conclusion="6489 6484 837 6492 6484"/>
<step id="4715" rule="Select_This" premises="4713 4714" conclusion="6488 6484 838 5401 4606 6492 6484"/>
<step id="4716" rule="A_Recursive" premises="4715" conclusion="6484 4893 5401 6492 6484"/>
<step id="4717" rule="V_App" premises="4711 4712 4716" conclusion="6444 6484 4378 6492 6484"/>
<term id="6493" con="Returns" args="5424"/>
<step id="4718" rule="V_Id" conclusion="6444 6484 4380 6493 6484"/>
<term id="6494" con="VString" args="663"/>
<term id="6495" con="Returns" args="6494"/>
<step id="4719" rule="V_Const" conclusion="6444 6484 4382 6495 6484"/>
<term id="6496" con="Local" args="3418 5425 5423"/>
<term id="6497" con="Value" args="52 6494"/>
<term id="6498" con="Local" args="776 6497 6496"/>
<term id="6499" con="Matches" args="6498"/>
<step id="4720" rule="M_Var" conclusion="6496 6484 753 6494 6496 6499"/>
<term id="6500" con="Returns" args="5016"/>
<step id="4721" rule="V_Id" conclusion="6498 6484 3423 6500 6484"/>
<step id="4722" rule="V_Id" conclusion="6498 6484 1459 5412 6484"/>
<term id="6501" con="Local" args="1424 5017 5015"/>
<term id="6502" con="Local" args="1485 5197 6501"/>
<term id="6503" con="Matches" args="6502"/>
<step id="4723" rule="M_Var" conclusion="6501 6484 1430 5196 6501 6503"/>
<term id="6504" con="VClosure" args="1478 6502"/>
<term id="6505" con="Returns" args="6504"/>
<step id="4724" rule="V_Fn" conclusion="6502 6484 1478 6505 6484"/>
<step id="4725" rule="Select_This" premises="4723 4724" conclusion="6501 6484 1479 5196 4606 6505 6484"/>
<step id="4726" rule="A_Recursive" premises="4725" conclusion="6484 5016 5196 6505 6484"/>
<step id="4727" rule="V_App" premises="4721 4722 4726" conclusion="6498 6484 3424 6505 6484"/>
<step id="4728" rule="V_Id" conclusion="6498 6484 760 6495 6484"/>
<term id="6506" con="Local" args="776 6497 6502"/>
<term id="6507" con="Matches" args="6506"/>
<step id="4729" rule="M_Var" conclusion="6502 6484 753 6494 6502 6507"/>
<step id="4730" rule="V_ValbindNone" conclusion="6506 6484 455 4538 4798 6484"/>
<term id="6508" con="VRecursive" args="1198 1456 6506"/>
<term id="6509" con="Value" args="52 6508"/>
<term id="6510" con="Local" args="1242 6509 4538"/>
<term id="6511" con="Declares" args="6510"/>
<step id="4731" rule="V_Val" premises="4730" conclusion="6506 6484 1457 6511 6484"/>
<term id="6512" con="Local" args="1242 6509 6506"/>
<step id="4732" rule="V_DecsNone" conclusion="6512 6484 512 6510 6511 6484"/>
<step id="4733" rule="V_DecsMore" premises="4731 4732" conclusion="6506 6484 1458 4538 6511 6484"/>
<step id="4734" rule="V_Id" conclusion="6512 6484 1459 5412 6484"/>
<term id="6513" con="Returns" args="6508"/>
<step id="4735" rule="V_Id" conclusion="6512 6484 1204 6513 6484"/>
<term id="6514" con="Local" args="2594 5197 5195"/>
<term id="6515" con="Local" args="1242 6509 6514"/>
<term id="6516" con="Matches" args="6515"/>
<step id="4736" rule="M_Var" conclusion="6514 6484 1200 6508 6514 6516"/>
<term id="6517" con="VClosure" args="2612 6515"/>
<term id="6518" con="Returns" args="6517"/>
<step id="4737" rule="V_Fn" conclusion="6515 6484 2612 6518 6484"/>
<step id="4738" rule="Select_This" premises="4736 4737" conclusion="6514 6484 2613 6508 4606 6518 6484"/>
<step id="4739" rule="A_Recursive" premises="4738" conclusion="6484 5196 6508 6518 6484"/>
<step id="4740" rule="V_App" premises="4734 4735 4739" conclusion="6512 6484 1460 6518 6484"/>
<term id="6519" con="Returns" args="4953"/>
<step id="4741" rule="V_Id" conclusion="6512 6484 1447 6519 6484"/>
<step id="4742" rule="V_Const" conclusion="6512 6484 1001 5675 6484"/>
<term id="6520" con="VTagged" args="4952 5674"/>
<term id="6521" con="Returns" args="6520"/>
<step id="4743" rule="A_Tag" conclusion="6484 4953 5674 6521 6484"/>
<step id="4744" rule="V_App" premises="4741 4742 4743" conclusion="6512 6484 1461 6521 6484"/>
<term id="6522" con="Value" args="52 6520"/>
<term id="6523" con="Local" args="1255 6522 6515"/>
<term id="6524" con="Matches" args="6523"/>
<step id="4745" rule="M_Var" conclusion="6515 6484 1203 6520 6515 6524"/>
<term id="6525" con="Returns" args="5161"/>
<step id="4746" rule="V_Id" conclusion="6523 6484 2598 6525 6484"/>
<term id="6526" con="Returns" args="5148"/>
<step id="4747" rule="V_Id" conclusion="6523 6484 2599 6526 6484"/>
<step id="4748" rule="V_Id" conclusion="6523 6484 1204 6513 6484"/>
<term id="6527" con="FieldValue" args="12 6508 5656"/>
<term id="6528" con="FieldValue" args="8 5148 6527"/>
<term id="6529" con="VRecord" args="6528"/>
<term id="6530" con="Returns" args="6529"/>
<step id="4749" rule="V_Pair" premises="4747 4748" conclusion="6523 6484 2601 6530 6484"/>
<term id="6531" con="Local" args="2399 5162 5160"/>
<term id="6532" con="Local" args="2435 5149 6531"/>
<term id="6533" con="Matches" args="6532"/>
<step id="4750" rule="M_Var" conclusion="6531 6484 2405 5148 6531 6533"/>
<term id="6534" con="Local" args="1242 6509 6532"/>
<term id="6535" con="Matches" args="6534"/>
<step id="4751" rule="M_Var" conclusion="6531 6484 1200 6508 6532 6535"/>
<step id="4752" rule="M_RowNone" conclusion="6531 6484 486 6528 6534 6535"/>
<step id="4753" rule="M_RowMore" premises="4751 4752" conclusion="6531 6484 1813 6528 6532 6535"/>
<step id="4754" rule="M_RowMore" premises="4750 4753" conclusion="6531 6484 2407 6528 6531 6535"/>
<step id="4755" rule="M_Record" premises="4754" conclusion="6531 6484 2408 6529 6531 6535"/>
<term id="6536" con="VClosure" args="2428 6534"/>
<term id="6537" con="Returns" args="6536"/>
<step id="4756" rule="V_Fn" conclusion="6534 6484 2428 6537 6484"/>
<step id="4757" rule="Select_This" premises="4755 4756" conclusion="6531 6484 2429 6529 4606 6537 6484"/>
<step id="4758" rule="A_Recursive" premises="4757" conclusion="6484 5161 6529 6537 6484"/>
<step id="4759" rule="V_App" premises="4746 4749 4758" conclusion="6523 6484 2602 6537 6484"/>
<term id="6538" con="Returns" args="5183"/>
<step id="4760" rule="V_Id" conclusion="6523 6484 2561 6538 6484"/>
<step id="4761" rule="V_Id" conclusion="6523 6484 1205 6521 6484"/>
<term id="6539" con="FieldValue" args="12 6520 5656"/>
<term id="6540" con="FieldValue" args="8 6508 6539"/>
<term id="6541" con="VRecord" args="6540"/>
<term id="6542" con="Returns" args="6541"/>
<step id="4762" rule="V_Pair" premises="4748 4761" conclusion="6523 6484 2558 6542 6484"/>
<term id="6543" con="Local" args="2552 5184 5182"/>
<term id="6544" con="Local" args="1242 6509 6543"/>
<term id="6545" con="Matches" args="6544"/>
<step id="4763" rule="M_Var" conclusion="6543 6484 1200 6508 6543 6545"/>
<term id="6546" con="Local" args="1255 6522 6544"/>
<term id="6547" con="Matches" args="6546"/>
<step id="4764" rule="M_Var" conclusion="6543 6484 1203 6520 6544 6547"/>
<step id="4765" rule="M_RowNone" conclusion="6543 6484 486 6540 6546 6547"/>
<step id="4766" rule="M_RowMore" premises="4764 4765" conclusion="6543 6484 2291 6540 6544 6547"/>
<step id="4767" rule="M_RowMore" premises="4763 4766" conclusion="6543 6484 2292 6540 6543 6547"/>
<step id="4768" rule="M_Record" premises="4767" conclusion="6543 6484 2293 6541 6543 6547"/>
<term id="6548" con="Returns" args="5173"/>
<step id="4769" rule="V_Id" conclusion="6546 6484 2556 6548 6484"/>
<step id="4770" rule="V_Id" conclusion="6546 6484 1204 6513 6484"/>
<step id="4771" rule="V_Id" conclusion="6546 6484 1205 6521 6484"/>
<step id="4772" rule="V_Pair" premises="4770 4771" conclusion="6546 6484 2558 6542 6484"/>
<term id="6549" con="Local" args="2477 5174 5172"/>
<term id="6550" con="Local" args="1242 6509 6549"/>
<term id="6551" con="Matches" args="6550"/>
<step id="4773" rule="M_Var" conclusion="6549 6484 1200 6508 6549 6551"/>
<term id="6552" con="Local" args="1255 6522 6550"/>
<term id="6553" con="Matches" args="6552"/>
<step id="4774" rule="M_Var" conclusion="6549 6484 1203 6520 6550 6553"/>
<step id="4775" rule="M_RowNone" conclusion="6549 6484 486 6540 6552 6553"/>
<step id="4776" rule="M_RowMore" premises="4774 4775" conclusion="6549 6484 2291 6540 6550 6553"/>
<step id="4777" rule="M_RowMore" premises="4773 4776" conclusion="6549 6484 2292 6540 6549 6553"/>
<step id="4778" rule="M_Record" premises="4777" conclusion="6549 6484 2293 6541 6549 6553"/>
<step id="4779" rule="V_Id" conclusion="6552 6484 1204 6513 6484"/>
<step id="4780" rule="V_Id" conclusion="6552 6484 1205 6521 6484"/>
<term id="6554" con="Local" args="1035 5682 6512"/>
<term id="6555" con="Matches" args="6554"/>
<step id="4781" rule="M_Var" conclusion="6512 6484 971 5674 6512 6555"/>
<step id="4782" rule="M_Con" premises="4781" conclusion="6512 6484 1434 6520 6512 6555"/>
<step id="4783" rule="V_Id" conclusion="6554 6484 973 5673 6484"/>
<step id="4784" rule="V_Id" conclusion="6554 6484 974 5675 6484"/>
<step id="4785" rule="V_Id" conclusion="6554 6484 1435 4833 6484"/>
<step id="4786" rule="V_Id" conclusion="6554 6484 760 6495 6484"/>
<step id="4787" rule="A_Primitive" conclusion="6484 4557 6494 5699 6484"/>
<step id="4788" rule="V_App" premises="4785 4786 4787" conclusion="6554 6484 1436 5699 6484"/>
<step id="4789" rule="V_Pair" premises="4784 4788" conclusion="6554 6484 1439 5703 6484"/>
<step id="4790" rule="A_Primitive" conclusion="6484 4575 5702 5689 6484"/>
<step id="4791" rule="V_App" premises="4783 4789 4790" conclusion="6554 6484 1440 5689 6484"/>
<term id="6556" con="Returns" args="4743"/>
<step id="4792" rule="V_Id" conclusion="6554 6484 830 6556 6484"/>
<term id="6557" con="Returns" args="4677"/>
<step id="4793" rule="V_Id" conclusion="6554 6484 1442 6557 6484"/>
<term id="6558" con="FieldValue" args="8 6494 5676"/>
<term id="6559" con="VRecord" args="6558"/>
<term id="6560" con="Returns" args="6559"/>
<step id="4794" rule="V_Pair" premises="4786 4784" conclusion="6554 6484 1445 6560 6484"/>
<term id="6561" con="VChar" args="1725"/>
<term id="6562" con="Returns" args="6561"/>
<step id="4795" rule="A_Primitive" conclusion="6484 4677 6559 6562 6484"/>
<step id="4796" rule="V_App" premises="4793 4794 4795" conclusion="6554 6484 1446 6562 6484"/>
<step id="4797" rule="V_Id" conclusion="6554 6484 1447 6519 6484"/>
<step id="4798" rule="V_Id" conclusion="6554 6484 982 5697 6484"/>
<step id="4799" rule="V_Const" conclusion="6554 6484 984 5699 6484"/>
<step id="4800" rule="V_Pair" premises="4784 4799" conclusion="6554 6484 987 5703 6484"/>
<step id="4801" rule="A_Primitive" conclusion="6484 4699 5702 5699 6484"/>
<step id="4802" rule="V_App" premises="4798 4800 4801" conclusion="6554 6484 988 5699 6484"/>
<term id="6563" con="VTagged" args="4952 5698"/>
<term id="6564" con="Returns" args="6563"/>
<step id="4803" rule="A_Tag" conclusion="6484 4953 5698 6564 6484"/>
<step id="4804" rule="V_App" premises="4797 4802 4803" conclusion="6554 6484 1448 6564 6484"/>
<term id="6565" con="FieldValue" args="12 6563 5656"/>
<term id="6566" con="FieldValue" args="8 6561 6565"/>
<term id="6567" con="VRecord" args="6566"/>
<term id="6568" con="Returns" args="6567"/>
<step id="4805" rule="V_Pair" premises="4796 4804" conclusion="6554 6484 1451 6568 6484"/>
<term id="6569" con="VTagged" args="4742 6567"/>
<term id="6570" con="Returns" args="6569"/>
<step id="4806" rule="A_Tag" conclusion="6484 4743 6567 6570 6484"/>
<step id="4807" rule="V_App" premises="4792 4805 4806" conclusion="6554 6484 1452 6570 6484"/>
<step id="4808" rule="V_If" premises="4791 4807" conclusion="6554 6484 1453 6570 6484"/>
<step id="4809" rule="Select_This" premises="4782 4808" conclusion="6512 6484 1454 6520 4606 6570 6484"/>
<step id="4810" rule="A_Recursive" premises="4809" conclusion="6484 6508 6520 6570 6484"/>
<step id="4811" rule="V_App" premises="4779 4780 4810" conclusion="6552 6484 1206 6570 6484"/>
<step id="4812" rule="M_Const" conclusion="6552 6484 1987 6561 6552 5947"/>
<step id="4813" rule="M_RowFail" premises="4812" conclusion="6552 6484 2486 6566 6552 5947"/>
<step id="4814" rule="M_Record" premises="4813" conclusion="6552 6484 2487 6567 6552 5947"/>
<step id="4815" rule="M_Con" premises="4814" conclusion="6552 6484 2488 6569 6552 5947"/>
<step id="4816" rule="M_Wild" conclusion="6552 6484 503 6569 6552 6553"/>
<term id="6571" con="Returns" args="4746"/>
<step id="4817" rule="V_Id" conclusion="6552 6484 834 6571 6484"/>
<step id="4818" rule="Select_This" premises="4816 4817" conclusion="6552 6484 1995 6569 4606 6571 6484"/>
<step id="4819" rule="Select_Later" premises="4815 4818" conclusion="6552 6484 2514 6569 4606 6571 6484"/>
<step id="4820" rule="V_Case" premises="4811 4819" conclusion="6552 6484 2515 6571 6484"/>
<step id="4821" rule="Select_This" premises="4778 4820" conclusion="6549 6484 2516 6541 4606 6571 6484"/>
<step id="4822" rule="A_Recursive" premises="4821" conclusion="6484 5173 6541 6571 6484"/>
<step id="4823" rule="V_App" premises="4769 4772 4822" conclusion="6546 6484 2559 6571 6484"/>
<step id="4824" rule="M_ConFail" conclusion="6546 6484 2560 4746 6546 5947"/>
<step id="4825" rule="M_Nullary" conclusion="6546 6484 833 4746 6546 6547"/>
<step id="4826" rule="Select_This" premises="4825 4771" conclusion="6546 6484 1219 4746 4606 6521 6484"/>
<step id="4827" rule="Select_Later" premises="4824 4826" conclusion="6546 6484 2563 4746 4606 6521 6484"/>
<step id="4828" rule="V_Case" premises="4823 4827" conclusion="6546 6484 2564 6521 6484"/>
<step id="4829" rule="Select_This" premises="4768 4828" conclusion="6543 6484 2565 6541 4606 6521 6484"/>
<step id="4830" rule="A_Recursive" premises="4829" conclusion="6484 5183 6541 6521 6484"/>
<step id="4831" rule="V_App" premises="4760 4762 4830" conclusion="6523 6484 2603 6521 6484"/>
<term id="6572" con="Local" args="1255 6522 6534"/>
<term id="6573" con="Matches" args="6572"/>
<step id="4832" rule="M_Var" conclusion="6534 6484 1203 6520 6534 6573"/>
<step id="4833" rule="V_Id" conclusion="6572 6484 1204 6513 6484"/>
<step id="4834" rule="V_Id" conclusion="6572 6484 1205 6521 6484"/>
<step id="4835" rule="V_App" premises="4833 4834 4810" conclusion="6572 6484 1206 6570 6484"/>
<step id="4836" rule="M_Const" conclusion="6572 6484 1987 6561 6572 5947"/>
<step id="4837" rule="M_RowFail" premises="4836" conclusion="6572 6484 2411 6566 6572 5947"/>
<step id="4838" rule="M_Record" premises="4837" conclusion="6572 6484 2412 6567 6572 5947"/>
<step id="4839" rule="M_Con" premises="4838" conclusion="6572 6484 2413 6569 6572 5947"/>
<term id="6574" con="Value" args="52 6561"/>
<term id="6575" con="Local" args="1262 6574 6572"/>
<term id="6576" con="Matches" args="6575"/>
<step id="4840" rule="M_Var" conclusion="6572 6484 1209 6561 6572 6576"/>
<term id="6577" con="Value" args="52 6563"/>
<term id="6578" con="Local" args="713 6577 6575"/>
<term id="6579" con="Matches" args="6578"/>
<step id="4841" rule="M_Var" conclusion="6572 6484 673 6563 6575 6579"/>
<step id="4842" rule="M_RowNone" conclusion="6572 6484 486 6566 6578 6579"/>
<step id="4843" rule="M_RowMore" premises="4841 4842" conclusion="6572 6484 675 6566 6575 6579"/>
<step id="4844" rule="M_RowMore" premises="4840 4843" conclusion="6572 6484 1211 6566 6572 6579"/>
<step id="4845" rule="M_Record" premises="4844" conclusion="6572 6484 1212 6567 6572 6579"/>
<step id="4846" rule="M_Con" premises="4845" conclusion="6572 6484 1213 6569 6572 6579"/>
<term id="6580" con="Returns" args="5101"/>
<step id="4847" rule="V_Id" conclusion="6578 6484 2418 6580 6484"/>
<step id="4848" rule="V_Id" conclusion="6578 6484 1215 6562 6484"/>
<term id="6581" con="Local" args="1914 5102 5100"/>
<term id="6582" con="Local" args="1262 6574 6581"/>
<term id="6583" con="Matches" args="6582"/>
<step id="4849" rule="M_Var" conclusion="6581 6484 1209 6561 6581 6583"/>
<step id="4850" rule="V_Id" conclusion="6582 6484 1314 5833 6484"/>
<step id="4851" rule="V_Id" conclusion="6582 6484 1215 6562 6484"/>
<term id="6584" con="VChar" args="1301"/>
<term id="6585" con="Returns" args="6584"/>
<step id="4852" rule="V_Const" conclusion="6582 6484 1303 6585 6484"/>
<term id="6586" con="FieldValue" args="12 6584 5656"/>
<term id="6587" con="FieldValue" args="8 6561 6586"/>
<term id="6588" con="VRecord" args="6587"/>
<term id="6589" con="Returns" args="6588"/>
<step id="4853" rule="V_Pair" premises="4851 4852" conclusion="6582 6484 1306 6589 6484"/>
<step id="4854" rule="A_Primitive" conclusion="6484 4713 6588 5689 6484"/>
<step id="4855" rule="V_App" premises="4850 4853 4854" conclusion="6582 6484 1917 5689 6484"/>
<term id="6590" con="Returns" args="4664"/>
<step id="4856" rule="V_Id" conclusion="6582 6484 1300 6590 6484"/>
<term id="6591" con="VChar" args="1918"/>
<term id="6592" con="Returns" args="6591"/>
<step id="4857" rule="V_Const" conclusion="6582 6484 1920 6592 6484"/>
<term id="6593" con="FieldValue" args="12 6591 5656"/>
<term id="6594" con="FieldValue" args="8 6561 6593"/>
<term id="6595" con="VRecord" args="6594"/>
<term id="6596" con="Returns" args="6595"/>
<step id="4858" rule="V_Pair" premises="4851 4857" conclusion="6582 6484 1923 6596 6484"/>
<step id="4859" rule="A_Primitive" conclusion="6484 4664 6595 5689 6484"/>
<step id="4860" rule="V_App" premises="4856 4858 4859" conclusion="6582 6484 1924 5689 6484"/>
<step id="4861" rule="V_If" premises="4855 4860" conclusion="6582 6484 1925 5689 6484"/>
<step id="4862" rule="Select_This" premises="4849 4861" conclusion="6581 6484 1926 6561 4606 5689 6484"/>
<step id="4863" rule="A_Recursive" premises="4862" conclusion="6484 5101 6561 5689 6484"/>
<step id="4864" rule="V_App" premises="4847 4848 4863" conclusion="6578 6484 2419 5689 6484"/>
<step id="4865" rule="V_Id" conclusion="6578 6484 830 6556 6484"/>
<step id="4866" rule="V_Id" conclusion="6578 6484 691 6564 6484"/>
<step id="4867" rule="V_Pair" premises="4848 4866" conclusion="6578 6484 2421 6568 6484"/>
<step id="4868" rule="V_App" premises="4865 4867 4806" conclusion="6578 6484 2422 6570 6484"/>
<step id="4869" rule="V_If" premises="4864 4868" conclusion="6578 6484 2423 6570 6484"/>
<step id="4870" rule="Select_This" premises="4846 4869" conclusion="6572 6484 2424 6569 4606 6570 6484"/>
<step id="4871" rule="Select_Later" premises="4839 4870" conclusion="6572 6484 2425 6569 4606 6570 6484"/>
<step id="4872" rule="V_Case" premises="4835 4871" conclusion="6572 6484 2426 6570 6484"/>
<step id="4873" rule="Select_This" premises="4832 4872" conclusion="6534 6484 2427 6520 4606 6570 6484"/>
<step id="4874" rule="A_Closure" premises="4873" conclusion="6484 6536 6520 6570 6484"/>
<step id="4875" rule="V_App" premises="4759 4831 4874" conclusion="6523 6484 2604 6570 6484"/>
<term id="6597" con="Local" args="1262 6574 6523"/>
<term id="6598" con="Matches" args="6597"/>
<step id="4876" rule="M_Var" conclusion="6523 6484 1209 6561 6523 6598"/>
<term id="6599" con="Local" args="713 6577 6597"/>
<term id="6600" con="Matches" args="6599"/>
<step id="4877" rule="M_Var" conclusion="6523 6484 673 6563 6597 6600"/>
<step id="4878" rule="M_RowNone" conclusion="6523 6484 486 6566 6599 6600"/>
<step id="4879" rule="M_RowMore" premises="4877 4878" conclusion="6523 6484 675 6566 6597 6600"/>
<step id="4880" rule="M_RowMore" premises="4876 4879" conclusion="6523 6484 1211 6566 6523 6600"/>
<step id="4881" rule="M_Record" premises="4880" conclusion="6523 6484 1212 6567 6523 6600"/>
<step id="4882" rule="M_Con" premises="4881" conclusion="6523 6484 1213 6569 6523 6600"/>
<step id="4883" rule="V_Id" conclusion="6599 6484 830 6556 6484"/>
<step id="4884" rule="V_Id" conclusion="6599 6484 1215 6562 6484"/>
<step id="4885" rule="V_Id" conclusion="6599 6484 2561 6538 6484"/>
<step id="4886" rule="V_Id" conclusion="6599 6484 1204 6513 6484"/>
<step id="4887" rule="V_Id" conclusion="6599 6484 691 6564 6484"/>
<term id="6601" con="FieldValue" args="8 6508 6565"/>
<term id="6602" con="VRecord" args="6601"/>
<term id="6603" con="Returns" args="6602"/>
<step id="4888" rule="V_Pair" premises="4886 4887" conclusion="6599 6484 2416 6603 6484"/>
<term id="6604" con="Local" args="1255 6577 6544"/>
<term id="6605" con="Matches" args="6604"/>
<step id="4889" rule="M_Var" conclusion="6543 6484 1203 6563 6544 6605"/>
<step id="4890" rule="M_RowNone" conclusion="6543 6484 486 6601 6604 6605"/>
<step id="4891" rule="M_RowMore" premises="4889 4890" conclusion="6543 6484 2291 6601 6544 6605"/>
<step id="4892" rule="M_RowMore" premises="4763 4891" conclusion="6543 6484 2292 6601 6543 6605"/>
<step id="4893" rule="M_Record" premises="4892" conclusion="6543 6484 2293 6602 6543 6605"/>
<step id="4894" rule="V_Id" conclusion="6604 6484 2556 6548 6484"/>
<step id="4895" rule="V_Id" conclusion="6604 6484 1204 6513 6484"/>
<step id="4896" rule="V_Id" conclusion="6604 6484 1205 6564 6484"/>
<step id="4897" rule="V_Pair" premises="4895 4896" conclusion="6604 6484 2558 6603 6484"/>
<term id="6606" con="Local" args="1255 6577 6550"/>
<term id="6607" con="Matches" args="6606"/>
<step id="4898" rule="M_Var" conclusion="6549 6484 1203 6563 6550 6607"/>
<step id="4899" rule="M_RowNone" conclusion="6549 6484 486 6601 6606 6607"/>
<step id="4900" rule="M_RowMore" premises="4898 4899" conclusion="6549 6484 2291 6601 6550 6607"/>
<step id="4901" rule="M_RowMore" premises="4773 4900" conclusion="6549 6484 2292 6601 6549 6607"/>
<step id="4902" rule="M_Record" premises="4901" conclusion="6549 6484 2293 6602 6549 6607"/>
<step id="4903" rule="V_Id" conclusion="6606 6484 1204 6513 6484"/>
<step id="4904" rule="V_Id" conclusion="6606 6484 1205 6564 6484"/>
<term id="6608" con="Local" args="1035 5704 6512"/>
<term id="6609" con="Matches" args="6608"/>
<step id="4905" rule="M_Var" conclusion="6512 6484 971 5698 6512 6609"/>
<step id="4906" rule="M_Con" premises="4905" conclusion="6512 6484 1434 6563 6512 6609"/>
<step id="4907" rule="V_Id" conclusion="6608 6484 973 5673 6484"/>
<step id="4908" rule="V_Id" conclusion="6608 6484 974 5699 6484"/>
<step id="4909" rule="V_Id" conclusion="6608 6484 1435 4833 6484"/>
<step id="4910" rule="V_Id" conclusion="6608 6484 760 6495 6484"/>
<step id="4911" rule="V_App" premises="4909 4910 4787" conclusion="6608 6484 1436 5699 6484"/>
<step id="4912" rule="V_Pair" premises="4908 4911" conclusion="6608 6484 1439 5714 6484"/>
<step id="4913" rule="A_Primitive" conclusion="6484 4575 5713 5680 6484"/>
<step id="4914" rule="V_App" premises="4907 4912 4913" conclusion="6608 6484 1440 5680 6484"/>
<step id="4915" rule="V_Id" conclusion="6608 6484 834 6571 6484"/>
<step id="4916" rule="V_If" premises="4914 4915" conclusion="6608 6484 1453 6571 6484"/>
<step id="4917" rule="Select_This" premises="4906 4916" conclusion="6512 6484 1454 6563 4606 6571 6484"/>
<step id="4918" rule="A_Recursive" premises="4917" conclusion="6484 6508 6563 6571 6484"/>
<step id="4919" rule="V_App" premises="4903 4904 4918" conclusion="6606 6484 1206 6571 6484"/>
<step id="4920" rule="M_ConFail" conclusion="6606 6484 2488 4746 6606 5947"/>
<step id="4921" rule="M_Wild" conclusion="6606 6484 503 4746 6606 6607"/>
<step id="4922" rule="V_Id" conclusion="6606 6484 834 6571 6484"/>
<step id="4923" rule="Select_This" premises="4921 4922" conclusion="6606 6484 1995 4746 4606 6571 6484"/>
<step id="4924" rule="Select_Later" premises="4920 4923" conclusion="6606 6484 2514 4746 4606 6571 6484"/>
<step id="4925" rule="V_Case" premises="4919 4924" conclusion="6606 6484 2515 6571 6484"/>
<step id="4926" rule="Select_This" premises="4902 4925" conclusion="6549 6484 2516 6602 4606 6571 6484"/>
<step id="4927" rule="A_Recursive" premises="4926" conclusion="6484 5173 6602 6571 6484"/>
<step id="4928" rule="V_App" premises="4894 4897 4927" conclusion="6604 6484 2559 6571 6484"/>
<step id="4929" rule="M_ConFail" conclusion="6604 6484 2560 4746 6604 5947"/>
<step id="4930" rule="M_Nullary" conclusion="6604 6484 833 4746 6604 6605"/>
<step id="4931" rule="Select_This" premises="4930 4896" conclusion="6604 6484 1219 4746 4606 6564 6484"/>
<step id="4932" rule="Select_Later" premises="4929 4931" conclusion="6604 6484 2563 4746 4606 6564 6484"/>
<step id="4933" rule="V_Case" premises="4928 4932" conclusion="6604 6484 2564 6564 6484"/>
<step id="4934" rule="Select_This" premises="4893 4933" conclusion="6543 6484 2565 6602 4606 6564 6484"/>
<step id="4935" rule="A_Recursive" premises="4934" conclusion="6484 5183 6602 6564 6484"/>
<step id="4936" rule="V_App" premises="4885 4888 4935" conclusion="6599 6484 2562 6564 6484"/>
<step id="4937" rule="V_Pair" premises="4884 4936" conclusion="6599 6484 2607 6568 6484"/>
<step id="4938" rule="V_App" premises="4883 4937 4806" conclusion="6599 6484 2608 6570 6484"/>
<step id="4939" rule="Select_This" premises="4882 4938" conclusion="6523 6484 2609 6569 4606 6570 6484"/>
<step id="4940" rule="V_Case" premises="4875 4939" conclusion="6523 6484 2610 6570 6484"/>
<step id="4941" rule="Select_This" premises="4745 4940" conclusion="6515 6484 2611 6520 4606 6570 6484"/>
<step id="4942" rule="A_Closure" premises="4941" conclusion="6484 6517 6520 6570 6484"/>
<step id="4943" rule="V_App" premises="4740 4744 4942" conclusion="6512 6484 1462 6570 6484"/>
<term id="6610" con="Local" args="1507 6574 6512"/>
<term id="6611" con="Matches" args="6610"/>
<step id="4944" rule="M_Var" conclusion="6512 6484 1465 6561 6512 6611"/>
<step id="4945" rule="M_Wild" conclusion="6512 6484 503 6563 6610 6611"/>
<step id="4946" rule="M_RowNone" conclusion="6512 6484 486 6566 6610 6611"/>
<step id="4947" rule="M_RowMore" premises="4945 4946" conclusion="6512 6484 1468 6566 6610 6611"/>
<step id="4948" rule="M_RowMore" premises="4944 4947" conclusion="6512 6484 1469 6566 6512 6611"/>
<step id="4949" rule="M_Record" premises="4948" conclusion="6512 6484 1470 6567 6512 6611"/>
<step id="4950" rule="M_Con" premises="4949" conclusion="6512 6484 1471 6569 6512 6611"/>
<step id="4951" rule="V_Id" conclusion="6610 6484 830 6556 6484"/>
<step id="4952" rule="V_Id" conclusion="6610 6484 1472 6562 6484"/>
<term id="6612" con="VTagged" args="4742 6561"/>
<term id="6613" con="Returns" args="6612"/>
<step id="4953" rule="A_Tag" conclusion="6484 4743 6561 6613 6484"/>
<step id="4954" rule="V_App" premises="4951 4952 4953" conclusion="6610 6484 1473 6613 6484"/>
<step id="4955" rule="Select_This" premises="4950 4954" conclusion="6512 6484 1474 6569 4606 6613 6484"/>
<step id="4956" rule="V_Case" premises="4943 4955" conclusion="6512 6484 1475 6613 6484"/>
<step id="4957" rule="V_Let" premises="4733 4956" conclusion="6506 6484 1476 6613 6484"/>
<step id="4958" rule="Select_This" premises="4729 4957" conclusion="6502 6484 1477 6494 4606 6613 6484"/>
<step id="4959" rule="A_Closure" premises="4958" conclusion="6484 6504 6494 6613 6484"/>
<step id="4960" rule="V_App" premises="4727 4728 4959" conclusion="6498 6484 3425 6613 6484"/>
<step id="4961" rule="Select_This" premises="4720 4960" conclusion="6496 6484 3426 6494 4606 6613 6484"/>
<step id="4962" rule="A_Recursive" premises="4961" conclusion="6484 5424 6494 6613 6484"/>
<step id="4963" rule="V_App" premises="4718 4719 4962" conclusion="6444 6484 4383 6613 6484"/>
<term id="6614" con="Local" args="535 6574 6489"/>
<term id="6615" con="Matches" args="6614"/>
<step id="4964" rule="M_Var" conclusion="6489 6484 480 6561 6489 6615"/>
<step id="4965" rule="M_Con" premises="4964" conclusion="6489 6484 829 6612 6489 6615"/>
<step id="4966" rule="V_Id" conclusion="6614 6484 830 6556 6484"/>
<step id="4967" rule="V_Id" conclusion="6614 6484 492 6487 6484"/>
<step id="4968" rule="V_Id" conclusion="6614 6484 493 6562 6484"/>
<term id="6616" con="Local" args="3366 5402 5400"/>
<term id="6617" con="Local" args="1262 6574 6616"/>
<term id="6618" con="Matches" args="6617"/>
<step id="4969" rule="M_Var" conclusion="6616 6484 1209 6561 6616 6618"/>
<term id="6619" con="Returns" args="5390"/>
<step id="4970" rule="V_Id" conclusion="6617 6484 3370 6619 6484"/>
<step id="4971" rule="V_Id" conclusion="6617 6484 1215 6562 6484"/>
<term id="6620" con="Local" args="3336 5391 5387"/>
<term id="6621" con="Local" args="1262 6574 6620"/>
<term id="6622" con="Matches" args="6621"/>
<step id="4972" rule="M_Var" conclusion="6620 6484 1209 6561 6620 6622"/>
<step id="4973" rule="V_Id" conclusion="6621 6484 1314 5833 6484"/>
<step id="4974" rule="V_Id" conclusion="6621 6484 1215 6562 6484"/>
<step id="4975" rule="V_Const" conclusion="6621 6484 1727 6562 6484"/>
<term id="6623" con="FieldValue" args="12 6561 5656"/>
<term id="6624" con="FieldValue" args="8 6561 6623"/>
<term id="6625" con="VRecord" args="6624"/>
<term id="6626" con="Returns" args="6625"/>
<step id="4976" rule="V_Pair" premises="4974 4975" conclusion="6621 6484 1730 6626 6484"/>
<step id="4977" rule="A_Primitive" conclusion="6484 4713 6625 5689 6484"/>
<step id="4978" rule="V_App" premises="4973 4976 4977" conclusion="6621 6484 1731 5689 6484"/>
<step id="4979" rule="V_Id" conclusion="6621 6484 1300 6590 6484"/>
<term id="6627" con="VChar" args="3339"/>
<term id="6628" con="Returns" args="6627"/>
<step id="4980" rule="V_Const" conclusion="6621 6484 3341 6628 6484"/>
<term id="6629" con="FieldValue" args="12 6627 5656"/>
<term id="6630" con="FieldValue" args="8 6561 6629"/>
<term id="6631" con="VRecord" args="6630"/>
<term id="6632" con="Returns" args="6631"/>
<step id="4981" rule="V_Pair" premises="4974 4980" conclusion="6621 6484 3344 6632 6484"/>
<step id="4982" rule="A_Primitive" conclusion="6484 4664 6631 5689 6484"/>
<step id="4983" rule="V_App" premises="4979 4981 4982" conclusion="6621 6484 3345 5689 6484"/>
<step id="4984" rule="V_If" premises="4978 4983" conclusion="6621 6484 3346 5689 6484"/>
<step id="4985" rule="Select_This" premises="4972 4984" conclusion="6620 6484 3347 6561 4606 5689 6484"/>
<step id="4986" rule="A_Recursive" premises="4985" conclusion="6484 5390 6561 5689 6484"/>
<step id="4987" rule="V_App" premises="4970 4971 4986" conclusion="6617 6484 3371 5689 6484"/>
<step id="4988" rule="V_Id" conclusion="6617 6484 595 4821 6484"/>
<step id="4989" rule="V_Id" conclusion="6617 6484 1713 6201 6484"/>
<step id="4990" rule="V_Id" conclusion="6617 6484 576 4810 6484"/>
<term id="6633" con="VInt" args="1725"/>
<term id="6634" con="Returns" args="6633"/>
<step id="4991" rule="A_Primitive" conclusion="6484 4632 6561 6634 6484"/>
<step id="4992" rule="V_App" premises="4990 4971 4991" conclusion="6617 6484 3372 6634 6484"/>
<term id="6635" con="VInt" args="1301"/>
<term id="6636" con="Returns" args="6635"/>
<step id="4993" rule="V_Const" conclusion="6617 6484 3374 6636 6484"/>
<term id="6637" con="FieldValue" args="12 6635 5656"/>
<term id="6638" con="FieldValue" args="8 6633 6637"/>
<term id="6639" con="VRecord" args="6638"/>
<term id="6640" con="Returns" args="6639"/>
<step id="4994" rule="V_Pair" premises="4992 4993" conclusion="6617 6484 3377 6640 6484"/>
<term id="6641" con="VInt" args="1746"/>
<term id="6642" con="Returns" args="6641"/>
<step id="4995" rule="A_Primitive" conclusion="6484 4681 6639 6642 6484"/>
<step id="4996" rule="V_App" premises="4989 4994 4995" conclusion="6617 6484 3378 6642 6484"/>
<term id="6643" con="VChar" args="1746"/>
<term id="6644" con="Returns" args="6643"/>
<step id="4997" rule="A_Primitive" conclusion="6484 4602 6641 6644 6484"/>
<step id="4998" rule="V_App" premises="4988 4996 4997" conclusion="6617 6484 3379 6644 6484"/>
<step id="4999" rule="V_If" premises="4987 4998" conclusion="6617 6484 3380 6644 6484"/>
<step id="5000" rule="Select_This" premises="4969 4999" conclusion="6616 6484 3381 6561 4606 6644 6484"/>
<step id="5001" rule="A_Recursive" premises="5000" conclusion="6484 5401 6561 6644 6484"/>
<step id="5002" rule="V_App" premises="4967 4968 5001" conclusion="6614 6484 494 6644 6484"/>
<term id="6645" con="VTagged" args="4742 6643"/>
<term id="6646" con="Returns" args="6645"/>
<step id="5003" rule="A_Tag" conclusion="6484 4743 6643 6646 6484"/>
<step id="5004" rule="V_App" premises="4966 5002 5003" conclusion="6614 6484 831 6646 6484"/>
<step id="5005" rule="Select_This" premises="4965 5004" conclusion="6489 6484 836 6612 4606 6646 6484"/>
<step id="5006" rule="A_Closure" premises="5005" conclusion="6484 6491 6612 6646 6484"/>
<step id="5007" rule="V_App" premises="4717 4963 5006" conclusion="6444 6484 4384 6646 6484"/>
<term id="6647" con="Value" args="52 6645"/>
<term id="6648" con="Local" args="3576 6647 4538"/>
<term id="6649" con="Matches" args="6648"/>
<step id="5008" rule="M_Var" conclusion="6444 6484 3541 6645 4538 6649"/>
<term id="6650" con="Declares" args="6648"/>
<step id="5009" rule="V_ValbindNone" conclusion="6444 6484 455 6648 6650 6484"/>
<step id="5010" rule="V_ValbindMore" premises="5007 5008 5009" conclusion="6444 6484 4387 4538 6650 6484"/>
<step id="5011" rule="V_Val" premises="5010" conclusion="6444 6484 4388 6650 6484"/>
<step id="5012" rule="V_Core" premises="5011" conclusion="6444 6484 4389 6650 6484"/>
<step id="5013" rule="V_Strdec" premises="5012" conclusion="6444 6484 4390 6650 6484"/>
<term id="6651" con="Branch" args="4533 3576 6647 4533"/>
<term id="6652" con="Branch" args="6651 227 4660 4533"/>
<term id="6653" con="Branch" args="4533 221 4657 6652"/>
<term id="6654" con="Branch" args="6653 231 4665 4755"/>
<term id="6655" con="Branch" args="6654 244 4675 5383"/>
<term id="6656" con="Branch" args="6655 279 4693 6441"/>
<term id="6657" con="Branch" args="6144 217 4654 6656"/>
<term id="6658" con="Global" args="6657"/>
<term id="6659" con="VConst" args="4400"/>
<term id="6660" con="Returns" args="6659"/>
<step id="5014" rule="V_Const" conclusion="6658 6484 4401 6660 6484"/>
<term id="6661" con="VConst" args="4402"/>
<term id="6662" con="Returns" args="6661"/>
<step id="5015" rule="V_Const" conclusion="6658 6484 4403 6662 6484"/>
<step id="5016" rule="V_Typed" premises="5015" conclusion="6658 6484 4407 6662 6484"/>
<term id="6663" con="VConst" args="4408"/>
<term id="6664" con="Returns" args="6663"/>
<step id="5017" rule="V_Const" conclusion="6658 6484 4409 6664 6484"/>
<term id="6665" con="VClosure" args="4428 6658"/>
<term id="6666" con="Returns" args="6665"/>
<step id="5018" rule="V_Fn" conclusion="6658 6484 4428 6666 6484"/>
<step id="5019" rule="V_Unit" conclusion="6658 6484 3835 5844 6484"/>
<term id="6667" con="ERecord" args="4429"/>
<term id="6668" con="FieldValue" args="2023 6665 5656"/>
<term id="6669" con="VRecord" args="6668"/>
<term id="6670" con="Returns" args="6669"/>
<step id="5020" rule="V_Field" premises="5018 5019" conclusion="6658 6484 6667 6670 6484"/>
<term id="6671" con="ERecord" args="4431"/>
<term id="6672" con="FieldValue" args="181 6663 6668"/>
<term id="6673" con="VRecord" args="6672"/>
<term id="6674" con="Returns" args="6673"/>
<step id="5021" rule="V_Field" premises="5017 5020" conclusion="6658 6484 6671 6674 6484"/>
<term id="6675" con="ERecord" args="4433"/>
<term id="6676" con="FieldValue" args="12 6661 6672"/>
<term id="6677" con="VRecord" args="6676"/>
<term id="6678" con="Returns" args="6677"/>
<step id="5022" rule="V_Field" premises="5016 5021" conclusion="6658 6484 6675 6678 6484"/>
<term id="6679" con="FieldValue" args="8 6659 6676"/>
<term id="6680" con="VRecord" args="6679"/>
<term id="6681" con="Returns" args="6680"/>
<step id="5023" rule="V_Field" premises="5014 5022" conclusion="6658 6484 4437 6681 6484"/>
<term id="6682" con="Value" args="52 6680"/>
<term id="6683" con="Local" args="4442 6682 4538"/>
<term id="6684" con="Matches" args="6683"/>
<step id="5024" rule="M_Var" conclusion="6658 6484 4441 6680 4538 6684"/>
<term id="6685" con="Declares" args="6683"/>
<step id="5025" rule="V_ValbindNone" conclusion="6658 6484 455 6683 6685 6484"/>
<step id="5026" rule="V_ValbindMore" premises="5023 5024 5025" conclusion="6658 6484 4445 4538 6685 6484"/>
<step id="5027" rule="V_Val" premises="5026" conclusion="6658 6484 4447 6685 6484"/>
<step id="5028" rule="V_Core" premises="5027" conclusion="6658 6484 4448 6685 6484"/>
<step id="5029" rule="V_Strdec" premises="5028" conclusion="6658 6484 4449 6685 6484"/>
<term id="6686" con="Branch" args="4533 4442 6682 4533"/>
<term id="6687" con="Branch" args="4766 197 4539 6686"/>
<term id="6688" con="Branch" args="4909 195 4637 6687"/>
<term id="6689" con="Branch" args="6688 203 4642 5303"/>
<term id="6690" con="Branch" args="5449 191 4633 6689"/>
<term id="6691" con="Branch" args="6142 169 4617 6690"/>
<term id="6692" con="Branch" args="5620 131 4594 6691"/>
<term id="6693" con="Branch" args="6692 217 4654 6656"/>
<term id="6694" con="Global" args="6693"/>
<step id="5030" rule="V_Id" conclusion="6694 6484 3811 6385 6484"/>
<step id="5031" rule="V_Id" conclusion="6694 6484 505 5756 6484"/>
<term id="6695" con="VAddress" args="39"/>
<term id="6696" con="Returns" args="6695"/>
<term id="6697" con="Cell" args="4548"/>
<term id="6698" con="Slot" args="4724 39 6697 4724"/>
<term id="6699" con="Slot" args="4724 87 4947 6698"/>
<term id="6700" con="Slot" args="6399 7 4738 6699"/>
<term id="6701" con="Slot" args="6482 0 4737 6700"/>
<term id="6702" con="State" args="77 6701 4725"/>
<step id="5032" rule="A_Ref" conclusion="6484 4595 4548 6696 6702"/>
<step id="5033" rule="V_App" premises="5030 5031 5032" conclusion="6694 6484 4467 6696 6702"/>
<term id="6703" con="Value" args="52 6695"/>
<term id="6704" con="Local" args="4471 6703 4538"/>
<term id="6705" con="Matches" args="6704"/>
<step id="5034" rule="M_Var" conclusion="6694 6702 4470 6695 4538 6705"/>
<term id="6706" con="Declares" args="6704"/>
<step id="5035" rule="V_ValbindNone" conclusion="6694 6702 455 6704 6706 6702"/>
<step id="5036" rule="V_ValbindMore" premises="5033 5034 5035" conclusion="6694 6484 4474 4538 6706 6702"/>
<step id="5037" rule="V_Val" premises="5036" conclusion="6694 6484 4476 6706 6702"/>
<step id="5038" rule="V_Core" premises="5037" conclusion="6694 6484 4477 6706 6702"/>
<step id="5039" rule="V_Strdec" premises="5038" conclusion="6694 6484 4478 6706 6702"/>
<term id="6707" con="Branch" args="4533 4471 6703 4533"/>
<term id="6708" con="Branch" args="6707 3641 5477 4533"/>
<term id="6709" con="Branch" args="6708 328 4717 4773"/>
<term id="6710" con="Branch" args="6439 326 4714 6709"/>
<term id="6711" con="Branch" args="6360 312 4710 6710"/>
<term id="6712" con="Branch" args="6655 279 4693 6711"/>
<term id="6713" con="Branch" args="6692 217 4654 6712"/>
<term id="6714" con="Global" args="6713"/>
<step id="5040" rule="V_Id" conclusion="6714 6702 4487 4880 6702"/>
<step id="5041" rule="V_Id" conclusion="6714 6702 2817 4845 6702"/>
<step id="5042" rule="V_Id" conclusion="6714 6702 4488 6127 6702"/>
<term id="6715" con="VString" args="4489"/>
<term id="6716" con="Returns" args="6715"/>
<step id="5043" rule="V_Const" conclusion="6714 6702 4491 6716 6702"/>
<term id="6717" con="FieldValue" args="12 6715 5656"/>
<term id="6718" con="FieldValue" args="8 6126 6717"/>
<term id="6719" con="VRecord" args="6718"/>
<term id="6720" con="Returns" args="6719"/>
<step id="5044" rule="V_Pair" premises="5042 5043" conclusion="6714 6702 4494 6720 6702"/>
<string id="6721" value="0, 1, 4, 9 "/>
<term id="6722" con="VString" args="6721"/>
<term id="6723" con="Returns" args="6722"/>
<step id="5045" rule="A_Primitive" conclusion="6702 4709 6719 6723 6702"/>
<step id="5046" rule="V_App" premises="5041 5044 5045" conclusion="6714 6702 4495 6723 6702"/>
<term id="6724" con="Returns" args="5358"/>
<step id="5047" rule="V_Id" conclusion="6714 6702 4497 6724 6702"/>
<step id="5048" rule="V_Id" conclusion="6714 6702 4498 6351 6702"/>
<term id="6725" con="Local" args="2922 5359 5357"/>
<term id="6726" con="Local" args="1018 6352 6725"/>
<term id="6727" con="Matches" args="6726"/>
<step id="5049" rule="M_Var" conclusion="6725 6702 963 6350 6725 6727"/>
<term id="6728" con="Returns" args="5346"/>
<step id="5050" rule="V_Id" conclusion="6726 6702 2879 6728 6702"/>
<step id="5051" rule="V_Id" conclusion="6726 6702 975 6351 6702"/>
<term id="6729" con="VConst" args="3235"/>
<term id="6730" con="Returns" args="6729"/>
<step id="5052" rule="V_Const" conclusion="6726 6702 3236 6730 6702"/>
<term id="6731" con="FieldValue" args="12 6729 5656"/>
<term id="6732" con="FieldValue" args="8 6350 6731"/>
<term id="6733" con="VRecord" args="6732"/>
<term id="6734" con="Returns" args="6733"/>
<step id="5053" rule="V_Pair" premises="5051 5052" conclusion="6726 6702 3239 6734 6702"/>
<term id="6735" con="Local" args="2857 5347 5345"/>
<term id="6736" con="Local" args="1018 6352 6735"/>
<term id="6737" con="Matches" args="6736"/>
<step id="5054" rule="M_Var" conclusion="6735 6702 963 6350 6735 6737"/>
<step id="5055" rule="M_Typed" premises="5054" conclusion="6735 6702 3187 6350 6735 6737"/>
<term id="6738" con="Value" args="52 6729"/>
<term id="6739" con="Local" args="1840 6738 6736"/>
<term id="6740" con="Matches" args="6739"/>
<step id="5056" rule="M_Var" conclusion="6735 6702 1810 6729 6736 6740"/>
<step id="5057" rule="M_RowNone" conclusion="6735 6702 486 6732 6739 6740"/>
<step id="5058" rule="M_RowMore" premises="5056 5057" conclusion="6735 6702 2807 6732 6736 6740"/>
<step id="5059" rule="M_RowMore" premises="5055 5058" conclusion="6735 6702 3189 6732 6735 6740"/>
<step id="5060" rule="M_Record" premises="5059" conclusion="6735 6702 3190 6733 6735 6740"/>
<step id="5061" rule="V_Id" conclusion="6739 6702 973 5673 6702"/>
<step id="5062" rule="V_Id" conclusion="6739 6702 975 6351 6702"/>
<term id="6741" con="VConst" args="2688"/>
<term id="6742" con="Returns" args="6741"/>
<step id="5063" rule="V_Const" conclusion="6739 6702 2717 6742 6702"/>
<term id="6743" con="FieldValue" args="12 6741 5656"/>
<term id="6744" con="FieldValue" args="8 6350 6743"/>
<term id="6745" con="VRecord" args="6744"/>
<term id="6746" con="Returns" args="6745"/>
<step id="5064" rule="V_Pair" premises="5062 5063" conclusion="6739 6702 3146 6746 6702"/>
<step id="5065" rule="A_Primitive" conclusion="6702 4575 6745 5680 6702"/>
<step id="5066" rule="V_App" premises="5061 5064 5065" conclusion="6739 6702 3191 5680 6702"/>
<step id="5067" rule="V_Id" conclusion="6739 6702 1818 6730 6702"/>
<step id="5068" rule="V_Pair" premises="5062 5067" conclusion="6739 6702 2811 6734 6702"/>
<step id="5069" rule="A_Primitive" conclusion="6702 4575 6733 5680 6702"/>
<step id="5070" rule="V_App" premises="5061 5068 5069" conclusion="6739 6702 2812 5680 6702"/>
<step id="5071" rule="V_Id" conclusion="6739 6702 2817 4845 6702"/>
<step id="5072" rule="V_Id" conclusion="6739 6702 2879 6728 6702"/>
<step id="5073" rule="V_Id" conclusion="6739 6702 2702 6185 6702"/>
<int id="6747" value="118059162071741130342"/>
<term id="6748" con="LargeLit" args="6747"/>
<term id="6749" con="VConst" args="6748"/>
<term id="6750" con="Returns" args="6749"/>
<step id="5074" rule="A_Primitive" conclusion="6702 4553 6733 6750 6702"/>
<step id="5075" rule="V_App" premises="5073 5068 5074" conclusion="6739 6702 2819 6750 6702"/>
<term id="6751" con="FieldValue" args="8 6749 6731"/>
<term id="6752" con="VRecord" args="6751"/>
<term id="6753" con="Returns" args="6752"/>
<step id="5076" rule="V_Pair" premises="5075 5067" conclusion="6739 6702 2821 6753 6702"/>
<term id="6754" con="Value" args="52 6749"/>
<term id="6755" con="Local" args="1018 6754 6735"/>
<term id="6756" con="Matches" args="6755"/>
<step id="5077" rule="M_Var" conclusion="6735 6702 963 6749 6735 6756"/>
<step id="5078" rule="M_Typed" premises="5077" conclusion="6735 6702 3187 6749 6735 6756"/>
<term id="6757" con="Local" args="1840 6738 6755"/>
<term id="6758" con="Matches" args="6757"/>
<step id="5079" rule="M_Var" conclusion="6735 6702 1810 6729 6755 6758"/>
<step id="5080" rule="M_RowNone" conclusion="6735 6702 486 6751 6757 6758"/>
<step id="5081" rule="M_RowMore" premises="5079 5080" conclusion="6735 6702 2807 6751 6755 6758"/>
<step id="5082" rule="M_RowMore" premises="5078 5081" conclusion="6735 6702 3189 6751 6735 6758"/>
<step id="5083" rule="M_Record" premises="5082" conclusion="6735 6702 3190 6752 6735 6758"/>
<step id="5084" rule="V_Id" conclusion="6757 6702 973 5673 6702"/>
<step id="5085" rule="V_Id" conclusion="6757 6702 975 6750 6702"/>
<step id="5086" rule="V_Const" conclusion="6757 6702 2717 6742 6702"/>
<term id="6759" con="FieldValue" args="8 6749 6743"/>
<term id="6760" con="VRecord" args="6759"/>
<term id="6761" con="Returns" args="6760"/>
<step id="5087" rule="V_Pair" premises="5085 5086" conclusion="6757 6702 3146 6761 6702"/>
<step id="5088" rule="A_Primitive" conclusion="6702 4575 6760 5680 6702"/>
<step id="5089" rule="V_App" premises="5084 5087 5088" conclusion="6757 6702 3191 5680 6702"/>
<step id="5090" rule="V_Id" conclusion="6757 6702 1818 6730 6702"/>
<step id="5091" rule="V_Pair" premises="5085 5090" conclusion="6757 6702 2811 6753 6702"/>
<step id="5092" rule="A_Primitive" conclusion="6702 4575 6752 5680 6702"/>
<step id="5093" rule="V_App" premises="5084 5091 5092" conclusion="6757 6702 2812 5680 6702"/>
<step id="5094" rule="V_Id" conclusion="6757 6702 2817 4845 6702"/>
<step id="5095" rule="V_Id" conclusion="6757 6702 2879 6728 6702"/>
<step id="5096" rule="V_Id" conclusion="6757 6702 2702 6185 6702"/>
<int id="6762" value="11805916207174113034"/>
<term id="6763" con="LargeLit" args="6762"/>
<term id="6764" con="VConst" args="6763"/>
<term id="6765" con="Returns" args="6764"/>
<step id="5097" rule="A_Primitive" conclusion="6702 4553 6752 6765 6702"/>
<step id="5098" rule="V_App" premises="5096 5091 5097" conclusion="6757 6702 2819 6765 6702"/>
<term id="6766" con="FieldValue" args="8 6764 6731"/>
<term id="6767" con="VRecord" args="6766"/>
<term id="6768" con="Returns" args="6767"/>
<step id="5099" rule="V_Pair" premises="5098 5090" conclusion="6757 6702 2821 6768 6702"/>
<term id="6769" con="Value" args="52 6764"/>
<term id="6770" con="Local" args="1018 6769 6735"/>
<term id="6771" con="Matches" args="6770"/>
<step id="5100" rule="M_Var" conclusion="6735 6702 963 6764 6735 6771"/>
<step id="5101" rule="M_Typed" premises="5100" conclusion="6735 6702 3187 6764 6735 6771"/>
<term id="6772" con="Local" args="1840 6738 6770"/>
<term id="6773" con="Matches" args="6772"/>
<step id="5102" rule="M_Var" conclusion="6735 6702 1810 6729 6770 6773"/>
<step id="5103" rule="M_RowNone" conclusion="6735 6702 486 6766 6772 6773"/>
<step id="5104" rule="M_RowMore" premises="5102 5103" conclusion="6735 6702 2807 6766 6770 6773"/>
<step id="5105" rule="M_RowMore" premises="5101 5104" conclusion="6735 6702 3189 6766 6735 6773"/>
<step id="5106" rule="M_Record" premises="5105" conclusion="6735 6702 3190 6767 6735 6773"/>
<step id="5107" rule="V_Id" conclusion="6772 6702 973 5673 6702"/>
<step id="5108" rule="V_Id" conclusion="6772 6702 975 6765 6702"/>
<step id="5109" rule="V_Const" conclusion="6772 6702 2717 6742 6702"/>
<term id="6774" con="FieldValue" args="8 6764 6743"/>
<term id="6775" con="VRecord" args="6774"/>
<term id="6776" con="Returns" args="6775"/>
<step id="5110" rule="V_Pair" premises="5108 5109" conclusion="6772 6702 3146 6776 6702"/>
<step id="5111" rule="A_Primitive" conclusion="6702 4575 6775 5680 6702"/>
<step id="5112" rule="V_App" premises="5107 5110 5111" conclusion="6772 6702 3191 5680 6702"/>
<step id="5113" rule="V_Id" conclusion="6772 6702 1818 6730 6702"/>
<step id="5114" rule="V_Pair" premises="5108 5113" conclusion="6772 6702 2811 6768 6702"/>
<step id="5115" rule="A_Primitive" conclusion="6702 4575 6767 5680 6702"/>
<step id="5116" rule="V_App" premises="5107 5114 5115" conclusion="6772 6702 2812 5680 6702"/>
<step id="5117" rule="V_Id" conclusion="6772 6702 2817 4845 6702"/>
<step id="5118" rule="V_Id" conclusion="6772 6702 2879 6728 6702"/>
<step id="5119" rule="V_Id" conclusion="6772 6702 2702 6185 6702"/>
<int id="6777" value="1180591620717411303"/>
<term id="6778" con="LargeLit" args="6777"/>
<term id="6779" con="VConst" args="6778"/>
<term id="6780" con="Returns" args="6779"/>
<step id="5120" rule="A_Primitive" conclusion="6702 4553 6767 6780 6702"/>
<step id="5121" rule="V_App" premises="5119 5114 5120" conclusion="6772 6702 2819 6780 6702"/>
<term id="6781" con="FieldValue" args="8 6779 6731"/>
<term id="6782" con="VRecord" args="6781"/>
<term id="6783" con="Returns" args="6782"/>
<step id="5122" rule="V_Pair" premises="5121 5113" conclusion="6772 6702 2821 6783 6702"/>
<term id="6784" con="Value" args="52 6779"/>
<term id="6785" con="Local" args="1018 6784 6735"/>
<term id="6786" con="Matches" args="6785"/>
<step id="5123" rule="M_Var" conclusion="6735 6702 963 6779 6735 6786"/>
<step id="5124" rule="M_Typed" premises="5123" conclusion="6735 6702 3187 6779 6735 6786"/>
<term id="6787" con="Local" args="1840 6738 6785"/>
<term id="6788" con="Matches" args="6787"/>
<step id="5125" rule="M_Var" conclusion="6735 6702 1810 6729 6785 6788"/>
<step id="5126" rule="M_RowNone" conclusion="6735 6702 486 6781 6787 6788"/>
<step id="5127" rule="M_RowMore" premises="5125 5126" conclusion="6735 6702 2807 6781 6785 6788"/>
<step id="5128" rule="M_RowMore" premises="5124 5127" conclusion="6735 6702 3189 6781 6735 6788"/>
<step id="5129" rule="M_Record" premises="5128" conclusion="6735 6702 3190 6782 6735 6788"/>
<step id="5130" rule="V_Id" conclusion="6787 6702 973 5673 6702"/>
<step id="5131" rule="V_Id" conclusion="6787 6702 975 6780 6702"/>
<step id="5132" rule="V_Const" conclusion="6787 6702 2717 6742 6702"/>
<term id="6789" con="FieldValue" args="8 6779 6743"/>
<term id="6790" con="VRecord" args="6789"/>
<term id="6791" con="Returns" args="6790"/>
<step id="5133" rule="V_Pair" premises="5131 5132" conclusion="6787 6702 3146 6791 6702"/>
<step id="5134" rule="A_Primitive" conclusion="6702 4575 6790 5680 6702"/>
<step id="5135" rule="V_App" premises="5130 5133 5134" conclusion="6787 6702 3191 5680 6702"/>
<step id="5136" rule="V_Id" conclusion="6787 6702 1818 6730 6702"/>
<step id="5137" rule="V_Pair" premises="5131 5136" conclusion="6787 6702 2811 6783 6702"/>
<step id="5138" rule="A_Primitive" conclusion="6702 4575 6782 5680 6702"/>
<step id="5139" rule="V_App" premises="5130 5137 5138" conclusion="6787 6702 2812 5680 6702"/>
<step id="5140" rule="V_Id" conclusion="6787 6702 2817 4845 6702"/>
<step id="5141" rule="V_Id" conclusion="6787 6702 2879 6728 6702"/>
<step id="5142" rule="V_Id" conclusion="6787 6702 2702 6185 6702"/>
<int id="6792" value="118059162071741130"/>
<term id="6793" con="LargeLit" args="6792"/>
<term id="6794" con="VConst" args="6793"/>
<term id="6795" con="Returns" args="6794"/>
<step id="5143" rule="A_Primitive" conclusion="6702 4553 6782 6795 6702"/>
<step id="5144" rule="V_App" premises="5142 5137 5143" conclusion="6787 6702 2819 6795 6702"/>
<term id="6796" con="FieldValue" args="8 6794 6731"/>
<term id="6797" con="VRecord" args="6796"/>
<term id="6798" con="Returns" args="6797"/>
<step id="5145" rule="V_Pair" premises="5144 5136" conclusion="6787 6702 2821 6798 6702"/>
<term id="6799" con="Value" args="52 6794"/>
<term id="6800" con="Local" args="1018 6799 6735"/>
<term id="6801" con="Matches" args="6800"/>
<step id="5146" rule="M_Var" conclusion="6735 6702 963 6794 6735 6801"/>
<step id="5147" rule="M_Typed" premises="5146" conclusion="6735 6702 3187 6794 6735 6801"/>
<term id="6802" con="Local" args="1840 6738 6800"/>
<term id="6803" con="Matches" args="6802"/>
<step id="5148" rule="M_Var" conclusion="6735 6702 1810 6729 6800 6803"/>
<step id="5149" rule="M_RowNone" conclusion="6735 6702 486 6796 6802 6803"/>
<step id="5150" rule="M_RowMore" premises="5148 5149" conclusion="6735 6702 2807 6796 6800 6803"/>
<step id="5151" rule="M_RowMore" premises="5147 5150" conclusion="6735 6702 3189 6796 6735 6803"/>
<step id="5152" rule="M_Record" premises="5151" conclusion="6735 6702 3190 6797 6735 6803"/>
<step id="5153" rule="V_Id" conclusion="6802 6702 973 5673 6702"/>
<step id="5154" rule="V_Id" conclusion="6802 6702 975 6795 6702"/>
<step id="5155" rule="V_Const" conclusion="6802 6702 2717 6742 6702"/>
<term id="6804" con="FieldValue" args="8 6794 6743"/>
<term id="6805" con="VRecord" args="6804"/>
<term id="6806" con="Returns" args="6805"/>
<step id="5156" rule="V_Pair" premises="5154 5155" conclusion="6802 6702 3146 6806 6702"/>
<step id="5157" rule="A_Primitive" conclusion="6702 4575 6805 5680 6702"/>
<step id="5158" rule="V_App" premises="5153 5156 5157" conclusion="6802 6702 3191 5680 6702"/>
<step id="5159" rule="V_Id" conclusion="6802 6702 1818 6730 6702"/>
<step id="5160" rule="V_Pair" premises="5154 5159" conclusion="6802 6702 2811 6798 6702"/>
<step id="5161" rule="A_Primitive" conclusion="6702 4575 6797 5680 6702"/>
<step id="5162" rule="V_App" premises="5153 5160 5161" conclusion="6802 6702 2812 5680 6702"/>
<step id="5163" rule="V_Id" conclusion="6802 6702 2817 4845 6702"/>
<step id="5164" rule="V_Id" conclusion="6802 6702 2879 6728 6702"/>
<step id="5165" rule="V_Id" conclusion="6802 6702 2702 6185 6702"/>
<int id="6807" value="11805916207174113"/>
<term id="6808" con="LargeLit" args="6807"/>
<term id="6809" con="VConst" args="6808"/>
<term id="6810" con="Returns" args="6809"/>
<step id="5166" rule="A_Primitive" conclusion="6702 4553 6797 6810 6702"/>
<step id="5167" rule="V_App" premises="5165 5160 5166" conclusion="6802 6702 2819 6810 6702"/>
<term id="6811" con="FieldValue" args="8 6809 6731"/>
<term id="6812" con="VRecord" args="6811"/>
<term id="6813" con="Returns" args="6812"/>
<step id="5168" rule="V_Pair" premises="5167 5159" conclusion="6802 6702 2821 6813 6702"/>
<term id="6814" con="Value" args="52 6809"/>
<term id="6815" con="Local" args="1018 6814 6735"/>
<term id="6816" con="Matches" args="6815"/>
<step id="5169" rule="M_Var" conclusion="6735 6702 963 6809 6735 6816"/>
<step id="5170" rule="M_Typed" premises="5169" conclusion="6735 6702 3187 6809 6735 6816"/>
<term id="6817" con="Local" args="1840 6738 6815"/>
<term id="6818" con="Matches" args="6817"/>
<step id="5171" rule="M_Var" conclusion="6735 6702 1810 6729 6815 6818"/>
<step id="5172" rule="M_RowNone" conclusion="6735 6702 486 6811 6817 6818"/>
<step id="5173" rule="M_RowMore" premises="5171 5172" conclusion="6735 6702 2807 6811 6815 6818"/>
<step id="5174" rule="M_RowMore" premises="5170 5173" conclusion="6735 6702 3189 6811 6735 6818"/>
<step id="5175" rule="M_Record" premises="5174" conclusion="6735 6702 3190 6812 6735 6818"/>
<step id="5176" rule="V_Id" conclusion="6817 6702 973 5673 6702"/>
<step id="5177" rule="V_Id" conclusion="6817 6702 975 6810 6702"/>
<step id="5178" rule="V_Const" conclusion="6817 6702 2717 6742 6702"/>
<term id="6819" con="FieldValue" args="8 6809 6743"/>
<term id="6820" con="VRecord" args="6819"/>
<term id="6821" con="Returns" args="6820"/>
<step id="5179" rule="V_Pair" premises="5177 5178" conclusion="6817 6702 3146 6821 6702"/>
<step id="5180" rule="A_Primitive" conclusion="6702 4575 6820 5680 6702"/>
<step id="5181" rule="V_App" premises="5176 5179 5180" conclusion="6817 6702 3191 5680 6702"/>
<step id="5182" rule="V_Id" conclusion="6817 6702 1818 6730 6702"/>
<step id="5183" rule="V_Pair" premises="5177 5182" conclusion="6817 6702 2811 6813 6702"/>
<step id="5184" rule="A_Primitive" conclusion="6702 4575 6812 5680 6702"/>
<step id="5185" rule="V_App" premises="5176 5183 5184" conclusion="6817 6702 2812 5680 6702"/>
<step id="5186" rule="V_Id" conclusion="6817 6702 2817 4845 6702"/>
<step id="5187" rule="V_Id" conclusion="6817 6702 2879 6728 6702"/>
<step id="5188" rule="V_Id" conclusion="6817 6702 2702 6185 6702"/>
<int id="6822" value="1180591620717411"/>
<term id="6823" con="LargeLit" args="6822"/>
<term id="6824" con="VConst" args="6823"/>
<term id="6825" con="Returns" args="6824"/>
<step id="5189" rule="A_Primitive" conclusion="6702 4553 6812 6825 6702"/>
<step id="5190" rule="V_App" premises="5188 5183 5189" conclusion="6817 6702 2819 6825 6702"/>
<term id="6826" con="FieldValue" args="8 6824 6731"/>
<term id="6827" con="VRecord" args="6826"/>
<term id="6828" con="Returns" args="6827"/>
<step id="5191" rule="V_Pair" premises="5190 5182" conclusion="6817 6702 2821 6828 6702"/>
<term id="6829" con="Value" args="52 6824"/>
<term id="6830" con="Local" args="1018 6829 6735"/>
<term id="6831" con="Matches" args="6830"/>
<step id="5192" rule="M_Var" conclusion="6735 6702 963 6824 6735 6831"/>
<step id="5193" rule="M_Typed" premises="5192" conclusion="6735 6702 3187 6824 6735 6831"/>
<term id="6832" con="Local" args="1840 6738 6830"/>
<term id="6833" con="Matches" args="6832"/>
<step id="5194" rule="M_Var" conclusion="6735 6702 1810 6729 6830 6833"/>
<step id="5195" rule="M_RowNone" conclusion="6735 6702 486 6826 6832 6833"/>
<step id="5196" rule="M_RowMore" premises="5194 5195" conclusion="6735 6702 2807 6826 6830 6833"/>
<step id="5197" rule="M_RowMore" premises="5193 5196" conclusion="6735 6702 3189 6826 6735 6833"/>
<step id="5198" rule="M_Record" premises="5197" conclusion="6735 6702 3190 6827 6735 6833"/>
<step id="5199" rule="V_Id" conclusion="6832 6702 973 5673 6702"/>
<step id="5200" rule="V_Id" conclusion="6832 6702 975 6825 6702"/>
<step id="5201" rule="V_Const" conclusion="6832 6702 2717 6742 6702"/>
<term id="6834" con="FieldValue" args="8 6824 6743"/>
<term id="6835" con="VRecord" args="6834"/>
<term id="6836" con="Returns" args="6835"/>
<step id="5202" rule="V_Pair" premises="5200 5201" conclusion="6832 6702 3146 6836 6702"/>
<step id="5203" rule="A_Primitive" conclusion="6702 4575 6835 5680 6702"/>
<step id="5204" rule="V_App" premises="5199 5202 5203" conclusion="6832 6702 3191 5680 6702"/>
<step id="5205" rule="V_Id" conclusion="6832 6702 1818 6730 6702"/>
<step id="5206" rule="V_Pair" premises="5200 5205" conclusion="6832 6702 2811 6828 6702"/>
<step id="5207" rule="A_Primitive" conclusion="6702 4575 6827 5680 6702"/>
<step id="5208" rule="V_App" premises="5199 5206 5207" conclusion="6832 6702 2812 5680 6702"/>
<step id="5209" rule="V_Id" conclusion="6832 6702 2817 4845 6702"/>
<step id="5210" rule="V_Id" conclusion="6832 6702 2879 6728 6702"/>
<step id="5211" rule="V_Id" conclusion="6832 6702 2702 6185 6702"/>
<int id="6837" value="118059162071741"/>
<term id="6838" con="LargeLit" args="6837"/>
<term id="6839" con="VConst" args="6838"/>
<term id="6840" con="Returns" args="6839"/>
<step id="5212" rule="A_Primitive" conclusion="6702 4553 6827 6840 6702"/>
<step id="5213" rule="V_App" premises="5211 5206 5212" conclusion="6832 6702 2819 6840 6702"/>
<term id="6841" con="FieldValue" args="8 6839 6731"/>
<term id="6842" con="VRecord" args="6841"/>
<term id="6843" con="Returns" args="6842"/>
<step id="5214" rule="V_Pair" premises="5213 5205" conclusion="6832 6702 2821 6843 6702"/>
<term id="6844" con="Value" args="52 6839"/>
<term id="6845" con="Local" args="1018 6844 6735"/>
<term id="6846" con="Matches" args="6845"/>
<step id="5215" rule="M_Var" conclusion="6735 6702 963 6839 6735 6846"/>
<step id="5216" rule="M_Typed" premises="5215" conclusion="6735 6702 3187 6839 6735 6846"/>
<term id="6847" con="Local" args="1840 6738 6845"/>
<term id="6848" con="Matches" args="6847"/>
<step id="5217" rule="M_Var" conclusion="6735 6702 1810 6729 6845 6848"/>
<step id="5218" rule="M_RowNone" conclusion="6735 6702 486 6841 6847 6848"/>
<step id="5219" rule="M_RowMore" premises="5217 5218" conclusion="6735 6702 2807 6841 6845 6848"/>
<step id="5220" rule="M_RowMore" premises="5216 5219" conclusion="6735 6702 3189 6841 6735 6848"/>
<step id="5221" rule="M_Record" premises="5220" conclusion="6735 6702 3190 6842 6735 6848"/>
<step id="5222" rule="V_Id" conclusion="6847 6702 973 5673 6702"/>
<step id="5223" rule="V_Id" conclusion="6847 6702 975 6840 6702"/>
<step id="5224" rule="V_Const" conclusion="6847 6702 2717 6742 6702"/>
<term id="6849" con="FieldValue" args="8 6839 6743"/>
<term id="6850" con="VRecord" args="6849"/>
<term id="6851" con="Returns" args="6850"/>
<step id="5225" rule="V_Pair" premises="5223 5224" conclusion="6847 6702 3146 6851 6702"/>
<step id="5226" rule="A_Primitive" conclusion="6702 4575 6850 5680 6702"/>
<step id="5227" rule="V_App" premises="5222 5225 5226" conclusion="6847 6702 3191 5680 6702"/>
<step id="5228" rule="V_Id" conclusion="6847 6702 1818 6730 6702"/>
<step id="5229" rule="V_Pair" premises="5223 5228" conclusion="6847 6702 2811 6843 6702"/>
<step id="5230" rule="A_Primitive" conclusion="6702 4575 6842 5680 6702"/>
<step id="5231" rule="V_App" premises="5222 5229 5230" conclusion="6847 6702 2812 5680 6702"/>
<step id="5232" rule="V_Id" conclusion="6847 6702 2817 4845 6702"/>
<step id="5233" rule="V_Id" conclusion="6847 6702 2879 6728 6702"/>
<step id="5234" rule="V_Id" conclusion="6847 6702 2702 6185 6702"/>
<int id="6852" value="11805916207174"/>
<term id="6853" con="LargeLit" args="6852"/>
<term id="6854" con="VConst" args="6853"/>
<term id="6855" con="Returns" args="6854"/>
<step id="5235" rule="A_Primitive" conclusion="6702 4553 6842 6855 6702"/>
<step id="5236" rule="V_App" premises="5234 5229 5235" conclusion="6847 6702 2819 6855 6702"/>
<term id="6856" con="FieldValue" args="8 6854 6731"/>
<term id="6857" con="VRecord" args="6856"/>
<term id="6858" con="Returns" args="6857"/>
<step id="5237" rule="V_Pair" premises="5236 5228" conclusion="6847 6702 2821 6858 6702"/>
<term id="6859" con="Value" args="52 6854"/>
<term id="6860" con="Local" args="1018 6859 6735"/>
<term id="6861" con="Matches" args="6860"/>
<step id="5238" rule="M_Var" conclusion="6735 6702 963 6854 6735 6861"/>
<step id="5239" rule="M_Typed" premises="5238" conclusion="6735 6702 3187 6854 6735 6861"/>
<term id="6862" con="Local" args="1840 6738 6860"/>
<term id="6863" con="Matches" args="6862"/>
<step id="5240" rule="M_Var" conclusion="6735 6702 1810 6729 6860 6863"/>
<step id="5241" rule="M_RowNone" conclusion="6735 6702 486 6856 6862 6863"/>
<step id="5242" rule="M_RowMore" premises="5240 5241" conclusion="6735 6702 2807 6856 6860 6863"/>
<step id="5243" rule="M_RowMore" premises="5239 5242" conclusion="6735 6702 3189 6856 6735 6863"/>
<step id="5244" rule="M_Record" premises="5243" conclusion="6735 6702 3190 6857 6735 6863"/>
<step id="5245" rule="V_Id" conclusion="6862 6702 973 5673 6702"/>
<step id="5246" rule="V_Id" conclusion="6862 6702 975 6855 6702"/>
<step id="5247" rule="V_Const" conclusion="6862 6702 2717 6742 6702"/>
<term id="6864" con="FieldValue" args="8 6854 6743"/>
<term id="6865" con="VRecord" args="6864"/>
<term id="6866" con="Returns" args="6865"/>
<step id="5248" rule="V_Pair" premises="5246 5247" conclusion="6862 6702 3146 6866 6702"/>
<step id="5249" rule="A_Primitive" conclusion="6702 4575 6865 5680 6702"/>
<step id="5250" rule="V_App" premises="5245 5248 5249" conclusion="6862 6702 3191 5680 6702"/>
<step id="5251" rule="V_Id" conclusion="6862 6702 1818 6730 6702"/>
<step id="5252" rule="V_Pair" premises="5246 5251" conclusion="6862 6702 2811 6858 6702"/>
<step id="5253" rule="A_Primitive" conclusion="6702 4575 6857 5680 6702"/>
<step id="5254" rule="V_App" premises="5245 5252 5253" conclusion="6862 6702 2812 5680 6702"/>
<step id="5255" rule="V_Id" conclusion="6862 6702 2817 4845 6702"/>
<step id="5256" rule="V_Id" conclusion="6862 6702 2879 6728 6702"/>
<step id="5257" rule="V_Id" conclusion="6862 6702 2702 6185 6702"/>
<int id="6867" value="1180591620717"/>
<term id="6868" con="LargeLit" args="6867"/>
<term id="6869" con="VConst" args="6868"/>
<term id="6870" con="Returns" args="6869"/>
<step id="5258" rule="A_Primitive" conclusion="6702 4553 6857 6870 6702"/>
<step id="5259" rule="V_App" premises="5257 5252 5258" conclusion="6862 6702 2819 6870 6702"/>
<term id="6871" con="FieldValue" args="8 6869 6731"/>
<term id="6872" con="VRecord" args="6871"/>
<term id="6873" con="Returns" args="6872"/>
<step id="5260" rule="V_Pair" premises="5259 5251" conclusion="6862 6702 2821 6873 6702"/>
<term id="6874" con="Value" args="52 6869"/>
<term id="6875" con="Local" args="1018 6874 6735"/>
<term id="6876" con="Matches" args="6875"/>
<step id="5261" rule="M_Var" conclusion="6735 6702 963 6869 6735 6876"/>
<step id="5262" rule="M_Typed" premises="5261" conclusion="6735 6702 3187 6869 6735 6876"/>
<term id="6877" con="Local" args="1840 6738 6875"/>
<term id="6878" con="Matches" args="6877"/>
<step id="5263" rule="M_Var" conclusion="6735 6702 1810 6729 6875 6878"/>
<step id="5264" rule="M_RowNone" conclusion="6735 6702 486 6871 6877 6878"/>
<step id="5265" rule="M_RowMore" premises="5263 5264" conclusion="6735 6702 2807 6871 6875 6878"/>
<step id="5266" rule="M_RowMore" premises="5262 5265" conclusion="6735 6702 3189 6871 6735 6878"/>
<step id="5267" rule="M_Record" premises="5266" conclusion="6735 6702 3190 6872 6735 6878"/>
<step id="5268" rule="V_Id" conclusion="6877 6702 973 5673 6702"/>
<step id="5269" rule="V_Id" conclusion="6877 6702 975 6870 6702"/>
<step id="5270" rule="V_Const" conclusion="6877 6702 2717 6742 6702"/>
<term id="6879" con="FieldValue" args="8 6869 6743"/>
<term id="6880" con="VRecord" args="6879"/>
<term id="6881" con="Returns" args="6880"/>
<step id="5271" rule="V_Pair" premises="5269 5270" conclusion="6877 6702 3146 6881 6702"/>
<step id="5272" rule="A_Primitive" conclusion="6702 4575 6880 5680 6702"/>
<step id="5273" rule="V_App" premises="5268 5271 5272" conclusion="6877 6702 3191 5680 6702"/>
<step id="5274" rule="V_Id" conclusion="6877 6702 1818 6730 6702"/>
<step id="5275" rule="V_Pair" premises="5269 5274" conclusion="6877 6702 2811 6873 6702"/>
<step id="5276" rule="A_Primitive" conclusion="6702 4575 6872 5680 6702"/>
<step id="5277" rule="V_App" premises="5268 5275 5276" conclusion="6877 6702 2812 5680 6702"/>
<step id="5278" rule="V_Id" conclusion="6877 6702 2817 4845 6702"/>
<step id="5279" rule="V_Id" conclusion="6877 6702 2879 6728 6702"/>
<step id="5280" rule="V_Id" conclusion="6877 6702 2702 6185 6702"/>
<int id="6882" value="118059162071"/>
<term id="6883" con="LargeLit" args="6882"/>
<term id="6884" con="VConst" args="6883"/>
<term id="6885" con="Returns" args="6884"/>
<step id="5281" rule="A_Primitive" conclusion="6702 4553 6872 6885 6702"/>
<step id="5282" rule="V_App" premises="5280 5275 5281" conclusion="6877 6702 2819 6885 6702"/>
<term id="6886" con="FieldValue" args="8 6884 6731"/>
<term id="6887" con="VRecord" args="6886"/>
<term id="6888" con="Returns" args="6887"/>
<step id="5283" rule="V_Pair" premises="5282 5274" conclusion="6877 6702 2821 6888 6702"/>
<term id="6889" con="Value" args="52 6884"/>
<term id="6890" con="Local" args="1018 6889 6735"/>
<term id="6891" con="Matches" args="6890"/>
<step id="5284" rule="M_Var" conclusion="6735 6702 963 6884 6735 6891"/>
<step id="5285" rule="M_Typed" premises="5284" conclusion="6735 6702 3187 6884 6735 6891"/>
<term id="6892" con="Local" args="1840 6738 6890"/>
<term id="6893" con="Matches" args="6892"/>
<step id="5286" rule="M_Var" conclusion="6735 6702 1810 6729 6890 6893"/>
<step id="5287" rule="M_RowNone" conclusion="6735 6702 486 6886 6892 6893"/>
<step id="5288" rule="M_RowMore" premises="5286 5287" conclusion="6735 6702 2807 6886 6890 6893"/>
<step id="5289" rule="M_RowMore" premises="5285 5288" conclusion="6735 6702 3189 6886 6735 6893"/>
<step id="5290" rule="M_Record" premises="5289" conclusion="6735 6702 3190 6887 6735 6893"/>
<step id="5291" rule="V_Id" conclusion="6892 6702 973 5673 6702"/>
<step id="5292" rule="V_Id" conclusion="6892 6702 975 6885 6702"/>
<step id="5293" rule="V_Const" conclusion="6892 6702 2717 6742 6702"/>
<term id="6894" con="FieldValue" args="8 6884 6743"/>
<term id="6895" con="VRecord" args="6894"/>
<term id="6896" con="Returns" args="6895"/>
<step id="5294" rule="V_Pair" premises="5292 5293" conclusion="6892 6702 3146 6896 6702"/>
<step id="5295" rule="A_Primitive" conclusion="6702 4575 6895 5680 6702"/>
<step id="5296" rule="V_App" premises="5291 5294 5295" conclusion="6892 6702 3191 5680 6702"/>
<step id="5297" rule="V_Id" conclusion="6892 6702 1818 6730 6702"/>
<step id="5298" rule="V_Pair" premises="5292 5297" conclusion="6892 6702 2811 6888 6702"/>
<step id="5299" rule="A_Primitive" conclusion="6702 4575 6887 5680 6702"/>
<step id="5300" rule="V_App" premises="5291 5298 5299" conclusion="6892 6702 2812 5680 6702"/>
<step id="5301" rule="V_Id" conclusion="6892 6702 2817 4845 6702"/>
<step id="5302" rule="V_Id" conclusion="6892 6702 2879 6728 6702"/>
<step id="5303" rule="V_Id" conclusion="6892 6702 2702 6185 6702"/>
<int id="6897" value="11805916207"/>
<term id="6898" con="LargeLit" args="6897"/>
<term id="6899" con="VConst" args="6898"/>
<term id="6900" con="Returns" args="6899"/>
<step id="5304" rule="A_Primitive" conclusion="6702 4553 6887 6900 6702"/>
<step id="5305" rule="V_App" premises="5303 5298 5304" conclusion="6892 6702 2819 6900 6702"/>
<term id="6901" con="FieldValue" args="8 6899 6731"/>
<term id="6902" con="VRecord" args="6901"/>
<term id="6903" con="Returns" args="6902"/>
<step id="5306" rule="V_Pair" premises="5305 5297" conclusion="6892 6702 2821 6903 6702"/>
<term id="6904" con="Value" args="52 6899"/>
<term id="6905" con="Local" args="1018 6904 6735"/>
<term id="6906" con="Matches" args="6905"/>
<step id="5307" rule="M_Var" conclusion="6735 6702 963 6899 6735 6906"/>
<step id="5308" rule="M_Typed" premises="5307" conclusion="6735 6702 3187 6899 6735 6906"/>
<term id="6907" con="Local" args="1840 6738 6905"/>
<term id="6908" con="Matches" args="6907"/>
<step id="5309" rule="M_Var" conclusion="6735 6702 1810 6729 6905 6908"/>
<step id="5310" rule="M_RowNone" conclusion="6735 6702 486 6901 6907 6908"/>
<step id="5311" rule="M_RowMore" premises="5309 5310" conclusion="6735 6702 2807 6901 6905 6908"/>
<step id="5312" rule="M_RowMore" premises="5308 5311" conclusion="6735 6702 3189 6901 6735 6908"/>
<step id="5313" rule="M_Record" premises="5312" conclusion="6735 6702 3190 6902 6735 6908"/>
<step id="5314" rule="V_Id" conclusion="6907 6702 973 5673 6702"/>
<step id="5315" rule="V_Id" conclusion="6907 6702 975 6900 6702"/>
<step id="5316" rule="V_Const" conclusion="6907 6702 2717 6742 6702"/>
<term id="6909" con="FieldValue" args="8 6899 6743"/>
<term id="6910" con="VRecord" args="6909"/>
<term id="6911" con="Returns" args="6910"/>
<step id="5317" rule="V_Pair" premises="5315 5316" conclusion="6907 6702 3146 6911 6702"/>
<step id="5318" rule="A_Primitive" conclusion="6702 4575 6910 5680 6702"/>
<step id="5319" rule="V_App" premises="5314 5317 5318" conclusion="6907 6702 3191 5680 6702"/>
<step id="5320" rule="V_Id" conclusion="6907 6702 1818 6730 6702"/>
<step id="5321" rule="V_Pair" premises="5315 5320" conclusion="6907 6702 2811 6903 6702"/>
<step id="5322" rule="A_Primitive" conclusion="6702 4575 6902 5680 6702"/>
<step id="5323" rule="V_App" premises="5314 5321 5322" conclusion="6907 6702 2812 5680 6702"/>
<step id="5324" rule="V_Id" conclusion="6907 6702 2817 4845 6702"/>
<step id="5325" rule="V_Id" conclusion="6907 6702 2879 6728 6702"/>
<step id="5326" rule="V_Id" conclusion="6907 6702 2702 6185 6702"/>
<int id="6912" value="1180591620"/>
<term id="6913" con="LargeLit" args="6912"/>
<term id="6914" con="VConst" args="6913"/>
<term id="6915" con="Returns" args="6914"/>
<step id="5327" rule="A_Primitive" conclusion="6702 4553 6902 6915 6702"/>
<step id="5328" rule="V_App" premises="5326 5321 5327" conclusion="6907 6702 2819 6915 6702"/>
<term id="6916" con="FieldValue" args="8 6914 6731"/>
<term id="6917" con="VRecord" args="6916"/>
<term id="6918" con="Returns" args="6917"/>
<step id="5329" rule="V_Pair" premises="5328 5320" conclusion="6907 6702 2821 6918 6702"/>
<term id="6919" con="Value" args="52 6914"/>
<term id="6920" con="Local" args="1018 6919 6735"/>
<term id="6921" con="Matches" args="6920"/>
<step id="5330" rule="M_Var" conclusion="6735 6702 963 6914 6735 6921"/>
<step id="5331" rule="M_Typed" premises="5330" conclusion="6735 6702 3187 6914 6735 6921"/>
<term id="6922" con="Local" args="1840 6738 6920"/>
<term id="6923" con="Matches" args="6922"/>
<step id="5332" rule="M_Var" conclusion="6735 6702 1810 6729 6920 6923"/>
<step id="5333" rule="M_RowNone" conclusion="6735 6702 486 6916 6922 6923"/>
<step id="5334" rule="M_RowMore" premises="5332 5333" conclusion="6735 6702 2807 6916 6920 6923"/>
<step id="5335" rule="M_RowMore" premises="5331 5334" conclusion="6735 6702 3189 6916 6735 6923"/>
<step id="5336" rule="M_Record" premises="5335" conclusion="6735 6702 3190 6917 6735 6923"/>
<step id="5337" rule="V_Id" conclusion="6922 6702 973 5673 6702"/>
<step id="5338" rule="V_Id" conclusion="6922 6702 975 6915 6702"/>
<step id="5339" rule="V_Const" conclusion="6922 6702 2717 6742 6702"/>
<term id="6924" con="FieldValue" args="8 6914 6743"/>
<term id="6925" con="VRecord" args="6924"/>
<term id="6926" con="Returns" args="6925"/>
<step id="5340" rule="V_Pair" premises="5338 5339" conclusion="6922 6702 3146 6926 6702"/>
<step id="5341" rule="A_Primitive" conclusion="6702 4575 6925 5680 6702"/>
<step id="5342" rule="V_App" premises="5337 5340 5341" conclusion="6922 6702 3191 5680 6702"/>
<step id="5343" rule="V_Id" conclusion="6922 6702 1818 6730 6702"/>
<step id="5344" rule="V_Pair" premises="5338 5343" conclusion="6922 6702 2811 6918 6702"/>
<step id="5345" rule="A_Primitive" conclusion="6702 4575 6917 5680 6702"/>
<step id="5346" rule="V_App" premises="5337 5344 5345" conclusion="6922 6702 2812 5680 6702"/>
<step id="5347" rule="V_Id" conclusion="6922 6702 2817 4845 6702"/>
<step id="5348" rule="V_Id" conclusion="6922 6702 2879 6728 6702"/>
<step id="5349" rule="V_Id" conclusion="6922 6702 2702 6185 6702"/>
<int id="6927" value="118059162"/>
<term id="6928" con="LargeLit" args="6927"/>
<term id="6929" con="VConst" args="6928"/>
<term id="6930" con="Returns" args="6929"/>
<step id="5350" rule="A_Primitive" conclusion="6702 4553 6917 6930 6702"/>
<step id="5351" rule="V_App" premises="5349 5344 5350" conclusion="6922 6702 2819 6930 6702"/>
<term id="6931" con="FieldValue" args="8 6929 6731"/>
<term id="6932" con="VRecord" args="6931"/>
<term id="6933" con="Returns" args="6932"/>
<step id="5352" rule="V_Pair" premises="5351 5343" conclusion="6922 6702 2821 6933 6702"/>
<term id="6934" con="Value" args="52 6929"/>
<term id="6935" con="Local" args="1018 6934 6735"/>
<term id="6936" con="Matches" args="6935"/>
<step id="5353" rule="M_Var" conclusion="6735 6702 963 6929 6735 6936"/>
<step id="5354" rule="M_Typed" premises="5353" conclusion="6735 6702 3187 6929 6735 6936"/>
<term id="6937" con="Local" args="1840 6738 6935"/>
<term id="6938" con="Matches" args="6937"/>
<step id="5355" rule="M_Var" conclusion="6735 6702 1810 6729 6935 6938"/>
<step id="5356" rule="M_RowNone" conclusion="6735 6702 486 6931 6937 6938"/>
<step id="5357" rule="M_RowMore" premises="5355 5356" conclusion="6735 6702 2807 6931 6935 6938"/>
<step id="5358" rule="M_RowMore" premises="5354 5357" conclusion="6735 6702 3189 6931 6735 6938"/>
<step id="5359" rule="M_Record" premises="5358" conclusion="6735 6702 3190 6932 6735 6938"/>
<step id="5360" rule="V_Id" conclusion="6937 6702 973 5673 6702"/>
<step id="5361" rule="V_Id" conclusion="6937 6702 975 6930 6702"/>
<step id="5362" rule="V_Const" conclusion="6937 6702 2717 6742 6702"/>
<term id="6939" con="FieldValue" args="8 6929 6743"/>
<term id="6940" con="VRecord" args="6939"/>
<term id="6941" con="Returns" args="6940"/>
<step id="5363" rule="V_Pair" premises="5361 5362" conclusion="6937 6702 3146 6941 6702"/>
<step id="5364" rule="A_Primitive" conclusion="6702 4575 6940 5680 6702"/>
<step id="5365" rule="V_App" premises="5360 5363 5364" conclusion="6937 6702 3191 5680 6702"/>
<step id="5366" rule="V_Id" conclusion="6937 6702 1818 6730 6702"/>
<step id="5367" rule="V_Pair" premises="5361 5366" conclusion="6937 6702 2811 6933 6702"/>
<step id="5368" rule="A_Primitive" conclusion="6702 4575 6932 5680 6702"/>
<step id="5369" rule="V_App" premises="5360 5367 5368" conclusion="6937 6702 2812 5680 6702"/>
<step id="5370" rule="V_Id" conclusion="6937 6702 2817 4845 6702"/>
<step id="5371" rule="V_Id" conclusion="6937 6702 2879 6728 6702"/>
<step id="5372" rule="V_Id" conclusion="6937 6702 2702 6185 6702"/>
<int id="6942" value="11805916"/>
<term id="6943" con="LargeLit" args="6942"/>
<term id="6944" con="VConst" args="6943"/>
<term id="6945" con="Returns" args="6944"/>
<step id="5373" rule="A_Primitive" conclusion="6702 4553 6932 6945 6702"/>
<step id="5374" rule="V_App" premises="5372 5367 5373" conclusion="6937 6702 2819 6945 6702"/>
<term id="6946" con="FieldValue" args="8 6944 6731"/>
<term id="6947" con="VRecord" args="6946"/>
<term id="6948" con="Returns" args="6947"/>
<step id="5375" rule="V_Pair" premises="5374 5366" conclusion="6937 6702 2821 6948 6702"/>
<term id="6949" con="Value" args="52 6944"/>
<term id="6950" con="Local" args="1018 6949 6735"/>
<term id="6951" con="Matches" args="6950"/>
<step id="5376" rule="M_Var" conclusion="6735 6702 963 6944 6735 6951"/>
<step id="5377" rule="M_Typed" premises="5376" conclusion="6735 6702 3187 6944 6735 6951"/>
<term id="6952" con="Local" args="1840 6738 6950"/>
<term id="6953" con="Matches" args="6952"/>
<step id="5378" rule="M_Var" conclusion="6735 6702 1810 6729 6950 6953"/>
<step id="5379" rule="M_RowNone" conclusion="6735 6702 486 6946 6952 6953"/>
<step id="5380" rule="M_RowMore" premises="5378 5379" conclusion="6735 6702 2807 6946 6950 6953"/>
<step id="5381" rule="M_RowMore" premises="5377 5380" conclusion="6735 6702 3189 6946 6735 6953"/>
<step id="5382" rule="M_Record" premises="5381" conclusion="6735 6702 3190 6947 6735 6953"/>
<step id="5383" rule="V_Id" conclusion="6952 6702 973 5673 6702"/>
<step id="5384" rule="V_Id" conclusion="6952 6702 975 6945 6702"/>
<step id="5385" rule="V_Const" conclusion="6952 6702 2717 6742 6702"/>
<term id="6954" con="FieldValue" args="8 6944 6743"/>
<term id="6955" con="VRecord" args="6954"/>
<term id="6956" con="Returns" args="6955"/>
<step id="5386" rule="V_Pair" premises="5384 5385" conclusion="6952 6702 3146 6956 6702"/>
<step id="5387" rule="A_Primitive" conclusion="6702 4575 6955 5680 6702"/>
<step id="5388" rule="V_App" premises="5383 5386 5387" conclusion="6952 6702 3191 5680 6702"/>
<step id="5389" rule="V_Id" conclusion="6952 6702 1818 6730 6702"/>
<step id="5390" rule="V_Pair" premises="5384 5389" conclusion="6952 6702 2811 6948 6702"/>
<step id="5391" rule="A_Primitive" conclusion="6702 4575 6947 5680 6702"/>
<step id="5392" rule="V_App" premises="5383 5390 5391" conclusion="6952 6702 2812 5680 6702"/>
<step id="5393" rule="V_Id" conclusion="6952 6702 2817 4845 6702"/>
<step id="5394" rule="V_Id" conclusion="6952 6702 2879 6728 6702"/>
<step id="5395" rule="V_Id" conclusion="6952 6702 2702 6185 6702"/>
<int id="6957" value="1180591"/>
<term id="6958" con="LargeLit" args="6957"/>
<term id="6959" con="VConst" args="6958"/>
<term id="6960" con="Returns" args="6959"/>
<step id="5396" rule="A_Primitive" conclusion="6702 4553 6947 6960 6702"/>
<step id="5397" rule="V_App" premises="5395 5390 5396" conclusion="6952 6702 2819 6960 6702"/>
<term id="6961" con="FieldValue" args="8 6959 6731"/>
<term id="6962" con="VRecord" args="6961"/>
<term id="6963" con="Returns" args="6962"/>
<step id="5398" rule="V_Pair" premises="5397 5389" conclusion="6952 6702 2821 6963 6702"/>
<term id="6964" con="Value" args="52 6959"/>
<term id="6965" con="Local" args="1018 6964 6735"/>
<term id="6966" con="Matches" args="6965"/>
<step id="5399" rule="M_Var" conclusion="6735 6702 963 6959 6735 6966"/>
<step id="5400" rule="M_Typed" premises="5399" conclusion="6735 6702 3187 6959 6735 6966"/>
<term id="6967" con="Local" args="1840 6738 6965"/>
<term id="6968" con="Matches" args="6967"/>
<step id="5401" rule="M_Var" conclusion="6735 6702 1810 6729 6965 6968"/>
<step id="5402" rule="M_RowNone" conclusion="6735 6702 486 6961 6967 6968"/>
<step id="5403" rule="M_RowMore" premises="5401 5402" conclusion="6735 6702 2807 6961 6965 6968"/>
<step id="5404" rule="M_RowMore" premises="5400 5403" conclusion="6735 6702 3189 6961 6735 6968"/>
<step id="5405" rule="M_Record" premises="5404" conclusion="6735 6702 3190 6962 6735 6968"/>
<step id="5406" rule="V_Id" conclusion="6967 6702 973 5673 6702"/>
<step id="5407" rule="V_Id" conclusion="6967 6702 975 6960 6702"/>
<step id="5408" rule="V_Const" conclusion="6967 6702 2717 6742 6702"/>
<term id="6969" con="FieldValue" args="8 6959 6743"/>
<term id="6970" con="VRecord" args="6969"/>
<term id="6971" con="Returns" args="6970"/>
<step id="5409" rule="V_Pair" premises="5407 5408" conclusion="6967 6702 3146 6971 6702"/>
<step id="5410" rule="A_Primitive" conclusion="6702 4575 6970 5680 6702"/>
<step id="5411" rule="V_App" premises="5406 5409 5410" conclusion="6967 6702 3191 5680 6702"/>
<step id="5412" rule="V_Id" conclusion="6967 6702 1818 6730 6702"/>
<step id="5413" rule="V_Pair" premises="5407 5412" conclusion="6967 6702 2811 6963 6702"/>
<step id="5414" rule="A_Primitive" conclusion="6702 4575 6962 5680 6702"/>
<step id="5415" rule="V_App" premises="5406 5413 5414" conclusion="6967 6702 2812 5680 6702"/>
<step id="5416" rule="V_Id" conclusion="6967 6702 2817 4845 6702"/>
<step id="5417" rule="V_Id" conclusion="6967 6702 2879 6728 6702"/>
<step id="5418" rule="V_Id" conclusion="6967 6702 2702 6185 6702"/>
<int id="6972" value="118059"/>
<term id="6973" con="LargeLit" args="6972"/>
<term id="6974" con="VConst" args="6973"/>
<term id="6975" con="Returns" args="6974"/>
<step id="5419" rule="A_Primitive" conclusion="6702 4553 6962 6975 6702"/>
<step id="5420" rule="V_App" premises="5418 5413 5419" conclusion="6967 6702 2819 6975 6702"/>
<term id="6976" con="FieldValue" args="8 6974 6731"/>
<term id="6977" con="VRecord" args="6976"/>
<term id="6978" con="Returns" args="6977"/>
<step id="5421" rule="V_Pair" premises="5420 5412" conclusion="6967 6702 2821 6978 6702"/>
<term id="6979" con="Value" args="52 6974"/>
<term id="6980" con="Local" args="1018 6979 6735"/>
<term id="6981" con="Matches" args="6980"/>
<step id="5422" rule="M_Var" conclusion="6735 6702 963 6974 6735 6981"/>
<step id="5423" rule="M_Typed" premises="5422" conclusion="6735 6702 3187 6974 6735 6981"/>
<term id="6982" con="Local" args="1840 6738 6980"/>
<term id="6983" con="Matches" args="6982"/>
<step id="5424" rule="M_Var" conclusion="6735 6702 1810 6729 6980 6983"/>
<step id="5425" rule="M_RowNone" conclusion="6735 6702 486 6976 6982 6983"/>
<step id="5426" rule="M_RowMore" premises="5424 5425" conclusion="6735 6702 2807 6976 6980 6983"/>
<step id="5427" rule="M_RowMore" premises="5423 5426" conclusion="6735 6702 3189 6976 6735 6983"/>
<step id="5428" rule="M_Record" premises="5427" conclusion="6735 6702 3190 6977 6735 6983"/>
<step id="5429" rule="V_Id" conclusion="6982 6702 973 5673 6702"/>
<step id="5430" rule="V_Id" conclusion="6982 6702 975 6975 6702"/>
<step id="5431" rule="V_Const" conclusion="6982 6702 2717 6742 6702"/>
<term id="6984" con="FieldValue" args="8 6974 6743"/>
<term id="6985" con="VRecord" args="6984"/>
<term id="6986" con="Returns" args="6985"/>
<step id="5432" rule="V_Pair" premises="5430 5431" conclusion="6982 6702 3146 6986 6702"/>
<step id="5433" rule="A_Primitive" conclusion="6702 4575 6985 5680 6702"/>
<step id="5434" rule="V_App" premises="5429 5432 5433" conclusion="6982 6702 3191 5680 6702"/>
<step id="5435" rule="V_Id" conclusion="6982 6702 1818 6730 6702"/>
<step id="5436" rule="V_Pair" premises="5430 5435" conclusion="6982 6702 2811 6978 6702"/>
<step id="5437" rule="A_Primitive" conclusion="6702 4575 6977 5680 6702"/>
<step id="5438" rule="V_App" premises="5429 5436 5437" conclusion="6982 6702 2812 5680 6702"/>
<step id="5439" rule="V_Id" conclusion="6982 6702 2817 4845 6702"/>
<step id="5440" rule="V_Id" conclusion="6982 6702 2879 6728 6702"/>
<step id="5441" rule="V_Id" conclusion="6982 6702 2702 6185 6702"/>
<int id="6987" value="11805"/>
<term id="6988" con="LargeLit" args="6987"/>
<term id="6989" con="VConst" args="6988"/>
<term id="6990" con="Returns" args="6989"/>
<step id="5442" rule="A_Primitive" conclusion="6702 4553 6977 6990 6702"/>
<step id="5443" rule="V_App" premises="5441 5436 5442" conclusion="6982 6702 2819 6990 6702"/>
<term id="6991" con="FieldValue" args="8 6989 6731"/>
<term id="6992" con="VRecord" args="6991"/>
<term id="6993" con="Returns" args="6992"/>
<step id="5444" rule="V_Pair" premises="5443 5435" conclusion="6982 6702 2821 6993 6702"/>
<term id="6994" con="Value" args="52 6989"/>
<term id="6995" con="Local" args="1018 6994 6735"/>
<term id="6996" con="Matches" args="6995"/>
<step id="5445" rule="M_Var" conclusion="6735 6702 963 6989 6735 6996"/>
<step id="5446" rule="M_Typed" premises="5445" conclusion="6735 6702 3187 6989 6735 6996"/>
<term id="6997" con="Local" args="1840 6738 6995"/>
<term id="6998" con="Matches" args="6997"/>
<step id="5447" rule="M_Var" conclusion="6735 6702 1810 6729 6995 6998"/>
<step id="5448" rule="M_RowNone" conclusion="6735 6702 486 6991 6997 6998"/>
<step id="5449" rule="M_RowMore" premises="5447 5448" conclusion="6735 6702 2807 6991 6995 6998"/>
<step id="5450" rule="M_RowMore" premises="5446 5449" conclusion="6735 6702 3189 6991 6735 6998"/>
<step id="5451" rule="M_Record" premises="5450" conclusion="6735 6702 3190 6992 6735 6998"/>
<step id="5452" rule="V_Id" conclusion="6997 6702 973 5673 6702"/>
<step id="5453" rule="V_Id" conclusion="6997 6702 975 6990 6702"/>
<step id="5454" rule="V_Const" conclusion="6997 6702 2717 6742 6702"/>
<term id="6999" con="FieldValue" args="8 6989 6743"/>
<term id="7000" con="VRecord" args="6999"/>
<term id="7001" con="Returns" args="7000"/>
<step id="5455" rule="V_Pair" premises="5453 5454" conclusion="6997 6702 3146 7001 6702"/>
<step id="5456" rule="A_Primitive" conclusion="6702 4575 7000 5680 6702"/>
<step id="5457" rule="V_App" premises="5452 5455 5456" conclusion="6997 6702 3191 5680 6702"/>
<step id="5458" rule="V_Id" conclusion="6997 6702 1818 6730 6702"/>
<step id="5459" rule="V_Pair" premises="5453 5458" conclusion="6997 6702 2811 6993 6702"/>
<step id="5460" rule="A_Primitive" conclusion="6702 4575 6992 5680 6702"/>
<step id="5461" rule="V_App" premises="5452 5459 5460" conclusion="6997 6702 2812 5680 6702"/>
<step id="5462" rule="V_Id" conclusion="6997 6702 2817 4845 6702"/>
<step id="5463" rule="V_Id" conclusion="6997 6702 2879 6728 6702"/>
<step id="5464" rule="V_Id" conclusion="6997 6702 2702 6185 6702"/>
<int id="7002" value="1180"/>
<term id="7003" con="LargeLit" args="7002"/>
<term id="7004" con="VConst" args="7003"/>
<term id="7005" con="Returns" args="7004"/>
<step id="5465" rule="A_Primitive" conclusion="6702 4553 6992 7005 6702"/>
<step id="5466" rule="V_App" premises="5464 5459 5465" conclusion="6997 6702 2819 7005 6702"/>
<term id="7006" con="FieldValue" args="8 7004 6731"/>
<term id="7007" con="VRecord" args="7006"/>
<term id="7008" con="Returns" args="7007"/>
<step id="5467" rule="V_Pair" premises="5466 5458" conclusion="6997 6702 2821 7008 6702"/>
<term id="7009" con="Value" args="52 7004"/>
<term id="7010" con="Local" args="1018 7009 6735"/>
<term id="7011" con="Matches" args="7010"/>
<step id="5468" rule="M_Var" conclusion="6735 6702 963 7004 6735 7011"/>
<step id="5469" rule="M_Typed" premises="5468" conclusion="6735 6702 3187 7004 6735 7011"/>
<term id="7012" con="Local" args="1840 6738 7010"/>
<term id="7013" con="Matches" args="7012"/>
<step id="5470" rule="M_Var" conclusion="6735 6702 1810 6729 7010 7013"/>
<step id="5471" rule="M_RowNone" conclusion="6735 6702 486 7006 7012 7013"/>
<step id="5472" rule="M_RowMore" premises="5470 5471" conclusion="6735 6702 2807 7006 7010 7013"/>
<step id="5473" rule="M_RowMore" premises="5469 5472" conclusion="6735 6702 3189 7006 6735 7013"/>
<step id="5474" rule="M_Record" premises="5473" conclusion="6735 6702 3190 7007 6735 7013"/>
<step id="5475" rule="V_Id" conclusion="7012 6702 973 5673 6702"/>
<step id="5476" rule="V_Id" conclusion="7012 6702 975 7005 6702"/>
<step id="5477" rule="V_Const" conclusion="7012 6702 2717 6742 6702"/>
<term id="7014" con="FieldValue" args="8 7004 6743"/>
<term id="7015" con="VRecord" args="7014"/>
<term id="7016" con="Returns" args="7015"/>
<step id="5478" rule="V_Pair" premises="5476 5477" conclusion="7012 6702 3146 7016 6702"/>
<step id="5479" rule="A_Primitive" conclusion="6702 4575 7015 5680 6702"/>
<step id="5480" rule="V_App" premises="5475 5478 5479" conclusion="7012 6702 3191 5680 6702"/>
<step id="5481" rule="V_Id" conclusion="7012 6702 1818 6730 6702"/>
<step id="5482" rule="V_Pair" premises="5476 5481" conclusion="7012 6702 2811 7008 6702"/>
<step id="5483" rule="A_Primitive" conclusion="6702 4575 7007 5680 6702"/>
<step id="5484" rule="V_App" premises="5475 5482 5483" conclusion="7012 6702 2812 5680 6702"/>
<step id="5485" rule="V_Id" conclusion="7012 6702 2817 4845 6702"/>
<step id="5486" rule="V_Id" conclusion="7012 6702 2879 6728 6702"/>
<step id="5487" rule="V_Id" conclusion="7012 6702 2702 6185 6702"/>
<term id="7017" con="LargeLit" args="1971"/>
<term id="7018" con="VConst" args="7017"/>
<term id="7019" con="Returns" args="7018"/>
<step id="5488" rule="A_Primitive" conclusion="6702 4553 7007 7019 6702"/>
<step id="5489" rule="V_App" premises="5487 5482 5488" conclusion="7012 6702 2819 7019 6702"/>
<term id="7020" con="FieldValue" args="8 7018 6731"/>
<term id="7021" con="VRecord" args="7020"/>
<term id="7022" con="Returns" args="7021"/>
<step id="5490" rule="V_Pair" premises="5489 5481" conclusion="7012 6702 2821 7022 6702"/>
<term id="7023" con="Value" args="52 7018"/>
<term id="7024" con="Local" args="1018 7023 6735"/>
<term id="7025" con="Matches" args="7024"/>
<step id="5491" rule="M_Var" conclusion="6735 6702 963 7018 6735 7025"/>
<step id="5492" rule="M_Typed" premises="5491" conclusion="6735 6702 3187 7018 6735 7025"/>
<term id="7026" con="Local" args="1840 6738 7024"/>
<term id="7027" con="Matches" args="7026"/>
<step id="5493" rule="M_Var" conclusion="6735 6702 1810 6729 7024 7027"/>
<step id="5494" rule="M_RowNone" conclusion="6735 6702 486 7020 7026 7027"/>
<step id="5495" rule="M_RowMore" premises="5493 5494" conclusion="6735 6702 2807 7020 7024 7027"/>
<step id="5496" rule="M_RowMore" premises="5492 5495" conclusion="6735 6702 3189 7020 6735 7027"/>
<step id="5497" rule="M_Record" premises="5496" conclusion="6735 6702 3190 7021 6735 7027"/>
<step id="5498" rule="V_Id" conclusion="7026 6702 973 5673 6702"/>
<step id="5499" rule="V_Id" conclusion="7026 6702 975 7019 6702"/>
<step id="5500" rule="V_Const" conclusion="7026 6702 2717 6742 6702"/>
<term id="7028" con="FieldValue" args="8 7018 6743"/>
<term id="7029" con="VRecord" args="7028"/>
<term id="7030" con="Returns" args="7029"/>
<step id="5501" rule="V_Pair" premises="5499 5500" conclusion="7026 6702 3146 7030 6702"/>
<step id="5502" rule="A_Primitive" conclusion="6702 4575 7029 5680 6702"/>
<step id="5503" rule="V_App" premises="5498 5501 5502" conclusion="7026 6702 3191 5680 6702"/>
<step id="5504" rule="V_Id" conclusion="7026 6702 1818 6730 6702"/>
<step id="5505" rule="V_Pair" premises="5499 5504" conclusion="7026 6702 2811 7022 6702"/>
<step id="5506" rule="A_Primitive" conclusion="6702 4575 7021 5680 6702"/>
<step id="5507" rule="V_App" premises="5498 5505 5506" conclusion="7026 6702 2812 5680 6702"/>
<step id="5508" rule="V_Id" conclusion="7026 6702 2817 4845 6702"/>
<step id="5509" rule="V_Id" conclusion="7026 6702 2879 6728 6702"/>
<step id="5510" rule="V_Id" conclusion="7026 6702 2702 6185 6702"/>
<term id="7031" con="LargeLit" args="255"/>
<term id="7032" con="VConst" args="7031"/>
<term id="7033" con="Returns" args="7032"/>
<step id="5511" rule="A_Primitive" conclusion="6702 4553 7021 7033 6702"/>
<step id="5512" rule="V_App" premises="5510 5505 5511" conclusion="7026 6702 2819 7033 6702"/>
<term id="7034" con="FieldValue" args="8 7032 6731"/>
<term id="7035" con="VRecord" args="7034"/>
<term id="7036" con="Returns" args="7035"/>
<step id="5513" rule="V_Pair" premises="5512 5504" conclusion="7026 6702 2821 7036 6702"/>
<term id="7037" con="Value" args="52 7032"/>
<term id="7038" con="Local" args="1018 7037 6735"/>
<term id="7039" con="Matches" args="7038"/>
<step id="5514" rule="M_Var" conclusion="6735 6702 963 7032 6735 7039"/>
<step id="5515" rule="M_Typed" premises="5514" conclusion="6735 6702 3187 7032 6735 7039"/>
<term id="7040" con="Local" args="1840 6738 7038"/>
<term id="7041" con="Matches" args="7040"/>
<step id="5516" rule="M_Var" conclusion="6735 6702 1810 6729 7038 7041"/>
<step id="5517" rule="M_RowNone" conclusion="6735 6702 486 7034 7040 7041"/>
<step id="5518" rule="M_RowMore" premises="5516 5517" conclusion="6735 6702 2807 7034 7038 7041"/>
<step id="5519" rule="M_RowMore" premises="5515 5518" conclusion="6735 6702 3189 7034 6735 7041"/>
<step id="5520" rule="M_Record" premises="5519" conclusion="6735 6702 3190 7035 6735 7041"/>
<step id="5521" rule="V_Id" conclusion="7040 6702 973 5673 6702"/>
<step id="5522" rule="V_Id" conclusion="7040 6702 975 7033 6702"/>
<step id="5523" rule="V_Const" conclusion="7040 6702 2717 6742 6702"/>
<term id="7042" con="FieldValue" args="8 7032 6743"/>
<term id="7043" con="VRecord" args="7042"/>
<term id="7044" con="Returns" args="7043"/>
<step id="5524" rule="V_Pair" premises="5522 5523" conclusion="7040 6702 3146 7044 6702"/>
<step id="5525" rule="A_Primitive" conclusion="6702 4575 7043 5680 6702"/>
<step id="5526" rule="V_App" premises="5521 5524 5525" conclusion="7040 6702 3191 5680 6702"/>
<step id="5527" rule="V_Id" conclusion="7040 6702 1818 6730 6702"/>
<step id="5528" rule="V_Pair" premises="5522 5527" conclusion="7040 6702 2811 7036 6702"/>
<step id="5529" rule="A_Primitive" conclusion="6702 4575 7035 5680 6702"/>
<step id="5530" rule="V_App" premises="5521 5528 5529" conclusion="7040 6702 2812 5680 6702"/>
<step id="5531" rule="V_Id" conclusion="7040 6702 2817 4845 6702"/>
<step id="5532" rule="V_Id" conclusion="7040 6702 2879 6728 6702"/>
<step id="5533" rule="V_Id" conclusion="7040 6702 2702 6185 6702"/>
<step id="5534" rule="A_Primitive" conclusion="6702 4553 7035 6343 6702"/>
<step id="5535" rule="V_App" premises="5533 5528 5534" conclusion="7040 6702 2819 6343 6702"/>
<term id="7045" con="FieldValue" args="8 6342 6731"/>
<term id="7046" con="VRecord" args="7045"/>
<term id="7047" con="Returns" args="7046"/>
<step id="5536" rule="V_Pair" premises="5535 5527" conclusion="7040 6702 2821 7047 6702"/>
<term id="7048" con="Value" args="52 6342"/>
<term id="7049" con="Local" args="1018 7048 6735"/>
<term id="7050" con="Matches" args="7049"/>
<step id="5537" rule="M_Var" conclusion="6735 6702 963 6342 6735 7050"/>
<step id="5538" rule="M_Typed" premises="5537" conclusion="6735 6702 3187 6342 6735 7050"/>
<term id="7051" con="Local" args="1840 6738 7049"/>
<term id="7052" con="Matches" args="7051"/>
<step id="5539" rule="M_Var" conclusion="6735 6702 1810 6729 7049 7052"/>
<step id="5540" rule="M_RowNone" conclusion="6735 6702 486 7045 7051 7052"/>
<step id="5541" rule="M_RowMore" premises="5539 5540" conclusion="6735 6702 2807 7045 7049 7052"/>
<step id="5542" rule="M_RowMore" premises="5538 5541" conclusion="6735 6702 3189 7045 6735 7052"/>
<step id="5543" rule="M_Record" premises="5542" conclusion="6735 6702 3190 7046 6735 7052"/>
<step id="5544" rule="V_Id" conclusion="7051 6702 973 5673 6702"/>
<step id="5545" rule="V_Id" conclusion="7051 6702 975 6343 6702"/>
<step id="5546" rule="V_Const" conclusion="7051 6702 2717 6742 6702"/>
<term id="7053" con="FieldValue" args="8 6342 6743"/>
<term id="7054" con="VRecord" args="7053"/>
<term id="7055" con="Returns" args="7054"/>
<step id="5547" rule="V_Pair" premises="5545 5546" conclusion="7051 6702 3146 7055 6702"/>
<step id="5548" rule="A_Primitive" conclusion="6702 4575 7054 5680 6702"/>
<step id="5549" rule="V_App" premises="5544 5547 5548" conclusion="7051 6702 3191 5680 6702"/>
<step id="5550" rule="V_Id" conclusion="7051 6702 1818 6730 6702"/>
<step id="5551" rule="V_Pair" premises="5545 5550" conclusion="7051 6702 2811 7047 6702"/>
<step id="5552" rule="A_Primitive" conclusion="6702 4575 7046 5689 6702"/>
<step id="5553" rule="V_App" premises="5544 5551 5552" conclusion="7051 6702 2812 5689 6702"/>
<term id="7056" con="Returns" args="5051"/>
<step id="5554" rule="V_Id" conclusion="7051 6702 3198 7056 6702"/>
<step id="5555" rule="V_Id" conclusion="7051 6702 3199 5310 6702"/>
<term id="7057" con="Local" args="2757 5242 5240"/>
<term id="7058" con="Local" args="1018 7048 7057"/>
<term id="7059" con="Matches" args="7058"/>
<step id="5556" rule="M_Var" conclusion="7057 6702 963 6342 7057 7059"/>
<step id="5557" rule="M_Typed" premises="5556" conclusion="7057 6702 2760 6342 7057 7059"/>
<step id="5558" rule="V_Id" conclusion="7058 6702 973 5673 6702"/>
<step id="5559" rule="V_Id" conclusion="7058 6702 975 6343 6702"/>
<term id="7060" con="VConst" args="2762"/>
<term id="7061" con="Returns" args="7060"/>
<step id="5560" rule="V_Const" conclusion="7058 6702 2763 7061 6702"/>
<term id="7062" con="FieldValue" args="12 7060 5656"/>
<term id="7063" con="FieldValue" args="8 6342 7062"/>
<term id="7064" con="VRecord" args="7063"/>
<term id="7065" con="Returns" args="7064"/>
<step id="5561" rule="V_Pair" premises="5559 5560" conclusion="7058 6702 2766 7065 6702"/>
<step id="5562" rule="A_Primitive" conclusion="6702 4575 7064 5680 6702"/>
<step id="5563" rule="V_App" premises="5558 5561 5562" conclusion="7058 6702 2767 5680 6702"/>
<step id="5564" rule="V_Id" conclusion="7058 6702 2067 6379 6702"/>
<term id="7066" con="VConst" args="2769"/>
<term id="7067" con="Returns" args="7066"/>
<step id="5565" rule="V_Const" conclusion="7058 6702 2770 7067 6702"/>
<term id="7068" con="FieldValue" args="12 7066 5656"/>
<term id="7069" con="FieldValue" args="8 6342 7068"/>
<term id="7070" con="VRecord" args="7069"/>
<term id="7071" con="Returns" args="7070"/>
<step id="5566" rule="V_Pair" premises="5559 5565" conclusion="7058 6702 2773 7071 6702"/>
<step id="5567" rule="A_Primitive" conclusion="6702 4641 7070 5680 6702"/>
<step id="5568" rule="V_App" premises="5564 5566 5567" conclusion="7058 6702 2774 5680 6702"/>
<step id="5569" rule="V_If" premises="5563 5568" conclusion="7058 6702 2775 5680 6702"/>
<term id="7072" con="Returns" args="5230"/>
<step id="5570" rule="V_Id" conclusion="7058 6702 2700 7072 6702"/>
<term id="7073" con="Local" args="2685 5231 5227"/>
<step id="5571" rule="M_Const" conclusion="7073 6702 2689 6342 7073 5947"/>
<step id="5572" rule="M_Typed" premises="5571" conclusion="7073 6702 2692 6342 7073 5947"/>
<step id="5573" rule="M_Const" conclusion="7073 6702 2695 6342 7073 5947"/>
<term id="7074" con="Local" args="1018 7048 7073"/>
<term id="7075" con="Matches" args="7074"/>
<step id="5574" rule="M_Var" conclusion="7073 6702 963 6342 7073 7075"/>
<step id="5575" rule="V_Id" conclusion="7074 6702 982 5697 6702"/>
<step id="5576" rule="V_Id" conclusion="7074 6702 2098 5693 6702"/>
<step id="5577" rule="V_Const" conclusion="7074 6702 2699 5716 6702"/>
<step id="5578" rule="V_Id" conclusion="7074 6702 2700 7072 6702"/>
<step id="5579" rule="V_Id" conclusion="7074 6702 2702 6185 6702"/>
<step id="5580" rule="V_Id" conclusion="7074 6702 975 6343 6702"/>
<step id="5581" rule="V_Const" conclusion="7074 6702 2704 6149 6702"/>
<term id="7076" con="FieldValue" args="8 6342 6178"/>
<term id="7077" con="VRecord" args="7076"/>
<term id="7078" con="Returns" args="7077"/>
<step id="5582" rule="V_Pair" premises="5580 5581" conclusion="7074 6702 2707 7078 6702"/>
<step id="5583" rule="A_Primitive" conclusion="6702 4553 7077 6742 6702"/>
<step id="5584" rule="V_App" premises="5579 5582 5583" conclusion="7074 6702 2708 6742 6702"/>
<term id="7079" con="Matches" args="7073"/>
<step id="5585" rule="M_Const" conclusion="7073 6702 2689 6741 7073 7079"/>
<step id="5586" rule="M_Typed" premises="5585" conclusion="7073 6702 2692 6741 7073 7079"/>
<step id="5587" rule="V_Const" conclusion="7073 6702 1001 5675 6702"/>
<step id="5588" rule="Select_This" premises="5586 5587" conclusion="7073 6702 2729 6741 4606 5675 6702"/>
<step id="5589" rule="A_Recursive" premises="5588" conclusion="6702 5230 6741 5675 6702"/>
<step id="5590" rule="V_App" premises="5578 5584 5589" conclusion="7074 6702 2709 5675 6702"/>
<step id="5591" rule="V_Pair" premises="5577 5590" conclusion="7074 6702 2712 6368 6702"/>
<step id="5592" rule="A_Primitive" conclusion="6702 4611 6367 5675 6702"/>
<step id="5593" rule="V_App" premises="5576 5591 5592" conclusion="7074 6702 2713 5675 6702"/>
<step id="5594" rule="V_Id" conclusion="7074 6702 1309 6173 6702"/>
<step id="5595" rule="V_Id" conclusion="7074 6702 2715 6174 6702"/>
<step id="5596" rule="A_Primitive" conclusion="6702 4659 7077 6343 6702"/>
<step id="5597" rule="V_App" premises="5595 5582 5596" conclusion="7074 6702 2716 6343 6702"/>
<step id="5598" rule="V_Const" conclusion="7074 6702 2717 6742 6702"/>
<step id="5599" rule="V_Pair" premises="5597 5598" conclusion="7074 6702 2720 7055 6702"/>
<step id="5600" rule="A_Primitive" conclusion="6702 4685 7054 5680 6702"/>
<step id="5601" rule="V_App" premises="5594 5599 5600" conclusion="7074 6702 2721 5680 6702"/>
<step id="5602" rule="V_Const" conclusion="7074 6702 984 5699 6702"/>
<step id="5603" rule="V_If" premises="5601 5602" conclusion="7074 6702 2722 5699 6702"/>
<step id="5604" rule="V_Pair" premises="5593 5603" conclusion="7074 6702 2725 5703 6702"/>
<step id="5605" rule="A_Primitive" conclusion="6702 4699 5702 5699 6702"/>
<step id="5606" rule="V_App" premises="5575 5604 5605" conclusion="7074 6702 2726 5699 6702"/>
<step id="5607" rule="Select_This" premises="5574 5606" conclusion="7073 6702 2727 6342 4606 5699 6702"/>
<step id="5608" rule="Select_Later" premises="5573 5607" conclusion="7073 6702 2728 6342 4606 5699 6702"/>
<step id="5609" rule="Select_Later" premises="5572 5608" conclusion="7073 6702 2729 6342 4606 5699 6702"/>
<step id="5610" rule="A_Recursive" premises="5609" conclusion="6702 5230 6342 5699 6702"/>
<step id="5611" rule="V_App" premises="5570 5559 5610" conclusion="7058 6702 2779 5699 6702"/>
<step id="5612" rule="V_If" premises="5569 5611" conclusion="7058 6702 2780 5699 6702"/>
<step id="5613" rule="Select_This" premises="5557 5612" conclusion="7057 6702 2781 6342 4606 5699 6702"/>
<step id="5614" rule="A_Recursive" premises="5613" conclusion="6702 5241 6342 5699 6702"/>
<step id="5615" rule="V_App" premises="5555 5545 5614" conclusion="7051 6702 3200 5699 6702"/>
<term id="7080" con="Local" args="1657 5052 5050"/>
<term id="7081" con="Local" args="1681 5704 7080"/>
<term id="7082" con="Matches" args="7081"/>
<step id="5616" rule="M_Var" conclusion="7080 6702 1663 5698 7080 7082"/>
<step id="5617" rule="V_Id" conclusion="7081 6702 1665 5840 6702"/>
<step id="5618" rule="V_Const" conclusion="7081 6702 1668 5842 6702"/>
<step id="5619" rule="V_Id" conclusion="7081 6702 1669 5699 6702"/>
<step id="5620" rule="V_Const" conclusion="7081 6702 984 5699 6702"/>
<step id="5621" rule="V_Unit" conclusion="7081 6702 3835 5844 6702"/>
<step id="5622" rule="V_Field" premises="5620 5621" conclusion="7081 6702 5845 5848 6702"/>
<term id="7083" con="ERecord" args="1671"/>
<step id="5623" rule="V_Field" premises="5619 5622" conclusion="7081 6702 7083 5882 6702"/>
<step id="5624" rule="V_Field" premises="5618 5623" conclusion="7081 6702 1673 5885 6702"/>
<step id="5625" rule="A_Primitive" conclusion="6702 4627 5884 5888 6702"/>
<step id="5626" rule="V_App" premises="5617 5624 5625" conclusion="7081 6702 1674 5888 6702"/>
<step id="5627" rule="Select_This" premises="5616 5626" conclusion="7080 6702 1675 5698 4606 5888 6702"/>
<step id="5628" rule="A_Recursive" premises="5627" conclusion="6702 5051 5698 5888 6702"/>
<step id="5629" rule="V_App" premises="5554 5615 5628" conclusion="7051 6702 3201 5888 6702"/>
<step id="5630" rule="V_If" premises="5553 5629" conclusion="7051 6702 3209 5888 6702"/>
<step id="5631" rule="V_If" premises="5549 5630" conclusion="7051 6702 3210 5888 6702"/>
<step id="5632" rule="Select_This" premises="5543 5631" conclusion="6735 6702 3211 7046 4606 5888 6702"/>
<step id="5633" rule="A_Recursive" premises="5632" conclusion="6702 5346 7046 5888 6702"/>
<step id="5634" rule="V_App" premises="5532 5536 5633" conclusion="7040 6702 3202 5888 6702"/>
<step id="5635" rule="V_Id" conclusion="7040 6702 3198 7056 6702"/>
<step id="5636" rule="V_Id" conclusion="7040 6702 3199 5310 6702"/>
<step id="5637" rule="V_Id" conclusion="7040 6702 2715 6174 6702"/>
<step id="5638" rule="A_Primitive" conclusion="6702 4659 7035 6343 6702"/>
<step id="5639" rule="V_App" premises="5637 5528 5638" conclusion="7040 6702 2823 6343 6702"/>
<step id="5640" rule="V_App" premises="5636 5639 5614" conclusion="7040 6702 3203 5699 6702"/>
<step id="5641" rule="V_App" premises="5635 5640 5628" conclusion="7040 6702 3204 5888 6702"/>
<term id="7084" con="FieldValue" args="8 5887 5997"/>
<term id="7085" con="VRecord" args="7084"/>
<term id="7086" con="Returns" args="7085"/>
<step id="5642" rule="V_Pair" premises="5634 5641" conclusion="7040 6702 3207 7086 6702"/>
<string id="7087" value="11"/>
<term id="7088" con="VString" args="7087"/>
<term id="7089" con="Returns" args="7088"/>
<step id="5643" rule="A_Primitive" conclusion="6702 4709 7085 7089 6702"/>
<step id="5644" rule="V_App" premises="5531 5642 5643" conclusion="7040 6702 3208 7089 6702"/>
<step id="5645" rule="V_If" premises="5530 5644" conclusion="7040 6702 3209 7089 6702"/>
<step id="5646" rule="V_If" premises="5526 5645" conclusion="7040 6702 3210 7089 6702"/>
<step id="5647" rule="Select_This" premises="5520 5646" conclusion="6735 6702 3211 7035 4606 7089 6702"/>
<step id="5648" rule="A_Recursive" premises="5647" conclusion="6702 5346 7035 7089 6702"/>
<step id="5649" rule="V_App" premises="5509 5513 5648" conclusion="7026 6702 3202 7089 6702"/>
<step id="5650" rule="V_Id" conclusion="7026 6702 3198 7056 6702"/>
<step id="5651" rule="V_Id" conclusion="7026 6702 3199 5310 6702"/>
<step id="5652" rule="V_Id" conclusion="7026 6702 2715 6174 6702"/>
<term id="7090" con="LargeLit" args="77"/>
<term id="7091" con="VConst" args="7090"/>
<term id="7092" con="Returns" args="7091"/>
<step id="5653" rule="A_Primitive" conclusion="6702 4659 7021 7092 6702"/>
<step id="5654" rule="V_App" premises="5652 5505 5653" conclusion="7026 6702 2823 7092 6702"/>
<term id="7093" con="Value" args="52 7091"/>
<term id="7094" con="Local" args="1018 7093 7057"/>
<term id="7095" con="Matches" args="7094"/>
<step id="5655" rule="M_Var" conclusion="7057 6702 963 7091 7057 7095"/>
<step id="5656" rule="M_Typed" premises="5655" conclusion="7057 6702 2760 7091 7057 7095"/>
<step id="5657" rule="V_Id" conclusion="7094 6702 973 5673 6702"/>
<step id="5658" rule="V_Id" conclusion="7094 6702 975 7092 6702"/>
<step id="5659" rule="V_Const" conclusion="7094 6702 2763 7061 6702"/>
<term id="7096" con="FieldValue" args="8 7091 7062"/>
<term id="7097" con="VRecord" args="7096"/>
<term id="7098" con="Returns" args="7097"/>
<step id="5660" rule="V_Pair" premises="5658 5659" conclusion="7094 6702 2766 7098 6702"/>
<step id="5661" rule="A_Primitive" conclusion="6702 4575 7097 5680 6702"/>
<step id="5662" rule="V_App" premises="5657 5660 5661" conclusion="7094 6702 2767 5680 6702"/>
<step id="5663" rule="V_Id" conclusion="7094 6702 2067 6379 6702"/>
<step id="5664" rule="V_Const" conclusion="7094 6702 2770 7067 6702"/>
<term id="7099" con="FieldValue" args="8 7091 7068"/>
<term id="7100" con="VRecord" args="7099"/>
<term id="7101" con="Returns" args="7100"/>
<step id="5665" rule="V_Pair" premises="5658 5664" conclusion="7094 6702 2773 7101 6702"/>
<step id="5666" rule="A_Primitive" conclusion="6702 4641 7100 5680 6702"/>
<step id="5667" rule="V_App" premises="5663 5665 5666" conclusion="7094 6702 2774 5680 6702"/>
<step id="5668" rule="V_If" premises="5662 5667" conclusion="7094 6702 2775 5680 6702"/>
<step id="5669" rule="V_Id" conclusion="7094 6702 2700 7072 6702"/>
<step id="5670" rule="M_Const" conclusion="7073 6702 2689 7091 7073 5947"/>
<step id="5671" rule="M_Typed" premises="5670" conclusion="7073 6702 2692 7091 7073 5947"/>
<step id="5672" rule="M_Const" conclusion="7073 6702 2695 7091 7073 5947"/>
<term id="7102" con="Local" args="1018 7093 7073"/>
<term id="7103" con="Matches" args="7102"/>
<step id="5673" rule="M_Var" conclusion="7073 6702 963 7091 7073 7103"/>
<step id="5674" rule="V_Id" conclusion="7102 6702 982 5697 6702"/>
<step id="5675" rule="V_Id" conclusion="7102 6702 2098 5693 6702"/>
<step id="5676" rule="V_Const" conclusion="7102 6702 2699 5716 6702"/>
<step id="5677" rule="V_Id" conclusion="7102 6702 2700 7072 6702"/>
<step id="5678" rule="V_Id" conclusion="7102 6702 2702 6185 6702"/>
<step id="5679" rule="V_Id" conclusion="7102 6702 975 7092 6702"/>
<step id="5680" rule="V_Const" conclusion="7102 6702 2704 6149 6702"/>
<term id="7104" con="FieldValue" args="8 7091 6178"/>
<term id="7105" con="VRecord" args="7104"/>
<term id="7106" con="Returns" args="7105"/>
<step id="5681" rule="V_Pair" premises="5679 5680" conclusion="7102 6702 2707 7106 6702"/>
<step id="5682" rule="A_Primitive" conclusion="6702 4553 7105 6184 6702"/>
<step id="5683" rule="V_App" premises="5678 5681 5682" conclusion="7102 6702 2708 6184 6702"/>
<step id="5684" rule="M_Const" conclusion="7073 6702 2689 6183 7073 5947"/>
<step id="5685" rule="M_Typed" premises="5684" conclusion="7073 6702 2692 6183 7073 5947"/>
<step id="5686" rule="M_Const" conclusion="7073 6702 2695 6183 7073 5947"/>
<term id="7107" con="Local" args="1018 6192 7073"/>
<term id="7108" con="Matches" args="7107"/>
<step id="5687" rule="M_Var" conclusion="7073 6702 963 6183 7073 7108"/>
<step id="5688" rule="V_Id" conclusion="7107 6702 982 5697 6702"/>
<step id="5689" rule="V_Id" conclusion="7107 6702 2098 5693 6702"/>
<step id="5690" rule="V_Const" conclusion="7107 6702 2699 5716 6702"/>
<step id="5691" rule="V_Id" conclusion="7107 6702 2700 7072 6702"/>
<step id="5692" rule="V_Id" conclusion="7107 6702 2702 6185 6702"/>
<step id="5693" rule="V_Id" conclusion="7107 6702 975 6184 6702"/>
<step id="5694" rule="V_Const" conclusion="7107 6702 2704 6149 6702"/>
<term id="7109" con="FieldValue" args="8 6183 6178"/>
<term id="7110" con="VRecord" args="7109"/>
<term id="7111" con="Returns" args="7110"/>
<step id="5695" rule="V_Pair" premises="5693 5694" conclusion="7107 6702 2707 7111 6702"/>
<step id="5696" rule="A_Primitive" conclusion="6702 4553 7110 6149 6702"/>
<step id="5697" rule="V_App" premises="5692 5695 5696" conclusion="7107 6702 2708 6149 6702"/>
<step id="5698" rule="M_Const" conclusion="7073 6702 2689 6148 7073 5947"/>
<step id="5699" rule="M_Typed" premises="5698" conclusion="7073 6702 2692 6148 7073 5947"/>
<step id="5700" rule="M_Const" conclusion="7073 6702 2695 6148 7073 5947"/>
<term id="7112" con="Local" args="1018 6157 7073"/>
<term id="7113" con="Matches" args="7112"/>
<step id="5701" rule="M_Var" conclusion="7073 6702 963 6148 7073 7113"/>
<step id="5702" rule="V_Id" conclusion="7112 6702 982 5697 6702"/>
<step id="5703" rule="V_Id" conclusion="7112 6702 2098 5693 6702"/>
<step id="5704" rule="V_Const" conclusion="7112 6702 2699 5716 6702"/>
<step id="5705" rule="V_Id" conclusion="7112 6702 2700 7072 6702"/>
<step id="5706" rule="V_Id" conclusion="7112 6702 2702 6185 6702"/>
<step id="5707" rule="V_Id" conclusion="7112 6702 975 6149 6702"/>
<step id="5708" rule="V_Const" conclusion="7112 6702 2704 6149 6702"/>
<step id="5709" rule="V_Pair" premises="5707 5708" conclusion="7112 6702 2707 6181 6702"/>
<step id="5710" rule="A_Primitive" conclusion="6702 4553 6180 6343 6702"/>
<step id="5711" rule="V_App" premises="5706 5709 5710" conclusion="7112 6702 2708 6343 6702"/>
<step id="5712" rule="V_App" premises="5705 5711 5610" conclusion="7112 6702 2709 5699 6702"/>
<step id="5713" rule="V_Pair" premises="5704 5712" conclusion="7112 6702 2712 5731 6702"/>
<step id="5714" rule="A_Primitive" conclusion="6702 4611 5730 5716 6702"/>
<step id="5715" rule="V_App" premises="5703 5713 5714" conclusion="7112 6702 2713 5716 6702"/>
<step id="5716" rule="V_Id" conclusion="7112 6702 1309 6173 6702"/>
<step id="5717" rule="V_Id" conclusion="7112 6702 2715 6174 6702"/>
<step id="5718" rule="A_Primitive" conclusion="6702 4659 6180 6742 6702"/>
<step id="5719" rule="V_App" premises="5717 5709 5718" conclusion="7112 6702 2716 6742 6702"/>
<step id="5720" rule="V_Const" conclusion="7112 6702 2717 6742 6702"/>
<term id="7114" con="FieldValue" args="8 6741 6743"/>
<term id="7115" con="VRecord" args="7114"/>
<term id="7116" con="Returns" args="7115"/>
<step id="5721" rule="V_Pair" premises="5719 5720" conclusion="7112 6702 2720 7116 6702"/>
<step id="5722" rule="A_Primitive" conclusion="6702 4685 7115 5689 6702"/>
<step id="5723" rule="V_App" premises="5716 5721 5722" conclusion="7112 6702 2721 5689 6702"/>
<step id="5724" rule="V_Const" conclusion="7112 6702 1001 5675 6702"/>
<step id="5725" rule="V_If" premises="5723 5724" conclusion="7112 6702 2722 5675 6702"/>
<step id="5726" rule="V_Pair" premises="5715 5725" conclusion="7112 6702 2725 6368 6702"/>
<step id="5727" rule="A_Primitive" conclusion="6702 4699 6367 5716 6702"/>
<step id="5728" rule="V_App" premises="5702 5726 5727" conclusion="7112 6702 2726 5716 6702"/>
<step id="5729" rule="Select_This" premises="5701 5728" conclusion="7073 6702 2727 6148 4606 5716 6702"/>
<step id="5730" rule="Select_Later" premises="5700 5729" conclusion="7073 6702 2728 6148 4606 5716 6702"/>
<step id="5731" rule="Select_Later" premises="5699 5730" conclusion="7073 6702 2729 6148 4606 5716 6702"/>
<step id="5732" rule="A_Recursive" premises="5731" conclusion="6702 5230 6148 5716 6702"/>
<step id="5733" rule="V_App" premises="5691 5697 5732" conclusion="7107 6702 2709 5716 6702"/>
<step id="5734" rule="V_Pair" premises="5690 5733" conclusion="7107 6702 2712 5728 6702"/>
<step id="5735" rule="A_Primitive" conclusion="6702 4611 5727 5653 6702"/>
<step id="5736" rule="V_App" premises="5689 5734 5735" conclusion="7107 6702 2713 5653 6702"/>
<step id="5737" rule="V_Id" conclusion="7107 6702 1309 6173 6702"/>
<step id="5738" rule="V_Id" conclusion="7107 6702 2715 6174 6702"/>
<step id="5739" rule="A_Primitive" conclusion="6702 4659 7110 6742 6702"/>
<step id="5740" rule="V_App" premises="5738 5695 5739" conclusion="7107 6702 2716 6742 6702"/>
<step id="5741" rule="V_Const" conclusion="7107 6702 2717 6742 6702"/>
<step id="5742" rule="V_Pair" premises="5740 5741" conclusion="7107 6702 2720 7116 6702"/>
<step id="5743" rule="V_App" premises="5737 5742 5722" conclusion="7107 6702 2721 5689 6702"/>
<step id="5744" rule="V_Const" conclusion="7107 6702 1001 5675 6702"/>
<step id="5745" rule="V_If" premises="5743 5744" conclusion="7107 6702 2722 5675 6702"/>
<step id="5746" rule="V_Pair" premises="5736 5745" conclusion="7107 6702 2725 5679 6702"/>
<step id="5747" rule="A_Primitive" conclusion="6702 4699 5678 5653 6702"/>
<step id="5748" rule="V_App" premises="5688 5746 5747" conclusion="7107 6702 2726 5653 6702"/>
<step id="5749" rule="Select_This" premises="5687 5748" conclusion="7073 6702 2727 6183 4606 5653 6702"/>
<step id="5750" rule="Select_Later" premises="5686 5749" conclusion="7073 6702 2728 6183 4606 5653 6702"/>
<step id="5751" rule="Select_Later" premises="5685 5750" conclusion="7073 6702 2729 6183 4606 5653 6702"/>
<step id="5752" rule="A_Recursive" premises="5751" conclusion="6702 5230 6183 5653 6702"/>
<step id="5753" rule="V_App" premises="5677 5683 5752" conclusion="7102 6702 2709 5653 6702"/>
<step id="5754" rule="V_Pair" premises="5676 5753" conclusion="7102 6702 2712 5722 6702"/>
<step id="5755" rule="A_Primitive" conclusion="6702 4611 5721 6263 6702"/>
<step id="5756" rule="V_App" premises="5675 5754 5755" conclusion="7102 6702 2713 6263 6702"/>
<step id="5757" rule="V_Id" conclusion="7102 6702 1309 6173 6702"/>
<step id="5758" rule="V_Id" conclusion="7102 6702 2715 6174 6702"/>
<step id="5759" rule="A_Primitive" conclusion="6702 4659 7105 6742 6702"/>
<step id="5760" rule="V_App" premises="5758 5681 5759" conclusion="7102 6702 2716 6742 6702"/>
<step id="5761" rule="V_Const" conclusion="7102 6702 2717 6742 6702"/>
<step id="5762" rule="V_Pair" premises="5760 5761" conclusion="7102 6702 2720 7116 6702"/>
<step id="5763" rule="V_App" premises="5757 5762 5722" conclusion="7102 6702 2721 5689 6702"/>
<step id="5764" rule="V_Const" conclusion="7102 6702 1001 5675 6702"/>
<step id="5765" rule="V_If" premises="5763 5764" conclusion="7102 6702 2722 5675 6702"/>
<term id="7117" con="FieldValue" args="8 6262 5676"/>
<term id="7118" con="VRecord" args="7117"/>
<term id="7119" con="Returns" args="7118"/>
<step id="5766" rule="V_Pair" premises="5756 5765" conclusion="7102 6702 2725 7119 6702"/>
<step id="5767" rule="A_Primitive" conclusion="6702 4699 7118 6263 6702"/>
<step id="5768" rule="V_App" premises="5674 5766 5767" conclusion="7102 6702 2726 6263 6702"/>
<step id="5769" rule="Select_This" premises="5673 5768" conclusion="7073 6702 2727 7091 4606 6263 6702"/>
<step id="5770" rule="Select_Later" premises="5672 5769" conclusion="7073 6702 2728 7091 4606 6263 6702"/>
<step id="5771" rule="Select_Later" premises="5671 5770" conclusion="7073 6702 2729 7091 4606 6263 6702"/>
<step id="5772" rule="A_Recursive" premises="5771" conclusion="6702 5230 7091 6263 6702"/>
<step id="5773" rule="V_App" premises="5669 5658 5772" conclusion="7094 6702 2779 6263 6702"/>
<step id="5774" rule="V_If" premises="5668 5773" conclusion="7094 6702 2780 6263 6702"/>
<step id="5775" rule="Select_This" premises="5656 5774" conclusion="7057 6702 2781 7091 4606 6263 6702"/>
<step id="5776" rule="A_Recursive" premises="5775" conclusion="6702 5241 7091 6263 6702"/>
<step id="5777" rule="V_App" premises="5651 5654 5776" conclusion="7026 6702 3203 6263 6702"/>
<term id="7120" con="Local" args="1681 6271 7080"/>
<term id="7121" con="Matches" args="7120"/>
<step id="5778" rule="M_Var" conclusion="7080 6702 1663 6262 7080 7121"/>
<step id="5779" rule="V_Id" conclusion="7120 6702 1665 5840 6702"/>
<step id="5780" rule="V_Const" conclusion="7120 6702 1668 5842 6702"/>
<step id="5781" rule="V_Id" conclusion="7120 6702 1669 6263 6702"/>
<step id="5782" rule="V_Const" conclusion="7120 6702 984 5699 6702"/>
<step id="5783" rule="V_Unit" conclusion="7120 6702 3835 5844 6702"/>
<step id="5784" rule="V_Field" premises="5782 5783" conclusion="7120 6702 5845 5848 6702"/>
<term id="7122" con="FieldValue" args="12 6262 5846"/>
<term id="7123" con="VRecord" args="7122"/>
<term id="7124" con="Returns" args="7123"/>
<step id="5785" rule="V_Field" premises="5781 5784" conclusion="7120 6702 7083 7124 6702"/>
<term id="7125" con="FieldValue" args="8 5841 7122"/>
<term id="7126" con="VRecord" args="7125"/>
<term id="7127" con="Returns" args="7126"/>
<step id="5786" rule="V_Field" premises="5780 5785" conclusion="7120 6702 1673 7127 6702"/>
<string id="7128" value="8"/>
<term id="7129" con="VString" args="7128"/>
<term id="7130" con="Returns" args="7129"/>
<step id="5787" rule="A_Primitive" conclusion="6702 4627 7126 7130 6702"/>
<step id="5788" rule="V_App" premises="5779 5786 5787" conclusion="7120 6702 1674 7130 6702"/>
<step id="5789" rule="Select_This" premises="5778 5788" conclusion="7080 6702 1675 6262 4606 7130 6702"/>
<step id="5790" rule="A_Recursive" premises="5789" conclusion="6702 5051 6262 7130 6702"/>
<step id="5791" rule="V_App" premises="5650 5777 5790" conclusion="7026 6702 3204 7130 6702"/>
<term id="7131" con="FieldValue" args="12 7129 5656"/>
<term id="7132" con="FieldValue" args="8 7088 7131"/>
<term id="7133" con="VRecord" args="7132"/>
<term id="7134" con="Returns" args="7133"/>
<step id="5792" rule="V_Pair" premises="5649 5791" conclusion="7026 6702 3207 7134 6702"/>
<string id="7135" value="118"/>
<term id="7136" con="VString" args="7135"/>
<term id="7137" con="Returns" args="7136"/>
<step id="5793" rule="A_Primitive" conclusion="6702 4709 7133 7137 6702"/>
<step id="5794" rule="V_App" premises="5508 5792 5793" conclusion="7026 6702 3208 7137 6702"/>
<step id="5795" rule="V_If" premises="5507 5794" conclusion="7026 6702 3209 7137 6702"/>
<step id="5796" rule="V_If" premises="5503 5795" conclusion="7026 6702 3210 7137 6702"/>
<step id="5797" rule="Select_This" premises="5497 5796" conclusion="6735 6702 3211 7021 4606 7137 6702"/>
<step id="5798" rule="A_Recursive" premises="5797" conclusion="6702 5346 7021 7137 6702"/>
<step id="5799" rule="V_App" premises="5486 5490 5798" conclusion="7012 6702 3202 7137 6702"/>
<step id="5800" rule="V_Id" conclusion="7012 6702 3198 7056 6702"/>
<step id="5801" rule="V_Id" conclusion="7012 6702 3199 5310 6702"/>
<step id="5802" rule="V_Id" conclusion="7012 6702 2715 6174 6702"/>
<step id="5803" rule="A_Primitive" conclusion="6702 4659 7007 6742 6702"/>
<step id="5804" rule="V_App" premises="5802 5482 5803" conclusion="7012 6702 2823 6742 6702"/>
<term id="7138" con="Value" args="52 6741"/>
<term id="7139" con="Local" args="1018 7138 7057"/>
<term id="7140" con="Matches" args="7139"/>
<step id="5805" rule="M_Var" conclusion="7057 6702 963 6741 7057 7140"/>
<step id="5806" rule="M_Typed" premises="5805" conclusion="7057 6702 2760 6741 7057 7140"/>
<step id="5807" rule="V_Id" conclusion="7139 6702 973 5673 6702"/>
<step id="5808" rule="V_Id" conclusion="7139 6702 975 6742 6702"/>
<step id="5809" rule="V_Const" conclusion="7139 6702 2763 7061 6702"/>
<term id="7141" con="FieldValue" args="8 6741 7062"/>
<term id="7142" con="VRecord" args="7141"/>
<term id="7143" con="Returns" args="7142"/>
<step id="5810" rule="V_Pair" premises="5808 5809" conclusion="7139 6702 2766 7143 6702"/>
<step id="5811" rule="A_Primitive" conclusion="6702 4575 7142 5680 6702"/>
<step id="5812" rule="V_App" premises="5807 5810 5811" conclusion="7139 6702 2767 5680 6702"/>
<step id="5813" rule="V_Id" conclusion="7139 6702 2067 6379 6702"/>
<step id="5814" rule="V_Const" conclusion="7139 6702 2770 7067 6702"/>
<term id="7144" con="FieldValue" args="8 6741 7068"/>
<term id="7145" con="VRecord" args="7144"/>
<term id="7146" con="Returns" args="7145"/>
<step id="5815" rule="V_Pair" premises="5808 5814" conclusion="7139 6702 2773 7146 6702"/>
<step id="5816" rule="A_Primitive" conclusion="6702 4641 7145 5680 6702"/>
<step id="5817" rule="V_App" premises="5813 5815 5816" conclusion="7139 6702 2774 5680 6702"/>
<step id="5818" rule="V_If" premises="5812 5817" conclusion="7139 6702 2775 5680 6702"/>
<step id="5819" rule="V_Id" conclusion="7139 6702 2700 7072 6702"/>
<step id="5820" rule="V_App" premises="5819 5808 5589" conclusion="7139 6702 2779 5675 6702"/>
<step id="5821" rule="V_If" premises="5818 5820" conclusion="7139 6702 2780 5675 6702"/>
<step id="5822" rule="Select_This" premises="5806 5821" conclusion="7057 6702 2781 6741 4606 5675 6702"/>
<step id="5823" rule="A_Recursive" premises="5822" conclusion="6702 5241 6741 5675 6702"/>
<step id="5824" rule="V_App" premises="5801 5804 5823" conclusion="7012 6702 3203 5675 6702"/>
<term id="7147" con="Local" args="1681 5682 7080"/>
<term id="7148" con="Matches" args="7147"/>
<step id="5825" rule="M_Var" conclusion="7080 6702 1663 5674 7080 7148"/>
<step id="5826" rule="V_Id" conclusion="7147 6702 1665 5840 6702"/>
<step id="5827" rule="V_Const" conclusion="7147 6702 1668 5842 6702"/>
<step id="5828" rule="V_Id" conclusion="7147 6702 1669 5675 6702"/>
<step id="5829" rule="V_Const" conclusion="7147 6702 984 5699 6702"/>
<step id="5830" rule="V_Unit" conclusion="7147 6702 3835 5844 6702"/>
<step id="5831" rule="V_Field" premises="5829 5830" conclusion="7147 6702 5845 5848 6702"/>
<step id="5832" rule="V_Field" premises="5828 5831" conclusion="7147 6702 7083 5852 6702"/>
<step id="5833" rule="V_Field" premises="5827 5832" conclusion="7147 6702 1673 5855 6702"/>
<step id="5834" rule="A_Primitive" conclusion="6702 4627 5854 5858 6702"/>
<step id="5835" rule="V_App" premises="5826 5833 5834" conclusion="7147 6702 1674 5858 6702"/>
<step id="5836" rule="Select_This" premises="5825 5835" conclusion="7080 6702 1675 5674 4606 5858 6702"/>
<step id="5837" rule="A_Recursive" premises="5836" conclusion="6702 5051 5674 5858 6702"/>
<step id="5838" rule="V_App" premises="5800 5824 5837" conclusion="7012 6702 3204 5858 6702"/>
<term id="7149" con="FieldValue" args="12 5857 5656"/>
<term id="7150" con="FieldValue" args="8 7136 7149"/>
<term id="7151" con="VRecord" args="7150"/>
<term id="7152" con="Returns" args="7151"/>
<step id="5839" rule="V_Pair" premises="5799 5838" conclusion="7012 6702 3207 7152 6702"/>
<string id="7153" value="1180"/>
<term id="7154" con="VString" args="7153"/>
<term id="7155" con="Returns" args="7154"/>
<step id="5840" rule="A_Primitive" conclusion="6702 4709 7151 7155 6702"/>
<step id="5841" rule="V_App" premises="5485 5839 5840" conclusion="7012 6702 3208 7155 6702"/>
<step id="5842" rule="V_If" premises="5484 5841" conclusion="7012 6702 3209 7155 6702"/>
<step id="5843" rule="V_If" premises="5480 5842" conclusion="7012 6702 3210 7155 6702"/>
<step id="5844" rule="Select_This" premises="5474 5843" conclusion="6735 6702 3211 7007 4606 7155 6702"/>
<step id="5845" rule="A_Recursive" premises="5844" conclusion="6702 5346 7007 7155 6702"/>
<step id="5846" rule="V_App" premises="5463 5467 5845" conclusion="6997 6702 3202 7155 6702"/>
<step id="5847" rule="V_Id" conclusion="6997 6702 3198 7056 6702"/>
<step id="5848" rule="V_Id" conclusion="6997 6702 3199 5310 6702"/>
<step id="5849" rule="V_Id" conclusion="6997 6702 2715 6174 6702"/>
<term id="7156" con="LargeLit" args="70"/>
<term id="7157" con="VConst" args="7156"/>
<term id="7158" con="Returns" args="7157"/>
<step id="5850" rule="A_Primitive" conclusion="6702 4659 6992 7158 6702"/>
<step id="5851" rule="V_App" premises="5849 5459 5850" conclusion="6997 6702 2823 7158 6702"/>
<term id="7159" con="Value" args="52 7157"/>
<term id="7160" con="Local" args="1018 7159 7057"/>
<term id="7161" con="Matches" args="7160"/>
<step id="5852" rule="M_Var" conclusion="7057 6702 963 7157 7057 7161"/>
<step id="5853" rule="M_Typed" premises="5852" conclusion="7057 6702 2760 7157 7057 7161"/>
<step id="5854" rule="V_Id" conclusion="7160 6702 973 5673 6702"/>
<step id="5855" rule="V_Id" conclusion="7160 6702 975 7158 6702"/>
<step id="5856" rule="V_Const" conclusion="7160 6702 2763 7061 6702"/>
<term id="7162" con="FieldValue" args="8 7157 7062"/>
<term id="7163" con="VRecord" args="7162"/>
<term id="7164" con="Returns" args="7163"/>
<step id="5857" rule="V_Pair" premises="5855 5856" conclusion="7160 6702 2766 7164 6702"/>
<step id="5858" rule="A_Primitive" conclusion="6702 4575 7163 5680 6702"/>
<step id="5859" rule="V_App" premises="5854 5857 5858" conclusion="7160 6702 2767 5680 6702"/>
<step id="5860" rule="V_Id" conclusion="7160 6702 2067 6379 6702"/>
<step id="5861" rule="V_Const" conclusion="7160 6702 2770 7067 6702"/>
<term id="7165" con="FieldValue" args="8 7157 7068"/>
<term id="7166" con="VRecord" args="7165"/>
<term id="7167" con="Returns" args="7166"/>
<step id="5862" rule="V_Pair" premises="5855 5861" conclusion="7160 6702 2773 7167 6702"/>
<step id="5863" rule="A_Primitive" conclusion="6702 4641 7166 5680 6702"/>
<step id="5864" rule="V_App" premises="5860 5862 5863" conclusion="7160 6702 2774 5680 6702"/>
<step id="5865" rule="V_If" premises="5859 5864" conclusion="7160 6702 2775 5680 6702"/>
<step id="5866" rule="V_Id" conclusion="7160 6702 2700 7072 6702"/>
<step id="5867" rule="M_Const" conclusion="7073 6702 2689 7157 7073 5947"/>
<step id="5868" rule="M_Typed" premises="5867" conclusion="7073 6702 2692 7157 7073 5947"/>
<step id="5869" rule="M_Const" conclusion="7073 6702 2695 7157 7073 5947"/>
<term id="7168" con="Local" args="1018 7159 7073"/>
<term id="7169" con="Matches" args="7168"/>
<step id="5870" rule="M_Var" conclusion="7073 6702 963 7157 7073 7169"/>
<step id="5871" rule="V_Id" conclusion="7168 6702 982 5697 6702"/>
<step id="5872" rule="V_Id" conclusion="7168 6702 2098 5693 6702"/>
<step id="5873" rule="V_Const" conclusion="7168 6702 2699 5716 6702"/>
<step id="5874" rule="V_Id" conclusion="7168 6702 2700 7072 6702"/>
<step id="5875" rule="V_Id" conclusion="7168 6702 2702 6185 6702"/>
<step id="5876" rule="V_Id" conclusion="7168 6702 975 7158 6702"/>
<step id="5877" rule="V_Const" conclusion="7168 6702 2704 6149 6702"/>
<term id="7170" con="FieldValue" args="8 7157 6178"/>
<term id="7171" con="VRecord" args="7170"/>
<term id="7172" con="Returns" args="7171"/>
<step id="5878" rule="V_Pair" premises="5876 5877" conclusion="7168 6702 2707 7172 6702"/>
<step id="5879" rule="A_Primitive" conclusion="6702 4553 7171 6149 6702"/>
<step id="5880" rule="V_App" premises="5875 5878 5879" conclusion="7168 6702 2708 6149 6702"/>
<step id="5881" rule="V_App" premises="5874 5880 5732" conclusion="7168 6702 2709 5716 6702"/>
<step id="5882" rule="V_Pair" premises="5873 5881" conclusion="7168 6702 2712 5728 6702"/>
<step id="5883" rule="V_App" premises="5872 5882 5735" conclusion="7168 6702 2713 5653 6702"/>
<step id="5884" rule="V_Id" conclusion="7168 6702 1309 6173 6702"/>
<step id="5885" rule="V_Id" conclusion="7168 6702 2715 6174 6702"/>
<step id="5886" rule="A_Primitive" conclusion="6702 4659 7171 6343 6702"/>
<step id="5887" rule="V_App" premises="5885 5878 5886" conclusion="7168 6702 2716 6343 6702"/>
<step id="5888" rule="V_Const" conclusion="7168 6702 2717 6742 6702"/>
<step id="5889" rule="V_Pair" premises="5887 5888" conclusion="7168 6702 2720 7055 6702"/>
<step id="5890" rule="V_App" premises="5884 5889 5600" conclusion="7168 6702 2721 5680 6702"/>
<step id="5891" rule="V_Const" conclusion="7168 6702 984 5699 6702"/>
<step id="5892" rule="V_If" premises="5890 5891" conclusion="7168 6702 2722 5699 6702"/>
<term id="7173" con="FieldValue" args="8 5652 5700"/>
<term id="7174" con="VRecord" args="7173"/>
<term id="7175" con="Returns" args="7174"/>
<step id="5893" rule="V_Pair" premises="5883 5892" conclusion="7168 6702 2725 7175 6702"/>
<term id="7176" con="VInt" args="70"/>
<term id="7177" con="Returns" args="7176"/>
<step id="5894" rule="A_Primitive" conclusion="6702 4699 7174 7177 6702"/>
<step id="5895" rule="V_App" premises="5871 5893 5894" conclusion="7168 6702 2726 7177 6702"/>
<step id="5896" rule="Select_This" premises="5870 5895" conclusion="7073 6702 2727 7157 4606 7177 6702"/>
<step id="5897" rule="Select_Later" premises="5869 5896" conclusion="7073 6702 2728 7157 4606 7177 6702"/>
<step id="5898" rule="Select_Later" premises="5868 5897" conclusion="7073 6702 2729 7157 4606 7177 6702"/>
<step id="5899" rule="A_Recursive" premises="5898" conclusion="6702 5230 7157 7177 6702"/>
<step id="5900" rule="V_App" premises="5866 5855 5899" conclusion="7160 6702 2779 7177 6702"/>
<step id="5901" rule="V_If" premises="5865 5900" conclusion="7160 6702 2780 7177 6702"/>
<step id="5902" rule="Select_This" premises="5853 5901" conclusion="7057 6702 2781 7157 4606 7177 6702"/>
<step id="5903" rule="A_Recursive" premises="5902" conclusion="6702 5241 7157 7177 6702"/>
<step id="5904" rule="V_App" premises="5848 5851 5903" conclusion="6997 6702 3203 7177 6702"/>
<term id="7178" con="Value" args="52 7176"/>
<term id="7179" con="Local" args="1681 7178 7080"/>
<term id="7180" con="Matches" args="7179"/>
<step id="5905" rule="M_Var" conclusion="7080 6702 1663 7176 7080 7180"/>
<step id="5906" rule="V_Id" conclusion="7179 6702 1665 5840 6702"/>
<step id="5907" rule="V_Const" conclusion="7179 6702 1668 5842 6702"/>
<step id="5908" rule="V_Id" conclusion="7179 6702 1669 7177 6702"/>
<step id="5909" rule="V_Const" conclusion="7179 6702 984 5699 6702"/>
<step id="5910" rule="V_Unit" conclusion="7179 6702 3835 5844 6702"/>
<step id="5911" rule="V_Field" premises="5909 5910" conclusion="7179 6702 5845 5848 6702"/>
<term id="7181" con="FieldValue" args="12 7176 5846"/>
<term id="7182" con="VRecord" args="7181"/>
<term id="7183" con="Returns" args="7182"/>
<step id="5912" rule="V_Field" premises="5908 5911" conclusion="7179 6702 7083 7183 6702"/>
<term id="7184" con="FieldValue" args="8 5841 7181"/>
<term id="7185" con="VRecord" args="7184"/>
<term id="7186" con="Returns" args="7185"/>
<step id="5913" rule="V_Field" premises="5907 5912" conclusion="7179 6702 1673 7186 6702"/>
<string id="7187" value="5"/>
<term id="7188" con="VString" args="7187"/>
<term id="7189" con="Returns" args="7188"/>
<step id="5914" rule="A_Primitive" conclusion="6702 4627 7185 7189 6702"/>
<step id="5915" rule="V_App" premises="5906 5913 5914" conclusion="7179 6702 1674 7189 6702"/>
<step id="5916" rule="Select_This" premises="5905 5915" conclusion="7080 6702 1675 7176 4606 7189 6702"/>
<step id="5917" rule="A_Recursive" premises="5916" conclusion="6702 5051 7176 7189 6702"/>
<step id="5918" rule="V_App" premises="5847 5904 5917" conclusion="6997 6702 3204 7189 6702"/>
<term id="7190" con="FieldValue" args="12 7188 5656"/>
<term id="7191" con="FieldValue" args="8 7154 7190"/>
<term id="7192" con="VRecord" args="7191"/>
<term id="7193" con="Returns" args="7192"/>
<step id="5919" rule="V_Pair" premises="5846 5918" conclusion="6997 6702 3207 7193 6702"/>
<string id="7194" value="11805"/>
<term id="7195" con="VString" args="7194"/>
<term id="7196" con="Returns" args="7195"/>
<step id="5920" rule="A_Primitive" conclusion="6702 4709 7192 7196 6702"/>
<step id="5921" rule="V_App" premises="5462 5919 5920" conclusion="6997 6702 3208 7196 6702"/>
<step id="5922" rule="V_If" premises="5461 5921" conclusion="6997 6702 3209 7196 6702"/>
<step id="5923" rule="V_If" premises="5457 5922" conclusion="6997 6702 3210 7196 6702"/>
<step id="5924" rule="Select_This" premises="5451 5923" conclusion="6735 6702 3211 6992 4606 7196 6702"/>
<step id="5925" rule="A_Recursive" premises="5924" conclusion="6702 5346 6992 7196 6702"/>
<step id="5926" rule="V_App" premises="5440 5444 5925" conclusion="6982 6702 3202 7196 6702"/>
<step id="5927" rule="V_Id" conclusion="6982 6702 3198 7056 6702"/>
<step id="5928" rule="V_Id" conclusion="6982 6702 3199 5310 6702"/>
<step id="5929" rule="V_Id" conclusion="6982 6702 2715 6174 6702"/>
<term id="7197" con="LargeLit" args="13"/>
<term id="7198" con="VConst" args="7197"/>
<term id="7199" con="Returns" args="7198"/>
<step id="5930" rule="A_Primitive" conclusion="6702 4659 6977 7199 6702"/>
<step id="5931" rule="V_App" premises="5929 5436 5930" conclusion="6982 6702 2823 7199 6702"/>
<term id="7200" con="Value" args="52 7198"/>
<term id="7201" con="Local" args="1018 7200 7057"/>
<term id="7202" con="Matches" args="7201"/>
<step id="5932" rule="M_Var" conclusion="7057 6702 963 7198 7057 7202"/>
<step id="5933" rule="M_Typed" premises="5932" conclusion="7057 6702 2760 7198 7057 7202"/>
<step id="5934" rule="V_Id" conclusion="7201 6702 973 5673 6702"/>
<step id="5935" rule="V_Id" conclusion="7201 6702 975 7199 6702"/>
<step id="5936" rule="V_Const" conclusion="7201 6702 2763 7061 6702"/>
<term id="7203" con="FieldValue" args="8 7198 7062"/>
<term id="7204" con="VRecord" args="7203"/>
<term id="7205" con="Returns" args="7204"/>
<step id="5937" rule="V_Pair" premises="5935 5936" conclusion="7201 6702 2766 7205 6702"/>
<step id="5938" rule="A_Primitive" conclusion="6702 4575 7204 5680 6702"/>
<step id="5939" rule="V_App" premises="5934 5937 5938" conclusion="7201 6702 2767 5680 6702"/>
<step id="5940" rule="V_Id" conclusion="7201 6702 2067 6379 6702"/>
<step id="5941" rule="V_Const" conclusion="7201 6702 2770 7067 6702"/>
<term id="7206" con="FieldValue" args="8 7198 7068"/>
<term id="7207" con="VRecord" args="7206"/>
<term id="7208" con="Returns" args="7207"/>
<step id="5942" rule="V_Pair" premises="5935 5941" conclusion="7201 6702 2773 7208 6702"/>
<step id="5943" rule="A_Primitive" conclusion="6702 4641 7207 5680 6702"/>
<step id="5944" rule="V_App" premises="5940 5942 5943" conclusion="7201 6702 2774 5680 6702"/>
<step id="5945" rule="V_If" premises="5939 5944" conclusion="7201 6702 2775 5680 6702"/>
<step id="5946" rule="V_Id" conclusion="7201 6702 2700 7072 6702"/>
<step id="5947" rule="M_Const" conclusion="7073 6702 2689 7198 7073 5947"/>
<step id="5948" rule="M_Typed" premises="5947" conclusion="7073 6702 2692 7198 7073 5947"/>
<step id="5949" rule="M_Const" conclusion="7073 6702 2695 7198 7073 5947"/>
<term id="7209" con="Local" args="1018 7200 7073"/>
<term id="7210" con="Matches" args="7209"/>
<step id="5950" rule="M_Var" conclusion="7073 6702 963 7198 7073 7210"/>
<step id="5951" rule="V_Id" conclusion="7209 6702 982 5697 6702"/>
<step id="5952" rule="V_Id" conclusion="7209 6702 2098 5693 6702"/>
<step id="5953" rule="V_Const" conclusion="7209 6702 2699 5716 6702"/>
<step id="5954" rule="V_Id" conclusion="7209 6702 2700 7072 6702"/>
<step id="5955" rule="V_Id" conclusion="7209 6702 2702 6185 6702"/>
<step id="5956" rule="V_Id" conclusion="7209 6702 975 7199 6702"/>
<step id="5957" rule="V_Const" conclusion="7209 6702 2704 6149 6702"/>
<term id="7211" con="FieldValue" args="8 7198 6178"/>
<term id="7212" con="VRecord" args="7211"/>
<term id="7213" con="Returns" args="7212"/>
<step id="5958" rule="V_Pair" premises="5956 5957" conclusion="7209 6702 2707 7213 6702"/>
<step id="5959" rule="A_Primitive" conclusion="6702 4553 7212 6184 6702"/>
<step id="5960" rule="V_App" premises="5955 5958 5959" conclusion="7209 6702 2708 6184 6702"/>
<step id="5961" rule="V_App" premises="5954 5960 5752" conclusion="7209 6702 2709 5653 6702"/>
<step id="5962" rule="V_Pair" premises="5953 5961" conclusion="7209 6702 2712 5722 6702"/>
<step id="5963" rule="V_App" premises="5952 5962 5755" conclusion="7209 6702 2713 6263 6702"/>
<step id="5964" rule="V_Id" conclusion="7209 6702 1309 6173 6702"/>
<step id="5965" rule="V_Id" conclusion="7209 6702 2715 6174 6702"/>
<step id="5966" rule="A_Primitive" conclusion="6702 4659 7212 6343 6702"/>
<step id="5967" rule="V_App" premises="5965 5958 5966" conclusion="7209 6702 2716 6343 6702"/>
<step id="5968" rule="V_Const" conclusion="7209 6702 2717 6742 6702"/>
<step id="5969" rule="V_Pair" premises="5967 5968" conclusion="7209 6702 2720 7055 6702"/>
<step id="5970" rule="V_App" premises="5964 5969 5600" conclusion="7209 6702 2721 5680 6702"/>
<step id="5971" rule="V_Const" conclusion="7209 6702 984 5699 6702"/>
<step id="5972" rule="V_If" premises="5970 5971" conclusion="7209 6702 2722 5699 6702"/>
<term id="7214" con="FieldValue" args="8 6262 5700"/>
<term id="7215" con="VRecord" args="7214"/>
<term id="7216" con="Returns" args="7215"/>
<step id="5973" rule="V_Pair" premises="5963 5972" conclusion="7209 6702 2725 7216 6702"/>
<step id="5974" rule="A_Primitive" conclusion="6702 4699 7215 5747 6702"/>
<step id="5975" rule="V_App" premises="5951 5973 5974" conclusion="7209 6702 2726 5747 6702"/>
<step id="5976" rule="Select_This" premises="5950 5975" conclusion="7073 6702 2727 7198 4606 5747 6702"/>
<step id="5977" rule="Select_Later" premises="5949 5976" conclusion="7073 6702 2728 7198 4606 5747 6702"/>
<step id="5978" rule="Select_Later" premises="5948 5977" conclusion="7073 6702 2729 7198 4606 5747 6702"/>
<step id="5979" rule="A_Recursive" premises="5978" conclusion="6702 5230 7198 5747 6702"/>
<step id="5980" rule="V_App" premises="5946 5935 5979" conclusion="7201 6702 2779 5747 6702"/>
<step id="5981" rule="V_If" premises="5945 5980" conclusion="7201 6702 2780 5747 6702"/>
<step id="5982" rule="Select_This" premises="5933 5981" conclusion="7057 6702 2781 7198 4606 5747 6702"/>
<step id="5983" rule="A_Recursive" premises="5982" conclusion="6702 5241 7198 5747 6702"/>
<step id="5984" rule="V_App" premises="5928 5931 5983" conclusion="6982 6702 3203 5747 6702"/>
<term id="7217" con="Local" args="1681 5916 7080"/>
<term id="7218" con="Matches" args="7217"/>
<step id="5985" rule="M_Var" conclusion="7080 6702 1663 5746 7080 7218"/>
<step id="5986" rule="V_Id" conclusion="7217 6702 1665 5840 6702"/>
<step id="5987" rule="V_Const" conclusion="7217 6702 1668 5842 6702"/>
<step id="5988" rule="V_Id" conclusion="7217 6702 1669 5747 6702"/>
<step id="5989" rule="V_Const" conclusion="7217 6702 984 5699 6702"/>
<step id="5990" rule="V_Unit" conclusion="7217 6702 3835 5844 6702"/>
<step id="5991" rule="V_Field" premises="5989 5990" conclusion="7217 6702 5845 5848 6702"/>
<step id="5992" rule="V_Field" premises="5988 5991" conclusion="7217 6702 7083 5940 6702"/>
<step id="5993" rule="V_Field" premises="5987 5992" conclusion="7217 6702 1673 5943 6702"/>
<step id="5994" rule="A_Primitive" conclusion="6702 4627 5942 5946 6702"/>
<step id="5995" rule="V_App" premises="5986 5993 5994" conclusion="7217 6702 1674 5946 6702"/>
<step id="5996" rule="Select_This" premises="5985 5995" conclusion="7080 6702 1675 5746 4606 5946 6702"/>
<step id="5997" rule="A_Recursive" premises="5996" conclusion="6702 5051 5746 5946 6702"/>
<step id="5998" rule="V_App" premises="5927 5984 5997" conclusion="6982 6702 3204 5946 6702"/>
<term id="7219" con="FieldValue" args="8 7195 6026"/>
<term id="7220" con="VRecord" args="7219"/>
<term id="7221" con="Returns" args="7220"/>
<step id="5999" rule="V_Pair" premises="5926 5998" conclusion="6982 6702 3207 7221 6702"/>
<string id="7222" value="118059"/>
<term id="7223" con="VString" args="7222"/>
<term id="7224" con="Returns" args="7223"/>
<step id="6000" rule="A_Primitive" conclusion="6702 4709 7220 7224 6702"/>
<step id="6001" rule="V_App" premises="5439 5999 6000" conclusion="6982 6702 3208 7224 6702"/>
<step id="6002" rule="V_If" premises="5438 6001" conclusion="6982 6702 3209 7224 6702"/>
<step id="6003" rule="V_If" premises="5434 6002" conclusion="6982 6702 3210 7224 6702"/>
<step id="6004" rule="Select_This" premises="5428 6003" conclusion="6735 6702 3211 6977 4606 7224 6702"/>
<step id="6005" rule="A_Recursive" premises="6004" conclusion="6702 5346 6977 7224 6702"/>
<step id="6006" rule="V_App" premises="5417 5421 6005" conclusion="6967 6702 3202 7224 6702"/>
<step id="6007" rule="V_Id" conclusion="6967 6702 3198 7056 6702"/>
<step id="6008" rule="V_Id" conclusion="6967 6702 3199 5310 6702"/>
<step id="6009" rule="V_Id" conclusion="6967 6702 2715 6174 6702"/>
<step id="6010" rule="A_Primitive" conclusion="6702 4659 6962 6343 6702"/>
<step id="6011" rule="V_App" premises="6009 5413 6010" conclusion="6967 6702 2823 6343 6702"/>
<step id="6012" rule="V_App" premises="6008 6011 5614" conclusion="6967 6702 3203 5699 6702"/>
<step id="6013" rule="V_App" premises="6007 6012 5628" conclusion="6967 6702 3204 5888 6702"/>
<term id="7225" con="FieldValue" args="8 7223 5997"/>
<term id="7226" con="VRecord" args="7225"/>
<term id="7227" con="Returns" args="7226"/>
<step id="6014" rule="V_Pair" premises="6006 6013" conclusion="6967 6702 3207 7227 6702"/>
<string id="7228" value="1180591"/>
<term id="7229" con="VString" args="7228"/>
<term id="7230" con="Returns" args="7229"/>
<step id="6015" rule="A_Primitive" conclusion="6702 4709 7226 7230 6702"/>
<step id="6016" rule="V_App" premises="5416 6014 6015" conclusion="6967 6702 3208 7230 6702"/>
<step id="6017" rule="V_If" premises="5415 6016" conclusion="6967 6702 3209 7230 6702"/>
<step id="6018" rule="V_If" premises="5411 6017" conclusion="6967 6702 3210 7230 6702"/>
<step id="6019" rule="Select_This" premises="5405 6018" conclusion="6735 6702 3211 6962 4606 7230 6702"/>
<step id="6020" rule="A_Recursive" premises="6019" conclusion="6702 5346 6962 7230 6702"/>
<step id="6021" rule="V_App" premises="5394 5398 6020" conclusion="6952 6702 3202 7230 6702"/>
<step id="6022" rule="V_Id" conclusion="6952 6702 3198 7056 6702"/>
<step id="6023" rule="V_Id" conclusion="6952 6702 3199 5310 6702"/>
<step id="6024" rule="V_Id" conclusion="6952 6702 2715 6174 6702"/>
<term id="7231" con="LargeLit" args="29"/>
<term id="7232" con="VConst" args="7231"/>
<term id="7233" con="Returns" args="7232"/>
<step id="6025" rule="A_Primitive" conclusion="6702 4659 6947 7233 6702"/>
<step id="6026" rule="V_App" premises="6024 5390 6025" conclusion="6952 6702 2823 7233 6702"/>
<term id="7234" con="Value" args="52 7232"/>
<term id="7235" con="Local" args="1018 7234 7057"/>
<term id="7236" con="Matches" args="7235"/>
<step id="6027" rule="M_Var" conclusion="7057 6702 963 7232 7057 7236"/>
<step id="6028" rule="M_Typed" premises="6027" conclusion="7057 6702 2760 7232 7057 7236"/>
<step id="6029" rule="V_Id" conclusion="7235 6702 973 5673 6702"/>
<step id="6030" rule="V_Id" conclusion="7235 6702 975 7233 6702"/>
<step id="6031" rule="V_Const" conclusion="7235 6702 2763 7061 6702"/>
<term id="7237" con="FieldValue" args="8 7232 7062"/>
<term id="7238" con="VRecord" args="7237"/>
<term id="7239" con="Returns" args="7238"/>
<step id="6032" rule="V_Pair" premises="6030 6031" conclusion="7235 6702 2766 7239 6702"/>
<step id="6033" rule="A_Primitive" conclusion="6702 4575 7238 5680 6702"/>
<step id="6034" rule="V_App" premises="6029 6032 6033" conclusion="7235 6702 2767 5680 6702"/>
<step id="6035" rule="V_Id" conclusion="7235 6702 2067 6379 6702"/>
<step id="6036" rule="V_Const" conclusion="7235 6702 2770 7067 6702"/>
<term id="7240" con="FieldValue" args="8 7232 7068"/>
<term id="7241" con="VRecord" args="7240"/>
<term id="7242" con="Returns" args="7241"/>
<step id="6037" rule="V_Pair" premises="6030 6036" conclusion="7235 6702 2773 7242 6702"/>
<step id="6038" rule="A_Primitive" conclusion="6702 4641 7241 5680 6702"/>
<step id="6039" rule="V_App" premises="6035 6037 6038" conclusion="7235 6702 2774 5680 6702"/>
<step id="6040" rule="V_If" premises="6034 6039" conclusion="7235 6702 2775 5680 6702"/>
<step id="6041" rule="V_Id" conclusion="7235 6702 2700 7072 6702"/>
<step id="6042" rule="M_Const" conclusion="7073 6702 2689 7232 7073 5947"/>
<step id="6043" rule="M_Typed" premises="6042" conclusion="7073 6702 2692 7232 7073 5947"/>
<step id="6044" rule="M_Const" conclusion="7073 6702 2695 7232 7073 5947"/>
<term id="7243" con="Local" args="1018 7234 7073"/>
<term id="7244" con="Matches" args="7243"/>
<step id="6045" rule="M_Var" conclusion="7073 6702 963 7232 7073 7244"/>
<step id="6046" rule="V_Id" conclusion="7243 6702 982 5697 6702"/>
<step id="6047" rule="V_Id" conclusion="7243 6702 2098 5693 6702"/>
<step id="6048" rule="V_Const" conclusion="7243 6702 2699 5716 6702"/>
<step id="6049" rule="V_Id" conclusion="7243 6702 2700 7072 6702"/>
<step id="6050" rule="V_Id" conclusion="7243 6702 2702 6185 6702"/>
<step id="6051" rule="V_Id" conclusion="7243 6702 975 7233 6702"/>
<step id="6052" rule="V_Const" conclusion="7243 6702 2704 6149 6702"/>
<term id="7245" con="FieldValue" args="8 7232 6178"/>
<term id="7246" con="VRecord" args="7245"/>
<term id="7247" con="Returns" args="7246"/>
<step id="6053" rule="V_Pair" premises="6051 6052" conclusion="7243 6702 2707 7247 6702"/>
<term id="7248" con="LargeLit" args="87"/>
<term id="7249" con="VConst" args="7248"/>
<term id="7250" con="Returns" args="7249"/>
<step id="6054" rule="A_Primitive" conclusion="6702 4553 7246 7250 6702"/>
<step id="6055" rule="V_App" premises="6050 6053 6054" conclusion="7243 6702 2708 7250 6702"/>
<step id="6056" rule="M_Const" conclusion="7073 6702 2689 7249 7073 5947"/>
<step id="6057" rule="M_Typed" premises="6056" conclusion="7073 6702 2692 7249 7073 5947"/>
<step id="6058" rule="M_Const" conclusion="7073 6702 2695 7249 7073 5947"/>
<term id="7251" con="Value" args="52 7249"/>
<term id="7252" con="Local" args="1018 7251 7073"/>
<term id="7253" con="Matches" args="7252"/>
<step id="6059" rule="M_Var" conclusion="7073 6702 963 7249 7073 7253"/>
<step id="6060" rule="V_Id" conclusion="7252 6702 982 5697 6702"/>
<step id="6061" rule="V_Id" conclusion="7252 6702 2098 5693 6702"/>
<step id="6062" rule="V_Const" conclusion="7252 6702 2699 5716 6702"/>
<step id="6063" rule="V_Id" conclusion="7252 6702 2700 7072 6702"/>
<step id="6064" rule="V_Id" conclusion="7252 6702 2702 6185 6702"/>
<step id="6065" rule="V_Id" conclusion="7252 6702 975 7250 6702"/>
<step id="6066" rule="V_Const" conclusion="7252 6702 2704 6149 6702"/>
<term id="7254" con="FieldValue" args="8 7249 6178"/>
<term id="7255" con="VRecord" args="7254"/>
<term id="7256" con="Returns" args="7255"/>
<step id="6067" rule="V_Pair" premises="6065 6066" conclusion="7252 6702 2707 7256 6702"/>
<step id="6068" rule="A_Primitive" conclusion="6702 4553 7255 6343 6702"/>
<step id="6069" rule="V_App" premises="6064 6067 6068" conclusion="7252 6702 2708 6343 6702"/>
<step id="6070" rule="V_App" premises="6063 6069 5610" conclusion="7252 6702 2709 5699 6702"/>
<step id="6071" rule="V_Pair" premises="6062 6070" conclusion="7252 6702 2712 5731 6702"/>
<step id="6072" rule="V_App" premises="6061 6071 5714" conclusion="7252 6702 2713 5716 6702"/>
<step id="6073" rule="V_Id" conclusion="7252 6702 1309 6173 6702"/>
<step id="6074" rule="V_Id" conclusion="7252 6702 2715 6174 6702"/>
<step id="6075" rule="A_Primitive" conclusion="6702 4659 7255 6343 6702"/>
<step id="6076" rule="V_App" premises="6074 6067 6075" conclusion="7252 6702 2716 6343 6702"/>
<step id="6077" rule="V_Const" conclusion="7252 6702 2717 6742 6702"/>
<step id="6078" rule="V_Pair" premises="6076 6077" conclusion="7252 6702 2720 7055 6702"/>
<step id="6079" rule="V_App" premises="6073 6078 5600" conclusion="7252 6702 2721 5680 6702"/>
<step id="6080" rule="V_Const" conclusion="7252 6702 984 5699 6702"/>
<step id="6081" rule="V_If" premises="6079 6080" conclusion="7252 6702 2722 5699 6702"/>
<step id="6082" rule="V_Pair" premises="6072 6081" conclusion="7252 6702 2725 5731 6702"/>
<step id="6083" rule="A_Primitive" conclusion="6702 4699 5730 5733 6702"/>
<step id="6084" rule="V_App" premises="6060 6082 6083" conclusion="7252 6702 2726 5733 6702"/>
<step id="6085" rule="Select_This" premises="6059 6084" conclusion="7073 6702 2727 7249 4606 5733 6702"/>
<step id="6086" rule="Select_Later" premises="6058 6085" conclusion="7073 6702 2728 7249 4606 5733 6702"/>
<step id="6087" rule="Select_Later" premises="6057 6086" conclusion="7073 6702 2729 7249 4606 5733 6702"/>
<step id="6088" rule="A_Recursive" premises="6087" conclusion="6702 5230 7249 5733 6702"/>
<step id="6089" rule="V_App" premises="6049 6055 6088" conclusion="7243 6702 2709 5733 6702"/>
<term id="7257" con="FieldValue" args="8 5715 5742"/>
<term id="7258" con="VRecord" args="7257"/>
<term id="7259" con="Returns" args="7258"/>
<step id="6090" rule="V_Pair" premises="6048 6089" conclusion="7243 6702 2712 7259 6702"/>
<term id="7260" con="VInt" args="29"/>
<term id="7261" con="Returns" args="7260"/>
<step id="6091" rule="A_Primitive" conclusion="6702 4611 7258 7261 6702"/>
<step id="6092" rule="V_App" premises="6047 6090 6091" conclusion="7243 6702 2713 7261 6702"/>
<step id="6093" rule="V_Id" conclusion="7243 6702 1309 6173 6702"/>
<step id="6094" rule="V_Id" conclusion="7243 6702 2715 6174 6702"/>
<step id="6095" rule="A_Primitive" conclusion="6702 4659 7246 6742 6702"/>
<step id="6096" rule="V_App" premises="6094 6053 6095" conclusion="7243 6702 2716 6742 6702"/>
<step id="6097" rule="V_Const" conclusion="7243 6702 2717 6742 6702"/>
<step id="6098" rule="V_Pair" premises="6096 6097" conclusion="7243 6702 2720 7116 6702"/>
<step id="6099" rule="V_App" premises="6093 6098 5722" conclusion="7243 6702 2721 5689 6702"/>
<step id="6100" rule="V_Const" conclusion="7243 6702 1001 5675 6702"/>
<step id="6101" rule="V_If" premises="6099 6100" conclusion="7243 6702 2722 5675 6702"/>
<term id="7262" con="FieldValue" args="8 7260 5676"/>
<term id="7263" con="VRecord" args="7262"/>
<term id="7264" con="Returns" args="7263"/>
<step id="6102" rule="V_Pair" premises="6092 6101" conclusion="7243 6702 2725 7264 6702"/>
<step id="6103" rule="A_Primitive" conclusion="6702 4699 7263 7261 6702"/>
<step id="6104" rule="V_App" premises="6046 6102 6103" conclusion="7243 6702 2726 7261 6702"/>
<step id="6105" rule="Select_This" premises="6045 6104" conclusion="7073 6702 2727 7232 4606 7261 6702"/>
<step id="6106" rule="Select_Later" premises="6044 6105" conclusion="7073 6702 2728 7232 4606 7261 6702"/>
<step id="6107" rule="Select_Later" premises="6043 6106" conclusion="7073 6702 2729 7232 4606 7261 6702"/>
<step id="6108" rule="A_Recursive" premises="6107" conclusion="6702 5230 7232 7261 6702"/>
<step id="6109" rule="V_App" premises="6041 6030 6108" conclusion="7235 6702 2779 7261 6702"/>
<step id="6110" rule="V_If" premises="6040 6109" conclusion="7235 6702 2780 7261 6702"/>
<step id="6111" rule="Select_This" premises="6028 6110" conclusion="7057 6702 2781 7232 4606 7261 6702"/>
<step id="6112" rule="A_Recursive" premises="6111" conclusion="6702 5241 7232 7261 6702"/>
<step id="6113" rule="V_App" premises="6023 6026 6112" conclusion="6952 6702 3203 7261 6702"/>
<term id="7265" con="Value" args="52 7260"/>
<term id="7266" con="Local" args="1681 7265 7080"/>
<term id="7267" con="Matches" args="7266"/>
<step id="6114" rule="M_Var" conclusion="7080 6702 1663 7260 7080 7267"/>
<step id="6115" rule="V_Id" conclusion="7266 6702 1665 5840 6702"/>
<step id="6116" rule="V_Const" conclusion="7266 6702 1668 5842 6702"/>
<step id="6117" rule="V_Id" conclusion="7266 6702 1669 7261 6702"/>
<step id="6118" rule="V_Const" conclusion="7266 6702 984 5699 6702"/>
<step id="6119" rule="V_Unit" conclusion="7266 6702 3835 5844 6702"/>
<step id="6120" rule="V_Field" premises="6118 6119" conclusion="7266 6702 5845 5848 6702"/>
<term id="7268" con="FieldValue" args="12 7260 5846"/>
<term id="7269" con="VRecord" args="7268"/>
<term id="7270" con="Returns" args="7269"/>
<step id="6121" rule="V_Field" premises="6117 6120" conclusion="7266 6702 7083 7270 6702"/>
<term id="7271" con="FieldValue" args="8 5841 7268"/>
<term id="7272" con="VRecord" args="7271"/>
<term id="7273" con="Returns" args="7272"/>
<step id="6122" rule="V_Field" premises="6116 6121" conclusion="7266 6702 1673 7273 6702"/>
<string id="7274" value="6"/>
<term id="7275" con="VString" args="7274"/>
<term id="7276" con="Returns" args="7275"/>
<step id="6123" rule="A_Primitive" conclusion="6702 4627 7272 7276 6702"/>
<step id="6124" rule="V_App" premises="6115 6122 6123" conclusion="7266 6702 1674 7276 6702"/>
<step id="6125" rule="Select_This" premises="6114 6124" conclusion="7080 6702 1675 7260 4606 7276 6702"/>
<step id="6126" rule="A_Recursive" premises="6125" conclusion="6702 5051 7260 7276 6702"/>
<step id="6127" rule="V_App" premises="6022 6113 6126" conclusion="6952 6702 3204 7276 6702"/>
<term id="7277" con="FieldValue" args="12 7275 5656"/>
<term id="7278" con="FieldValue" args="8 7229 7277"/>
<term id="7279" con="VRecord" args="7278"/>
<term id="7280" con="Returns" args="7279"/>
<step id="6128" rule="V_Pair" premises="6021 6127" conclusion="6952 6702 3207 7280 6702"/>
<string id="7281" value="11805916"/>
<term id="7282" con="VString" args="7281"/>
<term id="7283" con="Returns" args="7282"/>
<step id="6129" rule="A_Primitive" conclusion="6702 4709 7279 7283 6702"/>
<step id="6130" rule="V_App" premises="5393 6128 6129" conclusion="6952 6702 3208 7283 6702"/>
<step id="6131" rule="V_If" premises="5392 6130" conclusion="6952 6702 3209 7283 6702"/>
<step id="6132" rule="V_If" premises="5388 6131" conclusion="6952 6702 3210 7283 6702"/>
<step id="6133" rule="Select_This" premises="5382 6132" conclusion="6735 6702 3211 6947 4606 7283 6702"/>
<step id="6134" rule="A_Recursive" premises="6133" conclusion="6702 5346 6947 7283 6702"/>
<step id="6135" rule="V_App" premises="5371 5375 6134" conclusion="6937 6702 3202 7283 6702"/>
<step id="6136" rule="V_Id" conclusion="6937 6702 3198 7056 6702"/>
<step id="6137" rule="V_Id" conclusion="6937 6702 3199 5310 6702"/>
<step id="6138" rule="V_Id" conclusion="6937 6702 2715 6174 6702"/>
<step id="6139" rule="A_Primitive" conclusion="6702 4659 6932 6149 6702"/>
<step id="6140" rule="V_App" premises="6138 5367 6139" conclusion="6937 6702 2823 6149 6702"/>
<term id="7284" con="Local" args="1018 6157 7057"/>
<term id="7285" con="Matches" args="7284"/>
<step id="6141" rule="M_Var" conclusion="7057 6702 963 6148 7057 7285"/>
<step id="6142" rule="M_Typed" premises="6141" conclusion="7057 6702 2760 6148 7057 7285"/>
<step id="6143" rule="V_Id" conclusion="7284 6702 973 5673 6702"/>
<step id="6144" rule="V_Id" conclusion="7284 6702 975 6149 6702"/>
<step id="6145" rule="V_Const" conclusion="7284 6702 2763 7061 6702"/>
<term id="7286" con="FieldValue" args="8 6148 7062"/>
<term id="7287" con="VRecord" args="7286"/>
<term id="7288" con="Returns" args="7287"/>
<step id="6146" rule="V_Pair" premises="6144 6145" conclusion="7284 6702 2766 7288 6702"/>
<step id="6147" rule="A_Primitive" conclusion="6702 4575 7287 5680 6702"/>
<step id="6148" rule="V_App" premises="6143 6146 6147" conclusion="7284 6702 2767 5680 6702"/>
<step id="6149" rule="V_Id" conclusion="7284 6702 2067 6379 6702"/>
<step id="6150" rule="V_Const" conclusion="7284 6702 2770 7067 6702"/>
<term id="7289" con="FieldValue" args="8 6148 7068"/>
<term id="7290" con="VRecord" args="7289"/>
<term id="7291" con="Returns" args="7290"/>
<step id="6151" rule="V_Pair" premises="6144 6150" conclusion="7284 6702 2773 7291 6702"/>
<step id="6152" rule="A_Primitive" conclusion="6702 4641 7290 5680 6702"/>
<step id="6153" rule="V_App" premises="6149 6151 6152" conclusion="7284 6702 2774 5680 6702"/>
<step id="6154" rule="V_If" premises="6148 6153" conclusion="7284 6702 2775 5680 6702"/>
<step id="6155" rule="V_Id" conclusion="7284 6702 2700 7072 6702"/>
<step id="6156" rule="V_App" premises="6155 6144 5732" conclusion="7284 6702 2779 5716 6702"/>
<step id="6157" rule="V_If" premises="6154 6156" conclusion="7284 6702 2780 5716 6702"/>
<step id="6158" rule="Select_This" premises="6142 6157" conclusion="7057 6702 2781 6148 4606 5716 6702"/>
<step id="6159" rule="A_Recursive" premises="6158" conclusion="6702 5241 6148 5716 6702"/>
<step id="6160" rule="V_App" premises="6137 6140 6159" conclusion="6937 6702 3203 5716 6702"/>
<term id="7292" con="Local" args="1681 5717 7080"/>
<term id="7293" con="Matches" args="7292"/>
<step id="6161" rule="M_Var" conclusion="7080 6702 1663 5715 7080 7293"/>
<step id="6162" rule="V_Id" conclusion="7292 6702 1665 5840 6702"/>
<step id="6163" rule="V_Const" conclusion="7292 6702 1668 5842 6702"/>
<step id="6164" rule="V_Id" conclusion="7292 6702 1669 5716 6702"/>
<step id="6165" rule="V_Const" conclusion="7292 6702 984 5699 6702"/>
<step id="6166" rule="V_Unit" conclusion="7292 6702 3835 5844 6702"/>
<step id="6167" rule="V_Field" premises="6165 6166" conclusion="7292 6702 5845 5848 6702"/>
<term id="7294" con="FieldValue" args="12 5715 5846"/>
<term id="7295" con="VRecord" args="7294"/>
<term id="7296" con="Returns" args="7295"/>
<step id="6168" rule="V_Field" premises="6164 6167" conclusion="7292 6702 7083 7296 6702"/>
<term id="7297" con="FieldValue" args="8 5841 7294"/>
<term id="7298" con="VRecord" args="7297"/>
<term id="7299" con="Returns" args="7298"/>
<step id="6169" rule="V_Field" premises="6163 6168" conclusion="7292 6702 1673 7299 6702"/>
<string id="7300" value="2"/>
<term id="7301" con="VString" args="7300"/>
<term id="7302" con="Returns" args="7301"/>
<step id="6170" rule="A_Primitive" conclusion="6702 4627 7298 7302 6702"/>
<step id="6171" rule="V_App" premises="6162 6169 6170" conclusion="7292 6702 1674 7302 6702"/>
<step id="6172" rule="Select_This" premises="6161 6171" conclusion="7080 6702 1675 5715 4606 7302 6702"/>
<step id="6173" rule="A_Recursive" premises="6172" conclusion="6702 5051 5715 7302 6702"/>
<step id="6174" rule="V_App" premises="6136 6160 6173" conclusion="6937 6702 3204 7302 6702"/>
<term id="7303" con="FieldValue" args="12 7301 5656"/>
<term id="7304" con="FieldValue" args="8 7282 7303"/>
<term id="7305" con="VRecord" args="7304"/>
<term id="7306" con="Returns" args="7305"/>
<step id="6175" rule="V_Pair" premises="6135 6174" conclusion="6937 6702 3207 7306 6702"/>
<string id="7307" value="118059162"/>
<term id="7308" con="VString" args="7307"/>
<term id="7309" con="Returns" args="7308"/>
<step id="6176" rule="A_Primitive" conclusion="6702 4709 7305 7309 6702"/>
<step id="6177" rule="V_App" premises="5370 6175 6176" conclusion="6937 6702 3208 7309 6702"/>
<step id="6178" rule="V_If" premises="5369 6177" conclusion="6937 6702 3209 7309 6702"/>
<step id="6179" rule="V_If" premises="5365 6178" conclusion="6937 6702 3210 7309 6702"/>
<step id="6180" rule="Select_This" premises="5359 6179" conclusion="6735 6702 3211 6932 4606 7309 6702"/>
<step id="6181" rule="A_Recursive" premises="6180" conclusion="6702 5346 6932 7309 6702"/>
<step id="6182" rule="V_App" premises="5348 5352 6181" conclusion="6922 6702 3202 7309 6702"/>
<step id="6183" rule="V_Id" conclusion="6922 6702 3198 7056 6702"/>
<step id="6184" rule="V_Id" conclusion="6922 6702 3199 5310 6702"/>
<step id="6185" rule="V_Id" conclusion="6922 6702 2715 6174 6702"/>
<step id="6186" rule="A_Primitive" conclusion="6702 4659 6917 6742 6702"/>
<step id="6187" rule="V_App" premises="6185 5344 6186" conclusion="6922 6702 2823 6742 6702"/>
<step id="6188" rule="V_App" premises="6184 6187 5823" conclusion="6922 6702 3203 5675 6702"/>
<step id="6189" rule="V_App" premises="6183 6188 5837" conclusion="6922 6702 3204 5858 6702"/>
<term id="7310" con="FieldValue" args="8 7308 7149"/>
<term id="7311" con="VRecord" args="7310"/>
<term id="7312" con="Returns" args="7311"/>
<step id="6190" rule="V_Pair" premises="6182 6189" conclusion="6922 6702 3207 7312 6702"/>
<string id="7313" value="1180591620"/>
<term id="7314" con="VString" args="7313"/>
<term id="7315" con="Returns" args="7314"/>
<step id="6191" rule="A_Primitive" conclusion="6702 4709 7311 7315 6702"/>
<step id="6192" rule="V_App" premises="5347 6190 6191" conclusion="6922 6702 3208 7315 6702"/>
<step id="6193" rule="V_If" premises="5346 6192" conclusion="6922 6702 3209 7315 6702"/>
<step id="6194" rule="V_If" premises="5342 6193" conclusion="6922 6702 3210 7315 6702"/>
<step id="6195" rule="Select_This" premises="5336 6194" conclusion="6735 6702 3211 6917 4606 7315 6702"/>
<step id="6196" rule="A_Recursive" premises="6195" conclusion="6702 5346 6917 7315 6702"/>
<step id="6197" rule="V_App" premises="5325 5329 6196" conclusion="6907 6702 3202 7315 6702"/>
<step id="6198" rule="V_Id" conclusion="6907 6702 3198 7056 6702"/>
<step id="6199" rule="V_Id" conclusion="6907 6702 3199 5310 6702"/>
<step id="6200" rule="V_Id" conclusion="6907 6702 2715 6174 6702"/>
<term id="7316" con="LargeLit" args="39"/>
<term id="7317" con="VConst" args="7316"/>
<term id="7318" con="Returns" args="7317"/>
<step id="6201" rule="A_Primitive" conclusion="6702 4659 6902 7318 6702"/>
<step id="6202" rule="V_App" premises="6200 5321 6201" conclusion="6907 6702 2823 7318 6702"/>
<term id="7319" con="Value" args="52 7317"/>
<term id="7320" con="Local" args="1018 7319 7057"/>
<term id="7321" con="Matches" args="7320"/>
<step id="6203" rule="M_Var" conclusion="7057 6702 963 7317 7057 7321"/>
<step id="6204" rule="M_Typed" premises="6203" conclusion="7057 6702 2760 7317 7057 7321"/>
<step id="6205" rule="V_Id" conclusion="7320 6702 973 5673 6702"/>
<step id="6206" rule="V_Id" conclusion="7320 6702 975 7318 6702"/>
<step id="6207" rule="V_Const" conclusion="7320 6702 2763 7061 6702"/>
<term id="7322" con="FieldValue" args="8 7317 7062"/>
<term id="7323" con="VRecord" args="7322"/>
<term id="7324" con="Returns" args="7323"/>
<step id="6208" rule="V_Pair" premises="6206 6207" conclusion="7320 6702 2766 7324 6702"/>
<step id="6209" rule="A_Primitive" conclusion="6702 4575 7323 5680 6702"/>
<step id="6210" rule="V_App" premises="6205 6208 6209" conclusion="7320 6702 2767 5680 6702"/>
<step id="6211" rule="V_Id" conclusion="7320 6702 2067 6379 6702"/>
<step id="6212" rule="V_Const" conclusion="7320 6702 2770 7067 6702"/>
<term id="7325" con="FieldValue" args="8 7317 7068"/>
<term id="7326" con="VRecord" args="7325"/>
<term id="7327" con="Returns" args="7326"/>
<step id="6213" rule="V_Pair" premises="6206 6212" conclusion="7320 6702 2773 7327 6702"/>
<step id="6214" rule="A_Primitive" conclusion="6702 4641 7326 5680 6702"/>
<step id="6215" rule="V_App" premises="6211 6213 6214" conclusion="7320 6702 2774 5680 6702"/>
<step id="6216" rule="V_If" premises="6210 6215" conclusion="7320 6702 2775 5680 6702"/>
<step id="6217" rule="V_Id" conclusion="7320 6702 2700 7072 6702"/>
<step id="6218" rule="M_Const" conclusion="7073 6702 2689 7317 7073 5947"/>
<step id="6219" rule="M_Typed" premises="6218" conclusion="7073 6702 2692 7317 7073 5947"/>
<step id="6220" rule="M_Const" conclusion="7073 6702 2695 7317 7073 5947"/>
<term id="7328" con="Local" args="1018 7319 7073"/>
<term id="7329" con="Matches" args="7328"/>
<step id="6221" rule="M_Var" conclusion="7073 6702 963 7317 7073 7329"/>
<step id="6222" rule="V_Id" conclusion="7328 6702 982 5697 6702"/>
<step id="6223" rule="V_Id" conclusion="7328 6702 2098 5693 6702"/>
<step id="6224" rule="V_Const" conclusion="7328 6702 2699 5716 6702"/>
<step id="6225" rule="V_Id" conclusion="7328 6702 2700 7072 6702"/>
<step id="6226" rule="V_Id" conclusion="7328 6702 2702 6185 6702"/>
<step id="6227" rule="V_Id" conclusion="7328 6702 975 7318 6702"/>
<step id="6228" rule="V_Const" conclusion="7328 6702 2704 6149 6702"/>
<term id="7330" con="FieldValue" args="8 7317 6178"/>
<term id="7331" con="VRecord" args="7330"/>
<term id="7332" con="Returns" args="7331"/>
<step id="6229" rule="V_Pair" premises="6227 6228" conclusion="7328 6702 2707 7332 6702"/>
<step id="6230" rule="A_Primitive" conclusion="6702 4553 7331 7250 6702"/>
<step id="6231" rule="V_App" premises="6226 6229 6230" conclusion="7328 6702 2708 7250 6702"/>
<step id="6232" rule="V_App" premises="6225 6231 6088" conclusion="7328 6702 2709 5733 6702"/>
<step id="6233" rule="V_Pair" premises="6224 6232" conclusion="7328 6702 2712 7259 6702"/>
<step id="6234" rule="V_App" premises="6223 6233 6091" conclusion="7328 6702 2713 7261 6702"/>
<step id="6235" rule="V_Id" conclusion="7328 6702 1309 6173 6702"/>
<step id="6236" rule="V_Id" conclusion="7328 6702 2715 6174 6702"/>
<step id="6237" rule="A_Primitive" conclusion="6702 4659 7331 6343 6702"/>
<step id="6238" rule="V_App" premises="6236 6229 6237" conclusion="7328 6702 2716 6343 6702"/>
<step id="6239" rule="V_Const" conclusion="7328 6702 2717 6742 6702"/>
<step id="6240" rule="V_Pair" premises="6238 6239" conclusion="7328 6702 2720 7055 6702"/>
<step id="6241" rule="V_App" premises="6235 6240 5600" conclusion="7328 6702 2721 5680 6702"/>
<step id="6242" rule="V_Const" conclusion="7328 6702 984 5699 6702"/>
<step id="6243" rule="V_If" premises="6241 6242" conclusion="7328 6702 2722 5699 6702"/>
<term id="7333" con="FieldValue" args="8 7260 5700"/>
<term id="7334" con="VRecord" args="7333"/>
<term id="7335" con="Returns" args="7334"/>
<step id="6244" rule="V_Pair" premises="6234 6243" conclusion="7328 6702 2725 7335 6702"/>
<term id="7336" con="VInt" args="39"/>
<term id="7337" con="Returns" args="7336"/>
<step id="6245" rule="A_Primitive" conclusion="6702 4699 7334 7337 6702"/>
<step id="6246" rule="V_App" premises="6222 6244 6245" conclusion="7328 6702 2726 7337 6702"/>
<step id="6247" rule="Select_This" premises="6221 6246" conclusion="7073 6702 2727 7317 4606 7337 6702"/>
<step id="6248" rule="Select_Later" premises="6220 6247" conclusion="7073 6702 2728 7317 4606 7337 6702"/>
<step id="6249" rule="Select_Later" premises="6219 6248" conclusion="7073 6702 2729 7317 4606 7337 6702"/>
<step id="6250" rule="A_Recursive" premises="6249" conclusion="6702 5230 7317 7337 6702"/>
<step id="6251" rule="V_App" premises="6217 6206 6250" conclusion="7320 6702 2779 7337 6702"/>
<step id="6252" rule="V_If" premises="6216 6251" conclusion="7320 6702 2780 7337 6702"/>
<step id="6253" rule="Select_This" premises="6204 6252" conclusion="7057 6702 2781 7317 4606 7337 6702"/>
<step id="6254" rule="A_Recursive" premises="6253" conclusion="6702 5241 7317 7337 6702"/>
<step id="6255" rule="V_App" premises="6199 6202 6254" conclusion="6907 6702 3203 7337 6702"/>
<term id="7338" con="Value" args="52 7336"/>
<term id="7339" con="Local" args="1681 7338 7080"/>
<term id="7340" con="Matches" args="7339"/>
<step id="6256" rule="M_Var" conclusion="7080 6702 1663 7336 7080 7340"/>
<step id="6257" rule="V_Id" conclusion="7339 6702 1665 5840 6702"/>
<step id="6258" rule="V_Const" conclusion="7339 6702 1668 5842 6702"/>
<step id="6259" rule="V_Id" conclusion="7339 6702 1669 7337 6702"/>
<step id="6260" rule="V_Const" conclusion="7339 6702 984 5699 6702"/>
<step id="6261" rule="V_Unit" conclusion="7339 6702 3835 5844 6702"/>
<step id="6262" rule="V_Field" premises="6260 6261" conclusion="7339 6702 5845 5848 6702"/>
<term id="7341" con="FieldValue" args="12 7336 5846"/>
<term id="7342" con="VRecord" args="7341"/>
<term id="7343" con="Returns" args="7342"/>
<step id="6263" rule="V_Field" premises="6259 6262" conclusion="7339 6702 7083 7343 6702"/>
<term id="7344" con="FieldValue" args="8 5841 7341"/>
<term id="7345" con="VRecord" args="7344"/>
<term id="7346" con="Returns" args="7345"/>
<step id="6264" rule="V_Field" premises="6258 6263" conclusion="7339 6702 1673 7346 6702"/>
<string id="7347" value="7"/>
<term id="7348" con="VString" args="7347"/>
<term id="7349" con="Returns" args="7348"/>
<step id="6265" rule="A_Primitive" conclusion="6702 4627 7345 7349 6702"/>
<step id="6266" rule="V_App" premises="6257 6264 6265" conclusion="7339 6702 1674 7349 6702"/>
<step id="6267" rule="Select_This" premises="6256 6266" conclusion="7080 6702 1675 7336 4606 7349 6702"/>
<step id="6268" rule="A_Recursive" premises="6267" conclusion="6702 5051 7336 7349 6702"/>
<step id="6269" rule="V_App" premises="6198 6255 6268" conclusion="6907 6702 3204 7349 6702"/>
<term id="7350" con="FieldValue" args="12 7348 5656"/>
<term id="7351" con="FieldValue" args="8 7314 7350"/>
<term id="7352" con="VRecord" args="7351"/>
<term id="7353" con="Returns" args="7352"/>
<step id="6270" rule="V_Pair" premises="6197 6269" conclusion="6907 6702 3207 7353 6702"/>
<string id="7354" value="11805916207"/>
<term id="7355" con="VString" args="7354"/>
<term id="7356" con="Returns" args="7355"/>
<step id="6271" rule="A_Primitive" conclusion="6702 4709 7352 7356 6702"/>
<step id="6272" rule="V_App" premises="5324 6270 6271" conclusion="6907 6702 3208 7356 6702"/>
<step id="6273" rule="V_If" premises="5323 6272" conclusion="6907 6702 3209 7356 6702"/>
<step id="6274" rule="V_If" premises="5319 6273" conclusion="6907 6702 3210 7356 6702"/>
<step id="6275" rule="Select_This" premises="5313 6274" conclusion="6735 6702 3211 6902 4606 7356 6702"/>
<step id="6276" rule="A_Recursive" premises="6275" conclusion="6702 5346 6902 7356 6702"/>
<step id="6277" rule="V_App" premises="5302 5306 6276" conclusion="6892 6702 3202 7356 6702"/>
<step id="6278" rule="V_Id" conclusion="6892 6702 3198 7056 6702"/>
<step id="6279" rule="V_Id" conclusion="6892 6702 3199 5310 6702"/>
<step id="6280" rule="V_Id" conclusion="6892 6702 2715 6174 6702"/>
<step id="6281" rule="A_Primitive" conclusion="6702 4659 6887 6343 6702"/>
<step id="6282" rule="V_App" premises="6280 5298 6281" conclusion="6892 6702 2823 6343 6702"/>
<step id="6283" rule="V_App" premises="6279 6282 5614" conclusion="6892 6702 3203 5699 6702"/>
<step id="6284" rule="V_App" premises="6278 6283 5628" conclusion="6892 6702 3204 5888 6702"/>
<term id="7357" con="FieldValue" args="8 7355 5997"/>
<term id="7358" con="VRecord" args="7357"/>
<term id="7359" con="Returns" args="7358"/>
<step id="6285" rule="V_Pair" premises="6277 6284" conclusion="6892 6702 3207 7359 6702"/>
<string id="7360" value="118059162071"/>
<term id="7361" con="VString" args="7360"/>
<term id="7362" con="Returns" args="7361"/>
<step id="6286" rule="A_Primitive" conclusion="6702 4709 7358 7362 6702"/>
<step id="6287" rule="V_App" premises="5301 6285 6286" conclusion="6892 6702 3208 7362 6702"/>
<step id="6288" rule="V_If" premises="5300 6287" conclusion="6892 6702 3209 7362 6702"/>
<step id="6289" rule="V_If" premises="5296 6288" conclusion="6892 6702 3210 7362 6702"/>
<step id="6290" rule="Select_This" premises="5290 6289" conclusion="6735 6702 3211 6887 4606 7362 6702"/>
<step id="6291" rule="A_Recursive" premises="6290" conclusion="6702 5346 6887 7362 6702"/>
<step id="6292" rule="V_App" premises="5279 5283 6291" conclusion="6877 6702 3202 7362 6702"/>
<step id="6293" rule="V_Id" conclusion="6877 6702 3198 7056 6702"/>
<step id="6294" rule="V_Id" conclusion="6877 6702 3199 5310 6702"/>
<step id="6295" rule="V_Id" conclusion="6877 6702 2715 6174 6702"/>
<step id="6296" rule="A_Primitive" conclusion="6702 4659 6872 7318 6702"/>
<step id="6297" rule="V_App" premises="6295 5275 6296" conclusion="6877 6702 2823 7318 6702"/>
<step id="6298" rule="V_App" premises="6294 6297 6254" conclusion="6877 6702 3203 7337 6702"/>
<step id="6299" rule="V_App" premises="6293 6298 6268" conclusion="6877 6702 3204 7349 6702"/>
<term id="7363" con="FieldValue" args="8 7361 7350"/>
<term id="7364" con="VRecord" args="7363"/>
<term id="7365" con="Returns" args="7364"/>
<step id="6300" rule="V_Pair" premises="6292 6299" conclusion="6877 6702 3207 7365 6702"/>
<string id="7366" value="1180591620717"/>
<term id="7367" con="VString" args="7366"/>
<term id="7368" con="Returns" args="7367"/>
<step id="6301" rule="A_Primitive" conclusion="6702 4709 7364 7368 6702"/>
<step id="6302" rule="V_App" premises="5278 6300 6301" conclusion="6877 6702 3208 7368 6702"/>
<step id="6303" rule="V_If" premises="5277 6302" conclusion="6877 6702 3209 7368 6702"/>
<step id="6304" rule="V_If" premises="5273 6303" conclusion="6877 6702 3210 7368 6702"/>
<step id="6305" rule="Select_This" premises="5267 6304" conclusion="6735 6702 3211 6872 4606 7368 6702"/>
<step id="6306" rule="A_Recursive" premises="6305" conclusion="6702 5346 6872 7368 6702"/>
<step id="6307" rule="V_App" premises="5256 5260 6306" conclusion="6862 6702 3202 7368 6702"/>
<step id="6308" rule="V_Id" conclusion="6862 6702 3198 7056 6702"/>
<step id="6309" rule="V_Id" conclusion="6862 6702 3199 5310 6702"/>
<step id="6310" rule="V_Id" conclusion="6862 6702 2715 6174 6702"/>
<step id="6311" rule="A_Primitive" conclusion="6702 4659 6857 6184 6702"/>
<step id="6312" rule="V_App" premises="6310 5252 6311" conclusion="6862 6702 2823 6184 6702"/>
<term id="7369" con="Local" args="1018 6192 7057"/>
<term id="7370" con="Matches" args="7369"/>
<step id="6313" rule="M_Var" conclusion="7057 6702 963 6183 7057 7370"/>
<step id="6314" rule="M_Typed" premises="6313" conclusion="7057 6702 2760 6183 7057 7370"/>
<step id="6315" rule="V_Id" conclusion="7369 6702 973 5673 6702"/>
<step id="6316" rule="V_Id" conclusion="7369 6702 975 6184 6702"/>
<step id="6317" rule="V_Const" conclusion="7369 6702 2763 7061 6702"/>
<term id="7371" con="FieldValue" args="8 6183 7062"/>
<term id="7372" con="VRecord" args="7371"/>
<term id="7373" con="Returns" args="7372"/>
<step id="6318" rule="V_Pair" premises="6316 6317" conclusion="7369 6702 2766 7373 6702"/>
<step id="6319" rule="A_Primitive" conclusion="6702 4575 7372 5680 6702"/>
<step id="6320" rule="V_App" premises="6315 6318 6319" conclusion="7369 6702 2767 5680 6702"/>
<step id="6321" rule="V_Id" conclusion="7369 6702 2067 6379 6702"/>
<step id="6322" rule="V_Const" conclusion="7369 6702 2770 7067 6702"/>
<term id="7374" con="FieldValue" args="8 6183 7068"/>
<term id="7375" con="VRecord" args="7374"/>
<term id="7376" con="Returns" args="7375"/>
<step id="6323" rule="V_Pair" premises="6316 6322" conclusion="7369 6702 2773 7376 6702"/>
<step id="6324" rule="A_Primitive" conclusion="6702 4641 7375 5680 6702"/>
<step id="6325" rule="V_App" premises="6321 6323 6324" conclusion="7369 6702 2774 5680 6702"/>
<step id="6326" rule="V_If" premises="6320 6325" conclusion="7369 6702 2775 5680 6702"/>
<step id="6327" rule="V_Id" conclusion="7369 6702 2700 7072 6702"/>
<step id="6328" rule="V_App" premises="6327 6316 5752" conclusion="7369 6702 2779 5653 6702"/>
<step id="6329" rule="V_If" premises="6326 6328" conclusion="7369 6702 2780 5653 6702"/>
<step id="6330" rule="Select_This" premises="6314 6329" conclusion="7057 6702 2781 6183 4606 5653 6702"/>
<step id="6331" rule="A_Recursive" premises="6330" conclusion="6702 5241 6183 5653 6702"/>
<step id="6332" rule="V_App" premises="6309 6312 6331" conclusion="6862 6702 3203 5653 6702"/>
<term id="7377" con="Local" args="1681 5662 7080"/>
<term id="7378" con="Matches" args="7377"/>
<step id="6333" rule="M_Var" conclusion="7080 6702 1663 5652 7080 7378"/>
<step id="6334" rule="V_Id" conclusion="7377 6702 1665 5840 6702"/>
<step id="6335" rule="V_Const" conclusion="7377 6702 1668 5842 6702"/>
<step id="6336" rule="V_Id" conclusion="7377 6702 1669 5653 6702"/>
<step id="6337" rule="V_Const" conclusion="7377 6702 984 5699 6702"/>
<step id="6338" rule="V_Unit" conclusion="7377 6702 3835 5844 6702"/>
<step id="6339" rule="V_Field" premises="6337 6338" conclusion="7377 6702 5845 5848 6702"/>
<step id="6340" rule="V_Field" premises="6336 6339" conclusion="7377 6702 7083 5909 6702"/>
<step id="6341" rule="V_Field" premises="6335 6340" conclusion="7377 6702 1673 5912 6702"/>
<step id="6342" rule="A_Primitive" conclusion="6702 4627 5911 5915 6702"/>
<step id="6343" rule="V_App" premises="6334 6341 6342" conclusion="7377 6702 1674 5915 6702"/>
<step id="6344" rule="Select_This" premises="6333 6343" conclusion="7080 6702 1675 5652 4606 5915 6702"/>
<step id="6345" rule="A_Recursive" premises="6344" conclusion="6702 5051 5652 5915 6702"/>
<step id="6346" rule="V_App" premises="6308 6332 6345" conclusion="6862 6702 3204 5915 6702"/>
<term id="7379" con="FieldValue" args="8 7367 6012"/>
<term id="7380" con="VRecord" args="7379"/>
<term id="7381" con="Returns" args="7380"/>
<step id="6347" rule="V_Pair" premises="6307 6346" conclusion="6862 6702 3207 7381 6702"/>
<string id="7382" value="11805916207174"/>
<term id="7383" con="VString" args="7382"/>
<term id="7384" con="Returns" args="7383"/>
<step id="6348" rule="A_Primitive" conclusion="6702 4709 7380 7384 6702"/>
<step id="6349" rule="V_App" premises="5255 6347 6348" conclusion="6862 6702 3208 7384 6702"/>
<step id="6350" rule="V_If" premises="5254 6349" conclusion="6862 6702 3209 7384 6702"/>
<step id="6351" rule="V_If" premises="5250 6350" conclusion="6862 6702 3210 7384 6702"/>
<step id="6352" rule="Select_This" premises="5244 6351" conclusion="6735 6702 3211 6857 4606 7384 6702"/>
<step id="6353" rule="A_Recursive" premises="6352" conclusion="6702 5346 6857 7384 6702"/>
<step id="6354" rule="V_App" premises="5233 5237 6353" conclusion="6847 6702 3202 7384 6702"/>
<step id="6355" rule="V_Id" conclusion="6847 6702 3198 7056 6702"/>
<step id="6356" rule="V_Id" conclusion="6847 6702 3199 5310 6702"/>
<step id="6357" rule="V_Id" conclusion="6847 6702 2715 6174 6702"/>
<step id="6358" rule="A_Primitive" conclusion="6702 4659 6842 6343 6702"/>
<step id="6359" rule="V_App" premises="6357 5229 6358" conclusion="6847 6702 2823 6343 6702"/>
<step id="6360" rule="V_App" premises="6356 6359 5614" conclusion="6847 6702 3203 5699 6702"/>
<step id="6361" rule="V_App" premises="6355 6360 5628" conclusion="6847 6702 3204 5888 6702"/>
<term id="7385" con="FieldValue" args="8 7383 5997"/>
<term id="7386" con="VRecord" args="7385"/>
<term id="7387" con="Returns" args="7386"/>
<step id="6362" rule="V_Pair" premises="6354 6361" conclusion="6847 6702 3207 7387 6702"/>
<string id="7388" value="118059162071741"/>
<term id="7389" con="VString" args="7388"/>
<term id="7390" con="Returns" args="7389"/>
<step id="6363" rule="A_Primitive" conclusion="6702 4709 7386 7390 6702"/>
<step id="6364" rule="V_App" premises="5232 6362 6363" conclusion="6847 6702 3208 7390 6702"/>
<step id="6365" rule="V_If" premises="5231 6364" conclusion="6847 6702 3209 7390 6702"/>
<step id="6366" rule="V_If" premises="5227 6365" conclusion="6847 6702 3210 7390 6702"/>
<step id="6367" rule="Select_This" premises="5221 6366" conclusion="6735 6702 3211 6842 4606 7390 6702"/>
<step id="6368" rule="A_Recursive" premises="6367" conclusion="6702 5346 6842 7390 6702"/>
<step id="6369" rule="V_App" premises="5210 5214 6368" conclusion="6832 6702 3202 7390 6702"/>
<step id="6370" rule="V_Id" conclusion="6832 6702 3198 7056 6702"/>
<step id="6371" rule="V_Id" conclusion="6832 6702 3199 5310 6702"/>
<step id="6372" rule="V_Id" conclusion="6832 6702 2715 6174 6702"/>
<step id="6373" rule="A_Primitive" conclusion="6702 4659 6827 6343 6702"/>
<step id="6374" rule="V_App" premises="6372 5206 6373" conclusion="6832 6702 2823 6343 6702"/>
<step id="6375" rule="V_App" premises="6371 6374 5614" conclusion="6832 6702 3203 5699 6702"/>
<step id="6376" rule="V_App" premises="6370 6375 5628" conclusion="6832 6702 3204 5888 6702"/>
<term id="7391" con="FieldValue" args="8 7389 5997"/>
<term id="7392" con="VRecord" args="7391"/>
<term id="7393" con="Returns" args="7392"/>
<step id="6377" rule="V_Pair" premises="6369 6376" conclusion="6832 6702 3207 7393 6702"/>
<string id="7394" value="1180591620717411"/>
<term id="7395" con="VString" args="7394"/>
<term id="7396" con="Returns" args="7395"/>
<step id="6378" rule="A_Primitive" conclusion="6702 4709 7392 7396 6702"/>
<step id="6379" rule="V_App" premises="5209 6377 6378" conclusion="6832 6702 3208 7396 6702"/>
<step id="6380" rule="V_If" premises="5208 6379" conclusion="6832 6702 3209 7396 6702"/>
<step id="6381" rule="V_If" premises="5204 6380" conclusion="6832 6702 3210 7396 6702"/>
<step id="6382" rule="Select_This" premises="5198 6381" conclusion="6735 6702 3211 6827 4606 7396 6702"/>
<step id="6383" rule="A_Recursive" premises="6382" conclusion="6702 5346 6827 7396 6702"/>
<step id="6384" rule="V_App" premises="5187 5191 6383" conclusion="6817 6702 3202 7396 6702"/>
<step id="6385" rule="V_Id" conclusion="6817 6702 3198 7056 6702"/>
<step id="6386" rule="V_Id" conclusion="6817 6702 3199 5310 6702"/>
<step id="6387" rule="V_Id" conclusion="6817 6702 2715 6174 6702"/>
<step id="6388" rule="A_Primitive" conclusion="6702 4659 6812 7250 6702"/>
<step id="6389" rule="V_App" premises="6387 5183 6388" conclusion="6817 6702 2823 7250 6702"/>
<term id="7397" con="Local" args="1018 7251 7057"/>
<term id="7398" con="Matches" args="7397"/>
<step id="6390" rule="M_Var" conclusion="7057 6702 963 7249 7057 7398"/>
<step id="6391" rule="M_Typed" premises="6390" conclusion="7057 6702 2760 7249 7057 7398"/>
<step id="6392" rule="V_Id" conclusion="7397 6702 973 5673 6702"/>
<step id="6393" rule="V_Id" conclusion="7397 6702 975 7250 6702"/>
<step id="6394" rule="V_Const" conclusion="7397 6702 2763 7061 6702"/>
<term id="7399" con="FieldValue" args="8 7249 7062"/>
<term id="7400" con="VRecord" args="7399"/>
<term id="7401" con="Returns" args="7400"/>
<step id="6395" rule="V_Pair" premises="6393 6394" conclusion="7397 6702 2766 7401 6702"/>
<step id="6396" rule="A_Primitive" conclusion="6702 4575 7400 5680 6702"/>
<step id="6397" rule="V_App" premises="6392 6395 6396" conclusion="7397 6702 2767 5680 6702"/>
<step id="6398" rule="V_Id" conclusion="7397 6702 2067 6379 6702"/>
<step id="6399" rule="V_Const" conclusion="7397 6702 2770 7067 6702"/>
<term id="7402" con="FieldValue" args="8 7249 7068"/>
<term id="7403" con="VRecord" args="7402"/>
<term id="7404" con="Returns" args="7403"/>
<step id="6400" rule="V_Pair" premises="6393 6399" conclusion="7397 6702 2773 7404 6702"/>
<step id="6401" rule="A_Primitive" conclusion="6702 4641 7403 5680 6702"/>
<step id="6402" rule="V_App" premises="6398 6400 6401" conclusion="7397 6702 2774 5680 6702"/>
<step id="6403" rule="V_If" premises="6397 6402" conclusion="7397 6702 2775 5680 6702"/>
<step id="6404" rule="V_Id" conclusion="7397 6702 2700 7072 6702"/>
<step id="6405" rule="V_App" premises="6404 6393 6088" conclusion="7397 6702 2779 5733 6702"/>
<step id="6406" rule="V_If" premises="6403 6405" conclusion="7397 6702 2780 5733 6702"/>
<step id="6407" rule="Select_This" premises="6391 6406" conclusion="7057 6702 2781 7249 4606 5733 6702"/>
<step id="6408" rule="A_Recursive" premises="6407" conclusion="6702 5241 7249 5733 6702"/>
<step id="6409" rule="V_App" premises="6386 6389 6408" conclusion="6817 6702 3203 5733 6702"/>
<term id="7405" con="Local" args="1681 5734 7080"/>
<term id="7406" con="Matches" args="7405"/>
<step id="6410" rule="M_Var" conclusion="7080 6702 1663 5732 7080 7406"/>
<step id="6411" rule="V_Id" conclusion="7405 6702 1665 5840 6702"/>
<step id="6412" rule="V_Const" conclusion="7405 6702 1668 5842 6702"/>
<step id="6413" rule="V_Id" conclusion="7405 6702 1669 5733 6702"/>
<step id="6414" rule="V_Const" conclusion="7405 6702 984 5699 6702"/>
<step id="6415" rule="V_Unit" conclusion="7405 6702 3835 5844 6702"/>
<step id="6416" rule="V_Field" premises="6414 6415" conclusion="7405 6702 5845 5848 6702"/>
<term id="7407" con="FieldValue" args="12 5732 5846"/>
<term id="7408" con="VRecord" args="7407"/>
<term id="7409" con="Returns" args="7408"/>
<step id="6417" rule="V_Field" premises="6413 6416" conclusion="7405 6702 7083 7409 6702"/>
<term id="7410" con="FieldValue" args="8 5841 7407"/>
<term id="7411" con="VRecord" args="7410"/>
<term id="7412" con="Returns" args="7411"/>
<step id="6418" rule="V_Field" premises="6412 6417" conclusion="7405 6702 1673 7412 6702"/>
<string id="7413" value="3"/>
<term id="7414" con="VString" args="7413"/>
<term id="7415" con="Returns" args="7414"/>
<step id="6419" rule="A_Primitive" conclusion="6702 4627 7411 7415 6702"/>
<step id="6420" rule="V_App" premises="6411 6418 6419" conclusion="7405 6702 1674 7415 6702"/>
<step id="6421" rule="Select_This" premises="6410 6420" conclusion="7080 6702 1675 5732 4606 7415 6702"/>
<step id="6422" rule="A_Recursive" premises="6421" conclusion="6702 5051 5732 7415 6702"/>
<step id="6423" rule="V_App" premises="6385 6409 6422" conclusion="6817 6702 3204 7415 6702"/>
<term id="7416" con="FieldValue" args="12 7414 5656"/>
<term id="7417" con="FieldValue" args="8 7395 7416"/>
<term id="7418" con="VRecord" args="7417"/>
<term id="7419" con="Returns" args="7418"/>
<step id="6424" rule="V_Pair" premises="6384 6423" conclusion="6817 6702 3207 7419 6702"/>
<string id="7420" value="11805916207174113"/>
<term id="7421" con="VString" args="7420"/>
<term id="7422" con="Returns" args="7421"/>
<step id="6425" rule="A_Primitive" conclusion="6702 4709 7418 7422 6702"/>
<step id="6426" rule="V_App" premises="5186 6424 6425" conclusion="6817 6702 3208 7422 6702"/>
<step id="6427" rule="V_If" premises="5185 6426" conclusion="6817 6702 3209 7422 6702"/>
<step id="6428" rule="V_If" premises="5181 6427" conclusion="6817 6702 3210 7422 6702"/>
<step id="6429" rule="Select_This" premises="5175 6428" conclusion="6735 6702 3211 6812 4606 7422 6702"/>
<step id="6430" rule="A_Recursive" premises="6429" conclusion="6702 5346 6812 7422 6702"/>
<step id="6431" rule="V_App" premises="5164 5168 6430" conclusion="6802 6702 3202 7422 6702"/>
<step id="6432" rule="V_Id" conclusion="6802 6702 3198 7056 6702"/>
<step id="6433" rule="V_Id" conclusion="6802 6702 3199 5310 6702"/>
<step id="6434" rule="V_Id" conclusion="6802 6702 2715 6174 6702"/>
<step id="6435" rule="A_Primitive" conclusion="6702 4659 6797 6742 6702"/>
<step id="6436" rule="V_App" premises="6434 5160 6435" conclusion="6802 6702 2823 6742 6702"/>
<step id="6437" rule="V_App" premises="6433 6436 5823" conclusion="6802 6702 3203 5675 6702"/>
<step id="6438" rule="V_App" premises="6432 6437 5837" conclusion="6802 6702 3204 5858 6702"/>
<term id="7423" con="FieldValue" args="8 7421 7149"/>
<term id="7424" con="VRecord" args="7423"/>
<term id="7425" con="Returns" args="7424"/>
<step id="6439" rule="V_Pair" premises="6431 6438" conclusion="6802 6702 3207 7425 6702"/>
<string id="7426" value="118059162071741130"/>
<term id="7427" con="VString" args="7426"/>
<term id="7428" con="Returns" args="7427"/>
<step id="6440" rule="A_Primitive" conclusion="6702 4709 7424 7428 6702"/>
<step id="6441" rule="V_App" premises="5163 6439 6440" conclusion="6802 6702 3208 7428 6702"/>
<step id="6442" rule="V_If" premises="5162 6441" conclusion="6802 6702 3209 7428 6702"/>
<step id="6443" rule="V_If" premises="5158 6442" conclusion="6802 6702 3210 7428 6702"/>
<step id="6444" rule="Select_This" premises="5152 6443" conclusion="6735 6702 3211 6797 4606 7428 6702"/>
<step id="6445" rule="A_Recursive" premises="6444" conclusion="6702 5346 6797 7428 6702"/>
<step id="6446" rule="V_App" premises="5141 5145 6445" conclusion="6787 6702 3202 7428 6702"/>
<step id="6447" rule="V_Id" conclusion="6787 6702 3198 7056 6702"/>
<step id="6448" rule="V_Id" conclusion="6787 6702 3199 5310 6702"/>
<step id="6449" rule="V_Id" conclusion="6787 6702 2715 6174 6702"/>
<step id="6450" rule="A_Primitive" conclusion="6702 4659 6782 7250 6702"/>
<step id="6451" rule="V_App" premises="6449 5137 6450" conclusion="6787 6702 2823 7250 6702"/>
<step id="6452" rule="V_App" premises="6448 6451 6408" conclusion="6787 6702 3203 5733 6702"/>
<step id="6453" rule="V_App" premises="6447 6452 6422" conclusion="6787 6702 3204 7415 6702"/>
<term id="7429" con="FieldValue" args="8 7427 7416"/>
<term id="7430" con="VRecord" args="7429"/>
<term id="7431" con="Returns" args="7430"/>
<step id="6454" rule="V_Pair" premises="6446 6453" conclusion="6787 6702 3207 7431 6702"/>
<string id="7432" value="1180591620717411303"/>
<term id="7433" con="VString" args="7432"/>
<term id="7434" con="Returns" args="7433"/>
<step id="6455" rule="A_Primitive" conclusion="6702 4709 7430 7434 6702"/>
<step id="6456" rule="V_App" premises="5140 6454 6455" conclusion="6787 6702 3208 7434 6702"/>
<step id="6457" rule="V_If" premises="5139 6456" conclusion="6787 6702 3209 7434 6702"/>
<step id="6458" rule="V_If" premises="5135 6457" conclusion="6787 6702 3210 7434 6702"/>
<step id="6459" rule="Select_This" premises="5129 6458" conclusion="6735 6702 3211 6782 4606 7434 6702"/>
<step id="6460" rule="A_Recursive" premises="6459" conclusion="6702 5346 6782 7434 6702"/>
<step id="6461" rule="V_App" premises="5118 5122 6460" conclusion="6772 6702 3202 7434 6702"/>
<step id="6462" rule="V_Id" conclusion="6772 6702 3198 7056 6702"/>
<step id="6463" rule="V_Id" conclusion="6772 6702 3199 5310 6702"/>
<step id="6464" rule="V_Id" conclusion="6772 6702 2715 6174 6702"/>
<step id="6465" rule="A_Primitive" conclusion="6702 4659 6767 6184 6702"/>
<step id="6466" rule="V_App" premises="6464 5114 6465" conclusion="6772 6702 2823 6184 6702"/>
<step id="6467" rule="V_App" premises="6463 6466 6331" conclusion="6772 6702 3203 5653 6702"/>
<step id="6468" rule="V_App" premises="6462 6467 6345" conclusion="6772 6702 3204 5915 6702"/>
<term id="7435" con="FieldValue" args="8 7433 6012"/>
<term id="7436" con="VRecord" args="7435"/>
<term id="7437" con="Returns" args="7436"/>
<step id="6469" rule="V_Pair" premises="6461 6468" conclusion="6772 6702 3207 7437 6702"/>
<string id="7438" value="11805916207174113034"/>
<term id="7439" con="VString" args="7438"/>
<term id="7440" con="Returns" args="7439"/>
<step id="6470" rule="A_Primitive" conclusion="6702 4709 7436 7440 6702"/>
<step id="6471" rule="V_App" premises="5117 6469 6470" conclusion="6772 6702 3208 7440 6702"/>
<step id="6472" rule="V_If" premises="5116 6471" conclusion="6772 6702 3209 7440 6702"/>
<step id="6473" rule="V_If" premises="5112 6472" conclusion="6772 6702 3210 7440 6702"/>
<step id="6474" rule="Select_This" premises="5106 6473" conclusion="6735 6702 3211 6767 4606 7440 6702"/>
<step id="6475" rule="A_Recursive" premises="6474" conclusion="6702 5346 6767 7440 6702"/>
<step id="6476" rule="V_App" premises="5095 5099 6475" conclusion="6757 6702 3202 7440 6702"/>
<step id="6477" rule="V_Id" conclusion="6757 6702 3198 7056 6702"/>
<step id="6478" rule="V_Id" conclusion="6757 6702 3199 5310 6702"/>
<step id="6479" rule="V_Id" conclusion="6757 6702 2715 6174 6702"/>
<step id="6480" rule="A_Primitive" conclusion="6702 4659 6752 6149 6702"/>
<step id="6481" rule="V_App" premises="6479 5091 6480" conclusion="6757 6702 2823 6149 6702"/>
<step id="6482" rule="V_App" premises="6478 6481 6159" conclusion="6757 6702 3203 5716 6702"/>
<step id="6483" rule="V_App" premises="6477 6482 6173" conclusion="6757 6702 3204 7302 6702"/>
<term id="7441" con="FieldValue" args="8 7439 7303"/>
<term id="7442" con="VRecord" args="7441"/>
<term id="7443" con="Returns" args="7442"/>
<step id="6484" rule="V_Pair" premises="6476 6483" conclusion="6757 6702 3207 7443 6702"/>
<string id="7444" value="118059162071741130342"/>
<term id="7445" con="VString" args="7444"/>
<term id="7446" con="Returns" args="7445"/>
<step id="6485" rule="A_Primitive" conclusion="6702 4709 7442 7446 6702"/>
<step id="6486" rule="V_App" premises="5094 6484 6485" conclusion="6757 6702 3208 7446 6702"/>
<step id="6487" rule="V_If" premises="5093 6486" conclusion="6757 6702 3209 7446 6702"/>
<step id="6488" rule="V_If" premises="5089 6487" conclusion="6757 6702 3210 7446 6702"/>
<step id="6489" rule="Select_This" premises="5083 6488" conclusion="6735 6702 3211 6752 4606 7446 6702"/>
<step id="6490" rule="A_Recursive" premises="6489" conclusion="6702 5346 6752 7446 6702"/>
<step id="6491" rule="V_App" premises="5072 5076 6490" conclusion="6739 6702 3202 7446 6702"/>
<step id="6492" rule="V_Id" conclusion="6739 6702 3198 7056 6702"/>
<step id="6493" rule="V_Id" conclusion="6739 6702 3199 5310 6702"/>
<step id="6494" rule="V_Id" conclusion="6739 6702 2715 6174 6702"/>
<step id="6495" rule="A_Primitive" conclusion="6702 4659 6733 7158 6702"/>
<step id="6496" rule="V_App" premises="6494 5068 6495" conclusion="6739 6702 2823 7158 6702"/>
<step id="6497" rule="V_App" premises="6493 6496 5903" conclusion="6739 6702 3203 7177 6702"/>
<step id="6498" rule="V_App" premises="6492 6497 5917" conclusion="6739 6702 3204 7189 6702"/>
<term id="7447" con="FieldValue" args="8 7445 7190"/>
<term id="7448" con="VRecord" args="7447"/>
<term id="7449" con="Returns" args="7448"/>
<step id="6499" rule="V_Pair" premises="6491 6498" conclusion="6739 6702 3207 7449 6702"/>
<string id="7450" value="1180591620717411303425"/>
<term id="7451" con="VString" args="7450"/>
<term id="7452" con="Returns" args="7451"/>
<step id="6500" rule="A_Primitive" conclusion="6702 4709 7448 7452 6702"/>
<step id="6501" rule="V_App" premises="5071 6499 6500" conclusion="6739 6702 3208 7452 6702"/>
<step id="6502" rule="V_If" premises="5070 6501" conclusion="6739 6702 3209 7452 6702"/>
<step id="6503" rule="V_If" premises="5066 6502" conclusion="6739 6702 3210 7452 6702"/>
<step id="6504" rule="Select_This" premises="5060 6503" conclusion="6735 6702 3211 6733 4606 7452 6702"/>
<step id="6505" rule="A_Recursive" premises="6504" conclusion="6702 5346 6733 7452 6702"/>
<step id="6506" rule="V_App" premises="5050 5053 6505" conclusion="6726 6702 3240 7452 6702"/>
<step id="6507" rule="Select_This" premises="5049 6506" conclusion="6725 6702 3241 6350 4606 7452 6702"/>
<step id="6508" rule="A_Recursive" premises="6507" conclusion="6702 5358 6350 7452 6702"/>
<step id="6509" rule="V_App" premises="5047 5048 6508" conclusion="6714 6702 4499 7452 6702"/>
<term id="7453" con="FieldValue" args="12 7451 5656"/>
<term id="7454" con="FieldValue" args="8 6722 7453"/>
<term id="7455" con="VRecord" args="7454"/>
<term id="7456" con="Returns" args="7455"/>
<step id="6510" rule="V_Pair" premises="5046 6509" conclusion="6714 6702 4502 7456 6702"/>
<string id="7457" value="0, 1, 4, 9 1180591620717411303425"/>
<term id="7458" con="VString" args="7457"/>
<term id="7459" con="Returns" args="7458"/>
<step id="6511" rule="A_Primitive" conclusion="6702 4709 7455 7459 6702"/>
<step id="6512" rule="V_App" premises="5041 6510 6511" conclusion="6714 6702 4503 7459 6702"/>
<term id="7460" con="VString" args="4504"/>
<term id="7461" con="Returns" args="7460"/>
<step id="6513" rule="V_Const" conclusion="6714 6702 4506 7461 6702"/>
<term id="7462" con="FieldValue" args="12 7460 5656"/>
<term id="7463" con="FieldValue" args="8 7458 7462"/>
<term id="7464" con="VRecord" args="7463"/>
<term id="7465" con="Returns" args="7464"/>
<step id="6514" rule="V_Pair" premises="6512 6513" conclusion="6714 6702 4509 7465 6702"/>
<string id="7466" value="0, 1, 4, 9 1180591620717411303425\x0A"/>
<term id="7467" con="VString" args="7466"/>
<term id="7468" con="Returns" args="7467"/>
<step id="6515" rule="A_Primitive" conclusion="6702 4709 7464 7468 6702"/>
<step id="6516" rule="V_App" premises="5041 6514 6515" conclusion="6714 6702 4510 7468 6702"/>
<term id="7469" con="Printed" args="4725 7466"/>
<term id="7470" con="State" args="77 6701 7469"/>
<step id="6517" rule="A_Print" conclusion="6702 4674 7467 5844 7470"/>
<step id="6518" rule="V_App" premises="5040 6516 6517" conclusion="6714 6702 4511 5844 7470"/>
<step id="6519" rule="M_RowNone" conclusion="6714 7470 486 5656 4538 6485"/>
<step id="6520" rule="M_Record" premises="6519" conclusion="6714 7470 4365 5843 4538 6485"/>
<step id="6521" rule="V_ValbindNone" conclusion="6714 7470 455 4538 4798 7470"/>
<step id="6522" rule="V_ValbindMore" premises="6518 6520 6521" conclusion="6714 6702 4512 4538 4798 7470"/>
<step id="6523" rule="V_Val" premises="6522" conclusion="6714 6702 4514 4798 7470"/>
<step id="6524" rule="V_Core" premises="6523" conclusion="6714 6702 4515 4798 7470"/>
<step id="6525" rule="V_Strdec" premises="6524" conclusion="6714 6702 4516 4798 7470"/>
<term id="7471" con="Local" args="4272 6133 5782"/>
<term id="7472" con="Local" args="4301 6352 7471"/>
<term id="7473" con="Local" args="4330 6434 7472"/>
<term id="7474" con="Local" args="3576 6647 7473"/>
<term id="7475" con="Local" args="4442 6682 7474"/>
<term id="7476" con="Local" args="4471 6703 7475"/>
<term id="7477" con="Declares" args="7476"/>
<step id="6526" rule="V_TopdecsNone" conclusion="6714 7470 4169 7476 7477 7470"/>
<step id="6527" rule="V_TopdecsMore" premises="6525 6526" conclusion="6714 6702 4523 7476 7477 7470"/>
<step id="6528" rule="V_TopdecsMore" premises="5039 6527" conclusion="6694 6484 4524 7475 7477 7470"/>
<step id="6529" rule="V_TopdecsMore" premises="5029 6528" conclusion="6658 6484 4525 7474 7477 7470"/>
<step id="6530" rule="V_TopdecsMore" premises="5013 6529" conclusion="6444 6484 4526 7473 7477 7470"/>
<step id="6531" rule="V_TopdecsMore" premises="4710 6530" conclusion="6444 6410 4527 7473 7477 7470"/>
<step id="6532" rule="V_TopdecsMore" premises="4661 6531" conclusion="6364 4951 4528 7472 7477 7470"/>
<step id="6533" rule="V_TopdecsMore" premises="4564 6532" conclusion="6146 4951 4529 7471 7477 7470"/>
<step id="6534" rule="V_TopdecsMore" premises="4183 6533" conclusion="5791 4951 4530 5782 7477 7470"/>
<step id="6535" rule="V_TopdecsMore" premises="3611 6534" conclusion="5623 4951 4531 4538 7477 7470"/>
<step id="6536" rule="V_Program" premises="3443 6535" conclusion="4532 7477 7470"/>
<term id="7478" con="NoTyping"/>
<term id="7479" con="CellType" args="198"/>
<term id="7480" con="Typing" args="7478 236 7479 7478"/>
<term id="7481" con="NameType" args="43"/>
<term id="7482" con="CellType" args="65"/>
<term id="7483" con="Typing" args="7478 29 7482 7478"/>
<term id="7484" con="Typing" args="7480 11 7481 7483"/>
<term id="7485" con="NameType" args="372"/>
<term id="7486" con="Typing" args="7478 70 7482 7478"/>
<term id="7487" con="NameType" args="392"/>
<term id="7488" con="NameType" args="1153"/>
<term id="7489" con="CellType" args="4463"/>
<term id="7490" con="Typing" args="7478 39 7489 7478"/>
<term id="7491" con="Typing" args="7478 87 7488 7490"/>
<term id="7492" con="Typing" args="7486 7 7487 7491"/>
<term id="7493" con="Typing" args="7484 0 7485 7492"/>
<step id="6537" rule="Store_None" conclusion="7493 4724 7478"/>
<step id="6538" rule="T_FieldsNone" conclusion="7493 5656 20"/>
<step id="6539" rule="T_Record" premises="6538" conclusion="7493 5843 198"/>
<step id="6540" rule="Cell_Typed" premises="6539" conclusion="7493 236 5843 198"/>
<step id="6541" rule="Store_Cell" premises="6540 6537 6537" conclusion="7493 6389 7480"/>
<step id="6542" rule="T_Constant" conclusion="7493 5652 65"/>
<step id="6543" rule="Cell_Typed" premises="6542" conclusion="7493 29 5652 65"/>
<step id="6544" rule="Store_Cell" premises="6543 6537 6537" conclusion="7493 6481 7483"/>
<step id="6545" rule="Store_Name" premises="6541 6544" conclusion="7493 6482 7484"/>
<step id="6546" rule="T_Constant" conclusion="7493 5674 65"/>
<step id="6547" rule="Cell_Typed" premises="6546" conclusion="7493 70 5674 65"/>
<step id="6548" rule="Store_Cell" premises="6547 6537 6537" conclusion="7493 6399 7486"/>
<step id="6549" rule="Generalises" conclusion="19 4463" witnesses="4462"/>
<step id="6550" rule="T_Tag" premises="6549" conclusion="7493 4548 4463"/>
<step id="6551" rule="Cell_Typed" premises="6550" conclusion="7493 39 4548 4463"/>
<step id="6552" rule="Store_Cell" premises="6551 6537 6537" conclusion="7493 6698 7490"/>
<step id="6553" rule="Store_Name" premises="6537 6552" conclusion="7493 6699 7491"/>
<step id="6554" rule="Store_Name" premises="6548 6553" conclusion="7493 6700 7492"/>
<step id="6555" rule="Store_Name" premises="6545 6554" conclusion="7493 6701 7493"/>
<step id="6556" rule="Scope_None" conclusion="7493 4538 32"/>
<term id="7494" con="Row" args="12 4227 20"/>
<term id="7495" con="Row" args="8 65 7494"/>
<term id="7496" con="Record" args="7495"/>
<term id="7497" con="Arrow" args="7496 4227"/>
<step id="6557" rule="Generalises" conclusion="24 7497" witnesses="1043"/>
<step id="6558" rule="T_Tag" premises="6557" conclusion="7493 4536 7497"/>
<step id="6559" rule="T_Constant" conclusion="7493 5698 65"/>
<step id="6560" rule="T_Constant" conclusion="7493 5746 65"/>
<step id="6561" rule="Generalises" conclusion="19 4227" witnesses="1043"/>
<step id="6562" rule="T_Tag" premises="6561" conclusion="7493 4548 4227"/>
<step id="6563" rule="T_FieldsMore" premises="6562 6538" conclusion="7493 5757 7494"/>
<step id="6564" rule="T_FieldsMore" premises="6560 6563" conclusion="7493 5758 7495"/>
<step id="6565" rule="T_Record" premises="6564" conclusion="7493 5759 7496"/>
<step id="6566" rule="T_Tagged" premises="6558 6565" conclusion="7493 5761 4227"/>
<step id="6567" rule="T_FieldsMore" premises="6566 6538" conclusion="7493 5763 7494"/>
<step id="6568" rule="T_FieldsMore" premises="6542 6567" conclusion="7493 5764 7495"/>
<step id="6569" rule="T_Record" premises="6568" conclusion="7493 5765 7496"/>
<step id="6570" rule="T_Tagged" premises="6558 6569" conclusion="7493 5767 4227"/>
<step id="6571" rule="T_FieldsMore" premises="6570 6538" conclusion="7493 5769 7494"/>
<step id="6572" rule="T_FieldsMore" premises="6559 6571" conclusion="7493 5770 7495"/>
<step id="6573" rule="T_Record" premises="6572" conclusion="7493 5771 7496"/>
<step id="6574" rule="T_Tagged" premises="6558 6573" conclusion="7493 5773 4227"/>
<step id="6575" rule="T_FieldsMore" premises="6574 6538" conclusion="7493 5775 7494"/>
<step id="6576" rule="T_FieldsMore" premises="6546 6575" conclusion="7493 5776 7495"/>
<step id="6577" rule="T_Record" premises="6576" conclusion="7493 5777 7496"/>
<step id="6578" rule="T_Tagged" premises="6558 6577" conclusion="7493 5779 4227"/>
<step id="6579" rule="Agree_Value" premises="6578" conclusion="7493 5781 4241"/>
<step id="6580" rule="Scope_More" premises="6579 6556" conclusion="7493 5782 4242"/>
<step id="6581" rule="T_Constant" conclusion="7493 6126 31"/>
<step id="6582" rule="Agree_Value" premises="6581" conclusion="7493 6133 709"/>
<step id="6583" rule="Scope_More" premises="6582 6580" conclusion="7493 7471 4517"/>
<step id="6584" rule="T_Constant" conclusion="7493 6350 322"/>
<step id="6585" rule="Agree_Value" premises="6584" conclusion="7493 6352 2735"/>
<step id="6586" rule="Scope_More" premises="6585 6583" conclusion="7493 7472 4518"/>
<term id="7498" con="Con" args="138 1043"/>
<term id="7499" con="Tys" args="7498 17"/>
<term id="7500" con="Con" args="99 7499"/>
<term id="7501" con="Row" args="12 7500 20"/>
<term id="7502" con="Row" args="8 300 7501"/>
<term id="7503" con="Record" args="7502"/>
<term id="7504" con="Arrow" args="7503 4322"/>
<step id="6587" rule="Generalises" conclusion="306 7504" witnesses="1043"/>
<step id="6588" rule="T_Tag" premises="6587" conclusion="7493 4703 7504"/>
<step id="6589" rule="T_Address" conclusion="7493 6386 300"/>
<step id="6590" rule="T_Address" conclusion="7493 6396 7498"/>
<step id="6591" rule="T_Address" conclusion="7493 6405 7498"/>
<step id="6592" rule="T_ElementsNone" conclusion="7493 6423 7498"/>
<step id="6593" rule="T_ElementsMore" premises="6591 6592 6592" conclusion="7493 6424 7498"/>
<step id="6594" rule="T_ElementsMore" premises="6590 6593 6592" conclusion="7493 6425 7498"/>
<step id="6595" rule="T_Vector" premises="6594" conclusion="7493 6426 7500"/>
<step id="6596" rule="T_FieldsMore" premises="6595 6538" conclusion="7493 6428 7501"/>
<step id="6597" rule="T_FieldsMore" premises="6589 6596" conclusion="7493 6429 7502"/>
<step id="6598" rule="T_Record" premises="6597" conclusion="7493 6430 7503"/>
<step id="6599" rule="T_Tagged" premises="6588 6598" conclusion="7493 6432 4322"/>
<step id="6600" rule="Agree_Value" premises="6599" conclusion="7493 6434 4331"/>
<step id="6601" rule="Scope_More" premises="6600 6586" conclusion="7493 7473 4519"/>
<step id="6602" rule="Generalises" conclusion="392 1946" witnesses="1347"/>
<step id="6603" rule="T_Tag" premises="6602" conclusion="7493 4743 1946"/>
<step id="6604" rule="T_Constant" conclusion="7493 6643 72"/>
<step id="6605" rule="T_Tagged" premises="6603 6604" conclusion="7493 6645 1945"/>
<step id="6606" rule="Agree_Value" premises="6605" conclusion="7493 6647 4385"/>
<step id="6607" rule="Scope_More" premises="6606 6601" conclusion="7493 7474 4520"/>
<step id="6608" rule="T_Constant" conclusion="7493 6659 238"/>
<step id="6609" rule="T_Constant" conclusion="7493 6661 90"/>
<step id="6610" rule="T_Constant" conclusion="7493 6663 285"/>
<term id="7505" con="mentions_nil"/>
<step id="6611" rule="Capture_None" conclusion="7493 6658 4398 925 7505"/>
<term id="7506" con="Missing"/>
<term id="7507" con="Unbound"/>
<step id="6612" rule="Agree_Unbound" conclusion="7493 7506 7507"/>
<term id="7508" con="Mention" args="3 479"/>
<term id="7509" con="mentions_cons" args="7508 7505"/>
<step id="6613" rule="Capture_More" premises="6612 6611" conclusion="7493 6658 4398 925 7509"/>
<step id="6614" rule="Agree_Primitive" conclusion="7493 4717 333"/>
<term id="7510" con="Mention" args="3 4414"/>
<term id="7511" con="mentions_cons" args="7510 7509"/>
<step id="6615" rule="Capture_More" premises="6614 6613" conclusion="7493 6658 4398 925 7511"/>
<term id="7512" con="Replaces" args="460 238 925"/>
<term id="7513" con="Replaces" args="459 238 7512"/>
<step id="6616" rule="Capture_None" conclusion="7493 5597 4087 7513 7505"/>
<term id="7514" con="Mention" args="3 4089"/>
<term id="7515" con="mentions_cons" args="7514 7505"/>
<step id="6617" rule="Capture_More" premises="6612 6616" conclusion="7493 5597 4087 7513 7515"/>
<step id="6618" rule="Agree_Primitive" conclusion="7493 4654 219"/>
<term id="7516" con="Mention" args="3 4094"/>
<term id="7517" con="mentions_cons" args="7516 7515"/>
<step id="6619" rule="Capture_More" premises="6618 6617" conclusion="7493 5597 4087 7513 7517"/>
<step id="6620" rule="T_Recursive" premises="2784 6619" conclusion="7493 5600 4147" witnesses="7513"/>
<step id="6621" rule="Agree_Value" premises="6620" conclusion="7493 5601 4150"/>
<term id="7518" con="Mention" args="3 4416"/>
<term id="7519" con="mentions_cons" args="7518 7511"/>
<step id="6622" rule="Capture_More" premises="6621 6615" conclusion="7493 6658 4398 925 7519"/>
<step id="6623" rule="T_Closure" premises="2976 6622" conclusion="7493 6665 4147" witnesses="925"/>
<step id="6624" rule="T_FieldsMore" premises="6623 6538" conclusion="7493 6668 4430"/>
<step id="6625" rule="T_FieldsMore" premises="6610 6624" conclusion="7493 6672 4432"/>
<step id="6626" rule="T_FieldsMore" premises="6609 6625" conclusion="7493 6676 4434"/>
<step id="6627" rule="T_FieldsMore" premises="6608 6626" conclusion="7493 6679 4436"/>
<step id="6628" rule="T_Record" premises="6627" conclusion="7493 6680 4438"/>
<step id="6629" rule="Agree_Value" premises="6628" conclusion="7493 6682 4443"/>
<step id="6630" rule="Scope_More" premises="6629 6607" conclusion="7493 7475 4521"/>
<step id="6631" rule="T_Address" conclusion="7493 6695 4465"/>
<step id="6632" rule="Agree_Value" premises="6631" conclusion="7493 6703 4472"/>
<step id="6633" rule="Scope_More" premises="6632 6630" conclusion="7493 7476 4522"/>
<step id="6634" rule="Result_Declares" premises="6633" conclusion="7493 7477 4522"/>
<step id="6635" rule="Preserved" premises="3044 6536 6555 6634" conclusion="4532 4522 7477 7469 6701 7493 925" witnesses="925"/>
<span step="2841" term="4223" source="0" begin="82" end="95"/>
<span step="2842" term="2313" source="0" begin="97" end="98"/>
<span step="2843" term="963" source="0" begin="103" end="104"/>
<span step="2844" term="2098" source="0" begin="110" end="111"/>
<span step="2845" term="975" source="0" begin="108" end="109"/>
<span step="2846" term="975" source="0" begin="112" end="113"/>
<span step="2850" term="3089" source="0" begin="108" end="113"/>
<span step="2851" term="3090" source="0" begin="108" end="113"/>
<span step="2853" term="4232" source="0" begin="100" end="113"/>
<span step="2857" term="4235" source="0" begin="96" end="114"/>
<span step="2858" term="4236" source="0" begin="82" end="114"/>
<span step="2859" term="4239" source="0" begin="72" end="79"/>
<span step="2863" term="4244" source="0" begin="68" end="114"/>
<span step="2866" term="4255" source="0" begin="126" end="143"/>
<span step="2867" term="4258" source="0" begin="144" end="148"/>
<span step="2868" term="4259" source="0" begin="126" end="148"/>
<span step="2869" term="3547" source="0" begin="150" end="153"/>
<span step="2870" term="4264" source="0" begin="154" end="166"/>
<span step="2871" term="4265" source="0" begin="150" end="166"/>
<span step="2872" term="4266" source="0" begin="167" end="174"/>
<span step="2873" term="4267" source="0" begin="149" end="175"/>
<span step="2874" term="4268" source="0" begin="126" end="175"/>
<span step="2875" term="4271" source="0" begin="119" end="123"/>
<span step="2879" term="4276" source="0" begin="115" end="175"/>
<span step="2882" term="982" source="0" begin="220" end="221"/>
<span step="2883" term="4288" source="0" begin="201" end="211"/>
<span step="2884" term="2704" source="0" begin="213" end="214"/>
<span step="2885" term="4290" source="0" begin="216" end="218"/>
<span step="2889" term="4293" source="0" begin="212" end="219"/>
<span step="2890" term="4294" source="0" begin="201" end="219"/>
<span step="2891" term="3065" source="0" begin="222" end="223"/>
<span step="2895" term="4296" source="0" begin="201" end="223"/>
<span step="2896" term="4297" source="0" begin="201" end="223"/>
<span step="2897" term="4300" source="0" begin="180" end="185"/>
<span step="2900" term="4305" source="0" begin="180" end="198"/>
<span step="2904" term="4308" source="0" begin="176" end="223"/>
<span step="2907" term="4321" source="0" begin="237" end="248"/>
<span step="2908" term="2699" source="0" begin="250" end="251"/>
<span step="2909" term="1001" source="0" begin="253" end="254"/>
<span step="2913" term="4325" source="0" begin="249" end="255"/>
<span step="2914" term="4326" source="0" begin="237" end="255"/>
<span step="2915" term="4329" source="0" begin="228" end="234"/>
<span step="2919" term="4335" source="0" begin="224" end="255"/>
<span step="2922" term="4346" source="0" begin="265" end="277"/>
<span step="2923" term="4350" source="0" begin="279" end="285"/>
<span step="2924" term="984" source="0" begin="287" end="288"/>
<span step="2925" term="4352" source="0" begin="290" end="303"/>
<span step="2926" term="4356" source="0" begin="305" end="320"/>
<span step="2927" term="4266" source="0" begin="321" end="328"/>
<span step="2928" term="4358" source="0" begin="304" end="329"/>
<span step="2929" term="4359" source="0" begin="290" end="329"/>
<span step="2934" term="4363" source="0" begin="278" end="330"/>
<span step="2935" term="4364" source="0" begin="265" end="330"/>
<span step="2937" term="4365" source="0" begin="260" end="262"/>
<span step="2941" term="4368" source="0" begin="256" end="330"/>
<span step="2944" term="4372" source="0" begin="343" end="353"/>
<span step="2945" term="4377" source="0" begin="354" end="366"/>
<span step="2946" term="4378" source="0" begin="343" end="366"/>
<span step="2947" term="4380" source="0" begin="368" end="383"/>
<span step="2948" term="4382" source="0" begin="384" end="387"/>
<span step="2949" term="4383" source="0" begin="367" end="388"/>
<span step="2950" term="4384" source="0" begin="343" end="388"/>
<span step="2951" term="3541" source="0" begin="335" end="340"/>
<span step="2955" term="4388" source="0" begin="331" end="388"/>
<span step="2958" term="4401" source="0" begin="402" end="409"/>
<span step="2959" term="4403" source="0" begin="411" end="416"/>
<span step="2962" term="4407" source="0" begin="411" end="429"/>
<span step="2963" term="4409" source="0" begin="431" end="434"/>
<span step="2964" term="480" source="0" begin="439" end="440"/>
<span step="2965" term="4415" source="0" begin="456" end="457"/>
<span step="2966" term="4417" source="0" begin="444" end="453"/>
<span step="2967" term="493" source="0" begin="454" end="455"/>
<span step="2968" term="4418" source="0" begin="444" end="455"/>
<span step="2969" term="4421" source="0" begin="458" end="461"/>
<span step="2973" term="4424" source="0" begin="444" end="461"/>
<span step="2974" term="4425" source="0" begin="444" end="461"/>
<span step="2976" term="4428" source="0" begin="436" end="461"/>
<span step="2982" term="4437" source="0" begin="401" end="462"/>
<span step="2983" term="4441" source="0" begin="393" end="398"/>
<span step="2987" term="4447" source="0" begin="389" end="462"/>
<span step="2990" term="3811" source="0" begin="482" end="485"/>
<span step="2991" term="505" source="0" begin="486" end="488"/>
<span step="2992" term="4467" source="0" begin="482" end="488"/>
<span step="2993" term="4470" source="0" begin="467" end="479"/>
<span step="2997" term="4476" source="0" begin="463" end="488"/>
<span step="3000" term="4487" source="0" begin="498" end="503"/>
<span step="3001" term="2817" source="0" begin="540" end="541"/>
<span step="3002" term="2817" source="0" begin="516" end="517"/>
<span step="3003" term="2817" source="0" begin="510" end="511"/>
<span step="3004" term="4488" source="0" begin="505" end="509"/>
<span step="3005" term="4491" source="0" begin="512" end="515"/>
<span step="3009" term="4494" source="0" begin="505" end="515"/>
<span step="3010" term="4495" source="0" begin="505" end="515"/>
<span step="3011" term="4497" source="0" begin="518" end="533"/>
<span step="3012" term="4498" source="0" begin="534" end="539"/>
<span step="3013" term="4499" source="0" begin="518" end="539"/>
<span step="3017" term="4502" source="0" begin="505" end="539"/>
<span step="3018" term="4503" source="0" begin="505" end="539"/>
<span step="3019" term="4506" source="0" begin="542" end="546"/>
<span step="3023" term="4509" source="0" begin="505" end="546"/>
<span step="3024" term="4510" source="0" begin="504" end="547"/>
<span step="3025" term="4511" source="0" begin="498" end="547"/>
<span step="3027" term="4365" source="0" begin="493" end="495"/>
<span step="3031" term="4514" source="0" begin="489" end="547"/>
<claim step="3044"/>
<claim step="6635"/>
</certificate>
