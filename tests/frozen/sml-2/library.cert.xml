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
<term id="3343" con="Dot" args="1127 1028"/>
<term id="3344" con="EId" args="3343"/>
<term id="3345" con="Returns" args="1089"/>
<step id="396" rule="V_Id" conclusion="3258 1192 3344 3345 1192"/>
<term id="3346" con="VNumber" args="475 817"/>
<term id="3347" con="Returns" args="3346"/>
<step id="397" rule="V_Const" conclusion="3258 1192 2136 3347 1192"/>
<term id="3348" con="Site" args="590 1"/>
<term id="3349" con="ExpField" args="673 1047 1048"/>
<term id="3350" con="ERecord" args="3349"/>
<term id="3351" con="EApp" args="1997 3350"/>
<term id="3352" con="Arm" args="1033 3351 703"/>
<term id="3353" con="EFn" args="3348 3352"/>
<term id="3354" con="VClosure" args="3353 3258"/>
<term id="3355" con="Returns" args="3354"/>
<step id="398" rule="V_Fn" conclusion="3258 1192 3353 3355 1192"/>
<term id="3356" con="ExpField" args="678 3353 695"/>
<term id="3357" con="ExpField" args="673 2136 3356"/>
<term id="3358" con="ERecord" args="3357"/>
<term id="3359" con="NoValues"/>
<term id="3360" con="FieldValue" args="678 3354 3359"/>
<term id="3361" con="FieldValue" args="673 3346 3360"/>
<term id="3362" con="VRecord" args="3361"/>
<term id="3363" con="Returns" args="3362"/>
<step id="399" rule="V_Pair" premises="397 398" conclusion="3258 1192 3358 3363 1192"/>
<term id="3364" con="Key" args="16 665"/>
<term id="3365" con="Value" args="115 3354"/>
<term id="3366" con="Key" args="16 1031"/>
<term id="3367" con="Value" args="115 3346"/>
<term id="3368" con="Local" args="1088 1090 1021"/>
<term id="3369" con="Local" args="3366 3367 3368"/>
<term id="3370" con="Local" args="3364 3365 3369"/>
<step id="400" rule="V_ValbindNone" conclusion="3370 1192 659 0 660 1192"/>
<term id="3371" con="VRecursive" args="1068 1069 3370"/>
<term id="3372" con="Value" args="115 3371"/>
<term id="3373" con="Local" args="1557 3372 0"/>
<term id="3374" con="Declares" args="3373"/>
<step id="401" rule="V_Val" premises="400" conclusion="3370 1192 1070 3374 1192"/>
<term id="3375" con="Local" args="1557 3372 3370"/>
<step id="402" rule="V_DecsNone" conclusion="3375 1192 709 3373 3374 1192"/>
<step id="403" rule="V_DecsMore" premises="401 402" conclusion="3370 1192 1071 0 3374 1192"/>
<term id="3376" con="Returns" args="202"/>
<step id="404" rule="V_Id" conclusion="3375 1192 1045 3376 1192"/>
<step id="405" rule="V_Id" conclusion="3375 1192 1047 3347 1192"/>
<term id="3377" con="VNumber" args="475 1"/>
<term id="3378" con="Returns" args="3377"/>
<step id="406" rule="V_Const" conclusion="3375 1192 1073 3378 1192"/>
<term id="3379" con="FieldValue" args="678 3377 3359"/>
<term id="3380" con="FieldValue" args="673 3346 3379"/>
<term id="3381" con="VRecord" args="3380"/>
<term id="3382" con="Returns" args="3381"/>
<step id="407" rule="V_Pair" premises="405 406" conclusion="3375 1192 1076 3382 1192"/>
<term id="3383" con="Returns" args="28"/>
<step id="408" rule="A_Primitive" conclusion="1192 202 3381 3383 1192"/>
<step id="409" rule="V_App" premises="404 407 408" conclusion="3375 1192 1077 3383 1192"/>
<term id="3384" con="Returns" args="3371"/>
<step id="410" rule="V_Id" conclusion="3375 1192 692 3384 1192"/>
<term id="3385" con="Key" args="16 1041"/>
<term id="3386" con="Value" args="115 3377"/>
<term id="3387" con="Local" args="3385 3386 3375"/>
<step id="411" rule="V_Id" conclusion="3387 1192 1045 3376 1192"/>
<step id="412" rule="V_Id" conclusion="3387 1192 1046 3378 1192"/>
<step id="413" rule="V_Id" conclusion="3387 1192 1047 3347 1192"/>
<term id="3388" con="FieldValue" args="678 3346 3359"/>
<term id="3389" con="FieldValue" args="673 3377 3388"/>
<term id="3390" con="VRecord" args="3389"/>
<term id="3391" con="Returns" args="3390"/>
<step id="414" rule="V_Pair" premises="412 413" conclusion="3387 1192 1050 3391 1192"/>
<term id="3392" con="Returns" args="22"/>
<step id="415" rule="A_Primitive" conclusion="1192 202 3390 3392 1192"/>
<step id="416" rule="V_App" premises="411 414 415" conclusion="3387 1192 1051 3392 1192"/>
<term id="3393" con="Returns" args="39"/>
<step id="417" rule="V_Id" conclusion="3387 1192 688 3393 1192"/>
<step id="418" rule="V_Id" conclusion="3387 1192 689 3355 1192"/>
<term id="3394" con="Local" args="3366 3386 3258"/>
<term id="3395" con="Returns" args="130"/>
<step id="419" rule="V_Id" conclusion="3394 1192 1997 3395 1192"/>
<step id="420" rule="V_Id" conclusion="3394 1192 1047 3378 1192"/>
<term id="3396" con="FieldValue" args="673 3377 3379"/>
<term id="3397" con="VRecord" args="3396"/>
<term id="3398" con="Returns" args="3397"/>
<step id="421" rule="V_Pair" premises="420 420" conclusion="3394 1192 3350 3398 1192"/>
<step id="422" rule="A_Primitive" conclusion="1192 130 3397 3378 1192"/>
<step id="423" rule="V_App" premises="419 421 422" conclusion="3394 1192 3351 3378 1192"/>
<step id="424" rule="Select_This" premises="423" conclusion="3258 1192 3352 3377 81 3378 1192"/>
<step id="425" rule="A_Closure" premises="424" conclusion="1192 3354 3377 3378 1192"/>
<step id="426" rule="V_App" premises="418 412 425" conclusion="3387 1192 1052 3378 1192"/>
<step id="427" rule="V_Id" conclusion="3387 1192 692 3384 1192"/>
<term id="3399" con="Returns" args="118"/>
<step id="428" rule="V_Id" conclusion="3387 1192 1054 3399 1192"/>
<term id="3400" con="VNumber" args="475 590"/>
<term id="3401" con="Returns" args="3400"/>
<step id="429" rule="V_Const" conclusion="3387 1192 1056 3401 1192"/>
<term id="3402" con="FieldValue" args="678 3400 3359"/>
<term id="3403" con="FieldValue" args="673 3377 3402"/>
<term id="3404" con="VRecord" args="3403"/>
<term id="3405" con="Returns" args="3404"/>
<step id="430" rule="V_Pair" premises="412 429" conclusion="3387 1192 1059 3405 1192"/>
<step id="431" rule="A_Primitive" conclusion="1192 118 3404 3401 1192"/>
<step id="432" rule="V_App" premises="428 430 431" conclusion="3387 1192 1060 3401 1192"/>
<term id="3406" con="Value" args="115 3400"/>
<term id="3407" con="Local" args="3385 3406 3375"/>
<step id="433" rule="V_Id" conclusion="3407 1192 1045 3376 1192"/>
<step id="434" rule="V_Id" conclusion="3407 1192 1046 3401 1192"/>
<step id="435" rule="V_Id" conclusion="3407 1192 1047 3347 1192"/>
<term id="3408" con="FieldValue" args="673 3400 3388"/>
<term id="3409" con="VRecord" args="3408"/>
<term id="3410" con="Returns" args="3409"/>
<step id="436" rule="V_Pair" premises="434 435" conclusion="3407 1192 1050 3410 1192"/>
<step id="437" rule="A_Primitive" conclusion="1192 202 3409 3392 1192"/>
<step id="438" rule="V_App" premises="433 436 437" conclusion="3407 1192 1051 3392 1192"/>
<step id="439" rule="V_Id" conclusion="3407 1192 688 3393 1192"/>
<step id="440" rule="V_Id" conclusion="3407 1192 689 3355 1192"/>
<term id="3411" con="Local" args="3366 3406 3258"/>
<step id="441" rule="V_Id" conclusion="3411 1192 1997 3395 1192"/>
<step id="442" rule="V_Id" conclusion="3411 1192 1047 3401 1192"/>
<term id="3412" con="FieldValue" args="673 3400 3402"/>
<term id="3413" con="VRecord" args="3412"/>
<term id="3414" con="Returns" args="3413"/>
<step id="443" rule="V_Pair" premises="442 442" conclusion="3411 1192 3350 3414 1192"/>
<step id="444" rule="A_Primitive" conclusion="1192 130 3413 3401 1192"/>
<step id="445" rule="V_App" premises="441 443 444" conclusion="3411 1192 3351 3401 1192"/>
<step id="446" rule="Select_This" premises="445" conclusion="3258 1192 3352 3400 81 3401 1192"/>
<step id="447" rule="A_Closure" premises="446" conclusion="1192 3354 3400 3401 1192"/>
<step id="448" rule="V_App" premises="440 434 447" conclusion="3407 1192 1052 3401 1192"/>
<step id="449" rule="V_Id" conclusion="3407 1192 692 3384 1192"/>
<step id="450" rule="V_Id" conclusion="3407 1192 1054 3399 1192"/>
<step id="451" rule="V_Const" conclusion="3407 1192 1056 3401 1192"/>
<step id="452" rule="V_Pair" premises="434 451" conclusion="3407 1192 1059 3414 1192"/>
<term id="3415" con="VNumber" args="475 603"/>
<term id="3416" con="Returns" args="3415"/>
<step id="453" rule="A_Primitive" conclusion="1192 118 3413 3416 1192"/>
<step id="454" rule="V_App" premises="450 452 453" conclusion="3407 1192 1060 3416 1192"/>
<term id="3417" con="Value" args="115 3415"/>
<term id="3418" con="Local" args="3385 3417 3375"/>
<step id="455" rule="V_Id" conclusion="3418 1192 1045 3376 1192"/>
<step id="456" rule="V_Id" conclusion="3418 1192 1046 3416 1192"/>
<step id="457" rule="V_Id" conclusion="3418 1192 1047 3347 1192"/>
<term id="3419" con="FieldValue" args="673 3415 3388"/>
<term id="3420" con="VRecord" args="3419"/>
<term id="3421" con="Returns" args="3420"/>
<step id="458" rule="V_Pair" premises="456 457" conclusion="3418 1192 1050 3421 1192"/>
<step id="459" rule="A_Primitive" conclusion="1192 202 3420 3392 1192"/>
<step id="460" rule="V_App" premises="455 458 459" conclusion="3418 1192 1051 3392 1192"/>
<step id="461" rule="V_Id" conclusion="3418 1192 688 3393 1192"/>
<step id="462" rule="V_Id" conclusion="3418 1192 689 3355 1192"/>
<term id="3422" con="Local" args="3366 3417 3258"/>
<step id="463" rule="V_Id" conclusion="3422 1192 1997 3395 1192"/>
<step id="464" rule="V_Id" conclusion="3422 1192 1047 3416 1192"/>
<term id="3423" con="FieldValue" args="678 3415 3359"/>
<term id="3424" con="FieldValue" args="673 3415 3423"/>
<term id="3425" con="VRecord" args="3424"/>
<term id="3426" con="Returns" args="3425"/>
<step id="465" rule="V_Pair" premises="464 464" conclusion="3422 1192 3350 3426 1192"/>
<step id="466" rule="A_Primitive" conclusion="1192 130 3425 3347 1192"/>
<step id="467" rule="V_App" premises="463 465 466" conclusion="3422 1192 3351 3347 1192"/>
<step id="468" rule="Select_This" premises="467" conclusion="3258 1192 3352 3415 81 3347 1192"/>
<step id="469" rule="A_Closure" premises="468" conclusion="1192 3354 3415 3347 1192"/>
<step id="470" rule="V_App" premises="462 456 469" conclusion="3418 1192 1052 3347 1192"/>
<step id="471" rule="V_Id" conclusion="3418 1192 692 3384 1192"/>
<step id="472" rule="V_Id" conclusion="3418 1192 1054 3399 1192"/>
<step id="473" rule="V_Const" conclusion="3418 1192 1056 3401 1192"/>
<term id="3427" con="FieldValue" args="673 3415 3402"/>
<term id="3428" con="VRecord" args="3427"/>
<term id="3429" con="Returns" args="3428"/>
<step id="474" rule="V_Pair" premises="456 473" conclusion="3418 1192 1059 3429 1192"/>
<term id="3430" con="VNumber" args="475 643"/>
<term id="3431" con="Returns" args="3430"/>
<step id="475" rule="A_Primitive" conclusion="1192 118 3428 3431 1192"/>
<step id="476" rule="V_App" premises="472 474 475" conclusion="3418 1192 1060 3431 1192"/>
<term id="3432" con="Value" args="115 3430"/>
<term id="3433" con="Local" args="3385 3432 3375"/>
<step id="477" rule="V_Id" conclusion="3433 1192 1045 3376 1192"/>
<step id="478" rule="V_Id" conclusion="3433 1192 1046 3431 1192"/>
<step id="479" rule="V_Id" conclusion="3433 1192 1047 3347 1192"/>
<term id="3434" con="FieldValue" args="673 3430 3388"/>
<term id="3435" con="VRecord" args="3434"/>
<term id="3436" con="Returns" args="3435"/>
<step id="480" rule="V_Pair" premises="478 479" conclusion="3433 1192 1050 3436 1192"/>
<step id="481" rule="A_Primitive" conclusion="1192 202 3435 3392 1192"/>
<step id="482" rule="V_App" premises="477 480 481" conclusion="3433 1192 1051 3392 1192"/>
<step id="483" rule="V_Id" conclusion="3433 1192 688 3393 1192"/>
<step id="484" rule="V_Id" conclusion="3433 1192 689 3355 1192"/>
<term id="3437" con="Local" args="3366 3432 3258"/>
<step id="485" rule="V_Id" conclusion="3437 1192 1997 3395 1192"/>
<step id="486" rule="V_Id" conclusion="3437 1192 1047 3431 1192"/>
<term id="3438" con="FieldValue" args="678 3430 3359"/>
<term id="3439" con="FieldValue" args="673 3430 3438"/>
<term id="3440" con="VRecord" args="3439"/>
<term id="3441" con="Returns" args="3440"/>
<step id="487" rule="V_Pair" premises="486 486" conclusion="3437 1192 3350 3441 1192"/>
<term id="3442" con="VNumber" args="475 1039"/>
<term id="3443" con="Returns" args="3442"/>
<step id="488" rule="A_Primitive" conclusion="1192 130 3440 3443 1192"/>
<step id="489" rule="V_App" premises="485 487 488" conclusion="3437 1192 3351 3443 1192"/>
<step id="490" rule="Select_This" premises="489" conclusion="3258 1192 3352 3430 81 3443 1192"/>
<step id="491" rule="A_Closure" premises="490" conclusion="1192 3354 3430 3443 1192"/>
<step id="492" rule="V_App" premises="484 478 491" conclusion="3433 1192 1052 3443 1192"/>
<step id="493" rule="V_Id" conclusion="3433 1192 692 3384 1192"/>
<step id="494" rule="V_Id" conclusion="3433 1192 1054 3399 1192"/>
<step id="495" rule="V_Const" conclusion="3433 1192 1056 3401 1192"/>
<term id="3444" con="FieldValue" args="673 3430 3402"/>
<term id="3445" con="VRecord" args="3444"/>
<term id="3446" con="Returns" args="3445"/>
<step id="496" rule="V_Pair" premises="478 495" conclusion="3433 1192 1059 3446 1192"/>
<step id="497" rule="A_Primitive" conclusion="1192 118 3445 3347 1192"/>
<step id="498" rule="V_App" premises="494 496 497" conclusion="3433 1192 1060 3347 1192"/>
<term id="3447" con="Local" args="3385 3367 3375"/>
<step id="499" rule="V_Id" conclusion="3447 1192 1045 3376 1192"/>
<step id="500" rule="V_Id" conclusion="3447 1192 1046 3347 1192"/>
<step id="501" rule="V_Id" conclusion="3447 1192 1047 3347 1192"/>
<term id="3448" con="FieldValue" args="673 3346 3388"/>
<term id="3449" con="VRecord" args="3448"/>
<term id="3450" con="Returns" args="3449"/>
<step id="502" rule="V_Pair" premises="500 501" conclusion="3447 1192 1050 3450 1192"/>
<step id="503" rule="A_Primitive" conclusion="1192 202 3449 3383 1192"/>
<step id="504" rule="V_App" premises="499 502 503" conclusion="3447 1192 1051 3383 1192"/>
<term id="3451" con="Returns" args="45"/>
<step id="505" rule="V_Id" conclusion="3447 1192 702 3451 1192"/>
<step id="506" rule="V_If" premises="504 505" conclusion="3447 1192 1066 3451 1192"/>
<step id="507" rule="Select_This" premises="506" conclusion="3375 1192 1067 3346 81 3451 1192"/>
<step id="508" rule="A_Recursive" premises="507" conclusion="1192 3371 3346 3451 1192"/>
<step id="509" rule="V_App" premises="493 498 508" conclusion="3433 1192 1061 3451 1192"/>
<term id="3452" con="FieldValue" args="678 45 3359"/>
<term id="3453" con="FieldValue" args="673 3442 3452"/>
<term id="3454" con="VRecord" args="3453"/>
<term id="3455" con="Returns" args="3454"/>
<step id="510" rule="V_Pair" premises="492 509" conclusion="3433 1192 1064 3455 1192"/>
<term id="3456" con="VTagged" args="38 3454"/>
<term id="3457" con="Returns" args="3456"/>
<step id="511" rule="A_Tag" conclusion="1192 39 3454 3457 1192"/>
<step id="512" rule="V_App" premises="483 510 511" conclusion="3433 1192 1065 3457 1192"/>
<step id="513" rule="V_If" premises="482 512" conclusion="3433 1192 1066 3457 1192"/>
<step id="514" rule="Select_This" premises="513" conclusion="3375 1192 1067 3430 81 3457 1192"/>
<step id="515" rule="A_Recursive" premises="514" conclusion="1192 3371 3430 3457 1192"/>
<step id="516" rule="V_App" premises="471 476 515" conclusion="3418 1192 1061 3457 1192"/>
<term id="3458" con="FieldValue" args="678 3456 3359"/>
<term id="3459" con="FieldValue" args="673 3346 3458"/>
<term id="3460" con="VRecord" args="3459"/>
<term id="3461" con="Returns" args="3460"/>
<step id="517" rule="V_Pair" premises="470 516" conclusion="3418 1192 1064 3461 1192"/>
<term id="3462" con="VTagged" args="38 3460"/>
<term id="3463" con="Returns" args="3462"/>
<step id="518" rule="A_Tag" conclusion="1192 39 3460 3463 1192"/>
<step id="519" rule="V_App" premises="461 517 518" conclusion="3418 1192 1065 3463 1192"/>
<step id="520" rule="V_If" premises="460 519" conclusion="3418 1192 1066 3463 1192"/>
<step id="521" rule="Select_This" premises="520" conclusion="3375 1192 1067 3415 81 3463 1192"/>
<step id="522" rule="A_Recursive" premises="521" conclusion="1192 3371 3415 3463 1192"/>
<step id="523" rule="V_App" premises="449 454 522" conclusion="3407 1192 1061 3463 1192"/>
<term id="3464" con="FieldValue" args="678 3462 3359"/>
<term id="3465" con="FieldValue" args="673 3400 3464"/>
<term id="3466" con="VRecord" args="3465"/>
<term id="3467" con="Returns" args="3466"/>
<step id="524" rule="V_Pair" premises="448 523" conclusion="3407 1192 1064 3467 1192"/>
<term id="3468" con="VTagged" args="38 3466"/>
<term id="3469" con="Returns" args="3468"/>
<step id="525" rule="A_Tag" conclusion="1192 39 3466 3469 1192"/>
<step id="526" rule="V_App" premises="439 524 525" conclusion="3407 1192 1065 3469 1192"/>
<step id="527" rule="V_If" premises="438 526" conclusion="3407 1192 1066 3469 1192"/>
<step id="528" rule="Select_This" premises="527" conclusion="3375 1192 1067 3400 81 3469 1192"/>
<step id="529" rule="A_Recursive" premises="528" conclusion="1192 3371 3400 3469 1192"/>
<step id="530" rule="V_App" premises="427 432 529" conclusion="3387 1192 1061 3469 1192"/>
<term id="3470" con="FieldValue" args="678 3468 3359"/>
<term id="3471" con="FieldValue" args="673 3377 3470"/>
<term id="3472" con="VRecord" args="3471"/>
<term id="3473" con="Returns" args="3472"/>
<step id="531" rule="V_Pair" premises="426 530" conclusion="3387 1192 1064 3473 1192"/>
<term id="3474" con="VTagged" args="38 3472"/>
<term id="3475" con="Returns" args="3474"/>
<step id="532" rule="A_Tag" conclusion="1192 39 3472 3475 1192"/>
<step id="533" rule="V_App" premises="417 531 532" conclusion="3387 1192 1065 3475 1192"/>
<step id="534" rule="V_If" premises="416 533" conclusion="3387 1192 1066 3475 1192"/>
<step id="535" rule="Select_This" premises="534" conclusion="3375 1192 1067 3377 81 3475 1192"/>
<step id="536" rule="A_Recursive" premises="535" conclusion="1192 3371 3377 3475 1192"/>
<step id="537" rule="V_App" premises="410 406 536" conclusion="3375 1192 1081 3475 1192"/>
<step id="538" rule="V_If" premises="409 537" conclusion="3375 1192 1082 3475 1192"/>
<step id="539" rule="V_Let" premises="403 538" conclusion="3370 1192 1083 3475 1192"/>
<step id="540" rule="Select_This" premises="539" conclusion="3368 1192 1084 3362 81 3475 1192"/>
<step id="541" rule="A_Recursive" premises="540" conclusion="1192 1089 3362 3475 1192"/>
<term id="3476" con="EApp" args="3344 3358"/>
<step id="542" rule="V_App" premises="396 399 541" conclusion="3258 1192 3476 3475 1192"/>
<string id="3477" value="squares"/>
<term id="3478" con="Key" args="16 3477"/>
<term id="3479" con="Value" args="115 3474"/>
<term id="3480" con="Local" args="3478 3479 0"/>
<term id="3481" con="Declares" args="3480"/>
<step id="543" rule="V_ValbindNone" conclusion="3258 1192 659 3480 3481 1192"/>
<term id="3482" con="Id" args="3477"/>
<term id="3483" con="PId" args="3482"/>
<term id="3484" con="Valbind" args="3483 3476 659"/>
<step id="544" rule="V_ValbindMore" premises="542 543" conclusion="3258 1192 3484 0 3481 1192"/>
<term id="3485" con="DVal" args="473 3484 659"/>
<step id="545" rule="V_Val" premises="544" conclusion="3258 1192 3485 3481 1192"/>
<term id="3486" con="Core" args="3485"/>
<step id="546" rule="V_Core" premises="545" conclusion="3258 1192 3486 3481 1192"/>
<term id="3487" con="Strdec" args="3486"/>
<step id="547" rule="V_Strdec" premises="546" conclusion="3258 1192 3487 3335 3481 1192 3335"/>
<term id="3488" con="Branch" args="408 3478 3479 408"/>
<term id="3489" con="Branch" args="408 558 11 3488"/>
<term id="3490" con="Branch" args="3489 217 221 2966"/>
<term id="3491" con="Branch" args="918 268 271 3490"/>
<term id="3492" con="Branch" args="2592 335 338 3491"/>
<term id="3493" con="Branch" args="3256 340 343 3492"/>
<term id="3494" con="Indexed" args="3493 0"/>
<term id="3495" con="Dot" args="2956 2877"/>
<term id="3496" con="EId" args="3495"/>
<term id="3497" con="Returns" args="2919"/>
<step id="548" rule="V_Id" conclusion="3494 1192 3496 3497 1192"/>
<string id="3498" value=", "/>
<term id="3499" con="StringLit" args="496 3498"/>
<term id="3500" con="EConst" args="3499"/>
<term id="3501" con="VString" args="496 3498"/>
<term id="3502" con="Returns" args="3501"/>
<step id="549" rule="V_Const" conclusion="3494 1192 3500 3502 1192"/>
<term id="3503" con="Key" args="16 2881"/>
<term id="3504" con="Value" args="115 3501"/>
<term id="3505" con="Local" args="2918 2920 2867"/>
<term id="3506" con="Local" args="3503 3504 3505"/>
<term id="3507" con="VClosure" args="2913 3506"/>
<term id="3508" con="Returns" args="3507"/>
<step id="550" rule="V_Fn" conclusion="3506 1192 2913 3508 1192"/>
<step id="551" rule="Select_This" premises="550" conclusion="3505 1192 2914 3501 81 3508 1192"/>
<step id="552" rule="A_Recursive" premises="551" conclusion="1192 2919 3501 3508 1192"/>
<term id="3509" con="EApp" args="3496 3500"/>
<step id="553" rule="V_App" premises="548 549 552" conclusion="3494 1192 3509 3508 1192"/>
<term id="3510" con="Returns" args="717"/>
<step id="554" rule="V_Id" conclusion="3494 1192 2894 3510 1192"/>
<term id="3511" con="Dot" args="2456 2427"/>
<term id="3512" con="EId" args="3511"/>
<step id="555" rule="V_Id" conclusion="3494 1192 3512 2421 1192"/>
<term id="3513" con="Local" args="716 718 658"/>
<term id="3514" con="Local" args="3364 2424 3513"/>
<step id="556" rule="V_ValbindNone" conclusion="3514 1192 659 0 660 1192"/>
<term id="3515" con="VRecursive" args="706 707 3514"/>
<term id="3516" con="Value" args="115 3515"/>
<term id="3517" con="Local" args="1557 3516 0"/>
<term id="3518" con="Declares" args="3517"/>
<step id="557" rule="V_Val" premises="556" conclusion="3514 1192 708 3518 1192"/>
<term id="3519" con="Local" args="1557 3516 3514"/>
<step id="558" rule="V_DecsNone" conclusion="3519 1192 709 3517 3518 1192"/>
<step id="559" rule="V_DecsMore" premises="557 558" conclusion="3514 1192 710 0 3518 1192"/>
<term id="3520" con="Returns" args="3515"/>
<step id="560" rule="V_Id" conclusion="3519 1192 692 3520 1192"/>
<step id="561" rule="V_Let" premises="559 560" conclusion="3514 1192 711 3520 1192"/>
<step id="562" rule="Select_This" premises="561" conclusion="3513 1192 712 2420 81 3520 1192"/>
<step id="563" rule="A_Recursive" premises="562" conclusion="1192 717 2420 3520 1192"/>
<term id="3521" con="EApp" args="2894 3512"/>
<step id="564" rule="V_App" premises="554 555 563" conclusion="3494 1192 3521 3520 1192"/>
<term id="3522" con="EId" args="3482"/>
<step id="565" rule="V_Id" conclusion="3494 1192 3522 3475 1192"/>
<term id="3523" con="Key" args="16 679"/>
<term id="3524" con="Value" args="115 3468"/>
<term id="3525" con="Key" args="16 674"/>
<term id="3526" con="Local" args="3525 3386 3519"/>
<term id="3527" con="Local" args="3523 3524 3526"/>
<step id="566" rule="V_Id" conclusion="3527 1192 688 3393 1192"/>
<step id="567" rule="V_Id" conclusion="3527 1192 689 2421 1192"/>
<step id="568" rule="V_Id" conclusion="3527 1192 690 3378 1192"/>
<term id="3528" con="Local" args="3366 3386 2404"/>
<term id="3529" con="Returns" args="1623"/>
<step id="569" rule="V_Id" conclusion="3528 1192 2408 3529 1192"/>
<term id="3530" con="Returns" args="235"/>
<step id="570" rule="V_Id" conclusion="3528 1192 1521 3530 1192"/>
<term id="3531" con="VNumber" args="553 1"/>
<term id="3532" con="Returns" args="3531"/>
<step id="571" rule="V_Const" conclusion="3528 1192 1598 3532 1192"/>
<step id="572" rule="V_Id" conclusion="3528 1192 1047 3378 1192"/>
<term id="3533" con="FieldValue" args="673 3531 3379"/>
<term id="3534" con="VRecord" args="3533"/>
<term id="3535" con="Returns" args="3534"/>
<step id="573" rule="V_Pair" premises="571 572" conclusion="3528 1192 2410 3535 1192"/>
<step id="574" rule="A_Primitive" conclusion="1192 235 3534 3532 1192"/>
<step id="575" rule="V_App" premises="570 573 574" conclusion="3528 1192 2411 3532 1192"/>
<term id="3536" con="VNumber" args="553 1169"/>
<term id="3537" con="Returns" args="3536"/>
<step id="576" rule="V_Const" conclusion="3528 1192 2413 3537 1192"/>
<term id="3538" con="FieldValue" args="678 3536 3359"/>
<term id="3539" con="FieldValue" args="673 3531 3538"/>
<term id="3540" con="VRecord" args="3539"/>
<term id="3541" con="Returns" args="3540"/>
<step id="577" rule="V_Pair" premises="575 576" conclusion="3528 1192 2416 3541 1192"/>
<term id="3542" con="Key" args="16 1503"/>
<term id="3543" con="Value" args="115 3536"/>
<term id="3544" con="Value" args="115 3531"/>
<term id="3545" con="Local" args="1622 1624 1591"/>
<term id="3546" con="Local" args="3366 3544 3545"/>
<term id="3547" con="Local" args="3542 3543 3546"/>
<step id="578" rule="V_Id" conclusion="3547 1192 1045 3376 1192"/>
<step id="579" rule="V_Id" conclusion="3547 1192 1047 3532 1192"/>
<step id="580" rule="V_Const" conclusion="3547 1192 1598 3532 1192"/>
<term id="3548" con="FieldValue" args="678 3531 3359"/>
<term id="3549" con="FieldValue" args="673 3531 3548"/>
<term id="3550" con="VRecord" args="3549"/>
<term id="3551" con="Returns" args="3550"/>
<step id="581" rule="V_Pair" premises="579 580" conclusion="3547 1192 1601 3551 1192"/>
<step id="582" rule="A_Primitive" conclusion="1192 202 3550 3383 1192"/>
<step id="583" rule="V_App" premises="578 581 582" conclusion="3547 1192 1602 3383 1192"/>
<step id="584" rule="V_Id" conclusion="3547 1192 1605 1564 1192"/>
<step id="585" rule="V_Id" conclusion="3547 1192 1510 3537 1192"/>
<step id="586" rule="V_Pair" premises="579 585" conclusion="3547 1192 1513 3541 1192"/>
<term id="3552" con="Local" args="3366 3544 1562"/>
<term id="3553" con="Local" args="3542 3543 3552"/>
<step id="587" rule="V_Id" conclusion="3553 1192 1045 3376 1192"/>
<step id="588" rule="V_Id" conclusion="3553 1192 1047 3532 1192"/>
<step id="589" rule="V_Id" conclusion="3553 1192 1510 3537 1192"/>
<step id="590" rule="V_Pair" premises="588 589" conclusion="3553 1192 1513 3541 1192"/>
<step id="591" rule="A_Primitive" conclusion="1192 202 3540 3392 1192"/>
<step id="592" rule="V_App" premises="587 590 591" conclusion="3553 1192 1514 3392 1192"/>
<term id="3554" con="Returns" args="285"/>
<step id="593" rule="V_Id" conclusion="3553 1192 1516 3554 1192"/>
<term id="3555" con="VString" args="496 1517"/>
<term id="3556" con="Returns" args="3555"/>
<step id="594" rule="V_Const" conclusion="3553 1192 1519 3556 1192"/>
<step id="595" rule="V_Id" conclusion="3553 1192 1521 3530 1192"/>
<step id="596" rule="V_Const" conclusion="3553 1192 1073 3378 1192"/>
<term id="3557" con="FieldValue" args="673 3377 3548"/>
<term id="3558" con="VRecord" args="3557"/>
<term id="3559" con="Returns" args="3558"/>
<step id="597" rule="V_Pair" premises="596 588" conclusion="3553 1192 1523 3559 1192"/>
<step id="598" rule="A_Primitive" conclusion="1192 235 3558 3378 1192"/>
<step id="599" rule="V_App" premises="595 597 598" conclusion="3553 1192 1524 3378 1192"/>
<step id="600" rule="V_Const" conclusion="3553 1192 1056 3401 1192"/>
<term id="3560" con="VRecord" args="3359"/>
<term id="3561" con="Returns" args="3560"/>
<step id="601" rule="V_Unit" conclusion="3553 1192 3124 3561 1192"/>
<term id="3562" con="ERecord" args="1526"/>
<term id="3563" con="FieldValue" args="1525 3400 3359"/>
<term id="3564" con="VRecord" args="3563"/>
<term id="3565" con="Returns" args="3564"/>
<step id="602" rule="V_Field" premises="600 601" conclusion="3553 1192 3562 3565 1192"/>
<term id="3566" con="ERecord" args="1527"/>
<term id="3567" con="FieldValue" args="678 3377 3563"/>
<term id="3568" con="VRecord" args="3567"/>
<term id="3569" con="Returns" args="3568"/>
<step id="603" rule="V_Field" premises="599 602" conclusion="3553 1192 3566 3569 1192"/>
<term id="3570" con="FieldValue" args="673 3555 3567"/>
<term id="3571" con="VRecord" args="3570"/>
<term id="3572" con="Returns" args="3571"/>
<step id="604" rule="V_Field" premises="594 603" conclusion="3553 1192 1529 3572 1192"/>
<string id="3573" value="0"/>
<term id="3574" con="VString" args="496 3573"/>
<term id="3575" con="Returns" args="3574"/>
<step id="605" rule="A_Primitive" conclusion="1192 285 3571 3575 1192"/>
<step id="606" rule="V_App" premises="593 604 605" conclusion="3553 1192 1530 3575 1192"/>
<step id="607" rule="V_If" premises="592 606" conclusion="3553 1192 1552 3575 1192"/>
<step id="608" rule="Select_This" premises="607" conclusion="1562 1192 1553 3540 81 3575 1192"/>
<step id="609" rule="A_Recursive" premises="608" conclusion="1192 1558 3540 3575 1192"/>
<step id="610" rule="V_App" premises="584 586 609" conclusion="3547 1192 1616 3575 1192"/>
<step id="611" rule="V_If" premises="583 610" conclusion="3547 1192 1617 3575 1192"/>
<step id="612" rule="Select_This" premises="611" conclusion="3545 1192 1618 3540 81 3575 1192"/>
<step id="613" rule="A_Recursive" premises="612" conclusion="1192 1623 3540 3575 1192"/>
<step id="614" rule="V_App" premises="569 577 613" conclusion="3528 1192 2417 3575 1192"/>
<step id="615" rule="Select_This" premises="614" conclusion="2404 1192 2418 3377 81 3575 1192"/>
<step id="616" rule="A_Closure" premises="615" conclusion="1192 2420 3377 3575 1192"/>
<step id="617" rule="V_App" premises="567 568 616" conclusion="3527 1192 691 3575 1192"/>
<step id="618" rule="V_Id" conclusion="3527 1192 692 3520 1192"/>
<step id="619" rule="V_Id" conclusion="3527 1192 693 3469 1192"/>
<term id="3576" con="Value" args="115 3462"/>
<term id="3577" con="Local" args="3525 3406 3519"/>
<term id="3578" con="Local" args="3523 3576 3577"/>
<step id="620" rule="V_Id" conclusion="3578 1192 688 3393 1192"/>
<step id="621" rule="V_Id" conclusion="3578 1192 689 2421 1192"/>
<step id="622" rule="V_Id" conclusion="3578 1192 690 3401 1192"/>
<term id="3579" con="Local" args="3366 3406 2404"/>
<step id="623" rule="V_Id" conclusion="3579 1192 2408 3529 1192"/>
<step id="624" rule="V_Id" conclusion="3579 1192 1521 3530 1192"/>
<step id="625" rule="V_Const" conclusion="3579 1192 1598 3532 1192"/>
<step id="626" rule="V_Id" conclusion="3579 1192 1047 3401 1192"/>
<term id="3580" con="FieldValue" args="673 3531 3402"/>
<term id="3581" con="VRecord" args="3580"/>
<term id="3582" con="Returns" args="3581"/>
<step id="627" rule="V_Pair" premises="625 626" conclusion="3579 1192 2410 3582 1192"/>
<term id="3583" con="VNumber" args="553 590"/>
<term id="3584" con="Returns" args="3583"/>
<step id="628" rule="A_Primitive" conclusion="1192 235 3581 3584 1192"/>
<step id="629" rule="V_App" premises="624 627 628" conclusion="3579 1192 2411 3584 1192"/>
<step id="630" rule="V_Const" conclusion="3579 1192 2413 3537 1192"/>
<term id="3585" con="FieldValue" args="673 3583 3538"/>
<term id="3586" con="VRecord" args="3585"/>
<term id="3587" con="Returns" args="3586"/>
<step id="631" rule="V_Pair" premises="629 630" conclusion="3579 1192 2416 3587 1192"/>
<term id="3588" con="Value" args="115 3583"/>
<term id="3589" con="Local" args="3366 3588 3545"/>
<term id="3590" con="Local" args="3542 3543 3589"/>
<step id="632" rule="V_Id" conclusion="3590 1192 1045 3376 1192"/>
<step id="633" rule="V_Id" conclusion="3590 1192 1047 3584 1192"/>
<step id="634" rule="V_Const" conclusion="3590 1192 1598 3532 1192"/>
<term id="3591" con="FieldValue" args="673 3583 3548"/>
<term id="3592" con="VRecord" args="3591"/>
<term id="3593" con="Returns" args="3592"/>
<step id="635" rule="V_Pair" premises="633 634" conclusion="3590 1192 1601 3593 1192"/>
<step id="636" rule="A_Primitive" conclusion="1192 202 3592 3383 1192"/>
<step id="637" rule="V_App" premises="632 635 636" conclusion="3590 1192 1602 3383 1192"/>
<step id="638" rule="V_Id" conclusion="3590 1192 1605 1564 1192"/>
<step id="639" rule="V_Id" conclusion="3590 1192 1510 3537 1192"/>
<step id="640" rule="V_Pair" premises="633 639" conclusion="3590 1192 1513 3587 1192"/>
<term id="3594" con="Local" args="3366 3588 1562"/>
<term id="3595" con="Local" args="3542 3543 3594"/>
<step id="641" rule="V_Id" conclusion="3595 1192 1045 3376 1192"/>
<step id="642" rule="V_Id" conclusion="3595 1192 1047 3584 1192"/>
<step id="643" rule="V_Id" conclusion="3595 1192 1510 3537 1192"/>
<step id="644" rule="V_Pair" premises="642 643" conclusion="3595 1192 1513 3587 1192"/>
<step id="645" rule="A_Primitive" conclusion="1192 202 3586 3392 1192"/>
<step id="646" rule="V_App" premises="641 644 645" conclusion="3595 1192 1514 3392 1192"/>
<step id="647" rule="V_Id" conclusion="3595 1192 1516 3554 1192"/>
<step id="648" rule="V_Const" conclusion="3595 1192 1519 3556 1192"/>
<step id="649" rule="V_Id" conclusion="3595 1192 1521 3530 1192"/>
<step id="650" rule="V_Const" conclusion="3595 1192 1073 3378 1192"/>
<term id="3596" con="FieldValue" args="678 3583 3359"/>
<term id="3597" con="FieldValue" args="673 3377 3596"/>
<term id="3598" con="VRecord" args="3597"/>
<term id="3599" con="Returns" args="3598"/>
<step id="651" rule="V_Pair" premises="650 642" conclusion="3595 1192 1523 3599 1192"/>
<step id="652" rule="A_Primitive" conclusion="1192 235 3598 3401 1192"/>
<step id="653" rule="V_App" premises="649 651 652" conclusion="3595 1192 1524 3401 1192"/>
<step id="654" rule="V_Const" conclusion="3595 1192 1056 3401 1192"/>
<step id="655" rule="V_Unit" conclusion="3595 1192 3124 3561 1192"/>
<step id="656" rule="V_Field" premises="654 655" conclusion="3595 1192 3562 3565 1192"/>
<term id="3600" con="FieldValue" args="678 3400 3563"/>
<term id="3601" con="VRecord" args="3600"/>
<term id="3602" con="Returns" args="3601"/>
<step id="657" rule="V_Field" premises="653 656" conclusion="3595 1192 3566 3602 1192"/>
<term id="3603" con="FieldValue" args="673 3555 3600"/>
<term id="3604" con="VRecord" args="3603"/>
<term id="3605" con="Returns" args="3604"/>
<step id="658" rule="V_Field" premises="648 657" conclusion="3595 1192 1529 3605 1192"/>
<string id="3606" value="1"/>
<term id="3607" con="VString" args="496 3606"/>
<term id="3608" con="Returns" args="3607"/>
<step id="659" rule="A_Primitive" conclusion="1192 285 3604 3608 1192"/>
<step id="660" rule="V_App" premises="647 658 659" conclusion="3595 1192 1530 3608 1192"/>
<step id="661" rule="V_If" premises="646 660" conclusion="3595 1192 1552 3608 1192"/>
<step id="662" rule="Select_This" premises="661" conclusion="1562 1192 1553 3586 81 3608 1192"/>
<step id="663" rule="A_Recursive" premises="662" conclusion="1192 1558 3586 3608 1192"/>
<step id="664" rule="V_App" premises="638 640 663" conclusion="3590 1192 1616 3608 1192"/>
<step id="665" rule="V_If" premises="637 664" conclusion="3590 1192 1617 3608 1192"/>
<step id="666" rule="Select_This" premises="665" conclusion="3545 1192 1618 3586 81 3608 1192"/>
<step id="667" rule="A_Recursive" premises="666" conclusion="1192 1623 3586 3608 1192"/>
<step id="668" rule="V_App" premises="623 631 667" conclusion="3579 1192 2417 3608 1192"/>
<step id="669" rule="Select_This" premises="668" conclusion="2404 1192 2418 3400 81 3608 1192"/>
<step id="670" rule="A_Closure" premises="669" conclusion="1192 2420 3400 3608 1192"/>
<step id="671" rule="V_App" premises="621 622 670" conclusion="3578 1192 691 3608 1192"/>
<step id="672" rule="V_Id" conclusion="3578 1192 692 3520 1192"/>
<step id="673" rule="V_Id" conclusion="3578 1192 693 3463 1192"/>
<term id="3609" con="Value" args="115 3456"/>
<term id="3610" con="Local" args="3525 3367 3519"/>
<term id="3611" con="Local" args="3523 3609 3610"/>
<step id="674" rule="V_Id" conclusion="3611 1192 688 3393 1192"/>
<step id="675" rule="V_Id" conclusion="3611 1192 689 2421 1192"/>
<step id="676" rule="V_Id" conclusion="3611 1192 690 3347 1192"/>
<term id="3612" con="Local" args="3366 3367 2404"/>
<step id="677" rule="V_Id" conclusion="3612 1192 2408 3529 1192"/>
<step id="678" rule="V_Id" conclusion="3612 1192 1521 3530 1192"/>
<step id="679" rule="V_Const" conclusion="3612 1192 1598 3532 1192"/>
<step id="680" rule="V_Id" conclusion="3612 1192 1047 3347 1192"/>
<term id="3613" con="FieldValue" args="673 3531 3388"/>
<term id="3614" con="VRecord" args="3613"/>
<term id="3615" con="Returns" args="3614"/>
<step id="681" rule="V_Pair" premises="679 680" conclusion="3612 1192 2410 3615 1192"/>
<term id="3616" con="VNumber" args="553 817"/>
<term id="3617" con="Returns" args="3616"/>
<step id="682" rule="A_Primitive" conclusion="1192 235 3614 3617 1192"/>
<step id="683" rule="V_App" premises="678 681 682" conclusion="3612 1192 2411 3617 1192"/>
<step id="684" rule="V_Const" conclusion="3612 1192 2413 3537 1192"/>
<term id="3618" con="FieldValue" args="673 3616 3538"/>
<term id="3619" con="VRecord" args="3618"/>
<term id="3620" con="Returns" args="3619"/>
<step id="685" rule="V_Pair" premises="683 684" conclusion="3612 1192 2416 3620 1192"/>
<term id="3621" con="Value" args="115 3616"/>
<term id="3622" con="Local" args="3366 3621 3545"/>
<term id="3623" con="Local" args="3542 3543 3622"/>
<step id="686" rule="V_Id" conclusion="3623 1192 1045 3376 1192"/>
<step id="687" rule="V_Id" conclusion="3623 1192 1047 3617 1192"/>
<step id="688" rule="V_Const" conclusion="3623 1192 1598 3532 1192"/>
<term id="3624" con="FieldValue" args="673 3616 3548"/>
<term id="3625" con="VRecord" args="3624"/>
<term id="3626" con="Returns" args="3625"/>
<step id="689" rule="V_Pair" premises="687 688" conclusion="3623 1192 1601 3626 1192"/>
<step id="690" rule="A_Primitive" conclusion="1192 202 3625 3383 1192"/>
<step id="691" rule="V_App" premises="686 689 690" conclusion="3623 1192 1602 3383 1192"/>
<step id="692" rule="V_Id" conclusion="3623 1192 1605 1564 1192"/>
<step id="693" rule="V_Id" conclusion="3623 1192 1510 3537 1192"/>
<step id="694" rule="V_Pair" premises="687 693" conclusion="3623 1192 1513 3620 1192"/>
<term id="3627" con="Local" args="3366 3621 1562"/>
<term id="3628" con="Local" args="3542 3543 3627"/>
<step id="695" rule="V_Id" conclusion="3628 1192 1045 3376 1192"/>
<step id="696" rule="V_Id" conclusion="3628 1192 1047 3617 1192"/>
<step id="697" rule="V_Id" conclusion="3628 1192 1510 3537 1192"/>
<step id="698" rule="V_Pair" premises="696 697" conclusion="3628 1192 1513 3620 1192"/>
<step id="699" rule="A_Primitive" conclusion="1192 202 3619 3392 1192"/>
<step id="700" rule="V_App" premises="695 698 699" conclusion="3628 1192 1514 3392 1192"/>
<step id="701" rule="V_Id" conclusion="3628 1192 1516 3554 1192"/>
<step id="702" rule="V_Const" conclusion="3628 1192 1519 3556 1192"/>
<step id="703" rule="V_Id" conclusion="3628 1192 1521 3530 1192"/>
<step id="704" rule="V_Const" conclusion="3628 1192 1073 3378 1192"/>
<term id="3629" con="FieldValue" args="678 3616 3359"/>
<term id="3630" con="FieldValue" args="673 3377 3629"/>
<term id="3631" con="VRecord" args="3630"/>
<term id="3632" con="Returns" args="3631"/>
<step id="705" rule="V_Pair" premises="704 696" conclusion="3628 1192 1523 3632 1192"/>
<step id="706" rule="A_Primitive" conclusion="1192 235 3631 3347 1192"/>
<step id="707" rule="V_App" premises="703 705 706" conclusion="3628 1192 1524 3347 1192"/>
<step id="708" rule="V_Const" conclusion="3628 1192 1056 3401 1192"/>
<step id="709" rule="V_Unit" conclusion="3628 1192 3124 3561 1192"/>
<step id="710" rule="V_Field" premises="708 709" conclusion="3628 1192 3562 3565 1192"/>
<term id="3633" con="FieldValue" args="678 3346 3563"/>
<term id="3634" con="VRecord" args="3633"/>
<term id="3635" con="Returns" args="3634"/>
<step id="711" rule="V_Field" premises="707 710" conclusion="3628 1192 3566 3635 1192"/>
<term id="3636" con="FieldValue" args="673 3555 3633"/>
<term id="3637" con="VRecord" args="3636"/>
<term id="3638" con="Returns" args="3637"/>
<step id="712" rule="V_Field" premises="702 711" conclusion="3628 1192 1529 3638 1192"/>
<string id="3639" value="4"/>
<term id="3640" con="VString" args="496 3639"/>
<term id="3641" con="Returns" args="3640"/>
<step id="713" rule="A_Primitive" conclusion="1192 285 3637 3641 1192"/>
<step id="714" rule="V_App" premises="701 712 713" conclusion="3628 1192 1530 3641 1192"/>
<step id="715" rule="V_If" premises="700 714" conclusion="3628 1192 1552 3641 1192"/>
<step id="716" rule="Select_This" premises="715" conclusion="1562 1192 1553 3619 81 3641 1192"/>
<step id="717" rule="A_Recursive" premises="716" conclusion="1192 1558 3619 3641 1192"/>
<step id="718" rule="V_App" premises="692 694 717" conclusion="3623 1192 1616 3641 1192"/>
<step id="719" rule="V_If" premises="691 718" conclusion="3623 1192 1617 3641 1192"/>
<step id="720" rule="Select_This" premises="719" conclusion="3545 1192 1618 3619 81 3641 1192"/>
<step id="721" rule="A_Recursive" premises="720" conclusion="1192 1623 3619 3641 1192"/>
<step id="722" rule="V_App" premises="677 685 721" conclusion="3612 1192 2417 3641 1192"/>
<step id="723" rule="Select_This" premises="722" conclusion="2404 1192 2418 3346 81 3641 1192"/>
<step id="724" rule="A_Closure" premises="723" conclusion="1192 2420 3346 3641 1192"/>
<step id="725" rule="V_App" premises="675 676 724" conclusion="3611 1192 691 3641 1192"/>
<step id="726" rule="V_Id" conclusion="3611 1192 692 3520 1192"/>
<step id="727" rule="V_Id" conclusion="3611 1192 693 3457 1192"/>
<term id="3642" con="Value" args="115 45"/>
<term id="3643" con="Value" args="115 3442"/>
<term id="3644" con="Local" args="3525 3643 3519"/>
<term id="3645" con="Local" args="3523 3642 3644"/>
<step id="728" rule="V_Id" conclusion="3645 1192 688 3393 1192"/>
<step id="729" rule="V_Id" conclusion="3645 1192 689 2421 1192"/>
<step id="730" rule="V_Id" conclusion="3645 1192 690 3443 1192"/>
<term id="3646" con="Local" args="3366 3643 2404"/>
<step id="731" rule="V_Id" conclusion="3646 1192 2408 3529 1192"/>
<step id="732" rule="V_Id" conclusion="3646 1192 1521 3530 1192"/>
<step id="733" rule="V_Const" conclusion="3646 1192 1598 3532 1192"/>
<step id="734" rule="V_Id" conclusion="3646 1192 1047 3443 1192"/>
<term id="3647" con="FieldValue" args="678 3442 3359"/>
<term id="3648" con="FieldValue" args="673 3531 3647"/>
<term id="3649" con="VRecord" args="3648"/>
<term id="3650" con="Returns" args="3649"/>
<step id="735" rule="V_Pair" premises="733 734" conclusion="3646 1192 2410 3650 1192"/>
<term id="3651" con="VNumber" args="553 1039"/>
<term id="3652" con="Returns" args="3651"/>
<step id="736" rule="A_Primitive" conclusion="1192 235 3649 3652 1192"/>
<step id="737" rule="V_App" premises="732 735 736" conclusion="3646 1192 2411 3652 1192"/>
<step id="738" rule="V_Const" conclusion="3646 1192 2413 3537 1192"/>
<term id="3653" con="FieldValue" args="673 3651 3538"/>
<term id="3654" con="VRecord" args="3653"/>
<term id="3655" con="Returns" args="3654"/>
<step id="739" rule="V_Pair" premises="737 738" conclusion="3646 1192 2416 3655 1192"/>
<term id="3656" con="Value" args="115 3651"/>
<term id="3657" con="Local" args="3366 3656 3545"/>
<term id="3658" con="Local" args="3542 3543 3657"/>
<step id="740" rule="V_Id" conclusion="3658 1192 1045 3376 1192"/>
<step id="741" rule="V_Id" conclusion="3658 1192 1047 3652 1192"/>
<step id="742" rule="V_Const" conclusion="3658 1192 1598 3532 1192"/>
<term id="3659" con="FieldValue" args="673 3651 3548"/>
<term id="3660" con="VRecord" args="3659"/>
<term id="3661" con="Returns" args="3660"/>
<step id="743" rule="V_Pair" premises="741 742" conclusion="3658 1192 1601 3661 1192"/>
<step id="744" rule="A_Primitive" conclusion="1192 202 3660 3383 1192"/>
<step id="745" rule="V_App" premises="740 743 744" conclusion="3658 1192 1602 3383 1192"/>
<step id="746" rule="V_Id" conclusion="3658 1192 1605 1564 1192"/>
<step id="747" rule="V_Id" conclusion="3658 1192 1510 3537 1192"/>
<step id="748" rule="V_Pair" premises="741 747" conclusion="3658 1192 1513 3655 1192"/>
<term id="3662" con="Local" args="3366 3656 1562"/>
<term id="3663" con="Local" args="3542 3543 3662"/>
<step id="749" rule="V_Id" conclusion="3663 1192 1045 3376 1192"/>
<step id="750" rule="V_Id" conclusion="3663 1192 1047 3652 1192"/>
<step id="751" rule="V_Id" conclusion="3663 1192 1510 3537 1192"/>
<step id="752" rule="V_Pair" premises="750 751" conclusion="3663 1192 1513 3655 1192"/>
<step id="753" rule="A_Primitive" conclusion="1192 202 3654 3392 1192"/>
<step id="754" rule="V_App" premises="749 752 753" conclusion="3663 1192 1514 3392 1192"/>
<step id="755" rule="V_Id" conclusion="3663 1192 1516 3554 1192"/>
<step id="756" rule="V_Const" conclusion="3663 1192 1519 3556 1192"/>
<step id="757" rule="V_Id" conclusion="3663 1192 1521 3530 1192"/>
<step id="758" rule="V_Const" conclusion="3663 1192 1073 3378 1192"/>
<term id="3664" con="FieldValue" args="678 3651 3359"/>
<term id="3665" con="FieldValue" args="673 3377 3664"/>
<term id="3666" con="VRecord" args="3665"/>
<term id="3667" con="Returns" args="3666"/>
<step id="759" rule="V_Pair" premises="758 750" conclusion="3663 1192 1523 3667 1192"/>
<step id="760" rule="A_Primitive" conclusion="1192 235 3666 3443 1192"/>
<step id="761" rule="V_App" premises="757 759 760" conclusion="3663 1192 1524 3443 1192"/>
<step id="762" rule="V_Const" conclusion="3663 1192 1056 3401 1192"/>
<step id="763" rule="V_Unit" conclusion="3663 1192 3124 3561 1192"/>
<step id="764" rule="V_Field" premises="762 763" conclusion="3663 1192 3562 3565 1192"/>
<term id="3668" con="FieldValue" args="678 3442 3563"/>
<term id="3669" con="VRecord" args="3668"/>
<term id="3670" con="Returns" args="3669"/>
<step id="765" rule="V_Field" premises="761 764" conclusion="3663 1192 3566 3670 1192"/>
<term id="3671" con="FieldValue" args="673 3555 3668"/>
<term id="3672" con="VRecord" args="3671"/>
<term id="3673" con="Returns" args="3672"/>
<step id="766" rule="V_Field" premises="756 765" conclusion="3663 1192 1529 3673 1192"/>
<string id="3674" value="9"/>
<term id="3675" con="VString" args="496 3674"/>
<term id="3676" con="Returns" args="3675"/>
<step id="767" rule="A_Primitive" conclusion="1192 285 3672 3676 1192"/>
<step id="768" rule="V_App" premises="755 766 767" conclusion="3663 1192 1530 3676 1192"/>
<step id="769" rule="V_If" premises="754 768" conclusion="3663 1192 1552 3676 1192"/>
<step id="770" rule="Select_This" premises="769" conclusion="1562 1192 1553 3654 81 3676 1192"/>
<step id="771" rule="A_Recursive" premises="770" conclusion="1192 1558 3654 3676 1192"/>
<step id="772" rule="V_App" premises="746 748 771" conclusion="3658 1192 1616 3676 1192"/>
<step id="773" rule="V_If" premises="745 772" conclusion="3658 1192 1617 3676 1192"/>
<step id="774" rule="Select_This" premises="773" conclusion="3545 1192 1618 3654 81 3676 1192"/>
<step id="775" rule="A_Recursive" premises="774" conclusion="1192 1623 3654 3676 1192"/>
<step id="776" rule="V_App" premises="731 739 775" conclusion="3646 1192 2417 3676 1192"/>
<step id="777" rule="Select_This" premises="776" conclusion="2404 1192 2418 3442 81 3676 1192"/>
<step id="778" rule="A_Closure" premises="777" conclusion="1192 2420 3442 3676 1192"/>
<step id="779" rule="V_App" premises="729 730 778" conclusion="3645 1192 691 3676 1192"/>
<step id="780" rule="V_Id" conclusion="3645 1192 692 3520 1192"/>
<step id="781" rule="V_Id" conclusion="3645 1192 693 3451 1192"/>
<step id="782" rule="V_Id" conclusion="3519 1192 702 3451 1192"/>
<step id="783" rule="Select_This" premises="782" conclusion="3519 1192 704 45 81 3451 1192"/>
<step id="784" rule="Select_Later" premises="783" conclusion="3519 1192 705 45 81 3451 1192"/>
<step id="785" rule="A_Recursive" premises="784" conclusion="1192 3515 45 3451 1192"/>
<step id="786" rule="V_App" premises="780 781 785" conclusion="3645 1192 694 3451 1192"/>
<term id="3677" con="FieldValue" args="673 3675 3452"/>
<term id="3678" con="VRecord" args="3677"/>
<term id="3679" con="Returns" args="3678"/>
<step id="787" rule="V_Pair" premises="779 786" conclusion="3645 1192 698 3679 1192"/>
<term id="3680" con="VTagged" args="38 3678"/>
<term id="3681" con="Returns" args="3680"/>
<step id="788" rule="A_Tag" conclusion="1192 39 3678 3681 1192"/>
<step id="789" rule="V_App" premises="728 787 788" conclusion="3645 1192 699 3681 1192"/>
<step id="790" rule="Select_This" premises="789" conclusion="3519 1192 705 3456 81 3681 1192"/>
<step id="791" rule="A_Recursive" premises="790" conclusion="1192 3515 3456 3681 1192"/>
<step id="792" rule="V_App" premises="726 727 791" conclusion="3611 1192 694 3681 1192"/>
<term id="3682" con="FieldValue" args="678 3680 3359"/>
<term id="3683" con="FieldValue" args="673 3640 3682"/>
<term id="3684" con="VRecord" args="3683"/>
<term id="3685" con="Returns" args="3684"/>
<step id="793" rule="V_Pair" premises="725 792" conclusion="3611 1192 698 3685 1192"/>
<term id="3686" con="VTagged" args="38 3684"/>
<term id="3687" con="Returns" args="3686"/>
<step id="794" rule="A_Tag" conclusion="1192 39 3684 3687 1192"/>
<step id="795" rule="V_App" premises="674 793 794" conclusion="3611 1192 699 3687 1192"/>
<step id="796" rule="Select_This" premises="795" conclusion="3519 1192 705 3462 81 3687 1192"/>
<step id="797" rule="A_Recursive" premises="796" conclusion="1192 3515 3462 3687 1192"/>
<step id="798" rule="V_App" premises="672 673 797" conclusion="3578 1192 694 3687 1192"/>
<term id="3688" con="FieldValue" args="678 3686 3359"/>
<term id="3689" con="FieldValue" args="673 3607 3688"/>
<term id="3690" con="VRecord" args="3689"/>
<term id="3691" con="Returns" args="3690"/>
<step id="799" rule="V_Pair" premises="671 798" conclusion="3578 1192 698 3691 1192"/>
<term id="3692" con="VTagged" args="38 3690"/>
<term id="3693" con="Returns" args="3692"/>
<step id="800" rule="A_Tag" conclusion="1192 39 3690 3693 1192"/>
<step id="801" rule="V_App" premises="620 799 800" conclusion="3578 1192 699 3693 1192"/>
<step id="802" rule="Select_This" premises="801" conclusion="3519 1192 705 3468 81 3693 1192"/>
<step id="803" rule="A_Recursive" premises="802" conclusion="1192 3515 3468 3693 1192"/>
<step id="804" rule="V_App" premises="618 619 803" conclusion="3527 1192 694 3693 1192"/>
<term id="3694" con="FieldValue" args="678 3692 3359"/>
<term id="3695" con="FieldValue" args="673 3574 3694"/>
<term id="3696" con="VRecord" args="3695"/>
<term id="3697" con="Returns" args="3696"/>
<step id="805" rule="V_Pair" premises="617 804" conclusion="3527 1192 698 3697 1192"/>
<term id="3698" con="VTagged" args="38 3696"/>
<term id="3699" con="Returns" args="3698"/>
<step id="806" rule="A_Tag" conclusion="1192 39 3696 3699 1192"/>
<step id="807" rule="V_App" premises="566 805 806" conclusion="3527 1192 699 3699 1192"/>
<step id="808" rule="Select_This" premises="807" conclusion="3519 1192 705 3474 81 3699 1192"/>
<step id="809" rule="A_Recursive" premises="808" conclusion="1192 3515 3474 3699 1192"/>
<term id="3700" con="EApp" args="3521 3522"/>
<step id="810" rule="V_App" premises="564 565 809" conclusion="3494 1192 3700 3699 1192"/>
<term id="3701" con="Key" args="16 827"/>
<term id="3702" con="Value" args="115 3692"/>
<term id="3703" con="Key" args="16 2886"/>
<term id="3704" con="Value" args="115 3574"/>
<term id="3705" con="Local" args="3703 3704 3506"/>
<term id="3706" con="Local" args="3701 3702 3705"/>
<step id="811" rule="V_Id" conclusion="3706 1192 898 2872 1192"/>
<step id="812" rule="V_Id" conclusion="3706 1192 688 3393 1192"/>
<step id="813" rule="V_Id" conclusion="3706 1192 2893 3575 1192"/>
<step id="814" rule="V_Id" conclusion="3706 1192 2894 3510 1192"/>
<term id="3707" con="VClosure" args="2903 3706"/>
<term id="3708" con="Returns" args="3707"/>
<step id="815" rule="V_Fn" conclusion="3706 1192 2903 3708 1192"/>
<term id="3709" con="Value" args="115 3707"/>
<term id="3710" con="Local" args="3364 3709 3513"/>
<step id="816" rule="V_ValbindNone" conclusion="3710 1192 659 0 660 1192"/>
<term id="3711" con="VRecursive" args="706 707 3710"/>
<term id="3712" con="Value" args="115 3711"/>
<term id="3713" con="Local" args="1557 3712 0"/>
<term id="3714" con="Declares" args="3713"/>
<step id="817" rule="V_Val" premises="816" conclusion="3710 1192 708 3714 1192"/>
<term id="3715" con="Local" args="1557 3712 3710"/>
<step id="818" rule="V_DecsNone" conclusion="3715 1192 709 3713 3714 1192"/>
<step id="819" rule="V_DecsMore" premises="817 818" conclusion="3710 1192 710 0 3714 1192"/>
<term id="3716" con="Returns" args="3711"/>
<step id="820" rule="V_Id" conclusion="3715 1192 692 3716 1192"/>
<step id="821" rule="V_Let" premises="819 820" conclusion="3710 1192 711 3716 1192"/>
<step id="822" rule="Select_This" premises="821" conclusion="3513 1192 712 3707 81 3716 1192"/>
<step id="823" rule="A_Recursive" premises="822" conclusion="1192 717 3707 3716 1192"/>
<step id="824" rule="V_App" premises="814 815 823" conclusion="3706 1192 2904 3716 1192"/>
<step id="825" rule="V_Id" conclusion="3706 1192 847 3693 1192"/>
<term id="3717" con="Value" args="115 3686"/>
<term id="3718" con="Value" args="115 3607"/>
<term id="3719" con="Local" args="3525 3718 3715"/>
<term id="3720" con="Local" args="3523 3717 3719"/>
<step id="826" rule="V_Id" conclusion="3720 1192 688 3393 1192"/>
<step id="827" rule="V_Id" conclusion="3720 1192 689 3708 1192"/>
<step id="828" rule="V_Id" conclusion="3720 1192 690 3608 1192"/>
<term id="3721" con="Key" args="16 885"/>
<term id="3722" con="Local" args="3721 3718 3706"/>
<step id="829" rule="V_Id" conclusion="3722 1192 794 795 1192"/>
<step id="830" rule="V_Id" conclusion="3722 1192 2897 3502 1192"/>
<step id="831" rule="V_Id" conclusion="3722 1192 894 3608 1192"/>
<term id="3723" con="FieldValue" args="678 3607 3359"/>
<term id="3724" con="FieldValue" args="673 3501 3723"/>
<term id="3725" con="VRecord" args="3724"/>
<term id="3726" con="Returns" args="3725"/>
<step id="832" rule="V_Pair" premises="830 831" conclusion="3722 1192 2900 3726 1192"/>
<string id="3727" value=", 1"/>
<term id="3728" con="VString" args="496 3727"/>
<term id="3729" con="Returns" args="3728"/>
<step id="833" rule="A_Primitive" conclusion="1192 270 3725 3729 1192"/>
<step id="834" rule="V_App" premises="829 832 833" conclusion="3722 1192 2901 3729 1192"/>
<step id="835" rule="Select_This" premises="834" conclusion="3706 1192 2902 3607 81 3729 1192"/>
<step id="836" rule="A_Closure" premises="835" conclusion="1192 3707 3607 3729 1192"/>
<step id="837" rule="V_App" premises="827 828 836" conclusion="3720 1192 691 3729 1192"/>
<step id="838" rule="V_Id" conclusion="3720 1192 692 3716 1192"/>
<step id="839" rule="V_Id" conclusion="3720 1192 693 3687 1192"/>
<term id="3730" con="Value" args="115 3680"/>
<term id="3731" con="Value" args="115 3640"/>
<term id="3732" con="Local" args="3525 3731 3715"/>
<term id="3733" con="Local" args="3523 3730 3732"/>
<step id="840" rule="V_Id" conclusion="3733 1192 688 3393 1192"/>
<step id="841" rule="V_Id" conclusion="3733 1192 689 3708 1192"/>
<step id="842" rule="V_Id" conclusion="3733 1192 690 3641 1192"/>
<term id="3734" con="Local" args="3721 3731 3706"/>
<step id="843" rule="V_Id" conclusion="3734 1192 794 795 1192"/>
<step id="844" rule="V_Id" conclusion="3734 1192 2897 3502 1192"/>
<step id="845" rule="V_Id" conclusion="3734 1192 894 3641 1192"/>
<term id="3735" con="FieldValue" args="678 3640 3359"/>
<term id="3736" con="FieldValue" args="673 3501 3735"/>
<term id="3737" con="VRecord" args="3736"/>
<term id="3738" con="Returns" args="3737"/>
<step id="846" rule="V_Pair" premises="844 845" conclusion="3734 1192 2900 3738 1192"/>
<string id="3739" value=", 4"/>
<term id="3740" con="VString" args="496 3739"/>
<term id="3741" con="Returns" args="3740"/>
<step id="847" rule="A_Primitive" conclusion="1192 270 3737 3741 1192"/>
<step id="848" rule="V_App" premises="843 846 847" conclusion="3734 1192 2901 3741 1192"/>
<step id="849" rule="Select_This" premises="848" conclusion="3706 1192 2902 3640 81 3741 1192"/>
<step id="850" rule="A_Closure" premises="849" conclusion="1192 3707 3640 3741 1192"/>
<step id="851" rule="V_App" premises="841 842 850" conclusion="3733 1192 691 3741 1192"/>
<step id="852" rule="V_Id" conclusion="3733 1192 692 3716 1192"/>
<step id="853" rule="V_Id" conclusion="3733 1192 693 3681 1192"/>
<term id="3742" con="Value" args="115 3675"/>
<term id="3743" con="Local" args="3525 3742 3715"/>
<term id="3744" con="Local" args="3523 3642 3743"/>
<step id="854" rule="V_Id" conclusion="3744 1192 688 3393 1192"/>
<step id="855" rule="V_Id" conclusion="3744 1192 689 3708 1192"/>
<step id="856" rule="V_Id" conclusion="3744 1192 690 3676 1192"/>
<term id="3745" con="Local" args="3721 3742 3706"/>
<step id="857" rule="V_Id" conclusion="3745 1192 794 795 1192"/>
<step id="858" rule="V_Id" conclusion="3745 1192 2897 3502 1192"/>
<step id="859" rule="V_Id" conclusion="3745 1192 894 3676 1192"/>
<term id="3746" con="FieldValue" args="678 3675 3359"/>
<term id="3747" con="FieldValue" args="673 3501 3746"/>
<term id="3748" con="VRecord" args="3747"/>
<term id="3749" con="Returns" args="3748"/>
<step id="860" rule="V_Pair" premises="858 859" conclusion="3745 1192 2900 3749 1192"/>
<string id="3750" value=", 9"/>
<term id="3751" con="VString" args="496 3750"/>
<term id="3752" con="Returns" args="3751"/>
<step id="861" rule="A_Primitive" conclusion="1192 270 3748 3752 1192"/>
<step id="862" rule="V_App" premises="857 860 861" conclusion="3745 1192 2901 3752 1192"/>
<step id="863" rule="Select_This" premises="862" conclusion="3706 1192 2902 3675 81 3752 1192"/>
<step id="864" rule="A_Closure" premises="863" conclusion="1192 3707 3675 3752 1192"/>
<step id="865" rule="V_App" premises="855 856 864" conclusion="3744 1192 691 3752 1192"/>
<step id="866" rule="V_Id" conclusion="3744 1192 692 3716 1192"/>
<step id="867" rule="V_Id" conclusion="3744 1192 693 3451 1192"/>
<step id="868" rule="V_Id" conclusion="3715 1192 702 3451 1192"/>
<step id="869" rule="Select_This" premises="868" conclusion="3715 1192 704 45 81 3451 1192"/>
<step id="870" rule="Select_Later" premises="869" conclusion="3715 1192 705 45 81 3451 1192"/>
<step id="871" rule="A_Recursive" premises="870" conclusion="1192 3711 45 3451 1192"/>
<step id="872" rule="V_App" premises="866 867 871" conclusion="3744 1192 694 3451 1192"/>
<term id="3753" con="FieldValue" args="673 3751 3452"/>
<term id="3754" con="VRecord" args="3753"/>
<term id="3755" con="Returns" args="3754"/>
<step id="873" rule="V_Pair" premises="865 872" conclusion="3744 1192 698 3755 1192"/>
<term id="3756" con="VTagged" args="38 3754"/>
<term id="3757" con="Returns" args="3756"/>
<step id="874" rule="A_Tag" conclusion="1192 39 3754 3757 1192"/>
<step id="875" rule="V_App" premises="854 873 874" conclusion="3744 1192 699 3757 1192"/>
<step id="876" rule="Select_This" premises="875" conclusion="3715 1192 705 3680 81 3757 1192"/>
<step id="877" rule="A_Recursive" premises="876" conclusion="1192 3711 3680 3757 1192"/>
<step id="878" rule="V_App" premises="852 853 877" conclusion="3733 1192 694 3757 1192"/>
<term id="3758" con="FieldValue" args="678 3756 3359"/>
<term id="3759" con="FieldValue" args="673 3740 3758"/>
<term id="3760" con="VRecord" args="3759"/>
<term id="3761" con="Returns" args="3760"/>
<step id="879" rule="V_Pair" premises="851 878" conclusion="3733 1192 698 3761 1192"/>
<term id="3762" con="VTagged" args="38 3760"/>
<term id="3763" con="Returns" args="3762"/>
<step id="880" rule="A_Tag" conclusion="1192 39 3760 3763 1192"/>
<step id="881" rule="V_App" premises="840 879 880" conclusion="3733 1192 699 3763 1192"/>
<step id="882" rule="Select_This" premises="881" conclusion="3715 1192 705 3686 81 3763 1192"/>
<step id="883" rule="A_Recursive" premises="882" conclusion="1192 3711 3686 3763 1192"/>
<step id="884" rule="V_App" premises="838 839 883" conclusion="3720 1192 694 3763 1192"/>
<term id="3764" con="FieldValue" args="678 3762 3359"/>
<term id="3765" con="FieldValue" args="673 3728 3764"/>
<term id="3766" con="VRecord" args="3765"/>
<term id="3767" con="Returns" args="3766"/>
<step id="885" rule="V_Pair" premises="837 884" conclusion="3720 1192 698 3767 1192"/>
<term id="3768" con="VTagged" args="38 3766"/>
<term id="3769" con="Returns" args="3768"/>
<step id="886" rule="A_Tag" conclusion="1192 39 3766 3769 1192"/>
<step id="887" rule="V_App" premises="826 885 886" conclusion="3720 1192 699 3769 1192"/>
<step id="888" rule="Select_This" premises="887" conclusion="3715 1192 705 3692 81 3769 1192"/>
<step id="889" rule="A_Recursive" premises="888" conclusion="1192 3711 3692 3769 1192"/>
<step id="890" rule="V_App" premises="824 825 889" conclusion="3706 1192 2905 3769 1192"/>
<term id="3770" con="FieldValue" args="678 3768 3359"/>
<term id="3771" con="FieldValue" args="673 3574 3770"/>
<term id="3772" con="VRecord" args="3771"/>
<term id="3773" con="Returns" args="3772"/>
<step id="891" rule="V_Pair" premises="813 890" conclusion="3706 1192 2908 3773 1192"/>
<term id="3774" con="VTagged" args="38 3772"/>
<term id="3775" con="Returns" args="3774"/>
<step id="892" rule="A_Tag" conclusion="1192 39 3772 3775 1192"/>
<step id="893" rule="V_App" premises="812 891 892" conclusion="3706 1192 2909 3775 1192"/>
<term id="3776" con="Key" args="16 895"/>
<term id="3777" con="Value" args="115 3774"/>
<term id="3778" con="Local" args="908 910 875"/>
<term id="3779" con="Local" args="3776 3777 3778"/>
<step id="894" rule="V_Id" conclusion="3779 1192 898 2872 1192"/>
<term id="3780" con="Returns" args="863"/>
<step id="895" rule="V_Id" conclusion="3779 1192 846 3780 1192"/>
<step id="896" rule="V_Id" conclusion="3779 1192 899 3775 1192"/>
<term id="3781" con="Value" args="115 3762"/>
<term id="3782" con="Key" args="16 823"/>
<term id="3783" con="Value" args="115 3728"/>
<term id="3784" con="Key" args="16 819"/>
<term id="3785" con="Local" args="862 864 813"/>
<term id="3786" con="Local" args="3784 3704 3785"/>
<term id="3787" con="Local" args="3782 3783 3786"/>
<term id="3788" con="Local" args="3701 3781 3787"/>
<step id="897" rule="V_Id" conclusion="3788 1192 688 3393 1192"/>
<step id="898" rule="V_Id" conclusion="3788 1192 794 795 1192"/>
<step id="899" rule="V_Id" conclusion="3788 1192 840 3575 1192"/>
<step id="900" rule="V_Id" conclusion="3788 1192 841 3729 1192"/>
<term id="3789" con="FieldValue" args="678 3728 3359"/>
<term id="3790" con="FieldValue" args="673 3574 3789"/>
<term id="3791" con="VRecord" args="3790"/>
<term id="3792" con="Returns" args="3791"/>
<step id="901" rule="V_Pair" premises="899 900" conclusion="3788 1192 844 3792 1192"/>
<string id="3793" value="0, 1"/>
<term id="3794" con="VString" args="496 3793"/>
<term id="3795" con="Returns" args="3794"/>
<step id="902" rule="A_Primitive" conclusion="1192 270 3791 3795 1192"/>
<step id="903" rule="V_App" premises="898 901 902" conclusion="3788 1192 845 3795 1192"/>
<step id="904" rule="V_Id" conclusion="3788 1192 846 3780 1192"/>
<step id="905" rule="V_Id" conclusion="3788 1192 847 3763 1192"/>
<term id="3796" con="Value" args="115 3751"/>
<term id="3797" con="Value" args="115 3740"/>
<term id="3798" con="Local" args="3784 3797 3785"/>
<term id="3799" con="Local" args="3782 3796 3798"/>
<term id="3800" con="Local" args="3701 3642 3799"/>
<step id="906" rule="V_Id" conclusion="3800 1192 688 3393 1192"/>
<step id="907" rule="V_Id" conclusion="3800 1192 794 795 1192"/>
<step id="908" rule="V_Id" conclusion="3800 1192 840 3741 1192"/>
<step id="909" rule="V_Id" conclusion="3800 1192 841 3752 1192"/>
<term id="3801" con="FieldValue" args="678 3751 3359"/>
<term id="3802" con="FieldValue" args="673 3740 3801"/>
<term id="3803" con="VRecord" args="3802"/>
<term id="3804" con="Returns" args="3803"/>
<step id="910" rule="V_Pair" premises="908 909" conclusion="3800 1192 844 3804 1192"/>
<string id="3805" value=", 4, 9"/>
<term id="3806" con="VString" args="496 3805"/>
<term id="3807" con="Returns" args="3806"/>
<step id="911" rule="A_Primitive" conclusion="1192 270 3803 3807 1192"/>
<step id="912" rule="V_App" premises="907 910 911" conclusion="3800 1192 845 3807 1192"/>
<step id="913" rule="V_Id" conclusion="3800 1192 846 3780 1192"/>
<step id="914" rule="V_Id" conclusion="3800 1192 847 3451 1192"/>
<term id="3808" con="Key" args="16 853"/>
<term id="3809" con="Local" args="3808 3642 3785"/>
<step id="915" rule="V_Id" conclusion="3809 1192 856 3451 1192"/>
<step id="916" rule="Select_This" premises="915" conclusion="3785 1192 857 45 81 3451 1192"/>
<step id="917" rule="Select_Later" premises="916" conclusion="3785 1192 858 45 81 3451 1192"/>
<step id="918" rule="A_Recursive" premises="917" conclusion="1192 863 45 3451 1192"/>
<step id="919" rule="V_App" premises="913 914 918" conclusion="3800 1192 848 3451 1192"/>
<term id="3810" con="FieldValue" args="673 3806 3452"/>
<term id="3811" con="VRecord" args="3810"/>
<term id="3812" con="Returns" args="3811"/>
<step id="920" rule="V_Pair" premises="912 919" conclusion="3800 1192 851 3812 1192"/>
<term id="3813" con="VTagged" args="38 3811"/>
<term id="3814" con="Returns" args="3813"/>
<step id="921" rule="A_Tag" conclusion="1192 39 3811 3814 1192"/>
<step id="922" rule="V_App" premises="906 920 921" conclusion="3800 1192 852 3814 1192"/>
<step id="923" rule="Select_This" premises="922" conclusion="3785 1192 858 3762 81 3814 1192"/>
<step id="924" rule="A_Recursive" premises="923" conclusion="1192 863 3762 3814 1192"/>
<step id="925" rule="V_App" premises="904 905 924" conclusion="3788 1192 848 3814 1192"/>
<term id="3815" con="FieldValue" args="678 3813 3359"/>
<term id="3816" con="FieldValue" args="673 3794 3815"/>
<term id="3817" con="VRecord" args="3816"/>
<term id="3818" con="Returns" args="3817"/>
<step id="926" rule="V_Pair" premises="903 925" conclusion="3788 1192 851 3818 1192"/>
<term id="3819" con="VTagged" args="38 3817"/>
<term id="3820" con="Returns" args="3819"/>
<step id="927" rule="A_Tag" conclusion="1192 39 3817 3820 1192"/>
<step id="928" rule="V_App" premises="897 926 927" conclusion="3788 1192 852 3820 1192"/>
<step id="929" rule="Select_This" premises="928" conclusion="3785 1192 858 3774 81 3820 1192"/>
<step id="930" rule="A_Recursive" premises="929" conclusion="1192 863 3774 3820 1192"/>
<step id="931" rule="V_App" premises="895 896 930" conclusion="3779 1192 900 3820 1192"/>
<term id="3821" con="Value" args="115 3819"/>
<term id="3822" con="Local" args="3776 3821 3778"/>
<step id="932" rule="V_Id" conclusion="3822 1192 898 2872 1192"/>
<step id="933" rule="V_Id" conclusion="3822 1192 846 3780 1192"/>
<step id="934" rule="V_Id" conclusion="3822 1192 899 3820 1192"/>
<term id="3823" con="Value" args="115 3806"/>
<term id="3824" con="Value" args="115 3794"/>
<term id="3825" con="Local" args="3784 3824 3785"/>
<term id="3826" con="Local" args="3782 3823 3825"/>
<term id="3827" con="Local" args="3701 3642 3826"/>
<step id="935" rule="V_Id" conclusion="3827 1192 688 3393 1192"/>
<step id="936" rule="V_Id" conclusion="3827 1192 794 795 1192"/>
<step id="937" rule="V_Id" conclusion="3827 1192 840 3795 1192"/>
<step id="938" rule="V_Id" conclusion="3827 1192 841 3807 1192"/>
<term id="3828" con="FieldValue" args="678 3806 3359"/>
<term id="3829" con="FieldValue" args="673 3794 3828"/>
<term id="3830" con="VRecord" args="3829"/>
<term id="3831" con="Returns" args="3830"/>
<step id="939" rule="V_Pair" premises="937 938" conclusion="3827 1192 844 3831 1192"/>
<string id="3832" value="0, 1, 4, 9"/>
<term id="3833" con="VString" args="496 3832"/>
<term id="3834" con="Returns" args="3833"/>
<step id="940" rule="A_Primitive" conclusion="1192 270 3830 3834 1192"/>
<step id="941" rule="V_App" premises="936 939 940" conclusion="3827 1192 845 3834 1192"/>
<step id="942" rule="V_Id" conclusion="3827 1192 846 3780 1192"/>
<step id="943" rule="V_Id" conclusion="3827 1192 847 3451 1192"/>
<step id="944" rule="V_App" premises="942 943 918" conclusion="3827 1192 848 3451 1192"/>
<term id="3835" con="FieldValue" args="673 3833 3452"/>
<term id="3836" con="VRecord" args="3835"/>
<term id="3837" con="Returns" args="3836"/>
<step id="945" rule="V_Pair" premises="941 944" conclusion="3827 1192 851 3837 1192"/>
<term id="3838" con="VTagged" args="38 3836"/>
<term id="3839" con="Returns" args="3838"/>
<step id="946" rule="A_Tag" conclusion="1192 39 3836 3839 1192"/>
<step id="947" rule="V_App" premises="935 945 946" conclusion="3827 1192 852 3839 1192"/>
<step id="948" rule="Select_This" premises="947" conclusion="3785 1192 858 3819 81 3839 1192"/>
<step id="949" rule="A_Recursive" premises="948" conclusion="1192 863 3819 3839 1192"/>
<step id="950" rule="V_App" premises="933 934 949" conclusion="3822 1192 900 3839 1192"/>
<term id="3840" con="Value" args="115 3833"/>
<term id="3841" con="Local" args="3721 3840 3778"/>
<step id="951" rule="V_Id" conclusion="3841 1192 894 3834 1192"/>
<step id="952" rule="Select_This" premises="951" conclusion="3778 1192 903 3838 81 3834 1192"/>
<step id="953" rule="Select_Later" premises="952" conclusion="3778 1192 904 3838 81 3834 1192"/>
<step id="954" rule="A_Recursive" premises="953" conclusion="1192 909 3838 3834 1192"/>
<step id="955" rule="V_App" premises="932 950 954" conclusion="3822 1192 901 3834 1192"/>
<step id="956" rule="Select_This" premises="955" conclusion="3778 1192 902 3819 81 3834 1192"/>
<step id="957" rule="Select_Later" premises="956" conclusion="3778 1192 903 3819 81 3834 1192"/>
<step id="958" rule="Select_Later" premises="957" conclusion="3778 1192 904 3819 81 3834 1192"/>
<step id="959" rule="A_Recursive" premises="958" conclusion="1192 909 3819 3834 1192"/>
<step id="960" rule="V_App" premises="894 931 959" conclusion="3779 1192 901 3834 1192"/>
<step id="961" rule="Select_This" premises="960" conclusion="3778 1192 902 3774 81 3834 1192"/>
<step id="962" rule="Select_Later" premises="961" conclusion="3778 1192 903 3774 81 3834 1192"/>
<step id="963" rule="Select_Later" premises="962" conclusion="3778 1192 904 3774 81 3834 1192"/>
<step id="964" rule="A_Recursive" premises="963" conclusion="1192 909 3774 3834 1192"/>
<step id="965" rule="V_App" premises="811 893 964" conclusion="3706 1192 2910 3834 1192"/>
<step id="966" rule="Select_This" premises="965" conclusion="3506 1192 2911 3698 81 3834 1192"/>
<step id="967" rule="Select_Later" premises="966" conclusion="3506 1192 2912 3698 81 3834 1192"/>
<step id="968" rule="A_Closure" premises="967" conclusion="1192 3507 3698 3834 1192"/>
<term id="3842" con="EApp" args="3509 3700"/>
<step id="969" rule="V_App" premises="553 810 968" conclusion="3494 1192 3842 3834 1192"/>
<string id="3843" value="line"/>
<term id="3844" con="Key" args="16 3843"/>
<term id="3845" con="Local" args="3844 3840 0"/>
<term id="3846" con="Declares" args="3845"/>
<step id="970" rule="V_ValbindNone" conclusion="3494 1192 659 3845 3846 1192"/>
<term id="3847" con="Id" args="3843"/>
<term id="3848" con="PId" args="3847"/>
<term id="3849" con="Valbind" args="3848 3842 659"/>
<step id="971" rule="V_ValbindMore" premises="969 970" conclusion="3494 1192 3849 0 3846 1192"/>
<term id="3850" con="DVal" args="473 3849 659"/>
<step id="972" rule="V_Val" premises="971" conclusion="3494 1192 3850 3846 1192"/>
<term id="3851" con="Core" args="3850"/>
<step id="973" rule="V_Core" premises="972" conclusion="3494 1192 3851 3846 1192"/>
<term id="3852" con="Strdec" args="3851"/>
<step id="974" rule="V_Strdec" premises="973" conclusion="3494 1192 3852 3335 3846 1192 3335"/>
<term id="3853" con="Branch" args="408 3844 3840 408"/>
<term id="3854" con="Branch" args="428 163 167 3853"/>
<term id="3855" con="Branch" args="408 243 246 3854"/>
<term id="3856" con="Branch" args="3855 263 266 408"/>
<term id="3857" con="Branch" args="3856 298 301 1814"/>
<term id="3858" con="Branch" args="3857 318 321 2863"/>
<term id="3859" con="Branch" args="3255 329 333 3858"/>
<term id="3860" con="Branch" args="3859 340 343 3492"/>
<term id="3861" con="Indexed" args="3860 0"/>
<step id="975" rule="V_Id" conclusion="3861 1192 1054 3399 1192"/>
<term id="3862" con="Dot" args="2582 2496"/>
<term id="3863" con="EId" args="3862"/>
<term id="3864" con="Returns" args="2548"/>
<step id="976" rule="V_Id" conclusion="3861 1192 3863 3864 1192"/>
<term id="3865" con="IntLit" args="1 603"/>
<term id="3866" con="EConst" args="3865"/>
<term id="3867" con="VNumber" args="553 603"/>
<term id="3868" con="Returns" args="3867"/>
<step id="977" rule="V_Const" conclusion="3861 1192 3866 3868 1192"/>
<term id="3869" con="IntLit" args="6 1715"/>
<term id="3870" con="EConst" args="3869"/>
<term id="3871" con="VNumber" args="475 1715"/>
<term id="3872" con="Returns" args="3871"/>
<step id="978" rule="V_Const" conclusion="3861 1192 3870 3872 1192"/>
<term id="3873" con="ExpField" args="678 3870 695"/>
<term id="3874" con="ExpField" args="673 3866 3873"/>
<term id="3875" con="ERecord" args="3874"/>
<term id="3876" con="FieldValue" args="678 3871 3359"/>
<term id="3877" con="FieldValue" args="673 3867 3876"/>
<term id="3878" con="VRecord" args="3877"/>
<term id="3879" con="Returns" args="3878"/>
<step id="979" rule="V_Pair" premises="977 978" conclusion="3861 1192 3875 3879 1192"/>
<term id="3880" con="Key" args="16 2500"/>
<term id="3881" con="Value" args="115 3871"/>
<term id="3882" con="Value" args="115 3867"/>
<term id="3883" con="Local" args="2547 2549 2494"/>
<term id="3884" con="Local" args="3366 3882 3883"/>
<term id="3885" con="Local" args="3880 3881 3884"/>
<term id="3886" con="Returns" args="225"/>
<step id="980" rule="V_Id" conclusion="3885 1192 1284 3886 1192"/>
<term id="3887" con="Returns" args="190"/>
<step id="981" rule="V_Id" conclusion="3885 1192 2508 3887 1192"/>
<step id="982" rule="V_Id" conclusion="3885 1192 1047 3868 1192"/>
<step id="983" rule="A_Primitive" conclusion="1192 190 3867 3868 1192"/>
<step id="984" rule="V_App" premises="981 982 983" conclusion="3885 1192 2509 3868 1192"/>
<step id="985" rule="V_Const" conclusion="3885 1192 2511 3584 1192"/>
<term id="3888" con="FieldValue" args="673 3867 3596"/>
<term id="3889" con="VRecord" args="3888"/>
<term id="3890" con="Returns" args="3889"/>
<step id="986" rule="V_Pair" premises="984 985" conclusion="3885 1192 2514 3890 1192"/>
<step id="987" rule="A_Primitive" conclusion="1192 225 3889 3383 1192"/>
<step id="988" rule="V_App" premises="980 986 987" conclusion="3885 1192 2515 3383 1192"/>
<term id="3891" con="Returns" args="220"/>
<step id="989" rule="V_Id" conclusion="3885 1192 1289 3891 1192"/>
<step id="990" rule="V_Id" conclusion="3885 1192 2518 3872 1192"/>
<step id="991" rule="V_Const" conclusion="3885 1192 1073 3378 1192"/>
<term id="3892" con="FieldValue" args="673 3871 3379"/>
<term id="3893" con="VRecord" args="3892"/>
<term id="3894" con="Returns" args="3893"/>
<step id="992" rule="V_Pair" premises="990 991" conclusion="3885 1192 2530 3894 1192"/>
<step id="993" rule="A_Primitive" conclusion="1192 220 3893 3392 1192"/>
<step id="994" rule="V_App" premises="989 992 993" conclusion="3885 1192 2531 3392 1192"/>
<term id="3895" con="Returns" args="245"/>
<step id="995" rule="V_Id" conclusion="3885 1192 2517 3895 1192"/>
<step id="996" rule="V_Pair" premises="982 990" conclusion="3885 1192 2534 3879 1192"/>
<int id="3896" value="1180591620717411303424"/>
<term id="3897" con="VNumber" args="553 3896"/>
<term id="3898" con="Returns" args="3897"/>
<step id="997" rule="A_Primitive" conclusion="1192 245 3878 3898 1192"/>
<step id="998" rule="V_App" premises="995 996 997" conclusion="3885 1192 2535 3898 1192"/>
<step id="999" rule="V_If" premises="994 998" conclusion="3885 1192 2541 3898 1192"/>
<step id="1000" rule="V_If" premises="988 999" conclusion="3885 1192 2542 3898 1192"/>
<step id="1001" rule="Select_This" premises="1000" conclusion="3883 1192 2543 3878 81 3898 1192"/>
<step id="1002" rule="A_Recursive" premises="1001" conclusion="1192 2548 3878 3898 1192"/>
<term id="3899" con="EApp" args="3863 3875"/>
<step id="1003" rule="V_App" premises="976 979 1002" conclusion="3861 1192 3899 3898 1192"/>
<step id="1004" rule="V_Const" conclusion="3861 1192 2511 3584 1192"/>
<term id="3900" con="ExpField" args="673 3899 2512"/>
<term id="3901" con="ERecord" args="3900"/>
<term id="3902" con="FieldValue" args="673 3897 3596"/>
<term id="3903" con="VRecord" args="3902"/>
<term id="3904" con="Returns" args="3903"/>
<step id="1005" rule="V_Pair" premises="1003 1004" conclusion="3861 1192 3901 3904 1192"/>
<int id="3905" value="1180591620717411303425"/>
<term id="3906" con="VNumber" args="553 3905"/>
<term id="3907" con="Returns" args="3906"/>
<step id="1006" rule="A_Primitive" conclusion="1192 118 3903 3907 1192"/>
<term id="3908" con="EApp" args="1054 3901"/>
<step id="1007" rule="V_App" premises="975 1005 1006" conclusion="3861 1192 3908 3907 1192"/>
<string id="3909" value="large"/>
<term id="3910" con="Key" args="16 3909"/>
<term id="3911" con="Value" args="115 3906"/>
<term id="3912" con="Local" args="3910 3911 0"/>
<term id="3913" con="Declares" args="3912"/>
<step id="1008" rule="V_ValbindNone" conclusion="3861 1192 659 3912 3913 1192"/>
<term id="3914" con="Id" args="3909"/>
<term id="3915" con="PId" args="3914"/>
<term id="3916" con="Dot" args="2582 1109"/>
<term id="3917" con="TyCon" args="988 3916"/>
<term id="3918" con="PTyped" args="3915 3917"/>
<term id="3919" con="Valbind" args="3918 3908 659"/>
<step id="1009" rule="V_ValbindMore" premises="1007 1008" conclusion="3861 1192 3919 0 3913 1192"/>
<term id="3920" con="DVal" args="473 3919 659"/>
<step id="1010" rule="V_Val" premises="1009" conclusion="3861 1192 3920 3913 1192"/>
<term id="3921" con="Core" args="3920"/>
<step id="1011" rule="V_Core" premises="1010" conclusion="3861 1192 3921 3913 1192"/>
<term id="3922" con="Strdec" args="3921"/>
<step id="1012" rule="V_Strdec" premises="1011" conclusion="3861 1192 3922 3335 3913 1192 3335"/>
<term id="3923" con="Branch" args="408 3910 3911 408"/>
<term id="3924" con="Branch" args="3923 908 910 408"/>
<term id="3925" con="Branch" args="3924 65 69 408"/>
<term id="3926" con="Branch" args="723 114 119 3925"/>
<term id="3927" con="Branch" args="462 228 231 3926"/>
<term id="3928" con="Branch" args="3927 268 271 3490"/>
<term id="3929" con="Branch" args="2592 335 338 3928"/>
<term id="3930" con="Branch" args="3859 340 343 3929"/>
<term id="3931" con="Indexed" args="3930 0"/>
<term id="3932" con="Dot" args="3242 3059"/>
<term id="3933" con="EId" args="3932"/>
<term id="3934" con="Returns" args="3139"/>
<step id="1013" rule="V_Id" conclusion="3931 1192 3933 3934 1192"/>
<step id="1014" rule="V_Const" conclusion="3931 1192 2520 3416 1192"/>
<step id="1015" rule="V_Const" conclusion="3931 1192 1073 3378 1192"/>
<term id="3935" con="ExpField" args="673 2520 1074"/>
<term id="3936" con="ERecord" args="3935"/>
<term id="3937" con="FieldValue" args="673 3415 3379"/>
<term id="3938" con="VRecord" args="3937"/>
<term id="3939" con="Returns" args="3938"/>
<step id="1016" rule="V_Pair" premises="1014 1015" conclusion="3931 1192 3936 3939 1192"/>
<term id="3940" con="Local" args="3138 3140 3088"/>
<term id="3941" con="Local" args="3366 3417 3940"/>
<term id="3942" con="Local" args="3525 3386 3941"/>
<step id="1017" rule="V_ValbindNone" conclusion="3942 1192 659 0 660 1192"/>
<term id="3943" con="VRecursive" args="3112 3113 3942"/>
<term id="3944" con="Value" args="115 3943"/>
<term id="3945" con="Local" args="1557 3944 0"/>
<term id="3946" con="Declares" args="3945"/>
<step id="1018" rule="V_Val" premises="1017" conclusion="3942 1192 3114 3946 1192"/>
<term id="3947" con="Local" args="1557 3944 3942"/>
<step id="1019" rule="V_DecsNone" conclusion="3947 1192 709 3945 3946 1192"/>
<step id="1020" rule="V_DecsMore" premises="1018 1019" conclusion="3942 1192 3115 0 3946 1192"/>
<step id="1021" rule="V_Id" conclusion="3947 1192 1045 3376 1192"/>
<step id="1022" rule="V_Id" conclusion="3947 1192 1047 3416 1192"/>
<step id="1023" rule="V_Const" conclusion="3947 1192 1073 3378 1192"/>
<step id="1024" rule="V_Pair" premises="1022 1023" conclusion="3947 1192 1076 3939 1192"/>
<step id="1025" rule="A_Primitive" conclusion="1192 202 3938 3383 1192"/>
<step id="1026" rule="V_App" premises="1021 1024 1025" conclusion="3947 1192 1077 3383 1192"/>
<term id="3948" con="Returns" args="208"/>
<step id="1027" rule="V_Id" conclusion="3947 1192 1966 3948 1192"/>
<step id="1028" rule="V_Id" conclusion="3947 1192 3116 3071 1192"/>
<term id="3949" con="FieldValue" args="678 3070 3359"/>
<term id="3950" con="FieldValue" args="673 3415 3949"/>
<term id="3951" con="VRecord" args="3950"/>
<term id="3952" con="Returns" args="3951"/>
<step id="1029" rule="V_Pair" premises="1022 1028" conclusion="3947 1192 3119 3952 1192"/>
<step id="1030" rule="A_Primitive" conclusion="1192 208 3951 3383 1192"/>
<step id="1031" rule="V_App" premises="1027 1029 1030" conclusion="3947 1192 3120 3383 1192"/>
<step id="1032" rule="V_If" premises="1026 1031" conclusion="3947 1192 3121 3383 1192"/>
<term id="3953" con="Returns" args="68"/>
<step id="1033" rule="V_Id" conclusion="3947 1192 3123 3953 1192"/>
<term id="3954" con="Returns" args="54"/>
<step id="1034" rule="V_Id" conclusion="3947 1192 3100 3954 1192"/>
<step id="1035" rule="V_Unit" conclusion="3947 1192 3124 3561 1192"/>
<term id="3955" con="VAddress" args="817"/>
<term id="3956" con="Returns" args="3955"/>
<term id="3957" con="Cell" args="3560"/>
<term id="3958" con="Stored" args="2 817 3957 2"/>
<term id="3959" con="Stored" args="3958 603 644 2"/>
<term id="3960" con="Stored" args="3959 1 605 1190"/>
<term id="3961" con="State" args="879 3960 3 4"/>
<step id="1036" rule="A_Ref" conclusion="1192 54 3560 3956 3961"/>
<step id="1037" rule="V_App" premises="1034 1035 1036" conclusion="3947 1192 3125 3956 3961"/>
<step id="1038" rule="V_Id" conclusion="3947 3961 2981 2982 3961"/>
<term id="3962" con="Returns" args="3943"/>
<step id="1039" rule="V_Id" conclusion="3947 3961 692 3962 3961"/>
<step id="1040" rule="V_Id" conclusion="3947 3961 1047 3416 3961"/>
<term id="3963" con="Local" args="3366 3417 3947"/>
<step id="1041" rule="V_Id" conclusion="3963 3961 688 3393 3961"/>
<step id="1042" rule="V_Id" conclusion="3963 3961 3100 3954 3961"/>
<step id="1043" rule="V_Id" conclusion="3963 3961 690 3378 3961"/>
<term id="3964" con="VAddress" args="879"/>
<term id="3965" con="Returns" args="3964"/>
<term id="3966" con="Cell" args="3377"/>
<term id="3967" con="Stored" args="2 879 3966 2"/>
<term id="3968" con="Stored" args="3967 590 606 1189"/>
<term id="3969" con="Stored" args="3959 1 605 3968"/>
<term id="3970" con="State" args="948 3969 3 4"/>
<step id="1044" rule="A_Ref" conclusion="3961 54 3377 3965 3970"/>
<step id="1045" rule="V_App" premises="1042 1043 1044" conclusion="3963 3961 3101 3965 3970"/>
<step id="1046" rule="V_Id" conclusion="3963 3970 692 3962 3970"/>
<term id="3971" con="Returns" args="124"/>
<step id="1047" rule="V_Id" conclusion="3963 3970 1675 3971 3970"/>
<step id="1048" rule="V_Id" conclusion="3963 3970 1047 3416 3970"/>
<step id="1049" rule="V_Const" conclusion="3963 3970 1056 3401 3970"/>
<step id="1050" rule="V_Pair" premises="1048 1049" conclusion="3963 3970 3103 3429 3970"/>
<step id="1051" rule="A_Primitive" conclusion="3970 124 3428 3401 3970"/>
<step id="1052" rule="V_App" premises="1047 1050 1051" conclusion="3963 3970 3104 3401 3970"/>
<term id="3972" con="Local" args="3366 3406 3947"/>
<step id="1053" rule="V_Id" conclusion="3972 3970 688 3393 3970"/>
<step id="1054" rule="V_Id" conclusion="3972 3970 3100 3954 3970"/>
<step id="1055" rule="V_Id" conclusion="3972 3970 690 3378 3970"/>
<term id="3973" con="VAddress" args="948"/>
<term id="3974" con="Returns" args="3973"/>
<term id="3975" con="Stored" args="2 948 3966 2"/>
<term id="3976" con="Stored" args="3958 603 644 3975"/>
<term id="3977" con="Stored" args="3976 1 605 3968"/>
<term id="3978" con="State" args="950 3977 3 4"/>
<step id="1056" rule="A_Ref" conclusion="3970 54 3377 3974 3978"/>
<step id="1057" rule="V_App" premises="1054 1055 1056" conclusion="3972 3970 3101 3974 3978"/>
<step id="1058" rule="V_Id" conclusion="3972 3978 692 3962 3978"/>
<step id="1059" rule="V_Id" conclusion="3972 3978 1675 3971 3978"/>
<step id="1060" rule="V_Id" conclusion="3972 3978 1047 3401 3978"/>
<step id="1061" rule="V_Const" conclusion="3972 3978 1056 3401 3978"/>
<step id="1062" rule="V_Pair" premises="1060 1061" conclusion="3972 3978 3103 3414 3978"/>
<step id="1063" rule="A_Primitive" conclusion="3978 124 3413 3378 3978"/>
<step id="1064" rule="V_App" premises="1059 1062 1063" conclusion="3972 3978 3104 3378 3978"/>
<step id="1065" rule="V_Id" conclusion="3947 3978 702 3451 3978"/>
<step id="1066" rule="Select_This" premises="1065" conclusion="3947 3978 3111 3377 81 3451 3978"/>
<step id="1067" rule="A_Recursive" premises="1066" conclusion="3978 3943 3377 3451 3978"/>
<step id="1068" rule="V_App" premises="1058 1064 1067" conclusion="3972 3978 3105 3451 3978"/>
<term id="3979" con="FieldValue" args="673 3973 3452"/>
<term id="3980" con="VRecord" args="3979"/>
<term id="3981" con="Returns" args="3980"/>
<step id="1069" rule="V_Pair" premises="1057 1068" conclusion="3972 3970 3108 3981 3978"/>
<term id="3982" con="VTagged" args="38 3980"/>
<term id="3983" con="Returns" args="3982"/>
<step id="1070" rule="A_Tag" conclusion="3978 39 3980 3983 3978"/>
<step id="1071" rule="V_App" premises="1053 1069 1070" conclusion="3972 3970 3109 3983 3978"/>
<step id="1072" rule="Select_This" premises="1071" conclusion="3947 3970 3110 3400 81 3983 3978"/>
<step id="1073" rule="Select_Later" premises="1072" conclusion="3947 3970 3111 3400 81 3983 3978"/>
<step id="1074" rule="A_Recursive" premises="1073" conclusion="3970 3943 3400 3983 3978"/>
<step id="1075" rule="V_App" premises="1046 1052 1074" conclusion="3963 3970 3105 3983 3978"/>
<term id="3984" con="FieldValue" args="678 3982 3359"/>
<term id="3985" con="FieldValue" args="673 3964 3984"/>
<term id="3986" con="VRecord" args="3985"/>
<term id="3987" con="Returns" args="3986"/>
<step id="1076" rule="V_Pair" premises="1045 1075" conclusion="3963 3961 3108 3987 3978"/>
<term id="3988" con="VTagged" args="38 3986"/>
<term id="3989" con="Returns" args="3988"/>
<step id="1077" rule="A_Tag" conclusion="3978 39 3986 3989 3978"/>
<step id="1078" rule="V_App" premises="1041 1076 1077" conclusion="3963 3961 3109 3989 3978"/>
<step id="1079" rule="Select_This" premises="1078" conclusion="3947 3961 3110 3415 81 3989 3978"/>
<step id="1080" rule="Select_Later" premises="1079" conclusion="3947 3961 3111 3415 81 3989 3978"/>
<step id="1081" rule="A_Recursive" premises="1080" conclusion="3961 3943 3415 3989 3978"/>
<step id="1082" rule="V_App" premises="1039 1040 1081" conclusion="3947 3961 3126 3989 3978"/>
<term id="3990" con="NoElements"/>
<term id="3991" con="Elements" args="3973 3990 3990"/>
<term id="3992" con="Elements" args="3964 3991 3990"/>
<term id="3993" con="VVector" args="603 3992"/>
<term id="3994" con="Returns" args="3993"/>
<step id="1083" rule="A_Primitive" conclusion="3978 310 3988 3994 3978"/>
<step id="1084" rule="V_App" premises="1038 1082 1083" conclusion="3947 3961 3127 3994 3978"/>
<term id="3995" con="FieldValue" args="678 3993 3359"/>
<term id="3996" con="FieldValue" args="673 3955 3995"/>
<term id="3997" con="VRecord" args="3996"/>
<term id="3998" con="Returns" args="3997"/>
<step id="1085" rule="V_Pair" premises="1037 1084" conclusion="3947 1192 3130 3998 3978"/>
<term id="3999" con="VTagged" args="67 3997"/>
<term id="4000" con="Returns" args="3999"/>
<step id="1086" rule="A_Tag" conclusion="3978 68 3997 4000 3978"/>
<step id="1087" rule="V_App" premises="1033 1085 1086" conclusion="3947 1192 3131 4000 3978"/>
<step id="1088" rule="V_If" premises="1032 1087" conclusion="3947 1192 3132 4000 3978"/>
<step id="1089" rule="V_Let" premises="1020 1088" conclusion="3942 1192 3133 4000 3978"/>
<step id="1090" rule="Select_This" premises="1089" conclusion="3940 1192 3134 3938 81 4000 3978"/>
<step id="1091" rule="A_Recursive" premises="1090" conclusion="1192 3139 3938 4000 3978"/>
<term id="4001" con="EApp" args="3933 3936"/>
<step id="1092" rule="V_App" premises="1013 1016 1091" conclusion="3931 1192 4001 4000 3978"/>
<string id="4002" value="counts"/>
<term id="4003" con="Key" args="16 4002"/>
<term id="4004" con="Value" args="115 3999"/>
<term id="4005" con="Local" args="4003 4004 0"/>
<term id="4006" con="Declares" args="4005"/>
<step id="1093" rule="V_ValbindNone" conclusion="3931 3978 659 4005 4006 3978"/>
<term id="4007" con="Id" args="4002"/>
<term id="4008" con="PId" args="4007"/>
<term id="4009" con="Valbind" args="4008 4001 659"/>
<step id="1094" rule="V_ValbindMore" premises="1092 1093" conclusion="3931 1192 4009 0 4006 3978"/>
<term id="4010" con="DVal" args="473 4009 659"/>
<step id="1095" rule="V_Val" premises="1094" conclusion="3931 1192 4010 4006 3978"/>
<term id="4011" con="Core" args="4010"/>
<step id="1096" rule="V_Core" premises="1095" conclusion="3931 1192 4011 4006 3978"/>
<term id="4012" con="Strdec" args="4011"/>
<step id="1097" rule="V_Strdec" premises="1096" conclusion="3931 1192 4012 3335 4006 3978 3335"/>
<term id="4013" con="Branch" args="408 4003 4004 408"/>
<term id="4014" con="Branch" args="4013 558 11 3488"/>
<term id="4015" con="Branch" args="4014 217 221 2966"/>
<term id="4016" con="Branch" args="3927 268 271 4015"/>
<term id="4017" con="Branch" args="2592 335 338 4016"/>
<term id="4018" con="Branch" args="3859 340 343 4017"/>
<term id="4019" con="Indexed" args="4018 0"/>
<term id="4020" con="Dot" args="3242 3154"/>
<term id="4021" con="EId" args="4020"/>
<term id="4022" con="Returns" args="3190"/>
<step id="1098" rule="V_Id" conclusion="4019 3978 4021 4022 3978"/>
<term id="4023" con="EId" args="4007"/>
<step id="1099" rule="V_Id" conclusion="4019 3978 4023 4000 3978"/>
<step id="1100" rule="V_Const" conclusion="4019 3978 1056 3401 3978"/>
<term id="4024" con="Dot" args="3043 3007"/>
<term id="4025" con="EId" args="4024"/>
<step id="1101" rule="V_Id" conclusion="4019 3978 4025 3002 3978"/>
<term id="4026" con="Dot" args="3043 2987"/>
<term id="4027" con="EId" args="4026"/>
<step id="1102" rule="V_Id" conclusion="4019 3978 4027 2982 3978"/>
<step id="1103" rule="V_Id" conclusion="4019 3978 3522 3475 3978"/>
<term id="4028" con="Elements" args="3442 3990 3990"/>
<term id="4029" con="Elements" args="3400 4028 3990"/>
<term id="4030" con="Elements" args="3346 3990 3990"/>
<term id="4031" con="Elements" args="3377 4029 4030"/>
<term id="4032" con="VVector" args="817 4031"/>
<term id="4033" con="Returns" args="4032"/>
<step id="1104" rule="A_Primitive" conclusion="3978 310 3474 4033 3978"/>
<term id="4034" con="EApp" args="4027 3522"/>
<step id="1105" rule="V_App" premises="1102 1103 1104" conclusion="4019 3978 4034 4033 3978"/>
<step id="1106" rule="A_Primitive" conclusion="3978 320 4032 3347 3978"/>
<term id="4035" con="EApp" args="4025 4034"/>
<step id="1107" rule="V_App" premises="1101 1105 1106" conclusion="4019 3978 4035 3347 3978"/>
<step id="1108" rule="V_Unit" conclusion="4019 3978 3124 3561 3978"/>
<term id="4036" con="ExpField" args="1525 4035 695"/>
<term id="4037" con="ERecord" args="4036"/>
<term id="4038" con="FieldValue" args="1525 3346 3359"/>
<term id="4039" con="VRecord" args="4038"/>
<term id="4040" con="Returns" args="4039"/>
<step id="1109" rule="V_Field" premises="1107 1108" conclusion="4019 3978 4037 4040 3978"/>
<term id="4041" con="ExpField" args="678 1056 4036"/>
<term id="4042" con="ERecord" args="4041"/>
<term id="4043" con="FieldValue" args="678 3400 4038"/>
<term id="4044" con="VRecord" args="4043"/>
<term id="4045" con="Returns" args="4044"/>
<step id="1110" rule="V_Field" premises="1100 1109" conclusion="4019 3978 4042 4045 3978"/>
<term id="4046" con="ExpField" args="673 4023 4041"/>
<term id="4047" con="ERecord" args="4046"/>
<term id="4048" con="FieldValue" args="673 3999 4043"/>
<term id="4049" con="VRecord" args="4048"/>
<term id="4050" con="Returns" args="4049"/>
<step id="1111" rule="V_Field" premises="1099 1110" conclusion="4019 3978 4047 4050 3978"/>
<term id="4051" con="Key" args="16 3158"/>
<term id="4052" con="Value" args="115 3993"/>
<term id="4053" con="Local" args="3189 3191 3152"/>
<term id="4054" con="Local" args="4051 4052 4053"/>
<term id="4055" con="Local" args="3385 3406 4054"/>
<term id="4056" con="Local" args="3525 3367 4055"/>
<term id="4057" con="Returns" args="230"/>
<step id="1112" rule="V_Id" conclusion="4056 3978 3174 4057 3978"/>
<term id="4058" con="Returns" args="315"/>
<step id="1113" rule="V_Id" conclusion="4056 3978 3176 4058 3978"/>
<step id="1114" rule="V_Id" conclusion="4056 3978 3177 3994 3978"/>
<step id="1115" rule="V_Id" conclusion="4056 3978 1046 3401 3978"/>
<term id="4059" con="FieldValue" args="673 3993 3402"/>
<term id="4060" con="VRecord" args="4059"/>
<term id="4061" con="Returns" args="4060"/>
<step id="1116" rule="V_Pair" premises="1114 1115" conclusion="4056 3978 3179 4061 3978"/>
<step id="1117" rule="A_Primitive" conclusion="3978 315 4060 3974 3978"/>
<step id="1118" rule="V_App" premises="1113 1116 1117" conclusion="4056 3978 3180 3974 3978"/>
<step id="1119" rule="V_Id" conclusion="4056 3978 690 3347 3978"/>
<term id="4062" con="FieldValue" args="673 3973 3388"/>
<term id="4063" con="VRecord" args="4062"/>
<term id="4064" con="Returns" args="4063"/>
<step id="1120" rule="V_Pair" premises="1118 1119" conclusion="4056 3978 3183 4064 3978"/>
<term id="4065" con="Cell" args="3346"/>
<term id="4066" con="Stored" args="2 948 4065 2"/>
<term id="4067" con="Stored" args="3958 603 644 4066"/>
<term id="4068" con="Stored" args="4067 1 605 3968"/>
<term id="4069" con="State" args="950 4068 3 4"/>
<step id="1121" rule="A_Assign" conclusion="3978 230 4063 3561 4069"/>
<step id="1122" rule="V_App" premises="1112 1120 1121" conclusion="4056 3978 3184 3561 4069"/>
<step id="1123" rule="Select_This" premises="1122" conclusion="4053 3978 3185 4049 81 3561 4069"/>
<step id="1124" rule="A_Recursive" premises="1123" conclusion="3978 3190 4049 3561 4069"/>
<term id="4070" con="EApp" args="4021 4047"/>
<step id="1125" rule="V_App" premises="1098 1111 1124" conclusion="4019 3978 4070 3561 4069"/>
<step id="1126" rule="V_ValbindNone" conclusion="4019 4069 659 0 660 4069"/>
<term id="4071" con="PRecord" args="683"/>
<term id="4072" con="Valbind" args="4071 4070 659"/>
<step id="1127" rule="V_ValbindMore" premises="1125 1126" conclusion="4019 3978 4072 0 660 4069"/>
<term id="4073" con="DVal" args="473 4072 659"/>
<step id="1128" rule="V_Val" premises="1127" conclusion="4019 3978 4073 660 4069"/>
<term id="4074" con="Core" args="4073"/>
<step id="1129" rule="V_Core" premises="1128" conclusion="4019 3978 4074 660 4069"/>
<term id="4075" con="Strdec" args="4074"/>
<step id="1130" rule="V_Strdec" premises="1129" conclusion="4019 3978 4075 3335 660 4069 3335"/>
<term id="4076" con="Dot" args="1006 662"/>
<term id="4077" con="EId" args="4076"/>
<term id="4078" con="Returns" args="966"/>
<step id="1131" rule="V_Id" conclusion="4019 4069 4077 4078 4069"/>
<term id="4079" con="Dot" args="2851 2744"/>
<term id="4080" con="EId" args="4079"/>
<term id="4081" con="Returns" args="2763"/>
<step id="1132" rule="V_Id" conclusion="4019 4069 4080 4081 4069"/>
<term id="4082" con="Local" args="716 967 944"/>
<term id="4083" con="Local" args="3364 2764 4082"/>
<term id="4084" con="VClosure" args="961 4083"/>
<term id="4085" con="Returns" args="4084"/>
<step id="1133" rule="V_Fn" conclusion="4083 4069 961 4085 4069"/>
<step id="1134" rule="Select_This" premises="1133" conclusion="4082 4069 962 2763 81 4085 4069"/>
<step id="1135" rule="A_Recursive" premises="1134" conclusion="4069 966 2763 4085 4069"/>
<term id="4086" con="EApp" args="4077 4080"/>
<step id="1136" rule="V_App" premises="1131 1132 1135" conclusion="4019 4069 4086 4085 4069"/>
<term id="4087" con="Dot" args="2851 2793"/>
<term id="4088" con="EId" args="4087"/>
<term id="4089" con="Returns" args="2806"/>
<step id="1137" rule="V_Id" conclusion="4019 4069 4088 4089 4069"/>
<term id="4090" con="StringLit" args="496 819"/>
<term id="4091" con="EConst" args="4090"/>
<term id="4092" con="VString" args="496 819"/>
<term id="4093" con="Returns" args="4092"/>
<step id="1138" rule="V_Const" conclusion="4019 4069 4091 4093 4069"/>
<term id="4094" con="Value" args="115 4092"/>
<term id="4095" con="Local" args="2805 2807 2791"/>
<term id="4096" con="Local" args="3721 4094 4095"/>
<term id="4097" con="Returns" args="1416"/>
<step id="1139" rule="V_Id" conclusion="4096 4069 2798 4097 4069"/>
<step id="1140" rule="V_Id" conclusion="4096 4069 1391 2777 4069"/>
<term id="4098" con="Local" args="1415 1417 1352"/>
<term id="4099" con="Local" args="2778 2357 4098"/>
<term id="4100" con="VClosure" args="1410 4099"/>
<term id="4101" con="Returns" args="4100"/>
<step id="1141" rule="V_Fn" conclusion="4099 4069 1410 4101 4069"/>
<step id="1142" rule="Select_This" premises="1141" conclusion="4098 4069 1411 2356 81 4101 4069"/>
<step id="1143" rule="A_Recursive" premises="1142" conclusion="4069 1416 2356 4101 4069"/>
<step id="1144" rule="V_App" premises="1139 1140 1143" conclusion="4096 4069 2799 4101 4069"/>
<step id="1145" rule="V_Id" conclusion="4096 4069 894 4093 4069"/>
<term id="4102" con="Local" args="3721 4094 4099"/>
<step id="1146" rule="V_ValbindNone" conclusion="4102 4069 659 0 660 4069"/>
<term id="4103" con="Key" args="16 1215"/>
<term id="4104" con="VRecursive" args="1387 1388 4102"/>
<term id="4105" con="Value" args="115 4104"/>
<term id="4106" con="Local" args="4103 4105 0"/>
<term id="4107" con="Declares" args="4106"/>
<step id="1147" rule="V_Val" premises="1146" conclusion="4102 4069 1389 4107 4069"/>
<term id="4108" con="Local" args="4103 4105 4102"/>
<step id="1148" rule="V_DecsNone" conclusion="4108 4069 709 4106 4107 4069"/>
<step id="1149" rule="V_DecsMore" premises="1147 1148" conclusion="4102 4069 1390 0 4107 4069"/>
<step id="1150" rule="V_Id" conclusion="4108 4069 1391 2777 4069"/>
<term id="4109" con="Returns" args="4104"/>
<step id="1151" rule="V_Id" conclusion="4108 4069 1223 4109 4069"/>
<term id="4110" con="Local" args="2355 2357 2329"/>
<term id="4111" con="Local" args="4103 4105 4110"/>
<term id="4112" con="VClosure" args="2350 4111"/>
<term id="4113" con="Returns" args="4112"/>
<step id="1152" rule="V_Fn" conclusion="4111 4069 2350 4113 4069"/>
<step id="1153" rule="Select_This" premises="1152" conclusion="4110 4069 2351 4104 81 4113 4069"/>
<step id="1154" rule="A_Recursive" premises="1153" conclusion="4069 2356 4104 4113 4069"/>
<step id="1155" rule="V_App" premises="1150 1151 1154" conclusion="4108 4069 1392 4113 4069"/>
<term id="4114" con="Returns" args="1182"/>
<step id="1156" rule="V_Id" conclusion="4108 4069 1379 4114 4069"/>
<step id="1157" rule="V_Const" conclusion="4108 4069 1073 3378 4069"/>
<term id="4115" con="VTagged" args="1181 3377"/>
<term id="4116" con="Returns" args="4115"/>
<step id="1158" rule="A_Tag" conclusion="4069 1182 3377 4116 4069"/>
<step id="1159" rule="V_App" premises="1156 1157 1158" conclusion="4108 4069 1393 4116 4069"/>
<term id="4117" con="Key" args="16 1220"/>
<term id="4118" con="Value" args="115 4115"/>
<term id="4119" con="Local" args="4117 4118 4111"/>
<term id="4120" con="Returns" args="2229"/>
<step id="1160" rule="V_Id" conclusion="4119 4069 2336 4120 4069"/>
<term id="4121" con="Returns" args="2178"/>
<step id="1161" rule="V_Id" conclusion="4119 4069 2337 4121 4069"/>
<step id="1162" rule="V_Id" conclusion="4119 4069 1223 4109 4069"/>
<term id="4122" con="FieldValue" args="678 4104 3359"/>
<term id="4123" con="FieldValue" args="673 2178 4122"/>
<term id="4124" con="VRecord" args="4123"/>
<term id="4125" con="Returns" args="4124"/>
<step id="1163" rule="V_Pair" premises="1161 1162" conclusion="4119 4069 2339 4125 4069"/>
<term id="4126" con="Key" args="16 2197"/>
<term id="4127" con="Local" args="2228 2230 2191"/>
<term id="4128" con="Local" args="4126 2179 4127"/>
<term id="4129" con="Local" args="4103 4105 4128"/>
<term id="4130" con="VClosure" args="2223 4129"/>
<term id="4131" con="Returns" args="4130"/>
<step id="1164" rule="V_Fn" conclusion="4129 4069 2223 4131 4069"/>
<step id="1165" rule="Select_This" premises="1164" conclusion="4127 4069 2224 4124 81 4131 4069"/>
<step id="1166" rule="A_Recursive" premises="1165" conclusion="4069 2229 4124 4131 4069"/>
<step id="1167" rule="V_App" premises="1160 1163 1166" conclusion="4119 4069 2340 4131 4069"/>
<term id="4132" con="Returns" args="2316"/>
<step id="1168" rule="V_Id" conclusion="4119 4069 2307 4132 4069"/>
<step id="1169" rule="V_Id" conclusion="4119 4069 1224 4116 4069"/>
<term id="4133" con="FieldValue" args="678 4115 3359"/>
<term id="4134" con="FieldValue" args="673 4104 4133"/>
<term id="4135" con="VRecord" args="4134"/>
<term id="4136" con="Returns" args="4135"/>
<step id="1170" rule="V_Pair" premises="1162 1169" conclusion="4119 4069 2304 4136 4069"/>
<term id="4137" con="Local" args="2315 2317 2296"/>
<term id="4138" con="Local" args="4103 4105 4137"/>
<term id="4139" con="Local" args="4117 4118 4138"/>
<term id="4140" con="Returns" args="2286"/>
<step id="1171" rule="V_Id" conclusion="4139 4069 2302 4140 4069"/>
<step id="1172" rule="V_Id" conclusion="4139 4069 1223 4109 4069"/>
<step id="1173" rule="V_Id" conclusion="4139 4069 1224 4116 4069"/>
<step id="1174" rule="V_Pair" premises="1172 1173" conclusion="4139 4069 2304 4136 4069"/>
<term id="4141" con="Local" args="2285 2287 2241"/>
<term id="4142" con="Local" args="4103 4105 4141"/>
<term id="4143" con="Local" args="4117 4118 4142"/>
<step id="1175" rule="V_Id" conclusion="4143 4069 1223 4109 4069"/>
<step id="1176" rule="V_Id" conclusion="4143 4069 1224 4116 4069"/>
<term id="4144" con="Local" args="3385 3386 4108"/>
<step id="1177" rule="V_Id" conclusion="4144 4069 1045 3376 4069"/>
<step id="1178" rule="V_Id" conclusion="4144 4069 1046 3378 4069"/>
<step id="1179" rule="V_Id" conclusion="4144 4069 1367 773 4069"/>
<step id="1180" rule="V_Id" conclusion="4144 4069 894 4093 4069"/>
<step id="1181" rule="A_Primitive" conclusion="4069 275 4092 3401 4069"/>
<step id="1182" rule="V_App" premises="1179 1180 1181" conclusion="4144 4069 1368 3401 4069"/>
<step id="1183" rule="V_Pair" premises="1178 1182" conclusion="4144 4069 1371 3405 4069"/>
<step id="1184" rule="A_Primitive" conclusion="4069 202 3404 3392 4069"/>
<step id="1185" rule="V_App" premises="1177 1183 1184" conclusion="4144 4069 1372 3392 4069"/>
<term id="4145" con="Returns" args="592"/>
<step id="1186" rule="V_Id" conclusion="4144 4069 954 4145 4069"/>
<term id="4146" con="Returns" args="280"/>
<step id="1187" rule="V_Id" conclusion="4144 4069 1374 4146 4069"/>
<term id="4147" con="FieldValue" args="673 4092 3379"/>
<term id="4148" con="VRecord" args="4147"/>
<term id="4149" con="Returns" args="4148"/>
<step id="1188" rule="V_Pair" premises="1180 1178" conclusion="4144 4069 1377 4149 4069"/>
<term id="4150" con="VNumber" args="497 1686"/>
<term id="4151" con="Returns" args="4150"/>
<step id="1189" rule="A_Primitive" conclusion="4069 280 4148 4151 4069"/>
<step id="1190" rule="V_App" premises="1187 1188 1189" conclusion="4144 4069 1378 4151 4069"/>
<step id="1191" rule="V_Id" conclusion="4144 4069 1379 4114 4069"/>
<step id="1192" rule="V_Id" conclusion="4144 4069 1054 3399 4069"/>
<step id="1193" rule="V_Const" conclusion="4144 4069 1056 3401 4069"/>
<step id="1194" rule="V_Pair" premises="1178 1193" conclusion="4144 4069 1059 3405 4069"/>
<step id="1195" rule="A_Primitive" conclusion="4069 118 3404 3401 4069"/>
<step id="1196" rule="V_App" premises="1192 1194 1195" conclusion="4144 4069 1060 3401 4069"/>
<term id="4152" con="VTagged" args="1181 3400"/>
<term id="4153" con="Returns" args="4152"/>
<step id="1197" rule="A_Tag" conclusion="4069 1182 3400 4153 4069"/>
<step id="1198" rule="V_App" premises="1191 1196 1197" conclusion="4144 4069 1380 4153 4069"/>
<term id="4154" con="FieldValue" args="678 4152 3359"/>
<term id="4155" con="FieldValue" args="673 4150 4154"/>
<term id="4156" con="VRecord" args="4155"/>
<term id="4157" con="Returns" args="4156"/>
<step id="1199" rule="V_Pair" premises="1190 1198" conclusion="4144 4069 1383 4157 4069"/>
<term id="4158" con="VTagged" args="591 4156"/>
<term id="4159" con="Returns" args="4158"/>
<step id="1200" rule="A_Tag" conclusion="4069 592 4156 4159 4069"/>
<step id="1201" rule="V_App" premises="1186 1199 1200" conclusion="4144 4069 1384 4159 4069"/>
<step id="1202" rule="V_If" premises="1185 1201" conclusion="4144 4069 1385 4159 4069"/>
<step id="1203" rule="Select_This" premises="1202" conclusion="4108 4069 1386 4115 81 4159 4069"/>
<step id="1204" rule="A_Recursive" premises="1203" conclusion="4069 4104 4115 4159 4069"/>
<step id="1205" rule="V_App" premises="1175 1176 1204" conclusion="4143 4069 1225 4159 4069"/>
<term id="4160" con="Returns" args="596"/>
<step id="1206" rule="V_Id" conclusion="4143 4069 958 4160 4069"/>
<step id="1207" rule="Select_This" premises="1206" conclusion="4143 4069 1900 4158 81 4160 4069"/>
<step id="1208" rule="Select_Later" premises="1207" conclusion="4143 4069 2279 4158 81 4160 4069"/>
<step id="1209" rule="V_Case" premises="1205 1208" conclusion="4143 4069 2280 4160 4069"/>
<step id="1210" rule="Select_This" premises="1209" conclusion="4141 4069 2281 4135 81 4160 4069"/>
<step id="1211" rule="A_Recursive" premises="1210" conclusion="4069 2286 4135 4160 4069"/>
<step id="1212" rule="V_App" premises="1171 1174 1211" conclusion="4139 4069 2305 4160 4069"/>
<step id="1213" rule="Select_This" premises="1173" conclusion="4139 4069 1238 596 81 4116 4069"/>
<step id="1214" rule="Select_Later" premises="1213" conclusion="4139 4069 2309 596 81 4116 4069"/>
<step id="1215" rule="V_Case" premises="1212 1214" conclusion="4139 4069 2310 4116 4069"/>
<step id="1216" rule="Select_This" premises="1215" conclusion="4137 4069 2311 4135 81 4116 4069"/>
<step id="1217" rule="A_Recursive" premises="1216" conclusion="4069 2316 4135 4116 4069"/>
<step id="1218" rule="V_App" premises="1168 1170 1217" conclusion="4119 4069 2341 4116 4069"/>
<term id="4161" con="Local" args="4117 4118 4129"/>
<step id="1219" rule="V_Id" conclusion="4161 4069 1223 4109 4069"/>
<step id="1220" rule="V_Id" conclusion="4161 4069 1224 4116 4069"/>
<step id="1221" rule="V_App" premises="1219 1220 1204" conclusion="4161 4069 1225 4159 4069"/>
<term id="4162" con="Value" args="115 4152"/>
<term id="4163" con="Key" args="16 1226"/>
<term id="4164" con="Value" args="115 4150"/>
<term id="4165" con="Local" args="4163 4164 4161"/>
<term id="4166" con="Local" args="3701 4162 4165"/>
<term id="4167" con="Returns" args="1839"/>
<step id="1222" rule="V_Id" conclusion="4166 4069 2213 4167 4069"/>
<step id="1223" rule="V_Id" conclusion="4166 4069 1234 4151 4069"/>
<term id="4168" con="Local" args="1838 1840 1819"/>
<term id="4169" con="Local" args="4163 4164 4168"/>
<step id="1224" rule="V_Id" conclusion="4169 4069 1289 3891 4069"/>
<step id="1225" rule="V_Id" conclusion="4169 4069 1234 4151 4069"/>
<term id="4170" con="VNumber" args="497 1276"/>
<term id="4171" con="Returns" args="4170"/>
<step id="1226" rule="V_Const" conclusion="4169 4069 1278 4171 4069"/>
<term id="4172" con="FieldValue" args="678 4170 3359"/>
<term id="4173" con="FieldValue" args="673 4150 4172"/>
<term id="4174" con="VRecord" args="4173"/>
<term id="4175" con="Returns" args="4174"/>
<step id="1227" rule="V_Pair" premises="1225 1226" conclusion="4169 4069 1281 4175 4069"/>
<step id="1228" rule="A_Primitive" conclusion="4069 220 4174 3392 4069"/>
<step id="1229" rule="V_App" premises="1224 1227 1228" conclusion="4169 4069 1825 3392 4069"/>
<term id="4176" con="Returns" args="214"/>
<step id="1230" rule="V_Id" conclusion="4169 4069 1275 4176 4069"/>
<term id="4177" con="VNumber" args="497 1826"/>
<term id="4178" con="Returns" args="4177"/>
<step id="1231" rule="V_Const" conclusion="4169 4069 1828 4178 4069"/>
<term id="4179" con="FieldValue" args="678 4177 3359"/>
<term id="4180" con="FieldValue" args="673 4150 4179"/>
<term id="4181" con="VRecord" args="4180"/>
<term id="4182" con="Returns" args="4181"/>
<step id="1232" rule="V_Pair" premises="1225 1231" conclusion="4169 4069 1831 4182 4069"/>
<step id="1233" rule="A_Primitive" conclusion="4069 214 4181 3392 4069"/>
<step id="1234" rule="V_App" premises="1230 1232 1233" conclusion="4169 4069 1832 3392 4069"/>
<step id="1235" rule="V_If" premises="1229 1234" conclusion="4169 4069 1833 3392 4069"/>
<step id="1236" rule="Select_This" premises="1235" conclusion="4168 4069 1834 4150 81 3392 4069"/>
<step id="1237" rule="A_Recursive" premises="1236" conclusion="4069 1839 4150 3392 4069"/>
<step id="1238" rule="V_App" premises="1222 1223 1237" conclusion="4166 4069 2214 3392 4069"/>
<step id="1239" rule="V_Id" conclusion="4166 4069 954 4145 4069"/>
<step id="1240" rule="V_Id" conclusion="4166 4069 847 4153 4069"/>
<step id="1241" rule="V_Pair" premises="1223 1240" conclusion="4166 4069 2216 4157 4069"/>
<step id="1242" rule="V_App" premises="1239 1241 1200" conclusion="4166 4069 2217 4159 4069"/>
<step id="1243" rule="V_If" premises="1238 1242" conclusion="4166 4069 2218 4159 4069"/>
<step id="1244" rule="Select_This" premises="1243" conclusion="4161 4069 2219 4158 81 4159 4069"/>
<step id="1245" rule="Select_Later" premises="1244" conclusion="4161 4069 2220 4158 81 4159 4069"/>
<step id="1246" rule="V_Case" premises="1221 1245" conclusion="4161 4069 2221 4159 4069"/>
<step id="1247" rule="Select_This" premises="1246" conclusion="4129 4069 2222 4115 81 4159 4069"/>
<step id="1248" rule="A_Closure" premises="1247" conclusion="4069 4130 4115 4159 4069"/>
<step id="1249" rule="V_App" premises="1167 1218 1248" conclusion="4119 4069 2342 4159 4069"/>
<term id="4183" con="Local" args="4163 4164 4119"/>
<term id="4184" con="Local" args="3701 4162 4183"/>
<step id="1250" rule="V_Id" conclusion="4184 4069 954 4145 4069"/>
<step id="1251" rule="V_Id" conclusion="4184 4069 1234 4151 4069"/>
<step id="1252" rule="V_Id" conclusion="4184 4069 2307 4132 4069"/>
<step id="1253" rule="V_Id" conclusion="4184 4069 1223 4109 4069"/>
<step id="1254" rule="V_Id" conclusion="4184 4069 847 4153 4069"/>
<term id="4185" con="FieldValue" args="673 4104 4154"/>
<term id="4186" con="VRecord" args="4185"/>
<term id="4187" con="Returns" args="4186"/>
<step id="1255" rule="V_Pair" premises="1253 1254" conclusion="4184 4069 2211 4187 4069"/>
<term id="4188" con="Local" args="4117 4162 4138"/>
<step id="1256" rule="V_Id" conclusion="4188 4069 2302 4140 4069"/>
<step id="1257" rule="V_Id" conclusion="4188 4069 1223 4109 4069"/>
<step id="1258" rule="V_Id" conclusion="4188 4069 1224 4153 4069"/>
<step id="1259" rule="V_Pair" premises="1257 1258" conclusion="4188 4069 2304 4187 4069"/>
<term id="4189" con="Local" args="4117 4162 4142"/>
<step id="1260" rule="V_Id" conclusion="4189 4069 1223 4109 4069"/>
<step id="1261" rule="V_Id" conclusion="4189 4069 1224 4153 4069"/>
<term id="4190" con="Local" args="3385 3406 4108"/>
<step id="1262" rule="V_Id" conclusion="4190 4069 1045 3376 4069"/>
<step id="1263" rule="V_Id" conclusion="4190 4069 1046 3401 4069"/>
<step id="1264" rule="V_Id" conclusion="4190 4069 1367 773 4069"/>
<step id="1265" rule="V_Id" conclusion="4190 4069 894 4093 4069"/>
<step id="1266" rule="V_App" premises="1264 1265 1181" conclusion="4190 4069 1368 3401 4069"/>
<step id="1267" rule="V_Pair" premises="1263 1266" conclusion="4190 4069 1371 3414 4069"/>
<step id="1268" rule="A_Primitive" conclusion="4069 202 3413 3383 4069"/>
<step id="1269" rule="V_App" premises="1262 1267 1268" conclusion="4190 4069 1372 3383 4069"/>
<step id="1270" rule="V_Id" conclusion="4190 4069 958 4160 4069"/>
<step id="1271" rule="V_If" premises="1269 1270" conclusion="4190 4069 1385 4160 4069"/>
<step id="1272" rule="Select_This" premises="1271" conclusion="4108 4069 1386 4152 81 4160 4069"/>
<step id="1273" rule="A_Recursive" premises="1272" conclusion="4069 4104 4152 4160 4069"/>
<step id="1274" rule="V_App" premises="1260 1261 1273" conclusion="4189 4069 1225 4160 4069"/>
<step id="1275" rule="V_Id" conclusion="4189 4069 958 4160 4069"/>
<step id="1276" rule="Select_This" premises="1275" conclusion="4189 4069 1900 596 81 4160 4069"/>
<step id="1277" rule="Select_Later" premises="1276" conclusion="4189 4069 2279 596 81 4160 4069"/>
<step id="1278" rule="V_Case" premises="1274 1277" conclusion="4189 4069 2280 4160 4069"/>
<step id="1279" rule="Select_This" premises="1278" conclusion="4141 4069 2281 4186 81 4160 4069"/>
<step id="1280" rule="A_Recursive" premises="1279" conclusion="4069 2286 4186 4160 4069"/>
<step id="1281" rule="V_App" premises="1256 1259 1280" conclusion="4188 4069 2305 4160 4069"/>
<step id="1282" rule="Select_This" premises="1258" conclusion="4188 4069 1238 596 81 4153 4069"/>
<step id="1283" rule="Select_Later" premises="1282" conclusion="4188 4069 2309 596 81 4153 4069"/>
<step id="1284" rule="V_Case" premises="1281 1283" conclusion="4188 4069 2310 4153 4069"/>
<step id="1285" rule="Select_This" premises="1284" conclusion="4137 4069 2311 4186 81 4153 4069"/>
<step id="1286" rule="A_Recursive" premises="1285" conclusion="4069 2316 4186 4153 4069"/>
<step id="1287" rule="V_App" premises="1252 1255 1286" conclusion="4184 4069 2308 4153 4069"/>
<step id="1288" rule="V_Pair" premises="1251 1287" conclusion="4184 4069 2345 4157 4069"/>
<step id="1289" rule="V_App" premises="1250 1288 1200" conclusion="4184 4069 2346 4159 4069"/>
<step id="1290" rule="Select_This" premises="1289" conclusion="4119 4069 2347 4158 81 4159 4069"/>
<step id="1291" rule="V_Case" premises="1249 1290" conclusion="4119 4069 2348 4159 4069"/>
<step id="1292" rule="Select_This" premises="1291" conclusion="4111 4069 2349 4115 81 4159 4069"/>
<step id="1293" rule="A_Closure" premises="1292" conclusion="4069 4112 4115 4159 4069"/>
<step id="1294" rule="V_App" premises="1155 1159 1293" conclusion="4108 4069 1394 4159 4069"/>
<term id="4191" con="Local" args="1737 4164 4108"/>
<step id="1295" rule="V_Id" conclusion="4191 4069 954 4145 4069"/>
<step id="1296" rule="V_Id" conclusion="4191 4069 1404 4151 4069"/>
<term id="4192" con="VTagged" args="591 4150"/>
<term id="4193" con="Returns" args="4192"/>
<step id="1297" rule="A_Tag" conclusion="4069 592 4150 4193 4069"/>
<step id="1298" rule="V_App" premises="1295 1296 1297" conclusion="4191 4069 1405 4193 4069"/>
<step id="1299" rule="Select_This" premises="1298" conclusion="4108 4069 1406 4158 81 4193 4069"/>
<step id="1300" rule="V_Case" premises="1294 1299" conclusion="4108 4069 1407 4193 4069"/>
<step id="1301" rule="V_Let" premises="1149 1300" conclusion="4102 4069 1408 4193 4069"/>
<step id="1302" rule="Select_This" premises="1301" conclusion="4099 4069 1409 4092 81 4193 4069"/>
<step id="1303" rule="A_Closure" premises="1302" conclusion="4069 4100 4092 4193 4069"/>
<step id="1304" rule="V_App" premises="1144 1145 1303" conclusion="4096 4069 2800 4193 4069"/>
<step id="1305" rule="Select_This" premises="1304" conclusion="4095 4069 2801 4092 81 4193 4069"/>
<step id="1306" rule="A_Recursive" premises="1305" conclusion="4069 2806 4092 4193 4069"/>
<term id="4194" con="EApp" args="4088 4091"/>
<step id="1307" rule="V_App" premises="1137 1138 1306" conclusion="4019 4069 4194 4193 4069"/>
<term id="4195" con="Local" args="3525 4164 4083"/>
<step id="1308" rule="V_Id" conclusion="4195 4069 954 4145 4069"/>
<step id="1309" rule="V_Id" conclusion="4195 4069 689 4081 4069"/>
<step id="1310" rule="V_Id" conclusion="4195 4069 690 4151 4069"/>
<term id="4196" con="Local" args="2762 2764 2742"/>
<term id="4197" con="Local" args="4163 4164 4196"/>
<term id="4198" con="Returns" args="2731"/>
<step id="1311" rule="V_Id" conclusion="4197 4069 2748 4198 4069"/>
<step id="1312" rule="V_Id" conclusion="4197 4069 1234 4151 4069"/>
<term id="4199" con="Local" args="2730 2732 2708"/>
<term id="4200" con="Local" args="4163 4164 4199"/>
<step id="1313" rule="V_Id" conclusion="4200 4069 1289 3891 4069"/>
<step id="1314" rule="V_Id" conclusion="4200 4069 1234 4151 4069"/>
<step id="1315" rule="V_Const" conclusion="4200 4069 1688 4151 4069"/>
<term id="4201" con="FieldValue" args="678 4150 3359"/>
<term id="4202" con="FieldValue" args="673 4150 4201"/>
<term id="4203" con="VRecord" args="4202"/>
<term id="4204" con="Returns" args="4203"/>
<step id="1316" rule="V_Pair" premises="1314 1315" conclusion="4200 4069 1691 4204 4069"/>
<step id="1317" rule="A_Primitive" conclusion="4069 220 4203 3392 4069"/>
<step id="1318" rule="V_App" premises="1313 1316 1317" conclusion="4200 4069 1692 3392 4069"/>
<step id="1319" rule="V_Id" conclusion="4200 4069 1275 4176 4069"/>
<term id="4205" con="VNumber" args="497 2718"/>
<term id="4206" con="Returns" args="4205"/>
<step id="1320" rule="V_Const" conclusion="4200 4069 2720 4206 4069"/>
<term id="4207" con="FieldValue" args="678 4205 3359"/>
<term id="4208" con="FieldValue" args="673 4150 4207"/>
<term id="4209" con="VRecord" args="4208"/>
<term id="4210" con="Returns" args="4209"/>
<step id="1321" rule="V_Pair" premises="1314 1320" conclusion="4200 4069 2723 4210 4069"/>
<step id="1322" rule="A_Primitive" conclusion="4069 214 4209 3392 4069"/>
<step id="1323" rule="V_App" premises="1319 1321 1322" conclusion="4200 4069 2724 3392 4069"/>
<step id="1324" rule="V_If" premises="1318 1323" conclusion="4200 4069 2725 3392 4069"/>
<step id="1325" rule="Select_This" premises="1324" conclusion="4199 4069 2726 4150 81 3392 4069"/>
<step id="1326" rule="A_Recursive" premises="1325" conclusion="4069 2731 4150 3392 4069"/>
<step id="1327" rule="V_App" premises="1311 1312 1326" conclusion="4197 4069 2749 3392 4069"/>
<step id="1328" rule="V_Id" conclusion="4197 4069 751 752 4069"/>
<step id="1329" rule="V_Id" conclusion="4197 4069 1675 3971 4069"/>
<step id="1330" rule="V_Id" conclusion="4197 4069 731 732 4069"/>
<term id="4211" con="VNumber" args="475 1686"/>
<term id="4212" con="Returns" args="4211"/>
<step id="1331" rule="A_Primitive" conclusion="4069 295 4150 4212 4069"/>
<step id="1332" rule="V_App" premises="1330 1312 1331" conclusion="4197 4069 1676 4212 4069"/>
<term id="4213" con="VNumber" args="475 1276"/>
<term id="4214" con="Returns" args="4213"/>
<step id="1333" rule="V_Const" conclusion="4197 4069 2751 4214 4069"/>
<term id="4215" con="FieldValue" args="678 4213 3359"/>
<term id="4216" con="FieldValue" args="673 4211 4215"/>
<term id="4217" con="VRecord" args="4216"/>
<term id="4218" con="Returns" args="4217"/>
<step id="1334" rule="V_Pair" premises="1332 1333" conclusion="4197 4069 2754 4218 4069"/>
<term id="4219" con="VNumber" args="475 1708"/>
<term id="4220" con="Returns" args="4219"/>
<step id="1335" rule="A_Primitive" conclusion="4069 124 4217 4220 4069"/>
<step id="1336" rule="V_App" premises="1329 1334 1335" conclusion="4197 4069 2755 4220 4069"/>
<term id="4221" con="VNumber" args="497 1708"/>
<term id="4222" con="Returns" args="4221"/>
<step id="1337" rule="A_Primitive" conclusion="4069 300 4219 4222 4069"/>
<step id="1338" rule="V_App" premises="1328 1336 1337" conclusion="4197 4069 2756 4222 4069"/>
<step id="1339" rule="V_If" premises="1327 1338" conclusion="4197 4069 2757 4222 4069"/>
<step id="1340" rule="Select_This" premises="1339" conclusion="4196 4069 2758 4150 81 4222 4069"/>
<step id="1341" rule="A_Recursive" premises="1340" conclusion="4069 2763 4150 4222 4069"/>
<step id="1342" rule="V_App" premises="1309 1310 1341" conclusion="4195 4069 691 4222 4069"/>
<term id="4223" con="VTagged" args="591 4221"/>
<term id="4224" con="Returns" args="4223"/>
<step id="1343" rule="A_Tag" conclusion="4069 592 4221 4224 4069"/>
<step id="1344" rule="V_App" premises="1308 1342 1343" conclusion="4195 4069 955 4224 4069"/>
<step id="1345" rule="Select_This" premises="1344" conclusion="4083 4069 960 4192 81 4224 4069"/>
<step id="1346" rule="A_Closure" premises="1345" conclusion="4069 4084 4192 4224 4069"/>
<term id="4225" con="EApp" args="4086 4194"/>
<step id="1347" rule="V_App" premises="1136 1307 1346" conclusion="4019 4069 4225 4224 4069"/>
<term id="4226" con="Value" args="115 4223"/>
<term id="4227" con="Local" args="3703 4226 0"/>
<term id="4228" con="Declares" args="4227"/>
<step id="1348" rule="V_ValbindNone" conclusion="4019 4069 659 4227 4228 4069"/>
<term id="4229" con="Valbind" args="2888 4225 659"/>
<step id="1349" rule="V_ValbindMore" premises="1347 1348" conclusion="4019 4069 4229 0 4228 4069"/>
<term id="4230" con="DVal" args="473 4229 659"/>
<step id="1350" rule="V_Val" premises="1349" conclusion="4019 4069 4230 4228 4069"/>
<term id="4231" con="Core" args="4230"/>
<step id="1351" rule="V_Core" premises="1350" conclusion="4019 4069 4231 4228 4069"/>
<term id="4232" con="Strdec" args="4231"/>
<step id="1352" rule="V_Strdec" premises="1351" conclusion="4019 4069 4232 3335 4228 4069 3335"/>
<term id="4233" con="Branch" args="408 3703 4226 408"/>
<term id="4234" con="Branch" args="408 145 149 4233"/>
<term id="4235" con="Branch" args="4234 253 256 408"/>
<term id="4236" con="Branch" args="450 258 261 4235"/>
<term id="4237" con="Branch" args="4236 303 306 454"/>
<term id="4238" con="Branch" args="4237 323 327 2591"/>
<term id="4239" con="Branch" args="4238 335 338 4016"/>
<term id="4240" con="Branch" args="3859 340 343 4239"/>
<term id="4241" con="Indexed" args="4240 0"/>
<term id="4242" con="Positive"/>
<int id="4243" value="150"/>
<int id="4244" value="-5"/>
<term id="4245" con="RealLit" args="2060 4242 4243 4244"/>
<term id="4246" con="EConst" args="4245"/>
<int id="4247" value="4564560351926583034"/>
<term id="4248" con="VNumber" args="2638 4247"/>
<term id="4249" con="Returns" args="4248"/>
<step id="1353" rule="V_Const" conclusion="4241 4069 4246 4249 4069"/>
<term id="4250" con="WordLit" args="496 1968"/>
<term id="4251" con="EConst" args="4250"/>
<term id="4252" con="VNumber" args="2597 1968"/>
<term id="4253" con="Returns" args="4252"/>
<step id="1354" rule="V_Const" conclusion="4241 4069 4251 4253 4069"/>
<term id="4254" con="Id" args="2596"/>
<term id="4255" con="Dot" args="2621 4254"/>
<term id="4256" con="TyCon" args="988 4255"/>
<term id="4257" con="ETyped" args="4251 4256"/>
<step id="1355" rule="V_Typed" premises="1354" conclusion="4241 4069 4257 4253 4069"/>
<term id="4258" con="WordLit" args="6 950"/>
<term id="4259" con="EConst" args="4258"/>
<term id="4260" con="WordType" args="6"/>
<term id="4261" con="VNumber" args="4260 950"/>
<term id="4262" con="Returns" args="4261"/>
<step id="1356" rule="V_Const" conclusion="4241 4069 4259 4262 4069"/>
<term id="4263" con="Site" args="590 590"/>
<term id="4264" con="Id" args="132"/>
<term id="4265" con="EId" args="4264"/>
<term id="4266" con="Dot" args="2693 2661"/>
<term id="4267" con="EId" args="4266"/>
<term id="4268" con="EApp" args="4267 690"/>
<term id="4269" con="RealLit" args="2060 4242 1595 569"/>
<term id="4270" con="EConst" args="4269"/>
<term id="4271" con="ExpField" args="678 4270 695"/>
<term id="4272" con="ExpField" args="673 4268 4271"/>
<term id="4273" con="ERecord" args="4272"/>
<term id="4274" con="EApp" args="4265 4273"/>
<term id="4275" con="Arm" args="676 4274 703"/>
<term id="4276" con="EFn" args="4263 4275"/>
<term id="4277" con="VClosure" args="4276 4241"/>
<term id="4278" con="Returns" args="4277"/>
<step id="1357" rule="V_Fn" conclusion="4241 4069 4276 4278 4069"/>
<step id="1358" rule="V_Unit" conclusion="4241 4069 3124 3561 4069"/>
<term id="4279" con="ExpField" args="1940 4276 695"/>
<term id="4280" con="ERecord" args="4279"/>
<term id="4281" con="FieldValue" args="1940 4277 3359"/>
<term id="4282" con="VRecord" args="4281"/>
<term id="4283" con="Returns" args="4282"/>
<step id="1359" rule="V_Field" premises="1357 1358" conclusion="4241 4069 4280 4283 4069"/>
<term id="4284" con="ExpField" args="1525 4259 4279"/>
<term id="4285" con="ERecord" args="4284"/>
<term id="4286" con="FieldValue" args="1525 4261 4281"/>
<term id="4287" con="VRecord" args="4286"/>
<term id="4288" con="Returns" args="4287"/>
<step id="1360" rule="V_Field" premises="1356 1359" conclusion="4241 4069 4285 4288 4069"/>
<term id="4289" con="ExpField" args="678 4257 4284"/>
<term id="4290" con="ERecord" args="4289"/>
<term id="4291" con="FieldValue" args="678 4252 4286"/>
<term id="4292" con="VRecord" args="4291"/>
<term id="4293" con="Returns" args="4292"/>
<step id="1361" rule="V_Field" premises="1355 1360" conclusion="4241 4069 4290 4293 4069"/>
<term id="4294" con="ExpField" args="673 4246 4289"/>
<term id="4295" con="ERecord" args="4294"/>
<term id="4296" con="FieldValue" args="673 4248 4291"/>
<term id="4297" con="VRecord" args="4296"/>
<term id="4298" con="Returns" args="4297"/>
<step id="1362" rule="V_Field" premises="1353 1361" conclusion="4241 4069 4295 4298 4069"/>
<string id="4299" value="unrun"/>
<term id="4300" con="Key" args="16 4299"/>
<term id="4301" con="Value" args="115 4297"/>
<term id="4302" con="Local" args="4300 4301 0"/>
<term id="4303" con="Declares" args="4302"/>
<step id="1363" rule="V_ValbindNone" conclusion="4241 4069 659 4302 4303 4069"/>
<term id="4304" con="Id" args="4299"/>
<term id="4305" con="PId" args="4304"/>
<term id="4306" con="Valbind" args="4305 4295 659"/>
<step id="1364" rule="V_ValbindMore" premises="1362 1363" conclusion="4241 4069 4306 0 4303 4069"/>
<term id="4307" con="DVal" args="473 4306 659"/>
<step id="1365" rule="V_Val" premises="1364" conclusion="4241 4069 4307 4303 4069"/>
<term id="4308" con="Core" args="4307"/>
<step id="1366" rule="V_Core" premises="1365" conclusion="4241 4069 4308 4303 4069"/>
<term id="4309" con="Strdec" args="4308"/>
<step id="1367" rule="V_Strdec" premises="1366" conclusion="4241 4069 4309 3335 4303 4069 3335"/>
<term id="4310" con="Branch" args="408 4300 4301 408"/>
<term id="4311" con="Branch" args="617 10 11 4310"/>
<term id="4312" con="Branch" args="1014 84 88 4311"/>
<term id="4313" con="Branch" args="4312 205 209 2466"/>
<term id="4314" con="Branch" args="2862 308 311 4313"/>
<term id="4315" con="Branch" args="3857 318 321 4314"/>
<term id="4316" con="Branch" args="3255 329 333 4315"/>
<term id="4317" con="Branch" args="4316 340 343 4239"/>
<term id="4318" con="Indexed" args="4317 0"/>
<step id="1368" rule="V_Id" conclusion="4318 4069 3100 3954 4069"/>
<step id="1369" rule="V_Id" conclusion="4318 4069 702 3451 4069"/>
<term id="4319" con="VAddress" args="950"/>
<term id="4320" con="Returns" args="4319"/>
<term id="4321" con="Cell" args="45"/>
<term id="4322" con="Stored" args="2 950 4321 2"/>
<term id="4323" con="Stored" args="2 643 1188 4322"/>
<term id="4324" con="Stored" args="3967 590 606 4323"/>
<term id="4325" con="Stored" args="4067 1 605 4324"/>
<term id="4326" con="State" args="496 4325 3 4"/>
<step id="1370" rule="A_Ref" conclusion="4069 54 45 4320 4326"/>
<term id="4327" con="EApp" args="3100 702"/>
<step id="1371" rule="V_App" premises="1368 1369 1370" conclusion="4318 4069 4327 4320 4326"/>
<string id="4328" value="undetermined"/>
<term id="4329" con="Key" args="16 4328"/>
<term id="4330" con="Value" args="115 4319"/>
<term id="4331" con="Local" args="4329 4330 0"/>
<term id="4332" con="Declares" args="4331"/>
<step id="1372" rule="V_ValbindNone" conclusion="4318 4326 659 4331 4332 4326"/>
<term id="4333" con="Id" args="4328"/>
<term id="4334" con="PId" args="4333"/>
<term id="4335" con="Valbind" args="4334 4327 659"/>
<step id="1373" rule="V_ValbindMore" premises="1371 1372" conclusion="4318 4069 4335 0 4332 4326"/>
<term id="4336" con="DVal" args="473 4335 659"/>
<step id="1374" rule="V_Val" premises="1373" conclusion="4318 4069 4336 4332 4326"/>
<term id="4337" con="Core" args="4336"/>
<step id="1375" rule="V_Core" premises="1374" conclusion="4318 4069 4337 4332 4326"/>
<term id="4338" con="Strdec" args="4337"/>
<step id="1376" rule="V_Strdec" premises="1375" conclusion="4318 4069 4338 3335 4332 4326 3335"/>
<term id="4339" con="Branch" args="408 4329 4330 408"/>
<term id="4340" con="Branch" args="4339 2957 2958 408"/>
<term id="4341" con="Branch" args="4340 133 137 408"/>
<term id="4342" con="Branch" args="4341 157 161 624"/>
<term id="4343" con="Branch" args="4014 217 221 4342"/>
<term id="4344" con="Branch" args="3927 268 271 4343"/>
<term id="4345" con="Branch" args="4238 335 338 4344"/>
<term id="4346" con="Branch" args="4316 340 343 4345"/>
<term id="4347" con="Indexed" args="4346 0"/>
<term id="4348" con="EId" args="930"/>
<step id="1377" rule="V_Id" conclusion="4347 4326 4348 925 4326"/>
<term id="4349" con="EId" args="800"/>
<step id="1378" rule="V_Id" conclusion="4347 4326 4349 795 4326"/>
<term id="4350" con="EId" args="3847"/>
<step id="1379" rule="V_Id" conclusion="4347 4326 4350 3834 4326"/>
<string id="4351" value=" "/>
<term id="4352" con="StringLit" args="496 4351"/>
<term id="4353" con="EConst" args="4352"/>
<term id="4354" con="VString" args="496 4351"/>
<term id="4355" con="Returns" args="4354"/>
<step id="1380" rule="V_Const" conclusion="4347 4326 4353 4355 4326"/>
<term id="4356" con="ExpField" args="678 4353 695"/>
<term id="4357" con="ExpField" args="673 4350 4356"/>
<term id="4358" con="ERecord" args="4357"/>
<term id="4359" con="FieldValue" args="678 4354 3359"/>
<term id="4360" con="FieldValue" args="673 3833 4359"/>
<term id="4361" con="VRecord" args="4360"/>
<term id="4362" con="Returns" args="4361"/>
<step id="1381" rule="V_Pair" premises="1379 1380" conclusion="4347 4326 4358 4362 4326"/>
<string id="4363" value="0, 1, 4, 9 "/>
<term id="4364" con="VString" args="496 4363"/>
<term id="4365" con="Returns" args="4364"/>
<step id="1382" rule="A_Primitive" conclusion="4326 270 4361 4365 4326"/>
<term id="4366" con="EApp" args="4349 4358"/>
<step id="1383" rule="V_App" premises="1378 1381 1382" conclusion="4347 4326 4366 4365 4326"/>
<term id="4367" con="Dot" args="2582 2427"/>
<term id="4368" con="EId" args="4367"/>
<step id="1384" rule="V_Id" conclusion="4347 4326 4368 2481 4326"/>
<term id="4369" con="EId" args="3914"/>
<step id="1385" rule="V_Id" conclusion="4347 4326 4369 3907 4326"/>
<term id="4370" con="Local" args="3366 3911 2472"/>
<step id="1386" rule="V_Id" conclusion="4370 4326 2408 3529 4326"/>
<step id="1387" rule="V_Id" conclusion="4370 4326 1521 3530 4326"/>
<step id="1388" rule="V_Const" conclusion="4370 4326 1598 3532 4326"/>
<step id="1389" rule="V_Id" conclusion="4370 4326 1047 3907 4326"/>
<term id="4371" con="FieldValue" args="678 3906 3359"/>
<term id="4372" con="FieldValue" args="673 3531 4371"/>
<term id="4373" con="VRecord" args="4372"/>
<term id="4374" con="Returns" args="4373"/>
<step id="1390" rule="V_Pair" premises="1388 1389" conclusion="4370 4326 2410 4374 4326"/>
<step id="1391" rule="A_Primitive" conclusion="4326 235 4373 3907 4326"/>
<step id="1392" rule="V_App" premises="1387 1390 1391" conclusion="4370 4326 2411 3907 4326"/>
<step id="1393" rule="V_Const" conclusion="4370 4326 2413 3537 4326"/>
<term id="4375" con="FieldValue" args="673 3906 3538"/>
<term id="4376" con="VRecord" args="4375"/>
<term id="4377" con="Returns" args="4376"/>
<step id="1394" rule="V_Pair" premises="1392 1393" conclusion="4370 4326 2416 4377 4326"/>
<term id="4378" con="Local" args="3366 3911 3545"/>
<term id="4379" con="Local" args="3542 3543 4378"/>
<step id="1395" rule="V_Id" conclusion="4379 4326 1045 3376 4326"/>
<step id="1396" rule="V_Id" conclusion="4379 4326 1047 3907 4326"/>
<step id="1397" rule="V_Const" conclusion="4379 4326 1598 3532 4326"/>
<term id="4380" con="FieldValue" args="673 3906 3548"/>
<term id="4381" con="VRecord" args="4380"/>
<term id="4382" con="Returns" args="4381"/>
<step id="1398" rule="V_Pair" premises="1396 1397" conclusion="4379 4326 1601 4382 4326"/>
<step id="1399" rule="A_Primitive" conclusion="4326 202 4381 3383 4326"/>
<step id="1400" rule="V_App" premises="1395 1398 1399" conclusion="4379 4326 1602 3383 4326"/>
<step id="1401" rule="V_Id" conclusion="4379 4326 1605 1564 4326"/>
<step id="1402" rule="V_Id" conclusion="4379 4326 1510 3537 4326"/>
<step id="1403" rule="V_Pair" premises="1396 1402" conclusion="4379 4326 1513 4377 4326"/>
<term id="4383" con="Local" args="3366 3911 1562"/>
<term id="4384" con="Local" args="3542 3543 4383"/>
<step id="1404" rule="V_Id" conclusion="4384 4326 1045 3376 4326"/>
<step id="1405" rule="V_Id" conclusion="4384 4326 1047 3907 4326"/>
<step id="1406" rule="V_Id" conclusion="4384 4326 1510 3537 4326"/>
<step id="1407" rule="V_Pair" premises="1405 1406" conclusion="4384 4326 1513 4377 4326"/>
<step id="1408" rule="A_Primitive" conclusion="4326 202 4376 3383 4326"/>
<step id="1409" rule="V_App" premises="1404 1407 1408" conclusion="4384 4326 1514 3383 4326"/>
<step id="1410" rule="V_Id" conclusion="4384 4326 794 795 4326"/>
<step id="1411" rule="V_Id" conclusion="4384 4326 692 1564 4326"/>
<term id="4385" con="Returns" args="142"/>
<step id="1412" rule="V_Id" conclusion="4384 4326 1532 4385 4326"/>
<int id="4386" value="118059162071741130342"/>
<term id="4387" con="VNumber" args="553 4386"/>
<term id="4388" con="Returns" args="4387"/>
<step id="1413" rule="A_Primitive" conclusion="4326 142 4376 4388 4326"/>
<step id="1414" rule="V_App" premises="1412 1407 1413" conclusion="4384 4326 1533 4388 4326"/>
<term id="4389" con="FieldValue" args="673 4387 3538"/>
<term id="4390" con="VRecord" args="4389"/>
<term id="4391" con="Returns" args="4390"/>
<step id="1415" rule="V_Pair" premises="1414 1406" conclusion="4384 4326 1535 4391 4326"/>
<term id="4392" con="Value" args="115 4387"/>
<term id="4393" con="Local" args="3366 4392 1562"/>
<term id="4394" con="Local" args="3542 3543 4393"/>
<step id="1416" rule="V_Id" conclusion="4394 4326 1045 3376 4326"/>
<step id="1417" rule="V_Id" conclusion="4394 4326 1047 4388 4326"/>
<step id="1418" rule="V_Id" conclusion="4394 4326 1510 3537 4326"/>
<step id="1419" rule="V_Pair" premises="1417 1418" conclusion="4394 4326 1513 4391 4326"/>
<step id="1420" rule="A_Primitive" conclusion="4326 202 4390 3383 4326"/>
<step id="1421" rule="V_App" premises="1416 1419 1420" conclusion="4394 4326 1514 3383 4326"/>
<step id="1422" rule="V_Id" conclusion="4394 4326 794 795 4326"/>
<step id="1423" rule="V_Id" conclusion="4394 4326 692 1564 4326"/>
<step id="1424" rule="V_Id" conclusion="4394 4326 1532 4385 4326"/>
<int id="4395" value="11805916207174113034"/>
<term id="4396" con="VNumber" args="553 4395"/>
<term id="4397" con="Returns" args="4396"/>
<step id="1425" rule="A_Primitive" conclusion="4326 142 4390 4397 4326"/>
<step id="1426" rule="V_App" premises="1424 1419 1425" conclusion="4394 4326 1533 4397 4326"/>
<term id="4398" con="FieldValue" args="673 4396 3538"/>
<term id="4399" con="VRecord" args="4398"/>
<term id="4400" con="Returns" args="4399"/>
<step id="1427" rule="V_Pair" premises="1426 1418" conclusion="4394 4326 1535 4400 4326"/>
<term id="4401" con="Value" args="115 4396"/>
<term id="4402" con="Local" args="3366 4401 1562"/>
<term id="4403" con="Local" args="3542 3543 4402"/>
<step id="1428" rule="V_Id" conclusion="4403 4326 1045 3376 4326"/>
<step id="1429" rule="V_Id" conclusion="4403 4326 1047 4397 4326"/>
<step id="1430" rule="V_Id" conclusion="4403 4326 1510 3537 4326"/>
<step id="1431" rule="V_Pair" premises="1429 1430" conclusion="4403 4326 1513 4400 4326"/>
<step id="1432" rule="A_Primitive" conclusion="4326 202 4399 3383 4326"/>
<step id="1433" rule="V_App" premises="1428 1431 1432" conclusion="4403 4326 1514 3383 4326"/>
<step id="1434" rule="V_Id" conclusion="4403 4326 794 795 4326"/>
<step id="1435" rule="V_Id" conclusion="4403 4326 692 1564 4326"/>
<step id="1436" rule="V_Id" conclusion="4403 4326 1532 4385 4326"/>
<int id="4404" value="1180591620717411303"/>
<term id="4405" con="VNumber" args="553 4404"/>
<term id="4406" con="Returns" args="4405"/>
<step id="1437" rule="A_Primitive" conclusion="4326 142 4399 4406 4326"/>
<step id="1438" rule="V_App" premises="1436 1431 1437" conclusion="4403 4326 1533 4406 4326"/>
<term id="4407" con="FieldValue" args="673 4405 3538"/>
<term id="4408" con="VRecord" args="4407"/>
<term id="4409" con="Returns" args="4408"/>
<step id="1439" rule="V_Pair" premises="1438 1430" conclusion="4403 4326 1535 4409 4326"/>
<term id="4410" con="Value" args="115 4405"/>
<term id="4411" con="Local" args="3366 4410 1562"/>
<term id="4412" con="Local" args="3542 3543 4411"/>
<step id="1440" rule="V_Id" conclusion="4412 4326 1045 3376 4326"/>
<step id="1441" rule="V_Id" conclusion="4412 4326 1047 4406 4326"/>
<step id="1442" rule="V_Id" conclusion="4412 4326 1510 3537 4326"/>
<step id="1443" rule="V_Pair" premises="1441 1442" conclusion="4412 4326 1513 4409 4326"/>
<step id="1444" rule="A_Primitive" conclusion="4326 202 4408 3383 4326"/>
<step id="1445" rule="V_App" premises="1440 1443 1444" conclusion="4412 4326 1514 3383 4326"/>
<step id="1446" rule="V_Id" conclusion="4412 4326 794 795 4326"/>
<step id="1447" rule="V_Id" conclusion="4412 4326 692 1564 4326"/>
<step id="1448" rule="V_Id" conclusion="4412 4326 1532 4385 4326"/>
<int id="4413" value="118059162071741130"/>
<term id="4414" con="VNumber" args="553 4413"/>
<term id="4415" con="Returns" args="4414"/>
<step id="1449" rule="A_Primitive" conclusion="4326 142 4408 4415 4326"/>
<step id="1450" rule="V_App" premises="1448 1443 1449" conclusion="4412 4326 1533 4415 4326"/>
<term id="4416" con="FieldValue" args="673 4414 3538"/>
<term id="4417" con="VRecord" args="4416"/>
<term id="4418" con="Returns" args="4417"/>
<step id="1451" rule="V_Pair" premises="1450 1442" conclusion="4412 4326 1535 4418 4326"/>
<term id="4419" con="Value" args="115 4414"/>
<term id="4420" con="Local" args="3366 4419 1562"/>
<term id="4421" con="Local" args="3542 3543 4420"/>
<step id="1452" rule="V_Id" conclusion="4421 4326 1045 3376 4326"/>
<step id="1453" rule="V_Id" conclusion="4421 4326 1047 4415 4326"/>
<step id="1454" rule="V_Id" conclusion="4421 4326 1510 3537 4326"/>
<step id="1455" rule="V_Pair" premises="1453 1454" conclusion="4421 4326 1513 4418 4326"/>
<step id="1456" rule="A_Primitive" conclusion="4326 202 4417 3383 4326"/>
<step id="1457" rule="V_App" premises="1452 1455 1456" conclusion="4421 4326 1514 3383 4326"/>
<step id="1458" rule="V_Id" conclusion="4421 4326 794 795 4326"/>
<step id="1459" rule="V_Id" conclusion="4421 4326 692 1564 4326"/>
<step id="1460" rule="V_Id" conclusion="4421 4326 1532 4385 4326"/>
<int id="4422" value="11805916207174113"/>
<term id="4423" con="VNumber" args="553 4422"/>
<term id="4424" con="Returns" args="4423"/>
<step id="1461" rule="A_Primitive" conclusion="4326 142 4417 4424 4326"/>
<step id="1462" rule="V_App" premises="1460 1455 1461" conclusion="4421 4326 1533 4424 4326"/>
<term id="4425" con="FieldValue" args="673 4423 3538"/>
<term id="4426" con="VRecord" args="4425"/>
<term id="4427" con="Returns" args="4426"/>
<step id="1463" rule="V_Pair" premises="1462 1454" conclusion="4421 4326 1535 4427 4326"/>
<term id="4428" con="Value" args="115 4423"/>
<term id="4429" con="Local" args="3366 4428 1562"/>
<term id="4430" con="Local" args="3542 3543 4429"/>
<step id="1464" rule="V_Id" conclusion="4430 4326 1045 3376 4326"/>
<step id="1465" rule="V_Id" conclusion="4430 4326 1047 4424 4326"/>
<step id="1466" rule="V_Id" conclusion="4430 4326 1510 3537 4326"/>
<step id="1467" rule="V_Pair" premises="1465 1466" conclusion="4430 4326 1513 4427 4326"/>
<step id="1468" rule="A_Primitive" conclusion="4326 202 4426 3383 4326"/>
<step id="1469" rule="V_App" premises="1464 1467 1468" conclusion="4430 4326 1514 3383 4326"/>
<step id="1470" rule="V_Id" conclusion="4430 4326 794 795 4326"/>
<step id="1471" rule="V_Id" conclusion="4430 4326 692 1564 4326"/>
<step id="1472" rule="V_Id" conclusion="4430 4326 1532 4385 4326"/>
<int id="4431" value="1180591620717411"/>
<term id="4432" con="VNumber" args="553 4431"/>
<term id="4433" con="Returns" args="4432"/>
<step id="1473" rule="A_Primitive" conclusion="4326 142 4426 4433 4326"/>
<step id="1474" rule="V_App" premises="1472 1467 1473" conclusion="4430 4326 1533 4433 4326"/>
<term id="4434" con="FieldValue" args="673 4432 3538"/>
<term id="4435" con="VRecord" args="4434"/>
<term id="4436" con="Returns" args="4435"/>
<step id="1475" rule="V_Pair" premises="1474 1466" conclusion="4430 4326 1535 4436 4326"/>
<term id="4437" con="Value" args="115 4432"/>
<term id="4438" con="Local" args="3366 4437 1562"/>
<term id="4439" con="Local" args="3542 3543 4438"/>
<step id="1476" rule="V_Id" conclusion="4439 4326 1045 3376 4326"/>
<step id="1477" rule="V_Id" conclusion="4439 4326 1047 4433 4326"/>
<step id="1478" rule="V_Id" conclusion="4439 4326 1510 3537 4326"/>
<step id="1479" rule="V_Pair" premises="1477 1478" conclusion="4439 4326 1513 4436 4326"/>
<step id="1480" rule="A_Primitive" conclusion="4326 202 4435 3383 4326"/>
<step id="1481" rule="V_App" premises="1476 1479 1480" conclusion="4439 4326 1514 3383 4326"/>
<step id="1482" rule="V_Id" conclusion="4439 4326 794 795 4326"/>
<step id="1483" rule="V_Id" conclusion="4439 4326 692 1564 4326"/>
<step id="1484" rule="V_Id" conclusion="4439 4326 1532 4385 4326"/>
<int id="4440" value="118059162071741"/>
<term id="4441" con="VNumber" args="553 4440"/>
<term id="4442" con="Returns" args="4441"/>
<step id="1485" rule="A_Primitive" conclusion="4326 142 4435 4442 4326"/>
<step id="1486" rule="V_App" premises="1484 1479 1485" conclusion="4439 4326 1533 4442 4326"/>
<term id="4443" con="FieldValue" args="673 4441 3538"/>
<term id="4444" con="VRecord" args="4443"/>
<term id="4445" con="Returns" args="4444"/>
<step id="1487" rule="V_Pair" premises="1486 1478" conclusion="4439 4326 1535 4445 4326"/>
<term id="4446" con="Value" args="115 4441"/>
<term id="4447" con="Local" args="3366 4446 1562"/>
<term id="4448" con="Local" args="3542 3543 4447"/>
<step id="1488" rule="V_Id" conclusion="4448 4326 1045 3376 4326"/>
<step id="1489" rule="V_Id" conclusion="4448 4326 1047 4442 4326"/>
<step id="1490" rule="V_Id" conclusion="4448 4326 1510 3537 4326"/>
<step id="1491" rule="V_Pair" premises="1489 1490" conclusion="4448 4326 1513 4445 4326"/>
<step id="1492" rule="A_Primitive" conclusion="4326 202 4444 3383 4326"/>
<step id="1493" rule="V_App" premises="1488 1491 1492" conclusion="4448 4326 1514 3383 4326"/>
<step id="1494" rule="V_Id" conclusion="4448 4326 794 795 4326"/>
<step id="1495" rule="V_Id" conclusion="4448 4326 692 1564 4326"/>
<step id="1496" rule="V_Id" conclusion="4448 4326 1532 4385 4326"/>
<int id="4449" value="11805916207174"/>
<term id="4450" con="VNumber" args="553 4449"/>
<term id="4451" con="Returns" args="4450"/>
<step id="1497" rule="A_Primitive" conclusion="4326 142 4444 4451 4326"/>
<step id="1498" rule="V_App" premises="1496 1491 1497" conclusion="4448 4326 1533 4451 4326"/>
<term id="4452" con="FieldValue" args="673 4450 3538"/>
<term id="4453" con="VRecord" args="4452"/>
<term id="4454" con="Returns" args="4453"/>
<step id="1499" rule="V_Pair" premises="1498 1490" conclusion="4448 4326 1535 4454 4326"/>
<term id="4455" con="Value" args="115 4450"/>
<term id="4456" con="Local" args="3366 4455 1562"/>
<term id="4457" con="Local" args="3542 3543 4456"/>
<step id="1500" rule="V_Id" conclusion="4457 4326 1045 3376 4326"/>
<step id="1501" rule="V_Id" conclusion="4457 4326 1047 4451 4326"/>
<step id="1502" rule="V_Id" conclusion="4457 4326 1510 3537 4326"/>
<step id="1503" rule="V_Pair" premises="1501 1502" conclusion="4457 4326 1513 4454 4326"/>
<step id="1504" rule="A_Primitive" conclusion="4326 202 4453 3383 4326"/>
<step id="1505" rule="V_App" premises="1500 1503 1504" conclusion="4457 4326 1514 3383 4326"/>
<step id="1506" rule="V_Id" conclusion="4457 4326 794 795 4326"/>
<step id="1507" rule="V_Id" conclusion="4457 4326 692 1564 4326"/>
<step id="1508" rule="V_Id" conclusion="4457 4326 1532 4385 4326"/>
<int id="4458" value="1180591620717"/>
<term id="4459" con="VNumber" args="553 4458"/>
<term id="4460" con="Returns" args="4459"/>
<step id="1509" rule="A_Primitive" conclusion="4326 142 4453 4460 4326"/>
<step id="1510" rule="V_App" premises="1508 1503 1509" conclusion="4457 4326 1533 4460 4326"/>
<term id="4461" con="FieldValue" args="673 4459 3538"/>
<term id="4462" con="VRecord" args="4461"/>
<term id="4463" con="Returns" args="4462"/>
<step id="1511" rule="V_Pair" premises="1510 1502" conclusion="4457 4326 1535 4463 4326"/>
<term id="4464" con="Value" args="115 4459"/>
<term id="4465" con="Local" args="3366 4464 1562"/>
<term id="4466" con="Local" args="3542 3543 4465"/>
<step id="1512" rule="V_Id" conclusion="4466 4326 1045 3376 4326"/>
<step id="1513" rule="V_Id" conclusion="4466 4326 1047 4460 4326"/>
<step id="1514" rule="V_Id" conclusion="4466 4326 1510 3537 4326"/>
<step id="1515" rule="V_Pair" premises="1513 1514" conclusion="4466 4326 1513 4463 4326"/>
<step id="1516" rule="A_Primitive" conclusion="4326 202 4462 3383 4326"/>
<step id="1517" rule="V_App" premises="1512 1515 1516" conclusion="4466 4326 1514 3383 4326"/>
<step id="1518" rule="V_Id" conclusion="4466 4326 794 795 4326"/>
<step id="1519" rule="V_Id" conclusion="4466 4326 692 1564 4326"/>
<step id="1520" rule="V_Id" conclusion="4466 4326 1532 4385 4326"/>
<int id="4467" value="118059162071"/>
<term id="4468" con="VNumber" args="553 4467"/>
<term id="4469" con="Returns" args="4468"/>
<step id="1521" rule="A_Primitive" conclusion="4326 142 4462 4469 4326"/>
<step id="1522" rule="V_App" premises="1520 1515 1521" conclusion="4466 4326 1533 4469 4326"/>
<term id="4470" con="FieldValue" args="673 4468 3538"/>
<term id="4471" con="VRecord" args="4470"/>
<term id="4472" con="Returns" args="4471"/>
<step id="1523" rule="V_Pair" premises="1522 1514" conclusion="4466 4326 1535 4472 4326"/>
<term id="4473" con="Value" args="115 4468"/>
<term id="4474" con="Local" args="3366 4473 1562"/>
<term id="4475" con="Local" args="3542 3543 4474"/>
<step id="1524" rule="V_Id" conclusion="4475 4326 1045 3376 4326"/>
<step id="1525" rule="V_Id" conclusion="4475 4326 1047 4469 4326"/>
<step id="1526" rule="V_Id" conclusion="4475 4326 1510 3537 4326"/>
<step id="1527" rule="V_Pair" premises="1525 1526" conclusion="4475 4326 1513 4472 4326"/>
<step id="1528" rule="A_Primitive" conclusion="4326 202 4471 3383 4326"/>
<step id="1529" rule="V_App" premises="1524 1527 1528" conclusion="4475 4326 1514 3383 4326"/>
<step id="1530" rule="V_Id" conclusion="4475 4326 794 795 4326"/>
<step id="1531" rule="V_Id" conclusion="4475 4326 692 1564 4326"/>
<step id="1532" rule="V_Id" conclusion="4475 4326 1532 4385 4326"/>
<int id="4476" value="11805916207"/>
<term id="4477" con="VNumber" args="553 4476"/>
<term id="4478" con="Returns" args="4477"/>
<step id="1533" rule="A_Primitive" conclusion="4326 142 4471 4478 4326"/>
<step id="1534" rule="V_App" premises="1532 1527 1533" conclusion="4475 4326 1533 4478 4326"/>
<term id="4479" con="FieldValue" args="673 4477 3538"/>
<term id="4480" con="VRecord" args="4479"/>
<term id="4481" con="Returns" args="4480"/>
<step id="1535" rule="V_Pair" premises="1534 1526" conclusion="4475 4326 1535 4481 4326"/>
<term id="4482" con="Value" args="115 4477"/>
<term id="4483" con="Local" args="3366 4482 1562"/>
<term id="4484" con="Local" args="3542 3543 4483"/>
<step id="1536" rule="V_Id" conclusion="4484 4326 1045 3376 4326"/>
<step id="1537" rule="V_Id" conclusion="4484 4326 1047 4478 4326"/>
<step id="1538" rule="V_Id" conclusion="4484 4326 1510 3537 4326"/>
<step id="1539" rule="V_Pair" premises="1537 1538" conclusion="4484 4326 1513 4481 4326"/>
<step id="1540" rule="A_Primitive" conclusion="4326 202 4480 3383 4326"/>
<step id="1541" rule="V_App" premises="1536 1539 1540" conclusion="4484 4326 1514 3383 4326"/>
<step id="1542" rule="V_Id" conclusion="4484 4326 794 795 4326"/>
<step id="1543" rule="V_Id" conclusion="4484 4326 692 1564 4326"/>
<step id="1544" rule="V_Id" conclusion="4484 4326 1532 4385 4326"/>
<int id="4485" value="1180591620"/>
<term id="4486" con="VNumber" args="553 4485"/>
<term id="4487" con="Returns" args="4486"/>
<step id="1545" rule="A_Primitive" conclusion="4326 142 4480 4487 4326"/>
<step id="1546" rule="V_App" premises="1544 1539 1545" conclusion="4484 4326 1533 4487 4326"/>
<term id="4488" con="FieldValue" args="673 4486 3538"/>
<term id="4489" con="VRecord" args="4488"/>
<term id="4490" con="Returns" args="4489"/>
<step id="1547" rule="V_Pair" premises="1546 1538" conclusion="4484 4326 1535 4490 4326"/>
<term id="4491" con="Value" args="115 4486"/>
<term id="4492" con="Local" args="3366 4491 1562"/>
<term id="4493" con="Local" args="3542 3543 4492"/>
<step id="1548" rule="V_Id" conclusion="4493 4326 1045 3376 4326"/>
<step id="1549" rule="V_Id" conclusion="4493 4326 1047 4487 4326"/>
<step id="1550" rule="V_Id" conclusion="4493 4326 1510 3537 4326"/>
<step id="1551" rule="V_Pair" premises="1549 1550" conclusion="4493 4326 1513 4490 4326"/>
<step id="1552" rule="A_Primitive" conclusion="4326 202 4489 3383 4326"/>
<step id="1553" rule="V_App" premises="1548 1551 1552" conclusion="4493 4326 1514 3383 4326"/>
<step id="1554" rule="V_Id" conclusion="4493 4326 794 795 4326"/>
<step id="1555" rule="V_Id" conclusion="4493 4326 692 1564 4326"/>
<step id="1556" rule="V_Id" conclusion="4493 4326 1532 4385 4326"/>
<int id="4494" value="118059162"/>
<term id="4495" con="VNumber" args="553 4494"/>
<term id="4496" con="Returns" args="4495"/>
<step id="1557" rule="A_Primitive" conclusion="4326 142 4489 4496 4326"/>
<step id="1558" rule="V_App" premises="1556 1551 1557" conclusion="4493 4326 1533 4496 4326"/>
<term id="4497" con="FieldValue" args="673 4495 3538"/>
<term id="4498" con="VRecord" args="4497"/>
<term id="4499" con="Returns" args="4498"/>
<step id="1559" rule="V_Pair" premises="1558 1550" conclusion="4493 4326 1535 4499 4326"/>
<term id="4500" con="Value" args="115 4495"/>
<term id="4501" con="Local" args="3366 4500 1562"/>
<term id="4502" con="Local" args="3542 3543 4501"/>
<step id="1560" rule="V_Id" conclusion="4502 4326 1045 3376 4326"/>
<step id="1561" rule="V_Id" conclusion="4502 4326 1047 4496 4326"/>
<step id="1562" rule="V_Id" conclusion="4502 4326 1510 3537 4326"/>
<step id="1563" rule="V_Pair" premises="1561 1562" conclusion="4502 4326 1513 4499 4326"/>
<step id="1564" rule="A_Primitive" conclusion="4326 202 4498 3383 4326"/>
<step id="1565" rule="V_App" premises="1560 1563 1564" conclusion="4502 4326 1514 3383 4326"/>
<step id="1566" rule="V_Id" conclusion="4502 4326 794 795 4326"/>
<step id="1567" rule="V_Id" conclusion="4502 4326 692 1564 4326"/>
<step id="1568" rule="V_Id" conclusion="4502 4326 1532 4385 4326"/>
<int id="4503" value="11805916"/>
<term id="4504" con="VNumber" args="553 4503"/>
<term id="4505" con="Returns" args="4504"/>
<step id="1569" rule="A_Primitive" conclusion="4326 142 4498 4505 4326"/>
<step id="1570" rule="V_App" premises="1568 1563 1569" conclusion="4502 4326 1533 4505 4326"/>
<term id="4506" con="FieldValue" args="673 4504 3538"/>
<term id="4507" con="VRecord" args="4506"/>
<term id="4508" con="Returns" args="4507"/>
<step id="1571" rule="V_Pair" premises="1570 1562" conclusion="4502 4326 1535 4508 4326"/>
<term id="4509" con="Value" args="115 4504"/>
<term id="4510" con="Local" args="3366 4509 1562"/>
<term id="4511" con="Local" args="3542 3543 4510"/>
<step id="1572" rule="V_Id" conclusion="4511 4326 1045 3376 4326"/>
<step id="1573" rule="V_Id" conclusion="4511 4326 1047 4505 4326"/>
<step id="1574" rule="V_Id" conclusion="4511 4326 1510 3537 4326"/>
<step id="1575" rule="V_Pair" premises="1573 1574" conclusion="4511 4326 1513 4508 4326"/>
<step id="1576" rule="A_Primitive" conclusion="4326 202 4507 3383 4326"/>
<step id="1577" rule="V_App" premises="1572 1575 1576" conclusion="4511 4326 1514 3383 4326"/>
<step id="1578" rule="V_Id" conclusion="4511 4326 794 795 4326"/>
<step id="1579" rule="V_Id" conclusion="4511 4326 692 1564 4326"/>
<step id="1580" rule="V_Id" conclusion="4511 4326 1532 4385 4326"/>
<int id="4512" value="1180591"/>
<term id="4513" con="VNumber" args="553 4512"/>
<term id="4514" con="Returns" args="4513"/>
<step id="1581" rule="A_Primitive" conclusion="4326 142 4507 4514 4326"/>
<step id="1582" rule="V_App" premises="1580 1575 1581" conclusion="4511 4326 1533 4514 4326"/>
<term id="4515" con="FieldValue" args="673 4513 3538"/>
<term id="4516" con="VRecord" args="4515"/>
<term id="4517" con="Returns" args="4516"/>
<step id="1583" rule="V_Pair" premises="1582 1574" conclusion="4511 4326 1535 4517 4326"/>
<term id="4518" con="Value" args="115 4513"/>
<term id="4519" con="Local" args="3366 4518 1562"/>
<term id="4520" con="Local" args="3542 3543 4519"/>
<step id="1584" rule="V_Id" conclusion="4520 4326 1045 3376 4326"/>
<step id="1585" rule="V_Id" conclusion="4520 4326 1047 4514 4326"/>
<step id="1586" rule="V_Id" conclusion="4520 4326 1510 3537 4326"/>
<step id="1587" rule="V_Pair" premises="1585 1586" conclusion="4520 4326 1513 4517 4326"/>
<step id="1588" rule="A_Primitive" conclusion="4326 202 4516 3383 4326"/>
<step id="1589" rule="V_App" premises="1584 1587 1588" conclusion="4520 4326 1514 3383 4326"/>
<step id="1590" rule="V_Id" conclusion="4520 4326 794 795 4326"/>
<step id="1591" rule="V_Id" conclusion="4520 4326 692 1564 4326"/>
<step id="1592" rule="V_Id" conclusion="4520 4326 1532 4385 4326"/>
<int id="4521" value="118059"/>
<term id="4522" con="VNumber" args="553 4521"/>
<term id="4523" con="Returns" args="4522"/>
<step id="1593" rule="A_Primitive" conclusion="4326 142 4516 4523 4326"/>
<step id="1594" rule="V_App" premises="1592 1587 1593" conclusion="4520 4326 1533 4523 4326"/>
<term id="4524" con="FieldValue" args="673 4522 3538"/>
<term id="4525" con="VRecord" args="4524"/>
<term id="4526" con="Returns" args="4525"/>
<step id="1595" rule="V_Pair" premises="1594 1586" conclusion="4520 4326 1535 4526 4326"/>
<term id="4527" con="Value" args="115 4522"/>
<term id="4528" con="Local" args="3366 4527 1562"/>
<term id="4529" con="Local" args="3542 3543 4528"/>
<step id="1596" rule="V_Id" conclusion="4529 4326 1045 3376 4326"/>
<step id="1597" rule="V_Id" conclusion="4529 4326 1047 4523 4326"/>
<step id="1598" rule="V_Id" conclusion="4529 4326 1510 3537 4326"/>
<step id="1599" rule="V_Pair" premises="1597 1598" conclusion="4529 4326 1513 4526 4326"/>
<step id="1600" rule="A_Primitive" conclusion="4326 202 4525 3383 4326"/>
<step id="1601" rule="V_App" premises="1596 1599 1600" conclusion="4529 4326 1514 3383 4326"/>
<step id="1602" rule="V_Id" conclusion="4529 4326 794 795 4326"/>
<step id="1603" rule="V_Id" conclusion="4529 4326 692 1564 4326"/>
<step id="1604" rule="V_Id" conclusion="4529 4326 1532 4385 4326"/>
<int id="4530" value="11805"/>
<term id="4531" con="VNumber" args="553 4530"/>
<term id="4532" con="Returns" args="4531"/>
<step id="1605" rule="A_Primitive" conclusion="4326 142 4525 4532 4326"/>
<step id="1606" rule="V_App" premises="1604 1599 1605" conclusion="4529 4326 1533 4532 4326"/>
<term id="4533" con="FieldValue" args="673 4531 3538"/>
<term id="4534" con="VRecord" args="4533"/>
<term id="4535" con="Returns" args="4534"/>
<step id="1607" rule="V_Pair" premises="1606 1598" conclusion="4529 4326 1535 4535 4326"/>
<term id="4536" con="Value" args="115 4531"/>
<term id="4537" con="Local" args="3366 4536 1562"/>
<term id="4538" con="Local" args="3542 3543 4537"/>
<step id="1608" rule="V_Id" conclusion="4538 4326 1045 3376 4326"/>
<step id="1609" rule="V_Id" conclusion="4538 4326 1047 4532 4326"/>
<step id="1610" rule="V_Id" conclusion="4538 4326 1510 3537 4326"/>
<step id="1611" rule="V_Pair" premises="1609 1610" conclusion="4538 4326 1513 4535 4326"/>
<step id="1612" rule="A_Primitive" conclusion="4326 202 4534 3383 4326"/>
<step id="1613" rule="V_App" premises="1608 1611 1612" conclusion="4538 4326 1514 3383 4326"/>
<step id="1614" rule="V_Id" conclusion="4538 4326 794 795 4326"/>
<step id="1615" rule="V_Id" conclusion="4538 4326 692 1564 4326"/>
<step id="1616" rule="V_Id" conclusion="4538 4326 1532 4385 4326"/>
<int id="4539" value="1180"/>
<term id="4540" con="VNumber" args="553 4539"/>
<term id="4541" con="Returns" args="4540"/>
<step id="1617" rule="A_Primitive" conclusion="4326 142 4534 4541 4326"/>
<step id="1618" rule="V_App" premises="1616 1611 1617" conclusion="4538 4326 1533 4541 4326"/>
<term id="4542" con="FieldValue" args="673 4540 3538"/>
<term id="4543" con="VRecord" args="4542"/>
<term id="4544" con="Returns" args="4543"/>
<step id="1619" rule="V_Pair" premises="1618 1610" conclusion="4538 4326 1535 4544 4326"/>
<term id="4545" con="Value" args="115 4540"/>
<term id="4546" con="Local" args="3366 4545 1562"/>
<term id="4547" con="Local" args="3542 3543 4546"/>
<step id="1620" rule="V_Id" conclusion="4547 4326 1045 3376 4326"/>
<step id="1621" rule="V_Id" conclusion="4547 4326 1047 4541 4326"/>
<step id="1622" rule="V_Id" conclusion="4547 4326 1510 3537 4326"/>
<step id="1623" rule="V_Pair" premises="1621 1622" conclusion="4547 4326 1513 4544 4326"/>
<step id="1624" rule="A_Primitive" conclusion="4326 202 4543 3383 4326"/>
<step id="1625" rule="V_App" premises="1620 1623 1624" conclusion="4547 4326 1514 3383 4326"/>
<step id="1626" rule="V_Id" conclusion="4547 4326 794 795 4326"/>
<step id="1627" rule="V_Id" conclusion="4547 4326 692 1564 4326"/>
<step id="1628" rule="V_Id" conclusion="4547 4326 1532 4385 4326"/>
<term id="4548" con="VNumber" args="553 1876"/>
<term id="4549" con="Returns" args="4548"/>
<step id="1629" rule="A_Primitive" conclusion="4326 142 4543 4549 4326"/>
<step id="1630" rule="V_App" premises="1628 1623 1629" conclusion="4547 4326 1533 4549 4326"/>
<term id="4550" con="FieldValue" args="673 4548 3538"/>
<term id="4551" con="VRecord" args="4550"/>
<term id="4552" con="Returns" args="4551"/>
<step id="1631" rule="V_Pair" premises="1630 1622" conclusion="4547 4326 1535 4552 4326"/>
<term id="4553" con="Value" args="115 4548"/>
<term id="4554" con="Local" args="3366 4553 1562"/>
<term id="4555" con="Local" args="3542 3543 4554"/>
<step id="1632" rule="V_Id" conclusion="4555 4326 1045 3376 4326"/>
<step id="1633" rule="V_Id" conclusion="4555 4326 1047 4549 4326"/>
<step id="1634" rule="V_Id" conclusion="4555 4326 1510 3537 4326"/>
<step id="1635" rule="V_Pair" premises="1633 1634" conclusion="4555 4326 1513 4552 4326"/>
<step id="1636" rule="A_Primitive" conclusion="4326 202 4551 3383 4326"/>
<step id="1637" rule="V_App" premises="1632 1635 1636" conclusion="4555 4326 1514 3383 4326"/>
<step id="1638" rule="V_Id" conclusion="4555 4326 794 795 4326"/>
<step id="1639" rule="V_Id" conclusion="4555 4326 692 1564 4326"/>
<step id="1640" rule="V_Id" conclusion="4555 4326 1532 4385 4326"/>
<term id="4556" con="VNumber" args="553 1208"/>
<term id="4557" con="Returns" args="4556"/>
<step id="1641" rule="A_Primitive" conclusion="4326 142 4551 4557 4326"/>
<step id="1642" rule="V_App" premises="1640 1635 1641" conclusion="4555 4326 1533 4557 4326"/>
<term id="4558" con="FieldValue" args="673 4556 3538"/>
<term id="4559" con="VRecord" args="4558"/>
<term id="4560" con="Returns" args="4559"/>
<step id="1643" rule="V_Pair" premises="1642 1634" conclusion="4555 4326 1535 4560 4326"/>
<term id="4561" con="Value" args="115 4556"/>
<term id="4562" con="Local" args="3366 4561 1562"/>
<term id="4563" con="Local" args="3542 3543 4562"/>
<step id="1644" rule="V_Id" conclusion="4563 4326 1045 3376 4326"/>
<step id="1645" rule="V_Id" conclusion="4563 4326 1047 4557 4326"/>
<step id="1646" rule="V_Id" conclusion="4563 4326 1510 3537 4326"/>
<step id="1647" rule="V_Pair" premises="1645 1646" conclusion="4563 4326 1513 4560 4326"/>
<step id="1648" rule="A_Primitive" conclusion="4326 202 4559 3383 4326"/>
<step id="1649" rule="V_App" premises="1644 1647 1648" conclusion="4563 4326 1514 3383 4326"/>
<step id="1650" rule="V_Id" conclusion="4563 4326 794 795 4326"/>
<step id="1651" rule="V_Id" conclusion="4563 4326 692 1564 4326"/>
<step id="1652" rule="V_Id" conclusion="4563 4326 1532 4385 4326"/>
<step id="1653" rule="A_Primitive" conclusion="4326 142 4559 3584 4326"/>
<step id="1654" rule="V_App" premises="1652 1647 1653" conclusion="4563 4326 1533 3584 4326"/>
<step id="1655" rule="V_Pair" premises="1654 1646" conclusion="4563 4326 1535 3587 4326"/>
<step id="1656" rule="V_Id" conclusion="3595 4326 1045 3376 4326"/>
<step id="1657" rule="V_Id" conclusion="3595 4326 1047 3584 4326"/>
<step id="1658" rule="V_Id" conclusion="3595 4326 1510 3537 4326"/>
<step id="1659" rule="V_Pair" premises="1657 1658" conclusion="3595 4326 1513 3587 4326"/>
<step id="1660" rule="A_Primitive" conclusion="4326 202 3586 3392 4326"/>
<step id="1661" rule="V_App" premises="1656 1659 1660" conclusion="3595 4326 1514 3392 4326"/>
<step id="1662" rule="V_Id" conclusion="3595 4326 1516 3554 4326"/>
<step id="1663" rule="V_Const" conclusion="3595 4326 1519 3556 4326"/>
<step id="1664" rule="V_Id" conclusion="3595 4326 1521 3530 4326"/>
<step id="1665" rule="V_Const" conclusion="3595 4326 1073 3378 4326"/>
<step id="1666" rule="V_Pair" premises="1665 1657" conclusion="3595 4326 1523 3599 4326"/>
<step id="1667" rule="A_Primitive" conclusion="4326 235 3598 3401 4326"/>
<step id="1668" rule="V_App" premises="1664 1666 1667" conclusion="3595 4326 1524 3401 4326"/>
<step id="1669" rule="V_Const" conclusion="3595 4326 1056 3401 4326"/>
<step id="1670" rule="V_Unit" conclusion="3595 4326 3124 3561 4326"/>
<step id="1671" rule="V_Field" premises="1669 1670" conclusion="3595 4326 3562 3565 4326"/>
<step id="1672" rule="V_Field" premises="1668 1671" conclusion="3595 4326 3566 3602 4326"/>
<step id="1673" rule="V_Field" premises="1663 1672" conclusion="3595 4326 1529 3605 4326"/>
<step id="1674" rule="A_Primitive" conclusion="4326 285 3604 3608 4326"/>
<step id="1675" rule="V_App" premises="1662 1673 1674" conclusion="3595 4326 1530 3608 4326"/>
<step id="1676" rule="V_If" premises="1661 1675" conclusion="3595 4326 1552 3608 4326"/>
<step id="1677" rule="Select_This" premises="1676" conclusion="1562 4326 1553 3586 81 3608 4326"/>
<step id="1678" rule="A_Recursive" premises="1677" conclusion="4326 1558 3586 3608 4326"/>
<step id="1679" rule="V_App" premises="1651 1655 1678" conclusion="4563 4326 1536 3608 4326"/>
<step id="1680" rule="V_Id" conclusion="4563 4326 1516 3554 4326"/>
<step id="1681" rule="V_Const" conclusion="4563 4326 1519 3556 4326"/>
<step id="1682" rule="V_Id" conclusion="4563 4326 1521 3530 4326"/>
<step id="1683" rule="V_Const" conclusion="4563 4326 1073 3378 4326"/>
<term id="4564" con="Returns" args="148"/>
<step id="1684" rule="V_Id" conclusion="4563 4326 1538 4564 4326"/>
<step id="1685" rule="A_Primitive" conclusion="4326 148 4559 3584 4326"/>
<step id="1686" rule="V_App" premises="1684 1647 1685" conclusion="4563 4326 1539 3584 4326"/>
<step id="1687" rule="V_Pair" premises="1683 1686" conclusion="4563 4326 1542 3599 4326"/>
<step id="1688" rule="V_App" premises="1682 1687 1667" conclusion="4563 4326 1543 3401 4326"/>
<step id="1689" rule="V_Const" conclusion="4563 4326 1056 3401 4326"/>
<step id="1690" rule="V_Unit" conclusion="4563 4326 3124 3561 4326"/>
<step id="1691" rule="V_Field" premises="1689 1690" conclusion="4563 4326 3562 3565 4326"/>
<term id="4565" con="ERecord" args="1544"/>
<step id="1692" rule="V_Field" premises="1688 1691" conclusion="4563 4326 4565 3602 4326"/>
<step id="1693" rule="V_Field" premises="1681 1692" conclusion="4563 4326 1546 3605 4326"/>
<step id="1694" rule="V_App" premises="1680 1693 1674" conclusion="4563 4326 1547 3608 4326"/>
<term id="4566" con="FieldValue" args="673 3607 3723"/>
<term id="4567" con="VRecord" args="4566"/>
<term id="4568" con="Returns" args="4567"/>
<step id="1695" rule="V_Pair" premises="1679 1694" conclusion="4563 4326 1550 4568 4326"/>
<string id="4569" value="11"/>
<term id="4570" con="VString" args="496 4569"/>
<term id="4571" con="Returns" args="4570"/>
<step id="1696" rule="A_Primitive" conclusion="4326 270 4567 4571 4326"/>
<step id="1697" rule="V_App" premises="1650 1695 1696" conclusion="4563 4326 1551 4571 4326"/>
<step id="1698" rule="V_If" premises="1649 1697" conclusion="4563 4326 1552 4571 4326"/>
<step id="1699" rule="Select_This" premises="1698" conclusion="1562 4326 1553 4559 81 4571 4326"/>
<step id="1700" rule="A_Recursive" premises="1699" conclusion="4326 1558 4559 4571 4326"/>
<step id="1701" rule="V_App" premises="1639 1643 1700" conclusion="4555 4326 1536 4571 4326"/>
<step id="1702" rule="V_Id" conclusion="4555 4326 1516 3554 4326"/>
<step id="1703" rule="V_Const" conclusion="4555 4326 1519 3556 4326"/>
<step id="1704" rule="V_Id" conclusion="4555 4326 1521 3530 4326"/>
<step id="1705" rule="V_Const" conclusion="4555 4326 1073 3378 4326"/>
<step id="1706" rule="V_Id" conclusion="4555 4326 1538 4564 4326"/>
<term id="4572" con="VNumber" args="553 496"/>
<term id="4573" con="Returns" args="4572"/>
<step id="1707" rule="A_Primitive" conclusion="4326 148 4551 4573 4326"/>
<step id="1708" rule="V_App" premises="1706 1635 1707" conclusion="4555 4326 1539 4573 4326"/>
<term id="4574" con="FieldValue" args="678 4572 3359"/>
<term id="4575" con="FieldValue" args="673 3377 4574"/>
<term id="4576" con="VRecord" args="4575"/>
<term id="4577" con="Returns" args="4576"/>
<step id="1709" rule="V_Pair" premises="1705 1708" conclusion="4555 4326 1542 4577 4326"/>
<term id="4578" con="VNumber" args="475 496"/>
<term id="4579" con="Returns" args="4578"/>
<step id="1710" rule="A_Primitive" conclusion="4326 235 4576 4579 4326"/>
<step id="1711" rule="V_App" premises="1704 1709 1710" conclusion="4555 4326 1543 4579 4326"/>
<step id="1712" rule="V_Const" conclusion="4555 4326 1056 3401 4326"/>
<step id="1713" rule="V_Unit" conclusion="4555 4326 3124 3561 4326"/>
<step id="1714" rule="V_Field" premises="1712 1713" conclusion="4555 4326 3562 3565 4326"/>
<term id="4580" con="FieldValue" args="678 4578 3563"/>
<term id="4581" con="VRecord" args="4580"/>
<term id="4582" con="Returns" args="4581"/>
<step id="1715" rule="V_Field" premises="1711 1714" conclusion="4555 4326 4565 4582 4326"/>
<term id="4583" con="FieldValue" args="673 3555 4580"/>
<term id="4584" con="VRecord" args="4583"/>
<term id="4585" con="Returns" args="4584"/>
<step id="1716" rule="V_Field" premises="1703 1715" conclusion="4555 4326 1546 4585 4326"/>
<string id="4586" value="8"/>
<term id="4587" con="VString" args="496 4586"/>
<term id="4588" con="Returns" args="4587"/>
<step id="1717" rule="A_Primitive" conclusion="4326 285 4584 4588 4326"/>
<step id="1718" rule="V_App" premises="1702 1716 1717" conclusion="4555 4326 1547 4588 4326"/>
<term id="4589" con="FieldValue" args="678 4587 3359"/>
<term id="4590" con="FieldValue" args="673 4570 4589"/>
<term id="4591" con="VRecord" args="4590"/>
<term id="4592" con="Returns" args="4591"/>
<step id="1719" rule="V_Pair" premises="1701 1718" conclusion="4555 4326 1550 4592 4326"/>
<string id="4593" value="118"/>
<term id="4594" con="VString" args="496 4593"/>
<term id="4595" con="Returns" args="4594"/>
<step id="1720" rule="A_Primitive" conclusion="4326 270 4591 4595 4326"/>
<step id="1721" rule="V_App" premises="1638 1719 1720" conclusion="4555 4326 1551 4595 4326"/>
<step id="1722" rule="V_If" premises="1637 1721" conclusion="4555 4326 1552 4595 4326"/>
<step id="1723" rule="Select_This" premises="1722" conclusion="1562 4326 1553 4551 81 4595 4326"/>
<step id="1724" rule="A_Recursive" premises="1723" conclusion="4326 1558 4551 4595 4326"/>
<step id="1725" rule="V_App" premises="1627 1631 1724" conclusion="4547 4326 1536 4595 4326"/>
<step id="1726" rule="V_Id" conclusion="4547 4326 1516 3554 4326"/>
<step id="1727" rule="V_Const" conclusion="4547 4326 1519 3556 4326"/>
<step id="1728" rule="V_Id" conclusion="4547 4326 1521 3530 4326"/>
<step id="1729" rule="V_Const" conclusion="4547 4326 1073 3378 4326"/>
<step id="1730" rule="V_Id" conclusion="4547 4326 1538 4564 4326"/>
<step id="1731" rule="A_Primitive" conclusion="4326 148 4543 3532 4326"/>
<step id="1732" rule="V_App" premises="1730 1623 1731" conclusion="4547 4326 1539 3532 4326"/>
<step id="1733" rule="V_Pair" premises="1729 1732" conclusion="4547 4326 1542 3559 4326"/>
<step id="1734" rule="A_Primitive" conclusion="4326 235 3558 3378 4326"/>
<step id="1735" rule="V_App" premises="1728 1733 1734" conclusion="4547 4326 1543 3378 4326"/>
<step id="1736" rule="V_Const" conclusion="4547 4326 1056 3401 4326"/>
<step id="1737" rule="V_Unit" conclusion="4547 4326 3124 3561 4326"/>
<step id="1738" rule="V_Field" premises="1736 1737" conclusion="4547 4326 3562 3565 4326"/>
<step id="1739" rule="V_Field" premises="1735 1738" conclusion="4547 4326 4565 3569 4326"/>
<step id="1740" rule="V_Field" premises="1727 1739" conclusion="4547 4326 1546 3572 4326"/>
<step id="1741" rule="A_Primitive" conclusion="4326 285 3571 3575 4326"/>
<step id="1742" rule="V_App" premises="1726 1740 1741" conclusion="4547 4326 1547 3575 4326"/>
<term id="4596" con="FieldValue" args="678 3574 3359"/>
<term id="4597" con="FieldValue" args="673 4594 4596"/>
<term id="4598" con="VRecord" args="4597"/>
<term id="4599" con="Returns" args="4598"/>
<step id="1743" rule="V_Pair" premises="1725 1742" conclusion="4547 4326 1550 4599 4326"/>
<string id="4600" value="1180"/>
<term id="4601" con="VString" args="496 4600"/>
<term id="4602" con="Returns" args="4601"/>
<step id="1744" rule="A_Primitive" conclusion="4326 270 4598 4602 4326"/>
<step id="1745" rule="V_App" premises="1626 1743 1744" conclusion="4547 4326 1551 4602 4326"/>
<step id="1746" rule="V_If" premises="1625 1745" conclusion="4547 4326 1552 4602 4326"/>
<step id="1747" rule="Select_This" premises="1746" conclusion="1562 4326 1553 4543 81 4602 4326"/>
<step id="1748" rule="A_Recursive" premises="1747" conclusion="4326 1558 4543 4602 4326"/>
<step id="1749" rule="V_App" premises="1615 1619 1748" conclusion="4538 4326 1536 4602 4326"/>
<step id="1750" rule="V_Id" conclusion="4538 4326 1516 3554 4326"/>
<step id="1751" rule="V_Const" conclusion="4538 4326 1519 3556 4326"/>
<step id="1752" rule="V_Id" conclusion="4538 4326 1521 3530 4326"/>
<step id="1753" rule="V_Const" conclusion="4538 4326 1073 3378 4326"/>
<step id="1754" rule="V_Id" conclusion="4538 4326 1538 4564 4326"/>
<term id="4603" con="VNumber" args="553 879"/>
<term id="4604" con="Returns" args="4603"/>
<step id="1755" rule="A_Primitive" conclusion="4326 148 4534 4604 4326"/>
<step id="1756" rule="V_App" premises="1754 1611 1755" conclusion="4538 4326 1539 4604 4326"/>
<term id="4605" con="FieldValue" args="678 4603 3359"/>
<term id="4606" con="FieldValue" args="673 3377 4605"/>
<term id="4607" con="VRecord" args="4606"/>
<term id="4608" con="Returns" args="4607"/>
<step id="1757" rule="V_Pair" premises="1753 1756" conclusion="4538 4326 1542 4608 4326"/>
<term id="4609" con="VNumber" args="475 879"/>
<term id="4610" con="Returns" args="4609"/>
<step id="1758" rule="A_Primitive" conclusion="4326 235 4607 4610 4326"/>
<step id="1759" rule="V_App" premises="1752 1757 1758" conclusion="4538 4326 1543 4610 4326"/>
<step id="1760" rule="V_Const" conclusion="4538 4326 1056 3401 4326"/>
<step id="1761" rule="V_Unit" conclusion="4538 4326 3124 3561 4326"/>
<step id="1762" rule="V_Field" premises="1760 1761" conclusion="4538 4326 3562 3565 4326"/>
<term id="4611" con="FieldValue" args="678 4609 3563"/>
<term id="4612" con="VRecord" args="4611"/>
<term id="4613" con="Returns" args="4612"/>
<step id="1763" rule="V_Field" premises="1759 1762" conclusion="4538 4326 4565 4613 4326"/>
<term id="4614" con="FieldValue" args="673 3555 4611"/>
<term id="4615" con="VRecord" args="4614"/>
<term id="4616" con="Returns" args="4615"/>
<step id="1764" rule="V_Field" premises="1751 1763" conclusion="4538 4326 1546 4616 4326"/>
<string id="4617" value="5"/>
<term id="4618" con="VString" args="496 4617"/>
<term id="4619" con="Returns" args="4618"/>
<step id="1765" rule="A_Primitive" conclusion="4326 285 4615 4619 4326"/>
<step id="1766" rule="V_App" premises="1750 1764 1765" conclusion="4538 4326 1547 4619 4326"/>
<term id="4620" con="FieldValue" args="678 4618 3359"/>
<term id="4621" con="FieldValue" args="673 4601 4620"/>
<term id="4622" con="VRecord" args="4621"/>
<term id="4623" con="Returns" args="4622"/>
<step id="1767" rule="V_Pair" premises="1749 1766" conclusion="4538 4326 1550 4623 4326"/>
<string id="4624" value="11805"/>
<term id="4625" con="VString" args="496 4624"/>
<term id="4626" con="Returns" args="4625"/>
<step id="1768" rule="A_Primitive" conclusion="4326 270 4622 4626 4326"/>
<step id="1769" rule="V_App" premises="1614 1767 1768" conclusion="4538 4326 1551 4626 4326"/>
<step id="1770" rule="V_If" premises="1613 1769" conclusion="4538 4326 1552 4626 4326"/>
<step id="1771" rule="Select_This" premises="1770" conclusion="1562 4326 1553 4534 81 4626 4326"/>
<step id="1772" rule="A_Recursive" premises="1771" conclusion="4326 1558 4534 4626 4326"/>
<step id="1773" rule="V_App" premises="1603 1607 1772" conclusion="4529 4326 1536 4626 4326"/>
<step id="1774" rule="V_Id" conclusion="4529 4326 1516 3554 4326"/>
<step id="1775" rule="V_Const" conclusion="4529 4326 1519 3556 4326"/>
<step id="1776" rule="V_Id" conclusion="4529 4326 1521 3530 4326"/>
<step id="1777" rule="V_Const" conclusion="4529 4326 1073 3378 4326"/>
<step id="1778" rule="V_Id" conclusion="4529 4326 1538 4564 4326"/>
<step id="1779" rule="A_Primitive" conclusion="4326 148 4525 3652 4326"/>
<step id="1780" rule="V_App" premises="1778 1599 1779" conclusion="4529 4326 1539 3652 4326"/>
<step id="1781" rule="V_Pair" premises="1777 1780" conclusion="4529 4326 1542 3667 4326"/>
<step id="1782" rule="A_Primitive" conclusion="4326 235 3666 3443 4326"/>
<step id="1783" rule="V_App" premises="1776 1781 1782" conclusion="4529 4326 1543 3443 4326"/>
<step id="1784" rule="V_Const" conclusion="4529 4326 1056 3401 4326"/>
<step id="1785" rule="V_Unit" conclusion="4529 4326 3124 3561 4326"/>
<step id="1786" rule="V_Field" premises="1784 1785" conclusion="4529 4326 3562 3565 4326"/>
<step id="1787" rule="V_Field" premises="1783 1786" conclusion="4529 4326 4565 3670 4326"/>
<step id="1788" rule="V_Field" premises="1775 1787" conclusion="4529 4326 1546 3673 4326"/>
<step id="1789" rule="A_Primitive" conclusion="4326 285 3672 3676 4326"/>
<step id="1790" rule="V_App" premises="1774 1788 1789" conclusion="4529 4326 1547 3676 4326"/>
<term id="4627" con="FieldValue" args="673 4625 3746"/>
<term id="4628" con="VRecord" args="4627"/>
<term id="4629" con="Returns" args="4628"/>
<step id="1791" rule="V_Pair" premises="1773 1790" conclusion="4529 4326 1550 4629 4326"/>
<string id="4630" value="118059"/>
<term id="4631" con="VString" args="496 4630"/>
<term id="4632" con="Returns" args="4631"/>
<step id="1792" rule="A_Primitive" conclusion="4326 270 4628 4632 4326"/>
<step id="1793" rule="V_App" premises="1602 1791 1792" conclusion="4529 4326 1551 4632 4326"/>
<step id="1794" rule="V_If" premises="1601 1793" conclusion="4529 4326 1552 4632 4326"/>
<step id="1795" rule="Select_This" premises="1794" conclusion="1562 4326 1553 4525 81 4632 4326"/>
<step id="1796" rule="A_Recursive" premises="1795" conclusion="4326 1558 4525 4632 4326"/>
<step id="1797" rule="V_App" premises="1591 1595 1796" conclusion="4520 4326 1536 4632 4326"/>
<step id="1798" rule="V_Id" conclusion="4520 4326 1516 3554 4326"/>
<step id="1799" rule="V_Const" conclusion="4520 4326 1519 3556 4326"/>
<step id="1800" rule="V_Id" conclusion="4520 4326 1521 3530 4326"/>
<step id="1801" rule="V_Const" conclusion="4520 4326 1073 3378 4326"/>
<step id="1802" rule="V_Id" conclusion="4520 4326 1538 4564 4326"/>
<step id="1803" rule="A_Primitive" conclusion="4326 148 4516 3584 4326"/>
<step id="1804" rule="V_App" premises="1802 1587 1803" conclusion="4520 4326 1539 3584 4326"/>
<step id="1805" rule="V_Pair" premises="1801 1804" conclusion="4520 4326 1542 3599 4326"/>
<step id="1806" rule="V_App" premises="1800 1805 1667" conclusion="4520 4326 1543 3401 4326"/>
<step id="1807" rule="V_Const" conclusion="4520 4326 1056 3401 4326"/>
<step id="1808" rule="V_Unit" conclusion="4520 4326 3124 3561 4326"/>
<step id="1809" rule="V_Field" premises="1807 1808" conclusion="4520 4326 3562 3565 4326"/>
<step id="1810" rule="V_Field" premises="1806 1809" conclusion="4520 4326 4565 3602 4326"/>
<step id="1811" rule="V_Field" premises="1799 1810" conclusion="4520 4326 1546 3605 4326"/>
<step id="1812" rule="V_App" premises="1798 1811 1674" conclusion="4520 4326 1547 3608 4326"/>
<term id="4633" con="FieldValue" args="673 4631 3723"/>
<term id="4634" con="VRecord" args="4633"/>
<term id="4635" con="Returns" args="4634"/>
<step id="1813" rule="V_Pair" premises="1797 1812" conclusion="4520 4326 1550 4635 4326"/>
<string id="4636" value="1180591"/>
<term id="4637" con="VString" args="496 4636"/>
<term id="4638" con="Returns" args="4637"/>
<step id="1814" rule="A_Primitive" conclusion="4326 270 4634 4638 4326"/>
<step id="1815" rule="V_App" premises="1590 1813 1814" conclusion="4520 4326 1551 4638 4326"/>
<step id="1816" rule="V_If" premises="1589 1815" conclusion="4520 4326 1552 4638 4326"/>
<step id="1817" rule="Select_This" premises="1816" conclusion="1562 4326 1553 4516 81 4638 4326"/>
<step id="1818" rule="A_Recursive" premises="1817" conclusion="4326 1558 4516 4638 4326"/>
<step id="1819" rule="V_App" premises="1579 1583 1818" conclusion="4511 4326 1536 4638 4326"/>
<step id="1820" rule="V_Id" conclusion="4511 4326 1516 3554 4326"/>
<step id="1821" rule="V_Const" conclusion="4511 4326 1519 3556 4326"/>
<step id="1822" rule="V_Id" conclusion="4511 4326 1521 3530 4326"/>
<step id="1823" rule="V_Const" conclusion="4511 4326 1073 3378 4326"/>
<step id="1824" rule="V_Id" conclusion="4511 4326 1538 4564 4326"/>
<term id="4639" con="VNumber" args="553 948"/>
<term id="4640" con="Returns" args="4639"/>
<step id="1825" rule="A_Primitive" conclusion="4326 148 4507 4640 4326"/>
<step id="1826" rule="V_App" premises="1824 1575 1825" conclusion="4511 4326 1539 4640 4326"/>
<term id="4641" con="FieldValue" args="678 4639 3359"/>
<term id="4642" con="FieldValue" args="673 3377 4641"/>
<term id="4643" con="VRecord" args="4642"/>
<term id="4644" con="Returns" args="4643"/>
<step id="1827" rule="V_Pair" premises="1823 1826" conclusion="4511 4326 1542 4644 4326"/>
<term id="4645" con="VNumber" args="475 948"/>
<term id="4646" con="Returns" args="4645"/>
<step id="1828" rule="A_Primitive" conclusion="4326 235 4643 4646 4326"/>
<step id="1829" rule="V_App" premises="1822 1827 1828" conclusion="4511 4326 1543 4646 4326"/>
<step id="1830" rule="V_Const" conclusion="4511 4326 1056 3401 4326"/>
<step id="1831" rule="V_Unit" conclusion="4511 4326 3124 3561 4326"/>
<step id="1832" rule="V_Field" premises="1830 1831" conclusion="4511 4326 3562 3565 4326"/>
<term id="4647" con="FieldValue" args="678 4645 3563"/>
<term id="4648" con="VRecord" args="4647"/>
<term id="4649" con="Returns" args="4648"/>
<step id="1833" rule="V_Field" premises="1829 1832" conclusion="4511 4326 4565 4649 4326"/>
<term id="4650" con="FieldValue" args="673 3555 4647"/>
<term id="4651" con="VRecord" args="4650"/>
<term id="4652" con="Returns" args="4651"/>
<step id="1834" rule="V_Field" premises="1821 1833" conclusion="4511 4326 1546 4652 4326"/>
<string id="4653" value="6"/>
<term id="4654" con="VString" args="496 4653"/>
<term id="4655" con="Returns" args="4654"/>
<step id="1835" rule="A_Primitive" conclusion="4326 285 4651 4655 4326"/>
<step id="1836" rule="V_App" premises="1820 1834 1835" conclusion="4511 4326 1547 4655 4326"/>
<term id="4656" con="FieldValue" args="678 4654 3359"/>
<term id="4657" con="FieldValue" args="673 4637 4656"/>
<term id="4658" con="VRecord" args="4657"/>
<term id="4659" con="Returns" args="4658"/>
<step id="1837" rule="V_Pair" premises="1819 1836" conclusion="4511 4326 1550 4659 4326"/>
<string id="4660" value="11805916"/>
<term id="4661" con="VString" args="496 4660"/>
<term id="4662" con="Returns" args="4661"/>
<step id="1838" rule="A_Primitive" conclusion="4326 270 4658 4662 4326"/>
<step id="1839" rule="V_App" premises="1578 1837 1838" conclusion="4511 4326 1551 4662 4326"/>
<step id="1840" rule="V_If" premises="1577 1839" conclusion="4511 4326 1552 4662 4326"/>
<step id="1841" rule="Select_This" premises="1840" conclusion="1562 4326 1553 4507 81 4662 4326"/>
<step id="1842" rule="A_Recursive" premises="1841" conclusion="4326 1558 4507 4662 4326"/>
<step id="1843" rule="V_App" premises="1567 1571 1842" conclusion="4502 4326 1536 4662 4326"/>
<step id="1844" rule="V_Id" conclusion="4502 4326 1516 3554 4326"/>
<step id="1845" rule="V_Const" conclusion="4502 4326 1519 3556 4326"/>
<step id="1846" rule="V_Id" conclusion="4502 4326 1521 3530 4326"/>
<step id="1847" rule="V_Const" conclusion="4502 4326 1073 3378 4326"/>
<step id="1848" rule="V_Id" conclusion="4502 4326 1538 4564 4326"/>
<step id="1849" rule="A_Primitive" conclusion="4326 148 4498 3868 4326"/>
<step id="1850" rule="V_App" premises="1848 1563 1849" conclusion="4502 4326 1539 3868 4326"/>
<term id="4663" con="FieldValue" args="678 3867 3359"/>
<term id="4664" con="FieldValue" args="673 3377 4663"/>
<term id="4665" con="VRecord" args="4664"/>
<term id="4666" con="Returns" args="4665"/>
<step id="1851" rule="V_Pair" premises="1847 1850" conclusion="4502 4326 1542 4666 4326"/>
<step id="1852" rule="A_Primitive" conclusion="4326 235 4665 3416 4326"/>
<step id="1853" rule="V_App" premises="1846 1851 1852" conclusion="4502 4326 1543 3416 4326"/>
<step id="1854" rule="V_Const" conclusion="4502 4326 1056 3401 4326"/>
<step id="1855" rule="V_Unit" conclusion="4502 4326 3124 3561 4326"/>
<step id="1856" rule="V_Field" premises="1854 1855" conclusion="4502 4326 3562 3565 4326"/>
<term id="4667" con="FieldValue" args="678 3415 3563"/>
<term id="4668" con="VRecord" args="4667"/>
<term id="4669" con="Returns" args="4668"/>
<step id="1857" rule="V_Field" premises="1853 1856" conclusion="4502 4326 4565 4669 4326"/>
<term id="4670" con="FieldValue" args="673 3555 4667"/>
<term id="4671" con="VRecord" args="4670"/>
<term id="4672" con="Returns" args="4671"/>
<step id="1858" rule="V_Field" premises="1845 1857" conclusion="4502 4326 1546 4672 4326"/>
<string id="4673" value="2"/>
<term id="4674" con="VString" args="496 4673"/>
<term id="4675" con="Returns" args="4674"/>
<step id="1859" rule="A_Primitive" conclusion="4326 285 4671 4675 4326"/>
<step id="1860" rule="V_App" premises="1844 1858 1859" conclusion="4502 4326 1547 4675 4326"/>
<term id="4676" con="FieldValue" args="678 4674 3359"/>
<term id="4677" con="FieldValue" args="673 4661 4676"/>
<term id="4678" con="VRecord" args="4677"/>
<term id="4679" con="Returns" args="4678"/>
<step id="1861" rule="V_Pair" premises="1843 1860" conclusion="4502 4326 1550 4679 4326"/>
<string id="4680" value="118059162"/>
<term id="4681" con="VString" args="496 4680"/>
<term id="4682" con="Returns" args="4681"/>
<step id="1862" rule="A_Primitive" conclusion="4326 270 4678 4682 4326"/>
<step id="1863" rule="V_App" premises="1566 1861 1862" conclusion="4502 4326 1551 4682 4326"/>
<step id="1864" rule="V_If" premises="1565 1863" conclusion="4502 4326 1552 4682 4326"/>
<step id="1865" rule="Select_This" premises="1864" conclusion="1562 4326 1553 4498 81 4682 4326"/>
<step id="1866" rule="A_Recursive" premises="1865" conclusion="4326 1558 4498 4682 4326"/>
<step id="1867" rule="V_App" premises="1555 1559 1866" conclusion="4493 4326 1536 4682 4326"/>
<step id="1868" rule="V_Id" conclusion="4493 4326 1516 3554 4326"/>
<step id="1869" rule="V_Const" conclusion="4493 4326 1519 3556 4326"/>
<step id="1870" rule="V_Id" conclusion="4493 4326 1521 3530 4326"/>
<step id="1871" rule="V_Const" conclusion="4493 4326 1073 3378 4326"/>
<step id="1872" rule="V_Id" conclusion="4493 4326 1538 4564 4326"/>
<step id="1873" rule="A_Primitive" conclusion="4326 148 4489 3532 4326"/>
<step id="1874" rule="V_App" premises="1872 1551 1873" conclusion="4493 4326 1539 3532 4326"/>
<step id="1875" rule="V_Pair" premises="1871 1874" conclusion="4493 4326 1542 3559 4326"/>
<step id="1876" rule="V_App" premises="1870 1875 1734" conclusion="4493 4326 1543 3378 4326"/>
<step id="1877" rule="V_Const" conclusion="4493 4326 1056 3401 4326"/>
<step id="1878" rule="V_Unit" conclusion="4493 4326 3124 3561 4326"/>
<step id="1879" rule="V_Field" premises="1877 1878" conclusion="4493 4326 3562 3565 4326"/>
<step id="1880" rule="V_Field" premises="1876 1879" conclusion="4493 4326 4565 3569 4326"/>
<step id="1881" rule="V_Field" premises="1869 1880" conclusion="4493 4326 1546 3572 4326"/>
<step id="1882" rule="V_App" premises="1868 1881 1741" conclusion="4493 4326 1547 3575 4326"/>
<term id="4683" con="FieldValue" args="673 4681 4596"/>
<term id="4684" con="VRecord" args="4683"/>
<term id="4685" con="Returns" args="4684"/>
<step id="1883" rule="V_Pair" premises="1867 1882" conclusion="4493 4326 1550 4685 4326"/>
<string id="4686" value="1180591620"/>
<term id="4687" con="VString" args="496 4686"/>
<term id="4688" con="Returns" args="4687"/>
<step id="1884" rule="A_Primitive" conclusion="4326 270 4684 4688 4326"/>
<step id="1885" rule="V_App" premises="1554 1883 1884" conclusion="4493 4326 1551 4688 4326"/>
<step id="1886" rule="V_If" premises="1553 1885" conclusion="4493 4326 1552 4688 4326"/>
<step id="1887" rule="Select_This" premises="1886" conclusion="1562 4326 1553 4489 81 4688 4326"/>
<step id="1888" rule="A_Recursive" premises="1887" conclusion="4326 1558 4489 4688 4326"/>
<step id="1889" rule="V_App" premises="1543 1547 1888" conclusion="4484 4326 1536 4688 4326"/>
<step id="1890" rule="V_Id" conclusion="4484 4326 1516 3554 4326"/>
<step id="1891" rule="V_Const" conclusion="4484 4326 1519 3556 4326"/>
<step id="1892" rule="V_Id" conclusion="4484 4326 1521 3530 4326"/>
<step id="1893" rule="V_Const" conclusion="4484 4326 1073 3378 4326"/>
<step id="1894" rule="V_Id" conclusion="4484 4326 1538 4564 4326"/>
<term id="4689" con="VNumber" args="553 950"/>
<term id="4690" con="Returns" args="4689"/>
<step id="1895" rule="A_Primitive" conclusion="4326 148 4480 4690 4326"/>
<step id="1896" rule="V_App" premises="1894 1539 1895" conclusion="4484 4326 1539 4690 4326"/>
<term id="4691" con="FieldValue" args="678 4689 3359"/>
<term id="4692" con="FieldValue" args="673 3377 4691"/>
<term id="4693" con="VRecord" args="4692"/>
<term id="4694" con="Returns" args="4693"/>
<step id="1897" rule="V_Pair" premises="1893 1896" conclusion="4484 4326 1542 4694 4326"/>
<term id="4695" con="VNumber" args="475 950"/>
<term id="4696" con="Returns" args="4695"/>
<step id="1898" rule="A_Primitive" conclusion="4326 235 4693 4696 4326"/>
<step id="1899" rule="V_App" premises="1892 1897 1898" conclusion="4484 4326 1543 4696 4326"/>
<step id="1900" rule="V_Const" conclusion="4484 4326 1056 3401 4326"/>
<step id="1901" rule="V_Unit" conclusion="4484 4326 3124 3561 4326"/>
<step id="1902" rule="V_Field" premises="1900 1901" conclusion="4484 4326 3562 3565 4326"/>
<term id="4697" con="FieldValue" args="678 4695 3563"/>
<term id="4698" con="VRecord" args="4697"/>
<term id="4699" con="Returns" args="4698"/>
<step id="1903" rule="V_Field" premises="1899 1902" conclusion="4484 4326 4565 4699 4326"/>
<term id="4700" con="FieldValue" args="673 3555 4697"/>
<term id="4701" con="VRecord" args="4700"/>
<term id="4702" con="Returns" args="4701"/>
<step id="1904" rule="V_Field" premises="1891 1903" conclusion="4484 4326 1546 4702 4326"/>
<string id="4703" value="7"/>
<term id="4704" con="VString" args="496 4703"/>
<term id="4705" con="Returns" args="4704"/>
<step id="1905" rule="A_Primitive" conclusion="4326 285 4701 4705 4326"/>
<step id="1906" rule="V_App" premises="1890 1904 1905" conclusion="4484 4326 1547 4705 4326"/>
<term id="4706" con="FieldValue" args="678 4704 3359"/>
<term id="4707" con="FieldValue" args="673 4687 4706"/>
<term id="4708" con="VRecord" args="4707"/>
<term id="4709" con="Returns" args="4708"/>
<step id="1907" rule="V_Pair" premises="1889 1906" conclusion="4484 4326 1550 4709 4326"/>
<string id="4710" value="11805916207"/>
<term id="4711" con="VString" args="496 4710"/>
<term id="4712" con="Returns" args="4711"/>
<step id="1908" rule="A_Primitive" conclusion="4326 270 4708 4712 4326"/>
<step id="1909" rule="V_App" premises="1542 1907 1908" conclusion="4484 4326 1551 4712 4326"/>
<step id="1910" rule="V_If" premises="1541 1909" conclusion="4484 4326 1552 4712 4326"/>
<step id="1911" rule="Select_This" premises="1910" conclusion="1562 4326 1553 4480 81 4712 4326"/>
<step id="1912" rule="A_Recursive" premises="1911" conclusion="4326 1558 4480 4712 4326"/>
<step id="1913" rule="V_App" premises="1531 1535 1912" conclusion="4475 4326 1536 4712 4326"/>
<step id="1914" rule="V_Id" conclusion="4475 4326 1516 3554 4326"/>
<step id="1915" rule="V_Const" conclusion="4475 4326 1519 3556 4326"/>
<step id="1916" rule="V_Id" conclusion="4475 4326 1521 3530 4326"/>
<step id="1917" rule="V_Const" conclusion="4475 4326 1073 3378 4326"/>
<step id="1918" rule="V_Id" conclusion="4475 4326 1538 4564 4326"/>
<step id="1919" rule="A_Primitive" conclusion="4326 148 4471 3584 4326"/>
<step id="1920" rule="V_App" premises="1918 1527 1919" conclusion="4475 4326 1539 3584 4326"/>
<step id="1921" rule="V_Pair" premises="1917 1920" conclusion="4475 4326 1542 3599 4326"/>
<step id="1922" rule="V_App" premises="1916 1921 1667" conclusion="4475 4326 1543 3401 4326"/>
<step id="1923" rule="V_Const" conclusion="4475 4326 1056 3401 4326"/>
<step id="1924" rule="V_Unit" conclusion="4475 4326 3124 3561 4326"/>
<step id="1925" rule="V_Field" premises="1923 1924" conclusion="4475 4326 3562 3565 4326"/>
<step id="1926" rule="V_Field" premises="1922 1925" conclusion="4475 4326 4565 3602 4326"/>
<step id="1927" rule="V_Field" premises="1915 1926" conclusion="4475 4326 1546 3605 4326"/>
<step id="1928" rule="V_App" premises="1914 1927 1674" conclusion="4475 4326 1547 3608 4326"/>
<term id="4713" con="FieldValue" args="673 4711 3723"/>
<term id="4714" con="VRecord" args="4713"/>
<term id="4715" con="Returns" args="4714"/>
<step id="1929" rule="V_Pair" premises="1913 1928" conclusion="4475 4326 1550 4715 4326"/>
<string id="4716" value="118059162071"/>
<term id="4717" con="VString" args="496 4716"/>
<term id="4718" con="Returns" args="4717"/>
<step id="1930" rule="A_Primitive" conclusion="4326 270 4714 4718 4326"/>
<step id="1931" rule="V_App" premises="1530 1929 1930" conclusion="4475 4326 1551 4718 4326"/>
<step id="1932" rule="V_If" premises="1529 1931" conclusion="4475 4326 1552 4718 4326"/>
<step id="1933" rule="Select_This" premises="1932" conclusion="1562 4326 1553 4471 81 4718 4326"/>
<step id="1934" rule="A_Recursive" premises="1933" conclusion="4326 1558 4471 4718 4326"/>
<step id="1935" rule="V_App" premises="1519 1523 1934" conclusion="4466 4326 1536 4718 4326"/>
<step id="1936" rule="V_Id" conclusion="4466 4326 1516 3554 4326"/>
<step id="1937" rule="V_Const" conclusion="4466 4326 1519 3556 4326"/>
<step id="1938" rule="V_Id" conclusion="4466 4326 1521 3530 4326"/>
<step id="1939" rule="V_Const" conclusion="4466 4326 1073 3378 4326"/>
<step id="1940" rule="V_Id" conclusion="4466 4326 1538 4564 4326"/>
<step id="1941" rule="A_Primitive" conclusion="4326 148 4462 4690 4326"/>
<step id="1942" rule="V_App" premises="1940 1515 1941" conclusion="4466 4326 1539 4690 4326"/>
<step id="1943" rule="V_Pair" premises="1939 1942" conclusion="4466 4326 1542 4694 4326"/>
<step id="1944" rule="V_App" premises="1938 1943 1898" conclusion="4466 4326 1543 4696 4326"/>
<step id="1945" rule="V_Const" conclusion="4466 4326 1056 3401 4326"/>
<step id="1946" rule="V_Unit" conclusion="4466 4326 3124 3561 4326"/>
<step id="1947" rule="V_Field" premises="1945 1946" conclusion="4466 4326 3562 3565 4326"/>
<step id="1948" rule="V_Field" premises="1944 1947" conclusion="4466 4326 4565 4699 4326"/>
<step id="1949" rule="V_Field" premises="1937 1948" conclusion="4466 4326 1546 4702 4326"/>
<step id="1950" rule="V_App" premises="1936 1949 1905" conclusion="4466 4326 1547 4705 4326"/>
<term id="4719" con="FieldValue" args="673 4717 4706"/>
<term id="4720" con="VRecord" args="4719"/>
<term id="4721" con="Returns" args="4720"/>
<step id="1951" rule="V_Pair" premises="1935 1950" conclusion="4466 4326 1550 4721 4326"/>
<string id="4722" value="1180591620717"/>
<term id="4723" con="VString" args="496 4722"/>
<term id="4724" con="Returns" args="4723"/>
<step id="1952" rule="A_Primitive" conclusion="4326 270 4720 4724 4326"/>
<step id="1953" rule="V_App" premises="1518 1951 1952" conclusion="4466 4326 1551 4724 4326"/>
<step id="1954" rule="V_If" premises="1517 1953" conclusion="4466 4326 1552 4724 4326"/>
<step id="1955" rule="Select_This" premises="1954" conclusion="1562 4326 1553 4462 81 4724 4326"/>
<step id="1956" rule="A_Recursive" premises="1955" conclusion="4326 1558 4462 4724 4326"/>
<step id="1957" rule="V_App" premises="1507 1511 1956" conclusion="4457 4326 1536 4724 4326"/>
<step id="1958" rule="V_Id" conclusion="4457 4326 1516 3554 4326"/>
<step id="1959" rule="V_Const" conclusion="4457 4326 1519 3556 4326"/>
<step id="1960" rule="V_Id" conclusion="4457 4326 1521 3530 4326"/>
<step id="1961" rule="V_Const" conclusion="4457 4326 1073 3378 4326"/>
<step id="1962" rule="V_Id" conclusion="4457 4326 1538 4564 4326"/>
<step id="1963" rule="A_Primitive" conclusion="4326 148 4453 3617 4326"/>
<step id="1964" rule="V_App" premises="1962 1503 1963" conclusion="4457 4326 1539 3617 4326"/>
<step id="1965" rule="V_Pair" premises="1961 1964" conclusion="4457 4326 1542 3632 4326"/>
<step id="1966" rule="A_Primitive" conclusion="4326 235 3631 3347 4326"/>
<step id="1967" rule="V_App" premises="1960 1965 1966" conclusion="4457 4326 1543 3347 4326"/>
<step id="1968" rule="V_Const" conclusion="4457 4326 1056 3401 4326"/>
<step id="1969" rule="V_Unit" conclusion="4457 4326 3124 3561 4326"/>
<step id="1970" rule="V_Field" premises="1968 1969" conclusion="4457 4326 3562 3565 4326"/>
<step id="1971" rule="V_Field" premises="1967 1970" conclusion="4457 4326 4565 3635 4326"/>
<step id="1972" rule="V_Field" premises="1959 1971" conclusion="4457 4326 1546 3638 4326"/>
<step id="1973" rule="A_Primitive" conclusion="4326 285 3637 3641 4326"/>
<step id="1974" rule="V_App" premises="1958 1972 1973" conclusion="4457 4326 1547 3641 4326"/>
<term id="4725" con="FieldValue" args="673 4723 3735"/>
<term id="4726" con="VRecord" args="4725"/>
<term id="4727" con="Returns" args="4726"/>
<step id="1975" rule="V_Pair" premises="1957 1974" conclusion="4457 4326 1550 4727 4326"/>
<string id="4728" value="11805916207174"/>
<term id="4729" con="VString" args="496 4728"/>
<term id="4730" con="Returns" args="4729"/>
<step id="1976" rule="A_Primitive" conclusion="4326 270 4726 4730 4326"/>
<step id="1977" rule="V_App" premises="1506 1975 1976" conclusion="4457 4326 1551 4730 4326"/>
<step id="1978" rule="V_If" premises="1505 1977" conclusion="4457 4326 1552 4730 4326"/>
<step id="1979" rule="Select_This" premises="1978" conclusion="1562 4326 1553 4453 81 4730 4326"/>
<step id="1980" rule="A_Recursive" premises="1979" conclusion="4326 1558 4453 4730 4326"/>
<step id="1981" rule="V_App" premises="1495 1499 1980" conclusion="4448 4326 1536 4730 4326"/>
<step id="1982" rule="V_Id" conclusion="4448 4326 1516 3554 4326"/>
<step id="1983" rule="V_Const" conclusion="4448 4326 1519 3556 4326"/>
<step id="1984" rule="V_Id" conclusion="4448 4326 1521 3530 4326"/>
<step id="1985" rule="V_Const" conclusion="4448 4326 1073 3378 4326"/>
<step id="1986" rule="V_Id" conclusion="4448 4326 1538 4564 4326"/>
<step id="1987" rule="A_Primitive" conclusion="4326 148 4444 3584 4326"/>
<step id="1988" rule="V_App" premises="1986 1491 1987" conclusion="4448 4326 1539 3584 4326"/>
<step id="1989" rule="V_Pair" premises="1985 1988" conclusion="4448 4326 1542 3599 4326"/>
<step id="1990" rule="V_App" premises="1984 1989 1667" conclusion="4448 4326 1543 3401 4326"/>
<step id="1991" rule="V_Const" conclusion="4448 4326 1056 3401 4326"/>
<step id="1992" rule="V_Unit" conclusion="4448 4326 3124 3561 4326"/>
<step id="1993" rule="V_Field" premises="1991 1992" conclusion="4448 4326 3562 3565 4326"/>
<step id="1994" rule="V_Field" premises="1990 1993" conclusion="4448 4326 4565 3602 4326"/>
<step id="1995" rule="V_Field" premises="1983 1994" conclusion="4448 4326 1546 3605 4326"/>
<step id="1996" rule="V_App" premises="1982 1995 1674" conclusion="4448 4326 1547 3608 4326"/>
<term id="4731" con="FieldValue" args="673 4729 3723"/>
<term id="4732" con="VRecord" args="4731"/>
<term id="4733" con="Returns" args="4732"/>
<step id="1997" rule="V_Pair" premises="1981 1996" conclusion="4448 4326 1550 4733 4326"/>
<string id="4734" value="118059162071741"/>
<term id="4735" con="VString" args="496 4734"/>
<term id="4736" con="Returns" args="4735"/>
<step id="1998" rule="A_Primitive" conclusion="4326 270 4732 4736 4326"/>
<step id="1999" rule="V_App" premises="1494 1997 1998" conclusion="4448 4326 1551 4736 4326"/>
<step id="2000" rule="V_If" premises="1493 1999" conclusion="4448 4326 1552 4736 4326"/>
<step id="2001" rule="Select_This" premises="2000" conclusion="1562 4326 1553 4444 81 4736 4326"/>
<step id="2002" rule="A_Recursive" premises="2001" conclusion="4326 1558 4444 4736 4326"/>
<step id="2003" rule="V_App" premises="1483 1487 2002" conclusion="4439 4326 1536 4736 4326"/>
<step id="2004" rule="V_Id" conclusion="4439 4326 1516 3554 4326"/>
<step id="2005" rule="V_Const" conclusion="4439 4326 1519 3556 4326"/>
<step id="2006" rule="V_Id" conclusion="4439 4326 1521 3530 4326"/>
<step id="2007" rule="V_Const" conclusion="4439 4326 1073 3378 4326"/>
<step id="2008" rule="V_Id" conclusion="4439 4326 1538 4564 4326"/>
<step id="2009" rule="A_Primitive" conclusion="4326 148 4435 3584 4326"/>
<step id="2010" rule="V_App" premises="2008 1479 2009" conclusion="4439 4326 1539 3584 4326"/>
<step id="2011" rule="V_Pair" premises="2007 2010" conclusion="4439 4326 1542 3599 4326"/>
<step id="2012" rule="V_App" premises="2006 2011 1667" conclusion="4439 4326 1543 3401 4326"/>
<step id="2013" rule="V_Const" conclusion="4439 4326 1056 3401 4326"/>
<step id="2014" rule="V_Unit" conclusion="4439 4326 3124 3561 4326"/>
<step id="2015" rule="V_Field" premises="2013 2014" conclusion="4439 4326 3562 3565 4326"/>
<step id="2016" rule="V_Field" premises="2012 2015" conclusion="4439 4326 4565 3602 4326"/>
<step id="2017" rule="V_Field" premises="2005 2016" conclusion="4439 4326 1546 3605 4326"/>
<step id="2018" rule="V_App" premises="2004 2017 1674" conclusion="4439 4326 1547 3608 4326"/>
<term id="4737" con="FieldValue" args="673 4735 3723"/>
<term id="4738" con="VRecord" args="4737"/>
<term id="4739" con="Returns" args="4738"/>
<step id="2019" rule="V_Pair" premises="2003 2018" conclusion="4439 4326 1550 4739 4326"/>
<string id="4740" value="1180591620717411"/>
<term id="4741" con="VString" args="496 4740"/>
<term id="4742" con="Returns" args="4741"/>
<step id="2020" rule="A_Primitive" conclusion="4326 270 4738 4742 4326"/>
<step id="2021" rule="V_App" premises="1482 2019 2020" conclusion="4439 4326 1551 4742 4326"/>
<step id="2022" rule="V_If" premises="1481 2021" conclusion="4439 4326 1552 4742 4326"/>
<step id="2023" rule="Select_This" premises="2022" conclusion="1562 4326 1553 4435 81 4742 4326"/>
<step id="2024" rule="A_Recursive" premises="2023" conclusion="4326 1558 4435 4742 4326"/>
<step id="2025" rule="V_App" premises="1471 1475 2024" conclusion="4430 4326 1536 4742 4326"/>
<step id="2026" rule="V_Id" conclusion="4430 4326 1516 3554 4326"/>
<step id="2027" rule="V_Const" conclusion="4430 4326 1519 3556 4326"/>
<step id="2028" rule="V_Id" conclusion="4430 4326 1521 3530 4326"/>
<step id="2029" rule="V_Const" conclusion="4430 4326 1073 3378 4326"/>
<step id="2030" rule="V_Id" conclusion="4430 4326 1538 4564 4326"/>
<term id="4743" con="VNumber" args="553 643"/>
<term id="4744" con="Returns" args="4743"/>
<step id="2031" rule="A_Primitive" conclusion="4326 148 4426 4744 4326"/>
<step id="2032" rule="V_App" premises="2030 1467 2031" conclusion="4430 4326 1539 4744 4326"/>
<term id="4745" con="FieldValue" args="678 4743 3359"/>
<term id="4746" con="FieldValue" args="673 3377 4745"/>
<term id="4747" con="VRecord" args="4746"/>
<term id="4748" con="Returns" args="4747"/>
<step id="2033" rule="V_Pair" premises="2029 2032" conclusion="4430 4326 1542 4748 4326"/>
<step id="2034" rule="A_Primitive" conclusion="4326 235 4747 3431 4326"/>
<step id="2035" rule="V_App" premises="2028 2033 2034" conclusion="4430 4326 1543 3431 4326"/>
<step id="2036" rule="V_Const" conclusion="4430 4326 1056 3401 4326"/>
<step id="2037" rule="V_Unit" conclusion="4430 4326 3124 3561 4326"/>
<step id="2038" rule="V_Field" premises="2036 2037" conclusion="4430 4326 3562 3565 4326"/>
<term id="4749" con="FieldValue" args="678 3430 3563"/>
<term id="4750" con="VRecord" args="4749"/>
<term id="4751" con="Returns" args="4750"/>
<step id="2039" rule="V_Field" premises="2035 2038" conclusion="4430 4326 4565 4751 4326"/>
<term id="4752" con="FieldValue" args="673 3555 4749"/>
<term id="4753" con="VRecord" args="4752"/>
<term id="4754" con="Returns" args="4753"/>
<step id="2040" rule="V_Field" premises="2027 2039" conclusion="4430 4326 1546 4754 4326"/>
<string id="4755" value="3"/>
<term id="4756" con="VString" args="496 4755"/>
<term id="4757" con="Returns" args="4756"/>
<step id="2041" rule="A_Primitive" conclusion="4326 285 4753 4757 4326"/>
<step id="2042" rule="V_App" premises="2026 2040 2041" conclusion="4430 4326 1547 4757 4326"/>
<term id="4758" con="FieldValue" args="678 4756 3359"/>
<term id="4759" con="FieldValue" args="673 4741 4758"/>
<term id="4760" con="VRecord" args="4759"/>
<term id="4761" con="Returns" args="4760"/>
<step id="2043" rule="V_Pair" premises="2025 2042" conclusion="4430 4326 1550 4761 4326"/>
<string id="4762" value="11805916207174113"/>
<term id="4763" con="VString" args="496 4762"/>
<term id="4764" con="Returns" args="4763"/>
<step id="2044" rule="A_Primitive" conclusion="4326 270 4760 4764 4326"/>
<step id="2045" rule="V_App" premises="1470 2043 2044" conclusion="4430 4326 1551 4764 4326"/>
<step id="2046" rule="V_If" premises="1469 2045" conclusion="4430 4326 1552 4764 4326"/>
<step id="2047" rule="Select_This" premises="2046" conclusion="1562 4326 1553 4426 81 4764 4326"/>
<step id="2048" rule="A_Recursive" premises="2047" conclusion="4326 1558 4426 4764 4326"/>
<step id="2049" rule="V_App" premises="1459 1463 2048" conclusion="4421 4326 1536 4764 4326"/>
<step id="2050" rule="V_Id" conclusion="4421 4326 1516 3554 4326"/>
<step id="2051" rule="V_Const" conclusion="4421 4326 1519 3556 4326"/>
<step id="2052" rule="V_Id" conclusion="4421 4326 1521 3530 4326"/>
<step id="2053" rule="V_Const" conclusion="4421 4326 1073 3378 4326"/>
<step id="2054" rule="V_Id" conclusion="4421 4326 1538 4564 4326"/>
<step id="2055" rule="A_Primitive" conclusion="4326 148 4417 3532 4326"/>
<step id="2056" rule="V_App" premises="2054 1455 2055" conclusion="4421 4326 1539 3532 4326"/>
<step id="2057" rule="V_Pair" premises="2053 2056" conclusion="4421 4326 1542 3559 4326"/>
<step id="2058" rule="V_App" premises="2052 2057 1734" conclusion="4421 4326 1543 3378 4326"/>
<step id="2059" rule="V_Const" conclusion="4421 4326 1056 3401 4326"/>
<step id="2060" rule="V_Unit" conclusion="4421 4326 3124 3561 4326"/>
<step id="2061" rule="V_Field" premises="2059 2060" conclusion="4421 4326 3562 3565 4326"/>
<step id="2062" rule="V_Field" premises="2058 2061" conclusion="4421 4326 4565 3569 4326"/>
<step id="2063" rule="V_Field" premises="2051 2062" conclusion="4421 4326 1546 3572 4326"/>
<step id="2064" rule="V_App" premises="2050 2063 1741" conclusion="4421 4326 1547 3575 4326"/>
<term id="4765" con="FieldValue" args="673 4763 4596"/>
<term id="4766" con="VRecord" args="4765"/>
<term id="4767" con="Returns" args="4766"/>
<step id="2065" rule="V_Pair" premises="2049 2064" conclusion="4421 4326 1550 4767 4326"/>
<string id="4768" value="118059162071741130"/>
<term id="4769" con="VString" args="496 4768"/>
<term id="4770" con="Returns" args="4769"/>
<step id="2066" rule="A_Primitive" conclusion="4326 270 4766 4770 4326"/>
<step id="2067" rule="V_App" premises="1458 2065 2066" conclusion="4421 4326 1551 4770 4326"/>
<step id="2068" rule="V_If" premises="1457 2067" conclusion="4421 4326 1552 4770 4326"/>
<step id="2069" rule="Select_This" premises="2068" conclusion="1562 4326 1553 4417 81 4770 4326"/>
<step id="2070" rule="A_Recursive" premises="2069" conclusion="4326 1558 4417 4770 4326"/>
<step id="2071" rule="V_App" premises="1447 1451 2070" conclusion="4412 4326 1536 4770 4326"/>
<step id="2072" rule="V_Id" conclusion="4412 4326 1516 3554 4326"/>
<step id="2073" rule="V_Const" conclusion="4412 4326 1519 3556 4326"/>
<step id="2074" rule="V_Id" conclusion="4412 4326 1521 3530 4326"/>
<step id="2075" rule="V_Const" conclusion="4412 4326 1073 3378 4326"/>
<step id="2076" rule="V_Id" conclusion="4412 4326 1538 4564 4326"/>
<step id="2077" rule="A_Primitive" conclusion="4326 148 4408 4744 4326"/>
<step id="2078" rule="V_App" premises="2076 1443 2077" conclusion="4412 4326 1539 4744 4326"/>
<step id="2079" rule="V_Pair" premises="2075 2078" conclusion="4412 4326 1542 4748 4326"/>
<step id="2080" rule="V_App" premises="2074 2079 2034" conclusion="4412 4326 1543 3431 4326"/>
<step id="2081" rule="V_Const" conclusion="4412 4326 1056 3401 4326"/>
<step id="2082" rule="V_Unit" conclusion="4412 4326 3124 3561 4326"/>
<step id="2083" rule="V_Field" premises="2081 2082" conclusion="4412 4326 3562 3565 4326"/>
<step id="2084" rule="V_Field" premises="2080 2083" conclusion="4412 4326 4565 4751 4326"/>
<step id="2085" rule="V_Field" premises="2073 2084" conclusion="4412 4326 1546 4754 4326"/>
<step id="2086" rule="V_App" premises="2072 2085 2041" conclusion="4412 4326 1547 4757 4326"/>
<term id="4771" con="FieldValue" args="673 4769 4758"/>
<term id="4772" con="VRecord" args="4771"/>
<term id="4773" con="Returns" args="4772"/>
<step id="2087" rule="V_Pair" premises="2071 2086" conclusion="4412 4326 1550 4773 4326"/>
<string id="4774" value="1180591620717411303"/>
<term id="4775" con="VString" args="496 4774"/>
<term id="4776" con="Returns" args="4775"/>
<step id="2088" rule="A_Primitive" conclusion="4326 270 4772 4776 4326"/>
<step id="2089" rule="V_App" premises="1446 2087 2088" conclusion="4412 4326 1551 4776 4326"/>
<step id="2090" rule="V_If" premises="1445 2089" conclusion="4412 4326 1552 4776 4326"/>
<step id="2091" rule="Select_This" premises="2090" conclusion="1562 4326 1553 4408 81 4776 4326"/>
<step id="2092" rule="A_Recursive" premises="2091" conclusion="4326 1558 4408 4776 4326"/>
<step id="2093" rule="V_App" premises="1435 1439 2092" conclusion="4403 4326 1536 4776 4326"/>
<step id="2094" rule="V_Id" conclusion="4403 4326 1516 3554 4326"/>
<step id="2095" rule="V_Const" conclusion="4403 4326 1519 3556 4326"/>
<step id="2096" rule="V_Id" conclusion="4403 4326 1521 3530 4326"/>
<step id="2097" rule="V_Const" conclusion="4403 4326 1073 3378 4326"/>
<step id="2098" rule="V_Id" conclusion="4403 4326 1538 4564 4326"/>
<step id="2099" rule="A_Primitive" conclusion="4326 148 4399 3617 4326"/>
<step id="2100" rule="V_App" premises="2098 1431 2099" conclusion="4403 4326 1539 3617 4326"/>
<step id="2101" rule="V_Pair" premises="2097 2100" conclusion="4403 4326 1542 3632 4326"/>
<step id="2102" rule="V_App" premises="2096 2101 1966" conclusion="4403 4326 1543 3347 4326"/>
<step id="2103" rule="V_Const" conclusion="4403 4326 1056 3401 4326"/>
<step id="2104" rule="V_Unit" conclusion="4403 4326 3124 3561 4326"/>
<step id="2105" rule="V_Field" premises="2103 2104" conclusion="4403 4326 3562 3565 4326"/>
<step id="2106" rule="V_Field" premises="2102 2105" conclusion="4403 4326 4565 3635 4326"/>
<step id="2107" rule="V_Field" premises="2095 2106" conclusion="4403 4326 1546 3638 4326"/>
<step id="2108" rule="V_App" premises="2094 2107 1973" conclusion="4403 4326 1547 3641 4326"/>
<term id="4777" con="FieldValue" args="673 4775 3735"/>
<term id="4778" con="VRecord" args="4777"/>
<term id="4779" con="Returns" args="4778"/>
<step id="2109" rule="V_Pair" premises="2093 2108" conclusion="4403 4326 1550 4779 4326"/>
<string id="4780" value="11805916207174113034"/>
<term id="4781" con="VString" args="496 4780"/>
<term id="4782" con="Returns" args="4781"/>
<step id="2110" rule="A_Primitive" conclusion="4326 270 4778 4782 4326"/>
<step id="2111" rule="V_App" premises="1434 2109 2110" conclusion="4403 4326 1551 4782 4326"/>
<step id="2112" rule="V_If" premises="1433 2111" conclusion="4403 4326 1552 4782 4326"/>
<step id="2113" rule="Select_This" premises="2112" conclusion="1562 4326 1553 4399 81 4782 4326"/>
<step id="2114" rule="A_Recursive" premises="2113" conclusion="4326 1558 4399 4782 4326"/>
<step id="2115" rule="V_App" premises="1423 1427 2114" conclusion="4394 4326 1536 4782 4326"/>
<step id="2116" rule="V_Id" conclusion="4394 4326 1516 3554 4326"/>
<step id="2117" rule="V_Const" conclusion="4394 4326 1519 3556 4326"/>
<step id="2118" rule="V_Id" conclusion="4394 4326 1521 3530 4326"/>
<step id="2119" rule="V_Const" conclusion="4394 4326 1073 3378 4326"/>
<step id="2120" rule="V_Id" conclusion="4394 4326 1538 4564 4326"/>
<step id="2121" rule="A_Primitive" conclusion="4326 148 4390 3868 4326"/>
<step id="2122" rule="V_App" premises="2120 1419 2121" conclusion="4394 4326 1539 3868 4326"/>
<step id="2123" rule="V_Pair" premises="2119 2122" conclusion="4394 4326 1542 4666 4326"/>
<step id="2124" rule="V_App" premises="2118 2123 1852" conclusion="4394 4326 1543 3416 4326"/>
<step id="2125" rule="V_Const" conclusion="4394 4326 1056 3401 4326"/>
<step id="2126" rule="V_Unit" conclusion="4394 4326 3124 3561 4326"/>
<step id="2127" rule="V_Field" premises="2125 2126" conclusion="4394 4326 3562 3565 4326"/>
<step id="2128" rule="V_Field" premises="2124 2127" conclusion="4394 4326 4565 4669 4326"/>
<step id="2129" rule="V_Field" premises="2117 2128" conclusion="4394 4326 1546 4672 4326"/>
<step id="2130" rule="V_App" premises="2116 2129 1859" conclusion="4394 4326 1547 4675 4326"/>
<term id="4783" con="FieldValue" args="673 4781 4676"/>
<term id="4784" con="VRecord" args="4783"/>
<term id="4785" con="Returns" args="4784"/>
<step id="2131" rule="V_Pair" premises="2115 2130" conclusion="4394 4326 1550 4785 4326"/>
<string id="4786" value="118059162071741130342"/>
<term id="4787" con="VString" args="496 4786"/>
<term id="4788" con="Returns" args="4787"/>
<step id="2132" rule="A_Primitive" conclusion="4326 270 4784 4788 4326"/>
<step id="2133" rule="V_App" premises="1422 2131 2132" conclusion="4394 4326 1551 4788 4326"/>
<step id="2134" rule="V_If" premises="1421 2133" conclusion="4394 4326 1552 4788 4326"/>
<step id="2135" rule="Select_This" premises="2134" conclusion="1562 4326 1553 4390 81 4788 4326"/>
<step id="2136" rule="A_Recursive" premises="2135" conclusion="4326 1558 4390 4788 4326"/>
<step id="2137" rule="V_App" premises="1411 1415 2136" conclusion="4384 4326 1536 4788 4326"/>
<step id="2138" rule="V_Id" conclusion="4384 4326 1516 3554 4326"/>
<step id="2139" rule="V_Const" conclusion="4384 4326 1519 3556 4326"/>
<step id="2140" rule="V_Id" conclusion="4384 4326 1521 3530 4326"/>
<step id="2141" rule="V_Const" conclusion="4384 4326 1073 3378 4326"/>
<step id="2142" rule="V_Id" conclusion="4384 4326 1538 4564 4326"/>
<step id="2143" rule="A_Primitive" conclusion="4326 148 4376 4604 4326"/>
<step id="2144" rule="V_App" premises="2142 1407 2143" conclusion="4384 4326 1539 4604 4326"/>
<step id="2145" rule="V_Pair" premises="2141 2144" conclusion="4384 4326 1542 4608 4326"/>
<step id="2146" rule="V_App" premises="2140 2145 1758" conclusion="4384 4326 1543 4610 4326"/>
<step id="2147" rule="V_Const" conclusion="4384 4326 1056 3401 4326"/>
<step id="2148" rule="V_Unit" conclusion="4384 4326 3124 3561 4326"/>
<step id="2149" rule="V_Field" premises="2147 2148" conclusion="4384 4326 3562 3565 4326"/>
<step id="2150" rule="V_Field" premises="2146 2149" conclusion="4384 4326 4565 4613 4326"/>
<step id="2151" rule="V_Field" premises="2139 2150" conclusion="4384 4326 1546 4616 4326"/>
<step id="2152" rule="V_App" premises="2138 2151 1765" conclusion="4384 4326 1547 4619 4326"/>
<term id="4789" con="FieldValue" args="673 4787 4620"/>
<term id="4790" con="VRecord" args="4789"/>
<term id="4791" con="Returns" args="4790"/>
<step id="2153" rule="V_Pair" premises="2137 2152" conclusion="4384 4326 1550 4791 4326"/>
<string id="4792" value="1180591620717411303425"/>
<term id="4793" con="VString" args="496 4792"/>
<term id="4794" con="Returns" args="4793"/>
<step id="2154" rule="A_Primitive" conclusion="4326 270 4790 4794 4326"/>
<step id="2155" rule="V_App" premises="1410 2153 2154" conclusion="4384 4326 1551 4794 4326"/>
<step id="2156" rule="V_If" premises="1409 2155" conclusion="4384 4326 1552 4794 4326"/>
<step id="2157" rule="Select_This" premises="2156" conclusion="1562 4326 1553 4376 81 4794 4326"/>
<step id="2158" rule="A_Recursive" premises="2157" conclusion="4326 1558 4376 4794 4326"/>
<step id="2159" rule="V_App" premises="1401 1403 2158" conclusion="4379 4326 1616 4794 4326"/>
<step id="2160" rule="V_If" premises="1400 2159" conclusion="4379 4326 1617 4794 4326"/>
<step id="2161" rule="Select_This" premises="2160" conclusion="3545 4326 1618 4376 81 4794 4326"/>
<step id="2162" rule="A_Recursive" premises="2161" conclusion="4326 1623 4376 4794 4326"/>
<step id="2163" rule="V_App" premises="1386 1394 2162" conclusion="4370 4326 2417 4794 4326"/>
<step id="2164" rule="Select_This" premises="2163" conclusion="2472 4326 2418 3906 81 4794 4326"/>
<step id="2165" rule="A_Closure" premises="2164" conclusion="4326 2480 3906 4794 4326"/>
<term id="4795" con="EApp" args="4368 4369"/>
<step id="2166" rule="V_App" premises="1384 1385 2165" conclusion="4347 4326 4795 4794 4326"/>
<term id="4796" con="ExpField" args="678 4795 695"/>
<term id="4797" con="ExpField" args="673 4366 4796"/>
<term id="4798" con="ERecord" args="4797"/>
<term id="4799" con="FieldValue" args="678 4793 3359"/>
<term id="4800" con="FieldValue" args="673 4364 4799"/>
<term id="4801" con="VRecord" args="4800"/>
<term id="4802" con="Returns" args="4801"/>
<step id="2167" rule="V_Pair" premises="1383 2166" conclusion="4347 4326 4798 4802 4326"/>
<string id="4803" value="0, 1, 4, 9 1180591620717411303425"/>
<term id="4804" con="VString" args="496 4803"/>
<term id="4805" con="Returns" args="4804"/>
<step id="2168" rule="A_Primitive" conclusion="4326 270 4801 4805 4326"/>
<term id="4806" con="EApp" args="4349 4798"/>
<step id="2169" rule="V_App" premises="1378 2167 2168" conclusion="4347 4326 4806 4805 4326"/>
<string id="4807" value="\x0A"/>
<term id="4808" con="StringLit" args="496 4807"/>
<term id="4809" con="EConst" args="4808"/>
<term id="4810" con="VString" args="496 4807"/>
<term id="4811" con="Returns" args="4810"/>
<step id="2170" rule="V_Const" conclusion="4347 4326 4809 4811 4326"/>
<term id="4812" con="ExpField" args="678 4809 695"/>
<term id="4813" con="ExpField" args="673 4806 4812"/>
<term id="4814" con="ERecord" args="4813"/>
<term id="4815" con="FieldValue" args="678 4810 3359"/>
<term id="4816" con="FieldValue" args="673 4804 4815"/>
<term id="4817" con="VRecord" args="4816"/>
<term id="4818" con="Returns" args="4817"/>
<step id="2171" rule="V_Pair" premises="2169 2170" conclusion="4347 4326 4814 4818 4326"/>
<string id="4819" value="0, 1, 4, 9 1180591620717411303425\x0A"/>
<term id="4820" con="VString" args="496 4819"/>
<term id="4821" con="Returns" args="4820"/>
<step id="2172" rule="A_Primitive" conclusion="4326 270 4817 4821 4326"/>
<term id="4822" con="EApp" args="4349 4814"/>
<step id="2173" rule="V_App" premises="1378 2171 2172" conclusion="4347 4326 4822 4821 4326"/>
<term id="4823" con="Printed" args="3 324 4819"/>
<term id="4824" con="State" args="496 4325 4823 4"/>
<step id="2174" rule="A_Print" conclusion="4326 326 4820 3561 4824"/>
<term id="4825" con="EApp" args="4348 4822"/>
<step id="2175" rule="V_App" premises="1377 2173 2174" conclusion="4347 4326 4825 3561 4824"/>
<step id="2176" rule="V_ValbindNone" conclusion="4347 4824 659 0 660 4824"/>
<term id="4826" con="Valbind" args="4071 4825 659"/>
<step id="2177" rule="V_ValbindMore" premises="2175 2176" conclusion="4347 4326 4826 0 660 4824"/>
<term id="4827" con="DVal" args="473 4826 659"/>
<step id="2178" rule="V_Val" premises="2177" conclusion="4347 4326 4827 660 4824"/>
<term id="4828" con="Core" args="4827"/>
<step id="2179" rule="V_Core" premises="2178" conclusion="4347 4326 4828 660 4824"/>
<term id="4829" con="Strdec" args="4828"/>
<step id="2180" rule="V_Strdec" premises="2179" conclusion="4347 4326 4829 3335 660 4824 3335"/>
<term id="4830" con="Local" args="3844 3840 3480"/>
<term id="4831" con="Local" args="3910 3911 4830"/>
<term id="4832" con="Local" args="4003 4004 4831"/>
<term id="4833" con="Local" args="3703 4226 4832"/>
<term id="4834" con="Local" args="4300 4301 4833"/>
<term id="4835" con="Local" args="4329 4330 4834"/>
<term id="4836" con="Declares" args="4835"/>
<step id="2181" rule="V_TopdecsNone" conclusion="4347 4824 3259 3335 4835 4836 4824 3335"/>
<term id="4837" con="topdecs_cons" args="4829 3259"/>
<step id="2182" rule="V_TopdecsMore" premises="2180 2181" conclusion="4347 4326 4837 3335 4835 4836 4824 3335"/>
<term id="4838" con="topdecs_cons" args="4338 4837"/>
<step id="2183" rule="V_TopdecsMore" premises="1376 2182" conclusion="4318 4069 4838 3335 4834 4836 4824 3335"/>
<term id="4839" con="topdecs_cons" args="4309 4838"/>
<step id="2184" rule="V_TopdecsMore" premises="1367 2183" conclusion="4241 4069 4839 3335 4833 4836 4824 3335"/>
<term id="4840" con="topdecs_cons" args="4232 4839"/>
<step id="2185" rule="V_TopdecsMore" premises="1352 2184" conclusion="4019 4069 4840 3335 4832 4836 4824 3335"/>
<term id="4841" con="topdecs_cons" args="4075 4840"/>
<step id="2186" rule="V_TopdecsMore" premises="1130 2185" conclusion="4019 3978 4841 3335 4832 4836 4824 3335"/>
<term id="4842" con="topdecs_cons" args="4012 4841"/>
<step id="2187" rule="V_TopdecsMore" premises="1097 2186" conclusion="3931 1192 4842 3335 4831 4836 4824 3335"/>
<term id="4843" con="topdecs_cons" args="3922 4842"/>
<step id="2188" rule="V_TopdecsMore" premises="1012 2187" conclusion="3861 1192 4843 3335 4830 4836 4824 3335"/>
<term id="4844" con="topdecs_cons" args="3852 4843"/>
<step id="2189" rule="V_TopdecsMore" premises="974 2188" conclusion="3494 1192 4844 3335 3480 4836 4824 3335"/>
<term id="4845" con="topdecs_cons" args="3487 4844"/>
<step id="2190" rule="V_TopdecsMore" premises="547 2189" conclusion="3258 1192 4845 3335 0 4836 4824 3335"/>
<term id="4846" con="Source" args="4845"/>
<step id="2191" rule="V_Source" premises="2190" conclusion="3258 1192 4846 3335 4836 4824 3335"/>
<term id="4847" con="topdecs_cons" args="4846 3259"/>
<step id="2192" rule="V_TopdecsMore" premises="2191 2181" conclusion="3258 1192 4847 3335 0 4836 4824 3335"/>
<term id="4848" con="Hide" args="3342 4847"/>
<step id="2193" rule="V_Hide" premises="395 2192" conclusion="0 1192 4848 3335 4836 4824 3335"/>
<term id="4849" con="Branch" args="408 3844 3840 4310"/>
<term id="4850" con="Branch" args="408 4003 4004 4339"/>
<term id="4851" con="Branch" args="4233 3910 3911 4850"/>
<term id="4852" con="Branch" args="4849 3478 3479 4851"/>
<term id="4853" con="Indexed" args="4852 0"/>
<step id="2194" rule="V_TopdecsNone" conclusion="4853 4824 3259 3335 4835 4836 4824 3335"/>
<term id="4854" con="topdecs_cons" args="4848 3259"/>
<step id="2195" rule="V_TopdecsMore" premises="2193 2194" conclusion="0 1192 4854 3335 0 4836 4824 3335"/>
<term id="4855" con="Program" args="3329 603 3337 4854"/>
<step id="2196" rule="V_Program" premises="390 2195" conclusion="4855 4 4836 4824"/>
<term id="4856" con="NoStamps"/>
<term id="4857" con="NoVariables"/>
<term id="4858" con="Bottom"/>
<term id="4859" con="NoBranch"/>
<term id="4860" con="AtSite" args="1659"/>
<term id="4861" con="Leaf"/>
<term id="4862" con="Scalar" args="497"/>
<term id="4863" con="NoTys"/>
<term id="4864" con="Con" args="4862 4863"/>
<term id="4865" con="Scalar" args="475"/>
<term id="4866" con="Con" args="4865 4863"/>
<term id="4867" con="Arrow" args="4864 4866"/>
<term id="4868" con="Val" args="115 4867"/>
<term id="4869" con="Node" args="4861 1737 4868 4861"/>
<term id="4870" con="Exn"/>
<term id="4871" con="Con" args="4870 4863"/>
<term id="4872" con="Val" args="78 4871"/>
<term id="4873" con="Scalar" args="516"/>
<term id="4874" con="Con" args="4873 4863"/>
<term id="4875" con="Empty"/>
<term id="4876" con="Type" args="1 4874 4875"/>
<term id="4877" con="Node" args="4861 521 4876 4861"/>
<term id="4878" con="Any"/>
<term id="4879" con="Bound" args="1 4878"/>
<term id="4880" con="List"/>
<term id="4881" con="Tys" args="4879 4863"/>
<term id="4882" con="Con" args="4880 4881"/>
<term id="4883" con="NoRow"/>
<term id="4884" con="Row" args="678 4882 4883"/>
<term id="4885" con="Row" args="673 4879 4884"/>
<term id="4886" con="Record" args="4885"/>
<term id="4887" con="Arrow" args="4886 4882"/>
<term id="4888" con="Val" args="19 4887"/>
<term id="4889" con="Node" args="4877 36 4888 4861"/>
<term id="4890" con="Node" args="4861 96 4872 4889"/>
<term id="4891" con="WordInt"/>
<term id="4892" con="Bound" args="1 4891"/>
<term id="4893" con="Row" args="678 4892 4883"/>
<term id="4894" con="Row" args="673 4892 4893"/>
<term id="4895" con="Record" args="4894"/>
<term id="4896" con="Arrow" args="4895 4892"/>
<term id="4897" con="Val" args="115 4896"/>
<term id="4898" con="Val" args="19 4882"/>
<term id="4899" con="Node" args="4861 42 4898 4861"/>
<term id="4900" con="Node" args="4890 139 4897 4899"/>
<term id="4901" con="Scalar" args="553"/>
<term id="4902" con="Con" args="4901 4863"/>
<term id="4903" con="Arrow" args="4902 4866"/>
<term id="4904" con="Val" args="115 4903"/>
<term id="4905" con="Node" args="4861 734 4868 4861"/>
<term id="4906" con="Node" args="4900 248 4904 4905"/>
<term id="4907" con="Arrow" args="4874 4866"/>
<term id="4908" con="Val" args="115 4907"/>
<term id="4909" con="Type" args="1 4864 4875"/>
<term id="4910" con="Node" args="4861 502 4909 4861"/>
<term id="4911" con="Bool"/>
<term id="4912" con="Con" args="4911 4863"/>
<term id="4913" con="Val" args="19 4912"/>
<term id="4914" con="Node" args="4910 25 4913 4861"/>
<term id="4915" con="Row" args="678 4866 4883"/>
<term id="4916" con="Row" args="673 4892 4915"/>
<term id="4917" con="Record" args="4916"/>
<term id="4918" con="Arrow" args="4917 4892"/>
<term id="4919" con="Val" args="115 4918"/>
<term id="4920" con="Node" args="4861 18 4913 4861"/>
<term id="4921" con="Node" args="4861 151 4897 4920"/>
<term id="4922" con="Node" args="4914 238 4919 4921"/>
<term id="4923" con="Node" args="4906 273 4908 4922"/>
<term id="4924" con="Vector"/>
<term id="4925" con="Con" args="4924 4881"/>
<term id="4926" con="Row" args="673 4925 4915"/>
<term id="4927" con="Record" args="4926"/>
<term id="4928" con="Arrow" args="4927 4879"/>
<term id="4929" con="Val" args="115 4928"/>
<term id="4930" con="Type" args="1 4866 4875"/>
<term id="4931" con="Node" args="4861 540 4930 4861"/>
<term id="4932" con="true"/>
<term id="4933" con="Declared" args="603 1 590 4932 573"/>
<term id="4934" con="Con" args="4933 4881"/>
<term id="4935" con="Val" args="19 4934"/>
<term id="4936" con="Node" args="4861 594 4935 4861"/>
<term id="4937" con="Ref"/>
<term id="4938" con="Array"/>
<term id="4939" con="Con" args="4938 4881"/>
<term id="4940" con="Tys" args="4939 4863"/>
<term id="4941" con="Con" args="4924 4940"/>
<term id="4942" con="Row" args="678 4902 4883"/>
<term id="4943" con="Row" args="673 4941 4942"/>
<term id="4944" con="Record" args="4943"/>
<term id="4945" con="Tys" args="4944 4863"/>
<term id="4946" con="Con" args="4937 4945"/>
<term id="4947" con="Array2"/>
<term id="4948" con="Con" args="4947 4881"/>
<term id="4949" con="Arrow" args="4946 4948"/>
<term id="4950" con="Val" args="19 4949"/>
<term id="4951" con="Node" args="4936 71 4950 4861"/>
<term id="4952" con="Node" args="4931 169 4897 4951"/>
<term id="4953" con="Bound" args="590 4891"/>
<term id="4954" con="Row" args="678 4953 4883"/>
<term id="4955" con="Row" args="673 4892 4954"/>
<term id="4956" con="Record" args="4955"/>
<term id="4957" con="Arrow" args="4956 4892"/>
<term id="4958" con="Val" args="115 4957"/>
<term id="4959" con="Bind" args="42 4898 4875"/>
<term id="4960" con="Bind" args="36 4888 4959"/>
<term id="4961" con="Type" args="590 4882 4960"/>
<term id="4962" con="Node" args="4861 34 4961 4861"/>
<term id="4963" con="NumText"/>
<term id="4964" con="Bound" args="1 4963"/>
<term id="4965" con="Row" args="678 4964 4883"/>
<term id="4966" con="Row" args="673 4964 4965"/>
<term id="4967" con="Record" args="4966"/>
<term id="4968" con="Arrow" args="4967 4912"/>
<term id="4969" con="Val" args="115 4968"/>
<term id="4970" con="Node" args="4861 775 4908 4861"/>
<term id="4971" con="Bind" args="25 4913 4875"/>
<term id="4972" con="Bind" args="18 4913 4971"/>
<term id="4973" con="Type" args="1 4912 4972"/>
<term id="4974" con="Node" args="4970 15 4973 4861"/>
<term id="4975" con="Arrow" args="4866 4864"/>
<term id="4976" con="Val" args="115 4975"/>
<term id="4977" con="Node" args="4861 754 4976 4861"/>
<term id="4978" con="Node" args="4974 108 4872 4977"/>
<term id="4979" con="Node" args="4962 199 4969 4978"/>
<term id="4980" con="Node" args="4952 233 4958 4979"/>
<term id="4981" con="Node" args="4923 313 4929 4980"/>
<term id="4982" con="Record" args="4883"/>
<term id="4983" con="Arrow" args="4874 4982"/>
<term id="4984" con="Val" args="115 4983"/>
<term id="4985" con="Row" args="673 4902 4915"/>
<term id="4986" con="Record" args="4985"/>
<term id="4987" con="Arrow" args="4986 4902"/>
<term id="4988" con="Val" args="115 4987"/>
<term id="4989" con="Con" args="4937 4881"/>
<term id="4990" con="Arrow" args="4879 4989"/>
<term id="4991" con="Val" args="53 4990"/>
<term id="4992" con="Bind" args="52 4991 4875"/>
<term id="4993" con="Type" args="590 4989 4992"/>
<term id="4994" con="Node" args="4861 51 4993 4861"/>
<term id="4995" con="Node" args="4861 52 4991 4994"/>
<term id="4996" con="Node" args="4995 163 4897 4861"/>
<term id="4997" con="Node" args="4861 243 4988 4996"/>
<term id="4998" con="Reals"/>
<term id="4999" con="Bound" args="1 4998"/>
<term id="5000" con="Row" args="1525 4902 4883"/>
<term id="5001" con="Row" args="678 4902 5000"/>
<term id="5002" con="Row" args="673 4999 5001"/>
<term id="5003" con="Record" args="5002"/>
<term id="5004" con="Arrow" args="5003 4999"/>
<term id="5005" con="Val" args="115 5004"/>
<term id="5006" con="Node" args="4997 263 5005 4861"/>
<term id="5007" con="Type" args="1 4871 4875"/>
<term id="5008" con="Node" args="4861 637 4872 4861"/>
<term id="5009" con="Node" args="4861 13 5007 5008"/>
<term id="5010" con="Node" args="4861 77 4872 5009"/>
<term id="5011" con="Num"/>
<term id="5012" con="Bound" args="1 5011"/>
<term id="5013" con="Row" args="678 5012 4883"/>
<term id="5014" con="Row" args="673 5012 5013"/>
<term id="5015" con="Record" args="5014"/>
<term id="5016" con="Arrow" args="5015 5012"/>
<term id="5017" con="Val" args="115 5016"/>
<term id="5018" con="Arrow" args="4866 4879"/>
<term id="5019" con="Row" args="678 5018 4883"/>
<term id="5020" con="Row" args="673 4866 5019"/>
<term id="5021" con="Record" args="5020"/>
<term id="5022" con="Arrow" args="5021 4882"/>
<term id="5023" con="Val" args="115 5022"/>
<term id="5024" con="Bind" args="34 4961 4960"/>
<term id="5025" con="Bind" args="1088 5023 5024"/>
<term id="5026" con="NoArgs"/>
<term id="5027" con="Instance" args="5025 5026"/>
<term id="5028" con="Str" args="5027"/>
<term id="5029" con="Node" args="4861 1128 5028 4861"/>
<term id="5030" con="Tys" args="4874 4863"/>
<term id="5031" con="Con" args="4880 5030"/>
<term id="5032" con="Arrow" args="5031 5031"/>
<term id="5033" con="Val" args="115 5032"/>
<term id="5034" con="Node" args="5029 862 5033 4861"/>
<term id="5035" con="Node" args="5010 127 5017 5034"/>
<term id="5036" con="Node" args="5006 298 4976 5035"/>
<term id="5037" con="Arrow" args="4925 4866"/>
<term id="5038" con="Val" args="115 5037"/>
<term id="5039" con="Arrow" args="4864 4874"/>
<term id="5040" con="Val" args="115 5039"/>
<term id="5041" con="Node" args="4861 288 5040 4861"/>
<term id="5042" con="Type" args="590 4948 4875"/>
<term id="5043" con="Node" args="4861 61 5042 4861"/>
<term id="5044" con="Node" args="5043 90 4872 4861"/>
<term id="5045" con="Row" args="1525 4866 4883"/>
<term id="5046" con="Row" args="678 4866 5045"/>
<term id="5047" con="Row" args="673 4874 5046"/>
<term id="5048" con="Record" args="5047"/>
<term id="5049" con="Arrow" args="5048 4874"/>
<term id="5050" con="Val" args="115 5049"/>
<term id="5051" con="Parameter" args="590 1171"/>
<term id="5052" con="Con" args="5051 4863"/>
<term id="5053" con="Parameter" args="1 573"/>
<term id="5054" con="Row" args="678 5052 4883"/>
<term id="5055" con="Row" args="673 4864 5054"/>
<term id="5056" con="Record" args="5055"/>
<term id="5057" con="Tys" args="5056 4863"/>
<term id="5058" con="Con" args="5053 5057"/>
<term id="5059" con="Arrow" args="5052 5058"/>
<term id="5060" con="Row" args="673 4879 5054"/>
<term id="5061" con="Record" args="5060"/>
<term id="5062" con="Tys" args="5061 4863"/>
<term id="5063" con="Con" args="5053 5062"/>
<term id="5064" con="Arrow" args="5052 5063"/>
<term id="5065" con="Arrow" args="5059 5064"/>
<term id="5066" con="Con" args="5053 4881"/>
<term id="5067" con="Arrow" args="4874 5066"/>
<term id="5068" con="Arrow" args="5065 5067"/>
<term id="5069" con="Val" args="115 5068"/>
<term id="5070" con="Type" args="1 5052 4875"/>
<term id="5071" con="Row" args="678 4879 4883"/>
<term id="5072" con="Row" args="673 4864 5071"/>
<term id="5073" con="Record" args="5072"/>
<term id="5074" con="Tys" args="5073 4863"/>
<term id="5075" con="Con" args="5053 5074"/>
<term id="5076" con="Arrow" args="4879 5075"/>
<term id="5077" con="Arrow" args="4879 4879"/>
<term id="5078" con="Arrow" args="5076 5077"/>
<term id="5079" con="Val" args="115 5078"/>
<term id="5080" con="Bound" args="590 4878"/>
<term id="5081" con="Row" args="678 5080 4883"/>
<term id="5082" con="Row" args="673 4879 5081"/>
<term id="5083" con="Record" args="5082"/>
<term id="5084" con="Tys" args="5083 4863"/>
<term id="5085" con="Con" args="5053 5084"/>
<term id="5086" con="Arrow" args="5080 5085"/>
<term id="5087" con="Type" args="603 5086 4875"/>
<term id="5088" con="Bind" args="1157 5087 4875"/>
<term id="5089" con="Bind" args="1339 5079 5088"/>
<term id="5090" con="Bind" args="1179 5070 5089"/>
<term id="5091" con="Bind" args="1415 5069 5090"/>
<term id="5092" con="Declared" args="817 1 1 4932 1171"/>
<term id="5093" con="Con" args="5092 4863"/>
<term id="5094" con="Args" args="5093 5026 5026"/>
<term id="5095" con="Args" args="4934 5094 5026"/>
<term id="5096" con="Instance" args="5091 5095"/>
<term id="5097" con="Str" args="5096"/>
<term id="5098" con="Row" args="673 4902 4942"/>
<term id="5099" con="Record" args="5098"/>
<term id="5100" con="Arrow" args="5099 4874"/>
<term id="5101" con="Val" args="115 5100"/>
<term id="5102" con="Bind" args="1567 5101 4875"/>
<term id="5103" con="Bind" args="1622 5101 5102"/>
<term id="5104" con="Str" args="5103"/>
<term id="5105" con="Node" args="4861 1642 5104 4861"/>
<term id="5106" con="Node" args="4861 1486 5097 5105"/>
<term id="5107" con="Node" args="5044 283 5050 5106"/>
<term id="5108" con="Node" args="5041 293 4868 5107"/>
<term id="5109" con="Arrow" args="4882 4925"/>
<term id="5110" con="Val" args="115 5109"/>
<term id="5111" con="Arrow" args="4879 5080"/>
<term id="5112" con="Tys" args="5080 4863"/>
<term id="5113" con="Con" args="5053 5112"/>
<term id="5114" con="Arrow" args="5066 5113"/>
<term id="5115" con="Arrow" args="5111 5114"/>
<term id="5116" con="Val" args="115 5115"/>
<term id="5117" con="Arrow" args="4879 5066"/>
<term id="5118" con="Val" args="19 5117"/>
<term id="5119" con="Val" args="19 5066"/>
<term id="5120" con="Bind" args="594 5119 4875"/>
<term id="5121" con="Bind" args="589 5118 5120"/>
<term id="5122" con="Type" args="590 5066 5121"/>
<term id="5123" con="Bind" args="588 5122 5121"/>
<term id="5124" con="Bind" args="716 5116 5123"/>
<term id="5125" con="Args" args="4934 5026 5026"/>
<term id="5126" con="Instance" args="5124 5125"/>
<term id="5127" con="Str" args="5126"/>
<term id="5128" con="Node" args="4861 1007 5127 4861"/>
<term id="5129" con="Arrow" args="4879 4934"/>
<term id="5130" con="Val" args="19 5129"/>
<term id="5131" con="Node" args="4861 589 5130 4861"/>
<term id="5132" con="Type" args="1 4982 4875"/>
<term id="5133" con="Node" args="5131 10 5132 4861"/>
<term id="5134" con="Node" args="5128 84 4872 5133"/>
<term id="5135" con="Row" args="678 4874 4883"/>
<term id="5136" con="Row" args="673 4874 5135"/>
<term id="5137" con="Record" args="5136"/>
<term id="5138" con="Arrow" args="5137 4874"/>
<term id="5139" con="Val" args="115 5138"/>
<term id="5140" con="Node" args="4861 797 5139 4861"/>
<term id="5141" con="Arrow" args="4999 4999"/>
<term id="5142" con="Val" args="115 5141"/>
<term id="5143" con="Arrow" args="5012 5012"/>
<term id="5144" con="Val" args="115 5143"/>
<term id="5145" con="Node" args="4861 481 4930 4861"/>
<term id="5146" con="Node" args="4861 181 5144 5145"/>
<term id="5147" con="Node" args="5140 193 5142 5146"/>
<term id="5148" con="Node" args="5134 205 4969 5147"/>
<term id="5149" con="Node" args="5108 308 5110 5148"/>
<term id="5150" con="Node" args="5036 318 5038 5149"/>
<term id="5151" con="Node" args="4981 329 4984 5150"/>
<term id="5152" con="Arrow" args="4874 4879"/>
<term id="5153" con="Val" args="115 5152"/>
<term id="5154" con="RealInt"/>
<term id="5155" con="Bound" args="1 5154"/>
<term id="5156" con="Arrow" args="5155 5155"/>
<term id="5157" con="Val" args="115 5156"/>
<term id="5158" con="Node" args="4861 187 5157 4861"/>
<term id="5159" con="Node" args="5158 211 4969 4861"/>
<term id="5160" con="Row" args="673 4999 4942"/>
<term id="5161" con="Record" args="5160"/>
<term id="5162" con="Arrow" args="5161 4999"/>
<term id="5163" con="Val" args="115 5162"/>
<term id="5164" con="Node" args="4861 145 4897 4861"/>
<term id="5165" con="Arrow" args="4999 4902"/>
<term id="5166" con="Val" args="115 5165"/>
<term id="5167" con="Node" args="5164 253 5166 4861"/>
<term id="5168" con="Node" args="5159 258 5163 5167"/>
<term id="5169" con="Arrow" args="4871 4874"/>
<term id="5170" con="Val" args="115 5169"/>
<term id="5171" con="Node" args="4861 102 4872 4861"/>
<term id="5172" con="Node" args="5168 303 5170 5171"/>
<term id="5173" con="Row" args="673 4874 4915"/>
<term id="5174" con="Record" args="5173"/>
<term id="5175" con="Arrow" args="5174 4864"/>
<term id="5176" con="Val" args="115 5175"/>
<term id="5177" con="Type" args="590 4939 4875"/>
<term id="5178" con="Node" args="4861 927 4984 4861"/>
<term id="5179" con="Node" args="4861 59 5177 5178"/>
<term id="5180" con="Node" args="5179 121 5017 4861"/>
<term id="5181" con="Eq"/>
<term id="5182" con="Bound" args="1 5181"/>
<term id="5183" con="Row" args="678 5182 4883"/>
<term id="5184" con="Row" args="673 5182 5183"/>
<term id="5185" con="Record" args="5184"/>
<term id="5186" con="Arrow" args="5185 4912"/>
<term id="5187" con="Val" args="115 5186"/>
<term id="5188" con="Type" args="590 4925 4875"/>
<term id="5189" con="Node" args="4861 63 5188 4861"/>
<term id="5190" con="Node" args="5180 223 5187 5189"/>
<term id="5191" con="Node" args="4861 278 5176 5190"/>
<term id="5192" con="Node" args="5172 323 4984 5191"/>
<term id="5193" con="Val" args="115 5018"/>
<term id="5194" con="Node" args="4861 175 4897 4861"/>
<term id="5195" con="Row" args="673 4989 5071"/>
<term id="5196" con="Record" args="5195"/>
<term id="5197" con="Arrow" args="5196 4982"/>
<term id="5198" con="Val" args="115 5197"/>
<term id="5199" con="Con" args="4880 5112"/>
<term id="5200" con="Arrow" args="4882 5199"/>
<term id="5201" con="Arrow" args="5111 5200"/>
<term id="5202" con="Val" args="115 5201"/>
<term id="5203" con="Node" args="4861 716 5202 4861"/>
<term id="5204" con="Arrow" args="5031 4874"/>
<term id="5205" con="Val" args="115 5204"/>
<term id="5206" con="Node" args="4861 908 5205 4861"/>
<term id="5207" con="Tys" args="4982 4863"/>
<term id="5208" con="Con" args="4937 5207"/>
<term id="5209" con="Tys" args="4989 4863"/>
<term id="5210" con="Con" args="4924 5209"/>
<term id="5211" con="Row" args="678 5210 4883"/>
<term id="5212" con="Row" args="673 5208 5211"/>
<term id="5213" con="Record" args="5212"/>
<term id="5214" con="Arrow" args="5213 4939"/>
<term id="5215" con="Val" args="19 5214"/>
<term id="5216" con="Node" args="5206 65 5215 4861"/>
<term id="5217" con="Node" args="5203 114 5017 5216"/>
<term id="5218" con="Node" args="5194 228 5198 5217"/>
<term id="5219" con="Type" args="1 4902 4875"/>
<term id="5220" con="Node" args="4861 558 5219 4861"/>
<term id="5221" con="Row" args="678 4999 4883"/>
<term id="5222" con="Row" args="673 4999 5221"/>
<term id="5223" con="Record" args="5222"/>
<term id="5224" con="Arrow" args="5223 4999"/>
<term id="5225" con="Val" args="115 5224"/>
<term id="5226" con="Node" args="4861 133 5225 4861"/>
<term id="5227" con="Bind" args="594 4935 4875"/>
<term id="5228" con="Bind" args="589 5130 5227"/>
<term id="5229" con="Type" args="590 4934 5228"/>
<term id="5230" con="Node" args="4861 588 5229 4861"/>
<term id="5231" con="Node" args="5226 157 4897 5230"/>
<term id="5232" con="Node" args="5220 217 4969 5231"/>
<term id="5233" con="Node" args="5218 268 5139 5232"/>
<term id="5234" con="Node" args="5192 335 5193 5233"/>
<term id="5235" con="Node" args="5151 340 5153 5234"/>
<term id="5236" con="Table" args="5235 4858"/>
<term id="5237" con="Table" args="4869 5236"/>
<term id="5238" con="FunctionFact" args="5237 4867"/>
<term id="5239" con="FactBranch" args="4859 4860 5238 4859"/>
<term id="5240" con="GroupAt" args="1659"/>
<term id="5241" con="Table" args="4861 5236"/>
<term id="5242" con="GroupFact" args="5241"/>
<term id="5243" con="AtSite" args="2478"/>
<term id="5244" con="Con" args="4933 5074"/>
<term id="5245" con="Arrow" args="4879 5244"/>
<term id="5246" con="Arrow" args="5245 5245"/>
<term id="5247" con="Val" args="115 5246"/>
<term id="5248" con="Row" args="673 5245 5071"/>
<term id="5249" con="Record" args="5248"/>
<term id="5250" con="Arrow" args="5249 4879"/>
<term id="5251" con="Val" args="115 5250"/>
<term id="5252" con="Arrow" args="5249 4934"/>
<term id="5253" con="Val" args="115 5252"/>
<term id="5254" con="Row" args="673 4864 5081"/>
<term id="5255" con="Record" args="5254"/>
<term id="5256" con="Tys" args="5255 4863"/>
<term id="5257" con="Con" args="4933 5256"/>
<term id="5258" con="Arrow" args="4879 5257"/>
<term id="5259" con="Row" args="673 5258 5081"/>
<term id="5260" con="Record" args="5259"/>
<term id="5261" con="Arrow" args="5260 5257"/>
<term id="5262" con="Row" args="678 5258 4883"/>
<term id="5263" con="Row" args="673 5261 5262"/>
<term id="5264" con="Record" args="5263"/>
<term id="5265" con="Arrow" args="5264 5258"/>
<term id="5266" con="Val" args="115 5265"/>
<term id="5267" con="Arrow" args="5249 5244"/>
<term id="5268" con="Val" args="115 5267"/>
<term id="5269" con="Arrow" args="5244 5244"/>
<term id="5270" con="Val" args="115 5269"/>
<term id="5271" con="Row" args="1942 4879 4883"/>
<term id="5272" con="Row" args="1940 5245 5271"/>
<term id="5273" con="Row" args="1525 4866 5272"/>
<term id="5274" con="Row" args="678 4866 5273"/>
<term id="5275" con="Row" args="673 4866 5274"/>
<term id="5276" con="Record" args="5275"/>
<term id="5277" con="Arrow" args="5276 5244"/>
<term id="5278" con="Val" args="115 5277"/>
<term id="5279" con="Tys" args="4864 4863"/>
<term id="5280" con="Con" args="4933 5279"/>
<term id="5281" con="Arrow" args="4864 5280"/>
<term id="5282" con="Val" args="115 5281"/>
<term id="5283" con="Arrow" args="4864 4912"/>
<term id="5284" con="Val" args="115 5283"/>
<term id="5285" con="Bind" args="1838 5284 4875"/>
<term id="5286" con="Bind" args="1913 5282 5285"/>
<term id="5287" con="Bind" args="2041 5278 5286"/>
<term id="5288" con="Bind" args="2092 5270 5287"/>
<term id="5289" con="Bind" args="2177 5268 5288"/>
<term id="5290" con="Bind" args="2228 5266 5289"/>
<term id="5291" con="Bind" args="2285 5253 5290"/>
<term id="5292" con="Bind" args="2315 5251 5291"/>
<term id="5293" con="Bind" args="2355 5247 5292"/>
<term id="5294" con="Str" args="5293"/>
<term id="5295" con="Node" args="4861 2388 5294 4861"/>
<term id="5296" con="Node" args="5295 775 4908 4861"/>
<term id="5297" con="Node" args="5296 15 4973 4861"/>
<term id="5298" con="Node" args="5297 108 4872 4977"/>
<term id="5299" con="Node" args="4962 199 4969 5298"/>
<term id="5300" con="Node" args="4952 233 4958 5299"/>
<term id="5301" con="Node" args="4923 313 4929 5300"/>
<term id="5302" con="Row" args="673 4866 5262"/>
<term id="5303" con="Record" args="5302"/>
<term id="5304" con="Row" args="673 4866 5081"/>
<term id="5305" con="Record" args="5304"/>
<term id="5306" con="Tys" args="5305 4863"/>
<term id="5307" con="Con" args="4933 5306"/>
<term id="5308" con="Arrow" args="4879 5307"/>
<term id="5309" con="Arrow" args="5303 5308"/>
<term id="5310" con="Val" args="115 5309"/>
<term id="5311" con="Bind" args="1737 4868 4875"/>
<term id="5312" con="Bind" args="1784 5310 5311"/>
<term id="5313" con="Str" args="5312"/>
<term id="5314" con="Node" args="4861 1805 5313 4861"/>
<term id="5315" con="Node" args="5029 862 5033 5314"/>
<term id="5316" con="Node" args="5010 127 5017 5315"/>
<term id="5317" con="Node" args="5006 298 4976 5316"/>
<term id="5318" con="Parameter" args="1 474"/>
<term id="5319" con="Con" args="5318 4863"/>
<term id="5320" con="Arrow" args="5319 4874"/>
<term id="5321" con="Val" args="115 5320"/>
<term id="5322" con="Type" args="1 5319 4875"/>
<term id="5323" con="Bind" args="481 5322 4875"/>
<term id="5324" con="Bind" args="2423 5321 5323"/>
<term id="5325" con="Args" args="4866 5026 5026"/>
<term id="5326" con="Instance" args="5324 5325"/>
<term id="5327" con="Str" args="5326"/>
<term id="5328" con="Node" args="4861 2457 5327 4861"/>
<term id="5329" con="Node" args="4861 797 5139 5328"/>
<term id="5330" con="Node" args="4861 481 5219 4861"/>
<term id="5331" con="Node" args="4861 181 5144 5330"/>
<term id="5332" con="Node" args="5329 193 5142 5331"/>
<term id="5333" con="Node" args="5134 205 4969 5332"/>
<term id="5334" con="Node" args="5108 308 5110 5333"/>
<term id="5335" con="Node" args="5317 318 5038 5334"/>
<term id="5336" con="Node" args="5301 329 4984 5335"/>
<term id="5337" con="Node" args="5336 340 5153 5234"/>
<term id="5338" con="Table" args="5337 4858"/>
<term id="5339" con="Table" args="4861 5338"/>
<term id="5340" con="Arrow" args="4902 4874"/>
<term id="5341" con="FunctionFact" args="5339 5340"/>
<term id="5342" con="FactBranch" args="4859 5243 5341 4859"/>
<term id="5343" con="AtSite" args="880"/>
<term id="5344" con="Node" args="4861 862 5033 4861"/>
<term id="5345" con="Node" args="5010 127 5017 5344"/>
<term id="5346" con="Node" args="5006 298 4976 5345"/>
<term id="5347" con="Node" args="5044 283 5050 4861"/>
<term id="5348" con="Node" args="5041 293 4868 5347"/>
<term id="5349" con="Node" args="4861 84 4872 5133"/>
<term id="5350" con="Node" args="5349 205 4969 5147"/>
<term id="5351" con="Node" args="5348 308 5110 5350"/>
<term id="5352" con="Node" args="5346 318 5038 5351"/>
<term id="5353" con="Node" args="4981 329 4984 5352"/>
<term id="5354" con="Node" args="4861 59 5177 4861"/>
<term id="5355" con="Node" args="5354 121 5017 4861"/>
<term id="5356" con="Node" args="5355 223 5187 5189"/>
<term id="5357" con="Node" args="4861 278 5176 5356"/>
<term id="5358" con="Node" args="5172 323 4984 5357"/>
<term id="5359" con="Node" args="4861 65 5215 4861"/>
<term id="5360" con="Node" args="5203 114 5017 5359"/>
<term id="5361" con="Node" args="5194 228 5198 5360"/>
<term id="5362" con="Node" args="5361 268 5139 5232"/>
<term id="5363" con="Node" args="5358 335 5193 5362"/>
<term id="5364" con="Node" args="5353 340 5153 5363"/>
<term id="5365" con="Table" args="5364 4858"/>
<term id="5366" con="Table" args="5206 5365"/>
<term id="5367" con="FunctionFact" args="5366 5204"/>
<term id="5368" con="FactBranch" args="5342 5343 5367 4859"/>
<term id="5369" con="FactBranch" args="5239 5240 5242 5368"/>
<term id="5370" con="GroupAt" args="1219"/>
<term id="5371" con="Key" args="16 1210"/>
<term id="5372" con="Free" args="590 1 4878"/>
<term id="5373" con="Arrow" args="5372 4912"/>
<term id="5374" con="Val" args="115 5373"/>
<term id="5375" con="Node" args="4861 5371 5374 4861"/>
<term id="5376" con="Free" args="590 590 4878"/>
<term id="5377" con="Row" args="678 5376 4883"/>
<term id="5378" con="Row" args="673 5372 5377"/>
<term id="5379" con="Record" args="5378"/>
<term id="5380" con="Tys" args="5379 4863"/>
<term id="5381" con="Con" args="4933 5380"/>
<term id="5382" con="Arrow" args="5376 5381"/>
<term id="5383" con="Arrow" args="5376 5376"/>
<term id="5384" con="Arrow" args="5382 5383"/>
<term id="5385" con="Arrow" args="5373 5384"/>
<term id="5386" con="Val" args="115 5385"/>
<term id="5387" con="Val" args="115 5382"/>
<term id="5388" con="Node" args="4861 4103 5387 4861"/>
<term id="5389" con="Node" args="5375 1253 5386 5388"/>
<term id="5390" con="Arrow" args="4866 5093"/>
<term id="5391" con="Val" args="19 5390"/>
<term id="5392" con="Node" args="4861 1180 5391 4861"/>
<term id="5393" con="Node" args="5392 96 4872 4889"/>
<term id="5394" con="Node" args="5393 139 4897 4899"/>
<term id="5395" con="Bind" args="1180 5391 4875"/>
<term id="5396" con="Type" args="1 5093 5395"/>
<term id="5397" con="Node" args="4861 1179 5396 4861"/>
<term id="5398" con="Node" args="4861 734 4868 5397"/>
<term id="5399" con="Node" args="5394 248 4904 5398"/>
<term id="5400" con="Node" args="5399 273 4908 4922"/>
<term id="5401" con="Node" args="5400 313 4929 4980"/>
<term id="5402" con="Con" args="4933 5084"/>
<term id="5403" con="Arrow" args="5080 5402"/>
<term id="5404" con="Type" args="603 5403 4875"/>
<term id="5405" con="Node" args="4861 1157 5404 4861"/>
<term id="5406" con="Node" args="5405 243 4988 4996"/>
<term id="5407" con="Node" args="5406 263 5005 4861"/>
<term id="5408" con="Node" args="5407 298 4976 5035"/>
<term id="5409" con="Node" args="5348 308 5110 5148"/>
<term id="5410" con="Node" args="5408 318 5038 5409"/>
<term id="5411" con="Node" args="5401 329 4984 5410"/>
<term id="5412" con="Node" args="5411 340 5153 5234"/>
<term id="5413" con="Table" args="5412 4858"/>
<term id="5414" con="Table" args="5389 5413"/>
<term id="5415" con="GroupFact" args="5414"/>
<term id="5416" con="AtSite" args="2111"/>
<term id="5417" con="Row" args="678 5372 4883"/>
<term id="5418" con="Row" args="673 4864 5417"/>
<term id="5419" con="Record" args="5418"/>
<term id="5420" con="Tys" args="5419 4863"/>
<term id="5421" con="Con" args="4933 5420"/>
<term id="5422" con="Arrow" args="5372 5421"/>
<term id="5423" con="Row" args="673 5422 5417"/>
<term id="5424" con="Record" args="5423"/>
<term id="5425" con="Arrow" args="5424 5421"/>
<term id="5426" con="Val" args="115 5425"/>
<term id="5427" con="Node" args="4861 2177 5426 4861"/>
<term id="5428" con="Node" args="4861 2092 5270 4861"/>
<term id="5429" con="Node" args="5428 18 4913 4861"/>
<term id="5430" con="Node" args="4861 151 4897 5429"/>
<term id="5431" con="Node" args="4914 238 4919 5430"/>
<term id="5432" con="Node" args="4906 273 4908 5431"/>
<term id="5433" con="Node" args="5432 313 4929 4980"/>
<term id="5434" con="Node" args="5317 318 5038 5149"/>
<term id="5435" con="Node" args="5433 329 4984 5434"/>
<term id="5436" con="Node" args="4861 1913 5282 4861"/>
<term id="5437" con="Node" args="4861 63 5188 5436"/>
<term id="5438" con="Node" args="5180 223 5187 5437"/>
<term id="5439" con="Node" args="4861 278 5176 5438"/>
<term id="5440" con="Node" args="5172 323 4984 5439"/>
<term id="5441" con="Node" args="4861 1838 5284 4861"/>
<term id="5442" con="Node" args="5441 558 5219 4861"/>
<term id="5443" con="Node" args="4861 2041 5278 4861"/>
<term id="5444" con="Node" args="5443 588 5229 4861"/>
<term id="5445" con="Node" args="5226 157 4897 5444"/>
<term id="5446" con="Node" args="5442 217 4969 5445"/>
<term id="5447" con="Node" args="5218 268 5139 5446"/>
<term id="5448" con="Node" args="5440 335 5193 5447"/>
<term id="5449" con="Node" args="5435 340 5153 5448"/>
<term id="5450" con="Table" args="5449 4858"/>
<term id="5451" con="Table" args="5427 5450"/>
<term id="5452" con="FunctionFact" args="5451 5425"/>
<term id="5453" con="FactBranch" args="4859 5416 5452 4859"/>
<term id="5454" con="GroupAt" args="2111"/>
<term id="5455" con="Table" args="4861 5450"/>
<term id="5456" con="GroupFact" args="5455"/>
<term id="5457" con="AtSite" args="1219"/>
<term id="5458" con="Val" args="115 5383"/>
<term id="5459" con="Node" args="4861 1557 5458 4861"/>
<term id="5460" con="Node" args="5459 5371 5374 4861"/>
<term id="5461" con="Node" args="5460 1253 5386 5388"/>
<term id="5462" con="Table" args="5461 5413"/>
<term id="5463" con="FunctionFact" args="5462 5383"/>
<term id="5464" con="FactBranch" args="4859 5457 5463 4859"/>
<term id="5465" con="GroupAt" args="3091"/>
<term id="5466" con="Parameter" args="1 2596"/>
<term id="5467" con="Con" args="5466 4863"/>
<term id="5468" con="Type" args="1 5467 4875"/>
<term id="5469" con="Bind" args="2602 5468 4875"/>
<term id="5470" con="Scalar" args="2597"/>
<term id="5471" con="Con" args="5470 4863"/>
<term id="5472" con="Args" args="5471 5026 5026"/>
<term id="5473" con="Instance" args="5469 5472"/>
<term id="5474" con="Str" args="5473"/>
<term id="5475" con="Node" args="4861 2622 5474 4861"/>
<term id="5476" con="Node" args="4861 734 4868 5475"/>
<term id="5477" con="Node" args="4900 248 4904 5476"/>
<term id="5478" con="Node" args="5477 273 4908 4922"/>
<term id="5479" con="Parameter" args="1 2637"/>
<term id="5480" con="Con" args="5479 4863"/>
<term id="5481" con="Arrow" args="5480 5480"/>
<term id="5482" con="Val" args="115 5481"/>
<term id="5483" con="Type" args="1 5480 4875"/>
<term id="5484" con="Bind" args="2643 5483 4875"/>
<term id="5485" con="Bind" args="2658 5482 5484"/>
<term id="5486" con="Scalar" args="2638"/>
<term id="5487" con="Con" args="5486 4863"/>
<term id="5488" con="Args" args="5487 5026 5026"/>
<term id="5489" con="Instance" args="5485 5488"/>
<term id="5490" con="Str" args="5489"/>
<term id="5491" con="Node" args="4861 2694 5490 4861"/>
<term id="5492" con="Node" args="5491 540 4930 4861"/>
<term id="5493" con="Node" args="5492 169 4897 4951"/>
<term id="5494" con="Parameter" args="1 62"/>
<term id="5495" con="Con" args="5494 4881"/>
<term id="5496" con="Arrow" args="5495 4866"/>
<term id="5497" con="Val" args="115 5496"/>
<term id="5498" con="Arrow" args="4882 5495"/>
<term id="5499" con="Val" args="115 5498"/>
<term id="5500" con="Type" args="590 5495 4875"/>
<term id="5501" con="Bind" args="63 5500 4875"/>
<term id="5502" con="Bind" args="2984 5499 5501"/>
<term id="5503" con="Bind" args="3004 5497 5502"/>
<term id="5504" con="Args" args="4925 5026 5026"/>
<term id="5505" con="Instance" args="5503 5504"/>
<term id="5506" con="Str" args="5505"/>
<term id="5507" con="Node" args="4861 3044 5506 4861"/>
<term id="5508" con="Node" args="5507 34 4961 4861"/>
<term id="5509" con="Node" args="5508 199 4969 5298"/>
<term id="5510" con="Node" args="5493 233 4958 5509"/>
<term id="5511" con="Node" args="5478 313 4929 5510"/>
<term id="5512" con="Parameter" args="590 573"/>
<term id="5513" con="Parameter" args="1 495"/>
<term id="5514" con="Con" args="5513 4863"/>
<term id="5515" con="Tys" args="5514 4863"/>
<term id="5516" con="Con" args="5512 5515"/>
<term id="5517" con="Arrow" args="4874 5516"/>
<term id="5518" con="Val" args="115 5517"/>
<term id="5519" con="Arrow" args="5514 5514"/>
<term id="5520" con="Val" args="115 5519"/>
<term id="5521" con="Type" args="1 5514 4875"/>
<term id="5522" con="Bind" args="502 5521 4875"/>
<term id="5523" con="Bind" args="2762 5520 5522"/>
<term id="5524" con="Bind" args="2805 5518 5523"/>
<term id="5525" con="Args" args="4864 5125 5026"/>
<term id="5526" con="Instance" args="5524 5525"/>
<term id="5527" con="Str" args="5526"/>
<term id="5528" con="Node" args="4861 2852 5527 4861"/>
<term id="5529" con="Node" args="5043 90 4872 5528"/>
<term id="5530" con="Node" args="5529 283 5050 5106"/>
<term id="5531" con="Node" args="5041 293 4868 5530"/>
<term id="5532" con="Node" args="5329 193 5142 5146"/>
<term id="5533" con="Node" args="5134 205 4969 5532"/>
<term id="5534" con="Node" args="5531 308 5110 5533"/>
<term id="5535" con="Node" args="5317 318 5038 5534"/>
<term id="5536" con="Node" args="5511 329 4984 5535"/>
<term id="5537" con="Row" args="673 5319 4915"/>
<term id="5538" con="Record" args="5537"/>
<term id="5539" con="Arrow" args="5538 5319"/>
<term id="5540" con="Val" args="115 5539"/>
<term id="5541" con="Bind" args="2547 5540 5324"/>
<term id="5542" con="Args" args="4902 5026 5026"/>
<term id="5543" con="Instance" args="5541 5542"/>
<term id="5544" con="Str" args="5543"/>
<term id="5545" con="Node" args="4861 2583 5544 4861"/>
<term id="5546" con="Node" args="5545 278 5176 5190"/>
<term id="5547" con="Node" args="5172 323 4984 5546"/>
<term id="5548" con="Val" args="115 4866"/>
<term id="5549" con="Node" args="4861 3073 5548 4861"/>
<term id="5550" con="Node" args="4861 558 5219 5549"/>
<term id="5551" con="Parameter" args="1 515"/>
<term id="5552" con="Con" args="5551 4863"/>
<term id="5553" con="Tys" args="5552 4863"/>
<term id="5554" con="Con" args="4880 5553"/>
<term id="5555" con="Arrow" args="5554 5552"/>
<term id="5556" con="Arrow" args="5552 5555"/>
<term id="5557" con="Val" args="115 5556"/>
<term id="5558" con="Type" args="1 5552 4875"/>
<term id="5559" con="Bind" args="521 5558 4875"/>
<term id="5560" con="Bind" args="2918 5557 5559"/>
<term id="5561" con="Args" args="4874 5026 5026"/>
<term id="5562" con="Instance" args="5560 5561"/>
<term id="5563" con="Str" args="5562"/>
<term id="5564" con="Node" args="4861 2957 5563 4861"/>
<term id="5565" con="Node" args="5564 133 5225 4861"/>
<term id="5566" con="Node" args="5565 157 4897 5230"/>
<term id="5567" con="Node" args="5550 217 4969 5566"/>
<term id="5568" con="Node" args="5218 268 5139 5567"/>
<term id="5569" con="Node" args="5547 335 5193 5568"/>
<term id="5570" con="Node" args="5536 340 5153 5569"/>
<term id="5571" con="Table" args="5570 4858"/>
<term id="5572" con="Table" args="4861 5571"/>
<term id="5573" con="GroupFact" args="5572"/>
<term id="5574" con="AtSite" args="3091"/>
<term id="5575" con="Row" args="673 4866 5417"/>
<term id="5576" con="Record" args="5575"/>
<term id="5577" con="Tys" args="5372 4863"/>
<term id="5578" con="Con" args="4938 5577"/>
<term id="5579" con="Arrow" args="5576 5578"/>
<term id="5580" con="Val" args="115 5579"/>
<term id="5581" con="Node" args="4861 3138 5580 4861"/>
<term id="5582" con="Table" args="5581 5571"/>
<term id="5583" con="FunctionFact" args="5582 5579"/>
<term id="5584" con="FactBranch" args="4859 5574 5583 4859"/>
<term id="5585" con="FactBranch" args="5464 5465 5573 5584"/>
<term id="5586" con="FactBranch" args="5453 5454 5456 5585"/>
<term id="5587" con="FactBranch" args="5369 5370 5415 5586"/>
<term id="5588" con="GroupAt" args="880"/>
<term id="5589" con="Table" args="4861 5365"/>
<term id="5590" con="GroupFact" args="5589"/>
<term id="5591" con="OfStamp" args="817"/>
<term id="5592" con="false"/>
<term id="5593" con="Flexible" args="5092"/>
<term id="5594" con="NoSlots"/>
<term id="5595" con="Slots" args="5593 5594 5594"/>
<term id="5596" con="Datatypes" args="1170 5595"/>
<term id="5597" con="StampFact" args="5592 5596"/>
<term id="5598" con="AtSite" args="2796"/>
<term id="5599" con="Arrow" args="4874 5280"/>
<term id="5600" con="Val" args="115 5599"/>
<term id="5601" con="Node" args="4861 2805 5600 4861"/>
<term id="5602" con="Node" args="4861 2778 5247 4861"/>
<term id="5603" con="Node" args="5602 151 4897 4920"/>
<term id="5604" con="Node" args="4914 238 4919 5603"/>
<term id="5605" con="Node" args="5477 273 4908 5604"/>
<term id="5606" con="Node" args="5493 233 4958 5299"/>
<term id="5607" con="Node" args="5605 313 4929 5606"/>
<term id="5608" con="Node" args="5108 308 5110 5533"/>
<term id="5609" con="Node" args="5317 318 5038 5608"/>
<term id="5610" con="Node" args="5607 329 4984 5609"/>
<term id="5611" con="Arrow" args="4864 4864"/>
<term id="5612" con="Val" args="115 5611"/>
<term id="5613" con="Node" args="4861 2762 5612 4861"/>
<term id="5614" con="Node" args="4861 2583 5544 5613"/>
<term id="5615" con="Node" args="5614 278 5176 5190"/>
<term id="5616" con="Node" args="5172 323 4984 5615"/>
<term id="5617" con="Node" args="4861 2730 5284 4861"/>
<term id="5618" con="Node" args="4861 558 5219 5617"/>
<term id="5619" con="Node" args="5618 217 4969 5231"/>
<term id="5620" con="Node" args="5218 268 5139 5619"/>
<term id="5621" con="Node" args="5616 335 5193 5620"/>
<term id="5622" con="Node" args="5610 340 5153 5621"/>
<term id="5623" con="Table" args="5622 4858"/>
<term id="5624" con="Table" args="5601 5623"/>
<term id="5625" con="FunctionFact" args="5624 5599"/>
<term id="5626" con="FactBranch" args="4859 5598 5625 4859"/>
<term id="5627" con="FactBranch" args="4859 5591 5597 5626"/>
<term id="5628" con="GroupAt" args="2796"/>
<term id="5629" con="Table" args="4861 5623"/>
<term id="5630" con="GroupFact" args="5629"/>
<term id="5631" con="AtSite" args="1040"/>
<term id="5632" con="Con" args="4880 5577"/>
<term id="5633" con="Arrow" args="4866 5632"/>
<term id="5634" con="Val" args="115 5633"/>
<term id="5635" con="Node" args="4861 1557 5634 4861"/>
<term id="5636" con="Arrow" args="4866 5372"/>
<term id="5637" con="Val" args="115 5636"/>
<term id="5638" con="Node" args="4861 3364 5637 4861"/>
<term id="5639" con="Node" args="5635 3366 5548 5638"/>
<term id="5640" con="Row" args="678 5636 4883"/>
<term id="5641" con="Row" args="673 4866 5640"/>
<term id="5642" con="Record" args="5641"/>
<term id="5643" con="Arrow" args="5642 5632"/>
<term id="5644" con="Val" args="115 5643"/>
<term id="5645" con="Node" args="5639 1088 5644 4861"/>
<term id="5646" con="Node" args="5346 318 5038 5409"/>
<term id="5647" con="Node" args="4981 329 4984 5646"/>
<term id="5648" con="Node" args="5647 340 5153 5234"/>
<term id="5649" con="Table" args="5648 4858"/>
<term id="5650" con="Table" args="5645 5649"/>
<term id="5651" con="FunctionFact" args="5650 5633"/>
<term id="5652" con="FactBranch" args="4859 5631 5651 4859"/>
<term id="5653" con="FactBranch" args="5627 5628 5630 5652"/>
<term id="5654" con="GroupAt" args="1855"/>
<term id="5655" con="Node" args="4981 329 4984 5434"/>
<term id="5656" con="Node" args="5442 217 4969 5231"/>
<term id="5657" con="Node" args="5218 268 5139 5656"/>
<term id="5658" con="Node" args="5192 335 5193 5657"/>
<term id="5659" con="Node" args="5655 340 5153 5658"/>
<term id="5660" con="Table" args="5659 4858"/>
<term id="5661" con="Table" args="4861 5660"/>
<term id="5662" con="GroupFact" args="5661"/>
<term id="5663" con="AtSite" args="1855"/>
<term id="5664" con="Table" args="5436 5660"/>
<term id="5665" con="FunctionFact" args="5664 5281"/>
<term id="5666" con="FactBranch" args="4859 5663 5665 4859"/>
<term id="5667" con="FactBranch" args="5653 5654 5662 5666"/>
<term id="5668" con="GroupAt" args="1040"/>
<term id="5669" con="Node" args="4861 3366 5548 5638"/>
<term id="5670" con="Node" args="5669 1088 5644 4861"/>
<term id="5671" con="Table" args="5670 5649"/>
<term id="5672" con="GroupFact" args="5671"/>
<term id="5673" con="AtSite" args="1362"/>
<term id="5674" con="Row" args="678 5093 4883"/>
<term id="5675" con="Row" args="673 4864 5674"/>
<term id="5676" con="Record" args="5675"/>
<term id="5677" con="Tys" args="5676 4863"/>
<term id="5678" con="Con" args="4933 5677"/>
<term id="5679" con="Arrow" args="5093 5678"/>
<term id="5680" con="Arrow" args="5093 5381"/>
<term id="5681" con="Arrow" args="5679 5680"/>
<term id="5682" con="Val" args="115 5681"/>
<term id="5683" con="Node" args="4861 2778 5682 4861"/>
<term id="5684" con="Con" args="4933 5577"/>
<term id="5685" con="Arrow" args="4874 5684"/>
<term id="5686" con="Arrow" args="5681 5685"/>
<term id="5687" con="Val" args="115 5686"/>
<term id="5688" con="Node" args="5683 1415 5687 4861"/>
<term id="5689" con="Node" args="4861 1311 5284 4861"/>
<term id="5690" con="Node" args="4861 1128 5028 5689"/>
<term id="5691" con="Node" args="5690 862 5033 4861"/>
<term id="5692" con="Node" args="5010 127 5017 5691"/>
<term id="5693" con="Node" args="5407 298 4976 5692"/>
<term id="5694" con="Arrow" args="4879 4912"/>
<term id="5695" con="Arrow" args="5080 5080"/>
<term id="5696" con="Arrow" args="5403 5695"/>
<term id="5697" con="Arrow" args="5694 5696"/>
<term id="5698" con="Val" args="115 5697"/>
<term id="5699" con="Node" args="4861 1253 5698 4861"/>
<term id="5700" con="Node" args="5699 61 5042 4861"/>
<term id="5701" con="Node" args="5700 90 4872 4861"/>
<term id="5702" con="Node" args="5701 283 5050 4861"/>
<term id="5703" con="Node" args="5041 293 4868 5702"/>
<term id="5704" con="Node" args="5703 308 5110 5148"/>
<term id="5705" con="Node" args="5693 318 5038 5704"/>
<term id="5706" con="Node" args="5401 329 4984 5705"/>
<term id="5707" con="Arrow" args="5245 5077"/>
<term id="5708" con="Val" args="115 5707"/>
<term id="5709" con="Node" args="4861 1339 5708 4861"/>
<term id="5710" con="Node" args="5709 63 5188 4861"/>
<term id="5711" con="Node" args="5180 223 5187 5710"/>
<term id="5712" con="Node" args="4861 278 5176 5711"/>
<term id="5713" con="Node" args="5172 323 4984 5712"/>
<term id="5714" con="Node" args="5713 335 5193 5233"/>
<term id="5715" con="Node" args="5706 340 5153 5714"/>
<term id="5716" con="Table" args="5715 4858"/>
<term id="5717" con="Table" args="5688 5716"/>
<term id="5718" con="FunctionFact" args="5717 5685"/>
<term id="5719" con="FactBranch" args="4859 5673 5718 4859"/>
<term id="5720" con="GroupAt" args="2301"/>
<term id="5721" con="Node" args="4861 2177 5268 4861"/>
<term id="5722" con="Node" args="4861 502 4909 5721"/>
<term id="5723" con="Node" args="5722 25 4913 4861"/>
<term id="5724" con="Node" args="5723 238 4919 5430"/>
<term id="5725" con="Node" args="4906 273 4908 5724"/>
<term id="5726" con="Node" args="4861 2228 5266 4861"/>
<term id="5727" con="Node" args="5726 34 4961 4861"/>
<term id="5728" con="Node" args="5727 199 4969 4978"/>
<term id="5729" con="Node" args="4952 233 4958 5728"/>
<term id="5730" con="Node" args="5725 313 4929 5729"/>
<term id="5731" con="Node" args="5730 329 4984 5434"/>
<term id="5732" con="Node" args="4861 2285 5253 4861"/>
<term id="5733" con="Node" args="5732 278 5176 5438"/>
<term id="5734" con="Node" args="5172 323 4984 5733"/>
<term id="5735" con="Node" args="5734 335 5193 5447"/>
<term id="5736" con="Node" args="5731 340 5153 5735"/>
<term id="5737" con="Table" args="5736 4858"/>
<term id="5738" con="Table" args="4861 5737"/>
<term id="5739" con="GroupFact" args="5738"/>
<term id="5740" con="AtSite" args="2301"/>
<term id="5741" con="Arrow" args="5424 5372"/>
<term id="5742" con="Val" args="115 5741"/>
<term id="5743" con="Node" args="4861 2315 5742 4861"/>
<term id="5744" con="Table" args="5743 5737"/>
<term id="5745" con="FunctionFact" args="5744 5741"/>
<term id="5746" con="FactBranch" args="4859 5740 5745 4859"/>
<term id="5747" con="FactBranch" args="5719 5720 5739 5746"/>
<term id="5748" con="FactBranch" args="5667 5668 5672 5747"/>
<term id="5749" con="FactBranch" args="5587 5588 5590 5748"/>
<term id="5750" con="AtSite" args="631"/>
<term id="5751" con="Bind" args="637 4872 4875"/>
<term id="5752" con="ConstructorsFact" args="5751"/>
<term id="5753" con="OfStamp" args="603"/>
<term id="5754" con="Flexible" args="4933"/>
<term id="5755" con="Slots" args="5754 5594 5594"/>
<term id="5756" con="Datatypes" args="570 5755"/>
<term id="5757" con="StampFact" args="5592 5756"/>
<term id="5758" con="AtSite" args="2204"/>
<term id="5759" con="Row" args="673 4864 5377"/>
<term id="5760" con="Record" args="5759"/>
<term id="5761" con="Tys" args="5760 4863"/>
<term id="5762" con="Con" args="4933 5761"/>
<term id="5763" con="Arrow" args="5372 5762"/>
<term id="5764" con="Row" args="673 5763 5377"/>
<term id="5765" con="Record" args="5764"/>
<term id="5766" con="Arrow" args="5765 5762"/>
<term id="5767" con="Row" args="678 5763 4883"/>
<term id="5768" con="Row" args="673 5766 5767"/>
<term id="5769" con="Record" args="5768"/>
<term id="5770" con="Arrow" args="5769 5763"/>
<term id="5771" con="Val" args="115 5770"/>
<term id="5772" con="Val" args="115 5763"/>
<term id="5773" con="Node" args="4861 4103 5772 4861"/>
<term id="5774" con="Val" args="115 5766"/>
<term id="5775" con="Node" args="5773 4126 5774 4861"/>
<term id="5776" con="Node" args="4861 2228 5771 5775"/>
<term id="5777" con="Node" args="5725 313 4929 4980"/>
<term id="5778" con="Node" args="5777 329 4984 5434"/>
<term id="5779" con="Node" args="5778 340 5153 5448"/>
<term id="5780" con="Table" args="5779 4858"/>
<term id="5781" con="Table" args="5776 5780"/>
<term id="5782" con="FunctionFact" args="5781 5763"/>
<term id="5783" con="FactBranch" args="4859 5758 5782 4859"/>
<term id="5784" con="FactBranch" args="4859 5753 5757 5783"/>
<term id="5785" con="GroupAt" args="3157"/>
<term id="5786" con="Row" args="673 4866 5071"/>
<term id="5787" con="Record" args="5786"/>
<term id="5788" con="Arrow" args="5787 4939"/>
<term id="5789" con="Val" args="115 5788"/>
<term id="5790" con="Node" args="4861 3138 5789 4861"/>
<term id="5791" con="Node" args="5790 59 5177 5178"/>
<term id="5792" con="Node" args="5791 121 5017 4861"/>
<term id="5793" con="Node" args="5792 223 5187 5189"/>
<term id="5794" con="Node" args="5545 278 5176 5793"/>
<term id="5795" con="Node" args="5172 323 4984 5794"/>
<term id="5796" con="Node" args="5795 335 5193 5568"/>
<term id="5797" con="Node" args="5536 340 5153 5796"/>
<term id="5798" con="Table" args="5797 4858"/>
<term id="5799" con="Table" args="4861 5798"/>
<term id="5800" con="GroupFact" args="5799"/>
<term id="5801" con="AtSite" args="1330"/>
<term id="5802" con="Arrow" args="5372 5372"/>
<term id="5803" con="Arrow" args="5422 5802"/>
<term id="5804" con="Val" args="115 5803"/>
<term id="5805" con="Node" args="4861 1339 5804 4861"/>
<term id="5806" con="Node" args="5706 340 5153 5234"/>
<term id="5807" con="Table" args="5806 4858"/>
<term id="5808" con="Table" args="5805 5807"/>
<term id="5809" con="FunctionFact" args="5808 5803"/>
<term id="5810" con="AtSite" args="3157"/>
<term id="5811" con="Row" args="1525 5372 4883"/>
<term id="5812" con="Row" args="678 4866 5811"/>
<term id="5813" con="Row" args="673 5578 5812"/>
<term id="5814" con="Record" args="5813"/>
<term id="5815" con="Arrow" args="5814 4982"/>
<term id="5816" con="Val" args="115 5815"/>
<term id="5817" con="Node" args="4861 3189 5816 4861"/>
<term id="5818" con="Table" args="5817 5798"/>
<term id="5819" con="FunctionFact" args="5818 5815"/>
<term id="5820" con="FactBranch" args="4859 5810 5819 4859"/>
<term id="5821" con="FactBranch" args="4859 5801 5809 5820"/>
<term id="5822" con="FactBranch" args="5784 5785 5800 5821"/>
<term id="5823" con="GroupAt" args="1330"/>
<term id="5824" con="Table" args="4861 5807"/>
<term id="5825" con="GroupFact" args="5824"/>
<term id="5826" con="AtSite" args="2717"/>
<term id="5827" con="Node" args="5478 313 4929 5606"/>
<term id="5828" con="Node" args="5827 329 4984 5609"/>
<term id="5829" con="Node" args="5547 335 5193 5233"/>
<term id="5830" con="Node" args="5828 340 5153 5829"/>
<term id="5831" con="Table" args="5830 4858"/>
<term id="5832" con="Table" args="5617 5831"/>
<term id="5833" con="FunctionFact" args="5832 5283"/>
<term id="5834" con="FactBranch" args="4859 5826 5833 4859"/>
<term id="5835" con="AtSite" args="951"/>
<term id="5836" con="Arrow" args="5372 5376"/>
<term id="5837" con="Val" args="115 5836"/>
<term id="5838" con="Node" args="4861 3364 5837 4861"/>
<term id="5839" con="Tys" args="5376 4863"/>
<term id="5840" con="Con" args="4933 5839"/>
<term id="5841" con="Arrow" args="5684 5840"/>
<term id="5842" con="Arrow" args="5836 5841"/>
<term id="5843" con="Val" args="115 5842"/>
<term id="5844" con="Node" args="5838 716 5843 4861"/>
<term id="5845" con="Node" args="5353 340 5153 5234"/>
<term id="5846" con="Table" args="5845 4858"/>
<term id="5847" con="Table" args="5844 5846"/>
<term id="5848" con="FunctionFact" args="5847 5841"/>
<term id="5849" con="FactBranch" args="5834 5835 5848 4859"/>
<term id="5850" con="GroupAt" args="2717"/>
<term id="5851" con="Table" args="4861 5831"/>
<term id="5852" con="GroupFact" args="5851"/>
<term id="5853" con="AtSite" args="1760"/>
<term id="5854" con="Row" args="673 4866 5767"/>
<term id="5855" con="Record" args="5854"/>
<term id="5856" con="Row" args="673 4866 5377"/>
<term id="5857" con="Record" args="5856"/>
<term id="5858" con="Tys" args="5857 4863"/>
<term id="5859" con="Con" args="4933 5858"/>
<term id="5860" con="Arrow" args="5372 5859"/>
<term id="5861" con="Arrow" args="5855 5860"/>
<term id="5862" con="Val" args="115 5861"/>
<term id="5863" con="Node" args="5773 3542 5548 4861"/>
<term id="5864" con="Node" args="4861 1784 5862 5863"/>
<term id="5865" con="Node" args="4869 278 5176 5190"/>
<term id="5866" con="Node" args="5172 323 4984 5865"/>
<term id="5867" con="Node" args="5866 335 5193 5233"/>
<term id="5868" con="Node" args="5151 340 5153 5867"/>
<term id="5869" con="Table" args="5868 4858"/>
<term id="5870" con="Table" args="5864 5869"/>
<term id="5871" con="FunctionFact" args="5870 5860"/>
<term id="5872" con="FactBranch" args="4859 5853 5871 4859"/>
<term id="5873" con="FactBranch" args="5849 5850 5852 5872"/>
<term id="5874" con="FactBranch" args="5822 5823 5825 5873"/>
<term id="5875" con="GroupAt" args="671"/>
<term id="5876" con="Con" args="4880 5839"/>
<term id="5877" con="Arrow" args="5632 5876"/>
<term id="5878" con="Arrow" args="5836 5877"/>
<term id="5879" con="Val" args="115 5878"/>
<term id="5880" con="Node" args="5838 716 5879 4861"/>
<term id="5881" con="Node" args="4900 248 4904 4861"/>
<term id="5882" con="Node" args="5881 273 4908 4922"/>
<term id="5883" con="Node" args="4861 15 4973 4861"/>
<term id="5884" con="Node" args="5883 108 4872 4861"/>
<term id="5885" con="Node" args="4962 199 4969 5884"/>
<term id="5886" con="Node" args="4952 233 4958 5885"/>
<term id="5887" con="Node" args="5882 313 4929 5886"/>
<term id="5888" con="Node" args="5010 127 5017 4861"/>
<term id="5889" con="Node" args="5006 298 4976 5888"/>
<term id="5890" con="Node" args="4861 193 5142 5146"/>
<term id="5891" con="Node" args="5349 205 4969 5890"/>
<term id="5892" con="Node" args="5348 308 5110 5891"/>
<term id="5893" con="Node" args="5889 318 5038 5892"/>
<term id="5894" con="Node" args="5887 329 4984 5893"/>
<term id="5895" con="Node" args="4861 114 5017 5359"/>
<term id="5896" con="Node" args="5194 228 5198 5895"/>
<term id="5897" con="Node" args="5896 268 5139 5232"/>
<term id="5898" con="Node" args="5358 335 5193 5897"/>
<term id="5899" con="Node" args="5894 340 5153 5898"/>
<term id="5900" con="Table" args="5899 4858"/>
<term id="5901" con="Table" args="5880 5900"/>
<term id="5902" con="GroupFact" args="5901"/>
<term id="5903" con="AtSite" args="1502"/>
<term id="5904" con="Node" args="4861 1557 5101 4861"/>
<term id="5905" con="Node" args="4861 1486 5097 4861"/>
<term id="5906" con="Node" args="5044 283 5050 5905"/>
<term id="5907" con="Node" args="5041 293 4868 5906"/>
<term id="5908" con="Node" args="5907 308 5110 5148"/>
<term id="5909" con="Node" args="5036 318 5038 5908"/>
<term id="5910" con="Node" args="4981 329 4984 5909"/>
<term id="5911" con="Node" args="5910 340 5153 5234"/>
<term id="5912" con="Table" args="5911 4858"/>
<term id="5913" con="Table" args="5904 5912"/>
<term id="5914" con="FunctionFact" args="5913 5100"/>
<term id="5915" con="FactBranch" args="4859 5903 5914 4859"/>
<term id="5916" con="GroupAt" args="1502"/>
<term id="5917" con="Table" args="4861 5912"/>
<term id="5918" con="GroupFact" args="5917"/>
<term id="5919" con="AtSite" args="2335"/>
<term id="5920" con="Arrow" args="5422 5422"/>
<term id="5921" con="Val" args="115 5920"/>
<term id="5922" con="Val" args="115 5422"/>
<term id="5923" con="Node" args="4861 4103 5922 4861"/>
<term id="5924" con="Node" args="4861 2355 5921 5923"/>
<term id="5925" con="Node" args="4861 2315 5251 4861"/>
<term id="5926" con="Node" args="4861 908 5205 5925"/>
<term id="5927" con="Node" args="5926 65 5215 4861"/>
<term id="5928" con="Node" args="5203 114 5017 5927"/>
<term id="5929" con="Node" args="5194 228 5198 5928"/>
<term id="5930" con="Node" args="5929 268 5139 5446"/>
<term id="5931" con="Node" args="5734 335 5193 5930"/>
<term id="5932" con="Node" args="5731 340 5153 5931"/>
<term id="5933" con="Table" args="5932 4858"/>
<term id="5934" con="Table" args="5924 5933"/>
<term id="5935" con="FunctionFact" args="5934 5422"/>
<term id="5936" con="FactBranch" args="4859 5919 5935 4859"/>
<term id="5937" con="AtSite" args="671"/>
<term id="5938" con="Val" args="115 5877"/>
<term id="5939" con="Node" args="4861 1557 5938 4861"/>
<term id="5940" con="Node" args="5939 3364 5837 4861"/>
<term id="5941" con="Node" args="5940 716 5879 4861"/>
<term id="5942" con="Table" args="5941 5900"/>
<term id="5943" con="FunctionFact" args="5942 5877"/>
<term id="5944" con="FactBranch" args="5936 5937 5943 4859"/>
<term id="5945" con="FactBranch" args="5915 5916 5918 5944"/>
<term id="5946" con="GroupAt" args="1209"/>
<term id="5947" con="Table" args="4861 5413"/>
<term id="5948" con="GroupFact" args="5947"/>
<term id="5949" con="AtSite" args="1951"/>
<term id="5950" con="Row" args="673 4866 5812"/>
<term id="5951" con="Record" args="5950"/>
<term id="5952" con="Arrow" args="5951 5421"/>
<term id="5953" con="Val" args="115 5952"/>
<term id="5954" con="Node" args="4861 1557 5953 4861"/>
<term id="5955" con="Key" args="16 1936"/>
<term id="5956" con="Node" args="5954 5955 5548 4861"/>
<term id="5957" con="Key" args="16 1932"/>
<term id="5958" con="Node" args="5956 5957 5548 4861"/>
<term id="5959" con="Row" args="1942 5372 4883"/>
<term id="5960" con="Row" args="1940 5422 5959"/>
<term id="5961" con="Row" args="1525 4866 5960"/>
<term id="5962" con="Row" args="678 4866 5961"/>
<term id="5963" con="Row" args="673 4866 5962"/>
<term id="5964" con="Record" args="5963"/>
<term id="5965" con="Arrow" args="5964 5421"/>
<term id="5966" con="Val" args="115 5965"/>
<term id="5967" con="Val" args="115 5372"/>
<term id="5968" con="Node" args="4861 4117 5967 4861"/>
<term id="5969" con="Node" args="5923 3542 5548 5968"/>
<term id="5970" con="Node" args="5958 2041 5966 5969"/>
<term id="5971" con="Node" args="5440 335 5193 5657"/>
<term id="5972" con="Node" args="5655 340 5153 5971"/>
<term id="5973" con="Table" args="5972 4858"/>
<term id="5974" con="Table" args="5970 5973"/>
<term id="5975" con="FunctionFact" args="5974 5952"/>
<term id="5976" con="FactBranch" args="4859 5949 5975 4859"/>
<term id="5977" con="GroupAt" args="1951"/>
<term id="5978" con="Node" args="4861 5955 5548 4861"/>
<term id="5979" con="Node" args="5978 5957 5548 4861"/>
<term id="5980" con="Node" args="5979 2041 5966 5969"/>
<term id="5981" con="Table" args="5980 5973"/>
<term id="5982" con="GroupFact" args="5981"/>
<term id="5983" con="AtSite" args="1209"/>
<term id="5984" con="Node" args="4861 1253 5386 4861"/>
<term id="5985" con="Table" args="5984 5413"/>
<term id="5986" con="FunctionFact" args="5985 5385"/>
<term id="5987" con="AtSite" args="4263"/>
<term id="5988" con="Val" args="115 4874"/>
<term id="5989" con="Node" args="4861 3844 5988 4861"/>
<term id="5990" con="Tys" args="4866 4863"/>
<term id="5991" con="Con" args="4880 5990"/>
<term id="5992" con="Val" args="115 5991"/>
<term id="5993" con="Val" args="115 5280"/>
<term id="5994" con="Node" args="4861 3703 5993 4861"/>
<term id="5995" con="Val" args="115 4902"/>
<term id="5996" con="Con" args="4938 5990"/>
<term id="5997" con="Val" args="115 5996"/>
<term id="5998" con="Node" args="4861 4003 5997 4861"/>
<term id="5999" con="Node" args="5994 3910 5995 5998"/>
<term id="6000" con="Node" args="5989 3478 5992 5999"/>
<term id="6001" con="Row" args="1525 4879 4883"/>
<term id="6002" con="Row" args="678 4866 6001"/>
<term id="6003" con="Row" args="673 4939 6002"/>
<term id="6004" con="Record" args="6003"/>
<term id="6005" con="Arrow" args="6004 4982"/>
<term id="6006" con="Val" args="115 6005"/>
<term id="6007" con="Bind" args="59 5177 4875"/>
<term id="6008" con="Bind" args="3138 5789 6007"/>
<term id="6009" con="Bind" args="3189 6006 6008"/>
<term id="6010" con="Instance" args="6009 5026"/>
<term id="6011" con="Str" args="6010"/>
<term id="6012" con="Node" args="4861 3243 6011 4861"/>
<term id="6013" con="Node" args="6012 96 4872 4889"/>
<term id="6014" con="Node" args="6013 139 4897 4899"/>
<term id="6015" con="Node" args="6014 248 4904 5476"/>
<term id="6016" con="Node" args="6015 273 4908 4922"/>
<term id="6017" con="Node" args="6016 313 4929 5510"/>
<term id="6018" con="Node" args="6017 329 4984 5535"/>
<term id="6019" con="Node" args="5220 217 4969 5566"/>
<term id="6020" con="Node" args="5218 268 5139 6019"/>
<term id="6021" con="Node" args="5547 335 5193 6020"/>
<term id="6022" con="Node" args="6018 340 5153 6021"/>
<term id="6023" con="Table" args="6022 4858"/>
<term id="6024" con="Layer" args="6023 4858"/>
<term id="6025" con="Layer" args="4858 6024"/>
<term id="6026" con="Table" args="6000 6025"/>
<term id="6027" con="Table" args="4861 6026"/>
<term id="6028" con="Arrow" args="5487 5487"/>
<term id="6029" con="FunctionFact" args="6027 6028"/>
<term id="6030" con="FactBranch" args="4859 5987 6029 4859"/>
<term id="6031" con="AtSite" args="2885"/>
<term id="6032" con="Arrow" args="4874 5204"/>
<term id="6033" con="Val" args="115 6032"/>
<term id="6034" con="Node" args="4861 3503 5988 4861"/>
<term id="6035" con="Node" args="4861 2918 6033 6034"/>
<term id="6036" con="Node" args="5827 329 4984 5535"/>
<term id="6037" con="Node" args="6036 340 5153 5829"/>
<term id="6038" con="Table" args="6037 4858"/>
<term id="6039" con="Table" args="6035 6038"/>
<term id="6040" con="FunctionFact" args="6039 5204"/>
<term id="6041" con="FactBranch" args="6030 6031 6040 4859"/>
<term id="6042" con="FactBranch" args="4859 5983 5986 6041"/>
<term id="6043" con="FactBranch" args="5976 5977 5982 6042"/>
<term id="6044" con="FactBranch" args="5945 5946 5948 6043"/>
<term id="6045" con="FactBranch" args="5874 5875 5902 6044"/>
<term id="6046" con="FactBranch" args="5749 5750 5752 6045"/>
<term id="6047" con="AtSite" args="570"/>
<term id="6048" con="Bind" args="588 5229 5228"/>
<term id="6049" con="ConstructorsFact" args="6048"/>
<term id="6050" con="AtSite" args="3348"/>
<term id="6051" con="Table" args="4861 6025"/>
<term id="6052" con="Arrow" args="4866 4866"/>
<term id="6053" con="FunctionFact" args="6051 6052"/>
<term id="6054" con="FactBranch" args="4859 6050 6053 4859"/>
<term id="6055" con="AtSite" args="2880"/>
<term id="6056" con="Node" args="4861 2918 6033 4861"/>
<term id="6057" con="Table" args="6056 6038"/>
<term id="6058" con="FunctionFact" args="6057 6032"/>
<term id="6059" con="FactBranch" args="6054 6055 6058 4859"/>
<term id="6060" con="GroupAt" args="2880"/>
<term id="6061" con="Table" args="4861 6038"/>
<term id="6062" con="GroupFact" args="6061"/>
<term id="6063" con="FactBranch" args="6059 6060 6062 4859"/>
<term id="6064" con="GroupAt" args="1931"/>
<term id="6065" con="Table" args="4861 5973"/>
<term id="6066" con="GroupFact" args="6065"/>
<term id="6067" con="AtSite" args="1931"/>
<term id="6068" con="Node" args="4861 2041 5966 4861"/>
<term id="6069" con="Table" args="6068 5973"/>
<term id="6070" con="FunctionFact" args="6069 5965"/>
<term id="6071" con="FactBranch" args="4859 6067 6070 4859"/>
<term id="6072" con="FactBranch" args="6063 6064 6066 6071"/>
<term id="6073" con="AtSite" args="1170"/>
<term id="6074" con="Bind" args="1179 5396 5395"/>
<term id="6075" con="ConstructorsFact" args="6074"/>
<term id="6076" con="AtSite" args="1364"/>
<term id="6077" con="Val" args="115 5679"/>
<term id="6078" con="Node" args="4861 4103 6077 4861"/>
<term id="6079" con="Node" args="6078 3721 5988 4861"/>
<term id="6080" con="Node" args="5683 1415 5687 6079"/>
<term id="6081" con="Table" args="6080 5716"/>
<term id="6082" con="FunctionFact" args="6081 5679"/>
<term id="6083" con="FactBranch" args="4859 6076 6082 4859"/>
<term id="6084" con="GroupAt" args="1364"/>
<term id="6085" con="Node" args="4861 3721 5988 4861"/>
<term id="6086" con="Node" args="5683 1415 5687 6085"/>
<term id="6087" con="Table" args="6086 5716"/>
<term id="6088" con="GroupFact" args="6087"/>
<term id="6089" con="AtSite" args="2333"/>
<term id="6090" con="Node" args="4861 2355 5921 4861"/>
<term id="6091" con="Table" args="6090 5933"/>
<term id="6092" con="FunctionFact" args="6091 5920"/>
<term id="6093" con="FactBranch" args="4859 6089 6092 4859"/>
<term id="6094" con="GroupAt" args="2333"/>
<term id="6095" con="Table" args="4861 5933"/>
<term id="6096" con="GroupFact" args="6095"/>
<term id="6097" con="AtSite" args="664"/>
<term id="6098" con="Node" args="4861 716 5879 4861"/>
<term id="6099" con="Table" args="6098 5900"/>
<term id="6100" con="FunctionFact" args="6099 5878"/>
<term id="6101" con="FactBranch" args="4859 6097 6100 4859"/>
<term id="6102" con="FactBranch" args="6093 6094 6096 6101"/>
<term id="6103" con="FactBranch" args="6083 6084 6088 6102"/>
<term id="6104" con="FactBranch" args="6072 6073 6075 6103"/>
<term id="6105" con="GroupAt" args="949"/>
<term id="6106" con="Table" args="4861 5846"/>
<term id="6107" con="GroupFact" args="6106"/>
<term id="6108" con="AtSite" args="2196"/>
<term id="6109" con="Node" args="4861 2228 5771 4861"/>
<term id="6110" con="Table" args="6109 5780"/>
<term id="6111" con="FunctionFact" args="6110 5770"/>
<term id="6112" con="FactBranch" args="4859 6108 6111 4859"/>
<term id="6113" con="GroupAt" args="2196"/>
<term id="6114" con="Table" args="4861 5780"/>
<term id="6115" con="GroupFact" args="6114"/>
<term id="6116" con="AtSite" args="1273"/>
<term id="6117" con="Node" args="5408 318 5038 5704"/>
<term id="6118" con="Node" args="5401 329 4984 6117"/>
<term id="6119" con="Node" args="6118 340 5153 5234"/>
<term id="6120" con="Table" args="6119 4858"/>
<term id="6121" con="Table" args="5689 6120"/>
<term id="6122" con="FunctionFact" args="6121 5283"/>
<term id="6123" con="FactBranch" args="4859 6116 6122 4859"/>
<term id="6124" con="GroupAt" args="3097"/>
<term id="6125" con="Node" args="4861 3525 5967 4861"/>
<term id="6126" con="Node" args="6125 3366 5548 4861"/>
<term id="6127" con="Node" args="6126 3138 5580 4861"/>
<term id="6128" con="Table" args="6127 5571"/>
<term id="6129" con="GroupFact" args="6128"/>
<term id="6130" con="AtSite" args="3097"/>
<term id="6131" con="Con" args="4937 5577"/>
<term id="6132" con="Tys" args="6131 4863"/>
<term id="6133" con="Con" args="4880 6132"/>
<term id="6134" con="Arrow" args="4866 6133"/>
<term id="6135" con="Val" args="115 6134"/>
<term id="6136" con="Node" args="4861 1557 6135 4861"/>
<term id="6137" con="Node" args="6136 3525 5967 4861"/>
<term id="6138" con="Node" args="6137 3366 5548 4861"/>
<term id="6139" con="Node" args="6138 3138 5580 4861"/>
<term id="6140" con="Table" args="6139 5571"/>
<term id="6141" con="FunctionFact" args="6140 6134"/>
<term id="6142" con="FactBranch" args="4859 6130 6141 4859"/>
<term id="6143" con="FactBranch" args="6123 6124 6129 6142"/>
<term id="6144" con="FactBranch" args="6112 6113 6115 6143"/>
<term id="6145" con="GroupAt" args="1273"/>
<term id="6146" con="Table" args="4861 6120"/>
<term id="6147" con="GroupFact" args="6146"/>
<term id="6148" con="AtSite" args="2499"/>
<term id="6149" con="Node" args="4861 2547 4988 4861"/>
<term id="6150" con="Val" args="115 5340"/>
<term id="6151" con="Node" args="4861 2423 6150 4861"/>
<term id="6152" con="Node" args="4861 102 4872 6151"/>
<term id="6153" con="Node" args="5168 303 5170 6152"/>
<term id="6154" con="Node" args="6153 323 4984 5191"/>
<term id="6155" con="Node" args="6154 335 5193 5233"/>
<term id="6156" con="Node" args="5336 340 5153 6155"/>
<term id="6157" con="Table" args="6156 4858"/>
<term id="6158" con="Table" args="6149 6157"/>
<term id="6159" con="FunctionFact" args="6158 4987"/>
<term id="6160" con="FactBranch" args="4859 6148 6159 4859"/>
<term id="6161" con="GroupAt" args="2499"/>
<term id="6162" con="Table" args="4861 6157"/>
<term id="6163" con="GroupFact" args="6162"/>
<term id="6164" con="AtSite" args="949"/>
<term id="6165" con="Node" args="4861 716 5843 4861"/>
<term id="6166" con="Table" args="6165 5846"/>
<term id="6167" con="FunctionFact" args="6166 5842"/>
<term id="6168" con="FactBranch" args="4859 6164 6167 4859"/>
<term id="6169" con="FactBranch" args="6160 6161 6163 6168"/>
<term id="6170" con="GroupAt" args="1753"/>
<term id="6171" con="Table" args="4861 5869"/>
<term id="6172" con="GroupFact" args="6171"/>
<term id="6173" con="AtSite" args="1753"/>
<term id="6174" con="Node" args="4861 1784 5862 4861"/>
<term id="6175" con="Table" args="6174 5869"/>
<term id="6176" con="FunctionFact" args="6175 5861"/>
<term id="6177" con="FactBranch" args="4859 6173 6176 4859"/>
<term id="6178" con="FactBranch" args="6169 6170 6172 6177"/>
<term id="6179" con="FactBranch" args="6144 6145 6147 6178"/>
<term id="6180" con="FactBranch" args="6104 6105 6107 6179"/>
<term id="6181" con="GroupAt" args="664"/>
<term id="6182" con="Table" args="4861 5900"/>
<term id="6183" con="GroupFact" args="6182"/>
<term id="6184" con="AtSite" args="1596"/>
<term id="6185" con="Node" args="4861 1622 5101 4861"/>
<term id="6186" con="Node" args="4861 1567 5101 4861"/>
<term id="6187" con="Node" args="4861 63 5188 6186"/>
<term id="6188" con="Node" args="5180 223 5187 6187"/>
<term id="6189" con="Node" args="4861 278 5176 6188"/>
<term id="6190" con="Node" args="5172 323 4984 6189"/>
<term id="6191" con="Node" args="6190 335 5193 5233"/>
<term id="6192" con="Node" args="5910 340 5153 6191"/>
<term id="6193" con="Table" args="6192 4858"/>
<term id="6194" con="Table" args="6185 6193"/>
<term id="6195" con="FunctionFact" args="6194 5100"/>
<term id="6196" con="FactBranch" args="4859 6184 6195 4859"/>
<term id="6197" con="AtSite" args="818"/>
<term id="6198" con="Node" args="5889 318 5038 5351"/>
<term id="6199" con="Node" args="4981 329 4984 6198"/>
<term id="6200" con="Node" args="6199 340 5153 5363"/>
<term id="6201" con="Table" args="6200 4858"/>
<term id="6202" con="Table" args="5344 6201"/>
<term id="6203" con="FunctionFact" args="6202 5032"/>
<term id="6204" con="AtSite" args="2406"/>
<term id="6205" con="Node" args="5301 329 4984 5434"/>
<term id="6206" con="Node" args="6205 340 5153 5234"/>
<term id="6207" con="Table" args="6206 4858"/>
<term id="6208" con="Table" args="4861 6207"/>
<term id="6209" con="Arrow" args="4866 4874"/>
<term id="6210" con="FunctionFact" args="6208 6209"/>
<term id="6211" con="FactBranch" args="4859 6204 6210 4859"/>
<term id="6212" con="FactBranch" args="6196 6197 6203 6211"/>
<term id="6213" con="GroupAt" args="1596"/>
<term id="6214" con="Table" args="4861 6193"/>
<term id="6215" con="GroupFact" args="6214"/>
<term id="6216" con="AtSite" args="2059"/>
<term id="6217" con="Arrow" args="5421 5421"/>
<term id="6218" con="Val" args="115 6217"/>
<term id="6219" con="Node" args="4861 2092 6218 4861"/>
<term id="6220" con="Node" args="5655 340 5153 5448"/>
<term id="6221" con="Table" args="6220 4858"/>
<term id="6222" con="Table" args="6219 6221"/>
<term id="6223" con="FunctionFact" args="6222 6217"/>
<term id="6224" con="FactBranch" args="4859 6216 6223 4859"/>
<term id="6225" con="GroupAt" args="2059"/>
<term id="6226" con="Table" args="4861 6221"/>
<term id="6227" con="GroupFact" args="6226"/>
<term id="6228" con="AtSite" args="1214"/>
<term id="6229" con="Node" args="5375 1253 5386 4861"/>
<term id="6230" con="Table" args="6229 5413"/>
<term id="6231" con="FunctionFact" args="6230 5384"/>
<term id="6232" con="AtSite" args="2896"/>
<term id="6233" con="Node" args="4861 3703 5988 4861"/>
<term id="6234" con="Val" args="115 5031"/>
<term id="6235" con="Node" args="4861 3701 6234 4861"/>
<term id="6236" con="Node" args="6233 3503 5988 6235"/>
<term id="6237" con="Node" args="4861 2918 6033 6236"/>
<term id="6238" con="Table" args="6237 6038"/>
<term id="6239" con="Arrow" args="4874 4874"/>
<term id="6240" con="FunctionFact" args="6238 6239"/>
<term id="6241" con="FactBranch" args="4859 6232 6240 4859"/>
<term id="6242" con="FactBranch" args="4859 6228 6231 6241"/>
<term id="6243" con="FactBranch" args="6224 6225 6227 6242"/>
<term id="6244" con="FactBranch" args="6212 6213 6215 6243"/>
<term id="6245" con="GroupAt" args="818"/>
<term id="6246" con="Table" args="4861 6201"/>
<term id="6247" con="GroupFact" args="6246"/>
<term id="6248" con="AtSite" args="2747"/>
<term id="6249" con="Node" args="5547 335 5193 5620"/>
<term id="6250" con="Node" args="5828 340 5153 6249"/>
<term id="6251" con="Table" args="6250 4858"/>
<term id="6252" con="Table" args="5613 6251"/>
<term id="6253" con="FunctionFact" args="6252 5611"/>
<term id="6254" con="FactBranch" args="4859 6248 6253 4859"/>
<term id="6255" con="GroupAt" args="2747"/>
<term id="6256" con="Table" args="4861 6251"/>
<term id="6257" con="GroupFact" args="6256"/>
<term id="6258" con="AtSite" args="1030"/>
<term id="6259" con="Node" args="4861 1088 5644 4861"/>
<term id="6260" con="Table" args="6259 5649"/>
<term id="6261" con="FunctionFact" args="6260 5643"/>
<term id="6262" con="FactBranch" args="4859 6258 6261 4859"/>
<term id="6263" con="FactBranch" args="6254 6255 6257 6262"/>
<term id="6264" con="GroupAt" args="1824"/>
<term id="6265" con="Node" args="5655 340 5153 5234"/>
<term id="6266" con="Table" args="6265 4858"/>
<term id="6267" con="Table" args="4861 6266"/>
<term id="6268" con="GroupFact" args="6267"/>
<term id="6269" con="AtSite" args="1824"/>
<term id="6270" con="Table" args="5441 6266"/>
<term id="6271" con="FunctionFact" args="6270 5283"/>
<term id="6272" con="FactBranch" args="4859 6269 6271 4859"/>
<term id="6273" con="FactBranch" args="6263 6264 6268 6272"/>
<term id="6274" con="GroupAt" args="1030"/>
<term id="6275" con="Table" args="4861 5649"/>
<term id="6276" con="GroupFact" args="6275"/>
<term id="6277" con="AtSite" args="1357"/>
<term id="6278" con="Node" args="4861 1415 5687 4861"/>
<term id="6279" con="Table" args="6278 5716"/>
<term id="6280" con="FunctionFact" args="6279 5686"/>
<term id="6281" con="FactBranch" args="4859 6277 6280 4859"/>
<term id="6282" con="GroupAt" args="1357"/>
<term id="6283" con="Table" args="4861 5716"/>
<term id="6284" con="GroupFact" args="6283"/>
<term id="6285" con="AtSite" args="2245"/>
<term id="6286" con="Arrow" args="5424 5684"/>
<term id="6287" con="Val" args="115 6286"/>
<term id="6288" con="Node" args="4861 2285 6287 4861"/>
<term id="6289" con="Node" args="5731 340 5153 5448"/>
<term id="6290" con="Table" args="6289 4858"/>
<term id="6291" con="Table" args="6288 6290"/>
<term id="6292" con="FunctionFact" args="6291 6286"/>
<term id="6293" con="FactBranch" args="4859 6285 6292 4859"/>
<term id="6294" con="GroupAt" args="2245"/>
<term id="6295" con="Table" args="4861 6290"/>
<term id="6296" con="GroupFact" args="6295"/>
<term id="6297" con="FactBranch" args="6293 6294 6296 4859"/>
<term id="6298" con="FactBranch" args="6281 6282 6284 6297"/>
<term id="6299" con="FactBranch" args="6273 6274 6276 6298"/>
<term id="6300" con="FactBranch" args="6244 6245 6247 6299"/>
<term id="6301" con="FactBranch" args="6180 6181 6183 6300"/>
<term id="6302" con="FactBranch" args="6046 6047 6049 6301"/>
<term id="6303" con="Facts" args="6302"/>
<term id="6304" con="Context" args="1 4856 4857 4858 6303"/>
<term id="6305" con="Bind" args="340 5153 4875"/>
<term id="6306" con="Bind" args="335 5193 6305"/>
<term id="6307" con="Bind" args="329 4984 6306"/>
<term id="6308" con="Bind" args="323 4984 6307"/>
<term id="6309" con="Bind" args="318 5038 6308"/>
<term id="6310" con="Bind" args="313 4929 6309"/>
<term id="6311" con="Bind" args="308 5110 6310"/>
<term id="6312" con="Bind" args="303 5170 6311"/>
<term id="6313" con="Bind" args="298 4976 6312"/>
<term id="6314" con="Bind" args="293 4868 6313"/>
<term id="6315" con="Bind" args="288 5040 6314"/>
<term id="6316" con="Bind" args="283 5050 6315"/>
<term id="6317" con="Bind" args="278 5176 6316"/>
<term id="6318" con="Bind" args="273 4908 6317"/>
<term id="6319" con="Bind" args="268 5139 6318"/>
<term id="6320" con="Bind" args="263 5005 6319"/>
<term id="6321" con="Bind" args="258 5163 6320"/>
<term id="6322" con="Bind" args="253 5166 6321"/>
<term id="6323" con="Bind" args="248 4904 6322"/>
<term id="6324" con="Bind" args="243 4988 6323"/>
<term id="6325" con="Bind" args="238 4919 6324"/>
<term id="6326" con="Bind" args="233 4958 6325"/>
<term id="6327" con="Bind" args="228 5198 6326"/>
<term id="6328" con="Bind" args="223 5187 6327"/>
<term id="6329" con="Bind" args="217 4969 6328"/>
<term id="6330" con="Bind" args="211 4969 6329"/>
<term id="6331" con="Bind" args="205 4969 6330"/>
<term id="6332" con="Bind" args="199 4969 6331"/>
<term id="6333" con="Bind" args="193 5142 6332"/>
<term id="6334" con="Bind" args="187 5157 6333"/>
<term id="6335" con="Bind" args="181 5144 6334"/>
<term id="6336" con="Bind" args="175 4897 6335"/>
<term id="6337" con="Bind" args="169 4897 6336"/>
<term id="6338" con="Bind" args="163 4897 6337"/>
<term id="6339" con="Bind" args="157 4897 6338"/>
<term id="6340" con="Bind" args="151 4897 6339"/>
<term id="6341" con="Bind" args="145 4897 6340"/>
<term id="6342" con="Bind" args="139 4897 6341"/>
<term id="6343" con="Bind" args="133 5225 6342"/>
<term id="6344" con="Bind" args="127 5017 6343"/>
<term id="6345" con="Bind" args="121 5017 6344"/>
<term id="6346" con="Bind" args="114 5017 6345"/>
<term id="6347" con="Bind" args="108 4872 6346"/>
<term id="6348" con="Bind" args="102 4872 6347"/>
<term id="6349" con="Bind" args="96 4872 6348"/>
<term id="6350" con="Bind" args="90 4872 6349"/>
<term id="6351" con="Bind" args="84 4872 6350"/>
<term id="6352" con="Bind" args="77 4872 6351"/>
<term id="6353" con="Bind" args="71 4950 6352"/>
<term id="6354" con="Bind" args="65 5215 6353"/>
<term id="6355" con="Bind" args="36 4888 6354"/>
<term id="6356" con="Bind" args="42 4898 6355"/>
<term id="6357" con="Bind" args="18 4913 6356"/>
<term id="6358" con="Bind" args="25 4913 6357"/>
<term id="6359" con="Bind" args="52 4991 6358"/>
<term id="6360" con="Bind" args="63 5188 6359"/>
<term id="6361" con="Bind" args="61 5042 6360"/>
<term id="6362" con="Bind" args="59 5177 6361"/>
<term id="6363" con="Bind" args="51 4993 6362"/>
<term id="6364" con="Bind" args="34 4961 6363"/>
<term id="6365" con="Bind" args="15 4973 6364"/>
<term id="6366" con="Bind" args="13 5007 6365"/>
<term id="6367" con="Bind" args="10 5132 6366"/>
<step id="2197" rule="Topdec_Initial" conclusion="6304 7 4875 6367 4856 4875"/>
<term id="6368" con="Node" args="4861 36 4888 4861"/>
<term id="6369" con="Node" args="4861 96 4872 6368"/>
<term id="6370" con="Node" args="6369 139 4897 4899"/>
<term id="6371" con="Node" args="6370 248 4904 4861"/>
<term id="6372" con="Node" args="4861 25 4913 4861"/>
<term id="6373" con="Node" args="6372 238 4919 4921"/>
<term id="6374" con="Node" args="6371 273 4908 6373"/>
<term id="6375" con="Node" args="4861 71 4950 4861"/>
<term id="6376" con="Node" args="4861 169 4897 6375"/>
<term id="6377" con="Node" args="6376 233 4958 5885"/>
<term id="6378" con="Node" args="6374 313 4929 6377"/>
<term id="6379" con="Node" args="4861 13 5007 4861"/>
<term id="6380" con="Node" args="4861 77 4872 6379"/>
<term id="6381" con="Node" args="6380 127 5017 4861"/>
<term id="6382" con="Node" args="5006 298 4976 6381"/>
<term id="6383" con="Node" args="4861 10 5132 4861"/>
<term id="6384" con="Node" args="4861 84 4872 6383"/>
<term id="6385" con="Node" args="4861 181 5144 4861"/>
<term id="6386" con="Node" args="4861 193 5142 6385"/>
<term id="6387" con="Node" args="6384 205 4969 6386"/>
<term id="6388" con="Node" args="5348 308 5110 6387"/>
<term id="6389" con="Node" args="6382 318 5038 6388"/>
<term id="6390" con="Node" args="6378 329 4984 6389"/>
<term id="6391" con="Node" args="5226 157 4897 4861"/>
<term id="6392" con="Node" args="4861 217 4969 6391"/>
<term id="6393" con="Node" args="5896 268 5139 6392"/>
<term id="6394" con="Node" args="5358 335 5193 6393"/>
<term id="6395" con="Node" args="6390 340 5153 6394"/>
<term id="6396" con="Table" args="6395 4858"/>
<term id="6397" con="Table" args="4861 6396"/>
<term id="6398" con="Context" args="1 4856 4857 6397 6303"/>
<step id="2198" rule="Ty_Scalar" conclusion="6398 476 4866"/>
<step id="2199" rule="Type_Function" premises="2198" conclusion="6398 473 476 4866"/>
<term id="6399" con="Bind" args="481 4930 4875"/>
<step id="2200" rule="Typbind_None" conclusion="6398 478 6399 6399"/>
<step id="2201" rule="Typbind_More" premises="2199 2200" conclusion="6398 479 4875 6399"/>
<step id="2202" rule="D_Type" premises="2201" conclusion="6398 480 6399 4856"/>
<term id="6400" con="Context" args="1 4856 4857 6396 6303"/>
<step id="2203" rule="Strdec_Core" premises="2202" conclusion="6400 484 6399 4856"/>
<step id="2204" rule="Topdec_Strdec" premises="2203" conclusion="6400 485 4875 6399 4856 4875"/>
<term id="6401" con="Node" args="6384 205 4969 5890"/>
<term id="6402" con="Node" args="5348 308 5110 6401"/>
<term id="6403" con="Node" args="6382 318 5038 6402"/>
<term id="6404" con="Node" args="6378 329 4984 6403"/>
<term id="6405" con="Node" args="6404 340 5153 6394"/>
<term id="6406" con="Table" args="6405 4858"/>
<term id="6407" con="Table" args="4861 6406"/>
<term id="6408" con="Context" args="1 4856 4857 6407 6303"/>
<step id="2205" rule="Ty_Scalar" conclusion="6408 498 4864"/>
<step id="2206" rule="Type_Function" premises="2205" conclusion="6408 473 498 4864"/>
<term id="6409" con="Bind" args="502 4909 4875"/>
<step id="2207" rule="Typbind_None" conclusion="6408 478 6409 6409"/>
<step id="2208" rule="Typbind_More" premises="2206 2207" conclusion="6408 500 4875 6409"/>
<step id="2209" rule="D_Type" premises="2208" conclusion="6408 501 6409 4856"/>
<term id="6410" con="Context" args="1 4856 4857 6406 6303"/>
<step id="2210" rule="Strdec_Core" premises="2209" conclusion="6410 505 6409 4856"/>
<step id="2211" rule="Topdec_Strdec" premises="2210" conclusion="6410 506 4875 6409 4856 4875"/>
<term id="6411" con="Node" args="6371 273 4908 4922"/>
<term id="6412" con="Node" args="6411 313 4929 6377"/>
<term id="6413" con="Node" args="6412 329 4984 6403"/>
<term id="6414" con="Node" args="6413 340 5153 6394"/>
<term id="6415" con="Table" args="6414 4858"/>
<term id="6416" con="Table" args="4861 6415"/>
<term id="6417" con="Context" args="1 4856 4857 6416 6303"/>
<step id="2212" rule="Ty_Scalar" conclusion="6417 517 4874"/>
<step id="2213" rule="Type_Function" premises="2212" conclusion="6417 473 517 4874"/>
<term id="6418" con="Bind" args="521 4876 4875"/>
<step id="2214" rule="Typbind_None" conclusion="6417 478 6418 6418"/>
<step id="2215" rule="Typbind_More" premises="2213 2214" conclusion="6417 519 4875 6418"/>
<step id="2216" rule="D_Type" premises="2215" conclusion="6417 520 6418 4856"/>
<term id="6419" con="Context" args="1 4856 4857 6415 6303"/>
<step id="2217" rule="Strdec_Core" premises="2216" conclusion="6419 524 6418 4856"/>
<step id="2218" rule="Topdec_Strdec" premises="2217" conclusion="6419 525 4875 6418 4856 4875"/>
<term id="6420" con="Node" args="5882 313 4929 6377"/>
<term id="6421" con="Node" args="6420 329 4984 6403"/>
<term id="6422" con="Node" args="6421 340 5153 6394"/>
<term id="6423" con="Table" args="6422 4858"/>
<term id="6424" con="Table" args="4861 6423"/>
<term id="6425" con="Context" args="1 4856 4857 6424 6303"/>
<step id="2219" rule="Ty_Scalar" conclusion="6425 476 4866"/>
<step id="2220" rule="Type_Function" premises="2219" conclusion="6425 473 476 4866"/>
<term id="6426" con="Bind" args="540 4930 4875"/>
<step id="2221" rule="Typbind_None" conclusion="6425 478 6426 6426"/>
<step id="2222" rule="Typbind_More" premises="2220 2221" conclusion="6425 538 4875 6426"/>
<step id="2223" rule="D_Type" premises="2222" conclusion="6425 539 6426 4856"/>
<term id="6427" con="Context" args="1 4856 4857 6423 6303"/>
<step id="2224" rule="Strdec_Core" premises="2223" conclusion="6427 543 6426 4856"/>
<step id="2225" rule="Topdec_Strdec" premises="2224" conclusion="6427 544 4875 6426 4856 4875"/>
<term id="6428" con="Node" args="4931 169 4897 6375"/>
<term id="6429" con="Node" args="6428 233 4958 5885"/>
<term id="6430" con="Node" args="5882 313 4929 6429"/>
<term id="6431" con="Node" args="6430 329 4984 6403"/>
<term id="6432" con="Node" args="6431 340 5153 6394"/>
<term id="6433" con="Table" args="6432 4858"/>
<term id="6434" con="Table" args="4861 6433"/>
<term id="6435" con="Context" args="1 4856 4857 6434 6303"/>
<step id="2226" rule="Ty_Scalar" conclusion="6435 554 4902"/>
<step id="2227" rule="Type_Function" premises="2226" conclusion="6435 473 554 4902"/>
<term id="6436" con="Bind" args="558 5219 4875"/>
<step id="2228" rule="Typbind_None" conclusion="6435 478 6436 6436"/>
<step id="2229" rule="Typbind_More" premises="2227 2228" conclusion="6435 556 4875 6436"/>
<step id="2230" rule="D_Type" premises="2229" conclusion="6435 557 6436 4856"/>
<term id="6437" con="Context" args="1 4856 4857 6433 6303"/>
<step id="2231" rule="Strdec_Core" premises="2230" conclusion="6437 561 6436 4856"/>
<step id="2232" rule="Topdec_Strdec" premises="2231" conclusion="6437 562 4875 6436 4856 4875"/>
<term id="6438" con="Stamps" args="4856 603 5755 4856"/>
<term id="6439" con="Type" args="590 4934 4875"/>
<term id="6440" con="Node" args="4861 588 6439 4861"/>
<term id="6441" con="Node" args="5220 217 4969 6391"/>
<term id="6442" con="Node" args="5896 268 5139 6441"/>
<term id="6443" con="Node" args="5358 335 5193 6442"/>
<term id="6444" con="Node" args="6431 340 5153 6443"/>
<term id="6445" con="Table" args="6444 4858"/>
<term id="6446" con="Table" args="6440 6445"/>
<term id="6447" con="Context" args="1 6438 4857 6446 6303"/>
<step id="2233" rule="Typbind_None" conclusion="6447 478 4875 4875"/>
<term id="6448" con="Assumed" args="571 4879 4857"/>
<term id="6449" con="Context" args="1 6438 6448 6446 6303"/>
<step id="2234" rule="Argument_None" conclusion="6449 575 4934 4934"/>
<step id="2235" rule="Ty_Var" conclusion="6449 578 4879"/>
<step id="2236" rule="Argument_Of" premises="2235" conclusion="6449 579 4934 5129"/>
<step id="2237" rule="Conbind_None" conclusion="6449 581 19 4934 5228 5228"/>
<step id="2238" rule="Conbind_More" premises="2236 2237" conclusion="6449 582 19 4934 5227 5228"/>
<step id="2239" rule="Conbind_More" premises="2234 2238" conclusion="6449 583 19 4934 4875 5228"/>
<term id="6450" con="equalities_nil"/>
<step id="2240" rule="Datbind_None" conclusion="6447 585 6450 603 590 6048 6048"/>
<term id="6451" con="equalities_cons" args="4932 6450"/>
<step id="2241" rule="Datbind_More" premises="2239 2240" conclusion="6447 586 6451 603 1 4875 6048"/>
<term id="6452" con="Table" args="4861 6445"/>
<term id="6453" con="Context" args="1 4856 4857 6452 6303"/>
<step id="2242" rule="Datbinds" premises="2233 2241" conclusion="6453 586 478 6451 603 6048 6438"/>
<step id="2243" rule="D_Datatype" premises="2242" conclusion="6453 587 6048 6438" witnesses="6451 603"/>
<term id="6454" con="Context" args="1 4856 4857 6445 6303"/>
<step id="2244" rule="Strdec_Core" premises="2243" conclusion="6454 610 6048 6438"/>
<step id="2245" rule="Topdec_Strdec" premises="2244" conclusion="6454 611 4875 6048 6438 4875"/>
<term id="6455" con="Node" args="6382 318 5038 5892"/>
<term id="6456" con="Node" args="5887 329 4984 6455"/>
<term id="6457" con="Node" args="6456 340 5153 5898"/>
<term id="6458" con="Table" args="6457 4858"/>
<term id="6459" con="Table" args="4861 6458"/>
<term id="6460" con="Context" args="1 6438 4857 6459 6303"/>
<step id="2246" rule="Argument_None" conclusion="6460 575 4871 4871"/>
<step id="2247" rule="Conbind_None" conclusion="6460 581 78 4871 5751 5751"/>
<term id="6461" con="Conbind" args="632 575"/>
<term id="6462" con="conbinds_cons" args="6461 581"/>
<step id="2248" rule="Conbind_More" premises="2246 2247" conclusion="6460 6462 78 4871 4875 5751"/>
<step id="2249" rule="Exbind_None" conclusion="6460 634 5751 5751"/>
<step id="2250" rule="Exbind_New" premises="2248 2249" conclusion="6460 635 4875 5751"/>
<step id="2251" rule="D_Exception" premises="2250" conclusion="6460 636 5751 6438"/>
<term id="6463" con="Context" args="1 6438 4857 6458 6303"/>
<step id="2252" rule="Strdec_Core" premises="2251" conclusion="6463 648 5751 6438"/>
<step id="2253" rule="Topdec_Strdec" premises="2252" conclusion="6463 649 4875 5751 6438 4875"/>
<term id="6464" con="Context" args="590 6438 4857 6182 6303"/>
<step id="2254" rule="Valbind_None" conclusion="6464 659 4875 4875"/>
<term id="6465" con="Assumed" args="661 5878 4857"/>
<step id="2255" rule="Rec_Var" conclusion="6464 663 5878 4857 6465"/>
<step id="2256" rule="Heads_None" conclusion="6464 659 4863 6465 6465"/>
<term id="6466" con="Tys" args="5878 4863"/>
<step id="2257" rule="Heads_More" premises="2255 2256" conclusion="6464 714 6466 4857 6465"/>
<term id="6467" con="Context" args="590 6438 4857 6099 6303"/>
<term id="6468" con="Assumed" args="665 5836 4857"/>
<step id="2258" rule="P_Var" conclusion="6467 667 5836 4857 6468"/>
<term id="6469" con="Context" args="603 6438 4857 5901 6303"/>
<step id="2259" rule="Valbind_None" conclusion="6469 659 4875 4875"/>
<term id="6470" con="Assumed" args="668 5877 4857"/>
<step id="2260" rule="Rec_Var" conclusion="6469 670 5877 4857 6470"/>
<step id="2261" rule="Heads_None" conclusion="6469 659 4863 6470 6470"/>
<term id="6471" con="Tys" args="5877 4863"/>
<step id="2262" rule="Heads_More" premises="2260 2261" conclusion="6469 707 6471 4857 6470"/>
<term id="6472" con="Context" args="603 6438 4857 5942 6303"/>
<term id="6473" con="Assumed" args="674 5372 4857"/>
<step id="2263" rule="P_Var" conclusion="6472 676 5372 4857 6473"/>
<term id="6474" con="Assumed" args="679 5632 6473"/>
<step id="2264" rule="P_Var" conclusion="6472 681 5632 6473 6474"/>
<step id="2265" rule="Patrow_None" conclusion="6472 683 4883 6474 6474 4883"/>
<term id="6475" con="Row" args="678 5632 4883"/>
<step id="2266" rule="Patrow_More" premises="2264 2265" conclusion="6472 684 6475 6473 6474 4883"/>
<term id="6476" con="Row" args="673 5372 6475"/>
<step id="2267" rule="Patrow_More" premises="2263 2266" conclusion="6472 685 6476 4857 6474 4883"/>
<term id="6477" con="Record" args="6476"/>
<step id="2268" rule="P_Record" premises="2267" conclusion="6472 686 6477 4857 6474"/>
<step id="2269" rule="P_Con" premises="2268" conclusion="6472 687 5632 4857 6474"/>
<term id="6478" con="Node" args="6125 1557 5938 4861"/>
<term id="6479" con="Node" args="6478 3364 5837 4861"/>
<term id="6480" con="Val" args="115 5632"/>
<term id="6481" con="Node" args="4861 3523 6480 4861"/>
<term id="6482" con="Node" args="6479 716 5879 6481"/>
<term id="6483" con="Table" args="6482 5900"/>
<term id="6484" con="Context" args="603 6438 4857 6483 6303"/>
<term id="6485" con="Row" args="678 5876 4883"/>
<term id="6486" con="Row" args="673 5376 6485"/>
<term id="6487" con="Record" args="6486"/>
<term id="6488" con="Arrow" args="6487 5876"/>
<term id="6489" con="Args" args="5376 5026 5026"/>
<step id="2270" rule="E_Id" conclusion="6484 688 6488" witnesses="6489"/>
<step id="2271" rule="E_Id" conclusion="6484 689 5836" witnesses="5026"/>
<step id="2272" rule="E_Id" conclusion="6484 690 5372" witnesses="5026"/>
<step id="2273" rule="E_App" premises="2271 2272" conclusion="6484 691 5376"/>
<step id="2274" rule="E_Id" conclusion="6484 692 5877" witnesses="5026"/>
<step id="2275" rule="E_Id" conclusion="6484 693 5632" witnesses="5026"/>
<step id="2276" rule="E_App" premises="2274 2275" conclusion="6484 694 5876"/>
<step id="2277" rule="Exprow_None" conclusion="6484 695 4883"/>
<step id="2278" rule="Exprow_More" premises="2276 2277" conclusion="6484 696 6485"/>
<step id="2279" rule="Exprow_More" premises="2273 2278" conclusion="6484 697 6486"/>
<step id="2280" rule="E_Record" premises="2279" conclusion="6484 698 6487"/>
<step id="2281" rule="E_App" premises="2270 2280" conclusion="6484 699 5876"/>
<step id="2282" rule="P_Wild" conclusion="6472 700 5632 4857 4857"/>
<step id="2283" rule="E_Id" conclusion="6472 702 5876" witnesses="6489"/>
<step id="2284" rule="Arms_Last" premises="2282 2283" conclusion="6472 704 5632 5876"/>
<step id="2285" rule="Arms_More" premises="2269 2281 2284" conclusion="6472 705 5632 5876"/>
<step id="2286" rule="E_Fn" premises="2285" conclusion="6472 706 5877" witnesses="5632"/>
<step id="2287" rule="Bodies_None" conclusion="6472 659 4863"/>
<step id="2288" rule="Bodies_More" premises="2286 2287" conclusion="6472 707 6471"/>
<step id="2289" rule="Rec" premises="2262 2288" conclusion="6469 707 6470" witnesses="6471"/>
<term id="6490" con="Context" args="590 6438 4857 5901 6303"/>
<term id="6491" con="Bind" args="1557 5938 4875"/>
<step id="2290" rule="D_Val" premises="2259 2289" conclusion="6490 708 6491 6438"/>
<term id="6492" con="Context" args="590 6438 4857 5942 6303"/>
<step id="2291" rule="Decs_None" conclusion="6492 709 6491 6491 6438"/>
<step id="2292" rule="Decs_More" premises="2290 2291" conclusion="6490 710 4875 6491 6438"/>
<step id="2293" rule="E_Id" conclusion="6492 692 5877" witnesses="5026"/>
<step id="2294" rule="E_Let" premises="2292 2293" conclusion="6490 711 5877"/>
<step id="2295" rule="Arms_Last" premises="2258 2294" conclusion="6467 712 5836 5877"/>
<step id="2296" rule="E_Fn" premises="2295" conclusion="6467 713 5878" witnesses="5836"/>
<step id="2297" rule="Bodies_None" conclusion="6467 659 4863"/>
<step id="2298" rule="Bodies_More" premises="2296 2297" conclusion="6467 714 6466"/>
<step id="2299" rule="Rec" premises="2257 2298" conclusion="6464 714 6465" witnesses="6466"/>
<term id="6493" con="Context" args="1 6438 4857 6182 6303"/>
<term id="6494" con="Bind" args="716 5202 4875"/>
<step id="2300" rule="D_Val" premises="2254 2299" conclusion="6493 715 6494 6438"/>
<term id="6495" con="Context" args="1 6438 4857 5900 6303"/>
<step id="2301" rule="Strdec_Core" premises="2300" conclusion="6495 721 6494 6438"/>
<step id="2302" rule="Topdec_Strdec" premises="2301" conclusion="6495 722 4875 6494 6438 4875"/>
<term id="6496" con="Node" args="5894 340 5153 5363"/>
<term id="6497" con="Table" args="6496 4858"/>
<term id="6498" con="Table" args="4861 6497"/>
<term id="6499" con="Context" args="590 6438 4857 6498 6303"/>
<step id="2303" rule="E_Id" conclusion="6499 731 4867" witnesses="5026"/>
<term id="6500" con="Assumed" args="733 4867 4857"/>
<step id="2304" rule="P_Var" conclusion="6499 738 4867 4857 6500"/>
<term id="6501" con="Bind" args="734 4868 4875"/>
<step id="2305" rule="Valbind_None" conclusion="6499 659 6501 6501"/>
<step id="2306" rule="Valbind_More" premises="2303 2304 2305" conclusion="6499 739 4875 6501"/>
<step id="2307" rule="Rec_None" conclusion="6499 659 4857"/>
<term id="6502" con="Context" args="1 6438 4857 6498 6303"/>
<step id="2308" rule="D_Val" premises="2306 2307" conclusion="6502 740 6501 6438"/>
<term id="6503" con="Context" args="1 6438 4857 6497 6303"/>
<step id="2309" rule="Strdec_Core" premises="2308" conclusion="6503 741 6501 6438"/>
<step id="2310" rule="Topdec_Strdec" premises="2309" conclusion="6503 742 4875 6501 6438 4875"/>
<term id="6504" con="Node" args="4923 313 4929 5886"/>
<term id="6505" con="Node" args="6504 329 4984 5893"/>
<term id="6506" con="Node" args="6505 340 5153 5363"/>
<term id="6507" con="Table" args="6506 4858"/>
<term id="6508" con="Table" args="4861 6507"/>
<term id="6509" con="Context" args="590 6438 4857 6508 6303"/>
<step id="2311" rule="E_Id" conclusion="6509 751 4975" witnesses="5026"/>
<term id="6510" con="Assumed" args="753 4975 4857"/>
<step id="2312" rule="P_Var" conclusion="6509 758 4975 4857 6510"/>
<term id="6511" con="Bind" args="754 4976 4875"/>
<step id="2313" rule="Valbind_None" conclusion="6509 659 6511 6511"/>
<step id="2314" rule="Valbind_More" premises="2311 2312 2313" conclusion="6509 759 4875 6511"/>
<step id="2315" rule="Rec_None" conclusion="6509 659 4857"/>
<term id="6512" con="Context" args="1 6438 4857 6508 6303"/>
<step id="2316" rule="D_Val" premises="2314 2315" conclusion="6512 760 6511 6438"/>
<term id="6513" con="Context" args="1 6438 4857 6507 6303"/>
<step id="2317" rule="Strdec_Core" premises="2316" conclusion="6513 761 6511 6438"/>
<step id="2318" rule="Topdec_Strdec" premises="2317" conclusion="6513 762 4875 6511 6438 4875"/>
<term id="6514" con="Node" args="5883 108 4872 4977"/>
<term id="6515" con="Node" args="4962 199 4969 6514"/>
<term id="6516" con="Node" args="4952 233 4958 6515"/>
<term id="6517" con="Node" args="4923 313 4929 6516"/>
<term id="6518" con="Node" args="6517 329 4984 5893"/>
<term id="6519" con="Node" args="6518 340 5153 5363"/>
<term id="6520" con="Table" args="6519 4858"/>
<term id="6521" con="Table" args="4861 6520"/>
<term id="6522" con="Context" args="590 6438 4857 6521 6303"/>
<step id="2319" rule="E_Id" conclusion="6522 772 4907" witnesses="5026"/>
<term id="6523" con="Assumed" args="774 4907 4857"/>
<step id="2320" rule="P_Var" conclusion="6522 779 4907 4857 6523"/>
<term id="6524" con="Bind" args="775 4908 4875"/>
<step id="2321" rule="Valbind_None" conclusion="6522 659 6524 6524"/>
<step id="2322" rule="Valbind_More" premises="2319 2320 2321" conclusion="6522 780 4875 6524"/>
<step id="2323" rule="Rec_None" conclusion="6522 659 4857"/>
<term id="6525" con="Context" args="1 6438 4857 6521 6303"/>
<step id="2324" rule="D_Val" premises="2322 2323" conclusion="6525 781 6524 6438"/>
<term id="6526" con="Context" args="1 6438 4857 6520 6303"/>
<step id="2325" rule="Strdec_Core" premises="2324" conclusion="6526 782 6524 6438"/>
<step id="2326" rule="Topdec_Strdec" premises="2325" conclusion="6526 783 4875 6524 6438 4875"/>
<term id="6527" con="Node" args="4981 329 4984 5893"/>
<term id="6528" con="Node" args="6527 340 5153 5363"/>
<term id="6529" con="Table" args="6528 4858"/>
<term id="6530" con="Table" args="4861 6529"/>
<term id="6531" con="Context" args="590 6438 4857 6530 6303"/>
<step id="2327" rule="E_Id" conclusion="6531 794 5138" witnesses="5026"/>
<term id="6532" con="Assumed" args="796 5138 4857"/>
<step id="2328" rule="P_Var" conclusion="6531 801 5138 4857 6532"/>
<term id="6533" con="Bind" args="797 5139 4875"/>
<step id="2329" rule="Valbind_None" conclusion="6531 659 6533 6533"/>
<step id="2330" rule="Valbind_More" premises="2327 2328 2329" conclusion="6531 802 4875 6533"/>
<step id="2331" rule="Rec_None" conclusion="6531 659 4857"/>
<term id="6534" con="Context" args="1 6438 4857 6530 6303"/>
<step id="2332" rule="D_Val" premises="2330 2331" conclusion="6534 803 6533 6438"/>
<term id="6535" con="Context" args="1 6438 4857 6529 6303"/>
<step id="2333" rule="Strdec_Core" premises="2332" conclusion="6535 804 6533 6438"/>
<step id="2334" rule="Topdec_Strdec" premises="2333" conclusion="6535 805 4875 6533 6438 4875"/>
<term id="6536" con="Context" args="590 6438 4857 6246 6303"/>
<step id="2335" rule="Valbind_None" conclusion="6536 659 4875 4875"/>
<term id="6537" con="Assumed" args="814 5032 4857"/>
<step id="2336" rule="Rec_Var" conclusion="6536 816 5032 4857 6537"/>
<step id="2337" rule="Heads_None" conclusion="6536 659 4863 6537 6537"/>
<term id="6538" con="Tys" args="5032 4863"/>
<step id="2338" rule="Heads_More" premises="2336 2337" conclusion="6536 860 6538 4857 6537"/>
<term id="6539" con="Context" args="590 6438 4857 6202 6303"/>
<term id="6540" con="Assumed" args="819 4874 4857"/>
<step id="2339" rule="P_Var" conclusion="6539 821 4874 4857 6540"/>
<term id="6541" con="Assumed" args="823 4874 6540"/>
<step id="2340" rule="P_Var" conclusion="6539 825 4874 6540 6541"/>
<term id="6542" con="Assumed" args="827 5031 6541"/>
<step id="2341" rule="P_Var" conclusion="6539 829 5031 6541 6542"/>
<step id="2342" rule="Patrow_None" conclusion="6539 683 4883 6542 6542 4883"/>
<term id="6543" con="Row" args="678 5031 4883"/>
<step id="2343" rule="Patrow_More" premises="2341 2342" conclusion="6539 831 6543 6541 6542 4883"/>
<term id="6544" con="Row" args="673 4874 6543"/>
<step id="2344" rule="Patrow_More" premises="2340 2343" conclusion="6539 832 6544 6540 6542 4883"/>
<term id="6545" con="Record" args="6544"/>
<step id="2345" rule="P_Record" premises="2344" conclusion="6539 833 6545 6540 6542"/>
<step id="2346" rule="P_Con" premises="2345" conclusion="6539 834 5031 6540 6542"/>
<step id="2347" rule="Patrow_None" conclusion="6539 683 4883 6542 6542 4883"/>
<step id="2348" rule="Patrow_More" premises="2346 2347" conclusion="6539 836 6543 6540 6542 4883"/>
<step id="2349" rule="Patrow_More" premises="2339 2348" conclusion="6539 837 6544 4857 6542 4883"/>
<step id="2350" rule="P_Record" premises="2349" conclusion="6539 838 6545 4857 6542"/>
<step id="2351" rule="P_Con" premises="2350" conclusion="6539 839 5031 4857 6542"/>
<term id="6546" con="Node" args="4861 3782 5988 4861"/>
<term id="6547" con="Node" args="4861 3784 5988 6235"/>
<term id="6548" con="Node" args="6546 862 5033 6547"/>
<term id="6549" con="Table" args="6548 6201"/>
<term id="6550" con="Context" args="590 6438 4857 6549 6303"/>
<term id="6551" con="Arrow" args="6545 5031"/>
<step id="2352" rule="E_Id" conclusion="6550 688 6551" witnesses="5561"/>
<step id="2353" rule="E_Id" conclusion="6550 794 5138" witnesses="5026"/>
<step id="2354" rule="E_Id" conclusion="6550 840 4874" witnesses="5026"/>
<step id="2355" rule="E_Id" conclusion="6550 841 4874" witnesses="5026"/>
<step id="2356" rule="Exprow_None" conclusion="6550 695 4883"/>
<step id="2357" rule="Exprow_More" premises="2355 2356" conclusion="6550 842 5135"/>
<step id="2358" rule="Exprow_More" premises="2354 2357" conclusion="6550 843 5136"/>
<step id="2359" rule="E_Record" premises="2358" conclusion="6550 844 5137"/>
<step id="2360" rule="E_App" premises="2353 2359" conclusion="6550 845 4874"/>
<step id="2361" rule="E_Id" conclusion="6550 846 5032" witnesses="5026"/>
<step id="2362" rule="E_Id" conclusion="6550 847 5031" witnesses="5026"/>
<step id="2363" rule="E_App" premises="2361 2362" conclusion="6550 848 5031"/>
<step id="2364" rule="Exprow_None" conclusion="6550 695 4883"/>
<step id="2365" rule="Exprow_More" premises="2363 2364" conclusion="6550 849 6543"/>
<step id="2366" rule="Exprow_More" premises="2360 2365" conclusion="6550 850 6544"/>
<step id="2367" rule="E_Record" premises="2366" conclusion="6550 851 6545"/>
<step id="2368" rule="E_App" premises="2352 2367" conclusion="6550 852 5031"/>
<term id="6552" con="Assumed" args="853 5031 4857"/>
<step id="2369" rule="P_Var" conclusion="6539 855 5031 4857 6552"/>
<term id="6553" con="Node" args="4861 3808 6234 4861"/>
<term id="6554" con="Node" args="4861 862 5033 6553"/>
<term id="6555" con="Table" args="6554 6201"/>
<term id="6556" con="Context" args="590 6438 4857 6555 6303"/>
<step id="2370" rule="E_Id" conclusion="6556 856 5031" witnesses="5026"/>
<step id="2371" rule="Arms_Last" premises="2369 2370" conclusion="6539 857 5031 5031"/>
<step id="2372" rule="Arms_More" premises="2351 2368 2371" conclusion="6539 858 5031 5031"/>
<step id="2373" rule="E_Fn" premises="2372" conclusion="6539 859 5032" witnesses="5031"/>
<step id="2374" rule="Bodies_None" conclusion="6539 659 4863"/>
<step id="2375" rule="Bodies_More" premises="2373 2374" conclusion="6539 860 6538"/>
<step id="2376" rule="Rec" premises="2338 2375" conclusion="6536 860 6537" witnesses="6538"/>
<term id="6557" con="Context" args="1 6438 4857 6246 6303"/>
<term id="6558" con="Bind" args="862 5033 4875"/>
<step id="2377" rule="D_Val" premises="2335 2376" conclusion="6557 861 6558 6438"/>
<term id="6559" con="Context" args="1 6438 4857 6201 6303"/>
<step id="2378" rule="Strdec_Core" premises="2377" conclusion="6559 867 6558 6438"/>
<step id="2379" rule="Topdec_Strdec" premises="2378" conclusion="6559 868 4875 6558 6438 4875"/>
<term id="6560" con="Context" args="590 6438 4857 5589 6303"/>
<step id="2380" rule="Valbind_None" conclusion="6560 659 4875 4875"/>
<term id="6561" con="Assumed" args="876 5204 4857"/>
<step id="2381" rule="Rec_Var" conclusion="6560 878 5204 4857 6561"/>
<step id="2382" rule="Heads_None" conclusion="6560 659 4863 6561 6561"/>
<term id="6562" con="Tys" args="5204 4863"/>
<step id="2383" rule="Heads_More" premises="2381 2382" conclusion="6560 906 6562 4857 6561"/>
<term id="6563" con="Context" args="590 6438 4857 5366 6303"/>
<step id="2384" rule="P_Nullary" conclusion="6563 881 5031 4857 4857"/>
<step id="2385" rule="E_Const" conclusion="6563 884 4874"/>
<term id="6564" con="Assumed" args="885 4874 4857"/>
<step id="2386" rule="P_Var" conclusion="6563 887 4874 4857 6564"/>
<step id="2387" rule="P_Nullary" conclusion="6563 881 5031 6564 6564"/>
<step id="2388" rule="Patrow_None" conclusion="6563 683 4883 6564 6564 4883"/>
<step id="2389" rule="Patrow_More" premises="2387 2388" conclusion="6563 890 6543 6564 6564 4883"/>
<step id="2390" rule="Patrow_More" premises="2386 2389" conclusion="6563 891 6544 4857 6564 4883"/>
<step id="2391" rule="P_Record" premises="2390" conclusion="6563 892 6545 4857 6564"/>
<step id="2392" rule="P_Con" premises="2391" conclusion="6563 893 5031 4857 6564"/>
<term id="6565" con="Node" args="4861 908 5205 6085"/>
<term id="6566" con="Table" args="6565 5365"/>
<term id="6567" con="Context" args="590 6438 4857 6566 6303"/>
<step id="2393" rule="E_Id" conclusion="6567 894 4874" witnesses="5026"/>
<term id="6568" con="Assumed" args="895 5031 4857"/>
<step id="2394" rule="P_Var" conclusion="6563 897 5031 4857 6568"/>
<term id="6569" con="Node" args="4861 3776 6234 4861"/>
<term id="6570" con="Node" args="6569 908 5205 4861"/>
<term id="6571" con="Table" args="6570 5365"/>
<term id="6572" con="Context" args="590 6438 4857 6571 6303"/>
<step id="2395" rule="E_Id" conclusion="6572 898 5204" witnesses="5026"/>
<step id="2396" rule="E_Id" conclusion="6572 846 5032" witnesses="5026"/>
<step id="2397" rule="E_Id" conclusion="6572 899 5031" witnesses="5026"/>
<step id="2398" rule="E_App" premises="2396 2397" conclusion="6572 900 5031"/>
<step id="2399" rule="E_App" premises="2395 2398" conclusion="6572 901 4874"/>
<step id="2400" rule="Arms_Last" premises="2394 2399" conclusion="6563 902 5031 4874"/>
<step id="2401" rule="Arms_More" premises="2392 2393 2400" conclusion="6563 903 5031 4874"/>
<step id="2402" rule="Arms_More" premises="2384 2385 2401" conclusion="6563 904 5031 4874"/>
<step id="2403" rule="E_Fn" premises="2402" conclusion="6563 905 5204" witnesses="5031"/>
<step id="2404" rule="Bodies_None" conclusion="6563 659 4863"/>
<step id="2405" rule="Bodies_More" premises="2403 2404" conclusion="6563 906 6562"/>
<step id="2406" rule="Rec" premises="2383 2405" conclusion="6560 906 6561" witnesses="6562"/>
<term id="6573" con="Context" args="1 6438 4857 5589 6303"/>
<term id="6574" con="Bind" args="908 5205 4875"/>
<step id="2407" rule="D_Val" premises="2380 2406" conclusion="6573 907 6574 6438"/>
<term id="6575" con="Context" args="1 6438 4857 5365 6303"/>
<step id="2408" rule="Strdec_Core" premises="2407" conclusion="6575 913 6574 6438"/>
<step id="2409" rule="Topdec_Strdec" premises="2408" conclusion="6575 914 4875 6574 6438 4875"/>
<term id="6576" con="Node" args="5358 335 5193 5233"/>
<term id="6577" con="Node" args="5353 340 5153 6576"/>
<term id="6578" con="Table" args="6577 4858"/>
<term id="6579" con="Table" args="4861 6578"/>
<term id="6580" con="Context" args="590 6438 4857 6579 6303"/>
<step id="2410" rule="E_Id" conclusion="6580 924 4983" witnesses="5026"/>
<term id="6581" con="Assumed" args="926 4983 4857"/>
<step id="2411" rule="P_Var" conclusion="6580 931 4983 4857 6581"/>
<term id="6582" con="Bind" args="927 4984 4875"/>
<step id="2412" rule="Valbind_None" conclusion="6580 659 6582 6582"/>
<step id="2413" rule="Valbind_More" premises="2410 2411 2412" conclusion="6580 932 4875 6582"/>
<step id="2414" rule="Rec_None" conclusion="6580 659 4857"/>
<term id="6583" con="Context" args="1 6438 4857 6579 6303"/>
<step id="2415" rule="D_Val" premises="2413 2414" conclusion="6583 933 6582 6438"/>
<term id="6584" con="Context" args="1 6438 4857 6578 6303"/>
<step id="2416" rule="Strdec_Core" premises="2415" conclusion="6584 934 6582 6438"/>
<step id="2417" rule="Topdec_Strdec" premises="2416" conclusion="6584 935 4875 6582 6438 4875"/>
<term id="6585" con="Context" args="1 6438 4857 6106 6303"/>
<step id="2418" rule="D_Replicate" conclusion="6585 946 6048 6438"/>
<term id="6586" con="Context" args="1 6438 4857 5846 6303"/>
<step id="2419" rule="Strdec_Core" premises="2418" conclusion="6586 947 6048 6438"/>
<term id="6587" con="Context" args="590 6438 4857 6106 6303"/>
<step id="2420" rule="Valbind_None" conclusion="6587 659 4875 4875"/>
<term id="6588" con="Assumed" args="661 5842 4857"/>
<step id="2421" rule="Rec_Var" conclusion="6587 663 5842 4857 6588"/>
<step id="2422" rule="Heads_None" conclusion="6587 659 4863 6588 6588"/>
<term id="6589" con="Tys" args="5842 4863"/>
<step id="2423" rule="Heads_More" premises="2421 2422" conclusion="6587 964 6589 4857 6588"/>
<term id="6590" con="Context" args="590 6438 4857 6166 6303"/>
<step id="2424" rule="P_Var" conclusion="6590 667 5836 4857 6468"/>
<term id="6591" con="Context" args="590 6438 4857 5847 6303"/>
<step id="2425" rule="P_Var" conclusion="6591 676 5372 4857 6473"/>
<step id="2426" rule="P_Con" premises="2425" conclusion="6591 953 5684 4857 6473"/>
<term id="6592" con="Node" args="6125 3364 5837 4861"/>
<term id="6593" con="Node" args="6592 716 5843 4861"/>
<term id="6594" con="Table" args="6593 5846"/>
<term id="6595" con="Context" args="590 6438 4857 6594 6303"/>
<term id="6596" con="Arrow" args="5376 5840"/>
<step id="2427" rule="E_Id" conclusion="6595 954 6596" witnesses="6489"/>
<step id="2428" rule="E_Id" conclusion="6595 689 5836" witnesses="5026"/>
<step id="2429" rule="E_Id" conclusion="6595 690 5372" witnesses="5026"/>
<step id="2430" rule="E_App" premises="2428 2429" conclusion="6595 691 5376"/>
<step id="2431" rule="E_App" premises="2427 2430" conclusion="6595 955 5840"/>
<step id="2432" rule="P_Nullary" conclusion="6591 957 5684 4857 4857"/>
<step id="2433" rule="E_Id" conclusion="6591 958 5840" witnesses="6489"/>
<step id="2434" rule="Arms_Last" premises="2432 2433" conclusion="6591 959 5684 5840"/>
<step id="2435" rule="Arms_More" premises="2426 2431 2434" conclusion="6591 960 5684 5840"/>
<step id="2436" rule="E_Fn" premises="2435" conclusion="6591 961 5841" witnesses="5684"/>
<step id="2437" rule="Arms_Last" premises="2424 2436" conclusion="6590 962 5836 5841"/>
<step id="2438" rule="E_Fn" premises="2437" conclusion="6590 963 5842" witnesses="5836"/>
<step id="2439" rule="Bodies_None" conclusion="6590 659 4863"/>
<step id="2440" rule="Bodies_More" premises="2438 2439" conclusion="6590 964 6589"/>
<step id="2441" rule="Rec" premises="2423 2440" conclusion="6587 964 6588" witnesses="6589"/>
<term id="6597" con="Con" args="4933 5112"/>
<term id="6598" con="Arrow" args="4934 6597"/>
<term id="6599" con="Arrow" args="5111 6598"/>
<term id="6600" con="Val" args="115 6599"/>
<term id="6601" con="Bind" args="716 6600 4875"/>
<step id="2442" rule="D_Val" premises="2420 2441" conclusion="6585 965 6601 6438"/>
<step id="2443" rule="Strdec_Core" premises="2442" conclusion="6586 970 6601 6438"/>
<term id="6602" con="Node" args="4861 716 6600 4861"/>
<term id="6603" con="Node" args="6602 114 5017 5216"/>
<term id="6604" con="Node" args="5194 228 5198 6603"/>
<term id="6605" con="Node" args="6604 268 5139 5232"/>
<term id="6606" con="Node" args="5192 335 5193 6605"/>
<term id="6607" con="Node" args="5353 340 5153 6606"/>
<term id="6608" con="Table" args="6607 4858"/>
<term id="6609" con="Context" args="1 6438 4857 6608 6303"/>
<term id="6610" con="Bind" args="716 6600 6048"/>
<step id="2444" rule="Strdecs_None" conclusion="6609 978 6610 6610 6438"/>
<step id="2445" rule="Strdecs_More" premises="2443 2444" conclusion="6586 981 6048 6610 6438"/>
<step id="2446" rule="Strdecs_More" premises="2419 2445" conclusion="6586 982 4875 6610 6438"/>
<step id="2447" rule="S_Struct" premises="2446" conclusion="6586 983 6610 6438"/>
<term id="6611" con="Declared" args="643 1 590 4932 573"/>
<term id="6612" con="Flexible" args="6611"/>
<term id="6613" con="Slots" args="6612 5594 5594"/>
<term id="6614" con="Stamps" args="4856 643 6613 4856"/>
<term id="6615" con="Stamps" args="4856 603 5755 6614"/>
<term id="6616" con="Con" args="6611 4881"/>
<term id="6617" con="Type" args="590 6616 4875"/>
<term id="6618" con="Node" args="4861 588 6617 4861"/>
<term id="6619" con="Node" args="5226 157 4897 6618"/>
<term id="6620" con="Node" args="5220 217 4969 6619"/>
<term id="6621" con="Node" args="5218 268 5139 6620"/>
<term id="6622" con="Node" args="5192 335 5193 6621"/>
<term id="6623" con="Node" args="5353 340 5153 6622"/>
<term id="6624" con="Table" args="6623 4858"/>
<term id="6625" con="Context" args="1 6615 4857 6624 6303"/>
<step id="2448" rule="Typbind_None" conclusion="6625 478 4875 4875"/>
<term id="6626" con="Context" args="1 6615 6448 6624 6303"/>
<step id="2449" rule="Argument_None" conclusion="6626 575 6616 6616"/>
<step id="2450" rule="Ty_Var" conclusion="6626 578 4879"/>
<term id="6627" con="Arrow" args="4879 6616"/>
<step id="2451" rule="Argument_Of" premises="2450" conclusion="6626 579 6616 6627"/>
<term id="6628" con="Val" args="19 6627"/>
<term id="6629" con="Val" args="19 6616"/>
<term id="6630" con="Bind" args="594 6629 4875"/>
<term id="6631" con="Bind" args="589 6628 6630"/>
<step id="2452" rule="Conbind_None" conclusion="6626 581 19 6616 6631 6631"/>
<step id="2453" rule="Conbind_More" premises="2451 2452" conclusion="6626 582 19 6616 6630 6631"/>
<step id="2454" rule="Conbind_More" premises="2449 2453" conclusion="6626 583 19 6616 4875 6631"/>
<term id="6632" con="Type" args="590 6616 6631"/>
<term id="6633" con="Bind" args="588 6632 6631"/>
<step id="2455" rule="Datbind_None" conclusion="6625 585 6450 643 590 6633 6633"/>
<step id="2456" rule="Datbind_More" premises="2454 2455" conclusion="6625 586 6451 643 1 4875 6633"/>
<step id="2457" rule="Datbinds" premises="2448 2456" conclusion="6586 586 478 6451 643 6633 6615"/>
<step id="2458" rule="Spec_Datatype" premises="2457" conclusion="6586 984 6633 6615" witnesses="6451 643"/>
<term id="6634" con="Assumed" args="985 5080 4857"/>
<term id="6635" con="Assumed" args="571 4879 6634"/>
<term id="6636" con="Node" args="4861 594 6629 4861"/>
<term id="6637" con="Node" args="6636 71 4950 4861"/>
<term id="6638" con="Node" args="4931 169 4897 6637"/>
<term id="6639" con="Node" args="6638 233 4958 4979"/>
<term id="6640" con="Node" args="4923 313 4929 6639"/>
<term id="6641" con="Node" args="4861 589 6628 4861"/>
<term id="6642" con="Node" args="6641 10 5132 4861"/>
<term id="6643" con="Node" args="4861 84 4872 6642"/>
<term id="6644" con="Node" args="6643 205 4969 5147"/>
<term id="6645" con="Node" args="5348 308 5110 6644"/>
<term id="6646" con="Node" args="5346 318 5038 6645"/>
<term id="6647" con="Node" args="6640 329 4984 6646"/>
<term id="6648" con="Node" args="4861 588 6632 4861"/>
<term id="6649" con="Node" args="5226 157 4897 6648"/>
<term id="6650" con="Node" args="5220 217 4969 6649"/>
<term id="6651" con="Node" args="5218 268 5139 6650"/>
<term id="6652" con="Node" args="5192 335 5193 6651"/>
<term id="6653" con="Node" args="6647 340 5153 6652"/>
<term id="6654" con="Table" args="6653 4858"/>
<term id="6655" con="Context" args="1 6615 6635 6654 6303"/>
<step id="2459" rule="Ty_Var" conclusion="6655 578 4879"/>
<step id="2460" rule="Ty_Var" conclusion="6655 986 5080"/>
<step id="2461" rule="Ty_Arrow" premises="2459 2460" conclusion="6655 987 5111"/>
<step id="2462" rule="Tys_None" conclusion="6655 988 4863"/>
<step id="2463" rule="Tys_More" premises="2459 2462" conclusion="6655 989 4881"/>
<step id="2464" rule="Ty_Con" premises="2463" conclusion="6655 990 6616"/>
<step id="2465" rule="Tys_More" premises="2460 2462" conclusion="6655 991 5112"/>
<term id="6656" con="Con" args="6611 5112"/>
<step id="2466" rule="Ty_Con" premises="2465" conclusion="6655 992 6656"/>
<term id="6657" con="Arrow" args="6616 6656"/>
<step id="2467" rule="Ty_Arrow" premises="2464 2466" conclusion="6655 993 6657"/>
<term id="6658" con="Arrow" args="5111 6657"/>
<step id="2468" rule="Ty_Arrow" premises="2461 2467" conclusion="6655 994 6658"/>
<term id="6659" con="Context" args="1 6615 4857 6654 6303"/>
<term id="6660" con="Val" args="115 6658"/>
<term id="6661" con="Bind" args="716 6660 4875"/>
<step id="2469" rule="Valdesc_None" conclusion="6659 996 6661 6661"/>
<step id="2470" rule="Valdesc_More" premises="2468 2469" conclusion="6659 997 4875 6661"/>
<step id="2471" rule="Spec_Val" premises="2470" conclusion="6659 998 6661 6615"/>
<term id="6662" con="Node" args="4861 716 6660 4861"/>
<term id="6663" con="Node" args="6662 114 5017 5216"/>
<term id="6664" con="Node" args="5194 228 5198 6663"/>
<term id="6665" con="Node" args="6664 268 5139 6650"/>
<term id="6666" con="Node" args="5192 335 5193 6665"/>
<term id="6667" con="Node" args="6647 340 5153 6666"/>
<term id="6668" con="Table" args="6667 4858"/>
<term id="6669" con="Context" args="1 6615 4857 6668 6303"/>
<term id="6670" con="Bind" args="716 6660 6633"/>
<term id="6671" con="Unlinked"/>
<term id="6672" con="NoImages"/>
<term id="6673" con="Links" args="6671 6672 5592"/>
<step id="2472" rule="Specs_None" conclusion="6586 6669 999 6670 6673 6670 6615"/>
<step id="2473" rule="Specs_More" premises="2471 2472" conclusion="6586 6659 1000 6633 6673 6670 6615"/>
<step id="2474" rule="Specs_More" premises="2458 2473" conclusion="6586 6586 1001 4875 6673 6670 6615"/>
<step id="2475" rule="Sig_Specs" premises="2474" conclusion="6586 1002 6670 6615"/>
<term id="6674" con="NoFormal"/>
<term id="6675" con="Args" args="6616 5026 5026"/>
<term id="6676" con="Package" args="5124 6613"/>
<step id="2476" rule="Pack" conclusion="6438 6674 6670 6615 6675 6676"/>
<step id="2477" rule="Signature_Packed" premises="2475 2476" conclusion="6586 1002 6676" witnesses="6675"/>
<step id="2478" rule="Enrich_Same" conclusion="6610 6610"/>
<step id="2479" rule="Enrich_Instance" premises="2478" conclusion="6610 5126"/>
<step id="2480" rule="Match" premises="2479" conclusion="6438 6610 6676 5125"/>
<step id="2481" rule="S_Transparent" premises="2447 2477 2480" conclusion="6586 1003 5126 6438" witnesses="5125"/>
<term id="6677" con="Bind" args="1007 5127 4875"/>
<step id="2482" rule="Strbind_None" conclusion="6586 1004 6677 6677 6438"/>
<step id="2483" rule="Strbind_More" premises="2481 2482" conclusion="6586 1011 4875 6677 6438"/>
<step id="2484" rule="Strdec_Structure" premises="2483" conclusion="6586 1012 6677 6438"/>
<step id="2485" rule="Topdec_Strdec" premises="2484" conclusion="6586 1013 4875 6677 6438 4875"/>
<term id="6678" con="Context" args="1 6438 4857 6275 6303"/>
<step id="2486" rule="D_Replicate" conclusion="6678 1023 5024 6438"/>
<term id="6679" con="Context" args="1 6438 4857 5649 6303"/>
<step id="2487" rule="Strdec_Core" premises="2486" conclusion="6679 1026 5024 6438"/>
<term id="6680" con="Context" args="590 6438 4857 6275 6303"/>
<step id="2488" rule="Valbind_None" conclusion="6680 659 4875 4875"/>
<term id="6681" con="Assumed" args="1027 5643 4857"/>
<step id="2489" rule="Rec_Var" conclusion="6680 1029 5643 4857 6681"/>
<step id="2490" rule="Heads_None" conclusion="6680 659 4863 6681 6681"/>
<term id="6682" con="Tys" args="5643 4863"/>
<step id="2491" rule="Heads_More" premises="2489 2490" conclusion="6680 1086 6682 4857 6681"/>
<term id="6683" con="Context" args="590 6438 4857 6260 6303"/>
<term id="6684" con="Assumed" args="1031 4866 4857"/>
<step id="2492" rule="P_Var" conclusion="6683 1033 4866 4857 6684"/>
<term id="6685" con="Assumed" args="665 5636 6684"/>
<step id="2493" rule="P_Var" conclusion="6683 667 5636 6684 6685"/>
<step id="2494" rule="Patrow_None" conclusion="6683 683 4883 6685 6685 4883"/>
<step id="2495" rule="Patrow_More" premises="2493 2494" conclusion="6683 1036 5640 6684 6685 4883"/>
<step id="2496" rule="Patrow_More" premises="2492 2495" conclusion="6683 1037 5641 4857 6685 4883"/>
<step id="2497" rule="P_Record" premises="2496" conclusion="6683 1038 5642 4857 6685"/>
<term id="6686" con="Context" args="603 6438 4857 5671 6303"/>
<step id="2498" rule="Valbind_None" conclusion="6686 659 4875 4875"/>
<term id="6687" con="Assumed" args="668 5633 4857"/>
<step id="2499" rule="Rec_Var" conclusion="6686 670 5633 4857 6687"/>
<step id="2500" rule="Heads_None" conclusion="6686 659 4863 6687 6687"/>
<term id="6688" con="Tys" args="5633 4863"/>
<step id="2501" rule="Heads_More" premises="2499 2500" conclusion="6686 1069 6688 4857 6687"/>
<term id="6689" con="Context" args="603 6438 4857 5650 6303"/>
<term id="6690" con="Assumed" args="1041 4866 4857"/>
<step id="2502" rule="P_Var" conclusion="6689 1043 4866 4857 6690"/>
<term id="6691" con="Node" args="4861 3385 5548 4861"/>
<term id="6692" con="Node" args="5639 1088 5644 6691"/>
<term id="6693" con="Table" args="6692 5649"/>
<term id="6694" con="Context" args="603 6438 4857 6693 6303"/>
<term id="6695" con="Row" args="673 4866 4915"/>
<term id="6696" con="Record" args="6695"/>
<term id="6697" con="Arrow" args="6696 4912"/>
<step id="2503" rule="E_Id" conclusion="6694 1045 6697" witnesses="5325"/>
<step id="2504" rule="E_Id" conclusion="6694 1046 4866" witnesses="5026"/>
<step id="2505" rule="E_Id" conclusion="6694 1047 4866" witnesses="5026"/>
<step id="2506" rule="Exprow_None" conclusion="6694 695 4883"/>
<step id="2507" rule="Exprow_More" premises="2505 2506" conclusion="6694 1048 4915"/>
<step id="2508" rule="Exprow_More" premises="2504 2507" conclusion="6694 1049 6695"/>
<step id="2509" rule="E_Record" premises="2508" conclusion="6694 1050 6696"/>
<step id="2510" rule="E_App" premises="2503 2509" conclusion="6694 1051 4912"/>
<term id="6698" con="Arrow" args="6477 5632"/>
<term id="6699" con="Args" args="5372 5026 5026"/>
<step id="2511" rule="E_Id" conclusion="6694 688 6698" witnesses="6699"/>
<step id="2512" rule="E_Id" conclusion="6694 689 5636" witnesses="5026"/>
<step id="2513" rule="E_Id" conclusion="6694 1046 4866" witnesses="5026"/>
<step id="2514" rule="E_App" premises="2512 2513" conclusion="6694 1052 5372"/>
<step id="2515" rule="E_Id" conclusion="6694 692 5633" witnesses="5026"/>
<term id="6700" con="Arrow" args="6696 4866"/>
<step id="2516" rule="E_Id" conclusion="6694 1054 6700" witnesses="5325"/>
<step id="2517" rule="E_Id" conclusion="6694 1046 4866" witnesses="5026"/>
<step id="2518" rule="E_Const" conclusion="6694 1056 4866"/>
<step id="2519" rule="Exprow_None" conclusion="6694 695 4883"/>
<step id="2520" rule="Exprow_More" premises="2518 2519" conclusion="6694 1057 4915"/>
<step id="2521" rule="Exprow_More" premises="2517 2520" conclusion="6694 1058 6695"/>
<step id="2522" rule="E_Record" premises="2521" conclusion="6694 1059 6696"/>
<step id="2523" rule="E_App" premises="2516 2522" conclusion="6694 1060 4866"/>
<step id="2524" rule="E_App" premises="2515 2523" conclusion="6694 1061 5632"/>
<step id="2525" rule="Exprow_None" conclusion="6694 695 4883"/>
<step id="2526" rule="Exprow_More" premises="2524 2525" conclusion="6694 1062 6475"/>
<step id="2527" rule="Exprow_More" premises="2514 2526" conclusion="6694 1063 6476"/>
<step id="2528" rule="E_Record" premises="2527" conclusion="6694 1064 6477"/>
<step id="2529" rule="E_App" premises="2511 2528" conclusion="6694 1065 5632"/>
<step id="2530" rule="E_Id" conclusion="6694 702 5632" witnesses="6699"/>
<step id="2531" rule="E_If" premises="2510 2529 2530" conclusion="6694 1066 5632"/>
<step id="2532" rule="Arms_Last" premises="2502 2531" conclusion="6689 1067 4866 5632"/>
<step id="2533" rule="E_Fn" premises="2532" conclusion="6689 1068 5633" witnesses="4866"/>
<step id="2534" rule="Bodies_None" conclusion="6689 659 4863"/>
<step id="2535" rule="Bodies_More" premises="2533 2534" conclusion="6689 1069 6688"/>
<step id="2536" rule="Rec" premises="2501 2535" conclusion="6686 1069 6687" witnesses="6688"/>
<term id="6701" con="Context" args="590 6438 4857 5671 6303"/>
<term id="6702" con="Bind" args="1557 5634 4875"/>
<step id="2537" rule="D_Val" premises="2498 2536" conclusion="6701 1070 6702 6438"/>
<term id="6703" con="Context" args="590 6438 4857 5650 6303"/>
<step id="2538" rule="Decs_None" conclusion="6703 709 6702 6702 6438"/>
<step id="2539" rule="Decs_More" premises="2537 2538" conclusion="6701 1071 4875 6702 6438"/>
<step id="2540" rule="E_Id" conclusion="6703 1045 6697" witnesses="5325"/>
<step id="2541" rule="E_Id" conclusion="6703 1047 4866" witnesses="5026"/>
<step id="2542" rule="E_Const" conclusion="6703 1073 4866"/>
<step id="2543" rule="Exprow_None" conclusion="6703 695 4883"/>
<step id="2544" rule="Exprow_More" premises="2542 2543" conclusion="6703 1074 4915"/>
<step id="2545" rule="Exprow_More" premises="2541 2544" conclusion="6703 1075 6695"/>
<step id="2546" rule="E_Record" premises="2545" conclusion="6703 1076 6696"/>
<step id="2547" rule="E_App" premises="2540 2546" conclusion="6703 1077 4912"/>
<step id="2548" rule="E_Id" conclusion="6703 1079 4871" witnesses="5026"/>
<step id="2549" rule="E_Raise" premises="2548" conclusion="6703 1080 5632" witnesses="5632"/>
<step id="2550" rule="E_Id" conclusion="6703 692 5633" witnesses="5026"/>
<step id="2551" rule="E_Const" conclusion="6703 1073 4866"/>
<step id="2552" rule="E_App" premises="2550 2551" conclusion="6703 1081 5632"/>
<step id="2553" rule="E_If" premises="2547 2549 2552" conclusion="6703 1082 5632"/>
<step id="2554" rule="E_Let" premises="2539 2553" conclusion="6701 1083 5632"/>
<step id="2555" rule="Arms_Last" premises="2497 2554" conclusion="6683 1084 5642 5632"/>
<step id="2556" rule="E_Fn" premises="2555" conclusion="6683 1085 5643" witnesses="5642"/>
<step id="2557" rule="Bodies_None" conclusion="6683 659 4863"/>
<step id="2558" rule="Bodies_More" premises="2556 2557" conclusion="6683 1086 6682"/>
<step id="2559" rule="Rec" premises="2491 2558" conclusion="6680 1086 6681" witnesses="6682"/>
<term id="6704" con="Bind" args="1088 5023 4875"/>
<step id="2560" rule="D_Val" premises="2488 2559" conclusion="6678 1087 6704 6438"/>
<step id="2561" rule="Strdec_Core" premises="2560" conclusion="6679 1093 6704 6438"/>
<term id="6705" con="Node" args="4861 1088 5023 4861"/>
<term id="6706" con="Node" args="6705 42 4898 4861"/>
<term id="6707" con="Node" args="4890 139 4897 6706"/>
<term id="6708" con="Node" args="6707 248 4904 4905"/>
<term id="6709" con="Node" args="6708 273 4908 4922"/>
<term id="6710" con="Node" args="6709 313 4929 4980"/>
<term id="6711" con="Node" args="6710 329 4984 5646"/>
<term id="6712" con="Node" args="6711 340 5153 5234"/>
<term id="6713" con="Table" args="6712 4858"/>
<term id="6714" con="Context" args="1 6438 4857 6713 6303"/>
<step id="2562" rule="Strdecs_None" conclusion="6714 978 5025 5025 6438"/>
<step id="2563" rule="Strdecs_More" premises="2561 2562" conclusion="6679 1105 5024 5025 6438"/>
<step id="2564" rule="Strdecs_More" premises="2487 2563" conclusion="6679 1106 4875 5025 6438"/>
<step id="2565" rule="S_Struct" premises="2564" conclusion="6679 1107 5025 6438"/>
<step id="2566" rule="Spec_Replicate" conclusion="6679 1108 5024 6438"/>
<term id="6715" con="Context" args="1 6438 6448 5649 6303"/>
<step id="2567" rule="Tys_None" conclusion="6715 988 4863"/>
<step id="2568" rule="Ty_Con" premises="2567" conclusion="6715 1110 4866"/>
<step id="2569" rule="Ty_Var" conclusion="6715 578 4879"/>
<step id="2570" rule="Ty_Arrow" premises="2568 2569" conclusion="6715 1112 5018"/>
<step id="2571" rule="Tyrow_None" conclusion="6715 1114 4883"/>
<step id="2572" rule="Tyrow_More" premises="2570 2571" conclusion="6715 1115 5019"/>
<step id="2573" rule="Tyrow_More" premises="2568 2572" conclusion="6715 1116 5020"/>
<step id="2574" rule="Ty_Record" premises="2573" conclusion="6715 1117 5021"/>
<step id="2575" rule="Tys_More" premises="2569 2567" conclusion="6715 989 4881"/>
<step id="2576" rule="Ty_Con" premises="2575" conclusion="6715 1118 4882"/>
<step id="2577" rule="Ty_Arrow" premises="2574 2576" conclusion="6715 1119 5022"/>
<step id="2578" rule="Valdesc_None" conclusion="6679 996 6704 6704"/>
<step id="2579" rule="Valdesc_More" premises="2577 2578" conclusion="6679 1121 4875 6704"/>
<step id="2580" rule="Spec_Val" premises="2579" conclusion="6679 1122 6704 6438"/>
<step id="2581" rule="Specs_None" conclusion="6679 6714 999 5025 6673 5025 6438"/>
<step id="2582" rule="Specs_More" premises="2580 2581" conclusion="6679 6679 1123 5024 6673 5025 6438"/>
<step id="2583" rule="Specs_More" premises="2566 2582" conclusion="6679 6679 1124 4875 6673 5025 6438"/>
<step id="2584" rule="Sig_Specs" premises="2583" conclusion="6679 1125 5025 6438"/>
<term id="6716" con="Package" args="5025 5594"/>
<step id="2585" rule="Pack" conclusion="6438 6674 5025 6438 5026 6716"/>
<step id="2586" rule="Signature_Packed" premises="2584 2585" conclusion="6679 1125 6716" witnesses="5026"/>
<step id="2587" rule="Enrich_Same" conclusion="5025 5025"/>
<step id="2588" rule="Enrich_Instance" premises="2587" conclusion="5025 5027"/>
<step id="2589" rule="Match" premises="2588" conclusion="6438 5025 6716 5026"/>
<step id="2590" rule="S_Transparent" premises="2565 2586 2589" conclusion="6679 1126 5027 6438" witnesses="5026"/>
<term id="6717" con="Bind" args="1128 5028 4875"/>
<step id="2591" rule="Strbind_None" conclusion="6679 1004 6717 6717 6438"/>
<step id="2592" rule="Strbind_More" premises="2590 2591" conclusion="6679 1132 4875 6717 6438"/>
<step id="2593" rule="Strdec_Structure" premises="2592" conclusion="6679 1133 6717 6438"/>
<step id="2594" rule="Topdec_Strdec" premises="2593" conclusion="6679 1134 4875 6717 6438 4875"/>
<term id="6718" con="Node" args="5036 318 5038 5409"/>
<term id="6719" con="Node" args="4981 329 4984 6718"/>
<term id="6720" con="Node" args="6719 340 5153 5234"/>
<term id="6721" con="Table" args="6720 4858"/>
<term id="6722" con="Table" args="4861 6721"/>
<term id="6723" con="Context" args="1 6438 6635 6722 6303"/>
<step id="2595" rule="Ty_Var" conclusion="6723 986 5080"/>
<step id="2596" rule="Ty_Var" conclusion="6723 578 4879"/>
<step id="2597" rule="Tyrow_None" conclusion="6723 1114 4883"/>
<step id="2598" rule="Tyrow_More" premises="2595 2597" conclusion="6723 1148 5081"/>
<step id="2599" rule="Tyrow_More" premises="2596 2598" conclusion="6723 1149 5082"/>
<step id="2600" rule="Ty_Record" premises="2599" conclusion="6723 1150 5083"/>
<step id="2601" rule="Tys_None" conclusion="6723 988 4863"/>
<step id="2602" rule="Tys_More" premises="2600 2601" conclusion="6723 1151 5084"/>
<step id="2603" rule="Ty_Con" premises="2602" conclusion="6723 1152 5402"/>
<step id="2604" rule="Ty_Arrow" premises="2595 2603" conclusion="6723 1153 5403"/>
<term id="6724" con="Context" args="1 6438 4857 6722 6303"/>
<step id="2605" rule="Type_Function" premises="2604" conclusion="6724 1144 1153 5403"/>
<term id="6725" con="Bind" args="1157 5404 4875"/>
<step id="2606" rule="Typbind_None" conclusion="6724 478 6725 6725"/>
<step id="2607" rule="Typbind_More" premises="2605 2606" conclusion="6724 1155 4875 6725"/>
<step id="2608" rule="D_Type" premises="2607" conclusion="6724 1156 6725 6438"/>
<term id="6726" con="Context" args="1 6438 4857 6721 6303"/>
<step id="2609" rule="Strdec_Core" premises="2608" conclusion="6726 1160 6725 6438"/>
<term id="6727" con="Stamps" args="4856 817 5595 4856"/>
<term id="6728" con="Stamps" args="6727 603 5755 4856"/>
<term id="6729" con="Type" args="1 5093 4875"/>
<term id="6730" con="Node" args="4861 1179 6729 4861"/>
<term id="6731" con="Node" args="4981 329 4984 5410"/>
<term id="6732" con="Node" args="6731 340 5153 5234"/>
<term id="6733" con="Table" args="6732 4858"/>
<term id="6734" con="Table" args="6730 6733"/>
<term id="6735" con="Context" args="1 6728 4857 6734 6303"/>
<step id="2610" rule="Typbind_None" conclusion="6735 478 4875 4875"/>
<step id="2611" rule="Tys_None" conclusion="6735 988 4863"/>
<step id="2612" rule="Ty_Con" premises="2611" conclusion="6735 1110 4866"/>
<step id="2613" rule="Argument_Of" premises="2612" conclusion="6735 1173 5093 5390"/>
<step id="2614" rule="Conbind_None" conclusion="6735 581 19 5093 5395 5395"/>
<step id="2615" rule="Conbind_More" premises="2613 2614" conclusion="6735 1175 19 5093 4875 5395"/>
<step id="2616" rule="Datbind_None" conclusion="6735 585 6450 817 590 6074 6074"/>
<step id="2617" rule="Datbind_More" premises="2615 2616" conclusion="6735 1177 6451 817 1 4875 6074"/>
<term id="6736" con="Table" args="4861 6733"/>
<term id="6737" con="Context" args="1 6438 4857 6736 6303"/>
<step id="2618" rule="Datbinds" premises="2610 2617" conclusion="6737 1177 478 6451 817 6074 6728"/>
<step id="2619" rule="D_Datatype" premises="2618" conclusion="6737 1178 6074 6728" witnesses="6451 817"/>
<term id="6738" con="Context" args="1 6438 4857 6733 6303"/>
<step id="2620" rule="Strdec_Core" premises="2619" conclusion="6738 1193 6074 6728"/>
<term id="6739" con="Context" args="590 6728 4857 5947 6303"/>
<step id="2621" rule="Valbind_None" conclusion="6739 659 4875 4875"/>
<term id="6740" con="Assumed" args="1205 5385 4857"/>
<step id="2622" rule="Rec_Var" conclusion="6739 1207 5385 4857 6740"/>
<step id="2623" rule="Heads_None" conclusion="6739 659 4863 6740 6740"/>
<term id="6741" con="Tys" args="5385 4863"/>
<step id="2624" rule="Heads_More" premises="2622 2623" conclusion="6739 1251 6741 4857 6740"/>
<term id="6742" con="Context" args="590 6728 4857 5985 6303"/>
<term id="6743" con="Assumed" args="1210 5373 4857"/>
<step id="2625" rule="P_Var" conclusion="6742 1212 5373 4857 6743"/>
<term id="6744" con="Context" args="590 6728 4857 6230 6303"/>
<term id="6745" con="Assumed" args="1215 5382 4857"/>
<step id="2626" rule="P_Var" conclusion="6744 1217 5382 4857 6745"/>
<term id="6746" con="Context" args="603 6728 4857 5414 6303"/>
<step id="2627" rule="Valbind_None" conclusion="6746 659 4875 4875"/>
<term id="6747" con="Assumed" args="668 5383 4857"/>
<step id="2628" rule="Rec_Var" conclusion="6746 670 5383 4857 6747"/>
<step id="2629" rule="Heads_None" conclusion="6746 659 4863 6747 6747"/>
<term id="6748" con="Tys" args="5383 4863"/>
<step id="2630" rule="Heads_More" premises="2628 2629" conclusion="6746 1243 6748 4857 6747"/>
<term id="6749" con="Context" args="603 6728 4857 5462 6303"/>
<term id="6750" con="Assumed" args="1220 5376 4857"/>
<step id="2631" rule="P_Var" conclusion="6749 1222 5376 4857 6750"/>
<term id="6751" con="Val" args="115 5376"/>
<term id="6752" con="Node" args="4861 4117 6751 4861"/>
<term id="6753" con="Node" args="4861 4103 5387 6752"/>
<term id="6754" con="Node" args="5460 1253 5386 6753"/>
<term id="6755" con="Table" args="6754 5413"/>
<term id="6756" con="Context" args="603 6728 4857 6755 6303"/>
<step id="2632" rule="E_Id" conclusion="6756 1223 5382" witnesses="5026"/>
<step id="2633" rule="E_Id" conclusion="6756 1224 5376" witnesses="5026"/>
<step id="2634" rule="E_App" premises="2632 2633" conclusion="6756 1225 5381"/>
<term id="6757" con="Assumed" args="1226 5372 4857"/>
<step id="2635" rule="P_Var" conclusion="6756 1228 5372 4857 6757"/>
<term id="6758" con="Assumed" args="827 5376 6757"/>
<step id="2636" rule="P_Var" conclusion="6756 829 5376 6757 6758"/>
<step id="2637" rule="Patrow_None" conclusion="6756 683 4883 6758 6758 4883"/>
<step id="2638" rule="Patrow_More" premises="2636 2637" conclusion="6756 831 5377 6757 6758 4883"/>
<step id="2639" rule="Patrow_More" premises="2635 2638" conclusion="6756 1230 5378 4857 6758 4883"/>
<step id="2640" rule="P_Record" premises="2639" conclusion="6756 1231 5379 4857 6758"/>
<step id="2641" rule="P_Con" premises="2640" conclusion="6756 1232 5381 4857 6758"/>
<term id="6759" con="Node" args="4861 4163 5967 4861"/>
<term id="6760" con="Node" args="4861 3701 6751 4861"/>
<term id="6761" con="Node" args="6759 4117 6751 6760"/>
<term id="6762" con="Node" args="4861 4103 5387 6761"/>
<term id="6763" con="Node" args="5460 1253 5386 6762"/>
<term id="6764" con="Table" args="6763 5413"/>
<term id="6765" con="Context" args="603 6728 4857 6764 6303"/>
<step id="2642" rule="E_Id" conclusion="6765 1233 5373" witnesses="5026"/>
<step id="2643" rule="E_Id" conclusion="6765 1234 5372" witnesses="5026"/>
<step id="2644" rule="E_App" premises="2642 2643" conclusion="6765 1235 4912"/>
<step id="2645" rule="E_Id" conclusion="6765 692 5383" witnesses="5026"/>
<step id="2646" rule="E_Id" conclusion="6765 847 5376" witnesses="5026"/>
<step id="2647" rule="E_App" premises="2645 2646" conclusion="6765 1236 5376"/>
<step id="2648" rule="E_Id" conclusion="6765 1224 5376" witnesses="5026"/>
<step id="2649" rule="E_If" premises="2644 2647 2648" conclusion="6765 1237 5376"/>
<step id="2650" rule="P_Nullary" conclusion="6756 957 5381 4857 4857"/>
<step id="2651" rule="E_Id" conclusion="6756 1224 5376" witnesses="5026"/>
<step id="2652" rule="Arms_Last" premises="2650 2651" conclusion="6756 1238 5381 5376"/>
<step id="2653" rule="Arms_More" premises="2641 2649 2652" conclusion="6756 1239 5381 5376"/>
<step id="2654" rule="E_Case" premises="2634 2653" conclusion="6756 1240 5376"/>
<step id="2655" rule="Arms_Last" premises="2631 2654" conclusion="6749 1241 5376 5376"/>
<step id="2656" rule="E_Fn" premises="2655" conclusion="6749 1242 5383" witnesses="5376"/>
<step id="2657" rule="Bodies_None" conclusion="6749 659 4863"/>
<step id="2658" rule="Bodies_More" premises="2656 2657" conclusion="6749 1243 6748"/>
<step id="2659" rule="Rec" premises="2630 2658" conclusion="6746 1243 6747" witnesses="6748"/>
<term id="6766" con="Context" args="590 6728 4857 5414 6303"/>
<term id="6767" con="Bind" args="1557 5458 4875"/>
<step id="2660" rule="D_Val" premises="2627 2659" conclusion="6766 1244 6767 6728"/>
<term id="6768" con="Context" args="590 6728 4857 5462 6303"/>
<step id="2661" rule="Decs_None" conclusion="6768 709 6767 6767 6728"/>
<step id="2662" rule="Decs_More" premises="2660 2661" conclusion="6766 1245 4875 6767 6728"/>
<step id="2663" rule="E_Id" conclusion="6768 692 5383" witnesses="5026"/>
<step id="2664" rule="E_Let" premises="2662 2663" conclusion="6766 1246 5383"/>
<step id="2665" rule="Arms_Last" premises="2626 2664" conclusion="6744 1247 5382 5383"/>
<step id="2666" rule="E_Fn" premises="2665" conclusion="6744 1248 5384" witnesses="5382"/>
<step id="2667" rule="Arms_Last" premises="2625 2666" conclusion="6742 1249 5373 5384"/>
<step id="2668" rule="E_Fn" premises="2667" conclusion="6742 1250 5385" witnesses="5373"/>
<step id="2669" rule="Bodies_None" conclusion="6742 659 4863"/>
<step id="2670" rule="Bodies_More" premises="2668 2669" conclusion="6742 1251 6741"/>
<step id="2671" rule="Rec" premises="2624 2670" conclusion="6739 1251 6740" witnesses="6741"/>
<term id="6769" con="Context" args="1 6728 4857 5947 6303"/>
<term id="6770" con="Bind" args="1253 5698 4875"/>
<step id="2672" rule="D_Val" premises="2621 2671" conclusion="6769 1252 6770 6728"/>
<term id="6771" con="Context" args="1 6728 4857 5413 6303"/>
<step id="2673" rule="Strdec_Core" premises="2672" conclusion="6771 1258 6770 6728"/>
<term id="6772" con="Context" args="590 6728 4857 6146 6303"/>
<step id="2674" rule="Valbind_None" conclusion="6772 659 4875 4875"/>
<term id="6773" con="Assumed" args="1269 5283 4857"/>
<step id="2675" rule="Rec_Var" conclusion="6772 1271 5283 4857 6773"/>
<step id="2676" rule="Heads_None" conclusion="6772 659 4863 6773 6773"/>
<term id="6774" con="Tys" args="5283 4863"/>
<step id="2677" rule="Heads_More" premises="2675 2676" conclusion="6772 1309 6774 4857 6773"/>
<term id="6775" con="Context" args="590 6728 4857 6121 6303"/>
<term id="6776" con="Assumed" args="1226 4864 4857"/>
<step id="2678" rule="P_Var" conclusion="6775 1228 4864 4857 6776"/>
<term id="6777" con="Val" args="115 4864"/>
<term id="6778" con="Node" args="4861 4163 6777 4861"/>
<term id="6779" con="Node" args="4861 1311 5284 6778"/>
<term id="6780" con="Table" args="6779 6120"/>
<term id="6781" con="Context" args="590 6728 4857 6780 6303"/>
<term id="6782" con="Row" args="678 4864 4883"/>
<term id="6783" con="Row" args="673 4864 6782"/>
<term id="6784" con="Record" args="6783"/>
<term id="6785" con="Arrow" args="6784 4912"/>
<term id="6786" con="Args" args="4864 5026 5026"/>
<step id="2679" rule="E_Id" conclusion="6781 1275 6785" witnesses="6786"/>
<step id="2680" rule="E_Id" conclusion="6781 1234 4864" witnesses="5026"/>
<step id="2681" rule="E_Const" conclusion="6781 1278 4864"/>
<step id="2682" rule="Exprow_None" conclusion="6781 695 4883"/>
<step id="2683" rule="Exprow_More" premises="2681 2682" conclusion="6781 1279 6782"/>
<step id="2684" rule="Exprow_More" premises="2680 2683" conclusion="6781 1280 6783"/>
<step id="2685" rule="E_Record" premises="2684" conclusion="6781 1281 6784"/>
<step id="2686" rule="E_App" premises="2679 2685" conclusion="6781 1282 4912"/>
<step id="2687" rule="E_Id" conclusion="6781 1284 6785" witnesses="6786"/>
<step id="2688" rule="E_Id" conclusion="6781 1234 4864" witnesses="5026"/>
<step id="2689" rule="E_Const" conclusion="6781 1278 4864"/>
<step id="2690" rule="Exprow_None" conclusion="6781 695 4883"/>
<step id="2691" rule="Exprow_More" premises="2689 2690" conclusion="6781 1279 6782"/>
<step id="2692" rule="Exprow_More" premises="2688 2691" conclusion="6781 1280 6783"/>
<step id="2693" rule="E_Record" premises="2692" conclusion="6781 1281 6784"/>
<step id="2694" rule="E_App" premises="2687 2693" conclusion="6781 1285 4912"/>
<step id="2695" rule="E_Id" conclusion="6781 1287 4912" witnesses="5026"/>
<step id="2696" rule="E_Id" conclusion="6781 1289 6785" witnesses="6786"/>
<step id="2697" rule="E_Id" conclusion="6781 1234 4864" witnesses="5026"/>
<step id="2698" rule="E_Const" conclusion="6781 1291 4864"/>
<step id="2699" rule="Exprow_None" conclusion="6781 695 4883"/>
<step id="2700" rule="Exprow_More" premises="2698 2699" conclusion="6781 1292 6782"/>
<step id="2701" rule="Exprow_More" premises="2697 2700" conclusion="6781 1293 6783"/>
<step id="2702" rule="E_Record" premises="2701" conclusion="6781 1294 6784"/>
<step id="2703" rule="E_App" premises="2696 2702" conclusion="6781 1295 4912"/>
<step id="2704" rule="E_Id" conclusion="6781 1275 6785" witnesses="6786"/>
<step id="2705" rule="E_Id" conclusion="6781 1234 4864" witnesses="5026"/>
<step id="2706" rule="E_Const" conclusion="6781 1297 4864"/>
<step id="2707" rule="Exprow_None" conclusion="6781 695 4883"/>
<step id="2708" rule="Exprow_More" premises="2706 2707" conclusion="6781 1298 6782"/>
<step id="2709" rule="Exprow_More" premises="2705 2708" conclusion="6781 1299 6783"/>
<step id="2710" rule="E_Record" premises="2709" conclusion="6781 1300 6784"/>
<step id="2711" rule="E_App" premises="2704 2710" conclusion="6781 1301 4912"/>
<step id="2712" rule="E_Id" conclusion="6781 1303 4912" witnesses="5026"/>
<step id="2713" rule="E_If" premises="2703 2711 2712" conclusion="6781 1304 4912"/>
<step id="2714" rule="E_If" premises="2694 2695 2713" conclusion="6781 1305 4912"/>
<step id="2715" rule="E_Id" conclusion="6781 1303 4912" witnesses="5026"/>
<step id="2716" rule="E_If" premises="2686 2714 2715" conclusion="6781 1306 4912"/>
<step id="2717" rule="Arms_Last" premises="2678 2716" conclusion="6775 1307 4864 4912"/>
<step id="2718" rule="E_Fn" premises="2717" conclusion="6775 1308 5283" witnesses="4864"/>
<step id="2719" rule="Bodies_None" conclusion="6775 659 4863"/>
<step id="2720" rule="Bodies_More" premises="2718 2719" conclusion="6775 1309 6774"/>
<step id="2721" rule="Rec" premises="2677 2720" conclusion="6772 1309 6773" witnesses="6774"/>
<term id="6787" con="Context" args="1 6728 4857 6146 6303"/>
<term id="6788" con="Bind" args="1311 5284 4875"/>
<step id="2722" rule="D_Val" premises="2674 2721" conclusion="6787 1310 6788 6728"/>
<term id="6789" con="Context" args="1 6728 4857 6120 6303"/>
<step id="2723" rule="Strdec_Core" premises="2722" conclusion="6789 1316 6788 6728"/>
<term id="6790" con="Context" args="590 6728 4857 5824 6303"/>
<step id="2724" rule="Valbind_None" conclusion="6790 659 4875 4875"/>
<term id="6791" con="Assumed" args="1326 5803 4857"/>
<step id="2725" rule="Rec_Var" conclusion="6790 1328 5803 4857 6791"/>
<step id="2726" rule="Heads_None" conclusion="6790 659 4863 6791 6791"/>
<term id="6792" con="Tys" args="5803 4863"/>
<step id="2727" rule="Heads_More" premises="2725 2726" conclusion="6790 1337 6792 4857 6791"/>
<term id="6793" con="Context" args="590 6728 4857 5808 6303"/>
<term id="6794" con="Assumed" args="1215 5422 4857"/>
<step id="2728" rule="P_Var" conclusion="6793 1217 5422 4857 6794"/>
<term id="6795" con="Node" args="4861 1339 5804 5923"/>
<term id="6796" con="Table" args="6795 5807"/>
<term id="6797" con="Context" args="590 6728 4857 6796 6303"/>
<term id="6798" con="Arrow" args="5283 5803"/>
<term id="6799" con="Args" args="4864 6699 5026"/>
<step id="2729" rule="E_Id" conclusion="6797 1331 6798" witnesses="6799"/>
<step id="2730" rule="E_Id" conclusion="6797 1332 5283" witnesses="5026"/>
<step id="2731" rule="E_App" premises="2729 2730" conclusion="6797 1333 5803"/>
<step id="2732" rule="E_Id" conclusion="6797 1223 5422" witnesses="5026"/>
<step id="2733" rule="E_App" premises="2731 2732" conclusion="6797 1334 5802"/>
<step id="2734" rule="Arms_Last" premises="2728 2733" conclusion="6793 1335 5422 5802"/>
<step id="2735" rule="E_Fn" premises="2734" conclusion="6793 1336 5803" witnesses="5422"/>
<step id="2736" rule="Bodies_None" conclusion="6793 659 4863"/>
<step id="2737" rule="Bodies_More" premises="2735 2736" conclusion="6793 1337 6792"/>
<step id="2738" rule="Rec" premises="2727 2737" conclusion="6790 1337 6791" witnesses="6792"/>
<term id="6800" con="Context" args="1 6728 4857 5824 6303"/>
<term id="6801" con="Bind" args="1339 5708 4875"/>
<step id="2739" rule="D_Val" premises="2724 2738" conclusion="6800 1338 6801 6728"/>
<term id="6802" con="Context" args="1 6728 4857 5807 6303"/>
<step id="2740" rule="Strdec_Core" premises="2739" conclusion="6802 1344 6801 6728"/>
<term id="6803" con="Context" args="590 6728 4857 6283 6303"/>
<step id="2741" rule="Valbind_None" conclusion="6803 659 4875 4875"/>
<term id="6804" con="Assumed" args="1353 5686 4857"/>
<step id="2742" rule="Rec_Var" conclusion="6803 1355 5686 4857 6804"/>
<step id="2743" rule="Heads_None" conclusion="6803 659 4863 6804 6804"/>
<term id="6805" con="Tys" args="5686 4863"/>
<step id="2744" rule="Heads_More" premises="2742 2743" conclusion="6803 1413 6805 4857 6804"/>
<term id="6806" con="Context" args="590 6728 4857 6279 6303"/>
<term id="6807" con="Assumed" args="1358 5681 4857"/>
<step id="2745" rule="P_Var" conclusion="6806 1360 5681 4857 6807"/>
<term id="6808" con="Context" args="590 6728 4857 5717 6303"/>
<step id="2746" rule="P_Var" conclusion="6808 887 4874 4857 6564"/>
<term id="6809" con="Context" args="603 6728 4857 6087 6303"/>
<step id="2747" rule="Valbind_None" conclusion="6809 659 4875 4875"/>
<term id="6810" con="Assumed" args="1215 5679 4857"/>
<step id="2748" rule="Rec_Var" conclusion="6809 1217 5679 4857 6810"/>
<step id="2749" rule="Heads_None" conclusion="6809 659 4863 6810 6810"/>
<term id="6811" con="Tys" args="5679 4863"/>
<step id="2750" rule="Heads_More" premises="2748 2749" conclusion="6809 1388 6811 4857 6810"/>
<term id="6812" con="Context" args="603 6728 4857 6081 6303"/>
<step id="2751" rule="P_Var" conclusion="6812 1043 4866 4857 6690"/>
<step id="2752" rule="P_Con" premises="2751" conclusion="6812 1366 5093 4857 6690"/>
<term id="6813" con="Node" args="6691 4103 6077 4861"/>
<term id="6814" con="Node" args="6813 3721 5988 4861"/>
<term id="6815" con="Node" args="5683 1415 5687 6814"/>
<term id="6816" con="Table" args="6815 5716"/>
<term id="6817" con="Context" args="603 6728 4857 6816 6303"/>
<step id="2753" rule="E_Id" conclusion="6817 1045 6697" witnesses="5325"/>
<step id="2754" rule="E_Id" conclusion="6817 1046 4866" witnesses="5026"/>
<step id="2755" rule="E_Id" conclusion="6817 1367 4907" witnesses="5026"/>
<step id="2756" rule="E_Id" conclusion="6817 894 4874" witnesses="5026"/>
<step id="2757" rule="E_App" premises="2755 2756" conclusion="6817 1368 4866"/>
<step id="2758" rule="Exprow_None" conclusion="6817 695 4883"/>
<step id="2759" rule="Exprow_More" premises="2757 2758" conclusion="6817 1369 4915"/>
<step id="2760" rule="Exprow_More" premises="2754 2759" conclusion="6817 1370 6695"/>
<step id="2761" rule="E_Record" premises="2760" conclusion="6817 1371 6696"/>
<step id="2762" rule="E_App" premises="2753 2761" conclusion="6817 1372 4912"/>
<term id="6818" con="Arrow" args="5676 5678"/>
<term id="6819" con="Args" args="5676 5026 5026"/>
<step id="2763" rule="E_Id" conclusion="6817 954 6818" witnesses="6819"/>
<step id="2764" rule="E_Id" conclusion="6817 1374 5175" witnesses="5026"/>
<step id="2765" rule="E_Id" conclusion="6817 894 4874" witnesses="5026"/>
<step id="2766" rule="E_Id" conclusion="6817 1046 4866" witnesses="5026"/>
<step id="2767" rule="Exprow_None" conclusion="6817 695 4883"/>
<step id="2768" rule="Exprow_More" premises="2766 2767" conclusion="6817 1375 4915"/>
<step id="2769" rule="Exprow_More" premises="2765 2768" conclusion="6817 1376 5173"/>
<step id="2770" rule="E_Record" premises="2769" conclusion="6817 1377 5174"/>
<step id="2771" rule="E_App" premises="2764 2770" conclusion="6817 1378 4864"/>
<step id="2772" rule="E_Id" conclusion="6817 1379 5390" witnesses="5026"/>
<step id="2773" rule="E_Id" conclusion="6817 1054 6700" witnesses="5325"/>
<step id="2774" rule="E_Id" conclusion="6817 1046 4866" witnesses="5026"/>
<step id="2775" rule="E_Const" conclusion="6817 1056 4866"/>
<step id="2776" rule="Exprow_None" conclusion="6817 695 4883"/>
<step id="2777" rule="Exprow_More" premises="2775 2776" conclusion="6817 1057 4915"/>
<step id="2778" rule="Exprow_More" premises="2774 2777" conclusion="6817 1058 6695"/>
<step id="2779" rule="E_Record" premises="2778" conclusion="6817 1059 6696"/>
<step id="2780" rule="E_App" premises="2773 2779" conclusion="6817 1060 4866"/>
<step id="2781" rule="E_App" premises="2772 2780" conclusion="6817 1380 5093"/>
<step id="2782" rule="Exprow_None" conclusion="6817 695 4883"/>
<step id="2783" rule="Exprow_More" premises="2781 2782" conclusion="6817 1381 5674"/>
<step id="2784" rule="Exprow_More" premises="2771 2783" conclusion="6817 1382 5675"/>
<step id="2785" rule="E_Record" premises="2784" conclusion="6817 1383 5676"/>
<step id="2786" rule="E_App" premises="2763 2785" conclusion="6817 1384 5678"/>
<step id="2787" rule="E_Id" conclusion="6817 958 5678" witnesses="6819"/>
<step id="2788" rule="E_If" premises="2762 2786 2787" conclusion="6817 1385 5678"/>
<step id="2789" rule="Arms_Last" premises="2752 2788" conclusion="6812 1386 5093 5678"/>
<step id="2790" rule="E_Fn" premises="2789" conclusion="6812 1387 5679" witnesses="5093"/>
<step id="2791" rule="Bodies_None" conclusion="6812 659 4863"/>
<step id="2792" rule="Bodies_More" premises="2790 2791" conclusion="6812 1388 6811"/>
<step id="2793" rule="Rec" premises="2750 2792" conclusion="6809 1388 6810" witnesses="6811"/>
<term id="6820" con="Context" args="590 6728 4857 6087 6303"/>
<term id="6821" con="Bind" args="4103 6077 4875"/>
<step id="2794" rule="D_Val" premises="2747 2793" conclusion="6820 1389 6821 6728"/>
<term id="6822" con="Context" args="590 6728 4857 6081 6303"/>
<step id="2795" rule="Decs_None" conclusion="6822 709 6821 6821 6728"/>
<step id="2796" rule="Decs_More" premises="2794 2795" conclusion="6820 1390 4875 6821 6728"/>
<step id="2797" rule="E_Id" conclusion="6822 1391 5681" witnesses="5026"/>
<step id="2798" rule="E_Id" conclusion="6822 1223 5679" witnesses="5026"/>
<step id="2799" rule="E_App" premises="2797 2798" conclusion="6822 1392 5680"/>
<step id="2800" rule="E_Id" conclusion="6822 1379 5390" witnesses="5026"/>
<step id="2801" rule="E_Const" conclusion="6822 1073 4866"/>
<step id="2802" rule="E_App" premises="2800 2801" conclusion="6822 1393 5093"/>
<step id="2803" rule="E_App" premises="2799 2802" conclusion="6822 1394 5381"/>
<term id="6823" con="Assumed" args="1395 5372 4857"/>
<step id="2804" rule="P_Var" conclusion="6822 1397 5372 4857 6823"/>
<step id="2805" rule="P_Wild" conclusion="6822 700 5376 6823 6823"/>
<step id="2806" rule="Patrow_None" conclusion="6822 683 4883 6823 6823 4883"/>
<step id="2807" rule="Patrow_More" premises="2805 2806" conclusion="6822 1400 5377 6823 6823 4883"/>
<step id="2808" rule="Patrow_More" premises="2804 2807" conclusion="6822 1401 5378 4857 6823 4883"/>
<step id="2809" rule="P_Record" premises="2808" conclusion="6822 1402 5379 4857 6823"/>
<step id="2810" rule="P_Con" premises="2809" conclusion="6822 1403 5381 4857 6823"/>
<term id="6824" con="Node" args="4861 1737 5967 4861"/>
<term id="6825" con="Node" args="4861 4103 6077 6824"/>
<term id="6826" con="Node" args="6825 3721 5988 4861"/>
<term id="6827" con="Node" args="5683 1415 5687 6826"/>
<term id="6828" con="Table" args="6827 5716"/>
<term id="6829" con="Context" args="590 6728 4857 6828 6303"/>
<term id="6830" con="Arrow" args="5372 5684"/>
<step id="2811" rule="E_Id" conclusion="6829 954 6830" witnesses="6699"/>
<step id="2812" rule="E_Id" conclusion="6829 1404 5372" witnesses="5026"/>
<step id="2813" rule="E_App" premises="2811 2812" conclusion="6829 1405 5684"/>
<step id="2814" rule="P_Nullary" conclusion="6822 957 5381 4857 4857"/>
<step id="2815" rule="E_Id" conclusion="6822 958 5684" witnesses="6699"/>
<step id="2816" rule="Arms_Last" premises="2814 2815" conclusion="6822 959 5381 5684"/>
<step id="2817" rule="Arms_More" premises="2810 2813 2816" conclusion="6822 1406 5381 5684"/>
<step id="2818" rule="E_Case" premises="2803 2817" conclusion="6822 1407 5684"/>
<step id="2819" rule="E_Let" premises="2796 2818" conclusion="6820 1408 5684"/>
<step id="2820" rule="Arms_Last" premises="2746 2819" conclusion="6808 1409 4874 5684"/>
<step id="2821" rule="E_Fn" premises="2820" conclusion="6808 1410 5685" witnesses="4874"/>
<step id="2822" rule="Arms_Last" premises="2745 2821" conclusion="6806 1411 5681 5685"/>
<step id="2823" rule="E_Fn" premises="2822" conclusion="6806 1412 5686" witnesses="5681"/>
<step id="2824" rule="Bodies_None" conclusion="6806 659 4863"/>
<step id="2825" rule="Bodies_More" premises="2823 2824" conclusion="6806 1413 6805"/>
<step id="2826" rule="Rec" premises="2744 2825" conclusion="6803 1413 6804" witnesses="6805"/>
<term id="6831" con="Context" args="1 6728 4857 6283 6303"/>
<term id="6832" con="Arrow" args="5093 5402"/>
<term id="6833" con="Arrow" args="5679 6832"/>
<term id="6834" con="Arrow" args="4874 4934"/>
<term id="6835" con="Arrow" args="6833 6834"/>
<term id="6836" con="Val" args="115 6835"/>
<term id="6837" con="Bind" args="1415 6836 4875"/>
<step id="2827" rule="D_Val" premises="2741 2826" conclusion="6831 1414 6837 6728"/>
<term id="6838" con="Context" args="1 6728 4857 5716 6303"/>
<step id="2828" rule="Strdec_Core" premises="2827" conclusion="6838 1420 6837 6728"/>
<term id="6839" con="Node" args="4861 1415 6836 4861"/>
<term id="6840" con="Node" args="4861 481 4930 6839"/>
<term id="6841" con="Node" args="4861 181 5144 6840"/>
<term id="6842" con="Node" args="5140 193 5142 6841"/>
<term id="6843" con="Node" args="5134 205 4969 6842"/>
<term id="6844" con="Node" args="5703 308 5110 6843"/>
<term id="6845" con="Node" args="5693 318 5038 6844"/>
<term id="6846" con="Node" args="5401 329 4984 6845"/>
<term id="6847" con="Node" args="6846 340 5153 5714"/>
<term id="6848" con="Table" args="6847 4858"/>
<term id="6849" con="Context" args="1 6728 4857 6848 6303"/>
<term id="6850" con="Bind" args="1180 5391 6725"/>
<term id="6851" con="Bind" args="1179 5396 6850"/>
<term id="6852" con="Bind" args="1253 5698 6851"/>
<term id="6853" con="Bind" args="1311 5284 6852"/>
<term id="6854" con="Bind" args="1339 5708 6853"/>
<term id="6855" con="Bind" args="1415 6836 6854"/>
<step id="2829" rule="Strdecs_None" conclusion="6849 978 6855 6855 6728"/>
<step id="2830" rule="Strdecs_More" premises="2828 2829" conclusion="6838 1438 6854 6855 6728"/>
<step id="2831" rule="Strdecs_More" premises="2740 2830" conclusion="6802 1439 6853 6855 6728"/>
<step id="2832" rule="Strdecs_More" premises="2723 2831" conclusion="6789 1440 6852 6855 6728"/>
<step id="2833" rule="Strdecs_More" premises="2673 2832" conclusion="6771 1441 6851 6855 6728"/>
<step id="2834" rule="Strdecs_More" premises="2620 2833" conclusion="6738 1442 6725 6855 6728"/>
<step id="2835" rule="Strdecs_More" premises="2609 2834" conclusion="6726 1443 4875 6855 6728"/>
<step id="2836" rule="S_Struct" premises="2835" conclusion="6726 1444 6855 6728"/>
<term id="6856" con="Context" args="1 6728 6635 6721 6303"/>
<step id="2837" rule="Ty_Var" conclusion="6856 986 5080"/>
<step id="2838" rule="Ty_Var" conclusion="6856 578 4879"/>
<step id="2839" rule="Tyrow_None" conclusion="6856 1114 4883"/>
<step id="2840" rule="Tyrow_More" premises="2837 2839" conclusion="6856 1148 5081"/>
<step id="2841" rule="Tyrow_More" premises="2838 2840" conclusion="6856 1149 5082"/>
<step id="2842" rule="Ty_Record" premises="2841" conclusion="6856 1150 5083"/>
<step id="2843" rule="Tys_None" conclusion="6856 988 4863"/>
<step id="2844" rule="Tys_More" premises="2842 2843" conclusion="6856 1151 5084"/>
<step id="2845" rule="Ty_Con" premises="2844" conclusion="6856 1152 5402"/>
<step id="2846" rule="Ty_Arrow" premises="2837 2845" conclusion="6856 1153 5403"/>
<term id="6857" con="Context" args="1 6728 4857 6721 6303"/>
<step id="2847" rule="Type_Function" premises="2846" conclusion="6857 1144 1153 5403"/>
<step id="2848" rule="Typbind_None" conclusion="6857 478 6725 6725"/>
<step id="2849" rule="Typbind_More" premises="2847 2848" conclusion="6857 1155 4875 6725"/>
<step id="2850" rule="Spec_Abbreviation" premises="2849" conclusion="6857 1445 6725 6728"/>
<term id="6858" con="Context" args="1 6728 6448 6733 6303"/>
<step id="2851" rule="Tys_None" conclusion="6858 988 4863"/>
<step id="2852" rule="Ty_Con" premises="2851" conclusion="6858 1447 4864"/>
<step id="2853" rule="Ty_Var" conclusion="6858 578 4879"/>
<step id="2854" rule="Tys_More" premises="2853 2851" conclusion="6858 989 4881"/>
<term id="6859" con="Tys" args="4864 4881"/>
<step id="2855" rule="Tys_More" premises="2852 2854" conclusion="6858 1448 6859"/>
<step id="2856" rule="Ty_Con" premises="2855" conclusion="6858 1450 5245"/>
<step id="2857" rule="Ty_Arrow" premises="2853 2853" conclusion="6858 1451 5077"/>
<step id="2858" rule="Ty_Arrow" premises="2856 2857" conclusion="6858 1452 5707"/>
<term id="6860" con="Context" args="1 6728 4857 6733 6303"/>
<step id="2859" rule="Valdesc_None" conclusion="6860 996 6801 6801"/>
<step id="2860" rule="Valdesc_More" premises="2858 2859" conclusion="6860 1454 4875 6801"/>
<step id="2861" rule="Spec_Val" premises="2860" conclusion="6860 1455 6801 6728"/>
<term id="6861" con="Node" args="6731 340 5153 5714"/>
<term id="6862" con="Table" args="6861 4858"/>
<term id="6863" con="Context" args="1 6728 4857 6862 6303"/>
<term id="6864" con="Declared" args="879 1 1 5592 1171"/>
<term id="6865" con="Con" args="6864 4863"/>
<term id="6866" con="Type" args="1 6865 4875"/>
<term id="6867" con="Bind" args="1179 6866 4875"/>
<term id="6868" con="Flexible" args="6864"/>
<term id="6869" con="Slots" args="6868 5594 5594"/>
<term id="6870" con="Stamps" args="4856 879 6869 4856"/>
<term id="6871" con="Stamps" args="6727 603 5755 6870"/>
<step id="2862" rule="Spec_Type" conclusion="6863 1459 6867 6871" witnesses="879"/>
<term id="6872" con="Node" args="4861 1179 6866 4861"/>
<term id="6873" con="Node" args="4861 734 4868 6872"/>
<term id="6874" con="Node" args="4900 248 4904 6873"/>
<term id="6875" con="Node" args="6874 273 4908 4922"/>
<term id="6876" con="Node" args="6875 313 4929 4980"/>
<term id="6877" con="Node" args="6876 329 4984 5410"/>
<term id="6878" con="Node" args="6877 340 5153 5714"/>
<term id="6879" con="Table" args="6878 4858"/>
<term id="6880" con="Context" args="1 6871 6448 6879 6303"/>
<step id="2863" rule="Tys_None" conclusion="6880 988 4863"/>
<step id="2864" rule="Ty_Con" premises="2863" conclusion="6880 1447 4864"/>
<step id="2865" rule="Ty_Con" premises="2863" conclusion="6880 1461 6865"/>
<term id="6881" con="Tys" args="6865 4863"/>
<step id="2866" rule="Tys_More" premises="2865 2863" conclusion="6880 1462 6881"/>
<term id="6882" con="Tys" args="4864 6881"/>
<step id="2867" rule="Tys_More" premises="2864 2866" conclusion="6880 1463 6882"/>
<term id="6883" con="Row" args="678 6865 4883"/>
<term id="6884" con="Row" args="673 4864 6883"/>
<term id="6885" con="Record" args="6884"/>
<term id="6886" con="Tys" args="6885 4863"/>
<term id="6887" con="Con" args="4933 6886"/>
<term id="6888" con="Arrow" args="6865 6887"/>
<step id="2868" rule="Ty_Con" premises="2867" conclusion="6880 1464 6888"/>
<step id="2869" rule="Ty_Var" conclusion="6880 578 4879"/>
<term id="6889" con="Tys" args="4879 6881"/>
<step id="2870" rule="Tys_More" premises="2869 2866" conclusion="6880 1465 6889"/>
<term id="6890" con="Row" args="673 4879 6883"/>
<term id="6891" con="Record" args="6890"/>
<term id="6892" con="Tys" args="6891 4863"/>
<term id="6893" con="Con" args="4933 6892"/>
<term id="6894" con="Arrow" args="6865 6893"/>
<step id="2871" rule="Ty_Con" premises="2870" conclusion="6880 1466 6894"/>
<term id="6895" con="Arrow" args="6888 6894"/>
<step id="2872" rule="Ty_Arrow" premises="2868 2871" conclusion="6880 1467 6895"/>
<step id="2873" rule="Ty_Con" premises="2863" conclusion="6880 1469 4874"/>
<step id="2874" rule="Tys_More" premises="2869 2863" conclusion="6880 989 4881"/>
<step id="2875" rule="Ty_Con" premises="2874" conclusion="6880 990 4934"/>
<step id="2876" rule="Ty_Arrow" premises="2873 2875" conclusion="6880 1470 6834"/>
<term id="6896" con="Arrow" args="6895 6834"/>
<step id="2877" rule="Ty_Arrow" premises="2872 2876" conclusion="6880 1471 6896"/>
<term id="6897" con="Context" args="1 6871 4857 6879 6303"/>
<term id="6898" con="Val" args="115 6896"/>
<term id="6899" con="Bind" args="1415 6898 4875"/>
<step id="2878" rule="Valdesc_None" conclusion="6897 996 6899 6899"/>
<step id="2879" rule="Valdesc_More" premises="2877 2878" conclusion="6897 1473 4875 6899"/>
<step id="2880" rule="Spec_Val" premises="2879" conclusion="6897 1474 6899 6871"/>
<term id="6900" con="Node" args="4861 1415 6898 4861"/>
<term id="6901" con="Node" args="4861 481 4930 6900"/>
<term id="6902" con="Node" args="4861 181 5144 6901"/>
<term id="6903" con="Node" args="5140 193 5142 6902"/>
<term id="6904" con="Node" args="5134 205 4969 6903"/>
<term id="6905" con="Node" args="5348 308 5110 6904"/>
<term id="6906" con="Node" args="5408 318 5038 6905"/>
<term id="6907" con="Node" args="6876 329 4984 6906"/>
<term id="6908" con="Node" args="6907 340 5153 5714"/>
<term id="6909" con="Table" args="6908 4858"/>
<term id="6910" con="Context" args="1 6871 4857 6909 6303"/>
<term id="6911" con="Bind" args="1339 5708 6725"/>
<term id="6912" con="Bind" args="1179 6866 6911"/>
<term id="6913" con="Bind" args="1415 6898 6912"/>
<step id="2881" rule="Specs_None" conclusion="6857 6910 999 6913 6673 6913 6871"/>
<step id="2882" rule="Specs_More" premises="2880 2881" conclusion="6857 6897 1475 6912 6673 6913 6871"/>
<step id="2883" rule="Specs_More" premises="2862 2882" conclusion="6857 6863 1476 6911 6673 6913 6871"/>
<step id="2884" rule="Specs_More" premises="2861 2883" conclusion="6857 6860 1477 6725 6673 6913 6871"/>
<step id="2885" rule="Specs_More" premises="2850 2884" conclusion="6857 6857 1478 4875 6673 6913 6871"/>
<step id="2886" rule="Sig_Specs" premises="2885" conclusion="6857 1479 6913 6871"/>
<term id="6914" con="Args" args="6865 5026 5026"/>
<term id="6915" con="Args" args="4934 6914 5026"/>
<term id="6916" con="Fixed" args="4934"/>
<term id="6917" con="Slots" args="6916 6869 5594"/>
<term id="6918" con="Package" args="5091 6917"/>
<step id="2887" rule="Pack" conclusion="6728 6674 6913 6871 6915 6918"/>
<step id="2888" rule="Signature_Packed" premises="2886 2887" conclusion="6857 1479 6918" witnesses="6915"/>
<step id="2889" rule="Enrich_None" conclusion="6855 4875"/>
<step id="2890" rule="Enrich_Type" premises="2889" conclusion="6855 6725"/>
<step id="2891" rule="Enrich_Value" premises="2890" conclusion="6855 6911"/>
<term id="6919" con="Bind" args="1179 6729 6911"/>
<step id="2892" rule="Enrich_Type" premises="2891" conclusion="6855 6919"/>
<term id="6920" con="Row" args="673 4879 5674"/>
<term id="6921" con="Record" args="6920"/>
<term id="6922" con="Tys" args="6921 4863"/>
<term id="6923" con="Con" args="4933 6922"/>
<term id="6924" con="Arrow" args="5093 6923"/>
<term id="6925" con="Arrow" args="5679 6924"/>
<term id="6926" con="Arrow" args="6925 6834"/>
<term id="6927" con="Val" args="115 6926"/>
<term id="6928" con="Bind" args="1415 6927 6919"/>
<step id="2893" rule="Enrich_Value" premises="2892" conclusion="6855 6928"/>
<step id="2894" rule="Enrich_Instance" premises="2893" conclusion="6855 5096"/>
<step id="2895" rule="Match" premises="2894" conclusion="6728 6855 6918 5095"/>
<step id="2896" rule="S_Transparent" premises="2836 2888 2895" conclusion="6726 1480 5096 6728" witnesses="5095"/>
<term id="6929" con="Bind" args="1486 5097 4875"/>
<step id="2897" rule="Strbind_None" conclusion="6857 1004 6929 6929 6728"/>
<step id="2898" rule="Strbind_More" premises="2896 2897" conclusion="6726 1490 4875 6929 6728"/>
<step id="2899" rule="Strdec_Structure" premises="2898" conclusion="6726 1491 6929 6728"/>
<step id="2900" rule="Topdec_Strdec" premises="2899" conclusion="6726 1492 4875 6929 6728 4875"/>
<term id="6930" con="Context" args="603 6728 4857 5917 6303"/>
<step id="2901" rule="Valbind_None" conclusion="6930 659 4875 4875"/>
<term id="6931" con="Assumed" args="668 5100 4857"/>
<step id="2902" rule="Rec_Var" conclusion="6930 670 5100 4857 6931"/>
<step id="2903" rule="Heads_None" conclusion="6930 659 4863 6931 6931"/>
<term id="6932" con="Tys" args="5100 4863"/>
<step id="2904" rule="Heads_More" premises="2902 2903" conclusion="6930 1555 6932 4857 6931"/>
<term id="6933" con="Context" args="603 6728 4857 5913 6303"/>
<term id="6934" con="Assumed" args="1031 4902 4857"/>
<step id="2905" rule="P_Var" conclusion="6933 1033 4902 4857 6934"/>
<term id="6935" con="Assumed" args="1503 4902 6934"/>
<step id="2906" rule="P_Var" conclusion="6933 1505 4902 6934 6935"/>
<step id="2907" rule="Patrow_None" conclusion="6933 683 4883 6935 6935 4883"/>
<step id="2908" rule="Patrow_More" premises="2906 2907" conclusion="6933 1507 4942 6934 6935 4883"/>
<step id="2909" rule="Patrow_More" premises="2905 2908" conclusion="6933 1508 5098 4857 6935 4883"/>
<step id="2910" rule="P_Record" premises="2909" conclusion="6933 1509 5099 4857 6935"/>
<term id="6936" con="Node" args="4861 3366 5995 4861"/>
<term id="6937" con="Node" args="4861 3542 5995 4861"/>
<term id="6938" con="Node" args="6936 1557 5101 6937"/>
<term id="6939" con="Table" args="6938 5912"/>
<term id="6940" con="Context" args="603 6728 4857 6939 6303"/>
<term id="6941" con="Arrow" args="5099 4912"/>
<step id="2911" rule="E_Id" conclusion="6940 1045 6941" witnesses="5542"/>
<step id="2912" rule="E_Id" conclusion="6940 1047 4902" witnesses="5026"/>
<step id="2913" rule="E_Id" conclusion="6940 1510 4902" witnesses="5026"/>
<step id="2914" rule="Exprow_None" conclusion="6940 695 4883"/>
<step id="2915" rule="Exprow_More" premises="2913 2914" conclusion="6940 1511 4942"/>
<step id="2916" rule="Exprow_More" premises="2912 2915" conclusion="6940 1512 5098"/>
<step id="2917" rule="E_Record" premises="2916" conclusion="6940 1513 5099"/>
<step id="2918" rule="E_App" premises="2911 2917" conclusion="6940 1514 4912"/>
<step id="2919" rule="E_Id" conclusion="6940 1516 5049" witnesses="5026"/>
<step id="2920" rule="E_Const" conclusion="6940 1519 4874"/>
<term id="6942" con="Row" args="673 4866 4942"/>
<term id="6943" con="Record" args="6942"/>
<term id="6944" con="Arrow" args="6943 4866"/>
<term id="6945" con="Args" args="4866 5542 5026"/>
<step id="2921" rule="E_Id" conclusion="6940 1521 6944" witnesses="6945"/>
<step id="2922" rule="E_Const" conclusion="6940 1073 4866"/>
<step id="2923" rule="E_Id" conclusion="6940 1047 4902" witnesses="5026"/>
<step id="2924" rule="Exprow_None" conclusion="6940 695 4883"/>
<step id="2925" rule="Exprow_More" premises="2923 2924" conclusion="6940 1048 4942"/>
<step id="2926" rule="Exprow_More" premises="2922 2925" conclusion="6940 1522 6942"/>
<step id="2927" rule="E_Record" premises="2926" conclusion="6940 1523 6943"/>
<step id="2928" rule="E_App" premises="2921 2927" conclusion="6940 1524 4866"/>
<step id="2929" rule="E_Const" conclusion="6940 1056 4866"/>
<step id="2930" rule="Exprow_None" conclusion="6940 695 4883"/>
<step id="2931" rule="Exprow_More" premises="2929 2930" conclusion="6940 1526 5045"/>
<step id="2932" rule="Exprow_More" premises="2928 2931" conclusion="6940 1527 5046"/>
<step id="2933" rule="Exprow_More" premises="2920 2932" conclusion="6940 1528 5047"/>
<step id="2934" rule="E_Record" premises="2933" conclusion="6940 1529 5048"/>
<step id="2935" rule="E_App" premises="2919 2934" conclusion="6940 1530 4874"/>
<step id="2936" rule="E_Id" conclusion="6940 794 5138" witnesses="5026"/>
<step id="2937" rule="E_Id" conclusion="6940 692 5100" witnesses="5026"/>
<term id="6946" con="Arrow" args="5099 4902"/>
<step id="2938" rule="E_Id" conclusion="6940 1532 6946" witnesses="5542"/>
<step id="2939" rule="E_Id" conclusion="6940 1047 4902" witnesses="5026"/>
<step id="2940" rule="E_Id" conclusion="6940 1510 4902" witnesses="5026"/>
<step id="2941" rule="Exprow_None" conclusion="6940 695 4883"/>
<step id="2942" rule="Exprow_More" premises="2940 2941" conclusion="6940 1511 4942"/>
<step id="2943" rule="Exprow_More" premises="2939 2942" conclusion="6940 1512 5098"/>
<step id="2944" rule="E_Record" premises="2943" conclusion="6940 1513 5099"/>
<step id="2945" rule="E_App" premises="2938 2944" conclusion="6940 1533 4902"/>
<step id="2946" rule="E_Id" conclusion="6940 1510 4902" witnesses="5026"/>
<step id="2947" rule="Exprow_None" conclusion="6940 695 4883"/>
<step id="2948" rule="Exprow_More" premises="2946 2947" conclusion="6940 1511 4942"/>
<step id="2949" rule="Exprow_More" premises="2945 2948" conclusion="6940 1534 5098"/>
<step id="2950" rule="E_Record" premises="2949" conclusion="6940 1535 5099"/>
<step id="2951" rule="E_App" premises="2937 2950" conclusion="6940 1536 4874"/>
<step id="2952" rule="E_Id" conclusion="6940 1516 5049" witnesses="5026"/>
<step id="2953" rule="E_Const" conclusion="6940 1519 4874"/>
<step id="2954" rule="E_Id" conclusion="6940 1521 6944" witnesses="6945"/>
<step id="2955" rule="E_Const" conclusion="6940 1073 4866"/>
<step id="2956" rule="E_Id" conclusion="6940 1538 6946" witnesses="5542"/>
<step id="2957" rule="E_Id" conclusion="6940 1047 4902" witnesses="5026"/>
<step id="2958" rule="E_Id" conclusion="6940 1510 4902" witnesses="5026"/>
<step id="2959" rule="Exprow_None" conclusion="6940 695 4883"/>
<step id="2960" rule="Exprow_More" premises="2958 2959" conclusion="6940 1511 4942"/>
<step id="2961" rule="Exprow_More" premises="2957 2960" conclusion="6940 1512 5098"/>
<step id="2962" rule="E_Record" premises="2961" conclusion="6940 1513 5099"/>
<step id="2963" rule="E_App" premises="2956 2962" conclusion="6940 1539 4902"/>
<step id="2964" rule="Exprow_None" conclusion="6940 695 4883"/>
<step id="2965" rule="Exprow_More" premises="2963 2964" conclusion="6940 1540 4942"/>
<step id="2966" rule="Exprow_More" premises="2955 2965" conclusion="6940 1541 6942"/>
<step id="2967" rule="E_Record" premises="2966" conclusion="6940 1542 6943"/>
<step id="2968" rule="E_App" premises="2954 2967" conclusion="6940 1543 4866"/>
<step id="2969" rule="E_Const" conclusion="6940 1056 4866"/>
<step id="2970" rule="Exprow_None" conclusion="6940 695 4883"/>
<step id="2971" rule="Exprow_More" premises="2969 2970" conclusion="6940 1526 5045"/>
<step id="2972" rule="Exprow_More" premises="2968 2971" conclusion="6940 1544 5046"/>
<step id="2973" rule="Exprow_More" premises="2953 2972" conclusion="6940 1545 5047"/>
<step id="2974" rule="E_Record" premises="2973" conclusion="6940 1546 5048"/>
<step id="2975" rule="E_App" premises="2952 2974" conclusion="6940 1547 4874"/>
<step id="2976" rule="Exprow_None" conclusion="6940 695 4883"/>
<step id="2977" rule="Exprow_More" premises="2975 2976" conclusion="6940 1548 5135"/>
<step id="2978" rule="Exprow_More" premises="2951 2977" conclusion="6940 1549 5136"/>
<step id="2979" rule="E_Record" premises="2978" conclusion="6940 1550 5137"/>
<step id="2980" rule="E_App" premises="2936 2979" conclusion="6940 1551 4874"/>
<step id="2981" rule="E_If" premises="2918 2935 2980" conclusion="6940 1552 4874"/>
<step id="2982" rule="Arms_Last" premises="2910 2981" conclusion="6933 1553 5099 4874"/>
<step id="2983" rule="E_Fn" premises="2982" conclusion="6933 1554 5100" witnesses="5099"/>
<step id="2984" rule="Bodies_None" conclusion="6933 659 4863"/>
<step id="2985" rule="Bodies_More" premises="2983 2984" conclusion="6933 1555 6932"/>
<step id="2986" rule="Rec" premises="2904 2985" conclusion="6930 1555 6931" witnesses="6932"/>
<term id="6947" con="Context" args="590 6728 4857 5917 6303"/>
<term id="6948" con="Bind" args="1557 5101 4875"/>
<step id="2987" rule="D_Val" premises="2901 2986" conclusion="6947 1556 6948 6728"/>
<term id="6949" con="Context" args="590 6728 4857 5913 6303"/>
<step id="2988" rule="Decs_None" conclusion="6949 709 6948 6948 6728"/>
<step id="2989" rule="Decs_More" premises="2987 2988" conclusion="6947 1563 4875 6948 6728"/>
<step id="2990" rule="E_Id" conclusion="6949 692 5100" witnesses="5026"/>
<step id="2991" rule="E_Let" premises="2989 2990" conclusion="6947 1565 5100"/>
<term id="6950" con="Assumed" args="1566 5100 4857"/>
<step id="2992" rule="P_Var" conclusion="6947 1571 5100 4857 6950"/>
<step id="2993" rule="Tys_None" conclusion="6947 988 4863"/>
<step id="2994" rule="Ty_Con" premises="2993" conclusion="6947 1573 4902"/>
<step id="2995" rule="Tyrow_None" conclusion="6947 1114 4883"/>
<step id="2996" rule="Tyrow_More" premises="2994 2995" conclusion="6947 1576 4942"/>
<step id="2997" rule="Tyrow_More" premises="2994 2996" conclusion="6947 1577 5098"/>
<step id="2998" rule="Ty_Record" premises="2997" conclusion="6947 1578 5099"/>
<step id="2999" rule="Ty_Con" premises="2993" conclusion="6947 1469 4874"/>
<step id="3000" rule="Ty_Arrow" premises="2998 2999" conclusion="6947 1579 5100"/>
<step id="3001" rule="P_Typed" premises="2992 3000" conclusion="6947 1580 5100 4857 6950"/>
<step id="3002" rule="Valbind_None" conclusion="6947 659 5102 5102"/>
<step id="3003" rule="Valbind_More" premises="2991 3001 3002" conclusion="6947 1581 4875 5102"/>
<step id="3004" rule="Rec_None" conclusion="6947 659 4857"/>
<term id="6951" con="Context" args="1 6728 4857 5917 6303"/>
<step id="3005" rule="D_Val" premises="3003 3004" conclusion="6951 1582 5102 6728"/>
<term id="6952" con="Context" args="1 6728 4857 5912 6303"/>
<step id="3006" rule="Strdec_Core" premises="3005" conclusion="6952 1583 5102 6728"/>
<term id="6953" con="Context" args="590 6728 4857 6214 6303"/>
<step id="3007" rule="Valbind_None" conclusion="6953 659 4875 4875"/>
<term id="6954" con="Assumed" args="1592 5100 4857"/>
<step id="3008" rule="Rec_Var" conclusion="6953 1594 5100 4857 6954"/>
<step id="3009" rule="Heads_None" conclusion="6953 659 4863 6954 6954"/>
<step id="3010" rule="Heads_More" premises="3008 3009" conclusion="6953 1620 6932 4857 6954"/>
<term id="6955" con="Context" args="590 6728 4857 6194 6303"/>
<step id="3011" rule="P_Var" conclusion="6955 1033 4902 4857 6934"/>
<step id="3012" rule="P_Var" conclusion="6955 1505 4902 6934 6935"/>
<step id="3013" rule="Patrow_None" conclusion="6955 683 4883 6935 6935 4883"/>
<step id="3014" rule="Patrow_More" premises="3012 3013" conclusion="6955 1507 4942 6934 6935 4883"/>
<step id="3015" rule="Patrow_More" premises="3011 3014" conclusion="6955 1508 5098 4857 6935 4883"/>
<step id="3016" rule="P_Record" premises="3015" conclusion="6955 1509 5099 4857 6935"/>
<term id="6956" con="Node" args="6936 1622 5101 6937"/>
<term id="6957" con="Table" args="6956 6193"/>
<term id="6958" con="Context" args="590 6728 4857 6957 6303"/>
<step id="3017" rule="E_Id" conclusion="6958 1045 6941" witnesses="5542"/>
<step id="3018" rule="E_Id" conclusion="6958 1047 4902" witnesses="5026"/>
<step id="3019" rule="E_Const" conclusion="6958 1598 4902"/>
<step id="3020" rule="Exprow_None" conclusion="6958 695 4883"/>
<step id="3021" rule="Exprow_More" premises="3019 3020" conclusion="6958 1599 4942"/>
<step id="3022" rule="Exprow_More" premises="3018 3021" conclusion="6958 1600 5098"/>
<step id="3023" rule="E_Record" premises="3022" conclusion="6958 1601 5099"/>
<step id="3024" rule="E_App" premises="3017 3023" conclusion="6958 1602 4912"/>
<step id="3025" rule="E_Id" conclusion="6958 794 5138" witnesses="5026"/>
<step id="3026" rule="E_Const" conclusion="6958 1604 4874"/>
<step id="3027" rule="E_Id" conclusion="6958 1605 5100" witnesses="5026"/>
<term id="6959" con="Arrow" args="4902 4902"/>
<step id="3028" rule="E_Id" conclusion="6958 1607 6959" witnesses="5542"/>
<step id="3029" rule="E_Id" conclusion="6958 1047 4902" witnesses="5026"/>
<step id="3030" rule="E_App" premises="3028 3029" conclusion="6958 1608 4902"/>
<step id="3031" rule="E_Id" conclusion="6958 1510 4902" witnesses="5026"/>
<step id="3032" rule="Exprow_None" conclusion="6958 695 4883"/>
<step id="3033" rule="Exprow_More" premises="3031 3032" conclusion="6958 1511 4942"/>
<step id="3034" rule="Exprow_More" premises="3030 3033" conclusion="6958 1609 5098"/>
<step id="3035" rule="E_Record" premises="3034" conclusion="6958 1610 5099"/>
<step id="3036" rule="E_App" premises="3027 3035" conclusion="6958 1611 4874"/>
<step id="3037" rule="Exprow_None" conclusion="6958 695 4883"/>
<step id="3038" rule="Exprow_More" premises="3036 3037" conclusion="6958 1612 5135"/>
<step id="3039" rule="Exprow_More" premises="3026 3038" conclusion="6958 1613 5136"/>
<step id="3040" rule="E_Record" premises="3039" conclusion="6958 1614 5137"/>
<step id="3041" rule="E_App" premises="3025 3040" conclusion="6958 1615 4874"/>
<step id="3042" rule="E_Id" conclusion="6958 1605 5100" witnesses="5026"/>
<step id="3043" rule="E_Id" conclusion="6958 1047 4902" witnesses="5026"/>
<step id="3044" rule="E_Id" conclusion="6958 1510 4902" witnesses="5026"/>
<step id="3045" rule="Exprow_None" conclusion="6958 695 4883"/>
<step id="3046" rule="Exprow_More" premises="3044 3045" conclusion="6958 1511 4942"/>
<step id="3047" rule="Exprow_More" premises="3043 3046" conclusion="6958 1512 5098"/>
<step id="3048" rule="E_Record" premises="3047" conclusion="6958 1513 5099"/>
<step id="3049" rule="E_App" premises="3042 3048" conclusion="6958 1616 4874"/>
<step id="3050" rule="E_If" premises="3024 3041 3049" conclusion="6958 1617 4874"/>
<step id="3051" rule="Arms_Last" premises="3016 3050" conclusion="6955 1618 5099 4874"/>
<step id="3052" rule="E_Fn" premises="3051" conclusion="6955 1619 5100" witnesses="5099"/>
<step id="3053" rule="Bodies_None" conclusion="6955 659 4863"/>
<step id="3054" rule="Bodies_More" premises="3052 3053" conclusion="6955 1620 6932"/>
<step id="3055" rule="Rec" premises="3010 3054" conclusion="6953 1620 6954" witnesses="6932"/>
<term id="6960" con="Context" args="1 6728 4857 6214 6303"/>
<term id="6961" con="Bind" args="1622 5101 4875"/>
<step id="3056" rule="D_Val" premises="3007 3055" conclusion="6960 1621 6961 6728"/>
<term id="6962" con="Context" args="1 6728 4857 6193 6303"/>
<step id="3057" rule="Strdec_Core" premises="3056" conclusion="6962 1627 6961 6728"/>
<term id="6963" con="Node" args="4861 716 5202 6185"/>
<term id="6964" con="Node" args="6963 114 5017 5216"/>
<term id="6965" con="Node" args="5194 228 5198 6964"/>
<term id="6966" con="Node" args="6965 268 5139 5232"/>
<term id="6967" con="Node" args="6190 335 5193 6966"/>
<term id="6968" con="Node" args="5910 340 5153 6967"/>
<term id="6969" con="Table" args="6968 4858"/>
<term id="6970" con="Context" args="1 6728 4857 6969 6303"/>
<step id="3058" rule="Strdecs_None" conclusion="6970 978 5103 5103 6728"/>
<step id="3059" rule="Strdecs_More" premises="3057 3058" conclusion="6962 1638 5102 5103 6728"/>
<step id="3060" rule="Strdecs_More" premises="3006 3059" conclusion="6952 1639 4875 5103 6728"/>
<step id="3061" rule="S_Struct" premises="3060" conclusion="6952 1640 5103 6728"/>
<term id="6971" con="Bind" args="1642 5104 4875"/>
<step id="3062" rule="Strbind_None" conclusion="6952 1004 6971 6971 6728"/>
<step id="3063" rule="Strbind_More" premises="3061 3062" conclusion="6952 1646 4875 6971 6728"/>
<step id="3064" rule="Strdec_Structure" premises="3063" conclusion="6952 1647 6971 6728"/>
<step id="3065" rule="Topdec_Strdec" premises="3064" conclusion="6952 1648 4875 6971 6728 4875"/>
<term id="6972" con="Context" args="590 6728 4857 5241 6303"/>
<step id="3066" rule="Valbind_None" conclusion="6972 659 4875 4875"/>
<term id="6973" con="Assumed" args="1395 4867 4857"/>
<step id="3067" rule="Rec_Var" conclusion="6972 1397 4867 4857 6973"/>
<step id="3068" rule="Heads_None" conclusion="6972 659 4863 6973 6973"/>
<term id="6974" con="Tys" args="4867 4863"/>
<step id="3069" rule="Heads_More" premises="3067 3068" conclusion="6972 1735 6974 4857 6973"/>
<term id="6975" con="Context" args="590 6728 4857 5237 6303"/>
<step id="3070" rule="P_Var" conclusion="6975 1228 4864 4857 6776"/>
<term id="6976" con="Node" args="4861 1737 4868 6778"/>
<term id="6977" con="Table" args="6976 5236"/>
<term id="6978" con="Context" args="590 6728 4857 6977 6303"/>
<step id="3071" rule="E_Id" conclusion="6978 1275 6785" witnesses="6786"/>
<step id="3072" rule="E_Id" conclusion="6978 1234 4864" witnesses="5026"/>
<step id="3073" rule="E_Const" conclusion="6978 1662 4864"/>
<step id="3074" rule="Exprow_None" conclusion="6978 695 4883"/>
<step id="3075" rule="Exprow_More" premises="3073 3074" conclusion="6978 1663 6782"/>
<step id="3076" rule="Exprow_More" premises="3072 3075" conclusion="6978 1664 6783"/>
<step id="3077" rule="E_Record" premises="3076" conclusion="6978 1665 6784"/>
<step id="3078" rule="E_App" premises="3071 3077" conclusion="6978 1666 4912"/>
<step id="3079" rule="E_Id" conclusion="6978 1289 6785" witnesses="6786"/>
<step id="3080" rule="E_Id" conclusion="6978 1234 4864" witnesses="5026"/>
<step id="3081" rule="E_Const" conclusion="6978 1669 4864"/>
<step id="3082" rule="Exprow_None" conclusion="6978 695 4883"/>
<step id="3083" rule="Exprow_More" premises="3081 3082" conclusion="6978 1670 6782"/>
<step id="3084" rule="Exprow_More" premises="3080 3083" conclusion="6978 1671 6783"/>
<step id="3085" rule="E_Record" premises="3084" conclusion="6978 1672 6784"/>
<step id="3086" rule="E_App" premises="3079 3085" conclusion="6978 1673 4912"/>
<step id="3087" rule="E_Id" conclusion="6978 1675 6700" witnesses="5325"/>
<step id="3088" rule="E_Id" conclusion="6978 731 4867" witnesses="5026"/>
<step id="3089" rule="E_Id" conclusion="6978 1234 4864" witnesses="5026"/>
<step id="3090" rule="E_App" premises="3088 3089" conclusion="6978 1676 4866"/>
<step id="3091" rule="E_Const" conclusion="6978 1678 4866"/>
<step id="3092" rule="Exprow_None" conclusion="6978 695 4883"/>
<step id="3093" rule="Exprow_More" premises="3091 3092" conclusion="6978 1679 4915"/>
<step id="3094" rule="Exprow_More" premises="3090 3093" conclusion="6978 1680 6695"/>
<step id="3095" rule="E_Record" premises="3094" conclusion="6978 1681 6696"/>
<step id="3096" rule="E_App" premises="3087 3095" conclusion="6978 1682 4866"/>
<step id="3097" rule="E_Const" conclusion="6978 1684 4866"/>
<step id="3098" rule="E_If" premises="3086 3096 3097" conclusion="6978 1685 4866"/>
<step id="3099" rule="E_Id" conclusion="6978 1289 6785" witnesses="6786"/>
<step id="3100" rule="E_Id" conclusion="6978 1234 4864" witnesses="5026"/>
<step id="3101" rule="E_Const" conclusion="6978 1688 4864"/>
<step id="3102" rule="Exprow_None" conclusion="6978 695 4883"/>
<step id="3103" rule="Exprow_More" premises="3101 3102" conclusion="6978 1689 6782"/>
<step id="3104" rule="Exprow_More" premises="3100 3103" conclusion="6978 1690 6783"/>
<step id="3105" rule="E_Record" premises="3104" conclusion="6978 1691 6784"/>
<step id="3106" rule="E_App" premises="3099 3105" conclusion="6978 1692 4912"/>
<step id="3107" rule="E_Id" conclusion="6978 1275 6785" witnesses="6786"/>
<step id="3108" rule="E_Id" conclusion="6978 1234 4864" witnesses="5026"/>
<step id="3109" rule="E_Const" conclusion="6978 1695 4864"/>
<step id="3110" rule="Exprow_None" conclusion="6978 695 4883"/>
<step id="3111" rule="Exprow_More" premises="3109 3110" conclusion="6978 1696 6782"/>
<step id="3112" rule="Exprow_More" premises="3108 3111" conclusion="6978 1697 6783"/>
<step id="3113" rule="E_Record" premises="3112" conclusion="6978 1698 6784"/>
<step id="3114" rule="E_App" premises="3107 3113" conclusion="6978 1699 4912"/>
<step id="3115" rule="E_Id" conclusion="6978 1675 6700" witnesses="5325"/>
<step id="3116" rule="E_Id" conclusion="6978 731 4867" witnesses="5026"/>
<step id="3117" rule="E_Id" conclusion="6978 1234 4864" witnesses="5026"/>
<step id="3118" rule="E_App" premises="3116 3117" conclusion="6978 1676 4866"/>
<step id="3119" rule="E_Const" conclusion="6978 1702 4866"/>
<step id="3120" rule="Exprow_None" conclusion="6978 695 4883"/>
<step id="3121" rule="Exprow_More" premises="3119 3120" conclusion="6978 1703 4915"/>
<step id="3122" rule="Exprow_More" premises="3118 3121" conclusion="6978 1704 6695"/>
<step id="3123" rule="E_Record" premises="3122" conclusion="6978 1705 6696"/>
<step id="3124" rule="E_App" premises="3115 3123" conclusion="6978 1706 4866"/>
<step id="3125" rule="E_Const" conclusion="6978 1684 4866"/>
<step id="3126" rule="E_If" premises="3114 3124 3125" conclusion="6978 1707 4866"/>
<step id="3127" rule="E_Id" conclusion="6978 1289 6785" witnesses="6786"/>
<step id="3128" rule="E_Id" conclusion="6978 1234 4864" witnesses="5026"/>
<step id="3129" rule="E_Const" conclusion="6978 1710 4864"/>
<step id="3130" rule="Exprow_None" conclusion="6978 695 4883"/>
<step id="3131" rule="Exprow_More" premises="3129 3130" conclusion="6978 1711 6782"/>
<step id="3132" rule="Exprow_More" premises="3128 3131" conclusion="6978 1712 6783"/>
<step id="3133" rule="E_Record" premises="3132" conclusion="6978 1713 6784"/>
<step id="3134" rule="E_App" premises="3127 3133" conclusion="6978 1714 4912"/>
<step id="3135" rule="E_Id" conclusion="6978 1275 6785" witnesses="6786"/>
<step id="3136" rule="E_Id" conclusion="6978 1234 4864" witnesses="5026"/>
<step id="3137" rule="E_Const" conclusion="6978 1717 4864"/>
<step id="3138" rule="Exprow_None" conclusion="6978 695 4883"/>
<step id="3139" rule="Exprow_More" premises="3137 3138" conclusion="6978 1718 6782"/>
<step id="3140" rule="Exprow_More" premises="3136 3139" conclusion="6978 1719 6783"/>
<step id="3141" rule="E_Record" premises="3140" conclusion="6978 1720 6784"/>
<step id="3142" rule="E_App" premises="3135 3141" conclusion="6978 1721 4912"/>
<step id="3143" rule="E_Id" conclusion="6978 1303 4912" witnesses="5026"/>
<step id="3144" rule="E_If" premises="3134 3142 3143" conclusion="6978 1722 4912"/>
<step id="3145" rule="E_Id" conclusion="6978 1675 6700" witnesses="5325"/>
<step id="3146" rule="E_Id" conclusion="6978 731 4867" witnesses="5026"/>
<step id="3147" rule="E_Id" conclusion="6978 1234 4864" witnesses="5026"/>
<step id="3148" rule="E_App" premises="3146 3147" conclusion="6978 1676 4866"/>
<step id="3149" rule="E_Const" conclusion="6978 1725 4866"/>
<step id="3150" rule="Exprow_None" conclusion="6978 695 4883"/>
<step id="3151" rule="Exprow_More" premises="3149 3150" conclusion="6978 1726 4915"/>
<step id="3152" rule="Exprow_More" premises="3148 3151" conclusion="6978 1727 6695"/>
<step id="3153" rule="E_Record" premises="3152" conclusion="6978 1728 6696"/>
<step id="3154" rule="E_App" premises="3145 3153" conclusion="6978 1729 4866"/>
<step id="3155" rule="E_Const" conclusion="6978 1684 4866"/>
<step id="3156" rule="E_If" premises="3144 3154 3155" conclusion="6978 1730 4866"/>
<step id="3157" rule="E_If" premises="3106 3126 3156" conclusion="6978 1731 4866"/>
<step id="3158" rule="E_If" premises="3078 3098 3157" conclusion="6978 1732 4866"/>
<step id="3159" rule="Arms_Last" premises="3070 3158" conclusion="6975 1733 4864 4866"/>
<step id="3160" rule="E_Fn" premises="3159" conclusion="6975 1734 4867" witnesses="4864"/>
<step id="3161" rule="Bodies_None" conclusion="6975 659 4863"/>
<step id="3162" rule="Bodies_More" premises="3160 3161" conclusion="6975 1735 6974"/>
<step id="3163" rule="Rec" premises="3069 3162" conclusion="6972 1735 6973" witnesses="6974"/>
<term id="6979" con="Context" args="1 6728 4857 5241 6303"/>
<step id="3164" rule="D_Val" premises="3066 3163" conclusion="6979 1736 5311 6728"/>
<term id="6980" con="Context" args="1 6728 4857 5236 6303"/>
<step id="3165" rule="Strdec_Core" premises="3164" conclusion="6980 1742 5311 6728"/>
<term id="6981" con="Context" args="590 6728 4857 6171 6303"/>
<step id="3166" rule="Valbind_None" conclusion="6981 659 4875 4875"/>
<term id="6982" con="Assumed" args="1749 5861 4857"/>
<step id="3167" rule="Rec_Var" conclusion="6981 1751 5861 4857 6982"/>
<step id="3168" rule="Heads_None" conclusion="6981 659 4863 6982 6982"/>
<term id="6983" con="Tys" args="5861 4863"/>
<step id="3169" rule="Heads_More" premises="3167 3168" conclusion="6981 1782 6983 4857 6982"/>
<term id="6984" con="Context" args="590 6728 4857 6175 6303"/>
<term id="6985" con="Assumed" args="1503 4866 4857"/>
<step id="3170" rule="P_Var" conclusion="6984 1505 4866 4857 6985"/>
<term id="6986" con="Assumed" args="1215 5763 6985"/>
<step id="3171" rule="P_Var" conclusion="6984 1217 5763 6985 6986"/>
<step id="3172" rule="Patrow_None" conclusion="6984 683 4883 6986 6986 4883"/>
<step id="3173" rule="Patrow_More" premises="3171 3172" conclusion="6984 1756 5767 6985 6986 4883"/>
<step id="3174" rule="Patrow_More" premises="3170 3173" conclusion="6984 1757 5854 4857 6986 4883"/>
<step id="3175" rule="P_Record" premises="3174" conclusion="6984 1758 5855 4857 6986"/>
<term id="6987" con="Context" args="590 6728 4857 5870 6303"/>
<term id="6988" con="Assumed" args="1220 5372 4857"/>
<step id="3176" rule="P_Var" conclusion="6987 1222 5372 4857 6988"/>
<term id="6989" con="Node" args="5773 3542 5548 5968"/>
<term id="6990" con="Node" args="4861 1784 5862 6989"/>
<term id="6991" con="Table" args="6990 5869"/>
<term id="6992" con="Context" args="590 6728 4857 6991 6303"/>
<step id="3177" rule="E_Id" conclusion="6992 1223 5763" witnesses="5026"/>
<step id="3178" rule="E_Id" conclusion="6992 1224 5372" witnesses="5026"/>
<step id="3179" rule="E_App" premises="3177 3178" conclusion="6992 1225 5762"/>
<step id="3180" rule="P_Var" conclusion="6992 1228 4864 4857 6776"/>
<term id="6993" con="Assumed" args="827 5376 6776"/>
<step id="3181" rule="P_Var" conclusion="6992 829 5376 6776 6993"/>
<step id="3182" rule="Patrow_None" conclusion="6992 683 4883 6993 6993 4883"/>
<step id="3183" rule="Patrow_More" premises="3181 3182" conclusion="6992 831 5377 6776 6993 4883"/>
<step id="3184" rule="Patrow_More" premises="3180 3183" conclusion="6992 1230 5759 4857 6993 4883"/>
<step id="3185" rule="P_Record" premises="3184" conclusion="6992 1231 5760 4857 6993"/>
<step id="3186" rule="P_Con" premises="3185" conclusion="6992 1232 5762 4857 6993"/>
<term id="6994" con="Node" args="6778 4117 5967 6760"/>
<term id="6995" con="Node" args="5773 3542 5548 6994"/>
<term id="6996" con="Node" args="4861 1784 5862 6995"/>
<term id="6997" con="Table" args="6996 5869"/>
<term id="6998" con="Context" args="590 6728 4857 6997 6303"/>
<step id="3187" rule="E_Id" conclusion="6998 1404 4867" witnesses="5026"/>
<step id="3188" rule="E_Id" conclusion="6998 1234 4864" witnesses="5026"/>
<step id="3189" rule="E_App" premises="3187 3188" conclusion="6998 1761 4866"/>
<term id="6999" con="Assumed" args="1762 4866 4857"/>
<step id="3190" rule="P_Var" conclusion="6998 1764 4866 4857 6999"/>
<term id="7000" con="Key" args="16 1762"/>
<term id="7001" con="Node" args="4861 7000 5548 4861"/>
<term id="7002" con="Node" args="7001 1784 5862 6995"/>
<term id="7003" con="Table" args="7002 5869"/>
<term id="7004" con="Context" args="590 6728 4857 7003 6303"/>
<step id="3191" rule="E_Id" conclusion="7004 1045 6697" witnesses="5325"/>
<step id="3192" rule="E_Id" conclusion="7004 1765 4866" witnesses="5026"/>
<step id="3193" rule="E_Id" conclusion="7004 1510 4866" witnesses="5026"/>
<step id="3194" rule="Exprow_None" conclusion="7004 695 4883"/>
<step id="3195" rule="Exprow_More" premises="3193 3194" conclusion="7004 1511 4915"/>
<step id="3196" rule="Exprow_More" premises="3192 3195" conclusion="7004 1766 6695"/>
<step id="3197" rule="E_Record" premises="3196" conclusion="7004 1767 6696"/>
<step id="3198" rule="E_App" premises="3191 3197" conclusion="7004 1768 4912"/>
<term id="7005" con="Arrow" args="5857 5859"/>
<term id="7006" con="Args" args="5857 5026 5026"/>
<step id="3199" rule="E_Id" conclusion="7004 954 7005" witnesses="7006"/>
<step id="3200" rule="E_Id" conclusion="7004 1765 4866" witnesses="5026"/>
<step id="3201" rule="E_Id" conclusion="7004 847 5376" witnesses="5026"/>
<step id="3202" rule="Exprow_None" conclusion="7004 695 4883"/>
<step id="3203" rule="Exprow_More" premises="3201 3202" conclusion="7004 1769 5377"/>
<step id="3204" rule="Exprow_More" premises="3200 3203" conclusion="7004 1770 5856"/>
<step id="3205" rule="E_Record" premises="3204" conclusion="7004 1771 5857"/>
<step id="3206" rule="E_App" premises="3199 3205" conclusion="7004 1772 5859"/>
<step id="3207" rule="E_Id" conclusion="7004 958 5859" witnesses="7006"/>
<step id="3208" rule="E_If" premises="3198 3206 3207" conclusion="7004 1773 5859"/>
<step id="3209" rule="Arms_Last" premises="3190 3208" conclusion="6998 1774 4866 5859"/>
<step id="3210" rule="E_Case" premises="3189 3209" conclusion="6998 1775 5859"/>
<step id="3211" rule="P_Nullary" conclusion="6992 957 5762 4857 4857"/>
<step id="3212" rule="E_Id" conclusion="6992 958 5859" witnesses="7006"/>
<step id="3213" rule="Arms_Last" premises="3211 3212" conclusion="6992 959 5762 5859"/>
<step id="3214" rule="Arms_More" premises="3186 3210 3213" conclusion="6992 1776 5762 5859"/>
<step id="3215" rule="E_Case" premises="3179 3214" conclusion="6992 1777 5859"/>
<step id="3216" rule="Arms_Last" premises="3176 3215" conclusion="6987 1778 5372 5859"/>
<step id="3217" rule="E_Fn" premises="3216" conclusion="6987 1779 5860" witnesses="5372"/>
<step id="3218" rule="Arms_Last" premises="3175 3217" conclusion="6984 1780 5855 5860"/>
<step id="3219" rule="E_Fn" premises="3218" conclusion="6984 1781 5861" witnesses="5855"/>
<step id="3220" rule="Bodies_None" conclusion="6984 659 4863"/>
<step id="3221" rule="Bodies_More" premises="3219 3220" conclusion="6984 1782 6983"/>
<step id="3222" rule="Rec" premises="3169 3221" conclusion="6981 1782 6982" witnesses="6983"/>
<term id="7007" con="Context" args="1 6728 4857 6171 6303"/>
<term id="7008" con="Bind" args="1784 5310 4875"/>
<step id="3223" rule="D_Val" premises="3166 3222" conclusion="7007 1783 7008 6728"/>
<term id="7009" con="Context" args="1 6728 4857 5869 6303"/>
<step id="3224" rule="Strdec_Core" premises="3223" conclusion="7009 1789 7008 6728"/>
<term id="7010" con="Node" args="4861 1784 5310 4861"/>
<term id="7011" con="Node" args="7010 908 5205 4861"/>
<term id="7012" con="Node" args="7011 65 5215 4861"/>
<term id="7013" con="Node" args="5203 114 5017 7012"/>
<term id="7014" con="Node" args="5194 228 5198 7013"/>
<term id="7015" con="Node" args="7014 268 5139 5232"/>
<term id="7016" con="Node" args="5866 335 5193 7015"/>
<term id="7017" con="Node" args="5151 340 5153 7016"/>
<term id="7018" con="Table" args="7017 4858"/>
<term id="7019" con="Context" args="1 6728 4857 7018 6303"/>
<step id="3225" rule="Strdecs_None" conclusion="7019 978 5312 5312 6728"/>
<step id="3226" rule="Strdecs_More" premises="3224 3225" conclusion="7009 1801 5311 5312 6728"/>
<step id="3227" rule="Strdecs_More" premises="3165 3226" conclusion="6980 1802 4875 5312 6728"/>
<step id="3228" rule="S_Struct" premises="3227" conclusion="6980 1803 5312 6728"/>
<term id="7020" con="Bind" args="1805 5313 4875"/>
<step id="3229" rule="Strbind_None" conclusion="6980 1004 7020 7020 6728"/>
<step id="3230" rule="Strbind_More" premises="3228 3229" conclusion="6980 1809 4875 7020 6728"/>
<step id="3231" rule="Strdec_Structure" premises="3230" conclusion="6980 1810 7020 6728"/>
<step id="3232" rule="Topdec_Strdec" premises="3231" conclusion="6980 1811 4875 7020 6728 4875"/>
<term id="7021" con="Context" args="590 6728 4857 6267 6303"/>
<step id="3233" rule="Valbind_None" conclusion="7021 659 4875 4875"/>
<term id="7022" con="Assumed" args="1820 5283 4857"/>
<step id="3234" rule="Rec_Var" conclusion="7021 1822 5283 4857 7022"/>
<step id="3235" rule="Heads_None" conclusion="7021 659 4863 7022 7022"/>
<step id="3236" rule="Heads_More" premises="3234 3235" conclusion="7021 1836 6774 4857 7022"/>
<term id="7023" con="Context" args="590 6728 4857 6270 6303"/>
<step id="3237" rule="P_Var" conclusion="7023 1228 4864 4857 6776"/>
<term id="7024" con="Node" args="4861 1838 5284 6778"/>
<term id="7025" con="Table" args="7024 6266"/>
<term id="7026" con="Context" args="590 6728 4857 7025 6303"/>
<step id="3238" rule="E_Id" conclusion="7026 1289 6785" witnesses="6786"/>
<step id="3239" rule="E_Id" conclusion="7026 1234 4864" witnesses="5026"/>
<step id="3240" rule="E_Const" conclusion="7026 1278 4864"/>
<step id="3241" rule="Exprow_None" conclusion="7026 695 4883"/>
<step id="3242" rule="Exprow_More" premises="3240 3241" conclusion="7026 1279 6782"/>
<step id="3243" rule="Exprow_More" premises="3239 3242" conclusion="7026 1280 6783"/>
<step id="3244" rule="E_Record" premises="3243" conclusion="7026 1281 6784"/>
<step id="3245" rule="E_App" premises="3238 3244" conclusion="7026 1825 4912"/>
<step id="3246" rule="E_Id" conclusion="7026 1275 6785" witnesses="6786"/>
<step id="3247" rule="E_Id" conclusion="7026 1234 4864" witnesses="5026"/>
<step id="3248" rule="E_Const" conclusion="7026 1828 4864"/>
<step id="3249" rule="Exprow_None" conclusion="7026 695 4883"/>
<step id="3250" rule="Exprow_More" premises="3248 3249" conclusion="7026 1829 6782"/>
<step id="3251" rule="Exprow_More" premises="3247 3250" conclusion="7026 1830 6783"/>
<step id="3252" rule="E_Record" premises="3251" conclusion="7026 1831 6784"/>
<step id="3253" rule="E_App" premises="3246 3252" conclusion="7026 1832 4912"/>
<step id="3254" rule="E_Id" conclusion="7026 1303 4912" witnesses="5026"/>
<step id="3255" rule="E_If" premises="3245 3253 3254" conclusion="7026 1833 4912"/>
<step id="3256" rule="Arms_Last" premises="3237 3255" conclusion="7023 1834 4864 4912"/>
<step id="3257" rule="E_Fn" premises="3256" conclusion="7023 1835 5283" witnesses="4864"/>
<step id="3258" rule="Bodies_None" conclusion="7023 659 4863"/>
<step id="3259" rule="Bodies_More" premises="3257 3258" conclusion="7023 1836 6774"/>
<step id="3260" rule="Rec" premises="3236 3259" conclusion="7021 1836 7022" witnesses="6774"/>
<term id="7027" con="Context" args="1 6728 4857 6267 6303"/>
<step id="3261" rule="D_Val" premises="3233 3260" conclusion="7027 1837 5285 6728"/>
<term id="7028" con="Context" args="1 6728 4857 6266 6303"/>
<step id="3262" rule="Strdec_Core" premises="3261" conclusion="7028 1843 5285 6728"/>
<term id="7029" con="Context" args="590 6728 4857 5661 6303"/>
<step id="3263" rule="Valbind_None" conclusion="7029 659 4875 4875"/>
<term id="7030" con="Assumed" args="1851 5281 4857"/>
<step id="3264" rule="Rec_Var" conclusion="7029 1853 5281 4857 7030"/>
<step id="3265" rule="Heads_None" conclusion="7029 659 4863 7030 7030"/>
<term id="7031" con="Tys" args="5281 4863"/>
<step id="3266" rule="Heads_More" premises="3264 3265" conclusion="7029 1911 7031 4857 7030"/>
<term id="7032" con="Context" args="590 6728 4857 5664 6303"/>
<step id="3267" rule="P_Const" conclusion="7032 1856 4864 4857 4857"/>
<step id="3268" rule="E_Id" conclusion="7032 954 5281" witnesses="6786"/>
<step id="3269" rule="E_Const" conclusion="7032 1858 4864"/>
<step id="3270" rule="E_App" premises="3268 3269" conclusion="7032 1859 5280"/>
<step id="3271" rule="P_Const" conclusion="7032 1862 4864 4857 4857"/>
<step id="3272" rule="E_Id" conclusion="7032 954 5281" witnesses="6786"/>
<step id="3273" rule="E_Const" conclusion="7032 1864 4864"/>
<step id="3274" rule="E_App" premises="3272 3273" conclusion="7032 1865 5280"/>
<step id="3275" rule="P_Const" conclusion="7032 1868 4864 4857 4857"/>
<step id="3276" rule="E_Id" conclusion="7032 954 5281" witnesses="6786"/>
<step id="3277" rule="E_Const" conclusion="7032 1291 4864"/>
<step id="3278" rule="E_App" premises="3276 3277" conclusion="7032 1869 5280"/>
<step id="3279" rule="P_Const" conclusion="7032 1872 4864 4857 4857"/>
<step id="3280" rule="E_Id" conclusion="7032 954 5281" witnesses="6786"/>
<step id="3281" rule="E_Const" conclusion="7032 1874 4864"/>
<step id="3282" rule="E_App" premises="3280 3281" conclusion="7032 1875 5280"/>
<step id="3283" rule="P_Const" conclusion="7032 1878 4864 4857 4857"/>
<step id="3284" rule="E_Id" conclusion="7032 954 5281" witnesses="6786"/>
<step id="3285" rule="E_Const" conclusion="7032 1880 4864"/>
<step id="3286" rule="E_App" premises="3284 3285" conclusion="7032 1881 5280"/>
<step id="3287" rule="P_Const" conclusion="7032 1882 4864 4857 4857"/>
<step id="3288" rule="E_Id" conclusion="7032 954 5281" witnesses="6786"/>
<step id="3289" rule="E_Const" conclusion="7032 1884 4864"/>
<step id="3290" rule="E_App" premises="3288 3289" conclusion="7032 1885 5280"/>
<step id="3291" rule="P_Const" conclusion="7032 1888 4864 4857 4857"/>
<step id="3292" rule="E_Id" conclusion="7032 954 5281" witnesses="6786"/>
<step id="3293" rule="E_Const" conclusion="7032 1297 4864"/>
<step id="3294" rule="E_App" premises="3292 3293" conclusion="7032 1889 5280"/>
<step id="3295" rule="P_Const" conclusion="7032 1892 4864 4857 4857"/>
<step id="3296" rule="E_Id" conclusion="7032 954 5281" witnesses="6786"/>
<step id="3297" rule="E_Const" conclusion="7032 1893 4864"/>
<step id="3298" rule="E_App" premises="3296 3297" conclusion="7032 1894 5280"/>
<step id="3299" rule="P_Const" conclusion="7032 1897 4864 4857 4857"/>
<step id="3300" rule="E_Id" conclusion="7032 954 5281" witnesses="6786"/>
<step id="3301" rule="E_Const" conclusion="7032 1898 4864"/>
<step id="3302" rule="E_App" premises="3300 3301" conclusion="7032 1899 5280"/>
<step id="3303" rule="P_Wild" conclusion="7032 700 4864 4857 4857"/>
<step id="3304" rule="E_Id" conclusion="7032 958 5280" witnesses="6786"/>
<step id="3305" rule="Arms_Last" premises="3303 3304" conclusion="7032 1900 4864 5280"/>
<step id="3306" rule="Arms_More" premises="3299 3302 3305" conclusion="7032 1901 4864 5280"/>
<step id="3307" rule="Arms_More" premises="3295 3298 3306" conclusion="7032 1902 4864 5280"/>
<step id="3308" rule="Arms_More" premises="3291 3294 3307" conclusion="7032 1903 4864 5280"/>
<step id="3309" rule="Arms_More" premises="3287 3290 3308" conclusion="7032 1904 4864 5280"/>
<step id="3310" rule="Arms_More" premises="3283 3286 3309" conclusion="7032 1905 4864 5280"/>
<step id="3311" rule="Arms_More" premises="3279 3282 3310" conclusion="7032 1906 4864 5280"/>
<step id="3312" rule="Arms_More" premises="3275 3278 3311" conclusion="7032 1907 4864 5280"/>
<step id="3313" rule="Arms_More" premises="3271 3274 3312" conclusion="7032 1908 4864 5280"/>
<step id="3314" rule="Arms_More" premises="3267 3270 3313" conclusion="7032 1909 4864 5280"/>
<step id="3315" rule="E_Fn" premises="3314" conclusion="7032 1910 5281" witnesses="4864"/>
<step id="3316" rule="Bodies_None" conclusion="7032 659 4863"/>
<step id="3317" rule="Bodies_More" premises="3315 3316" conclusion="7032 1911 7031"/>
<step id="3318" rule="Rec" premises="3266 3317" conclusion="7029 1911 7030" witnesses="7031"/>
<term id="7033" con="Context" args="1 6728 4857 5661 6303"/>
<term id="7034" con="Bind" args="1913 5282 4875"/>
<step id="3319" rule="D_Val" premises="3263 3318" conclusion="7033 1912 7034 6728"/>
<term id="7035" con="Context" args="1 6728 4857 5660 6303"/>
<step id="3320" rule="Strdec_Core" premises="3319" conclusion="7035 1918 7034 6728"/>
<term id="7036" con="Context" args="590 6728 4857 6065 6303"/>
<step id="3321" rule="Valbind_None" conclusion="7036 659 4875 4875"/>
<term id="7037" con="Assumed" args="1927 5965 4857"/>
<step id="3322" rule="Rec_Var" conclusion="7036 1929 5965 4857 7037"/>
<step id="3323" rule="Heads_None" conclusion="7036 659 4863 7037 7037"/>
<term id="7038" con="Tys" args="5965 4863"/>
<step id="3324" rule="Heads_More" premises="3322 3323" conclusion="7036 2039 7038 4857 7037"/>
<term id="7039" con="Context" args="590 6728 4857 6069 6303"/>
<step id="3325" rule="P_Var" conclusion="7039 1505 4866 4857 6985"/>
<term id="7040" con="Assumed" args="1932 4866 6985"/>
<step id="3326" rule="P_Var" conclusion="7039 1934 4866 6985 7040"/>
<term id="7041" con="Assumed" args="1936 4866 7040"/>
<step id="3327" rule="P_Var" conclusion="7039 1938 4866 7040 7041"/>
<term id="7042" con="Assumed" args="1215 5422 7041"/>
<step id="3328" rule="P_Var" conclusion="7039 1217 5422 7041 7042"/>
<term id="7043" con="Assumed" args="1220 5372 7042"/>
<step id="3329" rule="P_Var" conclusion="7039 1222 5372 7042 7043"/>
<step id="3330" rule="Patrow_None" conclusion="7039 683 4883 7043 7043 4883"/>
<step id="3331" rule="Patrow_More" premises="3329 3330" conclusion="7039 1944 5959 7042 7043 4883"/>
<step id="3332" rule="Patrow_More" premises="3328 3331" conclusion="7039 1945 5960 7041 7043 4883"/>
<step id="3333" rule="Patrow_More" premises="3327 3332" conclusion="7039 1946 5961 7040 7043 4883"/>
<step id="3334" rule="Patrow_More" premises="3326 3333" conclusion="7039 1947 5962 6985 7043 4883"/>
<step id="3335" rule="Patrow_More" premises="3325 3334" conclusion="7039 1948 5963 4857 7043 4883"/>
<step id="3336" rule="P_Record" premises="3335" conclusion="7039 1949 5964 4857 7043"/>
<term id="7044" con="Context" args="603 6728 4857 5981 6303"/>
<step id="3337" rule="Valbind_None" conclusion="7044 659 4875 4875"/>
<term id="7045" con="Assumed" args="668 5952 4857"/>
<step id="3338" rule="Rec_Var" conclusion="7044 670 5952 4857 7045"/>
<step id="3339" rule="Heads_None" conclusion="7044 659 4863 7045 7045"/>
<term id="7046" con="Tys" args="5952 4863"/>
<step id="3340" rule="Heads_More" premises="3338 3339" conclusion="7044 2028 7046 4857 7045"/>
<term id="7047" con="Context" args="603 6728 4857 5974 6303"/>
<term id="7048" con="Assumed" args="1952 4866 4857"/>
<step id="3341" rule="P_Var" conclusion="7047 1954 4866 4857 7048"/>
<term id="7049" con="Assumed" args="1956 4866 7048"/>
<step id="3342" rule="P_Var" conclusion="7047 1958 4866 7048 7049"/>
<term id="7050" con="Assumed" args="1220 5372 7049"/>
<step id="3343" rule="P_Var" conclusion="7047 1222 5372 7049 7050"/>
<step id="3344" rule="Patrow_None" conclusion="7047 683 4883 7050 7050 4883"/>
<step id="3345" rule="Patrow_More" premises="3343 3344" conclusion="7047 1961 5811 7049 7050 4883"/>
<step id="3346" rule="Patrow_More" premises="3342 3345" conclusion="7047 1962 5812 7048 7050 4883"/>
<step id="3347" rule="Patrow_More" premises="3341 3346" conclusion="7047 1963 5950 4857 7050 4883"/>
<step id="3348" rule="P_Record" premises="3347" conclusion="7047 1964 5951 4857 7050"/>
<term id="7051" con="Key" args="16 1952"/>
<term id="7052" con="Node" args="4861 7051 5548 4861"/>
<term id="7053" con="Node" args="4861 1557 5953 7052"/>
<term id="7054" con="Node" args="7053 5955 5548 4861"/>
<term id="7055" con="Key" args="16 1956"/>
<term id="7056" con="Node" args="4861 7055 5548 4861"/>
<term id="7057" con="Node" args="7054 5957 5548 7056"/>
<term id="7058" con="Node" args="7057 2041 5966 5969"/>
<term id="7059" con="Table" args="7058 5973"/>
<term id="7060" con="Context" args="603 6728 4857 7059 6303"/>
<step id="3349" rule="E_Id" conclusion="7060 1966 6697" witnesses="5325"/>
<step id="3350" rule="E_Id" conclusion="7060 1967 4866" witnesses="5026"/>
<step id="3351" rule="E_Const" conclusion="7060 1970 4866"/>
<step id="3352" rule="Exprow_None" conclusion="7060 695 4883"/>
<step id="3353" rule="Exprow_More" premises="3351 3352" conclusion="7060 1971 4915"/>
<step id="3354" rule="Exprow_More" premises="3350 3353" conclusion="7060 1972 6695"/>
<step id="3355" rule="E_Record" premises="3354" conclusion="7060 1973 6696"/>
<step id="3356" rule="E_App" premises="3349 3355" conclusion="7060 1974 4912"/>
<term id="7061" con="Args" args="5419 5026 5026"/>
<step id="3357" rule="E_Id" conclusion="7060 958 5421" witnesses="7061"/>
<step id="3358" rule="E_Id" conclusion="7060 1284 6697" witnesses="5325"/>
<step id="3359" rule="E_Id" conclusion="7060 1975 4866" witnesses="5026"/>
<step id="3360" rule="E_Id" conclusion="7060 1976 4866" witnesses="5026"/>
<step id="3361" rule="Exprow_None" conclusion="7060 695 4883"/>
<step id="3362" rule="Exprow_More" premises="3360 3361" conclusion="7060 1977 4915"/>
<step id="3363" rule="Exprow_More" premises="3359 3362" conclusion="7060 1978 6695"/>
<step id="3364" rule="E_Record" premises="3363" conclusion="7060 1979 6696"/>
<step id="3365" rule="E_App" premises="3358 3364" conclusion="7060 1980 4912"/>
<term id="7062" con="Tys" args="5576 4863"/>
<term id="7063" con="Con" args="4933 7062"/>
<term id="7064" con="Args" args="5576 5026 5026"/>
<step id="3366" rule="E_Id" conclusion="7060 958 7063" witnesses="7064"/>
<term id="7065" con="Row" args="678 5422 4883"/>
<term id="7066" con="Row" args="673 4866 7065"/>
<term id="7067" con="Record" args="7066"/>
<term id="7068" con="Arrow" args="5372 7063"/>
<term id="7069" con="Arrow" args="7067 7068"/>
<term id="7070" con="Args" args="5372 6699 5026"/>
<step id="3367" rule="E_Id" conclusion="7060 1982 7069" witnesses="7070"/>
<step id="3368" rule="E_Id" conclusion="7060 1510 4866" witnesses="5026"/>
<step id="3369" rule="E_Id" conclusion="7060 1223 5422" witnesses="5026"/>
<step id="3370" rule="Exprow_None" conclusion="7060 695 4883"/>
<step id="3371" rule="Exprow_More" premises="3369 3370" conclusion="7060 1983 7065"/>
<step id="3372" rule="Exprow_More" premises="3368 3371" conclusion="7060 1984 7066"/>
<step id="3373" rule="E_Record" premises="3372" conclusion="7060 1985 7067"/>
<step id="3374" rule="E_App" premises="3367 3373" conclusion="7060 1986 7068"/>
<step id="3375" rule="E_Id" conclusion="7060 1224 5372" witnesses="5026"/>
<step id="3376" rule="E_App" premises="3374 3375" conclusion="7060 1987 7063"/>
<step id="3377" rule="E_If" premises="3365 3366 3376" conclusion="7060 1988 7063"/>
<step id="3378" rule="P_Var" conclusion="7060 1764 4866 4857 6999"/>
<term id="7071" con="Assumed" args="827 5372 6999"/>
<step id="3379" rule="P_Var" conclusion="7060 829 5372 6999 7071"/>
<step id="3380" rule="Patrow_None" conclusion="7060 683 4883 7071 7071 4883"/>
<step id="3381" rule="Patrow_More" premises="3379 3380" conclusion="7060 831 5417 6999 7071 4883"/>
<step id="3382" rule="Patrow_More" premises="3378 3381" conclusion="7060 1990 5575 4857 7071 4883"/>
<step id="3383" rule="P_Record" premises="3382" conclusion="7060 1991 5576 4857 7071"/>
<step id="3384" rule="P_Con" premises="3383" conclusion="7060 1992 7063 4857 7071"/>
<term id="7072" con="Node" args="7053 5955 5548 7001"/>
<term id="7073" con="Node" args="7072 5957 5548 7056"/>
<term id="7074" con="Node" args="4861 3701 5967 4861"/>
<term id="7075" con="Node" args="4861 4117 5967 7074"/>
<term id="7076" con="Node" args="5923 3542 5548 7075"/>
<term id="7077" con="Node" args="7073 2041 5966 7076"/>
<term id="7078" con="Table" args="7077 5973"/>
<term id="7079" con="Context" args="603 6728 4857 7078 6303"/>
<step id="3385" rule="E_Id" conclusion="7079 692 5952" witnesses="5026"/>
<step id="3386" rule="E_Id" conclusion="7079 1054 6700" witnesses="5325"/>
<step id="3387" rule="E_Id" conclusion="7079 1975 4866" witnesses="5026"/>
<step id="3388" rule="E_Const" conclusion="7079 1056 4866"/>
<step id="3389" rule="Exprow_None" conclusion="7079 695 4883"/>
<step id="3390" rule="Exprow_More" premises="3388 3389" conclusion="7079 1057 4915"/>
<step id="3391" rule="Exprow_More" premises="3387 3390" conclusion="7079 1993 6695"/>
<step id="3392" rule="E_Record" premises="3391" conclusion="7079 1994 6696"/>
<step id="3393" rule="E_App" premises="3386 3392" conclusion="7079 1995 4866"/>
<step id="3394" rule="E_Id" conclusion="7079 1054 6700" witnesses="5325"/>
<step id="3395" rule="E_Id" conclusion="7079 1997 6700" witnesses="5325"/>
<step id="3396" rule="E_Id" conclusion="7079 1967 4866" witnesses="5026"/>
<step id="3397" rule="E_Id" conclusion="7079 1510 4866" witnesses="5026"/>
<step id="3398" rule="Exprow_None" conclusion="7079 695 4883"/>
<step id="3399" rule="Exprow_More" premises="3397 3398" conclusion="7079 1511 4915"/>
<step id="3400" rule="Exprow_More" premises="3396 3399" conclusion="7079 1998 6695"/>
<step id="3401" rule="E_Record" premises="3400" conclusion="7079 1999 6696"/>
<step id="3402" rule="E_App" premises="3395 3401" conclusion="7079 2000 4866"/>
<step id="3403" rule="E_Id" conclusion="7079 1765 4866" witnesses="5026"/>
<step id="3404" rule="Exprow_None" conclusion="7079 695 4883"/>
<step id="3405" rule="Exprow_More" premises="3403 3404" conclusion="7079 2001 4915"/>
<step id="3406" rule="Exprow_More" premises="3402 3405" conclusion="7079 2002 6695"/>
<step id="3407" rule="E_Record" premises="3406" conclusion="7079 2003 6696"/>
<step id="3408" rule="E_App" premises="3394 3407" conclusion="7079 2004 4866"/>
<step id="3409" rule="E_Id" conclusion="7079 847 5372" witnesses="5026"/>
<step id="3410" rule="Exprow_None" conclusion="7079 695 4883"/>
<step id="3411" rule="Exprow_More" premises="3409 3410" conclusion="7079 2005 5811"/>
<step id="3412" rule="Exprow_More" premises="3408 3411" conclusion="7079 2006 5812"/>
<step id="3413" rule="Exprow_More" premises="3393 3412" conclusion="7079 2007 5950"/>
<step id="3414" rule="E_Record" premises="3413" conclusion="7079 2008 5951"/>
<step id="3415" rule="E_App" premises="3385 3414" conclusion="7079 2009 5421"/>
<step id="3416" rule="P_Nullary" conclusion="7060 957 7063 4857 4857"/>
<step id="3417" rule="E_Id" conclusion="7060 1045 6697" witnesses="5325"/>
<step id="3418" rule="E_Id" conclusion="7060 1975 4866" witnesses="5026"/>
<step id="3419" rule="E_Id" conclusion="7060 2010 4866" witnesses="5026"/>
<step id="3420" rule="Exprow_None" conclusion="7060 695 4883"/>
<step id="3421" rule="Exprow_More" premises="3419 3420" conclusion="7060 2011 4915"/>
<step id="3422" rule="Exprow_More" premises="3418 3421" conclusion="7060 2012 6695"/>
<step id="3423" rule="E_Record" premises="3422" conclusion="7060 2013 6696"/>
<step id="3424" rule="E_App" premises="3417 3423" conclusion="7060 2014 4912"/>
<step id="3425" rule="E_Id" conclusion="7060 958 5421" witnesses="7061"/>
<term id="7080" con="Arrow" args="5419 5421"/>
<step id="3426" rule="E_Id" conclusion="7060 954 7080" witnesses="7061"/>
<step id="3427" rule="E_Id" conclusion="7060 2015 4975" witnesses="5026"/>
<step id="3428" rule="E_Id" conclusion="7060 1967 4866" witnesses="5026"/>
<step id="3429" rule="E_App" premises="3427 3428" conclusion="7060 2016 4864"/>
<step id="3430" rule="E_Id" conclusion="7060 1224 5372" witnesses="5026"/>
<step id="3431" rule="Exprow_None" conclusion="7060 695 4883"/>
<step id="3432" rule="Exprow_More" premises="3430 3431" conclusion="7060 2017 5417"/>
<step id="3433" rule="Exprow_More" premises="3429 3432" conclusion="7060 2018 5418"/>
<step id="3434" rule="E_Record" premises="3433" conclusion="7060 2019 5419"/>
<step id="3435" rule="E_App" premises="3426 3434" conclusion="7060 2020 5421"/>
<step id="3436" rule="E_If" premises="3424 3425 3435" conclusion="7060 2021 5421"/>
<step id="3437" rule="Arms_Last" premises="3416 3436" conclusion="7060 2022 7063 5421"/>
<step id="3438" rule="Arms_More" premises="3384 3415 3437" conclusion="7060 2023 7063 5421"/>
<step id="3439" rule="E_Case" premises="3377 3438" conclusion="7060 2024 5421"/>
<step id="3440" rule="E_If" premises="3356 3357 3439" conclusion="7060 2025 5421"/>
<step id="3441" rule="Arms_Last" premises="3348 3440" conclusion="7047 2026 5951 5421"/>
<step id="3442" rule="E_Fn" premises="3441" conclusion="7047 2027 5952" witnesses="5951"/>
<step id="3443" rule="Bodies_None" conclusion="7047 659 4863"/>
<step id="3444" rule="Bodies_More" premises="3442 3443" conclusion="7047 2028 7046"/>
<step id="3445" rule="Rec" premises="3340 3444" conclusion="7044 2028 7045" witnesses="7046"/>
<term id="7081" con="Context" args="590 6728 4857 5981 6303"/>
<term id="7082" con="Bind" args="1557 5953 4875"/>
<step id="3446" rule="D_Val" premises="3337 3445" conclusion="7081 2029 7082 6728"/>
<term id="7083" con="Context" args="590 6728 4857 5974 6303"/>
<step id="3447" rule="Decs_None" conclusion="7083 709 7082 7082 6728"/>
<step id="3448" rule="Decs_More" premises="3446 3447" conclusion="7081 2030 4875 7082 6728"/>
<step id="3449" rule="E_Id" conclusion="7083 692 5952" witnesses="5026"/>
<step id="3450" rule="E_Const" conclusion="7083 1073 4866"/>
<step id="3451" rule="E_Const" conclusion="7083 1073 4866"/>
<step id="3452" rule="E_Id" conclusion="7083 1224 5372" witnesses="5026"/>
<step id="3453" rule="Exprow_None" conclusion="7083 695 4883"/>
<step id="3454" rule="Exprow_More" premises="3452 3453" conclusion="7083 2031 5811"/>
<step id="3455" rule="Exprow_More" premises="3451 3454" conclusion="7083 2032 5812"/>
<step id="3456" rule="Exprow_More" premises="3450 3455" conclusion="7083 2033 5950"/>
<step id="3457" rule="E_Record" premises="3456" conclusion="7083 2034 5951"/>
<step id="3458" rule="E_App" premises="3449 3457" conclusion="7083 2035 5421"/>
<step id="3459" rule="E_Let" premises="3448 3458" conclusion="7081 2036 5421"/>
<step id="3460" rule="Arms_Last" premises="3336 3459" conclusion="7039 2037 5964 5421"/>
<step id="3461" rule="E_Fn" premises="3460" conclusion="7039 2038 5965" witnesses="5964"/>
<step id="3462" rule="Bodies_None" conclusion="7039 659 4863"/>
<step id="3463" rule="Bodies_More" premises="3461 3462" conclusion="7039 2039 7038"/>
<step id="3464" rule="Rec" premises="3324 3463" conclusion="7036 2039 7037" witnesses="7038"/>
<term id="7084" con="Context" args="1 6728 4857 6065 6303"/>
<term id="7085" con="Bind" args="2041 5278 4875"/>
<step id="3465" rule="D_Val" premises="3321 3464" conclusion="7084 2040 7085 6728"/>
<term id="7086" con="Context" args="1 6728 4857 5973 6303"/>
<step id="3466" rule="Strdec_Core" premises="3465" conclusion="7086 2046 7085 6728"/>
<term id="7087" con="Context" args="590 6728 4857 6226 6303"/>
<step id="3467" rule="Valbind_None" conclusion="7087 659 4875 4875"/>
<term id="7088" con="Assumed" args="2055 6217 4857"/>
<step id="3468" rule="Rec_Var" conclusion="7087 2057 6217 4857 7088"/>
<step id="3469" rule="Heads_None" conclusion="7087 659 4863 7088 7088"/>
<term id="7089" con="Tys" args="6217 4863"/>
<step id="3470" rule="Heads_More" premises="3468 3469" conclusion="7087 2090 7089 4857 7088"/>
<term id="7090" con="Context" args="590 6728 4857 6222 6303"/>
<step id="3471" rule="P_Var" conclusion="7090 1228 4864 4857 6776"/>
<term id="7091" con="Assumed" args="827 5372 6776"/>
<step id="3472" rule="P_Var" conclusion="7090 829 5372 6776 7091"/>
<step id="3473" rule="Patrow_None" conclusion="7090 683 4883 7091 7091 4883"/>
<step id="3474" rule="Patrow_More" premises="3472 3473" conclusion="7090 831 5417 6776 7091 4883"/>
<step id="3475" rule="Patrow_More" premises="3471 3474" conclusion="7090 1230 5418 4857 7091 4883"/>
<step id="3476" rule="P_Record" premises="3475" conclusion="7090 1231 5419 4857 7091"/>
<step id="3477" rule="P_Con" premises="3476" conclusion="7090 1232 5421 4857 7091"/>
<term id="7092" con="Node" args="4861 4163 6777 7074"/>
<term id="7093" con="Node" args="4861 2092 6218 7092"/>
<term id="7094" con="Table" args="7093 6221"/>
<term id="7095" con="Context" args="590 6728 4857 7094 6303"/>
<step id="3478" rule="E_Id" conclusion="7095 1289 6785" witnesses="6786"/>
<step id="3479" rule="E_Id" conclusion="7095 1234 4864" witnesses="5026"/>
<step id="3480" rule="E_Const" conclusion="7095 2062 4864"/>
<step id="3481" rule="Exprow_None" conclusion="7095 695 4883"/>
<step id="3482" rule="Exprow_More" premises="3480 3481" conclusion="7095 2063 6782"/>
<step id="3483" rule="Exprow_More" premises="3479 3482" conclusion="7095 2064 6783"/>
<step id="3484" rule="E_Record" premises="3483" conclusion="7095 2065 6784"/>
<step id="3485" rule="E_App" premises="3478 3484" conclusion="7095 2066 4912"/>
<step id="3486" rule="E_Id" conclusion="7095 1275 6785" witnesses="6786"/>
<step id="3487" rule="E_Id" conclusion="7095 1234 4864" witnesses="5026"/>
<step id="3488" rule="E_Const" conclusion="7095 2069 4864"/>
<step id="3489" rule="Exprow_None" conclusion="7095 695 4883"/>
<step id="3490" rule="Exprow_More" premises="3488 3489" conclusion="7095 2070 6782"/>
<step id="3491" rule="Exprow_More" premises="3487 3490" conclusion="7095 2071 6783"/>
<step id="3492" rule="E_Record" premises="3491" conclusion="7095 2072 6784"/>
<step id="3493" rule="E_App" premises="3486 3492" conclusion="7095 2073 4912"/>
<step id="3494" rule="E_Id" conclusion="7095 1303 4912" witnesses="5026"/>
<step id="3495" rule="E_If" premises="3485 3493 3494" conclusion="7095 2074 4912"/>
<step id="3496" rule="E_Id" conclusion="7095 954 7080" witnesses="7061"/>
<step id="3497" rule="E_Id" conclusion="7095 2015 4975" witnesses="5026"/>
<step id="3498" rule="E_Id" conclusion="7095 1675 6700" witnesses="5325"/>
<step id="3499" rule="E_Id" conclusion="7095 2075 4867" witnesses="5026"/>
<step id="3500" rule="E_Id" conclusion="7095 1234 4864" witnesses="5026"/>
<step id="3501" rule="E_App" premises="3499 3500" conclusion="7095 2076 4866"/>
<step id="3502" rule="E_Const" conclusion="7095 2078 4866"/>
<step id="3503" rule="Exprow_None" conclusion="7095 695 4883"/>
<step id="3504" rule="Exprow_More" premises="3502 3503" conclusion="7095 2079 4915"/>
<step id="3505" rule="Exprow_More" premises="3501 3504" conclusion="7095 2080 6695"/>
<step id="3506" rule="E_Record" premises="3505" conclusion="7095 2081 6696"/>
<step id="3507" rule="E_App" premises="3498 3506" conclusion="7095 2082 4866"/>
<step id="3508" rule="E_App" premises="3497 3507" conclusion="7095 2083 4864"/>
<step id="3509" rule="E_Id" conclusion="7095 847 5372" witnesses="5026"/>
<step id="3510" rule="Exprow_None" conclusion="7095 695 4883"/>
<step id="3511" rule="Exprow_More" premises="3509 3510" conclusion="7095 1769 5417"/>
<step id="3512" rule="Exprow_More" premises="3508 3511" conclusion="7095 2084 5418"/>
<step id="3513" rule="E_Record" premises="3512" conclusion="7095 2085 5419"/>
<step id="3514" rule="E_App" premises="3496 3513" conclusion="7095 2086 5421"/>
<step id="3515" rule="E_Id" conclusion="7095 958 5421" witnesses="7061"/>
<step id="3516" rule="E_If" premises="3495 3514 3515" conclusion="7095 2087 5421"/>
<step id="3517" rule="P_Nullary" conclusion="7090 957 5421 4857 4857"/>
<step id="3518" rule="E_Id" conclusion="7090 958 5421" witnesses="7061"/>
<step id="3519" rule="Arms_Last" premises="3517 3518" conclusion="7090 959 5421 5421"/>
<step id="3520" rule="Arms_More" premises="3477 3516 3519" conclusion="7090 2088 5421 5421"/>
<step id="3521" rule="E_Fn" premises="3520" conclusion="7090 2089 6217" witnesses="5421"/>
<step id="3522" rule="Bodies_None" conclusion="7090 659 4863"/>
<step id="3523" rule="Bodies_More" premises="3521 3522" conclusion="7090 2090 7089"/>
<step id="3524" rule="Rec" premises="3470 3523" conclusion="7087 2090 7088" witnesses="7089"/>
<term id="7096" con="Context" args="1 6728 4857 6226 6303"/>
<term id="7097" con="Bind" args="2092 5270 4875"/>
<step id="3525" rule="D_Val" premises="3467 3524" conclusion="7096 2091 7097 6728"/>
<term id="7098" con="Context" args="1 6728 4857 6221 6303"/>
<step id="3526" rule="Strdec_Core" premises="3525" conclusion="7098 2097 7097 6728"/>
<term id="7099" con="Context" args="590 6728 4857 5455 6303"/>
<step id="3527" rule="Valbind_None" conclusion="7099 659 4875 4875"/>
<term id="7100" con="Assumed" args="2107 5425 4857"/>
<step id="3528" rule="Rec_Var" conclusion="7099 2109 5425 4857 7100"/>
<step id="3529" rule="Heads_None" conclusion="7099 659 4863 7100 7100"/>
<term id="7101" con="Tys" args="5425 4863"/>
<step id="3530" rule="Heads_More" premises="3528 3529" conclusion="7099 2175 7101 4857 7100"/>
<term id="7102" con="Context" args="590 6728 4857 5451 6303"/>
<step id="3531" rule="P_Var" conclusion="7102 1217 5422 4857 6794"/>
<term id="7103" con="Assumed" args="1220 5372 6794"/>
<step id="3532" rule="P_Var" conclusion="7102 1222 5372 6794 7103"/>
<step id="3533" rule="Patrow_None" conclusion="7102 683 4883 7103 7103 4883"/>
<step id="3534" rule="Patrow_More" premises="3532 3533" conclusion="7102 2114 5417 6794 7103 4883"/>
<step id="3535" rule="Patrow_More" premises="3531 3534" conclusion="7102 2115 5423 4857 7103 4883"/>
<step id="3536" rule="P_Record" premises="3535" conclusion="7102 2116 5424 4857 7103"/>
<term id="7104" con="Node" args="4861 4103 5922 5968"/>
<term id="7105" con="Node" args="4861 2177 5426 7104"/>
<term id="7106" con="Table" args="7105 5450"/>
<term id="7107" con="Context" args="590 6728 4857 7106 6303"/>
<step id="3537" rule="E_Id" conclusion="7107 1223 5422" witnesses="5026"/>
<step id="3538" rule="E_Id" conclusion="7107 1224 5372" witnesses="5026"/>
<step id="3539" rule="E_App" premises="3537 3538" conclusion="7107 1225 5421"/>
<step id="3540" rule="P_Nullary" conclusion="7107 957 5421 4857 4857"/>
<step id="3541" rule="E_Id" conclusion="7107 958 5421" witnesses="7061"/>
<step id="3542" rule="P_Const" conclusion="7107 2119 4864 4857 4857"/>
<term id="7108" con="Assumed" args="827 5372 4857"/>
<step id="3543" rule="P_Var" conclusion="7107 829 5372 4857 7108"/>
<step id="3544" rule="Patrow_None" conclusion="7107 683 4883 7108 7108 4883"/>
<step id="3545" rule="Patrow_More" premises="3543 3544" conclusion="7107 831 5417 4857 7108 4883"/>
<step id="3546" rule="Patrow_More" premises="3542 3545" conclusion="7107 2121 5418 4857 7108 4883"/>
<step id="3547" rule="P_Record" premises="3546" conclusion="7107 2122 5419 4857 7108"/>
<step id="3548" rule="P_Con" premises="3547" conclusion="7107 2123 5421 4857 7108"/>
<term id="7109" con="Node" args="4861 4103 5922 7075"/>
<term id="7110" con="Node" args="4861 2177 5426 7109"/>
<term id="7111" con="Table" args="7110 5450"/>
<term id="7112" con="Context" args="590 6728 4857 7111 6303"/>
<step id="3549" rule="E_Id" conclusion="7112 2124 6217" witnesses="6699"/>
<step id="3550" rule="E_Id" conclusion="7112 1223 5422" witnesses="5026"/>
<step id="3551" rule="E_Id" conclusion="7112 847 5372" witnesses="5026"/>
<step id="3552" rule="E_App" premises="3550 3551" conclusion="7112 2125 5421"/>
<step id="3553" rule="E_App" premises="3549 3552" conclusion="7112 2126 5421"/>
<step id="3554" rule="P_Const" conclusion="7107 2129 4864 4857 4857"/>
<step id="3555" rule="P_Var" conclusion="7107 829 5372 4857 7108"/>
<step id="3556" rule="Patrow_None" conclusion="7107 683 4883 7108 7108 4883"/>
<step id="3557" rule="Patrow_More" premises="3555 3556" conclusion="7107 831 5417 4857 7108 4883"/>
<step id="3558" rule="Patrow_More" premises="3554 3557" conclusion="7107 2131 5418 4857 7108 4883"/>
<step id="3559" rule="P_Record" premises="3558" conclusion="7107 2132 5419 4857 7108"/>
<step id="3560" rule="P_Con" premises="3559" conclusion="7107 2133 5421 4857 7108"/>
<step id="3561" rule="E_Id" conclusion="7112 2134 5965" witnesses="6699"/>
<step id="3562" rule="E_Const" conclusion="7112 1684 4866"/>
<step id="3563" rule="E_Const" conclusion="7112 2136 4866"/>
<step id="3564" rule="E_Const" conclusion="7112 2136 4866"/>
<step id="3565" rule="E_Id" conclusion="7112 1223 5422" witnesses="5026"/>
<step id="3566" rule="E_Id" conclusion="7112 847 5372" witnesses="5026"/>
<step id="3567" rule="Exprow_None" conclusion="7112 695 4883"/>
<step id="3568" rule="Exprow_More" premises="3566 3567" conclusion="7112 2137 5959"/>
<step id="3569" rule="Exprow_More" premises="3565 3568" conclusion="7112 2138 5960"/>
<step id="3570" rule="Exprow_More" premises="3564 3569" conclusion="7112 2139 5961"/>
<step id="3571" rule="Exprow_More" premises="3563 3570" conclusion="7112 2140 5962"/>
<step id="3572" rule="Exprow_More" premises="3562 3571" conclusion="7112 2141 5963"/>
<step id="3573" rule="E_Record" premises="3572" conclusion="7112 2142 5964"/>
<step id="3574" rule="E_App" premises="3561 3573" conclusion="7112 2143 5421"/>
<step id="3575" rule="P_Var" conclusion="7107 1228 4864 4857 6776"/>
<step id="3576" rule="P_Var" conclusion="7107 829 5372 6776 7091"/>
<step id="3577" rule="Patrow_None" conclusion="7107 683 4883 7091 7091 4883"/>
<step id="3578" rule="Patrow_More" premises="3576 3577" conclusion="7107 831 5417 6776 7091 4883"/>
<step id="3579" rule="Patrow_More" premises="3575 3578" conclusion="7107 1230 5418 4857 7091 4883"/>
<step id="3580" rule="P_Record" premises="3579" conclusion="7107 1231 5419 4857 7091"/>
<step id="3581" rule="P_Con" premises="3580" conclusion="7107 1232 5421 4857 7091"/>
<term id="7113" con="Node" args="6778 4117 5967 7074"/>
<term id="7114" con="Node" args="4861 4103 5922 7113"/>
<term id="7115" con="Node" args="4861 2177 5426 7114"/>
<term id="7116" con="Table" args="7115 5450"/>
<term id="7117" con="Context" args="590 6728 4857 7116 6303"/>
<step id="3582" rule="E_Id" conclusion="7117 2144 5281" witnesses="5026"/>
<step id="3583" rule="E_Id" conclusion="7117 1234 4864" witnesses="5026"/>
<step id="3584" rule="E_App" premises="3582 3583" conclusion="7117 2145 5280"/>
<term id="7118" con="Assumed" args="2146 4864 4857"/>
<step id="3585" rule="P_Var" conclusion="7117 2148 4864 4857 7118"/>
<step id="3586" rule="P_Con" premises="3585" conclusion="7117 2149 5280 4857 7118"/>
<term id="7119" con="Key" args="16 2146"/>
<term id="7120" con="Node" args="4861 7119 6777 4861"/>
<term id="7121" con="Node" args="7120 2177 5426 7114"/>
<term id="7122" con="Table" args="7121 5450"/>
<term id="7123" con="Context" args="590 6728 4857 7122 6303"/>
<step id="3587" rule="E_Id" conclusion="7123 954 7080" witnesses="7061"/>
<step id="3588" rule="E_Id" conclusion="7123 2150 4864" witnesses="5026"/>
<step id="3589" rule="E_Id" conclusion="7123 847 5372" witnesses="5026"/>
<step id="3590" rule="Exprow_None" conclusion="7123 695 4883"/>
<step id="3591" rule="Exprow_More" premises="3589 3590" conclusion="7123 1769 5417"/>
<step id="3592" rule="Exprow_More" premises="3588 3591" conclusion="7123 2151 5418"/>
<step id="3593" rule="E_Record" premises="3592" conclusion="7123 2152 5419"/>
<step id="3594" rule="E_App" premises="3587 3593" conclusion="7123 2153 5421"/>
<step id="3595" rule="P_Nullary" conclusion="7117 957 5280 4857 4857"/>
<step id="3596" rule="E_Id" conclusion="7117 2134 5965" witnesses="6699"/>
<step id="3597" rule="E_Const" conclusion="7117 2155 4866"/>
<step id="3598" rule="E_Const" conclusion="7117 2157 4866"/>
<step id="3599" rule="E_Const" conclusion="7117 2157 4866"/>
<step id="3600" rule="E_Id" conclusion="7117 1223 5422" witnesses="5026"/>
<step id="3601" rule="E_Id" conclusion="7117 1224 5372" witnesses="5026"/>
<step id="3602" rule="Exprow_None" conclusion="7117 695 4883"/>
<step id="3603" rule="Exprow_More" premises="3601 3602" conclusion="7117 2158 5959"/>
<step id="3604" rule="Exprow_More" premises="3600 3603" conclusion="7117 2159 5960"/>
<step id="3605" rule="Exprow_More" premises="3599 3604" conclusion="7117 2160 5961"/>
<step id="3606" rule="Exprow_More" premises="3598 3605" conclusion="7117 2161 5962"/>
<step id="3607" rule="Exprow_More" premises="3597 3606" conclusion="7117 2162 5963"/>
<step id="3608" rule="E_Record" premises="3607" conclusion="7117 2163 5964"/>
<step id="3609" rule="E_App" premises="3596 3608" conclusion="7117 2164 5421"/>
<step id="3610" rule="Arms_Last" premises="3595 3609" conclusion="7117 2165 5280 5421"/>
<step id="3611" rule="Arms_More" premises="3586 3594 3610" conclusion="7117 2166 5280 5421"/>
<step id="3612" rule="E_Case" premises="3584 3611" conclusion="7117 2167 5421"/>
<step id="3613" rule="Arms_Last" premises="3581 3612" conclusion="7107 2168 5421 5421"/>
<step id="3614" rule="Arms_More" premises="3560 3574 3613" conclusion="7107 2169 5421 5421"/>
<step id="3615" rule="Arms_More" premises="3548 3553 3614" conclusion="7107 2170 5421 5421"/>
<step id="3616" rule="Arms_More" premises="3540 3541 3615" conclusion="7107 2171 5421 5421"/>
<step id="3617" rule="E_Case" premises="3539 3616" conclusion="7107 2172 5421"/>
<step id="3618" rule="Arms_Last" premises="3536 3617" conclusion="7102 2173 5424 5421"/>
<step id="3619" rule="E_Fn" premises="3618" conclusion="7102 2174 5425" witnesses="5424"/>
<step id="3620" rule="Bodies_None" conclusion="7102 659 4863"/>
<step id="3621" rule="Bodies_More" premises="3619 3620" conclusion="7102 2175 7101"/>
<step id="3622" rule="Rec" premises="3530 3621" conclusion="7099 2175 7100" witnesses="7101"/>
<term id="7124" con="Context" args="1 6728 4857 5455 6303"/>
<term id="7125" con="Bind" args="2177 5268 4875"/>
<step id="3623" rule="D_Val" premises="3527 3622" conclusion="7124 2176 7125 6728"/>
<term id="7126" con="Context" args="1 6728 4857 5450 6303"/>
<step id="3624" rule="Strdec_Core" premises="3623" conclusion="7126 2182 7125 6728"/>
<term id="7127" con="Context" args="590 6728 4857 6114 6303"/>
<step id="3625" rule="Valbind_None" conclusion="7127 659 4875 4875"/>
<term id="7128" con="Assumed" args="2192 5770 4857"/>
<step id="3626" rule="Rec_Var" conclusion="7127 2194 5770 4857 7128"/>
<step id="3627" rule="Heads_None" conclusion="7127 659 4863 7128 7128"/>
<term id="7129" con="Tys" args="5770 4863"/>
<step id="3628" rule="Heads_More" premises="3626 3627" conclusion="7127 2226 7129 4857 7128"/>
<term id="7130" con="Context" args="590 6728 4857 6110 6303"/>
<term id="7131" con="Assumed" args="2197 5766 4857"/>
<step id="3629" rule="P_Var" conclusion="7130 2199 5766 4857 7131"/>
<term id="7132" con="Assumed" args="1215 5763 7131"/>
<step id="3630" rule="P_Var" conclusion="7130 1217 5763 7131 7132"/>
<step id="3631" rule="Patrow_None" conclusion="7130 683 4883 7132 7132 4883"/>
<step id="3632" rule="Patrow_More" premises="3630 3631" conclusion="7130 1756 5767 7131 7132 4883"/>
<step id="3633" rule="Patrow_More" premises="3629 3632" conclusion="7130 2201 5768 4857 7132 4883"/>
<step id="3634" rule="P_Record" premises="3633" conclusion="7130 2202 5769 4857 7132"/>
<term id="7133" con="Context" args="590 6728 4857 5781 6303"/>
<step id="3635" rule="P_Var" conclusion="7133 1222 5372 4857 6988"/>
<term id="7134" con="Node" args="5773 4126 5774 5968"/>
<term id="7135" con="Node" args="4861 2228 5771 7134"/>
<term id="7136" con="Table" args="7135 5780"/>
<term id="7137" con="Context" args="590 6728 4857 7136 6303"/>
<step id="3636" rule="E_Id" conclusion="7137 1223 5763" witnesses="5026"/>
<step id="3637" rule="E_Id" conclusion="7137 1224 5372" witnesses="5026"/>
<step id="3638" rule="E_App" premises="3636 3637" conclusion="7137 1225 5762"/>
<step id="3639" rule="P_Const" conclusion="7137 1892 4864 4857 4857"/>
<term id="7138" con="Assumed" args="827 5376 4857"/>
<step id="3640" rule="P_Var" conclusion="7137 829 5376 4857 7138"/>
<step id="3641" rule="Patrow_None" conclusion="7137 683 4883 7138 7138 4883"/>
<step id="3642" rule="Patrow_More" premises="3640 3641" conclusion="7137 831 5377 4857 7138 4883"/>
<step id="3643" rule="Patrow_More" premises="3639 3642" conclusion="7137 2206 5759 4857 7138 4883"/>
<step id="3644" rule="P_Record" premises="3643" conclusion="7137 2207 5760 4857 7138"/>
<step id="3645" rule="P_Con" premises="3644" conclusion="7137 2208 5762 4857 7138"/>
<term id="7139" con="Node" args="4861 4117 5967 6760"/>
<term id="7140" con="Node" args="5773 4126 5774 7139"/>
<term id="7141" con="Node" args="4861 2228 5771 7140"/>
<term id="7142" con="Table" args="7141 5780"/>
<term id="7143" con="Context" args="590 6728 4857 7142 6303"/>
<step id="3646" rule="E_Id" conclusion="7143 2209 5766" witnesses="5026"/>
<step id="3647" rule="E_Id" conclusion="7143 1223 5763" witnesses="5026"/>
<step id="3648" rule="E_Id" conclusion="7143 847 5376" witnesses="5026"/>
<step id="3649" rule="Exprow_None" conclusion="7143 695 4883"/>
<step id="3650" rule="Exprow_More" premises="3648 3649" conclusion="7143 1769 5377"/>
<step id="3651" rule="Exprow_More" premises="3647 3650" conclusion="7143 2210 5764"/>
<step id="3652" rule="E_Record" premises="3651" conclusion="7143 2211 5765"/>
<step id="3653" rule="E_App" premises="3646 3652" conclusion="7143 2212 5762"/>
<step id="3654" rule="P_Var" conclusion="7137 1228 4864 4857 6776"/>
<step id="3655" rule="P_Var" conclusion="7137 829 5376 6776 6993"/>
<step id="3656" rule="Patrow_None" conclusion="7137 683 4883 6993 6993 4883"/>
<step id="3657" rule="Patrow_More" premises="3655 3656" conclusion="7137 831 5377 6776 6993 4883"/>
<step id="3658" rule="Patrow_More" premises="3654 3657" conclusion="7137 1230 5759 4857 6993 4883"/>
<step id="3659" rule="P_Record" premises="3658" conclusion="7137 1231 5760 4857 6993"/>
<step id="3660" rule="P_Con" premises="3659" conclusion="7137 1232 5762 4857 6993"/>
<term id="7144" con="Node" args="5773 4126 5774 6994"/>
<term id="7145" con="Node" args="4861 2228 5771 7144"/>
<term id="7146" con="Table" args="7145 5780"/>
<term id="7147" con="Context" args="590 6728 4857 7146 6303"/>
<step id="3661" rule="E_Id" conclusion="7147 2213 5283" witnesses="5026"/>
<step id="3662" rule="E_Id" conclusion="7147 1234 4864" witnesses="5026"/>
<step id="3663" rule="E_App" premises="3661 3662" conclusion="7147 2214 4912"/>
<term id="7148" con="Arrow" args="5760 5762"/>
<term id="7149" con="Args" args="5760 5026 5026"/>
<step id="3664" rule="E_Id" conclusion="7147 954 7148" witnesses="7149"/>
<step id="3665" rule="E_Id" conclusion="7147 1234 4864" witnesses="5026"/>
<step id="3666" rule="E_Id" conclusion="7147 847 5376" witnesses="5026"/>
<step id="3667" rule="Exprow_None" conclusion="7147 695 4883"/>
<step id="3668" rule="Exprow_More" premises="3666 3667" conclusion="7147 1769 5377"/>
<step id="3669" rule="Exprow_More" premises="3665 3668" conclusion="7147 2215 5759"/>
<step id="3670" rule="E_Record" premises="3669" conclusion="7147 2216 5760"/>
<step id="3671" rule="E_App" premises="3664 3670" conclusion="7147 2217 5762"/>
<step id="3672" rule="E_Id" conclusion="7147 958 5762" witnesses="7149"/>
<step id="3673" rule="E_If" premises="3663 3671 3672" conclusion="7147 2218 5762"/>
<step id="3674" rule="P_Nullary" conclusion="7137 957 5762 4857 4857"/>
<step id="3675" rule="E_Id" conclusion="7137 958 5762" witnesses="7149"/>
<step id="3676" rule="Arms_Last" premises="3674 3675" conclusion="7137 959 5762 5762"/>
<step id="3677" rule="Arms_More" premises="3660 3673 3676" conclusion="7137 2219 5762 5762"/>
<step id="3678" rule="Arms_More" premises="3645 3653 3677" conclusion="7137 2220 5762 5762"/>
<step id="3679" rule="E_Case" premises="3638 3678" conclusion="7137 2221 5762"/>
<step id="3680" rule="Arms_Last" premises="3635 3679" conclusion="7133 2222 5372 5762"/>
<step id="3681" rule="E_Fn" premises="3680" conclusion="7133 2223 5763" witnesses="5372"/>
<step id="3682" rule="Arms_Last" premises="3634 3681" conclusion="7130 2224 5769 5763"/>
<step id="3683" rule="E_Fn" premises="3682" conclusion="7130 2225 5770" witnesses="5769"/>
<step id="3684" rule="Bodies_None" conclusion="7130 659 4863"/>
<step id="3685" rule="Bodies_More" premises="3683 3684" conclusion="7130 2226 7129"/>
<step id="3686" rule="Rec" premises="3628 3685" conclusion="7127 2226 7128" witnesses="7129"/>
<term id="7150" con="Context" args="1 6728 4857 6114 6303"/>
<term id="7151" con="Bind" args="2228 5266 4875"/>
<step id="3687" rule="D_Val" premises="3625 3686" conclusion="7150 2227 7151 6728"/>
<term id="7152" con="Context" args="1 6728 4857 5780 6303"/>
<step id="3688" rule="Strdec_Core" premises="3687" conclusion="7152 2233 7151 6728"/>
<term id="7153" con="Context" args="590 6728 4857 6295 6303"/>
<step id="3689" rule="Valbind_None" conclusion="7153 659 4875 4875"/>
<term id="7154" con="Assumed" args="2242 6286 4857"/>
<step id="3690" rule="Rec_Var" conclusion="7153 2244 6286 4857 7154"/>
<step id="3691" rule="Heads_None" conclusion="7153 659 4863 7154 7154"/>
<term id="7155" con="Tys" args="6286 4863"/>
<step id="3692" rule="Heads_More" premises="3690 3691" conclusion="7153 2283 7155 4857 7154"/>
<term id="7156" con="Context" args="590 6728 4857 6291 6303"/>
<step id="3693" rule="P_Var" conclusion="7156 1217 5422 4857 6794"/>
<step id="3694" rule="P_Var" conclusion="7156 1222 5372 6794 7103"/>
<step id="3695" rule="Patrow_None" conclusion="7156 683 4883 7103 7103 4883"/>
<step id="3696" rule="Patrow_More" premises="3694 3695" conclusion="7156 2114 5417 6794 7103 4883"/>
<step id="3697" rule="Patrow_More" premises="3693 3696" conclusion="7156 2115 5423 4857 7103 4883"/>
<step id="3698" rule="P_Record" premises="3697" conclusion="7156 2116 5424 4857 7103"/>
<term id="7157" con="Node" args="4861 2285 6287 7104"/>
<term id="7158" con="Table" args="7157 6290"/>
<term id="7159" con="Context" args="590 6728 4857 7158 6303"/>
<step id="3699" rule="E_Id" conclusion="7159 1223 5422" witnesses="5026"/>
<step id="3700" rule="E_Id" conclusion="7159 1224 5372" witnesses="5026"/>
<step id="3701" rule="E_App" premises="3699 3700" conclusion="7159 1225 5421"/>
<step id="3702" rule="P_Const" conclusion="7159 1892 4864 4857 4857"/>
<term id="7160" con="Assumed" args="2246 5372 4857"/>
<step id="3703" rule="P_Var" conclusion="7159 2248 5372 4857 7160"/>
<step id="3704" rule="Patrow_None" conclusion="7159 683 4883 7160 7160 4883"/>
<step id="3705" rule="Patrow_More" premises="3703 3704" conclusion="7159 2250 5417 4857 7160 4883"/>
<step id="3706" rule="Patrow_More" premises="3702 3705" conclusion="7159 2251 5418 4857 7160 4883"/>
<step id="3707" rule="P_Record" premises="3706" conclusion="7159 2252 5419 4857 7160"/>
<step id="3708" rule="P_Con" premises="3707" conclusion="7159 2253 5421 4857 7160"/>
<term id="7161" con="Key" args="16 2246"/>
<term id="7162" con="Node" args="4861 7161 5967 4861"/>
<term id="7163" con="Node" args="7162 4103 5922 5968"/>
<term id="7164" con="Node" args="4861 2285 6287 7163"/>
<term id="7165" con="Table" args="7164 6290"/>
<term id="7166" con="Context" args="590 6728 4857 7165 6303"/>
<step id="3709" rule="E_Id" conclusion="7166 1223 5422" witnesses="5026"/>
<step id="3710" rule="E_Id" conclusion="7166 2254 5372" witnesses="5026"/>
<step id="3711" rule="E_App" premises="3709 3710" conclusion="7166 2255 5421"/>
<step id="3712" rule="E_Id" conclusion="7166 1223 5422" witnesses="5026"/>
<step id="3713" rule="E_Id" conclusion="7166 2257 5803" witnesses="6699"/>
<step id="3714" rule="E_Id" conclusion="7166 1223 5422" witnesses="5026"/>
<step id="3715" rule="E_App" premises="3713 3714" conclusion="7166 2258 5802"/>
<step id="3716" rule="E_Id" conclusion="7166 2254 5372" witnesses="5026"/>
<step id="3717" rule="E_App" premises="3715 3716" conclusion="7166 2259 5372"/>
<step id="3718" rule="E_App" premises="3712 3717" conclusion="7166 2260 5421"/>
<step id="3719" rule="Exprow_None" conclusion="7166 695 4883"/>
<term id="7167" con="Row" args="678 5421 4883"/>
<step id="3720" rule="Exprow_More" premises="3718 3719" conclusion="7166 2261 7167"/>
<term id="7168" con="Row" args="673 5421 7167"/>
<step id="3721" rule="Exprow_More" premises="3711 3720" conclusion="7166 2262 7168"/>
<term id="7169" con="Record" args="7168"/>
<step id="3722" rule="E_Record" premises="3721" conclusion="7166 2263 7169"/>
<step id="3723" rule="P_Const" conclusion="7166 1892 4864 4857 4857"/>
<step id="3724" rule="P_Wild" conclusion="7166 700 5372 4857 4857"/>
<step id="3725" rule="Patrow_None" conclusion="7166 683 4883 4857 4857 4883"/>
<step id="3726" rule="Patrow_More" premises="3724 3725" conclusion="7166 1400 5417 4857 4857 4883"/>
<step id="3727" rule="Patrow_More" premises="3723 3726" conclusion="7166 2264 5418 4857 4857 4883"/>
<step id="3728" rule="P_Record" premises="3727" conclusion="7166 2265 5419 4857 4857"/>
<step id="3729" rule="P_Con" premises="3728" conclusion="7166 2266 5421 4857 4857"/>
<step id="3730" rule="P_Wild" conclusion="7166 700 5421 4857 4857"/>
<step id="3731" rule="Patrow_None" conclusion="7166 683 4883 4857 4857 4883"/>
<step id="3732" rule="Patrow_More" premises="3730 3731" conclusion="7166 1400 7167 4857 4857 4883"/>
<step id="3733" rule="Patrow_More" premises="3729 3732" conclusion="7166 2268 7168 4857 4857 4883"/>
<step id="3734" rule="P_Record" premises="3733" conclusion="7166 2269 7169 4857 4857"/>
<step id="3735" rule="E_Id" conclusion="7166 958 5684" witnesses="6699"/>
<step id="3736" rule="P_Wild" conclusion="7166 700 5421 4857 4857"/>
<step id="3737" rule="P_Const" conclusion="7166 1892 4864 4857 4857"/>
<step id="3738" rule="P_Var" conclusion="7166 829 5372 4857 7108"/>
<step id="3739" rule="Patrow_None" conclusion="7166 683 4883 7108 7108 4883"/>
<step id="3740" rule="Patrow_More" premises="3738 3739" conclusion="7166 831 5417 4857 7108 4883"/>
<step id="3741" rule="Patrow_More" premises="3737 3740" conclusion="7166 2206 5418 4857 7108 4883"/>
<step id="3742" rule="P_Record" premises="3741" conclusion="7166 2207 5419 4857 7108"/>
<step id="3743" rule="P_Con" premises="3742" conclusion="7166 2208 5421 4857 7108"/>
<step id="3744" rule="Patrow_None" conclusion="7166 683 4883 7108 7108 4883"/>
<step id="3745" rule="Patrow_More" premises="3743 3744" conclusion="7166 2272 7167 4857 7108 4883"/>
<step id="3746" rule="Patrow_More" premises="3736 3745" conclusion="7166 2273 7168 4857 7108 4883"/>
<step id="3747" rule="P_Record" premises="3746" conclusion="7166 2274 7169 4857 7108"/>
<term id="7170" con="Node" args="7162 4103 5922 7075"/>
<term id="7171" con="Node" args="4861 2285 6287 7170"/>
<term id="7172" con="Table" args="7171 6290"/>
<term id="7173" con="Context" args="590 6728 4857 7172 6303"/>
<step id="3748" rule="E_Id" conclusion="7173 954 6830" witnesses="6699"/>
<step id="3749" rule="E_Id" conclusion="7173 847 5372" witnesses="5026"/>
<step id="3750" rule="E_App" premises="3748 3749" conclusion="7173 2275 5684"/>
<step id="3751" rule="P_Wild" conclusion="7166 700 7169 4857 4857"/>
<step id="3752" rule="E_Id" conclusion="7166 958 5684" witnesses="6699"/>
<step id="3753" rule="Arms_Last" premises="3751 3752" conclusion="7166 1900 7169 5684"/>
<step id="3754" rule="Arms_More" premises="3747 3750 3753" conclusion="7166 2276 7169 5684"/>
<step id="3755" rule="Arms_More" premises="3734 3735 3754" conclusion="7166 2277 7169 5684"/>
<step id="3756" rule="E_Case" premises="3722 3755" conclusion="7166 2278 5684"/>
<step id="3757" rule="P_Wild" conclusion="7159 700 5421 4857 4857"/>
<step id="3758" rule="E_Id" conclusion="7159 958 5684" witnesses="6699"/>
<step id="3759" rule="Arms_Last" premises="3757 3758" conclusion="7159 1900 5421 5684"/>
<step id="3760" rule="Arms_More" premises="3708 3756 3759" conclusion="7159 2279 5421 5684"/>
<step id="3761" rule="E_Case" premises="3701 3760" conclusion="7159 2280 5684"/>
<step id="3762" rule="Arms_Last" premises="3698 3761" conclusion="7156 2281 5424 5684"/>
<step id="3763" rule="E_Fn" premises="3762" conclusion="7156 2282 6286" witnesses="5424"/>
<step id="3764" rule="Bodies_None" conclusion="7156 659 4863"/>
<step id="3765" rule="Bodies_More" premises="3763 3764" conclusion="7156 2283 7155"/>
<step id="3766" rule="Rec" premises="3692 3765" conclusion="7153 2283 7154" witnesses="7155"/>
<term id="7174" con="Context" args="1 6728 4857 6295 6303"/>
<term id="7175" con="Bind" args="2285 5253 4875"/>
<step id="3767" rule="D_Val" premises="3689 3766" conclusion="7174 2284 7175 6728"/>
<term id="7176" con="Context" args="1 6728 4857 6290 6303"/>
<step id="3768" rule="Strdec_Core" premises="3767" conclusion="7176 2290 7175 6728"/>
<term id="7177" con="Context" args="590 6728 4857 5738 6303"/>
<step id="3769" rule="Valbind_None" conclusion="7177 659 4875 4875"/>
<term id="7178" con="Assumed" args="2297 5741 4857"/>
<step id="3770" rule="Rec_Var" conclusion="7177 2299 5741 4857 7178"/>
<step id="3771" rule="Heads_None" conclusion="7177 659 4863 7178 7178"/>
<term id="7179" con="Tys" args="5741 4863"/>
<step id="3772" rule="Heads_More" premises="3770 3771" conclusion="7177 2313 7179 4857 7178"/>
<term id="7180" con="Context" args="590 6728 4857 5744 6303"/>
<step id="3773" rule="P_Var" conclusion="7180 1217 5422 4857 6794"/>
<step id="3774" rule="P_Var" conclusion="7180 1222 5372 6794 7103"/>
<step id="3775" rule="Patrow_None" conclusion="7180 683 4883 7103 7103 4883"/>
<step id="3776" rule="Patrow_More" premises="3774 3775" conclusion="7180 2114 5417 6794 7103 4883"/>
<step id="3777" rule="Patrow_More" premises="3773 3776" conclusion="7180 2115 5423 4857 7103 4883"/>
<step id="3778" rule="P_Record" premises="3777" conclusion="7180 2116 5424 4857 7103"/>
<term id="7181" con="Node" args="4861 2315 5742 7104"/>
<term id="7182" con="Table" args="7181 5737"/>
<term id="7183" con="Context" args="590 6728 4857 7182 6303"/>
<step id="3779" rule="E_Id" conclusion="7183 2302 6286" witnesses="6699"/>
<step id="3780" rule="E_Id" conclusion="7183 1223 5422" witnesses="5026"/>
<step id="3781" rule="E_Id" conclusion="7183 1224 5372" witnesses="5026"/>
<step id="3782" rule="Exprow_None" conclusion="7183 695 4883"/>
<step id="3783" rule="Exprow_More" premises="3781 3782" conclusion="7183 2017 5417"/>
<step id="3784" rule="Exprow_More" premises="3780 3783" conclusion="7183 2303 5423"/>
<step id="3785" rule="E_Record" premises="3784" conclusion="7183 2304 5424"/>
<step id="3786" rule="E_App" premises="3779 3785" conclusion="7183 2305 5684"/>
<step id="3787" rule="P_Var" conclusion="7183 829 5372 4857 7108"/>
<step id="3788" rule="P_Con" premises="3787" conclusion="7183 2306 5684 4857 7108"/>
<term id="7184" con="Node" args="4861 2315 5742 7109"/>
<term id="7185" con="Table" args="7184 5737"/>
<term id="7186" con="Context" args="590 6728 4857 7185 6303"/>
<step id="3789" rule="E_Id" conclusion="7186 2307 5741" witnesses="5026"/>
<step id="3790" rule="E_Id" conclusion="7186 1223 5422" witnesses="5026"/>
<step id="3791" rule="E_Id" conclusion="7186 847 5372" witnesses="5026"/>
<step id="3792" rule="Exprow_None" conclusion="7186 695 4883"/>
<step id="3793" rule="Exprow_More" premises="3791 3792" conclusion="7186 1769 5417"/>
<step id="3794" rule="Exprow_More" premises="3790 3793" conclusion="7186 2210 5423"/>
<step id="3795" rule="E_Record" premises="3794" conclusion="7186 2211 5424"/>
<step id="3796" rule="E_App" premises="3789 3795" conclusion="7186 2308 5372"/>
<step id="3797" rule="P_Nullary" conclusion="7183 957 5684 4857 4857"/>
<step id="3798" rule="E_Id" conclusion="7183 1224 5372" witnesses="5026"/>
<step id="3799" rule="Arms_Last" premises="3797 3798" conclusion="7183 1238 5684 5372"/>
<step id="3800" rule="Arms_More" premises="3788 3796 3799" conclusion="7183 2309 5684 5372"/>
<step id="3801" rule="E_Case" premises="3786 3800" conclusion="7183 2310 5372"/>
<step id="3802" rule="Arms_Last" premises="3778 3801" conclusion="7180 2311 5424 5372"/>
<step id="3803" rule="E_Fn" premises="3802" conclusion="7180 2312 5741" witnesses="5424"/>
<step id="3804" rule="Bodies_None" conclusion="7180 659 4863"/>
<step id="3805" rule="Bodies_More" premises="3803 3804" conclusion="7180 2313 7179"/>
<step id="3806" rule="Rec" premises="3772 3805" conclusion="7177 2313 7178" witnesses="7179"/>
<term id="7187" con="Context" args="1 6728 4857 5738 6303"/>
<term id="7188" con="Bind" args="2315 5251 4875"/>
<step id="3807" rule="D_Val" premises="3769 3806" conclusion="7187 2314 7188 6728"/>
<term id="7189" con="Context" args="1 6728 4857 5737 6303"/>
<step id="3808" rule="Strdec_Core" premises="3807" conclusion="7189 2320 7188 6728"/>
<term id="7190" con="Context" args="590 6728 4857 6095 6303"/>
<step id="3809" rule="Valbind_None" conclusion="7190 659 4875 4875"/>
<term id="7191" con="Assumed" args="2330 5920 4857"/>
<step id="3810" rule="Rec_Var" conclusion="7190 2332 5920 4857 7191"/>
<step id="3811" rule="Heads_None" conclusion="7190 659 4863 7191 7191"/>
<term id="7192" con="Tys" args="5920 4863"/>
<step id="3812" rule="Heads_More" premises="3810 3811" conclusion="7190 2353 7192 4857 7191"/>
<term id="7193" con="Context" args="590 6728 4857 6091 6303"/>
<step id="3813" rule="P_Var" conclusion="7193 1217 5422 4857 6794"/>
<term id="7194" con="Context" args="590 6728 4857 5934 6303"/>
<step id="3814" rule="P_Var" conclusion="7194 1222 5372 4857 6988"/>
<term id="7195" con="Node" args="4861 2355 5921 7104"/>
<term id="7196" con="Table" args="7195 5933"/>
<term id="7197" con="Context" args="590 6728 4857 7196 6303"/>
<term id="7198" con="Row" args="673 5425 7065"/>
<term id="7199" con="Record" args="7198"/>
<term id="7200" con="Arrow" args="7199 5422"/>
<step id="3815" rule="E_Id" conclusion="7197 2336 7200" witnesses="7070"/>
<step id="3816" rule="E_Id" conclusion="7197 2337 5425" witnesses="6699"/>
<step id="3817" rule="E_Id" conclusion="7197 1223 5422" witnesses="5026"/>
<step id="3818" rule="Exprow_None" conclusion="7197 695 4883"/>
<step id="3819" rule="Exprow_More" premises="3817 3818" conclusion="7197 1983 7065"/>
<step id="3820" rule="Exprow_More" premises="3816 3819" conclusion="7197 2338 7198"/>
<step id="3821" rule="E_Record" premises="3820" conclusion="7197 2339 7199"/>
<step id="3822" rule="E_App" premises="3815 3821" conclusion="7197 2340 5422"/>
<step id="3823" rule="E_Id" conclusion="7197 2307 5741" witnesses="6699"/>
<step id="3824" rule="E_Id" conclusion="7197 1223 5422" witnesses="5026"/>
<step id="3825" rule="E_Id" conclusion="7197 1224 5372" witnesses="5026"/>
<step id="3826" rule="Exprow_None" conclusion="7197 695 4883"/>
<step id="3827" rule="Exprow_More" premises="3825 3826" conclusion="7197 2017 5417"/>
<step id="3828" rule="Exprow_More" premises="3824 3827" conclusion="7197 2303 5423"/>
<step id="3829" rule="E_Record" premises="3828" conclusion="7197 2304 5424"/>
<step id="3830" rule="E_App" premises="3823 3829" conclusion="7197 2341 5372"/>
<step id="3831" rule="E_App" premises="3822 3830" conclusion="7197 2342 5421"/>
<step id="3832" rule="P_Var" conclusion="7197 1228 4864 4857 6776"/>
<step id="3833" rule="P_Var" conclusion="7197 829 5372 6776 7091"/>
<step id="3834" rule="Patrow_None" conclusion="7197 683 4883 7091 7091 4883"/>
<step id="3835" rule="Patrow_More" premises="3833 3834" conclusion="7197 831 5417 6776 7091 4883"/>
<step id="3836" rule="Patrow_More" premises="3832 3835" conclusion="7197 1230 5418 4857 7091 4883"/>
<step id="3837" rule="P_Record" premises="3836" conclusion="7197 1231 5419 4857 7091"/>
<step id="3838" rule="P_Con" premises="3837" conclusion="7197 1232 5421 4857 7091"/>
<term id="7201" con="Node" args="4861 2355 5921 7114"/>
<term id="7202" con="Table" args="7201 5933"/>
<term id="7203" con="Context" args="590 6728 4857 7202 6303"/>
<step id="3839" rule="E_Id" conclusion="7203 954 7080" witnesses="7061"/>
<step id="3840" rule="E_Id" conclusion="7203 1234 4864" witnesses="5026"/>
<step id="3841" rule="E_Id" conclusion="7203 2307 5741" witnesses="6699"/>
<step id="3842" rule="E_Id" conclusion="7203 1223 5422" witnesses="5026"/>
<step id="3843" rule="E_Id" conclusion="7203 847 5372" witnesses="5026"/>
<step id="3844" rule="Exprow_None" conclusion="7203 695 4883"/>
<step id="3845" rule="Exprow_More" premises="3843 3844" conclusion="7203 1769 5417"/>
<step id="3846" rule="Exprow_More" premises="3842 3845" conclusion="7203 2210 5423"/>
<step id="3847" rule="E_Record" premises="3846" conclusion="7203 2211 5424"/>
<step id="3848" rule="E_App" premises="3841 3847" conclusion="7203 2308 5372"/>
<step id="3849" rule="Exprow_None" conclusion="7203 695 4883"/>
<step id="3850" rule="Exprow_More" premises="3848 3849" conclusion="7203 2343 5417"/>
<step id="3851" rule="Exprow_More" premises="3840 3850" conclusion="7203 2344 5418"/>
<step id="3852" rule="E_Record" premises="3851" conclusion="7203 2345 5419"/>
<step id="3853" rule="E_App" premises="3839 3852" conclusion="7203 2346 5421"/>
<step id="3854" rule="P_Nullary" conclusion="7197 957 5421 4857 4857"/>
<step id="3855" rule="E_Id" conclusion="7197 958 5421" witnesses="7061"/>
<step id="3856" rule="Arms_Last" premises="3854 3855" conclusion="7197 959 5421 5421"/>
<step id="3857" rule="Arms_More" premises="3838 3853 3856" conclusion="7197 2347 5421 5421"/>
<step id="3858" rule="E_Case" premises="3831 3857" conclusion="7197 2348 5421"/>
<step id="3859" rule="Arms_Last" premises="3814 3858" conclusion="7194 2349 5372 5421"/>
<step id="3860" rule="E_Fn" premises="3859" conclusion="7194 2350 5422" witnesses="5372"/>
<step id="3861" rule="Arms_Last" premises="3813 3860" conclusion="7193 2351 5422 5422"/>
<step id="3862" rule="E_Fn" premises="3861" conclusion="7193 2352 5920" witnesses="5422"/>
<step id="3863" rule="Bodies_None" conclusion="7193 659 4863"/>
<step id="3864" rule="Bodies_More" premises="3862 3863" conclusion="7193 2353 7192"/>
<step id="3865" rule="Rec" premises="3812 3864" conclusion="7190 2353 7191" witnesses="7192"/>
<term id="7204" con="Context" args="1 6728 4857 6095 6303"/>
<term id="7205" con="Bind" args="2355 5247 4875"/>
<step id="3866" rule="D_Val" premises="3809 3865" conclusion="7204 2354 7205 6728"/>
<term id="7206" con="Context" args="1 6728 4857 5933 6303"/>
<step id="3867" rule="Strdec_Core" premises="3866" conclusion="7206 2360 7205 6728"/>
<term id="7207" con="Node" args="4861 2355 5247 4861"/>
<term id="7208" con="Node" args="7207 175 4897 4861"/>
<term id="7209" con="Node" args="7208 228 5198 5928"/>
<term id="7210" con="Node" args="7209 268 5139 5446"/>
<term id="7211" con="Node" args="5734 335 5193 7210"/>
<term id="7212" con="Node" args="5731 340 5153 7211"/>
<term id="7213" con="Table" args="7212 4858"/>
<term id="7214" con="Context" args="1 6728 4857 7213 6303"/>
<step id="3868" rule="Strdecs_None" conclusion="7214 978 5293 5293 6728"/>
<step id="3869" rule="Strdecs_More" premises="3867 3868" conclusion="7206 2377 5292 5293 6728"/>
<step id="3870" rule="Strdecs_More" premises="3808 3869" conclusion="7189 2378 5291 5293 6728"/>
<step id="3871" rule="Strdecs_More" premises="3768 3870" conclusion="7176 2379 5290 5293 6728"/>
<step id="3872" rule="Strdecs_More" premises="3688 3871" conclusion="7152 2380 5289 5293 6728"/>
<step id="3873" rule="Strdecs_More" premises="3624 3872" conclusion="7126 2381 5288 5293 6728"/>
<step id="3874" rule="Strdecs_More" premises="3526 3873" conclusion="7098 2382 5287 5293 6728"/>
<step id="3875" rule="Strdecs_More" premises="3466 3874" conclusion="7086 2383 5286 5293 6728"/>
<step id="3876" rule="Strdecs_More" premises="3320 3875" conclusion="7035 2384 5285 5293 6728"/>
<step id="3877" rule="Strdecs_More" premises="3262 3876" conclusion="7028 2385 4875 5293 6728"/>
<step id="3878" rule="S_Struct" premises="3877" conclusion="7028 2386 5293 6728"/>
<term id="7215" con="Bind" args="2388 5294 4875"/>
<step id="3879" rule="Strbind_None" conclusion="7028 1004 7215 7215 6728"/>
<step id="3880" rule="Strbind_More" premises="3878 3879" conclusion="7028 2392 4875 7215 6728"/>
<step id="3881" rule="Strdec_Structure" premises="3880" conclusion="7028 2393 7215 6728"/>
<step id="3882" rule="Topdec_Strdec" premises="3881" conclusion="7028 2394 4875 7215 6728 4875"/>
<term id="7216" con="Context" args="1 6728 4857 6208 6303"/>
<step id="3883" rule="Ty_Scalar" conclusion="7216 476 4866"/>
<step id="3884" rule="Type_Function" premises="3883" conclusion="7216 473 476 4866"/>
<step id="3885" rule="Typbind_None" conclusion="7216 478 6399 6399"/>
<step id="3886" rule="Typbind_More" premises="3884 3885" conclusion="7216 479 4875 6399"/>
<step id="3887" rule="D_Type" premises="3886" conclusion="7216 480 6399 6728"/>
<term id="7217" con="Context" args="1 6728 4857 6207 6303"/>
<step id="3888" rule="Strdec_Core" premises="3887" conclusion="7217 484 6399 6728"/>
<term id="7218" con="Context" args="590 6728 4857 6208 6303"/>
<step id="3889" rule="P_Var" conclusion="7218 1033 4866 4857 6684"/>
<term id="7219" con="Node" args="4861 3366 5548 4861"/>
<term id="7220" con="Table" args="7219 6207"/>
<term id="7221" con="Context" args="590 6728 4857 7220 6303"/>
<step id="3890" rule="E_Id" conclusion="7221 2408 5100" witnesses="5026"/>
<term id="7222" con="Args" args="4902 5325 5026"/>
<step id="3891" rule="E_Id" conclusion="7221 1521 4987" witnesses="7222"/>
<step id="3892" rule="E_Const" conclusion="7221 1598 4902"/>
<step id="3893" rule="E_Id" conclusion="7221 1047 4866" witnesses="5026"/>
<step id="3894" rule="Exprow_None" conclusion="7221 695 4883"/>
<step id="3895" rule="Exprow_More" premises="3893 3894" conclusion="7221 1048 4915"/>
<step id="3896" rule="Exprow_More" premises="3892 3895" conclusion="7221 2409 4985"/>
<step id="3897" rule="E_Record" premises="3896" conclusion="7221 2410 4986"/>
<step id="3898" rule="E_App" premises="3891 3897" conclusion="7221 2411 4902"/>
<step id="3899" rule="E_Const" conclusion="7221 2413 4902"/>
<step id="3900" rule="Exprow_None" conclusion="7221 695 4883"/>
<step id="3901" rule="Exprow_More" premises="3899 3900" conclusion="7221 2414 4942"/>
<step id="3902" rule="Exprow_More" premises="3898 3901" conclusion="7221 2415 5098"/>
<step id="3903" rule="E_Record" premises="3902" conclusion="7221 2416 5099"/>
<step id="3904" rule="E_App" premises="3890 3903" conclusion="7221 2417 4874"/>
<step id="3905" rule="Arms_Last" premises="3889 3904" conclusion="7218 2418 4866 4874"/>
<step id="3906" rule="E_Fn" premises="3905" conclusion="7218 2419 6209" witnesses="4866"/>
<term id="7223" con="Assumed" args="2422 6209 4857"/>
<step id="3907" rule="P_Var" conclusion="7218 2428 6209 4857 7223"/>
<step id="3908" rule="Tys_None" conclusion="7218 988 4863"/>
<step id="3909" rule="Ty_Con" premises="3908" conclusion="7218 1110 4866"/>
<step id="3910" rule="Ty_Con" premises="3908" conclusion="7218 1469 4874"/>
<step id="3911" rule="Ty_Arrow" premises="3909 3910" conclusion="7218 2429 6209"/>
<step id="3912" rule="P_Typed" premises="3907 3911" conclusion="7218 2430 6209 4857 7223"/>
<term id="7224" con="Val" args="115 6209"/>
<term id="7225" con="Bind" args="2423 7224 4875"/>
<step id="3913" rule="Valbind_None" conclusion="7218 659 7225 7225"/>
<step id="3914" rule="Valbind_More" premises="3906 3912 3913" conclusion="7218 2431 4875 7225"/>
<step id="3915" rule="Rec_None" conclusion="7218 659 4857"/>
<step id="3916" rule="D_Val" premises="3914 3915" conclusion="7216 2432 7225 6728"/>
<step id="3917" rule="Strdec_Core" premises="3916" conclusion="7217 2433 7225 6728"/>
<term id="7226" con="Node" args="4861 2423 7224 4861"/>
<term id="7227" con="Node" args="4861 102 4872 7226"/>
<term id="7228" con="Node" args="5168 303 5170 7227"/>
<term id="7229" con="Node" args="7228 323 4984 5191"/>
<term id="7230" con="Node" args="7229 335 5193 5233"/>
<term id="7231" con="Node" args="6205 340 5153 7230"/>
<term id="7232" con="Table" args="7231 4858"/>
<term id="7233" con="Context" args="1 6728 4857 7232 6303"/>
<term id="7234" con="Bind" args="2423 7224 6399"/>
<step id="3918" rule="Strdecs_None" conclusion="7233 978 7234 7234 6728"/>
<step id="3919" rule="Strdecs_More" premises="3917 3918" conclusion="7217 2443 6399 7234 6728"/>
<step id="3920" rule="Strdecs_More" premises="3888 3919" conclusion="7217 2444 4875 7234 6728"/>
<step id="3921" rule="S_Struct" premises="3920" conclusion="7217 2445 7234 6728"/>
<term id="7235" con="Declared" args="948 1 1 4932 474"/>
<term id="7236" con="Con" args="7235 4863"/>
<term id="7237" con="Type" args="1 7236 4875"/>
<term id="7238" con="Bind" args="481 7237 4875"/>
<term id="7239" con="Flexible" args="7235"/>
<term id="7240" con="Slots" args="7239 5594 5594"/>
<term id="7241" con="Stamps" args="4856 948 7240 4856"/>
<term id="7242" con="Stamps" args="4856 817 5595 7241"/>
<term id="7243" con="Stamps" args="7242 603 5755 4856"/>
<step id="3922" rule="Spec_Eqtype" conclusion="7217 2448 7238 7243" witnesses="948"/>
<term id="7244" con="Node" args="4861 481 7237 4861"/>
<term id="7245" con="Node" args="4861 181 5144 7244"/>
<term id="7246" con="Node" args="5140 193 5142 7245"/>
<term id="7247" con="Node" args="5134 205 4969 7246"/>
<term id="7248" con="Node" args="5108 308 5110 7247"/>
<term id="7249" con="Node" args="5317 318 5038 7248"/>
<term id="7250" con="Node" args="5301 329 4984 7249"/>
<term id="7251" con="Node" args="7250 340 5153 5234"/>
<term id="7252" con="Table" args="7251 4858"/>
<term id="7253" con="Context" args="1 7243 4857 7252 6303"/>
<step id="3923" rule="Tys_None" conclusion="7253 988 4863"/>
<step id="3924" rule="Ty_Con" premises="3923" conclusion="7253 1110 7236"/>
<step id="3925" rule="Ty_Con" premises="3923" conclusion="7253 1469 4874"/>
<term id="7254" con="Arrow" args="7236 4874"/>
<step id="3926" rule="Ty_Arrow" premises="3924 3925" conclusion="7253 2429 7254"/>
<term id="7255" con="Val" args="115 7254"/>
<term id="7256" con="Bind" args="2423 7255 4875"/>
<step id="3927" rule="Valdesc_None" conclusion="7253 996 7256 7256"/>
<step id="3928" rule="Valdesc_More" premises="3926 3927" conclusion="7253 2450 4875 7256"/>
<step id="3929" rule="Spec_Val" premises="3928" conclusion="7253 2451 7256 7243"/>
<term id="7257" con="Node" args="4861 2423 7255 4861"/>
<term id="7258" con="Node" args="4861 102 4872 7257"/>
<term id="7259" con="Node" args="5168 303 5170 7258"/>
<term id="7260" con="Node" args="7259 323 4984 5191"/>
<term id="7261" con="Node" args="7260 335 5193 5233"/>
<term id="7262" con="Node" args="7250 340 5153 7261"/>
<term id="7263" con="Table" args="7262 4858"/>
<term id="7264" con="Context" args="1 7243 4857 7263 6303"/>
<term id="7265" con="Bind" args="2423 7255 7238"/>
<step id="3930" rule="Specs_None" conclusion="7217 7264 999 7265 6673 7265 7243"/>
<step id="3931" rule="Specs_More" premises="3929 3930" conclusion="7217 7253 2452 7238 6673 7265 7243"/>
<step id="3932" rule="Specs_More" premises="3922 3931" conclusion="7217 7217 2453 4875 6673 7265 7243"/>
<step id="3933" rule="Sig_Specs" premises="3932" conclusion="7217 2454 7265 7243"/>
<term id="7266" con="Args" args="7236 5026 5026"/>
<term id="7267" con="Package" args="5324 7240"/>
<step id="3934" rule="Pack" conclusion="6728 6674 7265 7243 7266 7267"/>
<step id="3935" rule="Signature_Packed" premises="3933 3934" conclusion="7217 2454 7267" witnesses="7266"/>
<step id="3936" rule="Enrich_Same" conclusion="7234 7234"/>
<step id="3937" rule="Enrich_Instance" premises="3936" conclusion="7234 5326"/>
<step id="3938" rule="Match" premises="3937" conclusion="6728 7234 7267 5325"/>
<step id="3939" rule="S_Transparent" premises="3921 3935 3938" conclusion="7217 2455 5326 6728" witnesses="5325"/>
<term id="7268" con="Bind" args="2457 5327 4875"/>
<step id="3940" rule="Strbind_None" conclusion="7217 1004 7268 7268 6728"/>
<step id="3941" rule="Strbind_More" premises="3939 3940" conclusion="7217 2461 4875 7268 6728"/>
<step id="3942" rule="Strdec_Structure" premises="3941" conclusion="7217 2462 7268 6728"/>
<step id="3943" rule="Topdec_Strdec" premises="3942" conclusion="7217 2463 4875 7268 6728 4875"/>
<term id="7269" con="Node" args="5301 329 4984 5609"/>
<term id="7270" con="Node" args="7269 340 5153 5234"/>
<term id="7271" con="Table" args="7270 4858"/>
<term id="7272" con="Table" args="4861 7271"/>
<term id="7273" con="Context" args="1 6728 4857 7272 6303"/>
<step id="3944" rule="Ty_Scalar" conclusion="7273 554 4902"/>
<step id="3945" rule="Type_Function" premises="3944" conclusion="7273 473 554 4902"/>
<term id="7274" con="Bind" args="481 5219 4875"/>
<step id="3946" rule="Typbind_None" conclusion="7273 478 7274 7274"/>
<step id="3947" rule="Typbind_More" premises="3945 3946" conclusion="7273 2474 4875 7274"/>
<step id="3948" rule="D_Type" premises="3947" conclusion="7273 2475 7274 6728"/>
<term id="7275" con="Context" args="1 6728 4857 7271 6303"/>
<step id="3949" rule="Strdec_Core" premises="3948" conclusion="7275 2476 7274 6728"/>
<term id="7276" con="Context" args="590 6728 4857 5339 6303"/>
<step id="3950" rule="P_Var" conclusion="7276 1033 4902 4857 6934"/>
<term id="7277" con="Table" args="6936 5338"/>
<term id="7278" con="Context" args="590 6728 4857 7277 6303"/>
<step id="3951" rule="E_Id" conclusion="7278 2408 5100" witnesses="5026"/>
<term id="7279" con="Args" args="4902 5542 5026"/>
<step id="3952" rule="E_Id" conclusion="7278 1521 6946" witnesses="7279"/>
<step id="3953" rule="E_Const" conclusion="7278 1598 4902"/>
<step id="3954" rule="E_Id" conclusion="7278 1047 4902" witnesses="5026"/>
<step id="3955" rule="Exprow_None" conclusion="7278 695 4883"/>
<step id="3956" rule="Exprow_More" premises="3954 3955" conclusion="7278 1048 4942"/>
<step id="3957" rule="Exprow_More" premises="3953 3956" conclusion="7278 2409 5098"/>
<step id="3958" rule="E_Record" premises="3957" conclusion="7278 2410 5099"/>
<step id="3959" rule="E_App" premises="3952 3958" conclusion="7278 2411 4902"/>
<step id="3960" rule="E_Const" conclusion="7278 2413 4902"/>
<step id="3961" rule="Exprow_None" conclusion="7278 695 4883"/>
<step id="3962" rule="Exprow_More" premises="3960 3961" conclusion="7278 2414 4942"/>
<step id="3963" rule="Exprow_More" premises="3959 3962" conclusion="7278 2415 5098"/>
<step id="3964" rule="E_Record" premises="3963" conclusion="7278 2416 5099"/>
<step id="3965" rule="E_App" premises="3951 3964" conclusion="7278 2417 4874"/>
<step id="3966" rule="Arms_Last" premises="3950 3965" conclusion="7276 2418 4902 4874"/>
<step id="3967" rule="E_Fn" premises="3966" conclusion="7276 2479 5340" witnesses="4902"/>
<term id="7280" con="Assumed" args="2422 5340 4857"/>
<step id="3968" rule="P_Var" conclusion="7276 2428 5340 4857 7280"/>
<step id="3969" rule="Tys_None" conclusion="7276 988 4863"/>
<step id="3970" rule="Ty_Con" premises="3969" conclusion="7276 1110 4902"/>
<step id="3971" rule="Ty_Con" premises="3969" conclusion="7276 1469 4874"/>
<step id="3972" rule="Ty_Arrow" premises="3970 3971" conclusion="7276 2429 5340"/>
<step id="3973" rule="P_Typed" premises="3968 3972" conclusion="7276 2430 5340 4857 7280"/>
<term id="7281" con="Bind" args="2423 6150 4875"/>
<step id="3974" rule="Valbind_None" conclusion="7276 659 7281 7281"/>
<step id="3975" rule="Valbind_More" premises="3967 3973 3974" conclusion="7276 2485 4875 7281"/>
<step id="3976" rule="Rec_None" conclusion="7276 659 4857"/>
<term id="7282" con="Context" args="1 6728 4857 5339 6303"/>
<step id="3977" rule="D_Val" premises="3975 3976" conclusion="7282 2486 7281 6728"/>
<term id="7283" con="Context" args="1 6728 4857 5338 6303"/>
<step id="3978" rule="Strdec_Core" premises="3977" conclusion="7283 2487 7281 6728"/>
<term id="7284" con="Context" args="590 6728 4857 6162 6303"/>
<step id="3979" rule="Valbind_None" conclusion="7284 659 4875 4875"/>
<term id="7285" con="Assumed" args="2495 4987 4857"/>
<step id="3980" rule="Rec_Var" conclusion="7284 2497 4987 4857 7285"/>
<step id="3981" rule="Heads_None" conclusion="7284 659 4863 7285 7285"/>
<term id="7286" con="Tys" args="4987 4863"/>
<step id="3982" rule="Heads_More" premises="3980 3981" conclusion="7284 2545 7286 4857 7285"/>
<term id="7287" con="Context" args="590 6728 4857 6158 6303"/>
<step id="3983" rule="P_Var" conclusion="7287 1033 4902 4857 6934"/>
<term id="7288" con="Assumed" args="2500 4866 6934"/>
<step id="3984" rule="P_Var" conclusion="7287 2502 4866 6934 7288"/>
<step id="3985" rule="Patrow_None" conclusion="7287 683 4883 7288 7288 4883"/>
<step id="3986" rule="Patrow_More" premises="3984 3985" conclusion="7287 2504 4915 6934 7288 4883"/>
<step id="3987" rule="Patrow_More" premises="3983 3986" conclusion="7287 2505 4985 4857 7288 4883"/>
<step id="3988" rule="P_Record" premises="3987" conclusion="7287 2506 4986 4857 7288"/>
<term id="7289" con="Node" args="4861 3880 5548 4861"/>
<term id="7290" con="Node" args="6936 2547 4988 7289"/>
<term id="7291" con="Table" args="7290 6157"/>
<term id="7292" con="Context" args="590 6728 4857 7291 6303"/>
<step id="3989" rule="E_Id" conclusion="7292 1284 6941" witnesses="5542"/>
<step id="3990" rule="E_Id" conclusion="7292 2508 6959" witnesses="5542"/>
<step id="3991" rule="E_Id" conclusion="7292 1047 4902" witnesses="5026"/>
<step id="3992" rule="E_App" premises="3990 3991" conclusion="7292 2509 4902"/>
<step id="3993" rule="E_Const" conclusion="7292 2511 4902"/>
<step id="3994" rule="Exprow_None" conclusion="7292 695 4883"/>
<step id="3995" rule="Exprow_More" premises="3993 3994" conclusion="7292 2512 4942"/>
<step id="3996" rule="Exprow_More" premises="3992 3995" conclusion="7292 2513 5098"/>
<step id="3997" rule="E_Record" premises="3996" conclusion="7292 2514 5099"/>
<step id="3998" rule="E_App" premises="3989 3997" conclusion="7292 2515 4912"/>
<step id="3999" rule="E_Id" conclusion="7292 2517 4987" witnesses="5026"/>
<step id="4000" rule="E_Id" conclusion="7292 1047 4902" witnesses="5026"/>
<step id="4001" rule="E_Id" conclusion="7292 1538 6700" witnesses="5325"/>
<step id="4002" rule="E_Id" conclusion="7292 2518 4866" witnesses="5026"/>
<step id="4003" rule="E_Const" conclusion="7292 2520 4866"/>
<step id="4004" rule="Exprow_None" conclusion="7292 695 4883"/>
<step id="4005" rule="Exprow_More" premises="4003 4004" conclusion="7292 2521 4915"/>
<step id="4006" rule="Exprow_More" premises="4002 4005" conclusion="7292 2522 6695"/>
<step id="4007" rule="E_Record" premises="4006" conclusion="7292 2523 6696"/>
<step id="4008" rule="E_App" premises="4001 4007" conclusion="7292 2524 4866"/>
<step id="4009" rule="Exprow_None" conclusion="7292 695 4883"/>
<step id="4010" rule="Exprow_More" premises="4008 4009" conclusion="7292 2525 4915"/>
<step id="4011" rule="Exprow_More" premises="4000 4010" conclusion="7292 2526 4985"/>
<step id="4012" rule="E_Record" premises="4011" conclusion="7292 2527 4986"/>
<step id="4013" rule="E_App" premises="3999 4012" conclusion="7292 2528 4902"/>
<step id="4014" rule="E_Id" conclusion="7292 1289 6697" witnesses="5325"/>
<step id="4015" rule="E_Id" conclusion="7292 2518 4866" witnesses="5026"/>
<step id="4016" rule="E_Const" conclusion="7292 1073 4866"/>
<step id="4017" rule="Exprow_None" conclusion="7292 695 4883"/>
<step id="4018" rule="Exprow_More" premises="4016 4017" conclusion="7292 1074 4915"/>
<step id="4019" rule="Exprow_More" premises="4015 4018" conclusion="7292 2529 6695"/>
<step id="4020" rule="E_Record" premises="4019" conclusion="7292 2530 6696"/>
<step id="4021" rule="E_App" premises="4014 4020" conclusion="7292 2531 4912"/>
<step id="4022" rule="E_Id" conclusion="7292 2517 4987" witnesses="5026"/>
<step id="4023" rule="E_Id" conclusion="7292 1047 4902" witnesses="5026"/>
<step id="4024" rule="E_Id" conclusion="7292 2518 4866" witnesses="5026"/>
<step id="4025" rule="Exprow_None" conclusion="7292 695 4883"/>
<step id="4026" rule="Exprow_More" premises="4024 4025" conclusion="7292 2532 4915"/>
<step id="4027" rule="Exprow_More" premises="4023 4026" conclusion="7292 2533 4985"/>
<step id="4028" rule="E_Record" premises="4027" conclusion="7292 2534 4986"/>
<step id="4029" rule="E_App" premises="4022 4028" conclusion="7292 2535 4902"/>
<step id="4030" rule="E_Id" conclusion="7292 1284 6941" witnesses="5542"/>
<step id="4031" rule="E_Id" conclusion="7292 1047 4902" witnesses="5026"/>
<step id="4032" rule="E_Const" conclusion="7292 1598 4902"/>
<step id="4033" rule="Exprow_None" conclusion="7292 695 4883"/>
<step id="4034" rule="Exprow_More" premises="4032 4033" conclusion="7292 1599 4942"/>
<step id="4035" rule="Exprow_More" premises="4031 4034" conclusion="7292 1600 5098"/>
<step id="4036" rule="E_Record" premises="4035" conclusion="7292 1601 5099"/>
<step id="4037" rule="E_App" premises="4030 4036" conclusion="7292 2536 4912"/>
<step id="4038" rule="E_Id" conclusion="7292 2538 4871" witnesses="5026"/>
<step id="4039" rule="E_Raise" premises="4038" conclusion="7292 2539 4902" witnesses="4902"/>
<step id="4040" rule="E_Const" conclusion="7292 1598 4902"/>
<step id="4041" rule="E_If" premises="4037 4039 4040" conclusion="7292 2540 4902"/>
<step id="4042" rule="E_If" premises="4021 4029 4041" conclusion="7292 2541 4902"/>
<step id="4043" rule="E_If" premises="3998 4013 4042" conclusion="7292 2542 4902"/>
<step id="4044" rule="Arms_Last" premises="3988 4043" conclusion="7287 2543 4986 4902"/>
<step id="4045" rule="E_Fn" premises="4044" conclusion="7287 2544 4987" witnesses="4986"/>
<step id="4046" rule="Bodies_None" conclusion="7287 659 4863"/>
<step id="4047" rule="Bodies_More" premises="4045 4046" conclusion="7287 2545 7286"/>
<step id="4048" rule="Rec" premises="3982 4047" conclusion="7284 2545 7285" witnesses="7286"/>
<term id="7293" con="Context" args="1 6728 4857 6162 6303"/>
<term id="7294" con="Bind" args="2547 4988 4875"/>
<step id="4049" rule="D_Val" premises="3979 4048" conclusion="7293 2546 7294 6728"/>
<term id="7295" con="Context" args="1 6728 4857 6157 6303"/>
<step id="4050" rule="Strdec_Core" premises="4049" conclusion="7295 2552 7294 6728"/>
<term id="7296" con="Node" args="6149 558 5219 4861"/>
<term id="7297" con="Node" args="7296 217 4969 5231"/>
<term id="7298" con="Node" args="5218 268 5139 7297"/>
<term id="7299" con="Node" args="6154 335 5193 7298"/>
<term id="7300" con="Node" args="5336 340 5153 7299"/>
<term id="7301" con="Table" args="7300 4858"/>
<term id="7302" con="Context" args="1 6728 4857 7301 6303"/>
<term id="7303" con="Bind" args="2423 6150 7274"/>
<term id="7304" con="Bind" args="2547 4988 7303"/>
<step id="4051" rule="Strdecs_None" conclusion="7302 978 7304 7304 6728"/>
<step id="4052" rule="Strdecs_More" premises="4050 4051" conclusion="7295 2563 7303 7304 6728"/>
<step id="4053" rule="Strdecs_More" premises="3978 4052" conclusion="7283 2564 7274 7304 6728"/>
<step id="4054" rule="Strdecs_More" premises="3949 4053" conclusion="7275 2565 4875 7304 6728"/>
<step id="4055" rule="S_Struct" premises="4054" conclusion="7275 2566 7304 6728"/>
<term id="7305" con="Declared" args="950 1 1 4932 474"/>
<term id="7306" con="Con" args="7305 4863"/>
<term id="7307" con="Type" args="1 7306 4875"/>
<term id="7308" con="Bind" args="481 7307 4875"/>
<term id="7309" con="Flexible" args="7305"/>
<term id="7310" con="Slots" args="7309 5594 5594"/>
<term id="7311" con="Stamps" args="4856 950 7310 4856"/>
<term id="7312" con="Stamps" args="6727 603 5755 7311"/>
<step id="4056" rule="Spec_Eqtype" conclusion="7275 2448 7308 7312" witnesses="950"/>
<term id="7313" con="Node" args="4861 481 7307 4861"/>
<term id="7314" con="Node" args="4861 181 5144 7313"/>
<term id="7315" con="Node" args="5329 193 5142 7314"/>
<term id="7316" con="Node" args="5134 205 4969 7315"/>
<term id="7317" con="Node" args="5108 308 5110 7316"/>
<term id="7318" con="Node" args="5317 318 5038 7317"/>
<term id="7319" con="Node" args="5301 329 4984 7318"/>
<term id="7320" con="Node" args="7319 340 5153 5234"/>
<term id="7321" con="Table" args="7320 4858"/>
<term id="7322" con="Context" args="1 7312 4857 7321 6303"/>
<step id="4057" rule="Tys_None" conclusion="7322 988 4863"/>
<step id="4058" rule="Ty_Con" premises="4057" conclusion="7322 1110 7306"/>
<step id="4059" rule="Ty_Con" premises="4057" conclusion="7322 1469 4874"/>
<term id="7323" con="Arrow" args="7306 4874"/>
<step id="4060" rule="Ty_Arrow" premises="4058 4059" conclusion="7322 2429 7323"/>
<term id="7324" con="Val" args="115 7323"/>
<term id="7325" con="Bind" args="2423 7324 4875"/>
<step id="4061" rule="Valdesc_None" conclusion="7322 996 7325 7325"/>
<step id="4062" rule="Valdesc_More" premises="4060 4061" conclusion="7322 2450 4875 7325"/>
<step id="4063" rule="Spec_Val" premises="4062" conclusion="7322 2451 7325 7312"/>
<term id="7326" con="Node" args="4861 2423 7324 4861"/>
<term id="7327" con="Node" args="4861 102 4872 7326"/>
<term id="7328" con="Node" args="5168 303 5170 7327"/>
<term id="7329" con="Node" args="7328 323 4984 5191"/>
<term id="7330" con="Node" args="7329 335 5193 5233"/>
<term id="7331" con="Node" args="7319 340 5153 7330"/>
<term id="7332" con="Table" args="7331 4858"/>
<term id="7333" con="Context" args="1 7312 4857 7332 6303"/>
<step id="4064" rule="Tys_None" conclusion="7333 988 4863"/>
<step id="4065" rule="Ty_Con" premises="4064" conclusion="7333 1110 7306"/>
<step id="4066" rule="Ty_Con" premises="4064" conclusion="7333 2568 4866"/>
<step id="4067" rule="Tyrow_None" conclusion="7333 1114 4883"/>
<step id="4068" rule="Tyrow_More" premises="4066 4067" conclusion="7333 2570 4915"/>
<term id="7334" con="Row" args="673 7306 4915"/>
<step id="4069" rule="Tyrow_More" premises="4065 4068" conclusion="7333 2571 7334"/>
<term id="7335" con="Record" args="7334"/>
<step id="4070" rule="Ty_Record" premises="4069" conclusion="7333 2572 7335"/>
<term id="7336" con="Arrow" args="7335 7306"/>
<step id="4071" rule="Ty_Arrow" premises="4070 4065" conclusion="7333 2573 7336"/>
<term id="7337" con="Val" args="115 7336"/>
<term id="7338" con="Bind" args="2547 7337 4875"/>
<step id="4072" rule="Valdesc_None" conclusion="7333 996 7338 7338"/>
<step id="4073" rule="Valdesc_More" premises="4071 4072" conclusion="7333 2575 4875 7338"/>
<step id="4074" rule="Spec_Val" premises="4073" conclusion="7333 2576 7338 7312"/>
<term id="7339" con="Node" args="4861 2547 7337 4861"/>
<term id="7340" con="Node" args="7339 558 5219 4861"/>
<term id="7341" con="Node" args="7340 217 4969 5231"/>
<term id="7342" con="Node" args="5218 268 5139 7341"/>
<term id="7343" con="Node" args="7329 335 5193 7342"/>
<term id="7344" con="Node" args="7319 340 5153 7343"/>
<term id="7345" con="Table" args="7344 4858"/>
<term id="7346" con="Context" args="1 7312 4857 7345 6303"/>
<term id="7347" con="Bind" args="2423 7324 7308"/>
<term id="7348" con="Bind" args="2547 7337 7347"/>
<step id="4075" rule="Specs_None" conclusion="7275 7346 999 7348 6673 7348 7312"/>
<step id="4076" rule="Specs_More" premises="4074 4075" conclusion="7275 7333 2577 7347 6673 7348 7312"/>
<step id="4077" rule="Specs_More" premises="4063 4076" conclusion="7275 7322 2578 7308 6673 7348 7312"/>
<step id="4078" rule="Specs_More" premises="4056 4077" conclusion="7275 7275 2579 4875 6673 7348 7312"/>
<step id="4079" rule="Sig_Specs" premises="4078" conclusion="7275 2580 7348 7312"/>
<term id="7349" con="Args" args="7306 5026 5026"/>
<term id="7350" con="Package" args="5541 7310"/>
<step id="4080" rule="Pack" conclusion="6728 6674 7348 7312 7349 7350"/>
<step id="4081" rule="Signature_Packed" premises="4079 4080" conclusion="7275 2580 7350" witnesses="7349"/>
<step id="4082" rule="Enrich_Same" conclusion="7304 7304"/>
<step id="4083" rule="Enrich_Instance" premises="4082" conclusion="7304 5543"/>
<step id="4084" rule="Match" premises="4083" conclusion="6728 7304 7350 5542"/>
<step id="4085" rule="S_Transparent" premises="4055 4081 4084" conclusion="7275 2581 5543 6728" witnesses="5542"/>
<term id="7351" con="Bind" args="2583 5544 4875"/>
<step id="4086" rule="Strbind_None" conclusion="7275 1004 7351 7351 6728"/>
<step id="4087" rule="Strbind_More" premises="4085 4086" conclusion="7275 2587 4875 7351 6728"/>
<step id="4088" rule="Strdec_Structure" premises="4087" conclusion="7275 2588 7351 6728"/>
<step id="4089" rule="Topdec_Strdec" premises="4088" conclusion="7275 2589 4875 7351 6728 4875"/>
<term id="7352" con="Node" args="7269 340 5153 5829"/>
<term id="7353" con="Table" args="7352 4858"/>
<term id="7354" con="Table" args="4861 7353"/>
<term id="7355" con="Context" args="1 6728 4857 7354 6303"/>
<step id="4090" rule="Ty_Scalar" conclusion="7355 2598 5471"/>
<step id="4091" rule="Type_Function" premises="4090" conclusion="7355 473 2598 5471"/>
<term id="7356" con="Type" args="1 5471 4875"/>
<term id="7357" con="Bind" args="2602 7356 4875"/>
<step id="4092" rule="Typbind_None" conclusion="7355 478 7357 7357"/>
<step id="4093" rule="Typbind_More" premises="4091 4092" conclusion="7355 2600 4875 7357"/>
<step id="4094" rule="D_Type" premises="4093" conclusion="7355 2601 7357 6728"/>
<term id="7358" con="Context" args="1 6728 4857 7353 6303"/>
<step id="4095" rule="Strdec_Core" premises="4094" conclusion="7358 2605 7357 6728"/>
<term id="7359" con="Node" args="4861 2602 7356 4861"/>
<term id="7360" con="Node" args="7359 175 4897 4861"/>
<term id="7361" con="Node" args="7360 228 5198 5217"/>
<term id="7362" con="Node" args="7361 268 5139 5232"/>
<term id="7363" con="Node" args="5547 335 5193 7362"/>
<term id="7364" con="Node" args="7269 340 5153 7363"/>
<term id="7365" con="Table" args="7364 4858"/>
<term id="7366" con="Context" args="1 6728 4857 7365 6303"/>
<step id="4096" rule="Strdecs_None" conclusion="7366 978 7357 7357 6728"/>
<step id="4097" rule="Strdecs_More" premises="4095 4096" conclusion="7358 2613 4875 7357 6728"/>
<step id="4098" rule="S_Struct" premises="4097" conclusion="7358 2614 7357 6728"/>
<term id="7367" con="Declared" args="496 1 1 4932 2596"/>
<term id="7368" con="Con" args="7367 4863"/>
<term id="7369" con="Type" args="1 7368 4875"/>
<term id="7370" con="Bind" args="2602 7369 4875"/>
<term id="7371" con="Flexible" args="7367"/>
<term id="7372" con="Slots" args="7371 5594 5594"/>
<term id="7373" con="Stamps" args="4856 496 7372 4856"/>
<term id="7374" con="Stamps" args="7373 817 5595 4856"/>
<term id="7375" con="Stamps" args="7374 603 5755 4856"/>
<step id="4099" rule="Spec_Eqtype" conclusion="7358 2617 7370 7375" witnesses="496"/>
<term id="7376" con="Node" args="4861 2602 7369 4861"/>
<term id="7377" con="Node" args="7376 175 4897 4861"/>
<term id="7378" con="Node" args="7377 228 5198 5217"/>
<term id="7379" con="Node" args="7378 268 5139 5232"/>
<term id="7380" con="Node" args="5547 335 5193 7379"/>
<term id="7381" con="Node" args="7269 340 5153 7380"/>
<term id="7382" con="Table" args="7381 4858"/>
<term id="7383" con="Context" args="1 7375 4857 7382 6303"/>
<step id="4100" rule="Specs_None" conclusion="7358 7383 999 7370 6673 7370 7375"/>
<step id="4101" rule="Specs_More" premises="4099 4100" conclusion="7358 7358 2618 4875 6673 7370 7375"/>
<step id="4102" rule="Sig_Specs" premises="4101" conclusion="7358 2619 7370 7375"/>
<term id="7384" con="Args" args="7368 5026 5026"/>
<term id="7385" con="Package" args="5469 7372"/>
<step id="4103" rule="Pack" conclusion="6728 6674 7370 7375 7384 7385"/>
<step id="4104" rule="Signature_Packed" premises="4102 4103" conclusion="7358 2619 7385" witnesses="7384"/>
<step id="4105" rule="Enrich_Same" conclusion="7357 7357"/>
<step id="4106" rule="Enrich_Instance" premises="4105" conclusion="7357 5473"/>
<step id="4107" rule="Match" premises="4106" conclusion="6728 7357 7385 5472"/>
<step id="4108" rule="S_Transparent" premises="4098 4104 4107" conclusion="7358 2620 5473 6728" witnesses="5472"/>
<term id="7386" con="Bind" args="2622 5474 4875"/>
<step id="4109" rule="Strbind_None" conclusion="7358 1004 7386 7386 6728"/>
<step id="4110" rule="Strbind_More" premises="4108 4109" conclusion="7358 2626 4875 7386 6728"/>
<step id="4111" rule="Strdec_Structure" premises="4110" conclusion="7358 2627 7386 6728"/>
<step id="4112" rule="Topdec_Strdec" premises="4111" conclusion="7358 2628 4875 7386 6728 4875"/>
<term id="7387" con="Node" args="5478 313 4929 5300"/>
<term id="7388" con="Node" args="7387 329 4984 5609"/>
<term id="7389" con="Node" args="7388 340 5153 5829"/>
<term id="7390" con="Table" args="7389 4858"/>
<term id="7391" con="Table" args="4861 7390"/>
<term id="7392" con="Context" args="1 6728 4857 7391 6303"/>
<step id="4113" rule="Ty_Scalar" conclusion="7392 2639 5487"/>
<step id="4114" rule="Type_Function" premises="4113" conclusion="7392 473 2639 5487"/>
<term id="7393" con="Type" args="1 5487 4875"/>
<term id="7394" con="Bind" args="2643 7393 4875"/>
<step id="4115" rule="Typbind_None" conclusion="7392 478 7394 7394"/>
<step id="4116" rule="Typbind_More" premises="4114 4115" conclusion="7392 2641 4875 7394"/>
<step id="4117" rule="D_Type" premises="4116" conclusion="7392 2642 7394 6728"/>
<term id="7395" con="Context" args="1 6728 4857 7390 6303"/>
<step id="4118" rule="Strdec_Core" premises="4117" conclusion="7395 2646 7394 6728"/>
<term id="7396" con="Node" args="4861 2643 7393 4861"/>
<term id="7397" con="Node" args="4861 102 4872 7396"/>
<term id="7398" con="Node" args="5168 303 5170 7397"/>
<term id="7399" con="Node" args="7398 323 4984 5546"/>
<term id="7400" con="Node" args="7399 335 5193 5233"/>
<term id="7401" con="Node" args="7388 340 5153 7400"/>
<term id="7402" con="Table" args="7401 4858"/>
<term id="7403" con="Table" args="4861 7402"/>
<term id="7404" con="Context" args="590 6728 4857 7403 6303"/>
<step id="4119" rule="E_Id" conclusion="7404 2655 6028" witnesses="5488"/>
<term id="7405" con="Assumed" args="2657 6028 4857"/>
<step id="4120" rule="P_Var" conclusion="7404 2662 6028 4857 7405"/>
<step id="4121" rule="Tys_None" conclusion="7404 988 4863"/>
<step id="4122" rule="Ty_Con" premises="4121" conclusion="7404 2664 5487"/>
<step id="4123" rule="Ty_Arrow" premises="4122 4122" conclusion="7404 2665 6028"/>
<step id="4124" rule="P_Typed" premises="4120 4123" conclusion="7404 2666 6028 4857 7405"/>
<term id="7406" con="Val" args="115 6028"/>
<term id="7407" con="Bind" args="2658 7406 4875"/>
<step id="4125" rule="Valbind_None" conclusion="7404 659 7407 7407"/>
<step id="4126" rule="Valbind_More" premises="4119 4124 4125" conclusion="7404 2667 4875 7407"/>
<step id="4127" rule="Rec_None" conclusion="7404 659 4857"/>
<term id="7408" con="Context" args="1 6728 4857 7403 6303"/>
<step id="4128" rule="D_Val" premises="4126 4127" conclusion="7408 2668 7407 6728"/>
<term id="7409" con="Context" args="1 6728 4857 7402 6303"/>
<step id="4129" rule="Strdec_Core" premises="4128" conclusion="7409 2669 7407 6728"/>
<term id="7410" con="Node" args="4861 2658 7406 4861"/>
<term id="7411" con="Node" args="7410 77 4872 5009"/>
<term id="7412" con="Node" args="7411 127 5017 5315"/>
<term id="7413" con="Node" args="5006 298 4976 7412"/>
<term id="7414" con="Node" args="7413 318 5038 5608"/>
<term id="7415" con="Node" args="7387 329 4984 7414"/>
<term id="7416" con="Node" args="7415 340 5153 7400"/>
<term id="7417" con="Table" args="7416 4858"/>
<term id="7418" con="Context" args="1 6728 4857 7417 6303"/>
<term id="7419" con="Bind" args="2658 7406 7394"/>
<step id="4130" rule="Strdecs_None" conclusion="7418 978 7419 7419 6728"/>
<step id="4131" rule="Strdecs_More" premises="4129 4130" conclusion="7409 2680 7394 7419 6728"/>
<step id="4132" rule="Strdecs_More" premises="4118 4131" conclusion="7395 2681 4875 7419 6728"/>
<step id="4133" rule="S_Struct" premises="4132" conclusion="7395 2682 7419 6728"/>
<term id="7420" con="Declared" args="1039 1 1 5592 2637"/>
<term id="7421" con="Con" args="7420 4863"/>
<term id="7422" con="Type" args="1 7421 4875"/>
<term id="7423" con="Bind" args="2643 7422 4875"/>
<term id="7424" con="Flexible" args="7420"/>
<term id="7425" con="Slots" args="7424 5594 5594"/>
<term id="7426" con="Stamps" args="4856 1039 7425 4856"/>
<term id="7427" con="Stamps" args="6727 603 5755 7426"/>
<step id="4134" rule="Spec_Type" conclusion="7395 2685 7423 7427" witnesses="1039"/>
<term id="7428" con="Node" args="4861 2643 7422 4861"/>
<term id="7429" con="Node" args="4861 102 4872 7428"/>
<term id="7430" con="Node" args="5168 303 5170 7429"/>
<term id="7431" con="Node" args="7430 323 4984 5546"/>
<term id="7432" con="Node" args="7431 335 5193 5233"/>
<term id="7433" con="Node" args="7388 340 5153 7432"/>
<term id="7434" con="Table" args="7433 4858"/>
<term id="7435" con="Context" args="1 7427 4857 7434 6303"/>
<step id="4135" rule="Tys_None" conclusion="7435 988 4863"/>
<step id="4136" rule="Ty_Con" premises="4135" conclusion="7435 2664 7421"/>
<term id="7436" con="Arrow" args="7421 7421"/>
<step id="4137" rule="Ty_Arrow" premises="4136 4136" conclusion="7435 2665 7436"/>
<term id="7437" con="Val" args="115 7436"/>
<term id="7438" con="Bind" args="2658 7437 4875"/>
<step id="4138" rule="Valdesc_None" conclusion="7435 996 7438 7438"/>
<step id="4139" rule="Valdesc_More" premises="4137 4138" conclusion="7435 2687 4875 7438"/>
<step id="4140" rule="Spec_Val" premises="4139" conclusion="7435 2688 7438 7427"/>
<term id="7439" con="Node" args="4861 2658 7437 4861"/>
<term id="7440" con="Node" args="7439 77 4872 5009"/>
<term id="7441" con="Node" args="7440 127 5017 5315"/>
<term id="7442" con="Node" args="5006 298 4976 7441"/>
<term id="7443" con="Node" args="7442 318 5038 5608"/>
<term id="7444" con="Node" args="7387 329 4984 7443"/>
<term id="7445" con="Node" args="7444 340 5153 7432"/>
<term id="7446" con="Table" args="7445 4858"/>
<term id="7447" con="Context" args="1 7427 4857 7446 6303"/>
<term id="7448" con="Bind" args="2658 7437 7423"/>
<step id="4141" rule="Specs_None" conclusion="7395 7447 999 7448 6673 7448 7427"/>
<step id="4142" rule="Specs_More" premises="4140 4141" conclusion="7395 7435 2689 7423 6673 7448 7427"/>
<step id="4143" rule="Specs_More" premises="4134 4142" conclusion="7395 7395 2690 4875 6673 7448 7427"/>
<step id="4144" rule="Sig_Specs" premises="4143" conclusion="7395 2691 7448 7427"/>
<term id="7449" con="Args" args="7421 5026 5026"/>
<term id="7450" con="Package" args="5485 7425"/>
<step id="4145" rule="Pack" conclusion="6728 6674 7448 7427 7449 7450"/>
<step id="4146" rule="Signature_Packed" premises="4144 4145" conclusion="7395 2691 7450" witnesses="7449"/>
<step id="4147" rule="Enrich_Same" conclusion="7419 7419"/>
<step id="4148" rule="Enrich_Instance" premises="4147" conclusion="7419 5489"/>
<step id="4149" rule="Match" premises="4148" conclusion="6728 7419 7450 5488"/>
<step id="4150" rule="S_Transparent" premises="4133 4146 4149" conclusion="7395 2692 5489 6728" witnesses="5488"/>
<term id="7451" con="Bind" args="2694 5490 4875"/>
<step id="4151" rule="Strbind_None" conclusion="7395 1004 7451 7451 6728"/>
<step id="4152" rule="Strbind_More" premises="4150 4151" conclusion="7395 2698 4875 7451 6728"/>
<step id="4153" rule="Strdec_Structure" premises="4152" conclusion="7395 2699 7451 6728"/>
<step id="4154" rule="Topdec_Strdec" premises="4153" conclusion="7395 2700 4875 7451 6728 4875"/>
<term id="7452" con="Context" args="1 6728 4857 5851 6303"/>
<step id="4155" rule="Tys_None" conclusion="7452 988 4863"/>
<step id="4156" rule="Ty_Con" premises="4155" conclusion="7452 1447 4864"/>
<step id="4157" rule="Type_Function" premises="4156" conclusion="7452 473 1447 4864"/>
<step id="4158" rule="Typbind_None" conclusion="7452 478 6409 6409"/>
<step id="4159" rule="Typbind_More" premises="4157 4158" conclusion="7452 2710 4875 6409"/>
<step id="4160" rule="D_Type" premises="4159" conclusion="7452 2711 6409 6728"/>
<term id="7453" con="Context" args="1 6728 4857 5831 6303"/>
<step id="4161" rule="Strdec_Core" premises="4160" conclusion="7453 2712 6409 6728"/>
<term id="7454" con="Context" args="590 6728 4857 5851 6303"/>
<step id="4162" rule="Valbind_None" conclusion="7454 659 4875 4875"/>
<term id="7455" con="Assumed" args="2713 5283 4857"/>
<step id="4163" rule="Rec_Var" conclusion="7454 2715 5283 4857 7455"/>
<step id="4164" rule="Heads_None" conclusion="7454 659 4863 7455 7455"/>
<step id="4165" rule="Heads_More" premises="4163 4164" conclusion="7454 2728 6774 4857 7455"/>
<term id="7456" con="Context" args="590 6728 4857 5832 6303"/>
<step id="4166" rule="P_Var" conclusion="7456 1228 4864 4857 6776"/>
<term id="7457" con="Node" args="4861 2730 5284 6778"/>
<term id="7458" con="Table" args="7457 5831"/>
<term id="7459" con="Context" args="590 6728 4857 7458 6303"/>
<step id="4167" rule="E_Id" conclusion="7459 1289 6785" witnesses="6786"/>
<step id="4168" rule="E_Id" conclusion="7459 1234 4864" witnesses="5026"/>
<step id="4169" rule="E_Const" conclusion="7459 1688 4864"/>
<step id="4170" rule="Exprow_None" conclusion="7459 695 4883"/>
<step id="4171" rule="Exprow_More" premises="4169 4170" conclusion="7459 1689 6782"/>
<step id="4172" rule="Exprow_More" premises="4168 4171" conclusion="7459 1690 6783"/>
<step id="4173" rule="E_Record" premises="4172" conclusion="7459 1691 6784"/>
<step id="4174" rule="E_App" premises="4167 4173" conclusion="7459 1692 4912"/>
<step id="4175" rule="E_Id" conclusion="7459 1275 6785" witnesses="6786"/>
<step id="4176" rule="E_Id" conclusion="7459 1234 4864" witnesses="5026"/>
<step id="4177" rule="E_Const" conclusion="7459 2720 4864"/>
<step id="4178" rule="Exprow_None" conclusion="7459 695 4883"/>
<step id="4179" rule="Exprow_More" premises="4177 4178" conclusion="7459 2721 6782"/>
<step id="4180" rule="Exprow_More" premises="4176 4179" conclusion="7459 2722 6783"/>
<step id="4181" rule="E_Record" premises="4180" conclusion="7459 2723 6784"/>
<step id="4182" rule="E_App" premises="4175 4181" conclusion="7459 2724 4912"/>
<step id="4183" rule="E_Id" conclusion="7459 1303 4912" witnesses="5026"/>
<step id="4184" rule="E_If" premises="4174 4182 4183" conclusion="7459 2725 4912"/>
<step id="4185" rule="Arms_Last" premises="4166 4184" conclusion="7456 2726 4864 4912"/>
<step id="4186" rule="E_Fn" premises="4185" conclusion="7456 2727 5283" witnesses="4864"/>
<step id="4187" rule="Bodies_None" conclusion="7456 659 4863"/>
<step id="4188" rule="Bodies_More" premises="4186 4187" conclusion="7456 2728 6774"/>
<step id="4189" rule="Rec" premises="4165 4188" conclusion="7454 2728 7455" witnesses="6774"/>
<term id="7460" con="Bind" args="2730 5284 4875"/>
<step id="4190" rule="D_Val" premises="4162 4189" conclusion="7452 2729 7460 6728"/>
<step id="4191" rule="Strdec_Core" premises="4190" conclusion="7453 2735 7460 6728"/>
<term id="7461" con="Context" args="590 6728 4857 6256 6303"/>
<step id="4192" rule="Valbind_None" conclusion="7461 659 4875 4875"/>
<term id="7462" con="Assumed" args="2743 5611 4857"/>
<step id="4193" rule="Rec_Var" conclusion="7461 2745 5611 4857 7462"/>
<step id="4194" rule="Heads_None" conclusion="7461 659 4863 7462 7462"/>
<term id="7463" con="Tys" args="5611 4863"/>
<step id="4195" rule="Heads_More" premises="4193 4194" conclusion="7461 2760 7463 4857 7462"/>
<term id="7464" con="Context" args="590 6728 4857 6252 6303"/>
<step id="4196" rule="P_Var" conclusion="7464 1228 4864 4857 6776"/>
<term id="7465" con="Node" args="4861 2762 5612 6778"/>
<term id="7466" con="Table" args="7465 6251"/>
<term id="7467" con="Context" args="590 6728 4857 7466 6303"/>
<step id="4197" rule="E_Id" conclusion="7467 2748 5283" witnesses="5026"/>
<step id="4198" rule="E_Id" conclusion="7467 1234 4864" witnesses="5026"/>
<step id="4199" rule="E_App" premises="4197 4198" conclusion="7467 2749 4912"/>
<step id="4200" rule="E_Id" conclusion="7467 751 4975" witnesses="5026"/>
<step id="4201" rule="E_Id" conclusion="7467 1675 6700" witnesses="5325"/>
<step id="4202" rule="E_Id" conclusion="7467 731 4867" witnesses="5026"/>
<step id="4203" rule="E_Id" conclusion="7467 1234 4864" witnesses="5026"/>
<step id="4204" rule="E_App" premises="4202 4203" conclusion="7467 1676 4866"/>
<step id="4205" rule="E_Const" conclusion="7467 2751 4866"/>
<step id="4206" rule="Exprow_None" conclusion="7467 695 4883"/>
<step id="4207" rule="Exprow_More" premises="4205 4206" conclusion="7467 2752 4915"/>
<step id="4208" rule="Exprow_More" premises="4204 4207" conclusion="7467 2753 6695"/>
<step id="4209" rule="E_Record" premises="4208" conclusion="7467 2754 6696"/>
<step id="4210" rule="E_App" premises="4201 4209" conclusion="7467 2755 4866"/>
<step id="4211" rule="E_App" premises="4200 4210" conclusion="7467 2756 4864"/>
<step id="4212" rule="E_Id" conclusion="7467 1234 4864" witnesses="5026"/>
<step id="4213" rule="E_If" premises="4199 4211 4212" conclusion="7467 2757 4864"/>
<step id="4214" rule="Arms_Last" premises="4196 4213" conclusion="7464 2758 4864 4864"/>
<step id="4215" rule="E_Fn" premises="4214" conclusion="7464 2759 5611" witnesses="4864"/>
<step id="4216" rule="Bodies_None" conclusion="7464 659 4863"/>
<step id="4217" rule="Bodies_More" premises="4215 4216" conclusion="7464 2760 7463"/>
<step id="4218" rule="Rec" premises="4195 4217" conclusion="7461 2760 7462" witnesses="7463"/>
<term id="7468" con="Context" args="1 6728 4857 6256 6303"/>
<term id="7469" con="Bind" args="2762 5612 4875"/>
<step id="4219" rule="D_Val" premises="4192 4218" conclusion="7468 2761 7469 6728"/>
<term id="7470" con="Context" args="1 6728 4857 6251 6303"/>
<step id="4220" rule="Strdec_Core" premises="4219" conclusion="7470 2767 7469 6728"/>
<term id="7471" con="Node" args="5828 340 5153 5621"/>
<term id="7472" con="Table" args="7471 4858"/>
<term id="7473" con="Table" args="4861 7472"/>
<term id="7474" con="Context" args="590 6728 4857 7473 6303"/>
<step id="4221" rule="E_Id" conclusion="7474 2776 5920" witnesses="6699"/>
<term id="7475" con="Assumed" args="1358 5920 4857"/>
<step id="4222" rule="P_Var" conclusion="7474 1360 5920 4857 7475"/>
<term id="7476" con="Bind" args="2778 5247 4875"/>
<step id="4223" rule="Valbind_None" conclusion="7474 659 7476 7476"/>
<step id="4224" rule="Valbind_More" premises="4221 4222 4223" conclusion="7474 2781 4875 7476"/>
<step id="4225" rule="Rec_None" conclusion="7474 659 4857"/>
<term id="7477" con="Context" args="1 6728 4857 7473 6303"/>
<step id="4226" rule="D_Val" premises="4224 4225" conclusion="7477 2782 7476 6728"/>
<term id="7478" con="Context" args="1 6728 4857 7472 6303"/>
<step id="4227" rule="Strdec_Core" premises="4226" conclusion="7478 2783 7476 6728"/>
<term id="7479" con="Context" args="590 6728 4857 5629 6303"/>
<step id="4228" rule="Valbind_None" conclusion="7479 659 4875 4875"/>
<term id="7480" con="Assumed" args="2792 5599 4857"/>
<step id="4229" rule="Rec_Var" conclusion="7479 2794 5599 4857 7480"/>
<step id="4230" rule="Heads_None" conclusion="7479 659 4863 7480 7480"/>
<term id="7481" con="Tys" args="5599 4863"/>
<step id="4231" rule="Heads_More" premises="4229 4230" conclusion="7479 2803 7481 4857 7480"/>
<term id="7482" con="Context" args="590 6728 4857 5624 6303"/>
<step id="4232" rule="P_Var" conclusion="7482 887 4874 4857 6564"/>
<term id="7483" con="Node" args="4861 2805 5600 6085"/>
<term id="7484" con="Table" args="7483 5623"/>
<term id="7485" con="Context" args="590 6728 4857 7484 6303"/>
<term id="7486" con="Arrow" args="5679 5679"/>
<term id="7487" con="Arrow" args="7486 5599"/>
<step id="4233" rule="E_Id" conclusion="7485 2798 7487" witnesses="6786"/>
<step id="4234" rule="E_Id" conclusion="7485 1391 7486" witnesses="5094"/>
<step id="4235" rule="E_App" premises="4233 4234" conclusion="7485 2799 5599"/>
<step id="4236" rule="E_Id" conclusion="7485 894 4874" witnesses="5026"/>
<step id="4237" rule="E_App" premises="4235 4236" conclusion="7485 2800 5280"/>
<step id="4238" rule="Arms_Last" premises="4232 4237" conclusion="7482 2801 4874 5280"/>
<step id="4239" rule="E_Fn" premises="4238" conclusion="7482 2802 5599" witnesses="4874"/>
<step id="4240" rule="Bodies_None" conclusion="7482 659 4863"/>
<step id="4241" rule="Bodies_More" premises="4239 4240" conclusion="7482 2803 7481"/>
<step id="4242" rule="Rec" premises="4231 4241" conclusion="7479 2803 7480" witnesses="7481"/>
<term id="7488" con="Context" args="1 6728 4857 5629 6303"/>
<term id="7489" con="Bind" args="2805 5600 4875"/>
<step id="4243" rule="D_Val" premises="4228 4242" conclusion="7488 2804 7489 6728"/>
<term id="7490" con="Context" args="1 6728 4857 5623 6303"/>
<step id="4244" rule="Strdec_Core" premises="4243" conclusion="7490 2810 7489 6728"/>
<term id="7491" con="Node" args="4861 288 5040 5601"/>
<term id="7492" con="Node" args="7491 293 4868 5107"/>
<term id="7493" con="Node" args="7492 308 5110 5533"/>
<term id="7494" con="Node" args="5317 318 5038 7493"/>
<term id="7495" con="Node" args="5607 329 4984 7494"/>
<term id="7496" con="Node" args="7495 340 5153 5621"/>
<term id="7497" con="Table" args="7496 4858"/>
<term id="7498" con="Context" args="1 6728 4857 7497 6303"/>
<term id="7499" con="Bind" args="2730 5284 6409"/>
<term id="7500" con="Bind" args="2762 5612 7499"/>
<term id="7501" con="Bind" args="2778 5247 7500"/>
<term id="7502" con="Bind" args="2805 5600 7501"/>
<step id="4245" rule="Strdecs_None" conclusion="7498 978 7502 7502 6728"/>
<step id="4246" rule="Strdecs_More" premises="4244 4245" conclusion="7490 2824 7501 7502 6728"/>
<step id="4247" rule="Strdecs_More" premises="4227 4246" conclusion="7478 2825 7500 7502 6728"/>
<step id="4248" rule="Strdecs_More" premises="4220 4247" conclusion="7470 2826 7499 7502 6728"/>
<step id="4249" rule="Strdecs_More" premises="4191 4248" conclusion="7453 2827 6409 7502 6728"/>
<step id="4250" rule="Strdecs_More" premises="4161 4249" conclusion="7453 2828 4875 7502 6728"/>
<step id="4251" rule="S_Struct" premises="4250" conclusion="7453 2829 7502 6728"/>
<term id="7503" con="Declared" args="1169 1 1 4932 495"/>
<term id="7504" con="Con" args="7503 4863"/>
<term id="7505" con="Type" args="1 7504 4875"/>
<term id="7506" con="Bind" args="502 7505 4875"/>
<term id="7507" con="Flexible" args="7503"/>
<term id="7508" con="Slots" args="7507 5594 5594"/>
<term id="7509" con="Stamps" args="4856 1169 7508 4856"/>
<term id="7510" con="Stamps" args="4856 817 5595 7509"/>
<term id="7511" con="Stamps" args="7510 603 5755 4856"/>
<step id="4252" rule="Spec_Eqtype" conclusion="7453 2832 7506 7511" witnesses="1169"/>
<term id="7512" con="Node" args="4861 502 7505 4861"/>
<term id="7513" con="Node" args="7512 25 4913 4861"/>
<term id="7514" con="Node" args="7513 238 4919 4921"/>
<term id="7515" con="Node" args="5477 273 4908 7514"/>
<term id="7516" con="Node" args="7515 313 4929 5606"/>
<term id="7517" con="Node" args="7516 329 4984 5609"/>
<term id="7518" con="Node" args="7517 340 5153 5829"/>
<term id="7519" con="Table" args="7518 4858"/>
<term id="7520" con="Context" args="1 7511 4857 7519 6303"/>
<step id="4253" rule="Tys_None" conclusion="7520 988 4863"/>
<step id="4254" rule="Ty_Con" premises="4253" conclusion="7520 1447 7504"/>
<term id="7521" con="Arrow" args="7504 7504"/>
<step id="4255" rule="Ty_Arrow" premises="4254 4254" conclusion="7520 2833 7521"/>
<term id="7522" con="Val" args="115 7521"/>
<term id="7523" con="Bind" args="2762 7522 4875"/>
<step id="4256" rule="Valdesc_None" conclusion="7520 996 7523 7523"/>
<step id="4257" rule="Valdesc_More" premises="4255 4256" conclusion="7520 2835 4875 7523"/>
<step id="4258" rule="Spec_Val" premises="4257" conclusion="7520 2836 7523 7511"/>
<term id="7524" con="Node" args="4861 2762 7522 4861"/>
<term id="7525" con="Node" args="4861 2583 5544 7524"/>
<term id="7526" con="Node" args="7525 278 5176 5190"/>
<term id="7527" con="Node" args="5172 323 4984 7526"/>
<term id="7528" con="Node" args="7527 335 5193 5233"/>
<term id="7529" con="Node" args="7517 340 5153 7528"/>
<term id="7530" con="Table" args="7529 4858"/>
<term id="7531" con="Context" args="1 7511 4857 7530 6303"/>
<step id="4259" rule="Ty_Scalar" conclusion="7531 517 4874"/>
<step id="4260" rule="Tys_None" conclusion="7531 988 4863"/>
<step id="4261" rule="Ty_Con" premises="4260" conclusion="7531 1447 7504"/>
<term id="7532" con="Tys" args="7504 4863"/>
<step id="4262" rule="Tys_More" premises="4261 4260" conclusion="7531 2837 7532"/>
<term id="7533" con="Con" args="4933 7532"/>
<step id="4263" rule="Ty_Con" premises="4262" conclusion="7531 2838 7533"/>
<term id="7534" con="Arrow" args="4874 7533"/>
<step id="4264" rule="Ty_Arrow" premises="4259 4263" conclusion="7531 2839 7534"/>
<term id="7535" con="Val" args="115 7534"/>
<term id="7536" con="Bind" args="2805 7535 4875"/>
<step id="4265" rule="Valdesc_None" conclusion="7531 996 7536 7536"/>
<step id="4266" rule="Valdesc_More" premises="4264 4265" conclusion="7531 2841 4875 7536"/>
<step id="4267" rule="Spec_Val" premises="4266" conclusion="7531 2842 7536 7511"/>
<term id="7537" con="Node" args="4861 2805 7535 4861"/>
<term id="7538" con="Node" args="4861 288 5040 7537"/>
<term id="7539" con="Node" args="7538 293 4868 5107"/>
<term id="7540" con="Node" args="7539 308 5110 5533"/>
<term id="7541" con="Node" args="5317 318 5038 7540"/>
<term id="7542" con="Node" args="7516 329 4984 7541"/>
<term id="7543" con="Node" args="7542 340 5153 7528"/>
<term id="7544" con="Table" args="7543 4858"/>
<term id="7545" con="Context" args="1 7511 4857 7544 6303"/>
<term id="7546" con="Bind" args="2762 7522 7506"/>
<term id="7547" con="Bind" args="2805 7535 7546"/>
<step id="4268" rule="Specs_None" conclusion="7453 7545 999 7547 6673 7547 7511"/>
<step id="4269" rule="Specs_More" premises="4267 4268" conclusion="7453 7531 2843 7546 6673 7547 7511"/>
<step id="4270" rule="Specs_More" premises="4258 4269" conclusion="7453 7520 2844 7506 6673 7547 7511"/>
<step id="4271" rule="Specs_More" premises="4252 4270" conclusion="7453 7453 2845 4875 6673 7547 7511"/>
<step id="4272" rule="Sig_Specs" premises="4271" conclusion="7453 2846 7547 7511"/>
<term id="7548" con="Args" args="7504 5125 5026"/>
<term id="7549" con="Slots" args="6916 5594 5594"/>
<term id="7550" con="Slots" args="7507 7549 5594"/>
<term id="7551" con="Package" args="5524 7550"/>
<step id="4273" rule="Pack" conclusion="6728 6674 7547 7511 7548 7551"/>
<step id="4274" rule="Signature_Packed" premises="4272 4273" conclusion="7453 2846 7551" witnesses="7548"/>
<step id="4275" rule="Enrich_None" conclusion="7502 4875"/>
<step id="4276" rule="Enrich_Type" premises="4275" conclusion="7502 6409"/>
<term id="7552" con="Bind" args="2762 5612 6409"/>
<step id="4277" rule="Enrich_Value" premises="4276" conclusion="7502 7552"/>
<term id="7553" con="Bind" args="2805 5600 7552"/>
<step id="4278" rule="Enrich_Value" premises="4277" conclusion="7502 7553"/>
<step id="4279" rule="Enrich_Instance" premises="4278" conclusion="7502 5526"/>
<step id="4280" rule="Match" premises="4279" conclusion="6728 7502 7551 5525"/>
<step id="4281" rule="S_Transparent" premises="4251 4274 4280" conclusion="7453 2847 5526 6728" witnesses="5525"/>
<term id="7554" con="Bind" args="2852 5527 4875"/>
<step id="4282" rule="Strbind_None" conclusion="7453 1004 7554 7554 6728"/>
<step id="4283" rule="Strbind_More" premises="4281 4282" conclusion="7453 2856 4875 7554 6728"/>
<step id="4284" rule="Strdec_Structure" premises="4283" conclusion="7453 2857 7554 6728"/>
<step id="4285" rule="Topdec_Strdec" premises="4284" conclusion="7453 2858 4875 7554 6728 4875"/>
<term id="7555" con="Context" args="1 6728 4857 6061 6303"/>
<step id="4286" rule="Tys_None" conclusion="7555 988 4863"/>
<step id="4287" rule="Ty_Con" premises="4286" conclusion="7555 1469 4874"/>
<step id="4288" rule="Type_Function" premises="4287" conclusion="7555 473 1469 4874"/>
<step id="4289" rule="Typbind_None" conclusion="7555 478 6418 6418"/>
<step id="4290" rule="Typbind_More" premises="4288 4289" conclusion="7555 2869 4875 6418"/>
<step id="4291" rule="D_Type" premises="4290" conclusion="7555 2870 6418 6728"/>
<term id="7556" con="Context" args="1 6728 4857 6038 6303"/>
<step id="4292" rule="Strdec_Core" premises="4291" conclusion="7556 2871 6418 6728"/>
<term id="7557" con="Context" args="590 6728 4857 6061 6303"/>
<step id="4293" rule="E_Id" conclusion="7557 898 5204" witnesses="5026"/>
<step id="4294" rule="P_Var" conclusion="7557 878 5204 4857 6561"/>
<step id="4295" rule="Valbind_None" conclusion="7557 659 6574 6574"/>
<step id="4296" rule="Valbind_More" premises="4293 4294 4295" conclusion="7557 2873 4875 6574"/>
<step id="4297" rule="Rec_None" conclusion="7557 659 4857"/>
<step id="4298" rule="D_Val" premises="4296 4297" conclusion="7555 2874 6574 6728"/>
<step id="4299" rule="Strdec_Core" premises="4298" conclusion="7556 2875 6574 6728"/>
<step id="4300" rule="Valbind_None" conclusion="7557 659 4875 4875"/>
<term id="7558" con="Assumed" args="2876 6032 4857"/>
<step id="4301" rule="Rec_Var" conclusion="7557 2878 6032 4857 7558"/>
<step id="4302" rule="Heads_None" conclusion="7557 659 4863 7558 7558"/>
<term id="7559" con="Tys" args="6032 4863"/>
<step id="4303" rule="Heads_More" premises="4301 4302" conclusion="7557 2916 7559 4857 7558"/>
<term id="7560" con="Context" args="590 6728 4857 6057 6303"/>
<term id="7561" con="Assumed" args="2881 4874 4857"/>
<step id="4304" rule="P_Var" conclusion="7560 2883 4874 4857 7561"/>
<term id="7562" con="Context" args="590 6728 4857 6039 6303"/>
<step id="4305" rule="P_Nullary" conclusion="7562 881 5031 4857 4857"/>
<step id="4306" rule="E_Const" conclusion="7562 884 4874"/>
<term id="7563" con="Assumed" args="2886 4874 4857"/>
<step id="4307" rule="P_Var" conclusion="7562 2888 4874 4857 7563"/>
<term id="7564" con="Assumed" args="827 5031 7563"/>
<step id="4308" rule="P_Var" conclusion="7562 829 5031 7563 7564"/>
<step id="4309" rule="Patrow_None" conclusion="7562 683 4883 7564 7564 4883"/>
<step id="4310" rule="Patrow_More" premises="4308 4309" conclusion="7562 831 6543 7563 7564 4883"/>
<step id="4311" rule="Patrow_More" premises="4307 4310" conclusion="7562 2890 6544 4857 7564 4883"/>
<step id="4312" rule="P_Record" premises="4311" conclusion="7562 2891 6545 4857 7564"/>
<step id="4313" rule="P_Con" premises="4312" conclusion="7562 2892 5031 4857 7564"/>
<term id="7565" con="Context" args="590 6728 4857 6238 6303"/>
<step id="4314" rule="E_Id" conclusion="7565 898 5204" witnesses="5026"/>
<step id="4315" rule="E_Id" conclusion="7565 688 6551" witnesses="5561"/>
<step id="4316" rule="E_Id" conclusion="7565 2893 4874" witnesses="5026"/>
<term id="7566" con="Arrow" args="6239 5032"/>
<term id="7567" con="Args" args="4874 5561 5026"/>
<step id="4317" rule="E_Id" conclusion="7565 2894 7566" witnesses="7567"/>
<step id="4318" rule="P_Var" conclusion="7565 887 4874 4857 6564"/>
<term id="7568" con="Node" args="6085 3701 6234 4861"/>
<term id="7569" con="Node" args="6233 3503 5988 7568"/>
<term id="7570" con="Node" args="4861 2918 6033 7569"/>
<term id="7571" con="Table" args="7570 6038"/>
<term id="7572" con="Context" args="590 6728 4857 7571 6303"/>
<step id="4319" rule="E_Id" conclusion="7572 794 5138" witnesses="5026"/>
<step id="4320" rule="E_Id" conclusion="7572 2897 4874" witnesses="5026"/>
<step id="4321" rule="E_Id" conclusion="7572 894 4874" witnesses="5026"/>
<step id="4322" rule="Exprow_None" conclusion="7572 695 4883"/>
<step id="4323" rule="Exprow_More" premises="4321 4322" conclusion="7572 2898 5135"/>
<step id="4324" rule="Exprow_More" premises="4320 4323" conclusion="7572 2899 5136"/>
<step id="4325" rule="E_Record" premises="4324" conclusion="7572 2900 5137"/>
<step id="4326" rule="E_App" premises="4319 4325" conclusion="7572 2901 4874"/>
<step id="4327" rule="Arms_Last" premises="4318 4326" conclusion="7565 2902 4874 4874"/>
<step id="4328" rule="E_Fn" premises="4327" conclusion="7565 2903 6239" witnesses="4874"/>
<step id="4329" rule="E_App" premises="4317 4328" conclusion="7565 2904 5032"/>
<step id="4330" rule="E_Id" conclusion="7565 847 5031" witnesses="5026"/>
<step id="4331" rule="E_App" premises="4329 4330" conclusion="7565 2905 5031"/>
<step id="4332" rule="Exprow_None" conclusion="7565 695 4883"/>
<step id="4333" rule="Exprow_More" premises="4331 4332" conclusion="7565 2906 6543"/>
<step id="4334" rule="Exprow_More" premises="4316 4333" conclusion="7565 2907 6544"/>
<step id="4335" rule="E_Record" premises="4334" conclusion="7565 2908 6545"/>
<step id="4336" rule="E_App" premises="4315 4335" conclusion="7565 2909 5031"/>
<step id="4337" rule="E_App" premises="4314 4336" conclusion="7565 2910 4874"/>
<step id="4338" rule="Arms_Last" premises="4313 4337" conclusion="7562 2911 5031 4874"/>
<step id="4339" rule="Arms_More" premises="4305 4306 4338" conclusion="7562 2912 5031 4874"/>
<step id="4340" rule="E_Fn" premises="4339" conclusion="7562 2913 5204" witnesses="5031"/>
<step id="4341" rule="Arms_Last" premises="4304 4340" conclusion="7560 2914 4874 5204"/>
<step id="4342" rule="E_Fn" premises="4341" conclusion="7560 2915 6032" witnesses="4874"/>
<step id="4343" rule="Bodies_None" conclusion="7560 659 4863"/>
<step id="4344" rule="Bodies_More" premises="4342 4343" conclusion="7560 2916 7559"/>
<step id="4345" rule="Rec" premises="4303 4344" conclusion="7557 2916 7558" witnesses="7559"/>
<term id="7573" con="Bind" args="2918 6033 4875"/>
<step id="4346" rule="D_Val" premises="4300 4345" conclusion="7555 2917 7573 6728"/>
<step id="4347" rule="Strdec_Core" premises="4346" conclusion="7556 2923 7573 6728"/>
<term id="7574" con="Node" args="4861 502 4909 6056"/>
<term id="7575" con="Node" args="7574 25 4913 4861"/>
<term id="7576" con="Node" args="7575 238 4919 4921"/>
<term id="7577" con="Node" args="5477 273 4908 7576"/>
<term id="7578" con="Node" args="7577 313 4929 5606"/>
<term id="7579" con="Node" args="7578 329 4984 5535"/>
<term id="7580" con="Node" args="7579 340 5153 5829"/>
<term id="7581" con="Table" args="7580 4858"/>
<term id="7582" con="Context" args="1 6728 4857 7581 6303"/>
<term id="7583" con="Bind" args="908 5205 6418"/>
<term id="7584" con="Bind" args="2918 6033 7583"/>
<step id="4348" rule="Strdecs_None" conclusion="7582 978 7584 7584 6728"/>
<step id="4349" rule="Strdecs_More" premises="4347 4348" conclusion="7556 2936 7583 7584 6728"/>
<step id="4350" rule="Strdecs_More" premises="4299 4349" conclusion="7556 2937 6418 7584 6728"/>
<step id="4351" rule="Strdecs_More" premises="4292 4350" conclusion="7556 2938 4875 7584 6728"/>
<step id="4352" rule="S_Struct" premises="4351" conclusion="7556 2939 7584 6728"/>
<term id="7585" con="Declared" args="1208 1 1 4932 515"/>
<term id="7586" con="Con" args="7585 4863"/>
<term id="7587" con="Type" args="1 7586 4875"/>
<term id="7588" con="Bind" args="521 7587 4875"/>
<term id="7589" con="Flexible" args="7585"/>
<term id="7590" con="Slots" args="7589 5594 5594"/>
<term id="7591" con="Stamps" args="4856 1208 7590 4856"/>
<term id="7592" con="Stamps" args="6727 603 5755 7591"/>
<step id="4353" rule="Spec_Eqtype" conclusion="7556 2942 7588 7592" witnesses="1208"/>
<term id="7593" con="Node" args="4861 521 7587 4861"/>
<term id="7594" con="Node" args="7593 36 4888 4861"/>
<term id="7595" con="Node" args="4861 96 4872 7594"/>
<term id="7596" con="Node" args="7595 139 4897 4899"/>
<term id="7597" con="Node" args="7596 248 4904 5476"/>
<term id="7598" con="Node" args="7597 273 4908 4922"/>
<term id="7599" con="Node" args="7598 313 4929 5606"/>
<term id="7600" con="Node" args="7599 329 4984 5535"/>
<term id="7601" con="Node" args="7600 340 5153 5829"/>
<term id="7602" con="Table" args="7601 4858"/>
<term id="7603" con="Context" args="1 7592 4857 7602 6303"/>
<step id="4354" rule="Tys_None" conclusion="7603 988 4863"/>
<step id="4355" rule="Ty_Con" premises="4354" conclusion="7603 1469 7586"/>
<term id="7604" con="Tys" args="7586 4863"/>
<step id="4356" rule="Tys_More" premises="4355 4354" conclusion="7603 2943 7604"/>
<term id="7605" con="Con" args="4880 7604"/>
<step id="4357" rule="Ty_Con" premises="4356" conclusion="7603 2944 7605"/>
<term id="7606" con="Arrow" args="7605 7586"/>
<step id="4358" rule="Ty_Arrow" premises="4357 4355" conclusion="7603 2945 7606"/>
<term id="7607" con="Arrow" args="7586 7606"/>
<step id="4359" rule="Ty_Arrow" premises="4355 4358" conclusion="7603 2946 7607"/>
<term id="7608" con="Val" args="115 7607"/>
<term id="7609" con="Bind" args="2918 7608 4875"/>
<step id="4360" rule="Valdesc_None" conclusion="7603 996 7609 7609"/>
<step id="4361" rule="Valdesc_More" premises="4359 4360" conclusion="7603 2948 4875 7609"/>
<step id="4362" rule="Spec_Val" premises="4361" conclusion="7603 2949 7609 7592"/>
<term id="7610" con="Node" args="4861 2918 7608 4861"/>
<term id="7611" con="Node" args="4861 502 4909 7610"/>
<term id="7612" con="Node" args="7611 25 4913 4861"/>
<term id="7613" con="Node" args="7612 238 4919 4921"/>
<term id="7614" con="Node" args="7597 273 4908 7613"/>
<term id="7615" con="Node" args="7614 313 4929 5606"/>
<term id="7616" con="Node" args="7615 329 4984 5535"/>
<term id="7617" con="Node" args="7616 340 5153 5829"/>
<term id="7618" con="Table" args="7617 4858"/>
<term id="7619" con="Context" args="1 7592 4857 7618 6303"/>
<term id="7620" con="Bind" args="2918 7608 7588"/>
<step id="4363" rule="Specs_None" conclusion="7556 7619 999 7620 6673 7620 7592"/>
<step id="4364" rule="Specs_More" premises="4362 4363" conclusion="7556 7603 2950 7588 6673 7620 7592"/>
<step id="4365" rule="Specs_More" premises="4353 4364" conclusion="7556 7556 2951 4875 6673 7620 7592"/>
<step id="4366" rule="Sig_Specs" premises="4365" conclusion="7556 2952 7620 7592"/>
<term id="7621" con="Args" args="7586 5026 5026"/>
<term id="7622" con="Package" args="5560 7590"/>
<step id="4367" rule="Pack" conclusion="6728 6674 7620 7592 7621 7622"/>
<step id="4368" rule="Signature_Packed" premises="4366 4367" conclusion="7556 2952 7622" witnesses="7621"/>
<step id="4369" rule="Enrich_None" conclusion="7584 4875"/>
<step id="4370" rule="Enrich_Type" premises="4369" conclusion="7584 6418"/>
<term id="7623" con="Bind" args="2918 6033 6418"/>
<step id="4371" rule="Enrich_Value" premises="4370" conclusion="7584 7623"/>
<step id="4372" rule="Enrich_Instance" premises="4371" conclusion="7584 5562"/>
<step id="4373" rule="Match" premises="4372" conclusion="6728 7584 7622 5561"/>
<step id="4374" rule="S_Transparent" premises="4352 4368 4373" conclusion="7556 2953 5562 6728" witnesses="5561"/>
<term id="7624" con="Bind" args="2957 5563 4875"/>
<step id="4375" rule="Strbind_None" conclusion="7556 1004 7624 7624 6728"/>
<step id="4376" rule="Strbind_More" premises="4374 4375" conclusion="7556 2961 4875 7624 6728"/>
<step id="4377" rule="Strdec_Structure" premises="4376" conclusion="7556 2962 7624 6728"/>
<step id="4378" rule="Topdec_Strdec" premises="4377" conclusion="7556 2963 4875 7624 6728 4875"/>
<term id="7625" con="Node" args="6036 340 5153 6021"/>
<term id="7626" con="Table" args="7625 4858"/>
<term id="7627" con="Table" args="4861 7626"/>
<term id="7628" con="Context" args="1 6728 6448 7627 6303"/>
<step id="4379" rule="Ty_Var" conclusion="7628 578 4879"/>
<step id="4380" rule="Tys_None" conclusion="7628 988 4863"/>
<step id="4381" rule="Tys_More" premises="4379 4380" conclusion="7628 989 4881"/>
<step id="4382" rule="Ty_Con" premises="4381" conclusion="7628 2973 4925"/>
<term id="7629" con="Context" args="1 6728 4857 7627 6303"/>
<step id="4383" rule="Type_Function" premises="4382" conclusion="7629 572 2973 4925"/>
<term id="7630" con="Bind" args="63 5188 4875"/>
<step id="4384" rule="Typbind_None" conclusion="7629 478 7630 7630"/>
<step id="4385" rule="Typbind_More" premises="4383 4384" conclusion="7629 2975 4875 7630"/>
<step id="4386" rule="D_Type" premises="4385" conclusion="7629 2976 7630 6728"/>
<term id="7631" con="Context" args="1 6728 4857 7626 6303"/>
<step id="4387" rule="Strdec_Core" premises="4386" conclusion="7631 2979 7630 6728"/>
<term id="7632" con="Context" args="590 6728 4857 7627 6303"/>
<term id="7633" con="Con" args="4924 5577"/>
<term id="7634" con="Arrow" args="5632 7633"/>
<step id="4388" rule="E_Id" conclusion="7632 2981 7634" witnesses="6699"/>
<term id="7635" con="Assumed" args="2983 7634 4857"/>
<step id="4389" rule="P_Var" conclusion="7632 2988 7634 4857 7635"/>
<term id="7636" con="Bind" args="2984 5110 4875"/>
<step id="4390" rule="Valbind_None" conclusion="7632 659 7636 7636"/>
<step id="4391" rule="Valbind_More" premises="4388 4389 4390" conclusion="7632 2989 4875 7636"/>
<step id="4392" rule="Rec_None" conclusion="7632 659 4857"/>
<step id="4393" rule="D_Val" premises="4391 4392" conclusion="7629 2990 7636 6728"/>
<step id="4394" rule="Strdec_Core" premises="4393" conclusion="7631 2991 7636 6728"/>
<term id="7637" con="Node" args="4861 2984 5110 4861"/>
<term id="7638" con="Node" args="5491 540 4930 7637"/>
<term id="7639" con="Node" args="7638 169 4897 4951"/>
<term id="7640" con="Node" args="7639 233 4958 5299"/>
<term id="7641" con="Node" args="5478 313 4929 7640"/>
<term id="7642" con="Node" args="7641 329 4984 5535"/>
<term id="7643" con="Node" args="7642 340 5153 6021"/>
<term id="7644" con="Table" args="7643 4858"/>
<term id="7645" con="Table" args="4861 7644"/>
<term id="7646" con="Context" args="590 6728 4857 7645 6303"/>
<term id="7647" con="Arrow" args="7633 4866"/>
<step id="4395" rule="E_Id" conclusion="7646 3001 7647" witnesses="6699"/>
<term id="7648" con="Assumed" args="3003 7647 4857"/>
<step id="4396" rule="P_Var" conclusion="7646 3008 7647 4857 7648"/>
<term id="7649" con="Bind" args="3004 5038 4875"/>
<step id="4397" rule="Valbind_None" conclusion="7646 659 7649 7649"/>
<step id="4398" rule="Valbind_More" premises="4395 4396 4397" conclusion="7646 3009 4875 7649"/>
<step id="4399" rule="Rec_None" conclusion="7646 659 4857"/>
<term id="7650" con="Context" args="1 6728 4857 7645 6303"/>
<step id="4400" rule="D_Val" premises="4398 4399" conclusion="7650 3010 7649 6728"/>
<term id="7651" con="Context" args="1 6728 4857 7644 6303"/>
<step id="4401" rule="Strdec_Core" premises="4400" conclusion="7651 3011 7649 6728"/>
<term id="7652" con="Node" args="4861 3004 5038 4861"/>
<term id="7653" con="Node" args="7652 63 5188 4861"/>
<term id="7654" con="Node" args="5180 223 5187 7653"/>
<term id="7655" con="Node" args="5545 278 5176 7654"/>
<term id="7656" con="Node" args="5172 323 4984 7655"/>
<term id="7657" con="Node" args="7656 335 5193 6020"/>
<term id="7658" con="Node" args="7642 340 5153 7657"/>
<term id="7659" con="Table" args="7658 4858"/>
<term id="7660" con="Context" args="1 6728 4857 7659 6303"/>
<term id="7661" con="Bind" args="2984 5110 7630"/>
<term id="7662" con="Bind" args="3004 5038 7661"/>
<step id="4402" rule="Strdecs_None" conclusion="7660 978 7662 7662 6728"/>
<step id="4403" rule="Strdecs_More" premises="4401 4402" conclusion="7651 3023 7661 7662 6728"/>
<step id="4404" rule="Strdecs_More" premises="4394 4403" conclusion="7631 3024 7630 7662 6728"/>
<step id="4405" rule="Strdecs_More" premises="4387 4404" conclusion="7631 3025 4875 7662 6728"/>
<step id="4406" rule="S_Struct" premises="4405" conclusion="7631 3026 7662 6728"/>
<term id="7663" con="Declared" args="1213 1 590 4932 62"/>
<term id="7664" con="Con" args="7663 4881"/>
<term id="7665" con="Type" args="590 7664 4875"/>
<term id="7666" con="Bind" args="63 7665 4875"/>
<term id="7667" con="Flexible" args="7663"/>
<term id="7668" con="Slots" args="7667 5594 5594"/>
<term id="7669" con="Stamps" args="4856 1213 7668 4856"/>
<term id="7670" con="Stamps" args="7669 817 5595 4856"/>
<term id="7671" con="Stamps" args="7670 603 5755 4856"/>
<step id="4407" rule="Spec_Eqtype" conclusion="7631 3029 7666 7671" witnesses="1213"/>
<term id="7672" con="Node" args="4861 63 7665 4861"/>
<term id="7673" con="Node" args="5180 223 5187 7672"/>
<term id="7674" con="Node" args="5545 278 5176 7673"/>
<term id="7675" con="Node" args="5172 323 4984 7674"/>
<term id="7676" con="Node" args="7675 335 5193 6020"/>
<term id="7677" con="Node" args="6036 340 5153 7676"/>
<term id="7678" con="Table" args="7677 4858"/>
<term id="7679" con="Context" args="1 7671 6448 7678 6303"/>
<step id="4408" rule="Ty_Var" conclusion="7679 578 4879"/>
<step id="4409" rule="Tys_None" conclusion="7679 988 4863"/>
<step id="4410" rule="Tys_More" premises="4408 4409" conclusion="7679 989 4881"/>
<step id="4411" rule="Ty_Con" premises="4410" conclusion="7679 1118 4882"/>
<step id="4412" rule="Ty_Con" premises="4410" conclusion="7679 2973 7664"/>
<term id="7680" con="Arrow" args="4882 7664"/>
<step id="4413" rule="Ty_Arrow" premises="4411 4412" conclusion="7679 3030 7680"/>
<term id="7681" con="Context" args="1 7671 4857 7678 6303"/>
<term id="7682" con="Val" args="115 7680"/>
<term id="7683" con="Bind" args="2984 7682 4875"/>
<step id="4414" rule="Valdesc_None" conclusion="7681 996 7683 7683"/>
<step id="4415" rule="Valdesc_More" premises="4413 4414" conclusion="7681 3032 4875 7683"/>
<step id="4416" rule="Spec_Val" premises="4415" conclusion="7681 3033 7683 7671"/>
<term id="7684" con="Node" args="4861 2984 7682 4861"/>
<term id="7685" con="Node" args="5491 540 4930 7684"/>
<term id="7686" con="Node" args="7685 169 4897 4951"/>
<term id="7687" con="Node" args="7686 233 4958 5299"/>
<term id="7688" con="Node" args="5478 313 4929 7687"/>
<term id="7689" con="Node" args="7688 329 4984 5535"/>
<term id="7690" con="Node" args="7689 340 5153 7676"/>
<term id="7691" con="Table" args="7690 4858"/>
<term id="7692" con="Context" args="1 7671 6448 7691 6303"/>
<step id="4417" rule="Ty_Var" conclusion="7692 578 4879"/>
<step id="4418" rule="Tys_None" conclusion="7692 988 4863"/>
<step id="4419" rule="Tys_More" premises="4417 4418" conclusion="7692 989 4881"/>
<step id="4420" rule="Ty_Con" premises="4419" conclusion="7692 2973 7664"/>
<step id="4421" rule="Ty_Con" premises="4418" conclusion="7692 1110 4866"/>
<term id="7693" con="Arrow" args="7664 4866"/>
<step id="4422" rule="Ty_Arrow" premises="4420 4421" conclusion="7692 3034 7693"/>
<term id="7694" con="Context" args="1 7671 4857 7691 6303"/>
<term id="7695" con="Val" args="115 7693"/>
<term id="7696" con="Bind" args="3004 7695 4875"/>
<step id="4423" rule="Valdesc_None" conclusion="7694 996 7696 7696"/>
<step id="4424" rule="Valdesc_More" premises="4422 4423" conclusion="7694 3036 4875 7696"/>
<step id="4425" rule="Spec_Val" premises="4424" conclusion="7694 3037 7696 7671"/>
<term id="7697" con="Node" args="4861 3004 7695 4861"/>
<term id="7698" con="Node" args="7697 63 7665 4861"/>
<term id="7699" con="Node" args="5180 223 5187 7698"/>
<term id="7700" con="Node" args="5545 278 5176 7699"/>
<term id="7701" con="Node" args="5172 323 4984 7700"/>
<term id="7702" con="Node" args="7701 335 5193 6020"/>
<term id="7703" con="Node" args="7689 340 5153 7702"/>
<term id="7704" con="Table" args="7703 4858"/>
<term id="7705" con="Context" args="1 7671 4857 7704 6303"/>
<term id="7706" con="Bind" args="2984 7682 7666"/>
<term id="7707" con="Bind" args="3004 7695 7706"/>
<step id="4426" rule="Specs_None" conclusion="7631 7705 999 7707 6673 7707 7671"/>
<step id="4427" rule="Specs_More" premises="4425 4426" conclusion="7631 7694 3038 7706 6673 7707 7671"/>
<step id="4428" rule="Specs_More" premises="4416 4427" conclusion="7631 7681 3039 7666 6673 7707 7671"/>
<step id="4429" rule="Specs_More" premises="4407 4428" conclusion="7631 7631 3040 4875 6673 7707 7671"/>
<step id="4430" rule="Sig_Specs" premises="4429" conclusion="7631 3041 7707 7671"/>
<term id="7708" con="Args" args="7664 5026 5026"/>
<term id="7709" con="Package" args="5503 7668"/>
<step id="4431" rule="Pack" conclusion="6728 6674 7707 7671 7708 7709"/>
<step id="4432" rule="Signature_Packed" premises="4430 4431" conclusion="7631 3041 7709" witnesses="7708"/>
<step id="4433" rule="Enrich_Same" conclusion="7662 7662"/>
<step id="4434" rule="Enrich_Instance" premises="4433" conclusion="7662 5505"/>
<step id="4435" rule="Match" premises="4434" conclusion="6728 7662 7709 5504"/>
<step id="4436" rule="S_Transparent" premises="4406 4432 4435" conclusion="7631 3042 5505 6728" witnesses="5504"/>
<term id="7710" con="Bind" args="3044 5506 4875"/>
<step id="4437" rule="Strbind_None" conclusion="7631 1004 7710 7710 6728"/>
<step id="4438" rule="Strbind_More" premises="4436 4437" conclusion="7631 3048 4875 7710 6728"/>
<step id="4439" rule="Strdec_Structure" premises="4438" conclusion="7631 3049 7710 6728"/>
<step id="4440" rule="Topdec_Strdec" premises="4439" conclusion="7631 3050 4875 7710 6728 4875"/>
<term id="7711" con="Node" args="5536 340 5153 6021"/>
<term id="7712" con="Table" args="7711 4858"/>
<term id="7713" con="Table" args="4861 7712"/>
<term id="7714" con="Context" args="1 6728 6448 7713 6303"/>
<step id="4441" rule="Ty_Var" conclusion="7714 578 4879"/>
<step id="4442" rule="Tys_None" conclusion="7714 988 4863"/>
<step id="4443" rule="Tys_More" premises="4441 4442" conclusion="7714 989 4881"/>
<step id="4444" rule="Ty_Con" premises="4443" conclusion="7714 3060 4939"/>
<term id="7715" con="Context" args="1 6728 4857 7713 6303"/>
<step id="4445" rule="Type_Function" premises="4444" conclusion="7715 572 3060 4939"/>
<step id="4446" rule="Typbind_None" conclusion="7715 478 6007 6007"/>
<step id="4447" rule="Typbind_More" premises="4445 4446" conclusion="7715 3062 4875 6007"/>
<step id="4448" rule="D_Type" premises="4447" conclusion="7715 3063 6007 6728"/>
<term id="7716" con="Context" args="1 6728 4857 7712 6303"/>
<step id="4449" rule="Strdec_Core" premises="4448" conclusion="7716 3066 6007 6728"/>
<term id="7717" con="Context" args="590 6728 4857 7713 6303"/>
<step id="4450" rule="E_Const" conclusion="7717 3069 4866"/>
<term id="7718" con="Assumed" args="3072 4866 4857"/>
<step id="4451" rule="P_Var" conclusion="7717 3078 4866 4857 7718"/>
<term id="7719" con="Bind" args="3073 5548 4875"/>
<step id="4452" rule="Valbind_None" conclusion="7717 659 7719 7719"/>
<step id="4453" rule="Valbind_More" premises="4450 4451 4452" conclusion="7717 3079 4875 7719"/>
<step id="4454" rule="Rec_None" conclusion="7717 659 4857"/>
<step id="4455" rule="D_Val" premises="4453 4454" conclusion="7715 3080 7719 6728"/>
<step id="4456" rule="Strdec_Core" premises="4455" conclusion="7716 3081 7719 6728"/>
<term id="7720" con="Context" args="590 6728 4857 5572 6303"/>
<step id="4457" rule="Valbind_None" conclusion="7720 659 4875 4875"/>
<term id="7721" con="Assumed" args="58 5579 4857"/>
<step id="4458" rule="Rec_Var" conclusion="7720 3089 5579 4857 7721"/>
<step id="4459" rule="Heads_None" conclusion="7720 659 4863 7721 7721"/>
<term id="7722" con="Tys" args="5579 4863"/>
<step id="4460" rule="Heads_More" premises="4458 4459" conclusion="7720 3136 7722 4857 7721"/>
<term id="7723" con="Context" args="590 6728 4857 5582 6303"/>
<step id="4461" rule="P_Var" conclusion="7723 1033 4866 4857 6684"/>
<term id="7724" con="Assumed" args="674 5372 6684"/>
<step id="4462" rule="P_Var" conclusion="7723 676 5372 6684 7724"/>
<step id="4463" rule="Patrow_None" conclusion="7723 683 4883 7724 7724 4883"/>
<step id="4464" rule="Patrow_More" premises="4462 4463" conclusion="7723 3093 5417 6684 7724 4883"/>
<step id="4465" rule="Patrow_More" premises="4461 4464" conclusion="7723 3094 5575 4857 7724 4883"/>
<step id="4466" rule="P_Record" premises="4465" conclusion="7723 3095 5576 4857 7724"/>
<term id="7725" con="Context" args="603 6728 4857 6128 6303"/>
<step id="4467" rule="Valbind_None" conclusion="7725 659 4875 4875"/>
<term id="7726" con="Assumed" args="668 6134 4857"/>
<step id="4468" rule="Rec_Var" conclusion="7725 670 6134 4857 7726"/>
<step id="4469" rule="Heads_None" conclusion="7725 659 4863 7726 7726"/>
<term id="7727" con="Tys" args="6134 4863"/>
<step id="4470" rule="Heads_More" premises="4468 4469" conclusion="7725 3113 7727 4857 7726"/>
<term id="7728" con="Context" args="603 6728 4857 6140 6303"/>
<step id="4471" rule="P_Const" conclusion="7728 3098 4866 4857 4857"/>
<term id="7729" con="Args" args="6131 5026 5026"/>
<step id="4472" rule="E_Id" conclusion="7728 702 6133" witnesses="7729"/>
<step id="4473" rule="P_Var" conclusion="7728 1033 4866 4857 6684"/>
<term id="7730" con="Row" args="678 6133 4883"/>
<term id="7731" con="Row" args="673 6131 7730"/>
<term id="7732" con="Record" args="7731"/>
<term id="7733" con="Arrow" args="7732 6133"/>
<step id="4474" rule="E_Id" conclusion="7728 688 7733" witnesses="7729"/>
<term id="7734" con="Arrow" args="5372 6131"/>
<step id="4475" rule="E_Id" conclusion="7728 3100 7734" witnesses="6699"/>
<step id="4476" rule="E_Id" conclusion="7728 690 5372" witnesses="5026"/>
<step id="4477" rule="E_App" premises="4475 4476" conclusion="7728 3101 6131"/>
<step id="4478" rule="E_Id" conclusion="7728 692 6134" witnesses="5026"/>
<step id="4479" rule="E_Id" conclusion="7728 1675 6700" witnesses="5325"/>
<step id="4480" rule="E_Id" conclusion="7728 1047 4866" witnesses="5026"/>
<step id="4481" rule="E_Const" conclusion="7728 1056 4866"/>
<step id="4482" rule="Exprow_None" conclusion="7728 695 4883"/>
<step id="4483" rule="Exprow_More" premises="4481 4482" conclusion="7728 1057 4915"/>
<step id="4484" rule="Exprow_More" premises="4480 4483" conclusion="7728 3102 6695"/>
<step id="4485" rule="E_Record" premises="4484" conclusion="7728 3103 6696"/>
<step id="4486" rule="E_App" premises="4479 4485" conclusion="7728 3104 4866"/>
<step id="4487" rule="E_App" premises="4478 4486" conclusion="7728 3105 6133"/>
<step id="4488" rule="Exprow_None" conclusion="7728 695 4883"/>
<step id="4489" rule="Exprow_More" premises="4487 4488" conclusion="7728 3106 7730"/>
<step id="4490" rule="Exprow_More" premises="4477 4489" conclusion="7728 3107 7731"/>
<step id="4491" rule="E_Record" premises="4490" conclusion="7728 3108 7732"/>
<step id="4492" rule="E_App" premises="4474 4491" conclusion="7728 3109 6133"/>
<step id="4493" rule="Arms_Last" premises="4473 4492" conclusion="7728 3110 4866 6133"/>
<step id="4494" rule="Arms_More" premises="4471 4472 4493" conclusion="7728 3111 4866 6133"/>
<step id="4495" rule="E_Fn" premises="4494" conclusion="7728 3112 6134" witnesses="4866"/>
<step id="4496" rule="Bodies_None" conclusion="7728 659 4863"/>
<step id="4497" rule="Bodies_More" premises="4495 4496" conclusion="7728 3113 7727"/>
<step id="4498" rule="Rec" premises="4470 4497" conclusion="7725 3113 7726" witnesses="7727"/>
<term id="7735" con="Context" args="590 6728 4857 6128 6303"/>
<term id="7736" con="Bind" args="1557 6135 4875"/>
<step id="4499" rule="D_Val" premises="4467 4498" conclusion="7735 3114 7736 6728"/>
<term id="7737" con="Context" args="590 6728 4857 6140 6303"/>
<step id="4500" rule="Decs_None" conclusion="7737 709 7736 7736 6728"/>
<step id="4501" rule="Decs_More" premises="4499 4500" conclusion="7735 3115 4875 7736 6728"/>
<step id="4502" rule="E_Id" conclusion="7737 1045 6697" witnesses="5325"/>
<step id="4503" rule="E_Id" conclusion="7737 1047 4866" witnesses="5026"/>
<step id="4504" rule="E_Const" conclusion="7737 1073 4866"/>
<step id="4505" rule="Exprow_None" conclusion="7737 695 4883"/>
<step id="4506" rule="Exprow_More" premises="4504 4505" conclusion="7737 1074 4915"/>
<step id="4507" rule="Exprow_More" premises="4503 4506" conclusion="7737 1075 6695"/>
<step id="4508" rule="E_Record" premises="4507" conclusion="7737 1076 6696"/>
<step id="4509" rule="E_App" premises="4502 4508" conclusion="7737 1077 4912"/>
<step id="4510" rule="E_Id" conclusion="7737 1287 4912" witnesses="5026"/>
<step id="4511" rule="E_Id" conclusion="7737 1966 6697" witnesses="5325"/>
<step id="4512" rule="E_Id" conclusion="7737 1047 4866" witnesses="5026"/>
<step id="4513" rule="E_Id" conclusion="7737 3116 4866" witnesses="5026"/>
<step id="4514" rule="Exprow_None" conclusion="7737 695 4883"/>
<step id="4515" rule="Exprow_More" premises="4513 4514" conclusion="7737 3117 4915"/>
<step id="4516" rule="Exprow_More" premises="4512 4515" conclusion="7737 3118 6695"/>
<step id="4517" rule="E_Record" premises="4516" conclusion="7737 3119 6696"/>
<step id="4518" rule="E_App" premises="4511 4517" conclusion="7737 3120 4912"/>
<step id="4519" rule="E_If" premises="4509 4510 4518" conclusion="7737 3121 4912"/>
<step id="4520" rule="E_Id" conclusion="7737 1079 4871" witnesses="5026"/>
<step id="4521" rule="E_Raise" premises="4520" conclusion="7737 1080 5578" witnesses="5578"/>
<term id="7738" con="Con" args="4924 6132"/>
<term id="7739" con="Row" args="678 7738 4883"/>
<term id="7740" con="Row" args="673 5208 7739"/>
<term id="7741" con="Record" args="7740"/>
<term id="7742" con="Arrow" args="7741 5578"/>
<step id="4522" rule="E_Id" conclusion="7737 3123 7742" witnesses="6699"/>
<term id="7743" con="Arrow" args="4982 5208"/>
<term id="7744" con="Args" args="4982 5026 5026"/>
<step id="4523" rule="E_Id" conclusion="7737 3100 7743" witnesses="7744"/>
<step id="4524" rule="Exprow_None" conclusion="7737 695 4883"/>
<step id="4525" rule="E_Record" premises="4524" conclusion="7737 3124 4982"/>
<step id="4526" rule="E_App" premises="4523 4525" conclusion="7737 3125 5208"/>
<term id="7745" con="Arrow" args="6133 7738"/>
<step id="4527" rule="E_Id" conclusion="7737 2981 7745" witnesses="7729"/>
<step id="4528" rule="E_Id" conclusion="7737 692 6134" witnesses="5026"/>
<step id="4529" rule="E_Id" conclusion="7737 1047 4866" witnesses="5026"/>
<step id="4530" rule="E_App" premises="4528 4529" conclusion="7737 3126 6133"/>
<step id="4531" rule="E_App" premises="4527 4530" conclusion="7737 3127 7738"/>
<step id="4532" rule="Exprow_None" conclusion="7737 695 4883"/>
<step id="4533" rule="Exprow_More" premises="4531 4532" conclusion="7737 3128 7739"/>
<step id="4534" rule="Exprow_More" premises="4526 4533" conclusion="7737 3129 7740"/>
<step id="4535" rule="E_Record" premises="4534" conclusion="7737 3130 7741"/>
<step id="4536" rule="E_App" premises="4522 4535" conclusion="7737 3131 5578"/>
<step id="4537" rule="E_If" premises="4519 4521 4536" conclusion="7737 3132 5578"/>
<step id="4538" rule="E_Let" premises="4501 4537" conclusion="7735 3133 5578"/>
<step id="4539" rule="Arms_Last" premises="4466 4538" conclusion="7723 3134 5576 5578"/>
<step id="4540" rule="E_Fn" premises="4539" conclusion="7723 3135 5579" witnesses="5576"/>
<step id="4541" rule="Bodies_None" conclusion="7723 659 4863"/>
<step id="4542" rule="Bodies_More" premises="4540 4541" conclusion="7723 3136 7722"/>
<step id="4543" rule="Rec" premises="4460 4542" conclusion="7720 3136 7721" witnesses="7722"/>
<term id="7746" con="Context" args="1 6728 4857 5572 6303"/>
<term id="7747" con="Bind" args="3138 5789 4875"/>
<step id="4544" rule="D_Val" premises="4457 4543" conclusion="7746 3137 7747 6728"/>
<term id="7748" con="Context" args="1 6728 4857 5571 6303"/>
<step id="4545" rule="Strdec_Core" premises="4544" conclusion="7748 3143 7747 6728"/>
<term id="7749" con="Context" args="590 6728 4857 5799 6303"/>
<step id="4546" rule="Valbind_None" conclusion="7749 659 4875 4875"/>
<term id="7750" con="Assumed" args="3153 5815 4857"/>
<step id="4547" rule="Rec_Var" conclusion="7749 3155 5815 4857 7750"/>
<step id="4548" rule="Heads_None" conclusion="7749 659 4863 7750 7750"/>
<term id="7751" con="Tys" args="5815 4863"/>
<step id="4549" rule="Heads_More" premises="4547 4548" conclusion="7749 3187 7751 4857 7750"/>
<term id="7752" con="Context" args="590 6728 4857 5818 6303"/>
<step id="4550" rule="P_Wild" conclusion="7752 700 5208 4857 4857"/>
<term id="7753" con="Assumed" args="3158 7738 4857"/>
<step id="4551" rule="P_Var" conclusion="7752 3160 7738 4857 7753"/>
<step id="4552" rule="Patrow_None" conclusion="7752 683 4883 7753 7753 4883"/>
<step id="4553" rule="Patrow_More" premises="4551 4552" conclusion="7752 3162 7739 4857 7753 4883"/>
<step id="4554" rule="Patrow_More" premises="4550 4553" conclusion="7752 3163 7740 4857 7753 4883"/>
<step id="4555" rule="P_Record" premises="4554" conclusion="7752 3164 7741 4857 7753"/>
<step id="4556" rule="P_Con" premises="4555" conclusion="7752 3165 5578 4857 7753"/>
<term id="7754" con="Assumed" args="1041 4866 7753"/>
<step id="4557" rule="P_Var" conclusion="7752 1043 4866 7753 7754"/>
<term id="7755" con="Assumed" args="674 5372 7754"/>
<step id="4558" rule="P_Var" conclusion="7752 676 5372 7754 7755"/>
<step id="4559" rule="Patrow_None" conclusion="7752 683 4883 7755 7755 4883"/>
<step id="4560" rule="Patrow_More" premises="4558 4559" conclusion="7752 3169 5811 7754 7755 4883"/>
<step id="4561" rule="Patrow_More" premises="4557 4560" conclusion="7752 3170 5812 7753 7755 4883"/>
<step id="4562" rule="Patrow_More" premises="4556 4561" conclusion="7752 3171 5813 4857 7755 4883"/>
<step id="4563" rule="P_Record" premises="4562" conclusion="7752 3172 5814 4857 7755"/>
<term id="7756" con="Val" args="115 7738"/>
<term id="7757" con="Node" args="6691 4051 7756 4861"/>
<term id="7758" con="Node" args="6125 3189 5816 7757"/>
<term id="7759" con="Table" args="7758 5798"/>
<term id="7760" con="Context" args="590 6728 4857 7759 6303"/>
<term id="7761" con="Row" args="673 6131 5417"/>
<term id="7762" con="Record" args="7761"/>
<term id="7763" con="Arrow" args="7762 4982"/>
<step id="4564" rule="E_Id" conclusion="7760 3174 7763" witnesses="6699"/>
<term id="7764" con="Row" args="673 7738 4915"/>
<term id="7765" con="Record" args="7764"/>
<term id="7766" con="Arrow" args="7765 6131"/>
<step id="4565" rule="E_Id" conclusion="7760 3176 7766" witnesses="7729"/>
<step id="4566" rule="E_Id" conclusion="7760 3177 7738" witnesses="5026"/>
<step id="4567" rule="E_Id" conclusion="7760 1046 4866" witnesses="5026"/>
<step id="4568" rule="Exprow_None" conclusion="7760 695 4883"/>
<step id="4569" rule="Exprow_More" premises="4567 4568" conclusion="7760 1375 4915"/>
<step id="4570" rule="Exprow_More" premises="4566 4569" conclusion="7760 3178 7764"/>
<step id="4571" rule="E_Record" premises="4570" conclusion="7760 3179 7765"/>
<step id="4572" rule="E_App" premises="4565 4571" conclusion="7760 3180 6131"/>
<step id="4573" rule="E_Id" conclusion="7760 690 5372" witnesses="5026"/>
<step id="4574" rule="Exprow_None" conclusion="7760 695 4883"/>
<step id="4575" rule="Exprow_More" premises="4573 4574" conclusion="7760 3181 5417"/>
<step id="4576" rule="Exprow_More" premises="4572 4575" conclusion="7760 3182 7761"/>
<step id="4577" rule="E_Record" premises="4576" conclusion="7760 3183 7762"/>
<step id="4578" rule="E_App" premises="4564 4577" conclusion="7760 3184 4982"/>
<step id="4579" rule="Arms_Last" premises="4563 4578" conclusion="7752 3185 5814 4982"/>
<step id="4580" rule="E_Fn" premises="4579" conclusion="7752 3186 5815" witnesses="5814"/>
<step id="4581" rule="Bodies_None" conclusion="7752 659 4863"/>
<step id="4582" rule="Bodies_More" premises="4580 4581" conclusion="7752 3187 7751"/>
<step id="4583" rule="Rec" premises="4549 4582" conclusion="7749 3187 7750" witnesses="7751"/>
<term id="7767" con="Context" args="1 6728 4857 5799 6303"/>
<term id="7768" con="Bind" args="3189 6006 4875"/>
<step id="4584" rule="D_Val" premises="4546 4583" conclusion="7767 3188 7768 6728"/>
<term id="7769" con="Context" args="1 6728 4857 5798 6303"/>
<step id="4585" rule="Strdec_Core" premises="4584" conclusion="7769 3194 7768 6728"/>
<term id="7770" con="Node" args="4861 3189 6006 4861"/>
<term id="7771" con="Node" args="4861 63 5188 7770"/>
<term id="7772" con="Node" args="5792 223 5187 7771"/>
<term id="7773" con="Node" args="5545 278 5176 7772"/>
<term id="7774" con="Node" args="5172 323 4984 7773"/>
<term id="7775" con="Node" args="7774 335 5193 5568"/>
<term id="7776" con="Node" args="5536 340 5153 7775"/>
<term id="7777" con="Table" args="7776 4858"/>
<term id="7778" con="Context" args="1 6728 4857 7777 6303"/>
<term id="7779" con="Bind" args="3073 5548 6007"/>
<term id="7780" con="Bind" args="3138 5789 7779"/>
<term id="7781" con="Bind" args="3189 6006 7780"/>
<step id="4586" rule="Strdecs_None" conclusion="7778 978 7781 7781 6728"/>
<step id="4587" rule="Strdecs_More" premises="4585 4586" conclusion="7769 3207 7780 7781 6728"/>
<step id="4588" rule="Strdecs_More" premises="4545 4587" conclusion="7748 3208 7779 7781 6728"/>
<step id="4589" rule="Strdecs_More" premises="4456 4588" conclusion="7716 3209 6007 7781 6728"/>
<step id="4590" rule="Strdecs_More" premises="4449 4589" conclusion="7716 3210 4875 7781 6728"/>
<step id="4591" rule="S_Struct" premises="4590" conclusion="7716 3211 7781 6728"/>
<term id="7782" con="Context" args="1 6728 6448 7712 6303"/>
<step id="4592" rule="Ty_Var" conclusion="7782 578 4879"/>
<step id="4593" rule="Tys_None" conclusion="7782 988 4863"/>
<step id="4594" rule="Tys_More" premises="4592 4593" conclusion="7782 989 4881"/>
<step id="4595" rule="Ty_Con" premises="4594" conclusion="7782 3060 4939"/>
<step id="4596" rule="Type_Function" premises="4595" conclusion="7716 572 3060 4939"/>
<step id="4597" rule="Typbind_None" conclusion="7716 478 6007 6007"/>
<step id="4598" rule="Typbind_More" premises="4596 4597" conclusion="7716 3062 4875 6007"/>
<step id="4599" rule="Spec_Abbreviation" premises="4598" conclusion="7716 3212 6007 6728"/>
<step id="4600" rule="Ty_Con" premises="4593" conclusion="7782 1110 4866"/>
<step id="4601" rule="Tyrow_None" conclusion="7782 1114 4883"/>
<step id="4602" rule="Tyrow_More" premises="4592 4601" conclusion="7782 3214 5071"/>
<step id="4603" rule="Tyrow_More" premises="4600 4602" conclusion="7782 3215 5786"/>
<step id="4604" rule="Ty_Record" premises="4603" conclusion="7782 3216 5787"/>
<step id="4605" rule="Ty_Arrow" premises="4604 4595" conclusion="7782 3217 5788"/>
<step id="4606" rule="Valdesc_None" conclusion="7716 996 7747 7747"/>
<step id="4607" rule="Valdesc_More" premises="4605 4606" conclusion="7716 3219 4875 7747"/>
<step id="4608" rule="Spec_Val" premises="4607" conclusion="7716 3220 7747 6728"/>
<term id="7783" con="Node" args="5795 335 5193 6020"/>
<term id="7784" con="Node" args="5536 340 5153 7783"/>
<term id="7785" con="Table" args="7784 4858"/>
<term id="7786" con="Context" args="1 6728 6448 7785 6303"/>
<step id="4609" rule="Ty_Var" conclusion="7786 578 4879"/>
<step id="4610" rule="Tys_None" conclusion="7786 988 4863"/>
<step id="4611" rule="Tys_More" premises="4609 4610" conclusion="7786 989 4881"/>
<step id="4612" rule="Ty_Con" premises="4611" conclusion="7786 3060 4939"/>
<step id="4613" rule="Ty_Con" premises="4610" conclusion="7786 1110 4866"/>
<step id="4614" rule="Tyrow_None" conclusion="7786 1114 4883"/>
<step id="4615" rule="Tyrow_More" premises="4609 4614" conclusion="7786 3224 6001"/>
<step id="4616" rule="Tyrow_More" premises="4613 4615" conclusion="7786 3225 6002"/>
<step id="4617" rule="Tyrow_More" premises="4612 4616" conclusion="7786 3226 6003"/>
<step id="4618" rule="Ty_Record" premises="4617" conclusion="7786 3227 6004"/>
<step id="4619" rule="Ty_Con" premises="4610" conclusion="7786 3229 4982"/>
<step id="4620" rule="Ty_Arrow" premises="4618 4619" conclusion="7786 3230 6005"/>
<term id="7787" con="Context" args="1 6728 4857 7785 6303"/>
<step id="4621" rule="Valdesc_None" conclusion="7787 996 7768 7768"/>
<step id="4622" rule="Valdesc_More" premises="4620 4621" conclusion="7787 3232 4875 7768"/>
<step id="4623" rule="Spec_Val" premises="4622" conclusion="7787 3233 7768 6728"/>
<term id="7788" con="Node" args="7774 335 5193 6020"/>
<term id="7789" con="Node" args="5536 340 5153 7788"/>
<term id="7790" con="Table" args="7789 4858"/>
<term id="7791" con="Context" args="1 6728 4857 7790 6303"/>
<step id="4624" rule="Specs_None" conclusion="7716 7791 999 6009 6673 6009 6728"/>
<step id="4625" rule="Specs_More" premises="4623 4624" conclusion="7716 7787 3234 6008 6673 6009 6728"/>
<step id="4626" rule="Specs_More" premises="4608 4625" conclusion="7716 7716 3235 6007 6673 6009 6728"/>
<step id="4627" rule="Specs_More" premises="4599 4626" conclusion="7716 7716 3236 4875 6673 6009 6728"/>
<step id="4628" rule="Sig_Specs" premises="4627" conclusion="7716 3237 6009 6728"/>
<term id="7792" con="Package" args="6009 5594"/>
<step id="4629" rule="Pack" conclusion="6728 6674 6009 6728 5026 7792"/>
<step id="4630" rule="Signature_Packed" premises="4628 4629" conclusion="7716 3237 7792" witnesses="5026"/>
<step id="4631" rule="Enrich_None" conclusion="7781 4875"/>
<step id="4632" rule="Enrich_Type" premises="4631" conclusion="7781 6007"/>
<step id="4633" rule="Enrich_Value" premises="4632" conclusion="7781 6008"/>
<step id="4634" rule="Enrich_Value" premises="4633" conclusion="7781 6009"/>
<step id="4635" rule="Enrich_Instance" premises="4634" conclusion="7781 6010"/>
<step id="4636" rule="Match" premises="4635" conclusion="6728 7781 7792 5026"/>
<step id="4637" rule="S_Transparent" premises="4591 4630 4636" conclusion="7716 3238 6010 6728" witnesses="5026"/>
<term id="7793" con="Bind" args="3243 6011 4875"/>
<step id="4638" rule="Strbind_None" conclusion="7716 1004 7793 7793 6728"/>
<step id="4639" rule="Strbind_More" premises="4637 4638" conclusion="7716 3247 4875 7793 6728"/>
<step id="4640" rule="Strdec_Structure" premises="4639" conclusion="7716 3248 7793 6728"/>
<step id="4641" rule="Topdec_Strdec" premises="4640" conclusion="7716 3249 4875 7793 6728 4875"/>
<term id="7794" con="Context" args="1 6728 4857 6023 6303"/>
<term id="7795" con="Bind" args="481 4930 6367"/>
<term id="7796" con="Bind" args="502 4909 7795"/>
<term id="7797" con="Bind" args="521 4876 7796"/>
<term id="7798" con="Bind" args="540 4930 7797"/>
<term id="7799" con="Bind" args="558 5219 7798"/>
<term id="7800" con="Bind" args="594 4935 7799"/>
<term id="7801" con="Bind" args="589 5130 7800"/>
<term id="7802" con="Bind" args="588 5229 7801"/>
<term id="7803" con="Bind" args="637 4872 7802"/>
<term id="7804" con="Bind" args="716 5202 7803"/>
<term id="7805" con="Bind" args="734 4868 7804"/>
<term id="7806" con="Bind" args="754 4976 7805"/>
<term id="7807" con="Bind" args="775 4908 7806"/>
<term id="7808" con="Bind" args="797 5139 7807"/>
<term id="7809" con="Bind" args="862 5033 7808"/>
<term id="7810" con="Bind" args="908 5205 7809"/>
<term id="7811" con="Bind" args="927 4984 7810"/>
<term id="7812" con="Bind" args="1007 5127 7811"/>
<term id="7813" con="Bind" args="1128 5028 7812"/>
<term id="7814" con="Bind" args="1486 5097 7813"/>
<term id="7815" con="Bind" args="1642 5104 7814"/>
<term id="7816" con="Bind" args="1805 5313 7815"/>
<term id="7817" con="Bind" args="2388 5294 7816"/>
<term id="7818" con="Bind" args="2457 5327 7817"/>
<term id="7819" con="Bind" args="2583 5544 7818"/>
<term id="7820" con="Bind" args="2622 5474 7819"/>
<term id="7821" con="Bind" args="2694 5490 7820"/>
<term id="7822" con="Bind" args="2852 5527 7821"/>
<term id="7823" con="Bind" args="2957 5563 7822"/>
<term id="7824" con="Bind" args="3044 5506 7823"/>
<term id="7825" con="Bind" args="3243 6011 7824"/>
<step id="4642" rule="Topdecs_None" conclusion="7794 3259 4875 7825 7825 6728 4875"/>
<step id="4643" rule="Topdecs_More" premises="4641 4642" conclusion="7716 3292 4875 7824 7825 6728 4875"/>
<step id="4644" rule="Topdecs_More" premises="4440 4643" conclusion="7631 3293 4875 7823 7825 6728 4875"/>
<step id="4645" rule="Topdecs_More" premises="4378 4644" conclusion="7556 3294 4875 7822 7825 6728 4875"/>
<step id="4646" rule="Topdecs_More" premises="4285 4645" conclusion="7453 3295 4875 7821 7825 6728 4875"/>
<step id="4647" rule="Topdecs_More" premises="4154 4646" conclusion="7395 3296 4875 7820 7825 6728 4875"/>
<step id="4648" rule="Topdecs_More" premises="4112 4647" conclusion="7358 3297 4875 7819 7825 6728 4875"/>
<step id="4649" rule="Topdecs_More" premises="4089 4648" conclusion="7275 3298 4875 7818 7825 6728 4875"/>
<step id="4650" rule="Topdecs_More" premises="3943 4649" conclusion="7217 3299 4875 7817 7825 6728 4875"/>
<step id="4651" rule="Topdecs_More" premises="3882 4650" conclusion="7028 3300 4875 7816 7825 6728 4875"/>
<step id="4652" rule="Topdecs_More" premises="3232 4651" conclusion="6980 3301 4875 7815 7825 6728 4875"/>
<step id="4653" rule="Topdecs_More" premises="3065 4652" conclusion="6952 3302 4875 7814 7825 6728 4875"/>
<step id="4654" rule="Topdecs_More" premises="2900 4653" conclusion="6726 3303 4875 7813 7825 6728 4875"/>
<step id="4655" rule="Topdecs_More" premises="2594 4654" conclusion="6679 3304 4875 7812 7825 6728 4875"/>
<step id="4656" rule="Topdecs_More" premises="2485 4655" conclusion="6586 3305 4875 7811 7825 6728 4875"/>
<step id="4657" rule="Topdecs_More" premises="2417 4656" conclusion="6584 3306 4875 7810 7825 6728 4875"/>
<step id="4658" rule="Topdecs_More" premises="2409 4657" conclusion="6575 3307 4875 7809 7825 6728 4875"/>
<step id="4659" rule="Topdecs_More" premises="2379 4658" conclusion="6559 3308 4875 7808 7825 6728 4875"/>
<step id="4660" rule="Topdecs_More" premises="2334 4659" conclusion="6535 3309 4875 7807 7825 6728 4875"/>
<step id="4661" rule="Topdecs_More" premises="2326 4660" conclusion="6526 3310 4875 7806 7825 6728 4875"/>
<step id="4662" rule="Topdecs_More" premises="2318 4661" conclusion="6513 3311 4875 7805 7825 6728 4875"/>
<step id="4663" rule="Topdecs_More" premises="2310 4662" conclusion="6503 3312 4875 7804 7825 6728 4875"/>
<step id="4664" rule="Topdecs_More" premises="2302 4663" conclusion="6495 3313 4875 7803 7825 6728 4875"/>
<step id="4665" rule="Topdecs_More" premises="2253 4664" conclusion="6463 3314 4875 7802 7825 6728 4875"/>
<step id="4666" rule="Topdecs_More" premises="2245 4665" conclusion="6454 3315 4875 7799 7825 6728 4875"/>
<step id="4667" rule="Topdecs_More" premises="2232 4666" conclusion="6437 3316 4875 7798 7825 6728 4875"/>
<step id="4668" rule="Topdecs_More" premises="2225 4667" conclusion="6427 3317 4875 7797 7825 6728 4875"/>
<step id="4669" rule="Topdecs_More" premises="2218 4668" conclusion="6419 3318 4875 7796 7825 6728 4875"/>
<step id="4670" rule="Topdecs_More" premises="2211 4669" conclusion="6410 3319 4875 7795 7825 6728 4875"/>
<step id="4671" rule="Topdecs_More" premises="2204 4670" conclusion="6400 3320 4875 6367 7825 6728 4875"/>
<step id="4672" rule="Topdecs_More" premises="2197 4671" conclusion="6304 3321 4875 4875 7825 6728 4875"/>
<term id="7826" con="Opened" args="7825 4875"/>
<term id="7827" con="Basis" args="7825"/>
<term id="7828" con="Bind" args="3325 7827 4875"/>
<step id="4673" rule="Topdec_Define" premises="4672" conclusion="6304 3323 4875 7826 6728 7828"/>
<term id="7829" con="Context" args="1 6728 4857 4858 6303"/>
<step id="4674" rule="Topdecs_None" conclusion="7829 3259 7828 4875 4875 6728 7828"/>
<term id="7830" con="Context" args="1 6728 4857 6024 6303"/>
<term id="7831" con="Opened" args="4875 4875"/>
<term id="7832" con="Basis" args="4875"/>
<term id="7833" con="Bind" args="3331 7832 7828"/>
<step id="4675" rule="Topdec_Define" premises="4674" conclusion="7830 3330 7828 7831 6728 7833"/>
<term id="7834" con="Context" args="1 6728 4857 6025 6303"/>
<term id="7835" con="Opened" args="4875 7826"/>
<step id="4676" rule="Topdecs_None" conclusion="7834 3259 7833 7835 7835 6728 7833"/>
<step id="4677" rule="Topdecs_More" premises="4675 4676" conclusion="7830 3336 7828 7826 7835 6728 7833"/>
<step id="4678" rule="Topdecs_More" premises="4673 4677" conclusion="6304 3337 4875 4875 7835 6728 7833"/>
<step id="4679" rule="Topdec_Import" conclusion="7829 3338 7833 7826 6728 7833"/>
<step id="4680" rule="Topdec_Import" conclusion="7830 3340 7833 7831 6728 7833"/>
<step id="4681" rule="Topdecs_None" conclusion="7834 3259 7833 7835 7835 6728 7833"/>
<step id="4682" rule="Topdecs_More" premises="4680 4681" conclusion="7830 3341 7833 7826 7835 6728 7833"/>
<step id="4683" rule="Topdecs_More" premises="4679 4682" conclusion="7829 3342 7833 4875 7835 6728 7833"/>
<term id="7836" con="Context" args="590 6728 4857 6051 6303"/>
<term id="7837" con="Row" args="678 6052 4883"/>
<term id="7838" con="Row" args="673 4866 7837"/>
<term id="7839" con="Record" args="7838"/>
<term id="7840" con="Arrow" args="7839 5991"/>
<step id="4684" rule="E_Id" conclusion="7836 3344 7840" witnesses="5325"/>
<step id="4685" rule="E_Const" conclusion="7836 2136 4866"/>
<step id="4686" rule="P_Var" conclusion="7836 1033 4866 4857 6684"/>
<term id="7841" con="Table" args="7219 6025"/>
<term id="7842" con="Context" args="590 6728 4857 7841 6303"/>
<step id="4687" rule="E_Id" conclusion="7842 1997 6700" witnesses="5325"/>
<step id="4688" rule="E_Id" conclusion="7842 1047 4866" witnesses="5026"/>
<step id="4689" rule="E_Id" conclusion="7842 1047 4866" witnesses="5026"/>
<step id="4690" rule="Exprow_None" conclusion="7842 695 4883"/>
<step id="4691" rule="Exprow_More" premises="4689 4690" conclusion="7842 1048 4915"/>
<step id="4692" rule="Exprow_More" premises="4688 4691" conclusion="7842 3349 6695"/>
<step id="4693" rule="E_Record" premises="4692" conclusion="7842 3350 6696"/>
<step id="4694" rule="E_App" premises="4687 4693" conclusion="7842 3351 4866"/>
<step id="4695" rule="Arms_Last" premises="4686 4694" conclusion="7836 3352 4866 4866"/>
<step id="4696" rule="E_Fn" premises="4695" conclusion="7836 3353 6052" witnesses="4866"/>
<step id="4697" rule="Exprow_None" conclusion="7836 695 4883"/>
<step id="4698" rule="Exprow_More" premises="4696 4697" conclusion="7836 3356 7837"/>
<step id="4699" rule="Exprow_More" premises="4685 4698" conclusion="7836 3357 7838"/>
<step id="4700" rule="E_Record" premises="4699" conclusion="7836 3358 7839"/>
<step id="4701" rule="E_App" premises="4684 4700" conclusion="7836 3476 5991"/>
<term id="7843" con="Assumed" args="3477 5991 4857"/>
<step id="4702" rule="P_Var" conclusion="7836 3483 5991 4857 7843"/>
<term id="7844" con="Bind" args="3478 5992 4875"/>
<step id="4703" rule="Valbind_None" conclusion="7836 659 7844 7844"/>
<step id="4704" rule="Valbind_More" premises="4701 4702 4703" conclusion="7836 3484 4875 7844"/>
<step id="4705" rule="Rec_None" conclusion="7836 659 4857"/>
<term id="7845" con="Context" args="1 6728 4857 6051 6303"/>
<step id="4706" rule="D_Val" premises="4704 4705" conclusion="7845 3485 7844 6728"/>
<step id="4707" rule="Strdec_Core" premises="4706" conclusion="7834 3486 7844 6728"/>
<step id="4708" rule="Topdec_Strdec" premises="4707" conclusion="7834 3487 7833 7844 6728 7833"/>
<term id="7846" con="Node" args="4861 3478 5992 4861"/>
<term id="7847" con="Table" args="7846 6025"/>
<term id="7848" con="Table" args="4861 7847"/>
<term id="7849" con="Context" args="590 6728 4857 7848 6303"/>
<step id="4709" rule="E_Id" conclusion="7849 3496 6032" witnesses="5026"/>
<step id="4710" rule="E_Const" conclusion="7849 3500 4874"/>
<step id="4711" rule="E_App" premises="4709 4710" conclusion="7849 3509 5204"/>
<term id="7850" con="Arrow" args="5991 5031"/>
<term id="7851" con="Arrow" args="6209 7850"/>
<term id="7852" con="Args" args="4866 5561 5026"/>
<step id="4712" rule="E_Id" conclusion="7849 2894 7851" witnesses="7852"/>
<step id="4713" rule="E_Id" conclusion="7849 3512 6209" witnesses="5026"/>
<step id="4714" rule="E_App" premises="4712 4713" conclusion="7849 3521 7850"/>
<step id="4715" rule="E_Id" conclusion="7849 3522 5991" witnesses="5026"/>
<step id="4716" rule="E_App" premises="4714 4715" conclusion="7849 3700 5031"/>
<step id="4717" rule="E_App" premises="4711 4716" conclusion="7849 3842 4874"/>
<term id="7853" con="Assumed" args="3843 4874 4857"/>
<step id="4718" rule="P_Var" conclusion="7849 3848 4874 4857 7853"/>
<term id="7854" con="Bind" args="3844 5988 4875"/>
<step id="4719" rule="Valbind_None" conclusion="7849 659 7854 7854"/>
<step id="4720" rule="Valbind_More" premises="4717 4718 4719" conclusion="7849 3849 4875 7854"/>
<step id="4721" rule="Rec_None" conclusion="7849 659 4857"/>
<term id="7855" con="Context" args="1 6728 4857 7848 6303"/>
<step id="4722" rule="D_Val" premises="4720 4721" conclusion="7855 3850 7854 6728"/>
<term id="7856" con="Context" args="1 6728 4857 7847 6303"/>
<step id="4723" rule="Strdec_Core" premises="4722" conclusion="7856 3851 7854 6728"/>
<step id="4724" rule="Topdec_Strdec" premises="4723" conclusion="7856 3852 7833 7854 6728 7833"/>
<term id="7857" con="Node" args="5989 3478 5992 4861"/>
<term id="7858" con="Table" args="7857 6025"/>
<term id="7859" con="Table" args="4861 7858"/>
<term id="7860" con="Context" args="590 6728 4857 7859 6303"/>
<step id="4725" rule="E_Id" conclusion="7860 1054 6946" witnesses="5542"/>
<step id="4726" rule="E_Id" conclusion="7860 3863 4987" witnesses="5026"/>
<step id="4727" rule="E_Const" conclusion="7860 3866 4902"/>
<step id="4728" rule="E_Const" conclusion="7860 3870 4866"/>
<step id="4729" rule="Exprow_None" conclusion="7860 695 4883"/>
<step id="4730" rule="Exprow_More" premises="4728 4729" conclusion="7860 3873 4915"/>
<step id="4731" rule="Exprow_More" premises="4727 4730" conclusion="7860 3874 4985"/>
<step id="4732" rule="E_Record" premises="4731" conclusion="7860 3875 4986"/>
<step id="4733" rule="E_App" premises="4726 4732" conclusion="7860 3899 4902"/>
<step id="4734" rule="E_Const" conclusion="7860 2511 4902"/>
<step id="4735" rule="Exprow_None" conclusion="7860 695 4883"/>
<step id="4736" rule="Exprow_More" premises="4734 4735" conclusion="7860 2512 4942"/>
<step id="4737" rule="Exprow_More" premises="4733 4736" conclusion="7860 3900 5098"/>
<step id="4738" rule="E_Record" premises="4737" conclusion="7860 3901 5099"/>
<step id="4739" rule="E_App" premises="4725 4738" conclusion="7860 3908 4902"/>
<term id="7861" con="Assumed" args="3909 4902 4857"/>
<step id="4740" rule="P_Var" conclusion="7860 3915 4902 4857 7861"/>
<step id="4741" rule="Tys_None" conclusion="7860 988 4863"/>
<step id="4742" rule="Ty_Con" premises="4741" conclusion="7860 3917 4902"/>
<step id="4743" rule="P_Typed" premises="4740 4742" conclusion="7860 3918 4902 4857 7861"/>
<term id="7862" con="Bind" args="3910 5995 4875"/>
<step id="4744" rule="Valbind_None" conclusion="7860 659 7862 7862"/>
<step id="4745" rule="Valbind_More" premises="4739 4743 4744" conclusion="7860 3919 4875 7862"/>
<step id="4746" rule="Rec_None" conclusion="7860 659 4857"/>
<term id="7863" con="Context" args="1 6728 4857 7859 6303"/>
<step id="4747" rule="D_Val" premises="4745 4746" conclusion="7863 3920 7862 6728"/>
<term id="7864" con="Context" args="1 6728 4857 7858 6303"/>
<step id="4748" rule="Strdec_Core" premises="4747" conclusion="7864 3921 7862 6728"/>
<step id="4749" rule="Topdec_Strdec" premises="4748" conclusion="7864 3922 7833 7862 6728 7833"/>
<term id="7865" con="Node" args="4861 3910 5995 4861"/>
<term id="7866" con="Node" args="5989 3478 5992 7865"/>
<term id="7867" con="Table" args="7866 6025"/>
<term id="7868" con="Table" args="4861 7867"/>
<term id="7869" con="Context" args="590 6728 4857 7868 6303"/>
<term id="7870" con="Arrow" args="6696 5996"/>
<step id="4750" rule="E_Id" conclusion="7869 3933 7870" witnesses="5325"/>
<step id="4751" rule="E_Const" conclusion="7869 2520 4866"/>
<step id="4752" rule="E_Const" conclusion="7869 1073 4866"/>
<step id="4753" rule="Exprow_None" conclusion="7869 695 4883"/>
<step id="4754" rule="Exprow_More" premises="4752 4753" conclusion="7869 1074 4915"/>
<step id="4755" rule="Exprow_More" premises="4751 4754" conclusion="7869 3935 6695"/>
<step id="4756" rule="E_Record" premises="4755" conclusion="7869 3936 6696"/>
<step id="4757" rule="E_App" premises="4750 4756" conclusion="7869 4001 5996"/>
<term id="7871" con="Assumed" args="4002 5996 4857"/>
<step id="4758" rule="P_Var" conclusion="7869 4008 5996 4857 7871"/>
<term id="7872" con="Bind" args="4003 5997 4875"/>
<step id="4759" rule="Valbind_None" conclusion="7869 659 7872 7872"/>
<step id="4760" rule="Valbind_More" premises="4757 4758 4759" conclusion="7869 4009 4875 7872"/>
<step id="4761" rule="Rec_None" conclusion="7869 659 4857"/>
<term id="7873" con="Context" args="1 6728 4857 7868 6303"/>
<step id="4762" rule="D_Val" premises="4760 4761" conclusion="7873 4010 7872 6728"/>
<term id="7874" con="Context" args="1 6728 4857 7867 6303"/>
<step id="4763" rule="Strdec_Core" premises="4762" conclusion="7874 4011 7872 6728"/>
<step id="4764" rule="Topdec_Strdec" premises="4763" conclusion="7874 4012 7833 7872 6728 7833"/>
<term id="7875" con="Node" args="4861 3910 5995 5998"/>
<term id="7876" con="Node" args="5989 3478 5992 7875"/>
<term id="7877" con="Table" args="7876 6025"/>
<term id="7878" con="Table" args="4861 7877"/>
<term id="7879" con="Context" args="590 6728 4857 7878 6303"/>
<term id="7880" con="Row" args="673 5996 5046"/>
<term id="7881" con="Record" args="7880"/>
<term id="7882" con="Arrow" args="7881 4982"/>
<step id="4765" rule="E_Id" conclusion="7879 4021 7882" witnesses="5325"/>
<step id="4766" rule="E_Id" conclusion="7879 4023 5996" witnesses="5026"/>
<step id="4767" rule="E_Const" conclusion="7879 1056 4866"/>
<term id="7883" con="Con" args="4924 5990"/>
<term id="7884" con="Arrow" args="7883 4866"/>
<step id="4768" rule="E_Id" conclusion="7879 4025 7884" witnesses="5325"/>
<term id="7885" con="Arrow" args="5991 7883"/>
<step id="4769" rule="E_Id" conclusion="7879 4027 7885" witnesses="5325"/>
<step id="4770" rule="E_Id" conclusion="7879 3522 5991" witnesses="5026"/>
<step id="4771" rule="E_App" premises="4769 4770" conclusion="7879 4034 7883"/>
<step id="4772" rule="E_App" premises="4768 4771" conclusion="7879 4035 4866"/>
<step id="4773" rule="Exprow_None" conclusion="7879 695 4883"/>
<step id="4774" rule="Exprow_More" premises="4772 4773" conclusion="7879 4036 5045"/>
<step id="4775" rule="Exprow_More" premises="4767 4774" conclusion="7879 4041 5046"/>
<step id="4776" rule="Exprow_More" premises="4766 4775" conclusion="7879 4046 7880"/>
<step id="4777" rule="E_Record" premises="4776" conclusion="7879 4047 7881"/>
<step id="4778" rule="E_App" premises="4765 4777" conclusion="7879 4070 4982"/>
<step id="4779" rule="Patrow_None" conclusion="7879 683 4883 4857 4857 4883"/>
<step id="4780" rule="P_Record" premises="4779" conclusion="7879 4071 4982 4857 4857"/>
<step id="4781" rule="Valbind_None" conclusion="7879 659 4875 4875"/>
<step id="4782" rule="Valbind_More" premises="4778 4780 4781" conclusion="7879 4072 4875 4875"/>
<step id="4783" rule="Rec_None" conclusion="7879 659 4857"/>
<term id="7886" con="Context" args="1 6728 4857 7878 6303"/>
<step id="4784" rule="D_Val" premises="4782 4783" conclusion="7886 4073 4875 6728"/>
<term id="7887" con="Context" args="1 6728 4857 7877 6303"/>
<step id="4785" rule="Strdec_Core" premises="4784" conclusion="7887 4074 4875 6728"/>
<step id="4786" rule="Topdec_Strdec" premises="4785" conclusion="7887 4075 7833 4875 6728 7833"/>
<term id="7888" con="Arrow" args="5280 5280"/>
<term id="7889" con="Arrow" args="5611 7888"/>
<term id="7890" con="Args" args="4864 6786 5026"/>
<step id="4787" rule="E_Id" conclusion="7879 4077 7889" witnesses="7890"/>
<step id="4788" rule="E_Id" conclusion="7879 4080 5611" witnesses="5026"/>
<step id="4789" rule="E_App" premises="4787 4788" conclusion="7879 4086 7888"/>
<step id="4790" rule="E_Id" conclusion="7879 4088 5599" witnesses="5026"/>
<step id="4791" rule="E_Const" conclusion="7879 4091 4874"/>
<step id="4792" rule="E_App" premises="4790 4791" conclusion="7879 4194 5280"/>
<step id="4793" rule="E_App" premises="4789 4792" conclusion="7879 4225 5280"/>
<term id="7891" con="Assumed" args="2886 5280 4857"/>
<step id="4794" rule="P_Var" conclusion="7879 2888 5280 4857 7891"/>
<term id="7892" con="Bind" args="3703 5993 4875"/>
<step id="4795" rule="Valbind_None" conclusion="7879 659 7892 7892"/>
<step id="4796" rule="Valbind_More" premises="4793 4794 4795" conclusion="7879 4229 4875 7892"/>
<step id="4797" rule="Rec_None" conclusion="7879 659 4857"/>
<step id="4798" rule="D_Val" premises="4796 4797" conclusion="7886 4230 7892 6728"/>
<step id="4799" rule="Strdec_Core" premises="4798" conclusion="7887 4231 7892 6728"/>
<step id="4800" rule="Topdec_Strdec" premises="4799" conclusion="7887 4232 7833 7892 6728 7833"/>
<term id="7893" con="Context" args="590 6728 4857 6027 6303"/>
<step id="4801" rule="E_Const" conclusion="7893 4246 5487"/>
<step id="4802" rule="E_Const" conclusion="7893 4251 5471"/>
<step id="4803" rule="Tys_None" conclusion="7893 988 4863"/>
<step id="4804" rule="Ty_Con" premises="4803" conclusion="7893 4256 5471"/>
<step id="4805" rule="E_Typed" premises="4802 4804" conclusion="7893 4257 5471"/>
<term id="7894" con="Scalar" args="4260"/>
<term id="7895" con="Con" args="7894 4863"/>
<step id="4806" rule="E_Const" conclusion="7893 4259 7895"/>
<term id="7896" con="Assumed" args="674 5487 4857"/>
<step id="4807" rule="P_Var" conclusion="7893 676 5487 4857 7896"/>
<term id="7897" con="Val" args="115 5487"/>
<term id="7898" con="Node" args="4861 3525 7897 4861"/>
<term id="7899" con="Table" args="7898 6026"/>
<term id="7900" con="Context" args="590 6728 4857 7899 6303"/>
<term id="7901" con="Row" args="678 5487 4883"/>
<term id="7902" con="Row" args="673 5487 7901"/>
<term id="7903" con="Record" args="7902"/>
<term id="7904" con="Arrow" args="7903 5487"/>
<step id="4808" rule="E_Id" conclusion="7900 4265 7904" witnesses="5488"/>
<step id="4809" rule="E_Id" conclusion="7900 4267 6028" witnesses="5026"/>
<step id="4810" rule="E_Id" conclusion="7900 690 5487" witnesses="5026"/>
<step id="4811" rule="E_App" premises="4809 4810" conclusion="7900 4268 5487"/>
<step id="4812" rule="E_Const" conclusion="7900 4270 5487"/>
<step id="4813" rule="Exprow_None" conclusion="7900 695 4883"/>
<step id="4814" rule="Exprow_More" premises="4812 4813" conclusion="7900 4271 7901"/>
<step id="4815" rule="Exprow_More" premises="4811 4814" conclusion="7900 4272 7902"/>
<step id="4816" rule="E_Record" premises="4815" conclusion="7900 4273 7903"/>
<step id="4817" rule="E_App" premises="4808 4816" conclusion="7900 4274 5487"/>
<step id="4818" rule="Arms_Last" premises="4807 4817" conclusion="7893 4275 5487 5487"/>
<step id="4819" rule="E_Fn" premises="4818" conclusion="7893 4276 6028" witnesses="5487"/>
<step id="4820" rule="Exprow_None" conclusion="7893 695 4883"/>
<term id="7905" con="Row" args="1940 6028 4883"/>
<step id="4821" rule="Exprow_More" premises="4819 4820" conclusion="7893 4279 7905"/>
<term id="7906" con="Row" args="1525 7895 7905"/>
<step id="4822" rule="Exprow_More" premises="4806 4821" conclusion="7893 4284 7906"/>
<term id="7907" con="Row" args="678 5471 7906"/>
<step id="4823" rule="Exprow_More" premises="4805 4822" conclusion="7893 4289 7907"/>
<term id="7908" con="Row" args="673 5487 7907"/>
<step id="4824" rule="Exprow_More" premises="4801 4823" conclusion="7893 4294 7908"/>
<term id="7909" con="Record" args="7908"/>
<step id="4825" rule="E_Record" premises="4824" conclusion="7893 4295 7909"/>
<term id="7910" con="Assumed" args="4299 7909 4857"/>
<step id="4826" rule="P_Var" conclusion="7893 4305 7909 4857 7910"/>
<term id="7911" con="Val" args="115 7909"/>
<term id="7912" con="Bind" args="4300 7911 4875"/>
<step id="4827" rule="Valbind_None" conclusion="7893 659 7912 7912"/>
<step id="4828" rule="Valbind_More" premises="4825 4826 4827" conclusion="7893 4306 4875 7912"/>
<step id="4829" rule="Rec_None" conclusion="7893 659 4857"/>
<term id="7913" con="Context" args="1 6728 4857 6027 6303"/>
<step id="4830" rule="D_Val" premises="4828 4829" conclusion="7913 4307 7912 6728"/>
<term id="7914" con="Context" args="1 6728 4857 6026 6303"/>
<step id="4831" rule="Strdec_Core" premises="4830" conclusion="7914 4308 7912 6728"/>
<step id="4832" rule="Topdec_Strdec" premises="4831" conclusion="7914 4309 7833 7912 6728 7833"/>
<term id="7915" con="Node" args="4861 4300 7911 4861"/>
<term id="7916" con="Node" args="4861 3844 5988 7915"/>
<term id="7917" con="Node" args="7916 3478 5992 5999"/>
<term id="7918" con="Table" args="7917 6025"/>
<term id="7919" con="Table" args="4861 7918"/>
<term id="7920" con="Context" args="590 6728 4857 7919 6303"/>
<term id="7921" con="Undetermined" args="1 5592"/>
<term id="7922" con="Tys" args="7921 4863"/>
<term id="7923" con="Con" args="4880 7922"/>
<term id="7924" con="Tys" args="7923 4863"/>
<term id="7925" con="Con" args="4937 7924"/>
<term id="7926" con="Arrow" args="7923 7925"/>
<term id="7927" con="Args" args="7923 5026 5026"/>
<step id="4833" rule="E_Id" conclusion="7920 3100 7926" witnesses="7927"/>
<term id="7928" con="Args" args="7921 5026 5026"/>
<step id="4834" rule="E_Id" conclusion="7920 702 7923" witnesses="7928"/>
<step id="4835" rule="E_App" premises="4833 4834" conclusion="7920 4327 7925"/>
<term id="7929" con="Assumed" args="4328 7925 4857"/>
<step id="4836" rule="P_Var" conclusion="7920 4334 7925 4857 7929"/>
<term id="7930" con="Val" args="115 7925"/>
<term id="7931" con="Bind" args="4329 7930 4875"/>
<step id="4837" rule="Valbind_None" conclusion="7920 659 7931 7931"/>
<step id="4838" rule="Valbind_More" premises="4835 4836 4837" conclusion="7920 4335 4875 7931"/>
<step id="4839" rule="Rec_None" conclusion="7920 659 4857"/>
<term id="7932" con="Context" args="1 6728 4857 7919 6303"/>
<step id="4840" rule="D_Val" premises="4838 4839" conclusion="7932 4336 7931 6728"/>
<term id="7933" con="Context" args="1 6728 4857 7918 6303"/>
<step id="4841" rule="Strdec_Core" premises="4840" conclusion="7933 4337 7931 6728"/>
<step id="4842" rule="Topdec_Strdec" premises="4841" conclusion="7933 4338 7833 7931 6728 7833"/>
<term id="7934" con="Node" args="4861 4329 7930 4861"/>
<term id="7935" con="Node" args="4861 4003 5997 7934"/>
<term id="7936" con="Node" args="5994 3910 5995 7935"/>
<term id="7937" con="Node" args="7916 3478 5992 7936"/>
<term id="7938" con="Table" args="7937 6025"/>
<term id="7939" con="Table" args="4861 7938"/>
<term id="7940" con="Context" args="590 6728 4857 7939 6303"/>
<step id="4843" rule="E_Id" conclusion="7940 4348 4983" witnesses="5026"/>
<step id="4844" rule="E_Id" conclusion="7940 4349 5138" witnesses="5026"/>
<step id="4845" rule="E_Id" conclusion="7940 4349 5138" witnesses="5026"/>
<step id="4846" rule="E_Id" conclusion="7940 4349 5138" witnesses="5026"/>
<step id="4847" rule="E_Id" conclusion="7940 4350 4874" witnesses="5026"/>
<step id="4848" rule="E_Const" conclusion="7940 4353 4874"/>
<step id="4849" rule="Exprow_None" conclusion="7940 695 4883"/>
<step id="4850" rule="Exprow_More" premises="4848 4849" conclusion="7940 4356 5135"/>
<step id="4851" rule="Exprow_More" premises="4847 4850" conclusion="7940 4357 5136"/>
<step id="4852" rule="E_Record" premises="4851" conclusion="7940 4358 5137"/>
<step id="4853" rule="E_App" premises="4846 4852" conclusion="7940 4366 4874"/>
<step id="4854" rule="E_Id" conclusion="7940 4368 5340" witnesses="5026"/>
<step id="4855" rule="E_Id" conclusion="7940 4369 4902" witnesses="5026"/>
<step id="4856" rule="E_App" premises="4854 4855" conclusion="7940 4795 4874"/>
<step id="4857" rule="Exprow_None" conclusion="7940 695 4883"/>
<step id="4858" rule="Exprow_More" premises="4856 4857" conclusion="7940 4796 5135"/>
<step id="4859" rule="Exprow_More" premises="4853 4858" conclusion="7940 4797 5136"/>
<step id="4860" rule="E_Record" premises="4859" conclusion="7940 4798 5137"/>
<step id="4861" rule="E_App" premises="4845 4860" conclusion="7940 4806 4874"/>
<step id="4862" rule="E_Const" conclusion="7940 4809 4874"/>
<step id="4863" rule="Exprow_None" conclusion="7940 695 4883"/>
<step id="4864" rule="Exprow_More" premises="4862 4863" conclusion="7940 4812 5135"/>
<step id="4865" rule="Exprow_More" premises="4861 4864" conclusion="7940 4813 5136"/>
<step id="4866" rule="E_Record" premises="4865" conclusion="7940 4814 5137"/>
<step id="4867" rule="E_App" premises="4844 4866" conclusion="7940 4822 4874"/>
<step id="4868" rule="E_App" premises="4843 4867" conclusion="7940 4825 4982"/>
<step id="4869" rule="Patrow_None" conclusion="7940 683 4883 4857 4857 4883"/>
<step id="4870" rule="P_Record" premises="4869" conclusion="7940 4071 4982 4857 4857"/>
<step id="4871" rule="Valbind_None" conclusion="7940 659 4875 4875"/>
<step id="4872" rule="Valbind_More" premises="4868 4870 4871" conclusion="7940 4826 4875 4875"/>
<step id="4873" rule="Rec_None" conclusion="7940 659 4857"/>
<term id="7941" con="Context" args="1 6728 4857 7939 6303"/>
<step id="4874" rule="D_Val" premises="4872 4873" conclusion="7941 4827 4875 6728"/>
<term id="7942" con="Context" args="1 6728 4857 7938 6303"/>
<step id="4875" rule="Strdec_Core" premises="4874" conclusion="7942 4828 4875 6728"/>
<step id="4876" rule="Topdec_Strdec" premises="4875" conclusion="7942 4829 7833 4875 6728 7833"/>
<term id="7943" con="Bind" args="3844 5988 7844"/>
<term id="7944" con="Bind" args="3910 5995 7943"/>
<term id="7945" con="Bind" args="4003 5997 7944"/>
<term id="7946" con="Bind" args="3703 5993 7945"/>
<term id="7947" con="Bind" args="4300 7911 7946"/>
<term id="7948" con="Bind" args="4329 7930 7947"/>
<step id="4877" rule="Topdecs_None" conclusion="7942 3259 7833 7948 7948 6728 7833"/>
<step id="4878" rule="Topdecs_More" premises="4876 4877" conclusion="7942 4837 7833 7948 7948 6728 7833"/>
<step id="4879" rule="Topdecs_More" premises="4842 4878" conclusion="7933 4838 7833 7947 7948 6728 7833"/>
<step id="4880" rule="Topdecs_More" premises="4832 4879" conclusion="7914 4839 7833 7946 7948 6728 7833"/>
<step id="4881" rule="Topdecs_More" premises="4800 4880" conclusion="7887 4840 7833 7945 7948 6728 7833"/>
<step id="4882" rule="Topdecs_More" premises="4786 4881" conclusion="7887 4841 7833 7945 7948 6728 7833"/>
<step id="4883" rule="Topdecs_More" premises="4764 4882" conclusion="7874 4842 7833 7944 7948 6728 7833"/>
<step id="4884" rule="Topdecs_More" premises="4749 4883" conclusion="7864 4843 7833 7943 7948 6728 7833"/>
<step id="4885" rule="Topdecs_More" premises="4724 4884" conclusion="7856 4844 7833 7844 7948 6728 7833"/>
<step id="4886" rule="Topdecs_More" premises="4708 4885" conclusion="7834 4845 7833 4875 7948 6728 7833"/>
<step id="4887" rule="Topdec_Source" premises="4886" conclusion="7834 4846 7833 7948 6728 7833"/>
<step id="4888" rule="Topdecs_None" conclusion="7942 3259 7833 7948 7948 6728 7833"/>
<step id="4889" rule="Topdecs_More" premises="4887 4888" conclusion="7834 4847 7833 4875 7948 6728 7833"/>
<step id="4890" rule="Topdec_Hide" premises="4683 4889" conclusion="7829 4848 7833 7948 6728 7833"/>
<term id="7949" con="Table" args="7937 4858"/>
<term id="7950" con="Context" args="1 6728 4857 7949 6303"/>
<step id="4891" rule="Topdecs_None" conclusion="7950 3259 7833 7948 7948 6728 7833"/>
<step id="4892" rule="Topdecs_More" premises="4890 4891" conclusion="7829 4854 7833 4875 7948 6728 7833"/>
<step id="4893" rule="Program_Elaborates" premises="4678 4892" conclusion="6303 4855 7948"/>
<step id="4894" rule="Typed" premises="4893" conclusion="4855 7948" witnesses="6303"/>
<step id="4895" rule="Name_Datatype" conclusion="6303 604 4933 5756 4934"/>
<step id="4896" rule="Denote_Plain" conclusion="6303 604 4879 4879"/>
<step id="4897" rule="Denote_NoTys" conclusion="6303 604 4863 4863"/>
<step id="4898" rule="Denote_Tys" premises="4896 4897" conclusion="6303 604 4881 4881"/>
<step id="4899" rule="Denote_Declared" premises="4895 4898" conclusion="6303 604 4934 4934"/>
<step id="4900" rule="Denote_Plain" conclusion="6303 604 4871 4871"/>
<step id="4901" rule="Denote_Arrow" premises="4896 4899" conclusion="6303 604 5129 5129"/>
<step id="4902" rule="Denote_Plain" conclusion="6303 604 4866 4866"/>
<step id="4903" rule="Name_Datatype" conclusion="6303 604 5092 5596 5093"/>
<step id="4904" rule="Denote_Declared" premises="4903 4897" conclusion="6303 604 5093 5093"/>
<step id="4905" rule="Denote_Arrow" premises="4902 4904" conclusion="6303 604 5390 5390"/>
<step id="4906" rule="Denote_Plain" conclusion="6303 604 5991 5991"/>
<step id="4907" rule="Denote_Plain" conclusion="6303 604 4874 4874"/>
<step id="4908" rule="Denote_Plain" conclusion="6303 604 4902 4902"/>
<step id="4909" rule="Denote_Plain" conclusion="6303 604 5996 5996"/>
<step id="4910" rule="Denote_Plain" conclusion="6303 604 4864 4864"/>
<step id="4911" rule="Denote_Tys" premises="4910 4897" conclusion="6303 604 5279 5279"/>
<step id="4912" rule="Denote_Declared" premises="4895 4911" conclusion="6303 604 5280 5280"/>
<step id="4913" rule="Denote_Plain" conclusion="6303 604 7909 7909"/>
<step id="4914" rule="Denote_Plain" conclusion="6303 604 6028 6028"/>
<step id="4915" rule="Denote_Plain" conclusion="6303 604 7925 7925"/>
<term id="7951" con="NoTyping"/>
<term id="7952" con="CellType" args="4982"/>
<term id="7953" con="Typing" args="7951 817 7952 7951"/>
<term id="7954" con="NameType" args="4871"/>
<term id="7955" con="CellType" args="4866"/>
<term id="7956" con="Typing" args="7951 948 7955 7951"/>
<term id="7957" con="Typing" args="7953 603 7954 7956"/>
<term id="7958" con="NameType" args="4934"/>
<term id="7959" con="Typing" args="7951 879 7955 7951"/>
<term id="7960" con="NameType" args="5129"/>
<term id="7961" con="NameType" args="5390"/>
<term id="7962" con="CellType" args="7923"/>
<term id="7963" con="Typing" args="7951 950 7962 7951"/>
<term id="7964" con="Typing" args="7951 643 7961 7963"/>
<term id="7965" con="Typing" args="7959 590 7960 7964"/>
<term id="7966" con="Typing" args="7957 1 7958 7965"/>
<term id="7967" con="World" args="6303 7966"/>
<step id="4916" rule="Store_None" conclusion="7967 2 7951"/>
<step id="4917" rule="T_FieldsNone" conclusion="7967 3359 4883"/>
<step id="4918" rule="T_Record" premises="4917" conclusion="7967 3560 4982"/>
<step id="4919" rule="Cell_Typed" premises="4918" conclusion="7967 817 3560 4982"/>
<step id="4920" rule="Store_Cell" premises="4919 4916 4916" conclusion="7967 3958 7953"/>
<step id="4921" rule="T_Number" conclusion="7967 3346 4866"/>
<step id="4922" rule="Cell_Typed" premises="4921" conclusion="7967 948 3346 4866"/>
<step id="4923" rule="Store_Cell" premises="4922 4916 4916" conclusion="7967 4066 7956"/>
<term id="7968" con="Identity"/>
<step id="4924" rule="Name_Typed" premises="4900" conclusion="7967 644 4871" witnesses="7968"/>
<step id="4925" rule="Store_Name" premises="4924 4920 4923" conclusion="7967 4067 7957"/>
<step id="4926" rule="T_Number" conclusion="7967 3377 4866"/>
<step id="4927" rule="Cell_Typed" premises="4926" conclusion="7967 879 3377 4866"/>
<step id="4928" rule="Store_Cell" premises="4927 4916 4916" conclusion="7967 3967 7959"/>
<step id="4929" rule="T_Tag" conclusion="7967 45 7923"/>
<step id="4930" rule="Cell_Typed" premises="4929" conclusion="7967 950 45 7923"/>
<step id="4931" rule="Store_Cell" premises="4930 4916 4916" conclusion="7967 4322 7963"/>
<step id="4932" rule="Name_Typed" premises="4905" conclusion="7967 1188 5390" witnesses="7968"/>
<step id="4933" rule="Store_Name" premises="4932 4916 4931" conclusion="7967 4323 7964"/>
<step id="4934" rule="Name_Typed" premises="4901" conclusion="7967 606 5129" witnesses="7968"/>
<step id="4935" rule="Store_Name" premises="4934 4928 4933" conclusion="7967 4324 7965"/>
<step id="4936" rule="Name_Typed" premises="4899" conclusion="7967 605 4934" witnesses="7968"/>
<step id="4937" rule="Store_Name" premises="4936 4925 4935" conclusion="7967 4325 7966"/>
<term id="7969" con="mentions_nil"/>
<step id="4938" rule="Capture_None" conclusion="7967 4853 7949 604 7968 7969"/>
<step id="4939" rule="T_Address" conclusion="7967 4319 7925"/>
<step id="4940" rule="Agree_Value" premises="4915 4939" conclusion="7967 4330 7930 604 7968"/>
<term id="7970" con="Mention" args="16 4333"/>
<term id="7971" con="mentions_cons" args="7970 7969"/>
<step id="4941" rule="Capture_More" premises="4940 4938" conclusion="7967 4853 7949 604 7968 7971"/>
<step id="4942" rule="T_Number" conclusion="7967 4248 5487"/>
<step id="4943" rule="T_Number" conclusion="7967 4252 5471"/>
<step id="4944" rule="T_Number" conclusion="7967 4261 7895"/>
<step id="4945" rule="Capture_None" conclusion="7967 4241 6027 604 7968 7969"/>
<term id="7972" con="Missing"/>
<term id="7973" con="Unbound"/>
<step id="4946" rule="Agree_NoValue" conclusion="7967 7972 7973 604 7968"/>
<term id="7974" con="Mention" args="16 675"/>
<term id="7975" con="mentions_cons" args="7974 7969"/>
<step id="4947" rule="Capture_More" premises="4946 4945" conclusion="7967 4241 6027 604 7968 7975"/>
<step id="4948" rule="Agree_Primitive" conclusion="7967 137 5225 604 7968"/>
<term id="7976" con="Mention" args="16 4264"/>
<term id="7977" con="mentions_cons" args="7976 7975"/>
<step id="4949" rule="Capture_More" premises="4948 4947" conclusion="7967 4241 6027 604 7968 7977"/>
<step id="4950" rule="T_Primitive" conclusion="7967 196 6028"/>
<step id="4951" rule="Agree_Value" premises="4914 4950" conclusion="7967 197 7406 604 7968"/>
<term id="7978" con="Mention" args="16 4266"/>
<term id="7979" con="mentions_cons" args="7978 7977"/>
<step id="4952" rule="Capture_More" premises="4951 4949" conclusion="7967 4241 6027 604 7968 7979"/>
<step id="4953" rule="T_Closure" premises="4914 4952" conclusion="7967 4277 6028" witnesses="7968"/>
<step id="4954" rule="T_FieldsMore" premises="4953 4917" conclusion="7967 4281 7905"/>
<step id="4955" rule="T_FieldsMore" premises="4944 4954" conclusion="7967 4286 7906"/>
<step id="4956" rule="T_FieldsMore" premises="4943 4955" conclusion="7967 4291 7907"/>
<step id="4957" rule="T_FieldsMore" premises="4942 4956" conclusion="7967 4296 7908"/>
<step id="4958" rule="T_Record" premises="4957" conclusion="7967 4297 7909"/>
<step id="4959" rule="Agree_Value" premises="4913 4958" conclusion="7967 4301 7911 604 7968"/>
<term id="7980" con="Mention" args="16 4304"/>
<term id="7981" con="mentions_cons" args="7980 7971"/>
<step id="4960" rule="Capture_More" premises="4959 4941" conclusion="7967 4853 7949 604 7968 7981"/>
<step id="4961" rule="T_Number" conclusion="7967 4221 4864"/>
<step id="4962" rule="T_Tagged" premises="4961" conclusion="7967 4223 5280"/>
<step id="4963" rule="Agree_Value" premises="4912 4962" conclusion="7967 4226 5993 604 7968"/>
<term id="7982" con="Mention" args="16 2887"/>
<term id="7983" con="mentions_cons" args="7982 7981"/>
<step id="4964" rule="Capture_More" premises="4963 4960" conclusion="7967 4853 7949 604 7968 7983"/>
<step id="4965" rule="T_Address" conclusion="7967 3955 5208"/>
<term id="7984" con="Con" args="4937 5990"/>
<step id="4966" rule="T_Address" conclusion="7967 3964 7984"/>
<step id="4967" rule="T_Address" conclusion="7967 3973 7984"/>
<step id="4968" rule="T_ElementsNone" conclusion="7967 3990 7984"/>
<step id="4969" rule="T_ElementsMore" premises="4967 4968 4968" conclusion="7967 3991 7984"/>
<step id="4970" rule="T_ElementsMore" premises="4966 4969 4968" conclusion="7967 3992 7984"/>
<term id="7985" con="Tys" args="7984 4863"/>
<term id="7986" con="Con" args="4924 7985"/>
<step id="4971" rule="T_Vector" premises="4970" conclusion="7967 3993 7986"/>
<term id="7987" con="Row" args="678 7986 4883"/>
<step id="4972" rule="T_FieldsMore" premises="4971 4917" conclusion="7967 3995 7987"/>
<term id="7988" con="Row" args="673 5208 7987"/>
<step id="4973" rule="T_FieldsMore" premises="4965 4972" conclusion="7967 3996 7988"/>
<term id="7989" con="Record" args="7988"/>
<step id="4974" rule="T_Record" premises="4973" conclusion="7967 3997 7989"/>
<step id="4975" rule="T_Tagged" premises="4974" conclusion="7967 3999 5996"/>
<step id="4976" rule="Agree_Value" premises="4909 4975" conclusion="7967 4004 5997 604 7968"/>
<term id="7990" con="Mention" args="16 4007"/>
<term id="7991" con="mentions_cons" args="7990 7983"/>
<step id="4977" rule="Capture_More" premises="4976 4964" conclusion="7967 4853 7949 604 7968 7991"/>
<step id="4978" rule="T_Number" conclusion="7967 3906 4902"/>
<step id="4979" rule="Agree_Value" premises="4908 4978" conclusion="7967 3911 5995 604 7968"/>
<term id="7992" con="Mention" args="16 3914"/>
<term id="7993" con="mentions_cons" args="7992 7991"/>
<step id="4980" rule="Capture_More" premises="4979 4977" conclusion="7967 4853 7949 604 7968 7993"/>
<step id="4981" rule="T_String" conclusion="7967 3833 4874"/>
<step id="4982" rule="Agree_Value" premises="4907 4981" conclusion="7967 3840 5988 604 7968"/>
<term id="7994" con="Mention" args="16 3847"/>
<term id="7995" con="mentions_cons" args="7994 7993"/>
<step id="4983" rule="Capture_More" premises="4982 4980" conclusion="7967 4853 7949 604 7968 7995"/>
<step id="4984" rule="T_Number" conclusion="7967 3400 4866"/>
<step id="4985" rule="T_Number" conclusion="7967 3442 4866"/>
<step id="4986" rule="T_Tag" conclusion="7967 45 5991"/>
<term id="7996" con="Row" args="678 5991 4883"/>
<step id="4987" rule="T_FieldsMore" premises="4986 4917" conclusion="7967 3452 7996"/>
<term id="7997" con="Row" args="673 4866 7996"/>
<step id="4988" rule="T_FieldsMore" premises="4985 4987" conclusion="7967 3453 7997"/>
<term id="7998" con="Record" args="7997"/>
<step id="4989" rule="T_Record" premises="4988" conclusion="7967 3454 7998"/>
<step id="4990" rule="T_Tagged" premises="4989" conclusion="7967 3456 5991"/>
<step id="4991" rule="T_FieldsMore" premises="4990 4917" conclusion="7967 3458 7996"/>
<step id="4992" rule="T_FieldsMore" premises="4921 4991" conclusion="7967 3459 7997"/>
<step id="4993" rule="T_Record" premises="4992" conclusion="7967 3460 7998"/>
<step id="4994" rule="T_Tagged" premises="4993" conclusion="7967 3462 5991"/>
<step id="4995" rule="T_FieldsMore" premises="4994 4917" conclusion="7967 3464 7996"/>
<step id="4996" rule="T_FieldsMore" premises="4984 4995" conclusion="7967 3465 7997"/>
<step id="4997" rule="T_Record" premises="4996" conclusion="7967 3466 7998"/>
<step id="4998" rule="T_Tagged" premises="4997" conclusion="7967 3468 5991"/>
<step id="4999" rule="T_FieldsMore" premises="4998 4917" conclusion="7967 3470 7996"/>
<step id="5000" rule="T_FieldsMore" premises="4926 4999" conclusion="7967 3471 7997"/>
<step id="5001" rule="T_Record" premises="5000" conclusion="7967 3472 7998"/>
<step id="5002" rule="T_Tagged" premises="5001" conclusion="7967 3474 5991"/>
<step id="5003" rule="Agree_Value" premises="4906 5002" conclusion="7967 3479 5992 604 7968"/>
<term id="7999" con="Mention" args="16 3482"/>
<term id="8000" con="mentions_cons" args="7999 7995"/>
<step id="5004" rule="Capture_More" premises="5003 4983" conclusion="7967 4853 7949 604 7968 8000"/>
<step id="5005" rule="Scope_Has" premises="5004" conclusion="7967 4835 7948 604 7968"/>
<step id="5006" rule="Result_Declares" premises="5005" conclusion="7967 4836 7948"/>
<step id="5007" rule="Preserved" premises="4893 2196 4937 5006" conclusion="4855 7948 4836 4823 4325 7966"/>
<span step="4684" term="3344" source="0" begin="82" end="95"/>
<span step="4685" term="2136" source="0" begin="97" end="98"/>
<span step="4686" term="1033" source="0" begin="103" end="104"/>
<span step="4687" term="1997" source="0" begin="110" end="111"/>
<span step="4688" term="1047" source="0" begin="108" end="109"/>
<span step="4689" term="1047" source="0" begin="112" end="113"/>
<span step="4693" term="3350" source="0" begin="108" end="113"/>
<span step="4694" term="3351" source="0" begin="108" end="113"/>
<span step="4696" term="3353" source="0" begin="100" end="113"/>
<span step="4700" term="3358" source="0" begin="96" end="114"/>
<span step="4701" term="3476" source="0" begin="82" end="114"/>
<span step="4702" term="3483" source="0" begin="72" end="79"/>
<span step="4706" term="3485" source="0" begin="68" end="114"/>
<span step="4709" term="3496" source="0" begin="126" end="143"/>
<span step="4710" term="3500" source="0" begin="144" end="148"/>
<span step="4711" term="3509" source="0" begin="126" end="148"/>
<span step="4712" term="2894" source="0" begin="150" end="153"/>
<span step="4713" term="3512" source="0" begin="154" end="166"/>
<span step="4714" term="3521" source="0" begin="150" end="166"/>
<span step="4715" term="3522" source="0" begin="167" end="174"/>
<span step="4716" term="3700" source="0" begin="149" end="175"/>
<span step="4717" term="3842" source="0" begin="126" end="175"/>
<span step="4718" term="3848" source="0" begin="119" end="123"/>
<span step="4722" term="3850" source="0" begin="115" end="175"/>
<span step="4725" term="1054" source="0" begin="220" end="221"/>
<span step="4726" term="3863" source="0" begin="201" end="211"/>
<span step="4727" term="3866" source="0" begin="213" end="214"/>
<span step="4728" term="3870" source="0" begin="216" end="218"/>
<span step="4732" term="3875" source="0" begin="212" end="219"/>
<span step="4733" term="3899" source="0" begin="201" end="219"/>
<span step="4734" term="2511" source="0" begin="222" end="223"/>
<span step="4738" term="3901" source="0" begin="201" end="223"/>
<span step="4739" term="3908" source="0" begin="201" end="223"/>
<span step="4740" term="3915" source="0" begin="180" end="185"/>
<span step="4743" term="3918" source="0" begin="180" end="198"/>
<span step="4747" term="3920" source="0" begin="176" end="223"/>
<span step="4750" term="3933" source="0" begin="237" end="248"/>
<span step="4751" term="2520" source="0" begin="250" end="251"/>
<span step="4752" term="1073" source="0" begin="253" end="254"/>
<span step="4756" term="3936" source="0" begin="249" end="255"/>
<span step="4757" term="4001" source="0" begin="237" end="255"/>
<span step="4758" term="4008" source="0" begin="228" end="234"/>
<span step="4762" term="4010" source="0" begin="224" end="255"/>
<span step="4765" term="4021" source="0" begin="265" end="277"/>
<span step="4766" term="4023" source="0" begin="279" end="285"/>
<span step="4767" term="1056" source="0" begin="287" end="288"/>
<span step="4768" term="4025" source="0" begin="290" end="303"/>
<span step="4769" term="4027" source="0" begin="305" end="320"/>
<span step="4770" term="3522" source="0" begin="321" end="328"/>
<span step="4771" term="4034" source="0" begin="304" end="329"/>
<span step="4772" term="4035" source="0" begin="290" end="329"/>
<span step="4777" term="4047" source="0" begin="278" end="330"/>
<span step="4778" term="4070" source="0" begin="265" end="330"/>
<span step="4780" term="4071" source="0" begin="260" end="262"/>
<span step="4784" term="4073" source="0" begin="256" end="330"/>
<span step="4787" term="4077" source="0" begin="343" end="353"/>
<span step="4788" term="4080" source="0" begin="354" end="366"/>
<span step="4789" term="4086" source="0" begin="343" end="366"/>
<span step="4790" term="4088" source="0" begin="368" end="383"/>
<span step="4791" term="4091" source="0" begin="384" end="387"/>
<span step="4792" term="4194" source="0" begin="367" end="388"/>
<span step="4793" term="4225" source="0" begin="343" end="388"/>
<span step="4794" term="2888" source="0" begin="335" end="340"/>
<span step="4798" term="4230" source="0" begin="331" end="388"/>
<span step="4801" term="4246" source="0" begin="402" end="409"/>
<span step="4802" term="4251" source="0" begin="411" end="416"/>
<span step="4805" term="4257" source="0" begin="411" end="429"/>
<span step="4806" term="4259" source="0" begin="431" end="434"/>
<span step="4807" term="676" source="0" begin="439" end="440"/>
<span step="4808" term="4265" source="0" begin="456" end="457"/>
<span step="4809" term="4267" source="0" begin="444" end="453"/>
<span step="4810" term="690" source="0" begin="454" end="455"/>
<span step="4811" term="4268" source="0" begin="444" end="455"/>
<span step="4812" term="4270" source="0" begin="458" end="461"/>
<span step="4816" term="4273" source="0" begin="444" end="461"/>
<span step="4817" term="4274" source="0" begin="444" end="461"/>
<span step="4819" term="4276" source="0" begin="436" end="461"/>
<span step="4825" term="4295" source="0" begin="401" end="462"/>
<span step="4826" term="4305" source="0" begin="393" end="398"/>
<span step="4830" term="4307" source="0" begin="389" end="462"/>
<span step="4833" term="3100" source="0" begin="482" end="485"/>
<span step="4834" term="702" source="0" begin="486" end="488"/>
<span step="4835" term="4327" source="0" begin="482" end="488"/>
<span step="4836" term="4334" source="0" begin="467" end="479"/>
<span step="4840" term="4336" source="0" begin="463" end="488"/>
<span step="4843" term="4348" source="0" begin="498" end="503"/>
<span step="4844" term="4349" source="0" begin="540" end="541"/>
<span step="4845" term="4349" source="0" begin="516" end="517"/>
<span step="4846" term="4349" source="0" begin="510" end="511"/>
<span step="4847" term="4350" source="0" begin="505" end="509"/>
<span step="4848" term="4353" source="0" begin="512" end="515"/>
<span step="4852" term="4358" source="0" begin="505" end="515"/>
<span step="4853" term="4366" source="0" begin="505" end="515"/>
<span step="4854" term="4368" source="0" begin="518" end="533"/>
<span step="4855" term="4369" source="0" begin="534" end="539"/>
<span step="4856" term="4795" source="0" begin="518" end="539"/>
<span step="4860" term="4798" source="0" begin="505" end="539"/>
<span step="4861" term="4806" source="0" begin="505" end="539"/>
<span step="4862" term="4809" source="0" begin="542" end="546"/>
<span step="4866" term="4814" source="0" begin="505" end="546"/>
<span step="4867" term="4822" source="0" begin="504" end="547"/>
<span step="4868" term="4825" source="0" begin="498" end="547"/>
<span step="4870" term="4071" source="0" begin="493" end="495"/>
<span step="4874" term="4827" source="0" begin="489" end="547"/>
<claim step="4894"/>
<claim step="5007"/>
</certificate>
