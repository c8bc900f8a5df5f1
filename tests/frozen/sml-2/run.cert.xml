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
<term id="884" con="Key" args="16 636"/>
<term id="885" con="Local" args="667 669 631"/>
<term id="886" con="Local" args="884 616 885"/>
<term id="887" con="Returns" args="230"/>
<step id="67" rule="V_Id" conclusion="886 806 640 887 806"/>
<step id="68" rule="V_Id" conclusion="886 806 642 608 806"/>
<term id="888" con="Returns" args="118"/>
<step id="69" rule="V_Id" conclusion="886 806 646 888 806"/>
<term id="889" con="Key" args="16 503"/>
<term id="890" con="Value" args="115 605"/>
<term id="891" con="Local" args="513 515 494"/>
<term id="892" con="Local" args="889 890 891"/>
<step id="70" rule="V_Id" conclusion="892 806 507 606 806"/>
<step id="71" rule="Select_This" premises="70" conclusion="891 806 509 607 81 606 806"/>
<step id="72" rule="A_Recursive" premises="71" conclusion="806 514 607 606 806"/>
<step id="73" rule="V_Call" premises="72" conclusion="886 806 648 606 806"/>
<term id="893" con="VNumber" args="475 609"/>
<term id="894" con="Returns" args="893"/>
<step id="74" rule="V_Const" conclusion="886 806 650 894 806"/>
<term id="895" con="NoValues"/>
<term id="896" con="FieldValue" args="644 893 895"/>
<term id="897" con="FieldValue" args="641 605 896"/>
<term id="898" con="VRecord" args="897"/>
<term id="899" con="Returns" args="898"/>
<step id="75" rule="V_Pair" premises="73 74" conclusion="886 806 654 899 806"/>
<step id="76" rule="A_Primitive" conclusion="806 118 898 894 806"/>
<step id="77" rule="V_App" premises="69 75 76" conclusion="886 806 655 894 806"/>
<term id="900" con="FieldValue" args="641 607 896"/>
<term id="901" con="VRecord" args="900"/>
<term id="902" con="Returns" args="901"/>
<step id="78" rule="V_Pair" premises="68 77" conclusion="886 806 658 902 806"/>
<term id="903" con="VRecord" args="895"/>
<term id="904" con="Returns" args="903"/>
<term id="905" con="Cell" args="893"/>
<term id="906" con="Stored" args="767 1 905 804"/>
<term id="907" con="State" args="801 906 3 4"/>
<step id="79" rule="A_Assign" conclusion="806 230 901 904 907"/>
<step id="80" rule="V_App" premises="67 78 79" conclusion="886 806 659 904 907"/>
<term id="908" con="Value" args="115 893"/>
<term id="909" con="Local" args="889 908 891"/>
<step id="81" rule="V_Id" conclusion="909 907 507 894 907"/>
<step id="82" rule="Select_This" premises="81" conclusion="891 907 509 607 81 894 907"/>
<step id="83" rule="A_Recursive" premises="82" conclusion="907 514 607 894 907"/>
<step id="84" rule="V_Call" premises="83" conclusion="886 907 648 894 907"/>
<step id="85" rule="Select_This" premises="84" conclusion="886 907 661 903 81 894 907"/>
<step id="86" rule="V_Case" premises="80 85" conclusion="886 806 662 894 907"/>
<step id="87" rule="Select_This" premises="86" conclusion="885 806 663 607 81 894 907"/>
<step id="88" rule="A_Recursive" premises="87" conclusion="806 668 607 894 907"/>
<term id="910" con="Dot" args="711 633"/>
<term id="911" con="EId" args="910"/>
<term id="912" con="Dot" args="711 619"/>
<term id="913" con="EId" args="912"/>
<term id="914" con="EApp" args="911 913"/>
<step id="89" rule="V_Call" premises="88" conclusion="867 806 914 894 907"/>
<term id="915" con="ExpField" args="644 914 651"/>
<term id="916" con="ExpField" args="641 604 915"/>
<term id="917" con="ERecord" args="916"/>
<step id="90" rule="V_Pair" premises="66 89" conclusion="867 806 917 899 907"/>
<term id="918" con="VTagged" args="752 898"/>
<term id="919" con="Returns" args="918"/>
<step id="91" rule="A_Tag" conclusion="907 753 898 919 907"/>
<term id="920" con="EApp" args="882 917"/>
<step id="92" rule="V_App" premises="65 90 91" conclusion="867 806 920 919 907"/>
<term id="921" con="Key" args="16 826"/>
<term id="922" con="Key" args="16 822"/>
<term id="923" con="Local" args="854 856 816"/>
<term id="924" con="Local" args="922 890 923"/>
<term id="925" con="Local" args="921 908 924"/>
<term id="926" con="FieldValue" args="839 893 895"/>
<term id="927" con="FieldValue" args="836 605 926"/>
<term id="928" con="VRecord" args="927"/>
<term id="929" con="Returns" args="928"/>
<step id="93" rule="V_Immediate" conclusion="925 907 843 929 907"/>
<step id="94" rule="Select_This" premises="93" conclusion="923 907 850 918 81 929 907"/>
<step id="95" rule="A_Recursive" premises="94" conclusion="907 855 918 929 907"/>
<term id="930" con="EApp" args="880 920"/>
<step id="96" rule="V_App" premises="64 92 95" conclusion="867 806 930 929 907"/>
<term id="931" con="Key" args="16 869"/>
<term id="932" con="Local" args="931 908 867"/>
<step id="97" rule="V_Id" conclusion="932 907 875 894 907"/>
<step id="98" rule="Select_This" premises="97" conclusion="867 907 876 928 81 894 907"/>
<step id="99" rule="A_Closure" premises="98" conclusion="907 878 928 894 907"/>
<term id="933" con="EApp" args="877 930"/>
<step id="100" rule="V_App" premises="63 96 99" conclusion="867 806 933 894 907"/>
<string id="934" value="n"/>
<term id="935" con="Key" args="16 934"/>
<term id="936" con="Local" args="935 908 0"/>
<term id="937" con="Declares" args="936"/>
<step id="101" rule="V_ValbindNone" conclusion="867 907 495 936 937 907"/>
<term id="938" con="Id" args="934"/>
<term id="939" con="PId" args="938"/>
<term id="940" con="Valbind" args="939 933 495"/>
<step id="102" rule="V_ValbindMore" premises="100 101" conclusion="867 806 940 0 937 907"/>
<term id="941" con="DVal" args="473 940 495"/>
<step id="103" rule="V_Val" premises="102" conclusion="867 806 941 937 907"/>
<term id="942" con="Core" args="941"/>
<step id="104" rule="V_Core" premises="103" conclusion="867 806 942 937 907"/>
<term id="943" con="Strdec" args="942"/>
<step id="105" rule="V_Strdec" premises="104" conclusion="867 806 943 572 937 907 572"/>
<term id="944" con="Returns" args="797"/>
<step id="106" rule="V_Id" conclusion="923 907 847 944 907"/>
<term id="945" con="Thrown" args="797"/>
<term id="946" con="Aborts" args="945"/>
<step id="107" rule="V_Raise" premises="106" conclusion="923 907 848 946 907"/>
<step id="108" rule="Select_This" premises="107" conclusion="923 907 849 757 81 946 907"/>
<step id="109" rule="Select_Later" premises="108" conclusion="923 907 850 757 81 946 907"/>
<step id="110" rule="A_Recursive" premises="109" conclusion="907 855 757 946 907"/>
<term id="947" con="Branch" args="408 935 908 408"/>
<term id="948" con="Branch" args="408 10 11 947"/>
<term id="949" con="Branch" args="408 84 88 948"/>
<term id="950" con="Branch" args="949 205 209 488"/>
<term id="951" con="Branch" args="440 308 311 950"/>
<term id="952" con="Branch" args="435 318 321 951"/>
<term id="953" con="Branch" args="813 329 333 952"/>
<term id="954" con="Branch" args="953 340 343 865"/>
<term id="955" con="Indexed" args="954 0"/>
<term id="956" con="EId" args="844"/>
<term id="957" con="EApp" args="880 956"/>
<step id="111" rule="V_Call" premises="110" conclusion="955 907 957 946 907"/>
<term id="958" con="ERecord" args="651"/>
<term id="959" con="Arm" args="660 958 508"/>
<term id="960" con="ECase" args="957 959"/>
<step id="112" rule="V_CaseAborts" premises="111" conclusion="955 907 960 946 907"/>
<int id="961" value="8"/>
<string id="962" value="flat\x0A"/>
<term id="963" con="VString" args="961 962"/>
<term id="964" con="Printed" args="3 324 962"/>
<term id="965" con="State" args="801 906 964 4"/>
<step id="113" rule="A_Print" conclusion="907 326 963 904 965"/>
<term id="966" con="EId" args="535"/>
<term id="967" con="StringLit" args="961 962"/>
<term id="968" con="EConst" args="967"/>
<term id="969" con="EApp" args="966 968"/>
<step id="114" rule="V_Call" premises="113" conclusion="955 907 969 904 965"/>
<term id="970" con="PId" args="846"/>
<term id="971" con="Arm" args="970 969 508"/>
<step id="115" rule="Select_This" premises="114" conclusion="955 907 971 797 797 904 965"/>
<term id="972" con="EHandle" args="960 971"/>
<step id="116" rule="V_Handle" premises="112 115" conclusion="955 907 972 904 965"/>
<step id="117" rule="V_ValbindNone" conclusion="955 965 495 0 496 965"/>
<term id="973" con="PRecord" args="830"/>
<term id="974" con="Valbind" args="973 972 495"/>
<step id="118" rule="V_ValbindMore" premises="116 117" conclusion="955 907 974 0 496 965"/>
<term id="975" con="DVal" args="473 974 495"/>
<step id="119" rule="V_Val" premises="118" conclusion="955 907 975 496 965"/>
<term id="976" con="Core" args="975"/>
<step id="120" rule="V_Core" premises="119" conclusion="955 907 976 496 965"/>
<term id="977" con="Strdec" args="976"/>
<step id="121" rule="V_Strdec" premises="120" conclusion="955 907 977 572 496 965 572"/>
<term id="978" con="Local" args="755 758 714"/>
<term id="979" con="Local" args="751 754 978"/>
<term id="980" con="Local" args="750 761 979"/>
<term id="981" con="Local" args="795 798 980"/>
<term id="982" con="Local" args="854 856 981"/>
<term id="983" con="Local" args="935 908 982"/>
<term id="984" con="Declares" args="983"/>
<step id="122" rule="V_TopdecsNone" conclusion="955 965 550 572 983 984 965 572"/>
<term id="985" con="topdecs_cons" args="977 550"/>
<step id="123" rule="V_TopdecsMore" premises="121 122" conclusion="955 907 985 572 983 984 965 572"/>
<term id="986" con="topdecs_cons" args="943 985"/>
<step id="124" rule="V_TopdecsMore" premises="105 123" conclusion="867 806 986 572 982 984 965 572"/>
<term id="987" con="topdecs_cons" args="860 986"/>
<step id="125" rule="V_TopdecsMore" premises="62 124" conclusion="816 806 987 572 981 984 965 572"/>
<term id="988" con="topdecs_cons" args="808 987"/>
<step id="126" rule="V_TopdecsMore" premises="58 125" conclusion="788 771 988 572 980 984 965 572"/>
<term id="989" con="topdecs_cons" args="773 988"/>
<step id="127" rule="V_TopdecsMore" premises="55 126" conclusion="725 612 989 572 714 984 965 572"/>
<term id="990" con="topdecs_cons" args="718 989"/>
<step id="128" rule="V_TopdecsMore" premises="52 127" conclusion="549 5 990 572 0 984 965 572"/>
<term id="991" con="Source" args="990"/>
<step id="129" rule="V_Source" premises="128" conclusion="549 5 991 572 984 965 572"/>
<term id="992" con="topdecs_cons" args="991 550"/>
<step id="130" rule="V_TopdecsMore" premises="129 122" conclusion="549 5 992 572 0 984 965 572"/>
<term id="993" con="Hide" args="579 992"/>
<step id="131" rule="V_Hide" premises="29 130" conclusion="0 5 993 572 984 965 572"/>
<term id="994" con="Branch" args="809 751 754 781"/>
<term id="995" con="Branch" args="994 755 758 947"/>
<term id="996" con="Branch" args="995 712 713 861"/>
<term id="997" con="Indexed" args="996 0"/>
<step id="132" rule="V_TopdecsNone" conclusion="997 965 550 572 983 984 965 572"/>
<term id="998" con="topdecs_cons" args="993 550"/>
<step id="133" rule="V_TopdecsMore" premises="131 132" conclusion="0 5 998 572 0 984 965 572"/>
<term id="999" con="Program" args="566 643 574 998"/>
<step id="134" rule="V_Program" premises="24 133" conclusion="999 4 984 965"/>
<term id="1000" con="NoStamps"/>
<term id="1001" con="NoVariables"/>
<term id="1002" con="Bottom"/>
<term id="1003" con="NoBranch"/>
<term id="1004" con="AtSite" args="820"/>
<term id="1005" con="Leaf"/>
<term id="1006" con="true"/>
<term id="1007" con="Declared" args="801 1 609 1006 729"/>
<term id="1008" con="Any"/>
<term id="1009" con="Free" args="609 1 1008"/>
<term id="1010" con="NoTys"/>
<term id="1011" con="Tys" args="1009 1010"/>
<term id="1012" con="Con" args="1007 1011"/>
<term id="1013" con="NoRow"/>
<term id="1014" con="Row" args="839 1009 1013"/>
<term id="1015" con="Row" args="836 1009 1014"/>
<term id="1016" con="Record" args="1015"/>
<term id="1017" con="Arrow" args="1012 1016"/>
<term id="1018" con="Val" args="115 1017"/>
<term id="1019" con="Node" args="1005 854 1018 1005"/>
<term id="1020" con="Exn"/>
<term id="1021" con="Con" args="1020 1010"/>
<term id="1022" con="Val" args="78 1021"/>
<term id="1023" con="Node" args="1005 795 1022 1005"/>
<term id="1024" con="Bound" args="1 1008"/>
<term id="1025" con="Row" args="644 1024 1013"/>
<term id="1026" con="Row" args="641 1024 1025"/>
<term id="1027" con="Record" args="1026"/>
<term id="1028" con="Tys" args="1024 1010"/>
<term id="1029" con="Con" args="1007 1028"/>
<term id="1030" con="Arrow" args="1027 1029"/>
<term id="1031" con="Val" args="19 1030"/>
<term id="1032" con="Val" args="19 1029"/>
<term id="1033" con="Empty"/>
<term id="1034" con="Bind" args="755 1032 1033"/>
<term id="1035" con="Bind" args="751 1031 1034"/>
<term id="1036" con="Type" args="609 1029 1035"/>
<term id="1037" con="Node" args="1005 750 1036 1005"/>
<term id="1038" con="Node" args="1023 751 1031 1037"/>
<term id="1039" con="Node" args="1038 755 1032 1005"/>
<term id="1040" con="Parameter" args="1 580"/>
<term id="1041" con="Con" args="1040 1010"/>
<term id="1042" con="Scalar" args="475"/>
<term id="1043" con="Con" args="1042 1010"/>
<term id="1044" con="Arrow" args="1041 1043"/>
<term id="1045" con="Val" args="115 1044"/>
<term id="1046" con="Val" args="115 1041"/>
<term id="1047" con="Type" args="1 1041 1033"/>
<term id="1048" con="Bind" args="589 1047 1033"/>
<term id="1049" con="Bind" args="615 1046 1048"/>
<term id="1050" con="Bind" args="667 1045 1049"/>
<term id="1051" con="false"/>
<term id="1052" con="Declared" args="764 1 1 1051 580"/>
<term id="1053" con="Con" args="1052 1010"/>
<term id="1054" con="NoArgs"/>
<term id="1055" con="Args" args="1053 1054 1054"/>
<term id="1056" con="Instance" args="1050 1055"/>
<term id="1057" con="Str" args="1056"/>
<term id="1058" con="Node" args="1039 712 1057 1005"/>
<term id="1059" con="List"/>
<term id="1060" con="Con" args="1059 1028"/>
<term id="1061" con="Row" args="644 1060 1013"/>
<term id="1062" con="Row" args="641 1024 1061"/>
<term id="1063" con="Record" args="1062"/>
<term id="1064" con="Arrow" args="1063 1060"/>
<term id="1065" con="Val" args="19 1064"/>
<term id="1066" con="Node" args="1005 36 1065 1005"/>
<term id="1067" con="Node" args="1005 96 1022 1066"/>
<term id="1068" con="WordInt"/>
<term id="1069" con="Bound" args="1 1068"/>
<term id="1070" con="Row" args="644 1069 1013"/>
<term id="1071" con="Row" args="641 1069 1070"/>
<term id="1072" con="Record" args="1071"/>
<term id="1073" con="Arrow" args="1072 1069"/>
<term id="1074" con="Val" args="115 1073"/>
<term id="1075" con="Val" args="19 1060"/>
<term id="1076" con="Node" args="1005 42 1075 1005"/>
<term id="1077" con="Node" args="1067 139 1074 1076"/>
<term id="1078" con="IntType" args="1"/>
<term id="1079" con="Scalar" args="1078"/>
<term id="1080" con="Con" args="1079 1010"/>
<term id="1081" con="Arrow" args="1080 1043"/>
<term id="1082" con="Val" args="115 1081"/>
<term id="1083" con="Node" args="1077 248 1082 1005"/>
<term id="1084" con="StringType" args="961"/>
<term id="1085" con="Scalar" args="1084"/>
<term id="1086" con="Con" args="1085 1010"/>
<term id="1087" con="Arrow" args="1086 1043"/>
<term id="1088" con="Val" args="115 1087"/>
<term id="1089" con="Bool"/>
<term id="1090" con="Con" args="1089 1010"/>
<term id="1091" con="Val" args="19 1090"/>
<term id="1092" con="Node" args="1005 25 1091 1005"/>
<term id="1093" con="Row" args="644 1043 1013"/>
<term id="1094" con="Row" args="641 1069 1093"/>
<term id="1095" con="Record" args="1094"/>
<term id="1096" con="Arrow" args="1095 1069"/>
<term id="1097" con="Val" args="115 1096"/>
<term id="1098" con="Node" args="1005 18 1091 1005"/>
<term id="1099" con="Node" args="1005 151 1074 1098"/>
<term id="1100" con="Node" args="1092 238 1097 1099"/>
<term id="1101" con="Node" args="1083 273 1088 1100"/>
<term id="1102" con="Vector"/>
<term id="1103" con="Con" args="1102 1028"/>
<term id="1104" con="Row" args="641 1103 1093"/>
<term id="1105" con="Record" args="1104"/>
<term id="1106" con="Arrow" args="1105 1024"/>
<term id="1107" con="Val" args="115 1106"/>
<term id="1108" con="Ref"/>
<term id="1109" con="Array"/>
<term id="1110" con="Con" args="1109 1028"/>
<term id="1111" con="Tys" args="1110 1010"/>
<term id="1112" con="Con" args="1102 1111"/>
<term id="1113" con="Row" args="644 1080 1013"/>
<term id="1114" con="Row" args="641 1112 1113"/>
<term id="1115" con="Record" args="1114"/>
<term id="1116" con="Tys" args="1115 1010"/>
<term id="1117" con="Con" args="1108 1116"/>
<term id="1118" con="Array2"/>
<term id="1119" con="Con" args="1118 1028"/>
<term id="1120" con="Arrow" args="1117 1119"/>
<term id="1121" con="Val" args="19 1120"/>
<term id="1122" con="Node" args="1005 71 1121 1005"/>
<term id="1123" con="Node" args="1005 169 1074 1122"/>
<term id="1124" con="Bound" args="609 1068"/>
<term id="1125" con="Row" args="644 1124 1013"/>
<term id="1126" con="Row" args="641 1069 1125"/>
<term id="1127" con="Record" args="1126"/>
<term id="1128" con="Arrow" args="1127 1069"/>
<term id="1129" con="Val" args="115 1128"/>
<term id="1130" con="Bind" args="42 1075 1033"/>
<term id="1131" con="Bind" args="36 1065 1130"/>
<term id="1132" con="Type" args="609 1060 1131"/>
<term id="1133" con="Node" args="1005 34 1132 1005"/>
<term id="1134" con="NumText"/>
<term id="1135" con="Bound" args="1 1134"/>
<term id="1136" con="Row" args="644 1135 1013"/>
<term id="1137" con="Row" args="641 1135 1136"/>
<term id="1138" con="Record" args="1137"/>
<term id="1139" con="Arrow" args="1138 1090"/>
<term id="1140" con="Val" args="115 1139"/>
<term id="1141" con="Bind" args="25 1091 1033"/>
<term id="1142" con="Bind" args="18 1091 1141"/>
<term id="1143" con="Type" args="1 1090 1142"/>
<term id="1144" con="Node" args="1005 15 1143 1005"/>
<term id="1145" con="Node" args="1144 108 1022 1005"/>
<term id="1146" con="Node" args="1133 199 1140 1145"/>
<term id="1147" con="Node" args="1123 233 1129 1146"/>
<term id="1148" con="Node" args="1101 313 1107 1147"/>
<term id="1149" con="Record" args="1013"/>
<term id="1150" con="Arrow" args="1086 1149"/>
<term id="1151" con="Val" args="115 1150"/>
<term id="1152" con="Row" args="641 1080 1093"/>
<term id="1153" con="Record" args="1152"/>
<term id="1154" con="Arrow" args="1153 1080"/>
<term id="1155" con="Val" args="115 1154"/>
<term id="1156" con="Con" args="1108 1028"/>
<term id="1157" con="Arrow" args="1024 1156"/>
<term id="1158" con="Val" args="53 1157"/>
<term id="1159" con="Bind" args="52 1158 1033"/>
<term id="1160" con="Type" args="609 1156 1159"/>
<term id="1161" con="Node" args="1005 51 1160 1005"/>
<term id="1162" con="Node" args="1005 52 1158 1161"/>
<term id="1163" con="Node" args="1162 163 1074 1005"/>
<term id="1164" con="Node" args="1005 243 1155 1163"/>
<term id="1165" con="Reals"/>
<term id="1166" con="Bound" args="1 1165"/>
<term id="1167" con="Index" args="764"/>
<term id="1168" con="Row" args="1167 1080 1013"/>
<term id="1169" con="Row" args="644 1080 1168"/>
<term id="1170" con="Row" args="641 1166 1169"/>
<term id="1171" con="Record" args="1170"/>
<term id="1172" con="Arrow" args="1171 1166"/>
<term id="1173" con="Val" args="115 1172"/>
<term id="1174" con="Node" args="1164 263 1173 1005"/>
<term id="1175" con="CharType" args="961"/>
<term id="1176" con="Scalar" args="1175"/>
<term id="1177" con="Con" args="1176 1010"/>
<term id="1178" con="Arrow" args="1043 1177"/>
<term id="1179" con="Val" args="115 1178"/>
<term id="1180" con="Type" args="1 1021 1033"/>
<term id="1181" con="Node" args="1005 13 1180 1005"/>
<term id="1182" con="Node" args="1005 77 1022 1181"/>
<term id="1183" con="Num"/>
<term id="1184" con="Bound" args="1 1183"/>
<term id="1185" con="Row" args="644 1184 1013"/>
<term id="1186" con="Row" args="641 1184 1185"/>
<term id="1187" con="Record" args="1186"/>
<term id="1188" con="Arrow" args="1187 1184"/>
<term id="1189" con="Val" args="115 1188"/>
<term id="1190" con="Node" args="1182 127 1189 1005"/>
<term id="1191" con="Node" args="1174 298 1179 1190"/>
<term id="1192" con="Arrow" args="1103 1043"/>
<term id="1193" con="Val" args="115 1192"/>
<term id="1194" con="Arrow" args="1177 1086"/>
<term id="1195" con="Val" args="115 1194"/>
<term id="1196" con="Node" args="1005 288 1195 1005"/>
<term id="1197" con="Arrow" args="1177 1043"/>
<term id="1198" con="Val" args="115 1197"/>
<term id="1199" con="Type" args="609 1119 1033"/>
<term id="1200" con="Node" args="1005 61 1199 1005"/>
<term id="1201" con="Node" args="1200 90 1022 1005"/>
<term id="1202" con="Row" args="1167 1043 1013"/>
<term id="1203" con="Row" args="644 1043 1202"/>
<term id="1204" con="Row" args="641 1086 1203"/>
<term id="1205" con="Record" args="1204"/>
<term id="1206" con="Arrow" args="1205 1086"/>
<term id="1207" con="Val" args="115 1206"/>
<term id="1208" con="Node" args="1201 283 1207 1005"/>
<term id="1209" con="Node" args="1196 293 1198 1208"/>
<term id="1210" con="Arrow" args="1060 1103"/>
<term id="1211" con="Val" args="115 1210"/>
<term id="1212" con="Type" args="1 1149 1033"/>
<term id="1213" con="Node" args="1005 10 1212 1005"/>
<term id="1214" con="Node" args="1005 84 1022 1213"/>
<term id="1215" con="Arrow" args="1166 1166"/>
<term id="1216" con="Val" args="115 1215"/>
<term id="1217" con="Arrow" args="1184 1184"/>
<term id="1218" con="Val" args="115 1217"/>
<term id="1219" con="Type" args="1 1043 1033"/>
<term id="1220" con="Node" args="1005 481 1219 1005"/>
<term id="1221" con="Node" args="1005 181 1218 1220"/>
<term id="1222" con="Node" args="1005 193 1216 1221"/>
<term id="1223" con="Node" args="1214 205 1140 1222"/>
<term id="1224" con="Node" args="1209 308 1211 1223"/>
<term id="1225" con="Node" args="1191 318 1193 1224"/>
<term id="1226" con="Node" args="1148 329 1151 1225"/>
<term id="1227" con="Arrow" args="1086 1024"/>
<term id="1228" con="Val" args="115 1227"/>
<term id="1229" con="RealInt"/>
<term id="1230" con="Bound" args="1 1229"/>
<term id="1231" con="Arrow" args="1230 1230"/>
<term id="1232" con="Val" args="115 1231"/>
<term id="1233" con="Node" args="1005 187 1232 1005"/>
<term id="1234" con="Arrow" args="1156 1024"/>
<term id="1235" con="Val" args="115 1234"/>
<term id="1236" con="Node" args="1005 513 1235 1005"/>
<term id="1237" con="Node" args="1233 211 1140 1236"/>
<term id="1238" con="Row" args="641 1166 1113"/>
<term id="1239" con="Record" args="1238"/>
<term id="1240" con="Arrow" args="1239 1166"/>
<term id="1241" con="Val" args="115 1240"/>
<term id="1242" con="Node" args="1005 145 1074 1005"/>
<term id="1243" con="Arrow" args="1166 1080"/>
<term id="1244" con="Val" args="115 1243"/>
<term id="1245" con="Node" args="1242 253 1244 1005"/>
<term id="1246" con="Node" args="1237 258 1241 1245"/>
<term id="1247" con="Arrow" args="1021 1086"/>
<term id="1248" con="Val" args="115 1247"/>
<term id="1249" con="Node" args="1005 102 1022 1005"/>
<term id="1250" con="Node" args="1246 303 1248 1249"/>
<term id="1251" con="Row" args="641 1086 1093"/>
<term id="1252" con="Record" args="1251"/>
<term id="1253" con="Arrow" args="1252 1177"/>
<term id="1254" con="Val" args="115 1253"/>
<term id="1255" con="Type" args="609 1110 1033"/>
<term id="1256" con="Node" args="1005 532 1151 1005"/>
<term id="1257" con="Node" args="1005 59 1255 1256"/>
<term id="1258" con="Node" args="1257 121 1189 1005"/>
<term id="1259" con="Eq"/>
<term id="1260" con="Bound" args="1 1259"/>
<term id="1261" con="Row" args="644 1260 1013"/>
<term id="1262" con="Row" args="641 1260 1261"/>
<term id="1263" con="Record" args="1262"/>
<term id="1264" con="Arrow" args="1263 1090"/>
<term id="1265" con="Val" args="115 1264"/>
<term id="1266" con="Type" args="609 1103 1033"/>
<term id="1267" con="Node" args="1005 63 1266 1005"/>
<term id="1268" con="Node" args="1258 223 1265 1267"/>
<term id="1269" con="Node" args="1005 278 1254 1268"/>
<term id="1270" con="Node" args="1250 323 1151 1269"/>
<term id="1271" con="Arrow" args="1043 1024"/>
<term id="1272" con="Val" args="115 1271"/>
<term id="1273" con="Node" args="1005 175 1074 1005"/>
<term id="1274" con="Row" args="641 1156 1025"/>
<term id="1275" con="Record" args="1274"/>
<term id="1276" con="Arrow" args="1275 1149"/>
<term id="1277" con="Val" args="115 1276"/>
<term id="1278" con="Tys" args="1149 1010"/>
<term id="1279" con="Con" args="1108 1278"/>
<term id="1280" con="Tys" args="1156 1010"/>
<term id="1281" con="Con" args="1102 1280"/>
<term id="1282" con="Row" args="644 1281 1013"/>
<term id="1283" con="Row" args="641 1279 1282"/>
<term id="1284" con="Record" args="1283"/>
<term id="1285" con="Arrow" args="1284 1110"/>
<term id="1286" con="Val" args="19 1285"/>
<term id="1287" con="Node" args="1005 65 1286 1005"/>
<term id="1288" con="Node" args="1005 114 1189 1287"/>
<term id="1289" con="Node" args="1273 228 1277 1288"/>
<term id="1290" con="Row" args="644 1086 1013"/>
<term id="1291" con="Row" args="641 1086 1290"/>
<term id="1292" con="Record" args="1291"/>
<term id="1293" con="Arrow" args="1292 1086"/>
<term id="1294" con="Val" args="115 1293"/>
<term id="1295" con="Row" args="644 1166 1013"/>
<term id="1296" con="Row" args="641 1166 1295"/>
<term id="1297" con="Record" args="1296"/>
<term id="1298" con="Arrow" args="1297 1166"/>
<term id="1299" con="Val" args="115 1298"/>
<term id="1300" con="Node" args="1005 133 1299 1005"/>
<term id="1301" con="Node" args="1300 157 1074 1005"/>
<term id="1302" con="Node" args="1005 217 1140 1301"/>
<term id="1303" con="Node" args="1289 268 1294 1302"/>
<term id="1304" con="Node" args="1270 335 1272 1303"/>
<term id="1305" con="Node" args="1226 340 1228 1304"/>
<term id="1306" con="Table" args="1305 1002"/>
<term id="1307" con="Layer" args="1306 1002"/>
<term id="1308" con="Layer" args="1002 1307"/>
<term id="1309" con="Table" args="1058 1308"/>
<term id="1310" con="Table" args="1019 1309"/>
<term id="1311" con="FunctionFact" args="1310 1017"/>
<term id="1312" con="FactBranch" args="1003 1004 1311 1003"/>
<term id="1313" con="GroupAt" args="820"/>
<term id="1314" con="Table" args="1005 1309"/>
<term id="1315" con="GroupFact" args="1314"/>
<term id="1316" con="OfStamp" args="801"/>
<term id="1317" con="Flexible" args="1007"/>
<term id="1318" con="NoSlots"/>
<term id="1319" con="Slots" args="1317 1318 1318"/>
<term id="1320" con="Datatypes" args="726 1319"/>
<term id="1321" con="StampFact" args="1051 1320"/>
<term id="1322" con="FactBranch" args="1003 1316 1321 1003"/>
<term id="1323" con="FactBranch" args="1312 1313 1315 1322"/>
<term id="1324" con="AtSite" args="726"/>
<term id="1325" con="Bind" args="750 1036 1035"/>
<term id="1326" con="ConstructorsFact" args="1325"/>
<term id="1327" con="FactBranch" args="1323 1324 1326 1003"/>
<term id="1328" con="GroupAt" args="501"/>
<term id="1329" con="Node" args="1233 211 1140 1005"/>
<term id="1330" con="Node" args="1329 258 1241 1245"/>
<term id="1331" con="Node" args="1330 303 1248 1249"/>
<term id="1332" con="Node" args="1005 59 1255 1005"/>
<term id="1333" con="Node" args="1332 121 1189 1005"/>
<term id="1334" con="Node" args="1333 223 1265 1267"/>
<term id="1335" con="Node" args="1005 278 1254 1334"/>
<term id="1336" con="Node" args="1331 323 1151 1335"/>
<term id="1337" con="Node" args="1336 335 1272 1303"/>
<term id="1338" con="Node" args="1226 340 1228 1337"/>
<term id="1339" con="Table" args="1338 1002"/>
<term id="1340" con="Table" args="1005 1339"/>
<term id="1341" con="GroupFact" args="1340"/>
<term id="1342" con="AtSite" args="635"/>
<term id="1343" con="Tys" args="1043 1010"/>
<term id="1344" con="Con" args="1108 1343"/>
<term id="1345" con="Arrow" args="1344 1043"/>
<term id="1346" con="Val" args="115 1345"/>
<term id="1347" con="Node" args="1005 667 1346 1005"/>
<term id="1348" con="Type" args="1 1344 1033"/>
<term id="1349" con="Val" args="115 1344"/>
<term id="1350" con="Node" args="1005 615 1349 1005"/>
<term id="1351" con="Node" args="1005 589 1348 1350"/>
<term id="1352" con="Table" args="1351 1308"/>
<term id="1353" con="Table" args="1347 1352"/>
<term id="1354" con="FunctionFact" args="1353 1345"/>
<term id="1355" con="AtSite" args="868"/>
<term id="1356" con="Row" args="839 1024 1013"/>
<term id="1357" con="Row" args="836 1024 1356"/>
<term id="1358" con="Record" args="1357"/>
<term id="1359" con="Arrow" args="1029 1358"/>
<term id="1360" con="Val" args="115 1359"/>
<term id="1361" con="Node" args="1005 854 1360 1005"/>
<term id="1362" con="Node" args="1039 712 1057 1361"/>
<term id="1363" con="Table" args="1362 1308"/>
<term id="1364" con="Table" args="1005 1363"/>
<term id="1365" con="Row" args="839 1043 1013"/>
<term id="1366" con="Row" args="836 1043 1365"/>
<term id="1367" con="Record" args="1366"/>
<term id="1368" con="Arrow" args="1367 1043"/>
<term id="1369" con="FunctionFact" args="1364 1368"/>
<term id="1370" con="FactBranch" args="1003 1355 1369 1003"/>
<term id="1371" con="FactBranch" args="1003 1342 1354 1370"/>
<term id="1372" con="GroupAt" args="635"/>
<term id="1373" con="Table" args="1005 1352"/>
<term id="1374" con="GroupFact" args="1373"/>
<term id="1375" con="OfStamp" args="764"/>
<term id="1376" con="Args" args="1344 1054 1054"/>
<term id="1377" con="Sealed" args="1376"/>
<term id="1378" con="StampFact" args="1051 1377"/>
<term id="1379" con="FactBranch" args="1003 1375 1378 1003"/>
<term id="1380" con="AtSite" args="789"/>
<term id="1381" con="Bind" args="795 1022 1033"/>
<term id="1382" con="ConstructorsFact" args="1381"/>
<term id="1383" con="AtSite" args="501"/>
<term id="1384" con="Con" args="1108 1011"/>
<term id="1385" con="Arrow" args="1384 1009"/>
<term id="1386" con="Val" args="115 1385"/>
<term id="1387" con="Node" args="1005 513 1386 1005"/>
<term id="1388" con="Table" args="1387 1339"/>
<term id="1389" con="FunctionFact" args="1388 1385"/>
<term id="1390" con="FactBranch" args="1003 1383 1389 1003"/>
<term id="1391" con="FactBranch" args="1379 1380 1382 1390"/>
<term id="1392" con="FactBranch" args="1371 1372 1374 1391"/>
<term id="1393" con="FactBranch" args="1327 1328 1341 1392"/>
<term id="1394" con="Facts" args="1393"/>
<term id="1395" con="Context" args="1 1000 1001 1002 1394"/>
<term id="1396" con="Bind" args="340 1228 1033"/>
<term id="1397" con="Bind" args="335 1272 1396"/>
<term id="1398" con="Bind" args="329 1151 1397"/>
<term id="1399" con="Bind" args="323 1151 1398"/>
<term id="1400" con="Bind" args="318 1193 1399"/>
<term id="1401" con="Bind" args="313 1107 1400"/>
<term id="1402" con="Bind" args="308 1211 1401"/>
<term id="1403" con="Bind" args="303 1248 1402"/>
<term id="1404" con="Bind" args="298 1179 1403"/>
<term id="1405" con="Bind" args="293 1198 1404"/>
<term id="1406" con="Bind" args="288 1195 1405"/>
<term id="1407" con="Bind" args="283 1207 1406"/>
<term id="1408" con="Bind" args="278 1254 1407"/>
<term id="1409" con="Bind" args="273 1088 1408"/>
<term id="1410" con="Bind" args="268 1294 1409"/>
<term id="1411" con="Bind" args="263 1173 1410"/>
<term id="1412" con="Bind" args="258 1241 1411"/>
<term id="1413" con="Bind" args="253 1244 1412"/>
<term id="1414" con="Bind" args="248 1082 1413"/>
<term id="1415" con="Bind" args="243 1155 1414"/>
<term id="1416" con="Bind" args="238 1097 1415"/>
<term id="1417" con="Bind" args="233 1129 1416"/>
<term id="1418" con="Bind" args="228 1277 1417"/>
<term id="1419" con="Bind" args="223 1265 1418"/>
<term id="1420" con="Bind" args="217 1140 1419"/>
<term id="1421" con="Bind" args="211 1140 1420"/>
<term id="1422" con="Bind" args="205 1140 1421"/>
<term id="1423" con="Bind" args="199 1140 1422"/>
<term id="1424" con="Bind" args="193 1216 1423"/>
<term id="1425" con="Bind" args="187 1232 1424"/>
<term id="1426" con="Bind" args="181 1218 1425"/>
<term id="1427" con="Bind" args="175 1074 1426"/>
<term id="1428" con="Bind" args="169 1074 1427"/>
<term id="1429" con="Bind" args="163 1074 1428"/>
<term id="1430" con="Bind" args="157 1074 1429"/>
<term id="1431" con="Bind" args="151 1074 1430"/>
<term id="1432" con="Bind" args="145 1074 1431"/>
<term id="1433" con="Bind" args="139 1074 1432"/>
<term id="1434" con="Bind" args="133 1299 1433"/>
<term id="1435" con="Bind" args="127 1189 1434"/>
<term id="1436" con="Bind" args="121 1189 1435"/>
<term id="1437" con="Bind" args="114 1189 1436"/>
<term id="1438" con="Bind" args="108 1022 1437"/>
<term id="1439" con="Bind" args="102 1022 1438"/>
<term id="1440" con="Bind" args="96 1022 1439"/>
<term id="1441" con="Bind" args="90 1022 1440"/>
<term id="1442" con="Bind" args="84 1022 1441"/>
<term id="1443" con="Bind" args="77 1022 1442"/>
<term id="1444" con="Bind" args="71 1121 1443"/>
<term id="1445" con="Bind" args="65 1286 1444"/>
<term id="1446" con="Bind" args="36 1065 1445"/>
<term id="1447" con="Bind" args="42 1075 1446"/>
<term id="1448" con="Bind" args="18 1091 1447"/>
<term id="1449" con="Bind" args="25 1091 1448"/>
<term id="1450" con="Bind" args="52 1158 1449"/>
<term id="1451" con="Bind" args="63 1266 1450"/>
<term id="1452" con="Bind" args="61 1199 1451"/>
<term id="1453" con="Bind" args="59 1255 1452"/>
<term id="1454" con="Bind" args="51 1160 1453"/>
<term id="1455" con="Bind" args="34 1132 1454"/>
<term id="1456" con="Bind" args="15 1143 1455"/>
<term id="1457" con="Bind" args="13 1180 1456"/>
<term id="1458" con="Bind" args="10 1212 1457"/>
<step id="135" rule="Topdec_Initial" conclusion="1395 7 1033 1458 1000 1033"/>
<term id="1459" con="Node" args="1005 181 1218 1005"/>
<term id="1460" con="Node" args="1005 193 1216 1459"/>
<term id="1461" con="Node" args="1214 205 1140 1460"/>
<term id="1462" con="Node" args="1209 308 1211 1461"/>
<term id="1463" con="Node" args="1191 318 1193 1462"/>
<term id="1464" con="Node" args="1148 329 1151 1463"/>
<term id="1465" con="Node" args="1464 340 1228 1337"/>
<term id="1466" con="Table" args="1465 1002"/>
<term id="1467" con="Table" args="1005 1466"/>
<term id="1468" con="Context" args="1 1000 1001 1467 1394"/>
<step id="136" rule="Ty_Scalar" conclusion="1468 476 1043"/>
<step id="137" rule="Type_Function" premises="136" conclusion="1468 473 476 1043"/>
<term id="1469" con="Bind" args="481 1219 1033"/>
<step id="138" rule="Typbind_None" conclusion="1468 478 1469 1469"/>
<step id="139" rule="Typbind_More" premises="137 138" conclusion="1468 479 1033 1469"/>
<step id="140" rule="D_Type" premises="139" conclusion="1468 480 1469 1000"/>
<term id="1470" con="Context" args="1 1000 1001 1466 1394"/>
<step id="141" rule="Strdec_Core" premises="140" conclusion="1470 484 1469 1000"/>
<step id="142" rule="Topdec_Strdec" premises="141" conclusion="1470 485 1033 1469 1000 1033"/>
<term id="1471" con="Context" args="609 1000 1001 1340 1394"/>
<step id="143" rule="Valbind_None" conclusion="1471 495 1033 1033"/>
<term id="1472" con="Assumed" args="497 1385 1001"/>
<step id="144" rule="Rec_Var" conclusion="1471 499 1385 1001 1472"/>
<step id="145" rule="Heads_None" conclusion="1471 495 1010 1472 1472"/>
<term id="1473" con="Tys" args="1385 1010"/>
<step id="146" rule="Heads_More" premises="144 145" conclusion="1471 511 1473 1001 1472"/>
<term id="1474" con="Context" args="609 1000 1001 1388 1394"/>
<term id="1475" con="Assumed" args="503 1009 1001"/>
<step id="147" rule="P_Var" conclusion="1474 505 1009 1001 1475"/>
<step id="148" rule="P_Con" premises="147" conclusion="1474 506 1384 1001 1475"/>
<term id="1476" con="Val" args="115 1009"/>
<term id="1477" con="Node" args="1005 889 1476 1005"/>
<term id="1478" con="Node" args="1477 513 1386 1005"/>
<term id="1479" con="Table" args="1478 1339"/>
<term id="1480" con="Context" args="609 1000 1001 1479 1394"/>
<step id="149" rule="E_Id" conclusion="1480 507 1009" witnesses="1054"/>
<step id="150" rule="Arms_Last" premises="148 149" conclusion="1474 509 1384 1009"/>
<step id="151" rule="E_Fn" premises="150" conclusion="1474 510 1385" witnesses="1384"/>
<step id="152" rule="Bodies_None" conclusion="1474 495 1010"/>
<step id="153" rule="Bodies_More" premises="151 152" conclusion="1474 511 1473"/>
<step id="154" rule="Rec" premises="146 153" conclusion="1471 511 1472" witnesses="1473"/>
<term id="1481" con="Context" args="1 1000 1001 1340 1394"/>
<term id="1482" con="Bind" args="513 1235 1033"/>
<step id="155" rule="D_Val" premises="143 154" conclusion="1481 512 1482 1000"/>
<term id="1483" con="Context" args="1 1000 1001 1339 1394"/>
<step id="156" rule="Strdec_Core" premises="155" conclusion="1483 518 1482 1000"/>
<step id="157" rule="Topdec_Strdec" premises="156" conclusion="1483 519 1033 1482 1000 1033"/>
<term id="1484" con="Node" args="1250 323 1151 1335"/>
<term id="1485" con="Node" args="1484 335 1272 1303"/>
<term id="1486" con="Node" args="1226 340 1228 1485"/>
<term id="1487" con="Table" args="1486 1002"/>
<term id="1488" con="Table" args="1005 1487"/>
<term id="1489" con="Context" args="609 1000 1001 1488 1394"/>
<step id="158" rule="E_Id" conclusion="1489 529 1150" witnesses="1054"/>
<term id="1490" con="Assumed" args="531 1150 1001"/>
<step id="159" rule="P_Var" conclusion="1489 536 1150 1001 1490"/>
<term id="1491" con="Bind" args="532 1151 1033"/>
<step id="160" rule="Valbind_None" conclusion="1489 495 1491 1491"/>
<step id="161" rule="Valbind_More" premises="158 159 160" conclusion="1489 537 1033 1491"/>
<step id="162" rule="Rec_None" conclusion="1489 495 1001"/>
<term id="1492" con="Context" args="1 1000 1001 1488 1394"/>
<step id="163" rule="D_Val" premises="161 162" conclusion="1492 538 1491 1000"/>
<term id="1493" con="Context" args="1 1000 1001 1487 1394"/>
<step id="164" rule="Strdec_Core" premises="163" conclusion="1493 539 1491 1000"/>
<step id="165" rule="Topdec_Strdec" premises="164" conclusion="1493 540 1033 1491 1000 1033"/>
<term id="1494" con="Context" args="1 1000 1001 1306 1394"/>
<term id="1495" con="Bind" args="481 1219 1458"/>
<term id="1496" con="Bind" args="513 1235 1495"/>
<term id="1497" con="Bind" args="532 1151 1496"/>
<step id="166" rule="Topdecs_None" conclusion="1494 550 1033 1497 1497 1000 1033"/>
<step id="167" rule="Topdecs_More" premises="165 166" conclusion="1493 555 1033 1496 1497 1000 1033"/>
<step id="168" rule="Topdecs_More" premises="157 167" conclusion="1483 556 1033 1495 1497 1000 1033"/>
<step id="169" rule="Topdecs_More" premises="142 168" conclusion="1470 557 1033 1458 1497 1000 1033"/>
<step id="170" rule="Topdecs_More" premises="135 169" conclusion="1395 558 1033 1033 1497 1000 1033"/>
<term id="1498" con="Opened" args="1497 1033"/>
<term id="1499" con="Basis" args="1497"/>
<term id="1500" con="Bind" args="562 1499 1033"/>
<step id="171" rule="Topdec_Define" premises="170" conclusion="1395 560 1033 1498 1000 1500"/>
<step id="172" rule="Topdecs_None" conclusion="1395 550 1500 1033 1033 1000 1500"/>
<term id="1501" con="Context" args="1 1000 1001 1307 1394"/>
<term id="1502" con="Opened" args="1033 1033"/>
<term id="1503" con="Basis" args="1033"/>
<term id="1504" con="Bind" args="568 1503 1500"/>
<step id="173" rule="Topdec_Define" premises="172" conclusion="1501 567 1500 1502 1000 1504"/>
<term id="1505" con="Context" args="1 1000 1001 1308 1394"/>
<term id="1506" con="Opened" args="1033 1498"/>
<step id="174" rule="Topdecs_None" conclusion="1505 550 1504 1506 1506 1000 1504"/>
<step id="175" rule="Topdecs_More" premises="173 174" conclusion="1501 573 1500 1498 1506 1000 1504"/>
<step id="176" rule="Topdecs_More" premises="171 175" conclusion="1395 574 1033 1033 1506 1000 1504"/>
<step id="177" rule="Topdec_Import" conclusion="1395 575 1504 1498 1000 1504"/>
<step id="178" rule="Topdec_Import" conclusion="1501 577 1504 1502 1000 1504"/>
<step id="179" rule="Topdecs_None" conclusion="1505 550 1504 1506 1506 1000 1504"/>
<step id="180" rule="Topdecs_More" premises="178 179" conclusion="1501 578 1504 1498 1506 1000 1504"/>
<step id="181" rule="Topdecs_More" premises="177 180" conclusion="1395 579 1504 1033 1506 1000 1504"/>
<term id="1507" con="Table" args="1005 1308"/>
<term id="1508" con="Context" args="1 1000 1001 1507 1394"/>
<step id="182" rule="Tys_None" conclusion="1508 581 1010"/>
<step id="183" rule="Ty_Con" premises="182" conclusion="1508 583 1043"/>
<step id="184" rule="Tys_More" premises="183 182" conclusion="1508 584 1343"/>
<step id="185" rule="Ty_Con" premises="184" conclusion="1508 585 1344"/>
<step id="186" rule="Type_Function" premises="185" conclusion="1508 473 585 1344"/>
<term id="1509" con="Bind" args="589 1348 1033"/>
<step id="187" rule="Typbind_None" conclusion="1508 478 1509 1509"/>
<step id="188" rule="Typbind_More" premises="186 187" conclusion="1508 587 1033 1509"/>
<step id="189" rule="D_Type" premises="188" conclusion="1508 588 1509 1000"/>
<step id="190" rule="Strdec_Core" premises="189" conclusion="1505 592 1509 1000"/>
<term id="1510" con="Node" args="1005 589 1348 1005"/>
<term id="1511" con="Table" args="1510 1308"/>
<term id="1512" con="Table" args="1005 1511"/>
<term id="1513" con="Context" args="609 1000 1001 1512 1394"/>
<term id="1514" con="Arrow" args="1043 1344"/>
<term id="1515" con="Args" args="1043 1054 1054"/>
<step id="191" rule="E_Id" conclusion="1513 601 1514" witnesses="1515"/>
<step id="192" rule="E_Const" conclusion="1513 604 1043"/>
<step id="193" rule="E_App" premises="191 192" conclusion="1513 613 1344"/>
<term id="1516" con="Assumed" args="614 1344 1001"/>
<step id="194" rule="P_Var" conclusion="1513 620 1344 1001 1516"/>
<term id="1517" con="Bind" args="615 1349 1033"/>
<step id="195" rule="Valbind_None" conclusion="1513 495 1517 1517"/>
<step id="196" rule="Valbind_More" premises="193 194 195" conclusion="1513 621 1033 1517"/>
<step id="197" rule="Rec_None" conclusion="1513 495 1001"/>
<term id="1518" con="Context" args="1 1000 1001 1512 1394"/>
<step id="198" rule="D_Val" premises="196 197" conclusion="1518 622 1517 1000"/>
<term id="1519" con="Context" args="1 1000 1001 1511 1394"/>
<step id="199" rule="Strdec_Core" premises="198" conclusion="1519 623 1517 1000"/>
<term id="1520" con="Context" args="609 1000 1001 1373 1394"/>
<step id="200" rule="Valbind_None" conclusion="1520 495 1033 1033"/>
<term id="1521" con="Assumed" args="632 1345 1001"/>
<step id="201" rule="Rec_Var" conclusion="1520 634 1345 1001 1521"/>
<step id="202" rule="Heads_None" conclusion="1520 495 1010 1521 1521"/>
<term id="1522" con="Tys" args="1345 1010"/>
<step id="203" rule="Heads_More" premises="201 202" conclusion="1520 665 1522 1001 1521"/>
<term id="1523" con="Context" args="609 1000 1001 1353 1394"/>
<term id="1524" con="Assumed" args="636 1344 1001"/>
<step id="204" rule="P_Var" conclusion="1523 638 1344 1001 1524"/>
<term id="1525" con="Node" args="1005 884 1349 1005"/>
<term id="1526" con="Node" args="1525 667 1346 1005"/>
<term id="1527" con="Table" args="1526 1352"/>
<term id="1528" con="Context" args="609 1000 1001 1527 1394"/>
<term id="1529" con="Row" args="641 1344 1093"/>
<term id="1530" con="Record" args="1529"/>
<term id="1531" con="Arrow" args="1530 1149"/>
<step id="205" rule="E_Id" conclusion="1528 640 1531" witnesses="1515"/>
<step id="206" rule="E_Id" conclusion="1528 642 1344" witnesses="1054"/>
<term id="1532" con="Row" args="641 1043 1093"/>
<term id="1533" con="Record" args="1532"/>
<term id="1534" con="Arrow" args="1533 1043"/>
<step id="207" rule="E_Id" conclusion="1528 646 1534" witnesses="1515"/>
<step id="208" rule="E_Id" conclusion="1528 647 1345" witnesses="1515"/>
<step id="209" rule="E_Id" conclusion="1528 642 1344" witnesses="1054"/>
<step id="210" rule="E_App" premises="208 209" conclusion="1528 648 1043"/>
<step id="211" rule="E_Const" conclusion="1528 650 1043"/>
<step id="212" rule="Exprow_None" conclusion="1528 651 1013"/>
<step id="213" rule="Exprow_More" premises="211 212" conclusion="1528 652 1093"/>
<step id="214" rule="Exprow_More" premises="210 213" conclusion="1528 653 1532"/>
<step id="215" rule="E_Record" premises="214" conclusion="1528 654 1533"/>
<step id="216" rule="E_App" premises="207 215" conclusion="1528 655 1043"/>
<step id="217" rule="Exprow_None" conclusion="1528 651 1013"/>
<step id="218" rule="Exprow_More" premises="216 217" conclusion="1528 656 1093"/>
<step id="219" rule="Exprow_More" premises="206 218" conclusion="1528 657 1529"/>
<step id="220" rule="E_Record" premises="219" conclusion="1528 658 1530"/>
<step id="221" rule="E_App" premises="205 220" conclusion="1528 659 1149"/>
<step id="222" rule="P_Wild" conclusion="1528 660 1149 1001 1001"/>
<step id="223" rule="E_Id" conclusion="1528 647 1345" witnesses="1515"/>
<step id="224" rule="E_Id" conclusion="1528 642 1344" witnesses="1054"/>
<step id="225" rule="E_App" premises="223 224" conclusion="1528 648 1043"/>
<step id="226" rule="Arms_Last" premises="222 225" conclusion="1528 661 1149 1043"/>
<step id="227" rule="E_Case" premises="221 226" conclusion="1528 662 1043"/>
<step id="228" rule="Arms_Last" premises="204 227" conclusion="1523 663 1344 1043"/>
<step id="229" rule="E_Fn" premises="228" conclusion="1523 664 1345" witnesses="1344"/>
<step id="230" rule="Bodies_None" conclusion="1523 495 1010"/>
<step id="231" rule="Bodies_More" premises="229 230" conclusion="1523 665 1522"/>
<step id="232" rule="Rec" premises="203 231" conclusion="1520 665 1521" witnesses="1522"/>
<term id="1535" con="Context" args="1 1000 1001 1373 1394"/>
<term id="1536" con="Bind" args="667 1346 1033"/>
<step id="233" rule="D_Val" premises="200 232" conclusion="1535 666 1536 1000"/>
<term id="1537" con="Context" args="1 1000 1001 1352 1394"/>
<step id="234" rule="Strdec_Core" premises="233" conclusion="1537 672 1536 1000"/>
<term id="1538" con="Node" args="1347 589 1348 1350"/>
<term id="1539" con="Table" args="1538 1308"/>
<term id="1540" con="Context" args="1 1000 1001 1539 1394"/>
<term id="1541" con="Bind" args="615 1349 1509"/>
<term id="1542" con="Bind" args="667 1346 1541"/>
<step id="235" rule="Strdecs_None" conclusion="1540 681 1542 1542 1000"/>
<step id="236" rule="Strdecs_More" premises="234 235" conclusion="1537 685 1541 1542 1000"/>
<step id="237" rule="Strdecs_More" premises="199 236" conclusion="1519 686 1509 1542 1000"/>
<step id="238" rule="Strdecs_More" premises="190 237" conclusion="1505 687 1033 1542 1000"/>
<step id="239" rule="S_Struct" premises="238" conclusion="1505 688 1542 1000"/>
<term id="1543" con="Declared" args="643 1 1 1051 580"/>
<term id="1544" con="Con" args="1543 1010"/>
<term id="1545" con="Type" args="1 1544 1033"/>
<term id="1546" con="Bind" args="589 1545 1033"/>
<term id="1547" con="Flexible" args="1543"/>
<term id="1548" con="Slots" args="1547 1318 1318"/>
<term id="1549" con="Stamps" args="1000 643 1548 1000"/>
<step id="240" rule="Spec_Type" conclusion="1505 692 1546 1549" witnesses="643"/>
<term id="1550" con="Node" args="1005 589 1545 1005"/>
<term id="1551" con="Table" args="1550 1308"/>
<term id="1552" con="Context" args="1 1549 1001 1551 1394"/>
<step id="241" rule="Tys_None" conclusion="1552 581 1010"/>
<step id="242" rule="Ty_Con" premises="241" conclusion="1552 694 1544"/>
<term id="1553" con="Val" args="115 1544"/>
<term id="1554" con="Bind" args="615 1553 1033"/>
<step id="243" rule="Valdesc_None" conclusion="1552 696 1554 1554"/>
<step id="244" rule="Valdesc_More" premises="242 243" conclusion="1552 697 1033 1554"/>
<step id="245" rule="Spec_Val" premises="244" conclusion="1552 698 1554 1549"/>
<term id="1555" con="Node" args="1005 615 1553 1005"/>
<term id="1556" con="Node" args="1005 589 1545 1555"/>
<term id="1557" con="Table" args="1556 1308"/>
<term id="1558" con="Context" args="1 1549 1001 1557 1394"/>
<step id="246" rule="Tys_None" conclusion="1558 581 1010"/>
<step id="247" rule="Ty_Con" premises="246" conclusion="1558 694 1544"/>
<step id="248" rule="Ty_Con" premises="246" conclusion="1558 583 1043"/>
<term id="1559" con="Arrow" args="1544 1043"/>
<step id="249" rule="Ty_Arrow" premises="247 248" conclusion="1558 699 1559"/>
<term id="1560" con="Val" args="115 1559"/>
<term id="1561" con="Bind" args="667 1560 1033"/>
<step id="250" rule="Valdesc_None" conclusion="1558 696 1561 1561"/>
<step id="251" rule="Valdesc_More" premises="249 250" conclusion="1558 701 1033 1561"/>
<step id="252" rule="Spec_Val" premises="251" conclusion="1558 702 1561 1549"/>
<term id="1562" con="Node" args="1005 667 1560 1005"/>
<term id="1563" con="Node" args="1562 589 1545 1555"/>
<term id="1564" con="Table" args="1563 1308"/>
<term id="1565" con="Context" args="1 1549 1001 1564 1394"/>
<term id="1566" con="Bind" args="615 1553 1546"/>
<term id="1567" con="Bind" args="667 1560 1566"/>
<term id="1568" con="Unlinked"/>
<term id="1569" con="NoImages"/>
<term id="1570" con="Links" args="1568 1569 1051"/>
<step id="253" rule="Specs_None" conclusion="1505 1565 703 1567 1570 1567 1549"/>
<step id="254" rule="Specs_More" premises="252 253" conclusion="1505 1558 704 1566 1570 1567 1549"/>
<step id="255" rule="Specs_More" premises="245 254" conclusion="1505 1552 705 1546 1570 1567 1549"/>
<step id="256" rule="Specs_More" premises="240 255" conclusion="1505 1505 706 1033 1570 1567 1549"/>
<step id="257" rule="Sig_Specs" premises="256" conclusion="1505 707 1567 1549"/>
<term id="1571" con="NoFormal"/>
<term id="1572" con="Args" args="1544 1054 1054"/>
<term id="1573" con="Package" args="1050 1548"/>
<step id="258" rule="Pack" conclusion="1000 1571 1567 1549 1572 1573"/>
<step id="259" rule="Signature_Packed" premises="257 258" conclusion="1505 707 1573" witnesses="1572"/>
<step id="260" rule="Enrich_Same" conclusion="1542 1542"/>
<term id="1574" con="Instance" args="1050 1376"/>
<step id="261" rule="Enrich_Instance" premises="260" conclusion="1542 1574"/>
<step id="262" rule="Match" premises="261" conclusion="1000 1542 1573 1376"/>
<term id="1575" con="Stamps" args="1000 764 1548 1000"/>
<step id="263" rule="Unpack" conclusion="1000 1573 764 1056 1575"/>
<step id="264" rule="S_Opaque" premises="239 259 262 263" conclusion="1505 708 1056 1575" witnesses="1376 764"/>
<term id="1576" con="Context" args="1 1575 1001 1308 1394"/>
<term id="1577" con="Bind" args="712 1057 1033"/>
<step id="265" rule="Strbind_None" conclusion="1576 709 1577 1577 1575"/>
<step id="266" rule="Strbind_More" premises="264 265" conclusion="1505 716 1033 1577 1575"/>
<step id="267" rule="Strdec_Structure" premises="266" conclusion="1505 717 1577 1575"/>
<step id="268" rule="Topdec_Strdec" premises="267" conclusion="1505 718 1504 1577 1575 1504"/>
<term id="1578" con="Stamps" args="1000 801 1319 1000"/>
<term id="1579" con="Stamps" args="1578 764 1548 1000"/>
<term id="1580" con="Type" args="609 1029 1033"/>
<term id="1581" con="Node" args="1005 750 1580 1005"/>
<term id="1582" con="Node" args="1005 712 1057 1005"/>
<term id="1583" con="Table" args="1582 1308"/>
<term id="1584" con="Table" args="1581 1583"/>
<term id="1585" con="Context" args="1 1579 1001 1584 1394"/>
<step id="269" rule="Typbind_None" conclusion="1585 478 1033 1033"/>
<term id="1586" con="Assumed" args="727 1024 1001"/>
<term id="1587" con="Context" args="1 1579 1586 1584 1394"/>
<step id="270" rule="Argument_None" conclusion="1587 731 1029 1029"/>
<step id="271" rule="Ty_Var" conclusion="1587 734 1024"/>
<step id="272" rule="Tyrow_None" conclusion="1587 737 1013"/>
<step id="273" rule="Tyrow_More" premises="271 272" conclusion="1587 738 1025"/>
<step id="274" rule="Tyrow_More" premises="271 273" conclusion="1587 739 1026"/>
<step id="275" rule="Ty_Record" premises="274" conclusion="1587 740 1027"/>
<step id="276" rule="Argument_Of" premises="275" conclusion="1587 741 1029 1030"/>
<step id="277" rule="Conbind_None" conclusion="1587 743 19 1029 1035 1035"/>
<step id="278" rule="Conbind_More" premises="276 277" conclusion="1587 744 19 1029 1034 1035"/>
<step id="279" rule="Conbind_More" premises="270 278" conclusion="1587 745 19 1029 1033 1035"/>
<term id="1588" con="equalities_nil"/>
<step id="280" rule="Datbind_None" conclusion="1585 747 1588 801 609 1325 1325"/>
<term id="1589" con="equalities_cons" args="1006 1588"/>
<step id="281" rule="Datbind_More" premises="279 280" conclusion="1585 748 1589 801 1 1033 1325"/>
<term id="1590" con="Table" args="1005 1583"/>
<term id="1591" con="Context" args="1 1575 1001 1590 1394"/>
<step id="282" rule="Datbinds" premises="269 281" conclusion="1591 748 478 1589 801 1325 1579"/>
<step id="283" rule="D_Datatype" premises="282" conclusion="1591 749 1325 1579" witnesses="1589 801"/>
<term id="1592" con="Context" args="1 1575 1001 1583 1394"/>
<step id="284" rule="Strdec_Core" premises="283" conclusion="1592 772 1325 1579"/>
<step id="285" rule="Topdec_Strdec" premises="284" conclusion="1592 773 1504 1325 1579 1504"/>
<term id="1593" con="Node" args="1005 751 1031 1037"/>
<term id="1594" con="Node" args="1593 755 1032 1005"/>
<term id="1595" con="Node" args="1594 712 1057 1005"/>
<term id="1596" con="Table" args="1595 1308"/>
<term id="1597" con="Table" args="1005 1596"/>
<term id="1598" con="Context" args="1 1579 1001 1597 1394"/>
<step id="286" rule="Argument_None" conclusion="1598 731 1021 1021"/>
<step id="287" rule="Conbind_None" conclusion="1598 743 78 1021 1381 1381"/>
<term id="1599" con="Conbind" args="790 731"/>
<term id="1600" con="conbinds_cons" args="1599 743"/>
<step id="288" rule="Conbind_More" premises="286 287" conclusion="1598 1600 78 1021 1033 1381"/>
<step id="289" rule="Exbind_None" conclusion="1598 792 1381 1381"/>
<step id="290" rule="Exbind_New" premises="288 289" conclusion="1598 793 1033 1381"/>
<step id="291" rule="D_Exception" premises="290" conclusion="1598 794 1381 1579"/>
<term id="1601" con="Context" args="1 1579 1001 1596 1394"/>
<step id="292" rule="Strdec_Core" premises="291" conclusion="1601 807 1381 1579"/>
<step id="293" rule="Topdec_Strdec" premises="292" conclusion="1601 808 1504 1381 1579 1504"/>
<term id="1602" con="Context" args="609 1579 1001 1314 1394"/>
<step id="294" rule="Valbind_None" conclusion="1602 495 1033 1033"/>
<term id="1603" con="Assumed" args="817 1017 1001"/>
<step id="295" rule="Rec_Var" conclusion="1602 819 1017 1001 1603"/>
<step id="296" rule="Heads_None" conclusion="1602 495 1010 1603 1603"/>
<term id="1604" con="Tys" args="1017 1010"/>
<step id="297" rule="Heads_More" premises="295 296" conclusion="1602 852 1604 1001 1603"/>
<term id="1605" con="Context" args="609 1579 1001 1310 1394"/>
<term id="1606" con="Assumed" args="822 1009 1001"/>
<step id="298" rule="P_Var" conclusion="1605 824 1009 1001 1606"/>
<term id="1607" con="Assumed" args="826 1009 1606"/>
<step id="299" rule="P_Var" conclusion="1605 828 1009 1606 1607"/>
<step id="300" rule="Patrow_None" conclusion="1605 830 1013 1607 1607 1013"/>
<term id="1608" con="Row" args="644 1009 1013"/>
<step id="301" rule="Patrow_More" premises="299 300" conclusion="1605 831 1608 1606 1607 1013"/>
<term id="1609" con="Row" args="641 1009 1608"/>
<step id="302" rule="Patrow_More" premises="298 301" conclusion="1605 832 1609 1001 1607 1013"/>
<term id="1610" con="Record" args="1609"/>
<step id="303" rule="P_Record" premises="302" conclusion="1605 833 1610 1001 1607"/>
<step id="304" rule="P_Con" premises="303" conclusion="1605 834 1012 1001 1607"/>
<term id="1611" con="Node" args="1005 921 1476 1005"/>
<term id="1612" con="Node" args="1005 922 1476 1005"/>
<term id="1613" con="Node" args="1611 854 1018 1612"/>
<term id="1614" con="Table" args="1613 1309"/>
<term id="1615" con="Context" args="609 1579 1001 1614 1394"/>
<step id="305" rule="E_Id" conclusion="1615 837 1009" witnesses="1054"/>
<step id="306" rule="E_Id" conclusion="1615 840 1009" witnesses="1054"/>
<step id="307" rule="Exprow_None" conclusion="1615 651 1013"/>
<step id="308" rule="Exprow_More" premises="306 307" conclusion="1615 841 1014"/>
<step id="309" rule="Exprow_More" premises="305 308" conclusion="1615 842 1015"/>
<step id="310" rule="E_Record" premises="309" conclusion="1615 843 1016"/>
<step id="311" rule="P_Nullary" conclusion="1605 845 1012 1001 1001"/>
<step id="312" rule="E_Id" conclusion="1605 847 1021" witnesses="1054"/>
<step id="313" rule="E_Raise" premises="312" conclusion="1605 848 1016" witnesses="1016"/>
<step id="314" rule="Arms_Last" premises="311 313" conclusion="1605 849 1012 1016"/>
<step id="315" rule="Arms_More" premises="304 310 314" conclusion="1605 850 1012 1016"/>
<step id="316" rule="E_Fn" premises="315" conclusion="1605 851 1017" witnesses="1012"/>
<step id="317" rule="Bodies_None" conclusion="1605 495 1010"/>
<step id="318" rule="Bodies_More" premises="316 317" conclusion="1605 852 1604"/>
<step id="319" rule="Rec" premises="297 318" conclusion="1602 852 1603" witnesses="1604"/>
<term id="1616" con="Context" args="1 1579 1001 1314 1394"/>
<term id="1617" con="Bind" args="854 1360 1033"/>
<step id="320" rule="D_Val" premises="294 319" conclusion="1616 853 1617 1579"/>
<term id="1618" con="Context" args="1 1579 1001 1309 1394"/>
<step id="321" rule="Strdec_Core" premises="320" conclusion="1618 859 1617 1579"/>
<step id="322" rule="Topdec_Strdec" premises="321" conclusion="1618 860 1504 1617 1579 1504"/>
<term id="1619" con="Context" args="609 1579 1001 1364 1394"/>
<term id="1620" con="Assumed" args="869 1043 1001"/>
<step id="323" rule="P_Var" conclusion="1619 871 1043 1001 1620"/>
<term id="1621" con="Row" args="836 1043 1013"/>
<step id="324" rule="Patrow_None" conclusion="1619 830 1621 1620 1620 1621"/>
<step id="325" rule="Patrow_More" premises="323 324" conclusion="1619 873 1366 1001 1620 1621"/>
<step id="326" rule="P_Flexible" premises="325" conclusion="1619 874 1367 1001 1620"/>
<term id="1622" con="Val" args="115 1043"/>
<term id="1623" con="Node" args="1005 931 1622 1005"/>
<term id="1624" con="Table" args="1623 1363"/>
<term id="1625" con="Context" args="609 1579 1001 1624 1394"/>
<step id="327" rule="E_Id" conclusion="1625 875 1043" witnesses="1054"/>
<step id="328" rule="Arms_Last" premises="326 327" conclusion="1619 876 1367 1043"/>
<step id="329" rule="E_Fn" premises="328" conclusion="1619 877 1368" witnesses="1367"/>
<term id="1626" con="Con" args="1007 1343"/>
<term id="1627" con="Arrow" args="1626 1367"/>
<step id="330" rule="E_Id" conclusion="1619 880 1627" witnesses="1515"/>
<term id="1628" con="Arrow" args="1533 1626"/>
<step id="331" rule="E_Id" conclusion="1619 882 1628" witnesses="1515"/>
<step id="332" rule="E_Const" conclusion="1619 604 1043"/>
<term id="1629" con="Arrow" args="1053 1043"/>
<step id="333" rule="E_Id" conclusion="1619 911 1629" witnesses="1054"/>
<step id="334" rule="E_Id" conclusion="1619 913 1053" witnesses="1054"/>
<step id="335" rule="E_App" premises="333 334" conclusion="1619 914 1043"/>
<step id="336" rule="Exprow_None" conclusion="1619 651 1013"/>
<step id="337" rule="Exprow_More" premises="335 336" conclusion="1619 915 1093"/>
<step id="338" rule="Exprow_More" premises="332 337" conclusion="1619 916 1532"/>
<step id="339" rule="E_Record" premises="338" conclusion="1619 917 1533"/>
<step id="340" rule="E_App" premises="331 339" conclusion="1619 920 1626"/>
<step id="341" rule="E_App" premises="330 340" conclusion="1619 930 1367"/>
<step id="342" rule="E_App" premises="329 341" conclusion="1619 933 1043"/>
<term id="1630" con="Assumed" args="934 1043 1001"/>
<step id="343" rule="P_Var" conclusion="1619 939 1043 1001 1630"/>
<term id="1631" con="Bind" args="935 1622 1033"/>
<step id="344" rule="Valbind_None" conclusion="1619 495 1631 1631"/>
<step id="345" rule="Valbind_More" premises="342 343 344" conclusion="1619 940 1033 1631"/>
<step id="346" rule="Rec_None" conclusion="1619 495 1001"/>
<term id="1632" con="Context" args="1 1579 1001 1364 1394"/>
<step id="347" rule="D_Val" premises="345 346" conclusion="1632 941 1631 1579"/>
<term id="1633" con="Context" args="1 1579 1001 1363 1394"/>
<step id="348" rule="Strdec_Core" premises="347" conclusion="1633 942 1631 1579"/>
<step id="349" rule="Topdec_Strdec" premises="348" conclusion="1633 943 1504 1631 1579 1504"/>
<term id="1634" con="Node" args="1005 935 1622 1005"/>
<term id="1635" con="Node" args="1038 755 1032 1634"/>
<term id="1636" con="Node" args="1635 712 1057 1361"/>
<term id="1637" con="Table" args="1636 1308"/>
<term id="1638" con="Table" args="1005 1637"/>
<term id="1639" con="Context" args="609 1579 1001 1638 1394"/>
<term id="1640" con="Con" args="1007 1278"/>
<term id="1641" con="Row" args="839 1149 1013"/>
<term id="1642" con="Row" args="836 1149 1641"/>
<term id="1643" con="Record" args="1642"/>
<term id="1644" con="Arrow" args="1640 1643"/>
<term id="1645" con="Args" args="1149 1054 1054"/>
<step id="350" rule="E_Id" conclusion="1639 880 1644" witnesses="1645"/>
<step id="351" rule="E_Id" conclusion="1639 956 1640" witnesses="1645"/>
<step id="352" rule="E_App" premises="350 351" conclusion="1639 957 1643"/>
<step id="353" rule="P_Wild" conclusion="1639 660 1643 1001 1001"/>
<step id="354" rule="Exprow_None" conclusion="1639 651 1013"/>
<step id="355" rule="E_Record" premises="354" conclusion="1639 958 1149"/>
<step id="356" rule="Arms_Last" premises="353 355" conclusion="1639 959 1643 1149"/>
<step id="357" rule="E_Case" premises="352 356" conclusion="1639 960 1149"/>
<step id="358" rule="P_Nullary" conclusion="1639 970 1021 1001 1001"/>
<step id="359" rule="E_Id" conclusion="1639 966 1150" witnesses="1054"/>
<step id="360" rule="E_Const" conclusion="1639 968 1086"/>
<step id="361" rule="E_App" premises="359 360" conclusion="1639 969 1149"/>
<step id="362" rule="Arms_Last" premises="358 361" conclusion="1639 971 1021 1149"/>
<step id="363" rule="E_Handle" premises="357 362" conclusion="1639 972 1149"/>
<step id="364" rule="Patrow_None" conclusion="1639 830 1013 1001 1001 1013"/>
<step id="365" rule="P_Record" premises="364" conclusion="1639 973 1149 1001 1001"/>
<step id="366" rule="Valbind_None" conclusion="1639 495 1033 1033"/>
<step id="367" rule="Valbind_More" premises="363 365 366" conclusion="1639 974 1033 1033"/>
<step id="368" rule="Rec_None" conclusion="1639 495 1001"/>
<term id="1646" con="Context" args="1 1579 1001 1638 1394"/>
<step id="369" rule="D_Val" premises="367 368" conclusion="1646 975 1033 1579"/>
<term id="1647" con="Context" args="1 1579 1001 1637 1394"/>
<step id="370" rule="Strdec_Core" premises="369" conclusion="1647 976 1033 1579"/>
<step id="371" rule="Topdec_Strdec" premises="370" conclusion="1647 977 1504 1033 1579 1504"/>
<term id="1648" con="Bind" args="755 1032 1577"/>
<term id="1649" con="Bind" args="751 1031 1648"/>
<term id="1650" con="Bind" args="750 1036 1649"/>
<term id="1651" con="Bind" args="795 1022 1650"/>
<term id="1652" con="Bind" args="854 1360 1651"/>
<term id="1653" con="Bind" args="935 1622 1652"/>
<step id="372" rule="Topdecs_None" conclusion="1647 550 1504 1653 1653 1579 1504"/>
<step id="373" rule="Topdecs_More" premises="371 372" conclusion="1647 985 1504 1653 1653 1579 1504"/>
<step id="374" rule="Topdecs_More" premises="349 373" conclusion="1633 986 1504 1652 1653 1579 1504"/>
<step id="375" rule="Topdecs_More" premises="322 374" conclusion="1618 987 1504 1651 1653 1579 1504"/>
<step id="376" rule="Topdecs_More" premises="293 375" conclusion="1601 988 1504 1650 1653 1579 1504"/>
<step id="377" rule="Topdecs_More" premises="285 376" conclusion="1592 989 1504 1577 1653 1579 1504"/>
<step id="378" rule="Topdecs_More" premises="268 377" conclusion="1505 990 1504 1033 1653 1579 1504"/>
<step id="379" rule="Topdec_Source" premises="378" conclusion="1505 991 1504 1653 1579 1504"/>
<step id="380" rule="Topdecs_None" conclusion="1647 550 1504 1653 1653 1579 1504"/>
<step id="381" rule="Topdecs_More" premises="379 380" conclusion="1505 992 1504 1033 1653 1579 1504"/>
<step id="382" rule="Topdec_Hide" premises="181 381" conclusion="1395 993 1504 1653 1579 1504"/>
<term id="1654" con="Table" args="1636 1002"/>
<term id="1655" con="Context" args="1 1579 1001 1654 1394"/>
<step id="383" rule="Topdecs_None" conclusion="1655 550 1504 1653 1653 1579 1504"/>
<step id="384" rule="Topdecs_More" premises="382 383" conclusion="1395 998 1504 1033 1653 1579 1504"/>
<step id="385" rule="Program_Elaborates" premises="176 384" conclusion="1394 999 1653"/>
<step id="386" rule="Typed" premises="385" conclusion="999 1653" witnesses="1394"/>
<step id="387" rule="Denote_Plain" conclusion="1394 765 1027 1027"/>
<step id="388" rule="Name_Datatype" conclusion="1394 765 1007 1320 1029"/>
<step id="389" rule="Denote_Plain" conclusion="1394 765 1024 1024"/>
<step id="390" rule="Denote_NoTys" conclusion="1394 765 1010 1010"/>
<step id="391" rule="Denote_Tys" premises="389 390" conclusion="1394 765 1028 1028"/>
<step id="392" rule="Denote_Declared" premises="388 391" conclusion="1394 765 1029 1029"/>
<step id="393" rule="Denote_Arrow" premises="387 392" conclusion="1394 765 1030 1030"/>
<step id="394" rule="Denote_Plain" conclusion="1394 765 1021 1021"/>
<step id="395" rule="Denote_Plain" conclusion="1394 765 1344 1344"/>
<step id="396" rule="Name_Sealed" premises="395" conclusion="1394 765 1052 1377 1344"/>
<step id="397" rule="Denote_Declared" premises="396 390" conclusion="1394 765 1053 1344"/>
<step id="398" rule="Denote_Plain" conclusion="1394 765 1043 1043"/>
<step id="399" rule="Denote_Arrow" premises="397 398" conclusion="1394 765 1629 1345"/>
<step id="400" rule="Denote_Plain" conclusion="1394 765 1345 1345"/>
<step id="401" rule="Denote_Plain" conclusion="1394 765 1234 1234"/>
<step id="402" rule="Denote_Plain" conclusion="1394 765 1385 1385"/>
<step id="403" rule="Denote_Plain" conclusion="1394 765 1157 1157"/>
<step id="404" rule="Denote_Plain" conclusion="1394 765 1358 1358"/>
<step id="405" rule="Denote_Arrow" premises="392 404" conclusion="1394 765 1359 1359"/>
<step id="406" rule="Denote_Plain" conclusion="1394 765 1009 1009"/>
<step id="407" rule="Denote_Tys" premises="406 390" conclusion="1394 765 1011 1011"/>
<step id="408" rule="Denote_Declared" premises="388 407" conclusion="1394 765 1012 1012"/>
<step id="409" rule="Denote_Plain" conclusion="1394 765 1016 1016"/>
<step id="410" rule="Denote_Arrow" premises="408 409" conclusion="1394 765 1017 1017"/>
<term id="1656" con="NoTyping"/>
<term id="1657" con="NameType" args="1030"/>
<term id="1658" con="Typing" args="1656 643 1657 1656"/>
<term id="1659" con="CellType" args="1043"/>
<term id="1660" con="NameType" args="1029"/>
<term id="1661" con="NameType" args="1021"/>
<term id="1662" con="Typing" args="1656 764 1661 1656"/>
<term id="1663" con="Typing" args="1656 609 1660 1662"/>
<term id="1664" con="Typing" args="1658 1 1659 1663"/>
<term id="1665" con="World" args="1394 1664"/>
<step id="411" rule="Store_None" conclusion="1665 2 1656"/>
<term id="1666" con="Identity"/>
<step id="412" rule="Name_Typed" premises="393" conclusion="1665 766 1030" witnesses="1666"/>
<step id="413" rule="Store_Name" premises="412 411 411" conclusion="1665 767 1658"/>
<step id="414" rule="Name_Typed" premises="394" conclusion="1665 802 1021" witnesses="1666"/>
<step id="415" rule="Store_Name" premises="414 411 411" conclusion="1665 803 1662"/>
<step id="416" rule="Name_Typed" premises="392" conclusion="1665 768 1029" witnesses="1666"/>
<step id="417" rule="Store_Name" premises="416 411 415" conclusion="1665 804 1663"/>
<step id="418" rule="T_Number" conclusion="1665 893 1043"/>
<step id="419" rule="Cell_Typed" premises="418" conclusion="1665 1 893 1043"/>
<step id="420" rule="Store_Cell" premises="419 413 417" conclusion="1665 906 1664"/>
<term id="1667" con="mentions_nil"/>
<step id="421" rule="Capture_None" conclusion="1665 997 1654 765 1666 1667"/>
<step id="422" rule="Agree_Value" premises="398 418" conclusion="1665 908 1622 765 1666"/>
<term id="1668" con="Mention" args="16 938"/>
<term id="1669" con="mentions_cons" args="1668 1667"/>
<step id="423" rule="Capture_More" premises="422 421" conclusion="1665 997 1654 765 1666 1669"/>
<term id="1670" con="Free" args="1 1 1008"/>
<term id="1671" con="Replaces" args="1009 1670 1666"/>
<step id="424" rule="Capture_None" conclusion="1665 816 1314 765 1671 1667"/>
<term id="1672" con="Missing"/>
<term id="1673" con="Unbound"/>
<step id="425" rule="Agree_NoValue" conclusion="1665 1672 1673 765 1671"/>
<term id="1674" con="Mention" args="16 823"/>
<term id="1675" con="mentions_cons" args="1674 1667"/>
<step id="426" rule="Capture_More" premises="425 424" conclusion="1665 816 1314 765 1671 1675"/>
<term id="1676" con="Mention" args="16 827"/>
<term id="1677" con="mentions_cons" args="1676 1675"/>
<step id="427" rule="Capture_More" premises="425 426" conclusion="1665 816 1314 765 1671 1677"/>
<step id="428" rule="T_Tag" conclusion="1665 797 1021"/>
<step id="429" rule="Agree_Value" premises="394 428" conclusion="1665 798 1022 765 1671"/>
<term id="1678" con="Mention" args="16 846"/>
<term id="1679" con="mentions_cons" args="1678 1677"/>
<step id="430" rule="Capture_More" premises="429 427" conclusion="1665 816 1314 765 1671 1679"/>
<term id="1680" con="Tys" args="1670 1010"/>
<term id="1681" con="Con" args="1007 1680"/>
<step id="431" rule="T_Tag" conclusion="1665 757 1681"/>
<step id="432" rule="Agree_Value" premises="392 431" conclusion="1665 758 1032 765 1671"/>
<term id="1682" con="Mention" args="16 844"/>
<term id="1683" con="mentions_cons" args="1682 1679"/>
<step id="433" rule="Capture_More" premises="432 430" conclusion="1665 816 1314 765 1671 1683"/>
<term id="1684" con="Row" args="644 1670 1013"/>
<term id="1685" con="Row" args="641 1670 1684"/>
<term id="1686" con="Record" args="1685"/>
<term id="1687" con="Arrow" args="1686 1681"/>
<step id="434" rule="T_Tag" conclusion="1665 753 1687"/>
<step id="435" rule="Agree_Value" premises="393 434" conclusion="1665 754 1031 765 1671"/>
<term id="1688" con="Mention" args="16 821"/>
<term id="1689" con="mentions_cons" args="1688 1683"/>
<step id="436" rule="Capture_More" premises="435 433" conclusion="1665 816 1314 765 1671 1689"/>
<term id="1690" con="Mention" args="16 818"/>
<term id="1691" con="mentions_cons" args="1690 1689"/>
<step id="437" rule="Capture_More" premises="425 436" conclusion="1665 816 1314 765 1671 1691"/>
<term id="1692" con="Row" args="839 1670 1013"/>
<term id="1693" con="Row" args="836 1670 1692"/>
<term id="1694" con="Record" args="1693"/>
<term id="1695" con="Arrow" args="1681 1694"/>
<step id="438" rule="T_Recursive" premises="410 437" conclusion="1665 855 1695" witnesses="1671"/>
<step id="439" rule="Agree_Value" premises="405 438" conclusion="1665 856 1360 765 1666"/>
<term id="1696" con="mentions_cons" args="1690 1669"/>
<step id="440" rule="Capture_More" premises="439 423" conclusion="1665 997 1654 765 1666 1696"/>
<step id="441" rule="Agree_Value" premises="394 428" conclusion="1665 798 1022 765 1666"/>
<term id="1697" con="mentions_cons" args="1678 1696"/>
<step id="442" rule="Capture_More" premises="441 440" conclusion="1665 997 1654 765 1666 1697"/>
<term id="1698" con="Branch" args="774 755 758 408"/>
<term id="1699" con="Indexed" args="1698 0"/>
<term id="1700" con="Node" args="1005 751 1031 1005"/>
<term id="1701" con="Node" args="1700 755 1032 1005"/>
<term id="1702" con="Table" args="1701 1002"/>
<step id="443" rule="Capture_None" conclusion="1665 1699 1702 765 1666 1667"/>
<step id="444" rule="Agree_Value" premises="393 434" conclusion="1665 754 1031 765 1666"/>
<term id="1703" con="mentions_cons" args="1688 1667"/>
<step id="445" rule="Capture_More" premises="444 443" conclusion="1665 1699 1702 765 1666 1703"/>
<step id="446" rule="Agree_Value" premises="392 431" conclusion="1665 758 1032 765 1666"/>
<term id="1704" con="mentions_cons" args="1682 1703"/>
<step id="447" rule="Capture_More" premises="446 445" conclusion="1665 1699 1702 765 1666 1704"/>
<step id="448" rule="Scope_Has" premises="447" conclusion="1665 760 1035 765 1666"/>
<step id="449" rule="Agree_Type" premises="448" conclusion="1665 761 1036 765 1666"/>
<term id="1705" con="Id" args="729"/>
<term id="1706" con="Mention" args="8 1705"/>
<term id="1707" con="mentions_cons" args="1706 1697"/>
<step id="450" rule="Capture_More" premises="449 442" conclusion="1665 997 1654 765 1666 1707"/>
<term id="1708" con="mentions_cons" args="1688 1707"/>
<step id="451" rule="Capture_More" premises="444 450" conclusion="1665 997 1654 765 1666 1708"/>
<term id="1709" con="mentions_cons" args="1682 1708"/>
<step id="452" rule="Capture_More" premises="446 451" conclusion="1665 997 1654 765 1666 1709"/>
<term id="1710" con="Branch" args="673 589 11 624"/>
<term id="1711" con="Indexed" args="1710 0"/>
<term id="1712" con="Node" args="1005 667 1045 1005"/>
<term id="1713" con="Node" args="1005 615 1046 1005"/>
<term id="1714" con="Node" args="1712 589 1047 1713"/>
<term id="1715" con="Table" args="1714 1002"/>
<term id="1716" con="Filled" args="1715 1055 1002"/>
<step id="453" rule="Capture_None" conclusion="1665 1711 1716 765 1666 1667"/>
<step id="454" rule="Capture_None" conclusion="1665 631 1373 765 1666 1667"/>
<step id="455" rule="Agree_Primitive" conclusion="1665 119 1189 765 1666"/>
<term id="1717" con="Mention" args="16 645"/>
<term id="1718" con="mentions_cons" args="1717 1667"/>
<step id="456" rule="Capture_More" premises="455 454" conclusion="1665 631 1373 765 1666 1718"/>
<step id="457" rule="Capture_None" conclusion="1665 494 1340 765 1671 1667"/>
<term id="1719" con="Mention" args="16 504"/>
<term id="1720" con="mentions_cons" args="1719 1667"/>
<step id="458" rule="Capture_More" premises="425 457" conclusion="1665 494 1340 765 1671 1720"/>
<term id="1721" con="Con" args="1108 1680"/>
<term id="1722" con="Arrow" args="1670 1721"/>
<step id="459" rule="T_Ref" conclusion="1665 54 1722"/>
<step id="460" rule="Agree_Value" premises="403 459" conclusion="1665 55 1158 765 1671"/>
<term id="1723" con="Mention" args="16 502"/>
<term id="1724" con="mentions_cons" args="1723 1720"/>
<step id="461" rule="Capture_More" premises="460 458" conclusion="1665 494 1340 765 1671 1724"/>
<term id="1725" con="Mention" args="16 498"/>
<term id="1726" con="mentions_cons" args="1725 1724"/>
<step id="462" rule="Capture_More" premises="425 461" conclusion="1665 494 1340 765 1671 1726"/>
<term id="1727" con="Arrow" args="1721 1670"/>
<step id="463" rule="T_Recursive" premises="402 462" conclusion="1665 514 1727" witnesses="1671"/>
<step id="464" rule="Agree_Value" premises="401 463" conclusion="1665 515 1235 765 1666"/>
<term id="1728" con="mentions_cons" args="1725 1718"/>
<step id="465" rule="Capture_More" premises="464 456" conclusion="1665 631 1373 765 1666 1728"/>
<step id="466" rule="Agree_Primitive" conclusion="1665 231 1277 765 1666"/>
<term id="1729" con="Mention" args="16 639"/>
<term id="1730" con="mentions_cons" args="1729 1728"/>
<step id="467" rule="Capture_More" premises="466 465" conclusion="1665 631 1373 765 1666 1730"/>
<step id="468" rule="Agree_NoValue" conclusion="1665 1672 1673 765 1666"/>
<term id="1731" con="Mention" args="16 637"/>
<term id="1732" con="mentions_cons" args="1731 1730"/>
<step id="469" rule="Capture_More" premises="468 467" conclusion="1665 631 1373 765 1666 1732"/>
<term id="1733" con="Mention" args="16 633"/>
<term id="1734" con="mentions_cons" args="1733 1732"/>
<step id="470" rule="Capture_More" premises="468 469" conclusion="1665 631 1373 765 1666 1734"/>
<step id="471" rule="T_Recursive" premises="400 470" conclusion="1665 668 1345" witnesses="1666"/>
<term id="1735" con="Val" args="115 1629"/>
<step id="472" rule="Agree_Value" premises="399 471" conclusion="1665 669 1735 765 1666"/>
<term id="1736" con="mentions_cons" args="1733 1667"/>
<step id="473" rule="Capture_More" premises="472 453" conclusion="1665 1711 1716 765 1666 1736"/>
<step id="474" rule="T_Address" conclusion="1665 607 1344"/>
<term id="1737" con="Val" args="115 1053"/>
<step id="475" rule="Agree_Value" premises="397 474" conclusion="1665 616 1737 765 1666"/>
<term id="1738" con="Mention" args="16 619"/>
<term id="1739" con="mentions_cons" args="1738 1736"/>
<step id="476" rule="Capture_More" premises="475 473" conclusion="1665 1711 1716 765 1666 1739"/>
<step id="477" rule="Capture_None" conclusion="1665 0 1002 765 1666 1667"/>
<step id="478" rule="Scope_Has" premises="477" conclusion="1665 0 1033 765 1666"/>
<term id="1740" con="Type" args="1 1053 1033"/>
<step id="479" rule="Agree_Type" premises="478" conclusion="1665 11 1740 765 1666"/>
<term id="1741" con="Mention" args="8 693"/>
<term id="1742" con="mentions_cons" args="1741 1739"/>
<step id="480" rule="Capture_More" premises="479 476" conclusion="1665 1711 1716 765 1666 1742"/>
<step id="481" rule="Scope_Has" premises="480" conclusion="1665 683 1056 765 1666"/>
<step id="482" rule="Agree_Structure" premises="481" conclusion="1665 713 1057 765 1666"/>
<term id="1743" con="Id" args="711"/>
<term id="1744" con="Mention" args="710 1743"/>
<term id="1745" con="mentions_cons" args="1744 1709"/>
<step id="483" rule="Capture_More" premises="482 452" conclusion="1665 997 1654 765 1666 1745"/>
<step id="484" rule="Scope_Has" premises="483" conclusion="1665 983 1653 765 1666"/>
<step id="485" rule="Result_Declares" premises="484" conclusion="1665 984 1653"/>
<step id="486" rule="Preserved" premises="385 134 420 485" conclusion="999 1653 984 964 906 1664"/>
<span step="189" term="588" source="0" begin="76" end="92"/>
<span step="191" term="601" source="0" begin="105" end="108"/>
<span step="192" term="604" source="0" begin="109" end="110"/>
<span step="193" term="613" source="0" begin="105" end="110"/>
<span step="194" term="620" source="0" begin="99" end="102"/>
<span step="198" term="622" source="0" begin="95" end="110"/>
<span step="204" term="638" source="0" begin="122" end="123"/>
<span step="205" term="640" source="0" begin="129" end="131"/>
<span step="206" term="642" source="0" begin="127" end="128"/>
<span step="207" term="646" source="0" begin="135" end="136"/>
<span step="208" term="647" source="0" begin="132" end="133"/>
<span step="209" term="642" source="0" begin="133" end="134"/>
<span step="210" term="648" source="0" begin="132" end="134"/>
<span step="211" term="650" source="0" begin="137" end="138"/>
<span step="215" term="654" source="0" begin="132" end="138"/>
<span step="216" term="655" source="0" begin="132" end="138"/>
<span step="220" term="658" source="0" begin="127" end="138"/>
<span step="221" term="659" source="0" begin="127" end="138"/>
<span step="222" term="660" source="0" begin="127" end="138"/>
<span step="223" term="647" source="0" begin="140" end="141"/>
<span step="224" term="642" source="0" begin="141" end="142"/>
<span step="225" term="648" source="0" begin="140" end="142"/>
<span step="227" term="662" source="0" begin="126" end="143"/>
<span step="229" term="664" source="0" begin="117" end="143"/>
<span step="233" term="666" source="0" begin="113" end="143"/>
<span step="239" term="688" source="0" begin="67" end="147"/>
<span step="240" term="692" source="0" begin="22" end="28"/>
<span step="245" term="698" source="0" begin="29" end="40"/>
<span step="252" term="702" source="0" begin="41" end="60"/>
<span step="257" term="707" source="0" begin="18" end="64"/>
<span step="264" term="708" source="0" begin="18" end="147"/>
<span step="267" term="717" source="0" begin="0" end="147"/>
<span step="283" term="749" source="0" begin="148" end="189"/>
<span step="291" term="794" source="0" begin="190" end="204"/>
<span step="298" term="824" source="0" begin="221" end="222"/>
<span step="299" term="828" source="0" begin="224" end="225"/>
<span step="303" term="833" source="0" begin="220" end="226"/>
<span step="304" term="834" source="0" begin="214" end="227"/>
<span step="305" term="837" source="0" begin="238" end="239"/>
<span step="306" term="840" source="0" begin="249" end="250"/>
<span step="310" term="843" source="0" begin="230" end="251"/>
<span step="311" term="845" source="0" begin="261" end="264"/>
<span step="312" term="847" source="0" begin="273" end="277"/>
<span step="313" term="848" source="0" begin="267" end="277"/>
<span step="316" term="851" source="0" begin="209" end="277"/>
<span step="320" term="853" source="0" begin="205" end="277"/>
<span step="323" term="871" source="0" begin="286" end="292"/>
<span step="326" term="874" source="0" begin="286" end="292"/>
<span step="327" term="875" source="0" begin="286" end="292"/>
<span step="329" term="877" source="0" begin="286" end="292"/>
<span step="330" term="880" source="0" begin="294" end="298"/>
<span step="331" term="882" source="0" begin="300" end="304"/>
<span step="332" term="604" source="0" begin="306" end="307"/>
<span step="333" term="911" source="0" begin="309" end="318"/>
<span step="334" term="913" source="0" begin="319" end="327"/>
<span step="335" term="914" source="0" begin="309" end="327"/>
<span step="339" term="917" source="0" begin="305" end="328"/>
<span step="340" term="920" source="0" begin="299" end="329"/>
<span step="341" term="930" source="0" begin="293" end="330"/>
<span step="342" term="933" source="0" begin="286" end="330"/>
<span step="343" term="939" source="0" begin="282" end="283"/>
<span step="347" term="941" source="0" begin="278" end="330"/>
<span step="350" term="880" source="0" begin="341" end="345"/>
<span step="351" term="956" source="0" begin="346" end="349"/>
<span step="352" term="957" source="0" begin="341" end="349"/>
<span step="353" term="660" source="0" begin="341" end="349"/>
<span step="355" term="958" source="0" begin="351" end="353"/>
<span step="357" term="960" source="0" begin="340" end="354"/>
<span step="358" term="970" source="0" begin="362" end="366"/>
<span step="359" term="966" source="0" begin="370" end="375"/>
<span step="360" term="968" source="0" begin="376" end="384"/>
<span step="361" term="969" source="0" begin="370" end="384"/>
<span step="363" term="972" source="0" begin="340" end="384"/>
<span step="365" term="973" source="0" begin="335" end="337"/>
<span step="369" term="975" source="0" begin="331" end="384"/>
<claim step="386"/>
<claim step="486"/>
</certificate>
