<?xml version="1.0" encoding="UTF-8"?>
<certificate format="1" calculus="sml" version="2">
<source name="editions.sml" sha256="0d2ccbdaac00e4f0af91d60ae97f1e027d21127587eeef6260925374801656dd" text="(* The types on which the first two editions of the library differ. *)\x0Aval position : Position.int = 1\x0Aval large = Word8.toLarge 0w1\x0Aval characters = CharArray.array (1, #&quot;a&quot;)\x0Asignature TEXTUAL = STRING\x0Aopen Vector\x0A"/>
<int id="0" value="0"/>
<term id="1" con="NoStamps"/>
<term id="2" con="NoVariables"/>
<term id="3" con="Bottom"/>
<term id="4" con="NoFacts"/>
<term id="5" con="Context" args="0 1 2 3 4"/>
<int id="6" value="63"/>
<term id="7" con="Initial" args="6"/>
<term id="8" con="Empty"/>
<term id="9" con="Types"/>
<string id="10" value="unit"/>
<term id="11" con="Key" args="9 10"/>
<term id="12" con="NoRow"/>
<term id="13" con="Record" args="12"/>
<term id="14" con="Type" args="0 13 8"/>
<string id="15" value="exn"/>
<term id="16" con="Key" args="9 15"/>
<term id="17" con="Exn"/>
<term id="18" con="NoTys"/>
<term id="19" con="Con" args="17 18"/>
<term id="20" con="Type" args="0 19 8"/>
<string id="21" value="bool"/>
<term id="22" con="Key" args="9 21"/>
<term id="23" con="Bool"/>
<term id="24" con="Con" args="23 18"/>
<term id="25" con="Values"/>
<string id="26" value="true"/>
<term id="27" con="Key" args="25 26"/>
<term id="28" con="Constructor"/>
<term id="29" con="Val" args="28 24"/>
<string id="30" value="false"/>
<term id="31" con="Key" args="25 30"/>
<term id="32" con="Bind" args="31 29 8"/>
<term id="33" con="Bind" args="27 29 32"/>
<term id="34" con="Type" args="0 24 33"/>
<string id="35" value="list"/>
<term id="36" con="Key" args="9 35"/>
<int id="37" value="1"/>
<term id="38" con="List"/>
<term id="39" con="Any"/>
<term id="40" con="Bound" args="0 39"/>
<term id="41" con="Tys" args="40 18"/>
<term id="42" con="Con" args="38 41"/>
<string id="43" value="::"/>
<term id="44" con="Key" args="25 43"/>
<term id="45" con="Index" args="37"/>
<int id="46" value="2"/>
<term id="47" con="Index" args="46"/>
<term id="48" con="Row" args="47 42 12"/>
<term id="49" con="Row" args="45 40 48"/>
<term id="50" con="Record" args="49"/>
<term id="51" con="Arrow" args="50 42"/>
<term id="52" con="Val" args="28 51"/>
<string id="53" value="nil"/>
<term id="54" con="Key" args="25 53"/>
<term id="55" con="Val" args="28 42"/>
<term id="56" con="Bind" args="54 55 8"/>
<term id="57" con="Bind" args="44 52 56"/>
<term id="58" con="Type" args="37 42 57"/>
<string id="59" value="ref"/>
<term id="60" con="Key" args="9 59"/>
<term id="61" con="Ref"/>
<term id="62" con="Con" args="61 41"/>
<term id="63" con="Key" args="25 59"/>
<term id="64" con="Reference"/>
<term id="65" con="Arrow" args="40 62"/>
<term id="66" con="Val" args="64 65"/>
<term id="67" con="Bind" args="63 66 8"/>
<term id="68" con="Type" args="37 62 67"/>
<string id="69" value="array"/>
<term id="70" con="Key" args="9 69"/>
<term id="71" con="Array"/>
<term id="72" con="Con" args="71 41"/>
<term id="73" con="Type" args="37 72 8"/>
<string id="74" value="_array2"/>
<term id="75" con="Key" args="9 74"/>
<term id="76" con="Array2"/>
<term id="77" con="Con" args="76 41"/>
<term id="78" con="Type" args="37 77 8"/>
<string id="79" value="vector"/>
<term id="80" con="Key" args="9 79"/>
<term id="81" con="Vector"/>
<term id="82" con="Con" args="81 41"/>
<term id="83" con="Type" args="37 82 8"/>
<string id="84" value="_Array"/>
<term id="85" con="Key" args="25 84"/>
<term id="86" con="Tys" args="13 18"/>
<term id="87" con="Con" args="61 86"/>
<term id="88" con="Tys" args="62 18"/>
<term id="89" con="Con" args="81 88"/>
<term id="90" con="Row" args="47 89 12"/>
<term id="91" con="Row" args="45 87 90"/>
<term id="92" con="Record" args="91"/>
<term id="93" con="Arrow" args="92 72"/>
<term id="94" con="Val" args="28 93"/>
<string id="95" value="_Array2"/>
<term id="96" con="Key" args="25 95"/>
<term id="97" con="Tys" args="72 18"/>
<term id="98" con="Con" args="81 97"/>
<term id="99" con="IntType" args="0"/>
<term id="100" con="Scalar" args="99"/>
<term id="101" con="Con" args="100 18"/>
<term id="102" con="Row" args="47 101 12"/>
<term id="103" con="Row" args="45 98 102"/>
<term id="104" con="Record" args="103"/>
<term id="105" con="Tys" args="104 18"/>
<term id="106" con="Con" args="61 105"/>
<term id="107" con="Arrow" args="106 77"/>
<term id="108" con="Val" args="28 107"/>
<string id="109" value="Match"/>
<term id="110" con="Key" args="25 109"/>
<term id="111" con="Exception"/>
<term id="112" con="Val" args="111 19"/>
<string id="113" value="Bind"/>
<term id="114" con="Key" args="25 113"/>
<string id="115" value="Overflow"/>
<term id="116" con="Key" args="25 115"/>
<string id="117" value="Div"/>
<term id="118" con="Key" args="25 117"/>
<string id="119" value="Subscript"/>
<term id="120" con="Key" args="25 119"/>
<string id="121" value="Chr"/>
<term id="122" con="Key" args="25 121"/>
<string id="123" value="+"/>
<term id="124" con="Key" args="25 123"/>
<term id="125" con="Variable"/>
<term id="126" con="Num"/>
<term id="127" con="Bound" args="0 126"/>
<term id="128" con="Row" args="47 127 12"/>
<term id="129" con="Row" args="45 127 128"/>
<term id="130" con="Record" args="129"/>
<term id="131" con="Arrow" args="130 127"/>
<term id="132" con="Val" args="125 131"/>
<string id="133" value="-"/>
<term id="134" con="Key" args="25 133"/>
<string id="135" value="*"/>
<term id="136" con="Key" args="25 135"/>
<string id="137" value="/"/>
<term id="138" con="Key" args="25 137"/>
<term id="139" con="Reals"/>
<term id="140" con="Bound" args="0 139"/>
<term id="141" con="Row" args="47 140 12"/>
<term id="142" con="Row" args="45 140 141"/>
<term id="143" con="Record" args="142"/>
<term id="144" con="Arrow" args="143 140"/>
<term id="145" con="Val" args="125 144"/>
<string id="146" value="div"/>
<term id="147" con="Key" args="25 146"/>
<term id="148" con="WordInt"/>
<term id="149" con="Bound" args="0 148"/>
<term id="150" con="Row" args="47 149 12"/>
<term id="151" con="Row" args="45 149 150"/>
<term id="152" con="Record" args="151"/>
<term id="153" con="Arrow" args="152 149"/>
<term id="154" con="Val" args="125 153"/>
<string id="155" value="mod"/>
<term id="156" con="Key" args="25 155"/>
<string id="157" value="_quot"/>
<term id="158" con="Key" args="25 157"/>
<string id="159" value="_rem"/>
<term id="160" con="Key" args="25 159"/>
<string id="161" value="_andb"/>
<term id="162" con="Key" args="25 161"/>
<string id="163" value="_orb"/>
<term id="164" con="Key" args="25 163"/>
<string id="165" value="_xorb"/>
<term id="166" con="Key" args="25 165"/>
<string id="167" value="~"/>
<term id="168" con="Key" args="25 167"/>
<term id="169" con="Arrow" args="127 127"/>
<term id="170" con="Val" args="125 169"/>
<string id="171" value="abs"/>
<term id="172" con="Key" args="25 171"/>
<term id="173" con="RealInt"/>
<term id="174" con="Bound" args="0 173"/>
<term id="175" con="Arrow" args="174 174"/>
<term id="176" con="Val" args="125 175"/>
<string id="177" value="_sqrt"/>
<term id="178" con="Key" args="25 177"/>
<term id="179" con="Arrow" args="140 140"/>
<term id="180" con="Val" args="125 179"/>
<string id="181" value="&lt;"/>
<term id="182" con="Key" args="25 181"/>
<term id="183" con="NumText"/>
<term id="184" con="Bound" args="0 183"/>
<term id="185" con="Row" args="47 184 12"/>
<term id="186" con="Row" args="45 184 185"/>
<term id="187" con="Record" args="186"/>
<term id="188" con="Arrow" args="187 24"/>
<term id="189" con="Val" args="125 188"/>
<string id="190" value="&gt;"/>
<term id="191" con="Key" args="25 190"/>
<string id="192" value="&lt;="/>
<term id="193" con="Key" args="25 192"/>
<string id="194" value="&gt;="/>
<term id="195" con="Key" args="25 194"/>
<string id="196" value="="/>
<term id="197" con="Key" args="25 196"/>
<term id="198" con="Eq"/>
<term id="199" con="Bound" args="0 198"/>
<term id="200" con="Row" args="47 199 12"/>
<term id="201" con="Row" args="45 199 200"/>
<term id="202" con="Record" args="201"/>
<term id="203" con="Arrow" args="202 24"/>
<term id="204" con="Val" args="125 203"/>
<string id="205" value=":="/>
<term id="206" con="Key" args="25 205"/>
<term id="207" con="Row" args="47 40 12"/>
<term id="208" con="Row" args="45 62 207"/>
<term id="209" con="Record" args="208"/>
<term id="210" con="Arrow" args="209 13"/>
<term id="211" con="Val" args="125 210"/>
<string id="212" value="_convert"/>
<term id="213" con="Key" args="25 212"/>
<term id="214" con="Bound" args="37 148"/>
<term id="215" con="Row" args="47 214 12"/>
<term id="216" con="Row" args="45 149 215"/>
<term id="217" con="Record" args="216"/>
<term id="218" con="Arrow" args="217 149"/>
<term id="219" con="Val" args="125 218"/>
<string id="220" value="_shift"/>
<term id="221" con="Key" args="25 220"/>
<term id="222" con="IntType" args="6"/>
<term id="223" con="Scalar" args="222"/>
<term id="224" con="Con" args="223 18"/>
<term id="225" con="Row" args="47 224 12"/>
<term id="226" con="Row" args="45 149 225"/>
<term id="227" con="Record" args="226"/>
<term id="228" con="Arrow" args="227 149"/>
<term id="229" con="Val" args="125 228"/>
<string id="230" value="_power"/>
<term id="231" con="Key" args="25 230"/>
<term id="232" con="Row" args="45 101 225"/>
<term id="233" con="Record" args="232"/>
<term id="234" con="Arrow" args="233 101"/>
<term id="235" con="Val" args="125 234"/>
<string id="236" value="_log2"/>
<term id="237" con="Key" args="25 236"/>
<term id="238" con="Arrow" args="101 224"/>
<term id="239" con="Val" args="125 238"/>
<string id="240" value="_real_bits"/>
<term id="241" con="Key" args="25 240"/>
<term id="242" con="Arrow" args="140 101"/>
<term id="243" con="Val" args="125 242"/>
<string id="244" value="_real_of_bits"/>
<term id="245" con="Key" args="25 244"/>
<term id="246" con="Row" args="45 140 102"/>
<term id="247" con="Record" args="246"/>
<term id="248" con="Arrow" args="247 140"/>
<term id="249" con="Val" args="125 248"/>
<string id="250" value="_real_of_ratio"/>
<term id="251" con="Key" args="25 250"/>
<int id="252" value="3"/>
<term id="253" con="Index" args="252"/>
<term id="254" con="Row" args="253 101 12"/>
<term id="255" con="Row" args="47 101 254"/>
<term id="256" con="Row" args="45 140 255"/>
<term id="257" con="Record" args="256"/>
<term id="258" con="Arrow" args="257 140"/>
<term id="259" con="Val" args="125 258"/>
<string id="260" value="_concat"/>
<term id="261" con="Key" args="25 260"/>
<int id="262" value="8"/>
<term id="263" con="StringType" args="262"/>
<term id="264" con="Scalar" args="263"/>
<term id="265" con="Con" args="264 18"/>
<term id="266" con="Row" args="47 265 12"/>
<term id="267" con="Row" args="45 265 266"/>
<term id="268" con="Record" args="267"/>
<term id="269" con="Arrow" args="268 265"/>
<term id="270" con="Val" args="125 269"/>
<string id="271" value="_size"/>
<term id="272" con="Key" args="25 271"/>
<term id="273" con="Arrow" args="265 224"/>
<term id="274" con="Val" args="125 273"/>
<string id="275" value="_sub"/>
<term id="276" con="Key" args="25 275"/>
<term id="277" con="Row" args="45 265 225"/>
<term id="278" con="Record" args="277"/>
<term id="279" con="CharType" args="262"/>
<term id="280" con="Scalar" args="279"/>
<term id="281" con="Con" args="280 18"/>
<term id="282" con="Arrow" args="278 281"/>
<term id="283" con="Val" args="125 282"/>
<string id="284" value="_slice"/>
<term id="285" con="Key" args="25 284"/>
<term id="286" con="Row" args="253 224 12"/>
<term id="287" con="Row" args="47 224 286"/>
<term id="288" con="Row" args="45 265 287"/>
<term id="289" con="Record" args="288"/>
<term id="290" con="Arrow" args="289 265"/>
<term id="291" con="Val" args="125 290"/>
<string id="292" value="_str"/>
<term id="293" con="Key" args="25 292"/>
<term id="294" con="Arrow" args="281 265"/>
<term id="295" con="Val" args="125 294"/>
<string id="296" value="_ord"/>
<term id="297" con="Key" args="25 296"/>
<term id="298" con="Arrow" args="281 224"/>
<term id="299" con="Val" args="125 298"/>
<string id="300" value="_chr"/>
<term id="301" con="Key" args="25 300"/>
<term id="302" con="Arrow" args="224 281"/>
<term id="303" con="Val" args="125 302"/>
<string id="304" value="_exn_name"/>
<term id="305" con="Key" args="25 304"/>
<term id="306" con="Arrow" args="19 265"/>
<term id="307" con="Val" args="125 306"/>
<string id="308" value="_vector"/>
<term id="309" con="Key" args="25 308"/>
<term id="310" con="Arrow" args="42 82"/>
<term id="311" con="Val" args="125 310"/>
<string id="312" value="_vector_sub"/>
<term id="313" con="Key" args="25 312"/>
<term id="314" con="Row" args="45 82 225"/>
<term id="315" con="Record" args="314"/>
<term id="316" con="Arrow" args="315 40"/>
<term id="317" con="Val" args="125 316"/>
<string id="318" value="_vector_length"/>
<term id="319" con="Key" args="25 318"/>
<term id="320" con="Arrow" args="82 224"/>
<term id="321" con="Val" args="125 320"/>
<string id="322" value="_print"/>
<term id="323" con="Key" args="25 322"/>
<term id="324" con="Arrow" args="265 13"/>
<term id="325" con="Val" args="125 324"/>
<string id="326" value="_print_error"/>
<term id="327" con="Key" args="25 326"/>
<string id="328" value="_exit"/>
<term id="329" con="Key" args="25 328"/>
<term id="330" con="Arrow" args="224 40"/>
<term id="331" con="Val" args="125 330"/>
<string id="332" value="_unsupported"/>
<term id="333" con="Key" args="25 332"/>
<term id="334" con="Arrow" args="265 40"/>
<term id="335" con="Val" args="125 334"/>
<term id="336" con="Bind" args="333 335 8"/>
<term id="337" con="Bind" args="329 331 336"/>
<term id="338" con="Bind" args="327 325 337"/>
<term id="339" con="Bind" args="323 325 338"/>
<term id="340" con="Bind" args="319 321 339"/>
<term id="341" con="Bind" args="313 317 340"/>
<term id="342" con="Bind" args="309 311 341"/>
<term id="343" con="Bind" args="305 307 342"/>
<term id="344" con="Bind" args="301 303 343"/>
<term id="345" con="Bind" args="297 299 344"/>
<term id="346" con="Bind" args="293 295 345"/>
<term id="347" con="Bind" args="285 291 346"/>
<term id="348" con="Bind" args="276 283 347"/>
<term id="349" con="Bind" args="272 274 348"/>
<term id="350" con="Bind" args="261 270 349"/>
<term id="351" con="Bind" args="251 259 350"/>
<term id="352" con="Bind" args="245 249 351"/>
<term id="353" con="Bind" args="241 243 352"/>
<term id="354" con="Bind" args="237 239 353"/>
<term id="355" con="Bind" args="231 235 354"/>
<term id="356" con="Bind" args="221 229 355"/>
<term id="357" con="Bind" args="213 219 356"/>
<term id="358" con="Bind" args="206 211 357"/>
<term id="359" con="Bind" args="197 204 358"/>
<term id="360" con="Bind" args="195 189 359"/>
<term id="361" con="Bind" args="193 189 360"/>
<term id="362" con="Bind" args="191 189 361"/>
<term id="363" con="Bind" args="182 189 362"/>
<term id="364" con="Bind" args="178 180 363"/>
<term id="365" con="Bind" args="172 176 364"/>
<term id="366" con="Bind" args="168 170 365"/>
<term id="367" con="Bind" args="166 154 366"/>
<term id="368" con="Bind" args="164 154 367"/>
<term id="369" con="Bind" args="162 154 368"/>
<term id="370" con="Bind" args="160 154 369"/>
<term id="371" con="Bind" args="158 154 370"/>
<term id="372" con="Bind" args="156 154 371"/>
<term id="373" con="Bind" args="147 154 372"/>
<term id="374" con="Bind" args="138 145 373"/>
<term id="375" con="Bind" args="136 132 374"/>
<term id="376" con="Bind" args="134 132 375"/>
<term id="377" con="Bind" args="124 132 376"/>
<term id="378" con="Bind" args="122 112 377"/>
<term id="379" con="Bind" args="120 112 378"/>
<term id="380" con="Bind" args="118 112 379"/>
<term id="381" con="Bind" args="116 112 380"/>
<term id="382" con="Bind" args="114 112 381"/>
<term id="383" con="Bind" args="110 112 382"/>
<term id="384" con="Bind" args="96 108 383"/>
<term id="385" con="Bind" args="85 94 384"/>
<term id="386" con="Bind" args="44 52 385"/>
<term id="387" con="Bind" args="54 55 386"/>
<term id="388" con="Bind" args="27 29 387"/>
<term id="389" con="Bind" args="31 29 388"/>
<term id="390" con="Bind" args="63 66 389"/>
<term id="391" con="Bind" args="80 83 390"/>
<term id="392" con="Bind" args="75 78 391"/>
<term id="393" con="Bind" args="70 73 392"/>
<term id="394" con="Bind" args="60 68 393"/>
<term id="395" con="Bind" args="36 58 394"/>
<term id="396" con="Bind" args="22 34 395"/>
<term id="397" con="Bind" args="16 20 396"/>
<term id="398" con="Bind" args="11 14 397"/>
<step id="0" rule="Topdec_Initial" conclusion="5 7 8 398 1 8"/>
<term id="399" con="Leaf"/>
<term id="400" con="Node" args="399 44 52 399"/>
<term id="401" con="Node" args="399 118 112 400"/>
<term id="402" con="Node" args="399 54 55 399"/>
<term id="403" con="Node" args="401 147 154 402"/>
<term id="404" con="Node" args="403 237 239 399"/>
<term id="405" con="Node" args="399 31 29 399"/>
<term id="406" con="Node" args="399 27 29 399"/>
<term id="407" con="Node" args="399 158 154 406"/>
<term id="408" con="Node" args="405 221 229 407"/>
<term id="409" con="Node" args="404 272 274 408"/>
<term id="410" con="Node" args="399 96 108 399"/>
<term id="411" con="Node" args="399 164 154 410"/>
<term id="412" con="Node" args="399 36 58 399"/>
<term id="413" con="Node" args="399 22 34 399"/>
<term id="414" con="Node" args="413 122 112 399"/>
<term id="415" con="Node" args="412 182 189 414"/>
<term id="416" con="Node" args="411 213 219 415"/>
<term id="417" con="Node" args="409 313 317 416"/>
<term id="418" con="Node" args="399 60 68 399"/>
<term id="419" con="Node" args="399 63 66 418"/>
<term id="420" con="Node" args="419 162 154 399"/>
<term id="421" con="Node" args="399 231 235 420"/>
<term id="422" con="Node" args="421 251 259 399"/>
<term id="423" con="Node" args="399 16 20 399"/>
<term id="424" con="Node" args="399 110 112 423"/>
<term id="425" con="Node" args="424 136 132 399"/>
<term id="426" con="Node" args="422 301 303 425"/>
<term id="427" con="Node" args="399 293 295 399"/>
<term id="428" con="Node" args="399 75 78 399"/>
<term id="429" con="Node" args="428 116 112 399"/>
<term id="430" con="Node" args="429 285 291 399"/>
<term id="431" con="Node" args="427 297 299 430"/>
<term id="432" con="Node" args="399 11 14 399"/>
<term id="433" con="Node" args="399 114 112 432"/>
<term id="434" con="Node" args="399 168 170 399"/>
<term id="435" con="Node" args="399 178 180 434"/>
<term id="436" con="Node" args="433 191 189 435"/>
<term id="437" con="Node" args="431 309 311 436"/>
<term id="438" con="Node" args="426 319 321 437"/>
<term id="439" con="Node" args="417 327 325 438"/>
<term id="440" con="Node" args="399 172 176 399"/>
<term id="441" con="Node" args="440 193 189 399"/>
<term id="442" con="Node" args="399 156 154 399"/>
<term id="443" con="Node" args="442 241 243 399"/>
<term id="444" con="Node" args="441 245 249 443"/>
<term id="445" con="Node" args="399 120 112 399"/>
<term id="446" con="Node" args="444 305 307 445"/>
<term id="447" con="Node" args="399 70 73 399"/>
<term id="448" con="Node" args="447 134 132 399"/>
<term id="449" con="Node" args="399 80 83 399"/>
<term id="450" con="Node" args="448 197 204 449"/>
<term id="451" con="Node" args="399 276 283 450"/>
<term id="452" con="Node" args="446 323 325 451"/>
<term id="453" con="Node" args="399 166 154 399"/>
<term id="454" con="Node" args="399 85 94 399"/>
<term id="455" con="Node" args="399 124 132 454"/>
<term id="456" con="Node" args="453 206 211 455"/>
<term id="457" con="Node" args="399 138 145 399"/>
<term id="458" con="Node" args="457 160 154 399"/>
<term id="459" con="Node" args="399 195 189 458"/>
<term id="460" con="Node" args="456 261 270 459"/>
<term id="461" con="Node" args="452 329 331 460"/>
<term id="462" con="Node" args="439 333 335 461"/>
<term id="463" con="Table" args="462 3"/>
<term id="464" con="Table" args="399 463"/>
<term id="465" con="Context" args="0 1 2 464 4"/>
<term id="466" con="TyScalar" args="222"/>
<step id="1" rule="Ty_Scalar" conclusion="465 466 224"/>
<term id="467" con="names_nil"/>
<step id="2" rule="Type_Function" premises="1" conclusion="465 467 466 224"/>
<term id="468" con="typbinds_nil"/>
<string id="469" value="int"/>
<term id="470" con="Key" args="9 469"/>
<term id="471" con="Type" args="0 224 8"/>
<term id="472" con="Bind" args="470 471 8"/>
<step id="3" rule="Typbind_None" conclusion="465 468 472 472"/>
<term id="473" con="Typbind" args="467 469 466"/>
<term id="474" con="typbinds_cons" args="473 468"/>
<step id="4" rule="Typbind_More" premises="2 3" conclusion="465 474 8 472"/>
<term id="475" con="DType" args="474"/>
<step id="5" rule="D_Type" premises="4" conclusion="465 475 472 1"/>
<term id="476" con="Context" args="0 1 2 463 4"/>
<term id="477" con="Core" args="475"/>
<step id="6" rule="Strdec_Core" premises="5" conclusion="476 477 472 1"/>
<term id="478" con="Strdec" args="477"/>
<step id="7" rule="Topdec_Strdec" premises="6" conclusion="476 478 8 472 1 8"/>
<term id="479" con="Node" args="399 470 471 399"/>
<term id="480" con="Node" args="399 168 170 479"/>
<term id="481" con="Node" args="399 178 180 480"/>
<term id="482" con="Node" args="433 191 189 481"/>
<term id="483" con="Node" args="431 309 311 482"/>
<term id="484" con="Node" args="426 319 321 483"/>
<term id="485" con="Node" args="417 327 325 484"/>
<term id="486" con="Node" args="485 333 335 461"/>
<term id="487" con="Table" args="486 3"/>
<term id="488" con="Table" args="399 487"/>
<term id="489" con="Context" args="0 1 2 488 4"/>
<term id="490" con="TyScalar" args="279"/>
<step id="8" rule="Ty_Scalar" conclusion="489 490 281"/>
<step id="9" rule="Type_Function" premises="8" conclusion="489 467 490 281"/>
<string id="491" value="char"/>
<term id="492" con="Key" args="9 491"/>
<term id="493" con="Type" args="0 281 8"/>
<term id="494" con="Bind" args="492 493 8"/>
<step id="10" rule="Typbind_None" conclusion="489 468 494 494"/>
<term id="495" con="Typbind" args="467 491 490"/>
<term id="496" con="typbinds_cons" args="495 468"/>
<step id="11" rule="Typbind_More" premises="9 10" conclusion="489 496 8 494"/>
<term id="497" con="DType" args="496"/>
<step id="12" rule="D_Type" premises="11" conclusion="489 497 494 1"/>
<term id="498" con="Context" args="0 1 2 487 4"/>
<term id="499" con="Core" args="497"/>
<step id="13" rule="Strdec_Core" premises="12" conclusion="498 499 494 1"/>
<term id="500" con="Strdec" args="499"/>
<step id="14" rule="Topdec_Strdec" premises="13" conclusion="498 500 8 494 1 8"/>
<string id="501" value="'a"/>
<term id="502" con="Assumed" args="501 40 2"/>
<term id="503" con="Node" args="399 492 493 399"/>
<term id="504" con="Node" args="503 31 29 399"/>
<term id="505" con="Node" args="504 221 229 407"/>
<term id="506" con="Node" args="404 272 274 505"/>
<term id="507" con="Node" args="506 313 317 416"/>
<term id="508" con="Node" args="507 327 325 484"/>
<term id="509" con="Node" args="508 333 335 461"/>
<term id="510" con="Table" args="509 3"/>
<term id="511" con="Table" args="399 510"/>
<term id="512" con="Context" args="0 1 502 511 4"/>
<term id="513" con="TyVar" args="501"/>
<step id="15" rule="Ty_Var" conclusion="512 513 40"/>
<term id="514" con="NoTyexps"/>
<step id="16" rule="Tys_None" conclusion="512 514 18"/>
<term id="515" con="MoreTyexps" args="513 514"/>
<step id="17" rule="Tys_More" premises="15 16" conclusion="512 515 41"/>
<term id="516" con="Id" args="79"/>
<term id="517" con="TyCon" args="515 516"/>
<step id="18" rule="Ty_Con" premises="17" conclusion="512 517 82"/>
<term id="518" con="Context" args="0 1 2 511 4"/>
<term id="519" con="names_cons" args="501 467"/>
<step id="19" rule="Type_Function" premises="18" conclusion="518 519 517 82"/>
<term id="520" con="Key" args="9 308"/>
<term id="521" con="Bind" args="520 83 8"/>
<step id="20" rule="Typbind_None" conclusion="518 468 521 521"/>
<term id="522" con="Typbind" args="519 308 517"/>
<term id="523" con="typbinds_cons" args="522 468"/>
<step id="21" rule="Typbind_More" premises="19 20" conclusion="518 523 8 521"/>
<term id="524" con="DType" args="523"/>
<step id="22" rule="D_Type" premises="21" conclusion="518 524 521 1"/>
<term id="525" con="Context" args="0 1 2 510 4"/>
<term id="526" con="Core" args="524"/>
<step id="23" rule="Strdec_Core" premises="22" conclusion="525 526 521 1"/>
<term id="527" con="Strdec" args="526"/>
<step id="24" rule="Topdec_Strdec" premises="23" conclusion="525 527 8 521 1 8"/>
<term id="528" con="Node" args="399 520 83 399"/>
<term id="529" con="Node" args="399 293 295 528"/>
<term id="530" con="Node" args="529 297 299 430"/>
<term id="531" con="Node" args="530 309 311 482"/>
<term id="532" con="Node" args="426 319 321 531"/>
<term id="533" con="Node" args="507 327 325 532"/>
<term id="534" con="Node" args="533 333 335 461"/>
<term id="535" con="Table" args="534 3"/>
<term id="536" con="Table" args="399 535"/>
<term id="537" con="Context" args="0 1 2 536 4"/>
<int id="538" value="64"/>
<term id="539" con="WordType" args="538"/>
<term id="540" con="TyScalar" args="539"/>
<term id="541" con="Scalar" args="539"/>
<term id="542" con="Con" args="541 18"/>
<step id="25" rule="Ty_Scalar" conclusion="537 540 542"/>
<step id="26" rule="Type_Function" premises="25" conclusion="537 467 540 542"/>
<string id="543" value="_large_word"/>
<term id="544" con="Key" args="9 543"/>
<term id="545" con="Type" args="0 542 8"/>
<term id="546" con="Bind" args="544 545 8"/>
<step id="27" rule="Typbind_None" conclusion="537 468 546 546"/>
<term id="547" con="Typbind" args="467 543 540"/>
<term id="548" con="typbinds_cons" args="547 468"/>
<step id="28" rule="Typbind_More" premises="26 27" conclusion="537 548 8 546"/>
<term id="549" con="DType" args="548"/>
<step id="29" rule="D_Type" premises="28" conclusion="537 549 546 1"/>
<term id="550" con="Context" args="0 1 2 535 4"/>
<term id="551" con="Core" args="549"/>
<step id="30" rule="Strdec_Core" premises="29" conclusion="550 551 546 1"/>
<term id="552" con="Strdec" args="551"/>
<step id="31" rule="Topdec_Strdec" premises="30" conclusion="550 552 8 546 1 8"/>
<term id="553" con="true"/>
<string id="554" value="option"/>
<term id="555" con="Declared" args="46 0 37 553 554"/>
<term id="556" con="Flexible" args="555"/>
<term id="557" con="NoSlots"/>
<term id="558" con="Slots" args="556 557 557"/>
<term id="559" con="Stamps" args="1 46 558 1"/>
<term id="560" con="Key" args="9 554"/>
<term id="561" con="Con" args="555 41"/>
<term id="562" con="Type" args="37 561 8"/>
<term id="563" con="Node" args="399 560 562 399"/>
<term id="564" con="Node" args="399 544 545 399"/>
<term id="565" con="Node" args="564 276 283 450"/>
<term id="566" con="Node" args="446 323 325 565"/>
<term id="567" con="Node" args="566 329 331 460"/>
<term id="568" con="Node" args="533 333 335 567"/>
<term id="569" con="Table" args="568 3"/>
<term id="570" con="Table" args="563 569"/>
<term id="571" con="Context" args="0 559 2 570 4"/>
<step id="32" rule="Typbind_None" conclusion="571 468 8 8"/>
<term id="572" con="Context" args="0 559 502 570 4"/>
<term id="573" con="NoArgument"/>
<step id="33" rule="Argument_None" conclusion="572 573 561 561"/>
<step id="34" rule="Ty_Var" conclusion="572 513 40"/>
<term id="574" con="Of" args="513"/>
<term id="575" con="Arrow" args="40 561"/>
<step id="35" rule="Argument_Of" premises="34" conclusion="572 574 561 575"/>
<term id="576" con="conbinds_nil"/>
<string id="577" value="SOME"/>
<term id="578" con="Key" args="25 577"/>
<term id="579" con="Val" args="28 575"/>
<string id="580" value="NONE"/>
<term id="581" con="Key" args="25 580"/>
<term id="582" con="Val" args="28 561"/>
<term id="583" con="Bind" args="581 582 8"/>
<term id="584" con="Bind" args="578 579 583"/>
<step id="36" rule="Conbind_None" conclusion="572 576 28 561 584 584"/>
<term id="585" con="Conbind" args="577 574"/>
<term id="586" con="conbinds_cons" args="585 576"/>
<step id="37" rule="Conbind_More" premises="35 36" conclusion="572 586 28 561 583 584"/>
<term id="587" con="Conbind" args="580 573"/>
<term id="588" con="conbinds_cons" args="587 586"/>
<step id="38" rule="Conbind_More" premises="33 37" conclusion="572 588 28 561 8 584"/>
<term id="589" con="datbinds_nil"/>
<term id="590" con="equalities_nil"/>
<term id="591" con="Type" args="37 561 584"/>
<term id="592" con="Bind" args="560 591 584"/>
<step id="39" rule="Datbind_None" conclusion="571 589 590 46 37 592 592"/>
<term id="593" con="Datbind" args="519 554 588"/>
<term id="594" con="datbinds_cons" args="593 589"/>
<term id="595" con="equalities_cons" args="553 590"/>
<step id="40" rule="Datbind_More" premises="38 39" conclusion="571 594 595 46 0 8 592"/>
<term id="596" con="Table" args="399 569"/>
<term id="597" con="Context" args="0 1 2 596 4"/>
<step id="41" rule="Datbinds" premises="32 40" conclusion="597 594 468 595 46 592 559"/>
<int id="598" value="-1"/>
<term id="599" con="Site" args="598 0"/>
<term id="600" con="DDatatype" args="599 594 468"/>
<step id="42" rule="D_Datatype" premises="41" conclusion="597 600 592 559" witnesses="595 46"/>
<term id="601" con="Context" args="0 1 2 569 4"/>
<term id="602" con="Core" args="600"/>
<step id="43" rule="Strdec_Core" premises="42" conclusion="601 602 592 559"/>
<term id="603" con="Strdec" args="602"/>
<step id="44" rule="Topdec_Strdec" premises="43" conclusion="601 603 8 592 559 8"/>
<string id="604" value="order"/>
<term id="605" con="Declared" args="252 0 0 553 604"/>
<term id="606" con="Flexible" args="605"/>
<term id="607" con="Slots" args="606 557 557"/>
<term id="608" con="Stamps" args="1 252 607 1"/>
<term id="609" con="Stamps" args="1 46 558 608"/>
<term id="610" con="Key" args="9 604"/>
<term id="611" con="Con" args="605 18"/>
<term id="612" con="Type" args="0 611 8"/>
<term id="613" con="Node" args="399 610 612 399"/>
<term id="614" con="Node" args="399 581 582 399"/>
<term id="615" con="Node" args="614 96 108 399"/>
<term id="616" con="Node" args="399 164 154 615"/>
<term id="617" con="Node" args="616 213 219 415"/>
<term id="618" con="Node" args="506 313 317 617"/>
<term id="619" con="Node" args="399 578 579 399"/>
<term id="620" con="Node" args="619 11 14 399"/>
<term id="621" con="Node" args="399 114 112 620"/>
<term id="622" con="Node" args="621 191 189 481"/>
<term id="623" con="Node" args="530 309 311 622"/>
<term id="624" con="Node" args="426 319 321 623"/>
<term id="625" con="Node" args="618 327 325 624"/>
<term id="626" con="Node" args="399 560 591 399"/>
<term id="627" con="Node" args="457 160 154 626"/>
<term id="628" con="Node" args="399 195 189 627"/>
<term id="629" con="Node" args="456 261 270 628"/>
<term id="630" con="Node" args="566 329 331 629"/>
<term id="631" con="Node" args="625 333 335 630"/>
<term id="632" con="Table" args="631 3"/>
<term id="633" con="Table" args="613 632"/>
<term id="634" con="Context" args="0 609 2 633 4"/>
<step id="45" rule="Typbind_None" conclusion="634 468 8 8"/>
<step id="46" rule="Argument_None" conclusion="634 573 611 611"/>
<string id="635" value="GREATER"/>
<term id="636" con="Key" args="25 635"/>
<term id="637" con="Val" args="28 611"/>
<string id="638" value="EQUAL"/>
<term id="639" con="Key" args="25 638"/>
<string id="640" value="LESS"/>
<term id="641" con="Key" args="25 640"/>
<term id="642" con="Bind" args="641 637 8"/>
<term id="643" con="Bind" args="639 637 642"/>
<term id="644" con="Bind" args="636 637 643"/>
<step id="47" rule="Conbind_None" conclusion="634 576 28 611 644 644"/>
<term id="645" con="Conbind" args="635 573"/>
<term id="646" con="conbinds_cons" args="645 576"/>
<step id="48" rule="Conbind_More" premises="46 47" conclusion="634 646 28 611 643 644"/>
<term id="647" con="Conbind" args="638 573"/>
<term id="648" con="conbinds_cons" args="647 646"/>
<step id="49" rule="Conbind_More" premises="46 48" conclusion="634 648 28 611 642 644"/>
<term id="649" con="Conbind" args="640 573"/>
<term id="650" con="conbinds_cons" args="649 648"/>
<step id="50" rule="Conbind_More" premises="46 49" conclusion="634 650 28 611 8 644"/>
<term id="651" con="Type" args="0 611 644"/>
<term id="652" con="Bind" args="610 651 644"/>
<step id="51" rule="Datbind_None" conclusion="634 589 590 252 37 652 652"/>
<term id="653" con="Datbind" args="467 604 650"/>
<term id="654" con="datbinds_cons" args="653 589"/>
<step id="52" rule="Datbind_More" premises="50 51" conclusion="634 654 595 252 0 8 652"/>
<term id="655" con="Table" args="399 632"/>
<term id="656" con="Context" args="0 559 2 655 4"/>
<step id="53" rule="Datbinds" premises="45 52" conclusion="656 654 468 595 252 652 609"/>
<term id="657" con="Site" args="598 37"/>
<term id="658" con="DDatatype" args="657 654 468"/>
<step id="54" rule="D_Datatype" premises="53" conclusion="656 658 652 609" witnesses="595 252"/>
<term id="659" con="Context" args="0 559 2 632 4"/>
<term id="660" con="Core" args="658"/>
<step id="55" rule="Strdec_Core" premises="54" conclusion="659 660 652 609"/>
<term id="661" con="Strdec" args="660"/>
<step id="56" rule="Topdec_Strdec" premises="55" conclusion="659 661 8 652 609 8"/>
<term id="662" con="Node" args="399 639 637 399"/>
<term id="663" con="Node" args="662 231 235 420"/>
<term id="664" con="Node" args="663 251 259 399"/>
<term id="665" con="Node" args="664 301 303 425"/>
<term id="666" con="Node" args="399 641 637 399"/>
<term id="667" con="Node" args="666 520 83 399"/>
<term id="668" con="Node" args="399 293 295 667"/>
<term id="669" con="Node" args="668 297 299 430"/>
<term id="670" con="Node" args="669 309 311 622"/>
<term id="671" con="Node" args="665 319 321 670"/>
<term id="672" con="Node" args="618 327 325 671"/>
<term id="673" con="Node" args="399 610 651 399"/>
<term id="674" con="Node" args="673 70 73 399"/>
<term id="675" con="Node" args="674 134 132 399"/>
<term id="676" con="Node" args="675 197 204 449"/>
<term id="677" con="Node" args="564 276 283 676"/>
<term id="678" con="Node" args="446 323 325 677"/>
<term id="679" con="Node" args="399 636 637 399"/>
<term id="680" con="Node" args="399 166 154 679"/>
<term id="681" con="Node" args="680 206 211 455"/>
<term id="682" con="Node" args="681 261 270 628"/>
<term id="683" con="Node" args="678 329 331 682"/>
<term id="684" con="Node" args="672 333 335 683"/>
<term id="685" con="Table" args="684 3"/>
<term id="686" con="Table" args="399 685"/>
<term id="687" con="Context" args="0 609 2 686 4"/>
<step id="57" rule="Argument_None" conclusion="687 573 19 19"/>
<string id="688" value="Size"/>
<term id="689" con="Key" args="25 688"/>
<term id="690" con="Bind" args="689 112 8"/>
<step id="58" rule="Conbind_None" conclusion="687 576 111 19 690 690"/>
<term id="691" con="Conbind" args="688 573"/>
<term id="692" con="conbinds_cons" args="691 576"/>
<step id="59" rule="Conbind_More" premises="57 58" conclusion="687 692 111 19 8 690"/>
<term id="693" con="exbinds_nil"/>
<step id="60" rule="Exbind_None" conclusion="687 693 690 690"/>
<term id="694" con="NewException" args="688 573"/>
<term id="695" con="exbinds_cons" args="694 693"/>
<step id="61" rule="Exbind_New" premises="59 60" conclusion="687 695 8 690"/>
<term id="696" con="Site" args="598 46"/>
<term id="697" con="DException" args="696 695"/>
<step id="62" rule="D_Exception" premises="61" conclusion="687 697 690 609"/>
<term id="698" con="Context" args="0 609 2 685 4"/>
<term id="699" con="Core" args="697"/>
<step id="63" rule="Strdec_Core" premises="62" conclusion="698 699 690 609"/>
<term id="700" con="Strdec" args="699"/>
<step id="64" rule="Topdec_Strdec" premises="63" conclusion="698 700 8 690 609 8"/>
<term id="701" con="Node" args="399 689 112 399"/>
<term id="702" con="Node" args="399 16 20 701"/>
<term id="703" con="Node" args="399 110 112 702"/>
<term id="704" con="Node" args="703 136 132 399"/>
<term id="705" con="Node" args="664 301 303 704"/>
<term id="706" con="Node" args="705 319 321 670"/>
<term id="707" con="Node" args="618 327 325 706"/>
<term id="708" con="Node" args="707 333 335 683"/>
<term id="709" con="Table" args="708 3"/>
<term id="710" con="Table" args="399 709"/>
<term id="711" con="Context" args="37 609 2 710 4"/>
<term id="712" con="NoValbinds"/>
<step id="65" rule="Valbind_None" conclusion="711 712 8 8"/>
<string id="713" value="foldr"/>
<term id="714" con="Id" args="713"/>
<term id="715" con="PId" args="714"/>
<term id="716" con="Free" args="37 0 39"/>
<term id="717" con="Free" args="37 37 39"/>
<term id="718" con="Row" args="47 717 12"/>
<term id="719" con="Row" args="45 716 718"/>
<term id="720" con="Record" args="719"/>
<term id="721" con="Arrow" args="720 717"/>
<term id="722" con="Tys" args="716 18"/>
<term id="723" con="Con" args="38 722"/>
<term id="724" con="Arrow" args="723 717"/>
<term id="725" con="Arrow" args="717 724"/>
<term id="726" con="Arrow" args="721 725"/>
<term id="727" con="Assumed" args="713 726 2"/>
<step id="66" rule="Rec_Var" conclusion="711 715 726 2 727"/>
<step id="67" rule="Heads_None" conclusion="711 712 18 727 727"/>
<term id="728" con="Site" args="598 252"/>
<string id="729" value="f"/>
<term id="730" con="Id" args="729"/>
<term id="731" con="PId" args="730"/>
<int id="732" value="4"/>
<term id="733" con="Site" args="598 732"/>
<string id="734" value="start"/>
<term id="735" con="Id" args="734"/>
<term id="736" con="PId" args="735"/>
<string id="737" value="go"/>
<term id="738" con="Id" args="737"/>
<term id="739" con="PId" args="738"/>
<int id="740" value="5"/>
<term id="741" con="Site" args="598 740"/>
<term id="742" con="Id" args="43"/>
<string id="743" value="x"/>
<term id="744" con="Id" args="743"/>
<term id="745" con="PId" args="744"/>
<term id="746" con="PatField" args="45 745"/>
<string id="747" value="xs"/>
<term id="748" con="Id" args="747"/>
<term id="749" con="PId" args="748"/>
<term id="750" con="PatField" args="47 749"/>
<term id="751" con="patrow_nil"/>
<term id="752" con="patrow_cons" args="750 751"/>
<term id="753" con="patrow_cons" args="746 752"/>
<term id="754" con="PRecord" args="753"/>
<term id="755" con="PCon" args="742 754"/>
<term id="756" con="EId" args="730"/>
<term id="757" con="EId" args="744"/>
<term id="758" con="EId" args="738"/>
<term id="759" con="EId" args="748"/>
<term id="760" con="EApp" args="758 759"/>
<term id="761" con="NoFields"/>
<term id="762" con="ExpField" args="47 760 761"/>
<term id="763" con="ExpField" args="45 757 762"/>
<term id="764" con="ERecord" args="763"/>
<term id="765" con="EApp" args="756 764"/>
<term id="766" con="PWild"/>
<term id="767" con="EId" args="735"/>
<term id="768" con="NoArms"/>
<term id="769" con="Arm" args="766 767 768"/>
<term id="770" con="Arm" args="755 765 769"/>
<term id="771" con="EFn" args="741 770"/>
<term id="772" con="Valbind" args="739 771 712"/>
<term id="773" con="DVal" args="467 712 772"/>
<term id="774" con="decs_nil"/>
<term id="775" con="decs_cons" args="773 774"/>
<term id="776" con="ELet" args="775 758"/>
<term id="777" con="Arm" args="736 776 768"/>
<term id="778" con="EFn" args="733 777"/>
<term id="779" con="Arm" args="731 778 768"/>
<term id="780" con="EFn" args="728 779"/>
<term id="781" con="Valbind" args="715 780 712"/>
<term id="782" con="Tys" args="726 18"/>
<step id="68" rule="Heads_More" premises="66 67" conclusion="711 781 782 2 727"/>
<term id="783" con="Key" args="25 713"/>
<term id="784" con="Val" args="125 726"/>
<term id="785" con="Node" args="399 783 784 399"/>
<term id="786" con="Table" args="785 709"/>
<term id="787" con="Context" args="37 609 2 786 4"/>
<term id="788" con="Assumed" args="729 721 2"/>
<step id="69" rule="P_Var" conclusion="787 731 721 2 788"/>
<term id="789" con="Key" args="25 729"/>
<term id="790" con="Val" args="125 721"/>
<term id="791" con="Node" args="399 789 790 399"/>
<term id="792" con="Node" args="791 783 784 399"/>
<term id="793" con="Table" args="792 709"/>
<term id="794" con="Context" args="37 609 2 793 4"/>
<term id="795" con="Assumed" args="734 717 2"/>
<step id="70" rule="P_Var" conclusion="794 736 717 2 795"/>
<term id="796" con="Key" args="25 734"/>
<term id="797" con="Val" args="125 717"/>
<term id="798" con="Node" args="399 796 797 399"/>
<term id="799" con="Node" args="791 783 784 798"/>
<term id="800" con="Table" args="799 709"/>
<term id="801" con="Context" args="46 609 2 800 4"/>
<step id="71" rule="Valbind_None" conclusion="801 712 8 8"/>
<term id="802" con="Assumed" args="737 724 2"/>
<step id="72" rule="Rec_Var" conclusion="801 739 724 2 802"/>
<step id="73" rule="Heads_None" conclusion="801 712 18 802 802"/>
<term id="803" con="Tys" args="724 18"/>
<step id="74" rule="Heads_More" premises="72 73" conclusion="801 772 803 2 802"/>
<term id="804" con="Key" args="25 737"/>
<term id="805" con="Val" args="125 724"/>
<term id="806" con="Node" args="399 804 805 399"/>
<term id="807" con="Node" args="806 789 790 399"/>
<term id="808" con="Node" args="807 783 784 798"/>
<term id="809" con="Table" args="808 709"/>
<term id="810" con="Context" args="46 609 2 809 4"/>
<term id="811" con="Assumed" args="743 716 2"/>
<step id="75" rule="P_Var" conclusion="810 745 716 2 811"/>
<term id="812" con="Assumed" args="747 723 811"/>
<step id="76" rule="P_Var" conclusion="810 749 723 811 812"/>
<step id="77" rule="Patrow_None" conclusion="810 751 12 812 812 12"/>
<term id="813" con="Row" args="47 723 12"/>
<step id="78" rule="Patrow_More" premises="76 77" conclusion="810 752 813 811 812 12"/>
<term id="814" con="Row" args="45 716 813"/>
<step id="79" rule="Patrow_More" premises="75 78" conclusion="810 753 814 2 812 12"/>
<term id="815" con="Record" args="814"/>
<step id="80" rule="P_Record" premises="79" conclusion="810 754 815 2 812"/>
<step id="81" rule="P_Con" premises="80" conclusion="810 755 723 2 812"/>
<term id="816" con="Key" args="25 743"/>
<term id="817" con="Val" args="125 716"/>
<term id="818" con="Node" args="399 816 817 399"/>
<term id="819" con="Node" args="818 804 805 399"/>
<term id="820" con="Node" args="819 789 790 399"/>
<term id="821" con="Key" args="25 747"/>
<term id="822" con="Val" args="125 723"/>
<term id="823" con="Node" args="399 821 822 399"/>
<term id="824" con="Node" args="399 796 797 823"/>
<term id="825" con="Node" args="820 783 784 824"/>
<term id="826" con="Table" args="825 709"/>
<term id="827" con="Context" args="46 609 2 826 4"/>
<term id="828" con="NoArgs"/>
<step id="82" rule="E_Id" conclusion="827 756 721" witnesses="828"/>
<step id="83" rule="E_Id" conclusion="827 757 716" witnesses="828"/>
<step id="84" rule="E_Id" conclusion="827 758 724" witnesses="828"/>
<step id="85" rule="E_Id" conclusion="827 759 723" witnesses="828"/>
<step id="86" rule="E_App" premises="84 85" conclusion="827 760 717"/>
<step id="87" rule="Exprow_None" conclusion="827 761 12"/>
<step id="88" rule="Exprow_More" premises="86 87" conclusion="827 762 718"/>
<step id="89" rule="Exprow_More" premises="83 88" conclusion="827 763 719"/>
<step id="90" rule="E_Record" premises="89" conclusion="827 764 720"/>
<step id="91" rule="E_App" premises="82 90" conclusion="827 765 717"/>
<step id="92" rule="P_Wild" conclusion="810 766 723 2 2"/>
<step id="93" rule="E_Id" conclusion="810 767 717" witnesses="828"/>
<step id="94" rule="Arms_Last" premises="92 93" conclusion="810 769 723 717"/>
<step id="95" rule="Arms_More" premises="81 91 94" conclusion="810 770 723 717"/>
<step id="96" rule="E_Fn" premises="95" conclusion="810 771 724" witnesses="723"/>
<step id="97" rule="Bodies_None" conclusion="810 712 18"/>
<step id="98" rule="Bodies_More" premises="96 97" conclusion="810 772 803"/>
<step id="99" rule="Rec" premises="74 98" conclusion="801 772 802" witnesses="803"/>
<term id="829" con="Context" args="37 609 2 800 4"/>
<term id="830" con="Bind" args="804 805 8"/>
<step id="100" rule="D_Val" premises="71 99" conclusion="829 773 830 609"/>
<term id="831" con="Context" args="37 609 2 809 4"/>
<step id="101" rule="Decs_None" conclusion="831 774 830 830 609"/>
<step id="102" rule="Decs_More" premises="100 101" conclusion="829 775 8 830 609"/>
<step id="103" rule="E_Id" conclusion="831 758 724" witnesses="828"/>
<step id="104" rule="E_Let" premises="102 103" conclusion="829 776 724"/>
<step id="105" rule="Arms_Last" premises="70 104" conclusion="794 777 717 724"/>
<step id="106" rule="E_Fn" premises="105" conclusion="794 778 725" witnesses="717"/>
<step id="107" rule="Arms_Last" premises="69 106" conclusion="787 779 721 725"/>
<step id="108" rule="E_Fn" premises="107" conclusion="787 780 726" witnesses="721"/>
<step id="109" rule="Bodies_None" conclusion="787 712 18"/>
<step id="110" rule="Bodies_More" premises="108 109" conclusion="787 781 782"/>
<step id="111" rule="Rec" premises="68 110" conclusion="711 781 727" witnesses="782"/>
<term id="832" con="Context" args="0 609 2 710 4"/>
<term id="833" con="DVal" args="467 712 781"/>
<term id="834" con="Bound" args="37 39"/>
<term id="835" con="Row" args="47 834 12"/>
<term id="836" con="Row" args="45 40 835"/>
<term id="837" con="Record" args="836"/>
<term id="838" con="Arrow" args="837 834"/>
<term id="839" con="Arrow" args="42 834"/>
<term id="840" con="Arrow" args="834 839"/>
<term id="841" con="Arrow" args="838 840"/>
<term id="842" con="Val" args="125 841"/>
<term id="843" con="Bind" args="783 842 8"/>
<step id="112" rule="D_Val" premises="65 111" conclusion="832 833 843 609"/>
<term id="844" con="Context" args="0 609 2 709 4"/>
<term id="845" con="Core" args="833"/>
<step id="113" rule="Strdec_Core" premises="112" conclusion="844 845 843 609"/>
<term id="846" con="Strdec" args="845"/>
<step id="114" rule="Topdec_Strdec" premises="113" conclusion="844 846 8 843 609 8"/>
<term id="847" con="Node" args="399 783 842 399"/>
<term id="848" con="Node" args="403 237 239 847"/>
<term id="849" con="Node" args="848 272 274 505"/>
<term id="850" con="Node" args="849 313 317 617"/>
<term id="851" con="Node" args="850 327 325 706"/>
<term id="852" con="Node" args="851 333 335 683"/>
<term id="853" con="Table" args="852 3"/>
<term id="854" con="Table" args="399 853"/>
<term id="855" con="Context" args="0 609 2 854 4"/>
<term id="856" con="Id" args="35"/>
<term id="857" con="DReplicate" args="35 856"/>
<term id="858" con="Bind" args="36 58 57"/>
<step id="115" rule="D_Replicate" conclusion="855 857 858 609"/>
<term id="859" con="Context" args="0 609 2 853 4"/>
<term id="860" con="Core" args="857"/>
<step id="116" rule="Strdec_Core" premises="115" conclusion="859 860 858 609"/>
<term id="861" con="Context" args="37 609 2 854 4"/>
<term id="862" con="EId" args="714"/>
<term id="863" con="Args" args="717 828 828"/>
<term id="864" con="Args" args="716 863 828"/>
<step id="117" rule="E_Id" conclusion="861 862 726" witnesses="864"/>
<step id="118" rule="P_Var" conclusion="861 715 726 2 727"/>
<step id="119" rule="Valbind_None" conclusion="861 712 843 843"/>
<term id="865" con="Valbind" args="715 862 712"/>
<step id="120" rule="Valbind_More" premises="117 118 119" conclusion="861 865 8 843"/>
<step id="121" rule="Rec_None" conclusion="861 712 2"/>
<term id="866" con="DVal" args="467 865 712"/>
<step id="122" rule="D_Val" premises="120 121" conclusion="855 866 843 609"/>
<term id="867" con="Core" args="866"/>
<step id="123" rule="Strdec_Core" premises="122" conclusion="859 867 843 609"/>
<step id="124" rule="Valbind_None" conclusion="861 712 8 8"/>
<string id="868" value="tabulate"/>
<term id="869" con="Id" args="868"/>
<term id="870" con="PId" args="869"/>
<term id="871" con="Arrow" args="224 716"/>
<term id="872" con="Row" args="47 871 12"/>
<term id="873" con="Row" args="45 224 872"/>
<term id="874" con="Record" args="873"/>
<term id="875" con="Arrow" args="874 723"/>
<term id="876" con="Assumed" args="868 875 2"/>
<step id="125" rule="Rec_Var" conclusion="861 870 875 2 876"/>
<step id="126" rule="Heads_None" conclusion="861 712 18 876 876"/>
<int id="877" value="6"/>
<term id="878" con="Site" args="598 877"/>
<string id="879" value="n"/>
<term id="880" con="Id" args="879"/>
<term id="881" con="PId" args="880"/>
<term id="882" con="PatField" args="45 881"/>
<term id="883" con="PatField" args="47 731"/>
<term id="884" con="patrow_cons" args="883 751"/>
<term id="885" con="patrow_cons" args="882 884"/>
<term id="886" con="PRecord" args="885"/>
<int id="887" value="7"/>
<term id="888" con="Site" args="598 887"/>
<string id="889" value="i"/>
<term id="890" con="Id" args="889"/>
<term id="891" con="PId" args="890"/>
<term id="892" con="Id" args="181"/>
<term id="893" con="EId" args="892"/>
<term id="894" con="EId" args="890"/>
<term id="895" con="EId" args="880"/>
<term id="896" con="ExpField" args="47 895 761"/>
<term id="897" con="ExpField" args="45 894 896"/>
<term id="898" con="ERecord" args="897"/>
<term id="899" con="EApp" args="893 898"/>
<term id="900" con="EId" args="742"/>
<term id="901" con="EApp" args="756 894"/>
<term id="902" con="Id" args="123"/>
<term id="903" con="EId" args="902"/>
<term id="904" con="IntLit" args="6 37"/>
<term id="905" con="EConst" args="904"/>
<term id="906" con="ExpField" args="47 905 761"/>
<term id="907" con="ExpField" args="45 894 906"/>
<term id="908" con="ERecord" args="907"/>
<term id="909" con="EApp" args="903 908"/>
<term id="910" con="EApp" args="758 909"/>
<term id="911" con="ExpField" args="47 910 761"/>
<term id="912" con="ExpField" args="45 901 911"/>
<term id="913" con="ERecord" args="912"/>
<term id="914" con="EApp" args="900 913"/>
<term id="915" con="Id" args="53"/>
<term id="916" con="EId" args="915"/>
<term id="917" con="EIf" args="899 914 916"/>
<term id="918" con="Arm" args="891 917 768"/>
<term id="919" con="EFn" args="888 918"/>
<term id="920" con="Valbind" args="739 919 712"/>
<term id="921" con="DVal" args="467 712 920"/>
<term id="922" con="decs_cons" args="921 774"/>
<term id="923" con="IntLit" args="6 0"/>
<term id="924" con="EConst" args="923"/>
<term id="925" con="ExpField" args="47 924 761"/>
<term id="926" con="ExpField" args="45 895 925"/>
<term id="927" con="ERecord" args="926"/>
<term id="928" con="EApp" args="893 927"/>
<term id="929" con="Id" args="688"/>
<term id="930" con="EId" args="929"/>
<term id="931" con="ERaise" args="930"/>
<term id="932" con="EApp" args="758 924"/>
<term id="933" con="EIf" args="928 931 932"/>
<term id="934" con="ELet" args="922 933"/>
<term id="935" con="Arm" args="886 934 768"/>
<term id="936" con="EFn" args="878 935"/>
<term id="937" con="Valbind" args="870 936 712"/>
<term id="938" con="Tys" args="875 18"/>
<step id="127" rule="Heads_More" premises="125 126" conclusion="861 937 938 2 876"/>
<term id="939" con="Key" args="25 868"/>
<term id="940" con="Val" args="125 875"/>
<term id="941" con="Node" args="399 939 940 399"/>
<term id="942" con="Table" args="941 853"/>
<term id="943" con="Context" args="37 609 2 942 4"/>
<term id="944" con="Assumed" args="879 224 2"/>
<step id="128" rule="P_Var" conclusion="943 881 224 2 944"/>
<term id="945" con="Assumed" args="729 871 944"/>
<step id="129" rule="P_Var" conclusion="943 731 871 944 945"/>
<step id="130" rule="Patrow_None" conclusion="943 751 12 945 945 12"/>
<step id="131" rule="Patrow_More" premises="129 130" conclusion="943 884 872 944 945 12"/>
<step id="132" rule="Patrow_More" premises="128 131" conclusion="943 885 873 2 945 12"/>
<step id="133" rule="P_Record" premises="132" conclusion="943 886 874 2 945"/>
<term id="946" con="Key" args="25 879"/>
<term id="947" con="Val" args="125 224"/>
<term id="948" con="Val" args="125 871"/>
<term id="949" con="Node" args="399 789 948 399"/>
<term id="950" con="Node" args="399 946 947 949"/>
<term id="951" con="Node" args="950 939 940 399"/>
<term id="952" con="Table" args="951 853"/>
<term id="953" con="Context" args="46 609 2 952 4"/>
<step id="134" rule="Valbind_None" conclusion="953 712 8 8"/>
<term id="954" con="Arrow" args="224 723"/>
<term id="955" con="Assumed" args="737 954 2"/>
<step id="135" rule="Rec_Var" conclusion="953 739 954 2 955"/>
<step id="136" rule="Heads_None" conclusion="953 712 18 955 955"/>
<term id="956" con="Tys" args="954 18"/>
<step id="137" rule="Heads_More" premises="135 136" conclusion="953 920 956 2 955"/>
<term id="957" con="Val" args="125 954"/>
<term id="958" con="Node" args="399 804 957 399"/>
<term id="959" con="Node" args="958 946 947 949"/>
<term id="960" con="Node" args="959 939 940 399"/>
<term id="961" con="Table" args="960 853"/>
<term id="962" con="Context" args="46 609 2 961 4"/>
<term id="963" con="Assumed" args="889 224 2"/>
<step id="138" rule="P_Var" conclusion="962 891 224 2 963"/>
<term id="964" con="Key" args="25 889"/>
<term id="965" con="Node" args="399 964 947 399"/>
<term id="966" con="Node" args="959 939 940 965"/>
<term id="967" con="Table" args="966 853"/>
<term id="968" con="Context" args="46 609 2 967 4"/>
<term id="969" con="Row" args="45 224 225"/>
<term id="970" con="Record" args="969"/>
<term id="971" con="Arrow" args="970 24"/>
<term id="972" con="Args" args="224 828 828"/>
<step id="139" rule="E_Id" conclusion="968 893 971" witnesses="972"/>
<step id="140" rule="E_Id" conclusion="968 894 224" witnesses="828"/>
<step id="141" rule="E_Id" conclusion="968 895 224" witnesses="828"/>
<step id="142" rule="Exprow_None" conclusion="968 761 12"/>
<step id="143" rule="Exprow_More" premises="141 142" conclusion="968 896 225"/>
<step id="144" rule="Exprow_More" premises="140 143" conclusion="968 897 969"/>
<step id="145" rule="E_Record" premises="144" conclusion="968 898 970"/>
<step id="146" rule="E_App" premises="139 145" conclusion="968 899 24"/>
<term id="973" con="Arrow" args="815 723"/>
<term id="974" con="Args" args="716 828 828"/>
<step id="147" rule="E_Id" conclusion="968 900 973" witnesses="974"/>
<step id="148" rule="E_Id" conclusion="968 756 871" witnesses="828"/>
<step id="149" rule="E_Id" conclusion="968 894 224" witnesses="828"/>
<step id="150" rule="E_App" premises="148 149" conclusion="968 901 716"/>
<step id="151" rule="E_Id" conclusion="968 758 954" witnesses="828"/>
<term id="975" con="Arrow" args="970 224"/>
<step id="152" rule="E_Id" conclusion="968 903 975" witnesses="972"/>
<step id="153" rule="E_Id" conclusion="968 894 224" witnesses="828"/>
<step id="154" rule="E_Const" conclusion="968 905 224"/>
<step id="155" rule="Exprow_None" conclusion="968 761 12"/>
<step id="156" rule="Exprow_More" premises="154 155" conclusion="968 906 225"/>
<step id="157" rule="Exprow_More" premises="153 156" conclusion="968 907 969"/>
<step id="158" rule="E_Record" premises="157" conclusion="968 908 970"/>
<step id="159" rule="E_App" premises="152 158" conclusion="968 909 224"/>
<step id="160" rule="E_App" premises="151 159" conclusion="968 910 723"/>
<step id="161" rule="Exprow_None" conclusion="968 761 12"/>
<step id="162" rule="Exprow_More" premises="160 161" conclusion="968 911 813"/>
<step id="163" rule="Exprow_More" premises="150 162" conclusion="968 912 814"/>
<step id="164" rule="E_Record" premises="163" conclusion="968 913 815"/>
<step id="165" rule="E_App" premises="147 164" conclusion="968 914 723"/>
<step id="166" rule="E_Id" conclusion="968 916 723" witnesses="974"/>
<step id="167" rule="E_If" premises="146 165 166" conclusion="968 917 723"/>
<step id="168" rule="Arms_Last" premises="138 167" conclusion="962 918 224 723"/>
<step id="169" rule="E_Fn" premises="168" conclusion="962 919 954" witnesses="224"/>
<step id="170" rule="Bodies_None" conclusion="962 712 18"/>
<step id="171" rule="Bodies_More" premises="169 170" conclusion="962 920 956"/>
<step id="172" rule="Rec" premises="137 171" conclusion="953 920 955" witnesses="956"/>
<term id="976" con="Context" args="37 609 2 952 4"/>
<term id="977" con="Bind" args="804 957 8"/>
<step id="173" rule="D_Val" premises="134 172" conclusion="976 921 977 609"/>
<term id="978" con="Context" args="37 609 2 961 4"/>
<step id="174" rule="Decs_None" conclusion="978 774 977 977 609"/>
<step id="175" rule="Decs_More" premises="173 174" conclusion="976 922 8 977 609"/>
<step id="176" rule="E_Id" conclusion="978 893 971" witnesses="972"/>
<step id="177" rule="E_Id" conclusion="978 895 224" witnesses="828"/>
<step id="178" rule="E_Const" conclusion="978 924 224"/>
<step id="179" rule="Exprow_None" conclusion="978 761 12"/>
<step id="180" rule="Exprow_More" premises="178 179" conclusion="978 925 225"/>
<step id="181" rule="Exprow_More" premises="177 180" conclusion="978 926 969"/>
<step id="182" rule="E_Record" premises="181" conclusion="978 927 970"/>
<step id="183" rule="E_App" premises="176 182" conclusion="978 928 24"/>
<step id="184" rule="E_Id" conclusion="978 930 19" witnesses="828"/>
<step id="185" rule="E_Raise" premises="184" conclusion="978 931 723" witnesses="723"/>
<step id="186" rule="E_Id" conclusion="978 758 954" witnesses="828"/>
<step id="187" rule="E_Const" conclusion="978 924 224"/>
<step id="188" rule="E_App" premises="186 187" conclusion="978 932 723"/>
<step id="189" rule="E_If" premises="183 185 188" conclusion="978 933 723"/>
<step id="190" rule="E_Let" premises="175 189" conclusion="976 934 723"/>
<step id="191" rule="Arms_Last" premises="133 190" conclusion="943 935 874 723"/>
<step id="192" rule="E_Fn" premises="191" conclusion="943 936 875" witnesses="874"/>
<step id="193" rule="Bodies_None" conclusion="943 712 18"/>
<step id="194" rule="Bodies_More" premises="192 193" conclusion="943 937 938"/>
<step id="195" rule="Rec" premises="127 194" conclusion="861 937 876" witnesses="938"/>
<term id="979" con="DVal" args="467 712 937"/>
<term id="980" con="Row" args="47 330 12"/>
<term id="981" con="Row" args="45 224 980"/>
<term id="982" con="Record" args="981"/>
<term id="983" con="Arrow" args="982 42"/>
<term id="984" con="Val" args="125 983"/>
<term id="985" con="Bind" args="939 984 8"/>
<step id="196" rule="D_Val" premises="124 195" conclusion="855 979 985 609"/>
<term id="986" con="Core" args="979"/>
<step id="197" rule="Strdec_Core" premises="196" conclusion="859 986 985 609"/>
<term id="987" con="Node" args="399 939 984 399"/>
<term id="988" con="Node" args="987 54 55 399"/>
<term id="989" con="Node" args="401 147 154 988"/>
<term id="990" con="Node" args="989 237 239 847"/>
<term id="991" con="Node" args="990 272 274 505"/>
<term id="992" con="Node" args="991 313 317 617"/>
<term id="993" con="Node" args="992 327 325 706"/>
<term id="994" con="Node" args="993 333 335 683"/>
<term id="995" con="Table" args="994 3"/>
<term id="996" con="Context" args="0 609 2 995 4"/>
<term id="997" con="strdecs_nil"/>
<term id="998" con="Bind" args="783 842 858"/>
<term id="999" con="Bind" args="939 984 998"/>
<step id="198" rule="Strdecs_None" conclusion="996 997 999 999 609"/>
<term id="1000" con="strdecs_cons" args="986 997"/>
<step id="199" rule="Strdecs_More" premises="197 198" conclusion="859 1000 998 999 609"/>
<term id="1001" con="strdecs_cons" args="867 1000"/>
<step id="200" rule="Strdecs_More" premises="123 199" conclusion="859 1001 858 999 609"/>
<term id="1002" con="strdecs_cons" args="860 1001"/>
<step id="201" rule="Strdecs_More" premises="116 200" conclusion="859 1002 8 999 609"/>
<term id="1003" con="Struct" args="1002"/>
<step id="202" rule="S_Struct" premises="201" conclusion="859 1003 999 609"/>
<term id="1004" con="SReplicate" args="35 856"/>
<step id="203" rule="Spec_Replicate" conclusion="859 1004 858 609"/>
<string id="1005" value="'b"/>
<term id="1006" con="Assumed" args="1005 834 2"/>
<term id="1007" con="Assumed" args="501 40 1006"/>
<term id="1008" con="Context" args="0 609 1007 853 4"/>
<step id="204" rule="Ty_Var" conclusion="1008 513 40"/>
<term id="1009" con="TyVar" args="1005"/>
<step id="205" rule="Ty_Var" conclusion="1008 1009 834"/>
<term id="1010" con="tyrow_nil"/>
<step id="206" rule="Tyrow_None" conclusion="1008 1010 12"/>
<term id="1011" con="TyField" args="47 1009"/>
<term id="1012" con="tyrow_cons" args="1011 1010"/>
<step id="207" rule="Tyrow_More" premises="205 206" conclusion="1008 1012 835"/>
<term id="1013" con="TyField" args="45 513"/>
<term id="1014" con="tyrow_cons" args="1013 1012"/>
<step id="208" rule="Tyrow_More" premises="204 207" conclusion="1008 1014 836"/>
<term id="1015" con="TyRecord" args="1014"/>
<step id="209" rule="Ty_Record" premises="208" conclusion="1008 1015 837"/>
<term id="1016" con="TyArrow" args="1015 1009"/>
<step id="210" rule="Ty_Arrow" premises="209 205" conclusion="1008 1016 838"/>
<step id="211" rule="Tys_None" conclusion="1008 514 18"/>
<step id="212" rule="Tys_More" premises="204 211" conclusion="1008 515 41"/>
<term id="1017" con="TyCon" args="515 856"/>
<step id="213" rule="Ty_Con" premises="212" conclusion="1008 1017 42"/>
<term id="1018" con="TyArrow" args="1017 1009"/>
<step id="214" rule="Ty_Arrow" premises="213 205" conclusion="1008 1018 839"/>
<term id="1019" con="TyArrow" args="1009 1018"/>
<step id="215" rule="Ty_Arrow" premises="205 214" conclusion="1008 1019 840"/>
<term id="1020" con="TyArrow" args="1016 1019"/>
<step id="216" rule="Ty_Arrow" premises="210 215" conclusion="1008 1020 841"/>
<term id="1021" con="valdescs_nil"/>
<step id="217" rule="Valdesc_None" conclusion="859 1021 843 843"/>
<term id="1022" con="Valdesc" args="713 1020"/>
<term id="1023" con="valdescs_cons" args="1022 1021"/>
<step id="218" rule="Valdesc_More" premises="216 217" conclusion="859 1023 8 843"/>
<term id="1024" con="SVal" args="1023"/>
<step id="219" rule="Spec_Val" premises="218" conclusion="859 1024 843 609"/>
<term id="1025" con="Context" args="0 609 502 853 4"/>
<step id="220" rule="Tys_None" conclusion="1025 514 18"/>
<term id="1026" con="Id" args="469"/>
<term id="1027" con="TyCon" args="514 1026"/>
<step id="221" rule="Ty_Con" premises="220" conclusion="1025 1027 224"/>
<step id="222" rule="Ty_Var" conclusion="1025 513 40"/>
<term id="1028" con="TyArrow" args="1027 513"/>
<step id="223" rule="Ty_Arrow" premises="221 222" conclusion="1025 1028 330"/>
<step id="224" rule="Tyrow_None" conclusion="1025 1010 12"/>
<term id="1029" con="TyField" args="47 1028"/>
<term id="1030" con="tyrow_cons" args="1029 1010"/>
<step id="225" rule="Tyrow_More" premises="223 224" conclusion="1025 1030 980"/>
<term id="1031" con="TyField" args="45 1027"/>
<term id="1032" con="tyrow_cons" args="1031 1030"/>
<step id="226" rule="Tyrow_More" premises="221 225" conclusion="1025 1032 981"/>
<term id="1033" con="TyRecord" args="1032"/>
<step id="227" rule="Ty_Record" premises="226" conclusion="1025 1033 982"/>
<step id="228" rule="Tys_More" premises="222 220" conclusion="1025 515 41"/>
<step id="229" rule="Ty_Con" premises="228" conclusion="1025 1017 42"/>
<term id="1034" con="TyArrow" args="1033 1017"/>
<step id="230" rule="Ty_Arrow" premises="227 229" conclusion="1025 1034 983"/>
<step id="231" rule="Valdesc_None" conclusion="859 1021 985 985"/>
<term id="1035" con="Valdesc" args="868 1034"/>
<term id="1036" con="valdescs_cons" args="1035 1021"/>
<step id="232" rule="Valdesc_More" premises="230 231" conclusion="859 1036 8 985"/>
<term id="1037" con="SVal" args="1036"/>
<step id="233" rule="Spec_Val" premises="232" conclusion="859 1037 985 609"/>
<term id="1038" con="specs_nil"/>
<term id="1039" con="Unlinked"/>
<term id="1040" con="NoImages"/>
<term id="1041" con="false"/>
<term id="1042" con="Links" args="1039 1040 1041"/>
<step id="234" rule="Specs_None" conclusion="859 996 1038 999 1042 999 609"/>
<term id="1043" con="specs_cons" args="1037 1038"/>
<step id="235" rule="Specs_More" premises="233 234" conclusion="859 859 1043 998 1042 999 609"/>
<term id="1044" con="specs_cons" args="1024 1043"/>
<step id="236" rule="Specs_More" premises="219 235" conclusion="859 859 1044 858 1042 999 609"/>
<term id="1045" con="specs_cons" args="1004 1044"/>
<step id="237" rule="Specs_More" premises="203 236" conclusion="859 859 1045 8 1042 999 609"/>
<term id="1046" con="Sig" args="1045"/>
<step id="238" rule="Sig_Specs" premises="237" conclusion="859 1046 999 609"/>
<term id="1047" con="NoFormal"/>
<term id="1048" con="Package" args="999 557"/>
<step id="239" rule="Pack" conclusion="609 1047 999 609 828 1048"/>
<step id="240" rule="Signature_Packed" premises="238 239" conclusion="859 1046 1048" witnesses="828"/>
<step id="241" rule="Enrich_Same" conclusion="999 999"/>
<term id="1049" con="Instance" args="999 828"/>
<step id="242" rule="Enrich_Instance" premises="241" conclusion="999 1049"/>
<step id="243" rule="Match" premises="242" conclusion="609 999 1048 828"/>
<term id="1050" con="Transparent" args="1003 1046"/>
<step id="244" rule="S_Transparent" premises="202 240 243" conclusion="859 1050 1049 609" witnesses="828"/>
<term id="1051" con="NoStrbinds"/>
<term id="1052" con="Structures"/>
<string id="1053" value="List"/>
<term id="1054" con="Key" args="1052 1053"/>
<term id="1055" con="Str" args="1049"/>
<term id="1056" con="Bind" args="1054 1055 8"/>
<step id="245" rule="Strbind_None" conclusion="859 1051 1056 1056 609"/>
<term id="1057" con="Strbind" args="1053 1050 1051"/>
<step id="246" rule="Strbind_More" premises="244 245" conclusion="859 1057 8 1056 609"/>
<term id="1058" con="Structure" args="1057"/>
<step id="247" rule="Strdec_Structure" premises="246" conclusion="859 1058 1056 609"/>
<term id="1059" con="Strdec" args="1058"/>
<step id="248" rule="Topdec_Strdec" premises="247" conclusion="859 1059 8 1056 609 8"/>
<term id="1060" con="Node" args="399 1054 1055 399"/>
<term id="1061" con="Node" args="703 136 132 1060"/>
<term id="1062" con="Node" args="664 301 303 1061"/>
<term id="1063" con="Node" args="1062 319 321 670"/>
<term id="1064" con="Node" args="850 327 325 1063"/>
<term id="1065" con="Node" args="1064 333 335 683"/>
<term id="1066" con="Table" args="1065 3"/>
<term id="1067" con="Table" args="399 1066"/>
<term id="1068" con="Context" args="0 609 1007 1067 4"/>
<step id="249" rule="Ty_Var" conclusion="1068 1009 834"/>
<step id="250" rule="Ty_Var" conclusion="1068 513 40"/>
<step id="251" rule="Tyrow_None" conclusion="1068 1010 12"/>
<step id="252" rule="Tyrow_More" premises="249 251" conclusion="1068 1012 835"/>
<step id="253" rule="Tyrow_More" premises="250 252" conclusion="1068 1014 836"/>
<step id="254" rule="Ty_Record" premises="253" conclusion="1068 1015 837"/>
<step id="255" rule="Tys_None" conclusion="1068 514 18"/>
<term id="1069" con="MoreTyexps" args="1015 514"/>
<term id="1070" con="Tys" args="837 18"/>
<step id="256" rule="Tys_More" premises="254 255" conclusion="1068 1069 1070"/>
<term id="1071" con="Id" args="554"/>
<term id="1072" con="TyCon" args="1069 1071"/>
<term id="1073" con="Con" args="555 1070"/>
<step id="257" rule="Ty_Con" premises="256" conclusion="1068 1072 1073"/>
<term id="1074" con="TyArrow" args="1009 1072"/>
<term id="1075" con="Arrow" args="834 1073"/>
<step id="258" rule="Ty_Arrow" premises="249 257" conclusion="1068 1074 1075"/>
<term id="1076" con="Context" args="0 609 2 1067 4"/>
<term id="1077" con="names_cons" args="1005 467"/>
<term id="1078" con="names_cons" args="501 1077"/>
<step id="259" rule="Type_Function" premises="258" conclusion="1076 1078 1074 1075"/>
<string id="1079" value="reader"/>
<term id="1080" con="Key" args="9 1079"/>
<term id="1081" con="Type" args="46 1075 8"/>
<term id="1082" con="Bind" args="1080 1081 8"/>
<step id="260" rule="Typbind_None" conclusion="1076 468 1082 1082"/>
<term id="1083" con="Typbind" args="1078 1079 1074"/>
<term id="1084" con="typbinds_cons" args="1083 468"/>
<step id="261" rule="Typbind_More" premises="259 260" conclusion="1076 1084 8 1082"/>
<term id="1085" con="DType" args="1084"/>
<step id="262" rule="D_Type" premises="261" conclusion="1076 1085 1082 609"/>
<term id="1086" con="Context" args="0 609 2 1066 4"/>
<term id="1087" con="Core" args="1085"/>
<step id="263" rule="Strdec_Core" premises="262" conclusion="1086 1087 1082 609"/>
<term id="1088" con="Node" args="399 1080 1081 399"/>
<term id="1089" con="Node" args="1088 639 637 399"/>
<term id="1090" con="Node" args="1089 231 235 420"/>
<term id="1091" con="Node" args="1090 251 259 399"/>
<term id="1092" con="Node" args="1091 301 303 1061"/>
<term id="1093" con="Node" args="1092 319 321 670"/>
<term id="1094" con="Node" args="850 327 325 1093"/>
<term id="1095" con="Node" args="1094 333 335 683"/>
<term id="1096" con="Table" args="1095 3"/>
<term id="1097" con="Context" args="0 609 2 1096 4"/>
<step id="264" rule="Strdecs_None" conclusion="1097 997 1082 1082 609"/>
<term id="1098" con="strdecs_cons" args="1087 997"/>
<step id="265" rule="Strdecs_More" premises="263 264" conclusion="1086 1098 8 1082 609"/>
<term id="1099" con="Struct" args="1098"/>
<step id="266" rule="S_Struct" premises="265" conclusion="1086 1099 1082 609"/>
<term id="1100" con="Context" args="0 609 1007 1066 4"/>
<step id="267" rule="Ty_Var" conclusion="1100 1009 834"/>
<step id="268" rule="Ty_Var" conclusion="1100 513 40"/>
<step id="269" rule="Tyrow_None" conclusion="1100 1010 12"/>
<step id="270" rule="Tyrow_More" premises="267 269" conclusion="1100 1012 835"/>
<step id="271" rule="Tyrow_More" premises="268 270" conclusion="1100 1014 836"/>
<step id="272" rule="Ty_Record" premises="271" conclusion="1100 1015 837"/>
<step id="273" rule="Tys_None" conclusion="1100 514 18"/>
<step id="274" rule="Tys_More" premises="272 273" conclusion="1100 1069 1070"/>
<step id="275" rule="Ty_Con" premises="274" conclusion="1100 1072 1073"/>
<step id="276" rule="Ty_Arrow" premises="267 275" conclusion="1100 1074 1075"/>
<step id="277" rule="Type_Function" premises="276" conclusion="1086 1078 1074 1075"/>
<step id="278" rule="Typbind_None" conclusion="1086 468 1082 1082"/>
<step id="279" rule="Typbind_More" premises="277 278" conclusion="1086 1084 8 1082"/>
<term id="1101" con="SAbbreviation" args="1083"/>
<step id="280" rule="Spec_Abbreviation" premises="279" conclusion="1086 1101 1082 609"/>
<step id="281" rule="Specs_None" conclusion="1086 1097 1038 1082 1042 1082 609"/>
<term id="1102" con="specs_cons" args="1101 1038"/>
<step id="282" rule="Specs_More" premises="280 281" conclusion="1086 1086 1102 8 1042 1082 609"/>
<term id="1103" con="Sig" args="1102"/>
<step id="283" rule="Sig_Specs" premises="282" conclusion="1086 1103 1082 609"/>
<term id="1104" con="Args" args="561 828 828"/>
<term id="1105" con="Parameter" args="0 554"/>
<term id="1106" con="Con" args="1105 1070"/>
<term id="1107" con="Arrow" args="834 1106"/>
<term id="1108" con="Type" args="46 1107 8"/>
<term id="1109" con="Bind" args="1080 1108 8"/>
<term id="1110" con="Fixed" args="561"/>
<term id="1111" con="Slots" args="1110 557 557"/>
<term id="1112" con="Package" args="1109 1111"/>
<step id="284" rule="Pack" conclusion="609 1047 1082 609 1104 1112"/>
<step id="285" rule="Signature_Packed" premises="283 284" conclusion="1086 1103 1112" witnesses="1104"/>
<step id="286" rule="Enrich_Same" conclusion="1082 1082"/>
<term id="1113" con="Instance" args="1109 1104"/>
<step id="287" rule="Enrich_Instance" premises="286" conclusion="1082 1113"/>
<step id="288" rule="Match" premises="287" conclusion="609 1082 1112 1104"/>
<term id="1114" con="Transparent" args="1099 1103"/>
<step id="289" rule="S_Transparent" premises="266 285 288" conclusion="1086 1114 1113 609" witnesses="1104"/>
<string id="1115" value="StringCvt"/>
<term id="1116" con="Key" args="1052 1115"/>
<term id="1117" con="Str" args="1113"/>
<term id="1118" con="Bind" args="1116 1117 8"/>
<step id="290" rule="Strbind_None" conclusion="1086 1051 1118 1118 609"/>
<term id="1119" con="Strbind" args="1115 1114 1051"/>
<step id="291" rule="Strbind_More" premises="289 290" conclusion="1086 1119 8 1118 609"/>
<term id="1120" con="Structure" args="1119"/>
<step id="292" rule="Strdec_Structure" premises="291" conclusion="1086 1120 1118 609"/>
<term id="1121" con="Strdec" args="1120"/>
<step id="293" rule="Topdec_Strdec" premises="292" conclusion="1086 1121 8 1118 609 8"/>
<term id="1122" con="Node" args="399 1116 1117 399"/>
<term id="1123" con="Node" args="429 285 291 1122"/>
<term id="1124" con="Node" args="668 297 299 1123"/>
<term id="1125" con="Node" args="1124 309 311 622"/>
<term id="1126" con="Node" args="1062 319 321 1125"/>
<term id="1127" con="Node" args="850 327 325 1126"/>
<term id="1128" con="Node" args="1127 333 335 683"/>
<term id="1129" con="Table" args="1128 3"/>
<term id="1130" con="Table" args="399 1129"/>
<term id="1131" con="Context" args="0 609 2 1130 4"/>
<term id="1132" con="TyScalar" args="99"/>
<step id="294" rule="Ty_Scalar" conclusion="1131 1132 101"/>
<step id="295" rule="Type_Function" premises="294" conclusion="1131 467 1132 101"/>
<term id="1133" con="Type" args="0 101 8"/>
<term id="1134" con="Bind" args="470 1133 8"/>
<step id="296" rule="Typbind_None" conclusion="1131 468 1134 1134"/>
<term id="1135" con="Typbind" args="467 469 1132"/>
<term id="1136" con="typbinds_cons" args="1135 468"/>
<step id="297" rule="Typbind_More" premises="295 296" conclusion="1131 1136 8 1134"/>
<term id="1137" con="DType" args="1136"/>
<step id="298" rule="D_Type" premises="297" conclusion="1131 1137 1134 609"/>
<term id="1138" con="Context" args="0 609 2 1129 4"/>
<term id="1139" con="Core" args="1137"/>
<step id="299" rule="Strdec_Core" premises="298" conclusion="1138 1139 1134 609"/>
<term id="1140" con="Node" args="399 470 1133 399"/>
<term id="1141" con="Node" args="399 168 170 1140"/>
<term id="1142" con="Node" args="399 178 180 1141"/>
<term id="1143" con="Node" args="621 191 189 1142"/>
<term id="1144" con="Node" args="1124 309 311 1143"/>
<term id="1145" con="Node" args="1062 319 321 1144"/>
<term id="1146" con="Node" args="850 327 325 1145"/>
<term id="1147" con="Node" args="1146 333 335 683"/>
<term id="1148" con="Table" args="1147 3"/>
<term id="1149" con="Context" args="0 609 2 1148 4"/>
<step id="300" rule="Strdecs_None" conclusion="1149 997 1134 1134 609"/>
<term id="1150" con="strdecs_cons" args="1139 997"/>
<step id="301" rule="Strdecs_More" premises="299 300" conclusion="1138 1150 8 1134 609"/>
<term id="1151" con="Struct" args="1150"/>
<step id="302" rule="S_Struct" premises="301" conclusion="1138 1151 1134 609"/>
<term id="1152" con="Typdesc" args="467 469"/>
<term id="1153" con="typdescs_nil"/>
<term id="1154" con="typdescs_cons" args="1152 1153"/>
<term id="1155" con="SEqtype" args="1154"/>
<term id="1156" con="Declared" args="732 0 0 553 469"/>
<term id="1157" con="Con" args="1156 18"/>
<term id="1158" con="Type" args="0 1157 8"/>
<term id="1159" con="Bind" args="470 1158 8"/>
<term id="1160" con="Flexible" args="1156"/>
<term id="1161" con="Slots" args="1160 557 557"/>
<term id="1162" con="Stamps" args="1 732 1161 1"/>
<term id="1163" con="Stamps" args="1162 46 558 608"/>
<step id="303" rule="Spec_Eqtype" conclusion="1138 1155 1159 1163" witnesses="732"/>
<term id="1164" con="Node" args="399 470 1158 399"/>
<term id="1165" con="Node" args="399 168 170 1164"/>
<term id="1166" con="Node" args="399 178 180 1165"/>
<term id="1167" con="Node" args="621 191 189 1166"/>
<term id="1168" con="Node" args="1124 309 311 1167"/>
<term id="1169" con="Node" args="1062 319 321 1168"/>
<term id="1170" con="Node" args="850 327 325 1169"/>
<term id="1171" con="Node" args="1170 333 335 683"/>
<term id="1172" con="Table" args="1171 3"/>
<term id="1173" con="Context" args="0 1163 2 1172 4"/>
<step id="304" rule="Specs_None" conclusion="1138 1173 1038 1159 1042 1159 1163"/>
<term id="1174" con="specs_cons" args="1155 1038"/>
<step id="305" rule="Specs_More" premises="303 304" conclusion="1138 1138 1174 8 1042 1159 1163"/>
<term id="1175" con="Sig" args="1174"/>
<step id="306" rule="Sig_Specs" premises="305" conclusion="1138 1175 1159 1163"/>
<term id="1176" con="Args" args="1157 828 828"/>
<term id="1177" con="Parameter" args="0 469"/>
<term id="1178" con="Con" args="1177 18"/>
<term id="1179" con="Type" args="0 1178 8"/>
<term id="1180" con="Bind" args="470 1179 8"/>
<term id="1181" con="Package" args="1180 1161"/>
<step id="307" rule="Pack" conclusion="609 1047 1159 1163 1176 1181"/>
<step id="308" rule="Signature_Packed" premises="306 307" conclusion="1138 1175 1181" witnesses="1176"/>
<step id="309" rule="Enrich_Same" conclusion="1134 1134"/>
<term id="1182" con="Args" args="101 828 828"/>
<term id="1183" con="Instance" args="1180 1182"/>
<step id="310" rule="Enrich_Instance" premises="309" conclusion="1134 1183"/>
<step id="311" rule="Match" premises="310" conclusion="609 1134 1181 1182"/>
<term id="1184" con="Transparent" args="1151 1175"/>
<step id="312" rule="S_Transparent" premises="302 308 311" conclusion="1138 1184 1183 609" witnesses="1182"/>
<string id="1185" value="IntInf"/>
<term id="1186" con="Key" args="1052 1185"/>
<term id="1187" con="Str" args="1183"/>
<term id="1188" con="Bind" args="1186 1187 8"/>
<step id="313" rule="Strbind_None" conclusion="1138 1051 1188 1188 609"/>
<term id="1189" con="Strbind" args="1185 1184 1051"/>
<step id="314" rule="Strbind_More" premises="312 313" conclusion="1138 1189 8 1188 609"/>
<term id="1190" con="Structure" args="1189"/>
<step id="315" rule="Strdec_Structure" premises="314" conclusion="1138 1190 1188 609"/>
<term id="1191" con="Strdec" args="1190"/>
<step id="316" rule="Topdec_Strdec" premises="315" conclusion="1138 1191 8 1188 609 8"/>
<term id="1192" con="Node" args="399 1186 1187 399"/>
<term id="1193" con="Node" args="1192 544 545 399"/>
<term id="1194" con="Node" args="1193 276 283 676"/>
<term id="1195" con="Node" args="446 323 325 1194"/>
<term id="1196" con="Node" args="1195 329 331 682"/>
<term id="1197" con="Node" args="1127 333 335 1196"/>
<term id="1198" con="Table" args="1197 3"/>
<term id="1199" con="Context" args="0 609 2 1198 4"/>
<term id="1200" con="Id" args="1185"/>
<term id="1201" con="StrId" args="1200"/>
<step id="317" rule="S_Id" conclusion="1199 1201 1183 609"/>
<string id="1202" value="Position"/>
<term id="1203" con="Key" args="1052 1202"/>
<term id="1204" con="Bind" args="1203 1187 8"/>
<step id="318" rule="Strbind_None" conclusion="1199 1051 1204 1204 609"/>
<term id="1205" con="Strbind" args="1202 1201 1051"/>
<step id="319" rule="Strbind_More" premises="317 318" conclusion="1199 1205 8 1204 609"/>
<term id="1206" con="Structure" args="1205"/>
<step id="320" rule="Strdec_Structure" premises="319" conclusion="1199 1206 1204 609"/>
<term id="1207" con="Strdec" args="1206"/>
<step id="321" rule="Topdec_Strdec" premises="320" conclusion="1199 1207 8 1204 609 8"/>
<term id="1208" con="Node" args="399 1203 1187 399"/>
<term id="1209" con="Node" args="1208 118 112 400"/>
<term id="1210" con="Node" args="1209 147 154 402"/>
<term id="1211" con="Node" args="1210 237 239 847"/>
<term id="1212" con="Node" args="1211 272 274 505"/>
<term id="1213" con="Node" args="1212 313 317 617"/>
<term id="1214" con="Node" args="1213 327 325 1126"/>
<term id="1215" con="Node" args="1214 333 335 1196"/>
<term id="1216" con="Table" args="1215 3"/>
<term id="1217" con="Table" args="399 1216"/>
<term id="1218" con="Context" args="0 609 2 1217 4"/>
<term id="1219" con="WordType" args="262"/>
<term id="1220" con="TyScalar" args="1219"/>
<term id="1221" con="Scalar" args="1219"/>
<term id="1222" con="Con" args="1221 18"/>
<step id="322" rule="Ty_Scalar" conclusion="1218 1220 1222"/>
<step id="323" rule="Type_Function" premises="322" conclusion="1218 467 1220 1222"/>
<string id="1223" value="word"/>
<term id="1224" con="Key" args="9 1223"/>
<term id="1225" con="Type" args="0 1222 8"/>
<term id="1226" con="Bind" args="1224 1225 8"/>
<step id="324" rule="Typbind_None" conclusion="1218 468 1226 1226"/>
<term id="1227" con="Typbind" args="467 1223 1220"/>
<term id="1228" con="typbinds_cons" args="1227 468"/>
<step id="325" rule="Typbind_More" premises="323 324" conclusion="1218 1228 8 1226"/>
<term id="1229" con="DType" args="1228"/>
<step id="326" rule="D_Type" premises="325" conclusion="1218 1229 1226 609"/>
<term id="1230" con="Context" args="0 609 2 1216 4"/>
<term id="1231" con="Core" args="1229"/>
<step id="327" rule="Strdec_Core" premises="326" conclusion="1230 1231 1226 609"/>
<term id="1232" con="Node" args="399 1224 1225 399"/>
<term id="1233" con="Node" args="1232 166 154 679"/>
<term id="1234" con="Node" args="1233 206 211 455"/>
<term id="1235" con="Node" args="1234 261 270 628"/>
<term id="1236" con="Node" args="1195 329 331 1235"/>
<term id="1237" con="Node" args="1214 333 335 1236"/>
<term id="1238" con="Table" args="1237 3"/>
<term id="1239" con="Table" args="399 1238"/>
<term id="1240" con="Context" args="37 609 2 1239 4"/>
<string id="1241" value="w"/>
<term id="1242" con="Id" args="1241"/>
<term id="1243" con="PId" args="1242"/>
<term id="1244" con="Assumed" args="1241 1222 2"/>
<step id="328" rule="P_Var" conclusion="1240 1243 1222 2 1244"/>
<term id="1245" con="Key" args="25 1241"/>
<term id="1246" con="Val" args="125 1222"/>
<term id="1247" con="Node" args="399 1245 1246 399"/>
<term id="1248" con="Table" args="1247 1238"/>
<term id="1249" con="Context" args="37 609 2 1248 4"/>
<term id="1250" con="Id" args="212"/>
<term id="1251" con="EId" args="1250"/>
<term id="1252" con="Row" args="47 1222 12"/>
<term id="1253" con="Row" args="45 542 1252"/>
<term id="1254" con="Record" args="1253"/>
<term id="1255" con="Arrow" args="1254 542"/>
<term id="1256" con="Args" args="1222 828 828"/>
<term id="1257" con="Args" args="542 1256 828"/>
<step id="329" rule="E_Id" conclusion="1249 1251 1255" witnesses="1257"/>
<term id="1258" con="WordLit" args="538 0"/>
<term id="1259" con="EConst" args="1258"/>
<step id="330" rule="E_Const" conclusion="1249 1259 542"/>
<term id="1260" con="EId" args="1242"/>
<step id="331" rule="E_Id" conclusion="1249 1260 1222" witnesses="828"/>
<step id="332" rule="Exprow_None" conclusion="1249 761 12"/>
<term id="1261" con="ExpField" args="47 1260 761"/>
<step id="333" rule="Exprow_More" premises="331 332" conclusion="1249 1261 1252"/>
<term id="1262" con="ExpField" args="45 1259 1261"/>
<step id="334" rule="Exprow_More" premises="330 333" conclusion="1249 1262 1253"/>
<term id="1263" con="ERecord" args="1262"/>
<step id="335" rule="E_Record" premises="334" conclusion="1249 1263 1254"/>
<term id="1264" con="EApp" args="1251 1263"/>
<step id="336" rule="E_App" premises="329 335" conclusion="1249 1264 542"/>
<term id="1265" con="Arm" args="1243 1264 768"/>
<step id="337" rule="Arms_Last" premises="328 336" conclusion="1240 1265 1222 542"/>
<term id="1266" con="Site" args="598 262"/>
<term id="1267" con="EFn" args="1266 1265"/>
<term id="1268" con="Arrow" args="1222 542"/>
<step id="338" rule="E_Fn" premises="337" conclusion="1240 1267 1268" witnesses="1222"/>
<string id="1269" value="toLarge"/>
<term id="1270" con="Id" args="1269"/>
<term id="1271" con="PId" args="1270"/>
<term id="1272" con="Assumed" args="1269 1268 2"/>
<step id="339" rule="P_Var" conclusion="1240 1271 1268 2 1272"/>
<step id="340" rule="Tys_None" conclusion="1240 514 18"/>
<term id="1273" con="Id" args="1223"/>
<term id="1274" con="TyCon" args="514 1273"/>
<step id="341" rule="Ty_Con" premises="340" conclusion="1240 1274 1222"/>
<term id="1275" con="Id" args="543"/>
<term id="1276" con="TyCon" args="514 1275"/>
<step id="342" rule="Ty_Con" premises="340" conclusion="1240 1276 542"/>
<term id="1277" con="TyArrow" args="1274 1276"/>
<step id="343" rule="Ty_Arrow" premises="341 342" conclusion="1240 1277 1268"/>
<term id="1278" con="PTyped" args="1271 1277"/>
<step id="344" rule="P_Typed" premises="339 343" conclusion="1240 1278 1268 2 1272"/>
<term id="1279" con="Key" args="25 1269"/>
<term id="1280" con="Val" args="125 1268"/>
<term id="1281" con="Bind" args="1279 1280 8"/>
<step id="345" rule="Valbind_None" conclusion="1240 712 1281 1281"/>
<term id="1282" con="Valbind" args="1278 1267 712"/>
<step id="346" rule="Valbind_More" premises="338 344 345" conclusion="1240 1282 8 1281"/>
<step id="347" rule="Rec_None" conclusion="1240 712 2"/>
<term id="1283" con="Context" args="0 609 2 1239 4"/>
<term id="1284" con="DVal" args="467 1282 712"/>
<step id="348" rule="D_Val" premises="346 347" conclusion="1283 1284 1281 609"/>
<term id="1285" con="Context" args="0 609 2 1238 4"/>
<term id="1286" con="Core" args="1284"/>
<step id="349" rule="Strdec_Core" premises="348" conclusion="1285 1286 1281 609"/>
<term id="1287" con="Node" args="399 1279 1280 399"/>
<term id="1288" con="Node" args="614 96 108 1287"/>
<term id="1289" con="Node" args="399 164 154 1288"/>
<term id="1290" con="Node" args="1289 213 219 415"/>
<term id="1291" con="Node" args="1212 313 317 1290"/>
<term id="1292" con="Node" args="1291 327 325 1126"/>
<term id="1293" con="Node" args="1292 333 335 1236"/>
<term id="1294" con="Table" args="1293 3"/>
<term id="1295" con="Context" args="0 609 2 1294 4"/>
<term id="1296" con="Bind" args="1279 1280 1226"/>
<step id="350" rule="Strdecs_None" conclusion="1295 997 1296 1296 609"/>
<term id="1297" con="strdecs_cons" args="1286 997"/>
<step id="351" rule="Strdecs_More" premises="349 350" conclusion="1285 1297 1226 1296 609"/>
<term id="1298" con="strdecs_cons" args="1231 1297"/>
<step id="352" rule="Strdecs_More" premises="327 351" conclusion="1230 1298 8 1296 609"/>
<term id="1299" con="Struct" args="1298"/>
<step id="353" rule="S_Struct" premises="352" conclusion="1230 1299 1296 609"/>
<term id="1300" con="Typdesc" args="467 1223"/>
<term id="1301" con="typdescs_cons" args="1300 1153"/>
<term id="1302" con="SEqtype" args="1301"/>
<term id="1303" con="Declared" args="740 0 0 553 1223"/>
<term id="1304" con="Con" args="1303 18"/>
<term id="1305" con="Type" args="0 1304 8"/>
<term id="1306" con="Bind" args="1224 1305 8"/>
<term id="1307" con="Flexible" args="1303"/>
<term id="1308" con="Slots" args="1307 557 557"/>
<term id="1309" con="Stamps" args="1 740 1308 1"/>
<term id="1310" con="Stamps" args="1309 252 607 1"/>
<term id="1311" con="Stamps" args="1 46 558 1310"/>
<step id="354" rule="Spec_Eqtype" conclusion="1230 1302 1306 1311" witnesses="740"/>
<term id="1312" con="Node" args="399 1224 1305 399"/>
<term id="1313" con="Node" args="1312 166 154 679"/>
<term id="1314" con="Node" args="1313 206 211 455"/>
<term id="1315" con="Node" args="1314 261 270 628"/>
<term id="1316" con="Node" args="1195 329 331 1315"/>
<term id="1317" con="Node" args="1214 333 335 1316"/>
<term id="1318" con="Table" args="1317 3"/>
<term id="1319" con="Context" args="0 1311 2 1318 4"/>
<step id="355" rule="Tys_None" conclusion="1319 514 18"/>
<step id="356" rule="Ty_Con" premises="355" conclusion="1319 1274 1304"/>
<step id="357" rule="Ty_Con" premises="355" conclusion="1319 1276 542"/>
<term id="1320" con="Arrow" args="1304 542"/>
<step id="358" rule="Ty_Arrow" premises="356 357" conclusion="1319 1277 1320"/>
<term id="1321" con="Val" args="125 1320"/>
<term id="1322" con="Bind" args="1279 1321 8"/>
<step id="359" rule="Valdesc_None" conclusion="1319 1021 1322 1322"/>
<term id="1323" con="Valdesc" args="1269 1277"/>
<term id="1324" con="valdescs_cons" args="1323 1021"/>
<step id="360" rule="Valdesc_More" premises="358 359" conclusion="1319 1324 8 1322"/>
<term id="1325" con="SVal" args="1324"/>
<step id="361" rule="Spec_Val" premises="360" conclusion="1319 1325 1322 1311"/>
<term id="1326" con="Node" args="399 1279 1321 399"/>
<term id="1327" con="Node" args="614 96 108 1326"/>
<term id="1328" con="Node" args="399 164 154 1327"/>
<term id="1329" con="Node" args="1328 213 219 415"/>
<term id="1330" con="Node" args="1212 313 317 1329"/>
<term id="1331" con="Node" args="1330 327 325 1126"/>
<term id="1332" con="Node" args="1331 333 335 1316"/>
<term id="1333" con="Table" args="1332 3"/>
<term id="1334" con="Context" args="0 1311 2 1333 4"/>
<term id="1335" con="Bind" args="1279 1321 1306"/>
<step id="362" rule="Specs_None" conclusion="1230 1334 1038 1335 1042 1335 1311"/>
<term id="1336" con="specs_cons" args="1325 1038"/>
<step id="363" rule="Specs_More" premises="361 362" conclusion="1230 1319 1336 1306 1042 1335 1311"/>
<term id="1337" con="specs_cons" args="1302 1336"/>
<step id="364" rule="Specs_More" premises="354 363" conclusion="1230 1230 1337 8 1042 1335 1311"/>
<term id="1338" con="Sig" args="1337"/>
<step id="365" rule="Sig_Specs" premises="364" conclusion="1230 1338 1335 1311"/>
<term id="1339" con="Args" args="1304 828 828"/>
<term id="1340" con="Parameter" args="0 1223"/>
<term id="1341" con="Con" args="1340 18"/>
<term id="1342" con="Arrow" args="1341 542"/>
<term id="1343" con="Val" args="125 1342"/>
<term id="1344" con="Type" args="0 1341 8"/>
<term id="1345" con="Bind" args="1224 1344 8"/>
<term id="1346" con="Bind" args="1279 1343 1345"/>
<term id="1347" con="Package" args="1346 1308"/>
<step id="366" rule="Pack" conclusion="609 1047 1335 1311 1339 1347"/>
<step id="367" rule="Signature_Packed" premises="365 366" conclusion="1230 1338 1347" witnesses="1339"/>
<step id="368" rule="Enrich_Same" conclusion="1296 1296"/>
<term id="1348" con="Instance" args="1346 1256"/>
<step id="369" rule="Enrich_Instance" premises="368" conclusion="1296 1348"/>
<step id="370" rule="Match" premises="369" conclusion="609 1296 1347 1256"/>
<term id="1349" con="Transparent" args="1299 1338"/>
<step id="371" rule="S_Transparent" premises="353 367 370" conclusion="1230 1349 1348 609" witnesses="1256"/>
<string id="1350" value="Word8"/>
<term id="1351" con="Key" args="1052 1350"/>
<term id="1352" con="Str" args="1348"/>
<term id="1353" con="Bind" args="1351 1352 8"/>
<step id="372" rule="Strbind_None" conclusion="1230 1051 1353 1353 609"/>
<term id="1354" con="Strbind" args="1350 1349 1051"/>
<step id="373" rule="Strbind_More" premises="371 372" conclusion="1230 1354 8 1353 609"/>
<term id="1355" con="Structure" args="1354"/>
<step id="374" rule="Strdec_Structure" premises="373" conclusion="1230 1355 1353 609"/>
<term id="1356" con="Strdec" args="1355"/>
<step id="375" rule="Topdec_Strdec" premises="374" conclusion="1230 1356 8 1353 609 8"/>
<term id="1357" con="Node" args="399 1351 1352 399"/>
<term id="1358" con="Node" args="399 783 842 1357"/>
<term id="1359" con="Node" args="1210 237 239 1358"/>
<term id="1360" con="Node" args="1359 272 274 505"/>
<term id="1361" con="Node" args="1360 313 317 617"/>
<term id="1362" con="Node" args="1361 327 325 1126"/>
<term id="1363" con="Node" args="1362 333 335 1196"/>
<term id="1364" con="Table" args="1363 3"/>
<term id="1365" con="Context" args="0 609 2 1364 4"/>
<string id="1366" value="string"/>
<term id="1367" con="Typdesc" args="467 1366"/>
<term id="1368" con="typdescs_cons" args="1367 1153"/>
<term id="1369" con="SEqtype" args="1368"/>
<term id="1370" con="Key" args="9 1366"/>
<term id="1371" con="Declared" args="877 0 0 553 1366"/>
<term id="1372" con="Con" args="1371 18"/>
<term id="1373" con="Type" args="0 1372 8"/>
<term id="1374" con="Bind" args="1370 1373 8"/>
<term id="1375" con="Flexible" args="1371"/>
<term id="1376" con="Slots" args="1375 557 557"/>
<term id="1377" con="Stamps" args="1 877 1376 1"/>
<term id="1378" con="Stamps" args="1377 46 558 608"/>
<step id="376" rule="Spec_Eqtype" conclusion="1365 1369 1374 1378" witnesses="877"/>
<term id="1379" con="Node" args="399 1370 1373 399"/>
<term id="1380" con="Node" args="1379 44 52 399"/>
<term id="1381" con="Node" args="1208 118 112 1380"/>
<term id="1382" con="Node" args="1381 147 154 402"/>
<term id="1383" con="Node" args="1382 237 239 1358"/>
<term id="1384" con="Node" args="1383 272 274 505"/>
<term id="1385" con="Node" args="1384 313 317 617"/>
<term id="1386" con="Node" args="1385 327 325 1126"/>
<term id="1387" con="Node" args="1386 333 335 1196"/>
<term id="1388" con="Table" args="1387 3"/>
<term id="1389" con="Context" args="0 1378 2 1388 4"/>
<term id="1390" con="Typdesc" args="467 491"/>
<term id="1391" con="typdescs_cons" args="1390 1153"/>
<term id="1392" con="SEqtype" args="1391"/>
<term id="1393" con="Declared" args="887 0 0 553 491"/>
<term id="1394" con="Con" args="1393 18"/>
<term id="1395" con="Type" args="0 1394 8"/>
<term id="1396" con="Bind" args="492 1395 8"/>
<term id="1397" con="Flexible" args="1393"/>
<term id="1398" con="Slots" args="1397 557 557"/>
<term id="1399" con="Stamps" args="1 887 1398 1"/>
<term id="1400" con="Stamps" args="1 252 607 1399"/>
<term id="1401" con="Stamps" args="1377 46 558 1400"/>
<step id="377" rule="Spec_Eqtype" conclusion="1389 1392 1396 1401" witnesses="887"/>
<term id="1402" con="Node" args="399 492 1395 399"/>
<term id="1403" con="Node" args="1402 31 29 399"/>
<term id="1404" con="Node" args="1403 221 229 407"/>
<term id="1405" con="Node" args="1383 272 274 1404"/>
<term id="1406" con="Node" args="1405 313 317 617"/>
<term id="1407" con="Node" args="1406 327 325 1126"/>
<term id="1408" con="Node" args="1407 333 335 1196"/>
<term id="1409" con="Table" args="1408 3"/>
<term id="1410" con="Context" args="0 1401 2 1409 4"/>
<step id="378" rule="Tys_None" conclusion="1410 514 18"/>
<step id="379" rule="Ty_Con" premises="378" conclusion="1410 1027 224"/>
<string id="1411" value="maxSize"/>
<term id="1412" con="Key" args="25 1411"/>
<term id="1413" con="Bind" args="1412 947 8"/>
<step id="380" rule="Valdesc_None" conclusion="1410 1021 1413 1413"/>
<term id="1414" con="Valdesc" args="1411 1027"/>
<term id="1415" con="valdescs_cons" args="1414 1021"/>
<step id="381" rule="Valdesc_More" premises="379 380" conclusion="1410 1415 8 1413"/>
<term id="1416" con="SVal" args="1415"/>
<step id="382" rule="Spec_Val" premises="381" conclusion="1410 1416 1413 1401"/>
<term id="1417" con="Node" args="399 1412 947 399"/>
<term id="1418" con="Node" args="1417 110 112 702"/>
<term id="1419" con="Node" args="1418 136 132 1060"/>
<term id="1420" con="Node" args="664 301 303 1419"/>
<term id="1421" con="Node" args="1420 319 321 1125"/>
<term id="1422" con="Node" args="1406 327 325 1421"/>
<term id="1423" con="Node" args="1422 333 335 1196"/>
<term id="1424" con="Table" args="1423 3"/>
<term id="1425" con="Context" args="0 1401 2 1424 4"/>
<step id="383" rule="Tys_None" conclusion="1425 514 18"/>
<term id="1426" con="Id" args="1366"/>
<term id="1427" con="TyCon" args="514 1426"/>
<step id="384" rule="Ty_Con" premises="383" conclusion="1425 1427 1372"/>
<step id="385" rule="Ty_Con" premises="383" conclusion="1425 1027 224"/>
<term id="1428" con="TyArrow" args="1427 1027"/>
<term id="1429" con="Arrow" args="1372 224"/>
<step id="386" rule="Ty_Arrow" premises="384 385" conclusion="1425 1428 1429"/>
<string id="1430" value="size"/>
<term id="1431" con="Key" args="25 1430"/>
<term id="1432" con="Val" args="125 1429"/>
<term id="1433" con="Bind" args="1431 1432 8"/>
<step id="387" rule="Valdesc_None" conclusion="1425 1021 1433 1433"/>
<term id="1434" con="Valdesc" args="1430 1428"/>
<term id="1435" con="valdescs_cons" args="1434 1021"/>
<step id="388" rule="Valdesc_More" premises="386 387" conclusion="1425 1435 8 1433"/>
<term id="1436" con="SVal" args="1435"/>
<step id="389" rule="Spec_Val" premises="388" conclusion="1425 1436 1433 1401"/>
<term id="1437" con="Node" args="399 1431 1432 399"/>
<term id="1438" con="Node" args="1437 22 34 399"/>
<term id="1439" con="Node" args="1438 122 112 399"/>
<term id="1440" con="Node" args="412 182 189 1439"/>
<term id="1441" con="Node" args="616 213 219 1440"/>
<term id="1442" con="Node" args="1405 313 317 1441"/>
<term id="1443" con="Node" args="1442 327 325 1421"/>
<term id="1444" con="Node" args="1443 333 335 1196"/>
<term id="1445" con="Table" args="1444 3"/>
<term id="1446" con="Context" args="0 1401 2 1445 4"/>
<step id="390" rule="Tys_None" conclusion="1446 514 18"/>
<step id="391" rule="Ty_Con" premises="390" conclusion="1446 1427 1372"/>
<step id="392" rule="Ty_Con" premises="390" conclusion="1446 1027 224"/>
<step id="393" rule="Tyrow_None" conclusion="1446 1010 12"/>
<term id="1447" con="TyField" args="47 1027"/>
<term id="1448" con="tyrow_cons" args="1447 1010"/>
<step id="394" rule="Tyrow_More" premises="392 393" conclusion="1446 1448 225"/>
<term id="1449" con="TyField" args="45 1427"/>
<term id="1450" con="tyrow_cons" args="1449 1448"/>
<term id="1451" con="Row" args="45 1372 225"/>
<step id="395" rule="Tyrow_More" premises="391 394" conclusion="1446 1450 1451"/>
<term id="1452" con="TyRecord" args="1450"/>
<term id="1453" con="Record" args="1451"/>
<step id="396" rule="Ty_Record" premises="395" conclusion="1446 1452 1453"/>
<term id="1454" con="Id" args="491"/>
<term id="1455" con="TyCon" args="514 1454"/>
<step id="397" rule="Ty_Con" premises="390" conclusion="1446 1455 1394"/>
<term id="1456" con="TyArrow" args="1452 1455"/>
<term id="1457" con="Arrow" args="1453 1394"/>
<step id="398" rule="Ty_Arrow" premises="396 397" conclusion="1446 1456 1457"/>
<string id="1458" value="sub"/>
<term id="1459" con="Key" args="25 1458"/>
<term id="1460" con="Val" args="125 1457"/>
<term id="1461" con="Bind" args="1459 1460 8"/>
<step id="399" rule="Valdesc_None" conclusion="1446 1021 1461 1461"/>
<term id="1462" con="Valdesc" args="1458 1456"/>
<term id="1463" con="valdescs_cons" args="1462 1021"/>
<step id="400" rule="Valdesc_More" premises="398 399" conclusion="1446 1463 8 1461"/>
<term id="1464" con="SVal" args="1463"/>
<step id="401" rule="Spec_Val" premises="400" conclusion="1446 1464 1461 1401"/>
<term id="1465" con="Node" args="399 1459 1460 399"/>
<term id="1466" con="Node" args="1465 138 145 399"/>
<term id="1467" con="Node" args="1466 160 154 626"/>
<term id="1468" con="Node" args="399 195 189 1467"/>
<term id="1469" con="Node" args="681 261 270 1468"/>
<term id="1470" con="Node" args="1195 329 331 1469"/>
<term id="1471" con="Node" args="1443 333 335 1470"/>
<term id="1472" con="Table" args="1471 3"/>
<term id="1473" con="Context" args="0 1401 2 1472 4"/>
<step id="402" rule="Tys_None" conclusion="1473 514 18"/>
<step id="403" rule="Ty_Con" premises="402" conclusion="1473 1427 1372"/>
<step id="404" rule="Ty_Con" premises="402" conclusion="1473 1027 224"/>
<term id="1474" con="MoreTyexps" args="1027 514"/>
<term id="1475" con="Tys" args="224 18"/>
<step id="405" rule="Tys_More" premises="404 402" conclusion="1473 1474 1475"/>
<term id="1476" con="TyCon" args="1474 1071"/>
<term id="1477" con="Con" args="555 1475"/>
<step id="406" rule="Ty_Con" premises="405" conclusion="1473 1476 1477"/>
<step id="407" rule="Tyrow_None" conclusion="1473 1010 12"/>
<term id="1478" con="TyField" args="253 1476"/>
<term id="1479" con="tyrow_cons" args="1478 1010"/>
<term id="1480" con="Row" args="253 1477 12"/>
<step id="408" rule="Tyrow_More" premises="406 407" conclusion="1473 1479 1480"/>
<term id="1481" con="tyrow_cons" args="1447 1479"/>
<term id="1482" con="Row" args="47 224 1480"/>
<step id="409" rule="Tyrow_More" premises="404 408" conclusion="1473 1481 1482"/>
<term id="1483" con="tyrow_cons" args="1449 1481"/>
<term id="1484" con="Row" args="45 1372 1482"/>
<step id="410" rule="Tyrow_More" premises="403 409" conclusion="1473 1483 1484"/>
<term id="1485" con="TyRecord" args="1483"/>
<term id="1486" con="Record" args="1484"/>
<step id="411" rule="Ty_Record" premises="410" conclusion="1473 1485 1486"/>
<term id="1487" con="TyArrow" args="1485 1427"/>
<term id="1488" con="Arrow" args="1486 1372"/>
<step id="412" rule="Ty_Arrow" premises="411 403" conclusion="1473 1487 1488"/>
<string id="1489" value="extract"/>
<term id="1490" con="Key" args="25 1489"/>
<term id="1491" con="Val" args="125 1488"/>
<term id="1492" con="Bind" args="1490 1491 8"/>
<step id="413" rule="Valdesc_None" conclusion="1473 1021 1492 1492"/>
<term id="1493" con="Valdesc" args="1489 1487"/>
<term id="1494" con="valdescs_cons" args="1493 1021"/>
<step id="414" rule="Valdesc_More" premises="412 413" conclusion="1473 1494 8 1492"/>
<term id="1495" con="SVal" args="1494"/>
<step id="415" rule="Spec_Val" premises="414" conclusion="1473 1495 1492 1401"/>
<term id="1496" con="Node" args="399 1490 1491 399"/>
<term id="1497" con="Node" args="1496 120 112 399"/>
<term id="1498" con="Node" args="444 305 307 1497"/>
<term id="1499" con="Node" args="1498 323 325 1194"/>
<term id="1500" con="Node" args="1499 329 331 1469"/>
<term id="1501" con="Node" args="1443 333 335 1500"/>
<term id="1502" con="Table" args="1501 3"/>
<term id="1503" con="Context" args="0 1401 2 1502 4"/>
<step id="416" rule="Tys_None" conclusion="1503 514 18"/>
<step id="417" rule="Ty_Con" premises="416" conclusion="1503 1427 1372"/>
<step id="418" rule="Ty_Con" premises="416" conclusion="1503 1027 224"/>
<step id="419" rule="Tyrow_None" conclusion="1503 1010 12"/>
<term id="1504" con="TyField" args="253 1027"/>
<term id="1505" con="tyrow_cons" args="1504 1010"/>
<step id="420" rule="Tyrow_More" premises="418 419" conclusion="1503 1505 286"/>
<term id="1506" con="tyrow_cons" args="1447 1505"/>
<step id="421" rule="Tyrow_More" premises="418 420" conclusion="1503 1506 287"/>
<term id="1507" con="tyrow_cons" args="1449 1506"/>
<term id="1508" con="Row" args="45 1372 287"/>
<step id="422" rule="Tyrow_More" premises="417 421" conclusion="1503 1507 1508"/>
<term id="1509" con="TyRecord" args="1507"/>
<term id="1510" con="Record" args="1508"/>
<step id="423" rule="Ty_Record" premises="422" conclusion="1503 1509 1510"/>
<term id="1511" con="TyArrow" args="1509 1427"/>
<term id="1512" con="Arrow" args="1510 1372"/>
<step id="424" rule="Ty_Arrow" premises="423 417" conclusion="1503 1511 1512"/>
<string id="1513" value="substring"/>
<term id="1514" con="Key" args="25 1513"/>
<term id="1515" con="Val" args="125 1512"/>
<term id="1516" con="Bind" args="1514 1515 8"/>
<step id="425" rule="Valdesc_None" conclusion="1503 1021 1516 1516"/>
<term id="1517" con="Valdesc" args="1513 1511"/>
<term id="1518" con="valdescs_cons" args="1517 1021"/>
<step id="426" rule="Valdesc_More" premises="424 425" conclusion="1503 1518 8 1516"/>
<term id="1519" con="SVal" args="1518"/>
<step id="427" rule="Spec_Val" premises="426" conclusion="1503 1519 1516 1401"/>
<term id="1520" con="Node" args="399 1514 1515 399"/>
<term id="1521" con="Node" args="428 116 112 1520"/>
<term id="1522" con="Node" args="1521 285 291 1122"/>
<term id="1523" con="Node" args="668 297 299 1522"/>
<term id="1524" con="Node" args="1523 309 311 622"/>
<term id="1525" con="Node" args="1420 319 321 1524"/>
<term id="1526" con="Node" args="1442 327 325 1525"/>
<term id="1527" con="Node" args="1526 333 335 1500"/>
<term id="1528" con="Table" args="1527 3"/>
<term id="1529" con="Context" args="0 1401 2 1528 4"/>
<step id="428" rule="Tys_None" conclusion="1529 514 18"/>
<step id="429" rule="Ty_Con" premises="428" conclusion="1529 1427 1372"/>
<step id="430" rule="Tyrow_None" conclusion="1529 1010 12"/>
<term id="1530" con="TyField" args="47 1427"/>
<term id="1531" con="tyrow_cons" args="1530 1010"/>
<term id="1532" con="Row" args="47 1372 12"/>
<step id="431" rule="Tyrow_More" premises="429 430" conclusion="1529 1531 1532"/>
<term id="1533" con="tyrow_cons" args="1449 1531"/>
<term id="1534" con="Row" args="45 1372 1532"/>
<step id="432" rule="Tyrow_More" premises="429 431" conclusion="1529 1533 1534"/>
<term id="1535" con="TyRecord" args="1533"/>
<term id="1536" con="Record" args="1534"/>
<step id="433" rule="Ty_Record" premises="432" conclusion="1529 1535 1536"/>
<term id="1537" con="TyArrow" args="1535 1427"/>
<term id="1538" con="Arrow" args="1536 1372"/>
<step id="434" rule="Ty_Arrow" premises="433 429" conclusion="1529 1537 1538"/>
<string id="1539" value="^"/>
<term id="1540" con="Key" args="25 1539"/>
<term id="1541" con="Val" args="125 1538"/>
<term id="1542" con="Bind" args="1540 1541 8"/>
<step id="435" rule="Valdesc_None" conclusion="1529 1021 1542 1542"/>
<term id="1543" con="Valdesc" args="1539 1537"/>
<term id="1544" con="valdescs_cons" args="1543 1021"/>
<step id="436" rule="Valdesc_More" premises="434 435" conclusion="1529 1544 8 1542"/>
<term id="1545" con="SVal" args="1544"/>
<step id="437" rule="Spec_Val" premises="436" conclusion="1529 1545 1542 1401"/>
<term id="1546" con="Node" args="399 1540 1541 399"/>
<term id="1547" con="Node" args="1546 178 180 480"/>
<term id="1548" con="Node" args="621 191 189 1547"/>
<term id="1549" con="Node" args="1523 309 311 1548"/>
<term id="1550" con="Node" args="1420 319 321 1549"/>
<term id="1551" con="Node" args="1442 327 325 1550"/>
<term id="1552" con="Node" args="1551 333 335 1500"/>
<term id="1553" con="Table" args="1552 3"/>
<term id="1554" con="Context" args="0 1401 2 1553 4"/>
<step id="438" rule="Tys_None" conclusion="1554 514 18"/>
<step id="439" rule="Ty_Con" premises="438" conclusion="1554 1427 1372"/>
<term id="1555" con="MoreTyexps" args="1427 514"/>
<term id="1556" con="Tys" args="1372 18"/>
<step id="440" rule="Tys_More" premises="439 438" conclusion="1554 1555 1556"/>
<term id="1557" con="TyCon" args="1555 856"/>
<term id="1558" con="Con" args="38 1556"/>
<step id="441" rule="Ty_Con" premises="440" conclusion="1554 1557 1558"/>
<term id="1559" con="TyArrow" args="1557 1427"/>
<term id="1560" con="Arrow" args="1558 1372"/>
<step id="442" rule="Ty_Arrow" premises="441 439" conclusion="1554 1559 1560"/>
<string id="1561" value="concat"/>
<term id="1562" con="Key" args="25 1561"/>
<term id="1563" con="Val" args="125 1560"/>
<term id="1564" con="Bind" args="1562 1563 8"/>
<step id="443" rule="Valdesc_None" conclusion="1554 1021 1564 1564"/>
<term id="1565" con="Valdesc" args="1561 1559"/>
<term id="1566" con="valdescs_cons" args="1565 1021"/>
<step id="444" rule="Valdesc_More" premises="442 443" conclusion="1554 1566 8 1564"/>
<term id="1567" con="SVal" args="1566"/>
<step id="445" rule="Spec_Val" premises="444" conclusion="1554 1567 1564 1401"/>
<term id="1568" con="Node" args="399 1562 1563 399"/>
<term id="1569" con="Node" args="1568 85 94 399"/>
<term id="1570" con="Node" args="399 124 132 1569"/>
<term id="1571" con="Node" args="680 206 211 1570"/>
<term id="1572" con="Node" args="1571 261 270 1468"/>
<term id="1573" con="Node" args="1499 329 331 1572"/>
<term id="1574" con="Node" args="1551 333 335 1573"/>
<term id="1575" con="Table" args="1574 3"/>
<term id="1576" con="Context" args="0 1401 2 1575 4"/>
<step id="446" rule="Tys_None" conclusion="1576 514 18"/>
<step id="447" rule="Ty_Con" premises="446" conclusion="1576 1427 1372"/>
<step id="448" rule="Tys_More" premises="447 446" conclusion="1576 1555 1556"/>
<step id="449" rule="Ty_Con" premises="448" conclusion="1576 1557 1558"/>
<step id="450" rule="Ty_Arrow" premises="449 447" conclusion="1576 1559 1560"/>
<term id="1577" con="TyArrow" args="1427 1559"/>
<term id="1578" con="Arrow" args="1372 1560"/>
<step id="451" rule="Ty_Arrow" premises="447 450" conclusion="1576 1577 1578"/>
<string id="1579" value="concatWith"/>
<term id="1580" con="Key" args="25 1579"/>
<term id="1581" con="Val" args="125 1578"/>
<term id="1582" con="Bind" args="1580 1581 8"/>
<step id="452" rule="Valdesc_None" conclusion="1576 1021 1582 1582"/>
<term id="1583" con="Valdesc" args="1579 1577"/>
<term id="1584" con="valdescs_cons" args="1583 1021"/>
<step id="453" rule="Valdesc_More" premises="451 452" conclusion="1576 1584 8 1582"/>
<term id="1585" con="SVal" args="1584"/>
<step id="454" rule="Spec_Val" premises="453" conclusion="1576 1585 1582 1401"/>
<term id="1586" con="Node" args="399 1580 1581 399"/>
<term id="1587" con="Node" args="399 492 1395 1586"/>
<term id="1588" con="Node" args="1587 31 29 399"/>
<term id="1589" con="Node" args="1588 221 229 407"/>
<term id="1590" con="Node" args="1383 272 274 1589"/>
<term id="1591" con="Node" args="1590 313 317 1441"/>
<term id="1592" con="Node" args="1591 327 325 1550"/>
<term id="1593" con="Node" args="1592 333 335 1573"/>
<term id="1594" con="Table" args="1593 3"/>
<term id="1595" con="Context" args="0 1401 2 1594 4"/>
<step id="455" rule="Tys_None" conclusion="1595 514 18"/>
<step id="456" rule="Ty_Con" premises="455" conclusion="1595 1455 1394"/>
<step id="457" rule="Ty_Con" premises="455" conclusion="1595 1427 1372"/>
<term id="1596" con="TyArrow" args="1455 1427"/>
<term id="1597" con="Arrow" args="1394 1372"/>
<step id="458" rule="Ty_Arrow" premises="456 457" conclusion="1595 1596 1597"/>
<string id="1598" value="str"/>
<term id="1599" con="Key" args="25 1598"/>
<term id="1600" con="Val" args="125 1597"/>
<term id="1601" con="Bind" args="1599 1600 8"/>
<step id="459" rule="Valdesc_None" conclusion="1595 1021 1601 1601"/>
<term id="1602" con="Valdesc" args="1598 1596"/>
<term id="1603" con="valdescs_cons" args="1602 1021"/>
<step id="460" rule="Valdesc_More" premises="458 459" conclusion="1595 1603 8 1601"/>
<term id="1604" con="SVal" args="1603"/>
<step id="461" rule="Spec_Val" premises="460" conclusion="1595 1604 1601 1401"/>
<term id="1605" con="Node" args="399 1599 1600 399"/>
<term id="1606" con="Node" args="1605 1370 1373 399"/>
<term id="1607" con="Node" args="1606 44 52 399"/>
<term id="1608" con="Node" args="1208 118 112 1607"/>
<term id="1609" con="Node" args="1608 147 154 402"/>
<term id="1610" con="Node" args="1609 237 239 1358"/>
<term id="1611" con="Node" args="1610 272 274 1589"/>
<term id="1612" con="Node" args="1611 313 317 1441"/>
<term id="1613" con="Node" args="1612 327 325 1550"/>
<term id="1614" con="Node" args="1613 333 335 1573"/>
<term id="1615" con="Table" args="1614 3"/>
<term id="1616" con="Context" args="0 1401 2 1615 4"/>
<step id="462" rule="Tys_None" conclusion="1616 514 18"/>
<step id="463" rule="Ty_Con" premises="462" conclusion="1616 1455 1394"/>
<term id="1617" con="MoreTyexps" args="1455 514"/>
<term id="1618" con="Tys" args="1394 18"/>
<step id="464" rule="Tys_More" premises="463 462" conclusion="1616 1617 1618"/>
<term id="1619" con="TyCon" args="1617 856"/>
<term id="1620" con="Con" args="38 1618"/>
<step id="465" rule="Ty_Con" premises="464" conclusion="1616 1619 1620"/>
<step id="466" rule="Ty_Con" premises="462" conclusion="1616 1427 1372"/>
<term id="1621" con="TyArrow" args="1619 1427"/>
<term id="1622" con="Arrow" args="1620 1372"/>
<step id="467" rule="Ty_Arrow" premises="465 466" conclusion="1616 1621 1622"/>
<string id="1623" value="implode"/>
<term id="1624" con="Key" args="25 1623"/>
<term id="1625" con="Val" args="125 1622"/>
<term id="1626" con="Bind" args="1624 1625 8"/>
<step id="468" rule="Valdesc_None" conclusion="1616 1021 1626 1626"/>
<term id="1627" con="Valdesc" args="1623 1621"/>
<term id="1628" con="valdescs_cons" args="1627 1021"/>
<step id="469" rule="Valdesc_More" premises="467 468" conclusion="1616 1628 8 1626"/>
<term id="1629" con="SVal" args="1628"/>
<step id="470" rule="Spec_Val" premises="469" conclusion="1616 1629 1626 1401"/>
<term id="1630" con="Node" args="399 1624 1625 399"/>
<term id="1631" con="Node" args="614 96 108 1630"/>
<term id="1632" con="Node" args="399 164 154 1631"/>
<term id="1633" con="Node" args="1632 213 219 1440"/>
<term id="1634" con="Node" args="1611 313 317 1633"/>
<term id="1635" con="Node" args="1634 327 325 1550"/>
<term id="1636" con="Node" args="1635 333 335 1573"/>
<term id="1637" con="Table" args="1636 3"/>
<term id="1638" con="Context" args="0 1401 2 1637 4"/>
<step id="471" rule="Tys_None" conclusion="1638 514 18"/>
<step id="472" rule="Ty_Con" premises="471" conclusion="1638 1427 1372"/>
<step id="473" rule="Ty_Con" premises="471" conclusion="1638 1455 1394"/>
<step id="474" rule="Tys_More" premises="473 471" conclusion="1638 1617 1618"/>
<step id="475" rule="Ty_Con" premises="474" conclusion="1638 1619 1620"/>
<term id="1639" con="TyArrow" args="1427 1619"/>
<term id="1640" con="Arrow" args="1372 1620"/>
<step id="476" rule="Ty_Arrow" premises="472 475" conclusion="1638 1639 1640"/>
<string id="1641" value="explode"/>
<term id="1642" con="Key" args="25 1641"/>
<term id="1643" con="Val" args="125 1640"/>
<term id="1644" con="Bind" args="1642 1643 8"/>
<step id="477" rule="Valdesc_None" conclusion="1638 1021 1644 1644"/>
<term id="1645" con="Valdesc" args="1641 1639"/>
<term id="1646" con="valdescs_cons" args="1645 1021"/>
<step id="478" rule="Valdesc_More" premises="476 477" conclusion="1638 1646 8 1644"/>
<term id="1647" con="SVal" args="1646"/>
<step id="479" rule="Spec_Val" premises="478" conclusion="1638 1647 1644 1401"/>
<term id="1648" con="Node" args="399 1642 1643 399"/>
<term id="1649" con="Node" args="399 1624 1625 1648"/>
<term id="1650" con="Node" args="614 96 108 1649"/>
<term id="1651" con="Node" args="399 164 154 1650"/>
<term id="1652" con="Node" args="1651 213 219 1440"/>
<term id="1653" con="Node" args="1611 313 317 1652"/>
<term id="1654" con="Node" args="1653 327 325 1550"/>
<term id="1655" con="Node" args="1654 333 335 1573"/>
<term id="1656" con="Table" args="1655 3"/>
<term id="1657" con="Context" args="0 1401 2 1656 4"/>
<step id="480" rule="Tys_None" conclusion="1657 514 18"/>
<step id="481" rule="Ty_Con" premises="480" conclusion="1657 1455 1394"/>
<term id="1658" con="TyArrow" args="1455 1455"/>
<term id="1659" con="Arrow" args="1394 1394"/>
<step id="482" rule="Ty_Arrow" premises="481 481" conclusion="1657 1658 1659"/>
<step id="483" rule="Ty_Con" premises="480" conclusion="1657 1427 1372"/>
<term id="1660" con="TyArrow" args="1427 1427"/>
<term id="1661" con="Arrow" args="1372 1372"/>
<step id="484" rule="Ty_Arrow" premises="483 483" conclusion="1657 1660 1661"/>
<term id="1662" con="TyArrow" args="1658 1660"/>
<term id="1663" con="Arrow" args="1659 1661"/>
<step id="485" rule="Ty_Arrow" premises="482 484" conclusion="1657 1662 1663"/>
<string id="1664" value="map"/>
<term id="1665" con="Key" args="25 1664"/>
<term id="1666" con="Val" args="125 1663"/>
<term id="1667" con="Bind" args="1665 1666 8"/>
<step id="486" rule="Valdesc_None" conclusion="1657 1021 1667 1667"/>
<term id="1668" con="Valdesc" args="1664 1662"/>
<term id="1669" con="valdescs_cons" args="1668 1021"/>
<step id="487" rule="Valdesc_More" premises="485 486" conclusion="1657 1669 8 1667"/>
<term id="1670" con="SVal" args="1669"/>
<step id="488" rule="Spec_Val" premises="487" conclusion="1657 1670 1667 1401"/>
<term id="1671" con="Node" args="399 1665 1666 399"/>
<term id="1672" con="Node" args="1671 124 132 1569"/>
<term id="1673" con="Node" args="680 206 211 1672"/>
<term id="1674" con="Node" args="1673 261 270 1468"/>
<term id="1675" con="Node" args="1499 329 331 1674"/>
<term id="1676" con="Node" args="1654 333 335 1675"/>
<term id="1677" con="Table" args="1676 3"/>
<term id="1678" con="Context" args="0 1401 2 1677 4"/>
<step id="489" rule="Tys_None" conclusion="1678 514 18"/>
<step id="490" rule="Ty_Con" premises="489" conclusion="1678 1455 1394"/>
<step id="491" rule="Ty_Con" premises="489" conclusion="1678 1427 1372"/>
<step id="492" rule="Ty_Arrow" premises="490 491" conclusion="1678 1596 1597"/>
<step id="493" rule="Ty_Arrow" premises="491 491" conclusion="1678 1660 1661"/>
<term id="1679" con="TyArrow" args="1596 1660"/>
<term id="1680" con="Arrow" args="1597 1661"/>
<step id="494" rule="Ty_Arrow" premises="492 493" conclusion="1678 1679 1680"/>
<string id="1681" value="translate"/>
<term id="1682" con="Key" args="25 1681"/>
<term id="1683" con="Val" args="125 1680"/>
<term id="1684" con="Bind" args="1682 1683 8"/>
<step id="495" rule="Valdesc_None" conclusion="1678 1021 1684 1684"/>
<term id="1685" con="Valdesc" args="1681 1679"/>
<term id="1686" con="valdescs_cons" args="1685 1021"/>
<step id="496" rule="Valdesc_More" premises="494 495" conclusion="1678 1686 8 1684"/>
<term id="1687" con="SVal" args="1686"/>
<step id="497" rule="Spec_Val" premises="496" conclusion="1678 1687 1684 1401"/>
<term id="1688" con="Node" args="399 1682 1683 399"/>
<term id="1689" con="Node" args="399 639 637 1688"/>
<term id="1690" con="Node" args="1689 231 235 420"/>
<term id="1691" con="Node" args="1690 251 259 399"/>
<term id="1692" con="Node" args="1691 301 303 1419"/>
<term id="1693" con="Node" args="1692 319 321 1549"/>
<term id="1694" con="Node" args="1653 327 325 1693"/>
<term id="1695" con="Node" args="1694 333 335 1675"/>
<term id="1696" con="Table" args="1695 3"/>
<term id="1697" con="Context" args="0 1401 2 1696 4"/>
<step id="498" rule="Tys_None" conclusion="1697 514 18"/>
<step id="499" rule="Ty_Con" premises="498" conclusion="1697 1455 1394"/>
<term id="1698" con="Id" args="21"/>
<term id="1699" con="TyCon" args="514 1698"/>
<step id="500" rule="Ty_Con" premises="498" conclusion="1697 1699 24"/>
<term id="1700" con="TyArrow" args="1455 1699"/>
<term id="1701" con="Arrow" args="1394 24"/>
<step id="501" rule="Ty_Arrow" premises="499 500" conclusion="1697 1700 1701"/>
<step id="502" rule="Ty_Con" premises="498" conclusion="1697 1427 1372"/>
<step id="503" rule="Tys_More" premises="502 498" conclusion="1697 1555 1556"/>
<step id="504" rule="Ty_Con" premises="503" conclusion="1697 1557 1558"/>
<term id="1702" con="TyArrow" args="1427 1557"/>
<term id="1703" con="Arrow" args="1372 1558"/>
<step id="505" rule="Ty_Arrow" premises="502 504" conclusion="1697 1702 1703"/>
<term id="1704" con="TyArrow" args="1700 1702"/>
<term id="1705" con="Arrow" args="1701 1703"/>
<step id="506" rule="Ty_Arrow" premises="501 505" conclusion="1697 1704 1705"/>
<string id="1706" value="tokens"/>
<term id="1707" con="Key" args="25 1706"/>
<term id="1708" con="Val" args="125 1705"/>
<term id="1709" con="Bind" args="1707 1708 8"/>
<step id="507" rule="Valdesc_None" conclusion="1697 1021 1709 1709"/>
<term id="1710" con="Valdesc" args="1706 1704"/>
<term id="1711" con="valdescs_cons" args="1710 1021"/>
<step id="508" rule="Valdesc_More" premises="506 507" conclusion="1697 1711 8 1709"/>
<term id="1712" con="SVal" args="1711"/>
<step id="509" rule="Spec_Val" premises="508" conclusion="1697 1712 1709 1401"/>
<term id="1713" con="Node" args="399 1707 1708 399"/>
<term id="1714" con="Node" args="1713 114 112 620"/>
<term id="1715" con="Node" args="1714 191 189 1547"/>
<term id="1716" con="Node" args="1523 309 311 1715"/>
<term id="1717" con="Node" args="1692 319 321 1716"/>
<term id="1718" con="Node" args="1653 327 325 1717"/>
<term id="1719" con="Node" args="1718 333 335 1675"/>
<term id="1720" con="Table" args="1719 3"/>
<term id="1721" con="Context" args="0 1401 2 1720 4"/>
<step id="510" rule="Tys_None" conclusion="1721 514 18"/>
<step id="511" rule="Ty_Con" premises="510" conclusion="1721 1455 1394"/>
<step id="512" rule="Ty_Con" premises="510" conclusion="1721 1699 24"/>
<step id="513" rule="Ty_Arrow" premises="511 512" conclusion="1721 1700 1701"/>
<step id="514" rule="Ty_Con" premises="510" conclusion="1721 1427 1372"/>
<step id="515" rule="Tys_More" premises="514 510" conclusion="1721 1555 1556"/>
<step id="516" rule="Ty_Con" premises="515" conclusion="1721 1557 1558"/>
<step id="517" rule="Ty_Arrow" premises="514 516" conclusion="1721 1702 1703"/>
<step id="518" rule="Ty_Arrow" premises="513 517" conclusion="1721 1704 1705"/>
<string id="1722" value="fields"/>
<term id="1723" con="Key" args="25 1722"/>
<term id="1724" con="Bind" args="1723 1708 8"/>
<step id="519" rule="Valdesc_None" conclusion="1721 1021 1724 1724"/>
<term id="1725" con="Valdesc" args="1722 1704"/>
<term id="1726" con="valdescs_cons" args="1725 1021"/>
<step id="520" rule="Valdesc_More" premises="518 519" conclusion="1721 1726 8 1724"/>
<term id="1727" con="SVal" args="1726"/>
<step id="521" rule="Spec_Val" premises="520" conclusion="1721 1727 1724 1401"/>
<term id="1728" con="Node" args="399 1723 1708 399"/>
<term id="1729" con="Node" args="399 1490 1491 1728"/>
<term id="1730" con="Node" args="1729 120 112 399"/>
<term id="1731" con="Node" args="444 305 307 1730"/>
<term id="1732" con="Node" args="1731 323 325 1194"/>
<term id="1733" con="Node" args="1732 329 331 1674"/>
<term id="1734" con="Node" args="1718 333 335 1733"/>
<term id="1735" con="Table" args="1734 3"/>
<term id="1736" con="Context" args="0 1401 2 1735 4"/>
<step id="522" rule="Tys_None" conclusion="1736 514 18"/>
<step id="523" rule="Ty_Con" premises="522" conclusion="1736 1427 1372"/>
<step id="524" rule="Ty_Con" premises="522" conclusion="1736 1699 24"/>
<term id="1737" con="TyArrow" args="1427 1699"/>
<term id="1738" con="Arrow" args="1372 24"/>
<step id="525" rule="Ty_Arrow" premises="523 524" conclusion="1736 1737 1738"/>
<term id="1739" con="TyArrow" args="1427 1737"/>
<term id="1740" con="Arrow" args="1372 1738"/>
<step id="526" rule="Ty_Arrow" premises="523 525" conclusion="1736 1739 1740"/>
<string id="1741" value="isPrefix"/>
<term id="1742" con="Key" args="25 1741"/>
<term id="1743" con="Val" args="125 1740"/>
<term id="1744" con="Bind" args="1742 1743 8"/>
<step id="527" rule="Valdesc_None" conclusion="1736 1021 1744 1744"/>
<term id="1745" con="Valdesc" args="1741 1739"/>
<term id="1746" con="valdescs_cons" args="1745 1021"/>
<step id="528" rule="Valdesc_More" premises="526 527" conclusion="1736 1746 8 1744"/>
<term id="1747" con="SVal" args="1746"/>
<step id="529" rule="Spec_Val" premises="528" conclusion="1736 1747 1744 1401"/>
<term id="1748" con="Node" args="399 1742 1743 399"/>
<term id="1749" con="Node" args="1748 636 637 399"/>
<term id="1750" con="Node" args="399 166 154 1749"/>
<term id="1751" con="Node" args="1750 206 211 1672"/>
<term id="1752" con="Node" args="1751 261 270 1468"/>
<term id="1753" con="Node" args="1732 329 331 1752"/>
<term id="1754" con="Node" args="1718 333 335 1753"/>
<term id="1755" con="Table" args="1754 3"/>
<term id="1756" con="Context" args="0 1401 2 1755 4"/>
<step id="530" rule="Tys_None" conclusion="1756 514 18"/>
<step id="531" rule="Ty_Con" premises="530" conclusion="1756 1427 1372"/>
<step id="532" rule="Ty_Con" premises="530" conclusion="1756 1699 24"/>
<step id="533" rule="Ty_Arrow" premises="531 532" conclusion="1756 1737 1738"/>
<step id="534" rule="Ty_Arrow" premises="531 533" conclusion="1756 1739 1740"/>
<string id="1757" value="isSubstring"/>
<term id="1758" con="Key" args="25 1757"/>
<term id="1759" con="Bind" args="1758 1743 8"/>
<step id="535" rule="Valdesc_None" conclusion="1756 1021 1759 1759"/>
<term id="1760" con="Valdesc" args="1757 1739"/>
<term id="1761" con="valdescs_cons" args="1760 1021"/>
<step id="536" rule="Valdesc_More" premises="534 535" conclusion="1756 1761 8 1759"/>
<term id="1762" con="SVal" args="1761"/>
<step id="537" rule="Spec_Val" premises="536" conclusion="1756 1762 1759 1401"/>
<term id="1763" con="Node" args="399 1758 1743 399"/>
<term id="1764" con="Node" args="1763 166 154 1749"/>
<term id="1765" con="Node" args="1764 206 211 1672"/>
<term id="1766" con="Node" args="1765 261 270 1468"/>
<term id="1767" con="Node" args="1732 329 331 1766"/>
<term id="1768" con="Node" args="1718 333 335 1767"/>
<term id="1769" con="Table" args="1768 3"/>
<term id="1770" con="Context" args="0 1401 2 1769 4"/>
<step id="538" rule="Tys_None" conclusion="1770 514 18"/>
<step id="539" rule="Ty_Con" premises="538" conclusion="1770 1427 1372"/>
<step id="540" rule="Ty_Con" premises="538" conclusion="1770 1699 24"/>
<step id="541" rule="Ty_Arrow" premises="539 540" conclusion="1770 1737 1738"/>
<step id="542" rule="Ty_Arrow" premises="539 541" conclusion="1770 1739 1740"/>
<string id="1771" value="isSuffix"/>
<term id="1772" con="Key" args="25 1771"/>
<term id="1773" con="Bind" args="1772 1743 8"/>
<step id="543" rule="Valdesc_None" conclusion="1770 1021 1773 1773"/>
<term id="1774" con="Valdesc" args="1771 1739"/>
<term id="1775" con="valdescs_cons" args="1774 1021"/>
<step id="544" rule="Valdesc_More" premises="542 543" conclusion="1770 1775 8 1773"/>
<term id="1776" con="SVal" args="1775"/>
<step id="545" rule="Spec_Val" premises="544" conclusion="1770 1776 1773 1401"/>
<term id="1777" con="Node" args="399 1772 1743 399"/>
<term id="1778" con="Node" args="1587 31 29 1777"/>
<term id="1779" con="Node" args="1778 221 229 407"/>
<term id="1780" con="Node" args="1610 272 274 1779"/>
<term id="1781" con="Node" args="1780 313 317 1652"/>
<term id="1782" con="Node" args="1781 327 325 1717"/>
<term id="1783" con="Node" args="1782 333 335 1767"/>
<term id="1784" con="Table" args="1783 3"/>
<term id="1785" con="Context" args="0 1401 2 1784 4"/>
<step id="546" rule="Tys_None" conclusion="1785 514 18"/>
<step id="547" rule="Ty_Con" premises="546" conclusion="1785 1427 1372"/>
<step id="548" rule="Tyrow_None" conclusion="1785 1010 12"/>
<step id="549" rule="Tyrow_More" premises="547 548" conclusion="1785 1531 1532"/>
<step id="550" rule="Tyrow_More" premises="547 549" conclusion="1785 1533 1534"/>
<step id="551" rule="Ty_Record" premises="550" conclusion="1785 1535 1536"/>
<term id="1786" con="Id" args="604"/>
<term id="1787" con="TyCon" args="514 1786"/>
<step id="552" rule="Ty_Con" premises="546" conclusion="1785 1787 611"/>
<term id="1788" con="TyArrow" args="1535 1787"/>
<term id="1789" con="Arrow" args="1536 611"/>
<step id="553" rule="Ty_Arrow" premises="551 552" conclusion="1785 1788 1789"/>
<string id="1790" value="compare"/>
<term id="1791" con="Key" args="25 1790"/>
<term id="1792" con="Val" args="125 1789"/>
<term id="1793" con="Bind" args="1791 1792 8"/>
<step id="554" rule="Valdesc_None" conclusion="1785 1021 1793 1793"/>
<term id="1794" con="Valdesc" args="1790 1788"/>
<term id="1795" con="valdescs_cons" args="1794 1021"/>
<step id="555" rule="Valdesc_More" premises="553 554" conclusion="1785 1795 8 1793"/>
<term id="1796" con="SVal" args="1795"/>
<step id="556" rule="Spec_Val" premises="555" conclusion="1785 1796 1793 1401"/>
<term id="1797" con="Node" args="399 1791 1792 399"/>
<term id="1798" con="Node" args="1797 783 842 1357"/>
<term id="1799" con="Node" args="1609 237 239 1798"/>
<term id="1800" con="Node" args="1799 272 274 1779"/>
<term id="1801" con="Node" args="1800 313 317 1652"/>
<term id="1802" con="Node" args="1801 327 325 1717"/>
<term id="1803" con="Node" args="1802 333 335 1767"/>
<term id="1804" con="Table" args="1803 3"/>
<term id="1805" con="Context" args="0 1401 2 1804 4"/>
<step id="557" rule="Tys_None" conclusion="1805 514 18"/>
<step id="558" rule="Ty_Con" premises="557" conclusion="1805 1455 1394"/>
<step id="559" rule="Tyrow_None" conclusion="1805 1010 12"/>
<term id="1806" con="TyField" args="47 1455"/>
<term id="1807" con="tyrow_cons" args="1806 1010"/>
<term id="1808" con="Row" args="47 1394 12"/>
<step id="560" rule="Tyrow_More" premises="558 559" conclusion="1805 1807 1808"/>
<term id="1809" con="TyField" args="45 1455"/>
<term id="1810" con="tyrow_cons" args="1809 1807"/>
<term id="1811" con="Row" args="45 1394 1808"/>
<step id="561" rule="Tyrow_More" premises="558 560" conclusion="1805 1810 1811"/>
<term id="1812" con="TyRecord" args="1810"/>
<term id="1813" con="Record" args="1811"/>
<step id="562" rule="Ty_Record" premises="561" conclusion="1805 1812 1813"/>
<step id="563" rule="Ty_Con" premises="557" conclusion="1805 1787 611"/>
<term id="1814" con="TyArrow" args="1812 1787"/>
<term id="1815" con="Arrow" args="1813 611"/>
<step id="564" rule="Ty_Arrow" premises="562 563" conclusion="1805 1814 1815"/>
<step id="565" rule="Ty_Con" premises="557" conclusion="1805 1427 1372"/>
<step id="566" rule="Tyrow_More" premises="565 559" conclusion="1805 1531 1532"/>
<step id="567" rule="Tyrow_More" premises="565 566" conclusion="1805 1533 1534"/>
<step id="568" rule="Ty_Record" premises="567" conclusion="1805 1535 1536"/>
<step id="569" rule="Ty_Arrow" premises="568 563" conclusion="1805 1788 1789"/>
<term id="1816" con="TyArrow" args="1814 1788"/>
<term id="1817" con="Arrow" args="1815 1789"/>
<step id="570" rule="Ty_Arrow" premises="564 569" conclusion="1805 1816 1817"/>
<string id="1818" value="collate"/>
<term id="1819" con="Key" args="25 1818"/>
<term id="1820" con="Val" args="125 1817"/>
<term id="1821" con="Bind" args="1819 1820 8"/>
<step id="571" rule="Valdesc_None" conclusion="1805 1021 1821 1821"/>
<term id="1822" con="Valdesc" args="1818 1816"/>
<term id="1823" con="valdescs_cons" args="1822 1021"/>
<step id="572" rule="Valdesc_More" premises="570 571" conclusion="1805 1823 8 1821"/>
<term id="1824" con="SVal" args="1823"/>
<step id="573" rule="Spec_Val" premises="572" conclusion="1805 1824 1821 1401"/>
<term id="1825" con="Node" args="399 1819 1820 399"/>
<term id="1826" con="Node" args="440 193 189 1825"/>
<term id="1827" con="Node" args="1826 245 249 443"/>
<term id="1828" con="Node" args="1827 305 307 1730"/>
<term id="1829" con="Node" args="1828 323 325 1194"/>
<term id="1830" con="Node" args="1829 329 331 1766"/>
<term id="1831" con="Node" args="1802 333 335 1830"/>
<term id="1832" con="Table" args="1831 3"/>
<term id="1833" con="Context" args="0 1401 2 1832 4"/>
<step id="574" rule="Tys_None" conclusion="1833 514 18"/>
<step id="575" rule="Ty_Con" premises="574" conclusion="1833 1427 1372"/>
<step id="576" rule="Tyrow_None" conclusion="1833 1010 12"/>
<step id="577" rule="Tyrow_More" premises="575 576" conclusion="1833 1531 1532"/>
<step id="578" rule="Tyrow_More" premises="575 577" conclusion="1833 1533 1534"/>
<step id="579" rule="Ty_Record" premises="578" conclusion="1833 1535 1536"/>
<step id="580" rule="Ty_Con" premises="574" conclusion="1833 1699 24"/>
<term id="1834" con="TyArrow" args="1535 1699"/>
<term id="1835" con="Arrow" args="1536 24"/>
<step id="581" rule="Ty_Arrow" premises="579 580" conclusion="1833 1834 1835"/>
<term id="1836" con="Val" args="125 1835"/>
<term id="1837" con="Bind" args="182 1836 8"/>
<step id="582" rule="Valdesc_None" conclusion="1833 1021 1837 1837"/>
<term id="1838" con="Valdesc" args="181 1834"/>
<term id="1839" con="valdescs_cons" args="1838 1021"/>
<step id="583" rule="Valdesc_More" premises="581 582" conclusion="1833 1839 8 1837"/>
<term id="1840" con="SVal" args="1839"/>
<step id="584" rule="Spec_Val" premises="583" conclusion="1833 1840 1837 1401"/>
<term id="1841" con="Node" args="412 182 1836 1439"/>
<term id="1842" con="Node" args="1651 213 219 1841"/>
<term id="1843" con="Node" args="1800 313 317 1842"/>
<term id="1844" con="Node" args="1843 327 325 1717"/>
<term id="1845" con="Node" args="1844 333 335 1830"/>
<term id="1846" con="Table" args="1845 3"/>
<term id="1847" con="Context" args="0 1401 2 1846 4"/>
<step id="585" rule="Tys_None" conclusion="1847 514 18"/>
<step id="586" rule="Ty_Con" premises="585" conclusion="1847 1427 1372"/>
<step id="587" rule="Tyrow_None" conclusion="1847 1010 12"/>
<step id="588" rule="Tyrow_More" premises="586 587" conclusion="1847 1531 1532"/>
<step id="589" rule="Tyrow_More" premises="586 588" conclusion="1847 1533 1534"/>
<step id="590" rule="Ty_Record" premises="589" conclusion="1847 1535 1536"/>
<step id="591" rule="Ty_Con" premises="585" conclusion="1847 1699 24"/>
<step id="592" rule="Ty_Arrow" premises="590 591" conclusion="1847 1834 1835"/>
<term id="1848" con="Bind" args="193 1836 8"/>
<step id="593" rule="Valdesc_None" conclusion="1847 1021 1848 1848"/>
<term id="1849" con="Valdesc" args="192 1834"/>
<term id="1850" con="valdescs_cons" args="1849 1021"/>
<step id="594" rule="Valdesc_More" premises="592 593" conclusion="1847 1850 8 1848"/>
<term id="1851" con="SVal" args="1850"/>
<step id="595" rule="Spec_Val" premises="594" conclusion="1847 1851 1848 1401"/>
<term id="1852" con="Node" args="440 193 1836 1825"/>
<term id="1853" con="Node" args="1852 245 249 443"/>
<term id="1854" con="Node" args="1853 305 307 1730"/>
<term id="1855" con="Node" args="1854 323 325 1194"/>
<term id="1856" con="Node" args="1855 329 331 1766"/>
<term id="1857" con="Node" args="1844 333 335 1856"/>
<term id="1858" con="Table" args="1857 3"/>
<term id="1859" con="Context" args="0 1401 2 1858 4"/>
<step id="596" rule="Tys_None" conclusion="1859 514 18"/>
<step id="597" rule="Ty_Con" premises="596" conclusion="1859 1427 1372"/>
<step id="598" rule="Tyrow_None" conclusion="1859 1010 12"/>
<step id="599" rule="Tyrow_More" premises="597 598" conclusion="1859 1531 1532"/>
<step id="600" rule="Tyrow_More" premises="597 599" conclusion="1859 1533 1534"/>
<step id="601" rule="Ty_Record" premises="600" conclusion="1859 1535 1536"/>
<step id="602" rule="Ty_Con" premises="596" conclusion="1859 1699 24"/>
<step id="603" rule="Ty_Arrow" premises="601 602" conclusion="1859 1834 1835"/>
<term id="1860" con="Bind" args="191 1836 8"/>
<step id="604" rule="Valdesc_None" conclusion="1859 1021 1860 1860"/>
<term id="1861" con="Valdesc" args="190 1834"/>
<term id="1862" con="valdescs_cons" args="1861 1021"/>
<step id="605" rule="Valdesc_More" premises="603 604" conclusion="1859 1862 8 1860"/>
<term id="1863" con="SVal" args="1862"/>
<step id="606" rule="Spec_Val" premises="605" conclusion="1859 1863 1860 1401"/>
<term id="1864" con="Node" args="1714 191 1836 1547"/>
<term id="1865" con="Node" args="1523 309 311 1864"/>
<term id="1866" con="Node" args="1692 319 321 1865"/>
<term id="1867" con="Node" args="1843 327 325 1866"/>
<term id="1868" con="Node" args="1867 333 335 1856"/>
<term id="1869" con="Table" args="1868 3"/>
<term id="1870" con="Context" args="0 1401 2 1869 4"/>
<step id="607" rule="Tys_None" conclusion="1870 514 18"/>
<step id="608" rule="Ty_Con" premises="607" conclusion="1870 1427 1372"/>
<step id="609" rule="Tyrow_None" conclusion="1870 1010 12"/>
<step id="610" rule="Tyrow_More" premises="608 609" conclusion="1870 1531 1532"/>
<step id="611" rule="Tyrow_More" premises="608 610" conclusion="1870 1533 1534"/>
<step id="612" rule="Ty_Record" premises="611" conclusion="1870 1535 1536"/>
<step id="613" rule="Ty_Con" premises="607" conclusion="1870 1699 24"/>
<step id="614" rule="Ty_Arrow" premises="612 613" conclusion="1870 1834 1835"/>
<term id="1871" con="Bind" args="195 1836 8"/>
<step id="615" rule="Valdesc_None" conclusion="1870 1021 1871 1871"/>
<term id="1872" con="Valdesc" args="194 1834"/>
<term id="1873" con="valdescs_cons" args="1872 1021"/>
<step id="616" rule="Valdesc_More" premises="614 615" conclusion="1870 1873 8 1871"/>
<term id="1874" con="SVal" args="1873"/>
<step id="617" rule="Spec_Val" premises="616" conclusion="1870 1874 1871 1401"/>
<term id="1875" con="Node" args="399 195 1836 1467"/>
<term id="1876" con="Node" args="1765 261 270 1875"/>
<term id="1877" con="Node" args="1855 329 331 1876"/>
<term id="1878" con="Node" args="1867 333 335 1877"/>
<term id="1879" con="Table" args="1878 3"/>
<term id="1880" con="Context" args="0 1401 2 1879 4"/>
<step id="618" rule="Tys_None" conclusion="1880 514 18"/>
<step id="619" rule="Ty_Con" premises="618" conclusion="1880 1427 1372"/>
<term id="1881" con="TyScalar" args="263"/>
<step id="620" rule="Ty_Scalar" conclusion="1880 1881 265"/>
<term id="1882" con="TyArrow" args="1427 1881"/>
<term id="1883" con="Arrow" args="1372 265"/>
<step id="621" rule="Ty_Arrow" premises="619 620" conclusion="1880 1882 1883"/>
<string id="1884" value="toString"/>
<term id="1885" con="Key" args="25 1884"/>
<term id="1886" con="Val" args="125 1883"/>
<term id="1887" con="Bind" args="1885 1886 8"/>
<step id="622" rule="Valdesc_None" conclusion="1880 1021 1887 1887"/>
<term id="1888" con="Valdesc" args="1884 1882"/>
<term id="1889" con="valdescs_cons" args="1888 1021"/>
<step id="623" rule="Valdesc_More" premises="621 622" conclusion="1880 1889 8 1887"/>
<term id="1890" con="SVal" args="1889"/>
<step id="624" rule="Spec_Val" premises="623" conclusion="1880 1890 1887 1401"/>
<term id="1891" con="Node" args="399 1885 1886 399"/>
<term id="1892" con="Node" args="1729 120 112 1891"/>
<term id="1893" con="Node" args="1853 305 307 1892"/>
<term id="1894" con="Node" args="1893 323 325 1194"/>
<term id="1895" con="Node" args="1894 329 331 1876"/>
<term id="1896" con="Node" args="1867 333 335 1895"/>
<term id="1897" con="Table" args="1896 3"/>
<term id="1898" con="Context" args="0 1401 502 1897 4"/>
<step id="625" rule="Ty_Scalar" conclusion="1898 490 281"/>
<step id="626" rule="Ty_Var" conclusion="1898 513 40"/>
<step id="627" rule="Tys_None" conclusion="1898 514 18"/>
<step id="628" rule="Tys_More" premises="626 627" conclusion="1898 515 41"/>
<term id="1899" con="MoreTyexps" args="490 515"/>
<term id="1900" con="Tys" args="281 41"/>
<step id="629" rule="Tys_More" premises="625 628" conclusion="1898 1899 1900"/>
<term id="1901" con="Id" args="1079"/>
<term id="1902" con="Dot" args="1115 1901"/>
<term id="1903" con="TyCon" args="1899 1902"/>
<term id="1904" con="Row" args="45 281 207"/>
<term id="1905" con="Record" args="1904"/>
<term id="1906" con="Tys" args="1905 18"/>
<term id="1907" con="Con" args="555 1906"/>
<term id="1908" con="Arrow" args="40 1907"/>
<step id="630" rule="Ty_Con" premises="629" conclusion="1898 1903 1908"/>
<step id="631" rule="Ty_Con" premises="627" conclusion="1898 1427 1372"/>
<term id="1909" con="MoreTyexps" args="1427 515"/>
<term id="1910" con="Tys" args="1372 41"/>
<step id="632" rule="Tys_More" premises="631 628" conclusion="1898 1909 1910"/>
<term id="1911" con="TyCon" args="1909 1902"/>
<term id="1912" con="Row" args="45 1372 207"/>
<term id="1913" con="Record" args="1912"/>
<term id="1914" con="Tys" args="1913 18"/>
<term id="1915" con="Con" args="555 1914"/>
<term id="1916" con="Arrow" args="40 1915"/>
<step id="633" rule="Ty_Con" premises="632" conclusion="1898 1911 1916"/>
<term id="1917" con="TyArrow" args="1903 1911"/>
<term id="1918" con="Arrow" args="1908 1916"/>
<step id="634" rule="Ty_Arrow" premises="630 633" conclusion="1898 1917 1918"/>
<term id="1919" con="Context" args="0 1401 2 1897 4"/>
<string id="1920" value="scan"/>
<term id="1921" con="Key" args="25 1920"/>
<term id="1922" con="Val" args="125 1918"/>
<term id="1923" con="Bind" args="1921 1922 8"/>
<step id="635" rule="Valdesc_None" conclusion="1919 1021 1923 1923"/>
<term id="1924" con="Valdesc" args="1920 1917"/>
<term id="1925" con="valdescs_cons" args="1924 1021"/>
<step id="636" rule="Valdesc_More" premises="634 635" conclusion="1919 1925 8 1923"/>
<term id="1926" con="SVal" args="1925"/>
<step id="637" rule="Spec_Val" premises="636" conclusion="1919 1926 1923 1401"/>
<term id="1927" con="Node" args="399 1921 1922 399"/>
<term id="1928" con="Node" args="1927 158 154 406"/>
<term id="1929" con="Node" args="1778 221 229 1928"/>
<term id="1930" con="Node" args="1799 272 274 1929"/>
<term id="1931" con="Node" args="1930 313 317 1842"/>
<term id="1932" con="Node" args="1931 327 325 1866"/>
<term id="1933" con="Node" args="1932 333 335 1895"/>
<term id="1934" con="Table" args="1933 3"/>
<term id="1935" con="Context" args="0 1401 2 1934 4"/>
<step id="638" rule="Ty_Scalar" conclusion="1935 1881 265"/>
<step id="639" rule="Tys_None" conclusion="1935 514 18"/>
<step id="640" rule="Ty_Con" premises="639" conclusion="1935 1427 1372"/>
<step id="641" rule="Tys_More" premises="640 639" conclusion="1935 1555 1556"/>
<term id="1936" con="TyCon" args="1555 1071"/>
<term id="1937" con="Con" args="555 1556"/>
<step id="642" rule="Ty_Con" premises="641" conclusion="1935 1936 1937"/>
<term id="1938" con="TyArrow" args="1881 1936"/>
<term id="1939" con="Arrow" args="265 1937"/>
<step id="643" rule="Ty_Arrow" premises="638 642" conclusion="1935 1938 1939"/>
<string id="1940" value="fromString"/>
<term id="1941" con="Key" args="25 1940"/>
<term id="1942" con="Val" args="125 1939"/>
<term id="1943" con="Bind" args="1941 1942 8"/>
<step id="644" rule="Valdesc_None" conclusion="1935 1021 1943 1943"/>
<term id="1944" con="Valdesc" args="1940 1938"/>
<term id="1945" con="valdescs_cons" args="1944 1021"/>
<step id="645" rule="Valdesc_More" premises="643 644" conclusion="1935 1945 8 1943"/>
<term id="1946" con="SVal" args="1945"/>
<step id="646" rule="Spec_Val" premises="645" conclusion="1935 1946 1943 1401"/>
<term id="1947" con="Node" args="399 1941 1942 399"/>
<term id="1948" con="Node" args="666 520 83 1947"/>
<term id="1949" con="Node" args="399 293 295 1948"/>
<term id="1950" con="Node" args="1949 297 299 1522"/>
<term id="1951" con="Node" args="1950 309 311 1864"/>
<term id="1952" con="Node" args="1692 319 321 1951"/>
<term id="1953" con="Node" args="1931 327 325 1952"/>
<term id="1954" con="Node" args="1953 333 335 1895"/>
<term id="1955" con="Table" args="1954 3"/>
<term id="1956" con="Context" args="0 1401 2 1955 4"/>
<step id="647" rule="Tys_None" conclusion="1956 514 18"/>
<step id="648" rule="Ty_Con" premises="647" conclusion="1956 1427 1372"/>
<step id="649" rule="Ty_Scalar" conclusion="1956 1881 265"/>
<step id="650" rule="Ty_Arrow" premises="648 649" conclusion="1956 1882 1883"/>
<string id="1957" value="toCString"/>
<term id="1958" con="Key" args="25 1957"/>
<term id="1959" con="Bind" args="1958 1886 8"/>
<step id="651" rule="Valdesc_None" conclusion="1956 1021 1959 1959"/>
<term id="1960" con="Valdesc" args="1957 1882"/>
<term id="1961" con="valdescs_cons" args="1960 1021"/>
<step id="652" rule="Valdesc_More" premises="650 651" conclusion="1956 1961 8 1959"/>
<term id="1962" con="SVal" args="1961"/>
<step id="653" rule="Spec_Val" premises="652" conclusion="1956 1962 1959 1401"/>
<term id="1963" con="Node" args="399 1958 1886 399"/>
<term id="1964" con="Node" args="399 1540 1541 1963"/>
<term id="1965" con="Node" args="1964 178 180 480"/>
<term id="1966" con="Node" args="1714 191 1836 1965"/>
<term id="1967" con="Node" args="1950 309 311 1966"/>
<term id="1968" con="Node" args="1692 319 321 1967"/>
<term id="1969" con="Node" args="1931 327 325 1968"/>
<term id="1970" con="Node" args="1969 333 335 1895"/>
<term id="1971" con="Table" args="1970 3"/>
<term id="1972" con="Context" args="0 1401 2 1971 4"/>
<step id="654" rule="Ty_Scalar" conclusion="1972 1881 265"/>
<step id="655" rule="Tys_None" conclusion="1972 514 18"/>
<step id="656" rule="Ty_Con" premises="655" conclusion="1972 1427 1372"/>
<step id="657" rule="Tys_More" premises="656 655" conclusion="1972 1555 1556"/>
<step id="658" rule="Ty_Con" premises="657" conclusion="1972 1936 1937"/>
<step id="659" rule="Ty_Arrow" premises="654 658" conclusion="1972 1938 1939"/>
<string id="1973" value="fromCString"/>
<term id="1974" con="Key" args="25 1973"/>
<term id="1975" con="Bind" args="1974 1942 8"/>
<step id="660" rule="Valdesc_None" conclusion="1972 1021 1975 1975"/>
<term id="1976" con="Valdesc" args="1973 1938"/>
<term id="1977" con="valdescs_cons" args="1976 1021"/>
<step id="661" rule="Valdesc_More" premises="659 660" conclusion="1972 1977 8 1975"/>
<term id="1978" con="SVal" args="1977"/>
<step id="662" rule="Spec_Val" premises="661" conclusion="1972 1978 1975 1401"/>
<term id="1979" con="Node" args="399 1974 1942 399"/>
<term id="1980" con="Node" args="399 1580 1581 1979"/>
<term id="1981" con="Node" args="399 492 1395 1980"/>
<term id="1982" con="Node" args="1981 31 29 1777"/>
<term id="1983" con="Node" args="1982 221 229 1928"/>
<term id="1984" con="Node" args="1799 272 274 1983"/>
<term id="1985" con="Node" args="1984 313 317 1842"/>
<term id="1986" con="Node" args="1985 327 325 1968"/>
<term id="1987" con="Node" args="1986 333 335 1895"/>
<term id="1988" con="Table" args="1987 3"/>
<term id="1989" con="Context" args="0 1401 2 1988 4"/>
<term id="1990" con="Bind" args="492 1395 1374"/>
<term id="1991" con="Bind" args="1412 947 1990"/>
<term id="1992" con="Bind" args="1431 1432 1991"/>
<term id="1993" con="Bind" args="1459 1460 1992"/>
<term id="1994" con="Bind" args="1490 1491 1993"/>
<term id="1995" con="Bind" args="1514 1515 1994"/>
<term id="1996" con="Bind" args="1540 1541 1995"/>
<term id="1997" con="Bind" args="1562 1563 1996"/>
<term id="1998" con="Bind" args="1580 1581 1997"/>
<term id="1999" con="Bind" args="1599 1600 1998"/>
<term id="2000" con="Bind" args="1624 1625 1999"/>
<term id="2001" con="Bind" args="1642 1643 2000"/>
<term id="2002" con="Bind" args="1665 1666 2001"/>
<term id="2003" con="Bind" args="1682 1683 2002"/>
<term id="2004" con="Bind" args="1707 1708 2003"/>
<term id="2005" con="Bind" args="1723 1708 2004"/>
<term id="2006" con="Bind" args="1742 1743 2005"/>
<term id="2007" con="Bind" args="1758 1743 2006"/>
<term id="2008" con="Bind" args="1772 1743 2007"/>
<term id="2009" con="Bind" args="1791 1792 2008"/>
<term id="2010" con="Bind" args="1819 1820 2009"/>
<term id="2011" con="Bind" args="182 1836 2010"/>
<term id="2012" con="Bind" args="193 1836 2011"/>
<term id="2013" con="Bind" args="191 1836 2012"/>
<term id="2014" con="Bind" args="195 1836 2013"/>
<term id="2015" con="Bind" args="1885 1886 2014"/>
<term id="2016" con="Bind" args="1921 1922 2015"/>
<term id="2017" con="Bind" args="1941 1942 2016"/>
<term id="2018" con="Bind" args="1958 1886 2017"/>
<term id="2019" con="Bind" args="1974 1942 2018"/>
<step id="663" rule="Specs_None" conclusion="1365 1989 1038 2019 1042 2019 1401"/>
<term id="2020" con="specs_cons" args="1978 1038"/>
<step id="664" rule="Specs_More" premises="662 663" conclusion="1365 1972 2020 2018 1042 2019 1401"/>
<term id="2021" con="specs_cons" args="1962 2020"/>
<step id="665" rule="Specs_More" premises="653 664" conclusion="1365 1956 2021 2017 1042 2019 1401"/>
<term id="2022" con="specs_cons" args="1946 2021"/>
<step id="666" rule="Specs_More" premises="646 665" conclusion="1365 1935 2022 2016 1042 2019 1401"/>
<term id="2023" con="specs_cons" args="1926 2022"/>
<step id="667" rule="Specs_More" premises="637 666" conclusion="1365 1919 2023 2015 1042 2019 1401"/>
<term id="2024" con="specs_cons" args="1890 2023"/>
<step id="668" rule="Specs_More" premises="624 667" conclusion="1365 1880 2024 2014 1042 2019 1401"/>
<term id="2025" con="specs_cons" args="1874 2024"/>
<step id="669" rule="Specs_More" premises="617 668" conclusion="1365 1870 2025 2013 1042 2019 1401"/>
<term id="2026" con="specs_cons" args="1863 2025"/>
<step id="670" rule="Specs_More" premises="606 669" conclusion="1365 1859 2026 2012 1042 2019 1401"/>
<term id="2027" con="specs_cons" args="1851 2026"/>
<step id="671" rule="Specs_More" premises="595 670" conclusion="1365 1847 2027 2011 1042 2019 1401"/>
<term id="2028" con="specs_cons" args="1840 2027"/>
<step id="672" rule="Specs_More" premises="584 671" conclusion="1365 1833 2028 2010 1042 2019 1401"/>
<term id="2029" con="specs_cons" args="1824 2028"/>
<step id="673" rule="Specs_More" premises="573 672" conclusion="1365 1805 2029 2009 1042 2019 1401"/>
<term id="2030" con="specs_cons" args="1796 2029"/>
<step id="674" rule="Specs_More" premises="556 673" conclusion="1365 1785 2030 2008 1042 2019 1401"/>
<term id="2031" con="specs_cons" args="1776 2030"/>
<step id="675" rule="Specs_More" premises="545 674" conclusion="1365 1770 2031 2007 1042 2019 1401"/>
<term id="2032" con="specs_cons" args="1762 2031"/>
<step id="676" rule="Specs_More" premises="537 675" conclusion="1365 1756 2032 2006 1042 2019 1401"/>
<term id="2033" con="specs_cons" args="1747 2032"/>
<step id="677" rule="Specs_More" premises="529 676" conclusion="1365 1736 2033 2005 1042 2019 1401"/>
<term id="2034" con="specs_cons" args="1727 2033"/>
<step id="678" rule="Specs_More" premises="521 677" conclusion="1365 1721 2034 2004 1042 2019 1401"/>
<term id="2035" con="specs_cons" args="1712 2034"/>
<step id="679" rule="Specs_More" premises="509 678" conclusion="1365 1697 2035 2003 1042 2019 1401"/>
<term id="2036" con="specs_cons" args="1687 2035"/>
<step id="680" rule="Specs_More" premises="497 679" conclusion="1365 1678 2036 2002 1042 2019 1401"/>
<term id="2037" con="specs_cons" args="1670 2036"/>
<step id="681" rule="Specs_More" premises="488 680" conclusion="1365 1657 2037 2001 1042 2019 1401"/>
<term id="2038" con="specs_cons" args="1647 2037"/>
<step id="682" rule="Specs_More" premises="479 681" conclusion="1365 1638 2038 2000 1042 2019 1401"/>
<term id="2039" con="specs_cons" args="1629 2038"/>
<step id="683" rule="Specs_More" premises="470 682" conclusion="1365 1616 2039 1999 1042 2019 1401"/>
<term id="2040" con="specs_cons" args="1604 2039"/>
<step id="684" rule="Specs_More" premises="461 683" conclusion="1365 1595 2040 1998 1042 2019 1401"/>
<term id="2041" con="specs_cons" args="1585 2040"/>
<step id="685" rule="Specs_More" premises="454 684" conclusion="1365 1576 2041 1997 1042 2019 1401"/>
<term id="2042" con="specs_cons" args="1567 2041"/>
<step id="686" rule="Specs_More" premises="445 685" conclusion="1365 1554 2042 1996 1042 2019 1401"/>
<term id="2043" con="specs_cons" args="1545 2042"/>
<step id="687" rule="Specs_More" premises="437 686" conclusion="1365 1529 2043 1995 1042 2019 1401"/>
<term id="2044" con="specs_cons" args="1519 2043"/>
<step id="688" rule="Specs_More" premises="427 687" conclusion="1365 1503 2044 1994 1042 2019 1401"/>
<term id="2045" con="specs_cons" args="1495 2044"/>
<step id="689" rule="Specs_More" premises="415 688" conclusion="1365 1473 2045 1993 1042 2019 1401"/>
<term id="2046" con="specs_cons" args="1464 2045"/>
<step id="690" rule="Specs_More" premises="401 689" conclusion="1365 1446 2046 1992 1042 2019 1401"/>
<term id="2047" con="specs_cons" args="1436 2046"/>
<step id="691" rule="Specs_More" premises="389 690" conclusion="1365 1425 2047 1991 1042 2019 1401"/>
<term id="2048" con="specs_cons" args="1416 2047"/>
<step id="692" rule="Specs_More" premises="382 691" conclusion="1365 1410 2048 1990 1042 2019 1401"/>
<term id="2049" con="specs_cons" args="1392 2048"/>
<step id="693" rule="Specs_More" premises="377 692" conclusion="1365 1389 2049 1374 1042 2019 1401"/>
<term id="2050" con="specs_cons" args="1369 2049"/>
<step id="694" rule="Specs_More" premises="376 693" conclusion="1365 1365 2050 8 1042 2019 1401"/>
<term id="2051" con="Sig" args="2050"/>
<step id="695" rule="Sig_Specs" premises="694" conclusion="1365 2051 2019 1401"/>
<term id="2052" con="Args" args="611 828 828"/>
<term id="2053" con="Args" args="1394 2052 828"/>
<term id="2054" con="Args" args="1372 2053 1104"/>
<term id="2055" con="Parameter" args="46 554"/>
<term id="2056" con="Parameter" args="0 1366"/>
<term id="2057" con="Con" args="2056 18"/>
<term id="2058" con="Tys" args="2057 18"/>
<term id="2059" con="Con" args="2055 2058"/>
<term id="2060" con="Arrow" args="265 2059"/>
<term id="2061" con="Val" args="125 2060"/>
<term id="2062" con="Arrow" args="2057 265"/>
<term id="2063" con="Val" args="125 2062"/>
<term id="2064" con="Con" args="2055 1906"/>
<term id="2065" con="Arrow" args="40 2064"/>
<term id="2066" con="Row" args="45 2057 207"/>
<term id="2067" con="Record" args="2066"/>
<term id="2068" con="Tys" args="2067 18"/>
<term id="2069" con="Con" args="2055 2068"/>
<term id="2070" con="Arrow" args="40 2069"/>
<term id="2071" con="Arrow" args="2065 2070"/>
<term id="2072" con="Val" args="125 2071"/>
<term id="2073" con="Row" args="47 2057 12"/>
<term id="2074" con="Row" args="45 2057 2073"/>
<term id="2075" con="Record" args="2074"/>
<term id="2076" con="Arrow" args="2075 24"/>
<term id="2077" con="Val" args="125 2076"/>
<term id="2078" con="Parameter" args="37 491"/>
<term id="2079" con="Con" args="2078 18"/>
<term id="2080" con="Row" args="47 2079 12"/>
<term id="2081" con="Row" args="45 2079 2080"/>
<term id="2082" con="Record" args="2081"/>
<term id="2083" con="Parameter" args="252 604"/>
<term id="2084" con="Con" args="2083 18"/>
<term id="2085" con="Arrow" args="2082 2084"/>
<term id="2086" con="Arrow" args="2075 2084"/>
<term id="2087" con="Arrow" args="2085 2086"/>
<term id="2088" con="Val" args="125 2087"/>
<term id="2089" con="Val" args="125 2086"/>
<term id="2090" con="Arrow" args="2057 24"/>
<term id="2091" con="Arrow" args="2057 2090"/>
<term id="2092" con="Val" args="125 2091"/>
<term id="2093" con="Arrow" args="2079 24"/>
<term id="2094" con="Con" args="38 2058"/>
<term id="2095" con="Arrow" args="2057 2094"/>
<term id="2096" con="Arrow" args="2093 2095"/>
<term id="2097" con="Val" args="125 2096"/>
<term id="2098" con="Arrow" args="2079 2057"/>
<term id="2099" con="Arrow" args="2057 2057"/>
<term id="2100" con="Arrow" args="2098 2099"/>
<term id="2101" con="Val" args="125 2100"/>
<term id="2102" con="Arrow" args="2079 2079"/>
<term id="2103" con="Arrow" args="2102 2099"/>
<term id="2104" con="Val" args="125 2103"/>
<term id="2105" con="Tys" args="2079 18"/>
<term id="2106" con="Con" args="38 2105"/>
<term id="2107" con="Arrow" args="2057 2106"/>
<term id="2108" con="Val" args="125 2107"/>
<term id="2109" con="Arrow" args="2106 2057"/>
<term id="2110" con="Val" args="125 2109"/>
<term id="2111" con="Val" args="125 2098"/>
<term id="2112" con="Arrow" args="2094 2057"/>
<term id="2113" con="Arrow" args="2057 2112"/>
<term id="2114" con="Val" args="125 2113"/>
<term id="2115" con="Val" args="125 2112"/>
<term id="2116" con="Arrow" args="2075 2057"/>
<term id="2117" con="Val" args="125 2116"/>
<term id="2118" con="Row" args="45 2057 287"/>
<term id="2119" con="Record" args="2118"/>
<term id="2120" con="Arrow" args="2119 2057"/>
<term id="2121" con="Val" args="125 2120"/>
<term id="2122" con="Con" args="2055 1475"/>
<term id="2123" con="Row" args="253 2122 12"/>
<term id="2124" con="Row" args="47 224 2123"/>
<term id="2125" con="Row" args="45 2057 2124"/>
<term id="2126" con="Record" args="2125"/>
<term id="2127" con="Arrow" args="2126 2057"/>
<term id="2128" con="Val" args="125 2127"/>
<term id="2129" con="Row" args="45 2057 225"/>
<term id="2130" con="Record" args="2129"/>
<term id="2131" con="Arrow" args="2130 2079"/>
<term id="2132" con="Val" args="125 2131"/>
<term id="2133" con="Arrow" args="2057 224"/>
<term id="2134" con="Val" args="125 2133"/>
<term id="2135" con="Type" args="0 2079 8"/>
<term id="2136" con="Type" args="0 2057 8"/>
<term id="2137" con="Bind" args="1370 2136 8"/>
<term id="2138" con="Bind" args="492 2135 2137"/>
<term id="2139" con="Bind" args="1412 947 2138"/>
<term id="2140" con="Bind" args="1431 2134 2139"/>
<term id="2141" con="Bind" args="1459 2132 2140"/>
<term id="2142" con="Bind" args="1490 2128 2141"/>
<term id="2143" con="Bind" args="1514 2121 2142"/>
<term id="2144" con="Bind" args="1540 2117 2143"/>
<term id="2145" con="Bind" args="1562 2115 2144"/>
<term id="2146" con="Bind" args="1580 2114 2145"/>
<term id="2147" con="Bind" args="1599 2111 2146"/>
<term id="2148" con="Bind" args="1624 2110 2147"/>
<term id="2149" con="Bind" args="1642 2108 2148"/>
<term id="2150" con="Bind" args="1665 2104 2149"/>
<term id="2151" con="Bind" args="1682 2101 2150"/>
<term id="2152" con="Bind" args="1707 2097 2151"/>
<term id="2153" con="Bind" args="1723 2097 2152"/>
<term id="2154" con="Bind" args="1742 2092 2153"/>
<term id="2155" con="Bind" args="1758 2092 2154"/>
<term id="2156" con="Bind" args="1772 2092 2155"/>
<term id="2157" con="Bind" args="1791 2089 2156"/>
<term id="2158" con="Bind" args="1819 2088 2157"/>
<term id="2159" con="Bind" args="182 2077 2158"/>
<term id="2160" con="Bind" args="193 2077 2159"/>
<term id="2161" con="Bind" args="191 2077 2160"/>
<term id="2162" con="Bind" args="195 2077 2161"/>
<term id="2163" con="Bind" args="1885 2063 2162"/>
<term id="2164" con="Bind" args="1921 2072 2163"/>
<term id="2165" con="Bind" args="1941 2061 2164"/>
<term id="2166" con="Bind" args="1958 2063 2165"/>
<term id="2167" con="Bind" args="1974 2061 2166"/>
<term id="2168" con="Fixed" args="611"/>
<term id="2169" con="Slots" args="2168 557 557"/>
<term id="2170" con="Slots" args="1397 2169 557"/>
<term id="2171" con="Slots" args="1375 2170 1111"/>
<term id="2172" con="Package" args="2167 2171"/>
<step id="696" rule="Pack" conclusion="609 1047 2019 1401 2054 2172"/>
<step id="697" rule="Signature_Packed" premises="695 696" conclusion="1365 2051 2172" witnesses="2054"/>
<term id="2173" con="NoStrdescs"/>
<term id="2174" con="Signatures"/>
<string id="2175" value="STRING"/>
<term id="2176" con="Key" args="2174 2175"/>
<term id="2177" con="SigEntry" args="2172"/>
<term id="2178" con="Bind" args="2176 2177 8"/>
<step id="698" rule="Sigbind_None" conclusion="1365 2173 2178 2178"/>
<term id="2179" con="Strdesc" args="2175 2051 2173"/>
<step id="699" rule="Sigbind_More" premises="697 698" conclusion="1365 2179 8 2178"/>
<term id="2180" con="Signature" args="2179"/>
<step id="700" rule="Topdec_Signature" premises="699" conclusion="1365 2180 8 2178 609 8"/>
<term id="2181" con="Node" args="399 2176 2177 399"/>
<term id="2182" con="Node" args="440 193 189 2181"/>
<term id="2183" con="Node" args="2182 245 249 443"/>
<term id="2184" con="Node" args="2183 305 307 445"/>
<term id="2185" con="Node" args="2184 323 325 1194"/>
<term id="2186" con="Node" args="2185 329 331 682"/>
<term id="2187" con="Node" args="1362 333 335 2186"/>
<term id="2188" con="Table" args="2187 3"/>
<term id="2189" con="Table" args="399 2188"/>
<term id="2190" con="Context" args="0 609 502 2189 4"/>
<step id="701" rule="Ty_Var" conclusion="2190 513 40"/>
<step id="702" rule="Tys_None" conclusion="2190 514 18"/>
<step id="703" rule="Tys_More" premises="701 702" conclusion="2190 515 41"/>
<step id="704" rule="Ty_Con" premises="703" conclusion="2190 517 82"/>
<term id="2191" con="Context" args="0 609 2 2189 4"/>
<step id="705" rule="Type_Function" premises="704" conclusion="2191 519 517 82"/>
<term id="2192" con="Bind" args="80 83 8"/>
<step id="706" rule="Typbind_None" conclusion="2191 468 2192 2192"/>
<term id="2193" con="Typbind" args="519 79 517"/>
<term id="2194" con="typbinds_cons" args="2193 468"/>
<step id="707" rule="Typbind_More" premises="705 706" conclusion="2191 2194 8 2192"/>
<term id="2195" con="DType" args="2194"/>
<step id="708" rule="D_Type" premises="707" conclusion="2191 2195 2192 609"/>
<term id="2196" con="Context" args="0 609 2 2188 4"/>
<term id="2197" con="Core" args="2195"/>
<step id="709" rule="Strdec_Core" premises="708" conclusion="2196 2197 2192 609"/>
<term id="2198" con="Context" args="37 609 2 2189 4"/>
<term id="2199" con="Id" args="308"/>
<term id="2200" con="EId" args="2199"/>
<term id="2201" con="Con" args="81 722"/>
<term id="2202" con="Arrow" args="723 2201"/>
<step id="710" rule="E_Id" conclusion="2198 2200 2202" witnesses="974"/>
<string id="2203" value="fromList"/>
<term id="2204" con="Id" args="2203"/>
<term id="2205" con="PId" args="2204"/>
<term id="2206" con="Assumed" args="2203 2202 2"/>
<step id="711" rule="P_Var" conclusion="2198 2205 2202 2 2206"/>
<term id="2207" con="Key" args="25 2203"/>
<term id="2208" con="Bind" args="2207 311 8"/>
<step id="712" rule="Valbind_None" conclusion="2198 712 2208 2208"/>
<term id="2209" con="Valbind" args="2205 2200 712"/>
<step id="713" rule="Valbind_More" premises="710 711 712" conclusion="2198 2209 8 2208"/>
<step id="714" rule="Rec_None" conclusion="2198 712 2"/>
<term id="2210" con="DVal" args="467 2209 712"/>
<step id="715" rule="D_Val" premises="713 714" conclusion="2191 2210 2208 609"/>
<term id="2211" con="Core" args="2210"/>
<step id="716" rule="Strdec_Core" premises="715" conclusion="2196 2211 2208 609"/>
<term id="2212" con="Node" args="399 2207 311 399"/>
<term id="2213" con="Node" args="2212 164 154 615"/>
<term id="2214" con="Node" args="2213 213 219 415"/>
<term id="2215" con="Node" args="1360 313 317 2214"/>
<term id="2216" con="Node" args="2215 327 325 1126"/>
<term id="2217" con="Node" args="2216 333 335 2186"/>
<term id="2218" con="Table" args="2217 3"/>
<term id="2219" con="Table" args="399 2218"/>
<term id="2220" con="Context" args="37 609 2 2219 4"/>
<term id="2221" con="Id" args="318"/>
<term id="2222" con="EId" args="2221"/>
<term id="2223" con="Arrow" args="2201 224"/>
<step id="717" rule="E_Id" conclusion="2220 2222 2223" witnesses="974"/>
<string id="2224" value="length"/>
<term id="2225" con="Id" args="2224"/>
<term id="2226" con="PId" args="2225"/>
<term id="2227" con="Assumed" args="2224 2223 2"/>
<step id="718" rule="P_Var" conclusion="2220 2226 2223 2 2227"/>
<term id="2228" con="Key" args="25 2224"/>
<term id="2229" con="Bind" args="2228 321 8"/>
<step id="719" rule="Valbind_None" conclusion="2220 712 2229 2229"/>
<term id="2230" con="Valbind" args="2226 2222 712"/>
<step id="720" rule="Valbind_More" premises="717 718 719" conclusion="2220 2230 8 2229"/>
<step id="721" rule="Rec_None" conclusion="2220 712 2"/>
<term id="2231" con="Context" args="0 609 2 2219 4"/>
<term id="2232" con="DVal" args="467 2230 712"/>
<step id="722" rule="D_Val" premises="720 721" conclusion="2231 2232 2229 609"/>
<term id="2233" con="Context" args="0 609 2 2218 4"/>
<term id="2234" con="Core" args="2232"/>
<step id="723" rule="Strdec_Core" premises="722" conclusion="2233 2234 2229 609"/>
<term id="2235" con="Node" args="399 2228 321 399"/>
<term id="2236" con="Node" args="2235 80 83 399"/>
<term id="2237" con="Node" args="675 197 204 2236"/>
<term id="2238" con="Node" args="1193 276 283 2237"/>
<term id="2239" con="Node" args="2184 323 325 2238"/>
<term id="2240" con="Node" args="2239 329 331 682"/>
<term id="2241" con="Node" args="2216 333 335 2240"/>
<term id="2242" con="Table" args="2241 3"/>
<term id="2243" con="Table" args="399 2242"/>
<term id="2244" con="Context" args="37 609 2 2243 4"/>
<term id="2245" con="Id" args="312"/>
<term id="2246" con="EId" args="2245"/>
<term id="2247" con="Row" args="45 2201 225"/>
<term id="2248" con="Record" args="2247"/>
<term id="2249" con="Arrow" args="2248 716"/>
<step id="724" rule="E_Id" conclusion="2244 2246 2249" witnesses="974"/>
<term id="2250" con="Id" args="1458"/>
<term id="2251" con="PId" args="2250"/>
<term id="2252" con="Assumed" args="1458 2249 2"/>
<step id="725" rule="P_Var" conclusion="2244 2251 2249 2 2252"/>
<term id="2253" con="Bind" args="1459 317 8"/>
<step id="726" rule="Valbind_None" conclusion="2244 712 2253 2253"/>
<term id="2254" con="Valbind" args="2251 2246 712"/>
<step id="727" rule="Valbind_More" premises="724 725 726" conclusion="2244 2254 8 2253"/>
<step id="728" rule="Rec_None" conclusion="2244 712 2"/>
<term id="2255" con="Context" args="0 609 2 2243 4"/>
<term id="2256" con="DVal" args="467 2254 712"/>
<step id="729" rule="D_Val" premises="727 728" conclusion="2255 2256 2253 609"/>
<term id="2257" con="Context" args="0 609 2 2242 4"/>
<term id="2258" con="Core" args="2256"/>
<step id="730" rule="Strdec_Core" premises="729" conclusion="2257 2258 2253 609"/>
<term id="2259" con="Node" args="399 1459 317 399"/>
<term id="2260" con="Node" args="2259 138 145 399"/>
<term id="2261" con="Node" args="2260 160 154 626"/>
<term id="2262" con="Node" args="399 195 189 2261"/>
<term id="2263" con="Node" args="681 261 270 2262"/>
<term id="2264" con="Node" args="2239 329 331 2263"/>
<term id="2265" con="Node" args="2216 333 335 2264"/>
<term id="2266" con="Table" args="2265 3"/>
<term id="2267" con="Table" args="399 2266"/>
<term id="2268" con="Context" args="37 609 2 2267 4"/>
<int id="2269" value="72057594037927935"/>
<term id="2270" con="IntLit" args="6 2269"/>
<term id="2271" con="EConst" args="2270"/>
<step id="731" rule="E_Const" conclusion="2268 2271 224"/>
<string id="2272" value="maxLen"/>
<term id="2273" con="Id" args="2272"/>
<term id="2274" con="PId" args="2273"/>
<term id="2275" con="Assumed" args="2272 224 2"/>
<step id="732" rule="P_Var" conclusion="2268 2274 224 2 2275"/>
<term id="2276" con="Key" args="25 2272"/>
<term id="2277" con="Bind" args="2276 947 8"/>
<step id="733" rule="Valbind_None" conclusion="2268 712 2277 2277"/>
<term id="2278" con="Valbind" args="2274 2271 712"/>
<step id="734" rule="Valbind_More" premises="731 732 733" conclusion="2268 2278 8 2277"/>
<step id="735" rule="Rec_None" conclusion="2268 712 2"/>
<term id="2279" con="Context" args="0 609 2 2267 4"/>
<term id="2280" con="DVal" args="467 2278 712"/>
<step id="736" rule="D_Val" premises="734 735" conclusion="2279 2280 2277 609"/>
<term id="2281" con="Context" args="0 609 2 2266 4"/>
<term id="2282" con="Core" args="2280"/>
<step id="737" rule="Strdec_Core" premises="736" conclusion="2281 2282 2277 609"/>
<term id="2283" con="Node" args="399 2276 947 399"/>
<term id="2284" con="Node" args="2283 195 189 2261"/>
<term id="2285" con="Node" args="681 261 270 2284"/>
<term id="2286" con="Node" args="2239 329 331 2285"/>
<term id="2287" con="Node" args="2216 333 335 2286"/>
<term id="2288" con="Table" args="2287 3"/>
<term id="2289" con="Table" args="399 2288"/>
<term id="2290" con="Context" args="37 609 2 2289 4"/>
<step id="738" rule="Valbind_None" conclusion="2290 712 8 8"/>
<term id="2291" con="Arrow" args="874 2201"/>
<term id="2292" con="Assumed" args="868 2291 2"/>
<step id="739" rule="Rec_Var" conclusion="2290 870 2291 2 2292"/>
<step id="740" rule="Heads_None" conclusion="2290 712 18 2292 2292"/>
<int id="2293" value="9"/>
<term id="2294" con="Site" args="598 2293"/>
<term id="2295" con="Id" args="190"/>
<term id="2296" con="EId" args="2295"/>
<term id="2297" con="EId" args="2273"/>
<term id="2298" con="ExpField" args="47 2297 761"/>
<term id="2299" con="ExpField" args="45 895 2298"/>
<term id="2300" con="ERecord" args="2299"/>
<term id="2301" con="EApp" args="2296 2300"/>
<term id="2302" con="EId" args="2204"/>
<term id="2303" con="Dot" args="1053 869"/>
<term id="2304" con="EId" args="2303"/>
<term id="2305" con="ExpField" args="47 756 761"/>
<term id="2306" con="ExpField" args="45 895 2305"/>
<term id="2307" con="ERecord" args="2306"/>
<term id="2308" con="EApp" args="2304 2307"/>
<term id="2309" con="EApp" args="2302 2308"/>
<term id="2310" con="EIf" args="2301 931 2309"/>
<term id="2311" con="Arm" args="886 2310 768"/>
<term id="2312" con="EFn" args="2294 2311"/>
<term id="2313" con="Valbind" args="870 2312 712"/>
<term id="2314" con="Tys" args="2291 18"/>
<step id="741" rule="Heads_More" premises="739 740" conclusion="2290 2313 2314 2 2292"/>
<term id="2315" con="Val" args="125 2291"/>
<term id="2316" con="Node" args="399 939 2315 399"/>
<term id="2317" con="Table" args="2316 2288"/>
<term id="2318" con="Context" args="37 609 2 2317 4"/>
<step id="742" rule="P_Var" conclusion="2318 881 224 2 944"/>
<step id="743" rule="P_Var" conclusion="2318 731 871 944 945"/>
<step id="744" rule="Patrow_None" conclusion="2318 751 12 945 945 12"/>
<step id="745" rule="Patrow_More" premises="743 744" conclusion="2318 884 872 944 945 12"/>
<step id="746" rule="Patrow_More" premises="742 745" conclusion="2318 885 873 2 945 12"/>
<step id="747" rule="P_Record" premises="746" conclusion="2318 886 874 2 945"/>
<term id="2319" con="Node" args="950 939 2315 399"/>
<term id="2320" con="Table" args="2319 2288"/>
<term id="2321" con="Context" args="37 609 2 2320 4"/>
<step id="748" rule="E_Id" conclusion="2321 2296 971" witnesses="972"/>
<step id="749" rule="E_Id" conclusion="2321 895 224" witnesses="828"/>
<step id="750" rule="E_Id" conclusion="2321 2297 224" witnesses="828"/>
<step id="751" rule="Exprow_None" conclusion="2321 761 12"/>
<step id="752" rule="Exprow_More" premises="750 751" conclusion="2321 2298 225"/>
<step id="753" rule="Exprow_More" premises="749 752" conclusion="2321 2299 969"/>
<step id="754" rule="E_Record" premises="753" conclusion="2321 2300 970"/>
<step id="755" rule="E_App" premises="748 754" conclusion="2321 2301 24"/>
<step id="756" rule="E_Id" conclusion="2321 930 19" witnesses="828"/>
<step id="757" rule="E_Raise" premises="756" conclusion="2321 931 2201" witnesses="2201"/>
<step id="758" rule="E_Id" conclusion="2321 2302 2202" witnesses="974"/>
<step id="759" rule="E_Id" conclusion="2321 2304 875" witnesses="974"/>
<step id="760" rule="E_Id" conclusion="2321 895 224" witnesses="828"/>
<step id="761" rule="E_Id" conclusion="2321 756 871" witnesses="828"/>
<step id="762" rule="Exprow_None" conclusion="2321 761 12"/>
<step id="763" rule="Exprow_More" premises="761 762" conclusion="2321 2305 872"/>
<step id="764" rule="Exprow_More" premises="760 763" conclusion="2321 2306 873"/>
<step id="765" rule="E_Record" premises="764" conclusion="2321 2307 874"/>
<step id="766" rule="E_App" premises="759 765" conclusion="2321 2308 723"/>
<step id="767" rule="E_App" premises="758 766" conclusion="2321 2309 2201"/>
<step id="768" rule="E_If" premises="755 757 767" conclusion="2321 2310 2201"/>
<step id="769" rule="Arms_Last" premises="747 768" conclusion="2318 2311 874 2201"/>
<step id="770" rule="E_Fn" premises="769" conclusion="2318 2312 2291" witnesses="874"/>
<step id="771" rule="Bodies_None" conclusion="2318 712 18"/>
<step id="772" rule="Bodies_More" premises="770 771" conclusion="2318 2313 2314"/>
<step id="773" rule="Rec" premises="741 772" conclusion="2290 2313 2292" witnesses="2314"/>
<term id="2322" con="Context" args="0 609 2 2289 4"/>
<term id="2323" con="DVal" args="467 712 2313"/>
<term id="2324" con="Arrow" args="982 82"/>
<term id="2325" con="Val" args="125 2324"/>
<term id="2326" con="Bind" args="939 2325 8"/>
<step id="774" rule="D_Val" premises="738 773" conclusion="2322 2323 2326 609"/>
<term id="2327" con="Context" args="0 609 2 2288 4"/>
<term id="2328" con="Core" args="2323"/>
<step id="775" rule="Strdec_Core" premises="774" conclusion="2327 2328 2326 609"/>
<term id="2329" con="Node" args="399 939 2325 399"/>
<term id="2330" con="Node" args="2329 54 55 399"/>
<term id="2331" con="Node" args="1209 147 154 2330"/>
<term id="2332" con="Node" args="2331 237 239 1358"/>
<term id="2333" con="Node" args="2332 272 274 505"/>
<term id="2334" con="Node" args="2333 313 317 2214"/>
<term id="2335" con="Node" args="2334 327 325 1126"/>
<term id="2336" con="Node" args="2335 333 335 2286"/>
<term id="2337" con="Table" args="2336 3"/>
<term id="2338" con="Table" args="399 2337"/>
<term id="2339" con="Context" args="37 609 2 2338 4"/>
<step id="776" rule="Valbind_None" conclusion="2339 712 8 8"/>
<term id="2340" con="Arrow" args="2201 717"/>
<term id="2341" con="Arrow" args="717 2340"/>
<term id="2342" con="Arrow" args="721 2341"/>
<term id="2343" con="Assumed" args="713 2342 2"/>
<step id="777" rule="Rec_Var" conclusion="2339 715 2342 2 2343"/>
<step id="778" rule="Heads_None" conclusion="2339 712 18 2343 2343"/>
<int id="2344" value="10"/>
<term id="2345" con="Site" args="598 2344"/>
<int id="2346" value="11"/>
<term id="2347" con="Site" args="598 2346"/>
<int id="2348" value="12"/>
<term id="2349" con="Site" args="598 2348"/>
<string id="2350" value="s"/>
<term id="2351" con="Id" args="2350"/>
<term id="2352" con="PId" args="2351"/>
<int id="2353" value="13"/>
<term id="2354" con="Site" args="598 2353"/>
<term id="2355" con="IntLit" args="6 598"/>
<term id="2356" con="PConst" args="2355"/>
<term id="2357" con="PatField" args="45 2356"/>
<string id="2358" value="acc"/>
<term id="2359" con="Id" args="2358"/>
<term id="2360" con="PId" args="2359"/>
<term id="2361" con="PatField" args="47 2360"/>
<term id="2362" con="patrow_cons" args="2361 751"/>
<term id="2363" con="patrow_cons" args="2357 2362"/>
<term id="2364" con="PRecord" args="2363"/>
<term id="2365" con="EId" args="2359"/>
<term id="2366" con="PatField" args="45 891"/>
<term id="2367" con="patrow_cons" args="2366 2362"/>
<term id="2368" con="PRecord" args="2367"/>
<term id="2369" con="Id" args="133"/>
<term id="2370" con="EId" args="2369"/>
<term id="2371" con="EApp" args="2370 908"/>
<term id="2372" con="EId" args="2250"/>
<term id="2373" con="EId" args="2351"/>
<term id="2374" con="ExpField" args="47 894 761"/>
<term id="2375" con="ExpField" args="45 2373 2374"/>
<term id="2376" con="ERecord" args="2375"/>
<term id="2377" con="EApp" args="2372 2376"/>
<term id="2378" con="ExpField" args="47 2365 761"/>
<term id="2379" con="ExpField" args="45 2377 2378"/>
<term id="2380" con="ERecord" args="2379"/>
<term id="2381" con="EApp" args="756 2380"/>
<term id="2382" con="ExpField" args="47 2381 761"/>
<term id="2383" con="ExpField" args="45 2371 2382"/>
<term id="2384" con="ERecord" args="2383"/>
<term id="2385" con="EApp" args="758 2384"/>
<term id="2386" con="Arm" args="2368 2385 768"/>
<term id="2387" con="Arm" args="2364 2365 2386"/>
<term id="2388" con="EFn" args="2354 2387"/>
<term id="2389" con="Valbind" args="739 2388 712"/>
<term id="2390" con="DVal" args="467 712 2389"/>
<term id="2391" con="decs_cons" args="2390 774"/>
<term id="2392" con="EId" args="2225"/>
<term id="2393" con="EApp" args="2392 2373"/>
<term id="2394" con="ExpField" args="45 2393 906"/>
<term id="2395" con="ERecord" args="2394"/>
<term id="2396" con="EApp" args="2370 2395"/>
<term id="2397" con="ExpField" args="47 767 761"/>
<term id="2398" con="ExpField" args="45 2396 2397"/>
<term id="2399" con="ERecord" args="2398"/>
<term id="2400" con="EApp" args="758 2399"/>
<term id="2401" con="ELet" args="2391 2400"/>
<term id="2402" con="Arm" args="2352 2401 768"/>
<term id="2403" con="EFn" args="2349 2402"/>
<term id="2404" con="Arm" args="736 2403 768"/>
<term id="2405" con="EFn" args="2347 2404"/>
<term id="2406" con="Arm" args="731 2405 768"/>
<term id="2407" con="EFn" args="2345 2406"/>
<term id="2408" con="Valbind" args="715 2407 712"/>
<term id="2409" con="Tys" args="2342 18"/>
<step id="779" rule="Heads_More" premises="777 778" conclusion="2339 2408 2409 2 2343"/>
<term id="2410" con="Val" args="125 2342"/>
<term id="2411" con="Node" args="399 783 2410 399"/>
<term id="2412" con="Table" args="2411 2337"/>
<term id="2413" con="Context" args="37 609 2 2412 4"/>
<step id="780" rule="P_Var" conclusion="2413 731 721 2 788"/>
<term id="2414" con="Node" args="791 783 2410 399"/>
<term id="2415" con="Table" args="2414 2337"/>
<term id="2416" con="Context" args="37 609 2 2415 4"/>
<step id="781" rule="P_Var" conclusion="2416 736 717 2 795"/>
<term id="2417" con="Node" args="791 783 2410 798"/>
<term id="2418" con="Table" args="2417 2337"/>
<term id="2419" con="Context" args="37 609 2 2418 4"/>
<term id="2420" con="Assumed" args="2350 2201 2"/>
<step id="782" rule="P_Var" conclusion="2419 2352 2201 2 2420"/>
<term id="2421" con="Key" args="25 2350"/>
<term id="2422" con="Val" args="125 2201"/>
<term id="2423" con="Node" args="399 2421 2422 399"/>
<term id="2424" con="Node" args="399 796 797 2423"/>
<term id="2425" con="Node" args="791 783 2410 2424"/>
<term id="2426" con="Table" args="2425 2337"/>
<term id="2427" con="Context" args="46 609 2 2426 4"/>
<step id="783" rule="Valbind_None" conclusion="2427 712 8 8"/>
<term id="2428" con="Row" args="45 224 718"/>
<term id="2429" con="Record" args="2428"/>
<term id="2430" con="Arrow" args="2429 717"/>
<term id="2431" con="Assumed" args="737 2430 2"/>
<step id="784" rule="Rec_Var" conclusion="2427 739 2430 2 2431"/>
<step id="785" rule="Heads_None" conclusion="2427 712 18 2431 2431"/>
<term id="2432" con="Tys" args="2430 18"/>
<step id="786" rule="Heads_More" premises="784 785" conclusion="2427 2389 2432 2 2431"/>
<term id="2433" con="Val" args="125 2430"/>
<term id="2434" con="Node" args="399 804 2433 399"/>
<term id="2435" con="Node" args="2434 789 790 399"/>
<term id="2436" con="Node" args="2435 783 2410 2424"/>
<term id="2437" con="Table" args="2436 2337"/>
<term id="2438" con="Context" args="46 609 2 2437 4"/>
<step id="787" rule="P_Const" conclusion="2438 2356 224 2 2"/>
<term id="2439" con="Assumed" args="2358 717 2"/>
<step id="788" rule="P_Var" conclusion="2438 2360 717 2 2439"/>
<step id="789" rule="Patrow_None" conclusion="2438 751 12 2439 2439 12"/>
<step id="790" rule="Patrow_More" premises="788 789" conclusion="2438 2362 718 2 2439 12"/>
<step id="791" rule="Patrow_More" premises="787 790" conclusion="2438 2363 2428 2 2439 12"/>
<step id="792" rule="P_Record" premises="791" conclusion="2438 2364 2429 2 2439"/>
<term id="2440" con="Key" args="25 2358"/>
<term id="2441" con="Node" args="399 2440 797 399"/>
<term id="2442" con="Node" args="2441 804 2433 399"/>
<term id="2443" con="Node" args="2442 789 790 399"/>
<term id="2444" con="Node" args="2443 783 2410 2424"/>
<term id="2445" con="Table" args="2444 2337"/>
<term id="2446" con="Context" args="46 609 2 2445 4"/>
<step id="793" rule="E_Id" conclusion="2446 2365 717" witnesses="828"/>
<step id="794" rule="P_Var" conclusion="2438 891 224 2 963"/>
<term id="2447" con="Assumed" args="2358 717 963"/>
<step id="795" rule="P_Var" conclusion="2438 2360 717 963 2447"/>
<step id="796" rule="Patrow_None" conclusion="2438 751 12 2447 2447 12"/>
<step id="797" rule="Patrow_More" premises="795 796" conclusion="2438 2362 718 963 2447 12"/>
<step id="798" rule="Patrow_More" premises="794 797" conclusion="2438 2367 2428 2 2447 12"/>
<step id="799" rule="P_Record" premises="798" conclusion="2438 2368 2429 2 2447"/>
<term id="2448" con="Node" args="965 796 797 2423"/>
<term id="2449" con="Node" args="2443 783 2410 2448"/>
<term id="2450" con="Table" args="2449 2337"/>
<term id="2451" con="Context" args="46 609 2 2450 4"/>
<step id="800" rule="E_Id" conclusion="2451 758 2430" witnesses="828"/>
<step id="801" rule="E_Id" conclusion="2451 2370 975" witnesses="972"/>
<step id="802" rule="E_Id" conclusion="2451 894 224" witnesses="828"/>
<step id="803" rule="E_Const" conclusion="2451 905 224"/>
<step id="804" rule="Exprow_None" conclusion="2451 761 12"/>
<step id="805" rule="Exprow_More" premises="803 804" conclusion="2451 906 225"/>
<step id="806" rule="Exprow_More" premises="802 805" conclusion="2451 907 969"/>
<step id="807" rule="E_Record" premises="806" conclusion="2451 908 970"/>
<step id="808" rule="E_App" premises="801 807" conclusion="2451 2371 224"/>
<step id="809" rule="E_Id" conclusion="2451 756 721" witnesses="828"/>
<step id="810" rule="E_Id" conclusion="2451 2372 2249" witnesses="974"/>
<step id="811" rule="E_Id" conclusion="2451 2373 2201" witnesses="828"/>
<step id="812" rule="E_Id" conclusion="2451 894 224" witnesses="828"/>
<step id="813" rule="Exprow_None" conclusion="2451 761 12"/>
<step id="814" rule="Exprow_More" premises="812 813" conclusion="2451 2374 225"/>
<step id="815" rule="Exprow_More" premises="811 814" conclusion="2451 2375 2247"/>
<step id="816" rule="E_Record" premises="815" conclusion="2451 2376 2248"/>
<step id="817" rule="E_App" premises="810 816" conclusion="2451 2377 716"/>
<step id="818" rule="E_Id" conclusion="2451 2365 717" witnesses="828"/>
<step id="819" rule="Exprow_None" conclusion="2451 761 12"/>
<step id="820" rule="Exprow_More" premises="818 819" conclusion="2451 2378 718"/>
<step id="821" rule="Exprow_More" premises="817 820" conclusion="2451 2379 719"/>
<step id="822" rule="E_Record" premises="821" conclusion="2451 2380 720"/>
<step id="823" rule="E_App" premises="809 822" conclusion="2451 2381 717"/>
<step id="824" rule="Exprow_None" conclusion="2451 761 12"/>
<step id="825" rule="Exprow_More" premises="823 824" conclusion="2451 2382 718"/>
<step id="826" rule="Exprow_More" premises="808 825" conclusion="2451 2383 2428"/>
<step id="827" rule="E_Record" premises="826" conclusion="2451 2384 2429"/>
<step id="828" rule="E_App" premises="800 827" conclusion="2451 2385 717"/>
<step id="829" rule="Arms_Last" premises="799 828" conclusion="2438 2386 2429 717"/>
<step id="830" rule="Arms_More" premises="792 793 829" conclusion="2438 2387 2429 717"/>
<step id="831" rule="E_Fn" premises="830" conclusion="2438 2388 2430" witnesses="2429"/>
<step id="832" rule="Bodies_None" conclusion="2438 712 18"/>
<step id="833" rule="Bodies_More" premises="831 832" conclusion="2438 2389 2432"/>
<step id="834" rule="Rec" premises="786 833" conclusion="2427 2389 2431" witnesses="2432"/>
<term id="2452" con="Context" args="37 609 2 2426 4"/>
<term id="2453" con="Bind" args="804 2433 8"/>
<step id="835" rule="D_Val" premises="783 834" conclusion="2452 2390 2453 609"/>
<term id="2454" con="Context" args="37 609 2 2437 4"/>
<step id="836" rule="Decs_None" conclusion="2454 774 2453 2453 609"/>
<step id="837" rule="Decs_More" premises="835 836" conclusion="2452 2391 8 2453 609"/>
<step id="838" rule="E_Id" conclusion="2454 758 2430" witnesses="828"/>
<step id="839" rule="E_Id" conclusion="2454 2370 975" witnesses="972"/>
<step id="840" rule="E_Id" conclusion="2454 2392 2223" witnesses="974"/>
<step id="841" rule="E_Id" conclusion="2454 2373 2201" witnesses="828"/>
<step id="842" rule="E_App" premises="840 841" conclusion="2454 2393 224"/>
<step id="843" rule="E_Const" conclusion="2454 905 224"/>
<step id="844" rule="Exprow_None" conclusion="2454 761 12"/>
<step id="845" rule="Exprow_More" premises="843 844" conclusion="2454 906 225"/>
<step id="846" rule="Exprow_More" premises="842 845" conclusion="2454 2394 969"/>
<step id="847" rule="E_Record" premises="846" conclusion="2454 2395 970"/>
<step id="848" rule="E_App" premises="839 847" conclusion="2454 2396 224"/>
<step id="849" rule="E_Id" conclusion="2454 767 717" witnesses="828"/>
<step id="850" rule="Exprow_None" conclusion="2454 761 12"/>
<step id="851" rule="Exprow_More" premises="849 850" conclusion="2454 2397 718"/>
<step id="852" rule="Exprow_More" premises="848 851" conclusion="2454 2398 2428"/>
<step id="853" rule="E_Record" premises="852" conclusion="2454 2399 2429"/>
<step id="854" rule="E_App" premises="838 853" conclusion="2454 2400 717"/>
<step id="855" rule="E_Let" premises="837 854" conclusion="2452 2401 717"/>
<step id="856" rule="Arms_Last" premises="782 855" conclusion="2419 2402 2201 717"/>
<step id="857" rule="E_Fn" premises="856" conclusion="2419 2403 2340" witnesses="2201"/>
<step id="858" rule="Arms_Last" premises="781 857" conclusion="2416 2404 717 2340"/>
<step id="859" rule="E_Fn" premises="858" conclusion="2416 2405 2341" witnesses="717"/>
<step id="860" rule="Arms_Last" premises="780 859" conclusion="2413 2406 721 2341"/>
<step id="861" rule="E_Fn" premises="860" conclusion="2413 2407 2342" witnesses="721"/>
<step id="862" rule="Bodies_None" conclusion="2413 712 18"/>
<step id="863" rule="Bodies_More" premises="861 862" conclusion="2413 2408 2409"/>
<step id="864" rule="Rec" premises="779 863" conclusion="2339 2408 2343" witnesses="2409"/>
<term id="2455" con="Context" args="0 609 2 2338 4"/>
<term id="2456" con="DVal" args="467 712 2408"/>
<term id="2457" con="Arrow" args="82 834"/>
<term id="2458" con="Arrow" args="834 2457"/>
<term id="2459" con="Arrow" args="838 2458"/>
<term id="2460" con="Val" args="125 2459"/>
<term id="2461" con="Bind" args="783 2460 8"/>
<step id="865" rule="D_Val" premises="776 864" conclusion="2455 2456 2461 609"/>
<term id="2462" con="Context" args="0 609 2 2337 4"/>
<term id="2463" con="Core" args="2456"/>
<step id="866" rule="Strdec_Core" premises="865" conclusion="2462 2463 2461 609"/>
<term id="2464" con="Node" args="399 783 2460 1357"/>
<term id="2465" con="Node" args="2331 237 239 2464"/>
<term id="2466" con="Node" args="2465 272 274 505"/>
<term id="2467" con="Node" args="2466 313 317 2214"/>
<term id="2468" con="Node" args="2467 327 325 1126"/>
<term id="2469" con="Node" args="2468 333 335 2286"/>
<term id="2470" con="Table" args="2469 3"/>
<term id="2471" con="Table" args="399 2470"/>
<term id="2472" con="Context" args="37 609 2 2471 4"/>
<step id="867" rule="Valbind_None" conclusion="2472 712 8 8"/>
<term id="2473" con="Id" args="1818"/>
<term id="2474" con="PId" args="2473"/>
<term id="2475" con="Arrow" args="720 611"/>
<term id="2476" con="Tys" args="717 18"/>
<term id="2477" con="Con" args="81 2476"/>
<term id="2478" con="Row" args="47 2477 12"/>
<term id="2479" con="Row" args="45 2201 2478"/>
<term id="2480" con="Record" args="2479"/>
<term id="2481" con="Arrow" args="2480 611"/>
<term id="2482" con="Arrow" args="2475 2481"/>
<term id="2483" con="Assumed" args="1818 2482 2"/>
<step id="868" rule="Rec_Var" conclusion="2472 2474 2482 2 2483"/>
<step id="869" rule="Heads_None" conclusion="2472 712 18 2483 2483"/>
<int id="2484" value="14"/>
<term id="2485" con="Site" args="598 2484"/>
<string id="2486" value="%1"/>
<term id="2487" con="Id" args="2486"/>
<term id="2488" con="PId" args="2487"/>
<int id="2489" value="15"/>
<term id="2490" con="Site" args="598 2489"/>
<string id="2491" value="%2"/>
<term id="2492" con="Id" args="2491"/>
<term id="2493" con="PId" args="2492"/>
<term id="2494" con="EId" args="2487"/>
<term id="2495" con="EId" args="2492"/>
<term id="2496" con="ExpField" args="47 2495 761"/>
<term id="2497" con="ExpField" args="45 2494 2496"/>
<term id="2498" con="ERecord" args="2497"/>
<term id="2499" con="Id" args="1790"/>
<term id="2500" con="PId" args="2499"/>
<term id="2501" con="PatField" args="45 2500"/>
<string id="2502" value="a"/>
<term id="2503" con="Id" args="2502"/>
<term id="2504" con="PId" args="2503"/>
<term id="2505" con="PatField" args="45 2504"/>
<string id="2506" value="b"/>
<term id="2507" con="Id" args="2506"/>
<term id="2508" con="PId" args="2507"/>
<term id="2509" con="PatField" args="47 2508"/>
<term id="2510" con="patrow_cons" args="2509 751"/>
<term id="2511" con="patrow_cons" args="2505 2510"/>
<term id="2512" con="PRecord" args="2511"/>
<term id="2513" con="PatField" args="47 2512"/>
<term id="2514" con="patrow_cons" args="2513 751"/>
<term id="2515" con="patrow_cons" args="2501 2514"/>
<term id="2516" con="PRecord" args="2515"/>
<int id="2517" value="16"/>
<term id="2518" con="Site" args="598 2517"/>
<term id="2519" con="Id" args="196"/>
<term id="2520" con="EId" args="2519"/>
<term id="2521" con="EId" args="2503"/>
<term id="2522" con="EApp" args="2392 2521"/>
<term id="2523" con="ExpField" args="47 2522 761"/>
<term id="2524" con="ExpField" args="45 894 2523"/>
<term id="2525" con="ERecord" args="2524"/>
<term id="2526" con="EApp" args="2520 2525"/>
<term id="2527" con="EId" args="2507"/>
<term id="2528" con="EApp" args="2392 2527"/>
<term id="2529" con="ExpField" args="47 2528 761"/>
<term id="2530" con="ExpField" args="45 894 2529"/>
<term id="2531" con="ERecord" args="2530"/>
<term id="2532" con="EApp" args="2520 2531"/>
<term id="2533" con="Id" args="638"/>
<term id="2534" con="EId" args="2533"/>
<term id="2535" con="Id" args="640"/>
<term id="2536" con="EId" args="2535"/>
<term id="2537" con="EIf" args="2532 2534 2536"/>
<term id="2538" con="Id" args="635"/>
<term id="2539" con="EId" args="2538"/>
<term id="2540" con="EId" args="2499"/>
<term id="2541" con="ExpField" args="45 2521 2374"/>
<term id="2542" con="ERecord" args="2541"/>
<term id="2543" con="EApp" args="2372 2542"/>
<term id="2544" con="ExpField" args="45 2527 2374"/>
<term id="2545" con="ERecord" args="2544"/>
<term id="2546" con="EApp" args="2372 2545"/>
<term id="2547" con="ExpField" args="47 2546 761"/>
<term id="2548" con="ExpField" args="45 2543 2547"/>
<term id="2549" con="ERecord" args="2548"/>
<term id="2550" con="EApp" args="2540 2549"/>
<term id="2551" con="PId" args="2533"/>
<string id="2552" value="other"/>
<term id="2553" con="Id" args="2552"/>
<term id="2554" con="PId" args="2553"/>
<term id="2555" con="EId" args="2553"/>
<term id="2556" con="Arm" args="2554 2555 768"/>
<term id="2557" con="Arm" args="2551 910 2556"/>
<term id="2558" con="ECase" args="2550 2557"/>
<term id="2559" con="EIf" args="2532 2539 2558"/>
<term id="2560" con="EIf" args="2526 2537 2559"/>
<term id="2561" con="Arm" args="891 2560 768"/>
<term id="2562" con="EFn" args="2518 2561"/>
<term id="2563" con="Valbind" args="739 2562 712"/>
<term id="2564" con="DVal" args="467 712 2563"/>
<term id="2565" con="decs_cons" args="2564 774"/>
<term id="2566" con="ELet" args="2565 932"/>
<term id="2567" con="Arm" args="2516 2566 768"/>
<term id="2568" con="ECase" args="2498 2567"/>
<term id="2569" con="Arm" args="2493 2568 768"/>
<term id="2570" con="EFn" args="2490 2569"/>
<term id="2571" con="Arm" args="2488 2570 768"/>
<term id="2572" con="EFn" args="2485 2571"/>
<term id="2573" con="Valbind" args="2474 2572 712"/>
<term id="2574" con="Tys" args="2482 18"/>
<step id="870" rule="Heads_More" premises="868 869" conclusion="2472 2573 2574 2 2483"/>
<term id="2575" con="Val" args="125 2482"/>
<term id="2576" con="Node" args="399 1819 2575 399"/>
<term id="2577" con="Table" args="2576 2470"/>
<term id="2578" con="Context" args="37 609 2 2577 4"/>
<term id="2579" con="Assumed" args="2486 2475 2"/>
<step id="871" rule="P_Var" conclusion="2578 2488 2475 2 2579"/>
<term id="2580" con="Key" args="25 2486"/>
<term id="2581" con="Val" args="125 2475"/>
<term id="2582" con="Node" args="399 2580 2581 399"/>
<term id="2583" con="Node" args="2582 1819 2575 399"/>
<term id="2584" con="Table" args="2583 2470"/>
<term id="2585" con="Context" args="37 609 2 2584 4"/>
<term id="2586" con="Assumed" args="2491 2480 2"/>
<step id="872" rule="P_Var" conclusion="2585 2493 2480 2 2586"/>
<term id="2587" con="Key" args="25 2491"/>
<term id="2588" con="Val" args="125 2480"/>
<term id="2589" con="Node" args="399 2587 2588 399"/>
<term id="2590" con="Node" args="2582 1819 2575 2589"/>
<term id="2591" con="Table" args="2590 2470"/>
<term id="2592" con="Context" args="37 609 2 2591 4"/>
<step id="873" rule="E_Id" conclusion="2592 2494 2475" witnesses="828"/>
<step id="874" rule="E_Id" conclusion="2592 2495 2480" witnesses="828"/>
<step id="875" rule="Exprow_None" conclusion="2592 761 12"/>
<term id="2593" con="Row" args="47 2480 12"/>
<step id="876" rule="Exprow_More" premises="874 875" conclusion="2592 2496 2593"/>
<term id="2594" con="Row" args="45 2475 2593"/>
<step id="877" rule="Exprow_More" premises="873 876" conclusion="2592 2497 2594"/>
<term id="2595" con="Record" args="2594"/>
<step id="878" rule="E_Record" premises="877" conclusion="2592 2498 2595"/>
<term id="2596" con="Assumed" args="1790 2475 2"/>
<step id="879" rule="P_Var" conclusion="2592 2500 2475 2 2596"/>
<term id="2597" con="Assumed" args="2502 2201 2596"/>
<step id="880" rule="P_Var" conclusion="2592 2504 2201 2596 2597"/>
<term id="2598" con="Assumed" args="2506 2477 2597"/>
<step id="881" rule="P_Var" conclusion="2592 2508 2477 2597 2598"/>
<step id="882" rule="Patrow_None" conclusion="2592 751 12 2598 2598 12"/>
<step id="883" rule="Patrow_More" premises="881 882" conclusion="2592 2510 2478 2597 2598 12"/>
<step id="884" rule="Patrow_More" premises="880 883" conclusion="2592 2511 2479 2596 2598 12"/>
<step id="885" rule="P_Record" premises="884" conclusion="2592 2512 2480 2596 2598"/>
<step id="886" rule="Patrow_None" conclusion="2592 751 12 2598 2598 12"/>
<step id="887" rule="Patrow_More" premises="885 886" conclusion="2592 2514 2593 2596 2598 12"/>
<step id="888" rule="Patrow_More" premises="879 887" conclusion="2592 2515 2594 2 2598 12"/>
<step id="889" rule="P_Record" premises="888" conclusion="2592 2516 2595 2 2598"/>
<term id="2599" con="Node" args="399 1791 2581 399"/>
<term id="2600" con="Key" args="25 2506"/>
<term id="2601" con="Val" args="125 2477"/>
<term id="2602" con="Node" args="399 2600 2601 399"/>
<term id="2603" con="Node" args="2599 2580 2581 2602"/>
<term id="2604" con="Key" args="25 2502"/>
<term id="2605" con="Node" args="399 2604 2422 399"/>
<term id="2606" con="Node" args="2605 2587 2588 399"/>
<term id="2607" con="Node" args="2603 1819 2575 2606"/>
<term id="2608" con="Table" args="2607 2470"/>
<term id="2609" con="Context" args="46 609 2 2608 4"/>
<step id="890" rule="Valbind_None" conclusion="2609 712 8 8"/>
<term id="2610" con="Arrow" args="224 611"/>
<term id="2611" con="Assumed" args="737 2610 2"/>
<step id="891" rule="Rec_Var" conclusion="2609 739 2610 2 2611"/>
<step id="892" rule="Heads_None" conclusion="2609 712 18 2611 2611"/>
<term id="2612" con="Tys" args="2610 18"/>
<step id="893" rule="Heads_More" premises="891 892" conclusion="2609 2563 2612 2 2611"/>
<term id="2613" con="Val" args="125 2610"/>
<term id="2614" con="Node" args="399 804 2613 399"/>
<term id="2615" con="Node" args="2614 1791 2581 399"/>
<term id="2616" con="Node" args="2615 2580 2581 2602"/>
<term id="2617" con="Node" args="2616 1819 2575 2606"/>
<term id="2618" con="Table" args="2617 2470"/>
<term id="2619" con="Context" args="46 609 2 2618 4"/>
<step id="894" rule="P_Var" conclusion="2619 891 224 2 963"/>
<term id="2620" con="Node" args="965 2604 2422 399"/>
<term id="2621" con="Node" args="2620 2587 2588 399"/>
<term id="2622" con="Node" args="2616 1819 2575 2621"/>
<term id="2623" con="Table" args="2622 2470"/>
<term id="2624" con="Context" args="46 609 2 2623 4"/>
<step id="895" rule="E_Id" conclusion="2624 2520 971" witnesses="972"/>
<step id="896" rule="E_Id" conclusion="2624 894 224" witnesses="828"/>
<step id="897" rule="E_Id" conclusion="2624 2392 2223" witnesses="974"/>
<step id="898" rule="E_Id" conclusion="2624 2521 2201" witnesses="828"/>
<step id="899" rule="E_App" premises="897 898" conclusion="2624 2522 224"/>
<step id="900" rule="Exprow_None" conclusion="2624 761 12"/>
<step id="901" rule="Exprow_More" premises="899 900" conclusion="2624 2523 225"/>
<step id="902" rule="Exprow_More" premises="896 901" conclusion="2624 2524 969"/>
<step id="903" rule="E_Record" premises="902" conclusion="2624 2525 970"/>
<step id="904" rule="E_App" premises="895 903" conclusion="2624 2526 24"/>
<step id="905" rule="E_Id" conclusion="2624 2520 971" witnesses="972"/>
<step id="906" rule="E_Id" conclusion="2624 894 224" witnesses="828"/>
<term id="2625" con="Arrow" args="2477 224"/>
<step id="907" rule="E_Id" conclusion="2624 2392 2625" witnesses="863"/>
<step id="908" rule="E_Id" conclusion="2624 2527 2477" witnesses="828"/>
<step id="909" rule="E_App" premises="907 908" conclusion="2624 2528 224"/>
<step id="910" rule="Exprow_None" conclusion="2624 761 12"/>
<step id="911" rule="Exprow_More" premises="909 910" conclusion="2624 2529 225"/>
<step id="912" rule="Exprow_More" premises="906 911" conclusion="2624 2530 969"/>
<step id="913" rule="E_Record" premises="912" conclusion="2624 2531 970"/>
<step id="914" rule="E_App" premises="905 913" conclusion="2624 2532 24"/>
<step id="915" rule="E_Id" conclusion="2624 2534 611" witnesses="828"/>
<step id="916" rule="E_Id" conclusion="2624 2536 611" witnesses="828"/>
<step id="917" rule="E_If" premises="914 915 916" conclusion="2624 2537 611"/>
<step id="918" rule="E_Id" conclusion="2624 2520 971" witnesses="972"/>
<step id="919" rule="E_Id" conclusion="2624 894 224" witnesses="828"/>
<step id="920" rule="E_Id" conclusion="2624 2392 2625" witnesses="863"/>
<step id="921" rule="E_Id" conclusion="2624 2527 2477" witnesses="828"/>
<step id="922" rule="E_App" premises="920 921" conclusion="2624 2528 224"/>
<step id="923" rule="Exprow_None" conclusion="2624 761 12"/>
<step id="924" rule="Exprow_More" premises="922 923" conclusion="2624 2529 225"/>
<step id="925" rule="Exprow_More" premises="919 924" conclusion="2624 2530 969"/>
<step id="926" rule="E_Record" premises="925" conclusion="2624 2531 970"/>
<step id="927" rule="E_App" premises="918 926" conclusion="2624 2532 24"/>
<step id="928" rule="E_Id" conclusion="2624 2539 611" witnesses="828"/>
<step id="929" rule="E_Id" conclusion="2624 2540 2475" witnesses="828"/>
<step id="930" rule="E_Id" conclusion="2624 2372 2249" witnesses="974"/>
<step id="931" rule="E_Id" conclusion="2624 2521 2201" witnesses="828"/>
<step id="932" rule="E_Id" conclusion="2624 894 224" witnesses="828"/>
<step id="933" rule="Exprow_None" conclusion="2624 761 12"/>
<step id="934" rule="Exprow_More" premises="932 933" conclusion="2624 2374 225"/>
<step id="935" rule="Exprow_More" premises="931 934" conclusion="2624 2541 2247"/>
<step id="936" rule="E_Record" premises="935" conclusion="2624 2542 2248"/>
<step id="937" rule="E_App" premises="930 936" conclusion="2624 2543 716"/>
<term id="2626" con="Row" args="45 2477 225"/>
<term id="2627" con="Record" args="2626"/>
<term id="2628" con="Arrow" args="2627 717"/>
<step id="938" rule="E_Id" conclusion="2624 2372 2628" witnesses="863"/>
<step id="939" rule="E_Id" conclusion="2624 2527 2477" witnesses="828"/>
<step id="940" rule="E_Id" conclusion="2624 894 224" witnesses="828"/>
<step id="941" rule="Exprow_None" conclusion="2624 761 12"/>
<step id="942" rule="Exprow_More" premises="940 941" conclusion="2624 2374 225"/>
<step id="943" rule="Exprow_More" premises="939 942" conclusion="2624 2544 2626"/>
<step id="944" rule="E_Record" premises="943" conclusion="2624 2545 2627"/>
<step id="945" rule="E_App" premises="938 944" conclusion="2624 2546 717"/>
<step id="946" rule="Exprow_None" conclusion="2624 761 12"/>
<step id="947" rule="Exprow_More" premises="945 946" conclusion="2624 2547 718"/>
<step id="948" rule="Exprow_More" premises="937 947" conclusion="2624 2548 719"/>
<step id="949" rule="E_Record" premises="948" conclusion="2624 2549 720"/>
<step id="950" rule="E_App" premises="929 949" conclusion="2624 2550 611"/>
<step id="951" rule="P_Nullary" conclusion="2624 2551 611 2 2"/>
<step id="952" rule="E_Id" conclusion="2624 758 2610" witnesses="828"/>
<step id="953" rule="E_Id" conclusion="2624 903 975" witnesses="972"/>
<step id="954" rule="E_Id" conclusion="2624 894 224" witnesses="828"/>
<step id="955" rule="E_Const" conclusion="2624 905 224"/>
<step id="956" rule="Exprow_None" conclusion="2624 761 12"/>
<step id="957" rule="Exprow_More" premises="955 956" conclusion="2624 906 225"/>
<step id="958" rule="Exprow_More" premises="954 957" conclusion="2624 907 969"/>
<step id="959" rule="E_Record" premises="958" conclusion="2624 908 970"/>
<step id="960" rule="E_App" premises="953 959" conclusion="2624 909 224"/>
<step id="961" rule="E_App" premises="952 960" conclusion="2624 910 611"/>
<term id="2629" con="Assumed" args="2552 611 2"/>
<step id="962" rule="P_Var" conclusion="2624 2554 611 2 2629"/>
<term id="2630" con="Key" args="25 2552"/>
<term id="2631" con="Val" args="125 611"/>
<term id="2632" con="Node" args="399 2630 2631 399"/>
<term id="2633" con="Node" args="399 2600 2601 2632"/>
<term id="2634" con="Node" args="2615 2580 2581 2633"/>
<term id="2635" con="Node" args="2634 1819 2575 2621"/>
<term id="2636" con="Table" args="2635 2470"/>
<term id="2637" con="Context" args="46 609 2 2636 4"/>
<step id="963" rule="E_Id" conclusion="2637 2555 611" witnesses="828"/>
<step id="964" rule="Arms_Last" premises="962 963" conclusion="2624 2556 611 611"/>
<step id="965" rule="Arms_More" premises="951 961 964" conclusion="2624 2557 611 611"/>
<step id="966" rule="E_Case" premises="950 965" conclusion="2624 2558 611"/>
<step id="967" rule="E_If" premises="927 928 966" conclusion="2624 2559 611"/>
<step id="968" rule="E_If" premises="904 917 967" conclusion="2624 2560 611"/>
<step id="969" rule="Arms_Last" premises="894 968" conclusion="2619 2561 224 611"/>
<step id="970" rule="E_Fn" premises="969" conclusion="2619 2562 2610" witnesses="224"/>
<step id="971" rule="Bodies_None" conclusion="2619 712 18"/>
<step id="972" rule="Bodies_More" premises="970 971" conclusion="2619 2563 2612"/>
<step id="973" rule="Rec" premises="893 972" conclusion="2609 2563 2611" witnesses="2612"/>
<term id="2638" con="Context" args="37 609 2 2608 4"/>
<term id="2639" con="Bind" args="804 2613 8"/>
<step id="974" rule="D_Val" premises="890 973" conclusion="2638 2564 2639 609"/>
<term id="2640" con="Context" args="37 609 2 2618 4"/>
<step id="975" rule="Decs_None" conclusion="2640 774 2639 2639 609"/>
<step id="976" rule="Decs_More" premises="974 975" conclusion="2638 2565 8 2639 609"/>
<step id="977" rule="E_Id" conclusion="2640 758 2610" witnesses="828"/>
<step id="978" rule="E_Const" conclusion="2640 924 224"/>
<step id="979" rule="E_App" premises="977 978" conclusion="2640 932 611"/>
<step id="980" rule="E_Let" premises="976 979" conclusion="2638 2566 611"/>
<step id="981" rule="Arms_Last" premises="889 980" conclusion="2592 2567 2595 611"/>
<step id="982" rule="E_Case" premises="878 981" conclusion="2592 2568 611"/>
<step id="983" rule="Arms_Last" premises="872 982" conclusion="2585 2569 2480 611"/>
<step id="984" rule="E_Fn" premises="983" conclusion="2585 2570 2481" witnesses="2480"/>
<step id="985" rule="Arms_Last" premises="871 984" conclusion="2578 2571 2475 2481"/>
<step id="986" rule="E_Fn" premises="985" conclusion="2578 2572 2482" witnesses="2475"/>
<step id="987" rule="Bodies_None" conclusion="2578 712 18"/>
<step id="988" rule="Bodies_More" premises="986 987" conclusion="2578 2573 2574"/>
<step id="989" rule="Rec" premises="870 988" conclusion="2472 2573 2483" witnesses="2574"/>
<term id="2641" con="Context" args="0 609 2 2471 4"/>
<term id="2642" con="DVal" args="467 712 2573"/>
<term id="2643" con="Arrow" args="837 611"/>
<term id="2644" con="Tys" args="834 18"/>
<term id="2645" con="Con" args="81 2644"/>
<term id="2646" con="Row" args="47 2645 12"/>
<term id="2647" con="Row" args="45 82 2646"/>
<term id="2648" con="Record" args="2647"/>
<term id="2649" con="Arrow" args="2648 611"/>
<term id="2650" con="Arrow" args="2643 2649"/>
<term id="2651" con="Val" args="125 2650"/>
<term id="2652" con="Bind" args="1819 2651 8"/>
<step id="990" rule="D_Val" premises="867 989" conclusion="2641 2642 2652 609"/>
<term id="2653" con="Context" args="0 609 2 2470 4"/>
<term id="2654" con="Core" args="2642"/>
<step id="991" rule="Strdec_Core" premises="990" conclusion="2653 2654 2652 609"/>
<term id="2655" con="Node" args="399 1819 2651 399"/>
<term id="2656" con="Node" args="2655 2176 2177 399"/>
<term id="2657" con="Node" args="440 193 189 2656"/>
<term id="2658" con="Node" args="2657 245 249 443"/>
<term id="2659" con="Node" args="2658 305 307 445"/>
<term id="2660" con="Node" args="2659 323 325 2238"/>
<term id="2661" con="Node" args="2660 329 331 2285"/>
<term id="2662" con="Node" args="2468 333 335 2661"/>
<term id="2663" con="Table" args="2662 3"/>
<term id="2664" con="Table" args="399 2663"/>
<term id="2665" con="Context" args="37 609 2 2664 4"/>
<step id="992" rule="Valbind_None" conclusion="2665 712 8 8"/>
<term id="2666" con="Id" args="1664"/>
<term id="2667" con="PId" args="2666"/>
<term id="2668" con="Arrow" args="716 717"/>
<term id="2669" con="Arrow" args="2201 2477"/>
<term id="2670" con="Arrow" args="2668 2669"/>
<term id="2671" con="Assumed" args="1664 2670 2"/>
<step id="993" rule="Rec_Var" conclusion="2665 2667 2670 2 2671"/>
<step id="994" rule="Heads_None" conclusion="2665 712 18 2671 2671"/>
<int id="2672" value="17"/>
<term id="2673" con="Site" args="598 2672"/>
<int id="2674" value="18"/>
<term id="2675" con="Site" args="598 2674"/>
<term id="2676" con="EId" args="869"/>
<int id="2677" value="19"/>
<term id="2678" con="Site" args="598 2677"/>
<term id="2679" con="EApp" args="756 2377"/>
<term id="2680" con="Arm" args="891 2679 768"/>
<term id="2681" con="EFn" args="2678 2680"/>
<term id="2682" con="ExpField" args="47 2681 761"/>
<term id="2683" con="ExpField" args="45 2393 2682"/>
<term id="2684" con="ERecord" args="2683"/>
<term id="2685" con="EApp" args="2676 2684"/>
<term id="2686" con="Arm" args="2352 2685 768"/>
<term id="2687" con="EFn" args="2675 2686"/>
<term id="2688" con="Arm" args="731 2687 768"/>
<term id="2689" con="EFn" args="2673 2688"/>
<term id="2690" con="Valbind" args="2667 2689 712"/>
<term id="2691" con="Tys" args="2670 18"/>
<step id="995" rule="Heads_More" premises="993 994" conclusion="2665 2690 2691 2 2671"/>
<term id="2692" con="Val" args="125 2670"/>
<term id="2693" con="Node" args="399 1665 2692 399"/>
<term id="2694" con="Table" args="2693 2663"/>
<term id="2695" con="Context" args="37 609 2 2694 4"/>
<term id="2696" con="Assumed" args="729 2668 2"/>
<step id="996" rule="P_Var" conclusion="2695 731 2668 2 2696"/>
<term id="2697" con="Val" args="125 2668"/>
<term id="2698" con="Node" args="399 789 2697 399"/>
<term id="2699" con="Node" args="2698 1665 2692 399"/>
<term id="2700" con="Table" args="2699 2663"/>
<term id="2701" con="Context" args="37 609 2 2700 4"/>
<step id="997" rule="P_Var" conclusion="2701 2352 2201 2 2420"/>
<term id="2702" con="Node" args="2698 1665 2692 2423"/>
<term id="2703" con="Table" args="2702 2663"/>
<term id="2704" con="Context" args="37 609 2 2703 4"/>
<term id="2705" con="Arrow" args="224 717"/>
<term id="2706" con="Row" args="47 2705 12"/>
<term id="2707" con="Row" args="45 224 2706"/>
<term id="2708" con="Record" args="2707"/>
<term id="2709" con="Arrow" args="2708 2477"/>
<step id="998" rule="E_Id" conclusion="2704 2676 2709" witnesses="863"/>
<step id="999" rule="E_Id" conclusion="2704 2392 2223" witnesses="974"/>
<step id="1000" rule="E_Id" conclusion="2704 2373 2201" witnesses="828"/>
<step id="1001" rule="E_App" premises="999 1000" conclusion="2704 2393 224"/>
<step id="1002" rule="P_Var" conclusion="2704 891 224 2 963"/>
<term id="2710" con="Node" args="965 2421 2422 399"/>
<term id="2711" con="Node" args="2698 1665 2692 2710"/>
<term id="2712" con="Table" args="2711 2663"/>
<term id="2713" con="Context" args="37 609 2 2712 4"/>
<step id="1003" rule="E_Id" conclusion="2713 756 2668" witnesses="828"/>
<step id="1004" rule="E_Id" conclusion="2713 2372 2249" witnesses="974"/>
<step id="1005" rule="E_Id" conclusion="2713 2373 2201" witnesses="828"/>
<step id="1006" rule="E_Id" conclusion="2713 894 224" witnesses="828"/>
<step id="1007" rule="Exprow_None" conclusion="2713 761 12"/>
<step id="1008" rule="Exprow_More" premises="1006 1007" conclusion="2713 2374 225"/>
<step id="1009" rule="Exprow_More" premises="1005 1008" conclusion="2713 2375 2247"/>
<step id="1010" rule="E_Record" premises="1009" conclusion="2713 2376 2248"/>
<step id="1011" rule="E_App" premises="1004 1010" conclusion="2713 2377 716"/>
<step id="1012" rule="E_App" premises="1003 1011" conclusion="2713 2679 717"/>
<step id="1013" rule="Arms_Last" premises="1002 1012" conclusion="2704 2680 224 717"/>
<step id="1014" rule="E_Fn" premises="1013" conclusion="2704 2681 2705" witnesses="224"/>
<step id="1015" rule="Exprow_None" conclusion="2704 761 12"/>
<step id="1016" rule="Exprow_More" premises="1014 1015" conclusion="2704 2682 2706"/>
<step id="1017" rule="Exprow_More" premises="1001 1016" conclusion="2704 2683 2707"/>
<step id="1018" rule="E_Record" premises="1017" conclusion="2704 2684 2708"/>
<step id="1019" rule="E_App" premises="998 1018" conclusion="2704 2685 2477"/>
<step id="1020" rule="Arms_Last" premises="997 1019" conclusion="2701 2686 2201 2477"/>
<step id="1021" rule="E_Fn" premises="1020" conclusion="2701 2687 2669" witnesses="2201"/>
<step id="1022" rule="Arms_Last" premises="996 1021" conclusion="2695 2688 2668 2669"/>
<step id="1023" rule="E_Fn" premises="1022" conclusion="2695 2689 2670" witnesses="2668"/>
<step id="1024" rule="Bodies_None" conclusion="2695 712 18"/>
<step id="1025" rule="Bodies_More" premises="1023 1024" conclusion="2695 2690 2691"/>
<step id="1026" rule="Rec" premises="995 1025" conclusion="2665 2690 2671" witnesses="2691"/>
<term id="2714" con="Context" args="0 609 2 2664 4"/>
<term id="2715" con="DVal" args="467 712 2690"/>
<term id="2716" con="Arrow" args="40 834"/>
<term id="2717" con="Arrow" args="82 2645"/>
<term id="2718" con="Arrow" args="2716 2717"/>
<term id="2719" con="Val" args="125 2718"/>
<term id="2720" con="Bind" args="1665 2719 8"/>
<step id="1027" rule="D_Val" premises="992 1026" conclusion="2714 2715 2720 609"/>
<term id="2721" con="Context" args="0 609 2 2663 4"/>
<term id="2722" con="Core" args="2715"/>
<step id="1028" rule="Strdec_Core" premises="1027" conclusion="2721 2722 2720 609"/>
<term id="2723" con="Node" args="399 1665 2719 399"/>
<term id="2724" con="Node" args="2723 124 132 454"/>
<term id="2725" con="Node" args="680 206 211 2724"/>
<term id="2726" con="Node" args="2725 261 270 2284"/>
<term id="2727" con="Node" args="2660 329 331 2726"/>
<term id="2728" con="Node" args="2468 333 335 2727"/>
<term id="2729" con="Table" args="2728 3"/>
<term id="2730" con="Table" args="399 2729"/>
<term id="2731" con="Context" args="37 609 2 2730 4"/>
<step id="1029" rule="Valbind_None" conclusion="2731 712 8 8"/>
<term id="2732" con="Id" args="1561"/>
<term id="2733" con="PId" args="2732"/>
<term id="2734" con="Tys" args="2201 18"/>
<term id="2735" con="Con" args="38 2734"/>
<term id="2736" con="Arrow" args="2735 2201"/>
<term id="2737" con="Assumed" args="1561 2736 2"/>
<step id="1030" rule="Rec_Var" conclusion="2731 2733 2736 2 2737"/>
<step id="1031" rule="Heads_None" conclusion="2731 712 18 2737 2737"/>
<int id="2738" value="20"/>
<term id="2739" con="Site" args="598 2738"/>
<string id="2740" value="parts"/>
<term id="2741" con="Id" args="2740"/>
<term id="2742" con="PId" args="2741"/>
<term id="2743" con="Dot" args="1053 714"/>
<term id="2744" con="EId" args="2743"/>
<int id="2745" value="21"/>
<term id="2746" con="Site" args="598 2745"/>
<term id="2747" con="PatField" args="45 2352"/>
<string id="2748" value="rest"/>
<term id="2749" con="Id" args="2748"/>
<term id="2750" con="PId" args="2749"/>
<term id="2751" con="PatField" args="47 2750"/>
<term id="2752" con="patrow_cons" args="2751 751"/>
<term id="2753" con="patrow_cons" args="2747 2752"/>
<term id="2754" con="PRecord" args="2753"/>
<term id="2755" con="EApp" args="862 900"/>
<term id="2756" con="EId" args="2749"/>
<term id="2757" con="EApp" args="2755 2756"/>
<term id="2758" con="EApp" args="2757 2373"/>
<term id="2759" con="Arm" args="2754 2758 768"/>
<term id="2760" con="EFn" args="2746 2759"/>
<term id="2761" con="EApp" args="2744 2760"/>
<term id="2762" con="EApp" args="2761 916"/>
<term id="2763" con="EId" args="2741"/>
<term id="2764" con="EApp" args="2762 2763"/>
<term id="2765" con="EApp" args="2302 2764"/>
<term id="2766" con="Arm" args="2742 2765 768"/>
<term id="2767" con="EFn" args="2739 2766"/>
<term id="2768" con="Valbind" args="2733 2767 712"/>
<term id="2769" con="Tys" args="2736 18"/>
<step id="1032" rule="Heads_More" premises="1030 1031" conclusion="2731 2768 2769 2 2737"/>
<term id="2770" con="Val" args="125 2736"/>
<term id="2771" con="Node" args="399 1562 2770 399"/>
<term id="2772" con="Table" args="2771 2729"/>
<term id="2773" con="Context" args="37 609 2 2772 4"/>
<term id="2774" con="Assumed" args="2740 2735 2"/>
<step id="1033" rule="P_Var" conclusion="2773 2742 2735 2 2774"/>
<term id="2775" con="Key" args="25 2740"/>
<term id="2776" con="Val" args="125 2735"/>
<term id="2777" con="Node" args="399 2775 2776 399"/>
<term id="2778" con="Node" args="2777 1562 2770 399"/>
<term id="2779" con="Table" args="2778 2729"/>
<term id="2780" con="Context" args="37 609 2 2779 4"/>
<step id="1034" rule="E_Id" conclusion="2780 2302 2202" witnesses="974"/>
<term id="2781" con="Row" args="45 2201 813"/>
<term id="2782" con="Record" args="2781"/>
<term id="2783" con="Arrow" args="2782 723"/>
<term id="2784" con="Arrow" args="2735 723"/>
<term id="2785" con="Arrow" args="723 2784"/>
<term id="2786" con="Arrow" args="2783 2785"/>
<term id="2787" con="Args" args="723 828 828"/>
<term id="2788" con="Args" args="2201 2787 828"/>
<step id="1035" rule="E_Id" conclusion="2780 2744 2786" witnesses="2788"/>
<step id="1036" rule="P_Var" conclusion="2780 2352 2201 2 2420"/>
<term id="2789" con="Assumed" args="2748 723 2420"/>
<step id="1037" rule="P_Var" conclusion="2780 2750 723 2420 2789"/>
<step id="1038" rule="Patrow_None" conclusion="2780 751 12 2789 2789 12"/>
<step id="1039" rule="Patrow_More" premises="1037 1038" conclusion="2780 2752 813 2420 2789 12"/>
<step id="1040" rule="Patrow_More" premises="1036 1039" conclusion="2780 2753 2781 2 2789 12"/>
<step id="1041" rule="P_Record" premises="1040" conclusion="2780 2754 2782 2 2789"/>
<term id="2790" con="Key" args="25 2748"/>
<term id="2791" con="Node" args="399 2790 822 399"/>
<term id="2792" con="Node" args="399 2421 2422 2791"/>
<term id="2793" con="Node" args="2777 1562 2770 2792"/>
<term id="2794" con="Table" args="2793 2729"/>
<term id="2795" con="Context" args="37 609 2 2794 4"/>
<term id="2796" con="Arrow" args="2201 723"/>
<term id="2797" con="Arrow" args="723 2796"/>
<term id="2798" con="Arrow" args="973 2797"/>
<term id="2799" con="Args" args="716 2787 828"/>
<step id="1042" rule="E_Id" conclusion="2795 862 2798" witnesses="2799"/>
<step id="1043" rule="E_Id" conclusion="2795 900 973" witnesses="974"/>
<step id="1044" rule="E_App" premises="1042 1043" conclusion="2795 2755 2797"/>
<step id="1045" rule="E_Id" conclusion="2795 2756 723" witnesses="828"/>
<step id="1046" rule="E_App" premises="1044 1045" conclusion="2795 2757 2796"/>
<step id="1047" rule="E_Id" conclusion="2795 2373 2201" witnesses="828"/>
<step id="1048" rule="E_App" premises="1046 1047" conclusion="2795 2758 723"/>
<step id="1049" rule="Arms_Last" premises="1041 1048" conclusion="2780 2759 2782 723"/>
<step id="1050" rule="E_Fn" premises="1049" conclusion="2780 2760 2783" witnesses="2782"/>
<step id="1051" rule="E_App" premises="1035 1050" conclusion="2780 2761 2785"/>
<step id="1052" rule="E_Id" conclusion="2780 916 723" witnesses="974"/>
<step id="1053" rule="E_App" premises="1051 1052" conclusion="2780 2762 2784"/>
<step id="1054" rule="E_Id" conclusion="2780 2763 2735" witnesses="828"/>
<step id="1055" rule="E_App" premises="1053 1054" conclusion="2780 2764 723"/>
<step id="1056" rule="E_App" premises="1034 1055" conclusion="2780 2765 2201"/>
<step id="1057" rule="Arms_Last" premises="1033 1056" conclusion="2773 2766 2735 2201"/>
<step id="1058" rule="E_Fn" premises="1057" conclusion="2773 2767 2736" witnesses="2735"/>
<step id="1059" rule="Bodies_None" conclusion="2773 712 18"/>
<step id="1060" rule="Bodies_More" premises="1058 1059" conclusion="2773 2768 2769"/>
<step id="1061" rule="Rec" premises="1032 1060" conclusion="2731 2768 2737" witnesses="2769"/>
<term id="2800" con="Context" args="0 609 2 2730 4"/>
<term id="2801" con="DVal" args="467 712 2768"/>
<term id="2802" con="Tys" args="82 18"/>
<term id="2803" con="Con" args="38 2802"/>
<term id="2804" con="Arrow" args="2803 82"/>
<term id="2805" con="Val" args="125 2804"/>
<term id="2806" con="Bind" args="1562 2805 8"/>
<step id="1062" rule="D_Val" premises="1029 1061" conclusion="2800 2801 2806 609"/>
<term id="2807" con="Context" args="0 609 2 2729 4"/>
<term id="2808" con="Core" args="2801"/>
<step id="1063" rule="Strdec_Core" premises="1062" conclusion="2807 2808 2806 609"/>
<term id="2809" con="Node" args="399 1562 2805 399"/>
<term id="2810" con="Node" args="2809 85 94 399"/>
<term id="2811" con="Node" args="2723 124 132 2810"/>
<term id="2812" con="Node" args="680 206 211 2811"/>
<term id="2813" con="Node" args="2812 261 270 2284"/>
<term id="2814" con="Node" args="2660 329 331 2813"/>
<term id="2815" con="Node" args="2468 333 335 2814"/>
<term id="2816" con="Table" args="2815 3"/>
<term id="2817" con="Context" args="0 609 2 2816 4"/>
<term id="2818" con="Bind" args="2207 311 2192"/>
<term id="2819" con="Bind" args="2228 321 2818"/>
<term id="2820" con="Bind" args="1459 317 2819"/>
<term id="2821" con="Bind" args="2276 947 2820"/>
<term id="2822" con="Bind" args="939 2325 2821"/>
<term id="2823" con="Bind" args="783 2460 2822"/>
<term id="2824" con="Bind" args="1819 2651 2823"/>
<term id="2825" con="Bind" args="1665 2719 2824"/>
<term id="2826" con="Bind" args="1562 2805 2825"/>
<step id="1064" rule="Strdecs_None" conclusion="2817 997 2826 2826 609"/>
<term id="2827" con="strdecs_cons" args="2808 997"/>
<step id="1065" rule="Strdecs_More" premises="1063 1064" conclusion="2807 2827 2825 2826 609"/>
<term id="2828" con="strdecs_cons" args="2722 2827"/>
<step id="1066" rule="Strdecs_More" premises="1028 1065" conclusion="2721 2828 2824 2826 609"/>
<term id="2829" con="strdecs_cons" args="2654 2828"/>
<step id="1067" rule="Strdecs_More" premises="991 1066" conclusion="2653 2829 2823 2826 609"/>
<term id="2830" con="strdecs_cons" args="2463 2829"/>
<step id="1068" rule="Strdecs_More" premises="866 1067" conclusion="2462 2830 2822 2826 609"/>
<term id="2831" con="strdecs_cons" args="2328 2830"/>
<step id="1069" rule="Strdecs_More" premises="775 1068" conclusion="2327 2831 2821 2826 609"/>
<term id="2832" con="strdecs_cons" args="2282 2831"/>
<step id="1070" rule="Strdecs_More" premises="737 1069" conclusion="2281 2832 2820 2826 609"/>
<term id="2833" con="strdecs_cons" args="2258 2832"/>
<step id="1071" rule="Strdecs_More" premises="730 1070" conclusion="2257 2833 2819 2826 609"/>
<term id="2834" con="strdecs_cons" args="2234 2833"/>
<step id="1072" rule="Strdecs_More" premises="723 1071" conclusion="2233 2834 2818 2826 609"/>
<term id="2835" con="strdecs_cons" args="2211 2834"/>
<step id="1073" rule="Strdecs_More" premises="716 1072" conclusion="2196 2835 2192 2826 609"/>
<term id="2836" con="strdecs_cons" args="2197 2835"/>
<step id="1074" rule="Strdecs_More" premises="709 1073" conclusion="2196 2836 8 2826 609"/>
<term id="2837" con="Struct" args="2836"/>
<step id="1075" rule="S_Struct" premises="1074" conclusion="2196 2837 2826 609"/>
<term id="2838" con="Typdesc" args="519 79"/>
<term id="2839" con="typdescs_cons" args="2838 1153"/>
<term id="2840" con="SEqtype" args="2839"/>
<term id="2841" con="Declared" args="262 0 37 553 79"/>
<term id="2842" con="Con" args="2841 41"/>
<term id="2843" con="Type" args="37 2842 8"/>
<term id="2844" con="Bind" args="80 2843 8"/>
<term id="2845" con="Flexible" args="2841"/>
<term id="2846" con="Slots" args="2845 557 557"/>
<term id="2847" con="Stamps" args="1 262 2846 1"/>
<term id="2848" con="Stamps" args="2847 46 558 608"/>
<step id="1076" rule="Spec_Eqtype" conclusion="2196 2840 2844 2848" witnesses="262"/>
<term id="2849" con="Node" args="399 80 2843 399"/>
<term id="2850" con="Node" args="675 197 204 2849"/>
<term id="2851" con="Node" args="1193 276 283 2850"/>
<term id="2852" con="Node" args="2184 323 325 2851"/>
<term id="2853" con="Node" args="2852 329 331 682"/>
<term id="2854" con="Node" args="1362 333 335 2853"/>
<term id="2855" con="Table" args="2854 3"/>
<term id="2856" con="Context" args="0 2848 502 2855 4"/>
<step id="1077" rule="Ty_Var" conclusion="2856 513 40"/>
<step id="1078" rule="Tys_None" conclusion="2856 514 18"/>
<step id="1079" rule="Tys_More" premises="1077 1078" conclusion="2856 515 41"/>
<step id="1080" rule="Ty_Con" premises="1079" conclusion="2856 517 2842"/>
<step id="1081" rule="Ty_Con" premises="1078" conclusion="2856 1027 224"/>
<step id="1082" rule="Tyrow_None" conclusion="2856 1010 12"/>
<step id="1083" rule="Tyrow_More" premises="1081 1082" conclusion="2856 1448 225"/>
<term id="2857" con="TyField" args="45 517"/>
<term id="2858" con="tyrow_cons" args="2857 1448"/>
<term id="2859" con="Row" args="45 2842 225"/>
<step id="1084" rule="Tyrow_More" premises="1080 1083" conclusion="2856 2858 2859"/>
<term id="2860" con="TyRecord" args="2858"/>
<term id="2861" con="Record" args="2859"/>
<step id="1085" rule="Ty_Record" premises="1084" conclusion="2856 2860 2861"/>
<term id="2862" con="TyArrow" args="2860 513"/>
<term id="2863" con="Arrow" args="2861 40"/>
<step id="1086" rule="Ty_Arrow" premises="1085 1077" conclusion="2856 2862 2863"/>
<term id="2864" con="Context" args="0 2848 2 2855 4"/>
<term id="2865" con="Val" args="125 2863"/>
<term id="2866" con="Bind" args="1459 2865 8"/>
<step id="1087" rule="Valdesc_None" conclusion="2864 1021 2866 2866"/>
<term id="2867" con="Valdesc" args="1458 2862"/>
<term id="2868" con="valdescs_cons" args="2867 1021"/>
<step id="1088" rule="Valdesc_More" premises="1086 1087" conclusion="2864 2868 8 2866"/>
<term id="2869" con="SVal" args="2868"/>
<step id="1089" rule="Spec_Val" premises="1088" conclusion="2864 2869 2866 2848"/>
<term id="2870" con="Node" args="399 1459 2865 399"/>
<term id="2871" con="Node" args="2870 138 145 399"/>
<term id="2872" con="Node" args="2871 160 154 626"/>
<term id="2873" con="Node" args="399 195 189 2872"/>
<term id="2874" con="Node" args="681 261 270 2873"/>
<term id="2875" con="Node" args="2852 329 331 2874"/>
<term id="2876" con="Node" args="1362 333 335 2875"/>
<term id="2877" con="Table" args="2876 3"/>
<term id="2878" con="Context" args="0 2848 502 2877 4"/>
<step id="1090" rule="Ty_Var" conclusion="2878 513 40"/>
<step id="1091" rule="Tys_None" conclusion="2878 514 18"/>
<step id="1092" rule="Tys_More" premises="1090 1091" conclusion="2878 515 41"/>
<step id="1093" rule="Ty_Con" premises="1092" conclusion="2878 517 2842"/>
<term id="2879" con="MoreTyexps" args="517 514"/>
<term id="2880" con="Tys" args="2842 18"/>
<step id="1094" rule="Tys_More" premises="1093 1091" conclusion="2878 2879 2880"/>
<term id="2881" con="TyCon" args="2879 856"/>
<term id="2882" con="Con" args="38 2880"/>
<step id="1095" rule="Ty_Con" premises="1094" conclusion="2878 2881 2882"/>
<term id="2883" con="TyArrow" args="2881 517"/>
<term id="2884" con="Arrow" args="2882 2842"/>
<step id="1096" rule="Ty_Arrow" premises="1095 1093" conclusion="2878 2883 2884"/>
<term id="2885" con="Context" args="0 2848 2 2877 4"/>
<term id="2886" con="Val" args="125 2884"/>
<term id="2887" con="Bind" args="1562 2886 8"/>
<step id="1097" rule="Valdesc_None" conclusion="2885 1021 2887 2887"/>
<term id="2888" con="Valdesc" args="1561 2883"/>
<term id="2889" con="valdescs_cons" args="2888 1021"/>
<step id="1098" rule="Valdesc_More" premises="1096 1097" conclusion="2885 2889 8 2887"/>
<term id="2890" con="SVal" args="2889"/>
<step id="1099" rule="Spec_Val" premises="1098" conclusion="2885 2890 2887 2848"/>
<term id="2891" con="Node" args="399 1562 2886 399"/>
<term id="2892" con="Node" args="2891 85 94 399"/>
<term id="2893" con="Node" args="399 124 132 2892"/>
<term id="2894" con="Node" args="680 206 211 2893"/>
<term id="2895" con="Node" args="2894 261 270 2873"/>
<term id="2896" con="Node" args="2852 329 331 2895"/>
<term id="2897" con="Node" args="1362 333 335 2896"/>
<term id="2898" con="Table" args="2897 3"/>
<term id="2899" con="Context" args="0 2848 1007 2898 4"/>
<step id="1100" rule="Ty_Var" conclusion="2899 513 40"/>
<step id="1101" rule="Ty_Var" conclusion="2899 1009 834"/>
<term id="2900" con="TyArrow" args="513 1009"/>
<step id="1102" rule="Ty_Arrow" premises="1100 1101" conclusion="2899 2900 2716"/>
<step id="1103" rule="Tys_None" conclusion="2899 514 18"/>
<step id="1104" rule="Tys_More" premises="1100 1103" conclusion="2899 515 41"/>
<step id="1105" rule="Ty_Con" premises="1104" conclusion="2899 517 2842"/>
<term id="2901" con="MoreTyexps" args="1009 514"/>
<step id="1106" rule="Tys_More" premises="1101 1103" conclusion="2899 2901 2644"/>
<term id="2902" con="TyCon" args="2901 516"/>
<term id="2903" con="Con" args="2841 2644"/>
<step id="1107" rule="Ty_Con" premises="1106" conclusion="2899 2902 2903"/>
<term id="2904" con="TyArrow" args="517 2902"/>
<term id="2905" con="Arrow" args="2842 2903"/>
<step id="1108" rule="Ty_Arrow" premises="1105 1107" conclusion="2899 2904 2905"/>
<term id="2906" con="TyArrow" args="2900 2904"/>
<term id="2907" con="Arrow" args="2716 2905"/>
<step id="1109" rule="Ty_Arrow" premises="1102 1108" conclusion="2899 2906 2907"/>
<term id="2908" con="Context" args="0 2848 2 2898 4"/>
<term id="2909" con="Val" args="125 2907"/>
<term id="2910" con="Bind" args="1665 2909 8"/>
<step id="1110" rule="Valdesc_None" conclusion="2908 1021 2910 2910"/>
<term id="2911" con="Valdesc" args="1664 2906"/>
<term id="2912" con="valdescs_cons" args="2911 1021"/>
<step id="1111" rule="Valdesc_More" premises="1109 1110" conclusion="2908 2912 8 2910"/>
<term id="2913" con="SVal" args="2912"/>
<step id="1112" rule="Spec_Val" premises="1111" conclusion="2908 2913 2910 2848"/>
<term id="2914" con="Node" args="399 1665 2909 399"/>
<term id="2915" con="Node" args="2914 124 132 2892"/>
<term id="2916" con="Node" args="680 206 211 2915"/>
<term id="2917" con="Node" args="2916 261 270 2873"/>
<term id="2918" con="Node" args="2852 329 331 2917"/>
<term id="2919" con="Node" args="1362 333 335 2918"/>
<term id="2920" con="Table" args="2919 3"/>
<term id="2921" con="Context" args="0 2848 502 2920 4"/>
<step id="1113" rule="Ty_Var" conclusion="2921 513 40"/>
<step id="1114" rule="Tyrow_None" conclusion="2921 1010 12"/>
<term id="2922" con="TyField" args="47 513"/>
<term id="2923" con="tyrow_cons" args="2922 1010"/>
<step id="1115" rule="Tyrow_More" premises="1113 1114" conclusion="2921 2923 207"/>
<term id="2924" con="tyrow_cons" args="1013 2923"/>
<term id="2925" con="Row" args="45 40 207"/>
<step id="1116" rule="Tyrow_More" premises="1113 1115" conclusion="2921 2924 2925"/>
<term id="2926" con="TyRecord" args="2924"/>
<term id="2927" con="Record" args="2925"/>
<step id="1117" rule="Ty_Record" premises="1116" conclusion="2921 2926 2927"/>
<step id="1118" rule="Tys_None" conclusion="2921 514 18"/>
<step id="1119" rule="Ty_Con" premises="1118" conclusion="2921 1787 611"/>
<term id="2928" con="TyArrow" args="2926 1787"/>
<term id="2929" con="Arrow" args="2927 611"/>
<step id="1120" rule="Ty_Arrow" premises="1117 1119" conclusion="2921 2928 2929"/>
<step id="1121" rule="Tys_More" premises="1113 1118" conclusion="2921 515 41"/>
<step id="1122" rule="Ty_Con" premises="1121" conclusion="2921 517 2842"/>
<term id="2930" con="TyField" args="47 517"/>
<term id="2931" con="tyrow_cons" args="2930 1010"/>
<term id="2932" con="Row" args="47 2842 12"/>
<step id="1123" rule="Tyrow_More" premises="1122 1114" conclusion="2921 2931 2932"/>
<term id="2933" con="tyrow_cons" args="2857 2931"/>
<term id="2934" con="Row" args="45 2842 2932"/>
<step id="1124" rule="Tyrow_More" premises="1122 1123" conclusion="2921 2933 2934"/>
<term id="2935" con="TyRecord" args="2933"/>
<term id="2936" con="Record" args="2934"/>
<step id="1125" rule="Ty_Record" premises="1124" conclusion="2921 2935 2936"/>
<term id="2937" con="TyArrow" args="2935 1787"/>
<term id="2938" con="Arrow" args="2936 611"/>
<step id="1126" rule="Ty_Arrow" premises="1125 1119" conclusion="2921 2937 2938"/>
<term id="2939" con="TyArrow" args="2928 2937"/>
<term id="2940" con="Arrow" args="2929 2938"/>
<step id="1127" rule="Ty_Arrow" premises="1120 1126" conclusion="2921 2939 2940"/>
<term id="2941" con="Context" args="0 2848 2 2920 4"/>
<term id="2942" con="Val" args="125 2940"/>
<term id="2943" con="Bind" args="1819 2942 8"/>
<step id="1128" rule="Valdesc_None" conclusion="2941 1021 2943 2943"/>
<term id="2944" con="Valdesc" args="1818 2939"/>
<term id="2945" con="valdescs_cons" args="2944 1021"/>
<step id="1129" rule="Valdesc_More" premises="1127 1128" conclusion="2941 2945 8 2943"/>
<term id="2946" con="SVal" args="2945"/>
<step id="1130" rule="Spec_Val" premises="1129" conclusion="2941 2946 2943 2848"/>
<term id="2947" con="Node" args="399 1819 2942 399"/>
<term id="2948" con="Node" args="2947 2176 2177 399"/>
<term id="2949" con="Node" args="440 193 189 2948"/>
<term id="2950" con="Node" args="2949 245 249 443"/>
<term id="2951" con="Node" args="2950 305 307 445"/>
<term id="2952" con="Node" args="2951 323 325 2851"/>
<term id="2953" con="Node" args="2952 329 331 2917"/>
<term id="2954" con="Node" args="1362 333 335 2953"/>
<term id="2955" con="Table" args="2954 3"/>
<term id="2956" con="Context" args="0 2848 2 2955 4"/>
<term id="2957" con="Bind" args="1459 2865 2844"/>
<term id="2958" con="Bind" args="1562 2886 2957"/>
<term id="2959" con="Bind" args="1665 2909 2958"/>
<term id="2960" con="Bind" args="1819 2942 2959"/>
<step id="1131" rule="Specs_None" conclusion="2196 2956 1038 2960 1042 2960 2848"/>
<term id="2961" con="specs_cons" args="2946 1038"/>
<step id="1132" rule="Specs_More" premises="1130 1131" conclusion="2196 2941 2961 2959 1042 2960 2848"/>
<term id="2962" con="specs_cons" args="2913 2961"/>
<step id="1133" rule="Specs_More" premises="1112 1132" conclusion="2196 2908 2962 2958 1042 2960 2848"/>
<term id="2963" con="specs_cons" args="2890 2962"/>
<step id="1134" rule="Specs_More" premises="1099 1133" conclusion="2196 2885 2963 2957 1042 2960 2848"/>
<term id="2964" con="specs_cons" args="2869 2963"/>
<step id="1135" rule="Specs_More" premises="1089 1134" conclusion="2196 2864 2964 2844 1042 2960 2848"/>
<term id="2965" con="specs_cons" args="2840 2964"/>
<step id="1136" rule="Specs_More" premises="1076 1135" conclusion="2196 2196 2965 8 1042 2960 2848"/>
<term id="2966" con="Sig" args="2965"/>
<step id="1137" rule="Sig_Specs" premises="1136" conclusion="2196 2966 2960 2848"/>
<term id="2967" con="Args" args="2842 2052 828"/>
<term id="2968" con="Parameter" args="37 604"/>
<term id="2969" con="Con" args="2968 18"/>
<term id="2970" con="Arrow" args="2927 2969"/>
<term id="2971" con="Parameter" args="0 79"/>
<term id="2972" con="Con" args="2971 41"/>
<term id="2973" con="Row" args="47 2972 12"/>
<term id="2974" con="Row" args="45 2972 2973"/>
<term id="2975" con="Record" args="2974"/>
<term id="2976" con="Arrow" args="2975 2969"/>
<term id="2977" con="Arrow" args="2970 2976"/>
<term id="2978" con="Val" args="125 2977"/>
<term id="2979" con="Con" args="2971 2644"/>
<term id="2980" con="Arrow" args="2972 2979"/>
<term id="2981" con="Arrow" args="2716 2980"/>
<term id="2982" con="Val" args="125 2981"/>
<term id="2983" con="Tys" args="2972 18"/>
<term id="2984" con="Con" args="38 2983"/>
<term id="2985" con="Arrow" args="2984 2972"/>
<term id="2986" con="Val" args="125 2985"/>
<term id="2987" con="Row" args="45 2972 225"/>
<term id="2988" con="Record" args="2987"/>
<term id="2989" con="Arrow" args="2988 40"/>
<term id="2990" con="Val" args="125 2989"/>
<term id="2991" con="Type" args="37 2972 8"/>
<term id="2992" con="Bind" args="80 2991 8"/>
<term id="2993" con="Bind" args="1459 2990 2992"/>
<term id="2994" con="Bind" args="1562 2986 2993"/>
<term id="2995" con="Bind" args="1665 2982 2994"/>
<term id="2996" con="Bind" args="1819 2978 2995"/>
<term id="2997" con="Slots" args="2845 2169 557"/>
<term id="2998" con="Package" args="2996 2997"/>
<step id="1138" rule="Pack" conclusion="609 1047 2960 2848 2967 2998"/>
<step id="1139" rule="Signature_Packed" premises="1137 1138" conclusion="2196 2966 2998" witnesses="2967"/>
<step id="1140" rule="Enrich_None" conclusion="2826 8"/>
<step id="1141" rule="Enrich_Type" premises="1140" conclusion="2826 2192"/>
<term id="2999" con="Bind" args="1459 317 2192"/>
<step id="1142" rule="Enrich_Value" premises="1141" conclusion="2826 2999"/>
<term id="3000" con="Bind" args="1562 2805 2999"/>
<step id="1143" rule="Enrich_Value" premises="1142" conclusion="2826 3000"/>
<term id="3001" con="Bind" args="1665 2719 3000"/>
<step id="1144" rule="Enrich_Value" premises="1143" conclusion="2826 3001"/>
<term id="3002" con="Row" args="47 82 12"/>
<term id="3003" con="Row" args="45 82 3002"/>
<term id="3004" con="Record" args="3003"/>
<term id="3005" con="Arrow" args="3004 611"/>
<term id="3006" con="Arrow" args="2929 3005"/>
<term id="3007" con="Val" args="125 3006"/>
<term id="3008" con="Bind" args="1819 3007 3001"/>
<step id="1145" rule="Enrich_Value" premises="1144" conclusion="2826 3008"/>
<term id="3009" con="Args" args="82 2052 828"/>
<term id="3010" con="Instance" args="2996 3009"/>
<step id="1146" rule="Enrich_Instance" premises="1145" conclusion="2826 3010"/>
<step id="1147" rule="Match" premises="1146" conclusion="609 2826 2998 3009"/>
<term id="3011" con="Transparent" args="2837 2966"/>
<step id="1148" rule="S_Transparent" premises="1075 1139 1147" conclusion="2196 3011 3010 609" witnesses="3009"/>
<string id="3012" value="Vector"/>
<term id="3013" con="Key" args="1052 3012"/>
<term id="3014" con="Str" args="3010"/>
<term id="3015" con="Bind" args="3013 3014 8"/>
<step id="1149" rule="Strbind_None" conclusion="2196 1051 3015 3015 609"/>
<term id="3016" con="Strbind" args="3012 3011 1051"/>
<step id="1150" rule="Strbind_More" premises="1148 1149" conclusion="2196 3016 8 3015 609"/>
<term id="3017" con="Structure" args="3016"/>
<step id="1151" rule="Strdec_Structure" premises="1150" conclusion="2196 3017 3015 609"/>
<term id="3018" con="Strdec" args="3017"/>
<step id="1152" rule="Topdec_Strdec" premises="1151" conclusion="2196 3018 8 3015 609 8"/>
<term id="3019" con="Declared" args="2293 0 0 553 69"/>
<term id="3020" con="Flexible" args="3019"/>
<term id="3021" con="Slots" args="3020 557 557"/>
<term id="3022" con="Stamps" args="1 2293 3021 1"/>
<term id="3023" con="Stamps" args="3022 252 607 1"/>
<term id="3024" con="Stamps" args="1 46 558 3023"/>
<term id="3025" con="Con" args="3019 18"/>
<term id="3026" con="Type" args="0 3025 8"/>
<term id="3027" con="Node" args="399 70 3026 399"/>
<term id="3028" con="Node" args="399 3013 3014 399"/>
<term id="3029" con="Node" args="3028 36 58 399"/>
<term id="3030" con="Node" args="3029 182 189 414"/>
<term id="3031" con="Node" args="616 213 219 3030"/>
<term id="3032" con="Node" args="1360 313 317 3031"/>
<term id="3033" con="Node" args="3032 327 325 1126"/>
<term id="3034" con="Node" args="3033 333 335 2186"/>
<term id="3035" con="Table" args="3034 3"/>
<term id="3036" con="Table" args="3027 3035"/>
<term id="3037" con="Context" args="0 3024 2 3036 4"/>
<step id="1153" rule="Typbind_None" conclusion="3037 468 8 8"/>
<step id="1154" rule="Tys_None" conclusion="3037 514 18"/>
<term id="3038" con="Id" args="10"/>
<term id="3039" con="TyCon" args="514 3038"/>
<step id="1155" rule="Ty_Con" premises="1154" conclusion="3037 3039 13"/>
<term id="3040" con="MoreTyexps" args="3039 514"/>
<step id="1156" rule="Tys_More" premises="1155 1154" conclusion="3037 3040 86"/>
<term id="3041" con="Id" args="59"/>
<term id="3042" con="TyCon" args="3040 3041"/>
<step id="1157" rule="Ty_Con" premises="1156" conclusion="3037 3042 87"/>
<step id="1158" rule="Ty_Con" premises="1154" conclusion="3037 1455 281"/>
<term id="3043" con="Tys" args="281 18"/>
<step id="1159" rule="Tys_More" premises="1158 1154" conclusion="3037 1617 3043"/>
<term id="3044" con="TyCon" args="1617 3041"/>
<term id="3045" con="Con" args="61 3043"/>
<step id="1160" rule="Ty_Con" premises="1159" conclusion="3037 3044 3045"/>
<term id="3046" con="MoreTyexps" args="3044 514"/>
<term id="3047" con="Tys" args="3045 18"/>
<step id="1161" rule="Tys_More" premises="1160 1154" conclusion="3037 3046 3047"/>
<term id="3048" con="TyCon" args="3046 2199"/>
<term id="3049" con="Con" args="81 3047"/>
<step id="1162" rule="Ty_Con" premises="1161" conclusion="3037 3048 3049"/>
<step id="1163" rule="Tyrow_None" conclusion="3037 1010 12"/>
<term id="3050" con="TyField" args="47 3048"/>
<term id="3051" con="tyrow_cons" args="3050 1010"/>
<term id="3052" con="Row" args="47 3049 12"/>
<step id="1164" rule="Tyrow_More" premises="1162 1163" conclusion="3037 3051 3052"/>
<term id="3053" con="TyField" args="45 3042"/>
<term id="3054" con="tyrow_cons" args="3053 3051"/>
<term id="3055" con="Row" args="45 87 3052"/>
<step id="1165" rule="Tyrow_More" premises="1157 1164" conclusion="3037 3054 3055"/>
<term id="3056" con="TyRecord" args="3054"/>
<term id="3057" con="Record" args="3055"/>
<step id="1166" rule="Ty_Record" premises="1165" conclusion="3037 3056 3057"/>
<term id="3058" con="Of" args="3056"/>
<term id="3059" con="Arrow" args="3057 3025"/>
<step id="1167" rule="Argument_Of" premises="1166" conclusion="3037 3058 3025 3059"/>
<term id="3060" con="Val" args="28 3059"/>
<term id="3061" con="Bind" args="85 3060 8"/>
<step id="1168" rule="Conbind_None" conclusion="3037 576 28 3025 3061 3061"/>
<term id="3062" con="Conbind" args="84 3058"/>
<term id="3063" con="conbinds_cons" args="3062 576"/>
<step id="1169" rule="Conbind_More" premises="1167 1168" conclusion="3037 3063 28 3025 8 3061"/>
<term id="3064" con="Type" args="0 3025 3061"/>
<term id="3065" con="Bind" args="70 3064 3061"/>
<step id="1170" rule="Datbind_None" conclusion="3037 589 590 2293 37 3065 3065"/>
<term id="3066" con="Datbind" args="467 69 3063"/>
<term id="3067" con="datbinds_cons" args="3066 589"/>
<step id="1171" rule="Datbind_More" premises="1169 1170" conclusion="3037 3067 595 2293 0 8 3065"/>
<term id="3068" con="Table" args="399 3035"/>
<term id="3069" con="Context" args="0 609 2 3068 4"/>
<step id="1172" rule="Datbinds" premises="1153 1171" conclusion="3069 3067 468 595 2293 3065 3024"/>
<int id="3070" value="22"/>
<term id="3071" con="Site" args="598 3070"/>
<term id="3072" con="DDatatype" args="3071 3067 468"/>
<step id="1173" rule="D_Datatype" premises="1172" conclusion="3069 3072 3065 3024" witnesses="595 2293"/>
<term id="3073" con="Context" args="0 609 2 3035 4"/>
<term id="3074" con="Core" args="3072"/>
<step id="1174" rule="Strdec_Core" premises="1173" conclusion="3073 3074 3065 3024"/>
<term id="3075" con="Node" args="673 70 3064 399"/>
<term id="3076" con="Node" args="3075 134 132 399"/>
<term id="3077" con="Node" args="3076 197 204 449"/>
<term id="3078" con="Node" args="1193 276 283 3077"/>
<term id="3079" con="Node" args="2184 323 325 3078"/>
<term id="3080" con="Node" args="399 85 3060 399"/>
<term id="3081" con="Node" args="399 124 132 3080"/>
<term id="3082" con="Node" args="680 206 211 3081"/>
<term id="3083" con="Node" args="3082 261 270 628"/>
<term id="3084" con="Node" args="3079 329 331 3083"/>
<term id="3085" con="Node" args="3033 333 335 3084"/>
<term id="3086" con="Table" args="3085 3"/>
<term id="3087" con="Table" args="399 3086"/>
<term id="3088" con="Context" args="0 3024 2 3087 4"/>
<step id="1175" rule="Tys_None" conclusion="3088 514 18"/>
<step id="1176" rule="Ty_Con" premises="1175" conclusion="3088 1455 281"/>
<step id="1177" rule="Type_Function" premises="1176" conclusion="3088 467 1455 281"/>
<string id="3089" value="elem"/>
<term id="3090" con="Key" args="9 3089"/>
<term id="3091" con="Bind" args="3090 493 8"/>
<step id="1178" rule="Typbind_None" conclusion="3088 468 3091 3091"/>
<term id="3092" con="Typbind" args="467 3089 1455"/>
<term id="3093" con="typbinds_cons" args="3092 468"/>
<step id="1179" rule="Typbind_More" premises="1177 1178" conclusion="3088 3093 8 3091"/>
<term id="3094" con="DType" args="3093"/>
<step id="1180" rule="D_Type" premises="1179" conclusion="3088 3094 3091 3024"/>
<term id="3095" con="Context" args="0 3024 2 3086 4"/>
<term id="3096" con="Core" args="3094"/>
<step id="1181" rule="Strdec_Core" premises="1180" conclusion="3095 3096 3091 3024"/>
<term id="3097" con="Node" args="399 3090 493 399"/>
<term id="3098" con="Node" args="3097 783 842 1357"/>
<term id="3099" con="Node" args="1210 237 239 3098"/>
<term id="3100" con="Node" args="3099 272 274 505"/>
<term id="3101" con="Node" args="3100 313 317 3031"/>
<term id="3102" con="Node" args="3101 327 325 1126"/>
<term id="3103" con="Node" args="3102 333 335 3084"/>
<term id="3104" con="Table" args="3103 3"/>
<term id="3105" con="Table" args="399 3104"/>
<term id="3106" con="Context" args="37 3024 2 3105 4"/>
<step id="1182" rule="E_Const" conclusion="3106 2271 224"/>
<step id="1183" rule="P_Var" conclusion="3106 2274 224 2 2275"/>
<step id="1184" rule="Valbind_None" conclusion="3106 712 2277 2277"/>
<step id="1185" rule="Valbind_More" premises="1182 1183 1184" conclusion="3106 2278 8 2277"/>
<step id="1186" rule="Rec_None" conclusion="3106 712 2"/>
<term id="3107" con="Context" args="0 3024 2 3105 4"/>
<step id="1187" rule="D_Val" premises="1185 1186" conclusion="3107 2280 2277 3024"/>
<term id="3108" con="Context" args="0 3024 2 3104 4"/>
<step id="1188" rule="Strdec_Core" premises="1187" conclusion="3108 2282 2277 3024"/>
<term id="3109" con="Node" args="2283 195 189 627"/>
<term id="3110" con="Node" args="3082 261 270 3109"/>
<term id="3111" con="Node" args="3079 329 331 3110"/>
<term id="3112" con="Node" args="3102 333 335 3111"/>
<term id="3113" con="Table" args="3112 3"/>
<term id="3114" con="Table" args="399 3113"/>
<term id="3115" con="Context" args="37 3024 2 3114 4"/>
<step id="1189" rule="Valbind_None" conclusion="3115 712 8 8"/>
<term id="3116" con="Id" args="69"/>
<term id="3117" con="PId" args="3116"/>
<term id="3118" con="Row" args="47 281 12"/>
<term id="3119" con="Row" args="45 224 3118"/>
<term id="3120" con="Record" args="3119"/>
<term id="3121" con="Arrow" args="3120 3025"/>
<term id="3122" con="Assumed" args="69 3121 2"/>
<step id="1190" rule="Rec_Var" conclusion="3115 3117 3121 2 3122"/>
<step id="1191" rule="Heads_None" conclusion="3115 712 18 3122 3122"/>
<int id="3123" value="23"/>
<term id="3124" con="Site" args="598 3123"/>
<term id="3125" con="PatField" args="47 745"/>
<term id="3126" con="patrow_cons" args="3125 751"/>
<term id="3127" con="patrow_cons" args="882 3126"/>
<term id="3128" con="PRecord" args="3127"/>
<int id="3129" value="24"/>
<term id="3130" con="Site" args="598 3129"/>
<term id="3131" con="PConst" args="923"/>
<term id="3132" con="EId" args="3041"/>
<term id="3133" con="EApp" args="3132 757"/>
<term id="3134" con="ExpField" args="45 895 906"/>
<term id="3135" con="ERecord" args="3134"/>
<term id="3136" con="EApp" args="2370 3135"/>
<term id="3137" con="EApp" args="758 3136"/>
<term id="3138" con="ExpField" args="47 3137 761"/>
<term id="3139" con="ExpField" args="45 3133 3138"/>
<term id="3140" con="ERecord" args="3139"/>
<term id="3141" con="EApp" args="900 3140"/>
<term id="3142" con="Arm" args="881 3141 768"/>
<term id="3143" con="Arm" args="3131 916 3142"/>
<term id="3144" con="EFn" args="3130 3143"/>
<term id="3145" con="Valbind" args="739 3144 712"/>
<term id="3146" con="DVal" args="467 712 3145"/>
<term id="3147" con="decs_cons" args="3146 774"/>
<term id="3148" con="Id" args="26"/>
<term id="3149" con="EId" args="3148"/>
<term id="3150" con="EIf" args="928 3149 2301"/>
<term id="3151" con="Id" args="84"/>
<term id="3152" con="EId" args="3151"/>
<term id="3153" con="ERecord" args="761"/>
<term id="3154" con="EApp" args="3132 3153"/>
<term id="3155" con="EApp" args="758 895"/>
<term id="3156" con="EApp" args="2200 3155"/>
<term id="3157" con="ExpField" args="47 3156 761"/>
<term id="3158" con="ExpField" args="45 3154 3157"/>
<term id="3159" con="ERecord" args="3158"/>
<term id="3160" con="EApp" args="3152 3159"/>
<term id="3161" con="EIf" args="3150 931 3160"/>
<term id="3162" con="ELet" args="3147 3161"/>
<term id="3163" con="Arm" args="3128 3162 768"/>
<term id="3164" con="EFn" args="3124 3163"/>
<term id="3165" con="Valbind" args="3117 3164 712"/>
<term id="3166" con="Tys" args="3121 18"/>
<step id="1192" rule="Heads_More" premises="1190 1191" conclusion="3115 3165 3166 2 3122"/>
<term id="3167" con="Key" args="25 69"/>
<term id="3168" con="Val" args="125 3121"/>
<term id="3169" con="Node" args="399 3167 3168 399"/>
<term id="3170" con="Table" args="3169 3113"/>
<term id="3171" con="Context" args="37 3024 2 3170 4"/>
<step id="1193" rule="P_Var" conclusion="3171 881 224 2 944"/>
<term id="3172" con="Assumed" args="743 281 944"/>
<step id="1194" rule="P_Var" conclusion="3171 745 281 944 3172"/>
<step id="1195" rule="Patrow_None" conclusion="3171 751 12 3172 3172 12"/>
<step id="1196" rule="Patrow_More" premises="1194 1195" conclusion="3171 3126 3118 944 3172 12"/>
<step id="1197" rule="Patrow_More" premises="1193 1196" conclusion="3171 3127 3119 2 3172 12"/>
<step id="1198" rule="P_Record" premises="1197" conclusion="3171 3128 3120 2 3172"/>
<term id="3173" con="Val" args="125 281"/>
<term id="3174" con="Node" args="399 816 3173 399"/>
<term id="3175" con="Node" args="3174 946 947 399"/>
<term id="3176" con="Node" args="3175 3167 3168 399"/>
<term id="3177" con="Table" args="3176 3113"/>
<term id="3178" con="Context" args="46 3024 2 3177 4"/>
<step id="1199" rule="Valbind_None" conclusion="3178 712 8 8"/>
<term id="3179" con="Con" args="38 3047"/>
<term id="3180" con="Arrow" args="224 3179"/>
<term id="3181" con="Assumed" args="737 3180 2"/>
<step id="1200" rule="Rec_Var" conclusion="3178 739 3180 2 3181"/>
<step id="1201" rule="Heads_None" conclusion="3178 712 18 3181 3181"/>
<term id="3182" con="Tys" args="3180 18"/>
<step id="1202" rule="Heads_More" premises="1200 1201" conclusion="3178 3145 3182 2 3181"/>
<term id="3183" con="Val" args="125 3180"/>
<term id="3184" con="Node" args="399 804 3183 399"/>
<term id="3185" con="Node" args="3184 816 3173 399"/>
<term id="3186" con="Node" args="3185 946 947 399"/>
<term id="3187" con="Node" args="3186 3167 3168 399"/>
<term id="3188" con="Table" args="3187 3113"/>
<term id="3189" con="Context" args="46 3024 2 3188 4"/>
<step id="1203" rule="P_Const" conclusion="3189 3131 224 2 2"/>
<term id="3190" con="Args" args="3045 828 828"/>
<step id="1204" rule="E_Id" conclusion="3189 916 3179" witnesses="3190"/>
<step id="1205" rule="P_Var" conclusion="3189 881 224 2 944"/>
<term id="3191" con="Row" args="47 3179 12"/>
<term id="3192" con="Row" args="45 3045 3191"/>
<term id="3193" con="Record" args="3192"/>
<term id="3194" con="Arrow" args="3193 3179"/>
<step id="1206" rule="E_Id" conclusion="3189 900 3194" witnesses="3190"/>
<term id="3195" con="Arrow" args="281 3045"/>
<term id="3196" con="Args" args="281 828 828"/>
<step id="1207" rule="E_Id" conclusion="3189 3132 3195" witnesses="3196"/>
<step id="1208" rule="E_Id" conclusion="3189 757 281" witnesses="828"/>
<step id="1209" rule="E_App" premises="1207 1208" conclusion="3189 3133 3045"/>
<step id="1210" rule="E_Id" conclusion="3189 758 3180" witnesses="828"/>
<step id="1211" rule="E_Id" conclusion="3189 2370 975" witnesses="972"/>
<step id="1212" rule="E_Id" conclusion="3189 895 224" witnesses="828"/>
<step id="1213" rule="E_Const" conclusion="3189 905 224"/>
<step id="1214" rule="Exprow_None" conclusion="3189 761 12"/>
<step id="1215" rule="Exprow_More" premises="1213 1214" conclusion="3189 906 225"/>
<step id="1216" rule="Exprow_More" premises="1212 1215" conclusion="3189 3134 969"/>
<step id="1217" rule="E_Record" premises="1216" conclusion="3189 3135 970"/>
<step id="1218" rule="E_App" premises="1211 1217" conclusion="3189 3136 224"/>
<step id="1219" rule="E_App" premises="1210 1218" conclusion="3189 3137 3179"/>
<step id="1220" rule="Exprow_None" conclusion="3189 761 12"/>
<step id="1221" rule="Exprow_More" premises="1219 1220" conclusion="3189 3138 3191"/>
<step id="1222" rule="Exprow_More" premises="1209 1221" conclusion="3189 3139 3192"/>
<step id="1223" rule="E_Record" premises="1222" conclusion="3189 3140 3193"/>
<step id="1224" rule="E_App" premises="1206 1223" conclusion="3189 3141 3179"/>
<step id="1225" rule="Arms_Last" premises="1205 1224" conclusion="3189 3142 224 3179"/>
<step id="1226" rule="Arms_More" premises="1203 1204 1225" conclusion="3189 3143 224 3179"/>
<step id="1227" rule="E_Fn" premises="1226" conclusion="3189 3144 3180" witnesses="224"/>
<step id="1228" rule="Bodies_None" conclusion="3189 712 18"/>
<step id="1229" rule="Bodies_More" premises="1227 1228" conclusion="3189 3145 3182"/>
<step id="1230" rule="Rec" premises="1202 1229" conclusion="3178 3145 3181" witnesses="3182"/>
<term id="3197" con="Context" args="37 3024 2 3177 4"/>
<term id="3198" con="Bind" args="804 3183 8"/>
<step id="1231" rule="D_Val" premises="1199 1230" conclusion="3197 3146 3198 3024"/>
<term id="3199" con="Context" args="37 3024 2 3188 4"/>
<step id="1232" rule="Decs_None" conclusion="3199 774 3198 3198 3024"/>
<step id="1233" rule="Decs_More" premises="1231 1232" conclusion="3197 3147 8 3198 3024"/>
<step id="1234" rule="E_Id" conclusion="3199 893 971" witnesses="972"/>
<step id="1235" rule="E_Id" conclusion="3199 895 224" witnesses="828"/>
<step id="1236" rule="E_Const" conclusion="3199 924 224"/>
<step id="1237" rule="Exprow_None" conclusion="3199 761 12"/>
<step id="1238" rule="Exprow_More" premises="1236 1237" conclusion="3199 925 225"/>
<step id="1239" rule="Exprow_More" premises="1235 1238" conclusion="3199 926 969"/>
<step id="1240" rule="E_Record" premises="1239" conclusion="3199 927 970"/>
<step id="1241" rule="E_App" premises="1234 1240" conclusion="3199 928 24"/>
<step id="1242" rule="E_Id" conclusion="3199 3149 24" witnesses="828"/>
<step id="1243" rule="E_Id" conclusion="3199 2296 971" witnesses="972"/>
<step id="1244" rule="E_Id" conclusion="3199 895 224" witnesses="828"/>
<step id="1245" rule="E_Id" conclusion="3199 2297 224" witnesses="828"/>
<step id="1246" rule="Exprow_None" conclusion="3199 761 12"/>
<step id="1247" rule="Exprow_More" premises="1245 1246" conclusion="3199 2298 225"/>
<step id="1248" rule="Exprow_More" premises="1244 1247" conclusion="3199 2299 969"/>
<step id="1249" rule="E_Record" premises="1248" conclusion="3199 2300 970"/>
<step id="1250" rule="E_App" premises="1243 1249" conclusion="3199 2301 24"/>
<step id="1251" rule="E_If" premises="1241 1242 1250" conclusion="3199 3150 24"/>
<step id="1252" rule="E_Id" conclusion="3199 930 19" witnesses="828"/>
<step id="1253" rule="E_Raise" premises="1252" conclusion="3199 931 3025" witnesses="3025"/>
<step id="1254" rule="E_Id" conclusion="3199 3152 3059" witnesses="828"/>
<term id="3200" con="Arrow" args="13 87"/>
<term id="3201" con="Args" args="13 828 828"/>
<step id="1255" rule="E_Id" conclusion="3199 3132 3200" witnesses="3201"/>
<step id="1256" rule="Exprow_None" conclusion="3199 761 12"/>
<step id="1257" rule="E_Record" premises="1256" conclusion="3199 3153 13"/>
<step id="1258" rule="E_App" premises="1255 1257" conclusion="3199 3154 87"/>
<term id="3202" con="Arrow" args="3179 3049"/>
<step id="1259" rule="E_Id" conclusion="3199 2200 3202" witnesses="3190"/>
<step id="1260" rule="E_Id" conclusion="3199 758 3180" witnesses="828"/>
<step id="1261" rule="E_Id" conclusion="3199 895 224" witnesses="828"/>
<step id="1262" rule="E_App" premises="1260 1261" conclusion="3199 3155 3179"/>
<step id="1263" rule="E_App" premises="1259 1262" conclusion="3199 3156 3049"/>
<step id="1264" rule="Exprow_None" conclusion="3199 761 12"/>
<step id="1265" rule="Exprow_More" premises="1263 1264" conclusion="3199 3157 3052"/>
<step id="1266" rule="Exprow_More" premises="1258 1265" conclusion="3199 3158 3055"/>
<step id="1267" rule="E_Record" premises="1266" conclusion="3199 3159 3057"/>
<step id="1268" rule="E_App" premises="1254 1267" conclusion="3199 3160 3025"/>
<step id="1269" rule="E_If" premises="1251 1253 1268" conclusion="3199 3161 3025"/>
<step id="1270" rule="E_Let" premises="1233 1269" conclusion="3197 3162 3025"/>
<step id="1271" rule="Arms_Last" premises="1198 1270" conclusion="3171 3163 3120 3025"/>
<step id="1272" rule="E_Fn" premises="1271" conclusion="3171 3164 3121" witnesses="3120"/>
<step id="1273" rule="Bodies_None" conclusion="3171 712 18"/>
<step id="1274" rule="Bodies_More" premises="1272 1273" conclusion="3171 3165 3166"/>
<step id="1275" rule="Rec" premises="1192 1274" conclusion="3115 3165 3122" witnesses="3166"/>
<term id="3203" con="Context" args="0 3024 2 3114 4"/>
<term id="3204" con="DVal" args="467 712 3165"/>
<term id="3205" con="Bind" args="3167 3168 8"/>
<step id="1276" rule="D_Val" premises="1189 1275" conclusion="3203 3204 3205 3024"/>
<term id="3206" con="Context" args="0 3024 2 3113 4"/>
<term id="3207" con="Core" args="3204"/>
<step id="1277" rule="Strdec_Core" premises="1276" conclusion="3206 3207 3205 3024"/>
<term id="3208" con="Node" args="399 610 651 3169"/>
<term id="3209" con="Node" args="3208 70 3064 399"/>
<term id="3210" con="Node" args="3209 134 132 399"/>
<term id="3211" con="Node" args="3210 197 204 449"/>
<term id="3212" con="Node" args="1193 276 283 3211"/>
<term id="3213" con="Node" args="2184 323 325 3212"/>
<term id="3214" con="Node" args="3213 329 331 3110"/>
<term id="3215" con="Node" args="3102 333 335 3214"/>
<term id="3216" con="Table" args="3215 3"/>
<term id="3217" con="Context" args="0 3024 2 3216 4"/>
<term id="3218" con="Bind" args="3090 493 3065"/>
<term id="3219" con="Bind" args="2276 947 3218"/>
<term id="3220" con="Bind" args="3167 3168 3219"/>
<step id="1278" rule="Strdecs_None" conclusion="3217 997 3220 3220 3024"/>
<term id="3221" con="strdecs_cons" args="3207 997"/>
<step id="1279" rule="Strdecs_More" premises="1277 1278" conclusion="3206 3221 3219 3220 3024"/>
<term id="3222" con="strdecs_cons" args="2282 3221"/>
<step id="1280" rule="Strdecs_More" premises="1188 1279" conclusion="3108 3222 3218 3220 3024"/>
<term id="3223" con="strdecs_cons" args="3096 3222"/>
<step id="1281" rule="Strdecs_More" premises="1181 1280" conclusion="3095 3223 3065 3220 3024"/>
<term id="3224" con="strdecs_cons" args="3074 3223"/>
<step id="1282" rule="Strdecs_More" premises="1174 1281" conclusion="3073 3224 8 3220 3024"/>
<term id="3225" con="Struct" args="3224"/>
<step id="1283" rule="S_Struct" premises="1282" conclusion="3073 3225 3220 3024"/>
<term id="3226" con="Context" args="0 3024 2 3035 4"/>
<term id="3227" con="Typdesc" args="467 69"/>
<term id="3228" con="typdescs_cons" args="3227 1153"/>
<term id="3229" con="SEqtype" args="3228"/>
<term id="3230" con="Declared" args="2344 0 0 553 69"/>
<term id="3231" con="Con" args="3230 18"/>
<term id="3232" con="Type" args="0 3231 8"/>
<term id="3233" con="Bind" args="70 3232 8"/>
<term id="3234" con="Flexible" args="3230"/>
<term id="3235" con="Slots" args="3234 557 557"/>
<term id="3236" con="Stamps" args="1 2344 3235 1"/>
<term id="3237" con="Stamps" args="3236 46 558 3023"/>
<step id="1284" rule="Spec_Eqtype" conclusion="3226 3229 3233 3237" witnesses="2344"/>
<term id="3238" con="Node" args="673 70 3232 399"/>
<term id="3239" con="Node" args="3238 134 132 399"/>
<term id="3240" con="Node" args="3239 197 204 449"/>
<term id="3241" con="Node" args="1193 276 283 3240"/>
<term id="3242" con="Node" args="2184 323 325 3241"/>
<term id="3243" con="Node" args="3242 329 331 682"/>
<term id="3244" con="Node" args="3033 333 335 3243"/>
<term id="3245" con="Table" args="3244 3"/>
<term id="3246" con="Context" args="0 3237 2 3245 4"/>
<term id="3247" con="Typdesc" args="467 3089"/>
<term id="3248" con="typdescs_cons" args="3247 1153"/>
<term id="3249" con="SType" args="3248"/>
<term id="3250" con="Declared" args="2346 0 0 1041 3089"/>
<term id="3251" con="Con" args="3250 18"/>
<term id="3252" con="Type" args="0 3251 8"/>
<term id="3253" con="Bind" args="3090 3252 8"/>
<term id="3254" con="Flexible" args="3250"/>
<term id="3255" con="Slots" args="3254 557 557"/>
<term id="3256" con="Stamps" args="1 2346 3255 1"/>
<term id="3257" con="Stamps" args="3022 252 607 3256"/>
<term id="3258" con="Stamps" args="3236 46 558 3257"/>
<step id="1285" rule="Spec_Type" conclusion="3246 3249 3253 3258" witnesses="2346"/>
<term id="3259" con="Node" args="399 3090 3252 399"/>
<term id="3260" con="Node" args="3259 783 842 1357"/>
<term id="3261" con="Node" args="1210 237 239 3260"/>
<term id="3262" con="Node" args="3261 272 274 505"/>
<term id="3263" con="Node" args="3262 313 317 3031"/>
<term id="3264" con="Node" args="3263 327 325 1126"/>
<term id="3265" con="Node" args="3264 333 335 3243"/>
<term id="3266" con="Table" args="3265 3"/>
<term id="3267" con="Context" args="0 3258 2 3266 4"/>
<step id="1286" rule="Tys_None" conclusion="3267 514 18"/>
<step id="1287" rule="Ty_Con" premises="1286" conclusion="3267 1027 224"/>
<term id="3268" con="Id" args="3089"/>
<term id="3269" con="TyCon" args="514 3268"/>
<step id="1288" rule="Ty_Con" premises="1286" conclusion="3267 3269 3251"/>
<step id="1289" rule="Tyrow_None" conclusion="3267 1010 12"/>
<term id="3270" con="TyField" args="47 3269"/>
<term id="3271" con="tyrow_cons" args="3270 1010"/>
<term id="3272" con="Row" args="47 3251 12"/>
<step id="1290" rule="Tyrow_More" premises="1288 1289" conclusion="3267 3271 3272"/>
<term id="3273" con="tyrow_cons" args="1031 3271"/>
<term id="3274" con="Row" args="45 224 3272"/>
<step id="1291" rule="Tyrow_More" premises="1287 1290" conclusion="3267 3273 3274"/>
<term id="3275" con="TyRecord" args="3273"/>
<term id="3276" con="Record" args="3274"/>
<step id="1292" rule="Ty_Record" premises="1291" conclusion="3267 3275 3276"/>
<term id="3277" con="TyCon" args="514 3116"/>
<step id="1293" rule="Ty_Con" premises="1286" conclusion="3267 3277 3231"/>
<term id="3278" con="TyArrow" args="3275 3277"/>
<term id="3279" con="Arrow" args="3276 3231"/>
<step id="1294" rule="Ty_Arrow" premises="1292 1293" conclusion="3267 3278 3279"/>
<term id="3280" con="Val" args="125 3279"/>
<term id="3281" con="Bind" args="3167 3280 8"/>
<step id="1295" rule="Valdesc_None" conclusion="3267 1021 3281 3281"/>
<term id="3282" con="Valdesc" args="69 3278"/>
<term id="3283" con="valdescs_cons" args="3282 1021"/>
<step id="1296" rule="Valdesc_More" premises="1294 1295" conclusion="3267 3283 8 3281"/>
<term id="3284" con="SVal" args="3283"/>
<step id="1297" rule="Spec_Val" premises="1296" conclusion="3267 3284 3281 3258"/>
<term id="3285" con="Node" args="399 3167 3280 399"/>
<term id="3286" con="Node" args="399 610 651 3285"/>
<term id="3287" con="Node" args="3286 70 3232 399"/>
<term id="3288" con="Node" args="3287 134 132 399"/>
<term id="3289" con="Node" args="3288 197 204 449"/>
<term id="3290" con="Node" args="1193 276 283 3289"/>
<term id="3291" con="Node" args="2184 323 325 3290"/>
<term id="3292" con="Node" args="3291 329 331 682"/>
<term id="3293" con="Node" args="3264 333 335 3292"/>
<term id="3294" con="Table" args="3293 3"/>
<term id="3295" con="Context" args="0 3258 2 3294 4"/>
<term id="3296" con="Bind" args="3090 3252 3233"/>
<term id="3297" con="Bind" args="3167 3280 3296"/>
<step id="1298" rule="Specs_None" conclusion="3226 3295 1038 3297 1042 3297 3258"/>
<term id="3298" con="specs_cons" args="3284 1038"/>
<step id="1299" rule="Specs_More" premises="1297 1298" conclusion="3226 3267 3298 3296 1042 3297 3258"/>
<term id="3299" con="specs_cons" args="3249 3298"/>
<step id="1300" rule="Specs_More" premises="1285 1299" conclusion="3226 3246 3299 3233 1042 3297 3258"/>
<term id="3300" con="specs_cons" args="3229 3299"/>
<step id="1301" rule="Specs_More" premises="1284 1300" conclusion="3226 3226 3300 8 1042 3297 3258"/>
<term id="3301" con="Sig" args="3300"/>
<step id="1302" rule="Sig_Specs" premises="1301" conclusion="3226 3301 3297 3258"/>
<term id="3302" con="Args" args="3251 828 828"/>
<term id="3303" con="Args" args="3231 3302 828"/>
<term id="3304" con="Parameter" args="37 3089"/>
<term id="3305" con="Con" args="3304 18"/>
<term id="3306" con="Row" args="47 3305 12"/>
<term id="3307" con="Row" args="45 224 3306"/>
<term id="3308" con="Record" args="3307"/>
<term id="3309" con="Parameter" args="0 69"/>
<term id="3310" con="Con" args="3309 18"/>
<term id="3311" con="Arrow" args="3308 3310"/>
<term id="3312" con="Val" args="125 3311"/>
<term id="3313" con="Type" args="0 3305 8"/>
<term id="3314" con="Type" args="0 3310 8"/>
<term id="3315" con="Bind" args="70 3314 8"/>
<term id="3316" con="Bind" args="3090 3313 3315"/>
<term id="3317" con="Bind" args="3167 3312 3316"/>
<term id="3318" con="Slots" args="3234 3255 557"/>
<term id="3319" con="Package" args="3317 3318"/>
<step id="1303" rule="Pack" conclusion="3024 1047 3297 3258 3303 3319"/>
<step id="1304" rule="Signature_Packed" premises="1302 1303" conclusion="3226 3301 3319" witnesses="3303"/>
<step id="1305" rule="Enrich_None" conclusion="3220 8"/>
<term id="3320" con="Bind" args="70 3026 8"/>
<step id="1306" rule="Enrich_Type" premises="1305" conclusion="3220 3320"/>
<term id="3321" con="Bind" args="3090 493 3320"/>
<step id="1307" rule="Enrich_Type" premises="1306" conclusion="3220 3321"/>
<term id="3322" con="Bind" args="3167 3168 3321"/>
<step id="1308" rule="Enrich_Value" premises="1307" conclusion="3220 3322"/>
<term id="3323" con="Args" args="3025 3196 828"/>
<term id="3324" con="Instance" args="3317 3323"/>
<step id="1309" rule="Enrich_Instance" premises="1308" conclusion="3220 3324"/>
<step id="1310" rule="Match" premises="1309" conclusion="3024 3220 3319 3323"/>
<term id="3325" con="Transparent" args="3225 3301"/>
<step id="1311" rule="S_Transparent" premises="1283 1304 1310" conclusion="3073 3325 3324 3024" witnesses="3323"/>
<string id="3326" value="CharArray"/>
<term id="3327" con="Key" args="1052 3326"/>
<term id="3328" con="Str" args="3324"/>
<term id="3329" con="Bind" args="3327 3328 8"/>
<step id="1312" rule="Strbind_None" conclusion="3226 1051 3329 3329 3024"/>
<term id="3330" con="Strbind" args="3326 3325 1051"/>
<step id="1313" rule="Strbind_More" premises="1311 1312" conclusion="3073 3330 8 3329 3024"/>
<term id="3331" con="Structure" args="3330"/>
<step id="1314" rule="Strdec_Structure" premises="1313" conclusion="3073 3331 3329 3024"/>
<term id="3332" con="Strdec" args="3331"/>
<step id="1315" rule="Topdec_Strdec" premises="1314" conclusion="3073 3332 8 3329 3024 8"/>
<term id="3333" con="Node" args="399 3327 3328 399"/>
<term id="3334" con="Node" args="413 122 112 3333"/>
<term id="3335" con="Node" args="3029 182 189 3334"/>
<term id="3336" con="Node" args="616 213 219 3335"/>
<term id="3337" con="Node" args="1360 313 317 3336"/>
<term id="3338" con="Node" args="3337 327 325 1126"/>
<term id="3339" con="Node" args="3338 333 335 2186"/>
<term id="3340" con="Table" args="3339 3"/>
<term id="3341" con="Context" args="0 3024 2 3340 4"/>
<term id="3342" con="topdecs_nil"/>
<term id="3343" con="Bind" args="470 471 398"/>
<term id="3344" con="Bind" args="492 493 3343"/>
<term id="3345" con="Bind" args="520 83 3344"/>
<term id="3346" con="Bind" args="544 545 3345"/>
<term id="3347" con="Bind" args="581 582 3346"/>
<term id="3348" con="Bind" args="578 579 3347"/>
<term id="3349" con="Bind" args="560 591 3348"/>
<term id="3350" con="Bind" args="641 637 3349"/>
<term id="3351" con="Bind" args="639 637 3350"/>
<term id="3352" con="Bind" args="636 637 3351"/>
<term id="3353" con="Bind" args="610 651 3352"/>
<term id="3354" con="Bind" args="689 112 3353"/>
<term id="3355" con="Bind" args="783 842 3354"/>
<term id="3356" con="Bind" args="1054 1055 3355"/>
<term id="3357" con="Bind" args="1116 1117 3356"/>
<term id="3358" con="Bind" args="1186 1187 3357"/>
<term id="3359" con="Bind" args="1203 1187 3358"/>
<term id="3360" con="Bind" args="1351 1352 3359"/>
<term id="3361" con="Bind" args="2176 2177 3360"/>
<term id="3362" con="Bind" args="3013 3014 3361"/>
<term id="3363" con="Bind" args="3327 3328 3362"/>
<step id="1316" rule="Topdecs_None" conclusion="3341 3342 8 3363 3363 3024 8"/>
<term id="3364" con="topdecs_cons" args="3332 3342"/>
<step id="1317" rule="Topdecs_More" premises="1315 1316" conclusion="3073 3364 8 3362 3363 3024 8"/>
<term id="3365" con="topdecs_cons" args="3018 3364"/>
<step id="1318" rule="Topdecs_More" premises="1152 1317" conclusion="2196 3365 8 3361 3363 3024 8"/>
<term id="3366" con="topdecs_cons" args="2180 3365"/>
<step id="1319" rule="Topdecs_More" premises="700 1318" conclusion="1365 3366 8 3360 3363 3024 8"/>
<term id="3367" con="topdecs_cons" args="1356 3366"/>
<step id="1320" rule="Topdecs_More" premises="375 1319" conclusion="1230 3367 8 3359 3363 3024 8"/>
<term id="3368" con="topdecs_cons" args="1207 3367"/>
<step id="1321" rule="Topdecs_More" premises="321 1320" conclusion="1199 3368 8 3358 3363 3024 8"/>
<term id="3369" con="topdecs_cons" args="1191 3368"/>
<step id="1322" rule="Topdecs_More" premises="316 1321" conclusion="1138 3369 8 3357 3363 3024 8"/>
<term id="3370" con="topdecs_cons" args="1121 3369"/>
<step id="1323" rule="Topdecs_More" premises="293 1322" conclusion="1086 3370 8 3356 3363 3024 8"/>
<term id="3371" con="topdecs_cons" args="1059 3370"/>
<step id="1324" rule="Topdecs_More" premises="248 1323" conclusion="859 3371 8 3355 3363 3024 8"/>
<term id="3372" con="topdecs_cons" args="846 3371"/>
<step id="1325" rule="Topdecs_More" premises="114 1324" conclusion="844 3372 8 3354 3363 3024 8"/>
<term id="3373" con="topdecs_cons" args="700 3372"/>
<step id="1326" rule="Topdecs_More" premises="64 1325" conclusion="698 3373 8 3353 3363 3024 8"/>
<term id="3374" con="topdecs_cons" args="661 3373"/>
<step id="1327" rule="Topdecs_More" premises="56 1326" conclusion="659 3374 8 3349 3363 3024 8"/>
<term id="3375" con="topdecs_cons" args="603 3374"/>
<step id="1328" rule="Topdecs_More" premises="44 1327" conclusion="601 3375 8 3346 3363 3024 8"/>
<term id="3376" con="topdecs_cons" args="552 3375"/>
<step id="1329" rule="Topdecs_More" premises="31 1328" conclusion="550 3376 8 3345 3363 3024 8"/>
<term id="3377" con="topdecs_cons" args="527 3376"/>
<step id="1330" rule="Topdecs_More" premises="24 1329" conclusion="525 3377 8 3344 3363 3024 8"/>
<term id="3378" con="topdecs_cons" args="500 3377"/>
<step id="1331" rule="Topdecs_More" premises="14 1330" conclusion="498 3378 8 3343 3363 3024 8"/>
<term id="3379" con="topdecs_cons" args="478 3378"/>
<step id="1332" rule="Topdecs_More" premises="7 1331" conclusion="476 3379 8 398 3363 3024 8"/>
<term id="3380" con="topdecs_cons" args="7 3379"/>
<step id="1333" rule="Topdecs_More" premises="0 1332" conclusion="5 3380 8 8 3363 3024 8"/>
<string id="3381" value="basis"/>
<term id="3382" con="Define" args="3381 3380"/>
<term id="3383" con="Opened" args="3363 8"/>
<term id="3384" con="Bases"/>
<term id="3385" con="Key" args="3384 3381"/>
<term id="3386" con="Basis" args="3363"/>
<term id="3387" con="Bind" args="3385 3386 8"/>
<step id="1334" rule="Topdec_Define" premises="1333" conclusion="5 3382 8 3383 3024 3387"/>
<term id="3388" con="Context" args="0 3024 2 3 4"/>
<step id="1335" rule="Topdecs_None" conclusion="3388 3342 3387 8 8 3024 3387"/>
<term id="3389" con="Layer" args="3340 3"/>
<term id="3390" con="Context" args="0 3024 2 3389 4"/>
<string id="3391" value="polyml"/>
<term id="3392" con="Define" args="3391 3342"/>
<term id="3393" con="Opened" args="8 8"/>
<term id="3394" con="Key" args="3384 3391"/>
<term id="3395" con="Basis" args="8"/>
<term id="3396" con="Bind" args="3394 3395 3387"/>
<step id="1336" rule="Topdec_Define" premises="1335" conclusion="3390 3392 3387 3393 3024 3396"/>
<term id="3397" con="Layer" args="3 3389"/>
<term id="3398" con="Context" args="0 3024 2 3397 4"/>
<term id="3399" con="Opened" args="8 3383"/>
<step id="1337" rule="Topdecs_None" conclusion="3398 3342 3396 3399 3399 3024 3396"/>
<term id="3400" con="topdecs_cons" args="3392 3342"/>
<step id="1338" rule="Topdecs_More" premises="1336 1337" conclusion="3390 3400 3387 3383 3399 3024 3396"/>
<term id="3401" con="topdecs_cons" args="3382 3400"/>
<step id="1339" rule="Topdecs_More" premises="1334 1338" conclusion="5 3401 8 8 3399 3024 3396"/>
<term id="3402" con="Import" args="3381"/>
<step id="1340" rule="Topdec_Import" conclusion="3388 3402 3396 3383 3024 3396"/>
<term id="3403" con="Import" args="3391"/>
<step id="1341" rule="Topdec_Import" conclusion="3390 3403 3396 3393 3024 3396"/>
<step id="1342" rule="Topdecs_None" conclusion="3398 3342 3396 3399 3399 3024 3396"/>
<term id="3404" con="topdecs_cons" args="3403 3342"/>
<step id="1343" rule="Topdecs_More" premises="1341 1342" conclusion="3390 3404 3396 3383 3399 3024 3396"/>
<term id="3405" con="topdecs_cons" args="3402 3404"/>
<step id="1344" rule="Topdecs_More" premises="1340 1343" conclusion="3388 3405 3396 8 3399 3024 3396"/>
<term id="3406" con="Table" args="399 3397"/>
<term id="3407" con="Context" args="37 3024 2 3406 4"/>
<term id="3408" con="IntLit" args="0 37"/>
<term id="3409" con="EConst" args="3408"/>
<step id="1345" rule="E_Const" conclusion="3407 3409 101"/>
<string id="3410" value="position"/>
<term id="3411" con="Id" args="3410"/>
<term id="3412" con="PId" args="3411"/>
<term id="3413" con="Assumed" args="3410 101 2"/>
<step id="1346" rule="P_Var" conclusion="3407 3412 101 2 3413"/>
<step id="1347" rule="Tys_None" conclusion="3407 514 18"/>
<term id="3414" con="Dot" args="1202 1026"/>
<term id="3415" con="TyCon" args="514 3414"/>
<step id="1348" rule="Ty_Con" premises="1347" conclusion="3407 3415 101"/>
<term id="3416" con="PTyped" args="3412 3415"/>
<step id="1349" rule="P_Typed" premises="1346 1348" conclusion="3407 3416 101 2 3413"/>
<term id="3417" con="Key" args="25 3410"/>
<term id="3418" con="Val" args="125 101"/>
<term id="3419" con="Bind" args="3417 3418 8"/>
<step id="1350" rule="Valbind_None" conclusion="3407 712 3419 3419"/>
<term id="3420" con="Valbind" args="3416 3409 712"/>
<step id="1351" rule="Valbind_More" premises="1345 1349 1350" conclusion="3407 3420 8 3419"/>
<step id="1352" rule="Rec_None" conclusion="3407 712 2"/>
<term id="3421" con="Context" args="0 3024 2 3406 4"/>
<term id="3422" con="DVal" args="467 3420 712"/>
<step id="1353" rule="D_Val" premises="1351 1352" conclusion="3421 3422 3419 3024"/>
<term id="3423" con="Core" args="3422"/>
<step id="1354" rule="Strdec_Core" premises="1353" conclusion="3398 3423 3419 3024"/>
<term id="3424" con="Strdec" args="3423"/>
<step id="1355" rule="Topdec_Strdec" premises="1354" conclusion="3398 3424 3396 3419 3024 3396"/>
<term id="3425" con="Node" args="399 3417 3418 399"/>
<term id="3426" con="Table" args="3425 3397"/>
<term id="3427" con="Table" args="399 3426"/>
<term id="3428" con="Context" args="37 3024 2 3427 4"/>
<term id="3429" con="Dot" args="1350 1270"/>
<term id="3430" con="EId" args="3429"/>
<step id="1356" rule="E_Id" conclusion="3428 3430 1268" witnesses="828"/>
<term id="3431" con="WordLit" args="262 37"/>
<term id="3432" con="EConst" args="3431"/>
<step id="1357" rule="E_Const" conclusion="3428 3432 1222"/>
<term id="3433" con="EApp" args="3430 3432"/>
<step id="1358" rule="E_App" premises="1356 1357" conclusion="3428 3433 542"/>
<string id="3434" value="large"/>
<term id="3435" con="Id" args="3434"/>
<term id="3436" con="PId" args="3435"/>
<term id="3437" con="Assumed" args="3434 542 2"/>
<step id="1359" rule="P_Var" conclusion="3428 3436 542 2 3437"/>
<term id="3438" con="Key" args="25 3434"/>
<term id="3439" con="Val" args="125 542"/>
<term id="3440" con="Bind" args="3438 3439 8"/>
<step id="1360" rule="Valbind_None" conclusion="3428 712 3440 3440"/>
<term id="3441" con="Valbind" args="3436 3433 712"/>
<step id="1361" rule="Valbind_More" premises="1358 1359 1360" conclusion="3428 3441 8 3440"/>
<step id="1362" rule="Rec_None" conclusion="3428 712 2"/>
<term id="3442" con="Context" args="0 3024 2 3427 4"/>
<term id="3443" con="DVal" args="467 3441 712"/>
<step id="1363" rule="D_Val" premises="1361 1362" conclusion="3442 3443 3440 3024"/>
<term id="3444" con="Context" args="0 3024 2 3426 4"/>
<term id="3445" con="Core" args="3443"/>
<step id="1364" rule="Strdec_Core" premises="1363" conclusion="3444 3445 3440 3024"/>
<term id="3446" con="Strdec" args="3445"/>
<step id="1365" rule="Topdec_Strdec" premises="1364" conclusion="3444 3446 3396 3440 3024 3396"/>
<term id="3447" con="Node" args="399 3438 3439 399"/>
<term id="3448" con="Node" args="399 3417 3418 3447"/>
<term id="3449" con="Table" args="3448 3397"/>
<term id="3450" con="Table" args="399 3449"/>
<term id="3451" con="Context" args="37 3024 2 3450 4"/>
<term id="3452" con="Dot" args="3326 3116"/>
<term id="3453" con="EId" args="3452"/>
<step id="1366" rule="E_Id" conclusion="3451 3453 3121" witnesses="828"/>
<step id="1367" rule="E_Const" conclusion="3451 905 224"/>
<int id="3454" value="97"/>
<term id="3455" con="CharLit" args="262 3454"/>
<term id="3456" con="EConst" args="3455"/>
<step id="1368" rule="E_Const" conclusion="3451 3456 281"/>
<step id="1369" rule="Exprow_None" conclusion="3451 761 12"/>
<term id="3457" con="ExpField" args="47 3456 761"/>
<step id="1370" rule="Exprow_More" premises="1368 1369" conclusion="3451 3457 3118"/>
<term id="3458" con="ExpField" args="45 905 3457"/>
<step id="1371" rule="Exprow_More" premises="1367 1370" conclusion="3451 3458 3119"/>
<term id="3459" con="ERecord" args="3458"/>
<step id="1372" rule="E_Record" premises="1371" conclusion="3451 3459 3120"/>
<term id="3460" con="EApp" args="3453 3459"/>
<step id="1373" rule="E_App" premises="1366 1372" conclusion="3451 3460 3025"/>
<string id="3461" value="characters"/>
<term id="3462" con="Id" args="3461"/>
<term id="3463" con="PId" args="3462"/>
<term id="3464" con="Assumed" args="3461 3025 2"/>
<step id="1374" rule="P_Var" conclusion="3451 3463 3025 2 3464"/>
<term id="3465" con="Key" args="25 3461"/>
<term id="3466" con="Val" args="125 3025"/>
<term id="3467" con="Bind" args="3465 3466 8"/>
<step id="1375" rule="Valbind_None" conclusion="3451 712 3467 3467"/>
<term id="3468" con="Valbind" args="3463 3460 712"/>
<step id="1376" rule="Valbind_More" premises="1373 1374 1375" conclusion="3451 3468 8 3467"/>
<step id="1377" rule="Rec_None" conclusion="3451 712 2"/>
<term id="3469" con="Context" args="0 3024 2 3450 4"/>
<term id="3470" con="DVal" args="467 3468 712"/>
<step id="1378" rule="D_Val" premises="1376 1377" conclusion="3469 3470 3467 3024"/>
<term id="3471" con="Context" args="0 3024 2 3449 4"/>
<term id="3472" con="Core" args="3470"/>
<step id="1379" rule="Strdec_Core" premises="1378" conclusion="3471 3472 3467 3024"/>
<term id="3473" con="Strdec" args="3472"/>
<step id="1380" rule="Topdec_Strdec" premises="1379" conclusion="3471 3473 3396 3467 3024 3396"/>
<term id="3474" con="Node" args="399 3465 3466 399"/>
<term id="3475" con="Node" args="3474 3417 3418 3447"/>
<term id="3476" con="Table" args="3475 3397"/>
<term id="3477" con="Context" args="0 3024 2 3476 4"/>
<term id="3478" con="SigId" args="2175"/>
<step id="1381" rule="Signature_Named" conclusion="3477 3478 2172"/>
<string id="3479" value="TEXTUAL"/>
<term id="3480" con="Key" args="2174 3479"/>
<term id="3481" con="Bind" args="3480 2177 8"/>
<step id="1382" rule="Sigbind_None" conclusion="3477 2173 3481 3481"/>
<term id="3482" con="Strdesc" args="3479 3478 2173"/>
<step id="1383" rule="Sigbind_More" premises="1381 1382" conclusion="3477 3482 8 3481"/>
<term id="3483" con="Signature" args="3482"/>
<step id="1384" rule="Topdec_Signature" premises="1383" conclusion="3477 3483 3396 3481 3024 3396"/>
<term id="3484" con="Node" args="399 3480 2177 399"/>
<term id="3485" con="Node" args="399 3438 3439 3484"/>
<term id="3486" con="Node" args="3474 3417 3418 3485"/>
<term id="3487" con="Table" args="3486 3397"/>
<term id="3488" con="Table" args="399 3487"/>
<term id="3489" con="Context" args="0 3024 2 3488 4"/>
<term id="3490" con="longids_nil"/>
<term id="3491" con="Opened" args="3010 8"/>
<step id="1385" rule="Open_None" conclusion="3489 3490 3491 3491"/>
<term id="3492" con="Id" args="3012"/>
<term id="3493" con="longids_cons" args="3492 3490"/>
<step id="1386" rule="Open_More" premises="1385" conclusion="3489 3493 8 3491"/>
<term id="3494" con="DOpen" args="3493"/>
<step id="1387" rule="D_Open" premises="1386" conclusion="3489 3494 3491 3024"/>
<term id="3495" con="Context" args="0 3024 2 3487 4"/>
<term id="3496" con="Core" args="3494"/>
<step id="1388" rule="Strdec_Core" premises="1387" conclusion="3495 3496 3491 3024"/>
<term id="3497" con="Strdec" args="3496"/>
<step id="1389" rule="Topdec_Strdec" premises="1388" conclusion="3495 3497 3396 3491 3024 3396"/>
<term id="3498" con="Node" args="399 1819 2978 399"/>
<term id="3499" con="Node" args="399 1665 2982 399"/>
<term id="3500" con="Node" args="3499 1562 2986 399"/>
<term id="3501" con="Node" args="3498 1459 2990 3500"/>
<term id="3502" con="Node" args="399 80 2991 3501"/>
<term id="3503" con="Table" args="3502 3"/>
<term id="3504" con="Filled" args="3503 3009 3"/>
<term id="3505" con="Layer" args="3504 3487"/>
<term id="3506" con="Context" args="0 3024 2 3505 4"/>
<term id="3507" con="Bind" args="3438 3439 3419"/>
<term id="3508" con="Bind" args="3465 3466 3507"/>
<term id="3509" con="Bind" args="3480 2177 3508"/>
<term id="3510" con="Opened" args="3010 3509"/>
<step id="1390" rule="Topdecs_None" conclusion="3506 3342 3396 3510 3510 3024 3396"/>
<term id="3511" con="topdecs_cons" args="3497 3342"/>
<step id="1391" rule="Topdecs_More" premises="1389 1390" conclusion="3495 3511 3396 3509 3510 3024 3396"/>
<term id="3512" con="topdecs_cons" args="3483 3511"/>
<step id="1392" rule="Topdecs_More" premises="1384 1391" conclusion="3477 3512 3396 3508 3510 3024 3396"/>
<term id="3513" con="topdecs_cons" args="3473 3512"/>
<step id="1393" rule="Topdecs_More" premises="1380 1392" conclusion="3471 3513 3396 3507 3510 3024 3396"/>
<term id="3514" con="topdecs_cons" args="3446 3513"/>
<step id="1394" rule="Topdecs_More" premises="1365 1393" conclusion="3444 3514 3396 3419 3510 3024 3396"/>
<term id="3515" con="topdecs_cons" args="3424 3514"/>
<step id="1395" rule="Topdecs_More" premises="1355 1394" conclusion="3398 3515 3396 8 3510 3024 3396"/>
<term id="3516" con="Source" args="3515"/>
<step id="1396" rule="Topdec_Source" premises="1395" conclusion="3398 3516 3396 3510 3024 3396"/>
<step id="1397" rule="Topdecs_None" conclusion="3506 3342 3396 3510 3510 3024 3396"/>
<term id="3517" con="topdecs_cons" args="3516 3342"/>
<step id="1398" rule="Topdecs_More" premises="1396 1397" conclusion="3398 3517 3396 8 3510 3024 3396"/>
<term id="3518" con="Hide" args="3405 3517"/>
<step id="1399" rule="Topdec_Hide" premises="1344 1398" conclusion="3388 3518 3396 3510 3024 3396"/>
<term id="3519" con="Table" args="3486 3"/>
<term id="3520" con="Layer" args="3504 3519"/>
<term id="3521" con="Context" args="0 3024 2 3520 4"/>
<step id="1400" rule="Topdecs_None" conclusion="3521 3342 3396 3510 3510 3024 3396"/>
<term id="3522" con="topdecs_cons" args="3518 3342"/>
<step id="1401" rule="Topdecs_More" premises="1399 1400" conclusion="3388 3522 3396 8 3510 3024 3396"/>
<term id="3523" con="Program" args="3391 46 3401 3522"/>
<step id="1402" rule="Program_Elaborates" premises="1339 1401" conclusion="4 3523 3510"/>
<step id="1403" rule="Typed" premises="1402" conclusion="3523 3510" witnesses="4"/>
<span step="1345" term="3409" source="0" begin="101" end="102"/>
<span step="1346" term="3412" source="0" begin="75" end="83"/>
<span step="1349" term="3416" source="0" begin="75" end="98"/>
<span step="1353" term="3422" source="0" begin="71" end="102"/>
<span step="1356" term="3430" source="0" begin="115" end="128"/>
<span step="1357" term="3432" source="0" begin="129" end="132"/>
<span step="1358" term="3433" source="0" begin="115" end="132"/>
<span step="1359" term="3436" source="0" begin="107" end="112"/>
<span step="1363" term="3443" source="0" begin="103" end="132"/>
<span step="1366" term="3453" source="0" begin="150" end="165"/>
<span step="1367" term="905" source="0" begin="167" end="168"/>
<span step="1368" term="3456" source="0" begin="170" end="174"/>
<span step="1372" term="3459" source="0" begin="166" end="175"/>
<span step="1373" term="3460" source="0" begin="150" end="175"/>
<span step="1374" term="3463" source="0" begin="137" end="147"/>
<span step="1378" term="3470" source="0" begin="133" end="175"/>
<span step="1381" term="3478" source="0" begin="196" end="202"/>
<span step="1384" term="3483" source="0" begin="176" end="202"/>
<span step="1387" term="3494" source="0" begin="203" end="214"/>
<claim step="1403"/>
</certificate>
