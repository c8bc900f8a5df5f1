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
<term id="1227" con="Returns" args="1200"/>
<step id="112" rule="V_Id" conclusion="1226 1208 1068 1227 1208"/>
<term id="1228" con="Returns" args="45"/>
<step id="113" rule="V_Id" conclusion="1226 1208 1069 1228 1208"/>
<term id="1229" con="VTagged" args="1199 45"/>
<term id="1230" con="Returns" args="1229"/>
<step id="114" rule="A_Tag" conclusion="1208 1200 45 1230 1208"/>
<step id="115" rule="V_App" premises="112 113 114" conclusion="1226 1208 1070 1230 1208"/>
<term id="1231" con="Value" args="115 1229"/>
<term id="1232" con="Local" args="1002 1231 0"/>
<term id="1233" con="Declares" args="1232"/>
<step id="116" rule="V_ValbindNone" conclusion="1226 1208 534 1232 1233 1208"/>
<step id="117" rule="V_ValbindMore" premises="115 116" conclusion="1226 1208 1071 0 1233 1208"/>
<step id="118" rule="V_Val" premises="117" conclusion="1226 1208 1072 1233 1208"/>
<step id="119" rule="V_Core" premises="118" conclusion="1226 1208 1073 1233 1208"/>
<term id="1234" con="Branch" args="408 1002 1231 408"/>
<term id="1235" con="Branch" args="408 1005 1203 1234"/>
<term id="1236" con="Branch" args="1224 1122 11 1235"/>
<term id="1237" con="Indexed" args="1236 1190"/>
<step id="120" rule="V_ValbindNone" conclusion="1237 1208 534 0 535 1208"/>
<term id="1238" con="VRecursive" args="1090 1091 1237"/>
<term id="1239" con="Value" args="115 1238"/>
<term id="1240" con="Local" args="1001 1239 0"/>
<term id="1241" con="Declares" args="1240"/>
<step id="121" rule="V_Val" premises="120" conclusion="1237 1208 1092 1241 1208"/>
<step id="122" rule="V_Core" premises="121" conclusion="1237 1208 1093 1241 1208"/>
<term id="1242" con="Branch" args="408 1001 1239 408"/>
<term id="1243" con="Branch" args="1242 1003 11 408"/>
<term id="1244" con="Branch" args="1243 1198 1201 408"/>
<term id="1245" con="Branch" args="1244 1006 11 1216"/>
<term id="1246" con="Branch" args="1245 1122 11 1235"/>
<term id="1247" con="Indexed" args="1246 1190"/>
<step id="123" rule="V_ValbindNone" conclusion="1247 1208 534 0 535 1208"/>
<term id="1248" con="VRecursive" args="1097 1098 1247"/>
<term id="1249" con="Value" args="115 1248"/>
<term id="1250" con="Local" args="997 1249 0"/>
<term id="1251" con="Declares" args="1250"/>
<step id="124" rule="V_Val" premises="123" conclusion="1247 1208 1099 1251 1208"/>
<step id="125" rule="V_Core" premises="124" conclusion="1247 1208 1100 1251 1208"/>
<term id="1252" con="Branch" args="408 997 1249 408"/>
<term id="1253" con="Branch" args="1252 1004 11 408"/>
<term id="1254" con="Branch" args="1244 1006 11 1253"/>
<term id="1255" con="Branch" args="1254 1122 11 1235"/>
<term id="1256" con="Indexed" args="1255 1190"/>
<term id="1257" con="Local" args="1198 1201 1007"/>
<term id="1258" con="Local" args="1005 1203 1257"/>
<term id="1259" con="Local" args="1004 11 1258"/>
<term id="1260" con="Local" args="1003 11 1259"/>
<term id="1261" con="Local" args="1002 1231 1260"/>
<term id="1262" con="Local" args="1001 1239 1261"/>
<term id="1263" con="Local" args="997 1249 1262"/>
<term id="1264" con="Declares" args="1263"/>
<step id="126" rule="V_StrdecsNone" conclusion="1256 1208 816 1263 1264 1208"/>
<step id="127" rule="V_StrdecsMore" premises="125 126" conclusion="1247 1208 1101 1262 1264 1208"/>
<step id="128" rule="V_StrdecsMore" premises="122 127" conclusion="1237 1208 1102 1261 1264 1208"/>
<step id="129" rule="V_StrdecsMore" premises="119 128" conclusion="1226 1208 1103 1260 1264 1208"/>
<step id="130" rule="V_StrdecsMore" premises="111 129" conclusion="1219 1208 1104 1259 1264 1208"/>
<step id="131" rule="V_StrdecsMore" premises="109 130" conclusion="1213 1208 1105 1258 1264 1208"/>
<step id="132" rule="V_StrdecsMore" premises="107 131" conclusion="1197 5 1106 1007 1264 1208"/>
<step id="133" rule="V_StrdecsMore" premises="105 132" conclusion="1193 5 1107 0 1264 1208"/>
<step id="134" rule="V_Struct" premises="133" conclusion="1193 5 1108 1264 1208"/>
<term id="1265" con="Local" args="1002 1231 1010"/>
<term id="1266" con="Local" args="1001 1239 1265"/>
<term id="1267" con="Local" args="997 1249 1266"/>
<term id="1268" con="Declares" args="1267"/>
<step id="135" rule="V_Opaque" premises="134" conclusion="1193 5 1114 1268 1208"/>
<step id="136" rule="V_StrLet" premises="103 135" conclusion="1190 5 1115 1268 1208"/>
<term id="1269" con="Apply" args="1171 1026 1166"/>
<step id="137" rule="V_Apply" premises="99 136" conclusion="1151 5 1269 1268 1208"/>
<string id="1270" value="Names"/>
<term id="1271" con="Key" args="823 1270"/>
<term id="1272" con="Module" args="1267"/>
<term id="1273" con="Local" args="1271 1272 0"/>
<term id="1274" con="Declares" args="1273"/>
<step id="138" rule="V_StrbindNone" conclusion="1151 1208 822 1273 1274 1208"/>
<term id="1275" con="Strbind" args="1270 1269 822"/>
<step id="139" rule="V_StrbindMore" premises="137 138" conclusion="1151 5 1275 0 1274 1208"/>
<term id="1276" con="Structure" args="1275"/>
<step id="140" rule="V_Structure" premises="139" conclusion="1151 5 1276 1274 1208"/>
<term id="1277" con="Strdec" args="1276"/>
<step id="141" rule="V_Strdec" premises="140" conclusion="1151 5 1277 1150 1274 1208 1150"/>
<term id="1278" con="Branch" args="408 1271 1272 408"/>
<term id="1279" con="Branch" args="408 996 1014 1278"/>
<term id="1280" con="Branch" args="466 157 161 1279"/>
<term id="1281" con="Branch" args="528 217 221 1280"/>
<term id="1282" con="Branch" args="465 268 271 1281"/>
<term id="1283" con="Branch" args="662 335 338 1282"/>
<term id="1284" con="Branch" args="1133 340 343 1283"/>
<term id="1285" con="Indexed" args="1284 913"/>
<term id="1286" con="Site" args="1170 570"/>
<string id="1287" value="counter"/>
<string id="1288" value="Counter"/>
<term id="1289" con="MoreTyexps" args="866 750"/>
<term id="1290" con="TyCon" args="1289 541"/>
<term id="1291" con="Of" args="1290"/>
<term id="1292" con="Conbind" args="1288 1291"/>
<term id="1293" con="conbinds_cons" args="1292 1052"/>
<term id="1294" con="Datbind" args="473 1287 1293"/>
<term id="1295" con="datbinds_cons" args="1294 1055"/>
<term id="1296" con="DDatatype" args="1286 1295 478"/>
<term id="1297" con="Key" args="8 1287"/>
<term id="1298" con="Key" args="16 1288"/>
<term id="1299" con="Tag" args="570 1288"/>
<term id="1300" con="VTag" args="1299"/>
<term id="1301" con="Value" args="19 1300"/>
<term id="1302" con="Local" args="1298 1301 0"/>
<term id="1303" con="Constructors" args="1302"/>
<term id="1304" con="Local" args="1297 1303 1302"/>
<term id="1305" con="Declares" args="1304"/>
<term id="1306" con="Name" args="1288 1286 1172"/>
<term id="1307" con="Stored" args="2 570 1306 2"/>
<term id="1308" con="Stored" args="2 1 1206 1307"/>
<term id="1309" con="State" args="580 1308 3 4"/>
<step id="142" rule="V_Datatype" conclusion="1285 1208 1296 1305 1309"/>
<term id="1310" con="Local" args="1298 1301 1285"/>
<term id="1311" con="Local" args="1297 1303 1310"/>
<term id="1312" con="Id" args="1288"/>
<term id="1313" con="EId" args="1312"/>
<term id="1314" con="Returns" args="1300"/>
<step id="143" rule="V_Id" conclusion="1311 1309 1313 1314 1309"/>
<term id="1315" con="EId" args="541"/>
<term id="1316" con="Returns" args="54"/>
<step id="144" rule="V_Id" conclusion="1311 1309 1315 1316 1309"/>
<term id="1317" con="VNumber" args="475 1"/>
<term id="1318" con="Returns" args="1317"/>
<step id="145" rule="V_Const" conclusion="1311 1309 575 1318 1309"/>
<term id="1319" con="VAddress" args="580"/>
<term id="1320" con="Returns" args="1319"/>
<term id="1321" con="Cell" args="1317"/>
<term id="1322" con="Stored" args="2 580 1321 2"/>
<term id="1323" con="Stored" args="1322 1 1206 1307"/>
<term id="1324" con="State" args="700 1323 3 4"/>
<step id="146" rule="A_Ref" conclusion="1309 54 1317 1320 1324"/>
<term id="1325" con="EApp" args="1315 575"/>
<step id="147" rule="V_App" premises="144 145 146" conclusion="1311 1309 1325 1320 1324"/>
<term id="1326" con="VTagged" args="1299 1319"/>
<term id="1327" con="Returns" args="1326"/>
<step id="148" rule="A_Tag" conclusion="1324 1300 1319 1327 1324"/>
<term id="1328" con="EApp" args="1313 1325"/>
<step id="149" rule="V_App" premises="143 147 148" conclusion="1311 1309 1328 1327 1324"/>
<term id="1329" con="Key" args="16 1287"/>
<term id="1330" con="Value" args="115 1326"/>
<term id="1331" con="Local" args="1329 1330 0"/>
<term id="1332" con="Declares" args="1331"/>
<step id="150" rule="V_ValbindNone" conclusion="1311 1324 534 1331 1332 1324"/>
<term id="1333" con="Id" args="1287"/>
<term id="1334" con="PId" args="1333"/>
<term id="1335" con="Valbind" args="1334 1328 534"/>
<step id="151" rule="V_ValbindMore" premises="149 150" conclusion="1311 1309 1335 0 1332 1324"/>
<term id="1336" con="DVal" args="473 1335 534"/>
<step id="152" rule="V_Val" premises="151" conclusion="1311 1309 1336 1332 1324"/>
<term id="1337" con="Local" args="1329 1330 1311"/>
<step id="153" rule="V_ValbindNone" conclusion="1337 1324 534 0 535 1324"/>
<string id="1338" value="add"/>
<term id="1339" con="Id" args="1338"/>
<term id="1340" con="PId" args="1339"/>
<term id="1341" con="Site" args="1170 580"/>
<string id="1342" value="%1"/>
<term id="1343" con="Id" args="1342"/>
<term id="1344" con="PId" args="1343"/>
<term id="1345" con="Site" args="1170 700"/>
<string id="1346" value="%2"/>
<term id="1347" con="Id" args="1346"/>
<term id="1348" con="PId" args="1347"/>
<term id="1349" con="EId" args="1343"/>
<term id="1350" con="EId" args="1347"/>
<term id="1351" con="ExpField" args="581 1350 598"/>
<term id="1352" con="ExpField" args="577 1349 1351"/>
<term id="1353" con="ERecord" args="1352"/>
<string id="1354" value="r"/>
<term id="1355" con="Id" args="1354"/>
<term id="1356" con="PId" args="1355"/>
<term id="1357" con="PCon" args="1312 1356"/>
<term id="1358" con="PatField" args="577 1357"/>
<term id="1359" con="PatField" args="581 672"/>
<term id="1360" con="patrow_cons" args="1359 586"/>
<term id="1361" con="patrow_cons" args="1358 1360"/>
<term id="1362" con="PRecord" args="1361"/>
<term id="1363" con="Id" args="227"/>
<term id="1364" con="EId" args="1363"/>
<term id="1365" con="EId" args="1355"/>
<term id="1366" con="EId" args="537"/>
<term id="1367" con="EApp" args="1366 1365"/>
<term id="1368" con="ExpField" args="577 1367 696"/>
<term id="1369" con="ERecord" args="1368"/>
<term id="1370" con="EApp" args="592 1369"/>
<term id="1371" con="ExpField" args="581 1370 598"/>
<term id="1372" con="ExpField" args="577 1365 1371"/>
<term id="1373" con="ERecord" args="1372"/>
<term id="1374" con="EApp" args="1364 1373"/>
<term id="1375" con="Arm" args="578 1367 547"/>
<term id="1376" con="ECase" args="1374 1375"/>
<term id="1377" con="Arm" args="1362 1376 547"/>
<term id="1378" con="ECase" args="1353 1377"/>
<term id="1379" con="Arm" args="1348 1378 547"/>
<term id="1380" con="EFn" args="1345 1379"/>
<term id="1381" con="Arm" args="1344 1380 547"/>
<term id="1382" con="EFn" args="1341 1381"/>
<term id="1383" con="Valbind" args="1340 1382 534"/>
<term id="1384" con="DVal" args="473 534 1383"/>
<term id="1385" con="Key" args="16 1338"/>
<term id="1386" con="VRecursive" args="1382 1383 1337"/>
<term id="1387" con="Value" args="115 1386"/>
<term id="1388" con="Local" args="1385 1387 0"/>
<term id="1389" con="Declares" args="1388"/>
<step id="154" rule="V_Val" premises="153" conclusion="1337 1324 1384 1389 1324"/>
<term id="1390" con="Local" args="1385 1387 1337"/>
<term id="1391" con="Local" args="1297 11 0"/>
<term id="1392" con="Local" args="1329 1330 1391"/>
<term id="1393" con="Local" args="1385 1387 1392"/>
<term id="1394" con="Declares" args="1393"/>
<step id="155" rule="V_DecsNone" conclusion="1390 1324 740 1393 1394 1324"/>
<term id="1395" con="decs_cons" args="1384 740"/>
<step id="156" rule="V_DecsMore" premises="154 155" conclusion="1337 1324 1395 1392 1394 1324"/>
<term id="1396" con="decs_cons" args="1336 1395"/>
<step id="157" rule="V_DecsMore" premises="152 156" conclusion="1311 1309 1396 1391 1394 1324"/>
<term id="1397" con="DAbstype" args="1286 1295 478 1396"/>
<step id="158" rule="V_Abstype" premises="142 157" conclusion="1285 1208 1397 1394 1324"/>
<term id="1398" con="Core" args="1397"/>
<step id="159" rule="V_Core" premises="158" conclusion="1285 1208 1398 1394 1324"/>
<term id="1399" con="Strdec" args="1398"/>
<step id="160" rule="V_Strdec" premises="159" conclusion="1285 1208 1399 1150 1394 1324 1150"/>
<term id="1400" con="Branch" args="408 1385 1387 408"/>
<term id="1401" con="Branch" args="1129 248 251 1400"/>
<term id="1402" con="Branch" args="1401 273 276 417"/>
<term id="1403" con="Branch" args="1402 313 316 425"/>
<term id="1404" con="Branch" args="1403 329 333 910"/>
<term id="1405" con="Branch" args="408 1329 1330 408"/>
<term id="1406" con="Branch" args="408 1297 11 1405"/>
<term id="1407" con="Branch" args="408 523 11 1406"/>
<term id="1408" con="Branch" args="1407 217 221 1280"/>
<term id="1409" con="Branch" args="465 268 271 1408"/>
<term id="1410" con="Branch" args="662 335 338 1409"/>
<term id="1411" con="Branch" args="1404 340 343 1410"/>
<term id="1412" con="Indexed" args="1411 913"/>
<term id="1413" con="Id" args="1270"/>
<term id="1414" con="longids_cons" args="1413 1035"/>
<term id="1415" con="DOpen" args="1414"/>
<term id="1416" con="Branch" args="1243 1004 11 1252"/>
<term id="1417" con="Branch" args="408 1005 11 1234"/>
<term id="1418" con="Branch" args="1416 1006 11 1417"/>
<term id="1419" con="Indexed" args="1418 0"/>
<term id="1420" con="Declares" args="1419"/>
<step id="161" rule="V_Open" conclusion="1412 1324 1415 1420 1324"/>
<term id="1421" con="Core" args="1415"/>
<step id="162" rule="V_Core" premises="161" conclusion="1412 1324 1421 1420 1324"/>
<term id="1422" con="Indexed" args="1418 1412"/>
<step id="163" rule="V_StrdecsNone" conclusion="1422 1324 816 1419 1420 1324"/>
<term id="1423" con="strdecs_cons" args="1421 816"/>
<step id="164" rule="V_StrdecsMore" premises="162 163" conclusion="1412 1324 1423 0 1420 1324"/>
<step id="165" rule="V_Id" conclusion="1422 1324 1315 1316 1324"/>
<term id="1424" con="EId" args="1074"/>
<term id="1425" con="Returns" args="1238"/>
<step id="166" rule="V_Id" conclusion="1422 1324 1424 1425 1324"/>
<string id="1426" value="a"/>
<term id="1427" con="StringLit" args="496 1426"/>
<term id="1428" con="EConst" args="1427"/>
<term id="1429" con="VString" args="496 1426"/>
<term id="1430" con="Returns" args="1429"/>
<step id="167" rule="V_Const" conclusion="1422 1324 1428 1430 1324"/>
<string id="1431" value="b"/>
<term id="1432" con="StringLit" args="496 1431"/>
<term id="1433" con="EConst" args="1432"/>
<term id="1434" con="VString" args="496 1431"/>
<term id="1435" con="Returns" args="1434"/>
<step id="168" rule="V_Const" conclusion="1422 1324 1433 1435 1324"/>
<term id="1436" con="EId" args="1065"/>
<step id="169" rule="V_Id" conclusion="1422 1324 1436 1230 1324"/>
<term id="1437" con="ExpField" args="581 1436 598"/>
<term id="1438" con="ExpField" args="577 1433 1437"/>
<term id="1439" con="ERecord" args="1438"/>
<term id="1440" con="FieldValue" args="581 1229 998"/>
<term id="1441" con="FieldValue" args="577 1434 1440"/>
<term id="1442" con="VRecord" args="1441"/>
<term id="1443" con="Returns" args="1442"/>
<step id="170" rule="V_Pair" premises="168 169" conclusion="1422 1324 1439 1443 1324"/>
<term id="1444" con="Key" args="16 582"/>
<term id="1445" con="Value" args="115 45"/>
<term id="1446" con="Key" args="16 542"/>
<term id="1447" con="Value" args="115 1434"/>
<term id="1448" con="Local" args="1001 1239 1237"/>
<term id="1449" con="Local" args="1446 1447 1448"/>
<term id="1450" con="Local" args="1444 1445 1449"/>
<step id="171" rule="V_Id" conclusion="1450 1324 1068 1227 1324"/>
<term id="1451" con="Returns" args="39"/>
<step id="172" rule="V_Id" conclusion="1450 1324 1083 1451 1324"/>
<step id="173" rule="V_Id" conclusion="1450 1324 546 1435 1324"/>
<step id="174" rule="V_Id" conclusion="1450 1324 596 1228 1324"/>
<term id="1452" con="FieldValue" args="581 45 998"/>
<term id="1453" con="FieldValue" args="577 1434 1452"/>
<term id="1454" con="VRecord" args="1453"/>
<term id="1455" con="Returns" args="1454"/>
<step id="175" rule="V_Pair" premises="173 174" conclusion="1450 1324 1086 1455 1324"/>
<term id="1456" con="VTagged" args="38 1454"/>
<term id="1457" con="Returns" args="1456"/>
<step id="176" rule="A_Tag" conclusion="1324 39 1454 1457 1324"/>
<step id="177" rule="V_App" premises="172 175 176" conclusion="1450 1324 1087 1457 1324"/>
<term id="1458" con="VTagged" args="1199 1456"/>
<term id="1459" con="Returns" args="1458"/>
<step id="178" rule="A_Tag" conclusion="1324 1200 1456 1459 1324"/>
<step id="179" rule="V_App" premises="171 177 178" conclusion="1450 1324 1088 1459 1324"/>
<step id="180" rule="Select_This" premises="179" conclusion="1448 1324 1089 1442 81 1459 1324"/>
<step id="181" rule="A_Recursive" premises="180" conclusion="1324 1238 1442 1459 1324"/>
<term id="1460" con="EApp" args="1424 1439"/>
<step id="182" rule="V_App" premises="166 170 181" conclusion="1422 1324 1460 1459 1324"/>
<term id="1461" con="ExpField" args="581 1460 598"/>
<term id="1462" con="ExpField" args="577 1428 1461"/>
<term id="1463" con="ERecord" args="1462"/>
<term id="1464" con="FieldValue" args="581 1458 998"/>
<term id="1465" con="FieldValue" args="577 1429 1464"/>
<term id="1466" con="VRecord" args="1465"/>
<term id="1467" con="Returns" args="1466"/>
<step id="183" rule="V_Pair" premises="167 182" conclusion="1422 1324 1463 1467 1324"/>
<term id="1468" con="Value" args="115 1456"/>
<term id="1469" con="Value" args="115 1429"/>
<term id="1470" con="Local" args="1446 1469 1448"/>
<term id="1471" con="Local" args="1444 1468 1470"/>
<step id="184" rule="V_Id" conclusion="1471 1324 1068 1227 1324"/>
<step id="185" rule="V_Id" conclusion="1471 1324 1083 1451 1324"/>
<step id="186" rule="V_Id" conclusion="1471 1324 546 1430 1324"/>
<step id="187" rule="V_Id" conclusion="1471 1324 596 1457 1324"/>
<term id="1472" con="FieldValue" args="581 1456 998"/>
<term id="1473" con="FieldValue" args="577 1429 1472"/>
<term id="1474" con="VRecord" args="1473"/>
<term id="1475" con="Returns" args="1474"/>
<step id="188" rule="V_Pair" premises="186 187" conclusion="1471 1324 1086 1475 1324"/>
<term id="1476" con="VTagged" args="38 1474"/>
<term id="1477" con="Returns" args="1476"/>
<step id="189" rule="A_Tag" conclusion="1324 39 1474 1477 1324"/>
<step id="190" rule="V_App" premises="185 188 189" conclusion="1471 1324 1087 1477 1324"/>
<term id="1478" con="VTagged" args="1199 1476"/>
<term id="1479" con="Returns" args="1478"/>
<step id="191" rule="A_Tag" conclusion="1324 1200 1476 1479 1324"/>
<step id="192" rule="V_App" premises="184 190 191" conclusion="1471 1324 1088 1479 1324"/>
<step id="193" rule="Select_This" premises="192" conclusion="1448 1324 1089 1466 81 1479 1324"/>
<step id="194" rule="A_Recursive" premises="193" conclusion="1324 1238 1466 1479 1324"/>
<term id="1480" con="EApp" args="1424 1463"/>
<step id="195" rule="V_App" premises="166 183 194" conclusion="1422 1324 1480 1479 1324"/>
<term id="1481" con="VAddress" args="700"/>
<term id="1482" con="Returns" args="1481"/>
<term id="1483" con="Cell" args="1478"/>
<term id="1484" con="Stored" args="2 700 1483 2"/>
<term id="1485" con="Stored" args="2 570 1306 1484"/>
<term id="1486" con="Stored" args="1322 1 1206 1485"/>
<term id="1487" con="State" args="840 1486 3 4"/>
<step id="196" rule="A_Ref" conclusion="1324 54 1478 1482 1487"/>
<term id="1488" con="EApp" args="1315 1480"/>
<step id="197" rule="V_App" premises="165 195 196" conclusion="1422 1324 1488 1482 1487"/>
<string id="1489" value="names"/>
<term id="1490" con="Key" args="16 1489"/>
<term id="1491" con="Value" args="115 1481"/>
<term id="1492" con="Local" args="1490 1491 0"/>
<term id="1493" con="Declares" args="1492"/>
<step id="198" rule="V_ValbindNone" conclusion="1422 1487 534 1492 1493 1487"/>
<term id="1494" con="Id" args="1489"/>
<term id="1495" con="PId" args="1494"/>
<term id="1496" con="Valbind" args="1495 1488 534"/>
<step id="199" rule="V_ValbindMore" premises="197 198" conclusion="1422 1324 1496 0 1493 1487"/>
<term id="1497" con="DVal" args="473 1496 534"/>
<step id="200" rule="V_Val" premises="199" conclusion="1422 1324 1497 1493 1487"/>
<term id="1498" con="Core" args="1497"/>
<step id="201" rule="V_Core" premises="200" conclusion="1422 1324 1498 1493 1487"/>
<term id="1499" con="Branch" args="408 1490 1491 408"/>
<term id="1500" con="Branch" args="1242 1003 11 1499"/>
<term id="1501" con="Branch" args="1500 1004 11 1252"/>
<term id="1502" con="Branch" args="1501 1006 11 1417"/>
<term id="1503" con="Indexed" args="1502 1412"/>
<step id="202" rule="V_StrdecsNone" conclusion="1503 1487 816 1492 1493 1487"/>
<term id="1504" con="strdecs_cons" args="1498 816"/>
<step id="203" rule="V_StrdecsMore" premises="201 202" conclusion="1422 1324 1504 0 1493 1487"/>
<term id="1505" con="Struct" args="1504"/>
<step id="204" rule="V_Struct" premises="203" conclusion="1422 1324 1505 1493 1487"/>
<term id="1506" con="StrLet" args="1423 1505"/>
<step id="205" rule="V_StrLet" premises="164 204" conclusion="1412 1324 1506 1493 1487"/>
<term id="1507" con="StrLocal" args="1423 1504"/>
<step id="206" rule="V_StrLocal" premises="205" conclusion="1412 1324 1507 1493 1487"/>
<term id="1508" con="Strdec" args="1507"/>
<step id="207" rule="V_Strdec" premises="206" conclusion="1412 1324 1508 1150 1493 1487 1150"/>
<term id="1509" con="Branch" args="1499 34 49 408"/>
<term id="1510" con="Branch" args="1509 199 203 423"/>
<term id="1511" con="Branch" args="420 233 236 1510"/>
<term id="1512" con="Branch" args="1402 313 316 1511"/>
<term id="1513" con="Branch" args="1512 329 333 910"/>
<term id="1514" con="Branch" args="1513 340 343 1410"/>
<term id="1515" con="Indexed" args="1514 913"/>
<step id="208" rule="V_Id" conclusion="1515 1487 1315 1316 1487"/>
<term id="1516" con="Site" args="1170 840"/>
<term id="1517" con="PRecord" args="586"/>
<term id="1518" con="EId" args="1339"/>
<term id="1519" con="EId" args="1333"/>
<term id="1520" con="EApp" args="1518 1519"/>
<term id="1521" con="Dot" args="1270 978"/>
<term id="1522" con="EId" args="1521"/>
<term id="1523" con="EId" args="1494"/>
<term id="1524" con="EApp" args="1366 1523"/>
<term id="1525" con="EApp" args="1522 1524"/>
<term id="1526" con="EApp" args="1520 1525"/>
<term id="1527" con="Arm" args="1517 1526 547"/>
<term id="1528" con="EFn" args="1516 1527"/>
<term id="1529" con="VClosure" args="1528 1515"/>
<term id="1530" con="Returns" args="1529"/>
<step id="209" rule="V_Fn" conclusion="1515 1487 1528 1530 1487"/>
<term id="1531" con="VAddress" args="840"/>
<term id="1532" con="Returns" args="1531"/>
<term id="1533" con="Cell" args="1529"/>
<term id="1534" con="Stored" args="2 840 1533 2"/>
<term id="1535" con="Stored" args="1534 580 1321 2"/>
<term id="1536" con="Stored" args="1535 1 1206 1485"/>
<term id="1537" con="State" args="1170 1536 3 4"/>
<step id="210" rule="A_Ref" conclusion="1487 54 1529 1532 1537"/>
<term id="1538" con="EApp" args="1315 1528"/>
<step id="211" rule="V_App" premises="208 209 210" conclusion="1515 1487 1538 1532 1537"/>
<string id="1539" value="later"/>
<term id="1540" con="Key" args="16 1539"/>
<term id="1541" con="Value" args="115 1531"/>
<term id="1542" con="Local" args="1540 1541 0"/>
<term id="1543" con="Declares" args="1542"/>
<step id="212" rule="V_ValbindNone" conclusion="1515 1537 534 1542 1543 1537"/>
<term id="1544" con="Id" args="1539"/>
<term id="1545" con="PId" args="1544"/>
<term id="1546" con="Valbind" args="1545 1538 534"/>
<step id="213" rule="V_ValbindMore" premises="211 212" conclusion="1515 1487 1546 0 1543 1537"/>
<term id="1547" con="DVal" args="473 1546 534"/>
<step id="214" rule="V_Val" premises="213" conclusion="1515 1487 1547 1543 1537"/>
<term id="1548" con="Core" args="1547"/>
<step id="215" rule="V_Core" premises="214" conclusion="1515 1487 1548 1543 1537"/>
<term id="1549" con="Strdec" args="1548"/>
<step id="216" rule="V_Strdec" premises="215" conclusion="1515 1487 1549 1150 1543 1537 1150"/>
<term id="1550" con="Branch" args="408 1540 1541 408"/>
<term id="1551" con="Branch" args="1499 34 49 1550"/>
<term id="1552" con="Branch" args="1551 199 203 423"/>
<term id="1553" con="Branch" args="420 233 236 1552"/>
<term id="1554" con="Branch" args="1402 313 316 1553"/>
<term id="1555" con="Branch" args="1554 329 333 910"/>
<term id="1556" con="Branch" args="1555 340 343 1410"/>
<term id="1557" con="Indexed" args="1556 913"/>
<term id="1558" con="EId" args="651"/>
<step id="217" rule="V_Id" conclusion="1557 1537 1558 646 1537"/>
<term id="1559" con="EId" args="630"/>
<step id="218" rule="V_Id" conclusion="1557 1537 1559 625 1537"/>
<term id="1560" con="Dot" args="897 863"/>
<term id="1561" con="EId" args="1560"/>
<step id="219" rule="V_Id" conclusion="1557 1537 1561 857 1537"/>
<term id="1562" con="Returns" args="553"/>
<step id="220" rule="V_Id" conclusion="1557 1537 1366 1562 1537"/>
<term id="1563" con="EId" args="1544"/>
<step id="221" rule="V_Id" conclusion="1557 1537 1563 1532 1537"/>
<term id="1564" con="Value" args="115 1529"/>
<term id="1565" con="Local" args="552 554 533"/>
<term id="1566" con="Local" args="1446 1564 1565"/>
<step id="222" rule="V_Id" conclusion="1566 1537 546 1530 1537"/>
<step id="223" rule="Select_This" premises="222" conclusion="1565 1537 548 1531 81 1530 1537"/>
<step id="224" rule="A_Recursive" premises="223" conclusion="1537 553 1531 1530 1537"/>
<term id="1567" con="EApp" args="1366 1563"/>
<step id="225" rule="V_App" premises="220 221 224" conclusion="1557 1537 1567 1530 1537"/>
<term id="1568" con="ERecord" args="598"/>
<term id="1569" con="Returns" args="999"/>
<step id="226" rule="V_Unit" conclusion="1557 1537 1568 1569 1537"/>
<term id="1570" con="Returns" args="1386"/>
<step id="227" rule="V_Id" conclusion="1515 1537 1518 1570 1537"/>
<step id="228" rule="V_Id" conclusion="1515 1537 1519 1327 1537"/>
<term id="1571" con="Key" args="16 1342"/>
<term id="1572" con="Local" args="1571 1330 1390"/>
<term id="1573" con="VClosure" args="1380 1572"/>
<term id="1574" con="Returns" args="1573"/>
<step id="229" rule="V_Fn" conclusion="1572 1537 1380 1574 1537"/>
<step id="230" rule="Select_This" premises="229" conclusion="1390 1537 1381 1326 81 1574 1537"/>
<step id="231" rule="A_Recursive" premises="230" conclusion="1537 1386 1326 1574 1537"/>
<step id="232" rule="V_App" premises="227 228 231" conclusion="1515 1537 1520 1574 1537"/>
<term id="1575" con="Returns" args="1248"/>
<step id="233" rule="V_Id" conclusion="1515 1537 1522 1575 1537"/>
<step id="234" rule="V_Id" conclusion="1515 1537 1366 1562 1537"/>
<step id="235" rule="V_Id" conclusion="1515 1537 1523 1482 1537"/>
<term id="1576" con="Value" args="115 1478"/>
<term id="1577" con="Local" args="1446 1576 1565"/>
<step id="236" rule="V_Id" conclusion="1577 1537 546 1479 1537"/>
<step id="237" rule="Select_This" premises="236" conclusion="1565 1537 548 1481 81 1479 1537"/>
<step id="238" rule="A_Recursive" premises="237" conclusion="1537 553 1481 1479 1537"/>
<step id="239" rule="V_App" premises="234 235 238" conclusion="1515 1537 1524 1479 1537"/>
<term id="1578" con="Value" args="115 1476"/>
<term id="1579" con="Local" args="997 1249 1247"/>
<term id="1580" con="Local" args="1444 1578 1579"/>
<term id="1581" con="Returns" args="609"/>
<step id="240" rule="V_Id" conclusion="1580 1537 595 1581 1537"/>
<step id="241" rule="V_Id" conclusion="1580 1537 596 1477 1537"/>
<term id="1582" con="Local" args="608 610 566"/>
<term id="1583" con="Local" args="1444 1468 1582"/>
<term id="1584" con="Returns" args="118"/>
<step id="242" rule="V_Id" conclusion="1583 1537 592 1584 1537"/>
<term id="1585" con="VNumber" args="475 570"/>
<term id="1586" con="Returns" args="1585"/>
<step id="243" rule="V_Const" conclusion="1583 1537 594 1586 1537"/>
<step id="244" rule="V_Id" conclusion="1583 1537 595 1581 1537"/>
<step id="245" rule="V_Id" conclusion="1583 1537 596 1457 1537"/>
<term id="1587" con="Local" args="1444 1445 1582"/>
<step id="246" rule="V_Id" conclusion="1587 1537 592 1584 1537"/>
<step id="247" rule="V_Const" conclusion="1587 1537 594 1586 1537"/>
<step id="248" rule="V_Id" conclusion="1587 1537 595 1581 1537"/>
<step id="249" rule="V_Id" conclusion="1587 1537 596 1228 1537"/>
<step id="250" rule="V_Const" conclusion="1582 1537 575 1318 1537"/>
<step id="251" rule="Select_This" premises="250" conclusion="1582 1537 604 45 81 1318 1537"/>
<step id="252" rule="A_Recursive" premises="251" conclusion="1537 609 45 1318 1537"/>
<step id="253" rule="V_App" premises="248 249 252" conclusion="1587 1537 597 1318 1537"/>
<term id="1588" con="FieldValue" args="581 1317 998"/>
<term id="1589" con="FieldValue" args="577 1585 1588"/>
<term id="1590" con="VRecord" args="1589"/>
<term id="1591" con="Returns" args="1590"/>
<step id="254" rule="V_Pair" premises="247 253" conclusion="1587 1537 601 1591 1537"/>
<step id="255" rule="A_Primitive" conclusion="1537 118 1590 1586 1537"/>
<step id="256" rule="V_App" premises="246 254 255" conclusion="1587 1537 602 1586 1537"/>
<step id="257" rule="Select_This" premises="256" conclusion="1582 1537 603 1456 81 1586 1537"/>
<step id="258" rule="Select_Later" premises="257" conclusion="1582 1537 604 1456 81 1586 1537"/>
<step id="259" rule="A_Recursive" premises="258" conclusion="1537 609 1456 1586 1537"/>
<step id="260" rule="V_App" premises="244 245 259" conclusion="1583 1537 597 1586 1537"/>
<term id="1592" con="FieldValue" args="581 1585 998"/>
<term id="1593" con="FieldValue" args="577 1585 1592"/>
<term id="1594" con="VRecord" args="1593"/>
<term id="1595" con="Returns" args="1594"/>
<step id="261" rule="V_Pair" premises="243 260" conclusion="1583 1537 601 1595 1537"/>
<term id="1596" con="VNumber" args="475 580"/>
<term id="1597" con="Returns" args="1596"/>
<step id="262" rule="A_Primitive" conclusion="1537 118 1594 1597 1537"/>
<step id="263" rule="V_App" premises="242 261 262" conclusion="1583 1537 602 1597 1537"/>
<step id="264" rule="Select_This" premises="263" conclusion="1582 1537 603 1476 81 1597 1537"/>
<step id="265" rule="Select_Later" premises="264" conclusion="1582 1537 604 1476 81 1597 1537"/>
<step id="266" rule="A_Recursive" premises="265" conclusion="1537 609 1476 1597 1537"/>
<step id="267" rule="V_App" premises="240 241 266" conclusion="1580 1537 597 1597 1537"/>
<step id="268" rule="Select_This" premises="267" conclusion="1579 1537 1096 1478 81 1597 1537"/>
<step id="269" rule="A_Recursive" premises="268" conclusion="1537 1248 1478 1597 1537"/>
<step id="270" rule="V_App" premises="233 239 269" conclusion="1515 1537 1525 1597 1537"/>
<term id="1598" con="Key" args="16 1346"/>
<term id="1599" con="Value" args="115 1596"/>
<term id="1600" con="Local" args="1598 1599 1572"/>
<step id="271" rule="V_Id" conclusion="1600 1537 1349 1327 1537"/>
<step id="272" rule="V_Id" conclusion="1600 1537 1350 1597 1537"/>
<term id="1601" con="FieldValue" args="581 1596 998"/>
<term id="1602" con="FieldValue" args="577 1326 1601"/>
<term id="1603" con="VRecord" args="1602"/>
<term id="1604" con="Returns" args="1603"/>
<step id="273" rule="V_Pair" premises="271 272" conclusion="1600 1537 1353 1604 1537"/>
<term id="1605" con="Key" args="16 670"/>
<term id="1606" con="Key" args="16 1354"/>
<term id="1607" con="Value" args="115 1319"/>
<term id="1608" con="Local" args="1606 1607 1600"/>
<term id="1609" con="Local" args="1605 1599 1608"/>
<term id="1610" con="Returns" args="230"/>
<step id="274" rule="V_Id" conclusion="1609 1537 1364 1610 1537"/>
<step id="275" rule="V_Id" conclusion="1609 1537 1365 1320 1537"/>
<step id="276" rule="V_Id" conclusion="1609 1537 592 1584 1537"/>
<step id="277" rule="V_Id" conclusion="1609 1537 1366 1562 1537"/>
<term id="1611" con="Value" args="115 1317"/>
<term id="1612" con="Local" args="1446 1611 1565"/>
<step id="278" rule="V_Id" conclusion="1612 1537 546 1318 1537"/>
<step id="279" rule="Select_This" premises="278" conclusion="1565 1537 548 1319 81 1318 1537"/>
<step id="280" rule="A_Recursive" premises="279" conclusion="1537 553 1319 1318 1537"/>
<step id="281" rule="V_App" premises="277 275 280" conclusion="1609 1537 1367 1318 1537"/>
<step id="282" rule="V_Id" conclusion="1609 1537 683 1597 1537"/>
<term id="1613" con="FieldValue" args="577 1317 1601"/>
<term id="1614" con="VRecord" args="1613"/>
<term id="1615" con="Returns" args="1614"/>
<step id="283" rule="V_Pair" premises="281 282" conclusion="1609 1537 1369 1615 1537"/>
<step id="284" rule="A_Primitive" conclusion="1537 118 1614 1597 1537"/>
<step id="285" rule="V_App" premises="276 283 284" conclusion="1609 1537 1370 1597 1537"/>
<term id="1616" con="FieldValue" args="577 1319 1601"/>
<term id="1617" con="VRecord" args="1616"/>
<term id="1618" con="Returns" args="1617"/>
<step id="286" rule="V_Pair" premises="275 285" conclusion="1609 1537 1373 1618 1537"/>
<term id="1619" con="Cell" args="1596"/>
<term id="1620" con="Stored" args="1534 580 1619 2"/>
<term id="1621" con="Stored" args="1620 1 1206 1485"/>
<term id="1622" con="State" args="1170 1621 3 4"/>
<step id="287" rule="A_Assign" conclusion="1537 230 1617 1569 1622"/>
<step id="288" rule="V_App" premises="274 286 287" conclusion="1609 1537 1374 1569 1622"/>
<step id="289" rule="V_Id" conclusion="1609 1622 1366 1562 1622"/>
<step id="290" rule="V_Id" conclusion="1609 1622 1365 1320 1622"/>
<term id="1623" con="Local" args="1446 1599 1565"/>
<step id="291" rule="V_Id" conclusion="1623 1622 546 1597 1622"/>
<step id="292" rule="Select_This" premises="291" conclusion="1565 1622 548 1319 81 1597 1622"/>
<step id="293" rule="A_Recursive" premises="292" conclusion="1622 553 1319 1597 1622"/>
<step id="294" rule="V_App" premises="289 290 293" conclusion="1609 1622 1367 1597 1622"/>
<step id="295" rule="Select_This" premises="294" conclusion="1609 1622 1375 999 81 1597 1622"/>
<step id="296" rule="V_Case" premises="288 295" conclusion="1609 1537 1376 1597 1622"/>
<step id="297" rule="Select_This" premises="296" conclusion="1600 1537 1377 1603 81 1597 1622"/>
<step id="298" rule="V_Case" premises="273 297" conclusion="1600 1537 1378 1597 1622"/>
<step id="299" rule="Select_This" premises="298" conclusion="1572 1537 1379 1596 81 1597 1622"/>
<step id="300" rule="A_Closure" premises="299" conclusion="1537 1573 1596 1597 1622"/>
<step id="301" rule="V_App" premises="232 270 300" conclusion="1515 1537 1526 1597 1622"/>
<step id="302" rule="Select_This" premises="301" conclusion="1515 1537 1527 999 81 1597 1622"/>
<step id="303" rule="A_Closure" premises="302" conclusion="1537 1529 999 1597 1622"/>
<term id="1624" con="EApp" args="1567 1568"/>
<step id="304" rule="V_App" premises="225 226 303" conclusion="1557 1537 1624 1597 1622"/>
<term id="1625" con="Local" args="1605 1599 839"/>
<term id="1626" con="Returns" args="804"/>
<step id="305" rule="V_Id" conclusion="1625 1622 843 1626 1622"/>
<term id="1627" con="Returns" args="235"/>
<step id="306" rule="V_Id" conclusion="1625 1622 695 1627 1622"/>
<term id="1628" con="VNumber" args="518 1"/>
<term id="1629" con="Returns" args="1628"/>
<step id="307" rule="V_Const" conclusion="1625 1622 779 1629 1622"/>
<step id="308" rule="V_Id" conclusion="1625 1622 683 1597 1622"/>
<term id="1630" con="FieldValue" args="577 1628 1601"/>
<term id="1631" con="VRecord" args="1630"/>
<term id="1632" con="Returns" args="1631"/>
<step id="309" rule="V_Pair" premises="307 308" conclusion="1625 1622 845 1632 1622"/>
<term id="1633" con="VNumber" args="518 580"/>
<term id="1634" con="Returns" args="1633"/>
<step id="310" rule="A_Primitive" conclusion="1622 235 1631 1634 1622"/>
<step id="311" rule="V_App" premises="306 309 310" conclusion="1625 1622 846 1634 1622"/>
<term id="1635" con="VNumber" args="518 847"/>
<term id="1636" con="Returns" args="1635"/>
<step id="312" rule="V_Const" conclusion="1625 1622 849 1636 1622"/>
<term id="1637" con="FieldValue" args="581 1635 998"/>
<term id="1638" con="FieldValue" args="577 1633 1637"/>
<term id="1639" con="VRecord" args="1638"/>
<term id="1640" con="Returns" args="1639"/>
<step id="313" rule="V_Pair" premises="311 312" conclusion="1625 1622 852 1640 1622"/>
<term id="1641" con="Key" args="16 674"/>
<term id="1642" con="Value" args="115 1635"/>
<term id="1643" con="Value" args="115 1633"/>
<term id="1644" con="Local" args="803 805 773"/>
<term id="1645" con="Local" args="1605 1643 1644"/>
<term id="1646" con="Local" args="1641 1642 1645"/>
<term id="1647" con="Returns" args="202"/>
<step id="314" rule="V_Id" conclusion="1646 1622 682 1647 1622"/>
<step id="315" rule="V_Id" conclusion="1646 1622 683 1634 1622"/>
<step id="316" rule="V_Const" conclusion="1646 1622 779 1629 1622"/>
<term id="1648" con="FieldValue" args="581 1628 998"/>
<term id="1649" con="FieldValue" args="577 1633 1648"/>
<term id="1650" con="VRecord" args="1649"/>
<term id="1651" con="Returns" args="1650"/>
<step id="317" rule="V_Pair" premises="315 316" conclusion="1646 1622 782 1651 1622"/>
<term id="1652" con="Returns" args="28"/>
<step id="318" rule="A_Primitive" conclusion="1622 202 1650 1652 1622"/>
<step id="319" rule="V_App" premises="314 317 318" conclusion="1646 1622 783 1652 1622"/>
<step id="320" rule="V_Id" conclusion="1646 1622 786 742 1622"/>
<step id="321" rule="V_Id" conclusion="1646 1622 684 1636 1622"/>
<step id="322" rule="V_Pair" premises="315 321" conclusion="1646 1622 687 1640 1622"/>
<term id="1653" con="Local" args="1605 1643 739"/>
<term id="1654" con="Local" args="1641 1642 1653"/>
<step id="323" rule="V_Id" conclusion="1654 1622 682 1647 1622"/>
<step id="324" rule="V_Id" conclusion="1654 1622 683 1634 1622"/>
<step id="325" rule="V_Id" conclusion="1654 1622 684 1636 1622"/>
<step id="326" rule="V_Pair" premises="324 325" conclusion="1654 1622 687 1640 1622"/>
<term id="1655" con="Returns" args="22"/>
<step id="327" rule="A_Primitive" conclusion="1622 202 1639 1655 1622"/>
<step id="328" rule="V_App" premises="323 326 327" conclusion="1654 1622 688 1655 1622"/>
<term id="1656" con="Returns" args="285"/>
<step id="329" rule="V_Id" conclusion="1654 1622 690 1656 1622"/>
<term id="1657" con="VString" args="496 691"/>
<term id="1658" con="Returns" args="1657"/>
<step id="330" rule="V_Const" conclusion="1654 1622 693 1658 1622"/>
<step id="331" rule="V_Id" conclusion="1654 1622 695 1627 1622"/>
<step id="332" rule="V_Const" conclusion="1654 1622 575 1318 1622"/>
<term id="1659" con="FieldValue" args="581 1633 998"/>
<term id="1660" con="FieldValue" args="577 1317 1659"/>
<term id="1661" con="VRecord" args="1660"/>
<term id="1662" con="Returns" args="1661"/>
<step id="333" rule="V_Pair" premises="332 324" conclusion="1654 1622 698 1662 1622"/>
<step id="334" rule="A_Primitive" conclusion="1622 235 1661 1597 1622"/>
<step id="335" rule="V_App" premises="331 333 334" conclusion="1654 1622 699 1597 1622"/>
<step id="336" rule="V_Const" conclusion="1654 1622 594 1586 1622"/>
<step id="337" rule="V_Unit" conclusion="1654 1622 1568 1569 1622"/>
<term id="1663" con="ERecord" args="702"/>
<term id="1664" con="FieldValue" args="701 1585 998"/>
<term id="1665" con="VRecord" args="1664"/>
<term id="1666" con="Returns" args="1665"/>
<step id="338" rule="V_Field" premises="336 337" conclusion="1654 1622 1663 1666 1622"/>
<term id="1667" con="ERecord" args="703"/>
<term id="1668" con="FieldValue" args="581 1596 1664"/>
<term id="1669" con="VRecord" args="1668"/>
<term id="1670" con="Returns" args="1669"/>
<step id="339" rule="V_Field" premises="335 338" conclusion="1654 1622 1667 1670 1622"/>
<term id="1671" con="FieldValue" args="577 1657 1668"/>
<term id="1672" con="VRecord" args="1671"/>
<term id="1673" con="Returns" args="1672"/>
<step id="340" rule="V_Field" premises="330 339" conclusion="1654 1622 705 1673 1622"/>
<term id="1674" con="VString" args="496 1144"/>
<term id="1675" con="Returns" args="1674"/>
<step id="341" rule="A_Primitive" conclusion="1622 285 1672 1675 1622"/>
<step id="342" rule="V_App" premises="329 340 341" conclusion="1654 1622 706 1675 1622"/>
<step id="343" rule="V_If" premises="328 342" conclusion="1654 1622 729 1675 1622"/>
<step id="344" rule="Select_This" premises="343" conclusion="739 1622 730 1639 81 1675 1622"/>
<step id="345" rule="A_Recursive" premises="344" conclusion="1622 735 1639 1675 1622"/>
<step id="346" rule="V_App" premises="320 322 345" conclusion="1646 1622 797 1675 1622"/>
<step id="347" rule="V_If" premises="319 346" conclusion="1646 1622 798 1675 1622"/>
<step id="348" rule="Select_This" premises="347" conclusion="1644 1622 799 1639 81 1675 1622"/>
<step id="349" rule="A_Recursive" premises="348" conclusion="1622 804 1639 1675 1622"/>
<step id="350" rule="V_App" premises="305 313 349" conclusion="1625 1622 853 1675 1622"/>
<step id="351" rule="Select_This" premises="350" conclusion="839 1622 854 1596 81 1675 1622"/>
<step id="352" rule="A_Closure" premises="351" conclusion="1622 856 1596 1675 1622"/>
<term id="1676" con="EApp" args="1561 1624"/>
<step id="353" rule="V_App" premises="219 304 352" conclusion="1557 1537 1676 1675 1622"/>
<string id="1677" value="\x0A"/>
<term id="1678" con="StringLit" args="496 1677"/>
<term id="1679" con="EConst" args="1678"/>
<term id="1680" con="VString" args="496 1677"/>
<term id="1681" con="Returns" args="1680"/>
<step id="354" rule="V_Const" conclusion="1557 1622 1679 1681 1622"/>
<term id="1682" con="ExpField" args="581 1679 598"/>
<term id="1683" con="ExpField" args="577 1676 1682"/>
<term id="1684" con="ERecord" args="1683"/>
<term id="1685" con="FieldValue" args="581 1680 998"/>
<term id="1686" con="FieldValue" args="577 1674 1685"/>
<term id="1687" con="VRecord" args="1686"/>
<term id="1688" con="Returns" args="1687"/>
<step id="355" rule="V_Pair" premises="353 354" conclusion="1557 1537 1684 1688 1622"/>
<string id="1689" value="2\x0A"/>
<term id="1690" con="VString" args="496 1689"/>
<term id="1691" con="Returns" args="1690"/>
<step id="356" rule="A_Primitive" conclusion="1622 270 1687 1691 1622"/>
<term id="1692" con="EApp" args="1559 1684"/>
<step id="357" rule="V_App" premises="218 355 356" conclusion="1557 1537 1692 1691 1622"/>
<term id="1693" con="Printed" args="3 324 1689"/>
<term id="1694" con="State" args="1170 1621 1693 4"/>
<step id="358" rule="A_Print" conclusion="1622 326 1690 1569 1694"/>
<term id="1695" con="EApp" args="1558 1692"/>
<step id="359" rule="V_App" premises="217 357 358" conclusion="1557 1537 1695 1569 1694"/>
<step id="360" rule="V_ValbindNone" conclusion="1557 1694 534 0 535 1694"/>
<term id="1696" con="Valbind" args="1517 1695 534"/>
<step id="361" rule="V_ValbindMore" premises="359 360" conclusion="1557 1537 1696 0 535 1694"/>
<term id="1697" con="DVal" args="473 1696 534"/>
<step id="362" rule="V_Val" premises="361" conclusion="1557 1537 1697 535 1694"/>
<term id="1698" con="Core" args="1697"/>
<step id="363" rule="V_Core" premises="362" conclusion="1557 1537 1698 535 1694"/>
<term id="1699" con="Strdec" args="1698"/>
<step id="364" rule="V_Strdec" premises="363" conclusion="1557 1537 1699 1150 535 1694 1150"/>
<term id="1700" con="Local" args="1297 11 1273"/>
<term id="1701" con="Local" args="1329 1330 1700"/>
<term id="1702" con="Local" args="1385 1387 1701"/>
<term id="1703" con="Local" args="1490 1491 1702"/>
<term id="1704" con="Local" args="1540 1541 1703"/>
<term id="1705" con="Declares" args="1704"/>
<step id="365" rule="V_TopdecsNone" conclusion="1557 1694 914 1150 1704 1705 1694 1150"/>
<term id="1706" con="topdecs_cons" args="1699 914"/>
<step id="366" rule="V_TopdecsMore" premises="364 365" conclusion="1557 1537 1706 1150 1704 1705 1694 1150"/>
<term id="1707" con="topdecs_cons" args="1549 1706"/>
<step id="367" rule="V_TopdecsMore" premises="216 366" conclusion="1515 1487 1707 1150 1703 1705 1694 1150"/>
<term id="1708" con="topdecs_cons" args="1508 1707"/>
<step id="368" rule="V_TopdecsMore" premises="207 367" conclusion="1412 1324 1708 1150 1702 1705 1694 1150"/>
<term id="1709" con="topdecs_cons" args="1399 1708"/>
<step id="369" rule="V_TopdecsMore" premises="160 368" conclusion="1285 1208 1709 1150 1273 1705 1694 1150"/>
<term id="1710" con="topdecs_cons" args="1277 1709"/>
<step id="370" rule="V_TopdecsMore" premises="141 369" conclusion="1151 5 1710 1150 0 1705 1694 1150"/>
<term id="1711" con="Source" args="1710"/>
<step id="371" rule="V_Source" premises="370" conclusion="1151 5 1711 1150 1705 1694 1150"/>
<term id="1712" con="Indexed" args="912 913"/>
<term id="1713" con="Local" args="996 1014 1712"/>
<term id="1714" con="Local" args="1121 1124 1713"/>
<term id="1715" con="Local" args="1271 1272 1714"/>
<term id="1716" con="Local" args="1297 11 1715"/>
<term id="1717" con="Local" args="1329 1330 1716"/>
<term id="1718" con="Local" args="1385 1387 1717"/>
<term id="1719" con="Local" args="1490 1491 1718"/>
<term id="1720" con="Local" args="1540 1541 1719"/>
<term id="1721" con="Declares" args="1720"/>
<step id="372" rule="V_TopdecsNone" conclusion="1557 1694 914 1150 1720 1721 1694 1150"/>
<term id="1722" con="topdecs_cons" args="1711 914"/>
<step id="373" rule="V_TopdecsMore" premises="371 372" conclusion="1151 5 1722 1150 1714 1721 1694 1150"/>
<term id="1723" con="topdecs_cons" args="1145 1722"/>
<step id="374" rule="V_TopdecsMore" premises="94 373" conclusion="913 5 1723 941 913 1721 1694 1150"/>
<term id="1724" con="topdecs_cons" args="943 1723"/>
<step id="375" rule="V_TopdecsMore" premises="81 374" conclusion="0 5 1724 941 0 1721 1694 1150"/>
<string id="1725" value="1"/>
<term id="1726" con="Define" args="1725 1724"/>
<term id="1727" con="Key" args="937 1725"/>
<term id="1728" con="Unit" args="1720"/>
<term id="1729" con="Branch" args="408 1727 1728 408"/>
<term id="1730" con="Branch" args="1148 938 939 1729"/>
<term id="1731" con="Indexed" args="1730 0"/>
<step id="376" rule="V_Define" premises="375" conclusion="0 5 1726 941 1721 1694 1731"/>
<step id="377" rule="V_TopdecsNone" conclusion="1557 1694 914 1731 1720 1721 1694 1731"/>
<term id="1732" con="topdecs_cons" args="1726 914"/>
<step id="378" rule="V_TopdecsMore" premises="376 377" conclusion="0 5 1732 941 0 1721 1694 1731"/>
<string id="1733" value="polyml"/>
<term id="1734" con="Program" args="1733 580 942 1732"/>
<step id="379" rule="V_Program" premises="80 378" conclusion="1734 4 1721 1694"/>
<term id="1735" con="NoStamps"/>
<term id="1736" con="NoVariables"/>
<term id="1737" con="Bottom"/>
<term id="1738" con="NoBranch"/>
<term id="1739" con="AtSite" args="1046"/>
<int id="1740" value="7"/>
<term id="1741" con="false"/>
<term id="1742" con="Declared" args="1740 1 1 1741 950"/>
<term id="1743" con="NoTys"/>
<term id="1744" con="Con" args="1742 1743"/>
<term id="1745" con="List"/>
<int id="1746" value="6"/>
<term id="1747" con="Declared" args="1746 1 1 1741 1028"/>
<term id="1748" con="Con" args="1747 1743"/>
<term id="1749" con="Tys" args="1748 1743"/>
<term id="1750" con="Con" args="1745 1749"/>
<term id="1751" con="Arrow" args="1750 1744"/>
<term id="1752" con="Val" args="19 1751"/>
<term id="1753" con="Empty"/>
<term id="1754" con="Bind" args="1198 1752 1753"/>
<term id="1755" con="Type" args="1 1744 1754"/>
<term id="1756" con="Bind" args="1005 1755 1754"/>
<term id="1757" con="ConstructorsFact" args="1756"/>
<term id="1758" con="AtSite" args="571"/>
<term id="1759" con="Leaf"/>
<term id="1760" con="Any"/>
<term id="1761" con="Free" args="570 1 1760"/>
<term id="1762" con="Tys" args="1761 1743"/>
<term id="1763" con="Con" args="1745 1762"/>
<term id="1764" con="Scalar" args="475"/>
<term id="1765" con="Con" args="1764 1743"/>
<term id="1766" con="Arrow" args="1763 1765"/>
<term id="1767" con="Val" args="115 1766"/>
<term id="1768" con="Node" args="1759 608 1767 1759"/>
<term id="1769" con="Exn"/>
<term id="1770" con="Con" args="1769 1743"/>
<term id="1771" con="Val" args="78 1770"/>
<term id="1772" con="Scalar" args="497"/>
<term id="1773" con="Con" args="1772 1743"/>
<term id="1774" con="Type" args="1 1773 1753"/>
<term id="1775" con="Node" args="1759 502 1774 1759"/>
<term id="1776" con="Bound" args="1 1760"/>
<term id="1777" con="Tys" args="1776 1743"/>
<term id="1778" con="Con" args="1745 1777"/>
<term id="1779" con="NoRow"/>
<term id="1780" con="Row" args="581 1778 1779"/>
<term id="1781" con="Row" args="577 1776 1780"/>
<term id="1782" con="Record" args="1781"/>
<term id="1783" con="Arrow" args="1782 1778"/>
<term id="1784" con="Val" args="19 1783"/>
<term id="1785" con="Node" args="1775 36 1784 1759"/>
<term id="1786" con="Node" args="1759 96 1771 1785"/>
<term id="1787" con="WordInt"/>
<term id="1788" con="Bound" args="1 1787"/>
<term id="1789" con="Row" args="581 1788 1779"/>
<term id="1790" con="Row" args="577 1788 1789"/>
<term id="1791" con="Record" args="1790"/>
<term id="1792" con="Arrow" args="1791 1788"/>
<term id="1793" con="Val" args="115 1792"/>
<term id="1794" con="Val" args="19 1778"/>
<term id="1795" con="Node" args="1759 42 1794 1759"/>
<term id="1796" con="Node" args="1786 139 1793 1795"/>
<term id="1797" con="Scalar" args="518"/>
<term id="1798" con="Con" args="1797 1743"/>
<term id="1799" con="Arrow" args="1798 1765"/>
<term id="1800" con="Val" args="115 1799"/>
<term id="1801" con="Node" args="1796 248 1800 1759"/>
<term id="1802" con="Arrow" args="1773 1765"/>
<term id="1803" con="Val" args="115 1802"/>
<term id="1804" con="Bool"/>
<term id="1805" con="Con" args="1804 1743"/>
<term id="1806" con="Val" args="19 1805"/>
<term id="1807" con="Node" args="1759 25 1806 1759"/>
<term id="1808" con="Row" args="581 1765 1779"/>
<term id="1809" con="Row" args="577 1788 1808"/>
<term id="1810" con="Record" args="1809"/>
<term id="1811" con="Arrow" args="1810 1788"/>
<term id="1812" con="Val" args="115 1811"/>
<term id="1813" con="Node" args="1759 18 1806 1759"/>
<term id="1814" con="Node" args="1759 151 1793 1813"/>
<term id="1815" con="Node" args="1807 238 1812 1814"/>
<term id="1816" con="Node" args="1801 273 1803 1815"/>
<term id="1817" con="Vector"/>
<term id="1818" con="Con" args="1817 1777"/>
<term id="1819" con="Row" args="577 1818 1808"/>
<term id="1820" con="Record" args="1819"/>
<term id="1821" con="Arrow" args="1820 1776"/>
<term id="1822" con="Val" args="115 1821"/>
<term id="1823" con="Ref"/>
<term id="1824" con="Array"/>
<term id="1825" con="Con" args="1824 1777"/>
<term id="1826" con="Tys" args="1825 1743"/>
<term id="1827" con="Con" args="1817 1826"/>
<term id="1828" con="Row" args="581 1798 1779"/>
<term id="1829" con="Row" args="577 1827 1828"/>
<term id="1830" con="Record" args="1829"/>
<term id="1831" con="Tys" args="1830 1743"/>
<term id="1832" con="Con" args="1823 1831"/>
<term id="1833" con="Array2"/>
<term id="1834" con="Con" args="1833 1777"/>
<term id="1835" con="Arrow" args="1832 1834"/>
<term id="1836" con="Val" args="19 1835"/>
<term id="1837" con="Node" args="1759 71 1836 1759"/>
<term id="1838" con="Node" args="1759 169 1793 1837"/>
<term id="1839" con="Bound" args="570 1787"/>
<term id="1840" con="Row" args="581 1839 1779"/>
<term id="1841" con="Row" args="577 1788 1840"/>
<term id="1842" con="Record" args="1841"/>
<term id="1843" con="Arrow" args="1842 1788"/>
<term id="1844" con="Val" args="115 1843"/>
<term id="1845" con="Bind" args="42 1794 1753"/>
<term id="1846" con="Bind" args="36 1784 1845"/>
<term id="1847" con="Type" args="570 1778 1846"/>
<term id="1848" con="Node" args="1759 34 1847 1759"/>
<term id="1849" con="NumText"/>
<term id="1850" con="Bound" args="1 1849"/>
<term id="1851" con="Row" args="581 1850 1779"/>
<term id="1852" con="Row" args="577 1850 1851"/>
<term id="1853" con="Record" args="1852"/>
<term id="1854" con="Arrow" args="1853 1805"/>
<term id="1855" con="Val" args="115 1854"/>
<term id="1856" con="Bind" args="25 1806 1753"/>
<term id="1857" con="Bind" args="18 1806 1856"/>
<term id="1858" con="Type" args="1 1805 1857"/>
<term id="1859" con="Node" args="1759 15 1858 1759"/>
<term id="1860" con="Node" args="1859 108 1771 1759"/>
<term id="1861" con="Node" args="1848 199 1855 1860"/>
<term id="1862" con="Node" args="1838 233 1844 1861"/>
<term id="1863" con="Node" args="1816 313 1822 1862"/>
<term id="1864" con="Record" args="1779"/>
<term id="1865" con="Arrow" args="1773 1864"/>
<term id="1866" con="Val" args="115 1865"/>
<term id="1867" con="Row" args="577 1798 1808"/>
<term id="1868" con="Record" args="1867"/>
<term id="1869" con="Arrow" args="1868 1798"/>
<term id="1870" con="Val" args="115 1869"/>
<term id="1871" con="Con" args="1823 1777"/>
<term id="1872" con="Arrow" args="1776 1871"/>
<term id="1873" con="Val" args="53 1872"/>
<term id="1874" con="Bind" args="52 1873 1753"/>
<term id="1875" con="Type" args="570 1871 1874"/>
<term id="1876" con="Node" args="1759 51 1875 1759"/>
<term id="1877" con="Node" args="1759 52 1873 1876"/>
<term id="1878" con="Node" args="1877 163 1793 1759"/>
<term id="1879" con="Node" args="1759 243 1870 1878"/>
<term id="1880" con="Reals"/>
<term id="1881" con="Bound" args="1 1880"/>
<term id="1882" con="Row" args="701 1798 1779"/>
<term id="1883" con="Row" args="581 1798 1882"/>
<term id="1884" con="Row" args="577 1881 1883"/>
<term id="1885" con="Record" args="1884"/>
<term id="1886" con="Arrow" args="1885 1881"/>
<term id="1887" con="Val" args="115 1886"/>
<term id="1888" con="Node" args="1879 263 1887 1759"/>
<term id="1889" con="CharType" args="496"/>
<term id="1890" con="Scalar" args="1889"/>
<term id="1891" con="Con" args="1890 1743"/>
<term id="1892" con="Arrow" args="1765 1891"/>
<term id="1893" con="Val" args="115 1892"/>
<term id="1894" con="Type" args="1 1770 1753"/>
<term id="1895" con="Node" args="1759 13 1894 1759"/>
<term id="1896" con="Node" args="1759 77 1771 1895"/>
<term id="1897" con="Num"/>
<term id="1898" con="Bound" args="1 1897"/>
<term id="1899" con="Row" args="581 1898 1779"/>
<term id="1900" con="Row" args="577 1898 1899"/>
<term id="1901" con="Record" args="1900"/>
<term id="1902" con="Arrow" args="1901 1898"/>
<term id="1903" con="Val" args="115 1902"/>
<term id="1904" con="Node" args="1896 127 1903 1759"/>
<term id="1905" con="Node" args="1888 298 1893 1904"/>
<term id="1906" con="Arrow" args="1818 1765"/>
<term id="1907" con="Val" args="115 1906"/>
<term id="1908" con="Arrow" args="1891 1773"/>
<term id="1909" con="Val" args="115 1908"/>
<term id="1910" con="Node" args="1759 288 1909 1759"/>
<term id="1911" con="Arrow" args="1891 1765"/>
<term id="1912" con="Val" args="115 1911"/>
<term id="1913" con="Type" args="570 1834 1753"/>
<term id="1914" con="Node" args="1759 61 1913 1759"/>
<term id="1915" con="Node" args="1914 90 1771 1759"/>
<term id="1916" con="Row" args="701 1765 1779"/>
<term id="1917" con="Row" args="581 1765 1916"/>
<term id="1918" con="Row" args="577 1773 1917"/>
<term id="1919" con="Record" args="1918"/>
<term id="1920" con="Arrow" args="1919 1773"/>
<term id="1921" con="Val" args="115 1920"/>
<term id="1922" con="Node" args="1915 283 1921 1759"/>
<term id="1923" con="Node" args="1910 293 1912 1922"/>
<term id="1924" con="Arrow" args="1778 1818"/>
<term id="1925" con="Val" args="115 1924"/>
<term id="1926" con="Type" args="1 1864 1753"/>
<term id="1927" con="Node" args="1759 10 1926 1759"/>
<term id="1928" con="Node" args="1759 84 1771 1927"/>
<term id="1929" con="Arrow" args="1881 1881"/>
<term id="1930" con="Val" args="115 1929"/>
<term id="1931" con="Arrow" args="1898 1898"/>
<term id="1932" con="Val" args="115 1931"/>
<term id="1933" con="Type" args="1 1765 1753"/>
<term id="1934" con="Node" args="1759 481 1933 1759"/>
<term id="1935" con="Node" args="1759 181 1932 1934"/>
<term id="1936" con="Node" args="1759 193 1930 1935"/>
<term id="1937" con="Node" args="1928 205 1855 1936"/>
<term id="1938" con="Node" args="1923 308 1925 1937"/>
<term id="1939" con="Node" args="1905 318 1907 1938"/>
<term id="1940" con="Node" args="1863 329 1866 1939"/>
<term id="1941" con="Arrow" args="1773 1776"/>
<term id="1942" con="Val" args="115 1941"/>
<term id="1943" con="RealInt"/>
<term id="1944" con="Bound" args="1 1943"/>
<term id="1945" con="Arrow" args="1944 1944"/>
<term id="1946" con="Val" args="115 1945"/>
<term id="1947" con="Node" args="1759 187 1946 1759"/>
<term id="1948" con="Arrow" args="1871 1776"/>
<term id="1949" con="Val" args="115 1948"/>
<term id="1950" con="Node" args="1759 552 1949 1759"/>
<term id="1951" con="Node" args="1947 211 1855 1950"/>
<term id="1952" con="Row" args="577 1881 1828"/>
<term id="1953" con="Record" args="1952"/>
<term id="1954" con="Arrow" args="1953 1881"/>
<term id="1955" con="Val" args="115 1954"/>
<term id="1956" con="Node" args="1759 145 1793 1759"/>
<term id="1957" con="Arrow" args="1881 1798"/>
<term id="1958" con="Val" args="115 1957"/>
<term id="1959" con="Node" args="1956 253 1958 1759"/>
<term id="1960" con="Node" args="1951 258 1955 1959"/>
<term id="1961" con="Arrow" args="1770 1773"/>
<term id="1962" con="Val" args="115 1961"/>
<term id="1963" con="Node" args="1759 102 1771 1759"/>
<term id="1964" con="Node" args="1960 303 1962 1963"/>
<term id="1965" con="Row" args="577 1773 1808"/>
<term id="1966" con="Record" args="1965"/>
<term id="1967" con="Arrow" args="1966 1891"/>
<term id="1968" con="Val" args="115 1967"/>
<term id="1969" con="Type" args="570 1825 1753"/>
<term id="1970" con="Node" args="1759 59 1969 1759"/>
<term id="1971" con="Node" args="1970 121 1903 1759"/>
<term id="1972" con="Eq"/>
<term id="1973" con="Bound" args="1 1972"/>
<term id="1974" con="Row" args="581 1973 1779"/>
<term id="1975" con="Row" args="577 1973 1974"/>
<term id="1976" con="Record" args="1975"/>
<term id="1977" con="Arrow" args="1976 1805"/>
<term id="1978" con="Val" args="115 1977"/>
<term id="1979" con="Type" args="570 1818 1753"/>
<term id="1980" con="Node" args="1759 63 1979 1759"/>
<term id="1981" con="Node" args="1971 223 1978 1980"/>
<term id="1982" con="Node" args="1759 278 1968 1981"/>
<term id="1983" con="Node" args="1964 323 1866 1982"/>
<term id="1984" con="Arrow" args="1765 1776"/>
<term id="1985" con="Val" args="115 1984"/>
<term id="1986" con="Node" args="1759 175 1793 1759"/>
<term id="1987" con="Row" args="581 1776 1779"/>
<term id="1988" con="Row" args="577 1871 1987"/>
<term id="1989" con="Record" args="1988"/>
<term id="1990" con="Arrow" args="1989 1864"/>
<term id="1991" con="Val" args="115 1990"/>
<term id="1992" con="Tys" args="1864 1743"/>
<term id="1993" con="Con" args="1823 1992"/>
<term id="1994" con="Tys" args="1871 1743"/>
<term id="1995" con="Con" args="1817 1994"/>
<term id="1996" con="Row" args="581 1995 1779"/>
<term id="1997" con="Row" args="577 1993 1996"/>
<term id="1998" con="Record" args="1997"/>
<term id="1999" con="Arrow" args="1998 1825"/>
<term id="2000" con="Val" args="19 1999"/>
<term id="2001" con="Node" args="1759 65 2000 1759"/>
<term id="2002" con="Node" args="1759 114 1903 2001"/>
<term id="2003" con="Node" args="1986 228 1991 2002"/>
<term id="2004" con="Row" args="581 1773 1779"/>
<term id="2005" con="Row" args="577 1773 2004"/>
<term id="2006" con="Record" args="2005"/>
<term id="2007" con="Arrow" args="2006 1773"/>
<term id="2008" con="Val" args="115 2007"/>
<term id="2009" con="Type" args="1 1798 1753"/>
<term id="2010" con="Node" args="1759 523 2009 1759"/>
<term id="2011" con="Row" args="581 1881 1779"/>
<term id="2012" con="Row" args="577 1881 2011"/>
<term id="2013" con="Record" args="2012"/>
<term id="2014" con="Arrow" args="2013 1881"/>
<term id="2015" con="Val" args="115 2014"/>
<term id="2016" con="Node" args="1759 133 2015 1759"/>
<term id="2017" con="Node" args="2016 157 1793 1759"/>
<term id="2018" con="Node" args="2010 217 1855 2017"/>
<term id="2019" con="Node" args="2003 268 2008 2018"/>
<term id="2020" con="Node" args="1983 335 1985 2019"/>
<term id="2021" con="Node" args="1940 340 1942 2020"/>
<term id="2022" con="Table" args="2021 1737"/>
<term id="2023" con="Table" args="1768 2022"/>
<term id="2024" con="FunctionFact" args="2023 1766"/>
<int id="2025" value="12"/>
<term id="2026" con="OfStamp" args="2025"/>
<int id="2027" value="11"/>
<term id="2028" con="true"/>
<term id="2029" con="Declared" args="2027 1 1 2028 1287"/>
<term id="2030" con="Flexible" args="2029"/>
<term id="2031" con="NoSlots"/>
<term id="2032" con="Slots" args="2030 2031 2031"/>
<term id="2033" con="Abstract" args="2032"/>
<term id="2034" con="StampFact" args="1741 2033"/>
<term id="2035" con="FactBranch" args="1738 2026 2034 1738"/>
<term id="2036" con="AtSite" args="1345"/>
<term id="2037" con="Con" args="2029 1743"/>
<term id="2038" con="Val" args="115 2037"/>
<term id="2039" con="Node" args="1759 1571 2038 1759"/>
<term id="2040" con="Arrow" args="1765 1765"/>
<term id="2041" con="Arrow" args="2037 2040"/>
<term id="2042" con="Val" args="115 2041"/>
<term id="2043" con="Node" args="2039 1385 2042 1759"/>
<term id="2044" con="Tys" args="1765 1743"/>
<term id="2045" con="Con" args="1823 2044"/>
<term id="2046" con="Arrow" args="2045 2037"/>
<term id="2047" con="Val" args="19 2046"/>
<term id="2048" con="Bind" args="1298 2047 1753"/>
<term id="2049" con="Type" args="1 2037 2048"/>
<term id="2050" con="Node" args="1759 1329 2038 1759"/>
<term id="2051" con="Node" args="1759 1297 2049 2050"/>
<term id="2052" con="Node" args="2043 1298 2047 2051"/>
<term id="2053" con="Parameter" args="570 950"/>
<term id="2054" con="Con" args="2053 1743"/>
<term id="2055" con="Arrow" args="2054 1765"/>
<term id="2056" con="Val" args="115 2055"/>
<term id="2057" con="Parameter" args="1 946"/>
<term id="2058" con="Con" args="2057 1743"/>
<term id="2059" con="Row" args="581 2054 1779"/>
<term id="2060" con="Row" args="577 2058 2059"/>
<term id="2061" con="Record" args="2060"/>
<term id="2062" con="Arrow" args="2061 2054"/>
<term id="2063" con="Val" args="115 2062"/>
<term id="2064" con="Val" args="115 2054"/>
<term id="2065" con="Type" args="1 2054 1753"/>
<term id="2066" con="Type" args="1 2058 1753"/>
<term id="2067" con="Bind" args="1006 2066 1753"/>
<term id="2068" con="Bind" args="1005 2065 2067"/>
<term id="2069" con="Bind" args="1004 1933 2068"/>
<term id="2070" con="Bind" args="1003 1774 2069"/>
<term id="2071" con="Bind" args="1002 2064 2070"/>
<term id="2072" con="Bind" args="1001 2063 2071"/>
<term id="2073" con="Bind" args="997 2056 2072"/>
<term id="2074" con="Declared" args="847 570 1 1741 950"/>
<term id="2075" con="Con" args="2074 1743"/>
<term id="2076" con="NoArgs"/>
<term id="2077" con="Args" args="2075 2076 2076"/>
<term id="2078" con="Args" args="1773 2077 2076"/>
<term id="2079" con="Instance" args="2073 2078"/>
<term id="2080" con="Str" args="2079"/>
<term id="2081" con="Node" args="1759 1271 2080 1759"/>
<term id="2082" con="Parameter" args="1 1028"/>
<term id="2083" con="Con" args="2082 1743"/>
<term id="2084" con="Type" args="1 2083 1753"/>
<term id="2085" con="Bind" args="1122 2084 1753"/>
<term id="2086" con="Declared" args="1170 1 1 1741 1028"/>
<term id="2087" con="Flexible" args="2086"/>
<term id="2088" con="Slots" args="2087 2031 2031"/>
<term id="2089" con="Package" args="2085 2088"/>
<term id="2090" con="Args" args="2054 2076 2076"/>
<term id="2091" con="Args" args="2083 2090 2076"/>
<term id="2092" con="Instance" args="2073 2091"/>
<term id="2093" con="Passed" args="1"/>
<int id="2094" value="9"/>
<term id="2095" con="Declared" args="2094 570 1 1741 950"/>
<term id="2096" con="Flexible" args="2095"/>
<term id="2097" con="Slots" args="2096 2031 2031"/>
<term id="2098" con="Slots" args="2093 2097 2031"/>
<term id="2099" con="Package" args="2092 2098"/>
<term id="2100" con="FunEntry" args="2089 2099"/>
<term id="2101" con="Node" args="1759 1121 2100 1759"/>
<term id="2102" con="Declared" args="700 1 1 1741 946"/>
<term id="2103" con="Flexible" args="2102"/>
<term id="2104" con="Declared" args="840 1 1 1741 950"/>
<term id="2105" con="Flexible" args="2104"/>
<term id="2106" con="Slots" args="2105 2031 2031"/>
<term id="2107" con="Slots" args="2103 2106 2031"/>
<term id="2108" con="Package" args="2073 2107"/>
<term id="2109" con="SigEntry" args="2108"/>
<term id="2110" con="Node" args="2101 996 2109 1759"/>
<term id="2111" con="Row" args="577 1798 1828"/>
<term id="2112" con="Record" args="2111"/>
<term id="2113" con="Arrow" args="2112 1773"/>
<term id="2114" con="Val" args="115 2113"/>
<term id="2115" con="Bind" args="745 2114 1753"/>
<term id="2116" con="Bind" args="803 2114 2115"/>
<term id="2117" con="Str" args="2116"/>
<term id="2118" con="Node" args="1759 825 2117 1759"/>
<term id="2119" con="Node" args="1915 283 1921 2118"/>
<term id="2120" con="Node" args="1910 293 1912 2119"/>
<term id="2121" con="Parameter" args="1 474"/>
<term id="2122" con="Con" args="2121 1743"/>
<term id="2123" con="Arrow" args="2122 1773"/>
<term id="2124" con="Val" args="115 2123"/>
<term id="2125" con="Type" args="1 2122 1753"/>
<term id="2126" con="Bind" args="481 2125 1753"/>
<term id="2127" con="Bind" args="859 2124 2126"/>
<term id="2128" con="Args" args="1765 2076 2076"/>
<term id="2129" con="Instance" args="2127 2128"/>
<term id="2130" con="Str" args="2129"/>
<term id="2131" con="Node" args="1759 898 2130 1759"/>
<term id="2132" con="Node" args="1759 627 2008 2131"/>
<term id="2133" con="Node" args="2132 193 1930 1935"/>
<term id="2134" con="Node" args="1928 205 1855 2133"/>
<term id="2135" con="Node" args="2120 308 1925 2134"/>
<term id="2136" con="Node" args="1905 318 1907 2135"/>
<term id="2137" con="Node" args="1863 329 1866 2136"/>
<term id="2138" con="Node" args="1759 648 1866 1759"/>
<term id="2139" con="Node" args="1759 59 1969 2138"/>
<term id="2140" con="Node" args="2139 121 1903 1759"/>
<term id="2141" con="Arrow" args="1778 1765"/>
<term id="2142" con="Val" args="115 2141"/>
<term id="2143" con="Node" args="1759 608 2142 1759"/>
<term id="2144" con="Node" args="2143 63 1979 1759"/>
<term id="2145" con="Node" args="2140 223 1978 2144"/>
<term id="2146" con="Node" args="1759 278 1968 2145"/>
<term id="2147" con="Node" args="1964 323 1866 2146"/>
<term id="2148" con="Node" args="2147 335 1985 2019"/>
<term id="2149" con="Node" args="2137 340 1942 2148"/>
<term id="2150" con="Table" args="2149 1737"/>
<term id="2151" con="Layer" args="2150 1737"/>
<term id="2152" con="Table" args="2110 2151"/>
<term id="2153" con="Layer" args="2152 2151"/>
<term id="2154" con="Table" args="2081 2153"/>
<term id="2155" con="Table" args="2052 2154"/>
<term id="2156" con="FunctionFact" args="2155 2040"/>
<term id="2157" con="FactBranch" args="2035 2036 2156 1738"/>
<term id="2158" con="FactBranch" args="1738 1758 2024 2157"/>
<term id="2159" con="FactBranch" args="1738 1739 1757 2158"/>
<term id="2160" con="GroupAt" args="571"/>
<term id="2161" con="Table" args="1759 2022"/>
<term id="2162" con="GroupFact" args="2161"/>
<term id="2163" con="AtSite" args="1286"/>
<term id="2164" con="Bind" args="1297 2049 2048"/>
<term id="2165" con="ConstructorsFact" args="2164"/>
<term id="2166" con="OfStamp" args="847"/>
<term id="2167" con="Results" args="1171 2098"/>
<term id="2168" con="StampFact" args="1741 2167"/>
<term id="2169" con="FactBranch" args="1738 2166 2168 1738"/>
<term id="2170" con="FactBranch" args="1738 2163 2165 2169"/>
<term id="2171" con="GroupAt" args="777"/>
<term id="2172" con="Node" args="1759 627 2008 1759"/>
<term id="2173" con="Node" args="2172 193 1930 1935"/>
<term id="2174" con="Node" args="1928 205 1855 2173"/>
<term id="2175" con="Node" args="1923 308 1925 2174"/>
<term id="2176" con="Node" args="1905 318 1907 2175"/>
<term id="2177" con="Node" args="1863 329 1866 2176"/>
<term id="2178" con="Node" args="1759 745 2114 1759"/>
<term id="2179" con="Node" args="2143 63 1979 2178"/>
<term id="2180" con="Node" args="2140 223 1978 2179"/>
<term id="2181" con="Node" args="1759 278 1968 2180"/>
<term id="2182" con="Node" args="1964 323 1866 2181"/>
<term id="2183" con="Node" args="2182 335 1985 2019"/>
<term id="2184" con="Node" args="2177 340 1942 2183"/>
<term id="2185" con="Table" args="2184 1737"/>
<term id="2186" con="Table" args="1759 2185"/>
<term id="2187" con="GroupFact" args="2186"/>
<term id="2188" con="OfStamp" args="1746"/>
<term id="2189" con="Formal"/>
<term id="2190" con="StampFact" args="2028 2189"/>
<term id="2191" con="FactBranch" args="1738 2188 2190 1738"/>
<term id="2192" con="AtSite" args="777"/>
<term id="2193" con="Node" args="1759 803 2114 1759"/>
<term id="2194" con="Table" args="2193 2185"/>
<term id="2195" con="FunctionFact" args="2194 2113"/>
<term id="2196" con="FactBranch" args="2191 2192 2195 1738"/>
<term id="2197" con="GroupAt" args="1095"/>
<term id="2198" con="Row" args="581 1744 1779"/>
<term id="2199" con="Row" args="577 1748 2198"/>
<term id="2200" con="Record" args="2199"/>
<term id="2201" con="Arrow" args="2200 1744"/>
<term id="2202" con="Val" args="115 2201"/>
<term id="2203" con="Node" args="1759 1001 2202 1759"/>
<term id="2204" con="Node" args="2203 1003 1774 1759"/>
<term id="2205" con="Node" args="1759 1004 1933 1759"/>
<term id="2206" con="Node" args="2204 1198 1752 2205"/>
<term id="2207" con="Type" args="1 1748 1753"/>
<term id="2208" con="Val" args="115 1744"/>
<term id="2209" con="Node" args="1759 1002 2208 1759"/>
<term id="2210" con="Node" args="1759 1005 1755 2209"/>
<term id="2211" con="Node" args="2206 1006 2207 2210"/>
<term id="2212" con="Node" args="1759 1122 2084 1759"/>
<term id="2213" con="Table" args="2212 1737"/>
<term id="2214" con="Args" args="1748 2076 2076"/>
<term id="2215" con="Filled" args="2213 2214 1737"/>
<term id="2216" con="InFunctor"/>
<term id="2217" con="Node" args="1759 1169 2216 1759"/>
<term id="2218" con="Instance" args="2085 2214"/>
<term id="2219" con="Str" args="2218"/>
<term id="2220" con="Node" args="1759 1182 2219 1759"/>
<term id="2221" con="Node" args="2217 996 2109 2220"/>
<term id="2222" con="Table" args="2221 2151"/>
<term id="2223" con="Layer" args="2215 2222"/>
<term id="2224" con="Table" args="2211 2223"/>
<term id="2225" con="Table" args="1759 2224"/>
<term id="2226" con="GroupFact" args="2225"/>
<term id="2227" con="AtSite" args="1095"/>
<term id="2228" con="Arrow" args="1744 1765"/>
<term id="2229" con="Val" args="115 2228"/>
<term id="2230" con="Node" args="1759 997 2229 1759"/>
<term id="2231" con="Table" args="2230 2224"/>
<term id="2232" con="FunctionFact" args="2231 2228"/>
<term id="2233" con="FactBranch" args="1738 2227 2232 1738"/>
<term id="2234" con="FactBranch" args="2196 2197 2226 2233"/>
<term id="2235" con="FactBranch" args="2170 2171 2187 2234"/>
<term id="2236" con="FactBranch" args="2159 2160 2162 2235"/>
<term id="2237" con="GroupAt" args="540"/>
<term id="2238" con="Node" args="1947 211 1855 1759"/>
<term id="2239" con="Node" args="2238 258 1955 1959"/>
<term id="2240" con="Node" args="2239 303 1962 1963"/>
<term id="2241" con="Node" args="2240 323 1866 1982"/>
<term id="2242" con="Node" args="2241 335 1985 2019"/>
<term id="2243" con="Node" args="1940 340 1942 2242"/>
<term id="2244" con="Table" args="2243 1737"/>
<term id="2245" con="Table" args="1759 2244"/>
<term id="2246" con="GroupFact" args="2245"/>
<term id="2247" con="AtSite" args="1076"/>
<term id="2248" con="Node" args="1759 1003 1774 1759"/>
<term id="2249" con="Node" args="2248 1198 1752 2205"/>
<term id="2250" con="Node" args="2249 1006 2207 2210"/>
<term id="2251" con="Table" args="2250 2223"/>
<term id="2252" con="Table" args="2203 2251"/>
<term id="2253" con="FunctionFact" args="2252 2201"/>
<term id="2254" con="FactBranch" args="1738 2247 2253 1738"/>
<term id="2255" con="AtSite" args="669"/>
<term id="2256" con="Node" args="1759 734 2114 1759"/>
<term id="2257" con="Node" args="2177 340 1942 2148"/>
<term id="2258" con="Table" args="2257 1737"/>
<term id="2259" con="Table" args="2256 2258"/>
<term id="2260" con="FunctionFact" args="2259 2113"/>
<term id="2261" con="OfStamp" args="2094"/>
<term id="2262" con="Args" args="1744 2076 2076"/>
<term id="2263" con="Args" args="1748 2262 2076"/>
<term id="2264" con="Sealed" args="2263"/>
<term id="2265" con="StampFact" args="2028 2264"/>
<term id="2266" con="AtSite" args="1516"/>
<term id="2267" con="Tys" args="2075 1743"/>
<term id="2268" con="Con" args="1823 2267"/>
<term id="2269" con="Val" args="115 2268"/>
<term id="2270" con="Node" args="1759 1490 2269 1759"/>
<term id="2271" con="Declared" args="2025 1 1 1741 1287"/>
<term id="2272" con="Con" args="2271 1743"/>
<term id="2273" con="Arrow" args="2272 2040"/>
<term id="2274" con="Val" args="115 2273"/>
<term id="2275" con="Node" args="2270 1385 2274 1759"/>
<term id="2276" con="Type" args="1 2272 1753"/>
<term id="2277" con="Val" args="115 2272"/>
<term id="2278" con="Node" args="1759 1329 2277 1759"/>
<term id="2279" con="Node" args="1759 1297 2276 2278"/>
<term id="2280" con="Node" args="2275 1271 2080 2279"/>
<term id="2281" con="Table" args="2280 2153"/>
<term id="2282" con="Table" args="1759 2281"/>
<term id="2283" con="Arrow" args="1864 1765"/>
<term id="2284" con="FunctionFact" args="2282 2283"/>
<term id="2285" con="FactBranch" args="1738 2266 2284 1738"/>
<term id="2286" con="FactBranch" args="1738 2261 2265 2285"/>
<term id="2287" con="FactBranch" args="2254 2255 2260 2286"/>
<term id="2288" con="GroupAt" args="1076"/>
<term id="2289" con="Table" args="1759 2251"/>
<term id="2290" con="GroupFact" args="2289"/>
<term id="2291" con="AtSite" args="1171"/>
<term id="2292" con="Args" args="1773 2076 2076"/>
<term id="2293" con="ApplicationFact" args="2292"/>
<term id="2294" con="FactBranch" args="1738 2291 2293 1738"/>
<term id="2295" con="FactBranch" args="2287 2288 2290 2294"/>
<term id="2296" con="GroupAt" args="669"/>
<term id="2297" con="Table" args="1759 2258"/>
<term id="2298" con="GroupFact" args="2297"/>
<term id="2299" con="AtSite" args="841"/>
<term id="2300" con="Node" args="2120 308 1925 2174"/>
<term id="2301" con="Node" args="1905 318 1907 2300"/>
<term id="2302" con="Node" args="1863 329 1866 2301"/>
<term id="2303" con="Node" args="2302 340 1942 2148"/>
<term id="2304" con="Table" args="2303 1737"/>
<term id="2305" con="Table" args="1759 2304"/>
<term id="2306" con="Arrow" args="1765 1773"/>
<term id="2307" con="FunctionFact" args="2305 2306"/>
<term id="2308" con="OfStamp" args="2027"/>
<term id="2309" con="Datatypes" args="1286 2032"/>
<term id="2310" con="StampFact" args="1741 2309"/>
<term id="2311" con="FactBranch" args="1738 2308 2310 1738"/>
<term id="2312" con="FactBranch" args="1738 2299 2307 2311"/>
<term id="2313" con="GroupAt" args="1341"/>
<term id="2314" con="Node" args="1759 1298 2047 2051"/>
<term id="2315" con="Table" args="2314 2154"/>
<term id="2316" con="GroupFact" args="2315"/>
<term id="2317" con="OfStamp" args="1740"/>
<term id="2318" con="Flexible" args="1742"/>
<term id="2319" con="Slots" args="2318 2031 2031"/>
<term id="2320" con="Datatypes" args="1046 2319"/>
<term id="2321" con="StampFact" args="2028 2320"/>
<term id="2322" con="FactBranch" args="1738 2317 2321 1738"/>
<term id="2323" con="AtSite" args="540"/>
<term id="2324" con="Con" args="1823 1762"/>
<term id="2325" con="Arrow" args="2324 1761"/>
<term id="2326" con="Val" args="115 2325"/>
<term id="2327" con="Node" args="1759 552 2326 1759"/>
<term id="2328" con="Table" args="2327 2244"/>
<term id="2329" con="FunctionFact" args="2328 2325"/>
<term id="2330" con="AtSite" args="1341"/>
<term id="2331" con="Node" args="1759 1385 2042 1759"/>
<term id="2332" con="Node" args="2331 1298 2047 2051"/>
<term id="2333" con="Table" args="2332 2154"/>
<term id="2334" con="FunctionFact" args="2333 2041"/>
<term id="2335" con="FactBranch" args="1738 2330 2334 1738"/>
<term id="2336" con="FactBranch" args="2322 2323 2329 2335"/>
<term id="2337" con="FactBranch" args="2312 2313 2316 2336"/>
<term id="2338" con="FactBranch" args="2295 2296 2298 2337"/>
<term id="2339" con="FactBranch" args="2236 2237 2246 2338"/>
<term id="2340" con="Facts" args="2339"/>
<term id="2341" con="Context" args="1 1735 1736 1737 2340"/>
<term id="2342" con="Bind" args="340 1942 1753"/>
<term id="2343" con="Bind" args="335 1985 2342"/>
<term id="2344" con="Bind" args="329 1866 2343"/>
<term id="2345" con="Bind" args="323 1866 2344"/>
<term id="2346" con="Bind" args="318 1907 2345"/>
<term id="2347" con="Bind" args="313 1822 2346"/>
<term id="2348" con="Bind" args="308 1925 2347"/>
<term id="2349" con="Bind" args="303 1962 2348"/>
<term id="2350" con="Bind" args="298 1893 2349"/>
<term id="2351" con="Bind" args="293 1912 2350"/>
<term id="2352" con="Bind" args="288 1909 2351"/>
<term id="2353" con="Bind" args="283 1921 2352"/>
<term id="2354" con="Bind" args="278 1968 2353"/>
<term id="2355" con="Bind" args="273 1803 2354"/>
<term id="2356" con="Bind" args="268 2008 2355"/>
<term id="2357" con="Bind" args="263 1887 2356"/>
<term id="2358" con="Bind" args="258 1955 2357"/>
<term id="2359" con="Bind" args="253 1958 2358"/>
<term id="2360" con="Bind" args="248 1800 2359"/>
<term id="2361" con="Bind" args="243 1870 2360"/>
<term id="2362" con="Bind" args="238 1812 2361"/>
<term id="2363" con="Bind" args="233 1844 2362"/>
<term id="2364" con="Bind" args="228 1991 2363"/>
<term id="2365" con="Bind" args="223 1978 2364"/>
<term id="2366" con="Bind" args="217 1855 2365"/>
<term id="2367" con="Bind" args="211 1855 2366"/>
<term id="2368" con="Bind" args="205 1855 2367"/>
<term id="2369" con="Bind" args="199 1855 2368"/>
<term id="2370" con="Bind" args="193 1930 2369"/>
<term id="2371" con="Bind" args="187 1946 2370"/>
<term id="2372" con="Bind" args="181 1932 2371"/>
<term id="2373" con="Bind" args="175 1793 2372"/>
<term id="2374" con="Bind" args="169 1793 2373"/>
<term id="2375" con="Bind" args="163 1793 2374"/>
<term id="2376" con="Bind" args="157 1793 2375"/>
<term id="2377" con="Bind" args="151 1793 2376"/>
<term id="2378" con="Bind" args="145 1793 2377"/>
<term id="2379" con="Bind" args="139 1793 2378"/>
<term id="2380" con="Bind" args="133 2015 2379"/>
<term id="2381" con="Bind" args="127 1903 2380"/>
<term id="2382" con="Bind" args="121 1903 2381"/>
<term id="2383" con="Bind" args="114 1903 2382"/>
<term id="2384" con="Bind" args="108 1771 2383"/>
<term id="2385" con="Bind" args="102 1771 2384"/>
<term id="2386" con="Bind" args="96 1771 2385"/>
<term id="2387" con="Bind" args="90 1771 2386"/>
<term id="2388" con="Bind" args="84 1771 2387"/>
<term id="2389" con="Bind" args="77 1771 2388"/>
<term id="2390" con="Bind" args="71 1836 2389"/>
<term id="2391" con="Bind" args="65 2000 2390"/>
<term id="2392" con="Bind" args="36 1784 2391"/>
<term id="2393" con="Bind" args="42 1794 2392"/>
<term id="2394" con="Bind" args="18 1806 2393"/>
<term id="2395" con="Bind" args="25 1806 2394"/>
<term id="2396" con="Bind" args="52 1873 2395"/>
<term id="2397" con="Bind" args="63 1979 2396"/>
<term id="2398" con="Bind" args="61 1913 2397"/>
<term id="2399" con="Bind" args="59 1969 2398"/>
<term id="2400" con="Bind" args="51 1875 2399"/>
<term id="2401" con="Bind" args="34 1847 2400"/>
<term id="2402" con="Bind" args="15 1858 2401"/>
<term id="2403" con="Bind" args="13 1894 2402"/>
<term id="2404" con="Bind" args="10 1926 2403"/>
<step id="380" rule="Topdec_Initial" conclusion="2341 7 1753 2404 1735 1753"/>
<term id="2405" con="Node" args="1759 36 1784 1759"/>
<term id="2406" con="Node" args="1759 96 1771 2405"/>
<term id="2407" con="Node" args="2406 139 1793 1795"/>
<term id="2408" con="Node" args="2407 248 1800 1759"/>
<term id="2409" con="Node" args="2408 273 1803 1815"/>
<term id="2410" con="Node" args="2409 313 1822 1862"/>
<term id="2411" con="Node" args="1759 181 1932 1759"/>
<term id="2412" con="Node" args="1759 193 1930 2411"/>
<term id="2413" con="Node" args="1928 205 1855 2412"/>
<term id="2414" con="Node" args="1923 308 1925 2413"/>
<term id="2415" con="Node" args="1905 318 1907 2414"/>
<term id="2416" con="Node" args="2410 329 1866 2415"/>
<term id="2417" con="Node" args="1759 217 1855 2017"/>
<term id="2418" con="Node" args="2003 268 2008 2417"/>
<term id="2419" con="Node" args="2241 335 1985 2418"/>
<term id="2420" con="Node" args="2416 340 1942 2419"/>
<term id="2421" con="Table" args="2420 1737"/>
<term id="2422" con="Table" args="1759 2421"/>
<term id="2423" con="Context" args="1 1735 1736 2422 2340"/>
<step id="381" rule="Ty_Scalar" conclusion="2423 476 1765"/>
<step id="382" rule="Type_Function" premises="381" conclusion="2423 473 476 1765"/>
<term id="2424" con="Bind" args="481 1933 1753"/>
<step id="383" rule="Typbind_None" conclusion="2423 478 2424 2424"/>
<step id="384" rule="Typbind_More" premises="382 383" conclusion="2423 479 1753 2424"/>
<step id="385" rule="D_Type" premises="384" conclusion="2423 480 2424 1735"/>
<term id="2425" con="Context" args="1 1735 1736 2421 2340"/>
<step id="386" rule="Strdec_Core" premises="385" conclusion="2425 484 2424 1735"/>
<step id="387" rule="Topdec_Strdec" premises="386" conclusion="2425 485 1753 2424 1735 1753"/>
<term id="2426" con="Node" args="2410 329 1866 1939"/>
<term id="2427" con="Node" args="2426 340 1942 2419"/>
<term id="2428" con="Table" args="2427 1737"/>
<term id="2429" con="Table" args="1759 2428"/>
<term id="2430" con="Context" args="1 1735 1736 2429 2340"/>
<step id="388" rule="Ty_Scalar" conclusion="2430 498 1773"/>
<step id="389" rule="Type_Function" premises="388" conclusion="2430 473 498 1773"/>
<term id="2431" con="Bind" args="502 1774 1753"/>
<step id="390" rule="Typbind_None" conclusion="2430 478 2431 2431"/>
<step id="391" rule="Typbind_More" premises="389 390" conclusion="2430 500 1753 2431"/>
<step id="392" rule="D_Type" premises="391" conclusion="2430 501 2431 1735"/>
<term id="2432" con="Context" args="1 1735 1736 2428 2340"/>
<step id="393" rule="Strdec_Core" premises="392" conclusion="2432 505 2431 1735"/>
<step id="394" rule="Topdec_Strdec" premises="393" conclusion="2432 506 1753 2431 1735 1753"/>
<term id="2433" con="Node" args="1940 340 1942 2419"/>
<term id="2434" con="Table" args="2433 1737"/>
<term id="2435" con="Table" args="1759 2434"/>
<term id="2436" con="Context" args="1 1735 1736 2435 2340"/>
<step id="395" rule="Ty_Scalar" conclusion="2436 519 1798"/>
<step id="396" rule="Type_Function" premises="395" conclusion="2436 473 519 1798"/>
<term id="2437" con="Bind" args="523 2009 1753"/>
<step id="397" rule="Typbind_None" conclusion="2436 478 2437 2437"/>
<step id="398" rule="Typbind_More" premises="396 397" conclusion="2436 521 1753 2437"/>
<step id="399" rule="D_Type" premises="398" conclusion="2436 522 2437 1735"/>
<term id="2438" con="Context" args="1 1735 1736 2434 2340"/>
<step id="400" rule="Strdec_Core" premises="399" conclusion="2438 526 2437 1735"/>
<step id="401" rule="Topdec_Strdec" premises="400" conclusion="2438 527 1753 2437 1735 1753"/>
<term id="2439" con="Context" args="570 1735 1736 2245 2340"/>
<step id="402" rule="Valbind_None" conclusion="2439 534 1753 1753"/>
<term id="2440" con="Assumed" args="536 2325 1736"/>
<step id="403" rule="Rec_Var" conclusion="2439 538 2325 1736 2440"/>
<step id="404" rule="Heads_None" conclusion="2439 534 1743 2440 2440"/>
<term id="2441" con="Tys" args="2325 1743"/>
<step id="405" rule="Heads_More" premises="403 404" conclusion="2439 550 2441 1736 2440"/>
<term id="2442" con="Context" args="570 1735 1736 2328 2340"/>
<term id="2443" con="Assumed" args="542 1761 1736"/>
<step id="406" rule="P_Var" conclusion="2442 544 1761 1736 2443"/>
<step id="407" rule="P_Con" premises="406" conclusion="2442 545 2324 1736 2443"/>
<term id="2444" con="Val" args="115 1761"/>
<term id="2445" con="Node" args="1759 1446 2444 1759"/>
<term id="2446" con="Node" args="2445 552 2326 1759"/>
<term id="2447" con="Table" args="2446 2244"/>
<term id="2448" con="Context" args="570 1735 1736 2447 2340"/>
<step id="408" rule="E_Id" conclusion="2448 546 1761" witnesses="2076"/>
<step id="409" rule="Arms_Last" premises="407 408" conclusion="2442 548 2324 1761"/>
<step id="410" rule="E_Fn" premises="409" conclusion="2442 549 2325" witnesses="2324"/>
<step id="411" rule="Bodies_None" conclusion="2442 534 1743"/>
<step id="412" rule="Bodies_More" premises="410 411" conclusion="2442 550 2441"/>
<step id="413" rule="Rec" premises="405 412" conclusion="2439 550 2440" witnesses="2441"/>
<term id="2449" con="Context" args="1 1735 1736 2245 2340"/>
<term id="2450" con="Bind" args="552 1949 1753"/>
<step id="414" rule="D_Val" premises="402 413" conclusion="2449 551 2450 1735"/>
<term id="2451" con="Context" args="1 1735 1736 2244 2340"/>
<step id="415" rule="Strdec_Core" premises="414" conclusion="2451 557 2450 1735"/>
<step id="416" rule="Topdec_Strdec" premises="415" conclusion="2451 558 1753 2450 1735 1753"/>
<term id="2452" con="Context" args="570 1735 1736 2161 2340"/>
<step id="417" rule="Valbind_None" conclusion="2452 534 1753 1753"/>
<term id="2453" con="Assumed" args="567 1766 1736"/>
<step id="418" rule="Rec_Var" conclusion="2452 569 1766 1736 2453"/>
<step id="419" rule="Heads_None" conclusion="2452 534 1743 2453 2453"/>
<term id="2454" con="Tys" args="1766 1743"/>
<step id="420" rule="Heads_More" premises="418 419" conclusion="2452 606 2454 1736 2453"/>
<term id="2455" con="Context" args="570 1735 1736 2023 2340"/>
<step id="421" rule="P_Nullary" conclusion="2455 573 1763 1736 1736"/>
<step id="422" rule="E_Const" conclusion="2455 575 1765"/>
<step id="423" rule="P_Wild" conclusion="2455 578 1761 1736 1736"/>
<term id="2456" con="Assumed" args="582 1763 1736"/>
<step id="424" rule="P_Var" conclusion="2455 584 1763 1736 2456"/>
<step id="425" rule="Patrow_None" conclusion="2455 586 1779 2456 2456 1779"/>
<term id="2457" con="Row" args="581 1763 1779"/>
<step id="426" rule="Patrow_More" premises="424 425" conclusion="2455 587 2457 1736 2456 1779"/>
<term id="2458" con="Row" args="577 1761 2457"/>
<step id="427" rule="Patrow_More" premises="423 426" conclusion="2455 588 2458 1736 2456 1779"/>
<term id="2459" con="Record" args="2458"/>
<step id="428" rule="P_Record" premises="427" conclusion="2455 589 2459 1736 2456"/>
<step id="429" rule="P_Con" premises="428" conclusion="2455 590 1763 1736 2456"/>
<term id="2460" con="Val" args="115 1763"/>
<term id="2461" con="Node" args="1759 1444 2460 1759"/>
<term id="2462" con="Node" args="1759 608 1767 2461"/>
<term id="2463" con="Table" args="2462 2022"/>
<term id="2464" con="Context" args="570 1735 1736 2463 2340"/>
<term id="2465" con="Row" args="577 1765 1808"/>
<term id="2466" con="Record" args="2465"/>
<term id="2467" con="Arrow" args="2466 1765"/>
<step id="430" rule="E_Id" conclusion="2464 592 2467" witnesses="2128"/>
<step id="431" rule="E_Const" conclusion="2464 594 1765"/>
<step id="432" rule="E_Id" conclusion="2464 595 1766" witnesses="2076"/>
<step id="433" rule="E_Id" conclusion="2464 596 1763" witnesses="2076"/>
<step id="434" rule="E_App" premises="432 433" conclusion="2464 597 1765"/>
<step id="435" rule="Exprow_None" conclusion="2464 598 1779"/>
<step id="436" rule="Exprow_More" premises="434 435" conclusion="2464 599 1808"/>
<step id="437" rule="Exprow_More" premises="431 436" conclusion="2464 600 2465"/>
<step id="438" rule="E_Record" premises="437" conclusion="2464 601 2466"/>
<step id="439" rule="E_App" premises="430 438" conclusion="2464 602 1765"/>
<step id="440" rule="Arms_Last" premises="429 439" conclusion="2455 603 1763 1765"/>
<step id="441" rule="Arms_More" premises="421 422 440" conclusion="2455 604 1763 1765"/>
<step id="442" rule="E_Fn" premises="441" conclusion="2455 605 1766" witnesses="1763"/>
<step id="443" rule="Bodies_None" conclusion="2455 534 1743"/>
<step id="444" rule="Bodies_More" premises="442 443" conclusion="2455 606 2454"/>
<step id="445" rule="Rec" premises="420 444" conclusion="2452 606 2453" witnesses="2454"/>
<term id="2468" con="Context" args="1 1735 1736 2161 2340"/>
<term id="2469" con="Bind" args="608 2142 1753"/>
<step id="446" rule="D_Val" premises="417 445" conclusion="2468 607 2469 1735"/>
<term id="2470" con="Context" args="1 1735 1736 2022 2340"/>
<step id="447" rule="Strdec_Core" premises="446" conclusion="2470 613 2469 1735"/>
<step id="448" rule="Topdec_Strdec" premises="447" conclusion="2470 614 1753 2469 1735 1753"/>
<term id="2471" con="Node" args="1971 223 1978 2144"/>
<term id="2472" con="Node" args="1759 278 1968 2471"/>
<term id="2473" con="Node" args="1964 323 1866 2472"/>
<term id="2474" con="Node" args="2473 335 1985 2019"/>
<term id="2475" con="Node" args="1940 340 1942 2474"/>
<term id="2476" con="Table" args="2475 1737"/>
<term id="2477" con="Table" args="1759 2476"/>
<term id="2478" con="Context" args="570 1735 1736 2477 2340"/>
<step id="449" rule="E_Id" conclusion="2478 624 2007" witnesses="2076"/>
<term id="2479" con="Assumed" args="626 2007 1736"/>
<step id="450" rule="P_Var" conclusion="2478 631 2007 1736 2479"/>
<term id="2480" con="Bind" args="627 2008 1753"/>
<step id="451" rule="Valbind_None" conclusion="2478 534 2480 2480"/>
<step id="452" rule="Valbind_More" premises="449 450 451" conclusion="2478 632 1753 2480"/>
<step id="453" rule="Rec_None" conclusion="2478 534 1736"/>
<term id="2481" con="Context" args="1 1735 1736 2477 2340"/>
<step id="454" rule="D_Val" premises="452 453" conclusion="2481 633 2480 1735"/>
<term id="2482" con="Context" args="1 1735 1736 2476 2340"/>
<step id="455" rule="Strdec_Core" premises="454" conclusion="2482 634 2480 1735"/>
<step id="456" rule="Topdec_Strdec" premises="455" conclusion="2482 635 1753 2480 1735 1753"/>
<term id="2483" con="Node" args="2177 340 1942 2474"/>
<term id="2484" con="Table" args="2483 1737"/>
<term id="2485" con="Table" args="1759 2484"/>
<term id="2486" con="Context" args="570 1735 1736 2485 2340"/>
<step id="457" rule="E_Id" conclusion="2486 645 1865" witnesses="2076"/>
<term id="2487" con="Assumed" args="647 1865 1736"/>
<step id="458" rule="P_Var" conclusion="2486 652 1865 1736 2487"/>
<term id="2488" con="Bind" args="648 1866 1753"/>
<step id="459" rule="Valbind_None" conclusion="2486 534 2488 2488"/>
<step id="460" rule="Valbind_More" premises="457 458 459" conclusion="2486 653 1753 2488"/>
<step id="461" rule="Rec_None" conclusion="2486 534 1736"/>
<term id="2489" con="Context" args="1 1735 1736 2485 2340"/>
<step id="462" rule="D_Val" premises="460 461" conclusion="2489 654 2488 1735"/>
<term id="2490" con="Context" args="1 1735 1736 2484 2340"/>
<step id="463" rule="Strdec_Core" premises="462" conclusion="2490 655 2488 1735"/>
<step id="464" rule="Topdec_Strdec" premises="463" conclusion="2490 656 1753 2488 1735 1753"/>
<term id="2491" con="Context" args="580 1735 1736 2297 2340"/>
<step id="465" rule="Valbind_None" conclusion="2491 534 1753 1753"/>
<term id="2492" con="Assumed" args="666 2113 1736"/>
<step id="466" rule="Rec_Var" conclusion="2491 668 2113 1736 2492"/>
<step id="467" rule="Heads_None" conclusion="2491 534 1743 2492 2492"/>
<term id="2493" con="Tys" args="2113 1743"/>
<step id="468" rule="Heads_More" premises="466 467" conclusion="2491 732 2493 1736 2492"/>
<term id="2494" con="Context" args="580 1735 1736 2259 2340"/>
<term id="2495" con="Assumed" args="670 1798 1736"/>
<step id="469" rule="P_Var" conclusion="2494 672 1798 1736 2495"/>
<term id="2496" con="Assumed" args="674 1798 2495"/>
<step id="470" rule="P_Var" conclusion="2494 676 1798 2495 2496"/>
<step id="471" rule="Patrow_None" conclusion="2494 586 1779 2496 2496 1779"/>
<step id="472" rule="Patrow_More" premises="470 471" conclusion="2494 678 1828 2495 2496 1779"/>
<step id="473" rule="Patrow_More" premises="469 472" conclusion="2494 679 2111 1736 2496 1779"/>
<step id="474" rule="P_Record" premises="473" conclusion="2494 680 2112 1736 2496"/>
<term id="2497" con="Val" args="115 1798"/>
<term id="2498" con="Node" args="1759 1605 2497 1759"/>
<term id="2499" con="Node" args="1759 1641 2497 1759"/>
<term id="2500" con="Node" args="2498 734 2114 2499"/>
<term id="2501" con="Table" args="2500 2258"/>
<term id="2502" con="Context" args="580 1735 1736 2501 2340"/>
<term id="2503" con="Arrow" args="2112 1805"/>
<term id="2504" con="Args" args="1798 2076 2076"/>
<step id="475" rule="E_Id" conclusion="2502 682 2503" witnesses="2504"/>
<step id="476" rule="E_Id" conclusion="2502 683 1798" witnesses="2076"/>
<step id="477" rule="E_Id" conclusion="2502 684 1798" witnesses="2076"/>
<step id="478" rule="Exprow_None" conclusion="2502 598 1779"/>
<step id="479" rule="Exprow_More" premises="477 478" conclusion="2502 685 1828"/>
<step id="480" rule="Exprow_More" premises="476 479" conclusion="2502 686 2111"/>
<step id="481" rule="E_Record" premises="480" conclusion="2502 687 2112"/>
<step id="482" rule="E_App" premises="475 481" conclusion="2502 688 1805"/>
<step id="483" rule="E_Id" conclusion="2502 690 1920" witnesses="2076"/>
<step id="484" rule="E_Const" conclusion="2502 693 1773"/>
<term id="2505" con="Row" args="577 1765 1828"/>
<term id="2506" con="Record" args="2505"/>
<term id="2507" con="Arrow" args="2506 1765"/>
<term id="2508" con="Args" args="1765 2504 2076"/>
<step id="485" rule="E_Id" conclusion="2502 695 2507" witnesses="2508"/>
<step id="486" rule="E_Const" conclusion="2502 575 1765"/>
<step id="487" rule="E_Id" conclusion="2502 683 1798" witnesses="2076"/>
<step id="488" rule="Exprow_None" conclusion="2502 598 1779"/>
<step id="489" rule="Exprow_More" premises="487 488" conclusion="2502 696 1828"/>
<step id="490" rule="Exprow_More" premises="486 489" conclusion="2502 697 2505"/>
<step id="491" rule="E_Record" premises="490" conclusion="2502 698 2506"/>
<step id="492" rule="E_App" premises="485 491" conclusion="2502 699 1765"/>
<step id="493" rule="E_Const" conclusion="2502 594 1765"/>
<step id="494" rule="Exprow_None" conclusion="2502 598 1779"/>
<step id="495" rule="Exprow_More" premises="493 494" conclusion="2502 702 1916"/>
<step id="496" rule="Exprow_More" premises="492 495" conclusion="2502 703 1917"/>
<step id="497" rule="Exprow_More" premises="484 496" conclusion="2502 704 1918"/>
<step id="498" rule="E_Record" premises="497" conclusion="2502 705 1919"/>
<step id="499" rule="E_App" premises="483 498" conclusion="2502 706 1773"/>
<step id="500" rule="E_Id" conclusion="2502 624 2007" witnesses="2076"/>
<step id="501" rule="E_Id" conclusion="2502 707 2113" witnesses="2076"/>
<term id="2509" con="Arrow" args="2112 1798"/>
<step id="502" rule="E_Id" conclusion="2502 709 2509" witnesses="2504"/>
<step id="503" rule="E_Id" conclusion="2502 683 1798" witnesses="2076"/>
<step id="504" rule="E_Id" conclusion="2502 684 1798" witnesses="2076"/>
<step id="505" rule="Exprow_None" conclusion="2502 598 1779"/>
<step id="506" rule="Exprow_More" premises="504 505" conclusion="2502 685 1828"/>
<step id="507" rule="Exprow_More" premises="503 506" conclusion="2502 686 2111"/>
<step id="508" rule="E_Record" premises="507" conclusion="2502 687 2112"/>
<step id="509" rule="E_App" premises="502 508" conclusion="2502 710 1798"/>
<step id="510" rule="E_Id" conclusion="2502 684 1798" witnesses="2076"/>
<step id="511" rule="Exprow_None" conclusion="2502 598 1779"/>
<step id="512" rule="Exprow_More" premises="510 511" conclusion="2502 685 1828"/>
<step id="513" rule="Exprow_More" premises="509 512" conclusion="2502 711 2111"/>
<step id="514" rule="E_Record" premises="513" conclusion="2502 712 2112"/>
<step id="515" rule="E_App" premises="501 514" conclusion="2502 713 1773"/>
<step id="516" rule="E_Id" conclusion="2502 690 1920" witnesses="2076"/>
<step id="517" rule="E_Const" conclusion="2502 693 1773"/>
<step id="518" rule="E_Id" conclusion="2502 695 2507" witnesses="2508"/>
<step id="519" rule="E_Const" conclusion="2502 575 1765"/>
<step id="520" rule="E_Id" conclusion="2502 715 2509" witnesses="2504"/>
<step id="521" rule="E_Id" conclusion="2502 683 1798" witnesses="2076"/>
<step id="522" rule="E_Id" conclusion="2502 684 1798" witnesses="2076"/>
<step id="523" rule="Exprow_None" conclusion="2502 598 1779"/>
<step id="524" rule="Exprow_More" premises="522 523" conclusion="2502 685 1828"/>
<step id="525" rule="Exprow_More" premises="521 524" conclusion="2502 686 2111"/>
<step id="526" rule="E_Record" premises="525" conclusion="2502 687 2112"/>
<step id="527" rule="E_App" premises="520 526" conclusion="2502 716 1798"/>
<step id="528" rule="Exprow_None" conclusion="2502 598 1779"/>
<step id="529" rule="Exprow_More" premises="527 528" conclusion="2502 717 1828"/>
<step id="530" rule="Exprow_More" premises="519 529" conclusion="2502 718 2505"/>
<step id="531" rule="E_Record" premises="530" conclusion="2502 719 2506"/>
<step id="532" rule="E_App" premises="518 531" conclusion="2502 720 1765"/>
<step id="533" rule="E_Const" conclusion="2502 594 1765"/>
<step id="534" rule="Exprow_None" conclusion="2502 598 1779"/>
<step id="535" rule="Exprow_More" premises="533 534" conclusion="2502 702 1916"/>
<step id="536" rule="Exprow_More" premises="532 535" conclusion="2502 721 1917"/>
<step id="537" rule="Exprow_More" premises="517 536" conclusion="2502 722 1918"/>
<step id="538" rule="E_Record" premises="537" conclusion="2502 723 1919"/>
<step id="539" rule="E_App" premises="516 538" conclusion="2502 724 1773"/>
<step id="540" rule="Exprow_None" conclusion="2502 598 1779"/>
<step id="541" rule="Exprow_More" premises="539 540" conclusion="2502 725 2004"/>
<step id="542" rule="Exprow_More" premises="515 541" conclusion="2502 726 2005"/>
<step id="543" rule="E_Record" premises="542" conclusion="2502 727 2006"/>
<step id="544" rule="E_App" premises="500 543" conclusion="2502 728 1773"/>
<step id="545" rule="E_If" premises="482 499 544" conclusion="2502 729 1773"/>
<step id="546" rule="Arms_Last" premises="474 545" conclusion="2494 730 2112 1773"/>
<step id="547" rule="E_Fn" premises="546" conclusion="2494 731 2113" witnesses="2112"/>
<step id="548" rule="Bodies_None" conclusion="2494 534 1743"/>
<step id="549" rule="Bodies_More" premises="547 548" conclusion="2494 732 2493"/>
<step id="550" rule="Rec" premises="468 549" conclusion="2491 732 2492" witnesses="2493"/>
<term id="2510" con="Context" args="570 1735 1736 2297 2340"/>
<term id="2511" con="Bind" args="734 2114 1753"/>
<step id="551" rule="D_Val" premises="465 550" conclusion="2510 733 2511 1735"/>
<term id="2512" con="Context" args="570 1735 1736 2259 2340"/>
<step id="552" rule="Decs_None" conclusion="2512 740 2511 2511 1735"/>
<step id="553" rule="Decs_More" premises="551 552" conclusion="2510 741 1753 2511 1735"/>
<step id="554" rule="E_Id" conclusion="2512 707 2113" witnesses="2076"/>
<step id="555" rule="E_Let" premises="553 554" conclusion="2510 743 2113"/>
<term id="2513" con="Assumed" args="744 2113 1736"/>
<step id="556" rule="P_Var" conclusion="2510 749 2113 1736 2513"/>
<step id="557" rule="Tys_None" conclusion="2510 750 1743"/>
<step id="558" rule="Ty_Con" premises="557" conclusion="2510 752 1798"/>
<step id="559" rule="Tyrow_None" conclusion="2510 755 1779"/>
<step id="560" rule="Tyrow_More" premises="558 559" conclusion="2510 756 1828"/>
<step id="561" rule="Tyrow_More" premises="558 560" conclusion="2510 757 2111"/>
<step id="562" rule="Ty_Record" premises="561" conclusion="2510 758 2112"/>
<step id="563" rule="Ty_Con" premises="557" conclusion="2510 760 1773"/>
<step id="564" rule="Ty_Arrow" premises="562 563" conclusion="2510 761 2113"/>
<step id="565" rule="P_Typed" premises="556 564" conclusion="2510 762 2113 1736 2513"/>
<step id="566" rule="Valbind_None" conclusion="2510 534 2115 2115"/>
<step id="567" rule="Valbind_More" premises="555 565 566" conclusion="2510 763 1753 2115"/>
<step id="568" rule="Rec_None" conclusion="2510 534 1736"/>
<term id="2514" con="Context" args="1 1735 1736 2297 2340"/>
<step id="569" rule="D_Val" premises="567 568" conclusion="2514 764 2115 1735"/>
<term id="2515" con="Context" args="1 1735 1736 2258 2340"/>
<step id="570" rule="Strdec_Core" premises="569" conclusion="2515 765 2115 1735"/>
<term id="2516" con="Context" args="570 1735 1736 2186 2340"/>
<step id="571" rule="Valbind_None" conclusion="2516 534 1753 1753"/>
<term id="2517" con="Assumed" args="774 2113 1736"/>
<step id="572" rule="Rec_Var" conclusion="2516 776 2113 1736 2517"/>
<step id="573" rule="Heads_None" conclusion="2516 534 1743 2517 2517"/>
<step id="574" rule="Heads_More" premises="572 573" conclusion="2516 801 2493 1736 2517"/>
<term id="2518" con="Context" args="570 1735 1736 2194 2340"/>
<step id="575" rule="P_Var" conclusion="2518 672 1798 1736 2495"/>
<step id="576" rule="P_Var" conclusion="2518 676 1798 2495 2496"/>
<step id="577" rule="Patrow_None" conclusion="2518 586 1779 2496 2496 1779"/>
<step id="578" rule="Patrow_More" premises="576 577" conclusion="2518 678 1828 2495 2496 1779"/>
<step id="579" rule="Patrow_More" premises="575 578" conclusion="2518 679 2111 1736 2496 1779"/>
<step id="580" rule="P_Record" premises="579" conclusion="2518 680 2112 1736 2496"/>
<term id="2519" con="Node" args="2498 803 2114 2499"/>
<term id="2520" con="Table" args="2519 2185"/>
<term id="2521" con="Context" args="570 1735 1736 2520 2340"/>
<step id="581" rule="E_Id" conclusion="2521 682 2503" witnesses="2504"/>
<step id="582" rule="E_Id" conclusion="2521 683 1798" witnesses="2076"/>
<step id="583" rule="E_Const" conclusion="2521 779 1798"/>
<step id="584" rule="Exprow_None" conclusion="2521 598 1779"/>
<step id="585" rule="Exprow_More" premises="583 584" conclusion="2521 780 1828"/>
<step id="586" rule="Exprow_More" premises="582 585" conclusion="2521 781 2111"/>
<step id="587" rule="E_Record" premises="586" conclusion="2521 782 2112"/>
<step id="588" rule="E_App" premises="581 587" conclusion="2521 783 1805"/>
<step id="589" rule="E_Id" conclusion="2521 624 2007" witnesses="2076"/>
<step id="590" rule="E_Const" conclusion="2521 785 1773"/>
<step id="591" rule="E_Id" conclusion="2521 786 2113" witnesses="2076"/>
<term id="2522" con="Arrow" args="1798 1798"/>
<step id="592" rule="E_Id" conclusion="2521 788 2522" witnesses="2504"/>
<step id="593" rule="E_Id" conclusion="2521 683 1798" witnesses="2076"/>
<step id="594" rule="E_App" premises="592 593" conclusion="2521 789 1798"/>
<step id="595" rule="E_Id" conclusion="2521 684 1798" witnesses="2076"/>
<step id="596" rule="Exprow_None" conclusion="2521 598 1779"/>
<step id="597" rule="Exprow_More" premises="595 596" conclusion="2521 685 1828"/>
<step id="598" rule="Exprow_More" premises="594 597" conclusion="2521 790 2111"/>
<step id="599" rule="E_Record" premises="598" conclusion="2521 791 2112"/>
<step id="600" rule="E_App" premises="591 599" conclusion="2521 792 1773"/>
<step id="601" rule="Exprow_None" conclusion="2521 598 1779"/>
<step id="602" rule="Exprow_More" premises="600 601" conclusion="2521 793 2004"/>
<step id="603" rule="Exprow_More" premises="590 602" conclusion="2521 794 2005"/>
<step id="604" rule="E_Record" premises="603" conclusion="2521 795 2006"/>
<step id="605" rule="E_App" premises="589 604" conclusion="2521 796 1773"/>
<step id="606" rule="E_Id" conclusion="2521 786 2113" witnesses="2076"/>
<step id="607" rule="E_Id" conclusion="2521 683 1798" witnesses="2076"/>
<step id="608" rule="E_Id" conclusion="2521 684 1798" witnesses="2076"/>
<step id="609" rule="Exprow_None" conclusion="2521 598 1779"/>
<step id="610" rule="Exprow_More" premises="608 609" conclusion="2521 685 1828"/>
<step id="611" rule="Exprow_More" premises="607 610" conclusion="2521 686 2111"/>
<step id="612" rule="E_Record" premises="611" conclusion="2521 687 2112"/>
<step id="613" rule="E_App" premises="606 612" conclusion="2521 797 1773"/>
<step id="614" rule="E_If" premises="588 605 613" conclusion="2521 798 1773"/>
<step id="615" rule="Arms_Last" premises="580 614" conclusion="2518 799 2112 1773"/>
<step id="616" rule="E_Fn" premises="615" conclusion="2518 800 2113" witnesses="2112"/>
<step id="617" rule="Bodies_None" conclusion="2518 534 1743"/>
<step id="618" rule="Bodies_More" premises="616 617" conclusion="2518 801 2493"/>
<step id="619" rule="Rec" premises="574 618" conclusion="2516 801 2517" witnesses="2493"/>
<term id="2523" con="Context" args="1 1735 1736 2186 2340"/>
<term id="2524" con="Bind" args="803 2114 1753"/>
<step id="620" rule="D_Val" premises="571 619" conclusion="2523 802 2524 1735"/>
<term id="2525" con="Context" args="1 1735 1736 2185 2340"/>
<step id="621" rule="Strdec_Core" premises="620" conclusion="2525 808 2524 1735"/>
<term id="2526" con="Node" args="2193 114 1903 2001"/>
<term id="2527" con="Node" args="1986 228 1991 2526"/>
<term id="2528" con="Node" args="2527 268 2008 2018"/>
<term id="2529" con="Node" args="2182 335 1985 2528"/>
<term id="2530" con="Node" args="2177 340 1942 2529"/>
<term id="2531" con="Table" args="2530 1737"/>
<term id="2532" con="Context" args="1 1735 1736 2531 2340"/>
<step id="622" rule="Strdecs_None" conclusion="2532 816 2116 2116 1735"/>
<step id="623" rule="Strdecs_More" premises="621 622" conclusion="2525 819 2115 2116 1735"/>
<step id="624" rule="Strdecs_More" premises="570 623" conclusion="2515 820 1753 2116 1735"/>
<step id="625" rule="S_Struct" premises="624" conclusion="2515 821 2116 1735"/>
<term id="2533" con="Bind" args="825 2117 1753"/>
<step id="626" rule="Strbind_None" conclusion="2515 822 2533 2533 1735"/>
<step id="627" rule="Strbind_More" premises="625 626" conclusion="2515 829 1753 2533 1735"/>
<step id="628" rule="Strdec_Structure" premises="627" conclusion="2515 830 2533 1735"/>
<step id="629" rule="Topdec_Strdec" premises="628" conclusion="2515 831 1753 2533 1735 1753"/>
<term id="2534" con="Context" args="1 1735 1736 2305 2340"/>
<step id="630" rule="Ty_Scalar" conclusion="2534 476 1765"/>
<step id="631" rule="Type_Function" premises="630" conclusion="2534 473 476 1765"/>
<step id="632" rule="Typbind_None" conclusion="2534 478 2424 2424"/>
<step id="633" rule="Typbind_More" premises="631 632" conclusion="2534 479 1753 2424"/>
<step id="634" rule="D_Type" premises="633" conclusion="2534 480 2424 1735"/>
<term id="2535" con="Context" args="1 1735 1736 2304 2340"/>
<step id="635" rule="Strdec_Core" premises="634" conclusion="2535 484 2424 1735"/>
<term id="2536" con="Context" args="570 1735 1736 2305 2340"/>
<term id="2537" con="Assumed" args="670 1765 1736"/>
<step id="636" rule="P_Var" conclusion="2536 672 1765 1736 2537"/>
<term id="2538" con="Val" args="115 1765"/>
<term id="2539" con="Node" args="1759 1605 2538 1759"/>
<term id="2540" con="Table" args="2539 2304"/>
<term id="2541" con="Context" args="570 1735 1736 2540 2340"/>
<step id="637" rule="E_Id" conclusion="2541 843 2113" witnesses="2076"/>
<term id="2542" con="Args" args="1798 2128 2076"/>
<step id="638" rule="E_Id" conclusion="2541 695 1869" witnesses="2542"/>
<step id="639" rule="E_Const" conclusion="2541 779 1798"/>
<step id="640" rule="E_Id" conclusion="2541 683 1765" witnesses="2076"/>
<step id="641" rule="Exprow_None" conclusion="2541 598 1779"/>
<step id="642" rule="Exprow_More" premises="640 641" conclusion="2541 696 1808"/>
<step id="643" rule="Exprow_More" premises="639 642" conclusion="2541 844 1867"/>
<step id="644" rule="E_Record" premises="643" conclusion="2541 845 1868"/>
<step id="645" rule="E_App" premises="638 644" conclusion="2541 846 1798"/>
<step id="646" rule="E_Const" conclusion="2541 849 1798"/>
<step id="647" rule="Exprow_None" conclusion="2541 598 1779"/>
<step id="648" rule="Exprow_More" premises="646 647" conclusion="2541 850 1828"/>
<step id="649" rule="Exprow_More" premises="645 648" conclusion="2541 851 2111"/>
<step id="650" rule="E_Record" premises="649" conclusion="2541 852 2112"/>
<step id="651" rule="E_App" premises="637 650" conclusion="2541 853 1773"/>
<step id="652" rule="Arms_Last" premises="636 651" conclusion="2536 854 1765 1773"/>
<step id="653" rule="E_Fn" premises="652" conclusion="2536 855 2306" witnesses="1765"/>
<term id="2543" con="Assumed" args="858 2306 1736"/>
<step id="654" rule="P_Var" conclusion="2536 864 2306 1736 2543"/>
<step id="655" rule="Tys_None" conclusion="2536 750 1743"/>
<step id="656" rule="Ty_Con" premises="655" conclusion="2536 866 1765"/>
<step id="657" rule="Ty_Con" premises="655" conclusion="2536 760 1773"/>
<step id="658" rule="Ty_Arrow" premises="656 657" conclusion="2536 867 2306"/>
<step id="659" rule="P_Typed" premises="654 658" conclusion="2536 868 2306 1736 2543"/>
<term id="2544" con="Val" args="115 2306"/>
<term id="2545" con="Bind" args="859 2544 1753"/>
<step id="660" rule="Valbind_None" conclusion="2536 534 2545 2545"/>
<step id="661" rule="Valbind_More" premises="653 659 660" conclusion="2536 869 1753 2545"/>
<step id="662" rule="Rec_None" conclusion="2536 534 1736"/>
<step id="663" rule="D_Val" premises="661 662" conclusion="2534 870 2545 1735"/>
<step id="664" rule="Strdec_Core" premises="663" conclusion="2535 871 2545 1735"/>
<term id="2546" con="Node" args="1759 859 2544 1759"/>
<term id="2547" con="Node" args="1759 102 1771 2546"/>
<term id="2548" con="Node" args="1960 303 1962 2547"/>
<term id="2549" con="Node" args="2548 323 1866 2146"/>
<term id="2550" con="Node" args="2549 335 1985 2019"/>
<term id="2551" con="Node" args="2302 340 1942 2550"/>
<term id="2552" con="Table" args="2551 1737"/>
<term id="2553" con="Context" args="1 1735 1736 2552 2340"/>
<term id="2554" con="Bind" args="859 2544 2424"/>
<step id="665" rule="Strdecs_None" conclusion="2553 816 2554 2554 1735"/>
<step id="666" rule="Strdecs_More" premises="664 665" conclusion="2535 881 2424 2554 1735"/>
<step id="667" rule="Strdecs_More" premises="635 666" conclusion="2535 882 1753 2554 1735"/>
<step id="668" rule="S_Struct" premises="667" conclusion="2535 883 2554 1735"/>
<term id="2555" con="Declared" args="580 1 1 2028 474"/>
<term id="2556" con="Con" args="2555 1743"/>
<term id="2557" con="Type" args="1 2556 1753"/>
<term id="2558" con="Bind" args="481 2557 1753"/>
<term id="2559" con="Flexible" args="2555"/>
<term id="2560" con="Slots" args="2559 2031 2031"/>
<term id="2561" con="Stamps" args="1735 580 2560 1735"/>
<step id="669" rule="Spec_Eqtype" conclusion="2535 887 2558 2561" witnesses="580"/>
<term id="2562" con="Node" args="1759 481 2557 1759"/>
<term id="2563" con="Node" args="1759 181 1932 2562"/>
<term id="2564" con="Node" args="2172 193 1930 2563"/>
<term id="2565" con="Node" args="1928 205 1855 2564"/>
<term id="2566" con="Node" args="2120 308 1925 2565"/>
<term id="2567" con="Node" args="1905 318 1907 2566"/>
<term id="2568" con="Node" args="1863 329 1866 2567"/>
<term id="2569" con="Node" args="2568 340 1942 2148"/>
<term id="2570" con="Table" args="2569 1737"/>
<term id="2571" con="Context" args="1 2561 1736 2570 2340"/>
<step id="670" rule="Tys_None" conclusion="2571 750 1743"/>
<step id="671" rule="Ty_Con" premises="670" conclusion="2571 866 2556"/>
<step id="672" rule="Ty_Con" premises="670" conclusion="2571 760 1773"/>
<term id="2572" con="Arrow" args="2556 1773"/>
<step id="673" rule="Ty_Arrow" premises="671 672" conclusion="2571 867 2572"/>
<term id="2573" con="Val" args="115 2572"/>
<term id="2574" con="Bind" args="859 2573 1753"/>
<step id="674" rule="Valdesc_None" conclusion="2571 889 2574 2574"/>
<step id="675" rule="Valdesc_More" premises="673 674" conclusion="2571 890 1753 2574"/>
<step id="676" rule="Spec_Val" premises="675" conclusion="2571 891 2574 2561"/>
<term id="2575" con="Node" args="1759 859 2573 1759"/>
<term id="2576" con="Node" args="1759 102 1771 2575"/>
<term id="2577" con="Node" args="1960 303 1962 2576"/>
<term id="2578" con="Node" args="2577 323 1866 2146"/>
<term id="2579" con="Node" args="2578 335 1985 2019"/>
<term id="2580" con="Node" args="2568 340 1942 2579"/>
<term id="2581" con="Table" args="2580 1737"/>
<term id="2582" con="Context" args="1 2561 1736 2581 2340"/>
<term id="2583" con="Bind" args="859 2573 2558"/>
<term id="2584" con="Unlinked"/>
<term id="2585" con="NoImages"/>
<term id="2586" con="Links" args="2584 2585 1741"/>
<step id="677" rule="Specs_None" conclusion="2535 2582 892 2583 2586 2583 2561"/>
<step id="678" rule="Specs_More" premises="676 677" conclusion="2535 2571 893 2558 2586 2583 2561"/>
<step id="679" rule="Specs_More" premises="669 678" conclusion="2535 2535 894 1753 2586 2583 2561"/>
<step id="680" rule="Sig_Specs" premises="679" conclusion="2535 895 2583 2561"/>
<term id="2587" con="NoFormal"/>
<term id="2588" con="Args" args="2556 2076 2076"/>
<term id="2589" con="Package" args="2127 2560"/>
<step id="681" rule="Pack" conclusion="1735 2587 2583 2561 2588 2589"/>
<step id="682" rule="Signature_Packed" premises="680 681" conclusion="2535 895 2589" witnesses="2588"/>
<step id="683" rule="Enrich_Same" conclusion="2554 2554"/>
<step id="684" rule="Enrich_Instance" premises="683" conclusion="2554 2129"/>
<step id="685" rule="Match" premises="684" conclusion="1735 2554 2589 2128"/>
<step id="686" rule="S_Transparent" premises="668 682 685" conclusion="2535 896 2129 1735" witnesses="2128"/>
<term id="2590" con="Bind" args="898 2130 1753"/>
<step id="687" rule="Strbind_None" conclusion="2535 822 2590 2590 1735"/>
<step id="688" rule="Strbind_More" premises="686 687" conclusion="2535 902 1753 2590 1735"/>
<step id="689" rule="Strdec_Structure" premises="688" conclusion="2535 903 2590 1735"/>
<step id="690" rule="Topdec_Strdec" premises="689" conclusion="2535 904 1753 2590 1735 1753"/>
<term id="2591" con="Context" args="1 1735 1736 2150 2340"/>
<term id="2592" con="Bind" args="481 1933 2404"/>
<term id="2593" con="Bind" args="502 1774 2592"/>
<term id="2594" con="Bind" args="523 2009 2593"/>
<term id="2595" con="Bind" args="552 1949 2594"/>
<term id="2596" con="Bind" args="608 2142 2595"/>
<term id="2597" con="Bind" args="627 2008 2596"/>
<term id="2598" con="Bind" args="648 1866 2597"/>
<term id="2599" con="Bind" args="825 2117 2598"/>
<term id="2600" con="Bind" args="898 2130 2599"/>
<step id="691" rule="Topdecs_None" conclusion="2591 914 1753 2600 2600 1735 1753"/>
<step id="692" rule="Topdecs_More" premises="690 691" conclusion="2535 925 1753 2599 2600 1735 1753"/>
<step id="693" rule="Topdecs_More" premises="629 692" conclusion="2515 926 1753 2598 2600 1735 1753"/>
<step id="694" rule="Topdecs_More" premises="464 693" conclusion="2490 927 1753 2597 2600 1735 1753"/>
<step id="695" rule="Topdecs_More" premises="456 694" conclusion="2482 928 1753 2596 2600 1735 1753"/>
<step id="696" rule="Topdecs_More" premises="448 695" conclusion="2470 929 1753 2595 2600 1735 1753"/>
<step id="697" rule="Topdecs_More" premises="416 696" conclusion="2451 930 1753 2594 2600 1735 1753"/>
<step id="698" rule="Topdecs_More" premises="401 697" conclusion="2438 931 1753 2593 2600 1735 1753"/>
<step id="699" rule="Topdecs_More" premises="394 698" conclusion="2432 932 1753 2592 2600 1735 1753"/>
<step id="700" rule="Topdecs_More" premises="387 699" conclusion="2425 933 1753 2404 2600 1735 1753"/>
<step id="701" rule="Topdecs_More" premises="380 700" conclusion="2341 934 1753 1753 2600 1735 1753"/>
<term id="2601" con="Opened" args="2600 1753"/>
<term id="2602" con="Basis" args="2600"/>
<term id="2603" con="Bind" args="938 2602 1753"/>
<step id="702" rule="Topdec_Define" premises="701" conclusion="2341 936 1753 2601 1735 2603"/>
<term id="2604" con="Context" args="1 1735 1736 2151 2340"/>
<step id="703" rule="Topdecs_None" conclusion="2604 914 2603 2601 2601 1735 2603"/>
<step id="704" rule="Topdecs_More" premises="702 703" conclusion="2341 942 1753 1753 2601 1735 2603"/>
<step id="705" rule="Topdec_Import" conclusion="2341 943 2603 2601 1735 2603"/>
<step id="706" rule="Topdec_Import" conclusion="2341 943 2603 2601 1735 2603"/>
<term id="2605" con="Con" args="2102 1743"/>
<term id="2606" con="Type" args="1 2605 1753"/>
<term id="2607" con="Bind" args="1006 2606 1753"/>
<term id="2608" con="Slots" args="2103 2031 2031"/>
<term id="2609" con="Stamps" args="1735 700 2608 1735"/>
<step id="707" rule="Spec_Type" conclusion="2604 949 2607 2609" witnesses="700"/>
<term id="2610" con="Node" args="1759 1006 2606 1759"/>
<term id="2611" con="Table" args="2610 2151"/>
<term id="2612" con="Context" args="1 2609 1736 2611 2340"/>
<term id="2613" con="Con" args="2104 1743"/>
<term id="2614" con="Type" args="1 2613 1753"/>
<term id="2615" con="Bind" args="1005 2614 1753"/>
<term id="2616" con="Stamps" args="1735 840 2106 1735"/>
<term id="2617" con="Stamps" args="2616 700 2608 1735"/>
<step id="708" rule="Spec_Type" conclusion="2612 953 2615 2617" witnesses="840"/>
<term id="2618" con="Node" args="1759 1005 2614 1759"/>
<term id="2619" con="Node" args="1759 1006 2606 2618"/>
<term id="2620" con="Table" args="2619 2151"/>
<term id="2621" con="Context" args="1 2617 1736 2620 2340"/>
<step id="709" rule="Tys_None" conclusion="2621 750 1743"/>
<step id="710" rule="Ty_Con" premises="709" conclusion="2621 866 1765"/>
<step id="711" rule="Type_Function" premises="710" conclusion="2621 473 866 1765"/>
<term id="2622" con="Bind" args="1004 1933 1753"/>
<step id="712" rule="Typbind_None" conclusion="2621 478 2622 2622"/>
<step id="713" rule="Typbind_More" premises="711 712" conclusion="2621 1059 1753 2622"/>
<step id="714" rule="Spec_Abbreviation" premises="713" conclusion="2621 956 2622 2617"/>
<term id="2623" con="Node" args="2205 1006 2606 2618"/>
<term id="2624" con="Table" args="2623 2151"/>
<term id="2625" con="Context" args="1 2617 1736 2624 2340"/>
<step id="715" rule="Tys_None" conclusion="2625 750 1743"/>
<step id="716" rule="Ty_Con" premises="715" conclusion="2625 760 1773"/>
<step id="717" rule="Type_Function" premises="716" conclusion="2625 473 760 1773"/>
<term id="2626" con="Bind" args="1003 1774 1753"/>
<step id="718" rule="Typbind_None" conclusion="2625 478 2626 2626"/>
<step id="719" rule="Typbind_More" premises="717 718" conclusion="2625 1062 1753 2626"/>
<step id="720" rule="Spec_Abbreviation" premises="719" conclusion="2625 959 2626 2617"/>
<term id="2627" con="Node" args="2248 1004 1933 1759"/>
<term id="2628" con="Node" args="2627 1006 2606 2618"/>
<term id="2629" con="Table" args="2628 2151"/>
<term id="2630" con="Context" args="1 2617 1736 2629 2340"/>
<step id="721" rule="Tys_None" conclusion="2630 750 1743"/>
<step id="722" rule="Ty_Con" premises="721" conclusion="2630 962 2613"/>
<term id="2631" con="Val" args="115 2613"/>
<term id="2632" con="Bind" args="1002 2631 1753"/>
<step id="723" rule="Valdesc_None" conclusion="2630 889 2632 2632"/>
<step id="724" rule="Valdesc_More" premises="722 723" conclusion="2630 964 1753 2632"/>
<step id="725" rule="Spec_Val" premises="724" conclusion="2630 965 2632 2617"/>
<term id="2633" con="Node" args="1759 1002 2631 1759"/>
<term id="2634" con="Node" args="1759 1005 2614 2633"/>
<term id="2635" con="Node" args="2627 1006 2606 2634"/>
<term id="2636" con="Table" args="2635 2151"/>
<term id="2637" con="Context" args="1 2617 1736 2636 2340"/>
<step id="726" rule="Tys_None" conclusion="2637 750 1743"/>
<step id="727" rule="Ty_Con" premises="726" conclusion="2637 968 2605"/>
<step id="728" rule="Ty_Con" premises="726" conclusion="2637 962 2613"/>
<step id="729" rule="Tyrow_None" conclusion="2637 755 1779"/>
<term id="2638" con="Row" args="581 2613 1779"/>
<step id="730" rule="Tyrow_More" premises="728 729" conclusion="2637 971 2638"/>
<term id="2639" con="Row" args="577 2605 2638"/>
<step id="731" rule="Tyrow_More" premises="727 730" conclusion="2637 972 2639"/>
<term id="2640" con="Record" args="2639"/>
<step id="732" rule="Ty_Record" premises="731" conclusion="2637 973 2640"/>
<term id="2641" con="Arrow" args="2640 2613"/>
<step id="733" rule="Ty_Arrow" premises="732 728" conclusion="2637 974 2641"/>
<term id="2642" con="Val" args="115 2641"/>
<term id="2643" con="Bind" args="1001 2642 1753"/>
<step id="734" rule="Valdesc_None" conclusion="2637 889 2643 2643"/>
<step id="735" rule="Valdesc_More" premises="733 734" conclusion="2637 976 1753 2643"/>
<step id="736" rule="Spec_Val" premises="735" conclusion="2637 977 2643 2617"/>
<term id="2644" con="Node" args="1759 1001 2642 1759"/>
<term id="2645" con="Node" args="2644 1003 1774 1759"/>
<term id="2646" con="Node" args="2645 1004 1933 1759"/>
<term id="2647" con="Node" args="2646 1006 2606 2634"/>
<term id="2648" con="Table" args="2647 2151"/>
<term id="2649" con="Context" args="1 2617 1736 2648 2340"/>
<step id="737" rule="Tys_None" conclusion="2649 750 1743"/>
<step id="738" rule="Ty_Con" premises="737" conclusion="2649 962 2613"/>
<step id="739" rule="Ty_Con" premises="737" conclusion="2649 979 1765"/>
<term id="2650" con="Arrow" args="2613 1765"/>
<step id="740" rule="Ty_Arrow" premises="738 739" conclusion="2649 980 2650"/>
<term id="2651" con="Val" args="115 2650"/>
<term id="2652" con="Bind" args="997 2651 1753"/>
<step id="741" rule="Valdesc_None" conclusion="2649 889 2652 2652"/>
<step id="742" rule="Valdesc_More" premises="740 741" conclusion="2649 982 1753 2652"/>
<step id="743" rule="Spec_Val" premises="742" conclusion="2649 983 2652 2617"/>
<term id="2653" con="Node" args="1759 997 2651 1759"/>
<term id="2654" con="Node" args="2645 1004 1933 2653"/>
<term id="2655" con="Node" args="2654 1006 2606 2634"/>
<term id="2656" con="Table" args="2655 2151"/>
<term id="2657" con="Context" args="1 2617 1736 2656 2340"/>
<term id="2658" con="Bind" args="1005 2614 2607"/>
<term id="2659" con="Bind" args="1004 1933 2658"/>
<term id="2660" con="Bind" args="1003 1774 2659"/>
<term id="2661" con="Bind" args="1002 2631 2660"/>
<term id="2662" con="Bind" args="1001 2642 2661"/>
<term id="2663" con="Bind" args="997 2651 2662"/>
<step id="744" rule="Specs_None" conclusion="2604 2657 892 2663 2586 2663 2617"/>
<step id="745" rule="Specs_More" premises="743 744" conclusion="2604 2649 984 2662 2586 2663 2617"/>
<step id="746" rule="Specs_More" premises="736 745" conclusion="2604 2637 985 2661 2586 2663 2617"/>
<step id="747" rule="Specs_More" premises="725 746" conclusion="2604 2630 986 2660 2586 2663 2617"/>
<step id="748" rule="Specs_More" premises="720 747" conclusion="2604 2625 987 2659 2586 2663 2617"/>
<step id="749" rule="Specs_More" premises="714 748" conclusion="2604 2621 988 2658 2586 2663 2617"/>
<step id="750" rule="Specs_More" premises="708 749" conclusion="2604 2612 989 2607 2586 2663 2617"/>
<step id="751" rule="Specs_More" premises="707 750" conclusion="2604 2604 990 1753 2586 2663 2617"/>
<step id="752" rule="Sig_Specs" premises="751" conclusion="2604 991 2663 2617"/>
<term id="2664" con="Args" args="2613 2076 2076"/>
<term id="2665" con="Args" args="2605 2664 2076"/>
<step id="753" rule="Pack" conclusion="1735 2587 2663 2617 2665 2108"/>
<step id="754" rule="Signature_Packed" premises="752 753" conclusion="2604 991 2108" witnesses="2665"/>
<term id="2666" con="Bind" args="996 2109 1753"/>
<step id="755" rule="Sigbind_None" conclusion="2604 992 2666 2666"/>
<step id="756" rule="Sigbind_More" premises="754 755" conclusion="2604 993 1753 2666"/>
<step id="757" rule="Topdec_Signature" premises="756" conclusion="2604 994 2603 2666 1735 2603"/>
<term id="2667" con="Node" args="1759 996 2109 1759"/>
<term id="2668" con="Table" args="2667 2151"/>
<term id="2669" con="Context" args="1 1735 1736 2668 2340"/>
<step id="758" rule="Topdecs_None" conclusion="2669 914 2603 2666 2666 1735 2603"/>
<step id="759" rule="Topdecs_More" premises="757 758" conclusion="2604 1024 2603 1753 2666 1735 2603"/>
<step id="760" rule="Topdec_Source" premises="759" conclusion="2604 1025 2603 2666 1735 2603"/>
<term id="2670" con="Con" args="2086 1743"/>
<term id="2671" con="Type" args="1 2670 1753"/>
<term id="2672" con="Bind" args="1122 2671 1753"/>
<term id="2673" con="Stamps" args="1735 1170 2088 1735"/>
<step id="761" rule="Spec_Type" conclusion="2669 1031 2672 2673" witnesses="1170"/>
<term id="2674" con="Node" args="1759 1122 2671 1759"/>
<term id="2675" con="Node" args="2674 996 2109 1759"/>
<term id="2676" con="Table" args="2675 2151"/>
<term id="2677" con="Context" args="1 2673 1736 2676 2340"/>
<step id="762" rule="Specs_None" conclusion="2669 2677 892 2672 2586 2672 2673"/>
<step id="763" rule="Specs_More" premises="761 762" conclusion="2669 2669 1032 1753 2586 2672 2673"/>
<step id="764" rule="Sig_Specs" premises="763" conclusion="2669 1033 2672 2673"/>
<term id="2678" con="Args" args="2670 2076 2076"/>
<step id="765" rule="Pack" conclusion="1735 2587 2672 2673 2678 2089"/>
<step id="766" rule="Signature_Packed" premises="764 765" conclusion="2669 1033 2089" witnesses="2678"/>
<term id="2679" con="Stamps" args="1735 1746 2088 1735"/>
<step id="767" rule="Unpack" conclusion="1735 2089 1746 2218 2679"/>
<term id="2680" con="Table" args="1759 2222"/>
<term id="2681" con="Context" args="1 2679 1736 2680 2340"/>
<term id="2682" con="Opened" args="2218 1753"/>
<step id="768" rule="Open_None" conclusion="2681 1035 2682 2682"/>
<step id="769" rule="Open_More" premises="768" conclusion="2681 1036 1753 2682"/>
<step id="770" rule="D_Open" premises="769" conclusion="2681 1037 2682 2679"/>
<term id="2683" con="Context" args="1 2679 1736 2222 2340"/>
<step id="771" rule="Strdec_Core" premises="770" conclusion="2683 1038 2682 2679"/>
<term id="2684" con="Context" args="1 2679 1736 2223 2340"/>
<step id="772" rule="Strdecs_None" conclusion="2684 816 2682 2682 2679"/>
<step id="773" rule="Strdecs_More" premises="771 772" conclusion="2683 1039 1753 2682 2679"/>
<term id="2685" con="Table" args="1759 2223"/>
<term id="2686" con="Context" args="1 2679 1736 2685 2340"/>
<step id="774" rule="Tys_None" conclusion="2686 750 1743"/>
<step id="775" rule="Ty_Con" premises="774" conclusion="2686 1041 1748"/>
<step id="776" rule="Type_Function" premises="775" conclusion="2686 473 1041 1748"/>
<term id="2687" con="Bind" args="1006 2207 1753"/>
<step id="777" rule="Typbind_None" conclusion="2686 478 2687 2687"/>
<step id="778" rule="Typbind_More" premises="776 777" conclusion="2686 1043 1753 2687"/>
<step id="779" rule="D_Type" premises="778" conclusion="2686 1044 2687 2679"/>
<step id="780" rule="Strdec_Core" premises="779" conclusion="2684 1045 2687 2679"/>
<term id="2688" con="Stamps" args="1735 1740 2319 1735"/>
<term id="2689" con="Stamps" args="1735 1746 2088 2688"/>
<term id="2690" con="Type" args="1 1744 1753"/>
<term id="2691" con="Node" args="1759 1005 2690 1759"/>
<term id="2692" con="Node" args="1759 1006 2207 1759"/>
<term id="2693" con="Table" args="2692 2223"/>
<term id="2694" con="Table" args="2691 2693"/>
<term id="2695" con="Context" args="1 2689 1736 2694 2340"/>
<step id="781" rule="Typbind_None" conclusion="2695 478 1753 1753"/>
<step id="782" rule="Tys_None" conclusion="2695 750 1743"/>
<step id="783" rule="Ty_Con" premises="782" conclusion="2695 968 1748"/>
<step id="784" rule="Tys_More" premises="783 782" conclusion="2695 1047 1749"/>
<step id="785" rule="Ty_Con" premises="784" conclusion="2695 1049 1750"/>
<step id="786" rule="Argument_Of" premises="785" conclusion="2695 1050 1744 1751"/>
<step id="787" rule="Conbind_None" conclusion="2695 1052 19 1744 1754 1754"/>
<step id="788" rule="Conbind_More" premises="786 787" conclusion="2695 1053 19 1744 1753 1754"/>
<term id="2696" con="equalities_nil"/>
<step id="789" rule="Datbind_None" conclusion="2695 1055 2696 1740 570 1756 1756"/>
<term id="2697" con="equalities_cons" args="1741 2696"/>
<step id="790" rule="Datbind_More" premises="788 789" conclusion="2695 1056 2697 1740 1 1753 1756"/>
<term id="2698" con="Table" args="1759 2693"/>
<term id="2699" con="Context" args="1 2679 1736 2698 2340"/>
<step id="791" rule="Datbinds" premises="781 790" conclusion="2699 1056 478 2697 1740 1756 2689"/>
<step id="792" rule="D_Datatype" premises="791" conclusion="2699 1057 1756 2689" witnesses="2697 1740"/>
<term id="2700" con="Context" args="1 2679 1736 2693 2340"/>
<step id="793" rule="Strdec_Core" premises="792" conclusion="2700 1058 1756 2689"/>
<term id="2701" con="Node" args="1759 1198 1752 1759"/>
<term id="2702" con="Node" args="1759 1005 1755 1759"/>
<term id="2703" con="Node" args="2701 1006 2207 2702"/>
<term id="2704" con="Table" args="2703 2223"/>
<term id="2705" con="Table" args="1759 2704"/>
<term id="2706" con="Context" args="1 2689 1736 2705 2340"/>
<step id="794" rule="Tys_None" conclusion="2706 750 1743"/>
<step id="795" rule="Ty_Con" premises="794" conclusion="2706 866 1765"/>
<step id="796" rule="Type_Function" premises="795" conclusion="2706 473 866 1765"/>
<step id="797" rule="Typbind_None" conclusion="2706 478 2622 2622"/>
<step id="798" rule="Typbind_More" premises="796 797" conclusion="2706 1059 1753 2622"/>
<step id="799" rule="D_Type" premises="798" conclusion="2706 1060 2622 2689"/>
<term id="2707" con="Context" args="1 2689 1736 2704 2340"/>
<step id="800" rule="Strdec_Core" premises="799" conclusion="2707 1061 2622 2689"/>
<term id="2708" con="Node" args="1759 1198 1752 2205"/>
<term id="2709" con="Node" args="2708 1006 2207 2702"/>
<term id="2710" con="Table" args="2709 2223"/>
<term id="2711" con="Table" args="1759 2710"/>
<term id="2712" con="Context" args="1 2689 1736 2711 2340"/>
<step id="801" rule="Tys_None" conclusion="2712 750 1743"/>
<step id="802" rule="Ty_Con" premises="801" conclusion="2712 760 1773"/>
<step id="803" rule="Type_Function" premises="802" conclusion="2712 473 760 1773"/>
<step id="804" rule="Typbind_None" conclusion="2712 478 2626 2626"/>
<step id="805" rule="Typbind_More" premises="803 804" conclusion="2712 1062 1753 2626"/>
<step id="806" rule="D_Type" premises="805" conclusion="2712 1063 2626 2689"/>
<term id="2713" con="Context" args="1 2689 1736 2710 2340"/>
<step id="807" rule="Strdec_Core" premises="806" conclusion="2713 1064 2626 2689"/>
<term id="2714" con="Node" args="2249 1006 2207 2702"/>
<term id="2715" con="Table" args="2714 2223"/>
<term id="2716" con="Table" args="1759 2715"/>
<term id="2717" con="Context" args="570 2689 1736 2716 2340"/>
<step id="808" rule="E_Id" conclusion="2717 1068 1751" witnesses="2076"/>
<step id="809" rule="E_Id" conclusion="2717 1069 1750" witnesses="2214"/>
<step id="810" rule="E_App" premises="808 809" conclusion="2717 1070 1744"/>
<term id="2718" con="Assumed" args="960 1744 1736"/>
<step id="811" rule="P_Var" conclusion="2717 1066 1744 1736 2718"/>
<term id="2719" con="Bind" args="1002 2208 1753"/>
<step id="812" rule="Valbind_None" conclusion="2717 534 2719 2719"/>
<step id="813" rule="Valbind_More" premises="810 811 812" conclusion="2717 1071 1753 2719"/>
<step id="814" rule="Rec_None" conclusion="2717 534 1736"/>
<term id="2720" con="Context" args="1 2689 1736 2716 2340"/>
<step id="815" rule="D_Val" premises="813 814" conclusion="2720 1072 2719 2689"/>
<term id="2721" con="Context" args="1 2689 1736 2715 2340"/>
<step id="816" rule="Strdec_Core" premises="815" conclusion="2721 1073 2719 2689"/>
<term id="2722" con="Context" args="570 2689 1736 2289 2340"/>
<step id="817" rule="Valbind_None" conclusion="2722 534 1753 1753"/>
<term id="2723" con="Assumed" args="966 2201 1736"/>
<step id="818" rule="Rec_Var" conclusion="2722 1075 2201 1736 2723"/>
<step id="819" rule="Heads_None" conclusion="2722 534 1743 2723 2723"/>
<term id="2724" con="Tys" args="2201 1743"/>
<step id="820" rule="Heads_More" premises="818 819" conclusion="2722 1091 2724 1736 2723"/>
<term id="2725" con="Context" args="570 2689 1736 2252 2340"/>
<term id="2726" con="Assumed" args="542 1748 1736"/>
<step id="821" rule="P_Var" conclusion="2725 544 1748 1736 2726"/>
<term id="2727" con="Assumed" args="582 1750 2726"/>
<step id="822" rule="P_Var" conclusion="2725 584 1750 2726 2727"/>
<step id="823" rule="P_Con" premises="822" conclusion="2725 1078 1744 2726 2727"/>
<step id="824" rule="Patrow_None" conclusion="2725 586 1779 2727 2727 1779"/>
<step id="825" rule="Patrow_More" premises="823 824" conclusion="2725 1080 2198 2726 2727 1779"/>
<step id="826" rule="Patrow_More" premises="821 825" conclusion="2725 1081 2199 1736 2727 1779"/>
<step id="827" rule="P_Record" premises="826" conclusion="2725 1082 2200 1736 2727"/>
<term id="2728" con="Val" args="115 1748"/>
<term id="2729" con="Node" args="1759 1446 2728 1759"/>
<term id="2730" con="Val" args="115 1750"/>
<term id="2731" con="Node" args="1759 1444 2730 1759"/>
<term id="2732" con="Node" args="2729 1001 2202 2731"/>
<term id="2733" con="Table" args="2732 2251"/>
<term id="2734" con="Context" args="570 2689 1736 2733 2340"/>
<step id="828" rule="E_Id" conclusion="2734 1068 1751" witnesses="2076"/>
<term id="2735" con="Row" args="581 1750 1779"/>
<term id="2736" con="Row" args="577 1748 2735"/>
<term id="2737" con="Record" args="2736"/>
<term id="2738" con="Arrow" args="2737 1750"/>
<step id="829" rule="E_Id" conclusion="2734 1083 2738" witnesses="2214"/>
<step id="830" rule="E_Id" conclusion="2734 546 1748" witnesses="2076"/>
<step id="831" rule="E_Id" conclusion="2734 596 1750" witnesses="2076"/>
<step id="832" rule="Exprow_None" conclusion="2734 598 1779"/>
<step id="833" rule="Exprow_More" premises="831 832" conclusion="2734 1084 2735"/>
<step id="834" rule="Exprow_More" premises="830 833" conclusion="2734 1085 2736"/>
<step id="835" rule="E_Record" premises="834" conclusion="2734 1086 2737"/>
<step id="836" rule="E_App" premises="829 835" conclusion="2734 1087 1750"/>
<step id="837" rule="E_App" premises="828 836" conclusion="2734 1088 1744"/>
<step id="838" rule="Arms_Last" premises="827 837" conclusion="2725 1089 2200 1744"/>
<step id="839" rule="E_Fn" premises="838" conclusion="2725 1090 2201" witnesses="2200"/>
<step id="840" rule="Bodies_None" conclusion="2725 534 1743"/>
<step id="841" rule="Bodies_More" premises="839 840" conclusion="2725 1091 2724"/>
<step id="842" rule="Rec" premises="820 841" conclusion="2722 1091 2723" witnesses="2724"/>
<term id="2739" con="Context" args="1 2689 1736 2289 2340"/>
<term id="2740" con="Bind" args="1001 2202 1753"/>
<step id="843" rule="D_Val" premises="817 842" conclusion="2739 1092 2740 2689"/>
<term id="2741" con="Context" args="1 2689 1736 2251 2340"/>
<step id="844" rule="Strdec_Core" premises="843" conclusion="2741 1093 2740 2689"/>
<term id="2742" con="Context" args="570 2689 1736 2225 2340"/>
<step id="845" rule="Valbind_None" conclusion="2742 534 1753 1753"/>
<term id="2743" con="Assumed" args="954 2228 1736"/>
<step id="846" rule="Rec_Var" conclusion="2742 1094 2228 1736 2743"/>
<step id="847" rule="Heads_None" conclusion="2742 534 1743 2743 2743"/>
<term id="2744" con="Tys" args="2228 1743"/>
<step id="848" rule="Heads_More" premises="846 847" conclusion="2742 1098 2744 1736 2743"/>
<term id="2745" con="Context" args="570 2689 1736 2231 2340"/>
<term id="2746" con="Assumed" args="582 1750 1736"/>
<step id="849" rule="P_Var" conclusion="2745 584 1750 1736 2746"/>
<step id="850" rule="P_Con" premises="849" conclusion="2745 1078 1744 1736 2746"/>
<term id="2747" con="Node" args="1759 997 2229 2731"/>
<term id="2748" con="Table" args="2747 2224"/>
<term id="2749" con="Context" args="570 2689 1736 2748 2340"/>
<term id="2750" con="Arrow" args="1750 1765"/>
<step id="851" rule="E_Id" conclusion="2749 595 2750" witnesses="2214"/>
<step id="852" rule="E_Id" conclusion="2749 596 1750" witnesses="2076"/>
<step id="853" rule="E_App" premises="851 852" conclusion="2749 597 1765"/>
<step id="854" rule="Arms_Last" premises="850 853" conclusion="2745 1096 1744 1765"/>
<step id="855" rule="E_Fn" premises="854" conclusion="2745 1097 2228" witnesses="1744"/>
<step id="856" rule="Bodies_None" conclusion="2745 534 1743"/>
<step id="857" rule="Bodies_More" premises="855 856" conclusion="2745 1098 2744"/>
<step id="858" rule="Rec" premises="848 857" conclusion="2742 1098 2743" witnesses="2744"/>
<term id="2751" con="Context" args="1 2689 1736 2225 2340"/>
<term id="2752" con="Bind" args="997 2229 1753"/>
<step id="859" rule="D_Val" premises="845 858" conclusion="2751 1099 2752 2689"/>
<term id="2753" con="Context" args="1 2689 1736 2224 2340"/>
<step id="860" rule="Strdec_Core" premises="859" conclusion="2753 1100 2752 2689"/>
<term id="2754" con="Node" args="2230 1004 1933 1759"/>
<term id="2755" con="Node" args="2204 1198 1752 2754"/>
<term id="2756" con="Node" args="2755 1006 2207 2210"/>
<term id="2757" con="Table" args="2756 2223"/>
<term id="2758" con="Context" args="1 2689 1736 2757 2340"/>
<term id="2759" con="Bind" args="1198 1752 2687"/>
<term id="2760" con="Bind" args="1005 1755 2759"/>
<term id="2761" con="Bind" args="1004 1933 2760"/>
<term id="2762" con="Bind" args="1003 1774 2761"/>
<term id="2763" con="Bind" args="1002 2208 2762"/>
<term id="2764" con="Bind" args="1001 2202 2763"/>
<term id="2765" con="Bind" args="997 2229 2764"/>
<step id="861" rule="Strdecs_None" conclusion="2758 816 2765 2765 2689"/>
<step id="862" rule="Strdecs_More" premises="860 861" conclusion="2753 1101 2764 2765 2689"/>
<step id="863" rule="Strdecs_More" premises="844 862" conclusion="2741 1102 2763 2765 2689"/>
<step id="864" rule="Strdecs_More" premises="816 863" conclusion="2721 1103 2762 2765 2689"/>
<step id="865" rule="Strdecs_More" premises="807 864" conclusion="2713 1104 2761 2765 2689"/>
<step id="866" rule="Strdecs_More" premises="800 865" conclusion="2707 1105 2760 2765 2689"/>
<step id="867" rule="Strdecs_More" premises="793 866" conclusion="2700 1106 2687 2765 2689"/>
<step id="868" rule="Strdecs_More" premises="780 867" conclusion="2684 1107 1753 2765 2689"/>
<step id="869" rule="S_Struct" premises="868" conclusion="2684 1108 2765 2689"/>
<term id="2766" con="Context" args="1 2689 1736 2223 2340"/>
<term id="2767" con="Declared" args="496 1 1 1741 946"/>
<term id="2768" con="Con" args="2767 1743"/>
<term id="2769" con="Declared" args="496 570 1 1741 950"/>
<term id="2770" con="Con" args="2769 1743"/>
<term id="2771" con="Args" args="2770 2076 2076"/>
<term id="2772" con="Args" args="2768 2771 2076"/>
<term id="2773" con="Instance" args="2073 2772"/>
<term id="2774" con="Stamps" args="1735 496 2107 1735"/>
<term id="2775" con="Stamps" args="2774 1746 2088 2688"/>
<step id="870" rule="Sig_Id" conclusion="2766 1109 2773 2775" witnesses="496"/>
<step id="871" rule="Tys_None" conclusion="2766 750 1743"/>
<step id="872" rule="Ty_Con" premises="871" conclusion="2766 1041 1748"/>
<step id="873" rule="Type_Function" premises="872" conclusion="2766 473 1041 1748"/>
<term id="2776" con="Link" args="2767 1748 2584"/>
<term id="2777" con="Images" args="2585 2767 1748 2585"/>
<term id="2778" con="Links" args="2776 2777 1741"/>
<step id="874" rule="Where_None" conclusion="2766 1111 2773 2778 2778"/>
<step id="875" rule="Where_Type" premises="873 874" conclusion="2766 1112 2773 2586 2778"/>
<term id="2779" con="Args" args="1748 2771 2076"/>
<term id="2780" con="Instance" args="2073 2779"/>
<step id="876" rule="Sig_Where" premises="870 875" conclusion="2766 1113 2780 2775"/>
<term id="2781" con="Fixed" args="1748"/>
<term id="2782" con="Flexible" args="2769"/>
<term id="2783" con="Slots" args="2782 2031 2031"/>
<term id="2784" con="Slots" args="2781 2783 2031"/>
<term id="2785" con="Package" args="2092 2784"/>
<step id="877" rule="Pack" conclusion="2689 2587 2780 2775 2779 2785"/>
<step id="878" rule="Signature_Packed" premises="876 877" conclusion="2766 1113 2785" witnesses="2779"/>
<step id="879" rule="Enrich_None" conclusion="2765 1753"/>
<step id="880" rule="Enrich_Type" premises="879" conclusion="2765 2687"/>
<term id="2786" con="Bind" args="1005 2690 2687"/>
<step id="881" rule="Enrich_Type" premises="880" conclusion="2765 2786"/>
<term id="2787" con="Bind" args="1004 1933 2786"/>
<step id="882" rule="Enrich_Type" premises="881" conclusion="2765 2787"/>
<term id="2788" con="Bind" args="1003 1774 2787"/>
<step id="883" rule="Enrich_Type" premises="882" conclusion="2765 2788"/>
<term id="2789" con="Bind" args="1002 2208 2788"/>
<step id="884" rule="Enrich_Value" premises="883" conclusion="2765 2789"/>
<term id="2790" con="Bind" args="1001 2202 2789"/>
<step id="885" rule="Enrich_Value" premises="884" conclusion="2765 2790"/>
<term id="2791" con="Bind" args="997 2229 2790"/>
<step id="886" rule="Enrich_Value" premises="885" conclusion="2765 2791"/>
<term id="2792" con="Instance" args="2073 2263"/>
<step id="887" rule="Enrich_Instance" premises="886" conclusion="2765 2792"/>
<step id="888" rule="Match" premises="887" conclusion="2689 2765 2785 2263"/>
<term id="2793" con="Con" args="2095 1743"/>
<term id="2794" con="Args" args="2793 2076 2076"/>
<term id="2795" con="Args" args="1748 2794 2076"/>
<term id="2796" con="Instance" args="2073 2795"/>
<term id="2797" con="Stamps" args="1735 2094 2784 1735"/>
<term id="2798" con="Stamps" args="2797 1740 2319 1735"/>
<term id="2799" con="Stamps" args="1735 1746 2088 2798"/>
<step id="889" rule="Unpack" conclusion="2689 2785 2094 2796 2799"/>
<step id="890" rule="S_Opaque" premises="869 878 888 889" conclusion="2684 1114 2796 2799" witnesses="2263 2094"/>
<step id="891" rule="S_Let" premises="773 890" conclusion="2683 1115 2796 2799"/>
<term id="2800" con="FormalStamp" args="1746"/>
<step id="892" rule="Pack" conclusion="1735 2800 2796 2799 2795 2099"/>
<term id="2801" con="Bind" args="1121 2100 1753"/>
<step id="893" rule="Funbind_None" conclusion="2669 1117 2801 2801"/>
<step id="894" rule="Funbind_More" premises="766 767 891 892 893" conclusion="2669 1118 1753 2801" witnesses="1746 2795"/>
<step id="895" rule="Topdec_Functor" premises="894" conclusion="2669 1119 2603 2801 1735 2603"/>
<term id="2802" con="Context" args="1 1735 1736 2152 2340"/>
<step id="896" rule="Topdecs_None" conclusion="2802 914 2603 2801 2801 1735 2603"/>
<step id="897" rule="Topdecs_More" premises="895 896" conclusion="2669 1136 2603 1753 2801 1735 2603"/>
<step id="898" rule="Topdec_Source" premises="897" conclusion="2669 1137 2603 2801 1735 2603"/>
<term id="2803" con="Bind" args="996 2109 2601"/>
<term id="2804" con="Bind" args="1121 2100 2803"/>
<step id="899" rule="Topdecs_None" conclusion="2802 914 2603 2804 2804 1735 2603"/>
<step id="900" rule="Topdecs_More" premises="898 899" conclusion="2669 1141 2603 2803 2804 1735 2603"/>
<step id="901" rule="Topdecs_More" premises="760 900" conclusion="2604 1142 2603 2601 2804 1735 2603"/>
<step id="902" rule="Topdecs_More" premises="706 901" conclusion="2341 1143 2603 1753 2804 1735 2603"/>
<term id="2805" con="Opened" args="2804 1753"/>
<term id="2806" con="Basis" args="2804"/>
<term id="2807" con="Bind" args="1146 2806 2603"/>
<step id="903" rule="Topdec_Define" premises="902" conclusion="2604 1145 2603 2805 1735 2807"/>
<term id="2808" con="Table" args="1759 2153"/>
<term id="2809" con="Context" args="1 1735 1736 2808 2340"/>
<step id="904" rule="Tys_None" conclusion="2809 750 1743"/>
<step id="905" rule="Ty_Con" premises="904" conclusion="2809 760 1773"/>
<step id="906" rule="Type_Function" premises="905" conclusion="2809 473 760 1773"/>
<term id="2810" con="Bind" args="1122 1774 1753"/>
<step id="907" rule="Typbind_None" conclusion="2809 478 2810 2810"/>
<step id="908" rule="Typbind_More" premises="906 907" conclusion="2809 1153 1753 2810"/>
<step id="909" rule="D_Type" premises="908" conclusion="2809 1154 2810 1735"/>
<term id="2811" con="Context" args="1 1735 1736 2153 2340"/>
<step id="910" rule="Strdec_Core" premises="909" conclusion="2811 1156 2810 1735"/>
<term id="2812" con="Node" args="1759 1122 1774 1759"/>
<term id="2813" con="Table" args="2812 2153"/>
<term id="2814" con="Context" args="1 1735 1736 2813 2340"/>
<step id="911" rule="Strdecs_None" conclusion="2814 816 2810 2810 1735"/>
<step id="912" rule="Strdecs_More" premises="910 911" conclusion="2811 1165 1753 2810 1735"/>
<step id="913" rule="S_Struct" premises="912" conclusion="2811 1166 2810 1735"/>
<step id="914" rule="Enrich_Same" conclusion="2810 2810"/>
<term id="2815" con="Instance" args="2085 2292"/>
<step id="915" rule="Enrich_Instance" premises="914" conclusion="2810 2815"/>
<step id="916" rule="Match" premises="915" conclusion="1735 2810 2089 2292"/>
<term id="2816" con="Fixed" args="1773"/>
<term id="2817" con="Slots" args="2816 2097 2031"/>
<term id="2818" con="Package" args="2092 2817"/>
<term id="2819" con="Stamps" args="1735 847 2817 1735"/>
<step id="917" rule="Unpack" conclusion="1735 2818 847 2079 2819"/>
<step id="918" rule="S_Apply" premises="913 916 917" conclusion="2811 1269 2079 2819" witnesses="2292 847"/>
<term id="2820" con="Context" args="1 2819 1736 2153 2340"/>
<term id="2821" con="Bind" args="1271 2080 1753"/>
<step id="919" rule="Strbind_None" conclusion="2820 822 2821 2821 2819"/>
<step id="920" rule="Strbind_More" premises="918 919" conclusion="2811 1275 1753 2821 2819"/>
<step id="921" rule="Strdec_Structure" premises="920" conclusion="2811 1276 2821 2819"/>
<step id="922" rule="Topdec_Strdec" premises="921" conclusion="2811 1277 2807 2821 2819 2807"/>
<term id="2822" con="Stamps" args="1735 2027 2032 1735"/>
<term id="2823" con="Stamps" args="1735 847 2817 2822"/>
<term id="2824" con="Type" args="1 2037 1753"/>
<term id="2825" con="Node" args="1759 1297 2824 1759"/>
<term id="2826" con="Table" args="2825 2154"/>
<term id="2827" con="Context" args="1 2823 1736 2826 2340"/>
<step id="923" rule="Typbind_None" conclusion="2827 478 1753 1753"/>
<step id="924" rule="Tys_None" conclusion="2827 750 1743"/>
<step id="925" rule="Ty_Con" premises="924" conclusion="2827 866 1765"/>
<step id="926" rule="Tys_More" premises="925 924" conclusion="2827 1289 2044"/>
<step id="927" rule="Ty_Con" premises="926" conclusion="2827 1290 2045"/>
<step id="928" rule="Argument_Of" premises="927" conclusion="2827 1291 2037 2046"/>
<step id="929" rule="Conbind_None" conclusion="2827 1052 19 2037 2048 2048"/>
<step id="930" rule="Conbind_More" premises="928 929" conclusion="2827 1293 19 2037 1753 2048"/>
<step id="931" rule="Datbind_None" conclusion="2827 1055 2696 2027 570 2164 2164"/>
<term id="2828" con="equalities_cons" args="2028 2696"/>
<step id="932" rule="Datbind_More" premises="930 931" conclusion="2827 1295 2828 2027 1 1753 2164"/>
<term id="2829" con="Table" args="1759 2154"/>
<term id="2830" con="Context" args="1 2819 1736 2829 2340"/>
<step id="933" rule="Datbinds" premises="923 932" conclusion="2830 1295 478 2828 2027 2164 2823"/>
<term id="2831" con="Node" args="1759 1297 2049 1759"/>
<term id="2832" con="Node" args="1759 1298 2047 2831"/>
<term id="2833" con="Table" args="2832 2154"/>
<term id="2834" con="Context" args="570 2823 1736 2833 2340"/>
<step id="934" rule="E_Id" conclusion="2834 1313 2046" witnesses="2076"/>
<term id="2835" con="Arrow" args="1765 2045"/>
<step id="935" rule="E_Id" conclusion="2834 1315 2835" witnesses="2128"/>
<step id="936" rule="E_Const" conclusion="2834 575 1765"/>
<step id="937" rule="E_App" premises="935 936" conclusion="2834 1325 2045"/>
<step id="938" rule="E_App" premises="934 937" conclusion="2834 1328 2037"/>
<term id="2836" con="Assumed" args="1287 2037 1736"/>
<step id="939" rule="P_Var" conclusion="2834 1334 2037 1736 2836"/>
<term id="2837" con="Bind" args="1329 2038 1753"/>
<step id="940" rule="Valbind_None" conclusion="2834 534 2837 2837"/>
<step id="941" rule="Valbind_More" premises="938 939 940" conclusion="2834 1335 1753 2837"/>
<step id="942" rule="Rec_None" conclusion="2834 534 1736"/>
<term id="2838" con="Context" args="1 2823 1736 2833 2340"/>
<step id="943" rule="D_Val" premises="941 942" conclusion="2838 1336 2837 2823"/>
<term id="2839" con="Context" args="570 2823 1736 2315 2340"/>
<step id="944" rule="Valbind_None" conclusion="2839 534 1753 1753"/>
<term id="2840" con="Assumed" args="1338 2041 1736"/>
<step id="945" rule="Rec_Var" conclusion="2839 1340 2041 1736 2840"/>
<step id="946" rule="Heads_None" conclusion="2839 534 1743 2840 2840"/>
<term id="2841" con="Tys" args="2041 1743"/>
<step id="947" rule="Heads_More" premises="945 946" conclusion="2839 1383 2841 1736 2840"/>
<term id="2842" con="Context" args="570 2823 1736 2333 2340"/>
<term id="2843" con="Assumed" args="1342 2037 1736"/>
<step id="948" rule="P_Var" conclusion="2842 1344 2037 1736 2843"/>
<term id="2844" con="Context" args="570 2823 1736 2155 2340"/>
<term id="2845" con="Assumed" args="1346 1765 1736"/>
<step id="949" rule="P_Var" conclusion="2844 1348 1765 1736 2845"/>
<term id="2846" con="Node" args="1759 1598 2538 1759"/>
<term id="2847" con="Node" args="2846 1297 2049 2050"/>
<term id="2848" con="Node" args="2043 1298 2047 2847"/>
<term id="2849" con="Table" args="2848 2154"/>
<term id="2850" con="Context" args="570 2823 1736 2849 2340"/>
<step id="950" rule="E_Id" conclusion="2850 1349 2037" witnesses="2076"/>
<step id="951" rule="E_Id" conclusion="2850 1350 1765" witnesses="2076"/>
<step id="952" rule="Exprow_None" conclusion="2850 598 1779"/>
<step id="953" rule="Exprow_More" premises="951 952" conclusion="2850 1351 1808"/>
<term id="2851" con="Row" args="577 2037 1808"/>
<step id="954" rule="Exprow_More" premises="950 953" conclusion="2850 1352 2851"/>
<term id="2852" con="Record" args="2851"/>
<step id="955" rule="E_Record" premises="954" conclusion="2850 1353 2852"/>
<term id="2853" con="Assumed" args="1354 2045 1736"/>
<step id="956" rule="P_Var" conclusion="2850 1356 2045 1736 2853"/>
<step id="957" rule="P_Con" premises="956" conclusion="2850 1357 2037 1736 2853"/>
<term id="2854" con="Assumed" args="670 1765 2853"/>
<step id="958" rule="P_Var" conclusion="2850 672 1765 2853 2854"/>
<step id="959" rule="Patrow_None" conclusion="2850 586 1779 2854 2854 1779"/>
<step id="960" rule="Patrow_More" premises="958 959" conclusion="2850 1360 1808 2853 2854 1779"/>
<step id="961" rule="Patrow_More" premises="957 960" conclusion="2850 1361 2851 1736 2854 1779"/>
<step id="962" rule="P_Record" premises="961" conclusion="2850 1362 2852 1736 2854"/>
<term id="2855" con="Val" args="115 2045"/>
<term id="2856" con="Node" args="1759 1606 2855 2539"/>
<term id="2857" con="Node" args="2039 1385 2042 2856"/>
<term id="2858" con="Node" args="2857 1298 2047 2847"/>
<term id="2859" con="Table" args="2858 2154"/>
<term id="2860" con="Context" args="570 2823 1736 2859 2340"/>
<term id="2861" con="Row" args="577 2045 1808"/>
<term id="2862" con="Record" args="2861"/>
<term id="2863" con="Arrow" args="2862 1864"/>
<step id="963" rule="E_Id" conclusion="2860 1364 2863" witnesses="2128"/>
<step id="964" rule="E_Id" conclusion="2860 1365 2045" witnesses="2076"/>
<step id="965" rule="E_Id" conclusion="2860 592 2467" witnesses="2128"/>
<term id="2864" con="Arrow" args="2045 1765"/>
<step id="966" rule="E_Id" conclusion="2860 1366 2864" witnesses="2128"/>
<step id="967" rule="E_Id" conclusion="2860 1365 2045" witnesses="2076"/>
<step id="968" rule="E_App" premises="966 967" conclusion="2860 1367 1765"/>
<step id="969" rule="E_Id" conclusion="2860 683 1765" witnesses="2076"/>
<step id="970" rule="Exprow_None" conclusion="2860 598 1779"/>
<step id="971" rule="Exprow_More" premises="969 970" conclusion="2860 696 1808"/>
<step id="972" rule="Exprow_More" premises="968 971" conclusion="2860 1368 2465"/>
<step id="973" rule="E_Record" premises="972" conclusion="2860 1369 2466"/>
<step id="974" rule="E_App" premises="965 973" conclusion="2860 1370 1765"/>
<step id="975" rule="Exprow_None" conclusion="2860 598 1779"/>
<step id="976" rule="Exprow_More" premises="974 975" conclusion="2860 1371 1808"/>
<step id="977" rule="Exprow_More" premises="964 976" conclusion="2860 1372 2861"/>
<step id="978" rule="E_Record" premises="977" conclusion="2860 1373 2862"/>
<step id="979" rule="E_App" premises="963 978" conclusion="2860 1374 1864"/>
<step id="980" rule="P_Wild" conclusion="2860 578 1864 1736 1736"/>
<step id="981" rule="E_Id" conclusion="2860 1366 2864" witnesses="2128"/>
<step id="982" rule="E_Id" conclusion="2860 1365 2045" witnesses="2076"/>
<step id="983" rule="E_App" premises="981 982" conclusion="2860 1367 1765"/>
<step id="984" rule="Arms_Last" premises="980 983" conclusion="2860 1375 1864 1765"/>
<step id="985" rule="E_Case" premises="979 984" conclusion="2860 1376 1765"/>
<step id="986" rule="Arms_Last" premises="962 985" conclusion="2850 1377 2852 1765"/>
<step id="987" rule="E_Case" premises="955 986" conclusion="2850 1378 1765"/>
<step id="988" rule="Arms_Last" premises="949 987" conclusion="2844 1379 1765 1765"/>
<step id="989" rule="E_Fn" premises="988" conclusion="2844 1380 2040" witnesses="1765"/>
<step id="990" rule="Arms_Last" premises="948 989" conclusion="2842 1381 2037 2040"/>
<step id="991" rule="E_Fn" premises="990" conclusion="2842 1382 2041" witnesses="2037"/>
<step id="992" rule="Bodies_None" conclusion="2842 534 1743"/>
<step id="993" rule="Bodies_More" premises="991 992" conclusion="2842 1383 2841"/>
<step id="994" rule="Rec" premises="947 993" conclusion="2839 1383 2840" witnesses="2841"/>
<term id="2865" con="Context" args="1 2823 1736 2315 2340"/>
<term id="2866" con="Bind" args="1385 2042 1753"/>
<step id="995" rule="D_Val" premises="944 994" conclusion="2865 1384 2866 2823"/>
<term id="2867" con="Context" args="1 2823 1736 2333 2340"/>
<term id="2868" con="Bind" args="1297 2824 1753"/>
<term id="2869" con="Bind" args="1329 2038 2868"/>
<term id="2870" con="Bind" args="1385 2042 2869"/>
<step id="996" rule="Decs_None" conclusion="2867 740 2870 2870 2823"/>
<step id="997" rule="Decs_More" premises="995 996" conclusion="2865 1395 2869 2870 2823"/>
<step id="998" rule="Decs_More" premises="943 997" conclusion="2838 1396 2868 2870 2823"/>
<term id="2871" con="Bind" args="1297 2276 1753"/>
<term id="2872" con="Bind" args="1329 2277 2871"/>
<term id="2873" con="Bind" args="1385 2274 2872"/>
<term id="2874" con="Declared" args="2027 1 1 1741 1287"/>
<term id="2875" con="Flexible" args="2874"/>
<term id="2876" con="Slots" args="2875 2031 2031"/>
<term id="2877" con="Stamps" args="1735 2025 2876 1735"/>
<term id="2878" con="Stamps" args="2877 847 2817 2822"/>
<step id="999" rule="D_Abstype" premises="933 998" conclusion="2830 1397 2873 2878" witnesses="2828 2027 2025"/>
<term id="2879" con="Context" args="1 2819 1736 2154 2340"/>
<step id="1000" rule="Strdec_Core" premises="999" conclusion="2879 1398 2873 2878"/>
<step id="1001" rule="Topdec_Strdec" premises="1000" conclusion="2879 1399 2807 2873 2878 2807"/>
<term id="2880" con="Node" args="1759 1385 2274 1759"/>
<term id="2881" con="Node" args="2880 1271 2080 2279"/>
<term id="2882" con="Table" args="2881 2153"/>
<term id="2883" con="Table" args="1759 2882"/>
<term id="2884" con="Context" args="1 2878 1736 2883 2340"/>
<term id="2885" con="Opened" args="2079 1753"/>
<step id="1002" rule="Open_None" conclusion="2884 1035 2885 2885"/>
<step id="1003" rule="Open_More" premises="1002" conclusion="2884 1414 1753 2885"/>
<step id="1004" rule="D_Open" premises="1003" conclusion="2884 1415 2885 2878"/>
<term id="2886" con="Context" args="1 2878 1736 2882 2340"/>
<step id="1005" rule="Strdec_Core" premises="1004" conclusion="2886 1421 2885 2878"/>
<term id="2887" con="Node" args="1759 1001 2063 1759"/>
<term id="2888" con="Node" args="2887 1003 1774 1759"/>
<term id="2889" con="Node" args="1759 997 2056 1759"/>
<term id="2890" con="Node" args="2888 1004 1933 2889"/>
<term id="2891" con="Node" args="1759 1002 2064 1759"/>
<term id="2892" con="Node" args="1759 1005 2065 2891"/>
<term id="2893" con="Node" args="2890 1006 2066 2892"/>
<term id="2894" con="Table" args="2893 1737"/>
<term id="2895" con="Filled" args="2894 2078 1737"/>
<term id="2896" con="Layer" args="2895 2882"/>
<term id="2897" con="Context" args="1 2878 1736 2896 2340"/>
<step id="1006" rule="Strdecs_None" conclusion="2897 816 2885 2885 2878"/>
<step id="1007" rule="Strdecs_More" premises="1005 1006" conclusion="2886 1423 1753 2885 2878"/>
<term id="2898" con="Table" args="1759 2896"/>
<term id="2899" con="Context" args="570 2878 1736 2898 2340"/>
<term id="2900" con="Arrow" args="2075 2268"/>
<step id="1008" rule="E_Id" conclusion="2899 1315 2900" witnesses="2077"/>
<term id="2901" con="Row" args="581 2075 1779"/>
<term id="2902" con="Row" args="577 1773 2901"/>
<term id="2903" con="Record" args="2902"/>
<term id="2904" con="Arrow" args="2903 2075"/>
<step id="1009" rule="E_Id" conclusion="2899 1424 2904" witnesses="2076"/>
<step id="1010" rule="E_Const" conclusion="2899 1428 1773"/>
<step id="1011" rule="E_Id" conclusion="2899 1424 2904" witnesses="2076"/>
<step id="1012" rule="E_Const" conclusion="2899 1433 1773"/>
<step id="1013" rule="E_Id" conclusion="2899 1436 2075" witnesses="2076"/>
<step id="1014" rule="Exprow_None" conclusion="2899 598 1779"/>
<step id="1015" rule="Exprow_More" premises="1013 1014" conclusion="2899 1437 2901"/>
<step id="1016" rule="Exprow_More" premises="1012 1015" conclusion="2899 1438 2902"/>
<step id="1017" rule="E_Record" premises="1016" conclusion="2899 1439 2903"/>
<step id="1018" rule="E_App" premises="1011 1017" conclusion="2899 1460 2075"/>
<step id="1019" rule="Exprow_None" conclusion="2899 598 1779"/>
<step id="1020" rule="Exprow_More" premises="1018 1019" conclusion="2899 1461 2901"/>
<step id="1021" rule="Exprow_More" premises="1010 1020" conclusion="2899 1462 2902"/>
<step id="1022" rule="E_Record" premises="1021" conclusion="2899 1463 2903"/>
<step id="1023" rule="E_App" premises="1009 1022" conclusion="2899 1480 2075"/>
<step id="1024" rule="E_App" premises="1008 1023" conclusion="2899 1488 2268"/>
<term id="2905" con="Assumed" args="1489 2268 1736"/>
<step id="1025" rule="P_Var" conclusion="2899 1495 2268 1736 2905"/>
<term id="2906" con="Bind" args="1490 2269 1753"/>
<step id="1026" rule="Valbind_None" conclusion="2899 534 2906 2906"/>
<step id="1027" rule="Valbind_More" premises="1024 1025 1026" conclusion="2899 1496 1753 2906"/>
<step id="1028" rule="Rec_None" conclusion="2899 534 1736"/>
<term id="2907" con="Context" args="1 2878 1736 2898 2340"/>
<step id="1029" rule="D_Val" premises="1027 1028" conclusion="2907 1497 2906 2878"/>
<step id="1030" rule="Strdec_Core" premises="1029" conclusion="2897 1498 2906 2878"/>
<term id="2908" con="Table" args="2270 2896"/>
<term id="2909" con="Context" args="1 2878 1736 2908 2340"/>
<step id="1031" rule="Strdecs_None" conclusion="2909 816 2906 2906 2878"/>
<step id="1032" rule="Strdecs_More" premises="1030 1031" conclusion="2897 1504 1753 2906 2878"/>
<step id="1033" rule="Strdec_Local" premises="1007 1032" conclusion="2886 1507 2906 2878"/>
<step id="1034" rule="Topdec_Strdec" premises="1033" conclusion="2886 1508 2807 2906 2878 2807"/>
<term id="2910" con="Context" args="570 2878 1736 2282 2340"/>
<term id="2911" con="Tys" args="2283 1743"/>
<term id="2912" con="Con" args="1823 2911"/>
<term id="2913" con="Arrow" args="2283 2912"/>
<term id="2914" con="Args" args="2283 2076 2076"/>
<step id="1035" rule="E_Id" conclusion="2910 1315 2913" witnesses="2914"/>
<step id="1036" rule="Patrow_None" conclusion="2910 586 1779 1736 1736 1779"/>
<step id="1037" rule="P_Record" premises="1036" conclusion="2910 1517 1864 1736 1736"/>
<step id="1038" rule="E_Id" conclusion="2910 1518 2273" witnesses="2076"/>
<step id="1039" rule="E_Id" conclusion="2910 1519 2272" witnesses="2076"/>
<step id="1040" rule="E_App" premises="1038 1039" conclusion="2910 1520 2040"/>
<term id="2915" con="Arrow" args="2075 1765"/>
<step id="1041" rule="E_Id" conclusion="2910 1522 2915" witnesses="2076"/>
<term id="2916" con="Arrow" args="2268 2075"/>
<step id="1042" rule="E_Id" conclusion="2910 1366 2916" witnesses="2077"/>
<step id="1043" rule="E_Id" conclusion="2910 1523 2268" witnesses="2076"/>
<step id="1044" rule="E_App" premises="1042 1043" conclusion="2910 1524 2075"/>
<step id="1045" rule="E_App" premises="1041 1044" conclusion="2910 1525 1765"/>
<step id="1046" rule="E_App" premises="1040 1045" conclusion="2910 1526 1765"/>
<step id="1047" rule="Arms_Last" premises="1037 1046" conclusion="2910 1527 1864 1765"/>
<step id="1048" rule="E_Fn" premises="1047" conclusion="2910 1528 2283" witnesses="1864"/>
<step id="1049" rule="E_App" premises="1035 1048" conclusion="2910 1538 2912"/>
<term id="2917" con="Assumed" args="1539 2912 1736"/>
<step id="1050" rule="P_Var" conclusion="2910 1545 2912 1736 2917"/>
<term id="2918" con="Val" args="115 2912"/>
<term id="2919" con="Bind" args="1540 2918 1753"/>
<step id="1051" rule="Valbind_None" conclusion="2910 534 2919 2919"/>
<step id="1052" rule="Valbind_More" premises="1049 1050 1051" conclusion="2910 1546 1753 2919"/>
<step id="1053" rule="Rec_None" conclusion="2910 534 1736"/>
<term id="2920" con="Context" args="1 2878 1736 2282 2340"/>
<step id="1054" rule="D_Val" premises="1052 1053" conclusion="2920 1547 2919 2878"/>
<term id="2921" con="Context" args="1 2878 1736 2281 2340"/>
<step id="1055" rule="Strdec_Core" premises="1054" conclusion="2921 1548 2919 2878"/>
<step id="1056" rule="Topdec_Strdec" premises="1055" conclusion="2921 1549 2807 2919 2878 2807"/>
<term id="2922" con="Node" args="1759 1540 2918 1759"/>
<term id="2923" con="Node" args="1759 1490 2269 2922"/>
<term id="2924" con="Node" args="2923 1385 2274 1759"/>
<term id="2925" con="Node" args="2924 1271 2080 2279"/>
<term id="2926" con="Table" args="2925 2153"/>
<term id="2927" con="Table" args="1759 2926"/>
<term id="2928" con="Context" args="570 2878 1736 2927 2340"/>
<step id="1057" rule="E_Id" conclusion="2928 1558 1865" witnesses="2076"/>
<step id="1058" rule="E_Id" conclusion="2928 1559 2007" witnesses="2076"/>
<step id="1059" rule="E_Id" conclusion="2928 1561 2306" witnesses="2076"/>
<term id="2929" con="Arrow" args="2912 2283"/>
<step id="1060" rule="E_Id" conclusion="2928 1366 2929" witnesses="2914"/>
<step id="1061" rule="E_Id" conclusion="2928 1563 2912" witnesses="2076"/>
<step id="1062" rule="E_App" premises="1060 1061" conclusion="2928 1567 2283"/>
<step id="1063" rule="Exprow_None" conclusion="2928 598 1779"/>
<step id="1064" rule="E_Record" premises="1063" conclusion="2928 1568 1864"/>
<step id="1065" rule="E_App" premises="1062 1064" conclusion="2928 1624 1765"/>
<step id="1066" rule="E_App" premises="1059 1065" conclusion="2928 1676 1773"/>
<step id="1067" rule="E_Const" conclusion="2928 1679 1773"/>
<step id="1068" rule="Exprow_None" conclusion="2928 598 1779"/>
<step id="1069" rule="Exprow_More" premises="1067 1068" conclusion="2928 1682 2004"/>
<step id="1070" rule="Exprow_More" premises="1066 1069" conclusion="2928 1683 2005"/>
<step id="1071" rule="E_Record" premises="1070" conclusion="2928 1684 2006"/>
<step id="1072" rule="E_App" premises="1058 1071" conclusion="2928 1692 1773"/>
<step id="1073" rule="E_App" premises="1057 1072" conclusion="2928 1695 1864"/>
<step id="1074" rule="Patrow_None" conclusion="2928 586 1779 1736 1736 1779"/>
<step id="1075" rule="P_Record" premises="1074" conclusion="2928 1517 1864 1736 1736"/>
<step id="1076" rule="Valbind_None" conclusion="2928 534 1753 1753"/>
<step id="1077" rule="Valbind_More" premises="1073 1075 1076" conclusion="2928 1696 1753 1753"/>
<step id="1078" rule="Rec_None" conclusion="2928 534 1736"/>
<term id="2930" con="Context" args="1 2878 1736 2927 2340"/>
<step id="1079" rule="D_Val" premises="1077 1078" conclusion="2930 1697 1753 2878"/>
<term id="2931" con="Context" args="1 2878 1736 2926 2340"/>
<step id="1080" rule="Strdec_Core" premises="1079" conclusion="2931 1698 1753 2878"/>
<step id="1081" rule="Topdec_Strdec" premises="1080" conclusion="2931 1699 2807 1753 2878 2807"/>
<term id="2932" con="Bind" args="1297 2276 2821"/>
<term id="2933" con="Bind" args="1329 2277 2932"/>
<term id="2934" con="Bind" args="1385 2274 2933"/>
<term id="2935" con="Bind" args="1490 2269 2934"/>
<term id="2936" con="Bind" args="1540 2918 2935"/>
<step id="1082" rule="Topdecs_None" conclusion="2931 914 2807 2936 2936 2878 2807"/>
<step id="1083" rule="Topdecs_More" premises="1081 1082" conclusion="2931 1706 2807 2936 2936 2878 2807"/>
<step id="1084" rule="Topdecs_More" premises="1056 1083" conclusion="2921 1707 2807 2935 2936 2878 2807"/>
<step id="1085" rule="Topdecs_More" premises="1034 1084" conclusion="2886 1708 2807 2934 2936 2878 2807"/>
<step id="1086" rule="Topdecs_More" premises="1001 1085" conclusion="2879 1709 2807 2821 2936 2878 2807"/>
<step id="1087" rule="Topdecs_More" premises="922 1086" conclusion="2811 1710 2807 1753 2936 2878 2807"/>
<step id="1088" rule="Topdec_Source" premises="1087" conclusion="2811 1711 2807 2936 2878 2807"/>
<term id="2937" con="Opened" args="2804 2601"/>
<term id="2938" con="Bind" args="1271 2080 2937"/>
<term id="2939" con="Bind" args="1297 2276 2938"/>
<term id="2940" con="Bind" args="1329 2277 2939"/>
<term id="2941" con="Bind" args="1385 2274 2940"/>
<term id="2942" con="Bind" args="1490 2269 2941"/>
<term id="2943" con="Bind" args="1540 2918 2942"/>
<step id="1089" rule="Topdecs_None" conclusion="2931 914 2807 2943 2943 2878 2807"/>
<step id="1090" rule="Topdecs_More" premises="1088 1089" conclusion="2811 1722 2807 2937 2943 2878 2807"/>
<step id="1091" rule="Topdecs_More" premises="903 1090" conclusion="2604 1723 2603 2601 2943 2878 2807"/>
<step id="1092" rule="Topdecs_More" premises="705 1091" conclusion="2341 1724 2603 1753 2943 2878 2807"/>
<term id="2944" con="Opened" args="2943 1753"/>
<term id="2945" con="Basis" args="2943"/>
<term id="2946" con="Bind" args="1727 2945 2807"/>
<step id="1093" rule="Topdec_Define" premises="1092" conclusion="2341 1726 2603 2944 2878 2946"/>
<term id="2947" con="Layer" args="2926 1737"/>
<term id="2948" con="Context" args="1 2878 1736 2947 2340"/>
<step id="1094" rule="Topdecs_None" conclusion="2948 914 2946 2944 2944 2878 2946"/>
<step id="1095" rule="Topdecs_More" premises="1093 1094" conclusion="2341 1732 2603 1753 2944 2878 2946"/>
<step id="1096" rule="Program_Elaborates" premises="704 1095" conclusion="2340 1734 2944"/>
<step id="1097" rule="Typed" premises="1096" conclusion="1734 2944" witnesses="2340"/>
<step id="1098" rule="Denote_Plain" conclusion="2340 1172 1773 1773"/>
<step id="1099" rule="Name_Formal" premises="1098" conclusion="2340 1173 1747 2189 1773"/>
<step id="1100" rule="Denote_NoTys" conclusion="2340 1173 1743 1743"/>
<step id="1101" rule="Denote_Declared" premises="1099 1100" conclusion="2340 1173 1748 1773"/>
<term id="2949" con="Tys" args="1773 1743"/>
<step id="1102" rule="Denote_Tys" premises="1101 1100" conclusion="2340 1173 1749 2949"/>
<term id="2950" con="Con" args="1745 2949"/>
<step id="1103" rule="Denote_Con" premises="1102" conclusion="2340 1173 1750 2950"/>
<term id="2951" con="Inside" args="1171 1742"/>
<term id="2952" con="Con" args="2951 1743"/>
<step id="1104" rule="Name_Datatype" conclusion="2340 1173 1742 2320 2952"/>
<step id="1105" rule="Denote_Declared" premises="1104 1100" conclusion="2340 1173 1744 2952"/>
<term id="2953" con="Arrow" args="2950 2952"/>
<step id="1106" rule="Denote_Arrow" premises="1103 1105" conclusion="2340 1173 1751 2953"/>
<step id="1107" rule="Denote_Plain" conclusion="2340 1172 2045 2045"/>
<step id="1108" rule="Name_Datatype" conclusion="2340 1172 2029 2309 2037"/>
<step id="1109" rule="Denote_NoTys" conclusion="2340 1172 1743 1743"/>
<step id="1110" rule="Denote_Declared" premises="1108 1109" conclusion="2340 1172 2037 2037"/>
<step id="1111" rule="Denote_Arrow" premises="1107 1110" conclusion="2340 1172 2046 2046"/>
<step id="1112" rule="Denote_Plain" conclusion="2340 1172 2283 2283"/>
<step id="1113" rule="Name_Sealed" premises="1105" conclusion="2340 1173 2095 2264 2952"/>
<step id="1114" rule="Denote_Declared" premises="1113 1100" conclusion="2340 1173 2793 2952"/>
<step id="1115" rule="Name_Result" premises="1114" conclusion="2340 1172 2074 2167 2952"/>
<step id="1116" rule="Denote_Declared" premises="1115 1109" conclusion="2340 1172 2075 2952"/>
<term id="2954" con="Tys" args="2952 1743"/>
<step id="1117" rule="Denote_Tys" premises="1116 1109" conclusion="2340 1172 2267 2954"/>
<term id="2955" con="Con" args="1823 2954"/>
<step id="1118" rule="Denote_Con" premises="1117" conclusion="2340 1172 2268 2955"/>
<step id="1119" rule="Denote_Plain" conclusion="2340 1172 1948 1948"/>
<step id="1120" rule="Denote_Plain" conclusion="2340 1172 2325 2325"/>
<step id="1121" rule="Denote_Plain" conclusion="2340 1172 1872 1872"/>
<step id="1122" rule="Denote_Plain" conclusion="2340 1172 1765 1765"/>
<term id="2956" con="Arrow" args="2952 1765"/>
<step id="1123" rule="Denote_Arrow" premises="1116 1122" conclusion="2340 1172 2915 2956"/>
<step id="1124" rule="Denote_Plain" conclusion="2340 1173 1765 1765"/>
<step id="1125" rule="Denote_Arrow" premises="1105 1124" conclusion="2340 1173 2228 2956"/>
<step id="1126" rule="Denote_Plain" conclusion="2340 1173 2141 2141"/>
<step id="1127" rule="Denote_Plain" conclusion="2340 1172 1766 1766"/>
<step id="1128" rule="Denote_Plain" conclusion="2340 1172 1783 1783"/>
<step id="1129" rule="Denote_Plain" conclusion="2340 1172 1778 1778"/>
<step id="1130" rule="Name_Abstract" premises="1110" conclusion="2340 1172 2271 2033 2037"/>
<step id="1131" rule="Denote_Declared" premises="1130 1109" conclusion="2340 1172 2272 2037"/>
<step id="1132" rule="Denote_Plain" conclusion="2340 1172 2040 2040"/>
<step id="1133" rule="Denote_Arrow" premises="1131 1132" conclusion="2340 1172 2273 2041"/>
<step id="1134" rule="Denote_Arrow" premises="1110 1132" conclusion="2340 1172 2041 2041"/>
<step id="1135" rule="Denote_Plain" conclusion="2340 1172 1770 1770"/>
<step id="1136" rule="Denote_Plain" conclusion="2340 1172 1835 1835"/>
<step id="1137" rule="Denote_Plain" conclusion="2340 1172 1999 1999"/>
<step id="1138" rule="Denote_Plain" conclusion="2340 1172 1805 1805"/>
<step id="1139" rule="Denote_Plain" conclusion="2340 1172 2141 2141"/>
<step id="1140" rule="Denote_Plain" conclusion="2340 1172 2113 2113"/>
<step id="1141" rule="Denote_Plain" conclusion="2340 1172 2306 2306"/>
<step id="1142" rule="Denote_NoRow" conclusion="2340 1172 1779 1779"/>
<term id="2957" con="Row" args="581 2952 1779"/>
<step id="1143" rule="Denote_Row" premises="1116 1142" conclusion="2340 1172 2901 2957"/>
<term id="2958" con="Row" args="577 1773 2957"/>
<step id="1144" rule="Denote_Row" premises="1098 1143" conclusion="2340 1172 2902 2958"/>
<term id="2959" con="Record" args="2958"/>
<step id="1145" rule="Denote_Record" premises="1144" conclusion="2340 1172 2903 2959"/>
<term id="2960" con="Arrow" args="2959 2952"/>
<step id="1146" rule="Denote_Arrow" premises="1145 1116" conclusion="2340 1172 2904 2960"/>
<step id="1147" rule="Denote_NoRow" conclusion="2340 1173 1779 1779"/>
<step id="1148" rule="Denote_Row" premises="1105 1147" conclusion="2340 1173 2198 2957"/>
<step id="1149" rule="Denote_Row" premises="1101 1148" conclusion="2340 1173 2199 2958"/>
<step id="1150" rule="Denote_Record" premises="1149" conclusion="2340 1173 2200 2959"/>
<step id="1151" rule="Denote_Arrow" premises="1150 1105" conclusion="2340 1173 2201 2960"/>
<step id="1152" rule="Denote_Plain" conclusion="2340 1173 1783 1783"/>
<step id="1153" rule="Denote_Plain" conclusion="2340 1172 2912 2912"/>
<term id="2961" con="NoTyping"/>
<term id="2962" con="CellType" args="2283"/>
<term id="2963" con="Typing" args="2961 840 2962 2961"/>
<term id="2964" con="CellType" args="1765"/>
<term id="2965" con="Typing" args="2963 580 2964 2961"/>
<term id="2966" con="NameType" args="2953"/>
<term id="2967" con="NameType" args="2046"/>
<term id="2968" con="CellType" args="2952"/>
<term id="2969" con="Typing" args="2961 700 2968 2961"/>
<term id="2970" con="Typing" args="2961 570 2967 2969"/>
<term id="2971" con="Typing" args="2965 1 2966 2970"/>
<term id="2972" con="World" args="2340 2971"/>
<step id="1154" rule="Store_None" conclusion="2972 2 2961"/>
<term id="2973" con="Identity"/>
<term id="2974" con="mentions_nil"/>
<step id="1155" rule="Capture_None" conclusion="2972 1515 2282 1172 2973 2974"/>
<step id="1156" rule="Capture_None" conclusion="2972 1337 2315 1172 2973 2974"/>
<term id="2975" con="Missing"/>
<term id="2976" con="Unbound"/>
<step id="1157" rule="Agree_NoValue" conclusion="2972 2975 2976 1172 2973"/>
<term id="2977" con="Mention" args="16 1339"/>
<term id="2978" con="mentions_cons" args="2977 2974"/>
<step id="1158" rule="Capture_More" premises="1157 1156" conclusion="2972 1337 2315 1172 2973 2978"/>
<term id="2979" con="Mention" args="16 1343"/>
<term id="2980" con="mentions_cons" args="2979 2978"/>
<step id="1159" rule="Capture_More" premises="1157 1158" conclusion="2972 1337 2315 1172 2973 2980"/>
<term id="2981" con="Mention" args="16 1347"/>
<term id="2982" con="mentions_cons" args="2981 2980"/>
<step id="1160" rule="Capture_More" premises="1157 1159" conclusion="2972 1337 2315 1172 2973 2982"/>
<step id="1161" rule="T_Tag" conclusion="2972 1300 2046"/>
<step id="1162" rule="Agree_Value" premises="1111 1161" conclusion="2972 1301 2047 1172 2973"/>
<term id="2983" con="Mention" args="16 1312"/>
<term id="2984" con="mentions_cons" args="2983 2982"/>
<step id="1163" rule="Capture_More" premises="1162 1160" conclusion="2972 1337 2315 1172 2973 2984"/>
<term id="2985" con="Mention" args="16 1355"/>
<term id="2986" con="mentions_cons" args="2985 2984"/>
<step id="1164" rule="Capture_More" premises="1157 1163" conclusion="2972 1337 2315 1172 2973 2986"/>
<term id="2987" con="Mention" args="16 671"/>
<term id="2988" con="mentions_cons" args="2987 2986"/>
<step id="1165" rule="Capture_More" premises="1157 1164" conclusion="2972 1337 2315 1172 2973 2988"/>
<step id="1166" rule="Agree_Primitive" conclusion="2972 231 1991 1172 2973"/>
<term id="2989" con="Mention" args="16 1363"/>
<term id="2990" con="mentions_cons" args="2989 2988"/>
<step id="1167" rule="Capture_More" premises="1166 1165" conclusion="2972 1337 2315 1172 2973 2990"/>
<step id="1168" rule="Agree_Primitive" conclusion="2972 119 1903 1172 2973"/>
<term id="2991" con="Mention" args="16 591"/>
<term id="2992" con="mentions_cons" args="2991 2990"/>
<step id="1169" rule="Capture_More" premises="1168 1167" conclusion="2972 1337 2315 1172 2973 2992"/>
<term id="2993" con="Free" args="1 1 1760"/>
<term id="2994" con="Replaces" args="1761 2993 2973"/>
<step id="1170" rule="Capture_None" conclusion="2972 533 2245 1172 2994 2974"/>
<step id="1171" rule="Agree_NoValue" conclusion="2972 2975 2976 1172 2994"/>
<term id="2995" con="Mention" args="16 537"/>
<term id="2996" con="mentions_cons" args="2995 2974"/>
<step id="1172" rule="Capture_More" premises="1171 1170" conclusion="2972 533 2245 1172 2994 2996"/>
<term id="2997" con="Tys" args="2993 1743"/>
<term id="2998" con="Con" args="1823 2997"/>
<term id="2999" con="Arrow" args="2993 2998"/>
<step id="1173" rule="T_Ref" conclusion="2972 54 2999"/>
<step id="1174" rule="Agree_Value" premises="1121 1173" conclusion="2972 55 1873 1172 2994"/>
<term id="3000" con="Mention" args="16 541"/>
<term id="3001" con="mentions_cons" args="3000 2996"/>
<step id="1175" rule="Capture_More" premises="1174 1172" conclusion="2972 533 2245 1172 2994 3001"/>
<term id="3002" con="Mention" args="16 543"/>
<term id="3003" con="mentions_cons" args="3002 3001"/>
<step id="1176" rule="Capture_More" premises="1171 1175" conclusion="2972 533 2245 1172 2994 3003"/>
<term id="3004" con="Arrow" args="2998 2993"/>
<step id="1177" rule="T_Recursive" premises="1120 1176" conclusion="2972 553 3004" witnesses="2994"/>
<step id="1178" rule="Agree_Value" premises="1119 1177" conclusion="2972 554 1949 1172 2973"/>
<term id="3005" con="mentions_cons" args="2995 2992"/>
<step id="1179" rule="Capture_More" premises="1178 1169" conclusion="2972 1337 2315 1172 2973 3005"/>
<step id="1180" rule="T_Recursive" premises="1134 1179" conclusion="2972 1386 2041" witnesses="2973"/>
<step id="1181" rule="Agree_Value" premises="1133 1180" conclusion="2972 1387 2274 1172 2973"/>
<step id="1182" rule="Capture_More" premises="1181 1155" conclusion="2972 1515 2282 1172 2973 2978"/>
<step id="1183" rule="T_Address" conclusion="2972 1319 2045"/>
<step id="1184" rule="T_Tagged" premises="1183" conclusion="2972 1326 2037"/>
<step id="1185" rule="Agree_Value" premises="1131 1184" conclusion="2972 1330 2277 1172 2973"/>
<term id="3006" con="Mention" args="16 1333"/>
<term id="3007" con="mentions_cons" args="3006 2978"/>
<step id="1186" rule="Capture_More" premises="1185 1182" conclusion="2972 1515 2282 1172 2973 3007"/>
<step id="1187" rule="Capture_None" conclusion="2972 1247 2225 1173 2973 2974"/>
<step id="1188" rule="Agree_NoValue" conclusion="2972 2975 2976 1173 2973"/>
<term id="3008" con="Mention" args="16 978"/>
<term id="3009" con="mentions_cons" args="3008 2974"/>
<step id="1189" rule="Capture_More" premises="1188 1187" conclusion="2972 1247 2225 1173 2973 3009"/>
<step id="1190" rule="T_Tag" conclusion="2972 1200 2953"/>
<step id="1191" rule="Agree_Value" premises="1106 1190" conclusion="2972 1201 1752 1173 2973"/>
<term id="3010" con="Mention" args="16 1067"/>
<term id="3011" con="mentions_cons" args="3010 3009"/>
<step id="1192" rule="Capture_More" premises="1191 1189" conclusion="2972 1247 2225 1173 2973 3011"/>
<term id="3012" con="Mention" args="16 583"/>
<term id="3013" con="mentions_cons" args="3012 3011"/>
<step id="1193" rule="Capture_More" premises="1188 1192" conclusion="2972 1247 2225 1173 2973 3013"/>
<step id="1194" rule="Capture_None" conclusion="2972 566 2161 1172 2994 2974"/>
<term id="3014" con="Mention" args="16 568"/>
<term id="3015" con="mentions_cons" args="3014 2974"/>
<step id="1195" rule="Capture_More" premises="1171 1194" conclusion="2972 566 2161 1172 2994 3015"/>
<term id="3016" con="Con" args="1745 2997"/>
<step id="1196" rule="T_Tag" conclusion="2972 45 3016"/>
<step id="1197" rule="Agree_Value" premises="1129 1196" conclusion="2972 46 1794 1172 2994"/>
<term id="3017" con="Mention" args="16 572"/>
<term id="3018" con="mentions_cons" args="3017 3015"/>
<step id="1198" rule="Capture_More" premises="1197 1195" conclusion="2972 566 2161 1172 2994 3018"/>
<term id="3019" con="Row" args="581 3016 1779"/>
<term id="3020" con="Row" args="577 2993 3019"/>
<term id="3021" con="Record" args="3020"/>
<term id="3022" con="Arrow" args="3021 3016"/>
<step id="1199" rule="T_Tag" conclusion="2972 39 3022"/>
<step id="1200" rule="Agree_Value" premises="1128 1199" conclusion="2972 40 1784 1172 2994"/>
<term id="3023" con="Mention" args="16 576"/>
<term id="3024" con="mentions_cons" args="3023 3018"/>
<step id="1201" rule="Capture_More" premises="1200 1198" conclusion="2972 566 2161 1172 2994 3024"/>
<term id="3025" con="mentions_cons" args="3012 3024"/>
<step id="1202" rule="Capture_More" premises="1171 1201" conclusion="2972 566 2161 1172 2994 3025"/>
<step id="1203" rule="Agree_Primitive" conclusion="2972 119 1903 1172 2994"/>
<term id="3026" con="mentions_cons" args="2991 3025"/>
<step id="1204" rule="Capture_More" premises="1203 1202" conclusion="2972 566 2161 1172 2994 3026"/>
<term id="3027" con="Arrow" args="3016 1765"/>
<step id="1205" rule="T_Recursive" premises="1127 1204" conclusion="2972 609 3027" witnesses="2994"/>
<step id="1206" rule="Agree_Value" premises="1126 1205" conclusion="2972 610 2142 1173 2973"/>
<term id="3028" con="mentions_cons" args="3014 3013"/>
<step id="1207" rule="Capture_More" premises="1206 1193" conclusion="2972 1247 2225 1173 2973 3028"/>
<step id="1208" rule="T_Recursive" premises="1125 1207" conclusion="2972 1248 2956" witnesses="2973"/>
<term id="3029" con="Val" args="115 2915"/>
<step id="1209" rule="Agree_Value" premises="1123 1208" conclusion="2972 1249 3029 1172 2973"/>
<term id="3030" con="Mention" args="16 1521"/>
<term id="3031" con="mentions_cons" args="3030 3007"/>
<step id="1210" rule="Capture_More" premises="1209 1186" conclusion="2972 1515 2282 1172 2973 3031"/>
<term id="3032" con="mentions_cons" args="2995 3031"/>
<step id="1211" rule="Capture_More" premises="1178 1210" conclusion="2972 1515 2282 1172 2973 3032"/>
<step id="1212" rule="T_Address" conclusion="2972 1481 2955"/>
<step id="1213" rule="Agree_Value" premises="1118 1212" conclusion="2972 1491 2269 1172 2973"/>
<term id="3033" con="Mention" args="16 1494"/>
<term id="3034" con="mentions_cons" args="3033 3032"/>
<step id="1214" rule="Capture_More" premises="1213 1211" conclusion="2972 1515 2282 1172 2973 3034"/>
<step id="1215" rule="T_Closure" premises="1112 1214" conclusion="2972 1529 2283" witnesses="2973"/>
<step id="1216" rule="Cell_Typed" premises="1215" conclusion="2972 840 1529 2283"/>
<step id="1217" rule="Store_Cell" premises="1216 1154 1154" conclusion="2972 1534 2963"/>
<step id="1218" rule="T_Number" conclusion="2972 1596 1765"/>
<step id="1219" rule="Cell_Typed" premises="1218" conclusion="2972 580 1596 1765"/>
<step id="1220" rule="Store_Cell" premises="1219 1217 1154" conclusion="2972 1620 2965"/>
<step id="1221" rule="T_String" conclusion="2972 1429 1773"/>
<step id="1222" rule="T_String" conclusion="2972 1434 1773"/>
<step id="1223" rule="T_Tag" conclusion="2972 45 2950"/>
<step id="1224" rule="T_FieldsNone" conclusion="2972 998 1779"/>
<term id="3035" con="Row" args="581 2950 1779"/>
<step id="1225" rule="T_FieldsMore" premises="1223 1224" conclusion="2972 1452 3035"/>
<term id="3036" con="Row" args="577 1773 3035"/>
<step id="1226" rule="T_FieldsMore" premises="1222 1225" conclusion="2972 1453 3036"/>
<term id="3037" con="Record" args="3036"/>
<step id="1227" rule="T_Record" premises="1226" conclusion="2972 1454 3037"/>
<step id="1228" rule="T_Tagged" premises="1227" conclusion="2972 1456 2950"/>
<step id="1229" rule="T_FieldsMore" premises="1228 1224" conclusion="2972 1472 3035"/>
<step id="1230" rule="T_FieldsMore" premises="1221 1229" conclusion="2972 1473 3036"/>
<step id="1231" rule="T_Record" premises="1230" conclusion="2972 1474 3037"/>
<step id="1232" rule="T_Tagged" premises="1231" conclusion="2972 1476 2950"/>
<step id="1233" rule="T_Tagged" premises="1232" conclusion="2972 1478 2952"/>
<step id="1234" rule="Cell_Typed" premises="1233" conclusion="2972 700 1478 2952"/>
<step id="1235" rule="Store_Cell" premises="1234 1154 1154" conclusion="2972 1484 2969"/>
<step id="1236" rule="Name_Typed" premises="1111" conclusion="2972 1306 2046" witnesses="2973"/>
<step id="1237" rule="Store_Name" premises="1236 1154 1235" conclusion="2972 1485 2970"/>
<step id="1238" rule="Name_Typed" premises="1106" conclusion="2972 1206 2953" witnesses="2973"/>
<step id="1239" rule="Store_Name" premises="1238 1220 1237" conclusion="2972 1621 2971"/>
<step id="1240" rule="Capture_None" conclusion="2972 1557 2947 1172 2973 2974"/>
<step id="1241" rule="T_Address" conclusion="2972 1531 2912"/>
<step id="1242" rule="Agree_Value" premises="1153 1241" conclusion="2972 1541 2918 1172 2973"/>
<term id="3038" con="Mention" args="16 1544"/>
<term id="3039" con="mentions_cons" args="3038 2974"/>
<step id="1243" rule="Capture_More" premises="1242 1240" conclusion="2972 1557 2947 1172 2973 3039"/>
<term id="3040" con="mentions_cons" args="3033 3039"/>
<step id="1244" rule="Capture_More" premises="1213 1243" conclusion="2972 1557 2947 1172 2973 3040"/>
<term id="3041" con="mentions_cons" args="2977 3040"/>
<step id="1245" rule="Capture_More" premises="1181 1244" conclusion="2972 1557 2947 1172 2973 3041"/>
<term id="3042" con="mentions_cons" args="3006 3041"/>
<step id="1246" rule="Capture_More" premises="1185 1245" conclusion="2972 1557 2947 1172 2973 3042"/>
<step id="1247" rule="Capture_None" conclusion="2972 0 1737 1172 2973 2974"/>
<step id="1248" rule="Scope_Has" premises="1247" conclusion="2972 0 1753 1172 2973"/>
<step id="1249" rule="Agree_Type" premises="1248" conclusion="2972 11 2276 1172 2973"/>
<term id="3043" con="Mention" args="8 1333"/>
<term id="3044" con="mentions_cons" args="3043 3042"/>
<step id="1250" rule="Capture_More" premises="1249 1246" conclusion="2972 1557 2947 1172 2973 3044"/>
<step id="1251" rule="Capture_None" conclusion="2972 1419 2895 1172 2973 2974"/>
<step id="1252" rule="Capture_More" premises="1209 1251" conclusion="2972 1419 2895 1172 2973 3009"/>
<step id="1253" rule="Capture_None" conclusion="2972 1237 2289 1173 2973 2974"/>
<term id="3045" con="Mention" args="16 1074"/>
<term id="3046" con="mentions_cons" args="3045 2974"/>
<step id="1254" rule="Capture_More" premises="1188 1253" conclusion="2972 1237 2289 1173 2973 3046"/>
<term id="3047" con="mentions_cons" args="3002 3046"/>
<step id="1255" rule="Capture_More" premises="1188 1254" conclusion="2972 1237 2289 1173 2973 3047"/>
<term id="3048" con="mentions_cons" args="3010 3047"/>
<step id="1256" rule="Capture_More" premises="1191 1255" conclusion="2972 1237 2289 1173 2973 3048"/>
<term id="3049" con="mentions_cons" args="3012 3048"/>
<step id="1257" rule="Capture_More" premises="1188 1256" conclusion="2972 1237 2289 1173 2973 3049"/>
<step id="1258" rule="Agree_Value" premises="1152 1199" conclusion="2972 40 1784 1173 2973"/>
<term id="3050" con="mentions_cons" args="3023 3049"/>
<step id="1259" rule="Capture_More" premises="1258 1257" conclusion="2972 1237 2289 1173 2973 3050"/>
<step id="1260" rule="T_Recursive" premises="1151 1259" conclusion="2972 1238 2960" witnesses="2973"/>
<term id="3051" con="Val" args="115 2904"/>
<step id="1261" rule="Agree_Value" premises="1146 1260" conclusion="2972 1239 3051 1172 2973"/>
<term id="3052" con="mentions_cons" args="3045 3009"/>
<step id="1262" rule="Capture_More" premises="1261 1252" conclusion="2972 1419 2895 1172 2973 3052"/>
<step id="1263" rule="T_Tagged" premises="1223" conclusion="2972 1229 2952"/>
<term id="3053" con="Val" args="115 2075"/>
<step id="1264" rule="Agree_Value" premises="1116 1263" conclusion="2972 1231 3053 1172 2973"/>
<term id="3054" con="Mention" args="16 1065"/>
<term id="3055" con="mentions_cons" args="3054 3052"/>
<step id="1265" rule="Capture_More" premises="1264 1262" conclusion="2972 1419 2895 1172 2973 3055"/>
<step id="1266" rule="Agree_Type" premises="1248" conclusion="2972 11 1774 1172 2973"/>
<term id="3056" con="Id" args="957"/>
<term id="3057" con="Mention" args="8 3056"/>
<term id="3058" con="mentions_cons" args="3057 3055"/>
<step id="1267" rule="Capture_More" premises="1266 1265" conclusion="2972 1419 2895 1172 2973 3058"/>
<step id="1268" rule="Agree_Type" premises="1248" conclusion="2972 11 1933 1172 2973"/>
<term id="3059" con="Mention" args="8 978"/>
<term id="3060" con="mentions_cons" args="3059 3058"/>
<step id="1269" rule="Capture_More" premises="1268 1267" conclusion="2972 1419 2895 1172 2973 3060"/>
<term id="3061" con="Type" args="1 2075 1753"/>
<step id="1270" rule="Agree_Type" premises="1248" conclusion="2972 11 3061 1172 2973"/>
<term id="3062" con="Mention" args="8 961"/>
<term id="3063" con="mentions_cons" args="3062 3060"/>
<step id="1271" rule="Capture_More" premises="1270 1269" conclusion="2972 1419 2895 1172 2973 3063"/>
<term id="3064" con="Mention" args="8 967"/>
<term id="3065" con="mentions_cons" args="3064 3063"/>
<step id="1272" rule="Capture_More" premises="1266 1271" conclusion="2972 1419 2895 1172 2973 3065"/>
<step id="1273" rule="Scope_Has" premises="1272" conclusion="2972 1267 2079 1172 2973"/>
<step id="1274" rule="Agree_Structure" premises="1273" conclusion="2972 1272 2080 1172 2973"/>
<term id="3066" con="Mention" args="823 1413"/>
<term id="3067" con="mentions_cons" args="3066 3044"/>
<step id="1275" rule="Capture_More" premises="1274 1250" conclusion="2972 1557 2947 1172 2973 3067"/>
<step id="1276" rule="Agree_NoValue" conclusion="2972 1124 2100 1172 2973"/>
<term id="3068" con="Mention" args="1120 1067"/>
<term id="3069" con="mentions_cons" args="3068 3067"/>
<step id="1277" rule="Capture_More" premises="1276 1275" conclusion="2972 1557 2947 1172 2973 3069"/>
<step id="1278" rule="Agree_NoValue" conclusion="2972 1014 2109 1172 2973"/>
<term id="3070" con="Id" args="945"/>
<term id="3071" con="Mention" args="995 3070"/>
<term id="3072" con="mentions_cons" args="3071 3069"/>
<step id="1279" rule="Capture_More" premises="1278 1277" conclusion="2972 1557 2947 1172 2973 3072"/>
<term id="3073" con="Branch" args="408 481 11 872"/>
<term id="3074" con="Indexed" args="3073 0"/>
<term id="3075" con="Node" args="1759 859 2124 1759"/>
<term id="3076" con="Node" args="1759 481 2125 3075"/>
<term id="3077" con="Table" args="3076 1737"/>
<term id="3078" con="Filled" args="3077 2128 1737"/>
<step id="1280" rule="Capture_None" conclusion="2972 3074 3078 1172 2973 2974"/>
<step id="1281" rule="Capture_None" conclusion="2972 839 2305 1172 2973 2974"/>
<term id="3079" con="mentions_cons" args="2987 2974"/>
<step id="1282" rule="Capture_More" premises="1157 1281" conclusion="2972 839 2305 1172 2973 3079"/>
<step id="1283" rule="Capture_None" conclusion="2972 773 2186 1172 2973 2974"/>
<term id="3080" con="Mention" args="16 775"/>
<term id="3081" con="mentions_cons" args="3080 2974"/>
<step id="1284" rule="Capture_More" premises="1157 1283" conclusion="2972 773 2186 1172 2973 3081"/>
<term id="3082" con="mentions_cons" args="2987 3081"/>
<step id="1285" rule="Capture_More" premises="1157 1284" conclusion="2972 773 2186 1172 2973 3082"/>
<term id="3083" con="Mention" args="16 675"/>
<term id="3084" con="mentions_cons" args="3083 3082"/>
<step id="1286" rule="Capture_More" premises="1157 1285" conclusion="2972 773 2186 1172 2973 3084"/>
<step id="1287" rule="Agree_Primitive" conclusion="2972 203 1855 1172 2973"/>
<term id="3085" con="Mention" args="16 681"/>
<term id="3086" con="mentions_cons" args="3085 3084"/>
<step id="1288" rule="Capture_More" premises="1287 1286" conclusion="2972 773 2186 1172 2973 3086"/>
<step id="1289" rule="Agree_Primitive" conclusion="2972 271 2008 1172 2973"/>
<term id="3087" con="Mention" args="16 623"/>
<term id="3088" con="mentions_cons" args="3087 3086"/>
<step id="1290" rule="Capture_More" premises="1289 1288" conclusion="2972 773 2186 1172 2973 3088"/>
<step id="1291" rule="Capture_None" conclusion="2972 665 2297 1172 2973 2974"/>
<term id="3089" con="Mention" args="16 667"/>
<term id="3090" con="mentions_cons" args="3089 2974"/>
<step id="1292" rule="Capture_More" premises="1157 1291" conclusion="2972 665 2297 1172 2973 3090"/>
<term id="3091" con="mentions_cons" args="2987 3090"/>
<step id="1293" rule="Capture_More" premises="1157 1292" conclusion="2972 665 2297 1172 2973 3091"/>
<term id="3092" con="mentions_cons" args="3083 3091"/>
<step id="1294" rule="Capture_More" premises="1157 1293" conclusion="2972 665 2297 1172 2973 3092"/>
<term id="3093" con="mentions_cons" args="3085 3092"/>
<step id="1295" rule="Capture_More" premises="1287 1294" conclusion="2972 665 2297 1172 2973 3093"/>
<step id="1296" rule="Agree_Primitive" conclusion="2972 286 1921 1172 2973"/>
<term id="3094" con="Mention" args="16 689"/>
<term id="3095" con="mentions_cons" args="3094 3093"/>
<step id="1297" rule="Capture_More" premises="1296 1295" conclusion="2972 665 2297 1172 2973 3095"/>
<step id="1298" rule="Agree_Primitive" conclusion="2972 236 1844 1172 2973"/>
<term id="3096" con="Mention" args="16 694"/>
<term id="3097" con="mentions_cons" args="3096 3095"/>
<step id="1299" rule="Capture_More" premises="1298 1297" conclusion="2972 665 2297 1172 2973 3097"/>
<term id="3098" con="mentions_cons" args="3087 3097"/>
<step id="1300" rule="Capture_More" premises="1289 1299" conclusion="2972 665 2297 1172 2973 3098"/>
<step id="1301" rule="Agree_Primitive" conclusion="2972 143 1793 1172 2973"/>
<term id="3099" con="Mention" args="16 708"/>
<term id="3100" con="mentions_cons" args="3099 3098"/>
<step id="1302" rule="Capture_More" premises="1301 1300" conclusion="2972 665 2297 1172 2973 3100"/>
<step id="1303" rule="Agree_Primitive" conclusion="2972 149 1793 1172 2973"/>
<term id="3101" con="Mention" args="16 714"/>
<term id="3102" con="mentions_cons" args="3101 3100"/>
<step id="1304" rule="Capture_More" premises="1303 1302" conclusion="2972 665 2297 1172 2973 3102"/>
<step id="1305" rule="T_Recursive" premises="1140 1304" conclusion="2972 735 2113" witnesses="2973"/>
<step id="1306" rule="Agree_Value" premises="1140 1305" conclusion="2972 736 2114 1172 2973"/>
<term id="3103" con="Mention" args="16 748"/>
<term id="3104" con="mentions_cons" args="3103 3088"/>
<step id="1307" rule="Capture_More" premises="1306 1290" conclusion="2972 773 2186 1172 2973 3104"/>
<step id="1308" rule="Agree_Primitive" conclusion="2972 185 1932 1172 2973"/>
<term id="3105" con="Mention" args="16 787"/>
<term id="3106" con="mentions_cons" args="3105 3104"/>
<step id="1309" rule="Capture_More" premises="1308 1307" conclusion="2972 773 2186 1172 2973 3106"/>
<step id="1310" rule="T_Recursive" premises="1140 1309" conclusion="2972 804 2113" witnesses="2973"/>
<step id="1311" rule="Agree_Value" premises="1140 1310" conclusion="2972 805 2114 1172 2973"/>
<term id="3107" con="Mention" args="16 842"/>
<term id="3108" con="mentions_cons" args="3107 3079"/>
<step id="1312" rule="Capture_More" premises="1311 1282" conclusion="2972 839 2305 1172 2973 3108"/>
<term id="3109" con="mentions_cons" args="3096 3108"/>
<step id="1313" rule="Capture_More" premises="1298 1312" conclusion="2972 839 2305 1172 2973 3109"/>
<step id="1314" rule="T_Closure" premises="1141 1313" conclusion="2972 856 2306" witnesses="2973"/>
<step id="1315" rule="Agree_Value" premises="1141 1314" conclusion="2972 860 2544 1172 2973"/>
<term id="3110" con="Mention" args="16 863"/>
<term id="3111" con="mentions_cons" args="3110 2974"/>
<step id="1316" rule="Capture_More" premises="1315 1280" conclusion="2972 3074 3078 1172 2973 3111"/>
<term id="3112" con="Mention" args="8 865"/>
<term id="3113" con="mentions_cons" args="3112 3111"/>
<step id="1317" rule="Capture_More" premises="1268 1316" conclusion="2972 3074 3078 1172 2973 3113"/>
<step id="1318" rule="Scope_Has" premises="1317" conclusion="2972 879 2129 1172 2973"/>
<step id="1319" rule="Agree_Structure" premises="1318" conclusion="2972 899 2130 1172 2973"/>
<term id="3114" con="Id" args="897"/>
<term id="3115" con="Mention" args="823 3114"/>
<term id="3116" con="mentions_cons" args="3115 3072"/>
<step id="1320" rule="Capture_More" premises="1319 1279" conclusion="2972 1557 2947 1172 2973 3116"/>
<term id="3117" con="Branch" args="408 745 736 809"/>
<term id="3118" con="Indexed" args="3117 0"/>
<term id="3119" con="Node" args="1759 745 2114 2193"/>
<term id="3120" con="Table" args="3119 1737"/>
<step id="1321" rule="Capture_None" conclusion="2972 3118 3120 1172 2973 2974"/>
<step id="1322" rule="Capture_More" premises="1311 1321" conclusion="2972 3118 3120 1172 2973 3081"/>
<term id="3121" con="mentions_cons" args="3103 3081"/>
<step id="1323" rule="Capture_More" premises="1306 1322" conclusion="2972 3118 3120 1172 2973 3121"/>
<step id="1324" rule="Scope_Has" premises="1323" conclusion="2972 817 2116 1172 2973"/>
<step id="1325" rule="Agree_Structure" premises="1324" conclusion="2972 826 2117 1172 2973"/>
<term id="3122" con="Id" args="824"/>
<term id="3123" con="Mention" args="823 3122"/>
<term id="3124" con="mentions_cons" args="3123 3116"/>
<step id="1326" rule="Capture_More" premises="1325 1320" conclusion="2972 1557 2947 1172 2973 3124"/>
<step id="1327" rule="Agree_Primitive" conclusion="2972 327 1866 1172 2973"/>
<term id="3125" con="Mention" args="16 651"/>
<term id="3126" con="mentions_cons" args="3125 3124"/>
<step id="1328" rule="Capture_More" premises="1327 1326" conclusion="2972 1557 2947 1172 2973 3126"/>
<term id="3127" con="Mention" args="16 630"/>
<term id="3128" con="mentions_cons" args="3127 3126"/>
<step id="1329" rule="Capture_More" premises="1289 1328" conclusion="2972 1557 2947 1172 2973 3128"/>
<step id="1330" rule="Agree_Value" premises="1139 1205" conclusion="2972 610 2142 1172 2973"/>
<term id="3129" con="mentions_cons" args="3014 3128"/>
<step id="1331" rule="Capture_More" premises="1330 1329" conclusion="2972 1557 2947 1172 2973 3129"/>
<term id="3130" con="mentions_cons" args="2995 3129"/>
<step id="1332" rule="Capture_More" premises="1178 1331" conclusion="2972 1557 2947 1172 2973 3130"/>
<step id="1333" rule="Agree_Type" premises="1248" conclusion="2972 11 2009 1172 2973"/>
<term id="3131" con="Mention" args="8 751"/>
<term id="3132" con="mentions_cons" args="3131 3130"/>
<step id="1334" rule="Capture_More" premises="1333 1332" conclusion="2972 1557 2947 1172 2973 3132"/>
<term id="3133" con="Mention" args="8 759"/>
<term id="3134" con="mentions_cons" args="3133 3132"/>
<step id="1335" rule="Capture_More" premises="1266 1334" conclusion="2972 1557 2947 1172 2973 3134"/>
<term id="3135" con="mentions_cons" args="3112 3134"/>
<step id="1336" rule="Capture_More" premises="1268 1335" conclusion="2972 1557 2947 1172 2973 3135"/>
<step id="1337" rule="Agree_Type" premises="1248" conclusion="2972 11 1926 1172 2973"/>
<term id="3136" con="Id" args="9"/>
<term id="3137" con="Mention" args="8 3136"/>
<term id="3138" con="mentions_cons" args="3137 3135"/>
<step id="1338" rule="Capture_More" premises="1337 1336" conclusion="2972 1557 2947 1172 2973 3138"/>
<step id="1339" rule="Agree_Type" premises="1248" conclusion="2972 11 1894 1172 2973"/>
<term id="3139" con="Id" args="12"/>
<term id="3140" con="Mention" args="8 3139"/>
<term id="3141" con="mentions_cons" args="3140 3138"/>
<step id="1340" rule="Capture_More" premises="1339 1338" conclusion="2972 1557 2947 1172 2973 3141"/>
<term id="3142" con="Branch" args="415 25 29 408"/>
<term id="3143" con="Indexed" args="3142 0"/>
<term id="3144" con="Node" args="1813 25 1806 1759"/>
<term id="3145" con="Table" args="3144 1737"/>
<step id="1341" rule="Capture_None" conclusion="2972 3143 3145 1172 2973 2974"/>
<step id="1342" rule="T_Tag" conclusion="2972 22 1805"/>
<step id="1343" rule="Agree_Value" premises="1138 1342" conclusion="2972 23 1806 1172 2973"/>
<term id="3146" con="Id" args="17"/>
<term id="3147" con="Mention" args="16 3146"/>
<term id="3148" con="mentions_cons" args="3147 2974"/>
<step id="1344" rule="Capture_More" premises="1343 1341" conclusion="2972 3143 3145 1172 2973 3148"/>
<step id="1345" rule="T_Tag" conclusion="2972 28 1805"/>
<step id="1346" rule="Agree_Value" premises="1138 1345" conclusion="2972 29 1806 1172 2973"/>
<term id="3149" con="Id" args="24"/>
<term id="3150" con="Mention" args="16 3149"/>
<term id="3151" con="mentions_cons" args="3150 3148"/>
<step id="1347" rule="Capture_More" premises="1346 1344" conclusion="2972 3143 3145 1172 2973 3151"/>
<step id="1348" rule="Scope_Has" premises="1347" conclusion="2972 31 1857 1172 2973"/>
<step id="1349" rule="Agree_Type" premises="1348" conclusion="2972 32 1858 1172 2973"/>
<term id="3152" con="Id" args="14"/>
<term id="3153" con="Mention" args="8 3152"/>
<term id="3154" con="mentions_cons" args="3153 3141"/>
<step id="1350" rule="Capture_More" premises="1349 1340" conclusion="2972 1557 2947 1172 2973 3154"/>
<term id="3155" con="Branch" args="409 42 46 408"/>
<term id="3156" con="Indexed" args="3155 0"/>
<term id="3157" con="Node" args="2405 42 1794 1759"/>
<term id="3158" con="Table" args="3157 1737"/>
<step id="1351" rule="Capture_None" conclusion="2972 3156 3158 1172 2973 2974"/>
<step id="1352" rule="Agree_Value" premises="1128 1199" conclusion="2972 40 1784 1172 2973"/>
<term id="3159" con="mentions_cons" args="3023 2974"/>
<step id="1353" rule="Capture_More" premises="1352 1351" conclusion="2972 3156 3158 1172 2973 3159"/>
<step id="1354" rule="Agree_Value" premises="1129 1196" conclusion="2972 46 1794 1172 2973"/>
<term id="3160" con="mentions_cons" args="3017 3159"/>
<step id="1355" rule="Capture_More" premises="1354 1353" conclusion="2972 3156 3158 1172 2973 3160"/>
<step id="1356" rule="Scope_Has" premises="1355" conclusion="2972 48 1846 1172 2973"/>
<step id="1357" rule="Agree_Type" premises="1356" conclusion="2972 49 1847 1172 2973"/>
<term id="3161" con="Mention" args="8 1048"/>
<term id="3162" con="mentions_cons" args="3161 3154"/>
<step id="1358" rule="Capture_More" premises="1357 1350" conclusion="2972 1557 2947 1172 2973 3162"/>
<term id="3163" con="Branch" args="408 52 55 408"/>
<term id="3164" con="Indexed" args="3163 0"/>
<term id="3165" con="Node" args="1759 52 1873 1759"/>
<term id="3166" con="Table" args="3165 1737"/>
<step id="1359" rule="Capture_None" conclusion="2972 3164 3166 1172 2973 2974"/>
<step id="1360" rule="Agree_Value" premises="1121 1173" conclusion="2972 55 1873 1172 2973"/>
<term id="3167" con="mentions_cons" args="3000 2974"/>
<step id="1361" rule="Capture_More" premises="1360 1359" conclusion="2972 3164 3166 1172 2973 3167"/>
<step id="1362" rule="Scope_Has" premises="1361" conclusion="2972 56 1874 1172 2973"/>
<step id="1363" rule="Agree_Type" premises="1362" conclusion="2972 57 1875 1172 2973"/>
<term id="3168" con="Mention" args="8 541"/>
<term id="3169" con="mentions_cons" args="3168 3162"/>
<step id="1364" rule="Capture_More" premises="1363 1358" conclusion="2972 1557 2947 1172 2973 3169"/>
<step id="1365" rule="Agree_Type" premises="1248" conclusion="2972 11 1969 1172 2973"/>
<term id="3170" con="Id" args="58"/>
<term id="3171" con="Mention" args="8 3170"/>
<term id="3172" con="mentions_cons" args="3171 3169"/>
<step id="1366" rule="Capture_More" premises="1365 1364" conclusion="2972 1557 2947 1172 2973 3172"/>
<step id="1367" rule="Agree_Type" premises="1248" conclusion="2972 11 1913 1172 2973"/>
<term id="3173" con="Id" args="60"/>
<term id="3174" con="Mention" args="8 3173"/>
<term id="3175" con="mentions_cons" args="3174 3172"/>
<step id="1368" rule="Capture_More" premises="1367 1366" conclusion="2972 1557 2947 1172 2973 3175"/>
<step id="1369" rule="Agree_Type" premises="1248" conclusion="2972 11 1979 1172 2973"/>
<term id="3176" con="Id" args="62"/>
<term id="3177" con="Mention" args="8 3176"/>
<term id="3178" con="mentions_cons" args="3177 3175"/>
<step id="1370" rule="Capture_More" premises="1369 1368" conclusion="2972 1557 2947 1172 2973 3178"/>
<term id="3179" con="mentions_cons" args="3000 3178"/>
<step id="1371" rule="Capture_More" premises="1360 1370" conclusion="2972 1557 2947 1172 2973 3179"/>
<term id="3180" con="mentions_cons" args="3150 3179"/>
<step id="1372" rule="Capture_More" premises="1346 1371" conclusion="2972 1557 2947 1172 2973 3180"/>
<term id="3181" con="mentions_cons" args="3147 3180"/>
<step id="1373" rule="Capture_More" premises="1343 1372" conclusion="2972 1557 2947 1172 2973 3181"/>
<term id="3182" con="mentions_cons" args="3017 3181"/>
<step id="1374" rule="Capture_More" premises="1354 1373" conclusion="2972 1557 2947 1172 2973 3182"/>
<term id="3183" con="mentions_cons" args="3023 3182"/>
<step id="1375" rule="Capture_More" premises="1352 1374" conclusion="2972 1557 2947 1172 2973 3183"/>
<term id="3184" con="Tys" args="2998 1743"/>
<term id="3185" con="Con" args="1817 3184"/>
<term id="3186" con="Row" args="581 3185 1779"/>
<term id="3187" con="Row" args="577 1993 3186"/>
<term id="3188" con="Record" args="3187"/>
<term id="3189" con="Con" args="1824 2997"/>
<term id="3190" con="Arrow" args="3188 3189"/>
<step id="1376" rule="T_Tag" conclusion="2972 68 3190"/>
<step id="1377" rule="Agree_Value" premises="1137 1376" conclusion="2972 69 2000 1172 2973"/>
<term id="3191" con="Id" args="64"/>
<term id="3192" con="Mention" args="16 3191"/>
<term id="3193" con="mentions_cons" args="3192 3183"/>
<step id="1378" rule="Capture_More" premises="1377 1375" conclusion="2972 1557 2947 1172 2973 3193"/>
<term id="3194" con="Tys" args="3189 1743"/>
<term id="3195" con="Con" args="1817 3194"/>
<term id="3196" con="Row" args="577 3195 1828"/>
<term id="3197" con="Record" args="3196"/>
<term id="3198" con="Tys" args="3197 1743"/>
<term id="3199" con="Con" args="1823 3198"/>
<term id="3200" con="Con" args="1833 2997"/>
<term id="3201" con="Arrow" args="3199 3200"/>
<step id="1379" rule="T_Tag" conclusion="2972 74 3201"/>
<step id="1380" rule="Agree_Value" premises="1136 1379" conclusion="2972 75 1836 1172 2973"/>
<term id="3202" con="Id" args="70"/>
<term id="3203" con="Mention" args="16 3202"/>
<term id="3204" con="mentions_cons" args="3203 3193"/>
<step id="1381" rule="Capture_More" premises="1380 1378" conclusion="2972 1557 2947 1172 2973 3204"/>
<step id="1382" rule="T_Tag" conclusion="2972 81 1770"/>
<step id="1383" rule="Agree_Value" premises="1135 1382" conclusion="2972 82 1771 1172 2973"/>
<term id="3205" con="Id" args="76"/>
<term id="3206" con="Mention" args="16 3205"/>
<term id="3207" con="mentions_cons" args="3206 3204"/>
<step id="1384" rule="Capture_More" premises="1383 1381" conclusion="2972 1557 2947 1172 2973 3207"/>
<step id="1385" rule="T_Tag" conclusion="2972 87 1770"/>
<step id="1386" rule="Agree_Value" premises="1135 1385" conclusion="2972 88 1771 1172 2973"/>
<term id="3208" con="Id" args="83"/>
<term id="3209" con="Mention" args="16 3208"/>
<term id="3210" con="mentions_cons" args="3209 3207"/>
<step id="1387" rule="Capture_More" premises="1386 1384" conclusion="2972 1557 2947 1172 2973 3210"/>
<step id="1388" rule="T_Tag" conclusion="2972 93 1770"/>
<step id="1389" rule="Agree_Value" premises="1135 1388" conclusion="2972 94 1771 1172 2973"/>
<term id="3211" con="Id" args="89"/>
<term id="3212" con="Mention" args="16 3211"/>
<term id="3213" con="mentions_cons" args="3212 3210"/>
<step id="1390" rule="Capture_More" premises="1389 1387" conclusion="2972 1557 2947 1172 2973 3213"/>
<step id="1391" rule="T_Tag" conclusion="2972 99 1770"/>
<step id="1392" rule="Agree_Value" premises="1135 1391" conclusion="2972 100 1771 1172 2973"/>
<term id="3214" con="Id" args="95"/>
<term id="3215" con="Mention" args="16 3214"/>
<term id="3216" con="mentions_cons" args="3215 3213"/>
<step id="1393" rule="Capture_More" premises="1392 1390" conclusion="2972 1557 2947 1172 2973 3216"/>
<step id="1394" rule="T_Tag" conclusion="2972 105 1770"/>
<step id="1395" rule="Agree_Value" premises="1135 1394" conclusion="2972 106 1771 1172 2973"/>
<term id="3217" con="Id" args="101"/>
<term id="3218" con="Mention" args="16 3217"/>
<term id="3219" con="mentions_cons" args="3218 3216"/>
<step id="1396" rule="Capture_More" premises="1395 1393" conclusion="2972 1557 2947 1172 2973 3219"/>
<step id="1397" rule="T_Tag" conclusion="2972 111 1770"/>
<step id="1398" rule="Agree_Value" premises="1135 1397" conclusion="2972 112 1771 1172 2973"/>
<term id="3220" con="Id" args="107"/>
<term id="3221" con="Mention" args="16 3220"/>
<term id="3222" con="mentions_cons" args="3221 3219"/>
<step id="1399" rule="Capture_More" premises="1398 1396" conclusion="2972 1557 2947 1172 2973 3222"/>
<term id="3223" con="mentions_cons" args="2991 3222"/>
<step id="1400" rule="Capture_More" premises="1168 1399" conclusion="2972 1557 2947 1172 2973 3223"/>
<step id="1401" rule="Agree_Primitive" conclusion="2972 125 1903 1172 2973"/>
<term id="3224" con="Id" args="120"/>
<term id="3225" con="Mention" args="16 3224"/>
<term id="3226" con="mentions_cons" args="3225 3223"/>
<step id="1402" rule="Capture_More" premises="1401 1400" conclusion="2972 1557 2947 1172 2973 3226"/>
<step id="1403" rule="Agree_Primitive" conclusion="2972 131 1903 1172 2973"/>
<term id="3227" con="Id" args="126"/>
<term id="3228" con="Mention" args="16 3227"/>
<term id="3229" con="mentions_cons" args="3228 3226"/>
<step id="1404" rule="Capture_More" premises="1403 1402" conclusion="2972 1557 2947 1172 2973 3229"/>
<step id="1405" rule="Agree_Primitive" conclusion="2972 137 2015 1172 2973"/>
<term id="3230" con="Id" args="132"/>
<term id="3231" con="Mention" args="16 3230"/>
<term id="3232" con="mentions_cons" args="3231 3229"/>
<step id="1406" rule="Capture_More" premises="1405 1404" conclusion="2972 1557 2947 1172 2973 3232"/>
<term id="3233" con="mentions_cons" args="3099 3232"/>
<step id="1407" rule="Capture_More" premises="1301 1406" conclusion="2972 1557 2947 1172 2973 3233"/>
<term id="3234" con="mentions_cons" args="3101 3233"/>
<step id="1408" rule="Capture_More" premises="1303 1407" conclusion="2972 1557 2947 1172 2973 3234"/>
<step id="1409" rule="Agree_Primitive" conclusion="2972 155 1793 1172 2973"/>
<term id="3235" con="Id" args="150"/>
<term id="3236" con="Mention" args="16 3235"/>
<term id="3237" con="mentions_cons" args="3236 3234"/>
<step id="1410" rule="Capture_More" premises="1409 1408" conclusion="2972 1557 2947 1172 2973 3237"/>
<step id="1411" rule="Agree_Primitive" conclusion="2972 161 1793 1172 2973"/>
<term id="3238" con="Id" args="156"/>
<term id="3239" con="Mention" args="16 3238"/>
<term id="3240" con="mentions_cons" args="3239 3237"/>
<step id="1412" rule="Capture_More" premises="1411 1410" conclusion="2972 1557 2947 1172 2973 3240"/>
<step id="1413" rule="Agree_Primitive" conclusion="2972 167 1793 1172 2973"/>
<term id="3241" con="Id" args="162"/>
<term id="3242" con="Mention" args="16 3241"/>
<term id="3243" con="mentions_cons" args="3242 3240"/>
<step id="1414" rule="Capture_More" premises="1413 1412" conclusion="2972 1557 2947 1172 2973 3243"/>
<step id="1415" rule="Agree_Primitive" conclusion="2972 173 1793 1172 2973"/>
<term id="3244" con="Id" args="168"/>
<term id="3245" con="Mention" args="16 3244"/>
<term id="3246" con="mentions_cons" args="3245 3243"/>
<step id="1416" rule="Capture_More" premises="1415 1414" conclusion="2972 1557 2947 1172 2973 3246"/>
<step id="1417" rule="Agree_Primitive" conclusion="2972 179 1793 1172 2973"/>
<term id="3247" con="Id" args="174"/>
<term id="3248" con="Mention" args="16 3247"/>
<term id="3249" con="mentions_cons" args="3248 3246"/>
<step id="1418" rule="Capture_More" premises="1417 1416" conclusion="2972 1557 2947 1172 2973 3249"/>
<term id="3250" con="mentions_cons" args="3105 3249"/>
<step id="1419" rule="Capture_More" premises="1308 1418" conclusion="2972 1557 2947 1172 2973 3250"/>
<step id="1420" rule="Agree_Primitive" conclusion="2972 191 1946 1172 2973"/>
<term id="3251" con="Id" args="186"/>
<term id="3252" con="Mention" args="16 3251"/>
<term id="3253" con="mentions_cons" args="3252 3250"/>
<step id="1421" rule="Capture_More" premises="1420 1419" conclusion="2972 1557 2947 1172 2973 3253"/>
<step id="1422" rule="Agree_Primitive" conclusion="2972 197 1930 1172 2973"/>
<term id="3254" con="Id" args="192"/>
<term id="3255" con="Mention" args="16 3254"/>
<term id="3256" con="mentions_cons" args="3255 3253"/>
<step id="1423" rule="Capture_More" premises="1422 1421" conclusion="2972 1557 2947 1172 2973 3256"/>
<term id="3257" con="mentions_cons" args="3085 3256"/>
<step id="1424" rule="Capture_More" premises="1287 1423" conclusion="2972 1557 2947 1172 2973 3257"/>
<step id="1425" rule="Agree_Primitive" conclusion="2972 209 1855 1172 2973"/>
<term id="3258" con="Id" args="204"/>
<term id="3259" con="Mention" args="16 3258"/>
<term id="3260" con="mentions_cons" args="3259 3257"/>
<step id="1426" rule="Capture_More" premises="1425 1424" conclusion="2972 1557 2947 1172 2973 3260"/>
<step id="1427" rule="Agree_Primitive" conclusion="2972 215 1855 1172 2973"/>
<term id="3261" con="Id" args="210"/>
<term id="3262" con="Mention" args="16 3261"/>
<term id="3263" con="mentions_cons" args="3262 3260"/>
<step id="1428" rule="Capture_More" premises="1427 1426" conclusion="2972 1557 2947 1172 2973 3263"/>
<step id="1429" rule="Agree_Primitive" conclusion="2972 221 1855 1172 2973"/>
<term id="3264" con="Id" args="216"/>
<term id="3265" con="Mention" args="16 3264"/>
<term id="3266" con="mentions_cons" args="3265 3263"/>
<step id="1430" rule="Capture_More" premises="1429 1428" conclusion="2972 1557 2947 1172 2973 3266"/>
<step id="1431" rule="Agree_Primitive" conclusion="2972 226 1978 1172 2973"/>
<term id="3267" con="Id" args="222"/>
<term id="3268" con="Mention" args="16 3267"/>
<term id="3269" con="mentions_cons" args="3268 3266"/>
<step id="1432" rule="Capture_More" premises="1431 1430" conclusion="2972 1557 2947 1172 2973 3269"/>
<term id="3270" con="mentions_cons" args="2989 3269"/>
<step id="1433" rule="Capture_More" premises="1166 1432" conclusion="2972 1557 2947 1172 2973 3270"/>
<term id="3271" con="mentions_cons" args="3096 3270"/>
<step id="1434" rule="Capture_More" premises="1298 1433" conclusion="2972 1557 2947 1172 2973 3271"/>
<step id="1435" rule="Agree_Primitive" conclusion="2972 241 1812 1172 2973"/>
<term id="3272" con="Id" args="237"/>
<term id="3273" con="Mention" args="16 3272"/>
<term id="3274" con="mentions_cons" args="3273 3271"/>
<step id="1436" rule="Capture_More" premises="1435 1434" conclusion="2972 1557 2947 1172 2973 3274"/>
<step id="1437" rule="Agree_Primitive" conclusion="2972 246 1870 1172 2973"/>
<term id="3275" con="Id" args="242"/>
<term id="3276" con="Mention" args="16 3275"/>
<term id="3277" con="mentions_cons" args="3276 3274"/>
<step id="1438" rule="Capture_More" premises="1437 1436" conclusion="2972 1557 2947 1172 2973 3277"/>
<step id="1439" rule="Agree_Primitive" conclusion="2972 251 1800 1172 2973"/>
<term id="3278" con="Id" args="247"/>
<term id="3279" con="Mention" args="16 3278"/>
<term id="3280" con="mentions_cons" args="3279 3277"/>
<step id="1440" rule="Capture_More" premises="1439 1438" conclusion="2972 1557 2947 1172 2973 3280"/>
<step id="1441" rule="Agree_Primitive" conclusion="2972 256 1958 1172 2973"/>
<term id="3281" con="Id" args="252"/>
<term id="3282" con="Mention" args="16 3281"/>
<term id="3283" con="mentions_cons" args="3282 3280"/>
<step id="1442" rule="Capture_More" premises="1441 1440" conclusion="2972 1557 2947 1172 2973 3283"/>
<step id="1443" rule="Agree_Primitive" conclusion="2972 261 1955 1172 2973"/>
<term id="3284" con="Id" args="257"/>
<term id="3285" con="Mention" args="16 3284"/>
<term id="3286" con="mentions_cons" args="3285 3283"/>
<step id="1444" rule="Capture_More" premises="1443 1442" conclusion="2972 1557 2947 1172 2973 3286"/>
<step id="1445" rule="Agree_Primitive" conclusion="2972 266 1887 1172 2973"/>
<term id="3287" con="Id" args="262"/>
<term id="3288" con="Mention" args="16 3287"/>
<term id="3289" con="mentions_cons" args="3288 3286"/>
<step id="1446" rule="Capture_More" premises="1445 1444" conclusion="2972 1557 2947 1172 2973 3289"/>
<term id="3290" con="mentions_cons" args="3087 3289"/>
<step id="1447" rule="Capture_More" premises="1289 1446" conclusion="2972 1557 2947 1172 2973 3290"/>
<step id="1448" rule="Agree_Primitive" conclusion="2972 276 1803 1172 2973"/>
<term id="3291" con="Id" args="272"/>
<term id="3292" con="Mention" args="16 3291"/>
<term id="3293" con="mentions_cons" args="3292 3290"/>
<step id="1449" rule="Capture_More" premises="1448 1447" conclusion="2972 1557 2947 1172 2973 3293"/>
<step id="1450" rule="Agree_Primitive" conclusion="2972 281 1968 1172 2973"/>
<term id="3294" con="Id" args="277"/>
<term id="3295" con="Mention" args="16 3294"/>
<term id="3296" con="mentions_cons" args="3295 3293"/>
<step id="1451" rule="Capture_More" premises="1450 1449" conclusion="2972 1557 2947 1172 2973 3296"/>
<term id="3297" con="mentions_cons" args="3094 3296"/>
<step id="1452" rule="Capture_More" premises="1296 1451" conclusion="2972 1557 2947 1172 2973 3297"/>
<step id="1453" rule="Agree_Primitive" conclusion="2972 291 1909 1172 2973"/>
<term id="3298" con="Id" args="287"/>
<term id="3299" con="Mention" args="16 3298"/>
<term id="3300" con="mentions_cons" args="3299 3297"/>
<step id="1454" rule="Capture_More" premises="1453 1452" conclusion="2972 1557 2947 1172 2973 3300"/>
<step id="1455" rule="Agree_Primitive" conclusion="2972 296 1912 1172 2973"/>
<term id="3301" con="Id" args="292"/>
<term id="3302" con="Mention" args="16 3301"/>
<term id="3303" con="mentions_cons" args="3302 3300"/>
<step id="1456" rule="Capture_More" premises="1455 1454" conclusion="2972 1557 2947 1172 2973 3303"/>
<step id="1457" rule="Agree_Primitive" conclusion="2972 301 1893 1172 2973"/>
<term id="3304" con="Id" args="297"/>
<term id="3305" con="Mention" args="16 3304"/>
<term id="3306" con="mentions_cons" args="3305 3303"/>
<step id="1458" rule="Capture_More" premises="1457 1456" conclusion="2972 1557 2947 1172 2973 3306"/>
<step id="1459" rule="Agree_Primitive" conclusion="2972 306 1962 1172 2973"/>
<term id="3307" con="Id" args="302"/>
<term id="3308" con="Mention" args="16 3307"/>
<term id="3309" con="mentions_cons" args="3308 3306"/>
<step id="1460" rule="Capture_More" premises="1459 1458" conclusion="2972 1557 2947 1172 2973 3309"/>
<step id="1461" rule="Agree_Primitive" conclusion="2972 311 1925 1172 2973"/>
<term id="3310" con="Id" args="307"/>
<term id="3311" con="Mention" args="16 3310"/>
<term id="3312" con="mentions_cons" args="3311 3309"/>
<step id="1462" rule="Capture_More" premises="1461 1460" conclusion="2972 1557 2947 1172 2973 3312"/>
<step id="1463" rule="Agree_Primitive" conclusion="2972 316 1822 1172 2973"/>
<term id="3313" con="Id" args="312"/>
<term id="3314" con="Mention" args="16 3313"/>
<term id="3315" con="mentions_cons" args="3314 3312"/>
<step id="1464" rule="Capture_More" premises="1463 1462" conclusion="2972 1557 2947 1172 2973 3315"/>
<step id="1465" rule="Agree_Primitive" conclusion="2972 321 1907 1172 2973"/>
<term id="3316" con="Id" args="317"/>
<term id="3317" con="Mention" args="16 3316"/>
<term id="3318" con="mentions_cons" args="3317 3315"/>
<step id="1466" rule="Capture_More" premises="1465 1464" conclusion="2972 1557 2947 1172 2973 3318"/>
<term id="3319" con="Mention" args="16 644"/>
<term id="3320" con="mentions_cons" args="3319 3318"/>
<step id="1467" rule="Capture_More" premises="1327 1466" conclusion="2972 1557 2947 1172 2973 3320"/>
<step id="1468" rule="Agree_Primitive" conclusion="2972 333 1866 1172 2973"/>
<term id="3321" con="Id" args="328"/>
<term id="3322" con="Mention" args="16 3321"/>
<term id="3323" con="mentions_cons" args="3322 3320"/>
<step id="1469" rule="Capture_More" premises="1468 1467" conclusion="2972 1557 2947 1172 2973 3323"/>
<step id="1470" rule="Agree_Primitive" conclusion="2972 338 1985 1172 2973"/>
<term id="3324" con="Id" args="334"/>
<term id="3325" con="Mention" args="16 3324"/>
<term id="3326" con="mentions_cons" args="3325 3323"/>
<step id="1471" rule="Capture_More" premises="1470 1469" conclusion="2972 1557 2947 1172 2973 3326"/>
<step id="1472" rule="Agree_Primitive" conclusion="2972 343 1942 1172 2973"/>
<term id="3327" con="Id" args="339"/>
<term id="3328" con="Mention" args="16 3327"/>
<term id="3329" con="mentions_cons" args="3328 3326"/>
<step id="1473" rule="Capture_More" premises="1472 1471" conclusion="2972 1557 2947 1172 2973 3329"/>
<term id="3330" con="mentions_cons" args="3115 3329"/>
<step id="1474" rule="Capture_More" premises="1319 1473" conclusion="2972 1557 2947 1172 2973 3330"/>
<term id="3331" con="mentions_cons" args="3123 3330"/>
<step id="1475" rule="Capture_More" premises="1325 1474" conclusion="2972 1557 2947 1172 2973 3331"/>
<term id="3332" con="mentions_cons" args="3125 3331"/>
<step id="1476" rule="Capture_More" premises="1327 1475" conclusion="2972 1557 2947 1172 2973 3332"/>
<term id="3333" con="mentions_cons" args="3127 3332"/>
<step id="1477" rule="Capture_More" premises="1289 1476" conclusion="2972 1557 2947 1172 2973 3333"/>
<term id="3334" con="mentions_cons" args="3014 3333"/>
<step id="1478" rule="Capture_More" premises="1330 1477" conclusion="2972 1557 2947 1172 2973 3334"/>
<term id="3335" con="mentions_cons" args="2995 3334"/>
<step id="1479" rule="Capture_More" premises="1178 1478" conclusion="2972 1557 2947 1172 2973 3335"/>
<term id="3336" con="mentions_cons" args="3131 3335"/>
<step id="1480" rule="Capture_More" premises="1333 1479" conclusion="2972 1557 2947 1172 2973 3336"/>
<term id="3337" con="mentions_cons" args="3133 3336"/>
<step id="1481" rule="Capture_More" premises="1266 1480" conclusion="2972 1557 2947 1172 2973 3337"/>
<term id="3338" con="mentions_cons" args="3112 3337"/>
<step id="1482" rule="Capture_More" premises="1268 1481" conclusion="2972 1557 2947 1172 2973 3338"/>
<term id="3339" con="mentions_cons" args="3137 3338"/>
<step id="1483" rule="Capture_More" premises="1337 1482" conclusion="2972 1557 2947 1172 2973 3339"/>
<term id="3340" con="mentions_cons" args="3140 3339"/>
<step id="1484" rule="Capture_More" premises="1339 1483" conclusion="2972 1557 2947 1172 2973 3340"/>
<term id="3341" con="mentions_cons" args="3153 3340"/>
<step id="1485" rule="Capture_More" premises="1349 1484" conclusion="2972 1557 2947 1172 2973 3341"/>
<term id="3342" con="mentions_cons" args="3161 3341"/>
<step id="1486" rule="Capture_More" premises="1357 1485" conclusion="2972 1557 2947 1172 2973 3342"/>
<term id="3343" con="mentions_cons" args="3168 3342"/>
<step id="1487" rule="Capture_More" premises="1363 1486" conclusion="2972 1557 2947 1172 2973 3343"/>
<term id="3344" con="mentions_cons" args="3171 3343"/>
<step id="1488" rule="Capture_More" premises="1365 1487" conclusion="2972 1557 2947 1172 2973 3344"/>
<term id="3345" con="mentions_cons" args="3174 3344"/>
<step id="1489" rule="Capture_More" premises="1367 1488" conclusion="2972 1557 2947 1172 2973 3345"/>
<term id="3346" con="mentions_cons" args="3177 3345"/>
<step id="1490" rule="Capture_More" premises="1369 1489" conclusion="2972 1557 2947 1172 2973 3346"/>
<term id="3347" con="mentions_cons" args="3000 3346"/>
<step id="1491" rule="Capture_More" premises="1360 1490" conclusion="2972 1557 2947 1172 2973 3347"/>
<term id="3348" con="mentions_cons" args="3150 3347"/>
<step id="1492" rule="Capture_More" premises="1346 1491" conclusion="2972 1557 2947 1172 2973 3348"/>
<term id="3349" con="mentions_cons" args="3147 3348"/>
<step id="1493" rule="Capture_More" premises="1343 1492" conclusion="2972 1557 2947 1172 2973 3349"/>
<term id="3350" con="mentions_cons" args="3017 3349"/>
<step id="1494" rule="Capture_More" premises="1354 1493" conclusion="2972 1557 2947 1172 2973 3350"/>
<term id="3351" con="mentions_cons" args="3023 3350"/>
<step id="1495" rule="Capture_More" premises="1352 1494" conclusion="2972 1557 2947 1172 2973 3351"/>
<term id="3352" con="mentions_cons" args="3192 3351"/>
<step id="1496" rule="Capture_More" premises="1377 1495" conclusion="2972 1557 2947 1172 2973 3352"/>
<term id="3353" con="mentions_cons" args="3203 3352"/>
<step id="1497" rule="Capture_More" premises="1380 1496" conclusion="2972 1557 2947 1172 2973 3353"/>
<term id="3354" con="mentions_cons" args="3206 3353"/>
<step id="1498" rule="Capture_More" premises="1383 1497" conclusion="2972 1557 2947 1172 2973 3354"/>
<term id="3355" con="mentions_cons" args="3209 3354"/>
<step id="1499" rule="Capture_More" premises="1386 1498" conclusion="2972 1557 2947 1172 2973 3355"/>
<term id="3356" con="mentions_cons" args="3212 3355"/>
<step id="1500" rule="Capture_More" premises="1389 1499" conclusion="2972 1557 2947 1172 2973 3356"/>
<term id="3357" con="mentions_cons" args="3215 3356"/>
<step id="1501" rule="Capture_More" premises="1392 1500" conclusion="2972 1557 2947 1172 2973 3357"/>
<term id="3358" con="mentions_cons" args="3218 3357"/>
<step id="1502" rule="Capture_More" premises="1395 1501" conclusion="2972 1557 2947 1172 2973 3358"/>
<term id="3359" con="mentions_cons" args="3221 3358"/>
<step id="1503" rule="Capture_More" premises="1398 1502" conclusion="2972 1557 2947 1172 2973 3359"/>
<term id="3360" con="mentions_cons" args="2991 3359"/>
<step id="1504" rule="Capture_More" premises="1168 1503" conclusion="2972 1557 2947 1172 2973 3360"/>
<term id="3361" con="mentions_cons" args="3225 3360"/>
<step id="1505" rule="Capture_More" premises="1401 1504" conclusion="2972 1557 2947 1172 2973 3361"/>
<term id="3362" con="mentions_cons" args="3228 3361"/>
<step id="1506" rule="Capture_More" premises="1403 1505" conclusion="2972 1557 2947 1172 2973 3362"/>
<term id="3363" con="mentions_cons" args="3231 3362"/>
<step id="1507" rule="Capture_More" premises="1405 1506" conclusion="2972 1557 2947 1172 2973 3363"/>
<term id="3364" con="mentions_cons" args="3099 3363"/>
<step id="1508" rule="Capture_More" premises="1301 1507" conclusion="2972 1557 2947 1172 2973 3364"/>
<term id="3365" con="mentions_cons" args="3101 3364"/>
<step id="1509" rule="Capture_More" premises="1303 1508" conclusion="2972 1557 2947 1172 2973 3365"/>
<term id="3366" con="mentions_cons" args="3236 3365"/>
<step id="1510" rule="Capture_More" premises="1409 1509" conclusion="2972 1557 2947 1172 2973 3366"/>
<term id="3367" con="mentions_cons" args="3239 3366"/>
<step id="1511" rule="Capture_More" premises="1411 1510" conclusion="2972 1557 2947 1172 2973 3367"/>
<term id="3368" con="mentions_cons" args="3242 3367"/>
<step id="1512" rule="Capture_More" premises="1413 1511" conclusion="2972 1557 2947 1172 2973 3368"/>
<term id="3369" con="mentions_cons" args="3245 3368"/>
<step id="1513" rule="Capture_More" premises="1415 1512" conclusion="2972 1557 2947 1172 2973 3369"/>
<term id="3370" con="mentions_cons" args="3248 3369"/>
<step id="1514" rule="Capture_More" premises="1417 1513" conclusion="2972 1557 2947 1172 2973 3370"/>
<term id="3371" con="mentions_cons" args="3105 3370"/>
<step id="1515" rule="Capture_More" premises="1308 1514" conclusion="2972 1557 2947 1172 2973 3371"/>
<term id="3372" con="mentions_cons" args="3252 3371"/>
<step id="1516" rule="Capture_More" premises="1420 1515" conclusion="2972 1557 2947 1172 2973 3372"/>
<term id="3373" con="mentions_cons" args="3255 3372"/>
<step id="1517" rule="Capture_More" premises="1422 1516" conclusion="2972 1557 2947 1172 2973 3373"/>
<term id="3374" con="mentions_cons" args="3085 3373"/>
<step id="1518" rule="Capture_More" premises="1287 1517" conclusion="2972 1557 2947 1172 2973 3374"/>
<term id="3375" con="mentions_cons" args="3259 3374"/>
<step id="1519" rule="Capture_More" premises="1425 1518" conclusion="2972 1557 2947 1172 2973 3375"/>
<term id="3376" con="mentions_cons" args="3262 3375"/>
<step id="1520" rule="Capture_More" premises="1427 1519" conclusion="2972 1557 2947 1172 2973 3376"/>
<term id="3377" con="mentions_cons" args="3265 3376"/>
<step id="1521" rule="Capture_More" premises="1429 1520" conclusion="2972 1557 2947 1172 2973 3377"/>
<term id="3378" con="mentions_cons" args="3268 3377"/>
<step id="1522" rule="Capture_More" premises="1431 1521" conclusion="2972 1557 2947 1172 2973 3378"/>
<term id="3379" con="mentions_cons" args="2989 3378"/>
<step id="1523" rule="Capture_More" premises="1166 1522" conclusion="2972 1557 2947 1172 2973 3379"/>
<term id="3380" con="mentions_cons" args="3096 3379"/>
<step id="1524" rule="Capture_More" premises="1298 1523" conclusion="2972 1557 2947 1172 2973 3380"/>
<term id="3381" con="mentions_cons" args="3273 3380"/>
<step id="1525" rule="Capture_More" premises="1435 1524" conclusion="2972 1557 2947 1172 2973 3381"/>
<term id="3382" con="mentions_cons" args="3276 3381"/>
<step id="1526" rule="Capture_More" premises="1437 1525" conclusion="2972 1557 2947 1172 2973 3382"/>
<term id="3383" con="mentions_cons" args="3279 3382"/>
<step id="1527" rule="Capture_More" premises="1439 1526" conclusion="2972 1557 2947 1172 2973 3383"/>
<term id="3384" con="mentions_cons" args="3282 3383"/>
<step id="1528" rule="Capture_More" premises="1441 1527" conclusion="2972 1557 2947 1172 2973 3384"/>
<term id="3385" con="mentions_cons" args="3285 3384"/>
<step id="1529" rule="Capture_More" premises="1443 1528" conclusion="2972 1557 2947 1172 2973 3385"/>
<term id="3386" con="mentions_cons" args="3288 3385"/>
<step id="1530" rule="Capture_More" premises="1445 1529" conclusion="2972 1557 2947 1172 2973 3386"/>
<term id="3387" con="mentions_cons" args="3087 3386"/>
<step id="1531" rule="Capture_More" premises="1289 1530" conclusion="2972 1557 2947 1172 2973 3387"/>
<term id="3388" con="mentions_cons" args="3292 3387"/>
<step id="1532" rule="Capture_More" premises="1448 1531" conclusion="2972 1557 2947 1172 2973 3388"/>
<term id="3389" con="mentions_cons" args="3295 3388"/>
<step id="1533" rule="Capture_More" premises="1450 1532" conclusion="2972 1557 2947 1172 2973 3389"/>
<term id="3390" con="mentions_cons" args="3094 3389"/>
<step id="1534" rule="Capture_More" premises="1296 1533" conclusion="2972 1557 2947 1172 2973 3390"/>
<term id="3391" con="mentions_cons" args="3299 3390"/>
<step id="1535" rule="Capture_More" premises="1453 1534" conclusion="2972 1557 2947 1172 2973 3391"/>
<term id="3392" con="mentions_cons" args="3302 3391"/>
<step id="1536" rule="Capture_More" premises="1455 1535" conclusion="2972 1557 2947 1172 2973 3392"/>
<term id="3393" con="mentions_cons" args="3305 3392"/>
<step id="1537" rule="Capture_More" premises="1457 1536" conclusion="2972 1557 2947 1172 2973 3393"/>
<term id="3394" con="mentions_cons" args="3308 3393"/>
<step id="1538" rule="Capture_More" premises="1459 1537" conclusion="2972 1557 2947 1172 2973 3394"/>
<term id="3395" con="mentions_cons" args="3311 3394"/>
<step id="1539" rule="Capture_More" premises="1461 1538" conclusion="2972 1557 2947 1172 2973 3395"/>
<term id="3396" con="mentions_cons" args="3314 3395"/>
<step id="1540" rule="Capture_More" premises="1463 1539" conclusion="2972 1557 2947 1172 2973 3396"/>
<term id="3397" con="mentions_cons" args="3317 3396"/>
<step id="1541" rule="Capture_More" premises="1465 1540" conclusion="2972 1557 2947 1172 2973 3397"/>
<term id="3398" con="mentions_cons" args="3319 3397"/>
<step id="1542" rule="Capture_More" premises="1327 1541" conclusion="2972 1557 2947 1172 2973 3398"/>
<term id="3399" con="mentions_cons" args="3322 3398"/>
<step id="1543" rule="Capture_More" premises="1468 1542" conclusion="2972 1557 2947 1172 2973 3399"/>
<term id="3400" con="mentions_cons" args="3325 3399"/>
<step id="1544" rule="Capture_More" premises="1470 1543" conclusion="2972 1557 2947 1172 2973 3400"/>
<term id="3401" con="mentions_cons" args="3328 3400"/>
<step id="1545" rule="Capture_More" premises="1472 1544" conclusion="2972 1557 2947 1172 2973 3401"/>
<step id="1546" rule="Scope_Has" premises="1545" conclusion="2972 1720 2944 1172 2973"/>
<step id="1547" rule="Result_Declares" premises="1546" conclusion="2972 1721 2944"/>
<step id="1548" rule="Preserved" premises="1096 379 1239 1547" conclusion="1734 2944 1721 1693 1621 2971"/>
<span step="707" term="949" source="0" begin="36" end="45"/>
<span step="708" term="953" source="0" begin="48" end="58"/>
<span step="714" term="956" source="0" begin="61" end="77"/>
<span step="720" term="959" source="0" begin="78" end="95"/>
<span step="725" term="965" source="0" begin="98" end="115"/>
<span step="736" term="977" source="0" begin="118" end="148"/>
<span step="743" term="983" source="0" begin="151" end="177"/>
<span step="752" term="991" source="0" begin="30" end="181"/>
<span step="757" term="994" source="0" begin="12" end="181"/>
<span step="761" term="1031" source="1" begin="15" end="21"/>
<span step="764" term="1033" source="1" begin="15" end="21"/>
<span step="770" term="1037" source="1" begin="15" end="21"/>
<span step="779" term="1044" source="1" begin="63" end="76"/>
<span step="792" term="1057" source="1" begin="79" end="114"/>
<span step="799" term="1060" source="1" begin="117" end="133"/>
<span step="806" term="1063" source="1" begin="136" end="154"/>
<span step="808" term="1068" source="1" begin="169" end="174"/>
<span step="809" term="1069" source="1" begin="175" end="177"/>
<span step="810" term="1070" source="1" begin="169" end="177"/>
<span step="811" term="1066" source="1" begin="161" end="166"/>
<span step="815" term="1072" source="1" begin="157" end="177"/>
<span step="821" term="544" source="1" begin="184" end="185"/>
<span step="822" term="584" source="1" begin="196" end="198"/>
<span step="823" term="1078" source="1" begin="189" end="199"/>
<span step="827" term="1082" source="1" begin="184" end="199"/>
<span step="828" term="1068" source="1" begin="202" end="207"/>
<span step="829" term="1083" source="1" begin="211" end="213"/>
<span step="830" term="546" source="1" begin="209" end="210"/>
<span step="831" term="596" source="1" begin="214" end="216"/>
<span step="835" term="1086" source="1" begin="209" end="216"/>
<span step="836" term="1087" source="1" begin="208" end="217"/>
<span step="837" term="1088" source="1" begin="202" end="217"/>
<span step="839" term="1090" source="1" begin="184" end="217"/>
<span step="843" term="1092" source="1" begin="180" end="217"/>
<span step="849" term="584" source="1" begin="237" end="239"/>
<span step="850" term="1078" source="1" begin="230" end="240"/>
<span step="851" term="595" source="1" begin="243" end="249"/>
<span step="852" term="596" source="1" begin="250" end="252"/>
<span step="853" term="597" source="1" begin="243" end="252"/>
<span step="855" term="1097" source="1" begin="224" end="252"/>
<span step="859" term="1099" source="1" begin="220" end="252"/>
<span step="869" term="1108" source="1" begin="54" end="256"/>
<span step="870" term="1109" source="1" begin="26" end="31"/>
<span step="876" term="1113" source="1" begin="26" end="51"/>
<span step="890" term="1114" source="1" begin="26" end="256"/>
<span step="891" term="1115" source="1" begin="26" end="256"/>
<span step="895" term="1119" source="1" begin="0" end="256"/>
<span step="909" term="1154" source="2" begin="25" end="40"/>
<span step="913" term="1166" source="2" begin="25" end="40"/>
<span step="918" term="1269" source="2" begin="18" end="41"/>
<span step="921" term="1276" source="2" begin="0" end="41"/>
<span step="934" term="1313" source="2" begin="100" end="107"/>
<span step="935" term="1315" source="2" begin="109" end="112"/>
<span step="936" term="575" source="2" begin="113" end="114"/>
<span step="937" term="1325" source="2" begin="108" end="115"/>
<span step="938" term="1328" source="2" begin="100" end="115"/>
<span step="939" term="1334" source="2" begin="90" end="97"/>
<span step="943" term="1336" source="2" begin="86" end="115"/>
<span step="948" term="1344" source="2" begin="126" end="137"/>
<span step="949" term="1348" source="2" begin="138" end="139"/>
<span step="950" term="1349" source="2" begin="126" end="137"/>
<span step="951" term="1350" source="2" begin="138" end="139"/>
<span step="955" term="1353" source="2" begin="122" end="159"/>
<span step="956" term="1356" source="2" begin="135" end="136"/>
<span step="957" term="1357" source="2" begin="126" end="137"/>
<span step="958" term="672" source="2" begin="138" end="139"/>
<span step="962" term="1362" source="2" begin="126" end="139"/>
<span step="963" term="1364" source="2" begin="145" end="147"/>
<span step="964" term="1365" source="2" begin="143" end="144"/>
<span step="965" term="592" source="2" begin="151" end="152"/>
<span step="966" term="1366" source="2" begin="148" end="149"/>
<span step="967" term="1365" source="2" begin="149" end="150"/>
<span step="968" term="1367" source="2" begin="148" end="150"/>
<span step="969" term="683" source="2" begin="153" end="154"/>
<span step="973" term="1369" source="2" begin="148" end="154"/>
<span step="974" term="1370" source="2" begin="148" end="154"/>
<span step="978" term="1373" source="2" begin="143" end="154"/>
<span step="979" term="1374" source="2" begin="143" end="154"/>
<span step="980" term="578" source="2" begin="143" end="154"/>
<span step="981" term="1366" source="2" begin="156" end="157"/>
<span step="982" term="1365" source="2" begin="157" end="158"/>
<span step="983" term="1367" source="2" begin="156" end="158"/>
<span step="985" term="1376" source="2" begin="142" end="159"/>
<span step="987" term="1378" source="2" begin="122" end="159"/>
<span step="989" term="1380" source="2" begin="122" end="159"/>
<span step="991" term="1382" source="2" begin="122" end="159"/>
<span step="995" term="1384" source="2" begin="118" end="159"/>
<span step="999" term="1397" source="2" begin="42" end="163"/>
<span step="1004" term="1415" source="2" begin="170" end="180"/>
<span step="1008" term="1315" source="2" begin="196" end="199"/>
<span step="1009" term="1424" source="2" begin="205" end="207"/>
<span step="1010" term="1428" source="2" begin="201" end="204"/>
<span step="1011" term="1424" source="2" begin="212" end="214"/>
<span step="1012" term="1433" source="2" begin="208" end="211"/>
<span step="1013" term="1436" source="2" begin="215" end="220"/>
<span step="1017" term="1439" source="2" begin="208" end="220"/>
<span step="1018" term="1460" source="2" begin="208" end="220"/>
<span step="1022" term="1463" source="2" begin="201" end="220"/>
<span step="1023" term="1480" source="2" begin="200" end="221"/>
<span step="1024" term="1488" source="2" begin="196" end="221"/>
<span step="1025" term="1495" source="2" begin="188" end="193"/>
<span step="1029" term="1497" source="2" begin="184" end="221"/>
<span step="1033" term="1507" source="2" begin="164" end="225"/>
<span step="1035" term="1315" source="2" begin="238" end="241"/>
<span step="1037" term="1517" source="2" begin="246" end="248"/>
<span step="1038" term="1518" source="2" begin="252" end="255"/>
<span step="1039" term="1519" source="2" begin="256" end="263"/>
<span step="1040" term="1520" source="2" begin="252" end="263"/>
<span step="1041" term="1522" source="2" begin="265" end="276"/>
<span step="1042" term="1366" source="2" begin="278" end="279"/>
<span step="1043" term="1523" source="2" begin="279" end="284"/>
<span step="1044" term="1524" source="2" begin="277" end="285"/>
<span step="1045" term="1525" source="2" begin="264" end="286"/>
<span step="1046" term="1526" source="2" begin="252" end="286"/>
<span step="1048" term="1528" source="2" begin="242" end="287"/>
<span step="1049" term="1538" source="2" begin="238" end="287"/>
<span step="1050" term="1545" source="2" begin="230" end="235"/>
<span step="1054" term="1547" source="2" begin="226" end="287"/>
<span step="1057" term="1558" source="2" begin="297" end="302"/>
<span step="1058" term="1559" source="2" begin="329" end="330"/>
<span step="1059" term="1561" source="2" begin="304" end="316"/>
<span step="1060" term="1366" source="2" begin="318" end="319"/>
<span step="1061" term="1563" source="2" begin="319" end="324"/>
<span step="1062" term="1567" source="2" begin="318" end="324"/>
<span step="1064" term="1568" source="2" begin="325" end="327"/>
<span step="1065" term="1624" source="2" begin="317" end="328"/>
<span step="1066" term="1676" source="2" begin="304" end="328"/>
<span step="1067" term="1679" source="2" begin="331" end="335"/>
<span step="1071" term="1684" source="2" begin="304" end="335"/>
<span step="1072" term="1692" source="2" begin="303" end="336"/>
<span step="1073" term="1695" source="2" begin="297" end="336"/>
<span step="1075" term="1517" source="2" begin="292" end="294"/>
<span step="1079" term="1697" source="2" begin="288" end="336"/>
<claim step="1097"/>
<claim step="1548"/>
</certificate>
