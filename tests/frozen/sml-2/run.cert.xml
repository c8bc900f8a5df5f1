<?xml version="1.0" encoding="UTF-8"?>
<certificate format="1" calculus="sml" version="2">
<source name="sample.sml" sha256="42480c02ddc760ec40356bc5b0f26fa6d77e9a4a709d2857cea0e1ffc35f76cf" text="structure Cell :&gt; sig type t val new : t val bump : t -&gt; int end =\x0Astruct\x0A  type t = int ref\x0A  val new = ref 0\x0A  fun bump r = (r := !r + 1; !r)\x0Aend\x0Adatatype 'a shape = Dot | Line of 'a * 'a\x0Aexception Flat\x0Afun ends (Line (a, b)) = {left = a, right = b}\x0A  | ends Dot = raise Flat\x0Aval n = #right (ends (Line (0, Cell.bump Cell.new)))\x0Aval () = (ends Dot; ()) handle Flat =&gt; print &quot;flat\x5Cn&quot;\x0A"/>
<term id="0" con="Nothing"/>
<int id="1" value="0"/>
<term id="2" con="Bare"/>
<term id="3" con="Silence"/>
<term id="4" con="Unlimited"/>
<term id="5" con="State" args="1 2 3 4"/>
<int id="6" value="63"/>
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
<term id="495" con="NoValbinds"/>
<term id="496" con="Declares" args="0"/>
<step id="4" rule="V_ValbindNone" conclusion="494 5 495 0 496 5"/>
<string id="497" value="!"/>
<term id="498" con="Id" args="497"/>
<term id="499" con="PId" args="498"/>
<int id="500" value="-1"/>
<term id="501" con="Site" args="500 1"/>
<term id="502" con="Id" args="50"/>
<string id="503" value="x"/>
<term id="504" con="Id" args="503"/>
<term id="505" con="PId" args="504"/>
<term id="506" con="PCon" args="502 505"/>
<term id="507" con="EId" args="504"/>
<term id="508" con="NoArms"/>
<term id="509" con="Arm" args="506 507 508"/>
<term id="510" con="EFn" args="501 509"/>
<term id="511" con="Valbind" args="499 510 495"/>
<term id="512" con="DVal" args="473 495 511"/>
<term id="513" con="Key" args="16 497"/>
<term id="514" con="VRecursive" args="510 511 494"/>
<term id="515" con="Value" args="115 514"/>
<term id="516" con="Local" args="513 515 0"/>
<term id="517" con="Declares" args="516"/>
<step id="5" rule="V_Val" premises="4" conclusion="494 5 512 517 5"/>
<term id="518" con="Core" args="512"/>
<step id="6" rule="V_Core" premises="5" conclusion="494 5 518 517 5"/>
<term id="519" con="Strdec" args="518"/>
<step id="7" rule="V_Strdec" premises="6" conclusion="494 5 519 0 517 5 0"/>
<term id="520" con="Branch" args="408 513 515 408"/>
<term id="521" con="Branch" args="449 211 215 520"/>
<term id="522" con="Branch" args="521 258 261 452"/>
<term id="523" con="Branch" args="522 303 306 454"/>
<term id="524" con="Branch" args="523 323 327 460"/>
<term id="525" con="Branch" args="524 335 338 469"/>
<term id="526" con="Branch" args="492 340 343 525"/>
<term id="527" con="Indexed" args="526 0"/>
<term id="528" con="Id" args="322"/>
<term id="529" con="EId" args="528"/>
<term id="530" con="Returns" args="326"/>
<step id="8" rule="V_Id" conclusion="527 5 529 530 5"/>
<string id="531" value="print"/>
<term id="532" con="Key" args="16 531"/>
<term id="533" con="Local" args="532 327 0"/>
<term id="534" con="Declares" args="533"/>
<step id="9" rule="V_ValbindNone" conclusion="527 5 495 533 534 5"/>
<term id="535" con="Id" args="531"/>
<term id="536" con="PId" args="535"/>
<term id="537" con="Valbind" args="536 529 495"/>
<step id="10" rule="V_ValbindMore" premises="8 9" conclusion="527 5 537 0 534 5"/>
<term id="538" con="DVal" args="473 537 495"/>
<step id="11" rule="V_Val" premises="10" conclusion="527 5 538 534 5"/>
<term id="539" con="Core" args="538"/>
<step id="12" rule="V_Core" premises="11" conclusion="527 5 539 534 5"/>
<term id="540" con="Strdec" args="539"/>
<step id="13" rule="V_Strdec" premises="12" conclusion="527 5 540 0 534 5 0"/>
<term id="541" con="Branch" args="408 532 327 408"/>
<term id="542" con="Branch" args="408 59 11 541"/>
<term id="543" con="Branch" args="542 121 125 408"/>
<term id="544" con="Branch" args="543 223 226 458"/>
<term id="545" con="Branch" args="408 278 281 544"/>
<term id="546" con="Branch" args="523 323 327 545"/>
<term id="547" con="Branch" args="546 335 338 469"/>
<term id="548" con="Branch" args="492 340 343 547"/>
<term id="549" con="Indexed" args="548 0"/>
<term id="550" con="topdecs_nil"/>
<term id="551" con="Local" args="481 11 406"/>
<term id="552" con="Local" args="513 515 551"/>
<term id="553" con="Local" args="532 327 552"/>
<term id="554" con="Declares" args="553"/>
<step id="14" rule="V_TopdecsNone" conclusion="549 5 550 0 553 554 5 0"/>
<term id="555" con="topdecs_cons" args="540 550"/>
<step id="15" rule="V_TopdecsMore" premises="13 14" conclusion="527 5 555 0 552 554 5 0"/>
<term id="556" con="topdecs_cons" args="519 555"/>
<step id="16" rule="V_TopdecsMore" premises="7 15" conclusion="494 5 556 0 551 554 5 0"/>
<term id="557" con="topdecs_cons" args="485 556"/>
<step id="17" rule="V_TopdecsMore" premises="3 16" conclusion="472 5 557 0 406 554 5 0"/>
<term id="558" con="topdecs_cons" args="7 557"/>
<step id="18" rule="V_TopdecsMore" premises="0 17" conclusion="0 5 558 0 0 554 5 0"/>
<string id="559" value="basis"/>
<term id="560" con="Define" args="559 558"/>
<term id="561" con="Bases"/>
<term id="562" con="Key" args="561 559"/>
<term id="563" con="Unit" args="553"/>
<term id="564" con="Branch" args="408 562 563 408"/>
<term id="565" con="Indexed" args="564 0"/>
<step id="19" rule="V_Define" premises="18" conclusion="0 5 560 0 554 5 565"/>
<step id="20" rule="V_TopdecsNone" conclusion="0 5 550 565 0 496 5 565"/>
<string id="566" value="polyml"/>
<term id="567" con="Define" args="566 550"/>
<term id="568" con="Key" args="561 566"/>
<term id="569" con="Unit" args="0"/>
<term id="570" con="Branch" args="408 568 569 408"/>
<term id="571" con="Branch" args="570 562 563 408"/>
<term id="572" con="Indexed" args="571 0"/>
<step id="21" rule="V_Define" premises="20" conclusion="549 5 567 565 496 5 572"/>
<step id="22" rule="V_TopdecsNone" conclusion="549 5 550 572 553 554 5 572"/>
<term id="573" con="topdecs_cons" args="567 550"/>
<step id="23" rule="V_TopdecsMore" premises="21 22" conclusion="549 5 573 565 553 554 5 572"/>
<term id="574" con="topdecs_cons" args="560 573"/>
<step id="24" rule="V_TopdecsMore" premises="19 23" conclusion="0 5 574 0 0 554 5 572"/>
<term id="575" con="Import" args="559"/>
<term id="576" con="Declares" args="549"/>
<step id="25" rule="V_Import" conclusion="0 5 575 572 576 5 572"/>
<term id="577" con="Import" args="566"/>
<step id="26" rule="V_Import" conclusion="549 5 577 572 496 5 572"/>
<step id="27" rule="V_TopdecsNone" conclusion="549 5 550 572 549 576 5 572"/>
<term id="578" con="topdecs_cons" args="577 550"/>
<step id="28" rule="V_TopdecsMore" premises="26 27" conclusion="549 5 578 572 549 576 5 572"/>
<term id="579" con="topdecs_cons" args="575 578"/>
<step id="29" rule="V_TopdecsMore" premises="25 28" conclusion="0 5 579 572 0 576 5 572"/>
<string id="580" value="t"/>
<term id="581" con="NoTyexps"/>
<term id="582" con="Id" args="474"/>
<term id="583" con="TyCon" args="581 582"/>
<term id="584" con="MoreTyexps" args="583 581"/>
<term id="585" con="TyCon" args="584 502"/>
<term id="586" con="Typbind" args="473 580 585"/>
<term id="587" con="typbinds_cons" args="586 478"/>
<term id="588" con="DType" args="587"/>
<term id="589" con="Key" args="8 580"/>
<term id="590" con="Local" args="589 11 0"/>
<term id="591" con="Declares" args="590"/>
<step id="30" rule="V_Type" conclusion="549 5 588 591 5"/>
<term id="592" con="Core" args="588"/>
<step id="31" rule="V_Core" premises="30" conclusion="549 5 592 591 5"/>
<term id="593" con="Branch" args="408 589 11 408"/>
<term id="594" con="Branch" args="408 71 75 593"/>
<term id="595" con="Branch" args="408 169 173 594"/>
<term id="596" con="Branch" args="595 233 236 424"/>
<term id="597" con="Branch" args="418 313 316 596"/>
<term id="598" con="Branch" args="597 329 333 491"/>
<term id="599" con="Branch" args="598 340 343 547"/>
<term id="600" con="Indexed" args="599 0"/>
<term id="601" con="EId" args="502"/>
<term id="602" con="Returns" args="54"/>
<step id="32" rule="V_Id" conclusion="600 5 601 602 5"/>
<term id="603" con="IntLit" args="6 1"/>
<term id="604" con="EConst" args="603"/>
<term id="605" con="VNumber" args="475 1"/>
<term id="606" con="Returns" args="605"/>
<step id="33" rule="V_Const" conclusion="600 5 604 606 5"/>
<term id="607" con="VAddress" args="1"/>
<term id="608" con="Returns" args="607"/>
<int id="609" value="1"/>
<term id="610" con="Cell" args="605"/>
<term id="611" con="Stored" args="2 1 610 2"/>
<term id="612" con="State" args="609 611 3 4"/>
<step id="34" rule="A_Ref" conclusion="5 54 605 608 612"/>
<term id="613" con="EApp" args="601 604"/>
<step id="35" rule="V_App" premises="32 33 34" conclusion="600 5 613 608 612"/>
<string id="614" value="new"/>
<term id="615" con="Key" args="16 614"/>
<term id="616" con="Value" args="115 607"/>
<term id="617" con="Local" args="615 616 0"/>
<term id="618" con="Declares" args="617"/>
<step id="36" rule="V_ValbindNone" conclusion="600 612 495 617 618 612"/>
<term id="619" con="Id" args="614"/>
<term id="620" con="PId" args="619"/>
<term id="621" con="Valbind" args="620 613 495"/>
<step id="37" rule="V_ValbindMore" premises="35 36" conclusion="600 5 621 0 618 612"/>
<term id="622" con="DVal" args="473 621 495"/>
<step id="38" rule="V_Val" premises="37" conclusion="600 5 622 618 612"/>
<term id="623" con="Core" args="622"/>
<step id="39" rule="V_Core" premises="38" conclusion="600 5 623 618 612"/>
<term id="624" con="Branch" args="408 615 616 408"/>
<term id="625" con="Branch" args="408 133 137 624"/>
<term id="626" con="Branch" args="625 157 161 408"/>
<term id="627" con="Branch" args="408 217 221 626"/>
<term id="628" con="Branch" args="465 268 271 627"/>
<term id="629" con="Branch" args="546 335 338 628"/>
<term id="630" con="Branch" args="598 340 343 629"/>
<term id="631" con="Indexed" args="630 0"/>
<step id="40" rule="V_ValbindNone" conclusion="631 612 495 0 496 612"/>
<string id="632" value="bump"/>
<term id="633" con="Id" args="632"/>
<term id="634" con="PId" args="633"/>
<term id="635" con="Site" args="609 1"/>
<string id="636" value="r"/>
<term id="637" con="Id" args="636"/>
<term id="638" con="PId" args="637"/>
<term id="639" con="Id" args="227"/>
<term id="640" con="EId" args="639"/>
<term id="641" con="Index" args="609"/>
<term id="642" con="EId" args="637"/>
<int id="643" value="2"/>
<term id="644" con="Index" args="643"/>
<term id="645" con="Id" args="113"/>
<term id="646" con="EId" args="645"/>
<term id="647" con="EId" args="498"/>
<term id="648" con="EApp" args="647 642"/>
<term id="649" con="IntLit" args="6 609"/>
<term id="650" con="EConst" args="649"/>
<term id="651" con="NoFields"/>
<term id="652" con="ExpField" args="644 650 651"/>
<term id="653" con="ExpField" args="641 648 652"/>
<term id="654" con="ERecord" args="653"/>
<term id="655" con="EApp" args="646 654"/>
<term id="656" con="ExpField" args="644 655 651"/>
<term id="657" con="ExpField" args="641 642 656"/>
<term id="658" con="ERecord" args="657"/>
<term id="659" con="EApp" args="640 658"/>
<term id="660" con="PWild"/>
<term id="661" con="Arm" args="660 648 508"/>
<term id="662" con="ECase" args="659 661"/>
<term id="663" con="Arm" args="638 662 508"/>
<term id="664" con="EFn" args="635 663"/>
<term id="665" con="Valbind" args="634 664 495"/>
<term id="666" con="DVal" args="473 495 665"/>
<term id="667" con="Key" args="16 632"/>
<term id="668" con="VRecursive" args="664 665 631"/>
<term id="669" con="Value" args="115 668"/>
<term id="670" con="Local" args="667 669 0"/>
<term id="671" con="Declares" args="670"/>
<step id="41" rule="V_Val" premises="40" conclusion="631 612 666 671 612"/>
<term id="672" con="Core" args="666"/>
<step id="42" rule="V_Core" premises="41" conclusion="631 612 672 671 612"/>
<term id="673" con="Branch" args="408 667 669 408"/>
<term id="674" con="Branch" args="408 25 29 673"/>
<term id="675" con="Branch" args="674 238 241 416"/>
<term id="676" con="Branch" args="413 273 276 675"/>
<term id="677" con="Branch" args="676 313 316 596"/>
<term id="678" con="Branch" args="677 329 333 491"/>
<term id="679" con="Branch" args="678 340 343 629"/>
<term id="680" con="Indexed" args="679 0"/>
<term id="681" con="strdecs_nil"/>
<term id="682" con="Local" args="615 616 590"/>
<term id="683" con="Local" args="667 669 682"/>
<term id="684" con="Declares" args="683"/>
<step id="43" rule="V_StrdecsNone" conclusion="680 612 681 683 684 612"/>
<term id="685" con="strdecs_cons" args="672 681"/>
<step id="44" rule="V_StrdecsMore" premises="42 43" conclusion="631 612 685 682 684 612"/>
<term id="686" con="strdecs_cons" args="623 685"/>
<step id="45" rule="V_StrdecsMore" premises="39 44" conclusion="600 5 686 590 684 612"/>
<term id="687" con="strdecs_cons" args="592 686"/>
<step id="46" rule="V_StrdecsMore" premises="31 45" conclusion="549 5 687 0 684 612"/>
<term id="688" con="Struct" args="687"/>
<step id="47" rule="V_Struct" premises="46" conclusion="549 5 688 684 612"/>
<term id="689" con="Typdesc" args="473 580"/>
<term id="690" con="typdescs_nil"/>
<term id="691" con="typdescs_cons" args="689 690"/>
<term id="692" con="SType" args="691"/>
<term id="693" con="Id" args="580"/>
<term id="694" con="TyCon" args="581 693"/>
<term id="695" con="Valdesc" args="614 694"/>
<term id="696" con="valdescs_nil"/>
<term id="697" con="valdescs_cons" args="695 696"/>
<term id="698" con="SVal" args="697"/>
<term id="699" con="TyArrow" args="694 583"/>
<term id="700" con="Valdesc" args="632 699"/>
<term id="701" con="valdescs_cons" args="700 696"/>
<term id="702" con="SVal" args="701"/>
<term id="703" con="specs_nil"/>
<term id="704" con="specs_cons" args="702 703"/>
<term id="705" con="specs_cons" args="698 704"/>
<term id="706" con="specs_cons" args="692 705"/>
<term id="707" con="Sig" args="706"/>
<term id="708" con="Opaque" args="688 707"/>
<step id="48" rule="V_Opaque" premises="47" conclusion="549 5 708 684 612"/>
<term id="709" con="NoStrbinds"/>
<term id="710" con="Structures"/>
<string id="711" value="Cell"/>
<term id="712" con="Key" args="710 711"/>
<term id="713" con="Module" args="683"/>
<term id="714" con="Local" args="712 713 0"/>
<term id="715" con="Declares" args="714"/>
<step id="49" rule="V_StrbindNone" conclusion="549 612 709 714 715 612"/>
<term id="716" con="Strbind" args="711 708 709"/>
<step id="50" rule="V_StrbindMore" premises="48 49" conclusion="549 5 716 0 715 612"/>
<term id="717" con="Structure" args="716"/>
<step id="51" rule="V_Structure" premises="50" conclusion="549 5 717 715 612"/>
<term id="718" con="Strdec" args="717"/>
<step id="52" rule="V_Strdec" premises="51" conclusion="549 5 718 572 715 612 572"/>
<term id="719" con="Branch" args="408 712 713 408"/>
<term id="720" con="Branch" args="408 175 179 719"/>
<term id="721" con="Branch" args="720 228 231 464"/>
<term id="722" con="Branch" args="721 268 271 468"/>
<term id="723" con="Branch" args="546 335 338 722"/>
<term id="724" con="Branch" args="492 340 343 723"/>
<term id="725" con="Indexed" args="724 0"/>
<term id="726" con="Site" args="609 609"/>
<string id="727" value="'a"/>
<term id="728" con="names_cons" args="727 473"/>
<string id="729" value="shape"/>
<string id="730" value="Dot"/>
<term id="731" con="NoArgument"/>
<term id="732" con="Conbind" args="730 731"/>
<string id="733" value="Line"/>
<term id="734" con="TyVar" args="727"/>
<term id="735" con="TyField" args="641 734"/>
<term id="736" con="TyField" args="644 734"/>
<term id="737" con="tyrow_nil"/>
<term id="738" con="tyrow_cons" args="736 737"/>
<term id="739" con="tyrow_cons" args="735 738"/>
<term id="740" con="TyRecord" args="739"/>
<term id="741" con="Of" args="740"/>
<term id="742" con="Conbind" args="733 741"/>
<term id="743" con="conbinds_nil"/>
<term id="744" con="conbinds_cons" args="742 743"/>
<term id="745" con="conbinds_cons" args="732 744"/>
<term id="746" con="Datbind" args="728 729 745"/>
<term id="747" con="datbinds_nil"/>
<term id="748" con="datbinds_cons" args="746 747"/>
<term id="749" con="DDatatype" args="726 748 478"/>
<term id="750" con="Key" args="8 729"/>
<term id="751" con="Key" args="16 733"/>
<term id="752" con="Tag" args="643 733"/>
<term id="753" con="VTag" args="752"/>
<term id="754" con="Value" args="19 753"/>
<term id="755" con="Key" args="16 730"/>
<term id="756" con="Tag" args="609 730"/>
<term id="757" con="VTag" args="756"/>
<term id="758" con="Value" args="19 757"/>
<term id="759" con="Local" args="755 758 0"/>
<term id="760" con="Local" args="751 754 759"/>
<term id="761" con="Constructors" args="760"/>
<term id="762" con="Local" args="750 761 760"/>
<term id="763" con="Declares" args="762"/>
<int id="764" value="3"/>
<term id="765" con="sites_nil"/>
<term id="766" con="Name" args="733 726 765"/>
<term id="767" con="Stored" args="2 643 766 2"/>
<term id="768" con="Name" args="730 726 765"/>
<term id="769" con="Stored" args="2 609 768 2"/>
<term id="770" con="Stored" args="767 1 610 769"/>
<term id="771" con="State" args="764 770 3 4"/>
<step id="53" rule="V_Datatype" conclusion="725 612 749 763 771"/>
<term id="772" con="Core" args="749"/>
<step id="54" rule="V_Core" premises="53" conclusion="725 612 772 763 771"/>
<term id="773" con="Strdec" args="772"/>
<step id="55" rule="V_Strdec" premises="54" conclusion="725 612 773 572 763 771 572"/>
<term id="774" con="Branch" args="408 751 754 408"/>
<term id="775" con="Branch" args="412 248 251 774"/>
<term id="776" con="Branch" args="408 755 758 408"/>
<term id="777" con="Branch" args="776 18 23 408"/>
<term id="778" con="Branch" args="408 151 155 777"/>
<term id="779" con="Branch" args="414 238 241 778"/>
<term id="780" con="Branch" args="775 273 276 779"/>
<term id="781" con="Branch" args="408 750 761 408"/>
<term id="782" con="Branch" args="408 34 49 781"/>
<term id="783" con="Branch" args="782 199 203 423"/>
<term id="784" con="Branch" args="420 233 236 783"/>
<term id="785" con="Branch" args="780 313 316 784"/>
<term id="786" con="Branch" args="785 329 333 491"/>
<term id="787" con="Branch" args="786 340 343 723"/>
<term id="788" con="Indexed" args="787 0"/>
<term id="789" con="Site" args="609 643"/>
<string id="790" value="Flat"/>
<term id="791" con="NewException" args="790 731"/>
<term id="792" con="exbinds_nil"/>
<term id="793" con="exbinds_cons" args="791 792"/>
<term id="794" con="DException" args="789 793"/>
<term id="795" con="Key" args="16 790"/>
<term id="796" con="Tag" args="764 790"/>
<term id="797" con="VTag" args="796"/>
<term id="798" con="Value" args="78 797"/>
<term id="799" con="Local" args="795 798 0"/>
<term id="800" con="Declares" args="799"/>
<int id="801" value="4"/>
<term id="802" con="Name" args="790 789 765"/>
<term id="803" con="Stored" args="2 764 802 2"/>
<term id="804" con="Stored" args="2 609 768 803"/>
<term id="805" con="Stored" args="767 1 610 804"/>
<term id="806" con="State" args="801 805 3 4"/>
<step id="56" rule="V_Exception" conclusion="788 771 794 800 806"/>
<term id="807" con="Core" args="794"/>
<step id="57" rule="V_Core" premises="56" conclusion="788 771 807 800 806"/>
<term id="808" con="Strdec" args="807"/>
<step id="58" rule="V_Strdec" premises="57" conclusion="788 771 808 572 800 806 572"/>
<term id="809" con="Branch" args="408 795 798 408"/>
<term id="810" con="Branch" args="809 25 29 408"/>
<term id="811" con="Branch" args="810 238 241 778"/>
<term id="812" con="Branch" args="775 273 276 811"/>
<term id="813" con="Branch" args="812 313 316 784"/>
<term id="814" con="Branch" args="813 329 333 491"/>
<term id="815" con="Branch" args="814 340 343 723"/>
<term id="816" con="Indexed" args="815 0"/>
<step id="59" rule="V_ValbindNone" conclusion="816 806 495 0 496 806"/>
<string id="817" value="ends"/>
<term id="818" con="Id" args="817"/>
<term id="819" con="PId" args="818"/>
<term id="820" con="Site" args="609 764"/>
<term id="821" con="Id" args="733"/>
<string id="822" value="a"/>
<term id="823" con="Id" args="822"/>
<term id="824" con="PId" args="823"/>
<term id="825" con="PatField" args="641 824"/>
<string id="826" value="b"/>
<term id="827" con="Id" args="826"/>
<term id="828" con="PId" args="827"/>
<term id="829" con="PatField" args="644 828"/>
<term id="830" con="patrow_nil"/>
<term id="831" con="patrow_cons" args="829 830"/>
<term id="832" con="patrow_cons" args="825 831"/>
<term id="833" con="PRecord" args="832"/>
<term id="834" con="PCon" args="821 833"/>
<string id="835" value="left"/>
<term id="836" con="Field" args="835"/>
<term id="837" con="EId" args="823"/>
<string id="838" value="right"/>
<term id="839" con="Field" args="838"/>
<term id="840" con="EId" args="827"/>
<term id="841" con="ExpField" args="839 840 651"/>
<term id="842" con="ExpField" args="836 837 841"/>
<term id="843" con="ERecord" args="842"/>
<term id="844" con="Id" args="730"/>
<term id="845" con="PId" args="844"/>
<term id="846" con="Id" args="790"/>
<term id="847" con="EId" args="846"/>
<term id="848" con="ERaise" args="847"/>
<term id="849" con="Arm" args="845 848 508"/>
<term id="850" con="Arm" args="834 843 849"/>
<term id="851" con="EFn" args="820 850"/>
<term id="852" con="Valbind" args="819 851 495"/>
<term id="853" con="DVal" args="473 495 852"/>
<term id="854" con="Key" args="16 817"/>
<term id="855" con="VRecursive" args="851 852 816"/>
<term id="856" con="Value" args="115 855"/>
<term id="857" con="Local" args="854 856 0"/>
<term id="858" con="Declares" args="857"/>
<step id="60" rule="V_Val" premises="59" conclusion="816 806 853 858 806"/>
<term id="859" con="Core" args="853"/>
<step id="61" rule="V_Core" premises="60" conclusion="816 806 859 858 806"/>
<term id="860" con="Strdec" args="859"/>
<step id="62" rule="V_Strdec" premises="61" conclusion="816 806 860 572 858 806 572"/>
<term id="861" con="Branch" args="408 854 856 408"/>
<term id="862" con="Branch" args="408 102 106 861"/>
<term id="863" con="Branch" args="522 303 306 862"/>
<term id="864" con="Branch" args="863 323 327 545"/>
<term id="865" con="Branch" args="864 335 338 722"/>
<term id="866" con="Branch" args="814 340 343 865"/>
<term id="867" con="Indexed" args="866 0"/>
<term id="868" con="Site" args="609 801"/>
<string id="869" value="%0"/>
<term id="870" con="Id" args="869"/>
<term id="871" con="PId" args="870"/>
<term id="872" con="PatField" args="839 871"/>
<term id="873" con="patrow_cons" args="872 830"/>
<term id="874" con="PFlexible" args="873"/>
<term id="875" con="EId" args="870"/>
<term id="876" con="Arm" args="874 875 508"/>
<term id="877" con="EFn" args="868 876"/>
<term id="878" con="VClosure" args="877 867"/>
<term id="879" con="Returns" args="878"/>
<step id="63" rule="V_Fn" conclusion="867 806 877 879 806"/>
<term id="880" con="EId" args="818"/>
<term id="881" con="Returns" args="855"/>
<step id="64" rule="V_Id" conclusion="867 806 880 881 806"/>
<term id="882" con="EId" args="821"/>
<term id="883" con="Returns" args="753"/>
<step id="65" rule="V_Id" conclusion="867 806 882 883 806"/>
<step id="66" rule="V_Const" conclusion="867 806 604 606 806"/>
<term id="884" con="Dot" args="711 633"/>
<term id="885" con="EId" args="884"/>
<term id="886" con="Returns" args="668"/>
<step id="67" rule="V_Id" conclusion="867 806 885 886 806"/>
<term id="887" con="Dot" args="711 619"/>
<term id="888" con="EId" args="887"/>
<step id="68" rule="V_Id" conclusion="867 806 888 608 806"/>
<term id="889" con="Key" args="16 636"/>
<term id="890" con="Local" args="667 669 631"/>
<term id="891" con="Local" args="889 616 890"/>
<term id="892" con="Returns" args="230"/>
<step id="69" rule="V_Id" conclusion="891 806 640 892 806"/>
<step id="70" rule="V_Id" conclusion="891 806 642 608 806"/>
<term id="893" con="Returns" args="118"/>
<step id="71" rule="V_Id" conclusion="891 806 646 893 806"/>
<term id="894" con="Returns" args="514"/>
<step id="72" rule="V_Id" conclusion="891 806 647 894 806"/>
<term id="895" con="Key" args="16 503"/>
<term id="896" con="Value" args="115 605"/>
<term id="897" con="Local" args="513 515 494"/>
<term id="898" con="Local" args="895 896 897"/>
<step id="73" rule="V_Id" conclusion="898 806 507 606 806"/>
<step id="74" rule="Select_This" premises="73" conclusion="897 806 509 607 81 606 806"/>
<step id="75" rule="A_Recursive" premises="74" conclusion="806 514 607 606 806"/>
<step id="76" rule="V_App" premises="72 70 75" conclusion="891 806 648 606 806"/>
<term id="899" con="VNumber" args="475 609"/>
<term id="900" con="Returns" args="899"/>
<step id="77" rule="V_Const" conclusion="891 806 650 900 806"/>
<term id="901" con="NoValues"/>
<term id="902" con="FieldValue" args="644 899 901"/>
<term id="903" con="FieldValue" args="641 605 902"/>
<term id="904" con="VRecord" args="903"/>
<term id="905" con="Returns" args="904"/>
<step id="78" rule="V_Pair" premises="76 77" conclusion="891 806 654 905 806"/>
<step id="79" rule="A_Primitive" conclusion="806 118 904 900 806"/>
<step id="80" rule="V_App" premises="71 78 79" conclusion="891 806 655 900 806"/>
<term id="906" con="FieldValue" args="641 607 902"/>
<term id="907" con="VRecord" args="906"/>
<term id="908" con="Returns" args="907"/>
<step id="81" rule="V_Pair" premises="70 80" conclusion="891 806 658 908 806"/>
<term id="909" con="VRecord" args="901"/>
<term id="910" con="Returns" args="909"/>
<term id="911" con="Cell" args="899"/>
<term id="912" con="Stored" args="767 1 911 804"/>
<term id="913" con="State" args="801 912 3 4"/>
<step id="82" rule="A_Assign" conclusion="806 230 907 910 913"/>
<step id="83" rule="V_App" premises="69 81 82" conclusion="891 806 659 910 913"/>
<step id="84" rule="V_Id" conclusion="891 913 647 894 913"/>
<step id="85" rule="V_Id" conclusion="891 913 642 608 913"/>
<term id="914" con="Value" args="115 899"/>
<term id="915" con="Local" args="895 914 897"/>
<step id="86" rule="V_Id" conclusion="915 913 507 900 913"/>
<step id="87" rule="Select_This" premises="86" conclusion="897 913 509 607 81 900 913"/>
<step id="88" rule="A_Recursive" premises="87" conclusion="913 514 607 900 913"/>
<step id="89" rule="V_App" premises="84 85 88" conclusion="891 913 648 900 913"/>
<step id="90" rule="Select_This" premises="89" conclusion="891 913 661 909 81 900 913"/>
<step id="91" rule="V_Case" premises="83 90" conclusion="891 806 662 900 913"/>
<step id="92" rule="Select_This" premises="91" conclusion="890 806 663 607 81 900 913"/>
<step id="93" rule="A_Recursive" premises="92" conclusion="806 668 607 900 913"/>
<term id="916" con="EApp" args="885 888"/>
<step id="94" rule="V_App" premises="67 68 93" conclusion="867 806 916 900 913"/>
<term id="917" con="ExpField" args="644 916 651"/>
<term id="918" con="ExpField" args="641 604 917"/>
<term id="919" con="ERecord" args="918"/>
<step id="95" rule="V_Pair" premises="66 94" conclusion="867 806 919 905 913"/>
<term id="920" con="VTagged" args="752 904"/>
<term id="921" con="Returns" args="920"/>
<step id="96" rule="A_Tag" conclusion="913 753 904 921 913"/>
<term id="922" con="EApp" args="882 919"/>
<step id="97" rule="V_App" premises="65 95 96" conclusion="867 806 922 921 913"/>
<term id="923" con="Key" args="16 826"/>
<term id="924" con="Key" args="16 822"/>
<term id="925" con="Local" args="854 856 816"/>
<term id="926" con="Local" args="924 896 925"/>
<term id="927" con="Local" args="923 914 926"/>
<step id="98" rule="V_Id" conclusion="927 913 837 606 913"/>
<step id="99" rule="V_Id" conclusion="927 913 840 900 913"/>
<term id="928" con="ERecord" args="651"/>
<step id="100" rule="V_Unit" conclusion="927 913 928 910 913"/>
<term id="929" con="ERecord" args="841"/>
<term id="930" con="FieldValue" args="839 899 901"/>
<term id="931" con="VRecord" args="930"/>
<term id="932" con="Returns" args="931"/>
<step id="101" rule="V_Field" premises="99 100" conclusion="927 913 929 932 913"/>
<term id="933" con="FieldValue" args="836 605 930"/>
<term id="934" con="VRecord" args="933"/>
<term id="935" con="Returns" args="934"/>
<step id="102" rule="V_Field" premises="98 101" conclusion="927 913 843 935 913"/>
<step id="103" rule="Select_This" premises="102" conclusion="925 913 850 920 81 935 913"/>
<step id="104" rule="A_Recursive" premises="103" conclusion="913 855 920 935 913"/>
<term id="936" con="EApp" args="880 922"/>
<step id="105" rule="V_App" premises="64 97 104" conclusion="867 806 936 935 913"/>
<term id="937" con="Key" args="16 869"/>
<term id="938" con="Local" args="937 914 867"/>
<step id="106" rule="V_Id" conclusion="938 913 875 900 913"/>
<step id="107" rule="Select_This" premises="106" conclusion="867 913 876 934 81 900 913"/>
<step id="108" rule="A_Closure" premises="107" conclusion="913 878 934 900 913"/>
<term id="939" con="EApp" args="877 936"/>
<step id="109" rule="V_App" premises="63 105 108" conclusion="867 806 939 900 913"/>
<string id="940" value="n"/>
<term id="941" con="Key" args="16 940"/>
<term id="942" con="Local" args="941 914 0"/>
<term id="943" con="Declares" args="942"/>
<step id="110" rule="V_ValbindNone" conclusion="867 913 495 942 943 913"/>
<term id="944" con="Id" args="940"/>
<term id="945" con="PId" args="944"/>
<term id="946" con="Valbind" args="945 939 495"/>
<step id="111" rule="V_ValbindMore" premises="109 110" conclusion="867 806 946 0 943 913"/>
<term id="947" con="DVal" args="473 946 495"/>
<step id="112" rule="V_Val" premises="111" conclusion="867 806 947 943 913"/>
<term id="948" con="Core" args="947"/>
<step id="113" rule="V_Core" premises="112" conclusion="867 806 948 943 913"/>
<term id="949" con="Strdec" args="948"/>
<step id="114" rule="V_Strdec" premises="113" conclusion="867 806 949 572 943 913 572"/>
<term id="950" con="Branch" args="408 941 914 408"/>
<term id="951" con="Branch" args="408 10 11 950"/>
<term id="952" con="Branch" args="408 84 88 951"/>
<term id="953" con="Branch" args="952 205 209 488"/>
<term id="954" con="Branch" args="440 308 311 953"/>
<term id="955" con="Branch" args="435 318 321 954"/>
<term id="956" con="Branch" args="813 329 333 955"/>
<term id="957" con="Branch" args="956 340 343 865"/>
<term id="958" con="Indexed" args="957 0"/>
<step id="115" rule="V_Id" conclusion="958 913 880 881 913"/>
<term id="959" con="EId" args="844"/>
<term id="960" con="Returns" args="757"/>
<step id="116" rule="V_Id" conclusion="958 913 959 960 913"/>
<term id="961" con="Returns" args="797"/>
<step id="117" rule="V_Id" conclusion="925 913 847 961 913"/>
<term id="962" con="Thrown" args="797"/>
<term id="963" con="Aborts" args="962"/>
<step id="118" rule="V_Raise" premises="117" conclusion="925 913 848 963 913"/>
<step id="119" rule="Select_This" premises="118" conclusion="925 913 849 757 81 963 913"/>
<step id="120" rule="Select_Later" premises="119" conclusion="925 913 850 757 81 963 913"/>
<step id="121" rule="A_Recursive" premises="120" conclusion="913 855 757 963 913"/>
<term id="964" con="EApp" args="880 959"/>
<step id="122" rule="V_App" premises="115 116 121" conclusion="958 913 964 963 913"/>
<term id="965" con="Arm" args="660 928 508"/>
<term id="966" con="ECase" args="964 965"/>
<step id="123" rule="V_CaseAborts" premises="122" conclusion="958 913 966 963 913"/>
<term id="967" con="EId" args="535"/>
<step id="124" rule="V_Id" conclusion="958 913 967 530 913"/>
<int id="968" value="8"/>
<string id="969" value="flat\x0A"/>
<term id="970" con="StringLit" args="968 969"/>
<term id="971" con="EConst" args="970"/>
<term id="972" con="VString" args="968 969"/>
<term id="973" con="Returns" args="972"/>
<step id="125" rule="V_Const" conclusion="958 913 971 973 913"/>
<term id="974" con="Printed" args="3 324 969"/>
<term id="975" con="State" args="801 912 974 4"/>
<step id="126" rule="A_Print" conclusion="913 326 972 910 975"/>
<term id="976" con="EApp" args="967 971"/>
<step id="127" rule="V_App" premises="124 125 126" conclusion="958 913 976 910 975"/>
<term id="977" con="PId" args="846"/>
<term id="978" con="Arm" args="977 976 508"/>
<step id="128" rule="Select_This" premises="127" conclusion="958 913 978 797 797 910 975"/>
<term id="979" con="EHandle" args="966 978"/>
<step id="129" rule="V_Handle" premises="123 128" conclusion="958 913 979 910 975"/>
<step id="130" rule="V_ValbindNone" conclusion="958 975 495 0 496 975"/>
<term id="980" con="PRecord" args="830"/>
<term id="981" con="Valbind" args="980 979 495"/>
<step id="131" rule="V_ValbindMore" premises="129 130" conclusion="958 913 981 0 496 975"/>
<term id="982" con="DVal" args="473 981 495"/>
<step id="132" rule="V_Val" premises="131" conclusion="958 913 982 496 975"/>
<term id="983" con="Core" args="982"/>
<step id="133" rule="V_Core" premises="132" conclusion="958 913 983 496 975"/>
<term id="984" con="Strdec" args="983"/>
<step id="134" rule="V_Strdec" premises="133" conclusion="958 913 984 572 496 975 572"/>
<term id="985" con="Local" args="755 758 714"/>
<term id="986" con="Local" args="751 754 985"/>
<term id="987" con="Local" args="750 761 986"/>
<term id="988" con="Local" args="795 798 987"/>
<term id="989" con="Local" args="854 856 988"/>
<term id="990" con="Local" args="941 914 989"/>
<term id="991" con="Declares" args="990"/>
<step id="135" rule="V_TopdecsNone" conclusion="958 975 550 572 990 991 975 572"/>
<term id="992" con="topdecs_cons" args="984 550"/>
<step id="136" rule="V_TopdecsMore" premises="134 135" conclusion="958 913 992 572 990 991 975 572"/>
<term id="993" con="topdecs_cons" args="949 992"/>
<step id="137" rule="V_TopdecsMore" premises="114 136" conclusion="867 806 993 572 989 991 975 572"/>
<term id="994" con="topdecs_cons" args="860 993"/>
<step id="138" rule="V_TopdecsMore" premises="62 137" conclusion="816 806 994 572 988 991 975 572"/>
<term id="995" con="topdecs_cons" args="808 994"/>
<step id="139" rule="V_TopdecsMore" premises="58 138" conclusion="788 771 995 572 987 991 975 572"/>
<term id="996" con="topdecs_cons" args="773 995"/>
<step id="140" rule="V_TopdecsMore" premises="55 139" conclusion="725 612 996 572 714 991 975 572"/>
<term id="997" con="topdecs_cons" args="718 996"/>
<step id="141" rule="V_TopdecsMore" premises="52 140" conclusion="549 5 997 572 0 991 975 572"/>
<term id="998" con="Source" args="997"/>
<step id="142" rule="V_Source" premises="141" conclusion="549 5 998 572 991 975 572"/>
<term id="999" con="topdecs_cons" args="998 550"/>
<step id="143" rule="V_TopdecsMore" premises="142 135" conclusion="549 5 999 572 0 991 975 572"/>
<term id="1000" con="Hide" args="579 999"/>
<step id="144" rule="V_Hide" premises="29 143" conclusion="0 5 1000 572 991 975 572"/>
<term id="1001" con="Branch" args="809 751 754 781"/>
<term id="1002" con="Branch" args="1001 755 758 950"/>
<term id="1003" con="Branch" args="1002 712 713 861"/>
<term id="1004" con="Indexed" args="1003 0"/>
<step id="145" rule="V_TopdecsNone" conclusion="1004 975 550 572 990 991 975 572"/>
<term id="1005" con="topdecs_cons" args="1000 550"/>
<step id="146" rule="V_TopdecsMore" premises="144 145" conclusion="0 5 1005 572 0 991 975 572"/>
<term id="1006" con="Program" args="566 643 574 1005"/>
<step id="147" rule="V_Program" premises="24 146" conclusion="1006 4 991 975"/>
<term id="1007" con="NoStamps"/>
<term id="1008" con="NoVariables"/>
<term id="1009" con="Bottom"/>
<term id="1010" con="NoBranch"/>
<term id="1011" con="AtSite" args="820"/>
<term id="1012" con="Leaf"/>
<term id="1013" con="true"/>
<term id="1014" con="Declared" args="801 1 609 1013 729"/>
<term id="1015" con="Any"/>
<term id="1016" con="Free" args="609 1 1015"/>
<term id="1017" con="NoTys"/>
<term id="1018" con="Tys" args="1016 1017"/>
<term id="1019" con="Con" args="1014 1018"/>
<term id="1020" con="NoRow"/>
<term id="1021" con="Row" args="839 1016 1020"/>
<term id="1022" con="Row" args="836 1016 1021"/>
<term id="1023" con="Record" args="1022"/>
<term id="1024" con="Arrow" args="1019 1023"/>
<term id="1025" con="Val" args="115 1024"/>
<term id="1026" con="Node" args="1012 854 1025 1012"/>
<term id="1027" con="Exn"/>
<term id="1028" con="Con" args="1027 1017"/>
<term id="1029" con="Val" args="78 1028"/>
<term id="1030" con="Node" args="1012 795 1029 1012"/>
<term id="1031" con="Bound" args="1 1015"/>
<term id="1032" con="Row" args="644 1031 1020"/>
<term id="1033" con="Row" args="641 1031 1032"/>
<term id="1034" con="Record" args="1033"/>
<term id="1035" con="Tys" args="1031 1017"/>
<term id="1036" con="Con" args="1014 1035"/>
<term id="1037" con="Arrow" args="1034 1036"/>
<term id="1038" con="Val" args="19 1037"/>
<term id="1039" con="Val" args="19 1036"/>
<term id="1040" con="Empty"/>
<term id="1041" con="Bind" args="755 1039 1040"/>
<term id="1042" con="Bind" args="751 1038 1041"/>
<term id="1043" con="Type" args="609 1036 1042"/>
<term id="1044" con="Node" args="1012 750 1043 1012"/>
<term id="1045" con="Node" args="1030 751 1038 1044"/>
<term id="1046" con="Node" args="1045 755 1039 1012"/>
<term id="1047" con="Parameter" args="1 580"/>
<term id="1048" con="Con" args="1047 1017"/>
<term id="1049" con="Scalar" args="475"/>
<term id="1050" con="Con" args="1049 1017"/>
<term id="1051" con="Arrow" args="1048 1050"/>
<term id="1052" con="Val" args="115 1051"/>
<term id="1053" con="Val" args="115 1048"/>
<term id="1054" con="Type" args="1 1048 1040"/>
<term id="1055" con="Bind" args="589 1054 1040"/>
<term id="1056" con="Bind" args="615 1053 1055"/>
<term id="1057" con="Bind" args="667 1052 1056"/>
<term id="1058" con="false"/>
<term id="1059" con="Declared" args="764 1 1 1058 580"/>
<term id="1060" con="Con" args="1059 1017"/>
<term id="1061" con="NoArgs"/>
<term id="1062" con="Args" args="1060 1061 1061"/>
<term id="1063" con="Instance" args="1057 1062"/>
<term id="1064" con="Str" args="1063"/>
<term id="1065" con="Node" args="1046 712 1064 1012"/>
<term id="1066" con="List"/>
<term id="1067" con="Con" args="1066 1035"/>
<term id="1068" con="Row" args="644 1067 1020"/>
<term id="1069" con="Row" args="641 1031 1068"/>
<term id="1070" con="Record" args="1069"/>
<term id="1071" con="Arrow" args="1070 1067"/>
<term id="1072" con="Val" args="19 1071"/>
<term id="1073" con="Node" args="1012 36 1072 1012"/>
<term id="1074" con="Node" args="1012 96 1029 1073"/>
<term id="1075" con="WordInt"/>
<term id="1076" con="Bound" args="1 1075"/>
<term id="1077" con="Row" args="644 1076 1020"/>
<term id="1078" con="Row" args="641 1076 1077"/>
<term id="1079" con="Record" args="1078"/>
<term id="1080" con="Arrow" args="1079 1076"/>
<term id="1081" con="Val" args="115 1080"/>
<term id="1082" con="Val" args="19 1067"/>
<term id="1083" con="Node" args="1012 42 1082 1012"/>
<term id="1084" con="Node" args="1074 139 1081 1083"/>
<term id="1085" con="IntType" args="1"/>
<term id="1086" con="Scalar" args="1085"/>
<term id="1087" con="Con" args="1086 1017"/>
<term id="1088" con="Arrow" args="1087 1050"/>
<term id="1089" con="Val" args="115 1088"/>
<term id="1090" con="Node" args="1084 248 1089 1012"/>
<term id="1091" con="StringType" args="968"/>
<term id="1092" con="Scalar" args="1091"/>
<term id="1093" con="Con" args="1092 1017"/>
<term id="1094" con="Arrow" args="1093 1050"/>
<term id="1095" con="Val" args="115 1094"/>
<term id="1096" con="Bool"/>
<term id="1097" con="Con" args="1096 1017"/>
<term id="1098" con="Val" args="19 1097"/>
<term id="1099" con="Node" args="1012 25 1098 1012"/>
<term id="1100" con="Row" args="644 1050 1020"/>
<term id="1101" con="Row" args="641 1076 1100"/>
<term id="1102" con="Record" args="1101"/>
<term id="1103" con="Arrow" args="1102 1076"/>
<term id="1104" con="Val" args="115 1103"/>
<term id="1105" con="Node" args="1012 18 1098 1012"/>
<term id="1106" con="Node" args="1012 151 1081 1105"/>
<term id="1107" con="Node" args="1099 238 1104 1106"/>
<term id="1108" con="Node" args="1090 273 1095 1107"/>
<term id="1109" con="Vector"/>
<term id="1110" con="Con" args="1109 1035"/>
<term id="1111" con="Row" args="641 1110 1100"/>
<term id="1112" con="Record" args="1111"/>
<term id="1113" con="Arrow" args="1112 1031"/>
<term id="1114" con="Val" args="115 1113"/>
<term id="1115" con="Ref"/>
<term id="1116" con="Array"/>
<term id="1117" con="Con" args="1116 1035"/>
<term id="1118" con="Tys" args="1117 1017"/>
<term id="1119" con="Con" args="1109 1118"/>
<term id="1120" con="Row" args="644 1087 1020"/>
<term id="1121" con="Row" args="641 1119 1120"/>
<term id="1122" con="Record" args="1121"/>
<term id="1123" con="Tys" args="1122 1017"/>
<term id="1124" con="Con" args="1115 1123"/>
<term id="1125" con="Array2"/>
<term id="1126" con="Con" args="1125 1035"/>
<term id="1127" con="Arrow" args="1124 1126"/>
<term id="1128" con="Val" args="19 1127"/>
<term id="1129" con="Node" args="1012 71 1128 1012"/>
<term id="1130" con="Node" args="1012 169 1081 1129"/>
<term id="1131" con="Bound" args="609 1075"/>
<term id="1132" con="Row" args="644 1131 1020"/>
<term id="1133" con="Row" args="641 1076 1132"/>
<term id="1134" con="Record" args="1133"/>
<term id="1135" con="Arrow" args="1134 1076"/>
<term id="1136" con="Val" args="115 1135"/>
<term id="1137" con="Bind" args="42 1082 1040"/>
<term id="1138" con="Bind" args="36 1072 1137"/>
<term id="1139" con="Type" args="609 1067 1138"/>
<term id="1140" con="Node" args="1012 34 1139 1012"/>
<term id="1141" con="NumText"/>
<term id="1142" con="Bound" args="1 1141"/>
<term id="1143" con="Row" args="644 1142 1020"/>
<term id="1144" con="Row" args="641 1142 1143"/>
<term id="1145" con="Record" args="1144"/>
<term id="1146" con="Arrow" args="1145 1097"/>
<term id="1147" con="Val" args="115 1146"/>
<term id="1148" con="Bind" args="25 1098 1040"/>
<term id="1149" con="Bind" args="18 1098 1148"/>
<term id="1150" con="Type" args="1 1097 1149"/>
<term id="1151" con="Node" args="1012 15 1150 1012"/>
<term id="1152" con="Node" args="1151 108 1029 1012"/>
<term id="1153" con="Node" args="1140 199 1147 1152"/>
<term id="1154" con="Node" args="1130 233 1136 1153"/>
<term id="1155" con="Node" args="1108 313 1114 1154"/>
<term id="1156" con="Record" args="1020"/>
<term id="1157" con="Arrow" args="1093 1156"/>
<term id="1158" con="Val" args="115 1157"/>
<term id="1159" con="Row" args="641 1087 1100"/>
<term id="1160" con="Record" args="1159"/>
<term id="1161" con="Arrow" args="1160 1087"/>
<term id="1162" con="Val" args="115 1161"/>
<term id="1163" con="Con" args="1115 1035"/>
<term id="1164" con="Arrow" args="1031 1163"/>
<term id="1165" con="Val" args="53 1164"/>
<term id="1166" con="Bind" args="52 1165 1040"/>
<term id="1167" con="Type" args="609 1163 1166"/>
<term id="1168" con="Node" args="1012 51 1167 1012"/>
<term id="1169" con="Node" args="1012 52 1165 1168"/>
<term id="1170" con="Node" args="1169 163 1081 1012"/>
<term id="1171" con="Node" args="1012 243 1162 1170"/>
<term id="1172" con="Reals"/>
<term id="1173" con="Bound" args="1 1172"/>
<term id="1174" con="Index" args="764"/>
<term id="1175" con="Row" args="1174 1087 1020"/>
<term id="1176" con="Row" args="644 1087 1175"/>
<term id="1177" con="Row" args="641 1173 1176"/>
<term id="1178" con="Record" args="1177"/>
<term id="1179" con="Arrow" args="1178 1173"/>
<term id="1180" con="Val" args="115 1179"/>
<term id="1181" con="Node" args="1171 263 1180 1012"/>
<term id="1182" con="CharType" args="968"/>
<term id="1183" con="Scalar" args="1182"/>
<term id="1184" con="Con" args="1183 1017"/>
<term id="1185" con="Arrow" args="1050 1184"/>
<term id="1186" con="Val" args="115 1185"/>
<term id="1187" con="Type" args="1 1028 1040"/>
<term id="1188" con="Node" args="1012 13 1187 1012"/>
<term id="1189" con="Node" args="1012 77 1029 1188"/>
<term id="1190" con="Num"/>
<term id="1191" con="Bound" args="1 1190"/>
<term id="1192" con="Row" args="644 1191 1020"/>
<term id="1193" con="Row" args="641 1191 1192"/>
<term id="1194" con="Record" args="1193"/>
<term id="1195" con="Arrow" args="1194 1191"/>
<term id="1196" con="Val" args="115 1195"/>
<term id="1197" con="Node" args="1189 127 1196 1012"/>
<term id="1198" con="Node" args="1181 298 1186 1197"/>
<term id="1199" con="Arrow" args="1110 1050"/>
<term id="1200" con="Val" args="115 1199"/>
<term id="1201" con="Arrow" args="1184 1093"/>
<term id="1202" con="Val" args="115 1201"/>
<term id="1203" con="Node" args="1012 288 1202 1012"/>
<term id="1204" con="Arrow" args="1184 1050"/>
<term id="1205" con="Val" args="115 1204"/>
<term id="1206" con="Type" args="609 1126 1040"/>
<term id="1207" con="Node" args="1012 61 1206 1012"/>
<term id="1208" con="Node" args="1207 90 1029 1012"/>
<term id="1209" con="Row" args="1174 1050 1020"/>
<term id="1210" con="Row" args="644 1050 1209"/>
<term id="1211" con="Row" args="641 1093 1210"/>
<term id="1212" con="Record" args="1211"/>
<term id="1213" con="Arrow" args="1212 1093"/>
<term id="1214" con="Val" args="115 1213"/>
<term id="1215" con="Node" args="1208 283 1214 1012"/>
<term id="1216" con="Node" args="1203 293 1205 1215"/>
<term id="1217" con="Arrow" args="1067 1110"/>
<term id="1218" con="Val" args="115 1217"/>
<term id="1219" con="Type" args="1 1156 1040"/>
<term id="1220" con="Node" args="1012 10 1219 1012"/>
<term id="1221" con="Node" args="1012 84 1029 1220"/>
<term id="1222" con="Arrow" args="1173 1173"/>
<term id="1223" con="Val" args="115 1222"/>
<term id="1224" con="Arrow" args="1191 1191"/>
<term id="1225" con="Val" args="115 1224"/>
<term id="1226" con="Type" args="1 1050 1040"/>
<term id="1227" con="Node" args="1012 481 1226 1012"/>
<term id="1228" con="Node" args="1012 181 1225 1227"/>
<term id="1229" con="Node" args="1012 193 1223 1228"/>
<term id="1230" con="Node" args="1221 205 1147 1229"/>
<term id="1231" con="Node" args="1216 308 1218 1230"/>
<term id="1232" con="Node" args="1198 318 1200 1231"/>
<term id="1233" con="Node" args="1155 329 1158 1232"/>
<term id="1234" con="Arrow" args="1093 1031"/>
<term id="1235" con="Val" args="115 1234"/>
<term id="1236" con="RealInt"/>
<term id="1237" con="Bound" args="1 1236"/>
<term id="1238" con="Arrow" args="1237 1237"/>
<term id="1239" con="Val" args="115 1238"/>
<term id="1240" con="Node" args="1012 187 1239 1012"/>
<term id="1241" con="Arrow" args="1163 1031"/>
<term id="1242" con="Val" args="115 1241"/>
<term id="1243" con="Node" args="1012 513 1242 1012"/>
<term id="1244" con="Node" args="1240 211 1147 1243"/>
<term id="1245" con="Row" args="641 1173 1120"/>
<term id="1246" con="Record" args="1245"/>
<term id="1247" con="Arrow" args="1246 1173"/>
<term id="1248" con="Val" args="115 1247"/>
<term id="1249" con="Node" args="1012 145 1081 1012"/>
<term id="1250" con="Arrow" args="1173 1087"/>
<term id="1251" con="Val" args="115 1250"/>
<term id="1252" con="Node" args="1249 253 1251 1012"/>
<term id="1253" con="Node" args="1244 258 1248 1252"/>
<term id="1254" con="Arrow" args="1028 1093"/>
<term id="1255" con="Val" args="115 1254"/>
<term id="1256" con="Node" args="1012 102 1029 1012"/>
<term id="1257" con="Node" args="1253 303 1255 1256"/>
<term id="1258" con="Row" args="641 1093 1100"/>
<term id="1259" con="Record" args="1258"/>
<term id="1260" con="Arrow" args="1259 1184"/>
<term id="1261" con="Val" args="115 1260"/>
<term id="1262" con="Type" args="609 1117 1040"/>
<term id="1263" con="Node" args="1012 532 1158 1012"/>
<term id="1264" con="Node" args="1012 59 1262 1263"/>
<term id="1265" con="Node" args="1264 121 1196 1012"/>
<term id="1266" con="Eq"/>
<term id="1267" con="Bound" args="1 1266"/>
<term id="1268" con="Row" args="644 1267 1020"/>
<term id="1269" con="Row" args="641 1267 1268"/>
<term id="1270" con="Record" args="1269"/>
<term id="1271" con="Arrow" args="1270 1097"/>
<term id="1272" con="Val" args="115 1271"/>
<term id="1273" con="Type" args="609 1110 1040"/>
<term id="1274" con="Node" args="1012 63 1273 1012"/>
<term id="1275" con="Node" args="1265 223 1272 1274"/>
<term id="1276" con="Node" args="1012 278 1261 1275"/>
<term id="1277" con="Node" args="1257 323 1158 1276"/>
<term id="1278" con="Arrow" args="1050 1031"/>
<term id="1279" con="Val" args="115 1278"/>
<term id="1280" con="Node" args="1012 175 1081 1012"/>
<term id="1281" con="Row" args="641 1163 1032"/>
<term id="1282" con="Record" args="1281"/>
<term id="1283" con="Arrow" args="1282 1156"/>
<term id="1284" con="Val" args="115 1283"/>
<term id="1285" con="Tys" args="1156 1017"/>
<term id="1286" con="Con" args="1115 1285"/>
<term id="1287" con="Tys" args="1163 1017"/>
<term id="1288" con="Con" args="1109 1287"/>
<term id="1289" con="Row" args="644 1288 1020"/>
<term id="1290" con="Row" args="641 1286 1289"/>
<term id="1291" con="Record" args="1290"/>
<term id="1292" con="Arrow" args="1291 1117"/>
<term id="1293" con="Val" args="19 1292"/>
<term id="1294" con="Node" args="1012 65 1293 1012"/>
<term id="1295" con="Node" args="1012 114 1196 1294"/>
<term id="1296" con="Node" args="1280 228 1284 1295"/>
<term id="1297" con="Row" args="644 1093 1020"/>
<term id="1298" con="Row" args="641 1093 1297"/>
<term id="1299" con="Record" args="1298"/>
<term id="1300" con="Arrow" args="1299 1093"/>
<term id="1301" con="Val" args="115 1300"/>
<term id="1302" con="Row" args="644 1173 1020"/>
<term id="1303" con="Row" args="641 1173 1302"/>
<term id="1304" con="Record" args="1303"/>
<term id="1305" con="Arrow" args="1304 1173"/>
<term id="1306" con="Val" args="115 1305"/>
<term id="1307" con="Node" args="1012 133 1306 1012"/>
<term id="1308" con="Node" args="1307 157 1081 1012"/>
<term id="1309" con="Node" args="1012 217 1147 1308"/>
<term id="1310" con="Node" args="1296 268 1301 1309"/>
<term id="1311" con="Node" args="1277 335 1279 1310"/>
<term id="1312" con="Node" args="1233 340 1235 1311"/>
<term id="1313" con="Table" args="1312 1009"/>
<term id="1314" con="Layer" args="1313 1009"/>
<term id="1315" con="Layer" args="1009 1314"/>
<term id="1316" con="Table" args="1065 1315"/>
<term id="1317" con="Table" args="1026 1316"/>
<term id="1318" con="FunctionFact" args="1317 1024"/>
<term id="1319" con="FactBranch" args="1010 1011 1318 1010"/>
<term id="1320" con="GroupAt" args="820"/>
<term id="1321" con="Table" args="1012 1316"/>
<term id="1322" con="GroupFact" args="1321"/>
<term id="1323" con="OfStamp" args="801"/>
<term id="1324" con="Flexible" args="1014"/>
<term id="1325" con="NoSlots"/>
<term id="1326" con="Slots" args="1324 1325 1325"/>
<term id="1327" con="Datatypes" args="726 1326"/>
<term id="1328" con="StampFact" args="1058 1327"/>
<term id="1329" con="FactBranch" args="1010 1323 1328 1010"/>
<term id="1330" con="FactBranch" args="1319 1320 1322 1329"/>
<term id="1331" con="AtSite" args="726"/>
<term id="1332" con="Bind" args="750 1043 1042"/>
<term id="1333" con="ConstructorsFact" args="1332"/>
<term id="1334" con="FactBranch" args="1330 1331 1333 1010"/>
<term id="1335" con="GroupAt" args="501"/>
<term id="1336" con="Node" args="1240 211 1147 1012"/>
<term id="1337" con="Node" args="1336 258 1248 1252"/>
<term id="1338" con="Node" args="1337 303 1255 1256"/>
<term id="1339" con="Node" args="1012 59 1262 1012"/>
<term id="1340" con="Node" args="1339 121 1196 1012"/>
<term id="1341" con="Node" args="1340 223 1272 1274"/>
<term id="1342" con="Node" args="1012 278 1261 1341"/>
<term id="1343" con="Node" args="1338 323 1158 1342"/>
<term id="1344" con="Node" args="1343 335 1279 1310"/>
<term id="1345" con="Node" args="1233 340 1235 1344"/>
<term id="1346" con="Table" args="1345 1009"/>
<term id="1347" con="Table" args="1012 1346"/>
<term id="1348" con="GroupFact" args="1347"/>
<term id="1349" con="AtSite" args="635"/>
<term id="1350" con="Tys" args="1050 1017"/>
<term id="1351" con="Con" args="1115 1350"/>
<term id="1352" con="Arrow" args="1351 1050"/>
<term id="1353" con="Val" args="115 1352"/>
<term id="1354" con="Node" args="1012 667 1353 1012"/>
<term id="1355" con="Type" args="1 1351 1040"/>
<term id="1356" con="Val" args="115 1351"/>
<term id="1357" con="Node" args="1012 615 1356 1012"/>
<term id="1358" con="Node" args="1012 589 1355 1357"/>
<term id="1359" con="Table" args="1358 1315"/>
<term id="1360" con="Table" args="1354 1359"/>
<term id="1361" con="FunctionFact" args="1360 1352"/>
<term id="1362" con="AtSite" args="868"/>
<term id="1363" con="Row" args="839 1031 1020"/>
<term id="1364" con="Row" args="836 1031 1363"/>
<term id="1365" con="Record" args="1364"/>
<term id="1366" con="Arrow" args="1036 1365"/>
<term id="1367" con="Val" args="115 1366"/>
<term id="1368" con="Node" args="1012 854 1367 1012"/>
<term id="1369" con="Node" args="1046 712 1064 1368"/>
<term id="1370" con="Table" args="1369 1315"/>
<term id="1371" con="Table" args="1012 1370"/>
<term id="1372" con="Row" args="839 1050 1020"/>
<term id="1373" con="Row" args="836 1050 1372"/>
<term id="1374" con="Record" args="1373"/>
<term id="1375" con="Arrow" args="1374 1050"/>
<term id="1376" con="FunctionFact" args="1371 1375"/>
<term id="1377" con="FactBranch" args="1010 1362 1376 1010"/>
<term id="1378" con="FactBranch" args="1010 1349 1361 1377"/>
<term id="1379" con="GroupAt" args="635"/>
<term id="1380" con="Table" args="1012 1359"/>
<term id="1381" con="GroupFact" args="1380"/>
<term id="1382" con="OfStamp" args="764"/>
<term id="1383" con="Args" args="1351 1061 1061"/>
<term id="1384" con="Sealed" args="1383"/>
<term id="1385" con="StampFact" args="1058 1384"/>
<term id="1386" con="FactBranch" args="1010 1382 1385 1010"/>
<term id="1387" con="AtSite" args="789"/>
<term id="1388" con="Bind" args="795 1029 1040"/>
<term id="1389" con="ConstructorsFact" args="1388"/>
<term id="1390" con="AtSite" args="501"/>
<term id="1391" con="Con" args="1115 1018"/>
<term id="1392" con="Arrow" args="1391 1016"/>
<term id="1393" con="Val" args="115 1392"/>
<term id="1394" con="Node" args="1012 513 1393 1012"/>
<term id="1395" con="Table" args="1394 1346"/>
<term id="1396" con="FunctionFact" args="1395 1392"/>
<term id="1397" con="FactBranch" args="1010 1390 1396 1010"/>
<term id="1398" con="FactBranch" args="1386 1387 1389 1397"/>
<term id="1399" con="FactBranch" args="1378 1379 1381 1398"/>
<term id="1400" con="FactBranch" args="1334 1335 1348 1399"/>
<term id="1401" con="Facts" args="1400"/>
<term id="1402" con="Context" args="1 1007 1008 1009 1401"/>
<term id="1403" con="Bind" args="340 1235 1040"/>
<term id="1404" con="Bind" args="335 1279 1403"/>
<term id="1405" con="Bind" args="329 1158 1404"/>
<term id="1406" con="Bind" args="323 1158 1405"/>
<term id="1407" con="Bind" args="318 1200 1406"/>
<term id="1408" con="Bind" args="313 1114 1407"/>
<term id="1409" con="Bind" args="308 1218 1408"/>
<term id="1410" con="Bind" args="303 1255 1409"/>
<term id="1411" con="Bind" args="298 1186 1410"/>
<term id="1412" con="Bind" args="293 1205 1411"/>
<term id="1413" con="Bind" args="288 1202 1412"/>
<term id="1414" con="Bind" args="283 1214 1413"/>
<term id="1415" con="Bind" args="278 1261 1414"/>
<term id="1416" con="Bind" args="273 1095 1415"/>
<term id="1417" con="Bind" args="268 1301 1416"/>
<term id="1418" con="Bind" args="263 1180 1417"/>
<term id="1419" con="Bind" args="258 1248 1418"/>
<term id="1420" con="Bind" args="253 1251 1419"/>
<term id="1421" con="Bind" args="248 1089 1420"/>
<term id="1422" con="Bind" args="243 1162 1421"/>
<term id="1423" con="Bind" args="238 1104 1422"/>
<term id="1424" con="Bind" args="233 1136 1423"/>
<term id="1425" con="Bind" args="228 1284 1424"/>
<term id="1426" con="Bind" args="223 1272 1425"/>
<term id="1427" con="Bind" args="217 1147 1426"/>
<term id="1428" con="Bind" args="211 1147 1427"/>
<term id="1429" con="Bind" args="205 1147 1428"/>
<term id="1430" con="Bind" args="199 1147 1429"/>
<term id="1431" con="Bind" args="193 1223 1430"/>
<term id="1432" con="Bind" args="187 1239 1431"/>
<term id="1433" con="Bind" args="181 1225 1432"/>
<term id="1434" con="Bind" args="175 1081 1433"/>
<term id="1435" con="Bind" args="169 1081 1434"/>
<term id="1436" con="Bind" args="163 1081 1435"/>
<term id="1437" con="Bind" args="157 1081 1436"/>
<term id="1438" con="Bind" args="151 1081 1437"/>
<term id="1439" con="Bind" args="145 1081 1438"/>
<term id="1440" con="Bind" args="139 1081 1439"/>
<term id="1441" con="Bind" args="133 1306 1440"/>
<term id="1442" con="Bind" args="127 1196 1441"/>
<term id="1443" con="Bind" args="121 1196 1442"/>
<term id="1444" con="Bind" args="114 1196 1443"/>
<term id="1445" con="Bind" args="108 1029 1444"/>
<term id="1446" con="Bind" args="102 1029 1445"/>
<term id="1447" con="Bind" args="96 1029 1446"/>
<term id="1448" con="Bind" args="90 1029 1447"/>
<term id="1449" con="Bind" args="84 1029 1448"/>
<term id="1450" con="Bind" args="77 1029 1449"/>
<term id="1451" con="Bind" args="71 1128 1450"/>
<term id="1452" con="Bind" args="65 1293 1451"/>
<term id="1453" con="Bind" args="36 1072 1452"/>
<term id="1454" con="Bind" args="42 1082 1453"/>
<term id="1455" con="Bind" args="18 1098 1454"/>
<term id="1456" con="Bind" args="25 1098 1455"/>
<term id="1457" con="Bind" args="52 1165 1456"/>
<term id="1458" con="Bind" args="63 1273 1457"/>
<term id="1459" con="Bind" args="61 1206 1458"/>
<term id="1460" con="Bind" args="59 1262 1459"/>
<term id="1461" con="Bind" args="51 1167 1460"/>
<term id="1462" con="Bind" args="34 1139 1461"/>
<term id="1463" con="Bind" args="15 1150 1462"/>
<term id="1464" con="Bind" args="13 1187 1463"/>
<term id="1465" con="Bind" args="10 1219 1464"/>
<step id="148" rule="Topdec_Initial" conclusion="1402 7 1040 1465 1007 1040"/>
<term id="1466" con="Node" args="1012 181 1225 1012"/>
<term id="1467" con="Node" args="1012 193 1223 1466"/>
<term id="1468" con="Node" args="1221 205 1147 1467"/>
<term id="1469" con="Node" args="1216 308 1218 1468"/>
<term id="1470" con="Node" args="1198 318 1200 1469"/>
<term id="1471" con="Node" args="1155 329 1158 1470"/>
<term id="1472" con="Node" args="1471 340 1235 1344"/>
<term id="1473" con="Table" args="1472 1009"/>
<term id="1474" con="Table" args="1012 1473"/>
<term id="1475" con="Context" args="1 1007 1008 1474 1401"/>
<step id="149" rule="Ty_Scalar" conclusion="1475 476 1050"/>
<step id="150" rule="Type_Function" premises="149" conclusion="1475 473 476 1050"/>
<term id="1476" con="Bind" args="481 1226 1040"/>
<step id="151" rule="Typbind_None" conclusion="1475 478 1476 1476"/>
<step id="152" rule="Typbind_More" premises="150 151" conclusion="1475 479 1040 1476"/>
<step id="153" rule="D_Type" premises="152" conclusion="1475 480 1476 1007"/>
<term id="1477" con="Context" args="1 1007 1008 1473 1401"/>
<step id="154" rule="Strdec_Core" premises="153" conclusion="1477 484 1476 1007"/>
<step id="155" rule="Topdec_Strdec" premises="154" conclusion="1477 485 1040 1476 1007 1040"/>
<term id="1478" con="Context" args="609 1007 1008 1347 1401"/>
<step id="156" rule="Valbind_None" conclusion="1478 495 1040 1040"/>
<term id="1479" con="Assumed" args="497 1392 1008"/>
<step id="157" rule="Rec_Var" conclusion="1478 499 1392 1008 1479"/>
<step id="158" rule="Heads_None" conclusion="1478 495 1017 1479 1479"/>
<term id="1480" con="Tys" args="1392 1017"/>
<step id="159" rule="Heads_More" premises="157 158" conclusion="1478 511 1480 1008 1479"/>
<term id="1481" con="Context" args="609 1007 1008 1395 1401"/>
<term id="1482" con="Assumed" args="503 1016 1008"/>
<step id="160" rule="P_Var" conclusion="1481 505 1016 1008 1482"/>
<step id="161" rule="P_Con" premises="160" conclusion="1481 506 1391 1008 1482"/>
<term id="1483" con="Val" args="115 1016"/>
<term id="1484" con="Node" args="1012 895 1483 1012"/>
<term id="1485" con="Node" args="1484 513 1393 1012"/>
<term id="1486" con="Table" args="1485 1346"/>
<term id="1487" con="Context" args="609 1007 1008 1486 1401"/>
<step id="162" rule="E_Id" conclusion="1487 507 1016" witnesses="1061"/>
<step id="163" rule="Arms_Last" premises="161 162" conclusion="1481 509 1391 1016"/>
<step id="164" rule="E_Fn" premises="163" conclusion="1481 510 1392" witnesses="1391"/>
<step id="165" rule="Bodies_None" conclusion="1481 495 1017"/>
<step id="166" rule="Bodies_More" premises="164 165" conclusion="1481 511 1480"/>
<step id="167" rule="Rec" premises="159 166" conclusion="1478 511 1479" witnesses="1480"/>
<term id="1488" con="Context" args="1 1007 1008 1347 1401"/>
<term id="1489" con="Bind" args="513 1242 1040"/>
<step id="168" rule="D_Val" premises="156 167" conclusion="1488 512 1489 1007"/>
<term id="1490" con="Context" args="1 1007 1008 1346 1401"/>
<step id="169" rule="Strdec_Core" premises="168" conclusion="1490 518 1489 1007"/>
<step id="170" rule="Topdec_Strdec" premises="169" conclusion="1490 519 1040 1489 1007 1040"/>
<term id="1491" con="Node" args="1257 323 1158 1342"/>
<term id="1492" con="Node" args="1491 335 1279 1310"/>
<term id="1493" con="Node" args="1233 340 1235 1492"/>
<term id="1494" con="Table" args="1493 1009"/>
<term id="1495" con="Table" args="1012 1494"/>
<term id="1496" con="Context" args="609 1007 1008 1495 1401"/>
<step id="171" rule="E_Id" conclusion="1496 529 1157" witnesses="1061"/>
<term id="1497" con="Assumed" args="531 1157 1008"/>
<step id="172" rule="P_Var" conclusion="1496 536 1157 1008 1497"/>
<term id="1498" con="Bind" args="532 1158 1040"/>
<step id="173" rule="Valbind_None" conclusion="1496 495 1498 1498"/>
<step id="174" rule="Valbind_More" premises="171 172 173" conclusion="1496 537 1040 1498"/>
<step id="175" rule="Rec_None" conclusion="1496 495 1008"/>
<term id="1499" con="Context" args="1 1007 1008 1495 1401"/>
<step id="176" rule="D_Val" premises="174 175" conclusion="1499 538 1498 1007"/>
<term id="1500" con="Context" args="1 1007 1008 1494 1401"/>
<step id="177" rule="Strdec_Core" premises="176" conclusion="1500 539 1498 1007"/>
<step id="178" rule="Topdec_Strdec" premises="177" conclusion="1500 540 1040 1498 1007 1040"/>
<term id="1501" con="Context" args="1 1007 1008 1313 1401"/>
<term id="1502" con="Bind" args="481 1226 1465"/>
<term id="1503" con="Bind" args="513 1242 1502"/>
<term id="1504" con="Bind" args="532 1158 1503"/>
<step id="179" rule="Topdecs_None" conclusion="1501 550 1040 1504 1504 1007 1040"/>
<step id="180" rule="Topdecs_More" premises="178 179" conclusion="1500 555 1040 1503 1504 1007 1040"/>
<step id="181" rule="Topdecs_More" premises="170 180" conclusion="1490 556 1040 1502 1504 1007 1040"/>
<step id="182" rule="Topdecs_More" premises="155 181" conclusion="1477 557 1040 1465 1504 1007 1040"/>
<step id="183" rule="Topdecs_More" premises="148 182" conclusion="1402 558 1040 1040 1504 1007 1040"/>
<term id="1505" con="Opened" args="1504 1040"/>
<term id="1506" con="Basis" args="1504"/>
<term id="1507" con="Bind" args="562 1506 1040"/>
<step id="184" rule="Topdec_Define" premises="183" conclusion="1402 560 1040 1505 1007 1507"/>
<step id="185" rule="Topdecs_None" conclusion="1402 550 1507 1040 1040 1007 1507"/>
<term id="1508" con="Context" args="1 1007 1008 1314 1401"/>
<term id="1509" con="Opened" args="1040 1040"/>
<term id="1510" con="Basis" args="1040"/>
<term id="1511" con="Bind" args="568 1510 1507"/>
<step id="186" rule="Topdec_Define" premises="185" conclusion="1508 567 1507 1509 1007 1511"/>
<term id="1512" con="Context" args="1 1007 1008 1315 1401"/>
<term id="1513" con="Opened" args="1040 1505"/>
<step id="187" rule="Topdecs_None" conclusion="1512 550 1511 1513 1513 1007 1511"/>
<step id="188" rule="Topdecs_More" premises="186 187" conclusion="1508 573 1507 1505 1513 1007 1511"/>
<step id="189" rule="Topdecs_More" premises="184 188" conclusion="1402 574 1040 1040 1513 1007 1511"/>
<step id="190" rule="Topdec_Import" conclusion="1402 575 1511 1505 1007 1511"/>
<step id="191" rule="Topdec_Import" conclusion="1508 577 1511 1509 1007 1511"/>
<step id="192" rule="Topdecs_None" conclusion="1512 550 1511 1513 1513 1007 1511"/>
<step id="193" rule="Topdecs_More" premises="191 192" conclusion="1508 578 1511 1505 1513 1007 1511"/>
<step id="194" rule="Topdecs_More" premises="190 193" conclusion="1402 579 1511 1040 1513 1007 1511"/>
<term id="1514" con="Table" args="1012 1315"/>
<term id="1515" con="Context" args="1 1007 1008 1514 1401"/>
<step id="195" rule="Tys_None" conclusion="1515 581 1017"/>
<step id="196" rule="Ty_Con" premises="195" conclusion="1515 583 1050"/>
<step id="197" rule="Tys_More" premises="196 195" conclusion="1515 584 1350"/>
<step id="198" rule="Ty_Con" premises="197" conclusion="1515 585 1351"/>
<step id="199" rule="Type_Function" premises="198" conclusion="1515 473 585 1351"/>
<term id="1516" con="Bind" args="589 1355 1040"/>
<step id="200" rule="Typbind_None" conclusion="1515 478 1516 1516"/>
<step id="201" rule="Typbind_More" premises="199 200" conclusion="1515 587 1040 1516"/>
<step id="202" rule="D_Type" premises="201" conclusion="1515 588 1516 1007"/>
<step id="203" rule="Strdec_Core" premises="202" conclusion="1512 592 1516 1007"/>
<term id="1517" con="Node" args="1012 589 1355 1012"/>
<term id="1518" con="Table" args="1517 1315"/>
<term id="1519" con="Table" args="1012 1518"/>
<term id="1520" con="Context" args="609 1007 1008 1519 1401"/>
<term id="1521" con="Arrow" args="1050 1351"/>
<term id="1522" con="Args" args="1050 1061 1061"/>
<step id="204" rule="E_Id" conclusion="1520 601 1521" witnesses="1522"/>
<step id="205" rule="E_Const" conclusion="1520 604 1050"/>
<step id="206" rule="E_App" premises="204 205" conclusion="1520 613 1351"/>
<term id="1523" con="Assumed" args="614 1351 1008"/>
<step id="207" rule="P_Var" conclusion="1520 620 1351 1008 1523"/>
<term id="1524" con="Bind" args="615 1356 1040"/>
<step id="208" rule="Valbind_None" conclusion="1520 495 1524 1524"/>
<step id="209" rule="Valbind_More" premises="206 207 208" conclusion="1520 621 1040 1524"/>
<step id="210" rule="Rec_None" conclusion="1520 495 1008"/>
<term id="1525" con="Context" args="1 1007 1008 1519 1401"/>
<step id="211" rule="D_Val" premises="209 210" conclusion="1525 622 1524 1007"/>
<term id="1526" con="Context" args="1 1007 1008 1518 1401"/>
<step id="212" rule="Strdec_Core" premises="211" conclusion="1526 623 1524 1007"/>
<term id="1527" con="Context" args="609 1007 1008 1380 1401"/>
<step id="213" rule="Valbind_None" conclusion="1527 495 1040 1040"/>
<term id="1528" con="Assumed" args="632 1352 1008"/>
<step id="214" rule="Rec_Var" conclusion="1527 634 1352 1008 1528"/>
<step id="215" rule="Heads_None" conclusion="1527 495 1017 1528 1528"/>
<term id="1529" con="Tys" args="1352 1017"/>
<step id="216" rule="Heads_More" premises="214 215" conclusion="1527 665 1529 1008 1528"/>
<term id="1530" con="Context" args="609 1007 1008 1360 1401"/>
<term id="1531" con="Assumed" args="636 1351 1008"/>
<step id="217" rule="P_Var" conclusion="1530 638 1351 1008 1531"/>
<term id="1532" con="Node" args="1012 889 1356 1012"/>
<term id="1533" con="Node" args="1532 667 1353 1012"/>
<term id="1534" con="Table" args="1533 1359"/>
<term id="1535" con="Context" args="609 1007 1008 1534 1401"/>
<term id="1536" con="Row" args="641 1351 1100"/>
<term id="1537" con="Record" args="1536"/>
<term id="1538" con="Arrow" args="1537 1156"/>
<step id="218" rule="E_Id" conclusion="1535 640 1538" witnesses="1522"/>
<step id="219" rule="E_Id" conclusion="1535 642 1351" witnesses="1061"/>
<term id="1539" con="Row" args="641 1050 1100"/>
<term id="1540" con="Record" args="1539"/>
<term id="1541" con="Arrow" args="1540 1050"/>
<step id="220" rule="E_Id" conclusion="1535 646 1541" witnesses="1522"/>
<step id="221" rule="E_Id" conclusion="1535 647 1352" witnesses="1522"/>
<step id="222" rule="E_Id" conclusion="1535 642 1351" witnesses="1061"/>
<step id="223" rule="E_App" premises="221 222" conclusion="1535 648 1050"/>
<step id="224" rule="E_Const" conclusion="1535 650 1050"/>
<step id="225" rule="Exprow_None" conclusion="1535 651 1020"/>
<step id="226" rule="Exprow_More" premises="224 225" conclusion="1535 652 1100"/>
<step id="227" rule="Exprow_More" premises="223 226" conclusion="1535 653 1539"/>
<step id="228" rule="E_Record" premises="227" conclusion="1535 654 1540"/>
<step id="229" rule="E_App" premises="220 228" conclusion="1535 655 1050"/>
<step id="230" rule="Exprow_None" conclusion="1535 651 1020"/>
<step id="231" rule="Exprow_More" premises="229 230" conclusion="1535 656 1100"/>
<step id="232" rule="Exprow_More" premises="219 231" conclusion="1535 657 1536"/>
<step id="233" rule="E_Record" premises="232" conclusion="1535 658 1537"/>
<step id="234" rule="E_App" premises="218 233" conclusion="1535 659 1156"/>
<step id="235" rule="P_Wild" conclusion="1535 660 1156 1008 1008"/>
<step id="236" rule="E_Id" conclusion="1535 647 1352" witnesses="1522"/>
<step id="237" rule="E_Id" conclusion="1535 642 1351" witnesses="1061"/>
<step id="238" rule="E_App" premises="236 237" conclusion="1535 648 1050"/>
<step id="239" rule="Arms_Last" premises="235 238" conclusion="1535 661 1156 1050"/>
<step id="240" rule="E_Case" premises="234 239" conclusion="1535 662 1050"/>
<step id="241" rule="Arms_Last" premises="217 240" conclusion="1530 663 1351 1050"/>
<step id="242" rule="E_Fn" premises="241" conclusion="1530 664 1352" witnesses="1351"/>
<step id="243" rule="Bodies_None" conclusion="1530 495 1017"/>
<step id="244" rule="Bodies_More" premises="242 243" conclusion="1530 665 1529"/>
<step id="245" rule="Rec" premises="216 244" conclusion="1527 665 1528" witnesses="1529"/>
<term id="1542" con="Context" args="1 1007 1008 1380 1401"/>
<term id="1543" con="Bind" args="667 1353 1040"/>
<step id="246" rule="D_Val" premises="213 245" conclusion="1542 666 1543 1007"/>
<term id="1544" con="Context" args="1 1007 1008 1359 1401"/>
<step id="247" rule="Strdec_Core" premises="246" conclusion="1544 672 1543 1007"/>
<term id="1545" con="Node" args="1354 589 1355 1357"/>
<term id="1546" con="Table" args="1545 1315"/>
<term id="1547" con="Context" args="1 1007 1008 1546 1401"/>
<term id="1548" con="Bind" args="615 1356 1516"/>
<term id="1549" con="Bind" args="667 1353 1548"/>
<step id="248" rule="Strdecs_None" conclusion="1547 681 1549 1549 1007"/>
<step id="249" rule="Strdecs_More" premises="247 248" conclusion="1544 685 1548 1549 1007"/>
<step id="250" rule="Strdecs_More" premises="212 249" conclusion="1526 686 1516 1549 1007"/>
<step id="251" rule="Strdecs_More" premises="203 250" conclusion="1512 687 1040 1549 1007"/>
<step id="252" rule="S_Struct" premises="251" conclusion="1512 688 1549 1007"/>
<term id="1550" con="Declared" args="643 1 1 1058 580"/>
<term id="1551" con="Con" args="1550 1017"/>
<term id="1552" con="Type" args="1 1551 1040"/>
<term id="1553" con="Bind" args="589 1552 1040"/>
<term id="1554" con="Flexible" args="1550"/>
<term id="1555" con="Slots" args="1554 1325 1325"/>
<term id="1556" con="Stamps" args="1007 643 1555 1007"/>
<step id="253" rule="Spec_Type" conclusion="1512 692 1553 1556" witnesses="643"/>
<term id="1557" con="Node" args="1012 589 1552 1012"/>
<term id="1558" con="Table" args="1557 1315"/>
<term id="1559" con="Context" args="1 1556 1008 1558 1401"/>
<step id="254" rule="Tys_None" conclusion="1559 581 1017"/>
<step id="255" rule="Ty_Con" premises="254" conclusion="1559 694 1551"/>
<term id="1560" con="Val" args="115 1551"/>
<term id="1561" con="Bind" args="615 1560 1040"/>
<step id="256" rule="Valdesc_None" conclusion="1559 696 1561 1561"/>
<step id="257" rule="Valdesc_More" premises="255 256" conclusion="1559 697 1040 1561"/>
<step id="258" rule="Spec_Val" premises="257" conclusion="1559 698 1561 1556"/>
<term id="1562" con="Node" args="1012 615 1560 1012"/>
<term id="1563" con="Node" args="1012 589 1552 1562"/>
<term id="1564" con="Table" args="1563 1315"/>
<term id="1565" con="Context" args="1 1556 1008 1564 1401"/>
<step id="259" rule="Tys_None" conclusion="1565 581 1017"/>
<step id="260" rule="Ty_Con" premises="259" conclusion="1565 694 1551"/>
<step id="261" rule="Ty_Con" premises="259" conclusion="1565 583 1050"/>
<term id="1566" con="Arrow" args="1551 1050"/>
<step id="262" rule="Ty_Arrow" premises="260 261" conclusion="1565 699 1566"/>
<term id="1567" con="Val" args="115 1566"/>
<term id="1568" con="Bind" args="667 1567 1040"/>
<step id="263" rule="Valdesc_None" conclusion="1565 696 1568 1568"/>
<step id="264" rule="Valdesc_More" premises="262 263" conclusion="1565 701 1040 1568"/>
<step id="265" rule="Spec_Val" premises="264" conclusion="1565 702 1568 1556"/>
<term id="1569" con="Node" args="1012 667 1567 1012"/>
<term id="1570" con="Node" args="1569 589 1552 1562"/>
<term id="1571" con="Table" args="1570 1315"/>
<term id="1572" con="Context" args="1 1556 1008 1571 1401"/>
<term id="1573" con="Bind" args="615 1560 1553"/>
<term id="1574" con="Bind" args="667 1567 1573"/>
<term id="1575" con="Unlinked"/>
<term id="1576" con="NoImages"/>
<term id="1577" con="Links" args="1575 1576 1058"/>
<step id="266" rule="Specs_None" conclusion="1512 1572 703 1574 1577 1574 1556"/>
<step id="267" rule="Specs_More" premises="265 266" conclusion="1512 1565 704 1573 1577 1574 1556"/>
<step id="268" rule="Specs_More" premises="258 267" conclusion="1512 1559 705 1553 1577 1574 1556"/>
<step id="269" rule="Specs_More" premises="253 268" conclusion="1512 1512 706 1040 1577 1574 1556"/>
<step id="270" rule="Sig_Specs" premises="269" conclusion="1512 707 1574 1556"/>
<term id="1578" con="NoFormal"/>
<term id="1579" con="Args" args="1551 1061 1061"/>
<term id="1580" con="Package" args="1057 1555"/>
<step id="271" rule="Pack" conclusion="1007 1578 1574 1556 1579 1580"/>
<step id="272" rule="Signature_Packed" premises="270 271" conclusion="1512 707 1580" witnesses="1579"/>
<step id="273" rule="Enrich_Same" conclusion="1549 1549"/>
<term id="1581" con="Instance" args="1057 1383"/>
<step id="274" rule="Enrich_Instance" premises="273" conclusion="1549 1581"/>
<step id="275" rule="Match" premises="274" conclusion="1007 1549 1580 1383"/>
<term id="1582" con="Stamps" args="1007 764 1555 1007"/>
<step id="276" rule="Unpack" conclusion="1007 1580 764 1063 1582"/>
<step id="277" rule="S_Opaque" premises="252 272 275 276" conclusion="1512 708 1063 1582" witnesses="1383 764"/>
<term id="1583" con="Context" args="1 1582 1008 1315 1401"/>
<term id="1584" con="Bind" args="712 1064 1040"/>
<step id="278" rule="Strbind_None" conclusion="1583 709 1584 1584 1582"/>
<step id="279" rule="Strbind_More" premises="277 278" conclusion="1512 716 1040 1584 1582"/>
<step id="280" rule="Strdec_Structure" premises="279" conclusion="1512 717 1584 1582"/>
<step id="281" rule="Topdec_Strdec" premises="280" conclusion="1512 718 1511 1584 1582 1511"/>
<term id="1585" con="Stamps" args="1007 801 1326 1007"/>
<term id="1586" con="Stamps" args="1585 764 1555 1007"/>
<term id="1587" con="Type" args="609 1036 1040"/>
<term id="1588" con="Node" args="1012 750 1587 1012"/>
<term id="1589" con="Node" args="1012 712 1064 1012"/>
<term id="1590" con="Table" args="1589 1315"/>
<term id="1591" con="Table" args="1588 1590"/>
<term id="1592" con="Context" args="1 1586 1008 1591 1401"/>
<step id="282" rule="Typbind_None" conclusion="1592 478 1040 1040"/>
<term id="1593" con="Assumed" args="727 1031 1008"/>
<term id="1594" con="Context" args="1 1586 1593 1591 1401"/>
<step id="283" rule="Argument_None" conclusion="1594 731 1036 1036"/>
<step id="284" rule="Ty_Var" conclusion="1594 734 1031"/>
<step id="285" rule="Tyrow_None" conclusion="1594 737 1020"/>
<step id="286" rule="Tyrow_More" premises="284 285" conclusion="1594 738 1032"/>
<step id="287" rule="Tyrow_More" premises="284 286" conclusion="1594 739 1033"/>
<step id="288" rule="Ty_Record" premises="287" conclusion="1594 740 1034"/>
<step id="289" rule="Argument_Of" premises="288" conclusion="1594 741 1036 1037"/>
<step id="290" rule="Conbind_None" conclusion="1594 743 19 1036 1042 1042"/>
<step id="291" rule="Conbind_More" premises="289 290" conclusion="1594 744 19 1036 1041 1042"/>
<step id="292" rule="Conbind_More" premises="283 291" conclusion="1594 745 19 1036 1040 1042"/>
<term id="1595" con="equalities_nil"/>
<step id="293" rule="Datbind_None" conclusion="1592 747 1595 801 609 1332 1332"/>
<term id="1596" con="equalities_cons" args="1013 1595"/>
<step id="294" rule="Datbind_More" premises="292 293" conclusion="1592 748 1596 801 1 1040 1332"/>
<term id="1597" con="Table" args="1012 1590"/>
<term id="1598" con="Context" args="1 1582 1008 1597 1401"/>
<step id="295" rule="Datbinds" premises="282 294" conclusion="1598 748 478 1596 801 1332 1586"/>
<step id="296" rule="D_Datatype" premises="295" conclusion="1598 749 1332 1586" witnesses="1596 801"/>
<term id="1599" con="Context" args="1 1582 1008 1590 1401"/>
<step id="297" rule="Strdec_Core" premises="296" conclusion="1599 772 1332 1586"/>
<step id="298" rule="Topdec_Strdec" premises="297" conclusion="1599 773 1511 1332 1586 1511"/>
<term id="1600" con="Node" args="1012 751 1038 1044"/>
<term id="1601" con="Node" args="1600 755 1039 1012"/>
<term id="1602" con="Node" args="1601 712 1064 1012"/>
<term id="1603" con="Table" args="1602 1315"/>
<term id="1604" con="Table" args="1012 1603"/>
<term id="1605" con="Context" args="1 1586 1008 1604 1401"/>
<step id="299" rule="Argument_None" conclusion="1605 731 1028 1028"/>
<step id="300" rule="Conbind_None" conclusion="1605 743 78 1028 1388 1388"/>
<term id="1606" con="Conbind" args="790 731"/>
<term id="1607" con="conbinds_cons" args="1606 743"/>
<step id="301" rule="Conbind_More" premises="299 300" conclusion="1605 1607 78 1028 1040 1388"/>
<step id="302" rule="Exbind_None" conclusion="1605 792 1388 1388"/>
<step id="303" rule="Exbind_New" premises="301 302" conclusion="1605 793 1040 1388"/>
<step id="304" rule="D_Exception" premises="303" conclusion="1605 794 1388 1586"/>
<term id="1608" con="Context" args="1 1586 1008 1603 1401"/>
<step id="305" rule="Strdec_Core" premises="304" conclusion="1608 807 1388 1586"/>
<step id="306" rule="Topdec_Strdec" premises="305" conclusion="1608 808 1511 1388 1586 1511"/>
<term id="1609" con="Context" args="609 1586 1008 1321 1401"/>
<step id="307" rule="Valbind_None" conclusion="1609 495 1040 1040"/>
<term id="1610" con="Assumed" args="817 1024 1008"/>
<step id="308" rule="Rec_Var" conclusion="1609 819 1024 1008 1610"/>
<step id="309" rule="Heads_None" conclusion="1609 495 1017 1610 1610"/>
<term id="1611" con="Tys" args="1024 1017"/>
<step id="310" rule="Heads_More" premises="308 309" conclusion="1609 852 1611 1008 1610"/>
<term id="1612" con="Context" args="609 1586 1008 1317 1401"/>
<term id="1613" con="Assumed" args="822 1016 1008"/>
<step id="311" rule="P_Var" conclusion="1612 824 1016 1008 1613"/>
<term id="1614" con="Assumed" args="826 1016 1613"/>
<step id="312" rule="P_Var" conclusion="1612 828 1016 1613 1614"/>
<step id="313" rule="Patrow_None" conclusion="1612 830 1020 1614 1614 1020"/>
<term id="1615" con="Row" args="644 1016 1020"/>
<step id="314" rule="Patrow_More" premises="312 313" conclusion="1612 831 1615 1613 1614 1020"/>
<term id="1616" con="Row" args="641 1016 1615"/>
<step id="315" rule="Patrow_More" premises="311 314" conclusion="1612 832 1616 1008 1614 1020"/>
<term id="1617" con="Record" args="1616"/>
<step id="316" rule="P_Record" premises="315" conclusion="1612 833 1617 1008 1614"/>
<step id="317" rule="P_Con" premises="316" conclusion="1612 834 1019 1008 1614"/>
<term id="1618" con="Node" args="1012 923 1483 1012"/>
<term id="1619" con="Node" args="1012 924 1483 1012"/>
<term id="1620" con="Node" args="1618 854 1025 1619"/>
<term id="1621" con="Table" args="1620 1316"/>
<term id="1622" con="Context" args="609 1586 1008 1621 1401"/>
<step id="318" rule="E_Id" conclusion="1622 837 1016" witnesses="1061"/>
<step id="319" rule="E_Id" conclusion="1622 840 1016" witnesses="1061"/>
<step id="320" rule="Exprow_None" conclusion="1622 651 1020"/>
<step id="321" rule="Exprow_More" premises="319 320" conclusion="1622 841 1021"/>
<step id="322" rule="Exprow_More" premises="318 321" conclusion="1622 842 1022"/>
<step id="323" rule="E_Record" premises="322" conclusion="1622 843 1023"/>
<step id="324" rule="P_Nullary" conclusion="1612 845 1019 1008 1008"/>
<step id="325" rule="E_Id" conclusion="1612 847 1028" witnesses="1061"/>
<step id="326" rule="E_Raise" premises="325" conclusion="1612 848 1023" witnesses="1023"/>
<step id="327" rule="Arms_Last" premises="324 326" conclusion="1612 849 1019 1023"/>
<step id="328" rule="Arms_More" premises="317 323 327" conclusion="1612 850 1019 1023"/>
<step id="329" rule="E_Fn" premises="328" conclusion="1612 851 1024" witnesses="1019"/>
<step id="330" rule="Bodies_None" conclusion="1612 495 1017"/>
<step id="331" rule="Bodies_More" premises="329 330" conclusion="1612 852 1611"/>
<step id="332" rule="Rec" premises="310 331" conclusion="1609 852 1610" witnesses="1611"/>
<term id="1623" con="Context" args="1 1586 1008 1321 1401"/>
<term id="1624" con="Bind" args="854 1367 1040"/>
<step id="333" rule="D_Val" premises="307 332" conclusion="1623 853 1624 1586"/>
<term id="1625" con="Context" args="1 1586 1008 1316 1401"/>
<step id="334" rule="Strdec_Core" premises="333" conclusion="1625 859 1624 1586"/>
<step id="335" rule="Topdec_Strdec" premises="334" conclusion="1625 860 1511 1624 1586 1511"/>
<term id="1626" con="Context" args="609 1586 1008 1371 1401"/>
<term id="1627" con="Assumed" args="869 1050 1008"/>
<step id="336" rule="P_Var" conclusion="1626 871 1050 1008 1627"/>
<term id="1628" con="Row" args="836 1050 1020"/>
<step id="337" rule="Patrow_None" conclusion="1626 830 1628 1627 1627 1628"/>
<step id="338" rule="Patrow_More" premises="336 337" conclusion="1626 873 1373 1008 1627 1628"/>
<step id="339" rule="P_Flexible" premises="338" conclusion="1626 874 1374 1008 1627"/>
<term id="1629" con="Val" args="115 1050"/>
<term id="1630" con="Node" args="1012 937 1629 1012"/>
<term id="1631" con="Table" args="1630 1370"/>
<term id="1632" con="Context" args="609 1586 1008 1631 1401"/>
<step id="340" rule="E_Id" conclusion="1632 875 1050" witnesses="1061"/>
<step id="341" rule="Arms_Last" premises="339 340" conclusion="1626 876 1374 1050"/>
<step id="342" rule="E_Fn" premises="341" conclusion="1626 877 1375" witnesses="1374"/>
<term id="1633" con="Con" args="1014 1350"/>
<term id="1634" con="Arrow" args="1633 1374"/>
<step id="343" rule="E_Id" conclusion="1626 880 1634" witnesses="1522"/>
<term id="1635" con="Arrow" args="1540 1633"/>
<step id="344" rule="E_Id" conclusion="1626 882 1635" witnesses="1522"/>
<step id="345" rule="E_Const" conclusion="1626 604 1050"/>
<term id="1636" con="Arrow" args="1060 1050"/>
<step id="346" rule="E_Id" conclusion="1626 885 1636" witnesses="1061"/>
<step id="347" rule="E_Id" conclusion="1626 888 1060" witnesses="1061"/>
<step id="348" rule="E_App" premises="346 347" conclusion="1626 916 1050"/>
<step id="349" rule="Exprow_None" conclusion="1626 651 1020"/>
<step id="350" rule="Exprow_More" premises="348 349" conclusion="1626 917 1100"/>
<step id="351" rule="Exprow_More" premises="345 350" conclusion="1626 918 1539"/>
<step id="352" rule="E_Record" premises="351" conclusion="1626 919 1540"/>
<step id="353" rule="E_App" premises="344 352" conclusion="1626 922 1633"/>
<step id="354" rule="E_App" premises="343 353" conclusion="1626 936 1374"/>
<step id="355" rule="E_App" premises="342 354" conclusion="1626 939 1050"/>
<term id="1637" con="Assumed" args="940 1050 1008"/>
<step id="356" rule="P_Var" conclusion="1626 945 1050 1008 1637"/>
<term id="1638" con="Bind" args="941 1629 1040"/>
<step id="357" rule="Valbind_None" conclusion="1626 495 1638 1638"/>
<step id="358" rule="Valbind_More" premises="355 356 357" conclusion="1626 946 1040 1638"/>
<step id="359" rule="Rec_None" conclusion="1626 495 1008"/>
<term id="1639" con="Context" args="1 1586 1008 1371 1401"/>
<step id="360" rule="D_Val" premises="358 359" conclusion="1639 947 1638 1586"/>
<term id="1640" con="Context" args="1 1586 1008 1370 1401"/>
<step id="361" rule="Strdec_Core" premises="360" conclusion="1640 948 1638 1586"/>
<step id="362" rule="Topdec_Strdec" premises="361" conclusion="1640 949 1511 1638 1586 1511"/>
<term id="1641" con="Node" args="1012 941 1629 1012"/>
<term id="1642" con="Node" args="1045 755 1039 1641"/>
<term id="1643" con="Node" args="1642 712 1064 1368"/>
<term id="1644" con="Table" args="1643 1315"/>
<term id="1645" con="Table" args="1012 1644"/>
<term id="1646" con="Context" args="609 1586 1008 1645 1401"/>
<term id="1647" con="Con" args="1014 1285"/>
<term id="1648" con="Row" args="839 1156 1020"/>
<term id="1649" con="Row" args="836 1156 1648"/>
<term id="1650" con="Record" args="1649"/>
<term id="1651" con="Arrow" args="1647 1650"/>
<term id="1652" con="Args" args="1156 1061 1061"/>
<step id="363" rule="E_Id" conclusion="1646 880 1651" witnesses="1652"/>
<step id="364" rule="E_Id" conclusion="1646 959 1647" witnesses="1652"/>
<step id="365" rule="E_App" premises="363 364" conclusion="1646 964 1650"/>
<step id="366" rule="P_Wild" conclusion="1646 660 1650 1008 1008"/>
<step id="367" rule="Exprow_None" conclusion="1646 651 1020"/>
<step id="368" rule="E_Record" premises="367" conclusion="1646 928 1156"/>
<step id="369" rule="Arms_Last" premises="366 368" conclusion="1646 965 1650 1156"/>
<step id="370" rule="E_Case" premises="365 369" conclusion="1646 966 1156"/>
<step id="371" rule="P_Nullary" conclusion="1646 977 1028 1008 1008"/>
<step id="372" rule="E_Id" conclusion="1646 967 1157" witnesses="1061"/>
<step id="373" rule="E_Const" conclusion="1646 971 1093"/>
<step id="374" rule="E_App" premises="372 373" conclusion="1646 976 1156"/>
<step id="375" rule="Arms_Last" premises="371 374" conclusion="1646 978 1028 1156"/>
<step id="376" rule="E_Handle" premises="370 375" conclusion="1646 979 1156"/>
<step id="377" rule="Patrow_None" conclusion="1646 830 1020 1008 1008 1020"/>
<step id="378" rule="P_Record" premises="377" conclusion="1646 980 1156 1008 1008"/>
<step id="379" rule="Valbind_None" conclusion="1646 495 1040 1040"/>
<step id="380" rule="Valbind_More" premises="376 378 379" conclusion="1646 981 1040 1040"/>
<step id="381" rule="Rec_None" conclusion="1646 495 1008"/>
<term id="1653" con="Context" args="1 1586 1008 1645 1401"/>
<step id="382" rule="D_Val" premises="380 381" conclusion="1653 982 1040 1586"/>
<term id="1654" con="Context" args="1 1586 1008 1644 1401"/>
<step id="383" rule="Strdec_Core" premises="382" conclusion="1654 983 1040 1586"/>
<step id="384" rule="Topdec_Strdec" premises="383" conclusion="1654 984 1511 1040 1586 1511"/>
<term id="1655" con="Bind" args="755 1039 1584"/>
<term id="1656" con="Bind" args="751 1038 1655"/>
<term id="1657" con="Bind" args="750 1043 1656"/>
<term id="1658" con="Bind" args="795 1029 1657"/>
<term id="1659" con="Bind" args="854 1367 1658"/>
<term id="1660" con="Bind" args="941 1629 1659"/>
<step id="385" rule="Topdecs_None" conclusion="1654 550 1511 1660 1660 1586 1511"/>
<step id="386" rule="Topdecs_More" premises="384 385" conclusion="1654 992 1511 1660 1660 1586 1511"/>
<step id="387" rule="Topdecs_More" premises="362 386" conclusion="1640 993 1511 1659 1660 1586 1511"/>
<step id="388" rule="Topdecs_More" premises="335 387" conclusion="1625 994 1511 1658 1660 1586 1511"/>
<step id="389" rule="Topdecs_More" premises="306 388" conclusion="1608 995 1511 1657 1660 1586 1511"/>
<step id="390" rule="Topdecs_More" premises="298 389" conclusion="1599 996 1511 1584 1660 1586 1511"/>
<step id="391" rule="Topdecs_More" premises="281 390" conclusion="1512 997 1511 1040 1660 1586 1511"/>
<step id="392" rule="Topdec_Source" premises="391" conclusion="1512 998 1511 1660 1586 1511"/>
<step id="393" rule="Topdecs_None" conclusion="1654 550 1511 1660 1660 1586 1511"/>
<step id="394" rule="Topdecs_More" premises="392 393" conclusion="1512 999 1511 1040 1660 1586 1511"/>
<step id="395" rule="Topdec_Hide" premises="194 394" conclusion="1402 1000 1511 1660 1586 1511"/>
<term id="1661" con="Table" args="1643 1009"/>
<term id="1662" con="Context" args="1 1586 1008 1661 1401"/>
<step id="396" rule="Topdecs_None" conclusion="1662 550 1511 1660 1660 1586 1511"/>
<step id="397" rule="Topdecs_More" premises="395 396" conclusion="1402 1005 1511 1040 1660 1586 1511"/>
<step id="398" rule="Program_Elaborates" premises="189 397" conclusion="1401 1006 1660"/>
<step id="399" rule="Typed" premises="398" conclusion="1006 1660" witnesses="1401"/>
<step id="400" rule="Denote_Plain" conclusion="1401 765 1034 1034"/>
<step id="401" rule="Name_Datatype" conclusion="1401 765 1014 1327 1036"/>
<step id="402" rule="Denote_Plain" conclusion="1401 765 1031 1031"/>
<step id="403" rule="Denote_NoTys" conclusion="1401 765 1017 1017"/>
<step id="404" rule="Denote_Tys" premises="402 403" conclusion="1401 765 1035 1035"/>
<step id="405" rule="Denote_Declared" premises="401 404" conclusion="1401 765 1036 1036"/>
<step id="406" rule="Denote_Arrow" premises="400 405" conclusion="1401 765 1037 1037"/>
<step id="407" rule="Denote_Plain" conclusion="1401 765 1028 1028"/>
<step id="408" rule="Denote_Plain" conclusion="1401 765 1351 1351"/>
<step id="409" rule="Name_Sealed" premises="408" conclusion="1401 765 1059 1384 1351"/>
<step id="410" rule="Denote_Declared" premises="409 403" conclusion="1401 765 1060 1351"/>
<step id="411" rule="Denote_Plain" conclusion="1401 765 1050 1050"/>
<step id="412" rule="Denote_Arrow" premises="410 411" conclusion="1401 765 1636 1352"/>
<step id="413" rule="Denote_Plain" conclusion="1401 765 1352 1352"/>
<step id="414" rule="Denote_Plain" conclusion="1401 765 1241 1241"/>
<step id="415" rule="Denote_Plain" conclusion="1401 765 1392 1392"/>
<step id="416" rule="Denote_Plain" conclusion="1401 765 1164 1164"/>
<step id="417" rule="Denote_Plain" conclusion="1401 765 1365 1365"/>
<step id="418" rule="Denote_Arrow" premises="405 417" conclusion="1401 765 1366 1366"/>
<step id="419" rule="Denote_Plain" conclusion="1401 765 1016 1016"/>
<step id="420" rule="Denote_Tys" premises="419 403" conclusion="1401 765 1018 1018"/>
<step id="421" rule="Denote_Declared" premises="401 420" conclusion="1401 765 1019 1019"/>
<step id="422" rule="Denote_Plain" conclusion="1401 765 1023 1023"/>
<step id="423" rule="Denote_Arrow" premises="421 422" conclusion="1401 765 1024 1024"/>
<term id="1663" con="NoTyping"/>
<term id="1664" con="NameType" args="1037"/>
<term id="1665" con="Typing" args="1663 643 1664 1663"/>
<term id="1666" con="CellType" args="1050"/>
<term id="1667" con="NameType" args="1036"/>
<term id="1668" con="NameType" args="1028"/>
<term id="1669" con="Typing" args="1663 764 1668 1663"/>
<term id="1670" con="Typing" args="1663 609 1667 1669"/>
<term id="1671" con="Typing" args="1665 1 1666 1670"/>
<term id="1672" con="World" args="1401 1671"/>
<step id="424" rule="Store_None" conclusion="1672 2 1663"/>
<term id="1673" con="Identity"/>
<step id="425" rule="Name_Typed" premises="406" conclusion="1672 766 1037" witnesses="1673"/>
<step id="426" rule="Store_Name" premises="425 424 424" conclusion="1672 767 1665"/>
<step id="427" rule="Name_Typed" premises="407" conclusion="1672 802 1028" witnesses="1673"/>
<step id="428" rule="Store_Name" premises="427 424 424" conclusion="1672 803 1669"/>
<step id="429" rule="Name_Typed" premises="405" conclusion="1672 768 1036" witnesses="1673"/>
<step id="430" rule="Store_Name" premises="429 424 428" conclusion="1672 804 1670"/>
<step id="431" rule="T_Number" conclusion="1672 899 1050"/>
<step id="432" rule="Cell_Typed" premises="431" conclusion="1672 1 899 1050"/>
<step id="433" rule="Store_Cell" premises="432 426 430" conclusion="1672 912 1671"/>
<term id="1674" con="mentions_nil"/>
<step id="434" rule="Capture_None" conclusion="1672 1004 1661 765 1673 1674"/>
<step id="435" rule="Agree_Value" premises="411 431" conclusion="1672 914 1629 765 1673"/>
<term id="1675" con="Mention" args="16 944"/>
<term id="1676" con="mentions_cons" args="1675 1674"/>
<step id="436" rule="Capture_More" premises="435 434" conclusion="1672 1004 1661 765 1673 1676"/>
<term id="1677" con="Free" args="1 1 1015"/>
<term id="1678" con="Replaces" args="1016 1677 1673"/>
<step id="437" rule="Capture_None" conclusion="1672 816 1321 765 1678 1674"/>
<term id="1679" con="Missing"/>
<term id="1680" con="Unbound"/>
<step id="438" rule="Agree_NoValue" conclusion="1672 1679 1680 765 1678"/>
<term id="1681" con="Mention" args="16 818"/>
<term id="1682" con="mentions_cons" args="1681 1674"/>
<step id="439" rule="Capture_More" premises="438 437" conclusion="1672 816 1321 765 1678 1682"/>
<term id="1683" con="Row" args="644 1677 1020"/>
<term id="1684" con="Row" args="641 1677 1683"/>
<term id="1685" con="Record" args="1684"/>
<term id="1686" con="Tys" args="1677 1017"/>
<term id="1687" con="Con" args="1014 1686"/>
<term id="1688" con="Arrow" args="1685 1687"/>
<step id="440" rule="T_Tag" conclusion="1672 753 1688"/>
<step id="441" rule="Agree_Value" premises="406 440" conclusion="1672 754 1038 765 1678"/>
<term id="1689" con="Mention" args="16 821"/>
<term id="1690" con="mentions_cons" args="1689 1682"/>
<step id="442" rule="Capture_More" premises="441 439" conclusion="1672 816 1321 765 1678 1690"/>
<term id="1691" con="Mention" args="16 823"/>
<term id="1692" con="mentions_cons" args="1691 1690"/>
<step id="443" rule="Capture_More" premises="438 442" conclusion="1672 816 1321 765 1678 1692"/>
<term id="1693" con="Mention" args="16 827"/>
<term id="1694" con="mentions_cons" args="1693 1692"/>
<step id="444" rule="Capture_More" premises="438 443" conclusion="1672 816 1321 765 1678 1694"/>
<step id="445" rule="T_Tag" conclusion="1672 757 1687"/>
<step id="446" rule="Agree_Value" premises="405 445" conclusion="1672 758 1039 765 1678"/>
<term id="1695" con="Mention" args="16 844"/>
<term id="1696" con="mentions_cons" args="1695 1694"/>
<step id="447" rule="Capture_More" premises="446 444" conclusion="1672 816 1321 765 1678 1696"/>
<step id="448" rule="T_Tag" conclusion="1672 797 1028"/>
<step id="449" rule="Agree_Value" premises="407 448" conclusion="1672 798 1029 765 1678"/>
<term id="1697" con="Mention" args="16 846"/>
<term id="1698" con="mentions_cons" args="1697 1696"/>
<step id="450" rule="Capture_More" premises="449 447" conclusion="1672 816 1321 765 1678 1698"/>
<term id="1699" con="Row" args="839 1677 1020"/>
<term id="1700" con="Row" args="836 1677 1699"/>
<term id="1701" con="Record" args="1700"/>
<term id="1702" con="Arrow" args="1687 1701"/>
<step id="451" rule="T_Recursive" premises="423 450" conclusion="1672 855 1702" witnesses="1678"/>
<step id="452" rule="Agree_Value" premises="418 451" conclusion="1672 856 1367 765 1673"/>
<term id="1703" con="mentions_cons" args="1681 1676"/>
<step id="453" rule="Capture_More" premises="452 436" conclusion="1672 1004 1661 765 1673 1703"/>
<step id="454" rule="Agree_Value" premises="407 448" conclusion="1672 798 1029 765 1673"/>
<term id="1704" con="mentions_cons" args="1697 1703"/>
<step id="455" rule="Capture_More" premises="454 453" conclusion="1672 1004 1661 765 1673 1704"/>
<term id="1705" con="Branch" args="774 755 758 408"/>
<term id="1706" con="Indexed" args="1705 0"/>
<term id="1707" con="Node" args="1012 751 1038 1012"/>
<term id="1708" con="Node" args="1707 755 1039 1012"/>
<term id="1709" con="Table" args="1708 1009"/>
<step id="456" rule="Capture_None" conclusion="1672 1706 1709 765 1673 1674"/>
<step id="457" rule="Agree_Value" premises="406 440" conclusion="1672 754 1038 765 1673"/>
<term id="1710" con="mentions_cons" args="1689 1674"/>
<step id="458" rule="Capture_More" premises="457 456" conclusion="1672 1706 1709 765 1673 1710"/>
<step id="459" rule="Agree_Value" premises="405 445" conclusion="1672 758 1039 765 1673"/>
<term id="1711" con="mentions_cons" args="1695 1710"/>
<step id="460" rule="Capture_More" premises="459 458" conclusion="1672 1706 1709 765 1673 1711"/>
<step id="461" rule="Scope_Has" premises="460" conclusion="1672 760 1042 765 1673"/>
<step id="462" rule="Agree_Type" premises="461" conclusion="1672 761 1043 765 1673"/>
<term id="1712" con="Id" args="729"/>
<term id="1713" con="Mention" args="8 1712"/>
<term id="1714" con="mentions_cons" args="1713 1704"/>
<step id="463" rule="Capture_More" premises="462 455" conclusion="1672 1004 1661 765 1673 1714"/>
<term id="1715" con="mentions_cons" args="1689 1714"/>
<step id="464" rule="Capture_More" premises="457 463" conclusion="1672 1004 1661 765 1673 1715"/>
<term id="1716" con="mentions_cons" args="1695 1715"/>
<step id="465" rule="Capture_More" premises="459 464" conclusion="1672 1004 1661 765 1673 1716"/>
<term id="1717" con="Branch" args="673 589 11 624"/>
<term id="1718" con="Indexed" args="1717 0"/>
<term id="1719" con="Node" args="1012 667 1052 1012"/>
<term id="1720" con="Node" args="1012 615 1053 1012"/>
<term id="1721" con="Node" args="1719 589 1054 1720"/>
<term id="1722" con="Table" args="1721 1009"/>
<term id="1723" con="Filled" args="1722 1062 1009"/>
<step id="466" rule="Capture_None" conclusion="1672 1718 1723 765 1673 1674"/>
<step id="467" rule="Capture_None" conclusion="1672 631 1380 765 1673 1674"/>
<step id="468" rule="Agree_NoValue" conclusion="1672 1679 1680 765 1673"/>
<term id="1724" con="Mention" args="16 633"/>
<term id="1725" con="mentions_cons" args="1724 1674"/>
<step id="469" rule="Capture_More" premises="468 467" conclusion="1672 631 1380 765 1673 1725"/>
<term id="1726" con="Mention" args="16 637"/>
<term id="1727" con="mentions_cons" args="1726 1725"/>
<step id="470" rule="Capture_More" premises="468 469" conclusion="1672 631 1380 765 1673 1727"/>
<step id="471" rule="Agree_Primitive" conclusion="1672 231 1284 765 1673"/>
<term id="1728" con="Mention" args="16 639"/>
<term id="1729" con="mentions_cons" args="1728 1727"/>
<step id="472" rule="Capture_More" premises="471 470" conclusion="1672 631 1380 765 1673 1729"/>
<step id="473" rule="Agree_Primitive" conclusion="1672 119 1196 765 1673"/>
<term id="1730" con="Mention" args="16 645"/>
<term id="1731" con="mentions_cons" args="1730 1729"/>
<step id="474" rule="Capture_More" premises="473 472" conclusion="1672 631 1380 765 1673 1731"/>
<step id="475" rule="Capture_None" conclusion="1672 494 1347 765 1678 1674"/>
<term id="1732" con="Mention" args="16 498"/>
<term id="1733" con="mentions_cons" args="1732 1674"/>
<step id="476" rule="Capture_More" premises="438 475" conclusion="1672 494 1347 765 1678 1733"/>
<term id="1734" con="Con" args="1115 1686"/>
<term id="1735" con="Arrow" args="1677 1734"/>
<step id="477" rule="T_Ref" conclusion="1672 54 1735"/>
<step id="478" rule="Agree_Value" premises="416 477" conclusion="1672 55 1165 765 1678"/>
<term id="1736" con="Mention" args="16 502"/>
<term id="1737" con="mentions_cons" args="1736 1733"/>
<step id="479" rule="Capture_More" premises="478 476" conclusion="1672 494 1347 765 1678 1737"/>
<term id="1738" con="Mention" args="16 504"/>
<term id="1739" con="mentions_cons" args="1738 1737"/>
<step id="480" rule="Capture_More" premises="438 479" conclusion="1672 494 1347 765 1678 1739"/>
<term id="1740" con="Arrow" args="1734 1677"/>
<step id="481" rule="T_Recursive" premises="415 480" conclusion="1672 514 1740" witnesses="1678"/>
<step id="482" rule="Agree_Value" premises="414 481" conclusion="1672 515 1242 765 1673"/>
<term id="1741" con="mentions_cons" args="1732 1731"/>
<step id="483" rule="Capture_More" premises="482 474" conclusion="1672 631 1380 765 1673 1741"/>
<step id="484" rule="T_Recursive" premises="413 483" conclusion="1672 668 1352" witnesses="1673"/>
<term id="1742" con="Val" args="115 1636"/>
<step id="485" rule="Agree_Value" premises="412 484" conclusion="1672 669 1742 765 1673"/>
<step id="486" rule="Capture_More" premises="485 466" conclusion="1672 1718 1723 765 1673 1725"/>
<step id="487" rule="T_Address" conclusion="1672 607 1351"/>
<term id="1743" con="Val" args="115 1060"/>
<step id="488" rule="Agree_Value" premises="410 487" conclusion="1672 616 1743 765 1673"/>
<term id="1744" con="Mention" args="16 619"/>
<term id="1745" con="mentions_cons" args="1744 1725"/>
<step id="489" rule="Capture_More" premises="488 486" conclusion="1672 1718 1723 765 1673 1745"/>
<step id="490" rule="Capture_None" conclusion="1672 0 1009 765 1673 1674"/>
<step id="491" rule="Scope_Has" premises="490" conclusion="1672 0 1040 765 1673"/>
<term id="1746" con="Type" args="1 1060 1040"/>
<step id="492" rule="Agree_Type" premises="491" conclusion="1672 11 1746 765 1673"/>
<term id="1747" con="Mention" args="8 693"/>
<term id="1748" con="mentions_cons" args="1747 1745"/>
<step id="493" rule="Capture_More" premises="492 489" conclusion="1672 1718 1723 765 1673 1748"/>
<step id="494" rule="Scope_Has" premises="493" conclusion="1672 683 1063 765 1673"/>
<step id="495" rule="Agree_Structure" premises="494" conclusion="1672 713 1064 765 1673"/>
<term id="1749" con="Id" args="711"/>
<term id="1750" con="Mention" args="710 1749"/>
<term id="1751" con="mentions_cons" args="1750 1716"/>
<step id="496" rule="Capture_More" premises="495 465" conclusion="1672 1004 1661 765 1673 1751"/>
<step id="497" rule="Scope_Has" premises="496" conclusion="1672 990 1660 765 1673"/>
<step id="498" rule="Result_Declares" premises="497" conclusion="1672 991 1660"/>
<step id="499" rule="Preserved" premises="398 147 433 498" conclusion="1006 1660 991 974 912 1671"/>
<span step="202" term="588" source="0" begin="76" end="92"/>
<span step="204" term="601" source="0" begin="105" end="108"/>
<span step="205" term="604" source="0" begin="109" end="110"/>
<span step="206" term="613" source="0" begin="105" end="110"/>
<span step="207" term="620" source="0" begin="99" end="102"/>
<span step="211" term="622" source="0" begin="95" end="110"/>
<span step="217" term="638" source="0" begin="122" end="123"/>
<span step="218" term="640" source="0" begin="129" end="131"/>
<span step="219" term="642" source="0" begin="127" end="128"/>
<span step="220" term="646" source="0" begin="135" end="136"/>
<span step="221" term="647" source="0" begin="132" end="133"/>
<span step="222" term="642" source="0" begin="133" end="134"/>
<span step="223" term="648" source="0" begin="132" end="134"/>
<span step="224" term="650" source="0" begin="137" end="138"/>
<span step="228" term="654" source="0" begin="132" end="138"/>
<span step="229" term="655" source="0" begin="132" end="138"/>
<span step="233" term="658" source="0" begin="127" end="138"/>
<span step="234" term="659" source="0" begin="127" end="138"/>
<span step="235" term="660" source="0" begin="127" end="138"/>
<span step="236" term="647" source="0" begin="140" end="141"/>
<span step="237" term="642" source="0" begin="141" end="142"/>
<span step="238" term="648" source="0" begin="140" end="142"/>
<span step="240" term="662" source="0" begin="126" end="143"/>
<span step="242" term="664" source="0" begin="117" end="143"/>
<span step="246" term="666" source="0" begin="113" end="143"/>
<span step="252" term="688" source="0" begin="67" end="147"/>
<span step="253" term="692" source="0" begin="22" end="28"/>
<span step="258" term="698" source="0" begin="29" end="40"/>
<span step="265" term="702" source="0" begin="41" end="60"/>
<span step="270" term="707" source="0" begin="18" end="64"/>
<span step="277" term="708" source="0" begin="18" end="147"/>
<span step="280" term="717" source="0" begin="0" end="147"/>
<span step="296" term="749" source="0" begin="148" end="189"/>
<span step="304" term="794" source="0" begin="190" end="204"/>
<span step="311" term="824" source="0" begin="221" end="222"/>
<span step="312" term="828" source="0" begin="224" end="225"/>
<span step="316" term="833" source="0" begin="220" end="226"/>
<span step="317" term="834" source="0" begin="214" end="227"/>
<span step="318" term="837" source="0" begin="238" end="239"/>
<span step="319" term="840" source="0" begin="249" end="250"/>
<span step="323" term="843" source="0" begin="230" end="251"/>
<span step="324" term="845" source="0" begin="261" end="264"/>
<span step="325" term="847" source="0" begin="273" end="277"/>
<span step="326" term="848" source="0" begin="267" end="277"/>
<span step="329" term="851" source="0" begin="209" end="277"/>
<span step="333" term="853" source="0" begin="205" end="277"/>
<span step="336" term="871" source="0" begin="286" end="292"/>
<span step="339" term="874" source="0" begin="286" end="292"/>
<span step="340" term="875" source="0" begin="286" end="292"/>
<span step="342" term="877" source="0" begin="286" end="292"/>
<span step="343" term="880" source="0" begin="294" end="298"/>
<span step="344" term="882" source="0" begin="300" end="304"/>
<span step="345" term="604" source="0" begin="306" end="307"/>
<span step="346" term="885" source="0" begin="309" end="318"/>
<span step="347" term="888" source="0" begin="319" end="327"/>
<span step="348" term="916" source="0" begin="309" end="327"/>
<span step="352" term="919" source="0" begin="305" end="328"/>
<span step="353" term="922" source="0" begin="299" end="329"/>
<span step="354" term="936" source="0" begin="293" end="330"/>
<span step="355" term="939" source="0" begin="286" end="330"/>
<span step="356" term="945" source="0" begin="282" end="283"/>
<span step="360" term="947" source="0" begin="278" end="330"/>
<span step="363" term="880" source="0" begin="341" end="345"/>
<span step="364" term="959" source="0" begin="346" end="349"/>
<span step="365" term="964" source="0" begin="341" end="349"/>
<span step="366" term="660" source="0" begin="341" end="349"/>
<span step="368" term="928" source="0" begin="351" end="353"/>
<span step="370" term="966" source="0" begin="340" end="354"/>
<span step="371" term="977" source="0" begin="362" end="366"/>
<span step="372" term="967" source="0" begin="370" end="375"/>
<span step="373" term="971" source="0" begin="376" end="384"/>
<span step="374" term="976" source="0" begin="370" end="384"/>
<span step="376" term="979" source="0" begin="340" end="384"/>
<span step="378" term="980" source="0" begin="335" end="337"/>
<span step="382" term="982" source="0" begin="331" end="384"/>
<claim step="399"/>
<claim step="499"/>
</certificate>
