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
<term id="801" con="IntLit" args="6 553"/>
<term id="802" con="EConst" args="801"/>
<term id="803" con="EApp" args="800 802"/>
<term id="804" con="VNumber" args="475 553"/>
<term id="805" con="VTagged" args="773 804"/>
<term id="806" con="Returns" args="805"/>
<step id="42" rule="V_Immediate" conclusion="798 784 803 806 784"/>
<string id="807" value="failure"/>
<term id="808" con="Key" args="16 807"/>
<term id="809" con="Value" args="115 805"/>
<term id="810" con="Local" args="808 809 0"/>
<term id="811" con="Declares" args="810"/>
<step id="43" rule="V_ValbindNone" conclusion="798 784 517 810 811 784"/>
<term id="812" con="Id" args="807"/>
<term id="813" con="PId" args="812"/>
<term id="814" con="Valbind" args="813 803 517"/>
<step id="44" rule="V_ValbindMore" premises="42 43" conclusion="798 784 814 0 811 784"/>
<term id="815" con="DVal" args="473 814 517"/>
<step id="45" rule="V_Val" premises="44" conclusion="798 784 815 811 784"/>
<term id="816" con="Core" args="815"/>
<step id="46" rule="V_Core" premises="45" conclusion="798 784 816 811 784"/>
<term id="817" con="Branch" args="408 808 809 408"/>
<term id="818" con="Branch" args="408 25 29 817"/>
<term id="819" con="Branch" args="818 238 241 416"/>
<term id="820" con="Branch" args="788 273 276 819"/>
<term id="821" con="Branch" args="820 313 316 425"/>
<term id="822" con="Branch" args="821 329 333 491"/>
<term id="823" con="Branch" args="822 340 343 796"/>
<term id="824" con="Indexed" args="823 0"/>
<step id="47" rule="V_ValbindNone" conclusion="824 784 517 0 518 784"/>
<string id="825" value="terminate"/>
<term id="826" con="Id" args="825"/>
<term id="827" con="PId" args="826"/>
<int id="828" value="6"/>
<term id="829" con="Site" args="522 828"/>
<string id="830" value="n"/>
<term id="831" con="Id" args="830"/>
<term id="832" con="PId" args="831"/>
<term id="833" con="PCon" args="799 832"/>
<term id="834" con="Id" args="334"/>
<term id="835" con="EId" args="834"/>
<term id="836" con="EId" args="831"/>
<term id="837" con="EApp" args="835 836"/>
<term id="838" con="Arm" args="833 837 530"/>
<term id="839" con="EFn" args="829 838"/>
<term id="840" con="Valbind" args="827 839 517"/>
<term id="841" con="DVal" args="473 517 840"/>
<term id="842" con="Key" args="16 825"/>
<term id="843" con="VRecursive" args="839 840 824"/>
<term id="844" con="Value" args="115 843"/>
<term id="845" con="Local" args="842 844 0"/>
<term id="846" con="Declares" args="845"/>
<step id="48" rule="V_Val" premises="47" conclusion="824 784 841 846 784"/>
<term id="847" con="Core" args="841"/>
<step id="49" rule="V_Core" premises="48" conclusion="824 784 847 846 784"/>
<term id="848" con="Branch" args="408 842 844 408"/>
<term id="849" con="Branch" args="848 18 23 408"/>
<term id="850" con="Branch" args="408 151 155 849"/>
<term id="851" con="Branch" args="818 238 241 850"/>
<term id="852" con="Branch" args="788 273 276 851"/>
<term id="853" con="Branch" args="852 313 316 425"/>
<term id="854" con="Branch" args="853 329 333 491"/>
<term id="855" con="Branch" args="854 340 343 796"/>
<term id="856" con="Indexed" args="855 0"/>
<step id="50" rule="V_ValbindNone" conclusion="856 784 517 0 518 784"/>
<string id="857" value="exit"/>
<term id="858" con="Id" args="857"/>
<term id="859" con="PId" args="858"/>
<int id="860" value="7"/>
<term id="861" con="Site" args="522 860"/>
<term id="862" con="Id" args="759"/>
<term id="863" con="PId" args="862"/>
<term id="864" con="Dot" args="740 678"/>
<term id="865" con="EId" args="864"/>
<term id="866" con="EApp" args="865 592"/>
<term id="867" con="EId" args="826"/>
<term id="868" con="EId" args="862"/>
<term id="869" con="EApp" args="867 868"/>
<term id="870" con="Arm" args="585 869 530"/>
<term id="871" con="ECase" args="866 870"/>
<term id="872" con="Arm" args="863 871 530"/>
<term id="873" con="EFn" args="861 872"/>
<term id="874" con="Valbind" args="859 873 517"/>
<term id="875" con="DVal" args="473 517 874"/>
<term id="876" con="Key" args="16 857"/>
<term id="877" con="VRecursive" args="873 874 856"/>
<term id="878" con="Value" args="115 877"/>
<term id="879" con="Local" args="876 878 0"/>
<term id="880" con="Declares" args="879"/>
<step id="51" rule="V_Val" premises="50" conclusion="856 784 875 880 784"/>
<term id="881" con="Core" args="875"/>
<step id="52" rule="V_Core" premises="51" conclusion="856 784 881 880 784"/>
<term id="882" con="Branch" args="408 876 878 408"/>
<term id="883" con="Branch" args="466 157 161 882"/>
<term id="884" con="Branch" args="408 217 221 883"/>
<term id="885" con="Branch" args="465 268 271 884"/>
<term id="886" con="Branch" args="795 335 338 885"/>
<term id="887" con="Branch" args="854 340 343 886"/>
<term id="888" con="Indexed" args="887 0"/>
<term id="889" con="Local" args="808 809 778"/>
<term id="890" con="Local" args="842 844 889"/>
<term id="891" con="Local" args="876 878 890"/>
<term id="892" con="Declares" args="891"/>
<step id="53" rule="V_StrdecsNone" conclusion="888 784 732 891 892 784"/>
<term id="893" con="strdecs_cons" args="881 732"/>
<step id="54" rule="V_StrdecsMore" premises="52 53" conclusion="856 784 893 890 892 784"/>
<term id="894" con="strdecs_cons" args="847 893"/>
<step id="55" rule="V_StrdecsMore" premises="49 54" conclusion="824 784 894 889 892 784"/>
<term id="895" con="strdecs_cons" args="816 894"/>
<step id="56" rule="V_StrdecsMore" premises="46 55" conclusion="798 784 895 778 892 784"/>
<term id="896" con="strdecs_cons" args="785 895"/>
<step id="57" rule="V_StrdecsMore" premises="41 56" conclusion="756 650 896 0 892 784"/>
<term id="897" con="Struct" args="896"/>
<step id="58" rule="V_Struct" premises="57" conclusion="756 650 897 892 784"/>
<string id="898" value="Process"/>
<term id="899" con="Key" args="739 898"/>
<term id="900" con="Module" args="891"/>
<term id="901" con="Local" args="899 900 0"/>
<term id="902" con="Declares" args="901"/>
<step id="59" rule="V_StrbindNone" conclusion="756 784 738 901 902 784"/>
<term id="903" con="Strbind" args="898 897 738"/>
<step id="60" rule="V_StrbindMore" premises="58 59" conclusion="756 650 903 0 902 784"/>
<term id="904" con="Structure" args="903"/>
<step id="61" rule="V_Structure" premises="60" conclusion="756 650 904 902 784"/>
<term id="905" con="Branch" args="408 899 900 408"/>
<term id="906" con="Branch" args="905 61 11 408"/>
<term id="907" con="Branch" args="906 90 94 408"/>
<term id="908" con="Branch" args="907 283 286 408"/>
<term id="909" con="Branch" args="436 293 296 908"/>
<term id="910" con="Branch" args="909 308 311 489"/>
<term id="911" con="Branch" args="435 318 321 910"/>
<term id="912" con="Branch" args="615 329 333 911"/>
<term id="913" con="Branch" args="912 340 343 754"/>
<term id="914" con="Indexed" args="913 0"/>
<step id="62" rule="V_StrdecsNone" conclusion="914 784 732 901 902 784"/>
<term id="915" con="strdecs_cons" args="904 732"/>
<step id="63" rule="V_StrdecsMore" premises="61 62" conclusion="756 650 915 0 902 784"/>
<term id="916" con="Struct" args="915"/>
<step id="64" rule="V_Struct" premises="63" conclusion="756 650 916 902 784"/>
<term id="917" con="Typdesc" args="473 759"/>
<term id="918" con="typdescs_nil"/>
<term id="919" con="typdescs_cons" args="917 918"/>
<term id="920" con="SType" args="919"/>
<term id="921" con="TyCon" args="560 862"/>
<term id="922" con="Valdesc" args="807 921"/>
<term id="923" con="valdescs_nil"/>
<term id="924" con="valdescs_cons" args="922 923"/>
<term id="925" con="SVal" args="924"/>
<term id="926" con="TyArrow" args="921 559"/>
<term id="927" con="Valdesc" args="857 926"/>
<term id="928" con="valdescs_cons" args="927 923"/>
<term id="929" con="SVal" args="928"/>
<term id="930" con="specs_nil"/>
<term id="931" con="specs_cons" args="929 930"/>
<term id="932" con="specs_cons" args="925 931"/>
<term id="933" con="specs_cons" args="920 932"/>
<term id="934" con="Sig" args="933"/>
<term id="935" con="NoStrdescs"/>
<term id="936" con="Strdesc" args="898 934 935"/>
<term id="937" con="SStructure" args="936"/>
<term id="938" con="specs_cons" args="937 930"/>
<term id="939" con="Sig" args="938"/>
<term id="940" con="Transparent" args="916 939"/>
<term id="941" con="Local" args="771 11 0"/>
<term id="942" con="Local" args="808 809 941"/>
<term id="943" con="Local" args="876 878 942"/>
<term id="944" con="Module" args="943"/>
<term id="945" con="Local" args="899 944 0"/>
<term id="946" con="Declares" args="945"/>
<step id="65" rule="V_Transparent" premises="64" conclusion="756 650 940 946 784"/>
<string id="947" value="OS"/>
<term id="948" con="Key" args="739 947"/>
<term id="949" con="Module" args="945"/>
<term id="950" con="Local" args="948 949 0"/>
<term id="951" con="Declares" args="950"/>
<step id="66" rule="V_StrbindNone" conclusion="756 784 738 950 951 784"/>
<term id="952" con="Strbind" args="947 940 738"/>
<step id="67" rule="V_StrbindMore" premises="65 66" conclusion="756 650 952 0 951 784"/>
<term id="953" con="Structure" args="952"/>
<step id="68" rule="V_Structure" premises="67" conclusion="756 650 953 951 784"/>
<term id="954" con="Strdec" args="953"/>
<step id="69" rule="V_Strdec" premises="68" conclusion="756 650 954 0 951 784 0"/>
<term id="955" con="Branch" args="408 948 949 408"/>
<term id="956" con="Branch" args="955 169 173 419"/>
<term id="957" con="Branch" args="956 233 236 424"/>
<term id="958" con="Branch" args="614 313 316 957"/>
<term id="959" con="Branch" args="958 329 333 491"/>
<term id="960" con="Branch" args="959 340 343 754"/>
<term id="961" con="Indexed" args="960 0"/>
<term id="962" con="Id" args="495"/>
<term id="963" con="TyCon" args="560 962"/>
<term id="964" con="Typbind" args="473 62 963"/>
<term id="965" con="typbinds_cons" args="964 478"/>
<term id="966" con="DType" args="965"/>
<term id="967" con="Local" args="63 11 0"/>
<term id="968" con="Declares" args="967"/>
<step id="70" rule="V_Type" conclusion="961 784 966 968 784"/>
<term id="969" con="Core" args="966"/>
<step id="71" rule="V_Core" premises="70" conclusion="961 784 969 968 784"/>
<step id="72" rule="V_StrdecsNone" conclusion="961 784 732 967 968 784"/>
<term id="970" con="strdecs_cons" args="969 732"/>
<step id="73" rule="V_StrdecsMore" premises="71 72" conclusion="961 784 970 0 968 784"/>
<term id="971" con="Struct" args="970"/>
<step id="74" rule="V_Struct" premises="73" conclusion="961 784 971 968 784"/>
<string id="972" value="StreamIO"/>
<term id="973" con="Key" args="739 972"/>
<term id="974" con="Module" args="967"/>
<term id="975" con="Local" args="973 974 0"/>
<term id="976" con="Declares" args="975"/>
<step id="75" rule="V_StrbindNone" conclusion="961 784 738 975 976 784"/>
<term id="977" con="Strbind" args="972 971 738"/>
<step id="76" rule="V_StrbindMore" premises="74 75" conclusion="961 784 977 0 976 784"/>
<term id="978" con="Structure" args="977"/>
<step id="77" rule="V_Structure" premises="76" conclusion="961 784 978 976 784"/>
<term id="979" con="Branch" args="408 973 974 408"/>
<term id="980" con="Branch" args="408 605 607 979"/>
<term id="981" con="Branch" args="510 248 251 980"/>
<term id="982" con="Branch" args="981 273 276 417"/>
<term id="983" con="Branch" args="982 313 316 957"/>
<term id="984" con="Branch" args="983 329 333 491"/>
<term id="985" con="Branch" args="984 340 343 754"/>
<term id="986" con="Indexed" args="985 0"/>
<term id="987" con="Id" args="62"/>
<term id="988" con="Dot" args="972 987"/>
<term id="989" con="TyCon" args="560 988"/>
<term id="990" con="Typbind" args="473 62 989"/>
<term id="991" con="typbinds_cons" args="990 478"/>
<term id="992" con="DType" args="991"/>
<step id="78" rule="V_Type" conclusion="986 784 992 968 784"/>
<term id="993" con="Core" args="992"/>
<step id="79" rule="V_Core" premises="78" conclusion="986 784 993 968 784"/>
<term id="994" con="Site" args="522 496"/>
<string id="995" value="outstream"/>
<string id="996" value="_StdOut"/>
<term id="997" con="NoArgument"/>
<term id="998" con="Conbind" args="996 997"/>
<string id="999" value="_StdErr"/>
<term id="1000" con="Conbind" args="999 997"/>
<string id="1001" value="_OtherOutput"/>
<term id="1002" con="Id" args="12"/>
<term id="1003" con="TyCon" args="560 1002"/>
<term id="1004" con="Of" args="1003"/>
<term id="1005" con="Conbind" args="1001 1004"/>
<term id="1006" con="conbinds_cons" args="1005 765"/>
<term id="1007" con="conbinds_cons" args="1000 1006"/>
<term id="1008" con="conbinds_cons" args="998 1007"/>
<term id="1009" con="Datbind" args="473 995 1008"/>
<term id="1010" con="datbinds_cons" args="1009 768"/>
<term id="1011" con="DDatatype" args="994 1010 478"/>
<term id="1012" con="Key" args="8 995"/>
<term id="1013" con="Key" args="16 1001"/>
<term id="1014" con="Tag" args="696 1001"/>
<term id="1015" con="VTag" args="1014"/>
<term id="1016" con="Value" args="19 1015"/>
<term id="1017" con="Key" args="16 999"/>
<term id="1018" con="Tag" args="680 999"/>
<term id="1019" con="VTag" args="1018"/>
<term id="1020" con="Value" args="19 1019"/>
<term id="1021" con="Key" args="16 996"/>
<term id="1022" con="Tag" args="568 996"/>
<term id="1023" con="VTag" args="1022"/>
<term id="1024" con="Value" args="19 1023"/>
<term id="1025" con="Local" args="1021 1024 0"/>
<term id="1026" con="Local" args="1017 1020 1025"/>
<term id="1027" con="Local" args="1013 1016 1026"/>
<term id="1028" con="Constructors" args="1027"/>
<term id="1029" con="Local" args="1012 1028 1027"/>
<term id="1030" con="Declares" args="1029"/>
<term id="1031" con="Name" args="1001 994 780"/>
<term id="1032" con="Stored" args="2 696 1031 2"/>
<term id="1033" con="Name" args="996 994 780"/>
<term id="1034" con="Stored" args="1032 568 1033 2"/>
<term id="1035" con="Name" args="999 994 780"/>
<term id="1036" con="Stored" args="2 680 1035 2"/>
<term id="1037" con="Stored" args="2 553 781 1036"/>
<term id="1038" con="Stored" args="1034 1 648 1037"/>
<term id="1039" con="State" args="757 1038 3 4"/>
<step id="80" rule="V_Datatype" conclusion="986 784 1011 1030 1039"/>
<term id="1040" con="Core" args="1011"/>
<step id="81" rule="V_Core" premises="80" conclusion="986 784 1040 1030 1039"/>
<term id="1041" con="Branch" args="408 1021 1024 408"/>
<term id="1042" con="Branch" args="1041 18 23 408"/>
<term id="1043" con="Branch" args="408 151 155 1042"/>
<term id="1044" con="Branch" args="414 238 241 1043"/>
<term id="1045" con="Branch" args="981 273 276 1044"/>
<term id="1046" con="Branch" args="408 1013 1016 408"/>
<term id="1047" con="Branch" args="1046 948 949 408"/>
<term id="1048" con="Branch" args="1047 169 173 419"/>
<term id="1049" con="Branch" args="1048 233 236 424"/>
<term id="1050" con="Branch" args="1045 313 316 1049"/>
<term id="1051" con="Branch" args="408 1012 1028 408"/>
<term id="1052" con="Branch" args="433 127 131 1051"/>
<term id="1053" con="Branch" args="431 298 301 1052"/>
<term id="1054" con="Branch" args="1053 318 321 490"/>
<term id="1055" con="Branch" args="1050 329 333 1054"/>
<term id="1056" con="Branch" args="408 1017 1020 408"/>
<term id="1057" con="Branch" args="1056 133 137 408"/>
<term id="1058" con="Branch" args="1057 157 161 408"/>
<term id="1059" con="Branch" args="408 217 221 1058"/>
<term id="1060" con="Branch" args="465 268 271 1059"/>
<term id="1061" con="Branch" args="753 335 338 1060"/>
<term id="1062" con="Branch" args="1055 340 343 1061"/>
<term id="1063" con="Indexed" args="1062 0"/>
<term id="1064" con="Id" args="999"/>
<term id="1065" con="EId" args="1064"/>
<term id="1066" con="Returns" args="1019"/>
<step id="82" rule="V_Id" conclusion="1063 1039 1065 1066 1039"/>
<string id="1067" value="stdErr"/>
<term id="1068" con="Key" args="16 1067"/>
<term id="1069" con="Value" args="115 1019"/>
<term id="1070" con="Local" args="1068 1069 0"/>
<term id="1071" con="Declares" args="1070"/>
<step id="83" rule="V_ValbindNone" conclusion="1063 1039 517 1070 1071 1039"/>
<term id="1072" con="Id" args="1067"/>
<term id="1073" con="PId" args="1072"/>
<term id="1074" con="Valbind" args="1073 1065 517"/>
<step id="84" rule="V_ValbindMore" premises="82 83" conclusion="1063 1039 1074 0 1071 1039"/>
<term id="1075" con="DVal" args="473 1074 517"/>
<step id="85" rule="V_Val" premises="84" conclusion="1063 1039 1075 1071 1039"/>
<term id="1076" con="Core" args="1075"/>
<step id="86" rule="V_Core" premises="85" conclusion="1063 1039 1076 1071 1039"/>
<term id="1077" con="Branch" args="408 1068 1069 408"/>
<term id="1078" con="Branch" args="1077 25 29 408"/>
<term id="1079" con="Branch" args="1078 238 241 1043"/>
<term id="1080" con="Branch" args="981 273 276 1079"/>
<term id="1081" con="Branch" args="1080 313 316 1049"/>
<term id="1082" con="Branch" args="1081 329 333 1054"/>
<term id="1083" con="Branch" args="1082 340 343 1061"/>
<term id="1084" con="Indexed" args="1083 0"/>
<step id="87" rule="V_ValbindNone" conclusion="1084 1039 517 0 518 1039"/>
<string id="1085" value="output"/>
<term id="1086" con="Id" args="1085"/>
<term id="1087" con="PId" args="1086"/>
<int id="1088" value="9"/>
<term id="1089" con="Site" args="522 1088"/>
<term id="1090" con="Id" args="996"/>
<term id="1091" con="PId" args="1090"/>
<term id="1092" con="PatField" args="571 1091"/>
<string id="1093" value="text"/>
<term id="1094" con="Id" args="1093"/>
<term id="1095" con="PId" args="1094"/>
<term id="1096" con="PatField" args="573 1095"/>
<term id="1097" con="patrow_cons" args="1096 578"/>
<term id="1098" con="patrow_cons" args="1092 1097"/>
<term id="1099" con="PRecord" args="1098"/>
<term id="1100" con="EId" args="1094"/>
<term id="1101" con="EApp" args="620 1100"/>
<term id="1102" con="PatField" args="571 585"/>
<term id="1103" con="patrow_cons" args="1102 1097"/>
<term id="1104" con="PRecord" args="1103"/>
<term id="1105" con="Id" args="328"/>
<term id="1106" con="EId" args="1105"/>
<term id="1107" con="EApp" args="1106 1100"/>
<term id="1108" con="Arm" args="1104 1107 530"/>
<term id="1109" con="Arm" args="1099 1101 1108"/>
<term id="1110" con="EFn" args="1089 1109"/>
<term id="1111" con="Valbind" args="1087 1110 517"/>
<term id="1112" con="DVal" args="473 517 1111"/>
<term id="1113" con="Key" args="16 1085"/>
<term id="1114" con="VRecursive" args="1110 1111 1084"/>
<term id="1115" con="Value" args="115 1114"/>
<term id="1116" con="Local" args="1113 1115 0"/>
<term id="1117" con="Declares" args="1116"/>
<step id="88" rule="V_Val" premises="87" conclusion="1084 1039 1112 1117 1039"/>
<term id="1118" con="Core" args="1112"/>
<step id="89" rule="V_Core" premises="88" conclusion="1084 1039 1118 1117 1039"/>
<term id="1119" con="Branch" args="408 1113 1115 408"/>
<term id="1120" con="Branch" args="1119 278 281 635"/>
<term id="1121" con="Branch" args="752 323 327 1120"/>
<term id="1122" con="Branch" args="1121 335 338 1060"/>
<term id="1123" con="Branch" args="1082 340 343 1122"/>
<term id="1124" con="Indexed" args="1123 0"/>
<term id="1125" con="Local" args="63 11 975"/>
<term id="1126" con="Local" args="1021 1024 1125"/>
<term id="1127" con="Local" args="1017 1020 1126"/>
<term id="1128" con="Local" args="1013 1016 1127"/>
<term id="1129" con="Local" args="1012 1028 1128"/>
<term id="1130" con="Local" args="1068 1069 1129"/>
<term id="1131" con="Local" args="1113 1115 1130"/>
<term id="1132" con="Declares" args="1131"/>
<step id="90" rule="V_StrdecsNone" conclusion="1124 1039 732 1131 1132 1039"/>
<term id="1133" con="strdecs_cons" args="1118 732"/>
<step id="91" rule="V_StrdecsMore" premises="89 90" conclusion="1084 1039 1133 1130 1132 1039"/>
<term id="1134" con="strdecs_cons" args="1076 1133"/>
<step id="92" rule="V_StrdecsMore" premises="86 91" conclusion="1063 1039 1134 1129 1132 1039"/>
<term id="1135" con="strdecs_cons" args="1040 1134"/>
<step id="93" rule="V_StrdecsMore" premises="81 92" conclusion="986 784 1135 1125 1132 1039"/>
<term id="1136" con="strdecs_cons" args="993 1135"/>
<step id="94" rule="V_StrdecsMore" premises="79 93" conclusion="986 784 1136 975 1132 1039"/>
<term id="1137" con="strdecs_cons" args="978 1136"/>
<step id="95" rule="V_StrdecsMore" premises="77 94" conclusion="961 784 1137 0 1132 1039"/>
<term id="1138" con="Struct" args="1137"/>
<step id="96" rule="V_Struct" premises="95" conclusion="961 784 1138 1132 1039"/>
<term id="1139" con="Typdesc" args="473 62"/>
<term id="1140" con="typdescs_cons" args="1139 918"/>
<term id="1141" con="SType" args="1140"/>
<term id="1142" con="specs_cons" args="1141 930"/>
<term id="1143" con="Sig" args="1142"/>
<term id="1144" con="Strdesc" args="972 1143 935"/>
<term id="1145" con="SStructure" args="1144"/>
<term id="1146" con="SAbbreviation" args="990"/>
<term id="1147" con="Typdesc" args="473 995"/>
<term id="1148" con="typdescs_cons" args="1147 918"/>
<term id="1149" con="SType" args="1148"/>
<term id="1150" con="Id" args="995"/>
<term id="1151" con="TyCon" args="560 1150"/>
<term id="1152" con="TyField" args="571 1151"/>
<term id="1153" con="TyCon" args="560 987"/>
<term id="1154" con="TyField" args="573 1153"/>
<term id="1155" con="tyrow_nil"/>
<term id="1156" con="tyrow_cons" args="1154 1155"/>
<term id="1157" con="tyrow_cons" args="1152 1156"/>
<term id="1158" con="TyRecord" args="1157"/>
<term id="1159" con="TyArrow" args="1158 562"/>
<term id="1160" con="Valdesc" args="1085 1159"/>
<term id="1161" con="valdescs_cons" args="1160 923"/>
<term id="1162" con="SVal" args="1161"/>
<term id="1163" con="Valdesc" args="1067 1151"/>
<term id="1164" con="valdescs_cons" args="1163 923"/>
<term id="1165" con="SVal" args="1164"/>
<term id="1166" con="specs_cons" args="1165 930"/>
<term id="1167" con="specs_cons" args="1162 1166"/>
<term id="1168" con="specs_cons" args="1149 1167"/>
<term id="1169" con="specs_cons" args="1146 1168"/>
<term id="1170" con="specs_cons" args="1145 1169"/>
<term id="1171" con="Sig" args="1170"/>
<term id="1172" con="Transparent" args="1138 1171"/>
<term id="1173" con="Local" args="1012 11 1125"/>
<term id="1174" con="Local" args="1113 1115 1173"/>
<term id="1175" con="Local" args="1068 1069 1174"/>
<term id="1176" con="Declares" args="1175"/>
<step id="97" rule="V_Transparent" premises="96" conclusion="961 784 1172 1176 1039"/>
<string id="1177" value="TextIO"/>
<term id="1178" con="Key" args="739 1177"/>
<term id="1179" con="Module" args="1175"/>
<term id="1180" con="Local" args="1178 1179 0"/>
<term id="1181" con="Declares" args="1180"/>
<step id="98" rule="V_StrbindNone" conclusion="961 1039 738 1180 1181 1039"/>
<term id="1182" con="Strbind" args="1177 1172 738"/>
<step id="99" rule="V_StrbindMore" premises="97 98" conclusion="961 784 1182 0 1181 1039"/>
<term id="1183" con="Structure" args="1182"/>
<step id="100" rule="V_Structure" premises="99" conclusion="961 784 1183 1181 1039"/>
<term id="1184" con="Strdec" args="1183"/>
<step id="101" rule="V_Strdec" premises="100" conclusion="961 784 1184 0 1181 1039 0"/>
<term id="1185" con="Branch" args="408 1178 1179 408"/>
<term id="1186" con="Branch" args="422 108 112 1185"/>
<term id="1187" con="Branch" args="421 199 203 1186"/>
<term id="1188" con="Branch" args="956 233 236 1187"/>
<term id="1189" con="Branch" args="614 313 316 1188"/>
<term id="1190" con="Branch" args="1189 329 333 491"/>
<term id="1191" con="Branch" args="1190 340 343 754"/>
<term id="1192" con="Indexed" args="1191 0"/>
<term id="1193" con="topdecs_nil"/>
<term id="1194" con="Local" args="481 11 406"/>
<term id="1195" con="Local" args="502 11 1194"/>
<term id="1196" con="Local" args="535 537 1195"/>
<term id="1197" con="Local" args="605 607 1196"/>
<term id="1198" con="Local" args="623 327 1197"/>
<term id="1199" con="Local" args="741 742 1198"/>
<term id="1200" con="Local" args="948 949 1199"/>
<term id="1201" con="Local" args="1178 1179 1200"/>
<term id="1202" con="Declares" args="1201"/>
<step id="102" rule="V_TopdecsNone" conclusion="1192 1039 1193 0 1201 1202 1039 0"/>
<term id="1203" con="topdecs_cons" args="1184 1193"/>
<step id="103" rule="V_TopdecsMore" premises="101 102" conclusion="961 784 1203 0 1200 1202 1039 0"/>
<term id="1204" con="topdecs_cons" args="954 1203"/>
<step id="104" rule="V_TopdecsMore" premises="69 103" conclusion="756 650 1204 0 1199 1202 1039 0"/>
<term id="1205" con="topdecs_cons" args="747 1204"/>
<step id="105" rule="V_TopdecsMore" premises="39 104" conclusion="640 5 1205 0 1198 1202 1039 0"/>
<term id="1206" con="topdecs_cons" args="631 1205"/>
<step id="106" rule="V_TopdecsMore" premises="20 105" conclusion="618 5 1206 0 1197 1202 1039 0"/>
<term id="1207" con="topdecs_cons" args="611 1206"/>
<step id="107" rule="V_TopdecsMore" premises="14 106" conclusion="549 5 1207 0 1196 1202 1039 0"/>
<term id="1208" con="topdecs_cons" args="541 1207"/>
<step id="108" rule="V_TopdecsMore" premises="10 107" conclusion="516 5 1208 0 1195 1202 1039 0"/>
<term id="1209" con="topdecs_cons" args="506 1208"/>
<step id="109" rule="V_TopdecsMore" premises="6 108" conclusion="494 5 1209 0 1194 1202 1039 0"/>
<term id="1210" con="topdecs_cons" args="485 1209"/>
<step id="110" rule="V_TopdecsMore" premises="3 109" conclusion="472 5 1210 0 406 1202 1039 0"/>
<term id="1211" con="topdecs_cons" args="7 1210"/>
<step id="111" rule="V_TopdecsMore" premises="0 110" conclusion="0 5 1211 0 0 1202 1039 0"/>
<string id="1212" value="basis"/>
<term id="1213" con="Define" args="1212 1211"/>
<term id="1214" con="Bases"/>
<term id="1215" con="Key" args="1214 1212"/>
<term id="1216" con="Unit" args="1201"/>
<term id="1217" con="Branch" args="408 1215 1216 408"/>
<term id="1218" con="Indexed" args="1217 0"/>
<step id="112" rule="V_Define" premises="111" conclusion="0 5 1213 0 1202 1039 1218"/>
<step id="113" rule="V_TopdecsNone" conclusion="0 1039 1193 1218 0 518 1039 1218"/>
<string id="1219" value="mlton"/>
<term id="1220" con="Define" args="1219 1193"/>
<term id="1221" con="Key" args="1214 1219"/>
<term id="1222" con="Unit" args="0"/>
<term id="1223" con="Branch" args="408 1221 1222 408"/>
<term id="1224" con="Branch" args="408 1215 1216 1223"/>
<term id="1225" con="Indexed" args="1224 0"/>
<step id="114" rule="V_Define" premises="113" conclusion="1192 1039 1220 1218 518 1039 1225"/>
<step id="115" rule="V_TopdecsNone" conclusion="0 1039 1193 1225 0 518 1039 1225"/>
<string id="1226" value="smlnj"/>
<term id="1227" con="Define" args="1226 1193"/>
<term id="1228" con="Key" args="1214 1226"/>
<term id="1229" con="Branch" args="408 1228 1222 408"/>
<term id="1230" con="Branch" args="1229 1215 1216 1223"/>
<term id="1231" con="Indexed" args="1230 0"/>
<step id="116" rule="V_Define" premises="115" conclusion="1192 1039 1227 1225 518 1039 1231"/>
<step id="117" rule="V_TopdecsNone" conclusion="0 1039 1193 1231 0 518 1039 1231"/>
<string id="1232" value="unsafe"/>
<term id="1233" con="Define" args="1232 1193"/>
<term id="1234" con="Key" args="1214 1232"/>
<term id="1235" con="Branch" args="408 1234 1222 408"/>
<term id="1236" con="Branch" args="1235 1228 1222 408"/>
<term id="1237" con="Branch" args="1236 1215 1216 1223"/>
<term id="1238" con="Indexed" args="1237 0"/>
<step id="118" rule="V_Define" premises="117" conclusion="1192 1039 1233 1231 518 1039 1238"/>
<step id="119" rule="V_TopdecsNone" conclusion="1192 1039 1193 1238 1201 1202 1039 1238"/>
<term id="1239" con="topdecs_cons" args="1233 1193"/>
<step id="120" rule="V_TopdecsMore" premises="118 119" conclusion="1192 1039 1239 1231 1201 1202 1039 1238"/>
<term id="1240" con="topdecs_cons" args="1227 1239"/>
<step id="121" rule="V_TopdecsMore" premises="116 120" conclusion="1192 1039 1240 1225 1201 1202 1039 1238"/>
<term id="1241" con="topdecs_cons" args="1220 1240"/>
<step id="122" rule="V_TopdecsMore" premises="114 121" conclusion="1192 1039 1241 1218 1201 1202 1039 1238"/>
<term id="1242" con="topdecs_cons" args="1213 1241"/>
<step id="123" rule="V_TopdecsMore" premises="112 122" conclusion="0 5 1242 0 0 1202 1039 1238"/>
<term id="1243" con="Import" args="1212"/>
<term id="1244" con="Declares" args="1192"/>
<step id="124" rule="V_Import" conclusion="0 1039 1243 1238 1244 1039 1238"/>
<term id="1245" con="Import" args="1219"/>
<step id="125" rule="V_Import" conclusion="1192 1039 1245 1238 518 1039 1238"/>
<term id="1246" con="Import" args="1226"/>
<step id="126" rule="V_Import" conclusion="1192 1039 1246 1238 518 1039 1238"/>
<term id="1247" con="Import" args="1232"/>
<step id="127" rule="V_Import" conclusion="1192 1039 1247 1238 518 1039 1238"/>
<step id="128" rule="V_TopdecsNone" conclusion="1192 1039 1193 1238 1192 1244 1039 1238"/>
<term id="1248" con="topdecs_cons" args="1247 1193"/>
<step id="129" rule="V_TopdecsMore" premises="127 128" conclusion="1192 1039 1248 1238 1192 1244 1039 1238"/>
<term id="1249" con="topdecs_cons" args="1246 1248"/>
<step id="130" rule="V_TopdecsMore" premises="126 129" conclusion="1192 1039 1249 1238 1192 1244 1039 1238"/>
<term id="1250" con="topdecs_cons" args="1245 1249"/>
<step id="131" rule="V_TopdecsMore" premises="125 130" conclusion="1192 1039 1250 1238 1192 1244 1039 1238"/>
<term id="1251" con="topdecs_cons" args="1243 1250"/>
<step id="132" rule="V_TopdecsMore" premises="124 131" conclusion="0 1039 1251 1238 0 1244 1039 1238"/>
<step id="133" rule="V_Id" conclusion="1192 1039 641 642 1039"/>
<term id="1252" con="Id" args="120"/>
<term id="1253" con="EId" args="1252"/>
<term id="1254" con="WordLit" args="6 1"/>
<term id="1255" con="EConst" args="1254"/>
<term id="1256" con="WordLit" args="6 553"/>
<term id="1257" con="EConst" args="1256"/>
<term id="1258" con="ExpField" args="573 1257 591"/>
<term id="1259" con="ExpField" args="571 1255 1258"/>
<term id="1260" con="ERecord" args="1259"/>
<term id="1261" con="EApp" args="1253 1260"/>
<term id="1262" con="Id" args="113"/>
<term id="1263" con="EId" args="1262"/>
<int id="1264" value="64"/>
<term id="1265" con="Positive"/>
<term id="1266" con="RealLit" args="1264 1265 553 522"/>
<term id="1267" con="EConst" args="1266"/>
<term id="1268" con="RealLit" args="1264 1265 568 522"/>
<term id="1269" con="EConst" args="1268"/>
<term id="1270" con="ExpField" args="573 1269 591"/>
<term id="1271" con="ExpField" args="571 1267 1270"/>
<term id="1272" con="ERecord" args="1271"/>
<term id="1273" con="EApp" args="1263 1272"/>
<term id="1274" con="ExpField" args="573 1273 591"/>
<term id="1275" con="ExpField" args="571 1261 1274"/>
<term id="1276" con="ERecord" args="1275"/>
<term id="1277" con="WordType" args="6"/>
<int id="1278" value="4294967295"/>
<term id="1279" con="VNumber" args="1277 1278"/>
<term id="1280" con="RealType" args="1264"/>
<int id="1281" value="4599075939470750516"/>
<term id="1282" con="VNumber" args="1280 1281"/>
<term id="1283" con="NoValues"/>
<term id="1284" con="FieldValue" args="573 1282 1283"/>
<term id="1285" con="FieldValue" args="571 1279 1284"/>
<term id="1286" con="VRecord" args="1285"/>
<term id="1287" con="Returns" args="1286"/>
<step id="134" rule="V_Immediate" conclusion="1192 1039 1276 1287 1039"/>
<term id="1288" con="VAddress" args="757"/>
<term id="1289" con="Returns" args="1288"/>
<term id="1290" con="Cell" args="1286"/>
<term id="1291" con="Stored" args="2 757 1290 2"/>
<term id="1292" con="Stored" args="1291 553 781 1036"/>
<term id="1293" con="Stored" args="1034 1 648 1292"/>
<term id="1294" con="State" args="828 1293 3 4"/>
<step id="135" rule="A_Ref" conclusion="1039 54 1286 1289 1294"/>
<term id="1295" con="EApp" args="641 1276"/>
<step id="136" rule="V_App" premises="133 134 135" conclusion="1192 1039 1295 1289 1294"/>
<string id="1296" value="cell"/>
<term id="1297" con="Key" args="16 1296"/>
<term id="1298" con="Value" args="115 1288"/>
<term id="1299" con="Local" args="1297 1298 0"/>
<term id="1300" con="Declares" args="1299"/>
<step id="137" rule="V_ValbindNone" conclusion="1192 1294 517 1299 1300 1294"/>
<term id="1301" con="Id" args="1296"/>
<term id="1302" con="PId" args="1301"/>
<term id="1303" con="Valbind" args="1302 1295 517"/>
<step id="138" rule="V_ValbindMore" premises="136 137" conclusion="1192 1039 1303 0 1300 1294"/>
<term id="1304" con="DVal" args="473 1303 517"/>
<step id="139" rule="V_Val" premises="138" conclusion="1192 1039 1304 1300 1294"/>
<term id="1305" con="Core" args="1304"/>
<step id="140" rule="V_Core" premises="139" conclusion="1192 1039 1305 1300 1294"/>
<term id="1306" con="Strdec" args="1305"/>
<step id="141" rule="V_Strdec" premises="140" conclusion="1192 1039 1306 1238 1300 1294 1238"/>
<string id="1307" value="out\x0A"/>
<term id="1308" con="VString" args="496 1307"/>
<term id="1309" con="VRecord" args="1283"/>
<term id="1310" con="Returns" args="1309"/>
<term id="1311" con="Printed" args="3 324 1307"/>
<term id="1312" con="State" args="828 1293 1311 4"/>
<step id="142" rule="A_Print" conclusion="1294 326 1308 1310 1312"/>
<term id="1313" con="Branch" args="408 1297 1298 408"/>
<term id="1314" con="Branch" args="1313 71 75 408"/>
<term id="1315" con="Branch" args="955 169 173 1314"/>
<term id="1316" con="Branch" args="1315 233 236 1187"/>
<term id="1317" con="Branch" args="614 313 316 1316"/>
<term id="1318" con="Branch" args="1317 329 333 491"/>
<term id="1319" con="Branch" args="1318 340 343 754"/>
<term id="1320" con="Indexed" args="1319 0"/>
<term id="1321" con="EId" args="626"/>
<term id="1322" con="StringLit" args="496 1307"/>
<term id="1323" con="EConst" args="1322"/>
<term id="1324" con="EApp" args="1321 1323"/>
<step id="143" rule="V_Call" premises="142" conclusion="1320 1294 1324 1310 1312"/>
<step id="144" rule="V_ValbindNone" conclusion="1320 1312 517 0 518 1312"/>
<term id="1325" con="Valbind" args="682 1324 517"/>
<step id="145" rule="V_ValbindMore" premises="143 144" conclusion="1320 1294 1325 0 518 1312"/>
<term id="1326" con="DVal" args="473 1325 517"/>
<step id="146" rule="V_Val" premises="145" conclusion="1320 1294 1326 518 1312"/>
<term id="1327" con="Core" args="1326"/>
<step id="147" rule="V_Core" premises="146" conclusion="1320 1294 1327 518 1312"/>
<term id="1328" con="Strdec" args="1327"/>
<step id="148" rule="V_Strdec" premises="147" conclusion="1320 1294 1328 1238 518 1312 1238"/>
<string id="1329" value="error\x0A"/>
<term id="1330" con="VString" args="496 1329"/>
<term id="1331" con="Printed" args="1311 330 1329"/>
<term id="1332" con="State" args="828 1293 1331 4"/>
<step id="149" rule="A_Print" conclusion="1312 332 1330 1310 1332"/>
<term id="1333" con="Key" args="16 1093"/>
<term id="1334" con="Value" args="115 1330"/>
<term id="1335" con="Local" args="1113 1115 1084"/>
<term id="1336" con="Local" args="1333 1334 1335"/>
<step id="150" rule="V_Call" premises="149" conclusion="1336 1312 1107 1310 1332"/>
<term id="1337" con="FieldValue" args="573 1330 1283"/>
<term id="1338" con="FieldValue" args="571 1019 1337"/>
<term id="1339" con="VRecord" args="1338"/>
<step id="151" rule="Select_This" premises="150" conclusion="1335 1312 1108 1339 81 1310 1332"/>
<step id="152" rule="Select_Later" premises="151" conclusion="1335 1312 1109 1339 81 1310 1332"/>
<step id="153" rule="A_Recursive" premises="152" conclusion="1312 1114 1339 1310 1332"/>
<term id="1340" con="Dot" args="1177 1086"/>
<term id="1341" con="EId" args="1340"/>
<term id="1342" con="Dot" args="1177 1072"/>
<term id="1343" con="EId" args="1342"/>
<term id="1344" con="StringLit" args="496 1329"/>
<term id="1345" con="EConst" args="1344"/>
<term id="1346" con="ExpField" args="573 1345 591"/>
<term id="1347" con="ExpField" args="571 1343 1346"/>
<term id="1348" con="ERecord" args="1347"/>
<term id="1349" con="EApp" args="1341 1348"/>
<step id="154" rule="V_Call" premises="153" conclusion="1320 1312 1349 1310 1332"/>
<step id="155" rule="V_ValbindNone" conclusion="1320 1332 517 0 518 1332"/>
<term id="1350" con="Valbind" args="682 1349 517"/>
<step id="156" rule="V_ValbindMore" premises="154 155" conclusion="1320 1312 1350 0 518 1332"/>
<term id="1351" con="DVal" args="473 1350 517"/>
<step id="157" rule="V_Val" premises="156" conclusion="1320 1312 1351 518 1332"/>
<term id="1352" con="Core" args="1351"/>
<step id="158" rule="V_Core" premises="157" conclusion="1320 1312 1352 518 1332"/>
<term id="1353" con="Strdec" args="1352"/>
<step id="159" rule="V_Strdec" premises="158" conclusion="1320 1312 1353 1238 518 1332 1238"/>
<term id="1354" con="Key" args="16 525"/>
<term id="1355" con="Value" args="115 45"/>
<term id="1356" con="Local" args="535 537 516"/>
<term id="1357" con="Local" args="1354 1355 1356"/>
<step id="160" rule="V_Id" conclusion="1357 1332 529 645 1332"/>
<step id="161" rule="Select_This" premises="160" conclusion="1356 1332 531 646 81 645 1332"/>
<step id="162" rule="A_Recursive" premises="161" conclusion="1332 536 646 645 1332"/>
<term id="1358" con="Local" args="717 719 676"/>
<step id="163" rule="V_Call" premises="162" conclusion="1358 1332 685 645 1332"/>
<term id="1359" con="FieldValue" args="573 45 1283"/>
<term id="1360" con="FieldValue" args="571 646 1359"/>
<term id="1361" con="VRecord" args="1360"/>
<step id="164" rule="A_Assign" conclusion="1332 230 1361 1310 1332"/>
<term id="1362" con="Key" args="16 686"/>
<term id="1363" con="Local" args="1362 1355 1358"/>
<step id="165" rule="V_Call" premises="164" conclusion="1363 1332 694 1310 1332"/>
<term id="1364" con="Key" args="16 555"/>
<term id="1365" con="VClosure" args="705 1363"/>
<term id="1366" con="Value" args="115 1365"/>
<term id="1367" con="Local" args="605 607 549"/>
<term id="1368" con="Local" args="1364 1366 1367"/>
<step id="166" rule="V_ValbindNone" conclusion="1368 1332 517 0 518 1332"/>
<term id="1369" con="Key" args="16 565"/>
<term id="1370" con="VRecursive" args="595 596 1368"/>
<term id="1371" con="Value" args="115 1370"/>
<term id="1372" con="Local" args="1369 1371 0"/>
<term id="1373" con="Declares" args="1372"/>
<step id="167" rule="V_Val" premises="166" conclusion="1368 1332 597 1373 1332"/>
<term id="1374" con="Local" args="1369 1371 1368"/>
<step id="168" rule="V_DecsNone" conclusion="1374 1332 598 1372 1373 1332"/>
<step id="169" rule="V_DecsMore" premises="167 168" conclusion="1368 1332 599 0 1373 1332"/>
<term id="1375" con="Returns" args="1370"/>
<step id="170" rule="V_Id" conclusion="1374 1332 586 1375 1332"/>
<step id="171" rule="V_Let" premises="169 170" conclusion="1368 1332 600 1375 1332"/>
<step id="172" rule="Select_This" premises="171" conclusion="1367 1332 601 1365 81 1375 1332"/>
<step id="173" rule="A_Recursive" premises="172" conclusion="1332 606 1365 1375 1332"/>
<step id="174" rule="V_Call" premises="173" conclusion="1363 1332 706 1375 1332"/>
<step id="175" rule="V_Id" conclusion="1363 1332 707 645 1332"/>
<step id="176" rule="V_Unit" conclusion="1374 1332 592 1310 1332"/>
<step id="177" rule="Select_This" premises="176" conclusion="1374 1332 593 45 81 1310 1332"/>
<step id="178" rule="Select_Later" premises="177" conclusion="1374 1332 594 45 81 1310 1332"/>
<step id="179" rule="A_Recursive" premises="178" conclusion="1332 1370 45 1310 1332"/>
<step id="180" rule="V_App" premises="174 175 179" conclusion="1363 1332 708 1310 1332"/>
<step id="181" rule="Select_This" premises="180" conclusion="1363 1332 709 1309 81 1310 1332"/>
<step id="182" rule="V_Case" premises="165 181" conclusion="1363 1332 710 1310 1332"/>
<step id="183" rule="Select_This" premises="182" conclusion="1358 1332 711 45 81 1310 1332"/>
<step id="184" rule="V_Case" premises="163 183" conclusion="1358 1332 712 1310 1332"/>
<step id="185" rule="Select_This" premises="184" conclusion="1358 1332 713 1309 81 1310 1332"/>
<step id="186" rule="A_Recursive" premises="185" conclusion="1332 718 1309 1310 1332"/>
<term id="1376" con="Key" args="16 759"/>
<term id="1377" con="Local" args="876 878 856"/>
<term id="1378" con="Local" args="1376 809 1377"/>
<step id="187" rule="V_Call" premises="186" conclusion="1378 1332 866 1310 1332"/>
<term id="1379" con="Exits" args="553"/>
<term id="1380" con="Aborts" args="1379"/>
<step id="188" rule="A_Primitive" conclusion="1332 337 804 1380 1332"/>
<term id="1381" con="Key" args="16 830"/>
<term id="1382" con="Value" args="115 804"/>
<term id="1383" con="Local" args="842 844 824"/>
<term id="1384" con="Local" args="1381 1382 1383"/>
<step id="189" rule="V_Call" premises="188" conclusion="1384 1332 837 1380 1332"/>
<step id="190" rule="Select_This" premises="189" conclusion="1383 1332 838 805 81 1380 1332"/>
<step id="191" rule="A_Recursive" premises="190" conclusion="1332 843 805 1380 1332"/>
<step id="192" rule="V_Call" premises="191" conclusion="1378 1332 869 1380 1332"/>
<step id="193" rule="Select_This" premises="192" conclusion="1378 1332 870 1309 81 1380 1332"/>
<step id="194" rule="V_Case" premises="187 193" conclusion="1378 1332 871 1380 1332"/>
<step id="195" rule="Select_This" premises="194" conclusion="1377 1332 872 805 81 1380 1332"/>
<step id="196" rule="A_Recursive" premises="195" conclusion="1332 877 805 1380 1332"/>
<term id="1385" con="Dot" args="898 858"/>
<term id="1386" con="Dot" args="947 1385"/>
<term id="1387" con="EId" args="1386"/>
<term id="1388" con="Dot" args="898 812"/>
<term id="1389" con="Dot" args="947 1388"/>
<term id="1390" con="EId" args="1389"/>
<term id="1391" con="EApp" args="1387 1390"/>
<step id="197" rule="V_Call" premises="196" conclusion="1320 1332 1391 1380 1332"/>
<term id="1392" con="Valbind" args="682 1391 517"/>
<term id="1393" con="Fails" args="1379"/>
<step id="198" rule="V_ValbindAborts" premises="197" conclusion="1320 1332 1392 0 1393 1332"/>
<term id="1394" con="DVal" args="473 1392 517"/>
<step id="199" rule="V_Val" premises="198" conclusion="1320 1332 1394 1393 1332"/>
<term id="1395" con="Core" args="1394"/>
<step id="200" rule="V_Core" premises="199" conclusion="1320 1332 1395 1393 1332"/>
<term id="1396" con="Strdec" args="1395"/>
<step id="201" rule="V_Strdec" premises="200" conclusion="1320 1332 1396 1238 1393 1332 1238"/>
<term id="1397" con="topdecs_cons" args="1396 1193"/>
<step id="202" rule="V_TopdecsFail" premises="201" conclusion="1320 1332 1397 1238 1299 1393 1332 1238"/>
<term id="1398" con="topdecs_cons" args="1353 1397"/>
<step id="203" rule="V_TopdecsMore" premises="159 202" conclusion="1320 1312 1398 1238 1299 1393 1332 1238"/>
<term id="1399" con="topdecs_cons" args="1328 1398"/>
<step id="204" rule="V_TopdecsMore" premises="148 203" conclusion="1320 1294 1399 1238 1299 1393 1332 1238"/>
<term id="1400" con="topdecs_cons" args="1306 1399"/>
<step id="205" rule="V_TopdecsMore" premises="141 204" conclusion="1192 1039 1400 1238 0 1393 1332 1238"/>
<term id="1401" con="Source" args="1400"/>
<step id="206" rule="V_Source" premises="205" conclusion="1192 1039 1401 1238 1393 1332 1238"/>
<term id="1402" con="topdecs_cons" args="1401 1193"/>
<step id="207" rule="V_TopdecsFail" premises="206" conclusion="1192 1039 1402 1238 0 1393 1332 1238"/>
<term id="1403" con="Hide" args="1251 1402"/>
<step id="208" rule="V_Hide" premises="132 207" conclusion="0 1039 1403 1238 1393 1332 1238"/>
<term id="1404" con="topdecs_cons" args="1403 1193"/>
<step id="209" rule="V_TopdecsFail" premises="208" conclusion="0 1039 1404 1238 0 1393 1332 1238"/>
<term id="1405" con="Program" args="1219 568 1242 1404"/>
<step id="210" rule="V_Program" premises="123 209" conclusion="1405 4 1393 1332"/>
<term id="1406" con="NoStamps"/>
<term id="1407" con="NoVariables"/>
<term id="1408" con="Bottom"/>
<term id="1409" con="NoBranch"/>
<term id="1410" con="AtSite" args="758"/>
<term id="1411" con="true"/>
<term id="1412" con="Declared" args="568 1 1 1411 759"/>
<term id="1413" con="NoTys"/>
<term id="1414" con="Con" args="1412 1413"/>
<term id="1415" con="Scalar" args="475"/>
<term id="1416" con="Con" args="1415 1413"/>
<term id="1417" con="Arrow" args="1416 1414"/>
<term id="1418" con="Val" args="19 1417"/>
<term id="1419" con="Empty"/>
<term id="1420" con="Bind" args="772 1418 1419"/>
<term id="1421" con="Type" args="1 1414 1420"/>
<term id="1422" con="Bind" args="771 1421 1420"/>
<term id="1423" con="ConstructorsFact" args="1422"/>
<term id="1424" con="AtSite" args="1089"/>
<term id="1425" con="Leaf"/>
<term id="1426" con="false"/>
<term id="1427" con="Declared" args="696 1 1 1426 995"/>
<term id="1428" con="Con" args="1427 1413"/>
<term id="1429" con="Scalar" args="497"/>
<term id="1430" con="Con" args="1429 1413"/>
<term id="1431" con="NoRow"/>
<term id="1432" con="Row" args="573 1430 1431"/>
<term id="1433" con="Row" args="571 1428 1432"/>
<term id="1434" con="Record" args="1433"/>
<term id="1435" con="Record" args="1431"/>
<term id="1436" con="Arrow" args="1434 1435"/>
<term id="1437" con="Val" args="115 1436"/>
<term id="1438" con="Node" args="1425 1113 1437 1425"/>
<term id="1439" con="Exn"/>
<term id="1440" con="Con" args="1439 1413"/>
<term id="1441" con="Val" args="78 1440"/>
<term id="1442" con="Type" args="1 1430 1419"/>
<term id="1443" con="Node" args="1425 502 1442 1425"/>
<term id="1444" con="Any"/>
<term id="1445" con="Bound" args="1 1444"/>
<term id="1446" con="List"/>
<term id="1447" con="Tys" args="1445 1413"/>
<term id="1448" con="Con" args="1446 1447"/>
<term id="1449" con="Row" args="573 1448 1431"/>
<term id="1450" con="Row" args="571 1445 1449"/>
<term id="1451" con="Record" args="1450"/>
<term id="1452" con="Arrow" args="1451 1448"/>
<term id="1453" con="Val" args="19 1452"/>
<term id="1454" con="Node" args="1443 36 1453 1425"/>
<term id="1455" con="Node" args="1425 96 1441 1454"/>
<term id="1456" con="WordInt"/>
<term id="1457" con="Bound" args="1 1456"/>
<term id="1458" con="Row" args="573 1457 1431"/>
<term id="1459" con="Row" args="571 1457 1458"/>
<term id="1460" con="Record" args="1459"/>
<term id="1461" con="Arrow" args="1460 1457"/>
<term id="1462" con="Val" args="115 1461"/>
<term id="1463" con="Val" args="19 1448"/>
<term id="1464" con="Node" args="1425 42 1463 1425"/>
<term id="1465" con="Node" args="1455 139 1462 1464"/>
<term id="1466" con="IntType" args="1"/>
<term id="1467" con="Scalar" args="1466"/>
<term id="1468" con="Con" args="1467 1413"/>
<term id="1469" con="Arrow" args="1468 1416"/>
<term id="1470" con="Val" args="115 1469"/>
<term id="1471" con="Arrow" args="1445 1435"/>
<term id="1472" con="Arrow" args="1448 1435"/>
<term id="1473" con="Arrow" args="1471 1472"/>
<term id="1474" con="Val" args="115 1473"/>
<term id="1475" con="Bind" args="63 1442 1419"/>
<term id="1476" con="Str" args="1475"/>
<term id="1477" con="Node" args="1425 973 1476 1425"/>
<term id="1478" con="Node" args="1425 605 1474 1477"/>
<term id="1479" con="Node" args="1465 248 1470 1478"/>
<term id="1480" con="Arrow" args="1430 1416"/>
<term id="1481" con="Val" args="115 1480"/>
<term id="1482" con="Val" args="115 1428"/>
<term id="1483" con="Node" args="1425 1068 1482 1425"/>
<term id="1484" con="Bool"/>
<term id="1485" con="Con" args="1484 1413"/>
<term id="1486" con="Val" args="19 1485"/>
<term id="1487" con="Node" args="1483 25 1486 1425"/>
<term id="1488" con="Row" args="573 1416 1431"/>
<term id="1489" con="Row" args="571 1457 1488"/>
<term id="1490" con="Record" args="1489"/>
<term id="1491" con="Arrow" args="1490 1457"/>
<term id="1492" con="Val" args="115 1491"/>
<term id="1493" con="Val" args="19 1428"/>
<term id="1494" con="Node" args="1425 1021 1493 1425"/>
<term id="1495" con="Node" args="1494 18 1486 1425"/>
<term id="1496" con="Node" args="1425 151 1462 1495"/>
<term id="1497" con="Node" args="1487 238 1492 1496"/>
<term id="1498" con="Node" args="1479 273 1481 1497"/>
<term id="1499" con="Vector"/>
<term id="1500" con="Con" args="1499 1447"/>
<term id="1501" con="Row" args="571 1500 1488"/>
<term id="1502" con="Record" args="1501"/>
<term id="1503" con="Arrow" args="1502 1445"/>
<term id="1504" con="Val" args="115 1503"/>
<term id="1505" con="Arrow" args="1440 1428"/>
<term id="1506" con="Val" args="19 1505"/>
<term id="1507" con="Node" args="1425 1013 1506 1425"/>
<term id="1508" con="Parameter" args="1 759"/>
<term id="1509" con="Con" args="1508 1413"/>
<term id="1510" con="Arrow" args="1509 1445"/>
<term id="1511" con="Val" args="115 1510"/>
<term id="1512" con="Val" args="115 1509"/>
<term id="1513" con="Type" args="1 1509 1419"/>
<term id="1514" con="Bind" args="771 1513 1419"/>
<term id="1515" con="Bind" args="808 1512 1514"/>
<term id="1516" con="Bind" args="876 1511 1515"/>
<term id="1517" con="Str" args="1516"/>
<term id="1518" con="Bind" args="899 1517 1419"/>
<term id="1519" con="NoArgs"/>
<term id="1520" con="Args" args="1414 1519 1519"/>
<term id="1521" con="Instance" args="1518 1520"/>
<term id="1522" con="Str" args="1521"/>
<term id="1523" con="Node" args="1507 948 1522 1425"/>
<term id="1524" con="Ref"/>
<term id="1525" con="Array"/>
<term id="1526" con="Con" args="1525 1447"/>
<term id="1527" con="Tys" args="1526 1413"/>
<term id="1528" con="Con" args="1499 1527"/>
<term id="1529" con="Row" args="573 1468 1431"/>
<term id="1530" con="Row" args="571 1528 1529"/>
<term id="1531" con="Record" args="1530"/>
<term id="1532" con="Tys" args="1531 1413"/>
<term id="1533" con="Con" args="1524 1532"/>
<term id="1534" con="Array2"/>
<term id="1535" con="Con" args="1534 1447"/>
<term id="1536" con="Arrow" args="1533 1535"/>
<term id="1537" con="Val" args="19 1536"/>
<term id="1538" con="Node" args="1425 71 1537 1425"/>
<term id="1539" con="Node" args="1523 169 1462 1538"/>
<term id="1540" con="Bound" args="553 1456"/>
<term id="1541" con="Row" args="573 1540 1431"/>
<term id="1542" con="Row" args="571 1457 1541"/>
<term id="1543" con="Record" args="1542"/>
<term id="1544" con="Arrow" args="1543 1457"/>
<term id="1545" con="Val" args="115 1544"/>
<term id="1546" con="Bind" args="42 1463 1419"/>
<term id="1547" con="Bind" args="36 1453 1546"/>
<term id="1548" con="Type" args="553 1448 1547"/>
<term id="1549" con="Node" args="1425 34 1548 1425"/>
<term id="1550" con="NumText"/>
<term id="1551" con="Bound" args="1 1550"/>
<term id="1552" con="Row" args="573 1551 1431"/>
<term id="1553" con="Row" args="571 1551 1552"/>
<term id="1554" con="Record" args="1553"/>
<term id="1555" con="Arrow" args="1554 1485"/>
<term id="1556" con="Val" args="115 1555"/>
<term id="1557" con="Bind" args="25 1486 1419"/>
<term id="1558" con="Bind" args="18 1486 1557"/>
<term id="1559" con="Type" args="1 1485 1558"/>
<term id="1560" con="Node" args="1425 15 1559 1425"/>
<term id="1561" con="Node" args="1560 108 1441 1425"/>
<term id="1562" con="Node" args="1549 199 1556 1561"/>
<term id="1563" con="Node" args="1539 233 1545 1562"/>
<term id="1564" con="Node" args="1498 313 1504 1563"/>
<term id="1565" con="Arrow" args="1430 1435"/>
<term id="1566" con="Val" args="115 1565"/>
<term id="1567" con="Row" args="571 1468 1488"/>
<term id="1568" con="Record" args="1567"/>
<term id="1569" con="Arrow" args="1568 1468"/>
<term id="1570" con="Val" args="115 1569"/>
<term id="1571" con="Con" args="1524 1447"/>
<term id="1572" con="Arrow" args="1445 1571"/>
<term id="1573" con="Val" args="53 1572"/>
<term id="1574" con="Bind" args="52 1573 1419"/>
<term id="1575" con="Type" args="553 1571 1574"/>
<term id="1576" con="Node" args="1425 51 1575 1425"/>
<term id="1577" con="Node" args="1425 52 1573 1576"/>
<term id="1578" con="Node" args="1577 163 1462 1425"/>
<term id="1579" con="Node" args="1425 243 1570 1578"/>
<term id="1580" con="Reals"/>
<term id="1581" con="Bound" args="1 1580"/>
<term id="1582" con="Index" args="680"/>
<term id="1583" con="Row" args="1582 1468 1431"/>
<term id="1584" con="Row" args="573 1468 1583"/>
<term id="1585" con="Row" args="571 1581 1584"/>
<term id="1586" con="Record" args="1585"/>
<term id="1587" con="Arrow" args="1586 1581"/>
<term id="1588" con="Val" args="115 1587"/>
<term id="1589" con="Node" args="1579 263 1588 1425"/>
<term id="1590" con="CharType" args="496"/>
<term id="1591" con="Scalar" args="1590"/>
<term id="1592" con="Con" args="1591 1413"/>
<term id="1593" con="Arrow" args="1416 1592"/>
<term id="1594" con="Val" args="115 1593"/>
<term id="1595" con="Type" args="1 1440 1419"/>
<term id="1596" con="Node" args="1425 13 1595 1425"/>
<term id="1597" con="Node" args="1425 77 1441 1596"/>
<term id="1598" con="Num"/>
<term id="1599" con="Bound" args="1 1598"/>
<term id="1600" con="Row" args="573 1599 1431"/>
<term id="1601" con="Row" args="571 1599 1600"/>
<term id="1602" con="Record" args="1601"/>
<term id="1603" con="Arrow" args="1602 1599"/>
<term id="1604" con="Val" args="115 1603"/>
<term id="1605" con="Bind" args="1021 1493 1419"/>
<term id="1606" con="Bind" args="1017 1493 1605"/>
<term id="1607" con="Bind" args="1013 1506 1606"/>
<term id="1608" con="Type" args="1 1428 1607"/>
<term id="1609" con="Node" args="1425 1012 1608 1425"/>
<term id="1610" con="Node" args="1597 127 1604 1609"/>
<term id="1611" con="Node" args="1589 298 1594 1610"/>
<term id="1612" con="Arrow" args="1500 1416"/>
<term id="1613" con="Val" args="115 1612"/>
<term id="1614" con="Arrow" args="1592 1430"/>
<term id="1615" con="Val" args="115 1614"/>
<term id="1616" con="Node" args="1425 288 1615 1425"/>
<term id="1617" con="Arrow" args="1592 1416"/>
<term id="1618" con="Val" args="115 1617"/>
<term id="1619" con="Type" args="553 1535 1419"/>
<term id="1620" con="Node" args="1425 61 1619 1425"/>
<term id="1621" con="Node" args="1620 90 1441 1425"/>
<term id="1622" con="Row" args="1582 1416 1431"/>
<term id="1623" con="Row" args="573 1416 1622"/>
<term id="1624" con="Row" args="571 1430 1623"/>
<term id="1625" con="Record" args="1624"/>
<term id="1626" con="Arrow" args="1625 1430"/>
<term id="1627" con="Val" args="115 1626"/>
<term id="1628" con="Node" args="1621 283 1627 1425"/>
<term id="1629" con="Node" args="1616 293 1618 1628"/>
<term id="1630" con="Arrow" args="1448 1500"/>
<term id="1631" con="Val" args="115 1630"/>
<term id="1632" con="Type" args="1 1435 1419"/>
<term id="1633" con="Node" args="1425 10 1632 1425"/>
<term id="1634" con="Node" args="1425 84 1441 1633"/>
<term id="1635" con="Arrow" args="1581 1581"/>
<term id="1636" con="Val" args="115 1635"/>
<term id="1637" con="Arrow" args="1599 1599"/>
<term id="1638" con="Val" args="115 1637"/>
<term id="1639" con="Type" args="1 1416 1419"/>
<term id="1640" con="Node" args="1425 481 1639 1425"/>
<term id="1641" con="Node" args="1425 181 1638 1640"/>
<term id="1642" con="Node" args="1425 193 1636 1641"/>
<term id="1643" con="Node" args="1634 205 1556 1642"/>
<term id="1644" con="Node" args="1629 308 1631 1643"/>
<term id="1645" con="Node" args="1611 318 1613 1644"/>
<term id="1646" con="Node" args="1564 329 1566 1645"/>
<term id="1647" con="Arrow" args="1430 1445"/>
<term id="1648" con="Val" args="115 1647"/>
<term id="1649" con="Arrow" args="1435 1435"/>
<term id="1650" con="Val" args="115 1649"/>
<term id="1651" con="Tys" args="1649 1413"/>
<term id="1652" con="Con" args="1446 1651"/>
<term id="1653" con="Tys" args="1652 1413"/>
<term id="1654" con="Con" args="1524 1653"/>
<term id="1655" con="Val" args="115 1654"/>
<term id="1656" con="Bind" args="653 1655 1419"/>
<term id="1657" con="Bind" args="717 1650 1656"/>
<term id="1658" con="Str" args="1657"/>
<term id="1659" con="Node" args="1425 741 1658 1425"/>
<term id="1660" con="RealInt"/>
<term id="1661" con="Bound" args="1 1660"/>
<term id="1662" con="Arrow" args="1661 1661"/>
<term id="1663" con="Val" args="115 1662"/>
<term id="1664" con="Node" args="1659 187 1663 1425"/>
<term id="1665" con="Arrow" args="1571 1445"/>
<term id="1666" con="Val" args="115 1665"/>
<term id="1667" con="Node" args="1425 535 1666 1425"/>
<term id="1668" con="Node" args="1664 211 1556 1667"/>
<term id="1669" con="Row" args="571 1581 1529"/>
<term id="1670" con="Record" args="1669"/>
<term id="1671" con="Arrow" args="1670 1581"/>
<term id="1672" con="Val" args="115 1671"/>
<term id="1673" con="Node" args="1425 145 1462 1425"/>
<term id="1674" con="Arrow" args="1581 1468"/>
<term id="1675" con="Val" args="115 1674"/>
<term id="1676" con="Node" args="1673 253 1675 1425"/>
<term id="1677" con="Node" args="1668 258 1672 1676"/>
<term id="1678" con="Arrow" args="1440 1430"/>
<term id="1679" con="Val" args="115 1678"/>
<term id="1680" con="Node" args="1425 102 1441 1425"/>
<term id="1681" con="Node" args="1677 303 1679 1680"/>
<term id="1682" con="Row" args="571 1430 1488"/>
<term id="1683" con="Record" args="1682"/>
<term id="1684" con="Arrow" args="1683 1592"/>
<term id="1685" con="Val" args="115 1684"/>
<term id="1686" con="Type" args="553 1526 1419"/>
<term id="1687" con="Node" args="1425 623 1566 1425"/>
<term id="1688" con="Node" args="1425 59 1686 1687"/>
<term id="1689" con="Node" args="1688 121 1604 1425"/>
<term id="1690" con="Eq"/>
<term id="1691" con="Bound" args="1 1690"/>
<term id="1692" con="Row" args="573 1691 1431"/>
<term id="1693" con="Row" args="571 1691 1692"/>
<term id="1694" con="Record" args="1693"/>
<term id="1695" con="Arrow" args="1694 1485"/>
<term id="1696" con="Val" args="115 1695"/>
<term id="1697" con="Node" args="1425 63 1442 1425"/>
<term id="1698" con="Node" args="1689 223 1696 1697"/>
<term id="1699" con="Node" args="1425 278 1685 1698"/>
<term id="1700" con="Node" args="1681 323 1566 1699"/>
<term id="1701" con="Arrow" args="1416 1445"/>
<term id="1702" con="Val" args="115 1701"/>
<term id="1703" con="Node" args="1425 175 1462 1425"/>
<term id="1704" con="Row" args="573 1445 1431"/>
<term id="1705" con="Row" args="571 1571 1704"/>
<term id="1706" con="Record" args="1705"/>
<term id="1707" con="Arrow" args="1706 1435"/>
<term id="1708" con="Val" args="115 1707"/>
<term id="1709" con="Tys" args="1435 1413"/>
<term id="1710" con="Con" args="1524 1709"/>
<term id="1711" con="Tys" args="1571 1413"/>
<term id="1712" con="Con" args="1499 1711"/>
<term id="1713" con="Row" args="573 1712 1431"/>
<term id="1714" con="Row" args="571 1710 1713"/>
<term id="1715" con="Record" args="1714"/>
<term id="1716" con="Arrow" args="1715 1526"/>
<term id="1717" con="Val" args="19 1716"/>
<term id="1718" con="Node" args="1425 65 1717 1425"/>
<term id="1719" con="Node" args="1425 114 1604 1718"/>
<term id="1720" con="Node" args="1703 228 1708 1719"/>
<term id="1721" con="Row" args="571 1430 1432"/>
<term id="1722" con="Record" args="1721"/>
<term id="1723" con="Arrow" args="1722 1430"/>
<term id="1724" con="Val" args="115 1723"/>
<term id="1725" con="Node" args="1425 1017 1493 1425"/>
<term id="1726" con="Row" args="573 1581 1431"/>
<term id="1727" con="Row" args="571 1581 1726"/>
<term id="1728" con="Record" args="1727"/>
<term id="1729" con="Arrow" args="1728 1581"/>
<term id="1730" con="Val" args="115 1729"/>
<term id="1731" con="Node" args="1725 133 1730 1425"/>
<term id="1732" con="Node" args="1731 157 1462 1425"/>
<term id="1733" con="Node" args="1425 217 1556 1732"/>
<term id="1734" con="Node" args="1720 268 1724 1733"/>
<term id="1735" con="Node" args="1700 335 1702 1734"/>
<term id="1736" con="Node" args="1646 340 1648 1735"/>
<term id="1737" con="Table" args="1736 1408"/>
<term id="1738" con="Table" args="1438 1737"/>
<term id="1739" con="FunctionFact" args="1738 1436"/>
<term id="1740" con="FactBranch" args="1409 1424 1739 1409"/>
<term id="1741" con="OfStamp" args="696"/>
<term id="1742" con="Flexible" args="1427"/>
<term id="1743" con="NoSlots"/>
<term id="1744" con="Slots" args="1742 1743 1743"/>
<term id="1745" con="Datatypes" args="994 1744"/>
<term id="1746" con="StampFact" args="1426 1745"/>
<term id="1747" con="FactBranch" args="1740 1741 1746 1409"/>
<term id="1748" con="GroupAt" args="1089"/>
<term id="1749" con="Table" args="1425 1737"/>
<term id="1750" con="GroupFact" args="1749"/>
<term id="1751" con="AtSite" args="554"/>
<term id="1752" con="Free" args="553 1 1444"/>
<term id="1753" con="Arrow" args="1752 1435"/>
<term id="1754" con="Tys" args="1752 1413"/>
<term id="1755" con="Con" args="1446 1754"/>
<term id="1756" con="Arrow" args="1755 1435"/>
<term id="1757" con="Arrow" args="1753 1756"/>
<term id="1758" con="Val" args="115 1757"/>
<term id="1759" con="Node" args="1425 605 1758 1425"/>
<term id="1760" con="Node" args="1465 248 1470 1425"/>
<term id="1761" con="Node" args="1425 25 1486 1425"/>
<term id="1762" con="Node" args="1425 18 1486 1425"/>
<term id="1763" con="Node" args="1425 151 1462 1762"/>
<term id="1764" con="Node" args="1761 238 1492 1763"/>
<term id="1765" con="Node" args="1760 273 1481 1764"/>
<term id="1766" con="Node" args="1425 169 1462 1538"/>
<term id="1767" con="Node" args="1766 233 1545 1562"/>
<term id="1768" con="Node" args="1765 313 1504 1767"/>
<term id="1769" con="Node" args="1597 127 1604 1425"/>
<term id="1770" con="Node" args="1589 298 1594 1769"/>
<term id="1771" con="Node" args="1770 318 1613 1644"/>
<term id="1772" con="Node" args="1768 329 1566 1771"/>
<term id="1773" con="Node" args="1425 187 1663 1425"/>
<term id="1774" con="Node" args="1773 211 1556 1667"/>
<term id="1775" con="Node" args="1774 258 1672 1676"/>
<term id="1776" con="Node" args="1775 303 1679 1680"/>
<term id="1777" con="Node" args="1425 59 1686 1425"/>
<term id="1778" con="Node" args="1777 121 1604 1425"/>
<term id="1779" con="Type" args="553 1500 1419"/>
<term id="1780" con="Node" args="1425 63 1779 1425"/>
<term id="1781" con="Node" args="1778 223 1696 1780"/>
<term id="1782" con="Node" args="1425 278 1685 1781"/>
<term id="1783" con="Node" args="1776 323 1566 1782"/>
<term id="1784" con="Node" args="1425 133 1730 1425"/>
<term id="1785" con="Node" args="1784 157 1462 1425"/>
<term id="1786" con="Node" args="1425 217 1556 1785"/>
<term id="1787" con="Node" args="1720 268 1724 1786"/>
<term id="1788" con="Node" args="1783 335 1702 1787"/>
<term id="1789" con="Node" args="1772 340 1648 1788"/>
<term id="1790" con="Table" args="1789 1408"/>
<term id="1791" con="Table" args="1759 1790"/>
<term id="1792" con="FunctionFact" args="1791 1757"/>
<term id="1793" con="FactBranch" args="1409 1751 1792 1409"/>
<term id="1794" con="FactBranch" args="1747 1748 1750 1793"/>
<term id="1795" con="FactBranch" args="1409 1410 1423 1794"/>
<term id="1796" con="GroupAt" args="554"/>
<term id="1797" con="Table" args="1425 1790"/>
<term id="1798" con="GroupFact" args="1797"/>
<term id="1799" con="OfStamp" args="568"/>
<term id="1800" con="Flexible" args="1412"/>
<term id="1801" con="Slots" args="1800 1743 1743"/>
<term id="1802" con="Datatypes" args="758 1801"/>
<term id="1803" con="StampFact" args="1426 1802"/>
<term id="1804" con="FactBranch" args="1409 1799 1803 1409"/>
<term id="1805" con="GroupAt" args="861"/>
<term id="1806" con="Node" args="1425 772 1418 1425"/>
<term id="1807" con="Node" args="1425 605 1474 1806"/>
<term id="1808" con="Node" args="1465 248 1470 1807"/>
<term id="1809" con="Val" args="115 1414"/>
<term id="1810" con="Node" args="1425 808 1809 1425"/>
<term id="1811" con="Node" args="1425 25 1486 1810"/>
<term id="1812" con="Arrow" args="1414 1445"/>
<term id="1813" con="Val" args="115 1812"/>
<term id="1814" con="Node" args="1425 842 1813 1425"/>
<term id="1815" con="Node" args="1814 18 1486 1425"/>
<term id="1816" con="Node" args="1425 151 1462 1815"/>
<term id="1817" con="Node" args="1811 238 1492 1816"/>
<term id="1818" con="Node" args="1808 273 1481 1817"/>
<term id="1819" con="Node" args="1818 313 1504 1767"/>
<term id="1820" con="Node" args="1819 329 1566 1771"/>
<term id="1821" con="Node" args="1425 771 1421 1425"/>
<term id="1822" con="Node" args="1821 102 1441 1425"/>
<term id="1823" con="Node" args="1677 303 1679 1822"/>
<term id="1824" con="Node" args="1689 223 1696 1780"/>
<term id="1825" con="Node" args="1425 278 1685 1824"/>
<term id="1826" con="Node" args="1823 323 1566 1825"/>
<term id="1827" con="Node" args="1826 335 1702 1787"/>
<term id="1828" con="Node" args="1820 340 1648 1827"/>
<term id="1829" con="Table" args="1828 1408"/>
<term id="1830" con="Table" args="1425 1829"/>
<term id="1831" con="GroupFact" args="1830"/>
<term id="1832" con="AtSite" args="861"/>
<term id="1833" con="Arrow" args="1414 1752"/>
<term id="1834" con="Val" args="115 1833"/>
<term id="1835" con="Node" args="1425 876 1834 1425"/>
<term id="1836" con="Table" args="1835 1829"/>
<term id="1837" con="FunctionFact" args="1836 1833"/>
<term id="1838" con="FactBranch" args="1409 1832 1837 1409"/>
<term id="1839" con="FactBranch" args="1804 1805 1831 1838"/>
<term id="1840" con="GroupAt" args="681"/>
<term id="1841" con="Node" args="1425 605 1474 1425"/>
<term id="1842" con="Node" args="1465 248 1470 1841"/>
<term id="1843" con="Node" args="1842 273 1481 1764"/>
<term id="1844" con="Node" args="1843 313 1504 1767"/>
<term id="1845" con="Node" args="1425 653 1655 1425"/>
<term id="1846" con="Node" args="1621 283 1627 1845"/>
<term id="1847" con="Node" args="1616 293 1618 1846"/>
<term id="1848" con="Node" args="1847 308 1631 1643"/>
<term id="1849" con="Node" args="1770 318 1613 1848"/>
<term id="1850" con="Node" args="1844 329 1566 1849"/>
<term id="1851" con="Node" args="1776 323 1566 1825"/>
<term id="1852" con="Node" args="1851 335 1702 1787"/>
<term id="1853" con="Node" args="1850 340 1648 1852"/>
<term id="1854" con="Table" args="1853 1408"/>
<term id="1855" con="Table" args="1425 1854"/>
<term id="1856" con="GroupFact" args="1855"/>
<term id="1857" con="AtSite" args="681"/>
<term id="1858" con="Node" args="1425 717 1650 1425"/>
<term id="1859" con="Table" args="1858 1854"/>
<term id="1860" con="FunctionFact" args="1859 1649"/>
<term id="1861" con="FactBranch" args="1409 1857 1860 1409"/>
<term id="1862" con="FactBranch" args="1839 1840 1856 1861"/>
<term id="1863" con="FactBranch" args="1795 1796 1798 1862"/>
<term id="1864" con="GroupAt" args="523"/>
<term id="1865" con="Node" args="1773 211 1556 1425"/>
<term id="1866" con="Node" args="1865 258 1672 1676"/>
<term id="1867" con="Node" args="1866 303 1679 1680"/>
<term id="1868" con="Node" args="1867 323 1566 1782"/>
<term id="1869" con="Node" args="1868 335 1702 1787"/>
<term id="1870" con="Node" args="1772 340 1648 1869"/>
<term id="1871" con="Table" args="1870 1408"/>
<term id="1872" con="Table" args="1425 1871"/>
<term id="1873" con="GroupFact" args="1872"/>
<term id="1874" con="AtSite" args="569"/>
<term id="1875" con="Val" args="115 1756"/>
<term id="1876" con="Node" args="1425 1369 1875 1425"/>
<term id="1877" con="Val" args="115 1753"/>
<term id="1878" con="Node" args="1876 1364 1877 1425"/>
<term id="1879" con="Node" args="1878 605 1758 1425"/>
<term id="1880" con="Table" args="1879 1790"/>
<term id="1881" con="FunctionFact" args="1880 1756"/>
<term id="1882" con="FactBranch" args="1409 1874 1881 1409"/>
<term id="1883" con="GroupAt" args="829"/>
<term id="1884" con="Node" args="1811 238 1492 1763"/>
<term id="1885" con="Node" args="1808 273 1481 1884"/>
<term id="1886" con="Node" args="1885 313 1504 1767"/>
<term id="1887" con="Node" args="1886 329 1566 1771"/>
<term id="1888" con="Node" args="1887 340 1648 1827"/>
<term id="1889" con="Table" args="1888 1408"/>
<term id="1890" con="Table" args="1425 1889"/>
<term id="1891" con="GroupFact" args="1890"/>
<term id="1892" con="AtSite" args="829"/>
<term id="1893" con="Node" args="1425 842 1834 1425"/>
<term id="1894" con="Table" args="1893 1889"/>
<term id="1895" con="FunctionFact" args="1894 1833"/>
<term id="1896" con="FactBranch" args="1409 1892 1895 1409"/>
<term id="1897" con="FactBranch" args="1882 1883 1891 1896"/>
<term id="1898" con="GroupAt" args="569"/>
<term id="1899" con="Node" args="1425 1364 1877 1425"/>
<term id="1900" con="Node" args="1899 605 1758 1425"/>
<term id="1901" con="Table" args="1900 1790"/>
<term id="1902" con="GroupFact" args="1901"/>
<term id="1903" con="AtSite" args="697"/>
<term id="1904" con="Val" args="115 1652"/>
<term id="1905" con="Node" args="1425 1362 1904 1425"/>
<term id="1906" con="Node" args="1425 717 1650 1905"/>
<term id="1907" con="Table" args="1906 1854"/>
<term id="1908" con="Arrow" args="1649 1435"/>
<term id="1909" con="FunctionFact" args="1907 1908"/>
<term id="1910" con="FactBranch" args="1409 1903 1909 1409"/>
<term id="1911" con="AtSite" args="994"/>
<term id="1912" con="Bind" args="1012 1608 1607"/>
<term id="1913" con="ConstructorsFact" args="1912"/>
<term id="1914" con="AtSite" args="523"/>
<term id="1915" con="Con" args="1524 1754"/>
<term id="1916" con="Arrow" args="1915 1752"/>
<term id="1917" con="Val" args="115 1916"/>
<term id="1918" con="Node" args="1425 535 1917 1425"/>
<term id="1919" con="Table" args="1918 1871"/>
<term id="1920" con="FunctionFact" args="1919 1916"/>
<term id="1921" con="FactBranch" args="1409 1914 1920 1409"/>
<term id="1922" con="FactBranch" args="1910 1911 1913 1921"/>
<term id="1923" con="FactBranch" args="1897 1898 1902 1922"/>
<term id="1924" con="FactBranch" args="1863 1864 1873 1923"/>
<term id="1925" con="Facts" args="1924"/>
<term id="1926" con="Context" args="1 1406 1407 1408 1925"/>
<term id="1927" con="Bind" args="340 1648 1419"/>
<term id="1928" con="Bind" args="335 1702 1927"/>
<term id="1929" con="Bind" args="329 1566 1928"/>
<term id="1930" con="Bind" args="323 1566 1929"/>
<term id="1931" con="Bind" args="318 1613 1930"/>
<term id="1932" con="Bind" args="313 1504 1931"/>
<term id="1933" con="Bind" args="308 1631 1932"/>
<term id="1934" con="Bind" args="303 1679 1933"/>
<term id="1935" con="Bind" args="298 1594 1934"/>
<term id="1936" con="Bind" args="293 1618 1935"/>
<term id="1937" con="Bind" args="288 1615 1936"/>
<term id="1938" con="Bind" args="283 1627 1937"/>
<term id="1939" con="Bind" args="278 1685 1938"/>
<term id="1940" con="Bind" args="273 1481 1939"/>
<term id="1941" con="Bind" args="268 1724 1940"/>
<term id="1942" con="Bind" args="263 1588 1941"/>
<term id="1943" con="Bind" args="258 1672 1942"/>
<term id="1944" con="Bind" args="253 1675 1943"/>
<term id="1945" con="Bind" args="248 1470 1944"/>
<term id="1946" con="Bind" args="243 1570 1945"/>
<term id="1947" con="Bind" args="238 1492 1946"/>
<term id="1948" con="Bind" args="233 1545 1947"/>
<term id="1949" con="Bind" args="228 1708 1948"/>
<term id="1950" con="Bind" args="223 1696 1949"/>
<term id="1951" con="Bind" args="217 1556 1950"/>
<term id="1952" con="Bind" args="211 1556 1951"/>
<term id="1953" con="Bind" args="205 1556 1952"/>
<term id="1954" con="Bind" args="199 1556 1953"/>
<term id="1955" con="Bind" args="193 1636 1954"/>
<term id="1956" con="Bind" args="187 1663 1955"/>
<term id="1957" con="Bind" args="181 1638 1956"/>
<term id="1958" con="Bind" args="175 1462 1957"/>
<term id="1959" con="Bind" args="169 1462 1958"/>
<term id="1960" con="Bind" args="163 1462 1959"/>
<term id="1961" con="Bind" args="157 1462 1960"/>
<term id="1962" con="Bind" args="151 1462 1961"/>
<term id="1963" con="Bind" args="145 1462 1962"/>
<term id="1964" con="Bind" args="139 1462 1963"/>
<term id="1965" con="Bind" args="133 1730 1964"/>
<term id="1966" con="Bind" args="127 1604 1965"/>
<term id="1967" con="Bind" args="121 1604 1966"/>
<term id="1968" con="Bind" args="114 1604 1967"/>
<term id="1969" con="Bind" args="108 1441 1968"/>
<term id="1970" con="Bind" args="102 1441 1969"/>
<term id="1971" con="Bind" args="96 1441 1970"/>
<term id="1972" con="Bind" args="90 1441 1971"/>
<term id="1973" con="Bind" args="84 1441 1972"/>
<term id="1974" con="Bind" args="77 1441 1973"/>
<term id="1975" con="Bind" args="71 1537 1974"/>
<term id="1976" con="Bind" args="65 1717 1975"/>
<term id="1977" con="Bind" args="36 1453 1976"/>
<term id="1978" con="Bind" args="42 1463 1977"/>
<term id="1979" con="Bind" args="18 1486 1978"/>
<term id="1980" con="Bind" args="25 1486 1979"/>
<term id="1981" con="Bind" args="52 1573 1980"/>
<term id="1982" con="Bind" args="63 1779 1981"/>
<term id="1983" con="Bind" args="61 1619 1982"/>
<term id="1984" con="Bind" args="59 1686 1983"/>
<term id="1985" con="Bind" args="51 1575 1984"/>
<term id="1986" con="Bind" args="34 1548 1985"/>
<term id="1987" con="Bind" args="15 1559 1986"/>
<term id="1988" con="Bind" args="13 1595 1987"/>
<term id="1989" con="Bind" args="10 1632 1988"/>
<step id="211" rule="Topdec_Initial" conclusion="1926 7 1419 1989 1406 1419"/>
<term id="1990" con="Node" args="1425 36 1453 1425"/>
<term id="1991" con="Node" args="1425 96 1441 1990"/>
<term id="1992" con="Node" args="1991 139 1462 1464"/>
<term id="1993" con="Node" args="1992 248 1470 1425"/>
<term id="1994" con="Node" args="1993 273 1481 1764"/>
<term id="1995" con="Node" args="1994 313 1504 1767"/>
<term id="1996" con="Node" args="1425 181 1638 1425"/>
<term id="1997" con="Node" args="1425 193 1636 1996"/>
<term id="1998" con="Node" args="1634 205 1556 1997"/>
<term id="1999" con="Node" args="1629 308 1631 1998"/>
<term id="2000" con="Node" args="1770 318 1613 1999"/>
<term id="2001" con="Node" args="1995 329 1566 2000"/>
<term id="2002" con="Node" args="2001 340 1648 1869"/>
<term id="2003" con="Table" args="2002 1408"/>
<term id="2004" con="Table" args="1425 2003"/>
<term id="2005" con="Context" args="1 1406 1407 2004 1925"/>
<step id="212" rule="Ty_Scalar" conclusion="2005 476 1416"/>
<step id="213" rule="Type_Function" premises="212" conclusion="2005 473 476 1416"/>
<term id="2006" con="Bind" args="481 1639 1419"/>
<step id="214" rule="Typbind_None" conclusion="2005 478 2006 2006"/>
<step id="215" rule="Typbind_More" premises="213 214" conclusion="2005 479 1419 2006"/>
<step id="216" rule="D_Type" premises="215" conclusion="2005 480 2006 1406"/>
<term id="2007" con="Context" args="1 1406 1407 2003 1925"/>
<step id="217" rule="Strdec_Core" premises="216" conclusion="2007 484 2006 1406"/>
<step id="218" rule="Topdec_Strdec" premises="217" conclusion="2007 485 1419 2006 1406 1419"/>
<term id="2008" con="Node" args="1995 329 1566 1771"/>
<term id="2009" con="Node" args="2008 340 1648 1869"/>
<term id="2010" con="Table" args="2009 1408"/>
<term id="2011" con="Table" args="1425 2010"/>
<term id="2012" con="Context" args="1 1406 1407 2011 1925"/>
<step id="219" rule="Ty_Scalar" conclusion="2012 498 1430"/>
<step id="220" rule="Type_Function" premises="219" conclusion="2012 473 498 1430"/>
<term id="2013" con="Bind" args="502 1442 1419"/>
<step id="221" rule="Typbind_None" conclusion="2012 478 2013 2013"/>
<step id="222" rule="Typbind_More" premises="220 221" conclusion="2012 500 1419 2013"/>
<step id="223" rule="D_Type" premises="222" conclusion="2012 501 2013 1406"/>
<term id="2014" con="Context" args="1 1406 1407 2010 1925"/>
<step id="224" rule="Strdec_Core" premises="223" conclusion="2014 505 2013 1406"/>
<step id="225" rule="Topdec_Strdec" premises="224" conclusion="2014 506 1419 2013 1406 1419"/>
<term id="2015" con="Context" args="553 1406 1407 1872 1925"/>
<step id="226" rule="Valbind_None" conclusion="2015 517 1419 1419"/>
<term id="2016" con="Assumed" args="519 1916 1407"/>
<step id="227" rule="Rec_Var" conclusion="2015 521 1916 1407 2016"/>
<step id="228" rule="Heads_None" conclusion="2015 517 1413 2016 2016"/>
<term id="2017" con="Tys" args="1916 1413"/>
<step id="229" rule="Heads_More" premises="227 228" conclusion="2015 533 2017 1407 2016"/>
<term id="2018" con="Context" args="553 1406 1407 1919 1925"/>
<term id="2019" con="Assumed" args="525 1752 1407"/>
<step id="230" rule="P_Var" conclusion="2018 527 1752 1407 2019"/>
<step id="231" rule="P_Con" premises="230" conclusion="2018 528 1915 1407 2019"/>
<term id="2020" con="Val" args="115 1752"/>
<term id="2021" con="Node" args="1425 1354 2020 1425"/>
<term id="2022" con="Node" args="2021 535 1917 1425"/>
<term id="2023" con="Table" args="2022 1871"/>
<term id="2024" con="Context" args="553 1406 1407 2023 1925"/>
<step id="232" rule="E_Id" conclusion="2024 529 1752" witnesses="1519"/>
<step id="233" rule="Arms_Last" premises="231 232" conclusion="2018 531 1915 1752"/>
<step id="234" rule="E_Fn" premises="233" conclusion="2018 532 1916" witnesses="1915"/>
<step id="235" rule="Bodies_None" conclusion="2018 517 1413"/>
<step id="236" rule="Bodies_More" premises="234 235" conclusion="2018 533 2017"/>
<step id="237" rule="Rec" premises="229 236" conclusion="2015 533 2016" witnesses="2017"/>
<term id="2025" con="Context" args="1 1406 1407 1872 1925"/>
<term id="2026" con="Bind" args="535 1666 1419"/>
<step id="238" rule="D_Val" premises="226 237" conclusion="2025 534 2026 1406"/>
<term id="2027" con="Context" args="1 1406 1407 1871 1925"/>
<step id="239" rule="Strdec_Core" premises="238" conclusion="2027 540 2026 1406"/>
<step id="240" rule="Topdec_Strdec" premises="239" conclusion="2027 541 1419 2026 1406 1419"/>
<term id="2028" con="Assumed" args="558 1752 1407"/>
<term id="2029" con="Context" args="553 1406 2028 1797 1925"/>
<step id="241" rule="Valbind_None" conclusion="2029 517 1419 1419"/>
<term id="2030" con="Assumed" args="550 1757 1407"/>
<step id="242" rule="Rec_Var" conclusion="2029 552 1757 1407 2030"/>
<step id="243" rule="Heads_None" conclusion="2029 517 1413 2030 2030"/>
<term id="2031" con="Tys" args="1757 1413"/>
<step id="244" rule="Heads_More" premises="242 243" conclusion="2029 603 2031 1407 2030"/>
<term id="2032" con="Context" args="553 1406 2028 1791 1925"/>
<term id="2033" con="Assumed" args="555 1753 1407"/>
<step id="245" rule="P_Var" conclusion="2032 557 1753 1407 2033"/>
<step id="246" rule="Ty_Var" conclusion="2032 559 1752"/>
<step id="247" rule="Tys_None" conclusion="2032 560 1413"/>
<step id="248" rule="Ty_Con" premises="247" conclusion="2032 562 1435"/>
<step id="249" rule="Ty_Arrow" premises="246 248" conclusion="2032 563 1753"/>
<step id="250" rule="P_Typed" premises="245 249" conclusion="2032 564 1753 1407 2033"/>
<term id="2034" con="Context" args="568 1406 2028 1901 1925"/>
<step id="251" rule="Valbind_None" conclusion="2034 517 1419 1419"/>
<term id="2035" con="Assumed" args="565 1756 1407"/>
<step id="252" rule="Rec_Var" conclusion="2034 567 1756 1407 2035"/>
<step id="253" rule="Heads_None" conclusion="2034 517 1413 2035 2035"/>
<term id="2036" con="Tys" args="1756 1413"/>
<step id="254" rule="Heads_More" premises="252 253" conclusion="2034 596 2036 1407 2035"/>
<term id="2037" con="Context" args="568 1406 2028 1880 1925"/>
<step id="255" rule="P_Var" conclusion="2037 527 1752 1407 2019"/>
<term id="2038" con="Assumed" args="574 1755 2019"/>
<step id="256" rule="P_Var" conclusion="2037 576 1755 2019 2038"/>
<step id="257" rule="Patrow_None" conclusion="2037 578 1431 2038 2038 1431"/>
<term id="2039" con="Row" args="573 1755 1431"/>
<step id="258" rule="Patrow_More" premises="256 257" conclusion="2037 579 2039 2019 2038 1431"/>
<term id="2040" con="Row" args="571 1752 2039"/>
<step id="259" rule="Patrow_More" premises="255 258" conclusion="2037 580 2040 1407 2038 1431"/>
<term id="2041" con="Record" args="2040"/>
<step id="260" rule="P_Record" premises="259" conclusion="2037 581 2041 1407 2038"/>
<step id="261" rule="P_Con" premises="260" conclusion="2037 582 1755 1407 2038"/>
<term id="2042" con="Node" args="2021 1369 1875 1425"/>
<term id="2043" con="Node" args="2042 1364 1877 1425"/>
<term id="2044" con="Key" args="16 574"/>
<term id="2045" con="Val" args="115 1755"/>
<term id="2046" con="Node" args="1425 2044 2045 1425"/>
<term id="2047" con="Node" args="2043 605 1758 2046"/>
<term id="2048" con="Table" args="2047 1790"/>
<term id="2049" con="Context" args="568 1406 2028 2048 1925"/>
<step id="262" rule="E_Id" conclusion="2049 583 1753" witnesses="1519"/>
<step id="263" rule="E_Id" conclusion="2049 529 1752" witnesses="1519"/>
<step id="264" rule="E_App" premises="262 263" conclusion="2049 584 1435"/>
<step id="265" rule="P_Wild" conclusion="2049 585 1435 1407 1407"/>
<step id="266" rule="E_Id" conclusion="2049 586 1756" witnesses="1519"/>
<step id="267" rule="E_Id" conclusion="2049 587 1755" witnesses="1519"/>
<step id="268" rule="E_App" premises="266 267" conclusion="2049 588 1435"/>
<step id="269" rule="Arms_Last" premises="265 268" conclusion="2049 589 1435 1435"/>
<step id="270" rule="E_Case" premises="264 269" conclusion="2049 590 1435"/>
<step id="271" rule="P_Wild" conclusion="2037 585 1755 1407 1407"/>
<step id="272" rule="Exprow_None" conclusion="2037 591 1431"/>
<step id="273" rule="E_Record" premises="272" conclusion="2037 592 1435"/>
<step id="274" rule="Arms_Last" premises="271 273" conclusion="2037 593 1755 1435"/>
<step id="275" rule="Arms_More" premises="261 270 274" conclusion="2037 594 1755 1435"/>
<step id="276" rule="E_Fn" premises="275" conclusion="2037 595 1756" witnesses="1755"/>
<step id="277" rule="Bodies_None" conclusion="2037 517 1413"/>
<step id="278" rule="Bodies_More" premises="276 277" conclusion="2037 596 2036"/>
<step id="279" rule="Rec" premises="254 278" conclusion="2034 596 2035" witnesses="2036"/>
<term id="2050" con="Context" args="553 1406 2028 1901 1925"/>
<term id="2051" con="Bind" args="1369 1875 1419"/>
<step id="280" rule="D_Val" premises="251 279" conclusion="2050 597 2051 1406"/>
<term id="2052" con="Context" args="553 1406 2028 1880 1925"/>
<step id="281" rule="Decs_None" conclusion="2052 598 2051 2051 1406"/>
<step id="282" rule="Decs_More" premises="280 281" conclusion="2050 599 1419 2051 1406"/>
<step id="283" rule="E_Id" conclusion="2052 586 1756" witnesses="1519"/>
<step id="284" rule="E_Let" premises="282 283" conclusion="2050 600 1756"/>
<step id="285" rule="Arms_Last" premises="250 284" conclusion="2032 601 1753 1756"/>
<step id="286" rule="E_Fn" premises="285" conclusion="2032 602 1757" witnesses="1753"/>
<step id="287" rule="Bodies_None" conclusion="2032 517 1413"/>
<step id="288" rule="Bodies_More" premises="286 287" conclusion="2032 603 2031"/>
<step id="289" rule="Rec" premises="244 288" conclusion="2029 603 2030" witnesses="2031"/>
<term id="2053" con="Context" args="1 1406 1407 1797 1925"/>
<term id="2054" con="Bind" args="605 1474 1419"/>
<step id="290" rule="D_Val" premises="241 289" conclusion="2053 604 2054 1406"/>
<term id="2055" con="Context" args="1 1406 1407 1790 1925"/>
<step id="291" rule="Strdec_Core" premises="290" conclusion="2055 610 2054 1406"/>
<step id="292" rule="Topdec_Strdec" premises="291" conclusion="2055 611 1419 2054 1406 1419"/>
<term id="2056" con="Node" args="1844 329 1566 1771"/>
<term id="2057" con="Node" args="2056 340 1648 1788"/>
<term id="2058" con="Table" args="2057 1408"/>
<term id="2059" con="Table" args="1425 2058"/>
<term id="2060" con="Context" args="553 1406 1407 2059 1925"/>
<step id="293" rule="E_Id" conclusion="2060 620 1565" witnesses="1519"/>
<term id="2061" con="Assumed" args="622 1565 1407"/>
<step id="294" rule="P_Var" conclusion="2060 627 1565 1407 2061"/>
<term id="2062" con="Bind" args="623 1566 1419"/>
<step id="295" rule="Valbind_None" conclusion="2060 517 2062 2062"/>
<step id="296" rule="Valbind_More" premises="293 294 295" conclusion="2060 628 1419 2062"/>
<step id="297" rule="Rec_None" conclusion="2060 517 1407"/>
<term id="2063" con="Context" args="1 1406 1407 2059 1925"/>
<step id="298" rule="D_Val" premises="296 297" conclusion="2063 629 2062 1406"/>
<term id="2064" con="Context" args="1 1406 1407 2058 1925"/>
<step id="299" rule="Strdec_Core" premises="298" conclusion="2064 630 2062 1406"/>
<step id="300" rule="Topdec_Strdec" premises="299" conclusion="2064 631 1419 2062 1406 1419"/>
<term id="2065" con="Node" args="2056 340 1648 1852"/>
<term id="2066" con="Table" args="2065 1408"/>
<term id="2067" con="Table" args="1425 2066"/>
<term id="2068" con="Context" args="553 1406 1407 2067 1925"/>
<term id="2069" con="Arrow" args="1652 1654"/>
<term id="2070" con="Args" args="1652 1519 1519"/>
<step id="301" rule="E_Id" conclusion="2068 641 2069" witnesses="2070"/>
<term id="2071" con="Args" args="1649 1519 1519"/>
<step id="302" rule="E_Id" conclusion="2068 644 1652" witnesses="2071"/>
<step id="303" rule="E_App" premises="301 302" conclusion="2068 651 1654"/>
<term id="2072" con="Assumed" args="652 1654 1407"/>
<step id="304" rule="P_Var" conclusion="2068 658 1654 1407 2072"/>
<step id="305" rule="Tys_None" conclusion="2068 560 1413"/>
<step id="306" rule="Ty_Con" premises="305" conclusion="2068 562 1435"/>
<step id="307" rule="Ty_Arrow" premises="306 306" conclusion="2068 659 1649"/>
<step id="308" rule="Tys_More" premises="307 305" conclusion="2068 660 1651"/>
<step id="309" rule="Ty_Con" premises="308" conclusion="2068 662 1652"/>
<step id="310" rule="Tys_More" premises="309 305" conclusion="2068 663 1653"/>
<step id="311" rule="Ty_Con" premises="310" conclusion="2068 664 1654"/>
<step id="312" rule="P_Typed" premises="304 311" conclusion="2068 665 1654 1407 2072"/>
<step id="313" rule="Valbind_None" conclusion="2068 517 1656 1656"/>
<step id="314" rule="Valbind_More" premises="303 312 313" conclusion="2068 666 1419 1656"/>
<step id="315" rule="Rec_None" conclusion="2068 517 1407"/>
<term id="2073" con="Context" args="1 1406 1407 2067 1925"/>
<step id="316" rule="D_Val" premises="314 315" conclusion="2073 667 1656 1406"/>
<term id="2074" con="Context" args="1 1406 1407 2066 1925"/>
<step id="317" rule="Strdec_Core" premises="316" conclusion="2074 668 1656 1406"/>
<term id="2075" con="Context" args="553 1406 1407 1855 1925"/>
<step id="318" rule="Valbind_None" conclusion="2075 517 1419 1419"/>
<term id="2076" con="Assumed" args="677 1649 1407"/>
<step id="319" rule="Rec_Var" conclusion="2075 679 1649 1407 2076"/>
<step id="320" rule="Heads_None" conclusion="2075 517 1413 2076 2076"/>
<step id="321" rule="Heads_More" premises="319 320" conclusion="2075 715 1651 1407 2076"/>
<term id="2077" con="Context" args="553 1406 1407 1859 1925"/>
<step id="322" rule="Patrow_None" conclusion="2077 578 1431 1407 1407 1431"/>
<step id="323" rule="P_Record" premises="322" conclusion="2077 682 1435 1407 1407"/>
<term id="2078" con="Arrow" args="1654 1652"/>
<step id="324" rule="E_Id" conclusion="2077 683 2078" witnesses="2070"/>
<step id="325" rule="E_Id" conclusion="2077 684 1654" witnesses="1519"/>
<step id="326" rule="E_App" premises="324 325" conclusion="2077 685 1652"/>
<term id="2079" con="Assumed" args="686 1652 1407"/>
<step id="327" rule="P_Var" conclusion="2077 688 1652 1407 2079"/>
<term id="2080" con="Context" args="553 1406 1407 1907 1925"/>
<term id="2081" con="Row" args="573 1652 1431"/>
<term id="2082" con="Row" args="571 1654 2081"/>
<term id="2083" con="Record" args="2082"/>
<term id="2084" con="Arrow" args="2083 1435"/>
<step id="328" rule="E_Id" conclusion="2080 690 2084" witnesses="2070"/>
<step id="329" rule="E_Id" conclusion="2080 684 1654" witnesses="1519"/>
<step id="330" rule="E_Id" conclusion="2080 644 1652" witnesses="2071"/>
<step id="331" rule="Exprow_None" conclusion="2080 591 1431"/>
<step id="332" rule="Exprow_More" premises="330 331" conclusion="2080 691 2081"/>
<step id="333" rule="Exprow_More" premises="329 332" conclusion="2080 692 2082"/>
<step id="334" rule="E_Record" premises="333" conclusion="2080 693 2083"/>
<step id="335" rule="E_App" premises="328 334" conclusion="2080 694 1435"/>
<step id="336" rule="P_Wild" conclusion="2080 585 1435 1407 1407"/>
<term id="2085" con="Arrow" args="1652 1435"/>
<term id="2086" con="Arrow" args="1908 2085"/>
<step id="337" rule="E_Id" conclusion="2080 695 2086" witnesses="2071"/>
<term id="2087" con="Assumed" args="698 1649 1407"/>
<step id="338" rule="P_Var" conclusion="2080 700 1649 1407 2087"/>
<term id="2088" con="Key" args="16 698"/>
<term id="2089" con="Node" args="1425 2088 1650 1425"/>
<term id="2090" con="Node" args="2089 1362 1904 1425"/>
<term id="2091" con="Node" args="1425 717 1650 2090"/>
<term id="2092" con="Table" args="2091 1854"/>
<term id="2093" con="Context" args="553 1406 1407 2092 1925"/>
<step id="339" rule="E_Id" conclusion="2093 701 1649" witnesses="1519"/>
<step id="340" rule="Exprow_None" conclusion="2093 591 1431"/>
<step id="341" rule="E_Record" premises="340" conclusion="2093 592 1435"/>
<step id="342" rule="E_App" premises="339 341" conclusion="2093 702 1435"/>
<step id="343" rule="P_Wild" conclusion="2093 585 1440 1407 1407"/>
<step id="344" rule="Exprow_None" conclusion="2093 591 1431"/>
<step id="345" rule="E_Record" premises="344" conclusion="2093 592 1435"/>
<step id="346" rule="Arms_Last" premises="343 345" conclusion="2093 593 1440 1435"/>
<step id="347" rule="E_Handle" premises="342 346" conclusion="2093 703 1435"/>
<step id="348" rule="Arms_Last" premises="338 347" conclusion="2080 704 1649 1435"/>
<step id="349" rule="E_Fn" premises="348" conclusion="2080 705 1908" witnesses="1649"/>
<step id="350" rule="E_App" premises="337 349" conclusion="2080 706 2085"/>
<step id="351" rule="E_Id" conclusion="2080 707 1652" witnesses="1519"/>
<step id="352" rule="E_App" premises="350 351" conclusion="2080 708 1435"/>
<step id="353" rule="Arms_Last" premises="336 352" conclusion="2080 709 1435 1435"/>
<step id="354" rule="E_Case" premises="335 353" conclusion="2080 710 1435"/>
<step id="355" rule="Arms_Last" premises="327 354" conclusion="2077 711 1652 1435"/>
<step id="356" rule="E_Case" premises="326 355" conclusion="2077 712 1435"/>
<step id="357" rule="Arms_Last" premises="323 356" conclusion="2077 713 1435 1435"/>
<step id="358" rule="E_Fn" premises="357" conclusion="2077 714 1649" witnesses="1435"/>
<step id="359" rule="Bodies_None" conclusion="2077 517 1413"/>
<step id="360" rule="Bodies_More" premises="358 359" conclusion="2077 715 1651"/>
<step id="361" rule="Rec" premises="321 360" conclusion="2075 715 2076" witnesses="1651"/>
<term id="2094" con="Context" args="1 1406 1407 1855 1925"/>
<term id="2095" con="Bind" args="717 1650 1419"/>
<step id="362" rule="D_Val" premises="318 361" conclusion="2094 716 2095 1406"/>
<term id="2096" con="Context" args="1 1406 1407 1854 1925"/>
<step id="363" rule="Strdec_Core" premises="362" conclusion="2096 722 2095 1406"/>
<term id="2097" con="Node" args="1577 163 1462 1858"/>
<term id="2098" con="Node" args="1425 243 1570 2097"/>
<term id="2099" con="Node" args="2098 263 1588 1425"/>
<term id="2100" con="Node" args="2099 298 1594 1769"/>
<term id="2101" con="Node" args="2100 318 1613 1848"/>
<term id="2102" con="Node" args="1844 329 1566 2101"/>
<term id="2103" con="Node" args="2102 340 1648 1852"/>
<term id="2104" con="Table" args="2103 1408"/>
<term id="2105" con="Context" args="1 1406 1407 2104 1925"/>
<step id="364" rule="Strdecs_None" conclusion="2105 732 1657 1657 1406"/>
<step id="365" rule="Strdecs_More" premises="363 364" conclusion="2096 735 1656 1657 1406"/>
<step id="366" rule="Strdecs_More" premises="317 365" conclusion="2074 736 1419 1657 1406"/>
<step id="367" rule="S_Struct" premises="366" conclusion="2074 737 1657 1406"/>
<term id="2106" con="Bind" args="741 1658 1419"/>
<step id="368" rule="Strbind_None" conclusion="2074 738 2106 2106 1406"/>
<step id="369" rule="Strbind_More" premises="367 368" conclusion="2074 745 1419 2106 1406"/>
<step id="370" rule="Strdec_Structure" premises="369" conclusion="2074 746 2106 1406"/>
<step id="371" rule="Topdec_Strdec" premises="370" conclusion="2074 747 1419 2106 1406 1419"/>
<term id="2107" con="Stamps" args="1406 568 1801 1406"/>
<term id="2108" con="Type" args="1 1414 1419"/>
<term id="2109" con="Node" args="1425 771 2108 1425"/>
<term id="2110" con="Node" args="1681 323 1566 1825"/>
<term id="2111" con="Node" args="2110 335 1702 1787"/>
<term id="2112" con="Node" args="2056 340 1648 2111"/>
<term id="2113" con="Table" args="2112 1408"/>
<term id="2114" con="Table" args="2109 2113"/>
<term id="2115" con="Context" args="1 2107 1407 2114 1925"/>
<step id="372" rule="Typbind_None" conclusion="2115 478 1419 1419"/>
<step id="373" rule="Tys_None" conclusion="2115 560 1413"/>
<step id="374" rule="Ty_Con" premises="373" conclusion="2115 762 1416"/>
<step id="375" rule="Argument_Of" premises="374" conclusion="2115 763 1414 1417"/>
<step id="376" rule="Conbind_None" conclusion="2115 765 19 1414 1420 1420"/>
<step id="377" rule="Conbind_More" premises="375 376" conclusion="2115 766 19 1414 1419 1420"/>
<term id="2116" con="equalities_nil"/>
<step id="378" rule="Datbind_None" conclusion="2115 768 2116 568 553 1422 1422"/>
<term id="2117" con="equalities_cons" args="1411 2116"/>
<step id="379" rule="Datbind_More" premises="377 378" conclusion="2115 769 2117 568 1 1419 1422"/>
<term id="2118" con="Table" args="1425 2113"/>
<term id="2119" con="Context" args="1 1406 1407 2118 1925"/>
<step id="380" rule="Datbinds" premises="372 379" conclusion="2119 769 478 2117 568 1422 2107"/>
<step id="381" rule="D_Datatype" premises="380" conclusion="2119 770 1422 2107" witnesses="2117 568"/>
<term id="2120" con="Context" args="1 1406 1407 2113 1925"/>
<step id="382" rule="Strdec_Core" premises="381" conclusion="2120 785 1422 2107"/>
<term id="2121" con="Node" args="1808 273 1481 1764"/>
<term id="2122" con="Node" args="2121 313 1504 1767"/>
<term id="2123" con="Node" args="2122 329 1566 1771"/>
<term id="2124" con="Node" args="2123 340 1648 1827"/>
<term id="2125" con="Table" args="2124 1408"/>
<term id="2126" con="Table" args="1425 2125"/>
<term id="2127" con="Context" args="553 2107 1407 2126 1925"/>
<step id="383" rule="E_Id" conclusion="2127 800 1417" witnesses="1519"/>
<step id="384" rule="E_Const" conclusion="2127 802 1416"/>
<step id="385" rule="E_App" premises="383 384" conclusion="2127 803 1414"/>
<term id="2128" con="Assumed" args="807 1414 1407"/>
<step id="386" rule="P_Var" conclusion="2127 813 1414 1407 2128"/>
<term id="2129" con="Bind" args="808 1809 1419"/>
<step id="387" rule="Valbind_None" conclusion="2127 517 2129 2129"/>
<step id="388" rule="Valbind_More" premises="385 386 387" conclusion="2127 814 1419 2129"/>
<step id="389" rule="Rec_None" conclusion="2127 517 1407"/>
<term id="2130" con="Context" args="1 2107 1407 2126 1925"/>
<step id="390" rule="D_Val" premises="388 389" conclusion="2130 815 2129 2107"/>
<term id="2131" con="Context" args="1 2107 1407 2125 1925"/>
<step id="391" rule="Strdec_Core" premises="390" conclusion="2131 816 2129 2107"/>
<term id="2132" con="Context" args="553 2107 1407 1890 1925"/>
<step id="392" rule="Valbind_None" conclusion="2132 517 1419 1419"/>
<term id="2133" con="Assumed" args="825 1833 1407"/>
<step id="393" rule="Rec_Var" conclusion="2132 827 1833 1407 2133"/>
<step id="394" rule="Heads_None" conclusion="2132 517 1413 2133 2133"/>
<term id="2134" con="Tys" args="1833 1413"/>
<step id="395" rule="Heads_More" premises="393 394" conclusion="2132 840 2134 1407 2133"/>
<term id="2135" con="Context" args="553 2107 1407 1894 1925"/>
<term id="2136" con="Assumed" args="830 1416 1407"/>
<step id="396" rule="P_Var" conclusion="2135 832 1416 1407 2136"/>
<step id="397" rule="P_Con" premises="396" conclusion="2135 833 1414 1407 2136"/>
<term id="2137" con="Val" args="115 1416"/>
<term id="2138" con="Node" args="1425 1381 2137 1425"/>
<term id="2139" con="Node" args="2138 842 1834 1425"/>
<term id="2140" con="Table" args="2139 1889"/>
<term id="2141" con="Context" args="553 2107 1407 2140 1925"/>
<term id="2142" con="Arrow" args="1416 1752"/>
<term id="2143" con="Args" args="1752 1519 1519"/>
<step id="398" rule="E_Id" conclusion="2141 835 2142" witnesses="2143"/>
<step id="399" rule="E_Id" conclusion="2141 836 1416" witnesses="1519"/>
<step id="400" rule="E_App" premises="398 399" conclusion="2141 837 1752"/>
<step id="401" rule="Arms_Last" premises="397 400" conclusion="2135 838 1414 1752"/>
<step id="402" rule="E_Fn" premises="401" conclusion="2135 839 1833" witnesses="1414"/>
<step id="403" rule="Bodies_None" conclusion="2135 517 1413"/>
<step id="404" rule="Bodies_More" premises="402 403" conclusion="2135 840 2134"/>
<step id="405" rule="Rec" premises="395 404" conclusion="2132 840 2133" witnesses="2134"/>
<term id="2144" con="Context" args="1 2107 1407 1890 1925"/>
<term id="2145" con="Bind" args="842 1813 1419"/>
<step id="406" rule="D_Val" premises="392 405" conclusion="2144 841 2145 2107"/>
<term id="2146" con="Context" args="1 2107 1407 1889 1925"/>
<step id="407" rule="Strdec_Core" premises="406" conclusion="2146 847 2145 2107"/>
<term id="2147" con="Context" args="553 2107 1407 1830 1925"/>
<step id="408" rule="Valbind_None" conclusion="2147 517 1419 1419"/>
<term id="2148" con="Assumed" args="857 1833 1407"/>
<step id="409" rule="Rec_Var" conclusion="2147 859 1833 1407 2148"/>
<step id="410" rule="Heads_None" conclusion="2147 517 1413 2148 2148"/>
<step id="411" rule="Heads_More" premises="409 410" conclusion="2147 874 2134 1407 2148"/>
<term id="2149" con="Context" args="553 2107 1407 1836 1925"/>
<term id="2150" con="Assumed" args="759 1414 1407"/>
<step id="412" rule="P_Var" conclusion="2149 863 1414 1407 2150"/>
<term id="2151" con="Node" args="1425 1376 1809 1425"/>
<term id="2152" con="Node" args="1425 876 1834 2151"/>
<term id="2153" con="Table" args="2152 1829"/>
<term id="2154" con="Context" args="553 2107 1407 2153 1925"/>
<step id="413" rule="E_Id" conclusion="2154 865 1649" witnesses="1519"/>
<step id="414" rule="Exprow_None" conclusion="2154 591 1431"/>
<step id="415" rule="E_Record" premises="414" conclusion="2154 592 1435"/>
<step id="416" rule="E_App" premises="413 415" conclusion="2154 866 1435"/>
<step id="417" rule="P_Wild" conclusion="2154 585 1435 1407 1407"/>
<step id="418" rule="E_Id" conclusion="2154 867 1833" witnesses="2143"/>
<step id="419" rule="E_Id" conclusion="2154 868 1414" witnesses="1519"/>
<step id="420" rule="E_App" premises="418 419" conclusion="2154 869 1752"/>
<step id="421" rule="Arms_Last" premises="417 420" conclusion="2154 870 1435 1752"/>
<step id="422" rule="E_Case" premises="416 421" conclusion="2154 871 1752"/>
<step id="423" rule="Arms_Last" premises="412 422" conclusion="2149 872 1414 1752"/>
<step id="424" rule="E_Fn" premises="423" conclusion="2149 873 1833" witnesses="1414"/>
<step id="425" rule="Bodies_None" conclusion="2149 517 1413"/>
<step id="426" rule="Bodies_More" premises="424 425" conclusion="2149 874 2134"/>
<step id="427" rule="Rec" premises="411 426" conclusion="2147 874 2148" witnesses="2134"/>
<term id="2155" con="Context" args="1 2107 1407 1830 1925"/>
<term id="2156" con="Bind" args="876 1813 1419"/>
<step id="428" rule="D_Val" premises="408 427" conclusion="2155 875 2156 2107"/>
<term id="2157" con="Context" args="1 2107 1407 1829 1925"/>
<step id="429" rule="Strdec_Core" premises="428" conclusion="2157 881 2156 2107"/>
<term id="2158" con="Node" args="1425 876 1813 1425"/>
<term id="2159" con="Node" args="1784 157 1462 2158"/>
<term id="2160" con="Node" args="1425 217 1556 2159"/>
<term id="2161" con="Node" args="1720 268 1724 2160"/>
<term id="2162" con="Node" args="1826 335 1702 2161"/>
<term id="2163" con="Node" args="1820 340 1648 2162"/>
<term id="2164" con="Table" args="2163 1408"/>
<term id="2165" con="Context" args="1 2107 1407 2164 1925"/>
<term id="2166" con="Bind" args="808 1809 1422"/>
<term id="2167" con="Bind" args="842 1813 2166"/>
<term id="2168" con="Bind" args="876 1813 2167"/>
<step id="430" rule="Strdecs_None" conclusion="2165 732 2168 2168 2107"/>
<step id="431" rule="Strdecs_More" premises="429 430" conclusion="2157 893 2167 2168 2107"/>
<step id="432" rule="Strdecs_More" premises="407 431" conclusion="2146 894 2166 2168 2107"/>
<step id="433" rule="Strdecs_More" premises="391 432" conclusion="2131 895 1422 2168 2107"/>
<step id="434" rule="Strdecs_More" premises="382 433" conclusion="2120 896 1419 2168 2107"/>
<step id="435" rule="S_Struct" premises="434" conclusion="2120 897 2168 2107"/>
<term id="2169" con="Context" args="1 2107 1407 2113 1925"/>
<term id="2170" con="Str" args="2168"/>
<term id="2171" con="Bind" args="899 2170 1419"/>
<step id="436" rule="Strbind_None" conclusion="2169 738 2171 2171 2107"/>
<step id="437" rule="Strbind_More" premises="435 436" conclusion="2120 903 1419 2171 2107"/>
<step id="438" rule="Strdec_Structure" premises="437" conclusion="2120 904 2171 2107"/>
<term id="2172" con="Node" args="1425 899 2170 1425"/>
<term id="2173" con="Node" args="2172 61 1619 1425"/>
<term id="2174" con="Node" args="2173 90 1441 1425"/>
<term id="2175" con="Node" args="2174 283 1627 1425"/>
<term id="2176" con="Node" args="1616 293 1618 2175"/>
<term id="2177" con="Node" args="2176 308 1631 1643"/>
<term id="2178" con="Node" args="1770 318 1613 2177"/>
<term id="2179" con="Node" args="1844 329 1566 2178"/>
<term id="2180" con="Node" args="2179 340 1648 2111"/>
<term id="2181" con="Table" args="2180 1408"/>
<term id="2182" con="Context" args="1 2107 1407 2181 1925"/>
<step id="439" rule="Strdecs_None" conclusion="2182 732 2171 2171 2107"/>
<step id="440" rule="Strdecs_More" premises="438 439" conclusion="2120 915 1419 2171 2107"/>
<step id="441" rule="S_Struct" premises="440" conclusion="2120 916 2171 2107"/>
<term id="2183" con="Declared" args="680 1 1 1426 759"/>
<term id="2184" con="Con" args="2183 1413"/>
<term id="2185" con="Type" args="1 2184 1419"/>
<term id="2186" con="Bind" args="771 2185 1419"/>
<term id="2187" con="Flexible" args="2183"/>
<term id="2188" con="Slots" args="2187 1743 1743"/>
<term id="2189" con="Stamps" args="1406 680 2188 1406"/>
<term id="2190" con="Stamps" args="1406 568 1801 2189"/>
<step id="442" rule="Spec_Type" conclusion="2169 920 2186 2190" witnesses="680"/>
<term id="2191" con="Node" args="1425 771 2185 1425"/>
<term id="2192" con="Node" args="2191 102 1441 1425"/>
<term id="2193" con="Node" args="1677 303 1679 2192"/>
<term id="2194" con="Node" args="2193 323 1566 1825"/>
<term id="2195" con="Node" args="2194 335 1702 1787"/>
<term id="2196" con="Node" args="2056 340 1648 2195"/>
<term id="2197" con="Table" args="2196 1408"/>
<term id="2198" con="Context" args="1 2190 1407 2197 1925"/>
<step id="443" rule="Tys_None" conclusion="2198 560 1413"/>
<step id="444" rule="Ty_Con" premises="443" conclusion="2198 921 2184"/>
<term id="2199" con="Val" args="115 2184"/>
<term id="2200" con="Bind" args="808 2199 1419"/>
<step id="445" rule="Valdesc_None" conclusion="2198 923 2200 2200"/>
<step id="446" rule="Valdesc_More" premises="444 445" conclusion="2198 924 1419 2200"/>
<step id="447" rule="Spec_Val" premises="446" conclusion="2198 925 2200 2190"/>
<term id="2201" con="Assumed" args="558 1445 1407"/>
<term id="2202" con="Node" args="1425 808 2199 1425"/>
<term id="2203" con="Node" args="1425 25 1486 2202"/>
<term id="2204" con="Node" args="2203 238 1492 1763"/>
<term id="2205" con="Node" args="1842 273 1481 2204"/>
<term id="2206" con="Node" args="2205 313 1504 1767"/>
<term id="2207" con="Node" args="2206 329 1566 1771"/>
<term id="2208" con="Node" args="2207 340 1648 2195"/>
<term id="2209" con="Table" args="2208 1408"/>
<term id="2210" con="Context" args="1 2190 2201 2209 1925"/>
<step id="448" rule="Tys_None" conclusion="2210 560 1413"/>
<step id="449" rule="Ty_Con" premises="448" conclusion="2210 921 2184"/>
<step id="450" rule="Ty_Var" conclusion="2210 559 1445"/>
<term id="2211" con="Arrow" args="2184 1445"/>
<step id="451" rule="Ty_Arrow" premises="449 450" conclusion="2210 926 2211"/>
<term id="2212" con="Context" args="1 2190 1407 2209 1925"/>
<term id="2213" con="Val" args="115 2211"/>
<term id="2214" con="Bind" args="876 2213 1419"/>
<step id="452" rule="Valdesc_None" conclusion="2212 923 2214 2214"/>
<step id="453" rule="Valdesc_More" premises="451 452" conclusion="2212 928 1419 2214"/>
<step id="454" rule="Spec_Val" premises="453" conclusion="2212 929 2214 2190"/>
<term id="2215" con="Node" args="1425 876 2213 1425"/>
<term id="2216" con="Node" args="1784 157 1462 2215"/>
<term id="2217" con="Node" args="1425 217 1556 2216"/>
<term id="2218" con="Node" args="1720 268 1724 2217"/>
<term id="2219" con="Node" args="2194 335 1702 2218"/>
<term id="2220" con="Node" args="2207 340 1648 2219"/>
<term id="2221" con="Table" args="2220 1408"/>
<term id="2222" con="Context" args="1 2190 1407 2221 1925"/>
<term id="2223" con="Bind" args="808 2199 2186"/>
<term id="2224" con="Bind" args="876 2213 2223"/>
<term id="2225" con="Unlinked"/>
<term id="2226" con="NoImages"/>
<term id="2227" con="Links" args="2225 2226 1426"/>
<step id="455" rule="Specs_None" conclusion="2169 2222 930 2224 2227 2224 2190"/>
<step id="456" rule="Specs_More" premises="454 455" conclusion="2169 2212 931 2223 2227 2224 2190"/>
<step id="457" rule="Specs_More" premises="447 456" conclusion="2169 2198 932 2186 2227 2224 2190"/>
<step id="458" rule="Specs_More" premises="442 457" conclusion="2169 2169 933 1419 2227 2224 2190"/>
<step id="459" rule="Sig_Specs" premises="458" conclusion="2169 934 2224 2190"/>
<term id="2228" con="Context" args="1 2190 1407 2113 1925"/>
<term id="2229" con="Str" args="2224"/>
<term id="2230" con="Bind" args="899 2229 1419"/>
<step id="460" rule="Strdesc_None" conclusion="2228 935 2230 2230 2190"/>
<step id="461" rule="Strdesc_More" premises="459 460" conclusion="2169 936 1419 2230 2190"/>
<step id="462" rule="Spec_Structure" premises="461" conclusion="2169 937 2230 2190"/>
<term id="2231" con="Node" args="1425 899 2229 1425"/>
<term id="2232" con="Node" args="2231 61 1619 1425"/>
<term id="2233" con="Node" args="2232 90 1441 1425"/>
<term id="2234" con="Node" args="2233 283 1627 1425"/>
<term id="2235" con="Node" args="1616 293 1618 2234"/>
<term id="2236" con="Node" args="2235 308 1631 1643"/>
<term id="2237" con="Node" args="1770 318 1613 2236"/>
<term id="2238" con="Node" args="1844 329 1566 2237"/>
<term id="2239" con="Node" args="2238 340 1648 2111"/>
<term id="2240" con="Table" args="2239 1408"/>
<term id="2241" con="Context" args="1 2190 1407 2240 1925"/>
<step id="463" rule="Specs_None" conclusion="2169 2241 930 2230 2227 2230 2190"/>
<step id="464" rule="Specs_More" premises="462 463" conclusion="2169 2169 938 1419 2227 2230 2190"/>
<step id="465" rule="Sig_Specs" premises="464" conclusion="2169 939 2230 2190"/>
<term id="2242" con="NoFormal"/>
<term id="2243" con="Args" args="2184 1519 1519"/>
<term id="2244" con="Package" args="1518 2188"/>
<step id="466" rule="Pack" conclusion="2107 2242 2230 2190 2243 2244"/>
<step id="467" rule="Signature_Packed" premises="465 466" conclusion="2169 939 2244" witnesses="2243"/>
<step id="468" rule="Enrich_None" conclusion="2168 1419"/>
<term id="2245" con="Bind" args="771 2108 1419"/>
<step id="469" rule="Enrich_Type" premises="468" conclusion="2168 2245"/>
<term id="2246" con="Bind" args="808 1809 2245"/>
<step id="470" rule="Enrich_Value" premises="469" conclusion="2168 2246"/>
<term id="2247" con="Bind" args="876 1813 2246"/>
<step id="471" rule="Enrich_Value" premises="470" conclusion="2168 2247"/>
<step id="472" rule="Enrich_None" conclusion="2171 1419"/>
<term id="2248" con="Str" args="2247"/>
<term id="2249" con="Bind" args="899 2248 1419"/>
<step id="473" rule="Enrich_Structure" premises="471 472" conclusion="2171 2249"/>
<step id="474" rule="Enrich_Instance" premises="473" conclusion="2171 1521"/>
<step id="475" rule="Match" premises="474" conclusion="2107 2171 2244 1520"/>
<step id="476" rule="S_Transparent" premises="441 467 475" conclusion="2120 940 1521 2107" witnesses="1520"/>
<term id="2250" con="Bind" args="948 1522 1419"/>
<step id="477" rule="Strbind_None" conclusion="2169 738 2250 2250 2107"/>
<step id="478" rule="Strbind_More" premises="476 477" conclusion="2120 952 1419 2250 2107"/>
<step id="479" rule="Strdec_Structure" premises="478" conclusion="2120 953 2250 2107"/>
<step id="480" rule="Topdec_Strdec" premises="479" conclusion="2120 954 1419 2250 2107 1419"/>
<term id="2251" con="Node" args="1425 948 1522 1425"/>
<term id="2252" con="Node" args="2251 169 1462 1538"/>
<term id="2253" con="Node" args="2252 233 1545 1562"/>
<term id="2254" con="Node" args="1843 313 1504 2253"/>
<term id="2255" con="Node" args="2254 329 1566 1771"/>
<term id="2256" con="Node" args="2255 340 1648 2111"/>
<term id="2257" con="Table" args="2256 1408"/>
<term id="2258" con="Table" args="1425 2257"/>
<term id="2259" con="Context" args="1 2107 1407 2258 1925"/>
<step id="481" rule="Tys_None" conclusion="2259 560 1413"/>
<step id="482" rule="Ty_Con" premises="481" conclusion="2259 963 1430"/>
<step id="483" rule="Type_Function" premises="482" conclusion="2259 473 963 1430"/>
<step id="484" rule="Typbind_None" conclusion="2259 478 1475 1475"/>
<step id="485" rule="Typbind_More" premises="483 484" conclusion="2259 965 1419 1475"/>
<step id="486" rule="D_Type" premises="485" conclusion="2259 966 1475 2107"/>
<term id="2260" con="Context" args="1 2107 1407 2257 1925"/>
<step id="487" rule="Strdec_Core" premises="486" conclusion="2260 969 1475 2107"/>
<term id="2261" con="Node" args="1700 335 1702 1787"/>
<term id="2262" con="Node" args="2255 340 1648 2261"/>
<term id="2263" con="Table" args="2262 1408"/>
<term id="2264" con="Context" args="1 2107 1407 2263 1925"/>
<step id="488" rule="Strdecs_None" conclusion="2264 732 1475 1475 2107"/>
<step id="489" rule="Strdecs_More" premises="487 488" conclusion="2260 970 1419 1475 2107"/>
<step id="490" rule="S_Struct" premises="489" conclusion="2260 971 1475 2107"/>
<term id="2265" con="Bind" args="973 1476 1419"/>
<step id="491" rule="Strbind_None" conclusion="2260 738 2265 2265 2107"/>
<step id="492" rule="Strbind_More" premises="490 491" conclusion="2260 977 1419 2265 2107"/>
<step id="493" rule="Strdec_Structure" premises="492" conclusion="2260 978 2265 2107"/>
<term id="2266" con="Node" args="1479 273 1481 1764"/>
<term id="2267" con="Node" args="2266 313 1504 2253"/>
<term id="2268" con="Node" args="2267 329 1566 1771"/>
<term id="2269" con="Node" args="2268 340 1648 2111"/>
<term id="2270" con="Table" args="2269 1408"/>
<term id="2271" con="Table" args="1425 2270"/>
<term id="2272" con="Context" args="1 2107 1407 2271 1925"/>
<step id="494" rule="Tys_None" conclusion="2272 560 1413"/>
<step id="495" rule="Ty_Con" premises="494" conclusion="2272 989 1430"/>
<step id="496" rule="Type_Function" premises="495" conclusion="2272 473 989 1430"/>
<step id="497" rule="Typbind_None" conclusion="2272 478 1475 1475"/>
<step id="498" rule="Typbind_More" premises="496 497" conclusion="2272 991 1419 1475"/>
<step id="499" rule="D_Type" premises="498" conclusion="2272 992 1475 2107"/>
<term id="2273" con="Context" args="1 2107 1407 2270 1925"/>
<step id="500" rule="Strdec_Core" premises="499" conclusion="2273 993 1475 2107"/>
<term id="2274" con="Stamps" args="1406 696 1744 1406"/>
<term id="2275" con="Stamps" args="2274 568 1801 1406"/>
<term id="2276" con="Type" args="1 1428 1419"/>
<term id="2277" con="Node" args="1425 1012 2276 1425"/>
<term id="2278" con="Node" args="2268 340 1648 2261"/>
<term id="2279" con="Table" args="2278 1408"/>
<term id="2280" con="Table" args="2277 2279"/>
<term id="2281" con="Context" args="1 2275 1407 2280 1925"/>
<step id="501" rule="Typbind_None" conclusion="2281 478 1419 1419"/>
<step id="502" rule="Argument_None" conclusion="2281 997 1428 1428"/>
<step id="503" rule="Tys_None" conclusion="2281 560 1413"/>
<step id="504" rule="Ty_Con" premises="503" conclusion="2281 1003 1440"/>
<step id="505" rule="Argument_Of" premises="504" conclusion="2281 1004 1428 1505"/>
<step id="506" rule="Conbind_None" conclusion="2281 765 19 1428 1607 1607"/>
<step id="507" rule="Conbind_More" premises="505 506" conclusion="2281 1006 19 1428 1606 1607"/>
<step id="508" rule="Conbind_More" premises="502 507" conclusion="2281 1007 19 1428 1605 1607"/>
<step id="509" rule="Conbind_More" premises="502 508" conclusion="2281 1008 19 1428 1419 1607"/>
<step id="510" rule="Datbind_None" conclusion="2281 768 2116 696 553 1912 1912"/>
<term id="2282" con="equalities_cons" args="1426 2116"/>
<step id="511" rule="Datbind_More" premises="509 510" conclusion="2281 1010 2282 696 1 1419 1912"/>
<term id="2283" con="Table" args="1425 2279"/>
<term id="2284" con="Context" args="1 2107 1407 2283 1925"/>
<step id="512" rule="Datbinds" premises="501 511" conclusion="2284 1010 478 2282 696 1912 2275"/>
<step id="513" rule="D_Datatype" premises="512" conclusion="2284 1011 1912 2275" witnesses="2282 696"/>
<term id="2285" con="Context" args="1 2107 1407 2279 1925"/>
<step id="514" rule="Strdec_Core" premises="513" conclusion="2285 1040 1912 2275"/>
<term id="2286" con="Node" args="1761 238 1492 1496"/>
<term id="2287" con="Node" args="1479 273 1481 2286"/>
<term id="2288" con="Node" args="2287 313 1504 1563"/>
<term id="2289" con="Node" args="2288 329 1566 1645"/>
<term id="2290" con="Node" args="2289 340 1648 1735"/>
<term id="2291" con="Table" args="2290 1408"/>
<term id="2292" con="Table" args="1425 2291"/>
<term id="2293" con="Context" args="553 2275 1407 2292 1925"/>
<step id="515" rule="E_Id" conclusion="2293 1065 1428" witnesses="1519"/>
<term id="2294" con="Assumed" args="1067 1428 1407"/>
<step id="516" rule="P_Var" conclusion="2293 1073 1428 1407 2294"/>
<term id="2295" con="Bind" args="1068 1482 1419"/>
<step id="517" rule="Valbind_None" conclusion="2293 517 2295 2295"/>
<step id="518" rule="Valbind_More" premises="515 516 517" conclusion="2293 1074 1419 2295"/>
<step id="519" rule="Rec_None" conclusion="2293 517 1407"/>
<term id="2296" con="Context" args="1 2275 1407 2292 1925"/>
<step id="520" rule="D_Val" premises="518 519" conclusion="2296 1075 2295 2275"/>
<term id="2297" con="Context" args="1 2275 1407 2291 1925"/>
<step id="521" rule="Strdec_Core" premises="520" conclusion="2297 1076 2295 2275"/>
<term id="2298" con="Context" args="553 2275 1407 1749 1925"/>
<step id="522" rule="Valbind_None" conclusion="2298 517 1419 1419"/>
<term id="2299" con="Assumed" args="1085 1436 1407"/>
<step id="523" rule="Rec_Var" conclusion="2298 1087 1436 1407 2299"/>
<step id="524" rule="Heads_None" conclusion="2298 517 1413 2299 2299"/>
<term id="2300" con="Tys" args="1436 1413"/>
<step id="525" rule="Heads_More" premises="523 524" conclusion="2298 1111 2300 1407 2299"/>
<term id="2301" con="Context" args="553 2275 1407 1738 1925"/>
<step id="526" rule="P_Nullary" conclusion="2301 1091 1428 1407 1407"/>
<term id="2302" con="Assumed" args="1093 1430 1407"/>
<step id="527" rule="P_Var" conclusion="2301 1095 1430 1407 2302"/>
<step id="528" rule="Patrow_None" conclusion="2301 578 1431 2302 2302 1431"/>
<step id="529" rule="Patrow_More" premises="527 528" conclusion="2301 1097 1432 1407 2302 1431"/>
<step id="530" rule="Patrow_More" premises="526 529" conclusion="2301 1098 1433 1407 2302 1431"/>
<step id="531" rule="P_Record" premises="530" conclusion="2301 1099 1434 1407 2302"/>
<term id="2303" con="Val" args="115 1430"/>
<term id="2304" con="Node" args="1425 1333 2303 1425"/>
<term id="2305" con="Node" args="1425 1113 1437 2304"/>
<term id="2306" con="Table" args="2305 1737"/>
<term id="2307" con="Context" args="553 2275 1407 2306 1925"/>
<step id="532" rule="E_Id" conclusion="2307 620 1565" witnesses="1519"/>
<step id="533" rule="E_Id" conclusion="2307 1100 1430" witnesses="1519"/>
<step id="534" rule="E_App" premises="532 533" conclusion="2307 1101 1435"/>
<step id="535" rule="P_Wild" conclusion="2301 585 1428 1407 1407"/>
<step id="536" rule="P_Var" conclusion="2301 1095 1430 1407 2302"/>
<step id="537" rule="Patrow_None" conclusion="2301 578 1431 2302 2302 1431"/>
<step id="538" rule="Patrow_More" premises="536 537" conclusion="2301 1097 1432 1407 2302 1431"/>
<step id="539" rule="Patrow_More" premises="535 538" conclusion="2301 1103 1433 1407 2302 1431"/>
<step id="540" rule="P_Record" premises="539" conclusion="2301 1104 1434 1407 2302"/>
<step id="541" rule="E_Id" conclusion="2307 1106 1565" witnesses="1519"/>
<step id="542" rule="E_Id" conclusion="2307 1100 1430" witnesses="1519"/>
<step id="543" rule="E_App" premises="541 542" conclusion="2307 1107 1435"/>
<step id="544" rule="Arms_Last" premises="540 543" conclusion="2301 1108 1434 1435"/>
<step id="545" rule="Arms_More" premises="531 534 544" conclusion="2301 1109 1434 1435"/>
<step id="546" rule="E_Fn" premises="545" conclusion="2301 1110 1436" witnesses="1434"/>
<step id="547" rule="Bodies_None" conclusion="2301 517 1413"/>
<step id="548" rule="Bodies_More" premises="546 547" conclusion="2301 1111 2300"/>
<step id="549" rule="Rec" premises="525 548" conclusion="2298 1111 2299" witnesses="2300"/>
<term id="2308" con="Context" args="1 2275 1407 1749 1925"/>
<term id="2309" con="Bind" args="1113 1437 1419"/>
<step id="550" rule="D_Val" premises="522 549" conclusion="2308 1112 2309 2275"/>
<term id="2310" con="Context" args="1 2275 1407 1737 1925"/>
<step id="551" rule="Strdec_Core" premises="550" conclusion="2310 1118 2309 2275"/>
<term id="2311" con="Node" args="1438 278 1685 1698"/>
<term id="2312" con="Node" args="1681 323 1566 2311"/>
<term id="2313" con="Node" args="2312 335 1702 1734"/>
<term id="2314" con="Node" args="1646 340 1648 2313"/>
<term id="2315" con="Table" args="2314 1408"/>
<term id="2316" con="Context" args="1 2275 1407 2315 1925"/>
<term id="2317" con="Bind" args="63 1442 2265"/>
<term id="2318" con="Bind" args="1021 1493 2317"/>
<term id="2319" con="Bind" args="1017 1493 2318"/>
<term id="2320" con="Bind" args="1013 1506 2319"/>
<term id="2321" con="Bind" args="1012 1608 2320"/>
<term id="2322" con="Bind" args="1068 1482 2321"/>
<term id="2323" con="Bind" args="1113 1437 2322"/>
<step id="552" rule="Strdecs_None" conclusion="2316 732 2323 2323 2275"/>
<step id="553" rule="Strdecs_More" premises="551 552" conclusion="2310 1133 2322 2323 2275"/>
<step id="554" rule="Strdecs_More" premises="521 553" conclusion="2297 1134 2321 2323 2275"/>
<step id="555" rule="Strdecs_More" premises="514 554" conclusion="2285 1135 2317 2323 2275"/>
<step id="556" rule="Strdecs_More" premises="500 555" conclusion="2273 1136 2265 2323 2275"/>
<step id="557" rule="Strdecs_More" premises="493 556" conclusion="2260 1137 1419 2323 2275"/>
<step id="558" rule="S_Struct" premises="557" conclusion="2260 1138 2323 2275"/>
<term id="2324" con="Context" args="1 2275 1407 2257 1925"/>
<term id="2325" con="Declared" args="757 1 1 1426 62"/>
<term id="2326" con="Con" args="2325 1413"/>
<term id="2327" con="Type" args="1 2326 1419"/>
<term id="2328" con="Bind" args="63 2327 1419"/>
<term id="2329" con="Flexible" args="2325"/>
<term id="2330" con="Slots" args="2329 1743 1743"/>
<term id="2331" con="Stamps" args="1406 757 2330 1406"/>
<term id="2332" con="Stamps" args="2274 568 1801 2331"/>
<step id="559" rule="Spec_Type" conclusion="2324 1141 2328 2332" witnesses="757"/>
<term id="2333" con="Node" args="1425 63 2327 1425"/>
<term id="2334" con="Node" args="1689 223 1696 2333"/>
<term id="2335" con="Node" args="1425 278 1685 2334"/>
<term id="2336" con="Node" args="1681 323 1566 2335"/>
<term id="2337" con="Node" args="2336 335 1702 1787"/>
<term id="2338" con="Node" args="2255 340 1648 2337"/>
<term id="2339" con="Table" args="2338 1408"/>
<term id="2340" con="Context" args="1 2332 1407 2339 1925"/>
<step id="560" rule="Specs_None" conclusion="2324 2340 930 2328 2227 2328 2332"/>
<step id="561" rule="Specs_More" premises="559 560" conclusion="2324 2324 1142 1419 2227 2328 2332"/>
<step id="562" rule="Sig_Specs" premises="561" conclusion="2324 1143 2328 2332"/>
<term id="2341" con="Context" args="1 2332 1407 2257 1925"/>
<term id="2342" con="Str" args="2328"/>
<term id="2343" con="Bind" args="973 2342 1419"/>
<step id="563" rule="Strdesc_None" conclusion="2341 935 2343 2343 2332"/>
<step id="564" rule="Strdesc_More" premises="562 563" conclusion="2324 1144 1419 2343 2332"/>
<step id="565" rule="Spec_Structure" premises="564" conclusion="2324 1145 2343 2332"/>
<term id="2344" con="Node" args="1425 973 2342 1425"/>
<term id="2345" con="Node" args="1425 605 1474 2344"/>
<term id="2346" con="Node" args="1465 248 1470 2345"/>
<term id="2347" con="Node" args="2346 273 1481 1764"/>
<term id="2348" con="Node" args="2347 313 1504 2253"/>
<term id="2349" con="Node" args="2348 329 1566 1771"/>
<term id="2350" con="Node" args="2349 340 1648 2111"/>
<term id="2351" con="Table" args="2350 1408"/>
<term id="2352" con="Context" args="1 2332 1407 2351 1925"/>
<step id="566" rule="Tys_None" conclusion="2352 560 1413"/>
<step id="567" rule="Ty_Con" premises="566" conclusion="2352 989 2326"/>
<step id="568" rule="Type_Function" premises="567" conclusion="2352 473 989 2326"/>
<step id="569" rule="Typbind_None" conclusion="2352 478 2328 2328"/>
<step id="570" rule="Typbind_More" premises="568 569" conclusion="2352 991 1419 2328"/>
<step id="571" rule="Spec_Abbreviation" premises="570" conclusion="2352 1146 2328 2332"/>
<term id="2353" con="Node" args="2349 340 1648 2337"/>
<term id="2354" con="Table" args="2353 1408"/>
<term id="2355" con="Context" args="1 2332 1407 2354 1925"/>
<term id="2356" con="Declared" args="828 1 1 1426 995"/>
<term id="2357" con="Con" args="2356 1413"/>
<term id="2358" con="Type" args="1 2357 1419"/>
<term id="2359" con="Bind" args="1012 2358 1419"/>
<term id="2360" con="Flexible" args="2356"/>
<term id="2361" con="Slots" args="2360 1743 1743"/>
<term id="2362" con="Stamps" args="1406 828 2361 1406"/>
<term id="2363" con="Stamps" args="1406 696 1744 2362"/>
<term id="2364" con="Stamps" args="2363 568 1801 2331"/>
<step id="572" rule="Spec_Type" conclusion="2355 1149 2359 2364" witnesses="828"/>
<term id="2365" con="Node" args="1425 1012 2358 1425"/>
<term id="2366" con="Node" args="1597 127 1604 2365"/>
<term id="2367" con="Node" args="1589 298 1594 2366"/>
<term id="2368" con="Node" args="2367 318 1613 1644"/>
<term id="2369" con="Node" args="2348 329 1566 2368"/>
<term id="2370" con="Node" args="2369 340 1648 2337"/>
<term id="2371" con="Table" args="2370 1408"/>
<term id="2372" con="Context" args="1 2364 1407 2371 1925"/>
<step id="573" rule="Tys_None" conclusion="2372 560 1413"/>
<step id="574" rule="Ty_Con" premises="573" conclusion="2372 1151 2357"/>
<step id="575" rule="Ty_Con" premises="573" conclusion="2372 1153 2326"/>
<step id="576" rule="Tyrow_None" conclusion="2372 1155 1431"/>
<term id="2373" con="Row" args="573 2326 1431"/>
<step id="577" rule="Tyrow_More" premises="575 576" conclusion="2372 1156 2373"/>
<term id="2374" con="Row" args="571 2357 2373"/>
<step id="578" rule="Tyrow_More" premises="574 577" conclusion="2372 1157 2374"/>
<term id="2375" con="Record" args="2374"/>
<step id="579" rule="Ty_Record" premises="578" conclusion="2372 1158 2375"/>
<step id="580" rule="Ty_Con" premises="573" conclusion="2372 562 1435"/>
<term id="2376" con="Arrow" args="2375 1435"/>
<step id="581" rule="Ty_Arrow" premises="579 580" conclusion="2372 1159 2376"/>
<term id="2377" con="Val" args="115 2376"/>
<term id="2378" con="Bind" args="1113 2377 1419"/>
<step id="582" rule="Valdesc_None" conclusion="2372 923 2378 2378"/>
<step id="583" rule="Valdesc_More" premises="581 582" conclusion="2372 1161 1419 2378"/>
<step id="584" rule="Spec_Val" premises="583" conclusion="2372 1162 2378 2364"/>
<term id="2379" con="Node" args="1425 1113 2377 1425"/>
<term id="2380" con="Node" args="2379 278 1685 2334"/>
<term id="2381" con="Node" args="1681 323 1566 2380"/>
<term id="2382" con="Node" args="2381 335 1702 1787"/>
<term id="2383" con="Node" args="2369 340 1648 2382"/>
<term id="2384" con="Table" args="2383 1408"/>
<term id="2385" con="Context" args="1 2364 1407 2384 1925"/>
<step id="585" rule="Tys_None" conclusion="2385 560 1413"/>
<step id="586" rule="Ty_Con" premises="585" conclusion="2385 1151 2357"/>
<term id="2386" con="Val" args="115 2357"/>
<term id="2387" con="Bind" args="1068 2386 1419"/>
<step id="587" rule="Valdesc_None" conclusion="2385 923 2387 2387"/>
<step id="588" rule="Valdesc_More" premises="586 587" conclusion="2385 1164 1419 2387"/>
<step id="589" rule="Spec_Val" premises="588" conclusion="2385 1165 2387 2364"/>
<term id="2388" con="Node" args="1425 1068 2386 1425"/>
<term id="2389" con="Node" args="2388 25 1486 1425"/>
<term id="2390" con="Node" args="2389 238 1492 1763"/>
<term id="2391" con="Node" args="2346 273 1481 2390"/>
<term id="2392" con="Node" args="2391 313 1504 2253"/>
<term id="2393" con="Node" args="2392 329 1566 2368"/>
<term id="2394" con="Node" args="2393 340 1648 2382"/>
<term id="2395" con="Table" args="2394 1408"/>
<term id="2396" con="Context" args="1 2364 1407 2395 1925"/>
<term id="2397" con="Bind" args="63 2327 2343"/>
<term id="2398" con="Bind" args="1012 2358 2397"/>
<term id="2399" con="Bind" args="1113 2377 2398"/>
<term id="2400" con="Bind" args="1068 2386 2399"/>
<step id="590" rule="Specs_None" conclusion="2324 2396 930 2400 2227 2400 2364"/>
<step id="591" rule="Specs_More" premises="589 590" conclusion="2324 2385 1166 2399 2227 2400 2364"/>
<step id="592" rule="Specs_More" premises="584 591" conclusion="2324 2372 1167 2398 2227 2400 2364"/>
<step id="593" rule="Specs_More" premises="572 592" conclusion="2324 2355 1168 2397 2227 2400 2364"/>
<step id="594" rule="Specs_More" premises="571 593" conclusion="2324 2352 1169 2343 2227 2400 2364"/>
<step id="595" rule="Specs_More" premises="565 594" conclusion="2324 2324 1170 1419 2227 2400 2364"/>
<step id="596" rule="Sig_Specs" premises="595" conclusion="2324 1171 2400 2364"/>
<term id="2401" con="Args" args="2357 1519 1519"/>
<term id="2402" con="Args" args="2326 2401 1519"/>
<term id="2403" con="Parameter" args="553 995"/>
<term id="2404" con="Con" args="2403 1413"/>
<term id="2405" con="Val" args="115 2404"/>
<term id="2406" con="Parameter" args="1 62"/>
<term id="2407" con="Con" args="2406 1413"/>
<term id="2408" con="Row" args="573 2407 1431"/>
<term id="2409" con="Row" args="571 2404 2408"/>
<term id="2410" con="Record" args="2409"/>
<term id="2411" con="Arrow" args="2410 1435"/>
<term id="2412" con="Val" args="115 2411"/>
<term id="2413" con="Type" args="1 2404 1419"/>
<term id="2414" con="Type" args="1 2407 1419"/>
<term id="2415" con="Bind" args="63 2414 1419"/>
<term id="2416" con="Str" args="2415"/>
<term id="2417" con="Bind" args="973 2416 1419"/>
<term id="2418" con="Bind" args="63 2414 2417"/>
<term id="2419" con="Bind" args="1012 2413 2418"/>
<term id="2420" con="Bind" args="1113 2412 2419"/>
<term id="2421" con="Bind" args="1068 2405 2420"/>
<term id="2422" con="Slots" args="2329 2361 1743"/>
<term id="2423" con="Package" args="2421 2422"/>
<step id="597" rule="Pack" conclusion="2275 2242 2400 2364 2402 2423"/>
<step id="598" rule="Signature_Packed" premises="596 597" conclusion="2324 1171 2423" witnesses="2402"/>
<step id="599" rule="Enrich_Same" conclusion="1475 1475"/>
<step id="600" rule="Enrich_None" conclusion="2323 1419"/>
<step id="601" rule="Enrich_Structure" premises="599 600" conclusion="2323 2265"/>
<step id="602" rule="Enrich_Type" premises="601" conclusion="2323 2317"/>
<term id="2424" con="Bind" args="1012 2276 2317"/>
<step id="603" rule="Enrich_Type" premises="602" conclusion="2323 2424"/>
<term id="2425" con="Bind" args="1113 1437 2424"/>
<step id="604" rule="Enrich_Value" premises="603" conclusion="2323 2425"/>
<term id="2426" con="Bind" args="1068 1482 2425"/>
<step id="605" rule="Enrich_Value" premises="604" conclusion="2323 2426"/>
<term id="2427" con="Args" args="1428 1519 1519"/>
<term id="2428" con="Args" args="1430 2427 1519"/>
<term id="2429" con="Instance" args="2421 2428"/>
<step id="606" rule="Enrich_Instance" premises="605" conclusion="2323 2429"/>
<step id="607" rule="Match" premises="606" conclusion="2275 2323 2423 2428"/>
<step id="608" rule="S_Transparent" premises="558 598 607" conclusion="2260 1172 2429 2275" witnesses="2428"/>
<term id="2430" con="Str" args="2429"/>
<term id="2431" con="Bind" args="1178 2430 1419"/>
<step id="609" rule="Strbind_None" conclusion="2324 738 2431 2431 2275"/>
<step id="610" rule="Strbind_More" premises="608 609" conclusion="2260 1182 1419 2431 2275"/>
<step id="611" rule="Strdec_Structure" premises="610" conclusion="2260 1183 2431 2275"/>
<step id="612" rule="Topdec_Strdec" premises="611" conclusion="2260 1184 1419 2431 2275 1419"/>
<term id="2432" con="Node" args="1425 1178 2430 1425"/>
<term id="2433" con="Node" args="1560 108 1441 2432"/>
<term id="2434" con="Node" args="1549 199 1556 2433"/>
<term id="2435" con="Node" args="2252 233 1545 2434"/>
<term id="2436" con="Node" args="1843 313 1504 2435"/>
<term id="2437" con="Node" args="2436 329 1566 1771"/>
<term id="2438" con="Node" args="2437 340 1648 2111"/>
<term id="2439" con="Table" args="2438 1408"/>
<term id="2440" con="Context" args="1 2275 1407 2439 1925"/>
<term id="2441" con="Bind" args="481 1639 1989"/>
<term id="2442" con="Bind" args="502 1442 2441"/>
<term id="2443" con="Bind" args="535 1666 2442"/>
<term id="2444" con="Bind" args="605 1474 2443"/>
<term id="2445" con="Bind" args="623 1566 2444"/>
<term id="2446" con="Bind" args="741 1658 2445"/>
<term id="2447" con="Bind" args="948 1522 2446"/>
<term id="2448" con="Bind" args="1178 2430 2447"/>
<step id="613" rule="Topdecs_None" conclusion="2440 1193 1419 2448 2448 2275 1419"/>
<step id="614" rule="Topdecs_More" premises="612 613" conclusion="2260 1203 1419 2447 2448 2275 1419"/>
<step id="615" rule="Topdecs_More" premises="480 614" conclusion="2120 1204 1419 2446 2448 2275 1419"/>
<step id="616" rule="Topdecs_More" premises="371 615" conclusion="2074 1205 1419 2445 2448 2275 1419"/>
<step id="617" rule="Topdecs_More" premises="300 616" conclusion="2064 1206 1419 2444 2448 2275 1419"/>
<step id="618" rule="Topdecs_More" premises="292 617" conclusion="2055 1207 1419 2443 2448 2275 1419"/>
<step id="619" rule="Topdecs_More" premises="240 618" conclusion="2027 1208 1419 2442 2448 2275 1419"/>
<step id="620" rule="Topdecs_More" premises="225 619" conclusion="2014 1209 1419 2441 2448 2275 1419"/>
<step id="621" rule="Topdecs_More" premises="218 620" conclusion="2007 1210 1419 1989 2448 2275 1419"/>
<step id="622" rule="Topdecs_More" premises="211 621" conclusion="1926 1211 1419 1419 2448 2275 1419"/>
<term id="2449" con="Opened" args="2448 1419"/>
<term id="2450" con="Basis" args="2448"/>
<term id="2451" con="Bind" args="1215 2450 1419"/>
<step id="623" rule="Topdec_Define" premises="622" conclusion="1926 1213 1419 2449 2275 2451"/>
<term id="2452" con="Context" args="1 2275 1407 1408 1925"/>
<step id="624" rule="Topdecs_None" conclusion="2452 1193 2451 1419 1419 2275 2451"/>
<term id="2453" con="Layer" args="2439 1408"/>
<term id="2454" con="Context" args="1 2275 1407 2453 1925"/>
<term id="2455" con="Opened" args="1419 1419"/>
<term id="2456" con="Basis" args="1419"/>
<term id="2457" con="Bind" args="1221 2456 2451"/>
<step id="625" rule="Topdec_Define" premises="624" conclusion="2454 1220 2451 2455 2275 2457"/>
<step id="626" rule="Topdecs_None" conclusion="2452 1193 2457 1419 1419 2275 2457"/>
<term id="2458" con="Layer" args="1408 2453"/>
<term id="2459" con="Context" args="1 2275 1407 2458 1925"/>
<term id="2460" con="Bind" args="1228 2456 2457"/>
<step id="627" rule="Topdec_Define" premises="626" conclusion="2459 1227 2457 2455 2275 2460"/>
<step id="628" rule="Topdecs_None" conclusion="2452 1193 2460 1419 1419 2275 2460"/>
<term id="2461" con="Layer" args="1408 2458"/>
<term id="2462" con="Context" args="1 2275 1407 2461 1925"/>
<term id="2463" con="Bind" args="1234 2456 2460"/>
<step id="629" rule="Topdec_Define" premises="628" conclusion="2462 1233 2460 2455 2275 2463"/>
<term id="2464" con="Layer" args="1408 2461"/>
<term id="2465" con="Context" args="1 2275 1407 2464 1925"/>
<term id="2466" con="Opened" args="1419 2449"/>
<term id="2467" con="Opened" args="1419 2466"/>
<term id="2468" con="Opened" args="1419 2467"/>
<step id="630" rule="Topdecs_None" conclusion="2465 1193 2463 2468 2468 2275 2463"/>
<step id="631" rule="Topdecs_More" premises="629 630" conclusion="2462 1239 2460 2467 2468 2275 2463"/>
<step id="632" rule="Topdecs_More" premises="627 631" conclusion="2459 1240 2457 2466 2468 2275 2463"/>
<step id="633" rule="Topdecs_More" premises="625 632" conclusion="2454 1241 2451 2449 2468 2275 2463"/>
<step id="634" rule="Topdecs_More" premises="623 633" conclusion="1926 1242 1419 1419 2468 2275 2463"/>
<step id="635" rule="Topdec_Import" conclusion="2452 1243 2463 2449 2275 2463"/>
<step id="636" rule="Topdec_Import" conclusion="2454 1245 2463 2455 2275 2463"/>
<step id="637" rule="Topdec_Import" conclusion="2459 1246 2463 2455 2275 2463"/>
<step id="638" rule="Topdec_Import" conclusion="2462 1247 2463 2455 2275 2463"/>
<step id="639" rule="Topdecs_None" conclusion="2465 1193 2463 2468 2468 2275 2463"/>
<step id="640" rule="Topdecs_More" premises="638 639" conclusion="2462 1248 2463 2467 2468 2275 2463"/>
<step id="641" rule="Topdecs_More" premises="637 640" conclusion="2459 1249 2463 2466 2468 2275 2463"/>
<step id="642" rule="Topdecs_More" premises="636 641" conclusion="2454 1250 2463 2449 2468 2275 2463"/>
<step id="643" rule="Topdecs_More" premises="635 642" conclusion="2452 1251 2463 1419 2468 2275 2463"/>
<term id="2469" con="Table" args="1425 2464"/>
<term id="2470" con="Context" args="553 2275 1407 2469 1925"/>
<term id="2471" con="Scalar" args="1277"/>
<term id="2472" con="Con" args="2471 1413"/>
<term id="2473" con="Scalar" args="1280"/>
<term id="2474" con="Con" args="2473 1413"/>
<term id="2475" con="Row" args="573 2474 1431"/>
<term id="2476" con="Row" args="571 2472 2475"/>
<term id="2477" con="Record" args="2476"/>
<term id="2478" con="Tys" args="2477 1413"/>
<term id="2479" con="Con" args="1524 2478"/>
<term id="2480" con="Arrow" args="2477 2479"/>
<term id="2481" con="Args" args="2477 1519 1519"/>
<step id="644" rule="E_Id" conclusion="2470 641 2480" witnesses="2481"/>
<term id="2482" con="Row" args="573 2472 1431"/>
<term id="2483" con="Row" args="571 2472 2482"/>
<term id="2484" con="Record" args="2483"/>
<term id="2485" con="Arrow" args="2484 2472"/>
<term id="2486" con="Args" args="2472 1519 1519"/>
<step id="645" rule="E_Id" conclusion="2470 1253 2485" witnesses="2486"/>
<step id="646" rule="E_Const" conclusion="2470 1255 2472"/>
<step id="647" rule="E_Const" conclusion="2470 1257 2472"/>
<step id="648" rule="Exprow_None" conclusion="2470 591 1431"/>
<step id="649" rule="Exprow_More" premises="647 648" conclusion="2470 1258 2482"/>
<step id="650" rule="Exprow_More" premises="646 649" conclusion="2470 1259 2483"/>
<step id="651" rule="E_Record" premises="650" conclusion="2470 1260 2484"/>
<step id="652" rule="E_App" premises="645 651" conclusion="2470 1261 2472"/>
<term id="2487" con="Row" args="571 2474 2475"/>
<term id="2488" con="Record" args="2487"/>
<term id="2489" con="Arrow" args="2488 2474"/>
<term id="2490" con="Args" args="2474 1519 1519"/>
<step id="653" rule="E_Id" conclusion="2470 1263 2489" witnesses="2490"/>
<step id="654" rule="E_Const" conclusion="2470 1267 2474"/>
<step id="655" rule="E_Const" conclusion="2470 1269 2474"/>
<step id="656" rule="Exprow_None" conclusion="2470 591 1431"/>
<step id="657" rule="Exprow_More" premises="655 656" conclusion="2470 1270 2475"/>
<step id="658" rule="Exprow_More" premises="654 657" conclusion="2470 1271 2487"/>
<step id="659" rule="E_Record" premises="658" conclusion="2470 1272 2488"/>
<step id="660" rule="E_App" premises="653 659" conclusion="2470 1273 2474"/>
<step id="661" rule="Exprow_None" conclusion="2470 591 1431"/>
<step id="662" rule="Exprow_More" premises="660 661" conclusion="2470 1274 2475"/>
<step id="663" rule="Exprow_More" premises="652 662" conclusion="2470 1275 2476"/>
<step id="664" rule="E_Record" premises="663" conclusion="2470 1276 2477"/>
<step id="665" rule="E_App" premises="644 664" conclusion="2470 1295 2479"/>
<term id="2491" con="Assumed" args="1296 2479 1407"/>
<step id="666" rule="P_Var" conclusion="2470 1302 2479 1407 2491"/>
<term id="2492" con="Val" args="115 2479"/>
<term id="2493" con="Bind" args="1297 2492 1419"/>
<step id="667" rule="Valbind_None" conclusion="2470 517 2493 2493"/>
<step id="668" rule="Valbind_More" premises="665 666 667" conclusion="2470 1303 1419 2493"/>
<step id="669" rule="Rec_None" conclusion="2470 517 1407"/>
<term id="2494" con="Context" args="1 2275 1407 2469 1925"/>
<step id="670" rule="D_Val" premises="668 669" conclusion="2494 1304 2493 2275"/>
<step id="671" rule="Strdec_Core" premises="670" conclusion="2465 1305 2493 2275"/>
<step id="672" rule="Topdec_Strdec" premises="671" conclusion="2465 1306 2463 2493 2275 2463"/>
<term id="2495" con="Node" args="1425 1297 2492 1425"/>
<term id="2496" con="Table" args="2495 2464"/>
<term id="2497" con="Table" args="1425 2496"/>
<term id="2498" con="Context" args="553 2275 1407 2497 1925"/>
<step id="673" rule="E_Id" conclusion="2498 1321 1565" witnesses="1519"/>
<step id="674" rule="E_Const" conclusion="2498 1323 1430"/>
<step id="675" rule="E_App" premises="673 674" conclusion="2498 1324 1435"/>
<step id="676" rule="Patrow_None" conclusion="2498 578 1431 1407 1407 1431"/>
<step id="677" rule="P_Record" premises="676" conclusion="2498 682 1435 1407 1407"/>
<step id="678" rule="Valbind_None" conclusion="2498 517 1419 1419"/>
<step id="679" rule="Valbind_More" premises="675 677 678" conclusion="2498 1325 1419 1419"/>
<step id="680" rule="Rec_None" conclusion="2498 517 1407"/>
<term id="2499" con="Context" args="1 2275 1407 2497 1925"/>
<step id="681" rule="D_Val" premises="679 680" conclusion="2499 1326 1419 2275"/>
<term id="2500" con="Context" args="1 2275 1407 2496 1925"/>
<step id="682" rule="Strdec_Core" premises="681" conclusion="2500 1327 1419 2275"/>
<step id="683" rule="Topdec_Strdec" premises="682" conclusion="2500 1328 2463 1419 2275 2463"/>
<step id="684" rule="E_Id" conclusion="2498 1341 1436" witnesses="1519"/>
<step id="685" rule="E_Id" conclusion="2498 1343 1428" witnesses="1519"/>
<step id="686" rule="E_Const" conclusion="2498 1345 1430"/>
<step id="687" rule="Exprow_None" conclusion="2498 591 1431"/>
<step id="688" rule="Exprow_More" premises="686 687" conclusion="2498 1346 1432"/>
<step id="689" rule="Exprow_More" premises="685 688" conclusion="2498 1347 1433"/>
<step id="690" rule="E_Record" premises="689" conclusion="2498 1348 1434"/>
<step id="691" rule="E_App" premises="684 690" conclusion="2498 1349 1435"/>
<step id="692" rule="Patrow_None" conclusion="2498 578 1431 1407 1407 1431"/>
<step id="693" rule="P_Record" premises="692" conclusion="2498 682 1435 1407 1407"/>
<step id="694" rule="Valbind_None" conclusion="2498 517 1419 1419"/>
<step id="695" rule="Valbind_More" premises="691 693 694" conclusion="2498 1350 1419 1419"/>
<step id="696" rule="Rec_None" conclusion="2498 517 1407"/>
<step id="697" rule="D_Val" premises="695 696" conclusion="2499 1351 1419 2275"/>
<step id="698" rule="Strdec_Core" premises="697" conclusion="2500 1352 1419 2275"/>
<step id="699" rule="Topdec_Strdec" premises="698" conclusion="2500 1353 2463 1419 2275 2463"/>
<term id="2501" con="Arrow" args="1414 1435"/>
<term id="2502" con="Args" args="1435 1519 1519"/>
<step id="700" rule="E_Id" conclusion="2498 1387 2501" witnesses="2502"/>
<step id="701" rule="E_Id" conclusion="2498 1390 1414" witnesses="1519"/>
<step id="702" rule="E_App" premises="700 701" conclusion="2498 1391 1435"/>
<step id="703" rule="Patrow_None" conclusion="2498 578 1431 1407 1407 1431"/>
<step id="704" rule="P_Record" premises="703" conclusion="2498 682 1435 1407 1407"/>
<step id="705" rule="Valbind_None" conclusion="2498 517 1419 1419"/>
<step id="706" rule="Valbind_More" premises="702 704 705" conclusion="2498 1392 1419 1419"/>
<step id="707" rule="Rec_None" conclusion="2498 517 1407"/>
<step id="708" rule="D_Val" premises="706 707" conclusion="2499 1394 1419 2275"/>
<step id="709" rule="Strdec_Core" premises="708" conclusion="2500 1395 1419 2275"/>
<step id="710" rule="Topdec_Strdec" premises="709" conclusion="2500 1396 2463 1419 2275 2463"/>
<step id="711" rule="Topdecs_None" conclusion="2500 1193 2463 2493 2493 2275 2463"/>
<step id="712" rule="Topdecs_More" premises="710 711" conclusion="2500 1397 2463 2493 2493 2275 2463"/>
<step id="713" rule="Topdecs_More" premises="699 712" conclusion="2500 1398 2463 2493 2493 2275 2463"/>
<step id="714" rule="Topdecs_More" premises="683 713" conclusion="2500 1399 2463 2493 2493 2275 2463"/>
<step id="715" rule="Topdecs_More" premises="672 714" conclusion="2465 1400 2463 1419 2493 2275 2463"/>
<step id="716" rule="Topdec_Source" premises="715" conclusion="2465 1401 2463 2493 2275 2463"/>
<step id="717" rule="Topdecs_None" conclusion="2500 1193 2463 2493 2493 2275 2463"/>
<step id="718" rule="Topdecs_More" premises="716 717" conclusion="2465 1402 2463 1419 2493 2275 2463"/>
<step id="719" rule="Topdec_Hide" premises="643 718" conclusion="2452 1403 2463 2493 2275 2463"/>
<term id="2503" con="Table" args="2495 1408"/>
<term id="2504" con="Context" args="1 2275 1407 2503 1925"/>
<step id="720" rule="Topdecs_None" conclusion="2504 1193 2463 2493 2493 2275 2463"/>
<step id="721" rule="Topdecs_More" premises="719 720" conclusion="2452 1404 2463 1419 2493 2275 2463"/>
<step id="722" rule="Program_Elaborates" premises="634 721" conclusion="1925 1405 2493"/>
<step id="723" rule="Typed" premises="722" conclusion="1405 2493" witnesses="1925"/>
<step id="724" rule="Name_Datatype" conclusion="1925 780 1427 1745 1428"/>
<step id="725" rule="Denote_NoTys" conclusion="1925 780 1413 1413"/>
<step id="726" rule="Denote_Declared" premises="724 725" conclusion="1925 780 1428 1428"/>
<step id="727" rule="Denote_Plain" conclusion="1925 780 1440 1440"/>
<step id="728" rule="Denote_Arrow" premises="727 726" conclusion="1925 780 1505 1505"/>
<step id="729" rule="Denote_Plain" conclusion="1925 780 1416 1416"/>
<step id="730" rule="Name_Datatype" conclusion="1925 780 1412 1802 1414"/>
<step id="731" rule="Denote_Declared" premises="730 725" conclusion="1925 780 1414 1414"/>
<step id="732" rule="Denote_Arrow" premises="729 731" conclusion="1925 780 1417 1417"/>
<term id="2505" con="NoTyping"/>
<term id="2506" con="NameType" args="1505"/>
<term id="2507" con="Typing" args="2505 696 2506 2505"/>
<term id="2508" con="NameType" args="1428"/>
<term id="2509" con="Typing" args="2507 568 2508 2505"/>
<term id="2510" con="Con" args="1446 1709"/>
<term id="2511" con="CellType" args="2510"/>
<term id="2512" con="CellType" args="2477"/>
<term id="2513" con="Typing" args="2505 757 2512 2505"/>
<term id="2514" con="NameType" args="1417"/>
<term id="2515" con="Typing" args="2505 680 2508 2505"/>
<term id="2516" con="Typing" args="2513 553 2514 2515"/>
<term id="2517" con="Typing" args="2509 1 2511 2516"/>
<term id="2518" con="World" args="1925 2517"/>
<step id="733" rule="Store_None" conclusion="2518 2 2505"/>
<term id="2519" con="Identity"/>
<step id="734" rule="Name_Typed" premises="728" conclusion="2518 1031 1505" witnesses="2519"/>
<step id="735" rule="Store_Name" premises="734 733 733" conclusion="2518 1032 2507"/>
<step id="736" rule="Name_Typed" premises="726" conclusion="2518 1033 1428" witnesses="2519"/>
<step id="737" rule="Store_Name" premises="736 735 733" conclusion="2518 1034 2509"/>
<step id="738" rule="T_Number" conclusion="2518 1279 2472"/>
<step id="739" rule="T_Number" conclusion="2518 1282 2474"/>
<step id="740" rule="T_FieldsNone" conclusion="2518 1283 1431"/>
<step id="741" rule="T_FieldsMore" premises="739 740" conclusion="2518 1284 2475"/>
<step id="742" rule="T_FieldsMore" premises="738 741" conclusion="2518 1285 2476"/>
<step id="743" rule="T_Record" premises="742" conclusion="2518 1286 2477"/>
<step id="744" rule="Cell_Typed" premises="743" conclusion="2518 757 1286 2477"/>
<step id="745" rule="Store_Cell" premises="744 733 733" conclusion="2518 1291 2513"/>
<step id="746" rule="Name_Typed" premises="726" conclusion="2518 1035 1428" witnesses="2519"/>
<step id="747" rule="Store_Name" premises="746 733 733" conclusion="2518 1036 2515"/>
<step id="748" rule="Name_Typed" premises="732" conclusion="2518 781 1417" witnesses="2519"/>
<step id="749" rule="Store_Name" premises="748 745 747" conclusion="2518 1292 2516"/>
<step id="750" rule="T_Tag" conclusion="2518 45 2510"/>
<step id="751" rule="Cell_Typed" premises="750" conclusion="2518 1 45 2510"/>
<step id="752" rule="Store_Cell" premises="751 737 749" conclusion="2518 1293 2517"/>
<step id="753" rule="Result_Exits" conclusion="2518 1393 2493"/>
<step id="754" rule="Preserved" premises="722 210 752 753" conclusion="1405 2493 1393 1331 1293 2517"/>
<span step="644" term="641" source="0" begin="64" end="67"/>
<span step="645" term="1253" source="0" begin="73" end="74"/>
<span step="646" term="1255" source="0" begin="69" end="72"/>
<span step="647" term="1257" source="0" begin="75" end="78"/>
<span step="651" term="1260" source="0" begin="69" end="78"/>
<span step="652" term="1261" source="0" begin="69" end="78"/>
<span step="653" term="1263" source="0" begin="84" end="85"/>
<span step="654" term="1267" source="0" begin="80" end="83"/>
<span step="655" term="1269" source="0" begin="86" end="89"/>
<span step="659" term="1272" source="0" begin="80" end="89"/>
<span step="660" term="1273" source="0" begin="80" end="89"/>
<span step="664" term="1276" source="0" begin="68" end="90"/>
<span step="665" term="1295" source="0" begin="64" end="90"/>
<span step="666" term="1302" source="0" begin="57" end="61"/>
<span step="670" term="1304" source="0" begin="53" end="90"/>
<span step="673" term="1321" source="0" begin="100" end="105"/>
<span step="674" term="1323" source="0" begin="106" end="113"/>
<span step="675" term="1324" source="0" begin="100" end="113"/>
<span step="677" term="682" source="0" begin="95" end="97"/>
<span step="681" term="1326" source="0" begin="91" end="113"/>
<span step="684" term="1341" source="0" begin="123" end="136"/>
<span step="685" term="1343" source="0" begin="138" end="151"/>
<span step="686" term="1345" source="0" begin="153" end="162"/>
<span step="690" term="1348" source="0" begin="137" end="163"/>
<span step="691" term="1349" source="0" begin="123" end="163"/>
<span step="693" term="682" source="0" begin="118" end="120"/>
<span step="697" term="1351" source="0" begin="114" end="163"/>
<span step="700" term="1387" source="0" begin="173" end="188"/>
<span step="701" term="1390" source="0" begin="189" end="207"/>
<span step="702" term="1391" source="0" begin="173" end="207"/>
<span step="704" term="682" source="0" begin="168" end="170"/>
<span step="708" term="1394" source="0" begin="164" end="207"/>
<claim step="723"/>
<claim step="754"/>
</certificate>
