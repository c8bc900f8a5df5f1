<?xml version="1.0" encoding="UTF-8"?>
<certificate format="1" calculus="sml" version="2">
<source name="lib/stack.sig" sha256="4bbd4c441330e2f41f0faa24e6f1ef91f0043892cfc0f8b9b1fecf362d12ec15" text="infixr 5 ++\x0Asignature STACK =\x0Asig\x0A  type item\x0A  type stack\x0A  type depth = int and name = string\x0A  val empty : stack\x0A  val ++ : item * stack -&gt; stack\x0A  val depth : stack -&gt; depth\x0Aend\x0A"/>
<source name="lib/stack.sml" sha256="a19661d504806e00f483cf5d63e17e7206fcedffdfd8a0dde5e8adb63359d6b2" text="functor Stack (type t) :&gt; STACK where type item = t =\x0Astruct\x0A  type item = t\x0A  datatype stack = Stack of item list\x0A  type depth = int\x0A  type name = string\x0A  val empty = Stack []\x0A  fun x ++ (Stack xs) = Stack (x :: xs)\x0A  fun depth (Stack xs) = length xs\x0Aend\x0A"/>
<source name="main.sml" sha256="2039f22c3ea3fe73b9c74ce27796e015e32f5d238954a823bc7cc80c91ad15c8" text="structure Names = Stack (type t = string)\x0Aabstype counter = Counter of int ref\x0Awith\x0A  val counter = Counter (ref 0)\x0A  fun add (Counter r) n = (r := !r + n; !r)\x0Aend\x0Alocal open Names in val names = ref (&quot;a&quot; ++ &quot;b&quot; ++ empty) end\x0Aval later = ref (fn () =&gt; add counter (Names.depth (!names)))\x0Aval () = print (Int.toString (!later ()) ^ &quot;\x5Cn&quot;)\x0A"/>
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
<string id="517" value="_large"/>
<term id="518" con="IntType" args="1"/>
<term id="519" con="TyScalar" args="518"/>
<term id="520" con="Typbind" args="473 517 519"/>
<term id="521" con="typbinds_cons" args="520 478"/>
<term id="522" con="DType" args="521"/>
<term id="523" con="Key" args="8 517"/>
<term id="524" con="Local" args="523 11 0"/>
<term id="525" con="Declares" args="524"/>
<step id="7" rule="V_Type" conclusion="516 5 522 525 5"/>
<term id="526" con="Core" args="522"/>
<step id="8" rule="V_Core" premises="7" conclusion="516 5 526 525 5"/>
<term id="527" con="Strdec" args="526"/>
<step id="9" rule="V_Strdec" premises="8" conclusion="516 5 527 0 525 5 0"/>
<term id="528" con="Branch" args="408 523 11 408"/>
<term id="529" con="Branch" args="528 217 221 467"/>
<term id="530" con="Branch" args="465 268 271 529"/>
<term id="531" con="Branch" args="461 335 338 530"/>
<term id="532" con="Branch" args="514 340 343 531"/>
<term id="533" con="Indexed" args="532 0"/>
<term id="534" con="NoValbinds"/>
<term id="535" con="Declares" args="0"/>
<step id="10" rule="V_ValbindNone" conclusion="533 5 534 0 535 5"/>
<string id="536" value="!"/>
<term id="537" con="Id" args="536"/>
<term id="538" con="PId" args="537"/>
<int id="539" value="-1"/>
<term id="540" con="Site" args="539 1"/>
<term id="541" con="Id" args="50"/>
<string id="542" value="x"/>
<term id="543" con="Id" args="542"/>
<term id="544" con="PId" args="543"/>
<term id="545" con="PCon" args="541 544"/>
<term id="546" con="EId" args="543"/>
<term id="547" con="NoArms"/>
<term id="548" con="Arm" args="545 546 547"/>
<term id="549" con="EFn" args="540 548"/>
<term id="550" con="Valbind" args="538 549 534"/>
<term id="551" con="DVal" args="473 534 550"/>
<term id="552" con="Key" args="16 536"/>
<term id="553" con="VRecursive" args="549 550 533"/>
<term id="554" con="Value" args="115 553"/>
<term id="555" con="Local" args="552 554 0"/>
<term id="556" con="Declares" args="555"/>
<step id="11" rule="V_Val" premises="10" conclusion="533 5 551 556 5"/>
<term id="557" con="Core" args="551"/>
<step id="12" rule="V_Core" premises="11" conclusion="533 5 557 556 5"/>
<term id="558" con="Strdec" args="557"/>
<step id="13" rule="V_Strdec" premises="12" conclusion="533 5 558 0 556 5 0"/>
<term id="559" con="Branch" args="408 552 554 408"/>
<term id="560" con="Branch" args="449 211 215 559"/>
<term id="561" con="Branch" args="560 258 261 452"/>
<term id="562" con="Branch" args="561 303 306 454"/>
<term id="563" con="Branch" args="562 323 327 460"/>
<term id="564" con="Branch" args="563 335 338 530"/>
<term id="565" con="Branch" args="514 340 343 564"/>
<term id="566" con="Indexed" args="565 0"/>
<step id="14" rule="V_ValbindNone" conclusion="566 5 534 0 535 5"/>
<string id="567" value="length"/>
<term id="568" con="Id" args="567"/>
<term id="569" con="PId" args="568"/>
<int id="570" value="1"/>
<term id="571" con="Site" args="539 570"/>
<term id="572" con="Id" args="41"/>
<term id="573" con="PId" args="572"/>
<term id="574" con="IntLit" args="6 1"/>
<term id="575" con="EConst" args="574"/>
<term id="576" con="Id" args="35"/>
<term id="577" con="Index" args="570"/>
<term id="578" con="PWild"/>
<term id="579" con="PatField" args="577 578"/>
<int id="580" value="2"/>
<term id="581" con="Index" args="580"/>
<string id="582" value="xs"/>
<term id="583" con="Id" args="582"/>
<term id="584" con="PId" args="583"/>
<term id="585" con="PatField" args="581 584"/>
<term id="586" con="patrow_nil"/>
<term id="587" con="patrow_cons" args="585 586"/>
<term id="588" con="patrow_cons" args="579 587"/>
<term id="589" con="PRecord" args="588"/>
<term id="590" con="PCon" args="576 589"/>
<term id="591" con="Id" args="113"/>
<term id="592" con="EId" args="591"/>
<term id="593" con="IntLit" args="6 570"/>
<term id="594" con="EConst" args="593"/>
<term id="595" con="EId" args="568"/>
<term id="596" con="EId" args="583"/>
<term id="597" con="EApp" args="595 596"/>
<term id="598" con="NoFields"/>
<term id="599" con="ExpField" args="581 597 598"/>
<term id="600" con="ExpField" args="577 594 599"/>
<term id="601" con="ERecord" args="600"/>
<term id="602" con="EApp" args="592 601"/>
<term id="603" con="Arm" args="590 602 547"/>
<term id="604" con="Arm" args="573 575 603"/>
<term id="605" con="EFn" args="571 604"/>
<term id="606" con="Valbind" args="569 605 534"/>
<term id="607" con="DVal" args="473 534 606"/>
<term id="608" con="Key" args="16 567"/>
<term id="609" con="VRecursive" args="605 606 566"/>
<term id="610" con="Value" args="115 609"/>
<term id="611" con="Local" args="608 610 0"/>
<term id="612" con="Declares" args="611"/>
<step id="15" rule="V_Val" premises="14" conclusion="566 5 607 612 5"/>
<term id="613" con="Core" args="607"/>
<step id="16" rule="V_Core" premises="15" conclusion="566 5 613 612 5"/>
<term id="614" con="Strdec" args="613"/>
<step id="17" rule="V_Strdec" premises="16" conclusion="566 5 614 0 612 5 0"/>
<term id="615" con="Branch" args="408 608 610 408"/>
<term id="616" con="Branch" args="615 63 11 408"/>
<term id="617" con="Branch" args="457 223 226 616"/>
<term id="618" con="Branch" args="408 278 281 617"/>
<term id="619" con="Branch" args="562 323 327 618"/>
<term id="620" con="Branch" args="619 335 338 530"/>
<term id="621" con="Branch" args="514 340 343 620"/>
<term id="622" con="Indexed" args="621 0"/>
<term id="623" con="Id" args="267"/>
<term id="624" con="EId" args="623"/>
<term id="625" con="Returns" args="270"/>
<step id="18" rule="V_Id" conclusion="622 5 624 625 5"/>
<string id="626" value="^"/>
<term id="627" con="Key" args="16 626"/>
<term id="628" con="Local" args="627 271 0"/>
<term id="629" con="Declares" args="628"/>
<step id="19" rule="V_ValbindNone" conclusion="622 5 534 628 629 5"/>
<term id="630" con="Id" args="626"/>
<term id="631" con="PId" args="630"/>
<term id="632" con="Valbind" args="631 624 534"/>
<step id="20" rule="V_ValbindMore" premises="18 19" conclusion="622 5 632 0 629 5"/>
<term id="633" con="DVal" args="473 632 534"/>
<step id="21" rule="V_Val" premises="20" conclusion="622 5 633 629 5"/>
<term id="634" con="Core" args="633"/>
<step id="22" rule="V_Core" premises="21" conclusion="622 5 634 629 5"/>
<term id="635" con="Strdec" args="634"/>
<step id="23" rule="V_Strdec" premises="22" conclusion="622 5 635 0 629 5 0"/>
<term id="636" con="Branch" args="408 627 271 408"/>
<term id="637" con="Branch" args="636 193 197 487"/>
<term id="638" con="Branch" args="442 205 209 637"/>
<term id="639" con="Branch" args="440 308 311 638"/>
<term id="640" con="Branch" args="435 318 321 639"/>
<term id="641" con="Branch" args="513 329 333 640"/>
<term id="642" con="Branch" args="641 340 343 620"/>
<term id="643" con="Indexed" args="642 0"/>
<term id="644" con="Id" args="322"/>
<term id="645" con="EId" args="644"/>
<term id="646" con="Returns" args="326"/>
<step id="24" rule="V_Id" conclusion="643 5 645 646 5"/>
<string id="647" value="print"/>
<term id="648" con="Key" args="16 647"/>
<term id="649" con="Local" args="648 327 0"/>
<term id="650" con="Declares" args="649"/>
<step id="25" rule="V_ValbindNone" conclusion="643 5 534 649 650 5"/>
<term id="651" con="Id" args="647"/>
<term id="652" con="PId" args="651"/>
<term id="653" con="Valbind" args="652 645 534"/>
<step id="26" rule="V_ValbindMore" premises="24 25" conclusion="643 5 653 0 650 5"/>
<term id="654" con="DVal" args="473 653 534"/>
<step id="27" rule="V_Val" premises="26" conclusion="643 5 654 650 5"/>
<term id="655" con="Core" args="654"/>
<step id="28" rule="V_Core" premises="27" conclusion="643 5 655 650 5"/>
<term id="656" con="Strdec" args="655"/>
<step id="29" rule="V_Strdec" premises="28" conclusion="643 5 656 0 650 5 0"/>
<term id="657" con="Branch" args="408 648 327 408"/>
<term id="658" con="Branch" args="408 59 11 657"/>
<term id="659" con="Branch" args="658 121 125 408"/>
<term id="660" con="Branch" args="659 223 226 616"/>
<term id="661" con="Branch" args="408 278 281 660"/>
<term id="662" con="Branch" args="562 323 327 661"/>
<term id="663" con="Branch" args="662 335 338 530"/>
<term id="664" con="Branch" args="641 340 343 663"/>
<term id="665" con="Indexed" args="664 0"/>
<step id="30" rule="V_ValbindNone" conclusion="665 5 534 0 535 5"/>
<string id="666" value="go"/>
<term id="667" con="Id" args="666"/>
<term id="668" con="PId" args="667"/>
<term id="669" con="Site" args="539 580"/>
<string id="670" value="n"/>
<term id="671" con="Id" args="670"/>
<term id="672" con="PId" args="671"/>
<term id="673" con="PatField" args="577 672"/>
<string id="674" value="base"/>
<term id="675" con="Id" args="674"/>
<term id="676" con="PId" args="675"/>
<term id="677" con="PatField" args="581 676"/>
<term id="678" con="patrow_cons" args="677 586"/>
<term id="679" con="patrow_cons" args="673 678"/>
<term id="680" con="PRecord" args="679"/>
<term id="681" con="Id" args="198"/>
<term id="682" con="EId" args="681"/>
<term id="683" con="EId" args="671"/>
<term id="684" con="EId" args="675"/>
<term id="685" con="ExpField" args="581 684 598"/>
<term id="686" con="ExpField" args="577 683 685"/>
<term id="687" con="ERecord" args="686"/>
<term id="688" con="EApp" args="682 687"/>
<term id="689" con="Id" args="282"/>
<term id="690" con="EId" args="689"/>
<string id="691" value="0123456789ABCDEF"/>
<term id="692" con="StringLit" args="496 691"/>
<term id="693" con="EConst" args="692"/>
<term id="694" con="Id" args="232"/>
<term id="695" con="EId" args="694"/>
<term id="696" con="ExpField" args="581 683 598"/>
<term id="697" con="ExpField" args="577 575 696"/>
<term id="698" con="ERecord" args="697"/>
<term id="699" con="EApp" args="695 698"/>
<int id="700" value="3"/>
<term id="701" con="Index" args="700"/>
<term id="702" con="ExpField" args="701 594 598"/>
<term id="703" con="ExpField" args="581 699 702"/>
<term id="704" con="ExpField" args="577 693 703"/>
<term id="705" con="ERecord" args="704"/>
<term id="706" con="EApp" args="690 705"/>
<term id="707" con="EId" args="667"/>
<term id="708" con="Id" args="138"/>
<term id="709" con="EId" args="708"/>
<term id="710" con="EApp" args="709 687"/>
<term id="711" con="ExpField" args="577 710 685"/>
<term id="712" con="ERecord" args="711"/>
<term id="713" con="EApp" args="707 712"/>
<term id="714" con="Id" args="144"/>
<term id="715" con="EId" args="714"/>
<term id="716" con="EApp" args="715 687"/>
<term id="717" con="ExpField" args="581 716 598"/>
<term id="718" con="ExpField" args="577 575 717"/>
<term id="719" con="ERecord" args="718"/>
<term id="720" con="EApp" args="695 719"/>
<term id="721" con="ExpField" args="581 720 702"/>
<term id="722" con="ExpField" args="577 693 721"/>
<term id="723" con="ERecord" args="722"/>
<term id="724" con="EApp" args="690 723"/>
<term id="725" con="ExpField" args="581 724 598"/>
<term id="726" con="ExpField" args="577 713 725"/>
<term id="727" con="ERecord" args="726"/>
<term id="728" con="EApp" args="624 727"/>
<term id="729" con="EIf" args="688 706 728"/>
<term id="730" con="Arm" args="680 729 547"/>
<term id="731" con="EFn" args="669 730"/>
<term id="732" con="Valbind" args="668 731 534"/>
<term id="733" con="DVal" args="473 534 732"/>
<term id="734" con="Key" args="16 666"/>
<term id="735" con="VRecursive" args="731 732 665"/>
<term id="736" con="Value" args="115 735"/>
<term id="737" con="Local" args="734 736 0"/>
<term id="738" con="Declares" args="737"/>
<step id="31" rule="V_Val" premises="30" conclusion="665 5 733 738 5"/>
<term id="739" con="Local" args="734 736 665"/>
<term id="740" con="decs_nil"/>
<step id="32" rule="V_DecsNone" conclusion="739 5 740 737 738 5"/>
<term id="741" con="decs_cons" args="733 740"/>
<step id="33" rule="V_DecsMore" premises="31 32" conclusion="665 5 741 0 738 5"/>
<term id="742" con="Returns" args="735"/>
<step id="34" rule="V_Id" conclusion="739 5 707 742 5"/>
<term id="743" con="ELet" args="741 707"/>
<step id="35" rule="V_Let" premises="33 34" conclusion="665 5 743 742 5"/>
<string id="744" value="natural"/>
<term id="745" con="Key" args="16 744"/>
<term id="746" con="Local" args="745 736 0"/>
<term id="747" con="Declares" args="746"/>
<step id="36" rule="V_ValbindNone" conclusion="665 5 534 746 747 5"/>
<term id="748" con="Id" args="744"/>
<term id="749" con="PId" args="748"/>
<term id="750" con="NoTyexps"/>
<term id="751" con="Id" args="517"/>
<term id="752" con="TyCon" args="750 751"/>
<term id="753" con="TyField" args="577 752"/>
<term id="754" con="TyField" args="581 752"/>
<term id="755" con="tyrow_nil"/>
<term id="756" con="tyrow_cons" args="754 755"/>
<term id="757" con="tyrow_cons" args="753 756"/>
<term id="758" con="TyRecord" args="757"/>
<term id="759" con="Id" args="495"/>
<term id="760" con="TyCon" args="750 759"/>
<term id="761" con="TyArrow" args="758 760"/>
<term id="762" con="PTyped" args="749 761"/>
<term id="763" con="Valbind" args="762 743 534"/>
<step id="37" rule="V_ValbindMore" premises="35 36" conclusion="665 5 763 0 747 5"/>
<term id="764" con="DVal" args="473 763 534"/>
<step id="38" rule="V_Val" premises="37" conclusion="665 5 764 747 5"/>
<term id="765" con="Core" args="764"/>
<step id="39" rule="V_Core" premises="38" conclusion="665 5 765 747 5"/>
<term id="766" con="Branch" args="408 745 736 408"/>
<term id="767" con="Branch" args="615 63 11 766"/>
<term id="768" con="Branch" args="659 223 226 767"/>
<term id="769" con="Branch" args="408 278 281 768"/>
<term id="770" con="Branch" args="562 323 327 769"/>
<term id="771" con="Branch" args="770 335 338 530"/>
<term id="772" con="Branch" args="641 340 343 771"/>
<term id="773" con="Indexed" args="772 0"/>
<step id="40" rule="V_ValbindNone" conclusion="773 5 534 0 535 5"/>
<string id="774" value="signed"/>
<term id="775" con="Id" args="774"/>
<term id="776" con="PId" args="775"/>
<term id="777" con="Site" args="539 700"/>
<term id="778" con="IntLit" args="1 1"/>
<term id="779" con="EConst" args="778"/>
<term id="780" con="ExpField" args="581 779 598"/>
<term id="781" con="ExpField" args="577 683 780"/>
<term id="782" con="ERecord" args="781"/>
<term id="783" con="EApp" args="682 782"/>
<term id="784" con="StringLit" args="496 180"/>
<term id="785" con="EConst" args="784"/>
<term id="786" con="EId" args="748"/>
<term id="787" con="Id" args="180"/>
<term id="788" con="EId" args="787"/>
<term id="789" con="EApp" args="788 683"/>
<term id="790" con="ExpField" args="577 789 685"/>
<term id="791" con="ERecord" args="790"/>
<term id="792" con="EApp" args="786 791"/>
<term id="793" con="ExpField" args="581 792 598"/>
<term id="794" con="ExpField" args="577 785 793"/>
<term id="795" con="ERecord" args="794"/>
<term id="796" con="EApp" args="624 795"/>
<term id="797" con="EApp" args="786 687"/>
<term id="798" con="EIf" args="783 796 797"/>
<term id="799" con="Arm" args="680 798 547"/>
<term id="800" con="EFn" args="777 799"/>
<term id="801" con="Valbind" args="776 800 534"/>
<term id="802" con="DVal" args="473 534 801"/>
<term id="803" con="Key" args="16 774"/>
<term id="804" con="VRecursive" args="800 801 773"/>
<term id="805" con="Value" args="115 804"/>
<term id="806" con="Local" args="803 805 0"/>
<term id="807" con="Declares" args="806"/>
<step id="41" rule="V_Val" premises="40" conclusion="773 5 802 807 5"/>
<term id="808" con="Core" args="802"/>
<step id="42" rule="V_Core" premises="41" conclusion="773 5 808 807 5"/>
<term id="809" con="Branch" args="408 803 805 408"/>
<term id="810" con="Branch" args="809 114 119 463"/>
<term id="811" con="Branch" args="462 228 231 810"/>
<term id="812" con="Branch" args="811 268 271 529"/>
<term id="813" con="Branch" args="770 335 338 812"/>
<term id="814" con="Branch" args="641 340 343 813"/>
<term id="815" con="Indexed" args="814 0"/>
<term id="816" con="strdecs_nil"/>
<term id="817" con="Local" args="803 805 746"/>
<term id="818" con="Declares" args="817"/>
<step id="43" rule="V_StrdecsNone" conclusion="815 5 816 817 818 5"/>
<term id="819" con="strdecs_cons" args="808 816"/>
<step id="44" rule="V_StrdecsMore" premises="42 43" conclusion="773 5 819 746 818 5"/>
<term id="820" con="strdecs_cons" args="765 819"/>
<step id="45" rule="V_StrdecsMore" premises="39 44" conclusion="665 5 820 0 818 5"/>
<term id="821" con="Struct" args="820"/>
<step id="46" rule="V_Struct" premises="45" conclusion="665 5 821 818 5"/>
<term id="822" con="NoStrbinds"/>
<term id="823" con="Structures"/>
<string id="824" value="_Digits"/>
<term id="825" con="Key" args="823 824"/>
<term id="826" con="Module" args="817"/>
<term id="827" con="Local" args="825 826 0"/>
<term id="828" con="Declares" args="827"/>
<step id="47" rule="V_StrbindNone" conclusion="665 5 822 827 828 5"/>
<term id="829" con="Strbind" args="824 821 822"/>
<step id="48" rule="V_StrbindMore" premises="46 47" conclusion="665 5 829 0 828 5"/>
<term id="830" con="Structure" args="829"/>
<step id="49" rule="V_Structure" premises="48" conclusion="665 5 830 828 5"/>
<term id="831" con="Strdec" args="830"/>
<step id="50" rule="V_Strdec" premises="49" conclusion="665 5 831 0 828 5 0"/>
<term id="832" con="Branch" args="408 825 826 408"/>
<term id="833" con="Branch" args="438 283 286 832"/>
<term id="834" con="Branch" args="436 293 296 833"/>
<term id="835" con="Branch" args="834 308 311 638"/>
<term id="836" con="Branch" args="435 318 321 835"/>
<term id="837" con="Branch" args="513 329 333 836"/>
<term id="838" con="Branch" args="837 340 343 663"/>
<term id="839" con="Indexed" args="838 0"/>
<step id="51" rule="V_Type" conclusion="839 5 480 483 5"/>
<step id="52" rule="V_Core" premises="51" conclusion="839 5 484 483 5"/>
<int id="840" value="4"/>
<term id="841" con="Site" args="539 840"/>
<term id="842" con="Dot" args="824 775"/>
<term id="843" con="EId" args="842"/>
<term id="844" con="ExpField" args="577 779 696"/>
<term id="845" con="ERecord" args="844"/>
<term id="846" con="EApp" args="695 845"/>
<int id="847" value="10"/>
<term id="848" con="IntLit" args="1 847"/>
<term id="849" con="EConst" args="848"/>
<term id="850" con="ExpField" args="581 849 598"/>
<term id="851" con="ExpField" args="577 846 850"/>
<term id="852" con="ERecord" args="851"/>
<term id="853" con="EApp" args="843 852"/>
<term id="854" con="Arm" args="672 853 547"/>
<term id="855" con="EFn" args="841 854"/>
<term id="856" con="VClosure" args="855 839"/>
<term id="857" con="Returns" args="856"/>
<step id="53" rule="V_Fn" conclusion="839 5 855 857 5"/>
<string id="858" value="toString"/>
<term id="859" con="Key" args="16 858"/>
<term id="860" con="Value" args="115 856"/>
<term id="861" con="Local" args="859 860 0"/>
<term id="862" con="Declares" args="861"/>
<step id="54" rule="V_ValbindNone" conclusion="839 5 534 861 862 5"/>
<term id="863" con="Id" args="858"/>
<term id="864" con="PId" args="863"/>
<term id="865" con="Id" args="474"/>
<term id="866" con="TyCon" args="750 865"/>
<term id="867" con="TyArrow" args="866 760"/>
<term id="868" con="PTyped" args="864 867"/>
<term id="869" con="Valbind" args="868 855 534"/>
<step id="55" rule="V_ValbindMore" premises="53 54" conclusion="839 5 869 0 862 5"/>
<term id="870" con="DVal" args="473 869 534"/>
<step id="56" rule="V_Val" premises="55" conclusion="839 5 870 862 5"/>
<term id="871" con="Core" args="870"/>
<step id="57" rule="V_Core" premises="56" conclusion="839 5 871 862 5"/>
<term id="872" con="Branch" args="408 859 860 408"/>
<term id="873" con="Branch" args="408 102 106 872"/>
<term id="874" con="Branch" args="561 303 306 873"/>
<term id="875" con="Branch" args="874 323 327 661"/>
<term id="876" con="Branch" args="875 335 338 530"/>
<term id="877" con="Branch" args="837 340 343 876"/>
<term id="878" con="Indexed" args="877 0"/>
<term id="879" con="Local" args="859 860 482"/>
<term id="880" con="Declares" args="879"/>
<step id="58" rule="V_StrdecsNone" conclusion="878 5 816 879 880 5"/>
<term id="881" con="strdecs_cons" args="871 816"/>
<step id="59" rule="V_StrdecsMore" premises="57 58" conclusion="839 5 881 482 880 5"/>
<term id="882" con="strdecs_cons" args="484 881"/>
<step id="60" rule="V_StrdecsMore" premises="52 59" conclusion="839 5 882 0 880 5"/>
<term id="883" con="Struct" args="882"/>
<step id="61" rule="V_Struct" premises="60" conclusion="839 5 883 880 5"/>
<term id="884" con="Typdesc" args="473 474"/>
<term id="885" con="typdescs_nil"/>
<term id="886" con="typdescs_cons" args="884 885"/>
<term id="887" con="SEqtype" args="886"/>
<term id="888" con="Valdesc" args="858 867"/>
<term id="889" con="valdescs_nil"/>
<term id="890" con="valdescs_cons" args="888 889"/>
<term id="891" con="SVal" args="890"/>
<term id="892" con="specs_nil"/>
<term id="893" con="specs_cons" args="891 892"/>
<term id="894" con="specs_cons" args="887 893"/>
<term id="895" con="Sig" args="894"/>
<term id="896" con="Transparent" args="883 895"/>
<step id="62" rule="V_Transparent" premises="61" conclusion="839 5 896 880 5"/>
<string id="897" value="Int"/>
<term id="898" con="Key" args="823 897"/>
<term id="899" con="Module" args="879"/>
<term id="900" con="Local" args="898 899 0"/>
<term id="901" con="Declares" args="900"/>
<step id="63" rule="V_StrbindNone" conclusion="839 5 822 900 901 5"/>
<term id="902" con="Strbind" args="897 896 822"/>
<step id="64" rule="V_StrbindMore" premises="62 63" conclusion="839 5 902 0 901 5"/>
<term id="903" con="Structure" args="902"/>
<step id="65" rule="V_Structure" premises="64" conclusion="839 5 903 901 5"/>
<term id="904" con="Strdec" args="903"/>
<step id="66" rule="V_Strdec" premises="65" conclusion="839 5 904 0 901 5 0"/>
<term id="905" con="Branch" args="408 898 899 408"/>
<term id="906" con="Branch" args="408 627 271 905"/>
<term id="907" con="Branch" args="906 193 197 487"/>
<term id="908" con="Branch" args="442 205 209 907"/>
<term id="909" con="Branch" args="834 308 311 908"/>
<term id="910" con="Branch" args="435 318 321 909"/>
<term id="911" con="Branch" args="513 329 333 910"/>
<term id="912" con="Branch" args="911 340 343 663"/>
<term id="913" con="Indexed" args="912 0"/>
<term id="914" con="topdecs_nil"/>
<term id="915" con="Local" args="481 11 406"/>
<term id="916" con="Local" args="502 11 915"/>
<term id="917" con="Local" args="523 11 916"/>
<term id="918" con="Local" args="552 554 917"/>
<term id="919" con="Local" args="608 610 918"/>
<term id="920" con="Local" args="627 271 919"/>
<term id="921" con="Local" args="648 327 920"/>
<term id="922" con="Local" args="825 826 921"/>
<term id="923" con="Local" args="898 899 922"/>
<term id="924" con="Declares" args="923"/>
<step id="67" rule="V_TopdecsNone" conclusion="913 5 914 0 923 924 5 0"/>
<term id="925" con="topdecs_cons" args="904 914"/>
<step id="68" rule="V_TopdecsMore" premises="66 67" conclusion="839 5 925 0 922 924 5 0"/>
<term id="926" con="topdecs_cons" args="831 925"/>
<step id="69" rule="V_TopdecsMore" premises="50 68" conclusion="665 5 926 0 921 924 5 0"/>
<term id="927" con="topdecs_cons" args="656 926"/>
<step id="70" rule="V_TopdecsMore" premises="29 69" conclusion="643 5 927 0 920 924 5 0"/>
<term id="928" con="topdecs_cons" args="635 927"/>
<step id="71" rule="V_TopdecsMore" premises="23 70" conclusion="622 5 928 0 919 924 5 0"/>
<term id="929" con="topdecs_cons" args="614 928"/>
<step id="72" rule="V_TopdecsMore" premises="17 71" conclusion="566 5 929 0 918 924 5 0"/>
<term id="930" con="topdecs_cons" args="558 929"/>
<step id="73" rule="V_TopdecsMore" premises="13 72" conclusion="533 5 930 0 917 924 5 0"/>
<term id="931" con="topdecs_cons" args="527 930"/>
<step id="74" rule="V_TopdecsMore" premises="9 73" conclusion="516 5 931 0 916 924 5 0"/>
<term id="932" con="topdecs_cons" args="506 931"/>
<step id="75" rule="V_TopdecsMore" premises="6 74" conclusion="494 5 932 0 915 924 5 0"/>
<term id="933" con="topdecs_cons" args="485 932"/>
<step id="76" rule="V_TopdecsMore" premises="3 75" conclusion="472 5 933 0 406 924 5 0"/>
<term id="934" con="topdecs_cons" args="7 933"/>
<step id="77" rule="V_TopdecsMore" premises="0 76" conclusion="0 5 934 0 0 924 5 0"/>
<string id="935" value="basis"/>
<term id="936" con="Define" args="935 934"/>
<term id="937" con="Bases"/>
<term id="938" con="Key" args="937 935"/>
<term id="939" con="Unit" args="923"/>
<term id="940" con="Branch" args="408 938 939 408"/>
<term id="941" con="Indexed" args="940 0"/>
<step id="78" rule="V_Define" premises="77" conclusion="0 5 936 0 924 5 941"/>
<step id="79" rule="V_TopdecsNone" conclusion="913 5 914 941 923 924 5 941"/>
<term id="942" con="topdecs_cons" args="936 914"/>
<step id="80" rule="V_TopdecsMore" premises="78 79" conclusion="0 5 942 0 0 924 5 941"/>
<term id="943" con="Import" args="935"/>
<term id="944" con="Declares" args="913"/>
<step id="81" rule="V_Import" conclusion="0 5 943 941 944 5 941"/>
<string id="945" value="STACK"/>
<string id="946" value="item"/>
<term id="947" con="Typdesc" args="473 946"/>
<term id="948" con="typdescs_cons" args="947 885"/>
<term id="949" con="SType" args="948"/>
<string id="950" value="stack"/>
<term id="951" con="Typdesc" args="473 950"/>
<term id="952" con="typdescs_cons" args="951 885"/>
<term id="953" con="SType" args="952"/>
<string id="954" value="depth"/>
<term id="955" con="Typbind" args="473 954 866"/>
<term id="956" con="SAbbreviation" args="955"/>
<string id="957" value="name"/>
<term id="958" con="Typbind" args="473 957 760"/>
<term id="959" con="SAbbreviation" args="958"/>
<string id="960" value="empty"/>
<term id="961" con="Id" args="950"/>
<term id="962" con="TyCon" args="750 961"/>
<term id="963" con="Valdesc" args="960 962"/>
<term id="964" con="valdescs_cons" args="963 889"/>
<term id="965" con="SVal" args="964"/>
<string id="966" value="++"/>
<term id="967" con="Id" args="946"/>
<term id="968" con="TyCon" args="750 967"/>
<term id="969" con="TyField" args="577 968"/>
<term id="970" con="TyField" args="581 962"/>
<term id="971" con="tyrow_cons" args="970 755"/>
<term id="972" con="tyrow_cons" args="969 971"/>
<term id="973" con="TyRecord" args="972"/>
<term id="974" con="TyArrow" args="973 962"/>
<term id="975" con="Valdesc" args="966 974"/>
<term id="976" con="valdescs_cons" args="975 889"/>
<term id="977" con="SVal" args="976"/>
<term id="978" con="Id" args="954"/>
<term id="979" con="TyCon" args="750 978"/>
<term id="980" con="TyArrow" args="962 979"/>
<term id="981" con="Valdesc" args="954 980"/>
<term id="982" con="valdescs_cons" args="981 889"/>
<term id="983" con="SVal" args="982"/>
<term id="984" con="specs_cons" args="983 892"/>
<term id="985" con="specs_cons" args="977 984"/>
<term id="986" con="specs_cons" args="965 985"/>
<term id="987" con="specs_cons" args="959 986"/>
<term id="988" con="specs_cons" args="956 987"/>
<term id="989" con="specs_cons" args="953 988"/>
<term id="990" con="specs_cons" args="949 989"/>
<term id="991" con="Sig" args="990"/>
<term id="992" con="NoStrdescs"/>
<term id="993" con="Strdesc" args="945 991 992"/>
<term id="994" con="Signature" args="993"/>
<term id="995" con="Signatures"/>
<term id="996" con="Key" args="995 945"/>
<term id="997" con="Key" args="16 954"/>
<term id="998" con="NoValues"/>
<term id="999" con="VRecord" args="998"/>
<term id="1000" con="Value" args="115 999"/>
<term id="1001" con="Key" args="16 966"/>
<term id="1002" con="Key" args="16 960"/>
<term id="1003" con="Key" args="8 957"/>
<term id="1004" con="Key" args="8 954"/>
<term id="1005" con="Key" args="8 950"/>
<term id="1006" con="Key" args="8 946"/>
<term id="1007" con="Local" args="1006 11 0"/>
<term id="1008" con="Local" args="1005 11 1007"/>
<term id="1009" con="Local" args="1004 11 1008"/>
<term id="1010" con="Local" args="1003 11 1009"/>
<term id="1011" con="Local" args="1002 1000 1010"/>
<term id="1012" con="Local" args="1001 1000 1011"/>
<term id="1013" con="Local" args="997 1000 1012"/>
<term id="1014" con="Interface" args="1013"/>
<term id="1015" con="Local" args="996 1014 0"/>
<term id="1016" con="Declares" args="1015"/>
<step id="82" rule="V_Signature" conclusion="913 5 994 941 1016 5 941"/>
<term id="1017" con="Branch" args="408 996 1014 408"/>
<term id="1018" con="Branch" args="466 157 161 1017"/>
<term id="1019" con="Branch" args="528 217 221 1018"/>
<term id="1020" con="Branch" args="465 268 271 1019"/>
<term id="1021" con="Branch" args="662 335 338 1020"/>
<term id="1022" con="Branch" args="911 340 343 1021"/>
<term id="1023" con="Indexed" args="1022 0"/>
<step id="83" rule="V_TopdecsNone" conclusion="1023 5 914 941 1015 1016 5 941"/>
<term id="1024" con="topdecs_cons" args="994 914"/>
<step id="84" rule="V_TopdecsMore" premises="82 83" conclusion="913 5 1024 941 0 1016 5 941"/>
<term id="1025" con="Source" args="1024"/>
<step id="85" rule="V_Source" premises="84" conclusion="913 5 1025 941 1016 5 941"/>
<string id="1026" value="Stack"/>
<string id="1027" value="%0"/>
<string id="1028" value="t"/>
<term id="1029" con="Typdesc" args="473 1028"/>
<term id="1030" con="typdescs_cons" args="1029 885"/>
<term id="1031" con="SType" args="1030"/>
<term id="1032" con="specs_cons" args="1031 892"/>
<term id="1033" con="Sig" args="1032"/>
<term id="1034" con="Id" args="1027"/>
<term id="1035" con="longids_nil"/>
<term id="1036" con="longids_cons" args="1034 1035"/>
<term id="1037" con="DOpen" args="1036"/>
<term id="1038" con="Core" args="1037"/>
<term id="1039" con="strdecs_cons" args="1038 816"/>
<term id="1040" con="Id" args="1028"/>
<term id="1041" con="TyCon" args="750 1040"/>
<term id="1042" con="Typbind" args="473 946 1041"/>
<term id="1043" con="typbinds_cons" args="1042 478"/>
<term id="1044" con="DType" args="1043"/>
<term id="1045" con="Core" args="1044"/>
<term id="1046" con="Site" args="840 1"/>
<term id="1047" con="MoreTyexps" args="968 750"/>
<term id="1048" con="Id" args="33"/>
<term id="1049" con="TyCon" args="1047 1048"/>
<term id="1050" con="Of" args="1049"/>
<term id="1051" con="Conbind" args="1026 1050"/>
<term id="1052" con="conbinds_nil"/>
<term id="1053" con="conbinds_cons" args="1051 1052"/>
<term id="1054" con="Datbind" args="473 950 1053"/>
<term id="1055" con="datbinds_nil"/>
<term id="1056" con="datbinds_cons" args="1054 1055"/>
<term id="1057" con="DDatatype" args="1046 1056 478"/>
<term id="1058" con="Core" args="1057"/>
<term id="1059" con="typbinds_cons" args="955 478"/>
<term id="1060" con="DType" args="1059"/>
<term id="1061" con="Core" args="1060"/>
<term id="1062" con="typbinds_cons" args="958 478"/>
<term id="1063" con="DType" args="1062"/>
<term id="1064" con="Core" args="1063"/>
<term id="1065" con="Id" args="960"/>
<term id="1066" con="PId" args="1065"/>
<term id="1067" con="Id" args="1026"/>
<term id="1068" con="EId" args="1067"/>
<term id="1069" con="EId" args="572"/>
<term id="1070" con="EApp" args="1068 1069"/>
<term id="1071" con="Valbind" args="1066 1070 534"/>
<term id="1072" con="DVal" args="473 1071 534"/>
<term id="1073" con="Core" args="1072"/>
<term id="1074" con="Id" args="966"/>
<term id="1075" con="PId" args="1074"/>
<term id="1076" con="Site" args="840 570"/>
<term id="1077" con="PatField" args="577 544"/>
<term id="1078" con="PCon" args="1067 584"/>
<term id="1079" con="PatField" args="581 1078"/>
<term id="1080" con="patrow_cons" args="1079 586"/>
<term id="1081" con="patrow_cons" args="1077 1080"/>
<term id="1082" con="PRecord" args="1081"/>
<term id="1083" con="EId" args="576"/>
<term id="1084" con="ExpField" args="581 596 598"/>
<term id="1085" con="ExpField" args="577 546 1084"/>
<term id="1086" con="ERecord" args="1085"/>
<term id="1087" con="EApp" args="1083 1086"/>
<term id="1088" con="EApp" args="1068 1087"/>
<term id="1089" con="Arm" args="1082 1088 547"/>
<term id="1090" con="EFn" args="1076 1089"/>
<term id="1091" con="Valbind" args="1075 1090 534"/>
<term id="1092" con="DVal" args="473 534 1091"/>
<term id="1093" con="Core" args="1092"/>
<term id="1094" con="PId" args="978"/>
<term id="1095" con="Site" args="840 580"/>
<term id="1096" con="Arm" args="1078 597 547"/>
<term id="1097" con="EFn" args="1095 1096"/>
<term id="1098" con="Valbind" args="1094 1097 534"/>
<term id="1099" con="DVal" args="473 534 1098"/>
<term id="1100" con="Core" args="1099"/>
<term id="1101" con="strdecs_cons" args="1100 816"/>
<term id="1102" con="strdecs_cons" args="1093 1101"/>
<term id="1103" con="strdecs_cons" args="1073 1102"/>
<term id="1104" con="strdecs_cons" args="1064 1103"/>
<term id="1105" con="strdecs_cons" args="1061 1104"/>
<term id="1106" con="strdecs_cons" args="1058 1105"/>
<term id="1107" con="strdecs_cons" args="1045 1106"/>
<term id="1108" con="Struct" args="1107"/>
<term id="1109" con="SigId" args="945"/>
<term id="1110" con="WhereType" args="473 967 1041"/>
<term id="1111" con="refinements_nil"/>
<term id="1112" con="refinements_cons" args="1110 1111"/>
<term id="1113" con="Where" args="1109 1112"/>
<term id="1114" con="Opaque" args="1108 1113"/>
<term id="1115" con="StrLet" args="1039 1114"/>
<term id="1116" con="Funbind" args="1026 1027 1033 1115"/>
<term id="1117" con="funbinds_nil"/>
<term id="1118" con="funbinds_cons" args="1116 1117"/>
<term id="1119" con="Functor" args="1118"/>
<term id="1120" con="Functors"/>
<term id="1121" con="Key" args="1120 1026"/>
<term id="1122" con="Key" args="8 1028"/>
<term id="1123" con="Local" args="1122 11 0"/>
<term id="1124" con="FunctorClosure" args="1027 1123 1115 1023"/>
<term id="1125" con="Local" args="1121 1124 0"/>
<term id="1126" con="Declares" args="1125"/>
<step id="86" rule="V_Functor" conclusion="1023 5 1119 941 1126 5 941"/>
<term id="1127" con="Branch" args="408 1121 1124 408"/>
<term id="1128" con="Branch" args="1127 42 46 408"/>
<term id="1129" con="Branch" args="509 139 143 1128"/>
<term id="1130" con="Branch" args="1129 248 251 408"/>
<term id="1131" con="Branch" args="1130 273 276 417"/>
<term id="1132" con="Branch" args="1131 313 316 425"/>
<term id="1133" con="Branch" args="1132 329 333 910"/>
<term id="1134" con="Branch" args="1133 340 343 1021"/>
<term id="1135" con="Indexed" args="1134 0"/>
<step id="87" rule="V_TopdecsNone" conclusion="1135 5 914 941 1125 1126 5 941"/>
<term id="1136" con="topdecs_cons" args="1119 914"/>
<step id="88" rule="V_TopdecsMore" premises="86 87" conclusion="1023 5 1136 941 0 1126 5 941"/>
<term id="1137" con="Source" args="1136"/>
<step id="89" rule="V_Source" premises="88" conclusion="1023 5 1137 941 1126 5 941"/>
<term id="1138" con="Local" args="996 1014 913"/>
<term id="1139" con="Local" args="1121 1124 1138"/>
<term id="1140" con="Declares" args="1139"/>
<step id="90" rule="V_TopdecsNone" conclusion="1135 5 914 941 1139 1140 5 941"/>
<term id="1141" con="topdecs_cons" args="1137 914"/>
<step id="91" rule="V_TopdecsMore" premises="89 90" conclusion="1023 5 1141 941 1138 1140 5 941"/>
<term id="1142" con="topdecs_cons" args="1025 1141"/>
<step id="92" rule="V_TopdecsMore" premises="85 91" conclusion="913 5 1142 941 913 1140 5 941"/>
<term id="1143" con="topdecs_cons" args="943 1142"/>
<step id="93" rule="V_TopdecsMore" premises="81 92" conclusion="0 5 1143 941 0 1140 5 941"/>
<string id="1144" value="2"/>
<term id="1145" con="Define" args="1144 1143"/>
<term id="1146" con="Key" args="937 1144"/>
<term id="1147" con="Unit" args="1139"/>
<term id="1148" con="Branch" args="408 1146 1147 408"/>
<term id="1149" con="Branch" args="1148 938 939 408"/>
<term id="1150" con="Indexed" args="1149 0"/>
<step id="94" rule="V_Define" premises="93" conclusion="913 5 1145 941 1140 5 1150"/>
<term id="1151" con="Indexed" args="1134 913"/>
<term id="1152" con="Typbind" args="473 1028 760"/>
<term id="1153" con="typbinds_cons" args="1152 478"/>
<term id="1154" con="DType" args="1153"/>
<term id="1155" con="Declares" args="1123"/>
<step id="95" rule="V_Type" conclusion="1151 5 1154 1155 5"/>
<term id="1156" con="Core" args="1154"/>
<step id="96" rule="V_Core" premises="95" conclusion="1151 5 1156 1155 5"/>
<term id="1157" con="Branch" args="408 1122 11 408"/>
<term id="1158" con="Branch" args="408 71 75 1157"/>
<term id="1159" con="Branch" args="408 169 173 1158"/>
<term id="1160" con="Branch" args="1159 233 236 424"/>
<term id="1161" con="Branch" args="1131 313 316 1160"/>
<term id="1162" con="Branch" args="1161 329 333 910"/>
<term id="1163" con="Branch" args="1162 340 343 1021"/>
<term id="1164" con="Indexed" args="1163 913"/>
<step id="97" rule="V_StrdecsNone" conclusion="1164 5 816 1123 1155 5"/>
<term id="1165" con="strdecs_cons" args="1156 816"/>
<step id="98" rule="V_StrdecsMore" premises="96 97" conclusion="1151 5 1165 0 1155 5"/>
<term id="1166" con="Struct" args="1165"/>
<step id="99" rule="V_Struct" premises="98" conclusion="1151 5 1166 1155 5"/>
<term id="1167" con="Applications"/>
<string id="1168" value=""/>
<term id="1169" con="Key" args="1167 1168"/>
<int id="1170" value="5"/>
<term id="1171" con="Site" args="1170 1"/>
<term id="1172" con="sites_nil"/>
<term id="1173" con="sites_cons" args="1171 1172"/>
<term id="1174" con="UnderWay" args="1173"/>
<term id="1175" con="Branch" args="408 1169 1174 408"/>
<term id="1176" con="Branch" args="1175 96 100 508"/>
<term id="1177" con="Branch" args="1176 139 143 411"/>
<term id="1178" con="Branch" args="1177 248 251 408"/>
<term id="1179" con="Branch" args="1178 273 276 417"/>
<term id="1180" con="Branch" args="1179 313 316 425"/>
<term id="1181" con="Branch" args="1180 329 333 910"/>
<term id="1182" con="Key" args="823 1027"/>
<term id="1183" con="Module" args="1123"/>
<term id="1184" con="Branch" args="408 1182 1183 408"/>
<term id="1185" con="Branch" args="1184 114 119 463"/>
<term id="1186" con="Branch" args="462 228 231 1185"/>
<term id="1187" con="Branch" args="1186 268 271 1019"/>
<term id="1188" con="Branch" args="662 335 338 1187"/>
<term id="1189" con="Branch" args="1181 340 343 1188"/>
<term id="1190" con="Indexed" args="1189 0"/>
<term id="1191" con="Indexed" args="1157 0"/>
<term id="1192" con="Declares" args="1191"/>
<step id="100" rule="V_Open" conclusion="1190 5 1037 1192 5"/>
<step id="101" rule="V_Core" premises="100" conclusion="1190 5 1038 1192 5"/>
<term id="1193" con="Indexed" args="1157 1190"/>
<step id="102" rule="V_StrdecsNone" conclusion="1193 5 816 1191 1192 5"/>
<step id="103" rule="V_StrdecsMore" premises="101 102" conclusion="1190 5 1039 0 1192 5"/>
<term id="1194" con="Declares" args="1007"/>
<step id="104" rule="V_Type" conclusion="1193 5 1044 1194 5"/>
<step id="105" rule="V_Core" premises="104" conclusion="1193 5 1045 1194 5"/>
<term id="1195" con="Branch" args="408 1006 11 408"/>
<term id="1196" con="Branch" args="1195 1122 11 408"/>
<term id="1197" con="Indexed" args="1196 1190"/>
<term id="1198" con="Key" args="16 1026"/>
<term id="1199" con="Tag" args="1 1026"/>
<term id="1200" con="VTag" args="1199"/>
<term id="1201" con="Value" args="19 1200"/>
<term id="1202" con="Local" args="1198 1201 0"/>
<term id="1203" con="Constructors" args="1202"/>
<term id="1204" con="Local" args="1005 1203 1202"/>
<term id="1205" con="Declares" args="1204"/>
<term id="1206" con="Name" args="1026 1046 1173"/>
<term id="1207" con="Stored" args="2 1 1206 2"/>
<term id="1208" con="State" args="570 1207 3 4"/>
<step id="106" rule="V_Datatype" conclusion="1197 5 1057 1205 1208"/>
<step id="107" rule="V_Core" premises="106" conclusion="1197 5 1058 1205 1208"/>
<term id="1209" con="Branch" args="408 1198 1201 408"/>
<term id="1210" con="Branch" args="1209 1006 11 408"/>
<term id="1211" con="Branch" args="408 1005 1203 408"/>
<term id="1212" con="Branch" args="1210 1122 11 1211"/>
<term id="1213" con="Indexed" args="1212 1190"/>
<term id="1214" con="Local" args="1004 11 0"/>
<term id="1215" con="Declares" args="1214"/>
<step id="108" rule="V_Type" conclusion="1213 1208 1060 1215 1208"/>
<step id="109" rule="V_Core" premises="108" conclusion="1213 1208 1061 1215 1208"/>
<term id="1216" con="Branch" args="408 1004 11 408"/>
<term id="1217" con="Branch" args="1209 1006 11 1216"/>
<term id="1218" con="Branch" args="1217 1122 11 1211"/>
<term id="1219" con="Indexed" args="1218 1190"/>
<term id="1220" con="Local" args="1003 11 0"/>
<term id="1221" con="Declares" args="1220"/>
<step id="110" rule="V_Type" conclusion="1219 1208 1063 1221 1208"/>
<step id="111" rule="V_Core" premises="110" conclusion="1219 1208 1064 1221 1208"/>
<term id="1222" con="Branch" args="408 1003 11 408"/>
<term id="1223" con="Branch" args="1222 1198 1201 408"/>
<term id="1224" con="Branch" args="1223 1006 11 1216"/>
<term id="1225" con="Branch" args="1224 1122 11 1211"/>
<term id="1226" con="Indexed" args="1225 1190"/>
<term id="1227" con="VTagged" args="1199 45"/>
<term id="1228" con="Returns" args="1227"/>
<step id="112" rule="V_Immediate" conclusion="1226 1208 1070 1228 1208"/>
<term id="1229" con="Value" args="115 1227"/>
<term id="1230" con="Local" args="1002 1229 0"/>
<term id="1231" con="Declares" args="1230"/>
<step id="113" rule="V_ValbindNone" conclusion="1226 1208 534 1230 1231 1208"/>
<step id="114" rule="V_ValbindMore" premises="112 113" conclusion="1226 1208 1071 0 1231 1208"/>
<step id="115" rule="V_Val" premises="114" conclusion="1226 1208 1072 1231 1208"/>
<step id="116" rule="V_Core" premises="115" conclusion="1226 1208 1073 1231 1208"/>
<term id="1232" con="Branch" args="408 1002 1229 408"/>
<term id="1233" con="Branch" args="408 1005 1203 1232"/>
<term id="1234" con="Branch" args="1224 1122 11 1233"/>
<term id="1235" con="Indexed" args="1234 1190"/>
<step id="117" rule="V_ValbindNone" conclusion="1235 1208 534 0 535 1208"/>
<term id="1236" con="VRecursive" args="1090 1091 1235"/>
<term id="1237" con="Value" args="115 1236"/>
<term id="1238" con="Local" args="1001 1237 0"/>
<term id="1239" con="Declares" args="1238"/>
<step id="118" rule="V_Val" premises="117" conclusion="1235 1208 1092 1239 1208"/>
<step id="119" rule="V_Core" premises="118" conclusion="1235 1208 1093 1239 1208"/>
<term id="1240" con="Branch" args="408 1001 1237 408"/>
<term id="1241" con="Branch" args="1240 1003 11 408"/>
<term id="1242" con="Branch" args="1241 1198 1201 408"/>
<term id="1243" con="Branch" args="1242 1006 11 1216"/>
<term id="1244" con="Branch" args="1243 1122 11 1233"/>
<term id="1245" con="Indexed" args="1244 1190"/>
<step id="120" rule="V_ValbindNone" conclusion="1245 1208 534 0 535 1208"/>
<term id="1246" con="VRecursive" args="1097 1098 1245"/>
<term id="1247" con="Value" args="115 1246"/>
<term id="1248" con="Local" args="997 1247 0"/>
<term id="1249" con="Declares" args="1248"/>
<step id="121" rule="V_Val" premises="120" conclusion="1245 1208 1099 1249 1208"/>
<step id="122" rule="V_Core" premises="121" conclusion="1245 1208 1100 1249 1208"/>
<term id="1250" con="Branch" args="408 997 1247 408"/>
<term id="1251" con="Branch" args="1250 1004 11 408"/>
<term id="1252" con="Branch" args="1242 1006 11 1251"/>
<term id="1253" con="Branch" args="1252 1122 11 1233"/>
<term id="1254" con="Indexed" args="1253 1190"/>
<term id="1255" con="Local" args="1198 1201 1007"/>
<term id="1256" con="Local" args="1005 1203 1255"/>
<term id="1257" con="Local" args="1004 11 1256"/>
<term id="1258" con="Local" args="1003 11 1257"/>
<term id="1259" con="Local" args="1002 1229 1258"/>
<term id="1260" con="Local" args="1001 1237 1259"/>
<term id="1261" con="Local" args="997 1247 1260"/>
<term id="1262" con="Declares" args="1261"/>
<step id="123" rule="V_StrdecsNone" conclusion="1254 1208 816 1261 1262 1208"/>
<step id="124" rule="V_StrdecsMore" premises="122 123" conclusion="1245 1208 1101 1260 1262 1208"/>
<step id="125" rule="V_StrdecsMore" premises="119 124" conclusion="1235 1208 1102 1259 1262 1208"/>
<step id="126" rule="V_StrdecsMore" premises="116 125" conclusion="1226 1208 1103 1258 1262 1208"/>
<step id="127" rule="V_StrdecsMore" premises="111 126" conclusion="1219 1208 1104 1257 1262 1208"/>
<step id="128" rule="V_StrdecsMore" premises="109 127" conclusion="1213 1208 1105 1256 1262 1208"/>
<step id="129" rule="V_StrdecsMore" premises="107 128" conclusion="1197 5 1106 1007 1262 1208"/>
<step id="130" rule="V_StrdecsMore" premises="105 129" conclusion="1193 5 1107 0 1262 1208"/>
<step id="131" rule="V_Struct" premises="130" conclusion="1193 5 1108 1262 1208"/>
<term id="1263" con="Local" args="1002 1229 1010"/>
<term id="1264" con="Local" args="1001 1237 1263"/>
<term id="1265" con="Local" args="997 1247 1264"/>
<term id="1266" con="Declares" args="1265"/>
<step id="132" rule="V_Opaque" premises="131" conclusion="1193 5 1114 1266 1208"/>
<step id="133" rule="V_StrLet" premises="103 132" conclusion="1190 5 1115 1266 1208"/>
<term id="1267" con="Apply" args="1171 1026 1166"/>
<step id="134" rule="V_Apply" premises="99 133" conclusion="1151 5 1267 1266 1208"/>
<string id="1268" value="Names"/>
<term id="1269" con="Key" args="823 1268"/>
<term id="1270" con="Module" args="1265"/>
<term id="1271" con="Local" args="1269 1270 0"/>
<term id="1272" con="Declares" args="1271"/>
<step id="135" rule="V_StrbindNone" conclusion="1151 1208 822 1271 1272 1208"/>
<term id="1273" con="Strbind" args="1268 1267 822"/>
<step id="136" rule="V_StrbindMore" premises="134 135" conclusion="1151 5 1273 0 1272 1208"/>
<term id="1274" con="Structure" args="1273"/>
<step id="137" rule="V_Structure" premises="136" conclusion="1151 5 1274 1272 1208"/>
<term id="1275" con="Strdec" args="1274"/>
<step id="138" rule="V_Strdec" premises="137" conclusion="1151 5 1275 1150 1272 1208 1150"/>
<term id="1276" con="Branch" args="408 1269 1270 408"/>
<term id="1277" con="Branch" args="408 996 1014 1276"/>
<term id="1278" con="Branch" args="466 157 161 1277"/>
<term id="1279" con="Branch" args="528 217 221 1278"/>
<term id="1280" con="Branch" args="465 268 271 1279"/>
<term id="1281" con="Branch" args="662 335 338 1280"/>
<term id="1282" con="Branch" args="1133 340 343 1281"/>
<term id="1283" con="Indexed" args="1282 913"/>
<term id="1284" con="Site" args="1170 570"/>
<string id="1285" value="counter"/>
<string id="1286" value="Counter"/>
<term id="1287" con="MoreTyexps" args="866 750"/>
<term id="1288" con="TyCon" args="1287 541"/>
<term id="1289" con="Of" args="1288"/>
<term id="1290" con="Conbind" args="1286 1289"/>
<term id="1291" con="conbinds_cons" args="1290 1052"/>
<term id="1292" con="Datbind" args="473 1285 1291"/>
<term id="1293" con="datbinds_cons" args="1292 1055"/>
<term id="1294" con="DDatatype" args="1284 1293 478"/>
<term id="1295" con="Key" args="8 1285"/>
<term id="1296" con="Key" args="16 1286"/>
<term id="1297" con="Tag" args="570 1286"/>
<term id="1298" con="VTag" args="1297"/>
<term id="1299" con="Value" args="19 1298"/>
<term id="1300" con="Local" args="1296 1299 0"/>
<term id="1301" con="Constructors" args="1300"/>
<term id="1302" con="Local" args="1295 1301 1300"/>
<term id="1303" con="Declares" args="1302"/>
<term id="1304" con="Name" args="1286 1284 1172"/>
<term id="1305" con="Stored" args="2 570 1304 2"/>
<term id="1306" con="Stored" args="2 1 1206 1305"/>
<term id="1307" con="State" args="580 1306 3 4"/>
<step id="139" rule="V_Datatype" conclusion="1283 1208 1294 1303 1307"/>
<term id="1308" con="Local" args="1296 1299 1283"/>
<term id="1309" con="Local" args="1295 1301 1308"/>
<term id="1310" con="Id" args="1286"/>
<term id="1311" con="EId" args="1310"/>
<term id="1312" con="Returns" args="1298"/>
<step id="140" rule="V_Id" conclusion="1309 1307 1311 1312 1307"/>
<term id="1313" con="EId" args="541"/>
<term id="1314" con="Returns" args="54"/>
<step id="141" rule="V_Id" conclusion="1309 1307 1313 1314 1307"/>
<term id="1315" con="VNumber" args="475 1"/>
<term id="1316" con="Returns" args="1315"/>
<step id="142" rule="V_Const" conclusion="1309 1307 575 1316 1307"/>
<term id="1317" con="VAddress" args="580"/>
<term id="1318" con="Returns" args="1317"/>
<term id="1319" con="Cell" args="1315"/>
<term id="1320" con="Stored" args="2 580 1319 2"/>
<term id="1321" con="Stored" args="1320 1 1206 1305"/>
<term id="1322" con="State" args="700 1321 3 4"/>
<step id="143" rule="A_Ref" conclusion="1307 54 1315 1318 1322"/>
<term id="1323" con="EApp" args="1313 575"/>
<step id="144" rule="V_App" premises="141 142 143" conclusion="1309 1307 1323 1318 1322"/>
<term id="1324" con="VTagged" args="1297 1317"/>
<term id="1325" con="Returns" args="1324"/>
<step id="145" rule="A_Tag" conclusion="1322 1298 1317 1325 1322"/>
<term id="1326" con="EApp" args="1311 1323"/>
<step id="146" rule="V_App" premises="140 144 145" conclusion="1309 1307 1326 1325 1322"/>
<term id="1327" con="Key" args="16 1285"/>
<term id="1328" con="Value" args="115 1324"/>
<term id="1329" con="Local" args="1327 1328 0"/>
<term id="1330" con="Declares" args="1329"/>
<step id="147" rule="V_ValbindNone" conclusion="1309 1322 534 1329 1330 1322"/>
<term id="1331" con="Id" args="1285"/>
<term id="1332" con="PId" args="1331"/>
<term id="1333" con="Valbind" args="1332 1326 534"/>
<step id="148" rule="V_ValbindMore" premises="146 147" conclusion="1309 1307 1333 0 1330 1322"/>
<term id="1334" con="DVal" args="473 1333 534"/>
<step id="149" rule="V_Val" premises="148" conclusion="1309 1307 1334 1330 1322"/>
<term id="1335" con="Local" args="1327 1328 1309"/>
<step id="150" rule="V_ValbindNone" conclusion="1335 1322 534 0 535 1322"/>
<string id="1336" value="add"/>
<term id="1337" con="Id" args="1336"/>
<term id="1338" con="PId" args="1337"/>
<term id="1339" con="Site" args="1170 580"/>
<string id="1340" value="%1"/>
<term id="1341" con="Id" args="1340"/>
<term id="1342" con="PId" args="1341"/>
<term id="1343" con="Site" args="1170 700"/>
<string id="1344" value="%2"/>
<term id="1345" con="Id" args="1344"/>
<term id="1346" con="PId" args="1345"/>
<term id="1347" con="EId" args="1341"/>
<term id="1348" con="EId" args="1345"/>
<term id="1349" con="ExpField" args="581 1348 598"/>
<term id="1350" con="ExpField" args="577 1347 1349"/>
<term id="1351" con="ERecord" args="1350"/>
<string id="1352" value="r"/>
<term id="1353" con="Id" args="1352"/>
<term id="1354" con="PId" args="1353"/>
<term id="1355" con="PCon" args="1310 1354"/>
<term id="1356" con="PatField" args="577 1355"/>
<term id="1357" con="PatField" args="581 672"/>
<term id="1358" con="patrow_cons" args="1357 586"/>
<term id="1359" con="patrow_cons" args="1356 1358"/>
<term id="1360" con="PRecord" args="1359"/>
<term id="1361" con="Id" args="227"/>
<term id="1362" con="EId" args="1361"/>
<term id="1363" con="EId" args="1353"/>
<term id="1364" con="EId" args="537"/>
<term id="1365" con="EApp" args="1364 1363"/>
<term id="1366" con="ExpField" args="577 1365 696"/>
<term id="1367" con="ERecord" args="1366"/>
<term id="1368" con="EApp" args="592 1367"/>
<term id="1369" con="ExpField" args="581 1368 598"/>
<term id="1370" con="ExpField" args="577 1363 1369"/>
<term id="1371" con="ERecord" args="1370"/>
<term id="1372" con="EApp" args="1362 1371"/>
<term id="1373" con="Arm" args="578 1365 547"/>
<term id="1374" con="ECase" args="1372 1373"/>
<term id="1375" con="Arm" args="1360 1374 547"/>
<term id="1376" con="ECase" args="1351 1375"/>
<term id="1377" con="Arm" args="1346 1376 547"/>
<term id="1378" con="EFn" args="1343 1377"/>
<term id="1379" con="Arm" args="1342 1378 547"/>
<term id="1380" con="EFn" args="1339 1379"/>
<term id="1381" con="Valbind" args="1338 1380 534"/>
<term id="1382" con="DVal" args="473 534 1381"/>
<term id="1383" con="Key" args="16 1336"/>
<term id="1384" con="VRecursive" args="1380 1381 1335"/>
<term id="1385" con="Value" args="115 1384"/>
<term id="1386" con="Local" args="1383 1385 0"/>
<term id="1387" con="Declares" args="1386"/>
<step id="151" rule="V_Val" premises="150" conclusion="1335 1322 1382 1387 1322"/>
<term id="1388" con="Local" args="1383 1385 1335"/>
<term id="1389" con="Local" args="1295 11 0"/>
<term id="1390" con="Local" args="1327 1328 1389"/>
<term id="1391" con="Local" args="1383 1385 1390"/>
<term id="1392" con="Declares" args="1391"/>
<step id="152" rule="V_DecsNone" conclusion="1388 1322 740 1391 1392 1322"/>
<term id="1393" con="decs_cons" args="1382 740"/>
<step id="153" rule="V_DecsMore" premises="151 152" conclusion="1335 1322 1393 1390 1392 1322"/>
<term id="1394" con="decs_cons" args="1334 1393"/>
<step id="154" rule="V_DecsMore" premises="149 153" conclusion="1309 1307 1394 1389 1392 1322"/>
<term id="1395" con="DAbstype" args="1284 1293 478 1394"/>
<step id="155" rule="V_Abstype" premises="139 154" conclusion="1283 1208 1395 1392 1322"/>
<term id="1396" con="Core" args="1395"/>
<step id="156" rule="V_Core" premises="155" conclusion="1283 1208 1396 1392 1322"/>
<term id="1397" con="Strdec" args="1396"/>
<step id="157" rule="V_Strdec" premises="156" conclusion="1283 1208 1397 1150 1392 1322 1150"/>
<term id="1398" con="Branch" args="408 1383 1385 408"/>
<term id="1399" con="Branch" args="1129 248 251 1398"/>
<term id="1400" con="Branch" args="1399 273 276 417"/>
<term id="1401" con="Branch" args="1400 313 316 425"/>
<term id="1402" con="Branch" args="1401 329 333 910"/>
<term id="1403" con="Branch" args="408 1327 1328 408"/>
<term id="1404" con="Branch" args="408 1295 11 1403"/>
<term id="1405" con="Branch" args="408 523 11 1404"/>
<term id="1406" con="Branch" args="1405 217 221 1278"/>
<term id="1407" con="Branch" args="465 268 271 1406"/>
<term id="1408" con="Branch" args="662 335 338 1407"/>
<term id="1409" con="Branch" args="1402 340 343 1408"/>
<term id="1410" con="Indexed" args="1409 913"/>
<term id="1411" con="Id" args="1268"/>
<term id="1412" con="longids_cons" args="1411 1035"/>
<term id="1413" con="DOpen" args="1412"/>
<term id="1414" con="Branch" args="1241 1004 11 1250"/>
<term id="1415" con="Branch" args="408 1005 11 1232"/>
<term id="1416" con="Branch" args="1414 1006 11 1415"/>
<term id="1417" con="Indexed" args="1416 0"/>
<term id="1418" con="Declares" args="1417"/>
<step id="158" rule="V_Open" conclusion="1410 1322 1413 1418 1322"/>
<term id="1419" con="Core" args="1413"/>
<step id="159" rule="V_Core" premises="158" conclusion="1410 1322 1419 1418 1322"/>
<term id="1420" con="Indexed" args="1416 1410"/>
<step id="160" rule="V_StrdecsNone" conclusion="1420 1322 816 1417 1418 1322"/>
<term id="1421" con="strdecs_cons" args="1419 816"/>
<step id="161" rule="V_StrdecsMore" premises="159 160" conclusion="1410 1322 1421 0 1418 1322"/>
<step id="162" rule="V_Id" conclusion="1420 1322 1313 1314 1322"/>
<term id="1422" con="EId" args="1074"/>
<term id="1423" con="Returns" args="1236"/>
<step id="163" rule="V_Id" conclusion="1420 1322 1422 1423 1322"/>
<string id="1424" value="a"/>
<term id="1425" con="StringLit" args="496 1424"/>
<term id="1426" con="EConst" args="1425"/>
<term id="1427" con="VString" args="496 1424"/>
<term id="1428" con="Returns" args="1427"/>
<step id="164" rule="V_Const" conclusion="1420 1322 1426 1428 1322"/>
<term id="1429" con="Key" args="16 582"/>
<term id="1430" con="Value" args="115 45"/>
<term id="1431" con="Key" args="16 542"/>
<string id="1432" value="b"/>
<term id="1433" con="VString" args="496 1432"/>
<term id="1434" con="Value" args="115 1433"/>
<term id="1435" con="Local" args="1001 1237 1235"/>
<term id="1436" con="Local" args="1431 1434 1435"/>
<term id="1437" con="Local" args="1429 1430 1436"/>
<term id="1438" con="FieldValue" args="581 45 998"/>
<term id="1439" con="FieldValue" args="577 1433 1438"/>
<term id="1440" con="VRecord" args="1439"/>
<term id="1441" con="VTagged" args="38 1440"/>
<term id="1442" con="VTagged" args="1199 1441"/>
<term id="1443" con="Returns" args="1442"/>
<step id="165" rule="V_Immediate" conclusion="1437 1322 1088 1443 1322"/>
<term id="1444" con="FieldValue" args="581 1227 998"/>
<term id="1445" con="FieldValue" args="577 1433 1444"/>
<term id="1446" con="VRecord" args="1445"/>
<step id="166" rule="Select_This" premises="165" conclusion="1435 1322 1089 1446 81 1443 1322"/>
<step id="167" rule="A_Recursive" premises="166" conclusion="1322 1236 1446 1443 1322"/>
<term id="1447" con="StringLit" args="496 1432"/>
<term id="1448" con="EConst" args="1447"/>
<term id="1449" con="EId" args="1065"/>
<term id="1450" con="ExpField" args="581 1449 598"/>
<term id="1451" con="ExpField" args="577 1448 1450"/>
<term id="1452" con="ERecord" args="1451"/>
<term id="1453" con="EApp" args="1422 1452"/>
<step id="168" rule="V_Call" premises="167" conclusion="1420 1322 1453 1443 1322"/>
<term id="1454" con="ExpField" args="581 1453 598"/>
<term id="1455" con="ExpField" args="577 1426 1454"/>
<term id="1456" con="ERecord" args="1455"/>
<term id="1457" con="FieldValue" args="581 1442 998"/>
<term id="1458" con="FieldValue" args="577 1427 1457"/>
<term id="1459" con="VRecord" args="1458"/>
<term id="1460" con="Returns" args="1459"/>
<step id="169" rule="V_Pair" premises="164 168" conclusion="1420 1322 1456 1460 1322"/>
<term id="1461" con="Value" args="115 1441"/>
<term id="1462" con="Value" args="115 1427"/>
<term id="1463" con="Local" args="1431 1462 1435"/>
<term id="1464" con="Local" args="1429 1461 1463"/>
<term id="1465" con="FieldValue" args="581 1441 998"/>
<term id="1466" con="FieldValue" args="577 1427 1465"/>
<term id="1467" con="VRecord" args="1466"/>
<term id="1468" con="VTagged" args="38 1467"/>
<term id="1469" con="VTagged" args="1199 1468"/>
<term id="1470" con="Returns" args="1469"/>
<step id="170" rule="V_Immediate" conclusion="1464 1322 1088 1470 1322"/>
<step id="171" rule="Select_This" premises="170" conclusion="1435 1322 1089 1459 81 1470 1322"/>
<step id="172" rule="A_Recursive" premises="171" conclusion="1322 1236 1459 1470 1322"/>
<term id="1471" con="EApp" args="1422 1456"/>
<step id="173" rule="V_App" premises="163 169 172" conclusion="1420 1322 1471 1470 1322"/>
<term id="1472" con="VAddress" args="700"/>
<term id="1473" con="Returns" args="1472"/>
<term id="1474" con="Cell" args="1469"/>
<term id="1475" con="Stored" args="2 700 1474 2"/>
<term id="1476" con="Stored" args="2 570 1304 1475"/>
<term id="1477" con="Stored" args="1320 1 1206 1476"/>
<term id="1478" con="State" args="840 1477 3 4"/>
<step id="174" rule="A_Ref" conclusion="1322 54 1469 1473 1478"/>
<term id="1479" con="EApp" args="1313 1471"/>
<step id="175" rule="V_App" premises="162 173 174" conclusion="1420 1322 1479 1473 1478"/>
<string id="1480" value="names"/>
<term id="1481" con="Key" args="16 1480"/>
<term id="1482" con="Value" args="115 1472"/>
<term id="1483" con="Local" args="1481 1482 0"/>
<term id="1484" con="Declares" args="1483"/>
<step id="176" rule="V_ValbindNone" conclusion="1420 1478 534 1483 1484 1478"/>
<term id="1485" con="Id" args="1480"/>
<term id="1486" con="PId" args="1485"/>
<term id="1487" con="Valbind" args="1486 1479 534"/>
<step id="177" rule="V_ValbindMore" premises="175 176" conclusion="1420 1322 1487 0 1484 1478"/>
<term id="1488" con="DVal" args="473 1487 534"/>
<step id="178" rule="V_Val" premises="177" conclusion="1420 1322 1488 1484 1478"/>
<term id="1489" con="Core" args="1488"/>
<step id="179" rule="V_Core" premises="178" conclusion="1420 1322 1489 1484 1478"/>
<term id="1490" con="Branch" args="408 1481 1482 408"/>
<term id="1491" con="Branch" args="1240 1003 11 1490"/>
<term id="1492" con="Branch" args="1491 1004 11 1250"/>
<term id="1493" con="Branch" args="1492 1006 11 1415"/>
<term id="1494" con="Indexed" args="1493 1410"/>
<step id="180" rule="V_StrdecsNone" conclusion="1494 1478 816 1483 1484 1478"/>
<term id="1495" con="strdecs_cons" args="1489 816"/>
<step id="181" rule="V_StrdecsMore" premises="179 180" conclusion="1420 1322 1495 0 1484 1478"/>
<term id="1496" con="Struct" args="1495"/>
<step id="182" rule="V_Struct" premises="181" conclusion="1420 1322 1496 1484 1478"/>
<term id="1497" con="StrLet" args="1421 1496"/>
<step id="183" rule="V_StrLet" premises="161 182" conclusion="1410 1322 1497 1484 1478"/>
<term id="1498" con="StrLocal" args="1421 1495"/>
<step id="184" rule="V_StrLocal" premises="183" conclusion="1410 1322 1498 1484 1478"/>
<term id="1499" con="Strdec" args="1498"/>
<step id="185" rule="V_Strdec" premises="184" conclusion="1410 1322 1499 1150 1484 1478 1150"/>
<term id="1500" con="Branch" args="1490 34 49 408"/>
<term id="1501" con="Branch" args="1500 199 203 423"/>
<term id="1502" con="Branch" args="420 233 236 1501"/>
<term id="1503" con="Branch" args="1400 313 316 1502"/>
<term id="1504" con="Branch" args="1503 329 333 910"/>
<term id="1505" con="Branch" args="1504 340 343 1408"/>
<term id="1506" con="Indexed" args="1505 913"/>
<step id="186" rule="V_Id" conclusion="1506 1478 1313 1314 1478"/>
<term id="1507" con="Site" args="1170 840"/>
<term id="1508" con="PRecord" args="586"/>
<term id="1509" con="EId" args="1337"/>
<term id="1510" con="EId" args="1331"/>
<term id="1511" con="EApp" args="1509 1510"/>
<term id="1512" con="Dot" args="1268 978"/>
<term id="1513" con="EId" args="1512"/>
<term id="1514" con="EId" args="1485"/>
<term id="1515" con="EApp" args="1364 1514"/>
<term id="1516" con="EApp" args="1513 1515"/>
<term id="1517" con="EApp" args="1511 1516"/>
<term id="1518" con="Arm" args="1508 1517 547"/>
<term id="1519" con="EFn" args="1507 1518"/>
<term id="1520" con="VClosure" args="1519 1506"/>
<term id="1521" con="Returns" args="1520"/>
<step id="187" rule="V_Fn" conclusion="1506 1478 1519 1521 1478"/>
<term id="1522" con="VAddress" args="840"/>
<term id="1523" con="Returns" args="1522"/>
<term id="1524" con="Cell" args="1520"/>
<term id="1525" con="Stored" args="2 840 1524 2"/>
<term id="1526" con="Stored" args="1525 580 1319 2"/>
<term id="1527" con="Stored" args="1526 1 1206 1476"/>
<term id="1528" con="State" args="1170 1527 3 4"/>
<step id="188" rule="A_Ref" conclusion="1478 54 1520 1523 1528"/>
<term id="1529" con="EApp" args="1313 1519"/>
<step id="189" rule="V_App" premises="186 187 188" conclusion="1506 1478 1529 1523 1528"/>
<string id="1530" value="later"/>
<term id="1531" con="Key" args="16 1530"/>
<term id="1532" con="Value" args="115 1522"/>
<term id="1533" con="Local" args="1531 1532 0"/>
<term id="1534" con="Declares" args="1533"/>
<step id="190" rule="V_ValbindNone" conclusion="1506 1528 534 1533 1534 1528"/>
<term id="1535" con="Id" args="1530"/>
<term id="1536" con="PId" args="1535"/>
<term id="1537" con="Valbind" args="1536 1529 534"/>
<step id="191" rule="V_ValbindMore" premises="189 190" conclusion="1506 1478 1537 0 1534 1528"/>
<term id="1538" con="DVal" args="473 1537 534"/>
<step id="192" rule="V_Val" premises="191" conclusion="1506 1478 1538 1534 1528"/>
<term id="1539" con="Core" args="1538"/>
<step id="193" rule="V_Core" premises="192" conclusion="1506 1478 1539 1534 1528"/>
<term id="1540" con="Strdec" args="1539"/>
<step id="194" rule="V_Strdec" premises="193" conclusion="1506 1478 1540 1150 1534 1528 1150"/>
<term id="1541" con="Branch" args="408 1531 1532 408"/>
<term id="1542" con="Branch" args="1490 34 49 1541"/>
<term id="1543" con="Branch" args="1542 199 203 423"/>
<term id="1544" con="Branch" args="420 233 236 1543"/>
<term id="1545" con="Branch" args="1400 313 316 1544"/>
<term id="1546" con="Branch" args="1545 329 333 910"/>
<term id="1547" con="Branch" args="1546 340 343 1408"/>
<term id="1548" con="Indexed" args="1547 913"/>
<term id="1549" con="EId" args="651"/>
<step id="195" rule="V_Id" conclusion="1548 1528 1549 646 1528"/>
<term id="1550" con="EId" args="630"/>
<step id="196" rule="V_Id" conclusion="1548 1528 1550 625 1528"/>
<term id="1551" con="Dot" args="897 863"/>
<term id="1552" con="EId" args="1551"/>
<step id="197" rule="V_Id" conclusion="1548 1528 1552 857 1528"/>
<term id="1553" con="Value" args="115 1520"/>
<term id="1554" con="Local" args="552 554 533"/>
<term id="1555" con="Local" args="1431 1553 1554"/>
<step id="198" rule="V_Id" conclusion="1555 1528 546 1521 1528"/>
<step id="199" rule="Select_This" premises="198" conclusion="1554 1528 548 1522 81 1521 1528"/>
<step id="200" rule="A_Recursive" premises="199" conclusion="1528 553 1522 1521 1528"/>
<term id="1556" con="EId" args="1535"/>
<term id="1557" con="EApp" args="1364 1556"/>
<step id="201" rule="V_Call" premises="200" conclusion="1548 1528 1557 1521 1528"/>
<term id="1558" con="ERecord" args="598"/>
<term id="1559" con="Returns" args="999"/>
<step id="202" rule="V_Unit" conclusion="1548 1528 1558 1559 1528"/>
<term id="1560" con="Key" args="16 1340"/>
<term id="1561" con="Local" args="1560 1328 1388"/>
<term id="1562" con="VClosure" args="1378 1561"/>
<term id="1563" con="Returns" args="1562"/>
<step id="203" rule="V_Fn" conclusion="1561 1528 1378 1563 1528"/>
<step id="204" rule="Select_This" premises="203" conclusion="1388 1528 1379 1324 81 1563 1528"/>
<step id="205" rule="A_Recursive" premises="204" conclusion="1528 1384 1324 1563 1528"/>
<step id="206" rule="V_Call" premises="205" conclusion="1506 1528 1511 1563 1528"/>
<term id="1564" con="Returns" args="1246"/>
<step id="207" rule="V_Id" conclusion="1506 1528 1513 1564 1528"/>
<term id="1565" con="Value" args="115 1469"/>
<term id="1566" con="Local" args="1431 1565 1554"/>
<step id="208" rule="V_Id" conclusion="1566 1528 546 1470 1528"/>
<step id="209" rule="Select_This" premises="208" conclusion="1554 1528 548 1472 81 1470 1528"/>
<step id="210" rule="A_Recursive" premises="209" conclusion="1528 553 1472 1470 1528"/>
<step id="211" rule="V_Call" premises="210" conclusion="1506 1528 1515 1470 1528"/>
<term id="1567" con="Local" args="608 610 566"/>
<term id="1568" con="Local" args="1429 1461 1567"/>
<term id="1569" con="Returns" args="118"/>
<step id="212" rule="V_Id" conclusion="1568 1528 592 1569 1528"/>
<term id="1570" con="VNumber" args="475 570"/>
<term id="1571" con="Returns" args="1570"/>
<step id="213" rule="V_Const" conclusion="1568 1528 594 1571 1528"/>
<term id="1572" con="Local" args="1429 1430 1567"/>
<step id="214" rule="V_Id" conclusion="1572 1528 592 1569 1528"/>
<step id="215" rule="V_Const" conclusion="1572 1528 594 1571 1528"/>
<step id="216" rule="V_Const" conclusion="1567 1528 575 1316 1528"/>
<step id="217" rule="Select_This" premises="216" conclusion="1567 1528 604 45 81 1316 1528"/>
<step id="218" rule="A_Recursive" premises="217" conclusion="1528 609 45 1316 1528"/>
<step id="219" rule="V_Call" premises="218" conclusion="1572 1528 597 1316 1528"/>
<term id="1573" con="FieldValue" args="581 1315 998"/>
<term id="1574" con="FieldValue" args="577 1570 1573"/>
<term id="1575" con="VRecord" args="1574"/>
<term id="1576" con="Returns" args="1575"/>
<step id="220" rule="V_Pair" premises="215 219" conclusion="1572 1528 601 1576 1528"/>
<step id="221" rule="A_Primitive" conclusion="1528 118 1575 1571 1528"/>
<step id="222" rule="V_App" premises="214 220 221" conclusion="1572 1528 602 1571 1528"/>
<step id="223" rule="Select_This" premises="222" conclusion="1567 1528 603 1441 81 1571 1528"/>
<step id="224" rule="Select_Later" premises="223" conclusion="1567 1528 604 1441 81 1571 1528"/>
<step id="225" rule="A_Recursive" premises="224" conclusion="1528 609 1441 1571 1528"/>
<step id="226" rule="V_Call" premises="225" conclusion="1568 1528 597 1571 1528"/>
<term id="1577" con="FieldValue" args="581 1570 998"/>
<term id="1578" con="FieldValue" args="577 1570 1577"/>
<term id="1579" con="VRecord" args="1578"/>
<term id="1580" con="Returns" args="1579"/>
<step id="227" rule="V_Pair" premises="213 226" conclusion="1568 1528 601 1580 1528"/>
<term id="1581" con="VNumber" args="475 580"/>
<term id="1582" con="Returns" args="1581"/>
<step id="228" rule="A_Primitive" conclusion="1528 118 1579 1582 1528"/>
<step id="229" rule="V_App" premises="212 227 228" conclusion="1568 1528 602 1582 1528"/>
<step id="230" rule="Select_This" premises="229" conclusion="1567 1528 603 1468 81 1582 1528"/>
<step id="231" rule="Select_Later" premises="230" conclusion="1567 1528 604 1468 81 1582 1528"/>
<step id="232" rule="A_Recursive" premises="231" conclusion="1528 609 1468 1582 1528"/>
<term id="1583" con="Value" args="115 1468"/>
<term id="1584" con="Local" args="997 1247 1245"/>
<term id="1585" con="Local" args="1429 1583 1584"/>
<step id="233" rule="V_Call" premises="232" conclusion="1585 1528 597 1582 1528"/>
<step id="234" rule="Select_This" premises="233" conclusion="1584 1528 1096 1469 81 1582 1528"/>
<step id="235" rule="A_Recursive" premises="234" conclusion="1528 1246 1469 1582 1528"/>
<step id="236" rule="V_App" premises="207 211 235" conclusion="1506 1528 1516 1582 1528"/>
<term id="1586" con="Key" args="16 1344"/>
<term id="1587" con="Value" args="115 1581"/>
<term id="1588" con="Local" args="1586 1587 1561"/>
<term id="1589" con="FieldValue" args="581 1581 998"/>
<term id="1590" con="FieldValue" args="577 1324 1589"/>
<term id="1591" con="VRecord" args="1590"/>
<term id="1592" con="Returns" args="1591"/>
<step id="237" rule="V_Immediate" conclusion="1588 1528 1351 1592 1528"/>
<term id="1593" con="Key" args="16 670"/>
<term id="1594" con="Key" args="16 1352"/>
<term id="1595" con="Value" args="115 1317"/>
<term id="1596" con="Local" args="1594 1595 1588"/>
<term id="1597" con="Local" args="1593 1587 1596"/>
<term id="1598" con="Returns" args="230"/>
<step id="238" rule="V_Id" conclusion="1597 1528 1362 1598 1528"/>
<step id="239" rule="V_Id" conclusion="1597 1528 1363 1318 1528"/>
<step id="240" rule="V_Id" conclusion="1597 1528 592 1569 1528"/>
<term id="1599" con="Value" args="115 1315"/>
<term id="1600" con="Local" args="1431 1599 1554"/>
<step id="241" rule="V_Id" conclusion="1600 1528 546 1316 1528"/>
<step id="242" rule="Select_This" premises="241" conclusion="1554 1528 548 1317 81 1316 1528"/>
<step id="243" rule="A_Recursive" premises="242" conclusion="1528 553 1317 1316 1528"/>
<step id="244" rule="V_Call" premises="243" conclusion="1597 1528 1365 1316 1528"/>
<step id="245" rule="V_Id" conclusion="1597 1528 683 1582 1528"/>
<term id="1601" con="FieldValue" args="577 1315 1589"/>
<term id="1602" con="VRecord" args="1601"/>
<term id="1603" con="Returns" args="1602"/>
<step id="246" rule="V_Pair" premises="244 245" conclusion="1597 1528 1367 1603 1528"/>
<step id="247" rule="A_Primitive" conclusion="1528 118 1602 1582 1528"/>
<step id="248" rule="V_App" premises="240 246 247" conclusion="1597 1528 1368 1582 1528"/>
<term id="1604" con="FieldValue" args="577 1317 1589"/>
<term id="1605" con="VRecord" args="1604"/>
<term id="1606" con="Returns" args="1605"/>
<step id="249" rule="V_Pair" premises="239 248" conclusion="1597 1528 1371 1606 1528"/>
<term id="1607" con="Cell" args="1581"/>
<term id="1608" con="Stored" args="1525 580 1607 2"/>
<term id="1609" con="Stored" args="1608 1 1206 1476"/>
<term id="1610" con="State" args="1170 1609 3 4"/>
<step id="250" rule="A_Assign" conclusion="1528 230 1605 1559 1610"/>
<step id="251" rule="V_App" premises="238 249 250" conclusion="1597 1528 1372 1559 1610"/>
<term id="1611" con="Local" args="1431 1587 1554"/>
<step id="252" rule="V_Id" conclusion="1611 1610 546 1582 1610"/>
<step id="253" rule="Select_This" premises="252" conclusion="1554 1610 548 1317 81 1582 1610"/>
<step id="254" rule="A_Recursive" premises="253" conclusion="1610 553 1317 1582 1610"/>
<step id="255" rule="V_Call" premises="254" conclusion="1597 1610 1365 1582 1610"/>
<step id="256" rule="Select_This" premises="255" conclusion="1597 1610 1373 999 81 1582 1610"/>
<step id="257" rule="V_Case" premises="251 256" conclusion="1597 1528 1374 1582 1610"/>
<step id="258" rule="Select_This" premises="257" conclusion="1588 1528 1375 1591 81 1582 1610"/>
<step id="259" rule="V_Case" premises="237 258" conclusion="1588 1528 1376 1582 1610"/>
<step id="260" rule="Select_This" premises="259" conclusion="1561 1528 1377 1581 81 1582 1610"/>
<step id="261" rule="A_Closure" premises="260" conclusion="1528 1562 1581 1582 1610"/>
<step id="262" rule="V_App" premises="206 236 261" conclusion="1506 1528 1517 1582 1610"/>
<step id="263" rule="Select_This" premises="262" conclusion="1506 1528 1518 999 81 1582 1610"/>
<step id="264" rule="A_Closure" premises="263" conclusion="1528 1520 999 1582 1610"/>
<term id="1612" con="EApp" args="1557 1558"/>
<step id="265" rule="V_App" premises="201 202 264" conclusion="1548 1528 1612 1582 1610"/>
<term id="1613" con="Key" args="16 674"/>
<term id="1614" con="VNumber" args="518 847"/>
<term id="1615" con="Value" args="115 1614"/>
<term id="1616" con="VNumber" args="518 580"/>
<term id="1617" con="Value" args="115 1616"/>
<term id="1618" con="Local" args="803 805 773"/>
<term id="1619" con="Local" args="1593 1617 1618"/>
<term id="1620" con="Local" args="1613 1615 1619"/>
<term id="1621" con="Returns" args="28"/>
<step id="266" rule="V_Immediate" conclusion="1620 1610 783 1621 1610"/>
<term id="1622" con="Local" args="1593 1617 739"/>
<term id="1623" con="Local" args="1613 1615 1622"/>
<term id="1624" con="Returns" args="22"/>
<step id="267" rule="V_Immediate" conclusion="1623 1610 688 1624 1610"/>
<term id="1625" con="VString" args="496 1144"/>
<term id="1626" con="Returns" args="1625"/>
<step id="268" rule="V_Immediate" conclusion="1623 1610 706 1626 1610"/>
<step id="269" rule="V_If" premises="267 268" conclusion="1623 1610 729 1626 1610"/>
<term id="1627" con="FieldValue" args="581 1614 998"/>
<term id="1628" con="FieldValue" args="577 1616 1627"/>
<term id="1629" con="VRecord" args="1628"/>
<step id="270" rule="Select_This" premises="269" conclusion="739 1610 730 1629 81 1626 1610"/>
<step id="271" rule="A_Recursive" premises="270" conclusion="1610 735 1629 1626 1610"/>
<step id="272" rule="V_Call" premises="271" conclusion="1620 1610 797 1626 1610"/>
<step id="273" rule="V_If" premises="266 272" conclusion="1620 1610 798 1626 1610"/>
<step id="274" rule="Select_This" premises="273" conclusion="1618 1610 799 1629 81 1626 1610"/>
<step id="275" rule="A_Recursive" premises="274" conclusion="1610 804 1629 1626 1610"/>
<term id="1630" con="Local" args="1593 1587 839"/>
<step id="276" rule="V_Call" premises="275" conclusion="1630 1610 853 1626 1610"/>
<step id="277" rule="Select_This" premises="276" conclusion="839 1610 854 1581 81 1626 1610"/>
<step id="278" rule="A_Closure" premises="277" conclusion="1610 856 1581 1626 1610"/>
<term id="1631" con="EApp" args="1552 1612"/>
<step id="279" rule="V_App" premises="197 265 278" conclusion="1548 1528 1631 1626 1610"/>
<string id="1632" value="\x0A"/>
<term id="1633" con="StringLit" args="496 1632"/>
<term id="1634" con="EConst" args="1633"/>
<term id="1635" con="VString" args="496 1632"/>
<term id="1636" con="Returns" args="1635"/>
<step id="280" rule="V_Const" conclusion="1548 1610 1634 1636 1610"/>
<term id="1637" con="ExpField" args="581 1634 598"/>
<term id="1638" con="ExpField" args="577 1631 1637"/>
<term id="1639" con="ERecord" args="1638"/>
<term id="1640" con="FieldValue" args="581 1635 998"/>
<term id="1641" con="FieldValue" args="577 1625 1640"/>
<term id="1642" con="VRecord" args="1641"/>
<term id="1643" con="Returns" args="1642"/>
<step id="281" rule="V_Pair" premises="279 280" conclusion="1548 1528 1639 1643 1610"/>
<string id="1644" value="2\x0A"/>
<term id="1645" con="VString" args="496 1644"/>
<term id="1646" con="Returns" args="1645"/>
<step id="282" rule="A_Primitive" conclusion="1610 270 1642 1646 1610"/>
<term id="1647" con="EApp" args="1550 1639"/>
<step id="283" rule="V_App" premises="196 281 282" conclusion="1548 1528 1647 1646 1610"/>
<term id="1648" con="Printed" args="3 324 1644"/>
<term id="1649" con="State" args="1170 1609 1648 4"/>
<step id="284" rule="A_Print" conclusion="1610 326 1645 1559 1649"/>
<term id="1650" con="EApp" args="1549 1647"/>
<step id="285" rule="V_App" premises="195 283 284" conclusion="1548 1528 1650 1559 1649"/>
<step id="286" rule="V_ValbindNone" conclusion="1548 1649 534 0 535 1649"/>
<term id="1651" con="Valbind" args="1508 1650 534"/>
<step id="287" rule="V_ValbindMore" premises="285 286" conclusion="1548 1528 1651 0 535 1649"/>
<term id="1652" con="DVal" args="473 1651 534"/>
<step id="288" rule="V_Val" premises="287" conclusion="1548 1528 1652 535 1649"/>
<term id="1653" con="Core" args="1652"/>
<step id="289" rule="V_Core" premises="288" conclusion="1548 1528 1653 535 1649"/>
<term id="1654" con="Strdec" args="1653"/>
<step id="290" rule="V_Strdec" premises="289" conclusion="1548 1528 1654 1150 535 1649 1150"/>
<term id="1655" con="Local" args="1295 11 1271"/>
<term id="1656" con="Local" args="1327 1328 1655"/>
<term id="1657" con="Local" args="1383 1385 1656"/>
<term id="1658" con="Local" args="1481 1482 1657"/>
<term id="1659" con="Local" args="1531 1532 1658"/>
<term id="1660" con="Declares" args="1659"/>
<step id="291" rule="V_TopdecsNone" conclusion="1548 1649 914 1150 1659 1660 1649 1150"/>
<term id="1661" con="topdecs_cons" args="1654 914"/>
<step id="292" rule="V_TopdecsMore" premises="290 291" conclusion="1548 1528 1661 1150 1659 1660 1649 1150"/>
<term id="1662" con="topdecs_cons" args="1540 1661"/>
<step id="293" rule="V_TopdecsMore" premises="194 292" conclusion="1506 1478 1662 1150 1658 1660 1649 1150"/>
<term id="1663" con="topdecs_cons" args="1499 1662"/>
<step id="294" rule="V_TopdecsMore" premises="185 293" conclusion="1410 1322 1663 1150 1657 1660 1649 1150"/>
<term id="1664" con="topdecs_cons" args="1397 1663"/>
<step id="295" rule="V_TopdecsMore" premises="157 294" conclusion="1283 1208 1664 1150 1271 1660 1649 1150"/>
<term id="1665" con="topdecs_cons" args="1275 1664"/>
<step id="296" rule="V_TopdecsMore" premises="138 295" conclusion="1151 5 1665 1150 0 1660 1649 1150"/>
<term id="1666" con="Source" args="1665"/>
<step id="297" rule="V_Source" premises="296" conclusion="1151 5 1666 1150 1660 1649 1150"/>
<term id="1667" con="Indexed" args="912 913"/>
<term id="1668" con="Local" args="996 1014 1667"/>
<term id="1669" con="Local" args="1121 1124 1668"/>
<term id="1670" con="Local" args="1269 1270 1669"/>
<term id="1671" con="Local" args="1295 11 1670"/>
<term id="1672" con="Local" args="1327 1328 1671"/>
<term id="1673" con="Local" args="1383 1385 1672"/>
<term id="1674" con="Local" args="1481 1482 1673"/>
<term id="1675" con="Local" args="1531 1532 1674"/>
<term id="1676" con="Declares" args="1675"/>
<step id="298" rule="V_TopdecsNone" conclusion="1548 1649 914 1150 1675 1676 1649 1150"/>
<term id="1677" con="topdecs_cons" args="1666 914"/>
<step id="299" rule="V_TopdecsMore" premises="297 298" conclusion="1151 5 1677 1150 1669 1676 1649 1150"/>
<term id="1678" con="topdecs_cons" args="1145 1677"/>
<step id="300" rule="V_TopdecsMore" premises="94 299" conclusion="913 5 1678 941 913 1676 1649 1150"/>
<term id="1679" con="topdecs_cons" args="943 1678"/>
<step id="301" rule="V_TopdecsMore" premises="81 300" conclusion="0 5 1679 941 0 1676 1649 1150"/>
<string id="1680" value="1"/>
<term id="1681" con="Define" args="1680 1679"/>
<term id="1682" con="Key" args="937 1680"/>
<term id="1683" con="Unit" args="1675"/>
<term id="1684" con="Branch" args="408 1682 1683 408"/>
<term id="1685" con="Branch" args="1148 938 939 1684"/>
<term id="1686" con="Indexed" args="1685 0"/>
<step id="302" rule="V_Define" premises="301" conclusion="0 5 1681 941 1676 1649 1686"/>
<step id="303" rule="V_TopdecsNone" conclusion="1548 1649 914 1686 1675 1676 1649 1686"/>
<term id="1687" con="topdecs_cons" args="1681 914"/>
<step id="304" rule="V_TopdecsMore" premises="302 303" conclusion="0 5 1687 941 0 1676 1649 1686"/>
<string id="1688" value="polyml"/>
<term id="1689" con="Program" args="1688 580 942 1687"/>
<step id="305" rule="V_Program" premises="80 304" conclusion="1689 4 1676 1649"/>
<term id="1690" con="NoStamps"/>
<term id="1691" con="NoVariables"/>
<term id="1692" con="Bottom"/>
<term id="1693" con="NoBranch"/>
<term id="1694" con="AtSite" args="1046"/>
<int id="1695" value="7"/>
<term id="1696" con="false"/>
<term id="1697" con="Declared" args="1695 1 1 1696 950"/>
<term id="1698" con="NoTys"/>
<term id="1699" con="Con" args="1697 1698"/>
<term id="1700" con="List"/>
<int id="1701" value="6"/>
<term id="1702" con="Declared" args="1701 1 1 1696 1028"/>
<term id="1703" con="Con" args="1702 1698"/>
<term id="1704" con="Tys" args="1703 1698"/>
<term id="1705" con="Con" args="1700 1704"/>
<term id="1706" con="Arrow" args="1705 1699"/>
<term id="1707" con="Val" args="19 1706"/>
<term id="1708" con="Empty"/>
<term id="1709" con="Bind" args="1198 1707 1708"/>
<term id="1710" con="Type" args="1 1699 1709"/>
<term id="1711" con="Bind" args="1005 1710 1709"/>
<term id="1712" con="ConstructorsFact" args="1711"/>
<term id="1713" con="AtSite" args="571"/>
<term id="1714" con="Leaf"/>
<term id="1715" con="Any"/>
<term id="1716" con="Free" args="570 1 1715"/>
<term id="1717" con="Tys" args="1716 1698"/>
<term id="1718" con="Con" args="1700 1717"/>
<term id="1719" con="Scalar" args="475"/>
<term id="1720" con="Con" args="1719 1698"/>
<term id="1721" con="Arrow" args="1718 1720"/>
<term id="1722" con="Val" args="115 1721"/>
<term id="1723" con="Node" args="1714 608 1722 1714"/>
<term id="1724" con="Exn"/>
<term id="1725" con="Con" args="1724 1698"/>
<term id="1726" con="Val" args="78 1725"/>
<term id="1727" con="Scalar" args="497"/>
<term id="1728" con="Con" args="1727 1698"/>
<term id="1729" con="Type" args="1 1728 1708"/>
<term id="1730" con="Node" args="1714 502 1729 1714"/>
<term id="1731" con="Bound" args="1 1715"/>
<term id="1732" con="Tys" args="1731 1698"/>
<term id="1733" con="Con" args="1700 1732"/>
<term id="1734" con="NoRow"/>
<term id="1735" con="Row" args="581 1733 1734"/>
<term id="1736" con="Row" args="577 1731 1735"/>
<term id="1737" con="Record" args="1736"/>
<term id="1738" con="Arrow" args="1737 1733"/>
<term id="1739" con="Val" args="19 1738"/>
<term id="1740" con="Node" args="1730 36 1739 1714"/>
<term id="1741" con="Node" args="1714 96 1726 1740"/>
<term id="1742" con="WordInt"/>
<term id="1743" con="Bound" args="1 1742"/>
<term id="1744" con="Row" args="581 1743 1734"/>
<term id="1745" con="Row" args="577 1743 1744"/>
<term id="1746" con="Record" args="1745"/>
<term id="1747" con="Arrow" args="1746 1743"/>
<term id="1748" con="Val" args="115 1747"/>
<term id="1749" con="Val" args="19 1733"/>
<term id="1750" con="Node" args="1714 42 1749 1714"/>
<term id="1751" con="Node" args="1741 139 1748 1750"/>
<term id="1752" con="Scalar" args="518"/>
<term id="1753" con="Con" args="1752 1698"/>
<term id="1754" con="Arrow" args="1753 1720"/>
<term id="1755" con="Val" args="115 1754"/>
<term id="1756" con="Node" args="1751 248 1755 1714"/>
<term id="1757" con="Arrow" args="1728 1720"/>
<term id="1758" con="Val" args="115 1757"/>
<term id="1759" con="Bool"/>
<term id="1760" con="Con" args="1759 1698"/>
<term id="1761" con="Val" args="19 1760"/>
<term id="1762" con="Node" args="1714 25 1761 1714"/>
<term id="1763" con="Row" args="581 1720 1734"/>
<term id="1764" con="Row" args="577 1743 1763"/>
<term id="1765" con="Record" args="1764"/>
<term id="1766" con="Arrow" args="1765 1743"/>
<term id="1767" con="Val" args="115 1766"/>
<term id="1768" con="Node" args="1714 18 1761 1714"/>
<term id="1769" con="Node" args="1714 151 1748 1768"/>
<term id="1770" con="Node" args="1762 238 1767 1769"/>
<term id="1771" con="Node" args="1756 273 1758 1770"/>
<term id="1772" con="Vector"/>
<term id="1773" con="Con" args="1772 1732"/>
<term id="1774" con="Row" args="577 1773 1763"/>
<term id="1775" con="Record" args="1774"/>
<term id="1776" con="Arrow" args="1775 1731"/>
<term id="1777" con="Val" args="115 1776"/>
<term id="1778" con="Ref"/>
<term id="1779" con="Array"/>
<term id="1780" con="Con" args="1779 1732"/>
<term id="1781" con="Tys" args="1780 1698"/>
<term id="1782" con="Con" args="1772 1781"/>
<term id="1783" con="Row" args="581 1753 1734"/>
<term id="1784" con="Row" args="577 1782 1783"/>
<term id="1785" con="Record" args="1784"/>
<term id="1786" con="Tys" args="1785 1698"/>
<term id="1787" con="Con" args="1778 1786"/>
<term id="1788" con="Array2"/>
<term id="1789" con="Con" args="1788 1732"/>
<term id="1790" con="Arrow" args="1787 1789"/>
<term id="1791" con="Val" args="19 1790"/>
<term id="1792" con="Node" args="1714 71 1791 1714"/>
<term id="1793" con="Node" args="1714 169 1748 1792"/>
<term id="1794" con="Bound" args="570 1742"/>
<term id="1795" con="Row" args="581 1794 1734"/>
<term id="1796" con="Row" args="577 1743 1795"/>
<term id="1797" con="Record" args="1796"/>
<term id="1798" con="Arrow" args="1797 1743"/>
<term id="1799" con="Val" args="115 1798"/>
<term id="1800" con="Bind" args="42 1749 1708"/>
<term id="1801" con="Bind" args="36 1739 1800"/>
<term id="1802" con="Type" args="570 1733 1801"/>
<term id="1803" con="Node" args="1714 34 1802 1714"/>
<term id="1804" con="NumText"/>
<term id="1805" con="Bound" args="1 1804"/>
<term id="1806" con="Row" args="581 1805 1734"/>
<term id="1807" con="Row" args="577 1805 1806"/>
<term id="1808" con="Record" args="1807"/>
<term id="1809" con="Arrow" args="1808 1760"/>
<term id="1810" con="Val" args="115 1809"/>
<term id="1811" con="Bind" args="25 1761 1708"/>
<term id="1812" con="Bind" args="18 1761 1811"/>
<term id="1813" con="Type" args="1 1760 1812"/>
<term id="1814" con="Node" args="1714 15 1813 1714"/>
<term id="1815" con="Node" args="1814 108 1726 1714"/>
<term id="1816" con="Node" args="1803 199 1810 1815"/>
<term id="1817" con="Node" args="1793 233 1799 1816"/>
<term id="1818" con="Node" args="1771 313 1777 1817"/>
<term id="1819" con="Record" args="1734"/>
<term id="1820" con="Arrow" args="1728 1819"/>
<term id="1821" con="Val" args="115 1820"/>
<term id="1822" con="Row" args="577 1753 1763"/>
<term id="1823" con="Record" args="1822"/>
<term id="1824" con="Arrow" args="1823 1753"/>
<term id="1825" con="Val" args="115 1824"/>
<term id="1826" con="Con" args="1778 1732"/>
<term id="1827" con="Arrow" args="1731 1826"/>
<term id="1828" con="Val" args="53 1827"/>
<term id="1829" con="Bind" args="52 1828 1708"/>
<term id="1830" con="Type" args="570 1826 1829"/>
<term id="1831" con="Node" args="1714 51 1830 1714"/>
<term id="1832" con="Node" args="1714 52 1828 1831"/>
<term id="1833" con="Node" args="1832 163 1748 1714"/>
<term id="1834" con="Node" args="1714 243 1825 1833"/>
<term id="1835" con="Reals"/>
<term id="1836" con="Bound" args="1 1835"/>
<term id="1837" con="Row" args="701 1753 1734"/>
<term id="1838" con="Row" args="581 1753 1837"/>
<term id="1839" con="Row" args="577 1836 1838"/>
<term id="1840" con="Record" args="1839"/>
<term id="1841" con="Arrow" args="1840 1836"/>
<term id="1842" con="Val" args="115 1841"/>
<term id="1843" con="Node" args="1834 263 1842 1714"/>
<term id="1844" con="CharType" args="496"/>
<term id="1845" con="Scalar" args="1844"/>
<term id="1846" con="Con" args="1845 1698"/>
<term id="1847" con="Arrow" args="1720 1846"/>
<term id="1848" con="Val" args="115 1847"/>
<term id="1849" con="Type" args="1 1725 1708"/>
<term id="1850" con="Node" args="1714 13 1849 1714"/>
<term id="1851" con="Node" args="1714 77 1726 1850"/>
<term id="1852" con="Num"/>
<term id="1853" con="Bound" args="1 1852"/>
<term id="1854" con="Row" args="581 1853 1734"/>
<term id="1855" con="Row" args="577 1853 1854"/>
<term id="1856" con="Record" args="1855"/>
<term id="1857" con="Arrow" args="1856 1853"/>
<term id="1858" con="Val" args="115 1857"/>
<term id="1859" con="Node" args="1851 127 1858 1714"/>
<term id="1860" con="Node" args="1843 298 1848 1859"/>
<term id="1861" con="Arrow" args="1773 1720"/>
<term id="1862" con="Val" args="115 1861"/>
<term id="1863" con="Arrow" args="1846 1728"/>
<term id="1864" con="Val" args="115 1863"/>
<term id="1865" con="Node" args="1714 288 1864 1714"/>
<term id="1866" con="Arrow" args="1846 1720"/>
<term id="1867" con="Val" args="115 1866"/>
<term id="1868" con="Type" args="570 1789 1708"/>
<term id="1869" con="Node" args="1714 61 1868 1714"/>
<term id="1870" con="Node" args="1869 90 1726 1714"/>
<term id="1871" con="Row" args="701 1720 1734"/>
<term id="1872" con="Row" args="581 1720 1871"/>
<term id="1873" con="Row" args="577 1728 1872"/>
<term id="1874" con="Record" args="1873"/>
<term id="1875" con="Arrow" args="1874 1728"/>
<term id="1876" con="Val" args="115 1875"/>
<term id="1877" con="Node" args="1870 283 1876 1714"/>
<term id="1878" con="Node" args="1865 293 1867 1877"/>
<term id="1879" con="Arrow" args="1733 1773"/>
<term id="1880" con="Val" args="115 1879"/>
<term id="1881" con="Type" args="1 1819 1708"/>
<term id="1882" con="Node" args="1714 10 1881 1714"/>
<term id="1883" con="Node" args="1714 84 1726 1882"/>
<term id="1884" con="Arrow" args="1836 1836"/>
<term id="1885" con="Val" args="115 1884"/>
<term id="1886" con="Arrow" args="1853 1853"/>
<term id="1887" con="Val" args="115 1886"/>
<term id="1888" con="Type" args="1 1720 1708"/>
<term id="1889" con="Node" args="1714 481 1888 1714"/>
<term id="1890" con="Node" args="1714 181 1887 1889"/>
<term id="1891" con="Node" args="1714 193 1885 1890"/>
<term id="1892" con="Node" args="1883 205 1810 1891"/>
<term id="1893" con="Node" args="1878 308 1880 1892"/>
<term id="1894" con="Node" args="1860 318 1862 1893"/>
<term id="1895" con="Node" args="1818 329 1821 1894"/>
<term id="1896" con="Arrow" args="1728 1731"/>
<term id="1897" con="Val" args="115 1896"/>
<term id="1898" con="RealInt"/>
<term id="1899" con="Bound" args="1 1898"/>
<term id="1900" con="Arrow" args="1899 1899"/>
<term id="1901" con="Val" args="115 1900"/>
<term id="1902" con="Node" args="1714 187 1901 1714"/>
<term id="1903" con="Arrow" args="1826 1731"/>
<term id="1904" con="Val" args="115 1903"/>
<term id="1905" con="Node" args="1714 552 1904 1714"/>
<term id="1906" con="Node" args="1902 211 1810 1905"/>
<term id="1907" con="Row" args="577 1836 1783"/>
<term id="1908" con="Record" args="1907"/>
<term id="1909" con="Arrow" args="1908 1836"/>
<term id="1910" con="Val" args="115 1909"/>
<term id="1911" con="Node" args="1714 145 1748 1714"/>
<term id="1912" con="Arrow" args="1836 1753"/>
<term id="1913" con="Val" args="115 1912"/>
<term id="1914" con="Node" args="1911 253 1913 1714"/>
<term id="1915" con="Node" args="1906 258 1910 1914"/>
<term id="1916" con="Arrow" args="1725 1728"/>
<term id="1917" con="Val" args="115 1916"/>
<term id="1918" con="Node" args="1714 102 1726 1714"/>
<term id="1919" con="Node" args="1915 303 1917 1918"/>
<term id="1920" con="Row" args="577 1728 1763"/>
<term id="1921" con="Record" args="1920"/>
<term id="1922" con="Arrow" args="1921 1846"/>
<term id="1923" con="Val" args="115 1922"/>
<term id="1924" con="Type" args="570 1780 1708"/>
<term id="1925" con="Node" args="1714 59 1924 1714"/>
<term id="1926" con="Node" args="1925 121 1858 1714"/>
<term id="1927" con="Eq"/>
<term id="1928" con="Bound" args="1 1927"/>
<term id="1929" con="Row" args="581 1928 1734"/>
<term id="1930" con="Row" args="577 1928 1929"/>
<term id="1931" con="Record" args="1930"/>
<term id="1932" con="Arrow" args="1931 1760"/>
<term id="1933" con="Val" args="115 1932"/>
<term id="1934" con="Type" args="570 1773 1708"/>
<term id="1935" con="Node" args="1714 63 1934 1714"/>
<term id="1936" con="Node" args="1926 223 1933 1935"/>
<term id="1937" con="Node" args="1714 278 1923 1936"/>
<term id="1938" con="Node" args="1919 323 1821 1937"/>
<term id="1939" con="Arrow" args="1720 1731"/>
<term id="1940" con="Val" args="115 1939"/>
<term id="1941" con="Node" args="1714 175 1748 1714"/>
<term id="1942" con="Row" args="581 1731 1734"/>
<term id="1943" con="Row" args="577 1826 1942"/>
<term id="1944" con="Record" args="1943"/>
<term id="1945" con="Arrow" args="1944 1819"/>
<term id="1946" con="Val" args="115 1945"/>
<term id="1947" con="Tys" args="1819 1698"/>
<term id="1948" con="Con" args="1778 1947"/>
<term id="1949" con="Tys" args="1826 1698"/>
<term id="1950" con="Con" args="1772 1949"/>
<term id="1951" con="Row" args="581 1950 1734"/>
<term id="1952" con="Row" args="577 1948 1951"/>
<term id="1953" con="Record" args="1952"/>
<term id="1954" con="Arrow" args="1953 1780"/>
<term id="1955" con="Val" args="19 1954"/>
<term id="1956" con="Node" args="1714 65 1955 1714"/>
<term id="1957" con="Node" args="1714 114 1858 1956"/>
<term id="1958" con="Node" args="1941 228 1946 1957"/>
<term id="1959" con="Row" args="581 1728 1734"/>
<term id="1960" con="Row" args="577 1728 1959"/>
<term id="1961" con="Record" args="1960"/>
<term id="1962" con="Arrow" args="1961 1728"/>
<term id="1963" con="Val" args="115 1962"/>
<term id="1964" con="Type" args="1 1753 1708"/>
<term id="1965" con="Node" args="1714 523 1964 1714"/>
<term id="1966" con="Row" args="581 1836 1734"/>
<term id="1967" con="Row" args="577 1836 1966"/>
<term id="1968" con="Record" args="1967"/>
<term id="1969" con="Arrow" args="1968 1836"/>
<term id="1970" con="Val" args="115 1969"/>
<term id="1971" con="Node" args="1714 133 1970 1714"/>
<term id="1972" con="Node" args="1971 157 1748 1714"/>
<term id="1973" con="Node" args="1965 217 1810 1972"/>
<term id="1974" con="Node" args="1958 268 1963 1973"/>
<term id="1975" con="Node" args="1938 335 1940 1974"/>
<term id="1976" con="Node" args="1895 340 1897 1975"/>
<term id="1977" con="Table" args="1976 1692"/>
<term id="1978" con="Table" args="1723 1977"/>
<term id="1979" con="FunctionFact" args="1978 1721"/>
<int id="1980" value="12"/>
<term id="1981" con="OfStamp" args="1980"/>
<int id="1982" value="11"/>
<term id="1983" con="true"/>
<term id="1984" con="Declared" args="1982 1 1 1983 1285"/>
<term id="1985" con="Flexible" args="1984"/>
<term id="1986" con="NoSlots"/>
<term id="1987" con="Slots" args="1985 1986 1986"/>
<term id="1988" con="Abstract" args="1987"/>
<term id="1989" con="StampFact" args="1696 1988"/>
<term id="1990" con="FactBranch" args="1693 1981 1989 1693"/>
<term id="1991" con="AtSite" args="1343"/>
<term id="1992" con="Con" args="1984 1698"/>
<term id="1993" con="Val" args="115 1992"/>
<term id="1994" con="Node" args="1714 1560 1993 1714"/>
<term id="1995" con="Arrow" args="1720 1720"/>
<term id="1996" con="Arrow" args="1992 1995"/>
<term id="1997" con="Val" args="115 1996"/>
<term id="1998" con="Node" args="1994 1383 1997 1714"/>
<term id="1999" con="Tys" args="1720 1698"/>
<term id="2000" con="Con" args="1778 1999"/>
<term id="2001" con="Arrow" args="2000 1992"/>
<term id="2002" con="Val" args="19 2001"/>
<term id="2003" con="Bind" args="1296 2002 1708"/>
<term id="2004" con="Type" args="1 1992 2003"/>
<term id="2005" con="Node" args="1714 1327 1993 1714"/>
<term id="2006" con="Node" args="1714 1295 2004 2005"/>
<term id="2007" con="Node" args="1998 1296 2002 2006"/>
<term id="2008" con="Parameter" args="570 950"/>
<term id="2009" con="Con" args="2008 1698"/>
<term id="2010" con="Arrow" args="2009 1720"/>
<term id="2011" con="Val" args="115 2010"/>
<term id="2012" con="Parameter" args="1 946"/>
<term id="2013" con="Con" args="2012 1698"/>
<term id="2014" con="Row" args="581 2009 1734"/>
<term id="2015" con="Row" args="577 2013 2014"/>
<term id="2016" con="Record" args="2015"/>
<term id="2017" con="Arrow" args="2016 2009"/>
<term id="2018" con="Val" args="115 2017"/>
<term id="2019" con="Val" args="115 2009"/>
<term id="2020" con="Type" args="1 2009 1708"/>
<term id="2021" con="Type" args="1 2013 1708"/>
<term id="2022" con="Bind" args="1006 2021 1708"/>
<term id="2023" con="Bind" args="1005 2020 2022"/>
<term id="2024" con="Bind" args="1004 1888 2023"/>
<term id="2025" con="Bind" args="1003 1729 2024"/>
<term id="2026" con="Bind" args="1002 2019 2025"/>
<term id="2027" con="Bind" args="1001 2018 2026"/>
<term id="2028" con="Bind" args="997 2011 2027"/>
<term id="2029" con="Declared" args="847 570 1 1696 950"/>
<term id="2030" con="Con" args="2029 1698"/>
<term id="2031" con="NoArgs"/>
<term id="2032" con="Args" args="2030 2031 2031"/>
<term id="2033" con="Args" args="1728 2032 2031"/>
<term id="2034" con="Instance" args="2028 2033"/>
<term id="2035" con="Str" args="2034"/>
<term id="2036" con="Node" args="1714 1269 2035 1714"/>
<term id="2037" con="Parameter" args="1 1028"/>
<term id="2038" con="Con" args="2037 1698"/>
<term id="2039" con="Type" args="1 2038 1708"/>
<term id="2040" con="Bind" args="1122 2039 1708"/>
<term id="2041" con="Declared" args="1170 1 1 1696 1028"/>
<term id="2042" con="Flexible" args="2041"/>
<term id="2043" con="Slots" args="2042 1986 1986"/>
<term id="2044" con="Package" args="2040 2043"/>
<term id="2045" con="Args" args="2009 2031 2031"/>
<term id="2046" con="Args" args="2038 2045 2031"/>
<term id="2047" con="Instance" args="2028 2046"/>
<term id="2048" con="Passed" args="1"/>
<int id="2049" value="9"/>
<term id="2050" con="Declared" args="2049 570 1 1696 950"/>
<term id="2051" con="Flexible" args="2050"/>
<term id="2052" con="Slots" args="2051 1986 1986"/>
<term id="2053" con="Slots" args="2048 2052 1986"/>
<term id="2054" con="Package" args="2047 2053"/>
<term id="2055" con="FunEntry" args="2044 2054"/>
<term id="2056" con="Node" args="1714 1121 2055 1714"/>
<term id="2057" con="Declared" args="700 1 1 1696 946"/>
<term id="2058" con="Flexible" args="2057"/>
<term id="2059" con="Declared" args="840 1 1 1696 950"/>
<term id="2060" con="Flexible" args="2059"/>
<term id="2061" con="Slots" args="2060 1986 1986"/>
<term id="2062" con="Slots" args="2058 2061 1986"/>
<term id="2063" con="Package" args="2028 2062"/>
<term id="2064" con="SigEntry" args="2063"/>
<term id="2065" con="Node" args="2056 996 2064 1714"/>
<term id="2066" con="Row" args="577 1753 1783"/>
<term id="2067" con="Record" args="2066"/>
<term id="2068" con="Arrow" args="2067 1728"/>
<term id="2069" con="Val" args="115 2068"/>
<term id="2070" con="Bind" args="745 2069 1708"/>
<term id="2071" con="Bind" args="803 2069 2070"/>
<term id="2072" con="Str" args="2071"/>
<term id="2073" con="Node" args="1714 825 2072 1714"/>
<term id="2074" con="Node" args="1870 283 1876 2073"/>
<term id="2075" con="Node" args="1865 293 1867 2074"/>
<term id="2076" con="Parameter" args="1 474"/>
<term id="2077" con="Con" args="2076 1698"/>
<term id="2078" con="Arrow" args="2077 1728"/>
<term id="2079" con="Val" args="115 2078"/>
<term id="2080" con="Type" args="1 2077 1708"/>
<term id="2081" con="Bind" args="481 2080 1708"/>
<term id="2082" con="Bind" args="859 2079 2081"/>
<term id="2083" con="Args" args="1720 2031 2031"/>
<term id="2084" con="Instance" args="2082 2083"/>
<term id="2085" con="Str" args="2084"/>
<term id="2086" con="Node" args="1714 898 2085 1714"/>
<term id="2087" con="Node" args="1714 627 1963 2086"/>
<term id="2088" con="Node" args="2087 193 1885 1890"/>
<term id="2089" con="Node" args="1883 205 1810 2088"/>
<term id="2090" con="Node" args="2075 308 1880 2089"/>
<term id="2091" con="Node" args="1860 318 1862 2090"/>
<term id="2092" con="Node" args="1818 329 1821 2091"/>
<term id="2093" con="Node" args="1714 648 1821 1714"/>
<term id="2094" con="Node" args="1714 59 1924 2093"/>
<term id="2095" con="Node" args="2094 121 1858 1714"/>
<term id="2096" con="Arrow" args="1733 1720"/>
<term id="2097" con="Val" args="115 2096"/>
<term id="2098" con="Node" args="1714 608 2097 1714"/>
<term id="2099" con="Node" args="2098 63 1934 1714"/>
<term id="2100" con="Node" args="2095 223 1933 2099"/>
<term id="2101" con="Node" args="1714 278 1923 2100"/>
<term id="2102" con="Node" args="1919 323 1821 2101"/>
<term id="2103" con="Node" args="2102 335 1940 1974"/>
<term id="2104" con="Node" args="2092 340 1897 2103"/>
<term id="2105" con="Table" args="2104 1692"/>
<term id="2106" con="Layer" args="2105 1692"/>
<term id="2107" con="Table" args="2065 2106"/>
<term id="2108" con="Layer" args="2107 2106"/>
<term id="2109" con="Table" args="2036 2108"/>
<term id="2110" con="Table" args="2007 2109"/>
<term id="2111" con="FunctionFact" args="2110 1995"/>
<term id="2112" con="FactBranch" args="1990 1991 2111 1693"/>
<term id="2113" con="FactBranch" args="1693 1713 1979 2112"/>
<term id="2114" con="FactBranch" args="1693 1694 1712 2113"/>
<term id="2115" con="GroupAt" args="571"/>
<term id="2116" con="Table" args="1714 1977"/>
<term id="2117" con="GroupFact" args="2116"/>
<term id="2118" con="AtSite" args="1284"/>
<term id="2119" con="Bind" args="1295 2004 2003"/>
<term id="2120" con="ConstructorsFact" args="2119"/>
<term id="2121" con="OfStamp" args="847"/>
<term id="2122" con="Results" args="1171 2053"/>
<term id="2123" con="StampFact" args="1696 2122"/>
<term id="2124" con="FactBranch" args="1693 2121 2123 1693"/>
<term id="2125" con="FactBranch" args="1693 2118 2120 2124"/>
<term id="2126" con="GroupAt" args="777"/>
<term id="2127" con="Node" args="1714 627 1963 1714"/>
<term id="2128" con="Node" args="2127 193 1885 1890"/>
<term id="2129" con="Node" args="1883 205 1810 2128"/>
<term id="2130" con="Node" args="1878 308 1880 2129"/>
<term id="2131" con="Node" args="1860 318 1862 2130"/>
<term id="2132" con="Node" args="1818 329 1821 2131"/>
<term id="2133" con="Node" args="1714 745 2069 1714"/>
<term id="2134" con="Node" args="2098 63 1934 2133"/>
<term id="2135" con="Node" args="2095 223 1933 2134"/>
<term id="2136" con="Node" args="1714 278 1923 2135"/>
<term id="2137" con="Node" args="1919 323 1821 2136"/>
<term id="2138" con="Node" args="2137 335 1940 1974"/>
<term id="2139" con="Node" args="2132 340 1897 2138"/>
<term id="2140" con="Table" args="2139 1692"/>
<term id="2141" con="Table" args="1714 2140"/>
<term id="2142" con="GroupFact" args="2141"/>
<term id="2143" con="OfStamp" args="1701"/>
<term id="2144" con="Formal"/>
<term id="2145" con="StampFact" args="1983 2144"/>
<term id="2146" con="FactBranch" args="1693 2143 2145 1693"/>
<term id="2147" con="AtSite" args="777"/>
<term id="2148" con="Node" args="1714 803 2069 1714"/>
<term id="2149" con="Table" args="2148 2140"/>
<term id="2150" con="FunctionFact" args="2149 2068"/>
<term id="2151" con="FactBranch" args="2146 2147 2150 1693"/>
<term id="2152" con="GroupAt" args="1095"/>
<term id="2153" con="Row" args="581 1699 1734"/>
<term id="2154" con="Row" args="577 1703 2153"/>
<term id="2155" con="Record" args="2154"/>
<term id="2156" con="Arrow" args="2155 1699"/>
<term id="2157" con="Val" args="115 2156"/>
<term id="2158" con="Node" args="1714 1001 2157 1714"/>
<term id="2159" con="Node" args="2158 1003 1729 1714"/>
<term id="2160" con="Node" args="1714 1004 1888 1714"/>
<term id="2161" con="Node" args="2159 1198 1707 2160"/>
<term id="2162" con="Type" args="1 1703 1708"/>
<term id="2163" con="Val" args="115 1699"/>
<term id="2164" con="Node" args="1714 1002 2163 1714"/>
<term id="2165" con="Node" args="1714 1005 1710 2164"/>
<term id="2166" con="Node" args="2161 1006 2162 2165"/>
<term id="2167" con="Node" args="1714 1122 2039 1714"/>
<term id="2168" con="Table" args="2167 1692"/>
<term id="2169" con="Args" args="1703 2031 2031"/>
<term id="2170" con="Filled" args="2168 2169 1692"/>
<term id="2171" con="InFunctor"/>
<term id="2172" con="Node" args="1714 1169 2171 1714"/>
<term id="2173" con="Instance" args="2040 2169"/>
<term id="2174" con="Str" args="2173"/>
<term id="2175" con="Node" args="1714 1182 2174 1714"/>
<term id="2176" con="Node" args="2172 996 2064 2175"/>
<term id="2177" con="Table" args="2176 2106"/>
<term id="2178" con="Layer" args="2170 2177"/>
<term id="2179" con="Table" args="2166 2178"/>
<term id="2180" con="Table" args="1714 2179"/>
<term id="2181" con="GroupFact" args="2180"/>
<term id="2182" con="AtSite" args="1095"/>
<term id="2183" con="Arrow" args="1699 1720"/>
<term id="2184" con="Val" args="115 2183"/>
<term id="2185" con="Node" args="1714 997 2184 1714"/>
<term id="2186" con="Table" args="2185 2179"/>
<term id="2187" con="FunctionFact" args="2186 2183"/>
<term id="2188" con="FactBranch" args="1693 2182 2187 1693"/>
<term id="2189" con="FactBranch" args="2151 2152 2181 2188"/>
<term id="2190" con="FactBranch" args="2125 2126 2142 2189"/>
<term id="2191" con="FactBranch" args="2114 2115 2117 2190"/>
<term id="2192" con="GroupAt" args="540"/>
<term id="2193" con="Node" args="1902 211 1810 1714"/>
<term id="2194" con="Node" args="2193 258 1910 1914"/>
<term id="2195" con="Node" args="2194 303 1917 1918"/>
<term id="2196" con="Node" args="2195 323 1821 1937"/>
<term id="2197" con="Node" args="2196 335 1940 1974"/>
<term id="2198" con="Node" args="1895 340 1897 2197"/>
<term id="2199" con="Table" args="2198 1692"/>
<term id="2200" con="Table" args="1714 2199"/>
<term id="2201" con="GroupFact" args="2200"/>
<term id="2202" con="AtSite" args="1076"/>
<term id="2203" con="Node" args="1714 1003 1729 1714"/>
<term id="2204" con="Node" args="2203 1198 1707 2160"/>
<term id="2205" con="Node" args="2204 1006 2162 2165"/>
<term id="2206" con="Table" args="2205 2178"/>
<term id="2207" con="Table" args="2158 2206"/>
<term id="2208" con="FunctionFact" args="2207 2156"/>
<term id="2209" con="FactBranch" args="1693 2202 2208 1693"/>
<term id="2210" con="AtSite" args="669"/>
<term id="2211" con="Node" args="1714 734 2069 1714"/>
<term id="2212" con="Node" args="2132 340 1897 2103"/>
<term id="2213" con="Table" args="2212 1692"/>
<term id="2214" con="Table" args="2211 2213"/>
<term id="2215" con="FunctionFact" args="2214 2068"/>
<term id="2216" con="OfStamp" args="2049"/>
<term id="2217" con="Args" args="1699 2031 2031"/>
<term id="2218" con="Args" args="1703 2217 2031"/>
<term id="2219" con="Sealed" args="2218"/>
<term id="2220" con="StampFact" args="1983 2219"/>
<term id="2221" con="AtSite" args="1507"/>
<term id="2222" con="Tys" args="2030 1698"/>
<term id="2223" con="Con" args="1778 2222"/>
<term id="2224" con="Val" args="115 2223"/>
<term id="2225" con="Node" args="1714 1481 2224 1714"/>
<term id="2226" con="Declared" args="1980 1 1 1696 1285"/>
<term id="2227" con="Con" args="2226 1698"/>
<term id="2228" con="Arrow" args="2227 1995"/>
<term id="2229" con="Val" args="115 2228"/>
<term id="2230" con="Node" args="2225 1383 2229 1714"/>
<term id="2231" con="Type" args="1 2227 1708"/>
<term id="2232" con="Val" args="115 2227"/>
<term id="2233" con="Node" args="1714 1327 2232 1714"/>
<term id="2234" con="Node" args="1714 1295 2231 2233"/>
<term id="2235" con="Node" args="2230 1269 2035 2234"/>
<term id="2236" con="Table" args="2235 2108"/>
<term id="2237" con="Table" args="1714 2236"/>
<term id="2238" con="Arrow" args="1819 1720"/>
<term id="2239" con="FunctionFact" args="2237 2238"/>
<term id="2240" con="FactBranch" args="1693 2221 2239 1693"/>
<term id="2241" con="FactBranch" args="1693 2216 2220 2240"/>
<term id="2242" con="FactBranch" args="2209 2210 2215 2241"/>
<term id="2243" con="GroupAt" args="1076"/>
<term id="2244" con="Table" args="1714 2206"/>
<term id="2245" con="GroupFact" args="2244"/>
<term id="2246" con="AtSite" args="1171"/>
<term id="2247" con="Args" args="1728 2031 2031"/>
<term id="2248" con="ApplicationFact" args="2247"/>
<term id="2249" con="FactBranch" args="1693 2246 2248 1693"/>
<term id="2250" con="FactBranch" args="2242 2243 2245 2249"/>
<term id="2251" con="GroupAt" args="669"/>
<term id="2252" con="Table" args="1714 2213"/>
<term id="2253" con="GroupFact" args="2252"/>
<term id="2254" con="AtSite" args="841"/>
<term id="2255" con="Node" args="2075 308 1880 2129"/>
<term id="2256" con="Node" args="1860 318 1862 2255"/>
<term id="2257" con="Node" args="1818 329 1821 2256"/>
<term id="2258" con="Node" args="2257 340 1897 2103"/>
<term id="2259" con="Table" args="2258 1692"/>
<term id="2260" con="Table" args="1714 2259"/>
<term id="2261" con="Arrow" args="1720 1728"/>
<term id="2262" con="FunctionFact" args="2260 2261"/>
<term id="2263" con="OfStamp" args="1982"/>
<term id="2264" con="Datatypes" args="1284 1987"/>
<term id="2265" con="StampFact" args="1696 2264"/>
<term id="2266" con="FactBranch" args="1693 2263 2265 1693"/>
<term id="2267" con="FactBranch" args="1693 2254 2262 2266"/>
<term id="2268" con="GroupAt" args="1339"/>
<term id="2269" con="Node" args="1714 1296 2002 2006"/>
<term id="2270" con="Table" args="2269 2109"/>
<term id="2271" con="GroupFact" args="2270"/>
<term id="2272" con="OfStamp" args="1695"/>
<term id="2273" con="Flexible" args="1697"/>
<term id="2274" con="Slots" args="2273 1986 1986"/>
<term id="2275" con="Datatypes" args="1046 2274"/>
<term id="2276" con="StampFact" args="1983 2275"/>
<term id="2277" con="FactBranch" args="1693 2272 2276 1693"/>
<term id="2278" con="AtSite" args="540"/>
<term id="2279" con="Con" args="1778 1717"/>
<term id="2280" con="Arrow" args="2279 1716"/>
<term id="2281" con="Val" args="115 2280"/>
<term id="2282" con="Node" args="1714 552 2281 1714"/>
<term id="2283" con="Table" args="2282 2199"/>
<term id="2284" con="FunctionFact" args="2283 2280"/>
<term id="2285" con="AtSite" args="1339"/>
<term id="2286" con="Node" args="1714 1383 1997 1714"/>
<term id="2287" con="Node" args="2286 1296 2002 2006"/>
<term id="2288" con="Table" args="2287 2109"/>
<term id="2289" con="FunctionFact" args="2288 1996"/>
<term id="2290" con="FactBranch" args="1693 2285 2289 1693"/>
<term id="2291" con="FactBranch" args="2277 2278 2284 2290"/>
<term id="2292" con="FactBranch" args="2267 2268 2271 2291"/>
<term id="2293" con="FactBranch" args="2250 2251 2253 2292"/>
<term id="2294" con="FactBranch" args="2191 2192 2201 2293"/>
<term id="2295" con="Facts" args="2294"/>
<term id="2296" con="Context" args="1 1690 1691 1692 2295"/>
<term id="2297" con="Bind" args="340 1897 1708"/>
<term id="2298" con="Bind" args="335 1940 2297"/>
<term id="2299" con="Bind" args="329 1821 2298"/>
<term id="2300" con="Bind" args="323 1821 2299"/>
<term id="2301" con="Bind" args="318 1862 2300"/>
<term id="2302" con="Bind" args="313 1777 2301"/>
<term id="2303" con="Bind" args="308 1880 2302"/>
<term id="2304" con="Bind" args="303 1917 2303"/>
<term id="2305" con="Bind" args="298 1848 2304"/>
<term id="2306" con="Bind" args="293 1867 2305"/>
<term id="2307" con="Bind" args="288 1864 2306"/>
<term id="2308" con="Bind" args="283 1876 2307"/>
<term id="2309" con="Bind" args="278 1923 2308"/>
<term id="2310" con="Bind" args="273 1758 2309"/>
<term id="2311" con="Bind" args="268 1963 2310"/>
<term id="2312" con="Bind" args="263 1842 2311"/>
<term id="2313" con="Bind" args="258 1910 2312"/>
<term id="2314" con="Bind" args="253 1913 2313"/>
<term id="2315" con="Bind" args="248 1755 2314"/>
<term id="2316" con="Bind" args="243 1825 2315"/>
<term id="2317" con="Bind" args="238 1767 2316"/>
<term id="2318" con="Bind" args="233 1799 2317"/>
<term id="2319" con="Bind" args="228 1946 2318"/>
<term id="2320" con="Bind" args="223 1933 2319"/>
<term id="2321" con="Bind" args="217 1810 2320"/>
<term id="2322" con="Bind" args="211 1810 2321"/>
<term id="2323" con="Bind" args="205 1810 2322"/>
<term id="2324" con="Bind" args="199 1810 2323"/>
<term id="2325" con="Bind" args="193 1885 2324"/>
<term id="2326" con="Bind" args="187 1901 2325"/>
<term id="2327" con="Bind" args="181 1887 2326"/>
<term id="2328" con="Bind" args="175 1748 2327"/>
<term id="2329" con="Bind" args="169 1748 2328"/>
<term id="2330" con="Bind" args="163 1748 2329"/>
<term id="2331" con="Bind" args="157 1748 2330"/>
<term id="2332" con="Bind" args="151 1748 2331"/>
<term id="2333" con="Bind" args="145 1748 2332"/>
<term id="2334" con="Bind" args="139 1748 2333"/>
<term id="2335" con="Bind" args="133 1970 2334"/>
<term id="2336" con="Bind" args="127 1858 2335"/>
<term id="2337" con="Bind" args="121 1858 2336"/>
<term id="2338" con="Bind" args="114 1858 2337"/>
<term id="2339" con="Bind" args="108 1726 2338"/>
<term id="2340" con="Bind" args="102 1726 2339"/>
<term id="2341" con="Bind" args="96 1726 2340"/>
<term id="2342" con="Bind" args="90 1726 2341"/>
<term id="2343" con="Bind" args="84 1726 2342"/>
<term id="2344" con="Bind" args="77 1726 2343"/>
<term id="2345" con="Bind" args="71 1791 2344"/>
<term id="2346" con="Bind" args="65 1955 2345"/>
<term id="2347" con="Bind" args="36 1739 2346"/>
<term id="2348" con="Bind" args="42 1749 2347"/>
<term id="2349" con="Bind" args="18 1761 2348"/>
<term id="2350" con="Bind" args="25 1761 2349"/>
<term id="2351" con="Bind" args="52 1828 2350"/>
<term id="2352" con="Bind" args="63 1934 2351"/>
<term id="2353" con="Bind" args="61 1868 2352"/>
<term id="2354" con="Bind" args="59 1924 2353"/>
<term id="2355" con="Bind" args="51 1830 2354"/>
<term id="2356" con="Bind" args="34 1802 2355"/>
<term id="2357" con="Bind" args="15 1813 2356"/>
<term id="2358" con="Bind" args="13 1849 2357"/>
<term id="2359" con="Bind" args="10 1881 2358"/>
<step id="306" rule="Topdec_Initial" conclusion="2296 7 1708 2359 1690 1708"/>
<term id="2360" con="Node" args="1714 36 1739 1714"/>
<term id="2361" con="Node" args="1714 96 1726 2360"/>
<term id="2362" con="Node" args="2361 139 1748 1750"/>
<term id="2363" con="Node" args="2362 248 1755 1714"/>
<term id="2364" con="Node" args="2363 273 1758 1770"/>
<term id="2365" con="Node" args="2364 313 1777 1817"/>
<term id="2366" con="Node" args="1714 181 1887 1714"/>
<term id="2367" con="Node" args="1714 193 1885 2366"/>
<term id="2368" con="Node" args="1883 205 1810 2367"/>
<term id="2369" con="Node" args="1878 308 1880 2368"/>
<term id="2370" con="Node" args="1860 318 1862 2369"/>
<term id="2371" con="Node" args="2365 329 1821 2370"/>
<term id="2372" con="Node" args="1714 217 1810 1972"/>
<term id="2373" con="Node" args="1958 268 1963 2372"/>
<term id="2374" con="Node" args="2196 335 1940 2373"/>
<term id="2375" con="Node" args="2371 340 1897 2374"/>
<term id="2376" con="Table" args="2375 1692"/>
<term id="2377" con="Table" args="1714 2376"/>
<term id="2378" con="Context" args="1 1690 1691 2377 2295"/>
<step id="307" rule="Ty_Scalar" conclusion="2378 476 1720"/>
<step id="308" rule="Type_Function" premises="307" conclusion="2378 473 476 1720"/>
<term id="2379" con="Bind" args="481 1888 1708"/>
<step id="309" rule="Typbind_None" conclusion="2378 478 2379 2379"/>
<step id="310" rule="Typbind_More" premises="308 309" conclusion="2378 479 1708 2379"/>
<step id="311" rule="D_Type" premises="310" conclusion="2378 480 2379 1690"/>
<term id="2380" con="Context" args="1 1690 1691 2376 2295"/>
<step id="312" rule="Strdec_Core" premises="311" conclusion="2380 484 2379 1690"/>
<step id="313" rule="Topdec_Strdec" premises="312" conclusion="2380 485 1708 2379 1690 1708"/>
<term id="2381" con="Node" args="2365 329 1821 1894"/>
<term id="2382" con="Node" args="2381 340 1897 2374"/>
<term id="2383" con="Table" args="2382 1692"/>
<term id="2384" con="Table" args="1714 2383"/>
<term id="2385" con="Context" args="1 1690 1691 2384 2295"/>
<step id="314" rule="Ty_Scalar" conclusion="2385 498 1728"/>
<step id="315" rule="Type_Function" premises="314" conclusion="2385 473 498 1728"/>
<term id="2386" con="Bind" args="502 1729 1708"/>
<step id="316" rule="Typbind_None" conclusion="2385 478 2386 2386"/>
<step id="317" rule="Typbind_More" premises="315 316" conclusion="2385 500 1708 2386"/>
<step id="318" rule="D_Type" premises="317" conclusion="2385 501 2386 1690"/>
<term id="2387" con="Context" args="1 1690 1691 2383 2295"/>
<step id="319" rule="Strdec_Core" premises="318" conclusion="2387 505 2386 1690"/>
<step id="320" rule="Topdec_Strdec" premises="319" conclusion="2387 506 1708 2386 1690 1708"/>
<term id="2388" con="Node" args="1895 340 1897 2374"/>
<term id="2389" con="Table" args="2388 1692"/>
<term id="2390" con="Table" args="1714 2389"/>
<term id="2391" con="Context" args="1 1690 1691 2390 2295"/>
<step id="321" rule="Ty_Scalar" conclusion="2391 519 1753"/>
<step id="322" rule="Type_Function" premises="321" conclusion="2391 473 519 1753"/>
<term id="2392" con="Bind" args="523 1964 1708"/>
<step id="323" rule="Typbind_None" conclusion="2391 478 2392 2392"/>
<step id="324" rule="Typbind_More" premises="322 323" conclusion="2391 521 1708 2392"/>
<step id="325" rule="D_Type" premises="324" conclusion="2391 522 2392 1690"/>
<term id="2393" con="Context" args="1 1690 1691 2389 2295"/>
<step id="326" rule="Strdec_Core" premises="325" conclusion="2393 526 2392 1690"/>
<step id="327" rule="Topdec_Strdec" premises="326" conclusion="2393 527 1708 2392 1690 1708"/>
<term id="2394" con="Context" args="570 1690 1691 2200 2295"/>
<step id="328" rule="Valbind_None" conclusion="2394 534 1708 1708"/>
<term id="2395" con="Assumed" args="536 2280 1691"/>
<step id="329" rule="Rec_Var" conclusion="2394 538 2280 1691 2395"/>
<step id="330" rule="Heads_None" conclusion="2394 534 1698 2395 2395"/>
<term id="2396" con="Tys" args="2280 1698"/>
<step id="331" rule="Heads_More" premises="329 330" conclusion="2394 550 2396 1691 2395"/>
<term id="2397" con="Context" args="570 1690 1691 2283 2295"/>
<term id="2398" con="Assumed" args="542 1716 1691"/>
<step id="332" rule="P_Var" conclusion="2397 544 1716 1691 2398"/>
<step id="333" rule="P_Con" premises="332" conclusion="2397 545 2279 1691 2398"/>
<term id="2399" con="Val" args="115 1716"/>
<term id="2400" con="Node" args="1714 1431 2399 1714"/>
<term id="2401" con="Node" args="2400 552 2281 1714"/>
<term id="2402" con="Table" args="2401 2199"/>
<term id="2403" con="Context" args="570 1690 1691 2402 2295"/>
<step id="334" rule="E_Id" conclusion="2403 546 1716" witnesses="2031"/>
<step id="335" rule="Arms_Last" premises="333 334" conclusion="2397 548 2279 1716"/>
<step id="336" rule="E_Fn" premises="335" conclusion="2397 549 2280" witnesses="2279"/>
<step id="337" rule="Bodies_None" conclusion="2397 534 1698"/>
<step id="338" rule="Bodies_More" premises="336 337" conclusion="2397 550 2396"/>
<step id="339" rule="Rec" premises="331 338" conclusion="2394 550 2395" witnesses="2396"/>
<term id="2404" con="Context" args="1 1690 1691 2200 2295"/>
<term id="2405" con="Bind" args="552 1904 1708"/>
<step id="340" rule="D_Val" premises="328 339" conclusion="2404 551 2405 1690"/>
<term id="2406" con="Context" args="1 1690 1691 2199 2295"/>
<step id="341" rule="Strdec_Core" premises="340" conclusion="2406 557 2405 1690"/>
<step id="342" rule="Topdec_Strdec" premises="341" conclusion="2406 558 1708 2405 1690 1708"/>
<term id="2407" con="Context" args="570 1690 1691 2116 2295"/>
<step id="343" rule="Valbind_None" conclusion="2407 534 1708 1708"/>
<term id="2408" con="Assumed" args="567 1721 1691"/>
<step id="344" rule="Rec_Var" conclusion="2407 569 1721 1691 2408"/>
<step id="345" rule="Heads_None" conclusion="2407 534 1698 2408 2408"/>
<term id="2409" con="Tys" args="1721 1698"/>
<step id="346" rule="Heads_More" premises="344 345" conclusion="2407 606 2409 1691 2408"/>
<term id="2410" con="Context" args="570 1690 1691 1978 2295"/>
<step id="347" rule="P_Nullary" conclusion="2410 573 1718 1691 1691"/>
<step id="348" rule="E_Const" conclusion="2410 575 1720"/>
<step id="349" rule="P_Wild" conclusion="2410 578 1716 1691 1691"/>
<term id="2411" con="Assumed" args="582 1718 1691"/>
<step id="350" rule="P_Var" conclusion="2410 584 1718 1691 2411"/>
<step id="351" rule="Patrow_None" conclusion="2410 586 1734 2411 2411 1734"/>
<term id="2412" con="Row" args="581 1718 1734"/>
<step id="352" rule="Patrow_More" premises="350 351" conclusion="2410 587 2412 1691 2411 1734"/>
<term id="2413" con="Row" args="577 1716 2412"/>
<step id="353" rule="Patrow_More" premises="349 352" conclusion="2410 588 2413 1691 2411 1734"/>
<term id="2414" con="Record" args="2413"/>
<step id="354" rule="P_Record" premises="353" conclusion="2410 589 2414 1691 2411"/>
<step id="355" rule="P_Con" premises="354" conclusion="2410 590 1718 1691 2411"/>
<term id="2415" con="Val" args="115 1718"/>
<term id="2416" con="Node" args="1714 1429 2415 1714"/>
<term id="2417" con="Node" args="1714 608 1722 2416"/>
<term id="2418" con="Table" args="2417 1977"/>
<term id="2419" con="Context" args="570 1690 1691 2418 2295"/>
<term id="2420" con="Row" args="577 1720 1763"/>
<term id="2421" con="Record" args="2420"/>
<term id="2422" con="Arrow" args="2421 1720"/>
<step id="356" rule="E_Id" conclusion="2419 592 2422" witnesses="2083"/>
<step id="357" rule="E_Const" conclusion="2419 594 1720"/>
<step id="358" rule="E_Id" conclusion="2419 595 1721" witnesses="2031"/>
<step id="359" rule="E_Id" conclusion="2419 596 1718" witnesses="2031"/>
<step id="360" rule="E_App" premises="358 359" conclusion="2419 597 1720"/>
<step id="361" rule="Exprow_None" conclusion="2419 598 1734"/>
<step id="362" rule="Exprow_More" premises="360 361" conclusion="2419 599 1763"/>
<step id="363" rule="Exprow_More" premises="357 362" conclusion="2419 600 2420"/>
<step id="364" rule="E_Record" premises="363" conclusion="2419 601 2421"/>
<step id="365" rule="E_App" premises="356 364" conclusion="2419 602 1720"/>
<step id="366" rule="Arms_Last" premises="355 365" conclusion="2410 603 1718 1720"/>
<step id="367" rule="Arms_More" premises="347 348 366" conclusion="2410 604 1718 1720"/>
<step id="368" rule="E_Fn" premises="367" conclusion="2410 605 1721" witnesses="1718"/>
<step id="369" rule="Bodies_None" conclusion="2410 534 1698"/>
<step id="370" rule="Bodies_More" premises="368 369" conclusion="2410 606 2409"/>
<step id="371" rule="Rec" premises="346 370" conclusion="2407 606 2408" witnesses="2409"/>
<term id="2423" con="Context" args="1 1690 1691 2116 2295"/>
<term id="2424" con="Bind" args="608 2097 1708"/>
<step id="372" rule="D_Val" premises="343 371" conclusion="2423 607 2424 1690"/>
<term id="2425" con="Context" args="1 1690 1691 1977 2295"/>
<step id="373" rule="Strdec_Core" premises="372" conclusion="2425 613 2424 1690"/>
<step id="374" rule="Topdec_Strdec" premises="373" conclusion="2425 614 1708 2424 1690 1708"/>
<term id="2426" con="Node" args="1926 223 1933 2099"/>
<term id="2427" con="Node" args="1714 278 1923 2426"/>
<term id="2428" con="Node" args="1919 323 1821 2427"/>
<term id="2429" con="Node" args="2428 335 1940 1974"/>
<term id="2430" con="Node" args="1895 340 1897 2429"/>
<term id="2431" con="Table" args="2430 1692"/>
<term id="2432" con="Table" args="1714 2431"/>
<term id="2433" con="Context" args="570 1690 1691 2432 2295"/>
<step id="375" rule="E_Id" conclusion="2433 624 1962" witnesses="2031"/>
<term id="2434" con="Assumed" args="626 1962 1691"/>
<step id="376" rule="P_Var" conclusion="2433 631 1962 1691 2434"/>
<term id="2435" con="Bind" args="627 1963 1708"/>
<step id="377" rule="Valbind_None" conclusion="2433 534 2435 2435"/>
<step id="378" rule="Valbind_More" premises="375 376 377" conclusion="2433 632 1708 2435"/>
<step id="379" rule="Rec_None" conclusion="2433 534 1691"/>
<term id="2436" con="Context" args="1 1690 1691 2432 2295"/>
<step id="380" rule="D_Val" premises="378 379" conclusion="2436 633 2435 1690"/>
<term id="2437" con="Context" args="1 1690 1691 2431 2295"/>
<step id="381" rule="Strdec_Core" premises="380" conclusion="2437 634 2435 1690"/>
<step id="382" rule="Topdec_Strdec" premises="381" conclusion="2437 635 1708 2435 1690 1708"/>
<term id="2438" con="Node" args="2132 340 1897 2429"/>
<term id="2439" con="Table" args="2438 1692"/>
<term id="2440" con="Table" args="1714 2439"/>
<term id="2441" con="Context" args="570 1690 1691 2440 2295"/>
<step id="383" rule="E_Id" conclusion="2441 645 1820" witnesses="2031"/>
<term id="2442" con="Assumed" args="647 1820 1691"/>
<step id="384" rule="P_Var" conclusion="2441 652 1820 1691 2442"/>
<term id="2443" con="Bind" args="648 1821 1708"/>
<step id="385" rule="Valbind_None" conclusion="2441 534 2443 2443"/>
<step id="386" rule="Valbind_More" premises="383 384 385" conclusion="2441 653 1708 2443"/>
<step id="387" rule="Rec_None" conclusion="2441 534 1691"/>
<term id="2444" con="Context" args="1 1690 1691 2440 2295"/>
<step id="388" rule="D_Val" premises="386 387" conclusion="2444 654 2443 1690"/>
<term id="2445" con="Context" args="1 1690 1691 2439 2295"/>
<step id="389" rule="Strdec_Core" premises="388" conclusion="2445 655 2443 1690"/>
<step id="390" rule="Topdec_Strdec" premises="389" conclusion="2445 656 1708 2443 1690 1708"/>
<term id="2446" con="Context" args="580 1690 1691 2252 2295"/>
<step id="391" rule="Valbind_None" conclusion="2446 534 1708 1708"/>
<term id="2447" con="Assumed" args="666 2068 1691"/>
<step id="392" rule="Rec_Var" conclusion="2446 668 2068 1691 2447"/>
<step id="393" rule="Heads_None" conclusion="2446 534 1698 2447 2447"/>
<term id="2448" con="Tys" args="2068 1698"/>
<step id="394" rule="Heads_More" premises="392 393" conclusion="2446 732 2448 1691 2447"/>
<term id="2449" con="Context" args="580 1690 1691 2214 2295"/>
<term id="2450" con="Assumed" args="670 1753 1691"/>
<step id="395" rule="P_Var" conclusion="2449 672 1753 1691 2450"/>
<term id="2451" con="Assumed" args="674 1753 2450"/>
<step id="396" rule="P_Var" conclusion="2449 676 1753 2450 2451"/>
<step id="397" rule="Patrow_None" conclusion="2449 586 1734 2451 2451 1734"/>
<step id="398" rule="Patrow_More" premises="396 397" conclusion="2449 678 1783 2450 2451 1734"/>
<step id="399" rule="Patrow_More" premises="395 398" conclusion="2449 679 2066 1691 2451 1734"/>
<step id="400" rule="P_Record" premises="399" conclusion="2449 680 2067 1691 2451"/>
<term id="2452" con="Val" args="115 1753"/>
<term id="2453" con="Node" args="1714 1593 2452 1714"/>
<term id="2454" con="Node" args="1714 1613 2452 1714"/>
<term id="2455" con="Node" args="2453 734 2069 2454"/>
<term id="2456" con="Table" args="2455 2213"/>
<term id="2457" con="Context" args="580 1690 1691 2456 2295"/>
<term id="2458" con="Arrow" args="2067 1760"/>
<term id="2459" con="Args" args="1753 2031 2031"/>
<step id="401" rule="E_Id" conclusion="2457 682 2458" witnesses="2459"/>
<step id="402" rule="E_Id" conclusion="2457 683 1753" witnesses="2031"/>
<step id="403" rule="E_Id" conclusion="2457 684 1753" witnesses="2031"/>
<step id="404" rule="Exprow_None" conclusion="2457 598 1734"/>
<step id="405" rule="Exprow_More" premises="403 404" conclusion="2457 685 1783"/>
<step id="406" rule="Exprow_More" premises="402 405" conclusion="2457 686 2066"/>
<step id="407" rule="E_Record" premises="406" conclusion="2457 687 2067"/>
<step id="408" rule="E_App" premises="401 407" conclusion="2457 688 1760"/>
<step id="409" rule="E_Id" conclusion="2457 690 1875" witnesses="2031"/>
<step id="410" rule="E_Const" conclusion="2457 693 1728"/>
<term id="2460" con="Row" args="577 1720 1783"/>
<term id="2461" con="Record" args="2460"/>
<term id="2462" con="Arrow" args="2461 1720"/>
<term id="2463" con="Args" args="1720 2459 2031"/>
<step id="411" rule="E_Id" conclusion="2457 695 2462" witnesses="2463"/>
<step id="412" rule="E_Const" conclusion="2457 575 1720"/>
<step id="413" rule="E_Id" conclusion="2457 683 1753" witnesses="2031"/>
<step id="414" rule="Exprow_None" conclusion="2457 598 1734"/>
<step id="415" rule="Exprow_More" premises="413 414" conclusion="2457 696 1783"/>
<step id="416" rule="Exprow_More" premises="412 415" conclusion="2457 697 2460"/>
<step id="417" rule="E_Record" premises="416" conclusion="2457 698 2461"/>
<step id="418" rule="E_App" premises="411 417" conclusion="2457 699 1720"/>
<step id="419" rule="E_Const" conclusion="2457 594 1720"/>
<step id="420" rule="Exprow_None" conclusion="2457 598 1734"/>
<step id="421" rule="Exprow_More" premises="419 420" conclusion="2457 702 1871"/>
<step id="422" rule="Exprow_More" premises="418 421" conclusion="2457 703 1872"/>
<step id="423" rule="Exprow_More" premises="410 422" conclusion="2457 704 1873"/>
<step id="424" rule="E_Record" premises="423" conclusion="2457 705 1874"/>
<step id="425" rule="E_App" premises="409 424" conclusion="2457 706 1728"/>
<step id="426" rule="E_Id" conclusion="2457 624 1962" witnesses="2031"/>
<step id="427" rule="E_Id" conclusion="2457 707 2068" witnesses="2031"/>
<term id="2464" con="Arrow" args="2067 1753"/>
<step id="428" rule="E_Id" conclusion="2457 709 2464" witnesses="2459"/>
<step id="429" rule="E_Id" conclusion="2457 683 1753" witnesses="2031"/>
<step id="430" rule="E_Id" conclusion="2457 684 1753" witnesses="2031"/>
<step id="431" rule="Exprow_None" conclusion="2457 598 1734"/>
<step id="432" rule="Exprow_More" premises="430 431" conclusion="2457 685 1783"/>
<step id="433" rule="Exprow_More" premises="429 432" conclusion="2457 686 2066"/>
<step id="434" rule="E_Record" premises="433" conclusion="2457 687 2067"/>
<step id="435" rule="E_App" premises="428 434" conclusion="2457 710 1753"/>
<step id="436" rule="E_Id" conclusion="2457 684 1753" witnesses="2031"/>
<step id="437" rule="Exprow_None" conclusion="2457 598 1734"/>
<step id="438" rule="Exprow_More" premises="436 437" conclusion="2457 685 1783"/>
<step id="439" rule="Exprow_More" premises="435 438" conclusion="2457 711 2066"/>
<step id="440" rule="E_Record" premises="439" conclusion="2457 712 2067"/>
<step id="441" rule="E_App" premises="427 440" conclusion="2457 713 1728"/>
<step id="442" rule="E_Id" conclusion="2457 690 1875" witnesses="2031"/>
<step id="443" rule="E_Const" conclusion="2457 693 1728"/>
<step id="444" rule="E_Id" conclusion="2457 695 2462" witnesses="2463"/>
<step id="445" rule="E_Const" conclusion="2457 575 1720"/>
<step id="446" rule="E_Id" conclusion="2457 715 2464" witnesses="2459"/>
<step id="447" rule="E_Id" conclusion="2457 683 1753" witnesses="2031"/>
<step id="448" rule="E_Id" conclusion="2457 684 1753" witnesses="2031"/>
<step id="449" rule="Exprow_None" conclusion="2457 598 1734"/>
<step id="450" rule="Exprow_More" premises="448 449" conclusion="2457 685 1783"/>
<step id="451" rule="Exprow_More" premises="447 450" conclusion="2457 686 2066"/>
<step id="452" rule="E_Record" premises="451" conclusion="2457 687 2067"/>
<step id="453" rule="E_App" premises="446 452" conclusion="2457 716 1753"/>
<step id="454" rule="Exprow_None" conclusion="2457 598 1734"/>
<step id="455" rule="Exprow_More" premises="453 454" conclusion="2457 717 1783"/>
<step id="456" rule="Exprow_More" premises="445 455" conclusion="2457 718 2460"/>
<step id="457" rule="E_Record" premises="456" conclusion="2457 719 2461"/>
<step id="458" rule="E_App" premises="444 457" conclusion="2457 720 1720"/>
<step id="459" rule="E_Const" conclusion="2457 594 1720"/>
<step id="460" rule="Exprow_None" conclusion="2457 598 1734"/>
<step id="461" rule="Exprow_More" premises="459 460" conclusion="2457 702 1871"/>
<step id="462" rule="Exprow_More" premises="458 461" conclusion="2457 721 1872"/>
<step id="463" rule="Exprow_More" premises="443 462" conclusion="2457 722 1873"/>
<step id="464" rule="E_Record" premises="463" conclusion="2457 723 1874"/>
<step id="465" rule="E_App" premises="442 464" conclusion="2457 724 1728"/>
<step id="466" rule="Exprow_None" conclusion="2457 598 1734"/>
<step id="467" rule="Exprow_More" premises="465 466" conclusion="2457 725 1959"/>
<step id="468" rule="Exprow_More" premises="441 467" conclusion="2457 726 1960"/>
<step id="469" rule="E_Record" premises="468" conclusion="2457 727 1961"/>
<step id="470" rule="E_App" premises="426 469" conclusion="2457 728 1728"/>
<step id="471" rule="E_If" premises="408 425 470" conclusion="2457 729 1728"/>
<step id="472" rule="Arms_Last" premises="400 471" conclusion="2449 730 2067 1728"/>
<step id="473" rule="E_Fn" premises="472" conclusion="2449 731 2068" witnesses="2067"/>
<step id="474" rule="Bodies_None" conclusion="2449 534 1698"/>
<step id="475" rule="Bodies_More" premises="473 474" conclusion="2449 732 2448"/>
<step id="476" rule="Rec" premises="394 475" conclusion="2446 732 2447" witnesses="2448"/>
<term id="2465" con="Context" args="570 1690 1691 2252 2295"/>
<term id="2466" con="Bind" args="734 2069 1708"/>
<step id="477" rule="D_Val" premises="391 476" conclusion="2465 733 2466 1690"/>
<term id="2467" con="Context" args="570 1690 1691 2214 2295"/>
<step id="478" rule="Decs_None" conclusion="2467 740 2466 2466 1690"/>
<step id="479" rule="Decs_More" premises="477 478" conclusion="2465 741 1708 2466 1690"/>
<step id="480" rule="E_Id" conclusion="2467 707 2068" witnesses="2031"/>
<step id="481" rule="E_Let" premises="479 480" conclusion="2465 743 2068"/>
<term id="2468" con="Assumed" args="744 2068 1691"/>
<step id="482" rule="P_Var" conclusion="2465 749 2068 1691 2468"/>
<step id="483" rule="Tys_None" conclusion="2465 750 1698"/>
<step id="484" rule="Ty_Con" premises="483" conclusion="2465 752 1753"/>
<step id="485" rule="Tyrow_None" conclusion="2465 755 1734"/>
<step id="486" rule="Tyrow_More" premises="484 485" conclusion="2465 756 1783"/>
<step id="487" rule="Tyrow_More" premises="484 486" conclusion="2465 757 2066"/>
<step id="488" rule="Ty_Record" premises="487" conclusion="2465 758 2067"/>
<step id="489" rule="Ty_Con" premises="483" conclusion="2465 760 1728"/>
<step id="490" rule="Ty_Arrow" premises="488 489" conclusion="2465 761 2068"/>
<step id="491" rule="P_Typed" premises="482 490" conclusion="2465 762 2068 1691 2468"/>
<step id="492" rule="Valbind_None" conclusion="2465 534 2070 2070"/>
<step id="493" rule="Valbind_More" premises="481 491 492" conclusion="2465 763 1708 2070"/>
<step id="494" rule="Rec_None" conclusion="2465 534 1691"/>
<term id="2469" con="Context" args="1 1690 1691 2252 2295"/>
<step id="495" rule="D_Val" premises="493 494" conclusion="2469 764 2070 1690"/>
<term id="2470" con="Context" args="1 1690 1691 2213 2295"/>
<step id="496" rule="Strdec_Core" premises="495" conclusion="2470 765 2070 1690"/>
<term id="2471" con="Context" args="570 1690 1691 2141 2295"/>
<step id="497" rule="Valbind_None" conclusion="2471 534 1708 1708"/>
<term id="2472" con="Assumed" args="774 2068 1691"/>
<step id="498" rule="Rec_Var" conclusion="2471 776 2068 1691 2472"/>
<step id="499" rule="Heads_None" conclusion="2471 534 1698 2472 2472"/>
<step id="500" rule="Heads_More" premises="498 499" conclusion="2471 801 2448 1691 2472"/>
<term id="2473" con="Context" args="570 1690 1691 2149 2295"/>
<step id="501" rule="P_Var" conclusion="2473 672 1753 1691 2450"/>
<step id="502" rule="P_Var" conclusion="2473 676 1753 2450 2451"/>
<step id="503" rule="Patrow_None" conclusion="2473 586 1734 2451 2451 1734"/>
<step id="504" rule="Patrow_More" premises="502 503" conclusion="2473 678 1783 2450 2451 1734"/>
<step id="505" rule="Patrow_More" premises="501 504" conclusion="2473 679 2066 1691 2451 1734"/>
<step id="506" rule="P_Record" premises="505" conclusion="2473 680 2067 1691 2451"/>
<term id="2474" con="Node" args="2453 803 2069 2454"/>
<term id="2475" con="Table" args="2474 2140"/>
<term id="2476" con="Context" args="570 1690 1691 2475 2295"/>
<step id="507" rule="E_Id" conclusion="2476 682 2458" witnesses="2459"/>
<step id="508" rule="E_Id" conclusion="2476 683 1753" witnesses="2031"/>
<step id="509" rule="E_Const" conclusion="2476 779 1753"/>
<step id="510" rule="Exprow_None" conclusion="2476 598 1734"/>
<step id="511" rule="Exprow_More" premises="509 510" conclusion="2476 780 1783"/>
<step id="512" rule="Exprow_More" premises="508 511" conclusion="2476 781 2066"/>
<step id="513" rule="E_Record" premises="512" conclusion="2476 782 2067"/>
<step id="514" rule="E_App" premises="507 513" conclusion="2476 783 1760"/>
<step id="515" rule="E_Id" conclusion="2476 624 1962" witnesses="2031"/>
<step id="516" rule="E_Const" conclusion="2476 785 1728"/>
<step id="517" rule="E_Id" conclusion="2476 786 2068" witnesses="2031"/>
<term id="2477" con="Arrow" args="1753 1753"/>
<step id="518" rule="E_Id" conclusion="2476 788 2477" witnesses="2459"/>
<step id="519" rule="E_Id" conclusion="2476 683 1753" witnesses="2031"/>
<step id="520" rule="E_App" premises="518 519" conclusion="2476 789 1753"/>
<step id="521" rule="E_Id" conclusion="2476 684 1753" witnesses="2031"/>
<step id="522" rule="Exprow_None" conclusion="2476 598 1734"/>
<step id="523" rule="Exprow_More" premises="521 522" conclusion="2476 685 1783"/>
<step id="524" rule="Exprow_More" premises="520 523" conclusion="2476 790 2066"/>
<step id="525" rule="E_Record" premises="524" conclusion="2476 791 2067"/>
<step id="526" rule="E_App" premises="517 525" conclusion="2476 792 1728"/>
<step id="527" rule="Exprow_None" conclusion="2476 598 1734"/>
<step id="528" rule="Exprow_More" premises="526 527" conclusion="2476 793 1959"/>
<step id="529" rule="Exprow_More" premises="516 528" conclusion="2476 794 1960"/>
<step id="530" rule="E_Record" premises="529" conclusion="2476 795 1961"/>
<step id="531" rule="E_App" premises="515 530" conclusion="2476 796 1728"/>
<step id="532" rule="E_Id" conclusion="2476 786 2068" witnesses="2031"/>
<step id="533" rule="E_Id" conclusion="2476 683 1753" witnesses="2031"/>
<step id="534" rule="E_Id" conclusion="2476 684 1753" witnesses="2031"/>
<step id="535" rule="Exprow_None" conclusion="2476 598 1734"/>
<step id="536" rule="Exprow_More" premises="534 535" conclusion="2476 685 1783"/>
<step id="537" rule="Exprow_More" premises="533 536" conclusion="2476 686 2066"/>
<step id="538" rule="E_Record" premises="537" conclusion="2476 687 2067"/>
<step id="539" rule="E_App" premises="532 538" conclusion="2476 797 1728"/>
<step id="540" rule="E_If" premises="514 531 539" conclusion="2476 798 1728"/>
<step id="541" rule="Arms_Last" premises="506 540" conclusion="2473 799 2067 1728"/>
<step id="542" rule="E_Fn" premises="541" conclusion="2473 800 2068" witnesses="2067"/>
<step id="543" rule="Bodies_None" conclusion="2473 534 1698"/>
<step id="544" rule="Bodies_More" premises="542 543" conclusion="2473 801 2448"/>
<step id="545" rule="Rec" premises="500 544" conclusion="2471 801 2472" witnesses="2448"/>
<term id="2478" con="Context" args="1 1690 1691 2141 2295"/>
<term id="2479" con="Bind" args="803 2069 1708"/>
<step id="546" rule="D_Val" premises="497 545" conclusion="2478 802 2479 1690"/>
<term id="2480" con="Context" args="1 1690 1691 2140 2295"/>
<step id="547" rule="Strdec_Core" premises="546" conclusion="2480 808 2479 1690"/>
<term id="2481" con="Node" args="2148 114 1858 1956"/>
<term id="2482" con="Node" args="1941 228 1946 2481"/>
<term id="2483" con="Node" args="2482 268 1963 1973"/>
<term id="2484" con="Node" args="2137 335 1940 2483"/>
<term id="2485" con="Node" args="2132 340 1897 2484"/>
<term id="2486" con="Table" args="2485 1692"/>
<term id="2487" con="Context" args="1 1690 1691 2486 2295"/>
<step id="548" rule="Strdecs_None" conclusion="2487 816 2071 2071 1690"/>
<step id="549" rule="Strdecs_More" premises="547 548" conclusion="2480 819 2070 2071 1690"/>
<step id="550" rule="Strdecs_More" premises="496 549" conclusion="2470 820 1708 2071 1690"/>
<step id="551" rule="S_Struct" premises="550" conclusion="2470 821 2071 1690"/>
<term id="2488" con="Bind" args="825 2072 1708"/>
<step id="552" rule="Strbind_None" conclusion="2470 822 2488 2488 1690"/>
<step id="553" rule="Strbind_More" premises="551 552" conclusion="2470 829 1708 2488 1690"/>
<step id="554" rule="Strdec_Structure" premises="553" conclusion="2470 830 2488 1690"/>
<step id="555" rule="Topdec_Strdec" premises="554" conclusion="2470 831 1708 2488 1690 1708"/>
<term id="2489" con="Context" args="1 1690 1691 2260 2295"/>
<step id="556" rule="Ty_Scalar" conclusion="2489 476 1720"/>
<step id="557" rule="Type_Function" premises="556" conclusion="2489 473 476 1720"/>
<step id="558" rule="Typbind_None" conclusion="2489 478 2379 2379"/>
<step id="559" rule="Typbind_More" premises="557 558" conclusion="2489 479 1708 2379"/>
<step id="560" rule="D_Type" premises="559" conclusion="2489 480 2379 1690"/>
<term id="2490" con="Context" args="1 1690 1691 2259 2295"/>
<step id="561" rule="Strdec_Core" premises="560" conclusion="2490 484 2379 1690"/>
<term id="2491" con="Context" args="570 1690 1691 2260 2295"/>
<term id="2492" con="Assumed" args="670 1720 1691"/>
<step id="562" rule="P_Var" conclusion="2491 672 1720 1691 2492"/>
<term id="2493" con="Val" args="115 1720"/>
<term id="2494" con="Node" args="1714 1593 2493 1714"/>
<term id="2495" con="Table" args="2494 2259"/>
<term id="2496" con="Context" args="570 1690 1691 2495 2295"/>
<step id="563" rule="E_Id" conclusion="2496 843 2068" witnesses="2031"/>
<term id="2497" con="Args" args="1753 2083 2031"/>
<step id="564" rule="E_Id" conclusion="2496 695 1824" witnesses="2497"/>
<step id="565" rule="E_Const" conclusion="2496 779 1753"/>
<step id="566" rule="E_Id" conclusion="2496 683 1720" witnesses="2031"/>
<step id="567" rule="Exprow_None" conclusion="2496 598 1734"/>
<step id="568" rule="Exprow_More" premises="566 567" conclusion="2496 696 1763"/>
<step id="569" rule="Exprow_More" premises="565 568" conclusion="2496 844 1822"/>
<step id="570" rule="E_Record" premises="569" conclusion="2496 845 1823"/>
<step id="571" rule="E_App" premises="564 570" conclusion="2496 846 1753"/>
<step id="572" rule="E_Const" conclusion="2496 849 1753"/>
<step id="573" rule="Exprow_None" conclusion="2496 598 1734"/>
<step id="574" rule="Exprow_More" premises="572 573" conclusion="2496 850 1783"/>
<step id="575" rule="Exprow_More" premises="571 574" conclusion="2496 851 2066"/>
<step id="576" rule="E_Record" premises="575" conclusion="2496 852 2067"/>
<step id="577" rule="E_App" premises="563 576" conclusion="2496 853 1728"/>
<step id="578" rule="Arms_Last" premises="562 577" conclusion="2491 854 1720 1728"/>
<step id="579" rule="E_Fn" premises="578" conclusion="2491 855 2261" witnesses="1720"/>
<term id="2498" con="Assumed" args="858 2261 1691"/>
<step id="580" rule="P_Var" conclusion="2491 864 2261 1691 2498"/>
<step id="581" rule="Tys_None" conclusion="2491 750 1698"/>
<step id="582" rule="Ty_Con" premises="581" conclusion="2491 866 1720"/>
<step id="583" rule="Ty_Con" premises="581" conclusion="2491 760 1728"/>
<step id="584" rule="Ty_Arrow" premises="582 583" conclusion="2491 867 2261"/>
<step id="585" rule="P_Typed" premises="580 584" conclusion="2491 868 2261 1691 2498"/>
<term id="2499" con="Val" args="115 2261"/>
<term id="2500" con="Bind" args="859 2499 1708"/>
<step id="586" rule="Valbind_None" conclusion="2491 534 2500 2500"/>
<step id="587" rule="Valbind_More" premises="579 585 586" conclusion="2491 869 1708 2500"/>
<step id="588" rule="Rec_None" conclusion="2491 534 1691"/>
<step id="589" rule="D_Val" premises="587 588" conclusion="2489 870 2500 1690"/>
<step id="590" rule="Strdec_Core" premises="589" conclusion="2490 871 2500 1690"/>
<term id="2501" con="Node" args="1714 859 2499 1714"/>
<term id="2502" con="Node" args="1714 102 1726 2501"/>
<term id="2503" con="Node" args="1915 303 1917 2502"/>
<term id="2504" con="Node" args="2503 323 1821 2101"/>
<term id="2505" con="Node" args="2504 335 1940 1974"/>
<term id="2506" con="Node" args="2257 340 1897 2505"/>
<term id="2507" con="Table" args="2506 1692"/>
<term id="2508" con="Context" args="1 1690 1691 2507 2295"/>
<term id="2509" con="Bind" args="859 2499 2379"/>
<step id="591" rule="Strdecs_None" conclusion="2508 816 2509 2509 1690"/>
<step id="592" rule="Strdecs_More" premises="590 591" conclusion="2490 881 2379 2509 1690"/>
<step id="593" rule="Strdecs_More" premises="561 592" conclusion="2490 882 1708 2509 1690"/>
<step id="594" rule="S_Struct" premises="593" conclusion="2490 883 2509 1690"/>
<term id="2510" con="Declared" args="580 1 1 1983 474"/>
<term id="2511" con="Con" args="2510 1698"/>
<term id="2512" con="Type" args="1 2511 1708"/>
<term id="2513" con="Bind" args="481 2512 1708"/>
<term id="2514" con="Flexible" args="2510"/>
<term id="2515" con="Slots" args="2514 1986 1986"/>
<term id="2516" con="Stamps" args="1690 580 2515 1690"/>
<step id="595" rule="Spec_Eqtype" conclusion="2490 887 2513 2516" witnesses="580"/>
<term id="2517" con="Node" args="1714 481 2512 1714"/>
<term id="2518" con="Node" args="1714 181 1887 2517"/>
<term id="2519" con="Node" args="2127 193 1885 2518"/>
<term id="2520" con="Node" args="1883 205 1810 2519"/>
<term id="2521" con="Node" args="2075 308 1880 2520"/>
<term id="2522" con="Node" args="1860 318 1862 2521"/>
<term id="2523" con="Node" args="1818 329 1821 2522"/>
<term id="2524" con="Node" args="2523 340 1897 2103"/>
<term id="2525" con="Table" args="2524 1692"/>
<term id="2526" con="Context" args="1 2516 1691 2525 2295"/>
<step id="596" rule="Tys_None" conclusion="2526 750 1698"/>
<step id="597" rule="Ty_Con" premises="596" conclusion="2526 866 2511"/>
<step id="598" rule="Ty_Con" premises="596" conclusion="2526 760 1728"/>
<term id="2527" con="Arrow" args="2511 1728"/>
<step id="599" rule="Ty_Arrow" premises="597 598" conclusion="2526 867 2527"/>
<term id="2528" con="Val" args="115 2527"/>
<term id="2529" con="Bind" args="859 2528 1708"/>
<step id="600" rule="Valdesc_None" conclusion="2526 889 2529 2529"/>
<step id="601" rule="Valdesc_More" premises="599 600" conclusion="2526 890 1708 2529"/>
<step id="602" rule="Spec_Val" premises="601" conclusion="2526 891 2529 2516"/>
<term id="2530" con="Node" args="1714 859 2528 1714"/>
<term id="2531" con="Node" args="1714 102 1726 2530"/>
<term id="2532" con="Node" args="1915 303 1917 2531"/>
<term id="2533" con="Node" args="2532 323 1821 2101"/>
<term id="2534" con="Node" args="2533 335 1940 1974"/>
<term id="2535" con="Node" args="2523 340 1897 2534"/>
<term id="2536" con="Table" args="2535 1692"/>
<term id="2537" con="Context" args="1 2516 1691 2536 2295"/>
<term id="2538" con="Bind" args="859 2528 2513"/>
<term id="2539" con="Unlinked"/>
<term id="2540" con="NoImages"/>
<term id="2541" con="Links" args="2539 2540 1696"/>
<step id="603" rule="Specs_None" conclusion="2490 2537 892 2538 2541 2538 2516"/>
<step id="604" rule="Specs_More" premises="602 603" conclusion="2490 2526 893 2513 2541 2538 2516"/>
<step id="605" rule="Specs_More" premises="595 604" conclusion="2490 2490 894 1708 2541 2538 2516"/>
<step id="606" rule="Sig_Specs" premises="605" conclusion="2490 895 2538 2516"/>
<term id="2542" con="NoFormal"/>
<term id="2543" con="Args" args="2511 2031 2031"/>
<term id="2544" con="Package" args="2082 2515"/>
<step id="607" rule="Pack" conclusion="1690 2542 2538 2516 2543 2544"/>
<step id="608" rule="Signature_Packed" premises="606 607" conclusion="2490 895 2544" witnesses="2543"/>
<step id="609" rule="Enrich_Same" conclusion="2509 2509"/>
<step id="610" rule="Enrich_Instance" premises="609" conclusion="2509 2084"/>
<step id="611" rule="Match" premises="610" conclusion="1690 2509 2544 2083"/>
<step id="612" rule="S_Transparent" premises="594 608 611" conclusion="2490 896 2084 1690" witnesses="2083"/>
<term id="2545" con="Bind" args="898 2085 1708"/>
<step id="613" rule="Strbind_None" conclusion="2490 822 2545 2545 1690"/>
<step id="614" rule="Strbind_More" premises="612 613" conclusion="2490 902 1708 2545 1690"/>
<step id="615" rule="Strdec_Structure" premises="614" conclusion="2490 903 2545 1690"/>
<step id="616" rule="Topdec_Strdec" premises="615" conclusion="2490 904 1708 2545 1690 1708"/>
<term id="2546" con="Context" args="1 1690 1691 2105 2295"/>
<term id="2547" con="Bind" args="481 1888 2359"/>
<term id="2548" con="Bind" args="502 1729 2547"/>
<term id="2549" con="Bind" args="523 1964 2548"/>
<term id="2550" con="Bind" args="552 1904 2549"/>
<term id="2551" con="Bind" args="608 2097 2550"/>
<term id="2552" con="Bind" args="627 1963 2551"/>
<term id="2553" con="Bind" args="648 1821 2552"/>
<term id="2554" con="Bind" args="825 2072 2553"/>
<term id="2555" con="Bind" args="898 2085 2554"/>
<step id="617" rule="Topdecs_None" conclusion="2546 914 1708 2555 2555 1690 1708"/>
<step id="618" rule="Topdecs_More" premises="616 617" conclusion="2490 925 1708 2554 2555 1690 1708"/>
<step id="619" rule="Topdecs_More" premises="555 618" conclusion="2470 926 1708 2553 2555 1690 1708"/>
<step id="620" rule="Topdecs_More" premises="390 619" conclusion="2445 927 1708 2552 2555 1690 1708"/>
<step id="621" rule="Topdecs_More" premises="382 620" conclusion="2437 928 1708 2551 2555 1690 1708"/>
<step id="622" rule="Topdecs_More" premises="374 621" conclusion="2425 929 1708 2550 2555 1690 1708"/>
<step id="623" rule="Topdecs_More" premises="342 622" conclusion="2406 930 1708 2549 2555 1690 1708"/>
<step id="624" rule="Topdecs_More" premises="327 623" conclusion="2393 931 1708 2548 2555 1690 1708"/>
<step id="625" rule="Topdecs_More" premises="320 624" conclusion="2387 932 1708 2547 2555 1690 1708"/>
<step id="626" rule="Topdecs_More" premises="313 625" conclusion="2380 933 1708 2359 2555 1690 1708"/>
<step id="627" rule="Topdecs_More" premises="306 626" conclusion="2296 934 1708 1708 2555 1690 1708"/>
<term id="2556" con="Opened" args="2555 1708"/>
<term id="2557" con="Basis" args="2555"/>
<term id="2558" con="Bind" args="938 2557 1708"/>
<step id="628" rule="Topdec_Define" premises="627" conclusion="2296 936 1708 2556 1690 2558"/>
<term id="2559" con="Context" args="1 1690 1691 2106 2295"/>
<step id="629" rule="Topdecs_None" conclusion="2559 914 2558 2556 2556 1690 2558"/>
<step id="630" rule="Topdecs_More" premises="628 629" conclusion="2296 942 1708 1708 2556 1690 2558"/>
<step id="631" rule="Topdec_Import" conclusion="2296 943 2558 2556 1690 2558"/>
<step id="632" rule="Topdec_Import" conclusion="2296 943 2558 2556 1690 2558"/>
<term id="2560" con="Con" args="2057 1698"/>
<term id="2561" con="Type" args="1 2560 1708"/>
<term id="2562" con="Bind" args="1006 2561 1708"/>
<term id="2563" con="Slots" args="2058 1986 1986"/>
<term id="2564" con="Stamps" args="1690 700 2563 1690"/>
<step id="633" rule="Spec_Type" conclusion="2559 949 2562 2564" witnesses="700"/>
<term id="2565" con="Node" args="1714 1006 2561 1714"/>
<term id="2566" con="Table" args="2565 2106"/>
<term id="2567" con="Context" args="1 2564 1691 2566 2295"/>
<term id="2568" con="Con" args="2059 1698"/>
<term id="2569" con="Type" args="1 2568 1708"/>
<term id="2570" con="Bind" args="1005 2569 1708"/>
<term id="2571" con="Stamps" args="1690 840 2061 1690"/>
<term id="2572" con="Stamps" args="2571 700 2563 1690"/>
<step id="634" rule="Spec_Type" conclusion="2567 953 2570 2572" witnesses="840"/>
<term id="2573" con="Node" args="1714 1005 2569 1714"/>
<term id="2574" con="Node" args="1714 1006 2561 2573"/>
<term id="2575" con="Table" args="2574 2106"/>
<term id="2576" con="Context" args="1 2572 1691 2575 2295"/>
<step id="635" rule="Tys_None" conclusion="2576 750 1698"/>
<step id="636" rule="Ty_Con" premises="635" conclusion="2576 866 1720"/>
<step id="637" rule="Type_Function" premises="636" conclusion="2576 473 866 1720"/>
<term id="2577" con="Bind" args="1004 1888 1708"/>
<step id="638" rule="Typbind_None" conclusion="2576 478 2577 2577"/>
<step id="639" rule="Typbind_More" premises="637 638" conclusion="2576 1059 1708 2577"/>
<step id="640" rule="Spec_Abbreviation" premises="639" conclusion="2576 956 2577 2572"/>
<term id="2578" con="Node" args="2160 1006 2561 2573"/>
<term id="2579" con="Table" args="2578 2106"/>
<term id="2580" con="Context" args="1 2572 1691 2579 2295"/>
<step id="641" rule="Tys_None" conclusion="2580 750 1698"/>
<step id="642" rule="Ty_Con" premises="641" conclusion="2580 760 1728"/>
<step id="643" rule="Type_Function" premises="642" conclusion="2580 473 760 1728"/>
<term id="2581" con="Bind" args="1003 1729 1708"/>
<step id="644" rule="Typbind_None" conclusion="2580 478 2581 2581"/>
<step id="645" rule="Typbind_More" premises="643 644" conclusion="2580 1062 1708 2581"/>
<step id="646" rule="Spec_Abbreviation" premises="645" conclusion="2580 959 2581 2572"/>
<term id="2582" con="Node" args="2203 1004 1888 1714"/>
<term id="2583" con="Node" args="2582 1006 2561 2573"/>
<term id="2584" con="Table" args="2583 2106"/>
<term id="2585" con="Context" args="1 2572 1691 2584 2295"/>
<step id="647" rule="Tys_None" conclusion="2585 750 1698"/>
<step id="648" rule="Ty_Con" premises="647" conclusion="2585 962 2568"/>
<term id="2586" con="Val" args="115 2568"/>
<term id="2587" con="Bind" args="1002 2586 1708"/>
<step id="649" rule="Valdesc_None" conclusion="2585 889 2587 2587"/>
<step id="650" rule="Valdesc_More" premises="648 649" conclusion="2585 964 1708 2587"/>
<step id="651" rule="Spec_Val" premises="650" conclusion="2585 965 2587 2572"/>
<term id="2588" con="Node" args="1714 1002 2586 1714"/>
<term id="2589" con="Node" args="1714 1005 2569 2588"/>
<term id="2590" con="Node" args="2582 1006 2561 2589"/>
<term id="2591" con="Table" args="2590 2106"/>
<term id="2592" con="Context" args="1 2572 1691 2591 2295"/>
<step id="652" rule="Tys_None" conclusion="2592 750 1698"/>
<step id="653" rule="Ty_Con" premises="652" conclusion="2592 968 2560"/>
<step id="654" rule="Ty_Con" premises="652" conclusion="2592 962 2568"/>
<step id="655" rule="Tyrow_None" conclusion="2592 755 1734"/>
<term id="2593" con="Row" args="581 2568 1734"/>
<step id="656" rule="Tyrow_More" premises="654 655" conclusion="2592 971 2593"/>
<term id="2594" con="Row" args="577 2560 2593"/>
<step id="657" rule="Tyrow_More" premises="653 656" conclusion="2592 972 2594"/>
<term id="2595" con="Record" args="2594"/>
<step id="658" rule="Ty_Record" premises="657" conclusion="2592 973 2595"/>
<term id="2596" con="Arrow" args="2595 2568"/>
<step id="659" rule="Ty_Arrow" premises="658 654" conclusion="2592 974 2596"/>
<term id="2597" con="Val" args="115 2596"/>
<term id="2598" con="Bind" args="1001 2597 1708"/>
<step id="660" rule="Valdesc_None" conclusion="2592 889 2598 2598"/>
<step id="661" rule="Valdesc_More" premises="659 660" conclusion="2592 976 1708 2598"/>
<step id="662" rule="Spec_Val" premises="661" conclusion="2592 977 2598 2572"/>
<term id="2599" con="Node" args="1714 1001 2597 1714"/>
<term id="2600" con="Node" args="2599 1003 1729 1714"/>
<term id="2601" con="Node" args="2600 1004 1888 1714"/>
<term id="2602" con="Node" args="2601 1006 2561 2589"/>
<term id="2603" con="Table" args="2602 2106"/>
<term id="2604" con="Context" args="1 2572 1691 2603 2295"/>
<step id="663" rule="Tys_None" conclusion="2604 750 1698"/>
<step id="664" rule="Ty_Con" premises="663" conclusion="2604 962 2568"/>
<step id="665" rule="Ty_Con" premises="663" conclusion="2604 979 1720"/>
<term id="2605" con="Arrow" args="2568 1720"/>
<step id="666" rule="Ty_Arrow" premises="664 665" conclusion="2604 980 2605"/>
<term id="2606" con="Val" args="115 2605"/>
<term id="2607" con="Bind" args="997 2606 1708"/>
<step id="667" rule="Valdesc_None" conclusion="2604 889 2607 2607"/>
<step id="668" rule="Valdesc_More" premises="666 667" conclusion="2604 982 1708 2607"/>
<step id="669" rule="Spec_Val" premises="668" conclusion="2604 983 2607 2572"/>
<term id="2608" con="Node" args="1714 997 2606 1714"/>
<term id="2609" con="Node" args="2600 1004 1888 2608"/>
<term id="2610" con="Node" args="2609 1006 2561 2589"/>
<term id="2611" con="Table" args="2610 2106"/>
<term id="2612" con="Context" args="1 2572 1691 2611 2295"/>
<term id="2613" con="Bind" args="1005 2569 2562"/>
<term id="2614" con="Bind" args="1004 1888 2613"/>
<term id="2615" con="Bind" args="1003 1729 2614"/>
<term id="2616" con="Bind" args="1002 2586 2615"/>
<term id="2617" con="Bind" args="1001 2597 2616"/>
<term id="2618" con="Bind" args="997 2606 2617"/>
<step id="670" rule="Specs_None" conclusion="2559 2612 892 2618 2541 2618 2572"/>
<step id="671" rule="Specs_More" premises="669 670" conclusion="2559 2604 984 2617 2541 2618 2572"/>
<step id="672" rule="Specs_More" premises="662 671" conclusion="2559 2592 985 2616 2541 2618 2572"/>
<step id="673" rule="Specs_More" premises="651 672" conclusion="2559 2585 986 2615 2541 2618 2572"/>
<step id="674" rule="Specs_More" premises="646 673" conclusion="2559 2580 987 2614 2541 2618 2572"/>
<step id="675" rule="Specs_More" premises="640 674" conclusion="2559 2576 988 2613 2541 2618 2572"/>
<step id="676" rule="Specs_More" premises="634 675" conclusion="2559 2567 989 2562 2541 2618 2572"/>
<step id="677" rule="Specs_More" premises="633 676" conclusion="2559 2559 990 1708 2541 2618 2572"/>
<step id="678" rule="Sig_Specs" premises="677" conclusion="2559 991 2618 2572"/>
<term id="2619" con="Args" args="2568 2031 2031"/>
<term id="2620" con="Args" args="2560 2619 2031"/>
<step id="679" rule="Pack" conclusion="1690 2542 2618 2572 2620 2063"/>
<step id="680" rule="Signature_Packed" premises="678 679" conclusion="2559 991 2063" witnesses="2620"/>
<term id="2621" con="Bind" args="996 2064 1708"/>
<step id="681" rule="Sigbind_None" conclusion="2559 992 2621 2621"/>
<step id="682" rule="Sigbind_More" premises="680 681" conclusion="2559 993 1708 2621"/>
<step id="683" rule="Topdec_Signature" premises="682" conclusion="2559 994 2558 2621 1690 2558"/>
<term id="2622" con="Node" args="1714 996 2064 1714"/>
<term id="2623" con="Table" args="2622 2106"/>
<term id="2624" con="Context" args="1 1690 1691 2623 2295"/>
<step id="684" rule="Topdecs_None" conclusion="2624 914 2558 2621 2621 1690 2558"/>
<step id="685" rule="Topdecs_More" premises="683 684" conclusion="2559 1024 2558 1708 2621 1690 2558"/>
<step id="686" rule="Topdec_Source" premises="685" conclusion="2559 1025 2558 2621 1690 2558"/>
<term id="2625" con="Con" args="2041 1698"/>
<term id="2626" con="Type" args="1 2625 1708"/>
<term id="2627" con="Bind" args="1122 2626 1708"/>
<term id="2628" con="Stamps" args="1690 1170 2043 1690"/>
<step id="687" rule="Spec_Type" conclusion="2624 1031 2627 2628" witnesses="1170"/>
<term id="2629" con="Node" args="1714 1122 2626 1714"/>
<term id="2630" con="Node" args="2629 996 2064 1714"/>
<term id="2631" con="Table" args="2630 2106"/>
<term id="2632" con="Context" args="1 2628 1691 2631 2295"/>
<step id="688" rule="Specs_None" conclusion="2624 2632 892 2627 2541 2627 2628"/>
<step id="689" rule="Specs_More" premises="687 688" conclusion="2624 2624 1032 1708 2541 2627 2628"/>
<step id="690" rule="Sig_Specs" premises="689" conclusion="2624 1033 2627 2628"/>
<term id="2633" con="Args" args="2625 2031 2031"/>
<step id="691" rule="Pack" conclusion="1690 2542 2627 2628 2633 2044"/>
<step id="692" rule="Signature_Packed" premises="690 691" conclusion="2624 1033 2044" witnesses="2633"/>
<term id="2634" con="Stamps" args="1690 1701 2043 1690"/>
<step id="693" rule="Unpack" conclusion="1690 2044 1701 2173 2634"/>
<term id="2635" con="Table" args="1714 2177"/>
<term id="2636" con="Context" args="1 2634 1691 2635 2295"/>
<term id="2637" con="Opened" args="2173 1708"/>
<step id="694" rule="Open_None" conclusion="2636 1035 2637 2637"/>
<step id="695" rule="Open_More" premises="694" conclusion="2636 1036 1708 2637"/>
<step id="696" rule="D_Open" premises="695" conclusion="2636 1037 2637 2634"/>
<term id="2638" con="Context" args="1 2634 1691 2177 2295"/>
<step id="697" rule="Strdec_Core" premises="696" conclusion="2638 1038 2637 2634"/>
<term id="2639" con="Context" args="1 2634 1691 2178 2295"/>
<step id="698" rule="Strdecs_None" conclusion="2639 816 2637 2637 2634"/>
<step id="699" rule="Strdecs_More" premises="697 698" conclusion="2638 1039 1708 2637 2634"/>
<term id="2640" con="Table" args="1714 2178"/>
<term id="2641" con="Context" args="1 2634 1691 2640 2295"/>
<step id="700" rule="Tys_None" conclusion="2641 750 1698"/>
<step id="701" rule="Ty_Con" premises="700" conclusion="2641 1041 1703"/>
<step id="702" rule="Type_Function" premises="701" conclusion="2641 473 1041 1703"/>
<term id="2642" con="Bind" args="1006 2162 1708"/>
<step id="703" rule="Typbind_None" conclusion="2641 478 2642 2642"/>
<step id="704" rule="Typbind_More" premises="702 703" conclusion="2641 1043 1708 2642"/>
<step id="705" rule="D_Type" premises="704" conclusion="2641 1044 2642 2634"/>
<step id="706" rule="Strdec_Core" premises="705" conclusion="2639 1045 2642 2634"/>
<term id="2643" con="Stamps" args="1690 1695 2274 1690"/>
<term id="2644" con="Stamps" args="1690 1701 2043 2643"/>
<term id="2645" con="Type" args="1 1699 1708"/>
<term id="2646" con="Node" args="1714 1005 2645 1714"/>
<term id="2647" con="Node" args="1714 1006 2162 1714"/>
<term id="2648" con="Table" args="2647 2178"/>
<term id="2649" con="Table" args="2646 2648"/>
<term id="2650" con="Context" args="1 2644 1691 2649 2295"/>
<step id="707" rule="Typbind_None" conclusion="2650 478 1708 1708"/>
<step id="708" rule="Tys_None" conclusion="2650 750 1698"/>
<step id="709" rule="Ty_Con" premises="708" conclusion="2650 968 1703"/>
<step id="710" rule="Tys_More" premises="709 708" conclusion="2650 1047 1704"/>
<step id="711" rule="Ty_Con" premises="710" conclusion="2650 1049 1705"/>
<step id="712" rule="Argument_Of" premises="711" conclusion="2650 1050 1699 1706"/>
<step id="713" rule="Conbind_None" conclusion="2650 1052 19 1699 1709 1709"/>
<step id="714" rule="Conbind_More" premises="712 713" conclusion="2650 1053 19 1699 1708 1709"/>
<term id="2651" con="equalities_nil"/>
<step id="715" rule="Datbind_None" conclusion="2650 1055 2651 1695 570 1711 1711"/>
<term id="2652" con="equalities_cons" args="1696 2651"/>
<step id="716" rule="Datbind_More" premises="714 715" conclusion="2650 1056 2652 1695 1 1708 1711"/>
<term id="2653" con="Table" args="1714 2648"/>
<term id="2654" con="Context" args="1 2634 1691 2653 2295"/>
<step id="717" rule="Datbinds" premises="707 716" conclusion="2654 1056 478 2652 1695 1711 2644"/>
<step id="718" rule="D_Datatype" premises="717" conclusion="2654 1057 1711 2644" witnesses="2652 1695"/>
<term id="2655" con="Context" args="1 2634 1691 2648 2295"/>
<step id="719" rule="Strdec_Core" premises="718" conclusion="2655 1058 1711 2644"/>
<term id="2656" con="Node" args="1714 1198 1707 1714"/>
<term id="2657" con="Node" args="1714 1005 1710 1714"/>
<term id="2658" con="Node" args="2656 1006 2162 2657"/>
<term id="2659" con="Table" args="2658 2178"/>
<term id="2660" con="Table" args="1714 2659"/>
<term id="2661" con="Context" args="1 2644 1691 2660 2295"/>
<step id="720" rule="Tys_None" conclusion="2661 750 1698"/>
<step id="721" rule="Ty_Con" premises="720" conclusion="2661 866 1720"/>
<step id="722" rule="Type_Function" premises="721" conclusion="2661 473 866 1720"/>
<step id="723" rule="Typbind_None" conclusion="2661 478 2577 2577"/>
<step id="724" rule="Typbind_More" premises="722 723" conclusion="2661 1059 1708 2577"/>
<step id="725" rule="D_Type" premises="724" conclusion="2661 1060 2577 2644"/>
<term id="2662" con="Context" args="1 2644 1691 2659 2295"/>
<step id="726" rule="Strdec_Core" premises="725" conclusion="2662 1061 2577 2644"/>
<term id="2663" con="Node" args="1714 1198 1707 2160"/>
<term id="2664" con="Node" args="2663 1006 2162 2657"/>
<term id="2665" con="Table" args="2664 2178"/>
<term id="2666" con="Table" args="1714 2665"/>
<term id="2667" con="Context" args="1 2644 1691 2666 2295"/>
<step id="727" rule="Tys_None" conclusion="2667 750 1698"/>
<step id="728" rule="Ty_Con" premises="727" conclusion="2667 760 1728"/>
<step id="729" rule="Type_Function" premises="728" conclusion="2667 473 760 1728"/>
<step id="730" rule="Typbind_None" conclusion="2667 478 2581 2581"/>
<step id="731" rule="Typbind_More" premises="729 730" conclusion="2667 1062 1708 2581"/>
<step id="732" rule="D_Type" premises="731" conclusion="2667 1063 2581 2644"/>
<term id="2668" con="Context" args="1 2644 1691 2665 2295"/>
<step id="733" rule="Strdec_Core" premises="732" conclusion="2668 1064 2581 2644"/>
<term id="2669" con="Node" args="2204 1006 2162 2657"/>
<term id="2670" con="Table" args="2669 2178"/>
<term id="2671" con="Table" args="1714 2670"/>
<term id="2672" con="Context" args="570 2644 1691 2671 2295"/>
<step id="734" rule="E_Id" conclusion="2672 1068 1706" witnesses="2031"/>
<step id="735" rule="E_Id" conclusion="2672 1069 1705" witnesses="2169"/>
<step id="736" rule="E_App" premises="734 735" conclusion="2672 1070 1699"/>
<term id="2673" con="Assumed" args="960 1699 1691"/>
<step id="737" rule="P_Var" conclusion="2672 1066 1699 1691 2673"/>
<term id="2674" con="Bind" args="1002 2163 1708"/>
<step id="738" rule="Valbind_None" conclusion="2672 534 2674 2674"/>
<step id="739" rule="Valbind_More" premises="736 737 738" conclusion="2672 1071 1708 2674"/>
<step id="740" rule="Rec_None" conclusion="2672 534 1691"/>
<term id="2675" con="Context" args="1 2644 1691 2671 2295"/>
<step id="741" rule="D_Val" premises="739 740" conclusion="2675 1072 2674 2644"/>
<term id="2676" con="Context" args="1 2644 1691 2670 2295"/>
<step id="742" rule="Strdec_Core" premises="741" conclusion="2676 1073 2674 2644"/>
<term id="2677" con="Context" args="570 2644 1691 2244 2295"/>
<step id="743" rule="Valbind_None" conclusion="2677 534 1708 1708"/>
<term id="2678" con="Assumed" args="966 2156 1691"/>
<step id="744" rule="Rec_Var" conclusion="2677 1075 2156 1691 2678"/>
<step id="745" rule="Heads_None" conclusion="2677 534 1698 2678 2678"/>
<term id="2679" con="Tys" args="2156 1698"/>
<step id="746" rule="Heads_More" premises="744 745" conclusion="2677 1091 2679 1691 2678"/>
<term id="2680" con="Context" args="570 2644 1691 2207 2295"/>
<term id="2681" con="Assumed" args="542 1703 1691"/>
<step id="747" rule="P_Var" conclusion="2680 544 1703 1691 2681"/>
<term id="2682" con="Assumed" args="582 1705 2681"/>
<step id="748" rule="P_Var" conclusion="2680 584 1705 2681 2682"/>
<step id="749" rule="P_Con" premises="748" conclusion="2680 1078 1699 2681 2682"/>
<step id="750" rule="Patrow_None" conclusion="2680 586 1734 2682 2682 1734"/>
<step id="751" rule="Patrow_More" premises="749 750" conclusion="2680 1080 2153 2681 2682 1734"/>
<step id="752" rule="Patrow_More" premises="747 751" conclusion="2680 1081 2154 1691 2682 1734"/>
<step id="753" rule="P_Record" premises="752" conclusion="2680 1082 2155 1691 2682"/>
<term id="2683" con="Val" args="115 1703"/>
<term id="2684" con="Node" args="1714 1431 2683 1714"/>
<term id="2685" con="Val" args="115 1705"/>
<term id="2686" con="Node" args="1714 1429 2685 1714"/>
<term id="2687" con="Node" args="2684 1001 2157 2686"/>
<term id="2688" con="Table" args="2687 2206"/>
<term id="2689" con="Context" args="570 2644 1691 2688 2295"/>
<step id="754" rule="E_Id" conclusion="2689 1068 1706" witnesses="2031"/>
<term id="2690" con="Row" args="581 1705 1734"/>
<term id="2691" con="Row" args="577 1703 2690"/>
<term id="2692" con="Record" args="2691"/>
<term id="2693" con="Arrow" args="2692 1705"/>
<step id="755" rule="E_Id" conclusion="2689 1083 2693" witnesses="2169"/>
<step id="756" rule="E_Id" conclusion="2689 546 1703" witnesses="2031"/>
<step id="757" rule="E_Id" conclusion="2689 596 1705" witnesses="2031"/>
<step id="758" rule="Exprow_None" conclusion="2689 598 1734"/>
<step id="759" rule="Exprow_More" premises="757 758" conclusion="2689 1084 2690"/>
<step id="760" rule="Exprow_More" premises="756 759" conclusion="2689 1085 2691"/>
<step id="761" rule="E_Record" premises="760" conclusion="2689 1086 2692"/>
<step id="762" rule="E_App" premises="755 761" conclusion="2689 1087 1705"/>
<step id="763" rule="E_App" premises="754 762" conclusion="2689 1088 1699"/>
<step id="764" rule="Arms_Last" premises="753 763" conclusion="2680 1089 2155 1699"/>
<step id="765" rule="E_Fn" premises="764" conclusion="2680 1090 2156" witnesses="2155"/>
<step id="766" rule="Bodies_None" conclusion="2680 534 1698"/>
<step id="767" rule="Bodies_More" premises="765 766" conclusion="2680 1091 2679"/>
<step id="768" rule="Rec" premises="746 767" conclusion="2677 1091 2678" witnesses="2679"/>
<term id="2694" con="Context" args="1 2644 1691 2244 2295"/>
<term id="2695" con="Bind" args="1001 2157 1708"/>
<step id="769" rule="D_Val" premises="743 768" conclusion="2694 1092 2695 2644"/>
<term id="2696" con="Context" args="1 2644 1691 2206 2295"/>
<step id="770" rule="Strdec_Core" premises="769" conclusion="2696 1093 2695 2644"/>
<term id="2697" con="Context" args="570 2644 1691 2180 2295"/>
<step id="771" rule="Valbind_None" conclusion="2697 534 1708 1708"/>
<term id="2698" con="Assumed" args="954 2183 1691"/>
<step id="772" rule="Rec_Var" conclusion="2697 1094 2183 1691 2698"/>
<step id="773" rule="Heads_None" conclusion="2697 534 1698 2698 2698"/>
<term id="2699" con="Tys" args="2183 1698"/>
<step id="774" rule="Heads_More" premises="772 773" conclusion="2697 1098 2699 1691 2698"/>
<term id="2700" con="Context" args="570 2644 1691 2186 2295"/>
<term id="2701" con="Assumed" args="582 1705 1691"/>
<step id="775" rule="P_Var" conclusion="2700 584 1705 1691 2701"/>
<step id="776" rule="P_Con" premises="775" conclusion="2700 1078 1699 1691 2701"/>
<term id="2702" con="Node" args="1714 997 2184 2686"/>
<term id="2703" con="Table" args="2702 2179"/>
<term id="2704" con="Context" args="570 2644 1691 2703 2295"/>
<term id="2705" con="Arrow" args="1705 1720"/>
<step id="777" rule="E_Id" conclusion="2704 595 2705" witnesses="2169"/>
<step id="778" rule="E_Id" conclusion="2704 596 1705" witnesses="2031"/>
<step id="779" rule="E_App" premises="777 778" conclusion="2704 597 1720"/>
<step id="780" rule="Arms_Last" premises="776 779" conclusion="2700 1096 1699 1720"/>
<step id="781" rule="E_Fn" premises="780" conclusion="2700 1097 2183" witnesses="1699"/>
<step id="782" rule="Bodies_None" conclusion="2700 534 1698"/>
<step id="783" rule="Bodies_More" premises="781 782" conclusion="2700 1098 2699"/>
<step id="784" rule="Rec" premises="774 783" conclusion="2697 1098 2698" witnesses="2699"/>
<term id="2706" con="Context" args="1 2644 1691 2180 2295"/>
<term id="2707" con="Bind" args="997 2184 1708"/>
<step id="785" rule="D_Val" premises="771 784" conclusion="2706 1099 2707 2644"/>
<term id="2708" con="Context" args="1 2644 1691 2179 2295"/>
<step id="786" rule="Strdec_Core" premises="785" conclusion="2708 1100 2707 2644"/>
<term id="2709" con="Node" args="2185 1004 1888 1714"/>
<term id="2710" con="Node" args="2159 1198 1707 2709"/>
<term id="2711" con="Node" args="2710 1006 2162 2165"/>
<term id="2712" con="Table" args="2711 2178"/>
<term id="2713" con="Context" args="1 2644 1691 2712 2295"/>
<term id="2714" con="Bind" args="1198 1707 2642"/>
<term id="2715" con="Bind" args="1005 1710 2714"/>
<term id="2716" con="Bind" args="1004 1888 2715"/>
<term id="2717" con="Bind" args="1003 1729 2716"/>
<term id="2718" con="Bind" args="1002 2163 2717"/>
<term id="2719" con="Bind" args="1001 2157 2718"/>
<term id="2720" con="Bind" args="997 2184 2719"/>
<step id="787" rule="Strdecs_None" conclusion="2713 816 2720 2720 2644"/>
<step id="788" rule="Strdecs_More" premises="786 787" conclusion="2708 1101 2719 2720 2644"/>
<step id="789" rule="Strdecs_More" premises="770 788" conclusion="2696 1102 2718 2720 2644"/>
<step id="790" rule="Strdecs_More" premises="742 789" conclusion="2676 1103 2717 2720 2644"/>
<step id="791" rule="Strdecs_More" premises="733 790" conclusion="2668 1104 2716 2720 2644"/>
<step id="792" rule="Strdecs_More" premises="726 791" conclusion="2662 1105 2715 2720 2644"/>
<step id="793" rule="Strdecs_More" premises="719 792" conclusion="2655 1106 2642 2720 2644"/>
<step id="794" rule="Strdecs_More" premises="706 793" conclusion="2639 1107 1708 2720 2644"/>
<step id="795" rule="S_Struct" premises="794" conclusion="2639 1108 2720 2644"/>
<term id="2721" con="Context" args="1 2644 1691 2178 2295"/>
<term id="2722" con="Declared" args="496 1 1 1696 946"/>
<term id="2723" con="Con" args="2722 1698"/>
<term id="2724" con="Declared" args="496 570 1 1696 950"/>
<term id="2725" con="Con" args="2724 1698"/>
<term id="2726" con="Args" args="2725 2031 2031"/>
<term id="2727" con="Args" args="2723 2726 2031"/>
<term id="2728" con="Instance" args="2028 2727"/>
<term id="2729" con="Stamps" args="1690 496 2062 1690"/>
<term id="2730" con="Stamps" args="2729 1701 2043 2643"/>
<step id="796" rule="Sig_Id" conclusion="2721 1109 2728 2730" witnesses="496"/>
<step id="797" rule="Tys_None" conclusion="2721 750 1698"/>
<step id="798" rule="Ty_Con" premises="797" conclusion="2721 1041 1703"/>
<step id="799" rule="Type_Function" premises="798" conclusion="2721 473 1041 1703"/>
<term id="2731" con="Link" args="2722 1703 2539"/>
<term id="2732" con="Images" args="2540 2722 1703 2540"/>
<term id="2733" con="Links" args="2731 2732 1696"/>
<step id="800" rule="Where_None" conclusion="2721 1111 2728 2733 2733"/>
<step id="801" rule="Where_Type" premises="799 800" conclusion="2721 1112 2728 2541 2733"/>
<term id="2734" con="Args" args="1703 2726 2031"/>
<term id="2735" con="Instance" args="2028 2734"/>
<step id="802" rule="Sig_Where" premises="796 801" conclusion="2721 1113 2735 2730"/>
<term id="2736" con="Fixed" args="1703"/>
<term id="2737" con="Flexible" args="2724"/>
<term id="2738" con="Slots" args="2737 1986 1986"/>
<term id="2739" con="Slots" args="2736 2738 1986"/>
<term id="2740" con="Package" args="2047 2739"/>
<step id="803" rule="Pack" conclusion="2644 2542 2735 2730 2734 2740"/>
<step id="804" rule="Signature_Packed" premises="802 803" conclusion="2721 1113 2740" witnesses="2734"/>
<step id="805" rule="Enrich_None" conclusion="2720 1708"/>
<step id="806" rule="Enrich_Type" premises="805" conclusion="2720 2642"/>
<term id="2741" con="Bind" args="1005 2645 2642"/>
<step id="807" rule="Enrich_Type" premises="806" conclusion="2720 2741"/>
<term id="2742" con="Bind" args="1004 1888 2741"/>
<step id="808" rule="Enrich_Type" premises="807" conclusion="2720 2742"/>
<term id="2743" con="Bind" args="1003 1729 2742"/>
<step id="809" rule="Enrich_Type" premises="808" conclusion="2720 2743"/>
<term id="2744" con="Bind" args="1002 2163 2743"/>
<step id="810" rule="Enrich_Value" premises="809" conclusion="2720 2744"/>
<term id="2745" con="Bind" args="1001 2157 2744"/>
<step id="811" rule="Enrich_Value" premises="810" conclusion="2720 2745"/>
<term id="2746" con="Bind" args="997 2184 2745"/>
<step id="812" rule="Enrich_Value" premises="811" conclusion="2720 2746"/>
<term id="2747" con="Instance" args="2028 2218"/>
<step id="813" rule="Enrich_Instance" premises="812" conclusion="2720 2747"/>
<step id="814" rule="Match" premises="813" conclusion="2644 2720 2740 2218"/>
<term id="2748" con="Con" args="2050 1698"/>
<term id="2749" con="Args" args="2748 2031 2031"/>
<term id="2750" con="Args" args="1703 2749 2031"/>
<term id="2751" con="Instance" args="2028 2750"/>
<term id="2752" con="Stamps" args="1690 2049 2739 1690"/>
<term id="2753" con="Stamps" args="2752 1695 2274 1690"/>
<term id="2754" con="Stamps" args="1690 1701 2043 2753"/>
<step id="815" rule="Unpack" conclusion="2644 2740 2049 2751 2754"/>
<step id="816" rule="S_Opaque" premises="795 804 814 815" conclusion="2639 1114 2751 2754" witnesses="2218 2049"/>
<step id="817" rule="S_Let" premises="699 816" conclusion="2638 1115 2751 2754"/>
<term id="2755" con="FormalStamp" args="1701"/>
<step id="818" rule="Pack" conclusion="1690 2755 2751 2754 2750 2054"/>
<term id="2756" con="Bind" args="1121 2055 1708"/>
<step id="819" rule="Funbind_None" conclusion="2624 1117 2756 2756"/>
<step id="820" rule="Funbind_More" premises="692 693 817 818 819" conclusion="2624 1118 1708 2756" witnesses="1701 2750"/>
<step id="821" rule="Topdec_Functor" premises="820" conclusion="2624 1119 2558 2756 1690 2558"/>
<term id="2757" con="Context" args="1 1690 1691 2107 2295"/>
<step id="822" rule="Topdecs_None" conclusion="2757 914 2558 2756 2756 1690 2558"/>
<step id="823" rule="Topdecs_More" premises="821 822" conclusion="2624 1136 2558 1708 2756 1690 2558"/>
<step id="824" rule="Topdec_Source" premises="823" conclusion="2624 1137 2558 2756 1690 2558"/>
<term id="2758" con="Bind" args="996 2064 2556"/>
<term id="2759" con="Bind" args="1121 2055 2758"/>
<step id="825" rule="Topdecs_None" conclusion="2757 914 2558 2759 2759 1690 2558"/>
<step id="826" rule="Topdecs_More" premises="824 825" conclusion="2624 1141 2558 2758 2759 1690 2558"/>
<step id="827" rule="Topdecs_More" premises="686 826" conclusion="2559 1142 2558 2556 2759 1690 2558"/>
<step id="828" rule="Topdecs_More" premises="632 827" conclusion="2296 1143 2558 1708 2759 1690 2558"/>
<term id="2760" con="Opened" args="2759 1708"/>
<term id="2761" con="Basis" args="2759"/>
<term id="2762" con="Bind" args="1146 2761 2558"/>
<step id="829" rule="Topdec_Define" premises="828" conclusion="2559 1145 2558 2760 1690 2762"/>
<term id="2763" con="Table" args="1714 2108"/>
<term id="2764" con="Context" args="1 1690 1691 2763 2295"/>
<step id="830" rule="Tys_None" conclusion="2764 750 1698"/>
<step id="831" rule="Ty_Con" premises="830" conclusion="2764 760 1728"/>
<step id="832" rule="Type_Function" premises="831" conclusion="2764 473 760 1728"/>
<term id="2765" con="Bind" args="1122 1729 1708"/>
<step id="833" rule="Typbind_None" conclusion="2764 478 2765 2765"/>
<step id="834" rule="Typbind_More" premises="832 833" conclusion="2764 1153 1708 2765"/>
<step id="835" rule="D_Type" premises="834" conclusion="2764 1154 2765 1690"/>
<term id="2766" con="Context" args="1 1690 1691 2108 2295"/>
<step id="836" rule="Strdec_Core" premises="835" conclusion="2766 1156 2765 1690"/>
<term id="2767" con="Node" args="1714 1122 1729 1714"/>
<term id="2768" con="Table" args="2767 2108"/>
<term id="2769" con="Context" args="1 1690 1691 2768 2295"/>
<step id="837" rule="Strdecs_None" conclusion="2769 816 2765 2765 1690"/>
<step id="838" rule="Strdecs_More" premises="836 837" conclusion="2766 1165 1708 2765 1690"/>
<step id="839" rule="S_Struct" premises="838" conclusion="2766 1166 2765 1690"/>
<step id="840" rule="Enrich_Same" conclusion="2765 2765"/>
<term id="2770" con="Instance" args="2040 2247"/>
<step id="841" rule="Enrich_Instance" premises="840" conclusion="2765 2770"/>
<step id="842" rule="Match" premises="841" conclusion="1690 2765 2044 2247"/>
<term id="2771" con="Fixed" args="1728"/>
<term id="2772" con="Slots" args="2771 2052 1986"/>
<term id="2773" con="Package" args="2047 2772"/>
<term id="2774" con="Stamps" args="1690 847 2772 1690"/>
<step id="843" rule="Unpack" conclusion="1690 2773 847 2034 2774"/>
<step id="844" rule="S_Apply" premises="839 842 843" conclusion="2766 1267 2034 2774" witnesses="2247 847"/>
<term id="2775" con="Context" args="1 2774 1691 2108 2295"/>
<term id="2776" con="Bind" args="1269 2035 1708"/>
<step id="845" rule="Strbind_None" conclusion="2775 822 2776 2776 2774"/>
<step id="846" rule="Strbind_More" premises="844 845" conclusion="2766 1273 1708 2776 2774"/>
<step id="847" rule="Strdec_Structure" premises="846" conclusion="2766 1274 2776 2774"/>
<step id="848" rule="Topdec_Strdec" premises="847" conclusion="2766 1275 2762 2776 2774 2762"/>
<term id="2777" con="Stamps" args="1690 1982 1987 1690"/>
<term id="2778" con="Stamps" args="1690 847 2772 2777"/>
<term id="2779" con="Type" args="1 1992 1708"/>
<term id="2780" con="Node" args="1714 1295 2779 1714"/>
<term id="2781" con="Table" args="2780 2109"/>
<term id="2782" con="Context" args="1 2778 1691 2781 2295"/>
<step id="849" rule="Typbind_None" conclusion="2782 478 1708 1708"/>
<step id="850" rule="Tys_None" conclusion="2782 750 1698"/>
<step id="851" rule="Ty_Con" premises="850" conclusion="2782 866 1720"/>
<step id="852" rule="Tys_More" premises="851 850" conclusion="2782 1287 1999"/>
<step id="853" rule="Ty_Con" premises="852" conclusion="2782 1288 2000"/>
<step id="854" rule="Argument_Of" premises="853" conclusion="2782 1289 1992 2001"/>
<step id="855" rule="Conbind_None" conclusion="2782 1052 19 1992 2003 2003"/>
<step id="856" rule="Conbind_More" premises="854 855" conclusion="2782 1291 19 1992 1708 2003"/>
<step id="857" rule="Datbind_None" conclusion="2782 1055 2651 1982 570 2119 2119"/>
<term id="2783" con="equalities_cons" args="1983 2651"/>
<step id="858" rule="Datbind_More" premises="856 857" conclusion="2782 1293 2783 1982 1 1708 2119"/>
<term id="2784" con="Table" args="1714 2109"/>
<term id="2785" con="Context" args="1 2774 1691 2784 2295"/>
<step id="859" rule="Datbinds" premises="849 858" conclusion="2785 1293 478 2783 1982 2119 2778"/>
<term id="2786" con="Node" args="1714 1295 2004 1714"/>
<term id="2787" con="Node" args="1714 1296 2002 2786"/>
<term id="2788" con="Table" args="2787 2109"/>
<term id="2789" con="Context" args="570 2778 1691 2788 2295"/>
<step id="860" rule="E_Id" conclusion="2789 1311 2001" witnesses="2031"/>
<term id="2790" con="Arrow" args="1720 2000"/>
<step id="861" rule="E_Id" conclusion="2789 1313 2790" witnesses="2083"/>
<step id="862" rule="E_Const" conclusion="2789 575 1720"/>
<step id="863" rule="E_App" premises="861 862" conclusion="2789 1323 2000"/>
<step id="864" rule="E_App" premises="860 863" conclusion="2789 1326 1992"/>
<term id="2791" con="Assumed" args="1285 1992 1691"/>
<step id="865" rule="P_Var" conclusion="2789 1332 1992 1691 2791"/>
<term id="2792" con="Bind" args="1327 1993 1708"/>
<step id="866" rule="Valbind_None" conclusion="2789 534 2792 2792"/>
<step id="867" rule="Valbind_More" premises="864 865 866" conclusion="2789 1333 1708 2792"/>
<step id="868" rule="Rec_None" conclusion="2789 534 1691"/>
<term id="2793" con="Context" args="1 2778 1691 2788 2295"/>
<step id="869" rule="D_Val" premises="867 868" conclusion="2793 1334 2792 2778"/>
<term id="2794" con="Context" args="570 2778 1691 2270 2295"/>
<step id="870" rule="Valbind_None" conclusion="2794 534 1708 1708"/>
<term id="2795" con="Assumed" args="1336 1996 1691"/>
<step id="871" rule="Rec_Var" conclusion="2794 1338 1996 1691 2795"/>
<step id="872" rule="Heads_None" conclusion="2794 534 1698 2795 2795"/>
<term id="2796" con="Tys" args="1996 1698"/>
<step id="873" rule="Heads_More" premises="871 872" conclusion="2794 1381 2796 1691 2795"/>
<term id="2797" con="Context" args="570 2778 1691 2288 2295"/>
<term id="2798" con="Assumed" args="1340 1992 1691"/>
<step id="874" rule="P_Var" conclusion="2797 1342 1992 1691 2798"/>
<term id="2799" con="Context" args="570 2778 1691 2110 2295"/>
<term id="2800" con="Assumed" args="1344 1720 1691"/>
<step id="875" rule="P_Var" conclusion="2799 1346 1720 1691 2800"/>
<term id="2801" con="Node" args="1714 1586 2493 1714"/>
<term id="2802" con="Node" args="2801 1295 2004 2005"/>
<term id="2803" con="Node" args="1998 1296 2002 2802"/>
<term id="2804" con="Table" args="2803 2109"/>
<term id="2805" con="Context" args="570 2778 1691 2804 2295"/>
<step id="876" rule="E_Id" conclusion="2805 1347 1992" witnesses="2031"/>
<step id="877" rule="E_Id" conclusion="2805 1348 1720" witnesses="2031"/>
<step id="878" rule="Exprow_None" conclusion="2805 598 1734"/>
<step id="879" rule="Exprow_More" premises="877 878" conclusion="2805 1349 1763"/>
<term id="2806" con="Row" args="577 1992 1763"/>
<step id="880" rule="Exprow_More" premises="876 879" conclusion="2805 1350 2806"/>
<term id="2807" con="Record" args="2806"/>
<step id="881" rule="E_Record" premises="880" conclusion="2805 1351 2807"/>
<term id="2808" con="Assumed" args="1352 2000 1691"/>
<step id="882" rule="P_Var" conclusion="2805 1354 2000 1691 2808"/>
<step id="883" rule="P_Con" premises="882" conclusion="2805 1355 1992 1691 2808"/>
<term id="2809" con="Assumed" args="670 1720 2808"/>
<step id="884" rule="P_Var" conclusion="2805 672 1720 2808 2809"/>
<step id="885" rule="Patrow_None" conclusion="2805 586 1734 2809 2809 1734"/>
<step id="886" rule="Patrow_More" premises="884 885" conclusion="2805 1358 1763 2808 2809 1734"/>
<step id="887" rule="Patrow_More" premises="883 886" conclusion="2805 1359 2806 1691 2809 1734"/>
<step id="888" rule="P_Record" premises="887" conclusion="2805 1360 2807 1691 2809"/>
<term id="2810" con="Val" args="115 2000"/>
<term id="2811" con="Node" args="1714 1594 2810 2494"/>
<term id="2812" con="Node" args="1994 1383 1997 2811"/>
<term id="2813" con="Node" args="2812 1296 2002 2802"/>
<term id="2814" con="Table" args="2813 2109"/>
<term id="2815" con="Context" args="570 2778 1691 2814 2295"/>
<term id="2816" con="Row" args="577 2000 1763"/>
<term id="2817" con="Record" args="2816"/>
<term id="2818" con="Arrow" args="2817 1819"/>
<step id="889" rule="E_Id" conclusion="2815 1362 2818" witnesses="2083"/>
<step id="890" rule="E_Id" conclusion="2815 1363 2000" witnesses="2031"/>
<step id="891" rule="E_Id" conclusion="2815 592 2422" witnesses="2083"/>
<term id="2819" con="Arrow" args="2000 1720"/>
<step id="892" rule="E_Id" conclusion="2815 1364 2819" witnesses="2083"/>
<step id="893" rule="E_Id" conclusion="2815 1363 2000" witnesses="2031"/>
<step id="894" rule="E_App" premises="892 893" conclusion="2815 1365 1720"/>
<step id="895" rule="E_Id" conclusion="2815 683 1720" witnesses="2031"/>
<step id="896" rule="Exprow_None" conclusion="2815 598 1734"/>
<step id="897" rule="Exprow_More" premises="895 896" conclusion="2815 696 1763"/>
<step id="898" rule="Exprow_More" premises="894 897" conclusion="2815 1366 2420"/>
<step id="899" rule="E_Record" premises="898" conclusion="2815 1367 2421"/>
<step id="900" rule="E_App" premises="891 899" conclusion="2815 1368 1720"/>
<step id="901" rule="Exprow_None" conclusion="2815 598 1734"/>
<step id="902" rule="Exprow_More" premises="900 901" conclusion="2815 1369 1763"/>
<step id="903" rule="Exprow_More" premises="890 902" conclusion="2815 1370 2816"/>
<step id="904" rule="E_Record" premises="903" conclusion="2815 1371 2817"/>
<step id="905" rule="E_App" premises="889 904" conclusion="2815 1372 1819"/>
<step id="906" rule="P_Wild" conclusion="2815 578 1819 1691 1691"/>
<step id="907" rule="E_Id" conclusion="2815 1364 2819" witnesses="2083"/>
<step id="908" rule="E_Id" conclusion="2815 1363 2000" witnesses="2031"/>
<step id="909" rule="E_App" premises="907 908" conclusion="2815 1365 1720"/>
<step id="910" rule="Arms_Last" premises="906 909" conclusion="2815 1373 1819 1720"/>
<step id="911" rule="E_Case" premises="905 910" conclusion="2815 1374 1720"/>
<step id="912" rule="Arms_Last" premises="888 911" conclusion="2805 1375 2807 1720"/>
<step id="913" rule="E_Case" premises="881 912" conclusion="2805 1376 1720"/>
<step id="914" rule="Arms_Last" premises="875 913" conclusion="2799 1377 1720 1720"/>
<step id="915" rule="E_Fn" premises="914" conclusion="2799 1378 1995" witnesses="1720"/>
<step id="916" rule="Arms_Last" premises="874 915" conclusion="2797 1379 1992 1995"/>
<step id="917" rule="E_Fn" premises="916" conclusion="2797 1380 1996" witnesses="1992"/>
<step id="918" rule="Bodies_None" conclusion="2797 534 1698"/>
<step id="919" rule="Bodies_More" premises="917 918" conclusion="2797 1381 2796"/>
<step id="920" rule="Rec" premises="873 919" conclusion="2794 1381 2795" witnesses="2796"/>
<term id="2820" con="Context" args="1 2778 1691 2270 2295"/>
<term id="2821" con="Bind" args="1383 1997 1708"/>
<step id="921" rule="D_Val" premises="870 920" conclusion="2820 1382 2821 2778"/>
<term id="2822" con="Context" args="1 2778 1691 2288 2295"/>
<term id="2823" con="Bind" args="1295 2779 1708"/>
<term id="2824" con="Bind" args="1327 1993 2823"/>
<term id="2825" con="Bind" args="1383 1997 2824"/>
<step id="922" rule="Decs_None" conclusion="2822 740 2825 2825 2778"/>
<step id="923" rule="Decs_More" premises="921 922" conclusion="2820 1393 2824 2825 2778"/>
<step id="924" rule="Decs_More" premises="869 923" conclusion="2793 1394 2823 2825 2778"/>
<term id="2826" con="Bind" args="1295 2231 1708"/>
<term id="2827" con="Bind" args="1327 2232 2826"/>
<term id="2828" con="Bind" args="1383 2229 2827"/>
<term id="2829" con="Declared" args="1982 1 1 1696 1285"/>
<term id="2830" con="Flexible" args="2829"/>
<term id="2831" con="Slots" args="2830 1986 1986"/>
<term id="2832" con="Stamps" args="1690 1980 2831 1690"/>
<term id="2833" con="Stamps" args="2832 847 2772 2777"/>
<step id="925" rule="D_Abstype" premises="859 924" conclusion="2785 1395 2828 2833" witnesses="2783 1982 1980"/>
<term id="2834" con="Context" args="1 2774 1691 2109 2295"/>
<step id="926" rule="Strdec_Core" premises="925" conclusion="2834 1396 2828 2833"/>
<step id="927" rule="Topdec_Strdec" premises="926" conclusion="2834 1397 2762 2828 2833 2762"/>
<term id="2835" con="Node" args="1714 1383 2229 1714"/>
<term id="2836" con="Node" args="2835 1269 2035 2234"/>
<term id="2837" con="Table" args="2836 2108"/>
<term id="2838" con="Table" args="1714 2837"/>
<term id="2839" con="Context" args="1 2833 1691 2838 2295"/>
<term id="2840" con="Opened" args="2034 1708"/>
<step id="928" rule="Open_None" conclusion="2839 1035 2840 2840"/>
<step id="929" rule="Open_More" premises="928" conclusion="2839 1412 1708 2840"/>
<step id="930" rule="D_Open" premises="929" conclusion="2839 1413 2840 2833"/>
<term id="2841" con="Context" args="1 2833 1691 2837 2295"/>
<step id="931" rule="Strdec_Core" premises="930" conclusion="2841 1419 2840 2833"/>
<term id="2842" con="Node" args="1714 1001 2018 1714"/>
<term id="2843" con="Node" args="2842 1003 1729 1714"/>
<term id="2844" con="Node" args="1714 997 2011 1714"/>
<term id="2845" con="Node" args="2843 1004 1888 2844"/>
<term id="2846" con="Node" args="1714 1002 2019 1714"/>
<term id="2847" con="Node" args="1714 1005 2020 2846"/>
<term id="2848" con="Node" args="2845 1006 2021 2847"/>
<term id="2849" con="Table" args="2848 1692"/>
<term id="2850" con="Filled" args="2849 2033 1692"/>
<term id="2851" con="Layer" args="2850 2837"/>
<term id="2852" con="Context" args="1 2833 1691 2851 2295"/>
<step id="932" rule="Strdecs_None" conclusion="2852 816 2840 2840 2833"/>
<step id="933" rule="Strdecs_More" premises="931 932" conclusion="2841 1421 1708 2840 2833"/>
<term id="2853" con="Table" args="1714 2851"/>
<term id="2854" con="Context" args="570 2833 1691 2853 2295"/>
<term id="2855" con="Arrow" args="2030 2223"/>
<step id="934" rule="E_Id" conclusion="2854 1313 2855" witnesses="2032"/>
<term id="2856" con="Row" args="581 2030 1734"/>
<term id="2857" con="Row" args="577 1728 2856"/>
<term id="2858" con="Record" args="2857"/>
<term id="2859" con="Arrow" args="2858 2030"/>
<step id="935" rule="E_Id" conclusion="2854 1422 2859" witnesses="2031"/>
<step id="936" rule="E_Const" conclusion="2854 1426 1728"/>
<step id="937" rule="E_Id" conclusion="2854 1422 2859" witnesses="2031"/>
<step id="938" rule="E_Const" conclusion="2854 1448 1728"/>
<step id="939" rule="E_Id" conclusion="2854 1449 2030" witnesses="2031"/>
<step id="940" rule="Exprow_None" conclusion="2854 598 1734"/>
<step id="941" rule="Exprow_More" premises="939 940" conclusion="2854 1450 2856"/>
<step id="942" rule="Exprow_More" premises="938 941" conclusion="2854 1451 2857"/>
<step id="943" rule="E_Record" premises="942" conclusion="2854 1452 2858"/>
<step id="944" rule="E_App" premises="937 943" conclusion="2854 1453 2030"/>
<step id="945" rule="Exprow_None" conclusion="2854 598 1734"/>
<step id="946" rule="Exprow_More" premises="944 945" conclusion="2854 1454 2856"/>
<step id="947" rule="Exprow_More" premises="936 946" conclusion="2854 1455 2857"/>
<step id="948" rule="E_Record" premises="947" conclusion="2854 1456 2858"/>
<step id="949" rule="E_App" premises="935 948" conclusion="2854 1471 2030"/>
<step id="950" rule="E_App" premises="934 949" conclusion="2854 1479 2223"/>
<term id="2860" con="Assumed" args="1480 2223 1691"/>
<step id="951" rule="P_Var" conclusion="2854 1486 2223 1691 2860"/>
<term id="2861" con="Bind" args="1481 2224 1708"/>
<step id="952" rule="Valbind_None" conclusion="2854 534 2861 2861"/>
<step id="953" rule="Valbind_More" premises="950 951 952" conclusion="2854 1487 1708 2861"/>
<step id="954" rule="Rec_None" conclusion="2854 534 1691"/>
<term id="2862" con="Context" args="1 2833 1691 2853 2295"/>
<step id="955" rule="D_Val" premises="953 954" conclusion="2862 1488 2861 2833"/>
<step id="956" rule="Strdec_Core" premises="955" conclusion="2852 1489 2861 2833"/>
<term id="2863" con="Table" args="2225 2851"/>
<term id="2864" con="Context" args="1 2833 1691 2863 2295"/>
<step id="957" rule="Strdecs_None" conclusion="2864 816 2861 2861 2833"/>
<step id="958" rule="Strdecs_More" premises="956 957" conclusion="2852 1495 1708 2861 2833"/>
<step id="959" rule="Strdec_Local" premises="933 958" conclusion="2841 1498 2861 2833"/>
<step id="960" rule="Topdec_Strdec" premises="959" conclusion="2841 1499 2762 2861 2833 2762"/>
<term id="2865" con="Context" args="570 2833 1691 2237 2295"/>
<term id="2866" con="Tys" args="2238 1698"/>
<term id="2867" con="Con" args="1778 2866"/>
<term id="2868" con="Arrow" args="2238 2867"/>
<term id="2869" con="Args" args="2238 2031 2031"/>
<step id="961" rule="E_Id" conclusion="2865 1313 2868" witnesses="2869"/>
<step id="962" rule="Patrow_None" conclusion="2865 586 1734 1691 1691 1734"/>
<step id="963" rule="P_Record" premises="962" conclusion="2865 1508 1819 1691 1691"/>
<step id="964" rule="E_Id" conclusion="2865 1509 2228" witnesses="2031"/>
<step id="965" rule="E_Id" conclusion="2865 1510 2227" witnesses="2031"/>
<step id="966" rule="E_App" premises="964 965" conclusion="2865 1511 1995"/>
<term id="2870" con="Arrow" args="2030 1720"/>
<step id="967" rule="E_Id" conclusion="2865 1513 2870" witnesses="2031"/>
<term id="2871" con="Arrow" args="2223 2030"/>
<step id="968" rule="E_Id" conclusion="2865 1364 2871" witnesses="2032"/>
<step id="969" rule="E_Id" conclusion="2865 1514 2223" witnesses="2031"/>
<step id="970" rule="E_App" premises="968 969" conclusion="2865 1515 2030"/>
<step id="971" rule="E_App" premises="967 970" conclusion="2865 1516 1720"/>
<step id="972" rule="E_App" premises="966 971" conclusion="2865 1517 1720"/>
<step id="973" rule="Arms_Last" premises="963 972" conclusion="2865 1518 1819 1720"/>
<step id="974" rule="E_Fn" premises="973" conclusion="2865 1519 2238" witnesses="1819"/>
<step id="975" rule="E_App" premises="961 974" conclusion="2865 1529 2867"/>
<term id="2872" con="Assumed" args="1530 2867 1691"/>
<step id="976" rule="P_Var" conclusion="2865 1536 2867 1691 2872"/>
<term id="2873" con="Val" args="115 2867"/>
<term id="2874" con="Bind" args="1531 2873 1708"/>
<step id="977" rule="Valbind_None" conclusion="2865 534 2874 2874"/>
<step id="978" rule="Valbind_More" premises="975 976 977" conclusion="2865 1537 1708 2874"/>
<step id="979" rule="Rec_None" conclusion="2865 534 1691"/>
<term id="2875" con="Context" args="1 2833 1691 2237 2295"/>
<step id="980" rule="D_Val" premises="978 979" conclusion="2875 1538 2874 2833"/>
<term id="2876" con="Context" args="1 2833 1691 2236 2295"/>
<step id="981" rule="Strdec_Core" premises="980" conclusion="2876 1539 2874 2833"/>
<step id="982" rule="Topdec_Strdec" premises="981" conclusion="2876 1540 2762 2874 2833 2762"/>
<term id="2877" con="Node" args="1714 1531 2873 1714"/>
<term id="2878" con="Node" args="1714 1481 2224 2877"/>
<term id="2879" con="Node" args="2878 1383 2229 1714"/>
<term id="2880" con="Node" args="2879 1269 2035 2234"/>
<term id="2881" con="Table" args="2880 2108"/>
<term id="2882" con="Table" args="1714 2881"/>
<term id="2883" con="Context" args="570 2833 1691 2882 2295"/>
<step id="983" rule="E_Id" conclusion="2883 1549 1820" witnesses="2031"/>
<step id="984" rule="E_Id" conclusion="2883 1550 1962" witnesses="2031"/>
<step id="985" rule="E_Id" conclusion="2883 1552 2261" witnesses="2031"/>
<term id="2884" con="Arrow" args="2867 2238"/>
<step id="986" rule="E_Id" conclusion="2883 1364 2884" witnesses="2869"/>
<step id="987" rule="E_Id" conclusion="2883 1556 2867" witnesses="2031"/>
<step id="988" rule="E_App" premises="986 987" conclusion="2883 1557 2238"/>
<step id="989" rule="Exprow_None" conclusion="2883 598 1734"/>
<step id="990" rule="E_Record" premises="989" conclusion="2883 1558 1819"/>
<step id="991" rule="E_App" premises="988 990" conclusion="2883 1612 1720"/>
<step id="992" rule="E_App" premises="985 991" conclusion="2883 1631 1728"/>
<step id="993" rule="E_Const" conclusion="2883 1634 1728"/>
<step id="994" rule="Exprow_None" conclusion="2883 598 1734"/>
<step id="995" rule="Exprow_More" premises="993 994" conclusion="2883 1637 1959"/>
<step id="996" rule="Exprow_More" premises="992 995" conclusion="2883 1638 1960"/>
<step id="997" rule="E_Record" premises="996" conclusion="2883 1639 1961"/>
<step id="998" rule="E_App" premises="984 997" conclusion="2883 1647 1728"/>
<step id="999" rule="E_App" premises="983 998" conclusion="2883 1650 1819"/>
<step id="1000" rule="Patrow_None" conclusion="2883 586 1734 1691 1691 1734"/>
<step id="1001" rule="P_Record" premises="1000" conclusion="2883 1508 1819 1691 1691"/>
<step id="1002" rule="Valbind_None" conclusion="2883 534 1708 1708"/>
<step id="1003" rule="Valbind_More" premises="999 1001 1002" conclusion="2883 1651 1708 1708"/>
<step id="1004" rule="Rec_None" conclusion="2883 534 1691"/>
<term id="2885" con="Context" args="1 2833 1691 2882 2295"/>
<step id="1005" rule="D_Val" premises="1003 1004" conclusion="2885 1652 1708 2833"/>
<term id="2886" con="Context" args="1 2833 1691 2881 2295"/>
<step id="1006" rule="Strdec_Core" premises="1005" conclusion="2886 1653 1708 2833"/>
<step id="1007" rule="Topdec_Strdec" premises="1006" conclusion="2886 1654 2762 1708 2833 2762"/>
<term id="2887" con="Bind" args="1295 2231 2776"/>
<term id="2888" con="Bind" args="1327 2232 2887"/>
<term id="2889" con="Bind" args="1383 2229 2888"/>
<term id="2890" con="Bind" args="1481 2224 2889"/>
<term id="2891" con="Bind" args="1531 2873 2890"/>
<step id="1008" rule="Topdecs_None" conclusion="2886 914 2762 2891 2891 2833 2762"/>
<step id="1009" rule="Topdecs_More" premises="1007 1008" conclusion="2886 1661 2762 2891 2891 2833 2762"/>
<step id="1010" rule="Topdecs_More" premises="982 1009" conclusion="2876 1662 2762 2890 2891 2833 2762"/>
<step id="1011" rule="Topdecs_More" premises="960 1010" conclusion="2841 1663 2762 2889 2891 2833 2762"/>
<step id="1012" rule="Topdecs_More" premises="927 1011" conclusion="2834 1664 2762 2776 2891 2833 2762"/>
<step id="1013" rule="Topdecs_More" premises="848 1012" conclusion="2766 1665 2762 1708 2891 2833 2762"/>
<step id="1014" rule="Topdec_Source" premises="1013" conclusion="2766 1666 2762 2891 2833 2762"/>
<term id="2892" con="Opened" args="2759 2556"/>
<term id="2893" con="Bind" args="1269 2035 2892"/>
<term id="2894" con="Bind" args="1295 2231 2893"/>
<term id="2895" con="Bind" args="1327 2232 2894"/>
<term id="2896" con="Bind" args="1383 2229 2895"/>
<term id="2897" con="Bind" args="1481 2224 2896"/>
<term id="2898" con="Bind" args="1531 2873 2897"/>
<step id="1015" rule="Topdecs_None" conclusion="2886 914 2762 2898 2898 2833 2762"/>
<step id="1016" rule="Topdecs_More" premises="1014 1015" conclusion="2766 1677 2762 2892 2898 2833 2762"/>
<step id="1017" rule="Topdecs_More" premises="829 1016" conclusion="2559 1678 2558 2556 2898 2833 2762"/>
<step id="1018" rule="Topdecs_More" premises="631 1017" conclusion="2296 1679 2558 1708 2898 2833 2762"/>
<term id="2899" con="Opened" args="2898 1708"/>
<term id="2900" con="Basis" args="2898"/>
<term id="2901" con="Bind" args="1682 2900 2762"/>
<step id="1019" rule="Topdec_Define" premises="1018" conclusion="2296 1681 2558 2899 2833 2901"/>
<term id="2902" con="Layer" args="2881 1692"/>
<term id="2903" con="Context" args="1 2833 1691 2902 2295"/>
<step id="1020" rule="Topdecs_None" conclusion="2903 914 2901 2899 2899 2833 2901"/>
<step id="1021" rule="Topdecs_More" premises="1019 1020" conclusion="2296 1687 2558 1708 2899 2833 2901"/>
<step id="1022" rule="Program_Elaborates" premises="630 1021" conclusion="2295 1689 2899"/>
<step id="1023" rule="Typed" premises="1022" conclusion="1689 2899" witnesses="2295"/>
<step id="1024" rule="Denote_Plain" conclusion="2295 1172 1728 1728"/>
<step id="1025" rule="Name_Formal" premises="1024" conclusion="2295 1173 1702 2144 1728"/>
<step id="1026" rule="Denote_NoTys" conclusion="2295 1173 1698 1698"/>
<step id="1027" rule="Denote_Declared" premises="1025 1026" conclusion="2295 1173 1703 1728"/>
<term id="2904" con="Tys" args="1728 1698"/>
<step id="1028" rule="Denote_Tys" premises="1027 1026" conclusion="2295 1173 1704 2904"/>
<term id="2905" con="Con" args="1700 2904"/>
<step id="1029" rule="Denote_Con" premises="1028" conclusion="2295 1173 1705 2905"/>
<term id="2906" con="Inside" args="1171 1697"/>
<term id="2907" con="Con" args="2906 1698"/>
<step id="1030" rule="Name_Datatype" conclusion="2295 1173 1697 2275 2907"/>
<step id="1031" rule="Denote_Declared" premises="1030 1026" conclusion="2295 1173 1699 2907"/>
<term id="2908" con="Arrow" args="2905 2907"/>
<step id="1032" rule="Denote_Arrow" premises="1029 1031" conclusion="2295 1173 1706 2908"/>
<step id="1033" rule="Denote_Plain" conclusion="2295 1172 2000 2000"/>
<step id="1034" rule="Name_Datatype" conclusion="2295 1172 1984 2264 1992"/>
<step id="1035" rule="Denote_NoTys" conclusion="2295 1172 1698 1698"/>
<step id="1036" rule="Denote_Declared" premises="1034 1035" conclusion="2295 1172 1992 1992"/>
<step id="1037" rule="Denote_Arrow" premises="1033 1036" conclusion="2295 1172 2001 2001"/>
<step id="1038" rule="Denote_Plain" conclusion="2295 1172 2238 2238"/>
<step id="1039" rule="Name_Abstract" premises="1036" conclusion="2295 1172 2226 1988 1992"/>
<step id="1040" rule="Denote_Declared" premises="1039 1035" conclusion="2295 1172 2227 1992"/>
<step id="1041" rule="Denote_Plain" conclusion="2295 1172 1995 1995"/>
<step id="1042" rule="Denote_Arrow" premises="1040 1041" conclusion="2295 1172 2228 1996"/>
<step id="1043" rule="Denote_Arrow" premises="1036 1041" conclusion="2295 1172 1996 1996"/>
<step id="1044" rule="Denote_Plain" conclusion="2295 1172 1903 1903"/>
<step id="1045" rule="Denote_Plain" conclusion="2295 1172 2280 2280"/>
<step id="1046" rule="Denote_Plain" conclusion="2295 1172 1827 1827"/>
<step id="1047" rule="Name_Sealed" premises="1031" conclusion="2295 1173 2050 2219 2907"/>
<step id="1048" rule="Denote_Declared" premises="1047 1026" conclusion="2295 1173 2748 2907"/>
<step id="1049" rule="Name_Result" premises="1048" conclusion="2295 1172 2029 2122 2907"/>
<step id="1050" rule="Denote_Declared" premises="1049 1035" conclusion="2295 1172 2030 2907"/>
<term id="2909" con="Tys" args="2907 1698"/>
<step id="1051" rule="Denote_Tys" premises="1050 1035" conclusion="2295 1172 2222 2909"/>
<term id="2910" con="Con" args="1778 2909"/>
<step id="1052" rule="Denote_Con" premises="1051" conclusion="2295 1172 2223 2910"/>
<step id="1053" rule="Denote_Plain" conclusion="2295 1172 1720 1720"/>
<term id="2911" con="Arrow" args="2907 1720"/>
<step id="1054" rule="Denote_Arrow" premises="1050 1053" conclusion="2295 1172 2870 2911"/>
<step id="1055" rule="Denote_Plain" conclusion="2295 1173 1720 1720"/>
<step id="1056" rule="Denote_Arrow" premises="1031 1055" conclusion="2295 1173 2183 2911"/>
<step id="1057" rule="Denote_Plain" conclusion="2295 1173 2096 2096"/>
<step id="1058" rule="Denote_Plain" conclusion="2295 1172 1721 1721"/>
<step id="1059" rule="Denote_Plain" conclusion="2295 1172 1733 1733"/>
<step id="1060" rule="Denote_Plain" conclusion="2295 1172 1738 1738"/>
<step id="1061" rule="Denote_Plain" conclusion="2295 1172 1725 1725"/>
<step id="1062" rule="Denote_Plain" conclusion="2295 1172 1790 1790"/>
<step id="1063" rule="Denote_Plain" conclusion="2295 1172 1954 1954"/>
<step id="1064" rule="Denote_Plain" conclusion="2295 1172 1760 1760"/>
<step id="1065" rule="Denote_Plain" conclusion="2295 1172 2096 2096"/>
<step id="1066" rule="Denote_Plain" conclusion="2295 1172 2068 2068"/>
<step id="1067" rule="Denote_Plain" conclusion="2295 1172 2261 2261"/>
<step id="1068" rule="Denote_NoRow" conclusion="2295 1172 1734 1734"/>
<term id="2912" con="Row" args="581 2907 1734"/>
<step id="1069" rule="Denote_Row" premises="1050 1068" conclusion="2295 1172 2856 2912"/>
<term id="2913" con="Row" args="577 1728 2912"/>
<step id="1070" rule="Denote_Row" premises="1024 1069" conclusion="2295 1172 2857 2913"/>
<term id="2914" con="Record" args="2913"/>
<step id="1071" rule="Denote_Record" premises="1070" conclusion="2295 1172 2858 2914"/>
<term id="2915" con="Arrow" args="2914 2907"/>
<step id="1072" rule="Denote_Arrow" premises="1071 1050" conclusion="2295 1172 2859 2915"/>
<step id="1073" rule="Denote_NoRow" conclusion="2295 1173 1734 1734"/>
<step id="1074" rule="Denote_Row" premises="1031 1073" conclusion="2295 1173 2153 2912"/>
<step id="1075" rule="Denote_Row" premises="1027 1074" conclusion="2295 1173 2154 2913"/>
<step id="1076" rule="Denote_Record" premises="1075" conclusion="2295 1173 2155 2914"/>
<step id="1077" rule="Denote_Arrow" premises="1076 1031" conclusion="2295 1173 2156 2915"/>
<step id="1078" rule="Denote_Plain" conclusion="2295 1173 1738 1738"/>
<step id="1079" rule="Denote_Plain" conclusion="2295 1172 2867 2867"/>
<term id="2916" con="NoTyping"/>
<term id="2917" con="CellType" args="2238"/>
<term id="2918" con="Typing" args="2916 840 2917 2916"/>
<term id="2919" con="CellType" args="1720"/>
<term id="2920" con="Typing" args="2918 580 2919 2916"/>
<term id="2921" con="NameType" args="2908"/>
<term id="2922" con="NameType" args="2001"/>
<term id="2923" con="CellType" args="2907"/>
<term id="2924" con="Typing" args="2916 700 2923 2916"/>
<term id="2925" con="Typing" args="2916 570 2922 2924"/>
<term id="2926" con="Typing" args="2920 1 2921 2925"/>
<term id="2927" con="World" args="2295 2926"/>
<step id="1080" rule="Store_None" conclusion="2927 2 2916"/>
<term id="2928" con="Identity"/>
<term id="2929" con="mentions_nil"/>
<step id="1081" rule="Capture_None" conclusion="2927 1506 2237 1172 2928 2929"/>
<term id="2930" con="Free" args="1 1 1715"/>
<term id="2931" con="Replaces" args="1716 2930 2928"/>
<step id="1082" rule="Capture_None" conclusion="2927 533 2200 1172 2931 2929"/>
<term id="2932" con="Missing"/>
<term id="2933" con="Unbound"/>
<step id="1083" rule="Agree_NoValue" conclusion="2927 2932 2933 1172 2931"/>
<term id="2934" con="Mention" args="16 543"/>
<term id="2935" con="mentions_cons" args="2934 2929"/>
<step id="1084" rule="Capture_More" premises="1083 1082" conclusion="2927 533 2200 1172 2931 2935"/>
<term id="2936" con="Tys" args="2930 1698"/>
<term id="2937" con="Con" args="1778 2936"/>
<term id="2938" con="Arrow" args="2930 2937"/>
<step id="1085" rule="T_Ref" conclusion="2927 54 2938"/>
<step id="1086" rule="Agree_Value" premises="1046 1085" conclusion="2927 55 1828 1172 2931"/>
<term id="2939" con="Mention" args="16 541"/>
<term id="2940" con="mentions_cons" args="2939 2935"/>
<step id="1087" rule="Capture_More" premises="1086 1084" conclusion="2927 533 2200 1172 2931 2940"/>
<term id="2941" con="Mention" args="16 537"/>
<term id="2942" con="mentions_cons" args="2941 2940"/>
<step id="1088" rule="Capture_More" premises="1083 1087" conclusion="2927 533 2200 1172 2931 2942"/>
<term id="2943" con="Arrow" args="2937 2930"/>
<step id="1089" rule="T_Recursive" premises="1045 1088" conclusion="2927 553 2943" witnesses="2931"/>
<step id="1090" rule="Agree_Value" premises="1044 1089" conclusion="2927 554 1904 1172 2928"/>
<term id="2944" con="mentions_cons" args="2941 2929"/>
<step id="1091" rule="Capture_More" premises="1090 1081" conclusion="2927 1506 2237 1172 2928 2944"/>
<step id="1092" rule="Capture_None" conclusion="2927 1245 2180 1173 2928 2929"/>
<step id="1093" rule="Capture_None" conclusion="2927 566 2116 1172 2931 2929"/>
<step id="1094" rule="Agree_Primitive" conclusion="2927 119 1858 1172 2931"/>
<term id="2945" con="Mention" args="16 591"/>
<term id="2946" con="mentions_cons" args="2945 2929"/>
<step id="1095" rule="Capture_More" premises="1094 1093" conclusion="2927 566 2116 1172 2931 2946"/>
<term id="2947" con="Mention" args="16 583"/>
<term id="2948" con="mentions_cons" args="2947 2946"/>
<step id="1096" rule="Capture_More" premises="1083 1095" conclusion="2927 566 2116 1172 2931 2948"/>
<term id="2949" con="Con" args="1700 2936"/>
<term id="2950" con="Row" args="581 2949 1734"/>
<term id="2951" con="Row" args="577 2930 2950"/>
<term id="2952" con="Record" args="2951"/>
<term id="2953" con="Arrow" args="2952 2949"/>
<step id="1097" rule="T_Tag" conclusion="2927 39 2953"/>
<step id="1098" rule="Agree_Value" premises="1060 1097" conclusion="2927 40 1739 1172 2931"/>
<term id="2954" con="Mention" args="16 576"/>
<term id="2955" con="mentions_cons" args="2954 2948"/>
<step id="1099" rule="Capture_More" premises="1098 1096" conclusion="2927 566 2116 1172 2931 2955"/>
<step id="1100" rule="T_Tag" conclusion="2927 45 2949"/>
<step id="1101" rule="Agree_Value" premises="1059 1100" conclusion="2927 46 1749 1172 2931"/>
<term id="2956" con="Mention" args="16 572"/>
<term id="2957" con="mentions_cons" args="2956 2955"/>
<step id="1102" rule="Capture_More" premises="1101 1099" conclusion="2927 566 2116 1172 2931 2957"/>
<term id="2958" con="Mention" args="16 568"/>
<term id="2959" con="mentions_cons" args="2958 2957"/>
<step id="1103" rule="Capture_More" premises="1083 1102" conclusion="2927 566 2116 1172 2931 2959"/>
<term id="2960" con="Arrow" args="2949 1720"/>
<step id="1104" rule="T_Recursive" premises="1058 1103" conclusion="2927 609 2960" witnesses="2931"/>
<step id="1105" rule="Agree_Value" premises="1057 1104" conclusion="2927 610 2097 1173 2928"/>
<term id="2961" con="mentions_cons" args="2958 2929"/>
<step id="1106" rule="Capture_More" premises="1105 1092" conclusion="2927 1245 2180 1173 2928 2961"/>
<step id="1107" rule="Agree_NoValue" conclusion="2927 2932 2933 1173 2928"/>
<term id="2962" con="mentions_cons" args="2947 2961"/>
<step id="1108" rule="Capture_More" premises="1107 1106" conclusion="2927 1245 2180 1173 2928 2962"/>
<step id="1109" rule="T_Tag" conclusion="2927 1200 2908"/>
<step id="1110" rule="Agree_Value" premises="1032 1109" conclusion="2927 1201 1707 1173 2928"/>
<term id="2963" con="Mention" args="16 1067"/>
<term id="2964" con="mentions_cons" args="2963 2962"/>
<step id="1111" rule="Capture_More" premises="1110 1108" conclusion="2927 1245 2180 1173 2928 2964"/>
<term id="2965" con="Mention" args="16 978"/>
<term id="2966" con="mentions_cons" args="2965 2964"/>
<step id="1112" rule="Capture_More" premises="1107 1111" conclusion="2927 1245 2180 1173 2928 2966"/>
<step id="1113" rule="T_Recursive" premises="1056 1112" conclusion="2927 1246 2911" witnesses="2928"/>
<term id="2967" con="Val" args="115 2870"/>
<step id="1114" rule="Agree_Value" premises="1054 1113" conclusion="2927 1247 2967 1172 2928"/>
<term id="2968" con="Mention" args="16 1512"/>
<term id="2969" con="mentions_cons" args="2968 2944"/>
<step id="1115" rule="Capture_More" premises="1114 1091" conclusion="2927 1506 2237 1172 2928 2969"/>
<step id="1116" rule="T_Address" conclusion="2927 1317 2000"/>
<step id="1117" rule="T_Tagged" premises="1116" conclusion="2927 1324 1992"/>
<step id="1118" rule="Agree_Value" premises="1040 1117" conclusion="2927 1328 2232 1172 2928"/>
<term id="2970" con="Mention" args="16 1331"/>
<term id="2971" con="mentions_cons" args="2970 2969"/>
<step id="1119" rule="Capture_More" premises="1118 1115" conclusion="2927 1506 2237 1172 2928 2971"/>
<step id="1120" rule="T_Address" conclusion="2927 1472 2910"/>
<step id="1121" rule="Agree_Value" premises="1052 1120" conclusion="2927 1482 2224 1172 2928"/>
<term id="2972" con="Mention" args="16 1485"/>
<term id="2973" con="mentions_cons" args="2972 2971"/>
<step id="1122" rule="Capture_More" premises="1121 1119" conclusion="2927 1506 2237 1172 2928 2973"/>
<step id="1123" rule="Capture_None" conclusion="2927 1335 2270 1172 2928 2929"/>
<step id="1124" rule="Agree_Primitive" conclusion="2927 119 1858 1172 2928"/>
<step id="1125" rule="Capture_More" premises="1124 1123" conclusion="2927 1335 2270 1172 2928 2946"/>
<step id="1126" rule="Agree_Primitive" conclusion="2927 231 1946 1172 2928"/>
<term id="2974" con="Mention" args="16 1361"/>
<term id="2975" con="mentions_cons" args="2974 2946"/>
<step id="1127" rule="Capture_More" premises="1126 1125" conclusion="2927 1335 2270 1172 2928 2975"/>
<term id="2976" con="mentions_cons" args="2941 2975"/>
<step id="1128" rule="Capture_More" premises="1090 1127" conclusion="2927 1335 2270 1172 2928 2976"/>
<step id="1129" rule="T_Tag" conclusion="2927 1298 2001"/>
<step id="1130" rule="Agree_Value" premises="1037 1129" conclusion="2927 1299 2002 1172 2928"/>
<term id="2977" con="Mention" args="16 1310"/>
<term id="2978" con="mentions_cons" args="2977 2976"/>
<step id="1131" rule="Capture_More" premises="1130 1128" conclusion="2927 1335 2270 1172 2928 2978"/>
<step id="1132" rule="Agree_NoValue" conclusion="2927 2932 2933 1172 2928"/>
<term id="2979" con="Mention" args="16 1345"/>
<term id="2980" con="mentions_cons" args="2979 2978"/>
<step id="1133" rule="Capture_More" premises="1132 1131" conclusion="2927 1335 2270 1172 2928 2980"/>
<term id="2981" con="Mention" args="16 671"/>
<term id="2982" con="mentions_cons" args="2981 2980"/>
<step id="1134" rule="Capture_More" premises="1132 1133" conclusion="2927 1335 2270 1172 2928 2982"/>
<term id="2983" con="Mention" args="16 1353"/>
<term id="2984" con="mentions_cons" args="2983 2982"/>
<step id="1135" rule="Capture_More" premises="1132 1134" conclusion="2927 1335 2270 1172 2928 2984"/>
<term id="2985" con="Mention" args="16 1341"/>
<term id="2986" con="mentions_cons" args="2985 2984"/>
<step id="1136" rule="Capture_More" premises="1132 1135" conclusion="2927 1335 2270 1172 2928 2986"/>
<term id="2987" con="Mention" args="16 1337"/>
<term id="2988" con="mentions_cons" args="2987 2986"/>
<step id="1137" rule="Capture_More" premises="1132 1136" conclusion="2927 1335 2270 1172 2928 2988"/>
<step id="1138" rule="T_Recursive" premises="1043 1137" conclusion="2927 1384 1996" witnesses="2928"/>
<step id="1139" rule="Agree_Value" premises="1042 1138" conclusion="2927 1385 2229 1172 2928"/>
<term id="2989" con="mentions_cons" args="2987 2973"/>
<step id="1140" rule="Capture_More" premises="1139 1122" conclusion="2927 1506 2237 1172 2928 2989"/>
<step id="1141" rule="T_Closure" premises="1038 1140" conclusion="2927 1520 2238" witnesses="2928"/>
<step id="1142" rule="Cell_Typed" premises="1141" conclusion="2927 840 1520 2238"/>
<step id="1143" rule="Store_Cell" premises="1142 1080 1080" conclusion="2927 1525 2918"/>
<step id="1144" rule="T_Number" conclusion="2927 1581 1720"/>
<step id="1145" rule="Cell_Typed" premises="1144" conclusion="2927 580 1581 1720"/>
<step id="1146" rule="Store_Cell" premises="1145 1143 1080" conclusion="2927 1608 2920"/>
<step id="1147" rule="T_String" conclusion="2927 1427 1728"/>
<step id="1148" rule="T_String" conclusion="2927 1433 1728"/>
<step id="1149" rule="T_Tag" conclusion="2927 45 2905"/>
<step id="1150" rule="T_FieldsNone" conclusion="2927 998 1734"/>
<term id="2990" con="Row" args="581 2905 1734"/>
<step id="1151" rule="T_FieldsMore" premises="1149 1150" conclusion="2927 1438 2990"/>
<term id="2991" con="Row" args="577 1728 2990"/>
<step id="1152" rule="T_FieldsMore" premises="1148 1151" conclusion="2927 1439 2991"/>
<term id="2992" con="Record" args="2991"/>
<step id="1153" rule="T_Record" premises="1152" conclusion="2927 1440 2992"/>
<step id="1154" rule="T_Tagged" premises="1153" conclusion="2927 1441 2905"/>
<step id="1155" rule="T_FieldsMore" premises="1154 1150" conclusion="2927 1465 2990"/>
<step id="1156" rule="T_FieldsMore" premises="1147 1155" conclusion="2927 1466 2991"/>
<step id="1157" rule="T_Record" premises="1156" conclusion="2927 1467 2992"/>
<step id="1158" rule="T_Tagged" premises="1157" conclusion="2927 1468 2905"/>
<step id="1159" rule="T_Tagged" premises="1158" conclusion="2927 1469 2907"/>
<step id="1160" rule="Cell_Typed" premises="1159" conclusion="2927 700 1469 2907"/>
<step id="1161" rule="Store_Cell" premises="1160 1080 1080" conclusion="2927 1475 2924"/>
<step id="1162" rule="Name_Typed" premises="1037" conclusion="2927 1304 2001" witnesses="2928"/>
<step id="1163" rule="Store_Name" premises="1162 1080 1161" conclusion="2927 1476 2925"/>
<step id="1164" rule="Name_Typed" premises="1032" conclusion="2927 1206 2908" witnesses="2928"/>
<step id="1165" rule="Store_Name" premises="1164 1146 1163" conclusion="2927 1609 2926"/>
<step id="1166" rule="Capture_None" conclusion="2927 1548 2902 1172 2928 2929"/>
<step id="1167" rule="T_Address" conclusion="2927 1522 2867"/>
<step id="1168" rule="Agree_Value" premises="1079 1167" conclusion="2927 1532 2873 1172 2928"/>
<term id="2993" con="Mention" args="16 1535"/>
<term id="2994" con="mentions_cons" args="2993 2929"/>
<step id="1169" rule="Capture_More" premises="1168 1166" conclusion="2927 1548 2902 1172 2928 2994"/>
<term id="2995" con="mentions_cons" args="2972 2994"/>
<step id="1170" rule="Capture_More" premises="1121 1169" conclusion="2927 1548 2902 1172 2928 2995"/>
<term id="2996" con="mentions_cons" args="2987 2995"/>
<step id="1171" rule="Capture_More" premises="1139 1170" conclusion="2927 1548 2902 1172 2928 2996"/>
<term id="2997" con="mentions_cons" args="2970 2996"/>
<step id="1172" rule="Capture_More" premises="1118 1171" conclusion="2927 1548 2902 1172 2928 2997"/>
<step id="1173" rule="Capture_None" conclusion="2927 0 1692 1172 2928 2929"/>
<step id="1174" rule="Scope_Has" premises="1173" conclusion="2927 0 1708 1172 2928"/>
<step id="1175" rule="Agree_Type" premises="1174" conclusion="2927 11 2231 1172 2928"/>
<term id="2998" con="Mention" args="8 1331"/>
<term id="2999" con="mentions_cons" args="2998 2997"/>
<step id="1176" rule="Capture_More" premises="1175 1172" conclusion="2927 1548 2902 1172 2928 2999"/>
<step id="1177" rule="Capture_None" conclusion="2927 1417 2850 1172 2928 2929"/>
<term id="3000" con="mentions_cons" args="2965 2929"/>
<step id="1178" rule="Capture_More" premises="1114 1177" conclusion="2927 1417 2850 1172 2928 3000"/>
<step id="1179" rule="Capture_None" conclusion="2927 1235 2244 1173 2928 2929"/>
<term id="3001" con="mentions_cons" args="2947 2929"/>
<step id="1180" rule="Capture_More" premises="1107 1179" conclusion="2927 1235 2244 1173 2928 3001"/>
<step id="1181" rule="Agree_Value" premises="1078 1097" conclusion="2927 40 1739 1173 2928"/>
<term id="3002" con="mentions_cons" args="2954 3001"/>
<step id="1182" rule="Capture_More" premises="1181 1180" conclusion="2927 1235 2244 1173 2928 3002"/>
<term id="3003" con="mentions_cons" args="2963 3002"/>
<step id="1183" rule="Capture_More" premises="1110 1182" conclusion="2927 1235 2244 1173 2928 3003"/>
<term id="3004" con="mentions_cons" args="2934 3003"/>
<step id="1184" rule="Capture_More" premises="1107 1183" conclusion="2927 1235 2244 1173 2928 3004"/>
<term id="3005" con="Mention" args="16 1074"/>
<term id="3006" con="mentions_cons" args="3005 3004"/>
<step id="1185" rule="Capture_More" premises="1107 1184" conclusion="2927 1235 2244 1173 2928 3006"/>
<step id="1186" rule="T_Recursive" premises="1077 1185" conclusion="2927 1236 2915" witnesses="2928"/>
<term id="3007" con="Val" args="115 2859"/>
<step id="1187" rule="Agree_Value" premises="1072 1186" conclusion="2927 1237 3007 1172 2928"/>
<term id="3008" con="mentions_cons" args="3005 3000"/>
<step id="1188" rule="Capture_More" premises="1187 1178" conclusion="2927 1417 2850 1172 2928 3008"/>
<step id="1189" rule="T_Tagged" premises="1149" conclusion="2927 1227 2907"/>
<term id="3009" con="Val" args="115 2030"/>
<step id="1190" rule="Agree_Value" premises="1050 1189" conclusion="2927 1229 3009 1172 2928"/>
<term id="3010" con="Mention" args="16 1065"/>
<term id="3011" con="mentions_cons" args="3010 3008"/>
<step id="1191" rule="Capture_More" premises="1190 1188" conclusion="2927 1417 2850 1172 2928 3011"/>
<step id="1192" rule="Agree_Type" premises="1174" conclusion="2927 11 1729 1172 2928"/>
<term id="3012" con="Id" args="957"/>
<term id="3013" con="Mention" args="8 3012"/>
<term id="3014" con="mentions_cons" args="3013 3011"/>
<step id="1193" rule="Capture_More" premises="1192 1191" conclusion="2927 1417 2850 1172 2928 3014"/>
<step id="1194" rule="Agree_Type" premises="1174" conclusion="2927 11 1888 1172 2928"/>
<term id="3015" con="Mention" args="8 978"/>
<term id="3016" con="mentions_cons" args="3015 3014"/>
<step id="1195" rule="Capture_More" premises="1194 1193" conclusion="2927 1417 2850 1172 2928 3016"/>
<term id="3017" con="Type" args="1 2030 1708"/>
<step id="1196" rule="Agree_Type" premises="1174" conclusion="2927 11 3017 1172 2928"/>
<term id="3018" con="Mention" args="8 961"/>
<term id="3019" con="mentions_cons" args="3018 3016"/>
<step id="1197" rule="Capture_More" premises="1196 1195" conclusion="2927 1417 2850 1172 2928 3019"/>
<term id="3020" con="Mention" args="8 967"/>
<term id="3021" con="mentions_cons" args="3020 3019"/>
<step id="1198" rule="Capture_More" premises="1192 1197" conclusion="2927 1417 2850 1172 2928 3021"/>
<step id="1199" rule="Scope_Has" premises="1198" conclusion="2927 1265 2034 1172 2928"/>
<step id="1200" rule="Agree_Structure" premises="1199" conclusion="2927 1270 2035 1172 2928"/>
<term id="3022" con="Mention" args="823 1411"/>
<term id="3023" con="mentions_cons" args="3022 2999"/>
<step id="1201" rule="Capture_More" premises="1200 1176" conclusion="2927 1548 2902 1172 2928 3023"/>
<step id="1202" rule="Agree_NoValue" conclusion="2927 1124 2055 1172 2928"/>
<term id="3024" con="Mention" args="1120 1067"/>
<term id="3025" con="mentions_cons" args="3024 3023"/>
<step id="1203" rule="Capture_More" premises="1202 1201" conclusion="2927 1548 2902 1172 2928 3025"/>
<step id="1204" rule="Agree_NoValue" conclusion="2927 1014 2064 1172 2928"/>
<term id="3026" con="Id" args="945"/>
<term id="3027" con="Mention" args="995 3026"/>
<term id="3028" con="mentions_cons" args="3027 3025"/>
<step id="1205" rule="Capture_More" premises="1204 1203" conclusion="2927 1548 2902 1172 2928 3028"/>
<term id="3029" con="Branch" args="408 481 11 872"/>
<term id="3030" con="Indexed" args="3029 0"/>
<term id="3031" con="Node" args="1714 859 2079 1714"/>
<term id="3032" con="Node" args="1714 481 2080 3031"/>
<term id="3033" con="Table" args="3032 1692"/>
<term id="3034" con="Filled" args="3033 2083 1692"/>
<step id="1206" rule="Capture_None" conclusion="2927 3030 3034 1172 2928 2929"/>
<step id="1207" rule="Capture_None" conclusion="2927 839 2260 1172 2928 2929"/>
<step id="1208" rule="Capture_None" conclusion="2927 773 2141 1172 2928 2929"/>
<step id="1209" rule="Agree_Primitive" conclusion="2927 271 1963 1172 2928"/>
<term id="3035" con="Mention" args="16 623"/>
<term id="3036" con="mentions_cons" args="3035 2929"/>
<step id="1210" rule="Capture_More" premises="1209 1208" conclusion="2927 773 2141 1172 2928 3036"/>
<step id="1211" rule="Capture_None" conclusion="2927 665 2252 1172 2928 2929"/>
<step id="1212" rule="Capture_More" premises="1209 1211" conclusion="2927 665 2252 1172 2928 3036"/>
<step id="1213" rule="Agree_Primitive" conclusion="2927 149 1748 1172 2928"/>
<term id="3037" con="Mention" args="16 714"/>
<term id="3038" con="mentions_cons" args="3037 3036"/>
<step id="1214" rule="Capture_More" premises="1213 1212" conclusion="2927 665 2252 1172 2928 3038"/>
<term id="3039" con="Mention" args="16 675"/>
<term id="3040" con="mentions_cons" args="3039 3038"/>
<step id="1215" rule="Capture_More" premises="1132 1214" conclusion="2927 665 2252 1172 2928 3040"/>
<step id="1216" rule="Agree_Primitive" conclusion="2927 286 1876 1172 2928"/>
<term id="3041" con="Mention" args="16 689"/>
<term id="3042" con="mentions_cons" args="3041 3040"/>
<step id="1217" rule="Capture_More" premises="1216 1215" conclusion="2927 665 2252 1172 2928 3042"/>
<step id="1218" rule="Agree_Primitive" conclusion="2927 236 1799 1172 2928"/>
<term id="3043" con="Mention" args="16 694"/>
<term id="3044" con="mentions_cons" args="3043 3042"/>
<step id="1219" rule="Capture_More" premises="1218 1217" conclusion="2927 665 2252 1172 2928 3044"/>
<step id="1220" rule="Agree_Primitive" conclusion="2927 143 1748 1172 2928"/>
<term id="3045" con="Mention" args="16 708"/>
<term id="3046" con="mentions_cons" args="3045 3044"/>
<step id="1221" rule="Capture_More" premises="1220 1219" conclusion="2927 665 2252 1172 2928 3046"/>
<step id="1222" rule="Agree_Primitive" conclusion="2927 203 1810 1172 2928"/>
<term id="3047" con="Mention" args="16 681"/>
<term id="3048" con="mentions_cons" args="3047 3046"/>
<step id="1223" rule="Capture_More" premises="1222 1221" conclusion="2927 665 2252 1172 2928 3048"/>
<term id="3049" con="mentions_cons" args="2981 3048"/>
<step id="1224" rule="Capture_More" premises="1132 1223" conclusion="2927 665 2252 1172 2928 3049"/>
<term id="3050" con="Mention" args="16 667"/>
<term id="3051" con="mentions_cons" args="3050 3049"/>
<step id="1225" rule="Capture_More" premises="1132 1224" conclusion="2927 665 2252 1172 2928 3051"/>
<step id="1226" rule="T_Recursive" premises="1066 1225" conclusion="2927 735 2068" witnesses="2928"/>
<step id="1227" rule="Agree_Value" premises="1066 1226" conclusion="2927 736 2069 1172 2928"/>
<term id="3052" con="Mention" args="16 748"/>
<term id="3053" con="mentions_cons" args="3052 3036"/>
<step id="1228" rule="Capture_More" premises="1227 1210" conclusion="2927 773 2141 1172 2928 3053"/>
<term id="3054" con="mentions_cons" args="3039 3053"/>
<step id="1229" rule="Capture_More" premises="1132 1228" conclusion="2927 773 2141 1172 2928 3054"/>
<step id="1230" rule="Agree_Primitive" conclusion="2927 185 1887 1172 2928"/>
<term id="3055" con="Mention" args="16 787"/>
<term id="3056" con="mentions_cons" args="3055 3054"/>
<step id="1231" rule="Capture_More" premises="1230 1229" conclusion="2927 773 2141 1172 2928 3056"/>
<term id="3057" con="mentions_cons" args="3047 3056"/>
<step id="1232" rule="Capture_More" premises="1222 1231" conclusion="2927 773 2141 1172 2928 3057"/>
<term id="3058" con="mentions_cons" args="2981 3057"/>
<step id="1233" rule="Capture_More" premises="1132 1232" conclusion="2927 773 2141 1172 2928 3058"/>
<term id="3059" con="Mention" args="16 775"/>
<term id="3060" con="mentions_cons" args="3059 3058"/>
<step id="1234" rule="Capture_More" premises="1132 1233" conclusion="2927 773 2141 1172 2928 3060"/>
<step id="1235" rule="T_Recursive" premises="1066 1234" conclusion="2927 804 2068" witnesses="2928"/>
<step id="1236" rule="Agree_Value" premises="1066 1235" conclusion="2927 805 2069 1172 2928"/>
<term id="3061" con="Mention" args="16 842"/>
<term id="3062" con="mentions_cons" args="3061 2929"/>
<step id="1237" rule="Capture_More" premises="1236 1207" conclusion="2927 839 2260 1172 2928 3062"/>
<term id="3063" con="mentions_cons" args="3043 3062"/>
<step id="1238" rule="Capture_More" premises="1218 1237" conclusion="2927 839 2260 1172 2928 3063"/>
<term id="3064" con="mentions_cons" args="2981 3063"/>
<step id="1239" rule="Capture_More" premises="1132 1238" conclusion="2927 839 2260 1172 2928 3064"/>
<step id="1240" rule="T_Closure" premises="1067 1239" conclusion="2927 856 2261" witnesses="2928"/>
<step id="1241" rule="Agree_Value" premises="1067 1240" conclusion="2927 860 2499 1172 2928"/>
<term id="3065" con="Mention" args="16 863"/>
<term id="3066" con="mentions_cons" args="3065 2929"/>
<step id="1242" rule="Capture_More" premises="1241 1206" conclusion="2927 3030 3034 1172 2928 3066"/>
<term id="3067" con="Mention" args="8 865"/>
<term id="3068" con="mentions_cons" args="3067 3066"/>
<step id="1243" rule="Capture_More" premises="1194 1242" conclusion="2927 3030 3034 1172 2928 3068"/>
<step id="1244" rule="Scope_Has" premises="1243" conclusion="2927 879 2084 1172 2928"/>
<step id="1245" rule="Agree_Structure" premises="1244" conclusion="2927 899 2085 1172 2928"/>
<term id="3069" con="Id" args="897"/>
<term id="3070" con="Mention" args="823 3069"/>
<term id="3071" con="mentions_cons" args="3070 3028"/>
<step id="1246" rule="Capture_More" premises="1245 1205" conclusion="2927 1548 2902 1172 2928 3071"/>
<term id="3072" con="Branch" args="408 745 736 809"/>
<term id="3073" con="Indexed" args="3072 0"/>
<term id="3074" con="Node" args="1714 745 2069 2148"/>
<term id="3075" con="Table" args="3074 1692"/>
<step id="1247" rule="Capture_None" conclusion="2927 3073 3075 1172 2928 2929"/>
<term id="3076" con="mentions_cons" args="3059 2929"/>
<step id="1248" rule="Capture_More" premises="1236 1247" conclusion="2927 3073 3075 1172 2928 3076"/>
<term id="3077" con="mentions_cons" args="3052 3076"/>
<step id="1249" rule="Capture_More" premises="1227 1248" conclusion="2927 3073 3075 1172 2928 3077"/>
<step id="1250" rule="Scope_Has" premises="1249" conclusion="2927 817 2071 1172 2928"/>
<step id="1251" rule="Agree_Structure" premises="1250" conclusion="2927 826 2072 1172 2928"/>
<term id="3078" con="Id" args="824"/>
<term id="3079" con="Mention" args="823 3078"/>
<term id="3080" con="mentions_cons" args="3079 3071"/>
<step id="1252" rule="Capture_More" premises="1251 1246" conclusion="2927 1548 2902 1172 2928 3080"/>
<step id="1253" rule="Agree_Primitive" conclusion="2927 327 1821 1172 2928"/>
<term id="3081" con="Mention" args="16 651"/>
<term id="3082" con="mentions_cons" args="3081 3080"/>
<step id="1254" rule="Capture_More" premises="1253 1252" conclusion="2927 1548 2902 1172 2928 3082"/>
<term id="3083" con="Mention" args="16 630"/>
<term id="3084" con="mentions_cons" args="3083 3082"/>
<step id="1255" rule="Capture_More" premises="1209 1254" conclusion="2927 1548 2902 1172 2928 3084"/>
<step id="1256" rule="Agree_Value" premises="1065 1104" conclusion="2927 610 2097 1172 2928"/>
<term id="3085" con="mentions_cons" args="2958 3084"/>
<step id="1257" rule="Capture_More" premises="1256 1255" conclusion="2927 1548 2902 1172 2928 3085"/>
<term id="3086" con="mentions_cons" args="2941 3085"/>
<step id="1258" rule="Capture_More" premises="1090 1257" conclusion="2927 1548 2902 1172 2928 3086"/>
<step id="1259" rule="Agree_Type" premises="1174" conclusion="2927 11 1964 1172 2928"/>
<term id="3087" con="Mention" args="8 751"/>
<term id="3088" con="mentions_cons" args="3087 3086"/>
<step id="1260" rule="Capture_More" premises="1259 1258" conclusion="2927 1548 2902 1172 2928 3088"/>
<term id="3089" con="Mention" args="8 759"/>
<term id="3090" con="mentions_cons" args="3089 3088"/>
<step id="1261" rule="Capture_More" premises="1192 1260" conclusion="2927 1548 2902 1172 2928 3090"/>
<term id="3091" con="mentions_cons" args="3067 3090"/>
<step id="1262" rule="Capture_More" premises="1194 1261" conclusion="2927 1548 2902 1172 2928 3091"/>
<step id="1263" rule="Agree_Type" premises="1174" conclusion="2927 11 1881 1172 2928"/>
<term id="3092" con="Id" args="9"/>
<term id="3093" con="Mention" args="8 3092"/>
<term id="3094" con="mentions_cons" args="3093 3091"/>
<step id="1264" rule="Capture_More" premises="1263 1262" conclusion="2927 1548 2902 1172 2928 3094"/>
<step id="1265" rule="Agree_Type" premises="1174" conclusion="2927 11 1849 1172 2928"/>
<term id="3095" con="Id" args="12"/>
<term id="3096" con="Mention" args="8 3095"/>
<term id="3097" con="mentions_cons" args="3096 3094"/>
<step id="1266" rule="Capture_More" premises="1265 1264" conclusion="2927 1548 2902 1172 2928 3097"/>
<term id="3098" con="Branch" args="415 25 29 408"/>
<term id="3099" con="Indexed" args="3098 0"/>
<term id="3100" con="Node" args="1768 25 1761 1714"/>
<term id="3101" con="Table" args="3100 1692"/>
<step id="1267" rule="Capture_None" conclusion="2927 3099 3101 1172 2928 2929"/>
<step id="1268" rule="T_Tag" conclusion="2927 22 1760"/>
<step id="1269" rule="Agree_Value" premises="1064 1268" conclusion="2927 23 1761 1172 2928"/>
<term id="3102" con="Id" args="17"/>
<term id="3103" con="Mention" args="16 3102"/>
<term id="3104" con="mentions_cons" args="3103 2929"/>
<step id="1270" rule="Capture_More" premises="1269 1267" conclusion="2927 3099 3101 1172 2928 3104"/>
<step id="1271" rule="T_Tag" conclusion="2927 28 1760"/>
<step id="1272" rule="Agree_Value" premises="1064 1271" conclusion="2927 29 1761 1172 2928"/>
<term id="3105" con="Id" args="24"/>
<term id="3106" con="Mention" args="16 3105"/>
<term id="3107" con="mentions_cons" args="3106 3104"/>
<step id="1273" rule="Capture_More" premises="1272 1270" conclusion="2927 3099 3101 1172 2928 3107"/>
<step id="1274" rule="Scope_Has" premises="1273" conclusion="2927 31 1812 1172 2928"/>
<step id="1275" rule="Agree_Type" premises="1274" conclusion="2927 32 1813 1172 2928"/>
<term id="3108" con="Id" args="14"/>
<term id="3109" con="Mention" args="8 3108"/>
<term id="3110" con="mentions_cons" args="3109 3097"/>
<step id="1276" rule="Capture_More" premises="1275 1266" conclusion="2927 1548 2902 1172 2928 3110"/>
<term id="3111" con="Branch" args="409 42 46 408"/>
<term id="3112" con="Indexed" args="3111 0"/>
<term id="3113" con="Node" args="2360 42 1749 1714"/>
<term id="3114" con="Table" args="3113 1692"/>
<step id="1277" rule="Capture_None" conclusion="2927 3112 3114 1172 2928 2929"/>
<step id="1278" rule="Agree_Value" premises="1060 1097" conclusion="2927 40 1739 1172 2928"/>
<term id="3115" con="mentions_cons" args="2954 2929"/>
<step id="1279" rule="Capture_More" premises="1278 1277" conclusion="2927 3112 3114 1172 2928 3115"/>
<step id="1280" rule="Agree_Value" premises="1059 1100" conclusion="2927 46 1749 1172 2928"/>
<term id="3116" con="mentions_cons" args="2956 3115"/>
<step id="1281" rule="Capture_More" premises="1280 1279" conclusion="2927 3112 3114 1172 2928 3116"/>
<step id="1282" rule="Scope_Has" premises="1281" conclusion="2927 48 1801 1172 2928"/>
<step id="1283" rule="Agree_Type" premises="1282" conclusion="2927 49 1802 1172 2928"/>
<term id="3117" con="Mention" args="8 1048"/>
<term id="3118" con="mentions_cons" args="3117 3110"/>
<step id="1284" rule="Capture_More" premises="1283 1276" conclusion="2927 1548 2902 1172 2928 3118"/>
<term id="3119" con="Branch" args="408 52 55 408"/>
<term id="3120" con="Indexed" args="3119 0"/>
<term id="3121" con="Node" args="1714 52 1828 1714"/>
<term id="3122" con="Table" args="3121 1692"/>
<step id="1285" rule="Capture_None" conclusion="2927 3120 3122 1172 2928 2929"/>
<step id="1286" rule="Agree_Value" premises="1046 1085" conclusion="2927 55 1828 1172 2928"/>
<term id="3123" con="mentions_cons" args="2939 2929"/>
<step id="1287" rule="Capture_More" premises="1286 1285" conclusion="2927 3120 3122 1172 2928 3123"/>
<step id="1288" rule="Scope_Has" premises="1287" conclusion="2927 56 1829 1172 2928"/>
<step id="1289" rule="Agree_Type" premises="1288" conclusion="2927 57 1830 1172 2928"/>
<term id="3124" con="Mention" args="8 541"/>
<term id="3125" con="mentions_cons" args="3124 3118"/>
<step id="1290" rule="Capture_More" premises="1289 1284" conclusion="2927 1548 2902 1172 2928 3125"/>
<step id="1291" rule="Agree_Type" premises="1174" conclusion="2927 11 1924 1172 2928"/>
<term id="3126" con="Id" args="58"/>
<term id="3127" con="Mention" args="8 3126"/>
<term id="3128" con="mentions_cons" args="3127 3125"/>
<step id="1292" rule="Capture_More" premises="1291 1290" conclusion="2927 1548 2902 1172 2928 3128"/>
<step id="1293" rule="Agree_Type" premises="1174" conclusion="2927 11 1868 1172 2928"/>
<term id="3129" con="Id" args="60"/>
<term id="3130" con="Mention" args="8 3129"/>
<term id="3131" con="mentions_cons" args="3130 3128"/>
<step id="1294" rule="Capture_More" premises="1293 1292" conclusion="2927 1548 2902 1172 2928 3131"/>
<step id="1295" rule="Agree_Type" premises="1174" conclusion="2927 11 1934 1172 2928"/>
<term id="3132" con="Id" args="62"/>
<term id="3133" con="Mention" args="8 3132"/>
<term id="3134" con="mentions_cons" args="3133 3131"/>
<step id="1296" rule="Capture_More" premises="1295 1294" conclusion="2927 1548 2902 1172 2928 3134"/>
<term id="3135" con="mentions_cons" args="2939 3134"/>
<step id="1297" rule="Capture_More" premises="1286 1296" conclusion="2927 1548 2902 1172 2928 3135"/>
<term id="3136" con="mentions_cons" args="3106 3135"/>
<step id="1298" rule="Capture_More" premises="1272 1297" conclusion="2927 1548 2902 1172 2928 3136"/>
<term id="3137" con="mentions_cons" args="3103 3136"/>
<step id="1299" rule="Capture_More" premises="1269 1298" conclusion="2927 1548 2902 1172 2928 3137"/>
<term id="3138" con="mentions_cons" args="2956 3137"/>
<step id="1300" rule="Capture_More" premises="1280 1299" conclusion="2927 1548 2902 1172 2928 3138"/>
<term id="3139" con="mentions_cons" args="2954 3138"/>
<step id="1301" rule="Capture_More" premises="1278 1300" conclusion="2927 1548 2902 1172 2928 3139"/>
<term id="3140" con="Tys" args="2937 1698"/>
<term id="3141" con="Con" args="1772 3140"/>
<term id="3142" con="Row" args="581 3141 1734"/>
<term id="3143" con="Row" args="577 1948 3142"/>
<term id="3144" con="Record" args="3143"/>
<term id="3145" con="Con" args="1779 2936"/>
<term id="3146" con="Arrow" args="3144 3145"/>
<step id="1302" rule="T_Tag" conclusion="2927 68 3146"/>
<step id="1303" rule="Agree_Value" premises="1063 1302" conclusion="2927 69 1955 1172 2928"/>
<term id="3147" con="Id" args="64"/>
<term id="3148" con="Mention" args="16 3147"/>
<term id="3149" con="mentions_cons" args="3148 3139"/>
<step id="1304" rule="Capture_More" premises="1303 1301" conclusion="2927 1548 2902 1172 2928 3149"/>
<term id="3150" con="Tys" args="3145 1698"/>
<term id="3151" con="Con" args="1772 3150"/>
<term id="3152" con="Row" args="577 3151 1783"/>
<term id="3153" con="Record" args="3152"/>
<term id="3154" con="Tys" args="3153 1698"/>
<term id="3155" con="Con" args="1778 3154"/>
<term id="3156" con="Con" args="1788 2936"/>
<term id="3157" con="Arrow" args="3155 3156"/>
<step id="1305" rule="T_Tag" conclusion="2927 74 3157"/>
<step id="1306" rule="Agree_Value" premises="1062 1305" conclusion="2927 75 1791 1172 2928"/>
<term id="3158" con="Id" args="70"/>
<term id="3159" con="Mention" args="16 3158"/>
<term id="3160" con="mentions_cons" args="3159 3149"/>
<step id="1307" rule="Capture_More" premises="1306 1304" conclusion="2927 1548 2902 1172 2928 3160"/>
<step id="1308" rule="T_Tag" conclusion="2927 81 1725"/>
<step id="1309" rule="Agree_Value" premises="1061 1308" conclusion="2927 82 1726 1172 2928"/>
<term id="3161" con="Id" args="76"/>
<term id="3162" con="Mention" args="16 3161"/>
<term id="3163" con="mentions_cons" args="3162 3160"/>
<step id="1310" rule="Capture_More" premises="1309 1307" conclusion="2927 1548 2902 1172 2928 3163"/>
<step id="1311" rule="T_Tag" conclusion="2927 87 1725"/>
<step id="1312" rule="Agree_Value" premises="1061 1311" conclusion="2927 88 1726 1172 2928"/>
<term id="3164" con="Id" args="83"/>
<term id="3165" con="Mention" args="16 3164"/>
<term id="3166" con="mentions_cons" args="3165 3163"/>
<step id="1313" rule="Capture_More" premises="1312 1310" conclusion="2927 1548 2902 1172 2928 3166"/>
<step id="1314" rule="T_Tag" conclusion="2927 93 1725"/>
<step id="1315" rule="Agree_Value" premises="1061 1314" conclusion="2927 94 1726 1172 2928"/>
<term id="3167" con="Id" args="89"/>
<term id="3168" con="Mention" args="16 3167"/>
<term id="3169" con="mentions_cons" args="3168 3166"/>
<step id="1316" rule="Capture_More" premises="1315 1313" conclusion="2927 1548 2902 1172 2928 3169"/>
<step id="1317" rule="T_Tag" conclusion="2927 99 1725"/>
<step id="1318" rule="Agree_Value" premises="1061 1317" conclusion="2927 100 1726 1172 2928"/>
<term id="3170" con="Id" args="95"/>
<term id="3171" con="Mention" args="16 3170"/>
<term id="3172" con="mentions_cons" args="3171 3169"/>
<step id="1319" rule="Capture_More" premises="1318 1316" conclusion="2927 1548 2902 1172 2928 3172"/>
<step id="1320" rule="T_Tag" conclusion="2927 105 1725"/>
<step id="1321" rule="Agree_Value" premises="1061 1320" conclusion="2927 106 1726 1172 2928"/>
<term id="3173" con="Id" args="101"/>
<term id="3174" con="Mention" args="16 3173"/>
<term id="3175" con="mentions_cons" args="3174 3172"/>
<step id="1322" rule="Capture_More" premises="1321 1319" conclusion="2927 1548 2902 1172 2928 3175"/>
<step id="1323" rule="T_Tag" conclusion="2927 111 1725"/>
<step id="1324" rule="Agree_Value" premises="1061 1323" conclusion="2927 112 1726 1172 2928"/>
<term id="3176" con="Id" args="107"/>
<term id="3177" con="Mention" args="16 3176"/>
<term id="3178" con="mentions_cons" args="3177 3175"/>
<step id="1325" rule="Capture_More" premises="1324 1322" conclusion="2927 1548 2902 1172 2928 3178"/>
<term id="3179" con="mentions_cons" args="2945 3178"/>
<step id="1326" rule="Capture_More" premises="1124 1325" conclusion="2927 1548 2902 1172 2928 3179"/>
<step id="1327" rule="Agree_Primitive" conclusion="2927 125 1858 1172 2928"/>
<term id="3180" con="Id" args="120"/>
<term id="3181" con="Mention" args="16 3180"/>
<term id="3182" con="mentions_cons" args="3181 3179"/>
<step id="1328" rule="Capture_More" premises="1327 1326" conclusion="2927 1548 2902 1172 2928 3182"/>
<step id="1329" rule="Agree_Primitive" conclusion="2927 131 1858 1172 2928"/>
<term id="3183" con="Id" args="126"/>
<term id="3184" con="Mention" args="16 3183"/>
<term id="3185" con="mentions_cons" args="3184 3182"/>
<step id="1330" rule="Capture_More" premises="1329 1328" conclusion="2927 1548 2902 1172 2928 3185"/>
<step id="1331" rule="Agree_Primitive" conclusion="2927 137 1970 1172 2928"/>
<term id="3186" con="Id" args="132"/>
<term id="3187" con="Mention" args="16 3186"/>
<term id="3188" con="mentions_cons" args="3187 3185"/>
<step id="1332" rule="Capture_More" premises="1331 1330" conclusion="2927 1548 2902 1172 2928 3188"/>
<term id="3189" con="mentions_cons" args="3045 3188"/>
<step id="1333" rule="Capture_More" premises="1220 1332" conclusion="2927 1548 2902 1172 2928 3189"/>
<term id="3190" con="mentions_cons" args="3037 3189"/>
<step id="1334" rule="Capture_More" premises="1213 1333" conclusion="2927 1548 2902 1172 2928 3190"/>
<step id="1335" rule="Agree_Primitive" conclusion="2927 155 1748 1172 2928"/>
<term id="3191" con="Id" args="150"/>
<term id="3192" con="Mention" args="16 3191"/>
<term id="3193" con="mentions_cons" args="3192 3190"/>
<step id="1336" rule="Capture_More" premises="1335 1334" conclusion="2927 1548 2902 1172 2928 3193"/>
<step id="1337" rule="Agree_Primitive" conclusion="2927 161 1748 1172 2928"/>
<term id="3194" con="Id" args="156"/>
<term id="3195" con="Mention" args="16 3194"/>
<term id="3196" con="mentions_cons" args="3195 3193"/>
<step id="1338" rule="Capture_More" premises="1337 1336" conclusion="2927 1548 2902 1172 2928 3196"/>
<step id="1339" rule="Agree_Primitive" conclusion="2927 167 1748 1172 2928"/>
<term id="3197" con="Id" args="162"/>
<term id="3198" con="Mention" args="16 3197"/>
<term id="3199" con="mentions_cons" args="3198 3196"/>
<step id="1340" rule="Capture_More" premises="1339 1338" conclusion="2927 1548 2902 1172 2928 3199"/>
<step id="1341" rule="Agree_Primitive" conclusion="2927 173 1748 1172 2928"/>
<term id="3200" con="Id" args="168"/>
<term id="3201" con="Mention" args="16 3200"/>
<term id="3202" con="mentions_cons" args="3201 3199"/>
<step id="1342" rule="Capture_More" premises="1341 1340" conclusion="2927 1548 2902 1172 2928 3202"/>
<step id="1343" rule="Agree_Primitive" conclusion="2927 179 1748 1172 2928"/>
<term id="3203" con="Id" args="174"/>
<term id="3204" con="Mention" args="16 3203"/>
<term id="3205" con="mentions_cons" args="3204 3202"/>
<step id="1344" rule="Capture_More" premises="1343 1342" conclusion="2927 1548 2902 1172 2928 3205"/>
<term id="3206" con="mentions_cons" args="3055 3205"/>
<step id="1345" rule="Capture_More" premises="1230 1344" conclusion="2927 1548 2902 1172 2928 3206"/>
<step id="1346" rule="Agree_Primitive" conclusion="2927 191 1901 1172 2928"/>
<term id="3207" con="Id" args="186"/>
<term id="3208" con="Mention" args="16 3207"/>
<term id="3209" con="mentions_cons" args="3208 3206"/>
<step id="1347" rule="Capture_More" premises="1346 1345" conclusion="2927 1548 2902 1172 2928 3209"/>
<step id="1348" rule="Agree_Primitive" conclusion="2927 197 1885 1172 2928"/>
<term id="3210" con="Id" args="192"/>
<term id="3211" con="Mention" args="16 3210"/>
<term id="3212" con="mentions_cons" args="3211 3209"/>
<step id="1349" rule="Capture_More" premises="1348 1347" conclusion="2927 1548 2902 1172 2928 3212"/>
<term id="3213" con="mentions_cons" args="3047 3212"/>
<step id="1350" rule="Capture_More" premises="1222 1349" conclusion="2927 1548 2902 1172 2928 3213"/>
<step id="1351" rule="Agree_Primitive" conclusion="2927 209 1810 1172 2928"/>
<term id="3214" con="Id" args="204"/>
<term id="3215" con="Mention" args="16 3214"/>
<term id="3216" con="mentions_cons" args="3215 3213"/>
<step id="1352" rule="Capture_More" premises="1351 1350" conclusion="2927 1548 2902 1172 2928 3216"/>
<step id="1353" rule="Agree_Primitive" conclusion="2927 215 1810 1172 2928"/>
<term id="3217" con="Id" args="210"/>
<term id="3218" con="Mention" args="16 3217"/>
<term id="3219" con="mentions_cons" args="3218 3216"/>
<step id="1354" rule="Capture_More" premises="1353 1352" conclusion="2927 1548 2902 1172 2928 3219"/>
<step id="1355" rule="Agree_Primitive" conclusion="2927 221 1810 1172 2928"/>
<term id="3220" con="Id" args="216"/>
<term id="3221" con="Mention" args="16 3220"/>
<term id="3222" con="mentions_cons" args="3221 3219"/>
<step id="1356" rule="Capture_More" premises="1355 1354" conclusion="2927 1548 2902 1172 2928 3222"/>
<step id="1357" rule="Agree_Primitive" conclusion="2927 226 1933 1172 2928"/>
<term id="3223" con="Id" args="222"/>
<term id="3224" con="Mention" args="16 3223"/>
<term id="3225" con="mentions_cons" args="3224 3222"/>
<step id="1358" rule="Capture_More" premises="1357 1356" conclusion="2927 1548 2902 1172 2928 3225"/>
<term id="3226" con="mentions_cons" args="2974 3225"/>
<step id="1359" rule="Capture_More" premises="1126 1358" conclusion="2927 1548 2902 1172 2928 3226"/>
<term id="3227" con="mentions_cons" args="3043 3226"/>
<step id="1360" rule="Capture_More" premises="1218 1359" conclusion="2927 1548 2902 1172 2928 3227"/>
<step id="1361" rule="Agree_Primitive" conclusion="2927 241 1767 1172 2928"/>
<term id="3228" con="Id" args="237"/>
<term id="3229" con="Mention" args="16 3228"/>
<term id="3230" con="mentions_cons" args="3229 3227"/>
<step id="1362" rule="Capture_More" premises="1361 1360" conclusion="2927 1548 2902 1172 2928 3230"/>
<step id="1363" rule="Agree_Primitive" conclusion="2927 246 1825 1172 2928"/>
<term id="3231" con="Id" args="242"/>
<term id="3232" con="Mention" args="16 3231"/>
<term id="3233" con="mentions_cons" args="3232 3230"/>
<step id="1364" rule="Capture_More" premises="1363 1362" conclusion="2927 1548 2902 1172 2928 3233"/>
<step id="1365" rule="Agree_Primitive" conclusion="2927 251 1755 1172 2928"/>
<term id="3234" con="Id" args="247"/>
<term id="3235" con="Mention" args="16 3234"/>
<term id="3236" con="mentions_cons" args="3235 3233"/>
<step id="1366" rule="Capture_More" premises="1365 1364" conclusion="2927 1548 2902 1172 2928 3236"/>
<step id="1367" rule="Agree_Primitive" conclusion="2927 256 1913 1172 2928"/>
<term id="3237" con="Id" args="252"/>
<term id="3238" con="Mention" args="16 3237"/>
<term id="3239" con="mentions_cons" args="3238 3236"/>
<step id="1368" rule="Capture_More" premises="1367 1366" conclusion="2927 1548 2902 1172 2928 3239"/>
<step id="1369" rule="Agree_Primitive" conclusion="2927 261 1910 1172 2928"/>
<term id="3240" con="Id" args="257"/>
<term id="3241" con="Mention" args="16 3240"/>
<term id="3242" con="mentions_cons" args="3241 3239"/>
<step id="1370" rule="Capture_More" premises="1369 1368" conclusion="2927 1548 2902 1172 2928 3242"/>
<step id="1371" rule="Agree_Primitive" conclusion="2927 266 1842 1172 2928"/>
<term id="3243" con="Id" args="262"/>
<term id="3244" con="Mention" args="16 3243"/>
<term id="3245" con="mentions_cons" args="3244 3242"/>
<step id="1372" rule="Capture_More" premises="1371 1370" conclusion="2927 1548 2902 1172 2928 3245"/>
<term id="3246" con="mentions_cons" args="3035 3245"/>
<step id="1373" rule="Capture_More" premises="1209 1372" conclusion="2927 1548 2902 1172 2928 3246"/>
<step id="1374" rule="Agree_Primitive" conclusion="2927 276 1758 1172 2928"/>
<term id="3247" con="Id" args="272"/>
<term id="3248" con="Mention" args="16 3247"/>
<term id="3249" con="mentions_cons" args="3248 3246"/>
<step id="1375" rule="Capture_More" premises="1374 1373" conclusion="2927 1548 2902 1172 2928 3249"/>
<step id="1376" rule="Agree_Primitive" conclusion="2927 281 1923 1172 2928"/>
<term id="3250" con="Id" args="277"/>
<term id="3251" con="Mention" args="16 3250"/>
<term id="3252" con="mentions_cons" args="3251 3249"/>
<step id="1377" rule="Capture_More" premises="1376 1375" conclusion="2927 1548 2902 1172 2928 3252"/>
<term id="3253" con="mentions_cons" args="3041 3252"/>
<step id="1378" rule="Capture_More" premises="1216 1377" conclusion="2927 1548 2902 1172 2928 3253"/>
<step id="1379" rule="Agree_Primitive" conclusion="2927 291 1864 1172 2928"/>
<term id="3254" con="Id" args="287"/>
<term id="3255" con="Mention" args="16 3254"/>
<term id="3256" con="mentions_cons" args="3255 3253"/>
<step id="1380" rule="Capture_More" premises="1379 1378" conclusion="2927 1548 2902 1172 2928 3256"/>
<step id="1381" rule="Agree_Primitive" conclusion="2927 296 1867 1172 2928"/>
<term id="3257" con="Id" args="292"/>
<term id="3258" con="Mention" args="16 3257"/>
<term id="3259" con="mentions_cons" args="3258 3256"/>
<step id="1382" rule="Capture_More" premises="1381 1380" conclusion="2927 1548 2902 1172 2928 3259"/>
<step id="1383" rule="Agree_Primitive" conclusion="2927 301 1848 1172 2928"/>
<term id="3260" con="Id" args="297"/>
<term id="3261" con="Mention" args="16 3260"/>
<term id="3262" con="mentions_cons" args="3261 3259"/>
<step id="1384" rule="Capture_More" premises="1383 1382" conclusion="2927 1548 2902 1172 2928 3262"/>
<step id="1385" rule="Agree_Primitive" conclusion="2927 306 1917 1172 2928"/>
<term id="3263" con="Id" args="302"/>
<term id="3264" con="Mention" args="16 3263"/>
<term id="3265" con="mentions_cons" args="3264 3262"/>
<step id="1386" rule="Capture_More" premises="1385 1384" conclusion="2927 1548 2902 1172 2928 3265"/>
<step id="1387" rule="Agree_Primitive" conclusion="2927 311 1880 1172 2928"/>
<term id="3266" con="Id" args="307"/>
<term id="3267" con="Mention" args="16 3266"/>
<term id="3268" con="mentions_cons" args="3267 3265"/>
<step id="1388" rule="Capture_More" premises="1387 1386" conclusion="2927 1548 2902 1172 2928 3268"/>
<step id="1389" rule="Agree_Primitive" conclusion="2927 316 1777 1172 2928"/>
<term id="3269" con="Id" args="312"/>
<term id="3270" con="Mention" args="16 3269"/>
<term id="3271" con="mentions_cons" args="3270 3268"/>
<step id="1390" rule="Capture_More" premises="1389 1388" conclusion="2927 1548 2902 1172 2928 3271"/>
<step id="1391" rule="Agree_Primitive" conclusion="2927 321 1862 1172 2928"/>
<term id="3272" con="Id" args="317"/>
<term id="3273" con="Mention" args="16 3272"/>
<term id="3274" con="mentions_cons" args="3273 3271"/>
<step id="1392" rule="Capture_More" premises="1391 1390" conclusion="2927 1548 2902 1172 2928 3274"/>
<term id="3275" con="Mention" args="16 644"/>
<term id="3276" con="mentions_cons" args="3275 3274"/>
<step id="1393" rule="Capture_More" premises="1253 1392" conclusion="2927 1548 2902 1172 2928 3276"/>
<step id="1394" rule="Agree_Primitive" conclusion="2927 333 1821 1172 2928"/>
<term id="3277" con="Id" args="328"/>
<term id="3278" con="Mention" args="16 3277"/>
<term id="3279" con="mentions_cons" args="3278 3276"/>
<step id="1395" rule="Capture_More" premises="1394 1393" conclusion="2927 1548 2902 1172 2928 3279"/>
<step id="1396" rule="Agree_Primitive" conclusion="2927 338 1940 1172 2928"/>
<term id="3280" con="Id" args="334"/>
<term id="3281" con="Mention" args="16 3280"/>
<term id="3282" con="mentions_cons" args="3281 3279"/>
<step id="1397" rule="Capture_More" premises="1396 1395" conclusion="2927 1548 2902 1172 2928 3282"/>
<step id="1398" rule="Agree_Primitive" conclusion="2927 343 1897 1172 2928"/>
<term id="3283" con="Id" args="339"/>
<term id="3284" con="Mention" args="16 3283"/>
<term id="3285" con="mentions_cons" args="3284 3282"/>
<step id="1399" rule="Capture_More" premises="1398 1397" conclusion="2927 1548 2902 1172 2928 3285"/>
<term id="3286" con="mentions_cons" args="3070 3285"/>
<step id="1400" rule="Capture_More" premises="1245 1399" conclusion="2927 1548 2902 1172 2928 3286"/>
<term id="3287" con="mentions_cons" args="3079 3286"/>
<step id="1401" rule="Capture_More" premises="1251 1400" conclusion="2927 1548 2902 1172 2928 3287"/>
<term id="3288" con="mentions_cons" args="3081 3287"/>
<step id="1402" rule="Capture_More" premises="1253 1401" conclusion="2927 1548 2902 1172 2928 3288"/>
<term id="3289" con="mentions_cons" args="3083 3288"/>
<step id="1403" rule="Capture_More" premises="1209 1402" conclusion="2927 1548 2902 1172 2928 3289"/>
<term id="3290" con="mentions_cons" args="2958 3289"/>
<step id="1404" rule="Capture_More" premises="1256 1403" conclusion="2927 1548 2902 1172 2928 3290"/>
<term id="3291" con="mentions_cons" args="2941 3290"/>
<step id="1405" rule="Capture_More" premises="1090 1404" conclusion="2927 1548 2902 1172 2928 3291"/>
<term id="3292" con="mentions_cons" args="3087 3291"/>
<step id="1406" rule="Capture_More" premises="1259 1405" conclusion="2927 1548 2902 1172 2928 3292"/>
<term id="3293" con="mentions_cons" args="3089 3292"/>
<step id="1407" rule="Capture_More" premises="1192 1406" conclusion="2927 1548 2902 1172 2928 3293"/>
<term id="3294" con="mentions_cons" args="3067 3293"/>
<step id="1408" rule="Capture_More" premises="1194 1407" conclusion="2927 1548 2902 1172 2928 3294"/>
<term id="3295" con="mentions_cons" args="3093 3294"/>
<step id="1409" rule="Capture_More" premises="1263 1408" conclusion="2927 1548 2902 1172 2928 3295"/>
<term id="3296" con="mentions_cons" args="3096 3295"/>
<step id="1410" rule="Capture_More" premises="1265 1409" conclusion="2927 1548 2902 1172 2928 3296"/>
<term id="3297" con="mentions_cons" args="3109 3296"/>
<step id="1411" rule="Capture_More" premises="1275 1410" conclusion="2927 1548 2902 1172 2928 3297"/>
<term id="3298" con="mentions_cons" args="3117 3297"/>
<step id="1412" rule="Capture_More" premises="1283 1411" conclusion="2927 1548 2902 1172 2928 3298"/>
<term id="3299" con="mentions_cons" args="3124 3298"/>
<step id="1413" rule="Capture_More" premises="1289 1412" conclusion="2927 1548 2902 1172 2928 3299"/>
<term id="3300" con="mentions_cons" args="3127 3299"/>
<step id="1414" rule="Capture_More" premises="1291 1413" conclusion="2927 1548 2902 1172 2928 3300"/>
<term id="3301" con="mentions_cons" args="3130 3300"/>
<step id="1415" rule="Capture_More" premises="1293 1414" conclusion="2927 1548 2902 1172 2928 3301"/>
<term id="3302" con="mentions_cons" args="3133 3301"/>
<step id="1416" rule="Capture_More" premises="1295 1415" conclusion="2927 1548 2902 1172 2928 3302"/>
<term id="3303" con="mentions_cons" args="2939 3302"/>
<step id="1417" rule="Capture_More" premises="1286 1416" conclusion="2927 1548 2902 1172 2928 3303"/>
<term id="3304" con="mentions_cons" args="3106 3303"/>
<step id="1418" rule="Capture_More" premises="1272 1417" conclusion="2927 1548 2902 1172 2928 3304"/>
<term id="3305" con="mentions_cons" args="3103 3304"/>
<step id="1419" rule="Capture_More" premises="1269 1418" conclusion="2927 1548 2902 1172 2928 3305"/>
<term id="3306" con="mentions_cons" args="2956 3305"/>
<step id="1420" rule="Capture_More" premises="1280 1419" conclusion="2927 1548 2902 1172 2928 3306"/>
<term id="3307" con="mentions_cons" args="2954 3306"/>
<step id="1421" rule="Capture_More" premises="1278 1420" conclusion="2927 1548 2902 1172 2928 3307"/>
<term id="3308" con="mentions_cons" args="3148 3307"/>
<step id="1422" rule="Capture_More" premises="1303 1421" conclusion="2927 1548 2902 1172 2928 3308"/>
<term id="3309" con="mentions_cons" args="3159 3308"/>
<step id="1423" rule="Capture_More" premises="1306 1422" conclusion="2927 1548 2902 1172 2928 3309"/>
<term id="3310" con="mentions_cons" args="3162 3309"/>
<step id="1424" rule="Capture_More" premises="1309 1423" conclusion="2927 1548 2902 1172 2928 3310"/>
<term id="3311" con="mentions_cons" args="3165 3310"/>
<step id="1425" rule="Capture_More" premises="1312 1424" conclusion="2927 1548 2902 1172 2928 3311"/>
<term id="3312" con="mentions_cons" args="3168 3311"/>
<step id="1426" rule="Capture_More" premises="1315 1425" conclusion="2927 1548 2902 1172 2928 3312"/>
<term id="3313" con="mentions_cons" args="3171 3312"/>
<step id="1427" rule="Capture_More" premises="1318 1426" conclusion="2927 1548 2902 1172 2928 3313"/>
<term id="3314" con="mentions_cons" args="3174 3313"/>
<step id="1428" rule="Capture_More" premises="1321 1427" conclusion="2927 1548 2902 1172 2928 3314"/>
<term id="3315" con="mentions_cons" args="3177 3314"/>
<step id="1429" rule="Capture_More" premises="1324 1428" conclusion="2927 1548 2902 1172 2928 3315"/>
<term id="3316" con="mentions_cons" args="2945 3315"/>
<step id="1430" rule="Capture_More" premises="1124 1429" conclusion="2927 1548 2902 1172 2928 3316"/>
<term id="3317" con="mentions_cons" args="3181 3316"/>
<step id="1431" rule="Capture_More" premises="1327 1430" conclusion="2927 1548 2902 1172 2928 3317"/>
<term id="3318" con="mentions_cons" args="3184 3317"/>
<step id="1432" rule="Capture_More" premises="1329 1431" conclusion="2927 1548 2902 1172 2928 3318"/>
<term id="3319" con="mentions_cons" args="3187 3318"/>
<step id="1433" rule="Capture_More" premises="1331 1432" conclusion="2927 1548 2902 1172 2928 3319"/>
<term id="3320" con="mentions_cons" args="3045 3319"/>
<step id="1434" rule="Capture_More" premises="1220 1433" conclusion="2927 1548 2902 1172 2928 3320"/>
<term id="3321" con="mentions_cons" args="3037 3320"/>
<step id="1435" rule="Capture_More" premises="1213 1434" conclusion="2927 1548 2902 1172 2928 3321"/>
<term id="3322" con="mentions_cons" args="3192 3321"/>
<step id="1436" rule="Capture_More" premises="1335 1435" conclusion="2927 1548 2902 1172 2928 3322"/>
<term id="3323" con="mentions_cons" args="3195 3322"/>
<step id="1437" rule="Capture_More" premises="1337 1436" conclusion="2927 1548 2902 1172 2928 3323"/>
<term id="3324" con="mentions_cons" args="3198 3323"/>
<step id="1438" rule="Capture_More" premises="1339 1437" conclusion="2927 1548 2902 1172 2928 3324"/>
<term id="3325" con="mentions_cons" args="3201 3324"/>
<step id="1439" rule="Capture_More" premises="1341 1438" conclusion="2927 1548 2902 1172 2928 3325"/>
<term id="3326" con="mentions_cons" args="3204 3325"/>
<step id="1440" rule="Capture_More" premises="1343 1439" conclusion="2927 1548 2902 1172 2928 3326"/>
<term id="3327" con="mentions_cons" args="3055 3326"/>
<step id="1441" rule="Capture_More" premises="1230 1440" conclusion="2927 1548 2902 1172 2928 3327"/>
<term id="3328" con="mentions_cons" args="3208 3327"/>
<step id="1442" rule="Capture_More" premises="1346 1441" conclusion="2927 1548 2902 1172 2928 3328"/>
<term id="3329" con="mentions_cons" args="3211 3328"/>
<step id="1443" rule="Capture_More" premises="1348 1442" conclusion="2927 1548 2902 1172 2928 3329"/>
<term id="3330" con="mentions_cons" args="3047 3329"/>
<step id="1444" rule="Capture_More" premises="1222 1443" conclusion="2927 1548 2902 1172 2928 3330"/>
<term id="3331" con="mentions_cons" args="3215 3330"/>
<step id="1445" rule="Capture_More" premises="1351 1444" conclusion="2927 1548 2902 1172 2928 3331"/>
<term id="3332" con="mentions_cons" args="3218 3331"/>
<step id="1446" rule="Capture_More" premises="1353 1445" conclusion="2927 1548 2902 1172 2928 3332"/>
<term id="3333" con="mentions_cons" args="3221 3332"/>
<step id="1447" rule="Capture_More" premises="1355 1446" conclusion="2927 1548 2902 1172 2928 3333"/>
<term id="3334" con="mentions_cons" args="3224 3333"/>
<step id="1448" rule="Capture_More" premises="1357 1447" conclusion="2927 1548 2902 1172 2928 3334"/>
<term id="3335" con="mentions_cons" args="2974 3334"/>
<step id="1449" rule="Capture_More" premises="1126 1448" conclusion="2927 1548 2902 1172 2928 3335"/>
<term id="3336" con="mentions_cons" args="3043 3335"/>
<step id="1450" rule="Capture_More" premises="1218 1449" conclusion="2927 1548 2902 1172 2928 3336"/>
<term id="3337" con="mentions_cons" args="3229 3336"/>
<step id="1451" rule="Capture_More" premises="1361 1450" conclusion="2927 1548 2902 1172 2928 3337"/>
<term id="3338" con="mentions_cons" args="3232 3337"/>
<step id="1452" rule="Capture_More" premises="1363 1451" conclusion="2927 1548 2902 1172 2928 3338"/>
<term id="3339" con="mentions_cons" args="3235 3338"/>
<step id="1453" rule="Capture_More" premises="1365 1452" conclusion="2927 1548 2902 1172 2928 3339"/>
<term id="3340" con="mentions_cons" args="3238 3339"/>
<step id="1454" rule="Capture_More" premises="1367 1453" conclusion="2927 1548 2902 1172 2928 3340"/>
<term id="3341" con="mentions_cons" args="3241 3340"/>
<step id="1455" rule="Capture_More" premises="1369 1454" conclusion="2927 1548 2902 1172 2928 3341"/>
<term id="3342" con="mentions_cons" args="3244 3341"/>
<step id="1456" rule="Capture_More" premises="1371 1455" conclusion="2927 1548 2902 1172 2928 3342"/>
<term id="3343" con="mentions_cons" args="3035 3342"/>
<step id="1457" rule="Capture_More" premises="1209 1456" conclusion="2927 1548 2902 1172 2928 3343"/>
<term id="3344" con="mentions_cons" args="3248 3343"/>
<step id="1458" rule="Capture_More" premises="1374 1457" conclusion="2927 1548 2902 1172 2928 3344"/>
<term id="3345" con="mentions_cons" args="3251 3344"/>
<step id="1459" rule="Capture_More" premises="1376 1458" conclusion="2927 1548 2902 1172 2928 3345"/>
<term id="3346" con="mentions_cons" args="3041 3345"/>
<step id="1460" rule="Capture_More" premises="1216 1459" conclusion="2927 1548 2902 1172 2928 3346"/>
<term id="3347" con="mentions_cons" args="3255 3346"/>
<step id="1461" rule="Capture_More" premises="1379 1460" conclusion="2927 1548 2902 1172 2928 3347"/>
<term id="3348" con="mentions_cons" args="3258 3347"/>
<step id="1462" rule="Capture_More" premises="1381 1461" conclusion="2927 1548 2902 1172 2928 3348"/>
<term id="3349" con="mentions_cons" args="3261 3348"/>
<step id="1463" rule="Capture_More" premises="1383 1462" conclusion="2927 1548 2902 1172 2928 3349"/>
<term id="3350" con="mentions_cons" args="3264 3349"/>
<step id="1464" rule="Capture_More" premises="1385 1463" conclusion="2927 1548 2902 1172 2928 3350"/>
<term id="3351" con="mentions_cons" args="3267 3350"/>
<step id="1465" rule="Capture_More" premises="1387 1464" conclusion="2927 1548 2902 1172 2928 3351"/>
<term id="3352" con="mentions_cons" args="3270 3351"/>
<step id="1466" rule="Capture_More" premises="1389 1465" conclusion="2927 1548 2902 1172 2928 3352"/>
<term id="3353" con="mentions_cons" args="3273 3352"/>
<step id="1467" rule="Capture_More" premises="1391 1466" conclusion="2927 1548 2902 1172 2928 3353"/>
<term id="3354" con="mentions_cons" args="3275 3353"/>
<step id="1468" rule="Capture_More" premises="1253 1467" conclusion="2927 1548 2902 1172 2928 3354"/>
<term id="3355" con="mentions_cons" args="3278 3354"/>
<step id="1469" rule="Capture_More" premises="1394 1468" conclusion="2927 1548 2902 1172 2928 3355"/>
<term id="3356" con="mentions_cons" args="3281 3355"/>
<step id="1470" rule="Capture_More" premises="1396 1469" conclusion="2927 1548 2902 1172 2928 3356"/>
<term id="3357" con="mentions_cons" args="3284 3356"/>
<step id="1471" rule="Capture_More" premises="1398 1470" conclusion="2927 1548 2902 1172 2928 3357"/>
<step id="1472" rule="Scope_Has" premises="1471" conclusion="2927 1675 2899 1172 2928"/>
<step id="1473" rule="Result_Declares" premises="1472" conclusion="2927 1676 2899"/>
<step id="1474" rule="Preserved" premises="1022 305 1165 1473" conclusion="1689 2899 1676 1648 1609 2926"/>
<span step="633" term="949" source="0" begin="36" end="45"/>
<span step="634" term="953" source="0" begin="48" end="58"/>
<span step="640" term="956" source="0" begin="61" end="77"/>
<span step="646" term="959" source="0" begin="78" end="95"/>
<span step="651" term="965" source="0" begin="98" end="115"/>
<span step="662" term="977" source="0" begin="118" end="148"/>
<span step="669" term="983" source="0" begin="151" end="177"/>
<span step="678" term="991" source="0" begin="30" end="181"/>
<span step="683" term="994" source="0" begin="12" end="181"/>
<span step="687" term="1031" source="1" begin="15" end="21"/>
<span step="690" term="1033" source="1" begin="15" end="21"/>
<span step="696" term="1037" source="1" begin="15" end="21"/>
<span step="705" term="1044" source="1" begin="63" end="76"/>
<span step="718" term="1057" source="1" begin="79" end="114"/>
<span step="725" term="1060" source="1" begin="117" end="133"/>
<span step="732" term="1063" source="1" begin="136" end="154"/>
<span step="734" term="1068" source="1" begin="169" end="174"/>
<span step="735" term="1069" source="1" begin="175" end="177"/>
<span step="736" term="1070" source="1" begin="169" end="177"/>
<span step="737" term="1066" source="1" begin="161" end="166"/>
<span step="741" term="1072" source="1" begin="157" end="177"/>
<span step="747" term="544" source="1" begin="184" end="185"/>
<span step="748" term="584" source="1" begin="196" end="198"/>
<span step="749" term="1078" source="1" begin="189" end="199"/>
<span step="753" term="1082" source="1" begin="184" end="199"/>
<span step="754" term="1068" source="1" begin="202" end="207"/>
<span step="755" term="1083" source="1" begin="211" end="213"/>
<span step="756" term="546" source="1" begin="209" end="210"/>
<span step="757" term="596" source="1" begin="214" end="216"/>
<span step="761" term="1086" source="1" begin="209" end="216"/>
<span step="762" term="1087" source="1" begin="208" end="217"/>
<span step="763" term="1088" source="1" begin="202" end="217"/>
<span step="765" term="1090" source="1" begin="184" end="217"/>
<span step="769" term="1092" source="1" begin="180" end="217"/>
<span step="775" term="584" source="1" begin="237" end="239"/>
<span step="776" term="1078" source="1" begin="230" end="240"/>
<span step="777" term="595" source="1" begin="243" end="249"/>
<span step="778" term="596" source="1" begin="250" end="252"/>
<span step="779" term="597" source="1" begin="243" end="252"/>
<span step="781" term="1097" source="1" begin="224" end="252"/>
<span step="785" term="1099" source="1" begin="220" end="252"/>
<span step="795" term="1108" source="1" begin="54" end="256"/>
<span step="796" term="1109" source="1" begin="26" end="31"/>
<span step="802" term="1113" source="1" begin="26" end="51"/>
<span step="816" term="1114" source="1" begin="26" end="256"/>
<span step="817" term="1115" source="1" begin="26" end="256"/>
<span step="821" term="1119" source="1" begin="0" end="256"/>
<span step="835" term="1154" source="2" begin="25" end="40"/>
<span step="839" term="1166" source="2" begin="25" end="40"/>
<span step="844" term="1267" source="2" begin="18" end="41"/>
<span step="847" term="1274" source="2" begin="0" end="41"/>
<span step="860" term="1311" source="2" begin="100" end="107"/>
<span step="861" term="1313" source="2" begin="109" end="112"/>
<span step="862" term="575" source="2" begin="113" end="114"/>
<span step="863" term="1323" source="2" begin="108" end="115"/>
<span step="864" term="1326" source="2" begin="100" end="115"/>
<span step="865" term="1332" source="2" begin="90" end="97"/>
<span step="869" term="1334" source="2" begin="86" end="115"/>
<span step="874" term="1342" source="2" begin="126" end="137"/>
<span step="875" term="1346" source="2" begin="138" end="139"/>
<span step="876" term="1347" source="2" begin="126" end="137"/>
<span step="877" term="1348" source="2" begin="138" end="139"/>
<span step="881" term="1351" source="2" begin="122" end="159"/>
<span step="882" term="1354" source="2" begin="135" end="136"/>
<span step="883" term="1355" source="2" begin="126" end="137"/>
<span step="884" term="672" source="2" begin="138" end="139"/>
<span step="888" term="1360" source="2" begin="126" end="139"/>
<span step="889" term="1362" source="2" begin="145" end="147"/>
<span step="890" term="1363" source="2" begin="143" end="144"/>
<span step="891" term="592" source="2" begin="151" end="152"/>
<span step="892" term="1364" source="2" begin="148" end="149"/>
<span step="893" term="1363" source="2" begin="149" end="150"/>
<span step="894" term="1365" source="2" begin="148" end="150"/>
<span step="895" term="683" source="2" begin="153" end="154"/>
<span step="899" term="1367" source="2" begin="148" end="154"/>
<span step="900" term="1368" source="2" begin="148" end="154"/>
<span step="904" term="1371" source="2" begin="143" end="154"/>
<span step="905" term="1372" source="2" begin="143" end="154"/>
<span step="906" term="578" source="2" begin="143" end="154"/>
<span step="907" term="1364" source="2" begin="156" end="157"/>
<span step="908" term="1363" source="2" begin="157" end="158"/>
<span step="909" term="1365" source="2" begin="156" end="158"/>
<span step="911" term="1374" source="2" begin="142" end="159"/>
<span step="913" term="1376" source="2" begin="122" end="159"/>
<span step="915" term="1378" source="2" begin="122" end="159"/>
<span step="917" term="1380" source="2" begin="122" end="159"/>
<span step="921" term="1382" source="2" begin="118" end="159"/>
<span step="925" term="1395" source="2" begin="42" end="163"/>
<span step="930" term="1413" source="2" begin="170" end="180"/>
<span step="934" term="1313" source="2" begin="196" end="199"/>
<span step="935" term="1422" source="2" begin="205" end="207"/>
<span step="936" term="1426" source="2" begin="201" end="204"/>
<span step="937" term="1422" source="2" begin="212" end="214"/>
<span step="938" term="1448" source="2" begin="208" end="211"/>
<span step="939" term="1449" source="2" begin="215" end="220"/>
<span step="943" term="1452" source="2" begin="208" end="220"/>
<span step="944" term="1453" source="2" begin="208" end="220"/>
<span step="948" term="1456" source="2" begin="201" end="220"/>
<span step="949" term="1471" source="2" begin="200" end="221"/>
<span step="950" term="1479" source="2" begin="196" end="221"/>
<span step="951" term="1486" source="2" begin="188" end="193"/>
<span step="955" term="1488" source="2" begin="184" end="221"/>
<span step="959" term="1498" source="2" begin="164" end="225"/>
<span step="961" term="1313" source="2" begin="238" end="241"/>
<span step="963" term="1508" source="2" begin="246" end="248"/>
<span step="964" term="1509" source="2" begin="252" end="255"/>
<span step="965" term="1510" source="2" begin="256" end="263"/>
<span step="966" term="1511" source="2" begin="252" end="263"/>
<span step="967" term="1513" source="2" begin="265" end="276"/>
<span step="968" term="1364" source="2" begin="278" end="279"/>
<span step="969" term="1514" source="2" begin="279" end="284"/>
<span step="970" term="1515" source="2" begin="277" end="285"/>
<span step="971" term="1516" source="2" begin="264" end="286"/>
<span step="972" term="1517" source="2" begin="252" end="286"/>
<span step="974" term="1519" source="2" begin="242" end="287"/>
<span step="975" term="1529" source="2" begin="238" end="287"/>
<span step="976" term="1536" source="2" begin="230" end="235"/>
<span step="980" term="1538" source="2" begin="226" end="287"/>
<span step="983" term="1549" source="2" begin="297" end="302"/>
<span step="984" term="1550" source="2" begin="329" end="330"/>
<span step="985" term="1552" source="2" begin="304" end="316"/>
<span step="986" term="1364" source="2" begin="318" end="319"/>
<span step="987" term="1556" source="2" begin="319" end="324"/>
<span step="988" term="1557" source="2" begin="318" end="324"/>
<span step="990" term="1558" source="2" begin="325" end="327"/>
<span step="991" term="1612" source="2" begin="317" end="328"/>
<span step="992" term="1631" source="2" begin="304" end="328"/>
<span step="993" term="1634" source="2" begin="331" end="335"/>
<span step="997" term="1639" source="2" begin="304" end="335"/>
<span step="998" term="1647" source="2" begin="303" end="336"/>
<span step="999" term="1650" source="2" begin="297" end="336"/>
<span step="1001" term="1508" source="2" begin="292" end="294"/>
<span step="1005" term="1652" source="2" begin="288" end="336"/>
<claim step="1023"/>
<claim step="1474"/>
</certificate>
