<?xml version="1.0" encoding="UTF-8"?>
<certificate format="1" calculus="sml" version="1">
<source name="sample.sml" sha256="42480c02ddc760ec40356bc5b0f26fa6d77e9a4a709d2857cea0e1ffc35f76cf" text="structure Cell :&gt; sig type t val new : t val bump : t -&gt; int end =\x0Astruct\x0A  type t = int ref\x0A  val new = ref 0\x0A  fun bump r = (r := !r + 1; !r)\x0Aend\x0Adatatype 'a shape = Dot | Line of 'a * 'a\x0Aexception Flat\x0Afun ends (Line (a, b)) = {left = a, right = b}\x0A  | ends Dot = raise Flat\x0Aval n = #right (ends (Line (0, Cell.bump Cell.new)))\x0Aval () = (ends Dot; ()) handle Flat =&gt; print &quot;flat\x5Cn&quot;\x0A"/>
<int id="0" value="1"/>
<int id="1" value="100"/>
<term id="2" con="Leaf"/>
<term id="3" con="Values"/>
<string id="4" value="::"/>
<term id="5" con="Key" args="3 4"/>
<term id="6" con="Constructor"/>
<term id="7" con="Index" args="0"/>
<int id="8" value="0"/>
<term id="9" con="Any"/>
<term id="10" con="Bound" args="8 9"/>
<int id="11" value="2"/>
<term id="12" con="Index" args="11"/>
<int id="13" value="9"/>
<term id="14" con="IfArguments"/>
<string id="15" value="list"/>
<term id="16" con="TyName" args="13 0 14 15"/>
<term id="17" con="NoTys"/>
<term id="18" con="Tys" args="10 17"/>
<term id="19" con="Con" args="16 18"/>
<term id="20" con="NoRow"/>
<term id="21" con="Row" args="12 19 20"/>
<term id="22" con="Row" args="7 10 21"/>
<term id="23" con="Record" args="22"/>
<term id="24" con="Arrow" args="23 19"/>
<term id="25" con="Val" args="6 24"/>
<term id="26" con="Types"/>
<string id="27" value="string"/>
<term id="28" con="Key" args="26 27"/>
<int id="29" value="6"/>
<term id="30" con="TyName" args="29 8 14 27"/>
<term id="31" con="Con" args="30 17"/>
<term id="32" con="Empty"/>
<term id="33" con="Type" args="8 31 32"/>
<term id="34" con="Node" args="2 28 33 2"/>
<term id="35" con="Node" args="2 5 25 34"/>
<string id="36" value="Div"/>
<term id="37" con="Key" args="3 36"/>
<term id="38" con="Exception"/>
<int id="39" value="7"/>
<term id="40" con="Never"/>
<string id="41" value="exn"/>
<term id="42" con="TyName" args="39 8 40 41"/>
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
<term id="54" con="Bound" args="8 53"/>
<term id="55" con="Row" args="12 54 20"/>
<term id="56" con="Row" args="7 54 55"/>
<term id="57" con="Record" args="56"/>
<term id="58" con="Arrow" args="57 54"/>
<term id="59" con="Val" args="52 58"/>
<term id="60" con="Node" args="49 51 59 2"/>
<string id="61" value="_size"/>
<term id="62" con="Key" args="3 61"/>
<string id="63" value="int"/>
<term id="64" con="TyName" args="8 8 14 63"/>
<term id="65" con="Con" args="64 17"/>
<term id="66" con="Arrow" args="31 65"/>
<term id="67" con="Val" args="52 66"/>
<string id="68" value="char"/>
<term id="69" con="Key" args="26 68"/>
<int id="70" value="5"/>
<term id="71" con="TyName" args="70 8 14 68"/>
<term id="72" con="Con" args="71 17"/>
<term id="73" con="Type" args="8 72 32"/>
<term id="74" con="Node" args="2 69 73 2"/>
<string id="75" value="false"/>
<term id="76" con="Key" args="3 75"/>
<int id="77" value="8"/>
<string id="78" value="bool"/>
<term id="79" con="TyName" args="77 8 14 78"/>
<term id="80" con="Con" args="79 17"/>
<term id="81" con="Val" args="6 80"/>
<term id="82" con="Node" args="74 76 81 2"/>
<string id="83" value="true"/>
<term id="84" con="Key" args="3 83"/>
<string id="85" value="_word8"/>
<term id="86" con="Key" args="26 85"/>
<int id="87" value="3"/>
<string id="88" value="Word8.word"/>
<term id="89" con="TyName" args="87 8 14 88"/>
<term id="90" con="Con" args="89 17"/>
<term id="91" con="Type" args="8 90 32"/>
<term id="92" con="Node" args="2 86 91 2"/>
<term id="93" con="Node" args="82 84 81 92"/>
<term id="94" con="Node" args="60 62 67 93"/>
<string id="95" value="_vector_sub"/>
<term id="96" con="Key" args="3 95"/>
<int id="97" value="12"/>
<string id="98" value="vector"/>
<term id="99" con="TyName" args="97 0 14 98"/>
<term id="100" con="Con" args="99 18"/>
<term id="101" con="Row" args="12 65 20"/>
<term id="102" con="Row" args="7 100 101"/>
<term id="103" con="Record" args="102"/>
<term id="104" con="Arrow" args="103 10"/>
<term id="105" con="Val" args="52 104"/>
<string id="106" value="&lt;"/>
<term id="107" con="Key" args="3 106"/>
<term id="108" con="NumText"/>
<term id="109" con="Bound" args="8 108"/>
<term id="110" con="Row" args="12 109 20"/>
<term id="111" con="Row" args="7 109 110"/>
<term id="112" con="Record" args="111"/>
<term id="113" con="Arrow" args="112 80"/>
<term id="114" con="Val" args="52 113"/>
<term id="115" con="Key" args="26 15"/>
<term id="116" con="Bind" args="46 47 32"/>
<term id="117" con="Bind" args="5 25 116"/>
<term id="118" con="Type" args="0 19 117"/>
<term id="119" con="Node" args="2 115 118 2"/>
<string id="120" value="Chr"/>
<term id="121" con="Key" args="3 120"/>
<term id="122" con="Key" args="26 78"/>
<term id="123" con="Bind" args="76 81 32"/>
<term id="124" con="Bind" args="84 81 123"/>
<term id="125" con="Type" args="8 80 124"/>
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
<term id="138" con="TyName" args="136 0 137 134"/>
<term id="139" con="Con" args="138 18"/>
<term id="140" con="Key" args="3 134"/>
<term id="141" con="Arrow" args="10 139"/>
<term id="142" con="Val" args="6 141"/>
<term id="143" con="Bind" args="140 142 32"/>
<term id="144" con="Type" args="0 139 143"/>
<term id="145" con="Node" args="2 135 144 2"/>
<term id="146" con="Node" args="145 140 142 2"/>
<string id="147" value="_chr"/>
<term id="148" con="Key" args="3 147"/>
<term id="149" con="Arrow" args="65 72"/>
<term id="150" con="Val" args="52 149"/>
<string id="151" value="Match"/>
<term id="152" con="Key" args="3 151"/>
<term id="153" con="Key" args="26 41"/>
<term id="154" con="Type" args="8 43 32"/>
<term id="155" con="Node" args="2 153 154 2"/>
<term id="156" con="Node" args="2 152 44 155"/>
<string id="157" value="*"/>
<term id="158" con="Key" args="3 157"/>
<term id="159" con="Num"/>
<term id="160" con="Bound" args="8 159"/>
<term id="161" con="Row" args="12 160 20"/>
<term id="162" con="Row" args="7 160 161"/>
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
<term id="184" con="Row" args="7 31 183"/>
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
<term id="199" con="Type" args="8 198 32"/>
<term id="200" con="Node" args="2 197 199 2"/>
<term id="201" con="Node" args="2 195 44 200"/>
<string id="202" value="&gt;"/>
<term id="203" con="Key" args="3 202"/>
<string id="204" value="~"/>
<term id="205" con="Key" args="3 204"/>
<term id="206" con="Arrow" args="160 160"/>
<term id="207" con="Val" args="52 206"/>
<term id="208" con="Key" args="26 63"/>
<term id="209" con="Type" args="8 65 32"/>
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
<term id="223" con="Bound" args="8 222"/>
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
<term id="237" con="TyName" args="236 8 40 234"/>
<term id="238" con="Con" args="237 17"/>
<term id="239" con="Type" args="8 238 32"/>
<term id="240" con="Node" args="2 235 239 2"/>
<term id="241" con="Node" args="2 233 44 240"/>
<term id="242" con="Node" args="229 231 114 241"/>
<string id="243" value="_print"/>
<term id="244" con="Key" args="3 243"/>
<term id="245" con="Arrow" args="31 198"/>
<term id="246" con="Val" args="52 245"/>
<string id="247" value="_sub"/>
<term id="248" con="Key" args="3 247"/>
<term id="249" con="Row" args="7 31 101"/>
<term id="250" con="Record" args="249"/>
<term id="251" con="Arrow" args="250 72"/>
<term id="252" con="Val" args="52 251"/>
<string id="253" value="array"/>
<term id="254" con="Key" args="26 253"/>
<int id="255" value="11"/>
<term id="256" con="TyName" args="255 0 137 253"/>
<term id="257" con="Con" args="256 18"/>
<term id="258" con="Type" args="0 257 32"/>
<term id="259" con="Node" args="2 254 258 2"/>
<string id="260" value="-"/>
<term id="261" con="Key" args="3 260"/>
<term id="262" con="Node" args="259 261 165 2"/>
<string id="263" value="="/>
<term id="264" con="Key" args="3 263"/>
<term id="265" con="Eq"/>
<term id="266" con="Bound" args="8 265"/>
<term id="267" con="Row" args="12 266 20"/>
<term id="268" con="Row" args="7 266 267"/>
<term id="269" con="Record" args="268"/>
<term id="270" con="Arrow" args="269 80"/>
<term id="271" con="Val" args="52 270"/>
<term id="272" con="Key" args="26 98"/>
<term id="273" con="Type" args="0 100 32"/>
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
<term id="284" con="TyName" args="11 8 14 282"/>
<term id="285" con="Con" args="284 17"/>
<term id="286" con="Type" args="8 285 32"/>
<term id="287" con="Node" args="2 283 286 2"/>
<string id="288" value=":="/>
<term id="289" con="Key" args="3 288"/>
<term id="290" con="Row" args="12 10 20"/>
<term id="291" con="Row" args="7 139 290"/>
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
<term id="304" con="Row" args="7 300 303"/>
<term id="305" con="Record" args="304"/>
<term id="306" con="Arrow" args="305 257"/>
<term id="307" con="Val" args="6 306"/>
<term id="308" con="Node" args="2 298 307 2"/>
<term id="309" con="Node" args="2 296 165 308"/>
<term id="310" con="Node" args="287 289 294 309"/>
<string id="311" value="_concat"/>
<term id="312" con="Key" args="3 311"/>
<term id="313" con="Row" args="12 31 20"/>
<term id="314" con="Row" args="7 31 313"/>
<term id="315" con="Record" args="314"/>
<term id="316" con="Arrow" args="315 31"/>
<term id="317" con="Val" args="52 316"/>
<string id="318" value="_large"/>
<term id="319" con="Key" args="26 318"/>
<string id="320" value="IntInf.int"/>
<term id="321" con="TyName" args="0 8 14 320"/>
<term id="322" con="Con" args="321 17"/>
<term id="323" con="Type" args="8 322 32"/>
<term id="324" con="Node" args="2 319 323 2"/>
<string id="325" value="&gt;="/>
<term id="326" con="Key" args="3 325"/>
<string id="327" value="/"/>
<term id="328" con="Key" args="3 327"/>
<term id="329" con="Row" args="12 238 20"/>
<term id="330" con="Row" args="7 238 329"/>
<term id="331" con="Record" args="330"/>
<term id="332" con="Arrow" args="331 238"/>
<term id="333" con="Val" args="52 332"/>
<term id="334" con="Node" args="2 328 333 2"/>
<term id="335" con="Node" args="324 326 114 334"/>
<term id="336" con="Node" args="310 312 317 335"/>
<term id="337" con="Node" args="277 279 281 336"/>
<term id="338" con="Node" args="215 217 219 337"/>
<term id="339" con="Context" args="0 1 2 338"/>
<term id="340" con="NoValbinds"/>
<step id="0" rule="Valbind_None" conclusion="339 340 32 32"/>
<string id="341" value="!"/>
<term id="342" con="Id" args="341"/>
<term id="343" con="PId" args="342"/>
<term id="344" con="Free" args="0 8 9"/>
<term id="345" con="Tys" args="344 17"/>
<term id="346" con="Con" args="138 345"/>
<term id="347" con="Arrow" args="346 344"/>
<term id="348" con="Key" args="3 341"/>
<term id="349" con="Val" args="52 347"/>
<term id="350" con="Bind" args="348 349 32"/>
<step id="1" rule="Rec_Var" conclusion="339 343 347 32 350"/>
<step id="2" rule="Heads_None" conclusion="339 340 17 350 350"/>
<term id="351" con="Id" args="134"/>
<string id="352" value="x"/>
<term id="353" con="Id" args="352"/>
<term id="354" con="PId" args="353"/>
<term id="355" con="PCon" args="351 354"/>
<term id="356" con="EId" args="353"/>
<term id="357" con="NoArms"/>
<term id="358" con="Arm" args="355 356 357"/>
<term id="359" con="EFn" args="8 358"/>
<term id="360" con="Valbind" args="343 359 340"/>
<term id="361" con="Tys" args="347 17"/>
<step id="3" rule="Heads_More" premises="1 2" conclusion="339 360 361 32 350"/>
<term id="362" con="Node" args="2 348 349 2"/>
<term id="363" con="Context" args="0 1 362 338"/>
<term id="364" con="Key" args="3 352"/>
<term id="365" con="Val" args="52 344"/>
<term id="366" con="Bind" args="364 365 32"/>
<step id="4" rule="P_Var" conclusion="363 354 344 32 366"/>
<step id="5" rule="P_Con" premises="4" conclusion="363 355 346 32 366" witnesses="345"/>
<term id="367" con="Node" args="2 364 365 2"/>
<term id="368" con="Node" args="367 348 349 2"/>
<term id="369" con="Context" args="0 1 368 338"/>
<step id="6" rule="E_Id" conclusion="369 356 344" witnesses="17"/>
<step id="7" rule="Arms_Last" premises="5 6" conclusion="363 358 346 344"/>
<step id="8" rule="E_Fn" premises="7" conclusion="363 359 347" witnesses="346"/>
<step id="9" rule="Bodies_None" conclusion="363 340 17"/>
<step id="10" rule="Bodies_More" premises="8 9" conclusion="363 360 361"/>
<step id="11" rule="Rec" premises="3 10" conclusion="339 360 350" witnesses="361"/>
<term id="370" con="Context" args="8 1 2 338"/>
<term id="371" con="names_nil"/>
<term id="372" con="DVal" args="371 340 360"/>
<term id="373" con="Arrow" args="139 10"/>
<term id="374" con="Val" args="52 373"/>
<term id="375" con="Bind" args="348 374 32"/>
<step id="12" rule="D_Val" premises="0 11" conclusion="370 372 375 1"/>
<term id="376" con="Core" args="372"/>
<step id="13" rule="Strdec_Core" premises="12" conclusion="370 376 375 1" witnesses="1"/>
<term id="377" con="Strdec" args="376"/>
<step id="14" rule="Topdec_Strdec" premises="13" conclusion="370 377 375 1"/>
<term id="378" con="Node" args="2 348 374 2"/>
<term id="379" con="Node" args="378 221 225 228"/>
<term id="380" con="Node" args="379 231 114 241"/>
<term id="381" con="Node" args="380 244 246 276"/>
<term id="382" con="Node" args="381 279 281 336"/>
<term id="383" con="Node" args="215 217 219 382"/>
<term id="384" con="Context" args="0 1 2 383"/>
<term id="385" con="Id" args="243"/>
<term id="386" con="EId" args="385"/>
<step id="15" rule="E_Id" conclusion="384 386 245" witnesses="17"/>
<string id="387" value="print"/>
<term id="388" con="Id" args="387"/>
<term id="389" con="PId" args="388"/>
<term id="390" con="Key" args="3 387"/>
<term id="391" con="Bind" args="390 246 32"/>
<step id="16" rule="P_Var" conclusion="384 389 245 32 391"/>
<step id="17" rule="Valbind_None" conclusion="384 340 391 391"/>
<term id="392" con="Valbind" args="389 386 340"/>
<step id="18" rule="Valbind_More" premises="15 16 17" conclusion="384 392 32 391"/>
<step id="19" rule="Rec_None" conclusion="384 340 32"/>
<term id="393" con="Context" args="8 1 2 383"/>
<term id="394" con="DVal" args="371 392 340"/>
<step id="20" rule="D_Val" premises="18 19" conclusion="393 394 391 1"/>
<term id="395" con="Core" args="394"/>
<step id="21" rule="Strdec_Core" premises="20" conclusion="393 395 391 1" witnesses="1"/>
<term id="396" con="Strdec" args="395"/>
<step id="22" rule="Topdec_Strdec" premises="21" conclusion="393 396 391 1"/>
<term id="397" con="Node" args="2 390 246 2"/>
<term id="398" con="Node" args="2 254 258 397"/>
<term id="399" con="Node" args="398 261 165 2"/>
<term id="400" con="Node" args="399 264 271 274"/>
<term id="401" con="Node" args="2 248 252 400"/>
<term id="402" con="Node" args="380 244 246 401"/>
<term id="403" con="Node" args="402 279 281 336"/>
<term id="404" con="Node" args="215 217 219 403"/>
<term id="405" con="Context" args="8 1 2 404"/>
<term id="406" con="topdecs_nil"/>
<term id="407" con="Bind" args="390 246 375"/>
<step id="23" rule="Topdecs_None" conclusion="405 406 407 405 407"/>
<term id="408" con="topdecs_cons" args="396 406"/>
<step id="24" rule="Topdecs_More" premises="22 23" conclusion="393 408 375 405 407"/>
<term id="409" con="topdecs_cons" args="377 408"/>
<step id="25" rule="Topdecs_More" premises="14 24" conclusion="370 409 32 405 407"/>
<term id="410" con="NoTyexps"/>
<step id="26" rule="Tys_None" conclusion="405 410 17"/>
<term id="411" con="Id" args="63"/>
<term id="412" con="TyCon" args="410 411"/>
<step id="27" rule="Ty_Con" premises="26" conclusion="405 412 65"/>
<term id="413" con="MoreTyexps" args="412 410"/>
<term id="414" con="Tys" args="65 17"/>
<step id="28" rule="Tys_More" premises="27 26" conclusion="405 413 414"/>
<term id="415" con="TyCon" args="413 351"/>
<term id="416" con="Con" args="138 414"/>
<step id="29" rule="Ty_Con" premises="28" conclusion="405 415 416"/>
<step id="30" rule="Type_Function" premises="29" conclusion="405 371 415 416"/>
<term id="417" con="typbinds_nil"/>
<string id="418" value="t"/>
<term id="419" con="Key" args="26 418"/>
<term id="420" con="Type" args="8 416 32"/>
<term id="421" con="Bind" args="419 420 32"/>
<step id="31" rule="Typbind_None" conclusion="405 417 421 421"/>
<term id="422" con="Typbind" args="371 418 415"/>
<term id="423" con="typbinds_cons" args="422 417"/>
<step id="32" rule="Typbind_More" premises="30 31" conclusion="405 423 32 421"/>
<term id="424" con="DType" args="423"/>
<step id="33" rule="D_Type" premises="32" conclusion="405 424 421 1"/>
<term id="425" con="Core" args="424"/>
<step id="34" rule="Strdec_Core" premises="33" conclusion="405 425 421 1" witnesses="1"/>
<term id="426" con="Node" args="2 419 420 2"/>
<term id="427" con="Node" args="426 107 114 127"/>
<term id="428" con="Node" args="94 96 105 427"/>
<term id="429" con="Node" args="428 131 133 214"/>
<term id="430" con="Node" args="429 217 219 403"/>
<term id="431" con="Context" args="0 1 2 430"/>
<term id="432" con="EId" args="351"/>
<term id="433" con="Arrow" args="65 416"/>
<step id="35" rule="E_Id" conclusion="431 432 433" witnesses="414"/>
<term id="434" con="IntLit" args="8"/>
<term id="435" con="EConst" args="434"/>
<step id="36" rule="E_Const" conclusion="431 435 65" witnesses="65"/>
<term id="436" con="EApp" args="432 435"/>
<step id="37" rule="E_App" premises="35 36" conclusion="431 436 416"/>
<string id="437" value="new"/>
<term id="438" con="Id" args="437"/>
<term id="439" con="PId" args="438"/>
<term id="440" con="Key" args="3 437"/>
<term id="441" con="Val" args="52 416"/>
<term id="442" con="Bind" args="440 441 32"/>
<step id="38" rule="P_Var" conclusion="431 439 416 32 442"/>
<step id="39" rule="Valbind_None" conclusion="431 340 442 442"/>
<term id="443" con="Valbind" args="439 436 340"/>
<step id="40" rule="Valbind_More" premises="37 38 39" conclusion="431 443 32 442"/>
<step id="41" rule="Rec_None" conclusion="431 340 32"/>
<term id="444" con="Context" args="8 1 2 430"/>
<term id="445" con="DVal" args="371 443 340"/>
<step id="42" rule="D_Val" premises="40 41" conclusion="444 445 442 1"/>
<term id="446" con="Core" args="445"/>
<step id="43" rule="Strdec_Core" premises="42" conclusion="444 446 442 1" witnesses="1"/>
<term id="447" con="Node" args="2 440 441 2"/>
<term id="448" con="Node" args="447 328 333 2"/>
<term id="449" con="Node" args="324 326 114 448"/>
<term id="450" con="Node" args="310 312 317 449"/>
<term id="451" con="Node" args="402 279 281 450"/>
<term id="452" con="Node" args="429 217 219 451"/>
<term id="453" con="Context" args="0 1 2 452"/>
<step id="44" rule="Valbind_None" conclusion="453 340 32 32"/>
<string id="454" value="bump"/>
<term id="455" con="Id" args="454"/>
<term id="456" con="PId" args="455"/>
<term id="457" con="Arrow" args="416 65"/>
<term id="458" con="Key" args="3 454"/>
<term id="459" con="Val" args="52 457"/>
<term id="460" con="Bind" args="458 459 32"/>
<step id="45" rule="Rec_Var" conclusion="453 456 457 32 460"/>
<step id="46" rule="Heads_None" conclusion="453 340 17 460 460"/>
<string id="461" value="r"/>
<term id="462" con="Id" args="461"/>
<term id="463" con="PId" args="462"/>
<term id="464" con="Id" args="288"/>
<term id="465" con="EId" args="464"/>
<term id="466" con="EId" args="462"/>
<term id="467" con="Id" args="295"/>
<term id="468" con="EId" args="467"/>
<term id="469" con="EId" args="342"/>
<term id="470" con="EApp" args="469 466"/>
<term id="471" con="IntLit" args="0"/>
<term id="472" con="EConst" args="471"/>
<term id="473" con="NoFields"/>
<term id="474" con="ExpField" args="12 472 473"/>
<term id="475" con="ExpField" args="7 470 474"/>
<term id="476" con="ERecord" args="475"/>
<term id="477" con="EApp" args="468 476"/>
<term id="478" con="ExpField" args="12 477 473"/>
<term id="479" con="ExpField" args="7 466 478"/>
<term id="480" con="ERecord" args="479"/>
<term id="481" con="EApp" args="465 480"/>
<term id="482" con="PWild"/>
<term id="483" con="Arm" args="482 470 357"/>
<term id="484" con="ECase" args="481 483"/>
<term id="485" con="Arm" args="463 484 357"/>
<term id="486" con="EFn" args="0 485"/>
<term id="487" con="Valbind" args="456 486 340"/>
<term id="488" con="Tys" args="457 17"/>
<step id="47" rule="Heads_More" premises="45 46" conclusion="453 487 488 32 460"/>
<term id="489" con="Node" args="2 458 459 2"/>
<term id="490" con="Context" args="0 1 489 452"/>
<term id="491" con="Key" args="3 461"/>
<term id="492" con="Bind" args="491 441 32"/>
<step id="48" rule="P_Var" conclusion="490 463 416 32 492"/>
<term id="493" con="Node" args="2 491 441 2"/>
<term id="494" con="Node" args="493 458 459 2"/>
<term id="495" con="Context" args="0 1 494 452"/>
<term id="496" con="Row" args="7 416 101"/>
<term id="497" con="Record" args="496"/>
<term id="498" con="Arrow" args="497 198"/>
<step id="49" rule="E_Id" conclusion="495 465 498" witnesses="414"/>
<step id="50" rule="E_Id" conclusion="495 466 416" witnesses="17"/>
<term id="499" con="Row" args="7 65 101"/>
<term id="500" con="Record" args="499"/>
<term id="501" con="Arrow" args="500 65"/>
<step id="51" rule="E_Id" conclusion="495 468 501" witnesses="414"/>
<step id="52" rule="E_Id" conclusion="495 469 457" witnesses="414"/>
<step id="53" rule="E_Id" conclusion="495 466 416" witnesses="17"/>
<step id="54" rule="E_App" premises="52 53" conclusion="495 470 65"/>
<step id="55" rule="E_Const" conclusion="495 472 65" witnesses="65"/>
<step id="56" rule="Exprow_None" conclusion="495 473 20"/>
<step id="57" rule="Exprow_More" premises="55 56" conclusion="495 474 101"/>
<step id="58" rule="Exprow_More" premises="54 57" conclusion="495 475 499"/>
<step id="59" rule="E_Record" premises="58" conclusion="495 476 500"/>
<step id="60" rule="E_App" premises="51 59" conclusion="495 477 65"/>
<step id="61" rule="Exprow_None" conclusion="495 473 20"/>
<step id="62" rule="Exprow_More" premises="60 61" conclusion="495 478 101"/>
<step id="63" rule="Exprow_More" premises="50 62" conclusion="495 479 496"/>
<step id="64" rule="E_Record" premises="63" conclusion="495 480 497"/>
<step id="65" rule="E_App" premises="49 64" conclusion="495 481 198"/>
<step id="66" rule="P_Wild" conclusion="495 482 198 32 32"/>
<step id="67" rule="E_Id" conclusion="495 469 457" witnesses="414"/>
<step id="68" rule="E_Id" conclusion="495 466 416" witnesses="17"/>
<step id="69" rule="E_App" premises="67 68" conclusion="495 470 65"/>
<step id="70" rule="Arms_Last" premises="66 69" conclusion="495 483 198 65"/>
<step id="71" rule="E_Case" premises="65 70" conclusion="495 484 65"/>
<step id="72" rule="Arms_Last" premises="48 71" conclusion="490 485 416 65"/>
<step id="73" rule="E_Fn" premises="72" conclusion="490 486 457" witnesses="416"/>
<step id="74" rule="Bodies_None" conclusion="490 340 17"/>
<step id="75" rule="Bodies_More" premises="73 74" conclusion="490 487 488"/>
<step id="76" rule="Rec" premises="47 75" conclusion="453 487 460" witnesses="488"/>
<term id="502" con="Context" args="8 1 2 452"/>
<term id="503" con="DVal" args="371 340 487"/>
<step id="77" rule="D_Val" premises="44 76" conclusion="502 503 460 1"/>
<term id="504" con="Core" args="503"/>
<step id="78" rule="Strdec_Core" premises="77" conclusion="502 504 460 1" witnesses="1"/>
<term id="505" con="Node" args="74 76 81 489"/>
<term id="506" con="Node" args="505 84 81 92"/>
<term id="507" con="Node" args="60 62 67 506"/>
<term id="508" con="Node" args="507 96 105 427"/>
<term id="509" con="Node" args="508 131 133 214"/>
<term id="510" con="Node" args="509 217 219 451"/>
<term id="511" con="Context" args="8 1 2 510"/>
<term id="512" con="strdecs_nil"/>
<term id="513" con="Bind" args="440 441 421"/>
<term id="514" con="Bind" args="458 459 513"/>
<step id="79" rule="Strdecs_None" conclusion="511 512 514 511 514"/>
<term id="515" con="strdecs_cons" args="504 512"/>
<step id="80" rule="Strdecs_More" premises="78 79" conclusion="502 515 513 511 514"/>
<term id="516" con="strdecs_cons" args="446 515"/>
<step id="81" rule="Strdecs_More" premises="43 80" conclusion="444 516 421 511 514"/>
<term id="517" con="strdecs_cons" args="425 516"/>
<step id="82" rule="Strdecs_More" premises="34 81" conclusion="405 517 32 511 514"/>
<term id="518" con="Struct" args="517"/>
<step id="83" rule="S_Struct" premises="82" conclusion="405 518 514 1"/>
<term id="519" con="typdescs_nil"/>
<int id="520" value="101"/>
<term id="521" con="TyName" args="1 8 40 418"/>
<term id="522" con="Con" args="521 17"/>
<term id="523" con="Type" args="8 522 32"/>
<term id="524" con="Bind" args="419 523 32"/>
<step id="84" rule="Typdesc_None" conclusion="519 40 520 524 524 520"/>
<term id="525" con="Typdesc" args="371 418"/>
<term id="526" con="typdescs_cons" args="525 519"/>
<step id="85" rule="Typdesc_More" premises="84" conclusion="526 40 1 32 524 520"/>
<term id="527" con="SType" args="526"/>
<step id="86" rule="Spec_Type" premises="85" conclusion="405 527 524 520"/>
<term id="528" con="Node" args="2 419 523 2"/>
<term id="529" con="Context" args="8 520 528 404"/>
<step id="87" rule="Tys_None" conclusion="529 410 17"/>
<term id="530" con="Id" args="418"/>
<term id="531" con="TyCon" args="410 530"/>
<step id="88" rule="Ty_Con" premises="87" conclusion="529 531 522"/>
<term id="532" con="valdescs_nil"/>
<term id="533" con="Val" args="52 522"/>
<term id="534" con="Bind" args="440 533 32"/>
<step id="89" rule="Valdesc_None" conclusion="529 532 534 534"/>
<term id="535" con="Valdesc" args="437 531"/>
<term id="536" con="valdescs_cons" args="535 532"/>
<step id="90" rule="Valdesc_More" premises="88 89" conclusion="529 536 32 534"/>
<term id="537" con="SVal" args="536"/>
<step id="91" rule="Spec_Val" premises="90" conclusion="529 537 534 520"/>
<term id="538" con="Node" args="2 440 533 2"/>
<term id="539" con="Node" args="2 419 523 538"/>
<term id="540" con="Context" args="8 520 539 404"/>
<step id="92" rule="Tys_None" conclusion="540 410 17"/>
<step id="93" rule="Ty_Con" premises="92" conclusion="540 531 522"/>
<step id="94" rule="Ty_Con" premises="92" conclusion="540 412 65"/>
<term id="541" con="TyArrow" args="531 412"/>
<term id="542" con="Arrow" args="522 65"/>
<step id="95" rule="Ty_Arrow" premises="93 94" conclusion="540 541 542"/>
<term id="543" con="Val" args="52 542"/>
<term id="544" con="Bind" args="458 543 32"/>
<step id="96" rule="Valdesc_None" conclusion="540 532 544 544"/>
<term id="545" con="Valdesc" args="454 541"/>
<term id="546" con="valdescs_cons" args="545 532"/>
<step id="97" rule="Valdesc_More" premises="95 96" conclusion="540 546 32 544"/>
<term id="547" con="SVal" args="546"/>
<step id="98" rule="Spec_Val" premises="97" conclusion="540 547 544 520"/>
<term id="548" con="Node" args="2 458 543 2"/>
<term id="549" con="Node" args="548 419 523 538"/>
<term id="550" con="Context" args="8 520 549 404"/>
<term id="551" con="specs_nil"/>
<term id="552" con="Bind" args="440 533 524"/>
<term id="553" con="Bind" args="458 543 552"/>
<step id="99" rule="Specs_None" conclusion="405 550 551 553 553 520"/>
<term id="554" con="specs_cons" args="547 551"/>
<step id="100" rule="Specs_More" premises="98 99" conclusion="405 540 554 552 553 520"/>
<term id="555" con="specs_cons" args="537 554"/>
<step id="101" rule="Specs_More" premises="91 100" conclusion="405 529 555 524 553 520"/>
<term id="556" con="specs_cons" args="527 555"/>
<step id="102" rule="Specs_More" premises="86 101" conclusion="405 405 556 32 553 520"/>
<term id="557" con="Sig" args="556"/>
<step id="103" rule="Sig_Specs" premises="102" conclusion="405 557 553 520"/>
<step id="104" rule="Enrich_None" conclusion="514 32"/>
<step id="105" rule="Enrich_Type" conclusion="420 420"/>
<step id="106" rule="Enrich_More" premises="104 105" conclusion="514 421"/>
<step id="107" rule="Generalises" conclusion="416 416" witnesses="17"/>
<step id="108" rule="Enrich_Value" premises="107" conclusion="441 441"/>
<step id="109" rule="Enrich_More" premises="106 108" conclusion="514 513"/>
<step id="110" rule="Generalises" conclusion="457 457" witnesses="17"/>
<step id="111" rule="Enrich_Value" premises="110" conclusion="459 459"/>
<step id="112" rule="Enrich_More" premises="109 111" conclusion="514 514"/>
<term id="558" con="Opaque" args="518 557"/>
<term id="559" con="Identity"/>
<term id="560" con="Maps" args="521 416 559"/>
<step id="113" rule="S_Opaque" premises="83 103 112" conclusion="405 558 553 520" witnesses="560"/>
<term id="561" con="Context" args="8 520 2 404"/>
<term id="562" con="NoStrbinds"/>
<term id="563" con="Structures"/>
<string id="564" value="Cell"/>
<term id="565" con="Key" args="563 564"/>
<term id="566" con="Str" args="553"/>
<term id="567" con="Bind" args="565 566 32"/>
<step id="114" rule="Strbind_None" conclusion="561 562 567 567 520"/>
<term id="568" con="Strbind" args="564 558 562"/>
<step id="115" rule="Strbind_More" premises="113 114" conclusion="405 568 32 567 520"/>
<term id="569" con="Structure" args="568"/>
<step id="116" rule="Strdec_Structure" premises="115" conclusion="405 569 567 520"/>
<term id="570" con="Strdec" args="569"/>
<step id="117" rule="Topdec_Strdec" premises="116" conclusion="405 570 567 520"/>
<string id="571" value="shape"/>
<term id="572" con="Key" args="26 571"/>
<term id="573" con="TyName" args="520 0 14 571"/>
<term id="574" con="Con" args="573 18"/>
<term id="575" con="Type" args="0 574 32"/>
<term id="576" con="Node" args="2 572 575 2"/>
<term id="577" con="Node" args="2 565 566 2"/>
<term id="578" con="Node" args="2 283 286 577"/>
<term id="579" con="Node" args="578 289 294 309"/>
<term id="580" con="Node" args="579 312 317 335"/>
<term id="581" con="Node" args="402 279 281 580"/>
<term id="582" con="Node" args="215 217 219 581"/>
<term id="583" con="Context" args="8 520 576 582"/>
<step id="118" rule="Typbind_None" conclusion="583 417 32 32"/>
<term id="584" con="TypeVariables"/>
<string id="585" value="'a"/>
<term id="586" con="Key" args="584 585"/>
<term id="587" con="TypeVariable" args="10"/>
<term id="588" con="Node" args="2 586 587 2"/>
<term id="589" con="Node" args="588 572 575 2"/>
<term id="590" con="Context" args="8 520 589 582"/>
<term id="591" con="NoArgument"/>
<step id="119" rule="Argument_None" conclusion="590 591 574 574"/>
<term id="592" con="TyVar" args="585"/>
<step id="120" rule="Ty_Var" conclusion="590 592 10"/>
<term id="593" con="tyrow_nil"/>
<step id="121" rule="Tyrow_None" conclusion="590 593 20"/>
<term id="594" con="TyField" args="12 592"/>
<term id="595" con="tyrow_cons" args="594 593"/>
<step id="122" rule="Tyrow_More" premises="120 121" conclusion="590 595 290"/>
<term id="596" con="TyField" args="7 592"/>
<term id="597" con="tyrow_cons" args="596 595"/>
<term id="598" con="Row" args="7 10 290"/>
<step id="123" rule="Tyrow_More" premises="120 122" conclusion="590 597 598"/>
<term id="599" con="TyRecord" args="597"/>
<term id="600" con="Record" args="598"/>
<step id="124" rule="Ty_Record" premises="123" conclusion="590 599 600"/>
<term id="601" con="Of" args="599"/>
<term id="602" con="Arrow" args="600 574"/>
<step id="125" rule="Argument_Of" premises="124" conclusion="590 601 574 602"/>
<term id="603" con="conbinds_nil"/>
<string id="604" value="Line"/>
<term id="605" con="Key" args="3 604"/>
<term id="606" con="Val" args="6 602"/>
<string id="607" value="Dot"/>
<term id="608" con="Key" args="3 607"/>
<term id="609" con="Val" args="6 574"/>
<term id="610" con="Bind" args="608 609 32"/>
<term id="611" con="Bind" args="605 606 610"/>
<step id="126" rule="Conbind_None" conclusion="590 603 6 574 611 611"/>
<term id="612" con="Conbind" args="604 601"/>
<term id="613" con="conbinds_cons" args="612 603"/>
<step id="127" rule="Conbind_More" premises="125 126" conclusion="590 613 6 574 610 611"/>
<term id="614" con="Conbind" args="607 591"/>
<term id="615" con="conbinds_cons" args="614 613"/>
<step id="128" rule="Conbind_More" premises="119 127" conclusion="590 615 6 574 32 611"/>
<term id="616" con="datbinds_nil"/>
<term id="617" con="equalities_nil"/>
<int id="618" value="102"/>
<term id="619" con="Type" args="0 574 611"/>
<term id="620" con="Bind" args="572 619 611"/>
<step id="129" rule="Datbind_None" conclusion="583 616 617 618 620 620"/>
<term id="621" con="names_cons" args="585 371"/>
<term id="622" con="Datbind" args="621 571 615"/>
<term id="623" con="datbinds_cons" args="622 616"/>
<term id="624" con="equalities_cons" args="14 617"/>
<step id="130" rule="Datbind_More" premises="128 129" conclusion="583 623 624 520 32 620"/>
<term id="625" con="Context" args="8 520 2 582"/>
<step id="131" rule="Datatypes" premises="118 130" conclusion="625 623 417 624 520 620"/>
<term id="626" con="DDatatype" args="11 623 417"/>
<step id="132" rule="D_Datatype" premises="131" conclusion="625 626 620 618" witnesses="624 520"/>
<term id="627" con="Core" args="626"/>
<step id="133" rule="Strdec_Core" premises="132" conclusion="625 627 620 618" witnesses="618"/>
<term id="628" con="Strdec" args="627"/>
<step id="134" rule="Topdec_Strdec" premises="133" conclusion="625 628 620 618"/>
<term id="629" con="Node" args="2 605 606 2"/>
<term id="630" con="Node" args="49 51 59 629"/>
<term id="631" con="Node" args="2 608 609 2"/>
<term id="632" con="Node" args="2 86 91 631"/>
<term id="633" con="Node" args="82 84 81 632"/>
<term id="634" con="Node" args="630 62 67 633"/>
<term id="635" con="Node" args="2 572 619 2"/>
<term id="636" con="Node" args="2 115 118 635"/>
<term id="637" con="Node" args="636 121 44 126"/>
<term id="638" con="Node" args="2 107 114 637"/>
<term id="639" con="Node" args="634 96 105 638"/>
<term id="640" con="Node" args="639 131 133 214"/>
<term id="641" con="Node" args="640 217 219 581"/>
<term id="642" con="Context" args="8 618 2 641"/>
<step id="135" rule="Argument_None" conclusion="642 591 43 43"/>
<term id="643" con="exbinds_nil"/>
<string id="644" value="Flat"/>
<term id="645" con="Key" args="3 644"/>
<term id="646" con="Bind" args="645 44 32"/>
<step id="136" rule="Exbind_None" conclusion="642 643 646 646"/>
<term id="647" con="NewException" args="644 591"/>
<term id="648" con="exbinds_cons" args="647 643"/>
<step id="137" rule="Exbind_New" premises="135 136" conclusion="642 648 32 646"/>
<term id="649" con="DException" args="648"/>
<step id="138" rule="D_Exception" premises="137" conclusion="642 649 646 618"/>
<term id="650" con="Core" args="649"/>
<step id="139" rule="Strdec_Core" premises="138" conclusion="642 650 646 618" witnesses="618"/>
<term id="651" con="Strdec" args="650"/>
<step id="140" rule="Topdec_Strdec" premises="139" conclusion="642 651 646 618"/>
<term id="652" con="Node" args="2 645 44 2"/>
<term id="653" con="Node" args="652 69 73 2"/>
<term id="654" con="Node" args="653 76 81 2"/>
<term id="655" con="Node" args="654 84 81 632"/>
<term id="656" con="Node" args="630 62 67 655"/>
<term id="657" con="Node" args="656 96 105 638"/>
<term id="658" con="Node" args="657 131 133 214"/>
<term id="659" con="Node" args="658 217 219 581"/>
<term id="660" con="Context" args="0 618 2 659"/>
<step id="141" rule="Valbind_None" conclusion="660 340 32 32"/>
<string id="661" value="ends"/>
<term id="662" con="Id" args="661"/>
<term id="663" con="PId" args="662"/>
<term id="664" con="Con" args="573 345"/>
<string id="665" value="left"/>
<term id="666" con="Field" args="665"/>
<string id="667" value="right"/>
<term id="668" con="Field" args="667"/>
<term id="669" con="Row" args="668 344 20"/>
<term id="670" con="Row" args="666 344 669"/>
<term id="671" con="Record" args="670"/>
<term id="672" con="Arrow" args="664 671"/>
<term id="673" con="Key" args="3 661"/>
<term id="674" con="Val" args="52 672"/>
<term id="675" con="Bind" args="673 674 32"/>
<step id="142" rule="Rec_Var" conclusion="660 663 672 32 675"/>
<step id="143" rule="Heads_None" conclusion="660 340 17 675 675"/>
<term id="676" con="Id" args="604"/>
<string id="677" value="a"/>
<term id="678" con="Id" args="677"/>
<term id="679" con="PId" args="678"/>
<term id="680" con="PatField" args="7 679"/>
<string id="681" value="b"/>
<term id="682" con="Id" args="681"/>
<term id="683" con="PId" args="682"/>
<term id="684" con="PatField" args="12 683"/>
<term id="685" con="patrow_nil"/>
<term id="686" con="patrow_cons" args="684 685"/>
<term id="687" con="patrow_cons" args="680 686"/>
<term id="688" con="PRecord" args="687"/>
<term id="689" con="PCon" args="676 688"/>
<term id="690" con="EId" args="678"/>
<term id="691" con="EId" args="682"/>
<term id="692" con="ExpField" args="668 691 473"/>
<term id="693" con="ExpField" args="666 690 692"/>
<term id="694" con="ERecord" args="693"/>
<term id="695" con="Id" args="607"/>
<term id="696" con="PId" args="695"/>
<term id="697" con="Id" args="644"/>
<term id="698" con="EId" args="697"/>
<term id="699" con="ERaise" args="698"/>
<term id="700" con="Arm" args="696 699 357"/>
<term id="701" con="Arm" args="689 694 700"/>
<term id="702" con="EFn" args="87 701"/>
<term id="703" con="Valbind" args="663 702 340"/>
<term id="704" con="Tys" args="672 17"/>
<step id="144" rule="Heads_More" premises="142 143" conclusion="660 703 704 32 675"/>
<term id="705" con="Node" args="2 673 674 2"/>
<term id="706" con="Context" args="0 618 705 659"/>
<term id="707" con="Key" args="3 677"/>
<term id="708" con="Bind" args="707 365 32"/>
<step id="145" rule="P_Var" conclusion="706 679 344 32 708"/>
<term id="709" con="Key" args="3 681"/>
<term id="710" con="Bind" args="709 365 708"/>
<step id="146" rule="P_Var" conclusion="706 683 344 708 710"/>
<term id="711" con="Row" args="12 344 20"/>
<term id="712" con="Row" args="7 344 711"/>
<step id="147" rule="Patrow_None" conclusion="706 685 712 710 710"/>
<step id="148" rule="Patrow_More" premises="146 147" conclusion="706 686 712 708 710"/>
<step id="149" rule="Patrow_More" premises="145 148" conclusion="706 687 712 32 710"/>
<term id="713" con="Record" args="712"/>
<step id="150" rule="P_Record" premises="149" conclusion="706 688 713 32 710"/>
<step id="151" rule="P_Con" premises="150" conclusion="706 689 664 32 710" witnesses="345"/>
<term id="714" con="Node" args="2 709 365 2"/>
<term id="715" con="Node" args="2 707 365 2"/>
<term id="716" con="Node" args="714 673 674 715"/>
<term id="717" con="Context" args="0 618 716 659"/>
<step id="152" rule="E_Id" conclusion="717 690 344" witnesses="17"/>
<step id="153" rule="E_Id" conclusion="717 691 344" witnesses="17"/>
<step id="154" rule="Exprow_None" conclusion="717 473 20"/>
<step id="155" rule="Exprow_More" premises="153 154" conclusion="717 692 669"/>
<step id="156" rule="Exprow_More" premises="152 155" conclusion="717 693 670"/>
<step id="157" rule="E_Record" premises="156" conclusion="717 694 671"/>
<step id="158" rule="P_Nullary" conclusion="706 696 664 32 32" witnesses="345"/>
<step id="159" rule="E_Id" conclusion="706 698 43" witnesses="17"/>
<step id="160" rule="E_Raise" premises="159" conclusion="706 699 671" witnesses="671"/>
<step id="161" rule="Arms_Last" premises="158 160" conclusion="706 700 664 671"/>
<step id="162" rule="Arms_More" premises="151 157 161" conclusion="706 701 664 671"/>
<step id="163" rule="E_Fn" premises="162" conclusion="706 702 672" witnesses="664"/>
<step id="164" rule="Bodies_None" conclusion="706 340 17"/>
<step id="165" rule="Bodies_More" premises="163 164" conclusion="706 703 704"/>
<step id="166" rule="Rec" premises="144 165" conclusion="660 703 675" witnesses="704"/>
<term id="718" con="Context" args="8 618 2 659"/>
<term id="719" con="DVal" args="371 340 703"/>
<term id="720" con="Row" args="668 10 20"/>
<term id="721" con="Row" args="666 10 720"/>
<term id="722" con="Record" args="721"/>
<term id="723" con="Arrow" args="574 722"/>
<term id="724" con="Val" args="52 723"/>
<term id="725" con="Bind" args="673 724 32"/>
<step id="167" rule="D_Val" premises="141 166" conclusion="718 719 725 618"/>
<term id="726" con="Core" args="719"/>
<step id="168" rule="Strdec_Core" premises="167" conclusion="718 726 725 618" witnesses="618"/>
<term id="727" con="Strdec" args="726"/>
<step id="169" rule="Topdec_Strdec" premises="168" conclusion="718 727 725 618"/>
<term id="728" con="Node" args="2 673 724 2"/>
<term id="729" con="Node" args="2 235 239 728"/>
<term id="730" con="Node" args="2 233 44 729"/>
<term id="731" con="Node" args="379 231 114 730"/>
<term id="732" con="Node" args="731 244 246 401"/>
<term id="733" con="Node" args="732 279 281 580"/>
<term id="734" con="Node" args="658 217 219 733"/>
<term id="735" con="Context" args="0 618 2 734"/>
<string id="736" value="%0"/>
<term id="737" con="Id" args="736"/>
<term id="738" con="PId" args="737"/>
<term id="739" con="Key" args="3 736"/>
<term id="740" con="Val" args="52 65"/>
<term id="741" con="Bind" args="739 740 32"/>
<step id="170" rule="P_Var" conclusion="735 738 65 32 741"/>
<term id="742" con="Row" args="668 65 20"/>
<term id="743" con="Row" args="666 65 742"/>
<step id="171" rule="Patrow_None" conclusion="735 685 743 741 741"/>
<term id="744" con="PatField" args="668 738"/>
<term id="745" con="patrow_cons" args="744 685"/>
<step id="172" rule="Patrow_More" premises="170 171" conclusion="735 745 743 32 741"/>
<term id="746" con="PFlexible" args="745"/>
<term id="747" con="Record" args="743"/>
<step id="173" rule="P_Flexible" premises="172" conclusion="735 746 747 32 741"/>
<term id="748" con="Node" args="2 739 740 2"/>
<term id="749" con="Context" args="0 618 748 734"/>
<term id="750" con="EId" args="737"/>
<step id="174" rule="E_Id" conclusion="749 750 65" witnesses="17"/>
<term id="751" con="Arm" args="746 750 357"/>
<step id="175" rule="Arms_Last" premises="173 174" conclusion="735 751 747 65"/>
<term id="752" con="EFn" args="236 751"/>
<term id="753" con="Arrow" args="747 65"/>
<step id="176" rule="E_Fn" premises="175" conclusion="735 752 753" witnesses="747"/>
<term id="754" con="EId" args="662"/>
<term id="755" con="Con" args="573 414"/>
<term id="756" con="Arrow" args="755 747"/>
<step id="177" rule="E_Id" conclusion="735 754 756" witnesses="414"/>
<term id="757" con="EId" args="676"/>
<term id="758" con="Arrow" args="500 755"/>
<step id="178" rule="E_Id" conclusion="735 757 758" witnesses="414"/>
<step id="179" rule="E_Const" conclusion="735 435 65" witnesses="65"/>
<term id="759" con="Dot" args="564 455"/>
<term id="760" con="EId" args="759"/>
<step id="180" rule="E_Id" conclusion="735 760 542" witnesses="17"/>
<term id="761" con="Dot" args="564 438"/>
<term id="762" con="EId" args="761"/>
<step id="181" rule="E_Id" conclusion="735 762 522" witnesses="17"/>
<term id="763" con="EApp" args="760 762"/>
<step id="182" rule="E_App" premises="180 181" conclusion="735 763 65"/>
<step id="183" rule="Exprow_None" conclusion="735 473 20"/>
<term id="764" con="ExpField" args="12 763 473"/>
<step id="184" rule="Exprow_More" premises="182 183" conclusion="735 764 101"/>
<term id="765" con="ExpField" args="7 435 764"/>
<step id="185" rule="Exprow_More" premises="179 184" conclusion="735 765 499"/>
<term id="766" con="ERecord" args="765"/>
<step id="186" rule="E_Record" premises="185" conclusion="735 766 500"/>
<term id="767" con="EApp" args="757 766"/>
<step id="187" rule="E_App" premises="178 186" conclusion="735 767 755"/>
<term id="768" con="EApp" args="754 767"/>
<step id="188" rule="E_App" premises="177 187" conclusion="735 768 747"/>
<term id="769" con="EApp" args="752 768"/>
<step id="189" rule="E_App" premises="176 188" conclusion="735 769 65"/>
<string id="770" value="n"/>
<term id="771" con="Id" args="770"/>
<term id="772" con="PId" args="771"/>
<term id="773" con="Key" args="3 770"/>
<term id="774" con="Bind" args="773 740 32"/>
<step id="190" rule="P_Var" conclusion="735 772 65 32 774"/>
<step id="191" rule="Valbind_None" conclusion="735 340 774 774"/>
<term id="775" con="Valbind" args="772 769 340"/>
<step id="192" rule="Valbind_More" premises="189 190 191" conclusion="735 775 32 774"/>
<step id="193" rule="Rec_None" conclusion="735 340 32"/>
<term id="776" con="Context" args="8 618 2 734"/>
<term id="777" con="DVal" args="371 775 340"/>
<step id="194" rule="D_Val" premises="192 193" conclusion="776 777 774 618"/>
<term id="778" con="Core" args="777"/>
<step id="195" rule="Strdec_Core" premises="194" conclusion="776 778 774 618" witnesses="618"/>
<term id="779" con="Strdec" args="778"/>
<step id="196" rule="Topdec_Strdec" premises="195" conclusion="776 779 774 618"/>
<term id="780" con="Node" args="2 773 740 2"/>
<term id="781" con="Node" args="2 197 199 780"/>
<term id="782" con="Node" args="2 195 44 781"/>
<term id="783" con="Node" args="782 203 114 211"/>
<term id="784" con="Node" args="189 191 193 783"/>
<term id="785" con="Node" args="167 169 171 784"/>
<term id="786" con="Node" args="657 131 133 785"/>
<term id="787" con="Node" args="786 217 219 733"/>
<term id="788" con="Context" args="0 618 2 787"/>
<term id="789" con="Con" args="573 299"/>
<term id="790" con="Row" args="668 198 20"/>
<term id="791" con="Row" args="666 198 790"/>
<term id="792" con="Record" args="791"/>
<term id="793" con="Arrow" args="789 792"/>
<step id="197" rule="E_Id" conclusion="788 754 793" witnesses="299"/>
<term id="794" con="EId" args="695"/>
<step id="198" rule="E_Id" conclusion="788 794 789" witnesses="299"/>
<term id="795" con="EApp" args="754 794"/>
<step id="199" rule="E_App" premises="197 198" conclusion="788 795 792"/>
<step id="200" rule="P_Wild" conclusion="788 482 792 32 32"/>
<step id="201" rule="Exprow_None" conclusion="788 473 20"/>
<term id="796" con="ERecord" args="473"/>
<step id="202" rule="E_Record" premises="201" conclusion="788 796 198"/>
<term id="797" con="Arm" args="482 796 357"/>
<step id="203" rule="Arms_Last" premises="200 202" conclusion="788 797 792 198"/>
<term id="798" con="ECase" args="795 797"/>
<step id="204" rule="E_Case" premises="199 203" conclusion="788 798 198"/>
<term id="799" con="PId" args="697"/>
<step id="205" rule="P_Nullary" conclusion="788 799 43 32 32" witnesses="17"/>
<term id="800" con="EId" args="388"/>
<step id="206" rule="E_Id" conclusion="788 800 245" witnesses="17"/>
<string id="801" value="flat\x0A"/>
<term id="802" con="StringLit" args="801"/>
<term id="803" con="EConst" args="802"/>
<step id="207" rule="E_Const" conclusion="788 803 31" witnesses="31"/>
<term id="804" con="EApp" args="800 803"/>
<step id="208" rule="E_App" premises="206 207" conclusion="788 804 198"/>
<term id="805" con="Arm" args="799 804 357"/>
<step id="209" rule="Arms_Last" premises="205 208" conclusion="788 805 43 198"/>
<term id="806" con="EHandle" args="798 805"/>
<step id="210" rule="E_Handle" premises="204 209" conclusion="788 806 198"/>
<step id="211" rule="Patrow_None" conclusion="788 685 20 32 32"/>
<term id="807" con="PRecord" args="685"/>
<step id="212" rule="P_Record" premises="211" conclusion="788 807 198 32 32"/>
<step id="213" rule="Valbind_None" conclusion="788 340 32 32"/>
<term id="808" con="Valbind" args="807 806 340"/>
<step id="214" rule="Valbind_More" premises="210 212 213" conclusion="788 808 32 32"/>
<step id="215" rule="Rec_None" conclusion="788 340 32"/>
<term id="809" con="Context" args="8 618 2 787"/>
<term id="810" con="DVal" args="371 808 340"/>
<step id="216" rule="D_Val" premises="214 215" conclusion="809 810 32 618"/>
<term id="811" con="Core" args="810"/>
<step id="217" rule="Strdec_Core" premises="216" conclusion="809 811 32 618" witnesses="618"/>
<term id="812" con="Strdec" args="811"/>
<step id="218" rule="Topdec_Strdec" premises="217" conclusion="809 812 32 618"/>
<term id="813" con="Bind" args="608 609 567"/>
<term id="814" con="Bind" args="605 606 813"/>
<term id="815" con="Bind" args="572 619 814"/>
<term id="816" con="Bind" args="645 44 815"/>
<term id="817" con="Bind" args="673 724 816"/>
<term id="818" con="Bind" args="773 740 817"/>
<step id="219" rule="Topdecs_None" conclusion="809 406 818 809 818"/>
<term id="819" con="topdecs_cons" args="812 406"/>
<step id="220" rule="Topdecs_More" premises="218 219" conclusion="809 819 818 809 818"/>
<term id="820" con="topdecs_cons" args="779 819"/>
<step id="221" rule="Topdecs_More" premises="196 220" conclusion="776 820 817 809 818"/>
<term id="821" con="topdecs_cons" args="727 820"/>
<step id="222" rule="Topdecs_More" premises="169 221" conclusion="718 821 816 809 818"/>
<term id="822" con="topdecs_cons" args="651 821"/>
<step id="223" rule="Topdecs_More" premises="140 222" conclusion="642 822 815 809 818"/>
<term id="823" con="topdecs_cons" args="628 822"/>
<step id="224" rule="Topdecs_More" premises="134 223" conclusion="625 823 567 809 818"/>
<term id="824" con="topdecs_cons" args="570 823"/>
<step id="225" rule="Topdecs_More" premises="117 224" conclusion="405 824 32 809 818"/>
<term id="825" con="Program" args="409 824"/>
<step id="226" rule="Typed" premises="25 225" conclusion="825 818"/>
<term id="826" con="Tip"/>
<int id="827" value="-4"/>
<term id="828" con="Tag" args="827 4"/>
<term id="829" con="VTag" args="828"/>
<term id="830" con="Value" args="6 829"/>
<term id="831" con="Global" args="826"/>
<term id="832" con="Constructors" args="831"/>
<term id="833" con="Branch" args="826 28 832 826"/>
<term id="834" con="Branch" args="826 5 830 833"/>
<int id="835" value="-9"/>
<term id="836" con="Tag" args="835 36"/>
<term id="837" con="VTag" args="836"/>
<term id="838" con="Value" args="38 837"/>
<int id="839" value="-3"/>
<term id="840" con="Tag" args="839 45"/>
<term id="841" con="VTag" args="840"/>
<term id="842" con="Value" args="6 841"/>
<term id="843" con="Branch" args="826 46 842 826"/>
<term id="844" con="Branch" args="834 37 838 843"/>
<term id="845" con="OpDiv"/>
<term id="846" con="VPrimitive" args="845"/>
<term id="847" con="Value" args="52 846"/>
<term id="848" con="Branch" args="844 51 847 826"/>
<term id="849" con="OpSize"/>
<term id="850" con="VPrimitive" args="849"/>
<term id="851" con="Value" args="52 850"/>
<term id="852" con="Branch" args="826 69 832 826"/>
<int id="853" value="-1"/>
<term id="854" con="Tag" args="853 75"/>
<term id="855" con="VTag" args="854"/>
<term id="856" con="Value" args="6 855"/>
<term id="857" con="Branch" args="852 76 856 826"/>
<int id="858" value="-2"/>
<term id="859" con="Tag" args="858 83"/>
<term id="860" con="VTag" args="859"/>
<term id="861" con="Value" args="6 860"/>
<term id="862" con="Branch" args="826 86 832 826"/>
<term id="863" con="Branch" args="857 84 861 862"/>
<term id="864" con="Branch" args="848 62 851 863"/>
<term id="865" con="OpVectorSub"/>
<term id="866" con="VPrimitive" args="865"/>
<term id="867" con="Value" args="52 866"/>
<term id="868" con="OpLess"/>
<term id="869" con="VPrimitive" args="868"/>
<term id="870" con="Value" args="52 869"/>
<term id="871" con="Local" args="46 842 831"/>
<term id="872" con="Local" args="5 830 871"/>
<term id="873" con="Constructors" args="872"/>
<term id="874" con="Branch" args="826 115 873 826"/>
<int id="875" value="-11"/>
<term id="876" con="Tag" args="875 120"/>
<term id="877" con="VTag" args="876"/>
<term id="878" con="Value" args="38 877"/>
<term id="879" con="Local" args="76 856 831"/>
<term id="880" con="Local" args="84 861 879"/>
<term id="881" con="Constructors" args="880"/>
<term id="882" con="Branch" args="826 122 881 826"/>
<term id="883" con="Branch" args="874 121 878 882"/>
<term id="884" con="Branch" args="826 107 870 883"/>
<term id="885" con="Branch" args="864 96 867 884"/>
<term id="886" con="OpVectorLength"/>
<term id="887" con="VPrimitive" args="886"/>
<term id="888" con="Value" args="52 887"/>
<term id="889" con="VRef"/>
<term id="890" con="Value" args="6 889"/>
<term id="891" con="Local" args="140 890 831"/>
<term id="892" con="Constructors" args="891"/>
<term id="893" con="Branch" args="826 135 892 826"/>
<term id="894" con="Branch" args="893 140 890 826"/>
<term id="895" con="OpChr"/>
<term id="896" con="VPrimitive" args="895"/>
<term id="897" con="Value" args="52 896"/>
<int id="898" value="-6"/>
<term id="899" con="Tag" args="898 151"/>
<term id="900" con="VTag" args="899"/>
<term id="901" con="Value" args="38 900"/>
<term id="902" con="Branch" args="826 153 832 826"/>
<term id="903" con="Branch" args="826 152 901 902"/>
<term id="904" con="OpMultiply"/>
<term id="905" con="VPrimitive" args="904"/>
<term id="906" con="Value" args="52 905"/>
<term id="907" con="Branch" args="903 158 906 826"/>
<term id="908" con="Branch" args="894 148 897 907"/>
<term id="909" con="OpVector"/>
<term id="910" con="VPrimitive" args="909"/>
<term id="911" con="Value" args="52 910"/>
<term id="912" con="OpStr"/>
<term id="913" con="VPrimitive" args="912"/>
<term id="914" con="Value" args="52 913"/>
<int id="915" value="-8"/>
<term id="916" con="Tag" args="915 176"/>
<term id="917" con="VTag" args="916"/>
<term id="918" con="Value" args="38 917"/>
<term id="919" con="Branch" args="826 177 918 826"/>
<term id="920" con="OpSlice"/>
<term id="921" con="VPrimitive" args="920"/>
<term id="922" con="Value" args="52 921"/>
<term id="923" con="Branch" args="919 180 922 826"/>
<term id="924" con="Branch" args="826 173 914 923"/>
<term id="925" con="OpOrd"/>
<term id="926" con="VPrimitive" args="925"/>
<term id="927" con="Value" args="52 926"/>
<int id="928" value="-7"/>
<term id="929" con="Tag" args="928 194"/>
<term id="930" con="VTag" args="929"/>
<term id="931" con="Value" args="38 930"/>
<term id="932" con="Branch" args="826 197 832 826"/>
<term id="933" con="Branch" args="826 195 931 932"/>
<term id="934" con="OpGreater"/>
<term id="935" con="VPrimitive" args="934"/>
<term id="936" con="Value" args="52 935"/>
<term id="937" con="OpNegate"/>
<term id="938" con="VPrimitive" args="937"/>
<term id="939" con="Value" args="52 938"/>
<term id="940" con="Branch" args="826 208 832 826"/>
<term id="941" con="Branch" args="826 205 939 940"/>
<term id="942" con="Branch" args="933 203 936 941"/>
<term id="943" con="Branch" args="924 191 927 942"/>
<term id="944" con="Branch" args="908 169 911 943"/>
<term id="945" con="Branch" args="885 131 888 944"/>
<term id="946" con="OpUnsupported"/>
<term id="947" con="VPrimitive" args="946"/>
<term id="948" con="Value" args="52 947"/>
<term id="949" con="OpAbs"/>
<term id="950" con="VPrimitive" args="949"/>
<term id="951" con="Value" args="52 950"/>
<term id="952" con="OpMod"/>
<term id="953" con="VPrimitive" args="952"/>
<term id="954" con="Value" args="52 953"/>
<term id="955" con="Branch" args="826 227 954 826"/>
<term id="956" con="Branch" args="826 221 951 955"/>
<term id="957" con="OpAtMost"/>
<term id="958" con="VPrimitive" args="957"/>
<term id="959" con="Value" args="52 958"/>
<int id="960" value="-10"/>
<term id="961" con="Tag" args="960 232"/>
<term id="962" con="VTag" args="961"/>
<term id="963" con="Value" args="38 962"/>
<term id="964" con="Branch" args="826 235 832 826"/>
<term id="965" con="Branch" args="826 233 963 964"/>
<term id="966" con="Branch" args="956 231 959 965"/>
<term id="967" con="OpPrint"/>
<term id="968" con="VPrimitive" args="967"/>
<term id="969" con="Value" args="52 968"/>
<term id="970" con="OpSub"/>
<term id="971" con="VPrimitive" args="970"/>
<term id="972" con="Value" args="52 971"/>
<term id="973" con="Branch" args="826 254 832 826"/>
<term id="974" con="OpSubtract"/>
<term id="975" con="VPrimitive" args="974"/>
<term id="976" con="Value" args="52 975"/>
<term id="977" con="Branch" args="973 261 976 826"/>
<term id="978" con="OpEqual"/>
<term id="979" con="VPrimitive" args="978"/>
<term id="980" con="Value" args="52 979"/>
<term id="981" con="Branch" args="826 272 832 826"/>
<term id="982" con="Branch" args="977 264 980 981"/>
<term id="983" con="Branch" args="826 248 972 982"/>
<term id="984" con="Branch" args="966 244 969 983"/>
<term id="985" con="OpExnName"/>
<term id="986" con="VPrimitive" args="985"/>
<term id="987" con="Value" args="52 986"/>
<term id="988" con="Branch" args="826 283 832 826"/>
<term id="989" con="OpAssign"/>
<term id="990" con="VPrimitive" args="989"/>
<term id="991" con="Value" args="52 990"/>
<term id="992" con="OpAdd"/>
<term id="993" con="VPrimitive" args="992"/>
<term id="994" con="Value" args="52 993"/>
<int id="995" value="-5"/>
<term id="996" con="Tag" args="995 297"/>
<term id="997" con="VTag" args="996"/>
<term id="998" con="Value" args="6 997"/>
<term id="999" con="Branch" args="826 298 998 826"/>
<term id="1000" con="Branch" args="826 296 994 999"/>
<term id="1001" con="Branch" args="988 289 991 1000"/>
<term id="1002" con="OpConcat"/>
<term id="1003" con="VPrimitive" args="1002"/>
<term id="1004" con="Value" args="52 1003"/>
<term id="1005" con="Branch" args="826 319 832 826"/>
<term id="1006" con="OpAtLeast"/>
<term id="1007" con="VPrimitive" args="1006"/>
<term id="1008" con="Value" args="52 1007"/>
<term id="1009" con="OpDivide"/>
<term id="1010" con="VPrimitive" args="1009"/>
<term id="1011" con="Value" args="52 1010"/>
<term id="1012" con="Branch" args="826 328 1011 826"/>
<term id="1013" con="Branch" args="1005 326 1008 1012"/>
<term id="1014" con="Branch" args="1001 312 1004 1013"/>
<term id="1015" con="Branch" args="984 279 987 1014"/>
<term id="1016" con="Branch" args="945 217 948 1015"/>
<term id="1017" con="Global" args="1016"/>
<term id="1018" con="Bare"/>
<term id="1019" con="Silence"/>
<term id="1020" con="State" args="8 1018 1019"/>
<term id="1021" con="Declares" args="831"/>
<step id="227" rule="V_ValbindNone" conclusion="1017 1020 340 831 1021 1020"/>
<term id="1022" con="VRecursive" args="341 360 1017"/>
<term id="1023" con="Value" args="52 1022"/>
<term id="1024" con="Local" args="348 1023 831"/>
<term id="1025" con="Declares" args="1024"/>
<step id="228" rule="V_Val" premises="227" conclusion="1017 1020 372 1025 1020"/>
<step id="229" rule="V_Core" premises="228" conclusion="1017 1020 376 1025 1020"/>
<step id="230" rule="V_Strdec" premises="229" conclusion="1017 1020 377 1025 1020"/>
<term id="1026" con="Branch" args="826 348 1023 826"/>
<term id="1027" con="Branch" args="1026 221 951 955"/>
<term id="1028" con="Branch" args="1027 231 959 965"/>
<term id="1029" con="Branch" args="1028 244 969 983"/>
<term id="1030" con="Branch" args="1029 279 987 1014"/>
<term id="1031" con="Branch" args="945 217 948 1030"/>
<term id="1032" con="Global" args="1031"/>
<term id="1033" con="Returns" args="968"/>
<step id="231" rule="V_Id" conclusion="1032 1020 386 1033 1020"/>
<term id="1034" con="Local" args="390 969 831"/>
<term id="1035" con="Matches" args="1034"/>
<step id="232" rule="M_Var" conclusion="1032 1020 389 968 831 1035"/>
<term id="1036" con="Declares" args="1034"/>
<step id="233" rule="V_ValbindNone" conclusion="1032 1020 340 1034 1036 1020"/>
<step id="234" rule="V_ValbindMore" premises="231 232 233" conclusion="1032 1020 392 831 1036 1020"/>
<step id="235" rule="V_Val" premises="234" conclusion="1032 1020 394 1036 1020"/>
<step id="236" rule="V_Core" premises="235" conclusion="1032 1020 395 1036 1020"/>
<step id="237" rule="V_Strdec" premises="236" conclusion="1032 1020 396 1036 1020"/>
<term id="1037" con="Branch" args="826 390 969 826"/>
<term id="1038" con="Branch" args="826 254 832 1037"/>
<term id="1039" con="Branch" args="1038 261 976 826"/>
<term id="1040" con="Branch" args="1039 264 980 981"/>
<term id="1041" con="Branch" args="826 248 972 1040"/>
<term id="1042" con="Branch" args="1028 244 969 1041"/>
<term id="1043" con="Branch" args="1042 279 987 1014"/>
<term id="1044" con="Branch" args="945 217 948 1043"/>
<term id="1045" con="Global" args="1044"/>
<term id="1046" con="Local" args="390 969 1024"/>
<term id="1047" con="Declares" args="1046"/>
<step id="238" rule="V_TopdecsNone" conclusion="1045 1020 406 1046 1047 1020"/>
<step id="239" rule="V_TopdecsMore" premises="237 238" conclusion="1032 1020 408 1024 1047 1020"/>
<step id="240" rule="V_TopdecsMore" premises="230 239" conclusion="1017 1020 409 831 1047 1020"/>
<term id="1048" con="Local" args="419 832 831"/>
<term id="1049" con="Declares" args="1048"/>
<step id="241" rule="V_Type" conclusion="1045 1020 424 1049 1020"/>
<step id="242" rule="V_Core" premises="241" conclusion="1045 1020 425 1049 1020"/>
<term id="1050" con="Branch" args="826 419 832 826"/>
<term id="1051" con="Branch" args="1050 107 870 883"/>
<term id="1052" con="Branch" args="864 96 867 1051"/>
<term id="1053" con="Branch" args="1052 131 888 944"/>
<term id="1054" con="Branch" args="1053 217 948 1043"/>
<term id="1055" con="Global" args="1054"/>
<term id="1056" con="Returns" args="889"/>
<step id="243" rule="V_Id" conclusion="1055 1020 432 1056 1020"/>
<term id="1057" con="VInt" args="8"/>
<term id="1058" con="Returns" args="1057"/>
<step id="244" rule="V_Const" conclusion="1055 1020 435 1058 1020"/>
<term id="1059" con="VAddress" args="8"/>
<term id="1060" con="Returns" args="1059"/>
<term id="1061" con="Cell" args="1057"/>
<term id="1062" con="Slot" args="1018 8 1061 1018"/>
<term id="1063" con="State" args="0 1062 1019"/>
<step id="245" rule="A_Ref" conclusion="1020 889 1057 1060 1063"/>
<step id="246" rule="V_App" premises="243 244 245" conclusion="1055 1020 436 1060 1063"/>
<term id="1064" con="Value" args="52 1059"/>
<term id="1065" con="Local" args="440 1064 831"/>
<term id="1066" con="Matches" args="1065"/>
<step id="247" rule="M_Var" conclusion="1055 1063 439 1059 831 1066"/>
<term id="1067" con="Declares" args="1065"/>
<step id="248" rule="V_ValbindNone" conclusion="1055 1063 340 1065 1067 1063"/>
<step id="249" rule="V_ValbindMore" premises="246 247 248" conclusion="1055 1020 443 831 1067 1063"/>
<step id="250" rule="V_Val" premises="249" conclusion="1055 1020 445 1067 1063"/>
<step id="251" rule="V_Core" premises="250" conclusion="1055 1020 446 1067 1063"/>
<term id="1068" con="Branch" args="826 440 1064 826"/>
<term id="1069" con="Branch" args="1068 328 1011 826"/>
<term id="1070" con="Branch" args="1005 326 1008 1069"/>
<term id="1071" con="Branch" args="1001 312 1004 1070"/>
<term id="1072" con="Branch" args="1042 279 987 1071"/>
<term id="1073" con="Branch" args="1053 217 948 1072"/>
<term id="1074" con="Global" args="1073"/>
<step id="252" rule="V_ValbindNone" conclusion="1074 1063 340 831 1021 1063"/>
<term id="1075" con="VRecursive" args="454 487 1074"/>
<term id="1076" con="Value" args="52 1075"/>
<term id="1077" con="Local" args="458 1076 831"/>
<term id="1078" con="Declares" args="1077"/>
<step id="253" rule="V_Val" premises="252" conclusion="1074 1063 503 1078 1063"/>
<step id="254" rule="V_Core" premises="253" conclusion="1074 1063 504 1078 1063"/>
<term id="1079" con="Branch" args="826 458 1076 826"/>
<term id="1080" con="Branch" args="852 76 856 1079"/>
<term id="1081" con="Branch" args="1080 84 861 862"/>
<term id="1082" con="Branch" args="848 62 851 1081"/>
<term id="1083" con="Branch" args="1082 96 867 1051"/>
<term id="1084" con="Branch" args="1083 131 888 944"/>
<term id="1085" con="Branch" args="1084 217 948 1072"/>
<term id="1086" con="Global" args="1085"/>
<term id="1087" con="Local" args="440 1064 1048"/>
<term id="1088" con="Local" args="458 1076 1087"/>
<term id="1089" con="Declares" args="1088"/>
<step id="255" rule="V_StrdecsNone" conclusion="1086 1063 512 1088 1089 1063"/>
<step id="256" rule="V_StrdecsMore" premises="254 255" conclusion="1074 1063 515 1087 1089 1063"/>
<step id="257" rule="V_StrdecsMore" premises="251 256" conclusion="1055 1020 516 1048 1089 1063"/>
<step id="258" rule="V_StrdecsMore" premises="242 257" conclusion="1045 1020 517 831 1089 1063"/>
<step id="259" rule="V_Struct" premises="258" conclusion="1045 1020 518 1089 1063"/>
<term id="1090" con="Transparent" args="518 557"/>
<step id="260" rule="V_Transparent" premises="259" conclusion="1045 1020 1090 1089 1063"/>
<step id="261" rule="V_Opaque" premises="260" conclusion="1045 1020 558 1089 1063"/>
<term id="1091" con="Module" args="1088"/>
<term id="1092" con="Local" args="565 1091 831"/>
<term id="1093" con="Declares" args="1092"/>
<step id="262" rule="V_StrbindNone" conclusion="1045 1063 562 1092 1093 1063"/>
<step id="263" rule="V_StrbindMore" premises="261 262" conclusion="1045 1020 568 831 1093 1063"/>
<step id="264" rule="V_Structure" premises="263" conclusion="1045 1020 569 1093 1063"/>
<step id="265" rule="V_Strdec" premises="264" conclusion="1045 1020 570 1093 1063"/>
<term id="1094" con="Name" args="604"/>
<term id="1095" con="Slot" args="1018 11 1094 1018"/>
<term id="1096" con="Name" args="607"/>
<term id="1097" con="Slot" args="1018 0 1096 1018"/>
<term id="1098" con="Slot" args="1095 8 1061 1097"/>
<term id="1099" con="State" args="87 1098 1019"/>
<term id="1100" con="Tag" args="11 604"/>
<term id="1101" con="VTag" args="1100"/>
<term id="1102" con="Value" args="6 1101"/>
<term id="1103" con="Tag" args="0 607"/>
<term id="1104" con="VTag" args="1103"/>
<term id="1105" con="Value" args="6 1104"/>
<term id="1106" con="Local" args="608 1105 831"/>
<term id="1107" con="Local" args="605 1102 1106"/>
<step id="266" rule="V_ConbindNone" conclusion="1099 603 1107 1107 1099"/>
<term id="1108" con="Slot" args="1018 8 1061 1097"/>
<term id="1109" con="State" args="11 1108 1019"/>
<step id="267" rule="V_ConbindMore" premises="266" conclusion="1109 613 1106 1107 1099"/>
<step id="268" rule="V_ConbindMore" premises="267" conclusion="1063 615 831 1107 1099"/>
<term id="1110" con="Constructors" args="1107"/>
<term id="1111" con="Local" args="572 1110 1107"/>
<step id="269" rule="V_DatbindNone" conclusion="1099 616 1111 1111 1099"/>
<step id="270" rule="V_DatbindMore" premises="268 269" conclusion="1063 623 831 1111 1099"/>
<term id="1112" con="Branch" args="826 565 1091 826"/>
<term id="1113" con="Branch" args="826 283 832 1112"/>
<term id="1114" con="Branch" args="1113 289 991 1000"/>
<term id="1115" con="Branch" args="1114 312 1004 1013"/>
<term id="1116" con="Branch" args="1042 279 987 1115"/>
<term id="1117" con="Branch" args="945 217 948 1116"/>
<term id="1118" con="Global" args="1117"/>
<term id="1119" con="Declares" args="1111"/>
<step id="271" rule="V_Datatype" premises="270" conclusion="1118 1063 626 1119 1099"/>
<step id="272" rule="V_Core" premises="271" conclusion="1118 1063 627 1119 1099"/>
<step id="273" rule="V_Strdec" premises="272" conclusion="1118 1063 628 1119 1099"/>
<term id="1120" con="Branch" args="826 605 1102 826"/>
<term id="1121" con="Branch" args="844 51 847 1120"/>
<term id="1122" con="Branch" args="826 608 1105 826"/>
<term id="1123" con="Branch" args="826 86 832 1122"/>
<term id="1124" con="Branch" args="857 84 861 1123"/>
<term id="1125" con="Branch" args="1121 62 851 1124"/>
<term id="1126" con="Branch" args="826 572 1110 826"/>
<term id="1127" con="Branch" args="826 115 873 1126"/>
<term id="1128" con="Branch" args="1127 121 878 882"/>
<term id="1129" con="Branch" args="826 107 870 1128"/>
<term id="1130" con="Branch" args="1125 96 867 1129"/>
<term id="1131" con="Branch" args="1130 131 888 944"/>
<term id="1132" con="Branch" args="1131 217 948 1116"/>
<term id="1133" con="Global" args="1132"/>
<term id="1134" con="Name" args="644"/>
<term id="1135" con="Slot" args="1018 87 1134 1018"/>
<term id="1136" con="Slot" args="1018 0 1096 1135"/>
<term id="1137" con="Slot" args="1095 8 1061 1136"/>
<term id="1138" con="State" args="236 1137 1019"/>
<term id="1139" con="Tag" args="87 644"/>
<term id="1140" con="VTag" args="1139"/>
<term id="1141" con="Value" args="38 1140"/>
<term id="1142" con="Local" args="645 1141 831"/>
<step id="274" rule="V_ExbindNone" conclusion="1133 1138 643 1142 1142 1138"/>
<step id="275" rule="V_ExbindNew" premises="274" conclusion="1133 1099 648 831 1142 1138"/>
<term id="1143" con="Declares" args="1142"/>
<step id="276" rule="V_Exception" premises="275" conclusion="1133 1099 649 1143 1138"/>
<step id="277" rule="V_Core" premises="276" conclusion="1133 1099 650 1143 1138"/>
<step id="278" rule="V_Strdec" premises="277" conclusion="1133 1099 651 1143 1138"/>
<term id="1144" con="Branch" args="826 645 1141 826"/>
<term id="1145" con="Branch" args="1144 69 832 826"/>
<term id="1146" con="Branch" args="1145 76 856 826"/>
<term id="1147" con="Branch" args="1146 84 861 1123"/>
<term id="1148" con="Branch" args="1121 62 851 1147"/>
<term id="1149" con="Branch" args="1148 96 867 1129"/>
<term id="1150" con="Branch" args="1149 131 888 944"/>
<term id="1151" con="Branch" args="1150 217 948 1116"/>
<term id="1152" con="Global" args="1151"/>
<step id="279" rule="V_ValbindNone" conclusion="1152 1138 340 831 1021 1138"/>
<term id="1153" con="VRecursive" args="661 703 1152"/>
<term id="1154" con="Value" args="52 1153"/>
<term id="1155" con="Local" args="673 1154 831"/>
<term id="1156" con="Declares" args="1155"/>
<step id="280" rule="V_Val" premises="279" conclusion="1152 1138 719 1156 1138"/>
<step id="281" rule="V_Core" premises="280" conclusion="1152 1138 726 1156 1138"/>
<step id="282" rule="V_Strdec" premises="281" conclusion="1152 1138 727 1156 1138"/>
<term id="1157" con="Branch" args="826 673 1154 826"/>
<term id="1158" con="Branch" args="826 235 832 1157"/>
<term id="1159" con="Branch" args="826 233 963 1158"/>
<term id="1160" con="Branch" args="1027 231 959 1159"/>
<term id="1161" con="Branch" args="1160 244 969 1041"/>
<term id="1162" con="Branch" args="1161 279 987 1115"/>
<term id="1163" con="Branch" args="1150 217 948 1162"/>
<term id="1164" con="Global" args="1163"/>
<term id="1165" con="VClosure" args="752 1164"/>
<term id="1166" con="Returns" args="1165"/>
<step id="283" rule="V_Fn" conclusion="1164 1138 752 1166 1138"/>
<term id="1167" con="Returns" args="1153"/>
<step id="284" rule="V_Id" conclusion="1164 1138 754 1167 1138"/>
<term id="1168" con="Returns" args="1101"/>
<step id="285" rule="V_Id" conclusion="1164 1138 757 1168 1138"/>
<step id="286" rule="V_Const" conclusion="1164 1138 435 1058 1138"/>
<term id="1169" con="Returns" args="1075"/>
<step id="287" rule="V_Id" conclusion="1164 1138 760 1169 1138"/>
<step id="288" rule="V_Id" conclusion="1164 1138 762 1060 1138"/>
<term id="1170" con="Local" args="458 1076 1074"/>
<term id="1171" con="Local" args="491 1064 1170"/>
<term id="1172" con="Matches" args="1171"/>
<step id="289" rule="M_Var" conclusion="1170 1138 463 1059 1170 1172"/>
<term id="1173" con="Returns" args="990"/>
<step id="290" rule="V_Id" conclusion="1171 1138 465 1173 1138"/>
<step id="291" rule="V_Id" conclusion="1171 1138 466 1060 1138"/>
<term id="1174" con="Returns" args="993"/>
<step id="292" rule="V_Id" conclusion="1171 1138 468 1174 1138"/>
<term id="1175" con="Returns" args="1022"/>
<step id="293" rule="V_Id" conclusion="1171 1138 469 1175 1138"/>
<term id="1176" con="Local" args="348 1023 1017"/>
<term id="1177" con="Value" args="52 1057"/>
<term id="1178" con="Local" args="364 1177 1176"/>
<term id="1179" con="Matches" args="1178"/>
<step id="294" rule="M_Var" conclusion="1176 1138 354 1057 1176 1179"/>
<step id="295" rule="M_Ref" premises="294" conclusion="1176 1138 355 1059 1176 1179"/>
<step id="296" rule="V_Id" conclusion="1178 1138 356 1058 1138"/>
<step id="297" rule="Select_This" premises="295 296" conclusion="1176 1138 358 1059 900 1058 1138"/>
<step id="298" rule="A_Recursive" premises="297" conclusion="1138 1022 1059 1058 1138"/>
<step id="299" rule="V_App" premises="293 291 298" conclusion="1171 1138 470 1058 1138"/>
<term id="1180" con="VInt" args="0"/>
<term id="1181" con="Returns" args="1180"/>
<step id="300" rule="V_Const" conclusion="1171 1138 472 1181 1138"/>
<term id="1182" con="NoValues"/>
<term id="1183" con="FieldValue" args="12 1180 1182"/>
<term id="1184" con="FieldValue" args="7 1057 1183"/>
<term id="1185" con="VRecord" args="1184"/>
<term id="1186" con="Returns" args="1185"/>
<step id="301" rule="V_Pair" premises="299 300" conclusion="1171 1138 476 1186 1138"/>
<step id="302" rule="A_Primitive" conclusion="1138 993 1185 1181 1138"/>
<step id="303" rule="V_App" premises="292 301 302" conclusion="1171 1138 477 1181 1138"/>
<term id="1187" con="FieldValue" args="7 1059 1183"/>
<term id="1188" con="VRecord" args="1187"/>
<term id="1189" con="Returns" args="1188"/>
<step id="304" rule="V_Pair" premises="291 303" conclusion="1171 1138 480 1189 1138"/>
<term id="1190" con="VRecord" args="1182"/>
<term id="1191" con="Returns" args="1190"/>
<term id="1192" con="Cell" args="1180"/>
<term id="1193" con="Slot" args="1095 8 1192 1136"/>
<term id="1194" con="State" args="236 1193 1019"/>
<step id="305" rule="A_Assign" conclusion="1138 990 1188 1191 1194"/>
<step id="306" rule="V_App" premises="290 304 305" conclusion="1171 1138 481 1191 1194"/>
<step id="307" rule="M_Wild" conclusion="1171 1194 482 1190 1171 1172"/>
<step id="308" rule="V_Id" conclusion="1171 1194 469 1175 1194"/>
<step id="309" rule="V_Id" conclusion="1171 1194 466 1060 1194"/>
<term id="1195" con="Value" args="52 1180"/>
<term id="1196" con="Local" args="364 1195 1176"/>
<term id="1197" con="Matches" args="1196"/>
<step id="310" rule="M_Var" conclusion="1176 1194 354 1180 1176 1197"/>
<step id="311" rule="M_Ref" premises="310" conclusion="1176 1194 355 1059 1176 1197"/>
<step id="312" rule="V_Id" conclusion="1196 1194 356 1181 1194"/>
<step id="313" rule="Select_This" premises="311 312" conclusion="1176 1194 358 1059 900 1181 1194"/>
<step id="314" rule="A_Recursive" premises="313" conclusion="1194 1022 1059 1181 1194"/>
<step id="315" rule="V_App" premises="308 309 314" conclusion="1171 1194 470 1181 1194"/>
<step id="316" rule="Select_This" premises="307 315" conclusion="1171 1194 483 1190 900 1181 1194"/>
<step id="317" rule="V_Case" premises="306 316" conclusion="1171 1138 484 1181 1194"/>
<step id="318" rule="Select_This" premises="289 317" conclusion="1170 1138 485 1059 900 1181 1194"/>
<step id="319" rule="A_Recursive" premises="318" conclusion="1138 1075 1059 1181 1194"/>
<step id="320" rule="V_App" premises="287 288 319" conclusion="1164 1138 763 1181 1194"/>
<step id="321" rule="V_Pair" premises="286 320" conclusion="1164 1138 766 1186 1194"/>
<term id="1198" con="VTagged" args="1100 1185"/>
<term id="1199" con="Returns" args="1198"/>
<step id="322" rule="A_Tag" conclusion="1194 1101 1185 1199 1194"/>
<step id="323" rule="V_App" premises="285 321 322" conclusion="1164 1138 767 1199 1194"/>
<term id="1200" con="Local" args="673 1154 1152"/>
<term id="1201" con="Local" args="707 1177 1200"/>
<term id="1202" con="Matches" args="1201"/>
<step id="324" rule="M_Var" conclusion="1200 1194 679 1057 1200 1202"/>
<term id="1203" con="Local" args="709 1195 1201"/>
<term id="1204" con="Matches" args="1203"/>
<step id="325" rule="M_Var" conclusion="1200 1194 683 1180 1201 1204"/>
<step id="326" rule="M_RowNone" conclusion="1200 1194 685 1184 1203 1204"/>
<step id="327" rule="M_RowMore" premises="325 326" conclusion="1200 1194 686 1184 1201 1204"/>
<step id="328" rule="M_RowMore" premises="324 327" conclusion="1200 1194 687 1184 1200 1204"/>
<step id="329" rule="M_Record" premises="328" conclusion="1200 1194 688 1185 1200 1204"/>
<step id="330" rule="M_Con" premises="329" conclusion="1200 1194 689 1198 1200 1204"/>
<step id="331" rule="V_Id" conclusion="1203 1194 690 1058 1194"/>
<step id="332" rule="V_Id" conclusion="1203 1194 691 1181 1194"/>
<step id="333" rule="V_Unit" conclusion="1203 1194 796 1191 1194"/>
<term id="1205" con="ERecord" args="692"/>
<term id="1206" con="FieldValue" args="668 1180 1182"/>
<term id="1207" con="VRecord" args="1206"/>
<term id="1208" con="Returns" args="1207"/>
<step id="334" rule="V_Field" premises="332 333" conclusion="1203 1194 1205 1208 1194"/>
<term id="1209" con="FieldValue" args="666 1057 1206"/>
<term id="1210" con="VRecord" args="1209"/>
<term id="1211" con="Returns" args="1210"/>
<step id="335" rule="V_Field" premises="331 334" conclusion="1203 1194 694 1211 1194"/>
<step id="336" rule="Select_This" premises="330 335" conclusion="1200 1194 701 1198 900 1211 1194"/>
<step id="337" rule="A_Recursive" premises="336" conclusion="1194 1153 1198 1211 1194"/>
<step id="338" rule="V_App" premises="284 323 337" conclusion="1164 1138 768 1211 1194"/>
<term id="1212" con="Local" args="739 1195 1164"/>
<term id="1213" con="Matches" args="1212"/>
<step id="339" rule="M_Var" conclusion="1164 1194 738 1180 1164 1213"/>
<step id="340" rule="M_RowNone" conclusion="1164 1194 685 1209 1212 1213"/>
<step id="341" rule="M_RowMore" premises="339 340" conclusion="1164 1194 745 1209 1164 1213"/>
<step id="342" rule="M_Flexible" premises="341" conclusion="1164 1194 746 1210 1164 1213"/>
<step id="343" rule="V_Id" conclusion="1212 1194 750 1181 1194"/>
<step id="344" rule="Select_This" premises="342 343" conclusion="1164 1194 751 1210 900 1181 1194"/>
<step id="345" rule="A_Closure" premises="344" conclusion="1194 1165 1210 1181 1194"/>
<step id="346" rule="V_App" premises="283 338 345" conclusion="1164 1138 769 1181 1194"/>
<term id="1214" con="Local" args="773 1195 831"/>
<term id="1215" con="Matches" args="1214"/>
<step id="347" rule="M_Var" conclusion="1164 1194 772 1180 831 1215"/>
<term id="1216" con="Declares" args="1214"/>
<step id="348" rule="V_ValbindNone" conclusion="1164 1194 340 1214 1216 1194"/>
<step id="349" rule="V_ValbindMore" premises="346 347 348" conclusion="1164 1138 775 831 1216 1194"/>
<step id="350" rule="V_Val" premises="349" conclusion="1164 1138 777 1216 1194"/>
<step id="351" rule="V_Core" premises="350" conclusion="1164 1138 778 1216 1194"/>
<step id="352" rule="V_Strdec" premises="351" conclusion="1164 1138 779 1216 1194"/>
<term id="1217" con="Branch" args="826 773 1195 826"/>
<term id="1218" con="Branch" args="826 197 832 1217"/>
<term id="1219" con="Branch" args="826 195 931 1218"/>
<term id="1220" con="Branch" args="1219 203 936 941"/>
<term id="1221" con="Branch" args="924 191 927 1220"/>
<term id="1222" con="Branch" args="908 169 911 1221"/>
<term id="1223" con="Branch" args="1149 131 888 1222"/>
<term id="1224" con="Branch" args="1223 217 948 1162"/>
<term id="1225" con="Global" args="1224"/>
<step id="353" rule="V_Id" conclusion="1225 1194 754 1167 1194"/>
<term id="1226" con="Returns" args="1104"/>
<step id="354" rule="V_Id" conclusion="1225 1194 794 1226 1194"/>
<term id="1227" con="Fail"/>
<step id="355" rule="M_ConFail" conclusion="1200 1194 689 1104 1200 1227"/>
<term id="1228" con="Matches" args="1200"/>
<step id="356" rule="M_Nullary" conclusion="1200 1194 696 1104 1200 1228"/>
<term id="1229" con="Returns" args="1140"/>
<step id="357" rule="V_Id" conclusion="1200 1194 698 1229 1194"/>
<term id="1230" con="Raises" args="1140"/>
<step id="358" rule="V_Raise" premises="357" conclusion="1200 1194 699 1230 1194"/>
<step id="359" rule="Select_This" premises="356 358" conclusion="1200 1194 700 1104 900 1230 1194"/>
<step id="360" rule="Select_Later" premises="355 359" conclusion="1200 1194 701 1104 900 1230 1194"/>
<step id="361" rule="A_Recursive" premises="360" conclusion="1194 1153 1104 1230 1194"/>
<step id="362" rule="V_App" premises="353 354 361" conclusion="1225 1194 795 1230 1194"/>
<step id="363" rule="V_CaseRaises" premises="362" conclusion="1225 1194 798 1230 1194"/>
<term id="1231" con="Matches" args="1225"/>
<step id="364" rule="M_Nullary" conclusion="1225 1194 799 1140 1225 1231"/>
<step id="365" rule="V_Id" conclusion="1225 1194 800 1033 1194"/>
<term id="1232" con="VString" args="801"/>
<term id="1233" con="Returns" args="1232"/>
<step id="366" rule="V_Const" conclusion="1225 1194 803 1233 1194"/>
<term id="1234" con="Printed" args="1019 801"/>
<term id="1235" con="State" args="236 1193 1234"/>
<step id="367" rule="A_Print" conclusion="1194 968 1232 1191 1235"/>
<step id="368" rule="V_App" premises="365 366 367" conclusion="1225 1194 804 1191 1235"/>
<step id="369" rule="Select_This" premises="364 368" conclusion="1225 1194 805 1140 1140 1191 1235"/>
<step id="370" rule="V_HandleRaises" premises="363 369" conclusion="1225 1194 806 1191 1235"/>
<term id="1236" con="Matches" args="831"/>
<step id="371" rule="M_RowNone" conclusion="1225 1235 685 1182 831 1236"/>
<step id="372" rule="M_Record" premises="371" conclusion="1225 1235 807 1190 831 1236"/>
<step id="373" rule="V_ValbindNone" conclusion="1225 1235 340 831 1021 1235"/>
<step id="374" rule="V_ValbindMore" premises="370 372 373" conclusion="1225 1194 808 831 1021 1235"/>
<step id="375" rule="V_Val" premises="374" conclusion="1225 1194 810 1021 1235"/>
<step id="376" rule="V_Core" premises="375" conclusion="1225 1194 811 1021 1235"/>
<step id="377" rule="V_Strdec" premises="376" conclusion="1225 1194 812 1021 1235"/>
<term id="1237" con="Local" args="608 1105 1092"/>
<term id="1238" con="Local" args="605 1102 1237"/>
<term id="1239" con="Local" args="572 1110 1238"/>
<term id="1240" con="Local" args="645 1141 1239"/>
<term id="1241" con="Local" args="673 1154 1240"/>
<term id="1242" con="Local" args="773 1195 1241"/>
<term id="1243" con="Declares" args="1242"/>
<step id="378" rule="V_TopdecsNone" conclusion="1225 1235 406 1242 1243 1235"/>
<step id="379" rule="V_TopdecsMore" premises="377 378" conclusion="1225 1194 819 1242 1243 1235"/>
<step id="380" rule="V_TopdecsMore" premises="352 379" conclusion="1164 1138 820 1241 1243 1235"/>
<step id="381" rule="V_TopdecsMore" premises="282 380" conclusion="1152 1138 821 1240 1243 1235"/>
<step id="382" rule="V_TopdecsMore" premises="278 381" conclusion="1133 1099 822 1239 1243 1235"/>
<step id="383" rule="V_TopdecsMore" premises="273 382" conclusion="1118 1063 823 1092 1243 1235"/>
<step id="384" rule="V_TopdecsMore" premises="265 383" conclusion="1045 1020 824 831 1243 1235"/>
<step id="385" rule="V_Program" premises="240 384" conclusion="825 1243 1235"/>
<term id="1244" con="NoTyping"/>
<term id="1245" con="NameType" args="602"/>
<term id="1246" con="Typing" args="1244 11 1245 1244"/>
<term id="1247" con="CellType" args="65"/>
<term id="1248" con="NameType" args="574"/>
<term id="1249" con="NameType" args="43"/>
<term id="1250" con="Typing" args="1244 87 1249 1244"/>
<term id="1251" con="Typing" args="1244 0 1248 1250"/>
<term id="1252" con="Typing" args="1246 8 1247 1251"/>
<step id="386" rule="Store_None" conclusion="1252 1018 1244"/>
<step id="387" rule="Store_Name" premises="386 386" conclusion="1252 1095 1246"/>
<step id="388" rule="Store_Name" premises="386 386" conclusion="1252 1135 1250"/>
<step id="389" rule="Store_Name" premises="386 388" conclusion="1252 1136 1251"/>
<step id="390" rule="T_Constant" conclusion="1252 1180 65"/>
<step id="391" rule="Cell_Typed" premises="390" conclusion="1252 8 1180 65"/>
<step id="392" rule="Store_Cell" premises="391 387 389" conclusion="1252 1193 1252"/>
<step id="393" rule="Scope_None" conclusion="1252 831 32"/>
<step id="394" rule="Agree_Type" premises="393" conclusion="1252 832 420"/>
<step id="395" rule="Scope_More" premises="394 393" conclusion="1252 1048 421"/>
<step id="396" rule="T_Address" conclusion="1252 1059 416"/>
<step id="397" rule="Agree_Value" premises="396" conclusion="1252 1064 441"/>
<step id="398" rule="Scope_More" premises="397 395" conclusion="1252 1087 513"/>
<term id="1253" con="mentions_nil"/>
<step id="399" rule="Capture_None" conclusion="1252 1074 453 559 1253"/>
<term id="1254" con="Missing"/>
<term id="1255" con="Unbound"/>
<step id="400" rule="Agree_Unbound" conclusion="1252 1254 1255"/>
<term id="1256" con="Mention" args="3 455"/>
<term id="1257" con="mentions_cons" args="1256 1253"/>
<step id="401" rule="Capture_More" premises="400 399" conclusion="1252 1074 453 559 1257"/>
<term id="1258" con="Mention" args="3 462"/>
<term id="1259" con="mentions_cons" args="1258 1257"/>
<step id="402" rule="Capture_More" premises="400 401" conclusion="1252 1074 453 559 1259"/>
<step id="403" rule="Agree_Primitive" conclusion="1252 991 294"/>
<term id="1260" con="Mention" args="3 464"/>
<term id="1261" con="mentions_cons" args="1260 1259"/>
<step id="404" rule="Capture_More" premises="403 402" conclusion="1252 1074 453 559 1261"/>
<step id="405" rule="Agree_Primitive" conclusion="1252 994 165"/>
<term id="1262" con="Mention" args="3 467"/>
<term id="1263" con="mentions_cons" args="1262 1261"/>
<step id="406" rule="Capture_More" premises="405 404" conclusion="1252 1074 453 559 1263"/>
<term id="1264" con="Free" args="8 8 9"/>
<term id="1265" con="Replaces" args="344 1264 559"/>
<step id="407" rule="Capture_None" conclusion="1252 1017 339 1265 1253"/>
<term id="1266" con="Mention" args="3 342"/>
<term id="1267" con="mentions_cons" args="1266 1253"/>
<step id="408" rule="Capture_More" premises="400 407" conclusion="1252 1017 339 1265 1267"/>
<term id="1268" con="Tys" args="1264 17"/>
<term id="1269" con="Con" args="138 1268"/>
<term id="1270" con="Arrow" args="1264 1269"/>
<step id="409" rule="Generalises" conclusion="141 1270" witnesses="1268"/>
<step id="410" rule="T_Ref" premises="409" conclusion="1252 889 1270"/>
<step id="411" rule="Agree_Value" premises="410" conclusion="1252 890 142"/>
<term id="1271" con="Mention" args="3 351"/>
<term id="1272" con="mentions_cons" args="1271 1267"/>
<step id="412" rule="Capture_More" premises="411 408" conclusion="1252 1017 339 1265 1272"/>
<term id="1273" con="Mention" args="3 353"/>
<term id="1274" con="mentions_cons" args="1273 1272"/>
<step id="413" rule="Capture_More" premises="400 412" conclusion="1252 1017 339 1265 1274"/>
<term id="1275" con="Arrow" args="1269 1264"/>
<step id="414" rule="T_Recursive" premises="11 413" conclusion="1252 1022 1275" witnesses="1265"/>
<step id="415" rule="Agree_Value" premises="414" conclusion="1252 1023 374"/>
<term id="1276" con="mentions_cons" args="1266 1263"/>
<step id="416" rule="Capture_More" premises="415 406" conclusion="1252 1074 453 559 1276"/>
<step id="417" rule="T_Recursive" premises="76 416" conclusion="1252 1075 457" witnesses="559"/>
<step id="418" rule="Agree_Value" premises="417" conclusion="1252 1076 459"/>
<step id="419" rule="Scope_More" premises="418 398" conclusion="1252 1088 514"/>
<term id="1277" con="Str" args="514"/>
<step id="420" rule="Agree_Structure" premises="419" conclusion="1252 1091 1277"/>
<term id="1278" con="Bind" args="565 1277 32"/>
<step id="421" rule="Scope_More" premises="420 393" conclusion="1252 1092 1278"/>
<term id="1279" con="Con" args="573 1268"/>
<step id="422" rule="Generalises" conclusion="574 1279" witnesses="1268"/>
<step id="423" rule="T_Tag" premises="422" conclusion="1252 1104 1279"/>
<step id="424" rule="Agree_Value" premises="423" conclusion="1252 1105 609"/>
<term id="1280" con="Bind" args="608 609 1278"/>
<step id="425" rule="Scope_More" premises="424 421" conclusion="1252 1237 1280"/>
<term id="1281" con="Row" args="12 1264 20"/>
<term id="1282" con="Row" args="7 1264 1281"/>
<term id="1283" con="Record" args="1282"/>
<term id="1284" con="Arrow" args="1283 1279"/>
<step id="426" rule="Generalises" conclusion="602 1284" witnesses="1268"/>
<step id="427" rule="T_Tag" premises="426" conclusion="1252 1101 1284"/>
<step id="428" rule="Agree_Value" premises="427" conclusion="1252 1102 606"/>
<term id="1285" con="Bind" args="605 606 1280"/>
<step id="429" rule="Scope_More" premises="428 425" conclusion="1252 1238 1285"/>
<step id="430" rule="Scope_More" premises="424 393" conclusion="1252 1106 610"/>
<step id="431" rule="Scope_More" premises="428 430" conclusion="1252 1107 611"/>
<step id="432" rule="Agree_Type" premises="431" conclusion="1252 1110 619"/>
<term id="1286" con="Bind" args="572 619 1285"/>
<step id="433" rule="Scope_More" premises="432 429" conclusion="1252 1239 1286"/>
<step id="434" rule="Generalises" conclusion="43 43" witnesses="17"/>
<step id="435" rule="T_Tag" premises="434" conclusion="1252 1140 43"/>
<step id="436" rule="Agree_Value" premises="435" conclusion="1252 1141 44"/>
<term id="1287" con="Bind" args="645 44 1286"/>
<step id="437" rule="Scope_More" premises="436 433" conclusion="1252 1240 1287"/>
<step id="438" rule="Capture_None" conclusion="1252 1152 660 1265 1253"/>
<term id="1288" con="Mention" args="3 662"/>
<term id="1289" con="mentions_cons" args="1288 1253"/>
<step id="439" rule="Capture_More" premises="400 438" conclusion="1252 1152 660 1265 1289"/>
<term id="1290" con="Mention" args="3 676"/>
<term id="1291" con="mentions_cons" args="1290 1289"/>
<step id="440" rule="Capture_More" premises="428 439" conclusion="1252 1152 660 1265 1291"/>
<term id="1292" con="Mention" args="3 678"/>
<term id="1293" con="mentions_cons" args="1292 1291"/>
<step id="441" rule="Capture_More" premises="400 440" conclusion="1252 1152 660 1265 1293"/>
<term id="1294" con="Mention" args="3 682"/>
<term id="1295" con="mentions_cons" args="1294 1293"/>
<step id="442" rule="Capture_More" premises="400 441" conclusion="1252 1152 660 1265 1295"/>
<term id="1296" con="Mention" args="3 695"/>
<term id="1297" con="mentions_cons" args="1296 1295"/>
<step id="443" rule="Capture_More" premises="424 442" conclusion="1252 1152 660 1265 1297"/>
<term id="1298" con="Mention" args="3 697"/>
<term id="1299" con="mentions_cons" args="1298 1297"/>
<step id="444" rule="Capture_More" premises="436 443" conclusion="1252 1152 660 1265 1299"/>
<term id="1300" con="Row" args="668 1264 20"/>
<term id="1301" con="Row" args="666 1264 1300"/>
<term id="1302" con="Record" args="1301"/>
<term id="1303" con="Arrow" args="1279 1302"/>
<step id="445" rule="T_Recursive" premises="166 444" conclusion="1252 1153 1303" witnesses="1265"/>
<step id="446" rule="Agree_Value" premises="445" conclusion="1252 1154 724"/>
<term id="1304" con="Bind" args="673 724 1287"/>
<step id="447" rule="Scope_More" premises="446 437" conclusion="1252 1241 1304"/>
<step id="448" rule="Agree_Value" premises="390" conclusion="1252 1195 740"/>
<term id="1305" con="Bind" args="773 740 1304"/>
<step id="449" rule="Scope_More" premises="448 447" conclusion="1252 1242 1305"/>
<step id="450" rule="Result_Declares" premises="449" conclusion="1252 1243 1305"/>
<step id="451" rule="Preserved" premises="226 385 392 450" conclusion="825 818 1243 1234 1193 1252 560" witnesses="560"/>
<span step="33" term="424" source="0" begin="76" end="92"/>
<span step="35" term="432" source="0" begin="105" end="108"/>
<span step="36" term="435" source="0" begin="109" end="110"/>
<span step="37" term="436" source="0" begin="105" end="110"/>
<span step="38" term="439" source="0" begin="99" end="102"/>
<span step="42" term="445" source="0" begin="95" end="110"/>
<span step="48" term="463" source="0" begin="122" end="123"/>
<span step="49" term="465" source="0" begin="129" end="131"/>
<span step="50" term="466" source="0" begin="127" end="128"/>
<span step="51" term="468" source="0" begin="135" end="136"/>
<span step="52" term="469" source="0" begin="132" end="133"/>
<span step="53" term="466" source="0" begin="133" end="134"/>
<span step="54" term="470" source="0" begin="132" end="134"/>
<span step="55" term="472" source="0" begin="137" end="138"/>
<span step="59" term="476" source="0" begin="132" end="138"/>
<span step="60" term="477" source="0" begin="132" end="138"/>
<span step="64" term="480" source="0" begin="127" end="138"/>
<span step="65" term="481" source="0" begin="127" end="138"/>
<span step="66" term="482" source="0" begin="127" end="138"/>
<span step="67" term="469" source="0" begin="140" end="141"/>
<span step="68" term="466" source="0" begin="141" end="142"/>
<span step="69" term="470" source="0" begin="140" end="142"/>
<span step="71" term="484" source="0" begin="126" end="143"/>
<span step="73" term="486" source="0" begin="117" end="143"/>
<span step="77" term="503" source="0" begin="113" end="143"/>
<span step="83" term="518" source="0" begin="67" end="147"/>
<span step="86" term="527" source="0" begin="22" end="28"/>
<span step="91" term="537" source="0" begin="29" end="40"/>
<span step="98" term="547" source="0" begin="41" end="60"/>
<span step="103" term="557" source="0" begin="18" end="64"/>
<span step="113" term="558" source="0" begin="18" end="147"/>
<span step="116" term="569" source="0" begin="0" end="147"/>
<span step="132" term="626" source="0" begin="148" end="189"/>
<span step="138" term="649" source="0" begin="190" end="204"/>
<span step="145" term="679" source="0" begin="221" end="222"/>
<span step="146" term="683" source="0" begin="224" end="225"/>
<span step="150" term="688" source="0" begin="220" end="226"/>
<span step="151" term="689" source="0" begin="214" end="227"/>
<span step="152" term="690" source="0" begin="238" end="239"/>
<span step="153" term="691" source="0" begin="249" end="250"/>
<span step="157" term="694" source="0" begin="230" end="251"/>
<span step="158" term="696" source="0" begin="261" end="264"/>
<span step="159" term="698" source="0" begin="273" end="277"/>
<span step="160" term="699" source="0" begin="267" end="277"/>
<span step="163" term="702" source="0" begin="209" end="277"/>
<span step="167" term="719" source="0" begin="205" end="277"/>
<span step="170" term="738" source="0" begin="286" end="292"/>
<span step="173" term="746" source="0" begin="286" end="292"/>
<span step="174" term="750" source="0" begin="286" end="292"/>
<span step="176" term="752" source="0" begin="286" end="292"/>
<span step="177" term="754" source="0" begin="294" end="298"/>
<span step="178" term="757" source="0" begin="300" end="304"/>
<span step="179" term="435" source="0" begin="306" end="307"/>
<span step="180" term="760" source="0" begin="309" end="318"/>
<span step="181" term="762" source="0" begin="319" end="327"/>
<span step="182" term="763" source="0" begin="309" end="327"/>
<span step="186" term="766" source="0" begin="305" end="328"/>
<span step="187" term="767" source="0" begin="299" end="329"/>
<span step="188" term="768" source="0" begin="293" end="330"/>
<span step="189" term="769" source="0" begin="286" end="330"/>
<span step="190" term="772" source="0" begin="282" end="283"/>
<span step="194" term="777" source="0" begin="278" end="330"/>
<span step="197" term="754" source="0" begin="341" end="345"/>
<span step="198" term="794" source="0" begin="346" end="349"/>
<span step="199" term="795" source="0" begin="341" end="349"/>
<span step="200" term="482" source="0" begin="341" end="349"/>
<span step="202" term="796" source="0" begin="351" end="353"/>
<span step="204" term="798" source="0" begin="340" end="354"/>
<span step="205" term="799" source="0" begin="362" end="366"/>
<span step="206" term="800" source="0" begin="370" end="375"/>
<span step="207" term="803" source="0" begin="376" end="384"/>
<span step="208" term="804" source="0" begin="370" end="384"/>
<span step="210" term="806" source="0" begin="340" end="384"/>
<span step="212" term="807" source="0" begin="335" end="337"/>
<span step="216" term="810" source="0" begin="331" end="384"/>
<claim step="226"/>
<claim step="451"/>
</certificate>
