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
operatingRoom(1,"S3").
operatingRoom(1,"S5").
operatingRoom(1,"S9").
operatingRoom(1,"S11").
operatingRoom(1,"Empty").
sessionN(1,1,(1;8;15;22)).
sessionN(1,2,(2..5;9..12;16..18;23..26)).
operatingRoom(2,"S3").
operatingRoom(2,"S4").
operatingRoom(2,"S7").
operatingRoom(2,"S12").
operatingRoom(2,"Empty").
sessionN(2,2,(1..5;8..12;15..18;22..26)).
operatingRoom(3,"S1").
operatingRoom(3,"S4").
operatingRoom(3,"S5").
operatingRoom(3,"S9").
operatingRoom(3,"S10").
operatingRoom(3,"Empty").
sessionN(3,2,(1..5;8..12;15..18;22..26)).
operatingRoom(4,"S1").
operatingRoom(4,"S6").
operatingRoom(4,"S7").
operatingRoom(4,"S12").
operatingRoom(4,"Empty").
sessionN(4,2,(1..5;8..12;15..18;22..26)).
operatingRoom(5,"S1").
operatingRoom(5,"S5").
operatingRoom(5,"S7").
operatingRoom(5,"S11").
operatingRoom(5,"Empty").
sessionN(5,2,(1..5;8..12;15..18;22..26)).
operatingRoom(6,"S1").
operatingRoom(6,"S2").
operatingRoom(6,"S3").
operatingRoom(6,"S6").
operatingRoom(6,"S11").
operatingRoom(6,"Empty").
sessionN(6,1,(4;11;18;25)).
sessionN(6,2,(1..3;5;8..10;12;15..17;22..24;26)).
operatingRoom(7,"S2").
operatingRoom(7,"S3").
operatingRoom(7,"S4").
operatingRoom(7,"S10").
operatingRoom(7,"Empty").
sessionN(7,2,(1..5;8..12;15..18;22..26)).
operatingRoom(8,"S1").
operatingRoom(8,"S7").
operatingRoom(8,"S8").
operatingRoom(8,"Empty").
sessionN(8,2,(1..5;8..12;15..18;22..26)).
operatingRoom(9,"S2").
operatingRoom(9,"S6").
operatingRoom(9,"S8").
operatingRoom(9,"Empty").
sessionN(9,1,(2;9;16;23)).
sessionN(9,2,(1;3..5;8;10..12;15;17..18;22;24..26)).
operatingRoom(10,"S1").
operatingRoom(10,"S6").
operatingRoom(10,"S8").
operatingRoom(10,"Empty").
sessionN(10,2,(1..5;8..12;15..18;22..26)).
sessionMinutes(1,1,240,(1..5;8..12;15..18;22..26)).
sessionMinutes(1,2,240,(2..5;9..12;16..18;23..26)).
sessionMinutes(2,1,240,(1..5;8..12;15..18;22..26)).
sessionMinutes(2,2,240,(1..5;8..12;15..18;22..26)).
sessionMinutes(3,1,240,(1..5;8..12;15..18;22..26)).
sessionMinutes(3,2,240,(1..5;8..12;15..18;22..26)).
sessionMinutes(4,1,240,(1..5;8..12;15..18;22..26)).
sessionMinutes(4,2,240,(1..5;8..12;15..18;22..26)).
sessionMinutes(5,1,240,(1..5;8..12;15..18;22..26)).
sessionMinutes(5,2,240,(1..5;8..12;15..18;22..26)).
sessionMinutes(6,1,240,(1..5;8..12;15..18;22..26)).
sessionMinutes(6,2,240,(1..3;5;8..10;12;15..17;22..24;26)).
sessionMinutes(7,1,240,(1..5;8..12;15..18;22..26)).
sessionMinutes(7,2,240,(1..5;8..12;15..18;22..26)).
sessionMinutes(8,1,240,(1..5;8..12;15..18;22..26)).
sessionMinutes(8,2,240,(1..5;8..12;15..18;22..26)).
sessionMinutes(9,1,240,(1..5;8..12;15..18;22..26)).
sessionMinutes(9,2,240,(1;3..5;8;10..12;15;17..18;22;24..26)).
sessionMinutes(10,1,240,(1..5;8..12;15..18;22..26)).
sessionMinutes(10,2,240,(1..5;8..12;15..18;22..26)).
quota(1,"S1"). quotaDay(1,(1;8;15;22)). quotaPer(1,"slot"). quotaMost(1,1). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,(2;9;16;23)). quotaPer(2,"slot"). quotaMost(2,4). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,(3;10;17;24)). quotaPer(3,"slot"). quotaMost(3,1). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,(4;11;18;25)). quotaPer(4,"slot"). quotaMost(4,2). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,(5;12;26)). quotaPer(5,"slot"). quotaMost(5,3). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,(1;8;15;22)). quotaPer(6,"slot"). quotaMost(6,0). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,(2;9;16;23)). quotaPer(7,"slot"). quotaMost(7,1). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,(3;10;17;24)). quotaPer(8,"slot"). quotaMost(8,2). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,(4;11;18;25)). quotaPer(9,"slot"). quotaMost(9,2). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,(5;12;26)). quotaPer(10,"slot"). quotaMost(10,1). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,(1;8;15;22)). quotaPer(11,"slot"). quotaMost(11,1). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,(2;9;16;23)). quotaPer(12,"slot"). quotaMost(12,1). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,(3;10;17;24)). quotaPer(13,"slot"). quotaMost(13,1). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,(4;11;18;25)). quotaPer(14,"slot"). quotaMost(14,4). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,(5;12;26)). quotaPer(15,"slot"). quotaMost(15,2). quotaNote(15,"S3's teams on Fridays").
quota(16,"S4"). quotaDay(16,(1;8;15;22)). quotaPer(16,"slot"). quotaMost(16,1). quotaNote(16,"S4's teams on Mondays").
quota(17,"S4"). quotaDay(17,(2;9;16;23)). quotaPer(17,"slot"). quotaMost(17,1). quotaNote(17,"S4's teams on Tuesdays").
quota(18,"S4"). quotaDay(18,(3;10;17;24)). quotaPer(18,"slot"). quotaMost(18,0). quotaNote(18,"S4's teams on Wednesdays").
quota(19,"S4"). quotaDay(19,(4;11;18;25)). quotaPer(19,"slot"). quotaMost(19,0). quotaNote(19,"S4's teams on Thursdays").
quota(20,"S4"). quotaDay(20,(5;12;26)). quotaPer(20,"slot"). quotaMost(20,1). quotaNote(20,"S4's teams on Fridays").
quota(21,"S5"). quotaDay(21,(1;8;15;22)). quotaPer(21,"slot"). quotaMost(21,1). quotaNote(21,"S5's teams on Mondays").
quota(22,"S5"). quotaDay(22,(2;9;16;23)). quotaPer(22,"slot"). quotaMost(22,2). quotaNote(22,"S5's teams on Tuesdays").
quota(23,"S5"). quotaDay(23,(3;10;17;24)). quotaPer(23,"slot"). quotaMost(23,2). quotaNote(23,"S5's teams on Wednesdays").
quota(24,"S5"). quotaDay(24,(4;11;18;25)). quotaPer(24,"slot"). quotaMost(24,3). quotaNote(24,"S5's teams on Thursdays").
quota(25,"S5"). quotaDay(25,(5;12;26)). quotaPer(25,"slot"). quotaMost(25,2). quotaNote(25,"S5's teams on Fridays").
quota(26,"S6"). quotaDay(26,(1;8;15;22)). quotaPer(26,"slot"). quotaMost(26,0). quotaNote(26,"S6's teams on Mondays").
quota(27,"S6"). quotaDay(27,(2;9;16;23)). quotaPer(27,"slot"). quotaMost(27,1). quotaNote(27,"S6's teams on Tuesdays").
quota(28,"S6"). quotaDay(28,(3;10;17;24)). quotaPer(28,"slot"). quotaMost(28,1). quotaNote(28,"S6's teams on Wednesdays").
quota(29,"S6"). quotaDay(29,(4;11;18;25)). quotaPer(29,"slot"). quotaMost(29,0). quotaNote(29,"S6's teams on Thursdays").
quota(30,"S6"). quotaDay(30,(5;12;26)). quotaPer(30,"slot"). quotaMost(30,1). quotaNote(30,"S6's teams on Fridays").
quota(31,"S7"). quotaDay(31,(1;8;15;22)). quotaPer(31,"slot"). quotaMost(31,1). quotaNote(31,"S7's teams on Mondays").
quota(32,"S7"). quotaDay(32,(2;9;16;23)). quotaPer(32,"slot"). quotaMost(32,0). quotaNote(32,"S7's teams on Tuesdays").
quota(33,"S7"). quotaDay(33,(3;10;17;24)). quotaPer(33,"slot"). quotaMost(33,1). quotaNote(33,"S7's teams on Wednesdays").
quota(34,"S7"). quotaDay(34,(4;11;18;25)). quotaPer(34,"slot"). quotaMost(34,0). quotaNote(34,"S7's teams on Thursdays").
quota(35,"S7"). quotaDay(35,(5;12;26)). quotaPer(35,"slot"). quotaMost(35,0). quotaNote(35,"S7's teams on Fridays").
quota(36,"S8"). quotaDay(36,(1;8;15;22)). quotaPer(36,"slot"). quotaMost(36,3). quotaNote(36,"S8's teams on Mondays").
quota(37,"S8"). quotaDay(37,(2;9;16;23)). quotaPer(37,"slot"). quotaMost(37,2). quotaNote(37,"S8's teams on Tuesdays").
quota(38,"S8"). quotaDay(38,(3;10;17;24)). quotaPer(38,"slot"). quotaMost(38,1). quotaNote(38,"S8's teams on Wednesdays").
quota(39,"S8"). quotaDay(39,(4;11;18;25)). quotaPer(39,"slot"). quotaMost(39,4). quotaNote(39,"S8's teams on Thursdays").
quota(40,"S8"). quotaDay(40,(5;12;26)). quotaPer(40,"slot"). quotaMost(40,2). quotaNote(40,"S8's teams on Fridays").
quota(41,"S9"). quotaDay(41,(1;8;15;22)). quotaPer(41,"slot"). quotaMost(41,2). quotaNote(41,"S9's teams on Mondays").
quota(42,"S9"). quotaDay(42,(2;9;16;23)). quotaPer(42,"slot"). quotaMost(42,0). quotaNote(42,"S9's teams on Tuesdays").
quota(43,"S9"). quotaDay(43,(3;10;17;24)). quotaPer(43,"slot"). quotaMost(43,1). quotaNote(43,"S9's teams on Wednesdays").
quota(44,"S9"). quotaDay(44,(4;11;18;25)). quotaPer(44,"slot"). quotaMost(44,1). quotaNote(44,"S9's teams on Thursdays").
quota(45,"S9"). quotaDay(45,(5;12;26)). quotaPer(45,"slot"). quotaMost(45,1). quotaNote(45,"S9's teams on Fridays").
quota(46,"S10"). quotaDay(46,(1;8;15;22)). quotaPer(46,"slot"). quotaMost(46,1). quotaNote(46,"S10's teams on Mondays").
quota(47,"S10"). quotaDay(47,(2;9;16;23)). quotaPer(47,"slot"). quotaMost(47,0). quotaNote(47,"S10's teams on Tuesdays").
quota(48,"S10"). quotaDay(48,(3;10;17;24)). quotaPer(48,"slot"). quotaMost(48,1). quotaNote(48,"S10's teams on Wednesdays").
quota(49,"S10"). quotaDay(49,(4;11;18;25)). quotaPer(49,"slot"). quotaMost(49,1). quotaNote(49,"S10's teams on Thursdays").
quota(50,"S10"). quotaDay(50,(5;12;26)). quotaPer(50,"slot"). quotaMost(50,1). quotaNote(50,"S10's teams on Fridays").
quota(51,"S11"). quotaDay(51,(1;8;15;22)). quotaPer(51,"slot"). quotaMost(51,3). quotaNote(51,"S11's teams on Mondays").
quota(52,"S11"). quotaDay(52,(2;9;16;23)). quotaPer(52,"slot"). quotaMost(52,3). quotaNote(52,"S11's teams on Tuesdays").
quota(53,"S11"). quotaDay(53,(3;10;17;24)). quotaPer(53,"slot"). quotaMost(53,2). quotaNote(53,"S11's teams on Wednesdays").
quota(54,"S11"). quotaDay(54,(4;11;18;25)). quotaPer(54,"slot"). quotaMost(54,1). quotaNote(54,"S11's teams on Thursdays").
quota(55,"S11"). quotaDay(55,(5;12;26)). quotaPer(55,"slot"). quotaMost(55,2). quotaNote(55,"S11's teams on Fridays").
quota(56,"S12"). quotaDay(56,(1;8;15;22)). quotaPer(56,"slot"). quotaMost(56,1). quotaNote(56,"S12's teams on Mondays").
quota(57,"S12"). quotaDay(57,(2;9;16;23)). quotaPer(57,"slot"). quotaMost(57,2). quotaNote(57,"S12's teams on Tuesdays").
quota(58,"S12"). quotaDay(58,(3;10;17;24)). quotaPer(58,"slot"). quotaMost(58,2). quotaNote(58,"S12's teams on Wednesdays").
quota(59,"S12"). quotaDay(59,(4;11;18;25)). quotaPer(59,"slot"). quotaMost(59,2). quotaNote(59,"S12's teams on Thursdays").
quota(60,"S12"). quotaDay(60,(5;12;26)). quotaPer(60,"slot"). quotaMost(60,2). quotaNote(60,"S12's teams on Fridays").
quota(61,"S3"). quotaDay(61,22..25). quotaPer(61,"slot"). quotaMost(61,0). quotaNote(61,"S3 is away").
quota(62,"S5"). quotaDay(62,(3..5;8)). quotaPer(62,"slot"). quotaMost(62,0). quotaNote(62,"S5 is away").
quota(63,"S6"). quotaDay(63,(18;22)). quotaPer(63,"slot"). quotaMost(63,0). quotaNote(63,"S6 is away").
quota(64,"S7"). quotaDay(64,(17..18;22)). quotaPer(64,"slot"). quotaMost(64,0). quotaNote(64,"S7 is away").
quota(65,"S8"). quotaDay(65,24). quotaPer(65,"slot"). quotaMost(65,0). quotaNote(65,"S8 is away").
quota(66,"S10"). quotaDay(66,23..25). quotaPer(66,"slot"). quotaMost(66,0). quotaNote(66,"S10 is away").
quota(67,"S11"). quotaDay(67,22..24). quotaPer(67,"slot"). quotaMost(67,0). quotaNote(67,"S11 is away").
quota(68,"S1"). quota(68,"S10"). quota(68,"S11"). quota(68,"S12"). quota(68,"S3"). quota(68,"S4"). quota(68,"S5"). quota(68,"S6"). quota(68,"S7"). quota(68,"S8"). quota(68,"S9"). quotaDay(68,(1;8;15;22)). quotaSlot(68,1). quotaPer(68,"slot"). quotaMost(68,8). quotaNote(68,"anaesthetists on Monday mornings").
quota(69,"S1"). quota(69,"S10"). quota(69,"S11"). quota(69,"S12"). quota(69,"S3"). quota(69,"S4"). quota(69,"S5"). quota(69,"S6"). quota(69,"S7"). quota(69,"S8"). quota(69,"S9"). quotaDay(69,(1;8;15;22)). quotaSlot(69,2). quotaPer(69,"slot"). quotaMost(69,9). quotaNote(69,"anaesthetists on Monday afternoons").
quota(70,"S1"). quota(70,"S10"). quota(70,"S11"). quota(70,"S12"). quota(70,"S3"). quota(70,"S4"). quota(70,"S5"). quota(70,"S6"). quota(70,"S7"). quota(70,"S8"). quota(70,"S9"). quotaDay(70,(2;9;16;23)). quotaSlot(70,1). quotaPer(70,"slot"). quotaMost(70,9). quotaNote(70,"anaesthetists on Tuesday mornings").
quota(71,"S1"). quota(71,"S10"). quota(71,"S11"). quota(71,"S12"). quota(71,"S3"). quota(71,"S4"). quota(71,"S5"). quota(71,"S6"). quota(71,"S7"). quota(71,"S8"). quota(71,"S9"). quotaDay(71,(2;9;16;23)). quotaSlot(71,2). quotaPer(71,"slot"). quotaMost(71,7). quotaNote(71,"anaesthetists on Tuesday afternoons").
quota(72,"S1"). quota(72,"S10"). quota(72,"S11"). quota(72,"S12"). quota(72,"S3"). quota(72,"S4"). quota(72,"S5"). quota(72,"S6"). quota(72,"S7"). quota(72,"S8"). quota(72,"S9"). quotaDay(72,(3;10;17;24)). quotaSlot(72,1). quotaPer(72,"slot"). quotaMost(72,6). quotaNote(72,"anaesthetists on Wednesday mornings").
quota(73,"S1"). quota(73,"S10"). quota(73,"S11"). quota(73,"S12"). quota(73,"S3"). quota(73,"S4"). quota(73,"S5"). quota(73,"S6"). quota(73,"S7"). quota(73,"S8"). quota(73,"S9"). quotaDay(73,(3;10;17;24)). quotaSlot(73,2). quotaPer(73,"slot"). quotaMost(73,10). quotaNote(73,"anaesthetists on Wednesday afternoons").
quota(74,"S1"). quota(74,"S10"). quota(74,"S11"). quota(74,"S12"). quota(74,"S3"). quota(74,"S4"). quota(74,"S5"). quota(74,"S6"). quota(74,"S7"). quota(74,"S8"). quota(74,"S9"). quotaDay(74,(4;11;18;25)). quotaSlot(74,1). quotaPer(74,"slot"). quotaMost(74,9). quotaNote(74,"anaesthetists on Thursday mornings").
quota(75,"S1"). quota(75,"S10"). quota(75,"S11"). quota(75,"S12"). quota(75,"S3"). quota(75,"S4"). quota(75,"S5"). quota(75,"S6"). quota(75,"S7"). quota(75,"S8"). quota(75,"S9"). quotaDay(75,(4;11;18;25)). quotaSlot(75,2). quotaPer(75,"slot"). quotaMost(75,8). quotaNote(75,"anaesthetists on Thursday afternoons").
quota(76,"S1"). quota(76,"S10"). quota(76,"S11"). quota(76,"S12"). quota(76,"S3"). quota(76,"S4"). quota(76,"S5"). quota(76,"S6"). quota(76,"S7"). quota(76,"S8"). quota(76,"S9"). quotaDay(76,(5;12;26)). quotaSlot(76,1). quotaPer(76,"slot"). quotaMost(76,5). quotaNote(76,"anaesthetists on Friday mornings").
quota(77,"S1"). quota(77,"S10"). quota(77,"S11"). quota(77,"S12"). quota(77,"S3"). quota(77,"S4"). quota(77,"S5"). quota(77,"S6"). quota(77,"S7"). quota(77,"S8"). quota(77,"S9"). quotaDay(77,(5;12;26)). quotaSlot(77,2). quotaPer(77,"slot"). quotaMost(77,9). quotaNote(77,"anaesthetists on Friday afternoons").
quota(78,"S2"). quotaPer(78,"week"). quotaLeast(78,3). quotaNote(78,"S2's weekly minimum").
quota(79,"S9"). quotaPer(79,"week"). quotaLeast(79,1). quotaNote(79,"S9's weekly minimum").
quota(80,"S10"). quotaPer(80,"week"). quotaLeast(80,1). quotaNote(80,"S10's weekly minimum").
quota(81,"S1"). quotaDay(81,(1..5;8..12;15..18;22..26)). quotaLeast(81,49). quotaWeight(81,1). quotaNote(81,"S1's wish for the four weeks from day 1").
quota(82,"S2"). quotaDay(82,(1..5;8..12;15..18;22..26)). quotaLeast(82,27). quotaWeight(82,2). quotaNote(82,"S2's wish for the four weeks from day 1").
quota(83,"S3"). quotaDay(83,(1..5;8..12;15..18;22..26)). quotaLeast(83,61). quotaWeight(83,3). quotaNote(83,"S3's wish for the four weeks from day 1").
quota(84,"S4"). quotaDay(84,(1..5;8..12;15..18;22..26)). quotaLeast(84,12). quotaWeight(84,1). quotaNote(84,"S4's wish for the four weeks from day 1").
quota(85,"S5"). quotaDay(85,(1..5;8..12;15..18;22..26)). quotaLeast(85,29). quotaWeight(85,3). quotaNote(85,"S5's wish for the four weeks from day 1").
quota(86,"S6"). quotaDay(86,(1..5;8..12;15..18;22..26)). quotaLeast(86,7). quotaWeight(86,2). quotaNote(86,"S6's wish for the four weeks from day 1").
quota(87,"S7"). quotaDay(87,(1..5;8..12;15..18;22..26)). quotaLeast(87,13). quotaWeight(87,2). quotaNote(87,"S7's wish for the four weeks from day 1").
quota(88,"S8"). quotaDay(88,(1..5;8..12;15..18;22..26)). quotaLeast(88,74). quotaWeight(88,2). quotaNote(88,"S8's wish for the four weeks from day 1").
quota(89,"S9"). quotaDay(89,(1..5;8..12;15..18;22..26)). quotaLeast(89,13). quotaWeight(89,3). quotaNote(89,"S9's wish for the four weeks from day 1").
quota(90,"S10"). quotaDay(90,(1..5;8..12;15..18;22..26)). quotaLeast(90,17). quotaWeight(90,1). quotaNote(90,"S10's wish for the four weeks from day 1").
quota(91,"S11"). quotaDay(91,(1..5;8..12;15..18;22..26)). quotaLeast(91,66). quotaWeight(91,1). quotaNote(91,"S11's wish for the four weeks from day 1").
quota(92,"S12"). quotaDay(92,(1..5;8..12;15..18;22..26)). quotaLeast(92,31). quotaWeight(92,1). quotaNote(92,"S12's wish for the four weeks from day 1").
goal(1,"missed wishes").
