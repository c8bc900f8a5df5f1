<?xml version="1.0" encoding="UTF-8"?>
<certificate format="1" calculus="sml" version="1">
<source name="editions.sml" sha256="0d2ccbdaac00e4f0af91d60ae97f1e027d21127587eeef6260925374801656dd" text="(* The types on which the first two editions of the library differ. *)\x0Aval position : Position.int = 1\x0Aval large = Word8.toLarge 0w1\x0Aval characters = CharArray.array (1, #&quot;a&quot;)\x0Asignature TEXTUAL = STRING\x0Aopen Vector\x0A"/>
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
<term id="341" con="Id" args="27"/>
<term id="342" con="TyCon" args="340 341"/>
<step id="1" rule="Ty_Con" premises="0" conclusion="339 342 31"/>
<term id="343" con="names_nil"/>
<step id="2" rule="Type_Function" premises="1" conclusion="339 343 342 31"/>
<term id="344" con="typbinds_nil"/>
<string id="345" value="_string"/>
<term id="346" con="Key" args="26 345"/>
<term id="347" con="Bind" args="346 33 32"/>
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
<term id="353" con="Node" args="2 346 33 2"/>
<term id="354" con="Node" args="353 233 44 240"/>
<term id="355" con="Node" args="229 231 114 354"/>
<term id="356" con="Node" args="355 244 246 276"/>
<term id="357" con="Node" args="356 279 281 336"/>
<term id="358" con="Node" args="215 217 219 357"/>
<term id="359" con="Context" args="0 1 2 358"/>
<step id="8" rule="Tys_None" conclusion="359 340 17"/>
<term id="360" con="Id" args="282"/>
<term id="361" con="TyCon" args="340 360"/>
<step id="9" rule="Ty_Con" premises="8" conclusion="359 361 285"/>
<step id="10" rule="Type_Function" premises="9" conclusion="359 343 361 285"/>
<string id="362" value="_word"/>
<term id="363" con="Key" args="26 362"/>
<term id="364" con="Bind" args="363 286 32"/>
<step id="11" rule="Typbind_None" conclusion="359 344 364 364"/>
<term id="365" con="Typbind" args="343 362 361"/>
<term id="366" con="typbinds_cons" args="365 344"/>
<step id="12" rule="Typbind_More" premises="10 11" conclusion="359 366 32 364"/>
<term id="367" con="DType" args="366"/>
<step id="13" rule="D_Type" premises="12" conclusion="359 367 364 1"/>
<term id="368" con="Core" args="367"/>
<step id="14" rule="Strdec_Core" premises="13" conclusion="359 368 364 1" witnesses="1"/>
<term id="369" con="Strdec" args="368"/>
<step id="15" rule="Topdec_Strdec" premises="14" conclusion="359 369 364 1"/>
<string id="370" value="option"/>
<term id="371" con="Key" args="26 370"/>
<term id="372" con="TyName" args="1 7 14 370"/>
<term id="373" con="Con" args="372 18"/>
<term id="374" con="Type" args="7 373 32"/>
<term id="375" con="Node" args="2 371 374 2"/>
<term id="376" con="Node" args="2 363 286 2"/>
<term id="377" con="Node" args="2 319 323 376"/>
<term id="378" con="Node" args="377 326 114 334"/>
<term id="379" con="Node" args="310 312 317 378"/>
<term id="380" con="Node" args="356 279 281 379"/>
<term id="381" con="Node" args="215 217 219 380"/>
<term id="382" con="Context" args="0 1 375 381"/>
<step id="16" rule="Typbind_None" conclusion="382 344 32 32"/>
<term id="383" con="TypeVariables"/>
<string id="384" value="'a"/>
<term id="385" con="Key" args="383 384"/>
<term id="386" con="TypeVariable" args="10"/>
<term id="387" con="Node" args="2 385 386 2"/>
<term id="388" con="Node" args="387 371 374 2"/>
<term id="389" con="Context" args="0 1 388 381"/>
<term id="390" con="NoArgument"/>
<step id="17" rule="Argument_None" conclusion="389 390 373 373"/>
<term id="391" con="TyVar" args="384"/>
<step id="18" rule="Ty_Var" conclusion="389 391 10"/>
<term id="392" con="Of" args="391"/>
<term id="393" con="Arrow" args="10 373"/>
<step id="19" rule="Argument_Of" premises="18" conclusion="389 392 373 393"/>
<term id="394" con="conbinds_nil"/>
<string id="395" value="SOME"/>
<term id="396" con="Key" args="3 395"/>
<term id="397" con="Val" args="6 393"/>
<string id="398" value="NONE"/>
<term id="399" con="Key" args="3 398"/>
<term id="400" con="Val" args="6 373"/>
<term id="401" con="Bind" args="399 400 32"/>
<term id="402" con="Bind" args="396 397 401"/>
<step id="20" rule="Conbind_None" conclusion="389 394 6 373 402 402"/>
<term id="403" con="Conbind" args="395 392"/>
<term id="404" con="conbinds_cons" args="403 394"/>
<step id="21" rule="Conbind_More" premises="19 20" conclusion="389 404 6 373 401 402"/>
<term id="405" con="Conbind" args="398 390"/>
<term id="406" con="conbinds_cons" args="405 404"/>
<step id="22" rule="Conbind_More" premises="17 21" conclusion="389 406 6 373 32 402"/>
<term id="407" con="datbinds_nil"/>
<term id="408" con="equalities_nil"/>
<int id="409" value="101"/>
<term id="410" con="Type" args="7 373 402"/>
<term id="411" con="Bind" args="371 410 402"/>
<step id="23" rule="Datbind_None" conclusion="382 407 408 409 411 411"/>
<term id="412" con="names_cons" args="384 343"/>
<term id="413" con="Datbind" args="412 370 406"/>
<term id="414" con="datbinds_cons" args="413 407"/>
<term id="415" con="equalities_cons" args="14 408"/>
<step id="24" rule="Datbind_More" premises="22 23" conclusion="382 414 415 1 32 411"/>
<term id="416" con="Context" args="0 1 2 381"/>
<step id="25" rule="Datatypes" premises="16 24" conclusion="416 414 344 415 1 411"/>
<term id="417" con="DDatatype" args="0 414 344"/>
<step id="26" rule="D_Datatype" premises="25" conclusion="416 417 411 409" witnesses="415 1"/>
<term id="418" con="Core" args="417"/>
<step id="27" rule="Strdec_Core" premises="26" conclusion="416 418 411 409" witnesses="409"/>
<term id="419" con="Strdec" args="418"/>
<step id="28" rule="Topdec_Strdec" premises="27" conclusion="416 419 411 409"/>
<string id="420" value="order"/>
<term id="421" con="Key" args="26 420"/>
<term id="422" con="TyName" args="409 0 14 420"/>
<term id="423" con="Con" args="422 17"/>
<term id="424" con="Type" args="0 423 32"/>
<term id="425" con="Node" args="2 421 424 2"/>
<term id="426" con="Node" args="2 399 400 2"/>
<term id="427" con="Node" args="426 107 114 127"/>
<term id="428" con="Node" args="94 96 105 427"/>
<term id="429" con="Node" args="2 396 397 2"/>
<term id="430" con="Node" args="429 197 199 2"/>
<term id="431" con="Node" args="2 195 44 430"/>
<term id="432" con="Node" args="431 203 114 211"/>
<term id="433" con="Node" args="189 191 193 432"/>
<term id="434" con="Node" args="167 169 171 433"/>
<term id="435" con="Node" args="428 131 133 434"/>
<term id="436" con="Node" args="2 371 410 2"/>
<term id="437" con="Node" args="2 328 333 436"/>
<term id="438" con="Node" args="377 326 114 437"/>
<term id="439" con="Node" args="310 312 317 438"/>
<term id="440" con="Node" args="356 279 281 439"/>
<term id="441" con="Node" args="435 217 219 440"/>
<term id="442" con="Context" args="0 409 425 441"/>
<step id="29" rule="Typbind_None" conclusion="442 344 32 32"/>
<step id="30" rule="Argument_None" conclusion="442 390 423 423"/>
<string id="443" value="GREATER"/>
<term id="444" con="Key" args="3 443"/>
<term id="445" con="Val" args="6 423"/>
<string id="446" value="EQUAL"/>
<term id="447" con="Key" args="3 446"/>
<string id="448" value="LESS"/>
<term id="449" con="Key" args="3 448"/>
<term id="450" con="Bind" args="449 445 32"/>
<term id="451" con="Bind" args="447 445 450"/>
<term id="452" con="Bind" args="444 445 451"/>
<step id="31" rule="Conbind_None" conclusion="442 394 6 423 452 452"/>
<term id="453" con="Conbind" args="443 390"/>
<term id="454" con="conbinds_cons" args="453 394"/>
<step id="32" rule="Conbind_More" premises="30 31" conclusion="442 454 6 423 451 452"/>
<term id="455" con="Conbind" args="446 390"/>
<term id="456" con="conbinds_cons" args="455 454"/>
<step id="33" rule="Conbind_More" premises="30 32" conclusion="442 456 6 423 450 452"/>
<term id="457" con="Conbind" args="448 390"/>
<term id="458" con="conbinds_cons" args="457 456"/>
<step id="34" rule="Conbind_More" premises="30 33" conclusion="442 458 6 423 32 452"/>
<int id="459" value="102"/>
<term id="460" con="Type" args="0 423 452"/>
<term id="461" con="Bind" args="421 460 452"/>
<step id="35" rule="Datbind_None" conclusion="442 407 408 459 461 461"/>
<term id="462" con="Datbind" args="343 420 458"/>
<term id="463" con="datbinds_cons" args="462 407"/>
<step id="36" rule="Datbind_More" premises="34 35" conclusion="442 463 415 409 32 461"/>
<term id="464" con="Context" args="0 409 2 441"/>
<step id="37" rule="Datatypes" premises="29 36" conclusion="464 463 344 415 409 461"/>
<term id="465" con="DDatatype" args="7 463 344"/>
<step id="38" rule="D_Datatype" premises="37" conclusion="464 465 461 459" witnesses="415 409"/>
<term id="466" con="Core" args="465"/>
<step id="39" rule="Strdec_Core" premises="38" conclusion="464 466 461 459" witnesses="459"/>
<term id="467" con="Strdec" args="466"/>
<step id="40" rule="Topdec_Strdec" premises="39" conclusion="464 467 461 459"/>
<term id="468" con="Node" args="2 447 445 2"/>
<term id="469" con="Node" args="468 135 144 2"/>
<term id="470" con="Node" args="469 140 142 2"/>
<term id="471" con="Node" args="470 148 150 166"/>
<term id="472" con="Node" args="2 449 445 2"/>
<term id="473" con="Node" args="472 173 175 188"/>
<term id="474" con="Node" args="473 191 193 432"/>
<term id="475" con="Node" args="471 169 171 474"/>
<term id="476" con="Node" args="428 131 133 475"/>
<term id="477" con="Node" args="2 421 460 2"/>
<term id="478" con="Node" args="477 254 258 2"/>
<term id="479" con="Node" args="478 261 165 2"/>
<term id="480" con="Node" args="479 264 271 274"/>
<term id="481" con="Node" args="2 248 252 480"/>
<term id="482" con="Node" args="355 244 246 481"/>
<term id="483" con="Node" args="2 444 445 2"/>
<term id="484" con="Node" args="2 283 286 483"/>
<term id="485" con="Node" args="484 289 294 309"/>
<term id="486" con="Node" args="485 312 317 438"/>
<term id="487" con="Node" args="482 279 281 486"/>
<term id="488" con="Node" args="476 217 219 487"/>
<term id="489" con="Context" args="0 459 2 488"/>
<step id="41" rule="Argument_None" conclusion="489 390 43 43"/>
<term id="490" con="exbinds_nil"/>
<string id="491" value="Size"/>
<term id="492" con="Key" args="3 491"/>
<term id="493" con="Bind" args="492 44 32"/>
<step id="42" rule="Exbind_None" conclusion="489 490 493 493"/>
<term id="494" con="NewException" args="491 390"/>
<term id="495" con="exbinds_cons" args="494 490"/>
<step id="43" rule="Exbind_New" premises="41 42" conclusion="489 495 32 493"/>
<term id="496" con="DException" args="495"/>
<step id="44" rule="D_Exception" premises="43" conclusion="489 496 493 459"/>
<term id="497" con="Core" args="496"/>
<step id="45" rule="Strdec_Core" premises="44" conclusion="489 497 493 459" witnesses="459"/>
<term id="498" con="Strdec" args="497"/>
<step id="46" rule="Topdec_Strdec" premises="45" conclusion="489 498 493 459"/>
<term id="499" con="Node" args="2 492 44 2"/>
<term id="500" con="Node" args="2 153 154 499"/>
<term id="501" con="Node" args="2 152 44 500"/>
<term id="502" con="Node" args="501 158 165 2"/>
<term id="503" con="Node" args="470 148 150 502"/>
<term id="504" con="Node" args="503 169 171 474"/>
<term id="505" con="Node" args="428 131 133 504"/>
<term id="506" con="Node" args="505 217 219 487"/>
<term id="507" con="Context" args="7 459 2 506"/>
<term id="508" con="NoValbinds"/>
<step id="47" rule="Valbind_None" conclusion="507 508 32 32"/>
<string id="509" value="getOpt"/>
<term id="510" con="Id" args="509"/>
<term id="511" con="PId" args="510"/>
<term id="512" con="Free" args="7 0 9"/>
<term id="513" con="Tys" args="512 17"/>
<term id="514" con="Con" args="372 513"/>
<term id="515" con="Row" args="12 512 20"/>
<term id="516" con="Row" args="8 514 515"/>
<term id="517" con="Record" args="516"/>
<term id="518" con="Arrow" args="517 512"/>
<term id="519" con="Key" args="3 509"/>
<term id="520" con="Val" args="52 518"/>
<term id="521" con="Bind" args="519 520 32"/>
<step id="48" rule="Rec_Var" conclusion="507 511 518 32 521"/>
<step id="49" rule="Heads_None" conclusion="507 508 17 521 521"/>
<term id="522" con="Id" args="395"/>
<string id="523" value="x"/>
<term id="524" con="Id" args="523"/>
<term id="525" con="PId" args="524"/>
<term id="526" con="PCon" args="522 525"/>
<term id="527" con="PatField" args="8 526"/>
<term id="528" con="PWild"/>
<term id="529" con="PatField" args="12 528"/>
<term id="530" con="patrow_nil"/>
<term id="531" con="patrow_cons" args="529 530"/>
<term id="532" con="patrow_cons" args="527 531"/>
<term id="533" con="PRecord" args="532"/>
<term id="534" con="EId" args="524"/>
<term id="535" con="Id" args="398"/>
<term id="536" con="PId" args="535"/>
<term id="537" con="PatField" args="8 536"/>
<string id="538" value="default"/>
<term id="539" con="Id" args="538"/>
<term id="540" con="PId" args="539"/>
<term id="541" con="PatField" args="12 540"/>
<term id="542" con="patrow_cons" args="541 530"/>
<term id="543" con="patrow_cons" args="537 542"/>
<term id="544" con="PRecord" args="543"/>
<term id="545" con="EId" args="539"/>
<term id="546" con="NoArms"/>
<term id="547" con="Arm" args="544 545 546"/>
<term id="548" con="Arm" args="533 534 547"/>
<term id="549" con="EFn" args="11 548"/>
<term id="550" con="Valbind" args="511 549 508"/>
<term id="551" con="Tys" args="518 17"/>
<step id="50" rule="Heads_More" premises="48 49" conclusion="507 550 551 32 521"/>
<term id="552" con="Node" args="2 519 520 2"/>
<term id="553" con="Context" args="7 459 552 506"/>
<term id="554" con="Key" args="3 523"/>
<term id="555" con="Val" args="52 512"/>
<term id="556" con="Bind" args="554 555 32"/>
<step id="51" rule="P_Var" conclusion="553 525 512 32 556"/>
<step id="52" rule="P_Con" premises="51" conclusion="553 526 514 32 556" witnesses="513"/>
<step id="53" rule="P_Wild" conclusion="553 528 512 556 556"/>
<step id="54" rule="Patrow_None" conclusion="553 530 516 556 556"/>
<step id="55" rule="Patrow_More" premises="53 54" conclusion="553 531 516 556 556"/>
<step id="56" rule="Patrow_More" premises="52 55" conclusion="553 532 516 32 556"/>
<step id="57" rule="P_Record" premises="56" conclusion="553 533 517 32 556"/>
<term id="557" con="Node" args="2 554 555 2"/>
<term id="558" con="Node" args="557 519 520 2"/>
<term id="559" con="Context" args="7 459 558 506"/>
<step id="58" rule="E_Id" conclusion="559 534 512" witnesses="17"/>
<step id="59" rule="P_Nullary" conclusion="553 536 514 32 32" witnesses="513"/>
<term id="560" con="Key" args="3 538"/>
<term id="561" con="Bind" args="560 555 32"/>
<step id="60" rule="P_Var" conclusion="553 540 512 32 561"/>
<step id="61" rule="Patrow_None" conclusion="553 530 516 561 561"/>
<step id="62" rule="Patrow_More" premises="60 61" conclusion="553 542 516 32 561"/>
<step id="63" rule="Patrow_More" premises="59 62" conclusion="553 543 516 32 561"/>
<step id="64" rule="P_Record" premises="63" conclusion="553 544 517 32 561"/>
<term id="562" con="Node" args="2 560 555 2"/>
<term id="563" con="Node" args="2 519 520 562"/>
<term id="564" con="Context" args="7 459 563 506"/>
<step id="65" rule="E_Id" conclusion="564 545 512" witnesses="17"/>
<step id="66" rule="Arms_Last" premises="64 65" conclusion="553 547 517 512"/>
<step id="67" rule="Arms_More" premises="57 58 66" conclusion="553 548 517 512"/>
<step id="68" rule="E_Fn" premises="67" conclusion="553 549 518" witnesses="517"/>
<step id="69" rule="Bodies_None" conclusion="553 508 17"/>
<step id="70" rule="Bodies_More" premises="68 69" conclusion="553 550 551"/>
<step id="71" rule="Rec" premises="50 70" conclusion="507 550 521" witnesses="551"/>
<term id="565" con="Context" args="0 459 2 506"/>
<term id="566" con="DVal" args="343 508 550"/>
<term id="567" con="Row" args="8 373 290"/>
<term id="568" con="Record" args="567"/>
<term id="569" con="Arrow" args="568 10"/>
<term id="570" con="Val" args="52 569"/>
<term id="571" con="Bind" args="519 570 32"/>
<step id="72" rule="D_Val" premises="47 71" conclusion="565 566 571 459"/>
<term id="572" con="Core" args="566"/>
<step id="73" rule="Strdec_Core" premises="72" conclusion="565 572 571 459" witnesses="459"/>
<term id="573" con="Strdec" args="572"/>
<step id="74" rule="Topdec_Strdec" premises="73" conclusion="565 573 571 459"/>
<term id="574" con="Node" args="2 519 570 2"/>
<term id="575" con="Node" args="501 158 165 574"/>
<term id="576" con="Node" args="470 148 150 575"/>
<term id="577" con="Node" args="576 169 171 474"/>
<term id="578" con="Node" args="428 131 133 577"/>
<term id="579" con="Node" args="578 217 219 487"/>
<term id="580" con="Context" args="7 459 2 579"/>
<step id="75" rule="Valbind_None" conclusion="580 508 32 32"/>
<string id="581" value="isSome"/>
<term id="582" con="Id" args="581"/>
<term id="583" con="PId" args="582"/>
<term id="584" con="Arrow" args="514 80"/>
<term id="585" con="Key" args="3 581"/>
<term id="586" con="Val" args="52 584"/>
<term id="587" con="Bind" args="585 586 32"/>
<step id="76" rule="Rec_Var" conclusion="580 583 584 32 587"/>
<step id="77" rule="Heads_None" conclusion="580 508 17 587 587"/>
<term id="588" con="Id" args="75"/>
<term id="589" con="EId" args="588"/>
<term id="590" con="Id" args="83"/>
<term id="591" con="EId" args="590"/>
<term id="592" con="Arm" args="528 591 546"/>
<term id="593" con="Arm" args="536 589 592"/>
<term id="594" con="EFn" args="87 593"/>
<term id="595" con="Valbind" args="583 594 508"/>
<term id="596" con="Tys" args="584 17"/>
<step id="78" rule="Heads_More" premises="76 77" conclusion="580 595 596 32 587"/>
<term id="597" con="Node" args="2 585 586 2"/>
<term id="598" con="Context" args="7 459 597 579"/>
<step id="79" rule="P_Nullary" conclusion="598 536 514 32 32" witnesses="513"/>
<step id="80" rule="E_Id" conclusion="598 589 80" witnesses="17"/>
<step id="81" rule="P_Wild" conclusion="598 528 514 32 32"/>
<step id="82" rule="E_Id" conclusion="598 591 80" witnesses="17"/>
<step id="83" rule="Arms_Last" premises="81 82" conclusion="598 592 514 80"/>
<step id="84" rule="Arms_More" premises="79 80 83" conclusion="598 593 514 80"/>
<step id="85" rule="E_Fn" premises="84" conclusion="598 594 584" witnesses="514"/>
<step id="86" rule="Bodies_None" conclusion="598 508 17"/>
<step id="87" rule="Bodies_More" premises="85 86" conclusion="598 595 596"/>
<step id="88" rule="Rec" premises="78 87" conclusion="580 595 587" witnesses="596"/>
<term id="599" con="Context" args="0 459 2 579"/>
<term id="600" con="DVal" args="343 508 595"/>
<term id="601" con="Arrow" args="373 80"/>
<term id="602" con="Val" args="52 601"/>
<term id="603" con="Bind" args="585 602 32"/>
<step id="89" rule="D_Val" premises="75 88" conclusion="599 600 603 459"/>
<term id="604" con="Core" args="600"/>
<step id="90" rule="Strdec_Core" premises="89" conclusion="599 604 603 459" witnesses="459"/>
<term id="605" con="Strdec" args="604"/>
<step id="91" rule="Topdec_Strdec" premises="90" conclusion="599 605 603 459"/>
<term id="606" con="Node" args="2 585 602 2"/>
<term id="607" con="Node" args="2 298 307 606"/>
<term id="608" con="Node" args="2 296 165 607"/>
<term id="609" con="Node" args="484 289 294 608"/>
<term id="610" con="Node" args="609 312 317 438"/>
<term id="611" con="Node" args="482 279 281 610"/>
<term id="612" con="Node" args="578 217 219 611"/>
<term id="613" con="Context" args="7 459 2 612"/>
<step id="92" rule="Valbind_None" conclusion="613 508 32 32"/>
<string id="614" value="foldr"/>
<term id="615" con="Id" args="614"/>
<term id="616" con="PId" args="615"/>
<term id="617" con="Free" args="7 7 9"/>
<term id="618" con="Row" args="12 617 20"/>
<term id="619" con="Row" args="8 512 618"/>
<term id="620" con="Record" args="619"/>
<term id="621" con="Arrow" args="620 617"/>
<term id="622" con="Con" args="16 513"/>
<term id="623" con="Arrow" args="622 617"/>
<term id="624" con="Arrow" args="617 623"/>
<term id="625" con="Arrow" args="621 624"/>
<term id="626" con="Key" args="3 614"/>
<term id="627" con="Val" args="52 625"/>
<term id="628" con="Bind" args="626 627 32"/>
<step id="93" rule="Rec_Var" conclusion="613 616 625 32 628"/>
<step id="94" rule="Heads_None" conclusion="613 508 17 628 628"/>
<string id="629" value="f"/>
<term id="630" con="Id" args="629"/>
<term id="631" con="PId" args="630"/>
<string id="632" value="start"/>
<term id="633" con="Id" args="632"/>
<term id="634" con="PId" args="633"/>
<string id="635" value="go"/>
<term id="636" con="Id" args="635"/>
<term id="637" con="PId" args="636"/>
<term id="638" con="Id" args="4"/>
<term id="639" con="PatField" args="8 525"/>
<string id="640" value="xs"/>
<term id="641" con="Id" args="640"/>
<term id="642" con="PId" args="641"/>
<term id="643" con="PatField" args="12 642"/>
<term id="644" con="patrow_cons" args="643 530"/>
<term id="645" con="patrow_cons" args="639 644"/>
<term id="646" con="PRecord" args="645"/>
<term id="647" con="PCon" args="638 646"/>
<term id="648" con="EId" args="630"/>
<term id="649" con="EId" args="636"/>
<term id="650" con="EId" args="641"/>
<term id="651" con="EApp" args="649 650"/>
<term id="652" con="NoFields"/>
<term id="653" con="ExpField" args="12 651 652"/>
<term id="654" con="ExpField" args="8 534 653"/>
<term id="655" con="ERecord" args="654"/>
<term id="656" con="EApp" args="648 655"/>
<term id="657" con="EId" args="633"/>
<term id="658" con="Arm" args="528 657 546"/>
<term id="659" con="Arm" args="647 656 658"/>
<term id="660" con="EFn" args="29 659"/>
<term id="661" con="Valbind" args="637 660 508"/>
<term id="662" con="DVal" args="343 508 661"/>
<term id="663" con="decs_nil"/>
<term id="664" con="decs_cons" args="662 663"/>
<term id="665" con="ELet" args="664 649"/>
<term id="666" con="Arm" args="634 665 546"/>
<term id="667" con="EFn" args="70 666"/>
<term id="668" con="Arm" args="631 667 546"/>
<term id="669" con="EFn" args="236 668"/>
<term id="670" con="Valbind" args="616 669 508"/>
<term id="671" con="Tys" args="625 17"/>
<step id="95" rule="Heads_More" premises="93 94" conclusion="613 670 671 32 628"/>
<term id="672" con="Node" args="2 626 627 2"/>
<term id="673" con="Context" args="7 459 672 612"/>
<term id="674" con="Key" args="3 629"/>
<term id="675" con="Val" args="52 621"/>
<term id="676" con="Bind" args="674 675 32"/>
<step id="96" rule="P_Var" conclusion="673 631 621 32 676"/>
<term id="677" con="Node" args="2 674 675 2"/>
<term id="678" con="Node" args="677 626 627 2"/>
<term id="679" con="Context" args="7 459 678 612"/>
<term id="680" con="Key" args="3 632"/>
<term id="681" con="Val" args="52 617"/>
<term id="682" con="Bind" args="680 681 32"/>
<step id="97" rule="P_Var" conclusion="679 634 617 32 682"/>
<term id="683" con="Node" args="2 680 681 2"/>
<term id="684" con="Node" args="677 626 627 683"/>
<term id="685" con="Context" args="11 459 684 612"/>
<step id="98" rule="Valbind_None" conclusion="685 508 32 32"/>
<term id="686" con="Key" args="3 635"/>
<term id="687" con="Val" args="52 623"/>
<term id="688" con="Bind" args="686 687 32"/>
<step id="99" rule="Rec_Var" conclusion="685 637 623 32 688"/>
<step id="100" rule="Heads_None" conclusion="685 508 17 688 688"/>
<term id="689" con="Tys" args="623 17"/>
<step id="101" rule="Heads_More" premises="99 100" conclusion="685 661 689 32 688"/>
<term id="690" con="Node" args="2 686 687 2"/>
<term id="691" con="Node" args="690 674 675 2"/>
<term id="692" con="Node" args="691 626 627 683"/>
<term id="693" con="Context" args="11 459 692 612"/>
<step id="102" rule="P_Var" conclusion="693 525 512 32 556"/>
<term id="694" con="Key" args="3 640"/>
<term id="695" con="Val" args="52 622"/>
<term id="696" con="Bind" args="694 695 556"/>
<step id="103" rule="P_Var" conclusion="693 642 622 556 696"/>
<term id="697" con="Row" args="12 622 20"/>
<term id="698" con="Row" args="8 512 697"/>
<step id="104" rule="Patrow_None" conclusion="693 530 698 696 696"/>
<step id="105" rule="Patrow_More" premises="103 104" conclusion="693 644 698 556 696"/>
<step id="106" rule="Patrow_More" premises="102 105" conclusion="693 645 698 32 696"/>
<term id="699" con="Record" args="698"/>
<step id="107" rule="P_Record" premises="106" conclusion="693 646 699 32 696"/>
<step id="108" rule="P_Con" premises="107" conclusion="693 647 622 32 696" witnesses="513"/>
<term id="700" con="Node" args="557 686 687 2"/>
<term id="701" con="Node" args="700 674 675 2"/>
<term id="702" con="Node" args="2 694 695 2"/>
<term id="703" con="Node" args="2 680 681 702"/>
<term id="704" con="Node" args="701 626 627 703"/>
<term id="705" con="Context" args="11 459 704 612"/>
<step id="109" rule="E_Id" conclusion="705 648 621" witnesses="17"/>
<step id="110" rule="E_Id" conclusion="705 534 512" witnesses="17"/>
<step id="111" rule="E_Id" conclusion="705 649 623" witnesses="17"/>
<step id="112" rule="E_Id" conclusion="705 650 622" witnesses="17"/>
<step id="113" rule="E_App" premises="111 112" conclusion="705 651 617"/>
<step id="114" rule="Exprow_None" conclusion="705 652 20"/>
<step id="115" rule="Exprow_More" premises="113 114" conclusion="705 653 618"/>
<step id="116" rule="Exprow_More" premises="110 115" conclusion="705 654 619"/>
<step id="117" rule="E_Record" premises="116" conclusion="705 655 620"/>
<step id="118" rule="E_App" premises="109 117" conclusion="705 656 617"/>
<step id="119" rule="P_Wild" conclusion="693 528 622 32 32"/>
<step id="120" rule="E_Id" conclusion="693 657 617" witnesses="17"/>
<step id="121" rule="Arms_Last" premises="119 120" conclusion="693 658 622 617"/>
<step id="122" rule="Arms_More" premises="108 118 121" conclusion="693 659 622 617"/>
<step id="123" rule="E_Fn" premises="122" conclusion="693 660 623" witnesses="622"/>
<step id="124" rule="Bodies_None" conclusion="693 508 17"/>
<step id="125" rule="Bodies_More" premises="123 124" conclusion="693 661 689"/>
<step id="126" rule="Rec" premises="101 125" conclusion="685 661 688" witnesses="689"/>
<term id="706" con="Context" args="7 459 684 612"/>
<step id="127" rule="D_Val" premises="98 126" conclusion="706 662 688 459"/>
<term id="707" con="Context" args="7 459 692 612"/>
<step id="128" rule="Decs_None" conclusion="707 663 688 707 688"/>
<step id="129" rule="Decs_More" premises="127 128" conclusion="706 664 32 707 688"/>
<step id="130" rule="E_Id" conclusion="707 649 623" witnesses="17"/>
<step id="131" rule="E_Let" premises="129 130" conclusion="706 665 623"/>
<step id="132" rule="Arms_Last" premises="97 131" conclusion="679 666 617 623"/>
<step id="133" rule="E_Fn" premises="132" conclusion="679 667 624" witnesses="617"/>
<step id="134" rule="Arms_Last" premises="96 133" conclusion="673 668 621 624"/>
<step id="135" rule="E_Fn" premises="134" conclusion="673 669 625" witnesses="621"/>
<step id="136" rule="Bodies_None" conclusion="673 508 17"/>
<step id="137" rule="Bodies_More" premises="135 136" conclusion="673 670 671"/>
<step id="138" rule="Rec" premises="95 137" conclusion="613 670 628" witnesses="671"/>
<term id="708" con="Context" args="0 459 2 612"/>
<term id="709" con="DVal" args="343 508 670"/>
<term id="710" con="Bound" args="7 9"/>
<term id="711" con="Row" args="12 710 20"/>
<term id="712" con="Row" args="8 10 711"/>
<term id="713" con="Record" args="712"/>
<term id="714" con="Arrow" args="713 710"/>
<term id="715" con="Arrow" args="19 710"/>
<term id="716" con="Arrow" args="710 715"/>
<term id="717" con="Arrow" args="714 716"/>
<term id="718" con="Val" args="52 717"/>
<term id="719" con="Bind" args="626 718 32"/>
<step id="139" rule="D_Val" premises="92 138" conclusion="708 709 719 459"/>
<term id="720" con="Core" args="709"/>
<step id="140" rule="Strdec_Core" premises="139" conclusion="708 720 719 459" witnesses="459"/>
<term id="721" con="Strdec" args="720"/>
<step id="141" rule="Topdec_Strdec" premises="140" conclusion="708 721 719 459"/>
<term id="722" con="Node" args="2 626 718 2"/>
<term id="723" con="Node" args="49 51 59 722"/>
<term id="724" con="Node" args="723 62 67 93"/>
<term id="725" con="Node" args="724 96 105 427"/>
<term id="726" con="Node" args="725 131 133 577"/>
<term id="727" con="Node" args="726 217 219 611"/>
<term id="728" con="Context" args="7 459 2 727"/>
<term id="729" con="Id" args="190"/>
<term id="730" con="EId" args="729"/>
<step id="142" rule="E_Id" conclusion="728 730 192" witnesses="17"/>
<string id="731" value="ord"/>
<term id="732" con="Id" args="731"/>
<term id="733" con="PId" args="732"/>
<term id="734" con="Key" args="3 731"/>
<term id="735" con="Bind" args="734 193 32"/>
<step id="143" rule="P_Var" conclusion="728 733 192 32 735"/>
<step id="144" rule="Valbind_None" conclusion="728 508 735 735"/>
<term id="736" con="Valbind" args="733 730 508"/>
<step id="145" rule="Valbind_More" premises="142 143 144" conclusion="728 736 32 735"/>
<step id="146" rule="Rec_None" conclusion="728 508 32"/>
<term id="737" con="Context" args="0 459 2 727"/>
<term id="738" con="DVal" args="343 736 508"/>
<step id="147" rule="D_Val" premises="145 146" conclusion="737 738 735 459"/>
<term id="739" con="Core" args="738"/>
<step id="148" rule="Strdec_Core" premises="147" conclusion="737 739 735 459" witnesses="459"/>
<term id="740" con="Strdec" args="739"/>
<step id="149" rule="Topdec_Strdec" premises="148" conclusion="737 740 735 459"/>
<term id="741" con="Node" args="2 734 193 2"/>
<term id="742" con="Node" args="2 626 718 741"/>
<term id="743" con="Node" args="49 51 59 742"/>
<term id="744" con="Node" args="743 62 67 93"/>
<term id="745" con="Node" args="744 96 105 427"/>
<term id="746" con="Node" args="745 131 133 577"/>
<term id="747" con="Node" args="746 217 219 611"/>
<term id="748" con="Context" args="7 459 2 747"/>
<term id="749" con="Id" args="61"/>
<term id="750" con="EId" args="749"/>
<step id="150" rule="E_Id" conclusion="748 750 66" witnesses="17"/>
<string id="751" value="size"/>
<term id="752" con="Id" args="751"/>
<term id="753" con="PId" args="752"/>
<term id="754" con="Key" args="3 751"/>
<term id="755" con="Bind" args="754 67 32"/>
<step id="151" rule="P_Var" conclusion="748 753 66 32 755"/>
<step id="152" rule="Valbind_None" conclusion="748 508 755 755"/>
<term id="756" con="Valbind" args="753 750 508"/>
<step id="153" rule="Valbind_More" premises="150 151 152" conclusion="748 756 32 755"/>
<step id="154" rule="Rec_None" conclusion="748 508 32"/>
<term id="757" con="Context" args="0 459 2 747"/>
<term id="758" con="DVal" args="343 756 508"/>
<step id="155" rule="D_Val" premises="153 154" conclusion="757 758 755 459"/>
<term id="759" con="Core" args="758"/>
<step id="156" rule="Strdec_Core" premises="155" conclusion="757 759 755 459" witnesses="459"/>
<term id="760" con="Strdec" args="759"/>
<step id="157" rule="Topdec_Strdec" premises="156" conclusion="757 760 755 459"/>
<term id="761" con="Node" args="2 754 67 2"/>
<term id="762" con="Node" args="761 122 125 2"/>
<term id="763" con="Node" args="119 121 44 762"/>
<term id="764" con="Node" args="426 107 114 763"/>
<term id="765" con="Node" args="744 96 105 764"/>
<term id="766" con="Node" args="765 131 133 577"/>
<term id="767" con="Node" args="766 217 219 611"/>
<term id="768" con="Context" args="7 459 2 767"/>
<term id="769" con="Id" args="311"/>
<term id="770" con="EId" args="769"/>
<step id="158" rule="E_Id" conclusion="768 770 316" witnesses="17"/>
<string id="771" value="^"/>
<term id="772" con="Id" args="771"/>
<term id="773" con="PId" args="772"/>
<term id="774" con="Key" args="3 771"/>
<term id="775" con="Bind" args="774 317 32"/>
<step id="159" rule="P_Var" conclusion="768 773 316 32 775"/>
<step id="160" rule="Valbind_None" conclusion="768 508 775 775"/>
<term id="776" con="Valbind" args="773 770 508"/>
<step id="161" rule="Valbind_More" premises="158 159 160" conclusion="768 776 32 775"/>
<step id="162" rule="Rec_None" conclusion="768 508 32"/>
<term id="777" con="Context" args="0 459 2 767"/>
<term id="778" con="DVal" args="343 776 508"/>
<step id="163" rule="D_Val" premises="161 162" conclusion="777 778 775 459"/>
<term id="779" con="Core" args="778"/>
<step id="164" rule="Strdec_Core" premises="163" conclusion="777 779 775 459" witnesses="459"/>
<term id="780" con="Strdec" args="779"/>
<step id="165" rule="Topdec_Strdec" premises="164" conclusion="777 780 775 459"/>
<term id="781" con="Node" args="2 774 317 2"/>
<term id="782" con="Node" args="781 205 207 210"/>
<term id="783" con="Node" args="431 203 114 782"/>
<term id="784" con="Node" args="473 191 193 783"/>
<term id="785" con="Node" args="576 169 171 784"/>
<term id="786" con="Node" args="765 131 133 785"/>
<term id="787" con="Node" args="786 217 219 611"/>
<term id="788" con="Context" args="0 459 2 787"/>
<term id="789" con="Id" args="15"/>
<term id="790" con="DReplicate" args="15 789"/>
<term id="791" con="Bind" args="115 118 117"/>
<step id="166" rule="D_Replicate" conclusion="788 790 791 459"/>
<term id="792" con="Core" args="790"/>
<step id="167" rule="Strdec_Core" premises="166" conclusion="788 792 791 459" witnesses="459"/>
<term id="793" con="Context" args="7 459 2 787"/>
<term id="794" con="EId" args="615"/>
<term id="795" con="Tys" args="617 17"/>
<term id="796" con="Tys" args="512 795"/>
<step id="168" rule="E_Id" conclusion="793 794 625" witnesses="796"/>
<step id="169" rule="P_Var" conclusion="793 616 625 32 628"/>
<step id="170" rule="Valbind_None" conclusion="793 508 719 719"/>
<term id="797" con="Valbind" args="616 794 508"/>
<step id="171" rule="Valbind_More" premises="168 169 170" conclusion="793 797 32 719"/>
<step id="172" rule="Rec_None" conclusion="793 508 32"/>
<term id="798" con="DVal" args="343 797 508"/>
<step id="173" rule="D_Val" premises="171 172" conclusion="788 798 719 459"/>
<term id="799" con="Core" args="798"/>
<step id="174" rule="Strdec_Core" premises="173" conclusion="788 799 719 459" witnesses="459"/>
<step id="175" rule="Valbind_None" conclusion="793 508 32 32"/>
<string id="800" value="tabulate"/>
<term id="801" con="Id" args="800"/>
<term id="802" con="PId" args="801"/>
<term id="803" con="Arrow" args="65 512"/>
<term id="804" con="Row" args="12 803 20"/>
<term id="805" con="Row" args="8 65 804"/>
<term id="806" con="Record" args="805"/>
<term id="807" con="Arrow" args="806 622"/>
<term id="808" con="Key" args="3 800"/>
<term id="809" con="Val" args="52 807"/>
<term id="810" con="Bind" args="808 809 32"/>
<step id="176" rule="Rec_Var" conclusion="793 802 807 32 810"/>
<step id="177" rule="Heads_None" conclusion="793 508 17 810 810"/>
<string id="811" value="n"/>
<term id="812" con="Id" args="811"/>
<term id="813" con="PId" args="812"/>
<term id="814" con="PatField" args="8 813"/>
<term id="815" con="PatField" args="12 631"/>
<term id="816" con="patrow_cons" args="815 530"/>
<term id="817" con="patrow_cons" args="814 816"/>
<term id="818" con="PRecord" args="817"/>
<string id="819" value="i"/>
<term id="820" con="Id" args="819"/>
<term id="821" con="PId" args="820"/>
<term id="822" con="Id" args="106"/>
<term id="823" con="EId" args="822"/>
<term id="824" con="EId" args="820"/>
<term id="825" con="EId" args="812"/>
<term id="826" con="ExpField" args="12 825 652"/>
<term id="827" con="ExpField" args="8 824 826"/>
<term id="828" con="ERecord" args="827"/>
<term id="829" con="EApp" args="823 828"/>
<term id="830" con="EId" args="638"/>
<term id="831" con="EApp" args="648 824"/>
<term id="832" con="Id" args="295"/>
<term id="833" con="EId" args="832"/>
<term id="834" con="IntLit" args="7"/>
<term id="835" con="EConst" args="834"/>
<term id="836" con="ExpField" args="12 835 652"/>
<term id="837" con="ExpField" args="8 824 836"/>
<term id="838" con="ERecord" args="837"/>
<term id="839" con="EApp" args="833 838"/>
<term id="840" con="EApp" args="649 839"/>
<term id="841" con="ExpField" args="12 840 652"/>
<term id="842" con="ExpField" args="8 831 841"/>
<term id="843" con="ERecord" args="842"/>
<term id="844" con="EApp" args="830 843"/>
<term id="845" con="Id" args="45"/>
<term id="846" con="EId" args="845"/>
<term id="847" con="EIf" args="829 844 846"/>
<term id="848" con="Arm" args="821 847 546"/>
<term id="849" con="EFn" args="77 848"/>
<term id="850" con="Valbind" args="637 849 508"/>
<term id="851" con="DVal" args="343 508 850"/>
<term id="852" con="decs_cons" args="851 663"/>
<term id="853" con="IntLit" args="0"/>
<term id="854" con="EConst" args="853"/>
<term id="855" con="ExpField" args="12 854 652"/>
<term id="856" con="ExpField" args="8 825 855"/>
<term id="857" con="ERecord" args="856"/>
<term id="858" con="EApp" args="823 857"/>
<term id="859" con="Id" args="491"/>
<term id="860" con="EId" args="859"/>
<term id="861" con="ERaise" args="860"/>
<term id="862" con="EApp" args="649 854"/>
<term id="863" con="EIf" args="858 861 862"/>
<term id="864" con="ELet" args="852 863"/>
<term id="865" con="Arm" args="818 864 546"/>
<term id="866" con="EFn" args="39 865"/>
<term id="867" con="Valbind" args="802 866 508"/>
<term id="868" con="Tys" args="807 17"/>
<step id="178" rule="Heads_More" premises="176 177" conclusion="793 867 868 32 810"/>
<term id="869" con="Node" args="2 808 809 2"/>
<term id="870" con="Context" args="7 459 869 787"/>
<term id="871" con="Key" args="3 811"/>
<term id="872" con="Val" args="52 65"/>
<term id="873" con="Bind" args="871 872 32"/>
<step id="179" rule="P_Var" conclusion="870 813 65 32 873"/>
<term id="874" con="Val" args="52 803"/>
<term id="875" con="Bind" args="674 874 873"/>
<step id="180" rule="P_Var" conclusion="870 631 803 873 875"/>
<step id="181" rule="Patrow_None" conclusion="870 530 805 875 875"/>
<step id="182" rule="Patrow_More" premises="180 181" conclusion="870 816 805 873 875"/>
<step id="183" rule="Patrow_More" premises="179 182" conclusion="870 817 805 32 875"/>
<step id="184" rule="P_Record" premises="183" conclusion="870 818 806 32 875"/>
<term id="876" con="Node" args="2 674 874 2"/>
<term id="877" con="Node" args="2 871 872 876"/>
<term id="878" con="Node" args="877 808 809 2"/>
<term id="879" con="Context" args="11 459 878 787"/>
<step id="185" rule="Valbind_None" conclusion="879 508 32 32"/>
<term id="880" con="Arrow" args="65 622"/>
<term id="881" con="Val" args="52 880"/>
<term id="882" con="Bind" args="686 881 32"/>
<step id="186" rule="Rec_Var" conclusion="879 637 880 32 882"/>
<step id="187" rule="Heads_None" conclusion="879 508 17 882 882"/>
<term id="883" con="Tys" args="880 17"/>
<step id="188" rule="Heads_More" premises="186 187" conclusion="879 850 883 32 882"/>
<term id="884" con="Node" args="2 686 881 2"/>
<term id="885" con="Node" args="884 871 872 876"/>
<term id="886" con="Node" args="885 808 809 2"/>
<term id="887" con="Context" args="11 459 886 787"/>
<term id="888" con="Key" args="3 819"/>
<term id="889" con="Bind" args="888 872 32"/>
<step id="189" rule="P_Var" conclusion="887 821 65 32 889"/>
<term id="890" con="Node" args="2 888 872 2"/>
<term id="891" con="Node" args="885 808 809 890"/>
<term id="892" con="Context" args="11 459 891 787"/>
<term id="893" con="Row" args="8 65 101"/>
<term id="894" con="Record" args="893"/>
<term id="895" con="Arrow" args="894 80"/>
<term id="896" con="Tys" args="65 17"/>
<step id="190" rule="E_Id" conclusion="892 823 895" witnesses="896"/>
<step id="191" rule="E_Id" conclusion="892 824 65" witnesses="17"/>
<step id="192" rule="E_Id" conclusion="892 825 65" witnesses="17"/>
<step id="193" rule="Exprow_None" conclusion="892 652 20"/>
<step id="194" rule="Exprow_More" premises="192 193" conclusion="892 826 101"/>
<step id="195" rule="Exprow_More" premises="191 194" conclusion="892 827 893"/>
<step id="196" rule="E_Record" premises="195" conclusion="892 828 894"/>
<step id="197" rule="E_App" premises="190 196" conclusion="892 829 80"/>
<term id="897" con="Arrow" args="699 622"/>
<step id="198" rule="E_Id" conclusion="892 830 897" witnesses="513"/>
<step id="199" rule="E_Id" conclusion="892 648 803" witnesses="17"/>
<step id="200" rule="E_Id" conclusion="892 824 65" witnesses="17"/>
<step id="201" rule="E_App" premises="199 200" conclusion="892 831 512"/>
<step id="202" rule="E_Id" conclusion="892 649 880" witnesses="17"/>
<term id="898" con="Arrow" args="894 65"/>
<step id="203" rule="E_Id" conclusion="892 833 898" witnesses="896"/>
<step id="204" rule="E_Id" conclusion="892 824 65" witnesses="17"/>
<step id="205" rule="E_Const" conclusion="892 835 65" witnesses="65"/>
<step id="206" rule="Exprow_None" conclusion="892 652 20"/>
<step id="207" rule="Exprow_More" premises="205 206" conclusion="892 836 101"/>
<step id="208" rule="Exprow_More" premises="204 207" conclusion="892 837 893"/>
<step id="209" rule="E_Record" premises="208" conclusion="892 838 894"/>
<step id="210" rule="E_App" premises="203 209" conclusion="892 839 65"/>
<step id="211" rule="E_App" premises="202 210" conclusion="892 840 622"/>
<step id="212" rule="Exprow_None" conclusion="892 652 20"/>
<step id="213" rule="Exprow_More" premises="211 212" conclusion="892 841 697"/>
<step id="214" rule="Exprow_More" premises="201 213" conclusion="892 842 698"/>
<step id="215" rule="E_Record" premises="214" conclusion="892 843 699"/>
<step id="216" rule="E_App" premises="198 215" conclusion="892 844 622"/>
<step id="217" rule="E_Id" conclusion="892 846 622" witnesses="513"/>
<step id="218" rule="E_If" premises="197 216 217" conclusion="892 847 622"/>
<step id="219" rule="Arms_Last" premises="189 218" conclusion="887 848 65 622"/>
<step id="220" rule="E_Fn" premises="219" conclusion="887 849 880" witnesses="65"/>
<step id="221" rule="Bodies_None" conclusion="887 508 17"/>
<step id="222" rule="Bodies_More" premises="220 221" conclusion="887 850 883"/>
<step id="223" rule="Rec" premises="188 222" conclusion="879 850 882" witnesses="883"/>
<term id="899" con="Context" args="7 459 878 787"/>
<step id="224" rule="D_Val" premises="185 223" conclusion="899 851 882 459"/>
<term id="900" con="Context" args="7 459 886 787"/>
<step id="225" rule="Decs_None" conclusion="900 663 882 900 882"/>
<step id="226" rule="Decs_More" premises="224 225" conclusion="899 852 32 900 882"/>
<step id="227" rule="E_Id" conclusion="900 823 895" witnesses="896"/>
<step id="228" rule="E_Id" conclusion="900 825 65" witnesses="17"/>
<step id="229" rule="E_Const" conclusion="900 854 65" witnesses="65"/>
<step id="230" rule="Exprow_None" conclusion="900 652 20"/>
<step id="231" rule="Exprow_More" premises="229 230" conclusion="900 855 101"/>
<step id="232" rule="Exprow_More" premises="228 231" conclusion="900 856 893"/>
<step id="233" rule="E_Record" premises="232" conclusion="900 857 894"/>
<step id="234" rule="E_App" premises="227 233" conclusion="900 858 80"/>
<step id="235" rule="E_Id" conclusion="900 860 43" witnesses="17"/>
<step id="236" rule="E_Raise" premises="235" conclusion="900 861 622" witnesses="622"/>
<step id="237" rule="E_Id" conclusion="900 649 880" witnesses="17"/>
<step id="238" rule="E_Const" conclusion="900 854 65" witnesses="65"/>
<step id="239" rule="E_App" premises="237 238" conclusion="900 862 622"/>
<step id="240" rule="E_If" premises="234 236 239" conclusion="900 863 622"/>
<step id="241" rule="E_Let" premises="226 240" conclusion="899 864 622"/>
<step id="242" rule="Arms_Last" premises="184 241" conclusion="870 865 806 622"/>
<step id="243" rule="E_Fn" premises="242" conclusion="870 866 807" witnesses="806"/>
<step id="244" rule="Bodies_None" conclusion="870 508 17"/>
<step id="245" rule="Bodies_More" premises="243 244" conclusion="870 867 868"/>
<step id="246" rule="Rec" premises="178 245" conclusion="793 867 810" witnesses="868"/>
<term id="901" con="DVal" args="343 508 867"/>
<term id="902" con="Arrow" args="65 10"/>
<term id="903" con="Row" args="12 902 20"/>
<term id="904" con="Row" args="8 65 903"/>
<term id="905" con="Record" args="904"/>
<term id="906" con="Arrow" args="905 19"/>
<term id="907" con="Val" args="52 906"/>
<term id="908" con="Bind" args="808 907 32"/>
<step id="247" rule="D_Val" premises="175 246" conclusion="788 901 908 459"/>
<term id="909" con="Core" args="901"/>
<step id="248" rule="Strdec_Core" premises="247" conclusion="788 909 908 459" witnesses="459"/>
<term id="910" con="Node" args="2 808 907 2"/>
<term id="911" con="Node" args="910 46 47 2"/>
<term id="912" con="Node" args="35 37 44 911"/>
<term id="913" con="Node" args="912 51 59 742"/>
<term id="914" con="Node" args="913 62 67 93"/>
<term id="915" con="Node" args="914 96 105 764"/>
<term id="916" con="Node" args="915 131 133 785"/>
<term id="917" con="Node" args="916 217 219 611"/>
<term id="918" con="Context" args="7 459 2 917"/>
<step id="249" rule="Valbind_None" conclusion="918 508 32 32"/>
<string id="919" value="collate"/>
<term id="920" con="Id" args="919"/>
<term id="921" con="PId" args="920"/>
<term id="922" con="Arrow" args="620 423"/>
<term id="923" con="Con" args="16 795"/>
<term id="924" con="Row" args="12 923 20"/>
<term id="925" con="Row" args="8 622 924"/>
<term id="926" con="Record" args="925"/>
<term id="927" con="Arrow" args="926 423"/>
<term id="928" con="Arrow" args="922 927"/>
<term id="929" con="Key" args="3 919"/>
<term id="930" con="Val" args="52 928"/>
<term id="931" con="Bind" args="929 930 32"/>
<step id="250" rule="Rec_Var" conclusion="918 921 928 32 931"/>
<step id="251" rule="Heads_None" conclusion="918 508 17 931 931"/>
<string id="932" value="compare"/>
<term id="933" con="Id" args="932"/>
<term id="934" con="PId" args="933"/>
<term id="935" con="PatField" args="8 647"/>
<string id="936" value="y"/>
<term id="937" con="Id" args="936"/>
<term id="938" con="PId" args="937"/>
<term id="939" con="PatField" args="8 938"/>
<string id="940" value="ys"/>
<term id="941" con="Id" args="940"/>
<term id="942" con="PId" args="941"/>
<term id="943" con="PatField" args="12 942"/>
<term id="944" con="patrow_cons" args="943 530"/>
<term id="945" con="patrow_cons" args="939 944"/>
<term id="946" con="PRecord" args="945"/>
<term id="947" con="PCon" args="638 946"/>
<term id="948" con="PatField" args="12 947"/>
<term id="949" con="patrow_cons" args="948 530"/>
<term id="950" con="patrow_cons" args="935 949"/>
<term id="951" con="PRecord" args="950"/>
<term id="952" con="EId" args="933"/>
<term id="953" con="EId" args="937"/>
<term id="954" con="ExpField" args="12 953 652"/>
<term id="955" con="ExpField" args="8 534 954"/>
<term id="956" con="ERecord" args="955"/>
<term id="957" con="EApp" args="952 956"/>
<term id="958" con="Id" args="446"/>
<term id="959" con="PId" args="958"/>
<term id="960" con="EId" args="941"/>
<term id="961" con="ExpField" args="12 960 652"/>
<term id="962" con="ExpField" args="8 650 961"/>
<term id="963" con="ERecord" args="962"/>
<term id="964" con="EApp" args="649 963"/>
<string id="965" value="other"/>
<term id="966" con="Id" args="965"/>
<term id="967" con="PId" args="966"/>
<term id="968" con="EId" args="966"/>
<term id="969" con="Arm" args="967 968 546"/>
<term id="970" con="Arm" args="959 964 969"/>
<term id="971" con="ECase" args="957 970"/>
<term id="972" con="PId" args="845"/>
<term id="973" con="PatField" args="8 972"/>
<term id="974" con="PatField" args="12 972"/>
<term id="975" con="patrow_cons" args="974 530"/>
<term id="976" con="patrow_cons" args="973 975"/>
<term id="977" con="PRecord" args="976"/>
<term id="978" con="EId" args="958"/>
<term id="979" con="patrow_cons" args="973 531"/>
<term id="980" con="PRecord" args="979"/>
<term id="981" con="Id" args="448"/>
<term id="982" con="EId" args="981"/>
<term id="983" con="Id" args="443"/>
<term id="984" con="EId" args="983"/>
<term id="985" con="Arm" args="528 984 546"/>
<term id="986" con="Arm" args="980 982 985"/>
<term id="987" con="Arm" args="977 978 986"/>
<term id="988" con="Arm" args="951 971 987"/>
<term id="989" con="EFn" args="136 988"/>
<term id="990" con="Valbind" args="637 989 508"/>
<term id="991" con="DVal" args="343 508 990"/>
<term id="992" con="decs_cons" args="991 663"/>
<term id="993" con="ELet" args="992 649"/>
<term id="994" con="Arm" args="934 993 546"/>
<term id="995" con="EFn" args="13 994"/>
<term id="996" con="Valbind" args="921 995 508"/>
<term id="997" con="Tys" args="928 17"/>
<step id="252" rule="Heads_More" premises="250 251" conclusion="918 996 997 32 931"/>
<term id="998" con="Node" args="2 929 930 2"/>
<term id="999" con="Context" args="7 459 998 917"/>
<term id="1000" con="Key" args="3 932"/>
<term id="1001" con="Val" args="52 922"/>
<term id="1002" con="Bind" args="1000 1001 32"/>
<step id="253" rule="P_Var" conclusion="999 934 922 32 1002"/>
<term id="1003" con="Node" args="2 1000 1001 2"/>
<term id="1004" con="Node" args="1003 929 930 2"/>
<term id="1005" con="Context" args="11 459 1004 917"/>
<step id="254" rule="Valbind_None" conclusion="1005 508 32 32"/>
<term id="1006" con="Val" args="52 927"/>
<term id="1007" con="Bind" args="686 1006 32"/>
<step id="255" rule="Rec_Var" conclusion="1005 637 927 32 1007"/>
<step id="256" rule="Heads_None" conclusion="1005 508 17 1007 1007"/>
<term id="1008" con="Tys" args="927 17"/>
<step id="257" rule="Heads_More" premises="255 256" conclusion="1005 990 1008 32 1007"/>
<term id="1009" con="Node" args="2 686 1006 2"/>
<term id="1010" con="Node" args="1009 1000 1001 2"/>
<term id="1011" con="Node" args="1010 929 930 2"/>
<term id="1012" con="Context" args="11 459 1011 917"/>
<step id="258" rule="P_Var" conclusion="1012 525 512 32 556"/>
<step id="259" rule="P_Var" conclusion="1012 642 622 556 696"/>
<step id="260" rule="Patrow_None" conclusion="1012 530 698 696 696"/>
<step id="261" rule="Patrow_More" premises="259 260" conclusion="1012 644 698 556 696"/>
<step id="262" rule="Patrow_More" premises="258 261" conclusion="1012 645 698 32 696"/>
<step id="263" rule="P_Record" premises="262" conclusion="1012 646 699 32 696"/>
<step id="264" rule="P_Con" premises="263" conclusion="1012 647 622 32 696" witnesses="513"/>
<term id="1013" con="Key" args="3 936"/>
<term id="1014" con="Bind" args="1013 681 696"/>
<step id="265" rule="P_Var" conclusion="1012 938 617 696 1014"/>
<term id="1015" con="Key" args="3 940"/>
<term id="1016" con="Val" args="52 923"/>
<term id="1017" con="Bind" args="1015 1016 1014"/>
<step id="266" rule="P_Var" conclusion="1012 942 923 1014 1017"/>
<term id="1018" con="Row" args="8 617 924"/>
<step id="267" rule="Patrow_None" conclusion="1012 530 1018 1017 1017"/>
<step id="268" rule="Patrow_More" premises="266 267" conclusion="1012 944 1018 1014 1017"/>
<step id="269" rule="Patrow_More" premises="265 268" conclusion="1012 945 1018 696 1017"/>
<term id="1019" con="Record" args="1018"/>
<step id="270" rule="P_Record" premises="269" conclusion="1012 946 1019 696 1017"/>
<step id="271" rule="P_Con" premises="270" conclusion="1012 947 923 696 1017" witnesses="795"/>
<step id="272" rule="Patrow_None" conclusion="1012 530 925 1017 1017"/>
<step id="273" rule="Patrow_More" premises="271 272" conclusion="1012 949 925 696 1017"/>
<step id="274" rule="Patrow_More" premises="264 273" conclusion="1012 950 925 32 1017"/>
<step id="275" rule="P_Record" premises="274" conclusion="1012 951 926 32 1017"/>
<term id="1020" con="Node" args="557 686 1006 2"/>
<term id="1021" con="Node" args="2 1015 1016 2"/>
<term id="1022" con="Node" args="1020 1000 1001 1021"/>
<term id="1023" con="Node" args="2 1013 681 2"/>
<term id="1024" con="Node" args="1023 694 695 2"/>
<term id="1025" con="Node" args="1022 929 930 1024"/>
<term id="1026" con="Context" args="11 459 1025 917"/>
<step id="276" rule="E_Id" conclusion="1026 952 922" witnesses="17"/>
<step id="277" rule="E_Id" conclusion="1026 534 512" witnesses="17"/>
<step id="278" rule="E_Id" conclusion="1026 953 617" witnesses="17"/>
<step id="279" rule="Exprow_None" conclusion="1026 652 20"/>
<step id="280" rule="Exprow_More" premises="278 279" conclusion="1026 954 618"/>
<step id="281" rule="Exprow_More" premises="277 280" conclusion="1026 955 619"/>
<step id="282" rule="E_Record" premises="281" conclusion="1026 956 620"/>
<step id="283" rule="E_App" premises="276 282" conclusion="1026 957 423"/>
<step id="284" rule="P_Nullary" conclusion="1026 959 423 32 32" witnesses="17"/>
<step id="285" rule="E_Id" conclusion="1026 649 927" witnesses="17"/>
<step id="286" rule="E_Id" conclusion="1026 650 622" witnesses="17"/>
<step id="287" rule="E_Id" conclusion="1026 960 923" witnesses="17"/>
<step id="288" rule="Exprow_None" conclusion="1026 652 20"/>
<step id="289" rule="Exprow_More" premises="287 288" conclusion="1026 961 924"/>
<step id="290" rule="Exprow_More" premises="286 289" conclusion="1026 962 925"/>
<step id="291" rule="E_Record" premises="290" conclusion="1026 963 926"/>
<step id="292" rule="E_App" premises="285 291" conclusion="1026 964 423"/>
<term id="1027" con="Key" args="3 965"/>
<term id="1028" con="Val" args="52 423"/>
<term id="1029" con="Bind" args="1027 1028 32"/>
<step id="293" rule="P_Var" conclusion="1026 967 423 32 1029"/>
<term id="1030" con="Node" args="2 1027 1028 2"/>
<term id="1031" con="Node" args="2 1015 1016 1030"/>
<term id="1032" con="Node" args="1020 1000 1001 1031"/>
<term id="1033" con="Node" args="1032 929 930 1024"/>
<term id="1034" con="Context" args="11 459 1033 917"/>
<step id="294" rule="E_Id" conclusion="1034 968 423" witnesses="17"/>
<step id="295" rule="Arms_Last" premises="293 294" conclusion="1026 969 423 423"/>
<step id="296" rule="Arms_More" premises="284 292 295" conclusion="1026 970 423 423"/>
<step id="297" rule="E_Case" premises="283 296" conclusion="1026 971 423"/>
<step id="298" rule="P_Nullary" conclusion="1012 972 622 32 32" witnesses="513"/>
<step id="299" rule="P_Nullary" conclusion="1012 972 923 32 32" witnesses="795"/>
<step id="300" rule="Patrow_None" conclusion="1012 530 925 32 32"/>
<step id="301" rule="Patrow_More" premises="299 300" conclusion="1012 975 925 32 32"/>
<step id="302" rule="Patrow_More" premises="298 301" conclusion="1012 976 925 32 32"/>
<step id="303" rule="P_Record" premises="302" conclusion="1012 977 926 32 32"/>
<step id="304" rule="E_Id" conclusion="1012 978 423" witnesses="17"/>
<step id="305" rule="P_Nullary" conclusion="1012 972 622 32 32" witnesses="513"/>
<step id="306" rule="P_Wild" conclusion="1012 528 923 32 32"/>
<step id="307" rule="Patrow_None" conclusion="1012 530 925 32 32"/>
<step id="308" rule="Patrow_More" premises="306 307" conclusion="1012 531 925 32 32"/>
<step id="309" rule="Patrow_More" premises="305 308" conclusion="1012 979 925 32 32"/>
<step id="310" rule="P_Record" premises="309" conclusion="1012 980 926 32 32"/>
<step id="311" rule="E_Id" conclusion="1012 982 423" witnesses="17"/>
<step id="312" rule="P_Wild" conclusion="1012 528 926 32 32"/>
<step id="313" rule="E_Id" conclusion="1012 984 423" witnesses="17"/>
<step id="314" rule="Arms_Last" premises="312 313" conclusion="1012 985 926 423"/>
<step id="315" rule="Arms_More" premises="310 311 314" conclusion="1012 986 926 423"/>
<step id="316" rule="Arms_More" premises="303 304 315" conclusion="1012 987 926 423"/>
<step id="317" rule="Arms_More" premises="275 297 316" conclusion="1012 988 926 423"/>
<step id="318" rule="E_Fn" premises="317" conclusion="1012 989 927" witnesses="926"/>
<step id="319" rule="Bodies_None" conclusion="1012 508 17"/>
<step id="320" rule="Bodies_More" premises="318 319" conclusion="1012 990 1008"/>
<step id="321" rule="Rec" premises="257 320" conclusion="1005 990 1007" witnesses="1008"/>
<term id="1035" con="Context" args="7 459 1004 917"/>
<step id="322" rule="D_Val" premises="254 321" conclusion="1035 991 1007 459"/>
<term id="1036" con="Context" args="7 459 1011 917"/>
<step id="323" rule="Decs_None" conclusion="1036 663 1007 1036 1007"/>
<step id="324" rule="Decs_More" premises="322 323" conclusion="1035 992 32 1036 1007"/>
<step id="325" rule="E_Id" conclusion="1036 649 927" witnesses="17"/>
<step id="326" rule="E_Let" premises="324 325" conclusion="1035 993 927"/>
<step id="327" rule="Arms_Last" premises="253 326" conclusion="999 994 922 927"/>
<step id="328" rule="E_Fn" premises="327" conclusion="999 995 928" witnesses="922"/>
<step id="329" rule="Bodies_None" conclusion="999 508 17"/>
<step id="330" rule="Bodies_More" premises="328 329" conclusion="999 996 997"/>
<step id="331" rule="Rec" premises="252 330" conclusion="918 996 931" witnesses="997"/>
<term id="1037" con="Context" args="0 459 2 917"/>
<term id="1038" con="DVal" args="343 508 996"/>
<term id="1039" con="Arrow" args="713 423"/>
<term id="1040" con="Tys" args="710 17"/>
<term id="1041" con="Con" args="16 1040"/>
<term id="1042" con="Row" args="12 1041 20"/>
<term id="1043" con="Row" args="8 19 1042"/>
<term id="1044" con="Record" args="1043"/>
<term id="1045" con="Arrow" args="1044 423"/>
<term id="1046" con="Arrow" args="1039 1045"/>
<term id="1047" con="Val" args="52 1046"/>
<term id="1048" con="Bind" args="929 1047 32"/>
<step id="332" rule="D_Val" premises="249 331" conclusion="1037 1038 1048 459"/>
<term id="1049" con="Core" args="1038"/>
<step id="333" rule="Strdec_Core" premises="332" conclusion="1037 1049 1048 459" witnesses="459"/>
<term id="1050" con="Node" args="2 929 1047 2"/>
<term id="1051" con="Node" args="1050 221 225 228"/>
<term id="1052" con="Node" args="1051 231 114 354"/>
<term id="1053" con="Node" args="1052 244 246 481"/>
<term id="1054" con="Node" args="1053 279 281 610"/>
<term id="1055" con="Node" args="916 217 219 1054"/>
<term id="1056" con="Context" args="0 459 2 1055"/>
<term id="1057" con="strdecs_nil"/>
<term id="1058" con="Bind" args="626 718 791"/>
<term id="1059" con="Bind" args="808 907 1058"/>
<term id="1060" con="Bind" args="929 1047 1059"/>
<step id="334" rule="Strdecs_None" conclusion="1056 1057 1060 1056 1060"/>
<term id="1061" con="strdecs_cons" args="1049 1057"/>
<step id="335" rule="Strdecs_More" premises="333 334" conclusion="1037 1061 1059 1056 1060"/>
<term id="1062" con="strdecs_cons" args="909 1061"/>
<step id="336" rule="Strdecs_More" premises="248 335" conclusion="788 1062 1058 1056 1060"/>
<term id="1063" con="strdecs_cons" args="799 1062"/>
<step id="337" rule="Strdecs_More" premises="174 336" conclusion="788 1063 791 1056 1060"/>
<term id="1064" con="strdecs_cons" args="792 1063"/>
<step id="338" rule="Strdecs_More" premises="167 337" conclusion="788 1064 32 1056 1060"/>
<term id="1065" con="Struct" args="1064"/>
<step id="339" rule="S_Struct" premises="338" conclusion="788 1065 1060 459"/>
<step id="340" rule="D_Replicate" conclusion="788 790 791 459"/>
<term id="1066" con="SReplicate" args="15 789"/>
<step id="341" rule="Spec_Replicate" premises="340" conclusion="788 1066 791 459"/>
<term id="1067" con="Node" args="119 5 25 387"/>
<string id="1068" value="'b"/>
<term id="1069" con="Key" args="383 1068"/>
<term id="1070" con="TypeVariable" args="710"/>
<term id="1071" con="Node" args="2 1069 1070 2"/>
<term id="1072" con="Node" args="1067 46 47 1071"/>
<term id="1073" con="Context" args="0 459 1072 787"/>
<step id="342" rule="Ty_Var" conclusion="1073 391 10"/>
<term id="1074" con="TyVar" args="1068"/>
<step id="343" rule="Ty_Var" conclusion="1073 1074 710"/>
<term id="1075" con="tyrow_nil"/>
<step id="344" rule="Tyrow_None" conclusion="1073 1075 20"/>
<term id="1076" con="TyField" args="12 1074"/>
<term id="1077" con="tyrow_cons" args="1076 1075"/>
<step id="345" rule="Tyrow_More" premises="343 344" conclusion="1073 1077 711"/>
<term id="1078" con="TyField" args="8 391"/>
<term id="1079" con="tyrow_cons" args="1078 1077"/>
<step id="346" rule="Tyrow_More" premises="342 345" conclusion="1073 1079 712"/>
<term id="1080" con="TyRecord" args="1079"/>
<step id="347" rule="Ty_Record" premises="346" conclusion="1073 1080 713"/>
<term id="1081" con="TyArrow" args="1080 1074"/>
<step id="348" rule="Ty_Arrow" premises="347 343" conclusion="1073 1081 714"/>
<step id="349" rule="Tys_None" conclusion="1073 340 17"/>
<term id="1082" con="MoreTyexps" args="391 340"/>
<step id="350" rule="Tys_More" premises="342 349" conclusion="1073 1082 18"/>
<term id="1083" con="TyCon" args="1082 789"/>
<step id="351" rule="Ty_Con" premises="350" conclusion="1073 1083 19"/>
<term id="1084" con="TyArrow" args="1083 1074"/>
<step id="352" rule="Ty_Arrow" premises="351 343" conclusion="1073 1084 715"/>
<term id="1085" con="TyArrow" args="1074 1084"/>
<step id="353" rule="Ty_Arrow" premises="343 352" conclusion="1073 1085 716"/>
<term id="1086" con="TyArrow" args="1081 1085"/>
<step id="354" rule="Ty_Arrow" premises="348 353" conclusion="1073 1086 717"/>
<term id="1087" con="Node" args="119 5 25 2"/>
<term id="1088" con="Node" args="1087 46 47 2"/>
<term id="1089" con="Context" args="0 459 1088 787"/>
<term id="1090" con="valdescs_nil"/>
<step id="355" rule="Valdesc_None" conclusion="1089 1090 719 719"/>
<term id="1091" con="Valdesc" args="614 1086"/>
<term id="1092" con="valdescs_cons" args="1091 1090"/>
<step id="356" rule="Valdesc_More" premises="354 355" conclusion="1089 1092 32 719"/>
<term id="1093" con="SVal" args="1092"/>
<step id="357" rule="Spec_Val" premises="356" conclusion="1089 1093 719 459"/>
<term id="1094" con="Node" args="722 115 118 2"/>
<term id="1095" con="Node" args="1094 5 25 387"/>
<term id="1096" con="Node" args="1095 46 47 2"/>
<term id="1097" con="Context" args="0 459 1096 787"/>
<step id="358" rule="Tys_None" conclusion="1097 340 17"/>
<term id="1098" con="Id" args="63"/>
<term id="1099" con="TyCon" args="340 1098"/>
<step id="359" rule="Ty_Con" premises="358" conclusion="1097 1099 65"/>
<step id="360" rule="Ty_Var" conclusion="1097 391 10"/>
<term id="1100" con="TyArrow" args="1099 391"/>
<step id="361" rule="Ty_Arrow" premises="359 360" conclusion="1097 1100 902"/>
<step id="362" rule="Tyrow_None" conclusion="1097 1075 20"/>
<term id="1101" con="TyField" args="12 1100"/>
<term id="1102" con="tyrow_cons" args="1101 1075"/>
<step id="363" rule="Tyrow_More" premises="361 362" conclusion="1097 1102 903"/>
<term id="1103" con="TyField" args="8 1099"/>
<term id="1104" con="tyrow_cons" args="1103 1102"/>
<step id="364" rule="Tyrow_More" premises="359 363" conclusion="1097 1104 904"/>
<term id="1105" con="TyRecord" args="1104"/>
<step id="365" rule="Ty_Record" premises="364" conclusion="1097 1105 905"/>
<step id="366" rule="Tys_More" premises="360 358" conclusion="1097 1082 18"/>
<step id="367" rule="Ty_Con" premises="366" conclusion="1097 1083 19"/>
<term id="1106" con="TyArrow" args="1105 1083"/>
<step id="368" rule="Ty_Arrow" premises="365 367" conclusion="1097 1106 906"/>
<term id="1107" con="Node" args="1094 5 25 2"/>
<term id="1108" con="Node" args="1107 46 47 2"/>
<term id="1109" con="Context" args="0 459 1108 787"/>
<step id="369" rule="Valdesc_None" conclusion="1109 1090 908 908"/>
<term id="1110" con="Valdesc" args="800 1106"/>
<term id="1111" con="valdescs_cons" args="1110 1090"/>
<step id="370" rule="Valdesc_More" premises="368 369" conclusion="1109 1111 32 908"/>
<term id="1112" con="SVal" args="1111"/>
<step id="371" rule="Spec_Val" premises="370" conclusion="1109 1112 908 459"/>
<term id="1113" con="Node" args="910 626 718 2"/>
<term id="1114" con="Node" args="1113 115 118 2"/>
<term id="1115" con="Node" args="1114 5 25 387"/>
<term id="1116" con="Node" args="1115 46 47 2"/>
<term id="1117" con="Context" args="0 459 1116 787"/>
<step id="372" rule="Ty_Var" conclusion="1117 391 10"/>
<step id="373" rule="Tyrow_None" conclusion="1117 1075 20"/>
<term id="1118" con="TyField" args="12 391"/>
<term id="1119" con="tyrow_cons" args="1118 1075"/>
<step id="374" rule="Tyrow_More" premises="372 373" conclusion="1117 1119 290"/>
<term id="1120" con="tyrow_cons" args="1078 1119"/>
<term id="1121" con="Row" args="8 10 290"/>
<step id="375" rule="Tyrow_More" premises="372 374" conclusion="1117 1120 1121"/>
<term id="1122" con="TyRecord" args="1120"/>
<term id="1123" con="Record" args="1121"/>
<step id="376" rule="Ty_Record" premises="375" conclusion="1117 1122 1123"/>
<step id="377" rule="Tys_None" conclusion="1117 340 17"/>
<term id="1124" con="Id" args="420"/>
<term id="1125" con="TyCon" args="340 1124"/>
<step id="378" rule="Ty_Con" premises="377" conclusion="1117 1125 423"/>
<term id="1126" con="TyArrow" args="1122 1125"/>
<term id="1127" con="Arrow" args="1123 423"/>
<step id="379" rule="Ty_Arrow" premises="376 378" conclusion="1117 1126 1127"/>
<step id="380" rule="Tys_More" premises="372 377" conclusion="1117 1082 18"/>
<step id="381" rule="Ty_Con" premises="380" conclusion="1117 1083 19"/>
<term id="1128" con="TyField" args="12 1083"/>
<term id="1129" con="tyrow_cons" args="1128 1075"/>
<step id="382" rule="Tyrow_More" premises="381 373" conclusion="1117 1129 21"/>
<term id="1130" con="TyField" args="8 1083"/>
<term id="1131" con="tyrow_cons" args="1130 1129"/>
<term id="1132" con="Row" args="8 19 21"/>
<step id="383" rule="Tyrow_More" premises="381 382" conclusion="1117 1131 1132"/>
<term id="1133" con="TyRecord" args="1131"/>
<term id="1134" con="Record" args="1132"/>
<step id="384" rule="Ty_Record" premises="383" conclusion="1117 1133 1134"/>
<term id="1135" con="TyArrow" args="1133 1125"/>
<term id="1136" con="Arrow" args="1134 423"/>
<step id="385" rule="Ty_Arrow" premises="384 378" conclusion="1117 1135 1136"/>
<term id="1137" con="TyArrow" args="1126 1135"/>
<term id="1138" con="Arrow" args="1127 1136"/>
<step id="386" rule="Ty_Arrow" premises="379 385" conclusion="1117 1137 1138"/>
<term id="1139" con="Node" args="1114 5 25 2"/>
<term id="1140" con="Node" args="1139 46 47 2"/>
<term id="1141" con="Context" args="0 459 1140 787"/>
<term id="1142" con="Val" args="52 1138"/>
<term id="1143" con="Bind" args="929 1142 32"/>
<step id="387" rule="Valdesc_None" conclusion="1141 1090 1143 1143"/>
<term id="1144" con="Valdesc" args="919 1137"/>
<term id="1145" con="valdescs_cons" args="1144 1090"/>
<step id="388" rule="Valdesc_More" premises="386 387" conclusion="1141 1145 32 1143"/>
<term id="1146" con="SVal" args="1145"/>
<step id="389" rule="Spec_Val" premises="388" conclusion="1141 1146 1143 459"/>
<term id="1147" con="Node" args="2 929 1142 2"/>
<term id="1148" con="Node" args="1139 46 47 1147"/>
<term id="1149" con="Context" args="0 459 1148 787"/>
<term id="1150" con="specs_nil"/>
<term id="1151" con="Bind" args="929 1142 1059"/>
<step id="390" rule="Specs_None" conclusion="788 1149 1150 1151 1151 459"/>
<term id="1152" con="specs_cons" args="1146 1150"/>
<step id="391" rule="Specs_More" premises="389 390" conclusion="788 1141 1152 1059 1151 459"/>
<term id="1153" con="specs_cons" args="1112 1152"/>
<step id="392" rule="Specs_More" premises="371 391" conclusion="788 1109 1153 1058 1151 459"/>
<term id="1154" con="specs_cons" args="1093 1153"/>
<step id="393" rule="Specs_More" premises="357 392" conclusion="788 1089 1154 791 1151 459"/>
<term id="1155" con="specs_cons" args="1066 1154"/>
<step id="394" rule="Specs_More" premises="341 393" conclusion="788 788 1155 32 1151 459"/>
<term id="1156" con="Sig" args="1155"/>
<step id="395" rule="Sig_Specs" premises="394" conclusion="788 1156 1151 459"/>
<step id="396" rule="Enrich_None" conclusion="1060 32"/>
<step id="397" rule="Generalises" conclusion="19 19" witnesses="18"/>
<step id="398" rule="Enrich_Value" premises="397" conclusion="47 47"/>
<step id="399" rule="Enrich_More" premises="396 398" conclusion="1060 116"/>
<step id="400" rule="Generalises" conclusion="24 24" witnesses="18"/>
<step id="401" rule="Enrich_Value" premises="400" conclusion="25 25"/>
<step id="402" rule="Enrich_More" premises="399 401" conclusion="1060 117"/>
<step id="403" rule="Enrich_Type" conclusion="118 118"/>
<step id="404" rule="Enrich_More" premises="402 403" conclusion="1060 791"/>
<term id="1157" con="Tys" args="10 1040"/>
<step id="405" rule="Generalises" conclusion="717 717" witnesses="1157"/>
<step id="406" rule="Enrich_Value" premises="405" conclusion="718 718"/>
<step id="407" rule="Enrich_More" premises="404 406" conclusion="1060 1058"/>
<step id="408" rule="Generalises" conclusion="906 906" witnesses="18"/>
<step id="409" rule="Enrich_Value" premises="408" conclusion="907 907"/>
<step id="410" rule="Enrich_More" premises="407 409" conclusion="1060 1059"/>
<term id="1158" con="Tys" args="10 18"/>
<step id="411" rule="Generalises" conclusion="1046 1138" witnesses="1158"/>
<step id="412" rule="Enrich_Value" premises="411" conclusion="1047 1142"/>
<step id="413" rule="Enrich_More" premises="410 412" conclusion="1060 1151"/>
<term id="1159" con="Transparent" args="1065 1156"/>
<term id="1160" con="Identity"/>
<step id="414" rule="S_Transparent" premises="339 395 413" conclusion="788 1159 1151 459" witnesses="1160"/>
<term id="1161" con="NoStrbinds"/>
<term id="1162" con="Structures"/>
<string id="1163" value="List"/>
<term id="1164" con="Key" args="1162 1163"/>
<term id="1165" con="Str" args="1151"/>
<term id="1166" con="Bind" args="1164 1165 32"/>
<step id="415" rule="Strbind_None" conclusion="788 1161 1166 1166 459"/>
<term id="1167" con="Strbind" args="1163 1159 1161"/>
<step id="416" rule="Strbind_More" premises="414 415" conclusion="788 1167 32 1166 459"/>
<term id="1168" con="Structure" args="1167"/>
<step id="417" rule="Strdec_Structure" premises="416" conclusion="788 1168 1166 459"/>
<term id="1169" con="Strdec" args="1168"/>
<step id="418" rule="Topdec_Strdec" premises="417" conclusion="788 1169 1166 459"/>
<string id="1170" value="radix"/>
<term id="1171" con="Key" args="26 1170"/>
<term id="1172" con="TyName" args="459 0 14 1170"/>
<term id="1173" con="Con" args="1172 17"/>
<term id="1174" con="Type" args="0 1173 32"/>
<term id="1175" con="Node" args="2 1171 1174 2"/>
<term id="1176" con="Node" args="2 1164 1165 2"/>
<term id="1177" con="Node" args="1176 519 570 2"/>
<term id="1178" con="Node" args="501 158 165 1177"/>
<term id="1179" con="Node" args="470 148 150 1178"/>
<term id="1180" con="Node" args="1179 169 171 784"/>
<term id="1181" con="Node" args="765 131 133 1180"/>
<term id="1182" con="Node" args="1181 217 219 611"/>
<term id="1183" con="Context" args="0 459 1175 1182"/>
<step id="419" rule="Typbind_None" conclusion="1183 344 32 32"/>
<step id="420" rule="Argument_None" conclusion="1183 390 1173 1173"/>
<string id="1184" value="HEX"/>
<term id="1185" con="Key" args="3 1184"/>
<term id="1186" con="Val" args="6 1173"/>
<string id="1187" value="DEC"/>
<term id="1188" con="Key" args="3 1187"/>
<string id="1189" value="OCT"/>
<term id="1190" con="Key" args="3 1189"/>
<string id="1191" value="BIN"/>
<term id="1192" con="Key" args="3 1191"/>
<term id="1193" con="Bind" args="1192 1186 32"/>
<term id="1194" con="Bind" args="1190 1186 1193"/>
<term id="1195" con="Bind" args="1188 1186 1194"/>
<term id="1196" con="Bind" args="1185 1186 1195"/>
<step id="421" rule="Conbind_None" conclusion="1183 394 6 1173 1196 1196"/>
<term id="1197" con="Conbind" args="1184 390"/>
<term id="1198" con="conbinds_cons" args="1197 394"/>
<step id="422" rule="Conbind_More" premises="420 421" conclusion="1183 1198 6 1173 1195 1196"/>
<term id="1199" con="Conbind" args="1187 390"/>
<term id="1200" con="conbinds_cons" args="1199 1198"/>
<step id="423" rule="Conbind_More" premises="420 422" conclusion="1183 1200 6 1173 1194 1196"/>
<term id="1201" con="Conbind" args="1189 390"/>
<term id="1202" con="conbinds_cons" args="1201 1200"/>
<step id="424" rule="Conbind_More" premises="420 423" conclusion="1183 1202 6 1173 1193 1196"/>
<term id="1203" con="Conbind" args="1191 390"/>
<term id="1204" con="conbinds_cons" args="1203 1202"/>
<step id="425" rule="Conbind_More" premises="420 424" conclusion="1183 1204 6 1173 32 1196"/>
<int id="1205" value="103"/>
<term id="1206" con="Type" args="0 1173 1196"/>
<term id="1207" con="Bind" args="1171 1206 1196"/>
<step id="426" rule="Datbind_None" conclusion="1183 407 408 1205 1207 1207"/>
<term id="1208" con="Datbind" args="343 1170 1204"/>
<term id="1209" con="datbinds_cons" args="1208 407"/>
<step id="427" rule="Datbind_More" premises="425 426" conclusion="1183 1209 415 459 32 1207"/>
<term id="1210" con="Context" args="0 459 2 1182"/>
<step id="428" rule="Datatypes" premises="419 427" conclusion="1210 1209 344 415 459 1207"/>
<term id="1211" con="DDatatype" args="255 1209 344"/>
<step id="429" rule="D_Datatype" premises="428" conclusion="1210 1211 1207 1205" witnesses="415 459"/>
<term id="1212" con="Core" args="1211"/>
<step id="430" rule="Strdec_Core" premises="429" conclusion="1210 1212 1207 1205" witnesses="1205"/>
<term id="1213" con="Node" args="387 1069 1070 2"/>
<term id="1214" con="Node" args="2 1171 1206 2"/>
<term id="1215" con="Node" args="1214 626 718 741"/>
<term id="1216" con="Node" args="49 51 59 1215"/>
<term id="1217" con="Node" args="1216 62 67 93"/>
<term id="1218" con="Node" args="1217 96 105 764"/>
<term id="1219" con="Node" args="2 1185 1186 2"/>
<term id="1220" con="Node" args="1219 152 44 500"/>
<term id="1221" con="Node" args="1220 158 165 1177"/>
<term id="1222" con="Node" args="470 148 150 1221"/>
<term id="1223" con="Node" args="2 1192 1186 2"/>
<term id="1224" con="Node" args="178 180 187 1223"/>
<term id="1225" con="Node" args="472 173 175 1224"/>
<term id="1226" con="Node" args="1225 191 193 783"/>
<term id="1227" con="Node" args="1222 169 171 1226"/>
<term id="1228" con="Node" args="1218 131 133 1227"/>
<term id="1229" con="Node" args="2 1188 1186 2"/>
<term id="1230" con="Node" args="2 227 59 1229"/>
<term id="1231" con="Node" args="2 221 225 1230"/>
<term id="1232" con="Node" args="1231 231 114 354"/>
<term id="1233" con="Node" args="1232 244 246 481"/>
<term id="1234" con="Node" args="2 1190 1186 2"/>
<term id="1235" con="Node" args="1234 328 333 436"/>
<term id="1236" con="Node" args="377 326 114 1235"/>
<term id="1237" con="Node" args="609 312 317 1236"/>
<term id="1238" con="Node" args="1233 279 281 1237"/>
<term id="1239" con="Node" args="1228 217 219 1238"/>
<term id="1240" con="Context" args="0 1205 1213 1239"/>
<step id="431" rule="Ty_Var" conclusion="1240 1074 710"/>
<step id="432" rule="Ty_Var" conclusion="1240 391 10"/>
<step id="433" rule="Tyrow_None" conclusion="1240 1075 20"/>
<step id="434" rule="Tyrow_More" premises="431 433" conclusion="1240 1077 711"/>
<step id="435" rule="Tyrow_More" premises="432 434" conclusion="1240 1079 712"/>
<step id="436" rule="Ty_Record" premises="435" conclusion="1240 1080 713"/>
<step id="437" rule="Tys_None" conclusion="1240 340 17"/>
<term id="1241" con="MoreTyexps" args="1080 340"/>
<term id="1242" con="Tys" args="713 17"/>
<step id="438" rule="Tys_More" premises="436 437" conclusion="1240 1241 1242"/>
<term id="1243" con="Id" args="370"/>
<term id="1244" con="TyCon" args="1241 1243"/>
<term id="1245" con="Con" args="372 1242"/>
<step id="439" rule="Ty_Con" premises="438" conclusion="1240 1244 1245"/>
<term id="1246" con="TyArrow" args="1074 1244"/>
<term id="1247" con="Arrow" args="710 1245"/>
<step id="440" rule="Ty_Arrow" premises="431 439" conclusion="1240 1246 1247"/>
<term id="1248" con="Context" args="0 1205 2 1239"/>
<term id="1249" con="names_cons" args="1068 343"/>
<term id="1250" con="names_cons" args="384 1249"/>
<step id="441" rule="Type_Function" premises="440" conclusion="1248 1250 1246 1247"/>
<string id="1251" value="reader"/>
<term id="1252" con="Key" args="26 1251"/>
<term id="1253" con="Type" args="11 1247 32"/>
<term id="1254" con="Bind" args="1252 1253 32"/>
<step id="442" rule="Typbind_None" conclusion="1248 344 1254 1254"/>
<term id="1255" con="Typbind" args="1250 1251 1246"/>
<term id="1256" con="typbinds_cons" args="1255 344"/>
<step id="443" rule="Typbind_More" premises="441 442" conclusion="1248 1256 32 1254"/>
<term id="1257" con="DType" args="1256"/>
<step id="444" rule="D_Type" premises="443" conclusion="1248 1257 1254 1205"/>
<term id="1258" con="Core" args="1257"/>
<step id="445" rule="Strdec_Core" premises="444" conclusion="1248 1258 1254 1205" witnesses="1205"/>
<string id="1259" value="cs"/>
<term id="1260" con="Key" args="26 1259"/>
<term id="1261" con="TyName" args="1205 0 14 1259"/>
<term id="1262" con="Con" args="1261 17"/>
<term id="1263" con="Type" args="0 1262 32"/>
<term id="1264" con="Node" args="2 1260 1263 2"/>
<term id="1265" con="Node" args="2 1252 1253 2"/>
<term id="1266" con="Node" args="1265 447 445 2"/>
<term id="1267" con="Node" args="1266 135 144 2"/>
<term id="1268" con="Node" args="1267 140 142 2"/>
<term id="1269" con="Node" args="1268 148 150 1221"/>
<term id="1270" con="Node" args="1269 169 171 1226"/>
<term id="1271" con="Node" args="1218 131 133 1270"/>
<term id="1272" con="Node" args="1271 217 219 1238"/>
<term id="1273" con="Context" args="0 1205 1264 1272"/>
<step id="446" rule="Typbind_None" conclusion="1273 344 32 32"/>
<step id="447" rule="Tys_None" conclusion="1273 340 17"/>
<step id="448" rule="Ty_Con" premises="447" conclusion="1273 1099 65"/>
<term id="1274" con="Of" args="1099"/>
<term id="1275" con="Arrow" args="65 1262"/>
<step id="449" rule="Argument_Of" premises="448" conclusion="1273 1274 1262 1275"/>
<string id="1276" value="Position"/>
<term id="1277" con="Key" args="3 1276"/>
<term id="1278" con="Val" args="6 1275"/>
<term id="1279" con="Bind" args="1277 1278 32"/>
<step id="450" rule="Conbind_None" conclusion="1273 394 6 1262 1279 1279"/>
<term id="1280" con="Conbind" args="1276 1274"/>
<term id="1281" con="conbinds_cons" args="1280 394"/>
<step id="451" rule="Conbind_More" premises="449 450" conclusion="1273 1281 6 1262 32 1279"/>
<int id="1282" value="104"/>
<term id="1283" con="Type" args="0 1262 1279"/>
<term id="1284" con="Bind" args="1260 1283 1279"/>
<step id="452" rule="Datbind_None" conclusion="1273 407 408 1282 1284 1284"/>
<term id="1285" con="Datbind" args="343 1259 1281"/>
<term id="1286" con="datbinds_cons" args="1285 407"/>
<step id="453" rule="Datbind_More" premises="451 452" conclusion="1273 1286 415 1205 32 1284"/>
<term id="1287" con="Context" args="0 1205 2 1272"/>
<step id="454" rule="Datatypes" premises="446 453" conclusion="1287 1286 344 415 1205 1284"/>
<term id="1288" con="DDatatype" args="97 1286 344"/>
<step id="455" rule="D_Datatype" premises="454" conclusion="1287 1288 1284 1282" witnesses="415 1205"/>
<term id="1289" con="Core" args="1288"/>
<step id="456" rule="Strdec_Core" premises="455" conclusion="1287 1289 1284 1282" witnesses="1282"/>
<term id="1290" con="Node" args="2 1277 1278 2"/>
<term id="1291" con="Node" args="1290 5 25 34"/>
<term id="1292" con="Node" args="1291 37 44 48"/>
<term id="1293" con="Node" args="2 1260 1283 2"/>
<term id="1294" con="Node" args="2 734 193 1293"/>
<term id="1295" con="Node" args="1214 626 718 1294"/>
<term id="1296" con="Node" args="1292 51 59 1295"/>
<term id="1297" con="Node" args="1296 62 67 93"/>
<term id="1298" con="Node" args="1297 96 105 764"/>
<term id="1299" con="Node" args="1298 131 133 1270"/>
<term id="1300" con="Node" args="1299 217 219 1238"/>
<term id="1301" con="Context" args="7 1282 2 1300"/>
<step id="457" rule="Valbind_None" conclusion="1301 508 32 32"/>
<string id="1302" value="dropl"/>
<term id="1303" con="Id" args="1302"/>
<term id="1304" con="PId" args="1303"/>
<term id="1305" con="Arrow" args="512 80"/>
<term id="1306" con="Tys" args="620 17"/>
<term id="1307" con="Con" args="372 1306"/>
<term id="1308" con="Arrow" args="617 1307"/>
<term id="1309" con="Arrow" args="617 617"/>
<term id="1310" con="Arrow" args="1308 1309"/>
<term id="1311" con="Arrow" args="1305 1310"/>
<term id="1312" con="Key" args="3 1302"/>
<term id="1313" con="Val" args="52 1311"/>
<term id="1314" con="Bind" args="1312 1313 32"/>
<step id="458" rule="Rec_Var" conclusion="1301 1304 1311 32 1314"/>
<step id="459" rule="Heads_None" conclusion="1301 508 17 1314 1314"/>
<int id="1315" value="13"/>
<string id="1316" value="unwanted"/>
<term id="1317" con="Id" args="1316"/>
<term id="1318" con="PId" args="1317"/>
<int id="1319" value="14"/>
<string id="1320" value="getc"/>
<term id="1321" con="Id" args="1320"/>
<term id="1322" con="PId" args="1321"/>
<int id="1323" value="15"/>
<string id="1324" value="source"/>
<term id="1325" con="Id" args="1324"/>
<term id="1326" con="PId" args="1325"/>
<term id="1327" con="EId" args="1321"/>
<term id="1328" con="EId" args="1325"/>
<term id="1329" con="EApp" args="1327 1328"/>
<string id="1330" value="c"/>
<term id="1331" con="Id" args="1330"/>
<term id="1332" con="PId" args="1331"/>
<term id="1333" con="PatField" args="8 1332"/>
<string id="1334" value="rest"/>
<term id="1335" con="Id" args="1334"/>
<term id="1336" con="PId" args="1335"/>
<term id="1337" con="PatField" args="12 1336"/>
<term id="1338" con="patrow_cons" args="1337 530"/>
<term id="1339" con="patrow_cons" args="1333 1338"/>
<term id="1340" con="PRecord" args="1339"/>
<term id="1341" con="PCon" args="522 1340"/>
<term id="1342" con="EId" args="1317"/>
<term id="1343" con="EId" args="1331"/>
<term id="1344" con="EApp" args="1342 1343"/>
<term id="1345" con="EId" args="1335"/>
<term id="1346" con="EApp" args="649 1345"/>
<term id="1347" con="EIf" args="1344 1346 1328"/>
<term id="1348" con="Arm" args="536 1328 546"/>
<term id="1349" con="Arm" args="1341 1347 1348"/>
<term id="1350" con="ECase" args="1329 1349"/>
<term id="1351" con="Arm" args="1326 1350 546"/>
<term id="1352" con="EFn" args="1323 1351"/>
<term id="1353" con="Valbind" args="637 1352 508"/>
<term id="1354" con="DVal" args="343 508 1353"/>
<term id="1355" con="decs_cons" args="1354 663"/>
<term id="1356" con="ELet" args="1355 649"/>
<term id="1357" con="Arm" args="1322 1356 546"/>
<term id="1358" con="EFn" args="1319 1357"/>
<term id="1359" con="Arm" args="1318 1358 546"/>
<term id="1360" con="EFn" args="1315 1359"/>
<term id="1361" con="Valbind" args="1304 1360 508"/>
<term id="1362" con="Tys" args="1311 17"/>
<step id="460" rule="Heads_More" premises="458 459" conclusion="1301 1361 1362 32 1314"/>
<term id="1363" con="Node" args="2 1312 1313 2"/>
<term id="1364" con="Context" args="7 1282 1363 1300"/>
<term id="1365" con="Key" args="3 1316"/>
<term id="1366" con="Val" args="52 1305"/>
<term id="1367" con="Bind" args="1365 1366 32"/>
<step id="461" rule="P_Var" conclusion="1364 1318 1305 32 1367"/>
<term id="1368" con="Node" args="2 1365 1366 2"/>
<term id="1369" con="Node" args="1368 1312 1313 2"/>
<term id="1370" con="Context" args="7 1282 1369 1300"/>
<term id="1371" con="Key" args="3 1320"/>
<term id="1372" con="Val" args="52 1308"/>
<term id="1373" con="Bind" args="1371 1372 32"/>
<step id="462" rule="P_Var" conclusion="1370 1322 1308 32 1373"/>
<term id="1374" con="Node" args="2 1371 1372 2"/>
<term id="1375" con="Node" args="1368 1312 1313 1374"/>
<term id="1376" con="Context" args="11 1282 1375 1300"/>
<step id="463" rule="Valbind_None" conclusion="1376 508 32 32"/>
<term id="1377" con="Val" args="52 1309"/>
<term id="1378" con="Bind" args="686 1377 32"/>
<step id="464" rule="Rec_Var" conclusion="1376 637 1309 32 1378"/>
<step id="465" rule="Heads_None" conclusion="1376 508 17 1378 1378"/>
<term id="1379" con="Tys" args="1309 17"/>
<step id="466" rule="Heads_More" premises="464 465" conclusion="1376 1353 1379 32 1378"/>
<term id="1380" con="Node" args="2 686 1377 2"/>
<term id="1381" con="Node" args="1380 1365 1366 2"/>
<term id="1382" con="Node" args="1381 1312 1313 1374"/>
<term id="1383" con="Context" args="11 1282 1382 1300"/>
<term id="1384" con="Key" args="3 1324"/>
<term id="1385" con="Bind" args="1384 681 32"/>
<step id="467" rule="P_Var" conclusion="1383 1326 617 32 1385"/>
<term id="1386" con="Node" args="2 1384 681 2"/>
<term id="1387" con="Node" args="2 1371 1372 1386"/>
<term id="1388" con="Node" args="1381 1312 1313 1387"/>
<term id="1389" con="Context" args="11 1282 1388 1300"/>
<step id="468" rule="E_Id" conclusion="1389 1327 1308" witnesses="17"/>
<step id="469" rule="E_Id" conclusion="1389 1328 617" witnesses="17"/>
<step id="470" rule="E_App" premises="468 469" conclusion="1389 1329 1307"/>
<term id="1390" con="Key" args="3 1330"/>
<term id="1391" con="Bind" args="1390 555 32"/>
<step id="471" rule="P_Var" conclusion="1389 1332 512 32 1391"/>
<term id="1392" con="Key" args="3 1334"/>
<term id="1393" con="Bind" args="1392 681 1391"/>
<step id="472" rule="P_Var" conclusion="1389 1336 617 1391 1393"/>
<step id="473" rule="Patrow_None" conclusion="1389 530 619 1393 1393"/>
<step id="474" rule="Patrow_More" premises="472 473" conclusion="1389 1338 619 1391 1393"/>
<step id="475" rule="Patrow_More" premises="471 474" conclusion="1389 1339 619 32 1393"/>
<step id="476" rule="P_Record" premises="475" conclusion="1389 1340 620 32 1393"/>
<step id="477" rule="P_Con" premises="476" conclusion="1389 1341 1307 32 1393" witnesses="1306"/>
<term id="1394" con="Node" args="2 1390 555 2"/>
<term id="1395" con="Node" args="2 1392 681 2"/>
<term id="1396" con="Node" args="1394 1384 681 1395"/>
<term id="1397" con="Node" args="2 1371 1372 1396"/>
<term id="1398" con="Node" args="1381 1312 1313 1397"/>
<term id="1399" con="Context" args="11 1282 1398 1300"/>
<step id="478" rule="E_Id" conclusion="1399 1342 1305" witnesses="17"/>
<step id="479" rule="E_Id" conclusion="1399 1343 512" witnesses="17"/>
<step id="480" rule="E_App" premises="478 479" conclusion="1399 1344 80"/>
<step id="481" rule="E_Id" conclusion="1399 649 1309" witnesses="17"/>
<step id="482" rule="E_Id" conclusion="1399 1345 617" witnesses="17"/>
<step id="483" rule="E_App" premises="481 482" conclusion="1399 1346 617"/>
<step id="484" rule="E_Id" conclusion="1399 1328 617" witnesses="17"/>
<step id="485" rule="E_If" premises="480 483 484" conclusion="1399 1347 617"/>
<step id="486" rule="P_Nullary" conclusion="1389 536 1307 32 32" witnesses="1306"/>
<step id="487" rule="E_Id" conclusion="1389 1328 617" witnesses="17"/>
<step id="488" rule="Arms_Last" premises="486 487" conclusion="1389 1348 1307 617"/>
<step id="489" rule="Arms_More" premises="477 485 488" conclusion="1389 1349 1307 617"/>
<step id="490" rule="E_Case" premises="470 489" conclusion="1389 1350 617"/>
<step id="491" rule="Arms_Last" premises="467 490" conclusion="1383 1351 617 617"/>
<step id="492" rule="E_Fn" premises="491" conclusion="1383 1352 1309" witnesses="617"/>
<step id="493" rule="Bodies_None" conclusion="1383 508 17"/>
<step id="494" rule="Bodies_More" premises="492 493" conclusion="1383 1353 1379"/>
<step id="495" rule="Rec" premises="466 494" conclusion="1376 1353 1378" witnesses="1379"/>
<term id="1400" con="Context" args="7 1282 1375 1300"/>
<step id="496" rule="D_Val" premises="463 495" conclusion="1400 1354 1378 1282"/>
<term id="1401" con="Context" args="7 1282 1382 1300"/>
<step id="497" rule="Decs_None" conclusion="1401 663 1378 1401 1378"/>
<step id="498" rule="Decs_More" premises="496 497" conclusion="1400 1355 32 1401 1378"/>
<step id="499" rule="E_Id" conclusion="1401 649 1309" witnesses="17"/>
<step id="500" rule="E_Let" premises="498 499" conclusion="1400 1356 1309"/>
<step id="501" rule="Arms_Last" premises="462 500" conclusion="1370 1357 1308 1309"/>
<step id="502" rule="E_Fn" premises="501" conclusion="1370 1358 1310" witnesses="1308"/>
<step id="503" rule="Arms_Last" premises="461 502" conclusion="1364 1359 1305 1310"/>
<step id="504" rule="E_Fn" premises="503" conclusion="1364 1360 1311" witnesses="1305"/>
<step id="505" rule="Bodies_None" conclusion="1364 508 17"/>
<step id="506" rule="Bodies_More" premises="504 505" conclusion="1364 1361 1362"/>
<step id="507" rule="Rec" premises="460 506" conclusion="1301 1361 1314" witnesses="1362"/>
<term id="1402" con="Context" args="0 1282 2 1300"/>
<term id="1403" con="DVal" args="343 508 1361"/>
<term id="1404" con="Arrow" args="10 80"/>
<term id="1405" con="Arrow" args="710 710"/>
<term id="1406" con="Arrow" args="1247 1405"/>
<term id="1407" con="Arrow" args="1404 1406"/>
<term id="1408" con="Val" args="52 1407"/>
<term id="1409" con="Bind" args="1312 1408 32"/>
<step id="508" rule="D_Val" premises="457 507" conclusion="1402 1403 1409 1282"/>
<term id="1410" con="Core" args="1403"/>
<step id="509" rule="Strdec_Core" premises="508" conclusion="1402 1410 1409 1282" witnesses="1282"/>
<term id="1411" con="Node" args="2 1312 1408 2"/>
<term id="1412" con="Node" args="1411 177 44 2"/>
<term id="1413" con="Node" args="1412 180 187 1223"/>
<term id="1414" con="Node" args="472 173 175 1413"/>
<term id="1415" con="Node" args="1414 191 193 783"/>
<term id="1416" con="Node" args="1269 169 171 1415"/>
<term id="1417" con="Node" args="1298 131 133 1416"/>
<term id="1418" con="Node" args="1417 217 219 1238"/>
<term id="1419" con="Context" args="7 1282 2 1418"/>
<step id="510" rule="Valbind_None" conclusion="1419 508 32 32"/>
<string id="1420" value="isSpace"/>
<term id="1421" con="Id" args="1420"/>
<term id="1422" con="PId" args="1421"/>
<term id="1423" con="Arrow" args="72 80"/>
<term id="1424" con="Key" args="3 1420"/>
<term id="1425" con="Val" args="52 1423"/>
<term id="1426" con="Bind" args="1424 1425 32"/>
<step id="511" rule="Rec_Var" conclusion="1419 1422 1423 32 1426"/>
<step id="512" rule="Heads_None" conclusion="1419 508 17 1426 1426"/>
<int id="1427" value="16"/>
<term id="1428" con="Id" args="230"/>
<term id="1429" con="EId" args="1428"/>
<int id="1430" value="32"/>
<term id="1431" con="CharLit" args="1430"/>
<term id="1432" con="EConst" args="1431"/>
<term id="1433" con="ExpField" args="12 1432 652"/>
<term id="1434" con="ExpField" args="8 1343 1433"/>
<term id="1435" con="ERecord" args="1434"/>
<term id="1436" con="EApp" args="1429 1435"/>
<term id="1437" con="Id" args="263"/>
<term id="1438" con="EId" args="1437"/>
<term id="1439" con="EApp" args="1438 1435"/>
<term id="1440" con="Id" args="325"/>
<term id="1441" con="EId" args="1440"/>
<term id="1442" con="CharLit" args="13"/>
<term id="1443" con="EConst" args="1442"/>
<term id="1444" con="ExpField" args="12 1443 652"/>
<term id="1445" con="ExpField" args="8 1343 1444"/>
<term id="1446" con="ERecord" args="1445"/>
<term id="1447" con="EApp" args="1441 1446"/>
<term id="1448" con="CharLit" args="1315"/>
<term id="1449" con="EConst" args="1448"/>
<term id="1450" con="ExpField" args="12 1449 652"/>
<term id="1451" con="ExpField" args="8 1343 1450"/>
<term id="1452" con="ERecord" args="1451"/>
<term id="1453" con="EApp" args="1429 1452"/>
<term id="1454" con="EIf" args="1447 1453 589"/>
<term id="1455" con="EIf" args="1439 591 1454"/>
<term id="1456" con="EIf" args="1436 1455 589"/>
<term id="1457" con="Arm" args="1332 1456 546"/>
<term id="1458" con="EFn" args="1427 1457"/>
<term id="1459" con="Valbind" args="1422 1458 508"/>
<term id="1460" con="Tys" args="1423 17"/>
<step id="513" rule="Heads_More" premises="511 512" conclusion="1419 1459 1460 32 1426"/>
<term id="1461" con="Node" args="2 1424 1425 2"/>
<term id="1462" con="Context" args="7 1282 1461 1418"/>
<term id="1463" con="Val" args="52 72"/>
<term id="1464" con="Bind" args="1390 1463 32"/>
<step id="514" rule="P_Var" conclusion="1462 1332 72 32 1464"/>
<term id="1465" con="Node" args="2 1390 1463 2"/>
<term id="1466" con="Node" args="2 1424 1425 1465"/>
<term id="1467" con="Context" args="7 1282 1466 1418"/>
<term id="1468" con="Row" args="12 72 20"/>
<term id="1469" con="Row" args="8 72 1468"/>
<term id="1470" con="Record" args="1469"/>
<term id="1471" con="Arrow" args="1470 80"/>
<term id="1472" con="Tys" args="72 17"/>
<step id="515" rule="E_Id" conclusion="1467 1429 1471" witnesses="1472"/>
<step id="516" rule="E_Id" conclusion="1467 1343 72" witnesses="17"/>
<step id="517" rule="E_Const" conclusion="1467 1432 72" witnesses="72"/>
<step id="518" rule="Exprow_None" conclusion="1467 652 20"/>
<step id="519" rule="Exprow_More" premises="517 518" conclusion="1467 1433 1468"/>
<step id="520" rule="Exprow_More" premises="516 519" conclusion="1467 1434 1469"/>
<step id="521" rule="E_Record" premises="520" conclusion="1467 1435 1470"/>
<step id="522" rule="E_App" premises="515 521" conclusion="1467 1436 80"/>
<step id="523" rule="E_Id" conclusion="1467 1438 1471" witnesses="1472"/>
<step id="524" rule="E_Id" conclusion="1467 1343 72" witnesses="17"/>
<step id="525" rule="E_Const" conclusion="1467 1432 72" witnesses="72"/>
<step id="526" rule="Exprow_None" conclusion="1467 652 20"/>
<step id="527" rule="Exprow_More" premises="525 526" conclusion="1467 1433 1468"/>
<step id="528" rule="Exprow_More" premises="524 527" conclusion="1467 1434 1469"/>
<step id="529" rule="E_Record" premises="528" conclusion="1467 1435 1470"/>
<step id="530" rule="E_App" premises="523 529" conclusion="1467 1439 80"/>
<step id="531" rule="E_Id" conclusion="1467 591 80" witnesses="17"/>
<step id="532" rule="E_Id" conclusion="1467 1441 1471" witnesses="1472"/>
<step id="533" rule="E_Id" conclusion="1467 1343 72" witnesses="17"/>
<step id="534" rule="E_Const" conclusion="1467 1443 72" witnesses="72"/>
<step id="535" rule="Exprow_None" conclusion="1467 652 20"/>
<step id="536" rule="Exprow_More" premises="534 535" conclusion="1467 1444 1468"/>
<step id="537" rule="Exprow_More" premises="533 536" conclusion="1467 1445 1469"/>
<step id="538" rule="E_Record" premises="537" conclusion="1467 1446 1470"/>
<step id="539" rule="E_App" premises="532 538" conclusion="1467 1447 80"/>
<step id="540" rule="E_Id" conclusion="1467 1429 1471" witnesses="1472"/>
<step id="541" rule="E_Id" conclusion="1467 1343 72" witnesses="17"/>
<step id="542" rule="E_Const" conclusion="1467 1449 72" witnesses="72"/>
<step id="543" rule="Exprow_None" conclusion="1467 652 20"/>
<step id="544" rule="Exprow_More" premises="542 543" conclusion="1467 1450 1468"/>
<step id="545" rule="Exprow_More" premises="541 544" conclusion="1467 1451 1469"/>
<step id="546" rule="E_Record" premises="545" conclusion="1467 1452 1470"/>
<step id="547" rule="E_App" premises="540 546" conclusion="1467 1453 80"/>
<step id="548" rule="E_Id" conclusion="1467 589 80" witnesses="17"/>
<step id="549" rule="E_If" premises="539 547 548" conclusion="1467 1454 80"/>
<step id="550" rule="E_If" premises="530 531 549" conclusion="1467 1455 80"/>
<step id="551" rule="E_Id" conclusion="1467 589 80" witnesses="17"/>
<step id="552" rule="E_If" premises="522 550 551" conclusion="1467 1456 80"/>
<step id="553" rule="Arms_Last" premises="514 552" conclusion="1462 1457 72 80"/>
<step id="554" rule="E_Fn" premises="553" conclusion="1462 1458 1423" witnesses="72"/>
<step id="555" rule="Bodies_None" conclusion="1462 508 17"/>
<step id="556" rule="Bodies_More" premises="554 555" conclusion="1462 1459 1460"/>
<step id="557" rule="Rec" premises="513 556" conclusion="1419 1459 1426" witnesses="1460"/>
<term id="1473" con="Context" args="0 1282 2 1418"/>
<term id="1474" con="DVal" args="343 508 1459"/>
<step id="558" rule="D_Val" premises="510 557" conclusion="1473 1474 1426 1282"/>
<term id="1475" con="Core" args="1474"/>
<step id="559" rule="Strdec_Core" premises="558" conclusion="1473 1475 1426 1282" witnesses="1282"/>
<term id="1476" con="Node" args="2 1164 1165 1461"/>
<term id="1477" con="Node" args="1476 519 570 2"/>
<term id="1478" con="Node" args="1220 158 165 1477"/>
<term id="1479" con="Node" args="1268 148 150 1478"/>
<term id="1480" con="Node" args="1479 169 171 1415"/>
<term id="1481" con="Node" args="1298 131 133 1480"/>
<term id="1482" con="Node" args="1481 217 219 1238"/>
<term id="1483" con="Context" args="7 1282 2 1482"/>
<step id="560" rule="Valbind_None" conclusion="1483 508 32 32"/>
<string id="1484" value="skipWS"/>
<term id="1485" con="Id" args="1484"/>
<term id="1486" con="PId" args="1485"/>
<term id="1487" con="Row" args="8 72 515"/>
<term id="1488" con="Record" args="1487"/>
<term id="1489" con="Tys" args="1488 17"/>
<term id="1490" con="Con" args="372 1489"/>
<term id="1491" con="Arrow" args="512 1490"/>
<term id="1492" con="Arrow" args="512 512"/>
<term id="1493" con="Arrow" args="1491 1492"/>
<term id="1494" con="Key" args="3 1484"/>
<term id="1495" con="Val" args="52 1493"/>
<term id="1496" con="Bind" args="1494 1495 32"/>
<step id="561" rule="Rec_Var" conclusion="1483 1486 1493 32 1496"/>
<step id="562" rule="Heads_None" conclusion="1483 508 17 1496 1496"/>
<int id="1497" value="17"/>
<term id="1498" con="EId" args="1303"/>
<term id="1499" con="EId" args="1421"/>
<term id="1500" con="EApp" args="1498 1499"/>
<term id="1501" con="EApp" args="1500 1327"/>
<term id="1502" con="Arm" args="1322 1501 546"/>
<term id="1503" con="EFn" args="1497 1502"/>
<term id="1504" con="Valbind" args="1486 1503 508"/>
<term id="1505" con="Tys" args="1493 17"/>
<step id="563" rule="Heads_More" premises="561 562" conclusion="1483 1504 1505 32 1496"/>
<term id="1506" con="Node" args="2 1494 1495 2"/>
<term id="1507" con="Context" args="7 1282 1506 1482"/>
<term id="1508" con="Val" args="52 1491"/>
<term id="1509" con="Bind" args="1371 1508 32"/>
<step id="564" rule="P_Var" conclusion="1507 1322 1491 32 1509"/>
<term id="1510" con="Node" args="2 1371 1508 2"/>
<term id="1511" con="Node" args="2 1494 1495 1510"/>
<term id="1512" con="Context" args="7 1282 1511 1482"/>
<term id="1513" con="Arrow" args="1423 1493"/>
<term id="1514" con="Tys" args="72 513"/>
<step id="565" rule="E_Id" conclusion="1512 1498 1513" witnesses="1514"/>
<step id="566" rule="E_Id" conclusion="1512 1499 1423" witnesses="17"/>
<step id="567" rule="E_App" premises="565 566" conclusion="1512 1500 1493"/>
<step id="568" rule="E_Id" conclusion="1512 1327 1491" witnesses="17"/>
<step id="569" rule="E_App" premises="567 568" conclusion="1512 1501 1492"/>
<step id="570" rule="Arms_Last" premises="564 569" conclusion="1507 1502 1491 1492"/>
<step id="571" rule="E_Fn" premises="570" conclusion="1507 1503 1493" witnesses="1491"/>
<step id="572" rule="Bodies_None" conclusion="1507 508 17"/>
<step id="573" rule="Bodies_More" premises="571 572" conclusion="1507 1504 1505"/>
<step id="574" rule="Rec" premises="563 573" conclusion="1483 1504 1496" witnesses="1505"/>
<term id="1515" con="Context" args="0 1282 2 1482"/>
<term id="1516" con="DVal" args="343 508 1504"/>
<term id="1517" con="Row" args="8 72 290"/>
<term id="1518" con="Record" args="1517"/>
<term id="1519" con="Tys" args="1518 17"/>
<term id="1520" con="Con" args="372 1519"/>
<term id="1521" con="Arrow" args="10 1520"/>
<term id="1522" con="Arrow" args="10 10"/>
<term id="1523" con="Arrow" args="1521 1522"/>
<term id="1524" con="Val" args="52 1523"/>
<term id="1525" con="Bind" args="1494 1524 32"/>
<step id="575" rule="D_Val" premises="560 574" conclusion="1515 1516 1525 1282"/>
<term id="1526" con="Core" args="1516"/>
<step id="576" rule="Strdec_Core" premises="575" conclusion="1515 1526 1525 1282" witnesses="1282"/>
<term id="1527" con="Node" args="2 1494 1524 2"/>
<term id="1528" con="Node" args="1527 272 273 2"/>
<term id="1529" con="Node" args="479 264 271 1528"/>
<term id="1530" con="Node" args="2 248 252 1529"/>
<term id="1531" con="Node" args="1232 244 246 1530"/>
<term id="1532" con="Node" args="1531 279 281 1237"/>
<term id="1533" con="Node" args="1481 217 219 1532"/>
<term id="1534" con="Context" args="7 1282 2 1533"/>
<step id="577" rule="Valbind_None" conclusion="1534 508 32 32"/>
<string id="1535" value="scanString"/>
<term id="1536" con="Id" args="1535"/>
<term id="1537" con="PId" args="1536"/>
<term id="1538" con="Row" args="12 1262 20"/>
<term id="1539" con="Row" args="8 72 1538"/>
<term id="1540" con="Record" args="1539"/>
<term id="1541" con="Tys" args="1540 17"/>
<term id="1542" con="Con" args="372 1541"/>
<term id="1543" con="Arrow" args="1262 1542"/>
<term id="1544" con="Arrow" args="1262 1307"/>
<term id="1545" con="Arrow" args="1543 1544"/>
<term id="1546" con="Arrow" args="31 514"/>
<term id="1547" con="Arrow" args="1545 1546"/>
<term id="1548" con="Key" args="3 1535"/>
<term id="1549" con="Val" args="52 1547"/>
<term id="1550" con="Bind" args="1548 1549 32"/>
<step id="578" rule="Rec_Var" conclusion="1534 1537 1547 32 1550"/>
<step id="579" rule="Heads_None" conclusion="1534 508 17 1550 1550"/>
<int id="1551" value="18"/>
<string id="1552" value="scan"/>
<term id="1553" con="Id" args="1552"/>
<term id="1554" con="PId" args="1553"/>
<int id="1555" value="19"/>
<string id="1556" value="s"/>
<term id="1557" con="Id" args="1556"/>
<term id="1558" con="PId" args="1557"/>
<int id="1559" value="20"/>
<term id="1560" con="Id" args="1276"/>
<term id="1561" con="PCon" args="1560 821"/>
<term id="1562" con="EId" args="752"/>
<term id="1563" con="EId" args="1557"/>
<term id="1564" con="EApp" args="1562 1563"/>
<term id="1565" con="ExpField" args="12 1564 652"/>
<term id="1566" con="ExpField" args="8 824 1565"/>
<term id="1567" con="ERecord" args="1566"/>
<term id="1568" con="EApp" args="823 1567"/>
<term id="1569" con="EId" args="522"/>
<term id="1570" con="Id" args="247"/>
<term id="1571" con="EId" args="1570"/>
<term id="1572" con="ExpField" args="12 824 652"/>
<term id="1573" con="ExpField" args="8 1563 1572"/>
<term id="1574" con="ERecord" args="1573"/>
<term id="1575" con="EApp" args="1571 1574"/>
<term id="1576" con="EId" args="1560"/>
<term id="1577" con="EApp" args="1576 839"/>
<term id="1578" con="ExpField" args="12 1577 652"/>
<term id="1579" con="ExpField" args="8 1575 1578"/>
<term id="1580" con="ERecord" args="1579"/>
<term id="1581" con="EApp" args="1569 1580"/>
<term id="1582" con="EId" args="535"/>
<term id="1583" con="EIf" args="1568 1581 1582"/>
<term id="1584" con="Arm" args="1561 1583 546"/>
<term id="1585" con="EFn" args="1559 1584"/>
<term id="1586" con="Valbind" args="1322 1585 508"/>
<term id="1587" con="DVal" args="343 508 1586"/>
<term id="1588" con="decs_cons" args="1587 663"/>
<term id="1589" con="EId" args="1553"/>
<term id="1590" con="EApp" args="1589 1327"/>
<term id="1591" con="EApp" args="1576 854"/>
<term id="1592" con="EApp" args="1590 1591"/>
<string id="1593" value="value"/>
<term id="1594" con="Id" args="1593"/>
<term id="1595" con="PId" args="1594"/>
<term id="1596" con="PatField" args="8 1595"/>
<term id="1597" con="patrow_cons" args="1596 531"/>
<term id="1598" con="PRecord" args="1597"/>
<term id="1599" con="PCon" args="522 1598"/>
<term id="1600" con="EId" args="1594"/>
<term id="1601" con="EApp" args="1569 1600"/>
<term id="1602" con="Arm" args="536 1582 546"/>
<term id="1603" con="Arm" args="1599 1601 1602"/>
<term id="1604" con="ECase" args="1592 1603"/>
<term id="1605" con="ELet" args="1588 1604"/>
<term id="1606" con="Arm" args="1558 1605 546"/>
<term id="1607" con="EFn" args="1555 1606"/>
<term id="1608" con="Arm" args="1554 1607 546"/>
<term id="1609" con="EFn" args="1551 1608"/>
<term id="1610" con="Valbind" args="1537 1609 508"/>
<term id="1611" con="Tys" args="1547 17"/>
<step id="580" rule="Heads_More" premises="578 579" conclusion="1534 1610 1611 32 1550"/>
<term id="1612" con="Node" args="2 1548 1549 2"/>
<term id="1613" con="Context" args="7 1282 1612 1533"/>
<term id="1614" con="Key" args="3 1552"/>
<term id="1615" con="Val" args="52 1545"/>
<term id="1616" con="Bind" args="1614 1615 32"/>
<step id="581" rule="P_Var" conclusion="1613 1554 1545 32 1616"/>
<term id="1617" con="Node" args="2 1614 1615 2"/>
<term id="1618" con="Node" args="1617 1548 1549 2"/>
<term id="1619" con="Context" args="7 1282 1618 1533"/>
<term id="1620" con="Key" args="3 1556"/>
<term id="1621" con="Val" args="52 31"/>
<term id="1622" con="Bind" args="1620 1621 32"/>
<step id="582" rule="P_Var" conclusion="1619 1558 31 32 1622"/>
<term id="1623" con="Node" args="2 1620 1621 2"/>
<term id="1624" con="Node" args="1617 1548 1549 1623"/>
<term id="1625" con="Context" args="11 1282 1624 1533"/>
<step id="583" rule="Valbind_None" conclusion="1625 508 32 32"/>
<term id="1626" con="Val" args="52 1543"/>
<term id="1627" con="Bind" args="1371 1626 32"/>
<step id="584" rule="Rec_Var" conclusion="1625 1322 1543 32 1627"/>
<step id="585" rule="Heads_None" conclusion="1625 508 17 1627 1627"/>
<term id="1628" con="Tys" args="1543 17"/>
<step id="586" rule="Heads_More" premises="584 585" conclusion="1625 1586 1628 32 1627"/>
<term id="1629" con="Node" args="2 1371 1626 2"/>
<term id="1630" con="Node" args="1629 1620 1621 2"/>
<term id="1631" con="Node" args="1617 1548 1549 1630"/>
<term id="1632" con="Context" args="11 1282 1631 1533"/>
<step id="587" rule="P_Var" conclusion="1632 821 65 32 889"/>
<step id="588" rule="P_Con" premises="587" conclusion="1632 1561 1262 32 889" witnesses="17"/>
<term id="1633" con="Node" args="890 1371 1626 2"/>
<term id="1634" con="Node" args="1633 1620 1621 2"/>
<term id="1635" con="Node" args="1617 1548 1549 1634"/>
<term id="1636" con="Context" args="11 1282 1635 1533"/>
<step id="589" rule="E_Id" conclusion="1636 823 895" witnesses="896"/>
<step id="590" rule="E_Id" conclusion="1636 824 65" witnesses="17"/>
<step id="591" rule="E_Id" conclusion="1636 1562 66" witnesses="17"/>
<step id="592" rule="E_Id" conclusion="1636 1563 31" witnesses="17"/>
<step id="593" rule="E_App" premises="591 592" conclusion="1636 1564 65"/>
<step id="594" rule="Exprow_None" conclusion="1636 652 20"/>
<step id="595" rule="Exprow_More" premises="593 594" conclusion="1636 1565 101"/>
<step id="596" rule="Exprow_More" premises="590 595" conclusion="1636 1566 893"/>
<step id="597" rule="E_Record" premises="596" conclusion="1636 1567 894"/>
<step id="598" rule="E_App" premises="589 597" conclusion="1636 1568 80"/>
<term id="1637" con="Arrow" args="1540 1542"/>
<step id="599" rule="E_Id" conclusion="1636 1569 1637" witnesses="1541"/>
<step id="600" rule="E_Id" conclusion="1636 1571 251" witnesses="17"/>
<step id="601" rule="E_Id" conclusion="1636 1563 31" witnesses="17"/>
<step id="602" rule="E_Id" conclusion="1636 824 65" witnesses="17"/>
<step id="603" rule="Exprow_None" conclusion="1636 652 20"/>
<step id="604" rule="Exprow_More" premises="602 603" conclusion="1636 1572 101"/>
<step id="605" rule="Exprow_More" premises="601 604" conclusion="1636 1573 249"/>
<step id="606" rule="E_Record" premises="605" conclusion="1636 1574 250"/>
<step id="607" rule="E_App" premises="600 606" conclusion="1636 1575 72"/>
<step id="608" rule="E_Id" conclusion="1636 1576 1275" witnesses="17"/>
<step id="609" rule="E_Id" conclusion="1636 833 898" witnesses="896"/>
<step id="610" rule="E_Id" conclusion="1636 824 65" witnesses="17"/>
<step id="611" rule="E_Const" conclusion="1636 835 65" witnesses="65"/>
<step id="612" rule="Exprow_None" conclusion="1636 652 20"/>
<step id="613" rule="Exprow_More" premises="611 612" conclusion="1636 836 101"/>
<step id="614" rule="Exprow_More" premises="610 613" conclusion="1636 837 893"/>
<step id="615" rule="E_Record" premises="614" conclusion="1636 838 894"/>
<step id="616" rule="E_App" premises="609 615" conclusion="1636 839 65"/>
<step id="617" rule="E_App" premises="608 616" conclusion="1636 1577 1262"/>
<step id="618" rule="Exprow_None" conclusion="1636 652 20"/>
<step id="619" rule="Exprow_More" premises="617 618" conclusion="1636 1578 1538"/>
<step id="620" rule="Exprow_More" premises="607 619" conclusion="1636 1579 1539"/>
<step id="621" rule="E_Record" premises="620" conclusion="1636 1580 1540"/>
<step id="622" rule="E_App" premises="599 621" conclusion="1636 1581 1542"/>
<step id="623" rule="E_Id" conclusion="1636 1582 1542" witnesses="1541"/>
<step id="624" rule="E_If" premises="598 622 623" conclusion="1636 1583 1542"/>
<step id="625" rule="Arms_Last" premises="588 624" conclusion="1632 1584 1262 1542"/>
<step id="626" rule="E_Fn" premises="625" conclusion="1632 1585 1543" witnesses="1262"/>
<step id="627" rule="Bodies_None" conclusion="1632 508 17"/>
<step id="628" rule="Bodies_More" premises="626 627" conclusion="1632 1586 1628"/>
<step id="629" rule="Rec" premises="586 628" conclusion="1625 1586 1627" witnesses="1628"/>
<term id="1638" con="Context" args="7 1282 1624 1533"/>
<step id="630" rule="D_Val" premises="583 629" conclusion="1638 1587 1627 1282"/>
<term id="1639" con="Context" args="7 1282 1631 1533"/>
<step id="631" rule="Decs_None" conclusion="1639 663 1627 1639 1627"/>
<step id="632" rule="Decs_More" premises="630 631" conclusion="1638 1588 32 1639 1627"/>
<step id="633" rule="E_Id" conclusion="1639 1589 1545" witnesses="17"/>
<step id="634" rule="E_Id" conclusion="1639 1327 1543" witnesses="17"/>
<step id="635" rule="E_App" premises="633 634" conclusion="1639 1590 1544"/>
<step id="636" rule="E_Id" conclusion="1639 1576 1275" witnesses="17"/>
<step id="637" rule="E_Const" conclusion="1639 854 65" witnesses="65"/>
<step id="638" rule="E_App" premises="636 637" conclusion="1639 1591 1262"/>
<step id="639" rule="E_App" premises="635 638" conclusion="1639 1592 1307"/>
<term id="1640" con="Key" args="3 1593"/>
<term id="1641" con="Bind" args="1640 555 32"/>
<step id="640" rule="P_Var" conclusion="1639 1595 512 32 1641"/>
<step id="641" rule="P_Wild" conclusion="1639 528 617 1641 1641"/>
<step id="642" rule="Patrow_None" conclusion="1639 530 619 1641 1641"/>
<step id="643" rule="Patrow_More" premises="641 642" conclusion="1639 531 619 1641 1641"/>
<step id="644" rule="Patrow_More" premises="640 643" conclusion="1639 1597 619 32 1641"/>
<step id="645" rule="P_Record" premises="644" conclusion="1639 1598 620 32 1641"/>
<step id="646" rule="P_Con" premises="645" conclusion="1639 1599 1307 32 1641" witnesses="1306"/>
<term id="1642" con="Node" args="2 1640 555 2"/>
<term id="1643" con="Node" args="2 1371 1626 1642"/>
<term id="1644" con="Node" args="1643 1620 1621 2"/>
<term id="1645" con="Node" args="1617 1548 1549 1644"/>
<term id="1646" con="Context" args="7 1282 1645 1533"/>
<term id="1647" con="Arrow" args="512 514"/>
<step id="647" rule="E_Id" conclusion="1646 1569 1647" witnesses="513"/>
<step id="648" rule="E_Id" conclusion="1646 1600 512" witnesses="17"/>
<step id="649" rule="E_App" premises="647 648" conclusion="1646 1601 514"/>
<step id="650" rule="P_Nullary" conclusion="1639 536 1307 32 32" witnesses="1306"/>
<step id="651" rule="E_Id" conclusion="1639 1582 514" witnesses="513"/>
<step id="652" rule="Arms_Last" premises="650 651" conclusion="1639 1602 1307 514"/>
<step id="653" rule="Arms_More" premises="646 649 652" conclusion="1639 1603 1307 514"/>
<step id="654" rule="E_Case" premises="639 653" conclusion="1639 1604 514"/>
<step id="655" rule="E_Let" premises="632 654" conclusion="1638 1605 514"/>
<step id="656" rule="Arms_Last" premises="582 655" conclusion="1619 1606 31 514"/>
<step id="657" rule="E_Fn" premises="656" conclusion="1619 1607 1546" witnesses="31"/>
<step id="658" rule="Arms_Last" premises="581 657" conclusion="1613 1608 1545 1546"/>
<step id="659" rule="E_Fn" premises="658" conclusion="1613 1609 1547" witnesses="1545"/>
<step id="660" rule="Bodies_None" conclusion="1613 508 17"/>
<step id="661" rule="Bodies_More" premises="659 660" conclusion="1613 1610 1611"/>
<step id="662" rule="Rec" premises="580 661" conclusion="1534 1610 1550" witnesses="1611"/>
<term id="1648" con="Context" args="0 1282 2 1533"/>
<term id="1649" con="DVal" args="343 508 1610"/>
<term id="1650" con="Arrow" args="1262 1245"/>
<term id="1651" con="Arrow" args="1543 1650"/>
<term id="1652" con="Arrow" args="31 373"/>
<term id="1653" con="Arrow" args="1651 1652"/>
<term id="1654" con="Val" args="52 1653"/>
<term id="1655" con="Bind" args="1548 1654 32"/>
<step id="663" rule="D_Val" premises="577 662" conclusion="1648 1649 1655 1282"/>
<term id="1656" con="Core" args="1649"/>
<step id="664" rule="Strdec_Core" premises="663" conclusion="1648 1656 1655 1282" witnesses="1282"/>
<term id="1657" con="Node" args="2 1548 1654 2"/>
<term id="1658" con="Node" args="2 208 209 1657"/>
<term id="1659" con="Node" args="781 205 207 1658"/>
<term id="1660" con="Node" args="431 203 114 1659"/>
<term id="1661" con="Node" args="1414 191 193 1660"/>
<term id="1662" con="Node" args="1479 169 171 1661"/>
<term id="1663" con="Node" args="1298 131 133 1662"/>
<term id="1664" con="Node" args="1663 217 219 1532"/>
<term id="1665" con="Context" args="0 1282 2 1664"/>
<term id="1666" con="Bind" args="1252 1253 1207"/>
<term id="1667" con="Bind" args="1277 1278 1666"/>
<term id="1668" con="Bind" args="1260 1283 1667"/>
<term id="1669" con="Bind" args="1312 1408 1668"/>
<term id="1670" con="Bind" args="1424 1425 1669"/>
<term id="1671" con="Bind" args="1494 1524 1670"/>
<term id="1672" con="Bind" args="1548 1654 1671"/>
<step id="665" rule="Strdecs_None" conclusion="1665 1057 1672 1665 1672"/>
<term id="1673" con="strdecs_cons" args="1656 1057"/>
<step id="666" rule="Strdecs_More" premises="664 665" conclusion="1648 1673 1671 1665 1672"/>
<term id="1674" con="strdecs_cons" args="1526 1673"/>
<step id="667" rule="Strdecs_More" premises="576 666" conclusion="1515 1674 1670 1665 1672"/>
<term id="1675" con="strdecs_cons" args="1475 1674"/>
<step id="668" rule="Strdecs_More" premises="559 667" conclusion="1473 1675 1669 1665 1672"/>
<term id="1676" con="strdecs_cons" args="1410 1675"/>
<step id="669" rule="Strdecs_More" premises="509 668" conclusion="1402 1676 1668 1665 1672"/>
<term id="1677" con="strdecs_cons" args="1289 1676"/>
<step id="670" rule="Strdecs_More" premises="456 669" conclusion="1287 1677 1666 1665 1672"/>
<term id="1678" con="strdecs_cons" args="1258 1677"/>
<step id="671" rule="Strdecs_More" premises="445 670" conclusion="1248 1678 1207 1665 1672"/>
<term id="1679" con="strdecs_cons" args="1212 1678"/>
<step id="672" rule="Strdecs_More" premises="430 671" conclusion="1210 1679 32 1665 1672"/>
<term id="1680" con="Struct" args="1679"/>
<step id="673" rule="S_Struct" premises="672" conclusion="1210 1680 1672 1282"/>
<term id="1681" con="TyName" args="1282 0 14 1170"/>
<term id="1682" con="Con" args="1681 17"/>
<term id="1683" con="Type" args="0 1682 32"/>
<term id="1684" con="Node" args="2 1171 1683 2"/>
<term id="1685" con="Context" args="0 1282 1684 1182"/>
<step id="674" rule="Typbind_None" conclusion="1685 344 32 32"/>
<step id="675" rule="Argument_None" conclusion="1685 390 1682 1682"/>
<term id="1686" con="Val" args="6 1682"/>
<term id="1687" con="Bind" args="1192 1686 32"/>
<term id="1688" con="Bind" args="1190 1686 1687"/>
<term id="1689" con="Bind" args="1188 1686 1688"/>
<term id="1690" con="Bind" args="1185 1686 1689"/>
<step id="676" rule="Conbind_None" conclusion="1685 394 6 1682 1690 1690"/>
<step id="677" rule="Conbind_More" premises="675 676" conclusion="1685 1198 6 1682 1689 1690"/>
<step id="678" rule="Conbind_More" premises="675 677" conclusion="1685 1200 6 1682 1688 1690"/>
<step id="679" rule="Conbind_More" premises="675 678" conclusion="1685 1202 6 1682 1687 1690"/>
<step id="680" rule="Conbind_More" premises="675 679" conclusion="1685 1204 6 1682 32 1690"/>
<int id="1691" value="105"/>
<term id="1692" con="Type" args="0 1682 1690"/>
<term id="1693" con="Bind" args="1171 1692 1690"/>
<step id="681" rule="Datbind_None" conclusion="1685 407 408 1691 1693 1693"/>
<step id="682" rule="Datbind_More" premises="680 681" conclusion="1685 1209 415 1282 32 1693"/>
<term id="1694" con="Context" args="0 1282 2 1182"/>
<step id="683" rule="Datatypes" premises="674 682" conclusion="1694 1209 344 415 1282 1693"/>
<term id="1695" con="SDatatype" args="1209"/>
<step id="684" rule="Spec_Datatype" premises="683" conclusion="1694 1695 1693 1691" witnesses="415"/>
<term id="1696" con="Node" args="2 1171 1692 2"/>
<term id="1697" con="Node" args="1696 1185 1686 387"/>
<term id="1698" con="Node" args="2 1188 1686 2"/>
<term id="1699" con="Node" args="1698 1190 1686 1071"/>
<term id="1700" con="Node" args="1697 1192 1686 1699"/>
<term id="1701" con="Context" args="0 1691 1700 1182"/>
<step id="685" rule="Ty_Var" conclusion="1701 1074 710"/>
<step id="686" rule="Ty_Var" conclusion="1701 391 10"/>
<step id="687" rule="Tyrow_None" conclusion="1701 1075 20"/>
<step id="688" rule="Tyrow_More" premises="685 687" conclusion="1701 1077 711"/>
<step id="689" rule="Tyrow_More" premises="686 688" conclusion="1701 1079 712"/>
<step id="690" rule="Ty_Record" premises="689" conclusion="1701 1080 713"/>
<step id="691" rule="Tys_None" conclusion="1701 340 17"/>
<step id="692" rule="Tys_More" premises="690 691" conclusion="1701 1241 1242"/>
<step id="693" rule="Ty_Con" premises="692" conclusion="1701 1244 1245"/>
<step id="694" rule="Ty_Arrow" premises="685 693" conclusion="1701 1246 1247"/>
<term id="1702" con="Node" args="1696 1185 1686 2"/>
<term id="1703" con="Node" args="1698 1190 1686 2"/>
<term id="1704" con="Node" args="1702 1192 1686 1703"/>
<term id="1705" con="Context" args="0 1691 1704 1182"/>
<step id="695" rule="Type_Function" premises="694" conclusion="1705 1250 1246 1247"/>
<step id="696" rule="Typbind_None" conclusion="1705 344 1254 1254"/>
<step id="697" rule="Typbind_More" premises="695 696" conclusion="1705 1256 32 1254"/>
<term id="1706" con="SAbbreviation" args="1256"/>
<step id="698" rule="Spec_Abbreviation" premises="697" conclusion="1705 1706 1254 1691"/>
<term id="1707" con="Node" args="387 1252 1253 2"/>
<term id="1708" con="Node" args="1696 1185 1686 1707"/>
<term id="1709" con="Node" args="1708 1192 1686 1703"/>
<term id="1710" con="Context" args="0 1691 1709 1182"/>
<step id="699" rule="Tys_None" conclusion="1710 340 17"/>
<term id="1711" con="Id" args="68"/>
<term id="1712" con="TyCon" args="340 1711"/>
<step id="700" rule="Ty_Con" premises="699" conclusion="1710 1712 72"/>
<step id="701" rule="Ty_Var" conclusion="1710 391 10"/>
<step id="702" rule="Tys_More" premises="701 699" conclusion="1710 1082 18"/>
<term id="1713" con="MoreTyexps" args="1712 1082"/>
<term id="1714" con="Tys" args="72 18"/>
<step id="703" rule="Tys_More" premises="700 702" conclusion="1710 1713 1714"/>
<term id="1715" con="Id" args="1251"/>
<term id="1716" con="TyCon" args="1713 1715"/>
<step id="704" rule="Ty_Con" premises="703" conclusion="1710 1716 1521"/>
<term id="1717" con="TyArrow" args="391 391"/>
<step id="705" rule="Ty_Arrow" premises="701 701" conclusion="1710 1717 1522"/>
<term id="1718" con="TyArrow" args="1716 1717"/>
<step id="706" rule="Ty_Arrow" premises="704 705" conclusion="1710 1718 1523"/>
<term id="1719" con="Node" args="1696 1185 1686 1265"/>
<term id="1720" con="Node" args="1719 1192 1686 1703"/>
<term id="1721" con="Context" args="0 1691 1720 1182"/>
<step id="707" rule="Valdesc_None" conclusion="1721 1090 1525 1525"/>
<term id="1722" con="Valdesc" args="1484 1718"/>
<term id="1723" con="valdescs_cons" args="1722 1090"/>
<step id="708" rule="Valdesc_More" premises="706 707" conclusion="1721 1723 32 1525"/>
<term id="1724" con="SVal" args="1723"/>
<step id="709" rule="Spec_Val" premises="708" conclusion="1721 1724 1525 1691"/>
<term id="1725" con="typdescs_nil"/>
<int id="1726" value="106"/>
<term id="1727" con="TyName" args="1691 0 40 1259"/>
<term id="1728" con="Con" args="1727 17"/>
<term id="1729" con="Type" args="0 1728 32"/>
<term id="1730" con="Bind" args="1260 1729 32"/>
<step id="710" rule="Typdesc_None" conclusion="1725 40 1726 1730 1730 1726"/>
<term id="1731" con="Typdesc" args="343 1259"/>
<term id="1732" con="typdescs_cons" args="1731 1725"/>
<step id="711" rule="Typdesc_More" premises="710" conclusion="1732 40 1691 32 1730 1726"/>
<term id="1733" con="Node" args="2 1188 1686 1527"/>
<term id="1734" con="Node" args="1733 1190 1686 2"/>
<term id="1735" con="Node" args="1719 1192 1686 1734"/>
<term id="1736" con="Context" args="0 1691 1735 1182"/>
<term id="1737" con="SType" args="1732"/>
<step id="712" rule="Spec_Type" premises="711" conclusion="1736 1737 1730 1726"/>
<term id="1738" con="Node" args="2 1260 1729 2"/>
<term id="1739" con="Node" args="1738 1171 1692 2"/>
<term id="1740" con="Node" args="1739 1185 1686 1707"/>
<term id="1741" con="Node" args="1740 1192 1686 1734"/>
<term id="1742" con="Context" args="0 1726 1741 1182"/>
<step id="713" rule="Tys_None" conclusion="1742 340 17"/>
<step id="714" rule="Ty_Con" premises="713" conclusion="1742 1712 72"/>
<term id="1743" con="Id" args="1259"/>
<term id="1744" con="TyCon" args="340 1743"/>
<step id="715" rule="Ty_Con" premises="713" conclusion="1742 1744 1728"/>
<term id="1745" con="MoreTyexps" args="1744 340"/>
<term id="1746" con="Tys" args="1728 17"/>
<step id="716" rule="Tys_More" premises="715 713" conclusion="1742 1745 1746"/>
<term id="1747" con="MoreTyexps" args="1712 1745"/>
<term id="1748" con="Tys" args="72 1746"/>
<step id="717" rule="Tys_More" premises="714 716" conclusion="1742 1747 1748"/>
<term id="1749" con="TyCon" args="1747 1715"/>
<term id="1750" con="Row" args="12 1728 20"/>
<term id="1751" con="Row" args="8 72 1750"/>
<term id="1752" con="Record" args="1751"/>
<term id="1753" con="Tys" args="1752 17"/>
<term id="1754" con="Con" args="372 1753"/>
<term id="1755" con="Arrow" args="1728 1754"/>
<step id="718" rule="Ty_Con" premises="717" conclusion="1742 1749 1755"/>
<step id="719" rule="Ty_Var" conclusion="1742 391 10"/>
<term id="1756" con="MoreTyexps" args="391 1745"/>
<term id="1757" con="Tys" args="10 1746"/>
<step id="720" rule="Tys_More" premises="719 716" conclusion="1742 1756 1757"/>
<term id="1758" con="TyCon" args="1756 1715"/>
<term id="1759" con="Row" args="8 10 1750"/>
<term id="1760" con="Record" args="1759"/>
<term id="1761" con="Tys" args="1760 17"/>
<term id="1762" con="Con" args="372 1761"/>
<term id="1763" con="Arrow" args="1728 1762"/>
<step id="721" rule="Ty_Con" premises="720" conclusion="1742 1758 1763"/>
<term id="1764" con="TyArrow" args="1749 1758"/>
<term id="1765" con="Arrow" args="1755 1763"/>
<step id="722" rule="Ty_Arrow" premises="718 721" conclusion="1742 1764 1765"/>
<step id="723" rule="Ty_Con" premises="713" conclusion="1742 342 31"/>
<step id="724" rule="Tys_More" premises="719 713" conclusion="1742 1082 18"/>
<term id="1766" con="TyCon" args="1082 1243"/>
<step id="725" rule="Ty_Con" premises="724" conclusion="1742 1766 373"/>
<term id="1767" con="TyArrow" args="342 1766"/>
<step id="726" rule="Ty_Arrow" premises="723 725" conclusion="1742 1767 1652"/>
<term id="1768" con="TyArrow" args="1764 1767"/>
<term id="1769" con="Arrow" args="1765 1652"/>
<step id="727" rule="Ty_Arrow" premises="722 726" conclusion="1742 1768 1769"/>
<term id="1770" con="Node" args="1739 1185 1686 1265"/>
<term id="1771" con="Node" args="1770 1192 1686 1734"/>
<term id="1772" con="Context" args="0 1726 1771 1182"/>
<term id="1773" con="Val" args="52 1769"/>
<term id="1774" con="Bind" args="1548 1773 32"/>
<step id="728" rule="Valdesc_None" conclusion="1772 1090 1774 1774"/>
<term id="1775" con="Valdesc" args="1535 1768"/>
<term id="1776" con="valdescs_cons" args="1775 1090"/>
<step id="729" rule="Valdesc_More" premises="727 728" conclusion="1772 1776 32 1774"/>
<term id="1777" con="SVal" args="1776"/>
<step id="730" rule="Spec_Val" premises="729" conclusion="1772 1777 1774 1726"/>
<term id="1778" con="Node" args="2 1548 1773 2"/>
<term id="1779" con="Node" args="2 1252 1253 1778"/>
<term id="1780" con="Node" args="1739 1185 1686 1779"/>
<term id="1781" con="Node" args="1780 1192 1686 1734"/>
<term id="1782" con="Context" args="0 1726 1781 1182"/>
<term id="1783" con="Bind" args="1252 1253 1693"/>
<term id="1784" con="Bind" args="1494 1524 1783"/>
<term id="1785" con="Bind" args="1260 1729 1784"/>
<term id="1786" con="Bind" args="1548 1773 1785"/>
<step id="731" rule="Specs_None" conclusion="1694 1782 1150 1786 1786 1726"/>
<term id="1787" con="specs_cons" args="1777 1150"/>
<step id="732" rule="Specs_More" premises="730 731" conclusion="1694 1772 1787 1785 1786 1726"/>
<term id="1788" con="specs_cons" args="1737 1787"/>
<step id="733" rule="Specs_More" premises="712 732" conclusion="1694 1736 1788 1784 1786 1726"/>
<term id="1789" con="specs_cons" args="1724 1788"/>
<step id="734" rule="Specs_More" premises="709 733" conclusion="1694 1721 1789 1783 1786 1726"/>
<term id="1790" con="specs_cons" args="1706 1789"/>
<step id="735" rule="Specs_More" premises="698 734" conclusion="1694 1705 1790 1693 1786 1726"/>
<term id="1791" con="specs_cons" args="1695 1790"/>
<step id="736" rule="Specs_More" premises="684 735" conclusion="1694 1694 1791 32 1786 1726"/>
<term id="1792" con="Sig" args="1791"/>
<step id="737" rule="Sig_Specs" premises="736" conclusion="1694 1792 1786 1726"/>
<step id="738" rule="Enrich_None" conclusion="1672 32"/>
<step id="739" rule="Generalises" conclusion="1173 1173" witnesses="17"/>
<step id="740" rule="Enrich_Value" premises="739" conclusion="1186 1186"/>
<step id="741" rule="Enrich_More" premises="738 740" conclusion="1672 1193"/>
<step id="742" rule="Generalises" conclusion="1173 1173" witnesses="17"/>
<step id="743" rule="Enrich_Value" premises="742" conclusion="1186 1186"/>
<step id="744" rule="Enrich_More" premises="741 743" conclusion="1672 1194"/>
<step id="745" rule="Generalises" conclusion="1173 1173" witnesses="17"/>
<step id="746" rule="Enrich_Value" premises="745" conclusion="1186 1186"/>
<step id="747" rule="Enrich_More" premises="744 746" conclusion="1672 1195"/>
<step id="748" rule="Generalises" conclusion="1173 1173" witnesses="17"/>
<step id="749" rule="Enrich_Value" premises="748" conclusion="1186 1186"/>
<step id="750" rule="Enrich_More" premises="747 749" conclusion="1672 1196"/>
<step id="751" rule="Enrich_Type" conclusion="1206 1206"/>
<step id="752" rule="Enrich_More" premises="750 751" conclusion="1672 1207"/>
<step id="753" rule="Enrich_Type" conclusion="1253 1253"/>
<step id="754" rule="Enrich_More" premises="752 753" conclusion="1672 1666"/>
<step id="755" rule="Generalises" conclusion="1523 1523" witnesses="18"/>
<step id="756" rule="Enrich_Value" premises="755" conclusion="1524 1524"/>
<term id="1793" con="Bind" args="1494 1524 1666"/>
<step id="757" rule="Enrich_More" premises="754 756" conclusion="1672 1793"/>
<step id="758" rule="Enrich_Type" conclusion="1283 1263"/>
<term id="1794" con="Bind" args="1260 1263 1793"/>
<step id="759" rule="Enrich_More" premises="757 758" conclusion="1672 1794"/>
<term id="1795" con="Row" args="8 10 1538"/>
<term id="1796" con="Record" args="1795"/>
<term id="1797" con="Tys" args="1796 17"/>
<term id="1798" con="Con" args="372 1797"/>
<term id="1799" con="Arrow" args="1262 1798"/>
<term id="1800" con="Arrow" args="1543 1799"/>
<term id="1801" con="Arrow" args="1800 1652"/>
<term id="1802" con="Tys" args="1262 17"/>
<term id="1803" con="Tys" args="10 1802"/>
<step id="760" rule="Generalises" conclusion="1653 1801" witnesses="1803"/>
<term id="1804" con="Val" args="52 1801"/>
<step id="761" rule="Enrich_Value" premises="760" conclusion="1654 1804"/>
<term id="1805" con="Bind" args="1548 1804 1794"/>
<step id="762" rule="Enrich_More" premises="759 761" conclusion="1672 1805"/>
<term id="1806" con="Transparent" args="1680 1792"/>
<term id="1807" con="Maps" args="1681 1173 1160"/>
<term id="1808" con="Maps" args="1727 1262 1807"/>
<step id="763" rule="S_Transparent" premises="673 737 762" conclusion="1210 1806 1805 1726" witnesses="1808"/>
<term id="1809" con="Context" args="0 1726 2 1182"/>
<string id="1810" value="StringCvt"/>
<term id="1811" con="Key" args="1162 1810"/>
<term id="1812" con="Str" args="1805"/>
<term id="1813" con="Bind" args="1811 1812 32"/>
<step id="764" rule="Strbind_None" conclusion="1809 1161 1813 1813 1726"/>
<term id="1814" con="Strbind" args="1810 1806 1161"/>
<step id="765" rule="Strbind_More" premises="763 764" conclusion="1210 1814 32 1813 1726"/>
<term id="1815" con="Structure" args="1814"/>
<step id="766" rule="Strdec_Structure" premises="765" conclusion="1210 1815 1813 1726"/>
<term id="1816" con="Strdec" args="1815"/>
<step id="767" rule="Topdec_Strdec" premises="766" conclusion="1210 1816 1813 1726"/>
<term id="1817" con="Node" args="2 1811 1812 2"/>
<term id="1818" con="Node" args="178 180 187 1817"/>
<term id="1819" con="Node" args="472 173 175 1818"/>
<term id="1820" con="Node" args="1819 191 193 783"/>
<term id="1821" con="Node" args="1179 169 171 1820"/>
<term id="1822" con="Node" args="765 131 133 1821"/>
<term id="1823" con="Node" args="1822 217 219 611"/>
<term id="1824" con="Context" args="7 1726 2 1823"/>
<step id="768" rule="Valbind_None" conclusion="1824 508 32 32"/>
<string id="1825" value="base"/>
<term id="1826" con="Id" args="1825"/>
<term id="1827" con="PId" args="1826"/>
<term id="1828" con="Arrow" args="1173 65"/>
<term id="1829" con="Key" args="3 1825"/>
<term id="1830" con="Val" args="52 1828"/>
<term id="1831" con="Bind" args="1829 1830 32"/>
<step id="769" rule="Rec_Var" conclusion="1824 1827 1828 32 1831"/>
<step id="770" rule="Heads_None" conclusion="1824 508 17 1831 1831"/>
<int id="1832" value="21"/>
<term id="1833" con="Id" args="1187"/>
<term id="1834" con="Dot" args="1810 1833"/>
<term id="1835" con="PId" args="1834"/>
<term id="1836" con="IntLit" args="136"/>
<term id="1837" con="EConst" args="1836"/>
<term id="1838" con="Id" args="1184"/>
<term id="1839" con="Dot" args="1810 1838"/>
<term id="1840" con="PId" args="1839"/>
<term id="1841" con="IntLit" args="1427"/>
<term id="1842" con="EConst" args="1841"/>
<term id="1843" con="Id" args="1189"/>
<term id="1844" con="Dot" args="1810 1843"/>
<term id="1845" con="PId" args="1844"/>
<term id="1846" con="IntLit" args="77"/>
<term id="1847" con="EConst" args="1846"/>
<term id="1848" con="Id" args="1191"/>
<term id="1849" con="Dot" args="1810 1848"/>
<term id="1850" con="PId" args="1849"/>
<term id="1851" con="IntLit" args="11"/>
<term id="1852" con="EConst" args="1851"/>
<term id="1853" con="Arm" args="1850 1852 546"/>
<term id="1854" con="Arm" args="1845 1847 1853"/>
<term id="1855" con="Arm" args="1840 1842 1854"/>
<term id="1856" con="Arm" args="1835 1837 1855"/>
<term id="1857" con="EFn" args="1832 1856"/>
<term id="1858" con="Valbind" args="1827 1857 508"/>
<term id="1859" con="Tys" args="1828 17"/>
<step id="771" rule="Heads_More" premises="769 770" conclusion="1824 1858 1859 32 1831"/>
<term id="1860" con="Node" args="2 1829 1830 2"/>
<term id="1861" con="Context" args="7 1726 1860 1823"/>
<step id="772" rule="P_Nullary" conclusion="1861 1835 1173 32 32" witnesses="17"/>
<step id="773" rule="E_Const" conclusion="1861 1837 65" witnesses="65"/>
<step id="774" rule="P_Nullary" conclusion="1861 1840 1173 32 32" witnesses="17"/>
<step id="775" rule="E_Const" conclusion="1861 1842 65" witnesses="65"/>
<step id="776" rule="P_Nullary" conclusion="1861 1845 1173 32 32" witnesses="17"/>
<step id="777" rule="E_Const" conclusion="1861 1847 65" witnesses="65"/>
<step id="778" rule="P_Nullary" conclusion="1861 1850 1173 32 32" witnesses="17"/>
<step id="779" rule="E_Const" conclusion="1861 1852 65" witnesses="65"/>
<step id="780" rule="Arms_Last" premises="778 779" conclusion="1861 1853 1173 65"/>
<step id="781" rule="Arms_More" premises="776 777 780" conclusion="1861 1854 1173 65"/>
<step id="782" rule="Arms_More" premises="774 775 781" conclusion="1861 1855 1173 65"/>
<step id="783" rule="Arms_More" premises="772 773 782" conclusion="1861 1856 1173 65"/>
<step id="784" rule="E_Fn" premises="783" conclusion="1861 1857 1828" witnesses="1173"/>
<step id="785" rule="Bodies_None" conclusion="1861 508 17"/>
<step id="786" rule="Bodies_More" premises="784 785" conclusion="1861 1858 1859"/>
<step id="787" rule="Rec" premises="771 786" conclusion="1824 1858 1831" witnesses="1859"/>
<term id="1862" con="Context" args="0 1726 2 1823"/>
<term id="1863" con="DVal" args="343 508 1858"/>
<step id="788" rule="D_Val" premises="768 787" conclusion="1862 1863 1831 1726"/>
<term id="1864" con="Core" args="1863"/>
<step id="789" rule="Strdec_Core" premises="788" conclusion="1862 1864 1831 1726" witnesses="1726"/>
<term id="1865" con="Node" args="1860 283 286 483"/>
<term id="1866" con="Node" args="1865 289 294 608"/>
<term id="1867" con="Node" args="1866 312 317 438"/>
<term id="1868" con="Node" args="482 279 281 1867"/>
<term id="1869" con="Node" args="1822 217 219 1868"/>
<term id="1870" con="Context" args="7 1726 2 1869"/>
<step id="790" rule="Valbind_None" conclusion="1870 508 32 32"/>
<term id="1871" con="Bind" args="1640 193 32"/>
<step id="791" rule="Rec_Var" conclusion="1870 1595 192 32 1871"/>
<step id="792" rule="Heads_None" conclusion="1870 508 17 1871 1871"/>
<int id="1872" value="22"/>
<int id="1873" value="57"/>
<term id="1874" con="CharLit" args="1873"/>
<term id="1875" con="EConst" args="1874"/>
<term id="1876" con="ExpField" args="12 1875 652"/>
<term id="1877" con="ExpField" args="8 1343 1876"/>
<term id="1878" con="ERecord" args="1877"/>
<term id="1879" con="EApp" args="1429 1878"/>
<int id="1880" value="48"/>
<term id="1881" con="CharLit" args="1880"/>
<term id="1882" con="EConst" args="1881"/>
<term id="1883" con="ExpField" args="12 1882 652"/>
<term id="1884" con="ExpField" args="8 1343 1883"/>
<term id="1885" con="ERecord" args="1884"/>
<term id="1886" con="EApp" args="1441 1885"/>
<term id="1887" con="Id" args="260"/>
<term id="1888" con="EId" args="1887"/>
<term id="1889" con="EId" args="732"/>
<term id="1890" con="EApp" args="1889 1343"/>
<term id="1891" con="IntLit" args="1880"/>
<term id="1892" con="EConst" args="1891"/>
<term id="1893" con="ExpField" args="12 1892 652"/>
<term id="1894" con="ExpField" args="8 1890 1893"/>
<term id="1895" con="ERecord" args="1894"/>
<term id="1896" con="EApp" args="1888 1895"/>
<term id="1897" con="EIf" args="1886 1896 1842"/>
<int id="1898" value="97"/>
<term id="1899" con="CharLit" args="1898"/>
<term id="1900" con="EConst" args="1899"/>
<term id="1901" con="ExpField" args="12 1900 652"/>
<term id="1902" con="ExpField" args="8 1343 1901"/>
<term id="1903" con="ERecord" args="1902"/>
<term id="1904" con="EApp" args="1441 1903"/>
<term id="1905" con="CharLit" args="459"/>
<term id="1906" con="EConst" args="1905"/>
<term id="1907" con="ExpField" args="12 1906 652"/>
<term id="1908" con="ExpField" args="8 1343 1907"/>
<term id="1909" con="ERecord" args="1908"/>
<term id="1910" con="EApp" args="1429 1909"/>
<int id="1911" value="87"/>
<term id="1912" con="IntLit" args="1911"/>
<term id="1913" con="EConst" args="1912"/>
<term id="1914" con="ExpField" args="12 1913 652"/>
<term id="1915" con="ExpField" args="8 1890 1914"/>
<term id="1916" con="ERecord" args="1915"/>
<term id="1917" con="EApp" args="1888 1916"/>
<term id="1918" con="EIf" args="1910 1917 1842"/>
<int id="1919" value="65"/>
<term id="1920" con="CharLit" args="1919"/>
<term id="1921" con="EConst" args="1920"/>
<term id="1922" con="ExpField" args="12 1921 652"/>
<term id="1923" con="ExpField" args="8 1343 1922"/>
<term id="1924" con="ERecord" args="1923"/>
<term id="1925" con="EApp" args="1441 1924"/>
<int id="1926" value="70"/>
<term id="1927" con="CharLit" args="1926"/>
<term id="1928" con="EConst" args="1927"/>
<term id="1929" con="ExpField" args="12 1928 652"/>
<term id="1930" con="ExpField" args="8 1343 1929"/>
<term id="1931" con="ERecord" args="1930"/>
<term id="1932" con="EApp" args="1429 1931"/>
<term id="1933" con="EIf" args="1925 1932 589"/>
<int id="1934" value="55"/>
<term id="1935" con="IntLit" args="1934"/>
<term id="1936" con="EConst" args="1935"/>
<term id="1937" con="ExpField" args="12 1936 652"/>
<term id="1938" con="ExpField" args="8 1890 1937"/>
<term id="1939" con="ERecord" args="1938"/>
<term id="1940" con="EApp" args="1888 1939"/>
<term id="1941" con="EIf" args="1933 1940 1842"/>
<term id="1942" con="EIf" args="1904 1918 1941"/>
<term id="1943" con="EIf" args="1879 1897 1942"/>
<term id="1944" con="Arm" args="1332 1943 546"/>
<term id="1945" con="EFn" args="1872 1944"/>
<term id="1946" con="Valbind" args="1595 1945 508"/>
<term id="1947" con="Tys" args="192 17"/>
<step id="793" rule="Heads_More" premises="791 792" conclusion="1870 1946 1947 32 1871"/>
<term id="1948" con="Node" args="2 1640 193 2"/>
<term id="1949" con="Context" args="7 1726 1948 1869"/>
<step id="794" rule="P_Var" conclusion="1949 1332 72 32 1464"/>
<term id="1950" con="Node" args="2 1640 193 1465"/>
<term id="1951" con="Context" args="7 1726 1950 1869"/>
<step id="795" rule="E_Id" conclusion="1951 1429 1471" witnesses="1472"/>
<step id="796" rule="E_Id" conclusion="1951 1343 72" witnesses="17"/>
<step id="797" rule="E_Const" conclusion="1951 1875 72" witnesses="72"/>
<step id="798" rule="Exprow_None" conclusion="1951 652 20"/>
<step id="799" rule="Exprow_More" premises="797 798" conclusion="1951 1876 1468"/>
<step id="800" rule="Exprow_More" premises="796 799" conclusion="1951 1877 1469"/>
<step id="801" rule="E_Record" premises="800" conclusion="1951 1878 1470"/>
<step id="802" rule="E_App" premises="795 801" conclusion="1951 1879 80"/>
<step id="803" rule="E_Id" conclusion="1951 1441 1471" witnesses="1472"/>
<step id="804" rule="E_Id" conclusion="1951 1343 72" witnesses="17"/>
<step id="805" rule="E_Const" conclusion="1951 1882 72" witnesses="72"/>
<step id="806" rule="Exprow_None" conclusion="1951 652 20"/>
<step id="807" rule="Exprow_More" premises="805 806" conclusion="1951 1883 1468"/>
<step id="808" rule="Exprow_More" premises="804 807" conclusion="1951 1884 1469"/>
<step id="809" rule="E_Record" premises="808" conclusion="1951 1885 1470"/>
<step id="810" rule="E_App" premises="803 809" conclusion="1951 1886 80"/>
<step id="811" rule="E_Id" conclusion="1951 1888 898" witnesses="896"/>
<step id="812" rule="E_Id" conclusion="1951 1889 192" witnesses="17"/>
<step id="813" rule="E_Id" conclusion="1951 1343 72" witnesses="17"/>
<step id="814" rule="E_App" premises="812 813" conclusion="1951 1890 65"/>
<step id="815" rule="E_Const" conclusion="1951 1892 65" witnesses="65"/>
<step id="816" rule="Exprow_None" conclusion="1951 652 20"/>
<step id="817" rule="Exprow_More" premises="815 816" conclusion="1951 1893 101"/>
<step id="818" rule="Exprow_More" premises="814 817" conclusion="1951 1894 893"/>
<step id="819" rule="E_Record" premises="818" conclusion="1951 1895 894"/>
<step id="820" rule="E_App" premises="811 819" conclusion="1951 1896 65"/>
<step id="821" rule="E_Const" conclusion="1951 1842 65" witnesses="65"/>
<step id="822" rule="E_If" premises="810 820 821" conclusion="1951 1897 65"/>
<step id="823" rule="E_Id" conclusion="1951 1441 1471" witnesses="1472"/>
<step id="824" rule="E_Id" conclusion="1951 1343 72" witnesses="17"/>
<step id="825" rule="E_Const" conclusion="1951 1900 72" witnesses="72"/>
<step id="826" rule="Exprow_None" conclusion="1951 652 20"/>
<step id="827" rule="Exprow_More" premises="825 826" conclusion="1951 1901 1468"/>
<step id="828" rule="Exprow_More" premises="824 827" conclusion="1951 1902 1469"/>
<step id="829" rule="E_Record" premises="828" conclusion="1951 1903 1470"/>
<step id="830" rule="E_App" premises="823 829" conclusion="1951 1904 80"/>
<step id="831" rule="E_Id" conclusion="1951 1429 1471" witnesses="1472"/>
<step id="832" rule="E_Id" conclusion="1951 1343 72" witnesses="17"/>
<step id="833" rule="E_Const" conclusion="1951 1906 72" witnesses="72"/>
<step id="834" rule="Exprow_None" conclusion="1951 652 20"/>
<step id="835" rule="Exprow_More" premises="833 834" conclusion="1951 1907 1468"/>
<step id="836" rule="Exprow_More" premises="832 835" conclusion="1951 1908 1469"/>
<step id="837" rule="E_Record" premises="836" conclusion="1951 1909 1470"/>
<step id="838" rule="E_App" premises="831 837" conclusion="1951 1910 80"/>
<step id="839" rule="E_Id" conclusion="1951 1888 898" witnesses="896"/>
<step id="840" rule="E_Id" conclusion="1951 1889 192" witnesses="17"/>
<step id="841" rule="E_Id" conclusion="1951 1343 72" witnesses="17"/>
<step id="842" rule="E_App" premises="840 841" conclusion="1951 1890 65"/>
<step id="843" rule="E_Const" conclusion="1951 1913 65" witnesses="65"/>
<step id="844" rule="Exprow_None" conclusion="1951 652 20"/>
<step id="845" rule="Exprow_More" premises="843 844" conclusion="1951 1914 101"/>
<step id="846" rule="Exprow_More" premises="842 845" conclusion="1951 1915 893"/>
<step id="847" rule="E_Record" premises="846" conclusion="1951 1916 894"/>
<step id="848" rule="E_App" premises="839 847" conclusion="1951 1917 65"/>
<step id="849" rule="E_Const" conclusion="1951 1842 65" witnesses="65"/>
<step id="850" rule="E_If" premises="838 848 849" conclusion="1951 1918 65"/>
<step id="851" rule="E_Id" conclusion="1951 1441 1471" witnesses="1472"/>
<step id="852" rule="E_Id" conclusion="1951 1343 72" witnesses="17"/>
<step id="853" rule="E_Const" conclusion="1951 1921 72" witnesses="72"/>
<step id="854" rule="Exprow_None" conclusion="1951 652 20"/>
<step id="855" rule="Exprow_More" premises="853 854" conclusion="1951 1922 1468"/>
<step id="856" rule="Exprow_More" premises="852 855" conclusion="1951 1923 1469"/>
<step id="857" rule="E_Record" premises="856" conclusion="1951 1924 1470"/>
<step id="858" rule="E_App" premises="851 857" conclusion="1951 1925 80"/>
<step id="859" rule="E_Id" conclusion="1951 1429 1471" witnesses="1472"/>
<step id="860" rule="E_Id" conclusion="1951 1343 72" witnesses="17"/>
<step id="861" rule="E_Const" conclusion="1951 1928 72" witnesses="72"/>
<step id="862" rule="Exprow_None" conclusion="1951 652 20"/>
<step id="863" rule="Exprow_More" premises="861 862" conclusion="1951 1929 1468"/>
<step id="864" rule="Exprow_More" premises="860 863" conclusion="1951 1930 1469"/>
<step id="865" rule="E_Record" premises="864" conclusion="1951 1931 1470"/>
<step id="866" rule="E_App" premises="859 865" conclusion="1951 1932 80"/>
<step id="867" rule="E_Id" conclusion="1951 589 80" witnesses="17"/>
<step id="868" rule="E_If" premises="858 866 867" conclusion="1951 1933 80"/>
<step id="869" rule="E_Id" conclusion="1951 1888 898" witnesses="896"/>
<step id="870" rule="E_Id" conclusion="1951 1889 192" witnesses="17"/>
<step id="871" rule="E_Id" conclusion="1951 1343 72" witnesses="17"/>
<step id="872" rule="E_App" premises="870 871" conclusion="1951 1890 65"/>
<step id="873" rule="E_Const" conclusion="1951 1936 65" witnesses="65"/>
<step id="874" rule="Exprow_None" conclusion="1951 652 20"/>
<step id="875" rule="Exprow_More" premises="873 874" conclusion="1951 1937 101"/>
<step id="876" rule="Exprow_More" premises="872 875" conclusion="1951 1938 893"/>
<step id="877" rule="E_Record" premises="876" conclusion="1951 1939 894"/>
<step id="878" rule="E_App" premises="869 877" conclusion="1951 1940 65"/>
<step id="879" rule="E_Const" conclusion="1951 1842 65" witnesses="65"/>
<step id="880" rule="E_If" premises="868 878 879" conclusion="1951 1941 65"/>
<step id="881" rule="E_If" premises="830 850 880" conclusion="1951 1942 65"/>
<step id="882" rule="E_If" premises="802 822 881" conclusion="1951 1943 65"/>
<step id="883" rule="Arms_Last" premises="794 882" conclusion="1949 1944 72 65"/>
<step id="884" rule="E_Fn" premises="883" conclusion="1949 1945 192" witnesses="72"/>
<step id="885" rule="Bodies_None" conclusion="1949 508 17"/>
<step id="886" rule="Bodies_More" premises="884 885" conclusion="1949 1946 1947"/>
<step id="887" rule="Rec" premises="793 886" conclusion="1870 1946 1871" witnesses="1947"/>
<term id="1952" con="Context" args="0 1726 2 1869"/>
<term id="1953" con="DVal" args="343 508 1946"/>
<step id="888" rule="D_Val" premises="790 887" conclusion="1952 1953 1871 1726"/>
<term id="1954" con="Core" args="1953"/>
<step id="889" rule="Strdec_Core" premises="888" conclusion="1952 1954 1871 1726" witnesses="1726"/>
<term id="1955" con="Node" args="1948 248 252 480"/>
<term id="1956" con="Node" args="355 244 246 1955"/>
<term id="1957" con="Node" args="1956 279 281 1867"/>
<term id="1958" con="Node" args="1822 217 219 1957"/>
<term id="1959" con="Context" args="7 1726 2 1958"/>
<step id="890" rule="Valbind_None" conclusion="1959 508 32 32"/>
<string id="1960" value="digit"/>
<term id="1961" con="Id" args="1960"/>
<term id="1962" con="PId" args="1961"/>
<term id="1963" con="Row" args="8 72 618"/>
<term id="1964" con="Record" args="1963"/>
<term id="1965" con="Tys" args="1964 17"/>
<term id="1966" con="Con" args="372 1965"/>
<term id="1967" con="Arrow" args="512 1966"/>
<term id="1968" con="Row" args="12 1967 20"/>
<term id="1969" con="Row" args="8 65 1968"/>
<term id="1970" con="Record" args="1969"/>
<term id="1971" con="Row" args="8 65 618"/>
<term id="1972" con="Record" args="1971"/>
<term id="1973" con="Tys" args="1972 17"/>
<term id="1974" con="Con" args="372 1973"/>
<term id="1975" con="Arrow" args="512 1974"/>
<term id="1976" con="Arrow" args="1970 1975"/>
<term id="1977" con="Key" args="3 1960"/>
<term id="1978" con="Val" args="52 1976"/>
<term id="1979" con="Bind" args="1977 1978 32"/>
<step id="891" rule="Rec_Var" conclusion="1959 1962 1976 32 1979"/>
<step id="892" rule="Heads_None" conclusion="1959 508 17 1979 1979"/>
<int id="1980" value="23"/>
<term id="1981" con="PatField" args="8 1827"/>
<term id="1982" con="PatField" args="12 1322"/>
<term id="1983" con="patrow_cons" args="1982 530"/>
<term id="1984" con="patrow_cons" args="1981 1983"/>
<term id="1985" con="PRecord" args="1984"/>
<int id="1986" value="24"/>
<term id="1987" con="EApp" args="1600 1343"/>
<string id="1988" value="d"/>
<term id="1989" con="Id" args="1988"/>
<term id="1990" con="PId" args="1989"/>
<term id="1991" con="EId" args="1989"/>
<term id="1992" con="EId" args="1826"/>
<term id="1993" con="ExpField" args="12 1992 652"/>
<term id="1994" con="ExpField" args="8 1991 1993"/>
<term id="1995" con="ERecord" args="1994"/>
<term id="1996" con="EApp" args="823 1995"/>
<term id="1997" con="ExpField" args="12 1345 652"/>
<term id="1998" con="ExpField" args="8 1991 1997"/>
<term id="1999" con="ERecord" args="1998"/>
<term id="2000" con="EApp" args="1569 1999"/>
<term id="2001" con="EIf" args="1996 2000 1582"/>
<term id="2002" con="Arm" args="1990 2001 546"/>
<term id="2003" con="ECase" args="1987 2002"/>
<term id="2004" con="Arm" args="1341 2003 1602"/>
<term id="2005" con="ECase" args="1329 2004"/>
<term id="2006" con="Arm" args="1326 2005 546"/>
<term id="2007" con="EFn" args="1986 2006"/>
<term id="2008" con="Arm" args="1985 2007 546"/>
<term id="2009" con="EFn" args="1980 2008"/>
<term id="2010" con="Valbind" args="1962 2009 508"/>
<term id="2011" con="Tys" args="1976 17"/>
<step id="893" rule="Heads_More" premises="891 892" conclusion="1959 2010 2011 32 1979"/>
<term id="2012" con="Node" args="2 1977 1978 2"/>
<term id="2013" con="Context" args="7 1726 2012 1958"/>
<term id="2014" con="Bind" args="1829 872 32"/>
<step id="894" rule="P_Var" conclusion="2013 1827 65 32 2014"/>
<term id="2015" con="Val" args="52 1967"/>
<term id="2016" con="Bind" args="1371 2015 2014"/>
<step id="895" rule="P_Var" conclusion="2013 1322 1967 2014 2016"/>
<step id="896" rule="Patrow_None" conclusion="2013 530 1969 2016 2016"/>
<step id="897" rule="Patrow_More" premises="895 896" conclusion="2013 1983 1969 2014 2016"/>
<step id="898" rule="Patrow_More" premises="894 897" conclusion="2013 1984 1969 32 2016"/>
<step id="899" rule="P_Record" premises="898" conclusion="2013 1985 1970 32 2016"/>
<term id="2017" con="Node" args="2 1371 2015 2"/>
<term id="2018" con="Node" args="2017 1829 872 2"/>
<term id="2019" con="Node" args="2 1977 1978 2018"/>
<term id="2020" con="Context" args="7 1726 2019 1958"/>
<term id="2021" con="Bind" args="1384 555 32"/>
<step id="900" rule="P_Var" conclusion="2020 1326 512 32 2021"/>
<term id="2022" con="Node" args="2 1384 555 2"/>
<term id="2023" con="Node" args="2017 1829 872 2022"/>
<term id="2024" con="Node" args="2 1977 1978 2023"/>
<term id="2025" con="Context" args="7 1726 2024 1958"/>
<step id="901" rule="E_Id" conclusion="2025 1327 1967" witnesses="17"/>
<step id="902" rule="E_Id" conclusion="2025 1328 512" witnesses="17"/>
<step id="903" rule="E_App" premises="901 902" conclusion="2025 1329 1966"/>
<step id="904" rule="P_Var" conclusion="2025 1332 72 32 1464"/>
<term id="2026" con="Bind" args="1392 681 1464"/>
<step id="905" rule="P_Var" conclusion="2025 1336 617 1464 2026"/>
<step id="906" rule="Patrow_None" conclusion="2025 530 1963 2026 2026"/>
<step id="907" rule="Patrow_More" premises="905 906" conclusion="2025 1338 1963 1464 2026"/>
<step id="908" rule="Patrow_More" premises="904 907" conclusion="2025 1339 1963 32 2026"/>
<step id="909" rule="P_Record" premises="908" conclusion="2025 1340 1964 32 2026"/>
<step id="910" rule="P_Con" premises="909" conclusion="2025 1341 1966 32 2026" witnesses="1965"/>
<term id="2027" con="Node" args="1465 1384 555 1395"/>
<term id="2028" con="Node" args="2017 1829 872 2027"/>
<term id="2029" con="Node" args="2 1977 1978 2028"/>
<term id="2030" con="Context" args="7 1726 2029 1958"/>
<step id="911" rule="E_Id" conclusion="2030 1600 192" witnesses="17"/>
<step id="912" rule="E_Id" conclusion="2030 1343 72" witnesses="17"/>
<step id="913" rule="E_App" premises="911 912" conclusion="2030 1987 65"/>
<term id="2031" con="Key" args="3 1988"/>
<term id="2032" con="Bind" args="2031 872 32"/>
<step id="914" rule="P_Var" conclusion="2030 1990 65 32 2032"/>
<term id="2033" con="Node" args="2 2031 872 2"/>
<term id="2034" con="Node" args="2033 1977 1978 2028"/>
<term id="2035" con="Context" args="7 1726 2034 1958"/>
<step id="915" rule="E_Id" conclusion="2035 823 895" witnesses="896"/>
<step id="916" rule="E_Id" conclusion="2035 1991 65" witnesses="17"/>
<step id="917" rule="E_Id" conclusion="2035 1992 65" witnesses="17"/>
<step id="918" rule="Exprow_None" conclusion="2035 652 20"/>
<step id="919" rule="Exprow_More" premises="917 918" conclusion="2035 1993 101"/>
<step id="920" rule="Exprow_More" premises="916 919" conclusion="2035 1994 893"/>
<step id="921" rule="E_Record" premises="920" conclusion="2035 1995 894"/>
<step id="922" rule="E_App" premises="915 921" conclusion="2035 1996 80"/>
<term id="2036" con="Arrow" args="1972 1974"/>
<step id="923" rule="E_Id" conclusion="2035 1569 2036" witnesses="1973"/>
<step id="924" rule="E_Id" conclusion="2035 1991 65" witnesses="17"/>
<step id="925" rule="E_Id" conclusion="2035 1345 617" witnesses="17"/>
<step id="926" rule="Exprow_None" conclusion="2035 652 20"/>
<step id="927" rule="Exprow_More" premises="925 926" conclusion="2035 1997 618"/>
<step id="928" rule="Exprow_More" premises="924 927" conclusion="2035 1998 1971"/>
<step id="929" rule="E_Record" premises="928" conclusion="2035 1999 1972"/>
<step id="930" rule="E_App" premises="923 929" conclusion="2035 2000 1974"/>
<step id="931" rule="E_Id" conclusion="2035 1582 1974" witnesses="1973"/>
<step id="932" rule="E_If" premises="922 930 931" conclusion="2035 2001 1974"/>
<step id="933" rule="Arms_Last" premises="914 932" conclusion="2030 2002 65 1974"/>
<step id="934" rule="E_Case" premises="913 933" conclusion="2030 2003 1974"/>
<step id="935" rule="P_Nullary" conclusion="2025 536 1966 32 32" witnesses="1965"/>
<step id="936" rule="E_Id" conclusion="2025 1582 1974" witnesses="1973"/>
<step id="937" rule="Arms_Last" premises="935 936" conclusion="2025 1602 1966 1974"/>
<step id="938" rule="Arms_More" premises="910 934 937" conclusion="2025 2004 1966 1974"/>
<step id="939" rule="E_Case" premises="903 938" conclusion="2025 2005 1974"/>
<step id="940" rule="Arms_Last" premises="900 939" conclusion="2020 2006 512 1974"/>
<step id="941" rule="E_Fn" premises="940" conclusion="2020 2007 1975" witnesses="512"/>
<step id="942" rule="Arms_Last" premises="899 941" conclusion="2013 2008 1970 1975"/>
<step id="943" rule="E_Fn" premises="942" conclusion="2013 2009 1976" witnesses="1970"/>
<step id="944" rule="Bodies_None" conclusion="2013 508 17"/>
<step id="945" rule="Bodies_More" premises="943 944" conclusion="2013 2010 2011"/>
<step id="946" rule="Rec" premises="893 945" conclusion="1959 2010 1979" witnesses="2011"/>
<term id="2037" con="Context" args="0 1726 2 1958"/>
<term id="2038" con="DVal" args="343 508 2010"/>
<term id="2039" con="Row" args="8 72 711"/>
<term id="2040" con="Record" args="2039"/>
<term id="2041" con="Tys" args="2040 17"/>
<term id="2042" con="Con" args="372 2041"/>
<term id="2043" con="Arrow" args="10 2042"/>
<term id="2044" con="Row" args="12 2043 20"/>
<term id="2045" con="Row" args="8 65 2044"/>
<term id="2046" con="Record" args="2045"/>
<term id="2047" con="Row" args="8 65 711"/>
<term id="2048" con="Record" args="2047"/>
<term id="2049" con="Tys" args="2048 17"/>
<term id="2050" con="Con" args="372 2049"/>
<term id="2051" con="Arrow" args="10 2050"/>
<term id="2052" con="Arrow" args="2046 2051"/>
<term id="2053" con="Val" args="52 2052"/>
<term id="2054" con="Bind" args="1977 2053 32"/>
<step id="947" rule="D_Val" premises="890 946" conclusion="2037 2038 2054 1726"/>
<term id="2055" con="Core" args="2038"/>
<step id="948" rule="Strdec_Core" premises="947" conclusion="2037 2055 2054 1726" witnesses="1726"/>
<term id="2056" con="Node" args="2 1977 2053 2"/>
<term id="2057" con="Node" args="2056 298 307 606"/>
<term id="2058" con="Node" args="2 296 165 2057"/>
<term id="2059" con="Node" args="1865 289 294 2058"/>
<term id="2060" con="Node" args="2059 312 317 438"/>
<term id="2061" con="Node" args="1956 279 281 2060"/>
<term id="2062" con="Node" args="1822 217 219 2061"/>
<term id="2063" con="Context" args="7 1726 2 2062"/>
<step id="949" rule="Valbind_None" conclusion="2063 508 32 32"/>
<term id="2064" con="Row" args="8 512 101"/>
<term id="2065" con="Record" args="2064"/>
<term id="2066" con="Arrow" args="2065 512"/>
<term id="2067" con="Row" args="181 512 20"/>
<term id="2068" con="Row" args="12 2066 2067"/>
<term id="2069" con="Row" args="8 65 2068"/>
<term id="2070" con="Record" args="2069"/>
<term id="2071" con="Arrow" args="617 1966"/>
<term id="2072" con="Row" args="181 617 20"/>
<term id="2073" con="Row" args="12 512 2072"/>
<term id="2074" con="Row" args="8 80 2073"/>
<term id="2075" con="Record" args="2074"/>
<term id="2076" con="Tys" args="2075 17"/>
<term id="2077" con="Con" args="372 2076"/>
<term id="2078" con="Arrow" args="617 2077"/>
<term id="2079" con="Arrow" args="2071 2078"/>
<term id="2080" con="Arrow" args="2070 2079"/>
<term id="2081" con="Val" args="52 2080"/>
<term id="2082" con="Bind" args="1614 2081 32"/>
<step id="950" rule="Rec_Var" conclusion="2063 1554 2080 32 2082"/>
<step id="951" rule="Heads_None" conclusion="2063 508 17 2082 2082"/>
<int id="2083" value="25"/>
<string id="2084" value="add"/>
<term id="2085" con="Id" args="2084"/>
<term id="2086" con="PId" args="2085"/>
<term id="2087" con="PatField" args="12 2086"/>
<string id="2088" value="zero"/>
<term id="2089" con="Id" args="2088"/>
<term id="2090" con="PId" args="2089"/>
<term id="2091" con="PatField" args="181 2090"/>
<term id="2092" con="patrow_cons" args="2091 530"/>
<term id="2093" con="patrow_cons" args="2087 2092"/>
<term id="2094" con="patrow_cons" args="1981 2093"/>
<term id="2095" con="PRecord" args="2094"/>
<int id="2096" value="26"/>
<int id="2097" value="27"/>
<string id="2098" value="next"/>
<term id="2099" con="Id" args="2098"/>
<term id="2100" con="PId" args="2099"/>
<term id="2101" con="EId" args="1961"/>
<term id="2102" con="ExpField" args="12 1327 652"/>
<term id="2103" con="ExpField" args="8 1992 2102"/>
<term id="2104" con="ERecord" args="2103"/>
<term id="2105" con="EApp" args="2101 2104"/>
<term id="2106" con="Valbind" args="2100 2105 508"/>
<term id="2107" con="DVal" args="343 2106 508"/>
<string id="2108" value="skip"/>
<term id="2109" con="Id" args="2108"/>
<term id="2110" con="PId" args="2109"/>
<int id="2111" value="28"/>
<string id="2112" value="a"/>
<term id="2113" con="Id" args="2112"/>
<term id="2114" con="PId" args="2113"/>
<term id="2115" con="PatField" args="8 2114"/>
<string id="2116" value="b"/>
<term id="2117" con="Id" args="2116"/>
<term id="2118" con="PId" args="2117"/>
<term id="2119" con="PatField" args="12 2118"/>
<term id="2120" con="PatField" args="181 1326"/>
<term id="2121" con="patrow_cons" args="2120 530"/>
<term id="2122" con="patrow_cons" args="2119 2121"/>
<term id="2123" con="patrow_cons" args="2115 2122"/>
<term id="2124" con="PRecord" args="2123"/>
<term id="2125" con="EId" args="2113"/>
<term id="2126" con="ExpField" args="12 2125 652"/>
<term id="2127" con="ExpField" args="8 1343 2126"/>
<term id="2128" con="ERecord" args="2127"/>
<term id="2129" con="EApp" args="1438 2128"/>
<term id="2130" con="EId" args="2117"/>
<term id="2131" con="ExpField" args="12 2130 652"/>
<term id="2132" con="ExpField" args="8 1343 2131"/>
<term id="2133" con="ERecord" args="2132"/>
<term id="2134" con="EApp" args="1438 2133"/>
<term id="2135" con="EIf" args="2129 591 2134"/>
<term id="2136" con="EApp" args="1569 1345"/>
<term id="2137" con="EIf" args="2135 2136 1582"/>
<term id="2138" con="Arm" args="1341 2137 1602"/>
<term id="2139" con="ECase" args="1329 2138"/>
<term id="2140" con="Arm" args="2124 2139 546"/>
<term id="2141" con="EFn" args="2111 2140"/>
<term id="2142" con="Valbind" args="2110 2141 508"/>
<term id="2143" con="DVal" args="343 508 2142"/>
<string id="2144" value="afterPrefix"/>
<term id="2145" con="Id" args="2144"/>
<term id="2146" con="PId" args="2145"/>
<int id="2147" value="29"/>
<term id="2148" con="EId" args="2109"/>
<term id="2149" con="ExpField" args="181 1328 652"/>
<term id="2150" con="ExpField" args="12 1882 2149"/>
<term id="2151" con="ExpField" args="8 1882 2150"/>
<term id="2152" con="ERecord" args="2151"/>
<term id="2153" con="EApp" args="2148 2152"/>
<term id="2154" con="PCon" args="522 1336"/>
<int id="2155" value="120"/>
<term id="2156" con="CharLit" args="2155"/>
<term id="2157" con="EConst" args="2156"/>
<int id="2158" value="88"/>
<term id="2159" con="CharLit" args="2158"/>
<term id="2160" con="EConst" args="2159"/>
<term id="2161" con="ExpField" args="181 1345 652"/>
<term id="2162" con="ExpField" args="12 2160 2161"/>
<term id="2163" con="ExpField" args="8 2157 2162"/>
<term id="2164" con="ERecord" args="2163"/>
<term id="2165" con="EApp" args="2148 2164"/>
<term id="2166" con="EId" args="582"/>
<term id="2167" con="EId" args="2099"/>
<term id="2168" con="EApp" args="2167 1345"/>
<term id="2169" con="EApp" args="2166 2168"/>
<term id="2170" con="EIf" args="2169 1345 1328"/>
<term id="2171" con="Arm" args="2154 2170 546"/>
<term id="2172" con="Arm" args="536 1328 2171"/>
<term id="2173" con="ECase" args="2165 2172"/>
<term id="2174" con="Arm" args="2154 2173 546"/>
<term id="2175" con="Arm" args="536 1328 2174"/>
<term id="2176" con="ECase" args="2153 2175"/>
<term id="2177" con="Arm" args="1326 2176 546"/>
<term id="2178" con="EFn" args="2147 2177"/>
<term id="2179" con="Valbind" args="2146 2178 508"/>
<term id="2180" con="DVal" args="343 508 2179"/>
<term id="2181" con="Dot" args="1810 1485"/>
<term id="2182" con="EId" args="2181"/>
<term id="2183" con="EApp" args="2182 1327"/>
<term id="2184" con="EApp" args="2183 1328"/>
<term id="2185" con="Valbind" args="634 2184 508"/>
<term id="2186" con="DVal" args="343 2185 508"/>
<string id="2187" value="negative"/>
<term id="2188" con="Id" args="2187"/>
<term id="2189" con="PId" args="2188"/>
<term id="2190" con="PatField" args="8 2189"/>
<string id="2191" value="unsigned"/>
<term id="2192" con="Id" args="2191"/>
<term id="2193" con="PId" args="2192"/>
<term id="2194" con="PatField" args="12 2193"/>
<term id="2195" con="patrow_cons" args="2194 530"/>
<term id="2196" con="patrow_cons" args="2190 2195"/>
<term id="2197" con="PRecord" args="2196"/>
<int id="2198" value="126"/>
<term id="2199" con="CharLit" args="2198"/>
<term id="2200" con="EConst" args="2199"/>
<int id="2201" value="45"/>
<term id="2202" con="CharLit" args="2201"/>
<term id="2203" con="EConst" args="2202"/>
<term id="2204" con="ExpField" args="181 657 652"/>
<term id="2205" con="ExpField" args="12 2203 2204"/>
<term id="2206" con="ExpField" args="8 2200 2205"/>
<term id="2207" con="ERecord" args="2206"/>
<term id="2208" con="EApp" args="2148 2207"/>
<term id="2209" con="ExpField" args="8 591 1997"/>
<term id="2210" con="ERecord" args="2209"/>
<term id="2211" con="EId" args="510"/>
<int id="2212" value="43"/>
<term id="2213" con="CharLit" args="2212"/>
<term id="2214" con="EConst" args="2213"/>
<term id="2215" con="ExpField" args="12 2214 2204"/>
<term id="2216" con="ExpField" args="8 2214 2215"/>
<term id="2217" con="ERecord" args="2216"/>
<term id="2218" con="EApp" args="2148 2217"/>
<term id="2219" con="ExpField" args="12 657 652"/>
<term id="2220" con="ExpField" args="8 2218 2219"/>
<term id="2221" con="ERecord" args="2220"/>
<term id="2222" con="EApp" args="2211 2221"/>
<term id="2223" con="ExpField" args="12 2222 652"/>
<term id="2224" con="ExpField" args="8 589 2223"/>
<term id="2225" con="ERecord" args="2224"/>
<term id="2226" con="Arm" args="536 2225 546"/>
<term id="2227" con="Arm" args="2154 2210 2226"/>
<term id="2228" con="ECase" args="2208 2227"/>
<term id="2229" con="Valbind" args="2197 2228 508"/>
<term id="2230" con="DVal" args="343 2229 508"/>
<int id="2231" value="30"/>
<string id="2232" value="sum"/>
<term id="2233" con="Id" args="2232"/>
<term id="2234" con="PId" args="2233"/>
<term id="2235" con="PatField" args="8 2234"/>
<term id="2236" con="PatField" args="12 1326"/>
<term id="2237" con="patrow_cons" args="2236 530"/>
<term id="2238" con="patrow_cons" args="2235 2237"/>
<term id="2239" con="PRecord" args="2238"/>
<term id="2240" con="EApp" args="2167 1328"/>
<term id="2241" con="PatField" args="8 1990"/>
<term id="2242" con="patrow_cons" args="2241 1338"/>
<term id="2243" con="PRecord" args="2242"/>
<term id="2244" con="PCon" args="522 2243"/>
<term id="2245" con="EId" args="2085"/>
<term id="2246" con="EId" args="2233"/>
<term id="2247" con="ExpField" args="12 1991 652"/>
<term id="2248" con="ExpField" args="8 2246 2247"/>
<term id="2249" con="ERecord" args="2248"/>
<term id="2250" con="EApp" args="2245 2249"/>
<term id="2251" con="ExpField" args="8 2250 1997"/>
<term id="2252" con="ERecord" args="2251"/>
<term id="2253" con="EApp" args="649 2252"/>
<term id="2254" con="EId" args="2188"/>
<term id="2255" con="ExpField" args="12 2246 2149"/>
<term id="2256" con="ExpField" args="8 2254 2255"/>
<term id="2257" con="ERecord" args="2256"/>
<term id="2258" con="EApp" args="1569 2257"/>
<term id="2259" con="Arm" args="536 2258 546"/>
<term id="2260" con="Arm" args="2244 2253 2259"/>
<term id="2261" con="ECase" args="2240 2260"/>
<term id="2262" con="Arm" args="2239 2261 546"/>
<term id="2263" con="EFn" args="2231 2262"/>
<term id="2264" con="Valbind" args="637 2263 508"/>
<term id="2265" con="DVal" args="343 508 2264"/>
<term id="2266" con="decs_cons" args="2265 663"/>
<term id="2267" con="decs_cons" args="2230 2266"/>
<term id="2268" con="decs_cons" args="2186 2267"/>
<term id="2269" con="decs_cons" args="2180 2268"/>
<term id="2270" con="decs_cons" args="2143 2269"/>
<term id="2271" con="decs_cons" args="2107 2270"/>
<term id="2272" con="ExpField" args="12 1842 652"/>
<term id="2273" con="ExpField" args="8 1992 2272"/>
<term id="2274" con="ERecord" args="2273"/>
<term id="2275" con="EApp" args="1438 2274"/>
<term id="2276" con="EId" args="2145"/>
<term id="2277" con="EId" args="2192"/>
<term id="2278" con="EApp" args="2276 2277"/>
<term id="2279" con="EIf" args="2275 2278 2277"/>
<term id="2280" con="EApp" args="2167 2279"/>
<term id="2281" con="EId" args="2089"/>
<term id="2282" con="ExpField" args="8 2281 2247"/>
<term id="2283" con="ERecord" args="2282"/>
<term id="2284" con="EApp" args="2245 2283"/>
<term id="2285" con="ExpField" args="8 2284 1997"/>
<term id="2286" con="ERecord" args="2285"/>
<term id="2287" con="EApp" args="649 2286"/>
<term id="2288" con="Arm" args="2244 2287 1602"/>
<term id="2289" con="ECase" args="2280 2288"/>
<term id="2290" con="ELet" args="2271 2289"/>
<term id="2291" con="Arm" args="1326 2290 546"/>
<term id="2292" con="EFn" args="2097 2291"/>
<term id="2293" con="Arm" args="1322 2292 546"/>
<term id="2294" con="EFn" args="2096 2293"/>
<term id="2295" con="Arm" args="2095 2294 546"/>
<term id="2296" con="EFn" args="2083 2295"/>
<term id="2297" con="Valbind" args="1554 2296 508"/>
<term id="2298" con="Tys" args="2080 17"/>
<step id="952" rule="Heads_More" premises="950 951" conclusion="2063 2297 2298 32 2082"/>
<term id="2299" con="Node" args="2 1614 2081 2"/>
<term id="2300" con="Context" args="7 1726 2299 2062"/>
<step id="953" rule="P_Var" conclusion="2300 1827 65 32 2014"/>
<term id="2301" con="Key" args="3 2084"/>
<term id="2302" con="Val" args="52 2066"/>
<term id="2303" con="Bind" args="2301 2302 2014"/>
<step id="954" rule="P_Var" conclusion="2300 2086 2066 2014 2303"/>
<term id="2304" con="Key" args="3 2088"/>
<term id="2305" con="Bind" args="2304 555 2303"/>
<step id="955" rule="P_Var" conclusion="2300 2090 512 2303 2305"/>
<step id="956" rule="Patrow_None" conclusion="2300 530 2069 2305 2305"/>
<step id="957" rule="Patrow_More" premises="955 956" conclusion="2300 2092 2069 2303 2305"/>
<step id="958" rule="Patrow_More" premises="954 957" conclusion="2300 2093 2069 2014 2305"/>
<step id="959" rule="Patrow_More" premises="953 958" conclusion="2300 2094 2069 32 2305"/>
<step id="960" rule="P_Record" premises="959" conclusion="2300 2095 2070 32 2305"/>
<term id="2306" con="Node" args="2 2301 2302 2"/>
<term id="2307" con="Node" args="2 2304 555 2"/>
<term id="2308" con="Node" args="2 1829 872 2307"/>
<term id="2309" con="Node" args="2306 1614 2081 2308"/>
<term id="2310" con="Context" args="7 1726 2309 2062"/>
<term id="2311" con="Val" args="52 2071"/>
<term id="2312" con="Bind" args="1371 2311 32"/>
<step id="961" rule="P_Var" conclusion="2310 1322 2071 32 2312"/>
<term id="2313" con="Node" args="2 1371 2311 2"/>
<term id="2314" con="Node" args="2313 1829 872 2307"/>
<term id="2315" con="Node" args="2306 1614 2081 2314"/>
<term id="2316" con="Context" args="7 1726 2315 2062"/>
<step id="962" rule="P_Var" conclusion="2316 1326 617 32 1385"/>
<term id="2317" con="Node" args="2 2304 555 1386"/>
<term id="2318" con="Node" args="2313 1829 872 2317"/>
<term id="2319" con="Node" args="2306 1614 2081 2318"/>
<term id="2320" con="Context" args="11 1726 2319 2062"/>
<term id="2321" con="Row" args="12 2071 20"/>
<term id="2322" con="Row" args="8 65 2321"/>
<term id="2323" con="Record" args="2322"/>
<term id="2324" con="Arrow" args="617 1974"/>
<term id="2325" con="Arrow" args="2323 2324"/>
<term id="2326" con="Tys" args="617 795"/>
<step id="963" rule="E_Id" conclusion="2320 2101 2325" witnesses="2326"/>
<step id="964" rule="E_Id" conclusion="2320 1992 65" witnesses="17"/>
<step id="965" rule="E_Id" conclusion="2320 1327 2071" witnesses="17"/>
<step id="966" rule="Exprow_None" conclusion="2320 652 20"/>
<step id="967" rule="Exprow_More" premises="965 966" conclusion="2320 2102 2321"/>
<step id="968" rule="Exprow_More" premises="964 967" conclusion="2320 2103 2322"/>
<step id="969" rule="E_Record" premises="968" conclusion="2320 2104 2323"/>
<step id="970" rule="E_App" premises="963 969" conclusion="2320 2105 2324"/>
<term id="2327" con="Key" args="3 2098"/>
<term id="2328" con="Val" args="52 2324"/>
<term id="2329" con="Bind" args="2327 2328 32"/>
<step id="971" rule="P_Var" conclusion="2320 2100 2324 32 2329"/>
<step id="972" rule="Valbind_None" conclusion="2320 508 2329 2329"/>
<step id="973" rule="Valbind_More" premises="970 971 972" conclusion="2320 2106 32 2329"/>
<step id="974" rule="Rec_None" conclusion="2320 508 32"/>
<term id="2330" con="Context" args="7 1726 2319 2062"/>
<step id="975" rule="D_Val" premises="973 974" conclusion="2330 2107 2329 1726"/>
<term id="2331" con="Node" args="2 2327 2328 2"/>
<term id="2332" con="Node" args="2331 2301 2302 2"/>
<term id="2333" con="Node" args="2332 1614 2081 2318"/>
<term id="2334" con="Context" args="11 1726 2333 2062"/>
<step id="976" rule="Valbind_None" conclusion="2334 508 32 32"/>
<term id="2335" con="Row" args="12 72 2072"/>
<term id="2336" con="Row" args="8 72 2335"/>
<term id="2337" con="Record" args="2336"/>
<term id="2338" con="Con" args="372 795"/>
<term id="2339" con="Arrow" args="2337 2338"/>
<term id="2340" con="Key" args="3 2108"/>
<term id="2341" con="Val" args="52 2339"/>
<term id="2342" con="Bind" args="2340 2341 32"/>
<step id="977" rule="Rec_Var" conclusion="2334 2110 2339 32 2342"/>
<step id="978" rule="Heads_None" conclusion="2334 508 17 2342 2342"/>
<term id="2343" con="Tys" args="2339 17"/>
<step id="979" rule="Heads_More" premises="977 978" conclusion="2334 2142 2343 32 2342"/>
<term id="2344" con="Node" args="2 2340 2341 2"/>
<term id="2345" con="Node" args="2331 2301 2302 2344"/>
<term id="2346" con="Node" args="2345 1614 2081 2318"/>
<term id="2347" con="Context" args="11 1726 2346 2062"/>
<term id="2348" con="Key" args="3 2112"/>
<term id="2349" con="Bind" args="2348 1463 32"/>
<step id="980" rule="P_Var" conclusion="2347 2114 72 32 2349"/>
<term id="2350" con="Key" args="3 2116"/>
<term id="2351" con="Bind" args="2350 1463 2349"/>
<step id="981" rule="P_Var" conclusion="2347 2118 72 2349 2351"/>
<term id="2352" con="Bind" args="1384 681 2351"/>
<step id="982" rule="P_Var" conclusion="2347 1326 617 2351 2352"/>
<step id="983" rule="Patrow_None" conclusion="2347 530 2336 2352 2352"/>
<step id="984" rule="Patrow_More" premises="982 983" conclusion="2347 2121 2336 2351 2352"/>
<step id="985" rule="Patrow_More" premises="981 984" conclusion="2347 2122 2336 2349 2352"/>
<step id="986" rule="Patrow_More" premises="980 985" conclusion="2347 2123 2336 32 2352"/>
<step id="987" rule="P_Record" premises="986" conclusion="2347 2124 2337 32 2352"/>
<term id="2353" con="Node" args="2 2350 1463 2"/>
<term id="2354" con="Node" args="2353 2340 2341 2"/>
<term id="2355" con="Node" args="2331 2301 2302 2354"/>
<term id="2356" con="Node" args="2 2348 1463 2"/>
<term id="2357" con="Node" args="2356 1371 2311 2"/>
<term id="2358" con="Node" args="2357 1829 872 2317"/>
<term id="2359" con="Node" args="2355 1614 2081 2358"/>
<term id="2360" con="Context" args="11 1726 2359 2062"/>
<step id="988" rule="E_Id" conclusion="2360 1327 2071" witnesses="17"/>
<step id="989" rule="E_Id" conclusion="2360 1328 617" witnesses="17"/>
<step id="990" rule="E_App" premises="988 989" conclusion="2360 1329 1966"/>
<step id="991" rule="P_Var" conclusion="2360 1332 72 32 1464"/>
<step id="992" rule="P_Var" conclusion="2360 1336 617 1464 2026"/>
<step id="993" rule="Patrow_None" conclusion="2360 530 1963 2026 2026"/>
<step id="994" rule="Patrow_More" premises="992 993" conclusion="2360 1338 1963 1464 2026"/>
<step id="995" rule="Patrow_More" premises="991 994" conclusion="2360 1339 1963 32 2026"/>
<step id="996" rule="P_Record" premises="995" conclusion="2360 1340 1964 32 2026"/>
<step id="997" rule="P_Con" premises="996" conclusion="2360 1341 1966 32 2026" witnesses="1965"/>
<term id="2361" con="Node" args="2 1384 681 1395"/>
<term id="2362" con="Node" args="1465 2304 555 2361"/>
<term id="2363" con="Node" args="2357 1829 872 2362"/>
<term id="2364" con="Node" args="2355 1614 2081 2363"/>
<term id="2365" con="Context" args="11 1726 2364 2062"/>
<step id="998" rule="E_Id" conclusion="2365 1438 1471" witnesses="1472"/>
<step id="999" rule="E_Id" conclusion="2365 1343 72" witnesses="17"/>
<step id="1000" rule="E_Id" conclusion="2365 2125 72" witnesses="17"/>
<step id="1001" rule="Exprow_None" conclusion="2365 652 20"/>
<step id="1002" rule="Exprow_More" premises="1000 1001" conclusion="2365 2126 1468"/>
<step id="1003" rule="Exprow_More" premises="999 1002" conclusion="2365 2127 1469"/>
<step id="1004" rule="E_Record" premises="1003" conclusion="2365 2128 1470"/>
<step id="1005" rule="E_App" premises="998 1004" conclusion="2365 2129 80"/>
<step id="1006" rule="E_Id" conclusion="2365 591 80" witnesses="17"/>
<step id="1007" rule="E_Id" conclusion="2365 1438 1471" witnesses="1472"/>
<step id="1008" rule="E_Id" conclusion="2365 1343 72" witnesses="17"/>
<step id="1009" rule="E_Id" conclusion="2365 2130 72" witnesses="17"/>
<step id="1010" rule="Exprow_None" conclusion="2365 652 20"/>
<step id="1011" rule="Exprow_More" premises="1009 1010" conclusion="2365 2131 1468"/>
<step id="1012" rule="Exprow_More" premises="1008 1011" conclusion="2365 2132 1469"/>
<step id="1013" rule="E_Record" premises="1012" conclusion="2365 2133 1470"/>
<step id="1014" rule="E_App" premises="1007 1013" conclusion="2365 2134 80"/>
<step id="1015" rule="E_If" premises="1005 1006 1014" conclusion="2365 2135 80"/>
<term id="2366" con="Arrow" args="617 2338"/>
<step id="1016" rule="E_Id" conclusion="2365 1569 2366" witnesses="795"/>
<step id="1017" rule="E_Id" conclusion="2365 1345 617" witnesses="17"/>
<step id="1018" rule="E_App" premises="1016 1017" conclusion="2365 2136 2338"/>
<step id="1019" rule="E_Id" conclusion="2365 1582 2338" witnesses="795"/>
<step id="1020" rule="E_If" premises="1015 1018 1019" conclusion="2365 2137 2338"/>
<step id="1021" rule="P_Nullary" conclusion="2360 536 1966 32 32" witnesses="1965"/>
<step id="1022" rule="E_Id" conclusion="2360 1582 2338" witnesses="795"/>
<step id="1023" rule="Arms_Last" premises="1021 1022" conclusion="2360 1602 1966 2338"/>
<step id="1024" rule="Arms_More" premises="997 1020 1023" conclusion="2360 2138 1966 2338"/>
<step id="1025" rule="E_Case" premises="990 1024" conclusion="2360 2139 2338"/>
<step id="1026" rule="Arms_Last" premises="987 1025" conclusion="2347 2140 2337 2338"/>
<step id="1027" rule="E_Fn" premises="1026" conclusion="2347 2141 2339" witnesses="2337"/>
<step id="1028" rule="Bodies_None" conclusion="2347 508 17"/>
<step id="1029" rule="Bodies_More" premises="1027 1028" conclusion="2347 2142 2343"/>
<step id="1030" rule="Rec" premises="979 1029" conclusion="2334 2142 2342" witnesses="2343"/>
<term id="2367" con="Context" args="7 1726 2333 2062"/>
<step id="1031" rule="D_Val" premises="976 1030" conclusion="2367 2143 2342 1726"/>
<step id="1032" rule="Valbind_None" conclusion="2347 508 32 32"/>
<term id="2368" con="Key" args="3 2144"/>
<term id="2369" con="Bind" args="2368 1377 32"/>
<step id="1033" rule="Rec_Var" conclusion="2347 2146 1309 32 2369"/>
<step id="1034" rule="Heads_None" conclusion="2347 508 17 2369 2369"/>
<step id="1035" rule="Heads_More" premises="1033 1034" conclusion="2347 2179 1379 32 2369"/>
<term id="2370" con="Node" args="2 2368 1377 2"/>
<term id="2371" con="Node" args="2 2340 2341 2370"/>
<term id="2372" con="Node" args="2331 2301 2302 2371"/>
<term id="2373" con="Node" args="2372 1614 2081 2318"/>
<term id="2374" con="Context" args="11 1726 2373 2062"/>
<step id="1036" rule="P_Var" conclusion="2374 1326 617 32 1385"/>
<step id="1037" rule="E_Id" conclusion="2374 2148 2339" witnesses="17"/>
<step id="1038" rule="E_Const" conclusion="2374 1882 72" witnesses="72"/>
<step id="1039" rule="E_Const" conclusion="2374 1882 72" witnesses="72"/>
<step id="1040" rule="E_Id" conclusion="2374 1328 617" witnesses="17"/>
<step id="1041" rule="Exprow_None" conclusion="2374 652 20"/>
<step id="1042" rule="Exprow_More" premises="1040 1041" conclusion="2374 2149 2072"/>
<step id="1043" rule="Exprow_More" premises="1039 1042" conclusion="2374 2150 2335"/>
<step id="1044" rule="Exprow_More" premises="1038 1043" conclusion="2374 2151 2336"/>
<step id="1045" rule="E_Record" premises="1044" conclusion="2374 2152 2337"/>
<step id="1046" rule="E_App" premises="1037 1045" conclusion="2374 2153 2338"/>
<step id="1047" rule="P_Nullary" conclusion="2374 536 2338 32 32" witnesses="795"/>
<step id="1048" rule="E_Id" conclusion="2374 1328 617" witnesses="17"/>
<term id="2375" con="Bind" args="1392 681 32"/>
<step id="1049" rule="P_Var" conclusion="2374 1336 617 32 2375"/>
<step id="1050" rule="P_Con" premises="1049" conclusion="2374 2154 2338 32 2375" witnesses="795"/>
<term id="2376" con="Node" args="2 2304 555 2361"/>
<term id="2377" con="Node" args="2313 1829 872 2376"/>
<term id="2378" con="Node" args="2372 1614 2081 2377"/>
<term id="2379" con="Context" args="11 1726 2378 2062"/>
<step id="1051" rule="E_Id" conclusion="2379 2148 2339" witnesses="17"/>
<step id="1052" rule="E_Const" conclusion="2379 2157 72" witnesses="72"/>
<step id="1053" rule="E_Const" conclusion="2379 2160 72" witnesses="72"/>
<step id="1054" rule="E_Id" conclusion="2379 1345 617" witnesses="17"/>
<step id="1055" rule="Exprow_None" conclusion="2379 652 20"/>
<step id="1056" rule="Exprow_More" premises="1054 1055" conclusion="2379 2161 2072"/>
<step id="1057" rule="Exprow_More" premises="1053 1056" conclusion="2379 2162 2335"/>
<step id="1058" rule="Exprow_More" premises="1052 1057" conclusion="2379 2163 2336"/>
<step id="1059" rule="E_Record" premises="1058" conclusion="2379 2164 2337"/>
<step id="1060" rule="E_App" premises="1051 1059" conclusion="2379 2165 2338"/>
<step id="1061" rule="P_Nullary" conclusion="2379 536 2338 32 32" witnesses="795"/>
<step id="1062" rule="E_Id" conclusion="2379 1328 617" witnesses="17"/>
<step id="1063" rule="P_Var" conclusion="2379 1336 617 32 2375"/>
<step id="1064" rule="P_Con" premises="1063" conclusion="2379 2154 2338 32 2375" witnesses="795"/>
<term id="2380" con="Arrow" args="1974 80"/>
<step id="1065" rule="E_Id" conclusion="2379 2166 2380" witnesses="1973"/>
<step id="1066" rule="E_Id" conclusion="2379 2167 2324" witnesses="17"/>
<step id="1067" rule="E_Id" conclusion="2379 1345 617" witnesses="17"/>
<step id="1068" rule="E_App" premises="1066 1067" conclusion="2379 2168 1974"/>
<step id="1069" rule="E_App" premises="1065 1068" conclusion="2379 2169 80"/>
<step id="1070" rule="E_Id" conclusion="2379 1345 617" witnesses="17"/>
<step id="1071" rule="E_Id" conclusion="2379 1328 617" witnesses="17"/>
<step id="1072" rule="E_If" premises="1069 1070 1071" conclusion="2379 2170 617"/>
<step id="1073" rule="Arms_Last" premises="1064 1072" conclusion="2379 2171 2338 617"/>
<step id="1074" rule="Arms_More" premises="1061 1062 1073" conclusion="2379 2172 2338 617"/>
<step id="1075" rule="E_Case" premises="1060 1074" conclusion="2379 2173 617"/>
<step id="1076" rule="Arms_Last" premises="1050 1075" conclusion="2374 2174 2338 617"/>
<step id="1077" rule="Arms_More" premises="1047 1048 1076" conclusion="2374 2175 2338 617"/>
<step id="1078" rule="E_Case" premises="1046 1077" conclusion="2374 2176 617"/>
<step id="1079" rule="Arms_Last" premises="1036 1078" conclusion="2374 2177 617 617"/>
<step id="1080" rule="E_Fn" premises="1079" conclusion="2374 2178 1309" witnesses="617"/>
<step id="1081" rule="Bodies_None" conclusion="2374 508 17"/>
<step id="1082" rule="Bodies_More" premises="1080 1081" conclusion="2374 2179 1379"/>
<step id="1083" rule="Rec" premises="1035 1082" conclusion="2347 2179 2369" witnesses="1379"/>
<term id="2381" con="Context" args="7 1726 2346 2062"/>
<step id="1084" rule="D_Val" premises="1032 1083" conclusion="2381 2180 2369 1726"/>
<term id="2382" con="Arrow" args="2071 1309"/>
<step id="1085" rule="E_Id" conclusion="2374 2182 2382" witnesses="795"/>
<step id="1086" rule="E_Id" conclusion="2374 1327 2071" witnesses="17"/>
<step id="1087" rule="E_App" premises="1085 1086" conclusion="2374 2183 1309"/>
<step id="1088" rule="E_Id" conclusion="2374 1328 617" witnesses="17"/>
<step id="1089" rule="E_App" premises="1087 1088" conclusion="2374 2184 617"/>
<step id="1090" rule="P_Var" conclusion="2374 634 617 32 682"/>
<step id="1091" rule="Valbind_None" conclusion="2374 508 682 682"/>
<step id="1092" rule="Valbind_More" premises="1089 1090 1091" conclusion="2374 2185 32 682"/>
<step id="1093" rule="Rec_None" conclusion="2374 508 32"/>
<term id="2383" con="Context" args="7 1726 2373 2062"/>
<step id="1094" rule="D_Val" premises="1092 1093" conclusion="2383 2186 682 1726"/>
<term id="2384" con="Node" args="683 1384 681 2"/>
<term id="2385" con="Node" args="2 2304 555 2384"/>
<term id="2386" con="Node" args="2313 1829 872 2385"/>
<term id="2387" con="Node" args="2372 1614 2081 2386"/>
<term id="2388" con="Context" args="11 1726 2387 2062"/>
<step id="1095" rule="E_Id" conclusion="2388 2148 2339" witnesses="17"/>
<step id="1096" rule="E_Const" conclusion="2388 2200 72" witnesses="72"/>
<step id="1097" rule="E_Const" conclusion="2388 2203 72" witnesses="72"/>
<step id="1098" rule="E_Id" conclusion="2388 657 617" witnesses="17"/>
<step id="1099" rule="Exprow_None" conclusion="2388 652 20"/>
<step id="1100" rule="Exprow_More" premises="1098 1099" conclusion="2388 2204 2072"/>
<step id="1101" rule="Exprow_More" premises="1097 1100" conclusion="2388 2205 2335"/>
<step id="1102" rule="Exprow_More" premises="1096 1101" conclusion="2388 2206 2336"/>
<step id="1103" rule="E_Record" premises="1102" conclusion="2388 2207 2337"/>
<step id="1104" rule="E_App" premises="1095 1103" conclusion="2388 2208 2338"/>
<step id="1105" rule="P_Var" conclusion="2388 1336 617 32 2375"/>
<step id="1106" rule="P_Con" premises="1105" conclusion="2388 2154 2338 32 2375" witnesses="795"/>
<term id="2389" con="Node" args="683 1384 681 1395"/>
<term id="2390" con="Node" args="2 2304 555 2389"/>
<term id="2391" con="Node" args="2313 1829 872 2390"/>
<term id="2392" con="Node" args="2372 1614 2081 2391"/>
<term id="2393" con="Context" args="11 1726 2392 2062"/>
<step id="1107" rule="E_Id" conclusion="2393 591 80" witnesses="17"/>
<step id="1108" rule="E_Id" conclusion="2393 1345 617" witnesses="17"/>
<step id="1109" rule="Exprow_None" conclusion="2393 652 20"/>
<step id="1110" rule="Exprow_More" premises="1108 1109" conclusion="2393 1997 618"/>
<term id="2394" con="Row" args="8 80 618"/>
<step id="1111" rule="Exprow_More" premises="1107 1110" conclusion="2393 2209 2394"/>
<term id="2395" con="Record" args="2394"/>
<step id="1112" rule="E_Record" premises="1111" conclusion="2393 2210 2395"/>
<step id="1113" rule="P_Nullary" conclusion="2388 536 2338 32 32" witnesses="795"/>
<step id="1114" rule="E_Id" conclusion="2388 589 80" witnesses="17"/>
<term id="2396" con="Row" args="8 2338 618"/>
<term id="2397" con="Record" args="2396"/>
<term id="2398" con="Arrow" args="2397 617"/>
<step id="1115" rule="E_Id" conclusion="2388 2211 2398" witnesses="795"/>
<step id="1116" rule="E_Id" conclusion="2388 2148 2339" witnesses="17"/>
<step id="1117" rule="E_Const" conclusion="2388 2214 72" witnesses="72"/>
<step id="1118" rule="E_Const" conclusion="2388 2214 72" witnesses="72"/>
<step id="1119" rule="E_Id" conclusion="2388 657 617" witnesses="17"/>
<step id="1120" rule="Exprow_None" conclusion="2388 652 20"/>
<step id="1121" rule="Exprow_More" premises="1119 1120" conclusion="2388 2204 2072"/>
<step id="1122" rule="Exprow_More" premises="1118 1121" conclusion="2388 2215 2335"/>
<step id="1123" rule="Exprow_More" premises="1117 1122" conclusion="2388 2216 2336"/>
<step id="1124" rule="E_Record" premises="1123" conclusion="2388 2217 2337"/>
<step id="1125" rule="E_App" premises="1116 1124" conclusion="2388 2218 2338"/>
<step id="1126" rule="E_Id" conclusion="2388 657 617" witnesses="17"/>
<step id="1127" rule="Exprow_None" conclusion="2388 652 20"/>
<step id="1128" rule="Exprow_More" premises="1126 1127" conclusion="2388 2219 618"/>
<step id="1129" rule="Exprow_More" premises="1125 1128" conclusion="2388 2220 2396"/>
<step id="1130" rule="E_Record" premises="1129" conclusion="2388 2221 2397"/>
<step id="1131" rule="E_App" premises="1115 1130" conclusion="2388 2222 617"/>
<step id="1132" rule="Exprow_None" conclusion="2388 652 20"/>
<step id="1133" rule="Exprow_More" premises="1131 1132" conclusion="2388 2223 618"/>
<step id="1134" rule="Exprow_More" premises="1114 1133" conclusion="2388 2224 2394"/>
<step id="1135" rule="E_Record" premises="1134" conclusion="2388 2225 2395"/>
<step id="1136" rule="Arms_Last" premises="1113 1135" conclusion="2388 2226 2338 2395"/>
<step id="1137" rule="Arms_More" premises="1106 1112 1136" conclusion="2388 2227 2338 2395"/>
<step id="1138" rule="E_Case" premises="1104 1137" conclusion="2388 2228 2395"/>
<term id="2399" con="Key" args="3 2187"/>
<term id="2400" con="Val" args="52 80"/>
<term id="2401" con="Bind" args="2399 2400 32"/>
<step id="1139" rule="P_Var" conclusion="2388 2189 80 32 2401"/>
<term id="2402" con="Key" args="3 2191"/>
<term id="2403" con="Bind" args="2402 681 2401"/>
<step id="1140" rule="P_Var" conclusion="2388 2193 617 2401 2403"/>
<step id="1141" rule="Patrow_None" conclusion="2388 530 2394 2403 2403"/>
<step id="1142" rule="Patrow_More" premises="1140 1141" conclusion="2388 2195 2394 2401 2403"/>
<step id="1143" rule="Patrow_More" premises="1139 1142" conclusion="2388 2196 2394 32 2403"/>
<step id="1144" rule="P_Record" premises="1143" conclusion="2388 2197 2395 32 2403"/>
<step id="1145" rule="Valbind_None" conclusion="2388 508 2403 2403"/>
<step id="1146" rule="Valbind_More" premises="1138 1144 1145" conclusion="2388 2229 32 2403"/>
<step id="1147" rule="Rec_None" conclusion="2388 508 32"/>
<term id="2404" con="Context" args="7 1726 2387 2062"/>
<step id="1148" rule="D_Val" premises="1146 1147" conclusion="2404 2230 2403 1726"/>
<term id="2405" con="Node" args="2 2402 681 2"/>
<term id="2406" con="Node" args="2 2399 2400 2"/>
<term id="2407" con="Node" args="683 1384 681 2406"/>
<term id="2408" con="Node" args="2405 2304 555 2407"/>
<term id="2409" con="Node" args="2313 1829 872 2408"/>
<term id="2410" con="Node" args="2372 1614 2081 2409"/>
<term id="2411" con="Context" args="11 1726 2410 2062"/>
<step id="1149" rule="Valbind_None" conclusion="2411 508 32 32"/>
<term id="2412" con="Arrow" args="620 2077"/>
<term id="2413" con="Val" args="52 2412"/>
<term id="2414" con="Bind" args="686 2413 32"/>
<step id="1150" rule="Rec_Var" conclusion="2411 637 2412 32 2414"/>
<step id="1151" rule="Heads_None" conclusion="2411 508 17 2414 2414"/>
<term id="2415" con="Tys" args="2412 17"/>
<step id="1152" rule="Heads_More" premises="1150 1151" conclusion="2411 2264 2415 32 2414"/>
<term id="2416" con="Node" args="2 686 2413 2"/>
<term id="2417" con="Node" args="2416 2327 2328 2"/>
<term id="2418" con="Node" args="2417 2301 2302 2371"/>
<term id="2419" con="Node" args="2418 1614 2081 2409"/>
<term id="2420" con="Context" args="11 1726 2419 2062"/>
<term id="2421" con="Key" args="3 2232"/>
<term id="2422" con="Bind" args="2421 555 32"/>
<step id="1153" rule="P_Var" conclusion="2420 2234 512 32 2422"/>
<term id="2423" con="Bind" args="1384 681 2422"/>
<step id="1154" rule="P_Var" conclusion="2420 1326 617 2422 2423"/>
<step id="1155" rule="Patrow_None" conclusion="2420 530 619 2423 2423"/>
<step id="1156" rule="Patrow_More" premises="1154 1155" conclusion="2420 2237 619 2422 2423"/>
<step id="1157" rule="Patrow_More" premises="1153 1156" conclusion="2420 2238 619 32 2423"/>
<step id="1158" rule="P_Record" premises="1157" conclusion="2420 2239 620 32 2423"/>
<term id="2424" con="Node" args="2 2421 555 2"/>
<term id="2425" con="Node" args="2424 2340 2341 2370"/>
<term id="2426" con="Node" args="2417 2301 2302 2425"/>
<term id="2427" con="Node" args="2426 1614 2081 2409"/>
<term id="2428" con="Context" args="11 1726 2427 2062"/>
<step id="1159" rule="E_Id" conclusion="2428 2167 2324" witnesses="17"/>
<step id="1160" rule="E_Id" conclusion="2428 1328 617" witnesses="17"/>
<step id="1161" rule="E_App" premises="1159 1160" conclusion="2428 2240 1974"/>
<step id="1162" rule="P_Var" conclusion="2428 1990 65 32 2032"/>
<term id="2429" con="Bind" args="1392 681 2032"/>
<step id="1163" rule="P_Var" conclusion="2428 1336 617 2032 2429"/>
<step id="1164" rule="Patrow_None" conclusion="2428 530 1971 2429 2429"/>
<step id="1165" rule="Patrow_More" premises="1163 1164" conclusion="2428 1338 1971 2032 2429"/>
<step id="1166" rule="Patrow_More" premises="1162 1165" conclusion="2428 2242 1971 32 2429"/>
<step id="1167" rule="P_Record" premises="1166" conclusion="2428 2243 1972 32 2429"/>
<step id="1168" rule="P_Con" premises="1167" conclusion="2428 2244 1974 32 2429" witnesses="1973"/>
<term id="2430" con="Node" args="2416 2327 2328 2033"/>
<term id="2431" con="Node" args="2430 2301 2302 2425"/>
<term id="2432" con="Node" args="1395 2399 2400 2"/>
<term id="2433" con="Node" args="683 1384 681 2432"/>
<term id="2434" con="Node" args="2405 2304 555 2433"/>
<term id="2435" con="Node" args="2313 1829 872 2434"/>
<term id="2436" con="Node" args="2431 1614 2081 2435"/>
<term id="2437" con="Context" args="11 1726 2436 2062"/>
<step id="1169" rule="E_Id" conclusion="2437 649 2412" witnesses="17"/>
<step id="1170" rule="E_Id" conclusion="2437 2245 2066" witnesses="17"/>
<step id="1171" rule="E_Id" conclusion="2437 2246 512" witnesses="17"/>
<step id="1172" rule="E_Id" conclusion="2437 1991 65" witnesses="17"/>
<step id="1173" rule="Exprow_None" conclusion="2437 652 20"/>
<step id="1174" rule="Exprow_More" premises="1172 1173" conclusion="2437 2247 101"/>
<step id="1175" rule="Exprow_More" premises="1171 1174" conclusion="2437 2248 2064"/>
<step id="1176" rule="E_Record" premises="1175" conclusion="2437 2249 2065"/>
<step id="1177" rule="E_App" premises="1170 1176" conclusion="2437 2250 512"/>
<step id="1178" rule="E_Id" conclusion="2437 1345 617" witnesses="17"/>
<step id="1179" rule="Exprow_None" conclusion="2437 652 20"/>
<step id="1180" rule="Exprow_More" premises="1178 1179" conclusion="2437 1997 618"/>
<step id="1181" rule="Exprow_More" premises="1177 1180" conclusion="2437 2251 619"/>
<step id="1182" rule="E_Record" premises="1181" conclusion="2437 2252 620"/>
<step id="1183" rule="E_App" premises="1169 1182" conclusion="2437 2253 2077"/>
<step id="1184" rule="P_Nullary" conclusion="2428 536 1974 32 32" witnesses="1973"/>
<term id="2438" con="Arrow" args="2075 2077"/>
<step id="1185" rule="E_Id" conclusion="2428 1569 2438" witnesses="2076"/>
<step id="1186" rule="E_Id" conclusion="2428 2254 80" witnesses="17"/>
<step id="1187" rule="E_Id" conclusion="2428 2246 512" witnesses="17"/>
<step id="1188" rule="E_Id" conclusion="2428 1328 617" witnesses="17"/>
<step id="1189" rule="Exprow_None" conclusion="2428 652 20"/>
<step id="1190" rule="Exprow_More" premises="1188 1189" conclusion="2428 2149 2072"/>
<step id="1191" rule="Exprow_More" premises="1187 1190" conclusion="2428 2255 2073"/>
<step id="1192" rule="Exprow_More" premises="1186 1191" conclusion="2428 2256 2074"/>
<step id="1193" rule="E_Record" premises="1192" conclusion="2428 2257 2075"/>
<step id="1194" rule="E_App" premises="1185 1193" conclusion="2428 2258 2077"/>
<step id="1195" rule="Arms_Last" premises="1184 1194" conclusion="2428 2259 1974 2077"/>
<step id="1196" rule="Arms_More" premises="1168 1183 1195" conclusion="2428 2260 1974 2077"/>
<step id="1197" rule="E_Case" premises="1161 1196" conclusion="2428 2261 2077"/>
<step id="1198" rule="Arms_Last" premises="1158 1197" conclusion="2420 2262 620 2077"/>
<step id="1199" rule="E_Fn" premises="1198" conclusion="2420 2263 2412" witnesses="620"/>
<step id="1200" rule="Bodies_None" conclusion="2420 508 17"/>
<step id="1201" rule="Bodies_More" premises="1199 1200" conclusion="2420 2264 2415"/>
<step id="1202" rule="Rec" premises="1152 1201" conclusion="2411 2264 2414" witnesses="2415"/>
<term id="2439" con="Context" args="7 1726 2410 2062"/>
<step id="1203" rule="D_Val" premises="1149 1202" conclusion="2439 2265 2414 1726"/>
<term id="2440" con="Context" args="7 1726 2419 2062"/>
<term id="2441" con="Bind" args="2340 2341 2329"/>
<term id="2442" con="Bind" args="2368 1377 2441"/>
<term id="2443" con="Bind" args="680 681 2442"/>
<term id="2444" con="Bind" args="2399 2400 2443"/>
<term id="2445" con="Bind" args="2402 681 2444"/>
<term id="2446" con="Bind" args="686 2413 2445"/>
<step id="1204" rule="Decs_None" conclusion="2440 663 2446 2440 2446"/>
<step id="1205" rule="Decs_More" premises="1203 1204" conclusion="2439 2266 2445 2440 2446"/>
<step id="1206" rule="Decs_More" premises="1148 1205" conclusion="2404 2267 2443 2440 2446"/>
<step id="1207" rule="Decs_More" premises="1094 1206" conclusion="2383 2268 2442 2440 2446"/>
<step id="1208" rule="Decs_More" premises="1084 1207" conclusion="2381 2269 2441 2440 2446"/>
<step id="1209" rule="Decs_More" premises="1031 1208" conclusion="2367 2270 2329 2440 2446"/>
<step id="1210" rule="Decs_More" premises="975 1209" conclusion="2330 2271 32 2440 2446"/>
<step id="1211" rule="E_Id" conclusion="2440 2167 2324" witnesses="17"/>
<step id="1212" rule="E_Id" conclusion="2440 1438 895" witnesses="896"/>
<step id="1213" rule="E_Id" conclusion="2440 1992 65" witnesses="17"/>
<step id="1214" rule="E_Const" conclusion="2440 1842 65" witnesses="65"/>
<step id="1215" rule="Exprow_None" conclusion="2440 652 20"/>
<step id="1216" rule="Exprow_More" premises="1214 1215" conclusion="2440 2272 101"/>
<step id="1217" rule="Exprow_More" premises="1213 1216" conclusion="2440 2273 893"/>
<step id="1218" rule="E_Record" premises="1217" conclusion="2440 2274 894"/>
<step id="1219" rule="E_App" premises="1212 1218" conclusion="2440 2275 80"/>
<step id="1220" rule="E_Id" conclusion="2440 2276 1309" witnesses="17"/>
<step id="1221" rule="E_Id" conclusion="2440 2277 617" witnesses="17"/>
<step id="1222" rule="E_App" premises="1220 1221" conclusion="2440 2278 617"/>
<step id="1223" rule="E_Id" conclusion="2440 2277 617" witnesses="17"/>
<step id="1224" rule="E_If" premises="1219 1222 1223" conclusion="2440 2279 617"/>
<step id="1225" rule="E_App" premises="1211 1224" conclusion="2440 2280 1974"/>
<step id="1226" rule="P_Var" conclusion="2440 1990 65 32 2032"/>
<step id="1227" rule="P_Var" conclusion="2440 1336 617 2032 2429"/>
<step id="1228" rule="Patrow_None" conclusion="2440 530 1971 2429 2429"/>
<step id="1229" rule="Patrow_More" premises="1227 1228" conclusion="2440 1338 1971 2032 2429"/>
<step id="1230" rule="Patrow_More" premises="1226 1229" conclusion="2440 2242 1971 32 2429"/>
<step id="1231" rule="P_Record" premises="1230" conclusion="2440 2243 1972 32 2429"/>
<step id="1232" rule="P_Con" premises="1231" conclusion="2440 2244 1974 32 2429" witnesses="1973"/>
<term id="2447" con="Node" args="2430 2301 2302 2371"/>
<term id="2448" con="Node" args="2447 1614 2081 2435"/>
<term id="2449" con="Context" args="7 1726 2448 2062"/>
<step id="1233" rule="E_Id" conclusion="2449 649 2412" witnesses="17"/>
<step id="1234" rule="E_Id" conclusion="2449 2245 2066" witnesses="17"/>
<step id="1235" rule="E_Id" conclusion="2449 2281 512" witnesses="17"/>
<step id="1236" rule="E_Id" conclusion="2449 1991 65" witnesses="17"/>
<step id="1237" rule="Exprow_None" conclusion="2449 652 20"/>
<step id="1238" rule="Exprow_More" premises="1236 1237" conclusion="2449 2247 101"/>
<step id="1239" rule="Exprow_More" premises="1235 1238" conclusion="2449 2282 2064"/>
<step id="1240" rule="E_Record" premises="1239" conclusion="2449 2283 2065"/>
<step id="1241" rule="E_App" premises="1234 1240" conclusion="2449 2284 512"/>
<step id="1242" rule="E_Id" conclusion="2449 1345 617" witnesses="17"/>
<step id="1243" rule="Exprow_None" conclusion="2449 652 20"/>
<step id="1244" rule="Exprow_More" premises="1242 1243" conclusion="2449 1997 618"/>
<step id="1245" rule="Exprow_More" premises="1241 1244" conclusion="2449 2285 619"/>
<step id="1246" rule="E_Record" premises="1245" conclusion="2449 2286 620"/>
<step id="1247" rule="E_App" premises="1233 1246" conclusion="2449 2287 2077"/>
<step id="1248" rule="P_Nullary" conclusion="2440 536 1974 32 32" witnesses="1973"/>
<step id="1249" rule="E_Id" conclusion="2440 1582 2077" witnesses="2076"/>
<step id="1250" rule="Arms_Last" premises="1248 1249" conclusion="2440 1602 1974 2077"/>
<step id="1251" rule="Arms_More" premises="1232 1247 1250" conclusion="2440 2288 1974 2077"/>
<step id="1252" rule="E_Case" premises="1225 1251" conclusion="2440 2289 2077"/>
<step id="1253" rule="E_Let" premises="1210 1252" conclusion="2330 2290 2077"/>
<step id="1254" rule="Arms_Last" premises="962 1253" conclusion="2316 2291 617 2077"/>
<step id="1255" rule="E_Fn" premises="1254" conclusion="2316 2292 2078" witnesses="617"/>
<step id="1256" rule="Arms_Last" premises="961 1255" conclusion="2310 2293 2071 2078"/>
<step id="1257" rule="E_Fn" premises="1256" conclusion="2310 2294 2079" witnesses="2071"/>
<step id="1258" rule="Arms_Last" premises="960 1257" conclusion="2300 2295 2070 2079"/>
<step id="1259" rule="E_Fn" premises="1258" conclusion="2300 2296 2080" witnesses="2070"/>
<step id="1260" rule="Bodies_None" conclusion="2300 508 17"/>
<step id="1261" rule="Bodies_More" premises="1259 1260" conclusion="2300 2297 2298"/>
<step id="1262" rule="Rec" premises="952 1261" conclusion="2063 2297 2082" witnesses="2298"/>
<term id="2450" con="Context" args="0 1726 2 2062"/>
<term id="2451" con="DVal" args="343 508 2297"/>
<term id="2452" con="Row" args="8 10 101"/>
<term id="2453" con="Record" args="2452"/>
<term id="2454" con="Arrow" args="2453 10"/>
<term id="2455" con="Row" args="181 10 20"/>
<term id="2456" con="Row" args="12 2454 2455"/>
<term id="2457" con="Row" args="8 65 2456"/>
<term id="2458" con="Record" args="2457"/>
<term id="2459" con="Arrow" args="710 2042"/>
<term id="2460" con="Row" args="181 710 20"/>
<term id="2461" con="Row" args="12 10 2460"/>
<term id="2462" con="Row" args="8 80 2461"/>
<term id="2463" con="Record" args="2462"/>
<term id="2464" con="Tys" args="2463 17"/>
<term id="2465" con="Con" args="372 2464"/>
<term id="2466" con="Arrow" args="710 2465"/>
<term id="2467" con="Arrow" args="2459 2466"/>
<term id="2468" con="Arrow" args="2458 2467"/>
<term id="2469" con="Val" args="52 2468"/>
<term id="2470" con="Bind" args="1614 2469 32"/>
<step id="1263" rule="D_Val" premises="949 1262" conclusion="2450 2451 2470 1726"/>
<term id="2471" con="Core" args="2451"/>
<step id="1264" rule="Strdec_Core" premises="1263" conclusion="2450 2471 2470 1726" witnesses="1726"/>
<term id="2472" con="Node" args="2 1614 2469 2"/>
<term id="2473" con="Node" args="2472 86 91 2"/>
<term id="2474" con="Node" args="82 84 81 2473"/>
<term id="2475" con="Node" args="743 62 67 2474"/>
<term id="2476" con="Node" args="2475 96 105 764"/>
<term id="2477" con="Node" args="2476 131 133 1821"/>
<term id="2478" con="Node" args="2477 217 219 2061"/>
<term id="2479" con="Context" args="0 1726 2 2478"/>
<term id="2480" con="Bind" args="1640 193 1831"/>
<term id="2481" con="Bind" args="1977 2053 2480"/>
<term id="2482" con="Bind" args="1614 2469 2481"/>
<step id="1265" rule="Strdecs_None" conclusion="2479 1057 2482 2479 2482"/>
<term id="2483" con="strdecs_cons" args="2471 1057"/>
<step id="1266" rule="Strdecs_More" premises="1264 1265" conclusion="2450 2483 2481 2479 2482"/>
<term id="2484" con="strdecs_cons" args="2055 2483"/>
<step id="1267" rule="Strdecs_More" premises="948 1266" conclusion="2037 2484 2480 2479 2482"/>
<term id="2485" con="strdecs_cons" args="1954 2484"/>
<step id="1268" rule="Strdecs_More" premises="889 1267" conclusion="1952 2485 1831 2479 2482"/>
<term id="2486" con="strdecs_cons" args="1864 2485"/>
<step id="1269" rule="Strdecs_More" premises="789 1268" conclusion="1862 2486 32 2479 2482"/>
<term id="2487" con="Struct" args="2486"/>
<step id="1270" rule="S_Struct" premises="1269" conclusion="1862 2487 2482 1726"/>
<string id="2488" value="_Digits"/>
<term id="2489" con="Key" args="1162 2488"/>
<term id="2490" con="Str" args="2482"/>
<term id="2491" con="Bind" args="2489 2490 32"/>
<step id="1271" rule="Strbind_None" conclusion="1862 1161 2491 2491 1726"/>
<term id="2492" con="Strbind" args="2488 2487 1161"/>
<step id="1272" rule="Strbind_More" premises="1270 1271" conclusion="1862 2492 32 2491 1726"/>
<term id="2493" con="Structure" args="2492"/>
<step id="1273" rule="Strdec_Structure" premises="1272" conclusion="1862 2493 2491 1726"/>
<term id="2494" con="Strdec" args="2493"/>
<step id="1274" rule="Topdec_Strdec" premises="1273" conclusion="1862 2494 2491 1726"/>
<term id="2495" con="Node" args="2 2489 2490 2"/>
<term id="2496" con="Node" args="2 1811 1812 2495"/>
<term id="2497" con="Node" args="178 180 187 2496"/>
<term id="2498" con="Node" args="472 173 175 2497"/>
<term id="2499" con="Node" args="2498 191 193 783"/>
<term id="2500" con="Node" args="1179 169 171 2499"/>
<term id="2501" con="Node" args="765 131 133 2500"/>
<term id="2502" con="Node" args="2501 217 219 611"/>
<term id="2503" con="Context" args="0 1726 2 2502"/>
<step id="1275" rule="Tys_None" conclusion="2503 340 17"/>
<step id="1276" rule="Ty_Con" premises="1275" conclusion="2503 1099 65"/>
<step id="1277" rule="Type_Function" premises="1276" conclusion="2503 343 1099 65"/>
<term id="2504" con="Bind" args="208 209 32"/>
<step id="1278" rule="Typbind_None" conclusion="2503 344 2504 2504"/>
<term id="2505" con="Typbind" args="343 63 1099"/>
<term id="2506" con="typbinds_cons" args="2505 344"/>
<step id="1279" rule="Typbind_More" premises="1277 1278" conclusion="2503 2506 32 2504"/>
<term id="2507" con="DType" args="2506"/>
<step id="1280" rule="D_Type" premises="1279" conclusion="2503 2507 2504 1726"/>
<term id="2508" con="Core" args="2507"/>
<step id="1281" rule="Strdec_Core" premises="1280" conclusion="2503 2508 2504 1726" witnesses="1726"/>
<term id="2509" con="Context" args="7 1726 2 2502"/>
<step id="1282" rule="Valbind_None" conclusion="2509 508 32 32"/>
<string id="2510" value="toLarge"/>
<term id="2511" con="Id" args="2510"/>
<term id="2512" con="PId" args="2511"/>
<term id="2513" con="Arrow" args="65 322"/>
<term id="2514" con="Key" args="3 2510"/>
<term id="2515" con="Val" args="52 2513"/>
<term id="2516" con="Bind" args="2514 2515 32"/>
<step id="1283" rule="Rec_Var" conclusion="2509 2512 2513 32 2516"/>
<step id="1284" rule="Heads_None" conclusion="2509 508 17 2516 2516"/>
<int id="2517" value="31"/>
<term id="2518" con="PConst" args="853"/>
<term id="2519" con="LargeLit" args="0"/>
<term id="2520" con="EConst" args="2519"/>
<term id="2521" con="Id" args="318"/>
<term id="2522" con="TyCon" args="340 2521"/>
<term id="2523" con="ETyped" args="2520 2522"/>
<int id="2524" value="-1"/>
<term id="2525" con="IntLit" args="2524"/>
<term id="2526" con="PConst" args="2525"/>
<term id="2527" con="LargeLit" args="2524"/>
<term id="2528" con="EConst" args="2527"/>
<term id="2529" con="Id" args="157"/>
<term id="2530" con="EId" args="2529"/>
<term id="2531" con="LargeLit" args="11"/>
<term id="2532" con="EConst" args="2531"/>
<term id="2533" con="EId" args="2511"/>
<term id="2534" con="Id" args="50"/>
<term id="2535" con="EId" args="2534"/>
<term id="2536" con="ExpField" args="12 1852 652"/>
<term id="2537" con="ExpField" args="8 825 2536"/>
<term id="2538" con="ERecord" args="2537"/>
<term id="2539" con="EApp" args="2535 2538"/>
<term id="2540" con="EApp" args="2533 2539"/>
<term id="2541" con="ExpField" args="12 2540 652"/>
<term id="2542" con="ExpField" args="8 2532 2541"/>
<term id="2543" con="ERecord" args="2542"/>
<term id="2544" con="EApp" args="2530 2543"/>
<term id="2545" con="Id" args="226"/>
<term id="2546" con="EId" args="2545"/>
<term id="2547" con="EApp" args="2546 2538"/>
<term id="2548" con="ExpField" args="8 2547 855"/>
<term id="2549" con="ERecord" args="2548"/>
<term id="2550" con="EApp" args="1438 2549"/>
<term id="2551" con="LargeLit" args="7"/>
<term id="2552" con="EConst" args="2551"/>
<term id="2553" con="EIf" args="2550 2520 2552"/>
<term id="2554" con="ExpField" args="12 2553 652"/>
<term id="2555" con="ExpField" args="8 2544 2554"/>
<term id="2556" con="ERecord" args="2555"/>
<term id="2557" con="EApp" args="833 2556"/>
<term id="2558" con="Arm" args="813 2557 546"/>
<term id="2559" con="Arm" args="2526 2528 2558"/>
<term id="2560" con="Arm" args="2518 2523 2559"/>
<term id="2561" con="EFn" args="2517 2560"/>
<term id="2562" con="Valbind" args="2512 2561 508"/>
<term id="2563" con="Tys" args="2513 17"/>
<step id="1285" rule="Heads_More" premises="1283 1284" conclusion="2509 2562 2563 32 2516"/>
<term id="2564" con="Node" args="2 2514 2515 2"/>
<term id="2565" con="Context" args="7 1726 2564 2502"/>
<step id="1286" rule="P_Const" conclusion="2565 2518 65 32 32"/>
<step id="1287" rule="E_Const" conclusion="2565 2520 322" witnesses="322"/>
<step id="1288" rule="Tys_None" conclusion="2565 340 17"/>
<step id="1289" rule="Ty_Con" premises="1288" conclusion="2565 2522 322"/>
<step id="1290" rule="E_Typed" premises="1287 1289" conclusion="2565 2523 322"/>
<step id="1291" rule="P_Const" conclusion="2565 2526 65 32 32"/>
<step id="1292" rule="E_Const" conclusion="2565 2528 322" witnesses="322"/>
<step id="1293" rule="P_Var" conclusion="2565 813 65 32 873"/>
<term id="2566" con="Node" args="2 871 872 2"/>
<term id="2567" con="Node" args="2566 2514 2515 2"/>
<term id="2568" con="Context" args="7 1726 2567 2502"/>
<term id="2569" con="Row" args="12 322 20"/>
<term id="2570" con="Row" args="8 322 2569"/>
<term id="2571" con="Record" args="2570"/>
<term id="2572" con="Arrow" args="2571 322"/>
<term id="2573" con="Tys" args="322 17"/>
<step id="1294" rule="E_Id" conclusion="2568 833 2572" witnesses="2573"/>
<step id="1295" rule="E_Id" conclusion="2568 2530 2572" witnesses="2573"/>
<step id="1296" rule="E_Const" conclusion="2568 2532 322" witnesses="322"/>
<step id="1297" rule="E_Id" conclusion="2568 2533 2513" witnesses="17"/>
<step id="1298" rule="E_Id" conclusion="2568 2535 898" witnesses="896"/>
<step id="1299" rule="E_Id" conclusion="2568 825 65" witnesses="17"/>
<step id="1300" rule="E_Const" conclusion="2568 1852 65" witnesses="65"/>
<step id="1301" rule="Exprow_None" conclusion="2568 652 20"/>
<step id="1302" rule="Exprow_More" premises="1300 1301" conclusion="2568 2536 101"/>
<step id="1303" rule="Exprow_More" premises="1299 1302" conclusion="2568 2537 893"/>
<step id="1304" rule="E_Record" premises="1303" conclusion="2568 2538 894"/>
<step id="1305" rule="E_App" premises="1298 1304" conclusion="2568 2539 65"/>
<step id="1306" rule="E_App" premises="1297 1305" conclusion="2568 2540 322"/>
<step id="1307" rule="Exprow_None" conclusion="2568 652 20"/>
<step id="1308" rule="Exprow_More" premises="1306 1307" conclusion="2568 2541 2569"/>
<step id="1309" rule="Exprow_More" premises="1296 1308" conclusion="2568 2542 2570"/>
<step id="1310" rule="E_Record" premises="1309" conclusion="2568 2543 2571"/>
<step id="1311" rule="E_App" premises="1295 1310" conclusion="2568 2544 322"/>
<step id="1312" rule="E_Id" conclusion="2568 1438 895" witnesses="896"/>
<step id="1313" rule="E_Id" conclusion="2568 2546 898" witnesses="896"/>
<step id="1314" rule="E_Id" conclusion="2568 825 65" witnesses="17"/>
<step id="1315" rule="E_Const" conclusion="2568 1852 65" witnesses="65"/>
<step id="1316" rule="Exprow_None" conclusion="2568 652 20"/>
<step id="1317" rule="Exprow_More" premises="1315 1316" conclusion="2568 2536 101"/>
<step id="1318" rule="Exprow_More" premises="1314 1317" conclusion="2568 2537 893"/>
<step id="1319" rule="E_Record" premises="1318" conclusion="2568 2538 894"/>
<step id="1320" rule="E_App" premises="1313 1319" conclusion="2568 2547 65"/>
<step id="1321" rule="E_Const" conclusion="2568 854 65" witnesses="65"/>
<step id="1322" rule="Exprow_None" conclusion="2568 652 20"/>
<step id="1323" rule="Exprow_More" premises="1321 1322" conclusion="2568 855 101"/>
<step id="1324" rule="Exprow_More" premises="1320 1323" conclusion="2568 2548 893"/>
<step id="1325" rule="E_Record" premises="1324" conclusion="2568 2549 894"/>
<step id="1326" rule="E_App" premises="1312 1325" conclusion="2568 2550 80"/>
<step id="1327" rule="E_Const" conclusion="2568 2520 322" witnesses="322"/>
<step id="1328" rule="E_Const" conclusion="2568 2552 322" witnesses="322"/>
<step id="1329" rule="E_If" premises="1326 1327 1328" conclusion="2568 2553 322"/>
<step id="1330" rule="Exprow_None" conclusion="2568 652 20"/>
<step id="1331" rule="Exprow_More" premises="1329 1330" conclusion="2568 2554 2569"/>
<step id="1332" rule="Exprow_More" premises="1311 1331" conclusion="2568 2555 2570"/>
<step id="1333" rule="E_Record" premises="1332" conclusion="2568 2556 2571"/>
<step id="1334" rule="E_App" premises="1294 1333" conclusion="2568 2557 322"/>
<step id="1335" rule="Arms_Last" premises="1293 1334" conclusion="2565 2558 65 322"/>
<step id="1336" rule="Arms_More" premises="1291 1292 1335" conclusion="2565 2559 65 322"/>
<step id="1337" rule="Arms_More" premises="1286 1290 1336" conclusion="2565 2560 65 322"/>
<step id="1338" rule="E_Fn" premises="1337" conclusion="2565 2561 2513" witnesses="65"/>
<step id="1339" rule="Bodies_None" conclusion="2565 508 17"/>
<step id="1340" rule="Bodies_More" premises="1338 1339" conclusion="2565 2562 2563"/>
<step id="1341" rule="Rec" premises="1285 1340" conclusion="2509 2562 2516" witnesses="2563"/>
<term id="2574" con="DVal" args="343 508 2562"/>
<step id="1342" rule="D_Val" premises="1282 1341" conclusion="2503 2574 2516 1726"/>
<term id="2575" con="Core" args="2574"/>
<step id="1343" rule="Strdec_Core" premises="1342" conclusion="2503 2575 2516 1726" witnesses="1726"/>
<term id="2576" con="Node" args="2 399 400 2564"/>
<term id="2577" con="Node" args="2576 107 114 763"/>
<term id="2578" con="Node" args="744 96 105 2577"/>
<term id="2579" con="Node" args="2578 131 133 2500"/>
<term id="2580" con="Node" args="2579 217 219 611"/>
<term id="2581" con="Context" args="7 1726 2 2580"/>
<step id="1344" rule="Valbind_None" conclusion="2581 508 32 32"/>
<term id="2582" con="Arrow" args="894 423"/>
<term id="2583" con="Val" args="52 2582"/>
<term id="2584" con="Bind" args="1000 2583 32"/>
<step id="1345" rule="Rec_Var" conclusion="2581 934 2582 32 2584"/>
<step id="1346" rule="Heads_None" conclusion="2581 508 17 2584 2584"/>
<term id="2585" con="PTyped" args="2114 1099"/>
<term id="2586" con="PatField" args="8 2585"/>
<term id="2587" con="patrow_cons" args="2119 530"/>
<term id="2588" con="patrow_cons" args="2586 2587"/>
<term id="2589" con="PRecord" args="2588"/>
<term id="2590" con="ExpField" args="8 2125 2131"/>
<term id="2591" con="ERecord" args="2590"/>
<term id="2592" con="EApp" args="823 2591"/>
<term id="2593" con="EApp" args="1438 2591"/>
<term id="2594" con="EIf" args="2593 978 984"/>
<term id="2595" con="EIf" args="2592 982 2594"/>
<term id="2596" con="Arm" args="2589 2595 546"/>
<term id="2597" con="EFn" args="1430 2596"/>
<term id="2598" con="Valbind" args="934 2597 508"/>
<term id="2599" con="Tys" args="2582 17"/>
<step id="1347" rule="Heads_More" premises="1345 1346" conclusion="2581 2598 2599 32 2584"/>
<term id="2600" con="Node" args="2 1000 2583 2"/>
<term id="2601" con="Context" args="7 1726 2600 2580"/>
<term id="2602" con="Bind" args="2348 872 32"/>
<step id="1348" rule="P_Var" conclusion="2601 2114 65 32 2602"/>
<step id="1349" rule="Tys_None" conclusion="2601 340 17"/>
<step id="1350" rule="Ty_Con" premises="1349" conclusion="2601 1099 65"/>
<step id="1351" rule="P_Typed" premises="1348 1350" conclusion="2601 2585 65 32 2602"/>
<term id="2603" con="Bind" args="2350 872 2602"/>
<step id="1352" rule="P_Var" conclusion="2601 2118 65 2602 2603"/>
<step id="1353" rule="Patrow_None" conclusion="2601 530 893 2603 2603"/>
<step id="1354" rule="Patrow_More" premises="1352 1353" conclusion="2601 2587 893 2602 2603"/>
<step id="1355" rule="Patrow_More" premises="1351 1354" conclusion="2601 2588 893 32 2603"/>
<step id="1356" rule="P_Record" premises="1355" conclusion="2601 2589 894 32 2603"/>
<term id="2604" con="Node" args="2 2350 872 2"/>
<term id="2605" con="Node" args="2 2348 872 2"/>
<term id="2606" con="Node" args="2604 1000 2583 2605"/>
<term id="2607" con="Context" args="7 1726 2606 2580"/>
<step id="1357" rule="E_Id" conclusion="2607 823 895" witnesses="896"/>
<step id="1358" rule="E_Id" conclusion="2607 2125 65" witnesses="17"/>
<step id="1359" rule="E_Id" conclusion="2607 2130 65" witnesses="17"/>
<step id="1360" rule="Exprow_None" conclusion="2607 652 20"/>
<step id="1361" rule="Exprow_More" premises="1359 1360" conclusion="2607 2131 101"/>
<step id="1362" rule="Exprow_More" premises="1358 1361" conclusion="2607 2590 893"/>
<step id="1363" rule="E_Record" premises="1362" conclusion="2607 2591 894"/>
<step id="1364" rule="E_App" premises="1357 1363" conclusion="2607 2592 80"/>
<step id="1365" rule="E_Id" conclusion="2607 982 423" witnesses="17"/>
<step id="1366" rule="E_Id" conclusion="2607 1438 895" witnesses="896"/>
<step id="1367" rule="E_Id" conclusion="2607 2125 65" witnesses="17"/>
<step id="1368" rule="E_Id" conclusion="2607 2130 65" witnesses="17"/>
<step id="1369" rule="Exprow_None" conclusion="2607 652 20"/>
<step id="1370" rule="Exprow_More" premises="1368 1369" conclusion="2607 2131 101"/>
<step id="1371" rule="Exprow_More" premises="1367 1370" conclusion="2607 2590 893"/>
<step id="1372" rule="E_Record" premises="1371" conclusion="2607 2591 894"/>
<step id="1373" rule="E_App" premises="1366 1372" conclusion="2607 2593 80"/>
<step id="1374" rule="E_Id" conclusion="2607 978 423" witnesses="17"/>
<step id="1375" rule="E_Id" conclusion="2607 984 423" witnesses="17"/>
<step id="1376" rule="E_If" premises="1373 1374 1375" conclusion="2607 2594 423"/>
<step id="1377" rule="E_If" premises="1364 1365 1376" conclusion="2607 2595 423"/>
<step id="1378" rule="Arms_Last" premises="1356 1377" conclusion="2601 2596 894 423"/>
<step id="1379" rule="E_Fn" premises="1378" conclusion="2601 2597 2582" witnesses="894"/>
<step id="1380" rule="Bodies_None" conclusion="2601 508 17"/>
<step id="1381" rule="Bodies_More" premises="1379 1380" conclusion="2601 2598 2599"/>
<step id="1382" rule="Rec" premises="1347 1381" conclusion="2581 2598 2584" witnesses="2599"/>
<term id="2608" con="Context" args="0 1726 2 2580"/>
<term id="2609" con="DVal" args="343 508 2598"/>
<step id="1383" rule="D_Val" premises="1344 1382" conclusion="2608 2609 2584 1726"/>
<term id="2610" con="Core" args="2609"/>
<step id="1384" rule="Strdec_Core" premises="1383" conclusion="2608 2610 2584 1726" witnesses="1726"/>
<term id="2611" con="Node" args="2600 626 718 741"/>
<term id="2612" con="Node" args="49 51 59 2611"/>
<term id="2613" con="Node" args="2612 62 67 93"/>
<term id="2614" con="Node" args="2613 96 105 2577"/>
<term id="2615" con="Node" args="2614 131 133 2500"/>
<term id="2616" con="Node" args="2615 217 219 611"/>
<term id="2617" con="Context" args="7 1726 2 2616"/>
<step id="1385" rule="Valbind_None" conclusion="2617 508 32 32"/>
<string id="2618" value="digits"/>
<term id="2619" con="Id" args="2618"/>
<term id="2620" con="PId" args="2619"/>
<term id="2621" con="Arrow" args="894 31"/>
<term id="2622" con="Key" args="3 2618"/>
<term id="2623" con="Val" args="52 2621"/>
<term id="2624" con="Bind" args="2622 2623 32"/>
<step id="1386" rule="Rec_Var" conclusion="2617 2620 2621 32 2624"/>
<step id="1387" rule="Heads_None" conclusion="2617 508 17 2624 2624"/>
<int id="2625" value="33"/>
<term id="2626" con="PatField" args="12 1827"/>
<term id="2627" con="patrow_cons" args="2626 530"/>
<term id="2628" con="patrow_cons" args="814 2627"/>
<term id="2629" con="PRecord" args="2628"/>
<term id="2630" con="ExpField" args="8 825 1993"/>
<term id="2631" con="ERecord" args="2630"/>
<term id="2632" con="EApp" args="823 2631"/>
<term id="2633" con="Id" args="179"/>
<term id="2634" con="EId" args="2633"/>
<string id="2635" value="0123456789ABCDEF"/>
<term id="2636" con="StringLit" args="2635"/>
<term id="2637" con="EConst" args="2636"/>
<term id="2638" con="ExpField" args="181 835 652"/>
<term id="2639" con="ExpField" args="12 825 2638"/>
<term id="2640" con="ExpField" args="8 2637 2639"/>
<term id="2641" con="ERecord" args="2640"/>
<term id="2642" con="EApp" args="2634 2641"/>
<term id="2643" con="EId" args="772"/>
<term id="2644" con="EId" args="2619"/>
<term id="2645" con="EApp" args="2535 2631"/>
<term id="2646" con="ExpField" args="8 2645 1993"/>
<term id="2647" con="ERecord" args="2646"/>
<term id="2648" con="EApp" args="2644 2647"/>
<term id="2649" con="EApp" args="2546 2631"/>
<term id="2650" con="ExpField" args="12 2649 2638"/>
<term id="2651" con="ExpField" args="8 2637 2650"/>
<term id="2652" con="ERecord" args="2651"/>
<term id="2653" con="EApp" args="2634 2652"/>
<term id="2654" con="ExpField" args="12 2653 652"/>
<term id="2655" con="ExpField" args="8 2648 2654"/>
<term id="2656" con="ERecord" args="2655"/>
<term id="2657" con="EApp" args="2643 2656"/>
<term id="2658" con="EIf" args="2632 2642 2657"/>
<term id="2659" con="Arm" args="2629 2658 546"/>
<term id="2660" con="EFn" args="2625 2659"/>
<term id="2661" con="Valbind" args="2620 2660 508"/>
<term id="2662" con="Tys" args="2621 17"/>
<step id="1388" rule="Heads_More" premises="1386 1387" conclusion="2617 2661 2662 32 2624"/>
<term id="2663" con="Node" args="2 2622 2623 2"/>
<term id="2664" con="Context" args="7 1726 2663 2616"/>
<step id="1389" rule="P_Var" conclusion="2664 813 65 32 873"/>
<term id="2665" con="Bind" args="1829 872 873"/>
<step id="1390" rule="P_Var" conclusion="2664 1827 65 873 2665"/>
<step id="1391" rule="Patrow_None" conclusion="2664 530 893 2665 2665"/>
<step id="1392" rule="Patrow_More" premises="1390 1391" conclusion="2664 2627 893 873 2665"/>
<step id="1393" rule="Patrow_More" premises="1389 1392" conclusion="2664 2628 893 32 2665"/>
<step id="1394" rule="P_Record" premises="1393" conclusion="2664 2629 894 32 2665"/>
<term id="2666" con="Node" args="2 1829 872 2"/>
<term id="2667" con="Node" args="2566 2622 2623 2666"/>
<term id="2668" con="Context" args="7 1726 2667 2616"/>
<step id="1395" rule="E_Id" conclusion="2668 823 895" witnesses="896"/>
<step id="1396" rule="E_Id" conclusion="2668 825 65" witnesses="17"/>
<step id="1397" rule="E_Id" conclusion="2668 1992 65" witnesses="17"/>
<step id="1398" rule="Exprow_None" conclusion="2668 652 20"/>
<step id="1399" rule="Exprow_More" premises="1397 1398" conclusion="2668 1993 101"/>
<step id="1400" rule="Exprow_More" premises="1396 1399" conclusion="2668 2630 893"/>
<step id="1401" rule="E_Record" premises="1400" conclusion="2668 2631 894"/>
<step id="1402" rule="E_App" premises="1395 1401" conclusion="2668 2632 80"/>
<step id="1403" rule="E_Id" conclusion="2668 2634 186" witnesses="17"/>
<step id="1404" rule="E_Const" conclusion="2668 2637 31" witnesses="31"/>
<step id="1405" rule="E_Id" conclusion="2668 825 65" witnesses="17"/>
<step id="1406" rule="E_Const" conclusion="2668 835 65" witnesses="65"/>
<step id="1407" rule="Exprow_None" conclusion="2668 652 20"/>
<step id="1408" rule="Exprow_More" premises="1406 1407" conclusion="2668 2638 182"/>
<step id="1409" rule="Exprow_More" premises="1405 1408" conclusion="2668 2639 183"/>
<step id="1410" rule="Exprow_More" premises="1404 1409" conclusion="2668 2640 184"/>
<step id="1411" rule="E_Record" premises="1410" conclusion="2668 2641 185"/>
<step id="1412" rule="E_App" premises="1403 1411" conclusion="2668 2642 31"/>
<step id="1413" rule="E_Id" conclusion="2668 2643 316" witnesses="17"/>
<step id="1414" rule="E_Id" conclusion="2668 2644 2621" witnesses="17"/>
<step id="1415" rule="E_Id" conclusion="2668 2535 898" witnesses="896"/>
<step id="1416" rule="E_Id" conclusion="2668 825 65" witnesses="17"/>
<step id="1417" rule="E_Id" conclusion="2668 1992 65" witnesses="17"/>
<step id="1418" rule="Exprow_None" conclusion="2668 652 20"/>
<step id="1419" rule="Exprow_More" premises="1417 1418" conclusion="2668 1993 101"/>
<step id="1420" rule="Exprow_More" premises="1416 1419" conclusion="2668 2630 893"/>
<step id="1421" rule="E_Record" premises="1420" conclusion="2668 2631 894"/>
<step id="1422" rule="E_App" premises="1415 1421" conclusion="2668 2645 65"/>
<step id="1423" rule="E_Id" conclusion="2668 1992 65" witnesses="17"/>
<step id="1424" rule="Exprow_None" conclusion="2668 652 20"/>
<step id="1425" rule="Exprow_More" premises="1423 1424" conclusion="2668 1993 101"/>
<step id="1426" rule="Exprow_More" premises="1422 1425" conclusion="2668 2646 893"/>
<step id="1427" rule="E_Record" premises="1426" conclusion="2668 2647 894"/>
<step id="1428" rule="E_App" premises="1414 1427" conclusion="2668 2648 31"/>
<step id="1429" rule="E_Id" conclusion="2668 2634 186" witnesses="17"/>
<step id="1430" rule="E_Const" conclusion="2668 2637 31" witnesses="31"/>
<step id="1431" rule="E_Id" conclusion="2668 2546 898" witnesses="896"/>
<step id="1432" rule="E_Id" conclusion="2668 825 65" witnesses="17"/>
<step id="1433" rule="E_Id" conclusion="2668 1992 65" witnesses="17"/>
<step id="1434" rule="Exprow_None" conclusion="2668 652 20"/>
<step id="1435" rule="Exprow_More" premises="1433 1434" conclusion="2668 1993 101"/>
<step id="1436" rule="Exprow_More" premises="1432 1435" conclusion="2668 2630 893"/>
<step id="1437" rule="E_Record" premises="1436" conclusion="2668 2631 894"/>
<step id="1438" rule="E_App" premises="1431 1437" conclusion="2668 2649 65"/>
<step id="1439" rule="E_Const" conclusion="2668 835 65" witnesses="65"/>
<step id="1440" rule="Exprow_None" conclusion="2668 652 20"/>
<step id="1441" rule="Exprow_More" premises="1439 1440" conclusion="2668 2638 182"/>
<step id="1442" rule="Exprow_More" premises="1438 1441" conclusion="2668 2650 183"/>
<step id="1443" rule="Exprow_More" premises="1430 1442" conclusion="2668 2651 184"/>
<step id="1444" rule="E_Record" premises="1443" conclusion="2668 2652 185"/>
<step id="1445" rule="E_App" premises="1429 1444" conclusion="2668 2653 31"/>
<step id="1446" rule="Exprow_None" conclusion="2668 652 20"/>
<step id="1447" rule="Exprow_More" premises="1445 1446" conclusion="2668 2654 313"/>
<step id="1448" rule="Exprow_More" premises="1428 1447" conclusion="2668 2655 314"/>
<step id="1449" rule="E_Record" premises="1448" conclusion="2668 2656 315"/>
<step id="1450" rule="E_App" premises="1413 1449" conclusion="2668 2657 31"/>
<step id="1451" rule="E_If" premises="1402 1412 1450" conclusion="2668 2658 31"/>
<step id="1452" rule="Arms_Last" premises="1394 1451" conclusion="2664 2659 894 31"/>
<step id="1453" rule="E_Fn" premises="1452" conclusion="2664 2660 2621" witnesses="894"/>
<step id="1454" rule="Bodies_None" conclusion="2664 508 17"/>
<step id="1455" rule="Bodies_More" premises="1453 1454" conclusion="2664 2661 2662"/>
<step id="1456" rule="Rec" premises="1388 1455" conclusion="2617 2661 2624" witnesses="2662"/>
<term id="2669" con="Context" args="0 1726 2 2616"/>
<term id="2670" con="DVal" args="343 508 2661"/>
<step id="1457" rule="D_Val" premises="1385 1456" conclusion="2669 2670 2624 1726"/>
<term id="2671" con="Core" args="2670"/>
<step id="1458" rule="Strdec_Core" premises="1457" conclusion="2669 2671 2624 1726" witnesses="1726"/>
<term id="2672" con="Node" args="2663 328 333 436"/>
<term id="2673" con="Node" args="377 326 114 2672"/>
<term id="2674" con="Node" args="609 312 317 2673"/>
<term id="2675" con="Node" args="482 279 281 2674"/>
<term id="2676" con="Node" args="2615 217 219 2675"/>
<term id="2677" con="Context" args="7 1726 2 2676"/>
<step id="1459" rule="Valbind_None" conclusion="2677 508 32 32"/>
<string id="2678" value="signed"/>
<term id="2679" con="Id" args="2678"/>
<term id="2680" con="PId" args="2679"/>
<term id="2681" con="Key" args="3 2678"/>
<term id="2682" con="Bind" args="2681 2623 32"/>
<step id="1460" rule="Rec_Var" conclusion="2677 2680 2621 32 2682"/>
<step id="1461" rule="Heads_None" conclusion="2677 508 17 2682 2682"/>
<int id="2683" value="34"/>
<term id="2684" con="EApp" args="1441 857"/>
<term id="2685" con="EApp" args="2644 2631"/>
<term id="2686" con="Id" args="202"/>
<term id="2687" con="EId" args="2686"/>
<term id="2688" con="Id" args="204"/>
<term id="2689" con="EId" args="2688"/>
<term id="2690" con="EApp" args="2689 1992"/>
<term id="2691" con="ExpField" args="12 2690 652"/>
<term id="2692" con="ExpField" args="8 825 2691"/>
<term id="2693" con="ERecord" args="2692"/>
<term id="2694" con="EApp" args="2687 2693"/>
<term id="2695" con="StringLit" args="204"/>
<term id="2696" con="EConst" args="2695"/>
<term id="2697" con="EApp" args="2689 825"/>
<term id="2698" con="ExpField" args="8 2697 1993"/>
<term id="2699" con="ERecord" args="2698"/>
<term id="2700" con="EApp" args="2644 2699"/>
<term id="2701" con="ExpField" args="12 2700 652"/>
<term id="2702" con="ExpField" args="8 2696 2701"/>
<term id="2703" con="ERecord" args="2702"/>
<term id="2704" con="EApp" args="2643 2703"/>
<term id="2705" con="EId" args="2679"/>
<term id="2706" con="EApp" args="833 2631"/>
<term id="2707" con="ExpField" args="8 2706 836"/>
<term id="2708" con="ERecord" args="2707"/>
<term id="2709" con="EApp" args="1888 2708"/>
<term id="2710" con="ExpField" args="8 2709 1993"/>
<term id="2711" con="ERecord" args="2710"/>
<term id="2712" con="EApp" args="2535 2711"/>
<term id="2713" con="ExpField" args="8 2712 1993"/>
<term id="2714" con="ERecord" args="2713"/>
<term id="2715" con="EApp" args="2705 2714"/>
<term id="2716" con="EApp" args="2546 2693"/>
<term id="2717" con="EApp" args="2689 2716"/>
<term id="2718" con="ExpField" args="8 2717 1993"/>
<term id="2719" con="ERecord" args="2718"/>
<term id="2720" con="EApp" args="2644 2719"/>
<term id="2721" con="ExpField" args="12 2720 652"/>
<term id="2722" con="ExpField" args="8 2715 2721"/>
<term id="2723" con="ERecord" args="2722"/>
<term id="2724" con="EApp" args="2643 2723"/>
<term id="2725" con="EIf" args="2694 2704 2724"/>
<term id="2726" con="EIf" args="2684 2685 2725"/>
<term id="2727" con="Arm" args="2629 2726 546"/>
<term id="2728" con="EFn" args="2683 2727"/>
<term id="2729" con="Valbind" args="2680 2728 508"/>
<step id="1462" rule="Heads_More" premises="1460 1461" conclusion="2677 2729 2662 32 2682"/>
<term id="2730" con="Node" args="2 2681 2623 2"/>
<term id="2731" con="Context" args="7 1726 2730 2676"/>
<step id="1463" rule="P_Var" conclusion="2731 813 65 32 873"/>
<step id="1464" rule="P_Var" conclusion="2731 1827 65 873 2665"/>
<step id="1465" rule="Patrow_None" conclusion="2731 530 893 2665 2665"/>
<step id="1466" rule="Patrow_More" premises="1464 1465" conclusion="2731 2627 893 873 2665"/>
<step id="1467" rule="Patrow_More" premises="1463 1466" conclusion="2731 2628 893 32 2665"/>
<step id="1468" rule="P_Record" premises="1467" conclusion="2731 2629 894 32 2665"/>
<term id="2732" con="Node" args="2566 2681 2623 2666"/>
<term id="2733" con="Context" args="7 1726 2732 2676"/>
<step id="1469" rule="E_Id" conclusion="2733 1441 895" witnesses="896"/>
<step id="1470" rule="E_Id" conclusion="2733 825 65" witnesses="17"/>
<step id="1471" rule="E_Const" conclusion="2733 854 65" witnesses="65"/>
<step id="1472" rule="Exprow_None" conclusion="2733 652 20"/>
<step id="1473" rule="Exprow_More" premises="1471 1472" conclusion="2733 855 101"/>
<step id="1474" rule="Exprow_More" premises="1470 1473" conclusion="2733 856 893"/>
<step id="1475" rule="E_Record" premises="1474" conclusion="2733 857 894"/>
<step id="1476" rule="E_App" premises="1469 1475" conclusion="2733 2684 80"/>
<step id="1477" rule="E_Id" conclusion="2733 2644 2621" witnesses="17"/>
<step id="1478" rule="E_Id" conclusion="2733 825 65" witnesses="17"/>
<step id="1479" rule="E_Id" conclusion="2733 1992 65" witnesses="17"/>
<step id="1480" rule="Exprow_None" conclusion="2733 652 20"/>
<step id="1481" rule="Exprow_More" premises="1479 1480" conclusion="2733 1993 101"/>
<step id="1482" rule="Exprow_More" premises="1478 1481" conclusion="2733 2630 893"/>
<step id="1483" rule="E_Record" premises="1482" conclusion="2733 2631 894"/>
<step id="1484" rule="E_App" premises="1477 1483" conclusion="2733 2685 31"/>
<step id="1485" rule="E_Id" conclusion="2733 2687 895" witnesses="896"/>
<step id="1486" rule="E_Id" conclusion="2733 825 65" witnesses="17"/>
<term id="2734" con="Arrow" args="65 65"/>
<step id="1487" rule="E_Id" conclusion="2733 2689 2734" witnesses="896"/>
<step id="1488" rule="E_Id" conclusion="2733 1992 65" witnesses="17"/>
<step id="1489" rule="E_App" premises="1487 1488" conclusion="2733 2690 65"/>
<step id="1490" rule="Exprow_None" conclusion="2733 652 20"/>
<step id="1491" rule="Exprow_More" premises="1489 1490" conclusion="2733 2691 101"/>
<step id="1492" rule="Exprow_More" premises="1486 1491" conclusion="2733 2692 893"/>
<step id="1493" rule="E_Record" premises="1492" conclusion="2733 2693 894"/>
<step id="1494" rule="E_App" premises="1485 1493" conclusion="2733 2694 80"/>
<step id="1495" rule="E_Id" conclusion="2733 2643 316" witnesses="17"/>
<step id="1496" rule="E_Const" conclusion="2733 2696 31" witnesses="31"/>
<step id="1497" rule="E_Id" conclusion="2733 2644 2621" witnesses="17"/>
<step id="1498" rule="E_Id" conclusion="2733 2689 2734" witnesses="896"/>
<step id="1499" rule="E_Id" conclusion="2733 825 65" witnesses="17"/>
<step id="1500" rule="E_App" premises="1498 1499" conclusion="2733 2697 65"/>
<step id="1501" rule="E_Id" conclusion="2733 1992 65" witnesses="17"/>
<step id="1502" rule="Exprow_None" conclusion="2733 652 20"/>
<step id="1503" rule="Exprow_More" premises="1501 1502" conclusion="2733 1993 101"/>
<step id="1504" rule="Exprow_More" premises="1500 1503" conclusion="2733 2698 893"/>
<step id="1505" rule="E_Record" premises="1504" conclusion="2733 2699 894"/>
<step id="1506" rule="E_App" premises="1497 1505" conclusion="2733 2700 31"/>
<step id="1507" rule="Exprow_None" conclusion="2733 652 20"/>
<step id="1508" rule="Exprow_More" premises="1506 1507" conclusion="2733 2701 313"/>
<step id="1509" rule="Exprow_More" premises="1496 1508" conclusion="2733 2702 314"/>
<step id="1510" rule="E_Record" premises="1509" conclusion="2733 2703 315"/>
<step id="1511" rule="E_App" premises="1495 1510" conclusion="2733 2704 31"/>
<step id="1512" rule="E_Id" conclusion="2733 2643 316" witnesses="17"/>
<step id="1513" rule="E_Id" conclusion="2733 2705 2621" witnesses="17"/>
<step id="1514" rule="E_Id" conclusion="2733 2535 898" witnesses="896"/>
<step id="1515" rule="E_Id" conclusion="2733 1888 898" witnesses="896"/>
<step id="1516" rule="E_Id" conclusion="2733 833 898" witnesses="896"/>
<step id="1517" rule="E_Id" conclusion="2733 825 65" witnesses="17"/>
<step id="1518" rule="E_Id" conclusion="2733 1992 65" witnesses="17"/>
<step id="1519" rule="Exprow_None" conclusion="2733 652 20"/>
<step id="1520" rule="Exprow_More" premises="1518 1519" conclusion="2733 1993 101"/>
<step id="1521" rule="Exprow_More" premises="1517 1520" conclusion="2733 2630 893"/>
<step id="1522" rule="E_Record" premises="1521" conclusion="2733 2631 894"/>
<step id="1523" rule="E_App" premises="1516 1522" conclusion="2733 2706 65"/>
<step id="1524" rule="E_Const" conclusion="2733 835 65" witnesses="65"/>
<step id="1525" rule="Exprow_None" conclusion="2733 652 20"/>
<step id="1526" rule="Exprow_More" premises="1524 1525" conclusion="2733 836 101"/>
<step id="1527" rule="Exprow_More" premises="1523 1526" conclusion="2733 2707 893"/>
<step id="1528" rule="E_Record" premises="1527" conclusion="2733 2708 894"/>
<step id="1529" rule="E_App" premises="1515 1528" conclusion="2733 2709 65"/>
<step id="1530" rule="E_Id" conclusion="2733 1992 65" witnesses="17"/>
<step id="1531" rule="Exprow_None" conclusion="2733 652 20"/>
<step id="1532" rule="Exprow_More" premises="1530 1531" conclusion="2733 1993 101"/>
<step id="1533" rule="Exprow_More" premises="1529 1532" conclusion="2733 2710 893"/>
<step id="1534" rule="E_Record" premises="1533" conclusion="2733 2711 894"/>
<step id="1535" rule="E_App" premises="1514 1534" conclusion="2733 2712 65"/>
<step id="1536" rule="E_Id" conclusion="2733 1992 65" witnesses="17"/>
<step id="1537" rule="Exprow_None" conclusion="2733 652 20"/>
<step id="1538" rule="Exprow_More" premises="1536 1537" conclusion="2733 1993 101"/>
<step id="1539" rule="Exprow_More" premises="1535 1538" conclusion="2733 2713 893"/>
<step id="1540" rule="E_Record" premises="1539" conclusion="2733 2714 894"/>
<step id="1541" rule="E_App" premises="1513 1540" conclusion="2733 2715 31"/>
<step id="1542" rule="E_Id" conclusion="2733 2644 2621" witnesses="17"/>
<step id="1543" rule="E_Id" conclusion="2733 2689 2734" witnesses="896"/>
<step id="1544" rule="E_Id" conclusion="2733 2546 898" witnesses="896"/>
<step id="1545" rule="E_Id" conclusion="2733 825 65" witnesses="17"/>
<step id="1546" rule="E_Id" conclusion="2733 2689 2734" witnesses="896"/>
<step id="1547" rule="E_Id" conclusion="2733 1992 65" witnesses="17"/>
<step id="1548" rule="E_App" premises="1546 1547" conclusion="2733 2690 65"/>
<step id="1549" rule="Exprow_None" conclusion="2733 652 20"/>
<step id="1550" rule="Exprow_More" premises="1548 1549" conclusion="2733 2691 101"/>
<step id="1551" rule="Exprow_More" premises="1545 1550" conclusion="2733 2692 893"/>
<step id="1552" rule="E_Record" premises="1551" conclusion="2733 2693 894"/>
<step id="1553" rule="E_App" premises="1544 1552" conclusion="2733 2716 65"/>
<step id="1554" rule="E_App" premises="1543 1553" conclusion="2733 2717 65"/>
<step id="1555" rule="E_Id" conclusion="2733 1992 65" witnesses="17"/>
<step id="1556" rule="Exprow_None" conclusion="2733 652 20"/>
<step id="1557" rule="Exprow_More" premises="1555 1556" conclusion="2733 1993 101"/>
<step id="1558" rule="Exprow_More" premises="1554 1557" conclusion="2733 2718 893"/>
<step id="1559" rule="E_Record" premises="1558" conclusion="2733 2719 894"/>
<step id="1560" rule="E_App" premises="1542 1559" conclusion="2733 2720 31"/>
<step id="1561" rule="Exprow_None" conclusion="2733 652 20"/>
<step id="1562" rule="Exprow_More" premises="1560 1561" conclusion="2733 2721 313"/>
<step id="1563" rule="Exprow_More" premises="1541 1562" conclusion="2733 2722 314"/>
<step id="1564" rule="E_Record" premises="1563" conclusion="2733 2723 315"/>
<step id="1565" rule="E_App" premises="1512 1564" conclusion="2733 2724 31"/>
<step id="1566" rule="E_If" premises="1494 1511 1565" conclusion="2733 2725 31"/>
<step id="1567" rule="E_If" premises="1476 1484 1566" conclusion="2733 2726 31"/>
<step id="1568" rule="Arms_Last" premises="1468 1567" conclusion="2731 2727 894 31"/>
<step id="1569" rule="E_Fn" premises="1568" conclusion="2731 2728 2621" witnesses="894"/>
<step id="1570" rule="Bodies_None" conclusion="2731 508 17"/>
<step id="1571" rule="Bodies_More" premises="1569 1570" conclusion="2731 2729 2662"/>
<step id="1572" rule="Rec" premises="1462 1571" conclusion="2677 2729 2682" witnesses="2662"/>
<term id="2735" con="Context" args="0 1726 2 2676"/>
<term id="2736" con="DVal" args="343 508 2729"/>
<step id="1573" rule="D_Val" premises="1459 1572" conclusion="2735 2736 2682 1726"/>
<term id="2737" con="Core" args="2736"/>
<step id="1574" rule="Strdec_Core" premises="1573" conclusion="2735 2737 2682 1726" witnesses="1726"/>
<term id="2738" con="Node" args="2730 296 165 607"/>
<term id="2739" con="Node" args="484 289 294 2738"/>
<term id="2740" con="Node" args="2739 312 317 2673"/>
<term id="2741" con="Node" args="482 279 281 2740"/>
<term id="2742" con="Node" args="2615 217 219 2741"/>
<term id="2743" con="Context" args="7 1726 2 2742"/>
<step id="1575" rule="Valbind_None" conclusion="2743 508 32 32"/>
<string id="2744" value="toString"/>
<term id="2745" con="Id" args="2744"/>
<term id="2746" con="PId" args="2745"/>
<term id="2747" con="Arrow" args="65 31"/>
<term id="2748" con="Key" args="3 2744"/>
<term id="2749" con="Val" args="52 2747"/>
<term id="2750" con="Bind" args="2748 2749 32"/>
<step id="1576" rule="Rec_Var" conclusion="2743 2746 2747 32 2750"/>
<step id="1577" rule="Heads_None" conclusion="2743 508 17 2750 2750"/>
<int id="2751" value="35"/>
<term id="2752" con="ExpField" args="12 1837 652"/>
<term id="2753" con="ExpField" args="8 825 2752"/>
<term id="2754" con="ERecord" args="2753"/>
<term id="2755" con="EApp" args="2705 2754"/>
<term id="2756" con="Arm" args="813 2755 546"/>
<term id="2757" con="EFn" args="2751 2756"/>
<term id="2758" con="Valbind" args="2746 2757 508"/>
<term id="2759" con="Tys" args="2747 17"/>
<step id="1578" rule="Heads_More" premises="1576 1577" conclusion="2743 2758 2759 32 2750"/>
<term id="2760" con="Node" args="2 2748 2749 2"/>
<term id="2761" con="Context" args="7 1726 2760 2742"/>
<step id="1579" rule="P_Var" conclusion="2761 813 65 32 873"/>
<term id="2762" con="Node" args="2566 2748 2749 2"/>
<term id="2763" con="Context" args="7 1726 2762 2742"/>
<step id="1580" rule="E_Id" conclusion="2763 2705 2621" witnesses="17"/>
<step id="1581" rule="E_Id" conclusion="2763 825 65" witnesses="17"/>
<step id="1582" rule="E_Const" conclusion="2763 1837 65" witnesses="65"/>
<step id="1583" rule="Exprow_None" conclusion="2763 652 20"/>
<step id="1584" rule="Exprow_More" premises="1582 1583" conclusion="2763 2752 101"/>
<step id="1585" rule="Exprow_More" premises="1581 1584" conclusion="2763 2753 893"/>
<step id="1586" rule="E_Record" premises="1585" conclusion="2763 2754 894"/>
<step id="1587" rule="E_App" premises="1580 1586" conclusion="2763 2755 31"/>
<step id="1588" rule="Arms_Last" premises="1579 1587" conclusion="2761 2756 65 31"/>
<step id="1589" rule="E_Fn" premises="1588" conclusion="2761 2757 2747" witnesses="65"/>
<step id="1590" rule="Bodies_None" conclusion="2761 508 17"/>
<step id="1591" rule="Bodies_More" premises="1589 1590" conclusion="2761 2758 2759"/>
<step id="1592" rule="Rec" premises="1578 1591" conclusion="2743 2758 2750" witnesses="2759"/>
<term id="2764" con="Context" args="0 1726 2 2742"/>
<term id="2765" con="DVal" args="343 508 2758"/>
<step id="1593" rule="D_Val" premises="1575 1592" conclusion="2764 2765 2750 1726"/>
<term id="2766" con="Core" args="2765"/>
<step id="1594" rule="Strdec_Core" premises="1593" conclusion="2764 2766 2750 1726" witnesses="1726"/>
<term id="2767" con="Node" args="2760 235 239 2"/>
<term id="2768" con="Node" args="353 233 44 2767"/>
<term id="2769" con="Node" args="229 231 114 2768"/>
<term id="2770" con="Node" args="2769 244 246 481"/>
<term id="2771" con="Node" args="2770 279 281 2740"/>
<term id="2772" con="Node" args="2615 217 219 2771"/>
<term id="2773" con="Context" args="7 1726 2 2772"/>
<step id="1595" rule="Valbind_None" conclusion="2773 508 32 32"/>
<term id="2774" con="Row" args="8 65 515"/>
<term id="2775" con="Record" args="2774"/>
<term id="2776" con="Tys" args="2775 17"/>
<term id="2777" con="Con" args="372 2776"/>
<term id="2778" con="Arrow" args="512 2777"/>
<term id="2779" con="Arrow" args="1491 2778"/>
<term id="2780" con="Arrow" args="1173 2779"/>
<term id="2781" con="Val" args="52 2780"/>
<term id="2782" con="Bind" args="1614 2781 32"/>
<step id="1596" rule="Rec_Var" conclusion="2773 1554 2780 32 2782"/>
<step id="1597" rule="Heads_None" conclusion="2773 508 17 2782 2782"/>
<int id="2783" value="36"/>
<term id="2784" con="Id" args="1170"/>
<term id="2785" con="PId" args="2784"/>
<int id="2786" value="37"/>
<int id="2787" value="38"/>
<term id="2788" con="Dot" args="2488 1826"/>
<term id="2789" con="EId" args="2788"/>
<term id="2790" con="EId" args="2784"/>
<term id="2791" con="EApp" args="2789 2790"/>
<term id="2792" con="Valbind" args="1827 2791 508"/>
<term id="2793" con="DVal" args="343 2792 508"/>
<term id="2794" con="decs_cons" args="2793 663"/>
<term id="2795" con="Dot" args="2488 1553"/>
<term id="2796" con="EId" args="2795"/>
<int id="2797" value="39"/>
<term id="2798" con="PatField" args="12 1990"/>
<term id="2799" con="patrow_cons" args="2798 530"/>
<term id="2800" con="patrow_cons" args="2235 2799"/>
<term id="2801" con="PRecord" args="2800"/>
<term id="2802" con="ExpField" args="8 2246 1993"/>
<term id="2803" con="ERecord" args="2802"/>
<term id="2804" con="EApp" args="2530 2803"/>
<term id="2805" con="ExpField" args="8 2804 2247"/>
<term id="2806" con="ERecord" args="2805"/>
<term id="2807" con="EApp" args="1888 2806"/>
<term id="2808" con="Arm" args="2801 2807 546"/>
<term id="2809" con="EFn" args="2797 2808"/>
<term id="2810" con="ExpField" args="181 854 652"/>
<term id="2811" con="ExpField" args="12 2809 2810"/>
<term id="2812" con="ExpField" args="8 1992 2811"/>
<term id="2813" con="ERecord" args="2812"/>
<term id="2814" con="EApp" args="2796 2813"/>
<term id="2815" con="EApp" args="2814 1327"/>
<term id="2816" con="EApp" args="2815 1328"/>
<term id="2817" con="PatField" args="12 2234"/>
<term id="2818" con="PatField" args="181 1336"/>
<term id="2819" con="patrow_cons" args="2818 530"/>
<term id="2820" con="patrow_cons" args="2817 2819"/>
<term id="2821" con="patrow_cons" args="2190 2820"/>
<term id="2822" con="PRecord" args="2821"/>
<term id="2823" con="PCon" args="522 2822"/>
<term id="2824" con="EApp" args="2689 2246"/>
<term id="2825" con="EIf" args="2254 2246 2824"/>
<term id="2826" con="ExpField" args="8 2825 1997"/>
<term id="2827" con="ERecord" args="2826"/>
<term id="2828" con="EApp" args="1569 2827"/>
<term id="2829" con="Arm" args="2823 2828 1602"/>
<term id="2830" con="ECase" args="2816 2829"/>
<term id="2831" con="ELet" args="2794 2830"/>
<term id="2832" con="Arm" args="1326 2831 546"/>
<term id="2833" con="EFn" args="2787 2832"/>
<term id="2834" con="Arm" args="1322 2833 546"/>
<term id="2835" con="EFn" args="2786 2834"/>
<term id="2836" con="Arm" args="2785 2835 546"/>
<term id="2837" con="EFn" args="2783 2836"/>
<term id="2838" con="Valbind" args="1554 2837 508"/>
<term id="2839" con="Tys" args="2780 17"/>
<step id="1598" rule="Heads_More" premises="1596 1597" conclusion="2773 2838 2839 32 2782"/>
<term id="2840" con="Node" args="2 1614 2781 2"/>
<term id="2841" con="Context" args="7 1726 2840 2772"/>
<term id="2842" con="Key" args="3 1170"/>
<term id="2843" con="Val" args="52 1173"/>
<term id="2844" con="Bind" args="2842 2843 32"/>
<step id="1599" rule="P_Var" conclusion="2841 2785 1173 32 2844"/>
<term id="2845" con="Node" args="2 2842 2843 2"/>
<term id="2846" con="Node" args="2845 1614 2781 2"/>
<term id="2847" con="Context" args="7 1726 2846 2772"/>
<step id="1600" rule="P_Var" conclusion="2847 1322 1491 32 1509"/>
<term id="2848" con="Node" args="2845 1614 2781 1510"/>
<term id="2849" con="Context" args="7 1726 2848 2772"/>
<step id="1601" rule="P_Var" conclusion="2849 1326 512 32 2021"/>
<term id="2850" con="Node" args="2 1371 1508 2022"/>
<term id="2851" con="Node" args="2845 1614 2781 2850"/>
<term id="2852" con="Context" args="11 1726 2851 2772"/>
<step id="1602" rule="E_Id" conclusion="2852 2789 1828" witnesses="17"/>
<step id="1603" rule="E_Id" conclusion="2852 2790 1173" witnesses="17"/>
<step id="1604" rule="E_App" premises="1602 1603" conclusion="2852 2791 65"/>
<step id="1605" rule="P_Var" conclusion="2852 1827 65 32 2014"/>
<step id="1606" rule="Valbind_None" conclusion="2852 508 2014 2014"/>
<step id="1607" rule="Valbind_More" premises="1604 1605 1606" conclusion="2852 2792 32 2014"/>
<step id="1608" rule="Rec_None" conclusion="2852 508 32"/>
<term id="2853" con="Context" args="7 1726 2851 2772"/>
<step id="1609" rule="D_Val" premises="1607 1608" conclusion="2853 2793 2014 1726"/>
<term id="2854" con="Node" args="2666 1384 555 2"/>
<term id="2855" con="Node" args="2 1371 1508 2854"/>
<term id="2856" con="Node" args="2845 1614 2781 2855"/>
<term id="2857" con="Context" args="7 1726 2856 2772"/>
<step id="1610" rule="Decs_None" conclusion="2857 663 2014 2857 2014"/>
<step id="1611" rule="Decs_More" premises="1609 1610" conclusion="2853 2794 32 2857 2014"/>
<term id="2858" con="Row" args="12 898 182"/>
<term id="2859" con="Row" args="8 65 2858"/>
<term id="2860" con="Record" args="2859"/>
<term id="2861" con="Row" args="12 65 2067"/>
<term id="2862" con="Row" args="8 80 2861"/>
<term id="2863" con="Record" args="2862"/>
<term id="2864" con="Tys" args="2863 17"/>
<term id="2865" con="Con" args="372 2864"/>
<term id="2866" con="Arrow" args="512 2865"/>
<term id="2867" con="Arrow" args="1491 2866"/>
<term id="2868" con="Arrow" args="2860 2867"/>
<term id="2869" con="Tys" args="65 513"/>
<step id="1612" rule="E_Id" conclusion="2857 2796 2868" witnesses="2869"/>
<step id="1613" rule="E_Id" conclusion="2857 1992 65" witnesses="17"/>
<term id="2870" con="Bind" args="2421 872 32"/>
<step id="1614" rule="P_Var" conclusion="2857 2234 65 32 2870"/>
<term id="2871" con="Bind" args="2031 872 2870"/>
<step id="1615" rule="P_Var" conclusion="2857 1990 65 2870 2871"/>
<step id="1616" rule="Patrow_None" conclusion="2857 530 893 2871 2871"/>
<step id="1617" rule="Patrow_More" premises="1615 1616" conclusion="2857 2799 893 2870 2871"/>
<step id="1618" rule="Patrow_More" premises="1614 1617" conclusion="2857 2800 893 32 2871"/>
<step id="1619" rule="P_Record" premises="1618" conclusion="2857 2801 894 32 2871"/>
<term id="2872" con="Node" args="2 2421 872 2"/>
<term id="2873" con="Node" args="2033 2842 2843 2872"/>
<term id="2874" con="Node" args="2873 1614 2781 2855"/>
<term id="2875" con="Context" args="7 1726 2874 2772"/>
<step id="1620" rule="E_Id" conclusion="2875 1888 898" witnesses="896"/>
<step id="1621" rule="E_Id" conclusion="2875 2530 898" witnesses="896"/>
<step id="1622" rule="E_Id" conclusion="2875 2246 65" witnesses="17"/>
<step id="1623" rule="E_Id" conclusion="2875 1992 65" witnesses="17"/>
<step id="1624" rule="Exprow_None" conclusion="2875 652 20"/>
<step id="1625" rule="Exprow_More" premises="1623 1624" conclusion="2875 1993 101"/>
<step id="1626" rule="Exprow_More" premises="1622 1625" conclusion="2875 2802 893"/>
<step id="1627" rule="E_Record" premises="1626" conclusion="2875 2803 894"/>
<step id="1628" rule="E_App" premises="1621 1627" conclusion="2875 2804 65"/>
<step id="1629" rule="E_Id" conclusion="2875 1991 65" witnesses="17"/>
<step id="1630" rule="Exprow_None" conclusion="2875 652 20"/>
<step id="1631" rule="Exprow_More" premises="1629 1630" conclusion="2875 2247 101"/>
<step id="1632" rule="Exprow_More" premises="1628 1631" conclusion="2875 2805 893"/>
<step id="1633" rule="E_Record" premises="1632" conclusion="2875 2806 894"/>
<step id="1634" rule="E_App" premises="1620 1633" conclusion="2875 2807 65"/>
<step id="1635" rule="Arms_Last" premises="1619 1634" conclusion="2857 2808 894 65"/>
<step id="1636" rule="E_Fn" premises="1635" conclusion="2857 2809 898" witnesses="894"/>
<step id="1637" rule="E_Const" conclusion="2857 854 65" witnesses="65"/>
<step id="1638" rule="Exprow_None" conclusion="2857 652 20"/>
<step id="1639" rule="Exprow_More" premises="1637 1638" conclusion="2857 2810 182"/>
<step id="1640" rule="Exprow_More" premises="1636 1639" conclusion="2857 2811 2858"/>
<step id="1641" rule="Exprow_More" premises="1613 1640" conclusion="2857 2812 2859"/>
<step id="1642" rule="E_Record" premises="1641" conclusion="2857 2813 2860"/>
<step id="1643" rule="E_App" premises="1612 1642" conclusion="2857 2814 2867"/>
<step id="1644" rule="E_Id" conclusion="2857 1327 1491" witnesses="17"/>
<step id="1645" rule="E_App" premises="1643 1644" conclusion="2857 2815 2866"/>
<step id="1646" rule="E_Id" conclusion="2857 1328 512" witnesses="17"/>
<step id="1647" rule="E_App" premises="1645 1646" conclusion="2857 2816 2865"/>
<step id="1648" rule="P_Var" conclusion="2857 2189 80 32 2401"/>
<term id="2876" con="Bind" args="2421 872 2401"/>
<step id="1649" rule="P_Var" conclusion="2857 2234 65 2401 2876"/>
<term id="2877" con="Bind" args="1392 555 2876"/>
<step id="1650" rule="P_Var" conclusion="2857 1336 512 2876 2877"/>
<step id="1651" rule="Patrow_None" conclusion="2857 530 2862 2877 2877"/>
<step id="1652" rule="Patrow_More" premises="1650 1651" conclusion="2857 2819 2862 2876 2877"/>
<step id="1653" rule="Patrow_More" premises="1649 1652" conclusion="2857 2820 2862 2401 2877"/>
<step id="1654" rule="Patrow_More" premises="1648 1653" conclusion="2857 2821 2862 32 2877"/>
<step id="1655" rule="P_Record" premises="1654" conclusion="2857 2822 2863 32 2877"/>
<step id="1656" rule="P_Con" premises="1655" conclusion="2857 2823 2865 32 2877" witnesses="2864"/>
<term id="2878" con="Node" args="2 2842 2843 2872"/>
<term id="2879" con="Node" args="2 1392 555 2"/>
<term id="2880" con="Node" args="2 2399 2400 2879"/>
<term id="2881" con="Node" args="2666 1384 555 2880"/>
<term id="2882" con="Node" args="2 1371 1508 2881"/>
<term id="2883" con="Node" args="2878 1614 2781 2882"/>
<term id="2884" con="Context" args="7 1726 2883 2772"/>
<term id="2885" con="Arrow" args="2775 2777"/>
<step id="1657" rule="E_Id" conclusion="2884 1569 2885" witnesses="2776"/>
<step id="1658" rule="E_Id" conclusion="2884 2254 80" witnesses="17"/>
<step id="1659" rule="E_Id" conclusion="2884 2246 65" witnesses="17"/>
<step id="1660" rule="E_Id" conclusion="2884 2689 2734" witnesses="896"/>
<step id="1661" rule="E_Id" conclusion="2884 2246 65" witnesses="17"/>
<step id="1662" rule="E_App" premises="1660 1661" conclusion="2884 2824 65"/>
<step id="1663" rule="E_If" premises="1658 1659 1662" conclusion="2884 2825 65"/>
<step id="1664" rule="E_Id" conclusion="2884 1345 512" witnesses="17"/>
<step id="1665" rule="Exprow_None" conclusion="2884 652 20"/>
<step id="1666" rule="Exprow_More" premises="1664 1665" conclusion="2884 1997 515"/>
<step id="1667" rule="Exprow_More" premises="1663 1666" conclusion="2884 2826 2774"/>
<step id="1668" rule="E_Record" premises="1667" conclusion="2884 2827 2775"/>
<step id="1669" rule="E_App" premises="1657 1668" conclusion="2884 2828 2777"/>
<step id="1670" rule="P_Nullary" conclusion="2857 536 2865 32 32" witnesses="2864"/>
<step id="1671" rule="E_Id" conclusion="2857 1582 2777" witnesses="2776"/>
<step id="1672" rule="Arms_Last" premises="1670 1671" conclusion="2857 1602 2865 2777"/>
<step id="1673" rule="Arms_More" premises="1656 1669 1672" conclusion="2857 2829 2865 2777"/>
<step id="1674" rule="E_Case" premises="1647 1673" conclusion="2857 2830 2777"/>
<step id="1675" rule="E_Let" premises="1611 1674" conclusion="2853 2831 2777"/>
<step id="1676" rule="Arms_Last" premises="1601 1675" conclusion="2849 2832 512 2777"/>
<step id="1677" rule="E_Fn" premises="1676" conclusion="2849 2833 2778" witnesses="512"/>
<step id="1678" rule="Arms_Last" premises="1600 1677" conclusion="2847 2834 1491 2778"/>
<step id="1679" rule="E_Fn" premises="1678" conclusion="2847 2835 2779" witnesses="1491"/>
<step id="1680" rule="Arms_Last" premises="1599 1679" conclusion="2841 2836 1173 2779"/>
<step id="1681" rule="E_Fn" premises="1680" conclusion="2841 2837 2780" witnesses="1173"/>
<step id="1682" rule="Bodies_None" conclusion="2841 508 17"/>
<step id="1683" rule="Bodies_More" premises="1681 1682" conclusion="2841 2838 2839"/>
<step id="1684" rule="Rec" premises="1598 1683" conclusion="2773 2838 2782" witnesses="2839"/>
<term id="2886" con="Context" args="0 1726 2 2772"/>
<term id="2887" con="DVal" args="343 508 2838"/>
<term id="2888" con="Row" args="8 65 290"/>
<term id="2889" con="Record" args="2888"/>
<term id="2890" con="Tys" args="2889 17"/>
<term id="2891" con="Con" args="372 2890"/>
<term id="2892" con="Arrow" args="10 2891"/>
<term id="2893" con="Arrow" args="1521 2892"/>
<term id="2894" con="Arrow" args="1173 2893"/>
<term id="2895" con="Val" args="52 2894"/>
<term id="2896" con="Bind" args="1614 2895 32"/>
<step id="1685" rule="D_Val" premises="1595 1684" conclusion="2886 2887 2896 1726"/>
<term id="2897" con="Core" args="2887"/>
<step id="1686" rule="Strdec_Core" premises="1685" conclusion="2886 2897 2896 1726" witnesses="1726"/>
<term id="2898" con="Node" args="2 1614 2895 2"/>
<term id="2899" con="Node" args="2898 86 91 2"/>
<term id="2900" con="Node" args="82 84 81 2899"/>
<term id="2901" con="Node" args="2612 62 67 2900"/>
<term id="2902" con="Node" args="2901 96 105 2577"/>
<term id="2903" con="Node" args="2902 131 133 2500"/>
<term id="2904" con="Node" args="2903 217 219 2771"/>
<term id="2905" con="Context" args="7 1726 2 2904"/>
<step id="1687" rule="Valbind_None" conclusion="2905 508 32 32"/>
<string id="2906" value="fromString"/>
<term id="2907" con="Id" args="2906"/>
<term id="2908" con="PId" args="2907"/>
<term id="2909" con="Con" args="372 896"/>
<term id="2910" con="Arrow" args="31 2909"/>
<term id="2911" con="Key" args="3 2906"/>
<term id="2912" con="Val" args="52 2910"/>
<term id="2913" con="Bind" args="2911 2912 32"/>
<step id="1688" rule="Rec_Var" conclusion="2905 2908 2910 32 2913"/>
<step id="1689" rule="Heads_None" conclusion="2905 508 17 2913 2913"/>
<int id="2914" value="40"/>
<term id="2915" con="Dot" args="1810 1536"/>
<term id="2916" con="EId" args="2915"/>
<term id="2917" con="EId" args="1834"/>
<term id="2918" con="EApp" args="1589 2917"/>
<term id="2919" con="EApp" args="2916 2918"/>
<term id="2920" con="EApp" args="2919 1563"/>
<term id="2921" con="Arm" args="1558 2920 546"/>
<term id="2922" con="EFn" args="2914 2921"/>
<term id="2923" con="Valbind" args="2908 2922 508"/>
<term id="2924" con="Tys" args="2910 17"/>
<step id="1690" rule="Heads_More" premises="1688 1689" conclusion="2905 2923 2924 32 2913"/>
<term id="2925" con="Node" args="2 2911 2912 2"/>
<term id="2926" con="Context" args="7 1726 2925 2904"/>
<step id="1691" rule="P_Var" conclusion="2926 1558 31 32 1622"/>
<term id="2927" con="Node" args="2 2911 2912 1623"/>
<term id="2928" con="Context" args="7 1726 2927 2904"/>
<term id="2929" con="Row" args="8 65 1538"/>
<term id="2930" con="Record" args="2929"/>
<term id="2931" con="Tys" args="2930 17"/>
<term id="2932" con="Con" args="372 2931"/>
<term id="2933" con="Arrow" args="1262 2932"/>
<term id="2934" con="Arrow" args="1543 2933"/>
<term id="2935" con="Arrow" args="2934 2910"/>
<step id="1692" rule="E_Id" conclusion="2928 2916 2935" witnesses="896"/>
<term id="2936" con="Arrow" args="1173 2934"/>
<step id="1693" rule="E_Id" conclusion="2928 1589 2936" witnesses="1802"/>
<step id="1694" rule="E_Id" conclusion="2928 2917 1173" witnesses="17"/>
<step id="1695" rule="E_App" premises="1693 1694" conclusion="2928 2918 2934"/>
<step id="1696" rule="E_App" premises="1692 1695" conclusion="2928 2919 2910"/>
<step id="1697" rule="E_Id" conclusion="2928 1563 31" witnesses="17"/>
<step id="1698" rule="E_App" premises="1696 1697" conclusion="2928 2920 2909"/>
<step id="1699" rule="Arms_Last" premises="1691 1698" conclusion="2926 2921 31 2909"/>
<step id="1700" rule="E_Fn" premises="1699" conclusion="2926 2922 2910" witnesses="31"/>
<step id="1701" rule="Bodies_None" conclusion="2926 508 17"/>
<step id="1702" rule="Bodies_More" premises="1700 1701" conclusion="2926 2923 2924"/>
<step id="1703" rule="Rec" premises="1690 1702" conclusion="2905 2923 2913" witnesses="2924"/>
<term id="2937" con="Context" args="0 1726 2 2904"/>
<term id="2938" con="DVal" args="343 508 2923"/>
<step id="1704" rule="D_Val" premises="1687 1703" conclusion="2937 2938 2913 1726"/>
<term id="2939" con="Core" args="2938"/>
<step id="1705" rule="Strdec_Core" premises="1704" conclusion="2937 2939 2913 1726" witnesses="1726"/>
<term id="2940" con="Node" args="2 449 445 2925"/>
<term id="2941" con="Node" args="2940 173 175 2497"/>
<term id="2942" con="Node" args="2941 191 193 783"/>
<term id="2943" con="Node" args="1179 169 171 2942"/>
<term id="2944" con="Node" args="2902 131 133 2943"/>
<term id="2945" con="Node" args="2944 217 219 2771"/>
<term id="2946" con="Context" args="7 1726 2 2945"/>
<step id="1706" rule="E_Id" conclusion="2946 833 898" witnesses="896"/>
<term id="2947" con="PId" args="832"/>
<term id="2948" con="Val" args="52 898"/>
<term id="2949" con="Bind" args="296 2948 32"/>
<step id="1707" rule="P_Var" conclusion="2946 2947 898 32 2949"/>
<step id="1708" rule="Tys_None" conclusion="2946 340 17"/>
<step id="1709" rule="Ty_Con" premises="1708" conclusion="2946 1099 65"/>
<step id="1710" rule="Tyrow_None" conclusion="2946 1075 20"/>
<term id="2950" con="TyField" args="12 1099"/>
<term id="2951" con="tyrow_cons" args="2950 1075"/>
<step id="1711" rule="Tyrow_More" premises="1709 1710" conclusion="2946 2951 101"/>
<term id="2952" con="tyrow_cons" args="1103 2951"/>
<step id="1712" rule="Tyrow_More" premises="1709 1711" conclusion="2946 2952 893"/>
<term id="2953" con="TyRecord" args="2952"/>
<step id="1713" rule="Ty_Record" premises="1712" conclusion="2946 2953 894"/>
<term id="2954" con="TyArrow" args="2953 1099"/>
<step id="1714" rule="Ty_Arrow" premises="1713 1709" conclusion="2946 2954 898"/>
<term id="2955" con="PTyped" args="2947 2954"/>
<step id="1715" rule="P_Typed" premises="1707 1714" conclusion="2946 2955 898 32 2949"/>
<step id="1716" rule="Valbind_None" conclusion="2946 508 2949 2949"/>
<term id="2956" con="Valbind" args="2955 833 508"/>
<step id="1717" rule="Valbind_More" premises="1706 1715 1716" conclusion="2946 2956 32 2949"/>
<step id="1718" rule="Rec_None" conclusion="2946 508 32"/>
<term id="2957" con="Context" args="0 1726 2 2945"/>
<term id="2958" con="DVal" args="343 2956 508"/>
<step id="1719" rule="D_Val" premises="1717 1718" conclusion="2957 2958 2949 1726"/>
<term id="2959" con="Core" args="2958"/>
<step id="1720" rule="Strdec_Core" premises="1719" conclusion="2957 2959 2949 1726" witnesses="1726"/>
<term id="2960" con="Node" args="2730 296 2948 607"/>
<term id="2961" con="Node" args="484 289 294 2960"/>
<term id="2962" con="Node" args="2961 312 317 2673"/>
<term id="2963" con="Node" args="2770 279 281 2962"/>
<term id="2964" con="Node" args="2944 217 219 2963"/>
<term id="2965" con="Context" args="7 1726 2 2964"/>
<step id="1721" rule="E_Id" conclusion="2965 1888 898" witnesses="896"/>
<term id="2966" con="PId" args="1887"/>
<term id="2967" con="Bind" args="261 2948 32"/>
<step id="1722" rule="P_Var" conclusion="2965 2966 898 32 2967"/>
<step id="1723" rule="Tys_None" conclusion="2965 340 17"/>
<step id="1724" rule="Ty_Con" premises="1723" conclusion="2965 1099 65"/>
<step id="1725" rule="Tyrow_None" conclusion="2965 1075 20"/>
<step id="1726" rule="Tyrow_More" premises="1724 1725" conclusion="2965 2951 101"/>
<step id="1727" rule="Tyrow_More" premises="1724 1726" conclusion="2965 2952 893"/>
<step id="1728" rule="Ty_Record" premises="1727" conclusion="2965 2953 894"/>
<step id="1729" rule="Ty_Arrow" premises="1728 1724" conclusion="2965 2954 898"/>
<term id="2968" con="PTyped" args="2966 2954"/>
<step id="1730" rule="P_Typed" premises="1722 1729" conclusion="2965 2968 898 32 2967"/>
<step id="1731" rule="Valbind_None" conclusion="2965 508 2967 2967"/>
<term id="2969" con="Valbind" args="2968 1888 508"/>
<step id="1732" rule="Valbind_More" premises="1721 1730 1731" conclusion="2965 2969 32 2967"/>
<step id="1733" rule="Rec_None" conclusion="2965 508 32"/>
<term id="2970" con="Context" args="0 1726 2 2964"/>
<term id="2971" con="DVal" args="343 2969 508"/>
<step id="1734" rule="D_Val" premises="1732 1733" conclusion="2970 2971 2967 1726"/>
<term id="2972" con="Core" args="2971"/>
<step id="1735" rule="Strdec_Core" premises="1734" conclusion="2970 2972 2967 1726" witnesses="1726"/>
<term id="2973" con="Node" args="478 261 2948 2"/>
<term id="2974" con="Node" args="2973 264 271 274"/>
<term id="2975" con="Node" args="2 248 252 2974"/>
<term id="2976" con="Node" args="2769 244 246 2975"/>
<term id="2977" con="Node" args="2976 279 281 2962"/>
<term id="2978" con="Node" args="2944 217 219 2977"/>
<term id="2979" con="Context" args="7 1726 2 2978"/>
<step id="1736" rule="E_Id" conclusion="2979 2530 898" witnesses="896"/>
<term id="2980" con="PId" args="2529"/>
<term id="2981" con="Bind" args="158 2948 32"/>
<step id="1737" rule="P_Var" conclusion="2979 2980 898 32 2981"/>
<step id="1738" rule="Tys_None" conclusion="2979 340 17"/>
<step id="1739" rule="Ty_Con" premises="1738" conclusion="2979 1099 65"/>
<step id="1740" rule="Tyrow_None" conclusion="2979 1075 20"/>
<step id="1741" rule="Tyrow_More" premises="1739 1740" conclusion="2979 2951 101"/>
<step id="1742" rule="Tyrow_More" premises="1739 1741" conclusion="2979 2952 893"/>
<step id="1743" rule="Ty_Record" premises="1742" conclusion="2979 2953 894"/>
<step id="1744" rule="Ty_Arrow" premises="1743 1739" conclusion="2979 2954 898"/>
<term id="2982" con="PTyped" args="2980 2954"/>
<step id="1745" rule="P_Typed" premises="1737 1744" conclusion="2979 2982 898 32 2981"/>
<step id="1746" rule="Valbind_None" conclusion="2979 508 2981 2981"/>
<term id="2983" con="Valbind" args="2982 2530 508"/>
<step id="1747" rule="Valbind_More" premises="1736 1745 1746" conclusion="2979 2983 32 2981"/>
<step id="1748" rule="Rec_None" conclusion="2979 508 32"/>
<term id="2984" con="Context" args="0 1726 2 2978"/>
<term id="2985" con="DVal" args="343 2983 508"/>
<step id="1749" rule="D_Val" premises="1747 1748" conclusion="2984 2985 2981 1726"/>
<term id="2986" con="Core" args="2985"/>
<step id="1750" rule="Strdec_Core" premises="1749" conclusion="2984 2986 2981 1726" witnesses="1726"/>
<term id="2987" con="Node" args="501 158 2948 1177"/>
<term id="2988" con="Node" args="470 148 150 2987"/>
<term id="2989" con="Node" args="2988 169 171 2942"/>
<term id="2990" con="Node" args="2902 131 133 2989"/>
<term id="2991" con="Node" args="2990 217 219 2977"/>
<term id="2992" con="Context" args="7 1726 2 2991"/>
<step id="1751" rule="E_Id" conclusion="2992 2535 898" witnesses="896"/>
<term id="2993" con="PId" args="2534"/>
<term id="2994" con="Bind" args="51 2948 32"/>
<step id="1752" rule="P_Var" conclusion="2992 2993 898 32 2994"/>
<step id="1753" rule="Tys_None" conclusion="2992 340 17"/>
<step id="1754" rule="Ty_Con" premises="1753" conclusion="2992 1099 65"/>
<step id="1755" rule="Tyrow_None" conclusion="2992 1075 20"/>
<step id="1756" rule="Tyrow_More" premises="1754 1755" conclusion="2992 2951 101"/>
<step id="1757" rule="Tyrow_More" premises="1754 1756" conclusion="2992 2952 893"/>
<step id="1758" rule="Ty_Record" premises="1757" conclusion="2992 2953 894"/>
<step id="1759" rule="Ty_Arrow" premises="1758 1754" conclusion="2992 2954 898"/>
<term id="2995" con="PTyped" args="2993 2954"/>
<step id="1760" rule="P_Typed" premises="1752 1759" conclusion="2992 2995 898 32 2994"/>
<step id="1761" rule="Valbind_None" conclusion="2992 508 2994 2994"/>
<term id="2996" con="Valbind" args="2995 2535 508"/>
<step id="1762" rule="Valbind_More" premises="1751 1760 1761" conclusion="2992 2996 32 2994"/>
<step id="1763" rule="Rec_None" conclusion="2992 508 32"/>
<term id="2997" con="Context" args="0 1726 2 2991"/>
<term id="2998" con="DVal" args="343 2996 508"/>
<step id="1764" rule="D_Val" premises="1762 1763" conclusion="2997 2998 2994 1726"/>
<term id="2999" con="Core" args="2998"/>
<step id="1765" rule="Strdec_Core" premises="1764" conclusion="2997 2999 2994 1726" witnesses="1726"/>
<term id="3000" con="Node" args="49 51 2948 2611"/>
<term id="3001" con="Node" args="3000 62 67 2900"/>
<term id="3002" con="Node" args="3001 96 105 2577"/>
<term id="3003" con="Node" args="3002 131 133 2989"/>
<term id="3004" con="Node" args="3003 217 219 2977"/>
<term id="3005" con="Context" args="7 1726 2 3004"/>
<step id="1766" rule="E_Id" conclusion="3005 2546 898" witnesses="896"/>
<term id="3006" con="PId" args="2545"/>
<term id="3007" con="Bind" args="227 2948 32"/>
<step id="1767" rule="P_Var" conclusion="3005 3006 898 32 3007"/>
<step id="1768" rule="Tys_None" conclusion="3005 340 17"/>
<step id="1769" rule="Ty_Con" premises="1768" conclusion="3005 1099 65"/>
<step id="1770" rule="Tyrow_None" conclusion="3005 1075 20"/>
<step id="1771" rule="Tyrow_More" premises="1769 1770" conclusion="3005 2951 101"/>
<step id="1772" rule="Tyrow_More" premises="1769 1771" conclusion="3005 2952 893"/>
<step id="1773" rule="Ty_Record" premises="1772" conclusion="3005 2953 894"/>
<step id="1774" rule="Ty_Arrow" premises="1773 1769" conclusion="3005 2954 898"/>
<term id="3008" con="PTyped" args="3006 2954"/>
<step id="1775" rule="P_Typed" premises="1767 1774" conclusion="3005 3008 898 32 3007"/>
<step id="1776" rule="Valbind_None" conclusion="3005 508 3007 3007"/>
<term id="3009" con="Valbind" args="3008 2546 508"/>
<step id="1777" rule="Valbind_More" premises="1766 1775 1776" conclusion="3005 3009 32 3007"/>
<step id="1778" rule="Rec_None" conclusion="3005 508 32"/>
<term id="3010" con="Context" args="0 1726 2 3004"/>
<term id="3011" con="DVal" args="343 3009 508"/>
<step id="1779" rule="D_Val" premises="1777 1778" conclusion="3010 3011 3007 1726"/>
<term id="3012" con="Core" args="3011"/>
<step id="1780" rule="Strdec_Core" premises="1779" conclusion="3010 3012 3007 1726" witnesses="1726"/>
<term id="3013" con="Node" args="2 227 2948 2"/>
<term id="3014" con="Node" args="2 221 225 3013"/>
<term id="3015" con="Node" args="3014 231 114 2768"/>
<term id="3016" con="Node" args="3015 244 246 2975"/>
<term id="3017" con="Node" args="3016 279 281 2962"/>
<term id="3018" con="Node" args="3003 217 219 3017"/>
<term id="3019" con="Context" args="7 1726 2 3018"/>
<step id="1781" rule="E_Id" conclusion="3019 823 895" witnesses="896"/>
<term id="3020" con="PId" args="822"/>
<term id="3021" con="Val" args="52 895"/>
<term id="3022" con="Bind" args="107 3021 32"/>
<step id="1782" rule="P_Var" conclusion="3019 3020 895 32 3022"/>
<step id="1783" rule="Tys_None" conclusion="3019 340 17"/>
<step id="1784" rule="Ty_Con" premises="1783" conclusion="3019 1099 65"/>
<step id="1785" rule="Tyrow_None" conclusion="3019 1075 20"/>
<step id="1786" rule="Tyrow_More" premises="1784 1785" conclusion="3019 2951 101"/>
<step id="1787" rule="Tyrow_More" premises="1784 1786" conclusion="3019 2952 893"/>
<step id="1788" rule="Ty_Record" premises="1787" conclusion="3019 2953 894"/>
<term id="3023" con="Id" args="78"/>
<term id="3024" con="TyCon" args="340 3023"/>
<step id="1789" rule="Ty_Con" premises="1783" conclusion="3019 3024 80"/>
<term id="3025" con="TyArrow" args="2953 3024"/>
<step id="1790" rule="Ty_Arrow" premises="1788 1789" conclusion="3019 3025 895"/>
<term id="3026" con="PTyped" args="3020 3025"/>
<step id="1791" rule="P_Typed" premises="1782 1790" conclusion="3019 3026 895 32 3022"/>
<step id="1792" rule="Valbind_None" conclusion="3019 508 3022 3022"/>
<term id="3027" con="Valbind" args="3026 823 508"/>
<step id="1793" rule="Valbind_More" premises="1781 1791 1792" conclusion="3019 3027 32 3022"/>
<step id="1794" rule="Rec_None" conclusion="3019 508 32"/>
<term id="3028" con="Context" args="0 1726 2 3018"/>
<term id="3029" con="DVal" args="343 3027 508"/>
<step id="1795" rule="D_Val" premises="1793 1794" conclusion="3028 3029 3022 1726"/>
<term id="3030" con="Core" args="3029"/>
<step id="1796" rule="Strdec_Core" premises="1795" conclusion="3028 3030 3022 1726" witnesses="1726"/>
<term id="3031" con="Node" args="2576 107 3021 763"/>
<term id="3032" con="Node" args="3001 96 105 3031"/>
<term id="3033" con="Node" args="3032 131 133 2989"/>
<term id="3034" con="Node" args="3033 217 219 3017"/>
<term id="3035" con="Context" args="7 1726 2 3034"/>
<step id="1797" rule="E_Id" conclusion="3035 1429 895" witnesses="896"/>
<term id="3036" con="PId" args="1428"/>
<term id="3037" con="Bind" args="231 3021 32"/>
<step id="1798" rule="P_Var" conclusion="3035 3036 895 32 3037"/>
<step id="1799" rule="Tys_None" conclusion="3035 340 17"/>
<step id="1800" rule="Ty_Con" premises="1799" conclusion="3035 1099 65"/>
<step id="1801" rule="Tyrow_None" conclusion="3035 1075 20"/>
<step id="1802" rule="Tyrow_More" premises="1800 1801" conclusion="3035 2951 101"/>
<step id="1803" rule="Tyrow_More" premises="1800 1802" conclusion="3035 2952 893"/>
<step id="1804" rule="Ty_Record" premises="1803" conclusion="3035 2953 894"/>
<step id="1805" rule="Ty_Con" premises="1799" conclusion="3035 3024 80"/>
<step id="1806" rule="Ty_Arrow" premises="1804 1805" conclusion="3035 3025 895"/>
<term id="3038" con="PTyped" args="3036 3025"/>
<step id="1807" rule="P_Typed" premises="1798 1806" conclusion="3035 3038 895 32 3037"/>
<step id="1808" rule="Valbind_None" conclusion="3035 508 3037 3037"/>
<term id="3039" con="Valbind" args="3038 1429 508"/>
<step id="1809" rule="Valbind_More" premises="1797 1807 1808" conclusion="3035 3039 32 3037"/>
<step id="1810" rule="Rec_None" conclusion="3035 508 32"/>
<term id="3040" con="Context" args="0 1726 2 3034"/>
<term id="3041" con="DVal" args="343 3039 508"/>
<step id="1811" rule="D_Val" premises="1809 1810" conclusion="3040 3041 3037 1726"/>
<term id="3042" con="Core" args="3041"/>
<step id="1812" rule="Strdec_Core" premises="1811" conclusion="3040 3042 3037 1726" witnesses="1726"/>
<term id="3043" con="Node" args="3014 231 3021 2768"/>
<term id="3044" con="Node" args="3043 244 246 2975"/>
<term id="3045" con="Node" args="3044 279 281 2962"/>
<term id="3046" con="Node" args="3033 217 219 3045"/>
<term id="3047" con="Context" args="7 1726 2 3046"/>
<step id="1813" rule="E_Id" conclusion="3047 2687 895" witnesses="896"/>
<term id="3048" con="PId" args="2686"/>
<term id="3049" con="Bind" args="203 3021 32"/>
<step id="1814" rule="P_Var" conclusion="3047 3048 895 32 3049"/>
<step id="1815" rule="Tys_None" conclusion="3047 340 17"/>
<step id="1816" rule="Ty_Con" premises="1815" conclusion="3047 1099 65"/>
<step id="1817" rule="Tyrow_None" conclusion="3047 1075 20"/>
<step id="1818" rule="Tyrow_More" premises="1816 1817" conclusion="3047 2951 101"/>
<step id="1819" rule="Tyrow_More" premises="1816 1818" conclusion="3047 2952 893"/>
<step id="1820" rule="Ty_Record" premises="1819" conclusion="3047 2953 894"/>
<step id="1821" rule="Ty_Con" premises="1815" conclusion="3047 3024 80"/>
<step id="1822" rule="Ty_Arrow" premises="1820 1821" conclusion="3047 3025 895"/>
<term id="3050" con="PTyped" args="3048 3025"/>
<step id="1823" rule="P_Typed" premises="1814 1822" conclusion="3047 3050 895 32 3049"/>
<step id="1824" rule="Valbind_None" conclusion="3047 508 3049 3049"/>
<term id="3051" con="Valbind" args="3050 2687 508"/>
<step id="1825" rule="Valbind_More" premises="1813 1823 1824" conclusion="3047 3051 32 3049"/>
<step id="1826" rule="Rec_None" conclusion="3047 508 32"/>
<term id="3052" con="Context" args="0 1726 2 3046"/>
<term id="3053" con="DVal" args="343 3051 508"/>
<step id="1827" rule="D_Val" premises="1825 1826" conclusion="3052 3053 3049 1726"/>
<term id="3054" con="Core" args="3053"/>
<step id="1828" rule="Strdec_Core" premises="1827" conclusion="3052 3054 3049 1726" witnesses="1726"/>
<term id="3055" con="Node" args="431 203 3021 782"/>
<term id="3056" con="Node" args="2941 191 193 3055"/>
<term id="3057" con="Node" args="2988 169 171 3056"/>
<term id="3058" con="Node" args="3032 131 133 3057"/>
<term id="3059" con="Node" args="3058 217 219 3045"/>
<term id="3060" con="Context" args="7 1726 2 3059"/>
<step id="1829" rule="E_Id" conclusion="3060 1441 895" witnesses="896"/>
<term id="3061" con="PId" args="1440"/>
<term id="3062" con="Bind" args="326 3021 32"/>
<step id="1830" rule="P_Var" conclusion="3060 3061 895 32 3062"/>
<step id="1831" rule="Tys_None" conclusion="3060 340 17"/>
<step id="1832" rule="Ty_Con" premises="1831" conclusion="3060 1099 65"/>
<step id="1833" rule="Tyrow_None" conclusion="3060 1075 20"/>
<step id="1834" rule="Tyrow_More" premises="1832 1833" conclusion="3060 2951 101"/>
<step id="1835" rule="Tyrow_More" premises="1832 1834" conclusion="3060 2952 893"/>
<step id="1836" rule="Ty_Record" premises="1835" conclusion="3060 2953 894"/>
<step id="1837" rule="Ty_Con" premises="1831" conclusion="3060 3024 80"/>
<step id="1838" rule="Ty_Arrow" premises="1836 1837" conclusion="3060 3025 895"/>
<term id="3063" con="PTyped" args="3061 3025"/>
<step id="1839" rule="P_Typed" premises="1830 1838" conclusion="3060 3063 895 32 3062"/>
<step id="1840" rule="Valbind_None" conclusion="3060 508 3062 3062"/>
<term id="3064" con="Valbind" args="3063 1441 508"/>
<step id="1841" rule="Valbind_More" premises="1829 1839 1840" conclusion="3060 3064 32 3062"/>
<step id="1842" rule="Rec_None" conclusion="3060 508 32"/>
<term id="3065" con="Context" args="0 1726 2 3059"/>
<term id="3066" con="DVal" args="343 3064 508"/>
<step id="1843" rule="D_Val" premises="1841 1842" conclusion="3065 3066 3062 1726"/>
<term id="3067" con="Core" args="3066"/>
<step id="1844" rule="Strdec_Core" premises="1843" conclusion="3065 3067 3062 1726" witnesses="1726"/>
<term id="3068" con="Node" args="377 326 3021 2672"/>
<term id="3069" con="Node" args="2961 312 317 3068"/>
<term id="3070" con="Node" args="3044 279 281 3069"/>
<term id="3071" con="Node" args="3058 217 219 3070"/>
<term id="3072" con="Context" args="7 1726 2 3071"/>
<step id="1845" rule="E_Id" conclusion="3072 2689 2734" witnesses="896"/>
<term id="3073" con="PId" args="2688"/>
<term id="3074" con="Val" args="52 2734"/>
<term id="3075" con="Bind" args="205 3074 32"/>
<step id="1846" rule="P_Var" conclusion="3072 3073 2734 32 3075"/>
<step id="1847" rule="Tys_None" conclusion="3072 340 17"/>
<step id="1848" rule="Ty_Con" premises="1847" conclusion="3072 1099 65"/>
<term id="3076" con="TyArrow" args="1099 1099"/>
<step id="1849" rule="Ty_Arrow" premises="1848 1848" conclusion="3072 3076 2734"/>
<term id="3077" con="PTyped" args="3073 3076"/>
<step id="1850" rule="P_Typed" premises="1846 1849" conclusion="3072 3077 2734 32 3075"/>
<step id="1851" rule="Valbind_None" conclusion="3072 508 3075 3075"/>
<term id="3078" con="Valbind" args="3077 2689 508"/>
<step id="1852" rule="Valbind_More" premises="1845 1850 1851" conclusion="3072 3078 32 3075"/>
<step id="1853" rule="Rec_None" conclusion="3072 508 32"/>
<term id="3079" con="Context" args="0 1726 2 3071"/>
<term id="3080" con="DVal" args="343 3078 508"/>
<step id="1854" rule="D_Val" premises="1852 1853" conclusion="3079 3080 3075 1726"/>
<term id="3081" con="Core" args="3080"/>
<step id="1855" rule="Strdec_Core" premises="1854" conclusion="3079 3081 3075 1726" witnesses="1726"/>
<term id="3082" con="Node" args="781 205 3074 210"/>
<term id="3083" con="Node" args="431 203 3021 3082"/>
<term id="3084" con="Node" args="2941 191 193 3083"/>
<term id="3085" con="Node" args="2988 169 171 3084"/>
<term id="3086" con="Node" args="3032 131 133 3085"/>
<term id="3087" con="Node" args="3086 217 219 3070"/>
<term id="3088" con="Context" args="0 1726 2 3087"/>
<term id="3089" con="Bind" args="2514 2515 2504"/>
<term id="3090" con="Bind" args="1000 2583 3089"/>
<term id="3091" con="Bind" args="2622 2623 3090"/>
<term id="3092" con="Bind" args="2681 2623 3091"/>
<term id="3093" con="Bind" args="2748 2749 3092"/>
<term id="3094" con="Bind" args="1614 2895 3093"/>
<term id="3095" con="Bind" args="2911 2912 3094"/>
<term id="3096" con="Bind" args="296 2948 3095"/>
<term id="3097" con="Bind" args="261 2948 3096"/>
<term id="3098" con="Bind" args="158 2948 3097"/>
<term id="3099" con="Bind" args="51 2948 3098"/>
<term id="3100" con="Bind" args="227 2948 3099"/>
<term id="3101" con="Bind" args="107 3021 3100"/>
<term id="3102" con="Bind" args="231 3021 3101"/>
<term id="3103" con="Bind" args="203 3021 3102"/>
<term id="3104" con="Bind" args="326 3021 3103"/>
<term id="3105" con="Bind" args="205 3074 3104"/>
<step id="1856" rule="Strdecs_None" conclusion="3088 1057 3105 3088 3105"/>
<term id="3106" con="strdecs_cons" args="3081 1057"/>
<step id="1857" rule="Strdecs_More" premises="1855 1856" conclusion="3079 3106 3104 3088 3105"/>
<term id="3107" con="strdecs_cons" args="3067 3106"/>
<step id="1858" rule="Strdecs_More" premises="1844 1857" conclusion="3065 3107 3103 3088 3105"/>
<term id="3108" con="strdecs_cons" args="3054 3107"/>
<step id="1859" rule="Strdecs_More" premises="1828 1858" conclusion="3052 3108 3102 3088 3105"/>
<term id="3109" con="strdecs_cons" args="3042 3108"/>
<step id="1860" rule="Strdecs_More" premises="1812 1859" conclusion="3040 3109 3101 3088 3105"/>
<term id="3110" con="strdecs_cons" args="3030 3109"/>
<step id="1861" rule="Strdecs_More" premises="1796 1860" conclusion="3028 3110 3100 3088 3105"/>
<term id="3111" con="strdecs_cons" args="3012 3110"/>
<step id="1862" rule="Strdecs_More" premises="1780 1861" conclusion="3010 3111 3099 3088 3105"/>
<term id="3112" con="strdecs_cons" args="2999 3111"/>
<step id="1863" rule="Strdecs_More" premises="1765 1862" conclusion="2997 3112 3098 3088 3105"/>
<term id="3113" con="strdecs_cons" args="2986 3112"/>
<step id="1864" rule="Strdecs_More" premises="1750 1863" conclusion="2984 3113 3097 3088 3105"/>
<term id="3114" con="strdecs_cons" args="2972 3113"/>
<step id="1865" rule="Strdecs_More" premises="1735 1864" conclusion="2970 3114 3096 3088 3105"/>
<term id="3115" con="strdecs_cons" args="2959 3114"/>
<step id="1866" rule="Strdecs_More" premises="1720 1865" conclusion="2957 3115 3095 3088 3105"/>
<term id="3116" con="strdecs_cons" args="2939 3115"/>
<step id="1867" rule="Strdecs_More" premises="1705 1866" conclusion="2937 3116 3094 3088 3105"/>
<term id="3117" con="strdecs_cons" args="2897 3116"/>
<step id="1868" rule="Strdecs_More" premises="1686 1867" conclusion="2886 3117 3093 3088 3105"/>
<term id="3118" con="strdecs_cons" args="2766 3117"/>
<step id="1869" rule="Strdecs_More" premises="1594 1868" conclusion="2764 3118 3092 3088 3105"/>
<term id="3119" con="strdecs_cons" args="2737 3118"/>
<step id="1870" rule="Strdecs_More" premises="1574 1869" conclusion="2735 3119 3091 3088 3105"/>
<term id="3120" con="strdecs_cons" args="2671 3119"/>
<step id="1871" rule="Strdecs_More" premises="1458 1870" conclusion="2669 3120 3090 3088 3105"/>
<term id="3121" con="strdecs_cons" args="2610 3120"/>
<step id="1872" rule="Strdecs_More" premises="1384 1871" conclusion="2608 3121 3089 3088 3105"/>
<term id="3122" con="strdecs_cons" args="2575 3121"/>
<step id="1873" rule="Strdecs_More" premises="1343 1872" conclusion="2503 3122 2504 3088 3105"/>
<term id="3123" con="strdecs_cons" args="2508 3122"/>
<step id="1874" rule="Strdecs_More" premises="1281 1873" conclusion="2503 3123 32 3088 3105"/>
<term id="3124" con="Struct" args="3123"/>
<step id="1875" rule="S_Struct" premises="1874" conclusion="2503 3124 3105 1726"/>
<int id="3125" value="107"/>
<term id="3126" con="TyName" args="1726 0 14 63"/>
<term id="3127" con="Con" args="3126 17"/>
<term id="3128" con="Type" args="0 3127 32"/>
<term id="3129" con="Bind" args="208 3128 32"/>
<step id="1876" rule="Typdesc_None" conclusion="1725 14 3125 3129 3129 3125"/>
<term id="3130" con="Typdesc" args="343 63"/>
<term id="3131" con="typdescs_cons" args="3130 1725"/>
<step id="1877" rule="Typdesc_More" premises="1876" conclusion="3131 14 1726 32 3129 3125"/>
<term id="3132" con="SEqtype" args="3131"/>
<step id="1878" rule="Spec_Eqtype" premises="1877" conclusion="2503 3132 3129 3125"/>
<term id="3133" con="Node" args="2 208 3128 2"/>
<term id="3134" con="Context" args="0 3125 3133 2502"/>
<step id="1879" rule="Tys_None" conclusion="3134 340 17"/>
<step id="1880" rule="Ty_Con" premises="1879" conclusion="3134 1099 3127"/>
<step id="1881" rule="Ty_Con" premises="1879" conclusion="3134 2522 322"/>
<term id="3135" con="TyArrow" args="1099 2522"/>
<term id="3136" con="Arrow" args="3127 322"/>
<step id="1882" rule="Ty_Arrow" premises="1880 1881" conclusion="3134 3135 3136"/>
<term id="3137" con="Val" args="52 3136"/>
<term id="3138" con="Bind" args="2514 3137 32"/>
<step id="1883" rule="Valdesc_None" conclusion="3134 1090 3138 3138"/>
<term id="3139" con="Valdesc" args="2510 3135"/>
<term id="3140" con="valdescs_cons" args="3139 1090"/>
<step id="1884" rule="Valdesc_More" premises="1882 1883" conclusion="3134 3140 32 3138"/>
<term id="3141" con="SVal" args="3140"/>
<step id="1885" rule="Spec_Val" premises="1884" conclusion="3134 3141 3138 3125"/>
<term id="3142" con="Node" args="2 2514 3137 2"/>
<term id="3143" con="Node" args="3142 208 3128 2"/>
<term id="3144" con="Context" args="0 3125 3143 2502"/>
<step id="1886" rule="Tys_None" conclusion="3144 340 17"/>
<step id="1887" rule="Ty_Con" premises="1886" conclusion="3144 1099 3127"/>
<step id="1888" rule="Tyrow_None" conclusion="3144 1075 20"/>
<term id="3145" con="Row" args="12 3127 20"/>
<step id="1889" rule="Tyrow_More" premises="1887 1888" conclusion="3144 2951 3145"/>
<term id="3146" con="Row" args="8 3127 3145"/>
<step id="1890" rule="Tyrow_More" premises="1887 1889" conclusion="3144 2952 3146"/>
<term id="3147" con="Record" args="3146"/>
<step id="1891" rule="Ty_Record" premises="1890" conclusion="3144 2953 3147"/>
<term id="3148" con="Arrow" args="3147 3127"/>
<step id="1892" rule="Ty_Arrow" premises="1891 1887" conclusion="3144 2954 3148"/>
<term id="3149" con="Val" args="52 3148"/>
<term id="3150" con="Bind" args="296 3149 32"/>
<step id="1893" rule="Valdesc_None" conclusion="3144 1090 3150 3150"/>
<term id="3151" con="Valdesc" args="295 2954"/>
<term id="3152" con="valdescs_cons" args="3151 1090"/>
<step id="1894" rule="Valdesc_More" premises="1892 1893" conclusion="3144 3152 32 3150"/>
<term id="3153" con="SVal" args="3152"/>
<step id="1895" rule="Spec_Val" premises="1894" conclusion="3144 3153 3150 3125"/>
<term id="3154" con="Node" args="2 296 3149 2"/>
<term id="3155" con="Node" args="3142 208 3128 3154"/>
<term id="3156" con="Context" args="0 3125 3155 2502"/>
<step id="1896" rule="Tys_None" conclusion="3156 340 17"/>
<step id="1897" rule="Ty_Con" premises="1896" conclusion="3156 1099 3127"/>
<step id="1898" rule="Tyrow_None" conclusion="3156 1075 20"/>
<step id="1899" rule="Tyrow_More" premises="1897 1898" conclusion="3156 2951 3145"/>
<step id="1900" rule="Tyrow_More" premises="1897 1899" conclusion="3156 2952 3146"/>
<step id="1901" rule="Ty_Record" premises="1900" conclusion="3156 2953 3147"/>
<step id="1902" rule="Ty_Arrow" premises="1901 1897" conclusion="3156 2954 3148"/>
<term id="3157" con="Bind" args="261 3149 32"/>
<step id="1903" rule="Valdesc_None" conclusion="3156 1090 3157 3157"/>
<term id="3158" con="Valdesc" args="260 2954"/>
<term id="3159" con="valdescs_cons" args="3158 1090"/>
<step id="1904" rule="Valdesc_More" premises="1902 1903" conclusion="3156 3159 32 3157"/>
<term id="3160" con="SVal" args="3159"/>
<step id="1905" rule="Spec_Val" premises="1904" conclusion="3156 3160 3157 3125"/>
<term id="3161" con="Node" args="2 261 3149 2"/>
<term id="3162" con="Node" args="3161 296 3149 2"/>
<term id="3163" con="Node" args="3142 208 3128 3162"/>
<term id="3164" con="Context" args="0 3125 3163 2502"/>
<step id="1906" rule="Tys_None" conclusion="3164 340 17"/>
<step id="1907" rule="Ty_Con" premises="1906" conclusion="3164 1099 3127"/>
<step id="1908" rule="Tyrow_None" conclusion="3164 1075 20"/>
<step id="1909" rule="Tyrow_More" premises="1907 1908" conclusion="3164 2951 3145"/>
<step id="1910" rule="Tyrow_More" premises="1907 1909" conclusion="3164 2952 3146"/>
<step id="1911" rule="Ty_Record" premises="1910" conclusion="3164 2953 3147"/>
<step id="1912" rule="Ty_Arrow" premises="1911 1907" conclusion="3164 2954 3148"/>
<term id="3165" con="Bind" args="158 3149 32"/>
<step id="1913" rule="Valdesc_None" conclusion="3164 1090 3165 3165"/>
<term id="3166" con="Valdesc" args="157 2954"/>
<term id="3167" con="valdescs_cons" args="3166 1090"/>
<step id="1914" rule="Valdesc_More" premises="1912 1913" conclusion="3164 3167 32 3165"/>
<term id="3168" con="SVal" args="3167"/>
<step id="1915" rule="Spec_Val" premises="1914" conclusion="3164 3168 3165 3125"/>
<term id="3169" con="Node" args="2 158 3149 2"/>
<term id="3170" con="Node" args="2 2514 3137 3169"/>
<term id="3171" con="Node" args="3170 208 3128 3162"/>
<term id="3172" con="Context" args="0 3125 3171 2502"/>
<step id="1916" rule="Tys_None" conclusion="3172 340 17"/>
<step id="1917" rule="Ty_Con" premises="1916" conclusion="3172 1099 3127"/>
<step id="1918" rule="Tyrow_None" conclusion="3172 1075 20"/>
<step id="1919" rule="Tyrow_More" premises="1917 1918" conclusion="3172 2951 3145"/>
<step id="1920" rule="Tyrow_More" premises="1917 1919" conclusion="3172 2952 3146"/>
<step id="1921" rule="Ty_Record" premises="1920" conclusion="3172 2953 3147"/>
<step id="1922" rule="Ty_Arrow" premises="1921 1917" conclusion="3172 2954 3148"/>
<term id="3173" con="Bind" args="51 3149 32"/>
<step id="1923" rule="Valdesc_None" conclusion="3172 1090 3173 3173"/>
<term id="3174" con="Valdesc" args="50 2954"/>
<term id="3175" con="valdescs_cons" args="3174 1090"/>
<step id="1924" rule="Valdesc_More" premises="1922 1923" conclusion="3172 3175 32 3173"/>
<term id="3176" con="SVal" args="3175"/>
<step id="1925" rule="Spec_Val" premises="1924" conclusion="3172 3176 3173 3125"/>
<term id="3177" con="Node" args="2 51 3149 2"/>
<term id="3178" con="Node" args="3177 2514 3137 3169"/>
<term id="3179" con="Node" args="3178 208 3128 3162"/>
<term id="3180" con="Context" args="0 3125 3179 2502"/>
<step id="1926" rule="Tys_None" conclusion="3180 340 17"/>
<step id="1927" rule="Ty_Con" premises="1926" conclusion="3180 1099 3127"/>
<step id="1928" rule="Tyrow_None" conclusion="3180 1075 20"/>
<step id="1929" rule="Tyrow_More" premises="1927 1928" conclusion="3180 2951 3145"/>
<step id="1930" rule="Tyrow_More" premises="1927 1929" conclusion="3180 2952 3146"/>
<step id="1931" rule="Ty_Record" premises="1930" conclusion="3180 2953 3147"/>
<step id="1932" rule="Ty_Arrow" premises="1931 1927" conclusion="3180 2954 3148"/>
<term id="3181" con="Bind" args="227 3149 32"/>
<step id="1933" rule="Valdesc_None" conclusion="3180 1090 3181 3181"/>
<term id="3182" con="Valdesc" args="226 2954"/>
<term id="3183" con="valdescs_cons" args="3182 1090"/>
<step id="1934" rule="Valdesc_More" premises="1932 1933" conclusion="3180 3183 32 3181"/>
<term id="3184" con="SVal" args="3183"/>
<step id="1935" rule="Spec_Val" premises="1934" conclusion="3180 3184 3181 3125"/>
<term id="3185" con="Node" args="2 227 3149 2"/>
<term id="3186" con="Node" args="3185 261 3149 2"/>
<term id="3187" con="Node" args="3186 296 3149 2"/>
<term id="3188" con="Node" args="3178 208 3128 3187"/>
<term id="3189" con="Context" args="0 3125 3188 2502"/>
<step id="1936" rule="Tys_None" conclusion="3189 340 17"/>
<step id="1937" rule="Ty_Con" premises="1936" conclusion="3189 1099 3127"/>
<step id="1938" rule="Tyrow_None" conclusion="3189 1075 20"/>
<step id="1939" rule="Tyrow_More" premises="1937 1938" conclusion="3189 2951 3145"/>
<step id="1940" rule="Tyrow_More" premises="1937 1939" conclusion="3189 2952 3146"/>
<step id="1941" rule="Ty_Record" premises="1940" conclusion="3189 2953 3147"/>
<step id="1942" rule="Ty_Con" premises="1936" conclusion="3189 1125 423"/>
<term id="3190" con="TyArrow" args="2953 1125"/>
<term id="3191" con="Arrow" args="3147 423"/>
<step id="1943" rule="Ty_Arrow" premises="1941 1942" conclusion="3189 3190 3191"/>
<term id="3192" con="Val" args="52 3191"/>
<term id="3193" con="Bind" args="1000 3192 32"/>
<step id="1944" rule="Valdesc_None" conclusion="3189 1090 3193 3193"/>
<term id="3194" con="Valdesc" args="932 3190"/>
<term id="3195" con="valdescs_cons" args="3194 1090"/>
<step id="1945" rule="Valdesc_More" premises="1943 1944" conclusion="3189 3195 32 3193"/>
<term id="3196" con="SVal" args="3195"/>
<step id="1946" rule="Spec_Val" premises="1945" conclusion="3189 3196 3193 3125"/>
<term id="3197" con="Node" args="2 1000 3192 2"/>
<term id="3198" con="Node" args="3197 51 3149 2"/>
<term id="3199" con="Node" args="3198 2514 3137 3169"/>
<term id="3200" con="Node" args="3199 208 3128 3187"/>
<term id="3201" con="Context" args="0 3125 3200 2502"/>
<step id="1947" rule="Tys_None" conclusion="3201 340 17"/>
<step id="1948" rule="Ty_Con" premises="1947" conclusion="3201 1099 3127"/>
<step id="1949" rule="Tyrow_None" conclusion="3201 1075 20"/>
<step id="1950" rule="Tyrow_More" premises="1948 1949" conclusion="3201 2951 3145"/>
<step id="1951" rule="Tyrow_More" premises="1948 1950" conclusion="3201 2952 3146"/>
<step id="1952" rule="Ty_Record" premises="1951" conclusion="3201 2953 3147"/>
<step id="1953" rule="Ty_Con" premises="1947" conclusion="3201 3024 80"/>
<term id="3202" con="Arrow" args="3147 80"/>
<step id="1954" rule="Ty_Arrow" premises="1952 1953" conclusion="3201 3025 3202"/>
<term id="3203" con="Val" args="52 3202"/>
<term id="3204" con="Bind" args="107 3203 32"/>
<step id="1955" rule="Valdesc_None" conclusion="3201 1090 3204 3204"/>
<term id="3205" con="Valdesc" args="106 3025"/>
<term id="3206" con="valdescs_cons" args="3205 1090"/>
<step id="1956" rule="Valdesc_More" premises="1954 1955" conclusion="3201 3206 32 3204"/>
<term id="3207" con="SVal" args="3206"/>
<step id="1957" rule="Spec_Val" premises="1956" conclusion="3201 3207 3204 3125"/>
<term id="3208" con="Node" args="2 107 3203 2"/>
<term id="3209" con="Node" args="3197 51 3149 3208"/>
<term id="3210" con="Node" args="3209 2514 3137 3169"/>
<term id="3211" con="Node" args="3210 208 3128 3187"/>
<term id="3212" con="Context" args="0 3125 3211 2502"/>
<step id="1958" rule="Tys_None" conclusion="3212 340 17"/>
<step id="1959" rule="Ty_Con" premises="1958" conclusion="3212 1099 3127"/>
<step id="1960" rule="Tyrow_None" conclusion="3212 1075 20"/>
<step id="1961" rule="Tyrow_More" premises="1959 1960" conclusion="3212 2951 3145"/>
<step id="1962" rule="Tyrow_More" premises="1959 1961" conclusion="3212 2952 3146"/>
<step id="1963" rule="Ty_Record" premises="1962" conclusion="3212 2953 3147"/>
<step id="1964" rule="Ty_Con" premises="1958" conclusion="3212 3024 80"/>
<step id="1965" rule="Ty_Arrow" premises="1963 1964" conclusion="3212 3025 3202"/>
<term id="3213" con="Bind" args="231 3203 32"/>
<step id="1966" rule="Valdesc_None" conclusion="3212 1090 3213 3213"/>
<term id="3214" con="Valdesc" args="230 3025"/>
<term id="3215" con="valdescs_cons" args="3214 1090"/>
<step id="1967" rule="Valdesc_More" premises="1965 1966" conclusion="3212 3215 32 3213"/>
<term id="3216" con="SVal" args="3215"/>
<step id="1968" rule="Spec_Val" premises="1967" conclusion="3212 3216 3213 3125"/>
<term id="3217" con="Node" args="2 231 3203 2"/>
<term id="3218" con="Node" args="3217 227 3149 2"/>
<term id="3219" con="Node" args="3218 261 3149 2"/>
<term id="3220" con="Node" args="3219 296 3149 2"/>
<term id="3221" con="Node" args="3210 208 3128 3220"/>
<term id="3222" con="Context" args="0 3125 3221 2502"/>
<step id="1969" rule="Tys_None" conclusion="3222 340 17"/>
<step id="1970" rule="Ty_Con" premises="1969" conclusion="3222 1099 3127"/>
<step id="1971" rule="Tyrow_None" conclusion="3222 1075 20"/>
<step id="1972" rule="Tyrow_More" premises="1970 1971" conclusion="3222 2951 3145"/>
<step id="1973" rule="Tyrow_More" premises="1970 1972" conclusion="3222 2952 3146"/>
<step id="1974" rule="Ty_Record" premises="1973" conclusion="3222 2953 3147"/>
<step id="1975" rule="Ty_Con" premises="1969" conclusion="3222 3024 80"/>
<step id="1976" rule="Ty_Arrow" premises="1974 1975" conclusion="3222 3025 3202"/>
<term id="3223" con="Bind" args="203 3203 32"/>
<step id="1977" rule="Valdesc_None" conclusion="3222 1090 3223 3223"/>
<term id="3224" con="Valdesc" args="202 3025"/>
<term id="3225" con="valdescs_cons" args="3224 1090"/>
<step id="1978" rule="Valdesc_More" premises="1976 1977" conclusion="3222 3225 32 3223"/>
<term id="3226" con="SVal" args="3225"/>
<step id="1979" rule="Spec_Val" premises="1978" conclusion="3222 3226 3223 3125"/>
<term id="3227" con="Node" args="2 203 3203 2"/>
<term id="3228" con="Node" args="2 158 3149 3227"/>
<term id="3229" con="Node" args="3209 2514 3137 3228"/>
<term id="3230" con="Node" args="3229 208 3128 3220"/>
<term id="3231" con="Context" args="0 3125 3230 2502"/>
<step id="1980" rule="Tys_None" conclusion="3231 340 17"/>
<step id="1981" rule="Ty_Con" premises="1980" conclusion="3231 1099 3127"/>
<step id="1982" rule="Tyrow_None" conclusion="3231 1075 20"/>
<step id="1983" rule="Tyrow_More" premises="1981 1982" conclusion="3231 2951 3145"/>
<step id="1984" rule="Tyrow_More" premises="1981 1983" conclusion="3231 2952 3146"/>
<step id="1985" rule="Ty_Record" premises="1984" conclusion="3231 2953 3147"/>
<step id="1986" rule="Ty_Con" premises="1980" conclusion="3231 3024 80"/>
<step id="1987" rule="Ty_Arrow" premises="1985 1986" conclusion="3231 3025 3202"/>
<term id="3232" con="Bind" args="326 3203 32"/>
<step id="1988" rule="Valdesc_None" conclusion="3231 1090 3232 3232"/>
<term id="3233" con="Valdesc" args="325 3025"/>
<term id="3234" con="valdescs_cons" args="3233 1090"/>
<step id="1989" rule="Valdesc_More" premises="1987 1988" conclusion="3231 3234 32 3232"/>
<term id="3235" con="SVal" args="3234"/>
<step id="1990" rule="Spec_Val" premises="1989" conclusion="3231 3235 3232 3125"/>
<term id="3236" con="Node" args="2 326 3203 2"/>
<term id="3237" con="Node" args="3219 296 3149 3236"/>
<term id="3238" con="Node" args="3229 208 3128 3237"/>
<term id="3239" con="Context" args="0 3125 3238 2502"/>
<step id="1991" rule="Tys_None" conclusion="3239 340 17"/>
<step id="1992" rule="Ty_Con" premises="1991" conclusion="3239 1099 3127"/>
<term id="3240" con="Arrow" args="3127 3127"/>
<step id="1993" rule="Ty_Arrow" premises="1992 1992" conclusion="3239 3076 3240"/>
<term id="3241" con="Val" args="52 3240"/>
<term id="3242" con="Bind" args="205 3241 32"/>
<step id="1994" rule="Valdesc_None" conclusion="3239 1090 3242 3242"/>
<term id="3243" con="Valdesc" args="204 3076"/>
<term id="3244" con="valdescs_cons" args="3243 1090"/>
<step id="1995" rule="Valdesc_More" premises="1993 1994" conclusion="3239 3244 32 3242"/>
<term id="3245" con="SVal" args="3244"/>
<step id="1996" rule="Spec_Val" premises="1995" conclusion="3239 3245 3242 3125"/>
<term id="3246" con="Node" args="2 205 3241 2"/>
<term id="3247" con="Node" args="2 203 3203 3246"/>
<term id="3248" con="Node" args="2 158 3149 3247"/>
<term id="3249" con="Node" args="3209 2514 3137 3248"/>
<term id="3250" con="Node" args="3249 208 3128 3237"/>
<term id="3251" con="Context" args="0 3125 3250 2502"/>
<step id="1997" rule="Tys_None" conclusion="3251 340 17"/>
<step id="1998" rule="Ty_Con" premises="1997" conclusion="3251 1099 3127"/>
<step id="1999" rule="Ty_Con" premises="1997" conclusion="3251 342 31"/>
<term id="3252" con="TyArrow" args="1099 342"/>
<term id="3253" con="Arrow" args="3127 31"/>
<step id="2000" rule="Ty_Arrow" premises="1998 1999" conclusion="3251 3252 3253"/>
<term id="3254" con="Val" args="52 3253"/>
<term id="3255" con="Bind" args="2748 3254 32"/>
<step id="2001" rule="Valdesc_None" conclusion="3251 1090 3255 3255"/>
<term id="3256" con="Valdesc" args="2744 3252"/>
<term id="3257" con="valdescs_cons" args="3256 1090"/>
<step id="2002" rule="Valdesc_More" premises="2000 2001" conclusion="3251 3257 32 3255"/>
<term id="3258" con="SVal" args="3257"/>
<step id="2003" rule="Spec_Val" premises="2002" conclusion="3251 3258 3255 3125"/>
<term id="3259" con="Node" args="387 158 3149 3247"/>
<term id="3260" con="Node" args="3209 2514 3137 3259"/>
<term id="3261" con="Node" args="2 2748 3254 2"/>
<term id="3262" con="Node" args="3217 227 3149 3261"/>
<term id="3263" con="Node" args="3262 261 3149 2"/>
<term id="3264" con="Node" args="3263 296 3149 3236"/>
<term id="3265" con="Node" args="3260 208 3128 3264"/>
<term id="3266" con="Context" args="0 3125 3265 2502"/>
<step id="2004" rule="Tys_None" conclusion="3266 340 17"/>
<term id="3267" con="Dot" args="1810 2784"/>
<term id="3268" con="TyCon" args="340 3267"/>
<step id="2005" rule="Ty_Con" premises="2004" conclusion="3266 3268 1173"/>
<step id="2006" rule="Ty_Con" premises="2004" conclusion="3266 1712 72"/>
<step id="2007" rule="Ty_Var" conclusion="3266 391 10"/>
<step id="2008" rule="Tys_More" premises="2007 2004" conclusion="3266 1082 18"/>
<step id="2009" rule="Tys_More" premises="2006 2008" conclusion="3266 1713 1714"/>
<term id="3269" con="Dot" args="1810 1715"/>
<term id="3270" con="TyCon" args="1713 3269"/>
<step id="2010" rule="Ty_Con" premises="2009" conclusion="3266 3270 1521"/>
<step id="2011" rule="Ty_Con" premises="2004" conclusion="3266 1099 3127"/>
<term id="3271" con="MoreTyexps" args="1099 1082"/>
<term id="3272" con="Tys" args="3127 18"/>
<step id="2012" rule="Tys_More" premises="2011 2008" conclusion="3266 3271 3272"/>
<term id="3273" con="TyCon" args="3271 3269"/>
<term id="3274" con="Row" args="8 3127 290"/>
<term id="3275" con="Record" args="3274"/>
<term id="3276" con="Tys" args="3275 17"/>
<term id="3277" con="Con" args="372 3276"/>
<term id="3278" con="Arrow" args="10 3277"/>
<step id="2013" rule="Ty_Con" premises="2012" conclusion="3266 3273 3278"/>
<term id="3279" con="TyArrow" args="3270 3273"/>
<term id="3280" con="Arrow" args="1521 3278"/>
<step id="2014" rule="Ty_Arrow" premises="2010 2013" conclusion="3266 3279 3280"/>
<term id="3281" con="TyArrow" args="3268 3279"/>
<term id="3282" con="Arrow" args="1173 3280"/>
<step id="2015" rule="Ty_Arrow" premises="2005 2014" conclusion="3266 3281 3282"/>
<term id="3283" con="Node" args="3249 208 3128 3264"/>
<term id="3284" con="Context" args="0 3125 3283 2502"/>
<term id="3285" con="Val" args="52 3282"/>
<term id="3286" con="Bind" args="1614 3285 32"/>
<step id="2016" rule="Valdesc_None" conclusion="3284 1090 3286 3286"/>
<term id="3287" con="Valdesc" args="1552 3281"/>
<term id="3288" con="valdescs_cons" args="3287 1090"/>
<step id="2017" rule="Valdesc_More" premises="2015 2016" conclusion="3284 3288 32 3286"/>
<term id="3289" con="SVal" args="3288"/>
<step id="2018" rule="Spec_Val" premises="2017" conclusion="3284 3289 3286 3125"/>
<term id="3290" con="Node" args="2 1614 3285 2"/>
<term id="3291" con="Node" args="2 1000 3192 3290"/>
<term id="3292" con="Node" args="3291 51 3149 3208"/>
<term id="3293" con="Node" args="3292 2514 3137 3248"/>
<term id="3294" con="Node" args="3293 208 3128 3264"/>
<term id="3295" con="Context" args="0 3125 3294 2502"/>
<step id="2019" rule="Tys_None" conclusion="3295 340 17"/>
<step id="2020" rule="Ty_Con" premises="2019" conclusion="3295 342 31"/>
<step id="2021" rule="Ty_Con" premises="2019" conclusion="3295 1099 3127"/>
<term id="3296" con="MoreTyexps" args="1099 340"/>
<term id="3297" con="Tys" args="3127 17"/>
<step id="2022" rule="Tys_More" premises="2021 2019" conclusion="3295 3296 3297"/>
<term id="3298" con="TyCon" args="3296 1243"/>
<term id="3299" con="Con" args="372 3297"/>
<step id="2023" rule="Ty_Con" premises="2022" conclusion="3295 3298 3299"/>
<term id="3300" con="TyArrow" args="342 3298"/>
<term id="3301" con="Arrow" args="31 3299"/>
<step id="2024" rule="Ty_Arrow" premises="2020 2023" conclusion="3295 3300 3301"/>
<term id="3302" con="Val" args="52 3301"/>
<term id="3303" con="Bind" args="2911 3302 32"/>
<step id="2025" rule="Valdesc_None" conclusion="3295 1090 3303 3303"/>
<term id="3304" con="Valdesc" args="2906 3300"/>
<term id="3305" con="valdescs_cons" args="3304 1090"/>
<step id="2026" rule="Valdesc_More" premises="2024 2025" conclusion="3295 3305 32 3303"/>
<term id="3306" con="SVal" args="3305"/>
<step id="2027" rule="Spec_Val" premises="2026" conclusion="3295 3306 3303 3125"/>
<term id="3307" con="Node" args="2 2911 3302 2"/>
<term id="3308" con="Node" args="3307 203 3203 3246"/>
<term id="3309" con="Node" args="2 158 3149 3308"/>
<term id="3310" con="Node" args="3292 2514 3137 3309"/>
<term id="3311" con="Node" args="3310 208 3128 3264"/>
<term id="3312" con="Context" args="0 3125 3311 2502"/>
<term id="3313" con="Bind" args="2514 3137 3129"/>
<term id="3314" con="Bind" args="296 3149 3313"/>
<term id="3315" con="Bind" args="261 3149 3314"/>
<term id="3316" con="Bind" args="158 3149 3315"/>
<term id="3317" con="Bind" args="51 3149 3316"/>
<term id="3318" con="Bind" args="227 3149 3317"/>
<term id="3319" con="Bind" args="1000 3192 3318"/>
<term id="3320" con="Bind" args="107 3203 3319"/>
<term id="3321" con="Bind" args="231 3203 3320"/>
<term id="3322" con="Bind" args="203 3203 3321"/>
<term id="3323" con="Bind" args="326 3203 3322"/>
<term id="3324" con="Bind" args="205 3241 3323"/>
<term id="3325" con="Bind" args="2748 3254 3324"/>
<term id="3326" con="Bind" args="1614 3285 3325"/>
<term id="3327" con="Bind" args="2911 3302 3326"/>
<step id="2028" rule="Specs_None" conclusion="2503 3312 1150 3327 3327 3125"/>
<term id="3328" con="specs_cons" args="3306 1150"/>
<step id="2029" rule="Specs_More" premises="2027 2028" conclusion="2503 3295 3328 3326 3327 3125"/>
<term id="3329" con="specs_cons" args="3289 3328"/>
<step id="2030" rule="Specs_More" premises="2018 2029" conclusion="2503 3284 3329 3325 3327 3125"/>
<term id="3330" con="specs_cons" args="3258 3329"/>
<step id="2031" rule="Specs_More" premises="2003 2030" conclusion="2503 3251 3330 3324 3327 3125"/>
<term id="3331" con="specs_cons" args="3245 3330"/>
<step id="2032" rule="Specs_More" premises="1996 2031" conclusion="2503 3239 3331 3323 3327 3125"/>
<term id="3332" con="specs_cons" args="3235 3331"/>
<step id="2033" rule="Specs_More" premises="1990 2032" conclusion="2503 3231 3332 3322 3327 3125"/>
<term id="3333" con="specs_cons" args="3226 3332"/>
<step id="2034" rule="Specs_More" premises="1979 2033" conclusion="2503 3222 3333 3321 3327 3125"/>
<term id="3334" con="specs_cons" args="3216 3333"/>
<step id="2035" rule="Specs_More" premises="1968 2034" conclusion="2503 3212 3334 3320 3327 3125"/>
<term id="3335" con="specs_cons" args="3207 3334"/>
<step id="2036" rule="Specs_More" premises="1957 2035" conclusion="2503 3201 3335 3319 3327 3125"/>
<term id="3336" con="specs_cons" args="3196 3335"/>
<step id="2037" rule="Specs_More" premises="1946 2036" conclusion="2503 3189 3336 3318 3327 3125"/>
<term id="3337" con="specs_cons" args="3184 3336"/>
<step id="2038" rule="Specs_More" premises="1935 2037" conclusion="2503 3180 3337 3317 3327 3125"/>
<term id="3338" con="specs_cons" args="3176 3337"/>
<step id="2039" rule="Specs_More" premises="1925 2038" conclusion="2503 3172 3338 3316 3327 3125"/>
<term id="3339" con="specs_cons" args="3168 3338"/>
<step id="2040" rule="Specs_More" premises="1915 2039" conclusion="2503 3164 3339 3315 3327 3125"/>
<term id="3340" con="specs_cons" args="3160 3339"/>
<step id="2041" rule="Specs_More" premises="1905 2040" conclusion="2503 3156 3340 3314 3327 3125"/>
<term id="3341" con="specs_cons" args="3153 3340"/>
<step id="2042" rule="Specs_More" premises="1895 2041" conclusion="2503 3144 3341 3313 3327 3125"/>
<term id="3342" con="specs_cons" args="3141 3341"/>
<step id="2043" rule="Specs_More" premises="1885 2042" conclusion="2503 3134 3342 3129 3327 3125"/>
<term id="3343" con="specs_cons" args="3132 3342"/>
<step id="2044" rule="Specs_More" premises="1878 2043" conclusion="2503 2503 3343 32 3327 3125"/>
<term id="3344" con="Sig" args="3343"/>
<step id="2045" rule="Sig_Specs" premises="2044" conclusion="2503 3344 3327 3125"/>
<step id="2046" rule="Enrich_None" conclusion="3105 32"/>
<step id="2047" rule="Enrich_Type" conclusion="209 209"/>
<step id="2048" rule="Enrich_More" premises="2046 2047" conclusion="3105 2504"/>
<step id="2049" rule="Generalises" conclusion="2513 2513" witnesses="17"/>
<step id="2050" rule="Enrich_Value" premises="2049" conclusion="2515 2515"/>
<step id="2051" rule="Enrich_More" premises="2048 2050" conclusion="3105 3089"/>
<step id="2052" rule="Generalises" conclusion="898 898" witnesses="17"/>
<step id="2053" rule="Enrich_Value" premises="2052" conclusion="2948 2948"/>
<term id="3345" con="Bind" args="296 2948 3089"/>
<step id="2054" rule="Enrich_More" premises="2051 2053" conclusion="3105 3345"/>
<step id="2055" rule="Generalises" conclusion="898 898" witnesses="17"/>
<step id="2056" rule="Enrich_Value" premises="2055" conclusion="2948 2948"/>
<term id="3346" con="Bind" args="261 2948 3345"/>
<step id="2057" rule="Enrich_More" premises="2054 2056" conclusion="3105 3346"/>
<step id="2058" rule="Generalises" conclusion="898 898" witnesses="17"/>
<step id="2059" rule="Enrich_Value" premises="2058" conclusion="2948 2948"/>
<term id="3347" con="Bind" args="158 2948 3346"/>
<step id="2060" rule="Enrich_More" premises="2057 2059" conclusion="3105 3347"/>
<step id="2061" rule="Generalises" conclusion="898 898" witnesses="17"/>
<step id="2062" rule="Enrich_Value" premises="2061" conclusion="2948 2948"/>
<term id="3348" con="Bind" args="51 2948 3347"/>
<step id="2063" rule="Enrich_More" premises="2060 2062" conclusion="3105 3348"/>
<step id="2064" rule="Generalises" conclusion="898 898" witnesses="17"/>
<step id="2065" rule="Enrich_Value" premises="2064" conclusion="2948 2948"/>
<term id="3349" con="Bind" args="227 2948 3348"/>
<step id="2066" rule="Enrich_More" premises="2063 2065" conclusion="3105 3349"/>
<step id="2067" rule="Generalises" conclusion="2582 2582" witnesses="17"/>
<step id="2068" rule="Enrich_Value" premises="2067" conclusion="2583 2583"/>
<term id="3350" con="Bind" args="1000 2583 3349"/>
<step id="2069" rule="Enrich_More" premises="2066 2068" conclusion="3105 3350"/>
<step id="2070" rule="Generalises" conclusion="895 895" witnesses="17"/>
<step id="2071" rule="Enrich_Value" premises="2070" conclusion="3021 3021"/>
<term id="3351" con="Bind" args="107 3021 3350"/>
<step id="2072" rule="Enrich_More" premises="2069 2071" conclusion="3105 3351"/>
<step id="2073" rule="Generalises" conclusion="895 895" witnesses="17"/>
<step id="2074" rule="Enrich_Value" premises="2073" conclusion="3021 3021"/>
<term id="3352" con="Bind" args="231 3021 3351"/>
<step id="2075" rule="Enrich_More" premises="2072 2074" conclusion="3105 3352"/>
<step id="2076" rule="Generalises" conclusion="895 895" witnesses="17"/>
<step id="2077" rule="Enrich_Value" premises="2076" conclusion="3021 3021"/>
<term id="3353" con="Bind" args="203 3021 3352"/>
<step id="2078" rule="Enrich_More" premises="2075 2077" conclusion="3105 3353"/>
<step id="2079" rule="Generalises" conclusion="895 895" witnesses="17"/>
<step id="2080" rule="Enrich_Value" premises="2079" conclusion="3021 3021"/>
<term id="3354" con="Bind" args="326 3021 3353"/>
<step id="2081" rule="Enrich_More" premises="2078 2080" conclusion="3105 3354"/>
<step id="2082" rule="Generalises" conclusion="2734 2734" witnesses="17"/>
<step id="2083" rule="Enrich_Value" premises="2082" conclusion="3074 3074"/>
<term id="3355" con="Bind" args="205 3074 3354"/>
<step id="2084" rule="Enrich_More" premises="2081 2083" conclusion="3105 3355"/>
<step id="2085" rule="Generalises" conclusion="2747 2747" witnesses="17"/>
<step id="2086" rule="Enrich_Value" premises="2085" conclusion="2749 2749"/>
<term id="3356" con="Bind" args="2748 2749 3355"/>
<step id="2087" rule="Enrich_More" premises="2084 2086" conclusion="3105 3356"/>
<step id="2088" rule="Generalises" conclusion="2894 2894" witnesses="18"/>
<step id="2089" rule="Enrich_Value" premises="2088" conclusion="2895 2895"/>
<term id="3357" con="Bind" args="1614 2895 3356"/>
<step id="2090" rule="Enrich_More" premises="2087 2089" conclusion="3105 3357"/>
<step id="2091" rule="Generalises" conclusion="2910 2910" witnesses="17"/>
<step id="2092" rule="Enrich_Value" premises="2091" conclusion="2912 2912"/>
<term id="3358" con="Bind" args="2911 2912 3357"/>
<step id="2093" rule="Enrich_More" premises="2090 2092" conclusion="3105 3358"/>
<term id="3359" con="Transparent" args="3124 3344"/>
<term id="3360" con="Maps" args="3126 65 1160"/>
<step id="2094" rule="S_Transparent" premises="1875 2045 2093" conclusion="2503 3359 3358 3125" witnesses="3360"/>
<term id="3361" con="Context" args="0 3125 2 2502"/>
<string id="3362" value="Int"/>
<term id="3363" con="Key" args="1162 3362"/>
<term id="3364" con="Str" args="3358"/>
<term id="3365" con="Bind" args="3363 3364 32"/>
<step id="2095" rule="Strbind_None" conclusion="3361 1161 3365 3365 3125"/>
<term id="3366" con="Strbind" args="3362 3359 1161"/>
<step id="2096" rule="Strbind_More" premises="2094 2095" conclusion="2503 3366 32 3365 3125"/>
<term id="3367" con="Structure" args="3366"/>
<step id="2097" rule="Strdec_Structure" premises="2096" conclusion="2503 3367 3365 3125"/>
<term id="3368" con="Strdec" args="3367"/>
<step id="2098" rule="Topdec_Strdec" premises="2097" conclusion="2503 3368 3365 3125"/>
<term id="3369" con="Node" args="2 3363 3364 2"/>
<term id="3370" con="Node" args="2 774 317 3369"/>
<term id="3371" con="Node" args="3370 205 207 210"/>
<term id="3372" con="Node" args="431 203 114 3371"/>
<term id="3373" con="Node" args="2498 191 193 3372"/>
<term id="3374" con="Node" args="1179 169 171 3373"/>
<term id="3375" con="Node" args="765 131 133 3374"/>
<term id="3376" con="Node" args="3375 217 219 611"/>
<term id="3377" con="Context" args="0 3125 2 3376"/>
<term id="3378" con="Id" args="3362"/>
<term id="3379" con="StrId" args="3378"/>
<step id="2099" rule="S_Id" conclusion="3377 3379 3358 3125"/>
<term id="3380" con="Key" args="1162 1276"/>
<term id="3381" con="Bind" args="3380 3364 32"/>
<step id="2100" rule="Strbind_None" conclusion="3377 1161 3381 3381 3125"/>
<term id="3382" con="Strbind" args="1276 3379 1161"/>
<step id="2101" rule="Strbind_More" premises="2099 2100" conclusion="3377 3382 32 3381 3125"/>
<term id="3383" con="Structure" args="3382"/>
<step id="2102" rule="Strdec_Structure" premises="2101" conclusion="3377 3383 3381 3125"/>
<term id="3384" con="Strdec" args="3383"/>
<step id="2103" rule="Topdec_Strdec" premises="2102" conclusion="3377 3384 3381 3125"/>
<int id="3385" value="108"/>
<term id="3386" con="TyName" args="3125 0 14 27"/>
<term id="3387" con="Con" args="3386 17"/>
<term id="3388" con="Type" args="0 3387 32"/>
<term id="3389" con="Bind" args="28 3388 32"/>
<step id="2104" rule="Typdesc_None" conclusion="1725 14 3385 3389 3389 3385"/>
<term id="3390" con="Typdesc" args="343 27"/>
<term id="3391" con="typdescs_cons" args="3390 1725"/>
<step id="2105" rule="Typdesc_More" premises="2104" conclusion="3391 14 3125 32 3389 3385"/>
<term id="3392" con="Node" args="2 3380 3364 2"/>
<term id="3393" con="Node" args="3392 5 25 34"/>
<term id="3394" con="Node" args="3393 37 44 48"/>
<term id="3395" con="Node" args="3394 51 59 742"/>
<term id="3396" con="Node" args="3395 62 67 93"/>
<term id="3397" con="Node" args="3396 96 105 764"/>
<term id="3398" con="Node" args="3397 131 133 3374"/>
<term id="3399" con="Node" args="3398 217 219 611"/>
<term id="3400" con="Context" args="0 3125 2 3399"/>
<term id="3401" con="SEqtype" args="3391"/>
<step id="2106" rule="Spec_Eqtype" premises="2105" conclusion="3400 3401 3389 3385"/>
<int id="3402" value="109"/>
<term id="3403" con="TyName" args="3385 0 14 68"/>
<term id="3404" con="Con" args="3403 17"/>
<term id="3405" con="Type" args="0 3404 32"/>
<term id="3406" con="Bind" args="69 3405 32"/>
<step id="2107" rule="Typdesc_None" conclusion="1725 14 3402 3406 3406 3402"/>
<term id="3407" con="Typdesc" args="343 68"/>
<term id="3408" con="typdescs_cons" args="3407 1725"/>
<step id="2108" rule="Typdesc_More" premises="2107" conclusion="3408 14 3385 32 3406 3402"/>
<term id="3409" con="Node" args="2 28 3388 2"/>
<term id="3410" con="Context" args="0 3385 3409 3399"/>
<term id="3411" con="SEqtype" args="3408"/>
<step id="2109" rule="Spec_Eqtype" premises="2108" conclusion="3410 3411 3406 3402"/>
<term id="3412" con="Node" args="2 69 3405 2"/>
<term id="3413" con="Node" args="3412 28 3388 2"/>
<term id="3414" con="Context" args="0 3402 3413 3399"/>
<step id="2110" rule="Tys_None" conclusion="3414 340 17"/>
<step id="2111" rule="Ty_Con" premises="2110" conclusion="3414 1099 65"/>
<string id="3415" value="maxSize"/>
<term id="3416" con="Key" args="3 3415"/>
<term id="3417" con="Bind" args="3416 872 32"/>
<step id="2112" rule="Valdesc_None" conclusion="3414 1090 3417 3417"/>
<term id="3418" con="Valdesc" args="3415 1099"/>
<term id="3419" con="valdescs_cons" args="3418 1090"/>
<step id="2113" rule="Valdesc_More" premises="2111 2112" conclusion="3414 3419 32 3417"/>
<term id="3420" con="SVal" args="3419"/>
<step id="2114" rule="Spec_Val" premises="2113" conclusion="3414 3420 3417 3402"/>
<term id="3421" con="Node" args="2 3416 872 2"/>
<term id="3422" con="Node" args="2 69 3405 3421"/>
<term id="3423" con="Node" args="3422 28 3388 2"/>
<term id="3424" con="Context" args="0 3402 3423 3399"/>
<step id="2115" rule="Tys_None" conclusion="3424 340 17"/>
<step id="2116" rule="Ty_Con" premises="2115" conclusion="3424 342 3387"/>
<step id="2117" rule="Ty_Con" premises="2115" conclusion="3424 1099 65"/>
<term id="3425" con="TyArrow" args="342 1099"/>
<term id="3426" con="Arrow" args="3387 65"/>
<step id="2118" rule="Ty_Arrow" premises="2116 2117" conclusion="3424 3425 3426"/>
<term id="3427" con="Val" args="52 3426"/>
<term id="3428" con="Bind" args="754 3427 32"/>
<step id="2119" rule="Valdesc_None" conclusion="3424 1090 3428 3428"/>
<term id="3429" con="Valdesc" args="751 3425"/>
<term id="3430" con="valdescs_cons" args="3429 1090"/>
<step id="2120" rule="Valdesc_More" premises="2118 2119" conclusion="3424 3430 32 3428"/>
<term id="3431" con="SVal" args="3430"/>
<step id="2121" rule="Spec_Val" premises="2120" conclusion="3424 3431 3428 3402"/>
<term id="3432" con="Node" args="2 754 3427 2"/>
<term id="3433" con="Node" args="3432 69 3405 3421"/>
<term id="3434" con="Node" args="3433 28 3388 2"/>
<term id="3435" con="Context" args="0 3402 3434 3399"/>
<step id="2122" rule="Tys_None" conclusion="3435 340 17"/>
<step id="2123" rule="Ty_Con" premises="2122" conclusion="3435 342 3387"/>
<step id="2124" rule="Ty_Con" premises="2122" conclusion="3435 1099 65"/>
<step id="2125" rule="Tyrow_None" conclusion="3435 1075 20"/>
<step id="2126" rule="Tyrow_More" premises="2124 2125" conclusion="3435 2951 101"/>
<term id="3436" con="TyField" args="8 342"/>
<term id="3437" con="tyrow_cons" args="3436 2951"/>
<term id="3438" con="Row" args="8 3387 101"/>
<step id="2127" rule="Tyrow_More" premises="2123 2126" conclusion="3435 3437 3438"/>
<term id="3439" con="TyRecord" args="3437"/>
<term id="3440" con="Record" args="3438"/>
<step id="2128" rule="Ty_Record" premises="2127" conclusion="3435 3439 3440"/>
<step id="2129" rule="Ty_Con" premises="2122" conclusion="3435 1712 3404"/>
<term id="3441" con="TyArrow" args="3439 1712"/>
<term id="3442" con="Arrow" args="3440 3404"/>
<step id="2130" rule="Ty_Arrow" premises="2128 2129" conclusion="3435 3441 3442"/>
<string id="3443" value="sub"/>
<term id="3444" con="Key" args="3 3443"/>
<term id="3445" con="Val" args="52 3442"/>
<term id="3446" con="Bind" args="3444 3445 32"/>
<step id="2131" rule="Valdesc_None" conclusion="3435 1090 3446 3446"/>
<term id="3447" con="Valdesc" args="3443 3441"/>
<term id="3448" con="valdescs_cons" args="3447 1090"/>
<step id="2132" rule="Valdesc_More" premises="2130 2131" conclusion="3435 3448 32 3446"/>
<term id="3449" con="SVal" args="3448"/>
<step id="2133" rule="Spec_Val" premises="2132" conclusion="3435 3449 3446 3402"/>
<term id="3450" con="Node" args="2 3444 3445 2"/>
<term id="3451" con="Node" args="3433 28 3388 3450"/>
<term id="3452" con="Context" args="0 3402 3451 3399"/>
<step id="2134" rule="Tys_None" conclusion="3452 340 17"/>
<step id="2135" rule="Ty_Con" premises="2134" conclusion="3452 342 3387"/>
<step id="2136" rule="Ty_Con" premises="2134" conclusion="3452 1099 65"/>
<step id="2137" rule="Tys_More" premises="2136 2134" conclusion="3452 3296 896"/>
<step id="2138" rule="Ty_Con" premises="2137" conclusion="3452 3298 2909"/>
<step id="2139" rule="Tyrow_None" conclusion="3452 1075 20"/>
<term id="3453" con="TyField" args="181 3298"/>
<term id="3454" con="tyrow_cons" args="3453 1075"/>
<term id="3455" con="Row" args="181 2909 20"/>
<step id="2140" rule="Tyrow_More" premises="2138 2139" conclusion="3452 3454 3455"/>
<term id="3456" con="tyrow_cons" args="2950 3454"/>
<term id="3457" con="Row" args="12 65 3455"/>
<step id="2141" rule="Tyrow_More" premises="2136 2140" conclusion="3452 3456 3457"/>
<term id="3458" con="tyrow_cons" args="3436 3456"/>
<term id="3459" con="Row" args="8 3387 3457"/>
<step id="2142" rule="Tyrow_More" premises="2135 2141" conclusion="3452 3458 3459"/>
<term id="3460" con="TyRecord" args="3458"/>
<term id="3461" con="Record" args="3459"/>
<step id="2143" rule="Ty_Record" premises="2142" conclusion="3452 3460 3461"/>
<term id="3462" con="TyArrow" args="3460 342"/>
<term id="3463" con="Arrow" args="3461 3387"/>
<step id="2144" rule="Ty_Arrow" premises="2143 2135" conclusion="3452 3462 3463"/>
<string id="3464" value="extract"/>
<term id="3465" con="Key" args="3 3464"/>
<term id="3466" con="Val" args="52 3463"/>
<term id="3467" con="Bind" args="3465 3466 32"/>
<step id="2145" rule="Valdesc_None" conclusion="3452 1090 3467 3467"/>
<term id="3468" con="Valdesc" args="3464 3462"/>
<term id="3469" con="valdescs_cons" args="3468 1090"/>
<step id="2146" rule="Valdesc_More" premises="2144 2145" conclusion="3452 3469 32 3467"/>
<term id="3470" con="SVal" args="3469"/>
<step id="2147" rule="Spec_Val" premises="2146" conclusion="3452 3470 3467 3402"/>
<term id="3471" con="Node" args="2 3465 3466 2"/>
<term id="3472" con="Node" args="3471 3444 3445 2"/>
<term id="3473" con="Node" args="3433 28 3388 3472"/>
<term id="3474" con="Context" args="0 3402 3473 3399"/>
<step id="2148" rule="Tys_None" conclusion="3474 340 17"/>
<step id="2149" rule="Ty_Con" premises="2148" conclusion="3474 342 3387"/>
<step id="2150" rule="Ty_Con" premises="2148" conclusion="3474 1099 65"/>
<step id="2151" rule="Tyrow_None" conclusion="3474 1075 20"/>
<term id="3475" con="TyField" args="181 1099"/>
<term id="3476" con="tyrow_cons" args="3475 1075"/>
<step id="2152" rule="Tyrow_More" premises="2150 2151" conclusion="3474 3476 182"/>
<term id="3477" con="tyrow_cons" args="2950 3476"/>
<step id="2153" rule="Tyrow_More" premises="2150 2152" conclusion="3474 3477 183"/>
<term id="3478" con="tyrow_cons" args="3436 3477"/>
<term id="3479" con="Row" args="8 3387 183"/>
<step id="2154" rule="Tyrow_More" premises="2149 2153" conclusion="3474 3478 3479"/>
<term id="3480" con="TyRecord" args="3478"/>
<term id="3481" con="Record" args="3479"/>
<step id="2155" rule="Ty_Record" premises="2154" conclusion="3474 3480 3481"/>
<term id="3482" con="TyArrow" args="3480 342"/>
<term id="3483" con="Arrow" args="3481 3387"/>
<step id="2156" rule="Ty_Arrow" premises="2155 2149" conclusion="3474 3482 3483"/>
<string id="3484" value="substring"/>
<term id="3485" con="Key" args="3 3484"/>
<term id="3486" con="Val" args="52 3483"/>
<term id="3487" con="Bind" args="3485 3486 32"/>
<step id="2157" rule="Valdesc_None" conclusion="3474 1090 3487 3487"/>
<term id="3488" con="Valdesc" args="3484 3482"/>
<term id="3489" con="valdescs_cons" args="3488 1090"/>
<step id="2158" rule="Valdesc_More" premises="2156 2157" conclusion="3474 3489 32 3487"/>
<term id="3490" con="SVal" args="3489"/>
<step id="2159" rule="Spec_Val" premises="2158" conclusion="3474 3490 3487 3402"/>
<term id="3491" con="Node" args="2 3485 3486 2"/>
<term id="3492" con="Node" args="2 3416 872 3491"/>
<term id="3493" con="Node" args="3432 69 3405 3492"/>
<term id="3494" con="Node" args="3493 28 3388 3472"/>
<term id="3495" con="Context" args="0 3402 3494 3399"/>
<step id="2160" rule="Tys_None" conclusion="3495 340 17"/>
<step id="2161" rule="Ty_Con" premises="2160" conclusion="3495 342 3387"/>
<step id="2162" rule="Tyrow_None" conclusion="3495 1075 20"/>
<term id="3496" con="TyField" args="12 342"/>
<term id="3497" con="tyrow_cons" args="3496 1075"/>
<term id="3498" con="Row" args="12 3387 20"/>
<step id="2163" rule="Tyrow_More" premises="2161 2162" conclusion="3495 3497 3498"/>
<term id="3499" con="tyrow_cons" args="3436 3497"/>
<term id="3500" con="Row" args="8 3387 3498"/>
<step id="2164" rule="Tyrow_More" premises="2161 2163" conclusion="3495 3499 3500"/>
<term id="3501" con="TyRecord" args="3499"/>
<term id="3502" con="Record" args="3500"/>
<step id="2165" rule="Ty_Record" premises="2164" conclusion="3495 3501 3502"/>
<term id="3503" con="TyArrow" args="3501 342"/>
<term id="3504" con="Arrow" args="3502 3387"/>
<step id="2166" rule="Ty_Arrow" premises="2165 2161" conclusion="3495 3503 3504"/>
<term id="3505" con="Val" args="52 3504"/>
<term id="3506" con="Bind" args="774 3505 32"/>
<step id="2167" rule="Valdesc_None" conclusion="3495 1090 3506 3506"/>
<term id="3507" con="Valdesc" args="771 3503"/>
<term id="3508" con="valdescs_cons" args="3507 1090"/>
<step id="2168" rule="Valdesc_More" premises="2166 2167" conclusion="3495 3508 32 3506"/>
<term id="3509" con="SVal" args="3508"/>
<step id="2169" rule="Spec_Val" premises="2168" conclusion="3495 3509 3506 3402"/>
<term id="3510" con="Node" args="2 774 3505 2"/>
<term id="3511" con="Node" args="2 3485 3486 3510"/>
<term id="3512" con="Node" args="2 3416 872 3511"/>
<term id="3513" con="Node" args="3432 69 3405 3512"/>
<term id="3514" con="Node" args="3513 28 3388 3472"/>
<term id="3515" con="Context" args="0 3402 3514 3399"/>
<step id="2170" rule="Tys_None" conclusion="3515 340 17"/>
<step id="2171" rule="Ty_Con" premises="2170" conclusion="3515 342 3387"/>
<term id="3516" con="MoreTyexps" args="342 340"/>
<term id="3517" con="Tys" args="3387 17"/>
<step id="2172" rule="Tys_More" premises="2171 2170" conclusion="3515 3516 3517"/>
<term id="3518" con="TyCon" args="3516 789"/>
<term id="3519" con="Con" args="16 3517"/>
<step id="2173" rule="Ty_Con" premises="2172" conclusion="3515 3518 3519"/>
<term id="3520" con="TyArrow" args="3518 342"/>
<term id="3521" con="Arrow" args="3519 3387"/>
<step id="2174" rule="Ty_Arrow" premises="2173 2171" conclusion="3515 3520 3521"/>
<string id="3522" value="concat"/>
<term id="3523" con="Key" args="3 3522"/>
<term id="3524" con="Val" args="52 3521"/>
<term id="3525" con="Bind" args="3523 3524 32"/>
<step id="2175" rule="Valdesc_None" conclusion="3515 1090 3525 3525"/>
<term id="3526" con="Valdesc" args="3522 3520"/>
<term id="3527" con="valdescs_cons" args="3526 1090"/>
<step id="2176" rule="Valdesc_More" premises="2174 2175" conclusion="3515 3527 32 3525"/>
<term id="3528" con="SVal" args="3527"/>
<step id="2177" rule="Spec_Val" premises="2176" conclusion="3515 3528 3525 3402"/>
<term id="3529" con="Node" args="2 3523 3524 2"/>
<term id="3530" con="Node" args="3471 3444 3445 3529"/>
<term id="3531" con="Node" args="3513 28 3388 3530"/>
<term id="3532" con="Context" args="0 3402 3531 3399"/>
<step id="2178" rule="Tys_None" conclusion="3532 340 17"/>
<step id="2179" rule="Ty_Con" premises="2178" conclusion="3532 342 3387"/>
<step id="2180" rule="Tys_More" premises="2179 2178" conclusion="3532 3516 3517"/>
<step id="2181" rule="Ty_Con" premises="2180" conclusion="3532 3518 3519"/>
<step id="2182" rule="Ty_Arrow" premises="2181 2179" conclusion="3532 3520 3521"/>
<term id="3533" con="TyArrow" args="342 3520"/>
<term id="3534" con="Arrow" args="3387 3521"/>
<step id="2183" rule="Ty_Arrow" premises="2179 2182" conclusion="3532 3533 3534"/>
<string id="3535" value="concatWith"/>
<term id="3536" con="Key" args="3 3535"/>
<term id="3537" con="Val" args="52 3534"/>
<term id="3538" con="Bind" args="3536 3537 32"/>
<step id="2184" rule="Valdesc_None" conclusion="3532 1090 3538 3538"/>
<term id="3539" con="Valdesc" args="3535 3533"/>
<term id="3540" con="valdescs_cons" args="3539 1090"/>
<step id="2185" rule="Valdesc_More" premises="2183 2184" conclusion="3532 3540 32 3538"/>
<term id="3541" con="SVal" args="3540"/>
<step id="2186" rule="Spec_Val" premises="2185" conclusion="3532 3541 3538 3402"/>
<term id="3542" con="Node" args="2 3536 3537 2"/>
<term id="3543" con="Node" args="3542 754 3427 2"/>
<term id="3544" con="Node" args="3543 69 3405 3512"/>
<term id="3545" con="Node" args="3544 28 3388 3530"/>
<term id="3546" con="Context" args="0 3402 3545 3399"/>
<step id="2187" rule="Tys_None" conclusion="3546 340 17"/>
<step id="2188" rule="Ty_Con" premises="2187" conclusion="3546 1712 3404"/>
<step id="2189" rule="Ty_Con" premises="2187" conclusion="3546 342 3387"/>
<term id="3547" con="TyArrow" args="1712 342"/>
<term id="3548" con="Arrow" args="3404 3387"/>
<step id="2190" rule="Ty_Arrow" premises="2188 2189" conclusion="3546 3547 3548"/>
<string id="3549" value="str"/>
<term id="3550" con="Key" args="3 3549"/>
<term id="3551" con="Val" args="52 3548"/>
<term id="3552" con="Bind" args="3550 3551 32"/>
<step id="2191" rule="Valdesc_None" conclusion="3546 1090 3552 3552"/>
<term id="3553" con="Valdesc" args="3549 3547"/>
<term id="3554" con="valdescs_cons" args="3553 1090"/>
<step id="2192" rule="Valdesc_More" premises="2190 2191" conclusion="3546 3554 32 3552"/>
<term id="3555" con="SVal" args="3554"/>
<step id="2193" rule="Spec_Val" premises="2192" conclusion="3546 3555 3552 3402"/>
<term id="3556" con="Node" args="2 3550 3551 2"/>
<term id="3557" con="Node" args="3556 3536 3537 2"/>
<term id="3558" con="Node" args="3557 754 3427 2"/>
<term id="3559" con="Node" args="3558 69 3405 3512"/>
<term id="3560" con="Node" args="3559 28 3388 3530"/>
<term id="3561" con="Context" args="0 3402 3560 3399"/>
<step id="2194" rule="Tys_None" conclusion="3561 340 17"/>
<step id="2195" rule="Ty_Con" premises="2194" conclusion="3561 1712 3404"/>
<term id="3562" con="MoreTyexps" args="1712 340"/>
<term id="3563" con="Tys" args="3404 17"/>
<step id="2196" rule="Tys_More" premises="2195 2194" conclusion="3561 3562 3563"/>
<term id="3564" con="TyCon" args="3562 789"/>
<term id="3565" con="Con" args="16 3563"/>
<step id="2197" rule="Ty_Con" premises="2196" conclusion="3561 3564 3565"/>
<step id="2198" rule="Ty_Con" premises="2194" conclusion="3561 342 3387"/>
<term id="3566" con="TyArrow" args="3564 342"/>
<term id="3567" con="Arrow" args="3565 3387"/>
<step id="2199" rule="Ty_Arrow" premises="2197 2198" conclusion="3561 3566 3567"/>
<string id="3568" value="implode"/>
<term id="3569" con="Key" args="3 3568"/>
<term id="3570" con="Val" args="52 3567"/>
<term id="3571" con="Bind" args="3569 3570 32"/>
<step id="2200" rule="Valdesc_None" conclusion="3561 1090 3571 3571"/>
<term id="3572" con="Valdesc" args="3568 3566"/>
<term id="3573" con="valdescs_cons" args="3572 1090"/>
<step id="2201" rule="Valdesc_More" premises="2199 2200" conclusion="3561 3573 32 3571"/>
<term id="3574" con="SVal" args="3573"/>
<step id="2202" rule="Spec_Val" premises="2201" conclusion="3561 3574 3571 3402"/>
<term id="3575" con="Node" args="2 3569 3570 2"/>
<term id="3576" con="Node" args="3557 754 3427 3575"/>
<term id="3577" con="Node" args="3576 69 3405 3512"/>
<term id="3578" con="Node" args="3577 28 3388 3530"/>
<term id="3579" con="Context" args="0 3402 3578 3399"/>
<step id="2203" rule="Tys_None" conclusion="3579 340 17"/>
<step id="2204" rule="Ty_Con" premises="2203" conclusion="3579 342 3387"/>
<step id="2205" rule="Ty_Con" premises="2203" conclusion="3579 1712 3404"/>
<step id="2206" rule="Tys_More" premises="2205 2203" conclusion="3579 3562 3563"/>
<step id="2207" rule="Ty_Con" premises="2206" conclusion="3579 3564 3565"/>
<term id="3580" con="TyArrow" args="342 3564"/>
<term id="3581" con="Arrow" args="3387 3565"/>
<step id="2208" rule="Ty_Arrow" premises="2204 2207" conclusion="3579 3580 3581"/>
<string id="3582" value="explode"/>
<term id="3583" con="Key" args="3 3582"/>
<term id="3584" con="Val" args="52 3581"/>
<term id="3585" con="Bind" args="3583 3584 32"/>
<step id="2209" rule="Valdesc_None" conclusion="3579 1090 3585 3585"/>
<term id="3586" con="Valdesc" args="3582 3580"/>
<term id="3587" con="valdescs_cons" args="3586 1090"/>
<step id="2210" rule="Valdesc_More" premises="2208 2209" conclusion="3579 3587 32 3585"/>
<term id="3588" con="SVal" args="3587"/>
<step id="2211" rule="Spec_Val" premises="2210" conclusion="3579 3588 3585 3402"/>
<term id="3589" con="Node" args="2 3583 3584 2"/>
<term id="3590" con="Node" args="3589 3569 3570 2"/>
<term id="3591" con="Node" args="3557 754 3427 3590"/>
<term id="3592" con="Node" args="3591 69 3405 3512"/>
<term id="3593" con="Node" args="3592 28 3388 3530"/>
<term id="3594" con="Context" args="0 3402 3593 3399"/>
<step id="2212" rule="Tys_None" conclusion="3594 340 17"/>
<step id="2213" rule="Ty_Con" premises="2212" conclusion="3594 1712 3404"/>
<term id="3595" con="TyArrow" args="1712 1712"/>
<term id="3596" con="Arrow" args="3404 3404"/>
<step id="2214" rule="Ty_Arrow" premises="2213 2213" conclusion="3594 3595 3596"/>
<step id="2215" rule="Ty_Con" premises="2212" conclusion="3594 342 3387"/>
<term id="3597" con="TyArrow" args="342 342"/>
<term id="3598" con="Arrow" args="3387 3387"/>
<step id="2216" rule="Ty_Arrow" premises="2215 2215" conclusion="3594 3597 3598"/>
<term id="3599" con="TyArrow" args="3595 3597"/>
<term id="3600" con="Arrow" args="3596 3598"/>
<step id="2217" rule="Ty_Arrow" premises="2214 2216" conclusion="3594 3599 3600"/>
<string id="3601" value="map"/>
<term id="3602" con="Key" args="3 3601"/>
<term id="3603" con="Val" args="52 3600"/>
<term id="3604" con="Bind" args="3602 3603 32"/>
<step id="2218" rule="Valdesc_None" conclusion="3594 1090 3604 3604"/>
<term id="3605" con="Valdesc" args="3601 3599"/>
<term id="3606" con="valdescs_cons" args="3605 1090"/>
<step id="2219" rule="Valdesc_More" premises="2217 2218" conclusion="3594 3606 32 3604"/>
<term id="3607" con="SVal" args="3606"/>
<step id="2220" rule="Spec_Val" premises="2219" conclusion="3594 3607 3604 3402"/>
<term id="3608" con="Node" args="2 3602 3603 2"/>
<term id="3609" con="Node" args="3608 3523 3524 2"/>
<term id="3610" con="Node" args="3471 3444 3445 3609"/>
<term id="3611" con="Node" args="3592 28 3388 3610"/>
<term id="3612" con="Context" args="0 3402 3611 3399"/>
<step id="2221" rule="Tys_None" conclusion="3612 340 17"/>
<step id="2222" rule="Ty_Con" premises="2221" conclusion="3612 1712 3404"/>
<step id="2223" rule="Ty_Con" premises="2221" conclusion="3612 342 3387"/>
<step id="2224" rule="Ty_Arrow" premises="2222 2223" conclusion="3612 3547 3548"/>
<step id="2225" rule="Ty_Arrow" premises="2223 2223" conclusion="3612 3597 3598"/>
<term id="3613" con="TyArrow" args="3547 3597"/>
<term id="3614" con="Arrow" args="3548 3598"/>
<step id="2226" rule="Ty_Arrow" premises="2224 2225" conclusion="3612 3613 3614"/>
<string id="3615" value="translate"/>
<term id="3616" con="Key" args="3 3615"/>
<term id="3617" con="Val" args="52 3614"/>
<term id="3618" con="Bind" args="3616 3617 32"/>
<step id="2227" rule="Valdesc_None" conclusion="3612 1090 3618 3618"/>
<term id="3619" con="Valdesc" args="3615 3613"/>
<term id="3620" con="valdescs_cons" args="3619 1090"/>
<step id="2228" rule="Valdesc_More" premises="2226 2227" conclusion="3612 3620 32 3618"/>
<term id="3621" con="SVal" args="3620"/>
<step id="2229" rule="Spec_Val" premises="2228" conclusion="3612 3621 3618 3402"/>
<term id="3622" con="Node" args="2 3616 3617 2"/>
<term id="3623" con="Node" args="3622 3416 872 3511"/>
<term id="3624" con="Node" args="3591 69 3405 3623"/>
<term id="3625" con="Node" args="3624 28 3388 3610"/>
<term id="3626" con="Context" args="0 3402 3625 3399"/>
<step id="2230" rule="Tys_None" conclusion="3626 340 17"/>
<step id="2231" rule="Ty_Con" premises="2230" conclusion="3626 1712 3404"/>
<step id="2232" rule="Ty_Con" premises="2230" conclusion="3626 3024 80"/>
<term id="3627" con="TyArrow" args="1712 3024"/>
<term id="3628" con="Arrow" args="3404 80"/>
<step id="2233" rule="Ty_Arrow" premises="2231 2232" conclusion="3626 3627 3628"/>
<step id="2234" rule="Ty_Con" premises="2230" conclusion="3626 342 3387"/>
<step id="2235" rule="Tys_More" premises="2234 2230" conclusion="3626 3516 3517"/>
<step id="2236" rule="Ty_Con" premises="2235" conclusion="3626 3518 3519"/>
<term id="3629" con="TyArrow" args="342 3518"/>
<term id="3630" con="Arrow" args="3387 3519"/>
<step id="2237" rule="Ty_Arrow" premises="2234 2236" conclusion="3626 3629 3630"/>
<term id="3631" con="TyArrow" args="3627 3629"/>
<term id="3632" con="Arrow" args="3628 3630"/>
<step id="2238" rule="Ty_Arrow" premises="2233 2237" conclusion="3626 3631 3632"/>
<string id="3633" value="tokens"/>
<term id="3634" con="Key" args="3 3633"/>
<term id="3635" con="Val" args="52 3632"/>
<term id="3636" con="Bind" args="3634 3635 32"/>
<step id="2239" rule="Valdesc_None" conclusion="3626 1090 3636 3636"/>
<term id="3637" con="Valdesc" args="3633 3631"/>
<term id="3638" con="valdescs_cons" args="3637 1090"/>
<step id="2240" rule="Valdesc_More" premises="2238 2239" conclusion="3626 3638 32 3636"/>
<term id="3639" con="SVal" args="3638"/>
<step id="2241" rule="Spec_Val" premises="2240" conclusion="3626 3639 3636 3402"/>
<term id="3640" con="Node" args="2 3634 3635 2"/>
<term id="3641" con="Node" args="3640 774 3505 2"/>
<term id="3642" con="Node" args="2 3485 3486 3641"/>
<term id="3643" con="Node" args="3622 3416 872 3642"/>
<term id="3644" con="Node" args="3591 69 3405 3643"/>
<term id="3645" con="Node" args="3644 28 3388 3610"/>
<term id="3646" con="Context" args="0 3402 3645 3399"/>
<step id="2242" rule="Tys_None" conclusion="3646 340 17"/>
<step id="2243" rule="Ty_Con" premises="2242" conclusion="3646 1712 3404"/>
<step id="2244" rule="Ty_Con" premises="2242" conclusion="3646 3024 80"/>
<step id="2245" rule="Ty_Arrow" premises="2243 2244" conclusion="3646 3627 3628"/>
<step id="2246" rule="Ty_Con" premises="2242" conclusion="3646 342 3387"/>
<step id="2247" rule="Tys_More" premises="2246 2242" conclusion="3646 3516 3517"/>
<step id="2248" rule="Ty_Con" premises="2247" conclusion="3646 3518 3519"/>
<step id="2249" rule="Ty_Arrow" premises="2246 2248" conclusion="3646 3629 3630"/>
<step id="2250" rule="Ty_Arrow" premises="2245 2249" conclusion="3646 3631 3632"/>
<string id="3647" value="fields"/>
<term id="3648" con="Key" args="3 3647"/>
<term id="3649" con="Bind" args="3648 3635 32"/>
<step id="2251" rule="Valdesc_None" conclusion="3646 1090 3649 3649"/>
<term id="3650" con="Valdesc" args="3647 3631"/>
<term id="3651" con="valdescs_cons" args="3650 1090"/>
<step id="2252" rule="Valdesc_More" premises="2250 2251" conclusion="3646 3651 32 3649"/>
<term id="3652" con="SVal" args="3651"/>
<step id="2253" rule="Spec_Val" premises="2252" conclusion="3646 3652 3649 3402"/>
<term id="3653" con="Node" args="2 3648 3635 2"/>
<term id="3654" con="Node" args="3653 3465 3466 2"/>
<term id="3655" con="Node" args="3654 3444 3445 3609"/>
<term id="3656" con="Node" args="3644 28 3388 3655"/>
<term id="3657" con="Context" args="0 3402 3656 3399"/>
<step id="2254" rule="Tys_None" conclusion="3657 340 17"/>
<step id="2255" rule="Ty_Con" premises="2254" conclusion="3657 342 3387"/>
<step id="2256" rule="Ty_Con" premises="2254" conclusion="3657 3024 80"/>
<term id="3658" con="TyArrow" args="342 3024"/>
<term id="3659" con="Arrow" args="3387 80"/>
<step id="2257" rule="Ty_Arrow" premises="2255 2256" conclusion="3657 3658 3659"/>
<term id="3660" con="TyArrow" args="342 3658"/>
<term id="3661" con="Arrow" args="3387 3659"/>
<step id="2258" rule="Ty_Arrow" premises="2255 2257" conclusion="3657 3660 3661"/>
<string id="3662" value="isPrefix"/>
<term id="3663" con="Key" args="3 3662"/>
<term id="3664" con="Val" args="52 3661"/>
<term id="3665" con="Bind" args="3663 3664 32"/>
<step id="2259" rule="Valdesc_None" conclusion="3657 1090 3665 3665"/>
<term id="3666" con="Valdesc" args="3662 3660"/>
<term id="3667" con="valdescs_cons" args="3666 1090"/>
<step id="2260" rule="Valdesc_More" premises="2258 2259" conclusion="3657 3667 32 3665"/>
<term id="3668" con="SVal" args="3667"/>
<step id="2261" rule="Spec_Val" premises="2260" conclusion="3657 3668 3665 3402"/>
<term id="3669" con="Node" args="2 3663 3664 2"/>
<term id="3670" con="Node" args="3669 3602 3603 2"/>
<term id="3671" con="Node" args="3670 3523 3524 2"/>
<term id="3672" con="Node" args="3654 3444 3445 3671"/>
<term id="3673" con="Node" args="3644 28 3388 3672"/>
<term id="3674" con="Context" args="0 3402 3673 3399"/>
<step id="2262" rule="Tys_None" conclusion="3674 340 17"/>
<step id="2263" rule="Ty_Con" premises="2262" conclusion="3674 342 3387"/>
<step id="2264" rule="Ty_Con" premises="2262" conclusion="3674 3024 80"/>
<step id="2265" rule="Ty_Arrow" premises="2263 2264" conclusion="3674 3658 3659"/>
<step id="2266" rule="Ty_Arrow" premises="2263 2265" conclusion="3674 3660 3661"/>
<string id="3675" value="isSubstring"/>
<term id="3676" con="Key" args="3 3675"/>
<term id="3677" con="Bind" args="3676 3664 32"/>
<step id="2267" rule="Valdesc_None" conclusion="3674 1090 3677 3677"/>
<term id="3678" con="Valdesc" args="3675 3660"/>
<term id="3679" con="valdescs_cons" args="3678 1090"/>
<step id="2268" rule="Valdesc_More" premises="2266 2267" conclusion="3674 3679 32 3677"/>
<term id="3680" con="SVal" args="3679"/>
<step id="2269" rule="Spec_Val" premises="2268" conclusion="3674 3680 3677 3402"/>
<term id="3681" con="Node" args="2 3676 3664 2"/>
<term id="3682" con="Node" args="3681 3663 3664 2"/>
<term id="3683" con="Node" args="3682 3602 3603 2"/>
<term id="3684" con="Node" args="3683 3523 3524 2"/>
<term id="3685" con="Node" args="3654 3444 3445 3684"/>
<term id="3686" con="Node" args="3644 28 3388 3685"/>
<term id="3687" con="Context" args="0 3402 3686 3399"/>
<step id="2270" rule="Tys_None" conclusion="3687 340 17"/>
<step id="2271" rule="Ty_Con" premises="2270" conclusion="3687 342 3387"/>
<step id="2272" rule="Ty_Con" premises="2270" conclusion="3687 3024 80"/>
<step id="2273" rule="Ty_Arrow" premises="2271 2272" conclusion="3687 3658 3659"/>
<step id="2274" rule="Ty_Arrow" premises="2271 2273" conclusion="3687 3660 3661"/>
<string id="3688" value="isSuffix"/>
<term id="3689" con="Key" args="3 3688"/>
<term id="3690" con="Bind" args="3689 3664 32"/>
<step id="2275" rule="Valdesc_None" conclusion="3687 1090 3690 3690"/>
<term id="3691" con="Valdesc" args="3688 3660"/>
<term id="3692" con="valdescs_cons" args="3691 1090"/>
<step id="2276" rule="Valdesc_More" premises="2274 2275" conclusion="3687 3692 32 3690"/>
<term id="3693" con="SVal" args="3692"/>
<step id="2277" rule="Spec_Val" premises="2276" conclusion="3687 3693 3690 3402"/>
<term id="3694" con="Node" args="2 3689 3664 2"/>
<term id="3695" con="Node" args="3556 3536 3537 3694"/>
<term id="3696" con="Node" args="3695 754 3427 3590"/>
<term id="3697" con="Node" args="3696 69 3405 3643"/>
<term id="3698" con="Node" args="3697 28 3388 3685"/>
<term id="3699" con="Context" args="0 3402 3698 3399"/>
<step id="2278" rule="Tys_None" conclusion="3699 340 17"/>
<step id="2279" rule="Ty_Con" premises="2278" conclusion="3699 342 3387"/>
<step id="2280" rule="Tyrow_None" conclusion="3699 1075 20"/>
<step id="2281" rule="Tyrow_More" premises="2279 2280" conclusion="3699 3497 3498"/>
<step id="2282" rule="Tyrow_More" premises="2279 2281" conclusion="3699 3499 3500"/>
<step id="2283" rule="Ty_Record" premises="2282" conclusion="3699 3501 3502"/>
<step id="2284" rule="Ty_Con" premises="2278" conclusion="3699 1125 423"/>
<term id="3700" con="TyArrow" args="3501 1125"/>
<term id="3701" con="Arrow" args="3502 423"/>
<step id="2285" rule="Ty_Arrow" premises="2283 2284" conclusion="3699 3700 3701"/>
<term id="3702" con="Val" args="52 3701"/>
<term id="3703" con="Bind" args="1000 3702 32"/>
<step id="2286" rule="Valdesc_None" conclusion="3699 1090 3703 3703"/>
<term id="3704" con="Valdesc" args="932 3700"/>
<term id="3705" con="valdescs_cons" args="3704 1090"/>
<step id="2287" rule="Valdesc_More" premises="2285 2286" conclusion="3699 3705 32 3703"/>
<term id="3706" con="SVal" args="3705"/>
<step id="2288" rule="Spec_Val" premises="2287" conclusion="3699 3706 3703 3402"/>
<term id="3707" con="Node" args="2 1000 3702 2"/>
<term id="3708" con="Node" args="2 3550 3551 3707"/>
<term id="3709" con="Node" args="3708 3536 3537 3694"/>
<term id="3710" con="Node" args="3709 754 3427 3590"/>
<term id="3711" con="Node" args="3710 69 3405 3643"/>
<term id="3712" con="Node" args="3711 28 3388 3685"/>
<term id="3713" con="Context" args="0 3402 3712 3399"/>
<step id="2289" rule="Tys_None" conclusion="3713 340 17"/>
<step id="2290" rule="Ty_Con" premises="2289" conclusion="3713 1712 3404"/>
<step id="2291" rule="Tyrow_None" conclusion="3713 1075 20"/>
<term id="3714" con="TyField" args="12 1712"/>
<term id="3715" con="tyrow_cons" args="3714 1075"/>
<term id="3716" con="Row" args="12 3404 20"/>
<step id="2292" rule="Tyrow_More" premises="2290 2291" conclusion="3713 3715 3716"/>
<term id="3717" con="TyField" args="8 1712"/>
<term id="3718" con="tyrow_cons" args="3717 3715"/>
<term id="3719" con="Row" args="8 3404 3716"/>
<step id="2293" rule="Tyrow_More" premises="2290 2292" conclusion="3713 3718 3719"/>
<term id="3720" con="TyRecord" args="3718"/>
<term id="3721" con="Record" args="3719"/>
<step id="2294" rule="Ty_Record" premises="2293" conclusion="3713 3720 3721"/>
<step id="2295" rule="Ty_Con" premises="2289" conclusion="3713 1125 423"/>
<term id="3722" con="TyArrow" args="3720 1125"/>
<term id="3723" con="Arrow" args="3721 423"/>
<step id="2296" rule="Ty_Arrow" premises="2294 2295" conclusion="3713 3722 3723"/>
<step id="2297" rule="Ty_Con" premises="2289" conclusion="3713 342 3387"/>
<step id="2298" rule="Tyrow_More" premises="2297 2291" conclusion="3713 3497 3498"/>
<step id="2299" rule="Tyrow_More" premises="2297 2298" conclusion="3713 3499 3500"/>
<step id="2300" rule="Ty_Record" premises="2299" conclusion="3713 3501 3502"/>
<step id="2301" rule="Ty_Arrow" premises="2300 2295" conclusion="3713 3700 3701"/>
<term id="3724" con="TyArrow" args="3722 3700"/>
<term id="3725" con="Arrow" args="3723 3701"/>
<step id="2302" rule="Ty_Arrow" premises="2296 2301" conclusion="3713 3724 3725"/>
<term id="3726" con="Val" args="52 3725"/>
<term id="3727" con="Bind" args="929 3726 32"/>
<step id="2303" rule="Valdesc_None" conclusion="3713 1090 3727 3727"/>
<term id="3728" con="Valdesc" args="919 3724"/>
<term id="3729" con="valdescs_cons" args="3728 1090"/>
<step id="2304" rule="Valdesc_More" premises="2302 2303" conclusion="3713 3729 32 3727"/>
<term id="3730" con="SVal" args="3729"/>
<step id="2305" rule="Spec_Val" premises="2304" conclusion="3713 3730 3727 3402"/>
<term id="3731" con="Node" args="2 929 3726 2"/>
<term id="3732" con="Node" args="3731 3648 3635 2"/>
<term id="3733" con="Node" args="3732 3465 3466 2"/>
<term id="3734" con="Node" args="3733 3444 3445 3684"/>
<term id="3735" con="Node" args="3711 28 3388 3734"/>
<term id="3736" con="Context" args="0 3402 3735 3399"/>
<step id="2306" rule="Tys_None" conclusion="3736 340 17"/>
<step id="2307" rule="Ty_Con" premises="2306" conclusion="3736 342 3387"/>
<step id="2308" rule="Tyrow_None" conclusion="3736 1075 20"/>
<step id="2309" rule="Tyrow_More" premises="2307 2308" conclusion="3736 3497 3498"/>
<step id="2310" rule="Tyrow_More" premises="2307 2309" conclusion="3736 3499 3500"/>
<step id="2311" rule="Ty_Record" premises="2310" conclusion="3736 3501 3502"/>
<step id="2312" rule="Ty_Con" premises="2306" conclusion="3736 3024 80"/>
<term id="3737" con="TyArrow" args="3501 3024"/>
<term id="3738" con="Arrow" args="3502 80"/>
<step id="2313" rule="Ty_Arrow" premises="2311 2312" conclusion="3736 3737 3738"/>
<term id="3739" con="Val" args="52 3738"/>
<term id="3740" con="Bind" args="107 3739 32"/>
<step id="2314" rule="Valdesc_None" conclusion="3736 1090 3740 3740"/>
<term id="3741" con="Valdesc" args="106 3737"/>
<term id="3742" con="valdescs_cons" args="3741 1090"/>
<step id="2315" rule="Valdesc_More" premises="2313 2314" conclusion="3736 3742 32 3740"/>
<term id="3743" con="SVal" args="3742"/>
<step id="2316" rule="Spec_Val" premises="2315" conclusion="3736 3743 3740 3402"/>
<term id="3744" con="Node" args="2 107 3739 2"/>
<term id="3745" con="Node" args="3589 3569 3570 3744"/>
<term id="3746" con="Node" args="3709 754 3427 3745"/>
<term id="3747" con="Node" args="3746 69 3405 3643"/>
<term id="3748" con="Node" args="3747 28 3388 3734"/>
<term id="3749" con="Context" args="0 3402 3748 3399"/>
<step id="2317" rule="Tys_None" conclusion="3749 340 17"/>
<step id="2318" rule="Ty_Con" premises="2317" conclusion="3749 342 3387"/>
<step id="2319" rule="Tyrow_None" conclusion="3749 1075 20"/>
<step id="2320" rule="Tyrow_More" premises="2318 2319" conclusion="3749 3497 3498"/>
<step id="2321" rule="Tyrow_More" premises="2318 2320" conclusion="3749 3499 3500"/>
<step id="2322" rule="Ty_Record" premises="2321" conclusion="3749 3501 3502"/>
<step id="2323" rule="Ty_Con" premises="2317" conclusion="3749 3024 80"/>
<step id="2324" rule="Ty_Arrow" premises="2322 2323" conclusion="3749 3737 3738"/>
<term id="3750" con="Bind" args="231 3739 32"/>
<step id="2325" rule="Valdesc_None" conclusion="3749 1090 3750 3750"/>
<term id="3751" con="Valdesc" args="230 3737"/>
<term id="3752" con="valdescs_cons" args="3751 1090"/>
<step id="2326" rule="Valdesc_More" premises="2324 2325" conclusion="3749 3752 32 3750"/>
<term id="3753" con="SVal" args="3752"/>
<step id="2327" rule="Spec_Val" premises="2326" conclusion="3749 3753 3750 3402"/>
<term id="3754" con="Node" args="2 231 3739 2"/>
<term id="3755" con="Node" args="3754 929 3726 2"/>
<term id="3756" con="Node" args="3755 3648 3635 2"/>
<term id="3757" con="Node" args="3756 3465 3466 2"/>
<term id="3758" con="Node" args="3757 3444 3445 3684"/>
<term id="3759" con="Node" args="3747 28 3388 3758"/>
<term id="3760" con="Context" args="0 3402 3759 3399"/>
<step id="2328" rule="Tys_None" conclusion="3760 340 17"/>
<step id="2329" rule="Ty_Con" premises="2328" conclusion="3760 342 3387"/>
<step id="2330" rule="Tyrow_None" conclusion="3760 1075 20"/>
<step id="2331" rule="Tyrow_More" premises="2329 2330" conclusion="3760 3497 3498"/>
<step id="2332" rule="Tyrow_More" premises="2329 2331" conclusion="3760 3499 3500"/>
<step id="2333" rule="Ty_Record" premises="2332" conclusion="3760 3501 3502"/>
<step id="2334" rule="Ty_Con" premises="2328" conclusion="3760 3024 80"/>
<step id="2335" rule="Ty_Arrow" premises="2333 2334" conclusion="3760 3737 3738"/>
<term id="3761" con="Bind" args="203 3739 32"/>
<step id="2336" rule="Valdesc_None" conclusion="3760 1090 3761 3761"/>
<term id="3762" con="Valdesc" args="202 3737"/>
<term id="3763" con="valdescs_cons" args="3762 1090"/>
<step id="2337" rule="Valdesc_More" premises="2335 2336" conclusion="3760 3763 32 3761"/>
<term id="3764" con="SVal" args="3763"/>
<step id="2338" rule="Spec_Val" premises="2337" conclusion="3760 3764 3761 3402"/>
<term id="3765" con="Node" args="2 203 3739 2"/>
<term id="3766" con="Node" args="3640 774 3505 3765"/>
<term id="3767" con="Node" args="2 3485 3486 3766"/>
<term id="3768" con="Node" args="3622 3416 872 3767"/>
<term id="3769" con="Node" args="3746 69 3405 3768"/>
<term id="3770" con="Node" args="3769 28 3388 3758"/>
<term id="3771" con="Context" args="0 3402 3770 3399"/>
<step id="2339" rule="Tys_None" conclusion="3771 340 17"/>
<step id="2340" rule="Ty_Con" premises="2339" conclusion="3771 342 3387"/>
<step id="2341" rule="Tyrow_None" conclusion="3771 1075 20"/>
<step id="2342" rule="Tyrow_More" premises="2340 2341" conclusion="3771 3497 3498"/>
<step id="2343" rule="Tyrow_More" premises="2340 2342" conclusion="3771 3499 3500"/>
<step id="2344" rule="Ty_Record" premises="2343" conclusion="3771 3501 3502"/>
<step id="2345" rule="Ty_Con" premises="2339" conclusion="3771 3024 80"/>
<step id="2346" rule="Ty_Arrow" premises="2344 2345" conclusion="3771 3737 3738"/>
<term id="3772" con="Bind" args="326 3739 32"/>
<step id="2347" rule="Valdesc_None" conclusion="3771 1090 3772 3772"/>
<term id="3773" con="Valdesc" args="325 3737"/>
<term id="3774" con="valdescs_cons" args="3773 1090"/>
<step id="2348" rule="Valdesc_More" premises="2346 2347" conclusion="3771 3774 32 3772"/>
<term id="3775" con="SVal" args="3774"/>
<step id="2349" rule="Spec_Val" premises="2348" conclusion="3771 3775 3772 3402"/>
<term id="3776" con="Node" args="2 326 3739 2"/>
<term id="3777" con="Node" args="3683 3523 3524 3776"/>
<term id="3778" con="Node" args="3757 3444 3445 3777"/>
<term id="3779" con="Node" args="3769 28 3388 3778"/>
<term id="3780" con="Context" args="0 3402 3779 3399"/>
<step id="2350" rule="Tys_None" conclusion="3780 340 17"/>
<step id="2351" rule="Ty_Con" premises="2350" conclusion="3780 342 3387"/>
<term id="3781" con="Id" args="345"/>
<term id="3782" con="TyCon" args="340 3781"/>
<step id="2352" rule="Ty_Con" premises="2350" conclusion="3780 3782 31"/>
<term id="3783" con="TyArrow" args="342 3782"/>
<term id="3784" con="Arrow" args="3387 31"/>
<step id="2353" rule="Ty_Arrow" premises="2351 2352" conclusion="3780 3783 3784"/>
<term id="3785" con="Val" args="52 3784"/>
<term id="3786" con="Bind" args="2748 3785 32"/>
<step id="2354" rule="Valdesc_None" conclusion="3780 1090 3786 3786"/>
<term id="3787" con="Valdesc" args="2744 3783"/>
<term id="3788" con="valdescs_cons" args="3787 1090"/>
<step id="2355" rule="Valdesc_More" premises="2353 2354" conclusion="3780 3788 32 3786"/>
<term id="3789" con="SVal" args="3788"/>
<step id="2356" rule="Spec_Val" premises="2355" conclusion="3780 3789 3786 3402"/>
<term id="3790" con="Node" args="2 3616 3617 387"/>
<term id="3791" con="Node" args="3790 3416 872 3767"/>
<term id="3792" con="Node" args="3746 69 3405 3791"/>
<term id="3793" con="Node" args="2 2748 3785 2"/>
<term id="3794" con="Node" args="3755 3648 3635 3793"/>
<term id="3795" con="Node" args="3794 3465 3466 2"/>
<term id="3796" con="Node" args="3795 3444 3445 3777"/>
<term id="3797" con="Node" args="3792 28 3388 3796"/>
<term id="3798" con="Context" args="0 3402 3797 3399"/>
<step id="2357" rule="Tys_None" conclusion="3798 340 17"/>
<step id="2358" rule="Ty_Con" premises="2357" conclusion="3798 1712 3404"/>
<step id="2359" rule="Ty_Var" conclusion="3798 391 10"/>
<step id="2360" rule="Tys_More" premises="2359 2357" conclusion="3798 1082 18"/>
<term id="3799" con="Tys" args="3404 18"/>
<step id="2361" rule="Tys_More" premises="2358 2360" conclusion="3798 1713 3799"/>
<term id="3800" con="Row" args="8 3404 290"/>
<term id="3801" con="Record" args="3800"/>
<term id="3802" con="Tys" args="3801 17"/>
<term id="3803" con="Con" args="372 3802"/>
<term id="3804" con="Arrow" args="10 3803"/>
<step id="2362" rule="Ty_Con" premises="2361" conclusion="3798 3270 3804"/>
<step id="2363" rule="Ty_Con" premises="2357" conclusion="3798 342 3387"/>
<term id="3805" con="MoreTyexps" args="342 1082"/>
<term id="3806" con="Tys" args="3387 18"/>
<step id="2364" rule="Tys_More" premises="2363 2360" conclusion="3798 3805 3806"/>
<term id="3807" con="TyCon" args="3805 3269"/>
<term id="3808" con="Row" args="8 3387 290"/>
<term id="3809" con="Record" args="3808"/>
<term id="3810" con="Tys" args="3809 17"/>
<term id="3811" con="Con" args="372 3810"/>
<term id="3812" con="Arrow" args="10 3811"/>
<step id="2365" rule="Ty_Con" premises="2364" conclusion="3798 3807 3812"/>
<term id="3813" con="TyArrow" args="3270 3807"/>
<term id="3814" con="Arrow" args="3804 3812"/>
<step id="2366" rule="Ty_Arrow" premises="2362 2365" conclusion="3798 3813 3814"/>
<term id="3815" con="Node" args="3769 28 3388 3796"/>
<term id="3816" con="Context" args="0 3402 3815 3399"/>
<term id="3817" con="Val" args="52 3814"/>
<term id="3818" con="Bind" args="1614 3817 32"/>
<step id="2367" rule="Valdesc_None" conclusion="3816 1090 3818 3818"/>
<term id="3819" con="Valdesc" args="1552 3813"/>
<term id="3820" con="valdescs_cons" args="3819 1090"/>
<step id="2368" rule="Valdesc_More" premises="2366 2367" conclusion="3816 3820 32 3818"/>
<term id="3821" con="SVal" args="3820"/>
<step id="2369" rule="Spec_Val" premises="2368" conclusion="3816 3821 3818 3402"/>
<term id="3822" con="Node" args="2 1614 3817 2"/>
<term id="3823" con="Node" args="2 3689 3664 3822"/>
<term id="3824" con="Node" args="3708 3536 3537 3823"/>
<term id="3825" con="Node" args="3824 754 3427 3745"/>
<term id="3826" con="Node" args="3825 69 3405 3768"/>
<term id="3827" con="Node" args="3826 28 3388 3796"/>
<term id="3828" con="Context" args="0 3402 3827 3399"/>
<step id="2370" rule="Tys_None" conclusion="3828 340 17"/>
<step id="2371" rule="Ty_Con" premises="2370" conclusion="3828 3782 31"/>
<step id="2372" rule="Ty_Con" premises="2370" conclusion="3828 342 3387"/>
<step id="2373" rule="Tys_More" premises="2372 2370" conclusion="3828 3516 3517"/>
<term id="3829" con="TyCon" args="3516 1243"/>
<term id="3830" con="Con" args="372 3517"/>
<step id="2374" rule="Ty_Con" premises="2373" conclusion="3828 3829 3830"/>
<term id="3831" con="TyArrow" args="3782 3829"/>
<term id="3832" con="Arrow" args="31 3830"/>
<step id="2375" rule="Ty_Arrow" premises="2371 2374" conclusion="3828 3831 3832"/>
<term id="3833" con="Val" args="52 3832"/>
<term id="3834" con="Bind" args="2911 3833 32"/>
<step id="2376" rule="Valdesc_None" conclusion="3828 1090 3834 3834"/>
<term id="3835" con="Valdesc" args="2906 3831"/>
<term id="3836" con="valdescs_cons" args="3835 1090"/>
<step id="2377" rule="Valdesc_More" premises="2375 2376" conclusion="3828 3836 32 3834"/>
<term id="3837" con="SVal" args="3836"/>
<step id="2378" rule="Spec_Val" premises="2377" conclusion="3828 3837 3834 3402"/>
<term id="3838" con="Node" args="2 2911 3833 2"/>
<term id="3839" con="Node" args="3838 3485 3486 3766"/>
<term id="3840" con="Node" args="3622 3416 872 3839"/>
<term id="3841" con="Node" args="3825 69 3405 3840"/>
<term id="3842" con="Node" args="3841 28 3388 3796"/>
<term id="3843" con="Context" args="0 3402 3842 3399"/>
<step id="2379" rule="Tys_None" conclusion="3843 340 17"/>
<step id="2380" rule="Ty_Con" premises="2379" conclusion="3843 342 3387"/>
<step id="2381" rule="Ty_Con" premises="2379" conclusion="3843 3782 31"/>
<step id="2382" rule="Ty_Arrow" premises="2380 2381" conclusion="3843 3783 3784"/>
<string id="3844" value="toCString"/>
<term id="3845" con="Key" args="3 3844"/>
<term id="3846" con="Bind" args="3845 3785 32"/>
<step id="2383" rule="Valdesc_None" conclusion="3843 1090 3846 3846"/>
<term id="3847" con="Valdesc" args="3844 3783"/>
<term id="3848" con="valdescs_cons" args="3847 1090"/>
<step id="2384" rule="Valdesc_More" premises="2382 2383" conclusion="3843 3848 32 3846"/>
<term id="3849" con="SVal" args="3848"/>
<step id="2385" rule="Spec_Val" premises="2384" conclusion="3843 3849 3846 3402"/>
<term id="3850" con="Node" args="2 3845 3785 2"/>
<term id="3851" con="Node" args="3850 203 3739 2"/>
<term id="3852" con="Node" args="3640 774 3505 3851"/>
<term id="3853" con="Node" args="3838 3485 3486 3852"/>
<term id="3854" con="Node" args="3622 3416 872 3853"/>
<term id="3855" con="Node" args="3825 69 3405 3854"/>
<term id="3856" con="Node" args="3855 28 3388 3796"/>
<term id="3857" con="Context" args="0 3402 3856 3399"/>
<step id="2386" rule="Tys_None" conclusion="3857 340 17"/>
<step id="2387" rule="Ty_Con" premises="2386" conclusion="3857 3782 31"/>
<step id="2388" rule="Ty_Con" premises="2386" conclusion="3857 342 3387"/>
<step id="2389" rule="Tys_More" premises="2388 2386" conclusion="3857 3516 3517"/>
<step id="2390" rule="Ty_Con" premises="2389" conclusion="3857 3829 3830"/>
<step id="2391" rule="Ty_Arrow" premises="2387 2390" conclusion="3857 3831 3832"/>
<string id="3858" value="fromCString"/>
<term id="3859" con="Key" args="3 3858"/>
<term id="3860" con="Bind" args="3859 3833 32"/>
<step id="2392" rule="Valdesc_None" conclusion="3857 1090 3860 3860"/>
<term id="3861" con="Valdesc" args="3858 3831"/>
<term id="3862" con="valdescs_cons" args="3861 1090"/>
<step id="2393" rule="Valdesc_More" premises="2391 2392" conclusion="3857 3862 32 3860"/>
<term id="3863" con="SVal" args="3862"/>
<step id="2394" rule="Spec_Val" premises="2393" conclusion="3857 3863 3860 3402"/>
<term id="3864" con="Node" args="2 3859 3833 2"/>
<term id="3865" con="Node" args="3864 3689 3664 3822"/>
<term id="3866" con="Node" args="3708 3536 3537 3865"/>
<term id="3867" con="Node" args="3866 754 3427 3745"/>
<term id="3868" con="Node" args="3867 69 3405 3854"/>
<term id="3869" con="Node" args="3868 28 3388 3796"/>
<term id="3870" con="Context" args="0 3402 3869 3399"/>
<term id="3871" con="Bind" args="69 3405 3389"/>
<term id="3872" con="Bind" args="3416 872 3871"/>
<term id="3873" con="Bind" args="754 3427 3872"/>
<term id="3874" con="Bind" args="3444 3445 3873"/>
<term id="3875" con="Bind" args="3465 3466 3874"/>
<term id="3876" con="Bind" args="3485 3486 3875"/>
<term id="3877" con="Bind" args="774 3505 3876"/>
<term id="3878" con="Bind" args="3523 3524 3877"/>
<term id="3879" con="Bind" args="3536 3537 3878"/>
<term id="3880" con="Bind" args="3550 3551 3879"/>
<term id="3881" con="Bind" args="3569 3570 3880"/>
<term id="3882" con="Bind" args="3583 3584 3881"/>
<term id="3883" con="Bind" args="3602 3603 3882"/>
<term id="3884" con="Bind" args="3616 3617 3883"/>
<term id="3885" con="Bind" args="3634 3635 3884"/>
<term id="3886" con="Bind" args="3648 3635 3885"/>
<term id="3887" con="Bind" args="3663 3664 3886"/>
<term id="3888" con="Bind" args="3676 3664 3887"/>
<term id="3889" con="Bind" args="3689 3664 3888"/>
<term id="3890" con="Bind" args="1000 3702 3889"/>
<term id="3891" con="Bind" args="929 3726 3890"/>
<term id="3892" con="Bind" args="107 3739 3891"/>
<term id="3893" con="Bind" args="231 3739 3892"/>
<term id="3894" con="Bind" args="203 3739 3893"/>
<term id="3895" con="Bind" args="326 3739 3894"/>
<term id="3896" con="Bind" args="2748 3785 3895"/>
<term id="3897" con="Bind" args="1614 3817 3896"/>
<term id="3898" con="Bind" args="2911 3833 3897"/>
<term id="3899" con="Bind" args="3845 3785 3898"/>
<term id="3900" con="Bind" args="3859 3833 3899"/>
<step id="2395" rule="Specs_None" conclusion="3400 3870 1150 3900 3900 3402"/>
<term id="3901" con="specs_cons" args="3863 1150"/>
<step id="2396" rule="Specs_More" premises="2394 2395" conclusion="3400 3857 3901 3899 3900 3402"/>
<term id="3902" con="specs_cons" args="3849 3901"/>
<step id="2397" rule="Specs_More" premises="2385 2396" conclusion="3400 3843 3902 3898 3900 3402"/>
<term id="3903" con="specs_cons" args="3837 3902"/>
<step id="2398" rule="Specs_More" premises="2378 2397" conclusion="3400 3828 3903 3897 3900 3402"/>
<term id="3904" con="specs_cons" args="3821 3903"/>
<step id="2399" rule="Specs_More" premises="2369 2398" conclusion="3400 3816 3904 3896 3900 3402"/>
<term id="3905" con="specs_cons" args="3789 3904"/>
<step id="2400" rule="Specs_More" premises="2356 2399" conclusion="3400 3780 3905 3895 3900 3402"/>
<term id="3906" con="specs_cons" args="3775 3905"/>
<step id="2401" rule="Specs_More" premises="2349 2400" conclusion="3400 3771 3906 3894 3900 3402"/>
<term id="3907" con="specs_cons" args="3764 3906"/>
<step id="2402" rule="Specs_More" premises="2338 2401" conclusion="3400 3760 3907 3893 3900 3402"/>
<term id="3908" con="specs_cons" args="3753 3907"/>
<step id="2403" rule="Specs_More" premises="2327 2402" conclusion="3400 3749 3908 3892 3900 3402"/>
<term id="3909" con="specs_cons" args="3743 3908"/>
<step id="2404" rule="Specs_More" premises="2316 2403" conclusion="3400 3736 3909 3891 3900 3402"/>
<term id="3910" con="specs_cons" args="3730 3909"/>
<step id="2405" rule="Specs_More" premises="2305 2404" conclusion="3400 3713 3910 3890 3900 3402"/>
<term id="3911" con="specs_cons" args="3706 3910"/>
<step id="2406" rule="Specs_More" premises="2288 2405" conclusion="3400 3699 3911 3889 3900 3402"/>
<term id="3912" con="specs_cons" args="3693 3911"/>
<step id="2407" rule="Specs_More" premises="2277 2406" conclusion="3400 3687 3912 3888 3900 3402"/>
<term id="3913" con="specs_cons" args="3680 3912"/>
<step id="2408" rule="Specs_More" premises="2269 2407" conclusion="3400 3674 3913 3887 3900 3402"/>
<term id="3914" con="specs_cons" args="3668 3913"/>
<step id="2409" rule="Specs_More" premises="2261 2408" conclusion="3400 3657 3914 3886 3900 3402"/>
<term id="3915" con="specs_cons" args="3652 3914"/>
<step id="2410" rule="Specs_More" premises="2253 2409" conclusion="3400 3646 3915 3885 3900 3402"/>
<term id="3916" con="specs_cons" args="3639 3915"/>
<step id="2411" rule="Specs_More" premises="2241 2410" conclusion="3400 3626 3916 3884 3900 3402"/>
<term id="3917" con="specs_cons" args="3621 3916"/>
<step id="2412" rule="Specs_More" premises="2229 2411" conclusion="3400 3612 3917 3883 3900 3402"/>
<term id="3918" con="specs_cons" args="3607 3917"/>
<step id="2413" rule="Specs_More" premises="2220 2412" conclusion="3400 3594 3918 3882 3900 3402"/>
<term id="3919" con="specs_cons" args="3588 3918"/>
<step id="2414" rule="Specs_More" premises="2211 2413" conclusion="3400 3579 3919 3881 3900 3402"/>
<term id="3920" con="specs_cons" args="3574 3919"/>
<step id="2415" rule="Specs_More" premises="2202 2414" conclusion="3400 3561 3920 3880 3900 3402"/>
<term id="3921" con="specs_cons" args="3555 3920"/>
<step id="2416" rule="Specs_More" premises="2193 2415" conclusion="3400 3546 3921 3879 3900 3402"/>
<term id="3922" con="specs_cons" args="3541 3921"/>
<step id="2417" rule="Specs_More" premises="2186 2416" conclusion="3400 3532 3922 3878 3900 3402"/>
<term id="3923" con="specs_cons" args="3528 3922"/>
<step id="2418" rule="Specs_More" premises="2177 2417" conclusion="3400 3515 3923 3877 3900 3402"/>
<term id="3924" con="specs_cons" args="3509 3923"/>
<step id="2419" rule="Specs_More" premises="2169 2418" conclusion="3400 3495 3924 3876 3900 3402"/>
<term id="3925" con="specs_cons" args="3490 3924"/>
<step id="2420" rule="Specs_More" premises="2159 2419" conclusion="3400 3474 3925 3875 3900 3402"/>
<term id="3926" con="specs_cons" args="3470 3925"/>
<step id="2421" rule="Specs_More" premises="2147 2420" conclusion="3400 3452 3926 3874 3900 3402"/>
<term id="3927" con="specs_cons" args="3449 3926"/>
<step id="2422" rule="Specs_More" premises="2133 2421" conclusion="3400 3435 3927 3873 3900 3402"/>
<term id="3928" con="specs_cons" args="3431 3927"/>
<step id="2423" rule="Specs_More" premises="2121 2422" conclusion="3400 3424 3928 3872 3900 3402"/>
<term id="3929" con="specs_cons" args="3420 3928"/>
<step id="2424" rule="Specs_More" premises="2114 2423" conclusion="3400 3414 3929 3871 3900 3402"/>
<term id="3930" con="specs_cons" args="3411 3929"/>
<step id="2425" rule="Specs_More" premises="2109 2424" conclusion="3400 3410 3930 3389 3900 3402"/>
<term id="3931" con="specs_cons" args="3401 3930"/>
<step id="2426" rule="Specs_More" premises="2106 2425" conclusion="3400 3400 3931 32 3900 3402"/>
<term id="3932" con="Sig" args="3931"/>
<step id="2427" rule="Sig_Specs" premises="2426" conclusion="3400 3932 3900 3402"/>
<term id="3933" con="Context" args="0 3402 2 3399"/>
<term id="3934" con="NoStrdescs"/>
<term id="3935" con="Signatures"/>
<string id="3936" value="STRING"/>
<term id="3937" con="Key" args="3935 3936"/>
<term id="3938" con="SigEntry" args="3125 3402 3900"/>
<term id="3939" con="Bind" args="3937 3938 32"/>
<step id="2428" rule="Sigbind_None" conclusion="3933 3934 3939 3939 3402"/>
<term id="3940" con="Strdesc" args="3936 3932 3934"/>
<step id="2429" rule="Sigbind_More" premises="2427 2428" conclusion="3400 3940 32 3939 3402"/>
<term id="3941" con="Signature" args="3940"/>
<step id="2430" rule="Topdec_Signature" premises="2429" conclusion="3400 3941 3939 3402"/>
<term id="3942" con="Node" args="2 3937 3938 2"/>
<term id="3943" con="Node" args="3942 221 225 228"/>
<term id="3944" con="Node" args="3943 231 114 354"/>
<term id="3945" con="Node" args="3944 244 246 481"/>
<term id="3946" con="Node" args="3945 279 281 610"/>
<term id="3947" con="Node" args="3398 217 219 3946"/>
<term id="3948" con="Context" args="0 3402 387 3947"/>
<step id="2431" rule="Ty_Var" conclusion="3948 391 10"/>
<step id="2432" rule="Tys_None" conclusion="3948 340 17"/>
<step id="2433" rule="Tys_More" premises="2431 2432" conclusion="3948 1082 18"/>
<term id="3949" con="Id" args="98"/>
<term id="3950" con="TyCon" args="1082 3949"/>
<step id="2434" rule="Ty_Con" premises="2433" conclusion="3948 3950 100"/>
<term id="3951" con="Context" args="0 3402 2 3947"/>
<step id="2435" rule="Type_Function" premises="2434" conclusion="3951 412 3950 100"/>
<term id="3952" con="Bind" args="272 273 32"/>
<step id="2436" rule="Typbind_None" conclusion="3951 344 3952 3952"/>
<term id="3953" con="Typbind" args="412 98 3950"/>
<term id="3954" con="typbinds_cons" args="3953 344"/>
<step id="2437" rule="Typbind_More" premises="2435 2436" conclusion="3951 3954 32 3952"/>
<term id="3955" con="DType" args="3954"/>
<step id="2438" rule="D_Type" premises="2437" conclusion="3951 3955 3952 3402"/>
<term id="3956" con="Core" args="3955"/>
<step id="2439" rule="Strdec_Core" premises="2438" conclusion="3951 3956 3952 3402" witnesses="3402"/>
<term id="3957" con="Context" args="7 3402 2 3947"/>
<int id="3958" value="72057594037927935"/>
<term id="3959" con="IntLit" args="3958"/>
<term id="3960" con="EConst" args="3959"/>
<step id="2440" rule="E_Const" conclusion="3957 3960 65" witnesses="65"/>
<string id="3961" value="maxLen"/>
<term id="3962" con="Id" args="3961"/>
<term id="3963" con="PId" args="3962"/>
<term id="3964" con="Key" args="3 3961"/>
<term id="3965" con="Bind" args="3964 872 32"/>
<step id="2441" rule="P_Var" conclusion="3957 3963 65 32 3965"/>
<step id="2442" rule="Valbind_None" conclusion="3957 508 3965 3965"/>
<term id="3966" con="Valbind" args="3963 3960 508"/>
<step id="2443" rule="Valbind_More" premises="2440 2441 2442" conclusion="3957 3966 32 3965"/>
<step id="2444" rule="Rec_None" conclusion="3957 508 32"/>
<term id="3967" con="DVal" args="343 3966 508"/>
<step id="2445" rule="D_Val" premises="2443 2444" conclusion="3951 3967 3965 3402"/>
<term id="3968" con="Core" args="3967"/>
<step id="2446" rule="Strdec_Core" premises="2445" conclusion="3951 3968 3965 3402" witnesses="3402"/>
<term id="3969" con="Node" args="2 3964 872 2"/>
<term id="3970" con="Node" args="3969 363 286 2"/>
<term id="3971" con="Node" args="2 319 323 3970"/>
<term id="3972" con="Node" args="3971 326 114 437"/>
<term id="3973" con="Node" args="609 312 317 3972"/>
<term id="3974" con="Node" args="3945 279 281 3973"/>
<term id="3975" con="Node" args="3398 217 219 3974"/>
<term id="3976" con="Context" args="7 3402 2 3975"/>
<term id="3977" con="Id" args="95"/>
<term id="3978" con="EId" args="3977"/>
<term id="3979" con="Con" args="99 513"/>
<term id="3980" con="Row" args="8 3979 101"/>
<term id="3981" con="Record" args="3980"/>
<term id="3982" con="Arrow" args="3981 512"/>
<step id="2447" rule="E_Id" conclusion="3976 3978 3982" witnesses="513"/>
<term id="3983" con="Id" args="3443"/>
<term id="3984" con="PId" args="3983"/>
<term id="3985" con="Val" args="52 3982"/>
<term id="3986" con="Bind" args="3444 3985 32"/>
<step id="2448" rule="P_Var" conclusion="3976 3984 3982 32 3986"/>
<term id="3987" con="Bind" args="3444 105 32"/>
<step id="2449" rule="Valbind_None" conclusion="3976 508 3987 3987"/>
<term id="3988" con="Valbind" args="3984 3978 508"/>
<step id="2450" rule="Valbind_More" premises="2447 2448 2449" conclusion="3976 3988 32 3987"/>
<step id="2451" rule="Rec_None" conclusion="3976 508 32"/>
<term id="3989" con="Context" args="0 3402 2 3975"/>
<term id="3990" con="DVal" args="343 3988 508"/>
<step id="2452" rule="D_Val" premises="2450 2451" conclusion="3989 3990 3987 3402"/>
<term id="3991" con="Core" args="3990"/>
<step id="2453" rule="Strdec_Core" premises="2452" conclusion="3989 3991 3987 3402" witnesses="3402"/>
<term id="3992" con="Node" args="2 3444 105 2"/>
<term id="3993" con="Node" args="3992 328 333 436"/>
<term id="3994" con="Node" args="3971 326 114 3993"/>
<term id="3995" con="Node" args="609 312 317 3994"/>
<term id="3996" con="Node" args="3945 279 281 3995"/>
<term id="3997" con="Node" args="3398 217 219 3996"/>
<term id="3998" con="Context" args="7 3402 2 3997"/>
<step id="2454" rule="Valbind_None" conclusion="3998 508 32 32"/>
<term id="3999" con="Arrow" args="806 3979"/>
<term id="4000" con="Val" args="52 3999"/>
<term id="4001" con="Bind" args="808 4000 32"/>
<step id="2455" rule="Rec_Var" conclusion="3998 802 3999 32 4001"/>
<step id="2456" rule="Heads_None" conclusion="3998 508 17 4001 4001"/>
<int id="4002" value="41"/>
<term id="4003" con="EId" args="3962"/>
<term id="4004" con="ExpField" args="12 4003 652"/>
<term id="4005" con="ExpField" args="8 825 4004"/>
<term id="4006" con="ERecord" args="4005"/>
<term id="4007" con="EApp" args="2687 4006"/>
<term id="4008" con="Id" args="168"/>
<term id="4009" con="EId" args="4008"/>
<term id="4010" con="Dot" args="1163 801"/>
<term id="4011" con="EId" args="4010"/>
<term id="4012" con="ExpField" args="12 648 652"/>
<term id="4013" con="ExpField" args="8 825 4012"/>
<term id="4014" con="ERecord" args="4013"/>
<term id="4015" con="EApp" args="4011 4014"/>
<term id="4016" con="EApp" args="4009 4015"/>
<term id="4017" con="EIf" args="4007 861 4016"/>
<term id="4018" con="Arm" args="818 4017 546"/>
<term id="4019" con="EFn" args="4002 4018"/>
<term id="4020" con="Valbind" args="802 4019 508"/>
<term id="4021" con="Tys" args="3999 17"/>
<step id="2457" rule="Heads_More" premises="2455 2456" conclusion="3998 4020 4021 32 4001"/>
<term id="4022" con="Node" args="2 808 4000 2"/>
<term id="4023" con="Context" args="7 3402 4022 3997"/>
<step id="2458" rule="P_Var" conclusion="4023 813 65 32 873"/>
<step id="2459" rule="P_Var" conclusion="4023 631 803 873 875"/>
<step id="2460" rule="Patrow_None" conclusion="4023 530 805 875 875"/>
<step id="2461" rule="Patrow_More" premises="2459 2460" conclusion="4023 816 805 873 875"/>
<step id="2462" rule="Patrow_More" premises="2458 2461" conclusion="4023 817 805 32 875"/>
<step id="2463" rule="P_Record" premises="2462" conclusion="4023 818 806 32 875"/>
<term id="4024" con="Node" args="877 808 4000 2"/>
<term id="4025" con="Context" args="7 3402 4024 3997"/>
<step id="2464" rule="E_Id" conclusion="4025 2687 895" witnesses="896"/>
<step id="2465" rule="E_Id" conclusion="4025 825 65" witnesses="17"/>
<step id="2466" rule="E_Id" conclusion="4025 4003 65" witnesses="17"/>
<step id="2467" rule="Exprow_None" conclusion="4025 652 20"/>
<step id="2468" rule="Exprow_More" premises="2466 2467" conclusion="4025 4004 101"/>
<step id="2469" rule="Exprow_More" premises="2465 2468" conclusion="4025 4005 893"/>
<step id="2470" rule="E_Record" premises="2469" conclusion="4025 4006 894"/>
<step id="2471" rule="E_App" premises="2464 2470" conclusion="4025 4007 80"/>
<step id="2472" rule="E_Id" conclusion="4025 860 43" witnesses="17"/>
<step id="2473" rule="E_Raise" premises="2472" conclusion="4025 861 3979" witnesses="3979"/>
<term id="4026" con="Arrow" args="622 3979"/>
<step id="2474" rule="E_Id" conclusion="4025 4009 4026" witnesses="513"/>
<step id="2475" rule="E_Id" conclusion="4025 4011 807" witnesses="513"/>
<step id="2476" rule="E_Id" conclusion="4025 825 65" witnesses="17"/>
<step id="2477" rule="E_Id" conclusion="4025 648 803" witnesses="17"/>
<step id="2478" rule="Exprow_None" conclusion="4025 652 20"/>
<step id="2479" rule="Exprow_More" premises="2477 2478" conclusion="4025 4012 804"/>
<step id="2480" rule="Exprow_More" premises="2476 2479" conclusion="4025 4013 805"/>
<step id="2481" rule="E_Record" premises="2480" conclusion="4025 4014 806"/>
<step id="2482" rule="E_App" premises="2475 2481" conclusion="4025 4015 622"/>
<step id="2483" rule="E_App" premises="2474 2482" conclusion="4025 4016 3979"/>
<step id="2484" rule="E_If" premises="2471 2473 2483" conclusion="4025 4017 3979"/>
<step id="2485" rule="Arms_Last" premises="2463 2484" conclusion="4023 4018 806 3979"/>
<step id="2486" rule="E_Fn" premises="2485" conclusion="4023 4019 3999" witnesses="806"/>
<step id="2487" rule="Bodies_None" conclusion="4023 508 17"/>
<step id="2488" rule="Bodies_More" premises="2486 2487" conclusion="4023 4020 4021"/>
<step id="2489" rule="Rec" premises="2457 2488" conclusion="3998 4020 4001" witnesses="4021"/>
<term id="4027" con="Context" args="0 3402 2 3997"/>
<term id="4028" con="DVal" args="343 508 4020"/>
<term id="4029" con="Arrow" args="905 100"/>
<term id="4030" con="Val" args="52 4029"/>
<term id="4031" con="Bind" args="808 4030 32"/>
<step id="2490" rule="D_Val" premises="2454 2489" conclusion="4027 4028 4031 3402"/>
<term id="4032" con="Core" args="4028"/>
<step id="2491" rule="Strdec_Core" premises="2490" conclusion="4027 4032 4031 3402" witnesses="3402"/>
<term id="4033" con="Node" args="2 808 4030 2"/>
<term id="4034" con="Node" args="4033 46 47 2"/>
<term id="4035" con="Node" args="3393 37 44 4034"/>
<term id="4036" con="Node" args="4035 51 59 742"/>
<term id="4037" con="Node" args="4036 62 67 93"/>
<term id="4038" con="Node" args="4037 96 105 764"/>
<term id="4039" con="Node" args="4038 131 133 3374"/>
<term id="4040" con="Node" args="4039 217 219 3996"/>
<term id="4041" con="Context" args="7 3402 2 4040"/>
<step id="2492" rule="Valbind_None" conclusion="4041 508 32 32"/>
<string id="4042" value="foldri"/>
<term id="4043" con="Id" args="4042"/>
<term id="4044" con="PId" args="4043"/>
<term id="4045" con="Row" args="8 65 2073"/>
<term id="4046" con="Record" args="4045"/>
<term id="4047" con="Arrow" args="4046 617"/>
<term id="4048" con="Arrow" args="3979 617"/>
<term id="4049" con="Arrow" args="617 4048"/>
<term id="4050" con="Arrow" args="4047 4049"/>
<term id="4051" con="Key" args="3 4042"/>
<term id="4052" con="Val" args="52 4050"/>
<term id="4053" con="Bind" args="4051 4052 32"/>
<step id="2493" rule="Rec_Var" conclusion="4041 4044 4050 32 4053"/>
<step id="2494" rule="Heads_None" conclusion="4041 508 17 4053 4053"/>
<int id="4054" value="42"/>
<int id="4055" value="44"/>
<string id="4056" value="v"/>
<term id="4057" con="Id" args="4056"/>
<term id="4058" con="PId" args="4057"/>
<term id="4059" con="PatField" args="8 2526"/>
<string id="4060" value="acc"/>
<term id="4061" con="Id" args="4060"/>
<term id="4062" con="PId" args="4061"/>
<term id="4063" con="PatField" args="12 4062"/>
<term id="4064" con="patrow_cons" args="4063 530"/>
<term id="4065" con="patrow_cons" args="4059 4064"/>
<term id="4066" con="PRecord" args="4065"/>
<term id="4067" con="EId" args="4061"/>
<term id="4068" con="PatField" args="8 821"/>
<term id="4069" con="patrow_cons" args="4068 4064"/>
<term id="4070" con="PRecord" args="4069"/>
<term id="4071" con="EApp" args="1888 838"/>
<term id="4072" con="EId" args="4057"/>
<term id="4073" con="ExpField" args="8 4072 1572"/>
<term id="4074" con="ERecord" args="4073"/>
<term id="4075" con="EApp" args="3978 4074"/>
<term id="4076" con="ExpField" args="181 4067 652"/>
<term id="4077" con="ExpField" args="12 4075 4076"/>
<term id="4078" con="ExpField" args="8 824 4077"/>
<term id="4079" con="ERecord" args="4078"/>
<term id="4080" con="EApp" args="648 4079"/>
<term id="4081" con="ExpField" args="12 4080 652"/>
<term id="4082" con="ExpField" args="8 4071 4081"/>
<term id="4083" con="ERecord" args="4082"/>
<term id="4084" con="EApp" args="649 4083"/>
<term id="4085" con="Arm" args="4070 4084 546"/>
<term id="4086" con="Arm" args="4066 4067 4085"/>
<term id="4087" con="EFn" args="2201 4086"/>
<term id="4088" con="Valbind" args="637 4087 508"/>
<term id="4089" con="DVal" args="343 508 4088"/>
<term id="4090" con="decs_cons" args="4089 663"/>
<term id="4091" con="Id" args="130"/>
<term id="4092" con="EId" args="4091"/>
<term id="4093" con="EApp" args="4092 4072"/>
<term id="4094" con="ExpField" args="8 4093 836"/>
<term id="4095" con="ERecord" args="4094"/>
<term id="4096" con="EApp" args="1888 4095"/>
<term id="4097" con="ExpField" args="8 4096 2219"/>
<term id="4098" con="ERecord" args="4097"/>
<term id="4099" con="EApp" args="649 4098"/>
<term id="4100" con="ELet" args="4090 4099"/>
<term id="4101" con="Arm" args="4058 4100 546"/>
<term id="4102" con="EFn" args="4055 4101"/>
<term id="4103" con="Arm" args="634 4102 546"/>
<term id="4104" con="EFn" args="2212 4103"/>
<term id="4105" con="Arm" args="631 4104 546"/>
<term id="4106" con="EFn" args="4054 4105"/>
<term id="4107" con="Valbind" args="4044 4106 508"/>
<term id="4108" con="Tys" args="4050 17"/>
<step id="2495" rule="Heads_More" premises="2493 2494" conclusion="4041 4107 4108 32 4053"/>
<term id="4109" con="Node" args="2 4051 4052 2"/>
<term id="4110" con="Context" args="7 3402 4109 4040"/>
<term id="4111" con="Val" args="52 4047"/>
<term id="4112" con="Bind" args="674 4111 32"/>
<step id="2496" rule="P_Var" conclusion="4110 631 4047 32 4112"/>
<term id="4113" con="Node" args="2 674 4111 2"/>
<term id="4114" con="Node" args="4113 4051 4052 2"/>
<term id="4115" con="Context" args="7 3402 4114 4040"/>
<step id="2497" rule="P_Var" conclusion="4115 634 617 32 682"/>
<term id="4116" con="Node" args="4113 4051 4052 683"/>
<term id="4117" con="Context" args="7 3402 4116 4040"/>
<term id="4118" con="Key" args="3 4056"/>
<term id="4119" con="Val" args="52 3979"/>
<term id="4120" con="Bind" args="4118 4119 32"/>
<step id="2498" rule="P_Var" conclusion="4117 4058 3979 32 4120"/>
<term id="4121" con="Node" args="2 4118 4119 2"/>
<term id="4122" con="Node" args="2 674 4111 4121"/>
<term id="4123" con="Node" args="4122 4051 4052 683"/>
<term id="4124" con="Context" args="11 3402 4123 4040"/>
<step id="2499" rule="Valbind_None" conclusion="4124 508 32 32"/>
<term id="4125" con="Arrow" args="1972 617"/>
<term id="4126" con="Val" args="52 4125"/>
<term id="4127" con="Bind" args="686 4126 32"/>
<step id="2500" rule="Rec_Var" conclusion="4124 637 4125 32 4127"/>
<step id="2501" rule="Heads_None" conclusion="4124 508 17 4127 4127"/>
<term id="4128" con="Tys" args="4125 17"/>
<step id="2502" rule="Heads_More" premises="2500 2501" conclusion="4124 4088 4128 32 4127"/>
<term id="4129" con="Node" args="2 686 4126 2"/>
<term id="4130" con="Node" args="4129 674 4111 4121"/>
<term id="4131" con="Node" args="4130 4051 4052 683"/>
<term id="4132" con="Context" args="11 3402 4131 4040"/>
<step id="2503" rule="P_Const" conclusion="4132 2526 65 32 32"/>
<term id="4133" con="Key" args="3 4060"/>
<term id="4134" con="Bind" args="4133 681 32"/>
<step id="2504" rule="P_Var" conclusion="4132 4062 617 32 4134"/>
<step id="2505" rule="Patrow_None" conclusion="4132 530 1971 4134 4134"/>
<step id="2506" rule="Patrow_More" premises="2504 2505" conclusion="4132 4064 1971 32 4134"/>
<step id="2507" rule="Patrow_More" premises="2503 2506" conclusion="4132 4065 1971 32 4134"/>
<step id="2508" rule="P_Record" premises="2507" conclusion="4132 4066 1972 32 4134"/>
<term id="4135" con="Node" args="2 4133 681 2"/>
<term id="4136" con="Node" args="4135 686 4126 2"/>
<term id="4137" con="Node" args="4136 674 4111 4121"/>
<term id="4138" con="Node" args="4137 4051 4052 683"/>
<term id="4139" con="Context" args="11 3402 4138 4040"/>
<step id="2509" rule="E_Id" conclusion="4139 4067 617" witnesses="17"/>
<step id="2510" rule="P_Var" conclusion="4132 821 65 32 889"/>
<term id="4140" con="Bind" args="4133 681 889"/>
<step id="2511" rule="P_Var" conclusion="4132 4062 617 889 4140"/>
<step id="2512" rule="Patrow_None" conclusion="4132 530 1971 4140 4140"/>
<step id="2513" rule="Patrow_More" premises="2511 2512" conclusion="4132 4064 1971 889 4140"/>
<step id="2514" rule="Patrow_More" premises="2510 2513" conclusion="4132 4069 1971 32 4140"/>
<step id="2515" rule="P_Record" premises="2514" conclusion="4132 4070 1972 32 4140"/>
<term id="4141" con="Node" args="890 680 681 2"/>
<term id="4142" con="Node" args="4137 4051 4052 4141"/>
<term id="4143" con="Context" args="11 3402 4142 4040"/>
<step id="2516" rule="E_Id" conclusion="4143 649 4125" witnesses="17"/>
<step id="2517" rule="E_Id" conclusion="4143 1888 898" witnesses="896"/>
<step id="2518" rule="E_Id" conclusion="4143 824 65" witnesses="17"/>
<step id="2519" rule="E_Const" conclusion="4143 835 65" witnesses="65"/>
<step id="2520" rule="Exprow_None" conclusion="4143 652 20"/>
<step id="2521" rule="Exprow_More" premises="2519 2520" conclusion="4143 836 101"/>
<step id="2522" rule="Exprow_More" premises="2518 2521" conclusion="4143 837 893"/>
<step id="2523" rule="E_Record" premises="2522" conclusion="4143 838 894"/>
<step id="2524" rule="E_App" premises="2517 2523" conclusion="4143 4071 65"/>
<step id="2525" rule="E_Id" conclusion="4143 648 4047" witnesses="17"/>
<step id="2526" rule="E_Id" conclusion="4143 824 65" witnesses="17"/>
<step id="2527" rule="E_Id" conclusion="4143 3978 3982" witnesses="513"/>
<step id="2528" rule="E_Id" conclusion="4143 4072 3979" witnesses="17"/>
<step id="2529" rule="E_Id" conclusion="4143 824 65" witnesses="17"/>
<step id="2530" rule="Exprow_None" conclusion="4143 652 20"/>
<step id="2531" rule="Exprow_More" premises="2529 2530" conclusion="4143 1572 101"/>
<step id="2532" rule="Exprow_More" premises="2528 2531" conclusion="4143 4073 3980"/>
<step id="2533" rule="E_Record" premises="2532" conclusion="4143 4074 3981"/>
<step id="2534" rule="E_App" premises="2527 2533" conclusion="4143 4075 512"/>
<step id="2535" rule="E_Id" conclusion="4143 4067 617" witnesses="17"/>
<step id="2536" rule="Exprow_None" conclusion="4143 652 20"/>
<step id="2537" rule="Exprow_More" premises="2535 2536" conclusion="4143 4076 2072"/>
<step id="2538" rule="Exprow_More" premises="2534 2537" conclusion="4143 4077 2073"/>
<step id="2539" rule="Exprow_More" premises="2526 2538" conclusion="4143 4078 4045"/>
<step id="2540" rule="E_Record" premises="2539" conclusion="4143 4079 4046"/>
<step id="2541" rule="E_App" premises="2525 2540" conclusion="4143 4080 617"/>
<step id="2542" rule="Exprow_None" conclusion="4143 652 20"/>
<step id="2543" rule="Exprow_More" premises="2541 2542" conclusion="4143 4081 618"/>
<step id="2544" rule="Exprow_More" premises="2524 2543" conclusion="4143 4082 1971"/>
<step id="2545" rule="E_Record" premises="2544" conclusion="4143 4083 1972"/>
<step id="2546" rule="E_App" premises="2516 2545" conclusion="4143 4084 617"/>
<step id="2547" rule="Arms_Last" premises="2515 2546" conclusion="4132 4085 1972 617"/>
<step id="2548" rule="Arms_More" premises="2508 2509 2547" conclusion="4132 4086 1972 617"/>
<step id="2549" rule="E_Fn" premises="2548" conclusion="4132 4087 4125" witnesses="1972"/>
<step id="2550" rule="Bodies_None" conclusion="4132 508 17"/>
<step id="2551" rule="Bodies_More" premises="2549 2550" conclusion="4132 4088 4128"/>
<step id="2552" rule="Rec" premises="2502 2551" conclusion="4124 4088 4127" witnesses="4128"/>
<term id="4144" con="Context" args="7 3402 4123 4040"/>
<step id="2553" rule="D_Val" premises="2499 2552" conclusion="4144 4089 4127 3402"/>
<term id="4145" con="Context" args="7 3402 4131 4040"/>
<step id="2554" rule="Decs_None" conclusion="4145 663 4127 4145 4127"/>
<step id="2555" rule="Decs_More" premises="2553 2554" conclusion="4144 4090 32 4145 4127"/>
<step id="2556" rule="E_Id" conclusion="4145 649 4125" witnesses="17"/>
<step id="2557" rule="E_Id" conclusion="4145 1888 898" witnesses="896"/>
<term id="4146" con="Arrow" args="3979 65"/>
<step id="2558" rule="E_Id" conclusion="4145 4092 4146" witnesses="513"/>
<step id="2559" rule="E_Id" conclusion="4145 4072 3979" witnesses="17"/>
<step id="2560" rule="E_App" premises="2558 2559" conclusion="4145 4093 65"/>
<step id="2561" rule="E_Const" conclusion="4145 835 65" witnesses="65"/>
<step id="2562" rule="Exprow_None" conclusion="4145 652 20"/>
<step id="2563" rule="Exprow_More" premises="2561 2562" conclusion="4145 836 101"/>
<step id="2564" rule="Exprow_More" premises="2560 2563" conclusion="4145 4094 893"/>
<step id="2565" rule="E_Record" premises="2564" conclusion="4145 4095 894"/>
<step id="2566" rule="E_App" premises="2557 2565" conclusion="4145 4096 65"/>
<step id="2567" rule="E_Id" conclusion="4145 657 617" witnesses="17"/>
<step id="2568" rule="Exprow_None" conclusion="4145 652 20"/>
<step id="2569" rule="Exprow_More" premises="2567 2568" conclusion="4145 2219 618"/>
<step id="2570" rule="Exprow_More" premises="2566 2569" conclusion="4145 4097 1971"/>
<step id="2571" rule="E_Record" premises="2570" conclusion="4145 4098 1972"/>
<step id="2572" rule="E_App" premises="2556 2571" conclusion="4145 4099 617"/>
<step id="2573" rule="E_Let" premises="2555 2572" conclusion="4144 4100 617"/>
<step id="2574" rule="Arms_Last" premises="2498 2573" conclusion="4117 4101 3979 617"/>
<step id="2575" rule="E_Fn" premises="2574" conclusion="4117 4102 4048" witnesses="3979"/>
<step id="2576" rule="Arms_Last" premises="2497 2575" conclusion="4115 4103 617 4048"/>
<step id="2577" rule="E_Fn" premises="2576" conclusion="4115 4104 4049" witnesses="617"/>
<step id="2578" rule="Arms_Last" premises="2496 2577" conclusion="4110 4105 4047 4049"/>
<step id="2579" rule="E_Fn" premises="2578" conclusion="4110 4106 4050" witnesses="4047"/>
<step id="2580" rule="Bodies_None" conclusion="4110 508 17"/>
<step id="2581" rule="Bodies_More" premises="2579 2580" conclusion="4110 4107 4108"/>
<step id="2582" rule="Rec" premises="2495 2581" conclusion="4041 4107 4053" witnesses="4108"/>
<term id="4147" con="Context" args="0 3402 2 4040"/>
<term id="4148" con="DVal" args="343 508 4107"/>
<term id="4149" con="Row" args="8 65 2461"/>
<term id="4150" con="Record" args="4149"/>
<term id="4151" con="Arrow" args="4150 710"/>
<term id="4152" con="Arrow" args="100 710"/>
<term id="4153" con="Arrow" args="710 4152"/>
<term id="4154" con="Arrow" args="4151 4153"/>
<term id="4155" con="Val" args="52 4154"/>
<term id="4156" con="Bind" args="4051 4155 32"/>
<step id="2583" rule="D_Val" premises="2492 2582" conclusion="4147 4148 4156 3402"/>
<term id="4157" con="Core" args="4148"/>
<step id="2584" rule="Strdec_Core" premises="2583" conclusion="4147 4157 4156 3402" witnesses="3402"/>
<term id="4158" con="Node" args="2 4051 4155 2"/>
<term id="4159" con="Node" args="4158 3937 3938 2"/>
<term id="4160" con="Node" args="4159 221 225 228"/>
<term id="4161" con="Node" args="4160 231 114 354"/>
<term id="4162" con="Node" args="4161 244 246 481"/>
<term id="4163" con="Node" args="4162 279 281 3995"/>
<term id="4164" con="Node" args="4039 217 219 4163"/>
<term id="4165" con="Context" args="7 3402 2 4164"/>
<step id="2585" rule="Valbind_None" conclusion="4165 508 32 32"/>
<term id="4166" con="Arrow" args="621 4049"/>
<term id="4167" con="Val" args="52 4166"/>
<term id="4168" con="Bind" args="626 4167 32"/>
<step id="2586" rule="Rec_Var" conclusion="4165 616 4166 32 4168"/>
<step id="2587" rule="Heads_None" conclusion="4165 508 17 4168 4168"/>
<int id="4169" value="46"/>
<term id="4170" con="EId" args="4043"/>
<int id="4171" value="47"/>
<term id="4172" con="PatField" args="8 528"/>
<term id="4173" con="PatField" args="12 525"/>
<term id="4174" con="PatField" args="181 4062"/>
<term id="4175" con="patrow_cons" args="4174 530"/>
<term id="4176" con="patrow_cons" args="4173 4175"/>
<term id="4177" con="patrow_cons" args="4172 4176"/>
<term id="4178" con="PRecord" args="4177"/>
<term id="4179" con="ExpField" args="12 4067 652"/>
<term id="4180" con="ExpField" args="8 534 4179"/>
<term id="4181" con="ERecord" args="4180"/>
<term id="4182" con="EApp" args="648 4181"/>
<term id="4183" con="Arm" args="4178 4182 546"/>
<term id="4184" con="EFn" args="4171 4183"/>
<term id="4185" con="EApp" args="4170 4184"/>
<term id="4186" con="Arm" args="631 4185 546"/>
<term id="4187" con="EFn" args="4169 4186"/>
<term id="4188" con="Valbind" args="616 4187 508"/>
<term id="4189" con="Tys" args="4166 17"/>
<step id="2588" rule="Heads_More" premises="2586 2587" conclusion="4165 4188 4189 32 4168"/>
<term id="4190" con="Node" args="2 626 4167 2"/>
<term id="4191" con="Context" args="7 3402 4190 4164"/>
<step id="2589" rule="P_Var" conclusion="4191 631 621 32 676"/>
<term id="4192" con="Node" args="677 626 4167 2"/>
<term id="4193" con="Context" args="7 3402 4192 4164"/>
<step id="2590" rule="E_Id" conclusion="4193 4170 4050" witnesses="796"/>
<step id="2591" rule="P_Wild" conclusion="4193 528 65 32 32"/>
<step id="2592" rule="P_Var" conclusion="4193 525 512 32 556"/>
<term id="4194" con="Bind" args="4133 681 556"/>
<step id="2593" rule="P_Var" conclusion="4193 4062 617 556 4194"/>
<step id="2594" rule="Patrow_None" conclusion="4193 530 4045 4194 4194"/>
<step id="2595" rule="Patrow_More" premises="2593 2594" conclusion="4193 4175 4045 556 4194"/>
<step id="2596" rule="Patrow_More" premises="2592 2595" conclusion="4193 4176 4045 32 4194"/>
<step id="2597" rule="Patrow_More" premises="2591 2596" conclusion="4193 4177 4045 32 4194"/>
<step id="2598" rule="P_Record" premises="2597" conclusion="4193 4178 4046 32 4194"/>
<term id="4195" con="Node" args="4135 554 555 2"/>
<term id="4196" con="Node" args="4195 674 675 2"/>
<term id="4197" con="Node" args="4196 626 4167 2"/>
<term id="4198" con="Context" args="7 3402 4197 4164"/>
<step id="2599" rule="E_Id" conclusion="4198 648 621" witnesses="17"/>
<step id="2600" rule="E_Id" conclusion="4198 534 512" witnesses="17"/>
<step id="2601" rule="E_Id" conclusion="4198 4067 617" witnesses="17"/>
<step id="2602" rule="Exprow_None" conclusion="4198 652 20"/>
<step id="2603" rule="Exprow_More" premises="2601 2602" conclusion="4198 4179 618"/>
<step id="2604" rule="Exprow_More" premises="2600 2603" conclusion="4198 4180 619"/>
<step id="2605" rule="E_Record" premises="2604" conclusion="4198 4181 620"/>
<step id="2606" rule="E_App" premises="2599 2605" conclusion="4198 4182 617"/>
<step id="2607" rule="Arms_Last" premises="2598 2606" conclusion="4193 4183 4046 617"/>
<step id="2608" rule="E_Fn" premises="2607" conclusion="4193 4184 4047" witnesses="4046"/>
<step id="2609" rule="E_App" premises="2590 2608" conclusion="4193 4185 4049"/>
<step id="2610" rule="Arms_Last" premises="2589 2609" conclusion="4191 4186 621 4049"/>
<step id="2611" rule="E_Fn" premises="2610" conclusion="4191 4187 4166" witnesses="621"/>
<step id="2612" rule="Bodies_None" conclusion="4191 508 17"/>
<step id="2613" rule="Bodies_More" premises="2611 2612" conclusion="4191 4188 4189"/>
<step id="2614" rule="Rec" premises="2588 2613" conclusion="4165 4188 4168" witnesses="4189"/>
<term id="4199" con="Context" args="0 3402 2 4164"/>
<term id="4200" con="DVal" args="343 508 4188"/>
<term id="4201" con="Arrow" args="714 4153"/>
<term id="4202" con="Val" args="52 4201"/>
<term id="4203" con="Bind" args="626 4202 32"/>
<step id="2615" rule="D_Val" premises="2585 2614" conclusion="4199 4200 4203 3402"/>
<term id="4204" con="Core" args="4200"/>
<step id="2616" rule="Strdec_Core" premises="2615" conclusion="4199 4204 4203 3402" witnesses="3402"/>
<term id="4205" con="Node" args="2 626 4202 741"/>
<term id="4206" con="Node" args="4035 51 59 4205"/>
<term id="4207" con="Node" args="4206 62 67 93"/>
<term id="4208" con="Node" args="4207 96 105 764"/>
<term id="4209" con="Node" args="4208 131 133 3374"/>
<term id="4210" con="Node" args="4209 217 219 4163"/>
<term id="4211" con="Context" args="7 3402 2 4210"/>
<step id="2617" rule="Valbind_None" conclusion="4211 508 32 32"/>
<term id="4212" con="Id" args="3601"/>
<term id="4213" con="PId" args="4212"/>
<term id="4214" con="Arrow" args="512 617"/>
<term id="4215" con="Con" args="99 795"/>
<term id="4216" con="Arrow" args="3979 4215"/>
<term id="4217" con="Arrow" args="4214 4216"/>
<term id="4218" con="Val" args="52 4217"/>
<term id="4219" con="Bind" args="3602 4218 32"/>
<step id="2618" rule="Rec_Var" conclusion="4211 4213 4217 32 4219"/>
<step id="2619" rule="Heads_None" conclusion="4211 508 17 4219 4219"/>
<int id="4220" value="49"/>
<term id="4221" con="EId" args="801"/>
<int id="4222" value="50"/>
<term id="4223" con="EApp" args="648 4075"/>
<term id="4224" con="Arm" args="821 4223 546"/>
<term id="4225" con="EFn" args="4222 4224"/>
<term id="4226" con="ExpField" args="12 4225 652"/>
<term id="4227" con="ExpField" args="8 4093 4226"/>
<term id="4228" con="ERecord" args="4227"/>
<term id="4229" con="EApp" args="4221 4228"/>
<term id="4230" con="Arm" args="4058 4229 546"/>
<term id="4231" con="EFn" args="4220 4230"/>
<term id="4232" con="Arm" args="631 4231 546"/>
<term id="4233" con="EFn" args="1880 4232"/>
<term id="4234" con="Valbind" args="4213 4233 508"/>
<term id="4235" con="Tys" args="4217 17"/>
<step id="2620" rule="Heads_More" premises="2618 2619" conclusion="4211 4234 4235 32 4219"/>
<term id="4236" con="Node" args="2 3602 4218 2"/>
<term id="4237" con="Context" args="7 3402 4236 4210"/>
<term id="4238" con="Val" args="52 4214"/>
<term id="4239" con="Bind" args="674 4238 32"/>
<step id="2621" rule="P_Var" conclusion="4237 631 4214 32 4239"/>
<term id="4240" con="Node" args="2 674 4238 2"/>
<term id="4241" con="Node" args="4240 3602 4218 2"/>
<term id="4242" con="Context" args="7 3402 4241 4210"/>
<step id="2622" rule="P_Var" conclusion="4242 4058 3979 32 4120"/>
<term id="4243" con="Node" args="2 674 4238 4121"/>
<term id="4244" con="Node" args="4243 3602 4218 2"/>
<term id="4245" con="Context" args="7 3402 4244 4210"/>
<term id="4246" con="Arrow" args="65 617"/>
<term id="4247" con="Row" args="12 4246 20"/>
<term id="4248" con="Row" args="8 65 4247"/>
<term id="4249" con="Record" args="4248"/>
<term id="4250" con="Arrow" args="4249 4215"/>
<step id="2623" rule="E_Id" conclusion="4245 4221 4250" witnesses="795"/>
<step id="2624" rule="E_Id" conclusion="4245 4092 4146" witnesses="513"/>
<step id="2625" rule="E_Id" conclusion="4245 4072 3979" witnesses="17"/>
<step id="2626" rule="E_App" premises="2624 2625" conclusion="4245 4093 65"/>
<step id="2627" rule="P_Var" conclusion="4245 821 65 32 889"/>
<term id="4251" con="Node" args="4243 3602 4218 890"/>
<term id="4252" con="Context" args="7 3402 4251 4210"/>
<step id="2628" rule="E_Id" conclusion="4252 648 4214" witnesses="17"/>
<step id="2629" rule="E_Id" conclusion="4252 3978 3982" witnesses="513"/>
<step id="2630" rule="E_Id" conclusion="4252 4072 3979" witnesses="17"/>
<step id="2631" rule="E_Id" conclusion="4252 824 65" witnesses="17"/>
<step id="2632" rule="Exprow_None" conclusion="4252 652 20"/>
<step id="2633" rule="Exprow_More" premises="2631 2632" conclusion="4252 1572 101"/>
<step id="2634" rule="Exprow_More" premises="2630 2633" conclusion="4252 4073 3980"/>
<step id="2635" rule="E_Record" premises="2634" conclusion="4252 4074 3981"/>
<step id="2636" rule="E_App" premises="2629 2635" conclusion="4252 4075 512"/>
<step id="2637" rule="E_App" premises="2628 2636" conclusion="4252 4223 617"/>
<step id="2638" rule="Arms_Last" premises="2627 2637" conclusion="4245 4224 65 617"/>
<step id="2639" rule="E_Fn" premises="2638" conclusion="4245 4225 4246" witnesses="65"/>
<step id="2640" rule="Exprow_None" conclusion="4245 652 20"/>
<step id="2641" rule="Exprow_More" premises="2639 2640" conclusion="4245 4226 4247"/>
<step id="2642" rule="Exprow_More" premises="2626 2641" conclusion="4245 4227 4248"/>
<step id="2643" rule="E_Record" premises="2642" conclusion="4245 4228 4249"/>
<step id="2644" rule="E_App" premises="2623 2643" conclusion="4245 4229 4215"/>
<step id="2645" rule="Arms_Last" premises="2622 2644" conclusion="4242 4230 3979 4215"/>
<step id="2646" rule="E_Fn" premises="2645" conclusion="4242 4231 4216" witnesses="3979"/>
<step id="2647" rule="Arms_Last" premises="2621 2646" conclusion="4237 4232 4214 4216"/>
<step id="2648" rule="E_Fn" premises="2647" conclusion="4237 4233 4217" witnesses="4214"/>
<step id="2649" rule="Bodies_None" conclusion="4237 508 17"/>
<step id="2650" rule="Bodies_More" premises="2648 2649" conclusion="4237 4234 4235"/>
<step id="2651" rule="Rec" premises="2620 2650" conclusion="4211 4234 4219" witnesses="4235"/>
<term id="4253" con="Context" args="0 3402 2 4210"/>
<term id="4254" con="DVal" args="343 508 4234"/>
<term id="4255" con="Arrow" args="10 710"/>
<term id="4256" con="Con" args="99 1040"/>
<term id="4257" con="Arrow" args="100 4256"/>
<term id="4258" con="Arrow" args="4255 4257"/>
<term id="4259" con="Val" args="52 4258"/>
<term id="4260" con="Bind" args="3602 4259 32"/>
<step id="2652" rule="D_Val" premises="2617 2651" conclusion="4253 4254 4260 3402"/>
<term id="4261" con="Core" args="4254"/>
<step id="2653" rule="Strdec_Core" premises="2652" conclusion="4253 4261 4260 3402" witnesses="3402"/>
<term id="4262" con="Node" args="2 3602 4259 2"/>
<term id="4263" con="Node" args="4262 296 165 607"/>
<term id="4264" con="Node" args="484 289 294 4263"/>
<term id="4265" con="Node" args="4264 312 317 3994"/>
<term id="4266" con="Node" args="4162 279 281 4265"/>
<term id="4267" con="Node" args="4209 217 219 4266"/>
<term id="4268" con="Context" args="7 3402 2 4267"/>
<step id="2654" rule="Valbind_None" conclusion="4268 508 32 32"/>
<string id="4269" value="prepend"/>
<term id="4270" con="Id" args="4269"/>
<term id="4271" con="PId" args="4270"/>
<term id="4272" con="Row" args="8 3979 697"/>
<term id="4273" con="Record" args="4272"/>
<term id="4274" con="Arrow" args="4273 622"/>
<term id="4275" con="Key" args="3 4269"/>
<term id="4276" con="Val" args="52 4274"/>
<term id="4277" con="Bind" args="4275 4276 32"/>
<step id="2655" rule="Rec_Var" conclusion="4268 4271 4274 32 4277"/>
<step id="2656" rule="Heads_None" conclusion="4268 508 17 4277 4277"/>
<int id="4278" value="51"/>
<term id="4279" con="PatField" args="8 4058"/>
<term id="4280" con="patrow_cons" args="4279 1338"/>
<term id="4281" con="PRecord" args="4280"/>
<int id="4282" value="52"/>
<term id="4283" con="patrow_cons" args="4173 2819"/>
<term id="4284" con="patrow_cons" args="4172 4283"/>
<term id="4285" con="PRecord" args="4284"/>
<term id="4286" con="ExpField" args="8 534 1997"/>
<term id="4287" con="ERecord" args="4286"/>
<term id="4288" con="EApp" args="830 4287"/>
<term id="4289" con="Arm" args="4285 4288 546"/>
<term id="4290" con="EFn" args="4282 4289"/>
<term id="4291" con="EApp" args="4170 4290"/>
<term id="4292" con="EApp" args="4291 1345"/>
<term id="4293" con="EApp" args="4292 4072"/>
<term id="4294" con="Arm" args="4281 4293 546"/>
<term id="4295" con="EFn" args="4278 4294"/>
<term id="4296" con="Valbind" args="4271 4295 508"/>
<term id="4297" con="Tys" args="4274 17"/>
<step id="2657" rule="Heads_More" premises="2655 2656" conclusion="4268 4296 4297 32 4277"/>
<term id="4298" con="Node" args="2 4275 4276 2"/>
<term id="4299" con="Context" args="7 3402 4298 4267"/>
<step id="2658" rule="P_Var" conclusion="4299 4058 3979 32 4120"/>
<term id="4300" con="Bind" args="1392 695 4120"/>
<step id="2659" rule="P_Var" conclusion="4299 1336 622 4120 4300"/>
<step id="2660" rule="Patrow_None" conclusion="4299 530 4272 4300 4300"/>
<step id="2661" rule="Patrow_More" premises="2659 2660" conclusion="4299 1338 4272 4120 4300"/>
<step id="2662" rule="Patrow_More" premises="2658 2661" conclusion="4299 4280 4272 32 4300"/>
<step id="2663" rule="P_Record" premises="2662" conclusion="4299 4281 4273 32 4300"/>
<term id="4301" con="Node" args="2 1392 695 2"/>
<term id="4302" con="Node" args="4121 4275 4276 4301"/>
<term id="4303" con="Context" args="7 3402 4302 4267"/>
<term id="4304" con="Row" args="181 622 20"/>
<term id="4305" con="Row" args="12 512 4304"/>
<term id="4306" con="Row" args="8 65 4305"/>
<term id="4307" con="Record" args="4306"/>
<term id="4308" con="Arrow" args="4307 622"/>
<term id="4309" con="Arrow" args="3979 622"/>
<term id="4310" con="Arrow" args="622 4309"/>
<term id="4311" con="Arrow" args="4308 4310"/>
<term id="4312" con="Tys" args="622 17"/>
<term id="4313" con="Tys" args="512 4312"/>
<step id="2664" rule="E_Id" conclusion="4303 4170 4311" witnesses="4313"/>
<step id="2665" rule="P_Wild" conclusion="4303 528 65 32 32"/>
<step id="2666" rule="P_Var" conclusion="4303 525 512 32 556"/>
<term id="4314" con="Bind" args="1392 695 556"/>
<step id="2667" rule="P_Var" conclusion="4303 1336 622 556 4314"/>
<step id="2668" rule="Patrow_None" conclusion="4303 530 4306 4314 4314"/>
<step id="2669" rule="Patrow_More" premises="2667 2668" conclusion="4303 2819 4306 556 4314"/>
<step id="2670" rule="Patrow_More" premises="2666 2669" conclusion="4303 4283 4306 32 4314"/>
<step id="2671" rule="Patrow_More" premises="2665 2670" conclusion="4303 4284 4306 32 4314"/>
<step id="2672" rule="P_Record" premises="2671" conclusion="4303 4285 4307 32 4314"/>
<term id="4315" con="Node" args="557 4118 4119 2"/>
<term id="4316" con="Node" args="4315 4275 4276 4301"/>
<term id="4317" con="Context" args="7 3402 4316 4267"/>
<step id="2673" rule="E_Id" conclusion="4317 830 897" witnesses="513"/>
<step id="2674" rule="E_Id" conclusion="4317 534 512" witnesses="17"/>
<step id="2675" rule="E_Id" conclusion="4317 1345 622" witnesses="17"/>
<step id="2676" rule="Exprow_None" conclusion="4317 652 20"/>
<step id="2677" rule="Exprow_More" premises="2675 2676" conclusion="4317 1997 697"/>
<step id="2678" rule="Exprow_More" premises="2674 2677" conclusion="4317 4286 698"/>
<step id="2679" rule="E_Record" premises="2678" conclusion="4317 4287 699"/>
<step id="2680" rule="E_App" premises="2673 2679" conclusion="4317 4288 622"/>
<step id="2681" rule="Arms_Last" premises="2672 2680" conclusion="4303 4289 4307 622"/>
<step id="2682" rule="E_Fn" premises="2681" conclusion="4303 4290 4308" witnesses="4307"/>
<step id="2683" rule="E_App" premises="2664 2682" conclusion="4303 4291 4310"/>
<step id="2684" rule="E_Id" conclusion="4303 1345 622" witnesses="17"/>
<step id="2685" rule="E_App" premises="2683 2684" conclusion="4303 4292 4309"/>
<step id="2686" rule="E_Id" conclusion="4303 4072 3979" witnesses="17"/>
<step id="2687" rule="E_App" premises="2685 2686" conclusion="4303 4293 622"/>
<step id="2688" rule="Arms_Last" premises="2663 2687" conclusion="4299 4294 4273 622"/>
<step id="2689" rule="E_Fn" premises="2688" conclusion="4299 4295 4274" witnesses="4273"/>
<step id="2690" rule="Bodies_None" conclusion="4299 508 17"/>
<step id="2691" rule="Bodies_More" premises="2689 2690" conclusion="4299 4296 4297"/>
<step id="2692" rule="Rec" premises="2657 2691" conclusion="4268 4296 4277" witnesses="4297"/>
<term id="4318" con="Context" args="0 3402 2 4267"/>
<term id="4319" con="DVal" args="343 508 4296"/>
<term id="4320" con="Row" args="8 100 21"/>
<term id="4321" con="Record" args="4320"/>
<term id="4322" con="Arrow" args="4321 19"/>
<term id="4323" con="Val" args="52 4322"/>
<term id="4324" con="Bind" args="4275 4323 32"/>
<step id="2693" rule="D_Val" premises="2654 2692" conclusion="4318 4319 4324 3402"/>
<term id="4325" con="Core" args="4319"/>
<step id="2694" rule="Strdec_Core" premises="2693" conclusion="4318 4325 4324 3402" witnesses="3402"/>
<term id="4326" con="Node" args="2 4275 4323 2"/>
<term id="4327" con="Node" args="2 227 59 4326"/>
<term id="4328" con="Node" args="4159 221 225 4327"/>
<term id="4329" con="Node" args="4328 231 114 354"/>
<term id="4330" con="Node" args="4329 244 246 481"/>
<term id="4331" con="Node" args="4330 279 281 4265"/>
<term id="4332" con="Node" args="4209 217 219 4331"/>
<term id="4333" con="Context" args="7 3402 2 4332"/>
<step id="2695" rule="Valbind_None" conclusion="4333 508 32 32"/>
<term id="4334" con="Id" args="3522"/>
<term id="4335" con="PId" args="4334"/>
<term id="4336" con="Tys" args="3979 17"/>
<term id="4337" con="Con" args="16 4336"/>
<term id="4338" con="Arrow" args="4337 3979"/>
<term id="4339" con="Val" args="52 4338"/>
<term id="4340" con="Bind" args="3523 4339 32"/>
<step id="2696" rule="Rec_Var" conclusion="4333 4335 4338 32 4340"/>
<step id="2697" rule="Heads_None" conclusion="4333 508 17 4340 4340"/>
<int id="4341" value="53"/>
<string id="4342" value="vectors"/>
<term id="4343" con="Id" args="4342"/>
<term id="4344" con="PId" args="4343"/>
<term id="4345" con="Dot" args="1163 615"/>
<term id="4346" con="EId" args="4345"/>
<term id="4347" con="EId" args="4270"/>
<term id="4348" con="EApp" args="4346 4347"/>
<term id="4349" con="EApp" args="4348 846"/>
<term id="4350" con="EId" args="4343"/>
<term id="4351" con="EApp" args="4349 4350"/>
<term id="4352" con="EApp" args="4009 4351"/>
<term id="4353" con="Arm" args="4344 4352 546"/>
<term id="4354" con="EFn" args="4341 4353"/>
<term id="4355" con="Valbind" args="4335 4354 508"/>
<term id="4356" con="Tys" args="4338 17"/>
<step id="2698" rule="Heads_More" premises="2696 2697" conclusion="4333 4355 4356 32 4340"/>
<term id="4357" con="Node" args="2 3523 4339 2"/>
<term id="4358" con="Context" args="7 3402 4357 4332"/>
<term id="4359" con="Key" args="3 4342"/>
<term id="4360" con="Val" args="52 4337"/>
<term id="4361" con="Bind" args="4359 4360 32"/>
<step id="2699" rule="P_Var" conclusion="4358 4344 4337 32 4361"/>
<term id="4362" con="Node" args="2 4359 4360 2"/>
<term id="4363" con="Node" args="4362 3523 4339 2"/>
<term id="4364" con="Context" args="7 3402 4363 4332"/>
<step id="2700" rule="E_Id" conclusion="4364 4009 4026" witnesses="513"/>
<term id="4365" con="Arrow" args="4337 622"/>
<term id="4366" con="Arrow" args="622 4365"/>
<term id="4367" con="Arrow" args="4274 4366"/>
<term id="4368" con="Tys" args="3979 4312"/>
<step id="2701" rule="E_Id" conclusion="4364 4346 4367" witnesses="4368"/>
<step id="2702" rule="E_Id" conclusion="4364 4347 4274" witnesses="513"/>
<step id="2703" rule="E_App" premises="2701 2702" conclusion="4364 4348 4366"/>
<step id="2704" rule="E_Id" conclusion="4364 846 622" witnesses="513"/>
<step id="2705" rule="E_App" premises="2703 2704" conclusion="4364 4349 4365"/>
<step id="2706" rule="E_Id" conclusion="4364 4350 4337" witnesses="17"/>
<step id="2707" rule="E_App" premises="2705 2706" conclusion="4364 4351 622"/>
<step id="2708" rule="E_App" premises="2700 2707" conclusion="4364 4352 3979"/>
<step id="2709" rule="Arms_Last" premises="2699 2708" conclusion="4358 4353 4337 3979"/>
<step id="2710" rule="E_Fn" premises="2709" conclusion="4358 4354 4338" witnesses="4337"/>
<step id="2711" rule="Bodies_None" conclusion="4358 508 17"/>
<step id="2712" rule="Bodies_More" premises="2710 2711" conclusion="4358 4355 4356"/>
<step id="2713" rule="Rec" premises="2698 2712" conclusion="4333 4355 4340" witnesses="4356"/>
<term id="4369" con="Context" args="0 3402 2 4332"/>
<term id="4370" con="DVal" args="343 508 4355"/>
<term id="4371" con="Tys" args="100 17"/>
<term id="4372" con="Con" args="16 4371"/>
<term id="4373" con="Arrow" args="4372 100"/>
<term id="4374" con="Val" args="52 4373"/>
<term id="4375" con="Bind" args="3523 4374 32"/>
<step id="2714" rule="D_Val" premises="2695 2713" conclusion="4369 4370 4375 3402"/>
<term id="4376" con="Core" args="4370"/>
<step id="2715" rule="Strdec_Core" premises="2714" conclusion="4369 4376 4375 3402" witnesses="3402"/>
<term id="4377" con="Node" args="2 3523 4374 2"/>
<term id="4378" con="Node" args="4377 298 307 606"/>
<term id="4379" con="Node" args="4262 296 165 4378"/>
<term id="4380" con="Node" args="484 289 294 4379"/>
<term id="4381" con="Node" args="4380 312 317 3994"/>
<term id="4382" con="Node" args="4330 279 281 4381"/>
<term id="4383" con="Node" args="4209 217 219 4382"/>
<term id="4384" con="Context" args="7 3402 2 4383"/>
<step id="2716" rule="Valbind_None" conclusion="4384 508 32 32"/>
<term id="4385" con="Row" args="8 512 515"/>
<term id="4386" con="Record" args="4385"/>
<term id="4387" con="Arrow" args="4386 423"/>
<term id="4388" con="Row" args="12 3979 20"/>
<term id="4389" con="Row" args="8 3979 4388"/>
<term id="4390" con="Record" args="4389"/>
<term id="4391" con="Arrow" args="4390 423"/>
<term id="4392" con="Arrow" args="4387 4391"/>
<term id="4393" con="Val" args="52 4392"/>
<term id="4394" con="Bind" args="929 4393 32"/>
<step id="2717" rule="Rec_Var" conclusion="4384 921 4392 32 4394"/>
<step id="2718" rule="Heads_None" conclusion="4384 508 17 4394 4394"/>
<int id="4395" value="54"/>
<term id="4396" con="patrow_cons" args="2115 2587"/>
<term id="4397" con="PRecord" args="4396"/>
<term id="4398" con="Dot" args="1163 920"/>
<term id="4399" con="EId" args="4398"/>
<term id="4400" con="EApp" args="4399 952"/>
<term id="4401" con="ExpField" args="12 846 652"/>
<term id="4402" con="ExpField" args="8 2125 4401"/>
<term id="4403" con="ERecord" args="4402"/>
<term id="4404" con="EApp" args="4347 4403"/>
<term id="4405" con="ExpField" args="8 2130 4401"/>
<term id="4406" con="ERecord" args="4405"/>
<term id="4407" con="EApp" args="4347 4406"/>
<term id="4408" con="ExpField" args="12 4407 652"/>
<term id="4409" con="ExpField" args="8 4404 4408"/>
<term id="4410" con="ERecord" args="4409"/>
<term id="4411" con="EApp" args="4400 4410"/>
<term id="4412" con="Arm" args="4397 4411 546"/>
<term id="4413" con="EFn" args="1934 4412"/>
<term id="4414" con="Arm" args="934 4413 546"/>
<term id="4415" con="EFn" args="4395 4414"/>
<term id="4416" con="Valbind" args="921 4415 508"/>
<term id="4417" con="Tys" args="4392 17"/>
<step id="2719" rule="Heads_More" premises="2717 2718" conclusion="4384 4416 4417 32 4394"/>
<term id="4418" con="Node" args="2 929 4393 2"/>
<term id="4419" con="Context" args="7 3402 4418 4383"/>
<term id="4420" con="Val" args="52 4387"/>
<term id="4421" con="Bind" args="1000 4420 32"/>
<step id="2720" rule="P_Var" conclusion="4419 934 4387 32 4421"/>
<term id="4422" con="Node" args="2 1000 4420 2"/>
<term id="4423" con="Node" args="4422 929 4393 2"/>
<term id="4424" con="Context" args="7 3402 4423 4383"/>
<term id="4425" con="Bind" args="2348 4119 32"/>
<step id="2721" rule="P_Var" conclusion="4424 2114 3979 32 4425"/>
<term id="4426" con="Bind" args="2350 4119 4425"/>
<step id="2722" rule="P_Var" conclusion="4424 2118 3979 4425 4426"/>
<step id="2723" rule="Patrow_None" conclusion="4424 530 4389 4426 4426"/>
<step id="2724" rule="Patrow_More" premises="2722 2723" conclusion="4424 2587 4389 4425 4426"/>
<step id="2725" rule="Patrow_More" premises="2721 2724" conclusion="4424 4396 4389 32 4426"/>
<step id="2726" rule="P_Record" premises="2725" conclusion="4424 4397 4390 32 4426"/>
<term id="4427" con="Node" args="2 2350 4119 2"/>
<term id="4428" con="Node" args="2 1000 4420 4427"/>
<term id="4429" con="Node" args="2 2348 4119 2"/>
<term id="4430" con="Node" args="4428 929 4393 4429"/>
<term id="4431" con="Context" args="7 3402 4430 4383"/>
<term id="4432" con="Row" args="8 622 697"/>
<term id="4433" con="Record" args="4432"/>
<term id="4434" con="Arrow" args="4433 423"/>
<term id="4435" con="Arrow" args="4387 4434"/>
<step id="2727" rule="E_Id" conclusion="4431 4399 4435" witnesses="513"/>
<step id="2728" rule="E_Id" conclusion="4431 952 4387" witnesses="17"/>
<step id="2729" rule="E_App" premises="2727 2728" conclusion="4431 4400 4434"/>
<step id="2730" rule="E_Id" conclusion="4431 4347 4274" witnesses="513"/>
<step id="2731" rule="E_Id" conclusion="4431 2125 3979" witnesses="17"/>
<step id="2732" rule="E_Id" conclusion="4431 846 622" witnesses="513"/>
<step id="2733" rule="Exprow_None" conclusion="4431 652 20"/>
<step id="2734" rule="Exprow_More" premises="2732 2733" conclusion="4431 4401 697"/>
<step id="2735" rule="Exprow_More" premises="2731 2734" conclusion="4431 4402 4272"/>
<step id="2736" rule="E_Record" premises="2735" conclusion="4431 4403 4273"/>
<step id="2737" rule="E_App" premises="2730 2736" conclusion="4431 4404 622"/>
<step id="2738" rule="E_Id" conclusion="4431 4347 4274" witnesses="513"/>
<step id="2739" rule="E_Id" conclusion="4431 2130 3979" witnesses="17"/>
<step id="2740" rule="E_Id" conclusion="4431 846 622" witnesses="513"/>
<step id="2741" rule="Exprow_None" conclusion="4431 652 20"/>
<step id="2742" rule="Exprow_More" premises="2740 2741" conclusion="4431 4401 697"/>
<step id="2743" rule="Exprow_More" premises="2739 2742" conclusion="4431 4405 4272"/>
<step id="2744" rule="E_Record" premises="2743" conclusion="4431 4406 4273"/>
<step id="2745" rule="E_App" premises="2738 2744" conclusion="4431 4407 622"/>
<step id="2746" rule="Exprow_None" conclusion="4431 652 20"/>
<step id="2747" rule="Exprow_More" premises="2745 2746" conclusion="4431 4408 697"/>
<step id="2748" rule="Exprow_More" premises="2737 2747" conclusion="4431 4409 4432"/>
<step id="2749" rule="E_Record" premises="2748" conclusion="4431 4410 4433"/>
<step id="2750" rule="E_App" premises="2729 2749" conclusion="4431 4411 423"/>
<step id="2751" rule="Arms_Last" premises="2726 2750" conclusion="4424 4412 4390 423"/>
<step id="2752" rule="E_Fn" premises="2751" conclusion="4424 4413 4391" witnesses="4390"/>
<step id="2753" rule="Arms_Last" premises="2720 2752" conclusion="4419 4414 4387 4391"/>
<step id="2754" rule="E_Fn" premises="2753" conclusion="4419 4415 4392" witnesses="4387"/>
<step id="2755" rule="Bodies_None" conclusion="4419 508 17"/>
<step id="2756" rule="Bodies_More" premises="2754 2755" conclusion="4419 4416 4417"/>
<step id="2757" rule="Rec" premises="2719 2756" conclusion="4384 4416 4394" witnesses="4417"/>
<term id="4436" con="Context" args="0 3402 2 4383"/>
<term id="4437" con="DVal" args="343 508 4416"/>
<term id="4438" con="Row" args="12 100 20"/>
<term id="4439" con="Row" args="8 100 4438"/>
<term id="4440" con="Record" args="4439"/>
<term id="4441" con="Arrow" args="4440 423"/>
<term id="4442" con="Arrow" args="1127 4441"/>
<term id="4443" con="Val" args="52 4442"/>
<term id="4444" con="Bind" args="929 4443 32"/>
<step id="2758" rule="D_Val" premises="2716 2757" conclusion="4436 4437 4444 3402"/>
<term id="4445" con="Core" args="4437"/>
<step id="2759" rule="Strdec_Core" premises="2758" conclusion="4436 4445 4444 3402" witnesses="3402"/>
<term id="4446" con="Node" args="2 929 4443 2"/>
<term id="4447" con="Node" args="4158 3937 3938 4446"/>
<term id="4448" con="Node" args="4447 221 225 4327"/>
<term id="4449" con="Node" args="4448 231 114 354"/>
<term id="4450" con="Node" args="4449 244 246 481"/>
<term id="4451" con="Node" args="4450 279 281 4381"/>
<term id="4452" con="Node" args="4209 217 219 4451"/>
<term id="4453" con="Context" args="0 3402 2 4452"/>
<term id="4454" con="Bind" args="3964 872 3952"/>
<term id="4455" con="Bind" args="3444 105 4454"/>
<term id="4456" con="Bind" args="808 4030 4455"/>
<term id="4457" con="Bind" args="4051 4155 4456"/>
<term id="4458" con="Bind" args="626 4202 4457"/>
<term id="4459" con="Bind" args="3602 4259 4458"/>
<term id="4460" con="Bind" args="4275 4323 4459"/>
<term id="4461" con="Bind" args="3523 4374 4460"/>
<term id="4462" con="Bind" args="929 4443 4461"/>
<step id="2760" rule="Strdecs_None" conclusion="4453 1057 4462 4453 4462"/>
<term id="4463" con="strdecs_cons" args="4445 1057"/>
<step id="2761" rule="Strdecs_More" premises="2759 2760" conclusion="4436 4463 4461 4453 4462"/>
<term id="4464" con="strdecs_cons" args="4376 4463"/>
<step id="2762" rule="Strdecs_More" premises="2715 2761" conclusion="4369 4464 4460 4453 4462"/>
<term id="4465" con="strdecs_cons" args="4325 4464"/>
<step id="2763" rule="Strdecs_More" premises="2694 2762" conclusion="4318 4465 4459 4453 4462"/>
<term id="4466" con="strdecs_cons" args="4261 4465"/>
<step id="2764" rule="Strdecs_More" premises="2653 2763" conclusion="4253 4466 4458 4453 4462"/>
<term id="4467" con="strdecs_cons" args="4204 4466"/>
<step id="2765" rule="Strdecs_More" premises="2616 2764" conclusion="4199 4467 4457 4453 4462"/>
<term id="4468" con="strdecs_cons" args="4157 4467"/>
<step id="2766" rule="Strdecs_More" premises="2584 2765" conclusion="4147 4468 4456 4453 4462"/>
<term id="4469" con="strdecs_cons" args="4032 4468"/>
<step id="2767" rule="Strdecs_More" premises="2491 2766" conclusion="4027 4469 4455 4453 4462"/>
<term id="4470" con="strdecs_cons" args="3991 4469"/>
<step id="2768" rule="Strdecs_More" premises="2453 2767" conclusion="3989 4470 4454 4453 4462"/>
<term id="4471" con="strdecs_cons" args="3968 4470"/>
<step id="2769" rule="Strdecs_More" premises="2446 2768" conclusion="3951 4471 3952 4453 4462"/>
<term id="4472" con="strdecs_cons" args="3956 4471"/>
<step id="2770" rule="Strdecs_More" premises="2439 2769" conclusion="3951 4472 32 4453 4462"/>
<term id="4473" con="Struct" args="4472"/>
<step id="2771" rule="S_Struct" premises="2770" conclusion="3951 4473 4462 3402"/>
<int id="4474" value="110"/>
<term id="4475" con="TyName" args="3402 7 14 98"/>
<term id="4476" con="Con" args="4475 18"/>
<term id="4477" con="Type" args="7 4476 32"/>
<term id="4478" con="Bind" args="272 4477 32"/>
<step id="2772" rule="Typdesc_None" conclusion="1725 14 4474 4478 4478 4474"/>
<term id="4479" con="Typdesc" args="412 98"/>
<term id="4480" con="typdescs_cons" args="4479 1725"/>
<step id="2773" rule="Typdesc_More" premises="2772" conclusion="4480 14 3402 32 4478 4474"/>
<term id="4481" con="SEqtype" args="4480"/>
<step id="2774" rule="Spec_Eqtype" premises="2773" conclusion="3951 4481 4478 4474"/>
<term id="4482" con="Node" args="2 272 4477 2"/>
<term id="4483" con="Context" args="0 4474 4482 3947"/>
<step id="2775" rule="Tys_None" conclusion="4483 340 17"/>
<step id="2776" rule="Ty_Con" premises="2775" conclusion="4483 1099 65"/>
<step id="2777" rule="Valdesc_None" conclusion="4483 1090 3965 3965"/>
<term id="4484" con="Valdesc" args="3961 1099"/>
<term id="4485" con="valdescs_cons" args="4484 1090"/>
<step id="2778" rule="Valdesc_More" premises="2776 2777" conclusion="4483 4485 32 3965"/>
<term id="4486" con="SVal" args="4485"/>
<step id="2779" rule="Spec_Val" premises="2778" conclusion="4483 4486 3965 4474"/>
<term id="4487" con="Node" args="387 272 4477 3969"/>
<term id="4488" con="Context" args="0 4474 4487 3947"/>
<step id="2780" rule="Tys_None" conclusion="4488 340 17"/>
<step id="2781" rule="Ty_Con" premises="2780" conclusion="4488 1099 65"/>
<step id="2782" rule="Ty_Var" conclusion="4488 391 10"/>
<step id="2783" rule="Ty_Arrow" premises="2781 2782" conclusion="4488 1100 902"/>
<step id="2784" rule="Tyrow_None" conclusion="4488 1075 20"/>
<step id="2785" rule="Tyrow_More" premises="2783 2784" conclusion="4488 1102 903"/>
<step id="2786" rule="Tyrow_More" premises="2781 2785" conclusion="4488 1104 904"/>
<step id="2787" rule="Ty_Record" premises="2786" conclusion="4488 1105 905"/>
<step id="2788" rule="Tys_More" premises="2782 2780" conclusion="4488 1082 18"/>
<step id="2789" rule="Ty_Con" premises="2788" conclusion="4488 3950 4476"/>
<term id="4489" con="TyArrow" args="1105 3950"/>
<term id="4490" con="Arrow" args="905 4476"/>
<step id="2790" rule="Ty_Arrow" premises="2787 2789" conclusion="4488 4489 4490"/>
<term id="4491" con="Node" args="2 272 4477 3969"/>
<term id="4492" con="Context" args="0 4474 4491 3947"/>
<term id="4493" con="Val" args="52 4490"/>
<term id="4494" con="Bind" args="808 4493 32"/>
<step id="2791" rule="Valdesc_None" conclusion="4492 1090 4494 4494"/>
<term id="4495" con="Valdesc" args="800 4489"/>
<term id="4496" con="valdescs_cons" args="4495 1090"/>
<step id="2792" rule="Valdesc_More" premises="2790 2791" conclusion="4492 4496 32 4494"/>
<term id="4497" con="SVal" args="4496"/>
<step id="2793" rule="Spec_Val" premises="2792" conclusion="4492 4497 4494 4474"/>
<term id="4498" con="Node" args="2 808 4493 387"/>
<term id="4499" con="Node" args="4498 272 4477 3969"/>
<term id="4500" con="Context" args="0 4474 4499 3947"/>
<step id="2794" rule="Ty_Var" conclusion="4500 391 10"/>
<step id="2795" rule="Tys_None" conclusion="4500 340 17"/>
<step id="2796" rule="Tys_More" premises="2794 2795" conclusion="4500 1082 18"/>
<step id="2797" rule="Ty_Con" premises="2796" conclusion="4500 3950 4476"/>
<step id="2798" rule="Ty_Con" premises="2795" conclusion="4500 1099 65"/>
<step id="2799" rule="Tyrow_None" conclusion="4500 1075 20"/>
<step id="2800" rule="Tyrow_More" premises="2798 2799" conclusion="4500 2951 101"/>
<term id="4501" con="TyField" args="8 3950"/>
<term id="4502" con="tyrow_cons" args="4501 2951"/>
<term id="4503" con="Row" args="8 4476 101"/>
<step id="2801" rule="Tyrow_More" premises="2797 2800" conclusion="4500 4502 4503"/>
<term id="4504" con="TyRecord" args="4502"/>
<term id="4505" con="Record" args="4503"/>
<step id="2802" rule="Ty_Record" premises="2801" conclusion="4500 4504 4505"/>
<term id="4506" con="TyArrow" args="4504 391"/>
<term id="4507" con="Arrow" args="4505 10"/>
<step id="2803" rule="Ty_Arrow" premises="2802 2794" conclusion="4500 4506 4507"/>
<term id="4508" con="Node" args="2 808 4493 2"/>
<term id="4509" con="Node" args="4508 272 4477 3969"/>
<term id="4510" con="Context" args="0 4474 4509 3947"/>
<term id="4511" con="Val" args="52 4507"/>
<term id="4512" con="Bind" args="3444 4511 32"/>
<step id="2804" rule="Valdesc_None" conclusion="4510 1090 4512 4512"/>
<term id="4513" con="Valdesc" args="3443 4506"/>
<term id="4514" con="valdescs_cons" args="4513 1090"/>
<step id="2805" rule="Valdesc_More" premises="2803 2804" conclusion="4510 4514 32 4512"/>
<term id="4515" con="SVal" args="4514"/>
<step id="2806" rule="Spec_Val" premises="2805" conclusion="4510 4515 4512 4474"/>
<term id="4516" con="Node" args="2 3444 4511 2"/>
<term id="4517" con="Node" args="2 3964 872 4516"/>
<term id="4518" con="Node" args="4498 272 4477 4517"/>
<term id="4519" con="Context" args="0 4474 4518 3947"/>
<step id="2807" rule="Ty_Var" conclusion="4519 391 10"/>
<step id="2808" rule="Tys_None" conclusion="4519 340 17"/>
<step id="2809" rule="Tys_More" premises="2807 2808" conclusion="4519 1082 18"/>
<step id="2810" rule="Ty_Con" premises="2809" conclusion="4519 3950 4476"/>
<term id="4520" con="MoreTyexps" args="3950 340"/>
<term id="4521" con="Tys" args="4476 17"/>
<step id="2811" rule="Tys_More" premises="2810 2808" conclusion="4519 4520 4521"/>
<term id="4522" con="TyCon" args="4520 789"/>
<term id="4523" con="Con" args="16 4521"/>
<step id="2812" rule="Ty_Con" premises="2811" conclusion="4519 4522 4523"/>
<term id="4524" con="TyArrow" args="4522 3950"/>
<term id="4525" con="Arrow" args="4523 4476"/>
<step id="2813" rule="Ty_Arrow" premises="2812 2810" conclusion="4519 4524 4525"/>
<term id="4526" con="Node" args="4508 272 4477 4517"/>
<term id="4527" con="Context" args="0 4474 4526 3947"/>
<term id="4528" con="Val" args="52 4525"/>
<term id="4529" con="Bind" args="3523 4528 32"/>
<step id="2814" rule="Valdesc_None" conclusion="4527 1090 4529 4529"/>
<term id="4530" con="Valdesc" args="3522 4524"/>
<term id="4531" con="valdescs_cons" args="4530 1090"/>
<step id="2815" rule="Valdesc_More" premises="2813 2814" conclusion="4527 4531 32 4529"/>
<term id="4532" con="SVal" args="4531"/>
<step id="2816" rule="Spec_Val" premises="2815" conclusion="4527 4532 4529 4474"/>
<term id="4533" con="Node" args="2 3523 4528 1071"/>
<term id="4534" con="Node" args="4533 3444 4511 2"/>
<term id="4535" con="Node" args="2 3964 872 4534"/>
<term id="4536" con="Node" args="4498 272 4477 4535"/>
<term id="4537" con="Context" args="0 4474 4536 3947"/>
<step id="2817" rule="Ty_Var" conclusion="4537 391 10"/>
<step id="2818" rule="Ty_Var" conclusion="4537 1074 710"/>
<term id="4538" con="TyArrow" args="391 1074"/>
<step id="2819" rule="Ty_Arrow" premises="2817 2818" conclusion="4537 4538 4255"/>
<step id="2820" rule="Tys_None" conclusion="4537 340 17"/>
<step id="2821" rule="Tys_More" premises="2817 2820" conclusion="4537 1082 18"/>
<step id="2822" rule="Ty_Con" premises="2821" conclusion="4537 3950 4476"/>
<term id="4539" con="MoreTyexps" args="1074 340"/>
<step id="2823" rule="Tys_More" premises="2818 2820" conclusion="4537 4539 1040"/>
<term id="4540" con="TyCon" args="4539 3949"/>
<term id="4541" con="Con" args="4475 1040"/>
<step id="2824" rule="Ty_Con" premises="2823" conclusion="4537 4540 4541"/>
<term id="4542" con="TyArrow" args="3950 4540"/>
<term id="4543" con="Arrow" args="4476 4541"/>
<step id="2825" rule="Ty_Arrow" premises="2822 2824" conclusion="4537 4542 4543"/>
<term id="4544" con="TyArrow" args="4538 4542"/>
<term id="4545" con="Arrow" args="4255 4543"/>
<step id="2826" rule="Ty_Arrow" premises="2819 2825" conclusion="4537 4544 4545"/>
<term id="4546" con="Node" args="2 3523 4528 2"/>
<term id="4547" con="Node" args="4546 3444 4511 2"/>
<term id="4548" con="Node" args="2 3964 872 4547"/>
<term id="4549" con="Node" args="4508 272 4477 4548"/>
<term id="4550" con="Context" args="0 4474 4549 3947"/>
<term id="4551" con="Val" args="52 4545"/>
<term id="4552" con="Bind" args="3602 4551 32"/>
<step id="2827" rule="Valdesc_None" conclusion="4550 1090 4552 4552"/>
<term id="4553" con="Valdesc" args="3601 4544"/>
<term id="4554" con="valdescs_cons" args="4553 1090"/>
<step id="2828" rule="Valdesc_More" premises="2826 2827" conclusion="4550 4554 32 4552"/>
<term id="4555" con="SVal" args="4554"/>
<step id="2829" rule="Spec_Val" premises="2828" conclusion="4550 4555 4552 4474"/>
<term id="4556" con="Node" args="2 3602 4551 1071"/>
<term id="4557" con="Node" args="2 3523 4528 4556"/>
<term id="4558" con="Node" args="4557 3444 4511 2"/>
<term id="4559" con="Node" args="2 3964 872 4558"/>
<term id="4560" con="Node" args="4498 272 4477 4559"/>
<term id="4561" con="Context" args="0 4474 4560 3947"/>
<step id="2830" rule="Tys_None" conclusion="4561 340 17"/>
<step id="2831" rule="Ty_Con" premises="2830" conclusion="4561 1099 65"/>
<step id="2832" rule="Ty_Var" conclusion="4561 391 10"/>
<step id="2833" rule="Ty_Var" conclusion="4561 1074 710"/>
<step id="2834" rule="Tyrow_None" conclusion="4561 1075 20"/>
<term id="4562" con="TyField" args="181 1074"/>
<term id="4563" con="tyrow_cons" args="4562 1075"/>
<step id="2835" rule="Tyrow_More" premises="2833 2834" conclusion="4561 4563 2460"/>
<term id="4564" con="tyrow_cons" args="1118 4563"/>
<step id="2836" rule="Tyrow_More" premises="2832 2835" conclusion="4561 4564 2461"/>
<term id="4565" con="tyrow_cons" args="1103 4564"/>
<step id="2837" rule="Tyrow_More" premises="2831 2836" conclusion="4561 4565 4149"/>
<term id="4566" con="TyRecord" args="4565"/>
<step id="2838" rule="Ty_Record" premises="2837" conclusion="4561 4566 4150"/>
<term id="4567" con="TyArrow" args="4566 1074"/>
<step id="2839" rule="Ty_Arrow" premises="2838 2833" conclusion="4561 4567 4151"/>
<step id="2840" rule="Tys_More" premises="2832 2830" conclusion="4561 1082 18"/>
<step id="2841" rule="Ty_Con" premises="2840" conclusion="4561 3950 4476"/>
<term id="4568" con="TyArrow" args="3950 1074"/>
<term id="4569" con="Arrow" args="4476 710"/>
<step id="2842" rule="Ty_Arrow" premises="2841 2833" conclusion="4561 4568 4569"/>
<term id="4570" con="TyArrow" args="1074 4568"/>
<term id="4571" con="Arrow" args="710 4569"/>
<step id="2843" rule="Ty_Arrow" premises="2833 2842" conclusion="4561 4570 4571"/>
<term id="4572" con="TyArrow" args="4567 4570"/>
<term id="4573" con="Arrow" args="4151 4571"/>
<step id="2844" rule="Ty_Arrow" premises="2839 2843" conclusion="4561 4572 4573"/>
<term id="4574" con="Node" args="2 3602 4551 2"/>
<term id="4575" con="Node" args="2 3523 4528 4574"/>
<term id="4576" con="Node" args="4575 3444 4511 2"/>
<term id="4577" con="Node" args="2 3964 872 4576"/>
<term id="4578" con="Node" args="4508 272 4477 4577"/>
<term id="4579" con="Context" args="0 4474 4578 3947"/>
<term id="4580" con="Val" args="52 4573"/>
<term id="4581" con="Bind" args="4051 4580 32"/>
<step id="2845" rule="Valdesc_None" conclusion="4579 1090 4581 4581"/>
<term id="4582" con="Valdesc" args="4042 4572"/>
<term id="4583" con="valdescs_cons" args="4582 1090"/>
<step id="2846" rule="Valdesc_More" premises="2844 2845" conclusion="4579 4583 32 4581"/>
<term id="4584" con="SVal" args="4583"/>
<step id="2847" rule="Spec_Val" premises="2846" conclusion="4579 4584 4581 4474"/>
<term id="4585" con="Node" args="2 4051 4580 2"/>
<term id="4586" con="Node" args="4585 3964 872 4558"/>
<term id="4587" con="Node" args="4498 272 4477 4586"/>
<term id="4588" con="Context" args="0 4474 4587 3947"/>
<step id="2848" rule="Ty_Var" conclusion="4588 391 10"/>
<step id="2849" rule="Ty_Var" conclusion="4588 1074 710"/>
<step id="2850" rule="Tyrow_None" conclusion="4588 1075 20"/>
<step id="2851" rule="Tyrow_More" premises="2849 2850" conclusion="4588 1077 711"/>
<step id="2852" rule="Tyrow_More" premises="2848 2851" conclusion="4588 1079 712"/>
<step id="2853" rule="Ty_Record" premises="2852" conclusion="4588 1080 713"/>
<step id="2854" rule="Ty_Arrow" premises="2853 2849" conclusion="4588 1081 714"/>
<step id="2855" rule="Tys_None" conclusion="4588 340 17"/>
<step id="2856" rule="Tys_More" premises="2848 2855" conclusion="4588 1082 18"/>
<step id="2857" rule="Ty_Con" premises="2856" conclusion="4588 3950 4476"/>
<step id="2858" rule="Ty_Arrow" premises="2857 2849" conclusion="4588 4568 4569"/>
<step id="2859" rule="Ty_Arrow" premises="2849 2858" conclusion="4588 4570 4571"/>
<term id="4589" con="TyArrow" args="1081 4570"/>
<term id="4590" con="Arrow" args="714 4571"/>
<step id="2860" rule="Ty_Arrow" premises="2854 2859" conclusion="4588 4589 4590"/>
<term id="4591" con="Node" args="4585 3964 872 4576"/>
<term id="4592" con="Node" args="4508 272 4477 4591"/>
<term id="4593" con="Context" args="0 4474 4592 3947"/>
<term id="4594" con="Val" args="52 4590"/>
<term id="4595" con="Bind" args="626 4594 32"/>
<step id="2861" rule="Valdesc_None" conclusion="4593 1090 4595 4595"/>
<term id="4596" con="Valdesc" args="614 4589"/>
<term id="4597" con="valdescs_cons" args="4596 1090"/>
<step id="2862" rule="Valdesc_More" premises="2860 2861" conclusion="4593 4597 32 4595"/>
<term id="4598" con="SVal" args="4597"/>
<step id="2863" rule="Spec_Val" premises="2862" conclusion="4593 4598 4595 4474"/>
<term id="4599" con="Node" args="2 626 4594 2"/>
<term id="4600" con="Node" args="4599 808 4493 387"/>
<term id="4601" con="Node" args="4600 272 4477 4591"/>
<term id="4602" con="Context" args="0 4474 4601 3947"/>
<step id="2864" rule="Ty_Var" conclusion="4602 391 10"/>
<step id="2865" rule="Tyrow_None" conclusion="4602 1075 20"/>
<step id="2866" rule="Tyrow_More" premises="2864 2865" conclusion="4602 1119 290"/>
<step id="2867" rule="Tyrow_More" premises="2864 2866" conclusion="4602 1120 1121"/>
<step id="2868" rule="Ty_Record" premises="2867" conclusion="4602 1122 1123"/>
<step id="2869" rule="Tys_None" conclusion="4602 340 17"/>
<step id="2870" rule="Ty_Con" premises="2869" conclusion="4602 1125 423"/>
<step id="2871" rule="Ty_Arrow" premises="2868 2870" conclusion="4602 1126 1127"/>
<step id="2872" rule="Tys_More" premises="2864 2869" conclusion="4602 1082 18"/>
<step id="2873" rule="Ty_Con" premises="2872" conclusion="4602 3950 4476"/>
<term id="4603" con="TyField" args="12 3950"/>
<term id="4604" con="tyrow_cons" args="4603 1075"/>
<term id="4605" con="Row" args="12 4476 20"/>
<step id="2874" rule="Tyrow_More" premises="2873 2865" conclusion="4602 4604 4605"/>
<term id="4606" con="tyrow_cons" args="4501 4604"/>
<term id="4607" con="Row" args="8 4476 4605"/>
<step id="2875" rule="Tyrow_More" premises="2873 2874" conclusion="4602 4606 4607"/>
<term id="4608" con="TyRecord" args="4606"/>
<term id="4609" con="Record" args="4607"/>
<step id="2876" rule="Ty_Record" premises="2875" conclusion="4602 4608 4609"/>
<term id="4610" con="TyArrow" args="4608 1125"/>
<term id="4611" con="Arrow" args="4609 423"/>
<step id="2877" rule="Ty_Arrow" premises="2876 2870" conclusion="4602 4610 4611"/>
<term id="4612" con="TyArrow" args="1126 4610"/>
<term id="4613" con="Arrow" args="1127 4611"/>
<step id="2878" rule="Ty_Arrow" premises="2871 2877" conclusion="4602 4612 4613"/>
<term id="4614" con="Node" args="4599 808 4493 2"/>
<term id="4615" con="Node" args="4614 272 4477 4591"/>
<term id="4616" con="Context" args="0 4474 4615 3947"/>
<term id="4617" con="Val" args="52 4613"/>
<term id="4618" con="Bind" args="929 4617 32"/>
<step id="2879" rule="Valdesc_None" conclusion="4616 1090 4618 4618"/>
<term id="4619" con="Valdesc" args="919 4612"/>
<term id="4620" con="valdescs_cons" args="4619 1090"/>
<step id="2880" rule="Valdesc_More" premises="2878 2879" conclusion="4616 4620 32 4618"/>
<term id="4621" con="SVal" args="4620"/>
<step id="2881" rule="Spec_Val" premises="2880" conclusion="4616 4621 4618 4474"/>
<term id="4622" con="Node" args="2 929 4617 2"/>
<term id="4623" con="Node" args="4622 4051 4580 2"/>
<term id="4624" con="Node" args="4623 3964 872 4576"/>
<term id="4625" con="Node" args="4614 272 4477 4624"/>
<term id="4626" con="Context" args="0 4474 4625 3947"/>
<term id="4627" con="Bind" args="3964 872 4478"/>
<term id="4628" con="Bind" args="808 4493 4627"/>
<term id="4629" con="Bind" args="3444 4511 4628"/>
<term id="4630" con="Bind" args="3523 4528 4629"/>
<term id="4631" con="Bind" args="3602 4551 4630"/>
<term id="4632" con="Bind" args="4051 4580 4631"/>
<term id="4633" con="Bind" args="626 4594 4632"/>
<term id="4634" con="Bind" args="929 4617 4633"/>
<step id="2882" rule="Specs_None" conclusion="3951 4626 1150 4634 4634 4474"/>
<term id="4635" con="specs_cons" args="4621 1150"/>
<step id="2883" rule="Specs_More" premises="2881 2882" conclusion="3951 4616 4635 4633 4634 4474"/>
<term id="4636" con="specs_cons" args="4598 4635"/>
<step id="2884" rule="Specs_More" premises="2863 2883" conclusion="3951 4593 4636 4632 4634 4474"/>
<term id="4637" con="specs_cons" args="4584 4636"/>
<step id="2885" rule="Specs_More" premises="2847 2884" conclusion="3951 4579 4637 4631 4634 4474"/>
<term id="4638" con="specs_cons" args="4555 4637"/>
<step id="2886" rule="Specs_More" premises="2829 2885" conclusion="3951 4550 4638 4630 4634 4474"/>
<term id="4639" con="specs_cons" args="4532 4638"/>
<step id="2887" rule="Specs_More" premises="2816 2886" conclusion="3951 4527 4639 4629 4634 4474"/>
<term id="4640" con="specs_cons" args="4515 4639"/>
<step id="2888" rule="Specs_More" premises="2806 2887" conclusion="3951 4510 4640 4628 4634 4474"/>
<term id="4641" con="specs_cons" args="4497 4640"/>
<step id="2889" rule="Specs_More" premises="2793 2888" conclusion="3951 4492 4641 4627 4634 4474"/>
<term id="4642" con="specs_cons" args="4486 4641"/>
<step id="2890" rule="Specs_More" premises="2779 2889" conclusion="3951 4483 4642 4478 4634 4474"/>
<term id="4643" con="specs_cons" args="4481 4642"/>
<step id="2891" rule="Specs_More" premises="2774 2890" conclusion="3951 3951 4643 32 4634 4474"/>
<term id="4644" con="Sig" args="4643"/>
<step id="2892" rule="Sig_Specs" premises="2891" conclusion="3951 4644 4634 4474"/>
<step id="2893" rule="Enrich_None" conclusion="4462 32"/>
<step id="2894" rule="Enrich_Type" conclusion="273 273"/>
<step id="2895" rule="Enrich_More" premises="2893 2894" conclusion="4462 3952"/>
<step id="2896" rule="Generalises" conclusion="65 65" witnesses="17"/>
<step id="2897" rule="Enrich_Value" premises="2896" conclusion="872 872"/>
<step id="2898" rule="Enrich_More" premises="2895 2897" conclusion="4462 4454"/>
<step id="2899" rule="Generalises" conclusion="4029 4029" witnesses="18"/>
<step id="2900" rule="Enrich_Value" premises="2899" conclusion="4030 4030"/>
<term id="4645" con="Bind" args="808 4030 4454"/>
<step id="2901" rule="Enrich_More" premises="2898 2900" conclusion="4462 4645"/>
<step id="2902" rule="Generalises" conclusion="104 104" witnesses="18"/>
<step id="2903" rule="Enrich_Value" premises="2902" conclusion="105 105"/>
<term id="4646" con="Bind" args="3444 105 4645"/>
<step id="2904" rule="Enrich_More" premises="2901 2903" conclusion="4462 4646"/>
<step id="2905" rule="Generalises" conclusion="4373 4373" witnesses="18"/>
<step id="2906" rule="Enrich_Value" premises="2905" conclusion="4374 4374"/>
<term id="4647" con="Bind" args="3523 4374 4646"/>
<step id="2907" rule="Enrich_More" premises="2904 2906" conclusion="4462 4647"/>
<step id="2908" rule="Generalises" conclusion="4258 4258" witnesses="1157"/>
<step id="2909" rule="Enrich_Value" premises="2908" conclusion="4259 4259"/>
<term id="4648" con="Bind" args="3602 4259 4647"/>
<step id="2910" rule="Enrich_More" premises="2907 2909" conclusion="4462 4648"/>
<step id="2911" rule="Generalises" conclusion="4154 4154" witnesses="1157"/>
<step id="2912" rule="Enrich_Value" premises="2911" conclusion="4155 4155"/>
<term id="4649" con="Bind" args="4051 4155 4648"/>
<step id="2913" rule="Enrich_More" premises="2910 2912" conclusion="4462 4649"/>
<step id="2914" rule="Generalises" conclusion="4201 4201" witnesses="1157"/>
<step id="2915" rule="Enrich_Value" premises="2914" conclusion="4202 4202"/>
<term id="4650" con="Bind" args="626 4202 4649"/>
<step id="2916" rule="Enrich_More" premises="2913 2915" conclusion="4462 4650"/>
<step id="2917" rule="Generalises" conclusion="4442 4442" witnesses="18"/>
<step id="2918" rule="Enrich_Value" premises="2917" conclusion="4443 4443"/>
<term id="4651" con="Bind" args="929 4443 4650"/>
<step id="2919" rule="Enrich_More" premises="2916 2918" conclusion="4462 4651"/>
<term id="4652" con="Transparent" args="4473 4644"/>
<term id="4653" con="Maps" args="4475 100 1160"/>
<step id="2920" rule="S_Transparent" premises="2771 2892 2919" conclusion="3951 4652 4651 4474" witnesses="4653"/>
<term id="4654" con="Context" args="0 4474 2 3947"/>
<string id="4655" value="Vector"/>
<term id="4656" con="Key" args="1162 4655"/>
<term id="4657" con="Str" args="4651"/>
<term id="4658" con="Bind" args="4656 4657 32"/>
<step id="2921" rule="Strbind_None" conclusion="4654 1161 4658 4658 4474"/>
<term id="4659" con="Strbind" args="4655 4652 1161"/>
<step id="2922" rule="Strbind_More" premises="2920 2921" conclusion="3951 4659 32 4658 4474"/>
<term id="4660" con="Structure" args="4659"/>
<step id="2923" rule="Strdec_Structure" premises="2922" conclusion="3951 4660 4658 4474"/>
<term id="4661" con="Strdec" args="4660"/>
<step id="2924" rule="Topdec_Strdec" premises="2923" conclusion="3951 4661 4658 4474"/>
<term id="4662" con="Node" args="2 4656 4657 2"/>
<term id="4663" con="Node" args="4662 115 118 2"/>
<term id="4664" con="Node" args="4663 121 44 762"/>
<term id="4665" con="Node" args="426 107 114 4664"/>
<term id="4666" con="Node" args="3396 96 105 4665"/>
<term id="4667" con="Node" args="4666 131 133 3374"/>
<term id="4668" con="Node" args="4667 217 219 3946"/>
<term id="4669" con="Context" args="0 4474 387 4668"/>
<step id="2925" rule="Ty_Var" conclusion="4669 391 10"/>
<step id="2926" rule="Tys_None" conclusion="4669 340 17"/>
<step id="2927" rule="Tys_More" premises="2925 2926" conclusion="4669 1082 18"/>
<term id="4670" con="Id" args="253"/>
<term id="4671" con="TyCon" args="1082 4670"/>
<step id="2928" rule="Ty_Con" premises="2927" conclusion="4669 4671 257"/>
<term id="4672" con="Context" args="0 4474 2 4668"/>
<step id="2929" rule="Type_Function" premises="2928" conclusion="4672 412 4671 257"/>
<term id="4673" con="Bind" args="254 258 32"/>
<step id="2930" rule="Typbind_None" conclusion="4672 344 4673 4673"/>
<term id="4674" con="Typbind" args="412 253 4671"/>
<term id="4675" con="typbinds_cons" args="4674 344"/>
<step id="2931" rule="Typbind_More" premises="2929 2930" conclusion="4672 4675 32 4673"/>
<term id="4676" con="DType" args="4675"/>
<step id="2932" rule="D_Type" premises="2931" conclusion="4672 4676 4673 4474"/>
<term id="4677" con="Core" args="4676"/>
<step id="2933" rule="Strdec_Core" premises="2932" conclusion="4672 4677 4673 4474" witnesses="4474"/>
<term id="4678" con="Context" args="7 4474 2 4668"/>
<step id="2934" rule="E_Const" conclusion="4678 3960 65" witnesses="65"/>
<step id="2935" rule="P_Var" conclusion="4678 3963 65 32 3965"/>
<step id="2936" rule="Valbind_None" conclusion="4678 508 3965 3965"/>
<step id="2937" rule="Valbind_More" premises="2934 2935 2936" conclusion="4678 3966 32 3965"/>
<step id="2938" rule="Rec_None" conclusion="4678 508 32"/>
<step id="2939" rule="D_Val" premises="2937 2938" conclusion="4672 3967 3965 4474"/>
<step id="2940" rule="Strdec_Core" premises="2939" conclusion="4672 3968 3965 4474" witnesses="4474"/>
<term id="4679" con="Node" args="4667 217 219 3974"/>
<term id="4680" con="Context" args="7 4474 2 4679"/>
<step id="2941" rule="Valbind_None" conclusion="4680 508 32 32"/>
<term id="4681" con="PId" args="4670"/>
<term id="4682" con="Con" args="256 513"/>
<term id="4683" con="Arrow" args="2775 4682"/>
<term id="4684" con="Key" args="3 253"/>
<term id="4685" con="Val" args="52 4683"/>
<term id="4686" con="Bind" args="4684 4685 32"/>
<step id="2942" rule="Rec_Var" conclusion="4680 4681 4683 32 4686"/>
<step id="2943" rule="Heads_None" conclusion="4680 508 17 4686 4686"/>
<int id="4687" value="56"/>
<term id="4688" con="patrow_cons" args="4173 530"/>
<term id="4689" con="patrow_cons" args="814 4688"/>
<term id="4690" con="PRecord" args="4689"/>
<term id="4691" con="Id" args="134"/>
<term id="4692" con="EId" args="4691"/>
<term id="4693" con="EApp" args="4692 534"/>
<term id="4694" con="ExpField" args="8 825 836"/>
<term id="4695" con="ERecord" args="4694"/>
<term id="4696" con="EApp" args="1888 4695"/>
<term id="4697" con="EApp" args="649 4696"/>
<term id="4698" con="ExpField" args="12 4697 652"/>
<term id="4699" con="ExpField" args="8 4693 4698"/>
<term id="4700" con="ERecord" args="4699"/>
<term id="4701" con="EApp" args="830 4700"/>
<term id="4702" con="Arm" args="813 4701 546"/>
<term id="4703" con="Arm" args="2518 846 4702"/>
<term id="4704" con="EFn" args="1873 4703"/>
<term id="4705" con="Valbind" args="637 4704 508"/>
<term id="4706" con="DVal" args="343 508 4705"/>
<term id="4707" con="decs_cons" args="4706 663"/>
<term id="4708" con="EIf" args="858 591 4007"/>
<term id="4709" con="Id" args="297"/>
<term id="4710" con="EId" args="4709"/>
<term id="4711" con="ERecord" args="652"/>
<term id="4712" con="EApp" args="4692 4711"/>
<term id="4713" con="EApp" args="649 825"/>
<term id="4714" con="EApp" args="4009 4713"/>
<term id="4715" con="ExpField" args="12 4714 652"/>
<term id="4716" con="ExpField" args="8 4712 4715"/>
<term id="4717" con="ERecord" args="4716"/>
<term id="4718" con="EApp" args="4710 4717"/>
<term id="4719" con="EIf" args="4708 861 4718"/>
<term id="4720" con="ELet" args="4707 4719"/>
<term id="4721" con="Arm" args="4690 4720 546"/>
<term id="4722" con="EFn" args="4687 4721"/>
<term id="4723" con="Valbind" args="4681 4722 508"/>
<term id="4724" con="Tys" args="4683 17"/>
<step id="2944" rule="Heads_More" premises="2942 2943" conclusion="4680 4723 4724 32 4686"/>
<term id="4725" con="Node" args="2 4684 4685 2"/>
<term id="4726" con="Context" args="7 4474 4725 4679"/>
<step id="2945" rule="P_Var" conclusion="4726 813 65 32 873"/>
<term id="4727" con="Bind" args="554 555 873"/>
<step id="2946" rule="P_Var" conclusion="4726 525 512 873 4727"/>
<step id="2947" rule="Patrow_None" conclusion="4726 530 2774 4727 4727"/>
<step id="2948" rule="Patrow_More" premises="2946 2947" conclusion="4726 4688 2774 873 4727"/>
<step id="2949" rule="Patrow_More" premises="2945 2948" conclusion="4726 4689 2774 32 4727"/>
<step id="2950" rule="P_Record" premises="2949" conclusion="4726 4690 2775 32 4727"/>
<term id="4728" con="Node" args="557 871 872 2"/>
<term id="4729" con="Node" args="4728 4684 4685 2"/>
<term id="4730" con="Context" args="11 4474 4729 4679"/>
<step id="2951" rule="Valbind_None" conclusion="4730 508 32 32"/>
<term id="4731" con="Con" args="138 513"/>
<term id="4732" con="Tys" args="4731 17"/>
<term id="4733" con="Con" args="16 4732"/>
<term id="4734" con="Arrow" args="65 4733"/>
<term id="4735" con="Val" args="52 4734"/>
<term id="4736" con="Bind" args="686 4735 32"/>
<step id="2952" rule="Rec_Var" conclusion="4730 637 4734 32 4736"/>
<step id="2953" rule="Heads_None" conclusion="4730 508 17 4736 4736"/>
<term id="4737" con="Tys" args="4734 17"/>
<step id="2954" rule="Heads_More" premises="2952 2953" conclusion="4730 4705 4737 32 4736"/>
<term id="4738" con="Node" args="2 686 4735 2"/>
<term id="4739" con="Node" args="4738 554 555 2"/>
<term id="4740" con="Node" args="4739 871 872 2"/>
<term id="4741" con="Node" args="4740 4684 4685 2"/>
<term id="4742" con="Context" args="11 4474 4741 4679"/>
<step id="2955" rule="P_Const" conclusion="4742 2518 65 32 32"/>
<step id="2956" rule="E_Id" conclusion="4742 846 4733" witnesses="4732"/>
<step id="2957" rule="P_Var" conclusion="4742 813 65 32 873"/>
<term id="4743" con="Row" args="12 4733 20"/>
<term id="4744" con="Row" args="8 4731 4743"/>
<term id="4745" con="Record" args="4744"/>
<term id="4746" con="Arrow" args="4745 4733"/>
<step id="2958" rule="E_Id" conclusion="4742 830 4746" witnesses="4732"/>
<term id="4747" con="Arrow" args="512 4731"/>
<step id="2959" rule="E_Id" conclusion="4742 4692 4747" witnesses="513"/>
<step id="2960" rule="E_Id" conclusion="4742 534 512" witnesses="17"/>
<step id="2961" rule="E_App" premises="2959 2960" conclusion="4742 4693 4731"/>
<step id="2962" rule="E_Id" conclusion="4742 649 4734" witnesses="17"/>
<step id="2963" rule="E_Id" conclusion="4742 1888 898" witnesses="896"/>
<step id="2964" rule="E_Id" conclusion="4742 825 65" witnesses="17"/>
<step id="2965" rule="E_Const" conclusion="4742 835 65" witnesses="65"/>
<step id="2966" rule="Exprow_None" conclusion="4742 652 20"/>
<step id="2967" rule="Exprow_More" premises="2965 2966" conclusion="4742 836 101"/>
<step id="2968" rule="Exprow_More" premises="2964 2967" conclusion="4742 4694 893"/>
<step id="2969" rule="E_Record" premises="2968" conclusion="4742 4695 894"/>
<step id="2970" rule="E_App" premises="2963 2969" conclusion="4742 4696 65"/>
<step id="2971" rule="E_App" premises="2962 2970" conclusion="4742 4697 4733"/>
<step id="2972" rule="Exprow_None" conclusion="4742 652 20"/>
<step id="2973" rule="Exprow_More" premises="2971 2972" conclusion="4742 4698 4743"/>
<step id="2974" rule="Exprow_More" premises="2961 2973" conclusion="4742 4699 4744"/>
<step id="2975" rule="E_Record" premises="2974" conclusion="4742 4700 4745"/>
<step id="2976" rule="E_App" premises="2958 2975" conclusion="4742 4701 4733"/>
<step id="2977" rule="Arms_Last" premises="2957 2976" conclusion="4742 4702 65 4733"/>
<step id="2978" rule="Arms_More" premises="2955 2956 2977" conclusion="4742 4703 65 4733"/>
<step id="2979" rule="E_Fn" premises="2978" conclusion="4742 4704 4734" witnesses="65"/>
<step id="2980" rule="Bodies_None" conclusion="4742 508 17"/>
<step id="2981" rule="Bodies_More" premises="2979 2980" conclusion="4742 4705 4737"/>
<step id="2982" rule="Rec" premises="2954 2981" conclusion="4730 4705 4736" witnesses="4737"/>
<term id="4748" con="Context" args="7 4474 4729 4679"/>
<step id="2983" rule="D_Val" premises="2951 2982" conclusion="4748 4706 4736 4474"/>
<term id="4749" con="Context" args="7 4474 4741 4679"/>
<step id="2984" rule="Decs_None" conclusion="4749 663 4736 4749 4736"/>
<step id="2985" rule="Decs_More" premises="2983 2984" conclusion="4748 4707 32 4749 4736"/>
<step id="2986" rule="E_Id" conclusion="4749 823 895" witnesses="896"/>
<step id="2987" rule="E_Id" conclusion="4749 825 65" witnesses="17"/>
<step id="2988" rule="E_Const" conclusion="4749 854 65" witnesses="65"/>
<step id="2989" rule="Exprow_None" conclusion="4749 652 20"/>
<step id="2990" rule="Exprow_More" premises="2988 2989" conclusion="4749 855 101"/>
<step id="2991" rule="Exprow_More" premises="2987 2990" conclusion="4749 856 893"/>
<step id="2992" rule="E_Record" premises="2991" conclusion="4749 857 894"/>
<step id="2993" rule="E_App" premises="2986 2992" conclusion="4749 858 80"/>
<step id="2994" rule="E_Id" conclusion="4749 591 80" witnesses="17"/>
<step id="2995" rule="E_Id" conclusion="4749 2687 895" witnesses="896"/>
<step id="2996" rule="E_Id" conclusion="4749 825 65" witnesses="17"/>
<step id="2997" rule="E_Id" conclusion="4749 4003 65" witnesses="17"/>
<step id="2998" rule="Exprow_None" conclusion="4749 652 20"/>
<step id="2999" rule="Exprow_More" premises="2997 2998" conclusion="4749 4004 101"/>
<step id="3000" rule="Exprow_More" premises="2996 2999" conclusion="4749 4005 893"/>
<step id="3001" rule="E_Record" premises="3000" conclusion="4749 4006 894"/>
<step id="3002" rule="E_App" premises="2995 3001" conclusion="4749 4007 80"/>
<step id="3003" rule="E_If" premises="2993 2994 3002" conclusion="4749 4708 80"/>
<step id="3004" rule="E_Id" conclusion="4749 860 43" witnesses="17"/>
<step id="3005" rule="E_Raise" premises="3004" conclusion="4749 861 4682" witnesses="4682"/>
<term id="4750" con="Con" args="99 4732"/>
<term id="4751" con="Row" args="12 4750 20"/>
<term id="4752" con="Row" args="8 300 4751"/>
<term id="4753" con="Record" args="4752"/>
<term id="4754" con="Arrow" args="4753 4682"/>
<step id="3006" rule="E_Id" conclusion="4749 4710 4754" witnesses="513"/>
<term id="4755" con="Arrow" args="198 300"/>
<step id="3007" rule="E_Id" conclusion="4749 4692 4755" witnesses="299"/>
<step id="3008" rule="Exprow_None" conclusion="4749 652 20"/>
<step id="3009" rule="E_Record" premises="3008" conclusion="4749 4711 198"/>
<step id="3010" rule="E_App" premises="3007 3009" conclusion="4749 4712 300"/>
<term id="4756" con="Arrow" args="4733 4750"/>
<step id="3011" rule="E_Id" conclusion="4749 4009 4756" witnesses="4732"/>
<step id="3012" rule="E_Id" conclusion="4749 649 4734" witnesses="17"/>
<step id="3013" rule="E_Id" conclusion="4749 825 65" witnesses="17"/>
<step id="3014" rule="E_App" premises="3012 3013" conclusion="4749 4713 4733"/>
<step id="3015" rule="E_App" premises="3011 3014" conclusion="4749 4714 4750"/>
<step id="3016" rule="Exprow_None" conclusion="4749 652 20"/>
<step id="3017" rule="Exprow_More" premises="3015 3016" conclusion="4749 4715 4751"/>
<step id="3018" rule="Exprow_More" premises="3010 3017" conclusion="4749 4716 4752"/>
<step id="3019" rule="E_Record" premises="3018" conclusion="4749 4717 4753"/>
<step id="3020" rule="E_App" premises="3006 3019" conclusion="4749 4718 4682"/>
<step id="3021" rule="E_If" premises="3003 3005 3020" conclusion="4749 4719 4682"/>
<step id="3022" rule="E_Let" premises="2985 3021" conclusion="4748 4720 4682"/>
<step id="3023" rule="Arms_Last" premises="2950 3022" conclusion="4726 4721 2775 4682"/>
<step id="3024" rule="E_Fn" premises="3023" conclusion="4726 4722 4683" witnesses="2775"/>
<step id="3025" rule="Bodies_None" conclusion="4726 508 17"/>
<step id="3026" rule="Bodies_More" premises="3024 3025" conclusion="4726 4723 4724"/>
<step id="3027" rule="Rec" premises="2944 3026" conclusion="4680 4723 4686" witnesses="4724"/>
<term id="4757" con="Context" args="0 4474 2 4679"/>
<term id="4758" con="DVal" args="343 508 4723"/>
<term id="4759" con="Arrow" args="2889 257"/>
<term id="4760" con="Val" args="52 4759"/>
<term id="4761" con="Bind" args="4684 4760 32"/>
<step id="3028" rule="D_Val" premises="2941 3027" conclusion="4757 4758 4761 4474"/>
<term id="4762" con="Core" args="4758"/>
<step id="3029" rule="Strdec_Core" premises="3028" conclusion="4757 4762 4761 4474" witnesses="4474"/>
<term id="4763" con="Node" args="2 4684 4760 2"/>
<term id="4764" con="Node" args="2 421 460 4763"/>
<term id="4765" con="Node" args="4764 254 258 2"/>
<term id="4766" con="Node" args="4765 261 165 2"/>
<term id="4767" con="Node" args="4766 264 271 274"/>
<term id="4768" con="Node" args="2 248 252 4767"/>
<term id="4769" con="Node" args="3944 244 246 4768"/>
<term id="4770" con="Node" args="4769 279 281 3973"/>
<term id="4771" con="Node" args="4667 217 219 4770"/>
<term id="4772" con="Context" args="0 4474 2 4771"/>
<term id="4773" con="Bind" args="3964 872 4673"/>
<term id="4774" con="Bind" args="4684 4760 4773"/>
<step id="3030" rule="Strdecs_None" conclusion="4772 1057 4774 4772 4774"/>
<term id="4775" con="strdecs_cons" args="4762 1057"/>
<step id="3031" rule="Strdecs_More" premises="3029 3030" conclusion="4757 4775 4773 4772 4774"/>
<term id="4776" con="strdecs_cons" args="3968 4775"/>
<step id="3032" rule="Strdecs_More" premises="2940 3031" conclusion="4672 4776 4673 4772 4774"/>
<term id="4777" con="strdecs_cons" args="4677 4776"/>
<step id="3033" rule="Strdecs_More" premises="2933 3032" conclusion="4672 4777 32 4772 4774"/>
<term id="4778" con="Struct" args="4777"/>
<step id="3034" rule="S_Struct" premises="3033" conclusion="4672 4778 4774 4474"/>
<term id="4779" con="SAbbreviation" args="4675"/>
<step id="3035" rule="Spec_Abbreviation" premises="2931" conclusion="4672 4779 4673 4474"/>
<term id="4780" con="Node" args="387 254 258 2"/>
<term id="4781" con="Context" args="0 4474 4780 4668"/>
<step id="3036" rule="Tys_None" conclusion="4781 340 17"/>
<step id="3037" rule="Ty_Con" premises="3036" conclusion="4781 1099 65"/>
<step id="3038" rule="Ty_Var" conclusion="4781 391 10"/>
<step id="3039" rule="Tyrow_None" conclusion="4781 1075 20"/>
<step id="3040" rule="Tyrow_More" premises="3038 3039" conclusion="4781 1119 290"/>
<term id="4782" con="tyrow_cons" args="1103 1119"/>
<step id="3041" rule="Tyrow_More" premises="3037 3040" conclusion="4781 4782 2888"/>
<term id="4783" con="TyRecord" args="4782"/>
<step id="3042" rule="Ty_Record" premises="3041" conclusion="4781 4783 2889"/>
<step id="3043" rule="Tys_More" premises="3038 3036" conclusion="4781 1082 18"/>
<step id="3044" rule="Ty_Con" premises="3043" conclusion="4781 4671 257"/>
<term id="4784" con="TyArrow" args="4783 4671"/>
<step id="3045" rule="Ty_Arrow" premises="3042 3044" conclusion="4781 4784 4759"/>
<term id="4785" con="Context" args="0 4474 259 4668"/>
<step id="3046" rule="Valdesc_None" conclusion="4785 1090 4761 4761"/>
<term id="4786" con="Valdesc" args="253 4784"/>
<term id="4787" con="valdescs_cons" args="4786 1090"/>
<step id="3047" rule="Valdesc_More" premises="3045 3046" conclusion="4785 4787 32 4761"/>
<term id="4788" con="SVal" args="4787"/>
<step id="3048" rule="Spec_Val" premises="3047" conclusion="4785 4788 4761 4474"/>
<term id="4789" con="Node" args="2 254 258 4763"/>
<term id="4790" con="Context" args="0 4474 4789 4668"/>
<term id="4791" con="Bind" args="4684 4760 4673"/>
<step id="3049" rule="Specs_None" conclusion="4672 4790 1150 4791 4791 4474"/>
<term id="4792" con="specs_cons" args="4788 1150"/>
<step id="3050" rule="Specs_More" premises="3048 3049" conclusion="4672 4785 4792 4673 4791 4474"/>
<term id="4793" con="specs_cons" args="4779 4792"/>
<step id="3051" rule="Specs_More" premises="3035 3050" conclusion="4672 4672 4793 32 4791 4474"/>
<term id="4794" con="Sig" args="4793"/>
<step id="3052" rule="Sig_Specs" premises="3051" conclusion="4672 4794 4791 4474"/>
<step id="3053" rule="Enrich_None" conclusion="4774 32"/>
<step id="3054" rule="Enrich_Type" conclusion="258 258"/>
<step id="3055" rule="Enrich_More" premises="3053 3054" conclusion="4774 4673"/>
<step id="3056" rule="Generalises" conclusion="4759 4759" witnesses="18"/>
<step id="3057" rule="Enrich_Value" premises="3056" conclusion="4760 4760"/>
<step id="3058" rule="Enrich_More" premises="3055 3057" conclusion="4774 4791"/>
<term id="4795" con="Transparent" args="4778 4794"/>
<step id="3059" rule="S_Transparent" premises="3034 3052 3058" conclusion="4672 4795 4791 4474" witnesses="1160"/>
<string id="4796" value="Array"/>
<term id="4797" con="Key" args="1162 4796"/>
<term id="4798" con="Str" args="4791"/>
<term id="4799" con="Bind" args="4797 4798 32"/>
<step id="3060" rule="Strbind_None" conclusion="4672 1161 4799 4799 4474"/>
<term id="4800" con="Strbind" args="4796 4795 1161"/>
<step id="3061" rule="Strbind_More" premises="3059 3060" conclusion="4672 4800 32 4799 4474"/>
<term id="4801" con="Structure" args="4800"/>
<step id="3062" rule="Strdec_Structure" premises="3061" conclusion="4672 4801 4799 4474"/>
<term id="4802" con="Strdec" args="4801"/>
<step id="3063" rule="Topdec_Strdec" premises="3062" conclusion="4672 4802 4799 4474"/>
<term id="4803" con="Node" args="2 4797 4798 2"/>
<term id="4804" con="Node" args="4803 3380 3364 2"/>
<term id="4805" con="Node" args="4804 5 25 34"/>
<term id="4806" con="Node" args="4805 37 44 48"/>
<term id="4807" con="Node" args="4806 51 59 742"/>
<term id="4808" con="Node" args="4807 62 67 93"/>
<term id="4809" con="Node" args="4808 96 105 4665"/>
<term id="4810" con="Node" args="4809 131 133 3374"/>
<term id="4811" con="Node" args="4810 217 219 3946"/>
<term id="4812" con="Context" args="0 4474 2 4811"/>
<step id="3064" rule="Tys_None" conclusion="4812 340 17"/>
<step id="3065" rule="Ty_Con" premises="3064" conclusion="4812 1712 72"/>
<step id="3066" rule="Tys_More" premises="3065 3064" conclusion="4812 3562 1472"/>
<term id="4813" con="TyCon" args="3562 4670"/>
<term id="4814" con="Con" args="256 1472"/>
<step id="3067" rule="Ty_Con" premises="3066" conclusion="4812 4813 4814"/>
<step id="3068" rule="Type_Function" premises="3067" conclusion="4812 343 4813 4814"/>
<term id="4815" con="Type" args="0 4814 32"/>
<term id="4816" con="Bind" args="254 4815 32"/>
<step id="3069" rule="Typbind_None" conclusion="4812 344 4816 4816"/>
<term id="4817" con="Typbind" args="343 253 4813"/>
<term id="4818" con="typbinds_cons" args="4817 344"/>
<step id="3070" rule="Typbind_More" premises="3068 3069" conclusion="4812 4818 32 4816"/>
<term id="4819" con="DType" args="4818"/>
<step id="3071" rule="D_Type" premises="3070" conclusion="4812 4819 4816 4474"/>
<term id="4820" con="Core" args="4819"/>
<step id="3072" rule="Strdec_Core" premises="3071" conclusion="4812 4820 4816 4474" witnesses="4474"/>
<term id="4821" con="Node" args="477 254 4815 2"/>
<term id="4822" con="Node" args="4821 261 165 2"/>
<term id="4823" con="Node" args="4822 264 271 274"/>
<term id="4824" con="Node" args="2 248 252 4823"/>
<term id="4825" con="Node" args="3944 244 246 4824"/>
<term id="4826" con="Node" args="4825 279 281 610"/>
<term id="4827" con="Node" args="4810 217 219 4826"/>
<term id="4828" con="Context" args="0 4474 2 4827"/>
<step id="3073" rule="Tys_None" conclusion="4828 340 17"/>
<step id="3074" rule="Ty_Con" premises="3073" conclusion="4828 1712 72"/>
<step id="3075" rule="Type_Function" premises="3074" conclusion="4828 343 1712 72"/>
<string id="4829" value="elem"/>
<term id="4830" con="Key" args="26 4829"/>
<term id="4831" con="Bind" args="4830 73 32"/>
<step id="3076" rule="Typbind_None" conclusion="4828 344 4831 4831"/>
<term id="4832" con="Typbind" args="343 4829 1712"/>
<term id="4833" con="typbinds_cons" args="4832 344"/>
<step id="3077" rule="Typbind_More" premises="3075 3076" conclusion="4828 4833 32 4831"/>
<term id="4834" con="DType" args="4833"/>
<step id="3078" rule="D_Type" premises="3077" conclusion="4828 4834 4831 4474"/>
<term id="4835" con="Core" args="4834"/>
<step id="3079" rule="Strdec_Core" premises="3078" conclusion="4828 4835 4831 4474" witnesses="4474"/>
<term id="4836" con="Node" args="2 4830 73 2"/>
<term id="4837" con="Node" args="4836 626 718 741"/>
<term id="4838" con="Node" args="4806 51 59 4837"/>
<term id="4839" con="Node" args="4838 62 67 93"/>
<term id="4840" con="Node" args="4839 96 105 4665"/>
<term id="4841" con="Node" args="4840 131 133 3374"/>
<term id="4842" con="Node" args="4841 217 219 4826"/>
<term id="4843" con="Context" args="7 4474 2 4842"/>
<term id="4844" con="Dot" args="4796 4670"/>
<term id="4845" con="EId" args="4844"/>
<step id="3080" rule="E_Id" conclusion="4843 4845 4683" witnesses="513"/>
<step id="3081" rule="P_Var" conclusion="4843 4681 4683 32 4686"/>
<step id="3082" rule="Valbind_None" conclusion="4843 508 4761 4761"/>
<term id="4846" con="Valbind" args="4681 4845 508"/>
<step id="3083" rule="Valbind_More" premises="3080 3081 3082" conclusion="4843 4846 32 4761"/>
<step id="3084" rule="Rec_None" conclusion="4843 508 32"/>
<term id="4847" con="Context" args="0 4474 2 4842"/>
<term id="4848" con="DVal" args="343 4846 508"/>
<step id="3085" rule="D_Val" premises="3083 3084" conclusion="4847 4848 4761 4474"/>
<term id="4849" con="Core" args="4848"/>
<step id="3086" rule="Strdec_Core" premises="3085" conclusion="4847 4849 4761 4474" witnesses="4474"/>
<term id="4850" con="Node" args="4764 254 4815 2"/>
<term id="4851" con="Node" args="4850 261 165 2"/>
<term id="4852" con="Node" args="4851 264 271 274"/>
<term id="4853" con="Node" args="2 248 252 4852"/>
<term id="4854" con="Node" args="3944 244 246 4853"/>
<term id="4855" con="Node" args="4854 279 281 610"/>
<term id="4856" con="Node" args="4841 217 219 4855"/>
<term id="4857" con="Context" args="0 4474 2 4856"/>
<term id="4858" con="Bind" args="4830 73 4816"/>
<term id="4859" con="Bind" args="4684 4760 4858"/>
<step id="3087" rule="Strdecs_None" conclusion="4857 1057 4859 4857 4859"/>
<term id="4860" con="strdecs_cons" args="4849 1057"/>
<step id="3088" rule="Strdecs_More" premises="3086 3087" conclusion="4847 4860 4858 4857 4859"/>
<term id="4861" con="strdecs_cons" args="4835 4860"/>
<step id="3089" rule="Strdecs_More" premises="3079 3088" conclusion="4828 4861 4816 4857 4859"/>
<term id="4862" con="strdecs_cons" args="4820 4861"/>
<step id="3090" rule="Strdecs_More" premises="3072 3089" conclusion="4812 4862 32 4857 4859"/>
<term id="4863" con="Struct" args="4862"/>
<step id="3091" rule="S_Struct" premises="3090" conclusion="4812 4863 4859 4474"/>
<int id="4864" value="111"/>
<term id="4865" con="TyName" args="4474 0 14 253"/>
<term id="4866" con="Con" args="4865 17"/>
<term id="4867" con="Type" args="0 4866 32"/>
<term id="4868" con="Bind" args="254 4867 32"/>
<step id="3092" rule="Typdesc_None" conclusion="1725 14 4864 4868 4868 4864"/>
<term id="4869" con="Typdesc" args="343 253"/>
<term id="4870" con="typdescs_cons" args="4869 1725"/>
<step id="3093" rule="Typdesc_More" premises="3092" conclusion="4870 14 4474 32 4868 4864"/>
<term id="4871" con="SEqtype" args="4870"/>
<step id="3094" rule="Spec_Eqtype" premises="3093" conclusion="4812 4871 4868 4864"/>
<int id="4872" value="112"/>
<term id="4873" con="TyName" args="4864 0 40 4829"/>
<term id="4874" con="Con" args="4873 17"/>
<term id="4875" con="Type" args="0 4874 32"/>
<term id="4876" con="Bind" args="4830 4875 32"/>
<step id="3095" rule="Typdesc_None" conclusion="1725 40 4872 4876 4876 4872"/>
<term id="4877" con="Typdesc" args="343 4829"/>
<term id="4878" con="typdescs_cons" args="4877 1725"/>
<step id="3096" rule="Typdesc_More" premises="3095" conclusion="4878 40 4864 32 4876 4872"/>
<term id="4879" con="Node" args="2 254 4867 2"/>
<term id="4880" con="Context" args="0 4864 4879 4811"/>
<term id="4881" con="SType" args="4878"/>
<step id="3097" rule="Spec_Type" premises="3096" conclusion="4880 4881 4876 4872"/>
<term id="4882" con="Node" args="2 4830 4875 2"/>
<term id="4883" con="Node" args="4882 254 4867 2"/>
<term id="4884" con="Context" args="0 4872 4883 4811"/>
<step id="3098" rule="Tys_None" conclusion="4884 340 17"/>
<step id="3099" rule="Ty_Con" premises="3098" conclusion="4884 1099 65"/>
<term id="4885" con="Id" args="4829"/>
<term id="4886" con="TyCon" args="340 4885"/>
<step id="3100" rule="Ty_Con" premises="3098" conclusion="4884 4886 4874"/>
<step id="3101" rule="Tyrow_None" conclusion="4884 1075 20"/>
<term id="4887" con="TyField" args="12 4886"/>
<term id="4888" con="tyrow_cons" args="4887 1075"/>
<term id="4889" con="Row" args="12 4874 20"/>
<step id="3102" rule="Tyrow_More" premises="3100 3101" conclusion="4884 4888 4889"/>
<term id="4890" con="tyrow_cons" args="1103 4888"/>
<term id="4891" con="Row" args="8 65 4889"/>
<step id="3103" rule="Tyrow_More" premises="3099 3102" conclusion="4884 4890 4891"/>
<term id="4892" con="TyRecord" args="4890"/>
<term id="4893" con="Record" args="4891"/>
<step id="3104" rule="Ty_Record" premises="3103" conclusion="4884 4892 4893"/>
<term id="4894" con="TyCon" args="340 4670"/>
<step id="3105" rule="Ty_Con" premises="3098" conclusion="4884 4894 4866"/>
<term id="4895" con="TyArrow" args="4892 4894"/>
<term id="4896" con="Arrow" args="4893 4866"/>
<step id="3106" rule="Ty_Arrow" premises="3104 3105" conclusion="4884 4895 4896"/>
<term id="4897" con="Val" args="52 4896"/>
<term id="4898" con="Bind" args="4684 4897 32"/>
<step id="3107" rule="Valdesc_None" conclusion="4884 1090 4898 4898"/>
<term id="4899" con="Valdesc" args="253 4895"/>
<term id="4900" con="valdescs_cons" args="4899 1090"/>
<step id="3108" rule="Valdesc_More" premises="3106 3107" conclusion="4884 4900 32 4898"/>
<term id="4901" con="SVal" args="4900"/>
<step id="3109" rule="Spec_Val" premises="3108" conclusion="4884 4901 4898 4872"/>
<term id="4902" con="Node" args="2 4684 4897 2"/>
<term id="4903" con="Node" args="4882 254 4867 4902"/>
<term id="4904" con="Context" args="0 4872 4903 4811"/>
<term id="4905" con="Bind" args="4830 4875 4868"/>
<term id="4906" con="Bind" args="4684 4897 4905"/>
<step id="3110" rule="Specs_None" conclusion="4812 4904 1150 4906 4906 4872"/>
<term id="4907" con="specs_cons" args="4901 1150"/>
<step id="3111" rule="Specs_More" premises="3109 3110" conclusion="4812 4884 4907 4905 4906 4872"/>
<term id="4908" con="specs_cons" args="4881 4907"/>
<step id="3112" rule="Specs_More" premises="3097 3111" conclusion="4812 4880 4908 4868 4906 4872"/>
<term id="4909" con="specs_cons" args="4871 4908"/>
<step id="3113" rule="Specs_More" premises="3094 3112" conclusion="4812 4812 4909 32 4906 4872"/>
<term id="4910" con="Sig" args="4909"/>
<step id="3114" rule="Sig_Specs" premises="3113" conclusion="4812 4910 4906 4872"/>
<step id="3115" rule="Enrich_None" conclusion="4859 32"/>
<step id="3116" rule="Enrich_Type" conclusion="4815 4815"/>
<step id="3117" rule="Enrich_More" premises="3115 3116" conclusion="4859 4816"/>
<step id="3118" rule="Enrich_Type" conclusion="73 73"/>
<step id="3119" rule="Enrich_More" premises="3117 3118" conclusion="4859 4858"/>
<term id="4911" con="Row" args="8 65 1468"/>
<term id="4912" con="Record" args="4911"/>
<term id="4913" con="Arrow" args="4912 4814"/>
<step id="3120" rule="Generalises" conclusion="4759 4913" witnesses="1472"/>
<term id="4914" con="Val" args="52 4913"/>
<step id="3121" rule="Enrich_Value" premises="3120" conclusion="4760 4914"/>
<term id="4915" con="Bind" args="4684 4914 4858"/>
<step id="3122" rule="Enrich_More" premises="3119 3121" conclusion="4859 4915"/>
<term id="4916" con="Transparent" args="4863 4910"/>
<term id="4917" con="Maps" args="4865 4814 1160"/>
<term id="4918" con="Maps" args="4873 72 4917"/>
<step id="3123" rule="S_Transparent" premises="3091 3114 3122" conclusion="4812 4916 4915 4872" witnesses="4918"/>
<term id="4919" con="Context" args="0 4872 2 4811"/>
<string id="4920" value="CharArray"/>
<term id="4921" con="Key" args="1162 4920"/>
<term id="4922" con="Str" args="4915"/>
<term id="4923" con="Bind" args="4921 4922 32"/>
<step id="3124" rule="Strbind_None" conclusion="4919 1161 4923 4923 4872"/>
<term id="4924" con="Strbind" args="4920 4916 1161"/>
<step id="3125" rule="Strbind_More" premises="3123 3124" conclusion="4812 4924 32 4923 4872"/>
<term id="4925" con="Structure" args="4924"/>
<step id="3126" rule="Strdec_Structure" premises="3125" conclusion="4812 4925 4923 4872"/>
<term id="4926" con="Strdec" args="4925"/>
<step id="3127" rule="Topdec_Strdec" premises="3126" conclusion="4812 4926 4923 4872"/>
<term id="4927" con="Node" args="2 4921 4922 2"/>
<term id="4928" con="Node" args="761 122 125 4927"/>
<term id="4929" con="Node" args="4663 121 44 4928"/>
<term id="4930" con="Node" args="426 107 114 4929"/>
<term id="4931" con="Node" args="4808 96 105 4930"/>
<term id="4932" con="Node" args="4931 131 133 3374"/>
<term id="4933" con="Node" args="4932 217 219 3946"/>
<term id="4934" con="Context" args="0 4872 2 4933"/>
<step id="3128" rule="Tys_None" conclusion="4934 340 17"/>
<term id="4935" con="Id" args="85"/>
<term id="4936" con="TyCon" args="340 4935"/>
<step id="3129" rule="Ty_Con" premises="3128" conclusion="4934 4936 90"/>
<step id="3130" rule="Type_Function" premises="3129" conclusion="4934 343 4936 90"/>
<term id="4937" con="Bind" args="283 91 32"/>
<step id="3131" rule="Typbind_None" conclusion="4934 344 4937 4937"/>
<term id="4938" con="Typbind" args="343 282 4936"/>
<term id="4939" con="typbinds_cons" args="4938 344"/>
<step id="3132" rule="Typbind_More" premises="3130 3131" conclusion="4934 4939 32 4937"/>
<term id="4940" con="DType" args="4939"/>
<step id="3133" rule="D_Type" premises="3132" conclusion="4934 4940 4937 4872"/>
<term id="4941" con="Core" args="4940"/>
<step id="3134" rule="Strdec_Core" premises="3133" conclusion="4934 4941 4937 4872" witnesses="4872"/>
<term id="4942" con="Node" args="2 283 91 483"/>
<term id="4943" con="Node" args="4942 289 294 608"/>
<term id="4944" con="Node" args="4943 312 317 438"/>
<term id="4945" con="Node" args="3945 279 281 4944"/>
<term id="4946" con="Node" args="4932 217 219 4945"/>
<term id="4947" con="Context" args="7 4872 2 4946"/>
<step id="3135" rule="Valbind_None" conclusion="4947 508 32 32"/>
<term id="4948" con="Bind" args="2514 4238 32"/>
<step id="3136" rule="Rec_Var" conclusion="4947 2512 4214 32 4948"/>
<step id="3137" rule="Heads_None" conclusion="4947 508 17 4948 4948"/>
<int id="4949" value="58"/>
<term id="4950" con="Id" args="216"/>
<term id="4951" con="EId" args="4950"/>
<string id="4952" value="Word8.toLarge"/>
<term id="4953" con="StringLit" args="4952"/>
<term id="4954" con="EConst" args="4953"/>
<term id="4955" con="EApp" args="4951 4954"/>
<term id="4956" con="Arm" args="528 4955 546"/>
<term id="4957" con="EFn" args="4949 4956"/>
<term id="4958" con="Valbind" args="2512 4957 508"/>
<term id="4959" con="Tys" args="4214 17"/>
<step id="3138" rule="Heads_More" premises="3136 3137" conclusion="4947 4958 4959 32 4948"/>
<term id="4960" con="Node" args="2 2514 4238 2"/>
<term id="4961" con="Context" args="7 4872 4960 4946"/>
<step id="3139" rule="P_Wild" conclusion="4961 528 512 32 32"/>
<term id="4962" con="Arrow" args="31 617"/>
<step id="3140" rule="E_Id" conclusion="4961 4951 4962" witnesses="795"/>
<step id="3141" rule="E_Const" conclusion="4961 4954 31" witnesses="31"/>
<step id="3142" rule="E_App" premises="3140 3141" conclusion="4961 4955 617"/>
<step id="3143" rule="Arms_Last" premises="3139 3142" conclusion="4961 4956 512 617"/>
<step id="3144" rule="E_Fn" premises="3143" conclusion="4961 4957 4214" witnesses="512"/>
<step id="3145" rule="Bodies_None" conclusion="4961 508 17"/>
<step id="3146" rule="Bodies_More" premises="3144 3145" conclusion="4961 4958 4959"/>
<step id="3147" rule="Rec" premises="3138 3146" conclusion="4947 4958 4948" witnesses="4959"/>
<term id="4963" con="Context" args="0 4872 2 4946"/>
<term id="4964" con="DVal" args="343 508 4958"/>
<term id="4965" con="Val" args="52 4255"/>
<term id="4966" con="Bind" args="2514 4965 32"/>
<step id="3148" rule="D_Val" premises="3135 3147" conclusion="4963 4964 4966 4872"/>
<term id="4967" con="Core" args="4964"/>
<step id="3149" rule="Strdec_Core" premises="3148" conclusion="4963 4967 4966 4872" witnesses="4872"/>
<term id="4968" con="Node" args="2 2514 4965 2"/>
<term id="4969" con="Node" args="2 399 400 4968"/>
<term id="4970" con="Node" args="4969 107 114 4929"/>
<term id="4971" con="Node" args="4808 96 105 4970"/>
<term id="4972" con="Node" args="4971 131 133 3374"/>
<term id="4973" con="Node" args="4972 217 219 4945"/>
<term id="4974" con="Context" args="0 4872 2 4973"/>
<term id="4975" con="Bind" args="2514 4965 4937"/>
<step id="3150" rule="Strdecs_None" conclusion="4974 1057 4975 4974 4975"/>
<term id="4976" con="strdecs_cons" args="4967 1057"/>
<step id="3151" rule="Strdecs_More" premises="3149 3150" conclusion="4963 4976 4937 4974 4975"/>
<term id="4977" con="strdecs_cons" args="4941 4976"/>
<step id="3152" rule="Strdecs_More" premises="3134 3151" conclusion="4934 4977 32 4974 4975"/>
<term id="4978" con="Struct" args="4977"/>
<step id="3153" rule="S_Struct" premises="3152" conclusion="4934 4978 4975 4872"/>
<int id="4979" value="113"/>
<term id="4980" con="TyName" args="4872 0 14 282"/>
<term id="4981" con="Con" args="4980 17"/>
<term id="4982" con="Type" args="0 4981 32"/>
<term id="4983" con="Bind" args="283 4982 32"/>
<step id="3154" rule="Typdesc_None" conclusion="1725 14 4979 4983 4983 4979"/>
<term id="4984" con="Typdesc" args="343 282"/>
<term id="4985" con="typdescs_cons" args="4984 1725"/>
<step id="3155" rule="Typdesc_More" premises="3154" conclusion="4985 14 4872 32 4983 4979"/>
<term id="4986" con="SEqtype" args="4985"/>
<step id="3156" rule="Spec_Eqtype" premises="3155" conclusion="4934 4986 4983 4979"/>
<term id="4987" con="Node" args="2 283 4982 2"/>
<term id="4988" con="Context" args="0 4979 4987 4933"/>
<step id="3157" rule="Tys_None" conclusion="4988 340 17"/>
<step id="3158" rule="Ty_Con" premises="3157" conclusion="4988 361 4981"/>
<term id="4989" con="Id" args="362"/>
<term id="4990" con="TyCon" args="340 4989"/>
<step id="3159" rule="Ty_Con" premises="3157" conclusion="4988 4990 285"/>
<term id="4991" con="TyArrow" args="361 4990"/>
<term id="4992" con="Arrow" args="4981 285"/>
<step id="3160" rule="Ty_Arrow" premises="3158 3159" conclusion="4988 4991 4992"/>
<term id="4993" con="Val" args="52 4992"/>
<term id="4994" con="Bind" args="2514 4993 32"/>
<step id="3161" rule="Valdesc_None" conclusion="4988 1090 4994 4994"/>
<term id="4995" con="Valdesc" args="2510 4991"/>
<term id="4996" con="valdescs_cons" args="4995 1090"/>
<step id="3162" rule="Valdesc_More" premises="3160 3161" conclusion="4988 4996 32 4994"/>
<term id="4997" con="SVal" args="4996"/>
<step id="3163" rule="Spec_Val" premises="3162" conclusion="4988 4997 4994 4979"/>
<term id="4998" con="Node" args="2 2514 4993 2"/>
<term id="4999" con="Node" args="4998 283 4982 2"/>
<term id="5000" con="Context" args="0 4979 4999 4933"/>
<term id="5001" con="Bind" args="2514 4993 4983"/>
<step id="3164" rule="Specs_None" conclusion="4934 5000 1150 5001 5001 4979"/>
<term id="5002" con="specs_cons" args="4997 1150"/>
<step id="3165" rule="Specs_More" premises="3163 3164" conclusion="4934 4988 5002 4983 5001 4979"/>
<term id="5003" con="specs_cons" args="4986 5002"/>
<step id="3166" rule="Specs_More" premises="3156 3165" conclusion="4934 4934 5003 32 5001 4979"/>
<term id="5004" con="Sig" args="5003"/>
<step id="3167" rule="Sig_Specs" premises="3166" conclusion="4934 5004 5001 4979"/>
<step id="3168" rule="Enrich_None" conclusion="4975 32"/>
<step id="3169" rule="Enrich_Type" conclusion="91 91"/>
<step id="3170" rule="Enrich_More" premises="3168 3169" conclusion="4975 4937"/>
<term id="5005" con="Arrow" args="90 285"/>
<term id="5006" con="Tys" args="285 17"/>
<term id="5007" con="Tys" args="90 5006"/>
<step id="3171" rule="Generalises" conclusion="4255 5005" witnesses="5007"/>
<term id="5008" con="Val" args="52 5005"/>
<step id="3172" rule="Enrich_Value" premises="3171" conclusion="4965 5008"/>
<term id="5009" con="Bind" args="2514 5008 4937"/>
<step id="3173" rule="Enrich_More" premises="3170 3172" conclusion="4975 5009"/>
<term id="5010" con="Transparent" args="4978 5004"/>
<term id="5011" con="Maps" args="4980 90 1160"/>
<step id="3174" rule="S_Transparent" premises="3153 3167 3173" conclusion="4934 5010 5009 4979" witnesses="5011"/>
<term id="5012" con="Context" args="0 4979 2 4933"/>
<string id="5013" value="Word8"/>
<term id="5014" con="Key" args="1162 5013"/>
<term id="5015" con="Str" args="5009"/>
<term id="5016" con="Bind" args="5014 5015 32"/>
<step id="3175" rule="Strbind_None" conclusion="5012 1161 5016 5016 4979"/>
<term id="5017" con="Strbind" args="5013 5010 1161"/>
<step id="3176" rule="Strbind_More" premises="3174 3175" conclusion="4934 5017 32 5016 4979"/>
<term id="5018" con="Structure" args="5017"/>
<step id="3177" rule="Strdec_Structure" premises="3176" conclusion="4934 5018 5016 4979"/>
<term id="5019" con="Strdec" args="5018"/>
<step id="3178" rule="Topdec_Strdec" premises="3177" conclusion="4934 5019 5016 4979"/>
<term id="5020" con="Node" args="2 5014 5015 2"/>
<term id="5021" con="Node" args="5020 734 193 2"/>
<term id="5022" con="Node" args="2 626 718 5021"/>
<term id="5023" con="Node" args="4806 51 59 5022"/>
<term id="5024" con="Node" args="5023 62 67 93"/>
<term id="5025" con="Node" args="5024 96 105 4930"/>
<term id="5026" con="Node" args="5025 131 133 3374"/>
<term id="5027" con="Node" args="5026 217 219 3946"/>
<term id="5028" con="Context" args="0 4979 2 5027"/>
<term id="5029" con="topdecs_nil"/>
<term id="5030" con="Bind" args="363 286 347"/>
<term id="5031" con="Bind" args="399 400 5030"/>
<term id="5032" con="Bind" args="396 397 5031"/>
<term id="5033" con="Bind" args="371 410 5032"/>
<term id="5034" con="Bind" args="449 445 5033"/>
<term id="5035" con="Bind" args="447 445 5034"/>
<term id="5036" con="Bind" args="444 445 5035"/>
<term id="5037" con="Bind" args="421 460 5036"/>
<term id="5038" con="Bind" args="492 44 5037"/>
<term id="5039" con="Bind" args="519 570 5038"/>
<term id="5040" con="Bind" args="585 602 5039"/>
<term id="5041" con="Bind" args="626 718 5040"/>
<term id="5042" con="Bind" args="734 193 5041"/>
<term id="5043" con="Bind" args="754 67 5042"/>
<term id="5044" con="Bind" args="774 317 5043"/>
<term id="5045" con="Bind" args="1164 1165 5044"/>
<term id="5046" con="Bind" args="1811 1812 5045"/>
<term id="5047" con="Bind" args="2489 2490 5046"/>
<term id="5048" con="Bind" args="3363 3364 5047"/>
<term id="5049" con="Bind" args="3380 3364 5048"/>
<term id="5050" con="Bind" args="3937 3938 5049"/>
<term id="5051" con="Bind" args="4656 4657 5050"/>
<term id="5052" con="Bind" args="4797 4798 5051"/>
<term id="5053" con="Bind" args="4921 4922 5052"/>
<term id="5054" con="Bind" args="5014 5015 5053"/>
<step id="3179" rule="Topdecs_None" conclusion="5028 5029 5054 5028 5054"/>
<term id="5055" con="topdecs_cons" args="5019 5029"/>
<step id="3180" rule="Topdecs_More" premises="3178 3179" conclusion="4934 5055 5053 5028 5054"/>
<term id="5056" con="topdecs_cons" args="4926 5055"/>
<step id="3181" rule="Topdecs_More" premises="3127 3180" conclusion="4812 5056 5052 5028 5054"/>
<term id="5057" con="topdecs_cons" args="4802 5056"/>
<step id="3182" rule="Topdecs_More" premises="3063 3181" conclusion="4672 5057 5051 5028 5054"/>
<term id="5058" con="topdecs_cons" args="4661 5057"/>
<step id="3183" rule="Topdecs_More" premises="2924 3182" conclusion="3951 5058 5050 5028 5054"/>
<term id="5059" con="topdecs_cons" args="3941 5058"/>
<step id="3184" rule="Topdecs_More" premises="2430 3183" conclusion="3400 5059 5049 5028 5054"/>
<term id="5060" con="topdecs_cons" args="3384 5059"/>
<step id="3185" rule="Topdecs_More" premises="2103 3184" conclusion="3377 5060 5048 5028 5054"/>
<term id="5061" con="topdecs_cons" args="3368 5060"/>
<step id="3186" rule="Topdecs_More" premises="2098 3185" conclusion="2503 5061 5047 5028 5054"/>
<term id="5062" con="topdecs_cons" args="2494 5061"/>
<step id="3187" rule="Topdecs_More" premises="1274 3186" conclusion="1862 5062 5046 5028 5054"/>
<term id="5063" con="topdecs_cons" args="1816 5062"/>
<step id="3188" rule="Topdecs_More" premises="767 3187" conclusion="1210 5063 5045 5028 5054"/>
<term id="5064" con="topdecs_cons" args="1169 5063"/>
<step id="3189" rule="Topdecs_More" premises="418 3188" conclusion="788 5064 5044 5028 5054"/>
<term id="5065" con="topdecs_cons" args="780 5064"/>
<step id="3190" rule="Topdecs_More" premises="165 3189" conclusion="777 5065 5043 5028 5054"/>
<term id="5066" con="topdecs_cons" args="760 5065"/>
<step id="3191" rule="Topdecs_More" premises="157 3190" conclusion="757 5066 5042 5028 5054"/>
<term id="5067" con="topdecs_cons" args="740 5066"/>
<step id="3192" rule="Topdecs_More" premises="149 3191" conclusion="737 5067 5041 5028 5054"/>
<term id="5068" con="topdecs_cons" args="721 5067"/>
<step id="3193" rule="Topdecs_More" premises="141 3192" conclusion="708 5068 5040 5028 5054"/>
<term id="5069" con="topdecs_cons" args="605 5068"/>
<step id="3194" rule="Topdecs_More" premises="91 3193" conclusion="599 5069 5039 5028 5054"/>
<term id="5070" con="topdecs_cons" args="573 5069"/>
<step id="3195" rule="Topdecs_More" premises="74 3194" conclusion="565 5070 5038 5028 5054"/>
<term id="5071" con="topdecs_cons" args="498 5070"/>
<step id="3196" rule="Topdecs_More" premises="46 3195" conclusion="489 5071 5037 5028 5054"/>
<term id="5072" con="topdecs_cons" args="467 5071"/>
<step id="3197" rule="Topdecs_More" premises="40 3196" conclusion="464 5072 5033 5028 5054"/>
<term id="5073" con="topdecs_cons" args="419 5072"/>
<step id="3198" rule="Topdecs_More" premises="28 3197" conclusion="416 5073 5030 5028 5054"/>
<term id="5074" con="topdecs_cons" args="369 5073"/>
<step id="3199" rule="Topdecs_More" premises="15 3198" conclusion="359 5074 347 5028 5054"/>
<term id="5075" con="topdecs_cons" args="352 5074"/>
<step id="3200" rule="Topdecs_More" premises="7 3199" conclusion="339 5075 32 5028 5054"/>
<term id="5076" con="Context" args="7 4979 2 5027"/>
<step id="3201" rule="E_Const" conclusion="5076 835 65" witnesses="65"/>
<string id="5077" value="position"/>
<term id="5078" con="Id" args="5077"/>
<term id="5079" con="PId" args="5078"/>
<term id="5080" con="Key" args="3 5077"/>
<term id="5081" con="Bind" args="5080 872 32"/>
<step id="3202" rule="P_Var" conclusion="5076 5079 65 32 5081"/>
<step id="3203" rule="Tys_None" conclusion="5076 340 17"/>
<term id="5082" con="Dot" args="1276 1098"/>
<term id="5083" con="TyCon" args="340 5082"/>
<step id="3204" rule="Ty_Con" premises="3203" conclusion="5076 5083 65"/>
<term id="5084" con="PTyped" args="5079 5083"/>
<step id="3205" rule="P_Typed" premises="3202 3204" conclusion="5076 5084 65 32 5081"/>
<step id="3206" rule="Valbind_None" conclusion="5076 508 5081 5081"/>
<term id="5085" con="Valbind" args="5084 835 508"/>
<step id="3207" rule="Valbind_More" premises="3201 3205 3206" conclusion="5076 5085 32 5081"/>
<step id="3208" rule="Rec_None" conclusion="5076 508 32"/>
<term id="5086" con="DVal" args="343 5085 508"/>
<step id="3209" rule="D_Val" premises="3207 3208" conclusion="5028 5086 5081 4979"/>
<term id="5087" con="Core" args="5086"/>
<step id="3210" rule="Strdec_Core" premises="3209" conclusion="5028 5087 5081 4979" witnesses="4979"/>
<term id="5088" con="Strdec" args="5087"/>
<step id="3211" rule="Topdec_Strdec" premises="3210" conclusion="5028 5088 5081 4979"/>
<term id="5089" con="Node" args="2 5080 872 2"/>
<term id="5090" con="Node" args="5089 319 323 376"/>
<term id="5091" con="Node" args="5090 326 114 437"/>
<term id="5092" con="Node" args="609 312 317 5091"/>
<term id="5093" con="Node" args="3945 279 281 5092"/>
<term id="5094" con="Node" args="5026 217 219 5093"/>
<term id="5095" con="Context" args="7 4979 2 5094"/>
<term id="5096" con="Dot" args="5013 2511"/>
<term id="5097" con="EId" args="5096"/>
<step id="3212" rule="E_Id" conclusion="5095 5097 5005" witnesses="17"/>
<term id="5098" con="WordLit" args="7"/>
<term id="5099" con="EConst" args="5098"/>
<step id="3213" rule="E_Const" conclusion="5095 5099 90" witnesses="90"/>
<term id="5100" con="EApp" args="5097 5099"/>
<step id="3214" rule="E_App" premises="3212 3213" conclusion="5095 5100 285"/>
<string id="5101" value="large"/>
<term id="5102" con="Id" args="5101"/>
<term id="5103" con="PId" args="5102"/>
<term id="5104" con="Key" args="3 5101"/>
<term id="5105" con="Val" args="52 285"/>
<term id="5106" con="Bind" args="5104 5105 32"/>
<step id="3215" rule="P_Var" conclusion="5095 5103 285 32 5106"/>
<step id="3216" rule="Valbind_None" conclusion="5095 508 5106 5106"/>
<term id="5107" con="Valbind" args="5103 5100 508"/>
<step id="3217" rule="Valbind_More" premises="3214 3215 3216" conclusion="5095 5107 32 5106"/>
<step id="3218" rule="Rec_None" conclusion="5095 508 32"/>
<term id="5108" con="Context" args="0 4979 2 5094"/>
<term id="5109" con="DVal" args="343 5107 508"/>
<step id="3219" rule="D_Val" premises="3217 3218" conclusion="5108 5109 5106 4979"/>
<term id="5110" con="Core" args="5109"/>
<step id="3220" rule="Strdec_Core" premises="3219" conclusion="5108 5110 5106 4979" witnesses="4979"/>
<term id="5111" con="Strdec" args="5110"/>
<step id="3221" rule="Topdec_Strdec" premises="3220" conclusion="5108 5111 5106 4979"/>
<term id="5112" con="Node" args="2 5104 5105 2"/>
<term id="5113" con="Node" args="5112 298 307 606"/>
<term id="5114" con="Node" args="2 296 165 5113"/>
<term id="5115" con="Node" args="484 289 294 5114"/>
<term id="5116" con="Node" args="5115 312 317 5091"/>
<term id="5117" con="Node" args="3945 279 281 5116"/>
<term id="5118" con="Node" args="5026 217 219 5117"/>
<term id="5119" con="Context" args="7 4979 2 5118"/>
<term id="5120" con="Dot" args="4920 4670"/>
<term id="5121" con="EId" args="5120"/>
<step id="3222" rule="E_Id" conclusion="5119 5121 4913" witnesses="17"/>
<step id="3223" rule="E_Const" conclusion="5119 835 65" witnesses="65"/>
<step id="3224" rule="E_Const" conclusion="5119 1900 72" witnesses="72"/>
<step id="3225" rule="Exprow_None" conclusion="5119 652 20"/>
<step id="3226" rule="Exprow_More" premises="3224 3225" conclusion="5119 1901 1468"/>
<term id="5122" con="ExpField" args="8 835 1901"/>
<step id="3227" rule="Exprow_More" premises="3223 3226" conclusion="5119 5122 4911"/>
<term id="5123" con="ERecord" args="5122"/>
<step id="3228" rule="E_Record" premises="3227" conclusion="5119 5123 4912"/>
<term id="5124" con="EApp" args="5121 5123"/>
<step id="3229" rule="E_App" premises="3222 3228" conclusion="5119 5124 4814"/>
<string id="5125" value="characters"/>
<term id="5126" con="Id" args="5125"/>
<term id="5127" con="PId" args="5126"/>
<term id="5128" con="Key" args="3 5125"/>
<term id="5129" con="Val" args="52 4814"/>
<term id="5130" con="Bind" args="5128 5129 32"/>
<step id="3230" rule="P_Var" conclusion="5119 5127 4814 32 5130"/>
<step id="3231" rule="Valbind_None" conclusion="5119 508 5130 5130"/>
<term id="5131" con="Valbind" args="5127 5124 508"/>
<step id="3232" rule="Valbind_More" premises="3229 3230 3231" conclusion="5119 5131 32 5130"/>
<step id="3233" rule="Rec_None" conclusion="5119 508 32"/>
<term id="5132" con="Context" args="0 4979 2 5118"/>
<term id="5133" con="DVal" args="343 5131 508"/>
<step id="3234" rule="D_Val" premises="3232 3233" conclusion="5132 5133 5130 4979"/>
<term id="5134" con="Core" args="5133"/>
<step id="3235" rule="Strdec_Core" premises="3234" conclusion="5132 5134 5130 4979" witnesses="4979"/>
<term id="5135" con="Strdec" args="5134"/>
<step id="3236" rule="Topdec_Strdec" premises="3235" conclusion="5132 5135 5130 4979"/>
<term id="5136" con="Node" args="2 5128 5129 2"/>
<term id="5137" con="Node" args="5136 1811 1812 2495"/>
<term id="5138" con="Node" args="178 180 187 5137"/>
<term id="5139" con="Node" args="472 173 175 5138"/>
<term id="5140" con="Node" args="5139 191 193 3372"/>
<term id="5141" con="Node" args="1179 169 171 5140"/>
<term id="5142" con="Node" args="5025 131 133 5141"/>
<term id="5143" con="Node" args="5142 217 219 5117"/>
<term id="5144" con="Context" args="0 4979 2 5143"/>
<term id="5145" con="SigId" args="3936"/>
<term id="5146" con="TyName" args="4979 0 14 27"/>
<term id="5147" con="Con" args="5146 17"/>
<term id="5148" con="Tys" args="5147 17"/>
<term id="5149" con="Con" args="372 5148"/>
<term id="5150" con="Arrow" args="31 5149"/>
<term id="5151" con="Val" args="52 5150"/>
<term id="5152" con="Arrow" args="5147 31"/>
<term id="5153" con="Val" args="52 5152"/>
<int id="5154" value="114"/>
<term id="5155" con="TyName" args="5154 0 14 68"/>
<term id="5156" con="Con" args="5155 17"/>
<term id="5157" con="Row" args="8 5156 290"/>
<term id="5158" con="Record" args="5157"/>
<term id="5159" con="Tys" args="5158 17"/>
<term id="5160" con="Con" args="372 5159"/>
<term id="5161" con="Arrow" args="10 5160"/>
<term id="5162" con="Row" args="8 5147 290"/>
<term id="5163" con="Record" args="5162"/>
<term id="5164" con="Tys" args="5163 17"/>
<term id="5165" con="Con" args="372 5164"/>
<term id="5166" con="Arrow" args="10 5165"/>
<term id="5167" con="Arrow" args="5161 5166"/>
<term id="5168" con="Val" args="52 5167"/>
<term id="5169" con="Row" args="12 5147 20"/>
<term id="5170" con="Row" args="8 5147 5169"/>
<term id="5171" con="Record" args="5170"/>
<term id="5172" con="Arrow" args="5171 80"/>
<term id="5173" con="Val" args="52 5172"/>
<term id="5174" con="Row" args="12 5156 20"/>
<term id="5175" con="Row" args="8 5156 5174"/>
<term id="5176" con="Record" args="5175"/>
<term id="5177" con="Arrow" args="5176 423"/>
<term id="5178" con="Arrow" args="5171 423"/>
<term id="5179" con="Arrow" args="5177 5178"/>
<term id="5180" con="Val" args="52 5179"/>
<term id="5181" con="Val" args="52 5178"/>
<term id="5182" con="Arrow" args="5147 80"/>
<term id="5183" con="Arrow" args="5147 5182"/>
<term id="5184" con="Val" args="52 5183"/>
<term id="5185" con="Arrow" args="5156 80"/>
<term id="5186" con="Con" args="16 5148"/>
<term id="5187" con="Arrow" args="5147 5186"/>
<term id="5188" con="Arrow" args="5185 5187"/>
<term id="5189" con="Val" args="52 5188"/>
<term id="5190" con="Arrow" args="5156 5147"/>
<term id="5191" con="Arrow" args="5147 5147"/>
<term id="5192" con="Arrow" args="5190 5191"/>
<term id="5193" con="Val" args="52 5192"/>
<term id="5194" con="Arrow" args="5156 5156"/>
<term id="5195" con="Arrow" args="5194 5191"/>
<term id="5196" con="Val" args="52 5195"/>
<term id="5197" con="Tys" args="5156 17"/>
<term id="5198" con="Con" args="16 5197"/>
<term id="5199" con="Arrow" args="5147 5198"/>
<term id="5200" con="Val" args="52 5199"/>
<term id="5201" con="Arrow" args="5198 5147"/>
<term id="5202" con="Val" args="52 5201"/>
<term id="5203" con="Val" args="52 5190"/>
<term id="5204" con="Arrow" args="5186 5147"/>
<term id="5205" con="Arrow" args="5147 5204"/>
<term id="5206" con="Val" args="52 5205"/>
<term id="5207" con="Val" args="52 5204"/>
<term id="5208" con="Arrow" args="5171 5147"/>
<term id="5209" con="Val" args="52 5208"/>
<term id="5210" con="Row" args="8 5147 183"/>
<term id="5211" con="Record" args="5210"/>
<term id="5212" con="Arrow" args="5211 5147"/>
<term id="5213" con="Val" args="52 5212"/>
<term id="5214" con="Row" args="8 5147 3457"/>
<term id="5215" con="Record" args="5214"/>
<term id="5216" con="Arrow" args="5215 5147"/>
<term id="5217" con="Val" args="52 5216"/>
<term id="5218" con="Row" args="8 5147 101"/>
<term id="5219" con="Record" args="5218"/>
<term id="5220" con="Arrow" args="5219 5156"/>
<term id="5221" con="Val" args="52 5220"/>
<term id="5222" con="Arrow" args="5147 65"/>
<term id="5223" con="Val" args="52 5222"/>
<term id="5224" con="Type" args="0 5156 32"/>
<term id="5225" con="Type" args="0 5147 32"/>
<term id="5226" con="Bind" args="28 5225 32"/>
<term id="5227" con="Bind" args="69 5224 5226"/>
<term id="5228" con="Bind" args="3416 872 5227"/>
<term id="5229" con="Bind" args="754 5223 5228"/>
<term id="5230" con="Bind" args="3444 5221 5229"/>
<term id="5231" con="Bind" args="3465 5217 5230"/>
<term id="5232" con="Bind" args="3485 5213 5231"/>
<term id="5233" con="Bind" args="774 5209 5232"/>
<term id="5234" con="Bind" args="3523 5207 5233"/>
<term id="5235" con="Bind" args="3536 5206 5234"/>
<term id="5236" con="Bind" args="3550 5203 5235"/>
<term id="5237" con="Bind" args="3569 5202 5236"/>
<term id="5238" con="Bind" args="3583 5200 5237"/>
<term id="5239" con="Bind" args="3602 5196 5238"/>
<term id="5240" con="Bind" args="3616 5193 5239"/>
<term id="5241" con="Bind" args="3634 5189 5240"/>
<term id="5242" con="Bind" args="3648 5189 5241"/>
<term id="5243" con="Bind" args="3663 5184 5242"/>
<term id="5244" con="Bind" args="3676 5184 5243"/>
<term id="5245" con="Bind" args="3689 5184 5244"/>
<term id="5246" con="Bind" args="1000 5181 5245"/>
<term id="5247" con="Bind" args="929 5180 5246"/>
<term id="5248" con="Bind" args="107 5173 5247"/>
<term id="5249" con="Bind" args="231 5173 5248"/>
<term id="5250" con="Bind" args="203 5173 5249"/>
<term id="5251" con="Bind" args="326 5173 5250"/>
<term id="5252" con="Bind" args="2748 5153 5251"/>
<term id="5253" con="Bind" args="1614 5168 5252"/>
<term id="5254" con="Bind" args="2911 5151 5253"/>
<term id="5255" con="Bind" args="3845 5153 5254"/>
<term id="5256" con="Bind" args="3859 5151 5255"/>
<int id="5257" value="115"/>
<step id="3237" rule="Sig_Id" conclusion="5144 5145 5256 5257"/>
<term id="5258" con="Context" args="0 5257 2 5143"/>
<string id="5259" value="TEXTUAL"/>
<term id="5260" con="Key" args="3935 5259"/>
<term id="5261" con="SigEntry" args="4979 5257 5256"/>
<term id="5262" con="Bind" args="5260 5261 32"/>
<step id="3238" rule="Sigbind_None" conclusion="5258 3934 5262 5262 5257"/>
<term id="5263" con="Strdesc" args="5259 5145 3934"/>
<step id="3239" rule="Sigbind_More" premises="3237 3238" conclusion="5144 5263 32 5262 5257"/>
<term id="5264" con="Signature" args="5263"/>
<step id="3240" rule="Topdec_Signature" premises="3239" conclusion="5144 5264 5262 5257"/>
<term id="5265" con="Node" args="2 5260 5261 2"/>
<term id="5266" con="Node" args="5265 371 410 2"/>
<term id="5267" con="Node" args="2 328 333 5266"/>
<term id="5268" con="Node" args="5090 326 114 5267"/>
<term id="5269" con="Node" args="5115 312 317 5268"/>
<term id="5270" con="Node" args="3945 279 281 5269"/>
<term id="5271" con="Node" args="5142 217 219 5270"/>
<term id="5272" con="Context" args="0 5257 2 5271"/>
<term id="5273" con="longids_nil"/>
<step id="3241" rule="Open_None" conclusion="5272 5273 4651 4651"/>
<term id="5274" con="Id" args="4655"/>
<term id="5275" con="longids_cons" args="5274 5273"/>
<step id="3242" rule="Open_More" premises="3241" conclusion="5272 5275 32 4651"/>
<term id="5276" con="DOpen" args="5275"/>
<step id="3243" rule="D_Open" premises="3242" conclusion="5272 5276 4651 5257"/>
<term id="5277" con="Core" args="5276"/>
<step id="3244" rule="Strdec_Core" premises="3243" conclusion="5272 5277 4651 5257" witnesses="5257"/>
<term id="5278" con="Strdec" args="5277"/>
<step id="3245" rule="Topdec_Strdec" premises="3244" conclusion="5272 5278 4651 5257"/>
<term id="5279" con="Node" args="4805 37 44 4034"/>
<term id="5280" con="Node" args="2 626 4202 5021"/>
<term id="5281" con="Node" args="5279 51 59 5280"/>
<term id="5282" con="Node" args="5281 62 67 93"/>
<term id="5283" con="Node" args="5282 96 105 4930"/>
<term id="5284" con="Node" args="5283 131 133 5141"/>
<term id="5285" con="Node" args="4447 221 225 228"/>
<term id="5286" con="Node" args="5285 231 114 354"/>
<term id="5287" con="Node" args="5286 244 246 481"/>
<term id="5288" con="Node" args="2 5104 5105 4377"/>
<term id="5289" con="Node" args="5288 298 307 606"/>
<term id="5290" con="Node" args="4262 296 165 5289"/>
<term id="5291" con="Node" args="484 289 294 5290"/>
<term id="5292" con="Node" args="5089 319 323 3970"/>
<term id="5293" con="Node" args="3992 328 333 5266"/>
<term id="5294" con="Node" args="5292 326 114 5293"/>
<term id="5295" con="Node" args="5291 312 317 5294"/>
<term id="5296" con="Node" args="5287 279 281 5295"/>
<term id="5297" con="Node" args="5284 217 219 5296"/>
<term id="5298" con="Context" args="0 5257 2 5297"/>
<term id="5299" con="Bind" args="5104 5105 5081"/>
<term id="5300" con="Bind" args="5128 5129 5299"/>
<term id="5301" con="Bind" args="5260 5261 5300"/>
<term id="5302" con="Bind" args="272 273 5301"/>
<term id="5303" con="Bind" args="3964 872 5302"/>
<term id="5304" con="Bind" args="808 4030 5303"/>
<term id="5305" con="Bind" args="3444 105 5304"/>
<term id="5306" con="Bind" args="3523 4374 5305"/>
<term id="5307" con="Bind" args="3602 4259 5306"/>
<term id="5308" con="Bind" args="4051 4155 5307"/>
<term id="5309" con="Bind" args="626 4202 5308"/>
<term id="5310" con="Bind" args="929 4443 5309"/>
<step id="3246" rule="Topdecs_None" conclusion="5298 5029 5310 5298 5310"/>
<term id="5311" con="topdecs_cons" args="5278 5029"/>
<step id="3247" rule="Topdecs_More" premises="3245 3246" conclusion="5272 5311 5301 5298 5310"/>
<term id="5312" con="topdecs_cons" args="5264 5311"/>
<step id="3248" rule="Topdecs_More" premises="3240 3247" conclusion="5144 5312 5300 5298 5310"/>
<term id="5313" con="topdecs_cons" args="5135 5312"/>
<step id="3249" rule="Topdecs_More" premises="3236 3248" conclusion="5132 5313 5299 5298 5310"/>
<term id="5314" con="topdecs_cons" args="5111 5313"/>
<step id="3250" rule="Topdecs_More" premises="3221 3249" conclusion="5108 5314 5081 5298 5310"/>
<term id="5315" con="topdecs_cons" args="5088 5314"/>
<step id="3251" rule="Topdecs_More" premises="3211 3250" conclusion="5028 5315 32 5298 5310"/>
<term id="5316" con="Program" args="5075 5315"/>
<step id="3252" rule="Typed" premises="3200 3251" conclusion="5316 5310"/>
<span step="3201" term="835" source="0" begin="101" end="102"/>
<span step="3202" term="5079" source="0" begin="75" end="83"/>
<span step="3205" term="5084" source="0" begin="75" end="98"/>
<span step="3209" term="5086" source="0" begin="71" end="102"/>
<span step="3212" term="5097" source="0" begin="115" end="128"/>
<span step="3213" term="5099" source="0" begin="129" end="132"/>
<span step="3214" term="5100" source="0" begin="115" end="132"/>
<span step="3215" term="5103" source="0" begin="107" end="112"/>
<span step="3219" term="5109" source="0" begin="103" end="132"/>
<span step="3222" term="5121" source="0" begin="150" end="165"/>
<span step="3223" term="835" source="0" begin="167" end="168"/>
<span step="3224" term="1900" source="0" begin="170" end="174"/>
<span step="3228" term="5123" source="0" begin="166" end="175"/>
<span step="3229" term="5124" source="0" begin="150" end="175"/>
<span step="3230" term="5127" source="0" begin="137" end="147"/>
<span step="3234" term="5133" source="0" begin="133" end="175"/>
<span step="3237" term="5145" source="0" begin="196" end="202"/>
<span step="3243" term="5276" source="0" begin="203" end="214"/>
<claim step="3252"/>
</certificate>
