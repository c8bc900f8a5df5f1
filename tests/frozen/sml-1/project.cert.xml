<?xml version="1.0" encoding="UTF-8"?>
<certificate format="1" calculus="sml" version="1">
<source name="stack.sig" sha256="4bbd4c441330e2f41f0faa24e6f1ef91f0043892cfc0f8b9b1fecf362d12ec15" text="infixr 5 ++\x0Asignature STACK =\x0Asig\x0A  type item\x0A  type stack\x0A  type depth = int and name = string\x0A  val empty : stack\x0A  val ++ : item * stack -&gt; stack\x0A  val depth : stack -&gt; depth\x0Aend\x0A"/>
<source name="stack.sml" sha256="a19661d504806e00f483cf5d63e17e7206fcedffdfd8a0dde5e8adb63359d6b2" text="functor Stack (type t) :&gt; STACK where type item = t =\x0Astruct\x0A  type item = t\x0A  datatype stack = Stack of item list\x0A  type depth = int\x0A  type name = string\x0A  val empty = Stack []\x0A  fun x ++ (Stack xs) = Stack (x :: xs)\x0A  fun depth (Stack xs) = length xs\x0Aend\x0A"/>
<source name="main.sml" sha256="2039f22c3ea3fe73b9c74ce27796e015e32f5d238954a823bc7cc80c91ad15c8" text="structure Names = Stack (type t = string)\x0Aabstype counter = Counter of int ref\x0Awith\x0A  val counter = Counter (ref 0)\x0A  fun add (Counter r) n = (r := !r + n; !r)\x0Aend\x0Alocal open Names in val names = ref (&quot;a&quot; ++ &quot;b&quot; ++ empty) end\x0Aval later = ref (fn () =&gt; add counter (Names.depth (!names)))\x0Aval () = print (Int.toString (!later ()) ^ &quot;\x5Cn&quot;)\x0A"/>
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
<step id="15" rule="Valbind_None" conclusion="384 340 32 32"/>
<string id="385" value="length"/>
<term id="386" con="Id" args="385"/>
<term id="387" con="PId" args="386"/>
<term id="388" con="Con" args="16 345"/>
<term id="389" con="Arrow" args="388 65"/>
<term id="390" con="Key" args="3 385"/>
<term id="391" con="Val" args="52 389"/>
<term id="392" con="Bind" args="390 391 32"/>
<step id="16" rule="Rec_Var" conclusion="384 387 389 32 392"/>
<step id="17" rule="Heads_None" conclusion="384 340 17 392 392"/>
<term id="393" con="Id" args="45"/>
<term id="394" con="PId" args="393"/>
<term id="395" con="IntLit" args="8"/>
<term id="396" con="EConst" args="395"/>
<term id="397" con="Id" args="4"/>
<term id="398" con="PWild"/>
<term id="399" con="PatField" args="7 398"/>
<string id="400" value="xs"/>
<term id="401" con="Id" args="400"/>
<term id="402" con="PId" args="401"/>
<term id="403" con="PatField" args="12 402"/>
<term id="404" con="patrow_nil"/>
<term id="405" con="patrow_cons" args="403 404"/>
<term id="406" con="patrow_cons" args="399 405"/>
<term id="407" con="PRecord" args="406"/>
<term id="408" con="PCon" args="397 407"/>
<term id="409" con="Id" args="295"/>
<term id="410" con="EId" args="409"/>
<term id="411" con="IntLit" args="0"/>
<term id="412" con="EConst" args="411"/>
<term id="413" con="EId" args="386"/>
<term id="414" con="EId" args="401"/>
<term id="415" con="EApp" args="413 414"/>
<term id="416" con="NoFields"/>
<term id="417" con="ExpField" args="12 415 416"/>
<term id="418" con="ExpField" args="7 412 417"/>
<term id="419" con="ERecord" args="418"/>
<term id="420" con="EApp" args="410 419"/>
<term id="421" con="Arm" args="408 420 357"/>
<term id="422" con="Arm" args="394 396 421"/>
<term id="423" con="EFn" args="0 422"/>
<term id="424" con="Valbind" args="387 423 340"/>
<term id="425" con="Tys" args="389 17"/>
<step id="18" rule="Heads_More" premises="16 17" conclusion="384 424 425 32 392"/>
<term id="426" con="Node" args="2 390 391 2"/>
<term id="427" con="Context" args="0 1 426 383"/>
<step id="19" rule="P_Nullary" conclusion="427 394 388 32 32" witnesses="345"/>
<step id="20" rule="E_Const" conclusion="427 396 65" witnesses="65"/>
<step id="21" rule="P_Wild" conclusion="427 398 344 32 32"/>
<term id="428" con="Key" args="3 400"/>
<term id="429" con="Val" args="52 388"/>
<term id="430" con="Bind" args="428 429 32"/>
<step id="22" rule="P_Var" conclusion="427 402 388 32 430"/>
<term id="431" con="Row" args="12 388 20"/>
<term id="432" con="Row" args="7 344 431"/>
<step id="23" rule="Patrow_None" conclusion="427 404 432 430 430"/>
<step id="24" rule="Patrow_More" premises="22 23" conclusion="427 405 432 32 430"/>
<step id="25" rule="Patrow_More" premises="21 24" conclusion="427 406 432 32 430"/>
<term id="433" con="Record" args="432"/>
<step id="26" rule="P_Record" premises="25" conclusion="427 407 433 32 430"/>
<step id="27" rule="P_Con" premises="26" conclusion="427 408 388 32 430" witnesses="345"/>
<term id="434" con="Node" args="2 428 429 2"/>
<term id="435" con="Node" args="2 390 391 434"/>
<term id="436" con="Context" args="0 1 435 383"/>
<term id="437" con="Row" args="7 65 101"/>
<term id="438" con="Record" args="437"/>
<term id="439" con="Arrow" args="438 65"/>
<term id="440" con="Tys" args="65 17"/>
<step id="28" rule="E_Id" conclusion="436 410 439" witnesses="440"/>
<step id="29" rule="E_Const" conclusion="436 412 65" witnesses="65"/>
<step id="30" rule="E_Id" conclusion="436 413 389" witnesses="17"/>
<step id="31" rule="E_Id" conclusion="436 414 388" witnesses="17"/>
<step id="32" rule="E_App" premises="30 31" conclusion="436 415 65"/>
<step id="33" rule="Exprow_None" conclusion="436 416 20"/>
<step id="34" rule="Exprow_More" premises="32 33" conclusion="436 417 101"/>
<step id="35" rule="Exprow_More" premises="29 34" conclusion="436 418 437"/>
<step id="36" rule="E_Record" premises="35" conclusion="436 419 438"/>
<step id="37" rule="E_App" premises="28 36" conclusion="436 420 65"/>
<step id="38" rule="Arms_Last" premises="27 37" conclusion="427 421 388 65"/>
<step id="39" rule="Arms_More" premises="19 20 38" conclusion="427 422 388 65"/>
<step id="40" rule="E_Fn" premises="39" conclusion="427 423 389" witnesses="388"/>
<step id="41" rule="Bodies_None" conclusion="427 340 17"/>
<step id="42" rule="Bodies_More" premises="40 41" conclusion="427 424 425"/>
<step id="43" rule="Rec" premises="18 42" conclusion="384 424 392" witnesses="425"/>
<term id="441" con="Context" args="8 1 2 383"/>
<term id="442" con="DVal" args="371 340 424"/>
<term id="443" con="Arrow" args="19 65"/>
<term id="444" con="Val" args="52 443"/>
<term id="445" con="Bind" args="390 444 32"/>
<step id="44" rule="D_Val" premises="15 43" conclusion="441 442 445 1"/>
<term id="446" con="Core" args="442"/>
<step id="45" rule="Strdec_Core" premises="44" conclusion="441 446 445 1" witnesses="1"/>
<term id="447" con="Strdec" args="446"/>
<step id="46" rule="Topdec_Strdec" premises="45" conclusion="441 447 445 1"/>
<term id="448" con="Node" args="2 390 444 2"/>
<term id="449" con="Node" args="448 272 273 2"/>
<term id="450" con="Node" args="262 264 271 449"/>
<term id="451" con="Node" args="2 248 252 450"/>
<term id="452" con="Node" args="380 244 246 451"/>
<term id="453" con="Node" args="452 279 281 336"/>
<term id="454" con="Node" args="215 217 219 453"/>
<term id="455" con="Context" args="0 1 2 454"/>
<term id="456" con="Id" args="311"/>
<term id="457" con="EId" args="456"/>
<step id="47" rule="E_Id" conclusion="455 457 316" witnesses="17"/>
<string id="458" value="^"/>
<term id="459" con="Id" args="458"/>
<term id="460" con="PId" args="459"/>
<term id="461" con="Key" args="3 458"/>
<term id="462" con="Bind" args="461 317 32"/>
<step id="48" rule="P_Var" conclusion="455 460 316 32 462"/>
<step id="49" rule="Valbind_None" conclusion="455 340 462 462"/>
<term id="463" con="Valbind" args="460 457 340"/>
<step id="50" rule="Valbind_More" premises="47 48 49" conclusion="455 463 32 462"/>
<step id="51" rule="Rec_None" conclusion="455 340 32"/>
<term id="464" con="Context" args="8 1 2 454"/>
<term id="465" con="DVal" args="371 463 340"/>
<step id="52" rule="D_Val" premises="50 51" conclusion="464 465 462 1"/>
<term id="466" con="Core" args="465"/>
<step id="53" rule="Strdec_Core" premises="52" conclusion="464 466 462 1" witnesses="1"/>
<term id="467" con="Strdec" args="466"/>
<step id="54" rule="Topdec_Strdec" premises="53" conclusion="464 467 462 1"/>
<term id="468" con="Node" args="2 461 317 2"/>
<term id="469" con="Node" args="468 205 207 210"/>
<term id="470" con="Node" args="201 203 114 469"/>
<term id="471" con="Node" args="189 191 193 470"/>
<term id="472" con="Node" args="167 169 171 471"/>
<term id="473" con="Node" args="129 131 133 472"/>
<term id="474" con="Node" args="473 217 219 453"/>
<term id="475" con="Context" args="0 1 2 474"/>
<term id="476" con="Id" args="243"/>
<term id="477" con="EId" args="476"/>
<step id="55" rule="E_Id" conclusion="475 477 245" witnesses="17"/>
<string id="478" value="print"/>
<term id="479" con="Id" args="478"/>
<term id="480" con="PId" args="479"/>
<term id="481" con="Key" args="3 478"/>
<term id="482" con="Bind" args="481 246 32"/>
<step id="56" rule="P_Var" conclusion="475 480 245 32 482"/>
<step id="57" rule="Valbind_None" conclusion="475 340 482 482"/>
<term id="483" con="Valbind" args="480 477 340"/>
<step id="58" rule="Valbind_More" premises="55 56 57" conclusion="475 483 32 482"/>
<step id="59" rule="Rec_None" conclusion="475 340 32"/>
<term id="484" con="Context" args="8 1 2 474"/>
<term id="485" con="DVal" args="371 483 340"/>
<step id="60" rule="D_Val" premises="58 59" conclusion="484 485 482 1"/>
<term id="486" con="Core" args="485"/>
<step id="61" rule="Strdec_Core" premises="60" conclusion="484 486 482 1" witnesses="1"/>
<term id="487" con="Strdec" args="486"/>
<step id="62" rule="Topdec_Strdec" premises="61" conclusion="484 487 482 1"/>
<term id="488" con="Node" args="2 481 246 2"/>
<term id="489" con="Node" args="2 254 258 488"/>
<term id="490" con="Node" args="489 261 165 2"/>
<term id="491" con="Node" args="490 264 271 449"/>
<term id="492" con="Node" args="2 248 252 491"/>
<term id="493" con="Node" args="380 244 246 492"/>
<term id="494" con="Node" args="493 279 281 336"/>
<term id="495" con="Node" args="473 217 219 494"/>
<term id="496" con="Context" args="8 1 2 495"/>
<term id="497" con="NoTyexps"/>
<step id="63" rule="Tys_None" conclusion="496 497 17"/>
<term id="498" con="Id" args="63"/>
<term id="499" con="TyCon" args="497 498"/>
<step id="64" rule="Ty_Con" premises="63" conclusion="496 499 65"/>
<step id="65" rule="Type_Function" premises="64" conclusion="496 371 499 65"/>
<term id="500" con="typbinds_nil"/>
<term id="501" con="Bind" args="208 209 32"/>
<step id="66" rule="Typbind_None" conclusion="496 500 501 501"/>
<term id="502" con="Typbind" args="371 63 499"/>
<term id="503" con="typbinds_cons" args="502 500"/>
<step id="67" rule="Typbind_More" premises="65 66" conclusion="496 503 32 501"/>
<term id="504" con="DType" args="503"/>
<step id="68" rule="D_Type" premises="67" conclusion="496 504 501 1"/>
<term id="505" con="Core" args="504"/>
<step id="69" rule="Strdec_Core" premises="68" conclusion="496 505 501 1" witnesses="1"/>
<term id="506" con="Context" args="0 1 2 495"/>
<step id="70" rule="Valbind_None" conclusion="506 340 32 32"/>
<string id="507" value="digits"/>
<term id="508" con="Id" args="507"/>
<term id="509" con="PId" args="508"/>
<term id="510" con="Arrow" args="438 31"/>
<term id="511" con="Key" args="3 507"/>
<term id="512" con="Val" args="52 510"/>
<term id="513" con="Bind" args="511 512 32"/>
<step id="71" rule="Rec_Var" conclusion="506 509 510 32 513"/>
<step id="72" rule="Heads_None" conclusion="506 340 17 513 513"/>
<string id="514" value="n"/>
<term id="515" con="Id" args="514"/>
<term id="516" con="PId" args="515"/>
<term id="517" con="PatField" args="7 516"/>
<string id="518" value="base"/>
<term id="519" con="Id" args="518"/>
<term id="520" con="PId" args="519"/>
<term id="521" con="PatField" args="12 520"/>
<term id="522" con="patrow_cons" args="521 404"/>
<term id="523" con="patrow_cons" args="517 522"/>
<term id="524" con="PRecord" args="523"/>
<term id="525" con="Id" args="106"/>
<term id="526" con="EId" args="525"/>
<term id="527" con="EId" args="515"/>
<term id="528" con="EId" args="519"/>
<term id="529" con="ExpField" args="12 528 416"/>
<term id="530" con="ExpField" args="7 527 529"/>
<term id="531" con="ERecord" args="530"/>
<term id="532" con="EApp" args="526 531"/>
<term id="533" con="Id" args="179"/>
<term id="534" con="EId" args="533"/>
<string id="535" value="0123456789ABCDEF"/>
<term id="536" con="StringLit" args="535"/>
<term id="537" con="EConst" args="536"/>
<term id="538" con="ExpField" args="181 412 416"/>
<term id="539" con="ExpField" args="12 527 538"/>
<term id="540" con="ExpField" args="7 537 539"/>
<term id="541" con="ERecord" args="540"/>
<term id="542" con="EApp" args="534 541"/>
<term id="543" con="EId" args="459"/>
<term id="544" con="EId" args="508"/>
<term id="545" con="Id" args="50"/>
<term id="546" con="EId" args="545"/>
<term id="547" con="EApp" args="546 531"/>
<term id="548" con="ExpField" args="7 547 529"/>
<term id="549" con="ERecord" args="548"/>
<term id="550" con="EApp" args="544 549"/>
<term id="551" con="Id" args="226"/>
<term id="552" con="EId" args="551"/>
<term id="553" con="EApp" args="552 531"/>
<term id="554" con="ExpField" args="12 553 538"/>
<term id="555" con="ExpField" args="7 537 554"/>
<term id="556" con="ERecord" args="555"/>
<term id="557" con="EApp" args="534 556"/>
<term id="558" con="ExpField" args="12 557 416"/>
<term id="559" con="ExpField" args="7 550 558"/>
<term id="560" con="ERecord" args="559"/>
<term id="561" con="EApp" args="543 560"/>
<term id="562" con="EIf" args="532 542 561"/>
<term id="563" con="Arm" args="524 562 357"/>
<term id="564" con="EFn" args="11 563"/>
<term id="565" con="Valbind" args="509 564 340"/>
<term id="566" con="Tys" args="510 17"/>
<step id="73" rule="Heads_More" premises="71 72" conclusion="506 565 566 32 513"/>
<term id="567" con="Node" args="2 511 512 2"/>
<term id="568" con="Context" args="0 1 567 495"/>
<term id="569" con="Key" args="3 514"/>
<term id="570" con="Val" args="52 65"/>
<term id="571" con="Bind" args="569 570 32"/>
<step id="74" rule="P_Var" conclusion="568 516 65 32 571"/>
<term id="572" con="Key" args="3 518"/>
<term id="573" con="Bind" args="572 570 571"/>
<step id="75" rule="P_Var" conclusion="568 520 65 571 573"/>
<step id="76" rule="Patrow_None" conclusion="568 404 437 573 573"/>
<step id="77" rule="Patrow_More" premises="75 76" conclusion="568 522 437 571 573"/>
<step id="78" rule="Patrow_More" premises="74 77" conclusion="568 523 437 32 573"/>
<step id="79" rule="P_Record" premises="78" conclusion="568 524 438 32 573"/>
<term id="574" con="Node" args="2 569 570 2"/>
<term id="575" con="Node" args="2 572 570 2"/>
<term id="576" con="Node" args="574 511 512 575"/>
<term id="577" con="Context" args="0 1 576 495"/>
<term id="578" con="Arrow" args="438 80"/>
<step id="80" rule="E_Id" conclusion="577 526 578" witnesses="440"/>
<step id="81" rule="E_Id" conclusion="577 527 65" witnesses="17"/>
<step id="82" rule="E_Id" conclusion="577 528 65" witnesses="17"/>
<step id="83" rule="Exprow_None" conclusion="577 416 20"/>
<step id="84" rule="Exprow_More" premises="82 83" conclusion="577 529 101"/>
<step id="85" rule="Exprow_More" premises="81 84" conclusion="577 530 437"/>
<step id="86" rule="E_Record" premises="85" conclusion="577 531 438"/>
<step id="87" rule="E_App" premises="80 86" conclusion="577 532 80"/>
<step id="88" rule="E_Id" conclusion="577 534 186" witnesses="17"/>
<step id="89" rule="E_Const" conclusion="577 537 31" witnesses="31"/>
<step id="90" rule="E_Id" conclusion="577 527 65" witnesses="17"/>
<step id="91" rule="E_Const" conclusion="577 412 65" witnesses="65"/>
<step id="92" rule="Exprow_None" conclusion="577 416 20"/>
<step id="93" rule="Exprow_More" premises="91 92" conclusion="577 538 182"/>
<step id="94" rule="Exprow_More" premises="90 93" conclusion="577 539 183"/>
<step id="95" rule="Exprow_More" premises="89 94" conclusion="577 540 184"/>
<step id="96" rule="E_Record" premises="95" conclusion="577 541 185"/>
<step id="97" rule="E_App" premises="88 96" conclusion="577 542 31"/>
<step id="98" rule="E_Id" conclusion="577 543 316" witnesses="17"/>
<step id="99" rule="E_Id" conclusion="577 544 510" witnesses="17"/>
<step id="100" rule="E_Id" conclusion="577 546 439" witnesses="440"/>
<step id="101" rule="E_Id" conclusion="577 527 65" witnesses="17"/>
<step id="102" rule="E_Id" conclusion="577 528 65" witnesses="17"/>
<step id="103" rule="Exprow_None" conclusion="577 416 20"/>
<step id="104" rule="Exprow_More" premises="102 103" conclusion="577 529 101"/>
<step id="105" rule="Exprow_More" premises="101 104" conclusion="577 530 437"/>
<step id="106" rule="E_Record" premises="105" conclusion="577 531 438"/>
<step id="107" rule="E_App" premises="100 106" conclusion="577 547 65"/>
<step id="108" rule="E_Id" conclusion="577 528 65" witnesses="17"/>
<step id="109" rule="Exprow_None" conclusion="577 416 20"/>
<step id="110" rule="Exprow_More" premises="108 109" conclusion="577 529 101"/>
<step id="111" rule="Exprow_More" premises="107 110" conclusion="577 548 437"/>
<step id="112" rule="E_Record" premises="111" conclusion="577 549 438"/>
<step id="113" rule="E_App" premises="99 112" conclusion="577 550 31"/>
<step id="114" rule="E_Id" conclusion="577 534 186" witnesses="17"/>
<step id="115" rule="E_Const" conclusion="577 537 31" witnesses="31"/>
<step id="116" rule="E_Id" conclusion="577 552 439" witnesses="440"/>
<step id="117" rule="E_Id" conclusion="577 527 65" witnesses="17"/>
<step id="118" rule="E_Id" conclusion="577 528 65" witnesses="17"/>
<step id="119" rule="Exprow_None" conclusion="577 416 20"/>
<step id="120" rule="Exprow_More" premises="118 119" conclusion="577 529 101"/>
<step id="121" rule="Exprow_More" premises="117 120" conclusion="577 530 437"/>
<step id="122" rule="E_Record" premises="121" conclusion="577 531 438"/>
<step id="123" rule="E_App" premises="116 122" conclusion="577 553 65"/>
<step id="124" rule="E_Const" conclusion="577 412 65" witnesses="65"/>
<step id="125" rule="Exprow_None" conclusion="577 416 20"/>
<step id="126" rule="Exprow_More" premises="124 125" conclusion="577 538 182"/>
<step id="127" rule="Exprow_More" premises="123 126" conclusion="577 554 183"/>
<step id="128" rule="Exprow_More" premises="115 127" conclusion="577 555 184"/>
<step id="129" rule="E_Record" premises="128" conclusion="577 556 185"/>
<step id="130" rule="E_App" premises="114 129" conclusion="577 557 31"/>
<step id="131" rule="Exprow_None" conclusion="577 416 20"/>
<step id="132" rule="Exprow_More" premises="130 131" conclusion="577 558 313"/>
<step id="133" rule="Exprow_More" premises="113 132" conclusion="577 559 314"/>
<step id="134" rule="E_Record" premises="133" conclusion="577 560 315"/>
<step id="135" rule="E_App" premises="98 134" conclusion="577 561 31"/>
<step id="136" rule="E_If" premises="87 97 135" conclusion="577 562 31"/>
<step id="137" rule="Arms_Last" premises="79 136" conclusion="568 563 438 31"/>
<step id="138" rule="E_Fn" premises="137" conclusion="568 564 510" witnesses="438"/>
<step id="139" rule="Bodies_None" conclusion="568 340 17"/>
<step id="140" rule="Bodies_More" premises="138 139" conclusion="568 565 566"/>
<step id="141" rule="Rec" premises="73 140" conclusion="506 565 513" witnesses="566"/>
<term id="579" con="DVal" args="371 340 565"/>
<step id="142" rule="D_Val" premises="70 141" conclusion="496 579 513 1"/>
<term id="580" con="Core" args="579"/>
<step id="143" rule="Strdec_Core" premises="142" conclusion="496 580 513 1" witnesses="1"/>
<term id="581" con="Node" args="567 328 333 2"/>
<term id="582" con="Node" args="324 326 114 581"/>
<term id="583" con="Node" args="310 312 317 582"/>
<term id="584" con="Node" args="493 279 281 583"/>
<term id="585" con="Node" args="473 217 219 584"/>
<term id="586" con="Context" args="0 1 2 585"/>
<step id="144" rule="Valbind_None" conclusion="586 340 32 32"/>
<string id="587" value="signed"/>
<term id="588" con="Id" args="587"/>
<term id="589" con="PId" args="588"/>
<term id="590" con="Key" args="3 587"/>
<term id="591" con="Bind" args="590 512 32"/>
<step id="145" rule="Rec_Var" conclusion="586 589 510 32 591"/>
<step id="146" rule="Heads_None" conclusion="586 340 17 591 591"/>
<term id="592" con="Id" args="325"/>
<term id="593" con="EId" args="592"/>
<term id="594" con="ExpField" args="12 396 416"/>
<term id="595" con="ExpField" args="7 527 594"/>
<term id="596" con="ERecord" args="595"/>
<term id="597" con="EApp" args="593 596"/>
<term id="598" con="EApp" args="544 531"/>
<term id="599" con="Id" args="202"/>
<term id="600" con="EId" args="599"/>
<term id="601" con="Id" args="204"/>
<term id="602" con="EId" args="601"/>
<term id="603" con="EApp" args="602 528"/>
<term id="604" con="ExpField" args="12 603 416"/>
<term id="605" con="ExpField" args="7 527 604"/>
<term id="606" con="ERecord" args="605"/>
<term id="607" con="EApp" args="600 606"/>
<term id="608" con="StringLit" args="204"/>
<term id="609" con="EConst" args="608"/>
<term id="610" con="EApp" args="602 527"/>
<term id="611" con="ExpField" args="7 610 529"/>
<term id="612" con="ERecord" args="611"/>
<term id="613" con="EApp" args="544 612"/>
<term id="614" con="ExpField" args="12 613 416"/>
<term id="615" con="ExpField" args="7 609 614"/>
<term id="616" con="ERecord" args="615"/>
<term id="617" con="EApp" args="543 616"/>
<term id="618" con="EId" args="588"/>
<term id="619" con="Id" args="260"/>
<term id="620" con="EId" args="619"/>
<term id="621" con="EApp" args="410 531"/>
<term id="622" con="ExpField" args="12 412 416"/>
<term id="623" con="ExpField" args="7 621 622"/>
<term id="624" con="ERecord" args="623"/>
<term id="625" con="EApp" args="620 624"/>
<term id="626" con="ExpField" args="7 625 529"/>
<term id="627" con="ERecord" args="626"/>
<term id="628" con="EApp" args="546 627"/>
<term id="629" con="ExpField" args="7 628 529"/>
<term id="630" con="ERecord" args="629"/>
<term id="631" con="EApp" args="618 630"/>
<term id="632" con="EApp" args="552 606"/>
<term id="633" con="EApp" args="602 632"/>
<term id="634" con="ExpField" args="7 633 529"/>
<term id="635" con="ERecord" args="634"/>
<term id="636" con="EApp" args="544 635"/>
<term id="637" con="ExpField" args="12 636 416"/>
<term id="638" con="ExpField" args="7 631 637"/>
<term id="639" con="ERecord" args="638"/>
<term id="640" con="EApp" args="543 639"/>
<term id="641" con="EIf" args="607 617 640"/>
<term id="642" con="EIf" args="597 598 641"/>
<term id="643" con="Arm" args="524 642 357"/>
<term id="644" con="EFn" args="87 643"/>
<term id="645" con="Valbind" args="589 644 340"/>
<step id="147" rule="Heads_More" premises="145 146" conclusion="586 645 566 32 591"/>
<term id="646" con="Node" args="2 590 512 2"/>
<term id="647" con="Context" args="0 1 646 585"/>
<step id="148" rule="P_Var" conclusion="647 516 65 32 571"/>
<step id="149" rule="P_Var" conclusion="647 520 65 571 573"/>
<step id="150" rule="Patrow_None" conclusion="647 404 437 573 573"/>
<step id="151" rule="Patrow_More" premises="149 150" conclusion="647 522 437 571 573"/>
<step id="152" rule="Patrow_More" premises="148 151" conclusion="647 523 437 32 573"/>
<step id="153" rule="P_Record" premises="152" conclusion="647 524 438 32 573"/>
<term id="648" con="Node" args="574 590 512 575"/>
<term id="649" con="Context" args="0 1 648 585"/>
<step id="154" rule="E_Id" conclusion="649 593 578" witnesses="440"/>
<step id="155" rule="E_Id" conclusion="649 527 65" witnesses="17"/>
<step id="156" rule="E_Const" conclusion="649 396 65" witnesses="65"/>
<step id="157" rule="Exprow_None" conclusion="649 416 20"/>
<step id="158" rule="Exprow_More" premises="156 157" conclusion="649 594 101"/>
<step id="159" rule="Exprow_More" premises="155 158" conclusion="649 595 437"/>
<step id="160" rule="E_Record" premises="159" conclusion="649 596 438"/>
<step id="161" rule="E_App" premises="154 160" conclusion="649 597 80"/>
<step id="162" rule="E_Id" conclusion="649 544 510" witnesses="17"/>
<step id="163" rule="E_Id" conclusion="649 527 65" witnesses="17"/>
<step id="164" rule="E_Id" conclusion="649 528 65" witnesses="17"/>
<step id="165" rule="Exprow_None" conclusion="649 416 20"/>
<step id="166" rule="Exprow_More" premises="164 165" conclusion="649 529 101"/>
<step id="167" rule="Exprow_More" premises="163 166" conclusion="649 530 437"/>
<step id="168" rule="E_Record" premises="167" conclusion="649 531 438"/>
<step id="169" rule="E_App" premises="162 168" conclusion="649 598 31"/>
<step id="170" rule="E_Id" conclusion="649 600 578" witnesses="440"/>
<step id="171" rule="E_Id" conclusion="649 527 65" witnesses="17"/>
<term id="650" con="Arrow" args="65 65"/>
<step id="172" rule="E_Id" conclusion="649 602 650" witnesses="440"/>
<step id="173" rule="E_Id" conclusion="649 528 65" witnesses="17"/>
<step id="174" rule="E_App" premises="172 173" conclusion="649 603 65"/>
<step id="175" rule="Exprow_None" conclusion="649 416 20"/>
<step id="176" rule="Exprow_More" premises="174 175" conclusion="649 604 101"/>
<step id="177" rule="Exprow_More" premises="171 176" conclusion="649 605 437"/>
<step id="178" rule="E_Record" premises="177" conclusion="649 606 438"/>
<step id="179" rule="E_App" premises="170 178" conclusion="649 607 80"/>
<step id="180" rule="E_Id" conclusion="649 543 316" witnesses="17"/>
<step id="181" rule="E_Const" conclusion="649 609 31" witnesses="31"/>
<step id="182" rule="E_Id" conclusion="649 544 510" witnesses="17"/>
<step id="183" rule="E_Id" conclusion="649 602 650" witnesses="440"/>
<step id="184" rule="E_Id" conclusion="649 527 65" witnesses="17"/>
<step id="185" rule="E_App" premises="183 184" conclusion="649 610 65"/>
<step id="186" rule="E_Id" conclusion="649 528 65" witnesses="17"/>
<step id="187" rule="Exprow_None" conclusion="649 416 20"/>
<step id="188" rule="Exprow_More" premises="186 187" conclusion="649 529 101"/>
<step id="189" rule="Exprow_More" premises="185 188" conclusion="649 611 437"/>
<step id="190" rule="E_Record" premises="189" conclusion="649 612 438"/>
<step id="191" rule="E_App" premises="182 190" conclusion="649 613 31"/>
<step id="192" rule="Exprow_None" conclusion="649 416 20"/>
<step id="193" rule="Exprow_More" premises="191 192" conclusion="649 614 313"/>
<step id="194" rule="Exprow_More" premises="181 193" conclusion="649 615 314"/>
<step id="195" rule="E_Record" premises="194" conclusion="649 616 315"/>
<step id="196" rule="E_App" premises="180 195" conclusion="649 617 31"/>
<step id="197" rule="E_Id" conclusion="649 543 316" witnesses="17"/>
<step id="198" rule="E_Id" conclusion="649 618 510" witnesses="17"/>
<step id="199" rule="E_Id" conclusion="649 546 439" witnesses="440"/>
<step id="200" rule="E_Id" conclusion="649 620 439" witnesses="440"/>
<step id="201" rule="E_Id" conclusion="649 410 439" witnesses="440"/>
<step id="202" rule="E_Id" conclusion="649 527 65" witnesses="17"/>
<step id="203" rule="E_Id" conclusion="649 528 65" witnesses="17"/>
<step id="204" rule="Exprow_None" conclusion="649 416 20"/>
<step id="205" rule="Exprow_More" premises="203 204" conclusion="649 529 101"/>
<step id="206" rule="Exprow_More" premises="202 205" conclusion="649 530 437"/>
<step id="207" rule="E_Record" premises="206" conclusion="649 531 438"/>
<step id="208" rule="E_App" premises="201 207" conclusion="649 621 65"/>
<step id="209" rule="E_Const" conclusion="649 412 65" witnesses="65"/>
<step id="210" rule="Exprow_None" conclusion="649 416 20"/>
<step id="211" rule="Exprow_More" premises="209 210" conclusion="649 622 101"/>
<step id="212" rule="Exprow_More" premises="208 211" conclusion="649 623 437"/>
<step id="213" rule="E_Record" premises="212" conclusion="649 624 438"/>
<step id="214" rule="E_App" premises="200 213" conclusion="649 625 65"/>
<step id="215" rule="E_Id" conclusion="649 528 65" witnesses="17"/>
<step id="216" rule="Exprow_None" conclusion="649 416 20"/>
<step id="217" rule="Exprow_More" premises="215 216" conclusion="649 529 101"/>
<step id="218" rule="Exprow_More" premises="214 217" conclusion="649 626 437"/>
<step id="219" rule="E_Record" premises="218" conclusion="649 627 438"/>
<step id="220" rule="E_App" premises="199 219" conclusion="649 628 65"/>
<step id="221" rule="E_Id" conclusion="649 528 65" witnesses="17"/>
<step id="222" rule="Exprow_None" conclusion="649 416 20"/>
<step id="223" rule="Exprow_More" premises="221 222" conclusion="649 529 101"/>
<step id="224" rule="Exprow_More" premises="220 223" conclusion="649 629 437"/>
<step id="225" rule="E_Record" premises="224" conclusion="649 630 438"/>
<step id="226" rule="E_App" premises="198 225" conclusion="649 631 31"/>
<step id="227" rule="E_Id" conclusion="649 544 510" witnesses="17"/>
<step id="228" rule="E_Id" conclusion="649 602 650" witnesses="440"/>
<step id="229" rule="E_Id" conclusion="649 552 439" witnesses="440"/>
<step id="230" rule="E_Id" conclusion="649 527 65" witnesses="17"/>
<step id="231" rule="E_Id" conclusion="649 602 650" witnesses="440"/>
<step id="232" rule="E_Id" conclusion="649 528 65" witnesses="17"/>
<step id="233" rule="E_App" premises="231 232" conclusion="649 603 65"/>
<step id="234" rule="Exprow_None" conclusion="649 416 20"/>
<step id="235" rule="Exprow_More" premises="233 234" conclusion="649 604 101"/>
<step id="236" rule="Exprow_More" premises="230 235" conclusion="649 605 437"/>
<step id="237" rule="E_Record" premises="236" conclusion="649 606 438"/>
<step id="238" rule="E_App" premises="229 237" conclusion="649 632 65"/>
<step id="239" rule="E_App" premises="228 238" conclusion="649 633 65"/>
<step id="240" rule="E_Id" conclusion="649 528 65" witnesses="17"/>
<step id="241" rule="Exprow_None" conclusion="649 416 20"/>
<step id="242" rule="Exprow_More" premises="240 241" conclusion="649 529 101"/>
<step id="243" rule="Exprow_More" premises="239 242" conclusion="649 634 437"/>
<step id="244" rule="E_Record" premises="243" conclusion="649 635 438"/>
<step id="245" rule="E_App" premises="227 244" conclusion="649 636 31"/>
<step id="246" rule="Exprow_None" conclusion="649 416 20"/>
<step id="247" rule="Exprow_More" premises="245 246" conclusion="649 637 313"/>
<step id="248" rule="Exprow_More" premises="226 247" conclusion="649 638 314"/>
<step id="249" rule="E_Record" premises="248" conclusion="649 639 315"/>
<step id="250" rule="E_App" premises="197 249" conclusion="649 640 31"/>
<step id="251" rule="E_If" premises="179 196 250" conclusion="649 641 31"/>
<step id="252" rule="E_If" premises="161 169 251" conclusion="649 642 31"/>
<step id="253" rule="Arms_Last" premises="153 252" conclusion="647 643 438 31"/>
<step id="254" rule="E_Fn" premises="253" conclusion="647 644 510" witnesses="438"/>
<step id="255" rule="Bodies_None" conclusion="647 340 17"/>
<step id="256" rule="Bodies_More" premises="254 255" conclusion="647 645 566"/>
<step id="257" rule="Rec" premises="147 256" conclusion="586 645 591" witnesses="566"/>
<term id="651" con="Context" args="8 1 2 585"/>
<term id="652" con="DVal" args="371 340 645"/>
<step id="258" rule="D_Val" premises="144 257" conclusion="651 652 591 1"/>
<term id="653" con="Core" args="652"/>
<step id="259" rule="Strdec_Core" premises="258" conclusion="651 653 591 1" witnesses="1"/>
<term id="654" con="Node" args="646 296 165 308"/>
<term id="655" con="Node" args="287 289 294 654"/>
<term id="656" con="Node" args="655 312 317 582"/>
<term id="657" con="Node" args="493 279 281 656"/>
<term id="658" con="Node" args="473 217 219 657"/>
<term id="659" con="Context" args="0 1 2 658"/>
<step id="260" rule="Valbind_None" conclusion="659 340 32 32"/>
<string id="660" value="toString"/>
<term id="661" con="Id" args="660"/>
<term id="662" con="PId" args="661"/>
<term id="663" con="Arrow" args="65 31"/>
<term id="664" con="Key" args="3 660"/>
<term id="665" con="Val" args="52 663"/>
<term id="666" con="Bind" args="664 665 32"/>
<step id="261" rule="Rec_Var" conclusion="659 662 663 32 666"/>
<step id="262" rule="Heads_None" conclusion="659 340 17 666 666"/>
<term id="667" con="IntLit" args="136"/>
<term id="668" con="EConst" args="667"/>
<term id="669" con="ExpField" args="12 668 416"/>
<term id="670" con="ExpField" args="7 527 669"/>
<term id="671" con="ERecord" args="670"/>
<term id="672" con="EApp" args="618 671"/>
<term id="673" con="Arm" args="516 672 357"/>
<term id="674" con="EFn" args="236 673"/>
<term id="675" con="Valbind" args="662 674 340"/>
<term id="676" con="Tys" args="663 17"/>
<step id="263" rule="Heads_More" premises="261 262" conclusion="659 675 676 32 666"/>
<term id="677" con="Node" args="2 664 665 2"/>
<term id="678" con="Context" args="0 1 677 658"/>
<step id="264" rule="P_Var" conclusion="678 516 65 32 571"/>
<term id="679" con="Node" args="574 664 665 2"/>
<term id="680" con="Context" args="0 1 679 658"/>
<step id="265" rule="E_Id" conclusion="680 618 510" witnesses="17"/>
<step id="266" rule="E_Id" conclusion="680 527 65" witnesses="17"/>
<step id="267" rule="E_Const" conclusion="680 668 65" witnesses="65"/>
<step id="268" rule="Exprow_None" conclusion="680 416 20"/>
<step id="269" rule="Exprow_More" premises="267 268" conclusion="680 669 101"/>
<step id="270" rule="Exprow_More" premises="266 269" conclusion="680 670 437"/>
<step id="271" rule="E_Record" premises="270" conclusion="680 671 438"/>
<step id="272" rule="E_App" premises="265 271" conclusion="680 672 31"/>
<step id="273" rule="Arms_Last" premises="264 272" conclusion="678 673 65 31"/>
<step id="274" rule="E_Fn" premises="273" conclusion="678 674 663" witnesses="65"/>
<step id="275" rule="Bodies_None" conclusion="678 340 17"/>
<step id="276" rule="Bodies_More" premises="274 275" conclusion="678 675 676"/>
<step id="277" rule="Rec" premises="263 276" conclusion="659 675 666" witnesses="676"/>
<term id="681" con="Context" args="8 1 2 658"/>
<term id="682" con="DVal" args="371 340 675"/>
<step id="278" rule="D_Val" premises="260 277" conclusion="681 682 666 1"/>
<term id="683" con="Core" args="682"/>
<step id="279" rule="Strdec_Core" premises="278" conclusion="681 683 666 1" witnesses="1"/>
<term id="684" con="Node" args="677 235 239 2"/>
<term id="685" con="Node" args="2 233 44 684"/>
<term id="686" con="Node" args="379 231 114 685"/>
<term id="687" con="Node" args="686 244 246 492"/>
<term id="688" con="Node" args="687 279 281 656"/>
<term id="689" con="Node" args="473 217 219 688"/>
<term id="690" con="Context" args="8 1 2 689"/>
<term id="691" con="strdecs_nil"/>
<term id="692" con="Bind" args="511 512 501"/>
<term id="693" con="Bind" args="590 512 692"/>
<term id="694" con="Bind" args="664 665 693"/>
<step id="280" rule="Strdecs_None" conclusion="690 691 694 690 694"/>
<term id="695" con="strdecs_cons" args="683 691"/>
<step id="281" rule="Strdecs_More" premises="279 280" conclusion="681 695 693 690 694"/>
<term id="696" con="strdecs_cons" args="653 695"/>
<step id="282" rule="Strdecs_More" premises="259 281" conclusion="651 696 692 690 694"/>
<term id="697" con="strdecs_cons" args="580 696"/>
<step id="283" rule="Strdecs_More" premises="143 282" conclusion="496 697 501 690 694"/>
<term id="698" con="strdecs_cons" args="505 697"/>
<step id="284" rule="Strdecs_More" premises="69 283" conclusion="496 698 32 690 694"/>
<term id="699" con="Struct" args="698"/>
<step id="285" rule="S_Struct" premises="284" conclusion="496 699 694 1"/>
<term id="700" con="typdescs_nil"/>
<int id="701" value="101"/>
<term id="702" con="TyName" args="1 8 14 63"/>
<term id="703" con="Con" args="702 17"/>
<term id="704" con="Type" args="8 703 32"/>
<term id="705" con="Bind" args="208 704 32"/>
<step id="286" rule="Typdesc_None" conclusion="700 14 701 705 705 701"/>
<term id="706" con="Typdesc" args="371 63"/>
<term id="707" con="typdescs_cons" args="706 700"/>
<step id="287" rule="Typdesc_More" premises="286" conclusion="707 14 1 32 705 701"/>
<term id="708" con="SEqtype" args="707"/>
<step id="288" rule="Spec_Eqtype" premises="287" conclusion="496 708 705 701"/>
<term id="709" con="Node" args="2 208 704 2"/>
<term id="710" con="Context" args="8 701 709 495"/>
<step id="289" rule="Tys_None" conclusion="710 497 17"/>
<step id="290" rule="Ty_Con" premises="289" conclusion="710 499 703"/>
<term id="711" con="Id" args="27"/>
<term id="712" con="TyCon" args="497 711"/>
<step id="291" rule="Ty_Con" premises="289" conclusion="710 712 31"/>
<term id="713" con="TyArrow" args="499 712"/>
<term id="714" con="Arrow" args="703 31"/>
<step id="292" rule="Ty_Arrow" premises="290 291" conclusion="710 713 714"/>
<term id="715" con="valdescs_nil"/>
<term id="716" con="Val" args="52 714"/>
<term id="717" con="Bind" args="664 716 32"/>
<step id="293" rule="Valdesc_None" conclusion="710 715 717 717"/>
<term id="718" con="Valdesc" args="660 713"/>
<term id="719" con="valdescs_cons" args="718 715"/>
<step id="294" rule="Valdesc_More" premises="292 293" conclusion="710 719 32 717"/>
<term id="720" con="SVal" args="719"/>
<step id="295" rule="Spec_Val" premises="294" conclusion="710 720 717 701"/>
<term id="721" con="Node" args="2 664 716 2"/>
<term id="722" con="Node" args="2 208 704 721"/>
<term id="723" con="Context" args="8 701 722 495"/>
<term id="724" con="specs_nil"/>
<term id="725" con="Bind" args="664 716 705"/>
<step id="296" rule="Specs_None" conclusion="496 723 724 725 725 701"/>
<term id="726" con="specs_cons" args="720 724"/>
<step id="297" rule="Specs_More" premises="295 296" conclusion="496 710 726 705 725 701"/>
<term id="727" con="specs_cons" args="708 726"/>
<step id="298" rule="Specs_More" premises="288 297" conclusion="496 496 727 32 725 701"/>
<term id="728" con="Sig" args="727"/>
<step id="299" rule="Sig_Specs" premises="298" conclusion="496 728 725 701"/>
<step id="300" rule="Enrich_None" conclusion="694 32"/>
<step id="301" rule="Enrich_Type" conclusion="209 209"/>
<step id="302" rule="Enrich_More" premises="300 301" conclusion="694 501"/>
<step id="303" rule="Generalises" conclusion="663 663" witnesses="17"/>
<step id="304" rule="Enrich_Value" premises="303" conclusion="665 665"/>
<term id="729" con="Bind" args="664 665 501"/>
<step id="305" rule="Enrich_More" premises="302 304" conclusion="694 729"/>
<term id="730" con="Transparent" args="699 728"/>
<term id="731" con="Identity"/>
<term id="732" con="Maps" args="702 65 731"/>
<step id="306" rule="S_Transparent" premises="285 299 305" conclusion="496 730 729 701" witnesses="732"/>
<term id="733" con="Context" args="8 701 2 495"/>
<term id="734" con="NoStrbinds"/>
<term id="735" con="Structures"/>
<string id="736" value="Int"/>
<term id="737" con="Key" args="735 736"/>
<term id="738" con="Str" args="729"/>
<term id="739" con="Bind" args="737 738 32"/>
<step id="307" rule="Strbind_None" conclusion="733 734 739 739 701"/>
<term id="740" con="Strbind" args="736 730 734"/>
<step id="308" rule="Strbind_More" premises="306 307" conclusion="496 740 32 739 701"/>
<term id="741" con="Structure" args="740"/>
<step id="309" rule="Strdec_Structure" premises="308" conclusion="496 741 739 701"/>
<term id="742" con="Strdec" args="741"/>
<step id="310" rule="Topdec_Strdec" premises="309" conclusion="496 742 739 701"/>
<term id="743" con="Node" args="2 737 738 2"/>
<term id="744" con="Node" args="2 461 317 743"/>
<term id="745" con="Node" args="744 205 207 210"/>
<term id="746" con="Node" args="201 203 114 745"/>
<term id="747" con="Node" args="189 191 193 746"/>
<term id="748" con="Node" args="167 169 171 747"/>
<term id="749" con="Node" args="129 131 133 748"/>
<term id="750" con="Node" args="749 217 219 494"/>
<term id="751" con="Context" args="8 701 2 750"/>
<term id="752" con="topdecs_nil"/>
<term id="753" con="Bind" args="390 444 375"/>
<term id="754" con="Bind" args="461 317 753"/>
<term id="755" con="Bind" args="481 246 754"/>
<term id="756" con="Bind" args="737 738 755"/>
<step id="311" rule="Topdecs_None" conclusion="751 752 756 751 756"/>
<term id="757" con="topdecs_cons" args="742 752"/>
<step id="312" rule="Topdecs_More" premises="310 311" conclusion="496 757 755 751 756"/>
<term id="758" con="topdecs_cons" args="487 757"/>
<step id="313" rule="Topdecs_More" premises="62 312" conclusion="484 758 754 751 756"/>
<term id="759" con="topdecs_cons" args="467 758"/>
<step id="314" rule="Topdecs_More" premises="54 313" conclusion="464 759 753 751 756"/>
<term id="760" con="topdecs_cons" args="447 759"/>
<step id="315" rule="Topdecs_More" premises="46 314" conclusion="441 760 375 751 756"/>
<term id="761" con="topdecs_cons" args="377 760"/>
<step id="316" rule="Topdecs_More" premises="14 315" conclusion="370 761 32 751 756"/>
<int id="762" value="102"/>
<string id="763" value="item"/>
<term id="764" con="Key" args="26 763"/>
<term id="765" con="TyName" args="701 8 40 763"/>
<term id="766" con="Con" args="765 17"/>
<term id="767" con="Type" args="8 766 32"/>
<term id="768" con="Bind" args="764 767 32"/>
<step id="317" rule="Typdesc_None" conclusion="700 40 762 768 768 762"/>
<term id="769" con="Typdesc" args="371 763"/>
<term id="770" con="typdescs_cons" args="769 700"/>
<step id="318" rule="Typdesc_More" premises="317" conclusion="770 40 701 32 768 762"/>
<term id="771" con="SType" args="770"/>
<step id="319" rule="Spec_Type" premises="318" conclusion="751 771 768 762"/>
<int id="772" value="103"/>
<string id="773" value="stack"/>
<term id="774" con="Key" args="26 773"/>
<term id="775" con="TyName" args="762 8 40 773"/>
<term id="776" con="Con" args="775 17"/>
<term id="777" con="Type" args="8 776 32"/>
<term id="778" con="Bind" args="774 777 32"/>
<step id="320" rule="Typdesc_None" conclusion="700 40 772 778 778 772"/>
<term id="779" con="Typdesc" args="371 773"/>
<term id="780" con="typdescs_cons" args="779 700"/>
<step id="321" rule="Typdesc_More" premises="320" conclusion="780 40 762 32 778 772"/>
<term id="781" con="Node" args="2 764 767 2"/>
<term id="782" con="Context" args="8 762 781 750"/>
<term id="783" con="SType" args="780"/>
<step id="322" rule="Spec_Type" premises="321" conclusion="782 783 778 772"/>
<term id="784" con="Node" args="2 774 777 2"/>
<term id="785" con="Node" args="2 764 767 784"/>
<term id="786" con="Context" args="8 772 785 750"/>
<step id="323" rule="Tys_None" conclusion="786 497 17"/>
<step id="324" rule="Ty_Con" premises="323" conclusion="786 499 65"/>
<step id="325" rule="Type_Function" premises="324" conclusion="786 371 499 65"/>
<step id="326" rule="Ty_Con" premises="323" conclusion="786 712 31"/>
<step id="327" rule="Type_Function" premises="326" conclusion="786 371 712 31"/>
<string id="787" value="name"/>
<term id="788" con="Key" args="26 787"/>
<string id="789" value="depth"/>
<term id="790" con="Key" args="26 789"/>
<term id="791" con="Bind" args="790 209 32"/>
<term id="792" con="Bind" args="788 33 791"/>
<step id="328" rule="Typbind_None" conclusion="786 500 792 792"/>
<term id="793" con="Typbind" args="371 787 712"/>
<term id="794" con="typbinds_cons" args="793 500"/>
<step id="329" rule="Typbind_More" premises="327 328" conclusion="786 794 791 792"/>
<term id="795" con="Typbind" args="371 789 499"/>
<term id="796" con="typbinds_cons" args="795 794"/>
<step id="330" rule="Typbind_More" premises="325 329" conclusion="786 796 32 792"/>
<term id="797" con="SAbbreviation" args="796"/>
<step id="331" rule="Spec_Abbreviation" premises="330" conclusion="786 797 792 772"/>
<term id="798" con="Node" args="2 788 33 2"/>
<term id="799" con="Node" args="798 790 209 2"/>
<term id="800" con="Node" args="799 764 767 784"/>
<term id="801" con="Context" args="8 772 800 750"/>
<step id="332" rule="Tys_None" conclusion="801 497 17"/>
<term id="802" con="Id" args="773"/>
<term id="803" con="TyCon" args="497 802"/>
<step id="333" rule="Ty_Con" premises="332" conclusion="801 803 776"/>
<string id="804" value="empty"/>
<term id="805" con="Key" args="3 804"/>
<term id="806" con="Val" args="52 776"/>
<term id="807" con="Bind" args="805 806 32"/>
<step id="334" rule="Valdesc_None" conclusion="801 715 807 807"/>
<term id="808" con="Valdesc" args="804 803"/>
<term id="809" con="valdescs_cons" args="808 715"/>
<step id="335" rule="Valdesc_More" premises="333 334" conclusion="801 809 32 807"/>
<term id="810" con="SVal" args="809"/>
<step id="336" rule="Spec_Val" premises="335" conclusion="801 810 807 772"/>
<term id="811" con="Node" args="2 805 806 2"/>
<term id="812" con="Node" args="2 774 777 811"/>
<term id="813" con="Node" args="799 764 767 812"/>
<term id="814" con="Context" args="8 772 813 750"/>
<step id="337" rule="Tys_None" conclusion="814 497 17"/>
<term id="815" con="Id" args="763"/>
<term id="816" con="TyCon" args="497 815"/>
<step id="338" rule="Ty_Con" premises="337" conclusion="814 816 766"/>
<step id="339" rule="Ty_Con" premises="337" conclusion="814 803 776"/>
<term id="817" con="tyrow_nil"/>
<step id="340" rule="Tyrow_None" conclusion="814 817 20"/>
<term id="818" con="TyField" args="12 803"/>
<term id="819" con="tyrow_cons" args="818 817"/>
<term id="820" con="Row" args="12 776 20"/>
<step id="341" rule="Tyrow_More" premises="339 340" conclusion="814 819 820"/>
<term id="821" con="TyField" args="7 816"/>
<term id="822" con="tyrow_cons" args="821 819"/>
<term id="823" con="Row" args="7 766 820"/>
<step id="342" rule="Tyrow_More" premises="338 341" conclusion="814 822 823"/>
<term id="824" con="TyRecord" args="822"/>
<term id="825" con="Record" args="823"/>
<step id="343" rule="Ty_Record" premises="342" conclusion="814 824 825"/>
<term id="826" con="TyArrow" args="824 803"/>
<term id="827" con="Arrow" args="825 776"/>
<step id="344" rule="Ty_Arrow" premises="343 339" conclusion="814 826 827"/>
<string id="828" value="++"/>
<term id="829" con="Key" args="3 828"/>
<term id="830" con="Val" args="52 827"/>
<term id="831" con="Bind" args="829 830 32"/>
<step id="345" rule="Valdesc_None" conclusion="814 715 831 831"/>
<term id="832" con="Valdesc" args="828 826"/>
<term id="833" con="valdescs_cons" args="832 715"/>
<step id="346" rule="Valdesc_More" premises="344 345" conclusion="814 833 32 831"/>
<term id="834" con="SVal" args="833"/>
<step id="347" rule="Spec_Val" premises="346" conclusion="814 834 831 772"/>
<term id="835" con="Node" args="2 829 830 2"/>
<term id="836" con="Node" args="835 788 33 2"/>
<term id="837" con="Node" args="836 790 209 2"/>
<term id="838" con="Node" args="837 764 767 812"/>
<term id="839" con="Context" args="8 772 838 750"/>
<step id="348" rule="Tys_None" conclusion="839 497 17"/>
<step id="349" rule="Ty_Con" premises="348" conclusion="839 803 776"/>
<term id="840" con="Id" args="789"/>
<term id="841" con="TyCon" args="497 840"/>
<step id="350" rule="Ty_Con" premises="348" conclusion="839 841 65"/>
<term id="842" con="TyArrow" args="803 841"/>
<term id="843" con="Arrow" args="776 65"/>
<step id="351" rule="Ty_Arrow" premises="349 350" conclusion="839 842 843"/>
<term id="844" con="Key" args="3 789"/>
<term id="845" con="Val" args="52 843"/>
<term id="846" con="Bind" args="844 845 32"/>
<step id="352" rule="Valdesc_None" conclusion="839 715 846 846"/>
<term id="847" con="Valdesc" args="789 842"/>
<term id="848" con="valdescs_cons" args="847 715"/>
<step id="353" rule="Valdesc_More" premises="351 352" conclusion="839 848 32 846"/>
<term id="849" con="SVal" args="848"/>
<step id="354" rule="Spec_Val" premises="353" conclusion="839 849 846 772"/>
<term id="850" con="Node" args="2 844 845 2"/>
<term id="851" con="Node" args="836 790 209 850"/>
<term id="852" con="Node" args="851 764 767 812"/>
<term id="853" con="Context" args="8 772 852 750"/>
<term id="854" con="Bind" args="774 777 768"/>
<term id="855" con="Bind" args="790 209 854"/>
<term id="856" con="Bind" args="788 33 855"/>
<term id="857" con="Bind" args="805 806 856"/>
<term id="858" con="Bind" args="829 830 857"/>
<term id="859" con="Bind" args="844 845 858"/>
<step id="355" rule="Specs_None" conclusion="751 853 724 859 859 772"/>
<term id="860" con="specs_cons" args="849 724"/>
<step id="356" rule="Specs_More" premises="354 355" conclusion="751 839 860 858 859 772"/>
<term id="861" con="specs_cons" args="834 860"/>
<step id="357" rule="Specs_More" premises="347 356" conclusion="751 814 861 857 859 772"/>
<term id="862" con="specs_cons" args="810 861"/>
<step id="358" rule="Specs_More" premises="336 357" conclusion="751 801 862 856 859 772"/>
<term id="863" con="specs_cons" args="797 862"/>
<step id="359" rule="Specs_More" premises="331 358" conclusion="751 786 863 854 859 772"/>
<term id="864" con="specs_cons" args="783 863"/>
<step id="360" rule="Specs_More" premises="322 359" conclusion="751 782 864 768 859 772"/>
<term id="865" con="specs_cons" args="771 864"/>
<step id="361" rule="Specs_More" premises="319 360" conclusion="751 751 865 32 859 772"/>
<term id="866" con="Sig" args="865"/>
<step id="362" rule="Sig_Specs" premises="361" conclusion="751 866 859 772"/>
<term id="867" con="Context" args="8 772 2 750"/>
<term id="868" con="NoStrdescs"/>
<term id="869" con="Signatures"/>
<string id="870" value="STACK"/>
<term id="871" con="Key" args="869 870"/>
<term id="872" con="SigEntry" args="701 772 859"/>
<term id="873" con="Bind" args="871 872 32"/>
<step id="363" rule="Sigbind_None" conclusion="867 868 873 873 772"/>
<term id="874" con="Strdesc" args="870 866 868"/>
<step id="364" rule="Sigbind_More" premises="362 363" conclusion="751 874 32 873 772"/>
<term id="875" con="Signature" args="874"/>
<step id="365" rule="Topdec_Signature" premises="364" conclusion="751 875 873 772"/>
<int id="876" value="104"/>
<string id="877" value="t"/>
<term id="878" con="Key" args="26 877"/>
<term id="879" con="TyName" args="772 8 40 877"/>
<term id="880" con="Con" args="879 17"/>
<term id="881" con="Type" args="8 880 32"/>
<term id="882" con="Bind" args="878 881 32"/>
<step id="366" rule="Typdesc_None" conclusion="700 40 876 882 882 876"/>
<term id="883" con="Typdesc" args="371 877"/>
<term id="884" con="typdescs_cons" args="883 700"/>
<step id="367" rule="Typdesc_More" premises="366" conclusion="884 40 772 32 882 876"/>
<term id="885" con="Node" args="2 871 872 2"/>
<term id="886" con="Node" args="2 328 333 885"/>
<term id="887" con="Node" args="324 326 114 886"/>
<term id="888" con="Node" args="310 312 317 887"/>
<term id="889" con="Node" args="493 279 281 888"/>
<term id="890" con="Node" args="749 217 219 889"/>
<term id="891" con="Context" args="8 772 2 890"/>
<term id="892" con="SType" args="884"/>
<step id="368" rule="Spec_Type" premises="367" conclusion="891 892 882 876"/>
<term id="893" con="Node" args="2 878 881 2"/>
<term id="894" con="Context" args="8 876 893 890"/>
<step id="369" rule="Specs_None" conclusion="891 894 724 882 882 876"/>
<term id="895" con="specs_cons" args="892 724"/>
<step id="370" rule="Specs_More" premises="368 369" conclusion="891 891 895 32 882 876"/>
<term id="896" con="Sig" args="895"/>
<step id="371" rule="Sig_Specs" premises="370" conclusion="891 896 882 876"/>
<string id="897" value="%0"/>
<term id="898" con="Key" args="735 897"/>
<term id="899" con="Str" args="882"/>
<term id="900" con="Node" args="2 898 899 2"/>
<term id="901" con="Node" args="900 296 165 308"/>
<term id="902" con="Node" args="287 289 294 901"/>
<term id="903" con="Node" args="902 312 317 887"/>
<term id="904" con="Node" args="493 279 281 903"/>
<term id="905" con="Node" args="749 217 219 904"/>
<term id="906" con="Context" args="8 876 2 905"/>
<term id="907" con="longids_nil"/>
<step id="372" rule="Open_None" conclusion="906 907 882 882"/>
<term id="908" con="Id" args="897"/>
<term id="909" con="longids_cons" args="908 907"/>
<step id="373" rule="Open_More" premises="372" conclusion="906 909 32 882"/>
<term id="910" con="DOpen" args="909"/>
<step id="374" rule="D_Open" premises="373" conclusion="906 910 882 876"/>
<term id="911" con="Core" args="910"/>
<step id="375" rule="Strdec_Core" premises="374" conclusion="906 911 882 876" witnesses="876"/>
<term id="912" con="Node" args="893 107 114 127"/>
<term id="913" con="Node" args="94 96 105 912"/>
<term id="914" con="Node" args="913 131 133 748"/>
<term id="915" con="Node" args="914 217 219 904"/>
<term id="916" con="Context" args="8 876 2 915"/>
<step id="376" rule="Strdecs_None" conclusion="916 691 882 916 882"/>
<term id="917" con="strdecs_cons" args="911 691"/>
<step id="377" rule="Strdecs_More" premises="375 376" conclusion="906 917 32 916 882"/>
<step id="378" rule="Tys_None" conclusion="916 497 17"/>
<term id="918" con="Id" args="877"/>
<term id="919" con="TyCon" args="497 918"/>
<step id="379" rule="Ty_Con" premises="378" conclusion="916 919 880"/>
<step id="380" rule="Type_Function" premises="379" conclusion="916 371 919 880"/>
<term id="920" con="Bind" args="764 881 32"/>
<step id="381" rule="Typbind_None" conclusion="916 500 920 920"/>
<term id="921" con="Typbind" args="371 763 919"/>
<term id="922" con="typbinds_cons" args="921 500"/>
<step id="382" rule="Typbind_More" premises="380 381" conclusion="916 922 32 920"/>
<term id="923" con="DType" args="922"/>
<step id="383" rule="D_Type" premises="382" conclusion="916 923 920 876"/>
<term id="924" con="Core" args="923"/>
<step id="384" rule="Strdec_Core" premises="383" conclusion="916 924 920 876" witnesses="876"/>
<term id="925" con="TyName" args="876 8 40 773"/>
<term id="926" con="Con" args="925 17"/>
<term id="927" con="Type" args="8 926 32"/>
<term id="928" con="Node" args="2 774 927 2"/>
<term id="929" con="Node" args="2 764 881 2"/>
<term id="930" con="Node" args="145 140 142 929"/>
<term id="931" con="Node" args="930 148 150 166"/>
<term id="932" con="Node" args="931 169 171 747"/>
<term id="933" con="Node" args="913 131 133 932"/>
<term id="934" con="Node" args="933 217 219 904"/>
<term id="935" con="Context" args="8 876 928 934"/>
<step id="385" rule="Typbind_None" conclusion="935 500 32 32"/>
<step id="386" rule="Tys_None" conclusion="935 497 17"/>
<step id="387" rule="Ty_Con" premises="386" conclusion="935 816 880"/>
<term id="936" con="MoreTyexps" args="816 497"/>
<term id="937" con="Tys" args="880 17"/>
<step id="388" rule="Tys_More" premises="387 386" conclusion="935 936 937"/>
<term id="938" con="Id" args="15"/>
<term id="939" con="TyCon" args="936 938"/>
<term id="940" con="Con" args="16 937"/>
<step id="389" rule="Ty_Con" premises="388" conclusion="935 939 940"/>
<term id="941" con="Of" args="939"/>
<term id="942" con="Arrow" args="940 926"/>
<step id="390" rule="Argument_Of" premises="389" conclusion="935 941 926 942"/>
<term id="943" con="conbinds_nil"/>
<string id="944" value="Stack"/>
<term id="945" con="Key" args="3 944"/>
<term id="946" con="Val" args="6 942"/>
<term id="947" con="Bind" args="945 946 32"/>
<step id="391" rule="Conbind_None" conclusion="935 943 6 926 947 947"/>
<term id="948" con="Conbind" args="944 941"/>
<term id="949" con="conbinds_cons" args="948 943"/>
<step id="392" rule="Conbind_More" premises="390 391" conclusion="935 949 6 926 32 947"/>
<term id="950" con="datbinds_nil"/>
<term id="951" con="equalities_nil"/>
<int id="952" value="105"/>
<term id="953" con="Type" args="8 926 947"/>
<term id="954" con="Bind" args="774 953 947"/>
<step id="393" rule="Datbind_None" conclusion="935 950 951 952 954 954"/>
<term id="955" con="Datbind" args="371 773 949"/>
<term id="956" con="datbinds_cons" args="955 950"/>
<term id="957" con="equalities_cons" args="40 951"/>
<step id="394" rule="Datbind_More" premises="392 393" conclusion="935 956 957 876 32 954"/>
<term id="958" con="Context" args="8 876 2 934"/>
<step id="395" rule="Datatypes" premises="385 394" conclusion="958 956 500 957 876 954"/>
<term id="959" con="DDatatype" args="70 956 500"/>
<step id="396" rule="D_Datatype" premises="395" conclusion="958 959 954 952" witnesses="957 876"/>
<term id="960" con="Core" args="959"/>
<step id="397" rule="Strdec_Core" premises="396" conclusion="958 960 954 952" witnesses="952"/>
<term id="961" con="Node" args="2 945 946 2"/>
<term id="962" con="Node" args="961 46 47 2"/>
<term id="963" con="Node" args="35 37 44 962"/>
<term id="964" con="Node" args="963 51 59 2"/>
<term id="965" con="Node" args="964 62 67 93"/>
<term id="966" con="Node" args="965 96 105 912"/>
<term id="967" con="Node" args="966 131 133 932"/>
<term id="968" con="Node" args="2 774 953 2"/>
<term id="969" con="Node" args="489 261 165 968"/>
<term id="970" con="Node" args="969 264 271 449"/>
<term id="971" con="Node" args="2 248 252 970"/>
<term id="972" con="Node" args="380 244 246 971"/>
<term id="973" con="Node" args="972 279 281 903"/>
<term id="974" con="Node" args="967 217 219 973"/>
<term id="975" con="Context" args="8 952 2 974"/>
<step id="398" rule="Tys_None" conclusion="975 497 17"/>
<step id="399" rule="Ty_Con" premises="398" conclusion="975 499 65"/>
<step id="400" rule="Type_Function" premises="399" conclusion="975 371 499 65"/>
<step id="401" rule="Typbind_None" conclusion="975 500 791 791"/>
<term id="976" con="typbinds_cons" args="795 500"/>
<step id="402" rule="Typbind_More" premises="400 401" conclusion="975 976 32 791"/>
<term id="977" con="DType" args="976"/>
<step id="403" rule="D_Type" premises="402" conclusion="975 977 791 952"/>
<term id="978" con="Core" args="977"/>
<step id="404" rule="Strdec_Core" premises="403" conclusion="975 978 791 952" witnesses="952"/>
<term id="979" con="Node" args="2 790 209 2"/>
<term id="980" con="Node" args="2 135 144 979"/>
<term id="981" con="Node" args="980 140 142 929"/>
<term id="982" con="Node" args="981 148 150 166"/>
<term id="983" con="Node" args="982 169 171 747"/>
<term id="984" con="Node" args="966 131 133 983"/>
<term id="985" con="Node" args="984 217 219 973"/>
<term id="986" con="Context" args="8 952 2 985"/>
<step id="405" rule="Tys_None" conclusion="986 497 17"/>
<step id="406" rule="Ty_Con" premises="405" conclusion="986 712 31"/>
<step id="407" rule="Type_Function" premises="406" conclusion="986 371 712 31"/>
<term id="987" con="Bind" args="788 33 32"/>
<step id="408" rule="Typbind_None" conclusion="986 500 987 987"/>
<step id="409" rule="Typbind_More" premises="407 408" conclusion="986 794 32 987"/>
<term id="988" con="DType" args="794"/>
<step id="410" rule="D_Type" premises="409" conclusion="986 988 987 952"/>
<term id="989" con="Core" args="988"/>
<step id="411" rule="Strdec_Core" premises="410" conclusion="986 989 987 952" witnesses="952"/>
<term id="990" con="Node" args="798 69 73 2"/>
<term id="991" con="Node" args="990 76 81 2"/>
<term id="992" con="Node" args="991 84 81 92"/>
<term id="993" con="Node" args="964 62 67 992"/>
<term id="994" con="Node" args="993 96 105 912"/>
<term id="995" con="Node" args="994 131 133 983"/>
<term id="996" con="Node" args="995 217 219 973"/>
<term id="997" con="Context" args="0 952 2 996"/>
<term id="998" con="Id" args="944"/>
<term id="999" con="EId" args="998"/>
<step id="412" rule="E_Id" conclusion="997 999 942" witnesses="17"/>
<term id="1000" con="EId" args="393"/>
<step id="413" rule="E_Id" conclusion="997 1000 940" witnesses="937"/>
<term id="1001" con="EApp" args="999 1000"/>
<step id="414" rule="E_App" premises="412 413" conclusion="997 1001 926"/>
<term id="1002" con="Id" args="804"/>
<term id="1003" con="PId" args="1002"/>
<term id="1004" con="Val" args="52 926"/>
<term id="1005" con="Bind" args="805 1004 32"/>
<step id="415" rule="P_Var" conclusion="997 1003 926 32 1005"/>
<step id="416" rule="Valbind_None" conclusion="997 340 1005 1005"/>
<term id="1006" con="Valbind" args="1003 1001 340"/>
<step id="417" rule="Valbind_More" premises="414 415 416" conclusion="997 1006 32 1005"/>
<step id="418" rule="Rec_None" conclusion="997 340 32"/>
<term id="1007" con="Context" args="8 952 2 996"/>
<term id="1008" con="DVal" args="371 1006 340"/>
<step id="419" rule="D_Val" premises="417 418" conclusion="1007 1008 1005 952"/>
<term id="1009" con="Core" args="1008"/>
<step id="420" rule="Strdec_Core" premises="419" conclusion="1007 1009 1005 952" witnesses="952"/>
<term id="1010" con="Node" args="2 805 1004 2"/>
<term id="1011" con="Node" args="2 898 899 1010"/>
<term id="1012" con="Node" args="1011 296 165 308"/>
<term id="1013" con="Node" args="287 289 294 1012"/>
<term id="1014" con="Node" args="1013 312 317 887"/>
<term id="1015" con="Node" args="972 279 281 1014"/>
<term id="1016" con="Node" args="995 217 219 1015"/>
<term id="1017" con="Context" args="0 952 2 1016"/>
<step id="421" rule="Valbind_None" conclusion="1017 340 32 32"/>
<term id="1018" con="Id" args="828"/>
<term id="1019" con="PId" args="1018"/>
<term id="1020" con="Row" args="12 926 20"/>
<term id="1021" con="Row" args="7 880 1020"/>
<term id="1022" con="Record" args="1021"/>
<term id="1023" con="Arrow" args="1022 926"/>
<term id="1024" con="Val" args="52 1023"/>
<term id="1025" con="Bind" args="829 1024 32"/>
<step id="422" rule="Rec_Var" conclusion="1017 1019 1023 32 1025"/>
<step id="423" rule="Heads_None" conclusion="1017 340 17 1025 1025"/>
<term id="1026" con="PatField" args="7 354"/>
<term id="1027" con="PCon" args="998 402"/>
<term id="1028" con="PatField" args="12 1027"/>
<term id="1029" con="patrow_cons" args="1028 404"/>
<term id="1030" con="patrow_cons" args="1026 1029"/>
<term id="1031" con="PRecord" args="1030"/>
<term id="1032" con="EId" args="397"/>
<term id="1033" con="ExpField" args="12 414 416"/>
<term id="1034" con="ExpField" args="7 356 1033"/>
<term id="1035" con="ERecord" args="1034"/>
<term id="1036" con="EApp" args="1032 1035"/>
<term id="1037" con="EApp" args="999 1036"/>
<term id="1038" con="Arm" args="1031 1037 357"/>
<term id="1039" con="EFn" args="29 1038"/>
<term id="1040" con="Valbind" args="1019 1039 340"/>
<term id="1041" con="Tys" args="1023 17"/>
<step id="424" rule="Heads_More" premises="422 423" conclusion="1017 1040 1041 32 1025"/>
<term id="1042" con="Node" args="2 829 1024 2"/>
<term id="1043" con="Context" args="0 952 1042 1016"/>
<term id="1044" con="Val" args="52 880"/>
<term id="1045" con="Bind" args="364 1044 32"/>
<step id="425" rule="P_Var" conclusion="1043 354 880 32 1045"/>
<term id="1046" con="Val" args="52 940"/>
<term id="1047" con="Bind" args="428 1046 1045"/>
<step id="426" rule="P_Var" conclusion="1043 402 940 1045 1047"/>
<step id="427" rule="P_Con" premises="426" conclusion="1043 1027 926 1045 1047" witnesses="17"/>
<step id="428" rule="Patrow_None" conclusion="1043 404 1021 1047 1047"/>
<step id="429" rule="Patrow_More" premises="427 428" conclusion="1043 1029 1021 1045 1047"/>
<step id="430" rule="Patrow_More" premises="425 429" conclusion="1043 1030 1021 32 1047"/>
<step id="431" rule="P_Record" premises="430" conclusion="1043 1031 1022 32 1047"/>
<term id="1048" con="Node" args="2 364 1044 2"/>
<term id="1049" con="Node" args="2 428 1046 2"/>
<term id="1050" con="Node" args="1048 829 1024 1049"/>
<term id="1051" con="Context" args="0 952 1050 1016"/>
<step id="432" rule="E_Id" conclusion="1051 999 942" witnesses="17"/>
<term id="1052" con="Row" args="12 940 20"/>
<term id="1053" con="Row" args="7 880 1052"/>
<term id="1054" con="Record" args="1053"/>
<term id="1055" con="Arrow" args="1054 940"/>
<step id="433" rule="E_Id" conclusion="1051 1032 1055" witnesses="937"/>
<step id="434" rule="E_Id" conclusion="1051 356 880" witnesses="17"/>
<step id="435" rule="E_Id" conclusion="1051 414 940" witnesses="17"/>
<step id="436" rule="Exprow_None" conclusion="1051 416 20"/>
<step id="437" rule="Exprow_More" premises="435 436" conclusion="1051 1033 1052"/>
<step id="438" rule="Exprow_More" premises="434 437" conclusion="1051 1034 1053"/>
<step id="439" rule="E_Record" premises="438" conclusion="1051 1035 1054"/>
<step id="440" rule="E_App" premises="433 439" conclusion="1051 1036 940"/>
<step id="441" rule="E_App" premises="432 440" conclusion="1051 1037 926"/>
<step id="442" rule="Arms_Last" premises="431 441" conclusion="1043 1038 1022 926"/>
<step id="443" rule="E_Fn" premises="442" conclusion="1043 1039 1023" witnesses="1022"/>
<step id="444" rule="Bodies_None" conclusion="1043 340 17"/>
<step id="445" rule="Bodies_More" premises="443 444" conclusion="1043 1040 1041"/>
<step id="446" rule="Rec" premises="424 445" conclusion="1017 1040 1025" witnesses="1041"/>
<term id="1056" con="Context" args="8 952 2 1016"/>
<term id="1057" con="DVal" args="371 340 1040"/>
<step id="447" rule="D_Val" premises="421 446" conclusion="1056 1057 1025 952"/>
<term id="1058" con="Core" args="1057"/>
<step id="448" rule="Strdec_Core" premises="447" conclusion="1056 1058 1025 952" witnesses="952"/>
<term id="1059" con="Node" args="961 46 47 1042"/>
<term id="1060" con="Node" args="35 37 44 1059"/>
<term id="1061" con="Node" args="1060 51 59 2"/>
<term id="1062" con="Node" args="1061 62 67 992"/>
<term id="1063" con="Node" args="1062 96 105 912"/>
<term id="1064" con="Node" args="1063 131 133 983"/>
<term id="1065" con="Node" args="1064 217 219 1015"/>
<term id="1066" con="Context" args="0 952 2 1065"/>
<step id="449" rule="Valbind_None" conclusion="1066 340 32 32"/>
<term id="1067" con="PId" args="840"/>
<term id="1068" con="Arrow" args="926 65"/>
<term id="1069" con="Val" args="52 1068"/>
<term id="1070" con="Bind" args="844 1069 32"/>
<step id="450" rule="Rec_Var" conclusion="1066 1067 1068 32 1070"/>
<step id="451" rule="Heads_None" conclusion="1066 340 17 1070 1070"/>
<term id="1071" con="Arm" args="1027 415 357"/>
<term id="1072" con="EFn" args="39 1071"/>
<term id="1073" con="Valbind" args="1067 1072 340"/>
<term id="1074" con="Tys" args="1068 17"/>
<step id="452" rule="Heads_More" premises="450 451" conclusion="1066 1073 1074 32 1070"/>
<term id="1075" con="Node" args="2 844 1069 2"/>
<term id="1076" con="Context" args="0 952 1075 1065"/>
<term id="1077" con="Bind" args="428 1046 32"/>
<step id="453" rule="P_Var" conclusion="1076 402 940 32 1077"/>
<step id="454" rule="P_Con" premises="453" conclusion="1076 1027 926 32 1077" witnesses="17"/>
<term id="1078" con="Node" args="2 844 1069 1049"/>
<term id="1079" con="Context" args="0 952 1078 1065"/>
<term id="1080" con="Arrow" args="940 65"/>
<step id="455" rule="E_Id" conclusion="1079 413 1080" witnesses="937"/>
<step id="456" rule="E_Id" conclusion="1079 414 940" witnesses="17"/>
<step id="457" rule="E_App" premises="455 456" conclusion="1079 415 65"/>
<step id="458" rule="Arms_Last" premises="454 457" conclusion="1076 1071 926 65"/>
<step id="459" rule="E_Fn" premises="458" conclusion="1076 1072 1068" witnesses="926"/>
<step id="460" rule="Bodies_None" conclusion="1076 340 17"/>
<step id="461" rule="Bodies_More" premises="459 460" conclusion="1076 1073 1074"/>
<step id="462" rule="Rec" premises="452 461" conclusion="1066 1073 1070" witnesses="1074"/>
<term id="1081" con="Context" args="8 952 2 1065"/>
<term id="1082" con="DVal" args="371 340 1073"/>
<step id="463" rule="D_Val" premises="449 462" conclusion="1081 1082 1070 952"/>
<term id="1083" con="Core" args="1082"/>
<step id="464" rule="Strdec_Core" premises="463" conclusion="1081 1083 1070 952" witnesses="952"/>
<term id="1084" con="Node" args="1075 790 209 2"/>
<term id="1085" con="Node" args="2 135 144 1084"/>
<term id="1086" con="Node" args="1085 140 142 929"/>
<term id="1087" con="Node" args="1086 148 150 166"/>
<term id="1088" con="Node" args="1087 169 171 747"/>
<term id="1089" con="Node" args="1063 131 133 1088"/>
<term id="1090" con="Node" args="1089 217 219 1015"/>
<term id="1091" con="Context" args="8 952 2 1090"/>
<term id="1092" con="Bind" args="945 946 920"/>
<term id="1093" con="Bind" args="774 953 1092"/>
<term id="1094" con="Bind" args="790 209 1093"/>
<term id="1095" con="Bind" args="788 33 1094"/>
<term id="1096" con="Bind" args="805 1004 1095"/>
<term id="1097" con="Bind" args="829 1024 1096"/>
<term id="1098" con="Bind" args="844 1069 1097"/>
<step id="465" rule="Strdecs_None" conclusion="1091 691 1098 1091 1098"/>
<term id="1099" con="strdecs_cons" args="1083 691"/>
<step id="466" rule="Strdecs_More" premises="464 465" conclusion="1081 1099 1097 1091 1098"/>
<term id="1100" con="strdecs_cons" args="1058 1099"/>
<step id="467" rule="Strdecs_More" premises="448 466" conclusion="1056 1100 1096 1091 1098"/>
<term id="1101" con="strdecs_cons" args="1009 1100"/>
<step id="468" rule="Strdecs_More" premises="420 467" conclusion="1007 1101 1095 1091 1098"/>
<term id="1102" con="strdecs_cons" args="989 1101"/>
<step id="469" rule="Strdecs_More" premises="411 468" conclusion="986 1102 1094 1091 1098"/>
<term id="1103" con="strdecs_cons" args="978 1102"/>
<step id="470" rule="Strdecs_More" premises="404 469" conclusion="975 1103 1093 1091 1098"/>
<term id="1104" con="strdecs_cons" args="960 1103"/>
<step id="471" rule="Strdecs_More" premises="397 470" conclusion="958 1104 920 1091 1098"/>
<term id="1105" con="strdecs_cons" args="924 1104"/>
<step id="472" rule="Strdecs_More" premises="384 471" conclusion="916 1105 32 1091 1098"/>
<term id="1106" con="Struct" args="1105"/>
<step id="473" rule="S_Struct" premises="472" conclusion="916 1106 1098 952"/>
<term id="1107" con="Context" args="8 952 2 915"/>
<term id="1108" con="SigId" args="870"/>
<int id="1109" value="106"/>
<term id="1110" con="TyName" args="1109 8 40 773"/>
<term id="1111" con="Con" args="1110 17"/>
<term id="1112" con="Arrow" args="1111 65"/>
<term id="1113" con="Val" args="52 1112"/>
<term id="1114" con="TyName" args="952 8 40 763"/>
<term id="1115" con="Con" args="1114 17"/>
<term id="1116" con="Row" args="12 1111 20"/>
<term id="1117" con="Row" args="7 1115 1116"/>
<term id="1118" con="Record" args="1117"/>
<term id="1119" con="Arrow" args="1118 1111"/>
<term id="1120" con="Val" args="52 1119"/>
<term id="1121" con="Val" args="52 1111"/>
<term id="1122" con="Type" args="8 1111 32"/>
<term id="1123" con="Type" args="8 1115 32"/>
<term id="1124" con="Bind" args="764 1123 32"/>
<term id="1125" con="Bind" args="774 1122 1124"/>
<term id="1126" con="Bind" args="790 209 1125"/>
<term id="1127" con="Bind" args="788 33 1126"/>
<term id="1128" con="Bind" args="805 1121 1127"/>
<term id="1129" con="Bind" args="829 1120 1128"/>
<term id="1130" con="Bind" args="844 1113 1129"/>
<int id="1131" value="107"/>
<step id="474" rule="Sig_Id" conclusion="1107 1108 1130 1131"/>
<step id="475" rule="Tys_None" conclusion="1107 497 17"/>
<step id="476" rule="Ty_Con" premises="475" conclusion="1107 919 880"/>
<step id="477" rule="Type_Function" premises="476" conclusion="1107 371 919 880"/>
<step id="478" rule="Flexible" conclusion="1130 952 815 1114 17"/>
<term id="1132" con="Where" args="1108 371 815 919"/>
<term id="1133" con="Row" args="7 880 1116"/>
<term id="1134" con="Record" args="1133"/>
<term id="1135" con="Arrow" args="1134 1111"/>
<term id="1136" con="Val" args="52 1135"/>
<term id="1137" con="Bind" args="774 1122 920"/>
<term id="1138" con="Bind" args="790 209 1137"/>
<term id="1139" con="Bind" args="788 33 1138"/>
<term id="1140" con="Bind" args="805 1121 1139"/>
<term id="1141" con="Bind" args="829 1136 1140"/>
<term id="1142" con="Bind" args="844 1113 1141"/>
<step id="479" rule="Sig_Where" premises="474 477 478" conclusion="1107 1132 1142 1131"/>
<step id="480" rule="Enrich_None" conclusion="1098 32"/>
<step id="481" rule="Enrich_Type" conclusion="881 881"/>
<step id="482" rule="Enrich_More" premises="480 481" conclusion="1098 920"/>
<step id="483" rule="Enrich_Type" conclusion="953 927"/>
<term id="1143" con="Bind" args="774 927 920"/>
<step id="484" rule="Enrich_More" premises="482 483" conclusion="1098 1143"/>
<step id="485" rule="Enrich_Type" conclusion="209 209"/>
<term id="1144" con="Bind" args="790 209 1143"/>
<step id="486" rule="Enrich_More" premises="484 485" conclusion="1098 1144"/>
<step id="487" rule="Enrich_Type" conclusion="33 33"/>
<term id="1145" con="Bind" args="788 33 1144"/>
<step id="488" rule="Enrich_More" premises="486 487" conclusion="1098 1145"/>
<step id="489" rule="Generalises" conclusion="926 926" witnesses="17"/>
<step id="490" rule="Enrich_Value" premises="489" conclusion="1004 1004"/>
<term id="1146" con="Bind" args="805 1004 1145"/>
<step id="491" rule="Enrich_More" premises="488 490" conclusion="1098 1146"/>
<step id="492" rule="Generalises" conclusion="1023 1023" witnesses="17"/>
<step id="493" rule="Enrich_Value" premises="492" conclusion="1024 1024"/>
<term id="1147" con="Bind" args="829 1024 1146"/>
<step id="494" rule="Enrich_More" premises="491 493" conclusion="1098 1147"/>
<step id="495" rule="Generalises" conclusion="1068 1068" witnesses="17"/>
<step id="496" rule="Enrich_Value" premises="495" conclusion="1069 1069"/>
<term id="1148" con="Bind" args="844 1069 1147"/>
<step id="497" rule="Enrich_More" premises="494 496" conclusion="1098 1148"/>
<term id="1149" con="Opaque" args="1106 1132"/>
<term id="1150" con="Maps" args="1110 926 731"/>
<step id="498" rule="S_Opaque" premises="473 479 497" conclusion="916 1149 1142 1131" witnesses="1150"/>
<term id="1151" con="StrLet" args="917 1149"/>
<step id="499" rule="S_Let" premises="377 498" conclusion="906 1151 1142 1131"/>
<term id="1152" con="Context" args="8 1131 2 890"/>
<term id="1153" con="funbinds_nil"/>
<term id="1154" con="Functors"/>
<term id="1155" con="Key" args="1154 944"/>
<term id="1156" con="FunEntry" args="772 876 1131 882 1142"/>
<term id="1157" con="Bind" args="1155 1156 32"/>
<step id="500" rule="Funbind_None" conclusion="1152 1153 1157 1157 1131"/>
<term id="1158" con="Funbind" args="944 897 896 1151"/>
<term id="1159" con="funbinds_cons" args="1158 1153"/>
<step id="501" rule="Funbind_More" premises="371 499 500" conclusion="891 1159 32 1157 1131"/>
<term id="1160" con="Functor" args="1159"/>
<step id="502" rule="Topdec_Functor" premises="501" conclusion="891 1160 1157 1131"/>
<term id="1161" con="Node" args="2 1155 1156 2"/>
<term id="1162" con="Node" args="1161 46 47 2"/>
<term id="1163" con="Node" args="35 37 44 1162"/>
<term id="1164" con="Node" args="1163 51 59 2"/>
<term id="1165" con="Node" args="1164 62 67 93"/>
<term id="1166" con="Node" args="1165 96 105 128"/>
<term id="1167" con="Node" args="1166 131 133 748"/>
<term id="1168" con="Node" args="1167 217 219 889"/>
<term id="1169" con="Context" args="8 1131 2 1168"/>
<step id="503" rule="Tys_None" conclusion="1169 497 17"/>
<step id="504" rule="Ty_Con" premises="503" conclusion="1169 712 31"/>
<step id="505" rule="Type_Function" premises="504" conclusion="1169 371 712 31"/>
<term id="1170" con="Bind" args="878 33 32"/>
<step id="506" rule="Typbind_None" conclusion="1169 500 1170 1170"/>
<term id="1171" con="Typbind" args="371 877 712"/>
<term id="1172" con="typbinds_cons" args="1171 500"/>
<step id="507" rule="Typbind_More" premises="505 506" conclusion="1169 1172 32 1170"/>
<term id="1173" con="DType" args="1172"/>
<step id="508" rule="D_Type" premises="507" conclusion="1169 1173 1170 1131"/>
<term id="1174" con="Core" args="1173"/>
<step id="509" rule="Strdec_Core" premises="508" conclusion="1169 1174 1170 1131" witnesses="1131"/>
<term id="1175" con="Node" args="2 878 33 2"/>
<term id="1176" con="Node" args="1175 107 114 127"/>
<term id="1177" con="Node" args="1165 96 105 1176"/>
<term id="1178" con="Node" args="1177 131 133 748"/>
<term id="1179" con="Node" args="1178 217 219 889"/>
<term id="1180" con="Context" args="8 1131 2 1179"/>
<step id="510" rule="Strdecs_None" conclusion="1180 691 1170 1180 1170"/>
<term id="1181" con="strdecs_cons" args="1174 691"/>
<step id="511" rule="Strdecs_More" premises="509 510" conclusion="1169 1181 32 1180 1170"/>
<term id="1182" con="Struct" args="1181"/>
<step id="512" rule="S_Struct" premises="511" conclusion="1169 1182 1170 1131"/>
<step id="513" rule="Enrich_None" conclusion="1170 32"/>
<step id="514" rule="Enrich_Type" conclusion="33 33"/>
<step id="515" rule="Enrich_More" premises="513 514" conclusion="1170 1170"/>
<term id="1183" con="Apply" args="77 944 1182"/>
<int id="1184" value="109"/>
<term id="1185" con="TyName" args="1184 8 40 773"/>
<term id="1186" con="Con" args="1185 17"/>
<term id="1187" con="Arrow" args="1186 65"/>
<term id="1188" con="Val" args="52 1187"/>
<term id="1189" con="Row" args="12 1186 20"/>
<term id="1190" con="Row" args="7 31 1189"/>
<term id="1191" con="Record" args="1190"/>
<term id="1192" con="Arrow" args="1191 1186"/>
<term id="1193" con="Val" args="52 1192"/>
<term id="1194" con="Val" args="52 1186"/>
<term id="1195" con="Type" args="8 1186 32"/>
<term id="1196" con="Bind" args="764 33 32"/>
<term id="1197" con="Bind" args="774 1195 1196"/>
<term id="1198" con="Bind" args="790 209 1197"/>
<term id="1199" con="Bind" args="788 33 1198"/>
<term id="1200" con="Bind" args="805 1194 1199"/>
<term id="1201" con="Bind" args="829 1193 1200"/>
<term id="1202" con="Bind" args="844 1188 1201"/>
<int id="1203" value="110"/>
<term id="1204" con="Maps" args="879 31 731"/>
<step id="516" rule="S_Apply" premises="512 515" conclusion="1169 1183 1202 1203" witnesses="1204"/>
<term id="1205" con="Context" args="8 1203 2 1168"/>
<string id="1206" value="Names"/>
<term id="1207" con="Key" args="735 1206"/>
<term id="1208" con="Str" args="1202"/>
<term id="1209" con="Bind" args="1207 1208 32"/>
<step id="517" rule="Strbind_None" conclusion="1205 734 1209 1209 1203"/>
<term id="1210" con="Strbind" args="1206 1183 734"/>
<step id="518" rule="Strbind_More" premises="516 517" conclusion="1169 1210 32 1209 1203"/>
<term id="1211" con="Structure" args="1210"/>
<step id="519" rule="Strdec_Structure" premises="518" conclusion="1169 1211 1209 1203"/>
<term id="1212" con="Strdec" args="1211"/>
<step id="520" rule="Topdec_Strdec" premises="519" conclusion="1169 1212 1209 1203"/>
<string id="1213" value="counter"/>
<term id="1214" con="Key" args="26 1213"/>
<term id="1215" con="TyName" args="1203 8 14 1213"/>
<term id="1216" con="Con" args="1215 17"/>
<term id="1217" con="Type" args="8 1216 32"/>
<term id="1218" con="Node" args="2 1214 1217 2"/>
<term id="1219" con="Node" args="2 1207 1208 2"/>
<term id="1220" con="Node" args="2 871 872 1219"/>
<term id="1221" con="Node" args="2 328 333 1220"/>
<term id="1222" con="Node" args="324 326 114 1221"/>
<term id="1223" con="Node" args="310 312 317 1222"/>
<term id="1224" con="Node" args="493 279 281 1223"/>
<term id="1225" con="Node" args="1167 217 219 1224"/>
<term id="1226" con="Context" args="8 1203 1218 1225"/>
<step id="521" rule="Typbind_None" conclusion="1226 500 32 32"/>
<step id="522" rule="Tys_None" conclusion="1226 497 17"/>
<step id="523" rule="Ty_Con" premises="522" conclusion="1226 499 65"/>
<term id="1227" con="MoreTyexps" args="499 497"/>
<step id="524" rule="Tys_More" premises="523 522" conclusion="1226 1227 440"/>
<term id="1228" con="TyCon" args="1227 351"/>
<term id="1229" con="Con" args="138 440"/>
<step id="525" rule="Ty_Con" premises="524" conclusion="1226 1228 1229"/>
<term id="1230" con="Of" args="1228"/>
<term id="1231" con="Arrow" args="1229 1216"/>
<step id="526" rule="Argument_Of" premises="525" conclusion="1226 1230 1216 1231"/>
<string id="1232" value="Counter"/>
<term id="1233" con="Key" args="3 1232"/>
<term id="1234" con="Val" args="6 1231"/>
<term id="1235" con="Bind" args="1233 1234 32"/>
<step id="527" rule="Conbind_None" conclusion="1226 943 6 1216 1235 1235"/>
<term id="1236" con="Conbind" args="1232 1230"/>
<term id="1237" con="conbinds_cons" args="1236 943"/>
<step id="528" rule="Conbind_More" premises="526 527" conclusion="1226 1237 6 1216 32 1235"/>
<int id="1238" value="111"/>
<term id="1239" con="Type" args="8 1216 1235"/>
<term id="1240" con="Bind" args="1214 1239 1235"/>
<step id="529" rule="Datbind_None" conclusion="1226 950 951 1238 1240 1240"/>
<term id="1241" con="Datbind" args="371 1213 1237"/>
<term id="1242" con="datbinds_cons" args="1241 950"/>
<term id="1243" con="equalities_cons" args="14 951"/>
<step id="530" rule="Datbind_More" premises="528 529" conclusion="1226 1242 1243 1203 32 1240"/>
<term id="1244" con="Context" args="8 1203 2 1225"/>
<step id="531" rule="Datatypes" premises="521 530" conclusion="1244 1242 500 1243 1203 1240"/>
<term id="1245" con="Node" args="2 1214 1239 2"/>
<term id="1246" con="Node" args="2 1233 1234 1245"/>
<term id="1247" con="Context" args="0 1238 1246 1225"/>
<term id="1248" con="Id" args="1232"/>
<term id="1249" con="EId" args="1248"/>
<step id="532" rule="E_Id" conclusion="1247 1249 1231" witnesses="17"/>
<term id="1250" con="EId" args="351"/>
<term id="1251" con="Arrow" args="65 1229"/>
<step id="533" rule="E_Id" conclusion="1247 1250 1251" witnesses="440"/>
<step id="534" rule="E_Const" conclusion="1247 396 65" witnesses="65"/>
<term id="1252" con="EApp" args="1250 396"/>
<step id="535" rule="E_App" premises="533 534" conclusion="1247 1252 1229"/>
<term id="1253" con="EApp" args="1249 1252"/>
<step id="536" rule="E_App" premises="532 535" conclusion="1247 1253 1216"/>
<term id="1254" con="Id" args="1213"/>
<term id="1255" con="PId" args="1254"/>
<term id="1256" con="Key" args="3 1213"/>
<term id="1257" con="Val" args="52 1216"/>
<term id="1258" con="Bind" args="1256 1257 32"/>
<step id="537" rule="P_Var" conclusion="1247 1255 1216 32 1258"/>
<step id="538" rule="Valbind_None" conclusion="1247 340 1258 1258"/>
<term id="1259" con="Valbind" args="1255 1253 340"/>
<step id="539" rule="Valbind_More" premises="536 537 538" conclusion="1247 1259 32 1258"/>
<step id="540" rule="Rec_None" conclusion="1247 340 32"/>
<term id="1260" con="Context" args="8 1238 1246 1225"/>
<term id="1261" con="DVal" args="371 1259 340"/>
<step id="541" rule="D_Val" premises="539 540" conclusion="1260 1261 1258 1238"/>
<term id="1262" con="Node" args="2 1256 1257 2"/>
<term id="1263" con="Node" args="2 1214 1239 1262"/>
<term id="1264" con="Node" args="2 1233 1234 1263"/>
<term id="1265" con="Context" args="0 1238 1264 1225"/>
<step id="542" rule="Valbind_None" conclusion="1265 340 32 32"/>
<string id="1266" value="add"/>
<term id="1267" con="Id" args="1266"/>
<term id="1268" con="PId" args="1267"/>
<term id="1269" con="Arrow" args="1216 650"/>
<term id="1270" con="Key" args="3 1266"/>
<term id="1271" con="Val" args="52 1269"/>
<term id="1272" con="Bind" args="1270 1271 32"/>
<step id="543" rule="Rec_Var" conclusion="1265 1268 1269 32 1272"/>
<step id="544" rule="Heads_None" conclusion="1265 340 17 1272 1272"/>
<string id="1273" value="%1"/>
<term id="1274" con="Id" args="1273"/>
<term id="1275" con="PId" args="1274"/>
<string id="1276" value="%2"/>
<term id="1277" con="Id" args="1276"/>
<term id="1278" con="PId" args="1277"/>
<term id="1279" con="EId" args="1274"/>
<term id="1280" con="EId" args="1277"/>
<term id="1281" con="ExpField" args="12 1280 416"/>
<term id="1282" con="ExpField" args="7 1279 1281"/>
<term id="1283" con="ERecord" args="1282"/>
<string id="1284" value="r"/>
<term id="1285" con="Id" args="1284"/>
<term id="1286" con="PId" args="1285"/>
<term id="1287" con="PCon" args="1248 1286"/>
<term id="1288" con="PatField" args="7 1287"/>
<term id="1289" con="PatField" args="12 516"/>
<term id="1290" con="patrow_cons" args="1289 404"/>
<term id="1291" con="patrow_cons" args="1288 1290"/>
<term id="1292" con="PRecord" args="1291"/>
<term id="1293" con="Id" args="288"/>
<term id="1294" con="EId" args="1293"/>
<term id="1295" con="EId" args="1285"/>
<term id="1296" con="EId" args="342"/>
<term id="1297" con="EApp" args="1296 1295"/>
<term id="1298" con="ExpField" args="12 527 416"/>
<term id="1299" con="ExpField" args="7 1297 1298"/>
<term id="1300" con="ERecord" args="1299"/>
<term id="1301" con="EApp" args="410 1300"/>
<term id="1302" con="ExpField" args="12 1301 416"/>
<term id="1303" con="ExpField" args="7 1295 1302"/>
<term id="1304" con="ERecord" args="1303"/>
<term id="1305" con="EApp" args="1294 1304"/>
<term id="1306" con="Arm" args="398 1297 357"/>
<term id="1307" con="ECase" args="1305 1306"/>
<term id="1308" con="Arm" args="1292 1307 357"/>
<term id="1309" con="ECase" args="1283 1308"/>
<term id="1310" con="Arm" args="1278 1309 357"/>
<term id="1311" con="EFn" args="255 1310"/>
<term id="1312" con="Arm" args="1275 1311 357"/>
<term id="1313" con="EFn" args="136 1312"/>
<term id="1314" con="Valbind" args="1268 1313 340"/>
<term id="1315" con="Tys" args="1269 17"/>
<step id="545" rule="Heads_More" premises="543 544" conclusion="1265 1314 1315 32 1272"/>
<term id="1316" con="Node" args="2 1270 1271 2"/>
<term id="1317" con="Node" args="1316 1233 1234 1263"/>
<term id="1318" con="Context" args="0 1238 1317 1225"/>
<term id="1319" con="Key" args="3 1273"/>
<term id="1320" con="Bind" args="1319 1257 32"/>
<step id="546" rule="P_Var" conclusion="1318 1275 1216 32 1320"/>
<term id="1321" con="Node" args="2 1319 1257 2"/>
<term id="1322" con="Node" args="1321 1270 1271 2"/>
<term id="1323" con="Node" args="1322 1233 1234 1263"/>
<term id="1324" con="Context" args="0 1238 1323 1225"/>
<term id="1325" con="Key" args="3 1276"/>
<term id="1326" con="Bind" args="1325 570 32"/>
<step id="547" rule="P_Var" conclusion="1324 1278 65 32 1326"/>
<term id="1327" con="Node" args="2 1325 570 2"/>
<term id="1328" con="Node" args="1327 1214 1239 1262"/>
<term id="1329" con="Node" args="1322 1233 1234 1328"/>
<term id="1330" con="Context" args="0 1238 1329 1225"/>
<step id="548" rule="E_Id" conclusion="1330 1279 1216" witnesses="17"/>
<step id="549" rule="E_Id" conclusion="1330 1280 65" witnesses="17"/>
<step id="550" rule="Exprow_None" conclusion="1330 416 20"/>
<step id="551" rule="Exprow_More" premises="549 550" conclusion="1330 1281 101"/>
<term id="1331" con="Row" args="7 1216 101"/>
<step id="552" rule="Exprow_More" premises="548 551" conclusion="1330 1282 1331"/>
<term id="1332" con="Record" args="1331"/>
<step id="553" rule="E_Record" premises="552" conclusion="1330 1283 1332"/>
<term id="1333" con="Key" args="3 1284"/>
<term id="1334" con="Val" args="52 1229"/>
<term id="1335" con="Bind" args="1333 1334 32"/>
<step id="554" rule="P_Var" conclusion="1330 1286 1229 32 1335"/>
<step id="555" rule="P_Con" premises="554" conclusion="1330 1287 1216 32 1335" witnesses="17"/>
<term id="1336" con="Bind" args="569 570 1335"/>
<step id="556" rule="P_Var" conclusion="1330 516 65 1335 1336"/>
<step id="557" rule="Patrow_None" conclusion="1330 404 1331 1336 1336"/>
<step id="558" rule="Patrow_More" premises="556 557" conclusion="1330 1290 1331 1335 1336"/>
<step id="559" rule="Patrow_More" premises="555 558" conclusion="1330 1291 1331 32 1336"/>
<step id="560" rule="P_Record" premises="559" conclusion="1330 1292 1332 32 1336"/>
<term id="1337" con="Node" args="2 1333 1334 574"/>
<term id="1338" con="Node" args="1321 1270 1271 1337"/>
<term id="1339" con="Node" args="1338 1233 1234 1328"/>
<term id="1340" con="Context" args="0 1238 1339 1225"/>
<term id="1341" con="Row" args="7 1229 101"/>
<term id="1342" con="Record" args="1341"/>
<term id="1343" con="Arrow" args="1342 198"/>
<step id="561" rule="E_Id" conclusion="1340 1294 1343" witnesses="440"/>
<step id="562" rule="E_Id" conclusion="1340 1295 1229" witnesses="17"/>
<step id="563" rule="E_Id" conclusion="1340 410 439" witnesses="440"/>
<term id="1344" con="Arrow" args="1229 65"/>
<step id="564" rule="E_Id" conclusion="1340 1296 1344" witnesses="440"/>
<step id="565" rule="E_Id" conclusion="1340 1295 1229" witnesses="17"/>
<step id="566" rule="E_App" premises="564 565" conclusion="1340 1297 65"/>
<step id="567" rule="E_Id" conclusion="1340 527 65" witnesses="17"/>
<step id="568" rule="Exprow_None" conclusion="1340 416 20"/>
<step id="569" rule="Exprow_More" premises="567 568" conclusion="1340 1298 101"/>
<step id="570" rule="Exprow_More" premises="566 569" conclusion="1340 1299 437"/>
<step id="571" rule="E_Record" premises="570" conclusion="1340 1300 438"/>
<step id="572" rule="E_App" premises="563 571" conclusion="1340 1301 65"/>
<step id="573" rule="Exprow_None" conclusion="1340 416 20"/>
<step id="574" rule="Exprow_More" premises="572 573" conclusion="1340 1302 101"/>
<step id="575" rule="Exprow_More" premises="562 574" conclusion="1340 1303 1341"/>
<step id="576" rule="E_Record" premises="575" conclusion="1340 1304 1342"/>
<step id="577" rule="E_App" premises="561 576" conclusion="1340 1305 198"/>
<step id="578" rule="P_Wild" conclusion="1340 398 198 32 32"/>
<step id="579" rule="E_Id" conclusion="1340 1296 1344" witnesses="440"/>
<step id="580" rule="E_Id" conclusion="1340 1295 1229" witnesses="17"/>
<step id="581" rule="E_App" premises="579 580" conclusion="1340 1297 65"/>
<step id="582" rule="Arms_Last" premises="578 581" conclusion="1340 1306 198 65"/>
<step id="583" rule="E_Case" premises="577 582" conclusion="1340 1307 65"/>
<step id="584" rule="Arms_Last" premises="560 583" conclusion="1330 1308 1332 65"/>
<step id="585" rule="E_Case" premises="553 584" conclusion="1330 1309 65"/>
<step id="586" rule="Arms_Last" premises="547 585" conclusion="1324 1310 65 65"/>
<step id="587" rule="E_Fn" premises="586" conclusion="1324 1311 650" witnesses="65"/>
<step id="588" rule="Arms_Last" premises="546 587" conclusion="1318 1312 1216 650"/>
<step id="589" rule="E_Fn" premises="588" conclusion="1318 1313 1269" witnesses="1216"/>
<step id="590" rule="Bodies_None" conclusion="1318 340 17"/>
<step id="591" rule="Bodies_More" premises="589 590" conclusion="1318 1314 1315"/>
<step id="592" rule="Rec" premises="545 591" conclusion="1265 1314 1272" witnesses="1315"/>
<term id="1345" con="Context" args="8 1238 1264 1225"/>
<term id="1346" con="DVal" args="371 340 1314"/>
<step id="593" rule="D_Val" premises="542 592" conclusion="1345 1346 1272 1238"/>
<term id="1347" con="Context" args="8 1238 1317 1225"/>
<term id="1348" con="decs_nil"/>
<term id="1349" con="Bind" args="1214 1217 32"/>
<term id="1350" con="Bind" args="1256 1257 1349"/>
<term id="1351" con="Bind" args="1270 1271 1350"/>
<step id="594" rule="Decs_None" conclusion="1347 1348 1351 1347 1351"/>
<term id="1352" con="decs_cons" args="1346 1348"/>
<step id="595" rule="Decs_More" premises="593 594" conclusion="1345 1352 1350 1347 1351"/>
<term id="1353" con="decs_cons" args="1261 1352"/>
<step id="596" rule="Decs_More" premises="541 595" conclusion="1260 1353 1349 1347 1351"/>
<term id="1354" con="DAbstype" args="13 1242 500 1353"/>
<term id="1355" con="TyName" args="1238 8 40 1213"/>
<term id="1356" con="Con" args="1355 17"/>
<term id="1357" con="Arrow" args="1356 650"/>
<term id="1358" con="Val" args="52 1357"/>
<term id="1359" con="Val" args="52 1356"/>
<term id="1360" con="Type" args="8 1356 32"/>
<term id="1361" con="Bind" args="1214 1360 32"/>
<term id="1362" con="Bind" args="1256 1359 1361"/>
<term id="1363" con="Bind" args="1270 1358 1362"/>
<int id="1364" value="112"/>
<step id="597" rule="D_Abstype" premises="531 596" conclusion="1244 1354 1363 1364" witnesses="1243 1203 1238"/>
<term id="1365" con="Core" args="1354"/>
<step id="598" rule="Strdec_Core" premises="597" conclusion="1244 1365 1363 1364" witnesses="1364"/>
<term id="1366" con="Strdec" args="1365"/>
<step id="599" rule="Topdec_Strdec" premises="598" conclusion="1244 1366 1363 1364"/>
<term id="1367" con="Node" args="2 1270 1358 2"/>
<term id="1368" con="Node" args="1163 51 59 1367"/>
<term id="1369" con="Node" args="1368 62 67 93"/>
<term id="1370" con="Node" args="1369 96 105 128"/>
<term id="1371" con="Node" args="1370 131 133 748"/>
<term id="1372" con="Node" args="2 1256 1359 2"/>
<term id="1373" con="Node" args="2 1214 1360 1372"/>
<term id="1374" con="Node" args="2 319 323 1373"/>
<term id="1375" con="Node" args="1374 326 114 1221"/>
<term id="1376" con="Node" args="310 312 317 1375"/>
<term id="1377" con="Node" args="493 279 281 1376"/>
<term id="1378" con="Node" args="1371 217 219 1377"/>
<term id="1379" con="Context" args="8 1364 2 1378"/>
<step id="600" rule="Open_None" conclusion="1379 907 1202 1202"/>
<term id="1380" con="Id" args="1206"/>
<term id="1381" con="longids_cons" args="1380 907"/>
<step id="601" rule="Open_More" premises="600" conclusion="1379 1381 32 1202"/>
<term id="1382" con="DOpen" args="1381"/>
<step id="602" rule="D_Open" premises="601" conclusion="1379 1382 1202 1364"/>
<term id="1383" con="Core" args="1382"/>
<step id="603" rule="Strdec_Core" premises="602" conclusion="1379 1383 1202 1364" witnesses="1364"/>
<term id="1384" con="Node" args="2 829 1193 2"/>
<term id="1385" con="Node" args="1161 46 47 1384"/>
<term id="1386" con="Node" args="35 37 44 1385"/>
<term id="1387" con="Node" args="1386 51 59 1367"/>
<term id="1388" con="Node" args="1387 62 67 992"/>
<term id="1389" con="Node" args="1388 96 105 128"/>
<term id="1390" con="Node" args="2 844 1188 2"/>
<term id="1391" con="Node" args="1390 790 209 2"/>
<term id="1392" con="Node" args="2 135 144 1391"/>
<term id="1393" con="Node" args="2 764 33 2"/>
<term id="1394" con="Node" args="1392 140 142 1393"/>
<term id="1395" con="Node" args="1394 148 150 166"/>
<term id="1396" con="Node" args="1395 169 171 747"/>
<term id="1397" con="Node" args="1389 131 133 1396"/>
<term id="1398" con="Node" args="2 774 1195 2"/>
<term id="1399" con="Node" args="489 261 165 1398"/>
<term id="1400" con="Node" args="1399 264 271 449"/>
<term id="1401" con="Node" args="2 248 252 1400"/>
<term id="1402" con="Node" args="380 244 246 1401"/>
<term id="1403" con="Node" args="2 805 1194 2"/>
<term id="1404" con="Node" args="1403 296 165 308"/>
<term id="1405" con="Node" args="287 289 294 1404"/>
<term id="1406" con="Node" args="1405 312 317 1375"/>
<term id="1407" con="Node" args="1402 279 281 1406"/>
<term id="1408" con="Node" args="1397 217 219 1407"/>
<term id="1409" con="Context" args="8 1364 2 1408"/>
<step id="604" rule="Strdecs_None" conclusion="1409 691 1202 1409 1202"/>
<term id="1410" con="strdecs_cons" args="1383 691"/>
<step id="605" rule="Strdecs_More" premises="603 604" conclusion="1379 1410 32 1409 1202"/>
<term id="1411" con="Context" args="0 1364 2 1408"/>
<term id="1412" con="Tys" args="1186 17"/>
<term id="1413" con="Con" args="138 1412"/>
<term id="1414" con="Arrow" args="1186 1413"/>
<step id="606" rule="E_Id" conclusion="1411 1250 1414" witnesses="1412"/>
<term id="1415" con="EId" args="1018"/>
<step id="607" rule="E_Id" conclusion="1411 1415 1192" witnesses="17"/>
<string id="1416" value="a"/>
<term id="1417" con="StringLit" args="1416"/>
<term id="1418" con="EConst" args="1417"/>
<step id="608" rule="E_Const" conclusion="1411 1418 31" witnesses="31"/>
<step id="609" rule="E_Id" conclusion="1411 1415 1192" witnesses="17"/>
<string id="1419" value="b"/>
<term id="1420" con="StringLit" args="1419"/>
<term id="1421" con="EConst" args="1420"/>
<step id="610" rule="E_Const" conclusion="1411 1421 31" witnesses="31"/>
<term id="1422" con="EId" args="1002"/>
<step id="611" rule="E_Id" conclusion="1411 1422 1186" witnesses="17"/>
<step id="612" rule="Exprow_None" conclusion="1411 416 20"/>
<term id="1423" con="ExpField" args="12 1422 416"/>
<step id="613" rule="Exprow_More" premises="611 612" conclusion="1411 1423 1189"/>
<term id="1424" con="ExpField" args="7 1421 1423"/>
<step id="614" rule="Exprow_More" premises="610 613" conclusion="1411 1424 1190"/>
<term id="1425" con="ERecord" args="1424"/>
<step id="615" rule="E_Record" premises="614" conclusion="1411 1425 1191"/>
<term id="1426" con="EApp" args="1415 1425"/>
<step id="616" rule="E_App" premises="609 615" conclusion="1411 1426 1186"/>
<step id="617" rule="Exprow_None" conclusion="1411 416 20"/>
<term id="1427" con="ExpField" args="12 1426 416"/>
<step id="618" rule="Exprow_More" premises="616 617" conclusion="1411 1427 1189"/>
<term id="1428" con="ExpField" args="7 1418 1427"/>
<step id="619" rule="Exprow_More" premises="608 618" conclusion="1411 1428 1190"/>
<term id="1429" con="ERecord" args="1428"/>
<step id="620" rule="E_Record" premises="619" conclusion="1411 1429 1191"/>
<term id="1430" con="EApp" args="1415 1429"/>
<step id="621" rule="E_App" premises="607 620" conclusion="1411 1430 1186"/>
<term id="1431" con="EApp" args="1250 1430"/>
<step id="622" rule="E_App" premises="606 621" conclusion="1411 1431 1413"/>
<string id="1432" value="names"/>
<term id="1433" con="Id" args="1432"/>
<term id="1434" con="PId" args="1433"/>
<term id="1435" con="Key" args="3 1432"/>
<term id="1436" con="Val" args="52 1413"/>
<term id="1437" con="Bind" args="1435 1436 32"/>
<step id="623" rule="P_Var" conclusion="1411 1434 1413 32 1437"/>
<step id="624" rule="Valbind_None" conclusion="1411 340 1437 1437"/>
<term id="1438" con="Valbind" args="1434 1431 340"/>
<step id="625" rule="Valbind_More" premises="622 623 624" conclusion="1411 1438 32 1437"/>
<step id="626" rule="Rec_None" conclusion="1411 340 32"/>
<term id="1439" con="DVal" args="371 1438 340"/>
<step id="627" rule="D_Val" premises="625 626" conclusion="1409 1439 1437 1364"/>
<term id="1440" con="Core" args="1439"/>
<step id="628" rule="Strdec_Core" premises="627" conclusion="1409 1440 1437 1364" witnesses="1364"/>
<term id="1441" con="Node" args="2 1435 1436 2"/>
<term id="1442" con="Node" args="1441 115 118 2"/>
<term id="1443" con="Node" args="1442 121 44 126"/>
<term id="1444" con="Node" args="2 107 114 1443"/>
<term id="1445" con="Node" args="1388 96 105 1444"/>
<term id="1446" con="Node" args="1445 131 133 1396"/>
<term id="1447" con="Node" args="1446 217 219 1407"/>
<term id="1448" con="Context" args="8 1364 2 1447"/>
<step id="629" rule="Strdecs_None" conclusion="1448 691 1437 1448 1437"/>
<term id="1449" con="strdecs_cons" args="1440 691"/>
<step id="630" rule="Strdecs_More" premises="628 629" conclusion="1409 1449 32 1448 1437"/>
<term id="1450" con="StrLocal" args="1410 1449"/>
<step id="631" rule="Strdec_Local" premises="605 630" conclusion="1379 1450 1437 1364"/>
<term id="1451" con="Strdec" args="1450"/>
<step id="632" rule="Topdec_Strdec" premises="631" conclusion="1379 1451 1437 1364"/>
<term id="1452" con="Node" args="1369 96 105 1444"/>
<term id="1453" con="Node" args="1452 131 133 748"/>
<term id="1454" con="Node" args="1453 217 219 1377"/>
<term id="1455" con="Context" args="0 1364 2 1454"/>
<term id="1456" con="Arrow" args="198 65"/>
<term id="1457" con="Tys" args="1456 17"/>
<term id="1458" con="Con" args="138 1457"/>
<term id="1459" con="Arrow" args="1456 1458"/>
<step id="633" rule="E_Id" conclusion="1455 1250 1459" witnesses="1457"/>
<step id="634" rule="Patrow_None" conclusion="1455 404 20 32 32"/>
<term id="1460" con="PRecord" args="404"/>
<step id="635" rule="P_Record" premises="634" conclusion="1455 1460 198 32 32"/>
<term id="1461" con="EId" args="1267"/>
<step id="636" rule="E_Id" conclusion="1455 1461 1357" witnesses="17"/>
<term id="1462" con="EId" args="1254"/>
<step id="637" rule="E_Id" conclusion="1455 1462 1356" witnesses="17"/>
<term id="1463" con="EApp" args="1461 1462"/>
<step id="638" rule="E_App" premises="636 637" conclusion="1455 1463 650"/>
<term id="1464" con="Dot" args="1206 840"/>
<term id="1465" con="EId" args="1464"/>
<step id="639" rule="E_Id" conclusion="1455 1465 1187" witnesses="17"/>
<term id="1466" con="Arrow" args="1413 1186"/>
<step id="640" rule="E_Id" conclusion="1455 1296 1466" witnesses="1412"/>
<term id="1467" con="EId" args="1433"/>
<step id="641" rule="E_Id" conclusion="1455 1467 1413" witnesses="17"/>
<term id="1468" con="EApp" args="1296 1467"/>
<step id="642" rule="E_App" premises="640 641" conclusion="1455 1468 1186"/>
<term id="1469" con="EApp" args="1465 1468"/>
<step id="643" rule="E_App" premises="639 642" conclusion="1455 1469 65"/>
<term id="1470" con="EApp" args="1463 1469"/>
<step id="644" rule="E_App" premises="638 643" conclusion="1455 1470 65"/>
<term id="1471" con="Arm" args="1460 1470 357"/>
<step id="645" rule="Arms_Last" premises="635 644" conclusion="1455 1471 198 65"/>
<term id="1472" con="EFn" args="97 1471"/>
<step id="646" rule="E_Fn" premises="645" conclusion="1455 1472 1456" witnesses="198"/>
<term id="1473" con="EApp" args="1250 1472"/>
<step id="647" rule="E_App" premises="633 646" conclusion="1455 1473 1458"/>
<string id="1474" value="later"/>
<term id="1475" con="Id" args="1474"/>
<term id="1476" con="PId" args="1475"/>
<term id="1477" con="Key" args="3 1474"/>
<term id="1478" con="Val" args="52 1458"/>
<term id="1479" con="Bind" args="1477 1478 32"/>
<step id="648" rule="P_Var" conclusion="1455 1476 1458 32 1479"/>
<step id="649" rule="Valbind_None" conclusion="1455 340 1479 1479"/>
<term id="1480" con="Valbind" args="1476 1473 340"/>
<step id="650" rule="Valbind_More" premises="647 648 649" conclusion="1455 1480 32 1479"/>
<step id="651" rule="Rec_None" conclusion="1455 340 32"/>
<term id="1481" con="Context" args="8 1364 2 1454"/>
<term id="1482" con="DVal" args="371 1480 340"/>
<step id="652" rule="D_Val" premises="650 651" conclusion="1481 1482 1479 1364"/>
<term id="1483" con="Core" args="1482"/>
<step id="653" rule="Strdec_Core" premises="652" conclusion="1481 1483 1479 1364" witnesses="1364"/>
<term id="1484" con="Strdec" args="1483"/>
<step id="654" rule="Topdec_Strdec" premises="653" conclusion="1481 1484 1479 1364"/>
<term id="1485" con="Node" args="2 1477 1478 2"/>
<term id="1486" con="Node" args="1441 115 118 1485"/>
<term id="1487" con="Node" args="1486 121 44 126"/>
<term id="1488" con="Node" args="2 107 114 1487"/>
<term id="1489" con="Node" args="1369 96 105 1488"/>
<term id="1490" con="Node" args="1489 131 133 748"/>
<term id="1491" con="Node" args="1490 217 219 1377"/>
<term id="1492" con="Context" args="0 1364 2 1491"/>
<term id="1493" con="EId" args="479"/>
<step id="655" rule="E_Id" conclusion="1492 1493 245" witnesses="17"/>
<step id="656" rule="E_Id" conclusion="1492 543 316" witnesses="17"/>
<term id="1494" con="Dot" args="736 661"/>
<term id="1495" con="EId" args="1494"/>
<step id="657" rule="E_Id" conclusion="1492 1495 663" witnesses="17"/>
<term id="1496" con="Arrow" args="1458 1456"/>
<step id="658" rule="E_Id" conclusion="1492 1296 1496" witnesses="1457"/>
<term id="1497" con="EId" args="1475"/>
<step id="659" rule="E_Id" conclusion="1492 1497 1458" witnesses="17"/>
<term id="1498" con="EApp" args="1296 1497"/>
<step id="660" rule="E_App" premises="658 659" conclusion="1492 1498 1456"/>
<step id="661" rule="Exprow_None" conclusion="1492 416 20"/>
<term id="1499" con="ERecord" args="416"/>
<step id="662" rule="E_Record" premises="661" conclusion="1492 1499 198"/>
<term id="1500" con="EApp" args="1498 1499"/>
<step id="663" rule="E_App" premises="660 662" conclusion="1492 1500 65"/>
<term id="1501" con="EApp" args="1495 1500"/>
<step id="664" rule="E_App" premises="657 663" conclusion="1492 1501 31"/>
<string id="1502" value="\x0A"/>
<term id="1503" con="StringLit" args="1502"/>
<term id="1504" con="EConst" args="1503"/>
<step id="665" rule="E_Const" conclusion="1492 1504 31" witnesses="31"/>
<step id="666" rule="Exprow_None" conclusion="1492 416 20"/>
<term id="1505" con="ExpField" args="12 1504 416"/>
<step id="667" rule="Exprow_More" premises="665 666" conclusion="1492 1505 313"/>
<term id="1506" con="ExpField" args="7 1501 1505"/>
<step id="668" rule="Exprow_More" premises="664 667" conclusion="1492 1506 314"/>
<term id="1507" con="ERecord" args="1506"/>
<step id="669" rule="E_Record" premises="668" conclusion="1492 1507 315"/>
<term id="1508" con="EApp" args="543 1507"/>
<step id="670" rule="E_App" premises="656 669" conclusion="1492 1508 31"/>
<term id="1509" con="EApp" args="1493 1508"/>
<step id="671" rule="E_App" premises="655 670" conclusion="1492 1509 198"/>
<step id="672" rule="Patrow_None" conclusion="1492 404 20 32 32"/>
<step id="673" rule="P_Record" premises="672" conclusion="1492 1460 198 32 32"/>
<step id="674" rule="Valbind_None" conclusion="1492 340 32 32"/>
<term id="1510" con="Valbind" args="1460 1509 340"/>
<step id="675" rule="Valbind_More" premises="671 673 674" conclusion="1492 1510 32 32"/>
<step id="676" rule="Rec_None" conclusion="1492 340 32"/>
<term id="1511" con="Context" args="8 1364 2 1491"/>
<term id="1512" con="DVal" args="371 1510 340"/>
<step id="677" rule="D_Val" premises="675 676" conclusion="1511 1512 32 1364"/>
<term id="1513" con="Core" args="1512"/>
<step id="678" rule="Strdec_Core" premises="677" conclusion="1511 1513 32 1364" witnesses="1364"/>
<term id="1514" con="Strdec" args="1513"/>
<step id="679" rule="Topdec_Strdec" premises="678" conclusion="1511 1514 32 1364"/>
<term id="1515" con="Bind" args="1155 1156 873"/>
<term id="1516" con="Bind" args="1207 1208 1515"/>
<term id="1517" con="Bind" args="1214 1360 1516"/>
<term id="1518" con="Bind" args="1256 1359 1517"/>
<term id="1519" con="Bind" args="1270 1358 1518"/>
<term id="1520" con="Bind" args="1435 1436 1519"/>
<term id="1521" con="Bind" args="1477 1478 1520"/>
<step id="680" rule="Topdecs_None" conclusion="1511 752 1521 1511 1521"/>
<term id="1522" con="topdecs_cons" args="1514 752"/>
<step id="681" rule="Topdecs_More" premises="679 680" conclusion="1511 1522 1521 1511 1521"/>
<term id="1523" con="topdecs_cons" args="1484 1522"/>
<step id="682" rule="Topdecs_More" premises="654 681" conclusion="1481 1523 1520 1511 1521"/>
<term id="1524" con="topdecs_cons" args="1451 1523"/>
<step id="683" rule="Topdecs_More" premises="632 682" conclusion="1379 1524 1519 1511 1521"/>
<term id="1525" con="topdecs_cons" args="1366 1524"/>
<step id="684" rule="Topdecs_More" premises="599 683" conclusion="1244 1525 1516 1511 1521"/>
<term id="1526" con="topdecs_cons" args="1212 1525"/>
<step id="685" rule="Topdecs_More" premises="520 684" conclusion="1169 1526 1515 1511 1521"/>
<term id="1527" con="topdecs_cons" args="1160 1526"/>
<step id="686" rule="Topdecs_More" premises="502 685" conclusion="891 1527 873 1511 1521"/>
<term id="1528" con="topdecs_cons" args="875 1527"/>
<step id="687" rule="Topdecs_More" premises="365 686" conclusion="751 1528 32 1511 1521"/>
<term id="1529" con="Program" args="761 1528"/>
<step id="688" rule="Typed" premises="316 687" conclusion="1529 1521"/>
<term id="1530" con="Tip"/>
<int id="1531" value="-4"/>
<term id="1532" con="Tag" args="1531 4"/>
<term id="1533" con="VTag" args="1532"/>
<term id="1534" con="Value" args="6 1533"/>
<term id="1535" con="Global" args="1530"/>
<term id="1536" con="Constructors" args="1535"/>
<term id="1537" con="Branch" args="1530 28 1536 1530"/>
<term id="1538" con="Branch" args="1530 5 1534 1537"/>
<int id="1539" value="-9"/>
<term id="1540" con="Tag" args="1539 36"/>
<term id="1541" con="VTag" args="1540"/>
<term id="1542" con="Value" args="38 1541"/>
<int id="1543" value="-3"/>
<term id="1544" con="Tag" args="1543 45"/>
<term id="1545" con="VTag" args="1544"/>
<term id="1546" con="Value" args="6 1545"/>
<term id="1547" con="Branch" args="1530 46 1546 1530"/>
<term id="1548" con="Branch" args="1538 37 1542 1547"/>
<term id="1549" con="OpDiv"/>
<term id="1550" con="VPrimitive" args="1549"/>
<term id="1551" con="Value" args="52 1550"/>
<term id="1552" con="Branch" args="1548 51 1551 1530"/>
<term id="1553" con="OpSize"/>
<term id="1554" con="VPrimitive" args="1553"/>
<term id="1555" con="Value" args="52 1554"/>
<term id="1556" con="Branch" args="1530 69 1536 1530"/>
<int id="1557" value="-1"/>
<term id="1558" con="Tag" args="1557 75"/>
<term id="1559" con="VTag" args="1558"/>
<term id="1560" con="Value" args="6 1559"/>
<term id="1561" con="Branch" args="1556 76 1560 1530"/>
<int id="1562" value="-2"/>
<term id="1563" con="Tag" args="1562 83"/>
<term id="1564" con="VTag" args="1563"/>
<term id="1565" con="Value" args="6 1564"/>
<term id="1566" con="Branch" args="1530 86 1536 1530"/>
<term id="1567" con="Branch" args="1561 84 1565 1566"/>
<term id="1568" con="Branch" args="1552 62 1555 1567"/>
<term id="1569" con="OpVectorSub"/>
<term id="1570" con="VPrimitive" args="1569"/>
<term id="1571" con="Value" args="52 1570"/>
<term id="1572" con="OpLess"/>
<term id="1573" con="VPrimitive" args="1572"/>
<term id="1574" con="Value" args="52 1573"/>
<term id="1575" con="Local" args="46 1546 1535"/>
<term id="1576" con="Local" args="5 1534 1575"/>
<term id="1577" con="Constructors" args="1576"/>
<term id="1578" con="Branch" args="1530 115 1577 1530"/>
<int id="1579" value="-11"/>
<term id="1580" con="Tag" args="1579 120"/>
<term id="1581" con="VTag" args="1580"/>
<term id="1582" con="Value" args="38 1581"/>
<term id="1583" con="Local" args="76 1560 1535"/>
<term id="1584" con="Local" args="84 1565 1583"/>
<term id="1585" con="Constructors" args="1584"/>
<term id="1586" con="Branch" args="1530 122 1585 1530"/>
<term id="1587" con="Branch" args="1578 121 1582 1586"/>
<term id="1588" con="Branch" args="1530 107 1574 1587"/>
<term id="1589" con="Branch" args="1568 96 1571 1588"/>
<term id="1590" con="OpVectorLength"/>
<term id="1591" con="VPrimitive" args="1590"/>
<term id="1592" con="Value" args="52 1591"/>
<term id="1593" con="VRef"/>
<term id="1594" con="Value" args="6 1593"/>
<term id="1595" con="Local" args="140 1594 1535"/>
<term id="1596" con="Constructors" args="1595"/>
<term id="1597" con="Branch" args="1530 135 1596 1530"/>
<term id="1598" con="Branch" args="1597 140 1594 1530"/>
<term id="1599" con="OpChr"/>
<term id="1600" con="VPrimitive" args="1599"/>
<term id="1601" con="Value" args="52 1600"/>
<int id="1602" value="-6"/>
<term id="1603" con="Tag" args="1602 151"/>
<term id="1604" con="VTag" args="1603"/>
<term id="1605" con="Value" args="38 1604"/>
<term id="1606" con="Branch" args="1530 153 1536 1530"/>
<term id="1607" con="Branch" args="1530 152 1605 1606"/>
<term id="1608" con="OpMultiply"/>
<term id="1609" con="VPrimitive" args="1608"/>
<term id="1610" con="Value" args="52 1609"/>
<term id="1611" con="Branch" args="1607 158 1610 1530"/>
<term id="1612" con="Branch" args="1598 148 1601 1611"/>
<term id="1613" con="OpVector"/>
<term id="1614" con="VPrimitive" args="1613"/>
<term id="1615" con="Value" args="52 1614"/>
<term id="1616" con="OpStr"/>
<term id="1617" con="VPrimitive" args="1616"/>
<term id="1618" con="Value" args="52 1617"/>
<int id="1619" value="-8"/>
<term id="1620" con="Tag" args="1619 176"/>
<term id="1621" con="VTag" args="1620"/>
<term id="1622" con="Value" args="38 1621"/>
<term id="1623" con="Branch" args="1530 177 1622 1530"/>
<term id="1624" con="OpSlice"/>
<term id="1625" con="VPrimitive" args="1624"/>
<term id="1626" con="Value" args="52 1625"/>
<term id="1627" con="Branch" args="1623 180 1626 1530"/>
<term id="1628" con="Branch" args="1530 173 1618 1627"/>
<term id="1629" con="OpOrd"/>
<term id="1630" con="VPrimitive" args="1629"/>
<term id="1631" con="Value" args="52 1630"/>
<int id="1632" value="-7"/>
<term id="1633" con="Tag" args="1632 194"/>
<term id="1634" con="VTag" args="1633"/>
<term id="1635" con="Value" args="38 1634"/>
<term id="1636" con="Branch" args="1530 197 1536 1530"/>
<term id="1637" con="Branch" args="1530 195 1635 1636"/>
<term id="1638" con="OpGreater"/>
<term id="1639" con="VPrimitive" args="1638"/>
<term id="1640" con="Value" args="52 1639"/>
<term id="1641" con="OpNegate"/>
<term id="1642" con="VPrimitive" args="1641"/>
<term id="1643" con="Value" args="52 1642"/>
<term id="1644" con="Branch" args="1530 208 1536 1530"/>
<term id="1645" con="Branch" args="1530 205 1643 1644"/>
<term id="1646" con="Branch" args="1637 203 1640 1645"/>
<term id="1647" con="Branch" args="1628 191 1631 1646"/>
<term id="1648" con="Branch" args="1612 169 1615 1647"/>
<term id="1649" con="Branch" args="1589 131 1592 1648"/>
<term id="1650" con="OpUnsupported"/>
<term id="1651" con="VPrimitive" args="1650"/>
<term id="1652" con="Value" args="52 1651"/>
<term id="1653" con="OpAbs"/>
<term id="1654" con="VPrimitive" args="1653"/>
<term id="1655" con="Value" args="52 1654"/>
<term id="1656" con="OpMod"/>
<term id="1657" con="VPrimitive" args="1656"/>
<term id="1658" con="Value" args="52 1657"/>
<term id="1659" con="Branch" args="1530 227 1658 1530"/>
<term id="1660" con="Branch" args="1530 221 1655 1659"/>
<term id="1661" con="OpAtMost"/>
<term id="1662" con="VPrimitive" args="1661"/>
<term id="1663" con="Value" args="52 1662"/>
<int id="1664" value="-10"/>
<term id="1665" con="Tag" args="1664 232"/>
<term id="1666" con="VTag" args="1665"/>
<term id="1667" con="Value" args="38 1666"/>
<term id="1668" con="Branch" args="1530 235 1536 1530"/>
<term id="1669" con="Branch" args="1530 233 1667 1668"/>
<term id="1670" con="Branch" args="1660 231 1663 1669"/>
<term id="1671" con="OpPrint"/>
<term id="1672" con="VPrimitive" args="1671"/>
<term id="1673" con="Value" args="52 1672"/>
<term id="1674" con="OpSub"/>
<term id="1675" con="VPrimitive" args="1674"/>
<term id="1676" con="Value" args="52 1675"/>
<term id="1677" con="Branch" args="1530 254 1536 1530"/>
<term id="1678" con="OpSubtract"/>
<term id="1679" con="VPrimitive" args="1678"/>
<term id="1680" con="Value" args="52 1679"/>
<term id="1681" con="Branch" args="1677 261 1680 1530"/>
<term id="1682" con="OpEqual"/>
<term id="1683" con="VPrimitive" args="1682"/>
<term id="1684" con="Value" args="52 1683"/>
<term id="1685" con="Branch" args="1530 272 1536 1530"/>
<term id="1686" con="Branch" args="1681 264 1684 1685"/>
<term id="1687" con="Branch" args="1530 248 1676 1686"/>
<term id="1688" con="Branch" args="1670 244 1673 1687"/>
<term id="1689" con="OpExnName"/>
<term id="1690" con="VPrimitive" args="1689"/>
<term id="1691" con="Value" args="52 1690"/>
<term id="1692" con="Branch" args="1530 283 1536 1530"/>
<term id="1693" con="OpAssign"/>
<term id="1694" con="VPrimitive" args="1693"/>
<term id="1695" con="Value" args="52 1694"/>
<term id="1696" con="OpAdd"/>
<term id="1697" con="VPrimitive" args="1696"/>
<term id="1698" con="Value" args="52 1697"/>
<int id="1699" value="-5"/>
<term id="1700" con="Tag" args="1699 297"/>
<term id="1701" con="VTag" args="1700"/>
<term id="1702" con="Value" args="6 1701"/>
<term id="1703" con="Branch" args="1530 298 1702 1530"/>
<term id="1704" con="Branch" args="1530 296 1698 1703"/>
<term id="1705" con="Branch" args="1692 289 1695 1704"/>
<term id="1706" con="OpConcat"/>
<term id="1707" con="VPrimitive" args="1706"/>
<term id="1708" con="Value" args="52 1707"/>
<term id="1709" con="Branch" args="1530 319 1536 1530"/>
<term id="1710" con="OpAtLeast"/>
<term id="1711" con="VPrimitive" args="1710"/>
<term id="1712" con="Value" args="52 1711"/>
<term id="1713" con="OpDivide"/>
<term id="1714" con="VPrimitive" args="1713"/>
<term id="1715" con="Value" args="52 1714"/>
<term id="1716" con="Branch" args="1530 328 1715 1530"/>
<term id="1717" con="Branch" args="1709 326 1712 1716"/>
<term id="1718" con="Branch" args="1705 312 1708 1717"/>
<term id="1719" con="Branch" args="1688 279 1691 1718"/>
<term id="1720" con="Branch" args="1649 217 1652 1719"/>
<term id="1721" con="Global" args="1720"/>
<term id="1722" con="Bare"/>
<term id="1723" con="Silence"/>
<term id="1724" con="State" args="8 1722 1723"/>
<term id="1725" con="Declares" args="1535"/>
<step id="689" rule="V_ValbindNone" conclusion="1721 1724 340 1535 1725 1724"/>
<term id="1726" con="VRecursive" args="341 360 1721"/>
<term id="1727" con="Value" args="52 1726"/>
<term id="1728" con="Local" args="348 1727 1535"/>
<term id="1729" con="Declares" args="1728"/>
<step id="690" rule="V_Val" premises="689" conclusion="1721 1724 372 1729 1724"/>
<step id="691" rule="V_Core" premises="690" conclusion="1721 1724 376 1729 1724"/>
<step id="692" rule="V_Strdec" premises="691" conclusion="1721 1724 377 1729 1724"/>
<term id="1730" con="Branch" args="1530 348 1727 1530"/>
<term id="1731" con="Branch" args="1730 221 1655 1659"/>
<term id="1732" con="Branch" args="1731 231 1663 1669"/>
<term id="1733" con="Branch" args="1732 244 1673 1687"/>
<term id="1734" con="Branch" args="1733 279 1691 1718"/>
<term id="1735" con="Branch" args="1649 217 1652 1734"/>
<term id="1736" con="Global" args="1735"/>
<step id="693" rule="V_ValbindNone" conclusion="1736 1724 340 1535 1725 1724"/>
<term id="1737" con="VRecursive" args="385 424 1736"/>
<term id="1738" con="Value" args="52 1737"/>
<term id="1739" con="Local" args="390 1738 1535"/>
<term id="1740" con="Declares" args="1739"/>
<step id="694" rule="V_Val" premises="693" conclusion="1736 1724 442 1740 1724"/>
<step id="695" rule="V_Core" premises="694" conclusion="1736 1724 446 1740 1724"/>
<step id="696" rule="V_Strdec" premises="695" conclusion="1736 1724 447 1740 1724"/>
<term id="1741" con="Branch" args="1530 390 1738 1530"/>
<term id="1742" con="Branch" args="1741 272 1536 1530"/>
<term id="1743" con="Branch" args="1681 264 1684 1742"/>
<term id="1744" con="Branch" args="1530 248 1676 1743"/>
<term id="1745" con="Branch" args="1732 244 1673 1744"/>
<term id="1746" con="Branch" args="1745 279 1691 1718"/>
<term id="1747" con="Branch" args="1649 217 1652 1746"/>
<term id="1748" con="Global" args="1747"/>
<term id="1749" con="Returns" args="1707"/>
<step id="697" rule="V_Id" conclusion="1748 1724 457 1749 1724"/>
<term id="1750" con="Local" args="461 1708 1535"/>
<term id="1751" con="Matches" args="1750"/>
<step id="698" rule="M_Var" conclusion="1748 1724 460 1707 1535 1751"/>
<term id="1752" con="Declares" args="1750"/>
<step id="699" rule="V_ValbindNone" conclusion="1748 1724 340 1750 1752 1724"/>
<step id="700" rule="V_ValbindMore" premises="697 698 699" conclusion="1748 1724 463 1535 1752 1724"/>
<step id="701" rule="V_Val" premises="700" conclusion="1748 1724 465 1752 1724"/>
<step id="702" rule="V_Core" premises="701" conclusion="1748 1724 466 1752 1724"/>
<step id="703" rule="V_Strdec" premises="702" conclusion="1748 1724 467 1752 1724"/>
<term id="1753" con="Branch" args="1530 461 1708 1530"/>
<term id="1754" con="Branch" args="1753 205 1643 1644"/>
<term id="1755" con="Branch" args="1637 203 1640 1754"/>
<term id="1756" con="Branch" args="1628 191 1631 1755"/>
<term id="1757" con="Branch" args="1612 169 1615 1756"/>
<term id="1758" con="Branch" args="1589 131 1592 1757"/>
<term id="1759" con="Branch" args="1758 217 1652 1746"/>
<term id="1760" con="Global" args="1759"/>
<term id="1761" con="Returns" args="1672"/>
<step id="704" rule="V_Id" conclusion="1760 1724 477 1761 1724"/>
<term id="1762" con="Local" args="481 1673 1535"/>
<term id="1763" con="Matches" args="1762"/>
<step id="705" rule="M_Var" conclusion="1760 1724 480 1672 1535 1763"/>
<term id="1764" con="Declares" args="1762"/>
<step id="706" rule="V_ValbindNone" conclusion="1760 1724 340 1762 1764 1724"/>
<step id="707" rule="V_ValbindMore" premises="704 705 706" conclusion="1760 1724 483 1535 1764 1724"/>
<step id="708" rule="V_Val" premises="707" conclusion="1760 1724 485 1764 1724"/>
<step id="709" rule="V_Core" premises="708" conclusion="1760 1724 486 1764 1724"/>
<step id="710" rule="V_Strdec" premises="709" conclusion="1760 1724 487 1764 1724"/>
<term id="1765" con="Branch" args="1530 481 1673 1530"/>
<term id="1766" con="Branch" args="1530 254 1536 1765"/>
<term id="1767" con="Branch" args="1766 261 1680 1530"/>
<term id="1768" con="Branch" args="1767 264 1684 1742"/>
<term id="1769" con="Branch" args="1530 248 1676 1768"/>
<term id="1770" con="Branch" args="1732 244 1673 1769"/>
<term id="1771" con="Branch" args="1770 279 1691 1718"/>
<term id="1772" con="Branch" args="1758 217 1652 1771"/>
<term id="1773" con="Global" args="1772"/>
<term id="1774" con="Local" args="208 1536 1535"/>
<term id="1775" con="Declares" args="1774"/>
<step id="711" rule="V_Type" conclusion="1773 1724 504 1775 1724"/>
<step id="712" rule="V_Core" premises="711" conclusion="1773 1724 505 1775 1724"/>
<step id="713" rule="V_ValbindNone" conclusion="1773 1724 340 1535 1725 1724"/>
<term id="1776" con="VRecursive" args="507 565 1773"/>
<term id="1777" con="Value" args="52 1776"/>
<term id="1778" con="Local" args="511 1777 1535"/>
<term id="1779" con="Declares" args="1778"/>
<step id="714" rule="V_Val" premises="713" conclusion="1773 1724 579 1779 1724"/>
<step id="715" rule="V_Core" premises="714" conclusion="1773 1724 580 1779 1724"/>
<term id="1780" con="Branch" args="1530 511 1777 1530"/>
<term id="1781" con="Branch" args="1780 328 1715 1530"/>
<term id="1782" con="Branch" args="1709 326 1712 1781"/>
<term id="1783" con="Branch" args="1705 312 1708 1782"/>
<term id="1784" con="Branch" args="1770 279 1691 1783"/>
<term id="1785" con="Branch" args="1758 217 1652 1784"/>
<term id="1786" con="Global" args="1785"/>
<step id="716" rule="V_ValbindNone" conclusion="1786 1724 340 1535 1725 1724"/>
<term id="1787" con="VRecursive" args="587 645 1786"/>
<term id="1788" con="Value" args="52 1787"/>
<term id="1789" con="Local" args="590 1788 1535"/>
<term id="1790" con="Declares" args="1789"/>
<step id="717" rule="V_Val" premises="716" conclusion="1786 1724 652 1790 1724"/>
<step id="718" rule="V_Core" premises="717" conclusion="1786 1724 653 1790 1724"/>
<term id="1791" con="Branch" args="1530 590 1788 1530"/>
<term id="1792" con="Branch" args="1791 296 1698 1703"/>
<term id="1793" con="Branch" args="1692 289 1695 1792"/>
<term id="1794" con="Branch" args="1793 312 1708 1782"/>
<term id="1795" con="Branch" args="1770 279 1691 1794"/>
<term id="1796" con="Branch" args="1758 217 1652 1795"/>
<term id="1797" con="Global" args="1796"/>
<step id="719" rule="V_ValbindNone" conclusion="1797 1724 340 1535 1725 1724"/>
<term id="1798" con="VRecursive" args="660 675 1797"/>
<term id="1799" con="Value" args="52 1798"/>
<term id="1800" con="Local" args="664 1799 1535"/>
<term id="1801" con="Declares" args="1800"/>
<step id="720" rule="V_Val" premises="719" conclusion="1797 1724 682 1801 1724"/>
<step id="721" rule="V_Core" premises="720" conclusion="1797 1724 683 1801 1724"/>
<term id="1802" con="Branch" args="1530 664 1799 1530"/>
<term id="1803" con="Branch" args="1802 235 1536 1530"/>
<term id="1804" con="Branch" args="1530 233 1667 1803"/>
<term id="1805" con="Branch" args="1731 231 1663 1804"/>
<term id="1806" con="Branch" args="1805 244 1673 1769"/>
<term id="1807" con="Branch" args="1806 279 1691 1794"/>
<term id="1808" con="Branch" args="1758 217 1652 1807"/>
<term id="1809" con="Global" args="1808"/>
<term id="1810" con="Local" args="511 1777 1774"/>
<term id="1811" con="Local" args="590 1788 1810"/>
<term id="1812" con="Local" args="664 1799 1811"/>
<term id="1813" con="Declares" args="1812"/>
<step id="722" rule="V_StrdecsNone" conclusion="1809 1724 691 1812 1813 1724"/>
<step id="723" rule="V_StrdecsMore" premises="721 722" conclusion="1797 1724 695 1811 1813 1724"/>
<step id="724" rule="V_StrdecsMore" premises="718 723" conclusion="1786 1724 696 1810 1813 1724"/>
<step id="725" rule="V_StrdecsMore" premises="715 724" conclusion="1773 1724 697 1774 1813 1724"/>
<step id="726" rule="V_StrdecsMore" premises="712 725" conclusion="1773 1724 698 1535 1813 1724"/>
<step id="727" rule="V_Struct" premises="726" conclusion="1773 1724 699 1813 1724"/>
<term id="1814" con="Local" args="664 1799 1774"/>
<term id="1815" con="Declares" args="1814"/>
<step id="728" rule="V_Transparent" premises="727" conclusion="1773 1724 730 1815 1724"/>
<term id="1816" con="Module" args="1814"/>
<term id="1817" con="Local" args="737 1816 1535"/>
<term id="1818" con="Declares" args="1817"/>
<step id="729" rule="V_StrbindNone" conclusion="1773 1724 734 1817 1818 1724"/>
<step id="730" rule="V_StrbindMore" premises="728 729" conclusion="1773 1724 740 1535 1818 1724"/>
<step id="731" rule="V_Structure" premises="730" conclusion="1773 1724 741 1818 1724"/>
<step id="732" rule="V_Strdec" premises="731" conclusion="1773 1724 742 1818 1724"/>
<term id="1819" con="Branch" args="1530 737 1816 1530"/>
<term id="1820" con="Branch" args="1530 461 1708 1819"/>
<term id="1821" con="Branch" args="1820 205 1643 1644"/>
<term id="1822" con="Branch" args="1637 203 1640 1821"/>
<term id="1823" con="Branch" args="1628 191 1631 1822"/>
<term id="1824" con="Branch" args="1612 169 1615 1823"/>
<term id="1825" con="Branch" args="1589 131 1592 1824"/>
<term id="1826" con="Branch" args="1825 217 1652 1771"/>
<term id="1827" con="Global" args="1826"/>
<term id="1828" con="Local" args="390 1738 1728"/>
<term id="1829" con="Local" args="461 1708 1828"/>
<term id="1830" con="Local" args="481 1673 1829"/>
<term id="1831" con="Local" args="737 1816 1830"/>
<term id="1832" con="Declares" args="1831"/>
<step id="733" rule="V_TopdecsNone" conclusion="1827 1724 752 1831 1832 1724"/>
<step id="734" rule="V_TopdecsMore" premises="732 733" conclusion="1773 1724 757 1830 1832 1724"/>
<step id="735" rule="V_TopdecsMore" premises="710 734" conclusion="1760 1724 758 1829 1832 1724"/>
<step id="736" rule="V_TopdecsMore" premises="703 735" conclusion="1748 1724 759 1828 1832 1724"/>
<step id="737" rule="V_TopdecsMore" premises="696 736" conclusion="1736 1724 760 1728 1832 1724"/>
<step id="738" rule="V_TopdecsMore" premises="692 737" conclusion="1721 1724 761 1535 1832 1724"/>
<term id="1833" con="NoValues"/>
<term id="1834" con="VRecord" args="1833"/>
<term id="1835" con="Value" args="52 1834"/>
<term id="1836" con="Local" args="764 1536 1535"/>
<term id="1837" con="Local" args="774 1536 1836"/>
<term id="1838" con="Local" args="790 1536 1837"/>
<term id="1839" con="Local" args="788 1536 1838"/>
<term id="1840" con="Local" args="805 1835 1839"/>
<term id="1841" con="Local" args="829 1835 1840"/>
<term id="1842" con="Local" args="844 1835 1841"/>
<term id="1843" con="Interface" args="1842"/>
<term id="1844" con="Local" args="871 1843 1535"/>
<term id="1845" con="Declares" args="1844"/>
<step id="739" rule="V_Signature" conclusion="1827 1724 875 1845 1724"/>
<term id="1846" con="Branch" args="1530 871 1843 1530"/>
<term id="1847" con="Branch" args="1530 328 1715 1846"/>
<term id="1848" con="Branch" args="1709 326 1712 1847"/>
<term id="1849" con="Branch" args="1705 312 1708 1848"/>
<term id="1850" con="Branch" args="1770 279 1691 1849"/>
<term id="1851" con="Branch" args="1825 217 1652 1850"/>
<term id="1852" con="Global" args="1851"/>
<term id="1853" con="Local" args="878 1536 1535"/>
<term id="1854" con="FunctorClosure" args="897 1853 1151 1852"/>
<term id="1855" con="Local" args="1155 1854 1535"/>
<term id="1856" con="Declares" args="1855"/>
<step id="740" rule="V_Functor" conclusion="1852 1724 1160 1856 1724"/>
<term id="1857" con="Branch" args="1530 1155 1854 1530"/>
<term id="1858" con="Branch" args="1857 46 1546 1530"/>
<term id="1859" con="Branch" args="1538 37 1542 1858"/>
<term id="1860" con="Branch" args="1859 51 1551 1530"/>
<term id="1861" con="Branch" args="1860 62 1555 1567"/>
<term id="1862" con="Branch" args="1861 96 1571 1588"/>
<term id="1863" con="Branch" args="1862 131 1592 1824"/>
<term id="1864" con="Branch" args="1863 217 1652 1850"/>
<term id="1865" con="Global" args="1864"/>
<term id="1866" con="Declares" args="1853"/>
<step id="741" rule="V_Type" conclusion="1865 1724 1173 1866 1724"/>
<step id="742" rule="V_Core" premises="741" conclusion="1865 1724 1174 1866 1724"/>
<term id="1867" con="Branch" args="1530 878 1536 1530"/>
<term id="1868" con="Branch" args="1867 107 1574 1587"/>
<term id="1869" con="Branch" args="1861 96 1571 1868"/>
<term id="1870" con="Branch" args="1869 131 1592 1824"/>
<term id="1871" con="Branch" args="1870 217 1652 1850"/>
<term id="1872" con="Global" args="1871"/>
<step id="743" rule="V_StrdecsNone" conclusion="1872 1724 691 1853 1866 1724"/>
<step id="744" rule="V_StrdecsMore" premises="742 743" conclusion="1865 1724 1181 1535 1866 1724"/>
<step id="745" rule="V_Struct" premises="744" conclusion="1865 1724 1182 1866 1724"/>
<term id="1873" con="Instances"/>
<string id="1874" value=""/>
<term id="1875" con="Key" args="1873 1874"/>
<term id="1876" con="Missing"/>
<term id="1877" con="Instance" args="77 1876"/>
<term id="1878" con="Branch" args="1530 1875 1877 1530"/>
<term id="1879" con="Branch" args="1878 5 1534 1537"/>
<term id="1880" con="Branch" args="1879 37 1542 1547"/>
<term id="1881" con="Branch" args="1880 51 1551 1530"/>
<term id="1882" con="Branch" args="1881 62 1555 1567"/>
<term id="1883" con="Branch" args="1882 96 1571 1588"/>
<term id="1884" con="Branch" args="1883 131 1592 1824"/>
<term id="1885" con="Module" args="1853"/>
<term id="1886" con="Branch" args="1530 898 1885 1530"/>
<term id="1887" con="Branch" args="1886 296 1698 1703"/>
<term id="1888" con="Branch" args="1692 289 1695 1887"/>
<term id="1889" con="Branch" args="1888 312 1708 1848"/>
<term id="1890" con="Branch" args="1770 279 1691 1889"/>
<term id="1891" con="Branch" args="1884 217 1652 1890"/>
<term id="1892" con="Global" args="1891"/>
<step id="746" rule="V_Open" conclusion="1892 1724 910 1866 1724"/>
<step id="747" rule="V_Core" premises="746" conclusion="1892 1724 911 1866 1724"/>
<term id="1893" con="Branch" args="1882 96 1571 1868"/>
<term id="1894" con="Branch" args="1893 131 1592 1824"/>
<term id="1895" con="Branch" args="1894 217 1652 1890"/>
<term id="1896" con="Global" args="1895"/>
<step id="748" rule="V_StrdecsNone" conclusion="1896 1724 691 1853 1866 1724"/>
<step id="749" rule="V_StrdecsMore" premises="747 748" conclusion="1892 1724 917 1535 1866 1724"/>
<term id="1897" con="Declares" args="1836"/>
<step id="750" rule="V_Type" conclusion="1896 1724 923 1897 1724"/>
<step id="751" rule="V_Core" premises="750" conclusion="1896 1724 924 1897 1724"/>
<term id="1898" con="Name" args="944"/>
<term id="1899" con="Slot" args="1722 8 1898 1722"/>
<term id="1900" con="State" args="0 1899 1723"/>
<term id="1901" con="Tag" args="8 944"/>
<term id="1902" con="VTag" args="1901"/>
<term id="1903" con="Value" args="6 1902"/>
<term id="1904" con="Local" args="945 1903 1535"/>
<step id="752" rule="V_ConbindNone" conclusion="1900 943 1904 1904 1900"/>
<step id="753" rule="V_ConbindMore" premises="752" conclusion="1724 949 1535 1904 1900"/>
<term id="1905" con="Constructors" args="1904"/>
<term id="1906" con="Local" args="774 1905 1904"/>
<step id="754" rule="V_DatbindNone" conclusion="1900 950 1906 1906 1900"/>
<step id="755" rule="V_DatbindMore" premises="753 754" conclusion="1724 956 1535 1906 1900"/>
<term id="1907" con="Branch" args="1530 764 1536 1530"/>
<term id="1908" con="Branch" args="1597 140 1594 1907"/>
<term id="1909" con="Branch" args="1908 148 1601 1611"/>
<term id="1910" con="Branch" args="1909 169 1615 1823"/>
<term id="1911" con="Branch" args="1893 131 1592 1910"/>
<term id="1912" con="Branch" args="1911 217 1652 1890"/>
<term id="1913" con="Global" args="1912"/>
<term id="1914" con="Declares" args="1906"/>
<step id="756" rule="V_Datatype" premises="755" conclusion="1913 1724 959 1914 1900"/>
<step id="757" rule="V_Core" premises="756" conclusion="1913 1724 960 1914 1900"/>
<term id="1915" con="Branch" args="1530 945 1903 1530"/>
<term id="1916" con="Branch" args="1915 46 1546 1530"/>
<term id="1917" con="Branch" args="1879 37 1542 1916"/>
<term id="1918" con="Branch" args="1917 51 1551 1530"/>
<term id="1919" con="Branch" args="1918 62 1555 1567"/>
<term id="1920" con="Branch" args="1919 96 1571 1868"/>
<term id="1921" con="Branch" args="1920 131 1592 1910"/>
<term id="1922" con="Branch" args="1530 774 1905 1530"/>
<term id="1923" con="Branch" args="1766 261 1680 1922"/>
<term id="1924" con="Branch" args="1923 264 1684 1742"/>
<term id="1925" con="Branch" args="1530 248 1676 1924"/>
<term id="1926" con="Branch" args="1732 244 1673 1925"/>
<term id="1927" con="Branch" args="1926 279 1691 1889"/>
<term id="1928" con="Branch" args="1921 217 1652 1927"/>
<term id="1929" con="Global" args="1928"/>
<term id="1930" con="Local" args="790 1536 1535"/>
<term id="1931" con="Declares" args="1930"/>
<step id="758" rule="V_Type" conclusion="1929 1900 977 1931 1900"/>
<step id="759" rule="V_Core" premises="758" conclusion="1929 1900 978 1931 1900"/>
<term id="1932" con="Branch" args="1530 790 1536 1530"/>
<term id="1933" con="Branch" args="1530 135 1596 1932"/>
<term id="1934" con="Branch" args="1933 140 1594 1907"/>
<term id="1935" con="Branch" args="1934 148 1601 1611"/>
<term id="1936" con="Branch" args="1935 169 1615 1823"/>
<term id="1937" con="Branch" args="1920 131 1592 1936"/>
<term id="1938" con="Branch" args="1937 217 1652 1927"/>
<term id="1939" con="Global" args="1938"/>
<term id="1940" con="Local" args="788 1536 1535"/>
<term id="1941" con="Declares" args="1940"/>
<step id="760" rule="V_Type" conclusion="1939 1900 988 1941 1900"/>
<step id="761" rule="V_Core" premises="760" conclusion="1939 1900 989 1941 1900"/>
<term id="1942" con="Branch" args="1530 788 1536 1530"/>
<term id="1943" con="Branch" args="1942 69 1536 1530"/>
<term id="1944" con="Branch" args="1943 76 1560 1530"/>
<term id="1945" con="Branch" args="1944 84 1565 1566"/>
<term id="1946" con="Branch" args="1918 62 1555 1945"/>
<term id="1947" con="Branch" args="1946 96 1571 1868"/>
<term id="1948" con="Branch" args="1947 131 1592 1936"/>
<term id="1949" con="Branch" args="1948 217 1652 1927"/>
<term id="1950" con="Global" args="1949"/>
<term id="1951" con="Returns" args="1902"/>
<step id="762" rule="V_Id" conclusion="1950 1900 999 1951 1900"/>
<term id="1952" con="Returns" args="1545"/>
<step id="763" rule="V_Id" conclusion="1950 1900 1000 1952 1900"/>
<term id="1953" con="VTagged" args="1901 1545"/>
<term id="1954" con="Returns" args="1953"/>
<step id="764" rule="A_Tag" conclusion="1900 1902 1545 1954 1900"/>
<step id="765" rule="V_App" premises="762 763 764" conclusion="1950 1900 1001 1954 1900"/>
<term id="1955" con="Value" args="52 1953"/>
<term id="1956" con="Local" args="805 1955 1535"/>
<term id="1957" con="Matches" args="1956"/>
<step id="766" rule="M_Var" conclusion="1950 1900 1003 1953 1535 1957"/>
<term id="1958" con="Declares" args="1956"/>
<step id="767" rule="V_ValbindNone" conclusion="1950 1900 340 1956 1958 1900"/>
<step id="768" rule="V_ValbindMore" premises="765 766 767" conclusion="1950 1900 1006 1535 1958 1900"/>
<step id="769" rule="V_Val" premises="768" conclusion="1950 1900 1008 1958 1900"/>
<step id="770" rule="V_Core" premises="769" conclusion="1950 1900 1009 1958 1900"/>
<term id="1959" con="Branch" args="1530 805 1955 1530"/>
<term id="1960" con="Branch" args="1530 898 1885 1959"/>
<term id="1961" con="Branch" args="1960 296 1698 1703"/>
<term id="1962" con="Branch" args="1692 289 1695 1961"/>
<term id="1963" con="Branch" args="1962 312 1708 1848"/>
<term id="1964" con="Branch" args="1926 279 1691 1963"/>
<term id="1965" con="Branch" args="1948 217 1652 1964"/>
<term id="1966" con="Global" args="1965"/>
<step id="771" rule="V_ValbindNone" conclusion="1966 1900 340 1535 1725 1900"/>
<term id="1967" con="VRecursive" args="828 1040 1966"/>
<term id="1968" con="Value" args="52 1967"/>
<term id="1969" con="Local" args="829 1968 1535"/>
<term id="1970" con="Declares" args="1969"/>
<step id="772" rule="V_Val" premises="771" conclusion="1966 1900 1057 1970 1900"/>
<step id="773" rule="V_Core" premises="772" conclusion="1966 1900 1058 1970 1900"/>
<term id="1971" con="Branch" args="1530 829 1968 1530"/>
<term id="1972" con="Branch" args="1915 46 1546 1971"/>
<term id="1973" con="Branch" args="1879 37 1542 1972"/>
<term id="1974" con="Branch" args="1973 51 1551 1530"/>
<term id="1975" con="Branch" args="1974 62 1555 1945"/>
<term id="1976" con="Branch" args="1975 96 1571 1868"/>
<term id="1977" con="Branch" args="1976 131 1592 1936"/>
<term id="1978" con="Branch" args="1977 217 1652 1964"/>
<term id="1979" con="Global" args="1978"/>
<step id="774" rule="V_ValbindNone" conclusion="1979 1900 340 1535 1725 1900"/>
<term id="1980" con="VRecursive" args="789 1073 1979"/>
<term id="1981" con="Value" args="52 1980"/>
<term id="1982" con="Local" args="844 1981 1535"/>
<term id="1983" con="Declares" args="1982"/>
<step id="775" rule="V_Val" premises="774" conclusion="1979 1900 1082 1983 1900"/>
<step id="776" rule="V_Core" premises="775" conclusion="1979 1900 1083 1983 1900"/>
<term id="1984" con="Branch" args="1530 844 1981 1530"/>
<term id="1985" con="Branch" args="1984 790 1536 1530"/>
<term id="1986" con="Branch" args="1530 135 1596 1985"/>
<term id="1987" con="Branch" args="1986 140 1594 1907"/>
<term id="1988" con="Branch" args="1987 148 1601 1611"/>
<term id="1989" con="Branch" args="1988 169 1615 1823"/>
<term id="1990" con="Branch" args="1976 131 1592 1989"/>
<term id="1991" con="Branch" args="1990 217 1652 1964"/>
<term id="1992" con="Global" args="1991"/>
<term id="1993" con="Local" args="945 1903 1836"/>
<term id="1994" con="Local" args="774 1905 1993"/>
<term id="1995" con="Local" args="790 1536 1994"/>
<term id="1996" con="Local" args="788 1536 1995"/>
<term id="1997" con="Local" args="805 1955 1996"/>
<term id="1998" con="Local" args="829 1968 1997"/>
<term id="1999" con="Local" args="844 1981 1998"/>
<term id="2000" con="Declares" args="1999"/>
<step id="777" rule="V_StrdecsNone" conclusion="1992 1900 691 1999 2000 1900"/>
<step id="778" rule="V_StrdecsMore" premises="776 777" conclusion="1979 1900 1099 1998 2000 1900"/>
<step id="779" rule="V_StrdecsMore" premises="773 778" conclusion="1966 1900 1100 1997 2000 1900"/>
<step id="780" rule="V_StrdecsMore" premises="770 779" conclusion="1950 1900 1101 1996 2000 1900"/>
<step id="781" rule="V_StrdecsMore" premises="761 780" conclusion="1939 1900 1102 1995 2000 1900"/>
<step id="782" rule="V_StrdecsMore" premises="759 781" conclusion="1929 1900 1103 1994 2000 1900"/>
<step id="783" rule="V_StrdecsMore" premises="757 782" conclusion="1913 1724 1104 1836 2000 1900"/>
<step id="784" rule="V_StrdecsMore" premises="751 783" conclusion="1896 1724 1105 1535 2000 1900"/>
<step id="785" rule="V_Struct" premises="784" conclusion="1896 1724 1106 2000 1900"/>
<term id="2001" con="Transparent" args="1106 1132"/>
<term id="2002" con="Local" args="805 1955 1839"/>
<term id="2003" con="Local" args="829 1968 2002"/>
<term id="2004" con="Local" args="844 1981 2003"/>
<term id="2005" con="Declares" args="2004"/>
<step id="786" rule="V_Transparent" premises="785" conclusion="1896 1724 2001 2005 1900"/>
<step id="787" rule="V_Opaque" premises="786" conclusion="1896 1724 1149 2005 1900"/>
<step id="788" rule="V_StrLet" premises="749 787" conclusion="1892 1724 1151 2005 1900"/>
<step id="789" rule="V_Apply" premises="745 788" conclusion="1865 1724 1183 2005 1900"/>
<term id="2006" con="Module" args="2004"/>
<term id="2007" con="Local" args="1207 2006 1535"/>
<term id="2008" con="Declares" args="2007"/>
<step id="790" rule="V_StrbindNone" conclusion="1865 1900 734 2007 2008 1900"/>
<step id="791" rule="V_StrbindMore" premises="789 790" conclusion="1865 1724 1210 1535 2008 1900"/>
<step id="792" rule="V_Structure" premises="791" conclusion="1865 1724 1211 2008 1900"/>
<step id="793" rule="V_Strdec" premises="792" conclusion="1865 1724 1212 2008 1900"/>
<term id="2009" con="Name" args="1232"/>
<term id="2010" con="Slot" args="1722 0 2009 1722"/>
<term id="2011" con="Slot" args="1722 8 1898 2010"/>
<term id="2012" con="State" args="11 2011 1723"/>
<term id="2013" con="Tag" args="0 1232"/>
<term id="2014" con="VTag" args="2013"/>
<term id="2015" con="Value" args="6 2014"/>
<term id="2016" con="Local" args="1233 2015 1535"/>
<step id="794" rule="V_ConbindNone" conclusion="2012 943 2016 2016 2012"/>
<step id="795" rule="V_ConbindMore" premises="794" conclusion="1900 1237 1535 2016 2012"/>
<term id="2017" con="Constructors" args="2016"/>
<term id="2018" con="Local" args="1214 2017 2016"/>
<step id="796" rule="V_DatbindNone" conclusion="2012 950 2018 2018 2012"/>
<step id="797" rule="V_DatbindMore" premises="795 796" conclusion="1900 1242 1535 2018 2012"/>
<term id="2019" con="Branch" args="1530 1207 2006 1530"/>
<term id="2020" con="Branch" args="1530 871 1843 2019"/>
<term id="2021" con="Branch" args="1530 328 1715 2020"/>
<term id="2022" con="Branch" args="1709 326 1712 2021"/>
<term id="2023" con="Branch" args="1705 312 1708 2022"/>
<term id="2024" con="Branch" args="1770 279 1691 2023"/>
<term id="2025" con="Branch" args="1863 217 1652 2024"/>
<term id="2026" con="Global" args="2025"/>
<term id="2027" con="DDatatype" args="13 1242 500"/>
<term id="2028" con="Declares" args="2018"/>
<step id="798" rule="V_Datatype" premises="797" conclusion="2026 1900 2027 2028 2012"/>
<term id="2029" con="Local" args="1233 2015 2026"/>
<term id="2030" con="Local" args="1214 2017 2029"/>
<term id="2031" con="Returns" args="2014"/>
<step id="799" rule="V_Id" conclusion="2030 2012 1249 2031 2012"/>
<term id="2032" con="Returns" args="1593"/>
<step id="800" rule="V_Id" conclusion="2030 2012 1250 2032 2012"/>
<term id="2033" con="VInt" args="8"/>
<term id="2034" con="Returns" args="2033"/>
<step id="801" rule="V_Const" conclusion="2030 2012 396 2034 2012"/>
<term id="2035" con="VAddress" args="11"/>
<term id="2036" con="Returns" args="2035"/>
<term id="2037" con="Cell" args="2033"/>
<term id="2038" con="Slot" args="1722 11 2037 1722"/>
<term id="2039" con="Slot" args="2038 8 1898 2010"/>
<term id="2040" con="State" args="87 2039 1723"/>
<step id="802" rule="A_Ref" conclusion="2012 1593 2033 2036 2040"/>
<step id="803" rule="V_App" premises="800 801 802" conclusion="2030 2012 1252 2036 2040"/>
<term id="2041" con="VTagged" args="2013 2035"/>
<term id="2042" con="Returns" args="2041"/>
<step id="804" rule="A_Tag" conclusion="2040 2014 2035 2042 2040"/>
<step id="805" rule="V_App" premises="799 803 804" conclusion="2030 2012 1253 2042 2040"/>
<term id="2043" con="Value" args="52 2041"/>
<term id="2044" con="Local" args="1256 2043 1535"/>
<term id="2045" con="Matches" args="2044"/>
<step id="806" rule="M_Var" conclusion="2030 2040 1255 2041 1535 2045"/>
<term id="2046" con="Declares" args="2044"/>
<step id="807" rule="V_ValbindNone" conclusion="2030 2040 340 2044 2046 2040"/>
<step id="808" rule="V_ValbindMore" premises="805 806 807" conclusion="2030 2012 1259 1535 2046 2040"/>
<step id="809" rule="V_Val" premises="808" conclusion="2030 2012 1261 2046 2040"/>
<term id="2047" con="Local" args="1256 2043 2030"/>
<step id="810" rule="V_ValbindNone" conclusion="2047 2040 340 1535 1725 2040"/>
<term id="2048" con="VRecursive" args="1266 1314 2047"/>
<term id="2049" con="Value" args="52 2048"/>
<term id="2050" con="Local" args="1270 2049 1535"/>
<term id="2051" con="Declares" args="2050"/>
<step id="811" rule="V_Val" premises="810" conclusion="2047 2040 1346 2051 2040"/>
<term id="2052" con="Local" args="1270 2049 2047"/>
<term id="2053" con="Local" args="1214 1536 1535"/>
<term id="2054" con="Local" args="1256 2043 2053"/>
<term id="2055" con="Local" args="1270 2049 2054"/>
<term id="2056" con="Declares" args="2055"/>
<step id="812" rule="V_DecsNone" conclusion="2052 2040 1348 2055 2056 2040"/>
<step id="813" rule="V_DecsMore" premises="811 812" conclusion="2047 2040 1352 2054 2056 2040"/>
<step id="814" rule="V_DecsMore" premises="809 813" conclusion="2030 2012 1353 2053 2056 2040"/>
<step id="815" rule="V_Abstype" premises="798 814" conclusion="2026 1900 1354 2056 2040"/>
<step id="816" rule="V_Core" premises="815" conclusion="2026 1900 1365 2056 2040"/>
<step id="817" rule="V_Strdec" premises="816" conclusion="2026 1900 1366 2056 2040"/>
<term id="2057" con="Branch" args="1530 1270 2049 1530"/>
<term id="2058" con="Branch" args="1859 51 1551 2057"/>
<term id="2059" con="Branch" args="2058 62 1555 1567"/>
<term id="2060" con="Branch" args="2059 96 1571 1588"/>
<term id="2061" con="Branch" args="2060 131 1592 1824"/>
<term id="2062" con="Branch" args="1530 1256 2043 1530"/>
<term id="2063" con="Branch" args="1530 1214 1536 2062"/>
<term id="2064" con="Branch" args="1530 319 1536 2063"/>
<term id="2065" con="Branch" args="2064 326 1712 2021"/>
<term id="2066" con="Branch" args="1705 312 1708 2065"/>
<term id="2067" con="Branch" args="1770 279 1691 2066"/>
<term id="2068" con="Branch" args="2061 217 1652 2067"/>
<term id="2069" con="Global" args="2068"/>
<step id="818" rule="V_Open" conclusion="2069 2040 1382 2005 2040"/>
<step id="819" rule="V_Core" premises="818" conclusion="2069 2040 1383 2005 2040"/>
<term id="2070" con="Branch" args="1857 46 1546 1971"/>
<term id="2071" con="Branch" args="1538 37 1542 2070"/>
<term id="2072" con="Branch" args="2071 51 1551 2057"/>
<term id="2073" con="Branch" args="2072 62 1555 1945"/>
<term id="2074" con="Branch" args="2073 96 1571 1588"/>
<term id="2075" con="Branch" args="2074 131 1592 1989"/>
<term id="2076" con="Branch" args="1530 774 1536 1530"/>
<term id="2077" con="Branch" args="1766 261 1680 2076"/>
<term id="2078" con="Branch" args="2077 264 1684 1742"/>
<term id="2079" con="Branch" args="1530 248 1676 2078"/>
<term id="2080" con="Branch" args="1732 244 1673 2079"/>
<term id="2081" con="Branch" args="1959 296 1698 1703"/>
<term id="2082" con="Branch" args="1692 289 1695 2081"/>
<term id="2083" con="Branch" args="2082 312 1708 2065"/>
<term id="2084" con="Branch" args="2080 279 1691 2083"/>
<term id="2085" con="Branch" args="2075 217 1652 2084"/>
<term id="2086" con="Global" args="2085"/>
<step id="820" rule="V_StrdecsNone" conclusion="2086 2040 691 2004 2005 2040"/>
<step id="821" rule="V_StrdecsMore" premises="819 820" conclusion="2069 2040 1410 1535 2005 2040"/>
<step id="822" rule="V_Id" conclusion="2086 2040 1250 2032 2040"/>
<term id="2087" con="Returns" args="1967"/>
<step id="823" rule="V_Id" conclusion="2086 2040 1415 2087 2040"/>
<term id="2088" con="VString" args="1416"/>
<term id="2089" con="Returns" args="2088"/>
<step id="824" rule="V_Const" conclusion="2086 2040 1418 2089 2040"/>
<term id="2090" con="VString" args="1419"/>
<term id="2091" con="Returns" args="2090"/>
<step id="825" rule="V_Const" conclusion="2086 2040 1421 2091 2040"/>
<step id="826" rule="V_Id" conclusion="2086 2040 1422 1954 2040"/>
<term id="2092" con="FieldValue" args="12 1953 1833"/>
<term id="2093" con="FieldValue" args="7 2090 2092"/>
<term id="2094" con="VRecord" args="2093"/>
<term id="2095" con="Returns" args="2094"/>
<step id="827" rule="V_Pair" premises="825 826" conclusion="2086 2040 1425 2095 2040"/>
<term id="2096" con="Local" args="829 1968 1966"/>
<term id="2097" con="Value" args="52 2090"/>
<term id="2098" con="Local" args="364 2097 2096"/>
<term id="2099" con="Matches" args="2098"/>
<step id="828" rule="M_Var" conclusion="2096 2040 354 2090 2096 2099"/>
<term id="2100" con="Value" args="52 1545"/>
<term id="2101" con="Local" args="428 2100 2098"/>
<term id="2102" con="Matches" args="2101"/>
<step id="829" rule="M_Var" conclusion="2096 2040 402 1545 2098 2102"/>
<step id="830" rule="M_Con" premises="829" conclusion="2096 2040 1027 1953 2098 2102"/>
<step id="831" rule="M_RowNone" conclusion="2096 2040 404 2093 2101 2102"/>
<step id="832" rule="M_RowMore" premises="830 831" conclusion="2096 2040 1029 2093 2098 2102"/>
<step id="833" rule="M_RowMore" premises="828 832" conclusion="2096 2040 1030 2093 2096 2102"/>
<step id="834" rule="M_Record" premises="833" conclusion="2096 2040 1031 2094 2096 2102"/>
<step id="835" rule="V_Id" conclusion="2101 2040 999 1951 2040"/>
<term id="2103" con="Returns" args="1533"/>
<step id="836" rule="V_Id" conclusion="2101 2040 1032 2103 2040"/>
<step id="837" rule="V_Id" conclusion="2101 2040 356 2091 2040"/>
<step id="838" rule="V_Id" conclusion="2101 2040 414 1952 2040"/>
<term id="2104" con="FieldValue" args="12 1545 1833"/>
<term id="2105" con="FieldValue" args="7 2090 2104"/>
<term id="2106" con="VRecord" args="2105"/>
<term id="2107" con="Returns" args="2106"/>
<step id="839" rule="V_Pair" premises="837 838" conclusion="2101 2040 1035 2107 2040"/>
<term id="2108" con="VTagged" args="1532 2106"/>
<term id="2109" con="Returns" args="2108"/>
<step id="840" rule="A_Tag" conclusion="2040 1533 2106 2109 2040"/>
<step id="841" rule="V_App" premises="836 839 840" conclusion="2101 2040 1036 2109 2040"/>
<term id="2110" con="VTagged" args="1901 2108"/>
<term id="2111" con="Returns" args="2110"/>
<step id="842" rule="A_Tag" conclusion="2040 1902 2108 2111 2040"/>
<step id="843" rule="V_App" premises="835 841 842" conclusion="2101 2040 1037 2111 2040"/>
<step id="844" rule="Select_This" premises="834 843" conclusion="2096 2040 1038 2094 1604 2111 2040"/>
<step id="845" rule="A_Recursive" premises="844" conclusion="2040 1967 2094 2111 2040"/>
<step id="846" rule="V_App" premises="823 827 845" conclusion="2086 2040 1426 2111 2040"/>
<term id="2112" con="FieldValue" args="12 2110 1833"/>
<term id="2113" con="FieldValue" args="7 2088 2112"/>
<term id="2114" con="VRecord" args="2113"/>
<term id="2115" con="Returns" args="2114"/>
<step id="847" rule="V_Pair" premises="824 846" conclusion="2086 2040 1429 2115 2040"/>
<term id="2116" con="Value" args="52 2088"/>
<term id="2117" con="Local" args="364 2116 2096"/>
<term id="2118" con="Matches" args="2117"/>
<step id="848" rule="M_Var" conclusion="2096 2040 354 2088 2096 2118"/>
<term id="2119" con="Value" args="52 2108"/>
<term id="2120" con="Local" args="428 2119 2117"/>
<term id="2121" con="Matches" args="2120"/>
<step id="849" rule="M_Var" conclusion="2096 2040 402 2108 2117 2121"/>
<step id="850" rule="M_Con" premises="849" conclusion="2096 2040 1027 2110 2117 2121"/>
<step id="851" rule="M_RowNone" conclusion="2096 2040 404 2113 2120 2121"/>
<step id="852" rule="M_RowMore" premises="850 851" conclusion="2096 2040 1029 2113 2117 2121"/>
<step id="853" rule="M_RowMore" premises="848 852" conclusion="2096 2040 1030 2113 2096 2121"/>
<step id="854" rule="M_Record" premises="853" conclusion="2096 2040 1031 2114 2096 2121"/>
<step id="855" rule="V_Id" conclusion="2120 2040 999 1951 2040"/>
<step id="856" rule="V_Id" conclusion="2120 2040 1032 2103 2040"/>
<step id="857" rule="V_Id" conclusion="2120 2040 356 2089 2040"/>
<step id="858" rule="V_Id" conclusion="2120 2040 414 2109 2040"/>
<term id="2122" con="FieldValue" args="12 2108 1833"/>
<term id="2123" con="FieldValue" args="7 2088 2122"/>
<term id="2124" con="VRecord" args="2123"/>
<term id="2125" con="Returns" args="2124"/>
<step id="859" rule="V_Pair" premises="857 858" conclusion="2120 2040 1035 2125 2040"/>
<term id="2126" con="VTagged" args="1532 2124"/>
<term id="2127" con="Returns" args="2126"/>
<step id="860" rule="A_Tag" conclusion="2040 1533 2124 2127 2040"/>
<step id="861" rule="V_App" premises="856 859 860" conclusion="2120 2040 1036 2127 2040"/>
<term id="2128" con="VTagged" args="1901 2126"/>
<term id="2129" con="Returns" args="2128"/>
<step id="862" rule="A_Tag" conclusion="2040 1902 2126 2129 2040"/>
<step id="863" rule="V_App" premises="855 861 862" conclusion="2120 2040 1037 2129 2040"/>
<step id="864" rule="Select_This" premises="854 863" conclusion="2096 2040 1038 2114 1604 2129 2040"/>
<step id="865" rule="A_Recursive" premises="864" conclusion="2040 1967 2114 2129 2040"/>
<step id="866" rule="V_App" premises="823 847 865" conclusion="2086 2040 1430 2129 2040"/>
<term id="2130" con="VAddress" args="87"/>
<term id="2131" con="Returns" args="2130"/>
<term id="2132" con="Cell" args="2128"/>
<term id="2133" con="Slot" args="1722 87 2132 1722"/>
<term id="2134" con="Slot" args="1722 0 2009 2133"/>
<term id="2135" con="Slot" args="2038 8 1898 2134"/>
<term id="2136" con="State" args="236 2135 1723"/>
<step id="867" rule="A_Ref" conclusion="2040 1593 2128 2131 2136"/>
<step id="868" rule="V_App" premises="822 866 867" conclusion="2086 2040 1431 2131 2136"/>
<term id="2137" con="Value" args="52 2130"/>
<term id="2138" con="Local" args="1435 2137 1535"/>
<term id="2139" con="Matches" args="2138"/>
<step id="869" rule="M_Var" conclusion="2086 2136 1434 2130 1535 2139"/>
<term id="2140" con="Declares" args="2138"/>
<step id="870" rule="V_ValbindNone" conclusion="2086 2136 340 2138 2140 2136"/>
<step id="871" rule="V_ValbindMore" premises="868 869 870" conclusion="2086 2040 1438 1535 2140 2136"/>
<step id="872" rule="V_Val" premises="871" conclusion="2086 2040 1439 2140 2136"/>
<step id="873" rule="V_Core" premises="872" conclusion="2086 2040 1440 2140 2136"/>
<term id="2141" con="Branch" args="1530 1435 2137 1530"/>
<term id="2142" con="Branch" args="2141 115 1577 1530"/>
<term id="2143" con="Branch" args="2142 121 1582 1586"/>
<term id="2144" con="Branch" args="1530 107 1574 2143"/>
<term id="2145" con="Branch" args="2073 96 1571 2144"/>
<term id="2146" con="Branch" args="2145 131 1592 1989"/>
<term id="2147" con="Branch" args="2146 217 1652 2084"/>
<term id="2148" con="Global" args="2147"/>
<step id="874" rule="V_StrdecsNone" conclusion="2148 2136 691 2138 2140 2136"/>
<step id="875" rule="V_StrdecsMore" premises="873 874" conclusion="2086 2040 1449 1535 2140 2136"/>
<term id="2149" con="Struct" args="1449"/>
<step id="876" rule="V_Struct" premises="875" conclusion="2086 2040 2149 2140 2136"/>
<term id="2150" con="StrLet" args="1410 2149"/>
<step id="877" rule="V_StrLet" premises="821 876" conclusion="2069 2040 2150 2140 2136"/>
<step id="878" rule="V_StrLocal" premises="877" conclusion="2069 2040 1450 2140 2136"/>
<step id="879" rule="V_Strdec" premises="878" conclusion="2069 2040 1451 2140 2136"/>
<term id="2151" con="Branch" args="2059 96 1571 2144"/>
<term id="2152" con="Branch" args="2151 131 1592 1824"/>
<term id="2153" con="Branch" args="2152 217 1652 2067"/>
<term id="2154" con="Global" args="2153"/>
<step id="880" rule="V_Id" conclusion="2154 2136 1250 2032 2136"/>
<term id="2155" con="VClosure" args="1472 2154"/>
<term id="2156" con="Returns" args="2155"/>
<step id="881" rule="V_Fn" conclusion="2154 2136 1472 2156 2136"/>
<term id="2157" con="VAddress" args="236"/>
<term id="2158" con="Returns" args="2157"/>
<term id="2159" con="Cell" args="2155"/>
<term id="2160" con="Slot" args="1722 236 2159 1722"/>
<term id="2161" con="Slot" args="2160 11 2037 1722"/>
<term id="2162" con="Slot" args="2161 8 1898 2134"/>
<term id="2163" con="State" args="70 2162 1723"/>
<step id="882" rule="A_Ref" conclusion="2136 1593 2155 2158 2163"/>
<step id="883" rule="V_App" premises="880 881 882" conclusion="2154 2136 1473 2158 2163"/>
<term id="2164" con="Value" args="52 2157"/>
<term id="2165" con="Local" args="1477 2164 1535"/>
<term id="2166" con="Matches" args="2165"/>
<step id="884" rule="M_Var" conclusion="2154 2163 1476 2157 1535 2166"/>
<term id="2167" con="Declares" args="2165"/>
<step id="885" rule="V_ValbindNone" conclusion="2154 2163 340 2165 2167 2163"/>
<step id="886" rule="V_ValbindMore" premises="883 884 885" conclusion="2154 2136 1480 1535 2167 2163"/>
<step id="887" rule="V_Val" premises="886" conclusion="2154 2136 1482 2167 2163"/>
<step id="888" rule="V_Core" premises="887" conclusion="2154 2136 1483 2167 2163"/>
<step id="889" rule="V_Strdec" premises="888" conclusion="2154 2136 1484 2167 2163"/>
<term id="2168" con="Branch" args="1530 1477 2164 1530"/>
<term id="2169" con="Branch" args="2141 115 1577 2168"/>
<term id="2170" con="Branch" args="2169 121 1582 1586"/>
<term id="2171" con="Branch" args="1530 107 1574 2170"/>
<term id="2172" con="Branch" args="2059 96 1571 2171"/>
<term id="2173" con="Branch" args="2172 131 1592 1824"/>
<term id="2174" con="Branch" args="2173 217 1652 2067"/>
<term id="2175" con="Global" args="2174"/>
<step id="890" rule="V_Id" conclusion="2175 2163 1493 1761 2163"/>
<step id="891" rule="V_Id" conclusion="2175 2163 543 1749 2163"/>
<term id="2176" con="Returns" args="1798"/>
<step id="892" rule="V_Id" conclusion="2175 2163 1495 2176 2163"/>
<term id="2177" con="Returns" args="1726"/>
<step id="893" rule="V_Id" conclusion="2175 2163 1296 2177 2163"/>
<step id="894" rule="V_Id" conclusion="2175 2163 1497 2158 2163"/>
<term id="2178" con="Local" args="348 1727 1721"/>
<term id="2179" con="Value" args="52 2155"/>
<term id="2180" con="Local" args="364 2179 2178"/>
<term id="2181" con="Matches" args="2180"/>
<step id="895" rule="M_Var" conclusion="2178 2163 354 2155 2178 2181"/>
<step id="896" rule="M_Ref" premises="895" conclusion="2178 2163 355 2157 2178 2181"/>
<step id="897" rule="V_Id" conclusion="2180 2163 356 2156 2163"/>
<step id="898" rule="Select_This" premises="896 897" conclusion="2178 2163 358 2157 1604 2156 2163"/>
<step id="899" rule="A_Recursive" premises="898" conclusion="2163 1726 2157 2156 2163"/>
<step id="900" rule="V_App" premises="893 894 899" conclusion="2175 2163 1498 2156 2163"/>
<term id="2182" con="Returns" args="1834"/>
<step id="901" rule="V_Unit" conclusion="2175 2163 1499 2182 2163"/>
<term id="2183" con="Matches" args="2154"/>
<step id="902" rule="M_RowNone" conclusion="2154 2163 404 1833 2154 2183"/>
<step id="903" rule="M_Record" premises="902" conclusion="2154 2163 1460 1834 2154 2183"/>
<term id="2184" con="Returns" args="2048"/>
<step id="904" rule="V_Id" conclusion="2154 2163 1461 2184 2163"/>
<step id="905" rule="V_Id" conclusion="2154 2163 1462 2042 2163"/>
<term id="2185" con="Local" args="1319 2043 2052"/>
<term id="2186" con="Matches" args="2185"/>
<step id="906" rule="M_Var" conclusion="2052 2163 1275 2041 2052 2186"/>
<term id="2187" con="VClosure" args="1311 2185"/>
<term id="2188" con="Returns" args="2187"/>
<step id="907" rule="V_Fn" conclusion="2185 2163 1311 2188 2163"/>
<step id="908" rule="Select_This" premises="906 907" conclusion="2052 2163 1312 2041 1604 2188 2163"/>
<step id="909" rule="A_Recursive" premises="908" conclusion="2163 2048 2041 2188 2163"/>
<step id="910" rule="V_App" premises="904 905 909" conclusion="2154 2163 1463 2188 2163"/>
<term id="2189" con="Returns" args="1980"/>
<step id="911" rule="V_Id" conclusion="2154 2163 1465 2189 2163"/>
<step id="912" rule="V_Id" conclusion="2154 2163 1296 2177 2163"/>
<step id="913" rule="V_Id" conclusion="2154 2163 1467 2131 2163"/>
<term id="2190" con="Value" args="52 2128"/>
<term id="2191" con="Local" args="364 2190 2178"/>
<term id="2192" con="Matches" args="2191"/>
<step id="914" rule="M_Var" conclusion="2178 2163 354 2128 2178 2192"/>
<step id="915" rule="M_Ref" premises="914" conclusion="2178 2163 355 2130 2178 2192"/>
<step id="916" rule="V_Id" conclusion="2191 2163 356 2129 2163"/>
<step id="917" rule="Select_This" premises="915 916" conclusion="2178 2163 358 2130 1604 2129 2163"/>
<step id="918" rule="A_Recursive" premises="917" conclusion="2163 1726 2130 2129 2163"/>
<step id="919" rule="V_App" premises="912 913 918" conclusion="2154 2163 1468 2129 2163"/>
<term id="2193" con="Local" args="844 1981 1979"/>
<term id="2194" con="Value" args="52 2126"/>
<term id="2195" con="Local" args="428 2194 2193"/>
<term id="2196" con="Matches" args="2195"/>
<step id="920" rule="M_Var" conclusion="2193 2163 402 2126 2193 2196"/>
<step id="921" rule="M_Con" premises="920" conclusion="2193 2163 1027 2128 2193 2196"/>
<term id="2197" con="Returns" args="1737"/>
<step id="922" rule="V_Id" conclusion="2195 2163 413 2197 2163"/>
<step id="923" rule="V_Id" conclusion="2195 2163 414 2127 2163"/>
<term id="2198" con="Local" args="390 1738 1736"/>
<term id="2199" con="Fail"/>
<step id="924" rule="M_Nullary" conclusion="2198 2163 394 2126 2198 2199"/>
<term id="2200" con="Matches" args="2198"/>
<step id="925" rule="M_Wild" conclusion="2198 2163 398 2088 2198 2200"/>
<term id="2201" con="Local" args="428 2119 2198"/>
<term id="2202" con="Matches" args="2201"/>
<step id="926" rule="M_Var" conclusion="2198 2163 402 2108 2198 2202"/>
<step id="927" rule="M_RowNone" conclusion="2198 2163 404 2123 2201 2202"/>
<step id="928" rule="M_RowMore" premises="926 927" conclusion="2198 2163 405 2123 2198 2202"/>
<step id="929" rule="M_RowMore" premises="925 928" conclusion="2198 2163 406 2123 2198 2202"/>
<step id="930" rule="M_Record" premises="929" conclusion="2198 2163 407 2124 2198 2202"/>
<step id="931" rule="M_Con" premises="930" conclusion="2198 2163 408 2126 2198 2202"/>
<term id="2203" con="Returns" args="1697"/>
<step id="932" rule="V_Id" conclusion="2201 2163 410 2203 2163"/>
<term id="2204" con="VInt" args="0"/>
<term id="2205" con="Returns" args="2204"/>
<step id="933" rule="V_Const" conclusion="2201 2163 412 2205 2163"/>
<step id="934" rule="V_Id" conclusion="2201 2163 413 2197 2163"/>
<step id="935" rule="V_Id" conclusion="2201 2163 414 2109 2163"/>
<step id="936" rule="M_Nullary" conclusion="2198 2163 394 2108 2198 2199"/>
<step id="937" rule="M_Wild" conclusion="2198 2163 398 2090 2198 2200"/>
<term id="2206" con="Local" args="428 2100 2198"/>
<term id="2207" con="Matches" args="2206"/>
<step id="938" rule="M_Var" conclusion="2198 2163 402 1545 2198 2207"/>
<step id="939" rule="M_RowNone" conclusion="2198 2163 404 2105 2206 2207"/>
<step id="940" rule="M_RowMore" premises="938 939" conclusion="2198 2163 405 2105 2198 2207"/>
<step id="941" rule="M_RowMore" premises="937 940" conclusion="2198 2163 406 2105 2198 2207"/>
<step id="942" rule="M_Record" premises="941" conclusion="2198 2163 407 2106 2198 2207"/>
<step id="943" rule="M_Con" premises="942" conclusion="2198 2163 408 2108 2198 2207"/>
<step id="944" rule="V_Id" conclusion="2206 2163 410 2203 2163"/>
<step id="945" rule="V_Const" conclusion="2206 2163 412 2205 2163"/>
<step id="946" rule="V_Id" conclusion="2206 2163 413 2197 2163"/>
<step id="947" rule="V_Id" conclusion="2206 2163 414 1952 2163"/>
<step id="948" rule="M_Nullary" conclusion="2198 2163 394 1545 2198 2200"/>
<step id="949" rule="V_Const" conclusion="2198 2163 396 2034 2163"/>
<step id="950" rule="Select_This" premises="948 949" conclusion="2198 2163 422 1545 1604 2034 2163"/>
<step id="951" rule="A_Recursive" premises="950" conclusion="2163 1737 1545 2034 2163"/>
<step id="952" rule="V_App" premises="946 947 951" conclusion="2206 2163 415 2034 2163"/>
<term id="2208" con="FieldValue" args="12 2033 1833"/>
<term id="2209" con="FieldValue" args="7 2204 2208"/>
<term id="2210" con="VRecord" args="2209"/>
<term id="2211" con="Returns" args="2210"/>
<step id="953" rule="V_Pair" premises="945 952" conclusion="2206 2163 419 2211 2163"/>
<step id="954" rule="A_Primitive" conclusion="2163 1697 2210 2205 2163"/>
<step id="955" rule="V_App" premises="944 953 954" conclusion="2206 2163 420 2205 2163"/>
<step id="956" rule="Select_This" premises="943 955" conclusion="2198 2163 421 2108 1604 2205 2163"/>
<step id="957" rule="Select_Later" premises="936 956" conclusion="2198 2163 422 2108 1604 2205 2163"/>
<step id="958" rule="A_Recursive" premises="957" conclusion="2163 1737 2108 2205 2163"/>
<step id="959" rule="V_App" premises="934 935 958" conclusion="2201 2163 415 2205 2163"/>
<term id="2212" con="FieldValue" args="12 2204 1833"/>
<term id="2213" con="FieldValue" args="7 2204 2212"/>
<term id="2214" con="VRecord" args="2213"/>
<term id="2215" con="Returns" args="2214"/>
<step id="960" rule="V_Pair" premises="933 959" conclusion="2201 2163 419 2215 2163"/>
<term id="2216" con="VInt" args="11"/>
<term id="2217" con="Returns" args="2216"/>
<step id="961" rule="A_Primitive" conclusion="2163 1697 2214 2217 2163"/>
<step id="962" rule="V_App" premises="932 960 961" conclusion="2201 2163 420 2217 2163"/>
<step id="963" rule="Select_This" premises="931 962" conclusion="2198 2163 421 2126 1604 2217 2163"/>
<step id="964" rule="Select_Later" premises="924 963" conclusion="2198 2163 422 2126 1604 2217 2163"/>
<step id="965" rule="A_Recursive" premises="964" conclusion="2163 1737 2126 2217 2163"/>
<step id="966" rule="V_App" premises="922 923 965" conclusion="2195 2163 415 2217 2163"/>
<step id="967" rule="Select_This" premises="921 966" conclusion="2193 2163 1071 2128 1604 2217 2163"/>
<step id="968" rule="A_Recursive" premises="967" conclusion="2163 1980 2128 2217 2163"/>
<step id="969" rule="V_App" premises="911 919 968" conclusion="2154 2163 1469 2217 2163"/>
<term id="2218" con="Value" args="52 2216"/>
<term id="2219" con="Local" args="1325 2218 2185"/>
<term id="2220" con="Matches" args="2219"/>
<step id="970" rule="M_Var" conclusion="2185 2163 1278 2216 2185 2220"/>
<step id="971" rule="V_Id" conclusion="2219 2163 1279 2042 2163"/>
<step id="972" rule="V_Id" conclusion="2219 2163 1280 2217 2163"/>
<term id="2221" con="FieldValue" args="12 2216 1833"/>
<term id="2222" con="FieldValue" args="7 2041 2221"/>
<term id="2223" con="VRecord" args="2222"/>
<term id="2224" con="Returns" args="2223"/>
<step id="973" rule="V_Pair" premises="971 972" conclusion="2219 2163 1283 2224 2163"/>
<term id="2225" con="Value" args="52 2035"/>
<term id="2226" con="Local" args="1333 2225 2219"/>
<term id="2227" con="Matches" args="2226"/>
<step id="974" rule="M_Var" conclusion="2219 2163 1286 2035 2219 2227"/>
<step id="975" rule="M_Con" premises="974" conclusion="2219 2163 1287 2041 2219 2227"/>
<term id="2228" con="Local" args="569 2218 2226"/>
<term id="2229" con="Matches" args="2228"/>
<step id="976" rule="M_Var" conclusion="2219 2163 516 2216 2226 2229"/>
<step id="977" rule="M_RowNone" conclusion="2219 2163 404 2222 2228 2229"/>
<step id="978" rule="M_RowMore" premises="976 977" conclusion="2219 2163 1290 2222 2226 2229"/>
<step id="979" rule="M_RowMore" premises="975 978" conclusion="2219 2163 1291 2222 2219 2229"/>
<step id="980" rule="M_Record" premises="979" conclusion="2219 2163 1292 2223 2219 2229"/>
<term id="2230" con="Returns" args="1694"/>
<step id="981" rule="V_Id" conclusion="2228 2163 1294 2230 2163"/>
<step id="982" rule="V_Id" conclusion="2228 2163 1295 2036 2163"/>
<step id="983" rule="V_Id" conclusion="2228 2163 410 2203 2163"/>
<step id="984" rule="V_Id" conclusion="2228 2163 1296 2177 2163"/>
<term id="2231" con="Value" args="52 2033"/>
<term id="2232" con="Local" args="364 2231 2178"/>
<term id="2233" con="Matches" args="2232"/>
<step id="985" rule="M_Var" conclusion="2178 2163 354 2033 2178 2233"/>
<step id="986" rule="M_Ref" premises="985" conclusion="2178 2163 355 2035 2178 2233"/>
<step id="987" rule="V_Id" conclusion="2232 2163 356 2034 2163"/>
<step id="988" rule="Select_This" premises="986 987" conclusion="2178 2163 358 2035 1604 2034 2163"/>
<step id="989" rule="A_Recursive" premises="988" conclusion="2163 1726 2035 2034 2163"/>
<step id="990" rule="V_App" premises="984 982 989" conclusion="2228 2163 1297 2034 2163"/>
<step id="991" rule="V_Id" conclusion="2228 2163 527 2217 2163"/>
<term id="2234" con="FieldValue" args="7 2033 2221"/>
<term id="2235" con="VRecord" args="2234"/>
<term id="2236" con="Returns" args="2235"/>
<step id="992" rule="V_Pair" premises="990 991" conclusion="2228 2163 1300 2236 2163"/>
<step id="993" rule="A_Primitive" conclusion="2163 1697 2235 2217 2163"/>
<step id="994" rule="V_App" premises="983 992 993" conclusion="2228 2163 1301 2217 2163"/>
<term id="2237" con="FieldValue" args="7 2035 2221"/>
<term id="2238" con="VRecord" args="2237"/>
<term id="2239" con="Returns" args="2238"/>
<step id="995" rule="V_Pair" premises="982 994" conclusion="2228 2163 1304 2239 2163"/>
<term id="2240" con="Cell" args="2216"/>
<term id="2241" con="Slot" args="2160 11 2240 1722"/>
<term id="2242" con="Slot" args="2241 8 1898 2134"/>
<term id="2243" con="State" args="70 2242 1723"/>
<step id="996" rule="A_Assign" conclusion="2163 1694 2238 2182 2243"/>
<step id="997" rule="V_App" premises="981 995 996" conclusion="2228 2163 1305 2182 2243"/>
<step id="998" rule="M_Wild" conclusion="2228 2243 398 1834 2228 2229"/>
<step id="999" rule="V_Id" conclusion="2228 2243 1296 2177 2243"/>
<step id="1000" rule="V_Id" conclusion="2228 2243 1295 2036 2243"/>
<term id="2244" con="Local" args="364 2218 2178"/>
<term id="2245" con="Matches" args="2244"/>
<step id="1001" rule="M_Var" conclusion="2178 2243 354 2216 2178 2245"/>
<step id="1002" rule="M_Ref" premises="1001" conclusion="2178 2243 355 2035 2178 2245"/>
<step id="1003" rule="V_Id" conclusion="2244 2243 356 2217 2243"/>
<step id="1004" rule="Select_This" premises="1002 1003" conclusion="2178 2243 358 2035 1604 2217 2243"/>
<step id="1005" rule="A_Recursive" premises="1004" conclusion="2243 1726 2035 2217 2243"/>
<step id="1006" rule="V_App" premises="999 1000 1005" conclusion="2228 2243 1297 2217 2243"/>
<step id="1007" rule="Select_This" premises="998 1006" conclusion="2228 2243 1306 1834 1604 2217 2243"/>
<step id="1008" rule="V_Case" premises="997 1007" conclusion="2228 2163 1307 2217 2243"/>
<step id="1009" rule="Select_This" premises="980 1008" conclusion="2219 2163 1308 2223 1604 2217 2243"/>
<step id="1010" rule="V_Case" premises="973 1009" conclusion="2219 2163 1309 2217 2243"/>
<step id="1011" rule="Select_This" premises="970 1010" conclusion="2185 2163 1310 2216 1604 2217 2243"/>
<step id="1012" rule="A_Closure" premises="1011" conclusion="2163 2187 2216 2217 2243"/>
<step id="1013" rule="V_App" premises="910 969 1012" conclusion="2154 2163 1470 2217 2243"/>
<step id="1014" rule="Select_This" premises="903 1013" conclusion="2154 2163 1471 1834 1604 2217 2243"/>
<step id="1015" rule="A_Closure" premises="1014" conclusion="2163 2155 1834 2217 2243"/>
<step id="1016" rule="V_App" premises="900 901 1015" conclusion="2175 2163 1500 2217 2243"/>
<term id="2246" con="Local" args="664 1799 1797"/>
<term id="2247" con="Local" args="569 2218 2246"/>
<term id="2248" con="Matches" args="2247"/>
<step id="1017" rule="M_Var" conclusion="2246 2243 516 2216 2246 2248"/>
<term id="2249" con="Returns" args="1787"/>
<step id="1018" rule="V_Id" conclusion="2247 2243 618 2249 2243"/>
<step id="1019" rule="V_Id" conclusion="2247 2243 527 2217 2243"/>
<term id="2250" con="VInt" args="136"/>
<term id="2251" con="Returns" args="2250"/>
<step id="1020" rule="V_Const" conclusion="2247 2243 668 2251 2243"/>
<term id="2252" con="FieldValue" args="12 2250 1833"/>
<term id="2253" con="FieldValue" args="7 2216 2252"/>
<term id="2254" con="VRecord" args="2253"/>
<term id="2255" con="Returns" args="2254"/>
<step id="1021" rule="V_Pair" premises="1019 1020" conclusion="2247 2243 671 2255 2243"/>
<term id="2256" con="Local" args="590 1788 1786"/>
<term id="2257" con="Local" args="569 2218 2256"/>
<term id="2258" con="Matches" args="2257"/>
<step id="1022" rule="M_Var" conclusion="2256 2243 516 2216 2256 2258"/>
<term id="2259" con="Value" args="52 2250"/>
<term id="2260" con="Local" args="572 2259 2257"/>
<term id="2261" con="Matches" args="2260"/>
<step id="1023" rule="M_Var" conclusion="2256 2243 520 2250 2257 2261"/>
<step id="1024" rule="M_RowNone" conclusion="2256 2243 404 2253 2260 2261"/>
<step id="1025" rule="M_RowMore" premises="1023 1024" conclusion="2256 2243 522 2253 2257 2261"/>
<step id="1026" rule="M_RowMore" premises="1022 1025" conclusion="2256 2243 523 2253 2256 2261"/>
<step id="1027" rule="M_Record" premises="1026" conclusion="2256 2243 524 2254 2256 2261"/>
<term id="2262" con="Returns" args="1711"/>
<step id="1028" rule="V_Id" conclusion="2260 2243 593 2262 2243"/>
<step id="1029" rule="V_Id" conclusion="2260 2243 527 2217 2243"/>
<step id="1030" rule="V_Const" conclusion="2260 2243 396 2034 2243"/>
<term id="2263" con="FieldValue" args="7 2216 2208"/>
<term id="2264" con="VRecord" args="2263"/>
<term id="2265" con="Returns" args="2264"/>
<step id="1031" rule="V_Pair" premises="1029 1030" conclusion="2260 2243 596 2265 2243"/>
<term id="2266" con="Returns" args="1564"/>
<step id="1032" rule="A_Primitive" conclusion="2243 1711 2264 2266 2243"/>
<step id="1033" rule="V_App" premises="1028 1031 1032" conclusion="2260 2243 597 2266 2243"/>
<term id="2267" con="Returns" args="1776"/>
<step id="1034" rule="V_Id" conclusion="2260 2243 544 2267 2243"/>
<step id="1035" rule="V_Id" conclusion="2260 2243 528 2251 2243"/>
<step id="1036" rule="V_Pair" premises="1029 1035" conclusion="2260 2243 531 2255 2243"/>
<term id="2268" con="Local" args="511 1777 1773"/>
<term id="2269" con="Local" args="569 2218 2268"/>
<term id="2270" con="Matches" args="2269"/>
<step id="1037" rule="M_Var" conclusion="2268 2243 516 2216 2268 2270"/>
<term id="2271" con="Local" args="572 2259 2269"/>
<term id="2272" con="Matches" args="2271"/>
<step id="1038" rule="M_Var" conclusion="2268 2243 520 2250 2269 2272"/>
<step id="1039" rule="M_RowNone" conclusion="2268 2243 404 2253 2271 2272"/>
<step id="1040" rule="M_RowMore" premises="1038 1039" conclusion="2268 2243 522 2253 2269 2272"/>
<step id="1041" rule="M_RowMore" premises="1037 1040" conclusion="2268 2243 523 2253 2268 2272"/>
<step id="1042" rule="M_Record" premises="1041" conclusion="2268 2243 524 2254 2268 2272"/>
<term id="2273" con="Returns" args="1573"/>
<step id="1043" rule="V_Id" conclusion="2271 2243 526 2273 2243"/>
<step id="1044" rule="V_Id" conclusion="2271 2243 527 2217 2243"/>
<step id="1045" rule="V_Id" conclusion="2271 2243 528 2251 2243"/>
<step id="1046" rule="V_Pair" premises="1044 1045" conclusion="2271 2243 531 2255 2243"/>
<step id="1047" rule="A_Primitive" conclusion="2243 1573 2254 2266 2243"/>
<step id="1048" rule="V_App" premises="1043 1046 1047" conclusion="2271 2243 532 2266 2243"/>
<term id="2274" con="Returns" args="1625"/>
<step id="1049" rule="V_Id" conclusion="2271 2243 534 2274 2243"/>
<term id="2275" con="VString" args="535"/>
<term id="2276" con="Returns" args="2275"/>
<step id="1050" rule="V_Const" conclusion="2271 2243 537 2276 2243"/>
<step id="1051" rule="V_Const" conclusion="2271 2243 412 2205 2243"/>
<step id="1052" rule="V_Unit" conclusion="2271 2243 1499 2182 2243"/>
<term id="2277" con="ERecord" args="538"/>
<term id="2278" con="FieldValue" args="181 2204 1833"/>
<term id="2279" con="VRecord" args="2278"/>
<term id="2280" con="Returns" args="2279"/>
<step id="1053" rule="V_Field" premises="1051 1052" conclusion="2271 2243 2277 2280 2243"/>
<term id="2281" con="ERecord" args="539"/>
<term id="2282" con="FieldValue" args="12 2216 2278"/>
<term id="2283" con="VRecord" args="2282"/>
<term id="2284" con="Returns" args="2283"/>
<step id="1054" rule="V_Field" premises="1044 1053" conclusion="2271 2243 2281 2284 2243"/>
<term id="2285" con="FieldValue" args="7 2275 2282"/>
<term id="2286" con="VRecord" args="2285"/>
<term id="2287" con="Returns" args="2286"/>
<step id="1055" rule="V_Field" premises="1050 1054" conclusion="2271 2243 541 2287 2243"/>
<string id="2288" value="2"/>
<term id="2289" con="VString" args="2288"/>
<term id="2290" con="Returns" args="2289"/>
<step id="1056" rule="A_Primitive" conclusion="2243 1625 2286 2290 2243"/>
<step id="1057" rule="V_App" premises="1049 1055 1056" conclusion="2271 2243 542 2290 2243"/>
<step id="1058" rule="V_If" premises="1048 1057" conclusion="2271 2243 562 2290 2243"/>
<step id="1059" rule="Select_This" premises="1042 1058" conclusion="2268 2243 563 2254 1604 2290 2243"/>
<step id="1060" rule="A_Recursive" premises="1059" conclusion="2243 1776 2254 2290 2243"/>
<step id="1061" rule="V_App" premises="1034 1036 1060" conclusion="2260 2243 598 2290 2243"/>
<step id="1062" rule="V_If" premises="1033 1061" conclusion="2260 2243 642 2290 2243"/>
<step id="1063" rule="Select_This" premises="1027 1062" conclusion="2256 2243 643 2254 1604 2290 2243"/>
<step id="1064" rule="A_Recursive" premises="1063" conclusion="2243 1787 2254 2290 2243"/>
<step id="1065" rule="V_App" premises="1018 1021 1064" conclusion="2247 2243 672 2290 2243"/>
<step id="1066" rule="Select_This" premises="1017 1065" conclusion="2246 2243 673 2216 1604 2290 2243"/>
<step id="1067" rule="A_Recursive" premises="1066" conclusion="2243 1798 2216 2290 2243"/>
<step id="1068" rule="V_App" premises="892 1016 1067" conclusion="2175 2163 1501 2290 2243"/>
<term id="2291" con="VString" args="1502"/>
<term id="2292" con="Returns" args="2291"/>
<step id="1069" rule="V_Const" conclusion="2175 2243 1504 2292 2243"/>
<term id="2293" con="FieldValue" args="12 2291 1833"/>
<term id="2294" con="FieldValue" args="7 2289 2293"/>
<term id="2295" con="VRecord" args="2294"/>
<term id="2296" con="Returns" args="2295"/>
<step id="1070" rule="V_Pair" premises="1068 1069" conclusion="2175 2163 1507 2296 2243"/>
<string id="2297" value="2\x0A"/>
<term id="2298" con="VString" args="2297"/>
<term id="2299" con="Returns" args="2298"/>
<step id="1071" rule="A_Primitive" conclusion="2243 1707 2295 2299 2243"/>
<step id="1072" rule="V_App" premises="891 1070 1071" conclusion="2175 2163 1508 2299 2243"/>
<term id="2300" con="Printed" args="1723 2297"/>
<term id="2301" con="State" args="70 2242 2300"/>
<step id="1073" rule="A_Print" conclusion="2243 1672 2298 2182 2301"/>
<step id="1074" rule="V_App" premises="890 1072 1073" conclusion="2175 2163 1509 2182 2301"/>
<term id="2302" con="Matches" args="1535"/>
<step id="1075" rule="M_RowNone" conclusion="2175 2301 404 1833 1535 2302"/>
<step id="1076" rule="M_Record" premises="1075" conclusion="2175 2301 1460 1834 1535 2302"/>
<step id="1077" rule="V_ValbindNone" conclusion="2175 2301 340 1535 1725 2301"/>
<step id="1078" rule="V_ValbindMore" premises="1074 1076 1077" conclusion="2175 2163 1510 1535 1725 2301"/>
<step id="1079" rule="V_Val" premises="1078" conclusion="2175 2163 1512 1725 2301"/>
<step id="1080" rule="V_Core" premises="1079" conclusion="2175 2163 1513 1725 2301"/>
<step id="1081" rule="V_Strdec" premises="1080" conclusion="2175 2163 1514 1725 2301"/>
<term id="2303" con="Local" args="1155 1854 1844"/>
<term id="2304" con="Local" args="1207 2006 2303"/>
<term id="2305" con="Local" args="1214 1536 2304"/>
<term id="2306" con="Local" args="1256 2043 2305"/>
<term id="2307" con="Local" args="1270 2049 2306"/>
<term id="2308" con="Local" args="1435 2137 2307"/>
<term id="2309" con="Local" args="1477 2164 2308"/>
<term id="2310" con="Declares" args="2309"/>
<step id="1082" rule="V_TopdecsNone" conclusion="2175 2301 752 2309 2310 2301"/>
<step id="1083" rule="V_TopdecsMore" premises="1081 1082" conclusion="2175 2163 1522 2309 2310 2301"/>
<step id="1084" rule="V_TopdecsMore" premises="889 1083" conclusion="2154 2136 1523 2308 2310 2301"/>
<step id="1085" rule="V_TopdecsMore" premises="879 1084" conclusion="2069 2040 1524 2307 2310 2301"/>
<step id="1086" rule="V_TopdecsMore" premises="817 1085" conclusion="2026 1900 1525 2304 2310 2301"/>
<step id="1087" rule="V_TopdecsMore" premises="793 1086" conclusion="1865 1724 1526 2303 2310 2301"/>
<step id="1088" rule="V_TopdecsMore" premises="740 1087" conclusion="1852 1724 1527 1844 2310 2301"/>
<step id="1089" rule="V_TopdecsMore" premises="739 1088" conclusion="1827 1724 1528 1535 2310 2301"/>
<step id="1090" rule="V_Program" premises="738 1089" conclusion="1529 2310 2301"/>
<term id="2311" con="NoTyping"/>
<term id="2312" con="CellType" args="1456"/>
<term id="2313" con="Typing" args="2311 236 2312 2311"/>
<term id="2314" con="CellType" args="65"/>
<term id="2315" con="Typing" args="2313 11 2314 2311"/>
<term id="2316" con="Tys" args="31 17"/>
<term id="2317" con="Con" args="16 2316"/>
<term id="2318" con="TyName" args="1131 8 40 773"/>
<term id="2319" con="Con" args="2318 17"/>
<term id="2320" con="Arrow" args="2317 2319"/>
<term id="2321" con="NameType" args="2320"/>
<term id="2322" con="NameType" args="1231"/>
<term id="2323" con="CellType" args="2319"/>
<term id="2324" con="Typing" args="2311 87 2323 2311"/>
<term id="2325" con="Typing" args="2311 0 2322 2324"/>
<term id="2326" con="Typing" args="2315 8 2321 2325"/>
<step id="1091" rule="Store_None" conclusion="2326 1722 2311"/>
<term id="2327" con="Maps" args="1355 1216 731"/>
<term id="2328" con="Maps" args="1185 2319 2327"/>
<term id="2329" con="mentions_nil"/>
<step id="1092" rule="Capture_None" conclusion="2326 2154 1455 2328 2329"/>
<step id="1093" rule="Capture_None" conclusion="2326 2047 1265 731 2329"/>
<term id="2330" con="Unbound"/>
<step id="1094" rule="Agree_Unbound" conclusion="2326 1876 2330"/>
<term id="2331" con="Mention" args="3 1267"/>
<term id="2332" con="mentions_cons" args="2331 2329"/>
<step id="1095" rule="Capture_More" premises="1094 1093" conclusion="2326 2047 1265 731 2332"/>
<term id="2333" con="Mention" args="3 1274"/>
<term id="2334" con="mentions_cons" args="2333 2332"/>
<step id="1096" rule="Capture_More" premises="1094 1095" conclusion="2326 2047 1265 731 2334"/>
<term id="2335" con="Mention" args="3 1277"/>
<term id="2336" con="mentions_cons" args="2335 2334"/>
<step id="1097" rule="Capture_More" premises="1094 1096" conclusion="2326 2047 1265 731 2336"/>
<step id="1098" rule="Generalises" conclusion="1231 1231" witnesses="17"/>
<step id="1099" rule="T_Tag" premises="1098" conclusion="2326 2014 1231"/>
<step id="1100" rule="Agree_Value" premises="1099" conclusion="2326 2015 1234"/>
<term id="2337" con="Mention" args="3 1248"/>
<term id="2338" con="mentions_cons" args="2337 2336"/>
<step id="1101" rule="Capture_More" premises="1100 1097" conclusion="2326 2047 1265 731 2338"/>
<term id="2339" con="Mention" args="3 1285"/>
<term id="2340" con="mentions_cons" args="2339 2338"/>
<step id="1102" rule="Capture_More" premises="1094 1101" conclusion="2326 2047 1265 731 2340"/>
<term id="2341" con="Mention" args="3 515"/>
<term id="2342" con="mentions_cons" args="2341 2340"/>
<step id="1103" rule="Capture_More" premises="1094 1102" conclusion="2326 2047 1265 731 2342"/>
<step id="1104" rule="Agree_Primitive" conclusion="2326 1695 294"/>
<term id="2343" con="Mention" args="3 1293"/>
<term id="2344" con="mentions_cons" args="2343 2342"/>
<step id="1105" rule="Capture_More" premises="1104 1103" conclusion="2326 2047 1265 731 2344"/>
<step id="1106" rule="Agree_Primitive" conclusion="2326 1698 165"/>
<term id="2345" con="Mention" args="3 409"/>
<term id="2346" con="mentions_cons" args="2345 2344"/>
<step id="1107" rule="Capture_More" premises="1106 1105" conclusion="2326 2047 1265 731 2346"/>
<term id="2347" con="Free" args="8 8 9"/>
<term id="2348" con="Replaces" args="344 2347 731"/>
<step id="1108" rule="Capture_None" conclusion="2326 1721 339 2348 2329"/>
<term id="2349" con="Mention" args="3 342"/>
<term id="2350" con="mentions_cons" args="2349 2329"/>
<step id="1109" rule="Capture_More" premises="1094 1108" conclusion="2326 1721 339 2348 2350"/>
<term id="2351" con="Tys" args="2347 17"/>
<term id="2352" con="Con" args="138 2351"/>
<term id="2353" con="Arrow" args="2347 2352"/>
<step id="1110" rule="Generalises" conclusion="141 2353" witnesses="2351"/>
<step id="1111" rule="T_Ref" premises="1110" conclusion="2326 1593 2353"/>
<step id="1112" rule="Agree_Value" premises="1111" conclusion="2326 1594 142"/>
<term id="2354" con="Mention" args="3 351"/>
<term id="2355" con="mentions_cons" args="2354 2350"/>
<step id="1113" rule="Capture_More" premises="1112 1109" conclusion="2326 1721 339 2348 2355"/>
<term id="2356" con="Mention" args="3 353"/>
<term id="2357" con="mentions_cons" args="2356 2355"/>
<step id="1114" rule="Capture_More" premises="1094 1113" conclusion="2326 1721 339 2348 2357"/>
<term id="2358" con="Arrow" args="2352 2347"/>
<step id="1115" rule="T_Recursive" premises="11 1114" conclusion="2326 1726 2358" witnesses="2348"/>
<step id="1116" rule="Agree_Value" premises="1115" conclusion="2326 1727 374"/>
<term id="2359" con="mentions_cons" args="2349 2346"/>
<step id="1117" rule="Capture_More" premises="1116 1107" conclusion="2326 2047 1265 731 2359"/>
<step id="1118" rule="T_Recursive" premises="592 1117" conclusion="2326 2048 1269" witnesses="731"/>
<step id="1119" rule="Agree_Value" premises="1118" conclusion="2326 2049 1271"/>
<step id="1120" rule="Capture_More" premises="1119 1092" conclusion="2326 2154 1455 2328 2332"/>
<step id="1121" rule="T_Address" conclusion="2326 2035 1229"/>
<step id="1122" rule="T_Tagged" premises="1099 1121" conclusion="2326 2041 1216"/>
<step id="1123" rule="Agree_Value" premises="1122" conclusion="2326 2043 1257"/>
<term id="2360" con="Mention" args="3 1254"/>
<term id="2361" con="mentions_cons" args="2360 2332"/>
<step id="1124" rule="Capture_More" premises="1123 1120" conclusion="2326 2154 1455 2328 2361"/>
<term id="2362" con="Maps" args="925 2319 731"/>
<term id="2363" con="Maps" args="879 31 2362"/>
<step id="1125" rule="Capture_None" conclusion="2326 1979 1066 2363 2329"/>
<term id="2364" con="Mention" args="3 840"/>
<term id="2365" con="mentions_cons" args="2364 2329"/>
<step id="1126" rule="Capture_More" premises="1094 1125" conclusion="2326 1979 1066 2363 2365"/>
<step id="1127" rule="Generalises" conclusion="2320 2320" witnesses="17"/>
<step id="1128" rule="T_Tag" premises="1127" conclusion="2326 1902 2320"/>
<term id="2366" con="Val" args="6 2320"/>
<step id="1129" rule="Agree_Value" premises="1128" conclusion="2326 1903 2366"/>
<term id="2367" con="Mention" args="3 998"/>
<term id="2368" con="mentions_cons" args="2367 2365"/>
<step id="1130" rule="Capture_More" premises="1129 1126" conclusion="2326 1979 1066 2363 2368"/>
<term id="2369" con="Mention" args="3 401"/>
<term id="2370" con="mentions_cons" args="2369 2368"/>
<step id="1131" rule="Capture_More" premises="1094 1130" conclusion="2326 1979 1066 2363 2370"/>
<step id="1132" rule="Capture_None" conclusion="2326 1736 384 2348 2329"/>
<term id="2371" con="Mention" args="3 386"/>
<term id="2372" con="mentions_cons" args="2371 2329"/>
<step id="1133" rule="Capture_More" premises="1094 1132" conclusion="2326 1736 384 2348 2372"/>
<term id="2373" con="Con" args="16 2351"/>
<step id="1134" rule="Generalises" conclusion="19 2373" witnesses="2351"/>
<step id="1135" rule="T_Tag" premises="1134" conclusion="2326 1545 2373"/>
<step id="1136" rule="Agree_Value" premises="1135" conclusion="2326 1546 47"/>
<term id="2374" con="Mention" args="3 393"/>
<term id="2375" con="mentions_cons" args="2374 2372"/>
<step id="1137" rule="Capture_More" premises="1136 1133" conclusion="2326 1736 384 2348 2375"/>
<term id="2376" con="Row" args="12 2373 20"/>
<term id="2377" con="Row" args="7 2347 2376"/>
<term id="2378" con="Record" args="2377"/>
<term id="2379" con="Arrow" args="2378 2373"/>
<step id="1138" rule="Generalises" conclusion="24 2379" witnesses="2351"/>
<step id="1139" rule="T_Tag" premises="1138" conclusion="2326 1533 2379"/>
<step id="1140" rule="Agree_Value" premises="1139" conclusion="2326 1534 25"/>
<term id="2380" con="Mention" args="3 397"/>
<term id="2381" con="mentions_cons" args="2380 2375"/>
<step id="1141" rule="Capture_More" premises="1140 1137" conclusion="2326 1736 384 2348 2381"/>
<term id="2382" con="mentions_cons" args="2369 2381"/>
<step id="1142" rule="Capture_More" premises="1094 1141" conclusion="2326 1736 384 2348 2382"/>
<term id="2383" con="mentions_cons" args="2345 2382"/>
<step id="1143" rule="Capture_More" premises="1106 1142" conclusion="2326 1736 384 2348 2383"/>
<term id="2384" con="Arrow" args="2373 65"/>
<step id="1144" rule="T_Recursive" premises="43 1143" conclusion="2326 1737 2384" witnesses="2348"/>
<step id="1145" rule="Agree_Value" premises="1144" conclusion="2326 1738 444"/>
<term id="2385" con="mentions_cons" args="2371 2370"/>
<step id="1146" rule="Capture_More" premises="1145 1131" conclusion="2326 1979 1066 2363 2385"/>
<term id="2386" con="Arrow" args="2319 65"/>
<step id="1147" rule="T_Recursive" premises="462 1146" conclusion="2326 1980 2386" witnesses="2363"/>
<term id="2387" con="Val" args="52 2386"/>
<step id="1148" rule="Agree_Value" premises="1147" conclusion="2326 1981 2387"/>
<term id="2388" con="Mention" args="3 1464"/>
<term id="2389" con="mentions_cons" args="2388 2361"/>
<step id="1149" rule="Capture_More" premises="1148 1124" conclusion="2326 2154 1455 2328 2389"/>
<term id="2390" con="mentions_cons" args="2349 2389"/>
<step id="1150" rule="Capture_More" premises="1116 1149" conclusion="2326 2154 1455 2328 2390"/>
<term id="2391" con="Tys" args="2319 17"/>
<term id="2392" con="Con" args="138 2391"/>
<step id="1151" rule="T_Address" conclusion="2326 2130 2392"/>
<term id="2393" con="Val" args="52 2392"/>
<step id="1152" rule="Agree_Value" premises="1151" conclusion="2326 2137 2393"/>
<term id="2394" con="Mention" args="3 1433"/>
<term id="2395" con="mentions_cons" args="2394 2390"/>
<step id="1153" rule="Capture_More" premises="1152 1150" conclusion="2326 2154 1455 2328 2395"/>
<step id="1154" rule="T_Closure" premises="646 1153" conclusion="2326 2155 1456" witnesses="2328"/>
<step id="1155" rule="Cell_Typed" premises="1154" conclusion="2326 236 2155 1456"/>
<step id="1156" rule="Store_Cell" premises="1155 1091 1091" conclusion="2326 2160 2313"/>
<step id="1157" rule="T_Constant" conclusion="2326 2216 65"/>
<step id="1158" rule="Cell_Typed" premises="1157" conclusion="2326 11 2216 65"/>
<step id="1159" rule="Store_Cell" premises="1158 1156 1091" conclusion="2326 2241 2315"/>
<term id="2396" con="Row" args="12 2317 20"/>
<term id="2397" con="Row" args="7 31 2396"/>
<term id="2398" con="Record" args="2397"/>
<term id="2399" con="Arrow" args="2398 2317"/>
<step id="1160" rule="Generalises" conclusion="24 2399" witnesses="2316"/>
<step id="1161" rule="T_Tag" premises="1160" conclusion="2326 1533 2399"/>
<step id="1162" rule="T_Constant" conclusion="2326 2088 31"/>
<step id="1163" rule="T_Constant" conclusion="2326 2090 31"/>
<step id="1164" rule="Generalises" conclusion="19 2317" witnesses="2316"/>
<step id="1165" rule="T_Tag" premises="1164" conclusion="2326 1545 2317"/>
<step id="1166" rule="T_FieldsNone" conclusion="2326 1833 20"/>
<step id="1167" rule="T_FieldsMore" premises="1165 1166" conclusion="2326 2104 2396"/>
<step id="1168" rule="T_FieldsMore" premises="1163 1167" conclusion="2326 2105 2397"/>
<step id="1169" rule="T_Record" premises="1168" conclusion="2326 2106 2398"/>
<step id="1170" rule="T_Tagged" premises="1161 1169" conclusion="2326 2108 2317"/>
<step id="1171" rule="T_FieldsMore" premises="1170 1166" conclusion="2326 2122 2396"/>
<step id="1172" rule="T_FieldsMore" premises="1162 1171" conclusion="2326 2123 2397"/>
<step id="1173" rule="T_Record" premises="1172" conclusion="2326 2124 2398"/>
<step id="1174" rule="T_Tagged" premises="1161 1173" conclusion="2326 2126 2317"/>
<step id="1175" rule="T_Tagged" premises="1128 1174" conclusion="2326 2128 2319"/>
<step id="1176" rule="Cell_Typed" premises="1175" conclusion="2326 87 2128 2319"/>
<step id="1177" rule="Store_Cell" premises="1176 1091 1091" conclusion="2326 2133 2324"/>
<step id="1178" rule="Store_Name" premises="1091 1177" conclusion="2326 2134 2325"/>
<step id="1179" rule="Store_Name" premises="1159 1178" conclusion="2326 2242 2326"/>
<step id="1180" rule="Scope_None" conclusion="2326 1535 32"/>
<step id="1181" rule="Agree_Signature" conclusion="2326 1843 872"/>
<step id="1182" rule="Scope_More" premises="1181 1180" conclusion="2326 1844 873"/>
<step id="1183" rule="Agree_Functor" conclusion="2326 1854 1156"/>
<step id="1184" rule="Scope_More" premises="1183 1182" conclusion="2326 2303 1515"/>
<step id="1185" rule="Agree_Type" premises="1180" conclusion="2326 1536 33"/>
<step id="1186" rule="Scope_More" premises="1185 1180" conclusion="2326 1836 1196"/>
<term id="2400" con="Type" args="8 2319 32"/>
<step id="1187" rule="Agree_Type" premises="1180" conclusion="2326 1536 2400"/>
<term id="2401" con="Bind" args="774 2400 1196"/>
<step id="1188" rule="Scope_More" premises="1187 1186" conclusion="2326 1837 2401"/>
<step id="1189" rule="Agree_Type" premises="1180" conclusion="2326 1536 209"/>
<term id="2402" con="Bind" args="790 209 2401"/>
<step id="1190" rule="Scope_More" premises="1189 1188" conclusion="2326 1838 2402"/>
<term id="2403" con="Bind" args="788 33 2402"/>
<step id="1191" rule="Scope_More" premises="1185 1190" conclusion="2326 1839 2403"/>
<step id="1192" rule="T_Tagged" premises="1128 1165" conclusion="2326 1953 2319"/>
<term id="2404" con="Val" args="52 2319"/>
<step id="1193" rule="Agree_Value" premises="1192" conclusion="2326 1955 2404"/>
<term id="2405" con="Bind" args="805 2404 2403"/>
<step id="1194" rule="Scope_More" premises="1193 1191" conclusion="2326 2002 2405"/>
<step id="1195" rule="Capture_None" conclusion="2326 1966 1017 2363 2329"/>
<term id="2406" con="Mention" args="3 1018"/>
<term id="2407" con="mentions_cons" args="2406 2329"/>
<step id="1196" rule="Capture_More" premises="1094 1195" conclusion="2326 1966 1017 2363 2407"/>
<term id="2408" con="mentions_cons" args="2356 2407"/>
<step id="1197" rule="Capture_More" premises="1094 1196" conclusion="2326 1966 1017 2363 2408"/>
<term id="2409" con="mentions_cons" args="2367 2408"/>
<step id="1198" rule="Capture_More" premises="1129 1197" conclusion="2326 1966 1017 2363 2409"/>
<term id="2410" con="mentions_cons" args="2369 2409"/>
<step id="1199" rule="Capture_More" premises="1094 1198" conclusion="2326 1966 1017 2363 2410"/>
<term id="2411" con="mentions_cons" args="2380 2410"/>
<step id="1200" rule="Capture_More" premises="1140 1199" conclusion="2326 1966 1017 2363 2411"/>
<term id="2412" con="Row" args="12 2319 20"/>
<term id="2413" con="Row" args="7 31 2412"/>
<term id="2414" con="Record" args="2413"/>
<term id="2415" con="Arrow" args="2414 2319"/>
<step id="1201" rule="T_Recursive" premises="446 1200" conclusion="2326 1967 2415" witnesses="2363"/>
<term id="2416" con="Val" args="52 2415"/>
<step id="1202" rule="Agree_Value" premises="1201" conclusion="2326 1968 2416"/>
<term id="2417" con="Bind" args="829 2416 2405"/>
<step id="1203" rule="Scope_More" premises="1202 1194" conclusion="2326 2003 2417"/>
<term id="2418" con="Bind" args="844 2387 2417"/>
<step id="1204" rule="Scope_More" premises="1148 1203" conclusion="2326 2004 2418"/>
<term id="2419" con="Str" args="2418"/>
<step id="1205" rule="Agree_Structure" premises="1204" conclusion="2326 2006 2419"/>
<term id="2420" con="Bind" args="1207 2419 1515"/>
<step id="1206" rule="Scope_More" premises="1205 1184" conclusion="2326 2304 2420"/>
<step id="1207" rule="Agree_Type" premises="1180" conclusion="2326 1536 1217"/>
<term id="2421" con="Bind" args="1214 1217 2420"/>
<step id="1208" rule="Scope_More" premises="1207 1206" conclusion="2326 2305 2421"/>
<term id="2422" con="Bind" args="1256 1257 2421"/>
<step id="1209" rule="Scope_More" premises="1123 1208" conclusion="2326 2306 2422"/>
<term id="2423" con="Bind" args="1270 1271 2422"/>
<step id="1210" rule="Scope_More" premises="1119 1209" conclusion="2326 2307 2423"/>
<term id="2424" con="Bind" args="1435 2393 2423"/>
<step id="1211" rule="Scope_More" premises="1152 1210" conclusion="2326 2308 2424"/>
<step id="1212" rule="T_Address" conclusion="2326 2157 1458"/>
<step id="1213" rule="Agree_Value" premises="1212" conclusion="2326 2164 1478"/>
<term id="2425" con="Bind" args="1477 1478 2424"/>
<step id="1214" rule="Scope_More" premises="1213 1211" conclusion="2326 2309 2425"/>
<step id="1215" rule="Result_Declares" premises="1214" conclusion="2326 2310 2425"/>
<term id="2426" con="Maps" args="1185 2319 1150"/>
<term id="2427" con="Maps" args="1355 1216 2426"/>
<step id="1216" rule="Preserved" premises="688 1090 1179 1215" conclusion="1529 1521 2310 2300 2242 2326 2427" witnesses="2427"/>
<span step="319" term="771" source="0" begin="36" end="45"/>
<span step="322" term="783" source="0" begin="48" end="58"/>
<span step="331" term="797" source="0" begin="61" end="95"/>
<span step="336" term="810" source="0" begin="98" end="115"/>
<span step="347" term="834" source="0" begin="118" end="148"/>
<span step="354" term="849" source="0" begin="151" end="177"/>
<span step="362" term="866" source="0" begin="30" end="181"/>
<span step="368" term="892" source="1" begin="15" end="21"/>
<span step="371" term="896" source="1" begin="15" end="21"/>
<span step="374" term="910" source="1" begin="15" end="21"/>
<span step="383" term="923" source="1" begin="63" end="76"/>
<span step="396" term="959" source="1" begin="79" end="114"/>
<span step="403" term="977" source="1" begin="117" end="133"/>
<span step="410" term="988" source="1" begin="136" end="154"/>
<span step="412" term="999" source="1" begin="169" end="174"/>
<span step="413" term="1000" source="1" begin="175" end="177"/>
<span step="414" term="1001" source="1" begin="169" end="177"/>
<span step="415" term="1003" source="1" begin="161" end="166"/>
<span step="419" term="1008" source="1" begin="157" end="177"/>
<span step="425" term="354" source="1" begin="184" end="185"/>
<span step="426" term="402" source="1" begin="196" end="198"/>
<span step="427" term="1027" source="1" begin="189" end="199"/>
<span step="431" term="1031" source="1" begin="184" end="199"/>
<span step="432" term="999" source="1" begin="202" end="207"/>
<span step="433" term="1032" source="1" begin="211" end="213"/>
<span step="434" term="356" source="1" begin="209" end="210"/>
<span step="435" term="414" source="1" begin="214" end="216"/>
<span step="439" term="1035" source="1" begin="209" end="216"/>
<span step="440" term="1036" source="1" begin="208" end="217"/>
<span step="441" term="1037" source="1" begin="202" end="217"/>
<span step="443" term="1039" source="1" begin="184" end="217"/>
<span step="447" term="1057" source="1" begin="180" end="217"/>
<span step="453" term="402" source="1" begin="237" end="239"/>
<span step="454" term="1027" source="1" begin="230" end="240"/>
<span step="455" term="413" source="1" begin="243" end="249"/>
<span step="456" term="414" source="1" begin="250" end="252"/>
<span step="457" term="415" source="1" begin="243" end="252"/>
<span step="459" term="1072" source="1" begin="224" end="252"/>
<span step="463" term="1082" source="1" begin="220" end="252"/>
<span step="473" term="1106" source="1" begin="54" end="256"/>
<span step="474" term="1108" source="1" begin="26" end="31"/>
<span step="479" term="1132" source="1" begin="26" end="51"/>
<span step="498" term="1149" source="1" begin="26" end="256"/>
<span step="499" term="1151" source="1" begin="26" end="256"/>
<span step="508" term="1173" source="2" begin="25" end="40"/>
<span step="512" term="1182" source="2" begin="25" end="40"/>
<span step="516" term="1183" source="2" begin="18" end="41"/>
<span step="519" term="1211" source="2" begin="0" end="41"/>
<span step="532" term="1249" source="2" begin="100" end="107"/>
<span step="533" term="1250" source="2" begin="109" end="112"/>
<span step="534" term="396" source="2" begin="113" end="114"/>
<span step="535" term="1252" source="2" begin="108" end="115"/>
<span step="536" term="1253" source="2" begin="100" end="115"/>
<span step="537" term="1255" source="2" begin="90" end="97"/>
<span step="541" term="1261" source="2" begin="86" end="115"/>
<span step="546" term="1275" source="2" begin="126" end="137"/>
<span step="547" term="1278" source="2" begin="138" end="139"/>
<span step="548" term="1279" source="2" begin="126" end="137"/>
<span step="549" term="1280" source="2" begin="138" end="139"/>
<span step="553" term="1283" source="2" begin="122" end="159"/>
<span step="554" term="1286" source="2" begin="135" end="136"/>
<span step="555" term="1287" source="2" begin="126" end="137"/>
<span step="556" term="516" source="2" begin="138" end="139"/>
<span step="560" term="1292" source="2" begin="126" end="139"/>
<span step="561" term="1294" source="2" begin="145" end="147"/>
<span step="562" term="1295" source="2" begin="143" end="144"/>
<span step="563" term="410" source="2" begin="151" end="152"/>
<span step="564" term="1296" source="2" begin="148" end="149"/>
<span step="565" term="1295" source="2" begin="149" end="150"/>
<span step="566" term="1297" source="2" begin="148" end="150"/>
<span step="567" term="527" source="2" begin="153" end="154"/>
<span step="571" term="1300" source="2" begin="148" end="154"/>
<span step="572" term="1301" source="2" begin="148" end="154"/>
<span step="576" term="1304" source="2" begin="143" end="154"/>
<span step="577" term="1305" source="2" begin="143" end="154"/>
<span step="578" term="398" source="2" begin="143" end="154"/>
<span step="579" term="1296" source="2" begin="156" end="157"/>
<span step="580" term="1295" source="2" begin="157" end="158"/>
<span step="581" term="1297" source="2" begin="156" end="158"/>
<span step="583" term="1307" source="2" begin="142" end="159"/>
<span step="585" term="1309" source="2" begin="122" end="159"/>
<span step="587" term="1311" source="2" begin="122" end="159"/>
<span step="589" term="1313" source="2" begin="122" end="159"/>
<span step="593" term="1346" source="2" begin="118" end="159"/>
<span step="597" term="1354" source="2" begin="42" end="163"/>
<span step="602" term="1382" source="2" begin="170" end="180"/>
<span step="606" term="1250" source="2" begin="196" end="199"/>
<span step="607" term="1415" source="2" begin="205" end="207"/>
<span step="608" term="1418" source="2" begin="201" end="204"/>
<span step="609" term="1415" source="2" begin="212" end="214"/>
<span step="610" term="1421" source="2" begin="208" end="211"/>
<span step="611" term="1422" source="2" begin="215" end="220"/>
<span step="615" term="1425" source="2" begin="208" end="220"/>
<span step="616" term="1426" source="2" begin="208" end="220"/>
<span step="620" term="1429" source="2" begin="201" end="220"/>
<span step="621" term="1430" source="2" begin="200" end="221"/>
<span step="622" term="1431" source="2" begin="196" end="221"/>
<span step="623" term="1434" source="2" begin="188" end="193"/>
<span step="627" term="1439" source="2" begin="184" end="221"/>
<span step="631" term="1450" source="2" begin="164" end="225"/>
<span step="633" term="1250" source="2" begin="238" end="241"/>
<span step="635" term="1460" source="2" begin="246" end="248"/>
<span step="636" term="1461" source="2" begin="252" end="255"/>
<span step="637" term="1462" source="2" begin="256" end="263"/>
<span step="638" term="1463" source="2" begin="252" end="263"/>
<span step="639" term="1465" source="2" begin="265" end="276"/>
<span step="640" term="1296" source="2" begin="278" end="279"/>
<span step="641" term="1467" source="2" begin="279" end="284"/>
<span step="642" term="1468" source="2" begin="277" end="285"/>
<span step="643" term="1469" source="2" begin="264" end="286"/>
<span step="644" term="1470" source="2" begin="252" end="286"/>
<span step="646" term="1472" source="2" begin="242" end="287"/>
<span step="647" term="1473" source="2" begin="238" end="287"/>
<span step="648" term="1476" source="2" begin="230" end="235"/>
<span step="652" term="1482" source="2" begin="226" end="287"/>
<span step="655" term="1493" source="2" begin="297" end="302"/>
<span step="656" term="543" source="2" begin="329" end="330"/>
<span step="657" term="1495" source="2" begin="304" end="316"/>
<span step="658" term="1296" source="2" begin="318" end="319"/>
<span step="659" term="1497" source="2" begin="319" end="324"/>
<span step="660" term="1498" source="2" begin="318" end="324"/>
<span step="662" term="1499" source="2" begin="325" end="327"/>
<span step="663" term="1500" source="2" begin="317" end="328"/>
<span step="664" term="1501" source="2" begin="304" end="328"/>
<span step="665" term="1504" source="2" begin="331" end="335"/>
<span step="669" term="1507" source="2" begin="304" end="335"/>
<span step="670" term="1508" source="2" begin="303" end="336"/>
<span step="671" term="1509" source="2" begin="297" end="336"/>
<span step="673" term="1460" source="2" begin="292" end="294"/>
<span step="677" term="1512" source="2" begin="288" end="336"/>
<claim step="688"/>
<claim step="1216"/>
</certificate>
