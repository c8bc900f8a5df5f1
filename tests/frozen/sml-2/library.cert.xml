<?xml version="1.0" encoding="UTF-8"?>
<certificate format="1" calculus="sml" version="2">
<source name="library.sml" sha256="4a49bd9d910bdd5d5ae3502bd520006c5c690b7b15bcdc9b236fe301c78995aa" text="(* Reaches much of the library, and has constants of every kind. *)\x0Aval squares = List.tabulate (4, fn n =&gt; n * n)\x0Aval line = String.concatWith &quot;, &quot; (map Int.toString squares)\x0Aval large : IntInf.int = IntInf.pow (2, 70) + 1\x0Aval counts = Array.array (2, 0)\x0Aval () = Array.update (counts, 1, Vector.length (Vector.fromList squares))\x0Aval first = Option.map Char.toUpper (Char.fromString &quot;a&quot;)\x0Aval unrun = (1.50e~3, 0wxFF : Word8.word, 0w7, fn x =&gt; Math.sqrt x / 2.0)\x0Aval undetermined = ref []\x0Aval () = print (line ^ &quot; &quot; ^ IntInf.toString large ^ &quot;\x5Cn&quot;)\x0A"/>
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
<string id="495" value="char"/>
<int id="496" value="8"/>
<term id="497" con="CharType" args="496"/>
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
<term id="508" con="Branch" args="507 25 29 408"/>
<term id="509" con="Branch" args="508 238 241 416"/>
<term id="510" con="Branch" args="413 273 276 509"/>
<term id="511" con="Branch" args="510 313 316 425"/>
<term id="512" con="Branch" args="511 329 333 491"/>
<term id="513" con="Branch" args="512 340 343 470"/>
<term id="514" con="Indexed" args="513 0"/>
<string id="515" value="string"/>
<term id="516" con="StringType" args="496"/>
<term id="517" con="TyScalar" args="516"/>
<term id="518" con="Typbind" args="473 515 517"/>
<term id="519" con="typbinds_cons" args="518 478"/>
<term id="520" con="DType" args="519"/>
<term id="521" con="Key" args="8 515"/>
<term id="522" con="Local" args="521 11 0"/>
<term id="523" con="Declares" args="522"/>
<step id="7" rule="V_Type" conclusion="514 5 520 523 5"/>
<term id="524" con="Core" args="520"/>
<step id="8" rule="V_Core" premises="7" conclusion="514 5 524 523 5"/>
<term id="525" con="Strdec" args="524"/>
<step id="9" rule="V_Strdec" premises="8" conclusion="514 5 525 0 523 5 0"/>
<term id="526" con="Branch" args="408 521 11 408"/>
<term id="527" con="Branch" args="526 36 40 408"/>
<term id="528" con="Branch" args="408 96 100 527"/>
<term id="529" con="Branch" args="528 139 143 411"/>
<term id="530" con="Branch" args="529 248 251 408"/>
<term id="531" con="Branch" args="530 273 276 509"/>
<term id="532" con="Branch" args="531 313 316 425"/>
<term id="533" con="Branch" args="532 329 333 491"/>
<term id="534" con="Branch" args="533 340 343 470"/>
<term id="535" con="Indexed" args="534 0"/>
<string id="536" value="_int"/>
<term id="537" con="Typbind" args="473 536 476"/>
<term id="538" con="typbinds_cons" args="537 478"/>
<term id="539" con="DType" args="538"/>
<term id="540" con="Key" args="8 536"/>
<term id="541" con="Local" args="540 11 0"/>
<term id="542" con="Declares" args="541"/>
<step id="10" rule="V_Type" conclusion="535 5 539 542 5"/>
<term id="543" con="Core" args="539"/>
<step id="11" rule="V_Core" premises="10" conclusion="535 5 543 542 5"/>
<term id="544" con="Strdec" args="543"/>
<step id="12" rule="V_Strdec" premises="11" conclusion="535 5 544 0 542 5 0"/>
<term id="545" con="Branch" args="408 540 11 408"/>
<term id="546" con="Branch" args="545 169 173 419"/>
<term id="547" con="Branch" args="546 233 236 424"/>
<term id="548" con="Branch" args="531 313 316 547"/>
<term id="549" con="Branch" args="548 329 333 491"/>
<term id="550" con="Branch" args="549 340 343 470"/>
<term id="551" con="Indexed" args="550 0"/>
<string id="552" value="_large"/>
<term id="553" con="IntType" args="1"/>
<term id="554" con="TyScalar" args="553"/>
<term id="555" con="Typbind" args="473 552 554"/>
<term id="556" con="typbinds_cons" args="555 478"/>
<term id="557" con="DType" args="556"/>
<term id="558" con="Key" args="8 552"/>
<term id="559" con="Local" args="558 11 0"/>
<term id="560" con="Declares" args="559"/>
<step id="13" rule="V_Type" conclusion="551 5 557 560 5"/>
<term id="561" con="Core" args="557"/>
<step id="14" rule="V_Core" premises="13" conclusion="551 5 561 560 5"/>
<term id="562" con="Strdec" args="561"/>
<step id="15" rule="V_Strdec" premises="14" conclusion="551 5 562 0 560 5 0"/>
<term id="563" con="Branch" args="408 558 11 408"/>
<term id="564" con="Branch" args="563 217 221 467"/>
<term id="565" con="Branch" args="465 268 271 564"/>
<term id="566" con="Branch" args="461 335 338 565"/>
<term id="567" con="Branch" args="549 340 343 566"/>
<term id="568" con="Indexed" args="567 0"/>
<int id="569" value="-1"/>
<term id="570" con="Site" args="569 1"/>
<string id="571" value="'a"/>
<term id="572" con="names_cons" args="571 473"/>
<string id="573" value="option"/>
<string id="574" value="NONE"/>
<term id="575" con="NoArgument"/>
<term id="576" con="Conbind" args="574 575"/>
<string id="577" value="SOME"/>
<term id="578" con="TyVar" args="571"/>
<term id="579" con="Of" args="578"/>
<term id="580" con="Conbind" args="577 579"/>
<term id="581" con="conbinds_nil"/>
<term id="582" con="conbinds_cons" args="580 581"/>
<term id="583" con="conbinds_cons" args="576 582"/>
<term id="584" con="Datbind" args="572 573 583"/>
<term id="585" con="datbinds_nil"/>
<term id="586" con="datbinds_cons" args="584 585"/>
<term id="587" con="DDatatype" args="570 586 478"/>
<term id="588" con="Key" args="8 573"/>
<term id="589" con="Key" args="16 577"/>
<int id="590" value="1"/>
<term id="591" con="Tag" args="590 577"/>
<term id="592" con="VTag" args="591"/>
<term id="593" con="Value" args="19 592"/>
<term id="594" con="Key" args="16 574"/>
<term id="595" con="Tag" args="1 574"/>
<term id="596" con="VTag" args="595"/>
<term id="597" con="Value" args="19 596"/>
<term id="598" con="Local" args="594 597 0"/>
<term id="599" con="Local" args="589 593 598"/>
<term id="600" con="Constructors" args="599"/>
<term id="601" con="Local" args="588 600 599"/>
<term id="602" con="Declares" args="601"/>
<int id="603" value="2"/>
<term id="604" con="sites_nil"/>
<term id="605" con="Name" args="574 570 604"/>
<term id="606" con="Name" args="577 570 604"/>
<term id="607" con="Stored" args="2 590 606 2"/>
<term id="608" con="Stored" args="2 1 605 607"/>
<term id="609" con="State" args="603 608 3 4"/>
<step id="16" rule="V_Datatype" conclusion="568 5 587 602 609"/>
<term id="610" con="Core" args="587"/>
<step id="17" rule="V_Core" premises="16" conclusion="568 5 610 602 609"/>
<term id="611" con="Strdec" args="610"/>
<step id="18" rule="V_Strdec" premises="17" conclusion="568 5 611 0 602 609 0"/>
<term id="612" con="Branch" args="408 594 597 408"/>
<term id="613" con="Branch" args="612 71 75 408"/>
<term id="614" con="Branch" args="545 169 173 613"/>
<term id="615" con="Branch" args="614 233 236 424"/>
<term id="616" con="Branch" args="531 313 316 615"/>
<term id="617" con="Branch" args="408 589 593 408"/>
<term id="618" con="Branch" args="617 10 11 408"/>
<term id="619" con="Branch" args="408 84 88 618"/>
<term id="620" con="Branch" args="619 205 209 488"/>
<term id="621" con="Branch" args="440 308 311 620"/>
<term id="622" con="Branch" args="435 318 321 621"/>
<term id="623" con="Branch" args="616 329 333 622"/>
<term id="624" con="Branch" args="408 588 600 408"/>
<term id="625" con="Branch" args="466 157 161 624"/>
<term id="626" con="Branch" args="563 217 221 625"/>
<term id="627" con="Branch" args="465 268 271 626"/>
<term id="628" con="Branch" args="461 335 338 627"/>
<term id="629" con="Branch" args="623 340 343 628"/>
<term id="630" con="Indexed" args="629 0"/>
<term id="631" con="Site" args="569 590"/>
<string id="632" value="Size"/>
<term id="633" con="NewException" args="632 575"/>
<term id="634" con="exbinds_nil"/>
<term id="635" con="exbinds_cons" args="633 634"/>
<term id="636" con="DException" args="631 635"/>
<term id="637" con="Key" args="16 632"/>
<term id="638" con="Tag" args="603 632"/>
<term id="639" con="VTag" args="638"/>
<term id="640" con="Value" args="78 639"/>
<term id="641" con="Local" args="637 640 0"/>
<term id="642" con="Declares" args="641"/>
<int id="643" value="3"/>
<term id="644" con="Name" args="632 631 604"/>
<term id="645" con="Stored" args="2 603 644 2"/>
<term id="646" con="Stored" args="645 1 605 607"/>
<term id="647" con="State" args="643 646 3 4"/>
<step id="19" rule="V_Exception" conclusion="630 609 636 642 647"/>
<term id="648" con="Core" args="636"/>
<step id="20" rule="V_Core" premises="19" conclusion="630 609 648 642 647"/>
<term id="649" con="Strdec" args="648"/>
<step id="21" rule="V_Strdec" premises="20" conclusion="630 609 649 0 642 647 0"/>
<term id="650" con="Branch" args="408 637 640 408"/>
<term id="651" con="Branch" args="408 13 11 650"/>
<term id="652" con="Branch" args="408 77 82 651"/>
<term id="653" con="Branch" args="652 127 131 408"/>
<term id="654" con="Branch" args="431 298 301 653"/>
<term id="655" con="Branch" args="654 318 321 621"/>
<term id="656" con="Branch" args="616 329 333 655"/>
<term id="657" con="Branch" args="656 340 343 628"/>
<term id="658" con="Indexed" args="657 0"/>
<term id="659" con="NoValbinds"/>
<term id="660" con="Declares" args="0"/>
<step id="22" rule="V_ValbindNone" conclusion="658 647 659 0 660 647"/>
<string id="661" value="map"/>
<term id="662" con="Id" args="661"/>
<term id="663" con="PId" args="662"/>
<term id="664" con="Site" args="569 603"/>
<string id="665" value="f"/>
<term id="666" con="Id" args="665"/>
<term id="667" con="PId" args="666"/>
<string id="668" value="go"/>
<term id="669" con="Id" args="668"/>
<term id="670" con="PId" args="669"/>
<term id="671" con="Site" args="569 643"/>
<term id="672" con="Id" args="35"/>
<term id="673" con="Index" args="590"/>
<string id="674" value="x"/>
<term id="675" con="Id" args="674"/>
<term id="676" con="PId" args="675"/>
<term id="677" con="PatField" args="673 676"/>
<term id="678" con="Index" args="603"/>
<string id="679" value="xs"/>
<term id="680" con="Id" args="679"/>
<term id="681" con="PId" args="680"/>
<term id="682" con="PatField" args="678 681"/>
<term id="683" con="patrow_nil"/>
<term id="684" con="patrow_cons" args="682 683"/>
<term id="685" con="patrow_cons" args="677 684"/>
<term id="686" con="PRecord" args="685"/>
<term id="687" con="PCon" args="672 686"/>
<term id="688" con="EId" args="672"/>
<term id="689" con="EId" args="666"/>
<term id="690" con="EId" args="675"/>
<term id="691" con="EApp" args="689 690"/>
<term id="692" con="EId" args="669"/>
<term id="693" con="EId" args="680"/>
<term id="694" con="EApp" args="692 693"/>
<term id="695" con="NoFields"/>
<term id="696" con="ExpField" args="678 694 695"/>
<term id="697" con="ExpField" args="673 691 696"/>
<term id="698" con="ERecord" args="697"/>
<term id="699" con="EApp" args="688 698"/>
<term id="700" con="PWild"/>
<term id="701" con="Id" args="41"/>
<term id="702" con="EId" args="701"/>
<term id="703" con="NoArms"/>
<term id="704" con="Arm" args="700 702 703"/>
<term id="705" con="Arm" args="687 699 704"/>
<term id="706" con="EFn" args="671 705"/>
<term id="707" con="Valbind" args="670 706 659"/>
<term id="708" con="DVal" args="473 659 707"/>
<term id="709" con="decs_nil"/>
<term id="710" con="decs_cons" args="708 709"/>
<term id="711" con="ELet" args="710 692"/>
<term id="712" con="Arm" args="667 711 703"/>
<term id="713" con="EFn" args="664 712"/>
<term id="714" con="Valbind" args="663 713 659"/>
<term id="715" con="DVal" args="473 659 714"/>
<term id="716" con="Key" args="16 661"/>
<term id="717" con="VRecursive" args="713 714 658"/>
<term id="718" con="Value" args="115 717"/>
<term id="719" con="Local" args="716 718 0"/>
<term id="720" con="Declares" args="719"/>
<step id="23" rule="V_Val" premises="22" conclusion="658 647 715 720 647"/>
<term id="721" con="Core" args="715"/>
<step id="24" rule="V_Core" premises="23" conclusion="658 647 721 720 647"/>
<term id="722" con="Strdec" args="721"/>
<step id="25" rule="V_Strdec" premises="24" conclusion="658 647 722 0 720 647 0"/>
<term id="723" con="Branch" args="408 716 718 408"/>
<term id="724" con="Branch" args="723 114 119 463"/>
<term id="725" con="Branch" args="462 228 231 724"/>
<term id="726" con="Branch" args="725 268 271 626"/>
<term id="727" con="Branch" args="461 335 338 726"/>
<term id="728" con="Branch" args="656 340 343 727"/>
<term id="729" con="Indexed" args="728 0"/>
<term id="730" con="Id" args="292"/>
<term id="731" con="EId" args="730"/>
<term id="732" con="Returns" args="295"/>
<step id="26" rule="V_Id" conclusion="729 647 731 732 647"/>
<string id="733" value="ord"/>
<term id="734" con="Key" args="16 733"/>
<term id="735" con="Local" args="734 296 0"/>
<term id="736" con="Declares" args="735"/>
<step id="27" rule="V_ValbindNone" conclusion="729 647 659 735 736 647"/>
<term id="737" con="Id" args="733"/>
<term id="738" con="PId" args="737"/>
<term id="739" con="Valbind" args="738 731 659"/>
<step id="28" rule="V_ValbindMore" premises="26 27" conclusion="729 647 739 0 736 647"/>
<term id="740" con="DVal" args="473 739 659"/>
<step id="29" rule="V_Val" premises="28" conclusion="729 647 740 736 647"/>
<term id="741" con="Core" args="740"/>
<step id="30" rule="V_Core" premises="29" conclusion="729 647 741 736 647"/>
<term id="742" con="Strdec" args="741"/>
<step id="31" rule="V_Strdec" premises="30" conclusion="729 647 742 0 736 647 0"/>
<term id="743" con="Branch" args="408 734 296 408"/>
<term id="744" con="Branch" args="529 248 251 743"/>
<term id="745" con="Branch" args="744 273 276 509"/>
<term id="746" con="Branch" args="745 313 316 615"/>
<term id="747" con="Branch" args="746 329 333 655"/>
<term id="748" con="Branch" args="747 340 343 727"/>
<term id="749" con="Indexed" args="748 0"/>
<term id="750" con="Id" args="297"/>
<term id="751" con="EId" args="750"/>
<term id="752" con="Returns" args="300"/>
<step id="32" rule="V_Id" conclusion="749 647 751 752 647"/>
<string id="753" value="chr"/>
<term id="754" con="Key" args="16 753"/>
<term id="755" con="Local" args="754 301 0"/>
<term id="756" con="Declares" args="755"/>
<step id="33" rule="V_ValbindNone" conclusion="749 647 659 755 756 647"/>
<term id="757" con="Id" args="753"/>
<term id="758" con="PId" args="757"/>
<term id="759" con="Valbind" args="758 751 659"/>
<step id="34" rule="V_ValbindMore" premises="32 33" conclusion="749 647 759 0 756 647"/>
<term id="760" con="DVal" args="473 759 659"/>
<step id="35" rule="V_Val" premises="34" conclusion="749 647 760 756 647"/>
<term id="761" con="Core" args="760"/>
<step id="36" rule="V_Core" premises="35" conclusion="749 647 761 756 647"/>
<term id="762" con="Strdec" args="761"/>
<step id="37" rule="V_Strdec" premises="36" conclusion="749 647 762 0 756 647 0"/>
<term id="763" con="Branch" args="408 754 301 408"/>
<term id="764" con="Branch" args="422 108 112 763"/>
<term id="765" con="Branch" args="421 199 203 764"/>
<term id="766" con="Branch" args="614 233 236 765"/>
<term id="767" con="Branch" args="745 313 316 766"/>
<term id="768" con="Branch" args="767 329 333 655"/>
<term id="769" con="Branch" args="768 340 343 727"/>
<term id="770" con="Indexed" args="769 0"/>
<term id="771" con="Id" args="272"/>
<term id="772" con="EId" args="771"/>
<term id="773" con="Returns" args="275"/>
<step id="38" rule="V_Id" conclusion="770 647 772 773 647"/>
<string id="774" value="size"/>
<term id="775" con="Key" args="16 774"/>
<term id="776" con="Local" args="775 276 0"/>
<term id="777" con="Declares" args="776"/>
<step id="39" rule="V_ValbindNone" conclusion="770 647 659 776 777 647"/>
<term id="778" con="Id" args="774"/>
<term id="779" con="PId" args="778"/>
<term id="780" con="Valbind" args="779 772 659"/>
<step id="40" rule="V_ValbindMore" premises="38 39" conclusion="770 647 780 0 777 647"/>
<term id="781" con="DVal" args="473 780 659"/>
<step id="41" rule="V_Val" premises="40" conclusion="770 647 781 777 647"/>
<term id="782" con="Core" args="781"/>
<step id="42" rule="V_Core" premises="41" conclusion="770 647 782 777 647"/>
<term id="783" con="Strdec" args="782"/>
<step id="43" rule="V_Strdec" premises="42" conclusion="770 647 783 0 777 647 0"/>
<term id="784" con="Branch" args="408 775 276 408"/>
<term id="785" con="Branch" args="784 15 32 408"/>
<term id="786" con="Branch" args="785 108 112 763"/>
<term id="787" con="Branch" args="421 199 203 786"/>
<term id="788" con="Branch" args="614 233 236 787"/>
<term id="789" con="Branch" args="745 313 316 788"/>
<term id="790" con="Branch" args="789 329 333 655"/>
<term id="791" con="Branch" args="790 340 343 727"/>
<term id="792" con="Indexed" args="791 0"/>
<term id="793" con="Id" args="267"/>
<term id="794" con="EId" args="793"/>
<term id="795" con="Returns" args="270"/>
<step id="44" rule="V_Id" conclusion="792 647 794 795 647"/>
<string id="796" value="^"/>
<term id="797" con="Key" args="16 796"/>
<term id="798" con="Local" args="797 271 0"/>
<term id="799" con="Declares" args="798"/>
<step id="45" rule="V_ValbindNone" conclusion="792 647 659 798 799 647"/>
<term id="800" con="Id" args="796"/>
<term id="801" con="PId" args="800"/>
<term id="802" con="Valbind" args="801 794 659"/>
<step id="46" rule="V_ValbindMore" premises="44 45" conclusion="792 647 802 0 799 647"/>
<term id="803" con="DVal" args="473 802 659"/>
<step id="47" rule="V_Val" premises="46" conclusion="792 647 803 799 647"/>
<term id="804" con="Core" args="803"/>
<step id="48" rule="V_Core" premises="47" conclusion="792 647 804 799 647"/>
<term id="805" con="Strdec" args="804"/>
<step id="49" rule="V_Strdec" premises="48" conclusion="792 647 805 0 799 647 0"/>
<term id="806" con="Branch" args="408 797 271 408"/>
<term id="807" con="Branch" args="806 193 197 487"/>
<term id="808" con="Branch" args="619 205 209 807"/>
<term id="809" con="Branch" args="440 308 311 808"/>
<term id="810" con="Branch" args="654 318 321 809"/>
<term id="811" con="Branch" args="789 329 333 810"/>
<term id="812" con="Branch" args="811 340 343 727"/>
<term id="813" con="Indexed" args="812 0"/>
<step id="50" rule="V_ValbindNone" conclusion="813 647 659 0 660 647"/>
<string id="814" value="_joinPairs"/>
<term id="815" con="Id" args="814"/>
<term id="816" con="PId" args="815"/>
<int id="817" value="4"/>
<term id="818" con="Site" args="569 817"/>
<string id="819" value="a"/>
<term id="820" con="Id" args="819"/>
<term id="821" con="PId" args="820"/>
<term id="822" con="PatField" args="673 821"/>
<string id="823" value="b"/>
<term id="824" con="Id" args="823"/>
<term id="825" con="PId" args="824"/>
<term id="826" con="PatField" args="673 825"/>
<string id="827" value="rest"/>
<term id="828" con="Id" args="827"/>
<term id="829" con="PId" args="828"/>
<term id="830" con="PatField" args="678 829"/>
<term id="831" con="patrow_cons" args="830 683"/>
<term id="832" con="patrow_cons" args="826 831"/>
<term id="833" con="PRecord" args="832"/>
<term id="834" con="PCon" args="672 833"/>
<term id="835" con="PatField" args="678 834"/>
<term id="836" con="patrow_cons" args="835 683"/>
<term id="837" con="patrow_cons" args="822 836"/>
<term id="838" con="PRecord" args="837"/>
<term id="839" con="PCon" args="672 838"/>
<term id="840" con="EId" args="820"/>
<term id="841" con="EId" args="824"/>
<term id="842" con="ExpField" args="678 841 695"/>
<term id="843" con="ExpField" args="673 840 842"/>
<term id="844" con="ERecord" args="843"/>
<term id="845" con="EApp" args="794 844"/>
<term id="846" con="EId" args="815"/>
<term id="847" con="EId" args="828"/>
<term id="848" con="EApp" args="846 847"/>
<term id="849" con="ExpField" args="678 848 695"/>
<term id="850" con="ExpField" args="673 845 849"/>
<term id="851" con="ERecord" args="850"/>
<term id="852" con="EApp" args="688 851"/>
<string id="853" value="short"/>
<term id="854" con="Id" args="853"/>
<term id="855" con="PId" args="854"/>
<term id="856" con="EId" args="854"/>
<term id="857" con="Arm" args="855 856 703"/>
<term id="858" con="Arm" args="839 852 857"/>
<term id="859" con="EFn" args="818 858"/>
<term id="860" con="Valbind" args="816 859 659"/>
<term id="861" con="DVal" args="473 659 860"/>
<term id="862" con="Key" args="16 814"/>
<term id="863" con="VRecursive" args="859 860 813"/>
<term id="864" con="Value" args="115 863"/>
<term id="865" con="Local" args="862 864 0"/>
<term id="866" con="Declares" args="865"/>
<step id="51" rule="V_Val" premises="50" conclusion="813 647 861 866 647"/>
<term id="867" con="Core" args="861"/>
<step id="52" rule="V_Core" premises="51" conclusion="813 647 867 866 647"/>
<term id="868" con="Strdec" args="867"/>
<step id="53" rule="V_Strdec" premises="52" conclusion="813 647 868 0 866 647 0"/>
<term id="869" con="Branch" args="408 862 864 408"/>
<term id="870" con="Branch" args="652 127 131 869"/>
<term id="871" con="Branch" args="431 298 301 870"/>
<term id="872" con="Branch" args="871 318 321 809"/>
<term id="873" con="Branch" args="789 329 333 872"/>
<term id="874" con="Branch" args="873 340 343 727"/>
<term id="875" con="Indexed" args="874 0"/>
<step id="54" rule="V_ValbindNone" conclusion="875 647 659 0 660 647"/>
<string id="876" value="concat"/>
<term id="877" con="Id" args="876"/>
<term id="878" con="PId" args="877"/>
<int id="879" value="5"/>
<term id="880" con="Site" args="569 879"/>
<term id="881" con="PId" args="701"/>
<string id="882" value=""/>
<term id="883" con="StringLit" args="496 882"/>
<term id="884" con="EConst" args="883"/>
<string id="885" value="s"/>
<term id="886" con="Id" args="885"/>
<term id="887" con="PId" args="886"/>
<term id="888" con="PatField" args="673 887"/>
<term id="889" con="PatField" args="678 881"/>
<term id="890" con="patrow_cons" args="889 683"/>
<term id="891" con="patrow_cons" args="888 890"/>
<term id="892" con="PRecord" args="891"/>
<term id="893" con="PCon" args="672 892"/>
<term id="894" con="EId" args="886"/>
<string id="895" value="parts"/>
<term id="896" con="Id" args="895"/>
<term id="897" con="PId" args="896"/>
<term id="898" con="EId" args="877"/>
<term id="899" con="EId" args="896"/>
<term id="900" con="EApp" args="846 899"/>
<term id="901" con="EApp" args="898 900"/>
<term id="902" con="Arm" args="897 901 703"/>
<term id="903" con="Arm" args="893 894 902"/>
<term id="904" con="Arm" args="881 884 903"/>
<term id="905" con="EFn" args="880 904"/>
<term id="906" con="Valbind" args="878 905 659"/>
<term id="907" con="DVal" args="473 659 906"/>
<term id="908" con="Key" args="16 876"/>
<term id="909" con="VRecursive" args="905 906 875"/>
<term id="910" con="Value" args="115 909"/>
<term id="911" con="Local" args="908 910 0"/>
<term id="912" con="Declares" args="911"/>
<step id="55" rule="V_Val" premises="54" conclusion="875 647 907 912 647"/>
<term id="913" con="Core" args="907"/>
<step id="56" rule="V_Core" premises="55" conclusion="875 647 913 912 647"/>
<term id="914" con="Strdec" args="913"/>
<step id="57" rule="V_Strdec" premises="56" conclusion="875 647 914 0 912 647 0"/>
<term id="915" con="Branch" args="408 908 910 408"/>
<term id="916" con="Branch" args="915 65 69 408"/>
<term id="917" con="Branch" args="723 114 119 916"/>
<term id="918" con="Branch" args="462 228 231 917"/>
<term id="919" con="Branch" args="918 268 271 626"/>
<term id="920" con="Branch" args="461 335 338 919"/>
<term id="921" con="Branch" args="873 340 343 920"/>
<term id="922" con="Indexed" args="921 0"/>
<term id="923" con="Id" args="322"/>
<term id="924" con="EId" args="923"/>
<term id="925" con="Returns" args="326"/>
<step id="58" rule="V_Id" conclusion="922 647 924 925 647"/>
<string id="926" value="print"/>
<term id="927" con="Key" args="16 926"/>
<term id="928" con="Local" args="927 327 0"/>
<term id="929" con="Declares" args="928"/>
<step id="59" rule="V_ValbindNone" conclusion="922 647 659 928 929 647"/>
<term id="930" con="Id" args="926"/>
<term id="931" con="PId" args="930"/>
<term id="932" con="Valbind" args="931 924 659"/>
<step id="60" rule="V_ValbindMore" premises="58 59" conclusion="922 647 932 0 929 647"/>
<term id="933" con="DVal" args="473 932 659"/>
<step id="61" rule="V_Val" premises="60" conclusion="922 647 933 929 647"/>
<term id="934" con="Core" args="933"/>
<step id="62" rule="V_Core" premises="61" conclusion="922 647 934 929 647"/>
<term id="935" con="Strdec" args="934"/>
<step id="63" rule="V_Strdec" premises="62" conclusion="922 647 935 0 929 647 0"/>
<term id="936" con="Branch" args="408 927 327 408"/>
<term id="937" con="Branch" args="408 59 11 936"/>
<term id="938" con="Branch" args="937 121 125 408"/>
<term id="939" con="Branch" args="938 223 226 458"/>
<term id="940" con="Branch" args="408 278 281 939"/>
<term id="941" con="Branch" args="455 323 327 940"/>
<term id="942" con="Branch" args="941 335 338 919"/>
<term id="943" con="Branch" args="873 340 343 942"/>
<term id="944" con="Indexed" args="943 0"/>
<term id="945" con="Id" args="573"/>
<term id="946" con="DReplicate" args="573 945"/>
<step id="64" rule="V_Replicate" conclusion="944 647 946 602 647"/>
<term id="947" con="Core" args="946"/>
<step id="65" rule="V_Core" premises="64" conclusion="944 647 947 602 647"/>
<step id="66" rule="V_ValbindNone" conclusion="944 647 659 0 660 647"/>
<int id="948" value="6"/>
<term id="949" con="Site" args="569 948"/>
<int id="950" value="7"/>
<term id="951" con="Site" args="569 950"/>
<term id="952" con="Id" args="577"/>
<term id="953" con="PCon" args="952 676"/>
<term id="954" con="EId" args="952"/>
<term id="955" con="EApp" args="954 691"/>
<term id="956" con="Id" args="574"/>
<term id="957" con="PId" args="956"/>
<term id="958" con="EId" args="956"/>
<term id="959" con="Arm" args="957 958 703"/>
<term id="960" con="Arm" args="953 955 959"/>
<term id="961" con="EFn" args="951 960"/>
<term id="962" con="Arm" args="667 961 703"/>
<term id="963" con="EFn" args="949 962"/>
<term id="964" con="Valbind" args="663 963 659"/>
<term id="965" con="DVal" args="473 659 964"/>
<term id="966" con="VRecursive" args="963 964 944"/>
<term id="967" con="Value" args="115 966"/>
<term id="968" con="Local" args="716 967 0"/>
<term id="969" con="Declares" args="968"/>
<step id="67" rule="V_Val" premises="66" conclusion="944 647 965 969 647"/>
<term id="970" con="Core" args="965"/>
<step id="68" rule="V_Core" premises="67" conclusion="944 647 970 969 647"/>
<term id="971" con="Branch" args="408 716 967 408"/>
<term id="972" con="Branch" args="971 114 119 916"/>
<term id="973" con="Branch" args="462 228 231 972"/>
<term id="974" con="Branch" args="973 268 271 626"/>
<term id="975" con="Branch" args="941 335 338 974"/>
<term id="976" con="Branch" args="873 340 343 975"/>
<term id="977" con="Indexed" args="976 0"/>
<term id="978" con="strdecs_nil"/>
<term id="979" con="Local" args="716 967 601"/>
<term id="980" con="Declares" args="979"/>
<step id="69" rule="V_StrdecsNone" conclusion="977 647 978 979 980 647"/>
<term id="981" con="strdecs_cons" args="970 978"/>
<step id="70" rule="V_StrdecsMore" premises="68 69" conclusion="944 647 981 601 980 647"/>
<term id="982" con="strdecs_cons" args="947 981"/>
<step id="71" rule="V_StrdecsMore" premises="65 70" conclusion="944 647 982 0 980 647"/>
<term id="983" con="Struct" args="982"/>
<step id="72" rule="V_Struct" premises="71" conclusion="944 647 983 980 647"/>
<term id="984" con="SDatatype" args="586 478"/>
<string id="985" value="'b"/>
<term id="986" con="TyVar" args="985"/>
<term id="987" con="TyArrow" args="578 986"/>
<term id="988" con="NoTyexps"/>
<term id="989" con="MoreTyexps" args="578 988"/>
<term id="990" con="TyCon" args="989 945"/>
<term id="991" con="MoreTyexps" args="986 988"/>
<term id="992" con="TyCon" args="991 945"/>
<term id="993" con="TyArrow" args="990 992"/>
<term id="994" con="TyArrow" args="987 993"/>
<term id="995" con="Valdesc" args="661 994"/>
<term id="996" con="valdescs_nil"/>
<term id="997" con="valdescs_cons" args="995 996"/>
<term id="998" con="SVal" args="997"/>
<term id="999" con="specs_nil"/>
<term id="1000" con="specs_cons" args="998 999"/>
<term id="1001" con="specs_cons" args="984 1000"/>
<term id="1002" con="Sig" args="1001"/>
<term id="1003" con="Transparent" args="983 1002"/>
<step id="73" rule="V_Transparent" premises="72" conclusion="944 647 1003 980 647"/>
<term id="1004" con="NoStrbinds"/>
<term id="1005" con="Structures"/>
<string id="1006" value="Option"/>
<term id="1007" con="Key" args="1005 1006"/>
<term id="1008" con="Module" args="979"/>
<term id="1009" con="Local" args="1007 1008 0"/>
<term id="1010" con="Declares" args="1009"/>
<step id="74" rule="V_StrbindNone" conclusion="944 647 1004 1009 1010 647"/>
<term id="1011" con="Strbind" args="1006 1003 1004"/>
<step id="75" rule="V_StrbindMore" premises="73 74" conclusion="944 647 1011 0 1010 647"/>
<term id="1012" con="Structure" args="1011"/>
<step id="76" rule="V_Structure" premises="75" conclusion="944 647 1012 1010 647"/>
<term id="1013" con="Strdec" args="1012"/>
<step id="77" rule="V_Strdec" premises="76" conclusion="944 647 1013 0 1010 647 0"/>
<term id="1014" con="Branch" args="408 1007 1008 408"/>
<term id="1015" con="Branch" args="1014 84 88 618"/>
<term id="1016" con="Branch" args="1015 205 209 807"/>
<term id="1017" con="Branch" args="440 308 311 1016"/>
<term id="1018" con="Branch" args="871 318 321 1017"/>
<term id="1019" con="Branch" args="789 329 333 1018"/>
<term id="1020" con="Branch" args="1019 340 343 942"/>
<term id="1021" con="Indexed" args="1020 0"/>
<term id="1022" con="Id" args="33"/>
<term id="1023" con="DReplicate" args="33 1022"/>
<term id="1024" con="Local" args="34 49 48"/>
<term id="1025" con="Declares" args="1024"/>
<step id="78" rule="V_Replicate" conclusion="1021 647 1023 1025 647"/>
<term id="1026" con="Core" args="1023"/>
<step id="79" rule="V_Core" premises="78" conclusion="1021 647 1026 1025 647"/>
<step id="80" rule="V_ValbindNone" conclusion="1021 647 659 0 660 647"/>
<string id="1027" value="tabulate"/>
<term id="1028" con="Id" args="1027"/>
<term id="1029" con="PId" args="1028"/>
<term id="1030" con="Site" args="569 496"/>
<string id="1031" value="n"/>
<term id="1032" con="Id" args="1031"/>
<term id="1033" con="PId" args="1032"/>
<term id="1034" con="PatField" args="673 1033"/>
<term id="1035" con="PatField" args="678 667"/>
<term id="1036" con="patrow_cons" args="1035 683"/>
<term id="1037" con="patrow_cons" args="1034 1036"/>
<term id="1038" con="PRecord" args="1037"/>
<int id="1039" value="9"/>
<term id="1040" con="Site" args="569 1039"/>
<string id="1041" value="i"/>
<term id="1042" con="Id" args="1041"/>
<term id="1043" con="PId" args="1042"/>
<term id="1044" con="Id" args="198"/>
<term id="1045" con="EId" args="1044"/>
<term id="1046" con="EId" args="1042"/>
<term id="1047" con="EId" args="1032"/>
<term id="1048" con="ExpField" args="678 1047 695"/>
<term id="1049" con="ExpField" args="673 1046 1048"/>
<term id="1050" con="ERecord" args="1049"/>
<term id="1051" con="EApp" args="1045 1050"/>
<term id="1052" con="EApp" args="689 1046"/>
<term id="1053" con="Id" args="113"/>
<term id="1054" con="EId" args="1053"/>
<term id="1055" con="IntLit" args="6 590"/>
<term id="1056" con="EConst" args="1055"/>
<term id="1057" con="ExpField" args="678 1056 695"/>
<term id="1058" con="ExpField" args="673 1046 1057"/>
<term id="1059" con="ERecord" args="1058"/>
<term id="1060" con="EApp" args="1054 1059"/>
<term id="1061" con="EApp" args="692 1060"/>
<term id="1062" con="ExpField" args="678 1061 695"/>
<term id="1063" con="ExpField" args="673 1052 1062"/>
<term id="1064" con="ERecord" args="1063"/>
<term id="1065" con="EApp" args="688 1064"/>
<term id="1066" con="EIf" args="1051 1065 702"/>
<term id="1067" con="Arm" args="1043 1066 703"/>
<term id="1068" con="EFn" args="1040 1067"/>
<term id="1069" con="Valbind" args="670 1068 659"/>
<term id="1070" con="DVal" args="473 659 1069"/>
<term id="1071" con="decs_cons" args="1070 709"/>
<term id="1072" con="IntLit" args="6 1"/>
<term id="1073" con="EConst" args="1072"/>
<term id="1074" con="ExpField" args="678 1073 695"/>
<term id="1075" con="ExpField" args="673 1047 1074"/>
<term id="1076" con="ERecord" args="1075"/>
<term id="1077" con="EApp" args="1045 1076"/>
<term id="1078" con="Id" args="632"/>
<term id="1079" con="EId" args="1078"/>
<term id="1080" con="ERaise" args="1079"/>
<term id="1081" con="EApp" args="692 1073"/>
<term id="1082" con="EIf" args="1077 1080 1081"/>
<term id="1083" con="ELet" args="1071 1082"/>
<term id="1084" con="Arm" args="1038 1083 703"/>
<term id="1085" con="EFn" args="1030 1084"/>
<term id="1086" con="Valbind" args="1029 1085 659"/>
<term id="1087" con="DVal" args="473 659 1086"/>
<term id="1088" con="Key" args="16 1027"/>
<term id="1089" con="VRecursive" args="1085 1086 1021"/>
<term id="1090" con="Value" args="115 1089"/>
<term id="1091" con="Local" args="1088 1090 0"/>
<term id="1092" con="Declares" args="1091"/>
<step id="81" rule="V_Val" premises="80" conclusion="1021 647 1087 1092 647"/>
<term id="1093" con="Core" args="1087"/>
<step id="82" rule="V_Core" premises="81" conclusion="1021 647 1093 1092 647"/>
<term id="1094" con="Branch" args="408 1088 1090 408"/>
<term id="1095" con="Branch" args="1094 42 46 408"/>
<term id="1096" con="Branch" args="528 139 143 1095"/>
<term id="1097" con="Branch" args="1096 248 251 743"/>
<term id="1098" con="Branch" args="1097 273 276 509"/>
<term id="1099" con="Branch" args="1098 313 316 788"/>
<term id="1100" con="Branch" args="1099 329 333 1018"/>
<term id="1101" con="Branch" args="1100 340 343 942"/>
<term id="1102" con="Indexed" args="1101 0"/>
<term id="1103" con="Local" args="1088 1090 1024"/>
<term id="1104" con="Declares" args="1103"/>
<step id="83" rule="V_StrdecsNone" conclusion="1102 647 978 1103 1104 647"/>
<term id="1105" con="strdecs_cons" args="1093 978"/>
<step id="84" rule="V_StrdecsMore" premises="82 83" conclusion="1021 647 1105 1024 1104 647"/>
<term id="1106" con="strdecs_cons" args="1026 1105"/>
<step id="85" rule="V_StrdecsMore" premises="79 84" conclusion="1021 647 1106 0 1104 647"/>
<term id="1107" con="Struct" args="1106"/>
<step id="86" rule="V_Struct" premises="85" conclusion="1021 647 1107 1104 647"/>
<term id="1108" con="SReplicate" args="33 1022"/>
<term id="1109" con="Id" args="474"/>
<term id="1110" con="TyCon" args="988 1109"/>
<term id="1111" con="TyField" args="673 1110"/>
<term id="1112" con="TyArrow" args="1110 578"/>
<term id="1113" con="TyField" args="678 1112"/>
<term id="1114" con="tyrow_nil"/>
<term id="1115" con="tyrow_cons" args="1113 1114"/>
<term id="1116" con="tyrow_cons" args="1111 1115"/>
<term id="1117" con="TyRecord" args="1116"/>
<term id="1118" con="TyCon" args="989 1022"/>
<term id="1119" con="TyArrow" args="1117 1118"/>
<term id="1120" con="Valdesc" args="1027 1119"/>
<term id="1121" con="valdescs_cons" args="1120 996"/>
<term id="1122" con="SVal" args="1121"/>
<term id="1123" con="specs_cons" args="1122 999"/>
<term id="1124" con="specs_cons" args="1108 1123"/>
<term id="1125" con="Sig" args="1124"/>
<term id="1126" con="Transparent" args="1107 1125"/>
<step id="87" rule="V_Transparent" premises="86" conclusion="1021 647 1126 1104 647"/>
<string id="1127" value="List"/>
<term id="1128" con="Key" args="1005 1127"/>
<term id="1129" con="Module" args="1103"/>
<term id="1130" con="Local" args="1128 1129 0"/>
<term id="1131" con="Declares" args="1130"/>
<step id="88" rule="V_StrbindNone" conclusion="1021 647 1004 1130 1131 647"/>
<term id="1132" con="Strbind" args="1127 1126 1004"/>
<step id="89" rule="V_StrbindMore" premises="87 88" conclusion="1021 647 1132 0 1131 647"/>
<term id="1133" con="Structure" args="1132"/>
<step id="90" rule="V_Structure" premises="89" conclusion="1021 647 1133 1131 647"/>
<term id="1134" con="Strdec" args="1133"/>
<step id="91" rule="V_Strdec" premises="90" conclusion="1021 647 1134 0 1131 647 0"/>
<term id="1135" con="Branch" args="408 1128 1129 408"/>
<term id="1136" con="Branch" args="1135 862 864 408"/>
<term id="1137" con="Branch" args="652 127 131 1136"/>
<term id="1138" con="Branch" args="431 298 301 1137"/>
<term id="1139" con="Branch" args="1138 318 321 1017"/>
<term id="1140" con="Branch" args="789 329 333 1139"/>
<term id="1141" con="Branch" args="1140 340 343 942"/>
<term id="1142" con="Indexed" args="1141 0"/>
<term id="1143" con="names_cons" args="985 473"/>
<term id="1144" con="names_cons" args="571 1143"/>
<string id="1145" value="reader"/>
<term id="1146" con="TyField" args="673 578"/>
<term id="1147" con="TyField" args="678 986"/>
<term id="1148" con="tyrow_cons" args="1147 1114"/>
<term id="1149" con="tyrow_cons" args="1146 1148"/>
<term id="1150" con="TyRecord" args="1149"/>
<term id="1151" con="MoreTyexps" args="1150 988"/>
<term id="1152" con="TyCon" args="1151 945"/>
<term id="1153" con="TyArrow" args="986 1152"/>
<term id="1154" con="Typbind" args="1144 1145 1153"/>
<term id="1155" con="typbinds_cons" args="1154 478"/>
<term id="1156" con="DType" args="1155"/>
<term id="1157" con="Key" args="8 1145"/>
<term id="1158" con="Local" args="1157 11 0"/>
<term id="1159" con="Declares" args="1158"/>
<step id="92" rule="V_Type" conclusion="1142 647 1156 1159 647"/>
<term id="1160" con="Core" args="1156"/>
<step id="93" rule="V_Core" premises="92" conclusion="1142 647 1160 1159 647"/>
<term id="1161" con="Branch" args="408 1157 11 408"/>
<term id="1162" con="Branch" args="1161 243 246 429"/>
<term id="1163" con="Branch" args="1162 263 266 408"/>
<term id="1164" con="Branch" args="1163 298 301 1137"/>
<term id="1165" con="Branch" args="1164 318 321 1017"/>
<term id="1166" con="Branch" args="789 329 333 1165"/>
<term id="1167" con="Branch" args="1166 340 343 942"/>
<term id="1168" con="Indexed" args="1167 0"/>
<int id="1169" value="10"/>
<term id="1170" con="Site" args="569 1169"/>
<string id="1171" value="cs"/>
<string id="1172" value="Position"/>
<term id="1173" con="Of" args="1110"/>
<term id="1174" con="Conbind" args="1172 1173"/>
<term id="1175" con="conbinds_cons" args="1174 581"/>
<term id="1176" con="Datbind" args="473 1171 1175"/>
<term id="1177" con="datbinds_cons" args="1176 585"/>
<term id="1178" con="DDatatype" args="1170 1177 478"/>
<term id="1179" con="Key" args="8 1171"/>
<term id="1180" con="Key" args="16 1172"/>
<term id="1181" con="Tag" args="643 1172"/>
<term id="1182" con="VTag" args="1181"/>
<term id="1183" con="Value" args="19 1182"/>
<term id="1184" con="Local" args="1180 1183 0"/>
<term id="1185" con="Constructors" args="1184"/>
<term id="1186" con="Local" args="1179 1185 1184"/>
<term id="1187" con="Declares" args="1186"/>
<term id="1188" con="Name" args="1172 1170 604"/>
<term id="1189" con="Stored" args="2 643 1188 2"/>
<term id="1190" con="Stored" args="2 590 606 1189"/>
<term id="1191" con="Stored" args="645 1 605 1190"/>
<term id="1192" con="State" args="817 1191 3 4"/>
<step id="94" rule="V_Datatype" conclusion="1168 647 1178 1187 1192"/>
<term id="1193" con="Core" args="1178"/>
<step id="95" rule="V_Core" premises="94" conclusion="1168 647 1193 1187 1192"/>
<term id="1194" con="Branch" args="408 1180 1183 408"/>
<term id="1195" con="Branch" args="1194 96 100 527"/>
<term id="1196" con="Branch" args="1195 139 143 411"/>
<term id="1197" con="Branch" args="408 1179 1185 408"/>
<term id="1198" con="Branch" args="408 734 296 1197"/>
<term id="1199" con="Branch" args="1196 248 251 1198"/>
<term id="1200" con="Branch" args="1199 273 276 509"/>
<term id="1201" con="Branch" args="1200 313 316 788"/>
<term id="1202" con="Branch" args="1201 329 333 1165"/>
<term id="1203" con="Branch" args="1202 340 343 942"/>
<term id="1204" con="Indexed" args="1203 0"/>
<step id="96" rule="V_ValbindNone" conclusion="1204 1192 659 0 660 1192"/>
<string id="1205" value="dropl"/>
<term id="1206" con="Id" args="1205"/>
<term id="1207" con="PId" args="1206"/>
<int id="1208" value="11"/>
<term id="1209" con="Site" args="569 1208"/>
<string id="1210" value="unwanted"/>
<term id="1211" con="Id" args="1210"/>
<term id="1212" con="PId" args="1211"/>
<int id="1213" value="12"/>
<term id="1214" con="Site" args="569 1213"/>
<string id="1215" value="getc"/>
<term id="1216" con="Id" args="1215"/>
<term id="1217" con="PId" args="1216"/>
<int id="1218" value="13"/>
<term id="1219" con="Site" args="569 1218"/>
<string id="1220" value="source"/>
<term id="1221" con="Id" args="1220"/>
<term id="1222" con="PId" args="1221"/>
<term id="1223" con="EId" args="1216"/>
<term id="1224" con="EId" args="1221"/>
<term id="1225" con="EApp" args="1223 1224"/>
<string id="1226" value="c"/>
<term id="1227" con="Id" args="1226"/>
<term id="1228" con="PId" args="1227"/>
<term id="1229" con="PatField" args="673 1228"/>
<term id="1230" con="patrow_cons" args="1229 831"/>
<term id="1231" con="PRecord" args="1230"/>
<term id="1232" con="PCon" args="952 1231"/>
<term id="1233" con="EId" args="1211"/>
<term id="1234" con="EId" args="1227"/>
<term id="1235" con="EApp" args="1233 1234"/>
<term id="1236" con="EApp" args="692 847"/>
<term id="1237" con="EIf" args="1235 1236 1224"/>
<term id="1238" con="Arm" args="957 1224 703"/>
<term id="1239" con="Arm" args="1232 1237 1238"/>
<term id="1240" con="ECase" args="1225 1239"/>
<term id="1241" con="Arm" args="1222 1240 703"/>
<term id="1242" con="EFn" args="1219 1241"/>
<term id="1243" con="Valbind" args="670 1242 659"/>
<term id="1244" con="DVal" args="473 659 1243"/>
<term id="1245" con="decs_cons" args="1244 709"/>
<term id="1246" con="ELet" args="1245 692"/>
<term id="1247" con="Arm" args="1217 1246 703"/>
<term id="1248" con="EFn" args="1214 1247"/>
<term id="1249" con="Arm" args="1212 1248 703"/>
<term id="1250" con="EFn" args="1209 1249"/>
<term id="1251" con="Valbind" args="1207 1250 659"/>
<term id="1252" con="DVal" args="473 659 1251"/>
<term id="1253" con="Key" args="16 1205"/>
<term id="1254" con="VRecursive" args="1250 1251 1204"/>
<term id="1255" con="Value" args="115 1254"/>
<term id="1256" con="Local" args="1253 1255 0"/>
<term id="1257" con="Declares" args="1256"/>
<step id="97" rule="V_Val" premises="96" conclusion="1204 1192 1252 1257 1192"/>
<term id="1258" con="Core" args="1252"/>
<step id="98" rule="V_Core" premises="97" conclusion="1204 1192 1258 1257 1192"/>
<term id="1259" con="Branch" args="408 1253 1255 408"/>
<term id="1260" con="Branch" args="1259 61 11 408"/>
<term id="1261" con="Branch" args="1260 90 94 408"/>
<term id="1262" con="Branch" args="1261 283 286 408"/>
<term id="1263" con="Branch" args="436 293 296 1262"/>
<term id="1264" con="Branch" args="1263 308 311 1016"/>
<term id="1265" con="Branch" args="1164 318 321 1264"/>
<term id="1266" con="Branch" args="1201 329 333 1265"/>
<term id="1267" con="Branch" args="1266 340 343 942"/>
<term id="1268" con="Indexed" args="1267 0"/>
<step id="99" rule="V_ValbindNone" conclusion="1268 1192 659 0 660 1192"/>
<string id="1269" value="isSpace"/>
<term id="1270" con="Id" args="1269"/>
<term id="1271" con="PId" args="1270"/>
<int id="1272" value="14"/>
<term id="1273" con="Site" args="569 1272"/>
<term id="1274" con="Id" args="210"/>
<term id="1275" con="EId" args="1274"/>
<int id="1276" value="32"/>
<term id="1277" con="CharLit" args="496 1276"/>
<term id="1278" con="EConst" args="1277"/>
<term id="1279" con="ExpField" args="678 1278 695"/>
<term id="1280" con="ExpField" args="673 1234 1279"/>
<term id="1281" con="ERecord" args="1280"/>
<term id="1282" con="EApp" args="1275 1281"/>
<term id="1283" con="Id" args="222"/>
<term id="1284" con="EId" args="1283"/>
<term id="1285" con="EApp" args="1284 1281"/>
<term id="1286" con="Id" args="17"/>
<term id="1287" con="EId" args="1286"/>
<term id="1288" con="Id" args="216"/>
<term id="1289" con="EId" args="1288"/>
<term id="1290" con="CharLit" args="496 1039"/>
<term id="1291" con="EConst" args="1290"/>
<term id="1292" con="ExpField" args="678 1291 695"/>
<term id="1293" con="ExpField" args="673 1234 1292"/>
<term id="1294" con="ERecord" args="1293"/>
<term id="1295" con="EApp" args="1289 1294"/>
<term id="1296" con="CharLit" args="496 1218"/>
<term id="1297" con="EConst" args="1296"/>
<term id="1298" con="ExpField" args="678 1297 695"/>
<term id="1299" con="ExpField" args="673 1234 1298"/>
<term id="1300" con="ERecord" args="1299"/>
<term id="1301" con="EApp" args="1275 1300"/>
<term id="1302" con="Id" args="24"/>
<term id="1303" con="EId" args="1302"/>
<term id="1304" con="EIf" args="1295 1301 1303"/>
<term id="1305" con="EIf" args="1285 1287 1304"/>
<term id="1306" con="EIf" args="1282 1305 1303"/>
<term id="1307" con="Arm" args="1228 1306 703"/>
<term id="1308" con="EFn" args="1273 1307"/>
<term id="1309" con="Valbind" args="1271 1308 659"/>
<term id="1310" con="DVal" args="473 659 1309"/>
<term id="1311" con="Key" args="16 1269"/>
<term id="1312" con="VRecursive" args="1308 1309 1268"/>
<term id="1313" con="Value" args="115 1312"/>
<term id="1314" con="Local" args="1311 1313 0"/>
<term id="1315" con="Declares" args="1314"/>
<step id="100" rule="V_Val" premises="99" conclusion="1268 1192 1310 1315 1192"/>
<term id="1316" con="Core" args="1310"/>
<step id="101" rule="V_Core" premises="100" conclusion="1268 1192 1316 1315 1192"/>
<term id="1317" con="Branch" args="408 1311 1313 408"/>
<term id="1318" con="Branch" args="408 1128 1129 1317"/>
<term id="1319" con="Branch" args="1318 862 864 408"/>
<term id="1320" con="Branch" args="652 127 131 1319"/>
<term id="1321" con="Branch" args="1163 298 301 1320"/>
<term id="1322" con="Branch" args="1321 318 321 1264"/>
<term id="1323" con="Branch" args="1201 329 333 1322"/>
<term id="1324" con="Branch" args="1323 340 343 942"/>
<term id="1325" con="Indexed" args="1324 0"/>
<step id="102" rule="V_ValbindNone" conclusion="1325 1192 659 0 660 1192"/>
<string id="1326" value="skipWS"/>
<term id="1327" con="Id" args="1326"/>
<term id="1328" con="PId" args="1327"/>
<int id="1329" value="15"/>
<term id="1330" con="Site" args="569 1329"/>
<term id="1331" con="EId" args="1206"/>
<term id="1332" con="EId" args="1270"/>
<term id="1333" con="EApp" args="1331 1332"/>
<term id="1334" con="EApp" args="1333 1223"/>
<term id="1335" con="Arm" args="1217 1334 703"/>
<term id="1336" con="EFn" args="1330 1335"/>
<term id="1337" con="Valbind" args="1328 1336 659"/>
<term id="1338" con="DVal" args="473 659 1337"/>
<term id="1339" con="Key" args="16 1326"/>
<term id="1340" con="VRecursive" args="1336 1337 1325"/>
<term id="1341" con="Value" args="115 1340"/>
<term id="1342" con="Local" args="1339 1341 0"/>
<term id="1343" con="Declares" args="1342"/>
<step id="103" rule="V_Val" premises="102" conclusion="1325 1192 1338 1343 1192"/>
<term id="1344" con="Core" args="1338"/>
<step id="104" rule="V_Core" premises="103" conclusion="1325 1192 1344 1343 1192"/>
<term id="1345" con="Branch" args="408 1339 1341 408"/>
<term id="1346" con="Branch" args="1345 63 11 408"/>
<term id="1347" con="Branch" args="938 223 226 1346"/>
<term id="1348" con="Branch" args="408 278 281 1347"/>
<term id="1349" con="Branch" args="455 323 327 1348"/>
<term id="1350" con="Branch" args="1349 335 338 919"/>
<term id="1351" con="Branch" args="1323 340 343 1350"/>
<term id="1352" con="Indexed" args="1351 0"/>
<step id="105" rule="V_ValbindNone" conclusion="1352 1192 659 0 660 1192"/>
<string id="1353" value="scanString"/>
<term id="1354" con="Id" args="1353"/>
<term id="1355" con="PId" args="1354"/>
<int id="1356" value="16"/>
<term id="1357" con="Site" args="569 1356"/>
<string id="1358" value="scan"/>
<term id="1359" con="Id" args="1358"/>
<term id="1360" con="PId" args="1359"/>
<int id="1361" value="17"/>
<term id="1362" con="Site" args="569 1361"/>
<int id="1363" value="18"/>
<term id="1364" con="Site" args="569 1363"/>
<term id="1365" con="Id" args="1172"/>
<term id="1366" con="PCon" args="1365 1043"/>
<term id="1367" con="EId" args="778"/>
<term id="1368" con="EApp" args="1367 894"/>
<term id="1369" con="ExpField" args="678 1368 695"/>
<term id="1370" con="ExpField" args="673 1046 1369"/>
<term id="1371" con="ERecord" args="1370"/>
<term id="1372" con="EApp" args="1045 1371"/>
<term id="1373" con="Id" args="277"/>
<term id="1374" con="EId" args="1373"/>
<term id="1375" con="ExpField" args="678 1046 695"/>
<term id="1376" con="ExpField" args="673 894 1375"/>
<term id="1377" con="ERecord" args="1376"/>
<term id="1378" con="EApp" args="1374 1377"/>
<term id="1379" con="EId" args="1365"/>
<term id="1380" con="EApp" args="1379 1060"/>
<term id="1381" con="ExpField" args="678 1380 695"/>
<term id="1382" con="ExpField" args="673 1378 1381"/>
<term id="1383" con="ERecord" args="1382"/>
<term id="1384" con="EApp" args="954 1383"/>
<term id="1385" con="EIf" args="1372 1384 958"/>
<term id="1386" con="Arm" args="1366 1385 703"/>
<term id="1387" con="EFn" args="1364 1386"/>
<term id="1388" con="Valbind" args="1217 1387 659"/>
<term id="1389" con="DVal" args="473 659 1388"/>
<term id="1390" con="decs_cons" args="1389 709"/>
<term id="1391" con="EId" args="1359"/>
<term id="1392" con="EApp" args="1391 1223"/>
<term id="1393" con="EApp" args="1379 1073"/>
<term id="1394" con="EApp" args="1392 1393"/>
<string id="1395" value="value"/>
<term id="1396" con="Id" args="1395"/>
<term id="1397" con="PId" args="1396"/>
<term id="1398" con="PatField" args="673 1397"/>
<term id="1399" con="PatField" args="678 700"/>
<term id="1400" con="patrow_cons" args="1399 683"/>
<term id="1401" con="patrow_cons" args="1398 1400"/>
<term id="1402" con="PRecord" args="1401"/>
<term id="1403" con="PCon" args="952 1402"/>
<term id="1404" con="EId" args="1396"/>
<term id="1405" con="EApp" args="954 1404"/>
<term id="1406" con="Arm" args="1403 1405 959"/>
<term id="1407" con="ECase" args="1394 1406"/>
<term id="1408" con="ELet" args="1390 1407"/>
<term id="1409" con="Arm" args="887 1408 703"/>
<term id="1410" con="EFn" args="1362 1409"/>
<term id="1411" con="Arm" args="1360 1410 703"/>
<term id="1412" con="EFn" args="1357 1411"/>
<term id="1413" con="Valbind" args="1355 1412 659"/>
<term id="1414" con="DVal" args="473 659 1413"/>
<term id="1415" con="Key" args="16 1353"/>
<term id="1416" con="VRecursive" args="1412 1413 1352"/>
<term id="1417" con="Value" args="115 1416"/>
<term id="1418" con="Local" args="1415 1417 0"/>
<term id="1419" con="Declares" args="1418"/>
<step id="106" rule="V_Val" premises="105" conclusion="1352 1192 1414 1419 1192"/>
<term id="1420" con="Core" args="1414"/>
<step id="107" rule="V_Core" premises="106" conclusion="1352 1192 1420 1419 1192"/>
<term id="1421" con="Branch" args="408 1415 1417 408"/>
<term id="1422" con="Branch" args="408 481 11 1421"/>
<term id="1423" con="Branch" args="408 181 185 1422"/>
<term id="1424" con="Branch" args="806 193 197 1423"/>
<term id="1425" con="Branch" args="1015 205 209 1424"/>
<term id="1426" con="Branch" args="1263 308 311 1425"/>
<term id="1427" con="Branch" args="1321 318 321 1426"/>
<term id="1428" con="Branch" args="1201 329 333 1427"/>
<term id="1429" con="Branch" args="1428 340 343 1350"/>
<term id="1430" con="Indexed" args="1429 0"/>
<term id="1431" con="Local" args="1180 1183 1158"/>
<term id="1432" con="Local" args="1179 1185 1431"/>
<term id="1433" con="Local" args="1253 1255 1432"/>
<term id="1434" con="Local" args="1311 1313 1433"/>
<term id="1435" con="Local" args="1339 1341 1434"/>
<term id="1436" con="Local" args="1415 1417 1435"/>
<term id="1437" con="Declares" args="1436"/>
<step id="108" rule="V_StrdecsNone" conclusion="1430 1192 978 1436 1437 1192"/>
<term id="1438" con="strdecs_cons" args="1420 978"/>
<step id="109" rule="V_StrdecsMore" premises="107 108" conclusion="1352 1192 1438 1435 1437 1192"/>
<term id="1439" con="strdecs_cons" args="1344 1438"/>
<step id="110" rule="V_StrdecsMore" premises="104 109" conclusion="1325 1192 1439 1434 1437 1192"/>
<term id="1440" con="strdecs_cons" args="1316 1439"/>
<step id="111" rule="V_StrdecsMore" premises="101 110" conclusion="1268 1192 1440 1433 1437 1192"/>
<term id="1441" con="strdecs_cons" args="1258 1440"/>
<step id="112" rule="V_StrdecsMore" premises="98 111" conclusion="1204 1192 1441 1432 1437 1192"/>
<term id="1442" con="strdecs_cons" args="1193 1441"/>
<step id="113" rule="V_StrdecsMore" premises="95 112" conclusion="1168 647 1442 1158 1437 1192"/>
<term id="1443" con="strdecs_cons" args="1160 1442"/>
<step id="114" rule="V_StrdecsMore" premises="93 113" conclusion="1142 647 1443 0 1437 1192"/>
<term id="1444" con="Struct" args="1443"/>
<step id="115" rule="V_Struct" premises="114" conclusion="1142 647 1444 1437 1192"/>
<term id="1445" con="SAbbreviation" args="1154"/>
<term id="1446" con="Id" args="495"/>
<term id="1447" con="TyCon" args="988 1446"/>
<term id="1448" con="MoreTyexps" args="1447 989"/>
<term id="1449" con="Id" args="1145"/>
<term id="1450" con="TyCon" args="1448 1449"/>
<term id="1451" con="TyArrow" args="578 578"/>
<term id="1452" con="TyArrow" args="1450 1451"/>
<term id="1453" con="Valdesc" args="1326 1452"/>
<term id="1454" con="valdescs_cons" args="1453 996"/>
<term id="1455" con="SVal" args="1454"/>
<term id="1456" con="Typdesc" args="473 1171"/>
<term id="1457" con="typdescs_nil"/>
<term id="1458" con="typdescs_cons" args="1456 1457"/>
<term id="1459" con="SType" args="1458"/>
<term id="1460" con="Id" args="1171"/>
<term id="1461" con="TyCon" args="988 1460"/>
<term id="1462" con="MoreTyexps" args="1461 988"/>
<term id="1463" con="MoreTyexps" args="1447 1462"/>
<term id="1464" con="TyCon" args="1463 1449"/>
<term id="1465" con="MoreTyexps" args="578 1462"/>
<term id="1466" con="TyCon" args="1465 1449"/>
<term id="1467" con="TyArrow" args="1464 1466"/>
<term id="1468" con="Id" args="515"/>
<term id="1469" con="TyCon" args="988 1468"/>
<term id="1470" con="TyArrow" args="1469 990"/>
<term id="1471" con="TyArrow" args="1467 1470"/>
<term id="1472" con="Valdesc" args="1353 1471"/>
<term id="1473" con="valdescs_cons" args="1472 996"/>
<term id="1474" con="SVal" args="1473"/>
<term id="1475" con="specs_cons" args="1474 999"/>
<term id="1476" con="specs_cons" args="1459 1475"/>
<term id="1477" con="specs_cons" args="1455 1476"/>
<term id="1478" con="specs_cons" args="1445 1477"/>
<term id="1479" con="Sig" args="1478"/>
<term id="1480" con="Transparent" args="1444 1479"/>
<term id="1481" con="Local" args="1339 1341 1158"/>
<term id="1482" con="Local" args="1179 11 1481"/>
<term id="1483" con="Local" args="1415 1417 1482"/>
<term id="1484" con="Declares" args="1483"/>
<step id="116" rule="V_Transparent" premises="115" conclusion="1142 647 1480 1484 1192"/>
<string id="1485" value="StringCvt"/>
<term id="1486" con="Key" args="1005 1485"/>
<term id="1487" con="Module" args="1483"/>
<term id="1488" con="Local" args="1486 1487 0"/>
<term id="1489" con="Declares" args="1488"/>
<step id="117" rule="V_StrbindNone" conclusion="1142 1192 1004 1488 1489 1192"/>
<term id="1490" con="Strbind" args="1485 1480 1004"/>
<step id="118" rule="V_StrbindMore" premises="116 117" conclusion="1142 647 1490 0 1489 1192"/>
<term id="1491" con="Structure" args="1490"/>
<step id="119" rule="V_Structure" premises="118" conclusion="1142 647 1491 1489 1192"/>
<term id="1492" con="Strdec" args="1491"/>
<step id="120" rule="V_Strdec" premises="119" conclusion="1142 647 1492 0 1489 1192 0"/>
<term id="1493" con="Branch" args="408 1486 1487 408"/>
<term id="1494" con="Branch" args="438 283 286 1493"/>
<term id="1495" con="Branch" args="436 293 296 1494"/>
<term id="1496" con="Branch" args="1495 308 311 1016"/>
<term id="1497" con="Branch" args="1138 318 321 1496"/>
<term id="1498" con="Branch" args="789 329 333 1497"/>
<term id="1499" con="Branch" args="1498 340 343 942"/>
<term id="1500" con="Indexed" args="1499 0"/>
<step id="121" rule="V_ValbindNone" conclusion="1500 1192 659 0 660 1192"/>
<int id="1501" value="19"/>
<term id="1502" con="Site" args="569 1501"/>
<string id="1503" value="base"/>
<term id="1504" con="Id" args="1503"/>
<term id="1505" con="PId" args="1504"/>
<term id="1506" con="PatField" args="678 1505"/>
<term id="1507" con="patrow_cons" args="1506 683"/>
<term id="1508" con="patrow_cons" args="1034 1507"/>
<term id="1509" con="PRecord" args="1508"/>
<term id="1510" con="EId" args="1504"/>
<term id="1511" con="ExpField" args="678 1510 695"/>
<term id="1512" con="ExpField" args="673 1047 1511"/>
<term id="1513" con="ERecord" args="1512"/>
<term id="1514" con="EApp" args="1045 1513"/>
<term id="1515" con="Id" args="282"/>
<term id="1516" con="EId" args="1515"/>
<string id="1517" value="0123456789ABCDEF"/>
<term id="1518" con="StringLit" args="496 1517"/>
<term id="1519" con="EConst" args="1518"/>
<term id="1520" con="Id" args="232"/>
<term id="1521" con="EId" args="1520"/>
<term id="1522" con="ExpField" args="673 1073 1048"/>
<term id="1523" con="ERecord" args="1522"/>
<term id="1524" con="EApp" args="1521 1523"/>
<term id="1525" con="Index" args="643"/>
<term id="1526" con="ExpField" args="1525 1056 695"/>
<term id="1527" con="ExpField" args="678 1524 1526"/>
<term id="1528" con="ExpField" args="673 1519 1527"/>
<term id="1529" con="ERecord" args="1528"/>
<term id="1530" con="EApp" args="1516 1529"/>
<term id="1531" con="Id" args="138"/>
<term id="1532" con="EId" args="1531"/>
<term id="1533" con="EApp" args="1532 1513"/>
<term id="1534" con="ExpField" args="673 1533 1511"/>
<term id="1535" con="ERecord" args="1534"/>
<term id="1536" con="EApp" args="692 1535"/>
<term id="1537" con="Id" args="144"/>
<term id="1538" con="EId" args="1537"/>
<term id="1539" con="EApp" args="1538 1513"/>
<term id="1540" con="ExpField" args="678 1539 695"/>
<term id="1541" con="ExpField" args="673 1073 1540"/>
<term id="1542" con="ERecord" args="1541"/>
<term id="1543" con="EApp" args="1521 1542"/>
<term id="1544" con="ExpField" args="678 1543 1526"/>
<term id="1545" con="ExpField" args="673 1519 1544"/>
<term id="1546" con="ERecord" args="1545"/>
<term id="1547" con="EApp" args="1516 1546"/>
<term id="1548" con="ExpField" args="678 1547 695"/>
<term id="1549" con="ExpField" args="673 1536 1548"/>
<term id="1550" con="ERecord" args="1549"/>
<term id="1551" con="EApp" args="794 1550"/>
<term id="1552" con="EIf" args="1514 1530 1551"/>
<term id="1553" con="Arm" args="1509 1552 703"/>
<term id="1554" con="EFn" args="1502 1553"/>
<term id="1555" con="Valbind" args="670 1554 659"/>
<term id="1556" con="DVal" args="473 659 1555"/>
<term id="1557" con="Key" args="16 668"/>
<term id="1558" con="VRecursive" args="1554 1555 1500"/>
<term id="1559" con="Value" args="115 1558"/>
<term id="1560" con="Local" args="1557 1559 0"/>
<term id="1561" con="Declares" args="1560"/>
<step id="122" rule="V_Val" premises="121" conclusion="1500 1192 1556 1561 1192"/>
<term id="1562" con="Local" args="1557 1559 1500"/>
<step id="123" rule="V_DecsNone" conclusion="1562 1192 709 1560 1561 1192"/>
<term id="1563" con="decs_cons" args="1556 709"/>
<step id="124" rule="V_DecsMore" premises="122 123" conclusion="1500 1192 1563 0 1561 1192"/>
<term id="1564" con="Returns" args="1558"/>
<step id="125" rule="V_Id" conclusion="1562 1192 692 1564 1192"/>
<term id="1565" con="ELet" args="1563 692"/>
<step id="126" rule="V_Let" premises="124 125" conclusion="1500 1192 1565 1564 1192"/>
<string id="1566" value="natural"/>
<term id="1567" con="Key" args="16 1566"/>
<term id="1568" con="Local" args="1567 1559 0"/>
<term id="1569" con="Declares" args="1568"/>
<step id="127" rule="V_ValbindNone" conclusion="1500 1192 659 1568 1569 1192"/>
<term id="1570" con="Id" args="1566"/>
<term id="1571" con="PId" args="1570"/>
<term id="1572" con="Id" args="552"/>
<term id="1573" con="TyCon" args="988 1572"/>
<term id="1574" con="TyField" args="673 1573"/>
<term id="1575" con="TyField" args="678 1573"/>
<term id="1576" con="tyrow_cons" args="1575 1114"/>
<term id="1577" con="tyrow_cons" args="1574 1576"/>
<term id="1578" con="TyRecord" args="1577"/>
<term id="1579" con="TyArrow" args="1578 1469"/>
<term id="1580" con="PTyped" args="1571 1579"/>
<term id="1581" con="Valbind" args="1580 1565 659"/>
<step id="128" rule="V_ValbindMore" premises="126 127" conclusion="1500 1192 1581 0 1569 1192"/>
<term id="1582" con="DVal" args="473 1581 659"/>
<step id="129" rule="V_Val" premises="128" conclusion="1500 1192 1582 1569 1192"/>
<term id="1583" con="Core" args="1582"/>
<step id="130" rule="V_Core" premises="129" conclusion="1500 1192 1583 1569 1192"/>
<term id="1584" con="Branch" args="408 1567 1559 408"/>
<term id="1585" con="Branch" args="408 63 11 1584"/>
<term id="1586" con="Branch" args="938 223 226 1585"/>
<term id="1587" con="Branch" args="408 278 281 1586"/>
<term id="1588" con="Branch" args="455 323 327 1587"/>
<term id="1589" con="Branch" args="1588 335 338 919"/>
<term id="1590" con="Branch" args="1498 340 343 1589"/>
<term id="1591" con="Indexed" args="1590 0"/>
<step id="131" rule="V_ValbindNone" conclusion="1591 1192 659 0 660 1192"/>
<string id="1592" value="signed"/>
<term id="1593" con="Id" args="1592"/>
<term id="1594" con="PId" args="1593"/>
<int id="1595" value="20"/>
<term id="1596" con="Site" args="569 1595"/>
<term id="1597" con="IntLit" args="1 1"/>
<term id="1598" con="EConst" args="1597"/>
<term id="1599" con="ExpField" args="678 1598 695"/>
<term id="1600" con="ExpField" args="673 1047 1599"/>
<term id="1601" con="ERecord" args="1600"/>
<term id="1602" con="EApp" args="1045 1601"/>
<term id="1603" con="StringLit" args="496 180"/>
<term id="1604" con="EConst" args="1603"/>
<term id="1605" con="EId" args="1570"/>
<term id="1606" con="Id" args="180"/>
<term id="1607" con="EId" args="1606"/>
<term id="1608" con="EApp" args="1607 1047"/>
<term id="1609" con="ExpField" args="673 1608 1511"/>
<term id="1610" con="ERecord" args="1609"/>
<term id="1611" con="EApp" args="1605 1610"/>
<term id="1612" con="ExpField" args="678 1611 695"/>
<term id="1613" con="ExpField" args="673 1604 1612"/>
<term id="1614" con="ERecord" args="1613"/>
<term id="1615" con="EApp" args="794 1614"/>
<term id="1616" con="EApp" args="1605 1513"/>
<term id="1617" con="EIf" args="1602 1615 1616"/>
<term id="1618" con="Arm" args="1509 1617 703"/>
<term id="1619" con="EFn" args="1596 1618"/>
<term id="1620" con="Valbind" args="1594 1619 659"/>
<term id="1621" con="DVal" args="473 659 1620"/>
<term id="1622" con="Key" args="16 1592"/>
<term id="1623" con="VRecursive" args="1619 1620 1591"/>
<term id="1624" con="Value" args="115 1623"/>
<term id="1625" con="Local" args="1622 1624 0"/>
<term id="1626" con="Declares" args="1625"/>
<step id="132" rule="V_Val" premises="131" conclusion="1591 1192 1621 1626 1192"/>
<term id="1627" con="Core" args="1621"/>
<step id="133" rule="V_Core" premises="132" conclusion="1591 1192 1627 1626 1192"/>
<term id="1628" con="Branch" args="408 1622 1624 408"/>
<term id="1629" con="Branch" args="408 716 718 1628"/>
<term id="1630" con="Branch" args="1629 114 119 916"/>
<term id="1631" con="Branch" args="462 228 231 1630"/>
<term id="1632" con="Branch" args="1631 268 271 626"/>
<term id="1633" con="Branch" args="1588 335 338 1632"/>
<term id="1634" con="Branch" args="1498 340 343 1633"/>
<term id="1635" con="Indexed" args="1634 0"/>
<term id="1636" con="Local" args="1622 1624 1568"/>
<term id="1637" con="Declares" args="1636"/>
<step id="134" rule="V_StrdecsNone" conclusion="1635 1192 978 1636 1637 1192"/>
<term id="1638" con="strdecs_cons" args="1627 978"/>
<step id="135" rule="V_StrdecsMore" premises="133 134" conclusion="1591 1192 1638 1568 1637 1192"/>
<term id="1639" con="strdecs_cons" args="1583 1638"/>
<step id="136" rule="V_StrdecsMore" premises="130 135" conclusion="1500 1192 1639 0 1637 1192"/>
<term id="1640" con="Struct" args="1639"/>
<step id="137" rule="V_Struct" premises="136" conclusion="1500 1192 1640 1637 1192"/>
<string id="1641" value="_Digits"/>
<term id="1642" con="Key" args="1005 1641"/>
<term id="1643" con="Module" args="1636"/>
<term id="1644" con="Local" args="1642 1643 0"/>
<term id="1645" con="Declares" args="1644"/>
<step id="138" rule="V_StrbindNone" conclusion="1500 1192 1004 1644 1645 1192"/>
<term id="1646" con="Strbind" args="1641 1640 1004"/>
<step id="139" rule="V_StrbindMore" premises="137 138" conclusion="1500 1192 1646 0 1645 1192"/>
<term id="1647" con="Structure" args="1646"/>
<step id="140" rule="V_Structure" premises="139" conclusion="1500 1192 1647 1645 1192"/>
<term id="1648" con="Strdec" args="1647"/>
<step id="141" rule="V_Strdec" premises="140" conclusion="1500 1192 1648 0 1645 1192 0"/>
<term id="1649" con="Branch" args="408 1642 1643 408"/>
<term id="1650" con="Branch" args="408 1486 1487 1649"/>
<term id="1651" con="Branch" args="438 283 286 1650"/>
<term id="1652" con="Branch" args="436 293 296 1651"/>
<term id="1653" con="Branch" args="1652 308 311 1016"/>
<term id="1654" con="Branch" args="1138 318 321 1653"/>
<term id="1655" con="Branch" args="789 329 333 1654"/>
<term id="1656" con="Branch" args="1655 340 343 942"/>
<term id="1657" con="Indexed" args="1656 0"/>
<step id="142" rule="V_ValbindNone" conclusion="1657 1192 659 0 660 1192"/>
<int id="1658" value="21"/>
<term id="1659" con="Site" args="569 1658"/>
<int id="1660" value="57"/>
<term id="1661" con="CharLit" args="496 1660"/>
<term id="1662" con="EConst" args="1661"/>
<term id="1663" con="ExpField" args="678 1662 695"/>
<term id="1664" con="ExpField" args="673 1234 1663"/>
<term id="1665" con="ERecord" args="1664"/>
<term id="1666" con="EApp" args="1275 1665"/>
<int id="1667" value="48"/>
<term id="1668" con="CharLit" args="496 1667"/>
<term id="1669" con="EConst" args="1668"/>
<term id="1670" con="ExpField" args="678 1669 695"/>
<term id="1671" con="ExpField" args="673 1234 1670"/>
<term id="1672" con="ERecord" args="1671"/>
<term id="1673" con="EApp" args="1289 1672"/>
<term id="1674" con="Id" args="120"/>
<term id="1675" con="EId" args="1674"/>
<term id="1676" con="EApp" args="731 1234"/>
<term id="1677" con="IntLit" args="6 1667"/>
<term id="1678" con="EConst" args="1677"/>
<term id="1679" con="ExpField" args="678 1678 695"/>
<term id="1680" con="ExpField" args="673 1676 1679"/>
<term id="1681" con="ERecord" args="1680"/>
<term id="1682" con="EApp" args="1675 1681"/>
<term id="1683" con="IntLit" args="6 1356"/>
<term id="1684" con="EConst" args="1683"/>
<term id="1685" con="EIf" args="1673 1682 1684"/>
<int id="1686" value="97"/>
<term id="1687" con="CharLit" args="496 1686"/>
<term id="1688" con="EConst" args="1687"/>
<term id="1689" con="ExpField" args="678 1688 695"/>
<term id="1690" con="ExpField" args="673 1234 1689"/>
<term id="1691" con="ERecord" args="1690"/>
<term id="1692" con="EApp" args="1289 1691"/>
<int id="1693" value="102"/>
<term id="1694" con="CharLit" args="496 1693"/>
<term id="1695" con="EConst" args="1694"/>
<term id="1696" con="ExpField" args="678 1695 695"/>
<term id="1697" con="ExpField" args="673 1234 1696"/>
<term id="1698" con="ERecord" args="1697"/>
<term id="1699" con="EApp" args="1275 1698"/>
<int id="1700" value="87"/>
<term id="1701" con="IntLit" args="6 1700"/>
<term id="1702" con="EConst" args="1701"/>
<term id="1703" con="ExpField" args="678 1702 695"/>
<term id="1704" con="ExpField" args="673 1676 1703"/>
<term id="1705" con="ERecord" args="1704"/>
<term id="1706" con="EApp" args="1675 1705"/>
<term id="1707" con="EIf" args="1699 1706 1684"/>
<int id="1708" value="65"/>
<term id="1709" con="CharLit" args="496 1708"/>
<term id="1710" con="EConst" args="1709"/>
<term id="1711" con="ExpField" args="678 1710 695"/>
<term id="1712" con="ExpField" args="673 1234 1711"/>
<term id="1713" con="ERecord" args="1712"/>
<term id="1714" con="EApp" args="1289 1713"/>
<int id="1715" value="70"/>
<term id="1716" con="CharLit" args="496 1715"/>
<term id="1717" con="EConst" args="1716"/>
<term id="1718" con="ExpField" args="678 1717 695"/>
<term id="1719" con="ExpField" args="673 1234 1718"/>
<term id="1720" con="ERecord" args="1719"/>
<term id="1721" con="EApp" args="1275 1720"/>
<term id="1722" con="EIf" args="1714 1721 1303"/>
<int id="1723" value="55"/>
<term id="1724" con="IntLit" args="6 1723"/>
<term id="1725" con="EConst" args="1724"/>
<term id="1726" con="ExpField" args="678 1725 695"/>
<term id="1727" con="ExpField" args="673 1676 1726"/>
<term id="1728" con="ERecord" args="1727"/>
<term id="1729" con="EApp" args="1675 1728"/>
<term id="1730" con="EIf" args="1722 1729 1684"/>
<term id="1731" con="EIf" args="1692 1707 1730"/>
<term id="1732" con="EIf" args="1666 1685 1731"/>
<term id="1733" con="Arm" args="1228 1732 703"/>
<term id="1734" con="EFn" args="1659 1733"/>
<term id="1735" con="Valbind" args="1397 1734 659"/>
<term id="1736" con="DVal" args="473 659 1735"/>
<term id="1737" con="Key" args="16 1395"/>
<term id="1738" con="VRecursive" args="1734 1735 1657"/>
<term id="1739" con="Value" args="115 1738"/>
<term id="1740" con="Local" args="1737 1739 0"/>
<term id="1741" con="Declares" args="1740"/>
<step id="143" rule="V_Val" premises="142" conclusion="1657 1192 1736 1741 1192"/>
<term id="1742" con="Core" args="1736"/>
<step id="144" rule="V_Core" premises="143" conclusion="1657 1192 1742 1741 1192"/>
<term id="1743" con="Branch" args="408 1737 1739 408"/>
<term id="1744" con="Branch" args="1743 278 281 939"/>
<term id="1745" con="Branch" args="455 323 327 1744"/>
<term id="1746" con="Branch" args="1745 335 338 919"/>
<term id="1747" con="Branch" args="1655 340 343 1746"/>
<term id="1748" con="Indexed" args="1747 0"/>
<step id="145" rule="V_ValbindNone" conclusion="1748 1192 659 0 660 1192"/>
<string id="1749" value="digit"/>
<term id="1750" con="Id" args="1749"/>
<term id="1751" con="PId" args="1750"/>
<int id="1752" value="22"/>
<term id="1753" con="Site" args="569 1752"/>
<term id="1754" con="PatField" args="673 1505"/>
<term id="1755" con="PatField" args="678 1217"/>
<term id="1756" con="patrow_cons" args="1755 683"/>
<term id="1757" con="patrow_cons" args="1754 1756"/>
<term id="1758" con="PRecord" args="1757"/>
<int id="1759" value="23"/>
<term id="1760" con="Site" args="569 1759"/>
<term id="1761" con="EApp" args="1404 1234"/>
<string id="1762" value="d"/>
<term id="1763" con="Id" args="1762"/>
<term id="1764" con="PId" args="1763"/>
<term id="1765" con="EId" args="1763"/>
<term id="1766" con="ExpField" args="673 1765 1511"/>
<term id="1767" con="ERecord" args="1766"/>
<term id="1768" con="EApp" args="1045 1767"/>
<term id="1769" con="ExpField" args="678 847 695"/>
<term id="1770" con="ExpField" args="673 1765 1769"/>
<term id="1771" con="ERecord" args="1770"/>
<term id="1772" con="EApp" args="954 1771"/>
<term id="1773" con="EIf" args="1768 1772 958"/>
<term id="1774" con="Arm" args="1764 1773 703"/>
<term id="1775" con="ECase" args="1761 1774"/>
<term id="1776" con="Arm" args="1232 1775 959"/>
<term id="1777" con="ECase" args="1225 1776"/>
<term id="1778" con="Arm" args="1222 1777 703"/>
<term id="1779" con="EFn" args="1760 1778"/>
<term id="1780" con="Arm" args="1758 1779 703"/>
<term id="1781" con="EFn" args="1753 1780"/>
<term id="1782" con="Valbind" args="1751 1781 659"/>
<term id="1783" con="DVal" args="473 659 1782"/>
<term id="1784" con="Key" args="16 1749"/>
<term id="1785" con="VRecursive" args="1781 1782 1748"/>
<term id="1786" con="Value" args="115 1785"/>
<term id="1787" con="Local" args="1784 1786 0"/>
<term id="1788" con="Declares" args="1787"/>
<step id="146" rule="V_Val" premises="145" conclusion="1748 1192 1783 1788 1192"/>
<term id="1789" con="Core" args="1783"/>
<step id="147" rule="V_Core" premises="146" conclusion="1748 1192 1789 1788 1192"/>
<term id="1790" con="Branch" args="408 1784 1786 408"/>
<term id="1791" con="Branch" args="1790 908 910 408"/>
<term id="1792" con="Branch" args="1791 65 69 408"/>
<term id="1793" con="Branch" args="723 114 119 1792"/>
<term id="1794" con="Branch" args="462 228 231 1793"/>
<term id="1795" con="Branch" args="1794 268 271 626"/>
<term id="1796" con="Branch" args="1745 335 338 1795"/>
<term id="1797" con="Branch" args="1655 340 343 1796"/>
<term id="1798" con="Indexed" args="1797 0"/>
<term id="1799" con="Local" args="1784 1786 1740"/>
<term id="1800" con="Declares" args="1799"/>
<step id="148" rule="V_StrdecsNone" conclusion="1798 1192 978 1799 1800 1192"/>
<term id="1801" con="strdecs_cons" args="1789 978"/>
<step id="149" rule="V_StrdecsMore" premises="147 148" conclusion="1748 1192 1801 1740 1800 1192"/>
<term id="1802" con="strdecs_cons" args="1742 1801"/>
<step id="150" rule="V_StrdecsMore" premises="144 149" conclusion="1657 1192 1802 0 1800 1192"/>
<term id="1803" con="Struct" args="1802"/>
<step id="151" rule="V_Struct" premises="150" conclusion="1657 1192 1803 1800 1192"/>
<string id="1804" value="_Scan"/>
<term id="1805" con="Key" args="1005 1804"/>
<term id="1806" con="Module" args="1799"/>
<term id="1807" con="Local" args="1805 1806 0"/>
<term id="1808" con="Declares" args="1807"/>
<step id="152" rule="V_StrbindNone" conclusion="1657 1192 1004 1807 1808 1192"/>
<term id="1809" con="Strbind" args="1804 1803 1004"/>
<step id="153" rule="V_StrbindMore" premises="151 152" conclusion="1657 1192 1809 0 1808 1192"/>
<term id="1810" con="Structure" args="1809"/>
<step id="154" rule="V_Structure" premises="153" conclusion="1657 1192 1810 1808 1192"/>
<term id="1811" con="Strdec" args="1810"/>
<step id="155" rule="V_Strdec" premises="154" conclusion="1657 1192 1811 0 1808 1192 0"/>
<term id="1812" con="Branch" args="408 1805 1806 408"/>
<term id="1813" con="Branch" args="1135 862 864 1812"/>
<term id="1814" con="Branch" args="652 127 131 1813"/>
<term id="1815" con="Branch" args="431 298 301 1814"/>
<term id="1816" con="Branch" args="1815 318 321 1653"/>
<term id="1817" con="Branch" args="789 329 333 1816"/>
<term id="1818" con="Branch" args="1817 340 343 942"/>
<term id="1819" con="Indexed" args="1818 0"/>
<step id="156" rule="V_ValbindNone" conclusion="1819 1192 659 0 660 1192"/>
<string id="1820" value="printable"/>
<term id="1821" con="Id" args="1820"/>
<term id="1822" con="PId" args="1821"/>
<int id="1823" value="24"/>
<term id="1824" con="Site" args="569 1823"/>
<term id="1825" con="EApp" args="1289 1281"/>
<int id="1826" value="126"/>
<term id="1827" con="CharLit" args="496 1826"/>
<term id="1828" con="EConst" args="1827"/>
<term id="1829" con="ExpField" args="678 1828 695"/>
<term id="1830" con="ExpField" args="673 1234 1829"/>
<term id="1831" con="ERecord" args="1830"/>
<term id="1832" con="EApp" args="1275 1831"/>
<term id="1833" con="EIf" args="1825 1832 1303"/>
<term id="1834" con="Arm" args="1228 1833 703"/>
<term id="1835" con="EFn" args="1824 1834"/>
<term id="1836" con="Valbind" args="1822 1835 659"/>
<term id="1837" con="DVal" args="473 659 1836"/>
<term id="1838" con="Key" args="16 1820"/>
<term id="1839" con="VRecursive" args="1835 1836 1819"/>
<term id="1840" con="Value" args="115 1839"/>
<term id="1841" con="Local" args="1838 1840 0"/>
<term id="1842" con="Declares" args="1841"/>
<step id="157" rule="V_Val" premises="156" conclusion="1819 1192 1837 1842 1192"/>
<term id="1843" con="Core" args="1837"/>
<step id="158" rule="V_Core" premises="157" conclusion="1819 1192 1843 1842 1192"/>
<term id="1844" con="Branch" args="408 1838 1840 408"/>
<term id="1845" con="Branch" args="1844 558 11 408"/>
<term id="1846" con="Branch" args="1845 217 221 625"/>
<term id="1847" con="Branch" args="918 268 271 1846"/>
<term id="1848" con="Branch" args="941 335 338 1847"/>
<term id="1849" con="Branch" args="1817 340 343 1848"/>
<term id="1850" con="Indexed" args="1849 0"/>
<step id="159" rule="V_ValbindNone" conclusion="1850 1192 659 0 660 1192"/>
<string id="1851" value="named"/>
<term id="1852" con="Id" args="1851"/>
<term id="1853" con="PId" args="1852"/>
<int id="1854" value="25"/>
<term id="1855" con="Site" args="569 1854"/>
<term id="1856" con="PConst" args="1687"/>
<term id="1857" con="CharLit" args="496 950"/>
<term id="1858" con="EConst" args="1857"/>
<term id="1859" con="EApp" args="954 1858"/>
<int id="1860" value="98"/>
<term id="1861" con="CharLit" args="496 1860"/>
<term id="1862" con="PConst" args="1861"/>
<term id="1863" con="CharLit" args="496 496"/>
<term id="1864" con="EConst" args="1863"/>
<term id="1865" con="EApp" args="954 1864"/>
<int id="1866" value="116"/>
<term id="1867" con="CharLit" args="496 1866"/>
<term id="1868" con="PConst" args="1867"/>
<term id="1869" con="EApp" args="954 1291"/>
<int id="1870" value="110"/>
<term id="1871" con="CharLit" args="496 1870"/>
<term id="1872" con="PConst" args="1871"/>
<term id="1873" con="CharLit" args="496 1169"/>
<term id="1874" con="EConst" args="1873"/>
<term id="1875" con="EApp" args="954 1874"/>
<int id="1876" value="118"/>
<term id="1877" con="CharLit" args="496 1876"/>
<term id="1878" con="PConst" args="1877"/>
<term id="1879" con="CharLit" args="496 1208"/>
<term id="1880" con="EConst" args="1879"/>
<term id="1881" con="EApp" args="954 1880"/>
<term id="1882" con="PConst" args="1694"/>
<term id="1883" con="CharLit" args="496 1213"/>
<term id="1884" con="EConst" args="1883"/>
<term id="1885" con="EApp" args="954 1884"/>
<int id="1886" value="114"/>
<term id="1887" con="CharLit" args="496 1886"/>
<term id="1888" con="PConst" args="1887"/>
<term id="1889" con="EApp" args="954 1297"/>
<int id="1890" value="92"/>
<term id="1891" con="CharLit" args="496 1890"/>
<term id="1892" con="PConst" args="1891"/>
<term id="1893" con="EConst" args="1891"/>
<term id="1894" con="EApp" args="954 1893"/>
<int id="1895" value="34"/>
<term id="1896" con="CharLit" args="496 1895"/>
<term id="1897" con="PConst" args="1896"/>
<term id="1898" con="EConst" args="1896"/>
<term id="1899" con="EApp" args="954 1898"/>
<term id="1900" con="Arm" args="700 958 703"/>
<term id="1901" con="Arm" args="1897 1899 1900"/>
<term id="1902" con="Arm" args="1892 1894 1901"/>
<term id="1903" con="Arm" args="1888 1889 1902"/>
<term id="1904" con="Arm" args="1882 1885 1903"/>
<term id="1905" con="Arm" args="1878 1881 1904"/>
<term id="1906" con="Arm" args="1872 1875 1905"/>
<term id="1907" con="Arm" args="1868 1869 1906"/>
<term id="1908" con="Arm" args="1862 1865 1907"/>
<term id="1909" con="Arm" args="1856 1859 1908"/>
<term id="1910" con="EFn" args="1855 1909"/>
<term id="1911" con="Valbind" args="1853 1910 659"/>
<term id="1912" con="DVal" args="473 659 1911"/>
<term id="1913" con="Key" args="16 1851"/>
<term id="1914" con="VRecursive" args="1910 1911 1850"/>
<term id="1915" con="Value" args="115 1914"/>
<term id="1916" con="Local" args="1913 1915 0"/>
<term id="1917" con="Declares" args="1916"/>
<step id="160" rule="V_Val" premises="159" conclusion="1850 1192 1912 1917 1192"/>
<term id="1918" con="Core" args="1912"/>
<step id="161" rule="V_Core" premises="160" conclusion="1850 1192 1918 1917 1192"/>
<term id="1919" con="Branch" args="408 1913 1915 408"/>
<term id="1920" con="Branch" args="408 63 11 1919"/>
<term id="1921" con="Branch" args="938 223 226 1920"/>
<term id="1922" con="Branch" args="408 278 281 1921"/>
<term id="1923" con="Branch" args="455 323 327 1922"/>
<term id="1924" con="Branch" args="1923 335 338 1847"/>
<term id="1925" con="Branch" args="1817 340 343 1924"/>
<term id="1926" con="Indexed" args="1925 0"/>
<step id="162" rule="V_ValbindNone" conclusion="1926 1192 659 0 660 1192"/>
<string id="1927" value="code"/>
<term id="1928" con="Id" args="1927"/>
<term id="1929" con="PId" args="1928"/>
<int id="1930" value="26"/>
<term id="1931" con="Site" args="569 1930"/>
<string id="1932" value="least"/>
<term id="1933" con="Id" args="1932"/>
<term id="1934" con="PId" args="1933"/>
<term id="1935" con="PatField" args="678 1934"/>
<string id="1936" value="most"/>
<term id="1937" con="Id" args="1936"/>
<term id="1938" con="PId" args="1937"/>
<term id="1939" con="PatField" args="1525 1938"/>
<term id="1940" con="Index" args="817"/>
<term id="1941" con="PatField" args="1940 1217"/>
<term id="1942" con="Index" args="879"/>
<term id="1943" con="PatField" args="1942 1222"/>
<term id="1944" con="patrow_cons" args="1943 683"/>
<term id="1945" con="patrow_cons" args="1941 1944"/>
<term id="1946" con="patrow_cons" args="1939 1945"/>
<term id="1947" con="patrow_cons" args="1935 1946"/>
<term id="1948" con="patrow_cons" args="1754 1947"/>
<term id="1949" con="PRecord" args="1948"/>
<int id="1950" value="27"/>
<term id="1951" con="Site" args="569 1950"/>
<string id="1952" value="count"/>
<term id="1953" con="Id" args="1952"/>
<term id="1954" con="PId" args="1953"/>
<term id="1955" con="PatField" args="673 1954"/>
<string id="1956" value="sum"/>
<term id="1957" con="Id" args="1956"/>
<term id="1958" con="PId" args="1957"/>
<term id="1959" con="PatField" args="678 1958"/>
<term id="1960" con="PatField" args="1525 1222"/>
<term id="1961" con="patrow_cons" args="1960 683"/>
<term id="1962" con="patrow_cons" args="1959 1961"/>
<term id="1963" con="patrow_cons" args="1955 1962"/>
<term id="1964" con="PRecord" args="1963"/>
<term id="1965" con="Id" args="204"/>
<term id="1966" con="EId" args="1965"/>
<term id="1967" con="EId" args="1957"/>
<int id="1968" value="255"/>
<term id="1969" con="IntLit" args="6 1968"/>
<term id="1970" con="EConst" args="1969"/>
<term id="1971" con="ExpField" args="678 1970 695"/>
<term id="1972" con="ExpField" args="673 1967 1971"/>
<term id="1973" con="ERecord" args="1972"/>
<term id="1974" con="EApp" args="1966 1973"/>
<term id="1975" con="EId" args="1953"/>
<term id="1976" con="EId" args="1937"/>
<term id="1977" con="ExpField" args="678 1976 695"/>
<term id="1978" con="ExpField" args="673 1975 1977"/>
<term id="1979" con="ERecord" args="1978"/>
<term id="1980" con="EApp" args="1284 1979"/>
<term id="1981" con="Dot" args="1804 1750"/>
<term id="1982" con="EId" args="1981"/>
<term id="1983" con="ExpField" args="678 1223 695"/>
<term id="1984" con="ExpField" args="673 1510 1983"/>
<term id="1985" con="ERecord" args="1984"/>
<term id="1986" con="EApp" args="1982 1985"/>
<term id="1987" con="EApp" args="1986 1224"/>
<term id="1988" con="EIf" args="1980 958 1987"/>
<term id="1989" con="PatField" args="673 1764"/>
<term id="1990" con="patrow_cons" args="1989 831"/>
<term id="1991" con="PRecord" args="1990"/>
<term id="1992" con="PCon" args="952 1991"/>
<term id="1993" con="ExpField" args="673 1975 1057"/>
<term id="1994" con="ERecord" args="1993"/>
<term id="1995" con="EApp" args="1054 1994"/>
<term id="1996" con="Id" args="126"/>
<term id="1997" con="EId" args="1996"/>
<term id="1998" con="ExpField" args="673 1967 1511"/>
<term id="1999" con="ERecord" args="1998"/>
<term id="2000" con="EApp" args="1997 1999"/>
<term id="2001" con="ExpField" args="678 1765 695"/>
<term id="2002" con="ExpField" args="673 2000 2001"/>
<term id="2003" con="ERecord" args="2002"/>
<term id="2004" con="EApp" args="1054 2003"/>
<term id="2005" con="ExpField" args="1525 847 695"/>
<term id="2006" con="ExpField" args="678 2004 2005"/>
<term id="2007" con="ExpField" args="673 1995 2006"/>
<term id="2008" con="ERecord" args="2007"/>
<term id="2009" con="EApp" args="692 2008"/>
<term id="2010" con="EId" args="1933"/>
<term id="2011" con="ExpField" args="678 2010 695"/>
<term id="2012" con="ExpField" args="673 1975 2011"/>
<term id="2013" con="ERecord" args="2012"/>
<term id="2014" con="EApp" args="1045 2013"/>
<term id="2015" con="EId" args="757"/>
<term id="2016" con="EApp" args="2015 1967"/>
<term id="2017" con="ExpField" args="678 1224 695"/>
<term id="2018" con="ExpField" args="673 2016 2017"/>
<term id="2019" con="ERecord" args="2018"/>
<term id="2020" con="EApp" args="954 2019"/>
<term id="2021" con="EIf" args="2014 958 2020"/>
<term id="2022" con="Arm" args="957 2021 703"/>
<term id="2023" con="Arm" args="1992 2009 2022"/>
<term id="2024" con="ECase" args="1988 2023"/>
<term id="2025" con="EIf" args="1974 958 2024"/>
<term id="2026" con="Arm" args="1964 2025 703"/>
<term id="2027" con="EFn" args="1951 2026"/>
<term id="2028" con="Valbind" args="670 2027 659"/>
<term id="2029" con="DVal" args="473 659 2028"/>
<term id="2030" con="decs_cons" args="2029 709"/>
<term id="2031" con="ExpField" args="1525 1224 695"/>
<term id="2032" con="ExpField" args="678 1073 2031"/>
<term id="2033" con="ExpField" args="673 1073 2032"/>
<term id="2034" con="ERecord" args="2033"/>
<term id="2035" con="EApp" args="692 2034"/>
<term id="2036" con="ELet" args="2030 2035"/>
<term id="2037" con="Arm" args="1949 2036 703"/>
<term id="2038" con="EFn" args="1931 2037"/>
<term id="2039" con="Valbind" args="1929 2038 659"/>
<term id="2040" con="DVal" args="473 659 2039"/>
<term id="2041" con="Key" args="16 1927"/>
<term id="2042" con="VRecursive" args="2038 2039 1926"/>
<term id="2043" con="Value" args="115 2042"/>
<term id="2044" con="Local" args="2041 2043 0"/>
<term id="2045" con="Declares" args="2044"/>
<step id="163" rule="V_Val" premises="162" conclusion="1926 1192 2040 2045 1192"/>
<term id="2046" con="Core" args="2040"/>
<step id="164" rule="V_Core" premises="163" conclusion="1926 1192 2046 2045 1192"/>
<term id="2047" con="Branch" args="408 2041 2043 408"/>
<term id="2048" con="Branch" args="2047 588 600 408"/>
<term id="2049" con="Branch" args="466 157 161 2048"/>
<term id="2050" con="Branch" args="1845 217 221 2049"/>
<term id="2051" con="Branch" args="918 268 271 2050"/>
<term id="2052" con="Branch" args="1923 335 338 2051"/>
<term id="2053" con="Branch" args="1817 340 343 2052"/>
<term id="2054" con="Indexed" args="2053 0"/>
<step id="165" rule="V_ValbindNone" conclusion="2054 1192 659 0 660 1192"/>
<string id="2055" value="control"/>
<term id="2056" con="Id" args="2055"/>
<term id="2057" con="PId" args="2056"/>
<int id="2058" value="28"/>
<term id="2059" con="Site" args="569 2058"/>
<int id="2060" value="64"/>
<term id="2061" con="CharLit" args="496 2060"/>
<term id="2062" con="EConst" args="2061"/>
<term id="2063" con="ExpField" args="678 2062 695"/>
<term id="2064" con="ExpField" args="673 1234 2063"/>
<term id="2065" con="ERecord" args="2064"/>
<term id="2066" con="EApp" args="1289 2065"/>
<int id="2067" value="95"/>
<term id="2068" con="CharLit" args="496 2067"/>
<term id="2069" con="EConst" args="2068"/>
<term id="2070" con="ExpField" args="678 2069 695"/>
<term id="2071" con="ExpField" args="673 1234 2070"/>
<term id="2072" con="ERecord" args="2071"/>
<term id="2073" con="EApp" args="1275 2072"/>
<term id="2074" con="EIf" args="2066 2073 1303"/>
<term id="2075" con="EId" args="737"/>
<term id="2076" con="EApp" args="2075 1234"/>
<term id="2077" con="IntLit" args="6 2060"/>
<term id="2078" con="EConst" args="2077"/>
<term id="2079" con="ExpField" args="678 2078 695"/>
<term id="2080" con="ExpField" args="673 2076 2079"/>
<term id="2081" con="ERecord" args="2080"/>
<term id="2082" con="EApp" args="1675 2081"/>
<term id="2083" con="EApp" args="2015 2082"/>
<term id="2084" con="ExpField" args="673 2083 1769"/>
<term id="2085" con="ERecord" args="2084"/>
<term id="2086" con="EApp" args="954 2085"/>
<term id="2087" con="EIf" args="2074 2086 958"/>
<term id="2088" con="Arm" args="1232 2087 959"/>
<term id="2089" con="EFn" args="2059 2088"/>
<term id="2090" con="Valbind" args="2057 2089 659"/>
<term id="2091" con="DVal" args="473 659 2090"/>
<term id="2092" con="Key" args="16 2055"/>
<term id="2093" con="VRecursive" args="2089 2090 2054"/>
<term id="2094" con="Value" args="115 2093"/>
<term id="2095" con="Local" args="2092 2094 0"/>
<term id="2096" con="Declares" args="2095"/>
<step id="166" rule="V_Val" premises="165" conclusion="2054 1192 2091 2096 1192"/>
<term id="2097" con="Core" args="2091"/>
<step id="167" rule="V_Core" premises="166" conclusion="2054 1192 2097 2096 1192"/>
<term id="2098" con="Branch" args="408 2092 2094 408"/>
<term id="2099" con="Branch" args="2098 18 23 408"/>
<term id="2100" con="Branch" args="408 151 155 2099"/>
<term id="2101" con="Branch" args="508 238 241 2100"/>
<term id="2102" con="Branch" args="744 273 276 2101"/>
<term id="2103" con="Branch" args="2102 313 316 788"/>
<term id="2104" con="Branch" args="2103 329 333 1816"/>
<term id="2105" con="Branch" args="2104 340 343 2052"/>
<term id="2106" con="Indexed" args="2105 0"/>
<step id="168" rule="V_ValbindNone" conclusion="2106 1192 659 0 660 1192"/>
<string id="2107" value="escapeML"/>
<term id="2108" con="Id" args="2107"/>
<term id="2109" con="PId" args="2108"/>
<int id="2110" value="29"/>
<term id="2111" con="Site" args="569 2110"/>
<term id="2112" con="PatField" args="673 1217"/>
<term id="2113" con="PatField" args="678 1222"/>
<term id="2114" con="patrow_cons" args="2113 683"/>
<term id="2115" con="patrow_cons" args="2112 2114"/>
<term id="2116" con="PRecord" args="2115"/>
<int id="2117" value="94"/>
<term id="2118" con="CharLit" args="496 2117"/>
<term id="2119" con="PConst" args="2118"/>
<term id="2120" con="PatField" args="673 2119"/>
<term id="2121" con="patrow_cons" args="2120 831"/>
<term id="2122" con="PRecord" args="2121"/>
<term id="2123" con="PCon" args="952 2122"/>
<term id="2124" con="EId" args="2056"/>
<term id="2125" con="EApp" args="1223 847"/>
<term id="2126" con="EApp" args="2124 2125"/>
<int id="2127" value="117"/>
<term id="2128" con="CharLit" args="496 2127"/>
<term id="2129" con="PConst" args="2128"/>
<term id="2130" con="PatField" args="673 2129"/>
<term id="2131" con="patrow_cons" args="2130 831"/>
<term id="2132" con="PRecord" args="2131"/>
<term id="2133" con="PCon" args="952 2132"/>
<term id="2134" con="EId" args="1928"/>
<term id="2135" con="IntLit" args="6 817"/>
<term id="2136" con="EConst" args="2135"/>
<term id="2137" con="ExpField" args="1942 847 695"/>
<term id="2138" con="ExpField" args="1940 1223 2137"/>
<term id="2139" con="ExpField" args="1525 2136 2138"/>
<term id="2140" con="ExpField" args="678 2136 2139"/>
<term id="2141" con="ExpField" args="673 1684 2140"/>
<term id="2142" con="ERecord" args="2141"/>
<term id="2143" con="EApp" args="2134 2142"/>
<term id="2144" con="EId" args="1852"/>
<term id="2145" con="EApp" args="2144 1234"/>
<string id="2146" value="meant"/>
<term id="2147" con="Id" args="2146"/>
<term id="2148" con="PId" args="2147"/>
<term id="2149" con="PCon" args="952 2148"/>
<term id="2150" con="EId" args="2147"/>
<term id="2151" con="ExpField" args="673 2150 1769"/>
<term id="2152" con="ERecord" args="2151"/>
<term id="2153" con="EApp" args="954 2152"/>
<term id="2154" con="IntLit" args="6 1169"/>
<term id="2155" con="EConst" args="2154"/>
<term id="2156" con="IntLit" args="6 643"/>
<term id="2157" con="EConst" args="2156"/>
<term id="2158" con="ExpField" args="1942 1224 695"/>
<term id="2159" con="ExpField" args="1940 1223 2158"/>
<term id="2160" con="ExpField" args="1525 2157 2159"/>
<term id="2161" con="ExpField" args="678 2157 2160"/>
<term id="2162" con="ExpField" args="673 2155 2161"/>
<term id="2163" con="ERecord" args="2162"/>
<term id="2164" con="EApp" args="2134 2163"/>
<term id="2165" con="Arm" args="957 2164 703"/>
<term id="2166" con="Arm" args="2149 2153 2165"/>
<term id="2167" con="ECase" args="2145 2166"/>
<term id="2168" con="Arm" args="1232 2167 703"/>
<term id="2169" con="Arm" args="2133 2143 2168"/>
<term id="2170" con="Arm" args="2123 2126 2169"/>
<term id="2171" con="Arm" args="957 958 2170"/>
<term id="2172" con="ECase" args="1225 2171"/>
<term id="2173" con="Arm" args="2116 2172 703"/>
<term id="2174" con="EFn" args="2111 2173"/>
<term id="2175" con="Valbind" args="2109 2174 659"/>
<term id="2176" con="DVal" args="473 659 2175"/>
<term id="2177" con="Key" args="16 2107"/>
<term id="2178" con="VRecursive" args="2174 2175 2106"/>
<term id="2179" con="Value" args="115 2178"/>
<term id="2180" con="Local" args="2177 2179 0"/>
<term id="2181" con="Declares" args="2180"/>
<step id="169" rule="V_Val" premises="168" conclusion="2106 1192 2176 2181 1192"/>
<term id="2182" con="Core" args="2176"/>
<step id="170" rule="V_Core" premises="169" conclusion="2106 1192 2182 2181 1192"/>
<term id="2183" con="Branch" args="408 2177 2179 408"/>
<term id="2184" con="Branch" args="408 502 11 2183"/>
<term id="2185" con="Branch" args="2184 25 29 408"/>
<term id="2186" con="Branch" args="2185 238 241 2100"/>
<term id="2187" con="Branch" args="744 273 276 2186"/>
<term id="2188" con="Branch" args="2187 313 316 788"/>
<term id="2189" con="Branch" args="2188 329 333 1816"/>
<term id="2190" con="Branch" args="2189 340 343 2052"/>
<term id="2191" con="Indexed" args="2190 0"/>
<step id="171" rule="V_ValbindNone" conclusion="2191 1192 659 0 660 1192"/>
<string id="2192" value="character"/>
<term id="2193" con="Id" args="2192"/>
<term id="2194" con="PId" args="2193"/>
<int id="2195" value="30"/>
<term id="2196" con="Site" args="569 2195"/>
<string id="2197" value="escape"/>
<term id="2198" con="Id" args="2197"/>
<term id="2199" con="PId" args="2198"/>
<term id="2200" con="PatField" args="673 2199"/>
<term id="2201" con="patrow_cons" args="2200 1756"/>
<term id="2202" con="PRecord" args="2201"/>
<int id="2203" value="31"/>
<term id="2204" con="Site" args="569 2203"/>
<term id="2205" con="PatField" args="673 1892"/>
<term id="2206" con="patrow_cons" args="2205 831"/>
<term id="2207" con="PRecord" args="2206"/>
<term id="2208" con="PCon" args="952 2207"/>
<term id="2209" con="EId" args="2198"/>
<term id="2210" con="ExpField" args="673 1223 1769"/>
<term id="2211" con="ERecord" args="2210"/>
<term id="2212" con="EApp" args="2209 2211"/>
<term id="2213" con="EId" args="1821"/>
<term id="2214" con="EApp" args="2213 1234"/>
<term id="2215" con="ExpField" args="673 1234 1769"/>
<term id="2216" con="ERecord" args="2215"/>
<term id="2217" con="EApp" args="954 2216"/>
<term id="2218" con="EIf" args="2214 2217 958"/>
<term id="2219" con="Arm" args="1232 2218 959"/>
<term id="2220" con="Arm" args="2208 2212 2219"/>
<term id="2221" con="ECase" args="1225 2220"/>
<term id="2222" con="Arm" args="1222 2221 703"/>
<term id="2223" con="EFn" args="2204 2222"/>
<term id="2224" con="Arm" args="2202 2223 703"/>
<term id="2225" con="EFn" args="2196 2224"/>
<term id="2226" con="Valbind" args="2194 2225 659"/>
<term id="2227" con="DVal" args="473 659 2226"/>
<term id="2228" con="Key" args="16 2192"/>
<term id="2229" con="VRecursive" args="2225 2226 2191"/>
<term id="2230" con="Value" args="115 2229"/>
<term id="2231" con="Local" args="2228 2230 0"/>
<term id="2232" con="Declares" args="2231"/>
<step id="172" rule="V_Val" premises="171" conclusion="2191 1192 2227 2232 1192"/>
<term id="2233" con="Core" args="2227"/>
<step id="173" rule="V_Core" premises="172" conclusion="2191 1192 2233 2232 1192"/>
<term id="2234" con="Branch" args="408 2228 2230 408"/>
<term id="2235" con="Branch" args="2234 34 49 408"/>
<term id="2236" con="Branch" args="2235 199 203 786"/>
<term id="2237" con="Branch" args="614 233 236 2236"/>
<term id="2238" con="Branch" args="2187 313 316 2237"/>
<term id="2239" con="Branch" args="2238 329 333 1816"/>
<term id="2240" con="Branch" args="2239 340 343 2052"/>
<term id="2241" con="Indexed" args="2240 0"/>
<step id="174" rule="V_ValbindNone" conclusion="2241 1192 659 0 660 1192"/>
<string id="2242" value="gap"/>
<term id="2243" con="Id" args="2242"/>
<term id="2244" con="PId" args="2243"/>
<term id="2245" con="Site" args="569 1276"/>
<string id="2246" value="inside"/>
<term id="2247" con="Id" args="2246"/>
<term id="2248" con="PId" args="2247"/>
<term id="2249" con="PatField" args="678 2248"/>
<term id="2250" con="patrow_cons" args="2249 683"/>
<term id="2251" con="patrow_cons" args="2205 2250"/>
<term id="2252" con="PRecord" args="2251"/>
<term id="2253" con="PCon" args="952 2252"/>
<term id="2254" con="EId" args="2247"/>
<term id="2255" con="EApp" args="1223 2254"/>
<term id="2256" con="Dot" args="1485 1327"/>
<term id="2257" con="EId" args="2256"/>
<term id="2258" con="EApp" args="2257 1223"/>
<term id="2259" con="EApp" args="2258 2254"/>
<term id="2260" con="EApp" args="1223 2259"/>
<term id="2261" con="ExpField" args="678 2260 695"/>
<term id="2262" con="ExpField" args="673 2255 2261"/>
<term id="2263" con="ERecord" args="2262"/>
<term id="2264" con="patrow_cons" args="2205 1400"/>
<term id="2265" con="PRecord" args="2264"/>
<term id="2266" con="PCon" args="952 2265"/>
<term id="2267" con="PatField" args="673 2266"/>
<term id="2268" con="patrow_cons" args="2267 1400"/>
<term id="2269" con="PRecord" args="2268"/>
<term id="2270" con="PatField" args="673 700"/>
<term id="2271" con="PatField" args="678 2208"/>
<term id="2272" con="patrow_cons" args="2271 683"/>
<term id="2273" con="patrow_cons" args="2270 2272"/>
<term id="2274" con="PRecord" args="2273"/>
<term id="2275" con="EApp" args="954 847"/>
<term id="2276" con="Arm" args="2274 2275 1900"/>
<term id="2277" con="Arm" args="2269 958 2276"/>
<term id="2278" con="ECase" args="2263 2277"/>
<term id="2279" con="Arm" args="2253 2278 1900"/>
<term id="2280" con="ECase" args="1225 2279"/>
<term id="2281" con="Arm" args="2116 2280 703"/>
<term id="2282" con="EFn" args="2245 2281"/>
<term id="2283" con="Valbind" args="2244 2282 659"/>
<term id="2284" con="DVal" args="473 659 2283"/>
<term id="2285" con="Key" args="16 2242"/>
<term id="2286" con="VRecursive" args="2282 2283 2241"/>
<term id="2287" con="Value" args="115 2286"/>
<term id="2288" con="Local" args="2285 2287 0"/>
<term id="2289" con="Declares" args="2288"/>
<step id="175" rule="V_Val" premises="174" conclusion="2241 1192 2284 2289 1192"/>
<term id="2290" con="Core" args="2284"/>
<step id="176" rule="V_Core" premises="175" conclusion="2241 1192 2290 2289 1192"/>
<term id="2291" con="Branch" args="408 2285 2287 408"/>
<term id="2292" con="Branch" args="2291 278 281 1921"/>
<term id="2293" con="Branch" args="455 323 327 2292"/>
<term id="2294" con="Branch" args="2293 335 338 2051"/>
<term id="2295" con="Branch" args="2239 340 343 2294"/>
<term id="2296" con="Indexed" args="2295 0"/>
<step id="177" rule="V_ValbindNone" conclusion="2296 1192 659 0 660 1192"/>
<string id="2297" value="afterGaps"/>
<term id="2298" con="Id" args="2297"/>
<term id="2299" con="PId" args="2298"/>
<int id="2300" value="33"/>
<term id="2301" con="Site" args="569 2300"/>
<term id="2302" con="EId" args="2243"/>
<term id="2303" con="ExpField" args="673 1223 2017"/>
<term id="2304" con="ERecord" args="2303"/>
<term id="2305" con="EApp" args="2302 2304"/>
<term id="2306" con="PCon" args="952 829"/>
<term id="2307" con="EId" args="2298"/>
<term id="2308" con="EApp" args="2307 2211"/>
<term id="2309" con="Arm" args="2306 2308 1238"/>
<term id="2310" con="ECase" args="2305 2309"/>
<term id="2311" con="Arm" args="2116 2310 703"/>
<term id="2312" con="EFn" args="2301 2311"/>
<term id="2313" con="Valbind" args="2299 2312 659"/>
<term id="2314" con="DVal" args="473 659 2313"/>
<term id="2315" con="Key" args="16 2297"/>
<term id="2316" con="VRecursive" args="2312 2313 2296"/>
<term id="2317" con="Value" args="115 2316"/>
<term id="2318" con="Local" args="2315 2317 0"/>
<term id="2319" con="Declares" args="2318"/>
<step id="178" rule="V_Val" premises="177" conclusion="2296 1192 2314 2319 1192"/>
<term id="2320" con="Core" args="2314"/>
<step id="179" rule="V_Core" premises="178" conclusion="2296 1192 2320 2319 1192"/>
<term id="2321" con="Branch" args="408 2315 2317 408"/>
<term id="2322" con="Branch" args="408 908 910 2321"/>
<term id="2323" con="Branch" args="2322 65 69 408"/>
<term id="2324" con="Branch" args="723 114 119 2323"/>
<term id="2325" con="Branch" args="462 228 231 2324"/>
<term id="2326" con="Branch" args="2325 268 271 2050"/>
<term id="2327" con="Branch" args="2293 335 338 2326"/>
<term id="2328" con="Branch" args="2239 340 343 2327"/>
<term id="2329" con="Indexed" args="2328 0"/>
<step id="180" rule="V_ValbindNone" conclusion="2329 1192 659 0 660 1192"/>
<string id="2330" value="scanML"/>
<term id="2331" con="Id" args="2330"/>
<term id="2332" con="PId" args="2331"/>
<term id="2333" con="Site" args="569 1895"/>
<int id="2334" value="35"/>
<term id="2335" con="Site" args="569 2334"/>
<term id="2336" con="EId" args="2193"/>
<term id="2337" con="EId" args="2108"/>
<term id="2338" con="ExpField" args="673 2337 1983"/>
<term id="2339" con="ERecord" args="2338"/>
<term id="2340" con="EApp" args="2336 2339"/>
<term id="2341" con="EApp" args="2307 2304"/>
<term id="2342" con="EApp" args="2340 2341"/>
<term id="2343" con="ExpField" args="678 2308 695"/>
<term id="2344" con="ExpField" args="673 1234 2343"/>
<term id="2345" con="ERecord" args="2344"/>
<term id="2346" con="EApp" args="954 2345"/>
<term id="2347" con="Arm" args="1232 2346 959"/>
<term id="2348" con="ECase" args="2342 2347"/>
<term id="2349" con="Arm" args="1222 2348 703"/>
<term id="2350" con="EFn" args="2335 2349"/>
<term id="2351" con="Arm" args="1217 2350 703"/>
<term id="2352" con="EFn" args="2333 2351"/>
<term id="2353" con="Valbind" args="2332 2352 659"/>
<term id="2354" con="DVal" args="473 659 2353"/>
<term id="2355" con="Key" args="16 2330"/>
<term id="2356" con="VRecursive" args="2352 2353 2329"/>
<term id="2357" con="Value" args="115 2356"/>
<term id="2358" con="Local" args="2355 2357 0"/>
<term id="2359" con="Declares" args="2358"/>
<step id="181" rule="V_Val" premises="180" conclusion="2329 1192 2354 2359 1192"/>
<term id="2360" con="Core" args="2354"/>
<step id="182" rule="V_Core" premises="181" conclusion="2329 1192 2360 2359 1192"/>
<term id="2361" con="Branch" args="408 2355 2357 408"/>
<term id="2362" con="Branch" args="2361 175 179 408"/>
<term id="2363" con="Branch" args="2362 228 231 2324"/>
<term id="2364" con="Branch" args="2363 268 271 2050"/>
<term id="2365" con="Branch" args="2293 335 338 2364"/>
<term id="2366" con="Branch" args="2239 340 343 2365"/>
<term id="2367" con="Indexed" args="2366 0"/>
<term id="2368" con="Local" args="1913 1915 1841"/>
<term id="2369" con="Local" args="2041 2043 2368"/>
<term id="2370" con="Local" args="2092 2094 2369"/>
<term id="2371" con="Local" args="2177 2179 2370"/>
<term id="2372" con="Local" args="2228 2230 2371"/>
<term id="2373" con="Local" args="2285 2287 2372"/>
<term id="2374" con="Local" args="2315 2317 2373"/>
<term id="2375" con="Local" args="2355 2357 2374"/>
<term id="2376" con="Declares" args="2375"/>
<step id="183" rule="V_StrdecsNone" conclusion="2367 1192 978 2375 2376 1192"/>
<term id="2377" con="strdecs_cons" args="2360 978"/>
<step id="184" rule="V_StrdecsMore" premises="182 183" conclusion="2329 1192 2377 2374 2376 1192"/>
<term id="2378" con="strdecs_cons" args="2320 2377"/>
<step id="185" rule="V_StrdecsMore" premises="179 184" conclusion="2296 1192 2378 2373 2376 1192"/>
<term id="2379" con="strdecs_cons" args="2290 2378"/>
<step id="186" rule="V_StrdecsMore" premises="176 185" conclusion="2241 1192 2379 2372 2376 1192"/>
<term id="2380" con="strdecs_cons" args="2233 2379"/>
<step id="187" rule="V_StrdecsMore" premises="173 186" conclusion="2191 1192 2380 2371 2376 1192"/>
<term id="2381" con="strdecs_cons" args="2182 2380"/>
<step id="188" rule="V_StrdecsMore" premises="170 187" conclusion="2106 1192 2381 2370 2376 1192"/>
<term id="2382" con="strdecs_cons" args="2097 2381"/>
<step id="189" rule="V_StrdecsMore" premises="167 188" conclusion="2054 1192 2382 2369 2376 1192"/>
<term id="2383" con="strdecs_cons" args="2046 2382"/>
<step id="190" rule="V_StrdecsMore" premises="164 189" conclusion="1926 1192 2383 2368 2376 1192"/>
<term id="2384" con="strdecs_cons" args="1918 2383"/>
<step id="191" rule="V_StrdecsMore" premises="161 190" conclusion="1850 1192 2384 1841 2376 1192"/>
<term id="2385" con="strdecs_cons" args="1843 2384"/>
<step id="192" rule="V_StrdecsMore" premises="158 191" conclusion="1819 1192 2385 0 2376 1192"/>
<term id="2386" con="Struct" args="2385"/>
<step id="193" rule="V_Struct" premises="192" conclusion="1819 1192 2386 2376 1192"/>
<string id="2387" value="_Escapes"/>
<term id="2388" con="Key" args="1005 2387"/>
<term id="2389" con="Module" args="2375"/>
<term id="2390" con="Local" args="2388 2389 0"/>
<term id="2391" con="Declares" args="2390"/>
<step id="194" rule="V_StrbindNone" conclusion="1819 1192 1004 2390 2391 1192"/>
<term id="2392" con="Strbind" args="2387 2386 1004"/>
<step id="195" rule="V_StrbindMore" premises="193 194" conclusion="1819 1192 2392 0 2391 1192"/>
<term id="2393" con="Structure" args="2392"/>
<step id="196" rule="V_Structure" premises="195" conclusion="1819 1192 2393 2391 1192"/>
<term id="2394" con="Strdec" args="2393"/>
<step id="197" rule="V_Strdec" premises="196" conclusion="1819 1192 2394 0 2391 1192 0"/>
<term id="2395" con="Branch" args="408 2388 2389 408"/>
<term id="2396" con="Branch" args="2395 775 276 408"/>
<term id="2397" con="Branch" args="2396 15 32 408"/>
<term id="2398" con="Branch" args="2397 108 112 763"/>
<term id="2399" con="Branch" args="421 199 203 2398"/>
<term id="2400" con="Branch" args="614 233 236 2399"/>
<term id="2401" con="Branch" args="745 313 316 2400"/>
<term id="2402" con="Branch" args="2401 329 333 1816"/>
<term id="2403" con="Branch" args="2402 340 343 942"/>
<term id="2404" con="Indexed" args="2403 0"/>
<step id="198" rule="V_Type" conclusion="2404 1192 480 483 1192"/>
<step id="199" rule="V_Core" premises="198" conclusion="2404 1192 484 483 1192"/>
<int id="2405" value="36"/>
<term id="2406" con="Site" args="569 2405"/>
<term id="2407" con="Dot" args="1641 1593"/>
<term id="2408" con="EId" args="2407"/>
<term id="2409" con="ExpField" args="673 1598 1048"/>
<term id="2410" con="ERecord" args="2409"/>
<term id="2411" con="EApp" args="1521 2410"/>
<term id="2412" con="IntLit" args="1 1169"/>
<term id="2413" con="EConst" args="2412"/>
<term id="2414" con="ExpField" args="678 2413 695"/>
<term id="2415" con="ExpField" args="673 2411 2414"/>
<term id="2416" con="ERecord" args="2415"/>
<term id="2417" con="EApp" args="2408 2416"/>
<term id="2418" con="Arm" args="1033 2417 703"/>
<term id="2419" con="EFn" args="2406 2418"/>
<term id="2420" con="VClosure" args="2419 2404"/>
<term id="2421" con="Returns" args="2420"/>
<step id="200" rule="V_Fn" conclusion="2404 1192 2419 2421 1192"/>
<string id="2422" value="toString"/>
<term id="2423" con="Key" args="16 2422"/>
<term id="2424" con="Value" args="115 2420"/>
<term id="2425" con="Local" args="2423 2424 0"/>
<term id="2426" con="Declares" args="2425"/>
<step id="201" rule="V_ValbindNone" conclusion="2404 1192 659 2425 2426 1192"/>
<term id="2427" con="Id" args="2422"/>
<term id="2428" con="PId" args="2427"/>
<term id="2429" con="TyArrow" args="1110 1469"/>
<term id="2430" con="PTyped" args="2428 2429"/>
<term id="2431" con="Valbind" args="2430 2419 659"/>
<step id="202" rule="V_ValbindMore" premises="200 201" conclusion="2404 1192 2431 0 2426 1192"/>
<term id="2432" con="DVal" args="473 2431 659"/>
<step id="203" rule="V_Val" premises="202" conclusion="2404 1192 2432 2426 1192"/>
<term id="2433" con="Core" args="2432"/>
<step id="204" rule="V_Core" premises="203" conclusion="2404 1192 2433 2426 1192"/>
<term id="2434" con="Branch" args="408 2423 2424 408"/>
<term id="2435" con="Branch" args="408 102 106 2434"/>
<term id="2436" con="Branch" args="453 303 306 2435"/>
<term id="2437" con="Branch" args="2436 323 327 940"/>
<term id="2438" con="Branch" args="2437 335 338 919"/>
<term id="2439" con="Branch" args="2402 340 343 2438"/>
<term id="2440" con="Indexed" args="2439 0"/>
<term id="2441" con="Local" args="2423 2424 482"/>
<term id="2442" con="Declares" args="2441"/>
<step id="205" rule="V_StrdecsNone" conclusion="2440 1192 978 2441 2442 1192"/>
<term id="2443" con="strdecs_cons" args="2433 978"/>
<step id="206" rule="V_StrdecsMore" premises="204 205" conclusion="2404 1192 2443 482 2442 1192"/>
<term id="2444" con="strdecs_cons" args="484 2443"/>
<step id="207" rule="V_StrdecsMore" premises="199 206" conclusion="2404 1192 2444 0 2442 1192"/>
<term id="2445" con="Struct" args="2444"/>
<step id="208" rule="V_Struct" premises="207" conclusion="2404 1192 2445 2442 1192"/>
<term id="2446" con="Typdesc" args="473 474"/>
<term id="2447" con="typdescs_cons" args="2446 1457"/>
<term id="2448" con="SEqtype" args="2447"/>
<term id="2449" con="Valdesc" args="2422 2429"/>
<term id="2450" con="valdescs_cons" args="2449 996"/>
<term id="2451" con="SVal" args="2450"/>
<term id="2452" con="specs_cons" args="2451 999"/>
<term id="2453" con="specs_cons" args="2448 2452"/>
<term id="2454" con="Sig" args="2453"/>
<term id="2455" con="Transparent" args="2445 2454"/>
<step id="209" rule="V_Transparent" premises="208" conclusion="2404 1192 2455 2442 1192"/>
<string id="2456" value="Int"/>
<term id="2457" con="Key" args="1005 2456"/>
<term id="2458" con="Module" args="2441"/>
<term id="2459" con="Local" args="2457 2458 0"/>
<term id="2460" con="Declares" args="2459"/>
<step id="210" rule="V_StrbindNone" conclusion="2404 1192 1004 2459 2460 1192"/>
<term id="2461" con="Strbind" args="2456 2455 1004"/>
<step id="211" rule="V_StrbindMore" premises="209 210" conclusion="2404 1192 2461 0 2460 1192"/>
<term id="2462" con="Structure" args="2461"/>
<step id="212" rule="V_Structure" premises="211" conclusion="2404 1192 2462 2460 1192"/>
<term id="2463" con="Strdec" args="2462"/>
<step id="213" rule="V_Strdec" premises="212" conclusion="2404 1192 2463 0 2460 1192 0"/>
<term id="2464" con="Branch" args="408 2457 2458 408"/>
<term id="2465" con="Branch" args="408 797 271 2464"/>
<term id="2466" con="Branch" args="2465 193 197 487"/>
<term id="2467" con="Branch" args="1015 205 209 2466"/>
<term id="2468" con="Branch" args="1652 308 311 2467"/>
<term id="2469" con="Branch" args="1815 318 321 2468"/>
<term id="2470" con="Branch" args="2401 329 333 2469"/>
<term id="2471" con="Branch" args="2470 340 343 942"/>
<term id="2472" con="Indexed" args="2471 0"/>
<term id="2473" con="Typbind" args="473 474 554"/>
<term id="2474" con="typbinds_cons" args="2473 478"/>
<term id="2475" con="DType" args="2474"/>
<step id="214" rule="V_Type" conclusion="2472 1192 2475 483 1192"/>
<term id="2476" con="Core" args="2475"/>
<step id="215" rule="V_Core" premises="214" conclusion="2472 1192 2476 483 1192"/>
<int id="2477" value="37"/>
<term id="2478" con="Site" args="569 2477"/>
<term id="2479" con="EFn" args="2478 2418"/>
<term id="2480" con="VClosure" args="2479 2472"/>
<term id="2481" con="Returns" args="2480"/>
<step id="216" rule="V_Fn" conclusion="2472 1192 2479 2481 1192"/>
<term id="2482" con="Value" args="115 2480"/>
<term id="2483" con="Local" args="2423 2482 0"/>
<term id="2484" con="Declares" args="2483"/>
<step id="217" rule="V_ValbindNone" conclusion="2472 1192 659 2483 2484 1192"/>
<term id="2485" con="Valbind" args="2430 2479 659"/>
<step id="218" rule="V_ValbindMore" premises="216 217" conclusion="2472 1192 2485 0 2484 1192"/>
<term id="2486" con="DVal" args="473 2485 659"/>
<step id="219" rule="V_Val" premises="218" conclusion="2472 1192 2486 2484 1192"/>
<term id="2487" con="Core" args="2486"/>
<step id="220" rule="V_Core" premises="219" conclusion="2472 1192 2487 2484 1192"/>
<term id="2488" con="Branch" args="408 2423 2482 408"/>
<term id="2489" con="Branch" args="408 102 106 2488"/>
<term id="2490" con="Branch" args="453 303 306 2489"/>
<term id="2491" con="Branch" args="2490 323 327 940"/>
<term id="2492" con="Branch" args="2491 335 338 919"/>
<term id="2493" con="Branch" args="2470 340 343 2492"/>
<term id="2494" con="Indexed" args="2493 0"/>
<step id="221" rule="V_ValbindNone" conclusion="2494 1192 659 0 660 1192"/>
<string id="2495" value="pow"/>
<term id="2496" con="Id" args="2495"/>
<term id="2497" con="PId" args="2496"/>
<int id="2498" value="38"/>
<term id="2499" con="Site" args="569 2498"/>
<string id="2500" value="e"/>
<term id="2501" con="Id" args="2500"/>
<term id="2502" con="PId" args="2501"/>
<term id="2503" con="PatField" args="678 2502"/>
<term id="2504" con="patrow_cons" args="2503 683"/>
<term id="2505" con="patrow_cons" args="1034 2504"/>
<term id="2506" con="PRecord" args="2505"/>
<term id="2507" con="Id" args="186"/>
<term id="2508" con="EId" args="2507"/>
<term id="2509" con="EApp" args="2508 1047"/>
<term id="2510" con="IntLit" args="1 590"/>
<term id="2511" con="EConst" args="2510"/>
<term id="2512" con="ExpField" args="678 2511 695"/>
<term id="2513" con="ExpField" args="673 2509 2512"/>
<term id="2514" con="ERecord" args="2513"/>
<term id="2515" con="EApp" args="1284 2514"/>
<term id="2516" con="Id" args="242"/>
<term id="2517" con="EId" args="2516"/>
<term id="2518" con="EId" args="2501"/>
<term id="2519" con="IntLit" args="6 603"/>
<term id="2520" con="EConst" args="2519"/>
<term id="2521" con="ExpField" args="678 2520 695"/>
<term id="2522" con="ExpField" args="673 2518 2521"/>
<term id="2523" con="ERecord" args="2522"/>
<term id="2524" con="EApp" args="1538 2523"/>
<term id="2525" con="ExpField" args="678 2524 695"/>
<term id="2526" con="ExpField" args="673 1047 2525"/>
<term id="2527" con="ERecord" args="2526"/>
<term id="2528" con="EApp" args="2517 2527"/>
<term id="2529" con="ExpField" args="673 2518 1074"/>
<term id="2530" con="ERecord" args="2529"/>
<term id="2531" con="EApp" args="1289 2530"/>
<term id="2532" con="ExpField" args="678 2518 695"/>
<term id="2533" con="ExpField" args="673 1047 2532"/>
<term id="2534" con="ERecord" args="2533"/>
<term id="2535" con="EApp" args="2517 2534"/>
<term id="2536" con="EApp" args="1284 1601"/>
<term id="2537" con="Id" args="95"/>
<term id="2538" con="EId" args="2537"/>
<term id="2539" con="ERaise" args="2538"/>
<term id="2540" con="EIf" args="2536 2539 1598"/>
<term id="2541" con="EIf" args="2531 2535 2540"/>
<term id="2542" con="EIf" args="2515 2528 2541"/>
<term id="2543" con="Arm" args="2506 2542 703"/>
<term id="2544" con="EFn" args="2499 2543"/>
<term id="2545" con="Valbind" args="2497 2544 659"/>
<term id="2546" con="DVal" args="473 659 2545"/>
<term id="2547" con="Key" args="16 2495"/>
<term id="2548" con="VRecursive" args="2544 2545 2494"/>
<term id="2549" con="Value" args="115 2548"/>
<term id="2550" con="Local" args="2547 2549 0"/>
<term id="2551" con="Declares" args="2550"/>
<step id="222" rule="V_Val" premises="221" conclusion="2494 1192 2546 2551 1192"/>
<term id="2552" con="Core" args="2546"/>
<step id="223" rule="V_Core" premises="222" conclusion="2494 1192 2552 2551 1192"/>
<term id="2553" con="Branch" args="408 2547 2549 408"/>
<term id="2554" con="Branch" args="2553 558 11 408"/>
<term id="2555" con="Branch" args="2554 217 221 625"/>
<term id="2556" con="Branch" args="918 268 271 2555"/>
<term id="2557" con="Branch" args="2491 335 338 2556"/>
<term id="2558" con="Branch" args="2470 340 343 2557"/>
<term id="2559" con="Indexed" args="2558 0"/>
<term id="2560" con="Local" args="2423 2482 482"/>
<term id="2561" con="Local" args="2547 2549 2560"/>
<term id="2562" con="Declares" args="2561"/>
<step id="224" rule="V_StrdecsNone" conclusion="2559 1192 978 2561 2562 1192"/>
<term id="2563" con="strdecs_cons" args="2552 978"/>
<step id="225" rule="V_StrdecsMore" premises="223 224" conclusion="2494 1192 2563 2560 2562 1192"/>
<term id="2564" con="strdecs_cons" args="2487 2563"/>
<step id="226" rule="V_StrdecsMore" premises="220 225" conclusion="2472 1192 2564 482 2562 1192"/>
<term id="2565" con="strdecs_cons" args="2476 2564"/>
<step id="227" rule="V_StrdecsMore" premises="215 226" conclusion="2472 1192 2565 0 2562 1192"/>
<term id="2566" con="Struct" args="2565"/>
<step id="228" rule="V_Struct" premises="227" conclusion="2472 1192 2566 2562 1192"/>
<term id="2567" con="Id" args="536"/>
<term id="2568" con="TyCon" args="988 2567"/>
<term id="2569" con="TyField" args="678 2568"/>
<term id="2570" con="tyrow_cons" args="2569 1114"/>
<term id="2571" con="tyrow_cons" args="1111 2570"/>
<term id="2572" con="TyRecord" args="2571"/>
<term id="2573" con="TyArrow" args="2572 1110"/>
<term id="2574" con="Valdesc" args="2495 2573"/>
<term id="2575" con="valdescs_cons" args="2574 996"/>
<term id="2576" con="SVal" args="2575"/>
<term id="2577" con="specs_cons" args="2576 999"/>
<term id="2578" con="specs_cons" args="2451 2577"/>
<term id="2579" con="specs_cons" args="2448 2578"/>
<term id="2580" con="Sig" args="2579"/>
<term id="2581" con="Transparent" args="2566 2580"/>
<step id="229" rule="V_Transparent" premises="228" conclusion="2472 1192 2581 2562 1192"/>
<string id="2582" value="IntInf"/>
<term id="2583" con="Key" args="1005 2582"/>
<term id="2584" con="Module" args="2561"/>
<term id="2585" con="Local" args="2583 2584 0"/>
<term id="2586" con="Declares" args="2585"/>
<step id="230" rule="V_StrbindNone" conclusion="2472 1192 1004 2585 2586 1192"/>
<term id="2587" con="Strbind" args="2582 2581 1004"/>
<step id="231" rule="V_StrbindMore" premises="229 230" conclusion="2472 1192 2587 0 2586 1192"/>
<term id="2588" con="Structure" args="2587"/>
<step id="232" rule="V_Structure" premises="231" conclusion="2472 1192 2588 2586 1192"/>
<term id="2589" con="Strdec" args="2588"/>
<step id="233" rule="V_Strdec" premises="232" conclusion="2472 1192 2589 0 2586 1192 0"/>
<term id="2590" con="Branch" args="408 2583 2584 408"/>
<term id="2591" con="Branch" args="2590 278 281 939"/>
<term id="2592" con="Branch" args="455 323 327 2591"/>
<term id="2593" con="Branch" args="2592 335 338 919"/>
<term id="2594" con="Branch" args="2470 340 343 2593"/>
<term id="2595" con="Indexed" args="2594 0"/>
<string id="2596" value="word"/>
<term id="2597" con="WordType" args="496"/>
<term id="2598" con="TyScalar" args="2597"/>
<term id="2599" con="Typbind" args="473 2596 2598"/>
<term id="2600" con="typbinds_cons" args="2599 478"/>
<term id="2601" con="DType" args="2600"/>
<term id="2602" con="Key" args="8 2596"/>
<term id="2603" con="Local" args="2602 11 0"/>
<term id="2604" con="Declares" args="2603"/>
<step id="234" rule="V_Type" conclusion="2595 1192 2601 2604 1192"/>
<term id="2605" con="Core" args="2601"/>
<step id="235" rule="V_Core" premises="234" conclusion="2595 1192 2605 2604 1192"/>
<term id="2606" con="Branch" args="408 2602 11 408"/>
<term id="2607" con="Branch" args="2606 175 179 408"/>
<term id="2608" con="Branch" args="2607 228 231 917"/>
<term id="2609" con="Branch" args="2608 268 271 626"/>
<term id="2610" con="Branch" args="2592 335 338 2609"/>
<term id="2611" con="Branch" args="2470 340 343 2610"/>
<term id="2612" con="Indexed" args="2611 0"/>
<step id="236" rule="V_StrdecsNone" conclusion="2612 1192 978 2603 2604 1192"/>
<term id="2613" con="strdecs_cons" args="2605 978"/>
<step id="237" rule="V_StrdecsMore" premises="235 236" conclusion="2595 1192 2613 0 2604 1192"/>
<term id="2614" con="Struct" args="2613"/>
<step id="238" rule="V_Struct" premises="237" conclusion="2595 1192 2614 2604 1192"/>
<term id="2615" con="Typdesc" args="473 2596"/>
<term id="2616" con="typdescs_cons" args="2615 1457"/>
<term id="2617" con="SEqtype" args="2616"/>
<term id="2618" con="specs_cons" args="2617 999"/>
<term id="2619" con="Sig" args="2618"/>
<term id="2620" con="Transparent" args="2614 2619"/>
<step id="239" rule="V_Transparent" premises="238" conclusion="2595 1192 2620 2604 1192"/>
<string id="2621" value="Word8"/>
<term id="2622" con="Key" args="1005 2621"/>
<term id="2623" con="Module" args="2603"/>
<term id="2624" con="Local" args="2622 2623 0"/>
<term id="2625" con="Declares" args="2624"/>
<step id="240" rule="V_StrbindNone" conclusion="2595 1192 1004 2624 2625 1192"/>
<term id="2626" con="Strbind" args="2621 2620 1004"/>
<step id="241" rule="V_StrbindMore" premises="239 240" conclusion="2595 1192 2626 0 2625 1192"/>
<term id="2627" con="Structure" args="2626"/>
<step id="242" rule="V_Structure" premises="241" conclusion="2595 1192 2627 2625 1192"/>
<term id="2628" con="Strdec" args="2627"/>
<step id="243" rule="V_Strdec" premises="242" conclusion="2595 1192 2628 0 2625 1192 0"/>
<term id="2629" con="Branch" args="408 2622 2623 408"/>
<term id="2630" con="Branch" args="408 734 296 2629"/>
<term id="2631" con="Branch" args="529 248 251 2630"/>
<term id="2632" con="Branch" args="2631 273 276 509"/>
<term id="2633" con="Branch" args="2632 313 316 2400"/>
<term id="2634" con="Branch" args="2633 329 333 2469"/>
<term id="2635" con="Branch" args="2634 340 343 2593"/>
<term id="2636" con="Indexed" args="2635 0"/>
<string id="2637" value="real"/>
<term id="2638" con="RealType" args="2060"/>
<term id="2639" con="TyScalar" args="2638"/>
<term id="2640" con="Typbind" args="473 2637 2639"/>
<term id="2641" con="typbinds_cons" args="2640 478"/>
<term id="2642" con="DType" args="2641"/>
<term id="2643" con="Key" args="8 2637"/>
<term id="2644" con="Local" args="2643 11 0"/>
<term id="2645" con="Declares" args="2644"/>
<step id="244" rule="V_Type" conclusion="2636 1192 2642 2645 1192"/>
<term id="2646" con="Core" args="2642"/>
<step id="245" rule="V_Core" premises="244" conclusion="2636 1192 2646 2645 1192"/>
<term id="2647" con="Branch" args="408 2643 11 408"/>
<term id="2648" con="Branch" args="408 102 106 2647"/>
<term id="2649" con="Branch" args="453 303 306 2648"/>
<term id="2650" con="Branch" args="2649 323 327 2591"/>
<term id="2651" con="Branch" args="2650 335 338 919"/>
<term id="2652" con="Branch" args="2634 340 343 2651"/>
<term id="2653" con="Indexed" args="2652 0"/>
<term id="2654" con="Id" args="192"/>
<term id="2655" con="EId" args="2654"/>
<term id="2656" con="Returns" args="196"/>
<step id="246" rule="V_Id" conclusion="2653 1192 2655 2656 1192"/>
<string id="2657" value="sqrt"/>
<term id="2658" con="Key" args="16 2657"/>
<term id="2659" con="Local" args="2658 197 0"/>
<term id="2660" con="Declares" args="2659"/>
<step id="247" rule="V_ValbindNone" conclusion="2653 1192 659 2659 2660 1192"/>
<term id="2661" con="Id" args="2657"/>
<term id="2662" con="PId" args="2661"/>
<term id="2663" con="Id" args="2637"/>
<term id="2664" con="TyCon" args="988 2663"/>
<term id="2665" con="TyArrow" args="2664 2664"/>
<term id="2666" con="PTyped" args="2662 2665"/>
<term id="2667" con="Valbind" args="2666 2655 659"/>
<step id="248" rule="V_ValbindMore" premises="246 247" conclusion="2653 1192 2667 0 2660 1192"/>
<term id="2668" con="DVal" args="473 2667 659"/>
<step id="249" rule="V_Val" premises="248" conclusion="2653 1192 2668 2660 1192"/>
<term id="2669" con="Core" args="2668"/>
<step id="250" rule="V_Core" premises="249" conclusion="2653 1192 2669 2660 1192"/>
<term id="2670" con="Branch" args="408 2658 197 408"/>
<term id="2671" con="Branch" args="2670 77 82 651"/>
<term id="2672" con="Branch" args="2671 127 131 1813"/>
<term id="2673" con="Branch" args="431 298 301 2672"/>
<term id="2674" con="Branch" args="2673 318 321 2468"/>
<term id="2675" con="Branch" args="2633 329 333 2674"/>
<term id="2676" con="Branch" args="2675 340 343 2651"/>
<term id="2677" con="Indexed" args="2676 0"/>
<term id="2678" con="Local" args="2658 197 2644"/>
<term id="2679" con="Declares" args="2678"/>
<step id="251" rule="V_StrdecsNone" conclusion="2677 1192 978 2678 2679 1192"/>
<term id="2680" con="strdecs_cons" args="2669 978"/>
<step id="252" rule="V_StrdecsMore" premises="250 251" conclusion="2653 1192 2680 2644 2679 1192"/>
<term id="2681" con="strdecs_cons" args="2646 2680"/>
<step id="253" rule="V_StrdecsMore" premises="245 252" conclusion="2636 1192 2681 0 2679 1192"/>
<term id="2682" con="Struct" args="2681"/>
<step id="254" rule="V_Struct" premises="253" conclusion="2636 1192 2682 2679 1192"/>
<term id="2683" con="Typdesc" args="473 2637"/>
<term id="2684" con="typdescs_cons" args="2683 1457"/>
<term id="2685" con="SType" args="2684"/>
<term id="2686" con="Valdesc" args="2657 2665"/>
<term id="2687" con="valdescs_cons" args="2686 996"/>
<term id="2688" con="SVal" args="2687"/>
<term id="2689" con="specs_cons" args="2688 999"/>
<term id="2690" con="specs_cons" args="2685 2689"/>
<term id="2691" con="Sig" args="2690"/>
<term id="2692" con="Transparent" args="2682 2691"/>
<step id="255" rule="V_Transparent" premises="254" conclusion="2636 1192 2692 2679 1192"/>
<string id="2693" value="Math"/>
<term id="2694" con="Key" args="1005 2693"/>
<term id="2695" con="Module" args="2678"/>
<term id="2696" con="Local" args="2694 2695 0"/>
<term id="2697" con="Declares" args="2696"/>
<step id="256" rule="V_StrbindNone" conclusion="2636 1192 1004 2696 2697 1192"/>
<term id="2698" con="Strbind" args="2693 2692 1004"/>
<step id="257" rule="V_StrbindMore" premises="255 256" conclusion="2636 1192 2698 0 2697 1192"/>
<term id="2699" con="Structure" args="2698"/>
<step id="258" rule="V_Structure" premises="257" conclusion="2636 1192 2699 2697 1192"/>
<term id="2700" con="Strdec" args="2699"/>
<step id="259" rule="V_Strdec" premises="258" conclusion="2636 1192 2700 0 2697 1192 0"/>
<term id="2701" con="Branch" args="408 2694 2695 408"/>
<term id="2702" con="Branch" args="2701 540 11 408"/>
<term id="2703" con="Branch" args="2702 169 173 613"/>
<term id="2704" con="Branch" args="2703 233 236 2399"/>
<term id="2705" con="Branch" args="2632 313 316 2704"/>
<term id="2706" con="Branch" args="2705 329 333 2469"/>
<term id="2707" con="Branch" args="2706 340 343 2593"/>
<term id="2708" con="Indexed" args="2707 0"/>
<term id="2709" con="Typbind" args="473 495 1447"/>
<term id="2710" con="typbinds_cons" args="2709 478"/>
<term id="2711" con="DType" args="2710"/>
<step id="260" rule="V_Type" conclusion="2708 1192 2711 504 1192"/>
<term id="2712" con="Core" args="2711"/>
<step id="261" rule="V_Core" premises="260" conclusion="2708 1192 2712 504 1192"/>
<step id="262" rule="V_ValbindNone" conclusion="2708 1192 659 0 660 1192"/>
<string id="2713" value="isLower"/>
<term id="2714" con="Id" args="2713"/>
<term id="2715" con="PId" args="2714"/>
<int id="2716" value="39"/>
<term id="2717" con="Site" args="569 2716"/>
<int id="2718" value="122"/>
<term id="2719" con="CharLit" args="496 2718"/>
<term id="2720" con="EConst" args="2719"/>
<term id="2721" con="ExpField" args="678 2720 695"/>
<term id="2722" con="ExpField" args="673 1234 2721"/>
<term id="2723" con="ERecord" args="2722"/>
<term id="2724" con="EApp" args="1275 2723"/>
<term id="2725" con="EIf" args="1692 2724 1303"/>
<term id="2726" con="Arm" args="1228 2725 703"/>
<term id="2727" con="EFn" args="2717 2726"/>
<term id="2728" con="Valbind" args="2715 2727 659"/>
<term id="2729" con="DVal" args="473 659 2728"/>
<term id="2730" con="Key" args="16 2713"/>
<term id="2731" con="VRecursive" args="2727 2728 2708"/>
<term id="2732" con="Value" args="115 2731"/>
<term id="2733" con="Local" args="2730 2732 0"/>
<term id="2734" con="Declares" args="2733"/>
<step id="263" rule="V_Val" premises="262" conclusion="2708 1192 2729 2734 1192"/>
<term id="2735" con="Core" args="2729"/>
<step id="264" rule="V_Core" premises="263" conclusion="2708 1192 2735 2734 1192"/>
<term id="2736" con="Branch" args="408 2730 2732 408"/>
<term id="2737" con="Branch" args="408 558 11 2736"/>
<term id="2738" con="Branch" args="2737 217 221 625"/>
<term id="2739" con="Branch" args="918 268 271 2738"/>
<term id="2740" con="Branch" args="2592 335 338 2739"/>
<term id="2741" con="Branch" args="2706 340 343 2740"/>
<term id="2742" con="Indexed" args="2741 0"/>
<step id="265" rule="V_ValbindNone" conclusion="2742 1192 659 0 660 1192"/>
<string id="2743" value="toUpper"/>
<term id="2744" con="Id" args="2743"/>
<term id="2745" con="PId" args="2744"/>
<int id="2746" value="40"/>
<term id="2747" con="Site" args="569 2746"/>
<term id="2748" con="EId" args="2714"/>
<term id="2749" con="EApp" args="2748 1234"/>
<term id="2750" con="IntLit" args="6 1276"/>
<term id="2751" con="EConst" args="2750"/>
<term id="2752" con="ExpField" args="678 2751 695"/>
<term id="2753" con="ExpField" args="673 1676 2752"/>
<term id="2754" con="ERecord" args="2753"/>
<term id="2755" con="EApp" args="1675 2754"/>
<term id="2756" con="EApp" args="751 2755"/>
<term id="2757" con="EIf" args="2749 2756 1234"/>
<term id="2758" con="Arm" args="1228 2757 703"/>
<term id="2759" con="EFn" args="2747 2758"/>
<term id="2760" con="Valbind" args="2745 2759 659"/>
<term id="2761" con="DVal" args="473 659 2760"/>
<term id="2762" con="Key" args="16 2743"/>
<term id="2763" con="VRecursive" args="2759 2760 2742"/>
<term id="2764" con="Value" args="115 2763"/>
<term id="2765" con="Local" args="2762 2764 0"/>
<term id="2766" con="Declares" args="2765"/>
<step id="266" rule="V_Val" premises="265" conclusion="2742 1192 2761 2766 1192"/>
<term id="2767" con="Core" args="2761"/>
<step id="267" rule="V_Core" premises="266" conclusion="2742 1192 2767 2766 1192"/>
<term id="2768" con="Branch" args="408 2762 2764 408"/>
<term id="2769" con="Branch" args="408 2583 2584 2768"/>
<term id="2770" con="Branch" args="2769 278 281 939"/>
<term id="2771" con="Branch" args="455 323 327 2770"/>
<term id="2772" con="Branch" args="2771 335 338 2739"/>
<term id="2773" con="Branch" args="2706 340 343 2772"/>
<term id="2774" con="Indexed" args="2773 0"/>
<term id="2775" con="Dot" args="2387 2331"/>
<term id="2776" con="EId" args="2775"/>
<term id="2777" con="Returns" args="2356"/>
<step id="268" rule="V_Id" conclusion="2774 1192 2776 2777 1192"/>
<term id="2778" con="Key" args="16 1358"/>
<term id="2779" con="Local" args="2778 2357 0"/>
<term id="2780" con="Declares" args="2779"/>
<step id="269" rule="V_ValbindNone" conclusion="2774 1192 659 2779 2780 1192"/>
<term id="2781" con="Valbind" args="1360 2776 659"/>
<step id="270" rule="V_ValbindMore" premises="268 269" conclusion="2774 1192 2781 0 2780 1192"/>
<term id="2782" con="DVal" args="473 2781 659"/>
<step id="271" rule="V_Val" premises="270" conclusion="2774 1192 2782 2780 1192"/>
<term id="2783" con="Core" args="2782"/>
<step id="272" rule="V_Core" premises="271" conclusion="2774 1192 2783 2780 1192"/>
<term id="2784" con="Branch" args="408 2778 2357 408"/>
<term id="2785" con="Branch" args="2784 151 155 415"/>
<term id="2786" con="Branch" args="508 238 241 2785"/>
<term id="2787" con="Branch" args="2631 273 276 2786"/>
<term id="2788" con="Branch" args="2787 313 316 2704"/>
<term id="2789" con="Branch" args="2788 329 333 2469"/>
<term id="2790" con="Branch" args="2789 340 343 2772"/>
<term id="2791" con="Indexed" args="2790 0"/>
<step id="273" rule="V_ValbindNone" conclusion="2791 1192 659 0 660 1192"/>
<string id="2792" value="fromString"/>
<term id="2793" con="Id" args="2792"/>
<term id="2794" con="PId" args="2793"/>
<int id="2795" value="41"/>
<term id="2796" con="Site" args="569 2795"/>
<term id="2797" con="Dot" args="1485 1354"/>
<term id="2798" con="EId" args="2797"/>
<term id="2799" con="EApp" args="2798 1391"/>
<term id="2800" con="EApp" args="2799 894"/>
<term id="2801" con="Arm" args="887 2800 703"/>
<term id="2802" con="EFn" args="2796 2801"/>
<term id="2803" con="Valbind" args="2794 2802 659"/>
<term id="2804" con="DVal" args="473 659 2803"/>
<term id="2805" con="Key" args="16 2792"/>
<term id="2806" con="VRecursive" args="2802 2803 2791"/>
<term id="2807" con="Value" args="115 2806"/>
<term id="2808" con="Local" args="2805 2807 0"/>
<term id="2809" con="Declares" args="2808"/>
<step id="274" rule="V_Val" premises="273" conclusion="2791 1192 2804 2809 1192"/>
<term id="2810" con="Core" args="2804"/>
<step id="275" rule="V_Core" premises="274" conclusion="2791 1192 2810 2809 1192"/>
<term id="2811" con="Branch" args="408 2805 2807 408"/>
<term id="2812" con="Branch" args="408 288 291 2811"/>
<term id="2813" con="Branch" args="2812 293 296 1651"/>
<term id="2814" con="Branch" args="2813 308 311 2467"/>
<term id="2815" con="Branch" args="1815 318 321 2814"/>
<term id="2816" con="Branch" args="2788 329 333 2815"/>
<term id="2817" con="Branch" args="2816 340 343 2772"/>
<term id="2818" con="Indexed" args="2817 0"/>
<term id="2819" con="Local" args="2730 2732 503"/>
<term id="2820" con="Local" args="2762 2764 2819"/>
<term id="2821" con="Local" args="2778 2357 2820"/>
<term id="2822" con="Local" args="2805 2807 2821"/>
<term id="2823" con="Declares" args="2822"/>
<step id="276" rule="V_StrdecsNone" conclusion="2818 1192 978 2822 2823 1192"/>
<term id="2824" con="strdecs_cons" args="2810 978"/>
<step id="277" rule="V_StrdecsMore" premises="275 276" conclusion="2791 1192 2824 2821 2823 1192"/>
<term id="2825" con="strdecs_cons" args="2783 2824"/>
<step id="278" rule="V_StrdecsMore" premises="272 277" conclusion="2774 1192 2825 2820 2823 1192"/>
<term id="2826" con="strdecs_cons" args="2767 2825"/>
<step id="279" rule="V_StrdecsMore" premises="267 278" conclusion="2742 1192 2826 2819 2823 1192"/>
<term id="2827" con="strdecs_cons" args="2735 2826"/>
<step id="280" rule="V_StrdecsMore" premises="264 279" conclusion="2708 1192 2827 503 2823 1192"/>
<term id="2828" con="strdecs_cons" args="2712 2827"/>
<step id="281" rule="V_StrdecsMore" premises="261 280" conclusion="2708 1192 2828 0 2823 1192"/>
<term id="2829" con="Struct" args="2828"/>
<step id="282" rule="V_Struct" premises="281" conclusion="2708 1192 2829 2823 1192"/>
<term id="2830" con="Typdesc" args="473 495"/>
<term id="2831" con="typdescs_cons" args="2830 1457"/>
<term id="2832" con="SEqtype" args="2831"/>
<term id="2833" con="TyArrow" args="1447 1447"/>
<term id="2834" con="Valdesc" args="2743 2833"/>
<term id="2835" con="valdescs_cons" args="2834 996"/>
<term id="2836" con="SVal" args="2835"/>
<term id="2837" con="MoreTyexps" args="1447 988"/>
<term id="2838" con="TyCon" args="2837 945"/>
<term id="2839" con="TyArrow" args="517 2838"/>
<term id="2840" con="Valdesc" args="2792 2839"/>
<term id="2841" con="valdescs_cons" args="2840 996"/>
<term id="2842" con="SVal" args="2841"/>
<term id="2843" con="specs_cons" args="2842 999"/>
<term id="2844" con="specs_cons" args="2836 2843"/>
<term id="2845" con="specs_cons" args="2832 2844"/>
<term id="2846" con="Sig" args="2845"/>
<term id="2847" con="Transparent" args="2829 2846"/>
<term id="2848" con="Local" args="2762 2764 503"/>
<term id="2849" con="Local" args="2805 2807 2848"/>
<term id="2850" con="Declares" args="2849"/>
<step id="283" rule="V_Transparent" premises="282" conclusion="2708 1192 2847 2850 1192"/>
<string id="2851" value="Char"/>
<term id="2852" con="Key" args="1005 2851"/>
<term id="2853" con="Module" args="2849"/>
<term id="2854" con="Local" args="2852 2853 0"/>
<term id="2855" con="Declares" args="2854"/>
<step id="284" rule="V_StrbindNone" conclusion="2708 1192 1004 2854 2855 1192"/>
<term id="2856" con="Strbind" args="2851 2847 1004"/>
<step id="285" rule="V_StrbindMore" premises="283 284" conclusion="2708 1192 2856 0 2855 1192"/>
<term id="2857" con="Structure" args="2856"/>
<step id="286" rule="V_Structure" premises="285" conclusion="2708 1192 2857 2855 1192"/>
<term id="2858" con="Strdec" args="2857"/>
<step id="287" rule="V_Strdec" premises="286" conclusion="2708 1192 2858 0 2855 1192 0"/>
<term id="2859" con="Branch" args="408 2852 2853 408"/>
<term id="2860" con="Branch" args="437 90 94 2859"/>
<term id="2861" con="Branch" args="2860 283 286 1650"/>
<term id="2862" con="Branch" args="436 293 296 2861"/>
<term id="2863" con="Branch" args="2862 308 311 2467"/>
<term id="2864" con="Branch" args="1815 318 321 2863"/>
<term id="2865" con="Branch" args="2705 329 333 2864"/>
<term id="2866" con="Branch" args="2865 340 343 2593"/>
<term id="2867" con="Indexed" args="2866 0"/>
<term id="2868" con="Typbind" args="473 515 1469"/>
<term id="2869" con="typbinds_cons" args="2868 478"/>
<term id="2870" con="DType" args="2869"/>
<step id="288" rule="V_Type" conclusion="2867 1192 2870 523 1192"/>
<term id="2871" con="Core" args="2870"/>
<step id="289" rule="V_Core" premises="288" conclusion="2867 1192 2871 523 1192"/>
<term id="2872" con="Returns" args="909"/>
<step id="290" rule="V_Id" conclusion="2867 1192 898 2872 1192"/>
<step id="291" rule="V_ValbindNone" conclusion="2867 1192 659 911 912 1192"/>
<term id="2873" con="Valbind" args="878 898 659"/>
<step id="292" rule="V_ValbindMore" premises="290 291" conclusion="2867 1192 2873 0 912 1192"/>
<term id="2874" con="DVal" args="473 2873 659"/>
<step id="293" rule="V_Val" premises="292" conclusion="2867 1192 2874 912 1192"/>
<term id="2875" con="Core" args="2874"/>
<step id="294" rule="V_Core" premises="293" conclusion="2867 1192 2875 912 1192"/>
<step id="295" rule="V_ValbindNone" conclusion="2867 1192 659 0 660 1192"/>
<string id="2876" value="concatWith"/>
<term id="2877" con="Id" args="2876"/>
<term id="2878" con="PId" args="2877"/>
<int id="2879" value="42"/>
<term id="2880" con="Site" args="569 2879"/>
<string id="2881" value="separator"/>
<term id="2882" con="Id" args="2881"/>
<term id="2883" con="PId" args="2882"/>
<int id="2884" value="43"/>
<term id="2885" con="Site" args="569 2884"/>
<string id="2886" value="first"/>
<term id="2887" con="Id" args="2886"/>
<term id="2888" con="PId" args="2887"/>
<term id="2889" con="PatField" args="673 2888"/>
<term id="2890" con="patrow_cons" args="2889 831"/>
<term id="2891" con="PRecord" args="2890"/>
<term id="2892" con="PCon" args="672 2891"/>
<term id="2893" con="EId" args="2887"/>
<term id="2894" con="EId" args="662"/>
<int id="2895" value="44"/>
<term id="2896" con="Site" args="569 2895"/>
<term id="2897" con="EId" args="2882"/>
<term id="2898" con="ExpField" args="678 894 695"/>
<term id="2899" con="ExpField" args="673 2897 2898"/>
<term id="2900" con="ERecord" args="2899"/>
<term id="2901" con="EApp" args="794 2900"/>
<term id="2902" con="Arm" args="887 2901 703"/>
<term id="2903" con="EFn" args="2896 2902"/>
<term id="2904" con="EApp" args="2894 2903"/>
<term id="2905" con="EApp" args="2904 847"/>
<term id="2906" con="ExpField" args="678 2905 695"/>
<term id="2907" con="ExpField" args="673 2893 2906"/>
<term id="2908" con="ERecord" args="2907"/>
<term id="2909" con="EApp" args="688 2908"/>
<term id="2910" con="EApp" args="898 2909"/>
<term id="2911" con="Arm" args="2892 2910 703"/>
<term id="2912" con="Arm" args="881 884 2911"/>
<term id="2913" con="EFn" args="2885 2912"/>
<term id="2914" con="Arm" args="2883 2913 703"/>
<term id="2915" con="EFn" args="2880 2914"/>
<term id="2916" con="Valbind" args="2878 2915 659"/>
<term id="2917" con="DVal" args="473 659 2916"/>
<term id="2918" con="Key" args="16 2876"/>
<term id="2919" con="VRecursive" args="2915 2916 2867"/>
<term id="2920" con="Value" args="115 2919"/>
<term id="2921" con="Local" args="2918 2920 0"/>
<term id="2922" con="Declares" args="2921"/>
<step id="296" rule="V_Val" premises="295" conclusion="2867 1192 2917 2922 1192"/>
<term id="2923" con="Core" args="2917"/>
<step id="297" rule="V_Core" premises="296" conclusion="2867 1192 2923 2922 1192"/>
<term id="2924" con="Branch" args="408 2918 2920 408"/>
<term id="2925" con="Branch" args="408 502 11 2924"/>
<term id="2926" con="Branch" args="2925 25 29 408"/>
<term id="2927" con="Branch" args="2926 238 241 416"/>
<term id="2928" con="Branch" args="2631 273 276 2927"/>
<term id="2929" con="Branch" args="2928 313 316 2704"/>
<term id="2930" con="Branch" args="2929 329 333 2864"/>
<term id="2931" con="Branch" args="2930 340 343 2593"/>
<term id="2932" con="Indexed" args="2931 0"/>
<term id="2933" con="Local" args="908 910 522"/>
<term id="2934" con="Local" args="2918 2920 2933"/>
<term id="2935" con="Declares" args="2934"/>
<step id="298" rule="V_StrdecsNone" conclusion="2932 1192 978 2934 2935 1192"/>
<term id="2936" con="strdecs_cons" args="2923 978"/>
<step id="299" rule="V_StrdecsMore" premises="297 298" conclusion="2867 1192 2936 2933 2935 1192"/>
<term id="2937" con="strdecs_cons" args="2875 2936"/>
<step id="300" rule="V_StrdecsMore" premises="294 299" conclusion="2867 1192 2937 522 2935 1192"/>
<term id="2938" con="strdecs_cons" args="2871 2937"/>
<step id="301" rule="V_StrdecsMore" premises="289 300" conclusion="2867 1192 2938 0 2935 1192"/>
<term id="2939" con="Struct" args="2938"/>
<step id="302" rule="V_Struct" premises="301" conclusion="2867 1192 2939 2935 1192"/>
<term id="2940" con="Typdesc" args="473 515"/>
<term id="2941" con="typdescs_cons" args="2940 1457"/>
<term id="2942" con="SEqtype" args="2941"/>
<term id="2943" con="MoreTyexps" args="1469 988"/>
<term id="2944" con="TyCon" args="2943 1022"/>
<term id="2945" con="TyArrow" args="2944 1469"/>
<term id="2946" con="TyArrow" args="1469 2945"/>
<term id="2947" con="Valdesc" args="2876 2946"/>
<term id="2948" con="valdescs_cons" args="2947 996"/>
<term id="2949" con="SVal" args="2948"/>
<term id="2950" con="specs_cons" args="2949 999"/>
<term id="2951" con="specs_cons" args="2942 2950"/>
<term id="2952" con="Sig" args="2951"/>
<term id="2953" con="Transparent" args="2939 2952"/>
<term id="2954" con="Local" args="2918 2920 522"/>
<term id="2955" con="Declares" args="2954"/>
<step id="303" rule="V_Transparent" premises="302" conclusion="2867 1192 2953 2955 1192"/>
<string id="2956" value="String"/>
<term id="2957" con="Key" args="1005 2956"/>
<term id="2958" con="Module" args="2954"/>
<term id="2959" con="Local" args="2957 2958 0"/>
<term id="2960" con="Declares" args="2959"/>
<step id="304" rule="V_StrbindNone" conclusion="2867 1192 1004 2959 2960 1192"/>
<term id="2961" con="Strbind" args="2956 2953 1004"/>
<step id="305" rule="V_StrbindMore" premises="303 304" conclusion="2867 1192 2961 0 2960 1192"/>
<term id="2962" con="Structure" args="2961"/>
<step id="306" rule="V_Structure" premises="305" conclusion="2867 1192 2962 2960 1192"/>
<term id="2963" con="Strdec" args="2962"/>
<step id="307" rule="V_Strdec" premises="306" conclusion="2867 1192 2963 0 2960 1192 0"/>
<term id="2964" con="Branch" args="408 2957 2958 408"/>
<term id="2965" con="Branch" args="2964 133 137 408"/>
<term id="2966" con="Branch" args="2965 157 161 624"/>
<term id="2967" con="Branch" args="563 217 221 2966"/>
<term id="2968" con="Branch" args="918 268 271 2967"/>
<term id="2969" con="Branch" args="2592 335 338 2968"/>
<term id="2970" con="Branch" args="2865 340 343 2969"/>
<term id="2971" con="Indexed" args="2970 0"/>
<term id="2972" con="Id" args="62"/>
<term id="2973" con="TyCon" args="989 2972"/>
<term id="2974" con="Typbind" args="572 62 2973"/>
<term id="2975" con="typbinds_cons" args="2974 478"/>
<term id="2976" con="DType" args="2975"/>
<term id="2977" con="Local" args="63 11 0"/>
<term id="2978" con="Declares" args="2977"/>
<step id="308" rule="V_Type" conclusion="2971 1192 2976 2978 1192"/>
<term id="2979" con="Core" args="2976"/>
<step id="309" rule="V_Core" premises="308" conclusion="2971 1192 2979 2978 1192"/>
<term id="2980" con="Id" args="307"/>
<term id="2981" con="EId" args="2980"/>
<term id="2982" con="Returns" args="310"/>
<step id="310" rule="V_Id" conclusion="2971 1192 2981 2982 1192"/>
<string id="2983" value="fromList"/>
<term id="2984" con="Key" args="16 2983"/>
<term id="2985" con="Local" args="2984 311 0"/>
<term id="2986" con="Declares" args="2985"/>
<step id="311" rule="V_ValbindNone" conclusion="2971 1192 659 2985 2986 1192"/>
<term id="2987" con="Id" args="2983"/>
<term id="2988" con="PId" args="2987"/>
<term id="2989" con="Valbind" args="2988 2981 659"/>
<step id="312" rule="V_ValbindMore" premises="310 311" conclusion="2971 1192 2989 0 2986 1192"/>
<term id="2990" con="DVal" args="473 2989 659"/>
<step id="313" rule="V_Val" premises="312" conclusion="2971 1192 2990 2986 1192"/>
<term id="2991" con="Core" args="2990"/>
<step id="314" rule="V_Core" premises="313" conclusion="2971 1192 2991 2986 1192"/>
<term id="2992" con="Branch" args="408 2984 311 408"/>
<term id="2993" con="Branch" args="2701 540 11 2992"/>
<term id="2994" con="Branch" args="2993 169 173 613"/>
<term id="2995" con="Branch" args="2994 233 236 2399"/>
<term id="2996" con="Branch" args="2632 313 316 2995"/>
<term id="2997" con="Branch" args="2996 329 333 2864"/>
<term id="2998" con="Branch" args="2997 340 343 2969"/>
<term id="2999" con="Indexed" args="2998 0"/>
<term id="3000" con="Id" args="317"/>
<term id="3001" con="EId" args="3000"/>
<term id="3002" con="Returns" args="320"/>
<step id="315" rule="V_Id" conclusion="2999 1192 3001 3002 1192"/>
<string id="3003" value="length"/>
<term id="3004" con="Key" args="16 3003"/>
<term id="3005" con="Local" args="3004 321 0"/>
<term id="3006" con="Declares" args="3005"/>
<step id="316" rule="V_ValbindNone" conclusion="2999 1192 659 3005 3006 1192"/>
<term id="3007" con="Id" args="3003"/>
<term id="3008" con="PId" args="3007"/>
<term id="3009" con="Valbind" args="3008 3001 659"/>
<step id="317" rule="V_ValbindMore" premises="315 316" conclusion="2999 1192 3009 0 3006 1192"/>
<term id="3010" con="DVal" args="473 3009 659"/>
<step id="318" rule="V_Val" premises="317" conclusion="2999 1192 3010 3006 1192"/>
<term id="3011" con="Core" args="3010"/>
<step id="319" rule="V_Core" premises="318" conclusion="2999 1192 3011 3006 1192"/>
<term id="3012" con="Branch" args="408 3004 321 408"/>
<term id="3013" con="Branch" args="3012 63 11 408"/>
<term id="3014" con="Branch" args="938 223 226 3013"/>
<term id="3015" con="Branch" args="2590 278 281 3014"/>
<term id="3016" con="Branch" args="455 323 327 3015"/>
<term id="3017" con="Branch" args="3016 335 338 2968"/>
<term id="3018" con="Branch" args="2997 340 343 3017"/>
<term id="3019" con="Indexed" args="3018 0"/>
<term id="3020" con="Local" args="2984 311 2977"/>
<term id="3021" con="Local" args="3004 321 3020"/>
<term id="3022" con="Declares" args="3021"/>
<step id="320" rule="V_StrdecsNone" conclusion="3019 1192 978 3021 3022 1192"/>
<term id="3023" con="strdecs_cons" args="3011 978"/>
<step id="321" rule="V_StrdecsMore" premises="319 320" conclusion="2999 1192 3023 3020 3022 1192"/>
<term id="3024" con="strdecs_cons" args="2991 3023"/>
<step id="322" rule="V_StrdecsMore" premises="314 321" conclusion="2971 1192 3024 2977 3022 1192"/>
<term id="3025" con="strdecs_cons" args="2979 3024"/>
<step id="323" rule="V_StrdecsMore" premises="309 322" conclusion="2971 1192 3025 0 3022 1192"/>
<term id="3026" con="Struct" args="3025"/>
<step id="324" rule="V_Struct" premises="323" conclusion="2971 1192 3026 3022 1192"/>
<term id="3027" con="Typdesc" args="572 62"/>
<term id="3028" con="typdescs_cons" args="3027 1457"/>
<term id="3029" con="SEqtype" args="3028"/>
<term id="3030" con="TyArrow" args="1118 2973"/>
<term id="3031" con="Valdesc" args="2983 3030"/>
<term id="3032" con="valdescs_cons" args="3031 996"/>
<term id="3033" con="SVal" args="3032"/>
<term id="3034" con="TyArrow" args="2973 1110"/>
<term id="3035" con="Valdesc" args="3003 3034"/>
<term id="3036" con="valdescs_cons" args="3035 996"/>
<term id="3037" con="SVal" args="3036"/>
<term id="3038" con="specs_cons" args="3037 999"/>
<term id="3039" con="specs_cons" args="3033 3038"/>
<term id="3040" con="specs_cons" args="3029 3039"/>
<term id="3041" con="Sig" args="3040"/>
<term id="3042" con="Transparent" args="3026 3041"/>
<step id="325" rule="V_Transparent" premises="324" conclusion="2971 1192 3042 3022 1192"/>
<string id="3043" value="Vector"/>
<term id="3044" con="Key" args="1005 3043"/>
<term id="3045" con="Module" args="3021"/>
<term id="3046" con="Local" args="3044 3045 0"/>
<term id="3047" con="Declares" args="3046"/>
<step id="326" rule="V_StrbindNone" conclusion="2971 1192 1004 3046 3047 1192"/>
<term id="3048" con="Strbind" args="3043 3042 1004"/>
<step id="327" rule="V_StrbindMore" premises="325 326" conclusion="2971 1192 3048 0 3047 1192"/>
<term id="3049" con="Structure" args="3048"/>
<step id="328" rule="V_Structure" premises="327" conclusion="2971 1192 3049 3047 1192"/>
<term id="3050" con="Strdec" args="3049"/>
<step id="329" rule="V_Strdec" premises="328" conclusion="2971 1192 3050 0 3047 1192 0"/>
<term id="3051" con="Branch" args="408 3044 3045 408"/>
<term id="3052" con="Branch" args="3051 34 49 408"/>
<term id="3053" con="Branch" args="3052 199 203 2398"/>
<term id="3054" con="Branch" args="2703 233 236 3053"/>
<term id="3055" con="Branch" args="2632 313 316 3054"/>
<term id="3056" con="Branch" args="3055 329 333 2864"/>
<term id="3057" con="Branch" args="3056 340 343 2969"/>
<term id="3058" con="Indexed" args="3057 0"/>
<term id="3059" con="Id" args="58"/>
<term id="3060" con="TyCon" args="989 3059"/>
<term id="3061" con="Typbind" args="572 58 3060"/>
<term id="3062" con="typbinds_cons" args="3061 478"/>
<term id="3063" con="DType" args="3062"/>
<term id="3064" con="Local" args="59 11 0"/>
<term id="3065" con="Declares" args="3064"/>
<step id="330" rule="V_Type" conclusion="3058 1192 3063 3065 1192"/>
<term id="3066" con="Core" args="3063"/>
<step id="331" rule="V_Core" premises="330" conclusion="3058 1192 3066 3065 1192"/>
<int id="3067" value="72057594037927935"/>
<term id="3068" con="IntLit" args="6 3067"/>
<term id="3069" con="EConst" args="3068"/>
<term id="3070" con="VNumber" args="475 3067"/>
<term id="3071" con="Returns" args="3070"/>
<step id="332" rule="V_Const" conclusion="3058 1192 3069 3071 1192"/>
<string id="3072" value="maxLen"/>
<term id="3073" con="Key" args="16 3072"/>
<term id="3074" con="Value" args="115 3070"/>
<term id="3075" con="Local" args="3073 3074 0"/>
<term id="3076" con="Declares" args="3075"/>
<step id="333" rule="V_ValbindNone" conclusion="3058 1192 659 3075 3076 1192"/>
<term id="3077" con="Id" args="3072"/>
<term id="3078" con="PId" args="3077"/>
<term id="3079" con="Valbind" args="3078 3069 659"/>
<step id="334" rule="V_ValbindMore" premises="332 333" conclusion="3058 1192 3079 0 3076 1192"/>
<term id="3080" con="DVal" args="473 3079 659"/>
<step id="335" rule="V_Val" premises="334" conclusion="3058 1192 3080 3076 1192"/>
<term id="3081" con="Core" args="3080"/>
<step id="336" rule="V_Core" premises="335" conclusion="3058 1192 3081 3076 1192"/>
<term id="3082" con="Branch" args="408 3073 3074 408"/>
<term id="3083" con="Branch" args="408 558 11 3082"/>
<term id="3084" con="Branch" args="3083 217 221 2966"/>
<term id="3085" con="Branch" args="918 268 271 3084"/>
<term id="3086" con="Branch" args="2592 335 338 3085"/>
<term id="3087" con="Branch" args="3056 340 343 3086"/>
<term id="3088" con="Indexed" args="3087 0"/>
<step id="337" rule="V_ValbindNone" conclusion="3088 1192 659 0 660 1192"/>
<term id="3089" con="PId" args="3059"/>
<int id="3090" value="45"/>
<term id="3091" con="Site" args="569 3090"/>
<term id="3092" con="PatField" args="678 676"/>
<term id="3093" con="patrow_cons" args="3092 683"/>
<term id="3094" con="patrow_cons" args="1034 3093"/>
<term id="3095" con="PRecord" args="3094"/>
<int id="3096" value="46"/>
<term id="3097" con="Site" args="569 3096"/>
<term id="3098" con="PConst" args="1072"/>
<term id="3099" con="Id" args="50"/>
<term id="3100" con="EId" args="3099"/>
<term id="3101" con="EApp" args="3100 690"/>
<term id="3102" con="ExpField" args="673 1047 1057"/>
<term id="3103" con="ERecord" args="3102"/>
<term id="3104" con="EApp" args="1675 3103"/>
<term id="3105" con="EApp" args="692 3104"/>
<term id="3106" con="ExpField" args="678 3105 695"/>
<term id="3107" con="ExpField" args="673 3101 3106"/>
<term id="3108" con="ERecord" args="3107"/>
<term id="3109" con="EApp" args="688 3108"/>
<term id="3110" con="Arm" args="1033 3109 703"/>
<term id="3111" con="Arm" args="3098 702 3110"/>
<term id="3112" con="EFn" args="3097 3111"/>
<term id="3113" con="Valbind" args="670 3112 659"/>
<term id="3114" con="DVal" args="473 659 3113"/>
<term id="3115" con="decs_cons" args="3114 709"/>
<term id="3116" con="EId" args="3077"/>
<term id="3117" con="ExpField" args="678 3116 695"/>
<term id="3118" con="ExpField" args="673 1047 3117"/>
<term id="3119" con="ERecord" args="3118"/>
<term id="3120" con="EApp" args="1966 3119"/>
<term id="3121" con="EIf" args="1077 1287 3120"/>
<term id="3122" con="Id" args="64"/>
<term id="3123" con="EId" args="3122"/>
<term id="3124" con="ERecord" args="695"/>
<term id="3125" con="EApp" args="3100 3124"/>
<term id="3126" con="EApp" args="692 1047"/>
<term id="3127" con="EApp" args="2981 3126"/>
<term id="3128" con="ExpField" args="678 3127 695"/>
<term id="3129" con="ExpField" args="673 3125 3128"/>
<term id="3130" con="ERecord" args="3129"/>
<term id="3131" con="EApp" args="3123 3130"/>
<term id="3132" con="EIf" args="3121 1080 3131"/>
<term id="3133" con="ELet" args="3115 3132"/>
<term id="3134" con="Arm" args="3095 3133 703"/>
<term id="3135" con="EFn" args="3091 3134"/>
<term id="3136" con="Valbind" args="3089 3135 659"/>
<term id="3137" con="DVal" args="473 659 3136"/>
<term id="3138" con="Key" args="16 58"/>
<term id="3139" con="VRecursive" args="3135 3136 3088"/>
<term id="3140" con="Value" args="115 3139"/>
<term id="3141" con="Local" args="3138 3140 0"/>
<term id="3142" con="Declares" args="3141"/>
<step id="338" rule="V_Val" premises="337" conclusion="3088 1192 3137 3142 1192"/>
<term id="3143" con="Core" args="3137"/>
<step id="339" rule="V_Core" premises="338" conclusion="3088 1192 3143 3142 1192"/>
<term id="3144" con="Branch" args="408 3138 3140 408"/>
<term id="3145" con="Branch" args="3144 59 11 936"/>
<term id="3146" con="Branch" args="3145 121 125 408"/>
<term id="3147" con="Branch" args="3146 223 226 458"/>
<term id="3148" con="Branch" args="2590 278 281 3147"/>
<term id="3149" con="Branch" args="455 323 327 3148"/>
<term id="3150" con="Branch" args="3149 335 338 3085"/>
<term id="3151" con="Branch" args="3056 340 343 3150"/>
<term id="3152" con="Indexed" args="3151 0"/>
<step id="340" rule="V_ValbindNone" conclusion="3152 1192 659 0 660 1192"/>
<string id="3153" value="update"/>
<term id="3154" con="Id" args="3153"/>
<term id="3155" con="PId" args="3154"/>
<int id="3156" value="47"/>
<term id="3157" con="Site" args="569 3156"/>
<string id="3158" value="cells"/>
<term id="3159" con="Id" args="3158"/>
<term id="3160" con="PId" args="3159"/>
<term id="3161" con="PatField" args="678 3160"/>
<term id="3162" con="patrow_cons" args="3161 683"/>
<term id="3163" con="patrow_cons" args="2270 3162"/>
<term id="3164" con="PRecord" args="3163"/>
<term id="3165" con="PCon" args="3122 3164"/>
<term id="3166" con="PatField" args="673 3165"/>
<term id="3167" con="PatField" args="678 1043"/>
<term id="3168" con="PatField" args="1525 676"/>
<term id="3169" con="patrow_cons" args="3168 683"/>
<term id="3170" con="patrow_cons" args="3167 3169"/>
<term id="3171" con="patrow_cons" args="3166 3170"/>
<term id="3172" con="PRecord" args="3171"/>
<term id="3173" con="Id" args="227"/>
<term id="3174" con="EId" args="3173"/>
<term id="3175" con="Id" args="312"/>
<term id="3176" con="EId" args="3175"/>
<term id="3177" con="EId" args="3159"/>
<term id="3178" con="ExpField" args="673 3177 1375"/>
<term id="3179" con="ERecord" args="3178"/>
<term id="3180" con="EApp" args="3176 3179"/>
<term id="3181" con="ExpField" args="678 690 695"/>
<term id="3182" con="ExpField" args="673 3180 3181"/>
<term id="3183" con="ERecord" args="3182"/>
<term id="3184" con="EApp" args="3174 3183"/>
<term id="3185" con="Arm" args="3172 3184 703"/>
<term id="3186" con="EFn" args="3157 3185"/>
<term id="3187" con="Valbind" args="3155 3186 659"/>
<term id="3188" con="DVal" args="473 659 3187"/>
<term id="3189" con="Key" args="16 3153"/>
<term id="3190" con="VRecursive" args="3186 3187 3152"/>
<term id="3191" con="Value" args="115 3190"/>
<term id="3192" con="Local" args="3189 3191 0"/>
<term id="3193" con="Declares" args="3192"/>
<step id="341" rule="V_Val" premises="340" conclusion="3152 1192 3188 3193 1192"/>
<term id="3194" con="Core" args="3188"/>
<step id="342" rule="V_Core" premises="341" conclusion="3152 1192 3194 3193 1192"/>
<term id="3195" con="Branch" args="408 3189 3191 408"/>
<term id="3196" con="Branch" args="408 63 11 3195"/>
<term id="3197" con="Branch" args="3146 223 226 3196"/>
<term id="3198" con="Branch" args="2590 278 281 3197"/>
<term id="3199" con="Branch" args="455 323 327 3198"/>
<term id="3200" con="Branch" args="3199 335 338 3085"/>
<term id="3201" con="Branch" args="3056 340 343 3200"/>
<term id="3202" con="Indexed" args="3201 0"/>
<term id="3203" con="Local" args="3073 3074 3064"/>
<term id="3204" con="Local" args="3138 3140 3203"/>
<term id="3205" con="Local" args="3189 3191 3204"/>
<term id="3206" con="Declares" args="3205"/>
<step id="343" rule="V_StrdecsNone" conclusion="3202 1192 978 3205 3206 1192"/>
<term id="3207" con="strdecs_cons" args="3194 978"/>
<step id="344" rule="V_StrdecsMore" premises="342 343" conclusion="3152 1192 3207 3204 3206 1192"/>
<term id="3208" con="strdecs_cons" args="3143 3207"/>
<step id="345" rule="V_StrdecsMore" premises="339 344" conclusion="3088 1192 3208 3203 3206 1192"/>
<term id="3209" con="strdecs_cons" args="3081 3208"/>
<step id="346" rule="V_StrdecsMore" premises="336 345" conclusion="3058 1192 3209 3064 3206 1192"/>
<term id="3210" con="strdecs_cons" args="3066 3209"/>
<step id="347" rule="V_StrdecsMore" premises="331 346" conclusion="3058 1192 3210 0 3206 1192"/>
<term id="3211" con="Struct" args="3210"/>
<step id="348" rule="V_Struct" premises="347" conclusion="3058 1192 3211 3206 1192"/>
<term id="3212" con="SAbbreviation" args="3061"/>
<term id="3213" con="TyField" args="678 578"/>
<term id="3214" con="tyrow_cons" args="3213 1114"/>
<term id="3215" con="tyrow_cons" args="1111 3214"/>
<term id="3216" con="TyRecord" args="3215"/>
<term id="3217" con="TyArrow" args="3216 3060"/>
<term id="3218" con="Valdesc" args="58 3217"/>
<term id="3219" con="valdescs_cons" args="3218 996"/>
<term id="3220" con="SVal" args="3219"/>
<term id="3221" con="TyField" args="673 3060"/>
<term id="3222" con="TyField" args="678 1110"/>
<term id="3223" con="TyField" args="1525 578"/>
<term id="3224" con="tyrow_cons" args="3223 1114"/>
<term id="3225" con="tyrow_cons" args="3222 3224"/>
<term id="3226" con="tyrow_cons" args="3221 3225"/>
<term id="3227" con="TyRecord" args="3226"/>
<term id="3228" con="Id" args="9"/>
<term id="3229" con="TyCon" args="988 3228"/>
<term id="3230" con="TyArrow" args="3227 3229"/>
<term id="3231" con="Valdesc" args="3153 3230"/>
<term id="3232" con="valdescs_cons" args="3231 996"/>
<term id="3233" con="SVal" args="3232"/>
<term id="3234" con="specs_cons" args="3233 999"/>
<term id="3235" con="specs_cons" args="3220 3234"/>
<term id="3236" con="specs_cons" args="3212 3235"/>
<term id="3237" con="Sig" args="3236"/>
<term id="3238" con="Transparent" args="3211 3237"/>
<term id="3239" con="Local" args="3138 3140 3064"/>
<term id="3240" con="Local" args="3189 3191 3239"/>
<term id="3241" con="Declares" args="3240"/>
<step id="349" rule="V_Transparent" premises="348" conclusion="3058 1192 3238 3241 1192"/>
<string id="3242" value="Array"/>
<term id="3243" con="Key" args="1005 3242"/>
<term id="3244" con="Module" args="3240"/>
<term id="3245" con="Local" args="3243 3244 0"/>
<term id="3246" con="Declares" args="3245"/>
<step id="350" rule="V_StrbindNone" conclusion="3058 1192 1004 3245 3246 1192"/>
<term id="3247" con="Strbind" args="3242 3238 1004"/>
<step id="351" rule="V_StrbindMore" premises="349 350" conclusion="3058 1192 3247 0 3246 1192"/>
<term id="3248" con="Structure" args="3247"/>
<step id="352" rule="V_Structure" premises="351" conclusion="3058 1192 3248 3246 1192"/>
<term id="3249" con="Strdec" args="3248"/>
<step id="353" rule="V_Strdec" premises="352" conclusion="3058 1192 3249 0 3246 1192 0"/>
<term id="3250" con="Branch" args="408 3243 3244 408"/>
<term id="3251" con="Branch" args="3250 96 100 527"/>
<term id="3252" con="Branch" args="3251 139 143 411"/>
<term id="3253" con="Branch" args="3252 248 251 2630"/>
<term id="3254" con="Branch" args="3253 273 276 509"/>
<term id="3255" con="Branch" args="3254 313 316 3054"/>
<term id="3256" con="Branch" args="3255 329 333 2864"/>
<term id="3257" con="Branch" args="3256 340 343 2969"/>
<term id="3258" con="Indexed" args="3257 0"/>
<term id="3259" con="topdecs_nil"/>
<term id="3260" con="Local" args="481 11 406"/>
<term id="3261" con="Local" args="502 11 3260"/>
<term id="3262" con="Local" args="521 11 3261"/>
<term id="3263" con="Local" args="540 11 3262"/>
<term id="3264" con="Local" args="558 11 3263"/>
<term id="3265" con="Local" args="594 597 3264"/>
<term id="3266" con="Local" args="589 593 3265"/>
<term id="3267" con="Local" args="588 600 3266"/>
<term id="3268" con="Local" args="637 640 3267"/>
<term id="3269" con="Local" args="716 718 3268"/>
<term id="3270" con="Local" args="734 296 3269"/>
<term id="3271" con="Local" args="754 301 3270"/>
<term id="3272" con="Local" args="775 276 3271"/>
<term id="3273" con="Local" args="797 271 3272"/>
<term id="3274" con="Local" args="862 864 3273"/>
<term id="3275" con="Local" args="908 910 3274"/>
<term id="3276" con="Local" args="927 327 3275"/>
<term id="3277" con="Local" args="1007 1008 3276"/>
<term id="3278" con="Local" args="1128 1129 3277"/>
<term id="3279" con="Local" args="1486 1487 3278"/>
<term id="3280" con="Local" args="1642 1643 3279"/>
<term id="3281" con="Local" args="1805 1806 3280"/>
<term id="3282" con="Local" args="2388 2389 3281"/>
<term id="3283" con="Local" args="2457 2458 3282"/>
<term id="3284" con="Local" args="2583 2584 3283"/>
<term id="3285" con="Local" args="2622 2623 3284"/>
<term id="3286" con="Local" args="2694 2695 3285"/>
<term id="3287" con="Local" args="2852 2853 3286"/>
<term id="3288" con="Local" args="2957 2958 3287"/>
<term id="3289" con="Local" args="3044 3045 3288"/>
<term id="3290" con="Local" args="3243 3244 3289"/>
<term id="3291" con="Declares" args="3290"/>
<step id="354" rule="V_TopdecsNone" conclusion="3258 1192 3259 0 3290 3291 1192 0"/>
<term id="3292" con="topdecs_cons" args="3249 3259"/>
<step id="355" rule="V_TopdecsMore" premises="353 354" conclusion="3058 1192 3292 0 3289 3291 1192 0"/>
<term id="3293" con="topdecs_cons" args="3050 3292"/>
<step id="356" rule="V_TopdecsMore" premises="329 355" conclusion="2971 1192 3293 0 3288 3291 1192 0"/>
<term id="3294" con="topdecs_cons" args="2963 3293"/>
<step id="357" rule="V_TopdecsMore" premises="307 356" conclusion="2867 1192 3294 0 3287 3291 1192 0"/>
<term id="3295" con="topdecs_cons" args="2858 3294"/>
<step id="358" rule="V_TopdecsMore" premises="287 357" conclusion="2708 1192 3295 0 3286 3291 1192 0"/>
<term id="3296" con="topdecs_cons" args="2700 3295"/>
<step id="359" rule="V_TopdecsMore" premises="259 358" conclusion="2636 1192 3296 0 3285 3291 1192 0"/>
<term id="3297" con="topdecs_cons" args="2628 3296"/>
<step id="360" rule="V_TopdecsMore" premises="243 359" conclusion="2595 1192 3297 0 3284 3291 1192 0"/>
<term id="3298" con="topdecs_cons" args="2589 3297"/>
<step id="361" rule="V_TopdecsMore" premises="233 360" conclusion="2472 1192 3298 0 3283 3291 1192 0"/>
<term id="3299" con="topdecs_cons" args="2463 3298"/>
<step id="362" rule="V_TopdecsMore" premises="213 361" conclusion="2404 1192 3299 0 3282 3291 1192 0"/>
<term id="3300" con="topdecs_cons" args="2394 3299"/>
<step id="363" rule="V_TopdecsMore" premises="197 362" conclusion="1819 1192 3300 0 3281 3291 1192 0"/>
<term id="3301" con="topdecs_cons" args="1811 3300"/>
<step id="364" rule="V_TopdecsMore" premises="155 363" conclusion="1657 1192 3301 0 3280 3291 1192 0"/>
<term id="3302" con="topdecs_cons" args="1648 3301"/>
<step id="365" rule="V_TopdecsMore" premises="141 364" conclusion="1500 1192 3302 0 3279 3291 1192 0"/>
<term id="3303" con="topdecs_cons" args="1492 3302"/>
<step id="366" rule="V_TopdecsMore" premises="120 365" conclusion="1142 647 3303 0 3278 3291 1192 0"/>
<term id="3304" con="topdecs_cons" args="1134 3303"/>
<step id="367" rule="V_TopdecsMore" premises="91 366" conclusion="1021 647 3304 0 3277 3291 1192 0"/>
<term id="3305" con="topdecs_cons" args="1013 3304"/>
<step id="368" rule="V_TopdecsMore" premises="77 367" conclusion="944 647 3305 0 3276 3291 1192 0"/>
<term id="3306" con="topdecs_cons" args="935 3305"/>
<step id="369" rule="V_TopdecsMore" premises="63 368" conclusion="922 647 3306 0 3275 3291 1192 0"/>
<term id="3307" con="topdecs_cons" args="914 3306"/>
<step id="370" rule="V_TopdecsMore" premises="57 369" conclusion="875 647 3307 0 3274 3291 1192 0"/>
<term id="3308" con="topdecs_cons" args="868 3307"/>
<step id="371" rule="V_TopdecsMore" premises="53 370" conclusion="813 647 3308 0 3273 3291 1192 0"/>
<term id="3309" con="topdecs_cons" args="805 3308"/>
<step id="372" rule="V_TopdecsMore" premises="49 371" conclusion="792 647 3309 0 3272 3291 1192 0"/>
<term id="3310" con="topdecs_cons" args="783 3309"/>
<step id="373" rule="V_TopdecsMore" premises="43 372" conclusion="770 647 3310 0 3271 3291 1192 0"/>
<term id="3311" con="topdecs_cons" args="762 3310"/>
<step id="374" rule="V_TopdecsMore" premises="37 373" conclusion="749 647 3311 0 3270 3291 1192 0"/>
<term id="3312" con="topdecs_cons" args="742 3311"/>
<step id="375" rule="V_TopdecsMore" premises="31 374" conclusion="729 647 3312 0 3269 3291 1192 0"/>
<term id="3313" con="topdecs_cons" args="722 3312"/>
<step id="376" rule="V_TopdecsMore" premises="25 375" conclusion="658 647 3313 0 3268 3291 1192 0"/>
<term id="3314" con="topdecs_cons" args="649 3313"/>
<step id="377" rule="V_TopdecsMore" premises="21 376" conclusion="630 609 3314 0 3267 3291 1192 0"/>
<term id="3315" con="topdecs_cons" args="611 3314"/>
<step id="378" rule="V_TopdecsMore" premises="18 377" conclusion="568 5 3315 0 3264 3291 1192 0"/>
<term id="3316" con="topdecs_cons" args="562 3315"/>
<step id="379" rule="V_TopdecsMore" premises="15 378" conclusion="551 5 3316 0 3263 3291 1192 0"/>
<term id="3317" con="topdecs_cons" args="544 3316"/>
<step id="380" rule="V_TopdecsMore" premises="12 379" conclusion="535 5 3317 0 3262 3291 1192 0"/>
<term id="3318" con="topdecs_cons" args="525 3317"/>
<step id="381" rule="V_TopdecsMore" premises="9 380" conclusion="514 5 3318 0 3261 3291 1192 0"/>
<term id="3319" con="topdecs_cons" args="506 3318"/>
<step id="382" rule="V_TopdecsMore" premises="6 381" conclusion="494 5 3319 0 3260 3291 1192 0"/>
<term id="3320" con="topdecs_cons" args="485 3319"/>
<step id="383" rule="V_TopdecsMore" premises="3 382" conclusion="472 5 3320 0 406 3291 1192 0"/>
<term id="3321" con="topdecs_cons" args="7 3320"/>
<step id="384" rule="V_TopdecsMore" premises="0 383" conclusion="0 5 3321 0 0 3291 1192 0"/>
<string id="3322" value="basis"/>
<term id="3323" con="Define" args="3322 3321"/>
<term id="3324" con="Bases"/>
<term id="3325" con="Key" args="3324 3322"/>
<term id="3326" con="Unit" args="3290"/>
<term id="3327" con="Branch" args="408 3325 3326 408"/>
<term id="3328" con="Indexed" args="3327 0"/>
<step id="385" rule="V_Define" premises="384" conclusion="0 5 3323 0 3291 1192 3328"/>
<step id="386" rule="V_TopdecsNone" conclusion="0 1192 3259 3328 0 660 1192 3328"/>
<string id="3329" value="polyml"/>
<term id="3330" con="Define" args="3329 3259"/>
<term id="3331" con="Key" args="3324 3329"/>
<term id="3332" con="Unit" args="0"/>
<term id="3333" con="Branch" args="408 3331 3332 408"/>
<term id="3334" con="Branch" args="3333 3325 3326 408"/>
<term id="3335" con="Indexed" args="3334 0"/>
<step id="387" rule="V_Define" premises="386" conclusion="3258 1192 3330 3328 660 1192 3335"/>
<step id="388" rule="V_TopdecsNone" conclusion="3258 1192 3259 3335 3290 3291 1192 3335"/>
<term id="3336" con="topdecs_cons" args="3330 3259"/>
<step id="389" rule="V_TopdecsMore" premises="387 388" conclusion="3258 1192 3336 3328 3290 3291 1192 3335"/>
<term id="3337" con="topdecs_cons" args="3323 3336"/>
<step id="390" rule="V_TopdecsMore" premises="385 389" conclusion="0 5 3337 0 0 3291 1192 3335"/>
<term id="3338" con="Import" args="3322"/>
<term id="3339" con="Declares" args="3258"/>
<step id="391" rule="V_Import" conclusion="0 1192 3338 3335 3339 1192 3335"/>
<term id="3340" con="Import" args="3329"/>
<step id="392" rule="V_Import" conclusion="3258 1192 3340 3335 660 1192 3335"/>
<step id="393" rule="V_TopdecsNone" conclusion="3258 1192 3259 3335 3258 3339 1192 3335"/>
<term id="3341" con="topdecs_cons" args="3340 3259"/>
<step id="394" rule="V_TopdecsMore" premises="392 393" conclusion="3258 1192 3341 3335 3258 3339 1192 3335"/>
<term id="3342" con="topdecs_cons" args="3338 3341"/>
<step id="395" rule="V_TopdecsMore" premises="391 394" conclusion="0 1192 3342 3335 0 3339 1192 3335"/>
<term id="3343" con="Key" args="16 665"/>
<term id="3344" con="Site" args="590 1"/>
<term id="3345" con="ExpField" args="673 1047 1048"/>
<term id="3346" con="ERecord" args="3345"/>
<term id="3347" con="EApp" args="1997 3346"/>
<term id="3348" con="Arm" args="1033 3347 703"/>
<term id="3349" con="EFn" args="3344 3348"/>
<term id="3350" con="VClosure" args="3349 3258"/>
<term id="3351" con="Value" args="115 3350"/>
<term id="3352" con="Key" args="16 1031"/>
<term id="3353" con="VNumber" args="475 817"/>
<term id="3354" con="Value" args="115 3353"/>
<term id="3355" con="Local" args="1088 1090 1021"/>
<term id="3356" con="Local" args="3352 3354 3355"/>
<term id="3357" con="Local" args="3343 3351 3356"/>
<step id="396" rule="V_ValbindNone" conclusion="3357 1192 659 0 660 1192"/>
<term id="3358" con="VRecursive" args="1068 1069 3357"/>
<term id="3359" con="Value" args="115 3358"/>
<term id="3360" con="Local" args="1557 3359 0"/>
<term id="3361" con="Declares" args="3360"/>
<step id="397" rule="V_Val" premises="396" conclusion="3357 1192 1070 3361 1192"/>
<term id="3362" con="Local" args="1557 3359 3357"/>
<step id="398" rule="V_DecsNone" conclusion="3362 1192 709 3360 3361 1192"/>
<step id="399" rule="V_DecsMore" premises="397 398" conclusion="3357 1192 1071 0 3361 1192"/>
<term id="3363" con="Returns" args="28"/>
<step id="400" rule="V_Immediate" conclusion="3362 1192 1077 3363 1192"/>
<term id="3364" con="Key" args="16 1041"/>
<term id="3365" con="VNumber" args="475 1"/>
<term id="3366" con="Value" args="115 3365"/>
<term id="3367" con="Local" args="3364 3366 3362"/>
<term id="3368" con="Returns" args="22"/>
<step id="401" rule="V_Immediate" conclusion="3367 1192 1051 3368 1192"/>
<term id="3369" con="Returns" args="39"/>
<step id="402" rule="V_Id" conclusion="3367 1192 688 3369 1192"/>
<term id="3370" con="Local" args="3352 3366 3258"/>
<term id="3371" con="Returns" args="3365"/>
<step id="403" rule="V_Immediate" conclusion="3370 1192 3347 3371 1192"/>
<step id="404" rule="Select_This" premises="403" conclusion="3258 1192 3348 3365 81 3371 1192"/>
<step id="405" rule="A_Closure" premises="404" conclusion="1192 3350 3365 3371 1192"/>
<step id="406" rule="V_Call" premises="405" conclusion="3367 1192 1052 3371 1192"/>
<term id="3372" con="VNumber" args="475 590"/>
<term id="3373" con="Value" args="115 3372"/>
<term id="3374" con="Local" args="3364 3373 3362"/>
<step id="407" rule="V_Immediate" conclusion="3374 1192 1051 3368 1192"/>
<step id="408" rule="V_Id" conclusion="3374 1192 688 3369 1192"/>
<term id="3375" con="Local" args="3352 3373 3258"/>
<term id="3376" con="Returns" args="3372"/>
<step id="409" rule="V_Immediate" conclusion="3375 1192 3347 3376 1192"/>
<step id="410" rule="Select_This" premises="409" conclusion="3258 1192 3348 3372 81 3376 1192"/>
<step id="411" rule="A_Closure" premises="410" conclusion="1192 3350 3372 3376 1192"/>
<step id="412" rule="V_Call" premises="411" conclusion="3374 1192 1052 3376 1192"/>
<term id="3377" con="VNumber" args="475 603"/>
<term id="3378" con="Value" args="115 3377"/>
<term id="3379" con="Local" args="3364 3378 3362"/>
<step id="413" rule="V_Immediate" conclusion="3379 1192 1051 3368 1192"/>
<step id="414" rule="V_Id" conclusion="3379 1192 688 3369 1192"/>
<term id="3380" con="Local" args="3352 3378 3258"/>
<term id="3381" con="Returns" args="3353"/>
<step id="415" rule="V_Immediate" conclusion="3380 1192 3347 3381 1192"/>
<step id="416" rule="Select_This" premises="415" conclusion="3258 1192 3348 3377 81 3381 1192"/>
<step id="417" rule="A_Closure" premises="416" conclusion="1192 3350 3377 3381 1192"/>
<step id="418" rule="V_Call" premises="417" conclusion="3379 1192 1052 3381 1192"/>
<term id="3382" con="VNumber" args="475 643"/>
<term id="3383" con="Value" args="115 3382"/>
<term id="3384" con="Local" args="3364 3383 3362"/>
<step id="419" rule="V_Immediate" conclusion="3384 1192 1051 3368 1192"/>
<step id="420" rule="V_Id" conclusion="3384 1192 688 3369 1192"/>
<term id="3385" con="Local" args="3352 3383 3258"/>
<term id="3386" con="VNumber" args="475 1039"/>
<term id="3387" con="Returns" args="3386"/>
<step id="421" rule="V_Immediate" conclusion="3385 1192 3347 3387 1192"/>
<step id="422" rule="Select_This" premises="421" conclusion="3258 1192 3348 3382 81 3387 1192"/>
<step id="423" rule="A_Closure" premises="422" conclusion="1192 3350 3382 3387 1192"/>
<step id="424" rule="V_Call" premises="423" conclusion="3384 1192 1052 3387 1192"/>
<term id="3388" con="Local" args="3364 3354 3362"/>
<step id="425" rule="V_Immediate" conclusion="3388 1192 1051 3363 1192"/>
<term id="3389" con="Returns" args="45"/>
<step id="426" rule="V_Id" conclusion="3388 1192 702 3389 1192"/>
<step id="427" rule="V_If" premises="425 426" conclusion="3388 1192 1066 3389 1192"/>
<step id="428" rule="Select_This" premises="427" conclusion="3362 1192 1067 3353 81 3389 1192"/>
<step id="429" rule="A_Recursive" premises="428" conclusion="1192 3358 3353 3389 1192"/>
<step id="430" rule="V_Call" premises="429" conclusion="3384 1192 1061 3389 1192"/>
<term id="3390" con="NoValues"/>
<term id="3391" con="FieldValue" args="678 45 3390"/>
<term id="3392" con="FieldValue" args="673 3386 3391"/>
<term id="3393" con="VRecord" args="3392"/>
<term id="3394" con="Returns" args="3393"/>
<step id="431" rule="V_Pair" premises="424 430" conclusion="3384 1192 1064 3394 1192"/>
<term id="3395" con="VTagged" args="38 3393"/>
<term id="3396" con="Returns" args="3395"/>
<step id="432" rule="A_Tag" conclusion="1192 39 3393 3396 1192"/>
<step id="433" rule="V_App" premises="420 431 432" conclusion="3384 1192 1065 3396 1192"/>
<step id="434" rule="V_If" premises="419 433" conclusion="3384 1192 1066 3396 1192"/>
<step id="435" rule="Select_This" premises="434" conclusion="3362 1192 1067 3382 81 3396 1192"/>
<step id="436" rule="A_Recursive" premises="435" conclusion="1192 3358 3382 3396 1192"/>
<step id="437" rule="V_Call" premises="436" conclusion="3379 1192 1061 3396 1192"/>
<term id="3397" con="FieldValue" args="678 3395 3390"/>
<term id="3398" con="FieldValue" args="673 3353 3397"/>
<term id="3399" con="VRecord" args="3398"/>
<term id="3400" con="Returns" args="3399"/>
<step id="438" rule="V_Pair" premises="418 437" conclusion="3379 1192 1064 3400 1192"/>
<term id="3401" con="VTagged" args="38 3399"/>
<term id="3402" con="Returns" args="3401"/>
<step id="439" rule="A_Tag" conclusion="1192 39 3399 3402 1192"/>
<step id="440" rule="V_App" premises="414 438 439" conclusion="3379 1192 1065 3402 1192"/>
<step id="441" rule="V_If" premises="413 440" conclusion="3379 1192 1066 3402 1192"/>
<step id="442" rule="Select_This" premises="441" conclusion="3362 1192 1067 3377 81 3402 1192"/>
<step id="443" rule="A_Recursive" premises="442" conclusion="1192 3358 3377 3402 1192"/>
<step id="444" rule="V_Call" premises="443" conclusion="3374 1192 1061 3402 1192"/>
<term id="3403" con="FieldValue" args="678 3401 3390"/>
<term id="3404" con="FieldValue" args="673 3372 3403"/>
<term id="3405" con="VRecord" args="3404"/>
<term id="3406" con="Returns" args="3405"/>
<step id="445" rule="V_Pair" premises="412 444" conclusion="3374 1192 1064 3406 1192"/>
<term id="3407" con="VTagged" args="38 3405"/>
<term id="3408" con="Returns" args="3407"/>
<step id="446" rule="A_Tag" conclusion="1192 39 3405 3408 1192"/>
<step id="447" rule="V_App" premises="408 445 446" conclusion="3374 1192 1065 3408 1192"/>
<step id="448" rule="V_If" premises="407 447" conclusion="3374 1192 1066 3408 1192"/>
<step id="449" rule="Select_This" premises="448" conclusion="3362 1192 1067 3372 81 3408 1192"/>
<step id="450" rule="A_Recursive" premises="449" conclusion="1192 3358 3372 3408 1192"/>
<step id="451" rule="V_Call" premises="450" conclusion="3367 1192 1061 3408 1192"/>
<term id="3409" con="FieldValue" args="678 3407 3390"/>
<term id="3410" con="FieldValue" args="673 3365 3409"/>
<term id="3411" con="VRecord" args="3410"/>
<term id="3412" con="Returns" args="3411"/>
<step id="452" rule="V_Pair" premises="406 451" conclusion="3367 1192 1064 3412 1192"/>
<term id="3413" con="VTagged" args="38 3411"/>
<term id="3414" con="Returns" args="3413"/>
<step id="453" rule="A_Tag" conclusion="1192 39 3411 3414 1192"/>
<step id="454" rule="V_App" premises="402 452 453" conclusion="3367 1192 1065 3414 1192"/>
<step id="455" rule="V_If" premises="401 454" conclusion="3367 1192 1066 3414 1192"/>
<step id="456" rule="Select_This" premises="455" conclusion="3362 1192 1067 3365 81 3414 1192"/>
<step id="457" rule="A_Recursive" premises="456" conclusion="1192 3358 3365 3414 1192"/>
<step id="458" rule="V_Call" premises="457" conclusion="3362 1192 1081 3414 1192"/>
<step id="459" rule="V_If" premises="400 458" conclusion="3362 1192 1082 3414 1192"/>
<step id="460" rule="V_Let" premises="399 459" conclusion="3357 1192 1083 3414 1192"/>
<term id="3415" con="FieldValue" args="678 3350 3390"/>
<term id="3416" con="FieldValue" args="673 3353 3415"/>
<term id="3417" con="VRecord" args="3416"/>
<step id="461" rule="Select_This" premises="460" conclusion="3355 1192 1084 3417 81 3414 1192"/>
<step id="462" rule="A_Recursive" premises="461" conclusion="1192 1089 3417 3414 1192"/>
<term id="3418" con="Dot" args="1127 1028"/>
<term id="3419" con="EId" args="3418"/>
<term id="3420" con="ExpField" args="678 3349 695"/>
<term id="3421" con="ExpField" args="673 2136 3420"/>
<term id="3422" con="ERecord" args="3421"/>
<term id="3423" con="EApp" args="3419 3422"/>
<step id="463" rule="V_Call" premises="462" conclusion="3258 1192 3423 3414 1192"/>
<string id="3424" value="squares"/>
<term id="3425" con="Key" args="16 3424"/>
<term id="3426" con="Value" args="115 3413"/>
<term id="3427" con="Local" args="3425 3426 0"/>
<term id="3428" con="Declares" args="3427"/>
<step id="464" rule="V_ValbindNone" conclusion="3258 1192 659 3427 3428 1192"/>
<term id="3429" con="Id" args="3424"/>
<term id="3430" con="PId" args="3429"/>
<term id="3431" con="Valbind" args="3430 3423 659"/>
<step id="465" rule="V_ValbindMore" premises="463 464" conclusion="3258 1192 3431 0 3428 1192"/>
<term id="3432" con="DVal" args="473 3431 659"/>
<step id="466" rule="V_Val" premises="465" conclusion="3258 1192 3432 3428 1192"/>
<term id="3433" con="Core" args="3432"/>
<step id="467" rule="V_Core" premises="466" conclusion="3258 1192 3433 3428 1192"/>
<term id="3434" con="Strdec" args="3433"/>
<step id="468" rule="V_Strdec" premises="467" conclusion="3258 1192 3434 3335 3428 1192 3335"/>
<term id="3435" con="Key" args="16 2881"/>
<string id="3436" value=", "/>
<term id="3437" con="VString" args="496 3436"/>
<term id="3438" con="Value" args="115 3437"/>
<term id="3439" con="Local" args="2918 2920 2867"/>
<term id="3440" con="Local" args="3435 3438 3439"/>
<term id="3441" con="VClosure" args="2913 3440"/>
<term id="3442" con="Returns" args="3441"/>
<step id="469" rule="V_Fn" conclusion="3440 1192 2913 3442 1192"/>
<step id="470" rule="Select_This" premises="469" conclusion="3439 1192 2914 3437 81 3442 1192"/>
<step id="471" rule="A_Recursive" premises="470" conclusion="1192 2919 3437 3442 1192"/>
<term id="3443" con="Branch" args="408 3425 3426 408"/>
<term id="3444" con="Branch" args="408 558 11 3443"/>
<term id="3445" con="Branch" args="3444 217 221 2966"/>
<term id="3446" con="Branch" args="918 268 271 3445"/>
<term id="3447" con="Branch" args="2592 335 338 3446"/>
<term id="3448" con="Branch" args="3256 340 343 3447"/>
<term id="3449" con="Indexed" args="3448 0"/>
<term id="3450" con="Dot" args="2956 2877"/>
<term id="3451" con="EId" args="3450"/>
<term id="3452" con="StringLit" args="496 3436"/>
<term id="3453" con="EConst" args="3452"/>
<term id="3454" con="EApp" args="3451 3453"/>
<step id="472" rule="V_Call" premises="471" conclusion="3449 1192 3454 3442 1192"/>
<term id="3455" con="Local" args="716 718 658"/>
<term id="3456" con="Local" args="3343 2424 3455"/>
<step id="473" rule="V_ValbindNone" conclusion="3456 1192 659 0 660 1192"/>
<term id="3457" con="VRecursive" args="706 707 3456"/>
<term id="3458" con="Value" args="115 3457"/>
<term id="3459" con="Local" args="1557 3458 0"/>
<term id="3460" con="Declares" args="3459"/>
<step id="474" rule="V_Val" premises="473" conclusion="3456 1192 708 3460 1192"/>
<term id="3461" con="Local" args="1557 3458 3456"/>
<step id="475" rule="V_DecsNone" conclusion="3461 1192 709 3459 3460 1192"/>
<step id="476" rule="V_DecsMore" premises="474 475" conclusion="3456 1192 710 0 3460 1192"/>
<term id="3462" con="Returns" args="3457"/>
<step id="477" rule="V_Id" conclusion="3461 1192 692 3462 1192"/>
<step id="478" rule="V_Let" premises="476 477" conclusion="3456 1192 711 3462 1192"/>
<step id="479" rule="Select_This" premises="478" conclusion="3455 1192 712 2420 81 3462 1192"/>
<step id="480" rule="A_Recursive" premises="479" conclusion="1192 717 2420 3462 1192"/>
<term id="3463" con="Dot" args="2456 2427"/>
<term id="3464" con="EId" args="3463"/>
<term id="3465" con="EApp" args="2894 3464"/>
<step id="481" rule="V_Call" premises="480" conclusion="3449 1192 3465 3462 1192"/>
<term id="3466" con="EId" args="3429"/>
<step id="482" rule="V_Id" conclusion="3449 1192 3466 3414 1192"/>
<term id="3467" con="Key" args="16 679"/>
<term id="3468" con="Value" args="115 3407"/>
<term id="3469" con="Key" args="16 674"/>
<term id="3470" con="Local" args="3469 3366 3461"/>
<term id="3471" con="Local" args="3467 3468 3470"/>
<step id="483" rule="V_Id" conclusion="3471 1192 688 3369 1192"/>
<term id="3472" con="Key" args="16 1503"/>
<term id="3473" con="VNumber" args="553 1169"/>
<term id="3474" con="Value" args="115 3473"/>
<term id="3475" con="VNumber" args="553 1"/>
<term id="3476" con="Value" args="115 3475"/>
<term id="3477" con="Local" args="1622 1624 1591"/>
<term id="3478" con="Local" args="3352 3476 3477"/>
<term id="3479" con="Local" args="3472 3474 3478"/>
<step id="484" rule="V_Immediate" conclusion="3479 1192 1602 3363 1192"/>
<term id="3480" con="Local" args="3352 3476 1562"/>
<term id="3481" con="Local" args="3472 3474 3480"/>
<step id="485" rule="V_Immediate" conclusion="3481 1192 1514 3368 1192"/>
<string id="3482" value="0"/>
<term id="3483" con="VString" args="496 3482"/>
<term id="3484" con="Returns" args="3483"/>
<step id="486" rule="V_Immediate" conclusion="3481 1192 1530 3484 1192"/>
<step id="487" rule="V_If" premises="485 486" conclusion="3481 1192 1552 3484 1192"/>
<term id="3485" con="FieldValue" args="678 3473 3390"/>
<term id="3486" con="FieldValue" args="673 3475 3485"/>
<term id="3487" con="VRecord" args="3486"/>
<step id="488" rule="Select_This" premises="487" conclusion="1562 1192 1553 3487 81 3484 1192"/>
<step id="489" rule="A_Recursive" premises="488" conclusion="1192 1558 3487 3484 1192"/>
<step id="490" rule="V_Call" premises="489" conclusion="3479 1192 1616 3484 1192"/>
<step id="491" rule="V_If" premises="484 490" conclusion="3479 1192 1617 3484 1192"/>
<step id="492" rule="Select_This" premises="491" conclusion="3477 1192 1618 3487 81 3484 1192"/>
<step id="493" rule="A_Recursive" premises="492" conclusion="1192 1623 3487 3484 1192"/>
<term id="3488" con="Local" args="3352 3366 2404"/>
<step id="494" rule="V_Call" premises="493" conclusion="3488 1192 2417 3484 1192"/>
<step id="495" rule="Select_This" premises="494" conclusion="2404 1192 2418 3365 81 3484 1192"/>
<step id="496" rule="A_Closure" premises="495" conclusion="1192 2420 3365 3484 1192"/>
<step id="497" rule="V_Call" premises="496" conclusion="3471 1192 691 3484 1192"/>
<term id="3489" con="Value" args="115 3401"/>
<term id="3490" con="Local" args="3469 3373 3461"/>
<term id="3491" con="Local" args="3467 3489 3490"/>
<step id="498" rule="V_Id" conclusion="3491 1192 688 3369 1192"/>
<term id="3492" con="VNumber" args="553 590"/>
<term id="3493" con="Value" args="115 3492"/>
<term id="3494" con="Local" args="3352 3493 3477"/>
<term id="3495" con="Local" args="3472 3474 3494"/>
<step id="499" rule="V_Immediate" conclusion="3495 1192 1602 3363 1192"/>
<term id="3496" con="Local" args="3352 3493 1562"/>
<term id="3497" con="Local" args="3472 3474 3496"/>
<step id="500" rule="V_Immediate" conclusion="3497 1192 1514 3368 1192"/>
<string id="3498" value="1"/>
<term id="3499" con="VString" args="496 3498"/>
<term id="3500" con="Returns" args="3499"/>
<step id="501" rule="V_Immediate" conclusion="3497 1192 1530 3500 1192"/>
<step id="502" rule="V_If" premises="500 501" conclusion="3497 1192 1552 3500 1192"/>
<term id="3501" con="FieldValue" args="673 3492 3485"/>
<term id="3502" con="VRecord" args="3501"/>
<step id="503" rule="Select_This" premises="502" conclusion="1562 1192 1553 3502 81 3500 1192"/>
<step id="504" rule="A_Recursive" premises="503" conclusion="1192 1558 3502 3500 1192"/>
<step id="505" rule="V_Call" premises="504" conclusion="3495 1192 1616 3500 1192"/>
<step id="506" rule="V_If" premises="499 505" conclusion="3495 1192 1617 3500 1192"/>
<step id="507" rule="Select_This" premises="506" conclusion="3477 1192 1618 3502 81 3500 1192"/>
<step id="508" rule="A_Recursive" premises="507" conclusion="1192 1623 3502 3500 1192"/>
<term id="3503" con="Local" args="3352 3373 2404"/>
<step id="509" rule="V_Call" premises="508" conclusion="3503 1192 2417 3500 1192"/>
<step id="510" rule="Select_This" premises="509" conclusion="2404 1192 2418 3372 81 3500 1192"/>
<step id="511" rule="A_Closure" premises="510" conclusion="1192 2420 3372 3500 1192"/>
<step id="512" rule="V_Call" premises="511" conclusion="3491 1192 691 3500 1192"/>
<term id="3504" con="Value" args="115 3395"/>
<term id="3505" con="Local" args="3469 3354 3461"/>
<term id="3506" con="Local" args="3467 3504 3505"/>
<step id="513" rule="V_Id" conclusion="3506 1192 688 3369 1192"/>
<term id="3507" con="VNumber" args="553 817"/>
<term id="3508" con="Value" args="115 3507"/>
<term id="3509" con="Local" args="3352 3508 3477"/>
<term id="3510" con="Local" args="3472 3474 3509"/>
<step id="514" rule="V_Immediate" conclusion="3510 1192 1602 3363 1192"/>
<term id="3511" con="Local" args="3352 3508 1562"/>
<term id="3512" con="Local" args="3472 3474 3511"/>
<step id="515" rule="V_Immediate" conclusion="3512 1192 1514 3368 1192"/>
<string id="3513" value="4"/>
<term id="3514" con="VString" args="496 3513"/>
<term id="3515" con="Returns" args="3514"/>
<step id="516" rule="V_Immediate" conclusion="3512 1192 1530 3515 1192"/>
<step id="517" rule="V_If" premises="515 516" conclusion="3512 1192 1552 3515 1192"/>
<term id="3516" con="FieldValue" args="673 3507 3485"/>
<term id="3517" con="VRecord" args="3516"/>
<step id="518" rule="Select_This" premises="517" conclusion="1562 1192 1553 3517 81 3515 1192"/>
<step id="519" rule="A_Recursive" premises="518" conclusion="1192 1558 3517 3515 1192"/>
<step id="520" rule="V_Call" premises="519" conclusion="3510 1192 1616 3515 1192"/>
<step id="521" rule="V_If" premises="514 520" conclusion="3510 1192 1617 3515 1192"/>
<step id="522" rule="Select_This" premises="521" conclusion="3477 1192 1618 3517 81 3515 1192"/>
<step id="523" rule="A_Recursive" premises="522" conclusion="1192 1623 3517 3515 1192"/>
<term id="3518" con="Local" args="3352 3354 2404"/>
<step id="524" rule="V_Call" premises="523" conclusion="3518 1192 2417 3515 1192"/>
<step id="525" rule="Select_This" premises="524" conclusion="2404 1192 2418 3353 81 3515 1192"/>
<step id="526" rule="A_Closure" premises="525" conclusion="1192 2420 3353 3515 1192"/>
<step id="527" rule="V_Call" premises="526" conclusion="3506 1192 691 3515 1192"/>
<term id="3519" con="Value" args="115 45"/>
<term id="3520" con="Value" args="115 3386"/>
<term id="3521" con="Local" args="3469 3520 3461"/>
<term id="3522" con="Local" args="3467 3519 3521"/>
<step id="528" rule="V_Id" conclusion="3522 1192 688 3369 1192"/>
<term id="3523" con="VNumber" args="553 1039"/>
<term id="3524" con="Value" args="115 3523"/>
<term id="3525" con="Local" args="3352 3524 3477"/>
<term id="3526" con="Local" args="3472 3474 3525"/>
<step id="529" rule="V_Immediate" conclusion="3526 1192 1602 3363 1192"/>
<term id="3527" con="Local" args="3352 3524 1562"/>
<term id="3528" con="Local" args="3472 3474 3527"/>
<step id="530" rule="V_Immediate" conclusion="3528 1192 1514 3368 1192"/>
<string id="3529" value="9"/>
<term id="3530" con="VString" args="496 3529"/>
<term id="3531" con="Returns" args="3530"/>
<step id="531" rule="V_Immediate" conclusion="3528 1192 1530 3531 1192"/>
<step id="532" rule="V_If" premises="530 531" conclusion="3528 1192 1552 3531 1192"/>
<term id="3532" con="FieldValue" args="673 3523 3485"/>
<term id="3533" con="VRecord" args="3532"/>
<step id="533" rule="Select_This" premises="532" conclusion="1562 1192 1553 3533 81 3531 1192"/>
<step id="534" rule="A_Recursive" premises="533" conclusion="1192 1558 3533 3531 1192"/>
<step id="535" rule="V_Call" premises="534" conclusion="3526 1192 1616 3531 1192"/>
<step id="536" rule="V_If" premises="529 535" conclusion="3526 1192 1617 3531 1192"/>
<step id="537" rule="Select_This" premises="536" conclusion="3477 1192 1618 3533 81 3531 1192"/>
<step id="538" rule="A_Recursive" premises="537" conclusion="1192 1623 3533 3531 1192"/>
<term id="3534" con="Local" args="3352 3520 2404"/>
<step id="539" rule="V_Call" premises="538" conclusion="3534 1192 2417 3531 1192"/>
<step id="540" rule="Select_This" premises="539" conclusion="2404 1192 2418 3386 81 3531 1192"/>
<step id="541" rule="A_Closure" premises="540" conclusion="1192 2420 3386 3531 1192"/>
<step id="542" rule="V_Call" premises="541" conclusion="3522 1192 691 3531 1192"/>
<step id="543" rule="V_Id" conclusion="3461 1192 702 3389 1192"/>
<step id="544" rule="Select_This" premises="543" conclusion="3461 1192 704 45 81 3389 1192"/>
<step id="545" rule="Select_Later" premises="544" conclusion="3461 1192 705 45 81 3389 1192"/>
<step id="546" rule="A_Recursive" premises="545" conclusion="1192 3457 45 3389 1192"/>
<step id="547" rule="V_Call" premises="546" conclusion="3522 1192 694 3389 1192"/>
<term id="3535" con="FieldValue" args="673 3530 3391"/>
<term id="3536" con="VRecord" args="3535"/>
<term id="3537" con="Returns" args="3536"/>
<step id="548" rule="V_Pair" premises="542 547" conclusion="3522 1192 698 3537 1192"/>
<term id="3538" con="VTagged" args="38 3536"/>
<term id="3539" con="Returns" args="3538"/>
<step id="549" rule="A_Tag" conclusion="1192 39 3536 3539 1192"/>
<step id="550" rule="V_App" premises="528 548 549" conclusion="3522 1192 699 3539 1192"/>
<step id="551" rule="Select_This" premises="550" conclusion="3461 1192 705 3395 81 3539 1192"/>
<step id="552" rule="A_Recursive" premises="551" conclusion="1192 3457 3395 3539 1192"/>
<step id="553" rule="V_Call" premises="552" conclusion="3506 1192 694 3539 1192"/>
<term id="3540" con="FieldValue" args="678 3538 3390"/>
<term id="3541" con="FieldValue" args="673 3514 3540"/>
<term id="3542" con="VRecord" args="3541"/>
<term id="3543" con="Returns" args="3542"/>
<step id="554" rule="V_Pair" premises="527 553" conclusion="3506 1192 698 3543 1192"/>
<term id="3544" con="VTagged" args="38 3542"/>
<term id="3545" con="Returns" args="3544"/>
<step id="555" rule="A_Tag" conclusion="1192 39 3542 3545 1192"/>
<step id="556" rule="V_App" premises="513 554 555" conclusion="3506 1192 699 3545 1192"/>
<step id="557" rule="Select_This" premises="556" conclusion="3461 1192 705 3401 81 3545 1192"/>
<step id="558" rule="A_Recursive" premises="557" conclusion="1192 3457 3401 3545 1192"/>
<step id="559" rule="V_Call" premises="558" conclusion="3491 1192 694 3545 1192"/>
<term id="3546" con="FieldValue" args="678 3544 3390"/>
<term id="3547" con="FieldValue" args="673 3499 3546"/>
<term id="3548" con="VRecord" args="3547"/>
<term id="3549" con="Returns" args="3548"/>
<step id="560" rule="V_Pair" premises="512 559" conclusion="3491 1192 698 3549 1192"/>
<term id="3550" con="VTagged" args="38 3548"/>
<term id="3551" con="Returns" args="3550"/>
<step id="561" rule="A_Tag" conclusion="1192 39 3548 3551 1192"/>
<step id="562" rule="V_App" premises="498 560 561" conclusion="3491 1192 699 3551 1192"/>
<step id="563" rule="Select_This" premises="562" conclusion="3461 1192 705 3407 81 3551 1192"/>
<step id="564" rule="A_Recursive" premises="563" conclusion="1192 3457 3407 3551 1192"/>
<step id="565" rule="V_Call" premises="564" conclusion="3471 1192 694 3551 1192"/>
<term id="3552" con="FieldValue" args="678 3550 3390"/>
<term id="3553" con="FieldValue" args="673 3483 3552"/>
<term id="3554" con="VRecord" args="3553"/>
<term id="3555" con="Returns" args="3554"/>
<step id="566" rule="V_Pair" premises="497 565" conclusion="3471 1192 698 3555 1192"/>
<term id="3556" con="VTagged" args="38 3554"/>
<term id="3557" con="Returns" args="3556"/>
<step id="567" rule="A_Tag" conclusion="1192 39 3554 3557 1192"/>
<step id="568" rule="V_App" premises="483 566 567" conclusion="3471 1192 699 3557 1192"/>
<step id="569" rule="Select_This" premises="568" conclusion="3461 1192 705 3413 81 3557 1192"/>
<step id="570" rule="A_Recursive" premises="569" conclusion="1192 3457 3413 3557 1192"/>
<term id="3558" con="EApp" args="3465 3466"/>
<step id="571" rule="V_App" premises="481 482 570" conclusion="3449 1192 3558 3557 1192"/>
<term id="3559" con="Key" args="16 827"/>
<term id="3560" con="Value" args="115 3550"/>
<term id="3561" con="Key" args="16 2886"/>
<term id="3562" con="Value" args="115 3483"/>
<term id="3563" con="Local" args="3561 3562 3440"/>
<term id="3564" con="Local" args="3559 3560 3563"/>
<step id="572" rule="V_Id" conclusion="3564 1192 898 2872 1192"/>
<step id="573" rule="V_Id" conclusion="3564 1192 688 3369 1192"/>
<step id="574" rule="V_Id" conclusion="3564 1192 2893 3484 1192"/>
<term id="3565" con="VClosure" args="2903 3564"/>
<term id="3566" con="Value" args="115 3565"/>
<term id="3567" con="Local" args="3343 3566 3455"/>
<step id="575" rule="V_ValbindNone" conclusion="3567 1192 659 0 660 1192"/>
<term id="3568" con="VRecursive" args="706 707 3567"/>
<term id="3569" con="Value" args="115 3568"/>
<term id="3570" con="Local" args="1557 3569 0"/>
<term id="3571" con="Declares" args="3570"/>
<step id="576" rule="V_Val" premises="575" conclusion="3567 1192 708 3571 1192"/>
<term id="3572" con="Local" args="1557 3569 3567"/>
<step id="577" rule="V_DecsNone" conclusion="3572 1192 709 3570 3571 1192"/>
<step id="578" rule="V_DecsMore" premises="576 577" conclusion="3567 1192 710 0 3571 1192"/>
<term id="3573" con="Returns" args="3568"/>
<step id="579" rule="V_Id" conclusion="3572 1192 692 3573 1192"/>
<step id="580" rule="V_Let" premises="578 579" conclusion="3567 1192 711 3573 1192"/>
<step id="581" rule="Select_This" premises="580" conclusion="3455 1192 712 3565 81 3573 1192"/>
<step id="582" rule="A_Recursive" premises="581" conclusion="1192 717 3565 3573 1192"/>
<step id="583" rule="V_Call" premises="582" conclusion="3564 1192 2904 3573 1192"/>
<step id="584" rule="V_Id" conclusion="3564 1192 847 3551 1192"/>
<term id="3574" con="Value" args="115 3544"/>
<term id="3575" con="Value" args="115 3499"/>
<term id="3576" con="Local" args="3469 3575 3572"/>
<term id="3577" con="Local" args="3467 3574 3576"/>
<step id="585" rule="V_Id" conclusion="3577 1192 688 3369 1192"/>
<term id="3578" con="Key" args="16 885"/>
<term id="3579" con="Local" args="3578 3575 3564"/>
<string id="3580" value=", 1"/>
<term id="3581" con="VString" args="496 3580"/>
<term id="3582" con="Returns" args="3581"/>
<step id="586" rule="V_Immediate" conclusion="3579 1192 2901 3582 1192"/>
<step id="587" rule="Select_This" premises="586" conclusion="3564 1192 2902 3499 81 3582 1192"/>
<step id="588" rule="A_Closure" premises="587" conclusion="1192 3565 3499 3582 1192"/>
<step id="589" rule="V_Call" premises="588" conclusion="3577 1192 691 3582 1192"/>
<term id="3583" con="Value" args="115 3538"/>
<term id="3584" con="Value" args="115 3514"/>
<term id="3585" con="Local" args="3469 3584 3572"/>
<term id="3586" con="Local" args="3467 3583 3585"/>
<step id="590" rule="V_Id" conclusion="3586 1192 688 3369 1192"/>
<term id="3587" con="Local" args="3578 3584 3564"/>
<string id="3588" value=", 4"/>
<term id="3589" con="VString" args="496 3588"/>
<term id="3590" con="Returns" args="3589"/>
<step id="591" rule="V_Immediate" conclusion="3587 1192 2901 3590 1192"/>
<step id="592" rule="Select_This" premises="591" conclusion="3564 1192 2902 3514 81 3590 1192"/>
<step id="593" rule="A_Closure" premises="592" conclusion="1192 3565 3514 3590 1192"/>
<step id="594" rule="V_Call" premises="593" conclusion="3586 1192 691 3590 1192"/>
<term id="3591" con="Value" args="115 3530"/>
<term id="3592" con="Local" args="3469 3591 3572"/>
<term id="3593" con="Local" args="3467 3519 3592"/>
<step id="595" rule="V_Id" conclusion="3593 1192 688 3369 1192"/>
<term id="3594" con="Local" args="3578 3591 3564"/>
<string id="3595" value=", 9"/>
<term id="3596" con="VString" args="496 3595"/>
<term id="3597" con="Returns" args="3596"/>
<step id="596" rule="V_Immediate" conclusion="3594 1192 2901 3597 1192"/>
<step id="597" rule="Select_This" premises="596" conclusion="3564 1192 2902 3530 81 3597 1192"/>
<step id="598" rule="A_Closure" premises="597" conclusion="1192 3565 3530 3597 1192"/>
<step id="599" rule="V_Call" premises="598" conclusion="3593 1192 691 3597 1192"/>
<step id="600" rule="V_Id" conclusion="3572 1192 702 3389 1192"/>
<step id="601" rule="Select_This" premises="600" conclusion="3572 1192 704 45 81 3389 1192"/>
<step id="602" rule="Select_Later" premises="601" conclusion="3572 1192 705 45 81 3389 1192"/>
<step id="603" rule="A_Recursive" premises="602" conclusion="1192 3568 45 3389 1192"/>
<step id="604" rule="V_Call" premises="603" conclusion="3593 1192 694 3389 1192"/>
<term id="3598" con="FieldValue" args="673 3596 3391"/>
<term id="3599" con="VRecord" args="3598"/>
<term id="3600" con="Returns" args="3599"/>
<step id="605" rule="V_Pair" premises="599 604" conclusion="3593 1192 698 3600 1192"/>
<term id="3601" con="VTagged" args="38 3599"/>
<term id="3602" con="Returns" args="3601"/>
<step id="606" rule="A_Tag" conclusion="1192 39 3599 3602 1192"/>
<step id="607" rule="V_App" premises="595 605 606" conclusion="3593 1192 699 3602 1192"/>
<step id="608" rule="Select_This" premises="607" conclusion="3572 1192 705 3538 81 3602 1192"/>
<step id="609" rule="A_Recursive" premises="608" conclusion="1192 3568 3538 3602 1192"/>
<step id="610" rule="V_Call" premises="609" conclusion="3586 1192 694 3602 1192"/>
<term id="3603" con="FieldValue" args="678 3601 3390"/>
<term id="3604" con="FieldValue" args="673 3589 3603"/>
<term id="3605" con="VRecord" args="3604"/>
<term id="3606" con="Returns" args="3605"/>
<step id="611" rule="V_Pair" premises="594 610" conclusion="3586 1192 698 3606 1192"/>
<term id="3607" con="VTagged" args="38 3605"/>
<term id="3608" con="Returns" args="3607"/>
<step id="612" rule="A_Tag" conclusion="1192 39 3605 3608 1192"/>
<step id="613" rule="V_App" premises="590 611 612" conclusion="3586 1192 699 3608 1192"/>
<step id="614" rule="Select_This" premises="613" conclusion="3572 1192 705 3544 81 3608 1192"/>
<step id="615" rule="A_Recursive" premises="614" conclusion="1192 3568 3544 3608 1192"/>
<step id="616" rule="V_Call" premises="615" conclusion="3577 1192 694 3608 1192"/>
<term id="3609" con="FieldValue" args="678 3607 3390"/>
<term id="3610" con="FieldValue" args="673 3581 3609"/>
<term id="3611" con="VRecord" args="3610"/>
<term id="3612" con="Returns" args="3611"/>
<step id="617" rule="V_Pair" premises="589 616" conclusion="3577 1192 698 3612 1192"/>
<term id="3613" con="VTagged" args="38 3611"/>
<term id="3614" con="Returns" args="3613"/>
<step id="618" rule="A_Tag" conclusion="1192 39 3611 3614 1192"/>
<step id="619" rule="V_App" premises="585 617 618" conclusion="3577 1192 699 3614 1192"/>
<step id="620" rule="Select_This" premises="619" conclusion="3572 1192 705 3550 81 3614 1192"/>
<step id="621" rule="A_Recursive" premises="620" conclusion="1192 3568 3550 3614 1192"/>
<step id="622" rule="V_App" premises="583 584 621" conclusion="3564 1192 2905 3614 1192"/>
<term id="3615" con="FieldValue" args="678 3613 3390"/>
<term id="3616" con="FieldValue" args="673 3483 3615"/>
<term id="3617" con="VRecord" args="3616"/>
<term id="3618" con="Returns" args="3617"/>
<step id="623" rule="V_Pair" premises="574 622" conclusion="3564 1192 2908 3618 1192"/>
<term id="3619" con="VTagged" args="38 3617"/>
<term id="3620" con="Returns" args="3619"/>
<step id="624" rule="A_Tag" conclusion="1192 39 3617 3620 1192"/>
<step id="625" rule="V_App" premises="573 623 624" conclusion="3564 1192 2909 3620 1192"/>
<term id="3621" con="Key" args="16 895"/>
<term id="3622" con="Value" args="115 3619"/>
<term id="3623" con="Local" args="908 910 875"/>
<term id="3624" con="Local" args="3621 3622 3623"/>
<step id="626" rule="V_Id" conclusion="3624 1192 898 2872 1192"/>
<term id="3625" con="Value" args="115 3607"/>
<term id="3626" con="Key" args="16 823"/>
<term id="3627" con="Value" args="115 3581"/>
<term id="3628" con="Key" args="16 819"/>
<term id="3629" con="Local" args="862 864 813"/>
<term id="3630" con="Local" args="3628 3562 3629"/>
<term id="3631" con="Local" args="3626 3627 3630"/>
<term id="3632" con="Local" args="3559 3625 3631"/>
<step id="627" rule="V_Id" conclusion="3632 1192 688 3369 1192"/>
<string id="3633" value="0, 1"/>
<term id="3634" con="VString" args="496 3633"/>
<term id="3635" con="Returns" args="3634"/>
<step id="628" rule="V_Immediate" conclusion="3632 1192 845 3635 1192"/>
<term id="3636" con="Value" args="115 3596"/>
<term id="3637" con="Value" args="115 3589"/>
<term id="3638" con="Local" args="3628 3637 3629"/>
<term id="3639" con="Local" args="3626 3636 3638"/>
<term id="3640" con="Local" args="3559 3519 3639"/>
<step id="629" rule="V_Id" conclusion="3640 1192 688 3369 1192"/>
<string id="3641" value=", 4, 9"/>
<term id="3642" con="VString" args="496 3641"/>
<term id="3643" con="Returns" args="3642"/>
<step id="630" rule="V_Immediate" conclusion="3640 1192 845 3643 1192"/>
<term id="3644" con="Key" args="16 853"/>
<term id="3645" con="Local" args="3644 3519 3629"/>
<step id="631" rule="V_Id" conclusion="3645 1192 856 3389 1192"/>
<step id="632" rule="Select_This" premises="631" conclusion="3629 1192 857 45 81 3389 1192"/>
<step id="633" rule="Select_Later" premises="632" conclusion="3629 1192 858 45 81 3389 1192"/>
<step id="634" rule="A_Recursive" premises="633" conclusion="1192 863 45 3389 1192"/>
<step id="635" rule="V_Call" premises="634" conclusion="3640 1192 848 3389 1192"/>
<term id="3646" con="FieldValue" args="673 3642 3391"/>
<term id="3647" con="VRecord" args="3646"/>
<term id="3648" con="Returns" args="3647"/>
<step id="636" rule="V_Pair" premises="630 635" conclusion="3640 1192 851 3648 1192"/>
<term id="3649" con="VTagged" args="38 3647"/>
<term id="3650" con="Returns" args="3649"/>
<step id="637" rule="A_Tag" conclusion="1192 39 3647 3650 1192"/>
<step id="638" rule="V_App" premises="629 636 637" conclusion="3640 1192 852 3650 1192"/>
<step id="639" rule="Select_This" premises="638" conclusion="3629 1192 858 3607 81 3650 1192"/>
<step id="640" rule="A_Recursive" premises="639" conclusion="1192 863 3607 3650 1192"/>
<step id="641" rule="V_Call" premises="640" conclusion="3632 1192 848 3650 1192"/>
<term id="3651" con="FieldValue" args="678 3649 3390"/>
<term id="3652" con="FieldValue" args="673 3634 3651"/>
<term id="3653" con="VRecord" args="3652"/>
<term id="3654" con="Returns" args="3653"/>
<step id="642" rule="V_Pair" premises="628 641" conclusion="3632 1192 851 3654 1192"/>
<term id="3655" con="VTagged" args="38 3653"/>
<term id="3656" con="Returns" args="3655"/>
<step id="643" rule="A_Tag" conclusion="1192 39 3653 3656 1192"/>
<step id="644" rule="V_App" premises="627 642 643" conclusion="3632 1192 852 3656 1192"/>
<step id="645" rule="Select_This" premises="644" conclusion="3629 1192 858 3619 81 3656 1192"/>
<step id="646" rule="A_Recursive" premises="645" conclusion="1192 863 3619 3656 1192"/>
<step id="647" rule="V_Call" premises="646" conclusion="3624 1192 900 3656 1192"/>
<term id="3657" con="Value" args="115 3655"/>
<term id="3658" con="Local" args="3621 3657 3623"/>
<step id="648" rule="V_Id" conclusion="3658 1192 898 2872 1192"/>
<term id="3659" con="Value" args="115 3642"/>
<term id="3660" con="Value" args="115 3634"/>
<term id="3661" con="Local" args="3628 3660 3629"/>
<term id="3662" con="Local" args="3626 3659 3661"/>
<term id="3663" con="Local" args="3559 3519 3662"/>
<step id="649" rule="V_Id" conclusion="3663 1192 688 3369 1192"/>
<string id="3664" value="0, 1, 4, 9"/>
<term id="3665" con="VString" args="496 3664"/>
<term id="3666" con="Returns" args="3665"/>
<step id="650" rule="V_Immediate" conclusion="3663 1192 845 3666 1192"/>
<step id="651" rule="V_Call" premises="634" conclusion="3663 1192 848 3389 1192"/>
<term id="3667" con="FieldValue" args="673 3665 3391"/>
<term id="3668" con="VRecord" args="3667"/>
<term id="3669" con="Returns" args="3668"/>
<step id="652" rule="V_Pair" premises="650 651" conclusion="3663 1192 851 3669 1192"/>
<term id="3670" con="VTagged" args="38 3668"/>
<term id="3671" con="Returns" args="3670"/>
<step id="653" rule="A_Tag" conclusion="1192 39 3668 3671 1192"/>
<step id="654" rule="V_App" premises="649 652 653" conclusion="3663 1192 852 3671 1192"/>
<step id="655" rule="Select_This" premises="654" conclusion="3629 1192 858 3655 81 3671 1192"/>
<step id="656" rule="A_Recursive" premises="655" conclusion="1192 863 3655 3671 1192"/>
<step id="657" rule="V_Call" premises="656" conclusion="3658 1192 900 3671 1192"/>
<term id="3672" con="Value" args="115 3665"/>
<term id="3673" con="Local" args="3578 3672 3623"/>
<step id="658" rule="V_Id" conclusion="3673 1192 894 3666 1192"/>
<step id="659" rule="Select_This" premises="658" conclusion="3623 1192 903 3670 81 3666 1192"/>
<step id="660" rule="Select_Later" premises="659" conclusion="3623 1192 904 3670 81 3666 1192"/>
<step id="661" rule="A_Recursive" premises="660" conclusion="1192 909 3670 3666 1192"/>
<step id="662" rule="V_App" premises="648 657 661" conclusion="3658 1192 901 3666 1192"/>
<step id="663" rule="Select_This" premises="662" conclusion="3623 1192 902 3655 81 3666 1192"/>
<step id="664" rule="Select_Later" premises="663" conclusion="3623 1192 903 3655 81 3666 1192"/>
<step id="665" rule="Select_Later" premises="664" conclusion="3623 1192 904 3655 81 3666 1192"/>
<step id="666" rule="A_Recursive" premises="665" conclusion="1192 909 3655 3666 1192"/>
<step id="667" rule="V_App" premises="626 647 666" conclusion="3624 1192 901 3666 1192"/>
<step id="668" rule="Select_This" premises="667" conclusion="3623 1192 902 3619 81 3666 1192"/>
<step id="669" rule="Select_Later" premises="668" conclusion="3623 1192 903 3619 81 3666 1192"/>
<step id="670" rule="Select_Later" premises="669" conclusion="3623 1192 904 3619 81 3666 1192"/>
<step id="671" rule="A_Recursive" premises="670" conclusion="1192 909 3619 3666 1192"/>
<step id="672" rule="V_App" premises="572 625 671" conclusion="3564 1192 2910 3666 1192"/>
<step id="673" rule="Select_This" premises="672" conclusion="3440 1192 2911 3556 81 3666 1192"/>
<step id="674" rule="Select_Later" premises="673" conclusion="3440 1192 2912 3556 81 3666 1192"/>
<step id="675" rule="A_Closure" premises="674" conclusion="1192 3441 3556 3666 1192"/>
<term id="3674" con="EApp" args="3454 3558"/>
<step id="676" rule="V_App" premises="472 571 675" conclusion="3449 1192 3674 3666 1192"/>
<string id="3675" value="line"/>
<term id="3676" con="Key" args="16 3675"/>
<term id="3677" con="Local" args="3676 3672 0"/>
<term id="3678" con="Declares" args="3677"/>
<step id="677" rule="V_ValbindNone" conclusion="3449 1192 659 3677 3678 1192"/>
<term id="3679" con="Id" args="3675"/>
<term id="3680" con="PId" args="3679"/>
<term id="3681" con="Valbind" args="3680 3674 659"/>
<step id="678" rule="V_ValbindMore" premises="676 677" conclusion="3449 1192 3681 0 3678 1192"/>
<term id="3682" con="DVal" args="473 3681 659"/>
<step id="679" rule="V_Val" premises="678" conclusion="3449 1192 3682 3678 1192"/>
<term id="3683" con="Core" args="3682"/>
<step id="680" rule="V_Core" premises="679" conclusion="3449 1192 3683 3678 1192"/>
<term id="3684" con="Strdec" args="3683"/>
<step id="681" rule="V_Strdec" premises="680" conclusion="3449 1192 3684 3335 3678 1192 3335"/>
<term id="3685" con="Branch" args="408 3676 3672 408"/>
<term id="3686" con="Branch" args="428 163 167 3685"/>
<term id="3687" con="Branch" args="408 243 246 3686"/>
<term id="3688" con="Branch" args="3687 263 266 408"/>
<term id="3689" con="Branch" args="3688 298 301 1814"/>
<term id="3690" con="Branch" args="3689 318 321 2863"/>
<term id="3691" con="Branch" args="3255 329 333 3690"/>
<term id="3692" con="Branch" args="3691 340 343 3447"/>
<term id="3693" con="Indexed" args="3692 0"/>
<term id="3694" con="Returns" args="118"/>
<step id="682" rule="V_Id" conclusion="3693 1192 1054 3694 1192"/>
<term id="3695" con="Key" args="16 2500"/>
<term id="3696" con="VNumber" args="475 1715"/>
<term id="3697" con="Value" args="115 3696"/>
<term id="3698" con="VNumber" args="553 603"/>
<term id="3699" con="Value" args="115 3698"/>
<term id="3700" con="Local" args="2547 2549 2494"/>
<term id="3701" con="Local" args="3352 3699 3700"/>
<term id="3702" con="Local" args="3695 3697 3701"/>
<step id="683" rule="V_Immediate" conclusion="3702 1192 2515 3363 1192"/>
<step id="684" rule="V_Immediate" conclusion="3702 1192 2531 3368 1192"/>
<int id="3703" value="1180591620717411303424"/>
<term id="3704" con="VNumber" args="553 3703"/>
<term id="3705" con="Returns" args="3704"/>
<step id="685" rule="V_Immediate" conclusion="3702 1192 2535 3705 1192"/>
<step id="686" rule="V_If" premises="684 685" conclusion="3702 1192 2541 3705 1192"/>
<step id="687" rule="V_If" premises="683 686" conclusion="3702 1192 2542 3705 1192"/>
<term id="3706" con="FieldValue" args="678 3696 3390"/>
<term id="3707" con="FieldValue" args="673 3698 3706"/>
<term id="3708" con="VRecord" args="3707"/>
<step id="688" rule="Select_This" premises="687" conclusion="3700 1192 2543 3708 81 3705 1192"/>
<step id="689" rule="A_Recursive" premises="688" conclusion="1192 2548 3708 3705 1192"/>
<term id="3709" con="Dot" args="2582 2496"/>
<term id="3710" con="EId" args="3709"/>
<term id="3711" con="IntLit" args="1 603"/>
<term id="3712" con="EConst" args="3711"/>
<term id="3713" con="IntLit" args="6 1715"/>
<term id="3714" con="EConst" args="3713"/>
<term id="3715" con="ExpField" args="678 3714 695"/>
<term id="3716" con="ExpField" args="673 3712 3715"/>
<term id="3717" con="ERecord" args="3716"/>
<term id="3718" con="EApp" args="3710 3717"/>
<step id="690" rule="V_Call" premises="689" conclusion="3693 1192 3718 3705 1192"/>
<term id="3719" con="Returns" args="3492"/>
<step id="691" rule="V_Const" conclusion="3693 1192 2511 3719 1192"/>
<term id="3720" con="ExpField" args="673 3718 2512"/>
<term id="3721" con="ERecord" args="3720"/>
<term id="3722" con="FieldValue" args="678 3492 3390"/>
<term id="3723" con="FieldValue" args="673 3704 3722"/>
<term id="3724" con="VRecord" args="3723"/>
<term id="3725" con="Returns" args="3724"/>
<step id="692" rule="V_Pair" premises="690 691" conclusion="3693 1192 3721 3725 1192"/>
<int id="3726" value="1180591620717411303425"/>
<term id="3727" con="VNumber" args="553 3726"/>
<term id="3728" con="Returns" args="3727"/>
<step id="693" rule="A_Primitive" conclusion="1192 118 3724 3728 1192"/>
<term id="3729" con="EApp" args="1054 3721"/>
<step id="694" rule="V_App" premises="682 692 693" conclusion="3693 1192 3729 3728 1192"/>
<string id="3730" value="large"/>
<term id="3731" con="Key" args="16 3730"/>
<term id="3732" con="Value" args="115 3727"/>
<term id="3733" con="Local" args="3731 3732 0"/>
<term id="3734" con="Declares" args="3733"/>
<step id="695" rule="V_ValbindNone" conclusion="3693 1192 659 3733 3734 1192"/>
<term id="3735" con="Id" args="3730"/>
<term id="3736" con="PId" args="3735"/>
<term id="3737" con="Dot" args="2582 1109"/>
<term id="3738" con="TyCon" args="988 3737"/>
<term id="3739" con="PTyped" args="3736 3738"/>
<term id="3740" con="Valbind" args="3739 3729 659"/>
<step id="696" rule="V_ValbindMore" premises="694 695" conclusion="3693 1192 3740 0 3734 1192"/>
<term id="3741" con="DVal" args="473 3740 659"/>
<step id="697" rule="V_Val" premises="696" conclusion="3693 1192 3741 3734 1192"/>
<term id="3742" con="Core" args="3741"/>
<step id="698" rule="V_Core" premises="697" conclusion="3693 1192 3742 3734 1192"/>
<term id="3743" con="Strdec" args="3742"/>
<step id="699" rule="V_Strdec" premises="698" conclusion="3693 1192 3743 3335 3734 1192 3335"/>
<term id="3744" con="Local" args="3138 3140 3088"/>
<term id="3745" con="Local" args="3352 3378 3744"/>
<term id="3746" con="Local" args="3469 3366 3745"/>
<step id="700" rule="V_ValbindNone" conclusion="3746 1192 659 0 660 1192"/>
<term id="3747" con="VRecursive" args="3112 3113 3746"/>
<term id="3748" con="Value" args="115 3747"/>
<term id="3749" con="Local" args="1557 3748 0"/>
<term id="3750" con="Declares" args="3749"/>
<step id="701" rule="V_Val" premises="700" conclusion="3746 1192 3114 3750 1192"/>
<term id="3751" con="Local" args="1557 3748 3746"/>
<step id="702" rule="V_DecsNone" conclusion="3751 1192 709 3749 3750 1192"/>
<step id="703" rule="V_DecsMore" premises="701 702" conclusion="3746 1192 3115 0 3750 1192"/>
<step id="704" rule="V_Immediate" conclusion="3751 1192 1077 3363 1192"/>
<step id="705" rule="V_Immediate" conclusion="3751 1192 3120 3363 1192"/>
<step id="706" rule="V_If" premises="704 705" conclusion="3751 1192 3121 3363 1192"/>
<term id="3752" con="Returns" args="68"/>
<step id="707" rule="V_Id" conclusion="3751 1192 3123 3752 1192"/>
<term id="3753" con="Returns" args="54"/>
<step id="708" rule="V_Id" conclusion="3751 1192 3100 3753 1192"/>
<term id="3754" con="VRecord" args="3390"/>
<term id="3755" con="Returns" args="3754"/>
<step id="709" rule="V_Unit" conclusion="3751 1192 3124 3755 1192"/>
<term id="3756" con="VAddress" args="817"/>
<term id="3757" con="Returns" args="3756"/>
<term id="3758" con="Cell" args="3754"/>
<term id="3759" con="Stored" args="2 817 3758 2"/>
<term id="3760" con="Stored" args="3759 603 644 2"/>
<term id="3761" con="Stored" args="3760 1 605 1190"/>
<term id="3762" con="State" args="879 3761 3 4"/>
<step id="710" rule="A_Ref" conclusion="1192 54 3754 3757 3762"/>
<step id="711" rule="V_App" premises="708 709 710" conclusion="3751 1192 3125 3757 3762"/>
<step id="712" rule="V_Id" conclusion="3751 3762 2981 2982 3762"/>
<term id="3763" con="Local" args="3352 3378 3751"/>
<step id="713" rule="V_Id" conclusion="3763 3762 688 3369 3762"/>
<step id="714" rule="V_Id" conclusion="3763 3762 3100 3753 3762"/>
<step id="715" rule="V_Id" conclusion="3763 3762 690 3371 3762"/>
<term id="3764" con="VAddress" args="879"/>
<term id="3765" con="Returns" args="3764"/>
<term id="3766" con="Cell" args="3365"/>
<term id="3767" con="Stored" args="2 879 3766 2"/>
<term id="3768" con="Stored" args="3767 590 606 1189"/>
<term id="3769" con="Stored" args="3760 1 605 3768"/>
<term id="3770" con="State" args="948 3769 3 4"/>
<step id="716" rule="A_Ref" conclusion="3762 54 3365 3765 3770"/>
<step id="717" rule="V_App" premises="714 715 716" conclusion="3763 3762 3101 3765 3770"/>
<term id="3771" con="Local" args="3352 3373 3751"/>
<step id="718" rule="V_Id" conclusion="3771 3770 688 3369 3770"/>
<step id="719" rule="V_Id" conclusion="3771 3770 3100 3753 3770"/>
<step id="720" rule="V_Id" conclusion="3771 3770 690 3371 3770"/>
<term id="3772" con="VAddress" args="948"/>
<term id="3773" con="Returns" args="3772"/>
<term id="3774" con="Stored" args="2 948 3766 2"/>
<term id="3775" con="Stored" args="3759 603 644 3774"/>
<term id="3776" con="Stored" args="3775 1 605 3768"/>
<term id="3777" con="State" args="950 3776 3 4"/>
<step id="721" rule="A_Ref" conclusion="3770 54 3365 3773 3777"/>
<step id="722" rule="V_App" premises="719 720 721" conclusion="3771 3770 3101 3773 3777"/>
<step id="723" rule="V_Id" conclusion="3751 3777 702 3389 3777"/>
<step id="724" rule="Select_This" premises="723" conclusion="3751 3777 3111 3365 81 3389 3777"/>
<step id="725" rule="A_Recursive" premises="724" conclusion="3777 3747 3365 3389 3777"/>
<step id="726" rule="V_Call" premises="725" conclusion="3771 3777 3105 3389 3777"/>
<term id="3778" con="FieldValue" args="673 3772 3391"/>
<term id="3779" con="VRecord" args="3778"/>
<term id="3780" con="Returns" args="3779"/>
<step id="727" rule="V_Pair" premises="722 726" conclusion="3771 3770 3108 3780 3777"/>
<term id="3781" con="VTagged" args="38 3779"/>
<term id="3782" con="Returns" args="3781"/>
<step id="728" rule="A_Tag" conclusion="3777 39 3779 3782 3777"/>
<step id="729" rule="V_App" premises="718 727 728" conclusion="3771 3770 3109 3782 3777"/>
<step id="730" rule="Select_This" premises="729" conclusion="3751 3770 3110 3372 81 3782 3777"/>
<step id="731" rule="Select_Later" premises="730" conclusion="3751 3770 3111 3372 81 3782 3777"/>
<step id="732" rule="A_Recursive" premises="731" conclusion="3770 3747 3372 3782 3777"/>
<step id="733" rule="V_Call" premises="732" conclusion="3763 3770 3105 3782 3777"/>
<term id="3783" con="FieldValue" args="678 3781 3390"/>
<term id="3784" con="FieldValue" args="673 3764 3783"/>
<term id="3785" con="VRecord" args="3784"/>
<term id="3786" con="Returns" args="3785"/>
<step id="734" rule="V_Pair" premises="717 733" conclusion="3763 3762 3108 3786 3777"/>
<term id="3787" con="VTagged" args="38 3785"/>
<term id="3788" con="Returns" args="3787"/>
<step id="735" rule="A_Tag" conclusion="3777 39 3785 3788 3777"/>
<step id="736" rule="V_App" premises="713 734 735" conclusion="3763 3762 3109 3788 3777"/>
<step id="737" rule="Select_This" premises="736" conclusion="3751 3762 3110 3377 81 3788 3777"/>
<step id="738" rule="Select_Later" premises="737" conclusion="3751 3762 3111 3377 81 3788 3777"/>
<step id="739" rule="A_Recursive" premises="738" conclusion="3762 3747 3377 3788 3777"/>
<step id="740" rule="V_Call" premises="739" conclusion="3751 3762 3126 3788 3777"/>
<term id="3789" con="NoElements"/>
<term id="3790" con="Elements" args="3772 3789 3789"/>
<term id="3791" con="Elements" args="3764 3790 3789"/>
<term id="3792" con="VVector" args="603 3791"/>
<term id="3793" con="Returns" args="3792"/>
<step id="741" rule="A_Primitive" conclusion="3777 310 3787 3793 3777"/>
<step id="742" rule="V_App" premises="712 740 741" conclusion="3751 3762 3127 3793 3777"/>
<term id="3794" con="FieldValue" args="678 3792 3390"/>
<term id="3795" con="FieldValue" args="673 3756 3794"/>
<term id="3796" con="VRecord" args="3795"/>
<term id="3797" con="Returns" args="3796"/>
<step id="743" rule="V_Pair" premises="711 742" conclusion="3751 1192 3130 3797 3777"/>
<term id="3798" con="VTagged" args="67 3796"/>
<term id="3799" con="Returns" args="3798"/>
<step id="744" rule="A_Tag" conclusion="3777 68 3796 3799 3777"/>
<step id="745" rule="V_App" premises="707 743 744" conclusion="3751 1192 3131 3799 3777"/>
<step id="746" rule="V_If" premises="706 745" conclusion="3751 1192 3132 3799 3777"/>
<step id="747" rule="V_Let" premises="703 746" conclusion="3746 1192 3133 3799 3777"/>
<term id="3800" con="FieldValue" args="678 3365 3390"/>
<term id="3801" con="FieldValue" args="673 3377 3800"/>
<term id="3802" con="VRecord" args="3801"/>
<step id="748" rule="Select_This" premises="747" conclusion="3744 1192 3134 3802 81 3799 3777"/>
<step id="749" rule="A_Recursive" premises="748" conclusion="1192 3139 3802 3799 3777"/>
<term id="3803" con="Branch" args="408 3731 3732 408"/>
<term id="3804" con="Branch" args="3803 908 910 408"/>
<term id="3805" con="Branch" args="3804 65 69 408"/>
<term id="3806" con="Branch" args="723 114 119 3805"/>
<term id="3807" con="Branch" args="462 228 231 3806"/>
<term id="3808" con="Branch" args="3807 268 271 3445"/>
<term id="3809" con="Branch" args="2592 335 338 3808"/>
<term id="3810" con="Branch" args="3691 340 343 3809"/>
<term id="3811" con="Indexed" args="3810 0"/>
<term id="3812" con="Dot" args="3242 3059"/>
<term id="3813" con="EId" args="3812"/>
<term id="3814" con="ExpField" args="673 2520 1074"/>
<term id="3815" con="ERecord" args="3814"/>
<term id="3816" con="EApp" args="3813 3815"/>
<step id="750" rule="V_Call" premises="749" conclusion="3811 1192 3816 3799 3777"/>
<string id="3817" value="counts"/>
<term id="3818" con="Key" args="16 3817"/>
<term id="3819" con="Value" args="115 3798"/>
<term id="3820" con="Local" args="3818 3819 0"/>
<term id="3821" con="Declares" args="3820"/>
<step id="751" rule="V_ValbindNone" conclusion="3811 3777 659 3820 3821 3777"/>
<term id="3822" con="Id" args="3817"/>
<term id="3823" con="PId" args="3822"/>
<term id="3824" con="Valbind" args="3823 3816 659"/>
<step id="752" rule="V_ValbindMore" premises="750 751" conclusion="3811 1192 3824 0 3821 3777"/>
<term id="3825" con="DVal" args="473 3824 659"/>
<step id="753" rule="V_Val" premises="752" conclusion="3811 1192 3825 3821 3777"/>
<term id="3826" con="Core" args="3825"/>
<step id="754" rule="V_Core" premises="753" conclusion="3811 1192 3826 3821 3777"/>
<term id="3827" con="Strdec" args="3826"/>
<step id="755" rule="V_Strdec" premises="754" conclusion="3811 1192 3827 3335 3821 3777 3335"/>
<term id="3828" con="FieldValue" args="678 3353 3390"/>
<term id="3829" con="FieldValue" args="673 3772 3828"/>
<term id="3830" con="VRecord" args="3829"/>
<term id="3831" con="Cell" args="3353"/>
<term id="3832" con="Stored" args="2 948 3831 2"/>
<term id="3833" con="Stored" args="3759 603 644 3832"/>
<term id="3834" con="Stored" args="3833 1 605 3768"/>
<term id="3835" con="State" args="950 3834 3 4"/>
<step id="756" rule="A_Assign" conclusion="3777 230 3830 3755 3835"/>
<term id="3836" con="Key" args="16 3158"/>
<term id="3837" con="Value" args="115 3792"/>
<term id="3838" con="Local" args="3189 3191 3152"/>
<term id="3839" con="Local" args="3836 3837 3838"/>
<term id="3840" con="Local" args="3364 3373 3839"/>
<term id="3841" con="Local" args="3469 3354 3840"/>
<step id="757" rule="V_Call" premises="756" conclusion="3841 3777 3184 3755 3835"/>
<term id="3842" con="FieldValue" args="1525 3353 3390"/>
<term id="3843" con="FieldValue" args="678 3372 3842"/>
<term id="3844" con="FieldValue" args="673 3798 3843"/>
<term id="3845" con="VRecord" args="3844"/>
<step id="758" rule="Select_This" premises="757" conclusion="3838 3777 3185 3845 81 3755 3835"/>
<step id="759" rule="A_Recursive" premises="758" conclusion="3777 3190 3845 3755 3835"/>
<term id="3846" con="Branch" args="408 3818 3819 408"/>
<term id="3847" con="Branch" args="3846 558 11 3443"/>
<term id="3848" con="Branch" args="3847 217 221 2966"/>
<term id="3849" con="Branch" args="3807 268 271 3848"/>
<term id="3850" con="Branch" args="2592 335 338 3849"/>
<term id="3851" con="Branch" args="3691 340 343 3850"/>
<term id="3852" con="Indexed" args="3851 0"/>
<term id="3853" con="Dot" args="3242 3154"/>
<term id="3854" con="EId" args="3853"/>
<term id="3855" con="EId" args="3822"/>
<term id="3856" con="Dot" args="3043 3007"/>
<term id="3857" con="EId" args="3856"/>
<term id="3858" con="Dot" args="3043 2987"/>
<term id="3859" con="EId" args="3858"/>
<term id="3860" con="EApp" args="3859 3466"/>
<term id="3861" con="EApp" args="3857 3860"/>
<term id="3862" con="ExpField" args="1525 3861 695"/>
<term id="3863" con="ExpField" args="678 1056 3862"/>
<term id="3864" con="ExpField" args="673 3855 3863"/>
<term id="3865" con="ERecord" args="3864"/>
<term id="3866" con="EApp" args="3854 3865"/>
<step id="760" rule="V_Call" premises="759" conclusion="3852 3777 3866 3755 3835"/>
<step id="761" rule="V_ValbindNone" conclusion="3852 3835 659 0 660 3835"/>
<term id="3867" con="PRecord" args="683"/>
<term id="3868" con="Valbind" args="3867 3866 659"/>
<step id="762" rule="V_ValbindMore" premises="760 761" conclusion="3852 3777 3868 0 660 3835"/>
<term id="3869" con="DVal" args="473 3868 659"/>
<step id="763" rule="V_Val" premises="762" conclusion="3852 3777 3869 660 3835"/>
<term id="3870" con="Core" args="3869"/>
<step id="764" rule="V_Core" premises="763" conclusion="3852 3777 3870 660 3835"/>
<term id="3871" con="Strdec" args="3870"/>
<step id="765" rule="V_Strdec" premises="764" conclusion="3852 3777 3871 3335 660 3835 3335"/>
<term id="3872" con="Local" args="716 967 944"/>
<term id="3873" con="Local" args="3343 2764 3872"/>
<term id="3874" con="VClosure" args="961 3873"/>
<term id="3875" con="Returns" args="3874"/>
<step id="766" rule="V_Fn" conclusion="3873 3835 961 3875 3835"/>
<step id="767" rule="Select_This" premises="766" conclusion="3872 3835 962 2763 81 3875 3835"/>
<step id="768" rule="A_Recursive" premises="767" conclusion="3835 966 2763 3875 3835"/>
<term id="3876" con="Dot" args="1006 662"/>
<term id="3877" con="EId" args="3876"/>
<term id="3878" con="Dot" args="2851 2744"/>
<term id="3879" con="EId" args="3878"/>
<term id="3880" con="EApp" args="3877 3879"/>
<step id="769" rule="V_Call" premises="768" conclusion="3852 3835 3880 3875 3835"/>
<term id="3881" con="Local" args="1415 1417 1352"/>
<term id="3882" con="Local" args="2778 2357 3881"/>
<term id="3883" con="VClosure" args="1410 3882"/>
<term id="3884" con="Returns" args="3883"/>
<step id="770" rule="V_Fn" conclusion="3882 3835 1410 3884 3835"/>
<step id="771" rule="Select_This" premises="770" conclusion="3881 3835 1411 2356 81 3884 3835"/>
<step id="772" rule="A_Recursive" premises="771" conclusion="3835 1416 2356 3884 3835"/>
<term id="3885" con="VString" args="496 819"/>
<term id="3886" con="Value" args="115 3885"/>
<term id="3887" con="Local" args="2805 2807 2791"/>
<term id="3888" con="Local" args="3578 3886 3887"/>
<step id="773" rule="V_Call" premises="772" conclusion="3888 3835 2799 3884 3835"/>
<term id="3889" con="Returns" args="3885"/>
<step id="774" rule="V_Id" conclusion="3888 3835 894 3889 3835"/>
<term id="3890" con="Local" args="3578 3886 3882"/>
<step id="775" rule="V_ValbindNone" conclusion="3890 3835 659 0 660 3835"/>
<term id="3891" con="Key" args="16 1215"/>
<term id="3892" con="VRecursive" args="1387 1388 3890"/>
<term id="3893" con="Value" args="115 3892"/>
<term id="3894" con="Local" args="3891 3893 0"/>
<term id="3895" con="Declares" args="3894"/>
<step id="776" rule="V_Val" premises="775" conclusion="3890 3835 1389 3895 3835"/>
<term id="3896" con="Local" args="3891 3893 3890"/>
<step id="777" rule="V_DecsNone" conclusion="3896 3835 709 3894 3895 3835"/>
<step id="778" rule="V_DecsMore" premises="776 777" conclusion="3890 3835 1390 0 3895 3835"/>
<term id="3897" con="Local" args="2355 2357 2329"/>
<term id="3898" con="Local" args="3891 3893 3897"/>
<term id="3899" con="VClosure" args="2350 3898"/>
<term id="3900" con="Returns" args="3899"/>
<step id="779" rule="V_Fn" conclusion="3898 3835 2350 3900 3835"/>
<step id="780" rule="Select_This" premises="779" conclusion="3897 3835 2351 3892 81 3900 3835"/>
<step id="781" rule="A_Recursive" premises="780" conclusion="3835 2356 3892 3900 3835"/>
<step id="782" rule="V_Call" premises="781" conclusion="3896 3835 1392 3900 3835"/>
<term id="3901" con="VTagged" args="1181 3365"/>
<term id="3902" con="Returns" args="3901"/>
<step id="783" rule="V_Immediate" conclusion="3896 3835 1393 3902 3835"/>
<term id="3903" con="Key" args="16 2197"/>
<term id="3904" con="Local" args="2228 2230 2191"/>
<term id="3905" con="Local" args="3903 2179 3904"/>
<term id="3906" con="Local" args="3891 3893 3905"/>
<term id="3907" con="VClosure" args="2223 3906"/>
<term id="3908" con="Returns" args="3907"/>
<step id="784" rule="V_Fn" conclusion="3906 3835 2223 3908 3835"/>
<term id="3909" con="FieldValue" args="678 3892 3390"/>
<term id="3910" con="FieldValue" args="673 2178 3909"/>
<term id="3911" con="VRecord" args="3910"/>
<step id="785" rule="Select_This" premises="784" conclusion="3904 3835 2224 3911 81 3908 3835"/>
<step id="786" rule="A_Recursive" premises="785" conclusion="3835 2229 3911 3908 3835"/>
<term id="3912" con="Key" args="16 1220"/>
<term id="3913" con="Value" args="115 3901"/>
<term id="3914" con="Local" args="3912 3913 3898"/>
<step id="787" rule="V_Call" premises="786" conclusion="3914 3835 2340 3908 3835"/>
<term id="3915" con="Local" args="3364 3366 3896"/>
<step id="788" rule="V_Immediate" conclusion="3915 3835 1372 3368 3835"/>
<term id="3916" con="VNumber" args="497 1686"/>
<term id="3917" con="VTagged" args="1181 3372"/>
<term id="3918" con="FieldValue" args="678 3917 3390"/>
<term id="3919" con="FieldValue" args="673 3916 3918"/>
<term id="3920" con="VRecord" args="3919"/>
<term id="3921" con="VTagged" args="591 3920"/>
<term id="3922" con="Returns" args="3921"/>
<step id="789" rule="V_Immediate" conclusion="3915 3835 1384 3922 3835"/>
<step id="790" rule="V_If" premises="788 789" conclusion="3915 3835 1385 3922 3835"/>
<step id="791" rule="Select_This" premises="790" conclusion="3896 3835 1386 3901 81 3922 3835"/>
<step id="792" rule="A_Recursive" premises="791" conclusion="3835 3892 3901 3922 3835"/>
<term id="3923" con="Local" args="2285 2287 2241"/>
<term id="3924" con="Local" args="3891 3893 3923"/>
<term id="3925" con="Local" args="3912 3913 3924"/>
<step id="793" rule="V_Call" premises="792" conclusion="3925 3835 1225 3922 3835"/>
<term id="3926" con="Returns" args="596"/>
<step id="794" rule="V_Id" conclusion="3925 3835 958 3926 3835"/>
<step id="795" rule="Select_This" premises="794" conclusion="3925 3835 1900 3921 81 3926 3835"/>
<step id="796" rule="Select_Later" premises="795" conclusion="3925 3835 2279 3921 81 3926 3835"/>
<step id="797" rule="V_Case" premises="793 796" conclusion="3925 3835 2280 3926 3835"/>
<term id="3927" con="FieldValue" args="678 3901 3390"/>
<term id="3928" con="FieldValue" args="673 3892 3927"/>
<term id="3929" con="VRecord" args="3928"/>
<step id="798" rule="Select_This" premises="797" conclusion="3923 3835 2281 3929 81 3926 3835"/>
<step id="799" rule="A_Recursive" premises="798" conclusion="3835 2286 3929 3926 3835"/>
<term id="3930" con="Local" args="2315 2317 2296"/>
<term id="3931" con="Local" args="3891 3893 3930"/>
<term id="3932" con="Local" args="3912 3913 3931"/>
<step id="800" rule="V_Call" premises="799" conclusion="3932 3835 2305 3926 3835"/>
<step id="801" rule="V_Id" conclusion="3932 3835 1224 3902 3835"/>
<step id="802" rule="Select_This" premises="801" conclusion="3932 3835 1238 596 81 3902 3835"/>
<step id="803" rule="Select_Later" premises="802" conclusion="3932 3835 2309 596 81 3902 3835"/>
<step id="804" rule="V_Case" premises="800 803" conclusion="3932 3835 2310 3902 3835"/>
<step id="805" rule="Select_This" premises="804" conclusion="3930 3835 2311 3929 81 3902 3835"/>
<step id="806" rule="A_Recursive" premises="805" conclusion="3835 2316 3929 3902 3835"/>
<step id="807" rule="V_Call" premises="806" conclusion="3914 3835 2341 3902 3835"/>
<term id="3933" con="Local" args="3912 3913 3906"/>
<step id="808" rule="V_Call" premises="792" conclusion="3933 3835 1225 3922 3835"/>
<term id="3934" con="Key" args="16 1226"/>
<term id="3935" con="Value" args="115 3916"/>
<term id="3936" con="Local" args="1838 1840 1819"/>
<term id="3937" con="Local" args="3934 3935 3936"/>
<step id="809" rule="V_Immediate" conclusion="3937 3835 1825 3368 3835"/>
<step id="810" rule="V_Immediate" conclusion="3937 3835 1832 3368 3835"/>
<step id="811" rule="V_If" premises="809 810" conclusion="3937 3835 1833 3368 3835"/>
<step id="812" rule="Select_This" premises="811" conclusion="3936 3835 1834 3916 81 3368 3835"/>
<step id="813" rule="A_Recursive" premises="812" conclusion="3835 1839 3916 3368 3835"/>
<term id="3938" con="Value" args="115 3917"/>
<term id="3939" con="Local" args="3934 3935 3933"/>
<term id="3940" con="Local" args="3559 3938 3939"/>
<step id="814" rule="V_Call" premises="813" conclusion="3940 3835 2214 3368 3835"/>
<step id="815" rule="V_Immediate" conclusion="3940 3835 2217 3922 3835"/>
<step id="816" rule="V_If" premises="814 815" conclusion="3940 3835 2218 3922 3835"/>
<step id="817" rule="Select_This" premises="816" conclusion="3933 3835 2219 3921 81 3922 3835"/>
<step id="818" rule="Select_Later" premises="817" conclusion="3933 3835 2220 3921 81 3922 3835"/>
<step id="819" rule="V_Case" premises="808 818" conclusion="3933 3835 2221 3922 3835"/>
<step id="820" rule="Select_This" premises="819" conclusion="3906 3835 2222 3901 81 3922 3835"/>
<step id="821" rule="A_Closure" premises="820" conclusion="3835 3907 3901 3922 3835"/>
<step id="822" rule="V_App" premises="787 807 821" conclusion="3914 3835 2342 3922 3835"/>
<term id="3941" con="Local" args="3934 3935 3914"/>
<term id="3942" con="Local" args="3559 3938 3941"/>
<term id="3943" con="Returns" args="592"/>
<step id="823" rule="V_Id" conclusion="3942 3835 954 3943 3835"/>
<term id="3944" con="Returns" args="3916"/>
<step id="824" rule="V_Id" conclusion="3942 3835 1234 3944 3835"/>
<term id="3945" con="Local" args="3364 3373 3896"/>
<step id="825" rule="V_Immediate" conclusion="3945 3835 1372 3363 3835"/>
<step id="826" rule="V_Id" conclusion="3945 3835 958 3926 3835"/>
<step id="827" rule="V_If" premises="825 826" conclusion="3945 3835 1385 3926 3835"/>
<step id="828" rule="Select_This" premises="827" conclusion="3896 3835 1386 3917 81 3926 3835"/>
<step id="829" rule="A_Recursive" premises="828" conclusion="3835 3892 3917 3926 3835"/>
<term id="3946" con="Local" args="3912 3938 3924"/>
<step id="830" rule="V_Call" premises="829" conclusion="3946 3835 1225 3926 3835"/>
<step id="831" rule="V_Id" conclusion="3946 3835 958 3926 3835"/>
<step id="832" rule="Select_This" premises="831" conclusion="3946 3835 1900 596 81 3926 3835"/>
<step id="833" rule="Select_Later" premises="832" conclusion="3946 3835 2279 596 81 3926 3835"/>
<step id="834" rule="V_Case" premises="830 833" conclusion="3946 3835 2280 3926 3835"/>
<term id="3947" con="FieldValue" args="673 3892 3918"/>
<term id="3948" con="VRecord" args="3947"/>
<step id="835" rule="Select_This" premises="834" conclusion="3923 3835 2281 3948 81 3926 3835"/>
<step id="836" rule="A_Recursive" premises="835" conclusion="3835 2286 3948 3926 3835"/>
<term id="3949" con="Local" args="3912 3938 3931"/>
<step id="837" rule="V_Call" premises="836" conclusion="3949 3835 2305 3926 3835"/>
<term id="3950" con="Returns" args="3917"/>
<step id="838" rule="V_Id" conclusion="3949 3835 1224 3950 3835"/>
<step id="839" rule="Select_This" premises="838" conclusion="3949 3835 1238 596 81 3950 3835"/>
<step id="840" rule="Select_Later" premises="839" conclusion="3949 3835 2309 596 81 3950 3835"/>
<step id="841" rule="V_Case" premises="837 840" conclusion="3949 3835 2310 3950 3835"/>
<step id="842" rule="Select_This" premises="841" conclusion="3930 3835 2311 3948 81 3950 3835"/>
<step id="843" rule="A_Recursive" premises="842" conclusion="3835 2316 3948 3950 3835"/>
<step id="844" rule="V_Call" premises="843" conclusion="3942 3835 2308 3950 3835"/>
<term id="3951" con="Returns" args="3920"/>
<step id="845" rule="V_Pair" premises="824 844" conclusion="3942 3835 2345 3951 3835"/>
<step id="846" rule="A_Tag" conclusion="3835 592 3920 3922 3835"/>
<step id="847" rule="V_App" premises="823 845 846" conclusion="3942 3835 2346 3922 3835"/>
<step id="848" rule="Select_This" premises="847" conclusion="3914 3835 2347 3921 81 3922 3835"/>
<step id="849" rule="V_Case" premises="822 848" conclusion="3914 3835 2348 3922 3835"/>
<step id="850" rule="Select_This" premises="849" conclusion="3898 3835 2349 3901 81 3922 3835"/>
<step id="851" rule="A_Closure" premises="850" conclusion="3835 3899 3901 3922 3835"/>
<step id="852" rule="V_App" premises="782 783 851" conclusion="3896 3835 1394 3922 3835"/>
<term id="3952" con="Local" args="1737 3935 3896"/>
<term id="3953" con="VTagged" args="591 3916"/>
<term id="3954" con="Returns" args="3953"/>
<step id="853" rule="V_Immediate" conclusion="3952 3835 1405 3954 3835"/>
<step id="854" rule="Select_This" premises="853" conclusion="3896 3835 1406 3921 81 3954 3835"/>
<step id="855" rule="V_Case" premises="852 854" conclusion="3896 3835 1407 3954 3835"/>
<step id="856" rule="V_Let" premises="778 855" conclusion="3890 3835 1408 3954 3835"/>
<step id="857" rule="Select_This" premises="856" conclusion="3882 3835 1409 3885 81 3954 3835"/>
<step id="858" rule="A_Closure" premises="857" conclusion="3835 3883 3885 3954 3835"/>
<step id="859" rule="V_App" premises="773 774 858" conclusion="3888 3835 2800 3954 3835"/>
<step id="860" rule="Select_This" premises="859" conclusion="3887 3835 2801 3885 81 3954 3835"/>
<step id="861" rule="A_Recursive" premises="860" conclusion="3835 2806 3885 3954 3835"/>
<term id="3955" con="Dot" args="2851 2793"/>
<term id="3956" con="EId" args="3955"/>
<term id="3957" con="StringLit" args="496 819"/>
<term id="3958" con="EConst" args="3957"/>
<term id="3959" con="EApp" args="3956 3958"/>
<step id="862" rule="V_Call" premises="861" conclusion="3852 3835 3959 3954 3835"/>
<term id="3960" con="Local" args="3469 3935 3873"/>
<step id="863" rule="V_Id" conclusion="3960 3835 954 3943 3835"/>
<term id="3961" con="Local" args="2730 2732 2708"/>
<term id="3962" con="Local" args="3934 3935 3961"/>
<step id="864" rule="V_Immediate" conclusion="3962 3835 1692 3368 3835"/>
<step id="865" rule="V_Immediate" conclusion="3962 3835 2724 3368 3835"/>
<step id="866" rule="V_If" premises="864 865" conclusion="3962 3835 2725 3368 3835"/>
<step id="867" rule="Select_This" premises="866" conclusion="3961 3835 2726 3916 81 3368 3835"/>
<step id="868" rule="A_Recursive" premises="867" conclusion="3835 2731 3916 3368 3835"/>
<term id="3963" con="Local" args="2762 2764 2742"/>
<term id="3964" con="Local" args="3934 3935 3963"/>
<step id="869" rule="V_Call" premises="868" conclusion="3964 3835 2749 3368 3835"/>
<term id="3965" con="VNumber" args="497 1708"/>
<term id="3966" con="Returns" args="3965"/>
<step id="870" rule="V_Immediate" conclusion="3964 3835 2756 3966 3835"/>
<step id="871" rule="V_If" premises="869 870" conclusion="3964 3835 2757 3966 3835"/>
<step id="872" rule="Select_This" premises="871" conclusion="3963 3835 2758 3916 81 3966 3835"/>
<step id="873" rule="A_Recursive" premises="872" conclusion="3835 2763 3916 3966 3835"/>
<step id="874" rule="V_Call" premises="873" conclusion="3960 3835 691 3966 3835"/>
<term id="3967" con="VTagged" args="591 3965"/>
<term id="3968" con="Returns" args="3967"/>
<step id="875" rule="A_Tag" conclusion="3835 592 3965 3968 3835"/>
<step id="876" rule="V_App" premises="863 874 875" conclusion="3960 3835 955 3968 3835"/>
<step id="877" rule="Select_This" premises="876" conclusion="3873 3835 960 3953 81 3968 3835"/>
<step id="878" rule="A_Closure" premises="877" conclusion="3835 3874 3953 3968 3835"/>
<term id="3969" con="EApp" args="3880 3959"/>
<step id="879" rule="V_App" premises="769 862 878" conclusion="3852 3835 3969 3968 3835"/>
<term id="3970" con="Value" args="115 3967"/>
<term id="3971" con="Local" args="3561 3970 0"/>
<term id="3972" con="Declares" args="3971"/>
<step id="880" rule="V_ValbindNone" conclusion="3852 3835 659 3971 3972 3835"/>
<term id="3973" con="Valbind" args="2888 3969 659"/>
<step id="881" rule="V_ValbindMore" premises="879 880" conclusion="3852 3835 3973 0 3972 3835"/>
<term id="3974" con="DVal" args="473 3973 659"/>
<step id="882" rule="V_Val" premises="881" conclusion="3852 3835 3974 3972 3835"/>
<term id="3975" con="Core" args="3974"/>
<step id="883" rule="V_Core" premises="882" conclusion="3852 3835 3975 3972 3835"/>
<term id="3976" con="Strdec" args="3975"/>
<step id="884" rule="V_Strdec" premises="883" conclusion="3852 3835 3976 3335 3972 3835 3335"/>
<term id="3977" con="Branch" args="408 3561 3970 408"/>
<term id="3978" con="Branch" args="408 145 149 3977"/>
<term id="3979" con="Branch" args="3978 253 256 408"/>
<term id="3980" con="Branch" args="450 258 261 3979"/>
<term id="3981" con="Branch" args="3980 303 306 454"/>
<term id="3982" con="Branch" args="3981 323 327 2591"/>
<term id="3983" con="Branch" args="3982 335 338 3849"/>
<term id="3984" con="Branch" args="3691 340 343 3983"/>
<term id="3985" con="Indexed" args="3984 0"/>
<term id="3986" con="Positive"/>
<int id="3987" value="150"/>
<int id="3988" value="-5"/>
<term id="3989" con="RealLit" args="2060 3986 3987 3988"/>
<term id="3990" con="EConst" args="3989"/>
<int id="3991" value="4564560351926583034"/>
<term id="3992" con="VNumber" args="2638 3991"/>
<term id="3993" con="Returns" args="3992"/>
<step id="885" rule="V_Const" conclusion="3985 3835 3990 3993 3835"/>
<term id="3994" con="WordLit" args="496 1968"/>
<term id="3995" con="EConst" args="3994"/>
<term id="3996" con="VNumber" args="2597 1968"/>
<term id="3997" con="Returns" args="3996"/>
<step id="886" rule="V_Const" conclusion="3985 3835 3995 3997 3835"/>
<term id="3998" con="Id" args="2596"/>
<term id="3999" con="Dot" args="2621 3998"/>
<term id="4000" con="TyCon" args="988 3999"/>
<term id="4001" con="ETyped" args="3995 4000"/>
<step id="887" rule="V_Typed" premises="886" conclusion="3985 3835 4001 3997 3835"/>
<term id="4002" con="WordLit" args="6 950"/>
<term id="4003" con="EConst" args="4002"/>
<term id="4004" con="Site" args="590 590"/>
<term id="4005" con="Id" args="132"/>
<term id="4006" con="EId" args="4005"/>
<term id="4007" con="Dot" args="2693 2661"/>
<term id="4008" con="EId" args="4007"/>
<term id="4009" con="EApp" args="4008 690"/>
<term id="4010" con="RealLit" args="2060 3986 1595 569"/>
<term id="4011" con="EConst" args="4010"/>
<term id="4012" con="ExpField" args="678 4011 695"/>
<term id="4013" con="ExpField" args="673 4009 4012"/>
<term id="4014" con="ERecord" args="4013"/>
<term id="4015" con="EApp" args="4006 4014"/>
<term id="4016" con="Arm" args="676 4015 703"/>
<term id="4017" con="EFn" args="4004 4016"/>
<term id="4018" con="ExpField" args="1940 4017 695"/>
<term id="4019" con="ExpField" args="1525 4003 4018"/>
<term id="4020" con="ERecord" args="4019"/>
<term id="4021" con="WordType" args="6"/>
<term id="4022" con="VNumber" args="4021 950"/>
<term id="4023" con="VClosure" args="4017 3985"/>
<term id="4024" con="FieldValue" args="1940 4023 3390"/>
<term id="4025" con="FieldValue" args="1525 4022 4024"/>
<term id="4026" con="VRecord" args="4025"/>
<term id="4027" con="Returns" args="4026"/>
<step id="888" rule="V_Immediate" conclusion="3985 3835 4020 4027 3835"/>
<term id="4028" con="ExpField" args="678 4001 4019"/>
<term id="4029" con="ERecord" args="4028"/>
<term id="4030" con="FieldValue" args="678 3996 4025"/>
<term id="4031" con="VRecord" args="4030"/>
<term id="4032" con="Returns" args="4031"/>
<step id="889" rule="V_Field" premises="887 888" conclusion="3985 3835 4029 4032 3835"/>
<term id="4033" con="ExpField" args="673 3990 4028"/>
<term id="4034" con="ERecord" args="4033"/>
<term id="4035" con="FieldValue" args="673 3992 4030"/>
<term id="4036" con="VRecord" args="4035"/>
<term id="4037" con="Returns" args="4036"/>
<step id="890" rule="V_Field" premises="885 889" conclusion="3985 3835 4034 4037 3835"/>
<string id="4038" value="unrun"/>
<term id="4039" con="Key" args="16 4038"/>
<term id="4040" con="Value" args="115 4036"/>
<term id="4041" con="Local" args="4039 4040 0"/>
<term id="4042" con="Declares" args="4041"/>
<step id="891" rule="V_ValbindNone" conclusion="3985 3835 659 4041 4042 3835"/>
<term id="4043" con="Id" args="4038"/>
<term id="4044" con="PId" args="4043"/>
<term id="4045" con="Valbind" args="4044 4034 659"/>
<step id="892" rule="V_ValbindMore" premises="890 891" conclusion="3985 3835 4045 0 4042 3835"/>
<term id="4046" con="DVal" args="473 4045 659"/>
<step id="893" rule="V_Val" premises="892" conclusion="3985 3835 4046 4042 3835"/>
<term id="4047" con="Core" args="4046"/>
<step id="894" rule="V_Core" premises="893" conclusion="3985 3835 4047 4042 3835"/>
<term id="4048" con="Strdec" args="4047"/>
<step id="895" rule="V_Strdec" premises="894" conclusion="3985 3835 4048 3335 4042 3835 3335"/>
<term id="4049" con="Branch" args="408 4039 4040 408"/>
<term id="4050" con="Branch" args="617 10 11 4049"/>
<term id="4051" con="Branch" args="1014 84 88 4050"/>
<term id="4052" con="Branch" args="4051 205 209 2466"/>
<term id="4053" con="Branch" args="2862 308 311 4052"/>
<term id="4054" con="Branch" args="3689 318 321 4053"/>
<term id="4055" con="Branch" args="3255 329 333 4054"/>
<term id="4056" con="Branch" args="4055 340 343 3983"/>
<term id="4057" con="Indexed" args="4056 0"/>
<step id="896" rule="V_Id" conclusion="4057 3835 3100 3753 3835"/>
<step id="897" rule="V_Id" conclusion="4057 3835 702 3389 3835"/>
<term id="4058" con="VAddress" args="950"/>
<term id="4059" con="Returns" args="4058"/>
<term id="4060" con="Cell" args="45"/>
<term id="4061" con="Stored" args="2 950 4060 2"/>
<term id="4062" con="Stored" args="2 643 1188 4061"/>
<term id="4063" con="Stored" args="3767 590 606 4062"/>
<term id="4064" con="Stored" args="3833 1 605 4063"/>
<term id="4065" con="State" args="496 4064 3 4"/>
<step id="898" rule="A_Ref" conclusion="3835 54 45 4059 4065"/>
<term id="4066" con="EApp" args="3100 702"/>
<step id="899" rule="V_App" premises="896 897 898" conclusion="4057 3835 4066 4059 4065"/>
<string id="4067" value="undetermined"/>
<term id="4068" con="Key" args="16 4067"/>
<term id="4069" con="Value" args="115 4058"/>
<term id="4070" con="Local" args="4068 4069 0"/>
<term id="4071" con="Declares" args="4070"/>
<step id="900" rule="V_ValbindNone" conclusion="4057 4065 659 4070 4071 4065"/>
<term id="4072" con="Id" args="4067"/>
<term id="4073" con="PId" args="4072"/>
<term id="4074" con="Valbind" args="4073 4066 659"/>
<step id="901" rule="V_ValbindMore" premises="899 900" conclusion="4057 3835 4074 0 4071 4065"/>
<term id="4075" con="DVal" args="473 4074 659"/>
<step id="902" rule="V_Val" premises="901" conclusion="4057 3835 4075 4071 4065"/>
<term id="4076" con="Core" args="4075"/>
<step id="903" rule="V_Core" premises="902" conclusion="4057 3835 4076 4071 4065"/>
<term id="4077" con="Strdec" args="4076"/>
<step id="904" rule="V_Strdec" premises="903" conclusion="4057 3835 4077 3335 4071 4065 3335"/>
<term id="4078" con="Branch" args="408 4068 4069 408"/>
<term id="4079" con="Branch" args="4078 2957 2958 408"/>
<term id="4080" con="Branch" args="4079 133 137 408"/>
<term id="4081" con="Branch" args="4080 157 161 624"/>
<term id="4082" con="Branch" args="3847 217 221 4081"/>
<term id="4083" con="Branch" args="3807 268 271 4082"/>
<term id="4084" con="Branch" args="3982 335 338 4083"/>
<term id="4085" con="Branch" args="4055 340 343 4084"/>
<term id="4086" con="Indexed" args="4085 0"/>
<term id="4087" con="EId" args="930"/>
<step id="905" rule="V_Id" conclusion="4086 4065 4087 925 4065"/>
<term id="4088" con="EId" args="800"/>
<step id="906" rule="V_Id" conclusion="4086 4065 4088 795 4065"/>
<term id="4089" con="EId" args="3679"/>
<string id="4090" value=" "/>
<term id="4091" con="StringLit" args="496 4090"/>
<term id="4092" con="EConst" args="4091"/>
<term id="4093" con="ExpField" args="678 4092 695"/>
<term id="4094" con="ExpField" args="673 4089 4093"/>
<term id="4095" con="ERecord" args="4094"/>
<term id="4096" con="EApp" args="4088 4095"/>
<string id="4097" value="0, 1, 4, 9 "/>
<term id="4098" con="VString" args="496 4097"/>
<term id="4099" con="Returns" args="4098"/>
<step id="907" rule="V_Immediate" conclusion="4086 4065 4096 4099 4065"/>
<term id="4100" con="Local" args="3352 3732 3477"/>
<term id="4101" con="Local" args="3472 3474 4100"/>
<step id="908" rule="V_Immediate" conclusion="4101 4065 1602 3363 4065"/>
<term id="4102" con="Local" args="3352 3732 1562"/>
<term id="4103" con="Local" args="3472 3474 4102"/>
<step id="909" rule="V_Immediate" conclusion="4103 4065 1514 3363 4065"/>
<step id="910" rule="V_Id" conclusion="4103 4065 794 795 4065"/>
<int id="4104" value="118059162071741130342"/>
<term id="4105" con="VNumber" args="553 4104"/>
<term id="4106" con="Value" args="115 4105"/>
<term id="4107" con="Local" args="3352 4106 1562"/>
<term id="4108" con="Local" args="3472 3474 4107"/>
<step id="911" rule="V_Immediate" conclusion="4108 4065 1514 3363 4065"/>
<step id="912" rule="V_Id" conclusion="4108 4065 794 795 4065"/>
<int id="4109" value="11805916207174113034"/>
<term id="4110" con="VNumber" args="553 4109"/>
<term id="4111" con="Value" args="115 4110"/>
<term id="4112" con="Local" args="3352 4111 1562"/>
<term id="4113" con="Local" args="3472 3474 4112"/>
<step id="913" rule="V_Immediate" conclusion="4113 4065 1514 3363 4065"/>
<step id="914" rule="V_Id" conclusion="4113 4065 794 795 4065"/>
<int id="4114" value="1180591620717411303"/>
<term id="4115" con="VNumber" args="553 4114"/>
<term id="4116" con="Value" args="115 4115"/>
<term id="4117" con="Local" args="3352 4116 1562"/>
<term id="4118" con="Local" args="3472 3474 4117"/>
<step id="915" rule="V_Immediate" conclusion="4118 4065 1514 3363 4065"/>
<step id="916" rule="V_Id" conclusion="4118 4065 794 795 4065"/>
<int id="4119" value="118059162071741130"/>
<term id="4120" con="VNumber" args="553 4119"/>
<term id="4121" con="Value" args="115 4120"/>
<term id="4122" con="Local" args="3352 4121 1562"/>
<term id="4123" con="Local" args="3472 3474 4122"/>
<step id="917" rule="V_Immediate" conclusion="4123 4065 1514 3363 4065"/>
<step id="918" rule="V_Id" conclusion="4123 4065 794 795 4065"/>
<int id="4124" value="11805916207174113"/>
<term id="4125" con="VNumber" args="553 4124"/>
<term id="4126" con="Value" args="115 4125"/>
<term id="4127" con="Local" args="3352 4126 1562"/>
<term id="4128" con="Local" args="3472 3474 4127"/>
<step id="919" rule="V_Immediate" conclusion="4128 4065 1514 3363 4065"/>
<step id="920" rule="V_Id" conclusion="4128 4065 794 795 4065"/>
<int id="4129" value="1180591620717411"/>
<term id="4130" con="VNumber" args="553 4129"/>
<term id="4131" con="Value" args="115 4130"/>
<term id="4132" con="Local" args="3352 4131 1562"/>
<term id="4133" con="Local" args="3472 3474 4132"/>
<step id="921" rule="V_Immediate" conclusion="4133 4065 1514 3363 4065"/>
<step id="922" rule="V_Id" conclusion="4133 4065 794 795 4065"/>
<int id="4134" value="118059162071741"/>
<term id="4135" con="VNumber" args="553 4134"/>
<term id="4136" con="Value" args="115 4135"/>
<term id="4137" con="Local" args="3352 4136 1562"/>
<term id="4138" con="Local" args="3472 3474 4137"/>
<step id="923" rule="V_Immediate" conclusion="4138 4065 1514 3363 4065"/>
<step id="924" rule="V_Id" conclusion="4138 4065 794 795 4065"/>
<int id="4139" value="11805916207174"/>
<term id="4140" con="VNumber" args="553 4139"/>
<term id="4141" con="Value" args="115 4140"/>
<term id="4142" con="Local" args="3352 4141 1562"/>
<term id="4143" con="Local" args="3472 3474 4142"/>
<step id="925" rule="V_Immediate" conclusion="4143 4065 1514 3363 4065"/>
<step id="926" rule="V_Id" conclusion="4143 4065 794 795 4065"/>
<int id="4144" value="1180591620717"/>
<term id="4145" con="VNumber" args="553 4144"/>
<term id="4146" con="Value" args="115 4145"/>
<term id="4147" con="Local" args="3352 4146 1562"/>
<term id="4148" con="Local" args="3472 3474 4147"/>
<step id="927" rule="V_Immediate" conclusion="4148 4065 1514 3363 4065"/>
<step id="928" rule="V_Id" conclusion="4148 4065 794 795 4065"/>
<int id="4149" value="118059162071"/>
<term id="4150" con="VNumber" args="553 4149"/>
<term id="4151" con="Value" args="115 4150"/>
<term id="4152" con="Local" args="3352 4151 1562"/>
<term id="4153" con="Local" args="3472 3474 4152"/>
<step id="929" rule="V_Immediate" conclusion="4153 4065 1514 3363 4065"/>
<step id="930" rule="V_Id" conclusion="4153 4065 794 795 4065"/>
<int id="4154" value="11805916207"/>
<term id="4155" con="VNumber" args="553 4154"/>
<term id="4156" con="Value" args="115 4155"/>
<term id="4157" con="Local" args="3352 4156 1562"/>
<term id="4158" con="Local" args="3472 3474 4157"/>
<step id="931" rule="V_Immediate" conclusion="4158 4065 1514 3363 4065"/>
<step id="932" rule="V_Id" conclusion="4158 4065 794 795 4065"/>
<int id="4159" value="1180591620"/>
<term id="4160" con="VNumber" args="553 4159"/>
<term id="4161" con="Value" args="115 4160"/>
<term id="4162" con="Local" args="3352 4161 1562"/>
<term id="4163" con="Local" args="3472 3474 4162"/>
<step id="933" rule="V_Immediate" conclusion="4163 4065 1514 3363 4065"/>
<step id="934" rule="V_Id" conclusion="4163 4065 794 795 4065"/>
<int id="4164" value="118059162"/>
<term id="4165" con="VNumber" args="553 4164"/>
<term id="4166" con="Value" args="115 4165"/>
<term id="4167" con="Local" args="3352 4166 1562"/>
<term id="4168" con="Local" args="3472 3474 4167"/>
<step id="935" rule="V_Immediate" conclusion="4168 4065 1514 3363 4065"/>
<step id="936" rule="V_Id" conclusion="4168 4065 794 795 4065"/>
<int id="4169" value="11805916"/>
<term id="4170" con="VNumber" args="553 4169"/>
<term id="4171" con="Value" args="115 4170"/>
<term id="4172" con="Local" args="3352 4171 1562"/>
<term id="4173" con="Local" args="3472 3474 4172"/>
<step id="937" rule="V_Immediate" conclusion="4173 4065 1514 3363 4065"/>
<step id="938" rule="V_Id" conclusion="4173 4065 794 795 4065"/>
<int id="4174" value="1180591"/>
<term id="4175" con="VNumber" args="553 4174"/>
<term id="4176" con="Value" args="115 4175"/>
<term id="4177" con="Local" args="3352 4176 1562"/>
<term id="4178" con="Local" args="3472 3474 4177"/>
<step id="939" rule="V_Immediate" conclusion="4178 4065 1514 3363 4065"/>
<step id="940" rule="V_Id" conclusion="4178 4065 794 795 4065"/>
<int id="4179" value="118059"/>
<term id="4180" con="VNumber" args="553 4179"/>
<term id="4181" con="Value" args="115 4180"/>
<term id="4182" con="Local" args="3352 4181 1562"/>
<term id="4183" con="Local" args="3472 3474 4182"/>
<step id="941" rule="V_Immediate" conclusion="4183 4065 1514 3363 4065"/>
<step id="942" rule="V_Id" conclusion="4183 4065 794 795 4065"/>
<int id="4184" value="11805"/>
<term id="4185" con="VNumber" args="553 4184"/>
<term id="4186" con="Value" args="115 4185"/>
<term id="4187" con="Local" args="3352 4186 1562"/>
<term id="4188" con="Local" args="3472 3474 4187"/>
<step id="943" rule="V_Immediate" conclusion="4188 4065 1514 3363 4065"/>
<step id="944" rule="V_Id" conclusion="4188 4065 794 795 4065"/>
<int id="4189" value="1180"/>
<term id="4190" con="VNumber" args="553 4189"/>
<term id="4191" con="Value" args="115 4190"/>
<term id="4192" con="Local" args="3352 4191 1562"/>
<term id="4193" con="Local" args="3472 3474 4192"/>
<step id="945" rule="V_Immediate" conclusion="4193 4065 1514 3363 4065"/>
<step id="946" rule="V_Id" conclusion="4193 4065 794 795 4065"/>
<term id="4194" con="VNumber" args="553 1876"/>
<term id="4195" con="Value" args="115 4194"/>
<term id="4196" con="Local" args="3352 4195 1562"/>
<term id="4197" con="Local" args="3472 3474 4196"/>
<step id="947" rule="V_Immediate" conclusion="4197 4065 1514 3363 4065"/>
<step id="948" rule="V_Id" conclusion="4197 4065 794 795 4065"/>
<term id="4198" con="VNumber" args="553 1208"/>
<term id="4199" con="Value" args="115 4198"/>
<term id="4200" con="Local" args="3352 4199 1562"/>
<term id="4201" con="Local" args="3472 3474 4200"/>
<step id="949" rule="V_Immediate" conclusion="4201 4065 1514 3363 4065"/>
<step id="950" rule="V_Id" conclusion="4201 4065 794 795 4065"/>
<step id="951" rule="V_Immediate" conclusion="3497 4065 1514 3368 4065"/>
<step id="952" rule="V_Immediate" conclusion="3497 4065 1530 3500 4065"/>
<step id="953" rule="V_If" premises="951 952" conclusion="3497 4065 1552 3500 4065"/>
<step id="954" rule="Select_This" premises="953" conclusion="1562 4065 1553 3502 81 3500 4065"/>
<step id="955" rule="A_Recursive" premises="954" conclusion="4065 1558 3502 3500 4065"/>
<step id="956" rule="V_Call" premises="955" conclusion="4201 4065 1536 3500 4065"/>
<step id="957" rule="V_Immediate" conclusion="4201 4065 1547 3500 4065"/>
<term id="4202" con="FieldValue" args="678 3499 3390"/>
<term id="4203" con="FieldValue" args="673 3499 4202"/>
<term id="4204" con="VRecord" args="4203"/>
<term id="4205" con="Returns" args="4204"/>
<step id="958" rule="V_Pair" premises="956 957" conclusion="4201 4065 1550 4205 4065"/>
<string id="4206" value="11"/>
<term id="4207" con="VString" args="496 4206"/>
<term id="4208" con="Returns" args="4207"/>
<step id="959" rule="A_Primitive" conclusion="4065 270 4204 4208 4065"/>
<step id="960" rule="V_App" premises="950 958 959" conclusion="4201 4065 1551 4208 4065"/>
<step id="961" rule="V_If" premises="949 960" conclusion="4201 4065 1552 4208 4065"/>
<term id="4209" con="FieldValue" args="673 4198 3485"/>
<term id="4210" con="VRecord" args="4209"/>
<step id="962" rule="Select_This" premises="961" conclusion="1562 4065 1553 4210 81 4208 4065"/>
<step id="963" rule="A_Recursive" premises="962" conclusion="4065 1558 4210 4208 4065"/>
<step id="964" rule="V_Call" premises="963" conclusion="4197 4065 1536 4208 4065"/>
<string id="4211" value="8"/>
<term id="4212" con="VString" args="496 4211"/>
<term id="4213" con="Returns" args="4212"/>
<step id="965" rule="V_Immediate" conclusion="4197 4065 1547 4213 4065"/>
<term id="4214" con="FieldValue" args="678 4212 3390"/>
<term id="4215" con="FieldValue" args="673 4207 4214"/>
<term id="4216" con="VRecord" args="4215"/>
<term id="4217" con="Returns" args="4216"/>
<step id="966" rule="V_Pair" premises="964 965" conclusion="4197 4065 1550 4217 4065"/>
<string id="4218" value="118"/>
<term id="4219" con="VString" args="496 4218"/>
<term id="4220" con="Returns" args="4219"/>
<step id="967" rule="A_Primitive" conclusion="4065 270 4216 4220 4065"/>
<step id="968" rule="V_App" premises="948 966 967" conclusion="4197 4065 1551 4220 4065"/>
<step id="969" rule="V_If" premises="947 968" conclusion="4197 4065 1552 4220 4065"/>
<term id="4221" con="FieldValue" args="673 4194 3485"/>
<term id="4222" con="VRecord" args="4221"/>
<step id="970" rule="Select_This" premises="969" conclusion="1562 4065 1553 4222 81 4220 4065"/>
<step id="971" rule="A_Recursive" premises="970" conclusion="4065 1558 4222 4220 4065"/>
<step id="972" rule="V_Call" premises="971" conclusion="4193 4065 1536 4220 4065"/>
<step id="973" rule="V_Immediate" conclusion="4193 4065 1547 3484 4065"/>
<term id="4223" con="FieldValue" args="678 3483 3390"/>
<term id="4224" con="FieldValue" args="673 4219 4223"/>
<term id="4225" con="VRecord" args="4224"/>
<term id="4226" con="Returns" args="4225"/>
<step id="974" rule="V_Pair" premises="972 973" conclusion="4193 4065 1550 4226 4065"/>
<string id="4227" value="1180"/>
<term id="4228" con="VString" args="496 4227"/>
<term id="4229" con="Returns" args="4228"/>
<step id="975" rule="A_Primitive" conclusion="4065 270 4225 4229 4065"/>
<step id="976" rule="V_App" premises="946 974 975" conclusion="4193 4065 1551 4229 4065"/>
<step id="977" rule="V_If" premises="945 976" conclusion="4193 4065 1552 4229 4065"/>
<term id="4230" con="FieldValue" args="673 4190 3485"/>
<term id="4231" con="VRecord" args="4230"/>
<step id="978" rule="Select_This" premises="977" conclusion="1562 4065 1553 4231 81 4229 4065"/>
<step id="979" rule="A_Recursive" premises="978" conclusion="4065 1558 4231 4229 4065"/>
<step id="980" rule="V_Call" premises="979" conclusion="4188 4065 1536 4229 4065"/>
<string id="4232" value="5"/>
<term id="4233" con="VString" args="496 4232"/>
<term id="4234" con="Returns" args="4233"/>
<step id="981" rule="V_Immediate" conclusion="4188 4065 1547 4234 4065"/>
<term id="4235" con="FieldValue" args="678 4233 3390"/>
<term id="4236" con="FieldValue" args="673 4228 4235"/>
<term id="4237" con="VRecord" args="4236"/>
<term id="4238" con="Returns" args="4237"/>
<step id="982" rule="V_Pair" premises="980 981" conclusion="4188 4065 1550 4238 4065"/>
<string id="4239" value="11805"/>
<term id="4240" con="VString" args="496 4239"/>
<term id="4241" con="Returns" args="4240"/>
<step id="983" rule="A_Primitive" conclusion="4065 270 4237 4241 4065"/>
<step id="984" rule="V_App" premises="944 982 983" conclusion="4188 4065 1551 4241 4065"/>
<step id="985" rule="V_If" premises="943 984" conclusion="4188 4065 1552 4241 4065"/>
<term id="4242" con="FieldValue" args="673 4185 3485"/>
<term id="4243" con="VRecord" args="4242"/>
<step id="986" rule="Select_This" premises="985" conclusion="1562 4065 1553 4243 81 4241 4065"/>
<step id="987" rule="A_Recursive" premises="986" conclusion="4065 1558 4243 4241 4065"/>
<step id="988" rule="V_Call" premises="987" conclusion="4183 4065 1536 4241 4065"/>
<step id="989" rule="V_Immediate" conclusion="4183 4065 1547 3531 4065"/>
<term id="4244" con="FieldValue" args="678 3530 3390"/>
<term id="4245" con="FieldValue" args="673 4240 4244"/>
<term id="4246" con="VRecord" args="4245"/>
<term id="4247" con="Returns" args="4246"/>
<step id="990" rule="V_Pair" premises="988 989" conclusion="4183 4065 1550 4247 4065"/>
<string id="4248" value="118059"/>
<term id="4249" con="VString" args="496 4248"/>
<term id="4250" con="Returns" args="4249"/>
<step id="991" rule="A_Primitive" conclusion="4065 270 4246 4250 4065"/>
<step id="992" rule="V_App" premises="942 990 991" conclusion="4183 4065 1551 4250 4065"/>
<step id="993" rule="V_If" premises="941 992" conclusion="4183 4065 1552 4250 4065"/>
<term id="4251" con="FieldValue" args="673 4180 3485"/>
<term id="4252" con="VRecord" args="4251"/>
<step id="994" rule="Select_This" premises="993" conclusion="1562 4065 1553 4252 81 4250 4065"/>
<step id="995" rule="A_Recursive" premises="994" conclusion="4065 1558 4252 4250 4065"/>
<step id="996" rule="V_Call" premises="995" conclusion="4178 4065 1536 4250 4065"/>
<step id="997" rule="V_Immediate" conclusion="4178 4065 1547 3500 4065"/>
<term id="4253" con="FieldValue" args="673 4249 4202"/>
<term id="4254" con="VRecord" args="4253"/>
<term id="4255" con="Returns" args="4254"/>
<step id="998" rule="V_Pair" premises="996 997" conclusion="4178 4065 1550 4255 4065"/>
<string id="4256" value="1180591"/>
<term id="4257" con="VString" args="496 4256"/>
<term id="4258" con="Returns" args="4257"/>
<step id="999" rule="A_Primitive" conclusion="4065 270 4254 4258 4065"/>
<step id="1000" rule="V_App" premises="940 998 999" conclusion="4178 4065 1551 4258 4065"/>
<step id="1001" rule="V_If" premises="939 1000" conclusion="4178 4065 1552 4258 4065"/>
<term id="4259" con="FieldValue" args="673 4175 3485"/>
<term id="4260" con="VRecord" args="4259"/>
<step id="1002" rule="Select_This" premises="1001" conclusion="1562 4065 1553 4260 81 4258 4065"/>
<step id="1003" rule="A_Recursive" premises="1002" conclusion="4065 1558 4260 4258 4065"/>
<step id="1004" rule="V_Call" premises="1003" conclusion="4173 4065 1536 4258 4065"/>
<string id="4261" value="6"/>
<term id="4262" con="VString" args="496 4261"/>
<term id="4263" con="Returns" args="4262"/>
<step id="1005" rule="V_Immediate" conclusion="4173 4065 1547 4263 4065"/>
<term id="4264" con="FieldValue" args="678 4262 3390"/>
<term id="4265" con="FieldValue" args="673 4257 4264"/>
<term id="4266" con="VRecord" args="4265"/>
<term id="4267" con="Returns" args="4266"/>
<step id="1006" rule="V_Pair" premises="1004 1005" conclusion="4173 4065 1550 4267 4065"/>
<string id="4268" value="11805916"/>
<term id="4269" con="VString" args="496 4268"/>
<term id="4270" con="Returns" args="4269"/>
<step id="1007" rule="A_Primitive" conclusion="4065 270 4266 4270 4065"/>
<step id="1008" rule="V_App" premises="938 1006 1007" conclusion="4173 4065 1551 4270 4065"/>
<step id="1009" rule="V_If" premises="937 1008" conclusion="4173 4065 1552 4270 4065"/>
<term id="4271" con="FieldValue" args="673 4170 3485"/>
<term id="4272" con="VRecord" args="4271"/>
<step id="1010" rule="Select_This" premises="1009" conclusion="1562 4065 1553 4272 81 4270 4065"/>
<step id="1011" rule="A_Recursive" premises="1010" conclusion="4065 1558 4272 4270 4065"/>
<step id="1012" rule="V_Call" premises="1011" conclusion="4168 4065 1536 4270 4065"/>
<string id="4273" value="2"/>
<term id="4274" con="VString" args="496 4273"/>
<term id="4275" con="Returns" args="4274"/>
<step id="1013" rule="V_Immediate" conclusion="4168 4065 1547 4275 4065"/>
<term id="4276" con="FieldValue" args="678 4274 3390"/>
<term id="4277" con="FieldValue" args="673 4269 4276"/>
<term id="4278" con="VRecord" args="4277"/>
<term id="4279" con="Returns" args="4278"/>
<step id="1014" rule="V_Pair" premises="1012 1013" conclusion="4168 4065 1550 4279 4065"/>
<string id="4280" value="118059162"/>
<term id="4281" con="VString" args="496 4280"/>
<term id="4282" con="Returns" args="4281"/>
<step id="1015" rule="A_Primitive" conclusion="4065 270 4278 4282 4065"/>
<step id="1016" rule="V_App" premises="936 1014 1015" conclusion="4168 4065 1551 4282 4065"/>
<step id="1017" rule="V_If" premises="935 1016" conclusion="4168 4065 1552 4282 4065"/>
<term id="4283" con="FieldValue" args="673 4165 3485"/>
<term id="4284" con="VRecord" args="4283"/>
<step id="1018" rule="Select_This" premises="1017" conclusion="1562 4065 1553 4284 81 4282 4065"/>
<step id="1019" rule="A_Recursive" premises="1018" conclusion="4065 1558 4284 4282 4065"/>
<step id="1020" rule="V_Call" premises="1019" conclusion="4163 4065 1536 4282 4065"/>
<step id="1021" rule="V_Immediate" conclusion="4163 4065 1547 3484 4065"/>
<term id="4285" con="FieldValue" args="673 4281 4223"/>
<term id="4286" con="VRecord" args="4285"/>
<term id="4287" con="Returns" args="4286"/>
<step id="1022" rule="V_Pair" premises="1020 1021" conclusion="4163 4065 1550 4287 4065"/>
<string id="4288" value="1180591620"/>
<term id="4289" con="VString" args="496 4288"/>
<term id="4290" con="Returns" args="4289"/>
<step id="1023" rule="A_Primitive" conclusion="4065 270 4286 4290 4065"/>
<step id="1024" rule="V_App" premises="934 1022 1023" conclusion="4163 4065 1551 4290 4065"/>
<step id="1025" rule="V_If" premises="933 1024" conclusion="4163 4065 1552 4290 4065"/>
<term id="4291" con="FieldValue" args="673 4160 3485"/>
<term id="4292" con="VRecord" args="4291"/>
<step id="1026" rule="Select_This" premises="1025" conclusion="1562 4065 1553 4292 81 4290 4065"/>
<step id="1027" rule="A_Recursive" premises="1026" conclusion="4065 1558 4292 4290 4065"/>
<step id="1028" rule="V_Call" premises="1027" conclusion="4158 4065 1536 4290 4065"/>
<string id="4293" value="7"/>
<term id="4294" con="VString" args="496 4293"/>
<term id="4295" con="Returns" args="4294"/>
<step id="1029" rule="V_Immediate" conclusion="4158 4065 1547 4295 4065"/>
<term id="4296" con="FieldValue" args="678 4294 3390"/>
<term id="4297" con="FieldValue" args="673 4289 4296"/>
<term id="4298" con="VRecord" args="4297"/>
<term id="4299" con="Returns" args="4298"/>
<step id="1030" rule="V_Pair" premises="1028 1029" conclusion="4158 4065 1550 4299 4065"/>
<string id="4300" value="11805916207"/>
<term id="4301" con="VString" args="496 4300"/>
<term id="4302" con="Returns" args="4301"/>
<step id="1031" rule="A_Primitive" conclusion="4065 270 4298 4302 4065"/>
<step id="1032" rule="V_App" premises="932 1030 1031" conclusion="4158 4065 1551 4302 4065"/>
<step id="1033" rule="V_If" premises="931 1032" conclusion="4158 4065 1552 4302 4065"/>
<term id="4303" con="FieldValue" args="673 4155 3485"/>
<term id="4304" con="VRecord" args="4303"/>
<step id="1034" rule="Select_This" premises="1033" conclusion="1562 4065 1553 4304 81 4302 4065"/>
<step id="1035" rule="A_Recursive" premises="1034" conclusion="4065 1558 4304 4302 4065"/>
<step id="1036" rule="V_Call" premises="1035" conclusion="4153 4065 1536 4302 4065"/>
<step id="1037" rule="V_Immediate" conclusion="4153 4065 1547 3500 4065"/>
<term id="4305" con="FieldValue" args="673 4301 4202"/>
<term id="4306" con="VRecord" args="4305"/>
<term id="4307" con="Returns" args="4306"/>
<step id="1038" rule="V_Pair" premises="1036 1037" conclusion="4153 4065 1550 4307 4065"/>
<string id="4308" value="118059162071"/>
<term id="4309" con="VString" args="496 4308"/>
<term id="4310" con="Returns" args="4309"/>
<step id="1039" rule="A_Primitive" conclusion="4065 270 4306 4310 4065"/>
<step id="1040" rule="V_App" premises="930 1038 1039" conclusion="4153 4065 1551 4310 4065"/>
<step id="1041" rule="V_If" premises="929 1040" conclusion="4153 4065 1552 4310 4065"/>
<term id="4311" con="FieldValue" args="673 4150 3485"/>
<term id="4312" con="VRecord" args="4311"/>
<step id="1042" rule="Select_This" premises="1041" conclusion="1562 4065 1553 4312 81 4310 4065"/>
<step id="1043" rule="A_Recursive" premises="1042" conclusion="4065 1558 4312 4310 4065"/>
<step id="1044" rule="V_Call" premises="1043" conclusion="4148 4065 1536 4310 4065"/>
<step id="1045" rule="V_Immediate" conclusion="4148 4065 1547 4295 4065"/>
<term id="4313" con="FieldValue" args="673 4309 4296"/>
<term id="4314" con="VRecord" args="4313"/>
<term id="4315" con="Returns" args="4314"/>
<step id="1046" rule="V_Pair" premises="1044 1045" conclusion="4148 4065 1550 4315 4065"/>
<string id="4316" value="1180591620717"/>
<term id="4317" con="VString" args="496 4316"/>
<term id="4318" con="Returns" args="4317"/>
<step id="1047" rule="A_Primitive" conclusion="4065 270 4314 4318 4065"/>
<step id="1048" rule="V_App" premises="928 1046 1047" conclusion="4148 4065 1551 4318 4065"/>
<step id="1049" rule="V_If" premises="927 1048" conclusion="4148 4065 1552 4318 4065"/>
<term id="4319" con="FieldValue" args="673 4145 3485"/>
<term id="4320" con="VRecord" args="4319"/>
<step id="1050" rule="Select_This" premises="1049" conclusion="1562 4065 1553 4320 81 4318 4065"/>
<step id="1051" rule="A_Recursive" premises="1050" conclusion="4065 1558 4320 4318 4065"/>
<step id="1052" rule="V_Call" premises="1051" conclusion="4143 4065 1536 4318 4065"/>
<step id="1053" rule="V_Immediate" conclusion="4143 4065 1547 3515 4065"/>
<term id="4321" con="FieldValue" args="678 3514 3390"/>
<term id="4322" con="FieldValue" args="673 4317 4321"/>
<term id="4323" con="VRecord" args="4322"/>
<term id="4324" con="Returns" args="4323"/>
<step id="1054" rule="V_Pair" premises="1052 1053" conclusion="4143 4065 1550 4324 4065"/>
<string id="4325" value="11805916207174"/>
<term id="4326" con="VString" args="496 4325"/>
<term id="4327" con="Returns" args="4326"/>
<step id="1055" rule="A_Primitive" conclusion="4065 270 4323 4327 4065"/>
<step id="1056" rule="V_App" premises="926 1054 1055" conclusion="4143 4065 1551 4327 4065"/>
<step id="1057" rule="V_If" premises="925 1056" conclusion="4143 4065 1552 4327 4065"/>
<term id="4328" con="FieldValue" args="673 4140 3485"/>
<term id="4329" con="VRecord" args="4328"/>
<step id="1058" rule="Select_This" premises="1057" conclusion="1562 4065 1553 4329 81 4327 4065"/>
<step id="1059" rule="A_Recursive" premises="1058" conclusion="4065 1558 4329 4327 4065"/>
<step id="1060" rule="V_Call" premises="1059" conclusion="4138 4065 1536 4327 4065"/>
<step id="1061" rule="V_Immediate" conclusion="4138 4065 1547 3500 4065"/>
<term id="4330" con="FieldValue" args="673 4326 4202"/>
<term id="4331" con="VRecord" args="4330"/>
<term id="4332" con="Returns" args="4331"/>
<step id="1062" rule="V_Pair" premises="1060 1061" conclusion="4138 4065 1550 4332 4065"/>
<string id="4333" value="118059162071741"/>
<term id="4334" con="VString" args="496 4333"/>
<term id="4335" con="Returns" args="4334"/>
<step id="1063" rule="A_Primitive" conclusion="4065 270 4331 4335 4065"/>
<step id="1064" rule="V_App" premises="924 1062 1063" conclusion="4138 4065 1551 4335 4065"/>
<step id="1065" rule="V_If" premises="923 1064" conclusion="4138 4065 1552 4335 4065"/>
<term id="4336" con="FieldValue" args="673 4135 3485"/>
<term id="4337" con="VRecord" args="4336"/>
<step id="1066" rule="Select_This" premises="1065" conclusion="1562 4065 1553 4337 81 4335 4065"/>
<step id="1067" rule="A_Recursive" premises="1066" conclusion="4065 1558 4337 4335 4065"/>
<step id="1068" rule="V_Call" premises="1067" conclusion="4133 4065 1536 4335 4065"/>
<step id="1069" rule="V_Immediate" conclusion="4133 4065 1547 3500 4065"/>
<term id="4338" con="FieldValue" args="673 4334 4202"/>
<term id="4339" con="VRecord" args="4338"/>
<term id="4340" con="Returns" args="4339"/>
<step id="1070" rule="V_Pair" premises="1068 1069" conclusion="4133 4065 1550 4340 4065"/>
<string id="4341" value="1180591620717411"/>
<term id="4342" con="VString" args="496 4341"/>
<term id="4343" con="Returns" args="4342"/>
<step id="1071" rule="A_Primitive" conclusion="4065 270 4339 4343 4065"/>
<step id="1072" rule="V_App" premises="922 1070 1071" conclusion="4133 4065 1551 4343 4065"/>
<step id="1073" rule="V_If" premises="921 1072" conclusion="4133 4065 1552 4343 4065"/>
<term id="4344" con="FieldValue" args="673 4130 3485"/>
<term id="4345" con="VRecord" args="4344"/>
<step id="1074" rule="Select_This" premises="1073" conclusion="1562 4065 1553 4345 81 4343 4065"/>
<step id="1075" rule="A_Recursive" premises="1074" conclusion="4065 1558 4345 4343 4065"/>
<step id="1076" rule="V_Call" premises="1075" conclusion="4128 4065 1536 4343 4065"/>
<string id="4346" value="3"/>
<term id="4347" con="VString" args="496 4346"/>
<term id="4348" con="Returns" args="4347"/>
<step id="1077" rule="V_Immediate" conclusion="4128 4065 1547 4348 4065"/>
<term id="4349" con="FieldValue" args="678 4347 3390"/>
<term id="4350" con="FieldValue" args="673 4342 4349"/>
<term id="4351" con="VRecord" args="4350"/>
<term id="4352" con="Returns" args="4351"/>
<step id="1078" rule="V_Pair" premises="1076 1077" conclusion="4128 4065 1550 4352 4065"/>
<string id="4353" value="11805916207174113"/>
<term id="4354" con="VString" args="496 4353"/>
<term id="4355" con="Returns" args="4354"/>
<step id="1079" rule="A_Primitive" conclusion="4065 270 4351 4355 4065"/>
<step id="1080" rule="V_App" premises="920 1078 1079" conclusion="4128 4065 1551 4355 4065"/>
<step id="1081" rule="V_If" premises="919 1080" conclusion="4128 4065 1552 4355 4065"/>
<term id="4356" con="FieldValue" args="673 4125 3485"/>
<term id="4357" con="VRecord" args="4356"/>
<step id="1082" rule="Select_This" premises="1081" conclusion="1562 4065 1553 4357 81 4355 4065"/>
<step id="1083" rule="A_Recursive" premises="1082" conclusion="4065 1558 4357 4355 4065"/>
<step id="1084" rule="V_Call" premises="1083" conclusion="4123 4065 1536 4355 4065"/>
<step id="1085" rule="V_Immediate" conclusion="4123 4065 1547 3484 4065"/>
<term id="4358" con="FieldValue" args="673 4354 4223"/>
<term id="4359" con="VRecord" args="4358"/>
<term id="4360" con="Returns" args="4359"/>
<step id="1086" rule="V_Pair" premises="1084 1085" conclusion="4123 4065 1550 4360 4065"/>
<string id="4361" value="118059162071741130"/>
<term id="4362" con="VString" args="496 4361"/>
<term id="4363" con="Returns" args="4362"/>
<step id="1087" rule="A_Primitive" conclusion="4065 270 4359 4363 4065"/>
<step id="1088" rule="V_App" premises="918 1086 1087" conclusion="4123 4065 1551 4363 4065"/>
<step id="1089" rule="V_If" premises="917 1088" conclusion="4123 4065 1552 4363 4065"/>
<term id="4364" con="FieldValue" args="673 4120 3485"/>
<term id="4365" con="VRecord" args="4364"/>
<step id="1090" rule="Select_This" premises="1089" conclusion="1562 4065 1553 4365 81 4363 4065"/>
<step id="1091" rule="A_Recursive" premises="1090" conclusion="4065 1558 4365 4363 4065"/>
<step id="1092" rule="V_Call" premises="1091" conclusion="4118 4065 1536 4363 4065"/>
<step id="1093" rule="V_Immediate" conclusion="4118 4065 1547 4348 4065"/>
<term id="4366" con="FieldValue" args="673 4362 4349"/>
<term id="4367" con="VRecord" args="4366"/>
<term id="4368" con="Returns" args="4367"/>
<step id="1094" rule="V_Pair" premises="1092 1093" conclusion="4118 4065 1550 4368 4065"/>
<string id="4369" value="1180591620717411303"/>
<term id="4370" con="VString" args="496 4369"/>
<term id="4371" con="Returns" args="4370"/>
<step id="1095" rule="A_Primitive" conclusion="4065 270 4367 4371 4065"/>
<step id="1096" rule="V_App" premises="916 1094 1095" conclusion="4118 4065 1551 4371 4065"/>
<step id="1097" rule="V_If" premises="915 1096" conclusion="4118 4065 1552 4371 4065"/>
<term id="4372" con="FieldValue" args="673 4115 3485"/>
<term id="4373" con="VRecord" args="4372"/>
<step id="1098" rule="Select_This" premises="1097" conclusion="1562 4065 1553 4373 81 4371 4065"/>
<step id="1099" rule="A_Recursive" premises="1098" conclusion="4065 1558 4373 4371 4065"/>
<step id="1100" rule="V_Call" premises="1099" conclusion="4113 4065 1536 4371 4065"/>
<step id="1101" rule="V_Immediate" conclusion="4113 4065 1547 3515 4065"/>
<term id="4374" con="FieldValue" args="673 4370 4321"/>
<term id="4375" con="VRecord" args="4374"/>
<term id="4376" con="Returns" args="4375"/>
<step id="1102" rule="V_Pair" premises="1100 1101" conclusion="4113 4065 1550 4376 4065"/>
<string id="4377" value="11805916207174113034"/>
<term id="4378" con="VString" args="496 4377"/>
<term id="4379" con="Returns" args="4378"/>
<step id="1103" rule="A_Primitive" conclusion="4065 270 4375 4379 4065"/>
<step id="1104" rule="V_App" premises="914 1102 1103" conclusion="4113 4065 1551 4379 4065"/>
<step id="1105" rule="V_If" premises="913 1104" conclusion="4113 4065 1552 4379 4065"/>
<term id="4380" con="FieldValue" args="673 4110 3485"/>
<term id="4381" con="VRecord" args="4380"/>
<step id="1106" rule="Select_This" premises="1105" conclusion="1562 4065 1553 4381 81 4379 4065"/>
<step id="1107" rule="A_Recursive" premises="1106" conclusion="4065 1558 4381 4379 4065"/>
<step id="1108" rule="V_Call" premises="1107" conclusion="4108 4065 1536 4379 4065"/>
<step id="1109" rule="V_Immediate" conclusion="4108 4065 1547 4275 4065"/>
<term id="4382" con="FieldValue" args="673 4378 4276"/>
<term id="4383" con="VRecord" args="4382"/>
<term id="4384" con="Returns" args="4383"/>
<step id="1110" rule="V_Pair" premises="1108 1109" conclusion="4108 4065 1550 4384 4065"/>
<string id="4385" value="118059162071741130342"/>
<term id="4386" con="VString" args="496 4385"/>
<term id="4387" con="Returns" args="4386"/>
<step id="1111" rule="A_Primitive" conclusion="4065 270 4383 4387 4065"/>
<step id="1112" rule="V_App" premises="912 1110 1111" conclusion="4108 4065 1551 4387 4065"/>
<step id="1113" rule="V_If" premises="911 1112" conclusion="4108 4065 1552 4387 4065"/>
<term id="4388" con="FieldValue" args="673 4105 3485"/>
<term id="4389" con="VRecord" args="4388"/>
<step id="1114" rule="Select_This" premises="1113" conclusion="1562 4065 1553 4389 81 4387 4065"/>
<step id="1115" rule="A_Recursive" premises="1114" conclusion="4065 1558 4389 4387 4065"/>
<step id="1116" rule="V_Call" premises="1115" conclusion="4103 4065 1536 4387 4065"/>
<step id="1117" rule="V_Immediate" conclusion="4103 4065 1547 4234 4065"/>
<term id="4390" con="FieldValue" args="673 4386 4235"/>
<term id="4391" con="VRecord" args="4390"/>
<term id="4392" con="Returns" args="4391"/>
<step id="1118" rule="V_Pair" premises="1116 1117" conclusion="4103 4065 1550 4392 4065"/>
<string id="4393" value="1180591620717411303425"/>
<term id="4394" con="VString" args="496 4393"/>
<term id="4395" con="Returns" args="4394"/>
<step id="1119" rule="A_Primitive" conclusion="4065 270 4391 4395 4065"/>
<step id="1120" rule="V_App" premises="910 1118 1119" conclusion="4103 4065 1551 4395 4065"/>
<step id="1121" rule="V_If" premises="909 1120" conclusion="4103 4065 1552 4395 4065"/>
<term id="4396" con="FieldValue" args="673 3727 3485"/>
<term id="4397" con="VRecord" args="4396"/>
<step id="1122" rule="Select_This" premises="1121" conclusion="1562 4065 1553 4397 81 4395 4065"/>
<step id="1123" rule="A_Recursive" premises="1122" conclusion="4065 1558 4397 4395 4065"/>
<step id="1124" rule="V_Call" premises="1123" conclusion="4101 4065 1616 4395 4065"/>
<step id="1125" rule="V_If" premises="908 1124" conclusion="4101 4065 1617 4395 4065"/>
<step id="1126" rule="Select_This" premises="1125" conclusion="3477 4065 1618 4397 81 4395 4065"/>
<step id="1127" rule="A_Recursive" premises="1126" conclusion="4065 1623 4397 4395 4065"/>
<term id="4398" con="Local" args="3352 3732 2472"/>
<step id="1128" rule="V_Call" premises="1127" conclusion="4398 4065 2417 4395 4065"/>
<step id="1129" rule="Select_This" premises="1128" conclusion="2472 4065 2418 3727 81 4395 4065"/>
<step id="1130" rule="A_Closure" premises="1129" conclusion="4065 2480 3727 4395 4065"/>
<term id="4399" con="Dot" args="2582 2427"/>
<term id="4400" con="EId" args="4399"/>
<term id="4401" con="EId" args="3735"/>
<term id="4402" con="EApp" args="4400 4401"/>
<step id="1131" rule="V_Call" premises="1130" conclusion="4086 4065 4402 4395 4065"/>
<term id="4403" con="ExpField" args="678 4402 695"/>
<term id="4404" con="ExpField" args="673 4096 4403"/>
<term id="4405" con="ERecord" args="4404"/>
<term id="4406" con="FieldValue" args="678 4394 3390"/>
<term id="4407" con="FieldValue" args="673 4098 4406"/>
<term id="4408" con="VRecord" args="4407"/>
<term id="4409" con="Returns" args="4408"/>
<step id="1132" rule="V_Pair" premises="907 1131" conclusion="4086 4065 4405 4409 4065"/>
<string id="4410" value="0, 1, 4, 9 1180591620717411303425"/>
<term id="4411" con="VString" args="496 4410"/>
<term id="4412" con="Returns" args="4411"/>
<step id="1133" rule="A_Primitive" conclusion="4065 270 4408 4412 4065"/>
<term id="4413" con="EApp" args="4088 4405"/>
<step id="1134" rule="V_App" premises="906 1132 1133" conclusion="4086 4065 4413 4412 4065"/>
<string id="4414" value="\x0A"/>
<term id="4415" con="StringLit" args="496 4414"/>
<term id="4416" con="EConst" args="4415"/>
<term id="4417" con="VString" args="496 4414"/>
<term id="4418" con="Returns" args="4417"/>
<step id="1135" rule="V_Const" conclusion="4086 4065 4416 4418 4065"/>
<term id="4419" con="ExpField" args="678 4416 695"/>
<term id="4420" con="ExpField" args="673 4413 4419"/>
<term id="4421" con="ERecord" args="4420"/>
<term id="4422" con="FieldValue" args="678 4417 3390"/>
<term id="4423" con="FieldValue" args="673 4411 4422"/>
<term id="4424" con="VRecord" args="4423"/>
<term id="4425" con="Returns" args="4424"/>
<step id="1136" rule="V_Pair" premises="1134 1135" conclusion="4086 4065 4421 4425 4065"/>
<string id="4426" value="0, 1, 4, 9 1180591620717411303425\x0A"/>
<term id="4427" con="VString" args="496 4426"/>
<term id="4428" con="Returns" args="4427"/>
<step id="1137" rule="A_Primitive" conclusion="4065 270 4424 4428 4065"/>
<term id="4429" con="EApp" args="4088 4421"/>
<step id="1138" rule="V_App" premises="906 1136 1137" conclusion="4086 4065 4429 4428 4065"/>
<term id="4430" con="Printed" args="3 324 4426"/>
<term id="4431" con="State" args="496 4064 4430 4"/>
<step id="1139" rule="A_Print" conclusion="4065 326 4427 3755 4431"/>
<term id="4432" con="EApp" args="4087 4429"/>
<step id="1140" rule="V_App" premises="905 1138 1139" conclusion="4086 4065 4432 3755 4431"/>
<step id="1141" rule="V_ValbindNone" conclusion="4086 4431 659 0 660 4431"/>
<term id="4433" con="Valbind" args="3867 4432 659"/>
<step id="1142" rule="V_ValbindMore" premises="1140 1141" conclusion="4086 4065 4433 0 660 4431"/>
<term id="4434" con="DVal" args="473 4433 659"/>
<step id="1143" rule="V_Val" premises="1142" conclusion="4086 4065 4434 660 4431"/>
<term id="4435" con="Core" args="4434"/>
<step id="1144" rule="V_Core" premises="1143" conclusion="4086 4065 4435 660 4431"/>
<term id="4436" con="Strdec" args="4435"/>
<step id="1145" rule="V_Strdec" premises="1144" conclusion="4086 4065 4436 3335 660 4431 3335"/>
<term id="4437" con="Local" args="3676 3672 3427"/>
<term id="4438" con="Local" args="3731 3732 4437"/>
<term id="4439" con="Local" args="3818 3819 4438"/>
<term id="4440" con="Local" args="3561 3970 4439"/>
<term id="4441" con="Local" args="4039 4040 4440"/>
<term id="4442" con="Local" args="4068 4069 4441"/>
<term id="4443" con="Declares" args="4442"/>
<step id="1146" rule="V_TopdecsNone" conclusion="4086 4431 3259 3335 4442 4443 4431 3335"/>
<term id="4444" con="topdecs_cons" args="4436 3259"/>
<step id="1147" rule="V_TopdecsMore" premises="1145 1146" conclusion="4086 4065 4444 3335 4442 4443 4431 3335"/>
<term id="4445" con="topdecs_cons" args="4077 4444"/>
<step id="1148" rule="V_TopdecsMore" premises="904 1147" conclusion="4057 3835 4445 3335 4441 4443 4431 3335"/>
<term id="4446" con="topdecs_cons" args="4048 4445"/>
<step id="1149" rule="V_TopdecsMore" premises="895 1148" conclusion="3985 3835 4446 3335 4440 4443 4431 3335"/>
<term id="4447" con="topdecs_cons" args="3976 4446"/>
<step id="1150" rule="V_TopdecsMore" premises="884 1149" conclusion="3852 3835 4447 3335 4439 4443 4431 3335"/>
<term id="4448" con="topdecs_cons" args="3871 4447"/>
<step id="1151" rule="V_TopdecsMore" premises="765 1150" conclusion="3852 3777 4448 3335 4439 4443 4431 3335"/>
<term id="4449" con="topdecs_cons" args="3827 4448"/>
<step id="1152" rule="V_TopdecsMore" premises="755 1151" conclusion="3811 1192 4449 3335 4438 4443 4431 3335"/>
<term id="4450" con="topdecs_cons" args="3743 4449"/>
<step id="1153" rule="V_TopdecsMore" premises="699 1152" conclusion="3693 1192 4450 3335 4437 4443 4431 3335"/>
<term id="4451" con="topdecs_cons" args="3684 4450"/>
<step id="1154" rule="V_TopdecsMore" premises="681 1153" conclusion="3449 1192 4451 3335 3427 4443 4431 3335"/>
<term id="4452" con="topdecs_cons" args="3434 4451"/>
<step id="1155" rule="V_TopdecsMore" premises="468 1154" conclusion="3258 1192 4452 3335 0 4443 4431 3335"/>
<term id="4453" con="Source" args="4452"/>
<step id="1156" rule="V_Source" premises="1155" conclusion="3258 1192 4453 3335 4443 4431 3335"/>
<term id="4454" con="topdecs_cons" args="4453 3259"/>
<step id="1157" rule="V_TopdecsMore" premises="1156 1146" conclusion="3258 1192 4454 3335 0 4443 4431 3335"/>
<term id="4455" con="Hide" args="3342 4454"/>
<step id="1158" rule="V_Hide" premises="395 1157" conclusion="0 1192 4455 3335 4443 4431 3335"/>
<term id="4456" con="Branch" args="408 3676 3672 4049"/>
<term id="4457" con="Branch" args="408 3818 3819 4078"/>
<term id="4458" con="Branch" args="3977 3731 3732 4457"/>
<term id="4459" con="Branch" args="4456 3425 3426 4458"/>
<term id="4460" con="Indexed" args="4459 0"/>
<step id="1159" rule="V_TopdecsNone" conclusion="4460 4431 3259 3335 4442 4443 4431 3335"/>
<term id="4461" con="topdecs_cons" args="4455 3259"/>
<step id="1160" rule="V_TopdecsMore" premises="1158 1159" conclusion="0 1192 4461 3335 0 4443 4431 3335"/>
<term id="4462" con="Program" args="3329 603 3337 4461"/>
<step id="1161" rule="V_Program" premises="390 1160" conclusion="4462 4 4443 4431"/>
<term id="4463" con="NoStamps"/>
<term id="4464" con="NoVariables"/>
<term id="4465" con="Bottom"/>
<term id="4466" con="NoBranch"/>
<term id="4467" con="AtSite" args="1659"/>
<term id="4468" con="Leaf"/>
<term id="4469" con="Scalar" args="497"/>
<term id="4470" con="NoTys"/>
<term id="4471" con="Con" args="4469 4470"/>
<term id="4472" con="Scalar" args="475"/>
<term id="4473" con="Con" args="4472 4470"/>
<term id="4474" con="Arrow" args="4471 4473"/>
<term id="4475" con="Val" args="115 4474"/>
<term id="4476" con="Node" args="4468 1737 4475 4468"/>
<term id="4477" con="Exn"/>
<term id="4478" con="Con" args="4477 4470"/>
<term id="4479" con="Val" args="78 4478"/>
<term id="4480" con="Scalar" args="516"/>
<term id="4481" con="Con" args="4480 4470"/>
<term id="4482" con="Empty"/>
<term id="4483" con="Type" args="1 4481 4482"/>
<term id="4484" con="Node" args="4468 521 4483 4468"/>
<term id="4485" con="Any"/>
<term id="4486" con="Bound" args="1 4485"/>
<term id="4487" con="List"/>
<term id="4488" con="Tys" args="4486 4470"/>
<term id="4489" con="Con" args="4487 4488"/>
<term id="4490" con="NoRow"/>
<term id="4491" con="Row" args="678 4489 4490"/>
<term id="4492" con="Row" args="673 4486 4491"/>
<term id="4493" con="Record" args="4492"/>
<term id="4494" con="Arrow" args="4493 4489"/>
<term id="4495" con="Val" args="19 4494"/>
<term id="4496" con="Node" args="4484 36 4495 4468"/>
<term id="4497" con="Node" args="4468 96 4479 4496"/>
<term id="4498" con="WordInt"/>
<term id="4499" con="Bound" args="1 4498"/>
<term id="4500" con="Row" args="678 4499 4490"/>
<term id="4501" con="Row" args="673 4499 4500"/>
<term id="4502" con="Record" args="4501"/>
<term id="4503" con="Arrow" args="4502 4499"/>
<term id="4504" con="Val" args="115 4503"/>
<term id="4505" con="Val" args="19 4489"/>
<term id="4506" con="Node" args="4468 42 4505 4468"/>
<term id="4507" con="Node" args="4497 139 4504 4506"/>
<term id="4508" con="Scalar" args="553"/>
<term id="4509" con="Con" args="4508 4470"/>
<term id="4510" con="Arrow" args="4509 4473"/>
<term id="4511" con="Val" args="115 4510"/>
<term id="4512" con="Node" args="4468 734 4475 4468"/>
<term id="4513" con="Node" args="4507 248 4511 4512"/>
<term id="4514" con="Arrow" args="4481 4473"/>
<term id="4515" con="Val" args="115 4514"/>
<term id="4516" con="Type" args="1 4471 4482"/>
<term id="4517" con="Node" args="4468 502 4516 4468"/>
<term id="4518" con="Bool"/>
<term id="4519" con="Con" args="4518 4470"/>
<term id="4520" con="Val" args="19 4519"/>
<term id="4521" con="Node" args="4517 25 4520 4468"/>
<term id="4522" con="Row" args="678 4473 4490"/>
<term id="4523" con="Row" args="673 4499 4522"/>
<term id="4524" con="Record" args="4523"/>
<term id="4525" con="Arrow" args="4524 4499"/>
<term id="4526" con="Val" args="115 4525"/>
<term id="4527" con="Node" args="4468 18 4520 4468"/>
<term id="4528" con="Node" args="4468 151 4504 4527"/>
<term id="4529" con="Node" args="4521 238 4526 4528"/>
<term id="4530" con="Node" args="4513 273 4515 4529"/>
<term id="4531" con="Vector"/>
<term id="4532" con="Con" args="4531 4488"/>
<term id="4533" con="Row" args="673 4532 4522"/>
<term id="4534" con="Record" args="4533"/>
<term id="4535" con="Arrow" args="4534 4486"/>
<term id="4536" con="Val" args="115 4535"/>
<term id="4537" con="Type" args="1 4473 4482"/>
<term id="4538" con="Node" args="4468 540 4537 4468"/>
<term id="4539" con="true"/>
<term id="4540" con="Declared" args="603 1 590 4539 573"/>
<term id="4541" con="Con" args="4540 4488"/>
<term id="4542" con="Val" args="19 4541"/>
<term id="4543" con="Node" args="4468 594 4542 4468"/>
<term id="4544" con="Ref"/>
<term id="4545" con="Array"/>
<term id="4546" con="Con" args="4545 4488"/>
<term id="4547" con="Tys" args="4546 4470"/>
<term id="4548" con="Con" args="4531 4547"/>
<term id="4549" con="Row" args="678 4509 4490"/>
<term id="4550" con="Row" args="673 4548 4549"/>
<term id="4551" con="Record" args="4550"/>
<term id="4552" con="Tys" args="4551 4470"/>
<term id="4553" con="Con" args="4544 4552"/>
<term id="4554" con="Array2"/>
<term id="4555" con="Con" args="4554 4488"/>
<term id="4556" con="Arrow" args="4553 4555"/>
<term id="4557" con="Val" args="19 4556"/>
<term id="4558" con="Node" args="4543 71 4557 4468"/>
<term id="4559" con="Node" args="4538 169 4504 4558"/>
<term id="4560" con="Bound" args="590 4498"/>
<term id="4561" con="Row" args="678 4560 4490"/>
<term id="4562" con="Row" args="673 4499 4561"/>
<term id="4563" con="Record" args="4562"/>
<term id="4564" con="Arrow" args="4563 4499"/>
<term id="4565" con="Val" args="115 4564"/>
<term id="4566" con="Bind" args="42 4505 4482"/>
<term id="4567" con="Bind" args="36 4495 4566"/>
<term id="4568" con="Type" args="590 4489 4567"/>
<term id="4569" con="Node" args="4468 34 4568 4468"/>
<term id="4570" con="NumText"/>
<term id="4571" con="Bound" args="1 4570"/>
<term id="4572" con="Row" args="678 4571 4490"/>
<term id="4573" con="Row" args="673 4571 4572"/>
<term id="4574" con="Record" args="4573"/>
<term id="4575" con="Arrow" args="4574 4519"/>
<term id="4576" con="Val" args="115 4575"/>
<term id="4577" con="Node" args="4468 775 4515 4468"/>
<term id="4578" con="Bind" args="25 4520 4482"/>
<term id="4579" con="Bind" args="18 4520 4578"/>
<term id="4580" con="Type" args="1 4519 4579"/>
<term id="4581" con="Node" args="4577 15 4580 4468"/>
<term id="4582" con="Arrow" args="4473 4471"/>
<term id="4583" con="Val" args="115 4582"/>
<term id="4584" con="Node" args="4468 754 4583 4468"/>
<term id="4585" con="Node" args="4581 108 4479 4584"/>
<term id="4586" con="Node" args="4569 199 4576 4585"/>
<term id="4587" con="Node" args="4559 233 4565 4586"/>
<term id="4588" con="Node" args="4530 313 4536 4587"/>
<term id="4589" con="Record" args="4490"/>
<term id="4590" con="Arrow" args="4481 4589"/>
<term id="4591" con="Val" args="115 4590"/>
<term id="4592" con="Row" args="673 4509 4522"/>
<term id="4593" con="Record" args="4592"/>
<term id="4594" con="Arrow" args="4593 4509"/>
<term id="4595" con="Val" args="115 4594"/>
<term id="4596" con="Con" args="4544 4488"/>
<term id="4597" con="Arrow" args="4486 4596"/>
<term id="4598" con="Val" args="53 4597"/>
<term id="4599" con="Bind" args="52 4598 4482"/>
<term id="4600" con="Type" args="590 4596 4599"/>
<term id="4601" con="Node" args="4468 51 4600 4468"/>
<term id="4602" con="Node" args="4468 52 4598 4601"/>
<term id="4603" con="Node" args="4602 163 4504 4468"/>
<term id="4604" con="Node" args="4468 243 4595 4603"/>
<term id="4605" con="Reals"/>
<term id="4606" con="Bound" args="1 4605"/>
<term id="4607" con="Row" args="1525 4509 4490"/>
<term id="4608" con="Row" args="678 4509 4607"/>
<term id="4609" con="Row" args="673 4606 4608"/>
<term id="4610" con="Record" args="4609"/>
<term id="4611" con="Arrow" args="4610 4606"/>
<term id="4612" con="Val" args="115 4611"/>
<term id="4613" con="Node" args="4604 263 4612 4468"/>
<term id="4614" con="Type" args="1 4478 4482"/>
<term id="4615" con="Node" args="4468 637 4479 4468"/>
<term id="4616" con="Node" args="4468 13 4614 4615"/>
<term id="4617" con="Node" args="4468 77 4479 4616"/>
<term id="4618" con="Num"/>
<term id="4619" con="Bound" args="1 4618"/>
<term id="4620" con="Row" args="678 4619 4490"/>
<term id="4621" con="Row" args="673 4619 4620"/>
<term id="4622" con="Record" args="4621"/>
<term id="4623" con="Arrow" args="4622 4619"/>
<term id="4624" con="Val" args="115 4623"/>
<term id="4625" con="Arrow" args="4473 4486"/>
<term id="4626" con="Row" args="678 4625 4490"/>
<term id="4627" con="Row" args="673 4473 4626"/>
<term id="4628" con="Record" args="4627"/>
<term id="4629" con="Arrow" args="4628 4489"/>
<term id="4630" con="Val" args="115 4629"/>
<term id="4631" con="Bind" args="34 4568 4567"/>
<term id="4632" con="Bind" args="1088 4630 4631"/>
<term id="4633" con="NoArgs"/>
<term id="4634" con="Instance" args="4632 4633"/>
<term id="4635" con="Str" args="4634"/>
<term id="4636" con="Node" args="4468 1128 4635 4468"/>
<term id="4637" con="Tys" args="4481 4470"/>
<term id="4638" con="Con" args="4487 4637"/>
<term id="4639" con="Arrow" args="4638 4638"/>
<term id="4640" con="Val" args="115 4639"/>
<term id="4641" con="Node" args="4636 862 4640 4468"/>
<term id="4642" con="Node" args="4617 127 4624 4641"/>
<term id="4643" con="Node" args="4613 298 4583 4642"/>
<term id="4644" con="Arrow" args="4532 4473"/>
<term id="4645" con="Val" args="115 4644"/>
<term id="4646" con="Arrow" args="4471 4481"/>
<term id="4647" con="Val" args="115 4646"/>
<term id="4648" con="Node" args="4468 288 4647 4468"/>
<term id="4649" con="Type" args="590 4555 4482"/>
<term id="4650" con="Node" args="4468 61 4649 4468"/>
<term id="4651" con="Node" args="4650 90 4479 4468"/>
<term id="4652" con="Row" args="1525 4473 4490"/>
<term id="4653" con="Row" args="678 4473 4652"/>
<term id="4654" con="Row" args="673 4481 4653"/>
<term id="4655" con="Record" args="4654"/>
<term id="4656" con="Arrow" args="4655 4481"/>
<term id="4657" con="Val" args="115 4656"/>
<term id="4658" con="Parameter" args="590 1171"/>
<term id="4659" con="Con" args="4658 4470"/>
<term id="4660" con="Parameter" args="1 573"/>
<term id="4661" con="Row" args="678 4659 4490"/>
<term id="4662" con="Row" args="673 4471 4661"/>
<term id="4663" con="Record" args="4662"/>
<term id="4664" con="Tys" args="4663 4470"/>
<term id="4665" con="Con" args="4660 4664"/>
<term id="4666" con="Arrow" args="4659 4665"/>
<term id="4667" con="Row" args="673 4486 4661"/>
<term id="4668" con="Record" args="4667"/>
<term id="4669" con="Tys" args="4668 4470"/>
<term id="4670" con="Con" args="4660 4669"/>
<term id="4671" con="Arrow" args="4659 4670"/>
<term id="4672" con="Arrow" args="4666 4671"/>
<term id="4673" con="Con" args="4660 4488"/>
<term id="4674" con="Arrow" args="4481 4673"/>
<term id="4675" con="Arrow" args="4672 4674"/>
<term id="4676" con="Val" args="115 4675"/>
<term id="4677" con="Type" args="1 4659 4482"/>
<term id="4678" con="Row" args="678 4486 4490"/>
<term id="4679" con="Row" args="673 4471 4678"/>
<term id="4680" con="Record" args="4679"/>
<term id="4681" con="Tys" args="4680 4470"/>
<term id="4682" con="Con" args="4660 4681"/>
<term id="4683" con="Arrow" args="4486 4682"/>
<term id="4684" con="Arrow" args="4486 4486"/>
<term id="4685" con="Arrow" args="4683 4684"/>
<term id="4686" con="Val" args="115 4685"/>
<term id="4687" con="Bound" args="590 4485"/>
<term id="4688" con="Row" args="678 4687 4490"/>
<term id="4689" con="Row" args="673 4486 4688"/>
<term id="4690" con="Record" args="4689"/>
<term id="4691" con="Tys" args="4690 4470"/>
<term id="4692" con="Con" args="4660 4691"/>
<term id="4693" con="Arrow" args="4687 4692"/>
<term id="4694" con="Type" args="603 4693 4482"/>
<term id="4695" con="Bind" args="1157 4694 4482"/>
<term id="4696" con="Bind" args="1339 4686 4695"/>
<term id="4697" con="Bind" args="1179 4677 4696"/>
<term id="4698" con="Bind" args="1415 4676 4697"/>
<term id="4699" con="Declared" args="817 1 1 4539 1171"/>
<term id="4700" con="Con" args="4699 4470"/>
<term id="4701" con="Args" args="4700 4633 4633"/>
<term id="4702" con="Args" args="4541 4701 4633"/>
<term id="4703" con="Instance" args="4698 4702"/>
<term id="4704" con="Str" args="4703"/>
<term id="4705" con="Row" args="673 4509 4549"/>
<term id="4706" con="Record" args="4705"/>
<term id="4707" con="Arrow" args="4706 4481"/>
<term id="4708" con="Val" args="115 4707"/>
<term id="4709" con="Bind" args="1567 4708 4482"/>
<term id="4710" con="Bind" args="1622 4708 4709"/>
<term id="4711" con="Str" args="4710"/>
<term id="4712" con="Node" args="4468 1642 4711 4468"/>
<term id="4713" con="Node" args="4468 1486 4704 4712"/>
<term id="4714" con="Node" args="4651 283 4657 4713"/>
<term id="4715" con="Node" args="4648 293 4475 4714"/>
<term id="4716" con="Arrow" args="4489 4532"/>
<term id="4717" con="Val" args="115 4716"/>
<term id="4718" con="Arrow" args="4486 4687"/>
<term id="4719" con="Tys" args="4687 4470"/>
<term id="4720" con="Con" args="4660 4719"/>
<term id="4721" con="Arrow" args="4673 4720"/>
<term id="4722" con="Arrow" args="4718 4721"/>
<term id="4723" con="Val" args="115 4722"/>
<term id="4724" con="Arrow" args="4486 4673"/>
<term id="4725" con="Val" args="19 4724"/>
<term id="4726" con="Val" args="19 4673"/>
<term id="4727" con="Bind" args="594 4726 4482"/>
<term id="4728" con="Bind" args="589 4725 4727"/>
<term id="4729" con="Type" args="590 4673 4728"/>
<term id="4730" con="Bind" args="588 4729 4728"/>
<term id="4731" con="Bind" args="716 4723 4730"/>
<term id="4732" con="Args" args="4541 4633 4633"/>
<term id="4733" con="Instance" args="4731 4732"/>
<term id="4734" con="Str" args="4733"/>
<term id="4735" con="Node" args="4468 1007 4734 4468"/>
<term id="4736" con="Arrow" args="4486 4541"/>
<term id="4737" con="Val" args="19 4736"/>
<term id="4738" con="Node" args="4468 589 4737 4468"/>
<term id="4739" con="Type" args="1 4589 4482"/>
<term id="4740" con="Node" args="4738 10 4739 4468"/>
<term id="4741" con="Node" args="4735 84 4479 4740"/>
<term id="4742" con="Row" args="678 4481 4490"/>
<term id="4743" con="Row" args="673 4481 4742"/>
<term id="4744" con="Record" args="4743"/>
<term id="4745" con="Arrow" args="4744 4481"/>
<term id="4746" con="Val" args="115 4745"/>
<term id="4747" con="Node" args="4468 797 4746 4468"/>
<term id="4748" con="Arrow" args="4606 4606"/>
<term id="4749" con="Val" args="115 4748"/>
<term id="4750" con="Arrow" args="4619 4619"/>
<term id="4751" con="Val" args="115 4750"/>
<term id="4752" con="Node" args="4468 481 4537 4468"/>
<term id="4753" con="Node" args="4468 181 4751 4752"/>
<term id="4754" con="Node" args="4747 193 4749 4753"/>
<term id="4755" con="Node" args="4741 205 4576 4754"/>
<term id="4756" con="Node" args="4715 308 4717 4755"/>
<term id="4757" con="Node" args="4643 318 4645 4756"/>
<term id="4758" con="Node" args="4588 329 4591 4757"/>
<term id="4759" con="Arrow" args="4481 4486"/>
<term id="4760" con="Val" args="115 4759"/>
<term id="4761" con="RealInt"/>
<term id="4762" con="Bound" args="1 4761"/>
<term id="4763" con="Arrow" args="4762 4762"/>
<term id="4764" con="Val" args="115 4763"/>
<term id="4765" con="Node" args="4468 187 4764 4468"/>
<term id="4766" con="Node" args="4765 211 4576 4468"/>
<term id="4767" con="Row" args="673 4606 4549"/>
<term id="4768" con="Record" args="4767"/>
<term id="4769" con="Arrow" args="4768 4606"/>
<term id="4770" con="Val" args="115 4769"/>
<term id="4771" con="Node" args="4468 145 4504 4468"/>
<term id="4772" con="Arrow" args="4606 4509"/>
<term id="4773" con="Val" args="115 4772"/>
<term id="4774" con="Node" args="4771 253 4773 4468"/>
<term id="4775" con="Node" args="4766 258 4770 4774"/>
<term id="4776" con="Arrow" args="4478 4481"/>
<term id="4777" con="Val" args="115 4776"/>
<term id="4778" con="Node" args="4468 102 4479 4468"/>
<term id="4779" con="Node" args="4775 303 4777 4778"/>
<term id="4780" con="Row" args="673 4481 4522"/>
<term id="4781" con="Record" args="4780"/>
<term id="4782" con="Arrow" args="4781 4471"/>
<term id="4783" con="Val" args="115 4782"/>
<term id="4784" con="Type" args="590 4546 4482"/>
<term id="4785" con="Node" args="4468 927 4591 4468"/>
<term id="4786" con="Node" args="4468 59 4784 4785"/>
<term id="4787" con="Node" args="4786 121 4624 4468"/>
<term id="4788" con="Eq"/>
<term id="4789" con="Bound" args="1 4788"/>
<term id="4790" con="Row" args="678 4789 4490"/>
<term id="4791" con="Row" args="673 4789 4790"/>
<term id="4792" con="Record" args="4791"/>
<term id="4793" con="Arrow" args="4792 4519"/>
<term id="4794" con="Val" args="115 4793"/>
<term id="4795" con="Type" args="590 4532 4482"/>
<term id="4796" con="Node" args="4468 63 4795 4468"/>
<term id="4797" con="Node" args="4787 223 4794 4796"/>
<term id="4798" con="Node" args="4468 278 4783 4797"/>
<term id="4799" con="Node" args="4779 323 4591 4798"/>
<term id="4800" con="Val" args="115 4625"/>
<term id="4801" con="Node" args="4468 175 4504 4468"/>
<term id="4802" con="Row" args="673 4596 4678"/>
<term id="4803" con="Record" args="4802"/>
<term id="4804" con="Arrow" args="4803 4589"/>
<term id="4805" con="Val" args="115 4804"/>
<term id="4806" con="Con" args="4487 4719"/>
<term id="4807" con="Arrow" args="4489 4806"/>
<term id="4808" con="Arrow" args="4718 4807"/>
<term id="4809" con="Val" args="115 4808"/>
<term id="4810" con="Node" args="4468 716 4809 4468"/>
<term id="4811" con="Arrow" args="4638 4481"/>
<term id="4812" con="Val" args="115 4811"/>
<term id="4813" con="Node" args="4468 908 4812 4468"/>
<term id="4814" con="Tys" args="4589 4470"/>
<term id="4815" con="Con" args="4544 4814"/>
<term id="4816" con="Tys" args="4596 4470"/>
<term id="4817" con="Con" args="4531 4816"/>
<term id="4818" con="Row" args="678 4817 4490"/>
<term id="4819" con="Row" args="673 4815 4818"/>
<term id="4820" con="Record" args="4819"/>
<term id="4821" con="Arrow" args="4820 4546"/>
<term id="4822" con="Val" args="19 4821"/>
<term id="4823" con="Node" args="4813 65 4822 4468"/>
<term id="4824" con="Node" args="4810 114 4624 4823"/>
<term id="4825" con="Node" args="4801 228 4805 4824"/>
<term id="4826" con="Type" args="1 4509 4482"/>
<term id="4827" con="Node" args="4468 558 4826 4468"/>
<term id="4828" con="Row" args="678 4606 4490"/>
<term id="4829" con="Row" args="673 4606 4828"/>
<term id="4830" con="Record" args="4829"/>
<term id="4831" con="Arrow" args="4830 4606"/>
<term id="4832" con="Val" args="115 4831"/>
<term id="4833" con="Node" args="4468 133 4832 4468"/>
<term id="4834" con="Bind" args="594 4542 4482"/>
<term id="4835" con="Bind" args="589 4737 4834"/>
<term id="4836" con="Type" args="590 4541 4835"/>
<term id="4837" con="Node" args="4468 588 4836 4468"/>
<term id="4838" con="Node" args="4833 157 4504 4837"/>
<term id="4839" con="Node" args="4827 217 4576 4838"/>
<term id="4840" con="Node" args="4825 268 4746 4839"/>
<term id="4841" con="Node" args="4799 335 4800 4840"/>
<term id="4842" con="Node" args="4758 340 4760 4841"/>
<term id="4843" con="Table" args="4842 4465"/>
<term id="4844" con="Table" args="4476 4843"/>
<term id="4845" con="FunctionFact" args="4844 4474"/>
<term id="4846" con="FactBranch" args="4466 4467 4845 4466"/>
<term id="4847" con="GroupAt" args="1659"/>
<term id="4848" con="Table" args="4468 4843"/>
<term id="4849" con="GroupFact" args="4848"/>
<term id="4850" con="AtSite" args="2478"/>
<term id="4851" con="Con" args="4540 4681"/>
<term id="4852" con="Arrow" args="4486 4851"/>
<term id="4853" con="Arrow" args="4852 4852"/>
<term id="4854" con="Val" args="115 4853"/>
<term id="4855" con="Row" args="673 4852 4678"/>
<term id="4856" con="Record" args="4855"/>
<term id="4857" con="Arrow" args="4856 4486"/>
<term id="4858" con="Val" args="115 4857"/>
<term id="4859" con="Arrow" args="4856 4541"/>
<term id="4860" con="Val" args="115 4859"/>
<term id="4861" con="Row" args="673 4471 4688"/>
<term id="4862" con="Record" args="4861"/>
<term id="4863" con="Tys" args="4862 4470"/>
<term id="4864" con="Con" args="4540 4863"/>
<term id="4865" con="Arrow" args="4486 4864"/>
<term id="4866" con="Row" args="673 4865 4688"/>
<term id="4867" con="Record" args="4866"/>
<term id="4868" con="Arrow" args="4867 4864"/>
<term id="4869" con="Row" args="678 4865 4490"/>
<term id="4870" con="Row" args="673 4868 4869"/>
<term id="4871" con="Record" args="4870"/>
<term id="4872" con="Arrow" args="4871 4865"/>
<term id="4873" con="Val" args="115 4872"/>
<term id="4874" con="Arrow" args="4856 4851"/>
<term id="4875" con="Val" args="115 4874"/>
<term id="4876" con="Arrow" args="4851 4851"/>
<term id="4877" con="Val" args="115 4876"/>
<term id="4878" con="Row" args="1942 4486 4490"/>
<term id="4879" con="Row" args="1940 4852 4878"/>
<term id="4880" con="Row" args="1525 4473 4879"/>
<term id="4881" con="Row" args="678 4473 4880"/>
<term id="4882" con="Row" args="673 4473 4881"/>
<term id="4883" con="Record" args="4882"/>
<term id="4884" con="Arrow" args="4883 4851"/>
<term id="4885" con="Val" args="115 4884"/>
<term id="4886" con="Tys" args="4471 4470"/>
<term id="4887" con="Con" args="4540 4886"/>
<term id="4888" con="Arrow" args="4471 4887"/>
<term id="4889" con="Val" args="115 4888"/>
<term id="4890" con="Arrow" args="4471 4519"/>
<term id="4891" con="Val" args="115 4890"/>
<term id="4892" con="Bind" args="1838 4891 4482"/>
<term id="4893" con="Bind" args="1913 4889 4892"/>
<term id="4894" con="Bind" args="2041 4885 4893"/>
<term id="4895" con="Bind" args="2092 4877 4894"/>
<term id="4896" con="Bind" args="2177 4875 4895"/>
<term id="4897" con="Bind" args="2228 4873 4896"/>
<term id="4898" con="Bind" args="2285 4860 4897"/>
<term id="4899" con="Bind" args="2315 4858 4898"/>
<term id="4900" con="Bind" args="2355 4854 4899"/>
<term id="4901" con="Str" args="4900"/>
<term id="4902" con="Node" args="4468 2388 4901 4468"/>
<term id="4903" con="Node" args="4902 775 4515 4468"/>
<term id="4904" con="Node" args="4903 15 4580 4468"/>
<term id="4905" con="Node" args="4904 108 4479 4584"/>
<term id="4906" con="Node" args="4569 199 4576 4905"/>
<term id="4907" con="Node" args="4559 233 4565 4906"/>
<term id="4908" con="Node" args="4530 313 4536 4907"/>
<term id="4909" con="Row" args="673 4473 4869"/>
<term id="4910" con="Record" args="4909"/>
<term id="4911" con="Row" args="673 4473 4688"/>
<term id="4912" con="Record" args="4911"/>
<term id="4913" con="Tys" args="4912 4470"/>
<term id="4914" con="Con" args="4540 4913"/>
<term id="4915" con="Arrow" args="4486 4914"/>
<term id="4916" con="Arrow" args="4910 4915"/>
<term id="4917" con="Val" args="115 4916"/>
<term id="4918" con="Bind" args="1737 4475 4482"/>
<term id="4919" con="Bind" args="1784 4917 4918"/>
<term id="4920" con="Str" args="4919"/>
<term id="4921" con="Node" args="4468 1805 4920 4468"/>
<term id="4922" con="Node" args="4636 862 4640 4921"/>
<term id="4923" con="Node" args="4617 127 4624 4922"/>
<term id="4924" con="Node" args="4613 298 4583 4923"/>
<term id="4925" con="Parameter" args="1 474"/>
<term id="4926" con="Con" args="4925 4470"/>
<term id="4927" con="Arrow" args="4926 4481"/>
<term id="4928" con="Val" args="115 4927"/>
<term id="4929" con="Type" args="1 4926 4482"/>
<term id="4930" con="Bind" args="481 4929 4482"/>
<term id="4931" con="Bind" args="2423 4928 4930"/>
<term id="4932" con="Args" args="4473 4633 4633"/>
<term id="4933" con="Instance" args="4931 4932"/>
<term id="4934" con="Str" args="4933"/>
<term id="4935" con="Node" args="4468 2457 4934 4468"/>
<term id="4936" con="Node" args="4468 797 4746 4935"/>
<term id="4937" con="Node" args="4468 481 4826 4468"/>
<term id="4938" con="Node" args="4468 181 4751 4937"/>
<term id="4939" con="Node" args="4936 193 4749 4938"/>
<term id="4940" con="Node" args="4741 205 4576 4939"/>
<term id="4941" con="Node" args="4715 308 4717 4940"/>
<term id="4942" con="Node" args="4924 318 4645 4941"/>
<term id="4943" con="Node" args="4908 329 4591 4942"/>
<term id="4944" con="Node" args="4943 340 4760 4841"/>
<term id="4945" con="Table" args="4944 4465"/>
<term id="4946" con="Table" args="4468 4945"/>
<term id="4947" con="Arrow" args="4509 4481"/>
<term id="4948" con="FunctionFact" args="4946 4947"/>
<term id="4949" con="FactBranch" args="4466 4850 4948 4466"/>
<term id="4950" con="AtSite" args="880"/>
<term id="4951" con="Node" args="4468 862 4640 4468"/>
<term id="4952" con="Node" args="4617 127 4624 4951"/>
<term id="4953" con="Node" args="4613 298 4583 4952"/>
<term id="4954" con="Node" args="4651 283 4657 4468"/>
<term id="4955" con="Node" args="4648 293 4475 4954"/>
<term id="4956" con="Node" args="4468 84 4479 4740"/>
<term id="4957" con="Node" args="4956 205 4576 4754"/>
<term id="4958" con="Node" args="4955 308 4717 4957"/>
<term id="4959" con="Node" args="4953 318 4645 4958"/>
<term id="4960" con="Node" args="4588 329 4591 4959"/>
<term id="4961" con="Node" args="4468 59 4784 4468"/>
<term id="4962" con="Node" args="4961 121 4624 4468"/>
<term id="4963" con="Node" args="4962 223 4794 4796"/>
<term id="4964" con="Node" args="4468 278 4783 4963"/>
<term id="4965" con="Node" args="4779 323 4591 4964"/>
<term id="4966" con="Node" args="4468 65 4822 4468"/>
<term id="4967" con="Node" args="4810 114 4624 4966"/>
<term id="4968" con="Node" args="4801 228 4805 4967"/>
<term id="4969" con="Node" args="4968 268 4746 4839"/>
<term id="4970" con="Node" args="4965 335 4800 4969"/>
<term id="4971" con="Node" args="4960 340 4760 4970"/>
<term id="4972" con="Table" args="4971 4465"/>
<term id="4973" con="Table" args="4813 4972"/>
<term id="4974" con="FunctionFact" args="4973 4811"/>
<term id="4975" con="FactBranch" args="4949 4950 4974 4466"/>
<term id="4976" con="FactBranch" args="4846 4847 4849 4975"/>
<term id="4977" con="GroupAt" args="1219"/>
<term id="4978" con="Key" args="16 1210"/>
<term id="4979" con="Free" args="590 1 4485"/>
<term id="4980" con="Arrow" args="4979 4519"/>
<term id="4981" con="Val" args="115 4980"/>
<term id="4982" con="Node" args="4468 4978 4981 4468"/>
<term id="4983" con="Free" args="590 590 4485"/>
<term id="4984" con="Row" args="678 4983 4490"/>
<term id="4985" con="Row" args="673 4979 4984"/>
<term id="4986" con="Record" args="4985"/>
<term id="4987" con="Tys" args="4986 4470"/>
<term id="4988" con="Con" args="4540 4987"/>
<term id="4989" con="Arrow" args="4983 4988"/>
<term id="4990" con="Arrow" args="4983 4983"/>
<term id="4991" con="Arrow" args="4989 4990"/>
<term id="4992" con="Arrow" args="4980 4991"/>
<term id="4993" con="Val" args="115 4992"/>
<term id="4994" con="Val" args="115 4989"/>
<term id="4995" con="Node" args="4468 3891 4994 4468"/>
<term id="4996" con="Node" args="4982 1253 4993 4995"/>
<term id="4997" con="Arrow" args="4473 4700"/>
<term id="4998" con="Val" args="19 4997"/>
<term id="4999" con="Node" args="4468 1180 4998 4468"/>
<term id="5000" con="Node" args="4999 96 4479 4496"/>
<term id="5001" con="Node" args="5000 139 4504 4506"/>
<term id="5002" con="Bind" args="1180 4998 4482"/>
<term id="5003" con="Type" args="1 4700 5002"/>
<term id="5004" con="Node" args="4468 1179 5003 4468"/>
<term id="5005" con="Node" args="4468 734 4475 5004"/>
<term id="5006" con="Node" args="5001 248 4511 5005"/>
<term id="5007" con="Node" args="5006 273 4515 4529"/>
<term id="5008" con="Node" args="5007 313 4536 4587"/>
<term id="5009" con="Con" args="4540 4691"/>
<term id="5010" con="Arrow" args="4687 5009"/>
<term id="5011" con="Type" args="603 5010 4482"/>
<term id="5012" con="Node" args="4468 1157 5011 4468"/>
<term id="5013" con="Node" args="5012 243 4595 4603"/>
<term id="5014" con="Node" args="5013 263 4612 4468"/>
<term id="5015" con="Node" args="5014 298 4583 4642"/>
<term id="5016" con="Node" args="4955 308 4717 4755"/>
<term id="5017" con="Node" args="5015 318 4645 5016"/>
<term id="5018" con="Node" args="5008 329 4591 5017"/>
<term id="5019" con="Node" args="5018 340 4760 4841"/>
<term id="5020" con="Table" args="5019 4465"/>
<term id="5021" con="Table" args="4996 5020"/>
<term id="5022" con="GroupFact" args="5021"/>
<term id="5023" con="AtSite" args="2111"/>
<term id="5024" con="Row" args="678 4979 4490"/>
<term id="5025" con="Row" args="673 4471 5024"/>
<term id="5026" con="Record" args="5025"/>
<term id="5027" con="Tys" args="5026 4470"/>
<term id="5028" con="Con" args="4540 5027"/>
<term id="5029" con="Arrow" args="4979 5028"/>
<term id="5030" con="Row" args="673 5029 5024"/>
<term id="5031" con="Record" args="5030"/>
<term id="5032" con="Arrow" args="5031 5028"/>
<term id="5033" con="Val" args="115 5032"/>
<term id="5034" con="Node" args="4468 2177 5033 4468"/>
<term id="5035" con="Node" args="4468 2092 4877 4468"/>
<term id="5036" con="Node" args="5035 18 4520 4468"/>
<term id="5037" con="Node" args="4468 151 4504 5036"/>
<term id="5038" con="Node" args="4521 238 4526 5037"/>
<term id="5039" con="Node" args="4513 273 4515 5038"/>
<term id="5040" con="Node" args="5039 313 4536 4587"/>
<term id="5041" con="Node" args="4924 318 4645 4756"/>
<term id="5042" con="Node" args="5040 329 4591 5041"/>
<term id="5043" con="Node" args="4468 1913 4889 4468"/>
<term id="5044" con="Node" args="4468 63 4795 5043"/>
<term id="5045" con="Node" args="4787 223 4794 5044"/>
<term id="5046" con="Node" args="4468 278 4783 5045"/>
<term id="5047" con="Node" args="4779 323 4591 5046"/>
<term id="5048" con="Node" args="4468 1838 4891 4468"/>
<term id="5049" con="Node" args="5048 558 4826 4468"/>
<term id="5050" con="Node" args="4468 2041 4885 4468"/>
<term id="5051" con="Node" args="5050 588 4836 4468"/>
<term id="5052" con="Node" args="4833 157 4504 5051"/>
<term id="5053" con="Node" args="5049 217 4576 5052"/>
<term id="5054" con="Node" args="4825 268 4746 5053"/>
<term id="5055" con="Node" args="5047 335 4800 5054"/>
<term id="5056" con="Node" args="5042 340 4760 5055"/>
<term id="5057" con="Table" args="5056 4465"/>
<term id="5058" con="Table" args="5034 5057"/>
<term id="5059" con="FunctionFact" args="5058 5032"/>
<term id="5060" con="FactBranch" args="4466 5023 5059 4466"/>
<term id="5061" con="GroupAt" args="2111"/>
<term id="5062" con="Table" args="4468 5057"/>
<term id="5063" con="GroupFact" args="5062"/>
<term id="5064" con="AtSite" args="1219"/>
<term id="5065" con="Val" args="115 4990"/>
<term id="5066" con="Node" args="4468 1557 5065 4468"/>
<term id="5067" con="Node" args="5066 4978 4981 4468"/>
<term id="5068" con="Node" args="5067 1253 4993 4995"/>
<term id="5069" con="Table" args="5068 5020"/>
<term id="5070" con="FunctionFact" args="5069 4990"/>
<term id="5071" con="FactBranch" args="4466 5064 5070 4466"/>
<term id="5072" con="GroupAt" args="3091"/>
<term id="5073" con="Parameter" args="1 2596"/>
<term id="5074" con="Con" args="5073 4470"/>
<term id="5075" con="Type" args="1 5074 4482"/>
<term id="5076" con="Bind" args="2602 5075 4482"/>
<term id="5077" con="Scalar" args="2597"/>
<term id="5078" con="Con" args="5077 4470"/>
<term id="5079" con="Args" args="5078 4633 4633"/>
<term id="5080" con="Instance" args="5076 5079"/>
<term id="5081" con="Str" args="5080"/>
<term id="5082" con="Node" args="4468 2622 5081 4468"/>
<term id="5083" con="Node" args="4468 734 4475 5082"/>
<term id="5084" con="Node" args="4507 248 4511 5083"/>
<term id="5085" con="Node" args="5084 273 4515 4529"/>
<term id="5086" con="Parameter" args="1 2637"/>
<term id="5087" con="Con" args="5086 4470"/>
<term id="5088" con="Arrow" args="5087 5087"/>
<term id="5089" con="Val" args="115 5088"/>
<term id="5090" con="Type" args="1 5087 4482"/>
<term id="5091" con="Bind" args="2643 5090 4482"/>
<term id="5092" con="Bind" args="2658 5089 5091"/>
<term id="5093" con="Scalar" args="2638"/>
<term id="5094" con="Con" args="5093 4470"/>
<term id="5095" con="Args" args="5094 4633 4633"/>
<term id="5096" con="Instance" args="5092 5095"/>
<term id="5097" con="Str" args="5096"/>
<term id="5098" con="Node" args="4468 2694 5097 4468"/>
<term id="5099" con="Node" args="5098 540 4537 4468"/>
<term id="5100" con="Node" args="5099 169 4504 4558"/>
<term id="5101" con="Parameter" args="1 62"/>
<term id="5102" con="Con" args="5101 4488"/>
<term id="5103" con="Arrow" args="5102 4473"/>
<term id="5104" con="Val" args="115 5103"/>
<term id="5105" con="Arrow" args="4489 5102"/>
<term id="5106" con="Val" args="115 5105"/>
<term id="5107" con="Type" args="590 5102 4482"/>
<term id="5108" con="Bind" args="63 5107 4482"/>
<term id="5109" con="Bind" args="2984 5106 5108"/>
<term id="5110" con="Bind" args="3004 5104 5109"/>
<term id="5111" con="Args" args="4532 4633 4633"/>
<term id="5112" con="Instance" args="5110 5111"/>
<term id="5113" con="Str" args="5112"/>
<term id="5114" con="Node" args="4468 3044 5113 4468"/>
<term id="5115" con="Node" args="5114 34 4568 4468"/>
<term id="5116" con="Node" args="5115 199 4576 4905"/>
<term id="5117" con="Node" args="5100 233 4565 5116"/>
<term id="5118" con="Node" args="5085 313 4536 5117"/>
<term id="5119" con="Parameter" args="590 573"/>
<term id="5120" con="Parameter" args="1 495"/>
<term id="5121" con="Con" args="5120 4470"/>
<term id="5122" con="Tys" args="5121 4470"/>
<term id="5123" con="Con" args="5119 5122"/>
<term id="5124" con="Arrow" args="4481 5123"/>
<term id="5125" con="Val" args="115 5124"/>
<term id="5126" con="Arrow" args="5121 5121"/>
<term id="5127" con="Val" args="115 5126"/>
<term id="5128" con="Type" args="1 5121 4482"/>
<term id="5129" con="Bind" args="502 5128 4482"/>
<term id="5130" con="Bind" args="2762 5127 5129"/>
<term id="5131" con="Bind" args="2805 5125 5130"/>
<term id="5132" con="Args" args="4471 4732 4633"/>
<term id="5133" con="Instance" args="5131 5132"/>
<term id="5134" con="Str" args="5133"/>
<term id="5135" con="Node" args="4468 2852 5134 4468"/>
<term id="5136" con="Node" args="4650 90 4479 5135"/>
<term id="5137" con="Node" args="5136 283 4657 4713"/>
<term id="5138" con="Node" args="4648 293 4475 5137"/>
<term id="5139" con="Node" args="4936 193 4749 4753"/>
<term id="5140" con="Node" args="4741 205 4576 5139"/>
<term id="5141" con="Node" args="5138 308 4717 5140"/>
<term id="5142" con="Node" args="4924 318 4645 5141"/>
<term id="5143" con="Node" args="5118 329 4591 5142"/>
<term id="5144" con="Row" args="673 4926 4522"/>
<term id="5145" con="Record" args="5144"/>
<term id="5146" con="Arrow" args="5145 4926"/>
<term id="5147" con="Val" args="115 5146"/>
<term id="5148" con="Bind" args="2547 5147 4931"/>
<term id="5149" con="Args" args="4509 4633 4633"/>
<term id="5150" con="Instance" args="5148 5149"/>
<term id="5151" con="Str" args="5150"/>
<term id="5152" con="Node" args="4468 2583 5151 4468"/>
<term id="5153" con="Node" args="5152 278 4783 4797"/>
<term id="5154" con="Node" args="4779 323 4591 5153"/>
<term id="5155" con="Val" args="115 4473"/>
<term id="5156" con="Node" args="4468 3073 5155 4468"/>
<term id="5157" con="Node" args="4468 558 4826 5156"/>
<term id="5158" con="Parameter" args="1 515"/>
<term id="5159" con="Con" args="5158 4470"/>
<term id="5160" con="Tys" args="5159 4470"/>
<term id="5161" con="Con" args="4487 5160"/>
<term id="5162" con="Arrow" args="5161 5159"/>
<term id="5163" con="Arrow" args="5159 5162"/>
<term id="5164" con="Val" args="115 5163"/>
<term id="5165" con="Type" args="1 5159 4482"/>
<term id="5166" con="Bind" args="521 5165 4482"/>
<term id="5167" con="Bind" args="2918 5164 5166"/>
<term id="5168" con="Args" args="4481 4633 4633"/>
<term id="5169" con="Instance" args="5167 5168"/>
<term id="5170" con="Str" args="5169"/>
<term id="5171" con="Node" args="4468 2957 5170 4468"/>
<term id="5172" con="Node" args="5171 133 4832 4468"/>
<term id="5173" con="Node" args="5172 157 4504 4837"/>
<term id="5174" con="Node" args="5157 217 4576 5173"/>
<term id="5175" con="Node" args="4825 268 4746 5174"/>
<term id="5176" con="Node" args="5154 335 4800 5175"/>
<term id="5177" con="Node" args="5143 340 4760 5176"/>
<term id="5178" con="Table" args="5177 4465"/>
<term id="5179" con="Table" args="4468 5178"/>
<term id="5180" con="GroupFact" args="5179"/>
<term id="5181" con="AtSite" args="3091"/>
<term id="5182" con="Row" args="673 4473 5024"/>
<term id="5183" con="Record" args="5182"/>
<term id="5184" con="Tys" args="4979 4470"/>
<term id="5185" con="Con" args="4545 5184"/>
<term id="5186" con="Arrow" args="5183 5185"/>
<term id="5187" con="Val" args="115 5186"/>
<term id="5188" con="Node" args="4468 3138 5187 4468"/>
<term id="5189" con="Table" args="5188 5178"/>
<term id="5190" con="FunctionFact" args="5189 5186"/>
<term id="5191" con="FactBranch" args="4466 5181 5190 4466"/>
<term id="5192" con="FactBranch" args="5071 5072 5180 5191"/>
<term id="5193" con="FactBranch" args="5060 5061 5063 5192"/>
<term id="5194" con="FactBranch" args="4976 4977 5022 5193"/>
<term id="5195" con="GroupAt" args="880"/>
<term id="5196" con="Table" args="4468 4972"/>
<term id="5197" con="GroupFact" args="5196"/>
<term id="5198" con="OfStamp" args="817"/>
<term id="5199" con="false"/>
<term id="5200" con="Flexible" args="4699"/>
<term id="5201" con="NoSlots"/>
<term id="5202" con="Slots" args="5200 5201 5201"/>
<term id="5203" con="Datatypes" args="1170 5202"/>
<term id="5204" con="StampFact" args="5199 5203"/>
<term id="5205" con="AtSite" args="2796"/>
<term id="5206" con="Arrow" args="4481 4887"/>
<term id="5207" con="Val" args="115 5206"/>
<term id="5208" con="Node" args="4468 2805 5207 4468"/>
<term id="5209" con="Node" args="4468 2778 4854 4468"/>
<term id="5210" con="Node" args="5209 151 4504 4527"/>
<term id="5211" con="Node" args="4521 238 4526 5210"/>
<term id="5212" con="Node" args="5084 273 4515 5211"/>
<term id="5213" con="Node" args="5100 233 4565 4906"/>
<term id="5214" con="Node" args="5212 313 4536 5213"/>
<term id="5215" con="Node" args="4715 308 4717 5140"/>
<term id="5216" con="Node" args="4924 318 4645 5215"/>
<term id="5217" con="Node" args="5214 329 4591 5216"/>
<term id="5218" con="Arrow" args="4471 4471"/>
<term id="5219" con="Val" args="115 5218"/>
<term id="5220" con="Node" args="4468 2762 5219 4468"/>
<term id="5221" con="Node" args="4468 2583 5151 5220"/>
<term id="5222" con="Node" args="5221 278 4783 4797"/>
<term id="5223" con="Node" args="4779 323 4591 5222"/>
<term id="5224" con="Node" args="4468 2730 4891 4468"/>
<term id="5225" con="Node" args="4468 558 4826 5224"/>
<term id="5226" con="Node" args="5225 217 4576 4838"/>
<term id="5227" con="Node" args="4825 268 4746 5226"/>
<term id="5228" con="Node" args="5223 335 4800 5227"/>
<term id="5229" con="Node" args="5217 340 4760 5228"/>
<term id="5230" con="Table" args="5229 4465"/>
<term id="5231" con="Table" args="5208 5230"/>
<term id="5232" con="FunctionFact" args="5231 5206"/>
<term id="5233" con="FactBranch" args="4466 5205 5232 4466"/>
<term id="5234" con="FactBranch" args="4466 5198 5204 5233"/>
<term id="5235" con="GroupAt" args="2796"/>
<term id="5236" con="Table" args="4468 5230"/>
<term id="5237" con="GroupFact" args="5236"/>
<term id="5238" con="AtSite" args="1040"/>
<term id="5239" con="Con" args="4487 5184"/>
<term id="5240" con="Arrow" args="4473 5239"/>
<term id="5241" con="Val" args="115 5240"/>
<term id="5242" con="Node" args="4468 1557 5241 4468"/>
<term id="5243" con="Arrow" args="4473 4979"/>
<term id="5244" con="Val" args="115 5243"/>
<term id="5245" con="Node" args="4468 3343 5244 4468"/>
<term id="5246" con="Node" args="5242 3352 5155 5245"/>
<term id="5247" con="Row" args="678 5243 4490"/>
<term id="5248" con="Row" args="673 4473 5247"/>
<term id="5249" con="Record" args="5248"/>
<term id="5250" con="Arrow" args="5249 5239"/>
<term id="5251" con="Val" args="115 5250"/>
<term id="5252" con="Node" args="5246 1088 5251 4468"/>
<term id="5253" con="Node" args="4953 318 4645 5016"/>
<term id="5254" con="Node" args="4588 329 4591 5253"/>
<term id="5255" con="Node" args="5254 340 4760 4841"/>
<term id="5256" con="Table" args="5255 4465"/>
<term id="5257" con="Table" args="5252 5256"/>
<term id="5258" con="FunctionFact" args="5257 5240"/>
<term id="5259" con="FactBranch" args="4466 5238 5258 4466"/>
<term id="5260" con="FactBranch" args="5234 5235 5237 5259"/>
<term id="5261" con="GroupAt" args="1855"/>
<term id="5262" con="Node" args="4588 329 4591 5041"/>
<term id="5263" con="Node" args="5049 217 4576 4838"/>
<term id="5264" con="Node" args="4825 268 4746 5263"/>
<term id="5265" con="Node" args="4799 335 4800 5264"/>
<term id="5266" con="Node" args="5262 340 4760 5265"/>
<term id="5267" con="Table" args="5266 4465"/>
<term id="5268" con="Table" args="4468 5267"/>
<term id="5269" con="GroupFact" args="5268"/>
<term id="5270" con="AtSite" args="1855"/>
<term id="5271" con="Table" args="5043 5267"/>
<term id="5272" con="FunctionFact" args="5271 4888"/>
<term id="5273" con="FactBranch" args="4466 5270 5272 4466"/>
<term id="5274" con="FactBranch" args="5260 5261 5269 5273"/>
<term id="5275" con="GroupAt" args="1040"/>
<term id="5276" con="Node" args="4468 3352 5155 5245"/>
<term id="5277" con="Node" args="5276 1088 5251 4468"/>
<term id="5278" con="Table" args="5277 5256"/>
<term id="5279" con="GroupFact" args="5278"/>
<term id="5280" con="AtSite" args="1362"/>
<term id="5281" con="Row" args="678 4700 4490"/>
<term id="5282" con="Row" args="673 4471 5281"/>
<term id="5283" con="Record" args="5282"/>
<term id="5284" con="Tys" args="5283 4470"/>
<term id="5285" con="Con" args="4540 5284"/>
<term id="5286" con="Arrow" args="4700 5285"/>
<term id="5287" con="Arrow" args="4700 4988"/>
<term id="5288" con="Arrow" args="5286 5287"/>
<term id="5289" con="Val" args="115 5288"/>
<term id="5290" con="Node" args="4468 2778 5289 4468"/>
<term id="5291" con="Con" args="4540 5184"/>
<term id="5292" con="Arrow" args="4481 5291"/>
<term id="5293" con="Arrow" args="5288 5292"/>
<term id="5294" con="Val" args="115 5293"/>
<term id="5295" con="Node" args="5290 1415 5294 4468"/>
<term id="5296" con="Node" args="4468 1311 4891 4468"/>
<term id="5297" con="Node" args="4468 1128 4635 5296"/>
<term id="5298" con="Node" args="5297 862 4640 4468"/>
<term id="5299" con="Node" args="4617 127 4624 5298"/>
<term id="5300" con="Node" args="5014 298 4583 5299"/>
<term id="5301" con="Arrow" args="4486 4519"/>
<term id="5302" con="Arrow" args="4687 4687"/>
<term id="5303" con="Arrow" args="5010 5302"/>
<term id="5304" con="Arrow" args="5301 5303"/>
<term id="5305" con="Val" args="115 5304"/>
<term id="5306" con="Node" args="4468 1253 5305 4468"/>
<term id="5307" con="Node" args="5306 61 4649 4468"/>
<term id="5308" con="Node" args="5307 90 4479 4468"/>
<term id="5309" con="Node" args="5308 283 4657 4468"/>
<term id="5310" con="Node" args="4648 293 4475 5309"/>
<term id="5311" con="Node" args="5310 308 4717 4755"/>
<term id="5312" con="Node" args="5300 318 4645 5311"/>
<term id="5313" con="Node" args="5008 329 4591 5312"/>
<term id="5314" con="Arrow" args="4852 4684"/>
<term id="5315" con="Val" args="115 5314"/>
<term id="5316" con="Node" args="4468 1339 5315 4468"/>
<term id="5317" con="Node" args="5316 63 4795 4468"/>
<term id="5318" con="Node" args="4787 223 4794 5317"/>
<term id="5319" con="Node" args="4468 278 4783 5318"/>
<term id="5320" con="Node" args="4779 323 4591 5319"/>
<term id="5321" con="Node" args="5320 335 4800 4840"/>
<term id="5322" con="Node" args="5313 340 4760 5321"/>
<term id="5323" con="Table" args="5322 4465"/>
<term id="5324" con="Table" args="5295 5323"/>
<term id="5325" con="FunctionFact" args="5324 5292"/>
<term id="5326" con="FactBranch" args="4466 5280 5325 4466"/>
<term id="5327" con="GroupAt" args="2301"/>
<term id="5328" con="Node" args="4468 2177 4875 4468"/>
<term id="5329" con="Node" args="4468 502 4516 5328"/>
<term id="5330" con="Node" args="5329 25 4520 4468"/>
<term id="5331" con="Node" args="5330 238 4526 5037"/>
<term id="5332" con="Node" args="4513 273 4515 5331"/>
<term id="5333" con="Node" args="4468 2228 4873 4468"/>
<term id="5334" con="Node" args="5333 34 4568 4468"/>
<term id="5335" con="Node" args="5334 199 4576 4585"/>
<term id="5336" con="Node" args="4559 233 4565 5335"/>
<term id="5337" con="Node" args="5332 313 4536 5336"/>
<term id="5338" con="Node" args="5337 329 4591 5041"/>
<term id="5339" con="Node" args="4468 2285 4860 4468"/>
<term id="5340" con="Node" args="5339 278 4783 5045"/>
<term id="5341" con="Node" args="4779 323 4591 5340"/>
<term id="5342" con="Node" args="5341 335 4800 5054"/>
<term id="5343" con="Node" args="5338 340 4760 5342"/>
<term id="5344" con="Table" args="5343 4465"/>
<term id="5345" con="Table" args="4468 5344"/>
<term id="5346" con="GroupFact" args="5345"/>
<term id="5347" con="AtSite" args="2301"/>
<term id="5348" con="Arrow" args="5031 4979"/>
<term id="5349" con="Val" args="115 5348"/>
<term id="5350" con="Node" args="4468 2315 5349 4468"/>
<term id="5351" con="Table" args="5350 5344"/>
<term id="5352" con="FunctionFact" args="5351 5348"/>
<term id="5353" con="FactBranch" args="4466 5347 5352 4466"/>
<term id="5354" con="FactBranch" args="5326 5327 5346 5353"/>
<term id="5355" con="FactBranch" args="5274 5275 5279 5354"/>
<term id="5356" con="FactBranch" args="5194 5195 5197 5355"/>
<term id="5357" con="AtSite" args="631"/>
<term id="5358" con="Bind" args="637 4479 4482"/>
<term id="5359" con="ConstructorsFact" args="5358"/>
<term id="5360" con="OfStamp" args="603"/>
<term id="5361" con="Flexible" args="4540"/>
<term id="5362" con="Slots" args="5361 5201 5201"/>
<term id="5363" con="Datatypes" args="570 5362"/>
<term id="5364" con="StampFact" args="5199 5363"/>
<term id="5365" con="AtSite" args="2204"/>
<term id="5366" con="Row" args="673 4471 4984"/>
<term id="5367" con="Record" args="5366"/>
<term id="5368" con="Tys" args="5367 4470"/>
<term id="5369" con="Con" args="4540 5368"/>
<term id="5370" con="Arrow" args="4979 5369"/>
<term id="5371" con="Row" args="673 5370 4984"/>
<term id="5372" con="Record" args="5371"/>
<term id="5373" con="Arrow" args="5372 5369"/>
<term id="5374" con="Row" args="678 5370 4490"/>
<term id="5375" con="Row" args="673 5373 5374"/>
<term id="5376" con="Record" args="5375"/>
<term id="5377" con="Arrow" args="5376 5370"/>
<term id="5378" con="Val" args="115 5377"/>
<term id="5379" con="Val" args="115 5370"/>
<term id="5380" con="Node" args="4468 3891 5379 4468"/>
<term id="5381" con="Val" args="115 5373"/>
<term id="5382" con="Node" args="5380 3903 5381 4468"/>
<term id="5383" con="Node" args="4468 2228 5378 5382"/>
<term id="5384" con="Node" args="5332 313 4536 4587"/>
<term id="5385" con="Node" args="5384 329 4591 5041"/>
<term id="5386" con="Node" args="5385 340 4760 5055"/>
<term id="5387" con="Table" args="5386 4465"/>
<term id="5388" con="Table" args="5383 5387"/>
<term id="5389" con="FunctionFact" args="5388 5370"/>
<term id="5390" con="FactBranch" args="4466 5365 5389 4466"/>
<term id="5391" con="FactBranch" args="4466 5360 5364 5390"/>
<term id="5392" con="GroupAt" args="3157"/>
<term id="5393" con="Row" args="673 4473 4678"/>
<term id="5394" con="Record" args="5393"/>
<term id="5395" con="Arrow" args="5394 4546"/>
<term id="5396" con="Val" args="115 5395"/>
<term id="5397" con="Node" args="4468 3138 5396 4468"/>
<term id="5398" con="Node" args="5397 59 4784 4785"/>
<term id="5399" con="Node" args="5398 121 4624 4468"/>
<term id="5400" con="Node" args="5399 223 4794 4796"/>
<term id="5401" con="Node" args="5152 278 4783 5400"/>
<term id="5402" con="Node" args="4779 323 4591 5401"/>
<term id="5403" con="Node" args="5402 335 4800 5175"/>
<term id="5404" con="Node" args="5143 340 4760 5403"/>
<term id="5405" con="Table" args="5404 4465"/>
<term id="5406" con="Table" args="4468 5405"/>
<term id="5407" con="GroupFact" args="5406"/>
<term id="5408" con="AtSite" args="1330"/>
<term id="5409" con="Arrow" args="4979 4979"/>
<term id="5410" con="Arrow" args="5029 5409"/>
<term id="5411" con="Val" args="115 5410"/>
<term id="5412" con="Node" args="4468 1339 5411 4468"/>
<term id="5413" con="Node" args="5313 340 4760 4841"/>
<term id="5414" con="Table" args="5413 4465"/>
<term id="5415" con="Table" args="5412 5414"/>
<term id="5416" con="FunctionFact" args="5415 5410"/>
<term id="5417" con="AtSite" args="3157"/>
<term id="5418" con="Row" args="1525 4979 4490"/>
<term id="5419" con="Row" args="678 4473 5418"/>
<term id="5420" con="Row" args="673 5185 5419"/>
<term id="5421" con="Record" args="5420"/>
<term id="5422" con="Arrow" args="5421 4589"/>
<term id="5423" con="Val" args="115 5422"/>
<term id="5424" con="Node" args="4468 3189 5423 4468"/>
<term id="5425" con="Table" args="5424 5405"/>
<term id="5426" con="FunctionFact" args="5425 5422"/>
<term id="5427" con="FactBranch" args="4466 5417 5426 4466"/>
<term id="5428" con="FactBranch" args="4466 5408 5416 5427"/>
<term id="5429" con="FactBranch" args="5391 5392 5407 5428"/>
<term id="5430" con="GroupAt" args="1330"/>
<term id="5431" con="Table" args="4468 5414"/>
<term id="5432" con="GroupFact" args="5431"/>
<term id="5433" con="AtSite" args="2717"/>
<term id="5434" con="Node" args="5085 313 4536 5213"/>
<term id="5435" con="Node" args="5434 329 4591 5216"/>
<term id="5436" con="Node" args="5154 335 4800 4840"/>
<term id="5437" con="Node" args="5435 340 4760 5436"/>
<term id="5438" con="Table" args="5437 4465"/>
<term id="5439" con="Table" args="5224 5438"/>
<term id="5440" con="FunctionFact" args="5439 4890"/>
<term id="5441" con="FactBranch" args="4466 5433 5440 4466"/>
<term id="5442" con="AtSite" args="951"/>
<term id="5443" con="Arrow" args="4979 4983"/>
<term id="5444" con="Val" args="115 5443"/>
<term id="5445" con="Node" args="4468 3343 5444 4468"/>
<term id="5446" con="Tys" args="4983 4470"/>
<term id="5447" con="Con" args="4540 5446"/>
<term id="5448" con="Arrow" args="5291 5447"/>
<term id="5449" con="Arrow" args="5443 5448"/>
<term id="5450" con="Val" args="115 5449"/>
<term id="5451" con="Node" args="5445 716 5450 4468"/>
<term id="5452" con="Node" args="4960 340 4760 4841"/>
<term id="5453" con="Table" args="5452 4465"/>
<term id="5454" con="Table" args="5451 5453"/>
<term id="5455" con="FunctionFact" args="5454 5448"/>
<term id="5456" con="FactBranch" args="5441 5442 5455 4466"/>
<term id="5457" con="GroupAt" args="2717"/>
<term id="5458" con="Table" args="4468 5438"/>
<term id="5459" con="GroupFact" args="5458"/>
<term id="5460" con="AtSite" args="1760"/>
<term id="5461" con="Row" args="673 4473 5374"/>
<term id="5462" con="Record" args="5461"/>
<term id="5463" con="Row" args="673 4473 4984"/>
<term id="5464" con="Record" args="5463"/>
<term id="5465" con="Tys" args="5464 4470"/>
<term id="5466" con="Con" args="4540 5465"/>
<term id="5467" con="Arrow" args="4979 5466"/>
<term id="5468" con="Arrow" args="5462 5467"/>
<term id="5469" con="Val" args="115 5468"/>
<term id="5470" con="Node" args="5380 3472 5155 4468"/>
<term id="5471" con="Node" args="4468 1784 5469 5470"/>
<term id="5472" con="Node" args="4476 278 4783 4797"/>
<term id="5473" con="Node" args="4779 323 4591 5472"/>
<term id="5474" con="Node" args="5473 335 4800 4840"/>
<term id="5475" con="Node" args="4758 340 4760 5474"/>
<term id="5476" con="Table" args="5475 4465"/>
<term id="5477" con="Table" args="5471 5476"/>
<term id="5478" con="FunctionFact" args="5477 5467"/>
<term id="5479" con="FactBranch" args="4466 5460 5478 4466"/>
<term id="5480" con="FactBranch" args="5456 5457 5459 5479"/>
<term id="5481" con="FactBranch" args="5429 5430 5432 5480"/>
<term id="5482" con="GroupAt" args="671"/>
<term id="5483" con="Con" args="4487 5446"/>
<term id="5484" con="Arrow" args="5239 5483"/>
<term id="5485" con="Arrow" args="5443 5484"/>
<term id="5486" con="Val" args="115 5485"/>
<term id="5487" con="Node" args="5445 716 5486 4468"/>
<term id="5488" con="Node" args="4507 248 4511 4468"/>
<term id="5489" con="Node" args="5488 273 4515 4529"/>
<term id="5490" con="Node" args="4468 15 4580 4468"/>
<term id="5491" con="Node" args="5490 108 4479 4468"/>
<term id="5492" con="Node" args="4569 199 4576 5491"/>
<term id="5493" con="Node" args="4559 233 4565 5492"/>
<term id="5494" con="Node" args="5489 313 4536 5493"/>
<term id="5495" con="Node" args="4617 127 4624 4468"/>
<term id="5496" con="Node" args="4613 298 4583 5495"/>
<term id="5497" con="Node" args="4468 193 4749 4753"/>
<term id="5498" con="Node" args="4956 205 4576 5497"/>
<term id="5499" con="Node" args="4955 308 4717 5498"/>
<term id="5500" con="Node" args="5496 318 4645 5499"/>
<term id="5501" con="Node" args="5494 329 4591 5500"/>
<term id="5502" con="Node" args="4468 114 4624 4966"/>
<term id="5503" con="Node" args="4801 228 4805 5502"/>
<term id="5504" con="Node" args="5503 268 4746 4839"/>
<term id="5505" con="Node" args="4965 335 4800 5504"/>
<term id="5506" con="Node" args="5501 340 4760 5505"/>
<term id="5507" con="Table" args="5506 4465"/>
<term id="5508" con="Table" args="5487 5507"/>
<term id="5509" con="GroupFact" args="5508"/>
<term id="5510" con="AtSite" args="1502"/>
<term id="5511" con="Node" args="4468 1557 4708 4468"/>
<term id="5512" con="Node" args="4468 1486 4704 4468"/>
<term id="5513" con="Node" args="4651 283 4657 5512"/>
<term id="5514" con="Node" args="4648 293 4475 5513"/>
<term id="5515" con="Node" args="5514 308 4717 4755"/>
<term id="5516" con="Node" args="4643 318 4645 5515"/>
<term id="5517" con="Node" args="4588 329 4591 5516"/>
<term id="5518" con="Node" args="5517 340 4760 4841"/>
<term id="5519" con="Table" args="5518 4465"/>
<term id="5520" con="Table" args="5511 5519"/>
<term id="5521" con="FunctionFact" args="5520 4707"/>
<term id="5522" con="FactBranch" args="4466 5510 5521 4466"/>
<term id="5523" con="GroupAt" args="1502"/>
<term id="5524" con="Table" args="4468 5519"/>
<term id="5525" con="GroupFact" args="5524"/>
<term id="5526" con="AtSite" args="2335"/>
<term id="5527" con="Arrow" args="5029 5029"/>
<term id="5528" con="Val" args="115 5527"/>
<term id="5529" con="Val" args="115 5029"/>
<term id="5530" con="Node" args="4468 3891 5529 4468"/>
<term id="5531" con="Node" args="4468 2355 5528 5530"/>
<term id="5532" con="Node" args="4468 2315 4858 4468"/>
<term id="5533" con="Node" args="4468 908 4812 5532"/>
<term id="5534" con="Node" args="5533 65 4822 4468"/>
<term id="5535" con="Node" args="4810 114 4624 5534"/>
<term id="5536" con="Node" args="4801 228 4805 5535"/>
<term id="5537" con="Node" args="5536 268 4746 5053"/>
<term id="5538" con="Node" args="5341 335 4800 5537"/>
<term id="5539" con="Node" args="5338 340 4760 5538"/>
<term id="5540" con="Table" args="5539 4465"/>
<term id="5541" con="Table" args="5531 5540"/>
<term id="5542" con="FunctionFact" args="5541 5029"/>
<term id="5543" con="FactBranch" args="4466 5526 5542 4466"/>
<term id="5544" con="AtSite" args="671"/>
<term id="5545" con="Val" args="115 5484"/>
<term id="5546" con="Node" args="4468 1557 5545 4468"/>
<term id="5547" con="Node" args="5546 3343 5444 4468"/>
<term id="5548" con="Node" args="5547 716 5486 4468"/>
<term id="5549" con="Table" args="5548 5507"/>
<term id="5550" con="FunctionFact" args="5549 5484"/>
<term id="5551" con="FactBranch" args="5543 5544 5550 4466"/>
<term id="5552" con="FactBranch" args="5522 5523 5525 5551"/>
<term id="5553" con="GroupAt" args="1209"/>
<term id="5554" con="Table" args="4468 5020"/>
<term id="5555" con="GroupFact" args="5554"/>
<term id="5556" con="AtSite" args="1951"/>
<term id="5557" con="Row" args="673 4473 5419"/>
<term id="5558" con="Record" args="5557"/>
<term id="5559" con="Arrow" args="5558 5028"/>
<term id="5560" con="Val" args="115 5559"/>
<term id="5561" con="Node" args="4468 1557 5560 4468"/>
<term id="5562" con="Key" args="16 1936"/>
<term id="5563" con="Node" args="5561 5562 5155 4468"/>
<term id="5564" con="Key" args="16 1932"/>
<term id="5565" con="Node" args="5563 5564 5155 4468"/>
<term id="5566" con="Row" args="1942 4979 4490"/>
<term id="5567" con="Row" args="1940 5029 5566"/>
<term id="5568" con="Row" args="1525 4473 5567"/>
<term id="5569" con="Row" args="678 4473 5568"/>
<term id="5570" con="Row" args="673 4473 5569"/>
<term id="5571" con="Record" args="5570"/>
<term id="5572" con="Arrow" args="5571 5028"/>
<term id="5573" con="Val" args="115 5572"/>
<term id="5574" con="Val" args="115 4979"/>
<term id="5575" con="Node" args="4468 3912 5574 4468"/>
<term id="5576" con="Node" args="5530 3472 5155 5575"/>
<term id="5577" con="Node" args="5565 2041 5573 5576"/>
<term id="5578" con="Node" args="5047 335 4800 5264"/>
<term id="5579" con="Node" args="5262 340 4760 5578"/>
<term id="5580" con="Table" args="5579 4465"/>
<term id="5581" con="Table" args="5577 5580"/>
<term id="5582" con="FunctionFact" args="5581 5559"/>
<term id="5583" con="FactBranch" args="4466 5556 5582 4466"/>
<term id="5584" con="GroupAt" args="1951"/>
<term id="5585" con="Node" args="4468 5562 5155 4468"/>
<term id="5586" con="Node" args="5585 5564 5155 4468"/>
<term id="5587" con="Node" args="5586 2041 5573 5576"/>
<term id="5588" con="Table" args="5587 5580"/>
<term id="5589" con="GroupFact" args="5588"/>
<term id="5590" con="AtSite" args="1209"/>
<term id="5591" con="Node" args="4468 1253 4993 4468"/>
<term id="5592" con="Table" args="5591 5020"/>
<term id="5593" con="FunctionFact" args="5592 4992"/>
<term id="5594" con="AtSite" args="4004"/>
<term id="5595" con="Val" args="115 4481"/>
<term id="5596" con="Node" args="4468 3676 5595 4468"/>
<term id="5597" con="Tys" args="4473 4470"/>
<term id="5598" con="Con" args="4487 5597"/>
<term id="5599" con="Val" args="115 5598"/>
<term id="5600" con="Val" args="115 4887"/>
<term id="5601" con="Node" args="4468 3561 5600 4468"/>
<term id="5602" con="Val" args="115 4509"/>
<term id="5603" con="Con" args="4545 5597"/>
<term id="5604" con="Val" args="115 5603"/>
<term id="5605" con="Node" args="4468 3818 5604 4468"/>
<term id="5606" con="Node" args="5601 3731 5602 5605"/>
<term id="5607" con="Node" args="5596 3425 5599 5606"/>
<term id="5608" con="Row" args="1525 4486 4490"/>
<term id="5609" con="Row" args="678 4473 5608"/>
<term id="5610" con="Row" args="673 4546 5609"/>
<term id="5611" con="Record" args="5610"/>
<term id="5612" con="Arrow" args="5611 4589"/>
<term id="5613" con="Val" args="115 5612"/>
<term id="5614" con="Bind" args="59 4784 4482"/>
<term id="5615" con="Bind" args="3138 5396 5614"/>
<term id="5616" con="Bind" args="3189 5613 5615"/>
<term id="5617" con="Instance" args="5616 4633"/>
<term id="5618" con="Str" args="5617"/>
<term id="5619" con="Node" args="4468 3243 5618 4468"/>
<term id="5620" con="Node" args="5619 96 4479 4496"/>
<term id="5621" con="Node" args="5620 139 4504 4506"/>
<term id="5622" con="Node" args="5621 248 4511 5083"/>
<term id="5623" con="Node" args="5622 273 4515 4529"/>
<term id="5624" con="Node" args="5623 313 4536 5117"/>
<term id="5625" con="Node" args="5624 329 4591 5142"/>
<term id="5626" con="Node" args="4827 217 4576 5173"/>
<term id="5627" con="Node" args="4825 268 4746 5626"/>
<term id="5628" con="Node" args="5154 335 4800 5627"/>
<term id="5629" con="Node" args="5625 340 4760 5628"/>
<term id="5630" con="Table" args="5629 4465"/>
<term id="5631" con="Layer" args="5630 4465"/>
<term id="5632" con="Layer" args="4465 5631"/>
<term id="5633" con="Table" args="5607 5632"/>
<term id="5634" con="Table" args="4468 5633"/>
<term id="5635" con="Arrow" args="5094 5094"/>
<term id="5636" con="FunctionFact" args="5634 5635"/>
<term id="5637" con="FactBranch" args="4466 5594 5636 4466"/>
<term id="5638" con="AtSite" args="2885"/>
<term id="5639" con="Arrow" args="4481 4811"/>
<term id="5640" con="Val" args="115 5639"/>
<term id="5641" con="Node" args="4468 3435 5595 4468"/>
<term id="5642" con="Node" args="4468 2918 5640 5641"/>
<term id="5643" con="Node" args="5434 329 4591 5142"/>
<term id="5644" con="Node" args="5643 340 4760 5436"/>
<term id="5645" con="Table" args="5644 4465"/>
<term id="5646" con="Table" args="5642 5645"/>
<term id="5647" con="FunctionFact" args="5646 4811"/>
<term id="5648" con="FactBranch" args="5637 5638 5647 4466"/>
<term id="5649" con="FactBranch" args="4466 5590 5593 5648"/>
<term id="5650" con="FactBranch" args="5583 5584 5589 5649"/>
<term id="5651" con="FactBranch" args="5552 5553 5555 5650"/>
<term id="5652" con="FactBranch" args="5481 5482 5509 5651"/>
<term id="5653" con="FactBranch" args="5356 5357 5359 5652"/>
<term id="5654" con="AtSite" args="570"/>
<term id="5655" con="Bind" args="588 4836 4835"/>
<term id="5656" con="ConstructorsFact" args="5655"/>
<term id="5657" con="AtSite" args="3344"/>
<term id="5658" con="Table" args="4468 5632"/>
<term id="5659" con="Arrow" args="4473 4473"/>
<term id="5660" con="FunctionFact" args="5658 5659"/>
<term id="5661" con="FactBranch" args="4466 5657 5660 4466"/>
<term id="5662" con="AtSite" args="2880"/>
<term id="5663" con="Node" args="4468 2918 5640 4468"/>
<term id="5664" con="Table" args="5663 5645"/>
<term id="5665" con="FunctionFact" args="5664 5639"/>
<term id="5666" con="FactBranch" args="5661 5662 5665 4466"/>
<term id="5667" con="GroupAt" args="2880"/>
<term id="5668" con="Table" args="4468 5645"/>
<term id="5669" con="GroupFact" args="5668"/>
<term id="5670" con="FactBranch" args="5666 5667 5669 4466"/>
<term id="5671" con="GroupAt" args="1931"/>
<term id="5672" con="Table" args="4468 5580"/>
<term id="5673" con="GroupFact" args="5672"/>
<term id="5674" con="AtSite" args="1931"/>
<term id="5675" con="Node" args="4468 2041 5573 4468"/>
<term id="5676" con="Table" args="5675 5580"/>
<term id="5677" con="FunctionFact" args="5676 5572"/>
<term id="5678" con="FactBranch" args="4466 5674 5677 4466"/>
<term id="5679" con="FactBranch" args="5670 5671 5673 5678"/>
<term id="5680" con="AtSite" args="1170"/>
<term id="5681" con="Bind" args="1179 5003 5002"/>
<term id="5682" con="ConstructorsFact" args="5681"/>
<term id="5683" con="AtSite" args="1364"/>
<term id="5684" con="Val" args="115 5286"/>
<term id="5685" con="Node" args="4468 3891 5684 4468"/>
<term id="5686" con="Node" args="5685 3578 5595 4468"/>
<term id="5687" con="Node" args="5290 1415 5294 5686"/>
<term id="5688" con="Table" args="5687 5323"/>
<term id="5689" con="FunctionFact" args="5688 5286"/>
<term id="5690" con="FactBranch" args="4466 5683 5689 4466"/>
<term id="5691" con="GroupAt" args="1364"/>
<term id="5692" con="Node" args="4468 3578 5595 4468"/>
<term id="5693" con="Node" args="5290 1415 5294 5692"/>
<term id="5694" con="Table" args="5693 5323"/>
<term id="5695" con="GroupFact" args="5694"/>
<term id="5696" con="AtSite" args="2333"/>
<term id="5697" con="Node" args="4468 2355 5528 4468"/>
<term id="5698" con="Table" args="5697 5540"/>
<term id="5699" con="FunctionFact" args="5698 5527"/>
<term id="5700" con="FactBranch" args="4466 5696 5699 4466"/>
<term id="5701" con="GroupAt" args="2333"/>
<term id="5702" con="Table" args="4468 5540"/>
<term id="5703" con="GroupFact" args="5702"/>
<term id="5704" con="AtSite" args="664"/>
<term id="5705" con="Node" args="4468 716 5486 4468"/>
<term id="5706" con="Table" args="5705 5507"/>
<term id="5707" con="FunctionFact" args="5706 5485"/>
<term id="5708" con="FactBranch" args="4466 5704 5707 4466"/>
<term id="5709" con="FactBranch" args="5700 5701 5703 5708"/>
<term id="5710" con="FactBranch" args="5690 5691 5695 5709"/>
<term id="5711" con="FactBranch" args="5679 5680 5682 5710"/>
<term id="5712" con="GroupAt" args="949"/>
<term id="5713" con="Table" args="4468 5453"/>
<term id="5714" con="GroupFact" args="5713"/>
<term id="5715" con="AtSite" args="2196"/>
<term id="5716" con="Node" args="4468 2228 5378 4468"/>
<term id="5717" con="Table" args="5716 5387"/>
<term id="5718" con="FunctionFact" args="5717 5377"/>
<term id="5719" con="FactBranch" args="4466 5715 5718 4466"/>
<term id="5720" con="GroupAt" args="2196"/>
<term id="5721" con="Table" args="4468 5387"/>
<term id="5722" con="GroupFact" args="5721"/>
<term id="5723" con="AtSite" args="1273"/>
<term id="5724" con="Node" args="5015 318 4645 5311"/>
<term id="5725" con="Node" args="5008 329 4591 5724"/>
<term id="5726" con="Node" args="5725 340 4760 4841"/>
<term id="5727" con="Table" args="5726 4465"/>
<term id="5728" con="Table" args="5296 5727"/>
<term id="5729" con="FunctionFact" args="5728 4890"/>
<term id="5730" con="FactBranch" args="4466 5723 5729 4466"/>
<term id="5731" con="GroupAt" args="3097"/>
<term id="5732" con="Node" args="4468 3469 5574 4468"/>
<term id="5733" con="Node" args="5732 3352 5155 4468"/>
<term id="5734" con="Node" args="5733 3138 5187 4468"/>
<term id="5735" con="Table" args="5734 5178"/>
<term id="5736" con="GroupFact" args="5735"/>
<term id="5737" con="AtSite" args="3097"/>
<term id="5738" con="Con" args="4544 5184"/>
<term id="5739" con="Tys" args="5738 4470"/>
<term id="5740" con="Con" args="4487 5739"/>
<term id="5741" con="Arrow" args="4473 5740"/>
<term id="5742" con="Val" args="115 5741"/>
<term id="5743" con="Node" args="4468 1557 5742 4468"/>
<term id="5744" con="Node" args="5743 3469 5574 4468"/>
<term id="5745" con="Node" args="5744 3352 5155 4468"/>
<term id="5746" con="Node" args="5745 3138 5187 4468"/>
<term id="5747" con="Table" args="5746 5178"/>
<term id="5748" con="FunctionFact" args="5747 5741"/>
<term id="5749" con="FactBranch" args="4466 5737 5748 4466"/>
<term id="5750" con="FactBranch" args="5730 5731 5736 5749"/>
<term id="5751" con="FactBranch" args="5719 5720 5722 5750"/>
<term id="5752" con="GroupAt" args="1273"/>
<term id="5753" con="Table" args="4468 5727"/>
<term id="5754" con="GroupFact" args="5753"/>
<term id="5755" con="AtSite" args="2499"/>
<term id="5756" con="Node" args="4468 2547 4595 4468"/>
<term id="5757" con="Val" args="115 4947"/>
<term id="5758" con="Node" args="4468 2423 5757 4468"/>
<term id="5759" con="Node" args="4468 102 4479 5758"/>
<term id="5760" con="Node" args="4775 303 4777 5759"/>
<term id="5761" con="Node" args="5760 323 4591 4798"/>
<term id="5762" con="Node" args="5761 335 4800 4840"/>
<term id="5763" con="Node" args="4943 340 4760 5762"/>
<term id="5764" con="Table" args="5763 4465"/>
<term id="5765" con="Table" args="5756 5764"/>
<term id="5766" con="FunctionFact" args="5765 4594"/>
<term id="5767" con="FactBranch" args="4466 5755 5766 4466"/>
<term id="5768" con="GroupAt" args="2499"/>
<term id="5769" con="Table" args="4468 5764"/>
<term id="5770" con="GroupFact" args="5769"/>
<term id="5771" con="AtSite" args="949"/>
<term id="5772" con="Node" args="4468 716 5450 4468"/>
<term id="5773" con="Table" args="5772 5453"/>
<term id="5774" con="FunctionFact" args="5773 5449"/>
<term id="5775" con="FactBranch" args="4466 5771 5774 4466"/>
<term id="5776" con="FactBranch" args="5767 5768 5770 5775"/>
<term id="5777" con="GroupAt" args="1753"/>
<term id="5778" con="Table" args="4468 5476"/>
<term id="5779" con="GroupFact" args="5778"/>
<term id="5780" con="AtSite" args="1753"/>
<term id="5781" con="Node" args="4468 1784 5469 4468"/>
<term id="5782" con="Table" args="5781 5476"/>
<term id="5783" con="FunctionFact" args="5782 5468"/>
<term id="5784" con="FactBranch" args="4466 5780 5783 4466"/>
<term id="5785" con="FactBranch" args="5776 5777 5779 5784"/>
<term id="5786" con="FactBranch" args="5751 5752 5754 5785"/>
<term id="5787" con="FactBranch" args="5711 5712 5714 5786"/>
<term id="5788" con="GroupAt" args="664"/>
<term id="5789" con="Table" args="4468 5507"/>
<term id="5790" con="GroupFact" args="5789"/>
<term id="5791" con="AtSite" args="1596"/>
<term id="5792" con="Node" args="4468 1622 4708 4468"/>
<term id="5793" con="Node" args="4468 1567 4708 4468"/>
<term id="5794" con="Node" args="4468 63 4795 5793"/>
<term id="5795" con="Node" args="4787 223 4794 5794"/>
<term id="5796" con="Node" args="4468 278 4783 5795"/>
<term id="5797" con="Node" args="4779 323 4591 5796"/>
<term id="5798" con="Node" args="5797 335 4800 4840"/>
<term id="5799" con="Node" args="5517 340 4760 5798"/>
<term id="5800" con="Table" args="5799 4465"/>
<term id="5801" con="Table" args="5792 5800"/>
<term id="5802" con="FunctionFact" args="5801 4707"/>
<term id="5803" con="FactBranch" args="4466 5791 5802 4466"/>
<term id="5804" con="AtSite" args="818"/>
<term id="5805" con="Node" args="5496 318 4645 4958"/>
<term id="5806" con="Node" args="4588 329 4591 5805"/>
<term id="5807" con="Node" args="5806 340 4760 4970"/>
<term id="5808" con="Table" args="5807 4465"/>
<term id="5809" con="Table" args="4951 5808"/>
<term id="5810" con="FunctionFact" args="5809 4639"/>
<term id="5811" con="AtSite" args="2406"/>
<term id="5812" con="Node" args="4908 329 4591 5041"/>
<term id="5813" con="Node" args="5812 340 4760 4841"/>
<term id="5814" con="Table" args="5813 4465"/>
<term id="5815" con="Table" args="4468 5814"/>
<term id="5816" con="Arrow" args="4473 4481"/>
<term id="5817" con="FunctionFact" args="5815 5816"/>
<term id="5818" con="FactBranch" args="4466 5811 5817 4466"/>
<term id="5819" con="FactBranch" args="5803 5804 5810 5818"/>
<term id="5820" con="GroupAt" args="1596"/>
<term id="5821" con="Table" args="4468 5800"/>
<term id="5822" con="GroupFact" args="5821"/>
<term id="5823" con="AtSite" args="2059"/>
<term id="5824" con="Arrow" args="5028 5028"/>
<term id="5825" con="Val" args="115 5824"/>
<term id="5826" con="Node" args="4468 2092 5825 4468"/>
<term id="5827" con="Node" args="5262 340 4760 5055"/>
<term id="5828" con="Table" args="5827 4465"/>
<term id="5829" con="Table" args="5826 5828"/>
<term id="5830" con="FunctionFact" args="5829 5824"/>
<term id="5831" con="FactBranch" args="4466 5823 5830 4466"/>
<term id="5832" con="GroupAt" args="2059"/>
<term id="5833" con="Table" args="4468 5828"/>
<term id="5834" con="GroupFact" args="5833"/>
<term id="5835" con="AtSite" args="1214"/>
<term id="5836" con="Node" args="4982 1253 4993 4468"/>
<term id="5837" con="Table" args="5836 5020"/>
<term id="5838" con="FunctionFact" args="5837 4991"/>
<term id="5839" con="AtSite" args="2896"/>
<term id="5840" con="Node" args="4468 3561 5595 4468"/>
<term id="5841" con="Val" args="115 4638"/>
<term id="5842" con="Node" args="4468 3559 5841 4468"/>
<term id="5843" con="Node" args="5840 3435 5595 5842"/>
<term id="5844" con="Node" args="4468 2918 5640 5843"/>
<term id="5845" con="Table" args="5844 5645"/>
<term id="5846" con="Arrow" args="4481 4481"/>
<term id="5847" con="FunctionFact" args="5845 5846"/>
<term id="5848" con="FactBranch" args="4466 5839 5847 4466"/>
<term id="5849" con="FactBranch" args="4466 5835 5838 5848"/>
<term id="5850" con="FactBranch" args="5831 5832 5834 5849"/>
<term id="5851" con="FactBranch" args="5819 5820 5822 5850"/>
<term id="5852" con="GroupAt" args="818"/>
<term id="5853" con="Table" args="4468 5808"/>
<term id="5854" con="GroupFact" args="5853"/>
<term id="5855" con="AtSite" args="2747"/>
<term id="5856" con="Node" args="5154 335 4800 5227"/>
<term id="5857" con="Node" args="5435 340 4760 5856"/>
<term id="5858" con="Table" args="5857 4465"/>
<term id="5859" con="Table" args="5220 5858"/>
<term id="5860" con="FunctionFact" args="5859 5218"/>
<term id="5861" con="FactBranch" args="4466 5855 5860 4466"/>
<term id="5862" con="GroupAt" args="2747"/>
<term id="5863" con="Table" args="4468 5858"/>
<term id="5864" con="GroupFact" args="5863"/>
<term id="5865" con="AtSite" args="1030"/>
<term id="5866" con="Node" args="4468 1088 5251 4468"/>
<term id="5867" con="Table" args="5866 5256"/>
<term id="5868" con="FunctionFact" args="5867 5250"/>
<term id="5869" con="FactBranch" args="4466 5865 5868 4466"/>
<term id="5870" con="FactBranch" args="5861 5862 5864 5869"/>
<term id="5871" con="GroupAt" args="1824"/>
<term id="5872" con="Node" args="5262 340 4760 4841"/>
<term id="5873" con="Table" args="5872 4465"/>
<term id="5874" con="Table" args="4468 5873"/>
<term id="5875" con="GroupFact" args="5874"/>
<term id="5876" con="AtSite" args="1824"/>
<term id="5877" con="Table" args="5048 5873"/>
<term id="5878" con="FunctionFact" args="5877 4890"/>
<term id="5879" con="FactBranch" args="4466 5876 5878 4466"/>
<term id="5880" con="FactBranch" args="5870 5871 5875 5879"/>
<term id="5881" con="GroupAt" args="1030"/>
<term id="5882" con="Table" args="4468 5256"/>
<term id="5883" con="GroupFact" args="5882"/>
<term id="5884" con="AtSite" args="1357"/>
<term id="5885" con="Node" args="4468 1415 5294 4468"/>
<term id="5886" con="Table" args="5885 5323"/>
<term id="5887" con="FunctionFact" args="5886 5293"/>
<term id="5888" con="FactBranch" args="4466 5884 5887 4466"/>
<term id="5889" con="GroupAt" args="1357"/>
<term id="5890" con="Table" args="4468 5323"/>
<term id="5891" con="GroupFact" args="5890"/>
<term id="5892" con="AtSite" args="2245"/>
<term id="5893" con="Arrow" args="5031 5291"/>
<term id="5894" con="Val" args="115 5893"/>
<term id="5895" con="Node" args="4468 2285 5894 4468"/>
<term id="5896" con="Node" args="5338 340 4760 5055"/>
<term id="5897" con="Table" args="5896 4465"/>
<term id="5898" con="Table" args="5895 5897"/>
<term id="5899" con="FunctionFact" args="5898 5893"/>
<term id="5900" con="FactBranch" args="4466 5892 5899 4466"/>
<term id="5901" con="GroupAt" args="2245"/>
<term id="5902" con="Table" args="4468 5897"/>
<term id="5903" con="GroupFact" args="5902"/>
<term id="5904" con="FactBranch" args="5900 5901 5903 4466"/>
<term id="5905" con="FactBranch" args="5888 5889 5891 5904"/>
<term id="5906" con="FactBranch" args="5880 5881 5883 5905"/>
<term id="5907" con="FactBranch" args="5851 5852 5854 5906"/>
<term id="5908" con="FactBranch" args="5787 5788 5790 5907"/>
<term id="5909" con="FactBranch" args="5653 5654 5656 5908"/>
<term id="5910" con="Facts" args="5909"/>
<term id="5911" con="Context" args="1 4463 4464 4465 5910"/>
<term id="5912" con="Bind" args="340 4760 4482"/>
<term id="5913" con="Bind" args="335 4800 5912"/>
<term id="5914" con="Bind" args="329 4591 5913"/>
<term id="5915" con="Bind" args="323 4591 5914"/>
<term id="5916" con="Bind" args="318 4645 5915"/>
<term id="5917" con="Bind" args="313 4536 5916"/>
<term id="5918" con="Bind" args="308 4717 5917"/>
<term id="5919" con="Bind" args="303 4777 5918"/>
<term id="5920" con="Bind" args="298 4583 5919"/>
<term id="5921" con="Bind" args="293 4475 5920"/>
<term id="5922" con="Bind" args="288 4647 5921"/>
<term id="5923" con="Bind" args="283 4657 5922"/>
<term id="5924" con="Bind" args="278 4783 5923"/>
<term id="5925" con="Bind" args="273 4515 5924"/>
<term id="5926" con="Bind" args="268 4746 5925"/>
<term id="5927" con="Bind" args="263 4612 5926"/>
<term id="5928" con="Bind" args="258 4770 5927"/>
<term id="5929" con="Bind" args="253 4773 5928"/>
<term id="5930" con="Bind" args="248 4511 5929"/>
<term id="5931" con="Bind" args="243 4595 5930"/>
<term id="5932" con="Bind" args="238 4526 5931"/>
<term id="5933" con="Bind" args="233 4565 5932"/>
<term id="5934" con="Bind" args="228 4805 5933"/>
<term id="5935" con="Bind" args="223 4794 5934"/>
<term id="5936" con="Bind" args="217 4576 5935"/>
<term id="5937" con="Bind" args="211 4576 5936"/>
<term id="5938" con="Bind" args="205 4576 5937"/>
<term id="5939" con="Bind" args="199 4576 5938"/>
<term id="5940" con="Bind" args="193 4749 5939"/>
<term id="5941" con="Bind" args="187 4764 5940"/>
<term id="5942" con="Bind" args="181 4751 5941"/>
<term id="5943" con="Bind" args="175 4504 5942"/>
<term id="5944" con="Bind" args="169 4504 5943"/>
<term id="5945" con="Bind" args="163 4504 5944"/>
<term id="5946" con="Bind" args="157 4504 5945"/>
<term id="5947" con="Bind" args="151 4504 5946"/>
<term id="5948" con="Bind" args="145 4504 5947"/>
<term id="5949" con="Bind" args="139 4504 5948"/>
<term id="5950" con="Bind" args="133 4832 5949"/>
<term id="5951" con="Bind" args="127 4624 5950"/>
<term id="5952" con="Bind" args="121 4624 5951"/>
<term id="5953" con="Bind" args="114 4624 5952"/>
<term id="5954" con="Bind" args="108 4479 5953"/>
<term id="5955" con="Bind" args="102 4479 5954"/>
<term id="5956" con="Bind" args="96 4479 5955"/>
<term id="5957" con="Bind" args="90 4479 5956"/>
<term id="5958" con="Bind" args="84 4479 5957"/>
<term id="5959" con="Bind" args="77 4479 5958"/>
<term id="5960" con="Bind" args="71 4557 5959"/>
<term id="5961" con="Bind" args="65 4822 5960"/>
<term id="5962" con="Bind" args="36 4495 5961"/>
<term id="5963" con="Bind" args="42 4505 5962"/>
<term id="5964" con="Bind" args="18 4520 5963"/>
<term id="5965" con="Bind" args="25 4520 5964"/>
<term id="5966" con="Bind" args="52 4598 5965"/>
<term id="5967" con="Bind" args="63 4795 5966"/>
<term id="5968" con="Bind" args="61 4649 5967"/>
<term id="5969" con="Bind" args="59 4784 5968"/>
<term id="5970" con="Bind" args="51 4600 5969"/>
<term id="5971" con="Bind" args="34 4568 5970"/>
<term id="5972" con="Bind" args="15 4580 5971"/>
<term id="5973" con="Bind" args="13 4614 5972"/>
<term id="5974" con="Bind" args="10 4739 5973"/>
<step id="1162" rule="Topdec_Initial" conclusion="5911 7 4482 5974 4463 4482"/>
<term id="5975" con="Node" args="4468 36 4495 4468"/>
<term id="5976" con="Node" args="4468 96 4479 5975"/>
<term id="5977" con="Node" args="5976 139 4504 4506"/>
<term id="5978" con="Node" args="5977 248 4511 4468"/>
<term id="5979" con="Node" args="4468 25 4520 4468"/>
<term id="5980" con="Node" args="5979 238 4526 4528"/>
<term id="5981" con="Node" args="5978 273 4515 5980"/>
<term id="5982" con="Node" args="4468 71 4557 4468"/>
<term id="5983" con="Node" args="4468 169 4504 5982"/>
<term id="5984" con="Node" args="5983 233 4565 5492"/>
<term id="5985" con="Node" args="5981 313 4536 5984"/>
<term id="5986" con="Node" args="4468 13 4614 4468"/>
<term id="5987" con="Node" args="4468 77 4479 5986"/>
<term id="5988" con="Node" args="5987 127 4624 4468"/>
<term id="5989" con="Node" args="4613 298 4583 5988"/>
<term id="5990" con="Node" args="4468 10 4739 4468"/>
<term id="5991" con="Node" args="4468 84 4479 5990"/>
<term id="5992" con="Node" args="4468 181 4751 4468"/>
<term id="5993" con="Node" args="4468 193 4749 5992"/>
<term id="5994" con="Node" args="5991 205 4576 5993"/>
<term id="5995" con="Node" args="4955 308 4717 5994"/>
<term id="5996" con="Node" args="5989 318 4645 5995"/>
<term id="5997" con="Node" args="5985 329 4591 5996"/>
<term id="5998" con="Node" args="4833 157 4504 4468"/>
<term id="5999" con="Node" args="4468 217 4576 5998"/>
<term id="6000" con="Node" args="5503 268 4746 5999"/>
<term id="6001" con="Node" args="4965 335 4800 6000"/>
<term id="6002" con="Node" args="5997 340 4760 6001"/>
<term id="6003" con="Table" args="6002 4465"/>
<term id="6004" con="Table" args="4468 6003"/>
<term id="6005" con="Context" args="1 4463 4464 6004 5910"/>
<step id="1163" rule="Ty_Scalar" conclusion="6005 476 4473"/>
<step id="1164" rule="Type_Function" premises="1163" conclusion="6005 473 476 4473"/>
<term id="6006" con="Bind" args="481 4537 4482"/>
<step id="1165" rule="Typbind_None" conclusion="6005 478 6006 6006"/>
<step id="1166" rule="Typbind_More" premises="1164 1165" conclusion="6005 479 4482 6006"/>
<step id="1167" rule="D_Type" premises="1166" conclusion="6005 480 6006 4463"/>
<term id="6007" con="Context" args="1 4463 4464 6003 5910"/>
<step id="1168" rule="Strdec_Core" premises="1167" conclusion="6007 484 6006 4463"/>
<step id="1169" rule="Topdec_Strdec" premises="1168" conclusion="6007 485 4482 6006 4463 4482"/>
<term id="6008" con="Node" args="5991 205 4576 5497"/>
<term id="6009" con="Node" args="4955 308 4717 6008"/>
<term id="6010" con="Node" args="5989 318 4645 6009"/>
<term id="6011" con="Node" args="5985 329 4591 6010"/>
<term id="6012" con="Node" args="6011 340 4760 6001"/>
<term id="6013" con="Table" args="6012 4465"/>
<term id="6014" con="Table" args="4468 6013"/>
<term id="6015" con="Context" args="1 4463 4464 6014 5910"/>
<step id="1170" rule="Ty_Scalar" conclusion="6015 498 4471"/>
<step id="1171" rule="Type_Function" premises="1170" conclusion="6015 473 498 4471"/>
<term id="6016" con="Bind" args="502 4516 4482"/>
<step id="1172" rule="Typbind_None" conclusion="6015 478 6016 6016"/>
<step id="1173" rule="Typbind_More" premises="1171 1172" conclusion="6015 500 4482 6016"/>
<step id="1174" rule="D_Type" premises="1173" conclusion="6015 501 6016 4463"/>
<term id="6017" con="Context" args="1 4463 4464 6013 5910"/>
<step id="1175" rule="Strdec_Core" premises="1174" conclusion="6017 505 6016 4463"/>
<step id="1176" rule="Topdec_Strdec" premises="1175" conclusion="6017 506 4482 6016 4463 4482"/>
<term id="6018" con="Node" args="5978 273 4515 4529"/>
<term id="6019" con="Node" args="6018 313 4536 5984"/>
<term id="6020" con="Node" args="6019 329 4591 6010"/>
<term id="6021" con="Node" args="6020 340 4760 6001"/>
<term id="6022" con="Table" args="6021 4465"/>
<term id="6023" con="Table" args="4468 6022"/>
<term id="6024" con="Context" args="1 4463 4464 6023 5910"/>
<step id="1177" rule="Ty_Scalar" conclusion="6024 517 4481"/>
<step id="1178" rule="Type_Function" premises="1177" conclusion="6024 473 517 4481"/>
<term id="6025" con="Bind" args="521 4483 4482"/>
<step id="1179" rule="Typbind_None" conclusion="6024 478 6025 6025"/>
<step id="1180" rule="Typbind_More" premises="1178 1179" conclusion="6024 519 4482 6025"/>
<step id="1181" rule="D_Type" premises="1180" conclusion="6024 520 6025 4463"/>
<term id="6026" con="Context" args="1 4463 4464 6022 5910"/>
<step id="1182" rule="Strdec_Core" premises="1181" conclusion="6026 524 6025 4463"/>
<step id="1183" rule="Topdec_Strdec" premises="1182" conclusion="6026 525 4482 6025 4463 4482"/>
<term id="6027" con="Node" args="5489 313 4536 5984"/>
<term id="6028" con="Node" args="6027 329 4591 6010"/>
<term id="6029" con="Node" args="6028 340 4760 6001"/>
<term id="6030" con="Table" args="6029 4465"/>
<term id="6031" con="Table" args="4468 6030"/>
<term id="6032" con="Context" args="1 4463 4464 6031 5910"/>
<step id="1184" rule="Ty_Scalar" conclusion="6032 476 4473"/>
<step id="1185" rule="Type_Function" premises="1184" conclusion="6032 473 476 4473"/>
<term id="6033" con="Bind" args="540 4537 4482"/>
<step id="1186" rule="Typbind_None" conclusion="6032 478 6033 6033"/>
<step id="1187" rule="Typbind_More" premises="1185 1186" conclusion="6032 538 4482 6033"/>
<step id="1188" rule="D_Type" premises="1187" conclusion="6032 539 6033 4463"/>
<term id="6034" con="Context" args="1 4463 4464 6030 5910"/>
<step id="1189" rule="Strdec_Core" premises="1188" conclusion="6034 543 6033 4463"/>
<step id="1190" rule="Topdec_Strdec" premises="1189" conclusion="6034 544 4482 6033 4463 4482"/>
<term id="6035" con="Node" args="4538 169 4504 5982"/>
<term id="6036" con="Node" args="6035 233 4565 5492"/>
<term id="6037" con="Node" args="5489 313 4536 6036"/>
<term id="6038" con="Node" args="6037 329 4591 6010"/>
<term id="6039" con="Node" args="6038 340 4760 6001"/>
<term id="6040" con="Table" args="6039 4465"/>
<term id="6041" con="Table" args="4468 6040"/>
<term id="6042" con="Context" args="1 4463 4464 6041 5910"/>
<step id="1191" rule="Ty_Scalar" conclusion="6042 554 4509"/>
<step id="1192" rule="Type_Function" premises="1191" conclusion="6042 473 554 4509"/>
<term id="6043" con="Bind" args="558 4826 4482"/>
<step id="1193" rule="Typbind_None" conclusion="6042 478 6043 6043"/>
<step id="1194" rule="Typbind_More" premises="1192 1193" conclusion="6042 556 4482 6043"/>
<step id="1195" rule="D_Type" premises="1194" conclusion="6042 557 6043 4463"/>
<term id="6044" con="Context" args="1 4463 4464 6040 5910"/>
<step id="1196" rule="Strdec_Core" premises="1195" conclusion="6044 561 6043 4463"/>
<step id="1197" rule="Topdec_Strdec" premises="1196" conclusion="6044 562 4482 6043 4463 4482"/>
<term id="6045" con="Stamps" args="4463 603 5362 4463"/>
<term id="6046" con="Type" args="590 4541 4482"/>
<term id="6047" con="Node" args="4468 588 6046 4468"/>
<term id="6048" con="Node" args="4827 217 4576 5998"/>
<term id="6049" con="Node" args="5503 268 4746 6048"/>
<term id="6050" con="Node" args="4965 335 4800 6049"/>
<term id="6051" con="Node" args="6038 340 4760 6050"/>
<term id="6052" con="Table" args="6051 4465"/>
<term id="6053" con="Table" args="6047 6052"/>
<term id="6054" con="Context" args="1 6045 4464 6053 5910"/>
<step id="1198" rule="Typbind_None" conclusion="6054 478 4482 4482"/>
<term id="6055" con="Assumed" args="571 4486 4464"/>
<term id="6056" con="Context" args="1 6045 6055 6053 5910"/>
<step id="1199" rule="Argument_None" conclusion="6056 575 4541 4541"/>
<step id="1200" rule="Ty_Var" conclusion="6056 578 4486"/>
<step id="1201" rule="Argument_Of" premises="1200" conclusion="6056 579 4541 4736"/>
<step id="1202" rule="Conbind_None" conclusion="6056 581 19 4541 4835 4835"/>
<step id="1203" rule="Conbind_More" premises="1201 1202" conclusion="6056 582 19 4541 4834 4835"/>
<step id="1204" rule="Conbind_More" premises="1199 1203" conclusion="6056 583 19 4541 4482 4835"/>
<term id="6057" con="equalities_nil"/>
<step id="1205" rule="Datbind_None" conclusion="6054 585 6057 603 590 5655 5655"/>
<term id="6058" con="equalities_cons" args="4539 6057"/>
<step id="1206" rule="Datbind_More" premises="1204 1205" conclusion="6054 586 6058 603 1 4482 5655"/>
<term id="6059" con="Table" args="4468 6052"/>
<term id="6060" con="Context" args="1 4463 4464 6059 5910"/>
<step id="1207" rule="Datbinds" premises="1198 1206" conclusion="6060 586 478 6058 603 5655 6045"/>
<step id="1208" rule="D_Datatype" premises="1207" conclusion="6060 587 5655 6045" witnesses="6058 603"/>
<term id="6061" con="Context" args="1 4463 4464 6052 5910"/>
<step id="1209" rule="Strdec_Core" premises="1208" conclusion="6061 610 5655 6045"/>
<step id="1210" rule="Topdec_Strdec" premises="1209" conclusion="6061 611 4482 5655 6045 4482"/>
<term id="6062" con="Node" args="5989 318 4645 5499"/>
<term id="6063" con="Node" args="5494 329 4591 6062"/>
<term id="6064" con="Node" args="6063 340 4760 5505"/>
<term id="6065" con="Table" args="6064 4465"/>
<term id="6066" con="Table" args="4468 6065"/>
<term id="6067" con="Context" args="1 6045 4464 6066 5910"/>
<step id="1211" rule="Argument_None" conclusion="6067 575 4478 4478"/>
<step id="1212" rule="Conbind_None" conclusion="6067 581 78 4478 5358 5358"/>
<term id="6068" con="Conbind" args="632 575"/>
<term id="6069" con="conbinds_cons" args="6068 581"/>
<step id="1213" rule="Conbind_More" premises="1211 1212" conclusion="6067 6069 78 4478 4482 5358"/>
<step id="1214" rule="Exbind_None" conclusion="6067 634 5358 5358"/>
<step id="1215" rule="Exbind_New" premises="1213 1214" conclusion="6067 635 4482 5358"/>
<step id="1216" rule="D_Exception" premises="1215" conclusion="6067 636 5358 6045"/>
<term id="6070" con="Context" args="1 6045 4464 6065 5910"/>
<step id="1217" rule="Strdec_Core" premises="1216" conclusion="6070 648 5358 6045"/>
<step id="1218" rule="Topdec_Strdec" premises="1217" conclusion="6070 649 4482 5358 6045 4482"/>
<term id="6071" con="Context" args="590 6045 4464 5789 5910"/>
<step id="1219" rule="Valbind_None" conclusion="6071 659 4482 4482"/>
<term id="6072" con="Assumed" args="661 5485 4464"/>
<step id="1220" rule="Rec_Var" conclusion="6071 663 5485 4464 6072"/>
<step id="1221" rule="Heads_None" conclusion="6071 659 4470 6072 6072"/>
<term id="6073" con="Tys" args="5485 4470"/>
<step id="1222" rule="Heads_More" premises="1220 1221" conclusion="6071 714 6073 4464 6072"/>
<term id="6074" con="Context" args="590 6045 4464 5706 5910"/>
<term id="6075" con="Assumed" args="665 5443 4464"/>
<step id="1223" rule="P_Var" conclusion="6074 667 5443 4464 6075"/>
<term id="6076" con="Context" args="603 6045 4464 5508 5910"/>
<step id="1224" rule="Valbind_None" conclusion="6076 659 4482 4482"/>
<term id="6077" con="Assumed" args="668 5484 4464"/>
<step id="1225" rule="Rec_Var" conclusion="6076 670 5484 4464 6077"/>
<step id="1226" rule="Heads_None" conclusion="6076 659 4470 6077 6077"/>
<term id="6078" con="Tys" args="5484 4470"/>
<step id="1227" rule="Heads_More" premises="1225 1226" conclusion="6076 707 6078 4464 6077"/>
<term id="6079" con="Context" args="603 6045 4464 5549 5910"/>
<term id="6080" con="Assumed" args="674 4979 4464"/>
<step id="1228" rule="P_Var" conclusion="6079 676 4979 4464 6080"/>
<term id="6081" con="Assumed" args="679 5239 6080"/>
<step id="1229" rule="P_Var" conclusion="6079 681 5239 6080 6081"/>
<step id="1230" rule="Patrow_None" conclusion="6079 683 4490 6081 6081 4490"/>
<term id="6082" con="Row" args="678 5239 4490"/>
<step id="1231" rule="Patrow_More" premises="1229 1230" conclusion="6079 684 6082 6080 6081 4490"/>
<term id="6083" con="Row" args="673 4979 6082"/>
<step id="1232" rule="Patrow_More" premises="1228 1231" conclusion="6079 685 6083 4464 6081 4490"/>
<term id="6084" con="Record" args="6083"/>
<step id="1233" rule="P_Record" premises="1232" conclusion="6079 686 6084 4464 6081"/>
<step id="1234" rule="P_Con" premises="1233" conclusion="6079 687 5239 4464 6081"/>
<term id="6085" con="Node" args="5732 1557 5545 4468"/>
<term id="6086" con="Node" args="6085 3343 5444 4468"/>
<term id="6087" con="Val" args="115 5239"/>
<term id="6088" con="Node" args="4468 3467 6087 4468"/>
<term id="6089" con="Node" args="6086 716 5486 6088"/>
<term id="6090" con="Table" args="6089 5507"/>
<term id="6091" con="Context" args="603 6045 4464 6090 5910"/>
<term id="6092" con="Row" args="678 5483 4490"/>
<term id="6093" con="Row" args="673 4983 6092"/>
<term id="6094" con="Record" args="6093"/>
<term id="6095" con="Arrow" args="6094 5483"/>
<term id="6096" con="Args" args="4983 4633 4633"/>
<step id="1235" rule="E_Id" conclusion="6091 688 6095" witnesses="6096"/>
<step id="1236" rule="E_Id" conclusion="6091 689 5443" witnesses="4633"/>
<step id="1237" rule="E_Id" conclusion="6091 690 4979" witnesses="4633"/>
<step id="1238" rule="E_App" premises="1236 1237" conclusion="6091 691 4983"/>
<step id="1239" rule="E_Id" conclusion="6091 692 5484" witnesses="4633"/>
<step id="1240" rule="E_Id" conclusion="6091 693 5239" witnesses="4633"/>
<step id="1241" rule="E_App" premises="1239 1240" conclusion="6091 694 5483"/>
<step id="1242" rule="Exprow_None" conclusion="6091 695 4490"/>
<step id="1243" rule="Exprow_More" premises="1241 1242" conclusion="6091 696 6092"/>
<step id="1244" rule="Exprow_More" premises="1238 1243" conclusion="6091 697 6093"/>
<step id="1245" rule="E_Record" premises="1244" conclusion="6091 698 6094"/>
<step id="1246" rule="E_App" premises="1235 1245" conclusion="6091 699 5483"/>
<step id="1247" rule="P_Wild" conclusion="6079 700 5239 4464 4464"/>
<step id="1248" rule="E_Id" conclusion="6079 702 5483" witnesses="6096"/>
<step id="1249" rule="Arms_Last" premises="1247 1248" conclusion="6079 704 5239 5483"/>
<step id="1250" rule="Arms_More" premises="1234 1246 1249" conclusion="6079 705 5239 5483"/>
<step id="1251" rule="E_Fn" premises="1250" conclusion="6079 706 5484" witnesses="5239"/>
<step id="1252" rule="Bodies_None" conclusion="6079 659 4470"/>
<step id="1253" rule="Bodies_More" premises="1251 1252" conclusion="6079 707 6078"/>
<step id="1254" rule="Rec" premises="1227 1253" conclusion="6076 707 6077" witnesses="6078"/>
<term id="6097" con="Context" args="590 6045 4464 5508 5910"/>
<term id="6098" con="Bind" args="1557 5545 4482"/>
<step id="1255" rule="D_Val" premises="1224 1254" conclusion="6097 708 6098 6045"/>
<term id="6099" con="Context" args="590 6045 4464 5549 5910"/>
<step id="1256" rule="Decs_None" conclusion="6099 709 6098 6098 6045"/>
<step id="1257" rule="Decs_More" premises="1255 1256" conclusion="6097 710 4482 6098 6045"/>
<step id="1258" rule="E_Id" conclusion="6099 692 5484" witnesses="4633"/>
<step id="1259" rule="E_Let" premises="1257 1258" conclusion="6097 711 5484"/>
<step id="1260" rule="Arms_Last" premises="1223 1259" conclusion="6074 712 5443 5484"/>
<step id="1261" rule="E_Fn" premises="1260" conclusion="6074 713 5485" witnesses="5443"/>
<step id="1262" rule="Bodies_None" conclusion="6074 659 4470"/>
<step id="1263" rule="Bodies_More" premises="1261 1262" conclusion="6074 714 6073"/>
<step id="1264" rule="Rec" premises="1222 1263" conclusion="6071 714 6072" witnesses="6073"/>
<term id="6100" con="Context" args="1 6045 4464 5789 5910"/>
<term id="6101" con="Bind" args="716 4809 4482"/>
<step id="1265" rule="D_Val" premises="1219 1264" conclusion="6100 715 6101 6045"/>
<term id="6102" con="Context" args="1 6045 4464 5507 5910"/>
<step id="1266" rule="Strdec_Core" premises="1265" conclusion="6102 721 6101 6045"/>
<step id="1267" rule="Topdec_Strdec" premises="1266" conclusion="6102 722 4482 6101 6045 4482"/>
<term id="6103" con="Node" args="5501 340 4760 4970"/>
<term id="6104" con="Table" args="6103 4465"/>
<term id="6105" con="Table" args="4468 6104"/>
<term id="6106" con="Context" args="590 6045 4464 6105 5910"/>
<step id="1268" rule="E_Id" conclusion="6106 731 4474" witnesses="4633"/>
<term id="6107" con="Assumed" args="733 4474 4464"/>
<step id="1269" rule="P_Var" conclusion="6106 738 4474 4464 6107"/>
<term id="6108" con="Bind" args="734 4475 4482"/>
<step id="1270" rule="Valbind_None" conclusion="6106 659 6108 6108"/>
<step id="1271" rule="Valbind_More" premises="1268 1269 1270" conclusion="6106 739 4482 6108"/>
<step id="1272" rule="Rec_None" conclusion="6106 659 4464"/>
<term id="6109" con="Context" args="1 6045 4464 6105 5910"/>
<step id="1273" rule="D_Val" premises="1271 1272" conclusion="6109 740 6108 6045"/>
<term id="6110" con="Context" args="1 6045 4464 6104 5910"/>
<step id="1274" rule="Strdec_Core" premises="1273" conclusion="6110 741 6108 6045"/>
<step id="1275" rule="Topdec_Strdec" premises="1274" conclusion="6110 742 4482 6108 6045 4482"/>
<term id="6111" con="Node" args="4530 313 4536 5493"/>
<term id="6112" con="Node" args="6111 329 4591 5500"/>
<term id="6113" con="Node" args="6112 340 4760 4970"/>
<term id="6114" con="Table" args="6113 4465"/>
<term id="6115" con="Table" args="4468 6114"/>
<term id="6116" con="Context" args="590 6045 4464 6115 5910"/>
<step id="1276" rule="E_Id" conclusion="6116 751 4582" witnesses="4633"/>
<term id="6117" con="Assumed" args="753 4582 4464"/>
<step id="1277" rule="P_Var" conclusion="6116 758 4582 4464 6117"/>
<term id="6118" con="Bind" args="754 4583 4482"/>
<step id="1278" rule="Valbind_None" conclusion="6116 659 6118 6118"/>
<step id="1279" rule="Valbind_More" premises="1276 1277 1278" conclusion="6116 759 4482 6118"/>
<step id="1280" rule="Rec_None" conclusion="6116 659 4464"/>
<term id="6119" con="Context" args="1 6045 4464 6115 5910"/>
<step id="1281" rule="D_Val" premises="1279 1280" conclusion="6119 760 6118 6045"/>
<term id="6120" con="Context" args="1 6045 4464 6114 5910"/>
<step id="1282" rule="Strdec_Core" premises="1281" conclusion="6120 761 6118 6045"/>
<step id="1283" rule="Topdec_Strdec" premises="1282" conclusion="6120 762 4482 6118 6045 4482"/>
<term id="6121" con="Node" args="5490 108 4479 4584"/>
<term id="6122" con="Node" args="4569 199 4576 6121"/>
<term id="6123" con="Node" args="4559 233 4565 6122"/>
<term id="6124" con="Node" args="4530 313 4536 6123"/>
<term id="6125" con="Node" args="6124 329 4591 5500"/>
<term id="6126" con="Node" args="6125 340 4760 4970"/>
<term id="6127" con="Table" args="6126 4465"/>
<term id="6128" con="Table" args="4468 6127"/>
<term id="6129" con="Context" args="590 6045 4464 6128 5910"/>
<step id="1284" rule="E_Id" conclusion="6129 772 4514" witnesses="4633"/>
<term id="6130" con="Assumed" args="774 4514 4464"/>
<step id="1285" rule="P_Var" conclusion="6129 779 4514 4464 6130"/>
<term id="6131" con="Bind" args="775 4515 4482"/>
<step id="1286" rule="Valbind_None" conclusion="6129 659 6131 6131"/>
<step id="1287" rule="Valbind_More" premises="1284 1285 1286" conclusion="6129 780 4482 6131"/>
<step id="1288" rule="Rec_None" conclusion="6129 659 4464"/>
<term id="6132" con="Context" args="1 6045 4464 6128 5910"/>
<step id="1289" rule="D_Val" premises="1287 1288" conclusion="6132 781 6131 6045"/>
<term id="6133" con="Context" args="1 6045 4464 6127 5910"/>
<step id="1290" rule="Strdec_Core" premises="1289" conclusion="6133 782 6131 6045"/>
<step id="1291" rule="Topdec_Strdec" premises="1290" conclusion="6133 783 4482 6131 6045 4482"/>
<term id="6134" con="Node" args="4588 329 4591 5500"/>
<term id="6135" con="Node" args="6134 340 4760 4970"/>
<term id="6136" con="Table" args="6135 4465"/>
<term id="6137" con="Table" args="4468 6136"/>
<term id="6138" con="Context" args="590 6045 4464 6137 5910"/>
<step id="1292" rule="E_Id" conclusion="6138 794 4745" witnesses="4633"/>
<term id="6139" con="Assumed" args="796 4745 4464"/>
<step id="1293" rule="P_Var" conclusion="6138 801 4745 4464 6139"/>
<term id="6140" con="Bind" args="797 4746 4482"/>
<step id="1294" rule="Valbind_None" conclusion="6138 659 6140 6140"/>
<step id="1295" rule="Valbind_More" premises="1292 1293 1294" conclusion="6138 802 4482 6140"/>
<step id="1296" rule="Rec_None" conclusion="6138 659 4464"/>
<term id="6141" con="Context" args="1 6045 4464 6137 5910"/>
<step id="1297" rule="D_Val" premises="1295 1296" conclusion="6141 803 6140 6045"/>
<term id="6142" con="Context" args="1 6045 4464 6136 5910"/>
<step id="1298" rule="Strdec_Core" premises="1297" conclusion="6142 804 6140 6045"/>
<step id="1299" rule="Topdec_Strdec" premises="1298" conclusion="6142 805 4482 6140 6045 4482"/>
<term id="6143" con="Context" args="590 6045 4464 5853 5910"/>
<step id="1300" rule="Valbind_None" conclusion="6143 659 4482 4482"/>
<term id="6144" con="Assumed" args="814 4639 4464"/>
<step id="1301" rule="Rec_Var" conclusion="6143 816 4639 4464 6144"/>
<step id="1302" rule="Heads_None" conclusion="6143 659 4470 6144 6144"/>
<term id="6145" con="Tys" args="4639 4470"/>
<step id="1303" rule="Heads_More" premises="1301 1302" conclusion="6143 860 6145 4464 6144"/>
<term id="6146" con="Context" args="590 6045 4464 5809 5910"/>
<term id="6147" con="Assumed" args="819 4481 4464"/>
<step id="1304" rule="P_Var" conclusion="6146 821 4481 4464 6147"/>
<term id="6148" con="Assumed" args="823 4481 6147"/>
<step id="1305" rule="P_Var" conclusion="6146 825 4481 6147 6148"/>
<term id="6149" con="Assumed" args="827 4638 6148"/>
<step id="1306" rule="P_Var" conclusion="6146 829 4638 6148 6149"/>
<step id="1307" rule="Patrow_None" conclusion="6146 683 4490 6149 6149 4490"/>
<term id="6150" con="Row" args="678 4638 4490"/>
<step id="1308" rule="Patrow_More" premises="1306 1307" conclusion="6146 831 6150 6148 6149 4490"/>
<term id="6151" con="Row" args="673 4481 6150"/>
<step id="1309" rule="Patrow_More" premises="1305 1308" conclusion="6146 832 6151 6147 6149 4490"/>
<term id="6152" con="Record" args="6151"/>
<step id="1310" rule="P_Record" premises="1309" conclusion="6146 833 6152 6147 6149"/>
<step id="1311" rule="P_Con" premises="1310" conclusion="6146 834 4638 6147 6149"/>
<step id="1312" rule="Patrow_None" conclusion="6146 683 4490 6149 6149 4490"/>
<step id="1313" rule="Patrow_More" premises="1311 1312" conclusion="6146 836 6150 6147 6149 4490"/>
<step id="1314" rule="Patrow_More" premises="1304 1313" conclusion="6146 837 6151 4464 6149 4490"/>
<step id="1315" rule="P_Record" premises="1314" conclusion="6146 838 6152 4464 6149"/>
<step id="1316" rule="P_Con" premises="1315" conclusion="6146 839 4638 4464 6149"/>
<term id="6153" con="Node" args="4468 3626 5595 4468"/>
<term id="6154" con="Node" args="4468 3628 5595 5842"/>
<term id="6155" con="Node" args="6153 862 4640 6154"/>
<term id="6156" con="Table" args="6155 5808"/>
<term id="6157" con="Context" args="590 6045 4464 6156 5910"/>
<term id="6158" con="Arrow" args="6152 4638"/>
<step id="1317" rule="E_Id" conclusion="6157 688 6158" witnesses="5168"/>
<step id="1318" rule="E_Id" conclusion="6157 794 4745" witnesses="4633"/>
<step id="1319" rule="E_Id" conclusion="6157 840 4481" witnesses="4633"/>
<step id="1320" rule="E_Id" conclusion="6157 841 4481" witnesses="4633"/>
<step id="1321" rule="Exprow_None" conclusion="6157 695 4490"/>
<step id="1322" rule="Exprow_More" premises="1320 1321" conclusion="6157 842 4742"/>
<step id="1323" rule="Exprow_More" premises="1319 1322" conclusion="6157 843 4743"/>
<step id="1324" rule="E_Record" premises="1323" conclusion="6157 844 4744"/>
<step id="1325" rule="E_App" premises="1318 1324" conclusion="6157 845 4481"/>
<step id="1326" rule="E_Id" conclusion="6157 846 4639" witnesses="4633"/>
<step id="1327" rule="E_Id" conclusion="6157 847 4638" witnesses="4633"/>
<step id="1328" rule="E_App" premises="1326 1327" conclusion="6157 848 4638"/>
<step id="1329" rule="Exprow_None" conclusion="6157 695 4490"/>
<step id="1330" rule="Exprow_More" premises="1328 1329" conclusion="6157 849 6150"/>
<step id="1331" rule="Exprow_More" premises="1325 1330" conclusion="6157 850 6151"/>
<step id="1332" rule="E_Record" premises="1331" conclusion="6157 851 6152"/>
<step id="1333" rule="E_App" premises="1317 1332" conclusion="6157 852 4638"/>
<term id="6159" con="Assumed" args="853 4638 4464"/>
<step id="1334" rule="P_Var" conclusion="6146 855 4638 4464 6159"/>
<term id="6160" con="Node" args="4468 3644 5841 4468"/>
<term id="6161" con="Node" args="4468 862 4640 6160"/>
<term id="6162" con="Table" args="6161 5808"/>
<term id="6163" con="Context" args="590 6045 4464 6162 5910"/>
<step id="1335" rule="E_Id" conclusion="6163 856 4638" witnesses="4633"/>
<step id="1336" rule="Arms_Last" premises="1334 1335" conclusion="6146 857 4638 4638"/>
<step id="1337" rule="Arms_More" premises="1316 1333 1336" conclusion="6146 858 4638 4638"/>
<step id="1338" rule="E_Fn" premises="1337" conclusion="6146 859 4639" witnesses="4638"/>
<step id="1339" rule="Bodies_None" conclusion="6146 659 4470"/>
<step id="1340" rule="Bodies_More" premises="1338 1339" conclusion="6146 860 6145"/>
<step id="1341" rule="Rec" premises="1303 1340" conclusion="6143 860 6144" witnesses="6145"/>
<term id="6164" con="Context" args="1 6045 4464 5853 5910"/>
<term id="6165" con="Bind" args="862 4640 4482"/>
<step id="1342" rule="D_Val" premises="1300 1341" conclusion="6164 861 6165 6045"/>
<term id="6166" con="Context" args="1 6045 4464 5808 5910"/>
<step id="1343" rule="Strdec_Core" premises="1342" conclusion="6166 867 6165 6045"/>
<step id="1344" rule="Topdec_Strdec" premises="1343" conclusion="6166 868 4482 6165 6045 4482"/>
<term id="6167" con="Context" args="590 6045 4464 5196 5910"/>
<step id="1345" rule="Valbind_None" conclusion="6167 659 4482 4482"/>
<term id="6168" con="Assumed" args="876 4811 4464"/>
<step id="1346" rule="Rec_Var" conclusion="6167 878 4811 4464 6168"/>
<step id="1347" rule="Heads_None" conclusion="6167 659 4470 6168 6168"/>
<term id="6169" con="Tys" args="4811 4470"/>
<step id="1348" rule="Heads_More" premises="1346 1347" conclusion="6167 906 6169 4464 6168"/>
<term id="6170" con="Context" args="590 6045 4464 4973 5910"/>
<step id="1349" rule="P_Nullary" conclusion="6170 881 4638 4464 4464"/>
<step id="1350" rule="E_Const" conclusion="6170 884 4481"/>
<term id="6171" con="Assumed" args="885 4481 4464"/>
<step id="1351" rule="P_Var" conclusion="6170 887 4481 4464 6171"/>
<step id="1352" rule="P_Nullary" conclusion="6170 881 4638 6171 6171"/>
<step id="1353" rule="Patrow_None" conclusion="6170 683 4490 6171 6171 4490"/>
<step id="1354" rule="Patrow_More" premises="1352 1353" conclusion="6170 890 6150 6171 6171 4490"/>
<step id="1355" rule="Patrow_More" premises="1351 1354" conclusion="6170 891 6151 4464 6171 4490"/>
<step id="1356" rule="P_Record" premises="1355" conclusion="6170 892 6152 4464 6171"/>
<step id="1357" rule="P_Con" premises="1356" conclusion="6170 893 4638 4464 6171"/>
<term id="6172" con="Node" args="4468 908 4812 5692"/>
<term id="6173" con="Table" args="6172 4972"/>
<term id="6174" con="Context" args="590 6045 4464 6173 5910"/>
<step id="1358" rule="E_Id" conclusion="6174 894 4481" witnesses="4633"/>
<term id="6175" con="Assumed" args="895 4638 4464"/>
<step id="1359" rule="P_Var" conclusion="6170 897 4638 4464 6175"/>
<term id="6176" con="Node" args="4468 3621 5841 4468"/>
<term id="6177" con="Node" args="6176 908 4812 4468"/>
<term id="6178" con="Table" args="6177 4972"/>
<term id="6179" con="Context" args="590 6045 4464 6178 5910"/>
<step id="1360" rule="E_Id" conclusion="6179 898 4811" witnesses="4633"/>
<step id="1361" rule="E_Id" conclusion="6179 846 4639" witnesses="4633"/>
<step id="1362" rule="E_Id" conclusion="6179 899 4638" witnesses="4633"/>
<step id="1363" rule="E_App" premises="1361 1362" conclusion="6179 900 4638"/>
<step id="1364" rule="E_App" premises="1360 1363" conclusion="6179 901 4481"/>
<step id="1365" rule="Arms_Last" premises="1359 1364" conclusion="6170 902 4638 4481"/>
<step id="1366" rule="Arms_More" premises="1357 1358 1365" conclusion="6170 903 4638 4481"/>
<step id="1367" rule="Arms_More" premises="1349 1350 1366" conclusion="6170 904 4638 4481"/>
<step id="1368" rule="E_Fn" premises="1367" conclusion="6170 905 4811" witnesses="4638"/>
<step id="1369" rule="Bodies_None" conclusion="6170 659 4470"/>
<step id="1370" rule="Bodies_More" premises="1368 1369" conclusion="6170 906 6169"/>
<step id="1371" rule="Rec" premises="1348 1370" conclusion="6167 906 6168" witnesses="6169"/>
<term id="6180" con="Context" args="1 6045 4464 5196 5910"/>
<term id="6181" con="Bind" args="908 4812 4482"/>
<step id="1372" rule="D_Val" premises="1345 1371" conclusion="6180 907 6181 6045"/>
<term id="6182" con="Context" args="1 6045 4464 4972 5910"/>
<step id="1373" rule="Strdec_Core" premises="1372" conclusion="6182 913 6181 6045"/>
<step id="1374" rule="Topdec_Strdec" premises="1373" conclusion="6182 914 4482 6181 6045 4482"/>
<term id="6183" con="Node" args="4965 335 4800 4840"/>
<term id="6184" con="Node" args="4960 340 4760 6183"/>
<term id="6185" con="Table" args="6184 4465"/>
<term id="6186" con="Table" args="4468 6185"/>
<term id="6187" con="Context" args="590 6045 4464 6186 5910"/>
<step id="1375" rule="E_Id" conclusion="6187 924 4590" witnesses="4633"/>
<term id="6188" con="Assumed" args="926 4590 4464"/>
<step id="1376" rule="P_Var" conclusion="6187 931 4590 4464 6188"/>
<term id="6189" con="Bind" args="927 4591 4482"/>
<step id="1377" rule="Valbind_None" conclusion="6187 659 6189 6189"/>
<step id="1378" rule="Valbind_More" premises="1375 1376 1377" conclusion="6187 932 4482 6189"/>
<step id="1379" rule="Rec_None" conclusion="6187 659 4464"/>
<term id="6190" con="Context" args="1 6045 4464 6186 5910"/>
<step id="1380" rule="D_Val" premises="1378 1379" conclusion="6190 933 6189 6045"/>
<term id="6191" con="Context" args="1 6045 4464 6185 5910"/>
<step id="1381" rule="Strdec_Core" premises="1380" conclusion="6191 934 6189 6045"/>
<step id="1382" rule="Topdec_Strdec" premises="1381" conclusion="6191 935 4482 6189 6045 4482"/>
<term id="6192" con="Context" args="1 6045 4464 5713 5910"/>
<step id="1383" rule="D_Replicate" conclusion="6192 946 5655 6045"/>
<term id="6193" con="Context" args="1 6045 4464 5453 5910"/>
<step id="1384" rule="Strdec_Core" premises="1383" conclusion="6193 947 5655 6045"/>
<term id="6194" con="Context" args="590 6045 4464 5713 5910"/>
<step id="1385" rule="Valbind_None" conclusion="6194 659 4482 4482"/>
<term id="6195" con="Assumed" args="661 5449 4464"/>
<step id="1386" rule="Rec_Var" conclusion="6194 663 5449 4464 6195"/>
<step id="1387" rule="Heads_None" conclusion="6194 659 4470 6195 6195"/>
<term id="6196" con="Tys" args="5449 4470"/>
<step id="1388" rule="Heads_More" premises="1386 1387" conclusion="6194 964 6196 4464 6195"/>
<term id="6197" con="Context" args="590 6045 4464 5773 5910"/>
<step id="1389" rule="P_Var" conclusion="6197 667 5443 4464 6075"/>
<term id="6198" con="Context" args="590 6045 4464 5454 5910"/>
<step id="1390" rule="P_Var" conclusion="6198 676 4979 4464 6080"/>
<step id="1391" rule="P_Con" premises="1390" conclusion="6198 953 5291 4464 6080"/>
<term id="6199" con="Node" args="5732 3343 5444 4468"/>
<term id="6200" con="Node" args="6199 716 5450 4468"/>
<term id="6201" con="Table" args="6200 5453"/>
<term id="6202" con="Context" args="590 6045 4464 6201 5910"/>
<term id="6203" con="Arrow" args="4983 5447"/>
<step id="1392" rule="E_Id" conclusion="6202 954 6203" witnesses="6096"/>
<step id="1393" rule="E_Id" conclusion="6202 689 5443" witnesses="4633"/>
<step id="1394" rule="E_Id" conclusion="6202 690 4979" witnesses="4633"/>
<step id="1395" rule="E_App" premises="1393 1394" conclusion="6202 691 4983"/>
<step id="1396" rule="E_App" premises="1392 1395" conclusion="6202 955 5447"/>
<step id="1397" rule="P_Nullary" conclusion="6198 957 5291 4464 4464"/>
<step id="1398" rule="E_Id" conclusion="6198 958 5447" witnesses="6096"/>
<step id="1399" rule="Arms_Last" premises="1397 1398" conclusion="6198 959 5291 5447"/>
<step id="1400" rule="Arms_More" premises="1391 1396 1399" conclusion="6198 960 5291 5447"/>
<step id="1401" rule="E_Fn" premises="1400" conclusion="6198 961 5448" witnesses="5291"/>
<step id="1402" rule="Arms_Last" premises="1389 1401" conclusion="6197 962 5443 5448"/>
<step id="1403" rule="E_Fn" premises="1402" conclusion="6197 963 5449" witnesses="5443"/>
<step id="1404" rule="Bodies_None" conclusion="6197 659 4470"/>
<step id="1405" rule="Bodies_More" premises="1403 1404" conclusion="6197 964 6196"/>
<step id="1406" rule="Rec" premises="1388 1405" conclusion="6194 964 6195" witnesses="6196"/>
<term id="6204" con="Con" args="4540 4719"/>
<term id="6205" con="Arrow" args="4541 6204"/>
<term id="6206" con="Arrow" args="4718 6205"/>
<term id="6207" con="Val" args="115 6206"/>
<term id="6208" con="Bind" args="716 6207 4482"/>
<step id="1407" rule="D_Val" premises="1385 1406" conclusion="6192 965 6208 6045"/>
<step id="1408" rule="Strdec_Core" premises="1407" conclusion="6193 970 6208 6045"/>
<term id="6209" con="Node" args="4468 716 6207 4468"/>
<term id="6210" con="Node" args="6209 114 4624 4823"/>
<term id="6211" con="Node" args="4801 228 4805 6210"/>
<term id="6212" con="Node" args="6211 268 4746 4839"/>
<term id="6213" con="Node" args="4799 335 4800 6212"/>
<term id="6214" con="Node" args="4960 340 4760 6213"/>
<term id="6215" con="Table" args="6214 4465"/>
<term id="6216" con="Context" args="1 6045 4464 6215 5910"/>
<term id="6217" con="Bind" args="716 6207 5655"/>
<step id="1409" rule="Strdecs_None" conclusion="6216 978 6217 6217 6045"/>
<step id="1410" rule="Strdecs_More" premises="1408 1409" conclusion="6193 981 5655 6217 6045"/>
<step id="1411" rule="Strdecs_More" premises="1384 1410" conclusion="6193 982 4482 6217 6045"/>
<step id="1412" rule="S_Struct" premises="1411" conclusion="6193 983 6217 6045"/>
<term id="6218" con="Declared" args="643 1 590 4539 573"/>
<term id="6219" con="Flexible" args="6218"/>
<term id="6220" con="Slots" args="6219 5201 5201"/>
<term id="6221" con="Stamps" args="4463 643 6220 4463"/>
<term id="6222" con="Stamps" args="4463 603 5362 6221"/>
<term id="6223" con="Con" args="6218 4488"/>
<term id="6224" con="Type" args="590 6223 4482"/>
<term id="6225" con="Node" args="4468 588 6224 4468"/>
<term id="6226" con="Node" args="4833 157 4504 6225"/>
<term id="6227" con="Node" args="4827 217 4576 6226"/>
<term id="6228" con="Node" args="4825 268 4746 6227"/>
<term id="6229" con="Node" args="4799 335 4800 6228"/>
<term id="6230" con="Node" args="4960 340 4760 6229"/>
<term id="6231" con="Table" args="6230 4465"/>
<term id="6232" con="Context" args="1 6222 4464 6231 5910"/>
<step id="1413" rule="Typbind_None" conclusion="6232 478 4482 4482"/>
<term id="6233" con="Context" args="1 6222 6055 6231 5910"/>
<step id="1414" rule="Argument_None" conclusion="6233 575 6223 6223"/>
<step id="1415" rule="Ty_Var" conclusion="6233 578 4486"/>
<term id="6234" con="Arrow" args="4486 6223"/>
<step id="1416" rule="Argument_Of" premises="1415" conclusion="6233 579 6223 6234"/>
<term id="6235" con="Val" args="19 6234"/>
<term id="6236" con="Val" args="19 6223"/>
<term id="6237" con="Bind" args="594 6236 4482"/>
<term id="6238" con="Bind" args="589 6235 6237"/>
<step id="1417" rule="Conbind_None" conclusion="6233 581 19 6223 6238 6238"/>
<step id="1418" rule="Conbind_More" premises="1416 1417" conclusion="6233 582 19 6223 6237 6238"/>
<step id="1419" rule="Conbind_More" premises="1414 1418" conclusion="6233 583 19 6223 4482 6238"/>
<term id="6239" con="Type" args="590 6223 6238"/>
<term id="6240" con="Bind" args="588 6239 6238"/>
<step id="1420" rule="Datbind_None" conclusion="6232 585 6057 643 590 6240 6240"/>
<step id="1421" rule="Datbind_More" premises="1419 1420" conclusion="6232 586 6058 643 1 4482 6240"/>
<step id="1422" rule="Datbinds" premises="1413 1421" conclusion="6193 586 478 6058 643 6240 6222"/>
<step id="1423" rule="Spec_Datatype" premises="1422" conclusion="6193 984 6240 6222" witnesses="6058 643"/>
<term id="6241" con="Assumed" args="985 4687 4464"/>
<term id="6242" con="Assumed" args="571 4486 6241"/>
<term id="6243" con="Node" args="4468 594 6236 4468"/>
<term id="6244" con="Node" args="6243 71 4557 4468"/>
<term id="6245" con="Node" args="4538 169 4504 6244"/>
<term id="6246" con="Node" args="6245 233 4565 4586"/>
<term id="6247" con="Node" args="4530 313 4536 6246"/>
<term id="6248" con="Node" args="4468 589 6235 4468"/>
<term id="6249" con="Node" args="6248 10 4739 4468"/>
<term id="6250" con="Node" args="4468 84 4479 6249"/>
<term id="6251" con="Node" args="6250 205 4576 4754"/>
<term id="6252" con="Node" args="4955 308 4717 6251"/>
<term id="6253" con="Node" args="4953 318 4645 6252"/>
<term id="6254" con="Node" args="6247 329 4591 6253"/>
<term id="6255" con="Node" args="4468 588 6239 4468"/>
<term id="6256" con="Node" args="4833 157 4504 6255"/>
<term id="6257" con="Node" args="4827 217 4576 6256"/>
<term id="6258" con="Node" args="4825 268 4746 6257"/>
<term id="6259" con="Node" args="4799 335 4800 6258"/>
<term id="6260" con="Node" args="6254 340 4760 6259"/>
<term id="6261" con="Table" args="6260 4465"/>
<term id="6262" con="Context" args="1 6222 6242 6261 5910"/>
<step id="1424" rule="Ty_Var" conclusion="6262 578 4486"/>
<step id="1425" rule="Ty_Var" conclusion="6262 986 4687"/>
<step id="1426" rule="Ty_Arrow" premises="1424 1425" conclusion="6262 987 4718"/>
<step id="1427" rule="Tys_None" conclusion="6262 988 4470"/>
<step id="1428" rule="Tys_More" premises="1424 1427" conclusion="6262 989 4488"/>
<step id="1429" rule="Ty_Con" premises="1428" conclusion="6262 990 6223"/>
<step id="1430" rule="Tys_More" premises="1425 1427" conclusion="6262 991 4719"/>
<term id="6263" con="Con" args="6218 4719"/>
<step id="1431" rule="Ty_Con" premises="1430" conclusion="6262 992 6263"/>
<term id="6264" con="Arrow" args="6223 6263"/>
<step id="1432" rule="Ty_Arrow" premises="1429 1431" conclusion="6262 993 6264"/>
<term id="6265" con="Arrow" args="4718 6264"/>
<step id="1433" rule="Ty_Arrow" premises="1426 1432" conclusion="6262 994 6265"/>
<term id="6266" con="Context" args="1 6222 4464 6261 5910"/>
<term id="6267" con="Val" args="115 6265"/>
<term id="6268" con="Bind" args="716 6267 4482"/>
<step id="1434" rule="Valdesc_None" conclusion="6266 996 6268 6268"/>
<step id="1435" rule="Valdesc_More" premises="1433 1434" conclusion="6266 997 4482 6268"/>
<step id="1436" rule="Spec_Val" premises="1435" conclusion="6266 998 6268 6222"/>
<term id="6269" con="Node" args="4468 716 6267 4468"/>
<term id="6270" con="Node" args="6269 114 4624 4823"/>
<term id="6271" con="Node" args="4801 228 4805 6270"/>
<term id="6272" con="Node" args="6271 268 4746 6257"/>
<term id="6273" con="Node" args="4799 335 4800 6272"/>
<term id="6274" con="Node" args="6254 340 4760 6273"/>
<term id="6275" con="Table" args="6274 4465"/>
<term id="6276" con="Context" args="1 6222 4464 6275 5910"/>
<term id="6277" con="Bind" args="716 6267 6240"/>
<term id="6278" con="Unlinked"/>
<term id="6279" con="NoImages"/>
<term id="6280" con="Links" args="6278 6279 5199"/>
<step id="1437" rule="Specs_None" conclusion="6193 6276 999 6277 6280 6277 6222"/>
<step id="1438" rule="Specs_More" premises="1436 1437" conclusion="6193 6266 1000 6240 6280 6277 6222"/>
<step id="1439" rule="Specs_More" premises="1423 1438" conclusion="6193 6193 1001 4482 6280 6277 6222"/>
<step id="1440" rule="Sig_Specs" premises="1439" conclusion="6193 1002 6277 6222"/>
<term id="6281" con="NoFormal"/>
<term id="6282" con="Args" args="6223 4633 4633"/>
<term id="6283" con="Package" args="4731 6220"/>
<step id="1441" rule="Pack" conclusion="6045 6281 6277 6222 6282 6283"/>
<step id="1442" rule="Signature_Packed" premises="1440 1441" conclusion="6193 1002 6283" witnesses="6282"/>
<step id="1443" rule="Enrich_Same" conclusion="6217 6217"/>
<step id="1444" rule="Enrich_Instance" premises="1443" conclusion="6217 4733"/>
<step id="1445" rule="Match" premises="1444" conclusion="6045 6217 6283 4732"/>
<step id="1446" rule="S_Transparent" premises="1412 1442 1445" conclusion="6193 1003 4733 6045" witnesses="4732"/>
<term id="6284" con="Bind" args="1007 4734 4482"/>
<step id="1447" rule="Strbind_None" conclusion="6193 1004 6284 6284 6045"/>
<step id="1448" rule="Strbind_More" premises="1446 1447" conclusion="6193 1011 4482 6284 6045"/>
<step id="1449" rule="Strdec_Structure" premises="1448" conclusion="6193 1012 6284 6045"/>
<step id="1450" rule="Topdec_Strdec" premises="1449" conclusion="6193 1013 4482 6284 6045 4482"/>
<term id="6285" con="Context" args="1 6045 4464 5882 5910"/>
<step id="1451" rule="D_Replicate" conclusion="6285 1023 4631 6045"/>
<term id="6286" con="Context" args="1 6045 4464 5256 5910"/>
<step id="1452" rule="Strdec_Core" premises="1451" conclusion="6286 1026 4631 6045"/>
<term id="6287" con="Context" args="590 6045 4464 5882 5910"/>
<step id="1453" rule="Valbind_None" conclusion="6287 659 4482 4482"/>
<term id="6288" con="Assumed" args="1027 5250 4464"/>
<step id="1454" rule="Rec_Var" conclusion="6287 1029 5250 4464 6288"/>
<step id="1455" rule="Heads_None" conclusion="6287 659 4470 6288 6288"/>
<term id="6289" con="Tys" args="5250 4470"/>
<step id="1456" rule="Heads_More" premises="1454 1455" conclusion="6287 1086 6289 4464 6288"/>
<term id="6290" con="Context" args="590 6045 4464 5867 5910"/>
<term id="6291" con="Assumed" args="1031 4473 4464"/>
<step id="1457" rule="P_Var" conclusion="6290 1033 4473 4464 6291"/>
<term id="6292" con="Assumed" args="665 5243 6291"/>
<step id="1458" rule="P_Var" conclusion="6290 667 5243 6291 6292"/>
<step id="1459" rule="Patrow_None" conclusion="6290 683 4490 6292 6292 4490"/>
<step id="1460" rule="Patrow_More" premises="1458 1459" conclusion="6290 1036 5247 6291 6292 4490"/>
<step id="1461" rule="Patrow_More" premises="1457 1460" conclusion="6290 1037 5248 4464 6292 4490"/>
<step id="1462" rule="P_Record" premises="1461" conclusion="6290 1038 5249 4464 6292"/>
<term id="6293" con="Context" args="603 6045 4464 5278 5910"/>
<step id="1463" rule="Valbind_None" conclusion="6293 659 4482 4482"/>
<term id="6294" con="Assumed" args="668 5240 4464"/>
<step id="1464" rule="Rec_Var" conclusion="6293 670 5240 4464 6294"/>
<step id="1465" rule="Heads_None" conclusion="6293 659 4470 6294 6294"/>
<term id="6295" con="Tys" args="5240 4470"/>
<step id="1466" rule="Heads_More" premises="1464 1465" conclusion="6293 1069 6295 4464 6294"/>
<term id="6296" con="Context" args="603 6045 4464 5257 5910"/>
<term id="6297" con="Assumed" args="1041 4473 4464"/>
<step id="1467" rule="P_Var" conclusion="6296 1043 4473 4464 6297"/>
<term id="6298" con="Node" args="4468 3364 5155 4468"/>
<term id="6299" con="Node" args="5246 1088 5251 6298"/>
<term id="6300" con="Table" args="6299 5256"/>
<term id="6301" con="Context" args="603 6045 4464 6300 5910"/>
<term id="6302" con="Row" args="673 4473 4522"/>
<term id="6303" con="Record" args="6302"/>
<term id="6304" con="Arrow" args="6303 4519"/>
<step id="1468" rule="E_Id" conclusion="6301 1045 6304" witnesses="4932"/>
<step id="1469" rule="E_Id" conclusion="6301 1046 4473" witnesses="4633"/>
<step id="1470" rule="E_Id" conclusion="6301 1047 4473" witnesses="4633"/>
<step id="1471" rule="Exprow_None" conclusion="6301 695 4490"/>
<step id="1472" rule="Exprow_More" premises="1470 1471" conclusion="6301 1048 4522"/>
<step id="1473" rule="Exprow_More" premises="1469 1472" conclusion="6301 1049 6302"/>
<step id="1474" rule="E_Record" premises="1473" conclusion="6301 1050 6303"/>
<step id="1475" rule="E_App" premises="1468 1474" conclusion="6301 1051 4519"/>
<term id="6305" con="Arrow" args="6084 5239"/>
<term id="6306" con="Args" args="4979 4633 4633"/>
<step id="1476" rule="E_Id" conclusion="6301 688 6305" witnesses="6306"/>
<step id="1477" rule="E_Id" conclusion="6301 689 5243" witnesses="4633"/>
<step id="1478" rule="E_Id" conclusion="6301 1046 4473" witnesses="4633"/>
<step id="1479" rule="E_App" premises="1477 1478" conclusion="6301 1052 4979"/>
<step id="1480" rule="E_Id" conclusion="6301 692 5240" witnesses="4633"/>
<term id="6307" con="Arrow" args="6303 4473"/>
<step id="1481" rule="E_Id" conclusion="6301 1054 6307" witnesses="4932"/>
<step id="1482" rule="E_Id" conclusion="6301 1046 4473" witnesses="4633"/>
<step id="1483" rule="E_Const" conclusion="6301 1056 4473"/>
<step id="1484" rule="Exprow_None" conclusion="6301 695 4490"/>
<step id="1485" rule="Exprow_More" premises="1483 1484" conclusion="6301 1057 4522"/>
<step id="1486" rule="Exprow_More" premises="1482 1485" conclusion="6301 1058 6302"/>
<step id="1487" rule="E_Record" premises="1486" conclusion="6301 1059 6303"/>
<step id="1488" rule="E_App" premises="1481 1487" conclusion="6301 1060 4473"/>
<step id="1489" rule="E_App" premises="1480 1488" conclusion="6301 1061 5239"/>
<step id="1490" rule="Exprow_None" conclusion="6301 695 4490"/>
<step id="1491" rule="Exprow_More" premises="1489 1490" conclusion="6301 1062 6082"/>
<step id="1492" rule="Exprow_More" premises="1479 1491" conclusion="6301 1063 6083"/>
<step id="1493" rule="E_Record" premises="1492" conclusion="6301 1064 6084"/>
<step id="1494" rule="E_App" premises="1476 1493" conclusion="6301 1065 5239"/>
<step id="1495" rule="E_Id" conclusion="6301 702 5239" witnesses="6306"/>
<step id="1496" rule="E_If" premises="1475 1494 1495" conclusion="6301 1066 5239"/>
<step id="1497" rule="Arms_Last" premises="1467 1496" conclusion="6296 1067 4473 5239"/>
<step id="1498" rule="E_Fn" premises="1497" conclusion="6296 1068 5240" witnesses="4473"/>
<step id="1499" rule="Bodies_None" conclusion="6296 659 4470"/>
<step id="1500" rule="Bodies_More" premises="1498 1499" conclusion="6296 1069 6295"/>
<step id="1501" rule="Rec" premises="1466 1500" conclusion="6293 1069 6294" witnesses="6295"/>
<term id="6308" con="Context" args="590 6045 4464 5278 5910"/>
<term id="6309" con="Bind" args="1557 5241 4482"/>
<step id="1502" rule="D_Val" premises="1463 1501" conclusion="6308 1070 6309 6045"/>
<term id="6310" con="Context" args="590 6045 4464 5257 5910"/>
<step id="1503" rule="Decs_None" conclusion="6310 709 6309 6309 6045"/>
<step id="1504" rule="Decs_More" premises="1502 1503" conclusion="6308 1071 4482 6309 6045"/>
<step id="1505" rule="E_Id" conclusion="6310 1045 6304" witnesses="4932"/>
<step id="1506" rule="E_Id" conclusion="6310 1047 4473" witnesses="4633"/>
<step id="1507" rule="E_Const" conclusion="6310 1073 4473"/>
<step id="1508" rule="Exprow_None" conclusion="6310 695 4490"/>
<step id="1509" rule="Exprow_More" premises="1507 1508" conclusion="6310 1074 4522"/>
<step id="1510" rule="Exprow_More" premises="1506 1509" conclusion="6310 1075 6302"/>
<step id="1511" rule="E_Record" premises="1510" conclusion="6310 1076 6303"/>
<step id="1512" rule="E_App" premises="1505 1511" conclusion="6310 1077 4519"/>
<step id="1513" rule="E_Id" conclusion="6310 1079 4478" witnesses="4633"/>
<step id="1514" rule="E_Raise" premises="1513" conclusion="6310 1080 5239" witnesses="5239"/>
<step id="1515" rule="E_Id" conclusion="6310 692 5240" witnesses="4633"/>
<step id="1516" rule="E_Const" conclusion="6310 1073 4473"/>
<step id="1517" rule="E_App" premises="1515 1516" conclusion="6310 1081 5239"/>
<step id="1518" rule="E_If" premises="1512 1514 1517" conclusion="6310 1082 5239"/>
<step id="1519" rule="E_Let" premises="1504 1518" conclusion="6308 1083 5239"/>
<step id="1520" rule="Arms_Last" premises="1462 1519" conclusion="6290 1084 5249 5239"/>
<step id="1521" rule="E_Fn" premises="1520" conclusion="6290 1085 5250" witnesses="5249"/>
<step id="1522" rule="Bodies_None" conclusion="6290 659 4470"/>
<step id="1523" rule="Bodies_More" premises="1521 1522" conclusion="6290 1086 6289"/>
<step id="1524" rule="Rec" premises="1456 1523" conclusion="6287 1086 6288" witnesses="6289"/>
<term id="6311" con="Bind" args="1088 4630 4482"/>
<step id="1525" rule="D_Val" premises="1453 1524" conclusion="6285 1087 6311 6045"/>
<step id="1526" rule="Strdec_Core" premises="1525" conclusion="6286 1093 6311 6045"/>
<term id="6312" con="Node" args="4468 1088 4630 4468"/>
<term id="6313" con="Node" args="6312 42 4505 4468"/>
<term id="6314" con="Node" args="4497 139 4504 6313"/>
<term id="6315" con="Node" args="6314 248 4511 4512"/>
<term id="6316" con="Node" args="6315 273 4515 4529"/>
<term id="6317" con="Node" args="6316 313 4536 4587"/>
<term id="6318" con="Node" args="6317 329 4591 5253"/>
<term id="6319" con="Node" args="6318 340 4760 4841"/>
<term id="6320" con="Table" args="6319 4465"/>
<term id="6321" con="Context" args="1 6045 4464 6320 5910"/>
<step id="1527" rule="Strdecs_None" conclusion="6321 978 4632 4632 6045"/>
<step id="1528" rule="Strdecs_More" premises="1526 1527" conclusion="6286 1105 4631 4632 6045"/>
<step id="1529" rule="Strdecs_More" premises="1452 1528" conclusion="6286 1106 4482 4632 6045"/>
<step id="1530" rule="S_Struct" premises="1529" conclusion="6286 1107 4632 6045"/>
<step id="1531" rule="Spec_Replicate" conclusion="6286 1108 4631 6045"/>
<term id="6322" con="Context" args="1 6045 6055 5256 5910"/>
<step id="1532" rule="Tys_None" conclusion="6322 988 4470"/>
<step id="1533" rule="Ty_Con" premises="1532" conclusion="6322 1110 4473"/>
<step id="1534" rule="Ty_Var" conclusion="6322 578 4486"/>
<step id="1535" rule="Ty_Arrow" premises="1533 1534" conclusion="6322 1112 4625"/>
<step id="1536" rule="Tyrow_None" conclusion="6322 1114 4490"/>
<step id="1537" rule="Tyrow_More" premises="1535 1536" conclusion="6322 1115 4626"/>
<step id="1538" rule="Tyrow_More" premises="1533 1537" conclusion="6322 1116 4627"/>
<step id="1539" rule="Ty_Record" premises="1538" conclusion="6322 1117 4628"/>
<step id="1540" rule="Tys_More" premises="1534 1532" conclusion="6322 989 4488"/>
<step id="1541" rule="Ty_Con" premises="1540" conclusion="6322 1118 4489"/>
<step id="1542" rule="Ty_Arrow" premises="1539 1541" conclusion="6322 1119 4629"/>
<step id="1543" rule="Valdesc_None" conclusion="6286 996 6311 6311"/>
<step id="1544" rule="Valdesc_More" premises="1542 1543" conclusion="6286 1121 4482 6311"/>
<step id="1545" rule="Spec_Val" premises="1544" conclusion="6286 1122 6311 6045"/>
<step id="1546" rule="Specs_None" conclusion="6286 6321 999 4632 6280 4632 6045"/>
<step id="1547" rule="Specs_More" premises="1545 1546" conclusion="6286 6286 1123 4631 6280 4632 6045"/>
<step id="1548" rule="Specs_More" premises="1531 1547" conclusion="6286 6286 1124 4482 6280 4632 6045"/>
<step id="1549" rule="Sig_Specs" premises="1548" conclusion="6286 1125 4632 6045"/>
<term id="6323" con="Package" args="4632 5201"/>
<step id="1550" rule="Pack" conclusion="6045 6281 4632 6045 4633 6323"/>
<step id="1551" rule="Signature_Packed" premises="1549 1550" conclusion="6286 1125 6323" witnesses="4633"/>
<step id="1552" rule="Enrich_Same" conclusion="4632 4632"/>
<step id="1553" rule="Enrich_Instance" premises="1552" conclusion="4632 4634"/>
<step id="1554" rule="Match" premises="1553" conclusion="6045 4632 6323 4633"/>
<step id="1555" rule="S_Transparent" premises="1530 1551 1554" conclusion="6286 1126 4634 6045" witnesses="4633"/>
<term id="6324" con="Bind" args="1128 4635 4482"/>
<step id="1556" rule="Strbind_None" conclusion="6286 1004 6324 6324 6045"/>
<step id="1557" rule="Strbind_More" premises="1555 1556" conclusion="6286 1132 4482 6324 6045"/>
<step id="1558" rule="Strdec_Structure" premises="1557" conclusion="6286 1133 6324 6045"/>
<step id="1559" rule="Topdec_Strdec" premises="1558" conclusion="6286 1134 4482 6324 6045 4482"/>
<term id="6325" con="Node" args="4643 318 4645 5016"/>
<term id="6326" con="Node" args="4588 329 4591 6325"/>
<term id="6327" con="Node" args="6326 340 4760 4841"/>
<term id="6328" con="Table" args="6327 4465"/>
<term id="6329" con="Table" args="4468 6328"/>
<term id="6330" con="Context" args="1 6045 6242 6329 5910"/>
<step id="1560" rule="Ty_Var" conclusion="6330 986 4687"/>
<step id="1561" rule="Ty_Var" conclusion="6330 578 4486"/>
<step id="1562" rule="Tyrow_None" conclusion="6330 1114 4490"/>
<step id="1563" rule="Tyrow_More" premises="1560 1562" conclusion="6330 1148 4688"/>
<step id="1564" rule="Tyrow_More" premises="1561 1563" conclusion="6330 1149 4689"/>
<step id="1565" rule="Ty_Record" premises="1564" conclusion="6330 1150 4690"/>
<step id="1566" rule="Tys_None" conclusion="6330 988 4470"/>
<step id="1567" rule="Tys_More" premises="1565 1566" conclusion="6330 1151 4691"/>
<step id="1568" rule="Ty_Con" premises="1567" conclusion="6330 1152 5009"/>
<step id="1569" rule="Ty_Arrow" premises="1560 1568" conclusion="6330 1153 5010"/>
<term id="6331" con="Context" args="1 6045 4464 6329 5910"/>
<step id="1570" rule="Type_Function" premises="1569" conclusion="6331 1144 1153 5010"/>
<term id="6332" con="Bind" args="1157 5011 4482"/>
<step id="1571" rule="Typbind_None" conclusion="6331 478 6332 6332"/>
<step id="1572" rule="Typbind_More" premises="1570 1571" conclusion="6331 1155 4482 6332"/>
<step id="1573" rule="D_Type" premises="1572" conclusion="6331 1156 6332 6045"/>
<term id="6333" con="Context" args="1 6045 4464 6328 5910"/>
<step id="1574" rule="Strdec_Core" premises="1573" conclusion="6333 1160 6332 6045"/>
<term id="6334" con="Stamps" args="4463 817 5202 4463"/>
<term id="6335" con="Stamps" args="6334 603 5362 4463"/>
<term id="6336" con="Type" args="1 4700 4482"/>
<term id="6337" con="Node" args="4468 1179 6336 4468"/>
<term id="6338" con="Node" args="4588 329 4591 5017"/>
<term id="6339" con="Node" args="6338 340 4760 4841"/>
<term id="6340" con="Table" args="6339 4465"/>
<term id="6341" con="Table" args="6337 6340"/>
<term id="6342" con="Context" args="1 6335 4464 6341 5910"/>
<step id="1575" rule="Typbind_None" conclusion="6342 478 4482 4482"/>
<step id="1576" rule="Tys_None" conclusion="6342 988 4470"/>
<step id="1577" rule="Ty_Con" premises="1576" conclusion="6342 1110 4473"/>
<step id="1578" rule="Argument_Of" premises="1577" conclusion="6342 1173 4700 4997"/>
<step id="1579" rule="Conbind_None" conclusion="6342 581 19 4700 5002 5002"/>
<step id="1580" rule="Conbind_More" premises="1578 1579" conclusion="6342 1175 19 4700 4482 5002"/>
<step id="1581" rule="Datbind_None" conclusion="6342 585 6057 817 590 5681 5681"/>
<step id="1582" rule="Datbind_More" premises="1580 1581" conclusion="6342 1177 6058 817 1 4482 5681"/>
<term id="6343" con="Table" args="4468 6340"/>
<term id="6344" con="Context" args="1 6045 4464 6343 5910"/>
<step id="1583" rule="Datbinds" premises="1575 1582" conclusion="6344 1177 478 6058 817 5681 6335"/>
<step id="1584" rule="D_Datatype" premises="1583" conclusion="6344 1178 5681 6335" witnesses="6058 817"/>
<term id="6345" con="Context" args="1 6045 4464 6340 5910"/>
<step id="1585" rule="Strdec_Core" premises="1584" conclusion="6345 1193 5681 6335"/>
<term id="6346" con="Context" args="590 6335 4464 5554 5910"/>
<step id="1586" rule="Valbind_None" conclusion="6346 659 4482 4482"/>
<term id="6347" con="Assumed" args="1205 4992 4464"/>
<step id="1587" rule="Rec_Var" conclusion="6346 1207 4992 4464 6347"/>
<step id="1588" rule="Heads_None" conclusion="6346 659 4470 6347 6347"/>
<term id="6348" con="Tys" args="4992 4470"/>
<step id="1589" rule="Heads_More" premises="1587 1588" conclusion="6346 1251 6348 4464 6347"/>
<term id="6349" con="Context" args="590 6335 4464 5592 5910"/>
<term id="6350" con="Assumed" args="1210 4980 4464"/>
<step id="1590" rule="P_Var" conclusion="6349 1212 4980 4464 6350"/>
<term id="6351" con="Context" args="590 6335 4464 5837 5910"/>
<term id="6352" con="Assumed" args="1215 4989 4464"/>
<step id="1591" rule="P_Var" conclusion="6351 1217 4989 4464 6352"/>
<term id="6353" con="Context" args="603 6335 4464 5021 5910"/>
<step id="1592" rule="Valbind_None" conclusion="6353 659 4482 4482"/>
<term id="6354" con="Assumed" args="668 4990 4464"/>
<step id="1593" rule="Rec_Var" conclusion="6353 670 4990 4464 6354"/>
<step id="1594" rule="Heads_None" conclusion="6353 659 4470 6354 6354"/>
<term id="6355" con="Tys" args="4990 4470"/>
<step id="1595" rule="Heads_More" premises="1593 1594" conclusion="6353 1243 6355 4464 6354"/>
<term id="6356" con="Context" args="603 6335 4464 5069 5910"/>
<term id="6357" con="Assumed" args="1220 4983 4464"/>
<step id="1596" rule="P_Var" conclusion="6356 1222 4983 4464 6357"/>
<term id="6358" con="Val" args="115 4983"/>
<term id="6359" con="Node" args="4468 3912 6358 4468"/>
<term id="6360" con="Node" args="4468 3891 4994 6359"/>
<term id="6361" con="Node" args="5067 1253 4993 6360"/>
<term id="6362" con="Table" args="6361 5020"/>
<term id="6363" con="Context" args="603 6335 4464 6362 5910"/>
<step id="1597" rule="E_Id" conclusion="6363 1223 4989" witnesses="4633"/>
<step id="1598" rule="E_Id" conclusion="6363 1224 4983" witnesses="4633"/>
<step id="1599" rule="E_App" premises="1597 1598" conclusion="6363 1225 4988"/>
<term id="6364" con="Assumed" args="1226 4979 4464"/>
<step id="1600" rule="P_Var" conclusion="6363 1228 4979 4464 6364"/>
<term id="6365" con="Assumed" args="827 4983 6364"/>
<step id="1601" rule="P_Var" conclusion="6363 829 4983 6364 6365"/>
<step id="1602" rule="Patrow_None" conclusion="6363 683 4490 6365 6365 4490"/>
<step id="1603" rule="Patrow_More" premises="1601 1602" conclusion="6363 831 4984 6364 6365 4490"/>
<step id="1604" rule="Patrow_More" premises="1600 1603" conclusion="6363 1230 4985 4464 6365 4490"/>
<step id="1605" rule="P_Record" premises="1604" conclusion="6363 1231 4986 4464 6365"/>
<step id="1606" rule="P_Con" premises="1605" conclusion="6363 1232 4988 4464 6365"/>
<term id="6366" con="Node" args="4468 3934 5574 4468"/>
<term id="6367" con="Node" args="4468 3559 6358 4468"/>
<term id="6368" con="Node" args="6366 3912 6358 6367"/>
<term id="6369" con="Node" args="4468 3891 4994 6368"/>
<term id="6370" con="Node" args="5067 1253 4993 6369"/>
<term id="6371" con="Table" args="6370 5020"/>
<term id="6372" con="Context" args="603 6335 4464 6371 5910"/>
<step id="1607" rule="E_Id" conclusion="6372 1233 4980" witnesses="4633"/>
<step id="1608" rule="E_Id" conclusion="6372 1234 4979" witnesses="4633"/>
<step id="1609" rule="E_App" premises="1607 1608" conclusion="6372 1235 4519"/>
<step id="1610" rule="E_Id" conclusion="6372 692 4990" witnesses="4633"/>
<step id="1611" rule="E_Id" conclusion="6372 847 4983" witnesses="4633"/>
<step id="1612" rule="E_App" premises="1610 1611" conclusion="6372 1236 4983"/>
<step id="1613" rule="E_Id" conclusion="6372 1224 4983" witnesses="4633"/>
<step id="1614" rule="E_If" premises="1609 1612 1613" conclusion="6372 1237 4983"/>
<step id="1615" rule="P_Nullary" conclusion="6363 957 4988 4464 4464"/>
<step id="1616" rule="E_Id" conclusion="6363 1224 4983" witnesses="4633"/>
<step id="1617" rule="Arms_Last" premises="1615 1616" conclusion="6363 1238 4988 4983"/>
<step id="1618" rule="Arms_More" premises="1606 1614 1617" conclusion="6363 1239 4988 4983"/>
<step id="1619" rule="E_Case" premises="1599 1618" conclusion="6363 1240 4983"/>
<step id="1620" rule="Arms_Last" premises="1596 1619" conclusion="6356 1241 4983 4983"/>
<step id="1621" rule="E_Fn" premises="1620" conclusion="6356 1242 4990" witnesses="4983"/>
<step id="1622" rule="Bodies_None" conclusion="6356 659 4470"/>
<step id="1623" rule="Bodies_More" premises="1621 1622" conclusion="6356 1243 6355"/>
<step id="1624" rule="Rec" premises="1595 1623" conclusion="6353 1243 6354" witnesses="6355"/>
<term id="6373" con="Context" args="590 6335 4464 5021 5910"/>
<term id="6374" con="Bind" args="1557 5065 4482"/>
<step id="1625" rule="D_Val" premises="1592 1624" conclusion="6373 1244 6374 6335"/>
<term id="6375" con="Context" args="590 6335 4464 5069 5910"/>
<step id="1626" rule="Decs_None" conclusion="6375 709 6374 6374 6335"/>
<step id="1627" rule="Decs_More" premises="1625 1626" conclusion="6373 1245 4482 6374 6335"/>
<step id="1628" rule="E_Id" conclusion="6375 692 4990" witnesses="4633"/>
<step id="1629" rule="E_Let" premises="1627 1628" conclusion="6373 1246 4990"/>
<step id="1630" rule="Arms_Last" premises="1591 1629" conclusion="6351 1247 4989 4990"/>
<step id="1631" rule="E_Fn" premises="1630" conclusion="6351 1248 4991" witnesses="4989"/>
<step id="1632" rule="Arms_Last" premises="1590 1631" conclusion="6349 1249 4980 4991"/>
<step id="1633" rule="E_Fn" premises="1632" conclusion="6349 1250 4992" witnesses="4980"/>
<step id="1634" rule="Bodies_None" conclusion="6349 659 4470"/>
<step id="1635" rule="Bodies_More" premises="1633 1634" conclusion="6349 1251 6348"/>
<step id="1636" rule="Rec" premises="1589 1635" conclusion="6346 1251 6347" witnesses="6348"/>
<term id="6376" con="Context" args="1 6335 4464 5554 5910"/>
<term id="6377" con="Bind" args="1253 5305 4482"/>
<step id="1637" rule="D_Val" premises="1586 1636" conclusion="6376 1252 6377 6335"/>
<term id="6378" con="Context" args="1 6335 4464 5020 5910"/>
<step id="1638" rule="Strdec_Core" premises="1637" conclusion="6378 1258 6377 6335"/>
<term id="6379" con="Context" args="590 6335 4464 5753 5910"/>
<step id="1639" rule="Valbind_None" conclusion="6379 659 4482 4482"/>
<term id="6380" con="Assumed" args="1269 4890 4464"/>
<step id="1640" rule="Rec_Var" conclusion="6379 1271 4890 4464 6380"/>
<step id="1641" rule="Heads_None" conclusion="6379 659 4470 6380 6380"/>
<term id="6381" con="Tys" args="4890 4470"/>
<step id="1642" rule="Heads_More" premises="1640 1641" conclusion="6379 1309 6381 4464 6380"/>
<term id="6382" con="Context" args="590 6335 4464 5728 5910"/>
<term id="6383" con="Assumed" args="1226 4471 4464"/>
<step id="1643" rule="P_Var" conclusion="6382 1228 4471 4464 6383"/>
<term id="6384" con="Val" args="115 4471"/>
<term id="6385" con="Node" args="4468 3934 6384 4468"/>
<term id="6386" con="Node" args="4468 1311 4891 6385"/>
<term id="6387" con="Table" args="6386 5727"/>
<term id="6388" con="Context" args="590 6335 4464 6387 5910"/>
<term id="6389" con="Row" args="678 4471 4490"/>
<term id="6390" con="Row" args="673 4471 6389"/>
<term id="6391" con="Record" args="6390"/>
<term id="6392" con="Arrow" args="6391 4519"/>
<term id="6393" con="Args" args="4471 4633 4633"/>
<step id="1644" rule="E_Id" conclusion="6388 1275 6392" witnesses="6393"/>
<step id="1645" rule="E_Id" conclusion="6388 1234 4471" witnesses="4633"/>
<step id="1646" rule="E_Const" conclusion="6388 1278 4471"/>
<step id="1647" rule="Exprow_None" conclusion="6388 695 4490"/>
<step id="1648" rule="Exprow_More" premises="1646 1647" conclusion="6388 1279 6389"/>
<step id="1649" rule="Exprow_More" premises="1645 1648" conclusion="6388 1280 6390"/>
<step id="1650" rule="E_Record" premises="1649" conclusion="6388 1281 6391"/>
<step id="1651" rule="E_App" premises="1644 1650" conclusion="6388 1282 4519"/>
<step id="1652" rule="E_Id" conclusion="6388 1284 6392" witnesses="6393"/>
<step id="1653" rule="E_Id" conclusion="6388 1234 4471" witnesses="4633"/>
<step id="1654" rule="E_Const" conclusion="6388 1278 4471"/>
<step id="1655" rule="Exprow_None" conclusion="6388 695 4490"/>
<step id="1656" rule="Exprow_More" premises="1654 1655" conclusion="6388 1279 6389"/>
<step id="1657" rule="Exprow_More" premises="1653 1656" conclusion="6388 1280 6390"/>
<step id="1658" rule="E_Record" premises="1657" conclusion="6388 1281 6391"/>
<step id="1659" rule="E_App" premises="1652 1658" conclusion="6388 1285 4519"/>
<step id="1660" rule="E_Id" conclusion="6388 1287 4519" witnesses="4633"/>
<step id="1661" rule="E_Id" conclusion="6388 1289 6392" witnesses="6393"/>
<step id="1662" rule="E_Id" conclusion="6388 1234 4471" witnesses="4633"/>
<step id="1663" rule="E_Const" conclusion="6388 1291 4471"/>
<step id="1664" rule="Exprow_None" conclusion="6388 695 4490"/>
<step id="1665" rule="Exprow_More" premises="1663 1664" conclusion="6388 1292 6389"/>
<step id="1666" rule="Exprow_More" premises="1662 1665" conclusion="6388 1293 6390"/>
<step id="1667" rule="E_Record" premises="1666" conclusion="6388 1294 6391"/>
<step id="1668" rule="E_App" premises="1661 1667" conclusion="6388 1295 4519"/>
<step id="1669" rule="E_Id" conclusion="6388 1275 6392" witnesses="6393"/>
<step id="1670" rule="E_Id" conclusion="6388 1234 4471" witnesses="4633"/>
<step id="1671" rule="E_Const" conclusion="6388 1297 4471"/>
<step id="1672" rule="Exprow_None" conclusion="6388 695 4490"/>
<step id="1673" rule="Exprow_More" premises="1671 1672" conclusion="6388 1298 6389"/>
<step id="1674" rule="Exprow_More" premises="1670 1673" conclusion="6388 1299 6390"/>
<step id="1675" rule="E_Record" premises="1674" conclusion="6388 1300 6391"/>
<step id="1676" rule="E_App" premises="1669 1675" conclusion="6388 1301 4519"/>
<step id="1677" rule="E_Id" conclusion="6388 1303 4519" witnesses="4633"/>
<step id="1678" rule="E_If" premises="1668 1676 1677" conclusion="6388 1304 4519"/>
<step id="1679" rule="E_If" premises="1659 1660 1678" conclusion="6388 1305 4519"/>
<step id="1680" rule="E_Id" conclusion="6388 1303 4519" witnesses="4633"/>
<step id="1681" rule="E_If" premises="1651 1679 1680" conclusion="6388 1306 4519"/>
<step id="1682" rule="Arms_Last" premises="1643 1681" conclusion="6382 1307 4471 4519"/>
<step id="1683" rule="E_Fn" premises="1682" conclusion="6382 1308 4890" witnesses="4471"/>
<step id="1684" rule="Bodies_None" conclusion="6382 659 4470"/>
<step id="1685" rule="Bodies_More" premises="1683 1684" conclusion="6382 1309 6381"/>
<step id="1686" rule="Rec" premises="1642 1685" conclusion="6379 1309 6380" witnesses="6381"/>
<term id="6394" con="Context" args="1 6335 4464 5753 5910"/>
<term id="6395" con="Bind" args="1311 4891 4482"/>
<step id="1687" rule="D_Val" premises="1639 1686" conclusion="6394 1310 6395 6335"/>
<term id="6396" con="Context" args="1 6335 4464 5727 5910"/>
<step id="1688" rule="Strdec_Core" premises="1687" conclusion="6396 1316 6395 6335"/>
<term id="6397" con="Context" args="590 6335 4464 5431 5910"/>
<step id="1689" rule="Valbind_None" conclusion="6397 659 4482 4482"/>
<term id="6398" con="Assumed" args="1326 5410 4464"/>
<step id="1690" rule="Rec_Var" conclusion="6397 1328 5410 4464 6398"/>
<step id="1691" rule="Heads_None" conclusion="6397 659 4470 6398 6398"/>
<term id="6399" con="Tys" args="5410 4470"/>
<step id="1692" rule="Heads_More" premises="1690 1691" conclusion="6397 1337 6399 4464 6398"/>
<term id="6400" con="Context" args="590 6335 4464 5415 5910"/>
<term id="6401" con="Assumed" args="1215 5029 4464"/>
<step id="1693" rule="P_Var" conclusion="6400 1217 5029 4464 6401"/>
<term id="6402" con="Node" args="4468 1339 5411 5530"/>
<term id="6403" con="Table" args="6402 5414"/>
<term id="6404" con="Context" args="590 6335 4464 6403 5910"/>
<term id="6405" con="Arrow" args="4890 5410"/>
<term id="6406" con="Args" args="4471 6306 4633"/>
<step id="1694" rule="E_Id" conclusion="6404 1331 6405" witnesses="6406"/>
<step id="1695" rule="E_Id" conclusion="6404 1332 4890" witnesses="4633"/>
<step id="1696" rule="E_App" premises="1694 1695" conclusion="6404 1333 5410"/>
<step id="1697" rule="E_Id" conclusion="6404 1223 5029" witnesses="4633"/>
<step id="1698" rule="E_App" premises="1696 1697" conclusion="6404 1334 5409"/>
<step id="1699" rule="Arms_Last" premises="1693 1698" conclusion="6400 1335 5029 5409"/>
<step id="1700" rule="E_Fn" premises="1699" conclusion="6400 1336 5410" witnesses="5029"/>
<step id="1701" rule="Bodies_None" conclusion="6400 659 4470"/>
<step id="1702" rule="Bodies_More" premises="1700 1701" conclusion="6400 1337 6399"/>
<step id="1703" rule="Rec" premises="1692 1702" conclusion="6397 1337 6398" witnesses="6399"/>
<term id="6407" con="Context" args="1 6335 4464 5431 5910"/>
<term id="6408" con="Bind" args="1339 5315 4482"/>
<step id="1704" rule="D_Val" premises="1689 1703" conclusion="6407 1338 6408 6335"/>
<term id="6409" con="Context" args="1 6335 4464 5414 5910"/>
<step id="1705" rule="Strdec_Core" premises="1704" conclusion="6409 1344 6408 6335"/>
<term id="6410" con="Context" args="590 6335 4464 5890 5910"/>
<step id="1706" rule="Valbind_None" conclusion="6410 659 4482 4482"/>
<term id="6411" con="Assumed" args="1353 5293 4464"/>
<step id="1707" rule="Rec_Var" conclusion="6410 1355 5293 4464 6411"/>
<step id="1708" rule="Heads_None" conclusion="6410 659 4470 6411 6411"/>
<term id="6412" con="Tys" args="5293 4470"/>
<step id="1709" rule="Heads_More" premises="1707 1708" conclusion="6410 1413 6412 4464 6411"/>
<term id="6413" con="Context" args="590 6335 4464 5886 5910"/>
<term id="6414" con="Assumed" args="1358 5288 4464"/>
<step id="1710" rule="P_Var" conclusion="6413 1360 5288 4464 6414"/>
<term id="6415" con="Context" args="590 6335 4464 5324 5910"/>
<step id="1711" rule="P_Var" conclusion="6415 887 4481 4464 6171"/>
<term id="6416" con="Context" args="603 6335 4464 5694 5910"/>
<step id="1712" rule="Valbind_None" conclusion="6416 659 4482 4482"/>
<term id="6417" con="Assumed" args="1215 5286 4464"/>
<step id="1713" rule="Rec_Var" conclusion="6416 1217 5286 4464 6417"/>
<step id="1714" rule="Heads_None" conclusion="6416 659 4470 6417 6417"/>
<term id="6418" con="Tys" args="5286 4470"/>
<step id="1715" rule="Heads_More" premises="1713 1714" conclusion="6416 1388 6418 4464 6417"/>
<term id="6419" con="Context" args="603 6335 4464 5688 5910"/>
<step id="1716" rule="P_Var" conclusion="6419 1043 4473 4464 6297"/>
<step id="1717" rule="P_Con" premises="1716" conclusion="6419 1366 4700 4464 6297"/>
<term id="6420" con="Node" args="6298 3891 5684 4468"/>
<term id="6421" con="Node" args="6420 3578 5595 4468"/>
<term id="6422" con="Node" args="5290 1415 5294 6421"/>
<term id="6423" con="Table" args="6422 5323"/>
<term id="6424" con="Context" args="603 6335 4464 6423 5910"/>
<step id="1718" rule="E_Id" conclusion="6424 1045 6304" witnesses="4932"/>
<step id="1719" rule="E_Id" conclusion="6424 1046 4473" witnesses="4633"/>
<step id="1720" rule="E_Id" conclusion="6424 1367 4514" witnesses="4633"/>
<step id="1721" rule="E_Id" conclusion="6424 894 4481" witnesses="4633"/>
<step id="1722" rule="E_App" premises="1720 1721" conclusion="6424 1368 4473"/>
<step id="1723" rule="Exprow_None" conclusion="6424 695 4490"/>
<step id="1724" rule="Exprow_More" premises="1722 1723" conclusion="6424 1369 4522"/>
<step id="1725" rule="Exprow_More" premises="1719 1724" conclusion="6424 1370 6302"/>
<step id="1726" rule="E_Record" premises="1725" conclusion="6424 1371 6303"/>
<step id="1727" rule="E_App" premises="1718 1726" conclusion="6424 1372 4519"/>
<term id="6425" con="Arrow" args="5283 5285"/>
<term id="6426" con="Args" args="5283 4633 4633"/>
<step id="1728" rule="E_Id" conclusion="6424 954 6425" witnesses="6426"/>
<step id="1729" rule="E_Id" conclusion="6424 1374 4782" witnesses="4633"/>
<step id="1730" rule="E_Id" conclusion="6424 894 4481" witnesses="4633"/>
<step id="1731" rule="E_Id" conclusion="6424 1046 4473" witnesses="4633"/>
<step id="1732" rule="Exprow_None" conclusion="6424 695 4490"/>
<step id="1733" rule="Exprow_More" premises="1731 1732" conclusion="6424 1375 4522"/>
<step id="1734" rule="Exprow_More" premises="1730 1733" conclusion="6424 1376 4780"/>
<step id="1735" rule="E_Record" premises="1734" conclusion="6424 1377 4781"/>
<step id="1736" rule="E_App" premises="1729 1735" conclusion="6424 1378 4471"/>
<step id="1737" rule="E_Id" conclusion="6424 1379 4997" witnesses="4633"/>
<step id="1738" rule="E_Id" conclusion="6424 1054 6307" witnesses="4932"/>
<step id="1739" rule="E_Id" conclusion="6424 1046 4473" witnesses="4633"/>
<step id="1740" rule="E_Const" conclusion="6424 1056 4473"/>
<step id="1741" rule="Exprow_None" conclusion="6424 695 4490"/>
<step id="1742" rule="Exprow_More" premises="1740 1741" conclusion="6424 1057 4522"/>
<step id="1743" rule="Exprow_More" premises="1739 1742" conclusion="6424 1058 6302"/>
<step id="1744" rule="E_Record" premises="1743" conclusion="6424 1059 6303"/>
<step id="1745" rule="E_App" premises="1738 1744" conclusion="6424 1060 4473"/>
<step id="1746" rule="E_App" premises="1737 1745" conclusion="6424 1380 4700"/>
<step id="1747" rule="Exprow_None" conclusion="6424 695 4490"/>
<step id="1748" rule="Exprow_More" premises="1746 1747" conclusion="6424 1381 5281"/>
<step id="1749" rule="Exprow_More" premises="1736 1748" conclusion="6424 1382 5282"/>
<step id="1750" rule="E_Record" premises="1749" conclusion="6424 1383 5283"/>
<step id="1751" rule="E_App" premises="1728 1750" conclusion="6424 1384 5285"/>
<step id="1752" rule="E_Id" conclusion="6424 958 5285" witnesses="6426"/>
<step id="1753" rule="E_If" premises="1727 1751 1752" conclusion="6424 1385 5285"/>
<step id="1754" rule="Arms_Last" premises="1717 1753" conclusion="6419 1386 4700 5285"/>
<step id="1755" rule="E_Fn" premises="1754" conclusion="6419 1387 5286" witnesses="4700"/>
<step id="1756" rule="Bodies_None" conclusion="6419 659 4470"/>
<step id="1757" rule="Bodies_More" premises="1755 1756" conclusion="6419 1388 6418"/>
<step id="1758" rule="Rec" premises="1715 1757" conclusion="6416 1388 6417" witnesses="6418"/>
<term id="6427" con="Context" args="590 6335 4464 5694 5910"/>
<term id="6428" con="Bind" args="3891 5684 4482"/>
<step id="1759" rule="D_Val" premises="1712 1758" conclusion="6427 1389 6428 6335"/>
<term id="6429" con="Context" args="590 6335 4464 5688 5910"/>
<step id="1760" rule="Decs_None" conclusion="6429 709 6428 6428 6335"/>
<step id="1761" rule="Decs_More" premises="1759 1760" conclusion="6427 1390 4482 6428 6335"/>
<step id="1762" rule="E_Id" conclusion="6429 1391 5288" witnesses="4633"/>
<step id="1763" rule="E_Id" conclusion="6429 1223 5286" witnesses="4633"/>
<step id="1764" rule="E_App" premises="1762 1763" conclusion="6429 1392 5287"/>
<step id="1765" rule="E_Id" conclusion="6429 1379 4997" witnesses="4633"/>
<step id="1766" rule="E_Const" conclusion="6429 1073 4473"/>
<step id="1767" rule="E_App" premises="1765 1766" conclusion="6429 1393 4700"/>
<step id="1768" rule="E_App" premises="1764 1767" conclusion="6429 1394 4988"/>
<term id="6430" con="Assumed" args="1395 4979 4464"/>
<step id="1769" rule="P_Var" conclusion="6429 1397 4979 4464 6430"/>
<step id="1770" rule="P_Wild" conclusion="6429 700 4983 6430 6430"/>
<step id="1771" rule="Patrow_None" conclusion="6429 683 4490 6430 6430 4490"/>
<step id="1772" rule="Patrow_More" premises="1770 1771" conclusion="6429 1400 4984 6430 6430 4490"/>
<step id="1773" rule="Patrow_More" premises="1769 1772" conclusion="6429 1401 4985 4464 6430 4490"/>
<step id="1774" rule="P_Record" premises="1773" conclusion="6429 1402 4986 4464 6430"/>
<step id="1775" rule="P_Con" premises="1774" conclusion="6429 1403 4988 4464 6430"/>
<term id="6431" con="Node" args="4468 1737 5574 4468"/>
<term id="6432" con="Node" args="4468 3891 5684 6431"/>
<term id="6433" con="Node" args="6432 3578 5595 4468"/>
<term id="6434" con="Node" args="5290 1415 5294 6433"/>
<term id="6435" con="Table" args="6434 5323"/>
<term id="6436" con="Context" args="590 6335 4464 6435 5910"/>
<term id="6437" con="Arrow" args="4979 5291"/>
<step id="1776" rule="E_Id" conclusion="6436 954 6437" witnesses="6306"/>
<step id="1777" rule="E_Id" conclusion="6436 1404 4979" witnesses="4633"/>
<step id="1778" rule="E_App" premises="1776 1777" conclusion="6436 1405 5291"/>
<step id="1779" rule="P_Nullary" conclusion="6429 957 4988 4464 4464"/>
<step id="1780" rule="E_Id" conclusion="6429 958 5291" witnesses="6306"/>
<step id="1781" rule="Arms_Last" premises="1779 1780" conclusion="6429 959 4988 5291"/>
<step id="1782" rule="Arms_More" premises="1775 1778 1781" conclusion="6429 1406 4988 5291"/>
<step id="1783" rule="E_Case" premises="1768 1782" conclusion="6429 1407 5291"/>
<step id="1784" rule="E_Let" premises="1761 1783" conclusion="6427 1408 5291"/>
<step id="1785" rule="Arms_Last" premises="1711 1784" conclusion="6415 1409 4481 5291"/>
<step id="1786" rule="E_Fn" premises="1785" conclusion="6415 1410 5292" witnesses="4481"/>
<step id="1787" rule="Arms_Last" premises="1710 1786" conclusion="6413 1411 5288 5292"/>
<step id="1788" rule="E_Fn" premises="1787" conclusion="6413 1412 5293" witnesses="5288"/>
<step id="1789" rule="Bodies_None" conclusion="6413 659 4470"/>
<step id="1790" rule="Bodies_More" premises="1788 1789" conclusion="6413 1413 6412"/>
<step id="1791" rule="Rec" premises="1709 1790" conclusion="6410 1413 6411" witnesses="6412"/>
<term id="6438" con="Context" args="1 6335 4464 5890 5910"/>
<term id="6439" con="Arrow" args="4700 5009"/>
<term id="6440" con="Arrow" args="5286 6439"/>
<term id="6441" con="Arrow" args="4481 4541"/>
<term id="6442" con="Arrow" args="6440 6441"/>
<term id="6443" con="Val" args="115 6442"/>
<term id="6444" con="Bind" args="1415 6443 4482"/>
<step id="1792" rule="D_Val" premises="1706 1791" conclusion="6438 1414 6444 6335"/>
<term id="6445" con="Context" args="1 6335 4464 5323 5910"/>
<step id="1793" rule="Strdec_Core" premises="1792" conclusion="6445 1420 6444 6335"/>
<term id="6446" con="Node" args="4468 1415 6443 4468"/>
<term id="6447" con="Node" args="4468 481 4537 6446"/>
<term id="6448" con="Node" args="4468 181 4751 6447"/>
<term id="6449" con="Node" args="4747 193 4749 6448"/>
<term id="6450" con="Node" args="4741 205 4576 6449"/>
<term id="6451" con="Node" args="5310 308 4717 6450"/>
<term id="6452" con="Node" args="5300 318 4645 6451"/>
<term id="6453" con="Node" args="5008 329 4591 6452"/>
<term id="6454" con="Node" args="6453 340 4760 5321"/>
<term id="6455" con="Table" args="6454 4465"/>
<term id="6456" con="Context" args="1 6335 4464 6455 5910"/>
<term id="6457" con="Bind" args="1180 4998 6332"/>
<term id="6458" con="Bind" args="1179 5003 6457"/>
<term id="6459" con="Bind" args="1253 5305 6458"/>
<term id="6460" con="Bind" args="1311 4891 6459"/>
<term id="6461" con="Bind" args="1339 5315 6460"/>
<term id="6462" con="Bind" args="1415 6443 6461"/>
<step id="1794" rule="Strdecs_None" conclusion="6456 978 6462 6462 6335"/>
<step id="1795" rule="Strdecs_More" premises="1793 1794" conclusion="6445 1438 6461 6462 6335"/>
<step id="1796" rule="Strdecs_More" premises="1705 1795" conclusion="6409 1439 6460 6462 6335"/>
<step id="1797" rule="Strdecs_More" premises="1688 1796" conclusion="6396 1440 6459 6462 6335"/>
<step id="1798" rule="Strdecs_More" premises="1638 1797" conclusion="6378 1441 6458 6462 6335"/>
<step id="1799" rule="Strdecs_More" premises="1585 1798" conclusion="6345 1442 6332 6462 6335"/>
<step id="1800" rule="Strdecs_More" premises="1574 1799" conclusion="6333 1443 4482 6462 6335"/>
<step id="1801" rule="S_Struct" premises="1800" conclusion="6333 1444 6462 6335"/>
<term id="6463" con="Context" args="1 6335 6242 6328 5910"/>
<step id="1802" rule="Ty_Var" conclusion="6463 986 4687"/>
<step id="1803" rule="Ty_Var" conclusion="6463 578 4486"/>
<step id="1804" rule="Tyrow_None" conclusion="6463 1114 4490"/>
<step id="1805" rule="Tyrow_More" premises="1802 1804" conclusion="6463 1148 4688"/>
<step id="1806" rule="Tyrow_More" premises="1803 1805" conclusion="6463 1149 4689"/>
<step id="1807" rule="Ty_Record" premises="1806" conclusion="6463 1150 4690"/>
<step id="1808" rule="Tys_None" conclusion="6463 988 4470"/>
<step id="1809" rule="Tys_More" premises="1807 1808" conclusion="6463 1151 4691"/>
<step id="1810" rule="Ty_Con" premises="1809" conclusion="6463 1152 5009"/>
<step id="1811" rule="Ty_Arrow" premises="1802 1810" conclusion="6463 1153 5010"/>
<term id="6464" con="Context" args="1 6335 4464 6328 5910"/>
<step id="1812" rule="Type_Function" premises="1811" conclusion="6464 1144 1153 5010"/>
<step id="1813" rule="Typbind_None" conclusion="6464 478 6332 6332"/>
<step id="1814" rule="Typbind_More" premises="1812 1813" conclusion="6464 1155 4482 6332"/>
<step id="1815" rule="Spec_Abbreviation" premises="1814" conclusion="6464 1445 6332 6335"/>
<term id="6465" con="Context" args="1 6335 6055 6340 5910"/>
<step id="1816" rule="Tys_None" conclusion="6465 988 4470"/>
<step id="1817" rule="Ty_Con" premises="1816" conclusion="6465 1447 4471"/>
<step id="1818" rule="Ty_Var" conclusion="6465 578 4486"/>
<step id="1819" rule="Tys_More" premises="1818 1816" conclusion="6465 989 4488"/>
<term id="6466" con="Tys" args="4471 4488"/>
<step id="1820" rule="Tys_More" premises="1817 1819" conclusion="6465 1448 6466"/>
<step id="1821" rule="Ty_Con" premises="1820" conclusion="6465 1450 4852"/>
<step id="1822" rule="Ty_Arrow" premises="1818 1818" conclusion="6465 1451 4684"/>
<step id="1823" rule="Ty_Arrow" premises="1821 1822" conclusion="6465 1452 5314"/>
<term id="6467" con="Context" args="1 6335 4464 6340 5910"/>
<step id="1824" rule="Valdesc_None" conclusion="6467 996 6408 6408"/>
<step id="1825" rule="Valdesc_More" premises="1823 1824" conclusion="6467 1454 4482 6408"/>
<step id="1826" rule="Spec_Val" premises="1825" conclusion="6467 1455 6408 6335"/>
<term id="6468" con="Node" args="6338 340 4760 5321"/>
<term id="6469" con="Table" args="6468 4465"/>
<term id="6470" con="Context" args="1 6335 4464 6469 5910"/>
<term id="6471" con="Declared" args="879 1 1 5199 1171"/>
<term id="6472" con="Con" args="6471 4470"/>
<term id="6473" con="Type" args="1 6472 4482"/>
<term id="6474" con="Bind" args="1179 6473 4482"/>
<term id="6475" con="Flexible" args="6471"/>
<term id="6476" con="Slots" args="6475 5201 5201"/>
<term id="6477" con="Stamps" args="4463 879 6476 4463"/>
<term id="6478" con="Stamps" args="6334 603 5362 6477"/>
<step id="1827" rule="Spec_Type" conclusion="6470 1459 6474 6478" witnesses="879"/>
<term id="6479" con="Node" args="4468 1179 6473 4468"/>
<term id="6480" con="Node" args="4468 734 4475 6479"/>
<term id="6481" con="Node" args="4507 248 4511 6480"/>
<term id="6482" con="Node" args="6481 273 4515 4529"/>
<term id="6483" con="Node" args="6482 313 4536 4587"/>
<term id="6484" con="Node" args="6483 329 4591 5017"/>
<term id="6485" con="Node" args="6484 340 4760 5321"/>
<term id="6486" con="Table" args="6485 4465"/>
<term id="6487" con="Context" args="1 6478 6055 6486 5910"/>
<step id="1828" rule="Tys_None" conclusion="6487 988 4470"/>
<step id="1829" rule="Ty_Con" premises="1828" conclusion="6487 1447 4471"/>
<step id="1830" rule="Ty_Con" premises="1828" conclusion="6487 1461 6472"/>
<term id="6488" con="Tys" args="6472 4470"/>
<step id="1831" rule="Tys_More" premises="1830 1828" conclusion="6487 1462 6488"/>
<term id="6489" con="Tys" args="4471 6488"/>
<step id="1832" rule="Tys_More" premises="1829 1831" conclusion="6487 1463 6489"/>
<term id="6490" con="Row" args="678 6472 4490"/>
<term id="6491" con="Row" args="673 4471 6490"/>
<term id="6492" con="Record" args="6491"/>
<term id="6493" con="Tys" args="6492 4470"/>
<term id="6494" con="Con" args="4540 6493"/>
<term id="6495" con="Arrow" args="6472 6494"/>
<step id="1833" rule="Ty_Con" premises="1832" conclusion="6487 1464 6495"/>
<step id="1834" rule="Ty_Var" conclusion="6487 578 4486"/>
<term id="6496" con="Tys" args="4486 6488"/>
<step id="1835" rule="Tys_More" premises="1834 1831" conclusion="6487 1465 6496"/>
<term id="6497" con="Row" args="673 4486 6490"/>
<term id="6498" con="Record" args="6497"/>
<term id="6499" con="Tys" args="6498 4470"/>
<term id="6500" con="Con" args="4540 6499"/>
<term id="6501" con="Arrow" args="6472 6500"/>
<step id="1836" rule="Ty_Con" premises="1835" conclusion="6487 1466 6501"/>
<term id="6502" con="Arrow" args="6495 6501"/>
<step id="1837" rule="Ty_Arrow" premises="1833 1836" conclusion="6487 1467 6502"/>
<step id="1838" rule="Ty_Con" premises="1828" conclusion="6487 1469 4481"/>
<step id="1839" rule="Tys_More" premises="1834 1828" conclusion="6487 989 4488"/>
<step id="1840" rule="Ty_Con" premises="1839" conclusion="6487 990 4541"/>
<step id="1841" rule="Ty_Arrow" premises="1838 1840" conclusion="6487 1470 6441"/>
<term id="6503" con="Arrow" args="6502 6441"/>
<step id="1842" rule="Ty_Arrow" premises="1837 1841" conclusion="6487 1471 6503"/>
<term id="6504" con="Context" args="1 6478 4464 6486 5910"/>
<term id="6505" con="Val" args="115 6503"/>
<term id="6506" con="Bind" args="1415 6505 4482"/>
<step id="1843" rule="Valdesc_None" conclusion="6504 996 6506 6506"/>
<step id="1844" rule="Valdesc_More" premises="1842 1843" conclusion="6504 1473 4482 6506"/>
<step id="1845" rule="Spec_Val" premises="1844" conclusion="6504 1474 6506 6478"/>
<term id="6507" con="Node" args="4468 1415 6505 4468"/>
<term id="6508" con="Node" args="4468 481 4537 6507"/>
<term id="6509" con="Node" args="4468 181 4751 6508"/>
<term id="6510" con="Node" args="4747 193 4749 6509"/>
<term id="6511" con="Node" args="4741 205 4576 6510"/>
<term id="6512" con="Node" args="4955 308 4717 6511"/>
<term id="6513" con="Node" args="5015 318 4645 6512"/>
<term id="6514" con="Node" args="6483 329 4591 6513"/>
<term id="6515" con="Node" args="6514 340 4760 5321"/>
<term id="6516" con="Table" args="6515 4465"/>
<term id="6517" con="Context" args="1 6478 4464 6516 5910"/>
<term id="6518" con="Bind" args="1339 5315 6332"/>
<term id="6519" con="Bind" args="1179 6473 6518"/>
<term id="6520" con="Bind" args="1415 6505 6519"/>
<step id="1846" rule="Specs_None" conclusion="6464 6517 999 6520 6280 6520 6478"/>
<step id="1847" rule="Specs_More" premises="1845 1846" conclusion="6464 6504 1475 6519 6280 6520 6478"/>
<step id="1848" rule="Specs_More" premises="1827 1847" conclusion="6464 6470 1476 6518 6280 6520 6478"/>
<step id="1849" rule="Specs_More" premises="1826 1848" conclusion="6464 6467 1477 6332 6280 6520 6478"/>
<step id="1850" rule="Specs_More" premises="1815 1849" conclusion="6464 6464 1478 4482 6280 6520 6478"/>
<step id="1851" rule="Sig_Specs" premises="1850" conclusion="6464 1479 6520 6478"/>
<term id="6521" con="Args" args="6472 4633 4633"/>
<term id="6522" con="Args" args="4541 6521 4633"/>
<term id="6523" con="Fixed" args="4541"/>
<term id="6524" con="Slots" args="6523 6476 5201"/>
<term id="6525" con="Package" args="4698 6524"/>
<step id="1852" rule="Pack" conclusion="6335 6281 6520 6478 6522 6525"/>
<step id="1853" rule="Signature_Packed" premises="1851 1852" conclusion="6464 1479 6525" witnesses="6522"/>
<step id="1854" rule="Enrich_None" conclusion="6462 4482"/>
<step id="1855" rule="Enrich_Type" premises="1854" conclusion="6462 6332"/>
<step id="1856" rule="Enrich_Value" premises="1855" conclusion="6462 6518"/>
<term id="6526" con="Bind" args="1179 6336 6518"/>
<step id="1857" rule="Enrich_Type" premises="1856" conclusion="6462 6526"/>
<term id="6527" con="Row" args="673 4486 5281"/>
<term id="6528" con="Record" args="6527"/>
<term id="6529" con="Tys" args="6528 4470"/>
<term id="6530" con="Con" args="4540 6529"/>
<term id="6531" con="Arrow" args="4700 6530"/>
<term id="6532" con="Arrow" args="5286 6531"/>
<term id="6533" con="Arrow" args="6532 6441"/>
<term id="6534" con="Val" args="115 6533"/>
<term id="6535" con="Bind" args="1415 6534 6526"/>
<step id="1858" rule="Enrich_Value" premises="1857" conclusion="6462 6535"/>
<step id="1859" rule="Enrich_Instance" premises="1858" conclusion="6462 4703"/>
<step id="1860" rule="Match" premises="1859" conclusion="6335 6462 6525 4702"/>
<step id="1861" rule="S_Transparent" premises="1801 1853 1860" conclusion="6333 1480 4703 6335" witnesses="4702"/>
<term id="6536" con="Bind" args="1486 4704 4482"/>
<step id="1862" rule="Strbind_None" conclusion="6464 1004 6536 6536 6335"/>
<step id="1863" rule="Strbind_More" premises="1861 1862" conclusion="6333 1490 4482 6536 6335"/>
<step id="1864" rule="Strdec_Structure" premises="1863" conclusion="6333 1491 6536 6335"/>
<step id="1865" rule="Topdec_Strdec" premises="1864" conclusion="6333 1492 4482 6536 6335 4482"/>
<term id="6537" con="Context" args="603 6335 4464 5524 5910"/>
<step id="1866" rule="Valbind_None" conclusion="6537 659 4482 4482"/>
<term id="6538" con="Assumed" args="668 4707 4464"/>
<step id="1867" rule="Rec_Var" conclusion="6537 670 4707 4464 6538"/>
<step id="1868" rule="Heads_None" conclusion="6537 659 4470 6538 6538"/>
<term id="6539" con="Tys" args="4707 4470"/>
<step id="1869" rule="Heads_More" premises="1867 1868" conclusion="6537 1555 6539 4464 6538"/>
<term id="6540" con="Context" args="603 6335 4464 5520 5910"/>
<term id="6541" con="Assumed" args="1031 4509 4464"/>
<step id="1870" rule="P_Var" conclusion="6540 1033 4509 4464 6541"/>
<term id="6542" con="Assumed" args="1503 4509 6541"/>
<step id="1871" rule="P_Var" conclusion="6540 1505 4509 6541 6542"/>
<step id="1872" rule="Patrow_None" conclusion="6540 683 4490 6542 6542 4490"/>
<step id="1873" rule="Patrow_More" premises="1871 1872" conclusion="6540 1507 4549 6541 6542 4490"/>
<step id="1874" rule="Patrow_More" premises="1870 1873" conclusion="6540 1508 4705 4464 6542 4490"/>
<step id="1875" rule="P_Record" premises="1874" conclusion="6540 1509 4706 4464 6542"/>
<term id="6543" con="Node" args="4468 3352 5602 4468"/>
<term id="6544" con="Node" args="4468 3472 5602 4468"/>
<term id="6545" con="Node" args="6543 1557 4708 6544"/>
<term id="6546" con="Table" args="6545 5519"/>
<term id="6547" con="Context" args="603 6335 4464 6546 5910"/>
<term id="6548" con="Arrow" args="4706 4519"/>
<step id="1876" rule="E_Id" conclusion="6547 1045 6548" witnesses="5149"/>
<step id="1877" rule="E_Id" conclusion="6547 1047 4509" witnesses="4633"/>
<step id="1878" rule="E_Id" conclusion="6547 1510 4509" witnesses="4633"/>
<step id="1879" rule="Exprow_None" conclusion="6547 695 4490"/>
<step id="1880" rule="Exprow_More" premises="1878 1879" conclusion="6547 1511 4549"/>
<step id="1881" rule="Exprow_More" premises="1877 1880" conclusion="6547 1512 4705"/>
<step id="1882" rule="E_Record" premises="1881" conclusion="6547 1513 4706"/>
<step id="1883" rule="E_App" premises="1876 1882" conclusion="6547 1514 4519"/>
<step id="1884" rule="E_Id" conclusion="6547 1516 4656" witnesses="4633"/>
<step id="1885" rule="E_Const" conclusion="6547 1519 4481"/>
<term id="6549" con="Row" args="673 4473 4549"/>
<term id="6550" con="Record" args="6549"/>
<term id="6551" con="Arrow" args="6550 4473"/>
<term id="6552" con="Args" args="4473 5149 4633"/>
<step id="1886" rule="E_Id" conclusion="6547 1521 6551" witnesses="6552"/>
<step id="1887" rule="E_Const" conclusion="6547 1073 4473"/>
<step id="1888" rule="E_Id" conclusion="6547 1047 4509" witnesses="4633"/>
<step id="1889" rule="Exprow_None" conclusion="6547 695 4490"/>
<step id="1890" rule="Exprow_More" premises="1888 1889" conclusion="6547 1048 4549"/>
<step id="1891" rule="Exprow_More" premises="1887 1890" conclusion="6547 1522 6549"/>
<step id="1892" rule="E_Record" premises="1891" conclusion="6547 1523 6550"/>
<step id="1893" rule="E_App" premises="1886 1892" conclusion="6547 1524 4473"/>
<step id="1894" rule="E_Const" conclusion="6547 1056 4473"/>
<step id="1895" rule="Exprow_None" conclusion="6547 695 4490"/>
<step id="1896" rule="Exprow_More" premises="1894 1895" conclusion="6547 1526 4652"/>
<step id="1897" rule="Exprow_More" premises="1893 1896" conclusion="6547 1527 4653"/>
<step id="1898" rule="Exprow_More" premises="1885 1897" conclusion="6547 1528 4654"/>
<step id="1899" rule="E_Record" premises="1898" conclusion="6547 1529 4655"/>
<step id="1900" rule="E_App" premises="1884 1899" conclusion="6547 1530 4481"/>
<step id="1901" rule="E_Id" conclusion="6547 794 4745" witnesses="4633"/>
<step id="1902" rule="E_Id" conclusion="6547 692 4707" witnesses="4633"/>
<term id="6553" con="Arrow" args="4706 4509"/>
<step id="1903" rule="E_Id" conclusion="6547 1532 6553" witnesses="5149"/>
<step id="1904" rule="E_Id" conclusion="6547 1047 4509" witnesses="4633"/>
<step id="1905" rule="E_Id" conclusion="6547 1510 4509" witnesses="4633"/>
<step id="1906" rule="Exprow_None" conclusion="6547 695 4490"/>
<step id="1907" rule="Exprow_More" premises="1905 1906" conclusion="6547 1511 4549"/>
<step id="1908" rule="Exprow_More" premises="1904 1907" conclusion="6547 1512 4705"/>
<step id="1909" rule="E_Record" premises="1908" conclusion="6547 1513 4706"/>
<step id="1910" rule="E_App" premises="1903 1909" conclusion="6547 1533 4509"/>
<step id="1911" rule="E_Id" conclusion="6547 1510 4509" witnesses="4633"/>
<step id="1912" rule="Exprow_None" conclusion="6547 695 4490"/>
<step id="1913" rule="Exprow_More" premises="1911 1912" conclusion="6547 1511 4549"/>
<step id="1914" rule="Exprow_More" premises="1910 1913" conclusion="6547 1534 4705"/>
<step id="1915" rule="E_Record" premises="1914" conclusion="6547 1535 4706"/>
<step id="1916" rule="E_App" premises="1902 1915" conclusion="6547 1536 4481"/>
<step id="1917" rule="E_Id" conclusion="6547 1516 4656" witnesses="4633"/>
<step id="1918" rule="E_Const" conclusion="6547 1519 4481"/>
<step id="1919" rule="E_Id" conclusion="6547 1521 6551" witnesses="6552"/>
<step id="1920" rule="E_Const" conclusion="6547 1073 4473"/>
<step id="1921" rule="E_Id" conclusion="6547 1538 6553" witnesses="5149"/>
<step id="1922" rule="E_Id" conclusion="6547 1047 4509" witnesses="4633"/>
<step id="1923" rule="E_Id" conclusion="6547 1510 4509" witnesses="4633"/>
<step id="1924" rule="Exprow_None" conclusion="6547 695 4490"/>
<step id="1925" rule="Exprow_More" premises="1923 1924" conclusion="6547 1511 4549"/>
<step id="1926" rule="Exprow_More" premises="1922 1925" conclusion="6547 1512 4705"/>
<step id="1927" rule="E_Record" premises="1926" conclusion="6547 1513 4706"/>
<step id="1928" rule="E_App" premises="1921 1927" conclusion="6547 1539 4509"/>
<step id="1929" rule="Exprow_None" conclusion="6547 695 4490"/>
<step id="1930" rule="Exprow_More" premises="1928 1929" conclusion="6547 1540 4549"/>
<step id="1931" rule="Exprow_More" premises="1920 1930" conclusion="6547 1541 6549"/>
<step id="1932" rule="E_Record" premises="1931" conclusion="6547 1542 6550"/>
<step id="1933" rule="E_App" premises="1919 1932" conclusion="6547 1543 4473"/>
<step id="1934" rule="E_Const" conclusion="6547 1056 4473"/>
<step id="1935" rule="Exprow_None" conclusion="6547 695 4490"/>
<step id="1936" rule="Exprow_More" premises="1934 1935" conclusion="6547 1526 4652"/>
<step id="1937" rule="Exprow_More" premises="1933 1936" conclusion="6547 1544 4653"/>
<step id="1938" rule="Exprow_More" premises="1918 1937" conclusion="6547 1545 4654"/>
<step id="1939" rule="E_Record" premises="1938" conclusion="6547 1546 4655"/>
<step id="1940" rule="E_App" premises="1917 1939" conclusion="6547 1547 4481"/>
<step id="1941" rule="Exprow_None" conclusion="6547 695 4490"/>
<step id="1942" rule="Exprow_More" premises="1940 1941" conclusion="6547 1548 4742"/>
<step id="1943" rule="Exprow_More" premises="1916 1942" conclusion="6547 1549 4743"/>
<step id="1944" rule="E_Record" premises="1943" conclusion="6547 1550 4744"/>
<step id="1945" rule="E_App" premises="1901 1944" conclusion="6547 1551 4481"/>
<step id="1946" rule="E_If" premises="1883 1900 1945" conclusion="6547 1552 4481"/>
<step id="1947" rule="Arms_Last" premises="1875 1946" conclusion="6540 1553 4706 4481"/>
<step id="1948" rule="E_Fn" premises="1947" conclusion="6540 1554 4707" witnesses="4706"/>
<step id="1949" rule="Bodies_None" conclusion="6540 659 4470"/>
<step id="1950" rule="Bodies_More" premises="1948 1949" conclusion="6540 1555 6539"/>
<step id="1951" rule="Rec" premises="1869 1950" conclusion="6537 1555 6538" witnesses="6539"/>
<term id="6554" con="Context" args="590 6335 4464 5524 5910"/>
<term id="6555" con="Bind" args="1557 4708 4482"/>
<step id="1952" rule="D_Val" premises="1866 1951" conclusion="6554 1556 6555 6335"/>
<term id="6556" con="Context" args="590 6335 4464 5520 5910"/>
<step id="1953" rule="Decs_None" conclusion="6556 709 6555 6555 6335"/>
<step id="1954" rule="Decs_More" premises="1952 1953" conclusion="6554 1563 4482 6555 6335"/>
<step id="1955" rule="E_Id" conclusion="6556 692 4707" witnesses="4633"/>
<step id="1956" rule="E_Let" premises="1954 1955" conclusion="6554 1565 4707"/>
<term id="6557" con="Assumed" args="1566 4707 4464"/>
<step id="1957" rule="P_Var" conclusion="6554 1571 4707 4464 6557"/>
<step id="1958" rule="Tys_None" conclusion="6554 988 4470"/>
<step id="1959" rule="Ty_Con" premises="1958" conclusion="6554 1573 4509"/>
<step id="1960" rule="Tyrow_None" conclusion="6554 1114 4490"/>
<step id="1961" rule="Tyrow_More" premises="1959 1960" conclusion="6554 1576 4549"/>
<step id="1962" rule="Tyrow_More" premises="1959 1961" conclusion="6554 1577 4705"/>
<step id="1963" rule="Ty_Record" premises="1962" conclusion="6554 1578 4706"/>
<step id="1964" rule="Ty_Con" premises="1958" conclusion="6554 1469 4481"/>
<step id="1965" rule="Ty_Arrow" premises="1963 1964" conclusion="6554 1579 4707"/>
<step id="1966" rule="P_Typed" premises="1957 1965" conclusion="6554 1580 4707 4464 6557"/>
<step id="1967" rule="Valbind_None" conclusion="6554 659 4709 4709"/>
<step id="1968" rule="Valbind_More" premises="1956 1966 1967" conclusion="6554 1581 4482 4709"/>
<step id="1969" rule="Rec_None" conclusion="6554 659 4464"/>
<term id="6558" con="Context" args="1 6335 4464 5524 5910"/>
<step id="1970" rule="D_Val" premises="1968 1969" conclusion="6558 1582 4709 6335"/>
<term id="6559" con="Context" args="1 6335 4464 5519 5910"/>
<step id="1971" rule="Strdec_Core" premises="1970" conclusion="6559 1583 4709 6335"/>
<term id="6560" con="Context" args="590 6335 4464 5821 5910"/>
<step id="1972" rule="Valbind_None" conclusion="6560 659 4482 4482"/>
<term id="6561" con="Assumed" args="1592 4707 4464"/>
<step id="1973" rule="Rec_Var" conclusion="6560 1594 4707 4464 6561"/>
<step id="1974" rule="Heads_None" conclusion="6560 659 4470 6561 6561"/>
<step id="1975" rule="Heads_More" premises="1973 1974" conclusion="6560 1620 6539 4464 6561"/>
<term id="6562" con="Context" args="590 6335 4464 5801 5910"/>
<step id="1976" rule="P_Var" conclusion="6562 1033 4509 4464 6541"/>
<step id="1977" rule="P_Var" conclusion="6562 1505 4509 6541 6542"/>
<step id="1978" rule="Patrow_None" conclusion="6562 683 4490 6542 6542 4490"/>
<step id="1979" rule="Patrow_More" premises="1977 1978" conclusion="6562 1507 4549 6541 6542 4490"/>
<step id="1980" rule="Patrow_More" premises="1976 1979" conclusion="6562 1508 4705 4464 6542 4490"/>
<step id="1981" rule="P_Record" premises="1980" conclusion="6562 1509 4706 4464 6542"/>
<term id="6563" con="Node" args="6543 1622 4708 6544"/>
<term id="6564" con="Table" args="6563 5800"/>
<term id="6565" con="Context" args="590 6335 4464 6564 5910"/>
<step id="1982" rule="E_Id" conclusion="6565 1045 6548" witnesses="5149"/>
<step id="1983" rule="E_Id" conclusion="6565 1047 4509" witnesses="4633"/>
<step id="1984" rule="E_Const" conclusion="6565 1598 4509"/>
<step id="1985" rule="Exprow_None" conclusion="6565 695 4490"/>
<step id="1986" rule="Exprow_More" premises="1984 1985" conclusion="6565 1599 4549"/>
<step id="1987" rule="Exprow_More" premises="1983 1986" conclusion="6565 1600 4705"/>
<step id="1988" rule="E_Record" premises="1987" conclusion="6565 1601 4706"/>
<step id="1989" rule="E_App" premises="1982 1988" conclusion="6565 1602 4519"/>
<step id="1990" rule="E_Id" conclusion="6565 794 4745" witnesses="4633"/>
<step id="1991" rule="E_Const" conclusion="6565 1604 4481"/>
<step id="1992" rule="E_Id" conclusion="6565 1605 4707" witnesses="4633"/>
<term id="6566" con="Arrow" args="4509 4509"/>
<step id="1993" rule="E_Id" conclusion="6565 1607 6566" witnesses="5149"/>
<step id="1994" rule="E_Id" conclusion="6565 1047 4509" witnesses="4633"/>
<step id="1995" rule="E_App" premises="1993 1994" conclusion="6565 1608 4509"/>
<step id="1996" rule="E_Id" conclusion="6565 1510 4509" witnesses="4633"/>
<step id="1997" rule="Exprow_None" conclusion="6565 695 4490"/>
<step id="1998" rule="Exprow_More" premises="1996 1997" conclusion="6565 1511 4549"/>
<step id="1999" rule="Exprow_More" premises="1995 1998" conclusion="6565 1609 4705"/>
<step id="2000" rule="E_Record" premises="1999" conclusion="6565 1610 4706"/>
<step id="2001" rule="E_App" premises="1992 2000" conclusion="6565 1611 4481"/>
<step id="2002" rule="Exprow_None" conclusion="6565 695 4490"/>
<step id="2003" rule="Exprow_More" premises="2001 2002" conclusion="6565 1612 4742"/>
<step id="2004" rule="Exprow_More" premises="1991 2003" conclusion="6565 1613 4743"/>
<step id="2005" rule="E_Record" premises="2004" conclusion="6565 1614 4744"/>
<step id="2006" rule="E_App" premises="1990 2005" conclusion="6565 1615 4481"/>
<step id="2007" rule="E_Id" conclusion="6565 1605 4707" witnesses="4633"/>
<step id="2008" rule="E_Id" conclusion="6565 1047 4509" witnesses="4633"/>
<step id="2009" rule="E_Id" conclusion="6565 1510 4509" witnesses="4633"/>
<step id="2010" rule="Exprow_None" conclusion="6565 695 4490"/>
<step id="2011" rule="Exprow_More" premises="2009 2010" conclusion="6565 1511 4549"/>
<step id="2012" rule="Exprow_More" premises="2008 2011" conclusion="6565 1512 4705"/>
<step id="2013" rule="E_Record" premises="2012" conclusion="6565 1513 4706"/>
<step id="2014" rule="E_App" premises="2007 2013" conclusion="6565 1616 4481"/>
<step id="2015" rule="E_If" premises="1989 2006 2014" conclusion="6565 1617 4481"/>
<step id="2016" rule="Arms_Last" premises="1981 2015" conclusion="6562 1618 4706 4481"/>
<step id="2017" rule="E_Fn" premises="2016" conclusion="6562 1619 4707" witnesses="4706"/>
<step id="2018" rule="Bodies_None" conclusion="6562 659 4470"/>
<step id="2019" rule="Bodies_More" premises="2017 2018" conclusion="6562 1620 6539"/>
<step id="2020" rule="Rec" premises="1975 2019" conclusion="6560 1620 6561" witnesses="6539"/>
<term id="6567" con="Context" args="1 6335 4464 5821 5910"/>
<term id="6568" con="Bind" args="1622 4708 4482"/>
<step id="2021" rule="D_Val" premises="1972 2020" conclusion="6567 1621 6568 6335"/>
<term id="6569" con="Context" args="1 6335 4464 5800 5910"/>
<step id="2022" rule="Strdec_Core" premises="2021" conclusion="6569 1627 6568 6335"/>
<term id="6570" con="Node" args="4468 716 4809 5792"/>
<term id="6571" con="Node" args="6570 114 4624 4823"/>
<term id="6572" con="Node" args="4801 228 4805 6571"/>
<term id="6573" con="Node" args="6572 268 4746 4839"/>
<term id="6574" con="Node" args="5797 335 4800 6573"/>
<term id="6575" con="Node" args="5517 340 4760 6574"/>
<term id="6576" con="Table" args="6575 4465"/>
<term id="6577" con="Context" args="1 6335 4464 6576 5910"/>
<step id="2023" rule="Strdecs_None" conclusion="6577 978 4710 4710 6335"/>
<step id="2024" rule="Strdecs_More" premises="2022 2023" conclusion="6569 1638 4709 4710 6335"/>
<step id="2025" rule="Strdecs_More" premises="1971 2024" conclusion="6559 1639 4482 4710 6335"/>
<step id="2026" rule="S_Struct" premises="2025" conclusion="6559 1640 4710 6335"/>
<term id="6578" con="Bind" args="1642 4711 4482"/>
<step id="2027" rule="Strbind_None" conclusion="6559 1004 6578 6578 6335"/>
<step id="2028" rule="Strbind_More" premises="2026 2027" conclusion="6559 1646 4482 6578 6335"/>
<step id="2029" rule="Strdec_Structure" premises="2028" conclusion="6559 1647 6578 6335"/>
<step id="2030" rule="Topdec_Strdec" premises="2029" conclusion="6559 1648 4482 6578 6335 4482"/>
<term id="6579" con="Context" args="590 6335 4464 4848 5910"/>
<step id="2031" rule="Valbind_None" conclusion="6579 659 4482 4482"/>
<term id="6580" con="Assumed" args="1395 4474 4464"/>
<step id="2032" rule="Rec_Var" conclusion="6579 1397 4474 4464 6580"/>
<step id="2033" rule="Heads_None" conclusion="6579 659 4470 6580 6580"/>
<term id="6581" con="Tys" args="4474 4470"/>
<step id="2034" rule="Heads_More" premises="2032 2033" conclusion="6579 1735 6581 4464 6580"/>
<term id="6582" con="Context" args="590 6335 4464 4844 5910"/>
<step id="2035" rule="P_Var" conclusion="6582 1228 4471 4464 6383"/>
<term id="6583" con="Node" args="4468 1737 4475 6385"/>
<term id="6584" con="Table" args="6583 4843"/>
<term id="6585" con="Context" args="590 6335 4464 6584 5910"/>
<step id="2036" rule="E_Id" conclusion="6585 1275 6392" witnesses="6393"/>
<step id="2037" rule="E_Id" conclusion="6585 1234 4471" witnesses="4633"/>
<step id="2038" rule="E_Const" conclusion="6585 1662 4471"/>
<step id="2039" rule="Exprow_None" conclusion="6585 695 4490"/>
<step id="2040" rule="Exprow_More" premises="2038 2039" conclusion="6585 1663 6389"/>
<step id="2041" rule="Exprow_More" premises="2037 2040" conclusion="6585 1664 6390"/>
<step id="2042" rule="E_Record" premises="2041" conclusion="6585 1665 6391"/>
<step id="2043" rule="E_App" premises="2036 2042" conclusion="6585 1666 4519"/>
<step id="2044" rule="E_Id" conclusion="6585 1289 6392" witnesses="6393"/>
<step id="2045" rule="E_Id" conclusion="6585 1234 4471" witnesses="4633"/>
<step id="2046" rule="E_Const" conclusion="6585 1669 4471"/>
<step id="2047" rule="Exprow_None" conclusion="6585 695 4490"/>
<step id="2048" rule="Exprow_More" premises="2046 2047" conclusion="6585 1670 6389"/>
<step id="2049" rule="Exprow_More" premises="2045 2048" conclusion="6585 1671 6390"/>
<step id="2050" rule="E_Record" premises="2049" conclusion="6585 1672 6391"/>
<step id="2051" rule="E_App" premises="2044 2050" conclusion="6585 1673 4519"/>
<step id="2052" rule="E_Id" conclusion="6585 1675 6307" witnesses="4932"/>
<step id="2053" rule="E_Id" conclusion="6585 731 4474" witnesses="4633"/>
<step id="2054" rule="E_Id" conclusion="6585 1234 4471" witnesses="4633"/>
<step id="2055" rule="E_App" premises="2053 2054" conclusion="6585 1676 4473"/>
<step id="2056" rule="E_Const" conclusion="6585 1678 4473"/>
<step id="2057" rule="Exprow_None" conclusion="6585 695 4490"/>
<step id="2058" rule="Exprow_More" premises="2056 2057" conclusion="6585 1679 4522"/>
<step id="2059" rule="Exprow_More" premises="2055 2058" conclusion="6585 1680 6302"/>
<step id="2060" rule="E_Record" premises="2059" conclusion="6585 1681 6303"/>
<step id="2061" rule="E_App" premises="2052 2060" conclusion="6585 1682 4473"/>
<step id="2062" rule="E_Const" conclusion="6585 1684 4473"/>
<step id="2063" rule="E_If" premises="2051 2061 2062" conclusion="6585 1685 4473"/>
<step id="2064" rule="E_Id" conclusion="6585 1289 6392" witnesses="6393"/>
<step id="2065" rule="E_Id" conclusion="6585 1234 4471" witnesses="4633"/>
<step id="2066" rule="E_Const" conclusion="6585 1688 4471"/>
<step id="2067" rule="Exprow_None" conclusion="6585 695 4490"/>
<step id="2068" rule="Exprow_More" premises="2066 2067" conclusion="6585 1689 6389"/>
<step id="2069" rule="Exprow_More" premises="2065 2068" conclusion="6585 1690 6390"/>
<step id="2070" rule="E_Record" premises="2069" conclusion="6585 1691 6391"/>
<step id="2071" rule="E_App" premises="2064 2070" conclusion="6585 1692 4519"/>
<step id="2072" rule="E_Id" conclusion="6585 1275 6392" witnesses="6393"/>
<step id="2073" rule="E_Id" conclusion="6585 1234 4471" witnesses="4633"/>
<step id="2074" rule="E_Const" conclusion="6585 1695 4471"/>
<step id="2075" rule="Exprow_None" conclusion="6585 695 4490"/>
<step id="2076" rule="Exprow_More" premises="2074 2075" conclusion="6585 1696 6389"/>
<step id="2077" rule="Exprow_More" premises="2073 2076" conclusion="6585 1697 6390"/>
<step id="2078" rule="E_Record" premises="2077" conclusion="6585 1698 6391"/>
<step id="2079" rule="E_App" premises="2072 2078" conclusion="6585 1699 4519"/>
<step id="2080" rule="E_Id" conclusion="6585 1675 6307" witnesses="4932"/>
<step id="2081" rule="E_Id" conclusion="6585 731 4474" witnesses="4633"/>
<step id="2082" rule="E_Id" conclusion="6585 1234 4471" witnesses="4633"/>
<step id="2083" rule="E_App" premises="2081 2082" conclusion="6585 1676 4473"/>
<step id="2084" rule="E_Const" conclusion="6585 1702 4473"/>
<step id="2085" rule="Exprow_None" conclusion="6585 695 4490"/>
<step id="2086" rule="Exprow_More" premises="2084 2085" conclusion="6585 1703 4522"/>
<step id="2087" rule="Exprow_More" premises="2083 2086" conclusion="6585 1704 6302"/>
<step id="2088" rule="E_Record" premises="2087" conclusion="6585 1705 6303"/>
<step id="2089" rule="E_App" premises="2080 2088" conclusion="6585 1706 4473"/>
<step id="2090" rule="E_Const" conclusion="6585 1684 4473"/>
<step id="2091" rule="E_If" premises="2079 2089 2090" conclusion="6585 1707 4473"/>
<step id="2092" rule="E_Id" conclusion="6585 1289 6392" witnesses="6393"/>
<step id="2093" rule="E_Id" conclusion="6585 1234 4471" witnesses="4633"/>
<step id="2094" rule="E_Const" conclusion="6585 1710 4471"/>
<step id="2095" rule="Exprow_None" conclusion="6585 695 4490"/>
<step id="2096" rule="Exprow_More" premises="2094 2095" conclusion="6585 1711 6389"/>
<step id="2097" rule="Exprow_More" premises="2093 2096" conclusion="6585 1712 6390"/>
<step id="2098" rule="E_Record" premises="2097" conclusion="6585 1713 6391"/>
<step id="2099" rule="E_App" premises="2092 2098" conclusion="6585 1714 4519"/>
<step id="2100" rule="E_Id" conclusion="6585 1275 6392" witnesses="6393"/>
<step id="2101" rule="E_Id" conclusion="6585 1234 4471" witnesses="4633"/>
<step id="2102" rule="E_Const" conclusion="6585 1717 4471"/>
<step id="2103" rule="Exprow_None" conclusion="6585 695 4490"/>
<step id="2104" rule="Exprow_More" premises="2102 2103" conclusion="6585 1718 6389"/>
<step id="2105" rule="Exprow_More" premises="2101 2104" conclusion="6585 1719 6390"/>
<step id="2106" rule="E_Record" premises="2105" conclusion="6585 1720 6391"/>
<step id="2107" rule="E_App" premises="2100 2106" conclusion="6585 1721 4519"/>
<step id="2108" rule="E_Id" conclusion="6585 1303 4519" witnesses="4633"/>
<step id="2109" rule="E_If" premises="2099 2107 2108" conclusion="6585 1722 4519"/>
<step id="2110" rule="E_Id" conclusion="6585 1675 6307" witnesses="4932"/>
<step id="2111" rule="E_Id" conclusion="6585 731 4474" witnesses="4633"/>
<step id="2112" rule="E_Id" conclusion="6585 1234 4471" witnesses="4633"/>
<step id="2113" rule="E_App" premises="2111 2112" conclusion="6585 1676 4473"/>
<step id="2114" rule="E_Const" conclusion="6585 1725 4473"/>
<step id="2115" rule="Exprow_None" conclusion="6585 695 4490"/>
<step id="2116" rule="Exprow_More" premises="2114 2115" conclusion="6585 1726 4522"/>
<step id="2117" rule="Exprow_More" premises="2113 2116" conclusion="6585 1727 6302"/>
<step id="2118" rule="E_Record" premises="2117" conclusion="6585 1728 6303"/>
<step id="2119" rule="E_App" premises="2110 2118" conclusion="6585 1729 4473"/>
<step id="2120" rule="E_Const" conclusion="6585 1684 4473"/>
<step id="2121" rule="E_If" premises="2109 2119 2120" conclusion="6585 1730 4473"/>
<step id="2122" rule="E_If" premises="2071 2091 2121" conclusion="6585 1731 4473"/>
<step id="2123" rule="E_If" premises="2043 2063 2122" conclusion="6585 1732 4473"/>
<step id="2124" rule="Arms_Last" premises="2035 2123" conclusion="6582 1733 4471 4473"/>
<step id="2125" rule="E_Fn" premises="2124" conclusion="6582 1734 4474" witnesses="4471"/>
<step id="2126" rule="Bodies_None" conclusion="6582 659 4470"/>
<step id="2127" rule="Bodies_More" premises="2125 2126" conclusion="6582 1735 6581"/>
<step id="2128" rule="Rec" premises="2034 2127" conclusion="6579 1735 6580" witnesses="6581"/>
<term id="6586" con="Context" args="1 6335 4464 4848 5910"/>
<step id="2129" rule="D_Val" premises="2031 2128" conclusion="6586 1736 4918 6335"/>
<term id="6587" con="Context" args="1 6335 4464 4843 5910"/>
<step id="2130" rule="Strdec_Core" premises="2129" conclusion="6587 1742 4918 6335"/>
<term id="6588" con="Context" args="590 6335 4464 5778 5910"/>
<step id="2131" rule="Valbind_None" conclusion="6588 659 4482 4482"/>
<term id="6589" con="Assumed" args="1749 5468 4464"/>
<step id="2132" rule="Rec_Var" conclusion="6588 1751 5468 4464 6589"/>
<step id="2133" rule="Heads_None" conclusion="6588 659 4470 6589 6589"/>
<term id="6590" con="Tys" args="5468 4470"/>
<step id="2134" rule="Heads_More" premises="2132 2133" conclusion="6588 1782 6590 4464 6589"/>
<term id="6591" con="Context" args="590 6335 4464 5782 5910"/>
<term id="6592" con="Assumed" args="1503 4473 4464"/>
<step id="2135" rule="P_Var" conclusion="6591 1505 4473 4464 6592"/>
<term id="6593" con="Assumed" args="1215 5370 6592"/>
<step id="2136" rule="P_Var" conclusion="6591 1217 5370 6592 6593"/>
<step id="2137" rule="Patrow_None" conclusion="6591 683 4490 6593 6593 4490"/>
<step id="2138" rule="Patrow_More" premises="2136 2137" conclusion="6591 1756 5374 6592 6593 4490"/>
<step id="2139" rule="Patrow_More" premises="2135 2138" conclusion="6591 1757 5461 4464 6593 4490"/>
<step id="2140" rule="P_Record" premises="2139" conclusion="6591 1758 5462 4464 6593"/>
<term id="6594" con="Context" args="590 6335 4464 5477 5910"/>
<term id="6595" con="Assumed" args="1220 4979 4464"/>
<step id="2141" rule="P_Var" conclusion="6594 1222 4979 4464 6595"/>
<term id="6596" con="Node" args="5380 3472 5155 5575"/>
<term id="6597" con="Node" args="4468 1784 5469 6596"/>
<term id="6598" con="Table" args="6597 5476"/>
<term id="6599" con="Context" args="590 6335 4464 6598 5910"/>
<step id="2142" rule="E_Id" conclusion="6599 1223 5370" witnesses="4633"/>
<step id="2143" rule="E_Id" conclusion="6599 1224 4979" witnesses="4633"/>
<step id="2144" rule="E_App" premises="2142 2143" conclusion="6599 1225 5369"/>
<step id="2145" rule="P_Var" conclusion="6599 1228 4471 4464 6383"/>
<term id="6600" con="Assumed" args="827 4983 6383"/>
<step id="2146" rule="P_Var" conclusion="6599 829 4983 6383 6600"/>
<step id="2147" rule="Patrow_None" conclusion="6599 683 4490 6600 6600 4490"/>
<step id="2148" rule="Patrow_More" premises="2146 2147" conclusion="6599 831 4984 6383 6600 4490"/>
<step id="2149" rule="Patrow_More" premises="2145 2148" conclusion="6599 1230 5366 4464 6600 4490"/>
<step id="2150" rule="P_Record" premises="2149" conclusion="6599 1231 5367 4464 6600"/>
<step id="2151" rule="P_Con" premises="2150" conclusion="6599 1232 5369 4464 6600"/>
<term id="6601" con="Node" args="6385 3912 5574 6367"/>
<term id="6602" con="Node" args="5380 3472 5155 6601"/>
<term id="6603" con="Node" args="4468 1784 5469 6602"/>
<term id="6604" con="Table" args="6603 5476"/>
<term id="6605" con="Context" args="590 6335 4464 6604 5910"/>
<step id="2152" rule="E_Id" conclusion="6605 1404 4474" witnesses="4633"/>
<step id="2153" rule="E_Id" conclusion="6605 1234 4471" witnesses="4633"/>
<step id="2154" rule="E_App" premises="2152 2153" conclusion="6605 1761 4473"/>
<term id="6606" con="Assumed" args="1762 4473 4464"/>
<step id="2155" rule="P_Var" conclusion="6605 1764 4473 4464 6606"/>
<term id="6607" con="Key" args="16 1762"/>
<term id="6608" con="Node" args="4468 6607 5155 4468"/>
<term id="6609" con="Node" args="6608 1784 5469 6602"/>
<term id="6610" con="Table" args="6609 5476"/>
<term id="6611" con="Context" args="590 6335 4464 6610 5910"/>
<step id="2156" rule="E_Id" conclusion="6611 1045 6304" witnesses="4932"/>
<step id="2157" rule="E_Id" conclusion="6611 1765 4473" witnesses="4633"/>
<step id="2158" rule="E_Id" conclusion="6611 1510 4473" witnesses="4633"/>
<step id="2159" rule="Exprow_None" conclusion="6611 695 4490"/>
<step id="2160" rule="Exprow_More" premises="2158 2159" conclusion="6611 1511 4522"/>
<step id="2161" rule="Exprow_More" premises="2157 2160" conclusion="6611 1766 6302"/>
<step id="2162" rule="E_Record" premises="2161" conclusion="6611 1767 6303"/>
<step id="2163" rule="E_App" premises="2156 2162" conclusion="6611 1768 4519"/>
<term id="6612" con="Arrow" args="5464 5466"/>
<term id="6613" con="Args" args="5464 4633 4633"/>
<step id="2164" rule="E_Id" conclusion="6611 954 6612" witnesses="6613"/>
<step id="2165" rule="E_Id" conclusion="6611 1765 4473" witnesses="4633"/>
<step id="2166" rule="E_Id" conclusion="6611 847 4983" witnesses="4633"/>
<step id="2167" rule="Exprow_None" conclusion="6611 695 4490"/>
<step id="2168" rule="Exprow_More" premises="2166 2167" conclusion="6611 1769 4984"/>
<step id="2169" rule="Exprow_More" premises="2165 2168" conclusion="6611 1770 5463"/>
<step id="2170" rule="E_Record" premises="2169" conclusion="6611 1771 5464"/>
<step id="2171" rule="E_App" premises="2164 2170" conclusion="6611 1772 5466"/>
<step id="2172" rule="E_Id" conclusion="6611 958 5466" witnesses="6613"/>
<step id="2173" rule="E_If" premises="2163 2171 2172" conclusion="6611 1773 5466"/>
<step id="2174" rule="Arms_Last" premises="2155 2173" conclusion="6605 1774 4473 5466"/>
<step id="2175" rule="E_Case" premises="2154 2174" conclusion="6605 1775 5466"/>
<step id="2176" rule="P_Nullary" conclusion="6599 957 5369 4464 4464"/>
<step id="2177" rule="E_Id" conclusion="6599 958 5466" witnesses="6613"/>
<step id="2178" rule="Arms_Last" premises="2176 2177" conclusion="6599 959 5369 5466"/>
<step id="2179" rule="Arms_More" premises="2151 2175 2178" conclusion="6599 1776 5369 5466"/>
<step id="2180" rule="E_Case" premises="2144 2179" conclusion="6599 1777 5466"/>
<step id="2181" rule="Arms_Last" premises="2141 2180" conclusion="6594 1778 4979 5466"/>
<step id="2182" rule="E_Fn" premises="2181" conclusion="6594 1779 5467" witnesses="4979"/>
<step id="2183" rule="Arms_Last" premises="2140 2182" conclusion="6591 1780 5462 5467"/>
<step id="2184" rule="E_Fn" premises="2183" conclusion="6591 1781 5468" witnesses="5462"/>
<step id="2185" rule="Bodies_None" conclusion="6591 659 4470"/>
<step id="2186" rule="Bodies_More" premises="2184 2185" conclusion="6591 1782 6590"/>
<step id="2187" rule="Rec" premises="2134 2186" conclusion="6588 1782 6589" witnesses="6590"/>
<term id="6614" con="Context" args="1 6335 4464 5778 5910"/>
<term id="6615" con="Bind" args="1784 4917 4482"/>
<step id="2188" rule="D_Val" premises="2131 2187" conclusion="6614 1783 6615 6335"/>
<term id="6616" con="Context" args="1 6335 4464 5476 5910"/>
<step id="2189" rule="Strdec_Core" premises="2188" conclusion="6616 1789 6615 6335"/>
<term id="6617" con="Node" args="4468 1784 4917 4468"/>
<term id="6618" con="Node" args="6617 908 4812 4468"/>
<term id="6619" con="Node" args="6618 65 4822 4468"/>
<term id="6620" con="Node" args="4810 114 4624 6619"/>
<term id="6621" con="Node" args="4801 228 4805 6620"/>
<term id="6622" con="Node" args="6621 268 4746 4839"/>
<term id="6623" con="Node" args="5473 335 4800 6622"/>
<term id="6624" con="Node" args="4758 340 4760 6623"/>
<term id="6625" con="Table" args="6624 4465"/>
<term id="6626" con="Context" args="1 6335 4464 6625 5910"/>
<step id="2190" rule="Strdecs_None" conclusion="6626 978 4919 4919 6335"/>
<step id="2191" rule="Strdecs_More" premises="2189 2190" conclusion="6616 1801 4918 4919 6335"/>
<step id="2192" rule="Strdecs_More" premises="2130 2191" conclusion="6587 1802 4482 4919 6335"/>
<step id="2193" rule="S_Struct" premises="2192" conclusion="6587 1803 4919 6335"/>
<term id="6627" con="Bind" args="1805 4920 4482"/>
<step id="2194" rule="Strbind_None" conclusion="6587 1004 6627 6627 6335"/>
<step id="2195" rule="Strbind_More" premises="2193 2194" conclusion="6587 1809 4482 6627 6335"/>
<step id="2196" rule="Strdec_Structure" premises="2195" conclusion="6587 1810 6627 6335"/>
<step id="2197" rule="Topdec_Strdec" premises="2196" conclusion="6587 1811 4482 6627 6335 4482"/>
<term id="6628" con="Context" args="590 6335 4464 5874 5910"/>
<step id="2198" rule="Valbind_None" conclusion="6628 659 4482 4482"/>
<term id="6629" con="Assumed" args="1820 4890 4464"/>
<step id="2199" rule="Rec_Var" conclusion="6628 1822 4890 4464 6629"/>
<step id="2200" rule="Heads_None" conclusion="6628 659 4470 6629 6629"/>
<step id="2201" rule="Heads_More" premises="2199 2200" conclusion="6628 1836 6381 4464 6629"/>
<term id="6630" con="Context" args="590 6335 4464 5877 5910"/>
<step id="2202" rule="P_Var" conclusion="6630 1228 4471 4464 6383"/>
<term id="6631" con="Node" args="4468 1838 4891 6385"/>
<term id="6632" con="Table" args="6631 5873"/>
<term id="6633" con="Context" args="590 6335 4464 6632 5910"/>
<step id="2203" rule="E_Id" conclusion="6633 1289 6392" witnesses="6393"/>
<step id="2204" rule="E_Id" conclusion="6633 1234 4471" witnesses="4633"/>
<step id="2205" rule="E_Const" conclusion="6633 1278 4471"/>
<step id="2206" rule="Exprow_None" conclusion="6633 695 4490"/>
<step id="2207" rule="Exprow_More" premises="2205 2206" conclusion="6633 1279 6389"/>
<step id="2208" rule="Exprow_More" premises="2204 2207" conclusion="6633 1280 6390"/>
<step id="2209" rule="E_Record" premises="2208" conclusion="6633 1281 6391"/>
<step id="2210" rule="E_App" premises="2203 2209" conclusion="6633 1825 4519"/>
<step id="2211" rule="E_Id" conclusion="6633 1275 6392" witnesses="6393"/>
<step id="2212" rule="E_Id" conclusion="6633 1234 4471" witnesses="4633"/>
<step id="2213" rule="E_Const" conclusion="6633 1828 4471"/>
<step id="2214" rule="Exprow_None" conclusion="6633 695 4490"/>
<step id="2215" rule="Exprow_More" premises="2213 2214" conclusion="6633 1829 6389"/>
<step id="2216" rule="Exprow_More" premises="2212 2215" conclusion="6633 1830 6390"/>
<step id="2217" rule="E_Record" premises="2216" conclusion="6633 1831 6391"/>
<step id="2218" rule="E_App" premises="2211 2217" conclusion="6633 1832 4519"/>
<step id="2219" rule="E_Id" conclusion="6633 1303 4519" witnesses="4633"/>
<step id="2220" rule="E_If" premises="2210 2218 2219" conclusion="6633 1833 4519"/>
<step id="2221" rule="Arms_Last" premises="2202 2220" conclusion="6630 1834 4471 4519"/>
<step id="2222" rule="E_Fn" premises="2221" conclusion="6630 1835 4890" witnesses="4471"/>
<step id="2223" rule="Bodies_None" conclusion="6630 659 4470"/>
<step id="2224" rule="Bodies_More" premises="2222 2223" conclusion="6630 1836 6381"/>
<step id="2225" rule="Rec" premises="2201 2224" conclusion="6628 1836 6629" witnesses="6381"/>
<term id="6634" con="Context" args="1 6335 4464 5874 5910"/>
<step id="2226" rule="D_Val" premises="2198 2225" conclusion="6634 1837 4892 6335"/>
<term id="6635" con="Context" args="1 6335 4464 5873 5910"/>
<step id="2227" rule="Strdec_Core" premises="2226" conclusion="6635 1843 4892 6335"/>
<term id="6636" con="Context" args="590 6335 4464 5268 5910"/>
<step id="2228" rule="Valbind_None" conclusion="6636 659 4482 4482"/>
<term id="6637" con="Assumed" args="1851 4888 4464"/>
<step id="2229" rule="Rec_Var" conclusion="6636 1853 4888 4464 6637"/>
<step id="2230" rule="Heads_None" conclusion="6636 659 4470 6637 6637"/>
<term id="6638" con="Tys" args="4888 4470"/>
<step id="2231" rule="Heads_More" premises="2229 2230" conclusion="6636 1911 6638 4464 6637"/>
<term id="6639" con="Context" args="590 6335 4464 5271 5910"/>
<step id="2232" rule="P_Const" conclusion="6639 1856 4471 4464 4464"/>
<step id="2233" rule="E_Id" conclusion="6639 954 4888" witnesses="6393"/>
<step id="2234" rule="E_Const" conclusion="6639 1858 4471"/>
<step id="2235" rule="E_App" premises="2233 2234" conclusion="6639 1859 4887"/>
<step id="2236" rule="P_Const" conclusion="6639 1862 4471 4464 4464"/>
<step id="2237" rule="E_Id" conclusion="6639 954 4888" witnesses="6393"/>
<step id="2238" rule="E_Const" conclusion="6639 1864 4471"/>
<step id="2239" rule="E_App" premises="2237 2238" conclusion="6639 1865 4887"/>
<step id="2240" rule="P_Const" conclusion="6639 1868 4471 4464 4464"/>
<step id="2241" rule="E_Id" conclusion="6639 954 4888" witnesses="6393"/>
<step id="2242" rule="E_Const" conclusion="6639 1291 4471"/>
<step id="2243" rule="E_App" premises="2241 2242" conclusion="6639 1869 4887"/>
<step id="2244" rule="P_Const" conclusion="6639 1872 4471 4464 4464"/>
<step id="2245" rule="E_Id" conclusion="6639 954 4888" witnesses="6393"/>
<step id="2246" rule="E_Const" conclusion="6639 1874 4471"/>
<step id="2247" rule="E_App" premises="2245 2246" conclusion="6639 1875 4887"/>
<step id="2248" rule="P_Const" conclusion="6639 1878 4471 4464 4464"/>
<step id="2249" rule="E_Id" conclusion="6639 954 4888" witnesses="6393"/>
<step id="2250" rule="E_Const" conclusion="6639 1880 4471"/>
<step id="2251" rule="E_App" premises="2249 2250" conclusion="6639 1881 4887"/>
<step id="2252" rule="P_Const" conclusion="6639 1882 4471 4464 4464"/>
<step id="2253" rule="E_Id" conclusion="6639 954 4888" witnesses="6393"/>
<step id="2254" rule="E_Const" conclusion="6639 1884 4471"/>
<step id="2255" rule="E_App" premises="2253 2254" conclusion="6639 1885 4887"/>
<step id="2256" rule="P_Const" conclusion="6639 1888 4471 4464 4464"/>
<step id="2257" rule="E_Id" conclusion="6639 954 4888" witnesses="6393"/>
<step id="2258" rule="E_Const" conclusion="6639 1297 4471"/>
<step id="2259" rule="E_App" premises="2257 2258" conclusion="6639 1889 4887"/>
<step id="2260" rule="P_Const" conclusion="6639 1892 4471 4464 4464"/>
<step id="2261" rule="E_Id" conclusion="6639 954 4888" witnesses="6393"/>
<step id="2262" rule="E_Const" conclusion="6639 1893 4471"/>
<step id="2263" rule="E_App" premises="2261 2262" conclusion="6639 1894 4887"/>
<step id="2264" rule="P_Const" conclusion="6639 1897 4471 4464 4464"/>
<step id="2265" rule="E_Id" conclusion="6639 954 4888" witnesses="6393"/>
<step id="2266" rule="E_Const" conclusion="6639 1898 4471"/>
<step id="2267" rule="E_App" premises="2265 2266" conclusion="6639 1899 4887"/>
<step id="2268" rule="P_Wild" conclusion="6639 700 4471 4464 4464"/>
<step id="2269" rule="E_Id" conclusion="6639 958 4887" witnesses="6393"/>
<step id="2270" rule="Arms_Last" premises="2268 2269" conclusion="6639 1900 4471 4887"/>
<step id="2271" rule="Arms_More" premises="2264 2267 2270" conclusion="6639 1901 4471 4887"/>
<step id="2272" rule="Arms_More" premises="2260 2263 2271" conclusion="6639 1902 4471 4887"/>
<step id="2273" rule="Arms_More" premises="2256 2259 2272" conclusion="6639 1903 4471 4887"/>
<step id="2274" rule="Arms_More" premises="2252 2255 2273" conclusion="6639 1904 4471 4887"/>
<step id="2275" rule="Arms_More" premises="2248 2251 2274" conclusion="6639 1905 4471 4887"/>
<step id="2276" rule="Arms_More" premises="2244 2247 2275" conclusion="6639 1906 4471 4887"/>
<step id="2277" rule="Arms_More" premises="2240 2243 2276" conclusion="6639 1907 4471 4887"/>
<step id="2278" rule="Arms_More" premises="2236 2239 2277" conclusion="6639 1908 4471 4887"/>
<step id="2279" rule="Arms_More" premises="2232 2235 2278" conclusion="6639 1909 4471 4887"/>
<step id="2280" rule="E_Fn" premises="2279" conclusion="6639 1910 4888" witnesses="4471"/>
<step id="2281" rule="Bodies_None" conclusion="6639 659 4470"/>
<step id="2282" rule="Bodies_More" premises="2280 2281" conclusion="6639 1911 6638"/>
<step id="2283" rule="Rec" premises="2231 2282" conclusion="6636 1911 6637" witnesses="6638"/>
<term id="6640" con="Context" args="1 6335 4464 5268 5910"/>
<term id="6641" con="Bind" args="1913 4889 4482"/>
<step id="2284" rule="D_Val" premises="2228 2283" conclusion="6640 1912 6641 6335"/>
<term id="6642" con="Context" args="1 6335 4464 5267 5910"/>
<step id="2285" rule="Strdec_Core" premises="2284" conclusion="6642 1918 6641 6335"/>
<term id="6643" con="Context" args="590 6335 4464 5672 5910"/>
<step id="2286" rule="Valbind_None" conclusion="6643 659 4482 4482"/>
<term id="6644" con="Assumed" args="1927 5572 4464"/>
<step id="2287" rule="Rec_Var" conclusion="6643 1929 5572 4464 6644"/>
<step id="2288" rule="Heads_None" conclusion="6643 659 4470 6644 6644"/>
<term id="6645" con="Tys" args="5572 4470"/>
<step id="2289" rule="Heads_More" premises="2287 2288" conclusion="6643 2039 6645 4464 6644"/>
<term id="6646" con="Context" args="590 6335 4464 5676 5910"/>
<step id="2290" rule="P_Var" conclusion="6646 1505 4473 4464 6592"/>
<term id="6647" con="Assumed" args="1932 4473 6592"/>
<step id="2291" rule="P_Var" conclusion="6646 1934 4473 6592 6647"/>
<term id="6648" con="Assumed" args="1936 4473 6647"/>
<step id="2292" rule="P_Var" conclusion="6646 1938 4473 6647 6648"/>
<term id="6649" con="Assumed" args="1215 5029 6648"/>
<step id="2293" rule="P_Var" conclusion="6646 1217 5029 6648 6649"/>
<term id="6650" con="Assumed" args="1220 4979 6649"/>
<step id="2294" rule="P_Var" conclusion="6646 1222 4979 6649 6650"/>
<step id="2295" rule="Patrow_None" conclusion="6646 683 4490 6650 6650 4490"/>
<step id="2296" rule="Patrow_More" premises="2294 2295" conclusion="6646 1944 5566 6649 6650 4490"/>
<step id="2297" rule="Patrow_More" premises="2293 2296" conclusion="6646 1945 5567 6648 6650 4490"/>
<step id="2298" rule="Patrow_More" premises="2292 2297" conclusion="6646 1946 5568 6647 6650 4490"/>
<step id="2299" rule="Patrow_More" premises="2291 2298" conclusion="6646 1947 5569 6592 6650 4490"/>
<step id="2300" rule="Patrow_More" premises="2290 2299" conclusion="6646 1948 5570 4464 6650 4490"/>
<step id="2301" rule="P_Record" premises="2300" conclusion="6646 1949 5571 4464 6650"/>
<term id="6651" con="Context" args="603 6335 4464 5588 5910"/>
<step id="2302" rule="Valbind_None" conclusion="6651 659 4482 4482"/>
<term id="6652" con="Assumed" args="668 5559 4464"/>
<step id="2303" rule="Rec_Var" conclusion="6651 670 5559 4464 6652"/>
<step id="2304" rule="Heads_None" conclusion="6651 659 4470 6652 6652"/>
<term id="6653" con="Tys" args="5559 4470"/>
<step id="2305" rule="Heads_More" premises="2303 2304" conclusion="6651 2028 6653 4464 6652"/>
<term id="6654" con="Context" args="603 6335 4464 5581 5910"/>
<term id="6655" con="Assumed" args="1952 4473 4464"/>
<step id="2306" rule="P_Var" conclusion="6654 1954 4473 4464 6655"/>
<term id="6656" con="Assumed" args="1956 4473 6655"/>
<step id="2307" rule="P_Var" conclusion="6654 1958 4473 6655 6656"/>
<term id="6657" con="Assumed" args="1220 4979 6656"/>
<step id="2308" rule="P_Var" conclusion="6654 1222 4979 6656 6657"/>
<step id="2309" rule="Patrow_None" conclusion="6654 683 4490 6657 6657 4490"/>
<step id="2310" rule="Patrow_More" premises="2308 2309" conclusion="6654 1961 5418 6656 6657 4490"/>
<step id="2311" rule="Patrow_More" premises="2307 2310" conclusion="6654 1962 5419 6655 6657 4490"/>
<step id="2312" rule="Patrow_More" premises="2306 2311" conclusion="6654 1963 5557 4464 6657 4490"/>
<step id="2313" rule="P_Record" premises="2312" conclusion="6654 1964 5558 4464 6657"/>
<term id="6658" con="Key" args="16 1952"/>
<term id="6659" con="Node" args="4468 6658 5155 4468"/>
<term id="6660" con="Node" args="4468 1557 5560 6659"/>
<term id="6661" con="Node" args="6660 5562 5155 4468"/>
<term id="6662" con="Key" args="16 1956"/>
<term id="6663" con="Node" args="4468 6662 5155 4468"/>
<term id="6664" con="Node" args="6661 5564 5155 6663"/>
<term id="6665" con="Node" args="6664 2041 5573 5576"/>
<term id="6666" con="Table" args="6665 5580"/>
<term id="6667" con="Context" args="603 6335 4464 6666 5910"/>
<step id="2314" rule="E_Id" conclusion="6667 1966 6304" witnesses="4932"/>
<step id="2315" rule="E_Id" conclusion="6667 1967 4473" witnesses="4633"/>
<step id="2316" rule="E_Const" conclusion="6667 1970 4473"/>
<step id="2317" rule="Exprow_None" conclusion="6667 695 4490"/>
<step id="2318" rule="Exprow_More" premises="2316 2317" conclusion="6667 1971 4522"/>
<step id="2319" rule="Exprow_More" premises="2315 2318" conclusion="6667 1972 6302"/>
<step id="2320" rule="E_Record" premises="2319" conclusion="6667 1973 6303"/>
<step id="2321" rule="E_App" premises="2314 2320" conclusion="6667 1974 4519"/>
<term id="6668" con="Args" args="5026 4633 4633"/>
<step id="2322" rule="E_Id" conclusion="6667 958 5028" witnesses="6668"/>
<step id="2323" rule="E_Id" conclusion="6667 1284 6304" witnesses="4932"/>
<step id="2324" rule="E_Id" conclusion="6667 1975 4473" witnesses="4633"/>
<step id="2325" rule="E_Id" conclusion="6667 1976 4473" witnesses="4633"/>
<step id="2326" rule="Exprow_None" conclusion="6667 695 4490"/>
<step id="2327" rule="Exprow_More" premises="2325 2326" conclusion="6667 1977 4522"/>
<step id="2328" rule="Exprow_More" premises="2324 2327" conclusion="6667 1978 6302"/>
<step id="2329" rule="E_Record" premises="2328" conclusion="6667 1979 6303"/>
<step id="2330" rule="E_App" premises="2323 2329" conclusion="6667 1980 4519"/>
<term id="6669" con="Tys" args="5183 4470"/>
<term id="6670" con="Con" args="4540 6669"/>
<term id="6671" con="Args" args="5183 4633 4633"/>
<step id="2331" rule="E_Id" conclusion="6667 958 6670" witnesses="6671"/>
<term id="6672" con="Row" args="678 5029 4490"/>
<term id="6673" con="Row" args="673 4473 6672"/>
<term id="6674" con="Record" args="6673"/>
<term id="6675" con="Arrow" args="4979 6670"/>
<term id="6676" con="Arrow" args="6674 6675"/>
<term id="6677" con="Args" args="4979 6306 4633"/>
<step id="2332" rule="E_Id" conclusion="6667 1982 6676" witnesses="6677"/>
<step id="2333" rule="E_Id" conclusion="6667 1510 4473" witnesses="4633"/>
<step id="2334" rule="E_Id" conclusion="6667 1223 5029" witnesses="4633"/>
<step id="2335" rule="Exprow_None" conclusion="6667 695 4490"/>
<step id="2336" rule="Exprow_More" premises="2334 2335" conclusion="6667 1983 6672"/>
<step id="2337" rule="Exprow_More" premises="2333 2336" conclusion="6667 1984 6673"/>
<step id="2338" rule="E_Record" premises="2337" conclusion="6667 1985 6674"/>
<step id="2339" rule="E_App" premises="2332 2338" conclusion="6667 1986 6675"/>
<step id="2340" rule="E_Id" conclusion="6667 1224 4979" witnesses="4633"/>
<step id="2341" rule="E_App" premises="2339 2340" conclusion="6667 1987 6670"/>
<step id="2342" rule="E_If" premises="2330 2331 2341" conclusion="6667 1988 6670"/>
<step id="2343" rule="P_Var" conclusion="6667 1764 4473 4464 6606"/>
<term id="6678" con="Assumed" args="827 4979 6606"/>
<step id="2344" rule="P_Var" conclusion="6667 829 4979 6606 6678"/>
<step id="2345" rule="Patrow_None" conclusion="6667 683 4490 6678 6678 4490"/>
<step id="2346" rule="Patrow_More" premises="2344 2345" conclusion="6667 831 5024 6606 6678 4490"/>
<step id="2347" rule="Patrow_More" premises="2343 2346" conclusion="6667 1990 5182 4464 6678 4490"/>
<step id="2348" rule="P_Record" premises="2347" conclusion="6667 1991 5183 4464 6678"/>
<step id="2349" rule="P_Con" premises="2348" conclusion="6667 1992 6670 4464 6678"/>
<term id="6679" con="Node" args="6660 5562 5155 6608"/>
<term id="6680" con="Node" args="6679 5564 5155 6663"/>
<term id="6681" con="Node" args="4468 3559 5574 4468"/>
<term id="6682" con="Node" args="4468 3912 5574 6681"/>
<term id="6683" con="Node" args="5530 3472 5155 6682"/>
<term id="6684" con="Node" args="6680 2041 5573 6683"/>
<term id="6685" con="Table" args="6684 5580"/>
<term id="6686" con="Context" args="603 6335 4464 6685 5910"/>
<step id="2350" rule="E_Id" conclusion="6686 692 5559" witnesses="4633"/>
<step id="2351" rule="E_Id" conclusion="6686 1054 6307" witnesses="4932"/>
<step id="2352" rule="E_Id" conclusion="6686 1975 4473" witnesses="4633"/>
<step id="2353" rule="E_Const" conclusion="6686 1056 4473"/>
<step id="2354" rule="Exprow_None" conclusion="6686 695 4490"/>
<step id="2355" rule="Exprow_More" premises="2353 2354" conclusion="6686 1057 4522"/>
<step id="2356" rule="Exprow_More" premises="2352 2355" conclusion="6686 1993 6302"/>
<step id="2357" rule="E_Record" premises="2356" conclusion="6686 1994 6303"/>
<step id="2358" rule="E_App" premises="2351 2357" conclusion="6686 1995 4473"/>
<step id="2359" rule="E_Id" conclusion="6686 1054 6307" witnesses="4932"/>
<step id="2360" rule="E_Id" conclusion="6686 1997 6307" witnesses="4932"/>
<step id="2361" rule="E_Id" conclusion="6686 1967 4473" witnesses="4633"/>
<step id="2362" rule="E_Id" conclusion="6686 1510 4473" witnesses="4633"/>
<step id="2363" rule="Exprow_None" conclusion="6686 695 4490"/>
<step id="2364" rule="Exprow_More" premises="2362 2363" conclusion="6686 1511 4522"/>
<step id="2365" rule="Exprow_More" premises="2361 2364" conclusion="6686 1998 6302"/>
<step id="2366" rule="E_Record" premises="2365" conclusion="6686 1999 6303"/>
<step id="2367" rule="E_App" premises="2360 2366" conclusion="6686 2000 4473"/>
<step id="2368" rule="E_Id" conclusion="6686 1765 4473" witnesses="4633"/>
<step id="2369" rule="Exprow_None" conclusion="6686 695 4490"/>
<step id="2370" rule="Exprow_More" premises="2368 2369" conclusion="6686 2001 4522"/>
<step id="2371" rule="Exprow_More" premises="2367 2370" conclusion="6686 2002 6302"/>
<step id="2372" rule="E_Record" premises="2371" conclusion="6686 2003 6303"/>
<step id="2373" rule="E_App" premises="2359 2372" conclusion="6686 2004 4473"/>
<step id="2374" rule="E_Id" conclusion="6686 847 4979" witnesses="4633"/>
<step id="2375" rule="Exprow_None" conclusion="6686 695 4490"/>
<step id="2376" rule="Exprow_More" premises="2374 2375" conclusion="6686 2005 5418"/>
<step id="2377" rule="Exprow_More" premises="2373 2376" conclusion="6686 2006 5419"/>
<step id="2378" rule="Exprow_More" premises="2358 2377" conclusion="6686 2007 5557"/>
<step id="2379" rule="E_Record" premises="2378" conclusion="6686 2008 5558"/>
<step id="2380" rule="E_App" premises="2350 2379" conclusion="6686 2009 5028"/>
<step id="2381" rule="P_Nullary" conclusion="6667 957 6670 4464 4464"/>
<step id="2382" rule="E_Id" conclusion="6667 1045 6304" witnesses="4932"/>
<step id="2383" rule="E_Id" conclusion="6667 1975 4473" witnesses="4633"/>
<step id="2384" rule="E_Id" conclusion="6667 2010 4473" witnesses="4633"/>
<step id="2385" rule="Exprow_None" conclusion="6667 695 4490"/>
<step id="2386" rule="Exprow_More" premises="2384 2385" conclusion="6667 2011 4522"/>
<step id="2387" rule="Exprow_More" premises="2383 2386" conclusion="6667 2012 6302"/>
<step id="2388" rule="E_Record" premises="2387" conclusion="6667 2013 6303"/>
<step id="2389" rule="E_App" premises="2382 2388" conclusion="6667 2014 4519"/>
<step id="2390" rule="E_Id" conclusion="6667 958 5028" witnesses="6668"/>
<term id="6687" con="Arrow" args="5026 5028"/>
<step id="2391" rule="E_Id" conclusion="6667 954 6687" witnesses="6668"/>
<step id="2392" rule="E_Id" conclusion="6667 2015 4582" witnesses="4633"/>
<step id="2393" rule="E_Id" conclusion="6667 1967 4473" witnesses="4633"/>
<step id="2394" rule="E_App" premises="2392 2393" conclusion="6667 2016 4471"/>
<step id="2395" rule="E_Id" conclusion="6667 1224 4979" witnesses="4633"/>
<step id="2396" rule="Exprow_None" conclusion="6667 695 4490"/>
<step id="2397" rule="Exprow_More" premises="2395 2396" conclusion="6667 2017 5024"/>
<step id="2398" rule="Exprow_More" premises="2394 2397" conclusion="6667 2018 5025"/>
<step id="2399" rule="E_Record" premises="2398" conclusion="6667 2019 5026"/>
<step id="2400" rule="E_App" premises="2391 2399" conclusion="6667 2020 5028"/>
<step id="2401" rule="E_If" premises="2389 2390 2400" conclusion="6667 2021 5028"/>
<step id="2402" rule="Arms_Last" premises="2381 2401" conclusion="6667 2022 6670 5028"/>
<step id="2403" rule="Arms_More" premises="2349 2380 2402" conclusion="6667 2023 6670 5028"/>
<step id="2404" rule="E_Case" premises="2342 2403" conclusion="6667 2024 5028"/>
<step id="2405" rule="E_If" premises="2321 2322 2404" conclusion="6667 2025 5028"/>
<step id="2406" rule="Arms_Last" premises="2313 2405" conclusion="6654 2026 5558 5028"/>
<step id="2407" rule="E_Fn" premises="2406" conclusion="6654 2027 5559" witnesses="5558"/>
<step id="2408" rule="Bodies_None" conclusion="6654 659 4470"/>
<step id="2409" rule="Bodies_More" premises="2407 2408" conclusion="6654 2028 6653"/>
<step id="2410" rule="Rec" premises="2305 2409" conclusion="6651 2028 6652" witnesses="6653"/>
<term id="6688" con="Context" args="590 6335 4464 5588 5910"/>
<term id="6689" con="Bind" args="1557 5560 4482"/>
<step id="2411" rule="D_Val" premises="2302 2410" conclusion="6688 2029 6689 6335"/>
<term id="6690" con="Context" args="590 6335 4464 5581 5910"/>
<step id="2412" rule="Decs_None" conclusion="6690 709 6689 6689 6335"/>
<step id="2413" rule="Decs_More" premises="2411 2412" conclusion="6688 2030 4482 6689 6335"/>
<step id="2414" rule="E_Id" conclusion="6690 692 5559" witnesses="4633"/>
<step id="2415" rule="E_Const" conclusion="6690 1073 4473"/>
<step id="2416" rule="E_Const" conclusion="6690 1073 4473"/>
<step id="2417" rule="E_Id" conclusion="6690 1224 4979" witnesses="4633"/>
<step id="2418" rule="Exprow_None" conclusion="6690 695 4490"/>
<step id="2419" rule="Exprow_More" premises="2417 2418" conclusion="6690 2031 5418"/>
<step id="2420" rule="Exprow_More" premises="2416 2419" conclusion="6690 2032 5419"/>
<step id="2421" rule="Exprow_More" premises="2415 2420" conclusion="6690 2033 5557"/>
<step id="2422" rule="E_Record" premises="2421" conclusion="6690 2034 5558"/>
<step id="2423" rule="E_App" premises="2414 2422" conclusion="6690 2035 5028"/>
<step id="2424" rule="E_Let" premises="2413 2423" conclusion="6688 2036 5028"/>
<step id="2425" rule="Arms_Last" premises="2301 2424" conclusion="6646 2037 5571 5028"/>
<step id="2426" rule="E_Fn" premises="2425" conclusion="6646 2038 5572" witnesses="5571"/>
<step id="2427" rule="Bodies_None" conclusion="6646 659 4470"/>
<step id="2428" rule="Bodies_More" premises="2426 2427" conclusion="6646 2039 6645"/>
<step id="2429" rule="Rec" premises="2289 2428" conclusion="6643 2039 6644" witnesses="6645"/>
<term id="6691" con="Context" args="1 6335 4464 5672 5910"/>
<term id="6692" con="Bind" args="2041 4885 4482"/>
<step id="2430" rule="D_Val" premises="2286 2429" conclusion="6691 2040 6692 6335"/>
<term id="6693" con="Context" args="1 6335 4464 5580 5910"/>
<step id="2431" rule="Strdec_Core" premises="2430" conclusion="6693 2046 6692 6335"/>
<term id="6694" con="Context" args="590 6335 4464 5833 5910"/>
<step id="2432" rule="Valbind_None" conclusion="6694 659 4482 4482"/>
<term id="6695" con="Assumed" args="2055 5824 4464"/>
<step id="2433" rule="Rec_Var" conclusion="6694 2057 5824 4464 6695"/>
<step id="2434" rule="Heads_None" conclusion="6694 659 4470 6695 6695"/>
<term id="6696" con="Tys" args="5824 4470"/>
<step id="2435" rule="Heads_More" premises="2433 2434" conclusion="6694 2090 6696 4464 6695"/>
<term id="6697" con="Context" args="590 6335 4464 5829 5910"/>
<step id="2436" rule="P_Var" conclusion="6697 1228 4471 4464 6383"/>
<term id="6698" con="Assumed" args="827 4979 6383"/>
<step id="2437" rule="P_Var" conclusion="6697 829 4979 6383 6698"/>
<step id="2438" rule="Patrow_None" conclusion="6697 683 4490 6698 6698 4490"/>
<step id="2439" rule="Patrow_More" premises="2437 2438" conclusion="6697 831 5024 6383 6698 4490"/>
<step id="2440" rule="Patrow_More" premises="2436 2439" conclusion="6697 1230 5025 4464 6698 4490"/>
<step id="2441" rule="P_Record" premises="2440" conclusion="6697 1231 5026 4464 6698"/>
<step id="2442" rule="P_Con" premises="2441" conclusion="6697 1232 5028 4464 6698"/>
<term id="6699" con="Node" args="4468 3934 6384 6681"/>
<term id="6700" con="Node" args="4468 2092 5825 6699"/>
<term id="6701" con="Table" args="6700 5828"/>
<term id="6702" con="Context" args="590 6335 4464 6701 5910"/>
<step id="2443" rule="E_Id" conclusion="6702 1289 6392" witnesses="6393"/>
<step id="2444" rule="E_Id" conclusion="6702 1234 4471" witnesses="4633"/>
<step id="2445" rule="E_Const" conclusion="6702 2062 4471"/>
<step id="2446" rule="Exprow_None" conclusion="6702 695 4490"/>
<step id="2447" rule="Exprow_More" premises="2445 2446" conclusion="6702 2063 6389"/>
<step id="2448" rule="Exprow_More" premises="2444 2447" conclusion="6702 2064 6390"/>
<step id="2449" rule="E_Record" premises="2448" conclusion="6702 2065 6391"/>
<step id="2450" rule="E_App" premises="2443 2449" conclusion="6702 2066 4519"/>
<step id="2451" rule="E_Id" conclusion="6702 1275 6392" witnesses="6393"/>
<step id="2452" rule="E_Id" conclusion="6702 1234 4471" witnesses="4633"/>
<step id="2453" rule="E_Const" conclusion="6702 2069 4471"/>
<step id="2454" rule="Exprow_None" conclusion="6702 695 4490"/>
<step id="2455" rule="Exprow_More" premises="2453 2454" conclusion="6702 2070 6389"/>
<step id="2456" rule="Exprow_More" premises="2452 2455" conclusion="6702 2071 6390"/>
<step id="2457" rule="E_Record" premises="2456" conclusion="6702 2072 6391"/>
<step id="2458" rule="E_App" premises="2451 2457" conclusion="6702 2073 4519"/>
<step id="2459" rule="E_Id" conclusion="6702 1303 4519" witnesses="4633"/>
<step id="2460" rule="E_If" premises="2450 2458 2459" conclusion="6702 2074 4519"/>
<step id="2461" rule="E_Id" conclusion="6702 954 6687" witnesses="6668"/>
<step id="2462" rule="E_Id" conclusion="6702 2015 4582" witnesses="4633"/>
<step id="2463" rule="E_Id" conclusion="6702 1675 6307" witnesses="4932"/>
<step id="2464" rule="E_Id" conclusion="6702 2075 4474" witnesses="4633"/>
<step id="2465" rule="E_Id" conclusion="6702 1234 4471" witnesses="4633"/>
<step id="2466" rule="E_App" premises="2464 2465" conclusion="6702 2076 4473"/>
<step id="2467" rule="E_Const" conclusion="6702 2078 4473"/>
<step id="2468" rule="Exprow_None" conclusion="6702 695 4490"/>
<step id="2469" rule="Exprow_More" premises="2467 2468" conclusion="6702 2079 4522"/>
<step id="2470" rule="Exprow_More" premises="2466 2469" conclusion="6702 2080 6302"/>
<step id="2471" rule="E_Record" premises="2470" conclusion="6702 2081 6303"/>
<step id="2472" rule="E_App" premises="2463 2471" conclusion="6702 2082 4473"/>
<step id="2473" rule="E_App" premises="2462 2472" conclusion="6702 2083 4471"/>
<step id="2474" rule="E_Id" conclusion="6702 847 4979" witnesses="4633"/>
<step id="2475" rule="Exprow_None" conclusion="6702 695 4490"/>
<step id="2476" rule="Exprow_More" premises="2474 2475" conclusion="6702 1769 5024"/>
<step id="2477" rule="Exprow_More" premises="2473 2476" conclusion="6702 2084 5025"/>
<step id="2478" rule="E_Record" premises="2477" conclusion="6702 2085 5026"/>
<step id="2479" rule="E_App" premises="2461 2478" conclusion="6702 2086 5028"/>
<step id="2480" rule="E_Id" conclusion="6702 958 5028" witnesses="6668"/>
<step id="2481" rule="E_If" premises="2460 2479 2480" conclusion="6702 2087 5028"/>
<step id="2482" rule="P_Nullary" conclusion="6697 957 5028 4464 4464"/>
<step id="2483" rule="E_Id" conclusion="6697 958 5028" witnesses="6668"/>
<step id="2484" rule="Arms_Last" premises="2482 2483" conclusion="6697 959 5028 5028"/>
<step id="2485" rule="Arms_More" premises="2442 2481 2484" conclusion="6697 2088 5028 5028"/>
<step id="2486" rule="E_Fn" premises="2485" conclusion="6697 2089 5824" witnesses="5028"/>
<step id="2487" rule="Bodies_None" conclusion="6697 659 4470"/>
<step id="2488" rule="Bodies_More" premises="2486 2487" conclusion="6697 2090 6696"/>
<step id="2489" rule="Rec" premises="2435 2488" conclusion="6694 2090 6695" witnesses="6696"/>
<term id="6703" con="Context" args="1 6335 4464 5833 5910"/>
<term id="6704" con="Bind" args="2092 4877 4482"/>
<step id="2490" rule="D_Val" premises="2432 2489" conclusion="6703 2091 6704 6335"/>
<term id="6705" con="Context" args="1 6335 4464 5828 5910"/>
<step id="2491" rule="Strdec_Core" premises="2490" conclusion="6705 2097 6704 6335"/>
<term id="6706" con="Context" args="590 6335 4464 5062 5910"/>
<step id="2492" rule="Valbind_None" conclusion="6706 659 4482 4482"/>
<term id="6707" con="Assumed" args="2107 5032 4464"/>
<step id="2493" rule="Rec_Var" conclusion="6706 2109 5032 4464 6707"/>
<step id="2494" rule="Heads_None" conclusion="6706 659 4470 6707 6707"/>
<term id="6708" con="Tys" args="5032 4470"/>
<step id="2495" rule="Heads_More" premises="2493 2494" conclusion="6706 2175 6708 4464 6707"/>
<term id="6709" con="Context" args="590 6335 4464 5058 5910"/>
<step id="2496" rule="P_Var" conclusion="6709 1217 5029 4464 6401"/>
<term id="6710" con="Assumed" args="1220 4979 6401"/>
<step id="2497" rule="P_Var" conclusion="6709 1222 4979 6401 6710"/>
<step id="2498" rule="Patrow_None" conclusion="6709 683 4490 6710 6710 4490"/>
<step id="2499" rule="Patrow_More" premises="2497 2498" conclusion="6709 2114 5024 6401 6710 4490"/>
<step id="2500" rule="Patrow_More" premises="2496 2499" conclusion="6709 2115 5030 4464 6710 4490"/>
<step id="2501" rule="P_Record" premises="2500" conclusion="6709 2116 5031 4464 6710"/>
<term id="6711" con="Node" args="4468 3891 5529 5575"/>
<term id="6712" con="Node" args="4468 2177 5033 6711"/>
<term id="6713" con="Table" args="6712 5057"/>
<term id="6714" con="Context" args="590 6335 4464 6713 5910"/>
<step id="2502" rule="E_Id" conclusion="6714 1223 5029" witnesses="4633"/>
<step id="2503" rule="E_Id" conclusion="6714 1224 4979" witnesses="4633"/>
<step id="2504" rule="E_App" premises="2502 2503" conclusion="6714 1225 5028"/>
<step id="2505" rule="P_Nullary" conclusion="6714 957 5028 4464 4464"/>
<step id="2506" rule="E_Id" conclusion="6714 958 5028" witnesses="6668"/>
<step id="2507" rule="P_Const" conclusion="6714 2119 4471 4464 4464"/>
<term id="6715" con="Assumed" args="827 4979 4464"/>
<step id="2508" rule="P_Var" conclusion="6714 829 4979 4464 6715"/>
<step id="2509" rule="Patrow_None" conclusion="6714 683 4490 6715 6715 4490"/>
<step id="2510" rule="Patrow_More" premises="2508 2509" conclusion="6714 831 5024 4464 6715 4490"/>
<step id="2511" rule="Patrow_More" premises="2507 2510" conclusion="6714 2121 5025 4464 6715 4490"/>
<step id="2512" rule="P_Record" premises="2511" conclusion="6714 2122 5026 4464 6715"/>
<step id="2513" rule="P_Con" premises="2512" conclusion="6714 2123 5028 4464 6715"/>
<term id="6716" con="Node" args="4468 3891 5529 6682"/>
<term id="6717" con="Node" args="4468 2177 5033 6716"/>
<term id="6718" con="Table" args="6717 5057"/>
<term id="6719" con="Context" args="590 6335 4464 6718 5910"/>
<step id="2514" rule="E_Id" conclusion="6719 2124 5824" witnesses="6306"/>
<step id="2515" rule="E_Id" conclusion="6719 1223 5029" witnesses="4633"/>
<step id="2516" rule="E_Id" conclusion="6719 847 4979" witnesses="4633"/>
<step id="2517" rule="E_App" premises="2515 2516" conclusion="6719 2125 5028"/>
<step id="2518" rule="E_App" premises="2514 2517" conclusion="6719 2126 5028"/>
<step id="2519" rule="P_Const" conclusion="6714 2129 4471 4464 4464"/>
<step id="2520" rule="P_Var" conclusion="6714 829 4979 4464 6715"/>
<step id="2521" rule="Patrow_None" conclusion="6714 683 4490 6715 6715 4490"/>
<step id="2522" rule="Patrow_More" premises="2520 2521" conclusion="6714 831 5024 4464 6715 4490"/>
<step id="2523" rule="Patrow_More" premises="2519 2522" conclusion="6714 2131 5025 4464 6715 4490"/>
<step id="2524" rule="P_Record" premises="2523" conclusion="6714 2132 5026 4464 6715"/>
<step id="2525" rule="P_Con" premises="2524" conclusion="6714 2133 5028 4464 6715"/>
<step id="2526" rule="E_Id" conclusion="6719 2134 5572" witnesses="6306"/>
<step id="2527" rule="E_Const" conclusion="6719 1684 4473"/>
<step id="2528" rule="E_Const" conclusion="6719 2136 4473"/>
<step id="2529" rule="E_Const" conclusion="6719 2136 4473"/>
<step id="2530" rule="E_Id" conclusion="6719 1223 5029" witnesses="4633"/>
<step id="2531" rule="E_Id" conclusion="6719 847 4979" witnesses="4633"/>
<step id="2532" rule="Exprow_None" conclusion="6719 695 4490"/>
<step id="2533" rule="Exprow_More" premises="2531 2532" conclusion="6719 2137 5566"/>
<step id="2534" rule="Exprow_More" premises="2530 2533" conclusion="6719 2138 5567"/>
<step id="2535" rule="Exprow_More" premises="2529 2534" conclusion="6719 2139 5568"/>
<step id="2536" rule="Exprow_More" premises="2528 2535" conclusion="6719 2140 5569"/>
<step id="2537" rule="Exprow_More" premises="2527 2536" conclusion="6719 2141 5570"/>
<step id="2538" rule="E_Record" premises="2537" conclusion="6719 2142 5571"/>
<step id="2539" rule="E_App" premises="2526 2538" conclusion="6719 2143 5028"/>
<step id="2540" rule="P_Var" conclusion="6714 1228 4471 4464 6383"/>
<step id="2541" rule="P_Var" conclusion="6714 829 4979 6383 6698"/>
<step id="2542" rule="Patrow_None" conclusion="6714 683 4490 6698 6698 4490"/>
<step id="2543" rule="Patrow_More" premises="2541 2542" conclusion="6714 831 5024 6383 6698 4490"/>
<step id="2544" rule="Patrow_More" premises="2540 2543" conclusion="6714 1230 5025 4464 6698 4490"/>
<step id="2545" rule="P_Record" premises="2544" conclusion="6714 1231 5026 4464 6698"/>
<step id="2546" rule="P_Con" premises="2545" conclusion="6714 1232 5028 4464 6698"/>
<term id="6720" con="Node" args="6385 3912 5574 6681"/>
<term id="6721" con="Node" args="4468 3891 5529 6720"/>
<term id="6722" con="Node" args="4468 2177 5033 6721"/>
<term id="6723" con="Table" args="6722 5057"/>
<term id="6724" con="Context" args="590 6335 4464 6723 5910"/>
<step id="2547" rule="E_Id" conclusion="6724 2144 4888" witnesses="4633"/>
<step id="2548" rule="E_Id" conclusion="6724 1234 4471" witnesses="4633"/>
<step id="2549" rule="E_App" premises="2547 2548" conclusion="6724 2145 4887"/>
<term id="6725" con="Assumed" args="2146 4471 4464"/>
<step id="2550" rule="P_Var" conclusion="6724 2148 4471 4464 6725"/>
<step id="2551" rule="P_Con" premises="2550" conclusion="6724 2149 4887 4464 6725"/>
<term id="6726" con="Key" args="16 2146"/>
<term id="6727" con="Node" args="4468 6726 6384 4468"/>
<term id="6728" con="Node" args="6727 2177 5033 6721"/>
<term id="6729" con="Table" args="6728 5057"/>
<term id="6730" con="Context" args="590 6335 4464 6729 5910"/>
<step id="2552" rule="E_Id" conclusion="6730 954 6687" witnesses="6668"/>
<step id="2553" rule="E_Id" conclusion="6730 2150 4471" witnesses="4633"/>
<step id="2554" rule="E_Id" conclusion="6730 847 4979" witnesses="4633"/>
<step id="2555" rule="Exprow_None" conclusion="6730 695 4490"/>
<step id="2556" rule="Exprow_More" premises="2554 2555" conclusion="6730 1769 5024"/>
<step id="2557" rule="Exprow_More" premises="2553 2556" conclusion="6730 2151 5025"/>
<step id="2558" rule="E_Record" premises="2557" conclusion="6730 2152 5026"/>
<step id="2559" rule="E_App" premises="2552 2558" conclusion="6730 2153 5028"/>
<step id="2560" rule="P_Nullary" conclusion="6724 957 4887 4464 4464"/>
<step id="2561" rule="E_Id" conclusion="6724 2134 5572" witnesses="6306"/>
<step id="2562" rule="E_Const" conclusion="6724 2155 4473"/>
<step id="2563" rule="E_Const" conclusion="6724 2157 4473"/>
<step id="2564" rule="E_Const" conclusion="6724 2157 4473"/>
<step id="2565" rule="E_Id" conclusion="6724 1223 5029" witnesses="4633"/>
<step id="2566" rule="E_Id" conclusion="6724 1224 4979" witnesses="4633"/>
<step id="2567" rule="Exprow_None" conclusion="6724 695 4490"/>
<step id="2568" rule="Exprow_More" premises="2566 2567" conclusion="6724 2158 5566"/>
<step id="2569" rule="Exprow_More" premises="2565 2568" conclusion="6724 2159 5567"/>
<step id="2570" rule="Exprow_More" premises="2564 2569" conclusion="6724 2160 5568"/>
<step id="2571" rule="Exprow_More" premises="2563 2570" conclusion="6724 2161 5569"/>
<step id="2572" rule="Exprow_More" premises="2562 2571" conclusion="6724 2162 5570"/>
<step id="2573" rule="E_Record" premises="2572" conclusion="6724 2163 5571"/>
<step id="2574" rule="E_App" premises="2561 2573" conclusion="6724 2164 5028"/>
<step id="2575" rule="Arms_Last" premises="2560 2574" conclusion="6724 2165 4887 5028"/>
<step id="2576" rule="Arms_More" premises="2551 2559 2575" conclusion="6724 2166 4887 5028"/>
<step id="2577" rule="E_Case" premises="2549 2576" conclusion="6724 2167 5028"/>
<step id="2578" rule="Arms_Last" premises="2546 2577" conclusion="6714 2168 5028 5028"/>
<step id="2579" rule="Arms_More" premises="2525 2539 2578" conclusion="6714 2169 5028 5028"/>
<step id="2580" rule="Arms_More" premises="2513 2518 2579" conclusion="6714 2170 5028 5028"/>
<step id="2581" rule="Arms_More" premises="2505 2506 2580" conclusion="6714 2171 5028 5028"/>
<step id="2582" rule="E_Case" premises="2504 2581" conclusion="6714 2172 5028"/>
<step id="2583" rule="Arms_Last" premises="2501 2582" conclusion="6709 2173 5031 5028"/>
<step id="2584" rule="E_Fn" premises="2583" conclusion="6709 2174 5032" witnesses="5031"/>
<step id="2585" rule="Bodies_None" conclusion="6709 659 4470"/>
<step id="2586" rule="Bodies_More" premises="2584 2585" conclusion="6709 2175 6708"/>
<step id="2587" rule="Rec" premises="2495 2586" conclusion="6706 2175 6707" witnesses="6708"/>
<term id="6731" con="Context" args="1 6335 4464 5062 5910"/>
<term id="6732" con="Bind" args="2177 4875 4482"/>
<step id="2588" rule="D_Val" premises="2492 2587" conclusion="6731 2176 6732 6335"/>
<term id="6733" con="Context" args="1 6335 4464 5057 5910"/>
<step id="2589" rule="Strdec_Core" premises="2588" conclusion="6733 2182 6732 6335"/>
<term id="6734" con="Context" args="590 6335 4464 5721 5910"/>
<step id="2590" rule="Valbind_None" conclusion="6734 659 4482 4482"/>
<term id="6735" con="Assumed" args="2192 5377 4464"/>
<step id="2591" rule="Rec_Var" conclusion="6734 2194 5377 4464 6735"/>
<step id="2592" rule="Heads_None" conclusion="6734 659 4470 6735 6735"/>
<term id="6736" con="Tys" args="5377 4470"/>
<step id="2593" rule="Heads_More" premises="2591 2592" conclusion="6734 2226 6736 4464 6735"/>
<term id="6737" con="Context" args="590 6335 4464 5717 5910"/>
<term id="6738" con="Assumed" args="2197 5373 4464"/>
<step id="2594" rule="P_Var" conclusion="6737 2199 5373 4464 6738"/>
<term id="6739" con="Assumed" args="1215 5370 6738"/>
<step id="2595" rule="P_Var" conclusion="6737 1217 5370 6738 6739"/>
<step id="2596" rule="Patrow_None" conclusion="6737 683 4490 6739 6739 4490"/>
<step id="2597" rule="Patrow_More" premises="2595 2596" conclusion="6737 1756 5374 6738 6739 4490"/>
<step id="2598" rule="Patrow_More" premises="2594 2597" conclusion="6737 2201 5375 4464 6739 4490"/>
<step id="2599" rule="P_Record" premises="2598" conclusion="6737 2202 5376 4464 6739"/>
<term id="6740" con="Context" args="590 6335 4464 5388 5910"/>
<step id="2600" rule="P_Var" conclusion="6740 1222 4979 4464 6595"/>
<term id="6741" con="Node" args="5380 3903 5381 5575"/>
<term id="6742" con="Node" args="4468 2228 5378 6741"/>
<term id="6743" con="Table" args="6742 5387"/>
<term id="6744" con="Context" args="590 6335 4464 6743 5910"/>
<step id="2601" rule="E_Id" conclusion="6744 1223 5370" witnesses="4633"/>
<step id="2602" rule="E_Id" conclusion="6744 1224 4979" witnesses="4633"/>
<step id="2603" rule="E_App" premises="2601 2602" conclusion="6744 1225 5369"/>
<step id="2604" rule="P_Const" conclusion="6744 1892 4471 4464 4464"/>
<term id="6745" con="Assumed" args="827 4983 4464"/>
<step id="2605" rule="P_Var" conclusion="6744 829 4983 4464 6745"/>
<step id="2606" rule="Patrow_None" conclusion="6744 683 4490 6745 6745 4490"/>
<step id="2607" rule="Patrow_More" premises="2605 2606" conclusion="6744 831 4984 4464 6745 4490"/>
<step id="2608" rule="Patrow_More" premises="2604 2607" conclusion="6744 2206 5366 4464 6745 4490"/>
<step id="2609" rule="P_Record" premises="2608" conclusion="6744 2207 5367 4464 6745"/>
<step id="2610" rule="P_Con" premises="2609" conclusion="6744 2208 5369 4464 6745"/>
<term id="6746" con="Node" args="4468 3912 5574 6367"/>
<term id="6747" con="Node" args="5380 3903 5381 6746"/>
<term id="6748" con="Node" args="4468 2228 5378 6747"/>
<term id="6749" con="Table" args="6748 5387"/>
<term id="6750" con="Context" args="590 6335 4464 6749 5910"/>
<step id="2611" rule="E_Id" conclusion="6750 2209 5373" witnesses="4633"/>
<step id="2612" rule="E_Id" conclusion="6750 1223 5370" witnesses="4633"/>
<step id="2613" rule="E_Id" conclusion="6750 847 4983" witnesses="4633"/>
<step id="2614" rule="Exprow_None" conclusion="6750 695 4490"/>
<step id="2615" rule="Exprow_More" premises="2613 2614" conclusion="6750 1769 4984"/>
<step id="2616" rule="Exprow_More" premises="2612 2615" conclusion="6750 2210 5371"/>
<step id="2617" rule="E_Record" premises="2616" conclusion="6750 2211 5372"/>
<step id="2618" rule="E_App" premises="2611 2617" conclusion="6750 2212 5369"/>
<step id="2619" rule="P_Var" conclusion="6744 1228 4471 4464 6383"/>
<step id="2620" rule="P_Var" conclusion="6744 829 4983 6383 6600"/>
<step id="2621" rule="Patrow_None" conclusion="6744 683 4490 6600 6600 4490"/>
<step id="2622" rule="Patrow_More" premises="2620 2621" conclusion="6744 831 4984 6383 6600 4490"/>
<step id="2623" rule="Patrow_More" premises="2619 2622" conclusion="6744 1230 5366 4464 6600 4490"/>
<step id="2624" rule="P_Record" premises="2623" conclusion="6744 1231 5367 4464 6600"/>
<step id="2625" rule="P_Con" premises="2624" conclusion="6744 1232 5369 4464 6600"/>
<term id="6751" con="Node" args="5380 3903 5381 6601"/>
<term id="6752" con="Node" args="4468 2228 5378 6751"/>
<term id="6753" con="Table" args="6752 5387"/>
<term id="6754" con="Context" args="590 6335 4464 6753 5910"/>
<step id="2626" rule="E_Id" conclusion="6754 2213 4890" witnesses="4633"/>
<step id="2627" rule="E_Id" conclusion="6754 1234 4471" witnesses="4633"/>
<step id="2628" rule="E_App" premises="2626 2627" conclusion="6754 2214 4519"/>
<term id="6755" con="Arrow" args="5367 5369"/>
<term id="6756" con="Args" args="5367 4633 4633"/>
<step id="2629" rule="E_Id" conclusion="6754 954 6755" witnesses="6756"/>
<step id="2630" rule="E_Id" conclusion="6754 1234 4471" witnesses="4633"/>
<step id="2631" rule="E_Id" conclusion="6754 847 4983" witnesses="4633"/>
<step id="2632" rule="Exprow_None" conclusion="6754 695 4490"/>
<step id="2633" rule="Exprow_More" premises="2631 2632" conclusion="6754 1769 4984"/>
<step id="2634" rule="Exprow_More" premises="2630 2633" conclusion="6754 2215 5366"/>
<step id="2635" rule="E_Record" premises="2634" conclusion="6754 2216 5367"/>
<step id="2636" rule="E_App" premises="2629 2635" conclusion="6754 2217 5369"/>
<step id="2637" rule="E_Id" conclusion="6754 958 5369" witnesses="6756"/>
<step id="2638" rule="E_If" premises="2628 2636 2637" conclusion="6754 2218 5369"/>
<step id="2639" rule="P_Nullary" conclusion="6744 957 5369 4464 4464"/>
<step id="2640" rule="E_Id" conclusion="6744 958 5369" witnesses="6756"/>
<step id="2641" rule="Arms_Last" premises="2639 2640" conclusion="6744 959 5369 5369"/>
<step id="2642" rule="Arms_More" premises="2625 2638 2641" conclusion="6744 2219 5369 5369"/>
<step id="2643" rule="Arms_More" premises="2610 2618 2642" conclusion="6744 2220 5369 5369"/>
<step id="2644" rule="E_Case" premises="2603 2643" conclusion="6744 2221 5369"/>
<step id="2645" rule="Arms_Last" premises="2600 2644" conclusion="6740 2222 4979 5369"/>
<step id="2646" rule="E_Fn" premises="2645" conclusion="6740 2223 5370" witnesses="4979"/>
<step id="2647" rule="Arms_Last" premises="2599 2646" conclusion="6737 2224 5376 5370"/>
<step id="2648" rule="E_Fn" premises="2647" conclusion="6737 2225 5377" witnesses="5376"/>
<step id="2649" rule="Bodies_None" conclusion="6737 659 4470"/>
<step id="2650" rule="Bodies_More" premises="2648 2649" conclusion="6737 2226 6736"/>
<step id="2651" rule="Rec" premises="2593 2650" conclusion="6734 2226 6735" witnesses="6736"/>
<term id="6757" con="Context" args="1 6335 4464 5721 5910"/>
<term id="6758" con="Bind" args="2228 4873 4482"/>
<step id="2652" rule="D_Val" premises="2590 2651" conclusion="6757 2227 6758 6335"/>
<term id="6759" con="Context" args="1 6335 4464 5387 5910"/>
<step id="2653" rule="Strdec_Core" premises="2652" conclusion="6759 2233 6758 6335"/>
<term id="6760" con="Context" args="590 6335 4464 5902 5910"/>
<step id="2654" rule="Valbind_None" conclusion="6760 659 4482 4482"/>
<term id="6761" con="Assumed" args="2242 5893 4464"/>
<step id="2655" rule="Rec_Var" conclusion="6760 2244 5893 4464 6761"/>
<step id="2656" rule="Heads_None" conclusion="6760 659 4470 6761 6761"/>
<term id="6762" con="Tys" args="5893 4470"/>
<step id="2657" rule="Heads_More" premises="2655 2656" conclusion="6760 2283 6762 4464 6761"/>
<term id="6763" con="Context" args="590 6335 4464 5898 5910"/>
<step id="2658" rule="P_Var" conclusion="6763 1217 5029 4464 6401"/>
<step id="2659" rule="P_Var" conclusion="6763 1222 4979 6401 6710"/>
<step id="2660" rule="Patrow_None" conclusion="6763 683 4490 6710 6710 4490"/>
<step id="2661" rule="Patrow_More" premises="2659 2660" conclusion="6763 2114 5024 6401 6710 4490"/>
<step id="2662" rule="Patrow_More" premises="2658 2661" conclusion="6763 2115 5030 4464 6710 4490"/>
<step id="2663" rule="P_Record" premises="2662" conclusion="6763 2116 5031 4464 6710"/>
<term id="6764" con="Node" args="4468 2285 5894 6711"/>
<term id="6765" con="Table" args="6764 5897"/>
<term id="6766" con="Context" args="590 6335 4464 6765 5910"/>
<step id="2664" rule="E_Id" conclusion="6766 1223 5029" witnesses="4633"/>
<step id="2665" rule="E_Id" conclusion="6766 1224 4979" witnesses="4633"/>
<step id="2666" rule="E_App" premises="2664 2665" conclusion="6766 1225 5028"/>
<step id="2667" rule="P_Const" conclusion="6766 1892 4471 4464 4464"/>
<term id="6767" con="Assumed" args="2246 4979 4464"/>
<step id="2668" rule="P_Var" conclusion="6766 2248 4979 4464 6767"/>
<step id="2669" rule="Patrow_None" conclusion="6766 683 4490 6767 6767 4490"/>
<step id="2670" rule="Patrow_More" premises="2668 2669" conclusion="6766 2250 5024 4464 6767 4490"/>
<step id="2671" rule="Patrow_More" premises="2667 2670" conclusion="6766 2251 5025 4464 6767 4490"/>
<step id="2672" rule="P_Record" premises="2671" conclusion="6766 2252 5026 4464 6767"/>
<step id="2673" rule="P_Con" premises="2672" conclusion="6766 2253 5028 4464 6767"/>
<term id="6768" con="Key" args="16 2246"/>
<term id="6769" con="Node" args="4468 6768 5574 4468"/>
<term id="6770" con="Node" args="6769 3891 5529 5575"/>
<term id="6771" con="Node" args="4468 2285 5894 6770"/>
<term id="6772" con="Table" args="6771 5897"/>
<term id="6773" con="Context" args="590 6335 4464 6772 5910"/>
<step id="2674" rule="E_Id" conclusion="6773 1223 5029" witnesses="4633"/>
<step id="2675" rule="E_Id" conclusion="6773 2254 4979" witnesses="4633"/>
<step id="2676" rule="E_App" premises="2674 2675" conclusion="6773 2255 5028"/>
<step id="2677" rule="E_Id" conclusion="6773 1223 5029" witnesses="4633"/>
<step id="2678" rule="E_Id" conclusion="6773 2257 5410" witnesses="6306"/>
<step id="2679" rule="E_Id" conclusion="6773 1223 5029" witnesses="4633"/>
<step id="2680" rule="E_App" premises="2678 2679" conclusion="6773 2258 5409"/>
<step id="2681" rule="E_Id" conclusion="6773 2254 4979" witnesses="4633"/>
<step id="2682" rule="E_App" premises="2680 2681" conclusion="6773 2259 4979"/>
<step id="2683" rule="E_App" premises="2677 2682" conclusion="6773 2260 5028"/>
<step id="2684" rule="Exprow_None" conclusion="6773 695 4490"/>
<term id="6774" con="Row" args="678 5028 4490"/>
<step id="2685" rule="Exprow_More" premises="2683 2684" conclusion="6773 2261 6774"/>
<term id="6775" con="Row" args="673 5028 6774"/>
<step id="2686" rule="Exprow_More" premises="2676 2685" conclusion="6773 2262 6775"/>
<term id="6776" con="Record" args="6775"/>
<step id="2687" rule="E_Record" premises="2686" conclusion="6773 2263 6776"/>
<step id="2688" rule="P_Const" conclusion="6773 1892 4471 4464 4464"/>
<step id="2689" rule="P_Wild" conclusion="6773 700 4979 4464 4464"/>
<step id="2690" rule="Patrow_None" conclusion="6773 683 4490 4464 4464 4490"/>
<step id="2691" rule="Patrow_More" premises="2689 2690" conclusion="6773 1400 5024 4464 4464 4490"/>
<step id="2692" rule="Patrow_More" premises="2688 2691" conclusion="6773 2264 5025 4464 4464 4490"/>
<step id="2693" rule="P_Record" premises="2692" conclusion="6773 2265 5026 4464 4464"/>
<step id="2694" rule="P_Con" premises="2693" conclusion="6773 2266 5028 4464 4464"/>
<step id="2695" rule="P_Wild" conclusion="6773 700 5028 4464 4464"/>
<step id="2696" rule="Patrow_None" conclusion="6773 683 4490 4464 4464 4490"/>
<step id="2697" rule="Patrow_More" premises="2695 2696" conclusion="6773 1400 6774 4464 4464 4490"/>
<step id="2698" rule="Patrow_More" premises="2694 2697" conclusion="6773 2268 6775 4464 4464 4490"/>
<step id="2699" rule="P_Record" premises="2698" conclusion="6773 2269 6776 4464 4464"/>
<step id="2700" rule="E_Id" conclusion="6773 958 5291" witnesses="6306"/>
<step id="2701" rule="P_Wild" conclusion="6773 700 5028 4464 4464"/>
<step id="2702" rule="P_Const" conclusion="6773 1892 4471 4464 4464"/>
<step id="2703" rule="P_Var" conclusion="6773 829 4979 4464 6715"/>
<step id="2704" rule="Patrow_None" conclusion="6773 683 4490 6715 6715 4490"/>
<step id="2705" rule="Patrow_More" premises="2703 2704" conclusion="6773 831 5024 4464 6715 4490"/>
<step id="2706" rule="Patrow_More" premises="2702 2705" conclusion="6773 2206 5025 4464 6715 4490"/>
<step id="2707" rule="P_Record" premises="2706" conclusion="6773 2207 5026 4464 6715"/>
<step id="2708" rule="P_Con" premises="2707" conclusion="6773 2208 5028 4464 6715"/>
<step id="2709" rule="Patrow_None" conclusion="6773 683 4490 6715 6715 4490"/>
<step id="2710" rule="Patrow_More" premises="2708 2709" conclusion="6773 2272 6774 4464 6715 4490"/>
<step id="2711" rule="Patrow_More" premises="2701 2710" conclusion="6773 2273 6775 4464 6715 4490"/>
<step id="2712" rule="P_Record" premises="2711" conclusion="6773 2274 6776 4464 6715"/>
<term id="6777" con="Node" args="6769 3891 5529 6682"/>
<term id="6778" con="Node" args="4468 2285 5894 6777"/>
<term id="6779" con="Table" args="6778 5897"/>
<term id="6780" con="Context" args="590 6335 4464 6779 5910"/>
<step id="2713" rule="E_Id" conclusion="6780 954 6437" witnesses="6306"/>
<step id="2714" rule="E_Id" conclusion="6780 847 4979" witnesses="4633"/>
<step id="2715" rule="E_App" premises="2713 2714" conclusion="6780 2275 5291"/>
<step id="2716" rule="P_Wild" conclusion="6773 700 6776 4464 4464"/>
<step id="2717" rule="E_Id" conclusion="6773 958 5291" witnesses="6306"/>
<step id="2718" rule="Arms_Last" premises="2716 2717" conclusion="6773 1900 6776 5291"/>
<step id="2719" rule="Arms_More" premises="2712 2715 2718" conclusion="6773 2276 6776 5291"/>
<step id="2720" rule="Arms_More" premises="2699 2700 2719" conclusion="6773 2277 6776 5291"/>
<step id="2721" rule="E_Case" premises="2687 2720" conclusion="6773 2278 5291"/>
<step id="2722" rule="P_Wild" conclusion="6766 700 5028 4464 4464"/>
<step id="2723" rule="E_Id" conclusion="6766 958 5291" witnesses="6306"/>
<step id="2724" rule="Arms_Last" premises="2722 2723" conclusion="6766 1900 5028 5291"/>
<step id="2725" rule="Arms_More" premises="2673 2721 2724" conclusion="6766 2279 5028 5291"/>
<step id="2726" rule="E_Case" premises="2666 2725" conclusion="6766 2280 5291"/>
<step id="2727" rule="Arms_Last" premises="2663 2726" conclusion="6763 2281 5031 5291"/>
<step id="2728" rule="E_Fn" premises="2727" conclusion="6763 2282 5893" witnesses="5031"/>
<step id="2729" rule="Bodies_None" conclusion="6763 659 4470"/>
<step id="2730" rule="Bodies_More" premises="2728 2729" conclusion="6763 2283 6762"/>
<step id="2731" rule="Rec" premises="2657 2730" conclusion="6760 2283 6761" witnesses="6762"/>
<term id="6781" con="Context" args="1 6335 4464 5902 5910"/>
<term id="6782" con="Bind" args="2285 4860 4482"/>
<step id="2732" rule="D_Val" premises="2654 2731" conclusion="6781 2284 6782 6335"/>
<term id="6783" con="Context" args="1 6335 4464 5897 5910"/>
<step id="2733" rule="Strdec_Core" premises="2732" conclusion="6783 2290 6782 6335"/>
<term id="6784" con="Context" args="590 6335 4464 5345 5910"/>
<step id="2734" rule="Valbind_None" conclusion="6784 659 4482 4482"/>
<term id="6785" con="Assumed" args="2297 5348 4464"/>
<step id="2735" rule="Rec_Var" conclusion="6784 2299 5348 4464 6785"/>
<step id="2736" rule="Heads_None" conclusion="6784 659 4470 6785 6785"/>
<term id="6786" con="Tys" args="5348 4470"/>
<step id="2737" rule="Heads_More" premises="2735 2736" conclusion="6784 2313 6786 4464 6785"/>
<term id="6787" con="Context" args="590 6335 4464 5351 5910"/>
<step id="2738" rule="P_Var" conclusion="6787 1217 5029 4464 6401"/>
<step id="2739" rule="P_Var" conclusion="6787 1222 4979 6401 6710"/>
<step id="2740" rule="Patrow_None" conclusion="6787 683 4490 6710 6710 4490"/>
<step id="2741" rule="Patrow_More" premises="2739 2740" conclusion="6787 2114 5024 6401 6710 4490"/>
<step id="2742" rule="Patrow_More" premises="2738 2741" conclusion="6787 2115 5030 4464 6710 4490"/>
<step id="2743" rule="P_Record" premises="2742" conclusion="6787 2116 5031 4464 6710"/>
<term id="6788" con="Node" args="4468 2315 5349 6711"/>
<term id="6789" con="Table" args="6788 5344"/>
<term id="6790" con="Context" args="590 6335 4464 6789 5910"/>
<step id="2744" rule="E_Id" conclusion="6790 2302 5893" witnesses="6306"/>
<step id="2745" rule="E_Id" conclusion="6790 1223 5029" witnesses="4633"/>
<step id="2746" rule="E_Id" conclusion="6790 1224 4979" witnesses="4633"/>
<step id="2747" rule="Exprow_None" conclusion="6790 695 4490"/>
<step id="2748" rule="Exprow_More" premises="2746 2747" conclusion="6790 2017 5024"/>
<step id="2749" rule="Exprow_More" premises="2745 2748" conclusion="6790 2303 5030"/>
<step id="2750" rule="E_Record" premises="2749" conclusion="6790 2304 5031"/>
<step id="2751" rule="E_App" premises="2744 2750" conclusion="6790 2305 5291"/>
<step id="2752" rule="P_Var" conclusion="6790 829 4979 4464 6715"/>
<step id="2753" rule="P_Con" premises="2752" conclusion="6790 2306 5291 4464 6715"/>
<term id="6791" con="Node" args="4468 2315 5349 6716"/>
<term id="6792" con="Table" args="6791 5344"/>
<term id="6793" con="Context" args="590 6335 4464 6792 5910"/>
<step id="2754" rule="E_Id" conclusion="6793 2307 5348" witnesses="4633"/>
<step id="2755" rule="E_Id" conclusion="6793 1223 5029" witnesses="4633"/>
<step id="2756" rule="E_Id" conclusion="6793 847 4979" witnesses="4633"/>
<step id="2757" rule="Exprow_None" conclusion="6793 695 4490"/>
<step id="2758" rule="Exprow_More" premises="2756 2757" conclusion="6793 1769 5024"/>
<step id="2759" rule="Exprow_More" premises="2755 2758" conclusion="6793 2210 5030"/>
<step id="2760" rule="E_Record" premises="2759" conclusion="6793 2211 5031"/>
<step id="2761" rule="E_App" premises="2754 2760" conclusion="6793 2308 4979"/>
<step id="2762" rule="P_Nullary" conclusion="6790 957 5291 4464 4464"/>
<step id="2763" rule="E_Id" conclusion="6790 1224 4979" witnesses="4633"/>
<step id="2764" rule="Arms_Last" premises="2762 2763" conclusion="6790 1238 5291 4979"/>
<step id="2765" rule="Arms_More" premises="2753 2761 2764" conclusion="6790 2309 5291 4979"/>
<step id="2766" rule="E_Case" premises="2751 2765" conclusion="6790 2310 4979"/>
<step id="2767" rule="Arms_Last" premises="2743 2766" conclusion="6787 2311 5031 4979"/>
<step id="2768" rule="E_Fn" premises="2767" conclusion="6787 2312 5348" witnesses="5031"/>
<step id="2769" rule="Bodies_None" conclusion="6787 659 4470"/>
<step id="2770" rule="Bodies_More" premises="2768 2769" conclusion="6787 2313 6786"/>
<step id="2771" rule="Rec" premises="2737 2770" conclusion="6784 2313 6785" witnesses="6786"/>
<term id="6794" con="Context" args="1 6335 4464 5345 5910"/>
<term id="6795" con="Bind" args="2315 4858 4482"/>
<step id="2772" rule="D_Val" premises="2734 2771" conclusion="6794 2314 6795 6335"/>
<term id="6796" con="Context" args="1 6335 4464 5344 5910"/>
<step id="2773" rule="Strdec_Core" premises="2772" conclusion="6796 2320 6795 6335"/>
<term id="6797" con="Context" args="590 6335 4464 5702 5910"/>
<step id="2774" rule="Valbind_None" conclusion="6797 659 4482 4482"/>
<term id="6798" con="Assumed" args="2330 5527 4464"/>
<step id="2775" rule="Rec_Var" conclusion="6797 2332 5527 4464 6798"/>
<step id="2776" rule="Heads_None" conclusion="6797 659 4470 6798 6798"/>
<term id="6799" con="Tys" args="5527 4470"/>
<step id="2777" rule="Heads_More" premises="2775 2776" conclusion="6797 2353 6799 4464 6798"/>
<term id="6800" con="Context" args="590 6335 4464 5698 5910"/>
<step id="2778" rule="P_Var" conclusion="6800 1217 5029 4464 6401"/>
<term id="6801" con="Context" args="590 6335 4464 5541 5910"/>
<step id="2779" rule="P_Var" conclusion="6801 1222 4979 4464 6595"/>
<term id="6802" con="Node" args="4468 2355 5528 6711"/>
<term id="6803" con="Table" args="6802 5540"/>
<term id="6804" con="Context" args="590 6335 4464 6803 5910"/>
<term id="6805" con="Row" args="673 5032 6672"/>
<term id="6806" con="Record" args="6805"/>
<term id="6807" con="Arrow" args="6806 5029"/>
<step id="2780" rule="E_Id" conclusion="6804 2336 6807" witnesses="6677"/>
<step id="2781" rule="E_Id" conclusion="6804 2337 5032" witnesses="6306"/>
<step id="2782" rule="E_Id" conclusion="6804 1223 5029" witnesses="4633"/>
<step id="2783" rule="Exprow_None" conclusion="6804 695 4490"/>
<step id="2784" rule="Exprow_More" premises="2782 2783" conclusion="6804 1983 6672"/>
<step id="2785" rule="Exprow_More" premises="2781 2784" conclusion="6804 2338 6805"/>
<step id="2786" rule="E_Record" premises="2785" conclusion="6804 2339 6806"/>
<step id="2787" rule="E_App" premises="2780 2786" conclusion="6804 2340 5029"/>
<step id="2788" rule="E_Id" conclusion="6804 2307 5348" witnesses="6306"/>
<step id="2789" rule="E_Id" conclusion="6804 1223 5029" witnesses="4633"/>
<step id="2790" rule="E_Id" conclusion="6804 1224 4979" witnesses="4633"/>
<step id="2791" rule="Exprow_None" conclusion="6804 695 4490"/>
<step id="2792" rule="Exprow_More" premises="2790 2791" conclusion="6804 2017 5024"/>
<step id="2793" rule="Exprow_More" premises="2789 2792" conclusion="6804 2303 5030"/>
<step id="2794" rule="E_Record" premises="2793" conclusion="6804 2304 5031"/>
<step id="2795" rule="E_App" premises="2788 2794" conclusion="6804 2341 4979"/>
<step id="2796" rule="E_App" premises="2787 2795" conclusion="6804 2342 5028"/>
<step id="2797" rule="P_Var" conclusion="6804 1228 4471 4464 6383"/>
<step id="2798" rule="P_Var" conclusion="6804 829 4979 6383 6698"/>
<step id="2799" rule="Patrow_None" conclusion="6804 683 4490 6698 6698 4490"/>
<step id="2800" rule="Patrow_More" premises="2798 2799" conclusion="6804 831 5024 6383 6698 4490"/>
<step id="2801" rule="Patrow_More" premises="2797 2800" conclusion="6804 1230 5025 4464 6698 4490"/>
<step id="2802" rule="P_Record" premises="2801" conclusion="6804 1231 5026 4464 6698"/>
<step id="2803" rule="P_Con" premises="2802" conclusion="6804 1232 5028 4464 6698"/>
<term id="6808" con="Node" args="4468 2355 5528 6721"/>
<term id="6809" con="Table" args="6808 5540"/>
<term id="6810" con="Context" args="590 6335 4464 6809 5910"/>
<step id="2804" rule="E_Id" conclusion="6810 954 6687" witnesses="6668"/>
<step id="2805" rule="E_Id" conclusion="6810 1234 4471" witnesses="4633"/>
<step id="2806" rule="E_Id" conclusion="6810 2307 5348" witnesses="6306"/>
<step id="2807" rule="E_Id" conclusion="6810 1223 5029" witnesses="4633"/>
<step id="2808" rule="E_Id" conclusion="6810 847 4979" witnesses="4633"/>
<step id="2809" rule="Exprow_None" conclusion="6810 695 4490"/>
<step id="2810" rule="Exprow_More" premises="2808 2809" conclusion="6810 1769 5024"/>
<step id="2811" rule="Exprow_More" premises="2807 2810" conclusion="6810 2210 5030"/>
<step id="2812" rule="E_Record" premises="2811" conclusion="6810 2211 5031"/>
<step id="2813" rule="E_App" premises="2806 2812" conclusion="6810 2308 4979"/>
<step id="2814" rule="Exprow_None" conclusion="6810 695 4490"/>
<step id="2815" rule="Exprow_More" premises="2813 2814" conclusion="6810 2343 5024"/>
<step id="2816" rule="Exprow_More" premises="2805 2815" conclusion="6810 2344 5025"/>
<step id="2817" rule="E_Record" premises="2816" conclusion="6810 2345 5026"/>
<step id="2818" rule="E_App" premises="2804 2817" conclusion="6810 2346 5028"/>
<step id="2819" rule="P_Nullary" conclusion="6804 957 5028 4464 4464"/>
<step id="2820" rule="E_Id" conclusion="6804 958 5028" witnesses="6668"/>
<step id="2821" rule="Arms_Last" premises="2819 2820" conclusion="6804 959 5028 5028"/>
<step id="2822" rule="Arms_More" premises="2803 2818 2821" conclusion="6804 2347 5028 5028"/>
<step id="2823" rule="E_Case" premises="2796 2822" conclusion="6804 2348 5028"/>
<step id="2824" rule="Arms_Last" premises="2779 2823" conclusion="6801 2349 4979 5028"/>
<step id="2825" rule="E_Fn" premises="2824" conclusion="6801 2350 5029" witnesses="4979"/>
<step id="2826" rule="Arms_Last" premises="2778 2825" conclusion="6800 2351 5029 5029"/>
<step id="2827" rule="E_Fn" premises="2826" conclusion="6800 2352 5527" witnesses="5029"/>
<step id="2828" rule="Bodies_None" conclusion="6800 659 4470"/>
<step id="2829" rule="Bodies_More" premises="2827 2828" conclusion="6800 2353 6799"/>
<step id="2830" rule="Rec" premises="2777 2829" conclusion="6797 2353 6798" witnesses="6799"/>
<term id="6811" con="Context" args="1 6335 4464 5702 5910"/>
<term id="6812" con="Bind" args="2355 4854 4482"/>
<step id="2831" rule="D_Val" premises="2774 2830" conclusion="6811 2354 6812 6335"/>
<term id="6813" con="Context" args="1 6335 4464 5540 5910"/>
<step id="2832" rule="Strdec_Core" premises="2831" conclusion="6813 2360 6812 6335"/>
<term id="6814" con="Node" args="4468 2355 4854 4468"/>
<term id="6815" con="Node" args="6814 175 4504 4468"/>
<term id="6816" con="Node" args="6815 228 4805 5535"/>
<term id="6817" con="Node" args="6816 268 4746 5053"/>
<term id="6818" con="Node" args="5341 335 4800 6817"/>
<term id="6819" con="Node" args="5338 340 4760 6818"/>
<term id="6820" con="Table" args="6819 4465"/>
<term id="6821" con="Context" args="1 6335 4464 6820 5910"/>
<step id="2833" rule="Strdecs_None" conclusion="6821 978 4900 4900 6335"/>
<step id="2834" rule="Strdecs_More" premises="2832 2833" conclusion="6813 2377 4899 4900 6335"/>
<step id="2835" rule="Strdecs_More" premises="2773 2834" conclusion="6796 2378 4898 4900 6335"/>
<step id="2836" rule="Strdecs_More" premises="2733 2835" conclusion="6783 2379 4897 4900 6335"/>
<step id="2837" rule="Strdecs_More" premises="2653 2836" conclusion="6759 2380 4896 4900 6335"/>
<step id="2838" rule="Strdecs_More" premises="2589 2837" conclusion="6733 2381 4895 4900 6335"/>
<step id="2839" rule="Strdecs_More" premises="2491 2838" conclusion="6705 2382 4894 4900 6335"/>
<step id="2840" rule="Strdecs_More" premises="2431 2839" conclusion="6693 2383 4893 4900 6335"/>
<step id="2841" rule="Strdecs_More" premises="2285 2840" conclusion="6642 2384 4892 4900 6335"/>
<step id="2842" rule="Strdecs_More" premises="2227 2841" conclusion="6635 2385 4482 4900 6335"/>
<step id="2843" rule="S_Struct" premises="2842" conclusion="6635 2386 4900 6335"/>
<term id="6822" con="Bind" args="2388 4901 4482"/>
<step id="2844" rule="Strbind_None" conclusion="6635 1004 6822 6822 6335"/>
<step id="2845" rule="Strbind_More" premises="2843 2844" conclusion="6635 2392 4482 6822 6335"/>
<step id="2846" rule="Strdec_Structure" premises="2845" conclusion="6635 2393 6822 6335"/>
<step id="2847" rule="Topdec_Strdec" premises="2846" conclusion="6635 2394 4482 6822 6335 4482"/>
<term id="6823" con="Context" args="1 6335 4464 5815 5910"/>
<step id="2848" rule="Ty_Scalar" conclusion="6823 476 4473"/>
<step id="2849" rule="Type_Function" premises="2848" conclusion="6823 473 476 4473"/>
<step id="2850" rule="Typbind_None" conclusion="6823 478 6006 6006"/>
<step id="2851" rule="Typbind_More" premises="2849 2850" conclusion="6823 479 4482 6006"/>
<step id="2852" rule="D_Type" premises="2851" conclusion="6823 480 6006 6335"/>
<term id="6824" con="Context" args="1 6335 4464 5814 5910"/>
<step id="2853" rule="Strdec_Core" premises="2852" conclusion="6824 484 6006 6335"/>
<term id="6825" con="Context" args="590 6335 4464 5815 5910"/>
<step id="2854" rule="P_Var" conclusion="6825 1033 4473 4464 6291"/>
<term id="6826" con="Node" args="4468 3352 5155 4468"/>
<term id="6827" con="Table" args="6826 5814"/>
<term id="6828" con="Context" args="590 6335 4464 6827 5910"/>
<step id="2855" rule="E_Id" conclusion="6828 2408 4707" witnesses="4633"/>
<term id="6829" con="Args" args="4509 4932 4633"/>
<step id="2856" rule="E_Id" conclusion="6828 1521 4594" witnesses="6829"/>
<step id="2857" rule="E_Const" conclusion="6828 1598 4509"/>
<step id="2858" rule="E_Id" conclusion="6828 1047 4473" witnesses="4633"/>
<step id="2859" rule="Exprow_None" conclusion="6828 695 4490"/>
<step id="2860" rule="Exprow_More" premises="2858 2859" conclusion="6828 1048 4522"/>
<step id="2861" rule="Exprow_More" premises="2857 2860" conclusion="6828 2409 4592"/>
<step id="2862" rule="E_Record" premises="2861" conclusion="6828 2410 4593"/>
<step id="2863" rule="E_App" premises="2856 2862" conclusion="6828 2411 4509"/>
<step id="2864" rule="E_Const" conclusion="6828 2413 4509"/>
<step id="2865" rule="Exprow_None" conclusion="6828 695 4490"/>
<step id="2866" rule="Exprow_More" premises="2864 2865" conclusion="6828 2414 4549"/>
<step id="2867" rule="Exprow_More" premises="2863 2866" conclusion="6828 2415 4705"/>
<step id="2868" rule="E_Record" premises="2867" conclusion="6828 2416 4706"/>
<step id="2869" rule="E_App" premises="2855 2868" conclusion="6828 2417 4481"/>
<step id="2870" rule="Arms_Last" premises="2854 2869" conclusion="6825 2418 4473 4481"/>
<step id="2871" rule="E_Fn" premises="2870" conclusion="6825 2419 5816" witnesses="4473"/>
<term id="6830" con="Assumed" args="2422 5816 4464"/>
<step id="2872" rule="P_Var" conclusion="6825 2428 5816 4464 6830"/>
<step id="2873" rule="Tys_None" conclusion="6825 988 4470"/>
<step id="2874" rule="Ty_Con" premises="2873" conclusion="6825 1110 4473"/>
<step id="2875" rule="Ty_Con" premises="2873" conclusion="6825 1469 4481"/>
<step id="2876" rule="Ty_Arrow" premises="2874 2875" conclusion="6825 2429 5816"/>
<step id="2877" rule="P_Typed" premises="2872 2876" conclusion="6825 2430 5816 4464 6830"/>
<term id="6831" con="Val" args="115 5816"/>
<term id="6832" con="Bind" args="2423 6831 4482"/>
<step id="2878" rule="Valbind_None" conclusion="6825 659 6832 6832"/>
<step id="2879" rule="Valbind_More" premises="2871 2877 2878" conclusion="6825 2431 4482 6832"/>
<step id="2880" rule="Rec_None" conclusion="6825 659 4464"/>
<step id="2881" rule="D_Val" premises="2879 2880" conclusion="6823 2432 6832 6335"/>
<step id="2882" rule="Strdec_Core" premises="2881" conclusion="6824 2433 6832 6335"/>
<term id="6833" con="Node" args="4468 2423 6831 4468"/>
<term id="6834" con="Node" args="4468 102 4479 6833"/>
<term id="6835" con="Node" args="4775 303 4777 6834"/>
<term id="6836" con="Node" args="6835 323 4591 4798"/>
<term id="6837" con="Node" args="6836 335 4800 4840"/>
<term id="6838" con="Node" args="5812 340 4760 6837"/>
<term id="6839" con="Table" args="6838 4465"/>
<term id="6840" con="Context" args="1 6335 4464 6839 5910"/>
<term id="6841" con="Bind" args="2423 6831 6006"/>
<step id="2883" rule="Strdecs_None" conclusion="6840 978 6841 6841 6335"/>
<step id="2884" rule="Strdecs_More" premises="2882 2883" conclusion="6824 2443 6006 6841 6335"/>
<step id="2885" rule="Strdecs_More" premises="2853 2884" conclusion="6824 2444 4482 6841 6335"/>
<step id="2886" rule="S_Struct" premises="2885" conclusion="6824 2445 6841 6335"/>
<term id="6842" con="Declared" args="948 1 1 4539 474"/>
<term id="6843" con="Con" args="6842 4470"/>
<term id="6844" con="Type" args="1 6843 4482"/>
<term id="6845" con="Bind" args="481 6844 4482"/>
<term id="6846" con="Flexible" args="6842"/>
<term id="6847" con="Slots" args="6846 5201 5201"/>
<term id="6848" con="Stamps" args="4463 948 6847 4463"/>
<term id="6849" con="Stamps" args="4463 817 5202 6848"/>
<term id="6850" con="Stamps" args="6849 603 5362 4463"/>
<step id="2887" rule="Spec_Eqtype" conclusion="6824 2448 6845 6850" witnesses="948"/>
<term id="6851" con="Node" args="4468 481 6844 4468"/>
<term id="6852" con="Node" args="4468 181 4751 6851"/>
<term id="6853" con="Node" args="4747 193 4749 6852"/>
<term id="6854" con="Node" args="4741 205 4576 6853"/>
<term id="6855" con="Node" args="4715 308 4717 6854"/>
<term id="6856" con="Node" args="4924 318 4645 6855"/>
<term id="6857" con="Node" args="4908 329 4591 6856"/>
<term id="6858" con="Node" args="6857 340 4760 4841"/>
<term id="6859" con="Table" args="6858 4465"/>
<term id="6860" con="Context" args="1 6850 4464 6859 5910"/>
<step id="2888" rule="Tys_None" conclusion="6860 988 4470"/>
<step id="2889" rule="Ty_Con" premises="2888" conclusion="6860 1110 6843"/>
<step id="2890" rule="Ty_Con" premises="2888" conclusion="6860 1469 4481"/>
<term id="6861" con="Arrow" args="6843 4481"/>
<step id="2891" rule="Ty_Arrow" premises="2889 2890" conclusion="6860 2429 6861"/>
<term id="6862" con="Val" args="115 6861"/>
<term id="6863" con="Bind" args="2423 6862 4482"/>
<step id="2892" rule="Valdesc_None" conclusion="6860 996 6863 6863"/>
<step id="2893" rule="Valdesc_More" premises="2891 2892" conclusion="6860 2450 4482 6863"/>
<step id="2894" rule="Spec_Val" premises="2893" conclusion="6860 2451 6863 6850"/>
<term id="6864" con="Node" args="4468 2423 6862 4468"/>
<term id="6865" con="Node" args="4468 102 4479 6864"/>
<term id="6866" con="Node" args="4775 303 4777 6865"/>
<term id="6867" con="Node" args="6866 323 4591 4798"/>
<term id="6868" con="Node" args="6867 335 4800 4840"/>
<term id="6869" con="Node" args="6857 340 4760 6868"/>
<term id="6870" con="Table" args="6869 4465"/>
<term id="6871" con="Context" args="1 6850 4464 6870 5910"/>
<term id="6872" con="Bind" args="2423 6862 6845"/>
<step id="2895" rule="Specs_None" conclusion="6824 6871 999 6872 6280 6872 6850"/>
<step id="2896" rule="Specs_More" premises="2894 2895" conclusion="6824 6860 2452 6845 6280 6872 6850"/>
<step id="2897" rule="Specs_More" premises="2887 2896" conclusion="6824 6824 2453 4482 6280 6872 6850"/>
<step id="2898" rule="Sig_Specs" premises="2897" conclusion="6824 2454 6872 6850"/>
<term id="6873" con="Args" args="6843 4633 4633"/>
<term id="6874" con="Package" args="4931 6847"/>
<step id="2899" rule="Pack" conclusion="6335 6281 6872 6850 6873 6874"/>
<step id="2900" rule="Signature_Packed" premises="2898 2899" conclusion="6824 2454 6874" witnesses="6873"/>
<step id="2901" rule="Enrich_Same" conclusion="6841 6841"/>
<step id="2902" rule="Enrich_Instance" premises="2901" conclusion="6841 4933"/>
<step id="2903" rule="Match" premises="2902" conclusion="6335 6841 6874 4932"/>
<step id="2904" rule="S_Transparent" premises="2886 2900 2903" conclusion="6824 2455 4933 6335" witnesses="4932"/>
<term id="6875" con="Bind" args="2457 4934 4482"/>
<step id="2905" rule="Strbind_None" conclusion="6824 1004 6875 6875 6335"/>
<step id="2906" rule="Strbind_More" premises="2904 2905" conclusion="6824 2461 4482 6875 6335"/>
<step id="2907" rule="Strdec_Structure" premises="2906" conclusion="6824 2462 6875 6335"/>
<step id="2908" rule="Topdec_Strdec" premises="2907" conclusion="6824 2463 4482 6875 6335 4482"/>
<term id="6876" con="Node" args="4908 329 4591 5216"/>
<term id="6877" con="Node" args="6876 340 4760 4841"/>
<term id="6878" con="Table" args="6877 4465"/>
<term id="6879" con="Table" args="4468 6878"/>
<term id="6880" con="Context" args="1 6335 4464 6879 5910"/>
<step id="2909" rule="Ty_Scalar" conclusion="6880 554 4509"/>
<step id="2910" rule="Type_Function" premises="2909" conclusion="6880 473 554 4509"/>
<term id="6881" con="Bind" args="481 4826 4482"/>
<step id="2911" rule="Typbind_None" conclusion="6880 478 6881 6881"/>
<step id="2912" rule="Typbind_More" premises="2910 2911" conclusion="6880 2474 4482 6881"/>
<step id="2913" rule="D_Type" premises="2912" conclusion="6880 2475 6881 6335"/>
<term id="6882" con="Context" args="1 6335 4464 6878 5910"/>
<step id="2914" rule="Strdec_Core" premises="2913" conclusion="6882 2476 6881 6335"/>
<term id="6883" con="Context" args="590 6335 4464 4946 5910"/>
<step id="2915" rule="P_Var" conclusion="6883 1033 4509 4464 6541"/>
<term id="6884" con="Table" args="6543 4945"/>
<term id="6885" con="Context" args="590 6335 4464 6884 5910"/>
<step id="2916" rule="E_Id" conclusion="6885 2408 4707" witnesses="4633"/>
<term id="6886" con="Args" args="4509 5149 4633"/>
<step id="2917" rule="E_Id" conclusion="6885 1521 6553" witnesses="6886"/>
<step id="2918" rule="E_Const" conclusion="6885 1598 4509"/>
<step id="2919" rule="E_Id" conclusion="6885 1047 4509" witnesses="4633"/>
<step id="2920" rule="Exprow_None" conclusion="6885 695 4490"/>
<step id="2921" rule="Exprow_More" premises="2919 2920" conclusion="6885 1048 4549"/>
<step id="2922" rule="Exprow_More" premises="2918 2921" conclusion="6885 2409 4705"/>
<step id="2923" rule="E_Record" premises="2922" conclusion="6885 2410 4706"/>
<step id="2924" rule="E_App" premises="2917 2923" conclusion="6885 2411 4509"/>
<step id="2925" rule="E_Const" conclusion="6885 2413 4509"/>
<step id="2926" rule="Exprow_None" conclusion="6885 695 4490"/>
<step id="2927" rule="Exprow_More" premises="2925 2926" conclusion="6885 2414 4549"/>
<step id="2928" rule="Exprow_More" premises="2924 2927" conclusion="6885 2415 4705"/>
<step id="2929" rule="E_Record" premises="2928" conclusion="6885 2416 4706"/>
<step id="2930" rule="E_App" premises="2916 2929" conclusion="6885 2417 4481"/>
<step id="2931" rule="Arms_Last" premises="2915 2930" conclusion="6883 2418 4509 4481"/>
<step id="2932" rule="E_Fn" premises="2931" conclusion="6883 2479 4947" witnesses="4509"/>
<term id="6887" con="Assumed" args="2422 4947 4464"/>
<step id="2933" rule="P_Var" conclusion="6883 2428 4947 4464 6887"/>
<step id="2934" rule="Tys_None" conclusion="6883 988 4470"/>
<step id="2935" rule="Ty_Con" premises="2934" conclusion="6883 1110 4509"/>
<step id="2936" rule="Ty_Con" premises="2934" conclusion="6883 1469 4481"/>
<step id="2937" rule="Ty_Arrow" premises="2935 2936" conclusion="6883 2429 4947"/>
<step id="2938" rule="P_Typed" premises="2933 2937" conclusion="6883 2430 4947 4464 6887"/>
<term id="6888" con="Bind" args="2423 5757 4482"/>
<step id="2939" rule="Valbind_None" conclusion="6883 659 6888 6888"/>
<step id="2940" rule="Valbind_More" premises="2932 2938 2939" conclusion="6883 2485 4482 6888"/>
<step id="2941" rule="Rec_None" conclusion="6883 659 4464"/>
<term id="6889" con="Context" args="1 6335 4464 4946 5910"/>
<step id="2942" rule="D_Val" premises="2940 2941" conclusion="6889 2486 6888 6335"/>
<term id="6890" con="Context" args="1 6335 4464 4945 5910"/>
<step id="2943" rule="Strdec_Core" premises="2942" conclusion="6890 2487 6888 6335"/>
<term id="6891" con="Context" args="590 6335 4464 5769 5910"/>
<step id="2944" rule="Valbind_None" conclusion="6891 659 4482 4482"/>
<term id="6892" con="Assumed" args="2495 4594 4464"/>
<step id="2945" rule="Rec_Var" conclusion="6891 2497 4594 4464 6892"/>
<step id="2946" rule="Heads_None" conclusion="6891 659 4470 6892 6892"/>
<term id="6893" con="Tys" args="4594 4470"/>
<step id="2947" rule="Heads_More" premises="2945 2946" conclusion="6891 2545 6893 4464 6892"/>
<term id="6894" con="Context" args="590 6335 4464 5765 5910"/>
<step id="2948" rule="P_Var" conclusion="6894 1033 4509 4464 6541"/>
<term id="6895" con="Assumed" args="2500 4473 6541"/>
<step id="2949" rule="P_Var" conclusion="6894 2502 4473 6541 6895"/>
<step id="2950" rule="Patrow_None" conclusion="6894 683 4490 6895 6895 4490"/>
<step id="2951" rule="Patrow_More" premises="2949 2950" conclusion="6894 2504 4522 6541 6895 4490"/>
<step id="2952" rule="Patrow_More" premises="2948 2951" conclusion="6894 2505 4592 4464 6895 4490"/>
<step id="2953" rule="P_Record" premises="2952" conclusion="6894 2506 4593 4464 6895"/>
<term id="6896" con="Node" args="4468 3695 5155 4468"/>
<term id="6897" con="Node" args="6543 2547 4595 6896"/>
<term id="6898" con="Table" args="6897 5764"/>
<term id="6899" con="Context" args="590 6335 4464 6898 5910"/>
<step id="2954" rule="E_Id" conclusion="6899 1284 6548" witnesses="5149"/>
<step id="2955" rule="E_Id" conclusion="6899 2508 6566" witnesses="5149"/>
<step id="2956" rule="E_Id" conclusion="6899 1047 4509" witnesses="4633"/>
<step id="2957" rule="E_App" premises="2955 2956" conclusion="6899 2509 4509"/>
<step id="2958" rule="E_Const" conclusion="6899 2511 4509"/>
<step id="2959" rule="Exprow_None" conclusion="6899 695 4490"/>
<step id="2960" rule="Exprow_More" premises="2958 2959" conclusion="6899 2512 4549"/>
<step id="2961" rule="Exprow_More" premises="2957 2960" conclusion="6899 2513 4705"/>
<step id="2962" rule="E_Record" premises="2961" conclusion="6899 2514 4706"/>
<step id="2963" rule="E_App" premises="2954 2962" conclusion="6899 2515 4519"/>
<step id="2964" rule="E_Id" conclusion="6899 2517 4594" witnesses="4633"/>
<step id="2965" rule="E_Id" conclusion="6899 1047 4509" witnesses="4633"/>
<step id="2966" rule="E_Id" conclusion="6899 1538 6307" witnesses="4932"/>
<step id="2967" rule="E_Id" conclusion="6899 2518 4473" witnesses="4633"/>
<step id="2968" rule="E_Const" conclusion="6899 2520 4473"/>
<step id="2969" rule="Exprow_None" conclusion="6899 695 4490"/>
<step id="2970" rule="Exprow_More" premises="2968 2969" conclusion="6899 2521 4522"/>
<step id="2971" rule="Exprow_More" premises="2967 2970" conclusion="6899 2522 6302"/>
<step id="2972" rule="E_Record" premises="2971" conclusion="6899 2523 6303"/>
<step id="2973" rule="E_App" premises="2966 2972" conclusion="6899 2524 4473"/>
<step id="2974" rule="Exprow_None" conclusion="6899 695 4490"/>
<step id="2975" rule="Exprow_More" premises="2973 2974" conclusion="6899 2525 4522"/>
<step id="2976" rule="Exprow_More" premises="2965 2975" conclusion="6899 2526 4592"/>
<step id="2977" rule="E_Record" premises="2976" conclusion="6899 2527 4593"/>
<step id="2978" rule="E_App" premises="2964 2977" conclusion="6899 2528 4509"/>
<step id="2979" rule="E_Id" conclusion="6899 1289 6304" witnesses="4932"/>
<step id="2980" rule="E_Id" conclusion="6899 2518 4473" witnesses="4633"/>
<step id="2981" rule="E_Const" conclusion="6899 1073 4473"/>
<step id="2982" rule="Exprow_None" conclusion="6899 695 4490"/>
<step id="2983" rule="Exprow_More" premises="2981 2982" conclusion="6899 1074 4522"/>
<step id="2984" rule="Exprow_More" premises="2980 2983" conclusion="6899 2529 6302"/>
<step id="2985" rule="E_Record" premises="2984" conclusion="6899 2530 6303"/>
<step id="2986" rule="E_App" premises="2979 2985" conclusion="6899 2531 4519"/>
<step id="2987" rule="E_Id" conclusion="6899 2517 4594" witnesses="4633"/>
<step id="2988" rule="E_Id" conclusion="6899 1047 4509" witnesses="4633"/>
<step id="2989" rule="E_Id" conclusion="6899 2518 4473" witnesses="4633"/>
<step id="2990" rule="Exprow_None" conclusion="6899 695 4490"/>
<step id="2991" rule="Exprow_More" premises="2989 2990" conclusion="6899 2532 4522"/>
<step id="2992" rule="Exprow_More" premises="2988 2991" conclusion="6899 2533 4592"/>
<step id="2993" rule="E_Record" premises="2992" conclusion="6899 2534 4593"/>
<step id="2994" rule="E_App" premises="2987 2993" conclusion="6899 2535 4509"/>
<step id="2995" rule="E_Id" conclusion="6899 1284 6548" witnesses="5149"/>
<step id="2996" rule="E_Id" conclusion="6899 1047 4509" witnesses="4633"/>
<step id="2997" rule="E_Const" conclusion="6899 1598 4509"/>
<step id="2998" rule="Exprow_None" conclusion="6899 695 4490"/>
<step id="2999" rule="Exprow_More" premises="2997 2998" conclusion="6899 1599 4549"/>
<step id="3000" rule="Exprow_More" premises="2996 2999" conclusion="6899 1600 4705"/>
<step id="3001" rule="E_Record" premises="3000" conclusion="6899 1601 4706"/>
<step id="3002" rule="E_App" premises="2995 3001" conclusion="6899 2536 4519"/>
<step id="3003" rule="E_Id" conclusion="6899 2538 4478" witnesses="4633"/>
<step id="3004" rule="E_Raise" premises="3003" conclusion="6899 2539 4509" witnesses="4509"/>
<step id="3005" rule="E_Const" conclusion="6899 1598 4509"/>
<step id="3006" rule="E_If" premises="3002 3004 3005" conclusion="6899 2540 4509"/>
<step id="3007" rule="E_If" premises="2986 2994 3006" conclusion="6899 2541 4509"/>
<step id="3008" rule="E_If" premises="2963 2978 3007" conclusion="6899 2542 4509"/>
<step id="3009" rule="Arms_Last" premises="2953 3008" conclusion="6894 2543 4593 4509"/>
<step id="3010" rule="E_Fn" premises="3009" conclusion="6894 2544 4594" witnesses="4593"/>
<step id="3011" rule="Bodies_None" conclusion="6894 659 4470"/>
<step id="3012" rule="Bodies_More" premises="3010 3011" conclusion="6894 2545 6893"/>
<step id="3013" rule="Rec" premises="2947 3012" conclusion="6891 2545 6892" witnesses="6893"/>
<term id="6900" con="Context" args="1 6335 4464 5769 5910"/>
<term id="6901" con="Bind" args="2547 4595 4482"/>
<step id="3014" rule="D_Val" premises="2944 3013" conclusion="6900 2546 6901 6335"/>
<term id="6902" con="Context" args="1 6335 4464 5764 5910"/>
<step id="3015" rule="Strdec_Core" premises="3014" conclusion="6902 2552 6901 6335"/>
<term id="6903" con="Node" args="5756 558 4826 4468"/>
<term id="6904" con="Node" args="6903 217 4576 4838"/>
<term id="6905" con="Node" args="4825 268 4746 6904"/>
<term id="6906" con="Node" args="5761 335 4800 6905"/>
<term id="6907" con="Node" args="4943 340 4760 6906"/>
<term id="6908" con="Table" args="6907 4465"/>
<term id="6909" con="Context" args="1 6335 4464 6908 5910"/>
<term id="6910" con="Bind" args="2423 5757 6881"/>
<term id="6911" con="Bind" args="2547 4595 6910"/>
<step id="3016" rule="Strdecs_None" conclusion="6909 978 6911 6911 6335"/>
<step id="3017" rule="Strdecs_More" premises="3015 3016" conclusion="6902 2563 6910 6911 6335"/>
<step id="3018" rule="Strdecs_More" premises="2943 3017" conclusion="6890 2564 6881 6911 6335"/>
<step id="3019" rule="Strdecs_More" premises="2914 3018" conclusion="6882 2565 4482 6911 6335"/>
<step id="3020" rule="S_Struct" premises="3019" conclusion="6882 2566 6911 6335"/>
<term id="6912" con="Declared" args="950 1 1 4539 474"/>
<term id="6913" con="Con" args="6912 4470"/>
<term id="6914" con="Type" args="1 6913 4482"/>
<term id="6915" con="Bind" args="481 6914 4482"/>
<term id="6916" con="Flexible" args="6912"/>
<term id="6917" con="Slots" args="6916 5201 5201"/>
<term id="6918" con="Stamps" args="4463 950 6917 4463"/>
<term id="6919" con="Stamps" args="6334 603 5362 6918"/>
<step id="3021" rule="Spec_Eqtype" conclusion="6882 2448 6915 6919" witnesses="950"/>
<term id="6920" con="Node" args="4468 481 6914 4468"/>
<term id="6921" con="Node" args="4468 181 4751 6920"/>
<term id="6922" con="Node" args="4936 193 4749 6921"/>
<term id="6923" con="Node" args="4741 205 4576 6922"/>
<term id="6924" con="Node" args="4715 308 4717 6923"/>
<term id="6925" con="Node" args="4924 318 4645 6924"/>
<term id="6926" con="Node" args="4908 329 4591 6925"/>
<term id="6927" con="Node" args="6926 340 4760 4841"/>
<term id="6928" con="Table" args="6927 4465"/>
<term id="6929" con="Context" args="1 6919 4464 6928 5910"/>
<step id="3022" rule="Tys_None" conclusion="6929 988 4470"/>
<step id="3023" rule="Ty_Con" premises="3022" conclusion="6929 1110 6913"/>
<step id="3024" rule="Ty_Con" premises="3022" conclusion="6929 1469 4481"/>
<term id="6930" con="Arrow" args="6913 4481"/>
<step id="3025" rule="Ty_Arrow" premises="3023 3024" conclusion="6929 2429 6930"/>
<term id="6931" con="Val" args="115 6930"/>
<term id="6932" con="Bind" args="2423 6931 4482"/>
<step id="3026" rule="Valdesc_None" conclusion="6929 996 6932 6932"/>
<step id="3027" rule="Valdesc_More" premises="3025 3026" conclusion="6929 2450 4482 6932"/>
<step id="3028" rule="Spec_Val" premises="3027" conclusion="6929 2451 6932 6919"/>
<term id="6933" con="Node" args="4468 2423 6931 4468"/>
<term id="6934" con="Node" args="4468 102 4479 6933"/>
<term id="6935" con="Node" args="4775 303 4777 6934"/>
<term id="6936" con="Node" args="6935 323 4591 4798"/>
<term id="6937" con="Node" args="6936 335 4800 4840"/>
<term id="6938" con="Node" args="6926 340 4760 6937"/>
<term id="6939" con="Table" args="6938 4465"/>
<term id="6940" con="Context" args="1 6919 4464 6939 5910"/>
<step id="3029" rule="Tys_None" conclusion="6940 988 4470"/>
<step id="3030" rule="Ty_Con" premises="3029" conclusion="6940 1110 6913"/>
<step id="3031" rule="Ty_Con" premises="3029" conclusion="6940 2568 4473"/>
<step id="3032" rule="Tyrow_None" conclusion="6940 1114 4490"/>
<step id="3033" rule="Tyrow_More" premises="3031 3032" conclusion="6940 2570 4522"/>
<term id="6941" con="Row" args="673 6913 4522"/>
<step id="3034" rule="Tyrow_More" premises="3030 3033" conclusion="6940 2571 6941"/>
<term id="6942" con="Record" args="6941"/>
<step id="3035" rule="Ty_Record" premises="3034" conclusion="6940 2572 6942"/>
<term id="6943" con="Arrow" args="6942 6913"/>
<step id="3036" rule="Ty_Arrow" premises="3035 3030" conclusion="6940 2573 6943"/>
<term id="6944" con="Val" args="115 6943"/>
<term id="6945" con="Bind" args="2547 6944 4482"/>
<step id="3037" rule="Valdesc_None" conclusion="6940 996 6945 6945"/>
<step id="3038" rule="Valdesc_More" premises="3036 3037" conclusion="6940 2575 4482 6945"/>
<step id="3039" rule="Spec_Val" premises="3038" conclusion="6940 2576 6945 6919"/>
<term id="6946" con="Node" args="4468 2547 6944 4468"/>
<term id="6947" con="Node" args="6946 558 4826 4468"/>
<term id="6948" con="Node" args="6947 217 4576 4838"/>
<term id="6949" con="Node" args="4825 268 4746 6948"/>
<term id="6950" con="Node" args="6936 335 4800 6949"/>
<term id="6951" con="Node" args="6926 340 4760 6950"/>
<term id="6952" con="Table" args="6951 4465"/>
<term id="6953" con="Context" args="1 6919 4464 6952 5910"/>
<term id="6954" con="Bind" args="2423 6931 6915"/>
<term id="6955" con="Bind" args="2547 6944 6954"/>
<step id="3040" rule="Specs_None" conclusion="6882 6953 999 6955 6280 6955 6919"/>
<step id="3041" rule="Specs_More" premises="3039 3040" conclusion="6882 6940 2577 6954 6280 6955 6919"/>
<step id="3042" rule="Specs_More" premises="3028 3041" conclusion="6882 6929 2578 6915 6280 6955 6919"/>
<step id="3043" rule="Specs_More" premises="3021 3042" conclusion="6882 6882 2579 4482 6280 6955 6919"/>
<step id="3044" rule="Sig_Specs" premises="3043" conclusion="6882 2580 6955 6919"/>
<term id="6956" con="Args" args="6913 4633 4633"/>
<term id="6957" con="Package" args="5148 6917"/>
<step id="3045" rule="Pack" conclusion="6335 6281 6955 6919 6956 6957"/>
<step id="3046" rule="Signature_Packed" premises="3044 3045" conclusion="6882 2580 6957" witnesses="6956"/>
<step id="3047" rule="Enrich_Same" conclusion="6911 6911"/>
<step id="3048" rule="Enrich_Instance" premises="3047" conclusion="6911 5150"/>
<step id="3049" rule="Match" premises="3048" conclusion="6335 6911 6957 5149"/>
<step id="3050" rule="S_Transparent" premises="3020 3046 3049" conclusion="6882 2581 5150 6335" witnesses="5149"/>
<term id="6958" con="Bind" args="2583 5151 4482"/>
<step id="3051" rule="Strbind_None" conclusion="6882 1004 6958 6958 6335"/>
<step id="3052" rule="Strbind_More" premises="3050 3051" conclusion="6882 2587 4482 6958 6335"/>
<step id="3053" rule="Strdec_Structure" premises="3052" conclusion="6882 2588 6958 6335"/>
<step id="3054" rule="Topdec_Strdec" premises="3053" conclusion="6882 2589 4482 6958 6335 4482"/>
<term id="6959" con="Node" args="6876 340 4760 5436"/>
<term id="6960" con="Table" args="6959 4465"/>
<term id="6961" con="Table" args="4468 6960"/>
<term id="6962" con="Context" args="1 6335 4464 6961 5910"/>
<step id="3055" rule="Ty_Scalar" conclusion="6962 2598 5078"/>
<step id="3056" rule="Type_Function" premises="3055" conclusion="6962 473 2598 5078"/>
<term id="6963" con="Type" args="1 5078 4482"/>
<term id="6964" con="Bind" args="2602 6963 4482"/>
<step id="3057" rule="Typbind_None" conclusion="6962 478 6964 6964"/>
<step id="3058" rule="Typbind_More" premises="3056 3057" conclusion="6962 2600 4482 6964"/>
<step id="3059" rule="D_Type" premises="3058" conclusion="6962 2601 6964 6335"/>
<term id="6965" con="Context" args="1 6335 4464 6960 5910"/>
<step id="3060" rule="Strdec_Core" premises="3059" conclusion="6965 2605 6964 6335"/>
<term id="6966" con="Node" args="4468 2602 6963 4468"/>
<term id="6967" con="Node" args="6966 175 4504 4468"/>
<term id="6968" con="Node" args="6967 228 4805 4824"/>
<term id="6969" con="Node" args="6968 268 4746 4839"/>
<term id="6970" con="Node" args="5154 335 4800 6969"/>
<term id="6971" con="Node" args="6876 340 4760 6970"/>
<term id="6972" con="Table" args="6971 4465"/>
<term id="6973" con="Context" args="1 6335 4464 6972 5910"/>
<step id="3061" rule="Strdecs_None" conclusion="6973 978 6964 6964 6335"/>
<step id="3062" rule="Strdecs_More" premises="3060 3061" conclusion="6965 2613 4482 6964 6335"/>
<step id="3063" rule="S_Struct" premises="3062" conclusion="6965 2614 6964 6335"/>
<term id="6974" con="Declared" args="496 1 1 4539 2596"/>
<term id="6975" con="Con" args="6974 4470"/>
<term id="6976" con="Type" args="1 6975 4482"/>
<term id="6977" con="Bind" args="2602 6976 4482"/>
<term id="6978" con="Flexible" args="6974"/>
<term id="6979" con="Slots" args="6978 5201 5201"/>
<term id="6980" con="Stamps" args="4463 496 6979 4463"/>
<term id="6981" con="Stamps" args="6980 817 5202 4463"/>
<term id="6982" con="Stamps" args="6981 603 5362 4463"/>
<step id="3064" rule="Spec_Eqtype" conclusion="6965 2617 6977 6982" witnesses="496"/>
<term id="6983" con="Node" args="4468 2602 6976 4468"/>
<term id="6984" con="Node" args="6983 175 4504 4468"/>
<term id="6985" con="Node" args="6984 228 4805 4824"/>
<term id="6986" con="Node" args="6985 268 4746 4839"/>
<term id="6987" con="Node" args="5154 335 4800 6986"/>
<term id="6988" con="Node" args="6876 340 4760 6987"/>
<term id="6989" con="Table" args="6988 4465"/>
<term id="6990" con="Context" args="1 6982 4464 6989 5910"/>
<step id="3065" rule="Specs_None" conclusion="6965 6990 999 6977 6280 6977 6982"/>
<step id="3066" rule="Specs_More" premises="3064 3065" conclusion="6965 6965 2618 4482 6280 6977 6982"/>
<step id="3067" rule="Sig_Specs" premises="3066" conclusion="6965 2619 6977 6982"/>
<term id="6991" con="Args" args="6975 4633 4633"/>
<term id="6992" con="Package" args="5076 6979"/>
<step id="3068" rule="Pack" conclusion="6335 6281 6977 6982 6991 6992"/>
<step id="3069" rule="Signature_Packed" premises="3067 3068" conclusion="6965 2619 6992" witnesses="6991"/>
<step id="3070" rule="Enrich_Same" conclusion="6964 6964"/>
<step id="3071" rule="Enrich_Instance" premises="3070" conclusion="6964 5080"/>
<step id="3072" rule="Match" premises="3071" conclusion="6335 6964 6992 5079"/>
<step id="3073" rule="S_Transparent" premises="3063 3069 3072" conclusion="6965 2620 5080 6335" witnesses="5079"/>
<term id="6993" con="Bind" args="2622 5081 4482"/>
<step id="3074" rule="Strbind_None" conclusion="6965 1004 6993 6993 6335"/>
<step id="3075" rule="Strbind_More" premises="3073 3074" conclusion="6965 2626 4482 6993 6335"/>
<step id="3076" rule="Strdec_Structure" premises="3075" conclusion="6965 2627 6993 6335"/>
<step id="3077" rule="Topdec_Strdec" premises="3076" conclusion="6965 2628 4482 6993 6335 4482"/>
<term id="6994" con="Node" args="5085 313 4536 4907"/>
<term id="6995" con="Node" args="6994 329 4591 5216"/>
<term id="6996" con="Node" args="6995 340 4760 5436"/>
<term id="6997" con="Table" args="6996 4465"/>
<term id="6998" con="Table" args="4468 6997"/>
<term id="6999" con="Context" args="1 6335 4464 6998 5910"/>
<step id="3078" rule="Ty_Scalar" conclusion="6999 2639 5094"/>
<step id="3079" rule="Type_Function" premises="3078" conclusion="6999 473 2639 5094"/>
<term id="7000" con="Type" args="1 5094 4482"/>
<term id="7001" con="Bind" args="2643 7000 4482"/>
<step id="3080" rule="Typbind_None" conclusion="6999 478 7001 7001"/>
<step id="3081" rule="Typbind_More" premises="3079 3080" conclusion="6999 2641 4482 7001"/>
<step id="3082" rule="D_Type" premises="3081" conclusion="6999 2642 7001 6335"/>
<term id="7002" con="Context" args="1 6335 4464 6997 5910"/>
<step id="3083" rule="Strdec_Core" premises="3082" conclusion="7002 2646 7001 6335"/>
<term id="7003" con="Node" args="4468 2643 7000 4468"/>
<term id="7004" con="Node" args="4468 102 4479 7003"/>
<term id="7005" con="Node" args="4775 303 4777 7004"/>
<term id="7006" con="Node" args="7005 323 4591 5153"/>
<term id="7007" con="Node" args="7006 335 4800 4840"/>
<term id="7008" con="Node" args="6995 340 4760 7007"/>
<term id="7009" con="Table" args="7008 4465"/>
<term id="7010" con="Table" args="4468 7009"/>
<term id="7011" con="Context" args="590 6335 4464 7010 5910"/>
<step id="3084" rule="E_Id" conclusion="7011 2655 5635" witnesses="5095"/>
<term id="7012" con="Assumed" args="2657 5635 4464"/>
<step id="3085" rule="P_Var" conclusion="7011 2662 5635 4464 7012"/>
<step id="3086" rule="Tys_None" conclusion="7011 988 4470"/>
<step id="3087" rule="Ty_Con" premises="3086" conclusion="7011 2664 5094"/>
<step id="3088" rule="Ty_Arrow" premises="3087 3087" conclusion="7011 2665 5635"/>
<step id="3089" rule="P_Typed" premises="3085 3088" conclusion="7011 2666 5635 4464 7012"/>
<term id="7013" con="Val" args="115 5635"/>
<term id="7014" con="Bind" args="2658 7013 4482"/>
<step id="3090" rule="Valbind_None" conclusion="7011 659 7014 7014"/>
<step id="3091" rule="Valbind_More" premises="3084 3089 3090" conclusion="7011 2667 4482 7014"/>
<step id="3092" rule="Rec_None" conclusion="7011 659 4464"/>
<term id="7015" con="Context" args="1 6335 4464 7010 5910"/>
<step id="3093" rule="D_Val" premises="3091 3092" conclusion="7015 2668 7014 6335"/>
<term id="7016" con="Context" args="1 6335 4464 7009 5910"/>
<step id="3094" rule="Strdec_Core" premises="3093" conclusion="7016 2669 7014 6335"/>
<term id="7017" con="Node" args="4468 2658 7013 4468"/>
<term id="7018" con="Node" args="7017 77 4479 4616"/>
<term id="7019" con="Node" args="7018 127 4624 4922"/>
<term id="7020" con="Node" args="4613 298 4583 7019"/>
<term id="7021" con="Node" args="7020 318 4645 5215"/>
<term id="7022" con="Node" args="6994 329 4591 7021"/>
<term id="7023" con="Node" args="7022 340 4760 7007"/>
<term id="7024" con="Table" args="7023 4465"/>
<term id="7025" con="Context" args="1 6335 4464 7024 5910"/>
<term id="7026" con="Bind" args="2658 7013 7001"/>
<step id="3095" rule="Strdecs_None" conclusion="7025 978 7026 7026 6335"/>
<step id="3096" rule="Strdecs_More" premises="3094 3095" conclusion="7016 2680 7001 7026 6335"/>
<step id="3097" rule="Strdecs_More" premises="3083 3096" conclusion="7002 2681 4482 7026 6335"/>
<step id="3098" rule="S_Struct" premises="3097" conclusion="7002 2682 7026 6335"/>
<term id="7027" con="Declared" args="1039 1 1 5199 2637"/>
<term id="7028" con="Con" args="7027 4470"/>
<term id="7029" con="Type" args="1 7028 4482"/>
<term id="7030" con="Bind" args="2643 7029 4482"/>
<term id="7031" con="Flexible" args="7027"/>
<term id="7032" con="Slots" args="7031 5201 5201"/>
<term id="7033" con="Stamps" args="4463 1039 7032 4463"/>
<term id="7034" con="Stamps" args="6334 603 5362 7033"/>
<step id="3099" rule="Spec_Type" conclusion="7002 2685 7030 7034" witnesses="1039"/>
<term id="7035" con="Node" args="4468 2643 7029 4468"/>
<term id="7036" con="Node" args="4468 102 4479 7035"/>
<term id="7037" con="Node" args="4775 303 4777 7036"/>
<term id="7038" con="Node" args="7037 323 4591 5153"/>
<term id="7039" con="Node" args="7038 335 4800 4840"/>
<term id="7040" con="Node" args="6995 340 4760 7039"/>
<term id="7041" con="Table" args="7040 4465"/>
<term id="7042" con="Context" args="1 7034 4464 7041 5910"/>
<step id="3100" rule="Tys_None" conclusion="7042 988 4470"/>
<step id="3101" rule="Ty_Con" premises="3100" conclusion="7042 2664 7028"/>
<term id="7043" con="Arrow" args="7028 7028"/>
<step id="3102" rule="Ty_Arrow" premises="3101 3101" conclusion="7042 2665 7043"/>
<term id="7044" con="Val" args="115 7043"/>
<term id="7045" con="Bind" args="2658 7044 4482"/>
<step id="3103" rule="Valdesc_None" conclusion="7042 996 7045 7045"/>
<step id="3104" rule="Valdesc_More" premises="3102 3103" conclusion="7042 2687 4482 7045"/>
<step id="3105" rule="Spec_Val" premises="3104" conclusion="7042 2688 7045 7034"/>
<term id="7046" con="Node" args="4468 2658 7044 4468"/>
<term id="7047" con="Node" args="7046 77 4479 4616"/>
<term id="7048" con="Node" args="7047 127 4624 4922"/>
<term id="7049" con="Node" args="4613 298 4583 7048"/>
<term id="7050" con="Node" args="7049 318 4645 5215"/>
<term id="7051" con="Node" args="6994 329 4591 7050"/>
<term id="7052" con="Node" args="7051 340 4760 7039"/>
<term id="7053" con="Table" args="7052 4465"/>
<term id="7054" con="Context" args="1 7034 4464 7053 5910"/>
<term id="7055" con="Bind" args="2658 7044 7030"/>
<step id="3106" rule="Specs_None" conclusion="7002 7054 999 7055 6280 7055 7034"/>
<step id="3107" rule="Specs_More" premises="3105 3106" conclusion="7002 7042 2689 7030 6280 7055 7034"/>
<step id="3108" rule="Specs_More" premises="3099 3107" conclusion="7002 7002 2690 4482 6280 7055 7034"/>
<step id="3109" rule="Sig_Specs" premises="3108" conclusion="7002 2691 7055 7034"/>
<term id="7056" con="Args" args="7028 4633 4633"/>
<term id="7057" con="Package" args="5092 7032"/>
<step id="3110" rule="Pack" conclusion="6335 6281 7055 7034 7056 7057"/>
<step id="3111" rule="Signature_Packed" premises="3109 3110" conclusion="7002 2691 7057" witnesses="7056"/>
<step id="3112" rule="Enrich_Same" conclusion="7026 7026"/>
<step id="3113" rule="Enrich_Instance" premises="3112" conclusion="7026 5096"/>
<step id="3114" rule="Match" premises="3113" conclusion="6335 7026 7057 5095"/>
<step id="3115" rule="S_Transparent" premises="3098 3111 3114" conclusion="7002 2692 5096 6335" witnesses="5095"/>
<term id="7058" con="Bind" args="2694 5097 4482"/>
<step id="3116" rule="Strbind_None" conclusion="7002 1004 7058 7058 6335"/>
<step id="3117" rule="Strbind_More" premises="3115 3116" conclusion="7002 2698 4482 7058 6335"/>
<step id="3118" rule="Strdec_Structure" premises="3117" conclusion="7002 2699 7058 6335"/>
<step id="3119" rule="Topdec_Strdec" premises="3118" conclusion="7002 2700 4482 7058 6335 4482"/>
<term id="7059" con="Context" args="1 6335 4464 5458 5910"/>
<step id="3120" rule="Tys_None" conclusion="7059 988 4470"/>
<step id="3121" rule="Ty_Con" premises="3120" conclusion="7059 1447 4471"/>
<step id="3122" rule="Type_Function" premises="3121" conclusion="7059 473 1447 4471"/>
<step id="3123" rule="Typbind_None" conclusion="7059 478 6016 6016"/>
<step id="3124" rule="Typbind_More" premises="3122 3123" conclusion="7059 2710 4482 6016"/>
<step id="3125" rule="D_Type" premises="3124" conclusion="7059 2711 6016 6335"/>
<term id="7060" con="Context" args="1 6335 4464 5438 5910"/>
<step id="3126" rule="Strdec_Core" premises="3125" conclusion="7060 2712 6016 6335"/>
<term id="7061" con="Context" args="590 6335 4464 5458 5910"/>
<step id="3127" rule="Valbind_None" conclusion="7061 659 4482 4482"/>
<term id="7062" con="Assumed" args="2713 4890 4464"/>
<step id="3128" rule="Rec_Var" conclusion="7061 2715 4890 4464 7062"/>
<step id="3129" rule="Heads_None" conclusion="7061 659 4470 7062 7062"/>
<step id="3130" rule="Heads_More" premises="3128 3129" conclusion="7061 2728 6381 4464 7062"/>
<term id="7063" con="Context" args="590 6335 4464 5439 5910"/>
<step id="3131" rule="P_Var" conclusion="7063 1228 4471 4464 6383"/>
<term id="7064" con="Node" args="4468 2730 4891 6385"/>
<term id="7065" con="Table" args="7064 5438"/>
<term id="7066" con="Context" args="590 6335 4464 7065 5910"/>
<step id="3132" rule="E_Id" conclusion="7066 1289 6392" witnesses="6393"/>
<step id="3133" rule="E_Id" conclusion="7066 1234 4471" witnesses="4633"/>
<step id="3134" rule="E_Const" conclusion="7066 1688 4471"/>
<step id="3135" rule="Exprow_None" conclusion="7066 695 4490"/>
<step id="3136" rule="Exprow_More" premises="3134 3135" conclusion="7066 1689 6389"/>
<step id="3137" rule="Exprow_More" premises="3133 3136" conclusion="7066 1690 6390"/>
<step id="3138" rule="E_Record" premises="3137" conclusion="7066 1691 6391"/>
<step id="3139" rule="E_App" premises="3132 3138" conclusion="7066 1692 4519"/>
<step id="3140" rule="E_Id" conclusion="7066 1275 6392" witnesses="6393"/>
<step id="3141" rule="E_Id" conclusion="7066 1234 4471" witnesses="4633"/>
<step id="3142" rule="E_Const" conclusion="7066 2720 4471"/>
<step id="3143" rule="Exprow_None" conclusion="7066 695 4490"/>
<step id="3144" rule="Exprow_More" premises="3142 3143" conclusion="7066 2721 6389"/>
<step id="3145" rule="Exprow_More" premises="3141 3144" conclusion="7066 2722 6390"/>
<step id="3146" rule="E_Record" premises="3145" conclusion="7066 2723 6391"/>
<step id="3147" rule="E_App" premises="3140 3146" conclusion="7066 2724 4519"/>
<step id="3148" rule="E_Id" conclusion="7066 1303 4519" witnesses="4633"/>
<step id="3149" rule="E_If" premises="3139 3147 3148" conclusion="7066 2725 4519"/>
<step id="3150" rule="Arms_Last" premises="3131 3149" conclusion="7063 2726 4471 4519"/>
<step id="3151" rule="E_Fn" premises="3150" conclusion="7063 2727 4890" witnesses="4471"/>
<step id="3152" rule="Bodies_None" conclusion="7063 659 4470"/>
<step id="3153" rule="Bodies_More" premises="3151 3152" conclusion="7063 2728 6381"/>
<step id="3154" rule="Rec" premises="3130 3153" conclusion="7061 2728 7062" witnesses="6381"/>
<term id="7067" con="Bind" args="2730 4891 4482"/>
<step id="3155" rule="D_Val" premises="3127 3154" conclusion="7059 2729 7067 6335"/>
<step id="3156" rule="Strdec_Core" premises="3155" conclusion="7060 2735 7067 6335"/>
<term id="7068" con="Context" args="590 6335 4464 5863 5910"/>
<step id="3157" rule="Valbind_None" conclusion="7068 659 4482 4482"/>
<term id="7069" con="Assumed" args="2743 5218 4464"/>
<step id="3158" rule="Rec_Var" conclusion="7068 2745 5218 4464 7069"/>
<step id="3159" rule="Heads_None" conclusion="7068 659 4470 7069 7069"/>
<term id="7070" con="Tys" args="5218 4470"/>
<step id="3160" rule="Heads_More" premises="3158 3159" conclusion="7068 2760 7070 4464 7069"/>
<term id="7071" con="Context" args="590 6335 4464 5859 5910"/>
<step id="3161" rule="P_Var" conclusion="7071 1228 4471 4464 6383"/>
<term id="7072" con="Node" args="4468 2762 5219 6385"/>
<term id="7073" con="Table" args="7072 5858"/>
<term id="7074" con="Context" args="590 6335 4464 7073 5910"/>
<step id="3162" rule="E_Id" conclusion="7074 2748 4890" witnesses="4633"/>
<step id="3163" rule="E_Id" conclusion="7074 1234 4471" witnesses="4633"/>
<step id="3164" rule="E_App" premises="3162 3163" conclusion="7074 2749 4519"/>
<step id="3165" rule="E_Id" conclusion="7074 751 4582" witnesses="4633"/>
<step id="3166" rule="E_Id" conclusion="7074 1675 6307" witnesses="4932"/>
<step id="3167" rule="E_Id" conclusion="7074 731 4474" witnesses="4633"/>
<step id="3168" rule="E_Id" conclusion="7074 1234 4471" witnesses="4633"/>
<step id="3169" rule="E_App" premises="3167 3168" conclusion="7074 1676 4473"/>
<step id="3170" rule="E_Const" conclusion="7074 2751 4473"/>
<step id="3171" rule="Exprow_None" conclusion="7074 695 4490"/>
<step id="3172" rule="Exprow_More" premises="3170 3171" conclusion="7074 2752 4522"/>
<step id="3173" rule="Exprow_More" premises="3169 3172" conclusion="7074 2753 6302"/>
<step id="3174" rule="E_Record" premises="3173" conclusion="7074 2754 6303"/>
<step id="3175" rule="E_App" premises="3166 3174" conclusion="7074 2755 4473"/>
<step id="3176" rule="E_App" premises="3165 3175" conclusion="7074 2756 4471"/>
<step id="3177" rule="E_Id" conclusion="7074 1234 4471" witnesses="4633"/>
<step id="3178" rule="E_If" premises="3164 3176 3177" conclusion="7074 2757 4471"/>
<step id="3179" rule="Arms_Last" premises="3161 3178" conclusion="7071 2758 4471 4471"/>
<step id="3180" rule="E_Fn" premises="3179" conclusion="7071 2759 5218" witnesses="4471"/>
<step id="3181" rule="Bodies_None" conclusion="7071 659 4470"/>
<step id="3182" rule="Bodies_More" premises="3180 3181" conclusion="7071 2760 7070"/>
<step id="3183" rule="Rec" premises="3160 3182" conclusion="7068 2760 7069" witnesses="7070"/>
<term id="7075" con="Context" args="1 6335 4464 5863 5910"/>
<term id="7076" con="Bind" args="2762 5219 4482"/>
<step id="3184" rule="D_Val" premises="3157 3183" conclusion="7075 2761 7076 6335"/>
<term id="7077" con="Context" args="1 6335 4464 5858 5910"/>
<step id="3185" rule="Strdec_Core" premises="3184" conclusion="7077 2767 7076 6335"/>
<term id="7078" con="Node" args="5435 340 4760 5228"/>
<term id="7079" con="Table" args="7078 4465"/>
<term id="7080" con="Table" args="4468 7079"/>
<term id="7081" con="Context" args="590 6335 4464 7080 5910"/>
<step id="3186" rule="E_Id" conclusion="7081 2776 5527" witnesses="6306"/>
<term id="7082" con="Assumed" args="1358 5527 4464"/>
<step id="3187" rule="P_Var" conclusion="7081 1360 5527 4464 7082"/>
<term id="7083" con="Bind" args="2778 4854 4482"/>
<step id="3188" rule="Valbind_None" conclusion="7081 659 7083 7083"/>
<step id="3189" rule="Valbind_More" premises="3186 3187 3188" conclusion="7081 2781 4482 7083"/>
<step id="3190" rule="Rec_None" conclusion="7081 659 4464"/>
<term id="7084" con="Context" args="1 6335 4464 7080 5910"/>
<step id="3191" rule="D_Val" premises="3189 3190" conclusion="7084 2782 7083 6335"/>
<term id="7085" con="Context" args="1 6335 4464 7079 5910"/>
<step id="3192" rule="Strdec_Core" premises="3191" conclusion="7085 2783 7083 6335"/>
<term id="7086" con="Context" args="590 6335 4464 5236 5910"/>
<step id="3193" rule="Valbind_None" conclusion="7086 659 4482 4482"/>
<term id="7087" con="Assumed" args="2792 5206 4464"/>
<step id="3194" rule="Rec_Var" conclusion="7086 2794 5206 4464 7087"/>
<step id="3195" rule="Heads_None" conclusion="7086 659 4470 7087 7087"/>
<term id="7088" con="Tys" args="5206 4470"/>
<step id="3196" rule="Heads_More" premises="3194 3195" conclusion="7086 2803 7088 4464 7087"/>
<term id="7089" con="Context" args="590 6335 4464 5231 5910"/>
<step id="3197" rule="P_Var" conclusion="7089 887 4481 4464 6171"/>
<term id="7090" con="Node" args="4468 2805 5207 5692"/>
<term id="7091" con="Table" args="7090 5230"/>
<term id="7092" con="Context" args="590 6335 4464 7091 5910"/>
<term id="7093" con="Arrow" args="5286 5286"/>
<term id="7094" con="Arrow" args="7093 5206"/>
<step id="3198" rule="E_Id" conclusion="7092 2798 7094" witnesses="6393"/>
<step id="3199" rule="E_Id" conclusion="7092 1391 7093" witnesses="4701"/>
<step id="3200" rule="E_App" premises="3198 3199" conclusion="7092 2799 5206"/>
<step id="3201" rule="E_Id" conclusion="7092 894 4481" witnesses="4633"/>
<step id="3202" rule="E_App" premises="3200 3201" conclusion="7092 2800 4887"/>
<step id="3203" rule="Arms_Last" premises="3197 3202" conclusion="7089 2801 4481 4887"/>
<step id="3204" rule="E_Fn" premises="3203" conclusion="7089 2802 5206" witnesses="4481"/>
<step id="3205" rule="Bodies_None" conclusion="7089 659 4470"/>
<step id="3206" rule="Bodies_More" premises="3204 3205" conclusion="7089 2803 7088"/>
<step id="3207" rule="Rec" premises="3196 3206" conclusion="7086 2803 7087" witnesses="7088"/>
<term id="7095" con="Context" args="1 6335 4464 5236 5910"/>
<term id="7096" con="Bind" args="2805 5207 4482"/>
<step id="3208" rule="D_Val" premises="3193 3207" conclusion="7095 2804 7096 6335"/>
<term id="7097" con="Context" args="1 6335 4464 5230 5910"/>
<step id="3209" rule="Strdec_Core" premises="3208" conclusion="7097 2810 7096 6335"/>
<term id="7098" con="Node" args="4468 288 4647 5208"/>
<term id="7099" con="Node" args="7098 293 4475 4714"/>
<term id="7100" con="Node" args="7099 308 4717 5140"/>
<term id="7101" con="Node" args="4924 318 4645 7100"/>
<term id="7102" con="Node" args="5214 329 4591 7101"/>
<term id="7103" con="Node" args="7102 340 4760 5228"/>
<term id="7104" con="Table" args="7103 4465"/>
<term id="7105" con="Context" args="1 6335 4464 7104 5910"/>
<term id="7106" con="Bind" args="2730 4891 6016"/>
<term id="7107" con="Bind" args="2762 5219 7106"/>
<term id="7108" con="Bind" args="2778 4854 7107"/>
<term id="7109" con="Bind" args="2805 5207 7108"/>
<step id="3210" rule="Strdecs_None" conclusion="7105 978 7109 7109 6335"/>
<step id="3211" rule="Strdecs_More" premises="3209 3210" conclusion="7097 2824 7108 7109 6335"/>
<step id="3212" rule="Strdecs_More" premises="3192 3211" conclusion="7085 2825 7107 7109 6335"/>
<step id="3213" rule="Strdecs_More" premises="3185 3212" conclusion="7077 2826 7106 7109 6335"/>
<step id="3214" rule="Strdecs_More" premises="3156 3213" conclusion="7060 2827 6016 7109 6335"/>
<step id="3215" rule="Strdecs_More" premises="3126 3214" conclusion="7060 2828 4482 7109 6335"/>
<step id="3216" rule="S_Struct" premises="3215" conclusion="7060 2829 7109 6335"/>
<term id="7110" con="Declared" args="1169 1 1 4539 495"/>
<term id="7111" con="Con" args="7110 4470"/>
<term id="7112" con="Type" args="1 7111 4482"/>
<term id="7113" con="Bind" args="502 7112 4482"/>
<term id="7114" con="Flexible" args="7110"/>
<term id="7115" con="Slots" args="7114 5201 5201"/>
<term id="7116" con="Stamps" args="4463 1169 7115 4463"/>
<term id="7117" con="Stamps" args="4463 817 5202 7116"/>
<term id="7118" con="Stamps" args="7117 603 5362 4463"/>
<step id="3217" rule="Spec_Eqtype" conclusion="7060 2832 7113 7118" witnesses="1169"/>
<term id="7119" con="Node" args="4468 502 7112 4468"/>
<term id="7120" con="Node" args="7119 25 4520 4468"/>
<term id="7121" con="Node" args="7120 238 4526 4528"/>
<term id="7122" con="Node" args="5084 273 4515 7121"/>
<term id="7123" con="Node" args="7122 313 4536 5213"/>
<term id="7124" con="Node" args="7123 329 4591 5216"/>
<term id="7125" con="Node" args="7124 340 4760 5436"/>
<term id="7126" con="Table" args="7125 4465"/>
<term id="7127" con="Context" args="1 7118 4464 7126 5910"/>
<step id="3218" rule="Tys_None" conclusion="7127 988 4470"/>
<step id="3219" rule="Ty_Con" premises="3218" conclusion="7127 1447 7111"/>
<term id="7128" con="Arrow" args="7111 7111"/>
<step id="3220" rule="Ty_Arrow" premises="3219 3219" conclusion="7127 2833 7128"/>
<term id="7129" con="Val" args="115 7128"/>
<term id="7130" con="Bind" args="2762 7129 4482"/>
<step id="3221" rule="Valdesc_None" conclusion="7127 996 7130 7130"/>
<step id="3222" rule="Valdesc_More" premises="3220 3221" conclusion="7127 2835 4482 7130"/>
<step id="3223" rule="Spec_Val" premises="3222" conclusion="7127 2836 7130 7118"/>
<term id="7131" con="Node" args="4468 2762 7129 4468"/>
<term id="7132" con="Node" args="4468 2583 5151 7131"/>
<term id="7133" con="Node" args="7132 278 4783 4797"/>
<term id="7134" con="Node" args="4779 323 4591 7133"/>
<term id="7135" con="Node" args="7134 335 4800 4840"/>
<term id="7136" con="Node" args="7124 340 4760 7135"/>
<term id="7137" con="Table" args="7136 4465"/>
<term id="7138" con="Context" args="1 7118 4464 7137 5910"/>
<step id="3224" rule="Ty_Scalar" conclusion="7138 517 4481"/>
<step id="3225" rule="Tys_None" conclusion="7138 988 4470"/>
<step id="3226" rule="Ty_Con" premises="3225" conclusion="7138 1447 7111"/>
<term id="7139" con="Tys" args="7111 4470"/>
<step id="3227" rule="Tys_More" premises="3226 3225" conclusion="7138 2837 7139"/>
<term id="7140" con="Con" args="4540 7139"/>
<step id="3228" rule="Ty_Con" premises="3227" conclusion="7138 2838 7140"/>
<term id="7141" con="Arrow" args="4481 7140"/>
<step id="3229" rule="Ty_Arrow" premises="3224 3228" conclusion="7138 2839 7141"/>
<term id="7142" con="Val" args="115 7141"/>
<term id="7143" con="Bind" args="2805 7142 4482"/>
<step id="3230" rule="Valdesc_None" conclusion="7138 996 7143 7143"/>
<step id="3231" rule="Valdesc_More" premises="3229 3230" conclusion="7138 2841 4482 7143"/>
<step id="3232" rule="Spec_Val" premises="3231" conclusion="7138 2842 7143 7118"/>
<term id="7144" con="Node" args="4468 2805 7142 4468"/>
<term id="7145" con="Node" args="4468 288 4647 7144"/>
<term id="7146" con="Node" args="7145 293 4475 4714"/>
<term id="7147" con="Node" args="7146 308 4717 5140"/>
<term id="7148" con="Node" args="4924 318 4645 7147"/>
<term id="7149" con="Node" args="7123 329 4591 7148"/>
<term id="7150" con="Node" args="7149 340 4760 7135"/>
<term id="7151" con="Table" args="7150 4465"/>
<term id="7152" con="Context" args="1 7118 4464 7151 5910"/>
<term id="7153" con="Bind" args="2762 7129 7113"/>
<term id="7154" con="Bind" args="2805 7142 7153"/>
<step id="3233" rule="Specs_None" conclusion="7060 7152 999 7154 6280 7154 7118"/>
<step id="3234" rule="Specs_More" premises="3232 3233" conclusion="7060 7138 2843 7153 6280 7154 7118"/>
<step id="3235" rule="Specs_More" premises="3223 3234" conclusion="7060 7127 2844 7113 6280 7154 7118"/>
<step id="3236" rule="Specs_More" premises="3217 3235" conclusion="7060 7060 2845 4482 6280 7154 7118"/>
<step id="3237" rule="Sig_Specs" premises="3236" conclusion="7060 2846 7154 7118"/>
<term id="7155" con="Args" args="7111 4732 4633"/>
<term id="7156" con="Slots" args="6523 5201 5201"/>
<term id="7157" con="Slots" args="7114 7156 5201"/>
<term id="7158" con="Package" args="5131 7157"/>
<step id="3238" rule="Pack" conclusion="6335 6281 7154 7118 7155 7158"/>
<step id="3239" rule="Signature_Packed" premises="3237 3238" conclusion="7060 2846 7158" witnesses="7155"/>
<step id="3240" rule="Enrich_None" conclusion="7109 4482"/>
<step id="3241" rule="Enrich_Type" premises="3240" conclusion="7109 6016"/>
<term id="7159" con="Bind" args="2762 5219 6016"/>
<step id="3242" rule="Enrich_Value" premises="3241" conclusion="7109 7159"/>
<term id="7160" con="Bind" args="2805 5207 7159"/>
<step id="3243" rule="Enrich_Value" premises="3242" conclusion="7109 7160"/>
<step id="3244" rule="Enrich_Instance" premises="3243" conclusion="7109 5133"/>
<step id="3245" rule="Match" premises="3244" conclusion="6335 7109 7158 5132"/>
<step id="3246" rule="S_Transparent" premises="3216 3239 3245" conclusion="7060 2847 5133 6335" witnesses="5132"/>
<term id="7161" con="Bind" args="2852 5134 4482"/>
<step id="3247" rule="Strbind_None" conclusion="7060 1004 7161 7161 6335"/>
<step id="3248" rule="Strbind_More" premises="3246 3247" conclusion="7060 2856 4482 7161 6335"/>
<step id="3249" rule="Strdec_Structure" premises="3248" conclusion="7060 2857 7161 6335"/>
<step id="3250" rule="Topdec_Strdec" premises="3249" conclusion="7060 2858 4482 7161 6335 4482"/>
<term id="7162" con="Context" args="1 6335 4464 5668 5910"/>
<step id="3251" rule="Tys_None" conclusion="7162 988 4470"/>
<step id="3252" rule="Ty_Con" premises="3251" conclusion="7162 1469 4481"/>
<step id="3253" rule="Type_Function" premises="3252" conclusion="7162 473 1469 4481"/>
<step id="3254" rule="Typbind_None" conclusion="7162 478 6025 6025"/>
<step id="3255" rule="Typbind_More" premises="3253 3254" conclusion="7162 2869 4482 6025"/>
<step id="3256" rule="D_Type" premises="3255" conclusion="7162 2870 6025 6335"/>
<term id="7163" con="Context" args="1 6335 4464 5645 5910"/>
<step id="3257" rule="Strdec_Core" premises="3256" conclusion="7163 2871 6025 6335"/>
<term id="7164" con="Context" args="590 6335 4464 5668 5910"/>
<step id="3258" rule="E_Id" conclusion="7164 898 4811" witnesses="4633"/>
<step id="3259" rule="P_Var" conclusion="7164 878 4811 4464 6168"/>
<step id="3260" rule="Valbind_None" conclusion="7164 659 6181 6181"/>
<step id="3261" rule="Valbind_More" premises="3258 3259 3260" conclusion="7164 2873 4482 6181"/>
<step id="3262" rule="Rec_None" conclusion="7164 659 4464"/>
<step id="3263" rule="D_Val" premises="3261 3262" conclusion="7162 2874 6181 6335"/>
<step id="3264" rule="Strdec_Core" premises="3263" conclusion="7163 2875 6181 6335"/>
<step id="3265" rule="Valbind_None" conclusion="7164 659 4482 4482"/>
<term id="7165" con="Assumed" args="2876 5639 4464"/>
<step id="3266" rule="Rec_Var" conclusion="7164 2878 5639 4464 7165"/>
<step id="3267" rule="Heads_None" conclusion="7164 659 4470 7165 7165"/>
<term id="7166" con="Tys" args="5639 4470"/>
<step id="3268" rule="Heads_More" premises="3266 3267" conclusion="7164 2916 7166 4464 7165"/>
<term id="7167" con="Context" args="590 6335 4464 5664 5910"/>
<term id="7168" con="Assumed" args="2881 4481 4464"/>
<step id="3269" rule="P_Var" conclusion="7167 2883 4481 4464 7168"/>
<term id="7169" con="Context" args="590 6335 4464 5646 5910"/>
<step id="3270" rule="P_Nullary" conclusion="7169 881 4638 4464 4464"/>
<step id="3271" rule="E_Const" conclusion="7169 884 4481"/>
<term id="7170" con="Assumed" args="2886 4481 4464"/>
<step id="3272" rule="P_Var" conclusion="7169 2888 4481 4464 7170"/>
<term id="7171" con="Assumed" args="827 4638 7170"/>
<step id="3273" rule="P_Var" conclusion="7169 829 4638 7170 7171"/>
<step id="3274" rule="Patrow_None" conclusion="7169 683 4490 7171 7171 4490"/>
<step id="3275" rule="Patrow_More" premises="3273 3274" conclusion="7169 831 6150 7170 7171 4490"/>
<step id="3276" rule="Patrow_More" premises="3272 3275" conclusion="7169 2890 6151 4464 7171 4490"/>
<step id="3277" rule="P_Record" premises="3276" conclusion="7169 2891 6152 4464 7171"/>
<step id="3278" rule="P_Con" premises="3277" conclusion="7169 2892 4638 4464 7171"/>
<term id="7172" con="Context" args="590 6335 4464 5845 5910"/>
<step id="3279" rule="E_Id" conclusion="7172 898 4811" witnesses="4633"/>
<step id="3280" rule="E_Id" conclusion="7172 688 6158" witnesses="5168"/>
<step id="3281" rule="E_Id" conclusion="7172 2893 4481" witnesses="4633"/>
<term id="7173" con="Arrow" args="5846 4639"/>
<term id="7174" con="Args" args="4481 5168 4633"/>
<step id="3282" rule="E_Id" conclusion="7172 2894 7173" witnesses="7174"/>
<step id="3283" rule="P_Var" conclusion="7172 887 4481 4464 6171"/>
<term id="7175" con="Node" args="5692 3559 5841 4468"/>
<term id="7176" con="Node" args="5840 3435 5595 7175"/>
<term id="7177" con="Node" args="4468 2918 5640 7176"/>
<term id="7178" con="Table" args="7177 5645"/>
<term id="7179" con="Context" args="590 6335 4464 7178 5910"/>
<step id="3284" rule="E_Id" conclusion="7179 794 4745" witnesses="4633"/>
<step id="3285" rule="E_Id" conclusion="7179 2897 4481" witnesses="4633"/>
<step id="3286" rule="E_Id" conclusion="7179 894 4481" witnesses="4633"/>
<step id="3287" rule="Exprow_None" conclusion="7179 695 4490"/>
<step id="3288" rule="Exprow_More" premises="3286 3287" conclusion="7179 2898 4742"/>
<step id="3289" rule="Exprow_More" premises="3285 3288" conclusion="7179 2899 4743"/>
<step id="3290" rule="E_Record" premises="3289" conclusion="7179 2900 4744"/>
<step id="3291" rule="E_App" premises="3284 3290" conclusion="7179 2901 4481"/>
<step id="3292" rule="Arms_Last" premises="3283 3291" conclusion="7172 2902 4481 4481"/>
<step id="3293" rule="E_Fn" premises="3292" conclusion="7172 2903 5846" witnesses="4481"/>
<step id="3294" rule="E_App" premises="3282 3293" conclusion="7172 2904 4639"/>
<step id="3295" rule="E_Id" conclusion="7172 847 4638" witnesses="4633"/>
<step id="3296" rule="E_App" premises="3294 3295" conclusion="7172 2905 4638"/>
<step id="3297" rule="Exprow_None" conclusion="7172 695 4490"/>
<step id="3298" rule="Exprow_More" premises="3296 3297" conclusion="7172 2906 6150"/>
<step id="3299" rule="Exprow_More" premises="3281 3298" conclusion="7172 2907 6151"/>
<step id="3300" rule="E_Record" premises="3299" conclusion="7172 2908 6152"/>
<step id="3301" rule="E_App" premises="3280 3300" conclusion="7172 2909 4638"/>
<step id="3302" rule="E_App" premises="3279 3301" conclusion="7172 2910 4481"/>
<step id="3303" rule="Arms_Last" premises="3278 3302" conclusion="7169 2911 4638 4481"/>
<step id="3304" rule="Arms_More" premises="3270 3271 3303" conclusion="7169 2912 4638 4481"/>
<step id="3305" rule="E_Fn" premises="3304" conclusion="7169 2913 4811" witnesses="4638"/>
<step id="3306" rule="Arms_Last" premises="3269 3305" conclusion="7167 2914 4481 4811"/>
<step id="3307" rule="E_Fn" premises="3306" conclusion="7167 2915 5639" witnesses="4481"/>
<step id="3308" rule="Bodies_None" conclusion="7167 659 4470"/>
<step id="3309" rule="Bodies_More" premises="3307 3308" conclusion="7167 2916 7166"/>
<step id="3310" rule="Rec" premises="3268 3309" conclusion="7164 2916 7165" witnesses="7166"/>
<term id="7180" con="Bind" args="2918 5640 4482"/>
<step id="3311" rule="D_Val" premises="3265 3310" conclusion="7162 2917 7180 6335"/>
<step id="3312" rule="Strdec_Core" premises="3311" conclusion="7163 2923 7180 6335"/>
<term id="7181" con="Node" args="4468 502 4516 5663"/>
<term id="7182" con="Node" args="7181 25 4520 4468"/>
<term id="7183" con="Node" args="7182 238 4526 4528"/>
<term id="7184" con="Node" args="5084 273 4515 7183"/>
<term id="7185" con="Node" args="7184 313 4536 5213"/>
<term id="7186" con="Node" args="7185 329 4591 5142"/>
<term id="7187" con="Node" args="7186 340 4760 5436"/>
<term id="7188" con="Table" args="7187 4465"/>
<term id="7189" con="Context" args="1 6335 4464 7188 5910"/>
<term id="7190" con="Bind" args="908 4812 6025"/>
<term id="7191" con="Bind" args="2918 5640 7190"/>
<step id="3313" rule="Strdecs_None" conclusion="7189 978 7191 7191 6335"/>
<step id="3314" rule="Strdecs_More" premises="3312 3313" conclusion="7163 2936 7190 7191 6335"/>
<step id="3315" rule="Strdecs_More" premises="3264 3314" conclusion="7163 2937 6025 7191 6335"/>
<step id="3316" rule="Strdecs_More" premises="3257 3315" conclusion="7163 2938 4482 7191 6335"/>
<step id="3317" rule="S_Struct" premises="3316" conclusion="7163 2939 7191 6335"/>
<term id="7192" con="Declared" args="1208 1 1 4539 515"/>
<term id="7193" con="Con" args="7192 4470"/>
<term id="7194" con="Type" args="1 7193 4482"/>
<term id="7195" con="Bind" args="521 7194 4482"/>
<term id="7196" con="Flexible" args="7192"/>
<term id="7197" con="Slots" args="7196 5201 5201"/>
<term id="7198" con="Stamps" args="4463 1208 7197 4463"/>
<term id="7199" con="Stamps" args="6334 603 5362 7198"/>
<step id="3318" rule="Spec_Eqtype" conclusion="7163 2942 7195 7199" witnesses="1208"/>
<term id="7200" con="Node" args="4468 521 7194 4468"/>
<term id="7201" con="Node" args="7200 36 4495 4468"/>
<term id="7202" con="Node" args="4468 96 4479 7201"/>
<term id="7203" con="Node" args="7202 139 4504 4506"/>
<term id="7204" con="Node" args="7203 248 4511 5083"/>
<term id="7205" con="Node" args="7204 273 4515 4529"/>
<term id="7206" con="Node" args="7205 313 4536 5213"/>
<term id="7207" con="Node" args="7206 329 4591 5142"/>
<term id="7208" con="Node" args="7207 340 4760 5436"/>
<term id="7209" con="Table" args="7208 4465"/>
<term id="7210" con="Context" args="1 7199 4464 7209 5910"/>
<step id="3319" rule="Tys_None" conclusion="7210 988 4470"/>
<step id="3320" rule="Ty_Con" premises="3319" conclusion="7210 1469 7193"/>
<term id="7211" con="Tys" args="7193 4470"/>
<step id="3321" rule="Tys_More" premises="3320 3319" conclusion="7210 2943 7211"/>
<term id="7212" con="Con" args="4487 7211"/>
<step id="3322" rule="Ty_Con" premises="3321" conclusion="7210 2944 7212"/>
<term id="7213" con="Arrow" args="7212 7193"/>
<step id="3323" rule="Ty_Arrow" premises="3322 3320" conclusion="7210 2945 7213"/>
<term id="7214" con="Arrow" args="7193 7213"/>
<step id="3324" rule="Ty_Arrow" premises="3320 3323" conclusion="7210 2946 7214"/>
<term id="7215" con="Val" args="115 7214"/>
<term id="7216" con="Bind" args="2918 7215 4482"/>
<step id="3325" rule="Valdesc_None" conclusion="7210 996 7216 7216"/>
<step id="3326" rule="Valdesc_More" premises="3324 3325" conclusion="7210 2948 4482 7216"/>
<step id="3327" rule="Spec_Val" premises="3326" conclusion="7210 2949 7216 7199"/>
<term id="7217" con="Node" args="4468 2918 7215 4468"/>
<term id="7218" con="Node" args="4468 502 4516 7217"/>
<term id="7219" con="Node" args="7218 25 4520 4468"/>
<term id="7220" con="Node" args="7219 238 4526 4528"/>
<term id="7221" con="Node" args="7204 273 4515 7220"/>
<term id="7222" con="Node" args="7221 313 4536 5213"/>
<term id="7223" con="Node" args="7222 329 4591 5142"/>
<term id="7224" con="Node" args="7223 340 4760 5436"/>
<term id="7225" con="Table" args="7224 4465"/>
<term id="7226" con="Context" args="1 7199 4464 7225 5910"/>
<term id="7227" con="Bind" args="2918 7215 7195"/>
<step id="3328" rule="Specs_None" conclusion="7163 7226 999 7227 6280 7227 7199"/>
<step id="3329" rule="Specs_More" premises="3327 3328" conclusion="7163 7210 2950 7195 6280 7227 7199"/>
<step id="3330" rule="Specs_More" premises="3318 3329" conclusion="7163 7163 2951 4482 6280 7227 7199"/>
<step id="3331" rule="Sig_Specs" premises="3330" conclusion="7163 2952 7227 7199"/>
<term id="7228" con="Args" args="7193 4633 4633"/>
<term id="7229" con="Package" args="5167 7197"/>
<step id="3332" rule="Pack" conclusion="6335 6281 7227 7199 7228 7229"/>
<step id="3333" rule="Signature_Packed" premises="3331 3332" conclusion="7163 2952 7229" witnesses="7228"/>
<step id="3334" rule="Enrich_None" conclusion="7191 4482"/>
<step id="3335" rule="Enrich_Type" premises="3334" conclusion="7191 6025"/>
<term id="7230" con="Bind" args="2918 5640 6025"/>
<step id="3336" rule="Enrich_Value" premises="3335" conclusion="7191 7230"/>
<step id="3337" rule="Enrich_Instance" premises="3336" conclusion="7191 5169"/>
<step id="3338" rule="Match" premises="3337" conclusion="6335 7191 7229 5168"/>
<step id="3339" rule="S_Transparent" premises="3317 3333 3338" conclusion="7163 2953 5169 6335" witnesses="5168"/>
<term id="7231" con="Bind" args="2957 5170 4482"/>
<step id="3340" rule="Strbind_None" conclusion="7163 1004 7231 7231 6335"/>
<step id="3341" rule="Strbind_More" premises="3339 3340" conclusion="7163 2961 4482 7231 6335"/>
<step id="3342" rule="Strdec_Structure" premises="3341" conclusion="7163 2962 7231 6335"/>
<step id="3343" rule="Topdec_Strdec" premises="3342" conclusion="7163 2963 4482 7231 6335 4482"/>
<term id="7232" con="Node" args="5643 340 4760 5628"/>
<term id="7233" con="Table" args="7232 4465"/>
<term id="7234" con="Table" args="4468 7233"/>
<term id="7235" con="Context" args="1 6335 6055 7234 5910"/>
<step id="3344" rule="Ty_Var" conclusion="7235 578 4486"/>
<step id="3345" rule="Tys_None" conclusion="7235 988 4470"/>
<step id="3346" rule="Tys_More" premises="3344 3345" conclusion="7235 989 4488"/>
<step id="3347" rule="Ty_Con" premises="3346" conclusion="7235 2973 4532"/>
<term id="7236" con="Context" args="1 6335 4464 7234 5910"/>
<step id="3348" rule="Type_Function" premises="3347" conclusion="7236 572 2973 4532"/>
<term id="7237" con="Bind" args="63 4795 4482"/>
<step id="3349" rule="Typbind_None" conclusion="7236 478 7237 7237"/>
<step id="3350" rule="Typbind_More" premises="3348 3349" conclusion="7236 2975 4482 7237"/>
<step id="3351" rule="D_Type" premises="3350" conclusion="7236 2976 7237 6335"/>
<term id="7238" con="Context" args="1 6335 4464 7233 5910"/>
<step id="3352" rule="Strdec_Core" premises="3351" conclusion="7238 2979 7237 6335"/>
<term id="7239" con="Context" args="590 6335 4464 7234 5910"/>
<term id="7240" con="Con" args="4531 5184"/>
<term id="7241" con="Arrow" args="5239 7240"/>
<step id="3353" rule="E_Id" conclusion="7239 2981 7241" witnesses="6306"/>
<term id="7242" con="Assumed" args="2983 7241 4464"/>
<step id="3354" rule="P_Var" conclusion="7239 2988 7241 4464 7242"/>
<term id="7243" con="Bind" args="2984 4717 4482"/>
<step id="3355" rule="Valbind_None" conclusion="7239 659 7243 7243"/>
<step id="3356" rule="Valbind_More" premises="3353 3354 3355" conclusion="7239 2989 4482 7243"/>
<step id="3357" rule="Rec_None" conclusion="7239 659 4464"/>
<step id="3358" rule="D_Val" premises="3356 3357" conclusion="7236 2990 7243 6335"/>
<step id="3359" rule="Strdec_Core" premises="3358" conclusion="7238 2991 7243 6335"/>
<term id="7244" con="Node" args="4468 2984 4717 4468"/>
<term id="7245" con="Node" args="5098 540 4537 7244"/>
<term id="7246" con="Node" args="7245 169 4504 4558"/>
<term id="7247" con="Node" args="7246 233 4565 4906"/>
<term id="7248" con="Node" args="5085 313 4536 7247"/>
<term id="7249" con="Node" args="7248 329 4591 5142"/>
<term id="7250" con="Node" args="7249 340 4760 5628"/>
<term id="7251" con="Table" args="7250 4465"/>
<term id="7252" con="Table" args="4468 7251"/>
<term id="7253" con="Context" args="590 6335 4464 7252 5910"/>
<term id="7254" con="Arrow" args="7240 4473"/>
<step id="3360" rule="E_Id" conclusion="7253 3001 7254" witnesses="6306"/>
<term id="7255" con="Assumed" args="3003 7254 4464"/>
<step id="3361" rule="P_Var" conclusion="7253 3008 7254 4464 7255"/>
<term id="7256" con="Bind" args="3004 4645 4482"/>
<step id="3362" rule="Valbind_None" conclusion="7253 659 7256 7256"/>
<step id="3363" rule="Valbind_More" premises="3360 3361 3362" conclusion="7253 3009 4482 7256"/>
<step id="3364" rule="Rec_None" conclusion="7253 659 4464"/>
<term id="7257" con="Context" args="1 6335 4464 7252 5910"/>
<step id="3365" rule="D_Val" premises="3363 3364" conclusion="7257 3010 7256 6335"/>
<term id="7258" con="Context" args="1 6335 4464 7251 5910"/>
<step id="3366" rule="Strdec_Core" premises="3365" conclusion="7258 3011 7256 6335"/>
<term id="7259" con="Node" args="4468 3004 4645 4468"/>
<term id="7260" con="Node" args="7259 63 4795 4468"/>
<term id="7261" con="Node" args="4787 223 4794 7260"/>
<term id="7262" con="Node" args="5152 278 4783 7261"/>
<term id="7263" con="Node" args="4779 323 4591 7262"/>
<term id="7264" con="Node" args="7263 335 4800 5627"/>
<term id="7265" con="Node" args="7249 340 4760 7264"/>
<term id="7266" con="Table" args="7265 4465"/>
<term id="7267" con="Context" args="1 6335 4464 7266 5910"/>
<term id="7268" con="Bind" args="2984 4717 7237"/>
<term id="7269" con="Bind" args="3004 4645 7268"/>
<step id="3367" rule="Strdecs_None" conclusion="7267 978 7269 7269 6335"/>
<step id="3368" rule="Strdecs_More" premises="3366 3367" conclusion="7258 3023 7268 7269 6335"/>
<step id="3369" rule="Strdecs_More" premises="3359 3368" conclusion="7238 3024 7237 7269 6335"/>
<step id="3370" rule="Strdecs_More" premises="3352 3369" conclusion="7238 3025 4482 7269 6335"/>
<step id="3371" rule="S_Struct" premises="3370" conclusion="7238 3026 7269 6335"/>
<term id="7270" con="Declared" args="1213 1 590 4539 62"/>
<term id="7271" con="Con" args="7270 4488"/>
<term id="7272" con="Type" args="590 7271 4482"/>
<term id="7273" con="Bind" args="63 7272 4482"/>
<term id="7274" con="Flexible" args="7270"/>
<term id="7275" con="Slots" args="7274 5201 5201"/>
<term id="7276" con="Stamps" args="4463 1213 7275 4463"/>
<term id="7277" con="Stamps" args="7276 817 5202 4463"/>
<term id="7278" con="Stamps" args="7277 603 5362 4463"/>
<step id="3372" rule="Spec_Eqtype" conclusion="7238 3029 7273 7278" witnesses="1213"/>
<term id="7279" con="Node" args="4468 63 7272 4468"/>
<term id="7280" con="Node" args="4787 223 4794 7279"/>
<term id="7281" con="Node" args="5152 278 4783 7280"/>
<term id="7282" con="Node" args="4779 323 4591 7281"/>
<term id="7283" con="Node" args="7282 335 4800 5627"/>
<term id="7284" con="Node" args="5643 340 4760 7283"/>
<term id="7285" con="Table" args="7284 4465"/>
<term id="7286" con="Context" args="1 7278 6055 7285 5910"/>
<step id="3373" rule="Ty_Var" conclusion="7286 578 4486"/>
<step id="3374" rule="Tys_None" conclusion="7286 988 4470"/>
<step id="3375" rule="Tys_More" premises="3373 3374" conclusion="7286 989 4488"/>
<step id="3376" rule="Ty_Con" premises="3375" conclusion="7286 1118 4489"/>
<step id="3377" rule="Ty_Con" premises="3375" conclusion="7286 2973 7271"/>
<term id="7287" con="Arrow" args="4489 7271"/>
<step id="3378" rule="Ty_Arrow" premises="3376 3377" conclusion="7286 3030 7287"/>
<term id="7288" con="Context" args="1 7278 4464 7285 5910"/>
<term id="7289" con="Val" args="115 7287"/>
<term id="7290" con="Bind" args="2984 7289 4482"/>
<step id="3379" rule="Valdesc_None" conclusion="7288 996 7290 7290"/>
<step id="3380" rule="Valdesc_More" premises="3378 3379" conclusion="7288 3032 4482 7290"/>
<step id="3381" rule="Spec_Val" premises="3380" conclusion="7288 3033 7290 7278"/>
<term id="7291" con="Node" args="4468 2984 7289 4468"/>
<term id="7292" con="Node" args="5098 540 4537 7291"/>
<term id="7293" con="Node" args="7292 169 4504 4558"/>
<term id="7294" con="Node" args="7293 233 4565 4906"/>
<term id="7295" con="Node" args="5085 313 4536 7294"/>
<term id="7296" con="Node" args="7295 329 4591 5142"/>
<term id="7297" con="Node" args="7296 340 4760 7283"/>
<term id="7298" con="Table" args="7297 4465"/>
<term id="7299" con="Context" args="1 7278 6055 7298 5910"/>
<step id="3382" rule="Ty_Var" conclusion="7299 578 4486"/>
<step id="3383" rule="Tys_None" conclusion="7299 988 4470"/>
<step id="3384" rule="Tys_More" premises="3382 3383" conclusion="7299 989 4488"/>
<step id="3385" rule="Ty_Con" premises="3384" conclusion="7299 2973 7271"/>
<step id="3386" rule="Ty_Con" premises="3383" conclusion="7299 1110 4473"/>
<term id="7300" con="Arrow" args="7271 4473"/>
<step id="3387" rule="Ty_Arrow" premises="3385 3386" conclusion="7299 3034 7300"/>
<term id="7301" con="Context" args="1 7278 4464 7298 5910"/>
<term id="7302" con="Val" args="115 7300"/>
<term id="7303" con="Bind" args="3004 7302 4482"/>
<step id="3388" rule="Valdesc_None" conclusion="7301 996 7303 7303"/>
<step id="3389" rule="Valdesc_More" premises="3387 3388" conclusion="7301 3036 4482 7303"/>
<step id="3390" rule="Spec_Val" premises="3389" conclusion="7301 3037 7303 7278"/>
<term id="7304" con="Node" args="4468 3004 7302 4468"/>
<term id="7305" con="Node" args="7304 63 7272 4468"/>
<term id="7306" con="Node" args="4787 223 4794 7305"/>
<term id="7307" con="Node" args="5152 278 4783 7306"/>
<term id="7308" con="Node" args="4779 323 4591 7307"/>
<term id="7309" con="Node" args="7308 335 4800 5627"/>
<term id="7310" con="Node" args="7296 340 4760 7309"/>
<term id="7311" con="Table" args="7310 4465"/>
<term id="7312" con="Context" args="1 7278 4464 7311 5910"/>
<term id="7313" con="Bind" args="2984 7289 7273"/>
<term id="7314" con="Bind" args="3004 7302 7313"/>
<step id="3391" rule="Specs_None" conclusion="7238 7312 999 7314 6280 7314 7278"/>
<step id="3392" rule="Specs_More" premises="3390 3391" conclusion="7238 7301 3038 7313 6280 7314 7278"/>
<step id="3393" rule="Specs_More" premises="3381 3392" conclusion="7238 7288 3039 7273 6280 7314 7278"/>
<step id="3394" rule="Specs_More" premises="3372 3393" conclusion="7238 7238 3040 4482 6280 7314 7278"/>
<step id="3395" rule="Sig_Specs" premises="3394" conclusion="7238 3041 7314 7278"/>
<term id="7315" con="Args" args="7271 4633 4633"/>
<term id="7316" con="Package" args="5110 7275"/>
<step id="3396" rule="Pack" conclusion="6335 6281 7314 7278 7315 7316"/>
<step id="3397" rule="Signature_Packed" premises="3395 3396" conclusion="7238 3041 7316" witnesses="7315"/>
<step id="3398" rule="Enrich_Same" conclusion="7269 7269"/>
<step id="3399" rule="Enrich_Instance" premises="3398" conclusion="7269 5112"/>
<step id="3400" rule="Match" premises="3399" conclusion="6335 7269 7316 5111"/>
<step id="3401" rule="S_Transparent" premises="3371 3397 3400" conclusion="7238 3042 5112 6335" witnesses="5111"/>
<term id="7317" con="Bind" args="3044 5113 4482"/>
<step id="3402" rule="Strbind_None" conclusion="7238 1004 7317 7317 6335"/>
<step id="3403" rule="Strbind_More" premises="3401 3402" conclusion="7238 3048 4482 7317 6335"/>
<step id="3404" rule="Strdec_Structure" premises="3403" conclusion="7238 3049 7317 6335"/>
<step id="3405" rule="Topdec_Strdec" premises="3404" conclusion="7238 3050 4482 7317 6335 4482"/>
<term id="7318" con="Node" args="5143 340 4760 5628"/>
<term id="7319" con="Table" args="7318 4465"/>
<term id="7320" con="Table" args="4468 7319"/>
<term id="7321" con="Context" args="1 6335 6055 7320 5910"/>
<step id="3406" rule="Ty_Var" conclusion="7321 578 4486"/>
<step id="3407" rule="Tys_None" conclusion="7321 988 4470"/>
<step id="3408" rule="Tys_More" premises="3406 3407" conclusion="7321 989 4488"/>
<step id="3409" rule="Ty_Con" premises="3408" conclusion="7321 3060 4546"/>
<term id="7322" con="Context" args="1 6335 4464 7320 5910"/>
<step id="3410" rule="Type_Function" premises="3409" conclusion="7322 572 3060 4546"/>
<step id="3411" rule="Typbind_None" conclusion="7322 478 5614 5614"/>
<step id="3412" rule="Typbind_More" premises="3410 3411" conclusion="7322 3062 4482 5614"/>
<step id="3413" rule="D_Type" premises="3412" conclusion="7322 3063 5614 6335"/>
<term id="7323" con="Context" args="1 6335 4464 7319 5910"/>
<step id="3414" rule="Strdec_Core" premises="3413" conclusion="7323 3066 5614 6335"/>
<term id="7324" con="Context" args="590 6335 4464 7320 5910"/>
<step id="3415" rule="E_Const" conclusion="7324 3069 4473"/>
<term id="7325" con="Assumed" args="3072 4473 4464"/>
<step id="3416" rule="P_Var" conclusion="7324 3078 4473 4464 7325"/>
<term id="7326" con="Bind" args="3073 5155 4482"/>
<step id="3417" rule="Valbind_None" conclusion="7324 659 7326 7326"/>
<step id="3418" rule="Valbind_More" premises="3415 3416 3417" conclusion="7324 3079 4482 7326"/>
<step id="3419" rule="Rec_None" conclusion="7324 659 4464"/>
<step id="3420" rule="D_Val" premises="3418 3419" conclusion="7322 3080 7326 6335"/>
<step id="3421" rule="Strdec_Core" premises="3420" conclusion="7323 3081 7326 6335"/>
<term id="7327" con="Context" args="590 6335 4464 5179 5910"/>
<step id="3422" rule="Valbind_None" conclusion="7327 659 4482 4482"/>
<term id="7328" con="Assumed" args="58 5186 4464"/>
<step id="3423" rule="Rec_Var" conclusion="7327 3089 5186 4464 7328"/>
<step id="3424" rule="Heads_None" conclusion="7327 659 4470 7328 7328"/>
<term id="7329" con="Tys" args="5186 4470"/>
<step id="3425" rule="Heads_More" premises="3423 3424" conclusion="7327 3136 7329 4464 7328"/>
<term id="7330" con="Context" args="590 6335 4464 5189 5910"/>
<step id="3426" rule="P_Var" conclusion="7330 1033 4473 4464 6291"/>
<term id="7331" con="Assumed" args="674 4979 6291"/>
<step id="3427" rule="P_Var" conclusion="7330 676 4979 6291 7331"/>
<step id="3428" rule="Patrow_None" conclusion="7330 683 4490 7331 7331 4490"/>
<step id="3429" rule="Patrow_More" premises="3427 3428" conclusion="7330 3093 5024 6291 7331 4490"/>
<step id="3430" rule="Patrow_More" premises="3426 3429" conclusion="7330 3094 5182 4464 7331 4490"/>
<step id="3431" rule="P_Record" premises="3430" conclusion="7330 3095 5183 4464 7331"/>
<term id="7332" con="Context" args="603 6335 4464 5735 5910"/>
<step id="3432" rule="Valbind_None" conclusion="7332 659 4482 4482"/>
<term id="7333" con="Assumed" args="668 5741 4464"/>
<step id="3433" rule="Rec_Var" conclusion="7332 670 5741 4464 7333"/>
<step id="3434" rule="Heads_None" conclusion="7332 659 4470 7333 7333"/>
<term id="7334" con="Tys" args="5741 4470"/>
<step id="3435" rule="Heads_More" premises="3433 3434" conclusion="7332 3113 7334 4464 7333"/>
<term id="7335" con="Context" args="603 6335 4464 5747 5910"/>
<step id="3436" rule="P_Const" conclusion="7335 3098 4473 4464 4464"/>
<term id="7336" con="Args" args="5738 4633 4633"/>
<step id="3437" rule="E_Id" conclusion="7335 702 5740" witnesses="7336"/>
<step id="3438" rule="P_Var" conclusion="7335 1033 4473 4464 6291"/>
<term id="7337" con="Row" args="678 5740 4490"/>
<term id="7338" con="Row" args="673 5738 7337"/>
<term id="7339" con="Record" args="7338"/>
<term id="7340" con="Arrow" args="7339 5740"/>
<step id="3439" rule="E_Id" conclusion="7335 688 7340" witnesses="7336"/>
<term id="7341" con="Arrow" args="4979 5738"/>
<step id="3440" rule="E_Id" conclusion="7335 3100 7341" witnesses="6306"/>
<step id="3441" rule="E_Id" conclusion="7335 690 4979" witnesses="4633"/>
<step id="3442" rule="E_App" premises="3440 3441" conclusion="7335 3101 5738"/>
<step id="3443" rule="E_Id" conclusion="7335 692 5741" witnesses="4633"/>
<step id="3444" rule="E_Id" conclusion="7335 1675 6307" witnesses="4932"/>
<step id="3445" rule="E_Id" conclusion="7335 1047 4473" witnesses="4633"/>
<step id="3446" rule="E_Const" conclusion="7335 1056 4473"/>
<step id="3447" rule="Exprow_None" conclusion="7335 695 4490"/>
<step id="3448" rule="Exprow_More" premises="3446 3447" conclusion="7335 1057 4522"/>
<step id="3449" rule="Exprow_More" premises="3445 3448" conclusion="7335 3102 6302"/>
<step id="3450" rule="E_Record" premises="3449" conclusion="7335 3103 6303"/>
<step id="3451" rule="E_App" premises="3444 3450" conclusion="7335 3104 4473"/>
<step id="3452" rule="E_App" premises="3443 3451" conclusion="7335 3105 5740"/>
<step id="3453" rule="Exprow_None" conclusion="7335 695 4490"/>
<step id="3454" rule="Exprow_More" premises="3452 3453" conclusion="7335 3106 7337"/>
<step id="3455" rule="Exprow_More" premises="3442 3454" conclusion="7335 3107 7338"/>
<step id="3456" rule="E_Record" premises="3455" conclusion="7335 3108 7339"/>
<step id="3457" rule="E_App" premises="3439 3456" conclusion="7335 3109 5740"/>
<step id="3458" rule="Arms_Last" premises="3438 3457" conclusion="7335 3110 4473 5740"/>
<step id="3459" rule="Arms_More" premises="3436 3437 3458" conclusion="7335 3111 4473 5740"/>
<step id="3460" rule="E_Fn" premises="3459" conclusion="7335 3112 5741" witnesses="4473"/>
<step id="3461" rule="Bodies_None" conclusion="7335 659 4470"/>
<step id="3462" rule="Bodies_More" premises="3460 3461" conclusion="7335 3113 7334"/>
<step id="3463" rule="Rec" premises="3435 3462" conclusion="7332 3113 7333" witnesses="7334"/>
<term id="7342" con="Context" args="590 6335 4464 5735 5910"/>
<term id="7343" con="Bind" args="1557 5742 4482"/>
<step id="3464" rule="D_Val" premises="3432 3463" conclusion="7342 3114 7343 6335"/>
<term id="7344" con="Context" args="590 6335 4464 5747 5910"/>
<step id="3465" rule="Decs_None" conclusion="7344 709 7343 7343 6335"/>
<step id="3466" rule="Decs_More" premises="3464 3465" conclusion="7342 3115 4482 7343 6335"/>
<step id="3467" rule="E_Id" conclusion="7344 1045 6304" witnesses="4932"/>
<step id="3468" rule="E_Id" conclusion="7344 1047 4473" witnesses="4633"/>
<step id="3469" rule="E_Const" conclusion="7344 1073 4473"/>
<step id="3470" rule="Exprow_None" conclusion="7344 695 4490"/>
<step id="3471" rule="Exprow_More" premises="3469 3470" conclusion="7344 1074 4522"/>
<step id="3472" rule="Exprow_More" premises="3468 3471" conclusion="7344 1075 6302"/>
<step id="3473" rule="E_Record" premises="3472" conclusion="7344 1076 6303"/>
<step id="3474" rule="E_App" premises="3467 3473" conclusion="7344 1077 4519"/>
<step id="3475" rule="E_Id" conclusion="7344 1287 4519" witnesses="4633"/>
<step id="3476" rule="E_Id" conclusion="7344 1966 6304" witnesses="4932"/>
<step id="3477" rule="E_Id" conclusion="7344 1047 4473" witnesses="4633"/>
<step id="3478" rule="E_Id" conclusion="7344 3116 4473" witnesses="4633"/>
<step id="3479" rule="Exprow_None" conclusion="7344 695 4490"/>
<step id="3480" rule="Exprow_More" premises="3478 3479" conclusion="7344 3117 4522"/>
<step id="3481" rule="Exprow_More" premises="3477 3480" conclusion="7344 3118 6302"/>
<step id="3482" rule="E_Record" premises="3481" conclusion="7344 3119 6303"/>
<step id="3483" rule="E_App" premises="3476 3482" conclusion="7344 3120 4519"/>
<step id="3484" rule="E_If" premises="3474 3475 3483" conclusion="7344 3121 4519"/>
<step id="3485" rule="E_Id" conclusion="7344 1079 4478" witnesses="4633"/>
<step id="3486" rule="E_Raise" premises="3485" conclusion="7344 1080 5185" witnesses="5185"/>
<term id="7345" con="Con" args="4531 5739"/>
<term id="7346" con="Row" args="678 7345 4490"/>
<term id="7347" con="Row" args="673 4815 7346"/>
<term id="7348" con="Record" args="7347"/>
<term id="7349" con="Arrow" args="7348 5185"/>
<step id="3487" rule="E_Id" conclusion="7344 3123 7349" witnesses="6306"/>
<term id="7350" con="Arrow" args="4589 4815"/>
<term id="7351" con="Args" args="4589 4633 4633"/>
<step id="3488" rule="E_Id" conclusion="7344 3100 7350" witnesses="7351"/>
<step id="3489" rule="Exprow_None" conclusion="7344 695 4490"/>
<step id="3490" rule="E_Record" premises="3489" conclusion="7344 3124 4589"/>
<step id="3491" rule="E_App" premises="3488 3490" conclusion="7344 3125 4815"/>
<term id="7352" con="Arrow" args="5740 7345"/>
<step id="3492" rule="E_Id" conclusion="7344 2981 7352" witnesses="7336"/>
<step id="3493" rule="E_Id" conclusion="7344 692 5741" witnesses="4633"/>
<step id="3494" rule="E_Id" conclusion="7344 1047 4473" witnesses="4633"/>
<step id="3495" rule="E_App" premises="3493 3494" conclusion="7344 3126 5740"/>
<step id="3496" rule="E_App" premises="3492 3495" conclusion="7344 3127 7345"/>
<step id="3497" rule="Exprow_None" conclusion="7344 695 4490"/>
<step id="3498" rule="Exprow_More" premises="3496 3497" conclusion="7344 3128 7346"/>
<step id="3499" rule="Exprow_More" premises="3491 3498" conclusion="7344 3129 7347"/>
<step id="3500" rule="E_Record" premises="3499" conclusion="7344 3130 7348"/>
<step id="3501" rule="E_App" premises="3487 3500" conclusion="7344 3131 5185"/>
<step id="3502" rule="E_If" premises="3484 3486 3501" conclusion="7344 3132 5185"/>
<step id="3503" rule="E_Let" premises="3466 3502" conclusion="7342 3133 5185"/>
<step id="3504" rule="Arms_Last" premises="3431 3503" conclusion="7330 3134 5183 5185"/>
<step id="3505" rule="E_Fn" premises="3504" conclusion="7330 3135 5186" witnesses="5183"/>
<step id="3506" rule="Bodies_None" conclusion="7330 659 4470"/>
<step id="3507" rule="Bodies_More" premises="3505 3506" conclusion="7330 3136 7329"/>
<step id="3508" rule="Rec" premises="3425 3507" conclusion="7327 3136 7328" witnesses="7329"/>
<term id="7353" con="Context" args="1 6335 4464 5179 5910"/>
<term id="7354" con="Bind" args="3138 5396 4482"/>
<step id="3509" rule="D_Val" premises="3422 3508" conclusion="7353 3137 7354 6335"/>
<term id="7355" con="Context" args="1 6335 4464 5178 5910"/>
<step id="3510" rule="Strdec_Core" premises="3509" conclusion="7355 3143 7354 6335"/>
<term id="7356" con="Context" args="590 6335 4464 5406 5910"/>
<step id="3511" rule="Valbind_None" conclusion="7356 659 4482 4482"/>
<term id="7357" con="Assumed" args="3153 5422 4464"/>
<step id="3512" rule="Rec_Var" conclusion="7356 3155 5422 4464 7357"/>
<step id="3513" rule="Heads_None" conclusion="7356 659 4470 7357 7357"/>
<term id="7358" con="Tys" args="5422 4470"/>
<step id="3514" rule="Heads_More" premises="3512 3513" conclusion="7356 3187 7358 4464 7357"/>
<term id="7359" con="Context" args="590 6335 4464 5425 5910"/>
<step id="3515" rule="P_Wild" conclusion="7359 700 4815 4464 4464"/>
<term id="7360" con="Assumed" args="3158 7345 4464"/>
<step id="3516" rule="P_Var" conclusion="7359 3160 7345 4464 7360"/>
<step id="3517" rule="Patrow_None" conclusion="7359 683 4490 7360 7360 4490"/>
<step id="3518" rule="Patrow_More" premises="3516 3517" conclusion="7359 3162 7346 4464 7360 4490"/>
<step id="3519" rule="Patrow_More" premises="3515 3518" conclusion="7359 3163 7347 4464 7360 4490"/>
<step id="3520" rule="P_Record" premises="3519" conclusion="7359 3164 7348 4464 7360"/>
<step id="3521" rule="P_Con" premises="3520" conclusion="7359 3165 5185 4464 7360"/>
<term id="7361" con="Assumed" args="1041 4473 7360"/>
<step id="3522" rule="P_Var" conclusion="7359 1043 4473 7360 7361"/>
<term id="7362" con="Assumed" args="674 4979 7361"/>
<step id="3523" rule="P_Var" conclusion="7359 676 4979 7361 7362"/>
<step id="3524" rule="Patrow_None" conclusion="7359 683 4490 7362 7362 4490"/>
<step id="3525" rule="Patrow_More" premises="3523 3524" conclusion="7359 3169 5418 7361 7362 4490"/>
<step id="3526" rule="Patrow_More" premises="3522 3525" conclusion="7359 3170 5419 7360 7362 4490"/>
<step id="3527" rule="Patrow_More" premises="3521 3526" conclusion="7359 3171 5420 4464 7362 4490"/>
<step id="3528" rule="P_Record" premises="3527" conclusion="7359 3172 5421 4464 7362"/>
<term id="7363" con="Val" args="115 7345"/>
<term id="7364" con="Node" args="6298 3836 7363 4468"/>
<term id="7365" con="Node" args="5732 3189 5423 7364"/>
<term id="7366" con="Table" args="7365 5405"/>
<term id="7367" con="Context" args="590 6335 4464 7366 5910"/>
<term id="7368" con="Row" args="673 5738 5024"/>
<term id="7369" con="Record" args="7368"/>
<term id="7370" con="Arrow" args="7369 4589"/>
<step id="3529" rule="E_Id" conclusion="7367 3174 7370" witnesses="6306"/>
<term id="7371" con="Row" args="673 7345 4522"/>
<term id="7372" con="Record" args="7371"/>
<term id="7373" con="Arrow" args="7372 5738"/>
<step id="3530" rule="E_Id" conclusion="7367 3176 7373" witnesses="7336"/>
<step id="3531" rule="E_Id" conclusion="7367 3177 7345" witnesses="4633"/>
<step id="3532" rule="E_Id" conclusion="7367 1046 4473" witnesses="4633"/>
<step id="3533" rule="Exprow_None" conclusion="7367 695 4490"/>
<step id="3534" rule="Exprow_More" premises="3532 3533" conclusion="7367 1375 4522"/>
<step id="3535" rule="Exprow_More" premises="3531 3534" conclusion="7367 3178 7371"/>
<step id="3536" rule="E_Record" premises="3535" conclusion="7367 3179 7372"/>
<step id="3537" rule="E_App" premises="3530 3536" conclusion="7367 3180 5738"/>
<step id="3538" rule="E_Id" conclusion="7367 690 4979" witnesses="4633"/>
<step id="3539" rule="Exprow_None" conclusion="7367 695 4490"/>
<step id="3540" rule="Exprow_More" premises="3538 3539" conclusion="7367 3181 5024"/>
<step id="3541" rule="Exprow_More" premises="3537 3540" conclusion="7367 3182 7368"/>
<step id="3542" rule="E_Record" premises="3541" conclusion="7367 3183 7369"/>
<step id="3543" rule="E_App" premises="3529 3542" conclusion="7367 3184 4589"/>
<step id="3544" rule="Arms_Last" premises="3528 3543" conclusion="7359 3185 5421 4589"/>
<step id="3545" rule="E_Fn" premises="3544" conclusion="7359 3186 5422" witnesses="5421"/>
<step id="3546" rule="Bodies_None" conclusion="7359 659 4470"/>
<step id="3547" rule="Bodies_More" premises="3545 3546" conclusion="7359 3187 7358"/>
<step id="3548" rule="Rec" premises="3514 3547" conclusion="7356 3187 7357" witnesses="7358"/>
<term id="7374" con="Context" args="1 6335 4464 5406 5910"/>
<term id="7375" con="Bind" args="3189 5613 4482"/>
<step id="3549" rule="D_Val" premises="3511 3548" conclusion="7374 3188 7375 6335"/>
<term id="7376" con="Context" args="1 6335 4464 5405 5910"/>
<step id="3550" rule="Strdec_Core" premises="3549" conclusion="7376 3194 7375 6335"/>
<term id="7377" con="Node" args="4468 3189 5613 4468"/>
<term id="7378" con="Node" args="4468 63 4795 7377"/>
<term id="7379" con="Node" args="5399 223 4794 7378"/>
<term id="7380" con="Node" args="5152 278 4783 7379"/>
<term id="7381" con="Node" args="4779 323 4591 7380"/>
<term id="7382" con="Node" args="7381 335 4800 5175"/>
<term id="7383" con="Node" args="5143 340 4760 7382"/>
<term id="7384" con="Table" args="7383 4465"/>
<term id="7385" con="Context" args="1 6335 4464 7384 5910"/>
<term id="7386" con="Bind" args="3073 5155 5614"/>
<term id="7387" con="Bind" args="3138 5396 7386"/>
<term id="7388" con="Bind" args="3189 5613 7387"/>
<step id="3551" rule="Strdecs_None" conclusion="7385 978 7388 7388 6335"/>
<step id="3552" rule="Strdecs_More" premises="3550 3551" conclusion="7376 3207 7387 7388 6335"/>
<step id="3553" rule="Strdecs_More" premises="3510 3552" conclusion="7355 3208 7386 7388 6335"/>
<step id="3554" rule="Strdecs_More" premises="3421 3553" conclusion="7323 3209 5614 7388 6335"/>
<step id="3555" rule="Strdecs_More" premises="3414 3554" conclusion="7323 3210 4482 7388 6335"/>
<step id="3556" rule="S_Struct" premises="3555" conclusion="7323 3211 7388 6335"/>
<term id="7389" con="Context" args="1 6335 6055 7319 5910"/>
<step id="3557" rule="Ty_Var" conclusion="7389 578 4486"/>
<step id="3558" rule="Tys_None" conclusion="7389 988 4470"/>
<step id="3559" rule="Tys_More" premises="3557 3558" conclusion="7389 989 4488"/>
<step id="3560" rule="Ty_Con" premises="3559" conclusion="7389 3060 4546"/>
<step id="3561" rule="Type_Function" premises="3560" conclusion="7323 572 3060 4546"/>
<step id="3562" rule="Typbind_None" conclusion="7323 478 5614 5614"/>
<step id="3563" rule="Typbind_More" premises="3561 3562" conclusion="7323 3062 4482 5614"/>
<step id="3564" rule="Spec_Abbreviation" premises="3563" conclusion="7323 3212 5614 6335"/>
<step id="3565" rule="Ty_Con" premises="3558" conclusion="7389 1110 4473"/>
<step id="3566" rule="Tyrow_None" conclusion="7389 1114 4490"/>
<step id="3567" rule="Tyrow_More" premises="3557 3566" conclusion="7389 3214 4678"/>
<step id="3568" rule="Tyrow_More" premises="3565 3567" conclusion="7389 3215 5393"/>
<step id="3569" rule="Ty_Record" premises="3568" conclusion="7389 3216 5394"/>
<step id="3570" rule="Ty_Arrow" premises="3569 3560" conclusion="7389 3217 5395"/>
<step id="3571" rule="Valdesc_None" conclusion="7323 996 7354 7354"/>
<step id="3572" rule="Valdesc_More" premises="3570 3571" conclusion="7323 3219 4482 7354"/>
<step id="3573" rule="Spec_Val" premises="3572" conclusion="7323 3220 7354 6335"/>
<term id="7390" con="Node" args="5402 335 4800 5627"/>
<term id="7391" con="Node" args="5143 340 4760 7390"/>
<term id="7392" con="Table" args="7391 4465"/>
<term id="7393" con="Context" args="1 6335 6055 7392 5910"/>
<step id="3574" rule="Ty_Var" conclusion="7393 578 4486"/>
<step id="3575" rule="Tys_None" conclusion="7393 988 4470"/>
<step id="3576" rule="Tys_More" premises="3574 3575" conclusion="7393 989 4488"/>
<step id="3577" rule="Ty_Con" premises="3576" conclusion="7393 3060 4546"/>
<step id="3578" rule="Ty_Con" premises="3575" conclusion="7393 1110 4473"/>
<step id="3579" rule="Tyrow_None" conclusion="7393 1114 4490"/>
<step id="3580" rule="Tyrow_More" premises="3574 3579" conclusion="7393 3224 5608"/>
<step id="3581" rule="Tyrow_More" premises="3578 3580" conclusion="7393 3225 5609"/>
<step id="3582" rule="Tyrow_More" premises="3577 3581" conclusion="7393 3226 5610"/>
<step id="3583" rule="Ty_Record" premises="3582" conclusion="7393 3227 5611"/>
<step id="3584" rule="Ty_Con" premises="3575" conclusion="7393 3229 4589"/>
<step id="3585" rule="Ty_Arrow" premises="3583 3584" conclusion="7393 3230 5612"/>
<term id="7394" con="Context" args="1 6335 4464 7392 5910"/>
<step id="3586" rule="Valdesc_None" conclusion="7394 996 7375 7375"/>
<step id="3587" rule="Valdesc_More" premises="3585 3586" conclusion="7394 3232 4482 7375"/>
<step id="3588" rule="Spec_Val" premises="3587" conclusion="7394 3233 7375 6335"/>
<term id="7395" con="Node" args="7381 335 4800 5627"/>
<term id="7396" con="Node" args="5143 340 4760 7395"/>
<term id="7397" con="Table" args="7396 4465"/>
<term id="7398" con="Context" args="1 6335 4464 7397 5910"/>
<step id="3589" rule="Specs_None" conclusion="7323 7398 999 5616 6280 5616 6335"/>
<step id="3590" rule="Specs_More" premises="3588 3589" conclusion="7323 7394 3234 5615 6280 5616 6335"/>
<step id="3591" rule="Specs_More" premises="3573 3590" conclusion="7323 7323 3235 5614 6280 5616 6335"/>
<step id="3592" rule="Specs_More" premises="3564 3591" conclusion="7323 7323 3236 4482 6280 5616 6335"/>
<step id="3593" rule="Sig_Specs" premises="3592" conclusion="7323 3237 5616 6335"/>
<term id="7399" con="Package" args="5616 5201"/>
<step id="3594" rule="Pack" conclusion="6335 6281 5616 6335 4633 7399"/>
<step id="3595" rule="Signature_Packed" premises="3593 3594" conclusion="7323 3237 7399" witnesses="4633"/>
<step id="3596" rule="Enrich_None" conclusion="7388 4482"/>
<step id="3597" rule="Enrich_Type" premises="3596" conclusion="7388 5614"/>
<step id="3598" rule="Enrich_Value" premises="3597" conclusion="7388 5615"/>
<step id="3599" rule="Enrich_Value" premises="3598" conclusion="7388 5616"/>
<step id="3600" rule="Enrich_Instance" premises="3599" conclusion="7388 5617"/>
<step id="3601" rule="Match" premises="3600" conclusion="6335 7388 7399 4633"/>
<step id="3602" rule="S_Transparent" premises="3556 3595 3601" conclusion="7323 3238 5617 6335" witnesses="4633"/>
<term id="7400" con="Bind" args="3243 5618 4482"/>
<step id="3603" rule="Strbind_None" conclusion="7323 1004 7400 7400 6335"/>
<step id="3604" rule="Strbind_More" premises="3602 3603" conclusion="7323 3247 4482 7400 6335"/>
<step id="3605" rule="Strdec_Structure" premises="3604" conclusion="7323 3248 7400 6335"/>
<step id="3606" rule="Topdec_Strdec" premises="3605" conclusion="7323 3249 4482 7400 6335 4482"/>
<term id="7401" con="Context" args="1 6335 4464 5630 5910"/>
<term id="7402" con="Bind" args="481 4537 5974"/>
<term id="7403" con="Bind" args="502 4516 7402"/>
<term id="7404" con="Bind" args="521 4483 7403"/>
<term id="7405" con="Bind" args="540 4537 7404"/>
<term id="7406" con="Bind" args="558 4826 7405"/>
<term id="7407" con="Bind" args="594 4542 7406"/>
<term id="7408" con="Bind" args="589 4737 7407"/>
<term id="7409" con="Bind" args="588 4836 7408"/>
<term id="7410" con="Bind" args="637 4479 7409"/>
<term id="7411" con="Bind" args="716 4809 7410"/>
<term id="7412" con="Bind" args="734 4475 7411"/>
<term id="7413" con="Bind" args="754 4583 7412"/>
<term id="7414" con="Bind" args="775 4515 7413"/>
<term id="7415" con="Bind" args="797 4746 7414"/>
<term id="7416" con="Bind" args="862 4640 7415"/>
<term id="7417" con="Bind" args="908 4812 7416"/>
<term id="7418" con="Bind" args="927 4591 7417"/>
<term id="7419" con="Bind" args="1007 4734 7418"/>
<term id="7420" con="Bind" args="1128 4635 7419"/>
<term id="7421" con="Bind" args="1486 4704 7420"/>
<term id="7422" con="Bind" args="1642 4711 7421"/>
<term id="7423" con="Bind" args="1805 4920 7422"/>
<term id="7424" con="Bind" args="2388 4901 7423"/>
<term id="7425" con="Bind" args="2457 4934 7424"/>
<term id="7426" con="Bind" args="2583 5151 7425"/>
<term id="7427" con="Bind" args="2622 5081 7426"/>
<term id="7428" con="Bind" args="2694 5097 7427"/>
<term id="7429" con="Bind" args="2852 5134 7428"/>
<term id="7430" con="Bind" args="2957 5170 7429"/>
<term id="7431" con="Bind" args="3044 5113 7430"/>
<term id="7432" con="Bind" args="3243 5618 7431"/>
<step id="3607" rule="Topdecs_None" conclusion="7401 3259 4482 7432 7432 6335 4482"/>
<step id="3608" rule="Topdecs_More" premises="3606 3607" conclusion="7323 3292 4482 7431 7432 6335 4482"/>
<step id="3609" rule="Topdecs_More" premises="3405 3608" conclusion="7238 3293 4482 7430 7432 6335 4482"/>
<step id="3610" rule="Topdecs_More" premises="3343 3609" conclusion="7163 3294 4482 7429 7432 6335 4482"/>
<step id="3611" rule="Topdecs_More" premises="3250 3610" conclusion="7060 3295 4482 7428 7432 6335 4482"/>
<step id="3612" rule="Topdecs_More" premises="3119 3611" conclusion="7002 3296 4482 7427 7432 6335 4482"/>
<step id="3613" rule="Topdecs_More" premises="3077 3612" conclusion="6965 3297 4482 7426 7432 6335 4482"/>
<step id="3614" rule="Topdecs_More" premises="3054 3613" conclusion="6882 3298 4482 7425 7432 6335 4482"/>
<step id="3615" rule="Topdecs_More" premises="2908 3614" conclusion="6824 3299 4482 7424 7432 6335 4482"/>
<step id="3616" rule="Topdecs_More" premises="2847 3615" conclusion="6635 3300 4482 7423 7432 6335 4482"/>
<step id="3617" rule="Topdecs_More" premises="2197 3616" conclusion="6587 3301 4482 7422 7432 6335 4482"/>
<step id="3618" rule="Topdecs_More" premises="2030 3617" conclusion="6559 3302 4482 7421 7432 6335 4482"/>
<step id="3619" rule="Topdecs_More" premises="1865 3618" conclusion="6333 3303 4482 7420 7432 6335 4482"/>
<step id="3620" rule="Topdecs_More" premises="1559 3619" conclusion="6286 3304 4482 7419 7432 6335 4482"/>
<step id="3621" rule="Topdecs_More" premises="1450 3620" conclusion="6193 3305 4482 7418 7432 6335 4482"/>
<step id="3622" rule="Topdecs_More" premises="1382 3621" conclusion="6191 3306 4482 7417 7432 6335 4482"/>
<step id="3623" rule="Topdecs_More" premises="1374 3622" conclusion="6182 3307 4482 7416 7432 6335 4482"/>
<step id="3624" rule="Topdecs_More" premises="1344 3623" conclusion="6166 3308 4482 7415 7432 6335 4482"/>
<step id="3625" rule="Topdecs_More" premises="1299 3624" conclusion="6142 3309 4482 7414 7432 6335 4482"/>
<step id="3626" rule="Topdecs_More" premises="1291 3625" conclusion="6133 3310 4482 7413 7432 6335 4482"/>
<step id="3627" rule="Topdecs_More" premises="1283 3626" conclusion="6120 3311 4482 7412 7432 6335 4482"/>
<step id="3628" rule="Topdecs_More" premises="1275 3627" conclusion="6110 3312 4482 7411 7432 6335 4482"/>
<step id="3629" rule="Topdecs_More" premises="1267 3628" conclusion="6102 3313 4482 7410 7432 6335 4482"/>
<step id="3630" rule="Topdecs_More" premises="1218 3629" conclusion="6070 3314 4482 7409 7432 6335 4482"/>
<step id="3631" rule="Topdecs_More" premises="1210 3630" conclusion="6061 3315 4482 7406 7432 6335 4482"/>
<step id="3632" rule="Topdecs_More" premises="1197 3631" conclusion="6044 3316 4482 7405 7432 6335 4482"/>
<step id="3633" rule="Topdecs_More" premises="1190 3632" conclusion="6034 3317 4482 7404 7432 6335 4482"/>
<step id="3634" rule="Topdecs_More" premises="1183 3633" conclusion="6026 3318 4482 7403 7432 6335 4482"/>
<step id="3635" rule="Topdecs_More" premises="1176 3634" conclusion="6017 3319 4482 7402 7432 6335 4482"/>
<step id="3636" rule="Topdecs_More" premises="1169 3635" conclusion="6007 3320 4482 5974 7432 6335 4482"/>
<step id="3637" rule="Topdecs_More" premises="1162 3636" conclusion="5911 3321 4482 4482 7432 6335 4482"/>
<term id="7433" con="Opened" args="7432 4482"/>
<term id="7434" con="Basis" args="7432"/>
<term id="7435" con="Bind" args="3325 7434 4482"/>
<step id="3638" rule="Topdec_Define" premises="3637" conclusion="5911 3323 4482 7433 6335 7435"/>
<term id="7436" con="Context" args="1 6335 4464 4465 5910"/>
<step id="3639" rule="Topdecs_None" conclusion="7436 3259 7435 4482 4482 6335 7435"/>
<term id="7437" con="Context" args="1 6335 4464 5631 5910"/>
<term id="7438" con="Opened" args="4482 4482"/>
<term id="7439" con="Basis" args="4482"/>
<term id="7440" con="Bind" args="3331 7439 7435"/>
<step id="3640" rule="Topdec_Define" premises="3639" conclusion="7437 3330 7435 7438 6335 7440"/>
<term id="7441" con="Context" args="1 6335 4464 5632 5910"/>
<term id="7442" con="Opened" args="4482 7433"/>
<step id="3641" rule="Topdecs_None" conclusion="7441 3259 7440 7442 7442 6335 7440"/>
<step id="3642" rule="Topdecs_More" premises="3640 3641" conclusion="7437 3336 7435 7433 7442 6335 7440"/>
<step id="3643" rule="Topdecs_More" premises="3638 3642" conclusion="5911 3337 4482 4482 7442 6335 7440"/>
<step id="3644" rule="Topdec_Import" conclusion="7436 3338 7440 7433 6335 7440"/>
<step id="3645" rule="Topdec_Import" conclusion="7437 3340 7440 7438 6335 7440"/>
<step id="3646" rule="Topdecs_None" conclusion="7441 3259 7440 7442 7442 6335 7440"/>
<step id="3647" rule="Topdecs_More" premises="3645 3646" conclusion="7437 3341 7440 7433 7442 6335 7440"/>
<step id="3648" rule="Topdecs_More" premises="3644 3647" conclusion="7436 3342 7440 4482 7442 6335 7440"/>
<term id="7443" con="Context" args="590 6335 4464 5658 5910"/>
<term id="7444" con="Row" args="678 5659 4490"/>
<term id="7445" con="Row" args="673 4473 7444"/>
<term id="7446" con="Record" args="7445"/>
<term id="7447" con="Arrow" args="7446 5598"/>
<step id="3649" rule="E_Id" conclusion="7443 3419 7447" witnesses="4932"/>
<step id="3650" rule="E_Const" conclusion="7443 2136 4473"/>
<step id="3651" rule="P_Var" conclusion="7443 1033 4473 4464 6291"/>
<term id="7448" con="Table" args="6826 5632"/>
<term id="7449" con="Context" args="590 6335 4464 7448 5910"/>
<step id="3652" rule="E_Id" conclusion="7449 1997 6307" witnesses="4932"/>
<step id="3653" rule="E_Id" conclusion="7449 1047 4473" witnesses="4633"/>
<step id="3654" rule="E_Id" conclusion="7449 1047 4473" witnesses="4633"/>
<step id="3655" rule="Exprow_None" conclusion="7449 695 4490"/>
<step id="3656" rule="Exprow_More" premises="3654 3655" conclusion="7449 1048 4522"/>
<step id="3657" rule="Exprow_More" premises="3653 3656" conclusion="7449 3345 6302"/>
<step id="3658" rule="E_Record" premises="3657" conclusion="7449 3346 6303"/>
<step id="3659" rule="E_App" premises="3652 3658" conclusion="7449 3347 4473"/>
<step id="3660" rule="Arms_Last" premises="3651 3659" conclusion="7443 3348 4473 4473"/>
<step id="3661" rule="E_Fn" premises="3660" conclusion="7443 3349 5659" witnesses="4473"/>
<step id="3662" rule="Exprow_None" conclusion="7443 695 4490"/>
<step id="3663" rule="Exprow_More" premises="3661 3662" conclusion="7443 3420 7444"/>
<step id="3664" rule="Exprow_More" premises="3650 3663" conclusion="7443 3421 7445"/>
<step id="3665" rule="E_Record" premises="3664" conclusion="7443 3422 7446"/>
<step id="3666" rule="E_App" premises="3649 3665" conclusion="7443 3423 5598"/>
<term id="7450" con="Assumed" args="3424 5598 4464"/>
<step id="3667" rule="P_Var" conclusion="7443 3430 5598 4464 7450"/>
<term id="7451" con="Bind" args="3425 5599 4482"/>
<step id="3668" rule="Valbind_None" conclusion="7443 659 7451 7451"/>
<step id="3669" rule="Valbind_More" premises="3666 3667 3668" conclusion="7443 3431 4482 7451"/>
<step id="3670" rule="Rec_None" conclusion="7443 659 4464"/>
<term id="7452" con="Context" args="1 6335 4464 5658 5910"/>
<step id="3671" rule="D_Val" premises="3669 3670" conclusion="7452 3432 7451 6335"/>
<step id="3672" rule="Strdec_Core" premises="3671" conclusion="7441 3433 7451 6335"/>
<step id="3673" rule="Topdec_Strdec" premises="3672" conclusion="7441 3434 7440 7451 6335 7440"/>
<term id="7453" con="Node" args="4468 3425 5599 4468"/>
<term id="7454" con="Table" args="7453 5632"/>
<term id="7455" con="Table" args="4468 7454"/>
<term id="7456" con="Context" args="590 6335 4464 7455 5910"/>
<step id="3674" rule="E_Id" conclusion="7456 3451 5639" witnesses="4633"/>
<step id="3675" rule="E_Const" conclusion="7456 3453 4481"/>
<step id="3676" rule="E_App" premises="3674 3675" conclusion="7456 3454 4811"/>
<term id="7457" con="Arrow" args="5598 4638"/>
<term id="7458" con="Arrow" args="5816 7457"/>
<term id="7459" con="Args" args="4473 5168 4633"/>
<step id="3677" rule="E_Id" conclusion="7456 2894 7458" witnesses="7459"/>
<step id="3678" rule="E_Id" conclusion="7456 3464 5816" witnesses="4633"/>
<step id="3679" rule="E_App" premises="3677 3678" conclusion="7456 3465 7457"/>
<step id="3680" rule="E_Id" conclusion="7456 3466 5598" witnesses="4633"/>
<step id="3681" rule="E_App" premises="3679 3680" conclusion="7456 3558 4638"/>
<step id="3682" rule="E_App" premises="3676 3681" conclusion="7456 3674 4481"/>
<term id="7460" con="Assumed" args="3675 4481 4464"/>
<step id="3683" rule="P_Var" conclusion="7456 3680 4481 4464 7460"/>
<term id="7461" con="Bind" args="3676 5595 4482"/>
<step id="3684" rule="Valbind_None" conclusion="7456 659 7461 7461"/>
<step id="3685" rule="Valbind_More" premises="3682 3683 3684" conclusion="7456 3681 4482 7461"/>
<step id="3686" rule="Rec_None" conclusion="7456 659 4464"/>
<term id="7462" con="Context" args="1 6335 4464 7455 5910"/>
<step id="3687" rule="D_Val" premises="3685 3686" conclusion="7462 3682 7461 6335"/>
<term id="7463" con="Context" args="1 6335 4464 7454 5910"/>
<step id="3688" rule="Strdec_Core" premises="3687" conclusion="7463 3683 7461 6335"/>
<step id="3689" rule="Topdec_Strdec" premises="3688" conclusion="7463 3684 7440 7461 6335 7440"/>
<term id="7464" con="Node" args="5596 3425 5599 4468"/>
<term id="7465" con="Table" args="7464 5632"/>
<term id="7466" con="Table" args="4468 7465"/>
<term id="7467" con="Context" args="590 6335 4464 7466 5910"/>
<step id="3690" rule="E_Id" conclusion="7467 1054 6553" witnesses="5149"/>
<step id="3691" rule="E_Id" conclusion="7467 3710 4594" witnesses="4633"/>
<step id="3692" rule="E_Const" conclusion="7467 3712 4509"/>
<step id="3693" rule="E_Const" conclusion="7467 3714 4473"/>
<step id="3694" rule="Exprow_None" conclusion="7467 695 4490"/>
<step id="3695" rule="Exprow_More" premises="3693 3694" conclusion="7467 3715 4522"/>
<step id="3696" rule="Exprow_More" premises="3692 3695" conclusion="7467 3716 4592"/>
<step id="3697" rule="E_Record" premises="3696" conclusion="7467 3717 4593"/>
<step id="3698" rule="E_App" premises="3691 3697" conclusion="7467 3718 4509"/>
<step id="3699" rule="E_Const" conclusion="7467 2511 4509"/>
<step id="3700" rule="Exprow_None" conclusion="7467 695 4490"/>
<step id="3701" rule="Exprow_More" premises="3699 3700" conclusion="7467 2512 4549"/>
<step id="3702" rule="Exprow_More" premises="3698 3701" conclusion="7467 3720 4705"/>
<step id="3703" rule="E_Record" premises="3702" conclusion="7467 3721 4706"/>
<step id="3704" rule="E_App" premises="3690 3703" conclusion="7467 3729 4509"/>
<term id="7468" con="Assumed" args="3730 4509 4464"/>
<step id="3705" rule="P_Var" conclusion="7467 3736 4509 4464 7468"/>
<step id="3706" rule="Tys_None" conclusion="7467 988 4470"/>
<step id="3707" rule="Ty_Con" premises="3706" conclusion="7467 3738 4509"/>
<step id="3708" rule="P_Typed" premises="3705 3707" conclusion="7467 3739 4509 4464 7468"/>
<term id="7469" con="Bind" args="3731 5602 4482"/>
<step id="3709" rule="Valbind_None" conclusion="7467 659 7469 7469"/>
<step id="3710" rule="Valbind_More" premises="3704 3708 3709" conclusion="7467 3740 4482 7469"/>
<step id="3711" rule="Rec_None" conclusion="7467 659 4464"/>
<term id="7470" con="Context" args="1 6335 4464 7466 5910"/>
<step id="3712" rule="D_Val" premises="3710 3711" conclusion="7470 3741 7469 6335"/>
<term id="7471" con="Context" args="1 6335 4464 7465 5910"/>
<step id="3713" rule="Strdec_Core" premises="3712" conclusion="7471 3742 7469 6335"/>
<step id="3714" rule="Topdec_Strdec" premises="3713" conclusion="7471 3743 7440 7469 6335 7440"/>
<term id="7472" con="Node" args="4468 3731 5602 4468"/>
<term id="7473" con="Node" args="5596 3425 5599 7472"/>
<term id="7474" con="Table" args="7473 5632"/>
<term id="7475" con="Table" args="4468 7474"/>
<term id="7476" con="Context" args="590 6335 4464 7475 5910"/>
<term id="7477" con="Arrow" args="6303 5603"/>
<step id="3715" rule="E_Id" conclusion="7476 3813 7477" witnesses="4932"/>
<step id="3716" rule="E_Const" conclusion="7476 2520 4473"/>
<step id="3717" rule="E_Const" conclusion="7476 1073 4473"/>
<step id="3718" rule="Exprow_None" conclusion="7476 695 4490"/>
<step id="3719" rule="Exprow_More" premises="3717 3718" conclusion="7476 1074 4522"/>
<step id="3720" rule="Exprow_More" premises="3716 3719" conclusion="7476 3814 6302"/>
<step id="3721" rule="E_Record" premises="3720" conclusion="7476 3815 6303"/>
<step id="3722" rule="E_App" premises="3715 3721" conclusion="7476 3816 5603"/>
<term id="7478" con="Assumed" args="3817 5603 4464"/>
<step id="3723" rule="P_Var" conclusion="7476 3823 5603 4464 7478"/>
<term id="7479" con="Bind" args="3818 5604 4482"/>
<step id="3724" rule="Valbind_None" conclusion="7476 659 7479 7479"/>
<step id="3725" rule="Valbind_More" premises="3722 3723 3724" conclusion="7476 3824 4482 7479"/>
<step id="3726" rule="Rec_None" conclusion="7476 659 4464"/>
<term id="7480" con="Context" args="1 6335 4464 7475 5910"/>
<step id="3727" rule="D_Val" premises="3725 3726" conclusion="7480 3825 7479 6335"/>
<term id="7481" con="Context" args="1 6335 4464 7474 5910"/>
<step id="3728" rule="Strdec_Core" premises="3727" conclusion="7481 3826 7479 6335"/>
<step id="3729" rule="Topdec_Strdec" premises="3728" conclusion="7481 3827 7440 7479 6335 7440"/>
<term id="7482" con="Node" args="4468 3731 5602 5605"/>
<term id="7483" con="Node" args="5596 3425 5599 7482"/>
<term id="7484" con="Table" args="7483 5632"/>
<term id="7485" con="Table" args="4468 7484"/>
<term id="7486" con="Context" args="590 6335 4464 7485 5910"/>
<term id="7487" con="Row" args="673 5603 4653"/>
<term id="7488" con="Record" args="7487"/>
<term id="7489" con="Arrow" args="7488 4589"/>
<step id="3730" rule="E_Id" conclusion="7486 3854 7489" witnesses="4932"/>
<step id="3731" rule="E_Id" conclusion="7486 3855 5603" witnesses="4633"/>
<step id="3732" rule="E_Const" conclusion="7486 1056 4473"/>
<term id="7490" con="Con" args="4531 5597"/>
<term id="7491" con="Arrow" args="7490 4473"/>
<step id="3733" rule="E_Id" conclusion="7486 3857 7491" witnesses="4932"/>
<term id="7492" con="Arrow" args="5598 7490"/>
<step id="3734" rule="E_Id" conclusion="7486 3859 7492" witnesses="4932"/>
<step id="3735" rule="E_Id" conclusion="7486 3466 5598" witnesses="4633"/>
<step id="3736" rule="E_App" premises="3734 3735" conclusion="7486 3860 7490"/>
<step id="3737" rule="E_App" premises="3733 3736" conclusion="7486 3861 4473"/>
<step id="3738" rule="Exprow_None" conclusion="7486 695 4490"/>
<step id="3739" rule="Exprow_More" premises="3737 3738" conclusion="7486 3862 4652"/>
<step id="3740" rule="Exprow_More" premises="3732 3739" conclusion="7486 3863 4653"/>
<step id="3741" rule="Exprow_More" premises="3731 3740" conclusion="7486 3864 7487"/>
<step id="3742" rule="E_Record" premises="3741" conclusion="7486 3865 7488"/>
<step id="3743" rule="E_App" premises="3730 3742" conclusion="7486 3866 4589"/>
<step id="3744" rule="Patrow_None" conclusion="7486 683 4490 4464 4464 4490"/>
<step id="3745" rule="P_Record" premises="3744" conclusion="7486 3867 4589 4464 4464"/>
<step id="3746" rule="Valbind_None" conclusion="7486 659 4482 4482"/>
<step id="3747" rule="Valbind_More" premises="3743 3745 3746" conclusion="7486 3868 4482 4482"/>
<step id="3748" rule="Rec_None" conclusion="7486 659 4464"/>
<term id="7493" con="Context" args="1 6335 4464 7485 5910"/>
<step id="3749" rule="D_Val" premises="3747 3748" conclusion="7493 3869 4482 6335"/>
<term id="7494" con="Context" args="1 6335 4464 7484 5910"/>
<step id="3750" rule="Strdec_Core" premises="3749" conclusion="7494 3870 4482 6335"/>
<step id="3751" rule="Topdec_Strdec" premises="3750" conclusion="7494 3871 7440 4482 6335 7440"/>
<term id="7495" con="Arrow" args="4887 4887"/>
<term id="7496" con="Arrow" args="5218 7495"/>
<term id="7497" con="Args" args="4471 6393 4633"/>
<step id="3752" rule="E_Id" conclusion="7486 3877 7496" witnesses="7497"/>
<step id="3753" rule="E_Id" conclusion="7486 3879 5218" witnesses="4633"/>
<step id="3754" rule="E_App" premises="3752 3753" conclusion="7486 3880 7495"/>
<step id="3755" rule="E_Id" conclusion="7486 3956 5206" witnesses="4633"/>
<step id="3756" rule="E_Const" conclusion="7486 3958 4481"/>
<step id="3757" rule="E_App" premises="3755 3756" conclusion="7486 3959 4887"/>
<step id="3758" rule="E_App" premises="3754 3757" conclusion="7486 3969 4887"/>
<term id="7498" con="Assumed" args="2886 4887 4464"/>
<step id="3759" rule="P_Var" conclusion="7486 2888 4887 4464 7498"/>
<term id="7499" con="Bind" args="3561 5600 4482"/>
<step id="3760" rule="Valbind_None" conclusion="7486 659 7499 7499"/>
<step id="3761" rule="Valbind_More" premises="3758 3759 3760" conclusion="7486 3973 4482 7499"/>
<step id="3762" rule="Rec_None" conclusion="7486 659 4464"/>
<step id="3763" rule="D_Val" premises="3761 3762" conclusion="7493 3974 7499 6335"/>
<step id="3764" rule="Strdec_Core" premises="3763" conclusion="7494 3975 7499 6335"/>
<step id="3765" rule="Topdec_Strdec" premises="3764" conclusion="7494 3976 7440 7499 6335 7440"/>
<term id="7500" con="Context" args="590 6335 4464 5634 5910"/>
<step id="3766" rule="E_Const" conclusion="7500 3990 5094"/>
<step id="3767" rule="E_Const" conclusion="7500 3995 5078"/>
<step id="3768" rule="Tys_None" conclusion="7500 988 4470"/>
<step id="3769" rule="Ty_Con" premises="3768" conclusion="7500 4000 5078"/>
<step id="3770" rule="E_Typed" premises="3767 3769" conclusion="7500 4001 5078"/>
<term id="7501" con="Scalar" args="4021"/>
<term id="7502" con="Con" args="7501 4470"/>
<step id="3771" rule="E_Const" conclusion="7500 4003 7502"/>
<term id="7503" con="Assumed" args="674 5094 4464"/>
<step id="3772" rule="P_Var" conclusion="7500 676 5094 4464 7503"/>
<term id="7504" con="Val" args="115 5094"/>
<term id="7505" con="Node" args="4468 3469 7504 4468"/>
<term id="7506" con="Table" args="7505 5633"/>
<term id="7507" con="Context" args="590 6335 4464 7506 5910"/>
<term id="7508" con="Row" args="678 5094 4490"/>
<term id="7509" con="Row" args="673 5094 7508"/>
<term id="7510" con="Record" args="7509"/>
<term id="7511" con="Arrow" args="7510 5094"/>
<step id="3773" rule="E_Id" conclusion="7507 4006 7511" witnesses="5095"/>
<step id="3774" rule="E_Id" conclusion="7507 4008 5635" witnesses="4633"/>
<step id="3775" rule="E_Id" conclusion="7507 690 5094" witnesses="4633"/>
<step id="3776" rule="E_App" premises="3774 3775" conclusion="7507 4009 5094"/>
<step id="3777" rule="E_Const" conclusion="7507 4011 5094"/>
<step id="3778" rule="Exprow_None" conclusion="7507 695 4490"/>
<step id="3779" rule="Exprow_More" premises="3777 3778" conclusion="7507 4012 7508"/>
<step id="3780" rule="Exprow_More" premises="3776 3779" conclusion="7507 4013 7509"/>
<step id="3781" rule="E_Record" premises="3780" conclusion="7507 4014 7510"/>
<step id="3782" rule="E_App" premises="3773 3781" conclusion="7507 4015 5094"/>
<step id="3783" rule="Arms_Last" premises="3772 3782" conclusion="7500 4016 5094 5094"/>
<step id="3784" rule="E_Fn" premises="3783" conclusion="7500 4017 5635" witnesses="5094"/>
<step id="3785" rule="Exprow_None" conclusion="7500 695 4490"/>
<term id="7512" con="Row" args="1940 5635 4490"/>
<step id="3786" rule="Exprow_More" premises="3784 3785" conclusion="7500 4018 7512"/>
<term id="7513" con="Row" args="1525 7502 7512"/>
<step id="3787" rule="Exprow_More" premises="3771 3786" conclusion="7500 4019 7513"/>
<term id="7514" con="Row" args="678 5078 7513"/>
<step id="3788" rule="Exprow_More" premises="3770 3787" conclusion="7500 4028 7514"/>
<term id="7515" con="Row" args="673 5094 7514"/>
<step id="3789" rule="Exprow_More" premises="3766 3788" conclusion="7500 4033 7515"/>
<term id="7516" con="Record" args="7515"/>
<step id="3790" rule="E_Record" premises="3789" conclusion="7500 4034 7516"/>
<term id="7517" con="Assumed" args="4038 7516 4464"/>
<step id="3791" rule="P_Var" conclusion="7500 4044 7516 4464 7517"/>
<term id="7518" con="Val" args="115 7516"/>
<term id="7519" con="Bind" args="4039 7518 4482"/>
<step id="3792" rule="Valbind_None" conclusion="7500 659 7519 7519"/>
<step id="3793" rule="Valbind_More" premises="3790 3791 3792" conclusion="7500 4045 4482 7519"/>
<step id="3794" rule="Rec_None" conclusion="7500 659 4464"/>
<term id="7520" con="Context" args="1 6335 4464 5634 5910"/>
<step id="3795" rule="D_Val" premises="3793 3794" conclusion="7520 4046 7519 6335"/>
<term id="7521" con="Context" args="1 6335 4464 5633 5910"/>
<step id="3796" rule="Strdec_Core" premises="3795" conclusion="7521 4047 7519 6335"/>
<step id="3797" rule="Topdec_Strdec" premises="3796" conclusion="7521 4048 7440 7519 6335 7440"/>
<term id="7522" con="Node" args="4468 4039 7518 4468"/>
<term id="7523" con="Node" args="4468 3676 5595 7522"/>
<term id="7524" con="Node" args="7523 3425 5599 5606"/>
<term id="7525" con="Table" args="7524 5632"/>
<term id="7526" con="Table" args="4468 7525"/>
<term id="7527" con="Context" args="590 6335 4464 7526 5910"/>
<term id="7528" con="Undetermined" args="1 5199"/>
<term id="7529" con="Tys" args="7528 4470"/>
<term id="7530" con="Con" args="4487 7529"/>
<term id="7531" con="Tys" args="7530 4470"/>
<term id="7532" con="Con" args="4544 7531"/>
<term id="7533" con="Arrow" args="7530 7532"/>
<term id="7534" con="Args" args="7530 4633 4633"/>
<step id="3798" rule="E_Id" conclusion="7527 3100 7533" witnesses="7534"/>
<term id="7535" con="Args" args="7528 4633 4633"/>
<step id="3799" rule="E_Id" conclusion="7527 702 7530" witnesses="7535"/>
<step id="3800" rule="E_App" premises="3798 3799" conclusion="7527 4066 7532"/>
<term id="7536" con="Assumed" args="4067 7532 4464"/>
<step id="3801" rule="P_Var" conclusion="7527 4073 7532 4464 7536"/>
<term id="7537" con="Val" args="115 7532"/>
<term id="7538" con="Bind" args="4068 7537 4482"/>
<step id="3802" rule="Valbind_None" conclusion="7527 659 7538 7538"/>
<step id="3803" rule="Valbind_More" premises="3800 3801 3802" conclusion="7527 4074 4482 7538"/>
<step id="3804" rule="Rec_None" conclusion="7527 659 4464"/>
<term id="7539" con="Context" args="1 6335 4464 7526 5910"/>
<step id="3805" rule="D_Val" premises="3803 3804" conclusion="7539 4075 7538 6335"/>
<term id="7540" con="Context" args="1 6335 4464 7525 5910"/>
<step id="3806" rule="Strdec_Core" premises="3805" conclusion="7540 4076 7538 6335"/>
<step id="3807" rule="Topdec_Strdec" premises="3806" conclusion="7540 4077 7440 7538 6335 7440"/>
<term id="7541" con="Node" args="4468 4068 7537 4468"/>
<term id="7542" con="Node" args="4468 3818 5604 7541"/>
<term id="7543" con="Node" args="5601 3731 5602 7542"/>
<term id="7544" con="Node" args="7523 3425 5599 7543"/>
<term id="7545" con="Table" args="7544 5632"/>
<term id="7546" con="Table" args="4468 7545"/>
<term id="7547" con="Context" args="590 6335 4464 7546 5910"/>
<step id="3808" rule="E_Id" conclusion="7547 4087 4590" witnesses="4633"/>
<step id="3809" rule="E_Id" conclusion="7547 4088 4745" witnesses="4633"/>
<step id="3810" rule="E_Id" conclusion="7547 4088 4745" witnesses="4633"/>
<step id="3811" rule="E_Id" conclusion="7547 4088 4745" witnesses="4633"/>
<step id="3812" rule="E_Id" conclusion="7547 4089 4481" witnesses="4633"/>
<step id="3813" rule="E_Const" conclusion="7547 4092 4481"/>
<step id="3814" rule="Exprow_None" conclusion="7547 695 4490"/>
<step id="3815" rule="Exprow_More" premises="3813 3814" conclusion="7547 4093 4742"/>
<step id="3816" rule="Exprow_More" premises="3812 3815" conclusion="7547 4094 4743"/>
<step id="3817" rule="E_Record" premises="3816" conclusion="7547 4095 4744"/>
<step id="3818" rule="E_App" premises="3811 3817" conclusion="7547 4096 4481"/>
<step id="3819" rule="E_Id" conclusion="7547 4400 4947" witnesses="4633"/>
<step id="3820" rule="E_Id" conclusion="7547 4401 4509" witnesses="4633"/>
<step id="3821" rule="E_App" premises="3819 3820" conclusion="7547 4402 4481"/>
<step id="3822" rule="Exprow_None" conclusion="7547 695 4490"/>
<step id="3823" rule="Exprow_More" premises="3821 3822" conclusion="7547 4403 4742"/>
<step id="3824" rule="Exprow_More" premises="3818 3823" conclusion="7547 4404 4743"/>
<step id="3825" rule="E_Record" premises="3824" conclusion="7547 4405 4744"/>
<step id="3826" rule="E_App" premises="3810 3825" conclusion="7547 4413 4481"/>
<step id="3827" rule="E_Const" conclusion="7547 4416 4481"/>
<step id="3828" rule="Exprow_None" conclusion="7547 695 4490"/>
<step id="3829" rule="Exprow_More" premises="3827 3828" conclusion="7547 4419 4742"/>
<step id="3830" rule="Exprow_More" premises="3826 3829" conclusion="7547 4420 4743"/>
<step id="3831" rule="E_Record" premises="3830" conclusion="7547 4421 4744"/>
<step id="3832" rule="E_App" premises="3809 3831" conclusion="7547 4429 4481"/>
<step id="3833" rule="E_App" premises="3808 3832" conclusion="7547 4432 4589"/>
<step id="3834" rule="Patrow_None" conclusion="7547 683 4490 4464 4464 4490"/>
<step id="3835" rule="P_Record" premises="3834" conclusion="7547 3867 4589 4464 4464"/>
<step id="3836" rule="Valbind_None" conclusion="7547 659 4482 4482"/>
<step id="3837" rule="Valbind_More" premises="3833 3835 3836" conclusion="7547 4433 4482 4482"/>
<step id="3838" rule="Rec_None" conclusion="7547 659 4464"/>
<term id="7548" con="Context" args="1 6335 4464 7546 5910"/>
<step id="3839" rule="D_Val" premises="3837 3838" conclusion="7548 4434 4482 6335"/>
<term id="7549" con="Context" args="1 6335 4464 7545 5910"/>
<step id="3840" rule="Strdec_Core" premises="3839" conclusion="7549 4435 4482 6335"/>
<step id="3841" rule="Topdec_Strdec" premises="3840" conclusion="7549 4436 7440 4482 6335 7440"/>
<term id="7550" con="Bind" args="3676 5595 7451"/>
<term id="7551" con="Bind" args="3731 5602 7550"/>
<term id="7552" con="Bind" args="3818 5604 7551"/>
<term id="7553" con="Bind" args="3561 5600 7552"/>
<term id="7554" con="Bind" args="4039 7518 7553"/>
<term id="7555" con="Bind" args="4068 7537 7554"/>
<step id="3842" rule="Topdecs_None" conclusion="7549 3259 7440 7555 7555 6335 7440"/>
<step id="3843" rule="Topdecs_More" premises="3841 3842" conclusion="7549 4444 7440 7555 7555 6335 7440"/>
<step id="3844" rule="Topdecs_More" premises="3807 3843" conclusion="7540 4445 7440 7554 7555 6335 7440"/>
<step id="3845" rule="Topdecs_More" premises="3797 3844" conclusion="7521 4446 7440 7553 7555 6335 7440"/>
<step id="3846" rule="Topdecs_More" premises="3765 3845" conclusion="7494 4447 7440 7552 7555 6335 7440"/>
<step id="3847" rule="Topdecs_More" premises="3751 3846" conclusion="7494 4448 7440 7552 7555 6335 7440"/>
<step id="3848" rule="Topdecs_More" premises="3729 3847" conclusion="7481 4449 7440 7551 7555 6335 7440"/>
<step id="3849" rule="Topdecs_More" premises="3714 3848" conclusion="7471 4450 7440 7550 7555 6335 7440"/>
<step id="3850" rule="Topdecs_More" premises="3689 3849" conclusion="7463 4451 7440 7451 7555 6335 7440"/>
<step id="3851" rule="Topdecs_More" premises="3673 3850" conclusion="7441 4452 7440 4482 7555 6335 7440"/>
<step id="3852" rule="Topdec_Source" premises="3851" conclusion="7441 4453 7440 7555 6335 7440"/>
<step id="3853" rule="Topdecs_None" conclusion="7549 3259 7440 7555 7555 6335 7440"/>
<step id="3854" rule="Topdecs_More" premises="3852 3853" conclusion="7441 4454 7440 4482 7555 6335 7440"/>
<step id="3855" rule="Topdec_Hide" premises="3648 3854" conclusion="7436 4455 7440 7555 6335 7440"/>
<term id="7556" con="Table" args="7544 4465"/>
<term id="7557" con="Context" args="1 6335 4464 7556 5910"/>
<step id="3856" rule="Topdecs_None" conclusion="7557 3259 7440 7555 7555 6335 7440"/>
<step id="3857" rule="Topdecs_More" premises="3855 3856" conclusion="7436 4461 7440 4482 7555 6335 7440"/>
<step id="3858" rule="Program_Elaborates" premises="3643 3857" conclusion="5910 4462 7555"/>
<step id="3859" rule="Typed" premises="3858" conclusion="4462 7555" witnesses="5910"/>
<step id="3860" rule="Name_Datatype" conclusion="5910 604 4540 5363 4541"/>
<step id="3861" rule="Denote_Plain" conclusion="5910 604 4486 4486"/>
<step id="3862" rule="Denote_NoTys" conclusion="5910 604 4470 4470"/>
<step id="3863" rule="Denote_Tys" premises="3861 3862" conclusion="5910 604 4488 4488"/>
<step id="3864" rule="Denote_Declared" premises="3860 3863" conclusion="5910 604 4541 4541"/>
<step id="3865" rule="Denote_Plain" conclusion="5910 604 4478 4478"/>
<step id="3866" rule="Denote_Arrow" premises="3861 3864" conclusion="5910 604 4736 4736"/>
<step id="3867" rule="Denote_Plain" conclusion="5910 604 4473 4473"/>
<step id="3868" rule="Name_Datatype" conclusion="5910 604 4699 5203 4700"/>
<step id="3869" rule="Denote_Declared" premises="3868 3862" conclusion="5910 604 4700 4700"/>
<step id="3870" rule="Denote_Arrow" premises="3867 3869" conclusion="5910 604 4997 4997"/>
<step id="3871" rule="Denote_Plain" conclusion="5910 604 5598 5598"/>
<step id="3872" rule="Denote_Plain" conclusion="5910 604 4481 4481"/>
<step id="3873" rule="Denote_Plain" conclusion="5910 604 4509 4509"/>
<step id="3874" rule="Denote_Plain" conclusion="5910 604 5603 5603"/>
<step id="3875" rule="Denote_Plain" conclusion="5910 604 4471 4471"/>
<step id="3876" rule="Denote_Tys" premises="3875 3862" conclusion="5910 604 4886 4886"/>
<step id="3877" rule="Denote_Declared" premises="3860 3876" conclusion="5910 604 4887 4887"/>
<step id="3878" rule="Denote_Plain" conclusion="5910 604 7516 7516"/>
<step id="3879" rule="Denote_Plain" conclusion="5910 604 5635 5635"/>
<step id="3880" rule="Denote_Plain" conclusion="5910 604 7532 7532"/>
<term id="7558" con="NoTyping"/>
<term id="7559" con="CellType" args="4589"/>
<term id="7560" con="Typing" args="7558 817 7559 7558"/>
<term id="7561" con="NameType" args="4478"/>
<term id="7562" con="CellType" args="4473"/>
<term id="7563" con="Typing" args="7558 948 7562 7558"/>
<term id="7564" con="Typing" args="7560 603 7561 7563"/>
<term id="7565" con="NameType" args="4541"/>
<term id="7566" con="Typing" args="7558 879 7562 7558"/>
<term id="7567" con="NameType" args="4736"/>
<term id="7568" con="NameType" args="4997"/>
<term id="7569" con="CellType" args="7530"/>
<term id="7570" con="Typing" args="7558 950 7569 7558"/>
<term id="7571" con="Typing" args="7558 643 7568 7570"/>
<term id="7572" con="Typing" args="7566 590 7567 7571"/>
<term id="7573" con="Typing" args="7564 1 7565 7572"/>
<term id="7574" con="World" args="5910 7573"/>
<step id="3881" rule="Store_None" conclusion="7574 2 7558"/>
<step id="3882" rule="T_FieldsNone" conclusion="7574 3390 4490"/>
<step id="3883" rule="T_Record" premises="3882" conclusion="7574 3754 4589"/>
<step id="3884" rule="Cell_Typed" premises="3883" conclusion="7574 817 3754 4589"/>
<step id="3885" rule="Store_Cell" premises="3884 3881 3881" conclusion="7574 3759 7560"/>
<step id="3886" rule="T_Number" conclusion="7574 3353 4473"/>
<step id="3887" rule="Cell_Typed" premises="3886" conclusion="7574 948 3353 4473"/>
<step id="3888" rule="Store_Cell" premises="3887 3881 3881" conclusion="7574 3832 7563"/>
<term id="7575" con="Identity"/>
<step id="3889" rule="Name_Typed" premises="3865" conclusion="7574 644 4478" witnesses="7575"/>
<step id="3890" rule="Store_Name" premises="3889 3885 3888" conclusion="7574 3833 7564"/>
<step id="3891" rule="T_Number" conclusion="7574 3365 4473"/>
<step id="3892" rule="Cell_Typed" premises="3891" conclusion="7574 879 3365 4473"/>
<step id="3893" rule="Store_Cell" premises="3892 3881 3881" conclusion="7574 3767 7566"/>
<step id="3894" rule="T_Tag" conclusion="7574 45 7530"/>
<step id="3895" rule="Cell_Typed" premises="3894" conclusion="7574 950 45 7530"/>
<step id="3896" rule="Store_Cell" premises="3895 3881 3881" conclusion="7574 4061 7570"/>
<step id="3897" rule="Name_Typed" premises="3870" conclusion="7574 1188 4997" witnesses="7575"/>
<step id="3898" rule="Store_Name" premises="3897 3881 3896" conclusion="7574 4062 7571"/>
<step id="3899" rule="Name_Typed" premises="3866" conclusion="7574 606 4736" witnesses="7575"/>
<step id="3900" rule="Store_Name" premises="3899 3893 3898" conclusion="7574 4063 7572"/>
<step id="3901" rule="Name_Typed" premises="3864" conclusion="7574 605 4541" witnesses="7575"/>
<step id="3902" rule="Store_Name" premises="3901 3890 3900" conclusion="7574 4064 7573"/>
<term id="7576" con="mentions_nil"/>
<step id="3903" rule="Capture_None" conclusion="7574 4460 7556 604 7575 7576"/>
<step id="3904" rule="T_Address" conclusion="7574 4058 7532"/>
<step id="3905" rule="Agree_Value" premises="3880 3904" conclusion="7574 4069 7537 604 7575"/>
<term id="7577" con="Mention" args="16 4072"/>
<term id="7578" con="mentions_cons" args="7577 7576"/>
<step id="3906" rule="Capture_More" premises="3905 3903" conclusion="7574 4460 7556 604 7575 7578"/>
<step id="3907" rule="T_Number" conclusion="7574 3992 5094"/>
<step id="3908" rule="T_Number" conclusion="7574 3996 5078"/>
<step id="3909" rule="T_Number" conclusion="7574 4022 7502"/>
<step id="3910" rule="Capture_None" conclusion="7574 3985 5634 604 7575 7576"/>
<step id="3911" rule="Agree_Primitive" conclusion="7574 137 4832 604 7575"/>
<term id="7579" con="Mention" args="16 4005"/>
<term id="7580" con="mentions_cons" args="7579 7576"/>
<step id="3912" rule="Capture_More" premises="3911 3910" conclusion="7574 3985 5634 604 7575 7580"/>
<step id="3913" rule="T_Primitive" conclusion="7574 196 5635"/>
<step id="3914" rule="Agree_Value" premises="3879 3913" conclusion="7574 197 7013 604 7575"/>
<term id="7581" con="Mention" args="16 4007"/>
<term id="7582" con="mentions_cons" args="7581 7580"/>
<step id="3915" rule="Capture_More" premises="3914 3912" conclusion="7574 3985 5634 604 7575 7582"/>
<term id="7583" con="Missing"/>
<term id="7584" con="Unbound"/>
<step id="3916" rule="Agree_NoValue" conclusion="7574 7583 7584 604 7575"/>
<term id="7585" con="Mention" args="16 675"/>
<term id="7586" con="mentions_cons" args="7585 7582"/>
<step id="3917" rule="Capture_More" premises="3916 3915" conclusion="7574 3985 5634 604 7575 7586"/>
<step id="3918" rule="T_Closure" premises="3879 3917" conclusion="7574 4023 5635" witnesses="7575"/>
<step id="3919" rule="T_FieldsMore" premises="3918 3882" conclusion="7574 4024 7512"/>
<step id="3920" rule="T_FieldsMore" premises="3909 3919" conclusion="7574 4025 7513"/>
<step id="3921" rule="T_FieldsMore" premises="3908 3920" conclusion="7574 4030 7514"/>
<step id="3922" rule="T_FieldsMore" premises="3907 3921" conclusion="7574 4035 7515"/>
<step id="3923" rule="T_Record" premises="3922" conclusion="7574 4036 7516"/>
<step id="3924" rule="Agree_Value" premises="3878 3923" conclusion="7574 4040 7518 604 7575"/>
<term id="7587" con="Mention" args="16 4043"/>
<term id="7588" con="mentions_cons" args="7587 7578"/>
<step id="3925" rule="Capture_More" premises="3924 3906" conclusion="7574 4460 7556 604 7575 7588"/>
<step id="3926" rule="T_Number" conclusion="7574 3965 4471"/>
<step id="3927" rule="T_Tagged" premises="3926" conclusion="7574 3967 4887"/>
<step id="3928" rule="Agree_Value" premises="3877 3927" conclusion="7574 3970 5600 604 7575"/>
<term id="7589" con="Mention" args="16 2887"/>
<term id="7590" con="mentions_cons" args="7589 7588"/>
<step id="3929" rule="Capture_More" premises="3928 3925" conclusion="7574 4460 7556 604 7575 7590"/>
<step id="3930" rule="T_Address" conclusion="7574 3756 4815"/>
<term id="7591" con="Con" args="4544 5597"/>
<step id="3931" rule="T_Address" conclusion="7574 3764 7591"/>
<step id="3932" rule="T_Address" conclusion="7574 3772 7591"/>
<step id="3933" rule="T_ElementsNone" conclusion="7574 3789 7591"/>
<step id="3934" rule="T_ElementsMore" premises="3932 3933 3933" conclusion="7574 3790 7591"/>
<step id="3935" rule="T_ElementsMore" premises="3931 3934 3933" conclusion="7574 3791 7591"/>
<term id="7592" con="Tys" args="7591 4470"/>
<term id="7593" con="Con" args="4531 7592"/>
<step id="3936" rule="T_Vector" premises="3935" conclusion="7574 3792 7593"/>
<term id="7594" con="Row" args="678 7593 4490"/>
<step id="3937" rule="T_FieldsMore" premises="3936 3882" conclusion="7574 3794 7594"/>
<term id="7595" con="Row" args="673 4815 7594"/>
<step id="3938" rule="T_FieldsMore" premises="3930 3937" conclusion="7574 3795 7595"/>
<term id="7596" con="Record" args="7595"/>
<step id="3939" rule="T_Record" premises="3938" conclusion="7574 3796 7596"/>
<step id="3940" rule="T_Tagged" premises="3939" conclusion="7574 3798 5603"/>
<step id="3941" rule="Agree_Value" premises="3874 3940" conclusion="7574 3819 5604 604 7575"/>
<term id="7597" con="Mention" args="16 3822"/>
<term id="7598" con="mentions_cons" args="7597 7590"/>
<step id="3942" rule="Capture_More" premises="3941 3929" conclusion="7574 4460 7556 604 7575 7598"/>
<step id="3943" rule="T_Number" conclusion="7574 3727 4509"/>
<step id="3944" rule="Agree_Value" premises="3873 3943" conclusion="7574 3732 5602 604 7575"/>
<term id="7599" con="Mention" args="16 3735"/>
<term id="7600" con="mentions_cons" args="7599 7598"/>
<step id="3945" rule="Capture_More" premises="3944 3942" conclusion="7574 4460 7556 604 7575 7600"/>
<step id="3946" rule="T_String" conclusion="7574 3665 4481"/>
<step id="3947" rule="Agree_Value" premises="3872 3946" conclusion="7574 3672 5595 604 7575"/>
<term id="7601" con="Mention" args="16 3679"/>
<term id="7602" con="mentions_cons" args="7601 7600"/>
<step id="3948" rule="Capture_More" premises="3947 3945" conclusion="7574 4460 7556 604 7575 7602"/>
<step id="3949" rule="T_Number" conclusion="7574 3372 4473"/>
<step id="3950" rule="T_Number" conclusion="7574 3386 4473"/>
<step id="3951" rule="T_Tag" conclusion="7574 45 5598"/>
<term id="7603" con="Row" args="678 5598 4490"/>
<step id="3952" rule="T_FieldsMore" premises="3951 3882" conclusion="7574 3391 7603"/>
<term id="7604" con="Row" args="673 4473 7603"/>
<step id="3953" rule="T_FieldsMore" premises="3950 3952" conclusion="7574 3392 7604"/>
<term id="7605" con="Record" args="7604"/>
<step id="3954" rule="T_Record" premises="3953" conclusion="7574 3393 7605"/>
<step id="3955" rule="T_Tagged" premises="3954" conclusion="7574 3395 5598"/>
<step id="3956" rule="T_FieldsMore" premises="3955 3882" conclusion="7574 3397 7603"/>
<step id="3957" rule="T_FieldsMore" premises="3886 3956" conclusion="7574 3398 7604"/>
<step id="3958" rule="T_Record" premises="3957" conclusion="7574 3399 7605"/>
<step id="3959" rule="T_Tagged" premises="3958" conclusion="7574 3401 5598"/>
<step id="3960" rule="T_FieldsMore" premises="3959 3882" conclusion="7574 3403 7603"/>
<step id="3961" rule="T_FieldsMore" premises="3949 3960" conclusion="7574 3404 7604"/>
<step id="3962" rule="T_Record" premises="3961" conclusion="7574 3405 7605"/>
<step id="3963" rule="T_Tagged" premises="3962" conclusion="7574 3407 5598"/>
<step id="3964" rule="T_FieldsMore" premises="3963 3882" conclusion="7574 3409 7603"/>
<step id="3965" rule="T_FieldsMore" premises="3891 3964" conclusion="7574 3410 7604"/>
<step id="3966" rule="T_Record" premises="3965" conclusion="7574 3411 7605"/>
<step id="3967" rule="T_Tagged" premises="3966" conclusion="7574 3413 5598"/>
<step id="3968" rule="Agree_Value" premises="3871 3967" conclusion="7574 3426 5599 604 7575"/>
<term id="7606" con="Mention" args="16 3429"/>
<term id="7607" con="mentions_cons" args="7606 7602"/>
<step id="3969" rule="Capture_More" premises="3968 3948" conclusion="7574 4460 7556 604 7575 7607"/>
<step id="3970" rule="Scope_Has" premises="3969" conclusion="7574 4442 7555 604 7575"/>
<step id="3971" rule="Result_Declares" premises="3970" conclusion="7574 4443 7555"/>
<step id="3972" rule="Preserved" premises="3858 1161 3902 3971" conclusion="4462 7555 4443 4430 4064 7573"/>
<span step="3649" term="3419" source="0" begin="82" end="95"/>
<span step="3650" term="2136" source="0" begin="97" end="98"/>
<span step="3651" term="1033" source="0" begin="103" end="104"/>
<span step="3652" term="1997" source="0" begin="110" end="111"/>
<span step="3653" term="1047" source="0" begin="108" end="109"/>
<span step="3654" term="1047" source="0" begin="112" end="113"/>
<span step="3658" term="3346" source="0" begin="108" end="113"/>
<span step="3659" term="3347" source="0" begin="108" end="113"/>
<span step="3661" term="3349" source="0" begin="100" end="113"/>
<span step="3665" term="3422" source="0" begin="96" end="114"/>
<span step="3666" term="3423" source="0" begin="82" end="114"/>
<span step="3667" term="3430" source="0" begin="72" end="79"/>
<span step="3671" term="3432" source="0" begin="68" end="114"/>
<span step="3674" term="3451" source="0" begin="126" end="143"/>
<span step="3675" term="3453" source="0" begin="144" end="148"/>
<span step="3676" term="3454" source="0" begin="126" end="148"/>
<span step="3677" term="2894" source="0" begin="150" end="153"/>
<span step="3678" term="3464" source="0" begin="154" end="166"/>
<span step="3679" term="3465" source="0" begin="150" end="166"/>
<span step="3680" term="3466" source="0" begin="167" end="174"/>
<span step="3681" term="3558" source="0" begin="149" end="175"/>
<span step="3682" term="3674" source="0" begin="126" end="175"/>
<span step="3683" term="3680" source="0" begin="119" end="123"/>
<span step="3687" term="3682" source="0" begin="115" end="175"/>
<span step="3690" term="1054" source="0" begin="220" end="221"/>
<span step="3691" term="3710" source="0" begin="201" end="211"/>
<span step="3692" term="3712" source="0" begin="213" end="214"/>
<span step="3693" term="3714" source="0" begin="216" end="218"/>
<span step="3697" term="3717" source="0" begin="212" end="219"/>
<span step="3698" term="3718" source="0" begin="201" end="219"/>
<span step="3699" term="2511" source="0" begin="222" end="223"/>
<span step="3703" term="3721" source="0" begin="201" end="223"/>
<span step="3704" term="3729" source="0" begin="201" end="223"/>
<span step="3705" term="3736" source="0" begin="180" end="185"/>
<span step="3708" term="3739" source="0" begin="180" end="198"/>
<span step="3712" term="3741" source="0" begin="176" end="223"/>
<span step="3715" term="3813" source="0" begin="237" end="248"/>
<span step="3716" term="2520" source="0" begin="250" end="251"/>
<span step="3717" term="1073" source="0" begin="253" end="254"/>
<span step="3721" term="3815" source="0" begin="249" end="255"/>
<span step="3722" term="3816" source="0" begin="237" end="255"/>
<span step="3723" term="3823" source="0" begin="228" end="234"/>
<span step="3727" term="3825" source="0" begin="224" end="255"/>
<span step="3730" term="3854" source="0" begin="265" end="277"/>
<span step="3731" term="3855" source="0" begin="279" end="285"/>
<span step="3732" term="1056" source="0" begin="287" end="288"/>
<span step="3733" term="3857" source="0" begin="290" end="303"/>
<span step="3734" term="3859" source="0" begin="305" end="320"/>
<span step="3735" term="3466" source="0" begin="321" end="328"/>
<span step="3736" term="3860" source="0" begin="304" end="329"/>
<span step="3737" term="3861" source="0" begin="290" end="329"/>
<span step="3742" term="3865" source="0" begin="278" end="330"/>
<span step="3743" term="3866" source="0" begin="265" end="330"/>
<span step="3745" term="3867" source="0" begin="260" end="262"/>
<span step="3749" term="3869" source="0" begin="256" end="330"/>
<span step="3752" term="3877" source="0" begin="343" end="353"/>
<span step="3753" term="3879" source="0" begin="354" end="366"/>
<span step="3754" term="3880" source="0" begin="343" end="366"/>
<span step="3755" term="3956" source="0" begin="368" end="383"/>
<span step="3756" term="3958" source="0" begin="384" end="387"/>
<span step="3757" term="3959" source="0" begin="367" end="388"/>
<span step="3758" term="3969" source="0" begin="343" end="388"/>
<span step="3759" term="2888" source="0" begin="335" end="340"/>
<span step="3763" term="3974" source="0" begin="331" end="388"/>
<span step="3766" term="3990" source="0" begin="402" end="409"/>
<span step="3767" term="3995" source="0" begin="411" end="416"/>
<span step="3770" term="4001" source="0" begin="411" end="429"/>
<span step="3771" term="4003" source="0" begin="431" end="434"/>
<span step="3772" term="676" source="0" begin="439" end="440"/>
<span step="3773" term="4006" source="0" begin="456" end="457"/>
<span step="3774" term="4008" source="0" begin="444" end="453"/>
<span step="3775" term="690" source="0" begin="454" end="455"/>
<span step="3776" term="4009" source="0" begin="444" end="455"/>
<span step="3777" term="4011" source="0" begin="458" end="461"/>
<span step="3781" term="4014" source="0" begin="444" end="461"/>
<span step="3782" term="4015" source="0" begin="444" end="461"/>
<span step="3784" term="4017" source="0" begin="436" end="461"/>
<span step="3790" term="4034" source="0" begin="401" end="462"/>
<span step="3791" term="4044" source="0" begin="393" end="398"/>
<span step="3795" term="4046" source="0" begin="389" end="462"/>
<span step="3798" term="3100" source="0" begin="482" end="485"/>
<span step="3799" term="702" source="0" begin="486" end="488"/>
<span step="3800" term="4066" source="0" begin="482" end="488"/>
<span step="3801" term="4073" source="0" begin="467" end="479"/>
<span step="3805" term="4075" source="0" begin="463" end="488"/>
<span step="3808" term="4087" source="0" begin="498" end="503"/>
<span step="3809" term="4088" source="0" begin="540" end="541"/>
<span step="3810" term="4088" source="0" begin="516" end="517"/>
<span step="3811" term="4088" source="0" begin="510" end="511"/>
<span step="3812" term="4089" source="0" begin="505" end="509"/>
<span step="3813" term="4092" source="0" begin="512" end="515"/>
<span step="3817" term="4095" source="0" begin="505" end="515"/>
<span step="3818" term="4096" source="0" begin="505" end="515"/>
<span step="3819" term="4400" source="0" begin="518" end="533"/>
<span step="3820" term="4401" source="0" begin="534" end="539"/>
<span step="3821" term="4402" source="0" begin="518" end="539"/>
<span step="3825" term="4405" source="0" begin="505" end="539"/>
<span step="3826" term="4413" source="0" begin="505" end="539"/>
<span step="3827" term="4416" source="0" begin="542" end="546"/>
<span step="3831" term="4421" source="0" begin="505" end="546"/>
<span step="3832" term="4429" source="0" begin="504" end="547"/>
<span step="3833" term="4432" source="0" begin="498" end="547"/>
<span step="3835" term="3867" source="0" begin="493" end="495"/>
<span step="3839" term="4434" source="0" begin="489" end="547"/>
<claim step="3859"/>
<claim step="3972"/>
</certificate>
