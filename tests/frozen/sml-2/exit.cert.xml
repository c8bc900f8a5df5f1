<?xml version="1.0" encoding="UTF-8"?>
<certificate format="1" calculus="sml" version="2">
<source name="exit.sml" sha256="821a24e33a8dd0aa537f1fc516c2270a218f781f75cf8cb1fd0da59a71c55ebc" text="(* Words, reals, both streams and an exit status. *)\x0Aval cell = ref (0w0 - 0w1, 0.1 + 0.2)\x0Aval () = print &quot;out\x5Cn&quot;\x0Aval () = TextIO.output (TextIO.stdErr, &quot;error\x5Cn&quot;)\x0Aval () = OS.Process.exit OS.Process.failure\x0A"/>
<term id="0" con="Nothing"/>
<int id="1" value="0"/>
<term id="2" con="Bare"/>
<term id="3" con="Silence"/>
<term id="4" con="Unlimited"/>
<term id="5" con="State" args="1 2 3 4"/>
<int id="6" value="32"/>
<term id="7" con="Initial" args="6"/>
<term id="8" con="Types"/>
<string id="9" value="unit"/>
<term id="10" con="Key" args="8 9"/>
<term id="11" con="Constructors" args="0"/>
<string id="12" value="exn"/>
<term id="13" con="Key" args="8 12"/>
<string id="14" value="bool"/>
<term id="15" con="Key" args="8 14"/>
<term id="16" con="Values"/>
<string id="17" value="true"/>
<term id="18" con="Key" args="16 17"/>
<term id="19" con="Constructor"/>
<term id="20" con="TrueTag"/>
<term id="21" con="BuiltIn" args="20"/>
<term id="22" con="VTag" args="21"/>
<term id="23" con="Value" args="19 22"/>
<string id="24" value="false"/>
<term id="25" con="Key" args="16 24"/>
<term id="26" con="FalseTag"/>
<term id="27" con="BuiltIn" args="26"/>
<term id="28" con="VTag" args="27"/>
<term id="29" con="Value" args="19 28"/>
<term id="30" con="Local" args="25 29 0"/>
<term id="31" con="Local" args="18 23 30"/>
<term id="32" con="Constructors" args="31"/>
<string id="33" value="list"/>
<term id="34" con="Key" args="8 33"/>
<string id="35" value="::"/>
<term id="36" con="Key" args="16 35"/>
<term id="37" con="ConsTag"/>
<term id="38" con="BuiltIn" args="37"/>
<term id="39" con="VTag" args="38"/>
<term id="40" con="Value" args="19 39"/>
<string id="41" value="nil"/>
<term id="42" con="Key" args="16 41"/>
<term id="43" con="NilTag"/>
<term id="44" con="BuiltIn" args="43"/>
<term id="45" con="VTag" args="44"/>
<term id="46" con="Value" args="19 45"/>
<term id="47" con="Local" args="42 46 0"/>
<term id="48" con="Local" args="36 40 47"/>
<term id="49" con="Constructors" args="48"/>
<string id="50" value="ref"/>
<term id="51" con="Key" args="8 50"/>
<term id="52" con="Key" args="16 50"/>
<term id="53" con="Reference"/>
<term id="54" con="VRef"/>
<term id="55" con="Value" args="53 54"/>
<term id="56" con="Local" args="52 55 0"/>
<term id="57" con="Constructors" args="56"/>
<string id="58" value="array"/>
<term id="59" con="Key" args="8 58"/>
<string id="60" value="_array2"/>
<term id="61" con="Key" args="8 60"/>
<string id="62" value="vector"/>
<term id="63" con="Key" args="8 62"/>
<string id="64" value="_Array"/>
<term id="65" con="Key" args="16 64"/>
<term id="66" con="ArrayTag"/>
<term id="67" con="BuiltIn" args="66"/>
<term id="68" con="VTag" args="67"/>
<term id="69" con="Value" args="19 68"/>
<string id="70" value="_Array2"/>
<term id="71" con="Key" args="16 70"/>
<term id="72" con="Array2Tag"/>
<term id="73" con="BuiltIn" args="72"/>
<term id="74" con="VTag" args="73"/>
<term id="75" con="Value" args="19 74"/>
<string id="76" value="Match"/>
<term id="77" con="Key" args="16 76"/>
<term id="78" con="Exception"/>
<term id="79" con="Failure" args="76"/>
<term id="80" con="BuiltIn" args="79"/>
<term id="81" con="VTag" args="80"/>
<term id="82" con="Value" args="78 81"/>
<string id="83" value="Bind"/>
<term id="84" con="Key" args="16 83"/>
<term id="85" con="Failure" args="83"/>
<term id="86" con="BuiltIn" args="85"/>
<term id="87" con="VTag" args="86"/>
<term id="88" con="Value" args="78 87"/>
<string id="89" value="Overflow"/>
<term id="90" con="Key" args="16 89"/>
<term id="91" con="Failure" args="89"/>
<term id="92" con="BuiltIn" args="91"/>
<term id="93" con="VTag" args="92"/>
<term id="94" con="Value" args="78 93"/>
<string id="95" value="Div"/>
<term id="96" con="Key" args="16 95"/>
<term id="97" con="Failure" args="95"/>
<term id="98" con="BuiltIn" args="97"/>
<term id="99" con="VTag" args="98"/>
<term id="100" con="Value" args="78 99"/>
<string id="101" value="Subscript"/>
<term id="102" con="Key" args="16 101"/>
<term id="103" con="Failure" args="101"/>
<term id="104" con="BuiltIn" args="103"/>
<term id="105" con="VTag" args="104"/>
<term id="106" con="Value" args="78 105"/>
<string id="107" value="Chr"/>
<term id="108" con="Key" args="16 107"/>
<term id="109" con="Failure" args="107"/>
<term id="110" con="BuiltIn" args="109"/>
<term id="111" con="VTag" args="110"/>
<term id="112" con="Value" args="78 111"/>
<string id="113" value="+"/>
<term id="114" con="Key" args="16 113"/>
<term id="115" con="Variable"/>
<term id="116" con="Add"/>
<term id="117" con="OpBinary" args="116"/>
<term id="118" con="VPrimitive" args="117"/>
<term id="119" con="Value" args="115 118"/>
<string id="120" value="-"/>
<term id="121" con="Key" args="16 120"/>
<term id="122" con="Subtract"/>
<term id="123" con="OpBinary" args="122"/>
<term id="124" con="VPrimitive" args="123"/>
<term id="125" con="Value" args="115 124"/>
<string id="126" value="*"/>
<term id="127" con="Key" args="16 126"/>
<term id="128" con="Multiply"/>
<term id="129" con="OpBinary" args="128"/>
<term id="130" con="VPrimitive" args="129"/>
<term id="131" con="Value" args="115 130"/>
<string id="132" value="/"/>
<term id="133" con="Key" args="16 132"/>
<term id="134" con="Divide"/>
<term id="135" con="OpBinary" args="134"/>
<term id="136" con="VPrimitive" args="135"/>
<term id="137" con="Value" args="115 136"/>
<string id="138" value="div"/>
<term id="139" con="Key" args="16 138"/>
<term id="140" con="Div"/>
<term id="141" con="OpBinary" args="140"/>
<term id="142" con="VPrimitive" args="141"/>
<term id="143" con="Value" args="115 142"/>
<string id="144" value="mod"/>
<term id="145" con="Key" args="16 144"/>
<term id="146" con="Mod"/>
<term id="147" con="OpBinary" args="146"/>
<term id="148" con="VPrimitive" args="147"/>
<term id="149" con="Value" args="115 148"/>
<string id="150" value="_quot"/>
<term id="151" con="Key" args="16 150"/>
<term id="152" con="Quot"/>
<term id="153" con="OpBinary" args="152"/>
<term id="154" con="VPrimitive" args="153"/>
<term id="155" con="Value" args="115 154"/>
<string id="156" value="_rem"/>
<term id="157" con="Key" args="16 156"/>
<term id="158" con="Rem"/>
<term id="159" con="OpBinary" args="158"/>
<term id="160" con="VPrimitive" args="159"/>
<term id="161" con="Value" args="115 160"/>
<string id="162" value="_andb"/>
<term id="163" con="Key" args="16 162"/>
<term id="164" con="And"/>
<term id="165" con="OpBinary" args="164"/>
<term id="166" con="VPrimitive" args="165"/>
<term id="167" con="Value" args="115 166"/>
<string id="168" value="_orb"/>
<term id="169" con="Key" args="16 168"/>
<term id="170" con="Or"/>
<term id="171" con="OpBinary" args="170"/>
<term id="172" con="VPrimitive" args="171"/>
<term id="173" con="Value" args="115 172"/>
<string id="174" value="_xorb"/>
<term id="175" con="Key" args="16 174"/>
<term id="176" con="Xor"/>
<term id="177" con="OpBinary" args="176"/>
<term id="178" con="VPrimitive" args="177"/>
<term id="179" con="Value" args="115 178"/>
<string id="180" value="~"/>
<term id="181" con="Key" args="16 180"/>
<term id="182" con="Negate"/>
<term id="183" con="OpUnary" args="182"/>
<term id="184" con="VPrimitive" args="183"/>
<term id="185" con="Value" args="115 184"/>
<string id="186" value="abs"/>
<term id="187" con="Key" args="16 186"/>
<term id="188" con="Abs"/>
<term id="189" con="OpUnary" args="188"/>
<term id="190" con="VPrimitive" args="189"/>
<term id="191" con="Value" args="115 190"/>
<string id="192" value="_sqrt"/>
<term id="193" con="Key" args="16 192"/>
<term id="194" con="Sqrt"/>
<term id="195" con="OpUnary" args="194"/>
<term id="196" con="VPrimitive" args="195"/>
<term id="197" con="Value" args="115 196"/>
<string id="198" value="&lt;"/>
<term id="199" con="Key" args="16 198"/>
<term id="200" con="Less"/>
<term id="201" con="OpCompare" args="200"/>
<term id="202" con="VPrimitive" args="201"/>
<term id="203" con="Value" args="115 202"/>
<string id="204" value="&gt;"/>
<term id="205" con="Key" args="16 204"/>
<term id="206" con="Greater"/>
<term id="207" con="OpCompare" args="206"/>
<term id="208" con="VPrimitive" args="207"/>
<term id="209" con="Value" args="115 208"/>
<string id="210" value="&lt;="/>
<term id="211" con="Key" args="16 210"/>
<term id="212" con="AtMost"/>
<term id="213" con="OpCompare" args="212"/>
<term id="214" con="VPrimitive" args="213"/>
<term id="215" con="Value" args="115 214"/>
<string id="216" value="&gt;="/>
<term id="217" con="Key" args="16 216"/>
<term id="218" con="AtLeast"/>
<term id="219" con="OpCompare" args="218"/>
<term id="220" con="VPrimitive" args="219"/>
<term id="221" con="Value" args="115 220"/>
<string id="222" value="="/>
<term id="223" con="Key" args="16 222"/>
<term id="224" con="OpEqual"/>
<term id="225" con="VPrimitive" args="224"/>
<term id="226" con="Value" args="115 225"/>
<string id="227" value=":="/>
<term id="228" con="Key" args="16 227"/>
<term id="229" con="OpAssign"/>
<term id="230" con="VPrimitive" args="229"/>
<term id="231" con="Value" args="115 230"/>
<string id="232" value="_convert"/>
<term id="233" con="Key" args="16 232"/>
<term id="234" con="OpConvert"/>
<term id="235" con="VPrimitive" args="234"/>
<term id="236" con="Value" args="115 235"/>
<string id="237" value="_shift"/>
<term id="238" con="Key" args="16 237"/>
<term id="239" con="OpShift" args="6"/>
<term id="240" con="VPrimitive" args="239"/>
<term id="241" con="Value" args="115 240"/>
<string id="242" value="_power"/>
<term id="243" con="Key" args="16 242"/>
<term id="244" con="OpPower" args="6"/>
<term id="245" con="VPrimitive" args="244"/>
<term id="246" con="Value" args="115 245"/>
<string id="247" value="_log2"/>
<term id="248" con="Key" args="16 247"/>
<term id="249" con="OpLog2" args="6"/>
<term id="250" con="VPrimitive" args="249"/>
<term id="251" con="Value" args="115 250"/>
<string id="252" value="_real_bits"/>
<term id="253" con="Key" args="16 252"/>
<term id="254" con="OpRealBits"/>
<term id="255" con="VPrimitive" args="254"/>
<term id="256" con="Value" args="115 255"/>
<string id="257" value="_real_of_bits"/>
<term id="258" con="Key" args="16 257"/>
<term id="259" con="OpRealOfBits"/>
<term id="260" con="VPrimitive" args="259"/>
<term id="261" con="Value" args="115 260"/>
<string id="262" value="_real_of_ratio"/>
<term id="263" con="Key" args="16 262"/>
<term id="264" con="OpRealOfRatio"/>
<term id="265" con="VPrimitive" args="264"/>
<term id="266" con="Value" args="115 265"/>
<string id="267" value="_concat"/>
<term id="268" con="Key" args="16 267"/>
<term id="269" con="OpConcat"/>
<term id="270" con="VPrimitive" args="269"/>
<term id="271" con="Value" args="115 270"/>
<string id="272" value="_size"/>
<term id="273" con="Key" args="16 272"/>
<term id="274" con="OpSize" args="6"/>
<term id="275" con="VPrimitive" args="274"/>
<term id="276" con="Value" args="115 275"/>
<string id="277" value="_sub"/>
<term id="278" con="Key" args="16 277"/>
<term id="279" con="OpSub" args="6"/>
<term id="280" con="VPrimitive" args="279"/>
<term id="281" con="Value" args="115 280"/>
<string id="282" value="_slice"/>
<term id="283" con="Key" args="16 282"/>
<term id="284" con="OpSlice" args="6"/>
<term id="285" con="VPrimitive" args="284"/>
<term id="286" con="Value" args="115 285"/>
<string id="287" value="_str"/>
<term id="288" con="Key" args="16 287"/>
<term id="289" con="OpStr"/>
<term id="290" con="VPrimitive" args="289"/>
<term id="291" con="Value" args="115 290"/>
<string id="292" value="_ord"/>
<term id="293" con="Key" args="16 292"/>
<term id="294" con="OpOrd" args="6"/>
<term id="295" con="VPrimitive" args="294"/>
<term id="296" con="Value" args="115 295"/>
<string id="297" value="_chr"/>
<term id="298" con="Key" args="16 297"/>
<term id="299" con="OpChr" args="6"/>
<term id="300" con="VPrimitive" args="299"/>
<term id="301" con="Value" args="115 300"/>
<string id="302" value="_exn_name"/>
<term id="303" con="Key" args="16 302"/>
<term id="304" con="OpExnName"/>
<term id="305" con="VPrimitive" args="304"/>
<term id="306" con="Value" args="115 305"/>
<string id="307" value="_vector"/>
<term id="308" con="Key" args="16 307"/>
<term id="309" con="OpVector"/>
<term id="310" con="VPrimitive" args="309"/>
<term id="311" con="Value" args="115 310"/>
<string id="312" value="_vector_sub"/>
<term id="313" con="Key" args="16 312"/>
<term id="314" con="OpVectorSub" args="6"/>
<term id="315" con="VPrimitive" args="314"/>
<term id="316" con="Value" args="115 315"/>
<string id="317" value="_vector_length"/>
<term id="318" con="Key" args="16 317"/>
<term id="319" con="OpVectorLength" args="6"/>
<term id="320" con="VPrimitive" args="319"/>
<term id="321" con="Value" args="115 320"/>
<string id="322" value="_print"/>
<term id="323" con="Key" args="16 322"/>
<term id="324" con="StandardOutput"/>
<term id="325" con="OpPrint" args="324"/>
<term id="326" con="VPrimitive" args="325"/>
<term id="327" con="Value" args="115 326"/>
<string id="328" value="_print_error"/>
<term id="329" con="Key" args="16 328"/>
<term id="330" con="StandardError"/>
<term id="331" con="OpPrint" args="330"/>
<term id="332" con="VPrimitive" args="331"/>
<term id="333" con="Value" args="115 332"/>
<string id="334" value="_exit"/>
<term id="335" con="Key" args="16 334"/>
<term id="336" con="OpExit" args="6"/>
<term id="337" con="VPrimitive" args="336"/>
<term id="338" con="Value" args="115 337"/>
<string id="339" value="_unsupported"/>
<term id="340" con="Key" args="16 339"/>
<term id="341" con="OpUnsupported"/>
<term id="342" con="VPrimitive" args="341"/>
<term id="343" con="Value" args="115 342"/>
<term id="344" con="Local" args="340 343 0"/>
<term id="345" con="Local" args="335 338 344"/>
<term id="346" con="Local" args="329 333 345"/>
<term id="347" con="Local" args="323 327 346"/>
<term id="348" con="Local" args="318 321 347"/>
<term id="349" con="Local" args="313 316 348"/>
<term id="350" con="Local" args="308 311 349"/>
<term id="351" con="Local" args="303 306 350"/>
<term id="352" con="Local" args="298 301 351"/>
<term id="353" con="Local" args="293 296 352"/>
<term id="354" con="Local" args="288 291 353"/>
<term id="355" con="Local" args="283 286 354"/>
<term id="356" con="Local" args="278 281 355"/>
<term id="357" con="Local" args="273 276 356"/>
<term id="358" con="Local" args="268 271 357"/>
<term id="359" con="Local" args="263 266 358"/>
<term id="360" con="Local" args="258 261 359"/>
<term id="361" con="Local" args="253 256 360"/>
<term id="362" con="Local" args="248 251 361"/>
<term id="363" con="Local" args="243 246 362"/>
<term id="364" con="Local" args="238 241 363"/>
<term id="365" con="Local" args="233 236 364"/>
<term id="366" con="Local" args="228 231 365"/>
<term id="367" con="Local" args="223 226 366"/>
<term id="368" con="Local" args="217 221 367"/>
<term id="369" con="Local" args="211 215 368"/>
<term id="370" con="Local" args="205 209 369"/>
<term id="371" con="Local" args="199 203 370"/>
<term id="372" con="Local" args="193 197 371"/>
<term id="373" con="Local" args="187 191 372"/>
<term id="374" con="Local" args="181 185 373"/>
<term id="375" con="Local" args="175 179 374"/>
<term id="376" con="Local" args="169 173 375"/>
<term id="377" con="Local" args="163 167 376"/>
<term id="378" con="Local" args="157 161 377"/>
<term id="379" con="Local" args="151 155 378"/>
<term id="380" con="Local" args="145 149 379"/>
<term id="381" con="Local" args="139 143 380"/>
<term id="382" con="Local" args="133 137 381"/>
<term id="383" con="Local" args="127 131 382"/>
<term id="384" con="Local" args="121 125 383"/>
<term id="385" con="Local" args="114 119 384"/>
<term id="386" con="Local" args="108 112 385"/>
<term id="387" con="Local" args="102 106 386"/>
<term id="388" con="Local" args="96 100 387"/>
<term id="389" con="Local" args="90 94 388"/>
<term id="390" con="Local" args="84 88 389"/>
<term id="391" con="Local" args="77 82 390"/>
<term id="392" con="Local" args="71 75 391"/>
<term id="393" con="Local" args="65 69 392"/>
<term id="394" con="Local" args="36 40 393"/>
<term id="395" con="Local" args="42 46 394"/>
<term id="396" con="Local" args="18 23 395"/>
<term id="397" con="Local" args="25 29 396"/>
<term id="398" con="Local" args="52 55 397"/>
<term id="399" con="Local" args="63 11 398"/>
<term id="400" con="Local" args="61 11 399"/>
<term id="401" con="Local" args="59 11 400"/>
<term id="402" con="Local" args="51 57 401"/>
<term id="403" con="Local" args="34 49 402"/>
<term id="404" con="Local" args="15 32 403"/>
<term id="405" con="Local" args="13 11 404"/>
<term id="406" con="Local" args="10 11 405"/>
<term id="407" con="Declares" args="406"/>
<step id="0" rule="V_Initial" conclusion="0 5 7 0 407 5 0"/>
<term id="408" con="Tip"/>
<term id="409" con="Branch" args="408 36 40 408"/>
<term id="410" con="Branch" args="408 96 100 409"/>
<term id="411" con="Branch" args="408 42 46 408"/>
<term id="412" con="Branch" args="410 139 143 411"/>
<term id="413" con="Branch" args="412 248 251 408"/>
<term id="414" con="Branch" args="408 25 29 408"/>
<term id="415" con="Branch" args="408 18 23 408"/>
<term id="416" con="Branch" args="408 151 155 415"/>
<term id="417" con="Branch" args="414 238 241 416"/>
<term id="418" con="Branch" args="413 273 276 417"/>
<term id="419" con="Branch" args="408 71 75 408"/>
<term id="420" con="Branch" args="408 169 173 419"/>
<term id="421" con="Branch" args="408 34 49 408"/>
<term id="422" con="Branch" args="408 15 32 408"/>
<term id="423" con="Branch" args="422 108 112 408"/>
<term id="424" con="Branch" args="421 199 203 423"/>
<term id="425" con="Branch" args="420 233 236 424"/>
<term id="426" con="Branch" args="418 313 316 425"/>
<term id="427" con="Branch" args="408 51 57 408"/>
<term id="428" con="Branch" args="408 52 55 427"/>
<term id="429" con="Branch" args="428 163 167 408"/>
<term id="430" con="Branch" args="408 243 246 429"/>
<term id="431" con="Branch" args="430 263 266 408"/>
<term id="432" con="Branch" args="408 13 11 408"/>
<term id="433" con="Branch" args="408 77 82 432"/>
<term id="434" con="Branch" args="433 127 131 408"/>
<term id="435" con="Branch" args="431 298 301 434"/>
<term id="436" con="Branch" args="408 288 291 408"/>
<term id="437" con="Branch" args="408 61 11 408"/>
<term id="438" con="Branch" args="437 90 94 408"/>
<term id="439" con="Branch" args="438 283 286 408"/>
<term id="440" con="Branch" args="436 293 296 439"/>
<term id="441" con="Branch" args="408 10 11 408"/>
<term id="442" con="Branch" args="408 84 88 441"/>
<term id="443" con="Branch" args="408 181 185 408"/>
<term id="444" con="Branch" args="408 193 197 443"/>
<term id="445" con="Branch" args="442 205 209 444"/>
<term id="446" con="Branch" args="440 308 311 445"/>
<term id="447" con="Branch" args="435 318 321 446"/>
<term id="448" con="Branch" args="426 329 333 447"/>
<term id="449" con="Branch" args="408 187 191 408"/>
<term id="450" con="Branch" args="449 211 215 408"/>
<term id="451" con="Branch" args="408 145 149 408"/>
<term id="452" con="Branch" args="451 253 256 408"/>
<term id="453" con="Branch" args="450 258 261 452"/>
<term id="454" con="Branch" args="408 102 106 408"/>
<term id="455" con="Branch" args="453 303 306 454"/>
<term id="456" con="Branch" args="408 59 11 408"/>
<term id="457" con="Branch" args="456 121 125 408"/>
<term id="458" con="Branch" args="408 63 11 408"/>
<term id="459" con="Branch" args="457 223 226 458"/>
<term id="460" con="Branch" args="408 278 281 459"/>
<term id="461" con="Branch" args="455 323 327 460"/>
<term id="462" con="Branch" args="408 175 179 408"/>
<term id="463" con="Branch" args="408 65 69 408"/>
<term id="464" con="Branch" args="408 114 119 463"/>
<term id="465" con="Branch" args="462 228 231 464"/>
<term id="466" con="Branch" args="408 133 137 408"/>
<term id="467" con="Branch" args="466 157 161 408"/>
<term id="468" con="Branch" args="408 217 221 467"/>
<term id="469" con="Branch" args="465 268 271 468"/>
<term id="470" con="Branch" args="461 335 338 469"/>
<term id="471" con="Branch" args="448 340 343 470"/>
<term id="472" con="Indexed" args="471 0"/>
<term id="473" con="names_nil"/>
<string id="474" value="int"/>
<term id="475" con="IntType" args="6"/>
<term id="476" con="TyScalar" args="475"/>
<term id="477" con="Typbind" args="473 474 476"/>
<term id="478" con="typbinds_nil"/>
<term id="479" con="typbinds_cons" args="477 478"/>
<term id="480" con="DType" args="479"/>
<term id="481" con="Key" args="8 474"/>
<term id="482" con="Local" args="481 11 0"/>
<term id="483" con="Declares" args="482"/>
<step id="1" rule="V_Type" conclusion="472 5 480 483 5"/>
<term id="484" con="Core" args="480"/>
<step id="2" rule="V_Core" premises="1" conclusion="472 5 484 483 5"/>
<term id="485" con="Strdec" args="484"/>
<step id="3" rule="V_Strdec" premises="2" conclusion="472 5 485 0 483 5 0"/>
<term id="486" con="Branch" args="408 481 11 408"/>
<term id="487" con="Branch" args="408 181 185 486"/>
<term id="488" con="Branch" args="408 193 197 487"/>
<term id="489" con="Branch" args="442 205 209 488"/>
<term id="490" con="Branch" args="440 308 311 489"/>
<term id="491" con="Branch" args="435 318 321 490"/>
<term id="492" con="Branch" args="426 329 333 491"/>
<term id="493" con="Branch" args="492 340 343 470"/>
<term id="494" con="Indexed" args="493 0"/>
<string id="495" value="string"/>
<int id="496" value="8"/>
<term id="497" con="StringType" args="496"/>
<term id="498" con="TyScalar" args="497"/>
<term id="499" con="Typbind" args="473 495 498"/>
<term id="500" con="typbinds_cons" args="499 478"/>
<term id="501" con="DType" args="500"/>
<term id="502" con="Key" args="8 495"/>
<term id="503" con="Local" args="502 11 0"/>
<term id="504" con="Declares" args="503"/>
<step id="4" rule="V_Type" conclusion="494 5 501 504 5"/>
<term id="505" con="Core" args="501"/>
<step id="5" rule="V_Core" premises="4" conclusion="494 5 505 504 5"/>
<term id="506" con="Strdec" args="505"/>
<step id="6" rule="V_Strdec" premises="5" conclusion="494 5 506 0 504 5 0"/>
<term id="507" con="Branch" args="408 502 11 408"/>
<term id="508" con="Branch" args="507 36 40 408"/>
<term id="509" con="Branch" args="408 96 100 508"/>
<term id="510" con="Branch" args="509 139 143 411"/>
<term id="511" con="Branch" args="510 248 251 408"/>
<term id="512" con="Branch" args="511 273 276 417"/>
<term id="513" con="Branch" args="512 313 316 425"/>
<term id="514" con="Branch" args="513 329 333 491"/>
<term id="515" con="Branch" args="514 340 343 470"/>
<term id="516" con="Indexed" args="515 0"/>
<term id="517" con="NoValbinds"/>
<term id="518" con="Declares" args="0"/>
<step id="7" rule="V_ValbindNone" conclusion="516 5 517 0 518 5"/>
<string id="519" value="!"/>
<term id="520" con="Id" args="519"/>
<term id="521" con="PId" args="520"/>
<int id="522" value="-1"/>
<term id="523" con="Site" args="522 1"/>
<term id="524" con="Id" args="50"/>
<string id="525" value="x"/>
<term id="526" con="Id" args="525"/>
<term id="527" con="PId" args="526"/>
<term id="528" con="PCon" args="524 527"/>
<term id="529" con="EId" args="526"/>
<term id="530" con="NoArms"/>
<term id="531" con="Arm" args="528 529 530"/>
<term id="532" con="EFn" args="523 531"/>
<term id="533" con="Valbind" args="521 532 517"/>
<term id="534" con="DVal" args="473 517 533"/>
<term id="535" con="Key" args="16 519"/>
<term id="536" con="VRecursive" args="532 533 516"/>
<term id="537" con="Value" args="115 536"/>
<term id="538" con="Local" args="535 537 0"/>
<term id="539" con="Declares" args="538"/>
<step id="8" rule="V_Val" premises="7" conclusion="516 5 534 539 5"/>
<term id="540" con="Core" args="534"/>
<step id="9" rule="V_Core" premises="8" conclusion="516 5 540 539 5"/>
<term id="541" con="Strdec" args="540"/>
<step id="10" rule="V_Strdec" premises="9" conclusion="516 5 541 0 539 5 0"/>
<term id="542" con="Branch" args="408 535 537 408"/>
<term id="543" con="Branch" args="449 211 215 542"/>
<term id="544" con="Branch" args="543 258 261 452"/>
<term id="545" con="Branch" args="544 303 306 454"/>
<term id="546" con="Branch" args="545 323 327 460"/>
<term id="547" con="Branch" args="546 335 338 469"/>
<term id="548" con="Branch" args="514 340 343 547"/>
<term id="549" con="Indexed" args="548 0"/>
<step id="11" rule="V_ValbindNone" conclusion="549 5 517 0 518 5"/>
<string id="550" value="app"/>
<term id="551" con="Id" args="550"/>
<term id="552" con="PId" args="551"/>
<int id="553" value="1"/>
<term id="554" con="Site" args="522 553"/>
<string id="555" value="f"/>
<term id="556" con="Id" args="555"/>
<term id="557" con="PId" args="556"/>
<string id="558" value="'a"/>
<term id="559" con="TyVar" args="558"/>
<term id="560" con="NoTyexps"/>
<term id="561" con="Id" args="9"/>
<term id="562" con="TyCon" args="560 561"/>
<term id="563" con="TyArrow" args="559 562"/>
<term id="564" con="PTyped" args="557 563"/>
<string id="565" value="go"/>
<term id="566" con="Id" args="565"/>
<term id="567" con="PId" args="566"/>
<int id="568" value="2"/>
<term id="569" con="Site" args="522 568"/>
<term id="570" con="Id" args="35"/>
<term id="571" con="Index" args="553"/>
<term id="572" con="PatField" args="571 527"/>
<term id="573" con="Index" args="568"/>
<string id="574" value="xs"/>
<term id="575" con="Id" args="574"/>
<term id="576" con="PId" args="575"/>
<term id="577" con="PatField" args="573 576"/>
<term id="578" con="patrow_nil"/>
<term id="579" con="patrow_cons" args="577 578"/>
<term id="580" con="patrow_cons" args="572 579"/>
<term id="581" con="PRecord" args="580"/>
<term id="582" con="PCon" args="570 581"/>
<term id="583" con="EId" args="556"/>
<term id="584" con="EApp" args="583 529"/>
<term id="585" con="PWild"/>
<term id="586" con="EId" args="566"/>
<term id="587" con="EId" args="575"/>
<term id="588" con="EApp" args="586 587"/>
<term id="589" con="Arm" args="585 588 530"/>
<term id="590" con="ECase" args="584 589"/>
<term id="591" con="NoFields"/>
<term id="592" con="ERecord" args="591"/>
<term id="593" con="Arm" args="585 592 530"/>
<term id="594" con="Arm" args="582 590 593"/>
<term id="595" con="EFn" args="569 594"/>
<term id="596" con="Valbind" args="567 595 517"/>
<term id="597" con="DVal" args="473 517 596"/>
<term id="598" con="decs_nil"/>
<term id="599" con="decs_cons" args="597 598"/>
<term id="600" con="ELet" args="599 586"/>
<term id="601" con="Arm" args="564 600 530"/>
<term id="602" con="EFn" args="554 601"/>
<term id="603" con="Valbind" args="552 602 517"/>
<term id="604" con="DVal" args="473 517 603"/>
<term id="605" con="Key" args="16 550"/>
<term id="606" con="VRecursive" args="602 603 549"/>
<term id="607" con="Value" args="115 606"/>
<term id="608" con="Local" args="605 607 0"/>
<term id="609" con="Declares" args="608"/>
<step id="12" rule="V_Val" premises="11" conclusion="549 5 604 609 5"/>
<term id="610" con="Core" args="604"/>
<step id="13" rule="V_Core" premises="12" conclusion="549 5 610 609 5"/>
<term id="611" con="Strdec" args="610"/>
<step id="14" rule="V_Strdec" premises="13" conclusion="549 5 611 0 609 5 0"/>
<term id="612" con="Branch" args="408 605 607 408"/>
<term id="613" con="Branch" args="510 248 251 612"/>
<term id="614" con="Branch" args="613 273 276 417"/>
<term id="615" con="Branch" args="614 313 316 425"/>
<term id="616" con="Branch" args="615 329 333 491"/>
<term id="617" con="Branch" args="616 340 343 547"/>
<term id="618" con="Indexed" args="617 0"/>
<term id="619" con="Id" args="322"/>
<term id="620" con="EId" args="619"/>
<term id="621" con="Returns" args="326"/>
<step id="15" rule="V_Id" conclusion="618 5 620 621 5"/>
<string id="622" value="print"/>
<term id="623" con="Key" args="16 622"/>
<term id="624" con="Local" args="623 327 0"/>
<term id="625" con="Declares" args="624"/>
<step id="16" rule="V_ValbindNone" conclusion="618 5 517 624 625 5"/>
<term id="626" con="Id" args="622"/>
<term id="627" con="PId" args="626"/>
<term id="628" con="Valbind" args="627 620 517"/>
<step id="17" rule="V_ValbindMore" premises="15 16" conclusion="618 5 628 0 625 5"/>
<term id="629" con="DVal" args="473 628 517"/>
<step id="18" rule="V_Val" premises="17" conclusion="618 5 629 625 5"/>
<term id="630" con="Core" args="629"/>
<step id="19" rule="V_Core" premises="18" conclusion="618 5 630 625 5"/>
<term id="631" con="Strdec" args="630"/>
<step id="20" rule="V_Strdec" premises="19" conclusion="618 5 631 0 625 5 0"/>
<term id="632" con="Branch" args="408 623 327 408"/>
<term id="633" con="Branch" args="408 59 11 632"/>
<term id="634" con="Branch" args="633 121 125 408"/>
<term id="635" con="Branch" args="634 223 226 458"/>
<term id="636" con="Branch" args="408 278 281 635"/>
<term id="637" con="Branch" args="545 323 327 636"/>
<term id="638" con="Branch" args="637 335 338 469"/>
<term id="639" con="Branch" args="616 340 343 638"/>
<term id="640" con="Indexed" args="639 0"/>
<term id="641" con="EId" args="524"/>
<term id="642" con="Returns" args="54"/>
<step id="21" rule="V_Id" conclusion="640 5 641 642 5"/>
<term id="643" con="Id" args="41"/>
<term id="644" con="EId" args="643"/>
<term id="645" con="Returns" args="45"/>
<step id="22" rule="V_Id" conclusion="640 5 644 645 5"/>
<term id="646" con="VAddress" args="1"/>
<term id="647" con="Returns" args="646"/>
<term id="648" con="Cell" args="45"/>
<term id="649" con="Stored" args="2 1 648 2"/>
<term id="650" con="State" args="553 649 3 4"/>
<step id="23" rule="A_Ref" conclusion="5 54 45 647 650"/>
<term id="651" con="EApp" args="641 644"/>
<step id="24" rule="V_App" premises="21 22 23" conclusion="640 5 651 647 650"/>
<string id="652" value="actions"/>
<term id="653" con="Key" args="16 652"/>
<term id="654" con="Value" args="115 646"/>
<term id="655" con="Local" args="653 654 0"/>
<term id="656" con="Declares" args="655"/>
<step id="25" rule="V_ValbindNone" conclusion="640 650 517 655 656 650"/>
<term id="657" con="Id" args="652"/>
<term id="658" con="PId" args="657"/>
<term id="659" con="TyArrow" args="562 562"/>
<term id="660" con="MoreTyexps" args="659 560"/>
<term id="661" con="Id" args="33"/>
<term id="662" con="TyCon" args="660 661"/>
<term id="663" con="MoreTyexps" args="662 560"/>
<term id="664" con="TyCon" args="663 524"/>
<term id="665" con="PTyped" args="658 664"/>
<term id="666" con="Valbind" args="665 651 517"/>
<step id="26" rule="V_ValbindMore" premises="24 25" conclusion="640 5 666 0 656 650"/>
<term id="667" con="DVal" args="473 666 517"/>
<step id="27" rule="V_Val" premises="26" conclusion="640 5 667 656 650"/>
<term id="668" con="Core" args="667"/>
<step id="28" rule="V_Core" premises="27" conclusion="640 5 668 656 650"/>
<term id="669" con="Branch" args="408 653 654 408"/>
<term id="670" con="Branch" args="438 283 286 669"/>
<term id="671" con="Branch" args="436 293 296 670"/>
<term id="672" con="Branch" args="671 308 311 489"/>
<term id="673" con="Branch" args="435 318 321 672"/>
<term id="674" con="Branch" args="615 329 333 673"/>
<term id="675" con="Branch" args="674 340 343 638"/>
<term id="676" con="Indexed" args="675 0"/>
<step id="29" rule="V_ValbindNone" conclusion="676 650 517 0 518 650"/>
<string id="677" value="perform"/>
<term id="678" con="Id" args="677"/>
<term id="679" con="PId" args="678"/>
<int id="680" value="3"/>
<term id="681" con="Site" args="522 680"/>
<term id="682" con="PRecord" args="578"/>
<term id="683" con="EId" args="520"/>
<term id="684" con="EId" args="657"/>
<term id="685" con="EApp" args="683 684"/>
<string id="686" value="waiting"/>
<term id="687" con="Id" args="686"/>
<term id="688" con="PId" args="687"/>
<term id="689" con="Id" args="227"/>
<term id="690" con="EId" args="689"/>
<term id="691" con="ExpField" args="573 644 591"/>
<term id="692" con="ExpField" args="571 684 691"/>
<term id="693" con="ERecord" args="692"/>
<term id="694" con="EApp" args="690 693"/>
<term id="695" con="EId" args="551"/>
<int id="696" value="4"/>
<term id="697" con="Site" args="522 696"/>
<string id="698" value="action"/>
<term id="699" con="Id" args="698"/>
<term id="700" con="PId" args="699"/>
<term id="701" con="EId" args="699"/>
<term id="702" con="EApp" args="701 592"/>
<term id="703" con="EHandle" args="702 593"/>
<term id="704" con="Arm" args="700 703 530"/>
<term id="705" con="EFn" args="697 704"/>
<term id="706" con="EApp" args="695 705"/>
<term id="707" con="EId" args="687"/>
<term id="708" con="EApp" args="706 707"/>
<term id="709" con="Arm" args="585 708 530"/>
<term id="710" con="ECase" args="694 709"/>
<term id="711" con="Arm" args="688 710 530"/>
<term id="712" con="ECase" args="685 711"/>
<term id="713" con="Arm" args="682 712 530"/>
<term id="714" con="EFn" args="681 713"/>
<term id="715" con="Valbind" args="679 714 517"/>
<term id="716" con="DVal" args="473 517 715"/>
<term id="717" con="Key" args="16 677"/>
<term id="718" con="VRecursive" args="714 715 676"/>
<term id="719" con="Value" args="115 718"/>
<term id="720" con="Local" args="717 719 0"/>
<term id="721" con="Declares" args="720"/>
<step id="30" rule="V_Val" premises="29" conclusion="676 650 716 721 650"/>
<term id="722" con="Core" args="716"/>
<step id="31" rule="V_Core" premises="30" conclusion="676 650 722 721 650"/>
<term id="723" con="Branch" args="408 717 719 408"/>
<term id="724" con="Branch" args="428 163 167 723"/>
<term id="725" con="Branch" args="408 243 246 724"/>
<term id="726" con="Branch" args="725 263 266 408"/>
<term id="727" con="Branch" args="726 298 301 434"/>
<term id="728" con="Branch" args="727 318 321 672"/>
<term id="729" con="Branch" args="615 329 333 728"/>
<term id="730" con="Branch" args="729 340 343 638"/>
<term id="731" con="Indexed" args="730 0"/>
<term id="732" con="strdecs_nil"/>
<term id="733" con="Local" args="717 719 655"/>
<term id="734" con="Declares" args="733"/>
<step id="32" rule="V_StrdecsNone" conclusion="731 650 732 733 734 650"/>
<term id="735" con="strdecs_cons" args="722 732"/>
<step id="33" rule="V_StrdecsMore" premises="31 32" conclusion="676 650 735 655 734 650"/>
<term id="736" con="strdecs_cons" args="668 735"/>
<step id="34" rule="V_StrdecsMore" premises="28 33" conclusion="640 5 736 0 734 650"/>
<term id="737" con="Struct" args="736"/>
<step id="35" rule="V_Struct" premises="34" conclusion="640 5 737 734 650"/>
<term id="738" con="NoStrbinds"/>
<term id="739" con="Structures"/>
<string id="740" value="_Exit"/>
<term id="741" con="Key" args="739 740"/>
<term id="742" con="Module" args="733"/>
<term id="743" con="Local" args="741 742 0"/>
<term id="744" con="Declares" args="743"/>
<step id="36" rule="V_StrbindNone" conclusion="640 650 738 743 744 650"/>
<term id="745" con="Strbind" args="740 737 738"/>
<step id="37" rule="V_StrbindMore" premises="35 36" conclusion="640 5 745 0 744 650"/>
<term id="746" con="Structure" args="745"/>
<step id="38" rule="V_Structure" premises="37" conclusion="640 5 746 744 650"/>
<term id="747" con="Strdec" args="746"/>
<step id="39" rule="V_Strdec" premises="38" conclusion="640 5 747 0 744 650 0"/>
<term id="748" con="Branch" args="408 741 742 408"/>
<term id="749" con="Branch" args="748 187 191 408"/>
<term id="750" con="Branch" args="749 211 215 542"/>
<term id="751" con="Branch" args="750 258 261 452"/>
<term id="752" con="Branch" args="751 303 306 454"/>
<term id="753" con="Branch" args="752 323 327 636"/>
<term id="754" con="Branch" args="753 335 338 469"/>
<term id="755" con="Branch" args="616 340 343 754"/>
<term id="756" con="Indexed" args="755 0"/>
<int id="757" value="5"/>
<term id="758" con="Site" args="522 757"/>
<string id="759" value="status"/>
<string id="760" value="_Status"/>
<term id="761" con="Id" args="474"/>
<term id="762" con="TyCon" args="560 761"/>
<term id="763" con="Of" args="762"/>
<term id="764" con="Conbind" args="760 763"/>
<term id="765" con="conbinds_nil"/>
<term id="766" con="conbinds_cons" args="764 765"/>
<term id="767" con="Datbind" args="473 759 766"/>
<term id="768" con="datbinds_nil"/>
<term id="769" con="datbinds_cons" args="767 768"/>
<term id="770" con="DDatatype" args="758 769 478"/>
<term id="771" con="Key" args="8 759"/>
<term id="772" con="Key" args="16 760"/>
<term id="773" con="Tag" args="553 760"/>
<term id="774" con="VTag" args="773"/>
<term id="775" con="Value" args="19 774"/>
<term id="776" con="Local" args="772 775 0"/>
<term id="777" con="Constructors" args="776"/>
<term id="778" con="Local" args="771 777 776"/>
<term id="779" con="Declares" args="778"/>
<term id="780" con="sites_nil"/>
<term id="781" con="Name" args="760 758 780"/>
<term id="782" con="Stored" args="2 553 781 2"/>
<term id="783" con="Stored" args="2 1 648 782"/>
<term id="784" con="State" args="568 783 3 4"/>
<step id="40" rule="V_Datatype" conclusion="756 650 770 779 784"/>
<term id="785" con="Core" args="770"/>
<step id="41" rule="V_Core" premises="40" conclusion="756 650 785 779 784"/>
<term id="786" con="Branch" args="408 772 775 408"/>
<term id="787" con="Branch" args="408 605 607 786"/>
<term id="788" con="Branch" args="510 248 251 787"/>
<term id="789" con="Branch" args="788 273 276 417"/>
<term id="790" con="Branch" args="789 313 316 425"/>
<term id="791" con="Branch" args="790 329 333 491"/>
<term id="792" con="Branch" args="408 771 777 408"/>
<term id="793" con="Branch" args="792 102 106 408"/>
<term id="794" con="Branch" args="751 303 306 793"/>
<term id="795" con="Branch" args="794 323 327 636"/>
<term id="796" con="Branch" args="795 335 338 469"/>
<term id="797" con="Branch" args="791 340 343 796"/>
<term id="798" con="Indexed" args="797 0"/>
<term id="799" con="Id" args="760"/>
<term id="800" con="EId" args="799"/>
<term id="801" con="Returns" args="774"/>
<step id="42" rule="V_Id" conclusion="798 784 800 801 784"/>
<term id="802" con="IntLit" args="6 553"/>
<term id="803" con="EConst" args="802"/>
<term id="804" con="VNumber" args="475 553"/>
<term id="805" con="Returns" args="804"/>
<step id="43" rule="V_Const" conclusion="798 784 803 805 784"/>
<term id="806" con="VTagged" args="773 804"/>
<term id="807" con="Returns" args="806"/>
<step id="44" rule="A_Tag" conclusion="784 774 804 807 784"/>
<term id="808" con="EApp" args="800 803"/>
<step id="45" rule="V_App" premises="42 43 44" conclusion="798 784 808 807 784"/>
<string id="809" value="failure"/>
<term id="810" con="Key" args="16 809"/>
<term id="811" con="Value" args="115 806"/>
<term id="812" con="Local" args="810 811 0"/>
<term id="813" con="Declares" args="812"/>
<step id="46" rule="V_ValbindNone" conclusion="798 784 517 812 813 784"/>
<term id="814" con="Id" args="809"/>
<term id="815" con="PId" args="814"/>
<term id="816" con="Valbind" args="815 808 517"/>
<step id="47" rule="V_ValbindMore" premises="45 46" conclusion="798 784 816 0 813 784"/>
<term id="817" con="DVal" args="473 816 517"/>
<step id="48" rule="V_Val" premises="47" conclusion="798 784 817 813 784"/>
<term id="818" con="Core" args="817"/>
<step id="49" rule="V_Core" premises="48" conclusion="798 784 818 813 784"/>
<term id="819" con="Branch" args="408 810 811 408"/>
<term id="820" con="Branch" args="408 25 29 819"/>
<term id="821" con="Branch" args="820 238 241 416"/>
<term id="822" con="Branch" args="788 273 276 821"/>
<term id="823" con="Branch" args="822 313 316 425"/>
<term id="824" con="Branch" args="823 329 333 491"/>
<term id="825" con="Branch" args="824 340 343 796"/>
<term id="826" con="Indexed" args="825 0"/>
<step id="50" rule="V_ValbindNone" conclusion="826 784 517 0 518 784"/>
<string id="827" value="terminate"/>
<term id="828" con="Id" args="827"/>
<term id="829" con="PId" args="828"/>
<int id="830" value="6"/>
<term id="831" con="Site" args="522 830"/>
<string id="832" value="n"/>
<term id="833" con="Id" args="832"/>
<term id="834" con="PId" args="833"/>
<term id="835" con="PCon" args="799 834"/>
<term id="836" con="Id" args="334"/>
<term id="837" con="EId" args="836"/>
<term id="838" con="EId" args="833"/>
<term id="839" con="EApp" args="837 838"/>
<term id="840" con="Arm" args="835 839 530"/>
<term id="841" con="EFn" args="831 840"/>
<term id="842" con="Valbind" args="829 841 517"/>
<term id="843" con="DVal" args="473 517 842"/>
<term id="844" con="Key" args="16 827"/>
<term id="845" con="VRecursive" args="841 842 826"/>
<term id="846" con="Value" args="115 845"/>
<term id="847" con="Local" args="844 846 0"/>
<term id="848" con="Declares" args="847"/>
<step id="51" rule="V_Val" premises="50" conclusion="826 784 843 848 784"/>
<term id="849" con="Core" args="843"/>
<step id="52" rule="V_Core" premises="51" conclusion="826 784 849 848 784"/>
<term id="850" con="Branch" args="408 844 846 408"/>
<term id="851" con="Branch" args="850 18 23 408"/>
<term id="852" con="Branch" args="408 151 155 851"/>
<term id="853" con="Branch" args="820 238 241 852"/>
<term id="854" con="Branch" args="788 273 276 853"/>
<term id="855" con="Branch" args="854 313 316 425"/>
<term id="856" con="Branch" args="855 329 333 491"/>
<term id="857" con="Branch" args="856 340 343 796"/>
<term id="858" con="Indexed" args="857 0"/>
<step id="53" rule="V_ValbindNone" conclusion="858 784 517 0 518 784"/>
<string id="859" value="exit"/>
<term id="860" con="Id" args="859"/>
<term id="861" con="PId" args="860"/>
<int id="862" value="7"/>
<term id="863" con="Site" args="522 862"/>
<term id="864" con="Id" args="759"/>
<term id="865" con="PId" args="864"/>
<term id="866" con="Dot" args="740 678"/>
<term id="867" con="EId" args="866"/>
<term id="868" con="EApp" args="867 592"/>
<term id="869" con="EId" args="828"/>
<term id="870" con="EId" args="864"/>
<term id="871" con="EApp" args="869 870"/>
<term id="872" con="Arm" args="585 871 530"/>
<term id="873" con="ECase" args="868 872"/>
<term id="874" con="Arm" args="865 873 530"/>
<term id="875" con="EFn" args="863 874"/>
<term id="876" con="Valbind" args="861 875 517"/>
<term id="877" con="DVal" args="473 517 876"/>
<term id="878" con="Key" args="16 859"/>
<term id="879" con="VRecursive" args="875 876 858"/>
<term id="880" con="Value" args="115 879"/>
<term id="881" con="Local" args="878 880 0"/>
<term id="882" con="Declares" args="881"/>
<step id="54" rule="V_Val" premises="53" conclusion="858 784 877 882 784"/>
<term id="883" con="Core" args="877"/>
<step id="55" rule="V_Core" premises="54" conclusion="858 784 883 882 784"/>
<term id="884" con="Branch" args="408 878 880 408"/>
<term id="885" con="Branch" args="466 157 161 884"/>
<term id="886" con="Branch" args="408 217 221 885"/>
<term id="887" con="Branch" args="465 268 271 886"/>
<term id="888" con="Branch" args="795 335 338 887"/>
<term id="889" con="Branch" args="856 340 343 888"/>
<term id="890" con="Indexed" args="889 0"/>
<term id="891" con="Local" args="810 811 778"/>
<term id="892" con="Local" args="844 846 891"/>
<term id="893" con="Local" args="878 880 892"/>
<term id="894" con="Declares" args="893"/>
<step id="56" rule="V_StrdecsNone" conclusion="890 784 732 893 894 784"/>
<term id="895" con="strdecs_cons" args="883 732"/>
<step id="57" rule="V_StrdecsMore" premises="55 56" conclusion="858 784 895 892 894 784"/>
<term id="896" con="strdecs_cons" args="849 895"/>
<step id="58" rule="V_StrdecsMore" premises="52 57" conclusion="826 784 896 891 894 784"/>
<term id="897" con="strdecs_cons" args="818 896"/>
<step id="59" rule="V_StrdecsMore" premises="49 58" conclusion="798 784 897 778 894 784"/>
<term id="898" con="strdecs_cons" args="785 897"/>
<step id="60" rule="V_StrdecsMore" premises="41 59" conclusion="756 650 898 0 894 784"/>
<term id="899" con="Struct" args="898"/>
<step id="61" rule="V_Struct" premises="60" conclusion="756 650 899 894 784"/>
<string id="900" value="Process"/>
<term id="901" con="Key" args="739 900"/>
<term id="902" con="Module" args="893"/>
<term id="903" con="Local" args="901 902 0"/>
<term id="904" con="Declares" args="903"/>
<step id="62" rule="V_StrbindNone" conclusion="756 784 738 903 904 784"/>
<term id="905" con="Strbind" args="900 899 738"/>
<step id="63" rule="V_StrbindMore" premises="61 62" conclusion="756 650 905 0 904 784"/>
<term id="906" con="Structure" args="905"/>
<step id="64" rule="V_Structure" premises="63" conclusion="756 650 906 904 784"/>
<term id="907" con="Branch" args="408 901 902 408"/>
<term id="908" con="Branch" args="907 61 11 408"/>
<term id="909" con="Branch" args="908 90 94 408"/>
<term id="910" con="Branch" args="909 283 286 408"/>
<term id="911" con="Branch" args="436 293 296 910"/>
<term id="912" con="Branch" args="911 308 311 489"/>
<term id="913" con="Branch" args="435 318 321 912"/>
<term id="914" con="Branch" args="615 329 333 913"/>
<term id="915" con="Branch" args="914 340 343 754"/>
<term id="916" con="Indexed" args="915 0"/>
<step id="65" rule="V_StrdecsNone" conclusion="916 784 732 903 904 784"/>
<term id="917" con="strdecs_cons" args="906 732"/>
<step id="66" rule="V_StrdecsMore" premises="64 65" conclusion="756 650 917 0 904 784"/>
<term id="918" con="Struct" args="917"/>
<step id="67" rule="V_Struct" premises="66" conclusion="756 650 918 904 784"/>
<term id="919" con="Typdesc" args="473 759"/>
<term id="920" con="typdescs_nil"/>
<term id="921" con="typdescs_cons" args="919 920"/>
<term id="922" con="SType" args="921"/>
<term id="923" con="TyCon" args="560 864"/>
<term id="924" con="Valdesc" args="809 923"/>
<term id="925" con="valdescs_nil"/>
<term id="926" con="valdescs_cons" args="924 925"/>
<term id="927" con="SVal" args="926"/>
<term id="928" con="TyArrow" args="923 559"/>
<term id="929" con="Valdesc" args="859 928"/>
<term id="930" con="valdescs_cons" args="929 925"/>
<term id="931" con="SVal" args="930"/>
<term id="932" con="specs_nil"/>
<term id="933" con="specs_cons" args="931 932"/>
<term id="934" con="specs_cons" args="927 933"/>
<term id="935" con="specs_cons" args="922 934"/>
<term id="936" con="Sig" args="935"/>
<term id="937" con="NoStrdescs"/>
<term id="938" con="Strdesc" args="900 936 937"/>
<term id="939" con="SStructure" args="938"/>
<term id="940" con="specs_cons" args="939 932"/>
<term id="941" con="Sig" args="940"/>
<term id="942" con="Transparent" args="918 941"/>
<term id="943" con="Local" args="771 11 0"/>
<term id="944" con="Local" args="810 811 943"/>
<term id="945" con="Local" args="878 880 944"/>
<term id="946" con="Module" args="945"/>
<term id="947" con="Local" args="901 946 0"/>
<term id="948" con="Declares" args="947"/>
<step id="68" rule="V_Transparent" premises="67" conclusion="756 650 942 948 784"/>
<string id="949" value="OS"/>
<term id="950" con="Key" args="739 949"/>
<term id="951" con="Module" args="947"/>
<term id="952" con="Local" args="950 951 0"/>
<term id="953" con="Declares" args="952"/>
<step id="69" rule="V_StrbindNone" conclusion="756 784 738 952 953 784"/>
<term id="954" con="Strbind" args="949 942 738"/>
<step id="70" rule="V_StrbindMore" premises="68 69" conclusion="756 650 954 0 953 784"/>
<term id="955" con="Structure" args="954"/>
<step id="71" rule="V_Structure" premises="70" conclusion="756 650 955 953 784"/>
<term id="956" con="Strdec" args="955"/>
<step id="72" rule="V_Strdec" premises="71" conclusion="756 650 956 0 953 784 0"/>
<term id="957" con="Branch" args="408 950 951 408"/>
<term id="958" con="Branch" args="957 169 173 419"/>
<term id="959" con="Branch" args="958 233 236 424"/>
<term id="960" con="Branch" args="614 313 316 959"/>
<term id="961" con="Branch" args="960 329 333 491"/>
<term id="962" con="Branch" args="961 340 343 754"/>
<term id="963" con="Indexed" args="962 0"/>
<term id="964" con="Id" args="495"/>
<term id="965" con="TyCon" args="560 964"/>
<term id="966" con="Typbind" args="473 62 965"/>
<term id="967" con="typbinds_cons" args="966 478"/>
<term id="968" con="DType" args="967"/>
<term id="969" con="Local" args="63 11 0"/>
<term id="970" con="Declares" args="969"/>
<step id="73" rule="V_Type" conclusion="963 784 968 970 784"/>
<term id="971" con="Core" args="968"/>
<step id="74" rule="V_Core" premises="73" conclusion="963 784 971 970 784"/>
<step id="75" rule="V_StrdecsNone" conclusion="963 784 732 969 970 784"/>
<term id="972" con="strdecs_cons" args="971 732"/>
<step id="76" rule="V_StrdecsMore" premises="74 75" conclusion="963 784 972 0 970 784"/>
<term id="973" con="Struct" args="972"/>
<step id="77" rule="V_Struct" premises="76" conclusion="963 784 973 970 784"/>
<string id="974" value="StreamIO"/>
<term id="975" con="Key" args="739 974"/>
<term id="976" con="Module" args="969"/>
<term id="977" con="Local" args="975 976 0"/>
<term id="978" con="Declares" args="977"/>
<step id="78" rule="V_StrbindNone" conclusion="963 784 738 977 978 784"/>
<term id="979" con="Strbind" args="974 973 738"/>
<step id="79" rule="V_StrbindMore" premises="77 78" conclusion="963 784 979 0 978 784"/>
<term id="980" con="Structure" args="979"/>
<step id="80" rule="V_Structure" premises="79" conclusion="963 784 980 978 784"/>
<term id="981" con="Branch" args="408 975 976 408"/>
<term id="982" con="Branch" args="408 605 607 981"/>
<term id="983" con="Branch" args="510 248 251 982"/>
<term id="984" con="Branch" args="983 273 276 417"/>
<term id="985" con="Branch" args="984 313 316 959"/>
<term id="986" con="Branch" args="985 329 333 491"/>
<term id="987" con="Branch" args="986 340 343 754"/>
<term id="988" con="Indexed" args="987 0"/>
<term id="989" con="Id" args="62"/>
<term id="990" con="Dot" args="974 989"/>
<term id="991" con="TyCon" args="560 990"/>
<term id="992" con="Typbind" args="473 62 991"/>
<term id="993" con="typbinds_cons" args="992 478"/>
<term id="994" con="DType" args="993"/>
<step id="81" rule="V_Type" conclusion="988 784 994 970 784"/>
<term id="995" con="Core" args="994"/>
<step id="82" rule="V_Core" premises="81" conclusion="988 784 995 970 784"/>
<term id="996" con="Site" args="522 496"/>
<string id="997" value="outstream"/>
<string id="998" value="_StdOut"/>
<term id="999" con="NoArgument"/>
<term id="1000" con="Conbind" args="998 999"/>
<string id="1001" value="_StdErr"/>
<term id="1002" con="Conbind" args="1001 999"/>
<string id="1003" value="_OtherOutput"/>
<term id="1004" con="Id" args="12"/>
<term id="1005" con="TyCon" args="560 1004"/>
<term id="1006" con="Of" args="1005"/>
<term id="1007" con="Conbind" args="1003 1006"/>
<term id="1008" con="conbinds_cons" args="1007 765"/>
<term id="1009" con="conbinds_cons" args="1002 1008"/>
<term id="1010" con="conbinds_cons" args="1000 1009"/>
<term id="1011" con="Datbind" args="473 997 1010"/>
<term id="1012" con="datbinds_cons" args="1011 768"/>
<term id="1013" con="DDatatype" args="996 1012 478"/>
<term id="1014" con="Key" args="8 997"/>
<term id="1015" con="Key" args="16 1003"/>
<term id="1016" con="Tag" args="696 1003"/>
<term id="1017" con="VTag" args="1016"/>
<term id="1018" con="Value" args="19 1017"/>
<term id="1019" con="Key" args="16 1001"/>
<term id="1020" con="Tag" args="680 1001"/>
<term id="1021" con="VTag" args="1020"/>
<term id="1022" con="Value" args="19 1021"/>
<term id="1023" con="Key" args="16 998"/>
<term id="1024" con="Tag" args="568 998"/>
<term id="1025" con="VTag" args="1024"/>
<term id="1026" con="Value" args="19 1025"/>
<term id="1027" con="Local" args="1023 1026 0"/>
<term id="1028" con="Local" args="1019 1022 1027"/>
<term id="1029" con="Local" args="1015 1018 1028"/>
<term id="1030" con="Constructors" args="1029"/>
<term id="1031" con="Local" args="1014 1030 1029"/>
<term id="1032" con="Declares" args="1031"/>
<term id="1033" con="Name" args="1003 996 780"/>
<term id="1034" con="Stored" args="2 696 1033 2"/>
<term id="1035" con="Name" args="998 996 780"/>
<term id="1036" con="Stored" args="1034 568 1035 2"/>
<term id="1037" con="Name" args="1001 996 780"/>
<term id="1038" con="Stored" args="2 680 1037 2"/>
<term id="1039" con="Stored" args="2 553 781 1038"/>
<term id="1040" con="Stored" args="1036 1 648 1039"/>
<term id="1041" con="State" args="757 1040 3 4"/>
<step id="83" rule="V_Datatype" conclusion="988 784 1013 1032 1041"/>
<term id="1042" con="Core" args="1013"/>
<step id="84" rule="V_Core" premises="83" conclusion="988 784 1042 1032 1041"/>
<term id="1043" con="Branch" args="408 1023 1026 408"/>
<term id="1044" con="Branch" args="1043 18 23 408"/>
<term id="1045" con="Branch" args="408 151 155 1044"/>
<term id="1046" con="Branch" args="414 238 241 1045"/>
<term id="1047" con="Branch" args="983 273 276 1046"/>
<term id="1048" con="Branch" args="408 1015 1018 408"/>
<term id="1049" con="Branch" args="1048 950 951 408"/>
<term id="1050" con="Branch" args="1049 169 173 419"/>
<term id="1051" con="Branch" args="1050 233 236 424"/>
<term id="1052" con="Branch" args="1047 313 316 1051"/>
<term id="1053" con="Branch" args="408 1014 1030 408"/>
<term id="1054" con="Branch" args="433 127 131 1053"/>
<term id="1055" con="Branch" args="431 298 301 1054"/>
<term id="1056" con="Branch" args="1055 318 321 490"/>
<term id="1057" con="Branch" args="1052 329 333 1056"/>
<term id="1058" con="Branch" args="408 1019 1022 408"/>
<term id="1059" con="Branch" args="1058 133 137 408"/>
<term id="1060" con="Branch" args="1059 157 161 408"/>
<term id="1061" con="Branch" args="408 217 221 1060"/>
<term id="1062" con="Branch" args="465 268 271 1061"/>
<term id="1063" con="Branch" args="753 335 338 1062"/>
<term id="1064" con="Branch" args="1057 340 343 1063"/>
<term id="1065" con="Indexed" args="1064 0"/>
<term id="1066" con="Id" args="1001"/>
<term id="1067" con="EId" args="1066"/>
<term id="1068" con="Returns" args="1021"/>
<step id="85" rule="V_Id" conclusion="1065 1041 1067 1068 1041"/>
<string id="1069" value="stdErr"/>
<term id="1070" con="Key" args="16 1069"/>
<term id="1071" con="Value" args="115 1021"/>
<term id="1072" con="Local" args="1070 1071 0"/>
<term id="1073" con="Declares" args="1072"/>
<step id="86" rule="V_ValbindNone" conclusion="1065 1041 517 1072 1073 1041"/>
<term id="1074" con="Id" args="1069"/>
<term id="1075" con="PId" args="1074"/>
<term id="1076" con="Valbind" args="1075 1067 517"/>
<step id="87" rule="V_ValbindMore" premises="85 86" conclusion="1065 1041 1076 0 1073 1041"/>
<term id="1077" con="DVal" args="473 1076 517"/>
<step id="88" rule="V_Val" premises="87" conclusion="1065 1041 1077 1073 1041"/>
<term id="1078" con="Core" args="1077"/>
<step id="89" rule="V_Core" premises="88" conclusion="1065 1041 1078 1073 1041"/>
<term id="1079" con="Branch" args="408 1070 1071 408"/>
<term id="1080" con="Branch" args="1079 25 29 408"/>
<term id="1081" con="Branch" args="1080 238 241 1045"/>
<term id="1082" con="Branch" args="983 273 276 1081"/>
<term id="1083" con="Branch" args="1082 313 316 1051"/>
<term id="1084" con="Branch" args="1083 329 333 1056"/>
<term id="1085" con="Branch" args="1084 340 343 1063"/>
<term id="1086" con="Indexed" args="1085 0"/>
<step id="90" rule="V_ValbindNone" conclusion="1086 1041 517 0 518 1041"/>
<string id="1087" value="output"/>
<term id="1088" con="Id" args="1087"/>
<term id="1089" con="PId" args="1088"/>
<int id="1090" value="9"/>
<term id="1091" con="Site" args="522 1090"/>
<term id="1092" con="Id" args="998"/>
<term id="1093" con="PId" args="1092"/>
<term id="1094" con="PatField" args="571 1093"/>
<string id="1095" value="text"/>
<term id="1096" con="Id" args="1095"/>
<term id="1097" con="PId" args="1096"/>
<term id="1098" con="PatField" args="573 1097"/>
<term id="1099" con="patrow_cons" args="1098 578"/>
<term id="1100" con="patrow_cons" args="1094 1099"/>
<term id="1101" con="PRecord" args="1100"/>
<term id="1102" con="EId" args="1096"/>
<term id="1103" con="EApp" args="620 1102"/>
<term id="1104" con="PatField" args="571 585"/>
<term id="1105" con="patrow_cons" args="1104 1099"/>
<term id="1106" con="PRecord" args="1105"/>
<term id="1107" con="Id" args="328"/>
<term id="1108" con="EId" args="1107"/>
<term id="1109" con="EApp" args="1108 1102"/>
<term id="1110" con="Arm" args="1106 1109 530"/>
<term id="1111" con="Arm" args="1101 1103 1110"/>
<term id="1112" con="EFn" args="1091 1111"/>
<term id="1113" con="Valbind" args="1089 1112 517"/>
<term id="1114" con="DVal" args="473 517 1113"/>
<term id="1115" con="Key" args="16 1087"/>
<term id="1116" con="VRecursive" args="1112 1113 1086"/>
<term id="1117" con="Value" args="115 1116"/>
<term id="1118" con="Local" args="1115 1117 0"/>
<term id="1119" con="Declares" args="1118"/>
<step id="91" rule="V_Val" premises="90" conclusion="1086 1041 1114 1119 1041"/>
<term id="1120" con="Core" args="1114"/>
<step id="92" rule="V_Core" premises="91" conclusion="1086 1041 1120 1119 1041"/>
<term id="1121" con="Branch" args="408 1115 1117 408"/>
<term id="1122" con="Branch" args="1121 278 281 635"/>
<term id="1123" con="Branch" args="752 323 327 1122"/>
<term id="1124" con="Branch" args="1123 335 338 1062"/>
<term id="1125" con="Branch" args="1084 340 343 1124"/>
<term id="1126" con="Indexed" args="1125 0"/>
<term id="1127" con="Local" args="63 11 977"/>
<term id="1128" con="Local" args="1023 1026 1127"/>
<term id="1129" con="Local" args="1019 1022 1128"/>
<term id="1130" con="Local" args="1015 1018 1129"/>
<term id="1131" con="Local" args="1014 1030 1130"/>
<term id="1132" con="Local" args="1070 1071 1131"/>
<term id="1133" con="Local" args="1115 1117 1132"/>
<term id="1134" con="Declares" args="1133"/>
<step id="93" rule="V_StrdecsNone" conclusion="1126 1041 732 1133 1134 1041"/>
<term id="1135" con="strdecs_cons" args="1120 732"/>
<step id="94" rule="V_StrdecsMore" premises="92 93" conclusion="1086 1041 1135 1132 1134 1041"/>
<term id="1136" con="strdecs_cons" args="1078 1135"/>
<step id="95" rule="V_StrdecsMore" premises="89 94" conclusion="1065 1041 1136 1131 1134 1041"/>
<term id="1137" con="strdecs_cons" args="1042 1136"/>
<step id="96" rule="V_StrdecsMore" premises="84 95" conclusion="988 784 1137 1127 1134 1041"/>
<term id="1138" con="strdecs_cons" args="995 1137"/>
<step id="97" rule="V_StrdecsMore" premises="82 96" conclusion="988 784 1138 977 1134 1041"/>
<term id="1139" con="strdecs_cons" args="980 1138"/>
<step id="98" rule="V_StrdecsMore" premises="80 97" conclusion="963 784 1139 0 1134 1041"/>
<term id="1140" con="Struct" args="1139"/>
<step id="99" rule="V_Struct" premises="98" conclusion="963 784 1140 1134 1041"/>
<term id="1141" con="Typdesc" args="473 62"/>
<term id="1142" con="typdescs_cons" args="1141 920"/>
<term id="1143" con="SType" args="1142"/>
<term id="1144" con="specs_cons" args="1143 932"/>
<term id="1145" con="Sig" args="1144"/>
<term id="1146" con="Strdesc" args="974 1145 937"/>
<term id="1147" con="SStructure" args="1146"/>
<term id="1148" con="SAbbreviation" args="992"/>
<term id="1149" con="Typdesc" args="473 997"/>
<term id="1150" con="typdescs_cons" args="1149 920"/>
<term id="1151" con="SType" args="1150"/>
<term id="1152" con="Id" args="997"/>
<term id="1153" con="TyCon" args="560 1152"/>
<term id="1154" con="TyField" args="571 1153"/>
<term id="1155" con="TyCon" args="560 989"/>
<term id="1156" con="TyField" args="573 1155"/>
<term id="1157" con="tyrow_nil"/>
<term id="1158" con="tyrow_cons" args="1156 1157"/>
<term id="1159" con="tyrow_cons" args="1154 1158"/>
<term id="1160" con="TyRecord" args="1159"/>
<term id="1161" con="TyArrow" args="1160 562"/>
<term id="1162" con="Valdesc" args="1087 1161"/>
<term id="1163" con="valdescs_cons" args="1162 925"/>
<term id="1164" con="SVal" args="1163"/>
<term id="1165" con="Valdesc" args="1069 1153"/>
<term id="1166" con="valdescs_cons" args="1165 925"/>
<term id="1167" con="SVal" args="1166"/>
<term id="1168" con="specs_cons" args="1167 932"/>
<term id="1169" con="specs_cons" args="1164 1168"/>
<term id="1170" con="specs_cons" args="1151 1169"/>
<term id="1171" con="specs_cons" args="1148 1170"/>
<term id="1172" con="specs_cons" args="1147 1171"/>
<term id="1173" con="Sig" args="1172"/>
<term id="1174" con="Transparent" args="1140 1173"/>
<term id="1175" con="Local" args="1014 11 1127"/>
<term id="1176" con="Local" args="1115 1117 1175"/>
<term id="1177" con="Local" args="1070 1071 1176"/>
<term id="1178" con="Declares" args="1177"/>
<step id="100" rule="V_Transparent" premises="99" conclusion="963 784 1174 1178 1041"/>
<string id="1179" value="TextIO"/>
<term id="1180" con="Key" args="739 1179"/>
<term id="1181" con="Module" args="1177"/>
<term id="1182" con="Local" args="1180 1181 0"/>
<term id="1183" con="Declares" args="1182"/>
<step id="101" rule="V_StrbindNone" conclusion="963 1041 738 1182 1183 1041"/>
<term id="1184" con="Strbind" args="1179 1174 738"/>
<step id="102" rule="V_StrbindMore" premises="100 101" conclusion="963 784 1184 0 1183 1041"/>
<term id="1185" con="Structure" args="1184"/>
<step id="103" rule="V_Structure" premises="102" conclusion="963 784 1185 1183 1041"/>
<term id="1186" con="Strdec" args="1185"/>
<step id="104" rule="V_Strdec" premises="103" conclusion="963 784 1186 0 1183 1041 0"/>
<term id="1187" con="Branch" args="408 1180 1181 408"/>
<term id="1188" con="Branch" args="422 108 112 1187"/>
<term id="1189" con="Branch" args="421 199 203 1188"/>
<term id="1190" con="Branch" args="958 233 236 1189"/>
<term id="1191" con="Branch" args="614 313 316 1190"/>
<term id="1192" con="Branch" args="1191 329 333 491"/>
<term id="1193" con="Branch" args="1192 340 343 754"/>
<term id="1194" con="Indexed" args="1193 0"/>
<term id="1195" con="topdecs_nil"/>
<term id="1196" con="Local" args="481 11 406"/>
<term id="1197" con="Local" args="502 11 1196"/>
<term id="1198" con="Local" args="535 537 1197"/>
<term id="1199" con="Local" args="605 607 1198"/>
<term id="1200" con="Local" args="623 327 1199"/>
<term id="1201" con="Local" args="741 742 1200"/>
<term id="1202" con="Local" args="950 951 1201"/>
<term id="1203" con="Local" args="1180 1181 1202"/>
<term id="1204" con="Declares" args="1203"/>
<step id="105" rule="V_TopdecsNone" conclusion="1194 1041 1195 0 1203 1204 1041 0"/>
<term id="1205" con="topdecs_cons" args="1186 1195"/>
<step id="106" rule="V_TopdecsMore" premises="104 105" conclusion="963 784 1205 0 1202 1204 1041 0"/>
<term id="1206" con="topdecs_cons" args="956 1205"/>
<step id="107" rule="V_TopdecsMore" premises="72 106" conclusion="756 650 1206 0 1201 1204 1041 0"/>
<term id="1207" con="topdecs_cons" args="747 1206"/>
<step id="108" rule="V_TopdecsMore" premises="39 107" conclusion="640 5 1207 0 1200 1204 1041 0"/>
<term id="1208" con="topdecs_cons" args="631 1207"/>
<step id="109" rule="V_TopdecsMore" premises="20 108" conclusion="618 5 1208 0 1199 1204 1041 0"/>
<term id="1209" con="topdecs_cons" args="611 1208"/>
<step id="110" rule="V_TopdecsMore" premises="14 109" conclusion="549 5 1209 0 1198 1204 1041 0"/>
<term id="1210" con="topdecs_cons" args="541 1209"/>
<step id="111" rule="V_TopdecsMore" premises="10 110" conclusion="516 5 1210 0 1197 1204 1041 0"/>
<term id="1211" con="topdecs_cons" args="506 1210"/>
<step id="112" rule="V_TopdecsMore" premises="6 111" conclusion="494 5 1211 0 1196 1204 1041 0"/>
<term id="1212" con="topdecs_cons" args="485 1211"/>
<step id="113" rule="V_TopdecsMore" premises="3 112" conclusion="472 5 1212 0 406 1204 1041 0"/>
<term id="1213" con="topdecs_cons" args="7 1212"/>
<step id="114" rule="V_TopdecsMore" premises="0 113" conclusion="0 5 1213 0 0 1204 1041 0"/>
<string id="1214" value="basis"/>
<term id="1215" con="Define" args="1214 1213"/>
<term id="1216" con="Bases"/>
<term id="1217" con="Key" args="1216 1214"/>
<term id="1218" con="Unit" args="1203"/>
<term id="1219" con="Branch" args="408 1217 1218 408"/>
<term id="1220" con="Indexed" args="1219 0"/>
<step id="115" rule="V_Define" premises="114" conclusion="0 5 1215 0 1204 1041 1220"/>
<step id="116" rule="V_TopdecsNone" conclusion="0 1041 1195 1220 0 518 1041 1220"/>
<string id="1221" value="mlton"/>
<term id="1222" con="Define" args="1221 1195"/>
<term id="1223" con="Key" args="1216 1221"/>
<term id="1224" con="Unit" args="0"/>
<term id="1225" con="Branch" args="408 1223 1224 408"/>
<term id="1226" con="Branch" args="408 1217 1218 1225"/>
<term id="1227" con="Indexed" args="1226 0"/>
<step id="117" rule="V_Define" premises="116" conclusion="1194 1041 1222 1220 518 1041 1227"/>
<step id="118" rule="V_TopdecsNone" conclusion="0 1041 1195 1227 0 518 1041 1227"/>
<string id="1228" value="smlnj"/>
<term id="1229" con="Define" args="1228 1195"/>
<term id="1230" con="Key" args="1216 1228"/>
<term id="1231" con="Branch" args="408 1230 1224 408"/>
<term id="1232" con="Branch" args="1231 1217 1218 1225"/>
<term id="1233" con="Indexed" args="1232 0"/>
<step id="119" rule="V_Define" premises="118" conclusion="1194 1041 1229 1227 518 1041 1233"/>
<step id="120" rule="V_TopdecsNone" conclusion="0 1041 1195 1233 0 518 1041 1233"/>
<string id="1234" value="unsafe"/>
<term id="1235" con="Define" args="1234 1195"/>
<term id="1236" con="Key" args="1216 1234"/>
<term id="1237" con="Branch" args="408 1236 1224 408"/>
<term id="1238" con="Branch" args="1237 1230 1224 408"/>
<term id="1239" con="Branch" args="1238 1217 1218 1225"/>
<term id="1240" con="Indexed" args="1239 0"/>
<step id="121" rule="V_Define" premises="120" conclusion="1194 1041 1235 1233 518 1041 1240"/>
<step id="122" rule="V_TopdecsNone" conclusion="1194 1041 1195 1240 1203 1204 1041 1240"/>
<term id="1241" con="topdecs_cons" args="1235 1195"/>
<step id="123" rule="V_TopdecsMore" premises="121 122" conclusion="1194 1041 1241 1233 1203 1204 1041 1240"/>
<term id="1242" con="topdecs_cons" args="1229 1241"/>
<step id="124" rule="V_TopdecsMore" premises="119 123" conclusion="1194 1041 1242 1227 1203 1204 1041 1240"/>
<term id="1243" con="topdecs_cons" args="1222 1242"/>
<step id="125" rule="V_TopdecsMore" premises="117 124" conclusion="1194 1041 1243 1220 1203 1204 1041 1240"/>
<term id="1244" con="topdecs_cons" args="1215 1243"/>
<step id="126" rule="V_TopdecsMore" premises="115 125" conclusion="0 5 1244 0 0 1204 1041 1240"/>
<term id="1245" con="Import" args="1214"/>
<term id="1246" con="Declares" args="1194"/>
<step id="127" rule="V_Import" conclusion="0 1041 1245 1240 1246 1041 1240"/>
<term id="1247" con="Import" args="1221"/>
<step id="128" rule="V_Import" conclusion="1194 1041 1247 1240 518 1041 1240"/>
<term id="1248" con="Import" args="1228"/>
<step id="129" rule="V_Import" conclusion="1194 1041 1248 1240 518 1041 1240"/>
<term id="1249" con="Import" args="1234"/>
<step id="130" rule="V_Import" conclusion="1194 1041 1249 1240 518 1041 1240"/>
<step id="131" rule="V_TopdecsNone" conclusion="1194 1041 1195 1240 1194 1246 1041 1240"/>
<term id="1250" con="topdecs_cons" args="1249 1195"/>
<step id="132" rule="V_TopdecsMore" premises="130 131" conclusion="1194 1041 1250 1240 1194 1246 1041 1240"/>
<term id="1251" con="topdecs_cons" args="1248 1250"/>
<step id="133" rule="V_TopdecsMore" premises="129 132" conclusion="1194 1041 1251 1240 1194 1246 1041 1240"/>
<term id="1252" con="topdecs_cons" args="1247 1251"/>
<step id="134" rule="V_TopdecsMore" premises="128 133" conclusion="1194 1041 1252 1240 1194 1246 1041 1240"/>
<term id="1253" con="topdecs_cons" args="1245 1252"/>
<step id="135" rule="V_TopdecsMore" premises="127 134" conclusion="0 1041 1253 1240 0 1246 1041 1240"/>
<step id="136" rule="V_Id" conclusion="1194 1041 641 642 1041"/>
<term id="1254" con="Id" args="120"/>
<term id="1255" con="EId" args="1254"/>
<term id="1256" con="Returns" args="124"/>
<step id="137" rule="V_Id" conclusion="1194 1041 1255 1256 1041"/>
<term id="1257" con="WordLit" args="6 1"/>
<term id="1258" con="EConst" args="1257"/>
<term id="1259" con="WordType" args="6"/>
<term id="1260" con="VNumber" args="1259 1"/>
<term id="1261" con="Returns" args="1260"/>
<step id="138" rule="V_Const" conclusion="1194 1041 1258 1261 1041"/>
<term id="1262" con="WordLit" args="6 553"/>
<term id="1263" con="EConst" args="1262"/>
<term id="1264" con="VNumber" args="1259 553"/>
<term id="1265" con="Returns" args="1264"/>
<step id="139" rule="V_Const" conclusion="1194 1041 1263 1265 1041"/>
<term id="1266" con="ExpField" args="573 1263 591"/>
<term id="1267" con="ExpField" args="571 1258 1266"/>
<term id="1268" con="ERecord" args="1267"/>
<term id="1269" con="NoValues"/>
<term id="1270" con="FieldValue" args="573 1264 1269"/>
<term id="1271" con="FieldValue" args="571 1260 1270"/>
<term id="1272" con="VRecord" args="1271"/>
<term id="1273" con="Returns" args="1272"/>
<step id="140" rule="V_Pair" premises="138 139" conclusion="1194 1041 1268 1273 1041"/>
<int id="1274" value="4294967295"/>
<term id="1275" con="VNumber" args="1259 1274"/>
<term id="1276" con="Returns" args="1275"/>
<step id="141" rule="A_Primitive" conclusion="1041 124 1272 1276 1041"/>
<term id="1277" con="EApp" args="1255 1268"/>
<step id="142" rule="V_App" premises="137 140 141" conclusion="1194 1041 1277 1276 1041"/>
<term id="1278" con="Id" args="113"/>
<term id="1279" con="EId" args="1278"/>
<term id="1280" con="Returns" args="118"/>
<step id="143" rule="V_Id" conclusion="1194 1041 1279 1280 1041"/>
<int id="1281" value="64"/>
<term id="1282" con="Positive"/>
<term id="1283" con="RealLit" args="1281 1282 553 522"/>
<term id="1284" con="EConst" args="1283"/>
<term id="1285" con="RealType" args="1281"/>
<int id="1286" value="4591870180066957722"/>
<term id="1287" con="VNumber" args="1285 1286"/>
<term id="1288" con="Returns" args="1287"/>
<step id="144" rule="V_Const" conclusion="1194 1041 1284 1288 1041"/>
<term id="1289" con="RealLit" args="1281 1282 568 522"/>
<term id="1290" con="EConst" args="1289"/>
<int id="1291" value="4596373779694328218"/>
<term id="1292" con="VNumber" args="1285 1291"/>
<term id="1293" con="Returns" args="1292"/>
<step id="145" rule="V_Const" conclusion="1194 1041 1290 1293 1041"/>
<term id="1294" con="ExpField" args="573 1290 591"/>
<term id="1295" con="ExpField" args="571 1284 1294"/>
<term id="1296" con="ERecord" args="1295"/>
<term id="1297" con="FieldValue" args="573 1292 1269"/>
<term id="1298" con="FieldValue" args="571 1287 1297"/>
<term id="1299" con="VRecord" args="1298"/>
<term id="1300" con="Returns" args="1299"/>
<step id="146" rule="V_Pair" premises="144 145" conclusion="1194 1041 1296 1300 1041"/>
<int id="1301" value="4599075939470750516"/>
<term id="1302" con="VNumber" args="1285 1301"/>
<term id="1303" con="Returns" args="1302"/>
<step id="147" rule="A_Primitive" conclusion="1041 118 1299 1303 1041"/>
<term id="1304" con="EApp" args="1279 1296"/>
<step id="148" rule="V_App" premises="143 146 147" conclusion="1194 1041 1304 1303 1041"/>
<term id="1305" con="ExpField" args="573 1304 591"/>
<term id="1306" con="ExpField" args="571 1277 1305"/>
<term id="1307" con="ERecord" args="1306"/>
<term id="1308" con="FieldValue" args="573 1302 1269"/>
<term id="1309" con="FieldValue" args="571 1275 1308"/>
<term id="1310" con="VRecord" args="1309"/>
<term id="1311" con="Returns" args="1310"/>
<step id="149" rule="V_Pair" premises="142 148" conclusion="1194 1041 1307 1311 1041"/>
<term id="1312" con="VAddress" args="757"/>
<term id="1313" con="Returns" args="1312"/>
<term id="1314" con="Cell" args="1310"/>
<term id="1315" con="Stored" args="2 757 1314 2"/>
<term id="1316" con="Stored" args="1315 553 781 1038"/>
<term id="1317" con="Stored" args="1036 1 648 1316"/>
<term id="1318" con="State" args="830 1317 3 4"/>
<step id="150" rule="A_Ref" conclusion="1041 54 1310 1313 1318"/>
<term id="1319" con="EApp" args="641 1307"/>
<step id="151" rule="V_App" premises="136 149 150" conclusion="1194 1041 1319 1313 1318"/>
<string id="1320" value="cell"/>
<term id="1321" con="Key" args="16 1320"/>
<term id="1322" con="Value" args="115 1312"/>
<term id="1323" con="Local" args="1321 1322 0"/>
<term id="1324" con="Declares" args="1323"/>
<step id="152" rule="V_ValbindNone" conclusion="1194 1318 517 1323 1324 1318"/>
<term id="1325" con="Id" args="1320"/>
<term id="1326" con="PId" args="1325"/>
<term id="1327" con="Valbind" args="1326 1319 517"/>
<step id="153" rule="V_ValbindMore" premises="151 152" conclusion="1194 1041 1327 0 1324 1318"/>
<term id="1328" con="DVal" args="473 1327 517"/>
<step id="154" rule="V_Val" premises="153" conclusion="1194 1041 1328 1324 1318"/>
<term id="1329" con="Core" args="1328"/>
<step id="155" rule="V_Core" premises="154" conclusion="1194 1041 1329 1324 1318"/>
<term id="1330" con="Strdec" args="1329"/>
<step id="156" rule="V_Strdec" premises="155" conclusion="1194 1041 1330 1240 1324 1318 1240"/>
<term id="1331" con="Branch" args="408 1321 1322 408"/>
<term id="1332" con="Branch" args="1331 71 75 408"/>
<term id="1333" con="Branch" args="957 169 173 1332"/>
<term id="1334" con="Branch" args="1333 233 236 1189"/>
<term id="1335" con="Branch" args="614 313 316 1334"/>
<term id="1336" con="Branch" args="1335 329 333 491"/>
<term id="1337" con="Branch" args="1336 340 343 754"/>
<term id="1338" con="Indexed" args="1337 0"/>
<term id="1339" con="EId" args="626"/>
<step id="157" rule="V_Id" conclusion="1338 1318 1339 621 1318"/>
<string id="1340" value="out\x0A"/>
<term id="1341" con="StringLit" args="496 1340"/>
<term id="1342" con="EConst" args="1341"/>
<term id="1343" con="VString" args="496 1340"/>
<term id="1344" con="Returns" args="1343"/>
<step id="158" rule="V_Const" conclusion="1338 1318 1342 1344 1318"/>
<term id="1345" con="VRecord" args="1269"/>
<term id="1346" con="Returns" args="1345"/>
<term id="1347" con="Printed" args="3 324 1340"/>
<term id="1348" con="State" args="830 1317 1347 4"/>
<step id="159" rule="A_Print" conclusion="1318 326 1343 1346 1348"/>
<term id="1349" con="EApp" args="1339 1342"/>
<step id="160" rule="V_App" premises="157 158 159" conclusion="1338 1318 1349 1346 1348"/>
<step id="161" rule="V_ValbindNone" conclusion="1338 1348 517 0 518 1348"/>
<term id="1350" con="Valbind" args="682 1349 517"/>
<step id="162" rule="V_ValbindMore" premises="160 161" conclusion="1338 1318 1350 0 518 1348"/>
<term id="1351" con="DVal" args="473 1350 517"/>
<step id="163" rule="V_Val" premises="162" conclusion="1338 1318 1351 518 1348"/>
<term id="1352" con="Core" args="1351"/>
<step id="164" rule="V_Core" premises="163" conclusion="1338 1318 1352 518 1348"/>
<term id="1353" con="Strdec" args="1352"/>
<step id="165" rule="V_Strdec" premises="164" conclusion="1338 1318 1353 1240 518 1348 1240"/>
<term id="1354" con="Dot" args="1179 1088"/>
<term id="1355" con="EId" args="1354"/>
<term id="1356" con="Returns" args="1116"/>
<step id="166" rule="V_Id" conclusion="1338 1348 1355 1356 1348"/>
<term id="1357" con="Dot" args="1179 1074"/>
<term id="1358" con="EId" args="1357"/>
<step id="167" rule="V_Id" conclusion="1338 1348 1358 1068 1348"/>
<string id="1359" value="error\x0A"/>
<term id="1360" con="StringLit" args="496 1359"/>
<term id="1361" con="EConst" args="1360"/>
<term id="1362" con="VString" args="496 1359"/>
<term id="1363" con="Returns" args="1362"/>
<step id="168" rule="V_Const" conclusion="1338 1348 1361 1363 1348"/>
<term id="1364" con="ExpField" args="573 1361 591"/>
<term id="1365" con="ExpField" args="571 1358 1364"/>
<term id="1366" con="ERecord" args="1365"/>
<term id="1367" con="FieldValue" args="573 1362 1269"/>
<term id="1368" con="FieldValue" args="571 1021 1367"/>
<term id="1369" con="VRecord" args="1368"/>
<term id="1370" con="Returns" args="1369"/>
<step id="169" rule="V_Pair" premises="167 168" conclusion="1338 1348 1366 1370 1348"/>
<term id="1371" con="Key" args="16 1095"/>
<term id="1372" con="Value" args="115 1362"/>
<term id="1373" con="Local" args="1115 1117 1086"/>
<term id="1374" con="Local" args="1371 1372 1373"/>
<term id="1375" con="Returns" args="332"/>
<step id="170" rule="V_Id" conclusion="1374 1348 1108 1375 1348"/>
<step id="171" rule="V_Id" conclusion="1374 1348 1102 1363 1348"/>
<term id="1376" con="Printed" args="1347 330 1359"/>
<term id="1377" con="State" args="830 1317 1376 4"/>
<step id="172" rule="A_Print" conclusion="1348 332 1362 1346 1377"/>
<step id="173" rule="V_App" premises="170 171 172" conclusion="1374 1348 1109 1346 1377"/>
<step id="174" rule="Select_This" premises="173" conclusion="1373 1348 1110 1369 81 1346 1377"/>
<step id="175" rule="Select_Later" premises="174" conclusion="1373 1348 1111 1369 81 1346 1377"/>
<step id="176" rule="A_Recursive" premises="175" conclusion="1348 1116 1369 1346 1377"/>
<term id="1378" con="EApp" args="1355 1366"/>
<step id="177" rule="V_App" premises="166 169 176" conclusion="1338 1348 1378 1346 1377"/>
<step id="178" rule="V_ValbindNone" conclusion="1338 1377 517 0 518 1377"/>
<term id="1379" con="Valbind" args="682 1378 517"/>
<step id="179" rule="V_ValbindMore" premises="177 178" conclusion="1338 1348 1379 0 518 1377"/>
<term id="1380" con="DVal" args="473 1379 517"/>
<step id="180" rule="V_Val" premises="179" conclusion="1338 1348 1380 518 1377"/>
<term id="1381" con="Core" args="1380"/>
<step id="181" rule="V_Core" premises="180" conclusion="1338 1348 1381 518 1377"/>
<term id="1382" con="Strdec" args="1381"/>
<step id="182" rule="V_Strdec" premises="181" conclusion="1338 1348 1382 1240 518 1377 1240"/>
<term id="1383" con="Dot" args="900 860"/>
<term id="1384" con="Dot" args="949 1383"/>
<term id="1385" con="EId" args="1384"/>
<term id="1386" con="Returns" args="879"/>
<step id="183" rule="V_Id" conclusion="1338 1377 1385 1386 1377"/>
<term id="1387" con="Dot" args="900 814"/>
<term id="1388" con="Dot" args="949 1387"/>
<term id="1389" con="EId" args="1388"/>
<step id="184" rule="V_Id" conclusion="1338 1377 1389 807 1377"/>
<term id="1390" con="Key" args="16 759"/>
<term id="1391" con="Local" args="878 880 858"/>
<term id="1392" con="Local" args="1390 811 1391"/>
<term id="1393" con="Returns" args="718"/>
<step id="185" rule="V_Id" conclusion="1392 1377 867 1393 1377"/>
<step id="186" rule="V_Unit" conclusion="1392 1377 592 1346 1377"/>
<term id="1394" con="Local" args="717 719 676"/>
<term id="1395" con="Returns" args="536"/>
<step id="187" rule="V_Id" conclusion="1394 1377 683 1395 1377"/>
<step id="188" rule="V_Id" conclusion="1394 1377 684 647 1377"/>
<term id="1396" con="Key" args="16 525"/>
<term id="1397" con="Value" args="115 45"/>
<term id="1398" con="Local" args="535 537 516"/>
<term id="1399" con="Local" args="1396 1397 1398"/>
<step id="189" rule="V_Id" conclusion="1399 1377 529 645 1377"/>
<step id="190" rule="Select_This" premises="189" conclusion="1398 1377 531 646 81 645 1377"/>
<step id="191" rule="A_Recursive" premises="190" conclusion="1377 536 646 645 1377"/>
<step id="192" rule="V_App" premises="187 188 191" conclusion="1394 1377 685 645 1377"/>
<term id="1400" con="Key" args="16 686"/>
<term id="1401" con="Local" args="1400 1397 1394"/>
<term id="1402" con="Returns" args="230"/>
<step id="193" rule="V_Id" conclusion="1401 1377 690 1402 1377"/>
<step id="194" rule="V_Id" conclusion="1401 1377 684 647 1377"/>
<step id="195" rule="V_Id" conclusion="1401 1377 644 645 1377"/>
<term id="1403" con="FieldValue" args="573 45 1269"/>
<term id="1404" con="FieldValue" args="571 646 1403"/>
<term id="1405" con="VRecord" args="1404"/>
<term id="1406" con="Returns" args="1405"/>
<step id="196" rule="V_Pair" premises="194 195" conclusion="1401 1377 693 1406 1377"/>
<step id="197" rule="A_Assign" conclusion="1377 230 1405 1346 1377"/>
<step id="198" rule="V_App" premises="193 196 197" conclusion="1401 1377 694 1346 1377"/>
<term id="1407" con="Returns" args="606"/>
<step id="199" rule="V_Id" conclusion="1401 1377 695 1407 1377"/>
<term id="1408" con="VClosure" args="705 1401"/>
<term id="1409" con="Returns" args="1408"/>
<step id="200" rule="V_Fn" conclusion="1401 1377 705 1409 1377"/>
<term id="1410" con="Key" args="16 555"/>
<term id="1411" con="Value" args="115 1408"/>
<term id="1412" con="Local" args="605 607 549"/>
<term id="1413" con="Local" args="1410 1411 1412"/>
<step id="201" rule="V_ValbindNone" conclusion="1413 1377 517 0 518 1377"/>
<term id="1414" con="Key" args="16 565"/>
<term id="1415" con="VRecursive" args="595 596 1413"/>
<term id="1416" con="Value" args="115 1415"/>
<term id="1417" con="Local" args="1414 1416 0"/>
<term id="1418" con="Declares" args="1417"/>
<step id="202" rule="V_Val" premises="201" conclusion="1413 1377 597 1418 1377"/>
<term id="1419" con="Local" args="1414 1416 1413"/>
<step id="203" rule="V_DecsNone" conclusion="1419 1377 598 1417 1418 1377"/>
<step id="204" rule="V_DecsMore" premises="202 203" conclusion="1413 1377 599 0 1418 1377"/>
<term id="1420" con="Returns" args="1415"/>
<step id="205" rule="V_Id" conclusion="1419 1377 586 1420 1377"/>
<step id="206" rule="V_Let" premises="204 205" conclusion="1413 1377 600 1420 1377"/>
<step id="207" rule="Select_This" premises="206" conclusion="1412 1377 601 1408 81 1420 1377"/>
<step id="208" rule="A_Recursive" premises="207" conclusion="1377 606 1408 1420 1377"/>
<step id="209" rule="V_App" premises="199 200 208" conclusion="1401 1377 706 1420 1377"/>
<step id="210" rule="V_Id" conclusion="1401 1377 707 645 1377"/>
<step id="211" rule="V_Unit" conclusion="1419 1377 592 1346 1377"/>
<step id="212" rule="Select_This" premises="211" conclusion="1419 1377 593 45 81 1346 1377"/>
<step id="213" rule="Select_Later" premises="212" conclusion="1419 1377 594 45 81 1346 1377"/>
<step id="214" rule="A_Recursive" premises="213" conclusion="1377 1415 45 1346 1377"/>
<step id="215" rule="V_App" premises="209 210 214" conclusion="1401 1377 708 1346 1377"/>
<step id="216" rule="Select_This" premises="215" conclusion="1401 1377 709 1345 81 1346 1377"/>
<step id="217" rule="V_Case" premises="198 216" conclusion="1401 1377 710 1346 1377"/>
<step id="218" rule="Select_This" premises="217" conclusion="1394 1377 711 45 81 1346 1377"/>
<step id="219" rule="V_Case" premises="192 218" conclusion="1394 1377 712 1346 1377"/>
<step id="220" rule="Select_This" premises="219" conclusion="1394 1377 713 1345 81 1346 1377"/>
<step id="221" rule="A_Recursive" premises="220" conclusion="1377 718 1345 1346 1377"/>
<step id="222" rule="V_App" premises="185 186 221" conclusion="1392 1377 868 1346 1377"/>
<term id="1421" con="Returns" args="845"/>
<step id="223" rule="V_Id" conclusion="1392 1377 869 1421 1377"/>
<step id="224" rule="V_Id" conclusion="1392 1377 870 807 1377"/>
<term id="1422" con="Key" args="16 832"/>
<term id="1423" con="Value" args="115 804"/>
<term id="1424" con="Local" args="844 846 826"/>
<term id="1425" con="Local" args="1422 1423 1424"/>
<term id="1426" con="Returns" args="337"/>
<step id="225" rule="V_Id" conclusion="1425 1377 837 1426 1377"/>
<step id="226" rule="V_Id" conclusion="1425 1377 838 805 1377"/>
<term id="1427" con="Exits" args="553"/>
<term id="1428" con="Aborts" args="1427"/>
<step id="227" rule="A_Primitive" conclusion="1377 337 804 1428 1377"/>
<step id="228" rule="V_App" premises="225 226 227" conclusion="1425 1377 839 1428 1377"/>
<step id="229" rule="Select_This" premises="228" conclusion="1424 1377 840 806 81 1428 1377"/>
<step id="230" rule="A_Recursive" premises="229" conclusion="1377 845 806 1428 1377"/>
<step id="231" rule="V_App" premises="223 224 230" conclusion="1392 1377 871 1428 1377"/>
<step id="232" rule="Select_This" premises="231" conclusion="1392 1377 872 1345 81 1428 1377"/>
<step id="233" rule="V_Case" premises="222 232" conclusion="1392 1377 873 1428 1377"/>
<step id="234" rule="Select_This" premises="233" conclusion="1391 1377 874 806 81 1428 1377"/>
<step id="235" rule="A_Recursive" premises="234" conclusion="1377 879 806 1428 1377"/>
<term id="1429" con="EApp" args="1385 1389"/>
<step id="236" rule="V_App" premises="183 184 235" conclusion="1338 1377 1429 1428 1377"/>
<term id="1430" con="Valbind" args="682 1429 517"/>
<term id="1431" con="Fails" args="1427"/>
<step id="237" rule="V_ValbindAborts" premises="236" conclusion="1338 1377 1430 0 1431 1377"/>
<term id="1432" con="DVal" args="473 1430 517"/>
<step id="238" rule="V_Val" premises="237" conclusion="1338 1377 1432 1431 1377"/>
<term id="1433" con="Core" args="1432"/>
<step id="239" rule="V_Core" premises="238" conclusion="1338 1377 1433 1431 1377"/>
<term id="1434" con="Strdec" args="1433"/>
<step id="240" rule="V_Strdec" premises="239" conclusion="1338 1377 1434 1240 1431 1377 1240"/>
<term id="1435" con="topdecs_cons" args="1434 1195"/>
<step id="241" rule="V_TopdecsFail" premises="240" conclusion="1338 1377 1435 1240 1323 1431 1377 1240"/>
<term id="1436" con="topdecs_cons" args="1382 1435"/>
<step id="242" rule="V_TopdecsMore" premises="182 241" conclusion="1338 1348 1436 1240 1323 1431 1377 1240"/>
<term id="1437" con="topdecs_cons" args="1353 1436"/>
<step id="243" rule="V_TopdecsMore" premises="165 242" conclusion="1338 1318 1437 1240 1323 1431 1377 1240"/>
<term id="1438" con="topdecs_cons" args="1330 1437"/>
<step id="244" rule="V_TopdecsMore" premises="156 243" conclusion="1194 1041 1438 1240 0 1431 1377 1240"/>
<term id="1439" con="Source" args="1438"/>
<step id="245" rule="V_Source" premises="244" conclusion="1194 1041 1439 1240 1431 1377 1240"/>
<term id="1440" con="topdecs_cons" args="1439 1195"/>
<step id="246" rule="V_TopdecsFail" premises="245" conclusion="1194 1041 1440 1240 0 1431 1377 1240"/>
<term id="1441" con="Hide" args="1253 1440"/>
<step id="247" rule="V_Hide" premises="135 246" conclusion="0 1041 1441 1240 1431 1377 1240"/>
<term id="1442" con="topdecs_cons" args="1441 1195"/>
<step id="248" rule="V_TopdecsFail" premises="247" conclusion="0 1041 1442 1240 0 1431 1377 1240"/>
<term id="1443" con="Program" args="1221 568 1244 1442"/>
<step id="249" rule="V_Program" premises="126 248" conclusion="1443 4 1431 1377"/>
<term id="1444" con="NoStamps"/>
<term id="1445" con="NoVariables"/>
<term id="1446" con="Bottom"/>
<term id="1447" con="NoBranch"/>
<term id="1448" con="AtSite" args="758"/>
<term id="1449" con="true"/>
<term id="1450" con="Declared" args="568 1 1 1449 759"/>
<term id="1451" con="NoTys"/>
<term id="1452" con="Con" args="1450 1451"/>
<term id="1453" con="Scalar" args="475"/>
<term id="1454" con="Con" args="1453 1451"/>
<term id="1455" con="Arrow" args="1454 1452"/>
<term id="1456" con="Val" args="19 1455"/>
<term id="1457" con="Empty"/>
<term id="1458" con="Bind" args="772 1456 1457"/>
<term id="1459" con="Type" args="1 1452 1458"/>
<term id="1460" con="Bind" args="771 1459 1458"/>
<term id="1461" con="ConstructorsFact" args="1460"/>
<term id="1462" con="AtSite" args="1091"/>
<term id="1463" con="Leaf"/>
<term id="1464" con="false"/>
<term id="1465" con="Declared" args="696 1 1 1464 997"/>
<term id="1466" con="Con" args="1465 1451"/>
<term id="1467" con="Scalar" args="497"/>
<term id="1468" con="Con" args="1467 1451"/>
<term id="1469" con="NoRow"/>
<term id="1470" con="Row" args="573 1468 1469"/>
<term id="1471" con="Row" args="571 1466 1470"/>
<term id="1472" con="Record" args="1471"/>
<term id="1473" con="Record" args="1469"/>
<term id="1474" con="Arrow" args="1472 1473"/>
<term id="1475" con="Val" args="115 1474"/>
<term id="1476" con="Node" args="1463 1115 1475 1463"/>
<term id="1477" con="Exn"/>
<term id="1478" con="Con" args="1477 1451"/>
<term id="1479" con="Val" args="78 1478"/>
<term id="1480" con="Type" args="1 1468 1457"/>
<term id="1481" con="Node" args="1463 502 1480 1463"/>
<term id="1482" con="Any"/>
<term id="1483" con="Bound" args="1 1482"/>
<term id="1484" con="List"/>
<term id="1485" con="Tys" args="1483 1451"/>
<term id="1486" con="Con" args="1484 1485"/>
<term id="1487" con="Row" args="573 1486 1469"/>
<term id="1488" con="Row" args="571 1483 1487"/>
<term id="1489" con="Record" args="1488"/>
<term id="1490" con="Arrow" args="1489 1486"/>
<term id="1491" con="Val" args="19 1490"/>
<term id="1492" con="Node" args="1481 36 1491 1463"/>
<term id="1493" con="Node" args="1463 96 1479 1492"/>
<term id="1494" con="WordInt"/>
<term id="1495" con="Bound" args="1 1494"/>
<term id="1496" con="Row" args="573 1495 1469"/>
<term id="1497" con="Row" args="571 1495 1496"/>
<term id="1498" con="Record" args="1497"/>
<term id="1499" con="Arrow" args="1498 1495"/>
<term id="1500" con="Val" args="115 1499"/>
<term id="1501" con="Val" args="19 1486"/>
<term id="1502" con="Node" args="1463 42 1501 1463"/>
<term id="1503" con="Node" args="1493 139 1500 1502"/>
<term id="1504" con="IntType" args="1"/>
<term id="1505" con="Scalar" args="1504"/>
<term id="1506" con="Con" args="1505 1451"/>
<term id="1507" con="Arrow" args="1506 1454"/>
<term id="1508" con="Val" args="115 1507"/>
<term id="1509" con="Arrow" args="1483 1473"/>
<term id="1510" con="Arrow" args="1486 1473"/>
<term id="1511" con="Arrow" args="1509 1510"/>
<term id="1512" con="Val" args="115 1511"/>
<term id="1513" con="Bind" args="63 1480 1457"/>
<term id="1514" con="Str" args="1513"/>
<term id="1515" con="Node" args="1463 975 1514 1463"/>
<term id="1516" con="Node" args="1463 605 1512 1515"/>
<term id="1517" con="Node" args="1503 248 1508 1516"/>
<term id="1518" con="Arrow" args="1468 1454"/>
<term id="1519" con="Val" args="115 1518"/>
<term id="1520" con="Val" args="115 1466"/>
<term id="1521" con="Node" args="1463 1070 1520 1463"/>
<term id="1522" con="Bool"/>
<term id="1523" con="Con" args="1522 1451"/>
<term id="1524" con="Val" args="19 1523"/>
<term id="1525" con="Node" args="1521 25 1524 1463"/>
<term id="1526" con="Row" args="573 1454 1469"/>
<term id="1527" con="Row" args="571 1495 1526"/>
<term id="1528" con="Record" args="1527"/>
<term id="1529" con="Arrow" args="1528 1495"/>
<term id="1530" con="Val" args="115 1529"/>
<term id="1531" con="Val" args="19 1466"/>
<term id="1532" con="Node" args="1463 1023 1531 1463"/>
<term id="1533" con="Node" args="1532 18 1524 1463"/>
<term id="1534" con="Node" args="1463 151 1500 1533"/>
<term id="1535" con="Node" args="1525 238 1530 1534"/>
<term id="1536" con="Node" args="1517 273 1519 1535"/>
<term id="1537" con="Vector"/>
<term id="1538" con="Con" args="1537 1485"/>
<term id="1539" con="Row" args="571 1538 1526"/>
<term id="1540" con="Record" args="1539"/>
<term id="1541" con="Arrow" args="1540 1483"/>
<term id="1542" con="Val" args="115 1541"/>
<term id="1543" con="Arrow" args="1478 1466"/>
<term id="1544" con="Val" args="19 1543"/>
<term id="1545" con="Node" args="1463 1015 1544 1463"/>
<term id="1546" con="Parameter" args="1 759"/>
<term id="1547" con="Con" args="1546 1451"/>
<term id="1548" con="Arrow" args="1547 1483"/>
<term id="1549" con="Val" args="115 1548"/>
<term id="1550" con="Val" args="115 1547"/>
<term id="1551" con="Type" args="1 1547 1457"/>
<term id="1552" con="Bind" args="771 1551 1457"/>
<term id="1553" con="Bind" args="810 1550 1552"/>
<term id="1554" con="Bind" args="878 1549 1553"/>
<term id="1555" con="Str" args="1554"/>
<term id="1556" con="Bind" args="901 1555 1457"/>
<term id="1557" con="NoArgs"/>
<term id="1558" con="Args" args="1452 1557 1557"/>
<term id="1559" con="Instance" args="1556 1558"/>
<term id="1560" con="Str" args="1559"/>
<term id="1561" con="Node" args="1545 950 1560 1463"/>
<term id="1562" con="Ref"/>
<term id="1563" con="Array"/>
<term id="1564" con="Con" args="1563 1485"/>
<term id="1565" con="Tys" args="1564 1451"/>
<term id="1566" con="Con" args="1537 1565"/>
<term id="1567" con="Row" args="573 1506 1469"/>
<term id="1568" con="Row" args="571 1566 1567"/>
<term id="1569" con="Record" args="1568"/>
<term id="1570" con="Tys" args="1569 1451"/>
<term id="1571" con="Con" args="1562 1570"/>
<term id="1572" con="Array2"/>
<term id="1573" con="Con" args="1572 1485"/>
<term id="1574" con="Arrow" args="1571 1573"/>
<term id="1575" con="Val" args="19 1574"/>
<term id="1576" con="Node" args="1463 71 1575 1463"/>
<term id="1577" con="Node" args="1561 169 1500 1576"/>
<term id="1578" con="Bound" args="553 1494"/>
<term id="1579" con="Row" args="573 1578 1469"/>
<term id="1580" con="Row" args="571 1495 1579"/>
<term id="1581" con="Record" args="1580"/>
<term id="1582" con="Arrow" args="1581 1495"/>
<term id="1583" con="Val" args="115 1582"/>
<term id="1584" con="Bind" args="42 1501 1457"/>
<term id="1585" con="Bind" args="36 1491 1584"/>
<term id="1586" con="Type" args="553 1486 1585"/>
<term id="1587" con="Node" args="1463 34 1586 1463"/>
<term id="1588" con="NumText"/>
<term id="1589" con="Bound" args="1 1588"/>
<term id="1590" con="Row" args="573 1589 1469"/>
<term id="1591" con="Row" args="571 1589 1590"/>
<term id="1592" con="Record" args="1591"/>
<term id="1593" con="Arrow" args="1592 1523"/>
<term id="1594" con="Val" args="115 1593"/>
<term id="1595" con="Bind" args="25 1524 1457"/>
<term id="1596" con="Bind" args="18 1524 1595"/>
<term id="1597" con="Type" args="1 1523 1596"/>
<term id="1598" con="Node" args="1463 15 1597 1463"/>
<term id="1599" con="Node" args="1598 108 1479 1463"/>
<term id="1600" con="Node" args="1587 199 1594 1599"/>
<term id="1601" con="Node" args="1577 233 1583 1600"/>
<term id="1602" con="Node" args="1536 313 1542 1601"/>
<term id="1603" con="Arrow" args="1468 1473"/>
<term id="1604" con="Val" args="115 1603"/>
<term id="1605" con="Row" args="571 1506 1526"/>
<term id="1606" con="Record" args="1605"/>
<term id="1607" con="Arrow" args="1606 1506"/>
<term id="1608" con="Val" args="115 1607"/>
<term id="1609" con="Con" args="1562 1485"/>
<term id="1610" con="Arrow" args="1483 1609"/>
<term id="1611" con="Val" args="53 1610"/>
<term id="1612" con="Bind" args="52 1611 1457"/>
<term id="1613" con="Type" args="553 1609 1612"/>
<term id="1614" con="Node" args="1463 51 1613 1463"/>
<term id="1615" con="Node" args="1463 52 1611 1614"/>
<term id="1616" con="Node" args="1615 163 1500 1463"/>
<term id="1617" con="Node" args="1463 243 1608 1616"/>
<term id="1618" con="Reals"/>
<term id="1619" con="Bound" args="1 1618"/>
<term id="1620" con="Index" args="680"/>
<term id="1621" con="Row" args="1620 1506 1469"/>
<term id="1622" con="Row" args="573 1506 1621"/>
<term id="1623" con="Row" args="571 1619 1622"/>
<term id="1624" con="Record" args="1623"/>
<term id="1625" con="Arrow" args="1624 1619"/>
<term id="1626" con="Val" args="115 1625"/>
<term id="1627" con="Node" args="1617 263 1626 1463"/>
<term id="1628" con="CharType" args="496"/>
<term id="1629" con="Scalar" args="1628"/>
<term id="1630" con="Con" args="1629 1451"/>
<term id="1631" con="Arrow" args="1454 1630"/>
<term id="1632" con="Val" args="115 1631"/>
<term id="1633" con="Type" args="1 1478 1457"/>
<term id="1634" con="Node" args="1463 13 1633 1463"/>
<term id="1635" con="Node" args="1463 77 1479 1634"/>
<term id="1636" con="Num"/>
<term id="1637" con="Bound" args="1 1636"/>
<term id="1638" con="Row" args="573 1637 1469"/>
<term id="1639" con="Row" args="571 1637 1638"/>
<term id="1640" con="Record" args="1639"/>
<term id="1641" con="Arrow" args="1640 1637"/>
<term id="1642" con="Val" args="115 1641"/>
<term id="1643" con="Bind" args="1023 1531 1457"/>
<term id="1644" con="Bind" args="1019 1531 1643"/>
<term id="1645" con="Bind" args="1015 1544 1644"/>
<term id="1646" con="Type" args="1 1466 1645"/>
<term id="1647" con="Node" args="1463 1014 1646 1463"/>
<term id="1648" con="Node" args="1635 127 1642 1647"/>
<term id="1649" con="Node" args="1627 298 1632 1648"/>
<term id="1650" con="Arrow" args="1538 1454"/>
<term id="1651" con="Val" args="115 1650"/>
<term id="1652" con="Arrow" args="1630 1468"/>
<term id="1653" con="Val" args="115 1652"/>
<term id="1654" con="Node" args="1463 288 1653 1463"/>
<term id="1655" con="Arrow" args="1630 1454"/>
<term id="1656" con="Val" args="115 1655"/>
<term id="1657" con="Type" args="553 1573 1457"/>
<term id="1658" con="Node" args="1463 61 1657 1463"/>
<term id="1659" con="Node" args="1658 90 1479 1463"/>
<term id="1660" con="Row" args="1620 1454 1469"/>
<term id="1661" con="Row" args="573 1454 1660"/>
<term id="1662" con="Row" args="571 1468 1661"/>
<term id="1663" con="Record" args="1662"/>
<term id="1664" con="Arrow" args="1663 1468"/>
<term id="1665" con="Val" args="115 1664"/>
<term id="1666" con="Node" args="1659 283 1665 1463"/>
<term id="1667" con="Node" args="1654 293 1656 1666"/>
<term id="1668" con="Arrow" args="1486 1538"/>
<term id="1669" con="Val" args="115 1668"/>
<term id="1670" con="Type" args="1 1473 1457"/>
<term id="1671" con="Node" args="1463 10 1670 1463"/>
<term id="1672" con="Node" args="1463 84 1479 1671"/>
<term id="1673" con="Arrow" args="1619 1619"/>
<term id="1674" con="Val" args="115 1673"/>
<term id="1675" con="Arrow" args="1637 1637"/>
<term id="1676" con="Val" args="115 1675"/>
<term id="1677" con="Type" args="1 1454 1457"/>
<term id="1678" con="Node" args="1463 481 1677 1463"/>
<term id="1679" con="Node" args="1463 181 1676 1678"/>
<term id="1680" con="Node" args="1463 193 1674 1679"/>
<term id="1681" con="Node" args="1672 205 1594 1680"/>
<term id="1682" con="Node" args="1667 308 1669 1681"/>
<term id="1683" con="Node" args="1649 318 1651 1682"/>
<term id="1684" con="Node" args="1602 329 1604 1683"/>
<term id="1685" con="Arrow" args="1468 1483"/>
<term id="1686" con="Val" args="115 1685"/>
<term id="1687" con="Arrow" args="1473 1473"/>
<term id="1688" con="Val" args="115 1687"/>
<term id="1689" con="Tys" args="1687 1451"/>
<term id="1690" con="Con" args="1484 1689"/>
<term id="1691" con="Tys" args="1690 1451"/>
<term id="1692" con="Con" args="1562 1691"/>
<term id="1693" con="Val" args="115 1692"/>
<term id="1694" con="Bind" args="653 1693 1457"/>
<term id="1695" con="Bind" args="717 1688 1694"/>
<term id="1696" con="Str" args="1695"/>
<term id="1697" con="Node" args="1463 741 1696 1463"/>
<term id="1698" con="RealInt"/>
<term id="1699" con="Bound" args="1 1698"/>
<term id="1700" con="Arrow" args="1699 1699"/>
<term id="1701" con="Val" args="115 1700"/>
<term id="1702" con="Node" args="1697 187 1701 1463"/>
<term id="1703" con="Arrow" args="1609 1483"/>
<term id="1704" con="Val" args="115 1703"/>
<term id="1705" con="Node" args="1463 535 1704 1463"/>
<term id="1706" con="Node" args="1702 211 1594 1705"/>
<term id="1707" con="Row" args="571 1619 1567"/>
<term id="1708" con="Record" args="1707"/>
<term id="1709" con="Arrow" args="1708 1619"/>
<term id="1710" con="Val" args="115 1709"/>
<term id="1711" con="Node" args="1463 145 1500 1463"/>
<term id="1712" con="Arrow" args="1619 1506"/>
<term id="1713" con="Val" args="115 1712"/>
<term id="1714" con="Node" args="1711 253 1713 1463"/>
<term id="1715" con="Node" args="1706 258 1710 1714"/>
<term id="1716" con="Arrow" args="1478 1468"/>
<term id="1717" con="Val" args="115 1716"/>
<term id="1718" con="Node" args="1463 102 1479 1463"/>
<term id="1719" con="Node" args="1715 303 1717 1718"/>
<term id="1720" con="Row" args="571 1468 1526"/>
<term id="1721" con="Record" args="1720"/>
<term id="1722" con="Arrow" args="1721 1630"/>
<term id="1723" con="Val" args="115 1722"/>
<term id="1724" con="Type" args="553 1564 1457"/>
<term id="1725" con="Node" args="1463 623 1604 1463"/>
<term id="1726" con="Node" args="1463 59 1724 1725"/>
<term id="1727" con="Node" args="1726 121 1642 1463"/>
<term id="1728" con="Eq"/>
<term id="1729" con="Bound" args="1 1728"/>
<term id="1730" con="Row" args="573 1729 1469"/>
<term id="1731" con="Row" args="571 1729 1730"/>
<term id="1732" con="Record" args="1731"/>
<term id="1733" con="Arrow" args="1732 1523"/>
<term id="1734" con="Val" args="115 1733"/>
<term id="1735" con="Node" args="1463 63 1480 1463"/>
<term id="1736" con="Node" args="1727 223 1734 1735"/>
<term id="1737" con="Node" args="1463 278 1723 1736"/>
<term id="1738" con="Node" args="1719 323 1604 1737"/>
<term id="1739" con="Arrow" args="1454 1483"/>
<term id="1740" con="Val" args="115 1739"/>
<term id="1741" con="Node" args="1463 175 1500 1463"/>
<term id="1742" con="Row" args="573 1483 1469"/>
<term id="1743" con="Row" args="571 1609 1742"/>
<term id="1744" con="Record" args="1743"/>
<term id="1745" con="Arrow" args="1744 1473"/>
<term id="1746" con="Val" args="115 1745"/>
<term id="1747" con="Tys" args="1473 1451"/>
<term id="1748" con="Con" args="1562 1747"/>
<term id="1749" con="Tys" args="1609 1451"/>
<term id="1750" con="Con" args="1537 1749"/>
<term id="1751" con="Row" args="573 1750 1469"/>
<term id="1752" con="Row" args="571 1748 1751"/>
<term id="1753" con="Record" args="1752"/>
<term id="1754" con="Arrow" args="1753 1564"/>
<term id="1755" con="Val" args="19 1754"/>
<term id="1756" con="Node" args="1463 65 1755 1463"/>
<term id="1757" con="Node" args="1463 114 1642 1756"/>
<term id="1758" con="Node" args="1741 228 1746 1757"/>
<term id="1759" con="Row" args="571 1468 1470"/>
<term id="1760" con="Record" args="1759"/>
<term id="1761" con="Arrow" args="1760 1468"/>
<term id="1762" con="Val" args="115 1761"/>
<term id="1763" con="Node" args="1463 1019 1531 1463"/>
<term id="1764" con="Row" args="573 1619 1469"/>
<term id="1765" con="Row" args="571 1619 1764"/>
<term id="1766" con="Record" args="1765"/>
<term id="1767" con="Arrow" args="1766 1619"/>
<term id="1768" con="Val" args="115 1767"/>
<term id="1769" con="Node" args="1763 133 1768 1463"/>
<term id="1770" con="Node" args="1769 157 1500 1463"/>
<term id="1771" con="Node" args="1463 217 1594 1770"/>
<term id="1772" con="Node" args="1758 268 1762 1771"/>
<term id="1773" con="Node" args="1738 335 1740 1772"/>
<term id="1774" con="Node" args="1684 340 1686 1773"/>
<term id="1775" con="Table" args="1774 1446"/>
<term id="1776" con="Table" args="1476 1775"/>
<term id="1777" con="FunctionFact" args="1776 1474"/>
<term id="1778" con="FactBranch" args="1447 1462 1777 1447"/>
<term id="1779" con="OfStamp" args="696"/>
<term id="1780" con="Flexible" args="1465"/>
<term id="1781" con="NoSlots"/>
<term id="1782" con="Slots" args="1780 1781 1781"/>
<term id="1783" con="Datatypes" args="996 1782"/>
<term id="1784" con="StampFact" args="1464 1783"/>
<term id="1785" con="FactBranch" args="1778 1779 1784 1447"/>
<term id="1786" con="GroupAt" args="1091"/>
<term id="1787" con="Table" args="1463 1775"/>
<term id="1788" con="GroupFact" args="1787"/>
<term id="1789" con="AtSite" args="554"/>
<term id="1790" con="Free" args="553 1 1482"/>
<term id="1791" con="Arrow" args="1790 1473"/>
<term id="1792" con="Tys" args="1790 1451"/>
<term id="1793" con="Con" args="1484 1792"/>
<term id="1794" con="Arrow" args="1793 1473"/>
<term id="1795" con="Arrow" args="1791 1794"/>
<term id="1796" con="Val" args="115 1795"/>
<term id="1797" con="Node" args="1463 605 1796 1463"/>
<term id="1798" con="Node" args="1503 248 1508 1463"/>
<term id="1799" con="Node" args="1463 25 1524 1463"/>
<term id="1800" con="Node" args="1463 18 1524 1463"/>
<term id="1801" con="Node" args="1463 151 1500 1800"/>
<term id="1802" con="Node" args="1799 238 1530 1801"/>
<term id="1803" con="Node" args="1798 273 1519 1802"/>
<term id="1804" con="Node" args="1463 169 1500 1576"/>
<term id="1805" con="Node" args="1804 233 1583 1600"/>
<term id="1806" con="Node" args="1803 313 1542 1805"/>
<term id="1807" con="Node" args="1635 127 1642 1463"/>
<term id="1808" con="Node" args="1627 298 1632 1807"/>
<term id="1809" con="Node" args="1808 318 1651 1682"/>
<term id="1810" con="Node" args="1806 329 1604 1809"/>
<term id="1811" con="Node" args="1463 187 1701 1463"/>
<term id="1812" con="Node" args="1811 211 1594 1705"/>
<term id="1813" con="Node" args="1812 258 1710 1714"/>
<term id="1814" con="Node" args="1813 303 1717 1718"/>
<term id="1815" con="Node" args="1463 59 1724 1463"/>
<term id="1816" con="Node" args="1815 121 1642 1463"/>
<term id="1817" con="Type" args="553 1538 1457"/>
<term id="1818" con="Node" args="1463 63 1817 1463"/>
<term id="1819" con="Node" args="1816 223 1734 1818"/>
<term id="1820" con="Node" args="1463 278 1723 1819"/>
<term id="1821" con="Node" args="1814 323 1604 1820"/>
<term id="1822" con="Node" args="1463 133 1768 1463"/>
<term id="1823" con="Node" args="1822 157 1500 1463"/>
<term id="1824" con="Node" args="1463 217 1594 1823"/>
<term id="1825" con="Node" args="1758 268 1762 1824"/>
<term id="1826" con="Node" args="1821 335 1740 1825"/>
<term id="1827" con="Node" args="1810 340 1686 1826"/>
<term id="1828" con="Table" args="1827 1446"/>
<term id="1829" con="Table" args="1797 1828"/>
<term id="1830" con="FunctionFact" args="1829 1795"/>
<term id="1831" con="FactBranch" args="1447 1789 1830 1447"/>
<term id="1832" con="FactBranch" args="1785 1786 1788 1831"/>
<term id="1833" con="FactBranch" args="1447 1448 1461 1832"/>
<term id="1834" con="GroupAt" args="554"/>
<term id="1835" con="Table" args="1463 1828"/>
<term id="1836" con="GroupFact" args="1835"/>
<term id="1837" con="OfStamp" args="568"/>
<term id="1838" con="Flexible" args="1450"/>
<term id="1839" con="Slots" args="1838 1781 1781"/>
<term id="1840" con="Datatypes" args="758 1839"/>
<term id="1841" con="StampFact" args="1464 1840"/>
<term id="1842" con="FactBranch" args="1447 1837 1841 1447"/>
<term id="1843" con="GroupAt" args="863"/>
<term id="1844" con="Node" args="1463 772 1456 1463"/>
<term id="1845" con="Node" args="1463 605 1512 1844"/>
<term id="1846" con="Node" args="1503 248 1508 1845"/>
<term id="1847" con="Val" args="115 1452"/>
<term id="1848" con="Node" args="1463 810 1847 1463"/>
<term id="1849" con="Node" args="1463 25 1524 1848"/>
<term id="1850" con="Arrow" args="1452 1483"/>
<term id="1851" con="Val" args="115 1850"/>
<term id="1852" con="Node" args="1463 844 1851 1463"/>
<term id="1853" con="Node" args="1852 18 1524 1463"/>
<term id="1854" con="Node" args="1463 151 1500 1853"/>
<term id="1855" con="Node" args="1849 238 1530 1854"/>
<term id="1856" con="Node" args="1846 273 1519 1855"/>
<term id="1857" con="Node" args="1856 313 1542 1805"/>
<term id="1858" con="Node" args="1857 329 1604 1809"/>
<term id="1859" con="Node" args="1463 771 1459 1463"/>
<term id="1860" con="Node" args="1859 102 1479 1463"/>
<term id="1861" con="Node" args="1715 303 1717 1860"/>
<term id="1862" con="Node" args="1727 223 1734 1818"/>
<term id="1863" con="Node" args="1463 278 1723 1862"/>
<term id="1864" con="Node" args="1861 323 1604 1863"/>
<term id="1865" con="Node" args="1864 335 1740 1825"/>
<term id="1866" con="Node" args="1858 340 1686 1865"/>
<term id="1867" con="Table" args="1866 1446"/>
<term id="1868" con="Table" args="1463 1867"/>
<term id="1869" con="GroupFact" args="1868"/>
<term id="1870" con="AtSite" args="863"/>
<term id="1871" con="Arrow" args="1452 1790"/>
<term id="1872" con="Val" args="115 1871"/>
<term id="1873" con="Node" args="1463 878 1872 1463"/>
<term id="1874" con="Table" args="1873 1867"/>
<term id="1875" con="FunctionFact" args="1874 1871"/>
<term id="1876" con="FactBranch" args="1447 1870 1875 1447"/>
<term id="1877" con="FactBranch" args="1842 1843 1869 1876"/>
<term id="1878" con="GroupAt" args="681"/>
<term id="1879" con="Node" args="1463 605 1512 1463"/>
<term id="1880" con="Node" args="1503 248 1508 1879"/>
<term id="1881" con="Node" args="1880 273 1519 1802"/>
<term id="1882" con="Node" args="1881 313 1542 1805"/>
<term id="1883" con="Node" args="1463 653 1693 1463"/>
<term id="1884" con="Node" args="1659 283 1665 1883"/>
<term id="1885" con="Node" args="1654 293 1656 1884"/>
<term id="1886" con="Node" args="1885 308 1669 1681"/>
<term id="1887" con="Node" args="1808 318 1651 1886"/>
<term id="1888" con="Node" args="1882 329 1604 1887"/>
<term id="1889" con="Node" args="1814 323 1604 1863"/>
<term id="1890" con="Node" args="1889 335 1740 1825"/>
<term id="1891" con="Node" args="1888 340 1686 1890"/>
<term id="1892" con="Table" args="1891 1446"/>
<term id="1893" con="Table" args="1463 1892"/>
<term id="1894" con="GroupFact" args="1893"/>
<term id="1895" con="AtSite" args="681"/>
<term id="1896" con="Node" args="1463 717 1688 1463"/>
<term id="1897" con="Table" args="1896 1892"/>
<term id="1898" con="FunctionFact" args="1897 1687"/>
<term id="1899" con="FactBranch" args="1447 1895 1898 1447"/>
<term id="1900" con="FactBranch" args="1877 1878 1894 1899"/>
<term id="1901" con="FactBranch" args="1833 1834 1836 1900"/>
<term id="1902" con="GroupAt" args="523"/>
<term id="1903" con="Node" args="1811 211 1594 1463"/>
<term id="1904" con="Node" args="1903 258 1710 1714"/>
<term id="1905" con="Node" args="1904 303 1717 1718"/>
<term id="1906" con="Node" args="1905 323 1604 1820"/>
<term id="1907" con="Node" args="1906 335 1740 1825"/>
<term id="1908" con="Node" args="1810 340 1686 1907"/>
<term id="1909" con="Table" args="1908 1446"/>
<term id="1910" con="Table" args="1463 1909"/>
<term id="1911" con="GroupFact" args="1910"/>
<term id="1912" con="AtSite" args="569"/>
<term id="1913" con="Val" args="115 1794"/>
<term id="1914" con="Node" args="1463 1414 1913 1463"/>
<term id="1915" con="Val" args="115 1791"/>
<term id="1916" con="Node" args="1914 1410 1915 1463"/>
<term id="1917" con="Node" args="1916 605 1796 1463"/>
<term id="1918" con="Table" args="1917 1828"/>
<term id="1919" con="FunctionFact" args="1918 1794"/>
<term id="1920" con="FactBranch" args="1447 1912 1919 1447"/>
<term id="1921" con="GroupAt" args="831"/>
<term id="1922" con="Node" args="1849 238 1530 1801"/>
<term id="1923" con="Node" args="1846 273 1519 1922"/>
<term id="1924" con="Node" args="1923 313 1542 1805"/>
<term id="1925" con="Node" args="1924 329 1604 1809"/>
<term id="1926" con="Node" args="1925 340 1686 1865"/>
<term id="1927" con="Table" args="1926 1446"/>
<term id="1928" con="Table" args="1463 1927"/>
<term id="1929" con="GroupFact" args="1928"/>
<term id="1930" con="AtSite" args="831"/>
<term id="1931" con="Node" args="1463 844 1872 1463"/>
<term id="1932" con="Table" args="1931 1927"/>
<term id="1933" con="FunctionFact" args="1932 1871"/>
<term id="1934" con="FactBranch" args="1447 1930 1933 1447"/>
<term id="1935" con="FactBranch" args="1920 1921 1929 1934"/>
<term id="1936" con="GroupAt" args="569"/>
<term id="1937" con="Node" args="1463 1410 1915 1463"/>
<term id="1938" con="Node" args="1937 605 1796 1463"/>
<term id="1939" con="Table" args="1938 1828"/>
<term id="1940" con="GroupFact" args="1939"/>
<term id="1941" con="AtSite" args="697"/>
<term id="1942" con="Val" args="115 1690"/>
<term id="1943" con="Node" args="1463 1400 1942 1463"/>
<term id="1944" con="Node" args="1463 717 1688 1943"/>
<term id="1945" con="Table" args="1944 1892"/>
<term id="1946" con="Arrow" args="1687 1473"/>
<term id="1947" con="FunctionFact" args="1945 1946"/>
<term id="1948" con="FactBranch" args="1447 1941 1947 1447"/>
<term id="1949" con="AtSite" args="996"/>
<term id="1950" con="Bind" args="1014 1646 1645"/>
<term id="1951" con="ConstructorsFact" args="1950"/>
<term id="1952" con="AtSite" args="523"/>
<term id="1953" con="Con" args="1562 1792"/>
<term id="1954" con="Arrow" args="1953 1790"/>
<term id="1955" con="Val" args="115 1954"/>
<term id="1956" con="Node" args="1463 535 1955 1463"/>
<term id="1957" con="Table" args="1956 1909"/>
<term id="1958" con="FunctionFact" args="1957 1954"/>
<term id="1959" con="FactBranch" args="1447 1952 1958 1447"/>
<term id="1960" con="FactBranch" args="1948 1949 1951 1959"/>
<term id="1961" con="FactBranch" args="1935 1936 1940 1960"/>
<term id="1962" con="FactBranch" args="1901 1902 1911 1961"/>
<term id="1963" con="Facts" args="1962"/>
<term id="1964" con="Context" args="1 1444 1445 1446 1963"/>
<term id="1965" con="Bind" args="340 1686 1457"/>
<term id="1966" con="Bind" args="335 1740 1965"/>
<term id="1967" con="Bind" args="329 1604 1966"/>
<term id="1968" con="Bind" args="323 1604 1967"/>
<term id="1969" con="Bind" args="318 1651 1968"/>
<term id="1970" con="Bind" args="313 1542 1969"/>
<term id="1971" con="Bind" args="308 1669 1970"/>
<term id="1972" con="Bind" args="303 1717 1971"/>
<term id="1973" con="Bind" args="298 1632 1972"/>
<term id="1974" con="Bind" args="293 1656 1973"/>
<term id="1975" con="Bind" args="288 1653 1974"/>
<term id="1976" con="Bind" args="283 1665 1975"/>
<term id="1977" con="Bind" args="278 1723 1976"/>
<term id="1978" con="Bind" args="273 1519 1977"/>
<term id="1979" con="Bind" args="268 1762 1978"/>
<term id="1980" con="Bind" args="263 1626 1979"/>
<term id="1981" con="Bind" args="258 1710 1980"/>
<term id="1982" con="Bind" args="253 1713 1981"/>
<term id="1983" con="Bind" args="248 1508 1982"/>
<term id="1984" con="Bind" args="243 1608 1983"/>
<term id="1985" con="Bind" args="238 1530 1984"/>
<term id="1986" con="Bind" args="233 1583 1985"/>
<term id="1987" con="Bind" args="228 1746 1986"/>
<term id="1988" con="Bind" args="223 1734 1987"/>
<term id="1989" con="Bind" args="217 1594 1988"/>
<term id="1990" con="Bind" args="211 1594 1989"/>
<term id="1991" con="Bind" args="205 1594 1990"/>
<term id="1992" con="Bind" args="199 1594 1991"/>
<term id="1993" con="Bind" args="193 1674 1992"/>
<term id="1994" con="Bind" args="187 1701 1993"/>
<term id="1995" con="Bind" args="181 1676 1994"/>
<term id="1996" con="Bind" args="175 1500 1995"/>
<term id="1997" con="Bind" args="169 1500 1996"/>
<term id="1998" con="Bind" args="163 1500 1997"/>
<term id="1999" con="Bind" args="157 1500 1998"/>
<term id="2000" con="Bind" args="151 1500 1999"/>
<term id="2001" con="Bind" args="145 1500 2000"/>
<term id="2002" con="Bind" args="139 1500 2001"/>
<term id="2003" con="Bind" args="133 1768 2002"/>
<term id="2004" con="Bind" args="127 1642 2003"/>
<term id="2005" con="Bind" args="121 1642 2004"/>
<term id="2006" con="Bind" args="114 1642 2005"/>
<term id="2007" con="Bind" args="108 1479 2006"/>
<term id="2008" con="Bind" args="102 1479 2007"/>
<term id="2009" con="Bind" args="96 1479 2008"/>
<term id="2010" con="Bind" args="90 1479 2009"/>
<term id="2011" con="Bind" args="84 1479 2010"/>
<term id="2012" con="Bind" args="77 1479 2011"/>
<term id="2013" con="Bind" args="71 1575 2012"/>
<term id="2014" con="Bind" args="65 1755 2013"/>
<term id="2015" con="Bind" args="36 1491 2014"/>
<term id="2016" con="Bind" args="42 1501 2015"/>
<term id="2017" con="Bind" args="18 1524 2016"/>
<term id="2018" con="Bind" args="25 1524 2017"/>
<term id="2019" con="Bind" args="52 1611 2018"/>
<term id="2020" con="Bind" args="63 1817 2019"/>
<term id="2021" con="Bind" args="61 1657 2020"/>
<term id="2022" con="Bind" args="59 1724 2021"/>
<term id="2023" con="Bind" args="51 1613 2022"/>
<term id="2024" con="Bind" args="34 1586 2023"/>
<term id="2025" con="Bind" args="15 1597 2024"/>
<term id="2026" con="Bind" args="13 1633 2025"/>
<term id="2027" con="Bind" args="10 1670 2026"/>
<step id="250" rule="Topdec_Initial" conclusion="1964 7 1457 2027 1444 1457"/>
<term id="2028" con="Node" args="1463 36 1491 1463"/>
<term id="2029" con="Node" args="1463 96 1479 2028"/>
<term id="2030" con="Node" args="2029 139 1500 1502"/>
<term id="2031" con="Node" args="2030 248 1508 1463"/>
<term id="2032" con="Node" args="2031 273 1519 1802"/>
<term id="2033" con="Node" args="2032 313 1542 1805"/>
<term id="2034" con="Node" args="1463 181 1676 1463"/>
<term id="2035" con="Node" args="1463 193 1674 2034"/>
<term id="2036" con="Node" args="1672 205 1594 2035"/>
<term id="2037" con="Node" args="1667 308 1669 2036"/>
<term id="2038" con="Node" args="1808 318 1651 2037"/>
<term id="2039" con="Node" args="2033 329 1604 2038"/>
<term id="2040" con="Node" args="2039 340 1686 1907"/>
<term id="2041" con="Table" args="2040 1446"/>
<term id="2042" con="Table" args="1463 2041"/>
<term id="2043" con="Context" args="1 1444 1445 2042 1963"/>
<step id="251" rule="Ty_Scalar" conclusion="2043 476 1454"/>
<step id="252" rule="Type_Function" premises="251" conclusion="2043 473 476 1454"/>
<term id="2044" con="Bind" args="481 1677 1457"/>
<step id="253" rule="Typbind_None" conclusion="2043 478 2044 2044"/>
<step id="254" rule="Typbind_More" premises="252 253" conclusion="2043 479 1457 2044"/>
<step id="255" rule="D_Type" premises="254" conclusion="2043 480 2044 1444"/>
<term id="2045" con="Context" args="1 1444 1445 2041 1963"/>
<step id="256" rule="Strdec_Core" premises="255" conclusion="2045 484 2044 1444"/>
<step id="257" rule="Topdec_Strdec" premises="256" conclusion="2045 485 1457 2044 1444 1457"/>
<term id="2046" con="Node" args="2033 329 1604 1809"/>
<term id="2047" con="Node" args="2046 340 1686 1907"/>
<term id="2048" con="Table" args="2047 1446"/>
<term id="2049" con="Table" args="1463 2048"/>
<term id="2050" con="Context" args="1 1444 1445 2049 1963"/>
<step id="258" rule="Ty_Scalar" conclusion="2050 498 1468"/>
<step id="259" rule="Type_Function" premises="258" conclusion="2050 473 498 1468"/>
<term id="2051" con="Bind" args="502 1480 1457"/>
<step id="260" rule="Typbind_None" conclusion="2050 478 2051 2051"/>
<step id="261" rule="Typbind_More" premises="259 260" conclusion="2050 500 1457 2051"/>
<step id="262" rule="D_Type" premises="261" conclusion="2050 501 2051 1444"/>
<term id="2052" con="Context" args="1 1444 1445 2048 1963"/>
<step id="263" rule="Strdec_Core" premises="262" conclusion="2052 505 2051 1444"/>
<step id="264" rule="Topdec_Strdec" premises="263" conclusion="2052 506 1457 2051 1444 1457"/>
<term id="2053" con="Context" args="553 1444 1445 1910 1963"/>
<step id="265" rule="Valbind_None" conclusion="2053 517 1457 1457"/>
<term id="2054" con="Assumed" args="519 1954 1445"/>
<step id="266" rule="Rec_Var" conclusion="2053 521 1954 1445 2054"/>
<step id="267" rule="Heads_None" conclusion="2053 517 1451 2054 2054"/>
<term id="2055" con="Tys" args="1954 1451"/>
<step id="268" rule="Heads_More" premises="266 267" conclusion="2053 533 2055 1445 2054"/>
<term id="2056" con="Context" args="553 1444 1445 1957 1963"/>
<term id="2057" con="Assumed" args="525 1790 1445"/>
<step id="269" rule="P_Var" conclusion="2056 527 1790 1445 2057"/>
<step id="270" rule="P_Con" premises="269" conclusion="2056 528 1953 1445 2057"/>
<term id="2058" con="Val" args="115 1790"/>
<term id="2059" con="Node" args="1463 1396 2058 1463"/>
<term id="2060" con="Node" args="2059 535 1955 1463"/>
<term id="2061" con="Table" args="2060 1909"/>
<term id="2062" con="Context" args="553 1444 1445 2061 1963"/>
<step id="271" rule="E_Id" conclusion="2062 529 1790" witnesses="1557"/>
<step id="272" rule="Arms_Last" premises="270 271" conclusion="2056 531 1953 1790"/>
<step id="273" rule="E_Fn" premises="272" conclusion="2056 532 1954" witnesses="1953"/>
<step id="274" rule="Bodies_None" conclusion="2056 517 1451"/>
<step id="275" rule="Bodies_More" premises="273 274" conclusion="2056 533 2055"/>
<step id="276" rule="Rec" premises="268 275" conclusion="2053 533 2054" witnesses="2055"/>
<term id="2063" con="Context" args="1 1444 1445 1910 1963"/>
<term id="2064" con="Bind" args="535 1704 1457"/>
<step id="277" rule="D_Val" premises="265 276" conclusion="2063 534 2064 1444"/>
<term id="2065" con="Context" args="1 1444 1445 1909 1963"/>
<step id="278" rule="Strdec_Core" premises="277" conclusion="2065 540 2064 1444"/>
<step id="279" rule="Topdec_Strdec" premises="278" conclusion="2065 541 1457 2064 1444 1457"/>
<term id="2066" con="Assumed" args="558 1790 1445"/>
<term id="2067" con="Context" args="553 1444 2066 1835 1963"/>
<step id="280" rule="Valbind_None" conclusion="2067 517 1457 1457"/>
<term id="2068" con="Assumed" args="550 1795 1445"/>
<step id="281" rule="Rec_Var" conclusion="2067 552 1795 1445 2068"/>
<step id="282" rule="Heads_None" conclusion="2067 517 1451 2068 2068"/>
<term id="2069" con="Tys" args="1795 1451"/>
<step id="283" rule="Heads_More" premises="281 282" conclusion="2067 603 2069 1445 2068"/>
<term id="2070" con="Context" args="553 1444 2066 1829 1963"/>
<term id="2071" con="Assumed" args="555 1791 1445"/>
<step id="284" rule="P_Var" conclusion="2070 557 1791 1445 2071"/>
<step id="285" rule="Ty_Var" conclusion="2070 559 1790"/>
<step id="286" rule="Tys_None" conclusion="2070 560 1451"/>
<step id="287" rule="Ty_Con" premises="286" conclusion="2070 562 1473"/>
<step id="288" rule="Ty_Arrow" premises="285 287" conclusion="2070 563 1791"/>
<step id="289" rule="P_Typed" premises="284 288" conclusion="2070 564 1791 1445 2071"/>
<term id="2072" con="Context" args="568 1444 2066 1939 1963"/>
<step id="290" rule="Valbind_None" conclusion="2072 517 1457 1457"/>
<term id="2073" con="Assumed" args="565 1794 1445"/>
<step id="291" rule="Rec_Var" conclusion="2072 567 1794 1445 2073"/>
<step id="292" rule="Heads_None" conclusion="2072 517 1451 2073 2073"/>
<term id="2074" con="Tys" args="1794 1451"/>
<step id="293" rule="Heads_More" premises="291 292" conclusion="2072 596 2074 1445 2073"/>
<term id="2075" con="Context" args="568 1444 2066 1918 1963"/>
<step id="294" rule="P_Var" conclusion="2075 527 1790 1445 2057"/>
<term id="2076" con="Assumed" args="574 1793 2057"/>
<step id="295" rule="P_Var" conclusion="2075 576 1793 2057 2076"/>
<step id="296" rule="Patrow_None" conclusion="2075 578 1469 2076 2076 1469"/>
<term id="2077" con="Row" args="573 1793 1469"/>
<step id="297" rule="Patrow_More" premises="295 296" conclusion="2075 579 2077 2057 2076 1469"/>
<term id="2078" con="Row" args="571 1790 2077"/>
<step id="298" rule="Patrow_More" premises="294 297" conclusion="2075 580 2078 1445 2076 1469"/>
<term id="2079" con="Record" args="2078"/>
<step id="299" rule="P_Record" premises="298" conclusion="2075 581 2079 1445 2076"/>
<step id="300" rule="P_Con" premises="299" conclusion="2075 582 1793 1445 2076"/>
<term id="2080" con="Node" args="2059 1414 1913 1463"/>
<term id="2081" con="Node" args="2080 1410 1915 1463"/>
<term id="2082" con="Key" args="16 574"/>
<term id="2083" con="Val" args="115 1793"/>
<term id="2084" con="Node" args="1463 2082 2083 1463"/>
<term id="2085" con="Node" args="2081 605 1796 2084"/>
<term id="2086" con="Table" args="2085 1828"/>
<term id="2087" con="Context" args="568 1444 2066 2086 1963"/>
<step id="301" rule="E_Id" conclusion="2087 583 1791" witnesses="1557"/>
<step id="302" rule="E_Id" conclusion="2087 529 1790" witnesses="1557"/>
<step id="303" rule="E_App" premises="301 302" conclusion="2087 584 1473"/>
<step id="304" rule="P_Wild" conclusion="2087 585 1473 1445 1445"/>
<step id="305" rule="E_Id" conclusion="2087 586 1794" witnesses="1557"/>
<step id="306" rule="E_Id" conclusion="2087 587 1793" witnesses="1557"/>
<step id="307" rule="E_App" premises="305 306" conclusion="2087 588 1473"/>
<step id="308" rule="Arms_Last" premises="304 307" conclusion="2087 589 1473 1473"/>
<step id="309" rule="E_Case" premises="303 308" conclusion="2087 590 1473"/>
<step id="310" rule="P_Wild" conclusion="2075 585 1793 1445 1445"/>
<step id="311" rule="Exprow_None" conclusion="2075 591 1469"/>
<step id="312" rule="E_Record" premises="311" conclusion="2075 592 1473"/>
<step id="313" rule="Arms_Last" premises="310 312" conclusion="2075 593 1793 1473"/>
<step id="314" rule="Arms_More" premises="300 309 313" conclusion="2075 594 1793 1473"/>
<step id="315" rule="E_Fn" premises="314" conclusion="2075 595 1794" witnesses="1793"/>
<step id="316" rule="Bodies_None" conclusion="2075 517 1451"/>
<step id="317" rule="Bodies_More" premises="315 316" conclusion="2075 596 2074"/>
<step id="318" rule="Rec" premises="293 317" conclusion="2072 596 2073" witnesses="2074"/>
<term id="2088" con="Context" args="553 1444 2066 1939 1963"/>
<term id="2089" con="Bind" args="1414 1913 1457"/>
<step id="319" rule="D_Val" premises="290 318" conclusion="2088 597 2089 1444"/>
<term id="2090" con="Context" args="553 1444 2066 1918 1963"/>
<step id="320" rule="Decs_None" conclusion="2090 598 2089 2089 1444"/>
<step id="321" rule="Decs_More" premises="319 320" conclusion="2088 599 1457 2089 1444"/>
<step id="322" rule="E_Id" conclusion="2090 586 1794" witnesses="1557"/>
<step id="323" rule="E_Let" premises="321 322" conclusion="2088 600 1794"/>
<step id="324" rule="Arms_Last" premises="289 323" conclusion="2070 601 1791 1794"/>
<step id="325" rule="E_Fn" premises="324" conclusion="2070 602 1795" witnesses="1791"/>
<step id="326" rule="Bodies_None" conclusion="2070 517 1451"/>
<step id="327" rule="Bodies_More" premises="325 326" conclusion="2070 603 2069"/>
<step id="328" rule="Rec" premises="283 327" conclusion="2067 603 2068" witnesses="2069"/>
<term id="2091" con="Context" args="1 1444 1445 1835 1963"/>
<term id="2092" con="Bind" args="605 1512 1457"/>
<step id="329" rule="D_Val" premises="280 328" conclusion="2091 604 2092 1444"/>
<term id="2093" con="Context" args="1 1444 1445 1828 1963"/>
<step id="330" rule="Strdec_Core" premises="329" conclusion="2093 610 2092 1444"/>
<step id="331" rule="Topdec_Strdec" premises="330" conclusion="2093 611 1457 2092 1444 1457"/>
<term id="2094" con="Node" args="1882 329 1604 1809"/>
<term id="2095" con="Node" args="2094 340 1686 1826"/>
<term id="2096" con="Table" args="2095 1446"/>
<term id="2097" con="Table" args="1463 2096"/>
<term id="2098" con="Context" args="553 1444 1445 2097 1963"/>
<step id="332" rule="E_Id" conclusion="2098 620 1603" witnesses="1557"/>
<term id="2099" con="Assumed" args="622 1603 1445"/>
<step id="333" rule="P_Var" conclusion="2098 627 1603 1445 2099"/>
<term id="2100" con="Bind" args="623 1604 1457"/>
<step id="334" rule="Valbind_None" conclusion="2098 517 2100 2100"/>
<step id="335" rule="Valbind_More" premises="332 333 334" conclusion="2098 628 1457 2100"/>
<step id="336" rule="Rec_None" conclusion="2098 517 1445"/>
<term id="2101" con="Context" args="1 1444 1445 2097 1963"/>
<step id="337" rule="D_Val" premises="335 336" conclusion="2101 629 2100 1444"/>
<term id="2102" con="Context" args="1 1444 1445 2096 1963"/>
<step id="338" rule="Strdec_Core" premises="337" conclusion="2102 630 2100 1444"/>
<step id="339" rule="Topdec_Strdec" premises="338" conclusion="2102 631 1457 2100 1444 1457"/>
<term id="2103" con="Node" args="2094 340 1686 1890"/>
<term id="2104" con="Table" args="2103 1446"/>
<term id="2105" con="Table" args="1463 2104"/>
<term id="2106" con="Context" args="553 1444 1445 2105 1963"/>
<term id="2107" con="Arrow" args="1690 1692"/>
<term id="2108" con="Args" args="1690 1557 1557"/>
<step id="340" rule="E_Id" conclusion="2106 641 2107" witnesses="2108"/>
<term id="2109" con="Args" args="1687 1557 1557"/>
<step id="341" rule="E_Id" conclusion="2106 644 1690" witnesses="2109"/>
<step id="342" rule="E_App" premises="340 341" conclusion="2106 651 1692"/>
<term id="2110" con="Assumed" args="652 1692 1445"/>
<step id="343" rule="P_Var" conclusion="2106 658 1692 1445 2110"/>
<step id="344" rule="Tys_None" conclusion="2106 560 1451"/>
<step id="345" rule="Ty_Con" premises="344" conclusion="2106 562 1473"/>
<step id="346" rule="Ty_Arrow" premises="345 345" conclusion="2106 659 1687"/>
<step id="347" rule="Tys_More" premises="346 344" conclusion="2106 660 1689"/>
<step id="348" rule="Ty_Con" premises="347" conclusion="2106 662 1690"/>
<step id="349" rule="Tys_More" premises="348 344" conclusion="2106 663 1691"/>
<step id="350" rule="Ty_Con" premises="349" conclusion="2106 664 1692"/>
<step id="351" rule="P_Typed" premises="343 350" conclusion="2106 665 1692 1445 2110"/>
<step id="352" rule="Valbind_None" conclusion="2106 517 1694 1694"/>
<step id="353" rule="Valbind_More" premises="342 351 352" conclusion="2106 666 1457 1694"/>
<step id="354" rule="Rec_None" conclusion="2106 517 1445"/>
<term id="2111" con="Context" args="1 1444 1445 2105 1963"/>
<step id="355" rule="D_Val" premises="353 354" conclusion="2111 667 1694 1444"/>
<term id="2112" con="Context" args="1 1444 1445 2104 1963"/>
<step id="356" rule="Strdec_Core" premises="355" conclusion="2112 668 1694 1444"/>
<term id="2113" con="Context" args="553 1444 1445 1893 1963"/>
<step id="357" rule="Valbind_None" conclusion="2113 517 1457 1457"/>
<term id="2114" con="Assumed" args="677 1687 1445"/>
<step id="358" rule="Rec_Var" conclusion="2113 679 1687 1445 2114"/>
<step id="359" rule="Heads_None" conclusion="2113 517 1451 2114 2114"/>
<step id="360" rule="Heads_More" premises="358 359" conclusion="2113 715 1689 1445 2114"/>
<term id="2115" con="Context" args="553 1444 1445 1897 1963"/>
<step id="361" rule="Patrow_None" conclusion="2115 578 1469 1445 1445 1469"/>
<step id="362" rule="P_Record" premises="361" conclusion="2115 682 1473 1445 1445"/>
<term id="2116" con="Arrow" args="1692 1690"/>
<step id="363" rule="E_Id" conclusion="2115 683 2116" witnesses="2108"/>
<step id="364" rule="E_Id" conclusion="2115 684 1692" witnesses="1557"/>
<step id="365" rule="E_App" premises="363 364" conclusion="2115 685 1690"/>
<term id="2117" con="Assumed" args="686 1690 1445"/>
<step id="366" rule="P_Var" conclusion="2115 688 1690 1445 2117"/>
<term id="2118" con="Context" args="553 1444 1445 1945 1963"/>
<term id="2119" con="Row" args="573 1690 1469"/>
<term id="2120" con="Row" args="571 1692 2119"/>
<term id="2121" con="Record" args="2120"/>
<term id="2122" con="Arrow" args="2121 1473"/>
<step id="367" rule="E_Id" conclusion="2118 690 2122" witnesses="2108"/>
<step id="368" rule="E_Id" conclusion="2118 684 1692" witnesses="1557"/>
<step id="369" rule="E_Id" conclusion="2118 644 1690" witnesses="2109"/>
<step id="370" rule="Exprow_None" conclusion="2118 591 1469"/>
<step id="371" rule="Exprow_More" premises="369 370" conclusion="2118 691 2119"/>
<step id="372" rule="Exprow_More" premises="368 371" conclusion="2118 692 2120"/>
<step id="373" rule="E_Record" premises="372" conclusion="2118 693 2121"/>
<step id="374" rule="E_App" premises="367 373" conclusion="2118 694 1473"/>
<step id="375" rule="P_Wild" conclusion="2118 585 1473 1445 1445"/>
<term id="2123" con="Arrow" args="1690 1473"/>
<term id="2124" con="Arrow" args="1946 2123"/>
<step id="376" rule="E_Id" conclusion="2118 695 2124" witnesses="2109"/>
<term id="2125" con="Assumed" args="698 1687 1445"/>
<step id="377" rule="P_Var" conclusion="2118 700 1687 1445 2125"/>
<term id="2126" con="Key" args="16 698"/>
<term id="2127" con="Node" args="1463 2126 1688 1463"/>
<term id="2128" con="Node" args="2127 1400 1942 1463"/>
<term id="2129" con="Node" args="1463 717 1688 2128"/>
<term id="2130" con="Table" args="2129 1892"/>
<term id="2131" con="Context" args="553 1444 1445 2130 1963"/>
<step id="378" rule="E_Id" conclusion="2131 701 1687" witnesses="1557"/>
<step id="379" rule="Exprow_None" conclusion="2131 591 1469"/>
<step id="380" rule="E_Record" premises="379" conclusion="2131 592 1473"/>
<step id="381" rule="E_App" premises="378 380" conclusion="2131 702 1473"/>
<step id="382" rule="P_Wild" conclusion="2131 585 1478 1445 1445"/>
<step id="383" rule="Exprow_None" conclusion="2131 591 1469"/>
<step id="384" rule="E_Record" premises="383" conclusion="2131 592 1473"/>
<step id="385" rule="Arms_Last" premises="382 384" conclusion="2131 593 1478 1473"/>
<step id="386" rule="E_Handle" premises="381 385" conclusion="2131 703 1473"/>
<step id="387" rule="Arms_Last" premises="377 386" conclusion="2118 704 1687 1473"/>
<step id="388" rule="E_Fn" premises="387" conclusion="2118 705 1946" witnesses="1687"/>
<step id="389" rule="E_App" premises="376 388" conclusion="2118 706 2123"/>
<step id="390" rule="E_Id" conclusion="2118 707 1690" witnesses="1557"/>
<step id="391" rule="E_App" premises="389 390" conclusion="2118 708 1473"/>
<step id="392" rule="Arms_Last" premises="375 391" conclusion="2118 709 1473 1473"/>
<step id="393" rule="E_Case" premises="374 392" conclusion="2118 710 1473"/>
<step id="394" rule="Arms_Last" premises="366 393" conclusion="2115 711 1690 1473"/>
<step id="395" rule="E_Case" premises="365 394" conclusion="2115 712 1473"/>
<step id="396" rule="Arms_Last" premises="362 395" conclusion="2115 713 1473 1473"/>
<step id="397" rule="E_Fn" premises="396" conclusion="2115 714 1687" witnesses="1473"/>
<step id="398" rule="Bodies_None" conclusion="2115 517 1451"/>
<step id="399" rule="Bodies_More" premises="397 398" conclusion="2115 715 1689"/>
<step id="400" rule="Rec" premises="360 399" conclusion="2113 715 2114" witnesses="1689"/>
<term id="2132" con="Context" args="1 1444 1445 1893 1963"/>
<term id="2133" con="Bind" args="717 1688 1457"/>
<step id="401" rule="D_Val" premises="357 400" conclusion="2132 716 2133 1444"/>
<term id="2134" con="Context" args="1 1444 1445 1892 1963"/>
<step id="402" rule="Strdec_Core" premises="401" conclusion="2134 722 2133 1444"/>
<term id="2135" con="Node" args="1615 163 1500 1896"/>
<term id="2136" con="Node" args="1463 243 1608 2135"/>
<term id="2137" con="Node" args="2136 263 1626 1463"/>
<term id="2138" con="Node" args="2137 298 1632 1807"/>
<term id="2139" con="Node" args="2138 318 1651 1886"/>
<term id="2140" con="Node" args="1882 329 1604 2139"/>
<term id="2141" con="Node" args="2140 340 1686 1890"/>
<term id="2142" con="Table" args="2141 1446"/>
<term id="2143" con="Context" args="1 1444 1445 2142 1963"/>
<step id="403" rule="Strdecs_None" conclusion="2143 732 1695 1695 1444"/>
<step id="404" rule="Strdecs_More" premises="402 403" conclusion="2134 735 1694 1695 1444"/>
<step id="405" rule="Strdecs_More" premises="356 404" conclusion="2112 736 1457 1695 1444"/>
<step id="406" rule="S_Struct" premises="405" conclusion="2112 737 1695 1444"/>
<term id="2144" con="Bind" args="741 1696 1457"/>
<step id="407" rule="Strbind_None" conclusion="2112 738 2144 2144 1444"/>
<step id="408" rule="Strbind_More" premises="406 407" conclusion="2112 745 1457 2144 1444"/>
<step id="409" rule="Strdec_Structure" premises="408" conclusion="2112 746 2144 1444"/>
<step id="410" rule="Topdec_Strdec" premises="409" conclusion="2112 747 1457 2144 1444 1457"/>
<term id="2145" con="Stamps" args="1444 568 1839 1444"/>
<term id="2146" con="Type" args="1 1452 1457"/>
<term id="2147" con="Node" args="1463 771 2146 1463"/>
<term id="2148" con="Node" args="1719 323 1604 1863"/>
<term id="2149" con="Node" args="2148 335 1740 1825"/>
<term id="2150" con="Node" args="2094 340 1686 2149"/>
<term id="2151" con="Table" args="2150 1446"/>
<term id="2152" con="Table" args="2147 2151"/>
<term id="2153" con="Context" args="1 2145 1445 2152 1963"/>
<step id="411" rule="Typbind_None" conclusion="2153 478 1457 1457"/>
<step id="412" rule="Tys_None" conclusion="2153 560 1451"/>
<step id="413" rule="Ty_Con" premises="412" conclusion="2153 762 1454"/>
<step id="414" rule="Argument_Of" premises="413" conclusion="2153 763 1452 1455"/>
<step id="415" rule="Conbind_None" conclusion="2153 765 19 1452 1458 1458"/>
<step id="416" rule="Conbind_More" premises="414 415" conclusion="2153 766 19 1452 1457 1458"/>
<term id="2154" con="equalities_nil"/>
<step id="417" rule="Datbind_None" conclusion="2153 768 2154 568 553 1460 1460"/>
<term id="2155" con="equalities_cons" args="1449 2154"/>
<step id="418" rule="Datbind_More" premises="416 417" conclusion="2153 769 2155 568 1 1457 1460"/>
<term id="2156" con="Table" args="1463 2151"/>
<term id="2157" con="Context" args="1 1444 1445 2156 1963"/>
<step id="419" rule="Datbinds" premises="411 418" conclusion="2157 769 478 2155 568 1460 2145"/>
<step id="420" rule="D_Datatype" premises="419" conclusion="2157 770 1460 2145" witnesses="2155 568"/>
<term id="2158" con="Context" args="1 1444 1445 2151 1963"/>
<step id="421" rule="Strdec_Core" premises="420" conclusion="2158 785 1460 2145"/>
<term id="2159" con="Node" args="1846 273 1519 1802"/>
<term id="2160" con="Node" args="2159 313 1542 1805"/>
<term id="2161" con="Node" args="2160 329 1604 1809"/>
<term id="2162" con="Node" args="2161 340 1686 1865"/>
<term id="2163" con="Table" args="2162 1446"/>
<term id="2164" con="Table" args="1463 2163"/>
<term id="2165" con="Context" args="553 2145 1445 2164 1963"/>
<step id="422" rule="E_Id" conclusion="2165 800 1455" witnesses="1557"/>
<step id="423" rule="E_Const" conclusion="2165 803 1454"/>
<step id="424" rule="E_App" premises="422 423" conclusion="2165 808 1452"/>
<term id="2166" con="Assumed" args="809 1452 1445"/>
<step id="425" rule="P_Var" conclusion="2165 815 1452 1445 2166"/>
<term id="2167" con="Bind" args="810 1847 1457"/>
<step id="426" rule="Valbind_None" conclusion="2165 517 2167 2167"/>
<step id="427" rule="Valbind_More" premises="424 425 426" conclusion="2165 816 1457 2167"/>
<step id="428" rule="Rec_None" conclusion="2165 517 1445"/>
<term id="2168" con="Context" args="1 2145 1445 2164 1963"/>
<step id="429" rule="D_Val" premises="427 428" conclusion="2168 817 2167 2145"/>
<term id="2169" con="Context" args="1 2145 1445 2163 1963"/>
<step id="430" rule="Strdec_Core" premises="429" conclusion="2169 818 2167 2145"/>
<term id="2170" con="Context" args="553 2145 1445 1928 1963"/>
<step id="431" rule="Valbind_None" conclusion="2170 517 1457 1457"/>
<term id="2171" con="Assumed" args="827 1871 1445"/>
<step id="432" rule="Rec_Var" conclusion="2170 829 1871 1445 2171"/>
<step id="433" rule="Heads_None" conclusion="2170 517 1451 2171 2171"/>
<term id="2172" con="Tys" args="1871 1451"/>
<step id="434" rule="Heads_More" premises="432 433" conclusion="2170 842 2172 1445 2171"/>
<term id="2173" con="Context" args="553 2145 1445 1932 1963"/>
<term id="2174" con="Assumed" args="832 1454 1445"/>
<step id="435" rule="P_Var" conclusion="2173 834 1454 1445 2174"/>
<step id="436" rule="P_Con" premises="435" conclusion="2173 835 1452 1445 2174"/>
<term id="2175" con="Val" args="115 1454"/>
<term id="2176" con="Node" args="1463 1422 2175 1463"/>
<term id="2177" con="Node" args="2176 844 1872 1463"/>
<term id="2178" con="Table" args="2177 1927"/>
<term id="2179" con="Context" args="553 2145 1445 2178 1963"/>
<term id="2180" con="Arrow" args="1454 1790"/>
<term id="2181" con="Args" args="1790 1557 1557"/>
<step id="437" rule="E_Id" conclusion="2179 837 2180" witnesses="2181"/>
<step id="438" rule="E_Id" conclusion="2179 838 1454" witnesses="1557"/>
<step id="439" rule="E_App" premises="437 438" conclusion="2179 839 1790"/>
<step id="440" rule="Arms_Last" premises="436 439" conclusion="2173 840 1452 1790"/>
<step id="441" rule="E_Fn" premises="440" conclusion="2173 841 1871" witnesses="1452"/>
<step id="442" rule="Bodies_None" conclusion="2173 517 1451"/>
<step id="443" rule="Bodies_More" premises="441 442" conclusion="2173 842 2172"/>
<step id="444" rule="Rec" premises="434 443" conclusion="2170 842 2171" witnesses="2172"/>
<term id="2182" con="Context" args="1 2145 1445 1928 1963"/>
<term id="2183" con="Bind" args="844 1851 1457"/>
<step id="445" rule="D_Val" premises="431 444" conclusion="2182 843 2183 2145"/>
<term id="2184" con="Context" args="1 2145 1445 1927 1963"/>
<step id="446" rule="Strdec_Core" premises="445" conclusion="2184 849 2183 2145"/>
<term id="2185" con="Context" args="553 2145 1445 1868 1963"/>
<step id="447" rule="Valbind_None" conclusion="2185 517 1457 1457"/>
<term id="2186" con="Assumed" args="859 1871 1445"/>
<step id="448" rule="Rec_Var" conclusion="2185 861 1871 1445 2186"/>
<step id="449" rule="Heads_None" conclusion="2185 517 1451 2186 2186"/>
<step id="450" rule="Heads_More" premises="448 449" conclusion="2185 876 2172 1445 2186"/>
<term id="2187" con="Context" args="553 2145 1445 1874 1963"/>
<term id="2188" con="Assumed" args="759 1452 1445"/>
<step id="451" rule="P_Var" conclusion="2187 865 1452 1445 2188"/>
<term id="2189" con="Node" args="1463 1390 1847 1463"/>
<term id="2190" con="Node" args="1463 878 1872 2189"/>
<term id="2191" con="Table" args="2190 1867"/>
<term id="2192" con="Context" args="553 2145 1445 2191 1963"/>
<step id="452" rule="E_Id" conclusion="2192 867 1687" witnesses="1557"/>
<step id="453" rule="Exprow_None" conclusion="2192 591 1469"/>
<step id="454" rule="E_Record" premises="453" conclusion="2192 592 1473"/>
<step id="455" rule="E_App" premises="452 454" conclusion="2192 868 1473"/>
<step id="456" rule="P_Wild" conclusion="2192 585 1473 1445 1445"/>
<step id="457" rule="E_Id" conclusion="2192 869 1871" witnesses="2181"/>
<step id="458" rule="E_Id" conclusion="2192 870 1452" witnesses="1557"/>
<step id="459" rule="E_App" premises="457 458" conclusion="2192 871 1790"/>
<step id="460" rule="Arms_Last" premises="456 459" conclusion="2192 872 1473 1790"/>
<step id="461" rule="E_Case" premises="455 460" conclusion="2192 873 1790"/>
<step id="462" rule="Arms_Last" premises="451 461" conclusion="2187 874 1452 1790"/>
<step id="463" rule="E_Fn" premises="462" conclusion="2187 875 1871" witnesses="1452"/>
<step id="464" rule="Bodies_None" conclusion="2187 517 1451"/>
<step id="465" rule="Bodies_More" premises="463 464" conclusion="2187 876 2172"/>
<step id="466" rule="Rec" premises="450 465" conclusion="2185 876 2186" witnesses="2172"/>
<term id="2193" con="Context" args="1 2145 1445 1868 1963"/>
<term id="2194" con="Bind" args="878 1851 1457"/>
<step id="467" rule="D_Val" premises="447 466" conclusion="2193 877 2194 2145"/>
<term id="2195" con="Context" args="1 2145 1445 1867 1963"/>
<step id="468" rule="Strdec_Core" premises="467" conclusion="2195 883 2194 2145"/>
<term id="2196" con="Node" args="1463 878 1851 1463"/>
<term id="2197" con="Node" args="1822 157 1500 2196"/>
<term id="2198" con="Node" args="1463 217 1594 2197"/>
<term id="2199" con="Node" args="1758 268 1762 2198"/>
<term id="2200" con="Node" args="1864 335 1740 2199"/>
<term id="2201" con="Node" args="1858 340 1686 2200"/>
<term id="2202" con="Table" args="2201 1446"/>
<term id="2203" con="Context" args="1 2145 1445 2202 1963"/>
<term id="2204" con="Bind" args="810 1847 1460"/>
<term id="2205" con="Bind" args="844 1851 2204"/>
<term id="2206" con="Bind" args="878 1851 2205"/>
<step id="469" rule="Strdecs_None" conclusion="2203 732 2206 2206 2145"/>
<step id="470" rule="Strdecs_More" premises="468 469" conclusion="2195 895 2205 2206 2145"/>
<step id="471" rule="Strdecs_More" premises="446 470" conclusion="2184 896 2204 2206 2145"/>
<step id="472" rule="Strdecs_More" premises="430 471" conclusion="2169 897 1460 2206 2145"/>
<step id="473" rule="Strdecs_More" premises="421 472" conclusion="2158 898 1457 2206 2145"/>
<step id="474" rule="S_Struct" premises="473" conclusion="2158 899 2206 2145"/>
<term id="2207" con="Context" args="1 2145 1445 2151 1963"/>
<term id="2208" con="Str" args="2206"/>
<term id="2209" con="Bind" args="901 2208 1457"/>
<step id="475" rule="Strbind_None" conclusion="2207 738 2209 2209 2145"/>
<step id="476" rule="Strbind_More" premises="474 475" conclusion="2158 905 1457 2209 2145"/>
<step id="477" rule="Strdec_Structure" premises="476" conclusion="2158 906 2209 2145"/>
<term id="2210" con="Node" args="1463 901 2208 1463"/>
<term id="2211" con="Node" args="2210 61 1657 1463"/>
<term id="2212" con="Node" args="2211 90 1479 1463"/>
<term id="2213" con="Node" args="2212 283 1665 1463"/>
<term id="2214" con="Node" args="1654 293 1656 2213"/>
<term id="2215" con="Node" args="2214 308 1669 1681"/>
<term id="2216" con="Node" args="1808 318 1651 2215"/>
<term id="2217" con="Node" args="1882 329 1604 2216"/>
<term id="2218" con="Node" args="2217 340 1686 2149"/>
<term id="2219" con="Table" args="2218 1446"/>
<term id="2220" con="Context" args="1 2145 1445 2219 1963"/>
<step id="478" rule="Strdecs_None" conclusion="2220 732 2209 2209 2145"/>
<step id="479" rule="Strdecs_More" premises="477 478" conclusion="2158 917 1457 2209 2145"/>
<step id="480" rule="S_Struct" premises="479" conclusion="2158 918 2209 2145"/>
<term id="2221" con="Declared" args="680 1 1 1464 759"/>
<term id="2222" con="Con" args="2221 1451"/>
<term id="2223" con="Type" args="1 2222 1457"/>
<term id="2224" con="Bind" args="771 2223 1457"/>
<term id="2225" con="Flexible" args="2221"/>
<term id="2226" con="Slots" args="2225 1781 1781"/>
<term id="2227" con="Stamps" args="1444 680 2226 1444"/>
<term id="2228" con="Stamps" args="1444 568 1839 2227"/>
<step id="481" rule="Spec_Type" conclusion="2207 922 2224 2228" witnesses="680"/>
<term id="2229" con="Node" args="1463 771 2223 1463"/>
<term id="2230" con="Node" args="2229 102 1479 1463"/>
<term id="2231" con="Node" args="1715 303 1717 2230"/>
<term id="2232" con="Node" args="2231 323 1604 1863"/>
<term id="2233" con="Node" args="2232 335 1740 1825"/>
<term id="2234" con="Node" args="2094 340 1686 2233"/>
<term id="2235" con="Table" args="2234 1446"/>
<term id="2236" con="Context" args="1 2228 1445 2235 1963"/>
<step id="482" rule="Tys_None" conclusion="2236 560 1451"/>
<step id="483" rule="Ty_Con" premises="482" conclusion="2236 923 2222"/>
<term id="2237" con="Val" args="115 2222"/>
<term id="2238" con="Bind" args="810 2237 1457"/>
<step id="484" rule="Valdesc_None" conclusion="2236 925 2238 2238"/>
<step id="485" rule="Valdesc_More" premises="483 484" conclusion="2236 926 1457 2238"/>
<step id="486" rule="Spec_Val" premises="485" conclusion="2236 927 2238 2228"/>
<term id="2239" con="Assumed" args="558 1483 1445"/>
<term id="2240" con="Node" args="1463 810 2237 1463"/>
<term id="2241" con="Node" args="1463 25 1524 2240"/>
<term id="2242" con="Node" args="2241 238 1530 1801"/>
<term id="2243" con="Node" args="1880 273 1519 2242"/>
<term id="2244" con="Node" args="2243 313 1542 1805"/>
<term id="2245" con="Node" args="2244 329 1604 1809"/>
<term id="2246" con="Node" args="2245 340 1686 2233"/>
<term id="2247" con="Table" args="2246 1446"/>
<term id="2248" con="Context" args="1 2228 2239 2247 1963"/>
<step id="487" rule="Tys_None" conclusion="2248 560 1451"/>
<step id="488" rule="Ty_Con" premises="487" conclusion="2248 923 2222"/>
<step id="489" rule="Ty_Var" conclusion="2248 559 1483"/>
<term id="2249" con="Arrow" args="2222 1483"/>
<step id="490" rule="Ty_Arrow" premises="488 489" conclusion="2248 928 2249"/>
<term id="2250" con="Context" args="1 2228 1445 2247 1963"/>
<term id="2251" con="Val" args="115 2249"/>
<term id="2252" con="Bind" args="878 2251 1457"/>
<step id="491" rule="Valdesc_None" conclusion="2250 925 2252 2252"/>
<step id="492" rule="Valdesc_More" premises="490 491" conclusion="2250 930 1457 2252"/>
<step id="493" rule="Spec_Val" premises="492" conclusion="2250 931 2252 2228"/>
<term id="2253" con="Node" args="1463 878 2251 1463"/>
<term id="2254" con="Node" args="1822 157 1500 2253"/>
<term id="2255" con="Node" args="1463 217 1594 2254"/>
<term id="2256" con="Node" args="1758 268 1762 2255"/>
<term id="2257" con="Node" args="2232 335 1740 2256"/>
<term id="2258" con="Node" args="2245 340 1686 2257"/>
<term id="2259" con="Table" args="2258 1446"/>
<term id="2260" con="Context" args="1 2228 1445 2259 1963"/>
<term id="2261" con="Bind" args="810 2237 2224"/>
<term id="2262" con="Bind" args="878 2251 2261"/>
<term id="2263" con="Unlinked"/>
<term id="2264" con="NoImages"/>
<term id="2265" con="Links" args="2263 2264 1464"/>
<step id="494" rule="Specs_None" conclusion="2207 2260 932 2262 2265 2262 2228"/>
<step id="495" rule="Specs_More" premises="493 494" conclusion="2207 2250 933 2261 2265 2262 2228"/>
<step id="496" rule="Specs_More" premises="486 495" conclusion="2207 2236 934 2224 2265 2262 2228"/>
<step id="497" rule="Specs_More" premises="481 496" conclusion="2207 2207 935 1457 2265 2262 2228"/>
<step id="498" rule="Sig_Specs" premises="497" conclusion="2207 936 2262 2228"/>
<term id="2266" con="Context" args="1 2228 1445 2151 1963"/>
<term id="2267" con="Str" args="2262"/>
<term id="2268" con="Bind" args="901 2267 1457"/>
<step id="499" rule="Strdesc_None" conclusion="2266 937 2268 2268 2228"/>
<step id="500" rule="Strdesc_More" premises="498 499" conclusion="2207 938 1457 2268 2228"/>
<step id="501" rule="Spec_Structure" premises="500" conclusion="2207 939 2268 2228"/>
<term id="2269" con="Node" args="1463 901 2267 1463"/>
<term id="2270" con="Node" args="2269 61 1657 1463"/>
<term id="2271" con="Node" args="2270 90 1479 1463"/>
<term id="2272" con="Node" args="2271 283 1665 1463"/>
<term id="2273" con="Node" args="1654 293 1656 2272"/>
<term id="2274" con="Node" args="2273 308 1669 1681"/>
<term id="2275" con="Node" args="1808 318 1651 2274"/>
<term id="2276" con="Node" args="1882 329 1604 2275"/>
<term id="2277" con="Node" args="2276 340 1686 2149"/>
<term id="2278" con="Table" args="2277 1446"/>
<term id="2279" con="Context" args="1 2228 1445 2278 1963"/>
<step id="502" rule="Specs_None" conclusion="2207 2279 932 2268 2265 2268 2228"/>
<step id="503" rule="Specs_More" premises="501 502" conclusion="2207 2207 940 1457 2265 2268 2228"/>
<step id="504" rule="Sig_Specs" premises="503" conclusion="2207 941 2268 2228"/>
<term id="2280" con="NoFormal"/>
<term id="2281" con="Args" args="2222 1557 1557"/>
<term id="2282" con="Package" args="1556 2226"/>
<step id="505" rule="Pack" conclusion="2145 2280 2268 2228 2281 2282"/>
<step id="506" rule="Signature_Packed" premises="504 505" conclusion="2207 941 2282" witnesses="2281"/>
<step id="507" rule="Enrich_None" conclusion="2206 1457"/>
<term id="2283" con="Bind" args="771 2146 1457"/>
<step id="508" rule="Enrich_Type" premises="507" conclusion="2206 2283"/>
<term id="2284" con="Bind" args="810 1847 2283"/>
<step id="509" rule="Enrich_Value" premises="508" conclusion="2206 2284"/>
<term id="2285" con="Bind" args="878 1851 2284"/>
<step id="510" rule="Enrich_Value" premises="509" conclusion="2206 2285"/>
<step id="511" rule="Enrich_None" conclusion="2209 1457"/>
<term id="2286" con="Str" args="2285"/>
<term id="2287" con="Bind" args="901 2286 1457"/>
<step id="512" rule="Enrich_Structure" premises="510 511" conclusion="2209 2287"/>
<step id="513" rule="Enrich_Instance" premises="512" conclusion="2209 1559"/>
<step id="514" rule="Match" premises="513" conclusion="2145 2209 2282 1558"/>
<step id="515" rule="S_Transparent" premises="480 506 514" conclusion="2158 942 1559 2145" witnesses="1558"/>
<term id="2288" con="Bind" args="950 1560 1457"/>
<step id="516" rule="Strbind_None" conclusion="2207 738 2288 2288 2145"/>
<step id="517" rule="Strbind_More" premises="515 516" conclusion="2158 954 1457 2288 2145"/>
<step id="518" rule="Strdec_Structure" premises="517" conclusion="2158 955 2288 2145"/>
<step id="519" rule="Topdec_Strdec" premises="518" conclusion="2158 956 1457 2288 2145 1457"/>
<term id="2289" con="Node" args="1463 950 1560 1463"/>
<term id="2290" con="Node" args="2289 169 1500 1576"/>
<term id="2291" con="Node" args="2290 233 1583 1600"/>
<term id="2292" con="Node" args="1881 313 1542 2291"/>
<term id="2293" con="Node" args="2292 329 1604 1809"/>
<term id="2294" con="Node" args="2293 340 1686 2149"/>
<term id="2295" con="Table" args="2294 1446"/>
<term id="2296" con="Table" args="1463 2295"/>
<term id="2297" con="Context" args="1 2145 1445 2296 1963"/>
<step id="520" rule="Tys_None" conclusion="2297 560 1451"/>
<step id="521" rule="Ty_Con" premises="520" conclusion="2297 965 1468"/>
<step id="522" rule="Type_Function" premises="521" conclusion="2297 473 965 1468"/>
<step id="523" rule="Typbind_None" conclusion="2297 478 1513 1513"/>
<step id="524" rule="Typbind_More" premises="522 523" conclusion="2297 967 1457 1513"/>
<step id="525" rule="D_Type" premises="524" conclusion="2297 968 1513 2145"/>
<term id="2298" con="Context" args="1 2145 1445 2295 1963"/>
<step id="526" rule="Strdec_Core" premises="525" conclusion="2298 971 1513 2145"/>
<term id="2299" con="Node" args="1738 335 1740 1825"/>
<term id="2300" con="Node" args="2293 340 1686 2299"/>
<term id="2301" con="Table" args="2300 1446"/>
<term id="2302" con="Context" args="1 2145 1445 2301 1963"/>
<step id="527" rule="Strdecs_None" conclusion="2302 732 1513 1513 2145"/>
<step id="528" rule="Strdecs_More" premises="526 527" conclusion="2298 972 1457 1513 2145"/>
<step id="529" rule="S_Struct" premises="528" conclusion="2298 973 1513 2145"/>
<term id="2303" con="Bind" args="975 1514 1457"/>
<step id="530" rule="Strbind_None" conclusion="2298 738 2303 2303 2145"/>
<step id="531" rule="Strbind_More" premises="529 530" conclusion="2298 979 1457 2303 2145"/>
<step id="532" rule="Strdec_Structure" premises="531" conclusion="2298 980 2303 2145"/>
<term id="2304" con="Node" args="1517 273 1519 1802"/>
<term id="2305" con="Node" args="2304 313 1542 2291"/>
<term id="2306" con="Node" args="2305 329 1604 1809"/>
<term id="2307" con="Node" args="2306 340 1686 2149"/>
<term id="2308" con="Table" args="2307 1446"/>
<term id="2309" con="Table" args="1463 2308"/>
<term id="2310" con="Context" args="1 2145 1445 2309 1963"/>
<step id="533" rule="Tys_None" conclusion="2310 560 1451"/>
<step id="534" rule="Ty_Con" premises="533" conclusion="2310 991 1468"/>
<step id="535" rule="Type_Function" premises="534" conclusion="2310 473 991 1468"/>
<step id="536" rule="Typbind_None" conclusion="2310 478 1513 1513"/>
<step id="537" rule="Typbind_More" premises="535 536" conclusion="2310 993 1457 1513"/>
<step id="538" rule="D_Type" premises="537" conclusion="2310 994 1513 2145"/>
<term id="2311" con="Context" args="1 2145 1445 2308 1963"/>
<step id="539" rule="Strdec_Core" premises="538" conclusion="2311 995 1513 2145"/>
<term id="2312" con="Stamps" args="1444 696 1782 1444"/>
<term id="2313" con="Stamps" args="2312 568 1839 1444"/>
<term id="2314" con="Type" args="1 1466 1457"/>
<term id="2315" con="Node" args="1463 1014 2314 1463"/>
<term id="2316" con="Node" args="2306 340 1686 2299"/>
<term id="2317" con="Table" args="2316 1446"/>
<term id="2318" con="Table" args="2315 2317"/>
<term id="2319" con="Context" args="1 2313 1445 2318 1963"/>
<step id="540" rule="Typbind_None" conclusion="2319 478 1457 1457"/>
<step id="541" rule="Argument_None" conclusion="2319 999 1466 1466"/>
<step id="542" rule="Tys_None" conclusion="2319 560 1451"/>
<step id="543" rule="Ty_Con" premises="542" conclusion="2319 1005 1478"/>
<step id="544" rule="Argument_Of" premises="543" conclusion="2319 1006 1466 1543"/>
<step id="545" rule="Conbind_None" conclusion="2319 765 19 1466 1645 1645"/>
<step id="546" rule="Conbind_More" premises="544 545" conclusion="2319 1008 19 1466 1644 1645"/>
<step id="547" rule="Conbind_More" premises="541 546" conclusion="2319 1009 19 1466 1643 1645"/>
<step id="548" rule="Conbind_More" premises="541 547" conclusion="2319 1010 19 1466 1457 1645"/>
<step id="549" rule="Datbind_None" conclusion="2319 768 2154 696 553 1950 1950"/>
<term id="2320" con="equalities_cons" args="1464 2154"/>
<step id="550" rule="Datbind_More" premises="548 549" conclusion="2319 1012 2320 696 1 1457 1950"/>
<term id="2321" con="Table" args="1463 2317"/>
<term id="2322" con="Context" args="1 2145 1445 2321 1963"/>
<step id="551" rule="Datbinds" premises="540 550" conclusion="2322 1012 478 2320 696 1950 2313"/>
<step id="552" rule="D_Datatype" premises="551" conclusion="2322 1013 1950 2313" witnesses="2320 696"/>
<term id="2323" con="Context" args="1 2145 1445 2317 1963"/>
<step id="553" rule="Strdec_Core" premises="552" conclusion="2323 1042 1950 2313"/>
<term id="2324" con="Node" args="1799 238 1530 1534"/>
<term id="2325" con="Node" args="1517 273 1519 2324"/>
<term id="2326" con="Node" args="2325 313 1542 1601"/>
<term id="2327" con="Node" args="2326 329 1604 1683"/>
<term id="2328" con="Node" args="2327 340 1686 1773"/>
<term id="2329" con="Table" args="2328 1446"/>
<term id="2330" con="Table" args="1463 2329"/>
<term id="2331" con="Context" args="553 2313 1445 2330 1963"/>
<step id="554" rule="E_Id" conclusion="2331 1067 1466" witnesses="1557"/>
<term id="2332" con="Assumed" args="1069 1466 1445"/>
<step id="555" rule="P_Var" conclusion="2331 1075 1466 1445 2332"/>
<term id="2333" con="Bind" args="1070 1520 1457"/>
<step id="556" rule="Valbind_None" conclusion="2331 517 2333 2333"/>
<step id="557" rule="Valbind_More" premises="554 555 556" conclusion="2331 1076 1457 2333"/>
<step id="558" rule="Rec_None" conclusion="2331 517 1445"/>
<term id="2334" con="Context" args="1 2313 1445 2330 1963"/>
<step id="559" rule="D_Val" premises="557 558" conclusion="2334 1077 2333 2313"/>
<term id="2335" con="Context" args="1 2313 1445 2329 1963"/>
<step id="560" rule="Strdec_Core" premises="559" conclusion="2335 1078 2333 2313"/>
<term id="2336" con="Context" args="553 2313 1445 1787 1963"/>
<step id="561" rule="Valbind_None" conclusion="2336 517 1457 1457"/>
<term id="2337" con="Assumed" args="1087 1474 1445"/>
<step id="562" rule="Rec_Var" conclusion="2336 1089 1474 1445 2337"/>
<step id="563" rule="Heads_None" conclusion="2336 517 1451 2337 2337"/>
<term id="2338" con="Tys" args="1474 1451"/>
<step id="564" rule="Heads_More" premises="562 563" conclusion="2336 1113 2338 1445 2337"/>
<term id="2339" con="Context" args="553 2313 1445 1776 1963"/>
<step id="565" rule="P_Nullary" conclusion="2339 1093 1466 1445 1445"/>
<term id="2340" con="Assumed" args="1095 1468 1445"/>
<step id="566" rule="P_Var" conclusion="2339 1097 1468 1445 2340"/>
<step id="567" rule="Patrow_None" conclusion="2339 578 1469 2340 2340 1469"/>
<step id="568" rule="Patrow_More" premises="566 567" conclusion="2339 1099 1470 1445 2340 1469"/>
<step id="569" rule="Patrow_More" premises="565 568" conclusion="2339 1100 1471 1445 2340 1469"/>
<step id="570" rule="P_Record" premises="569" conclusion="2339 1101 1472 1445 2340"/>
<term id="2341" con="Val" args="115 1468"/>
<term id="2342" con="Node" args="1463 1371 2341 1463"/>
<term id="2343" con="Node" args="1463 1115 1475 2342"/>
<term id="2344" con="Table" args="2343 1775"/>
<term id="2345" con="Context" args="553 2313 1445 2344 1963"/>
<step id="571" rule="E_Id" conclusion="2345 620 1603" witnesses="1557"/>
<step id="572" rule="E_Id" conclusion="2345 1102 1468" witnesses="1557"/>
<step id="573" rule="E_App" premises="571 572" conclusion="2345 1103 1473"/>
<step id="574" rule="P_Wild" conclusion="2339 585 1466 1445 1445"/>
<step id="575" rule="P_Var" conclusion="2339 1097 1468 1445 2340"/>
<step id="576" rule="Patrow_None" conclusion="2339 578 1469 2340 2340 1469"/>
<step id="577" rule="Patrow_More" premises="575 576" conclusion="2339 1099 1470 1445 2340 1469"/>
<step id="578" rule="Patrow_More" premises="574 577" conclusion="2339 1105 1471 1445 2340 1469"/>
<step id="579" rule="P_Record" premises="578" conclusion="2339 1106 1472 1445 2340"/>
<step id="580" rule="E_Id" conclusion="2345 1108 1603" witnesses="1557"/>
<step id="581" rule="E_Id" conclusion="2345 1102 1468" witnesses="1557"/>
<step id="582" rule="E_App" premises="580 581" conclusion="2345 1109 1473"/>
<step id="583" rule="Arms_Last" premises="579 582" conclusion="2339 1110 1472 1473"/>
<step id="584" rule="Arms_More" premises="570 573 583" conclusion="2339 1111 1472 1473"/>
<step id="585" rule="E_Fn" premises="584" conclusion="2339 1112 1474" witnesses="1472"/>
<step id="586" rule="Bodies_None" conclusion="2339 517 1451"/>
<step id="587" rule="Bodies_More" premises="585 586" conclusion="2339 1113 2338"/>
<step id="588" rule="Rec" premises="564 587" conclusion="2336 1113 2337" witnesses="2338"/>
<term id="2346" con="Context" args="1 2313 1445 1787 1963"/>
<term id="2347" con="Bind" args="1115 1475 1457"/>
<step id="589" rule="D_Val" premises="561 588" conclusion="2346 1114 2347 2313"/>
<term id="2348" con="Context" args="1 2313 1445 1775 1963"/>
<step id="590" rule="Strdec_Core" premises="589" conclusion="2348 1120 2347 2313"/>
<term id="2349" con="Node" args="1476 278 1723 1736"/>
<term id="2350" con="Node" args="1719 323 1604 2349"/>
<term id="2351" con="Node" args="2350 335 1740 1772"/>
<term id="2352" con="Node" args="1684 340 1686 2351"/>
<term id="2353" con="Table" args="2352 1446"/>
<term id="2354" con="Context" args="1 2313 1445 2353 1963"/>
<term id="2355" con="Bind" args="63 1480 2303"/>
<term id="2356" con="Bind" args="1023 1531 2355"/>
<term id="2357" con="Bind" args="1019 1531 2356"/>
<term id="2358" con="Bind" args="1015 1544 2357"/>
<term id="2359" con="Bind" args="1014 1646 2358"/>
<term id="2360" con="Bind" args="1070 1520 2359"/>
<term id="2361" con="Bind" args="1115 1475 2360"/>
<step id="591" rule="Strdecs_None" conclusion="2354 732 2361 2361 2313"/>
<step id="592" rule="Strdecs_More" premises="590 591" conclusion="2348 1135 2360 2361 2313"/>
<step id="593" rule="Strdecs_More" premises="560 592" conclusion="2335 1136 2359 2361 2313"/>
<step id="594" rule="Strdecs_More" premises="553 593" conclusion="2323 1137 2355 2361 2313"/>
<step id="595" rule="Strdecs_More" premises="539 594" conclusion="2311 1138 2303 2361 2313"/>
<step id="596" rule="Strdecs_More" premises="532 595" conclusion="2298 1139 1457 2361 2313"/>
<step id="597" rule="S_Struct" premises="596" conclusion="2298 1140 2361 2313"/>
<term id="2362" con="Context" args="1 2313 1445 2295 1963"/>
<term id="2363" con="Declared" args="757 1 1 1464 62"/>
<term id="2364" con="Con" args="2363 1451"/>
<term id="2365" con="Type" args="1 2364 1457"/>
<term id="2366" con="Bind" args="63 2365 1457"/>
<term id="2367" con="Flexible" args="2363"/>
<term id="2368" con="Slots" args="2367 1781 1781"/>
<term id="2369" con="Stamps" args="1444 757 2368 1444"/>
<term id="2370" con="Stamps" args="2312 568 1839 2369"/>
<step id="598" rule="Spec_Type" conclusion="2362 1143 2366 2370" witnesses="757"/>
<term id="2371" con="Node" args="1463 63 2365 1463"/>
<term id="2372" con="Node" args="1727 223 1734 2371"/>
<term id="2373" con="Node" args="1463 278 1723 2372"/>
<term id="2374" con="Node" args="1719 323 1604 2373"/>
<term id="2375" con="Node" args="2374 335 1740 1825"/>
<term id="2376" con="Node" args="2293 340 1686 2375"/>
<term id="2377" con="Table" args="2376 1446"/>
<term id="2378" con="Context" args="1 2370 1445 2377 1963"/>
<step id="599" rule="Specs_None" conclusion="2362 2378 932 2366 2265 2366 2370"/>
<step id="600" rule="Specs_More" premises="598 599" conclusion="2362 2362 1144 1457 2265 2366 2370"/>
<step id="601" rule="Sig_Specs" premises="600" conclusion="2362 1145 2366 2370"/>
<term id="2379" con="Context" args="1 2370 1445 2295 1963"/>
<term id="2380" con="Str" args="2366"/>
<term id="2381" con="Bind" args="975 2380 1457"/>
<step id="602" rule="Strdesc_None" conclusion="2379 937 2381 2381 2370"/>
<step id="603" rule="Strdesc_More" premises="601 602" conclusion="2362 1146 1457 2381 2370"/>
<step id="604" rule="Spec_Structure" premises="603" conclusion="2362 1147 2381 2370"/>
<term id="2382" con="Node" args="1463 975 2380 1463"/>
<term id="2383" con="Node" args="1463 605 1512 2382"/>
<term id="2384" con="Node" args="1503 248 1508 2383"/>
<term id="2385" con="Node" args="2384 273 1519 1802"/>
<term id="2386" con="Node" args="2385 313 1542 2291"/>
<term id="2387" con="Node" args="2386 329 1604 1809"/>
<term id="2388" con="Node" args="2387 340 1686 2149"/>
<term id="2389" con="Table" args="2388 1446"/>
<term id="2390" con="Context" args="1 2370 1445 2389 1963"/>
<step id="605" rule="Tys_None" conclusion="2390 560 1451"/>
<step id="606" rule="Ty_Con" premises="605" conclusion="2390 991 2364"/>
<step id="607" rule="Type_Function" premises="606" conclusion="2390 473 991 2364"/>
<step id="608" rule="Typbind_None" conclusion="2390 478 2366 2366"/>
<step id="609" rule="Typbind_More" premises="607 608" conclusion="2390 993 1457 2366"/>
<step id="610" rule="Spec_Abbreviation" premises="609" conclusion="2390 1148 2366 2370"/>
<term id="2391" con="Node" args="2387 340 1686 2375"/>
<term id="2392" con="Table" args="2391 1446"/>
<term id="2393" con="Context" args="1 2370 1445 2392 1963"/>
<term id="2394" con="Declared" args="830 1 1 1464 997"/>
<term id="2395" con="Con" args="2394 1451"/>
<term id="2396" con="Type" args="1 2395 1457"/>
<term id="2397" con="Bind" args="1014 2396 1457"/>
<term id="2398" con="Flexible" args="2394"/>
<term id="2399" con="Slots" args="2398 1781 1781"/>
<term id="2400" con="Stamps" args="1444 830 2399 1444"/>
<term id="2401" con="Stamps" args="1444 696 1782 2400"/>
<term id="2402" con="Stamps" args="2401 568 1839 2369"/>
<step id="611" rule="Spec_Type" conclusion="2393 1151 2397 2402" witnesses="830"/>
<term id="2403" con="Node" args="1463 1014 2396 1463"/>
<term id="2404" con="Node" args="1635 127 1642 2403"/>
<term id="2405" con="Node" args="1627 298 1632 2404"/>
<term id="2406" con="Node" args="2405 318 1651 1682"/>
<term id="2407" con="Node" args="2386 329 1604 2406"/>
<term id="2408" con="Node" args="2407 340 1686 2375"/>
<term id="2409" con="Table" args="2408 1446"/>
<term id="2410" con="Context" args="1 2402 1445 2409 1963"/>
<step id="612" rule="Tys_None" conclusion="2410 560 1451"/>
<step id="613" rule="Ty_Con" premises="612" conclusion="2410 1153 2395"/>
<step id="614" rule="Ty_Con" premises="612" conclusion="2410 1155 2364"/>
<step id="615" rule="Tyrow_None" conclusion="2410 1157 1469"/>
<term id="2411" con="Row" args="573 2364 1469"/>
<step id="616" rule="Tyrow_More" premises="614 615" conclusion="2410 1158 2411"/>
<term id="2412" con="Row" args="571 2395 2411"/>
<step id="617" rule="Tyrow_More" premises="613 616" conclusion="2410 1159 2412"/>
<term id="2413" con="Record" args="2412"/>
<step id="618" rule="Ty_Record" premises="617" conclusion="2410 1160 2413"/>
<step id="619" rule="Ty_Con" premises="612" conclusion="2410 562 1473"/>
<term id="2414" con="Arrow" args="2413 1473"/>
<step id="620" rule="Ty_Arrow" premises="618 619" conclusion="2410 1161 2414"/>
<term id="2415" con="Val" args="115 2414"/>
<term id="2416" con="Bind" args="1115 2415 1457"/>
<step id="621" rule="Valdesc_None" conclusion="2410 925 2416 2416"/>
<step id="622" rule="Valdesc_More" premises="620 621" conclusion="2410 1163 1457 2416"/>
<step id="623" rule="Spec_Val" premises="622" conclusion="2410 1164 2416 2402"/>
<term id="2417" con="Node" args="1463 1115 2415 1463"/>
<term id="2418" con="Node" args="2417 278 1723 2372"/>
<term id="2419" con="Node" args="1719 323 1604 2418"/>
<term id="2420" con="Node" args="2419 335 1740 1825"/>
<term id="2421" con="Node" args="2407 340 1686 2420"/>
<term id="2422" con="Table" args="2421 1446"/>
<term id="2423" con="Context" args="1 2402 1445 2422 1963"/>
<step id="624" rule="Tys_None" conclusion="2423 560 1451"/>
<step id="625" rule="Ty_Con" premises="624" conclusion="2423 1153 2395"/>
<term id="2424" con="Val" args="115 2395"/>
<term id="2425" con="Bind" args="1070 2424 1457"/>
<step id="626" rule="Valdesc_None" conclusion="2423 925 2425 2425"/>
<step id="627" rule="Valdesc_More" premises="625 626" conclusion="2423 1166 1457 2425"/>
<step id="628" rule="Spec_Val" premises="627" conclusion="2423 1167 2425 2402"/>
<term id="2426" con="Node" args="1463 1070 2424 1463"/>
<term id="2427" con="Node" args="2426 25 1524 1463"/>
<term id="2428" con="Node" args="2427 238 1530 1801"/>
<term id="2429" con="Node" args="2384 273 1519 2428"/>
<term id="2430" con="Node" args="2429 313 1542 2291"/>
<term id="2431" con="Node" args="2430 329 1604 2406"/>
<term id="2432" con="Node" args="2431 340 1686 2420"/>
<term id="2433" con="Table" args="2432 1446"/>
<term id="2434" con="Context" args="1 2402 1445 2433 1963"/>
<term id="2435" con="Bind" args="63 2365 2381"/>
<term id="2436" con="Bind" args="1014 2396 2435"/>
<term id="2437" con="Bind" args="1115 2415 2436"/>
<term id="2438" con="Bind" args="1070 2424 2437"/>
<step id="629" rule="Specs_None" conclusion="2362 2434 932 2438 2265 2438 2402"/>
<step id="630" rule="Specs_More" premises="628 629" conclusion="2362 2423 1168 2437 2265 2438 2402"/>
<step id="631" rule="Specs_More" premises="623 630" conclusion="2362 2410 1169 2436 2265 2438 2402"/>
<step id="632" rule="Specs_More" premises="611 631" conclusion="2362 2393 1170 2435 2265 2438 2402"/>
<step id="633" rule="Specs_More" premises="610 632" conclusion="2362 2390 1171 2381 2265 2438 2402"/>
<step id="634" rule="Specs_More" premises="604 633" conclusion="2362 2362 1172 1457 2265 2438 2402"/>
<step id="635" rule="Sig_Specs" premises="634" conclusion="2362 1173 2438 2402"/>
<term id="2439" con="Args" args="2395 1557 1557"/>
<term id="2440" con="Args" args="2364 2439 1557"/>
<term id="2441" con="Parameter" args="553 997"/>
<term id="2442" con="Con" args="2441 1451"/>
<term id="2443" con="Val" args="115 2442"/>
<term id="2444" con="Parameter" args="1 62"/>
<term id="2445" con="Con" args="2444 1451"/>
<term id="2446" con="Row" args="573 2445 1469"/>
<term id="2447" con="Row" args="571 2442 2446"/>
<term id="2448" con="Record" args="2447"/>
<term id="2449" con="Arrow" args="2448 1473"/>
<term id="2450" con="Val" args="115 2449"/>
<term id="2451" con="Type" args="1 2442 1457"/>
<term id="2452" con="Type" args="1 2445 1457"/>
<term id="2453" con="Bind" args="63 2452 1457"/>
<term id="2454" con="Str" args="2453"/>
<term id="2455" con="Bind" args="975 2454 1457"/>
<term id="2456" con="Bind" args="63 2452 2455"/>
<term id="2457" con="Bind" args="1014 2451 2456"/>
<term id="2458" con="Bind" args="1115 2450 2457"/>
<term id="2459" con="Bind" args="1070 2443 2458"/>
<term id="2460" con="Slots" args="2367 2399 1781"/>
<term id="2461" con="Package" args="2459 2460"/>
<step id="636" rule="Pack" conclusion="2313 2280 2438 2402 2440 2461"/>
<step id="637" rule="Signature_Packed" premises="635 636" conclusion="2362 1173 2461" witnesses="2440"/>
<step id="638" rule="Enrich_Same" conclusion="1513 1513"/>
<step id="639" rule="Enrich_None" conclusion="2361 1457"/>
<step id="640" rule="Enrich_Structure" premises="638 639" conclusion="2361 2303"/>
<step id="641" rule="Enrich_Type" premises="640" conclusion="2361 2355"/>
<term id="2462" con="Bind" args="1014 2314 2355"/>
<step id="642" rule="Enrich_Type" premises="641" conclusion="2361 2462"/>
<term id="2463" con="Bind" args="1115 1475 2462"/>
<step id="643" rule="Enrich_Value" premises="642" conclusion="2361 2463"/>
<term id="2464" con="Bind" args="1070 1520 2463"/>
<step id="644" rule="Enrich_Value" premises="643" conclusion="2361 2464"/>
<term id="2465" con="Args" args="1466 1557 1557"/>
<term id="2466" con="Args" args="1468 2465 1557"/>
<term id="2467" con="Instance" args="2459 2466"/>
<step id="645" rule="Enrich_Instance" premises="644" conclusion="2361 2467"/>
<step id="646" rule="Match" premises="645" conclusion="2313 2361 2461 2466"/>
<step id="647" rule="S_Transparent" premises="597 637 646" conclusion="2298 1174 2467 2313" witnesses="2466"/>
<term id="2468" con="Str" args="2467"/>
<term id="2469" con="Bind" args="1180 2468 1457"/>
<step id="648" rule="Strbind_None" conclusion="2362 738 2469 2469 2313"/>
<step id="649" rule="Strbind_More" premises="647 648" conclusion="2298 1184 1457 2469 2313"/>
<step id="650" rule="Strdec_Structure" premises="649" conclusion="2298 1185 2469 2313"/>
<step id="651" rule="Topdec_Strdec" premises="650" conclusion="2298 1186 1457 2469 2313 1457"/>
<term id="2470" con="Node" args="1463 1180 2468 1463"/>
<term id="2471" con="Node" args="1598 108 1479 2470"/>
<term id="2472" con="Node" args="1587 199 1594 2471"/>
<term id="2473" con="Node" args="2290 233 1583 2472"/>
<term id="2474" con="Node" args="1881 313 1542 2473"/>
<term id="2475" con="Node" args="2474 329 1604 1809"/>
<term id="2476" con="Node" args="2475 340 1686 2149"/>
<term id="2477" con="Table" args="2476 1446"/>
<term id="2478" con="Context" args="1 2313 1445 2477 1963"/>
<term id="2479" con="Bind" args="481 1677 2027"/>
<term id="2480" con="Bind" args="502 1480 2479"/>
<term id="2481" con="Bind" args="535 1704 2480"/>
<term id="2482" con="Bind" args="605 1512 2481"/>
<term id="2483" con="Bind" args="623 1604 2482"/>
<term id="2484" con="Bind" args="741 1696 2483"/>
<term id="2485" con="Bind" args="950 1560 2484"/>
<term id="2486" con="Bind" args="1180 2468 2485"/>
<step id="652" rule="Topdecs_None" conclusion="2478 1195 1457 2486 2486 2313 1457"/>
<step id="653" rule="Topdecs_More" premises="651 652" conclusion="2298 1205 1457 2485 2486 2313 1457"/>
<step id="654" rule="Topdecs_More" premises="519 653" conclusion="2158 1206 1457 2484 2486 2313 1457"/>
<step id="655" rule="Topdecs_More" premises="410 654" conclusion="2112 1207 1457 2483 2486 2313 1457"/>
<step id="656" rule="Topdecs_More" premises="339 655" conclusion="2102 1208 1457 2482 2486 2313 1457"/>
<step id="657" rule="Topdecs_More" premises="331 656" conclusion="2093 1209 1457 2481 2486 2313 1457"/>
<step id="658" rule="Topdecs_More" premises="279 657" conclusion="2065 1210 1457 2480 2486 2313 1457"/>
<step id="659" rule="Topdecs_More" premises="264 658" conclusion="2052 1211 1457 2479 2486 2313 1457"/>
<step id="660" rule="Topdecs_More" premises="257 659" conclusion="2045 1212 1457 2027 2486 2313 1457"/>
<step id="661" rule="Topdecs_More" premises="250 660" conclusion="1964 1213 1457 1457 2486 2313 1457"/>
<term id="2487" con="Opened" args="2486 1457"/>
<term id="2488" con="Basis" args="2486"/>
<term id="2489" con="Bind" args="1217 2488 1457"/>
<step id="662" rule="Topdec_Define" premises="661" conclusion="1964 1215 1457 2487 2313 2489"/>
<term id="2490" con="Context" args="1 2313 1445 1446 1963"/>
<step id="663" rule="Topdecs_None" conclusion="2490 1195 2489 1457 1457 2313 2489"/>
<term id="2491" con="Layer" args="2477 1446"/>
<term id="2492" con="Context" args="1 2313 1445 2491 1963"/>
<term id="2493" con="Opened" args="1457 1457"/>
<term id="2494" con="Basis" args="1457"/>
<term id="2495" con="Bind" args="1223 2494 2489"/>
<step id="664" rule="Topdec_Define" premises="663" conclusion="2492 1222 2489 2493 2313 2495"/>
<step id="665" rule="Topdecs_None" conclusion="2490 1195 2495 1457 1457 2313 2495"/>
<term id="2496" con="Layer" args="1446 2491"/>
<term id="2497" con="Context" args="1 2313 1445 2496 1963"/>
<term id="2498" con="Bind" args="1230 2494 2495"/>
<step id="666" rule="Topdec_Define" premises="665" conclusion="2497 1229 2495 2493 2313 2498"/>
<step id="667" rule="Topdecs_None" conclusion="2490 1195 2498 1457 1457 2313 2498"/>
<term id="2499" con="Layer" args="1446 2496"/>
<term id="2500" con="Context" args="1 2313 1445 2499 1963"/>
<term id="2501" con="Bind" args="1236 2494 2498"/>
<step id="668" rule="Topdec_Define" premises="667" conclusion="2500 1235 2498 2493 2313 2501"/>
<term id="2502" con="Layer" args="1446 2499"/>
<term id="2503" con="Context" args="1 2313 1445 2502 1963"/>
<term id="2504" con="Opened" args="1457 2487"/>
<term id="2505" con="Opened" args="1457 2504"/>
<term id="2506" con="Opened" args="1457 2505"/>
<step id="669" rule="Topdecs_None" conclusion="2503 1195 2501 2506 2506 2313 2501"/>
<step id="670" rule="Topdecs_More" premises="668 669" conclusion="2500 1241 2498 2505 2506 2313 2501"/>
<step id="671" rule="Topdecs_More" premises="666 670" conclusion="2497 1242 2495 2504 2506 2313 2501"/>
<step id="672" rule="Topdecs_More" premises="664 671" conclusion="2492 1243 2489 2487 2506 2313 2501"/>
<step id="673" rule="Topdecs_More" premises="662 672" conclusion="1964 1244 1457 1457 2506 2313 2501"/>
<step id="674" rule="Topdec_Import" conclusion="2490 1245 2501 2487 2313 2501"/>
<step id="675" rule="Topdec_Import" conclusion="2492 1247 2501 2493 2313 2501"/>
<step id="676" rule="Topdec_Import" conclusion="2497 1248 2501 2493 2313 2501"/>
<step id="677" rule="Topdec_Import" conclusion="2500 1249 2501 2493 2313 2501"/>
<step id="678" rule="Topdecs_None" conclusion="2503 1195 2501 2506 2506 2313 2501"/>
<step id="679" rule="Topdecs_More" premises="677 678" conclusion="2500 1250 2501 2505 2506 2313 2501"/>
<step id="680" rule="Topdecs_More" premises="676 679" conclusion="2497 1251 2501 2504 2506 2313 2501"/>
<step id="681" rule="Topdecs_More" premises="675 680" conclusion="2492 1252 2501 2487 2506 2313 2501"/>
<step id="682" rule="Topdecs_More" premises="674 681" conclusion="2490 1253 2501 1457 2506 2313 2501"/>
<term id="2507" con="Table" args="1463 2502"/>
<term id="2508" con="Context" args="553 2313 1445 2507 1963"/>
<term id="2509" con="Scalar" args="1259"/>
<term id="2510" con="Con" args="2509 1451"/>
<term id="2511" con="Scalar" args="1285"/>
<term id="2512" con="Con" args="2511 1451"/>
<term id="2513" con="Row" args="573 2512 1469"/>
<term id="2514" con="Row" args="571 2510 2513"/>
<term id="2515" con="Record" args="2514"/>
<term id="2516" con="Tys" args="2515 1451"/>
<term id="2517" con="Con" args="1562 2516"/>
<term id="2518" con="Arrow" args="2515 2517"/>
<term id="2519" con="Args" args="2515 1557 1557"/>
<step id="683" rule="E_Id" conclusion="2508 641 2518" witnesses="2519"/>
<term id="2520" con="Row" args="573 2510 1469"/>
<term id="2521" con="Row" args="571 2510 2520"/>
<term id="2522" con="Record" args="2521"/>
<term id="2523" con="Arrow" args="2522 2510"/>
<term id="2524" con="Args" args="2510 1557 1557"/>
<step id="684" rule="E_Id" conclusion="2508 1255 2523" witnesses="2524"/>
<step id="685" rule="E_Const" conclusion="2508 1258 2510"/>
<step id="686" rule="E_Const" conclusion="2508 1263 2510"/>
<step id="687" rule="Exprow_None" conclusion="2508 591 1469"/>
<step id="688" rule="Exprow_More" premises="686 687" conclusion="2508 1266 2520"/>
<step id="689" rule="Exprow_More" premises="685 688" conclusion="2508 1267 2521"/>
<step id="690" rule="E_Record" premises="689" conclusion="2508 1268 2522"/>
<step id="691" rule="E_App" premises="684 690" conclusion="2508 1277 2510"/>
<term id="2525" con="Row" args="571 2512 2513"/>
<term id="2526" con="Record" args="2525"/>
<term id="2527" con="Arrow" args="2526 2512"/>
<term id="2528" con="Args" args="2512 1557 1557"/>
<step id="692" rule="E_Id" conclusion="2508 1279 2527" witnesses="2528"/>
<step id="693" rule="E_Const" conclusion="2508 1284 2512"/>
<step id="694" rule="E_Const" conclusion="2508 1290 2512"/>
<step id="695" rule="Exprow_None" conclusion="2508 591 1469"/>
<step id="696" rule="Exprow_More" premises="694 695" conclusion="2508 1294 2513"/>
<step id="697" rule="Exprow_More" premises="693 696" conclusion="2508 1295 2525"/>
<step id="698" rule="E_Record" premises="697" conclusion="2508 1296 2526"/>
<step id="699" rule="E_App" premises="692 698" conclusion="2508 1304 2512"/>
<step id="700" rule="Exprow_None" conclusion="2508 591 1469"/>
<step id="701" rule="Exprow_More" premises="699 700" conclusion="2508 1305 2513"/>
<step id="702" rule="Exprow_More" premises="691 701" conclusion="2508 1306 2514"/>
<step id="703" rule="E_Record" premises="702" conclusion="2508 1307 2515"/>
<step id="704" rule="E_App" premises="683 703" conclusion="2508 1319 2517"/>
<term id="2529" con="Assumed" args="1320 2517 1445"/>
<step id="705" rule="P_Var" conclusion="2508 1326 2517 1445 2529"/>
<term id="2530" con="Val" args="115 2517"/>
<term id="2531" con="Bind" args="1321 2530 1457"/>
<step id="706" rule="Valbind_None" conclusion="2508 517 2531 2531"/>
<step id="707" rule="Valbind_More" premises="704 705 706" conclusion="2508 1327 1457 2531"/>
<step id="708" rule="Rec_None" conclusion="2508 517 1445"/>
<term id="2532" con="Context" args="1 2313 1445 2507 1963"/>
<step id="709" rule="D_Val" premises="707 708" conclusion="2532 1328 2531 2313"/>
<step id="710" rule="Strdec_Core" premises="709" conclusion="2503 1329 2531 2313"/>
<step id="711" rule="Topdec_Strdec" premises="710" conclusion="2503 1330 2501 2531 2313 2501"/>
<term id="2533" con="Node" args="1463 1321 2530 1463"/>
<term id="2534" con="Table" args="2533 2502"/>
<term id="2535" con="Table" args="1463 2534"/>
<term id="2536" con="Context" args="553 2313 1445 2535 1963"/>
<step id="712" rule="E_Id" conclusion="2536 1339 1603" witnesses="1557"/>
<step id="713" rule="E_Const" conclusion="2536 1342 1468"/>
<step id="714" rule="E_App" premises="712 713" conclusion="2536 1349 1473"/>
<step id="715" rule="Patrow_None" conclusion="2536 578 1469 1445 1445 1469"/>
<step id="716" rule="P_Record" premises="715" conclusion="2536 682 1473 1445 1445"/>
<step id="717" rule="Valbind_None" conclusion="2536 517 1457 1457"/>
<step id="718" rule="Valbind_More" premises="714 716 717" conclusion="2536 1350 1457 1457"/>
<step id="719" rule="Rec_None" conclusion="2536 517 1445"/>
<term id="2537" con="Context" args="1 2313 1445 2535 1963"/>
<step id="720" rule="D_Val" premises="718 719" conclusion="2537 1351 1457 2313"/>
<term id="2538" con="Context" args="1 2313 1445 2534 1963"/>
<step id="721" rule="Strdec_Core" premises="720" conclusion="2538 1352 1457 2313"/>
<step id="722" rule="Topdec_Strdec" premises="721" conclusion="2538 1353 2501 1457 2313 2501"/>
<step id="723" rule="E_Id" conclusion="2536 1355 1474" witnesses="1557"/>
<step id="724" rule="E_Id" conclusion="2536 1358 1466" witnesses="1557"/>
<step id="725" rule="E_Const" conclusion="2536 1361 1468"/>
<step id="726" rule="Exprow_None" conclusion="2536 591 1469"/>
<step id="727" rule="Exprow_More" premises="725 726" conclusion="2536 1364 1470"/>
<step id="728" rule="Exprow_More" premises="724 727" conclusion="2536 1365 1471"/>
<step id="729" rule="E_Record" premises="728" conclusion="2536 1366 1472"/>
<step id="730" rule="E_App" premises="723 729" conclusion="2536 1378 1473"/>
<step id="731" rule="Patrow_None" conclusion="2536 578 1469 1445 1445 1469"/>
<step id="732" rule="P_Record" premises="731" conclusion="2536 682 1473 1445 1445"/>
<step id="733" rule="Valbind_None" conclusion="2536 517 1457 1457"/>
<step id="734" rule="Valbind_More" premises="730 732 733" conclusion="2536 1379 1457 1457"/>
<step id="735" rule="Rec_None" conclusion="2536 517 1445"/>
<step id="736" rule="D_Val" premises="734 735" conclusion="2537 1380 1457 2313"/>
<step id="737" rule="Strdec_Core" premises="736" conclusion="2538 1381 1457 2313"/>
<step id="738" rule="Topdec_Strdec" premises="737" conclusion="2538 1382 2501 1457 2313 2501"/>
<term id="2539" con="Arrow" args="1452 1473"/>
<term id="2540" con="Args" args="1473 1557 1557"/>
<step id="739" rule="E_Id" conclusion="2536 1385 2539" witnesses="2540"/>
<step id="740" rule="E_Id" conclusion="2536 1389 1452" witnesses="1557"/>
<step id="741" rule="E_App" premises="739 740" conclusion="2536 1429 1473"/>
<step id="742" rule="Patrow_None" conclusion="2536 578 1469 1445 1445 1469"/>
<step id="743" rule="P_Record" premises="742" conclusion="2536 682 1473 1445 1445"/>
<step id="744" rule="Valbind_None" conclusion="2536 517 1457 1457"/>
<step id="745" rule="Valbind_More" premises="741 743 744" conclusion="2536 1430 1457 1457"/>
<step id="746" rule="Rec_None" conclusion="2536 517 1445"/>
<step id="747" rule="D_Val" premises="745 746" conclusion="2537 1432 1457 2313"/>
<step id="748" rule="Strdec_Core" premises="747" conclusion="2538 1433 1457 2313"/>
<step id="749" rule="Topdec_Strdec" premises="748" conclusion="2538 1434 2501 1457 2313 2501"/>
<step id="750" rule="Topdecs_None" conclusion="2538 1195 2501 2531 2531 2313 2501"/>
<step id="751" rule="Topdecs_More" premises="749 750" conclusion="2538 1435 2501 2531 2531 2313 2501"/>
<step id="752" rule="Topdecs_More" premises="738 751" conclusion="2538 1436 2501 2531 2531 2313 2501"/>
<step id="753" rule="Topdecs_More" premises="722 752" conclusion="2538 1437 2501 2531 2531 2313 2501"/>
<step id="754" rule="Topdecs_More" premises="711 753" conclusion="2503 1438 2501 1457 2531 2313 2501"/>
<step id="755" rule="Topdec_Source" premises="754" conclusion="2503 1439 2501 2531 2313 2501"/>
<step id="756" rule="Topdecs_None" conclusion="2538 1195 2501 2531 2531 2313 2501"/>
<step id="757" rule="Topdecs_More" premises="755 756" conclusion="2503 1440 2501 1457 2531 2313 2501"/>
<step id="758" rule="Topdec_Hide" premises="682 757" conclusion="2490 1441 2501 2531 2313 2501"/>
<term id="2541" con="Table" args="2533 1446"/>
<term id="2542" con="Context" args="1 2313 1445 2541 1963"/>
<step id="759" rule="Topdecs_None" conclusion="2542 1195 2501 2531 2531 2313 2501"/>
<step id="760" rule="Topdecs_More" premises="758 759" conclusion="2490 1442 2501 1457 2531 2313 2501"/>
<step id="761" rule="Program_Elaborates" premises="673 760" conclusion="1963 1443 2531"/>
<step id="762" rule="Typed" premises="761" conclusion="1443 2531" witnesses="1963"/>
<step id="763" rule="Name_Datatype" conclusion="1963 780 1465 1783 1466"/>
<step id="764" rule="Denote_NoTys" conclusion="1963 780 1451 1451"/>
<step id="765" rule="Denote_Declared" premises="763 764" conclusion="1963 780 1466 1466"/>
<step id="766" rule="Denote_Plain" conclusion="1963 780 1478 1478"/>
<step id="767" rule="Denote_Arrow" premises="766 765" conclusion="1963 780 1543 1543"/>
<step id="768" rule="Denote_Plain" conclusion="1963 780 1454 1454"/>
<step id="769" rule="Name_Datatype" conclusion="1963 780 1450 1840 1452"/>
<step id="770" rule="Denote_Declared" premises="769 764" conclusion="1963 780 1452 1452"/>
<step id="771" rule="Denote_Arrow" premises="768 770" conclusion="1963 780 1455 1455"/>
<term id="2543" con="NoTyping"/>
<term id="2544" con="NameType" args="1543"/>
<term id="2545" con="Typing" args="2543 696 2544 2543"/>
<term id="2546" con="NameType" args="1466"/>
<term id="2547" con="Typing" args="2545 568 2546 2543"/>
<term id="2548" con="Con" args="1484 1747"/>
<term id="2549" con="CellType" args="2548"/>
<term id="2550" con="CellType" args="2515"/>
<term id="2551" con="Typing" args="2543 757 2550 2543"/>
<term id="2552" con="NameType" args="1455"/>
<term id="2553" con="Typing" args="2543 680 2546 2543"/>
<term id="2554" con="Typing" args="2551 553 2552 2553"/>
<term id="2555" con="Typing" args="2547 1 2549 2554"/>
<term id="2556" con="World" args="1963 2555"/>
<step id="772" rule="Store_None" conclusion="2556 2 2543"/>
<term id="2557" con="Identity"/>
<step id="773" rule="Name_Typed" premises="767" conclusion="2556 1033 1543" witnesses="2557"/>
<step id="774" rule="Store_Name" premises="773 772 772" conclusion="2556 1034 2545"/>
<step id="775" rule="Name_Typed" premises="765" conclusion="2556 1035 1466" witnesses="2557"/>
<step id="776" rule="Store_Name" premises="775 774 772" conclusion="2556 1036 2547"/>
<step id="777" rule="T_Number" conclusion="2556 1275 2510"/>
<step id="778" rule="T_Number" conclusion="2556 1302 2512"/>
<step id="779" rule="T_FieldsNone" conclusion="2556 1269 1469"/>
<step id="780" rule="T_FieldsMore" premises="778 779" conclusion="2556 1308 2513"/>
<step id="781" rule="T_FieldsMore" premises="777 780" conclusion="2556 1309 2514"/>
<step id="782" rule="T_Record" premises="781" conclusion="2556 1310 2515"/>
<step id="783" rule="Cell_Typed" premises="782" conclusion="2556 757 1310 2515"/>
<step id="784" rule="Store_Cell" premises="783 772 772" conclusion="2556 1315 2551"/>
<step id="785" rule="Name_Typed" premises="765" conclusion="2556 1037 1466" witnesses="2557"/>
<step id="786" rule="Store_Name" premises="785 772 772" conclusion="2556 1038 2553"/>
<step id="787" rule="Name_Typed" premises="771" conclusion="2556 781 1455" witnesses="2557"/>
<step id="788" rule="Store_Name" premises="787 784 786" conclusion="2556 1316 2554"/>
<step id="789" rule="T_Tag" conclusion="2556 45 2548"/>
<step id="790" rule="Cell_Typed" premises="789" conclusion="2556 1 45 2548"/>
<step id="791" rule="Store_Cell" premises="790 776 788" conclusion="2556 1317 2555"/>
<step id="792" rule="Result_Exits" conclusion="2556 1431 2531"/>
<step id="793" rule="Preserved" premises="761 249 791 792" conclusion="1443 2531 1431 1376 1317 2555"/>
<span step="683" term="641" source="0" begin="64" end="67"/>
<span step="684" term="1255" source="0" begin="73" end="74"/>
<span step="685" term="1258" source="0" begin="69" end="72"/>
<span step="686" term="1263" source="0" begin="75" end="78"/>
<span step="690" term="1268" source="0" begin="69" end="78"/>
<span step="691" term="1277" source="0" begin="69" end="78"/>
<span step="692" term="1279" source="0" begin="84" end="85"/>
<span step="693" term="1284" source="0" begin="80" end="83"/>
<span step="694" term="1290" source="0" begin="86" end="89"/>
<span step="698" term="1296" source="0" begin="80" end="89"/>
<span step="699" term="1304" source="0" begin="80" end="89"/>
<span step="703" term="1307" source="0" begin="68" end="90"/>
<span step="704" term="1319" source="0" begin="64" end="90"/>
<span step="705" term="1326" source="0" begin="57" end="61"/>
<span step="709" term="1328" source="0" begin="53" end="90"/>
<span step="712" term="1339" source="0" begin="100" end="105"/>
<span step="713" term="1342" source="0" begin="106" end="113"/>
<span step="714" term="1349" source="0" begin="100" end="113"/>
<span step="716" term="682" source="0" begin="95" end="97"/>
<span step="720" term="1351" source="0" begin="91" end="113"/>
<span step="723" term="1355" source="0" begin="123" end="136"/>
<span step="724" term="1358" source="0" begin="138" end="151"/>
<span step="725" term="1361" source="0" begin="153" end="162"/>
<span step="729" term="1366" source="0" begin="137" end="163"/>
<span step="730" term="1378" source="0" begin="123" end="163"/>
<span step="732" term="682" source="0" begin="118" end="120"/>
<span step="736" term="1380" source="0" begin="114" end="163"/>
<span step="739" term="1385" source="0" begin="173" end="188"/>
<span step="740" term="1389" source="0" begin="189" end="207"/>
<span step="741" term="1429" source="0" begin="173" end="207"/>
<span step="743" term="682" source="0" begin="168" end="170"/>
<span step="747" term="1432" source="0" begin="164" end="207"/>
<claim step="762"/>
<claim step="793"/>
</certificate>
