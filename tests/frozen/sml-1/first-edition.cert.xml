<?xml version="1.0" encoding="UTF-8"?>
<certificate format="1" calculus="sml" version="1">
<source name="first-edition.sml" sha256="34b4b909f0b83aa8006b5a3d971343322bcb7f8a7b1bc68031daa43e60669160" text="(* Edition 1 of the library took each of these types to be another. *)\x0Aval wide : word = Word8.toLarge 0w1\x0Aval large : LargeWord.word = wide\x0Aval position : int = Position.fromInt 2\x0Aval letters : char array = CharArray.array (3, #&quot;a&quot;)\x0A"/>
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
<term id="359" con="Id" args="282"/>
<term id="360" con="TyCon" args="340 359"/>
<step id="9" rule="Ty_Con" premises="8" conclusion="358 360 285"/>
<step id="10" rule="Type_Function" premises="9" conclusion="358 343 360 285"/>
<string id="361" value="_word"/>
<term id="362" con="Key" args="26 361"/>
<term id="363" con="Bind" args="362 286 32"/>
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
<term id="369" con="Node" args="2 362 286 2"/>
<term id="370" con="Node" args="2 319 323 369"/>
<term id="371" con="Node" args="370 326 114 334"/>
<term id="372" con="Node" args="310 312 317 371"/>
<term id="373" con="Node" args="277 279 281 372"/>
<term id="374" con="Node" args="356 217 219 373"/>
<term id="375" con="Context" args="0 1 2 374"/>
<term id="376" con="NoArgument"/>
<step id="16" rule="Argument_None" conclusion="375 376 43 43"/>
<term id="377" con="exbinds_nil"/>
<string id="378" value="Size"/>
<term id="379" con="Key" args="3 378"/>
<term id="380" con="Bind" args="379 44 32"/>
<step id="17" rule="Exbind_None" conclusion="375 377 380 380"/>
<term id="381" con="NewException" args="378 376"/>
<term id="382" con="exbinds_cons" args="381 377"/>
<step id="18" rule="Exbind_New" premises="16 17" conclusion="375 382 32 380"/>
<term id="383" con="DException" args="382"/>
<step id="19" rule="D_Exception" premises="18" conclusion="375 383 380 1"/>
<term id="384" con="Core" args="383"/>
<step id="20" rule="Strdec_Core" premises="19" conclusion="375 384 380 1" witnesses="1"/>
<term id="385" con="Strdec" args="384"/>
<step id="21" rule="Topdec_Strdec" premises="20" conclusion="375 385 380 1"/>
<term id="386" con="Node" args="2 379 44 2"/>
<term id="387" con="Node" args="2 153 154 386"/>
<term id="388" con="Node" args="2 152 44 387"/>
<term id="389" con="Node" args="388 158 165 2"/>
<term id="390" con="Node" args="146 148 150 389"/>
<term id="391" con="Node" args="390 169 171 213"/>
<term id="392" con="Node" args="355 131 133 391"/>
<term id="393" con="Node" args="392 217 219 373"/>
<term id="394" con="Context" args="0 1 2 393"/>
<step id="22" rule="Tys_None" conclusion="394 340 17"/>
<step id="23" rule="Ty_Con" premises="22" conclusion="394 342 65"/>
<step id="24" rule="Type_Function" premises="23" conclusion="394 343 342 65"/>
<term id="395" con="Bind" args="208 209 32"/>
<step id="25" rule="Typbind_None" conclusion="394 344 395 395"/>
<term id="396" con="Typbind" args="343 63 342"/>
<term id="397" con="typbinds_cons" args="396 344"/>
<step id="26" rule="Typbind_More" premises="24 25" conclusion="394 397 32 395"/>
<term id="398" con="DType" args="397"/>
<step id="27" rule="D_Type" premises="26" conclusion="394 398 395 1"/>
<term id="399" con="Core" args="398"/>
<step id="28" rule="Strdec_Core" premises="27" conclusion="394 399 395 1" witnesses="1"/>
<term id="400" con="Context" args="7 1 2 393"/>
<term id="401" con="NoValbinds"/>
<step id="29" rule="Valbind_None" conclusion="400 401 32 32"/>
<string id="402" value="toLarge"/>
<term id="403" con="Id" args="402"/>
<term id="404" con="PId" args="403"/>
<term id="405" con="Arrow" args="65 322"/>
<term id="406" con="Key" args="3 402"/>
<term id="407" con="Val" args="52 405"/>
<term id="408" con="Bind" args="406 407 32"/>
<step id="30" rule="Rec_Var" conclusion="400 404 405 32 408"/>
<step id="31" rule="Heads_None" conclusion="400 401 17 408 408"/>
<term id="409" con="IntLit" args="0"/>
<term id="410" con="PConst" args="409"/>
<term id="411" con="LargeLit" args="0"/>
<term id="412" con="EConst" args="411"/>
<term id="413" con="Id" args="318"/>
<term id="414" con="TyCon" args="340 413"/>
<term id="415" con="ETyped" args="412 414"/>
<int id="416" value="-1"/>
<term id="417" con="IntLit" args="416"/>
<term id="418" con="PConst" args="417"/>
<term id="419" con="LargeLit" args="416"/>
<term id="420" con="EConst" args="419"/>
<string id="421" value="n"/>
<term id="422" con="Id" args="421"/>
<term id="423" con="PId" args="422"/>
<term id="424" con="Id" args="295"/>
<term id="425" con="EId" args="424"/>
<term id="426" con="Id" args="157"/>
<term id="427" con="EId" args="426"/>
<term id="428" con="LargeLit" args="11"/>
<term id="429" con="EConst" args="428"/>
<term id="430" con="EId" args="403"/>
<term id="431" con="Id" args="50"/>
<term id="432" con="EId" args="431"/>
<term id="433" con="EId" args="422"/>
<term id="434" con="IntLit" args="11"/>
<term id="435" con="EConst" args="434"/>
<term id="436" con="NoFields"/>
<term id="437" con="ExpField" args="12 435 436"/>
<term id="438" con="ExpField" args="8 433 437"/>
<term id="439" con="ERecord" args="438"/>
<term id="440" con="EApp" args="432 439"/>
<term id="441" con="EApp" args="430 440"/>
<term id="442" con="ExpField" args="12 441 436"/>
<term id="443" con="ExpField" args="8 429 442"/>
<term id="444" con="ERecord" args="443"/>
<term id="445" con="EApp" args="427 444"/>
<term id="446" con="Id" args="263"/>
<term id="447" con="EId" args="446"/>
<term id="448" con="Id" args="226"/>
<term id="449" con="EId" args="448"/>
<term id="450" con="EApp" args="449 439"/>
<term id="451" con="EConst" args="409"/>
<term id="452" con="ExpField" args="12 451 436"/>
<term id="453" con="ExpField" args="8 450 452"/>
<term id="454" con="ERecord" args="453"/>
<term id="455" con="EApp" args="447 454"/>
<term id="456" con="LargeLit" args="7"/>
<term id="457" con="EConst" args="456"/>
<term id="458" con="EIf" args="455 412 457"/>
<term id="459" con="ExpField" args="12 458 436"/>
<term id="460" con="ExpField" args="8 445 459"/>
<term id="461" con="ERecord" args="460"/>
<term id="462" con="EApp" args="425 461"/>
<term id="463" con="NoArms"/>
<term id="464" con="Arm" args="423 462 463"/>
<term id="465" con="Arm" args="418 420 464"/>
<term id="466" con="Arm" args="410 415 465"/>
<term id="467" con="EFn" args="0 466"/>
<term id="468" con="Valbind" args="404 467 401"/>
<term id="469" con="Tys" args="405 17"/>
<step id="32" rule="Heads_More" premises="30 31" conclusion="400 468 469 32 408"/>
<term id="470" con="Node" args="2 406 407 2"/>
<term id="471" con="Context" args="7 1 470 393"/>
<step id="33" rule="P_Const" conclusion="471 410 65 32 32"/>
<step id="34" rule="E_Const" conclusion="471 412 322" witnesses="322"/>
<step id="35" rule="Tys_None" conclusion="471 340 17"/>
<step id="36" rule="Ty_Con" premises="35" conclusion="471 414 322"/>
<step id="37" rule="E_Typed" premises="34 36" conclusion="471 415 322"/>
<step id="38" rule="P_Const" conclusion="471 418 65 32 32"/>
<step id="39" rule="E_Const" conclusion="471 420 322" witnesses="322"/>
<term id="472" con="Key" args="3 421"/>
<term id="473" con="Val" args="52 65"/>
<term id="474" con="Bind" args="472 473 32"/>
<step id="40" rule="P_Var" conclusion="471 423 65 32 474"/>
<term id="475" con="Node" args="2 472 473 2"/>
<term id="476" con="Node" args="475 406 407 2"/>
<term id="477" con="Context" args="7 1 476 393"/>
<term id="478" con="Row" args="12 322 20"/>
<term id="479" con="Row" args="8 322 478"/>
<term id="480" con="Record" args="479"/>
<term id="481" con="Arrow" args="480 322"/>
<term id="482" con="Tys" args="322 17"/>
<step id="41" rule="E_Id" conclusion="477 425 481" witnesses="482"/>
<step id="42" rule="E_Id" conclusion="477 427 481" witnesses="482"/>
<step id="43" rule="E_Const" conclusion="477 429 322" witnesses="322"/>
<step id="44" rule="E_Id" conclusion="477 430 405" witnesses="17"/>
<term id="483" con="Row" args="8 65 101"/>
<term id="484" con="Record" args="483"/>
<term id="485" con="Arrow" args="484 65"/>
<term id="486" con="Tys" args="65 17"/>
<step id="45" rule="E_Id" conclusion="477 432 485" witnesses="486"/>
<step id="46" rule="E_Id" conclusion="477 433 65" witnesses="17"/>
<step id="47" rule="E_Const" conclusion="477 435 65" witnesses="65"/>
<step id="48" rule="Exprow_None" conclusion="477 436 20"/>
<step id="49" rule="Exprow_More" premises="47 48" conclusion="477 437 101"/>
<step id="50" rule="Exprow_More" premises="46 49" conclusion="477 438 483"/>
<step id="51" rule="E_Record" premises="50" conclusion="477 439 484"/>
<step id="52" rule="E_App" premises="45 51" conclusion="477 440 65"/>
<step id="53" rule="E_App" premises="44 52" conclusion="477 441 322"/>
<step id="54" rule="Exprow_None" conclusion="477 436 20"/>
<step id="55" rule="Exprow_More" premises="53 54" conclusion="477 442 478"/>
<step id="56" rule="Exprow_More" premises="43 55" conclusion="477 443 479"/>
<step id="57" rule="E_Record" premises="56" conclusion="477 444 480"/>
<step id="58" rule="E_App" premises="42 57" conclusion="477 445 322"/>
<term id="487" con="Arrow" args="484 80"/>
<step id="59" rule="E_Id" conclusion="477 447 487" witnesses="486"/>
<step id="60" rule="E_Id" conclusion="477 449 485" witnesses="486"/>
<step id="61" rule="E_Id" conclusion="477 433 65" witnesses="17"/>
<step id="62" rule="E_Const" conclusion="477 435 65" witnesses="65"/>
<step id="63" rule="Exprow_None" conclusion="477 436 20"/>
<step id="64" rule="Exprow_More" premises="62 63" conclusion="477 437 101"/>
<step id="65" rule="Exprow_More" premises="61 64" conclusion="477 438 483"/>
<step id="66" rule="E_Record" premises="65" conclusion="477 439 484"/>
<step id="67" rule="E_App" premises="60 66" conclusion="477 450 65"/>
<step id="68" rule="E_Const" conclusion="477 451 65" witnesses="65"/>
<step id="69" rule="Exprow_None" conclusion="477 436 20"/>
<step id="70" rule="Exprow_More" premises="68 69" conclusion="477 452 101"/>
<step id="71" rule="Exprow_More" premises="67 70" conclusion="477 453 483"/>
<step id="72" rule="E_Record" premises="71" conclusion="477 454 484"/>
<step id="73" rule="E_App" premises="59 72" conclusion="477 455 80"/>
<step id="74" rule="E_Const" conclusion="477 412 322" witnesses="322"/>
<step id="75" rule="E_Const" conclusion="477 457 322" witnesses="322"/>
<step id="76" rule="E_If" premises="73 74 75" conclusion="477 458 322"/>
<step id="77" rule="Exprow_None" conclusion="477 436 20"/>
<step id="78" rule="Exprow_More" premises="76 77" conclusion="477 459 478"/>
<step id="79" rule="Exprow_More" premises="58 78" conclusion="477 460 479"/>
<step id="80" rule="E_Record" premises="79" conclusion="477 461 480"/>
<step id="81" rule="E_App" premises="41 80" conclusion="477 462 322"/>
<step id="82" rule="Arms_Last" premises="40 81" conclusion="471 464 65 322"/>
<step id="83" rule="Arms_More" premises="38 39 82" conclusion="471 465 65 322"/>
<step id="84" rule="Arms_More" premises="33 37 83" conclusion="471 466 65 322"/>
<step id="85" rule="E_Fn" premises="84" conclusion="471 467 405" witnesses="65"/>
<step id="86" rule="Bodies_None" conclusion="471 401 17"/>
<step id="87" rule="Bodies_More" premises="85 86" conclusion="471 468 469"/>
<step id="88" rule="Rec" premises="32 87" conclusion="400 468 408" witnesses="469"/>
<term id="488" con="DVal" args="343 401 468"/>
<step id="89" rule="D_Val" premises="29 88" conclusion="394 488 408 1"/>
<term id="489" con="Core" args="488"/>
<step id="90" rule="Strdec_Core" premises="89" conclusion="394 489 408 1" witnesses="1"/>
<term id="490" con="Node" args="2 346 209 470"/>
<term id="491" con="Node" args="490 107 114 127"/>
<term id="492" con="Node" args="94 96 105 491"/>
<term id="493" con="Node" args="492 131 133 391"/>
<term id="494" con="Node" args="493 217 219 373"/>
<term id="495" con="Context" args="7 1 2 494"/>
<step id="91" rule="Valbind_None" conclusion="495 401 32 32"/>
<string id="496" value="toInt"/>
<term id="497" con="Id" args="496"/>
<term id="498" con="PId" args="497"/>
<term id="499" con="Arrow" args="65 65"/>
<term id="500" con="Key" args="3 496"/>
<term id="501" con="Val" args="52 499"/>
<term id="502" con="Bind" args="500 501 32"/>
<step id="92" rule="Rec_Var" conclusion="495 498 499 32 502"/>
<step id="93" rule="Heads_None" conclusion="495 401 17 502 502"/>
<term id="503" con="PTyped" args="423 342"/>
<term id="504" con="Arm" args="503 433 463"/>
<term id="505" con="EFn" args="7 504"/>
<term id="506" con="Valbind" args="498 505 401"/>
<term id="507" con="Tys" args="499 17"/>
<step id="94" rule="Heads_More" premises="92 93" conclusion="495 506 507 32 502"/>
<term id="508" con="Node" args="2 500 501 2"/>
<term id="509" con="Context" args="7 1 508 494"/>
<step id="95" rule="P_Var" conclusion="509 423 65 32 474"/>
<step id="96" rule="Tys_None" conclusion="509 340 17"/>
<step id="97" rule="Ty_Con" premises="96" conclusion="509 342 65"/>
<step id="98" rule="P_Typed" premises="95 97" conclusion="509 503 65 32 474"/>
<term id="510" con="Node" args="475 500 501 2"/>
<term id="511" con="Context" args="7 1 510 494"/>
<step id="99" rule="E_Id" conclusion="511 433 65" witnesses="17"/>
<step id="100" rule="Arms_Last" premises="98 99" conclusion="509 504 65 65"/>
<step id="101" rule="E_Fn" premises="100" conclusion="509 505 499" witnesses="65"/>
<step id="102" rule="Bodies_None" conclusion="509 401 17"/>
<step id="103" rule="Bodies_More" premises="101 102" conclusion="509 506 507"/>
<step id="104" rule="Rec" premises="94 103" conclusion="495 506 502" witnesses="507"/>
<term id="512" con="Context" args="0 1 2 494"/>
<term id="513" con="DVal" args="343 401 506"/>
<step id="105" rule="D_Val" premises="91 104" conclusion="512 513 502 1"/>
<term id="514" con="Core" args="513"/>
<step id="106" rule="Strdec_Core" premises="105" conclusion="512 514 502 1" witnesses="1"/>
<term id="515" con="Node" args="508 208 209 2"/>
<term id="516" con="Node" args="2 205 207 515"/>
<term id="517" con="Node" args="201 203 114 516"/>
<term id="518" con="Node" args="189 191 193 517"/>
<term id="519" con="Node" args="390 169 171 518"/>
<term id="520" con="Node" args="492 131 133 519"/>
<term id="521" con="Node" args="520 217 219 373"/>
<term id="522" con="Context" args="7 1 2 521"/>
<term id="523" con="EId" args="497"/>
<step id="107" rule="E_Id" conclusion="522 523 499" witnesses="17"/>
<string id="524" value="fromInt"/>
<term id="525" con="Id" args="524"/>
<term id="526" con="PId" args="525"/>
<term id="527" con="Key" args="3 524"/>
<term id="528" con="Bind" args="527 501 32"/>
<step id="108" rule="P_Var" conclusion="522 526 499 32 528"/>
<step id="109" rule="Valbind_None" conclusion="522 401 528 528"/>
<term id="529" con="Valbind" args="526 523 401"/>
<step id="110" rule="Valbind_More" premises="107 108 109" conclusion="522 529 32 528"/>
<step id="111" rule="Rec_None" conclusion="522 401 32"/>
<term id="530" con="Context" args="0 1 2 521"/>
<term id="531" con="DVal" args="343 529 401"/>
<step id="112" rule="D_Val" premises="110 111" conclusion="530 531 528 1"/>
<term id="532" con="Core" args="531"/>
<step id="113" rule="Strdec_Core" premises="112" conclusion="530 532 528 1" witnesses="1"/>
<term id="533" con="Node" args="2 527 501 2"/>
<term id="534" con="Node" args="533 296 165 308"/>
<term id="535" con="Node" args="287 289 294 534"/>
<term id="536" con="Node" args="535 312 317 371"/>
<term id="537" con="Node" args="277 279 281 536"/>
<term id="538" con="Node" args="520 217 219 537"/>
<term id="539" con="Context" args="7 1 2 538"/>
<step id="114" rule="E_Id" conclusion="539 425 485" witnesses="486"/>
<term id="540" con="PId" args="424"/>
<term id="541" con="Val" args="52 485"/>
<term id="542" con="Bind" args="296 541 32"/>
<step id="115" rule="P_Var" conclusion="539 540 485 32 542"/>
<step id="116" rule="Tys_None" conclusion="539 340 17"/>
<step id="117" rule="Ty_Con" premises="116" conclusion="539 342 65"/>
<term id="543" con="tyrow_nil"/>
<step id="118" rule="Tyrow_None" conclusion="539 543 20"/>
<term id="544" con="TyField" args="12 342"/>
<term id="545" con="tyrow_cons" args="544 543"/>
<step id="119" rule="Tyrow_More" premises="117 118" conclusion="539 545 101"/>
<term id="546" con="TyField" args="8 342"/>
<term id="547" con="tyrow_cons" args="546 545"/>
<step id="120" rule="Tyrow_More" premises="117 119" conclusion="539 547 483"/>
<term id="548" con="TyRecord" args="547"/>
<step id="121" rule="Ty_Record" premises="120" conclusion="539 548 484"/>
<term id="549" con="TyArrow" args="548 342"/>
<step id="122" rule="Ty_Arrow" premises="121 117" conclusion="539 549 485"/>
<term id="550" con="PTyped" args="540 549"/>
<step id="123" rule="P_Typed" premises="115 122" conclusion="539 550 485 32 542"/>
<step id="124" rule="Valbind_None" conclusion="539 401 542 542"/>
<term id="551" con="Valbind" args="550 425 401"/>
<step id="125" rule="Valbind_More" premises="114 123 124" conclusion="539 551 32 542"/>
<step id="126" rule="Rec_None" conclusion="539 401 32"/>
<term id="552" con="Context" args="0 1 2 538"/>
<term id="553" con="DVal" args="343 551 401"/>
<step id="127" rule="D_Val" premises="125 126" conclusion="552 553 542 1"/>
<term id="554" con="Core" args="553"/>
<step id="128" rule="Strdec_Core" premises="127" conclusion="552 554 542 1" witnesses="1"/>
<term id="555" con="Node" args="533 296 541 308"/>
<term id="556" con="Node" args="287 289 294 555"/>
<term id="557" con="Node" args="556 312 317 371"/>
<term id="558" con="Node" args="277 279 281 557"/>
<term id="559" con="Node" args="520 217 219 558"/>
<term id="560" con="Context" args="7 1 2 559"/>
<term id="561" con="Id" args="260"/>
<term id="562" con="EId" args="561"/>
<step id="129" rule="E_Id" conclusion="560 562 485" witnesses="486"/>
<term id="563" con="PId" args="561"/>
<term id="564" con="Bind" args="261 541 32"/>
<step id="130" rule="P_Var" conclusion="560 563 485 32 564"/>
<step id="131" rule="Tys_None" conclusion="560 340 17"/>
<step id="132" rule="Ty_Con" premises="131" conclusion="560 342 65"/>
<step id="133" rule="Tyrow_None" conclusion="560 543 20"/>
<step id="134" rule="Tyrow_More" premises="132 133" conclusion="560 545 101"/>
<step id="135" rule="Tyrow_More" premises="132 134" conclusion="560 547 483"/>
<step id="136" rule="Ty_Record" premises="135" conclusion="560 548 484"/>
<step id="137" rule="Ty_Arrow" premises="136 132" conclusion="560 549 485"/>
<term id="565" con="PTyped" args="563 549"/>
<step id="138" rule="P_Typed" premises="130 137" conclusion="560 565 485 32 564"/>
<step id="139" rule="Valbind_None" conclusion="560 401 564 564"/>
<term id="566" con="Valbind" args="565 562 401"/>
<step id="140" rule="Valbind_More" premises="129 138 139" conclusion="560 566 32 564"/>
<step id="141" rule="Rec_None" conclusion="560 401 32"/>
<term id="567" con="Context" args="0 1 2 559"/>
<term id="568" con="DVal" args="343 566 401"/>
<step id="142" rule="D_Val" premises="140 141" conclusion="567 568 564 1"/>
<term id="569" con="Core" args="568"/>
<step id="143" rule="Strdec_Core" premises="142" conclusion="567 569 564 1" witnesses="1"/>
<term id="570" con="Node" args="259 261 541 2"/>
<term id="571" con="Node" args="570 264 271 274"/>
<term id="572" con="Node" args="2 248 252 571"/>
<term id="573" con="Node" args="242 244 246 572"/>
<term id="574" con="Node" args="573 279 281 557"/>
<term id="575" con="Node" args="520 217 219 574"/>
<term id="576" con="Context" args="7 1 2 575"/>
<step id="144" rule="E_Id" conclusion="576 427 485" witnesses="486"/>
<term id="577" con="PId" args="426"/>
<term id="578" con="Bind" args="158 541 32"/>
<step id="145" rule="P_Var" conclusion="576 577 485 32 578"/>
<step id="146" rule="Tys_None" conclusion="576 340 17"/>
<step id="147" rule="Ty_Con" premises="146" conclusion="576 342 65"/>
<step id="148" rule="Tyrow_None" conclusion="576 543 20"/>
<step id="149" rule="Tyrow_More" premises="147 148" conclusion="576 545 101"/>
<step id="150" rule="Tyrow_More" premises="147 149" conclusion="576 547 483"/>
<step id="151" rule="Ty_Record" premises="150" conclusion="576 548 484"/>
<step id="152" rule="Ty_Arrow" premises="151 147" conclusion="576 549 485"/>
<term id="579" con="PTyped" args="577 549"/>
<step id="153" rule="P_Typed" premises="145 152" conclusion="576 579 485 32 578"/>
<step id="154" rule="Valbind_None" conclusion="576 401 578 578"/>
<term id="580" con="Valbind" args="579 427 401"/>
<step id="155" rule="Valbind_More" premises="144 153 154" conclusion="576 580 32 578"/>
<step id="156" rule="Rec_None" conclusion="576 401 32"/>
<term id="581" con="Context" args="0 1 2 575"/>
<term id="582" con="DVal" args="343 580 401"/>
<step id="157" rule="D_Val" premises="155 156" conclusion="581 582 578 1"/>
<term id="583" con="Core" args="582"/>
<step id="158" rule="Strdec_Core" premises="157" conclusion="581 583 578 1" witnesses="1"/>
<term id="584" con="Node" args="388 158 541 2"/>
<term id="585" con="Node" args="146 148 150 584"/>
<term id="586" con="Node" args="585 169 171 518"/>
<term id="587" con="Node" args="492 131 133 586"/>
<term id="588" con="Node" args="587 217 219 574"/>
<term id="589" con="Context" args="7 1 2 588"/>
<step id="159" rule="E_Id" conclusion="589 432 485" witnesses="486"/>
<term id="590" con="PId" args="431"/>
<term id="591" con="Bind" args="51 541 32"/>
<step id="160" rule="P_Var" conclusion="589 590 485 32 591"/>
<step id="161" rule="Tys_None" conclusion="589 340 17"/>
<step id="162" rule="Ty_Con" premises="161" conclusion="589 342 65"/>
<step id="163" rule="Tyrow_None" conclusion="589 543 20"/>
<step id="164" rule="Tyrow_More" premises="162 163" conclusion="589 545 101"/>
<step id="165" rule="Tyrow_More" premises="162 164" conclusion="589 547 483"/>
<step id="166" rule="Ty_Record" premises="165" conclusion="589 548 484"/>
<step id="167" rule="Ty_Arrow" premises="166 162" conclusion="589 549 485"/>
<term id="592" con="PTyped" args="590 549"/>
<step id="168" rule="P_Typed" premises="160 167" conclusion="589 592 485 32 591"/>
<step id="169" rule="Valbind_None" conclusion="589 401 591 591"/>
<term id="593" con="Valbind" args="592 432 401"/>
<step id="170" rule="Valbind_More" premises="159 168 169" conclusion="589 593 32 591"/>
<step id="171" rule="Rec_None" conclusion="589 401 32"/>
<term id="594" con="Context" args="0 1 2 588"/>
<term id="595" con="DVal" args="343 593 401"/>
<step id="172" rule="D_Val" premises="170 171" conclusion="594 595 591 1"/>
<term id="596" con="Core" args="595"/>
<step id="173" rule="Strdec_Core" premises="172" conclusion="594 596 591 1" witnesses="1"/>
<term id="597" con="Node" args="49 51 541 2"/>
<term id="598" con="Node" args="597 62 67 93"/>
<term id="599" con="Node" args="598 96 105 491"/>
<term id="600" con="Node" args="599 131 133 586"/>
<term id="601" con="Node" args="600 217 219 574"/>
<term id="602" con="Context" args="7 1 2 601"/>
<step id="174" rule="E_Id" conclusion="602 449 485" witnesses="486"/>
<term id="603" con="PId" args="448"/>
<term id="604" con="Bind" args="227 541 32"/>
<step id="175" rule="P_Var" conclusion="602 603 485 32 604"/>
<step id="176" rule="Tys_None" conclusion="602 340 17"/>
<step id="177" rule="Ty_Con" premises="176" conclusion="602 342 65"/>
<step id="178" rule="Tyrow_None" conclusion="602 543 20"/>
<step id="179" rule="Tyrow_More" premises="177 178" conclusion="602 545 101"/>
<step id="180" rule="Tyrow_More" premises="177 179" conclusion="602 547 483"/>
<step id="181" rule="Ty_Record" premises="180" conclusion="602 548 484"/>
<step id="182" rule="Ty_Arrow" premises="181 177" conclusion="602 549 485"/>
<term id="605" con="PTyped" args="603 549"/>
<step id="183" rule="P_Typed" premises="175 182" conclusion="602 605 485 32 604"/>
<step id="184" rule="Valbind_None" conclusion="602 401 604 604"/>
<term id="606" con="Valbind" args="605 449 401"/>
<step id="185" rule="Valbind_More" premises="174 183 184" conclusion="602 606 32 604"/>
<step id="186" rule="Rec_None" conclusion="602 401 32"/>
<term id="607" con="Context" args="0 1 2 601"/>
<term id="608" con="DVal" args="343 606 401"/>
<step id="187" rule="D_Val" premises="185 186" conclusion="607 608 604 1"/>
<term id="609" con="Core" args="608"/>
<step id="188" rule="Strdec_Core" premises="187" conclusion="607 609 604 1" witnesses="1"/>
<term id="610" con="Node" args="2 227 541 2"/>
<term id="611" con="Node" args="2 221 225 610"/>
<term id="612" con="Node" args="611 231 114 241"/>
<term id="613" con="Node" args="612 244 246 572"/>
<term id="614" con="Node" args="613 279 281 557"/>
<term id="615" con="Node" args="600 217 219 614"/>
<term id="616" con="Context" args="7 1 2 615"/>
<term id="617" con="Id" args="106"/>
<term id="618" con="EId" args="617"/>
<step id="189" rule="E_Id" conclusion="616 618 487" witnesses="486"/>
<term id="619" con="PId" args="617"/>
<term id="620" con="Val" args="52 487"/>
<term id="621" con="Bind" args="107 620 32"/>
<step id="190" rule="P_Var" conclusion="616 619 487 32 621"/>
<step id="191" rule="Tys_None" conclusion="616 340 17"/>
<step id="192" rule="Ty_Con" premises="191" conclusion="616 342 65"/>
<step id="193" rule="Tyrow_None" conclusion="616 543 20"/>
<step id="194" rule="Tyrow_More" premises="192 193" conclusion="616 545 101"/>
<step id="195" rule="Tyrow_More" premises="192 194" conclusion="616 547 483"/>
<step id="196" rule="Ty_Record" premises="195" conclusion="616 548 484"/>
<term id="622" con="Id" args="78"/>
<term id="623" con="TyCon" args="340 622"/>
<step id="197" rule="Ty_Con" premises="191" conclusion="616 623 80"/>
<term id="624" con="TyArrow" args="548 623"/>
<step id="198" rule="Ty_Arrow" premises="196 197" conclusion="616 624 487"/>
<term id="625" con="PTyped" args="619 624"/>
<step id="199" rule="P_Typed" premises="190 198" conclusion="616 625 487 32 621"/>
<step id="200" rule="Valbind_None" conclusion="616 401 621 621"/>
<term id="626" con="Valbind" args="625 618 401"/>
<step id="201" rule="Valbind_More" premises="189 199 200" conclusion="616 626 32 621"/>
<step id="202" rule="Rec_None" conclusion="616 401 32"/>
<term id="627" con="Context" args="0 1 2 615"/>
<term id="628" con="DVal" args="343 626 401"/>
<step id="203" rule="D_Val" premises="201 202" conclusion="627 628 621 1"/>
<term id="629" con="Core" args="628"/>
<step id="204" rule="Strdec_Core" premises="203" conclusion="627 629 621 1" witnesses="1"/>
<term id="630" con="Node" args="490 107 620 127"/>
<term id="631" con="Node" args="598 96 105 630"/>
<term id="632" con="Node" args="631 131 133 586"/>
<term id="633" con="Node" args="632 217 219 614"/>
<term id="634" con="Context" args="7 1 2 633"/>
<term id="635" con="Id" args="202"/>
<term id="636" con="EId" args="635"/>
<step id="205" rule="E_Id" conclusion="634 636 487" witnesses="486"/>
<term id="637" con="PId" args="635"/>
<term id="638" con="Bind" args="203 620 32"/>
<step id="206" rule="P_Var" conclusion="634 637 487 32 638"/>
<step id="207" rule="Tys_None" conclusion="634 340 17"/>
<step id="208" rule="Ty_Con" premises="207" conclusion="634 342 65"/>
<step id="209" rule="Tyrow_None" conclusion="634 543 20"/>
<step id="210" rule="Tyrow_More" premises="208 209" conclusion="634 545 101"/>
<step id="211" rule="Tyrow_More" premises="208 210" conclusion="634 547 483"/>
<step id="212" rule="Ty_Record" premises="211" conclusion="634 548 484"/>
<step id="213" rule="Ty_Con" premises="207" conclusion="634 623 80"/>
<step id="214" rule="Ty_Arrow" premises="212 213" conclusion="634 624 487"/>
<term id="639" con="PTyped" args="637 624"/>
<step id="215" rule="P_Typed" premises="206 214" conclusion="634 639 487 32 638"/>
<step id="216" rule="Valbind_None" conclusion="634 401 638 638"/>
<term id="640" con="Valbind" args="639 636 401"/>
<step id="217" rule="Valbind_More" premises="205 215 216" conclusion="634 640 32 638"/>
<step id="218" rule="Rec_None" conclusion="634 401 32"/>
<term id="641" con="Context" args="0 1 2 633"/>
<term id="642" con="DVal" args="343 640 401"/>
<step id="219" rule="D_Val" premises="217 218" conclusion="641 642 638 1"/>
<term id="643" con="Core" args="642"/>
<step id="220" rule="Strdec_Core" premises="219" conclusion="641 643 638 1" witnesses="1"/>
<term id="644" con="Node" args="201 203 620 516"/>
<term id="645" con="Node" args="189 191 193 644"/>
<term id="646" con="Node" args="585 169 171 645"/>
<term id="647" con="Node" args="631 131 133 646"/>
<term id="648" con="Node" args="647 217 219 614"/>
<term id="649" con="Context" args="0 1 2 648"/>
<term id="650" con="strdecs_nil"/>
<term id="651" con="Bind" args="406 407 395"/>
<term id="652" con="Bind" args="500 501 651"/>
<term id="653" con="Bind" args="527 501 652"/>
<term id="654" con="Bind" args="296 541 653"/>
<term id="655" con="Bind" args="261 541 654"/>
<term id="656" con="Bind" args="158 541 655"/>
<term id="657" con="Bind" args="51 541 656"/>
<term id="658" con="Bind" args="227 541 657"/>
<term id="659" con="Bind" args="107 620 658"/>
<term id="660" con="Bind" args="203 620 659"/>
<step id="221" rule="Strdecs_None" conclusion="649 650 660 649 660"/>
<term id="661" con="strdecs_cons" args="643 650"/>
<step id="222" rule="Strdecs_More" premises="220 221" conclusion="641 661 659 649 660"/>
<term id="662" con="strdecs_cons" args="629 661"/>
<step id="223" rule="Strdecs_More" premises="204 222" conclusion="627 662 658 649 660"/>
<term id="663" con="strdecs_cons" args="609 662"/>
<step id="224" rule="Strdecs_More" premises="188 223" conclusion="607 663 657 649 660"/>
<term id="664" con="strdecs_cons" args="596 663"/>
<step id="225" rule="Strdecs_More" premises="173 224" conclusion="594 664 656 649 660"/>
<term id="665" con="strdecs_cons" args="583 664"/>
<step id="226" rule="Strdecs_More" premises="158 225" conclusion="581 665 655 649 660"/>
<term id="666" con="strdecs_cons" args="569 665"/>
<step id="227" rule="Strdecs_More" premises="143 226" conclusion="567 666 654 649 660"/>
<term id="667" con="strdecs_cons" args="554 666"/>
<step id="228" rule="Strdecs_More" premises="128 227" conclusion="552 667 653 649 660"/>
<term id="668" con="strdecs_cons" args="532 667"/>
<step id="229" rule="Strdecs_More" premises="113 228" conclusion="530 668 652 649 660"/>
<term id="669" con="strdecs_cons" args="514 668"/>
<step id="230" rule="Strdecs_More" premises="106 229" conclusion="512 669 651 649 660"/>
<term id="670" con="strdecs_cons" args="489 669"/>
<step id="231" rule="Strdecs_More" premises="90 230" conclusion="394 670 395 649 660"/>
<term id="671" con="strdecs_cons" args="399 670"/>
<step id="232" rule="Strdecs_More" premises="28 231" conclusion="394 671 32 649 660"/>
<term id="672" con="Struct" args="671"/>
<step id="233" rule="S_Struct" premises="232" conclusion="394 672 660 1"/>
<term id="673" con="typdescs_nil"/>
<int id="674" value="101"/>
<term id="675" con="TyName" args="1 0 14 63"/>
<term id="676" con="Con" args="675 17"/>
<term id="677" con="Type" args="0 676 32"/>
<term id="678" con="Bind" args="208 677 32"/>
<step id="234" rule="Typdesc_None" conclusion="673 14 674 678 678 674"/>
<term id="679" con="Typdesc" args="343 63"/>
<term id="680" con="typdescs_cons" args="679 673"/>
<step id="235" rule="Typdesc_More" premises="234" conclusion="680 14 1 32 678 674"/>
<term id="681" con="SEqtype" args="680"/>
<step id="236" rule="Spec_Eqtype" premises="235" conclusion="394 681 678 674"/>
<term id="682" con="Node" args="2 208 677 2"/>
<term id="683" con="Context" args="0 674 682 393"/>
<step id="237" rule="Tys_None" conclusion="683 340 17"/>
<step id="238" rule="Ty_Con" premises="237" conclusion="683 342 676"/>
<step id="239" rule="Ty_Con" premises="237" conclusion="683 414 322"/>
<term id="684" con="TyArrow" args="342 414"/>
<term id="685" con="Arrow" args="676 322"/>
<step id="240" rule="Ty_Arrow" premises="238 239" conclusion="683 684 685"/>
<term id="686" con="valdescs_nil"/>
<term id="687" con="Val" args="52 685"/>
<term id="688" con="Bind" args="406 687 32"/>
<step id="241" rule="Valdesc_None" conclusion="683 686 688 688"/>
<term id="689" con="Valdesc" args="402 684"/>
<term id="690" con="valdescs_cons" args="689 686"/>
<step id="242" rule="Valdesc_More" premises="240 241" conclusion="683 690 32 688"/>
<term id="691" con="SVal" args="690"/>
<step id="243" rule="Spec_Val" premises="242" conclusion="683 691 688 674"/>
<term id="692" con="Node" args="2 406 687 2"/>
<term id="693" con="Node" args="692 208 677 2"/>
<term id="694" con="Context" args="0 674 693 393"/>
<step id="244" rule="Tys_None" conclusion="694 340 17"/>
<step id="245" rule="Ty_Con" premises="244" conclusion="694 342 676"/>
<term id="695" con="Id" args="345"/>
<term id="696" con="TyCon" args="340 695"/>
<step id="246" rule="Ty_Con" premises="244" conclusion="694 696 65"/>
<term id="697" con="TyArrow" args="342 696"/>
<term id="698" con="Arrow" args="676 65"/>
<step id="247" rule="Ty_Arrow" premises="245 246" conclusion="694 697 698"/>
<term id="699" con="Val" args="52 698"/>
<term id="700" con="Bind" args="500 699 32"/>
<step id="248" rule="Valdesc_None" conclusion="694 686 700 700"/>
<term id="701" con="Valdesc" args="496 697"/>
<term id="702" con="valdescs_cons" args="701 686"/>
<step id="249" rule="Valdesc_More" premises="247 248" conclusion="694 702 32 700"/>
<term id="703" con="SVal" args="702"/>
<step id="250" rule="Spec_Val" premises="249" conclusion="694 703 700 674"/>
<term id="704" con="Node" args="2 500 699 2"/>
<term id="705" con="Node" args="2 406 687 704"/>
<term id="706" con="Node" args="705 208 677 2"/>
<term id="707" con="Context" args="0 674 706 393"/>
<step id="251" rule="Tys_None" conclusion="707 340 17"/>
<step id="252" rule="Ty_Con" premises="251" conclusion="707 696 65"/>
<step id="253" rule="Ty_Con" premises="251" conclusion="707 342 676"/>
<term id="708" con="TyArrow" args="696 342"/>
<term id="709" con="Arrow" args="65 676"/>
<step id="254" rule="Ty_Arrow" premises="252 253" conclusion="707 708 709"/>
<term id="710" con="Val" args="52 709"/>
<term id="711" con="Bind" args="527 710 32"/>
<step id="255" rule="Valdesc_None" conclusion="707 686 711 711"/>
<term id="712" con="Valdesc" args="524 708"/>
<term id="713" con="valdescs_cons" args="712 686"/>
<step id="256" rule="Valdesc_More" premises="254 255" conclusion="707 713 32 711"/>
<term id="714" con="SVal" args="713"/>
<step id="257" rule="Spec_Val" premises="256" conclusion="707 714 711 674"/>
<term id="715" con="Node" args="2 527 710 2"/>
<term id="716" con="Node" args="705 208 677 715"/>
<term id="717" con="Context" args="0 674 716 393"/>
<step id="258" rule="Tys_None" conclusion="717 340 17"/>
<step id="259" rule="Ty_Con" premises="258" conclusion="717 342 676"/>
<step id="260" rule="Tyrow_None" conclusion="717 543 20"/>
<term id="718" con="Row" args="12 676 20"/>
<step id="261" rule="Tyrow_More" premises="259 260" conclusion="717 545 718"/>
<term id="719" con="Row" args="8 676 718"/>
<step id="262" rule="Tyrow_More" premises="259 261" conclusion="717 547 719"/>
<term id="720" con="Record" args="719"/>
<step id="263" rule="Ty_Record" premises="262" conclusion="717 548 720"/>
<term id="721" con="Arrow" args="720 676"/>
<step id="264" rule="Ty_Arrow" premises="263 259" conclusion="717 549 721"/>
<term id="722" con="Val" args="52 721"/>
<term id="723" con="Bind" args="296 722 32"/>
<step id="265" rule="Valdesc_None" conclusion="717 686 723 723"/>
<term id="724" con="Valdesc" args="295 549"/>
<term id="725" con="valdescs_cons" args="724 686"/>
<step id="266" rule="Valdesc_More" premises="264 265" conclusion="717 725 32 723"/>
<term id="726" con="SVal" args="725"/>
<step id="267" rule="Spec_Val" premises="266" conclusion="717 726 723 674"/>
<term id="727" con="Node" args="2 296 722 2"/>
<term id="728" con="Node" args="2 527 710 727"/>
<term id="729" con="Node" args="705 208 677 728"/>
<term id="730" con="Context" args="0 674 729 393"/>
<step id="268" rule="Tys_None" conclusion="730 340 17"/>
<step id="269" rule="Ty_Con" premises="268" conclusion="730 342 676"/>
<step id="270" rule="Tyrow_None" conclusion="730 543 20"/>
<step id="271" rule="Tyrow_More" premises="269 270" conclusion="730 545 718"/>
<step id="272" rule="Tyrow_More" premises="269 271" conclusion="730 547 719"/>
<step id="273" rule="Ty_Record" premises="272" conclusion="730 548 720"/>
<step id="274" rule="Ty_Arrow" premises="273 269" conclusion="730 549 721"/>
<term id="731" con="Bind" args="261 722 32"/>
<step id="275" rule="Valdesc_None" conclusion="730 686 731 731"/>
<term id="732" con="Valdesc" args="260 549"/>
<term id="733" con="valdescs_cons" args="732 686"/>
<step id="276" rule="Valdesc_More" premises="274 275" conclusion="730 733 32 731"/>
<term id="734" con="SVal" args="733"/>
<step id="277" rule="Spec_Val" premises="276" conclusion="730 734 731 674"/>
<term id="735" con="Node" args="2 261 722 2"/>
<term id="736" con="Node" args="735 527 710 727"/>
<term id="737" con="Node" args="705 208 677 736"/>
<term id="738" con="Context" args="0 674 737 393"/>
<step id="278" rule="Tys_None" conclusion="738 340 17"/>
<step id="279" rule="Ty_Con" premises="278" conclusion="738 342 676"/>
<step id="280" rule="Tyrow_None" conclusion="738 543 20"/>
<step id="281" rule="Tyrow_More" premises="279 280" conclusion="738 545 718"/>
<step id="282" rule="Tyrow_More" premises="279 281" conclusion="738 547 719"/>
<step id="283" rule="Ty_Record" premises="282" conclusion="738 548 720"/>
<step id="284" rule="Ty_Arrow" premises="283 279" conclusion="738 549 721"/>
<term id="739" con="Bind" args="158 722 32"/>
<step id="285" rule="Valdesc_None" conclusion="738 686 739 739"/>
<term id="740" con="Valdesc" args="157 549"/>
<term id="741" con="valdescs_cons" args="740 686"/>
<step id="286" rule="Valdesc_More" premises="284 285" conclusion="738 741 32 739"/>
<term id="742" con="SVal" args="741"/>
<step id="287" rule="Spec_Val" premises="286" conclusion="738 742 739 674"/>
<term id="743" con="Node" args="2 158 722 2"/>
<term id="744" con="Node" args="743 500 699 2"/>
<term id="745" con="Node" args="2 406 687 744"/>
<term id="746" con="Node" args="745 208 677 736"/>
<term id="747" con="Context" args="0 674 746 393"/>
<step id="288" rule="Tys_None" conclusion="747 340 17"/>
<step id="289" rule="Ty_Con" premises="288" conclusion="747 342 676"/>
<step id="290" rule="Tyrow_None" conclusion="747 543 20"/>
<step id="291" rule="Tyrow_More" premises="289 290" conclusion="747 545 718"/>
<step id="292" rule="Tyrow_More" premises="289 291" conclusion="747 547 719"/>
<step id="293" rule="Ty_Record" premises="292" conclusion="747 548 720"/>
<step id="294" rule="Ty_Arrow" premises="293 289" conclusion="747 549 721"/>
<term id="748" con="Bind" args="51 722 32"/>
<step id="295" rule="Valdesc_None" conclusion="747 686 748 748"/>
<term id="749" con="Valdesc" args="50 549"/>
<term id="750" con="valdescs_cons" args="749 686"/>
<step id="296" rule="Valdesc_More" premises="294 295" conclusion="747 750 32 748"/>
<term id="751" con="SVal" args="750"/>
<step id="297" rule="Spec_Val" premises="296" conclusion="747 751 748 674"/>
<term id="752" con="Node" args="2 51 722 2"/>
<term id="753" con="Node" args="752 406 687 744"/>
<term id="754" con="Node" args="753 208 677 736"/>
<term id="755" con="Context" args="0 674 754 393"/>
<step id="298" rule="Tys_None" conclusion="755 340 17"/>
<step id="299" rule="Ty_Con" premises="298" conclusion="755 342 676"/>
<step id="300" rule="Tyrow_None" conclusion="755 543 20"/>
<step id="301" rule="Tyrow_More" premises="299 300" conclusion="755 545 718"/>
<step id="302" rule="Tyrow_More" premises="299 301" conclusion="755 547 719"/>
<step id="303" rule="Ty_Record" premises="302" conclusion="755 548 720"/>
<step id="304" rule="Ty_Arrow" premises="303 299" conclusion="755 549 721"/>
<term id="756" con="Bind" args="227 722 32"/>
<step id="305" rule="Valdesc_None" conclusion="755 686 756 756"/>
<term id="757" con="Valdesc" args="226 549"/>
<term id="758" con="valdescs_cons" args="757 686"/>
<step id="306" rule="Valdesc_More" premises="304 305" conclusion="755 758 32 756"/>
<term id="759" con="SVal" args="758"/>
<step id="307" rule="Spec_Val" premises="306" conclusion="755 759 756 674"/>
<term id="760" con="Node" args="2 227 722 2"/>
<term id="761" con="Node" args="760 261 722 2"/>
<term id="762" con="Node" args="761 527 710 727"/>
<term id="763" con="Node" args="753 208 677 762"/>
<term id="764" con="Context" args="0 674 763 393"/>
<step id="308" rule="Tys_None" conclusion="764 340 17"/>
<step id="309" rule="Ty_Con" premises="308" conclusion="764 342 676"/>
<step id="310" rule="Tyrow_None" conclusion="764 543 20"/>
<step id="311" rule="Tyrow_More" premises="309 310" conclusion="764 545 718"/>
<step id="312" rule="Tyrow_More" premises="309 311" conclusion="764 547 719"/>
<step id="313" rule="Ty_Record" premises="312" conclusion="764 548 720"/>
<step id="314" rule="Ty_Con" premises="308" conclusion="764 623 80"/>
<term id="765" con="Arrow" args="720 80"/>
<step id="315" rule="Ty_Arrow" premises="313 314" conclusion="764 624 765"/>
<term id="766" con="Val" args="52 765"/>
<term id="767" con="Bind" args="107 766 32"/>
<step id="316" rule="Valdesc_None" conclusion="764 686 767 767"/>
<term id="768" con="Valdesc" args="106 624"/>
<term id="769" con="valdescs_cons" args="768 686"/>
<step id="317" rule="Valdesc_More" premises="315 316" conclusion="764 769 32 767"/>
<term id="770" con="SVal" args="769"/>
<step id="318" rule="Spec_Val" premises="317" conclusion="764 770 767 674"/>
<term id="771" con="Node" args="2 107 766 2"/>
<term id="772" con="Node" args="2 51 722 771"/>
<term id="773" con="Node" args="772 406 687 744"/>
<term id="774" con="Node" args="773 208 677 762"/>
<term id="775" con="Context" args="0 674 774 393"/>
<step id="319" rule="Tys_None" conclusion="775 340 17"/>
<step id="320" rule="Ty_Con" premises="319" conclusion="775 342 676"/>
<step id="321" rule="Tyrow_None" conclusion="775 543 20"/>
<step id="322" rule="Tyrow_More" premises="320 321" conclusion="775 545 718"/>
<step id="323" rule="Tyrow_More" premises="320 322" conclusion="775 547 719"/>
<step id="324" rule="Ty_Record" premises="323" conclusion="775 548 720"/>
<step id="325" rule="Ty_Con" premises="319" conclusion="775 623 80"/>
<step id="326" rule="Ty_Arrow" premises="324 325" conclusion="775 624 765"/>
<term id="776" con="Bind" args="203 766 32"/>
<step id="327" rule="Valdesc_None" conclusion="775 686 776 776"/>
<term id="777" con="Valdesc" args="202 624"/>
<term id="778" con="valdescs_cons" args="777 686"/>
<step id="328" rule="Valdesc_More" premises="326 327" conclusion="775 778 32 776"/>
<term id="779" con="SVal" args="778"/>
<step id="329" rule="Spec_Val" premises="328" conclusion="775 779 776 674"/>
<term id="780" con="Node" args="2 203 766 2"/>
<term id="781" con="Node" args="743 500 699 780"/>
<term id="782" con="Node" args="772 406 687 781"/>
<term id="783" con="Node" args="782 208 677 762"/>
<term id="784" con="Context" args="0 674 783 393"/>
<term id="785" con="specs_nil"/>
<term id="786" con="Bind" args="406 687 678"/>
<term id="787" con="Bind" args="500 699 786"/>
<term id="788" con="Bind" args="527 710 787"/>
<term id="789" con="Bind" args="296 722 788"/>
<term id="790" con="Bind" args="261 722 789"/>
<term id="791" con="Bind" args="158 722 790"/>
<term id="792" con="Bind" args="51 722 791"/>
<term id="793" con="Bind" args="227 722 792"/>
<term id="794" con="Bind" args="107 766 793"/>
<term id="795" con="Bind" args="203 766 794"/>
<step id="330" rule="Specs_None" conclusion="394 784 785 795 795 674"/>
<term id="796" con="specs_cons" args="779 785"/>
<step id="331" rule="Specs_More" premises="329 330" conclusion="394 775 796 794 795 674"/>
<term id="797" con="specs_cons" args="770 796"/>
<step id="332" rule="Specs_More" premises="318 331" conclusion="394 764 797 793 795 674"/>
<term id="798" con="specs_cons" args="759 797"/>
<step id="333" rule="Specs_More" premises="307 332" conclusion="394 755 798 792 795 674"/>
<term id="799" con="specs_cons" args="751 798"/>
<step id="334" rule="Specs_More" premises="297 333" conclusion="394 747 799 791 795 674"/>
<term id="800" con="specs_cons" args="742 799"/>
<step id="335" rule="Specs_More" premises="287 334" conclusion="394 738 800 790 795 674"/>
<term id="801" con="specs_cons" args="734 800"/>
<step id="336" rule="Specs_More" premises="277 335" conclusion="394 730 801 789 795 674"/>
<term id="802" con="specs_cons" args="726 801"/>
<step id="337" rule="Specs_More" premises="267 336" conclusion="394 717 802 788 795 674"/>
<term id="803" con="specs_cons" args="714 802"/>
<step id="338" rule="Specs_More" premises="257 337" conclusion="394 707 803 787 795 674"/>
<term id="804" con="specs_cons" args="703 803"/>
<step id="339" rule="Specs_More" premises="250 338" conclusion="394 694 804 786 795 674"/>
<term id="805" con="specs_cons" args="691 804"/>
<step id="340" rule="Specs_More" premises="243 339" conclusion="394 683 805 678 795 674"/>
<term id="806" con="specs_cons" args="681 805"/>
<step id="341" rule="Specs_More" premises="236 340" conclusion="394 394 806 32 795 674"/>
<term id="807" con="Sig" args="806"/>
<step id="342" rule="Sig_Specs" premises="341" conclusion="394 807 795 674"/>
<step id="343" rule="Enrich_None" conclusion="660 32"/>
<step id="344" rule="Enrich_Type" conclusion="209 209"/>
<step id="345" rule="Enrich_More" premises="343 344" conclusion="660 395"/>
<step id="346" rule="Generalises" conclusion="405 405" witnesses="17"/>
<step id="347" rule="Enrich_Value" premises="346" conclusion="407 407"/>
<step id="348" rule="Enrich_More" premises="345 347" conclusion="660 651"/>
<step id="349" rule="Generalises" conclusion="499 499" witnesses="17"/>
<step id="350" rule="Enrich_Value" premises="349" conclusion="501 501"/>
<step id="351" rule="Enrich_More" premises="348 350" conclusion="660 652"/>
<step id="352" rule="Generalises" conclusion="499 499" witnesses="17"/>
<step id="353" rule="Enrich_Value" premises="352" conclusion="501 501"/>
<step id="354" rule="Enrich_More" premises="351 353" conclusion="660 653"/>
<step id="355" rule="Generalises" conclusion="485 485" witnesses="17"/>
<step id="356" rule="Enrich_Value" premises="355" conclusion="541 541"/>
<step id="357" rule="Enrich_More" premises="354 356" conclusion="660 654"/>
<step id="358" rule="Generalises" conclusion="485 485" witnesses="17"/>
<step id="359" rule="Enrich_Value" premises="358" conclusion="541 541"/>
<step id="360" rule="Enrich_More" premises="357 359" conclusion="660 655"/>
<step id="361" rule="Generalises" conclusion="485 485" witnesses="17"/>
<step id="362" rule="Enrich_Value" premises="361" conclusion="541 541"/>
<step id="363" rule="Enrich_More" premises="360 362" conclusion="660 656"/>
<step id="364" rule="Generalises" conclusion="485 485" witnesses="17"/>
<step id="365" rule="Enrich_Value" premises="364" conclusion="541 541"/>
<step id="366" rule="Enrich_More" premises="363 365" conclusion="660 657"/>
<step id="367" rule="Generalises" conclusion="485 485" witnesses="17"/>
<step id="368" rule="Enrich_Value" premises="367" conclusion="541 541"/>
<step id="369" rule="Enrich_More" premises="366 368" conclusion="660 658"/>
<step id="370" rule="Generalises" conclusion="487 487" witnesses="17"/>
<step id="371" rule="Enrich_Value" premises="370" conclusion="620 620"/>
<step id="372" rule="Enrich_More" premises="369 371" conclusion="660 659"/>
<step id="373" rule="Generalises" conclusion="487 487" witnesses="17"/>
<step id="374" rule="Enrich_Value" premises="373" conclusion="620 620"/>
<step id="375" rule="Enrich_More" premises="372 374" conclusion="660 660"/>
<term id="808" con="Transparent" args="672 807"/>
<term id="809" con="Identity"/>
<term id="810" con="Maps" args="675 65 809"/>
<step id="376" rule="S_Transparent" premises="233 342 375" conclusion="394 808 660 674" witnesses="810"/>
<term id="811" con="Context" args="0 674 2 393"/>
<term id="812" con="NoStrbinds"/>
<term id="813" con="Structures"/>
<string id="814" value="Int"/>
<term id="815" con="Key" args="813 814"/>
<term id="816" con="Str" args="660"/>
<term id="817" con="Bind" args="815 816 32"/>
<step id="377" rule="Strbind_None" conclusion="811 812 817 817 674"/>
<term id="818" con="Strbind" args="814 808 812"/>
<step id="378" rule="Strbind_More" premises="376 377" conclusion="394 818 32 817 674"/>
<term id="819" con="Structure" args="818"/>
<step id="379" rule="Strdec_Structure" premises="378" conclusion="394 819 817 674"/>
<term id="820" con="Strdec" args="819"/>
<step id="380" rule="Topdec_Strdec" premises="379" conclusion="394 820 817 674"/>
<term id="821" con="Node" args="2 815 816 2"/>
<term id="822" con="Node" args="821 205 207 210"/>
<term id="823" con="Node" args="201 203 114 822"/>
<term id="824" con="Node" args="189 191 193 823"/>
<term id="825" con="Node" args="390 169 171 824"/>
<term id="826" con="Node" args="355 131 133 825"/>
<term id="827" con="Node" args="826 217 219 373"/>
<term id="828" con="Context" args="0 674 2 827"/>
<term id="829" con="Id" args="814"/>
<term id="830" con="StrId" args="829"/>
<step id="381" rule="S_Id" conclusion="828 830 660 674"/>
<string id="831" value="Position"/>
<term id="832" con="Key" args="813 831"/>
<term id="833" con="Bind" args="832 816 32"/>
<step id="382" rule="Strbind_None" conclusion="828 812 833 833 674"/>
<term id="834" con="Strbind" args="831 830 812"/>
<step id="383" rule="Strbind_More" premises="381 382" conclusion="828 834 32 833 674"/>
<term id="835" con="Structure" args="834"/>
<step id="384" rule="Strdec_Structure" premises="383" conclusion="828 835 833 674"/>
<term id="836" con="Strdec" args="835"/>
<step id="385" rule="Topdec_Strdec" premises="384" conclusion="828 836 833 674"/>
<term id="837" con="TypeVariables"/>
<string id="838" value="'a"/>
<term id="839" con="Key" args="837 838"/>
<term id="840" con="TypeVariable" args="10"/>
<term id="841" con="Node" args="2 839 840 2"/>
<term id="842" con="Node" args="2 832 816 2"/>
<term id="843" con="Node" args="842 5 25 34"/>
<term id="844" con="Node" args="843 37 44 48"/>
<term id="845" con="Node" args="844 51 59 2"/>
<term id="846" con="Node" args="845 62 67 93"/>
<term id="847" con="Node" args="846 96 105 354"/>
<term id="848" con="Node" args="847 131 133 825"/>
<term id="849" con="Node" args="848 217 219 373"/>
<term id="850" con="Context" args="0 674 841 849"/>
<term id="851" con="TyVar" args="838"/>
<step id="386" rule="Ty_Var" conclusion="850 851 10"/>
<step id="387" rule="Tys_None" conclusion="850 340 17"/>
<term id="852" con="MoreTyexps" args="851 340"/>
<step id="388" rule="Tys_More" premises="386 387" conclusion="850 852 18"/>
<term id="853" con="Id" args="253"/>
<term id="854" con="TyCon" args="852 853"/>
<step id="389" rule="Ty_Con" premises="388" conclusion="850 854 257"/>
<term id="855" con="Context" args="0 674 2 849"/>
<term id="856" con="names_cons" args="838 343"/>
<step id="390" rule="Type_Function" premises="389" conclusion="855 856 854 257"/>
<term id="857" con="Bind" args="254 258 32"/>
<step id="391" rule="Typbind_None" conclusion="855 344 857 857"/>
<term id="858" con="Typbind" args="856 253 854"/>
<term id="859" con="typbinds_cons" args="858 344"/>
<step id="392" rule="Typbind_More" premises="390 391" conclusion="855 859 32 857"/>
<term id="860" con="DType" args="859"/>
<step id="393" rule="D_Type" premises="392" conclusion="855 860 857 674"/>
<term id="861" con="Core" args="860"/>
<step id="394" rule="Strdec_Core" premises="393" conclusion="855 861 857 674" witnesses="674"/>
<term id="862" con="Context" args="7 674 2 849"/>
<int id="863" value="72057594037927935"/>
<term id="864" con="IntLit" args="863"/>
<term id="865" con="EConst" args="864"/>
<step id="395" rule="E_Const" conclusion="862 865 65" witnesses="65"/>
<string id="866" value="maxLen"/>
<term id="867" con="Id" args="866"/>
<term id="868" con="PId" args="867"/>
<term id="869" con="Key" args="3 866"/>
<term id="870" con="Bind" args="869 473 32"/>
<step id="396" rule="P_Var" conclusion="862 868 65 32 870"/>
<step id="397" rule="Valbind_None" conclusion="862 401 870 870"/>
<term id="871" con="Valbind" args="868 865 401"/>
<step id="398" rule="Valbind_More" premises="395 396 397" conclusion="862 871 32 870"/>
<step id="399" rule="Rec_None" conclusion="862 401 32"/>
<term id="872" con="DVal" args="343 871 401"/>
<step id="400" rule="D_Val" premises="398 399" conclusion="855 872 870 674"/>
<term id="873" con="Core" args="872"/>
<step id="401" rule="Strdec_Core" premises="400" conclusion="855 873 870 674" witnesses="674"/>
<term id="874" con="Node" args="2 869 473 2"/>
<term id="875" con="Node" args="874 362 286 2"/>
<term id="876" con="Node" args="2 319 323 875"/>
<term id="877" con="Node" args="876 326 114 334"/>
<term id="878" con="Node" args="310 312 317 877"/>
<term id="879" con="Node" args="277 279 281 878"/>
<term id="880" con="Node" args="848 217 219 879"/>
<term id="881" con="Context" args="7 674 2 880"/>
<step id="402" rule="Valbind_None" conclusion="881 401 32 32"/>
<term id="882" con="PId" args="853"/>
<term id="883" con="Free" args="7 0 9"/>
<term id="884" con="Row" args="12 883 20"/>
<term id="885" con="Row" args="8 65 884"/>
<term id="886" con="Record" args="885"/>
<term id="887" con="Tys" args="883 17"/>
<term id="888" con="Con" args="256 887"/>
<term id="889" con="Arrow" args="886 888"/>
<term id="890" con="Key" args="3 253"/>
<term id="891" con="Val" args="52 889"/>
<term id="892" con="Bind" args="890 891 32"/>
<step id="403" rule="Rec_Var" conclusion="881 882 889 32 892"/>
<step id="404" rule="Heads_None" conclusion="881 401 17 892 892"/>
<term id="893" con="PatField" args="8 423"/>
<string id="894" value="x"/>
<term id="895" con="Id" args="894"/>
<term id="896" con="PId" args="895"/>
<term id="897" con="PatField" args="12 896"/>
<term id="898" con="patrow_nil"/>
<term id="899" con="patrow_cons" args="897 898"/>
<term id="900" con="patrow_cons" args="893 899"/>
<term id="901" con="PRecord" args="900"/>
<string id="902" value="go"/>
<term id="903" con="Id" args="902"/>
<term id="904" con="PId" args="903"/>
<term id="905" con="Id" args="45"/>
<term id="906" con="EId" args="905"/>
<term id="907" con="Id" args="4"/>
<term id="908" con="EId" args="907"/>
<term id="909" con="Id" args="134"/>
<term id="910" con="EId" args="909"/>
<term id="911" con="EId" args="895"/>
<term id="912" con="EApp" args="910 911"/>
<term id="913" con="EId" args="903"/>
<term id="914" con="IntLit" args="7"/>
<term id="915" con="EConst" args="914"/>
<term id="916" con="ExpField" args="12 915 436"/>
<term id="917" con="ExpField" args="8 433 916"/>
<term id="918" con="ERecord" args="917"/>
<term id="919" con="EApp" args="562 918"/>
<term id="920" con="EApp" args="913 919"/>
<term id="921" con="ExpField" args="12 920 436"/>
<term id="922" con="ExpField" args="8 912 921"/>
<term id="923" con="ERecord" args="922"/>
<term id="924" con="EApp" args="908 923"/>
<term id="925" con="Arm" args="423 924 463"/>
<term id="926" con="Arm" args="410 906 925"/>
<term id="927" con="EFn" args="87 926"/>
<term id="928" con="Valbind" args="904 927 401"/>
<term id="929" con="DVal" args="343 401 928"/>
<term id="930" con="decs_nil"/>
<term id="931" con="decs_cons" args="929 930"/>
<term id="932" con="ExpField" args="8 433 452"/>
<term id="933" con="ERecord" args="932"/>
<term id="934" con="EApp" args="618 933"/>
<term id="935" con="Id" args="83"/>
<term id="936" con="EId" args="935"/>
<term id="937" con="EId" args="867"/>
<term id="938" con="ExpField" args="12 937 436"/>
<term id="939" con="ExpField" args="8 433 938"/>
<term id="940" con="ERecord" args="939"/>
<term id="941" con="EApp" args="636 940"/>
<term id="942" con="EIf" args="934 936 941"/>
<term id="943" con="Id" args="378"/>
<term id="944" con="EId" args="943"/>
<term id="945" con="ERaise" args="944"/>
<term id="946" con="Id" args="297"/>
<term id="947" con="EId" args="946"/>
<term id="948" con="ERecord" args="436"/>
<term id="949" con="EApp" args="910 948"/>
<term id="950" con="Id" args="168"/>
<term id="951" con="EId" args="950"/>
<term id="952" con="EApp" args="913 433"/>
<term id="953" con="EApp" args="951 952"/>
<term id="954" con="ExpField" args="12 953 436"/>
<term id="955" con="ExpField" args="8 949 954"/>
<term id="956" con="ERecord" args="955"/>
<term id="957" con="EApp" args="947 956"/>
<term id="958" con="EIf" args="942 945 957"/>
<term id="959" con="ELet" args="931 958"/>
<term id="960" con="Arm" args="901 959 463"/>
<term id="961" con="EFn" args="11 960"/>
<term id="962" con="Valbind" args="882 961 401"/>
<term id="963" con="Tys" args="889 17"/>
<step id="405" rule="Heads_More" premises="403 404" conclusion="881 962 963 32 892"/>
<term id="964" con="Node" args="2 890 891 2"/>
<term id="965" con="Context" args="7 674 964 880"/>
<step id="406" rule="P_Var" conclusion="965 423 65 32 474"/>
<term id="966" con="Key" args="3 894"/>
<term id="967" con="Val" args="52 883"/>
<term id="968" con="Bind" args="966 967 474"/>
<step id="407" rule="P_Var" conclusion="965 896 883 474 968"/>
<step id="408" rule="Patrow_None" conclusion="965 898 885 968 968"/>
<step id="409" rule="Patrow_More" premises="407 408" conclusion="965 899 885 474 968"/>
<step id="410" rule="Patrow_More" premises="406 409" conclusion="965 900 885 32 968"/>
<step id="411" rule="P_Record" premises="410" conclusion="965 901 886 32 968"/>
<term id="969" con="Node" args="2 966 967 2"/>
<term id="970" con="Node" args="969 472 473 2"/>
<term id="971" con="Node" args="970 890 891 2"/>
<term id="972" con="Context" args="11 674 971 880"/>
<step id="412" rule="Valbind_None" conclusion="972 401 32 32"/>
<term id="973" con="Con" args="138 887"/>
<term id="974" con="Tys" args="973 17"/>
<term id="975" con="Con" args="16 974"/>
<term id="976" con="Arrow" args="65 975"/>
<term id="977" con="Key" args="3 902"/>
<term id="978" con="Val" args="52 976"/>
<term id="979" con="Bind" args="977 978 32"/>
<step id="413" rule="Rec_Var" conclusion="972 904 976 32 979"/>
<step id="414" rule="Heads_None" conclusion="972 401 17 979 979"/>
<term id="980" con="Tys" args="976 17"/>
<step id="415" rule="Heads_More" premises="413 414" conclusion="972 928 980 32 979"/>
<term id="981" con="Node" args="2 977 978 2"/>
<term id="982" con="Node" args="981 966 967 2"/>
<term id="983" con="Node" args="982 472 473 2"/>
<term id="984" con="Node" args="983 890 891 2"/>
<term id="985" con="Context" args="11 674 984 880"/>
<step id="416" rule="P_Const" conclusion="985 410 65 32 32"/>
<step id="417" rule="E_Id" conclusion="985 906 975" witnesses="974"/>
<step id="418" rule="P_Var" conclusion="985 423 65 32 474"/>
<term id="986" con="Row" args="12 975 20"/>
<term id="987" con="Row" args="8 973 986"/>
<term id="988" con="Record" args="987"/>
<term id="989" con="Arrow" args="988 975"/>
<step id="419" rule="E_Id" conclusion="985 908 989" witnesses="974"/>
<term id="990" con="Arrow" args="883 973"/>
<step id="420" rule="E_Id" conclusion="985 910 990" witnesses="887"/>
<step id="421" rule="E_Id" conclusion="985 911 883" witnesses="17"/>
<step id="422" rule="E_App" premises="420 421" conclusion="985 912 973"/>
<step id="423" rule="E_Id" conclusion="985 913 976" witnesses="17"/>
<step id="424" rule="E_Id" conclusion="985 562 485" witnesses="486"/>
<step id="425" rule="E_Id" conclusion="985 433 65" witnesses="17"/>
<step id="426" rule="E_Const" conclusion="985 915 65" witnesses="65"/>
<step id="427" rule="Exprow_None" conclusion="985 436 20"/>
<step id="428" rule="Exprow_More" premises="426 427" conclusion="985 916 101"/>
<step id="429" rule="Exprow_More" premises="425 428" conclusion="985 917 483"/>
<step id="430" rule="E_Record" premises="429" conclusion="985 918 484"/>
<step id="431" rule="E_App" premises="424 430" conclusion="985 919 65"/>
<step id="432" rule="E_App" premises="423 431" conclusion="985 920 975"/>
<step id="433" rule="Exprow_None" conclusion="985 436 20"/>
<step id="434" rule="Exprow_More" premises="432 433" conclusion="985 921 986"/>
<step id="435" rule="Exprow_More" premises="422 434" conclusion="985 922 987"/>
<step id="436" rule="E_Record" premises="435" conclusion="985 923 988"/>
<step id="437" rule="E_App" premises="419 436" conclusion="985 924 975"/>
<step id="438" rule="Arms_Last" premises="418 437" conclusion="985 925 65 975"/>
<step id="439" rule="Arms_More" premises="416 417 438" conclusion="985 926 65 975"/>
<step id="440" rule="E_Fn" premises="439" conclusion="985 927 976" witnesses="65"/>
<step id="441" rule="Bodies_None" conclusion="985 401 17"/>
<step id="442" rule="Bodies_More" premises="440 441" conclusion="985 928 980"/>
<step id="443" rule="Rec" premises="415 442" conclusion="972 928 979" witnesses="980"/>
<term id="991" con="Context" args="7 674 971 880"/>
<step id="444" rule="D_Val" premises="412 443" conclusion="991 929 979 674"/>
<term id="992" con="Context" args="7 674 984 880"/>
<step id="445" rule="Decs_None" conclusion="992 930 979 992 979"/>
<step id="446" rule="Decs_More" premises="444 445" conclusion="991 931 32 992 979"/>
<step id="447" rule="E_Id" conclusion="992 618 487" witnesses="486"/>
<step id="448" rule="E_Id" conclusion="992 433 65" witnesses="17"/>
<step id="449" rule="E_Const" conclusion="992 451 65" witnesses="65"/>
<step id="450" rule="Exprow_None" conclusion="992 436 20"/>
<step id="451" rule="Exprow_More" premises="449 450" conclusion="992 452 101"/>
<step id="452" rule="Exprow_More" premises="448 451" conclusion="992 932 483"/>
<step id="453" rule="E_Record" premises="452" conclusion="992 933 484"/>
<step id="454" rule="E_App" premises="447 453" conclusion="992 934 80"/>
<step id="455" rule="E_Id" conclusion="992 936 80" witnesses="17"/>
<step id="456" rule="E_Id" conclusion="992 636 487" witnesses="486"/>
<step id="457" rule="E_Id" conclusion="992 433 65" witnesses="17"/>
<step id="458" rule="E_Id" conclusion="992 937 65" witnesses="17"/>
<step id="459" rule="Exprow_None" conclusion="992 436 20"/>
<step id="460" rule="Exprow_More" premises="458 459" conclusion="992 938 101"/>
<step id="461" rule="Exprow_More" premises="457 460" conclusion="992 939 483"/>
<step id="462" rule="E_Record" premises="461" conclusion="992 940 484"/>
<step id="463" rule="E_App" premises="456 462" conclusion="992 941 80"/>
<step id="464" rule="E_If" premises="454 455 463" conclusion="992 942 80"/>
<step id="465" rule="E_Id" conclusion="992 944 43" witnesses="17"/>
<step id="466" rule="E_Raise" premises="465" conclusion="992 945 888" witnesses="888"/>
<term id="993" con="Con" args="99 974"/>
<term id="994" con="Row" args="12 993 20"/>
<term id="995" con="Row" args="8 300 994"/>
<term id="996" con="Record" args="995"/>
<term id="997" con="Arrow" args="996 888"/>
<step id="467" rule="E_Id" conclusion="992 947 997" witnesses="887"/>
<term id="998" con="Arrow" args="198 300"/>
<step id="468" rule="E_Id" conclusion="992 910 998" witnesses="299"/>
<step id="469" rule="Exprow_None" conclusion="992 436 20"/>
<step id="470" rule="E_Record" premises="469" conclusion="992 948 198"/>
<step id="471" rule="E_App" premises="468 470" conclusion="992 949 300"/>
<term id="999" con="Arrow" args="975 993"/>
<step id="472" rule="E_Id" conclusion="992 951 999" witnesses="974"/>
<step id="473" rule="E_Id" conclusion="992 913 976" witnesses="17"/>
<step id="474" rule="E_Id" conclusion="992 433 65" witnesses="17"/>
<step id="475" rule="E_App" premises="473 474" conclusion="992 952 975"/>
<step id="476" rule="E_App" premises="472 475" conclusion="992 953 993"/>
<step id="477" rule="Exprow_None" conclusion="992 436 20"/>
<step id="478" rule="Exprow_More" premises="476 477" conclusion="992 954 994"/>
<step id="479" rule="Exprow_More" premises="471 478" conclusion="992 955 995"/>
<step id="480" rule="E_Record" premises="479" conclusion="992 956 996"/>
<step id="481" rule="E_App" premises="467 480" conclusion="992 957 888"/>
<step id="482" rule="E_If" premises="464 466 481" conclusion="992 958 888"/>
<step id="483" rule="E_Let" premises="446 482" conclusion="991 959 888"/>
<step id="484" rule="Arms_Last" premises="411 483" conclusion="965 960 886 888"/>
<step id="485" rule="E_Fn" premises="484" conclusion="965 961 889" witnesses="886"/>
<step id="486" rule="Bodies_None" conclusion="965 401 17"/>
<step id="487" rule="Bodies_More" premises="485 486" conclusion="965 962 963"/>
<step id="488" rule="Rec" premises="405 487" conclusion="881 962 892" witnesses="963"/>
<term id="1000" con="Context" args="0 674 2 880"/>
<term id="1001" con="DVal" args="343 401 962"/>
<term id="1002" con="Row" args="8 65 290"/>
<term id="1003" con="Record" args="1002"/>
<term id="1004" con="Arrow" args="1003 257"/>
<term id="1005" con="Val" args="52 1004"/>
<term id="1006" con="Bind" args="890 1005 32"/>
<step id="489" rule="D_Val" premises="402 488" conclusion="1000 1001 1006 674"/>
<term id="1007" con="Core" args="1001"/>
<step id="490" rule="Strdec_Core" premises="489" conclusion="1000 1007 1006 674" witnesses="674"/>
<term id="1008" con="Node" args="2 890 1005 2"/>
<term id="1009" con="Node" args="1008 254 258 2"/>
<term id="1010" con="Node" args="1009 261 165 2"/>
<term id="1011" con="Node" args="1010 264 271 274"/>
<term id="1012" con="Node" args="2 248 252 1011"/>
<term id="1013" con="Node" args="242 244 246 1012"/>
<term id="1014" con="Node" args="1013 279 281 878"/>
<term id="1015" con="Node" args="848 217 219 1014"/>
<term id="1016" con="Context" args="0 674 2 1015"/>
<term id="1017" con="Bind" args="869 473 857"/>
<term id="1018" con="Bind" args="890 1005 1017"/>
<step id="491" rule="Strdecs_None" conclusion="1016 650 1018 1016 1018"/>
<term id="1019" con="strdecs_cons" args="1007 650"/>
<step id="492" rule="Strdecs_More" premises="490 491" conclusion="1000 1019 1017 1016 1018"/>
<term id="1020" con="strdecs_cons" args="873 1019"/>
<step id="493" rule="Strdecs_More" premises="401 492" conclusion="855 1020 857 1016 1018"/>
<term id="1021" con="strdecs_cons" args="861 1020"/>
<step id="494" rule="Strdecs_More" premises="394 493" conclusion="855 1021 32 1016 1018"/>
<term id="1022" con="Struct" args="1021"/>
<step id="495" rule="S_Struct" premises="494" conclusion="855 1022 1018 674"/>
<term id="1023" con="SAbbreviation" args="859"/>
<step id="496" rule="Spec_Abbreviation" premises="392" conclusion="855 1023 857 674"/>
<term id="1024" con="Node" args="841 254 258 2"/>
<term id="1025" con="Context" args="0 674 1024 849"/>
<step id="497" rule="Tys_None" conclusion="1025 340 17"/>
<step id="498" rule="Ty_Con" premises="497" conclusion="1025 342 65"/>
<step id="499" rule="Ty_Var" conclusion="1025 851 10"/>
<step id="500" rule="Tyrow_None" conclusion="1025 543 20"/>
<term id="1026" con="TyField" args="12 851"/>
<term id="1027" con="tyrow_cons" args="1026 543"/>
<step id="501" rule="Tyrow_More" premises="499 500" conclusion="1025 1027 290"/>
<term id="1028" con="tyrow_cons" args="546 1027"/>
<step id="502" rule="Tyrow_More" premises="498 501" conclusion="1025 1028 1002"/>
<term id="1029" con="TyRecord" args="1028"/>
<step id="503" rule="Ty_Record" premises="502" conclusion="1025 1029 1003"/>
<step id="504" rule="Tys_More" premises="499 497" conclusion="1025 852 18"/>
<step id="505" rule="Ty_Con" premises="504" conclusion="1025 854 257"/>
<term id="1030" con="TyArrow" args="1029 854"/>
<step id="506" rule="Ty_Arrow" premises="503 505" conclusion="1025 1030 1004"/>
<term id="1031" con="Context" args="0 674 259 849"/>
<step id="507" rule="Valdesc_None" conclusion="1031 686 1006 1006"/>
<term id="1032" con="Valdesc" args="253 1030"/>
<term id="1033" con="valdescs_cons" args="1032 686"/>
<step id="508" rule="Valdesc_More" premises="506 507" conclusion="1031 1033 32 1006"/>
<term id="1034" con="SVal" args="1033"/>
<step id="509" rule="Spec_Val" premises="508" conclusion="1031 1034 1006 674"/>
<term id="1035" con="Node" args="2 254 258 1008"/>
<term id="1036" con="Context" args="0 674 1035 849"/>
<term id="1037" con="Bind" args="890 1005 857"/>
<step id="510" rule="Specs_None" conclusion="855 1036 785 1037 1037 674"/>
<term id="1038" con="specs_cons" args="1034 785"/>
<step id="511" rule="Specs_More" premises="509 510" conclusion="855 1031 1038 857 1037 674"/>
<term id="1039" con="specs_cons" args="1023 1038"/>
<step id="512" rule="Specs_More" premises="496 511" conclusion="855 855 1039 32 1037 674"/>
<term id="1040" con="Sig" args="1039"/>
<step id="513" rule="Sig_Specs" premises="512" conclusion="855 1040 1037 674"/>
<step id="514" rule="Enrich_None" conclusion="1018 32"/>
<step id="515" rule="Enrich_Type" conclusion="258 258"/>
<step id="516" rule="Enrich_More" premises="514 515" conclusion="1018 857"/>
<step id="517" rule="Generalises" conclusion="1004 1004" witnesses="18"/>
<step id="518" rule="Enrich_Value" premises="517" conclusion="1005 1005"/>
<step id="519" rule="Enrich_More" premises="516 518" conclusion="1018 1037"/>
<term id="1041" con="Transparent" args="1022 1040"/>
<step id="520" rule="S_Transparent" premises="495 513 519" conclusion="855 1041 1037 674" witnesses="809"/>
<string id="1042" value="Array"/>
<term id="1043" con="Key" args="813 1042"/>
<term id="1044" con="Str" args="1037"/>
<term id="1045" con="Bind" args="1043 1044 32"/>
<step id="521" rule="Strbind_None" conclusion="855 812 1045 1045 674"/>
<term id="1046" con="Strbind" args="1042 1041 812"/>
<step id="522" rule="Strbind_More" premises="520 521" conclusion="855 1046 32 1045 674"/>
<term id="1047" con="Structure" args="1046"/>
<step id="523" rule="Strdec_Structure" premises="522" conclusion="855 1047 1045 674"/>
<term id="1048" con="Strdec" args="1047"/>
<step id="524" rule="Topdec_Strdec" premises="523" conclusion="855 1048 1045 674"/>
<term id="1049" con="Node" args="2 1043 1044 2"/>
<term id="1050" con="Node" args="1049 832 816 2"/>
<term id="1051" con="Node" args="1050 5 25 34"/>
<term id="1052" con="Node" args="1051 37 44 48"/>
<term id="1053" con="Node" args="1052 51 59 2"/>
<term id="1054" con="Node" args="1053 62 67 93"/>
<term id="1055" con="Node" args="1054 96 105 354"/>
<term id="1056" con="Node" args="1055 131 133 825"/>
<term id="1057" con="Node" args="1056 217 219 373"/>
<term id="1058" con="Context" args="0 674 2 1057"/>
<step id="525" rule="Tys_None" conclusion="1058 340 17"/>
<term id="1059" con="Id" args="68"/>
<term id="1060" con="TyCon" args="340 1059"/>
<step id="526" rule="Ty_Con" premises="525" conclusion="1058 1060 72"/>
<term id="1061" con="MoreTyexps" args="1060 340"/>
<term id="1062" con="Tys" args="72 17"/>
<step id="527" rule="Tys_More" premises="526 525" conclusion="1058 1061 1062"/>
<term id="1063" con="TyCon" args="1061 853"/>
<term id="1064" con="Con" args="256 1062"/>
<step id="528" rule="Ty_Con" premises="527" conclusion="1058 1063 1064"/>
<step id="529" rule="Type_Function" premises="528" conclusion="1058 343 1063 1064"/>
<term id="1065" con="Type" args="0 1064 32"/>
<term id="1066" con="Bind" args="254 1065 32"/>
<step id="530" rule="Typbind_None" conclusion="1058 344 1066 1066"/>
<term id="1067" con="Typbind" args="343 253 1063"/>
<term id="1068" con="typbinds_cons" args="1067 344"/>
<step id="531" rule="Typbind_More" premises="529 530" conclusion="1058 1068 32 1066"/>
<term id="1069" con="DType" args="1068"/>
<step id="532" rule="D_Type" premises="531" conclusion="1058 1069 1066 674"/>
<term id="1070" con="Core" args="1069"/>
<step id="533" rule="Strdec_Core" premises="532" conclusion="1058 1070 1066 674" witnesses="674"/>
<term id="1071" con="Node" args="2 254 1065 2"/>
<term id="1072" con="Node" args="1071 261 165 2"/>
<term id="1073" con="Node" args="1072 264 271 274"/>
<term id="1074" con="Node" args="2 248 252 1073"/>
<term id="1075" con="Node" args="242 244 246 1074"/>
<term id="1076" con="Node" args="1075 279 281 372"/>
<term id="1077" con="Node" args="1056 217 219 1076"/>
<term id="1078" con="Context" args="0 674 2 1077"/>
<step id="534" rule="Tys_None" conclusion="1078 340 17"/>
<step id="535" rule="Ty_Con" premises="534" conclusion="1078 1060 72"/>
<step id="536" rule="Type_Function" premises="535" conclusion="1078 343 1060 72"/>
<string id="1079" value="elem"/>
<term id="1080" con="Key" args="26 1079"/>
<term id="1081" con="Bind" args="1080 73 32"/>
<step id="537" rule="Typbind_None" conclusion="1078 344 1081 1081"/>
<term id="1082" con="Typbind" args="343 1079 1060"/>
<term id="1083" con="typbinds_cons" args="1082 344"/>
<step id="538" rule="Typbind_More" premises="536 537" conclusion="1078 1083 32 1081"/>
<term id="1084" con="DType" args="1083"/>
<step id="539" rule="D_Type" premises="538" conclusion="1078 1084 1081 674"/>
<term id="1085" con="Core" args="1084"/>
<step id="540" rule="Strdec_Core" premises="539" conclusion="1078 1085 1081 674" witnesses="674"/>
<term id="1086" con="Node" args="2 1080 73 2"/>
<term id="1087" con="Node" args="1052 51 59 1086"/>
<term id="1088" con="Node" args="1087 62 67 93"/>
<term id="1089" con="Node" args="1088 96 105 354"/>
<term id="1090" con="Node" args="1089 131 133 825"/>
<term id="1091" con="Node" args="1090 217 219 1076"/>
<term id="1092" con="Context" args="7 674 2 1091"/>
<term id="1093" con="Dot" args="1042 853"/>
<term id="1094" con="EId" args="1093"/>
<step id="541" rule="E_Id" conclusion="1092 1094 889" witnesses="887"/>
<step id="542" rule="P_Var" conclusion="1092 882 889 32 892"/>
<step id="543" rule="Valbind_None" conclusion="1092 401 1006 1006"/>
<term id="1095" con="Valbind" args="882 1094 401"/>
<step id="544" rule="Valbind_More" premises="541 542 543" conclusion="1092 1095 32 1006"/>
<step id="545" rule="Rec_None" conclusion="1092 401 32"/>
<term id="1096" con="Context" args="0 674 2 1091"/>
<term id="1097" con="DVal" args="343 1095 401"/>
<step id="546" rule="D_Val" premises="544 545" conclusion="1096 1097 1006 674"/>
<term id="1098" con="Core" args="1097"/>
<step id="547" rule="Strdec_Core" premises="546" conclusion="1096 1098 1006 674" witnesses="674"/>
<term id="1099" con="Node" args="1008 254 1065 2"/>
<term id="1100" con="Node" args="1099 261 165 2"/>
<term id="1101" con="Node" args="1100 264 271 274"/>
<term id="1102" con="Node" args="2 248 252 1101"/>
<term id="1103" con="Node" args="242 244 246 1102"/>
<term id="1104" con="Node" args="1103 279 281 372"/>
<term id="1105" con="Node" args="1090 217 219 1104"/>
<term id="1106" con="Context" args="0 674 2 1105"/>
<term id="1107" con="Bind" args="1080 73 1066"/>
<term id="1108" con="Bind" args="890 1005 1107"/>
<step id="548" rule="Strdecs_None" conclusion="1106 650 1108 1106 1108"/>
<term id="1109" con="strdecs_cons" args="1098 650"/>
<step id="549" rule="Strdecs_More" premises="547 548" conclusion="1096 1109 1107 1106 1108"/>
<term id="1110" con="strdecs_cons" args="1085 1109"/>
<step id="550" rule="Strdecs_More" premises="540 549" conclusion="1078 1110 1066 1106 1108"/>
<term id="1111" con="strdecs_cons" args="1070 1110"/>
<step id="551" rule="Strdecs_More" premises="533 550" conclusion="1058 1111 32 1106 1108"/>
<term id="1112" con="Struct" args="1111"/>
<step id="552" rule="S_Struct" premises="551" conclusion="1058 1112 1108 674"/>
<int id="1113" value="102"/>
<term id="1114" con="TyName" args="674 0 14 253"/>
<term id="1115" con="Con" args="1114 17"/>
<term id="1116" con="Type" args="0 1115 32"/>
<term id="1117" con="Bind" args="254 1116 32"/>
<step id="553" rule="Typdesc_None" conclusion="673 14 1113 1117 1117 1113"/>
<term id="1118" con="Typdesc" args="343 253"/>
<term id="1119" con="typdescs_cons" args="1118 673"/>
<step id="554" rule="Typdesc_More" premises="553" conclusion="1119 14 674 32 1117 1113"/>
<term id="1120" con="SEqtype" args="1119"/>
<step id="555" rule="Spec_Eqtype" premises="554" conclusion="1058 1120 1117 1113"/>
<int id="1121" value="103"/>
<term id="1122" con="TyName" args="1113 0 40 1079"/>
<term id="1123" con="Con" args="1122 17"/>
<term id="1124" con="Type" args="0 1123 32"/>
<term id="1125" con="Bind" args="1080 1124 32"/>
<step id="556" rule="Typdesc_None" conclusion="673 40 1121 1125 1125 1121"/>
<term id="1126" con="Typdesc" args="343 1079"/>
<term id="1127" con="typdescs_cons" args="1126 673"/>
<step id="557" rule="Typdesc_More" premises="556" conclusion="1127 40 1113 32 1125 1121"/>
<term id="1128" con="Node" args="2 254 1116 2"/>
<term id="1129" con="Context" args="0 1113 1128 1057"/>
<term id="1130" con="SType" args="1127"/>
<step id="558" rule="Spec_Type" premises="557" conclusion="1129 1130 1125 1121"/>
<term id="1131" con="Node" args="2 1080 1124 2"/>
<term id="1132" con="Node" args="1131 254 1116 2"/>
<term id="1133" con="Context" args="0 1121 1132 1057"/>
<step id="559" rule="Tys_None" conclusion="1133 340 17"/>
<step id="560" rule="Ty_Con" premises="559" conclusion="1133 342 65"/>
<term id="1134" con="Id" args="1079"/>
<term id="1135" con="TyCon" args="340 1134"/>
<step id="561" rule="Ty_Con" premises="559" conclusion="1133 1135 1123"/>
<step id="562" rule="Tyrow_None" conclusion="1133 543 20"/>
<term id="1136" con="TyField" args="12 1135"/>
<term id="1137" con="tyrow_cons" args="1136 543"/>
<term id="1138" con="Row" args="12 1123 20"/>
<step id="563" rule="Tyrow_More" premises="561 562" conclusion="1133 1137 1138"/>
<term id="1139" con="tyrow_cons" args="546 1137"/>
<term id="1140" con="Row" args="8 65 1138"/>
<step id="564" rule="Tyrow_More" premises="560 563" conclusion="1133 1139 1140"/>
<term id="1141" con="TyRecord" args="1139"/>
<term id="1142" con="Record" args="1140"/>
<step id="565" rule="Ty_Record" premises="564" conclusion="1133 1141 1142"/>
<term id="1143" con="TyCon" args="340 853"/>
<step id="566" rule="Ty_Con" premises="559" conclusion="1133 1143 1115"/>
<term id="1144" con="TyArrow" args="1141 1143"/>
<term id="1145" con="Arrow" args="1142 1115"/>
<step id="567" rule="Ty_Arrow" premises="565 566" conclusion="1133 1144 1145"/>
<term id="1146" con="Val" args="52 1145"/>
<term id="1147" con="Bind" args="890 1146 32"/>
<step id="568" rule="Valdesc_None" conclusion="1133 686 1147 1147"/>
<term id="1148" con="Valdesc" args="253 1144"/>
<term id="1149" con="valdescs_cons" args="1148 686"/>
<step id="569" rule="Valdesc_More" premises="567 568" conclusion="1133 1149 32 1147"/>
<term id="1150" con="SVal" args="1149"/>
<step id="570" rule="Spec_Val" premises="569" conclusion="1133 1150 1147 1121"/>
<term id="1151" con="Node" args="2 890 1146 2"/>
<term id="1152" con="Node" args="1131 254 1116 1151"/>
<term id="1153" con="Context" args="0 1121 1152 1057"/>
<term id="1154" con="Bind" args="1080 1124 1117"/>
<term id="1155" con="Bind" args="890 1146 1154"/>
<step id="571" rule="Specs_None" conclusion="1058 1153 785 1155 1155 1121"/>
<term id="1156" con="specs_cons" args="1150 785"/>
<step id="572" rule="Specs_More" premises="570 571" conclusion="1058 1133 1156 1154 1155 1121"/>
<term id="1157" con="specs_cons" args="1130 1156"/>
<step id="573" rule="Specs_More" premises="558 572" conclusion="1058 1129 1157 1117 1155 1121"/>
<term id="1158" con="specs_cons" args="1120 1157"/>
<step id="574" rule="Specs_More" premises="555 573" conclusion="1058 1058 1158 32 1155 1121"/>
<term id="1159" con="Sig" args="1158"/>
<step id="575" rule="Sig_Specs" premises="574" conclusion="1058 1159 1155 1121"/>
<step id="576" rule="Enrich_None" conclusion="1108 32"/>
<step id="577" rule="Enrich_Type" conclusion="1065 1065"/>
<step id="578" rule="Enrich_More" premises="576 577" conclusion="1108 1066"/>
<step id="579" rule="Enrich_Type" conclusion="73 73"/>
<step id="580" rule="Enrich_More" premises="578 579" conclusion="1108 1107"/>
<term id="1160" con="Row" args="12 72 20"/>
<term id="1161" con="Row" args="8 65 1160"/>
<term id="1162" con="Record" args="1161"/>
<term id="1163" con="Arrow" args="1162 1064"/>
<step id="581" rule="Generalises" conclusion="1004 1163" witnesses="1062"/>
<term id="1164" con="Val" args="52 1163"/>
<step id="582" rule="Enrich_Value" premises="581" conclusion="1005 1164"/>
<term id="1165" con="Bind" args="890 1164 1107"/>
<step id="583" rule="Enrich_More" premises="580 582" conclusion="1108 1165"/>
<term id="1166" con="Transparent" args="1112 1159"/>
<term id="1167" con="Maps" args="1114 1064 809"/>
<term id="1168" con="Maps" args="1122 72 1167"/>
<step id="584" rule="S_Transparent" premises="552 575 583" conclusion="1058 1166 1165 1121" witnesses="1168"/>
<term id="1169" con="Context" args="0 1121 2 1057"/>
<string id="1170" value="CharArray"/>
<term id="1171" con="Key" args="813 1170"/>
<term id="1172" con="Str" args="1165"/>
<term id="1173" con="Bind" args="1171 1172 32"/>
<step id="585" rule="Strbind_None" conclusion="1169 812 1173 1173 1121"/>
<term id="1174" con="Strbind" args="1170 1166 812"/>
<step id="586" rule="Strbind_More" premises="584 585" conclusion="1058 1174 32 1173 1121"/>
<term id="1175" con="Structure" args="1174"/>
<step id="587" rule="Strdec_Structure" premises="586" conclusion="1058 1175 1173 1121"/>
<term id="1176" con="Strdec" args="1175"/>
<step id="588" rule="Topdec_Strdec" premises="587" conclusion="1058 1176 1173 1121"/>
<term id="1177" con="Node" args="2 1171 1172 2"/>
<term id="1178" con="Node" args="2 122 125 1177"/>
<term id="1179" con="Node" args="119 121 44 1178"/>
<term id="1180" con="Node" args="353 107 114 1179"/>
<term id="1181" con="Node" args="1054 96 105 1180"/>
<term id="1182" con="Node" args="1181 131 133 825"/>
<term id="1183" con="Node" args="1182 217 219 373"/>
<term id="1184" con="Context" args="0 1121 2 1183"/>
<step id="589" rule="Tys_None" conclusion="1184 340 17"/>
<step id="590" rule="Ty_Con" premises="589" conclusion="1184 360 285"/>
<step id="591" rule="Type_Function" premises="590" conclusion="1184 343 360 285"/>
<term id="1185" con="Bind" args="283 286 32"/>
<step id="592" rule="Typbind_None" conclusion="1184 344 1185 1185"/>
<term id="1186" con="Typbind" args="343 282 360"/>
<term id="1187" con="typbinds_cons" args="1186 344"/>
<step id="593" rule="Typbind_More" premises="591 592" conclusion="1184 1187 32 1185"/>
<term id="1188" con="DType" args="1187"/>
<step id="594" rule="D_Type" premises="593" conclusion="1184 1188 1185 1121"/>
<term id="1189" con="Core" args="1188"/>
<step id="595" rule="Strdec_Core" premises="594" conclusion="1184 1189 1185 1121" witnesses="1121"/>
<term id="1190" con="Context" args="7 1121 2 1183"/>
<step id="596" rule="Valbind_None" conclusion="1190 401 32 32"/>
<term id="1191" con="Free" args="7 7 9"/>
<term id="1192" con="Arrow" args="883 1191"/>
<term id="1193" con="Val" args="52 1192"/>
<term id="1194" con="Bind" args="406 1193 32"/>
<step id="597" rule="Rec_Var" conclusion="1190 404 1192 32 1194"/>
<step id="598" rule="Heads_None" conclusion="1190 401 17 1194 1194"/>
<term id="1195" con="PWild"/>
<term id="1196" con="Id" args="216"/>
<term id="1197" con="EId" args="1196"/>
<string id="1198" value="Word.toLarge"/>
<term id="1199" con="StringLit" args="1198"/>
<term id="1200" con="EConst" args="1199"/>
<term id="1201" con="EApp" args="1197 1200"/>
<term id="1202" con="Arm" args="1195 1201 463"/>
<term id="1203" con="EFn" args="236 1202"/>
<term id="1204" con="Valbind" args="404 1203 401"/>
<term id="1205" con="Tys" args="1192 17"/>
<step id="599" rule="Heads_More" premises="597 598" conclusion="1190 1204 1205 32 1194"/>
<term id="1206" con="Node" args="2 406 1193 2"/>
<term id="1207" con="Context" args="7 1121 1206 1183"/>
<step id="600" rule="P_Wild" conclusion="1207 1195 883 32 32"/>
<term id="1208" con="Arrow" args="31 1191"/>
<term id="1209" con="Tys" args="1191 17"/>
<step id="601" rule="E_Id" conclusion="1207 1197 1208" witnesses="1209"/>
<step id="602" rule="E_Const" conclusion="1207 1200 31" witnesses="31"/>
<step id="603" rule="E_App" premises="601 602" conclusion="1207 1201 1191"/>
<step id="604" rule="Arms_Last" premises="600 603" conclusion="1207 1202 883 1191"/>
<step id="605" rule="E_Fn" premises="604" conclusion="1207 1203 1192" witnesses="883"/>
<step id="606" rule="Bodies_None" conclusion="1207 401 17"/>
<step id="607" rule="Bodies_More" premises="605 606" conclusion="1207 1204 1205"/>
<step id="608" rule="Rec" premises="599 607" conclusion="1190 1204 1194" witnesses="1205"/>
<term id="1210" con="DVal" args="343 401 1204"/>
<term id="1211" con="Bound" args="7 9"/>
<term id="1212" con="Arrow" args="10 1211"/>
<term id="1213" con="Val" args="52 1212"/>
<term id="1214" con="Bind" args="406 1213 32"/>
<step id="609" rule="D_Val" premises="596 608" conclusion="1184 1210 1214 1121"/>
<term id="1215" con="Core" args="1210"/>
<step id="610" rule="Strdec_Core" premises="609" conclusion="1184 1215 1214 1121" witnesses="1121"/>
<term id="1216" con="Node" args="2 406 1213 2"/>
<term id="1217" con="Node" args="2 346 209 1216"/>
<term id="1218" con="Node" args="1217 107 114 1179"/>
<term id="1219" con="Node" args="1054 96 105 1218"/>
<term id="1220" con="Node" args="1219 131 133 825"/>
<term id="1221" con="Node" args="1220 217 219 373"/>
<term id="1222" con="Context" args="7 1121 2 1221"/>
<step id="611" rule="Valbind_None" conclusion="1222 401 32 32"/>
<term id="1223" con="Bind" args="500 1193 32"/>
<step id="612" rule="Rec_Var" conclusion="1222 498 1192 32 1223"/>
<step id="613" rule="Heads_None" conclusion="1222 401 17 1223 1223"/>
<string id="1224" value="Word.toInt"/>
<term id="1225" con="StringLit" args="1224"/>
<term id="1226" con="EConst" args="1225"/>
<term id="1227" con="EApp" args="1197 1226"/>
<term id="1228" con="Arm" args="1195 1227 463"/>
<term id="1229" con="EFn" args="70 1228"/>
<term id="1230" con="Valbind" args="498 1229 401"/>
<step id="614" rule="Heads_More" premises="612 613" conclusion="1222 1230 1205 32 1223"/>
<term id="1231" con="Node" args="2 500 1193 2"/>
<term id="1232" con="Context" args="7 1121 1231 1221"/>
<step id="615" rule="P_Wild" conclusion="1232 1195 883 32 32"/>
<step id="616" rule="E_Id" conclusion="1232 1197 1208" witnesses="1209"/>
<step id="617" rule="E_Const" conclusion="1232 1226 31" witnesses="31"/>
<step id="618" rule="E_App" premises="616 617" conclusion="1232 1227 1191"/>
<step id="619" rule="Arms_Last" premises="615 618" conclusion="1232 1228 883 1191"/>
<step id="620" rule="E_Fn" premises="619" conclusion="1232 1229 1192" witnesses="883"/>
<step id="621" rule="Bodies_None" conclusion="1232 401 17"/>
<step id="622" rule="Bodies_More" premises="620 621" conclusion="1232 1230 1205"/>
<step id="623" rule="Rec" premises="614 622" conclusion="1222 1230 1223" witnesses="1205"/>
<term id="1233" con="Context" args="0 1121 2 1221"/>
<term id="1234" con="DVal" args="343 401 1230"/>
<term id="1235" con="Bind" args="500 1213 32"/>
<step id="624" rule="D_Val" premises="611 623" conclusion="1233 1234 1235 1121"/>
<term id="1236" con="Core" args="1234"/>
<step id="625" rule="Strdec_Core" premises="624" conclusion="1233 1236 1235 1121" witnesses="1121"/>
<term id="1237" con="Node" args="2 500 1213 2"/>
<term id="1238" con="Node" args="1237 208 209 2"/>
<term id="1239" con="Node" args="821 205 207 1238"/>
<term id="1240" con="Node" args="201 203 114 1239"/>
<term id="1241" con="Node" args="189 191 193 1240"/>
<term id="1242" con="Node" args="390 169 171 1241"/>
<term id="1243" con="Node" args="1219 131 133 1242"/>
<term id="1244" con="Node" args="1243 217 219 373"/>
<term id="1245" con="Context" args="7 1121 2 1244"/>
<step id="626" rule="Valbind_None" conclusion="1245 401 32 32"/>
<term id="1246" con="Bind" args="527 1193 32"/>
<step id="627" rule="Rec_Var" conclusion="1245 526 1192 32 1246"/>
<step id="628" rule="Heads_None" conclusion="1245 401 17 1246 1246"/>
<string id="1247" value="Word.fromInt"/>
<term id="1248" con="StringLit" args="1247"/>
<term id="1249" con="EConst" args="1248"/>
<term id="1250" con="EApp" args="1197 1249"/>
<term id="1251" con="Arm" args="1195 1250 463"/>
<term id="1252" con="EFn" args="29 1251"/>
<term id="1253" con="Valbind" args="526 1252 401"/>
<step id="629" rule="Heads_More" premises="627 628" conclusion="1245 1253 1205 32 1246"/>
<term id="1254" con="Node" args="2 527 1193 2"/>
<term id="1255" con="Context" args="7 1121 1254 1244"/>
<step id="630" rule="P_Wild" conclusion="1255 1195 883 32 32"/>
<step id="631" rule="E_Id" conclusion="1255 1197 1208" witnesses="1209"/>
<step id="632" rule="E_Const" conclusion="1255 1249 31" witnesses="31"/>
<step id="633" rule="E_App" premises="631 632" conclusion="1255 1250 1191"/>
<step id="634" rule="Arms_Last" premises="630 633" conclusion="1255 1251 883 1191"/>
<step id="635" rule="E_Fn" premises="634" conclusion="1255 1252 1192" witnesses="883"/>
<step id="636" rule="Bodies_None" conclusion="1255 401 17"/>
<step id="637" rule="Bodies_More" premises="635 636" conclusion="1255 1253 1205"/>
<step id="638" rule="Rec" premises="629 637" conclusion="1245 1253 1246" witnesses="1205"/>
<term id="1256" con="Context" args="0 1121 2 1244"/>
<term id="1257" con="DVal" args="343 401 1253"/>
<term id="1258" con="Bind" args="527 1213 32"/>
<step id="639" rule="D_Val" premises="626 638" conclusion="1256 1257 1258 1121"/>
<term id="1259" con="Core" args="1257"/>
<step id="640" rule="Strdec_Core" premises="639" conclusion="1256 1259 1258 1121" witnesses="1121"/>
<term id="1260" con="Node" args="2 527 1213 2"/>
<term id="1261" con="Node" args="1260 296 165 308"/>
<term id="1262" con="Node" args="287 289 294 1261"/>
<term id="1263" con="Node" args="1262 312 317 371"/>
<term id="1264" con="Node" args="277 279 281 1263"/>
<term id="1265" con="Node" args="1243 217 219 1264"/>
<term id="1266" con="Context" args="7 1121 2 1265"/>
<term id="1267" con="Row" args="12 285 20"/>
<term id="1268" con="Row" args="8 285 1267"/>
<term id="1269" con="Record" args="1268"/>
<term id="1270" con="Arrow" args="1269 285"/>
<term id="1271" con="Tys" args="285 17"/>
<step id="641" rule="E_Id" conclusion="1266 425 1270" witnesses="1271"/>
<term id="1272" con="Val" args="52 1270"/>
<term id="1273" con="Bind" args="296 1272 32"/>
<step id="642" rule="P_Var" conclusion="1266 540 1270 32 1273"/>
<step id="643" rule="Tys_None" conclusion="1266 340 17"/>
<step id="644" rule="Ty_Con" premises="643" conclusion="1266 360 285"/>
<step id="645" rule="Tyrow_None" conclusion="1266 543 20"/>
<term id="1274" con="TyField" args="12 360"/>
<term id="1275" con="tyrow_cons" args="1274 543"/>
<step id="646" rule="Tyrow_More" premises="644 645" conclusion="1266 1275 1267"/>
<term id="1276" con="TyField" args="8 360"/>
<term id="1277" con="tyrow_cons" args="1276 1275"/>
<step id="647" rule="Tyrow_More" premises="644 646" conclusion="1266 1277 1268"/>
<term id="1278" con="TyRecord" args="1277"/>
<step id="648" rule="Ty_Record" premises="647" conclusion="1266 1278 1269"/>
<term id="1279" con="TyArrow" args="1278 360"/>
<step id="649" rule="Ty_Arrow" premises="648 644" conclusion="1266 1279 1270"/>
<term id="1280" con="PTyped" args="540 1279"/>
<step id="650" rule="P_Typed" premises="642 649" conclusion="1266 1280 1270 32 1273"/>
<step id="651" rule="Valbind_None" conclusion="1266 401 1273 1273"/>
<term id="1281" con="Valbind" args="1280 425 401"/>
<step id="652" rule="Valbind_More" premises="641 650 651" conclusion="1266 1281 32 1273"/>
<step id="653" rule="Rec_None" conclusion="1266 401 32"/>
<term id="1282" con="Context" args="0 1121 2 1265"/>
<term id="1283" con="DVal" args="343 1281 401"/>
<step id="654" rule="D_Val" premises="652 653" conclusion="1282 1283 1273 1121"/>
<term id="1284" con="Core" args="1283"/>
<step id="655" rule="Strdec_Core" premises="654" conclusion="1282 1284 1273 1121" witnesses="1121"/>
<term id="1285" con="Node" args="1260 296 1272 308"/>
<term id="1286" con="Node" args="287 289 294 1285"/>
<term id="1287" con="Node" args="1286 312 317 371"/>
<term id="1288" con="Node" args="277 279 281 1287"/>
<term id="1289" con="Node" args="1243 217 219 1288"/>
<term id="1290" con="Context" args="7 1121 2 1289"/>
<step id="656" rule="E_Id" conclusion="1290 562 1270" witnesses="1271"/>
<term id="1291" con="Bind" args="261 1272 32"/>
<step id="657" rule="P_Var" conclusion="1290 563 1270 32 1291"/>
<step id="658" rule="Tys_None" conclusion="1290 340 17"/>
<step id="659" rule="Ty_Con" premises="658" conclusion="1290 360 285"/>
<step id="660" rule="Tyrow_None" conclusion="1290 543 20"/>
<step id="661" rule="Tyrow_More" premises="659 660" conclusion="1290 1275 1267"/>
<step id="662" rule="Tyrow_More" premises="659 661" conclusion="1290 1277 1268"/>
<step id="663" rule="Ty_Record" premises="662" conclusion="1290 1278 1269"/>
<step id="664" rule="Ty_Arrow" premises="663 659" conclusion="1290 1279 1270"/>
<term id="1292" con="PTyped" args="563 1279"/>
<step id="665" rule="P_Typed" premises="657 664" conclusion="1290 1292 1270 32 1291"/>
<step id="666" rule="Valbind_None" conclusion="1290 401 1291 1291"/>
<term id="1293" con="Valbind" args="1292 562 401"/>
<step id="667" rule="Valbind_More" premises="656 665 666" conclusion="1290 1293 32 1291"/>
<step id="668" rule="Rec_None" conclusion="1290 401 32"/>
<term id="1294" con="Context" args="0 1121 2 1289"/>
<term id="1295" con="DVal" args="343 1293 401"/>
<step id="669" rule="D_Val" premises="667 668" conclusion="1294 1295 1291 1121"/>
<term id="1296" con="Core" args="1295"/>
<step id="670" rule="Strdec_Core" premises="669" conclusion="1294 1296 1291 1121" witnesses="1121"/>
<term id="1297" con="Node" args="259 261 1272 2"/>
<term id="1298" con="Node" args="1297 264 271 274"/>
<term id="1299" con="Node" args="2 248 252 1298"/>
<term id="1300" con="Node" args="242 244 246 1299"/>
<term id="1301" con="Node" args="1300 279 281 1287"/>
<term id="1302" con="Node" args="1243 217 219 1301"/>
<term id="1303" con="Context" args="7 1121 2 1302"/>
<step id="671" rule="E_Id" conclusion="1303 427 1270" witnesses="1271"/>
<term id="1304" con="Bind" args="158 1272 32"/>
<step id="672" rule="P_Var" conclusion="1303 577 1270 32 1304"/>
<step id="673" rule="Tys_None" conclusion="1303 340 17"/>
<step id="674" rule="Ty_Con" premises="673" conclusion="1303 360 285"/>
<step id="675" rule="Tyrow_None" conclusion="1303 543 20"/>
<step id="676" rule="Tyrow_More" premises="674 675" conclusion="1303 1275 1267"/>
<step id="677" rule="Tyrow_More" premises="674 676" conclusion="1303 1277 1268"/>
<step id="678" rule="Ty_Record" premises="677" conclusion="1303 1278 1269"/>
<step id="679" rule="Ty_Arrow" premises="678 674" conclusion="1303 1279 1270"/>
<term id="1305" con="PTyped" args="577 1279"/>
<step id="680" rule="P_Typed" premises="672 679" conclusion="1303 1305 1270 32 1304"/>
<step id="681" rule="Valbind_None" conclusion="1303 401 1304 1304"/>
<term id="1306" con="Valbind" args="1305 427 401"/>
<step id="682" rule="Valbind_More" premises="671 680 681" conclusion="1303 1306 32 1304"/>
<step id="683" rule="Rec_None" conclusion="1303 401 32"/>
<term id="1307" con="Context" args="0 1121 2 1302"/>
<term id="1308" con="DVal" args="343 1306 401"/>
<step id="684" rule="D_Val" premises="682 683" conclusion="1307 1308 1304 1121"/>
<term id="1309" con="Core" args="1308"/>
<step id="685" rule="Strdec_Core" premises="684" conclusion="1307 1309 1304 1121" witnesses="1121"/>
<term id="1310" con="Node" args="388 158 1272 2"/>
<term id="1311" con="Node" args="146 148 150 1310"/>
<term id="1312" con="Node" args="1311 169 171 1241"/>
<term id="1313" con="Node" args="1219 131 133 1312"/>
<term id="1314" con="Node" args="1313 217 219 1301"/>
<term id="1315" con="Context" args="7 1121 2 1314"/>
<step id="686" rule="E_Id" conclusion="1315 432 1270" witnesses="1271"/>
<term id="1316" con="Bind" args="51 1272 32"/>
<step id="687" rule="P_Var" conclusion="1315 590 1270 32 1316"/>
<step id="688" rule="Tys_None" conclusion="1315 340 17"/>
<step id="689" rule="Ty_Con" premises="688" conclusion="1315 360 285"/>
<step id="690" rule="Tyrow_None" conclusion="1315 543 20"/>
<step id="691" rule="Tyrow_More" premises="689 690" conclusion="1315 1275 1267"/>
<step id="692" rule="Tyrow_More" premises="689 691" conclusion="1315 1277 1268"/>
<step id="693" rule="Ty_Record" premises="692" conclusion="1315 1278 1269"/>
<step id="694" rule="Ty_Arrow" premises="693 689" conclusion="1315 1279 1270"/>
<term id="1317" con="PTyped" args="590 1279"/>
<step id="695" rule="P_Typed" premises="687 694" conclusion="1315 1317 1270 32 1316"/>
<step id="696" rule="Valbind_None" conclusion="1315 401 1316 1316"/>
<term id="1318" con="Valbind" args="1317 432 401"/>
<step id="697" rule="Valbind_More" premises="686 695 696" conclusion="1315 1318 32 1316"/>
<step id="698" rule="Rec_None" conclusion="1315 401 32"/>
<term id="1319" con="Context" args="0 1121 2 1314"/>
<term id="1320" con="DVal" args="343 1318 401"/>
<step id="699" rule="D_Val" premises="697 698" conclusion="1319 1320 1316 1121"/>
<term id="1321" con="Core" args="1320"/>
<step id="700" rule="Strdec_Core" premises="699" conclusion="1319 1321 1316 1121" witnesses="1121"/>
<term id="1322" con="Node" args="1052 51 1272 2"/>
<term id="1323" con="Node" args="1322 62 67 93"/>
<term id="1324" con="Node" args="1323 96 105 1218"/>
<term id="1325" con="Node" args="1324 131 133 1312"/>
<term id="1326" con="Node" args="1325 217 219 1301"/>
<term id="1327" con="Context" args="7 1121 2 1326"/>
<step id="701" rule="E_Id" conclusion="1327 449 1270" witnesses="1271"/>
<term id="1328" con="Bind" args="227 1272 32"/>
<step id="702" rule="P_Var" conclusion="1327 603 1270 32 1328"/>
<step id="703" rule="Tys_None" conclusion="1327 340 17"/>
<step id="704" rule="Ty_Con" premises="703" conclusion="1327 360 285"/>
<step id="705" rule="Tyrow_None" conclusion="1327 543 20"/>
<step id="706" rule="Tyrow_More" premises="704 705" conclusion="1327 1275 1267"/>
<step id="707" rule="Tyrow_More" premises="704 706" conclusion="1327 1277 1268"/>
<step id="708" rule="Ty_Record" premises="707" conclusion="1327 1278 1269"/>
<step id="709" rule="Ty_Arrow" premises="708 704" conclusion="1327 1279 1270"/>
<term id="1329" con="PTyped" args="603 1279"/>
<step id="710" rule="P_Typed" premises="702 709" conclusion="1327 1329 1270 32 1328"/>
<step id="711" rule="Valbind_None" conclusion="1327 401 1328 1328"/>
<term id="1330" con="Valbind" args="1329 449 401"/>
<step id="712" rule="Valbind_More" premises="701 710 711" conclusion="1327 1330 32 1328"/>
<step id="713" rule="Rec_None" conclusion="1327 401 32"/>
<term id="1331" con="Context" args="0 1121 2 1326"/>
<term id="1332" con="DVal" args="343 1330 401"/>
<step id="714" rule="D_Val" premises="712 713" conclusion="1331 1332 1328 1121"/>
<term id="1333" con="Core" args="1332"/>
<step id="715" rule="Strdec_Core" premises="714" conclusion="1331 1333 1328 1121" witnesses="1121"/>
<term id="1334" con="Node" args="2 227 1272 2"/>
<term id="1335" con="Node" args="2 221 225 1334"/>
<term id="1336" con="Node" args="1335 231 114 241"/>
<term id="1337" con="Node" args="1336 244 246 1299"/>
<term id="1338" con="Node" args="1337 279 281 1287"/>
<term id="1339" con="Node" args="1325 217 219 1338"/>
<term id="1340" con="Context" args="7 1121 2 1339"/>
<term id="1341" con="Arrow" args="1269 80"/>
<step id="716" rule="E_Id" conclusion="1340 618 1341" witnesses="1271"/>
<term id="1342" con="Val" args="52 1341"/>
<term id="1343" con="Bind" args="107 1342 32"/>
<step id="717" rule="P_Var" conclusion="1340 619 1341 32 1343"/>
<step id="718" rule="Tys_None" conclusion="1340 340 17"/>
<step id="719" rule="Ty_Con" premises="718" conclusion="1340 360 285"/>
<step id="720" rule="Tyrow_None" conclusion="1340 543 20"/>
<step id="721" rule="Tyrow_More" premises="719 720" conclusion="1340 1275 1267"/>
<step id="722" rule="Tyrow_More" premises="719 721" conclusion="1340 1277 1268"/>
<step id="723" rule="Ty_Record" premises="722" conclusion="1340 1278 1269"/>
<step id="724" rule="Ty_Con" premises="718" conclusion="1340 623 80"/>
<term id="1344" con="TyArrow" args="1278 623"/>
<step id="725" rule="Ty_Arrow" premises="723 724" conclusion="1340 1344 1341"/>
<term id="1345" con="PTyped" args="619 1344"/>
<step id="726" rule="P_Typed" premises="717 725" conclusion="1340 1345 1341 32 1343"/>
<step id="727" rule="Valbind_None" conclusion="1340 401 1343 1343"/>
<term id="1346" con="Valbind" args="1345 618 401"/>
<step id="728" rule="Valbind_More" premises="716 726 727" conclusion="1340 1346 32 1343"/>
<step id="729" rule="Rec_None" conclusion="1340 401 32"/>
<term id="1347" con="Context" args="0 1121 2 1339"/>
<term id="1348" con="DVal" args="343 1346 401"/>
<step id="730" rule="D_Val" premises="728 729" conclusion="1347 1348 1343 1121"/>
<term id="1349" con="Core" args="1348"/>
<step id="731" rule="Strdec_Core" premises="730" conclusion="1347 1349 1343 1121" witnesses="1121"/>
<term id="1350" con="Node" args="1217 107 1342 1179"/>
<term id="1351" con="Node" args="1323 96 105 1350"/>
<term id="1352" con="Node" args="1351 131 133 1312"/>
<term id="1353" con="Node" args="1352 217 219 1338"/>
<term id="1354" con="Context" args="7 1121 2 1353"/>
<step id="732" rule="E_Id" conclusion="1354 636 1341" witnesses="1271"/>
<term id="1355" con="Bind" args="203 1342 32"/>
<step id="733" rule="P_Var" conclusion="1354 637 1341 32 1355"/>
<step id="734" rule="Tys_None" conclusion="1354 340 17"/>
<step id="735" rule="Ty_Con" premises="734" conclusion="1354 360 285"/>
<step id="736" rule="Tyrow_None" conclusion="1354 543 20"/>
<step id="737" rule="Tyrow_More" premises="735 736" conclusion="1354 1275 1267"/>
<step id="738" rule="Tyrow_More" premises="735 737" conclusion="1354 1277 1268"/>
<step id="739" rule="Ty_Record" premises="738" conclusion="1354 1278 1269"/>
<step id="740" rule="Ty_Con" premises="734" conclusion="1354 623 80"/>
<step id="741" rule="Ty_Arrow" premises="739 740" conclusion="1354 1344 1341"/>
<term id="1356" con="PTyped" args="637 1344"/>
<step id="742" rule="P_Typed" premises="733 741" conclusion="1354 1356 1341 32 1355"/>
<step id="743" rule="Valbind_None" conclusion="1354 401 1355 1355"/>
<term id="1357" con="Valbind" args="1356 636 401"/>
<step id="744" rule="Valbind_More" premises="732 742 743" conclusion="1354 1357 32 1355"/>
<step id="745" rule="Rec_None" conclusion="1354 401 32"/>
<term id="1358" con="Context" args="0 1121 2 1353"/>
<term id="1359" con="DVal" args="343 1357 401"/>
<step id="746" rule="D_Val" premises="744 745" conclusion="1358 1359 1355 1121"/>
<term id="1360" con="Core" args="1359"/>
<step id="747" rule="Strdec_Core" premises="746" conclusion="1358 1360 1355 1121" witnesses="1121"/>
<term id="1361" con="Node" args="201 203 1342 1239"/>
<term id="1362" con="Node" args="189 191 193 1361"/>
<term id="1363" con="Node" args="1311 169 171 1362"/>
<term id="1364" con="Node" args="1351 131 133 1363"/>
<term id="1365" con="Node" args="1364 217 219 1338"/>
<term id="1366" con="Context" args="0 1121 2 1365"/>
<term id="1367" con="Bind" args="406 1213 1185"/>
<term id="1368" con="Bind" args="500 1213 1367"/>
<term id="1369" con="Bind" args="527 1213 1368"/>
<term id="1370" con="Bind" args="296 1272 1369"/>
<term id="1371" con="Bind" args="261 1272 1370"/>
<term id="1372" con="Bind" args="158 1272 1371"/>
<term id="1373" con="Bind" args="51 1272 1372"/>
<term id="1374" con="Bind" args="227 1272 1373"/>
<term id="1375" con="Bind" args="107 1342 1374"/>
<term id="1376" con="Bind" args="203 1342 1375"/>
<step id="748" rule="Strdecs_None" conclusion="1366 650 1376 1366 1376"/>
<term id="1377" con="strdecs_cons" args="1360 650"/>
<step id="749" rule="Strdecs_More" premises="747 748" conclusion="1358 1377 1375 1366 1376"/>
<term id="1378" con="strdecs_cons" args="1349 1377"/>
<step id="750" rule="Strdecs_More" premises="731 749" conclusion="1347 1378 1374 1366 1376"/>
<term id="1379" con="strdecs_cons" args="1333 1378"/>
<step id="751" rule="Strdecs_More" premises="715 750" conclusion="1331 1379 1373 1366 1376"/>
<term id="1380" con="strdecs_cons" args="1321 1379"/>
<step id="752" rule="Strdecs_More" premises="700 751" conclusion="1319 1380 1372 1366 1376"/>
<term id="1381" con="strdecs_cons" args="1309 1380"/>
<step id="753" rule="Strdecs_More" premises="685 752" conclusion="1307 1381 1371 1366 1376"/>
<term id="1382" con="strdecs_cons" args="1296 1381"/>
<step id="754" rule="Strdecs_More" premises="670 753" conclusion="1294 1382 1370 1366 1376"/>
<term id="1383" con="strdecs_cons" args="1284 1382"/>
<step id="755" rule="Strdecs_More" premises="655 754" conclusion="1282 1383 1369 1366 1376"/>
<term id="1384" con="strdecs_cons" args="1259 1383"/>
<step id="756" rule="Strdecs_More" premises="640 755" conclusion="1256 1384 1368 1366 1376"/>
<term id="1385" con="strdecs_cons" args="1236 1384"/>
<step id="757" rule="Strdecs_More" premises="625 756" conclusion="1233 1385 1367 1366 1376"/>
<term id="1386" con="strdecs_cons" args="1215 1385"/>
<step id="758" rule="Strdecs_More" premises="610 757" conclusion="1184 1386 1185 1366 1376"/>
<term id="1387" con="strdecs_cons" args="1189 1386"/>
<step id="759" rule="Strdecs_More" premises="595 758" conclusion="1184 1387 32 1366 1376"/>
<term id="1388" con="Struct" args="1387"/>
<step id="760" rule="S_Struct" premises="759" conclusion="1184 1388 1376 1121"/>
<int id="1389" value="104"/>
<term id="1390" con="TyName" args="1121 0 14 282"/>
<term id="1391" con="Con" args="1390 17"/>
<term id="1392" con="Type" args="0 1391 32"/>
<term id="1393" con="Bind" args="283 1392 32"/>
<step id="761" rule="Typdesc_None" conclusion="673 14 1389 1393 1393 1389"/>
<term id="1394" con="Typdesc" args="343 282"/>
<term id="1395" con="typdescs_cons" args="1394 673"/>
<step id="762" rule="Typdesc_More" premises="761" conclusion="1395 14 1121 32 1393 1389"/>
<term id="1396" con="SEqtype" args="1395"/>
<step id="763" rule="Spec_Eqtype" premises="762" conclusion="1184 1396 1393 1389"/>
<term id="1397" con="Node" args="2 283 1392 2"/>
<term id="1398" con="Context" args="0 1389 1397 1183"/>
<step id="764" rule="Tys_None" conclusion="1398 340 17"/>
<step id="765" rule="Ty_Con" premises="764" conclusion="1398 360 1391"/>
<term id="1399" con="Id" args="361"/>
<term id="1400" con="TyCon" args="340 1399"/>
<step id="766" rule="Ty_Con" premises="764" conclusion="1398 1400 285"/>
<term id="1401" con="TyArrow" args="360 1400"/>
<term id="1402" con="Arrow" args="1391 285"/>
<step id="767" rule="Ty_Arrow" premises="765 766" conclusion="1398 1401 1402"/>
<term id="1403" con="Val" args="52 1402"/>
<term id="1404" con="Bind" args="406 1403 32"/>
<step id="768" rule="Valdesc_None" conclusion="1398 686 1404 1404"/>
<term id="1405" con="Valdesc" args="402 1401"/>
<term id="1406" con="valdescs_cons" args="1405 686"/>
<step id="769" rule="Valdesc_More" premises="767 768" conclusion="1398 1406 32 1404"/>
<term id="1407" con="SVal" args="1406"/>
<step id="770" rule="Spec_Val" premises="769" conclusion="1398 1407 1404 1389"/>
<term id="1408" con="Node" args="2 406 1403 2"/>
<term id="1409" con="Node" args="1408 283 1392 2"/>
<term id="1410" con="Context" args="0 1389 1409 1183"/>
<step id="771" rule="Tys_None" conclusion="1410 340 17"/>
<step id="772" rule="Ty_Con" premises="771" conclusion="1410 360 1391"/>
<step id="773" rule="Ty_Con" premises="771" conclusion="1410 342 65"/>
<term id="1411" con="TyArrow" args="360 342"/>
<term id="1412" con="Arrow" args="1391 65"/>
<step id="774" rule="Ty_Arrow" premises="772 773" conclusion="1410 1411 1412"/>
<term id="1413" con="Val" args="52 1412"/>
<term id="1414" con="Bind" args="500 1413 32"/>
<step id="775" rule="Valdesc_None" conclusion="1410 686 1414 1414"/>
<term id="1415" con="Valdesc" args="496 1411"/>
<term id="1416" con="valdescs_cons" args="1415 686"/>
<step id="776" rule="Valdesc_More" premises="774 775" conclusion="1410 1416 32 1414"/>
<term id="1417" con="SVal" args="1416"/>
<step id="777" rule="Spec_Val" premises="776" conclusion="1410 1417 1414 1389"/>
<term id="1418" con="Node" args="2 500 1413 2"/>
<term id="1419" con="Node" args="2 406 1403 1418"/>
<term id="1420" con="Node" args="1419 283 1392 2"/>
<term id="1421" con="Context" args="0 1389 1420 1183"/>
<step id="778" rule="Tys_None" conclusion="1421 340 17"/>
<step id="779" rule="Ty_Con" premises="778" conclusion="1421 342 65"/>
<step id="780" rule="Ty_Con" premises="778" conclusion="1421 360 1391"/>
<term id="1422" con="TyArrow" args="342 360"/>
<term id="1423" con="Arrow" args="65 1391"/>
<step id="781" rule="Ty_Arrow" premises="779 780" conclusion="1421 1422 1423"/>
<term id="1424" con="Val" args="52 1423"/>
<term id="1425" con="Bind" args="527 1424 32"/>
<step id="782" rule="Valdesc_None" conclusion="1421 686 1425 1425"/>
<term id="1426" con="Valdesc" args="524 1422"/>
<term id="1427" con="valdescs_cons" args="1426 686"/>
<step id="783" rule="Valdesc_More" premises="781 782" conclusion="1421 1427 32 1425"/>
<term id="1428" con="SVal" args="1427"/>
<step id="784" rule="Spec_Val" premises="783" conclusion="1421 1428 1425 1389"/>
<term id="1429" con="Node" args="2 527 1424 2"/>
<term id="1430" con="Node" args="1419 283 1392 1429"/>
<term id="1431" con="Context" args="0 1389 1430 1183"/>
<step id="785" rule="Tys_None" conclusion="1431 340 17"/>
<step id="786" rule="Ty_Con" premises="785" conclusion="1431 360 1391"/>
<step id="787" rule="Tyrow_None" conclusion="1431 543 20"/>
<term id="1432" con="Row" args="12 1391 20"/>
<step id="788" rule="Tyrow_More" premises="786 787" conclusion="1431 1275 1432"/>
<term id="1433" con="Row" args="8 1391 1432"/>
<step id="789" rule="Tyrow_More" premises="786 788" conclusion="1431 1277 1433"/>
<term id="1434" con="Record" args="1433"/>
<step id="790" rule="Ty_Record" premises="789" conclusion="1431 1278 1434"/>
<term id="1435" con="Arrow" args="1434 1391"/>
<step id="791" rule="Ty_Arrow" premises="790 786" conclusion="1431 1279 1435"/>
<term id="1436" con="Val" args="52 1435"/>
<term id="1437" con="Bind" args="296 1436 32"/>
<step id="792" rule="Valdesc_None" conclusion="1431 686 1437 1437"/>
<term id="1438" con="Valdesc" args="295 1279"/>
<term id="1439" con="valdescs_cons" args="1438 686"/>
<step id="793" rule="Valdesc_More" premises="791 792" conclusion="1431 1439 32 1437"/>
<term id="1440" con="SVal" args="1439"/>
<step id="794" rule="Spec_Val" premises="793" conclusion="1431 1440 1437 1389"/>
<term id="1441" con="Node" args="2 296 1436 2"/>
<term id="1442" con="Node" args="2 527 1424 1441"/>
<term id="1443" con="Node" args="1419 283 1392 1442"/>
<term id="1444" con="Context" args="0 1389 1443 1183"/>
<step id="795" rule="Tys_None" conclusion="1444 340 17"/>
<step id="796" rule="Ty_Con" premises="795" conclusion="1444 360 1391"/>
<step id="797" rule="Tyrow_None" conclusion="1444 543 20"/>
<step id="798" rule="Tyrow_More" premises="796 797" conclusion="1444 1275 1432"/>
<step id="799" rule="Tyrow_More" premises="796 798" conclusion="1444 1277 1433"/>
<step id="800" rule="Ty_Record" premises="799" conclusion="1444 1278 1434"/>
<step id="801" rule="Ty_Arrow" premises="800 796" conclusion="1444 1279 1435"/>
<term id="1445" con="Bind" args="261 1436 32"/>
<step id="802" rule="Valdesc_None" conclusion="1444 686 1445 1445"/>
<term id="1446" con="Valdesc" args="260 1279"/>
<term id="1447" con="valdescs_cons" args="1446 686"/>
<step id="803" rule="Valdesc_More" premises="801 802" conclusion="1444 1447 32 1445"/>
<term id="1448" con="SVal" args="1447"/>
<step id="804" rule="Spec_Val" premises="803" conclusion="1444 1448 1445 1389"/>
<term id="1449" con="Node" args="2 261 1436 2"/>
<term id="1450" con="Node" args="1449 527 1424 1441"/>
<term id="1451" con="Node" args="1419 283 1392 1450"/>
<term id="1452" con="Context" args="0 1389 1451 1183"/>
<step id="805" rule="Tys_None" conclusion="1452 340 17"/>
<step id="806" rule="Ty_Con" premises="805" conclusion="1452 360 1391"/>
<step id="807" rule="Tyrow_None" conclusion="1452 543 20"/>
<step id="808" rule="Tyrow_More" premises="806 807" conclusion="1452 1275 1432"/>
<step id="809" rule="Tyrow_More" premises="806 808" conclusion="1452 1277 1433"/>
<step id="810" rule="Ty_Record" premises="809" conclusion="1452 1278 1434"/>
<step id="811" rule="Ty_Arrow" premises="810 806" conclusion="1452 1279 1435"/>
<term id="1453" con="Bind" args="158 1436 32"/>
<step id="812" rule="Valdesc_None" conclusion="1452 686 1453 1453"/>
<term id="1454" con="Valdesc" args="157 1279"/>
<term id="1455" con="valdescs_cons" args="1454 686"/>
<step id="813" rule="Valdesc_More" premises="811 812" conclusion="1452 1455 32 1453"/>
<term id="1456" con="SVal" args="1455"/>
<step id="814" rule="Spec_Val" premises="813" conclusion="1452 1456 1453 1389"/>
<term id="1457" con="Node" args="2 158 1436 2"/>
<term id="1458" con="Node" args="1457 500 1413 2"/>
<term id="1459" con="Node" args="2 406 1403 1458"/>
<term id="1460" con="Node" args="1459 283 1392 1450"/>
<term id="1461" con="Context" args="0 1389 1460 1183"/>
<step id="815" rule="Tys_None" conclusion="1461 340 17"/>
<step id="816" rule="Ty_Con" premises="815" conclusion="1461 360 1391"/>
<step id="817" rule="Tyrow_None" conclusion="1461 543 20"/>
<step id="818" rule="Tyrow_More" premises="816 817" conclusion="1461 1275 1432"/>
<step id="819" rule="Tyrow_More" premises="816 818" conclusion="1461 1277 1433"/>
<step id="820" rule="Ty_Record" premises="819" conclusion="1461 1278 1434"/>
<step id="821" rule="Ty_Arrow" premises="820 816" conclusion="1461 1279 1435"/>
<term id="1462" con="Bind" args="51 1436 32"/>
<step id="822" rule="Valdesc_None" conclusion="1461 686 1462 1462"/>
<term id="1463" con="Valdesc" args="50 1279"/>
<term id="1464" con="valdescs_cons" args="1463 686"/>
<step id="823" rule="Valdesc_More" premises="821 822" conclusion="1461 1464 32 1462"/>
<term id="1465" con="SVal" args="1464"/>
<step id="824" rule="Spec_Val" premises="823" conclusion="1461 1465 1462 1389"/>
<term id="1466" con="Node" args="2 51 1436 2"/>
<term id="1467" con="Node" args="1466 406 1403 1458"/>
<term id="1468" con="Node" args="1467 283 1392 1450"/>
<term id="1469" con="Context" args="0 1389 1468 1183"/>
<step id="825" rule="Tys_None" conclusion="1469 340 17"/>
<step id="826" rule="Ty_Con" premises="825" conclusion="1469 360 1391"/>
<step id="827" rule="Tyrow_None" conclusion="1469 543 20"/>
<step id="828" rule="Tyrow_More" premises="826 827" conclusion="1469 1275 1432"/>
<step id="829" rule="Tyrow_More" premises="826 828" conclusion="1469 1277 1433"/>
<step id="830" rule="Ty_Record" premises="829" conclusion="1469 1278 1434"/>
<step id="831" rule="Ty_Arrow" premises="830 826" conclusion="1469 1279 1435"/>
<term id="1470" con="Bind" args="227 1436 32"/>
<step id="832" rule="Valdesc_None" conclusion="1469 686 1470 1470"/>
<term id="1471" con="Valdesc" args="226 1279"/>
<term id="1472" con="valdescs_cons" args="1471 686"/>
<step id="833" rule="Valdesc_More" premises="831 832" conclusion="1469 1472 32 1470"/>
<term id="1473" con="SVal" args="1472"/>
<step id="834" rule="Spec_Val" premises="833" conclusion="1469 1473 1470 1389"/>
<term id="1474" con="Node" args="2 227 1436 2"/>
<term id="1475" con="Node" args="1474 261 1436 2"/>
<term id="1476" con="Node" args="1475 527 1424 1441"/>
<term id="1477" con="Node" args="1467 283 1392 1476"/>
<term id="1478" con="Context" args="0 1389 1477 1183"/>
<step id="835" rule="Tys_None" conclusion="1478 340 17"/>
<step id="836" rule="Ty_Con" premises="835" conclusion="1478 360 1391"/>
<step id="837" rule="Tyrow_None" conclusion="1478 543 20"/>
<step id="838" rule="Tyrow_More" premises="836 837" conclusion="1478 1275 1432"/>
<step id="839" rule="Tyrow_More" premises="836 838" conclusion="1478 1277 1433"/>
<step id="840" rule="Ty_Record" premises="839" conclusion="1478 1278 1434"/>
<step id="841" rule="Ty_Con" premises="835" conclusion="1478 623 80"/>
<term id="1479" con="Arrow" args="1434 80"/>
<step id="842" rule="Ty_Arrow" premises="840 841" conclusion="1478 1344 1479"/>
<term id="1480" con="Val" args="52 1479"/>
<term id="1481" con="Bind" args="107 1480 32"/>
<step id="843" rule="Valdesc_None" conclusion="1478 686 1481 1481"/>
<term id="1482" con="Valdesc" args="106 1344"/>
<term id="1483" con="valdescs_cons" args="1482 686"/>
<step id="844" rule="Valdesc_More" premises="842 843" conclusion="1478 1483 32 1481"/>
<term id="1484" con="SVal" args="1483"/>
<step id="845" rule="Spec_Val" premises="844" conclusion="1478 1484 1481 1389"/>
<term id="1485" con="Node" args="2 107 1480 2"/>
<term id="1486" con="Node" args="2 51 1436 1485"/>
<term id="1487" con="Node" args="1486 406 1403 1458"/>
<term id="1488" con="Node" args="1487 283 1392 1476"/>
<term id="1489" con="Context" args="0 1389 1488 1183"/>
<step id="846" rule="Tys_None" conclusion="1489 340 17"/>
<step id="847" rule="Ty_Con" premises="846" conclusion="1489 360 1391"/>
<step id="848" rule="Tyrow_None" conclusion="1489 543 20"/>
<step id="849" rule="Tyrow_More" premises="847 848" conclusion="1489 1275 1432"/>
<step id="850" rule="Tyrow_More" premises="847 849" conclusion="1489 1277 1433"/>
<step id="851" rule="Ty_Record" premises="850" conclusion="1489 1278 1434"/>
<step id="852" rule="Ty_Con" premises="846" conclusion="1489 623 80"/>
<step id="853" rule="Ty_Arrow" premises="851 852" conclusion="1489 1344 1479"/>
<term id="1490" con="Bind" args="203 1480 32"/>
<step id="854" rule="Valdesc_None" conclusion="1489 686 1490 1490"/>
<term id="1491" con="Valdesc" args="202 1344"/>
<term id="1492" con="valdescs_cons" args="1491 686"/>
<step id="855" rule="Valdesc_More" premises="853 854" conclusion="1489 1492 32 1490"/>
<term id="1493" con="SVal" args="1492"/>
<step id="856" rule="Spec_Val" premises="855" conclusion="1489 1493 1490 1389"/>
<term id="1494" con="Node" args="2 203 1480 2"/>
<term id="1495" con="Node" args="1457 500 1413 1494"/>
<term id="1496" con="Node" args="1486 406 1403 1495"/>
<term id="1497" con="Node" args="1496 283 1392 1476"/>
<term id="1498" con="Context" args="0 1389 1497 1183"/>
<term id="1499" con="Bind" args="406 1403 1393"/>
<term id="1500" con="Bind" args="500 1413 1499"/>
<term id="1501" con="Bind" args="527 1424 1500"/>
<term id="1502" con="Bind" args="296 1436 1501"/>
<term id="1503" con="Bind" args="261 1436 1502"/>
<term id="1504" con="Bind" args="158 1436 1503"/>
<term id="1505" con="Bind" args="51 1436 1504"/>
<term id="1506" con="Bind" args="227 1436 1505"/>
<term id="1507" con="Bind" args="107 1480 1506"/>
<term id="1508" con="Bind" args="203 1480 1507"/>
<step id="857" rule="Specs_None" conclusion="1184 1498 785 1508 1508 1389"/>
<term id="1509" con="specs_cons" args="1493 785"/>
<step id="858" rule="Specs_More" premises="856 857" conclusion="1184 1489 1509 1507 1508 1389"/>
<term id="1510" con="specs_cons" args="1484 1509"/>
<step id="859" rule="Specs_More" premises="845 858" conclusion="1184 1478 1510 1506 1508 1389"/>
<term id="1511" con="specs_cons" args="1473 1510"/>
<step id="860" rule="Specs_More" premises="834 859" conclusion="1184 1469 1511 1505 1508 1389"/>
<term id="1512" con="specs_cons" args="1465 1511"/>
<step id="861" rule="Specs_More" premises="824 860" conclusion="1184 1461 1512 1504 1508 1389"/>
<term id="1513" con="specs_cons" args="1456 1512"/>
<step id="862" rule="Specs_More" premises="814 861" conclusion="1184 1452 1513 1503 1508 1389"/>
<term id="1514" con="specs_cons" args="1448 1513"/>
<step id="863" rule="Specs_More" premises="804 862" conclusion="1184 1444 1514 1502 1508 1389"/>
<term id="1515" con="specs_cons" args="1440 1514"/>
<step id="864" rule="Specs_More" premises="794 863" conclusion="1184 1431 1515 1501 1508 1389"/>
<term id="1516" con="specs_cons" args="1428 1515"/>
<step id="865" rule="Specs_More" premises="784 864" conclusion="1184 1421 1516 1500 1508 1389"/>
<term id="1517" con="specs_cons" args="1417 1516"/>
<step id="866" rule="Specs_More" premises="777 865" conclusion="1184 1410 1517 1499 1508 1389"/>
<term id="1518" con="specs_cons" args="1407 1517"/>
<step id="867" rule="Specs_More" premises="770 866" conclusion="1184 1398 1518 1393 1508 1389"/>
<term id="1519" con="specs_cons" args="1396 1518"/>
<step id="868" rule="Specs_More" premises="763 867" conclusion="1184 1184 1519 32 1508 1389"/>
<term id="1520" con="Sig" args="1519"/>
<step id="869" rule="Sig_Specs" premises="868" conclusion="1184 1520 1508 1389"/>
<step id="870" rule="Enrich_None" conclusion="1376 32"/>
<step id="871" rule="Enrich_Type" conclusion="286 286"/>
<step id="872" rule="Enrich_More" premises="870 871" conclusion="1376 1185"/>
<term id="1521" con="Arrow" args="285 285"/>
<term id="1522" con="Tys" args="285 1271"/>
<step id="873" rule="Generalises" conclusion="1212 1521" witnesses="1522"/>
<term id="1523" con="Val" args="52 1521"/>
<step id="874" rule="Enrich_Value" premises="873" conclusion="1213 1523"/>
<term id="1524" con="Bind" args="406 1523 1185"/>
<step id="875" rule="Enrich_More" premises="872 874" conclusion="1376 1524"/>
<term id="1525" con="Arrow" args="285 65"/>
<term id="1526" con="Tys" args="285 486"/>
<step id="876" rule="Generalises" conclusion="1212 1525" witnesses="1526"/>
<term id="1527" con="Val" args="52 1525"/>
<step id="877" rule="Enrich_Value" premises="876" conclusion="1213 1527"/>
<term id="1528" con="Bind" args="500 1527 1524"/>
<step id="878" rule="Enrich_More" premises="875 877" conclusion="1376 1528"/>
<term id="1529" con="Arrow" args="65 285"/>
<term id="1530" con="Tys" args="65 1271"/>
<step id="879" rule="Generalises" conclusion="1212 1529" witnesses="1530"/>
<term id="1531" con="Val" args="52 1529"/>
<step id="880" rule="Enrich_Value" premises="879" conclusion="1213 1531"/>
<term id="1532" con="Bind" args="527 1531 1528"/>
<step id="881" rule="Enrich_More" premises="878 880" conclusion="1376 1532"/>
<step id="882" rule="Generalises" conclusion="1270 1270" witnesses="17"/>
<step id="883" rule="Enrich_Value" premises="882" conclusion="1272 1272"/>
<term id="1533" con="Bind" args="296 1272 1532"/>
<step id="884" rule="Enrich_More" premises="881 883" conclusion="1376 1533"/>
<step id="885" rule="Generalises" conclusion="1270 1270" witnesses="17"/>
<step id="886" rule="Enrich_Value" premises="885" conclusion="1272 1272"/>
<term id="1534" con="Bind" args="261 1272 1533"/>
<step id="887" rule="Enrich_More" premises="884 886" conclusion="1376 1534"/>
<step id="888" rule="Generalises" conclusion="1270 1270" witnesses="17"/>
<step id="889" rule="Enrich_Value" premises="888" conclusion="1272 1272"/>
<term id="1535" con="Bind" args="158 1272 1534"/>
<step id="890" rule="Enrich_More" premises="887 889" conclusion="1376 1535"/>
<step id="891" rule="Generalises" conclusion="1270 1270" witnesses="17"/>
<step id="892" rule="Enrich_Value" premises="891" conclusion="1272 1272"/>
<term id="1536" con="Bind" args="51 1272 1535"/>
<step id="893" rule="Enrich_More" premises="890 892" conclusion="1376 1536"/>
<step id="894" rule="Generalises" conclusion="1270 1270" witnesses="17"/>
<step id="895" rule="Enrich_Value" premises="894" conclusion="1272 1272"/>
<term id="1537" con="Bind" args="227 1272 1536"/>
<step id="896" rule="Enrich_More" premises="893 895" conclusion="1376 1537"/>
<step id="897" rule="Generalises" conclusion="1341 1341" witnesses="17"/>
<step id="898" rule="Enrich_Value" premises="897" conclusion="1342 1342"/>
<term id="1538" con="Bind" args="107 1342 1537"/>
<step id="899" rule="Enrich_More" premises="896 898" conclusion="1376 1538"/>
<step id="900" rule="Generalises" conclusion="1341 1341" witnesses="17"/>
<step id="901" rule="Enrich_Value" premises="900" conclusion="1342 1342"/>
<term id="1539" con="Bind" args="203 1342 1538"/>
<step id="902" rule="Enrich_More" premises="899 901" conclusion="1376 1539"/>
<term id="1540" con="Transparent" args="1388 1520"/>
<term id="1541" con="Maps" args="1390 285 809"/>
<step id="903" rule="S_Transparent" premises="760 869 902" conclusion="1184 1540 1539 1389" witnesses="1541"/>
<term id="1542" con="Context" args="0 1389 2 1183"/>
<string id="1543" value="Word"/>
<term id="1544" con="Key" args="813 1543"/>
<term id="1545" con="Str" args="1539"/>
<term id="1546" con="Bind" args="1544 1545 32"/>
<step id="904" rule="Strbind_None" conclusion="1542 812 1546 1546 1389"/>
<term id="1547" con="Strbind" args="1543 1540 812"/>
<step id="905" rule="Strbind_More" premises="903 904" conclusion="1184 1547 32 1546 1389"/>
<term id="1548" con="Structure" args="1547"/>
<step id="906" rule="Strdec_Structure" premises="905" conclusion="1184 1548 1546 1389"/>
<term id="1549" con="Strdec" args="1548"/>
<step id="907" rule="Topdec_Strdec" premises="906" conclusion="1184 1549 1546 1389"/>
<term id="1550" con="Node" args="2 1544 1545 2"/>
<term id="1551" con="Node" args="1550 227 59 2"/>
<term id="1552" con="Node" args="2 221 225 1551"/>
<term id="1553" con="Node" args="1552 231 114 241"/>
<term id="1554" con="Node" args="1553 244 246 276"/>
<term id="1555" con="Node" args="1554 279 281 372"/>
<term id="1556" con="Node" args="1182 217 219 1555"/>
<term id="1557" con="Context" args="0 1389 2 1556"/>
<step id="908" rule="Tys_None" conclusion="1557 340 17"/>
<term id="1558" con="Id" args="85"/>
<term id="1559" con="TyCon" args="340 1558"/>
<step id="909" rule="Ty_Con" premises="908" conclusion="1557 1559 90"/>
<step id="910" rule="Type_Function" premises="909" conclusion="1557 343 1559 90"/>
<term id="1560" con="Bind" args="283 91 32"/>
<step id="911" rule="Typbind_None" conclusion="1557 344 1560 1560"/>
<term id="1561" con="Typbind" args="343 282 1559"/>
<term id="1562" con="typbinds_cons" args="1561 344"/>
<step id="912" rule="Typbind_More" premises="910 911" conclusion="1557 1562 32 1560"/>
<term id="1563" con="DType" args="1562"/>
<step id="913" rule="D_Type" premises="912" conclusion="1557 1563 1560 1389"/>
<term id="1564" con="Core" args="1563"/>
<step id="914" rule="Strdec_Core" premises="913" conclusion="1557 1564 1560 1389" witnesses="1389"/>
<term id="1565" con="Node" args="2 283 91 2"/>
<term id="1566" con="Node" args="1565 289 294 309"/>
<term id="1567" con="Node" args="1566 312 317 371"/>
<term id="1568" con="Node" args="1554 279 281 1567"/>
<term id="1569" con="Node" args="1182 217 219 1568"/>
<term id="1570" con="Context" args="7 1389 2 1569"/>
<step id="915" rule="Valbind_None" conclusion="1570 401 32 32"/>
<step id="916" rule="Rec_Var" conclusion="1570 404 1192 32 1194"/>
<step id="917" rule="Heads_None" conclusion="1570 401 17 1194 1194"/>
<string id="1571" value="Word8.toLarge"/>
<term id="1572" con="StringLit" args="1571"/>
<term id="1573" con="EConst" args="1572"/>
<term id="1574" con="EApp" args="1197 1573"/>
<term id="1575" con="Arm" args="1195 1574 463"/>
<term id="1576" con="EFn" args="39 1575"/>
<term id="1577" con="Valbind" args="404 1576 401"/>
<step id="918" rule="Heads_More" premises="916 917" conclusion="1570 1577 1205 32 1194"/>
<term id="1578" con="Context" args="7 1389 1206 1569"/>
<step id="919" rule="P_Wild" conclusion="1578 1195 883 32 32"/>
<step id="920" rule="E_Id" conclusion="1578 1197 1208" witnesses="1209"/>
<step id="921" rule="E_Const" conclusion="1578 1573 31" witnesses="31"/>
<step id="922" rule="E_App" premises="920 921" conclusion="1578 1574 1191"/>
<step id="923" rule="Arms_Last" premises="919 922" conclusion="1578 1575 883 1191"/>
<step id="924" rule="E_Fn" premises="923" conclusion="1578 1576 1192" witnesses="883"/>
<step id="925" rule="Bodies_None" conclusion="1578 401 17"/>
<step id="926" rule="Bodies_More" premises="924 925" conclusion="1578 1577 1205"/>
<step id="927" rule="Rec" premises="918 926" conclusion="1570 1577 1194" witnesses="1205"/>
<term id="1579" con="Context" args="0 1389 2 1569"/>
<term id="1580" con="DVal" args="343 401 1577"/>
<step id="928" rule="D_Val" premises="915 927" conclusion="1579 1580 1214 1389"/>
<term id="1581" con="Core" args="1580"/>
<step id="929" rule="Strdec_Core" premises="928" conclusion="1579 1581 1214 1389" witnesses="1389"/>
<term id="1582" con="Node" args="1220 217 219 1568"/>
<term id="1583" con="Context" args="0 1389 2 1582"/>
<term id="1584" con="Bind" args="406 1213 1560"/>
<step id="930" rule="Strdecs_None" conclusion="1583 650 1584 1583 1584"/>
<term id="1585" con="strdecs_cons" args="1581 650"/>
<step id="931" rule="Strdecs_More" premises="929 930" conclusion="1579 1585 1560 1583 1584"/>
<term id="1586" con="strdecs_cons" args="1564 1585"/>
<step id="932" rule="Strdecs_More" premises="914 931" conclusion="1557 1586 32 1583 1584"/>
<term id="1587" con="Struct" args="1586"/>
<step id="933" rule="S_Struct" premises="932" conclusion="1557 1587 1584 1389"/>
<int id="1588" value="105"/>
<term id="1589" con="TyName" args="1389 0 14 282"/>
<term id="1590" con="Con" args="1589 17"/>
<term id="1591" con="Type" args="0 1590 32"/>
<term id="1592" con="Bind" args="283 1591 32"/>
<step id="934" rule="Typdesc_None" conclusion="673 14 1588 1592 1592 1588"/>
<step id="935" rule="Typdesc_More" premises="934" conclusion="1395 14 1389 32 1592 1588"/>
<step id="936" rule="Spec_Eqtype" premises="935" conclusion="1557 1396 1592 1588"/>
<term id="1593" con="Node" args="2 283 1591 2"/>
<term id="1594" con="Context" args="0 1588 1593 1556"/>
<step id="937" rule="Tys_None" conclusion="1594 340 17"/>
<step id="938" rule="Ty_Con" premises="937" conclusion="1594 360 1590"/>
<step id="939" rule="Ty_Con" premises="937" conclusion="1594 1400 285"/>
<term id="1595" con="Arrow" args="1590 285"/>
<step id="940" rule="Ty_Arrow" premises="938 939" conclusion="1594 1401 1595"/>
<term id="1596" con="Val" args="52 1595"/>
<term id="1597" con="Bind" args="406 1596 32"/>
<step id="941" rule="Valdesc_None" conclusion="1594 686 1597 1597"/>
<step id="942" rule="Valdesc_More" premises="940 941" conclusion="1594 1406 32 1597"/>
<step id="943" rule="Spec_Val" premises="942" conclusion="1594 1407 1597 1588"/>
<term id="1598" con="Node" args="2 406 1596 2"/>
<term id="1599" con="Node" args="1598 283 1591 2"/>
<term id="1600" con="Context" args="0 1588 1599 1556"/>
<term id="1601" con="Bind" args="406 1596 1592"/>
<step id="944" rule="Specs_None" conclusion="1557 1600 785 1601 1601 1588"/>
<term id="1602" con="specs_cons" args="1407 785"/>
<step id="945" rule="Specs_More" premises="943 944" conclusion="1557 1594 1602 1592 1601 1588"/>
<term id="1603" con="specs_cons" args="1396 1602"/>
<step id="946" rule="Specs_More" premises="936 945" conclusion="1557 1557 1603 32 1601 1588"/>
<term id="1604" con="Sig" args="1603"/>
<step id="947" rule="Sig_Specs" premises="946" conclusion="1557 1604 1601 1588"/>
<step id="948" rule="Enrich_None" conclusion="1584 32"/>
<step id="949" rule="Enrich_Type" conclusion="91 91"/>
<step id="950" rule="Enrich_More" premises="948 949" conclusion="1584 1560"/>
<term id="1605" con="Arrow" args="90 285"/>
<term id="1606" con="Tys" args="90 1271"/>
<step id="951" rule="Generalises" conclusion="1212 1605" witnesses="1606"/>
<term id="1607" con="Val" args="52 1605"/>
<step id="952" rule="Enrich_Value" premises="951" conclusion="1213 1607"/>
<term id="1608" con="Bind" args="406 1607 1560"/>
<step id="953" rule="Enrich_More" premises="950 952" conclusion="1584 1608"/>
<term id="1609" con="Transparent" args="1587 1604"/>
<term id="1610" con="Maps" args="1589 90 809"/>
<step id="954" rule="S_Transparent" premises="933 947 953" conclusion="1557 1609 1608 1588" witnesses="1610"/>
<term id="1611" con="Context" args="0 1588 2 1556"/>
<string id="1612" value="Word8"/>
<term id="1613" con="Key" args="813 1612"/>
<term id="1614" con="Str" args="1608"/>
<term id="1615" con="Bind" args="1613 1614 32"/>
<step id="955" rule="Strbind_None" conclusion="1611 812 1615 1615 1588"/>
<term id="1616" con="Strbind" args="1612 1609 812"/>
<step id="956" rule="Strbind_More" premises="954 955" conclusion="1557 1616 32 1615 1588"/>
<term id="1617" con="Structure" args="1616"/>
<step id="957" rule="Strdec_Structure" premises="956" conclusion="1557 1617 1615 1588"/>
<term id="1618" con="Strdec" args="1617"/>
<step id="958" rule="Topdec_Strdec" premises="957" conclusion="1557 1618 1615 1588"/>
<term id="1619" con="Node" args="2 1613 1614 2"/>
<term id="1620" con="Node" args="1052 51 59 1619"/>
<term id="1621" con="Node" args="1620 62 67 93"/>
<term id="1622" con="Node" args="1621 96 105 1180"/>
<term id="1623" con="Node" args="1622 131 133 825"/>
<term id="1624" con="Node" args="1623 217 219 1555"/>
<term id="1625" con="Context" args="0 1588 2 1624"/>
<term id="1626" con="Id" args="1543"/>
<term id="1627" con="StrId" args="1626"/>
<step id="959" rule="S_Id" conclusion="1625 1627 1539 1588"/>
<string id="1628" value="LargeWord"/>
<term id="1629" con="Key" args="813 1628"/>
<term id="1630" con="Bind" args="1629 1545 32"/>
<step id="960" rule="Strbind_None" conclusion="1625 812 1630 1630 1588"/>
<term id="1631" con="Strbind" args="1628 1627 812"/>
<step id="961" rule="Strbind_More" premises="959 960" conclusion="1625 1631 32 1630 1588"/>
<term id="1632" con="Structure" args="1631"/>
<step id="962" rule="Strdec_Structure" premises="961" conclusion="1625 1632 1630 1588"/>
<term id="1633" con="Strdec" args="1632"/>
<step id="963" rule="Topdec_Strdec" premises="962" conclusion="1625 1633 1630 1588"/>
<term id="1634" con="Node" args="2 1629 1545 2"/>
<term id="1635" con="Node" args="388 158 165 1634"/>
<term id="1636" con="Node" args="146 148 150 1635"/>
<term id="1637" con="Node" args="1636 169 171 824"/>
<term id="1638" con="Node" args="1622 131 133 1637"/>
<term id="1639" con="Node" args="1638 217 219 1555"/>
<term id="1640" con="Context" args="0 1588 2 1639"/>
<term id="1641" con="topdecs_nil"/>
<term id="1642" con="Bind" args="362 286 347"/>
<term id="1643" con="Bind" args="379 44 1642"/>
<term id="1644" con="Bind" args="815 816 1643"/>
<term id="1645" con="Bind" args="832 816 1644"/>
<term id="1646" con="Bind" args="1043 1044 1645"/>
<term id="1647" con="Bind" args="1171 1172 1646"/>
<term id="1648" con="Bind" args="1544 1545 1647"/>
<term id="1649" con="Bind" args="1613 1614 1648"/>
<term id="1650" con="Bind" args="1629 1545 1649"/>
<step id="964" rule="Topdecs_None" conclusion="1640 1641 1650 1640 1650"/>
<term id="1651" con="topdecs_cons" args="1633 1641"/>
<step id="965" rule="Topdecs_More" premises="963 964" conclusion="1625 1651 1649 1640 1650"/>
<term id="1652" con="topdecs_cons" args="1618 1651"/>
<step id="966" rule="Topdecs_More" premises="958 965" conclusion="1557 1652 1648 1640 1650"/>
<term id="1653" con="topdecs_cons" args="1549 1652"/>
<step id="967" rule="Topdecs_More" premises="907 966" conclusion="1184 1653 1647 1640 1650"/>
<term id="1654" con="topdecs_cons" args="1176 1653"/>
<step id="968" rule="Topdecs_More" premises="588 967" conclusion="1058 1654 1646 1640 1650"/>
<term id="1655" con="topdecs_cons" args="1048 1654"/>
<step id="969" rule="Topdecs_More" premises="524 968" conclusion="855 1655 1645 1640 1650"/>
<term id="1656" con="topdecs_cons" args="836 1655"/>
<step id="970" rule="Topdecs_More" premises="385 969" conclusion="828 1656 1644 1640 1650"/>
<term id="1657" con="topdecs_cons" args="820 1656"/>
<step id="971" rule="Topdecs_More" premises="380 970" conclusion="394 1657 1643 1640 1650"/>
<term id="1658" con="topdecs_cons" args="385 1657"/>
<step id="972" rule="Topdecs_More" premises="21 971" conclusion="375 1658 1642 1640 1650"/>
<term id="1659" con="topdecs_cons" args="368 1658"/>
<step id="973" rule="Topdecs_More" premises="15 972" conclusion="358 1659 347 1640 1650"/>
<term id="1660" con="topdecs_cons" args="352 1659"/>
<step id="974" rule="Topdecs_More" premises="7 973" conclusion="339 1660 32 1640 1650"/>
<term id="1661" con="Context" args="7 1588 2 1639"/>
<term id="1662" con="Dot" args="1612 403"/>
<term id="1663" con="EId" args="1662"/>
<step id="975" rule="E_Id" conclusion="1661 1663 1605" witnesses="17"/>
<term id="1664" con="WordLit" args="7"/>
<term id="1665" con="EConst" args="1664"/>
<step id="976" rule="E_Const" conclusion="1661 1665 90" witnesses="90"/>
<term id="1666" con="EApp" args="1663 1665"/>
<step id="977" rule="E_App" premises="975 976" conclusion="1661 1666 285"/>
<string id="1667" value="wide"/>
<term id="1668" con="Id" args="1667"/>
<term id="1669" con="PId" args="1668"/>
<term id="1670" con="Key" args="3 1667"/>
<term id="1671" con="Val" args="52 285"/>
<term id="1672" con="Bind" args="1670 1671 32"/>
<step id="978" rule="P_Var" conclusion="1661 1669 285 32 1672"/>
<step id="979" rule="Tys_None" conclusion="1661 340 17"/>
<step id="980" rule="Ty_Con" premises="979" conclusion="1661 360 285"/>
<term id="1673" con="PTyped" args="1669 360"/>
<step id="981" rule="P_Typed" premises="978 980" conclusion="1661 1673 285 32 1672"/>
<step id="982" rule="Valbind_None" conclusion="1661 401 1672 1672"/>
<term id="1674" con="Valbind" args="1673 1666 401"/>
<step id="983" rule="Valbind_More" premises="977 981 982" conclusion="1661 1674 32 1672"/>
<step id="984" rule="Rec_None" conclusion="1661 401 32"/>
<term id="1675" con="DVal" args="343 1674 401"/>
<step id="985" rule="D_Val" premises="983 984" conclusion="1640 1675 1672 1588"/>
<term id="1676" con="Core" args="1675"/>
<step id="986" rule="Strdec_Core" premises="985" conclusion="1640 1676 1672 1588" witnesses="1588"/>
<term id="1677" con="Strdec" args="1676"/>
<step id="987" rule="Topdec_Strdec" premises="986" conclusion="1640 1677 1672 1588"/>
<term id="1678" con="Node" args="2 1670 1671 2"/>
<term id="1679" con="Node" args="1678 115 118 2"/>
<term id="1680" con="Node" args="1679 121 44 1178"/>
<term id="1681" con="Node" args="353 107 114 1680"/>
<term id="1682" con="Node" args="1621 96 105 1681"/>
<term id="1683" con="Node" args="1682 131 133 1637"/>
<term id="1684" con="Node" args="1683 217 219 1555"/>
<term id="1685" con="Context" args="7 1588 2 1684"/>
<term id="1686" con="EId" args="1668"/>
<step id="988" rule="E_Id" conclusion="1685 1686 285" witnesses="17"/>
<string id="1687" value="large"/>
<term id="1688" con="Id" args="1687"/>
<term id="1689" con="PId" args="1688"/>
<term id="1690" con="Key" args="3 1687"/>
<term id="1691" con="Bind" args="1690 1671 32"/>
<step id="989" rule="P_Var" conclusion="1685 1689 285 32 1691"/>
<step id="990" rule="Tys_None" conclusion="1685 340 17"/>
<term id="1692" con="Dot" args="1628 359"/>
<term id="1693" con="TyCon" args="340 1692"/>
<step id="991" rule="Ty_Con" premises="990" conclusion="1685 1693 285"/>
<term id="1694" con="PTyped" args="1689 1693"/>
<step id="992" rule="P_Typed" premises="989 991" conclusion="1685 1694 285 32 1691"/>
<step id="993" rule="Valbind_None" conclusion="1685 401 1691 1691"/>
<term id="1695" con="Valbind" args="1694 1686 401"/>
<step id="994" rule="Valbind_More" premises="988 992 993" conclusion="1685 1695 32 1691"/>
<step id="995" rule="Rec_None" conclusion="1685 401 32"/>
<term id="1696" con="Context" args="0 1588 2 1684"/>
<term id="1697" con="DVal" args="343 1695 401"/>
<step id="996" rule="D_Val" premises="994 995" conclusion="1696 1697 1691 1588"/>
<term id="1698" con="Core" args="1697"/>
<step id="997" rule="Strdec_Core" premises="996" conclusion="1696 1698 1691 1588" witnesses="1588"/>
<term id="1699" con="Strdec" args="1698"/>
<step id="998" rule="Topdec_Strdec" premises="997" conclusion="1696 1699 1691 1588"/>
<term id="1700" con="Node" args="2 1690 1671 2"/>
<term id="1701" con="Node" args="1700 298 307 2"/>
<term id="1702" con="Node" args="2 296 165 1701"/>
<term id="1703" con="Node" args="287 289 294 1702"/>
<term id="1704" con="Node" args="1703 312 317 371"/>
<term id="1705" con="Node" args="1554 279 281 1704"/>
<term id="1706" con="Node" args="1683 217 219 1705"/>
<term id="1707" con="Context" args="7 1588 2 1706"/>
<term id="1708" con="Dot" args="831 525"/>
<term id="1709" con="EId" args="1708"/>
<step id="999" rule="E_Id" conclusion="1707 1709 499" witnesses="17"/>
<step id="1000" rule="E_Const" conclusion="1707 435 65" witnesses="65"/>
<term id="1710" con="EApp" args="1709 435"/>
<step id="1001" rule="E_App" premises="999 1000" conclusion="1707 1710 65"/>
<string id="1711" value="position"/>
<term id="1712" con="Id" args="1711"/>
<term id="1713" con="PId" args="1712"/>
<term id="1714" con="Key" args="3 1711"/>
<term id="1715" con="Bind" args="1714 473 32"/>
<step id="1002" rule="P_Var" conclusion="1707 1713 65 32 1715"/>
<step id="1003" rule="Tys_None" conclusion="1707 340 17"/>
<step id="1004" rule="Ty_Con" premises="1003" conclusion="1707 342 65"/>
<term id="1716" con="PTyped" args="1713 342"/>
<step id="1005" rule="P_Typed" premises="1002 1004" conclusion="1707 1716 65 32 1715"/>
<step id="1006" rule="Valbind_None" conclusion="1707 401 1715 1715"/>
<term id="1717" con="Valbind" args="1716 1710 401"/>
<step id="1007" rule="Valbind_More" premises="1001 1005 1006" conclusion="1707 1717 32 1715"/>
<step id="1008" rule="Rec_None" conclusion="1707 401 32"/>
<term id="1718" con="Context" args="0 1588 2 1706"/>
<term id="1719" con="DVal" args="343 1717 401"/>
<step id="1009" rule="D_Val" premises="1007 1008" conclusion="1718 1719 1715 1588"/>
<term id="1720" con="Core" args="1719"/>
<step id="1010" rule="Strdec_Core" premises="1009" conclusion="1718 1720 1715 1588" witnesses="1588"/>
<term id="1721" con="Strdec" args="1720"/>
<step id="1011" rule="Topdec_Strdec" premises="1010" conclusion="1718 1721 1715 1588"/>
<term id="1722" con="Node" args="2 1714 473 2"/>
<term id="1723" con="Node" args="1722 319 323 369"/>
<term id="1724" con="Node" args="1723 326 114 334"/>
<term id="1725" con="Node" args="1703 312 317 1724"/>
<term id="1726" con="Node" args="1554 279 281 1725"/>
<term id="1727" con="Node" args="1683 217 219 1726"/>
<term id="1728" con="Context" args="7 1588 2 1727"/>
<term id="1729" con="Dot" args="1170 853"/>
<term id="1730" con="EId" args="1729"/>
<step id="1012" rule="E_Id" conclusion="1728 1730 1163" witnesses="17"/>
<term id="1731" con="IntLit" args="87"/>
<term id="1732" con="EConst" args="1731"/>
<step id="1013" rule="E_Const" conclusion="1728 1732 65" witnesses="65"/>
<int id="1733" value="97"/>
<term id="1734" con="CharLit" args="1733"/>
<term id="1735" con="EConst" args="1734"/>
<step id="1014" rule="E_Const" conclusion="1728 1735 72" witnesses="72"/>
<step id="1015" rule="Exprow_None" conclusion="1728 436 20"/>
<term id="1736" con="ExpField" args="12 1735 436"/>
<step id="1016" rule="Exprow_More" premises="1014 1015" conclusion="1728 1736 1160"/>
<term id="1737" con="ExpField" args="8 1732 1736"/>
<step id="1017" rule="Exprow_More" premises="1013 1016" conclusion="1728 1737 1161"/>
<term id="1738" con="ERecord" args="1737"/>
<step id="1018" rule="E_Record" premises="1017" conclusion="1728 1738 1162"/>
<term id="1739" con="EApp" args="1730 1738"/>
<step id="1019" rule="E_App" premises="1012 1018" conclusion="1728 1739 1064"/>
<string id="1740" value="letters"/>
<term id="1741" con="Id" args="1740"/>
<term id="1742" con="PId" args="1741"/>
<term id="1743" con="Key" args="3 1740"/>
<term id="1744" con="Val" args="52 1064"/>
<term id="1745" con="Bind" args="1743 1744 32"/>
<step id="1020" rule="P_Var" conclusion="1728 1742 1064 32 1745"/>
<step id="1021" rule="Tys_None" conclusion="1728 340 17"/>
<step id="1022" rule="Ty_Con" premises="1021" conclusion="1728 1060 72"/>
<step id="1023" rule="Tys_More" premises="1022 1021" conclusion="1728 1061 1062"/>
<step id="1024" rule="Ty_Con" premises="1023" conclusion="1728 1063 1064"/>
<term id="1746" con="PTyped" args="1742 1063"/>
<step id="1025" rule="P_Typed" premises="1020 1024" conclusion="1728 1746 1064 32 1745"/>
<step id="1026" rule="Valbind_None" conclusion="1728 401 1745 1745"/>
<term id="1747" con="Valbind" args="1746 1739 401"/>
<step id="1027" rule="Valbind_More" premises="1019 1025 1026" conclusion="1728 1747 32 1745"/>
<step id="1028" rule="Rec_None" conclusion="1728 401 32"/>
<term id="1748" con="Context" args="0 1588 2 1727"/>
<term id="1749" con="DVal" args="343 1747 401"/>
<step id="1029" rule="D_Val" premises="1027 1028" conclusion="1748 1749 1745 1588"/>
<term id="1750" con="Core" args="1749"/>
<step id="1030" rule="Strdec_Core" premises="1029" conclusion="1748 1750 1745 1588" witnesses="1588"/>
<term id="1751" con="Strdec" args="1750"/>
<step id="1031" rule="Topdec_Strdec" premises="1030" conclusion="1748 1751 1745 1588"/>
<term id="1752" con="Node" args="2 1743 1744 2"/>
<term id="1753" con="Node" args="1752 221 225 1551"/>
<term id="1754" con="Node" args="1753 231 114 241"/>
<term id="1755" con="Node" args="1754 244 246 276"/>
<term id="1756" con="Node" args="1755 279 281 1725"/>
<term id="1757" con="Node" args="1683 217 219 1756"/>
<term id="1758" con="Context" args="0 1588 2 1757"/>
<term id="1759" con="Bind" args="1690 1671 1672"/>
<term id="1760" con="Bind" args="1714 473 1759"/>
<term id="1761" con="Bind" args="1743 1744 1760"/>
<step id="1032" rule="Topdecs_None" conclusion="1758 1641 1761 1758 1761"/>
<term id="1762" con="topdecs_cons" args="1751 1641"/>
<step id="1033" rule="Topdecs_More" premises="1031 1032" conclusion="1748 1762 1760 1758 1761"/>
<term id="1763" con="topdecs_cons" args="1721 1762"/>
<step id="1034" rule="Topdecs_More" premises="1011 1033" conclusion="1718 1763 1759 1758 1761"/>
<term id="1764" con="topdecs_cons" args="1699 1763"/>
<step id="1035" rule="Topdecs_More" premises="998 1034" conclusion="1696 1764 1672 1758 1761"/>
<term id="1765" con="topdecs_cons" args="1677 1764"/>
<step id="1036" rule="Topdecs_More" premises="987 1035" conclusion="1640 1765 32 1758 1761"/>
<term id="1766" con="Program" args="1660 1765"/>
<step id="1037" rule="Typed" premises="974 1036" conclusion="1766 1761"/>
<span step="975" term="1663" source="0" begin="89" end="102"/>
<span step="976" term="1665" source="0" begin="103" end="106"/>
<span step="977" term="1666" source="0" begin="89" end="106"/>
<span step="978" term="1669" source="0" begin="75" end="79"/>
<span step="981" term="1673" source="0" begin="75" end="86"/>
<span step="985" term="1675" source="0" begin="71" end="106"/>
<span step="988" term="1686" source="0" begin="136" end="140"/>
<span step="989" term="1689" source="0" begin="111" end="116"/>
<span step="992" term="1694" source="0" begin="111" end="133"/>
<span step="996" term="1697" source="0" begin="107" end="140"/>
<span step="999" term="1709" source="0" begin="162" end="178"/>
<span step="1000" term="435" source="0" begin="179" end="180"/>
<span step="1001" term="1710" source="0" begin="162" end="180"/>
<span step="1002" term="1713" source="0" begin="145" end="153"/>
<span step="1005" term="1716" source="0" begin="145" end="159"/>
<span step="1009" term="1719" source="0" begin="141" end="180"/>
<span step="1012" term="1730" source="0" begin="208" end="223"/>
<span step="1013" term="1732" source="0" begin="225" end="226"/>
<span step="1014" term="1735" source="0" begin="228" end="232"/>
<span step="1018" term="1738" source="0" begin="224" end="233"/>
<span step="1019" term="1739" source="0" begin="208" end="233"/>
<span step="1020" term="1742" source="0" begin="185" end="192"/>
<span step="1025" term="1746" source="0" begin="185" end="205"/>
<span step="1029" term="1749" source="0" begin="181" end="233"/>
<claim step="1037"/>
</certificate>
