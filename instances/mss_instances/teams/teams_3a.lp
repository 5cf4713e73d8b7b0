mssFormat(2).
#const s_max = 2.
#const s_count = 52.
specialty("S1").
specialty("S2").
specialty("S3").
specialty("S4").
specialty("S5").
specialty("S6").
specialty("S7").
specialty("S8").
specialty("S9").
specialty("S10").
specialty("S11").
specialty("S12").
operatingRoom(1,"S4").
operatingRoom(1,"S8").
operatingRoom(1,"S10").
operatingRoom(1,"Empty").
sessionN(1,1,(5;12;19;26)).
sessionN(1,2,(1..4;8..11;15..18;22;24..25)).
operatingRoom(2,"S3").
operatingRoom(2,"S8").
operatingRoom(2,"S9").
operatingRoom(2,"S12").
operatingRoom(2,"Empty").
sessionN(2,2,(1..5;8..12;15..19;22;24..26)).
operatingRoom(3,"S3").
operatingRoom(3,"S5").
operatingRoom(3,"S9").
operatingRoom(3,"S12").
operatingRoom(3,"Empty").
sessionN(3,1,(2;9;16)).
sessionN(3,2,(1;3..5;8;10..12;15;17..19;22;24..26)).
operatingRoom(4,"S6").
operatingRoom(4,"S9").
operatingRoom(4,"S10").
operatingRoom(4,"Empty").
sessionN(4,1,(4..5;11..12;18..19;25..26)).
sessionN(4,2,(1..3;8..10;15..17;22;24)).
operatingRoom(5,"S1").
operatingRoom(5,"S4").
operatingRoom(5,"S11").
operatingRoom(5,"Empty").
sessionN(5,2,(1..5;8..12;15..19;22;24..26)).
operatingRoom(6,"S2").
operatingRoom(6,"S4").
operatingRoom(6,"S6").
operatingRoom(6,"S7").
operatingRoom(6,"S11").
operatingRoom(6,"Empty").
sessionN(6,1,(2;4;9;11;16;18;25)).
sessionN(6,2,(1;3;5;8;10;12;15;17;19;22;24;26)).
operatingRoom(7,"S2").
operatingRoom(7,"S3").
operatingRoom(7,"S9").
operatingRoom(7,"Empty").
sessionN(7,2,(1..5;8..12;15..19;22;24..26)).
operatingRoom(8,"S6").
operatingRoom(8,"S8").
operatingRoom(8,"S12").
operatingRoom(8,"Empty").
sessionN(8,2,(1..5;8..12;15..19;22;24..26)).
operatingRoom(9,"S1").
operatingRoom(9,"S3").
operatingRoom(9,"S6").
operatingRoom(9,"S7").
operatingRoom(9,"S11").
operatingRoom(9,"Empty").
sessionN(9,1,(2..3;9..10;16..17;24)).
sessionN(9,2,(1;4..5;8;11..12;15;18..19;22;25..26)).
operatingRoom(10,"S2").
operatingRoom(10,"S5").
operatingRoom(10,"S9").
operatingRoom(10,"S10").
operatingRoom(10,"S12").
operatingRoom(10,"Empty").
sessionN(10,2,(1..5;8..12;15..19;22;24..26)).
sessionMinutes(1,1,240,(1..5;8..12;15..19;22;24..26)).
sessionMinutes(1,2,240,(1..4;8..11;15..18;22;24..25)).
sessionMinutes(2,1,240,(1..5;8..12;15..19;22;24..26)).
sessionMinutes(2,2,240,(1..5;8..12;15..19;22;24..26)).
sessionMinutes(3,1,240,(1..5;8..12;15..19;22;24..26)).
sessionMinutes(3,2,240,(1;3..5;8;10..12;15;17..19;22;24..26)).
sessionMinutes(4,1,240,(1..5;8..12;15..19;22;24..26)).
sessionMinutes(4,2,240,(1..3;8..10;15..17;22;24)).
sessionMinutes(5,1,240,(1..5;8..12;15..19;22;24..26)).
sessionMinutes(5,2,240,(1..5;8..12;15..19;22;24..26)).
sessionMinutes(6,1,240,(1..5;8..12;15..19;22;24..26)).
sessionMinutes(6,2,240,(1;3;5;8;10;12;15;17;19;22;24;26)).
sessionMinutes(7,1,240,(1..5;8..12;15..19;22;24..26)).
sessionMinutes(7,2,240,(1..5;8..12;15..19;22;24..26)).
sessionMinutes(8,1,240,(1..5;8..12;15..19;22;24..26)).
sessionMinutes(8,2,240,(1..5;8..12;15..19;22;24..26)).
sessionMinutes(9,1,240,(1..5;8..12;15..19;22;24..26)).
sessionMinutes(9,2,240,(1;4..5;8;11..12;15;18..19;22;25..26)).
sessionMinutes(10,1,240,(1..5;8..12;15..19;22;24..26)).
sessionMinutes(10,2,240,(1..5;8..12;15..19;22;24..26)).
quota(1,"S1"). quotaDay(1,(1;8;15;22)). quotaPer(1,"slot"). quotaMost(1,0). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,(2;9;16)). quotaPer(2,"slot"). quotaMost(2,0). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,(3;10;17;24)). quotaPer(3,"slot"). quotaMost(3,2). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,(4;11;18;25)). quotaPer(4,"slot"). quotaMost(4,0). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,(5;12;19;26)). quotaPer(5,"slot"). quotaMost(5,2). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,(1;8;15;22)). quotaPer(6,"slot"). quotaMost(6,3). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,(2;9;16)). quotaPer(7,"slot"). quotaMost(7,2). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,(3;10;17;24)). quotaPer(8,"slot"). quotaMost(8,2). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,(4;11;18;25)). quotaPer(9,"slot"). quotaMost(9,3). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,(5;12;19;26)). quotaPer(10,"slot"). quotaMost(10,2). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,(1;8;15;22)). quotaPer(11,"slot"). quotaMost(11,1). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,(2;9;16)). quotaPer(12,"slot"). quotaMost(12,0). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,(3;10;17;24)). quotaPer(13,"slot"). quotaMost(13,2). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,(4;11;18;25)). quotaPer(14,"slot"). quotaMost(14,2). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,(5;12;19;26)). quotaPer(15,"slot"). quotaMost(15,3). quotaNote(15,"S3's teams on Fridays").
quota(16,"S4"). quotaDay(16,(1;8;15;22)). quotaPer(16,"slot"). quotaMost(16,2). quotaNote(16,"S4's teams on Mondays").
quota(17,"S4"). quotaDay(17,(2;9;16)). quotaPer(17,"slot"). quotaMost(17,1). quotaNote(17,"S4's teams on Tuesdays").
quota(18,"S4"). quotaDay(18,(3;10;17;24)). quotaPer(18,"slot"). quotaMost(18,2). quotaNote(18,"S4's teams on Wednesdays").
quota(19,"S4"). quotaDay(19,(4;11;18;25)). quotaPer(19,"slot"). quotaMost(19,1). quotaNote(19,"S4's teams on Thursdays").
quota(20,"S4"). quotaDay(20,(5;12;19;26)). quotaPer(20,"slot"). quotaMost(20,2). quotaNote(20,"S4's teams on Fridays").
quota(21,"S5"). quotaDay(21,(1;8;15;22)). quotaPer(21,"slot"). quotaMost(21,0). quotaNote(21,"S5's teams on Mondays").
quota(22,"S5"). quotaDay(22,(2;9;16)). quotaPer(22,"slot"). quotaMost(22,2). quotaNote(22,"S5's teams on Tuesdays").
quota(23,"S5"). quotaDay(23,(3;10;17;24)). quotaPer(23,"slot"). quotaMost(23,0). quotaNote(23,"S5's teams on Wednesdays").
quota(24,"S5"). quotaDay(24,(4;11;18;25)). quotaPer(24,"slot"). quotaMost(24,0). quotaNote(24,"S5's teams on Thursdays").
quota(25,"S5"). quotaDay(25,(5;12;19;26)). quotaPer(25,"slot"). quotaMost(25,0). quotaNote(25,"S5's teams on Fridays").
quota(26,"S6"). quotaDay(26,(1;8;15;22)). quotaPer(26,"slot"). quotaMost(26,1). quotaNote(26,"S6's teams on Mondays").
quota(27,"S6"). quotaDay(27,(2;9;16)). quotaPer(27,"slot"). quotaMost(27,3). quotaNote(27,"S6's teams on Tuesdays").
quota(28,"S6"). quotaDay(28,(3;10;17;24)). quotaPer(28,"slot"). quotaMost(28,3). quotaNote(28,"S6's teams on Wednesdays").
quota(29,"S6"). quotaDay(29,(4;11;18;25)). quotaPer(29,"slot"). quotaMost(29,3). quotaNote(29,"S6's teams on Thursdays").
quota(30,"S6"). quotaDay(30,(5;12;19;26)). quotaPer(30,"slot"). quotaMost(30,3). quotaNote(30,"S6's teams on Fridays").
quota(31,"S7"). quotaDay(31,(1;8;15;22)). quotaPer(31,"slot"). quotaMost(31,1). quotaNote(31,"S7's teams on Mondays").
quota(32,"S7"). quotaDay(32,(2;9;16)). quotaPer(32,"slot"). quotaMost(32,1). quotaNote(32,"S7's teams on Tuesdays").
quota(33,"S7"). quotaDay(33,(3;10;17;24)). quotaPer(33,"slot"). quotaMost(33,0). quotaNote(33,"S7's teams on Wednesdays").
quota(34,"S7"). quotaDay(34,(4;11;18;25)). quotaPer(34,"slot"). quotaMost(34,1). quotaNote(34,"S7's teams on Thursdays").
quota(35,"S7"). quotaDay(35,(5;12;19;26)). quotaPer(35,"slot"). quotaMost(35,0). quotaNote(35,"S7's teams on Fridays").
quota(36,"S8"). quotaDay(36,(1;8;15;22)). quotaPer(36,"slot"). quotaMost(36,3). quotaNote(36,"S8's teams on Mondays").
quota(37,"S8"). quotaDay(37,(2;9;16)). quotaPer(37,"slot"). quotaMost(37,2). quotaNote(37,"S8's teams on Tuesdays").
quota(38,"S8"). quotaDay(38,(3;10;17;24)). quotaPer(38,"slot"). quotaMost(38,2). quotaNote(38,"S8's teams on Wednesdays").
quota(39,"S8"). quotaDay(39,(4;11;18;25)). quotaPer(39,"slot"). quotaMost(39,2). quotaNote(39,"S8's teams on Thursdays").
quota(40,"S8"). quotaDay(40,(5;12;19;26)). quotaPer(40,"slot"). quotaMost(40,2). quotaNote(40,"S8's teams on Fridays").
quota(41,"S9"). quotaDay(41,(1;8;15;22)). quotaPer(41,"slot"). quotaMost(41,1). quotaNote(41,"S9's teams on Mondays").
quota(42,"S9"). quotaDay(42,(2;9;16)). quotaPer(42,"slot"). quotaMost(42,1). quotaNote(42,"S9's teams on Tuesdays").
quota(43,"S9"). quotaDay(43,(3;10;17;24)). quotaPer(43,"slot"). quotaMost(43,2). quotaNote(43,"S9's teams on Wednesdays").
quota(44,"S9"). quotaDay(44,(4;11;18;25)). quotaPer(44,"slot"). quotaMost(44,1). quotaNote(44,"S9's teams on Thursdays").
quota(45,"S9"). quotaDay(45,(5;12;19;26)). quotaPer(45,"slot"). quotaMost(45,1). quotaNote(45,"S9's teams on Fridays").
quota(46,"S10"). quotaDay(46,(1;8;15;22)). quotaPer(46,"slot"). quotaMost(46,2). quotaNote(46,"S10's teams on Mondays").
quota(47,"S10"). quotaDay(47,(2;9;16)). quotaPer(47,"slot"). quotaMost(47,3). quotaNote(47,"S10's teams on Tuesdays").
quota(48,"S10"). quotaDay(48,(3;10;17;24)). quotaPer(48,"slot"). quotaMost(48,2). quotaNote(48,"S10's teams on Wednesdays").
quota(49,"S10"). quotaDay(49,(4;11;18;25)). quotaPer(49,"slot"). quotaMost(49,1). quotaNote(49,"S10's teams on Thursdays").
quota(50,"S10"). quotaDay(50,(5;12;19;26)). quotaPer(50,"slot"). quotaMost(50,0). quotaNote(50,"S10's teams on Fridays").
quota(51,"S11"). quotaDay(51,(1;8;15;22)). quotaPer(51,"slot"). quotaMost(51,1). quotaNote(51,"S11's teams on Mondays").
quota(52,"S11"). quotaDay(52,(2;9;16)). quotaPer(52,"slot"). quotaMost(52,2). quotaNote(52,"S11's teams on Tuesdays").
quota(53,"S11"). quotaDay(53,(3;10;17;24)). quotaPer(53,"slot"). quotaMost(53,2). quotaNote(53,"S11's teams on Wednesdays").
quota(54,"S11"). quotaDay(54,(4;11;18;25)). quotaPer(54,"slot"). quotaMost(54,1). quotaNote(54,"S11's teams on Thursdays").
quota(55,"S11"). quotaDay(55,(5;12;19;26)). quotaPer(55,"slot"). quotaMost(55,1). quotaNote(55,"S11's teams on Fridays").
quota(56,"S12"). quotaDay(56,(1;8;15;22)). quotaPer(56,"slot"). quotaMost(56,2). quotaNote(56,"S12's teams on Mondays").
quota(57,"S12"). quotaDay(57,(2;9;16)). quotaPer(57,"slot"). quotaMost(57,3). quotaNote(57,"S12's teams on Tuesdays").
quota(58,"S12"). quotaDay(58,(3;10;17;24)). quotaPer(58,"slot"). quotaMost(58,1). quotaNote(58,"S12's teams on Wednesdays").
quota(59,"S12"). quotaDay(59,(4;11;18;25)). quotaPer(59,"slot"). quotaMost(59,0). quotaNote(59,"S12's teams on Thursdays").
quota(60,"S12"). quotaDay(60,(5;12;19;26)). quotaPer(60,"slot"). quotaMost(60,0). quotaNote(60,"S12's teams on Fridays").
quota(61,"S10"). quotaDay(61,9..12). quotaPer(61,"slot"). quotaMost(61,0). quotaNote(61,"S10 is away").
quota(62,"S1"). quota(62,"S10"). quota(62,"S11"). quota(62,"S12"). quota(62,"S2"). quota(62,"S3"). quota(62,"S4"). quota(62,"S5"). quota(62,"S6"). quota(62,"S7"). quota(62,"S8"). quotaDay(62,(1;8;15;22)). quotaSlot(62,1). quotaPer(62,"slot"). quotaMost(62,7). quotaNote(62,"anaesthetists on Monday mornings").
quota(63,"S1"). quota(63,"S10"). quota(63,"S11"). quota(63,"S12"). quota(63,"S2"). quota(63,"S3"). quota(63,"S4"). quota(63,"S5"). quota(63,"S6"). quota(63,"S7"). quota(63,"S8"). quotaDay(63,(1;8;15;22)). quotaSlot(63,2). quotaPer(63,"slot"). quotaMost(63,9). quotaNote(63,"anaesthetists on Monday afternoons").
quota(64,"S1"). quota(64,"S10"). quota(64,"S11"). quota(64,"S12"). quota(64,"S2"). quota(64,"S3"). quota(64,"S4"). quota(64,"S5"). quota(64,"S6"). quota(64,"S7"). quota(64,"S8"). quotaDay(64,(2;9;16)). quotaSlot(64,1). quotaPer(64,"slot"). quotaMost(64,9). quotaNote(64,"anaesthetists on Tuesday mornings").
quota(65,"S1"). quota(65,"S10"). quota(65,"S11"). quota(65,"S12"). quota(65,"S2"). quota(65,"S3"). quota(65,"S4"). quota(65,"S5"). quota(65,"S6"). quota(65,"S7"). quota(65,"S8"). quotaDay(65,(2;9;16)). quotaSlot(65,2). quotaPer(65,"slot"). quotaMost(65,7). quotaNote(65,"anaesthetists on Tuesday afternoons").
quota(66,"S1"). quota(66,"S10"). quota(66,"S11"). quota(66,"S12"). quota(66,"S2"). quota(66,"S3"). quota(66,"S4"). quota(66,"S5"). quota(66,"S6"). quota(66,"S7"). quota(66,"S8"). quotaDay(66,(3;10;17;24)). quotaSlot(66,1). quotaPer(66,"slot"). quotaMost(66,10). quotaNote(66,"anaesthetists on Wednesday mornings").
quota(67,"S1"). quota(67,"S10"). quota(67,"S11"). quota(67,"S12"). quota(67,"S2"). quota(67,"S3"). quota(67,"S4"). quota(67,"S5"). quota(67,"S6"). quota(67,"S7"). quota(67,"S8"). quotaDay(67,(3;10;17;24)). quotaSlot(67,2). quotaPer(67,"slot"). quotaMost(67,7). quotaNote(67,"anaesthetists on Wednesday afternoons").
quota(68,"S1"). quota(68,"S10"). quota(68,"S11"). quota(68,"S12"). quota(68,"S2"). quota(68,"S3"). quota(68,"S4"). quota(68,"S5"). quota(68,"S6"). quota(68,"S7"). quota(68,"S8"). quotaDay(68,(4;11;18;25)). quotaSlot(68,1). quotaPer(68,"slot"). quotaMost(68,9). quotaNote(68,"anaesthetists on Thursday mornings").
quota(69,"S1"). quota(69,"S10"). quota(69,"S11"). quota(69,"S12"). quota(69,"S2"). quota(69,"S3"). quota(69,"S4"). quota(69,"S5"). quota(69,"S6"). quota(69,"S7"). quota(69,"S8"). quotaDay(69,(4;11;18;25)). quotaSlot(69,2). quotaPer(69,"slot"). quotaMost(69,6). quotaNote(69,"anaesthetists on Thursday afternoons").
quota(70,"S1"). quota(70,"S10"). quota(70,"S11"). quota(70,"S12"). quota(70,"S2"). quota(70,"S3"). quota(70,"S4"). quota(70,"S5"). quota(70,"S6"). quota(70,"S7"). quota(70,"S8"). quotaDay(70,(5;12;19;26)). quotaSlot(70,1). quotaPer(70,"slot"). quotaMost(70,8). quotaNote(70,"anaesthetists on Friday mornings").
quota(71,"S1"). quota(71,"S10"). quota(71,"S11"). quota(71,"S12"). quota(71,"S2"). quota(71,"S3"). quota(71,"S4"). quota(71,"S5"). quota(71,"S6"). quota(71,"S7"). quota(71,"S8"). quotaDay(71,(5;12;19;26)). quotaSlot(71,2). quotaPer(71,"slot"). quotaMost(71,8). quotaNote(71,"anaesthetists on Friday afternoons").
quota(72,"S9"). quotaPer(72,"week"). quotaLeast(72,3). quotaNote(72,"S9's weekly minimum").
quota(73,"S1"). quotaDay(73,(1..5;8..12;15..19;22;24..26)). quotaLeast(73,12). quotaWeight(73,2). quotaNote(73,"S1's wish for the four weeks from day 1").
quota(74,"S2"). quotaDay(74,(1..5;8..12;15..19;22;24..26)). quotaLeast(74,45). quotaWeight(74,2). quotaNote(74,"S2's wish for the four weeks from day 1").
quota(75,"S3"). quotaDay(75,(1..5;8..12;15..19;22;24..26)). quotaLeast(75,55). quotaWeight(75,2). quotaNote(75,"S3's wish for the four weeks from day 1").
quota(76,"S4"). quotaDay(76,(1..5;8..12;15..19;22;24..26)). quotaLeast(76,23). quotaWeight(76,2). quotaNote(76,"S4's wish for the four weeks from day 1").
quota(77,"S5"). quotaDay(77,(1..5;8..12;15..19;22;24..26)). quotaLeast(77,4). quotaWeight(77,1). quotaNote(77,"S5's wish for the four weeks from day 1").
quota(78,"S6"). quotaDay(78,(1..5;8..12;15..19;22;24..26)). quotaLeast(78,51). quotaWeight(78,1). quotaNote(78,"S6's wish for the four weeks from day 1").
quota(79,"S7"). quotaDay(79,(1..5;8..12;15..19;22;24..26)). quotaLeast(79,4). quotaWeight(79,3). quotaNote(79,"S7's wish for the four weeks from day 1").
quota(80,"S8"). quotaDay(80,(1..5;8..12;15..19;22;24..26)). quotaLeast(80,58). quotaWeight(80,2). quotaNote(80,"S8's wish for the four weeks from day 1").
quota(81,"S9"). quotaDay(81,(1..5;8..12;15..19;22;24..26)). quotaLeast(81,34). quotaWeight(81,1). quotaNote(81,"S9's wish for the four weeks from day 1").
quota(82,"S10"). quotaDay(82,(1..5;8..12;15..19;22;24..26)). quotaLeast(82,35). quotaWeight(82,1). quotaNote(82,"S10's wish for the four weeks from day 1").
quota(83,"S11"). quotaDay(83,(1..5;8..12;15..19;22;24..26)). quotaLeast(83,35). quotaWeight(83,3). quotaNote(83,"S11's wish for the four weeks from day 1").
quota(84,"S12"). quotaDay(84,(1..5;8..12;15..19;22;24..26)). quotaLeast(84,21). quotaWeight(84,3). quotaNote(84,"S12's wish for the four weeks from day 1").
goal(1,"missed wishes").
