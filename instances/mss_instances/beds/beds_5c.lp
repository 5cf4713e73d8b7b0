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
specialty("S13").
specialty("S14").
specialty("S15").
specialty("S16").
operatingRoom(1,"S3").
operatingRoom(1,"S6").
operatingRoom(1,"S9").
operatingRoom(1,"S13").
operatingRoom(1,"Empty").
sessionN(1,2,(1..5;8..12;15..19;22..26)).
operatingRoom(2,"S1").
operatingRoom(2,"S5").
operatingRoom(2,"S6").
operatingRoom(2,"Empty").
sessionN(2,1,(1;8;15;22)).
sessionN(2,2,(2..5;9..12;16..19;23..26)).
operatingRoom(3,"S2").
operatingRoom(3,"S5").
operatingRoom(3,"S10").
operatingRoom(3,"S13").
operatingRoom(3,"Empty").
sessionN(3,1,(3;10;17;24)).
sessionN(3,2,(1..2;4..5;8..9;11..12;15..16;18..19;22..23;25..26)).
operatingRoom(4,"S1").
operatingRoom(4,"S7").
operatingRoom(4,"S8").
operatingRoom(4,"S12").
operatingRoom(4,"S14").
operatingRoom(4,"Empty").
sessionN(4,2,(1..5;8..12;15..19;22..26)).
operatingRoom(5,"S6").
operatingRoom(5,"S14").
operatingRoom(5,"S15").
operatingRoom(5,"S16").
operatingRoom(5,"Empty").
sessionN(5,1,(3;10;17;24)).
sessionN(5,2,(1..2;4..5;8..9;11..12;15..16;18..19;22..23;25..26)).
operatingRoom(6,"S6").
operatingRoom(6,"S8").
operatingRoom(6,"S9").
operatingRoom(6,"S11").
operatingRoom(6,"S15").
operatingRoom(6,"Empty").
sessionN(6,2,(1..5;8..12;15..19;22..26)).
operatingRoom(7,"S1").
operatingRoom(7,"S3").
operatingRoom(7,"S6").
operatingRoom(7,"S8").
operatingRoom(7,"Empty").
sessionN(7,2,(1..5;8..12;15..19;22..26)).
operatingRoom(8,"S13").
operatingRoom(8,"S14").
operatingRoom(8,"S15").
operatingRoom(8,"Empty").
sessionN(8,2,(1..5;8..12;15..19;22..26)).
operatingRoom(9,"S3").
operatingRoom(9,"S6").
operatingRoom(9,"S7").
operatingRoom(9,"S8").
operatingRoom(9,"S13").
operatingRoom(9,"Empty").
sessionN(9,2,(1..5;8..12;15..19;22..26)).
operatingRoom(10,"S3").
operatingRoom(10,"S8").
operatingRoom(10,"S9").
operatingRoom(10,"Empty").
sessionN(10,1,(1;8;15;22)).
sessionN(10,2,(2..5;9..12;16..19;23..26)).
operatingRoom(11,"S2").
operatingRoom(11,"S8").
operatingRoom(11,"S10").
operatingRoom(11,"S12").
operatingRoom(11,"S14").
operatingRoom(11,"Empty").
sessionN(11,1,(2;4;9;11;16;18;23;25)).
sessionN(11,2,(1;3;5;8;10;12;15;17;19;22;24;26)).
operatingRoom(12,"S2").
operatingRoom(12,"S3").
operatingRoom(12,"S4").
operatingRoom(12,"S15").
operatingRoom(12,"Empty").
sessionN(12,1,(1;8;15;22)).
sessionN(12,2,(2..5;9..12;16..19;23..26)).
operatingRoom(13,"S3").
operatingRoom(13,"S5").
operatingRoom(13,"S6").
operatingRoom(13,"S7").
operatingRoom(13,"S8").
operatingRoom(13,"Empty").
sessionN(13,1,(1;8;15;22)).
sessionN(13,2,(2..5;9..12;16..19;23..26)).
operatingRoom(14,"S2").
operatingRoom(14,"S4").
operatingRoom(14,"S5").
operatingRoom(14,"S15").
operatingRoom(14,"S16").
operatingRoom(14,"Empty").
sessionN(14,2,(1..5;8..12;15..19;22..26)).
operatingRoom(15,"S2").
operatingRoom(15,"S3").
operatingRoom(15,"S4").
operatingRoom(15,"S11").
operatingRoom(15,"S14").
operatingRoom(15,"Empty").
sessionN(15,1,(3;10;17;24)).
sessionN(15,2,(1..2;4..5;8..9;11..12;15..16;18..19;22..23;25..26)).
operatingRoom(16,"S2").
operatingRoom(16,"S3").
operatingRoom(16,"S4").
operatingRoom(16,"S5").
operatingRoom(16,"S16").
operatingRoom(16,"Empty").
sessionN(16,1,(3;10;17;24)).
sessionN(16,2,(1..2;4..5;8..9;11..12;15..16;18..19;22..23;25..26)).
operatingRoom(17,"S2").
operatingRoom(17,"S4").
operatingRoom(17,"S6").
operatingRoom(17,"S9").
operatingRoom(17,"S11").
operatingRoom(17,"Empty").
sessionN(17,2,(1..5;8..12;15..19;22..26)).
operatingRoom(18,"S2").
operatingRoom(18,"S4").
operatingRoom(18,"S8").
operatingRoom(18,"S9").
operatingRoom(18,"Empty").
sessionN(18,2,(1..5;8..12;15..19;22..26)).
operatingRoom(19,"S1").
operatingRoom(19,"S3").
operatingRoom(19,"S5").
operatingRoom(19,"S11").
operatingRoom(19,"Empty").
sessionN(19,1,(1..2;4;8..9;11;15..16;18;22..23;25)).
sessionN(19,2,(3;5;10;12;17;19;24;26)).
operatingRoom(20,"S5").
operatingRoom(20,"S11").
operatingRoom(20,"S14").
operatingRoom(20,"Empty").
sessionN(20,1,(1;8;15;22)).
sessionN(20,2,(2..5;9..12;16..19;23..26)).
sessionMinutes(1,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(1,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(2,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(2,2,240,(2..5;9..12;16..19;23..26)).
sessionMinutes(3,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(3,2,240,(1..2;4..5;8..9;11..12;15..16;18..19;22..23;25..26)).
sessionMinutes(4,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(4,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(5,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(5,2,240,(1..2;4..5;8..9;11..12;15..16;18..19;22..23;25..26)).
sessionMinutes(6,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(6,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(7,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(7,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(8,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(8,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(9,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(9,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(10,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(10,2,240,(2..5;9..12;16..19;23..26)).
sessionMinutes(11,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(11,2,240,(1;3;5;8;10;12;15;17;19;22;24;26)).
sessionMinutes(12,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(12,2,240,(2..5;9..12;16..19;23..26)).
sessionMinutes(13,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(13,2,240,(2..5;9..12;16..19;23..26)).
sessionMinutes(14,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(14,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(15,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(15,2,240,(1..2;4..5;8..9;11..12;15..16;18..19;22..23;25..26)).
sessionMinutes(16,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(16,2,240,(1..2;4..5;8..9;11..12;15..16;18..19;22..23;25..26)).
sessionMinutes(17,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(17,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(18,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(18,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(19,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(19,2,240,(3;5;10;12;17;19;24;26)).
sessionMinutes(20,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(20,2,240,(2..5;9..12;16..19;23..26)).
quota(1,"S1"). quotaDay(1,(1;8;15;22)). quotaPer(1,"slot"). quotaMost(1,0). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,(2;9;16;23)). quotaPer(2,"slot"). quotaMost(2,2). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,(3;10;17;24)). quotaPer(3,"slot"). quotaMost(3,1). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,(4;11;18;25)). quotaPer(4,"slot"). quotaMost(4,0). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,(5;12;19;26)). quotaPer(5,"slot"). quotaMost(5,2). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,(1;8;15;22)). quotaPer(6,"slot"). quotaMost(6,0). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,(2;9;16;23)). quotaPer(7,"slot"). quotaMost(7,1). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,(3;10;17;24)). quotaPer(8,"slot"). quotaMost(8,0). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,(4;11;18;25)). quotaPer(9,"slot"). quotaMost(9,2). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,(5;12;19;26)). quotaPer(10,"slot"). quotaMost(10,1). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,(1;8;15;22)). quotaPer(11,"slot"). quotaMost(11,3). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,(2;9;16;23)). quotaPer(12,"slot"). quotaMost(12,5). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,(3;10;17;24)). quotaPer(13,"slot"). quotaMost(13,2). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,(4;11;18;25)). quotaPer(14,"slot"). quotaMost(14,2). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,(5;12;19;26)). quotaPer(15,"slot"). quotaMost(15,5). quotaNote(15,"S3's teams on Fridays").
quota(16,"S4"). quotaDay(16,(1;8;15;22)). quotaPer(16,"slot"). quotaMost(16,1). quotaNote(16,"S4's teams on Mondays").
quota(17,"S4"). quotaDay(17,(2;9;16;23)). quotaPer(17,"slot"). quotaMost(17,0). quotaNote(17,"S4's teams on Tuesdays").
quota(18,"S4"). quotaDay(18,(3;10;17;24)). quotaPer(18,"slot"). quotaMost(18,0). quotaNote(18,"S4's teams on Wednesdays").
quota(19,"S4"). quotaDay(19,(4;11;18;25)). quotaPer(19,"slot"). quotaMost(19,2). quotaNote(19,"S4's teams on Thursdays").
quota(20,"S4"). quotaDay(20,(5;12;19;26)). quotaPer(20,"slot"). quotaMost(20,0). quotaNote(20,"S4's teams on Fridays").
quota(21,"S5"). quotaDay(21,(1;8;15;22)). quotaPer(21,"slot"). quotaMost(21,2). quotaNote(21,"S5's teams on Mondays").
quota(22,"S5"). quotaDay(22,(2;9;16;23)). quotaPer(22,"slot"). quotaMost(22,3). quotaNote(22,"S5's teams on Tuesdays").
quota(23,"S5"). quotaDay(23,(3;10;17;24)). quotaPer(23,"slot"). quotaMost(23,3). quotaNote(23,"S5's teams on Wednesdays").
quota(24,"S5"). quotaDay(24,(4;11;18;25)). quotaPer(24,"slot"). quotaMost(24,4). quotaNote(24,"S5's teams on Thursdays").
quota(25,"S5"). quotaDay(25,(5;12;19;26)). quotaPer(25,"slot"). quotaMost(25,4). quotaNote(25,"S5's teams on Fridays").
quota(26,"S6"). quotaDay(26,(1;8;15;22)). quotaPer(26,"slot"). quotaMost(26,2). quotaNote(26,"S6's teams on Mondays").
quota(27,"S6"). quotaDay(27,(2;9;16;23)). quotaPer(27,"slot"). quotaMost(27,1). quotaNote(27,"S6's teams on Tuesdays").
quota(28,"S6"). quotaDay(28,(3;10;17;24)). quotaPer(28,"slot"). quotaMost(28,3). quotaNote(28,"S6's teams on Wednesdays").
quota(29,"S6"). quotaDay(29,(4;11;18;25)). quotaPer(29,"slot"). quotaMost(29,3). quotaNote(29,"S6's teams on Thursdays").
quota(30,"S6"). quotaDay(30,(5;12;19;26)). quotaPer(30,"slot"). quotaMost(30,6). quotaNote(30,"S6's teams on Fridays").
quota(31,"S7"). quotaDay(31,(1;8;15;22)). quotaPer(31,"slot"). quotaMost(31,1). quotaNote(31,"S7's teams on Mondays").
quota(32,"S7"). quotaDay(32,(2;9;16;23)). quotaPer(32,"slot"). quotaMost(32,2). quotaNote(32,"S7's teams on Tuesdays").
quota(33,"S7"). quotaDay(33,(3;10;17;24)). quotaPer(33,"slot"). quotaMost(33,1). quotaNote(33,"S7's teams on Wednesdays").
quota(34,"S7"). quotaDay(34,(4;11;18;25)). quotaPer(34,"slot"). quotaMost(34,0). quotaNote(34,"S7's teams on Thursdays").
quota(35,"S7"). quotaDay(35,(5;12;19;26)). quotaPer(35,"slot"). quotaMost(35,2). quotaNote(35,"S7's teams on Fridays").
quota(36,"S8"). quotaDay(36,(1;8;15;22)). quotaPer(36,"slot"). quotaMost(36,3). quotaNote(36,"S8's teams on Mondays").
quota(37,"S8"). quotaDay(37,(2;9;16;23)). quotaPer(37,"slot"). quotaMost(37,4). quotaNote(37,"S8's teams on Tuesdays").
quota(38,"S8"). quotaDay(38,(3;10;17;24)). quotaPer(38,"slot"). quotaMost(38,1). quotaNote(38,"S8's teams on Wednesdays").
quota(39,"S8"). quotaDay(39,(4;11;18;25)). quotaPer(39,"slot"). quotaMost(39,1). quotaNote(39,"S8's teams on Thursdays").
quota(40,"S8"). quotaDay(40,(5;12;19;26)). quotaPer(40,"slot"). quotaMost(40,1). quotaNote(40,"S8's teams on Fridays").
quota(41,"S9"). quotaDay(41,(1;8;15;22)). quotaPer(41,"slot"). quotaMost(41,4). quotaNote(41,"S9's teams on Mondays").
quota(42,"S9"). quotaDay(42,(2;9;16;23)). quotaPer(42,"slot"). quotaMost(42,4). quotaNote(42,"S9's teams on Tuesdays").
quota(43,"S9"). quotaDay(43,(3;10;17;24)). quotaPer(43,"slot"). quotaMost(43,3). quotaNote(43,"S9's teams on Wednesdays").
quota(44,"S9"). quotaDay(44,(4;11;18;25)). quotaPer(44,"slot"). quotaMost(44,2). quotaNote(44,"S9's teams on Thursdays").
quota(45,"S9"). quotaDay(45,(5;12;19;26)). quotaPer(45,"slot"). quotaMost(45,2). quotaNote(45,"S9's teams on Fridays").
quota(46,"S10"). quotaDay(46,(1;8;15;22)). quotaPer(46,"slot"). quotaMost(46,2). quotaNote(46,"S10's teams on Mondays").
quota(47,"S10"). quotaDay(47,(2;9;16;23)). quotaPer(47,"slot"). quotaMost(47,1). quotaNote(47,"S10's teams on Tuesdays").
quota(48,"S10"). quotaDay(48,(3;10;17;24)). quotaPer(48,"slot"). quotaMost(48,3). quotaNote(48,"S10's teams on Wednesdays").
quota(49,"S10"). quotaDay(49,(4;11;18;25)). quotaPer(49,"slot"). quotaMost(49,0). quotaNote(49,"S10's teams on Thursdays").
quota(50,"S10"). quotaDay(50,(5;12;19;26)). quotaPer(50,"slot"). quotaMost(50,0). quotaNote(50,"S10's teams on Fridays").
quota(51,"S11"). quotaDay(51,(1;8;15;22)). quotaPer(51,"slot"). quotaMost(51,0). quotaNote(51,"S11's teams on Mondays").
quota(52,"S11"). quotaDay(52,(2;9;16;23)). quotaPer(52,"slot"). quotaMost(52,1). quotaNote(52,"S11's teams on Tuesdays").
quota(53,"S11"). quotaDay(53,(3;10;17;24)). quotaPer(53,"slot"). quotaMost(53,2). quotaNote(53,"S11's teams on Wednesdays").
quota(54,"S11"). quotaDay(54,(4;11;18;25)). quotaPer(54,"slot"). quotaMost(54,3). quotaNote(54,"S11's teams on Thursdays").
quota(55,"S11"). quotaDay(55,(5;12;19;26)). quotaPer(55,"slot"). quotaMost(55,1). quotaNote(55,"S11's teams on Fridays").
quota(56,"S12"). quotaDay(56,(1;8;15;22)). quotaPer(56,"slot"). quotaMost(56,0). quotaNote(56,"S12's teams on Mondays").
quota(57,"S12"). quotaDay(57,(2;9;16;23)). quotaPer(57,"slot"). quotaMost(57,1). quotaNote(57,"S12's teams on Tuesdays").
quota(58,"S12"). quotaDay(58,(3;10;17;24)). quotaPer(58,"slot"). quotaMost(58,2). quotaNote(58,"S12's teams on Wednesdays").
quota(59,"S12"). quotaDay(59,(4;11;18;25)). quotaPer(59,"slot"). quotaMost(59,2). quotaNote(59,"S12's teams on Thursdays").
quota(60,"S12"). quotaDay(60,(5;12;19;26)). quotaPer(60,"slot"). quotaMost(60,0). quotaNote(60,"S12's teams on Fridays").
quota(61,"S13"). quotaDay(61,(1;8;15;22)). quotaPer(61,"slot"). quotaMost(61,1). quotaNote(61,"S13's teams on Mondays").
quota(62,"S13"). quotaDay(62,(2;9;16;23)). quotaPer(62,"slot"). quotaMost(62,3). quotaNote(62,"S13's teams on Tuesdays").
quota(63,"S13"). quotaDay(63,(3;10;17;24)). quotaPer(63,"slot"). quotaMost(63,2). quotaNote(63,"S13's teams on Wednesdays").
quota(64,"S13"). quotaDay(64,(4;11;18;25)). quotaPer(64,"slot"). quotaMost(64,1). quotaNote(64,"S13's teams on Thursdays").
quota(65,"S13"). quotaDay(65,(5;12;19;26)). quotaPer(65,"slot"). quotaMost(65,1). quotaNote(65,"S13's teams on Fridays").
quota(66,"S14"). quotaDay(66,(1;8;15;22)). quotaPer(66,"slot"). quotaMost(66,4). quotaNote(66,"S14's teams on Mondays").
quota(67,"S14"). quotaDay(67,(2;9;16;23)). quotaPer(67,"slot"). quotaMost(67,3). quotaNote(67,"S14's teams on Tuesdays").
quota(68,"S14"). quotaDay(68,(3;10;17;24)). quotaPer(68,"slot"). quotaMost(68,3). quotaNote(68,"S14's teams on Wednesdays").
quota(69,"S14"). quotaDay(69,(4;11;18;25)). quotaPer(69,"slot"). quotaMost(69,3). quotaNote(69,"S14's teams on Thursdays").
quota(70,"S14"). quotaDay(70,(5;12;19;26)). quotaPer(70,"slot"). quotaMost(70,2). quotaNote(70,"S14's teams on Fridays").
quota(71,"S15"). quotaDay(71,(1;8;15;22)). quotaPer(71,"slot"). quotaMost(71,1). quotaNote(71,"S15's teams on Mondays").
quota(72,"S15"). quotaDay(72,(2;9;16;23)). quotaPer(72,"slot"). quotaMost(72,2). quotaNote(72,"S15's teams on Tuesdays").
quota(73,"S15"). quotaDay(73,(3;10;17;24)). quotaPer(73,"slot"). quotaMost(73,1). quotaNote(73,"S15's teams on Wednesdays").
quota(74,"S15"). quotaDay(74,(4;11;18;25)). quotaPer(74,"slot"). quotaMost(74,3). quotaNote(74,"S15's teams on Thursdays").
quota(75,"S15"). quotaDay(75,(5;12;19;26)). quotaPer(75,"slot"). quotaMost(75,2). quotaNote(75,"S15's teams on Fridays").
quota(76,"S16"). quotaDay(76,(1;8;15;22)). quotaPer(76,"slot"). quotaMost(76,2). quotaNote(76,"S16's teams on Mondays").
quota(77,"S16"). quotaDay(77,(2;9;16;23)). quotaPer(77,"slot"). quotaMost(77,2). quotaNote(77,"S16's teams on Tuesdays").
quota(78,"S16"). quotaDay(78,(3;10;17;24)). quotaPer(78,"slot"). quotaMost(78,2). quotaNote(78,"S16's teams on Wednesdays").
quota(79,"S16"). quotaDay(79,(4;11;18;25)). quotaPer(79,"slot"). quotaMost(79,1). quotaNote(79,"S16's teams on Thursdays").
quota(80,"S16"). quotaDay(80,(5;12;19;26)). quotaPer(80,"slot"). quotaMost(80,2). quotaNote(80,"S16's teams on Fridays").
quota(81,"S1"). quotaDay(81,2). quotaPer(81,"slot"). quotaMost(81,0). quotaNote(81,"S1 is away").
quota(82,"S4"). quotaDay(82,2..3). quotaPer(82,"slot"). quotaMost(82,0). quotaNote(82,"S4 is away").
quota(83,"S5"). quotaDay(83,26). quotaPer(83,"slot"). quotaMost(83,0). quotaNote(83,"S5 is away").
quota(84,"S7"). quotaDay(84,4..5). quotaPer(84,"slot"). quotaMost(84,0). quotaNote(84,"S7 is away").
quota(85,"S8"). quotaDay(85,3..5). quotaPer(85,"slot"). quotaMost(85,0). quotaNote(85,"S8 is away").
quota(86,"S9"). quotaDay(86,24). quotaPer(86,"slot"). quotaMost(86,0). quotaNote(86,"S9 is away").
quota(87,"S15"). quotaDay(87,15..17). quotaPer(87,"slot"). quotaMost(87,0). quotaNote(87,"S15 is away").
quota(88,"S16"). quotaDay(88,19). quotaPer(88,"slot"). quotaMost(88,0). quotaNote(88,"S16 is away").
quota(89,"S10"). quota(89,"S11"). quota(89,"S12"). quota(89,"S13"). quota(89,"S14"). quota(89,"S15"). quota(89,"S16"). quota(89,"S2"). quota(89,"S3"). quota(89,"S4"). quota(89,"S5"). quota(89,"S6"). quota(89,"S7"). quota(89,"S8"). quota(89,"S9"). quotaDay(89,(1;8;15;22)). quotaSlot(89,1). quotaPer(89,"slot"). quotaMost(89,18). quotaNote(89,"anaesthetists on Monday mornings").
quota(90,"S10"). quota(90,"S11"). quota(90,"S12"). quota(90,"S13"). quota(90,"S14"). quota(90,"S15"). quota(90,"S16"). quota(90,"S2"). quota(90,"S3"). quota(90,"S4"). quota(90,"S5"). quota(90,"S6"). quota(90,"S7"). quota(90,"S8"). quota(90,"S9"). quotaDay(90,(1;8;15;22)). quotaSlot(90,2). quotaPer(90,"slot"). quotaMost(90,13). quotaNote(90,"anaesthetists on Monday afternoons").
quota(91,"S10"). quota(91,"S11"). quota(91,"S12"). quota(91,"S13"). quota(91,"S14"). quota(91,"S15"). quota(91,"S16"). quota(91,"S2"). quota(91,"S3"). quota(91,"S4"). quota(91,"S5"). quota(91,"S6"). quota(91,"S7"). quota(91,"S8"). quota(91,"S9"). quotaDay(91,(2;9;16;23)). quotaSlot(91,1). quotaPer(91,"slot"). quotaMost(91,19). quotaNote(91,"anaesthetists on Tuesday mornings").
quota(92,"S10"). quota(92,"S11"). quota(92,"S12"). quota(92,"S13"). quota(92,"S14"). quota(92,"S15"). quota(92,"S16"). quota(92,"S2"). quota(92,"S3"). quota(92,"S4"). quota(92,"S5"). quota(92,"S6"). quota(92,"S7"). quota(92,"S8"). quota(92,"S9"). quotaDay(92,(2;9;16;23)). quotaSlot(92,2). quotaPer(92,"slot"). quotaMost(92,17). quotaNote(92,"anaesthetists on Tuesday afternoons").
quota(93,"S10"). quota(93,"S11"). quota(93,"S12"). quota(93,"S13"). quota(93,"S14"). quota(93,"S15"). quota(93,"S16"). quota(93,"S2"). quota(93,"S3"). quota(93,"S4"). quota(93,"S5"). quota(93,"S6"). quota(93,"S7"). quota(93,"S8"). quota(93,"S9"). quotaDay(93,(3;10;17;24)). quotaSlot(93,1). quotaPer(93,"slot"). quotaMost(93,18). quotaNote(93,"anaesthetists on Wednesday mornings").
quota(94,"S10"). quota(94,"S11"). quota(94,"S12"). quota(94,"S13"). quota(94,"S14"). quota(94,"S15"). quota(94,"S16"). quota(94,"S2"). quota(94,"S3"). quota(94,"S4"). quota(94,"S5"). quota(94,"S6"). quota(94,"S7"). quota(94,"S8"). quota(94,"S9"). quotaDay(94,(3;10;17;24)). quotaSlot(94,2). quotaPer(94,"slot"). quotaMost(94,16). quotaNote(94,"anaesthetists on Wednesday afternoons").
quota(95,"S10"). quota(95,"S11"). quota(95,"S12"). quota(95,"S13"). quota(95,"S14"). quota(95,"S15"). quota(95,"S16"). quota(95,"S2"). quota(95,"S3"). quota(95,"S4"). quota(95,"S5"). quota(95,"S6"). quota(95,"S7"). quota(95,"S8"). quota(95,"S9"). quotaDay(95,(4;11;18;25)). quotaSlot(95,1). quotaPer(95,"slot"). quotaMost(95,18). quotaNote(95,"anaesthetists on Thursday mornings").
quota(96,"S10"). quota(96,"S11"). quota(96,"S12"). quota(96,"S13"). quota(96,"S14"). quota(96,"S15"). quota(96,"S16"). quota(96,"S2"). quota(96,"S3"). quota(96,"S4"). quota(96,"S5"). quota(96,"S6"). quota(96,"S7"). quota(96,"S8"). quota(96,"S9"). quotaDay(96,(4;11;18;25)). quotaSlot(96,2). quotaPer(96,"slot"). quotaMost(96,16). quotaNote(96,"anaesthetists on Thursday afternoons").
quota(97,"S10"). quota(97,"S11"). quota(97,"S12"). quota(97,"S13"). quota(97,"S14"). quota(97,"S15"). quota(97,"S16"). quota(97,"S2"). quota(97,"S3"). quota(97,"S4"). quota(97,"S5"). quota(97,"S6"). quota(97,"S7"). quota(97,"S8"). quota(97,"S9"). quotaDay(97,(5;12;19;26)). quotaSlot(97,1). quotaPer(97,"slot"). quotaMost(97,15). quotaNote(97,"anaesthetists on Friday mornings").
quota(98,"S10"). quota(98,"S11"). quota(98,"S12"). quota(98,"S13"). quota(98,"S14"). quota(98,"S15"). quota(98,"S16"). quota(98,"S2"). quota(98,"S3"). quota(98,"S4"). quota(98,"S5"). quota(98,"S6"). quota(98,"S7"). quota(98,"S8"). quota(98,"S9"). quotaDay(98,(5;12;19;26)). quotaSlot(98,2). quotaPer(98,"slot"). quotaMost(98,17). quotaNote(98,"anaesthetists on Friday afternoons").
quota(99,"S1"). quotaPer(99,"week"). quotaLeast(99,3). quotaNote(99,"S1's weekly minimum").
quota(100,"S2"). quotaPer(100,"week"). quotaLeast(100,2). quotaNote(100,"S2's weekly minimum").
quota(101,"S10"). quotaPer(101,"week"). quotaLeast(101,4). quotaNote(101,"S10's weekly minimum").
quota(102,"S13"). quotaPer(102,"week"). quotaLeast(102,7). quotaNote(102,"S13's weekly minimum").
quota(103,"S14"). quotaPer(103,"week"). quotaLeast(103,11). quotaNote(103,"S14's weekly minimum").
quota(104,"S15"). quotaPer(104,"week"). quotaLeast(104,2). quotaNote(104,"S15's weekly minimum").
quota(105,"S1"). quotaDay(105,(1..5;8..12;15..19;22..26)). quotaLeast(105,28). quotaWeight(105,2). quotaNote(105,"S1's wish for the four weeks from day 1").
quota(106,"S2"). quotaDay(106,(1..5;8..12;15..19;22..26)). quotaLeast(106,17). quotaWeight(106,1). quotaNote(106,"S2's wish for the four weeks from day 1").
quota(107,"S3"). quotaDay(107,(1..5;8..12;15..19;22..26)). quotaLeast(107,104). quotaWeight(107,2). quotaNote(107,"S3's wish for the four weeks from day 1").
quota(108,"S4"). quotaDay(108,(1..5;8..12;15..19;22..26)). quotaLeast(108,7). quotaWeight(108,2). quotaNote(108,"S4's wish for the four weeks from day 1").
quota(109,"S5"). quotaDay(109,(1..5;8..12;15..19;22..26)). quotaLeast(109,54). quotaWeight(109,3). quotaNote(109,"S5's wish for the four weeks from day 1").
quota(110,"S6"). quotaDay(110,(1..5;8..12;15..19;22..26)). quotaLeast(110,59). quotaWeight(110,1). quotaNote(110,"S6's wish for the four weeks from day 1").
quota(111,"S7"). quotaDay(111,(1..5;8..12;15..19;22..26)). quotaLeast(111,19). quotaWeight(111,3). quotaNote(111,"S7's wish for the four weeks from day 1").
quota(112,"S8"). quotaDay(112,(1..5;8..12;15..19;22..26)). quotaLeast(112,35). quotaWeight(112,2). quotaNote(112,"S8's wish for the four weeks from day 1").
quota(113,"S9"). quotaDay(113,(1..5;8..12;15..19;22..26)). quotaLeast(113,81). quotaWeight(113,3). quotaNote(113,"S9's wish for the four weeks from day 1").
quota(114,"S10"). quotaDay(114,(1..5;8..12;15..19;22..26)). quotaLeast(114,30). quotaWeight(114,1). quotaNote(114,"S10's wish for the four weeks from day 1").
quota(115,"S11"). quotaDay(115,(1..5;8..12;15..19;22..26)). quotaLeast(115,17). quotaWeight(115,3). quotaNote(115,"S11's wish for the four weeks from day 1").
quota(116,"S12"). quotaDay(116,(1..5;8..12;15..19;22..26)). quotaLeast(116,8). quotaWeight(116,2). quotaNote(116,"S12's wish for the four weeks from day 1").
quota(117,"S13"). quotaDay(117,(1..5;8..12;15..19;22..26)). quotaLeast(117,54). quotaWeight(117,2). quotaNote(117,"S13's wish for the four weeks from day 1").
quota(118,"S14"). quotaDay(118,(1..5;8..12;15..19;22..26)). quotaLeast(118,69). quotaWeight(118,2). quotaNote(118,"S14's wish for the four weeks from day 1").
quota(119,"S15"). quotaDay(119,(1..5;8..12;15..19;22..26)). quotaLeast(119,38). quotaWeight(119,3). quotaNote(119,"S15's wish for the four weeks from day 1").
quota(120,"S16"). quotaDay(120,(1..5;8..12;15..19;22..26)). quotaLeast(120,37). quotaWeight(120,2). quotaNote(120,"S16's wish for the four weeks from day 1").
ward("Ward 1").
stay("Ward 1","S1",0,119). stay("Ward 1","S1",1,71). stay("Ward 1","S1",2,42). stay("Ward 1","S1",3,25). stay("Ward 1","S1",4,15). stay("Ward 1","S1",5,9). stay("Ward 1","S1",6,5).
stay("Ward 1","S10",0,239). stay("Ward 1","S10",1,150). stay("Ward 1","S10",2,94). stay("Ward 1","S10",3,59). stay("Ward 1","S10",4,37). stay("Ward 1","S10",5,23). stay("Ward 1","S10",6,14). stay("Ward 1","S10",7,8). stay("Ward 1","S10",8,5).
stay("Ward 1","S13",0,224). stay("Ward 1","S13",1,154). stay("Ward 1","S13",2,106). stay("Ward 1","S13",3,73). stay("Ward 1","S13",4,50). stay("Ward 1","S13",5,34). stay("Ward 1","S13",6,23). stay("Ward 1","S13",7,15). stay("Ward 1","S13",8,10). stay("Ward 1","S13",9,6).
stay("Ward 1","S16",0,271). stay("Ward 1","S16",1,124). stay("Ward 1","S16",2,57). stay("Ward 1","S16",3,26). stay("Ward 1","S16",4,11). stay("Ward 1","S16",5,5).
stay("Ward 1","S4",0,175). stay("Ward 1","S4",1,115). stay("Ward 1","S4",2,75). stay("Ward 1","S4",3,49). stay("Ward 1","S4",4,32). stay("Ward 1","S4",5,21). stay("Ward 1","S4",6,13). stay("Ward 1","S4",7,8). stay("Ward 1","S4",8,5).
stay("Ward 1","S7",0,252). stay("Ward 1","S7",1,123). stay("Ward 1","S7",2,60). stay("Ward 1","S7",3,29). stay("Ward 1","S7",4,14). stay("Ward 1","S7",5,6).
ward("Ward 2").
stay("Ward 2","S11",0,177). stay("Ward 2","S11",1,127). stay("Ward 2","S11",2,91). stay("Ward 2","S11",3,65). stay("Ward 2","S11",4,46). stay("Ward 2","S11",5,33). stay("Ward 2","S11",6,23). stay("Ward 2","S11",7,16). stay("Ward 2","S11",8,11). stay("Ward 2","S11",9,7). stay("Ward 2","S11",10,5).
stay("Ward 2","S14",0,189). stay("Ward 2","S14",1,103). stay("Ward 2","S14",2,56). stay("Ward 2","S14",3,30). stay("Ward 2","S14",4,16). stay("Ward 2","S14",5,8).
stay("Ward 2","S2",0,219). stay("Ward 2","S2",1,157). stay("Ward 2","S2",2,113). stay("Ward 2","S2",3,81). stay("Ward 2","S2",4,58). stay("Ward 2","S2",5,41). stay("Ward 2","S2",6,29). stay("Ward 2","S2",7,20). stay("Ward 2","S2",8,14). stay("Ward 2","S2",9,10). stay("Ward 2","S2",10,7). stay("Ward 2","S2",11,5).
stay("Ward 2","S5",0,234). stay("Ward 2","S5",1,173). stay("Ward 2","S5",2,128). stay("Ward 2","S5",3,94). stay("Ward 2","S5",4,69). stay("Ward 2","S5",5,51). stay("Ward 2","S5",6,37). stay("Ward 2","S5",7,27). stay("Ward 2","S5",8,19). stay("Ward 2","S5",9,14). stay("Ward 2","S5",10,10). stay("Ward 2","S5",11,7). stay("Ward 2","S5",12,5).
stay("Ward 2","S8",0,286). stay("Ward 2","S8",1,183). stay("Ward 2","S8",2,117). stay("Ward 2","S8",3,74). stay("Ward 2","S8",4,47). stay("Ward 2","S8",5,30). stay("Ward 2","S8",6,19). stay("Ward 2","S8",7,12). stay("Ward 2","S8",8,7).
ward("Ward 3").
stay("Ward 3","S12",0,113). stay("Ward 3","S12",1,85). stay("Ward 3","S12",2,64). stay("Ward 3","S12",3,48). stay("Ward 3","S12",4,36). stay("Ward 3","S12",5,27). stay("Ward 3","S12",6,20). stay("Ward 3","S12",7,15). stay("Ward 3","S12",8,11). stay("Ward 3","S12",9,8). stay("Ward 3","S12",10,6).
stay("Ward 3","S15",0,135). stay("Ward 3","S15",1,97). stay("Ward 3","S15",2,69). stay("Ward 3","S15",3,49). stay("Ward 3","S15",4,35). stay("Ward 3","S15",5,25). stay("Ward 3","S15",6,18). stay("Ward 3","S15",7,12). stay("Ward 3","S15",8,8). stay("Ward 3","S15",9,5).
stay("Ward 3","S3",0,190). stay("Ward 3","S3",1,89). stay("Ward 3","S3",2,41). stay("Ward 3","S3",3,19). stay("Ward 3","S3",4,8).
stay("Ward 3","S6",0,134). stay("Ward 3","S6",1,89). stay("Ward 3","S6",2,59). stay("Ward 3","S6",3,39). stay("Ward 3","S6",4,26). stay("Ward 3","S6",5,17). stay("Ward 3","S6",6,11). stay("Ward 3","S6",7,7).
stay("Ward 3","S9",0,243). stay("Ward 3","S9",1,170). stay("Ward 3","S9",2,119). stay("Ward 3","S9",3,83). stay("Ward 3","S9",4,58). stay("Ward 3","S9",5,40). stay("Ward 3","S9",6,28). stay("Ward 3","S9",7,19). stay("Ward 3","S9",8,13). stay("Ward 3","S9",9,9). stay("Ward 3","S9",10,6).
ward("ICU").
stay("ICU","S1",0,56). stay("ICU","S1",1,34). stay("ICU","S1",2,20). stay("ICU","S1",3,12). stay("ICU","S1",4,7).
stay("ICU","S10",0,38). stay("ICU","S10",1,11).
stay("ICU","S13",0,85). stay("ICU","S13",1,24). stay("ICU","S13",2,6).
stay("ICU","S15",0,58). stay("ICU","S15",1,23). stay("ICU","S15",2,9).
stay("ICU","S3",0,43). stay("ICU","S3",1,20). stay("ICU","S3",2,9).
stay("ICU","S4",0,80). stay("ICU","S4",1,52). stay("ICU","S4",2,34). stay("ICU","S4",3,22). stay("ICU","S4",4,14). stay("ICU","S4",5,9). stay("ICU","S4",6,5).
stay("ICU","S5",0,50). stay("ICU","S5",1,30). stay("ICU","S5",2,18). stay("ICU","S5",3,10). stay("ICU","S5",4,6).
stay("ICU","S8",0,44). stay("ICU","S8",1,17). stay("ICU","S8",2,6).
goal(1,"missed wishes").
goal(2,"peak beds").
