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
operatingRoom(1,"S1").
operatingRoom(1,"S5").
operatingRoom(1,"S7").
operatingRoom(1,"S11").
operatingRoom(1,"S12").
operatingRoom(1,"Empty").
sessionN(1,2,(1..5;8..12;15..19;22..26)).
operatingRoom(2,"S4").
operatingRoom(2,"S7").
operatingRoom(2,"S8").
operatingRoom(2,"S11").
operatingRoom(2,"Empty").
sessionN(2,2,(1..5;8..12;15..19;22..26)).
operatingRoom(3,"S4").
operatingRoom(3,"S5").
operatingRoom(3,"S6").
operatingRoom(3,"S9").
operatingRoom(3,"S12").
operatingRoom(3,"Empty").
sessionN(3,2,(1..5;8..12;15..19;22..26)).
operatingRoom(4,"S2").
operatingRoom(4,"S3").
operatingRoom(4,"S7").
operatingRoom(4,"S10").
operatingRoom(4,"Empty").
sessionN(4,2,(1..5;8..12;15..19;22..26)).
operatingRoom(5,"S5").
operatingRoom(5,"S13").
operatingRoom(5,"S14").
operatingRoom(5,"S15").
operatingRoom(5,"Empty").
sessionN(5,2,(1..5;8..12;15..19;22..26)).
operatingRoom(6,"S9").
operatingRoom(6,"S10").
operatingRoom(6,"S12").
operatingRoom(6,"S15").
operatingRoom(6,"Empty").
sessionN(6,2,(1..5;8..12;15..19;22..26)).
operatingRoom(7,"S1").
operatingRoom(7,"S6").
operatingRoom(7,"S15").
operatingRoom(7,"Empty").
sessionN(7,1,(1;4;8;11;15;18;22;25)).
sessionN(7,2,(2..3;5;9..10;12;16..17;19;23..24;26)).
operatingRoom(8,"S2").
operatingRoom(8,"S3").
operatingRoom(8,"S5").
operatingRoom(8,"S8").
operatingRoom(8,"Empty").
sessionN(8,2,(1..5;8..12;15..19;22..26)).
operatingRoom(9,"S7").
operatingRoom(9,"S9").
operatingRoom(9,"S10").
operatingRoom(9,"S16").
operatingRoom(9,"Empty").
sessionN(9,2,(1..5;8..12;15..19;22..26)).
operatingRoom(10,"S2").
operatingRoom(10,"S10").
operatingRoom(10,"S14").
operatingRoom(10,"Empty").
sessionN(10,1,(3;10;17;24)).
sessionN(10,2,(1..2;4..5;8..9;11..12;15..16;18..19;22..23;25..26)).
operatingRoom(11,"S5").
operatingRoom(11,"S7").
operatingRoom(11,"S13").
operatingRoom(11,"Empty").
sessionN(11,1,(1;5;8;12;15;19;22;26)).
sessionN(11,2,(2..4;9..11;16..18;23..25)).
operatingRoom(12,"S3").
operatingRoom(12,"S8").
operatingRoom(12,"S11").
operatingRoom(12,"S15").
operatingRoom(12,"Empty").
sessionN(12,1,(5;12;19;26)).
sessionN(12,2,(1..4;8..11;15..18;22..25)).
operatingRoom(13,"S4").
operatingRoom(13,"S12").
operatingRoom(13,"S16").
operatingRoom(13,"Empty").
sessionN(13,1,(4;11;18;25)).
sessionN(13,2,(1..3;5;8..10;12;15..17;19;22..24;26)).
operatingRoom(14,"S7").
operatingRoom(14,"S9").
operatingRoom(14,"S11").
operatingRoom(14,"S13").
operatingRoom(14,"S16").
operatingRoom(14,"Empty").
sessionN(14,2,(1..5;8..12;15..19;22..26)).
operatingRoom(15,"S2").
operatingRoom(15,"S7").
operatingRoom(15,"S9").
operatingRoom(15,"S12").
operatingRoom(15,"S15").
operatingRoom(15,"Empty").
sessionN(15,2,(1..5;8..12;15..19;22..26)).
operatingRoom(16,"S2").
operatingRoom(16,"S6").
operatingRoom(16,"S9").
operatingRoom(16,"S10").
operatingRoom(16,"S11").
operatingRoom(16,"Empty").
sessionN(16,2,(1..5;8..12;15..19;22..26)).
operatingRoom(17,"S6").
operatingRoom(17,"S7").
operatingRoom(17,"S14").
operatingRoom(17,"S16").
operatingRoom(17,"Empty").
sessionN(17,1,(4;11;18;25)).
sessionN(17,2,(1..3;5;8..10;12;15..17;19;22..24;26)).
operatingRoom(18,"S1").
operatingRoom(18,"S2").
operatingRoom(18,"S4").
operatingRoom(18,"S12").
operatingRoom(18,"Empty").
sessionN(18,2,(1..5;8..12;15..19;22..26)).
operatingRoom(19,"S1").
operatingRoom(19,"S4").
operatingRoom(19,"S5").
operatingRoom(19,"S9").
operatingRoom(19,"Empty").
sessionN(19,2,(1..5;8..12;15..19;22..26)).
operatingRoom(20,"S1").
operatingRoom(20,"S3").
operatingRoom(20,"S4").
operatingRoom(20,"S14").
operatingRoom(20,"Empty").
sessionN(20,2,(1..5;8..12;15..19;22..26)).
sessionMinutes(1,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(1,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(2,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(2,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(3,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(3,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(4,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(4,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(5,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(5,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(6,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(6,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(7,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(7,2,240,(2..3;5;9..10;12;16..17;19;23..24;26)).
sessionMinutes(8,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(8,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(9,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(9,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(10,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(10,2,240,(1..2;4..5;8..9;11..12;15..16;18..19;22..23;25..26)).
sessionMinutes(11,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(11,2,240,(2..4;9..11;16..18;23..25)).
sessionMinutes(12,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(12,2,240,(1..4;8..11;15..18;22..25)).
sessionMinutes(13,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(13,2,240,(1..3;5;8..10;12;15..17;19;22..24;26)).
sessionMinutes(14,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(14,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(15,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(15,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(16,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(16,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(17,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(17,2,240,(1..3;5;8..10;12;15..17;19;22..24;26)).
sessionMinutes(18,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(18,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(19,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(19,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(20,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(20,2,240,(1..5;8..12;15..19;22..26)).
quota(1,"S1"). quotaDay(1,(1;8;15;22)). quotaPer(1,"slot"). quotaMost(1,2). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,(2;9;16;23)). quotaPer(2,"slot"). quotaMost(2,2). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,(3;10;17;24)). quotaPer(3,"slot"). quotaMost(3,1). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,(4;11;18;25)). quotaPer(4,"slot"). quotaMost(4,1). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,(5;12;19;26)). quotaPer(5,"slot"). quotaMost(5,3). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,(1;8;15;22)). quotaPer(6,"slot"). quotaMost(6,2). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,(2;9;16;23)). quotaPer(7,"slot"). quotaMost(7,2). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,(3;10;17;24)). quotaPer(8,"slot"). quotaMost(8,0). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,(4;11;18;25)). quotaPer(9,"slot"). quotaMost(9,0). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,(5;12;19;26)). quotaPer(10,"slot"). quotaMost(10,2). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,(1;8;15;22)). quotaPer(11,"slot"). quotaMost(11,1). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,(2;9;16;23)). quotaPer(12,"slot"). quotaMost(12,1). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,(3;10;17;24)). quotaPer(13,"slot"). quotaMost(13,1). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,(4;11;18;25)). quotaPer(14,"slot"). quotaMost(14,1). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,(5;12;19;26)). quotaPer(15,"slot"). quotaMost(15,1). quotaNote(15,"S3's teams on Fridays").
quota(16,"S4"). quotaDay(16,(1;8;15;22)). quotaPer(16,"slot"). quotaMost(16,3). quotaNote(16,"S4's teams on Mondays").
quota(17,"S4"). quotaDay(17,(2;9;16;23)). quotaPer(17,"slot"). quotaMost(17,3). quotaNote(17,"S4's teams on Tuesdays").
quota(18,"S4"). quotaDay(18,(3;10;17;24)). quotaPer(18,"slot"). quotaMost(18,1). quotaNote(18,"S4's teams on Wednesdays").
quota(19,"S4"). quotaDay(19,(4;11;18;25)). quotaPer(19,"slot"). quotaMost(19,2). quotaNote(19,"S4's teams on Thursdays").
quota(20,"S4"). quotaDay(20,(5;12;19;26)). quotaPer(20,"slot"). quotaMost(20,1). quotaNote(20,"S4's teams on Fridays").
quota(21,"S5"). quotaDay(21,(1;8;15;22)). quotaPer(21,"slot"). quotaMost(21,1). quotaNote(21,"S5's teams on Mondays").
quota(22,"S5"). quotaDay(22,(2;9;16;23)). quotaPer(22,"slot"). quotaMost(22,4). quotaNote(22,"S5's teams on Tuesdays").
quota(23,"S5"). quotaDay(23,(3;10;17;24)). quotaPer(23,"slot"). quotaMost(23,2). quotaNote(23,"S5's teams on Wednesdays").
quota(24,"S5"). quotaDay(24,(4;11;18;25)). quotaPer(24,"slot"). quotaMost(24,3). quotaNote(24,"S5's teams on Thursdays").
quota(25,"S5"). quotaDay(25,(5;12;19;26)). quotaPer(25,"slot"). quotaMost(25,1). quotaNote(25,"S5's teams on Fridays").
quota(26,"S6"). quotaDay(26,(1;8;15;22)). quotaPer(26,"slot"). quotaMost(26,1). quotaNote(26,"S6's teams on Mondays").
quota(27,"S6"). quotaDay(27,(2;9;16;23)). quotaPer(27,"slot"). quotaMost(27,2). quotaNote(27,"S6's teams on Tuesdays").
quota(28,"S6"). quotaDay(28,(3;10;17;24)). quotaPer(28,"slot"). quotaMost(28,4). quotaNote(28,"S6's teams on Wednesdays").
quota(29,"S6"). quotaDay(29,(4;11;18;25)). quotaPer(29,"slot"). quotaMost(29,0). quotaNote(29,"S6's teams on Thursdays").
quota(30,"S6"). quotaDay(30,(5;12;19;26)). quotaPer(30,"slot"). quotaMost(30,3). quotaNote(30,"S6's teams on Fridays").
quota(31,"S7"). quotaDay(31,(1;8;15;22)). quotaPer(31,"slot"). quotaMost(31,3). quotaNote(31,"S7's teams on Mondays").
quota(32,"S7"). quotaDay(32,(2;9;16;23)). quotaPer(32,"slot"). quotaMost(32,4). quotaNote(32,"S7's teams on Tuesdays").
quota(33,"S7"). quotaDay(33,(3;10;17;24)). quotaPer(33,"slot"). quotaMost(33,5). quotaNote(33,"S7's teams on Wednesdays").
quota(34,"S7"). quotaDay(34,(4;11;18;25)). quotaPer(34,"slot"). quotaMost(34,4). quotaNote(34,"S7's teams on Thursdays").
quota(35,"S7"). quotaDay(35,(5;12;19;26)). quotaPer(35,"slot"). quotaMost(35,3). quotaNote(35,"S7's teams on Fridays").
quota(36,"S8"). quotaDay(36,(1;8;15;22)). quotaPer(36,"slot"). quotaMost(36,1). quotaNote(36,"S8's teams on Mondays").
quota(37,"S8"). quotaDay(37,(2;9;16;23)). quotaPer(37,"slot"). quotaMost(37,2). quotaNote(37,"S8's teams on Tuesdays").
quota(38,"S8"). quotaDay(38,(3;10;17;24)). quotaPer(38,"slot"). quotaMost(38,0). quotaNote(38,"S8's teams on Wednesdays").
quota(39,"S8"). quotaDay(39,(4;11;18;25)). quotaPer(39,"slot"). quotaMost(39,1). quotaNote(39,"S8's teams on Thursdays").
quota(40,"S8"). quotaDay(40,(5;12;19;26)). quotaPer(40,"slot"). quotaMost(40,1). quotaNote(40,"S8's teams on Fridays").
quota(41,"S9"). quotaDay(41,(1;8;15;22)). quotaPer(41,"slot"). quotaMost(41,1). quotaNote(41,"S9's teams on Mondays").
quota(42,"S9"). quotaDay(42,(2;9;16;23)). quotaPer(42,"slot"). quotaMost(42,2). quotaNote(42,"S9's teams on Tuesdays").
quota(43,"S9"). quotaDay(43,(3;10;17;24)). quotaPer(43,"slot"). quotaMost(43,0). quotaNote(43,"S9's teams on Wednesdays").
quota(44,"S9"). quotaDay(44,(4;11;18;25)). quotaPer(44,"slot"). quotaMost(44,1). quotaNote(44,"S9's teams on Thursdays").
quota(45,"S9"). quotaDay(45,(5;12;19;26)). quotaPer(45,"slot"). quotaMost(45,0). quotaNote(45,"S9's teams on Fridays").
quota(46,"S10"). quotaDay(46,(1;8;15;22)). quotaPer(46,"slot"). quotaMost(46,1). quotaNote(46,"S10's teams on Mondays").
quota(47,"S10"). quotaDay(47,(2;9;16;23)). quotaPer(47,"slot"). quotaMost(47,2). quotaNote(47,"S10's teams on Tuesdays").
quota(48,"S10"). quotaDay(48,(3;10;17;24)). quotaPer(48,"slot"). quotaMost(48,2). quotaNote(48,"S10's teams on Wednesdays").
quota(49,"S10"). quotaDay(49,(4;11;18;25)). quotaPer(49,"slot"). quotaMost(49,2). quotaNote(49,"S10's teams on Thursdays").
quota(50,"S10"). quotaDay(50,(5;12;19;26)). quotaPer(50,"slot"). quotaMost(50,2). quotaNote(50,"S10's teams on Fridays").
quota(51,"S11"). quotaDay(51,(1;8;15;22)). quotaPer(51,"slot"). quotaMost(51,3). quotaNote(51,"S11's teams on Mondays").
quota(52,"S11"). quotaDay(52,(2;9;16;23)). quotaPer(52,"slot"). quotaMost(52,1). quotaNote(52,"S11's teams on Tuesdays").
quota(53,"S11"). quotaDay(53,(3;10;17;24)). quotaPer(53,"slot"). quotaMost(53,3). quotaNote(53,"S11's teams on Wednesdays").
quota(54,"S11"). quotaDay(54,(4;11;18;25)). quotaPer(54,"slot"). quotaMost(54,2). quotaNote(54,"S11's teams on Thursdays").
quota(55,"S11"). quotaDay(55,(5;12;19;26)). quotaPer(55,"slot"). quotaMost(55,3). quotaNote(55,"S11's teams on Fridays").
quota(56,"S12"). quotaDay(56,(1;8;15;22)). quotaPer(56,"slot"). quotaMost(56,4). quotaNote(56,"S12's teams on Mondays").
quota(57,"S12"). quotaDay(57,(2;9;16;23)). quotaPer(57,"slot"). quotaMost(57,2). quotaNote(57,"S12's teams on Tuesdays").
quota(58,"S12"). quotaDay(58,(3;10;17;24)). quotaPer(58,"slot"). quotaMost(58,5). quotaNote(58,"S12's teams on Wednesdays").
quota(59,"S12"). quotaDay(59,(4;11;18;25)). quotaPer(59,"slot"). quotaMost(59,5). quotaNote(59,"S12's teams on Thursdays").
quota(60,"S12"). quotaDay(60,(5;12;19;26)). quotaPer(60,"slot"). quotaMost(60,4). quotaNote(60,"S12's teams on Fridays").
quota(61,"S13"). quotaDay(61,(1;8;15;22)). quotaPer(61,"slot"). quotaMost(61,2). quotaNote(61,"S13's teams on Mondays").
quota(62,"S13"). quotaDay(62,(2;9;16;23)). quotaPer(62,"slot"). quotaMost(62,1). quotaNote(62,"S13's teams on Tuesdays").
quota(63,"S13"). quotaDay(63,(3;10;17;24)). quotaPer(63,"slot"). quotaMost(63,1). quotaNote(63,"S13's teams on Wednesdays").
quota(64,"S13"). quotaDay(64,(4;11;18;25)). quotaPer(64,"slot"). quotaMost(64,0). quotaNote(64,"S13's teams on Thursdays").
quota(65,"S13"). quotaDay(65,(5;12;19;26)). quotaPer(65,"slot"). quotaMost(65,1). quotaNote(65,"S13's teams on Fridays").
quota(66,"S14"). quotaDay(66,(1;8;15;22)). quotaPer(66,"slot"). quotaMost(66,2). quotaNote(66,"S14's teams on Mondays").
quota(67,"S14"). quotaDay(67,(2;9;16;23)). quotaPer(67,"slot"). quotaMost(67,2). quotaNote(67,"S14's teams on Tuesdays").
quota(68,"S14"). quotaDay(68,(3;10;17;24)). quotaPer(68,"slot"). quotaMost(68,3). quotaNote(68,"S14's teams on Wednesdays").
quota(69,"S14"). quotaDay(69,(4;11;18;25)). quotaPer(69,"slot"). quotaMost(69,1). quotaNote(69,"S14's teams on Thursdays").
quota(70,"S14"). quotaDay(70,(5;12;19;26)). quotaPer(70,"slot"). quotaMost(70,3). quotaNote(70,"S14's teams on Fridays").
quota(71,"S15"). quotaDay(71,(1;8;15;22)). quotaPer(71,"slot"). quotaMost(71,1). quotaNote(71,"S15's teams on Mondays").
quota(72,"S15"). quotaDay(72,(2;9;16;23)). quotaPer(72,"slot"). quotaMost(72,0). quotaNote(72,"S15's teams on Tuesdays").
quota(73,"S15"). quotaDay(73,(3;10;17;24)). quotaPer(73,"slot"). quotaMost(73,1). quotaNote(73,"S15's teams on Wednesdays").
quota(74,"S15"). quotaDay(74,(4;11;18;25)). quotaPer(74,"slot"). quotaMost(74,1). quotaNote(74,"S15's teams on Thursdays").
quota(75,"S15"). quotaDay(75,(5;12;19;26)). quotaPer(75,"slot"). quotaMost(75,0). quotaNote(75,"S15's teams on Fridays").
quota(76,"S16"). quotaDay(76,(1;8;15;22)). quotaPer(76,"slot"). quotaMost(76,1). quotaNote(76,"S16's teams on Mondays").
quota(77,"S16"). quotaDay(77,(2;9;16;23)). quotaPer(77,"slot"). quotaMost(77,2). quotaNote(77,"S16's teams on Tuesdays").
quota(78,"S16"). quotaDay(78,(3;10;17;24)). quotaPer(78,"slot"). quotaMost(78,0). quotaNote(78,"S16's teams on Wednesdays").
quota(79,"S16"). quotaDay(79,(4;11;18;25)). quotaPer(79,"slot"). quotaMost(79,2). quotaNote(79,"S16's teams on Thursdays").
quota(80,"S16"). quotaDay(80,(5;12;19;26)). quotaPer(80,"slot"). quotaMost(80,3). quotaNote(80,"S16's teams on Fridays").
quota(81,"S9"). quotaDay(81,3..4). quotaPer(81,"slot"). quotaMost(81,0). quotaNote(81,"S9 is away").
quota(82,"S11"). quotaDay(82,26). quotaPer(82,"slot"). quotaMost(82,0). quotaNote(82,"S11 is away").
quota(83,"S13"). quotaDay(83,12). quotaPer(83,"slot"). quotaMost(83,0). quotaNote(83,"S13 is away").
quota(84,"S14"). quotaDay(84,(19;22..24)). quotaPer(84,"slot"). quotaMost(84,0). quotaNote(84,"S14 is away").
quota(85,"S16"). quotaDay(85,9..10). quotaPer(85,"slot"). quotaMost(85,0). quotaNote(85,"S16 is away").
quota(86,"S1"). quota(86,"S11"). quota(86,"S13"). quota(86,"S14"). quota(86,"S15"). quota(86,"S16"). quota(86,"S2"). quota(86,"S3"). quota(86,"S4"). quota(86,"S5"). quota(86,"S6"). quota(86,"S7"). quota(86,"S8"). quota(86,"S9"). quotaDay(86,(1;8;15;22)). quotaSlot(86,1). quotaPer(86,"slot"). quotaMost(86,15). quotaNote(86,"anaesthetists on Monday mornings").
quota(87,"S1"). quota(87,"S11"). quota(87,"S13"). quota(87,"S14"). quota(87,"S15"). quota(87,"S16"). quota(87,"S2"). quota(87,"S3"). quota(87,"S4"). quota(87,"S5"). quota(87,"S6"). quota(87,"S7"). quota(87,"S8"). quota(87,"S9"). quotaDay(87,(1;8;15;22)). quotaSlot(87,2). quotaPer(87,"slot"). quotaMost(87,14). quotaNote(87,"anaesthetists on Monday afternoons").
quota(88,"S1"). quota(88,"S11"). quota(88,"S13"). quota(88,"S14"). quota(88,"S15"). quota(88,"S16"). quota(88,"S2"). quota(88,"S3"). quota(88,"S4"). quota(88,"S5"). quota(88,"S6"). quota(88,"S7"). quota(88,"S8"). quota(88,"S9"). quotaDay(88,(2;9;16;23)). quotaSlot(88,1). quotaPer(88,"slot"). quotaMost(88,17). quotaNote(88,"anaesthetists on Tuesday mornings").
quota(89,"S1"). quota(89,"S11"). quota(89,"S13"). quota(89,"S14"). quota(89,"S15"). quota(89,"S16"). quota(89,"S2"). quota(89,"S3"). quota(89,"S4"). quota(89,"S5"). quota(89,"S6"). quota(89,"S7"). quota(89,"S8"). quota(89,"S9"). quotaDay(89,(2;9;16;23)). quotaSlot(89,2). quotaPer(89,"slot"). quotaMost(89,19). quotaNote(89,"anaesthetists on Tuesday afternoons").
quota(90,"S1"). quota(90,"S11"). quota(90,"S13"). quota(90,"S14"). quota(90,"S15"). quota(90,"S16"). quota(90,"S2"). quota(90,"S3"). quota(90,"S4"). quota(90,"S5"). quota(90,"S6"). quota(90,"S7"). quota(90,"S8"). quota(90,"S9"). quotaDay(90,(3;10;17;24)). quotaSlot(90,1). quotaPer(90,"slot"). quotaMost(90,15). quotaNote(90,"anaesthetists on Wednesday mornings").
quota(91,"S1"). quota(91,"S11"). quota(91,"S13"). quota(91,"S14"). quota(91,"S15"). quota(91,"S16"). quota(91,"S2"). quota(91,"S3"). quota(91,"S4"). quota(91,"S5"). quota(91,"S6"). quota(91,"S7"). quota(91,"S8"). quota(91,"S9"). quotaDay(91,(3;10;17;24)). quotaSlot(91,2). quotaPer(91,"slot"). quotaMost(91,12). quotaNote(91,"anaesthetists on Wednesday afternoons").
quota(92,"S1"). quota(92,"S11"). quota(92,"S13"). quota(92,"S14"). quota(92,"S15"). quota(92,"S16"). quota(92,"S2"). quota(92,"S3"). quota(92,"S4"). quota(92,"S5"). quota(92,"S6"). quota(92,"S7"). quota(92,"S8"). quota(92,"S9"). quotaDay(92,(4;11;18;25)). quotaSlot(92,1). quotaPer(92,"slot"). quotaMost(92,14). quotaNote(92,"anaesthetists on Thursday mornings").
quota(93,"S1"). quota(93,"S11"). quota(93,"S13"). quota(93,"S14"). quota(93,"S15"). quota(93,"S16"). quota(93,"S2"). quota(93,"S3"). quota(93,"S4"). quota(93,"S5"). quota(93,"S6"). quota(93,"S7"). quota(93,"S8"). quota(93,"S9"). quotaDay(93,(4;11;18;25)). quotaSlot(93,2). quotaPer(93,"slot"). quotaMost(93,10). quotaNote(93,"anaesthetists on Thursday afternoons").
quota(94,"S1"). quota(94,"S11"). quota(94,"S13"). quota(94,"S14"). quota(94,"S15"). quota(94,"S16"). quota(94,"S2"). quota(94,"S3"). quota(94,"S4"). quota(94,"S5"). quota(94,"S6"). quota(94,"S7"). quota(94,"S8"). quota(94,"S9"). quotaDay(94,(5;12;19;26)). quotaSlot(94,1). quotaPer(94,"slot"). quotaMost(94,15). quotaNote(94,"anaesthetists on Friday mornings").
quota(95,"S1"). quota(95,"S11"). quota(95,"S13"). quota(95,"S14"). quota(95,"S15"). quota(95,"S16"). quota(95,"S2"). quota(95,"S3"). quota(95,"S4"). quota(95,"S5"). quota(95,"S6"). quota(95,"S7"). quota(95,"S8"). quota(95,"S9"). quotaDay(95,(5;12;19;26)). quotaSlot(95,2). quotaPer(95,"slot"). quotaMost(95,14). quotaNote(95,"anaesthetists on Friday afternoons").
quota(96,"S1"). quotaPer(96,"week"). quotaLeast(96,7). quotaNote(96,"S1's weekly minimum").
quota(97,"S9"). quotaPer(97,"week"). quotaLeast(97,2). quotaNote(97,"S9's weekly minimum").
quota(98,"S11"). quotaPer(98,"week"). quotaLeast(98,7). quotaNote(98,"S11's weekly minimum").
quota(99,"S1"). quotaDay(99,(1..5;8..12;15..19;22..26)). quotaLeast(99,46). quotaWeight(99,2). quotaNote(99,"S1's wish for the four weeks from day 1").
quota(100,"S2"). quotaDay(100,(1..5;8..12;15..19;22..26)). quotaLeast(100,20). quotaWeight(100,1). quotaNote(100,"S2's wish for the four weeks from day 1").
quota(101,"S3"). quotaDay(101,(1..5;8..12;15..19;22..26)). quotaLeast(101,18). quotaWeight(101,2). quotaNote(101,"S3's wish for the four weeks from day 1").
quota(102,"S4"). quotaDay(102,(1..5;8..12;15..19;22..26)). quotaLeast(102,47). quotaWeight(102,1). quotaNote(102,"S4's wish for the four weeks from day 1").
quota(103,"S5"). quotaDay(103,(1..5;8..12;15..19;22..26)). quotaLeast(103,33). quotaWeight(103,1). quotaNote(103,"S5's wish for the four weeks from day 1").
quota(104,"S6"). quotaDay(104,(1..5;8..12;15..19;22..26)). quotaLeast(104,35). quotaWeight(104,1). quotaNote(104,"S6's wish for the four weeks from day 1").
quota(105,"S7"). quotaDay(105,(1..5;8..12;15..19;22..26)). quotaLeast(105,102). quotaWeight(105,1). quotaNote(105,"S7's wish for the four weeks from day 1").
quota(106,"S8"). quotaDay(106,(1..5;8..12;15..19;22..26)). quotaLeast(106,20). quotaWeight(106,3). quotaNote(106,"S8's wish for the four weeks from day 1").
quota(107,"S9"). quotaDay(107,(1..5;8..12;15..19;22..26)). quotaLeast(107,17). quotaWeight(107,2). quotaNote(107,"S9's wish for the four weeks from day 1").
quota(108,"S10"). quotaDay(108,(1..5;8..12;15..19;22..26)). quotaLeast(108,61). quotaWeight(108,1). quotaNote(108,"S10's wish for the four weeks from day 1").
quota(109,"S11"). quotaDay(109,(1..5;8..12;15..19;22..26)). quotaLeast(109,35). quotaWeight(109,3). quotaNote(109,"S11's wish for the four weeks from day 1").
quota(110,"S12"). quotaDay(110,(1..5;8..12;15..19;22..26)). quotaLeast(110,78). quotaWeight(110,1). quotaNote(110,"S12's wish for the four weeks from day 1").
quota(111,"S13"). quotaDay(111,(1..5;8..12;15..19;22..26)). quotaLeast(111,26). quotaWeight(111,3). quotaNote(111,"S13's wish for the four weeks from day 1").
quota(112,"S14"). quotaDay(112,(1..5;8..12;15..19;22..26)). quotaLeast(112,87). quotaWeight(112,1). quotaNote(112,"S14's wish for the four weeks from day 1").
quota(113,"S15"). quotaDay(113,(1..5;8..12;15..19;22..26)). quotaLeast(113,11). quotaWeight(113,2). quotaNote(113,"S15's wish for the four weeks from day 1").
quota(114,"S16"). quotaDay(114,(1..5;8..12;15..19;22..26)). quotaLeast(114,24). quotaWeight(114,2). quotaNote(114,"S16's wish for the four weeks from day 1").
ward("Ward 1").
stay("Ward 1","S1",0,190). stay("Ward 1","S1",1,114). stay("Ward 1","S1",2,68). stay("Ward 1","S1",3,40). stay("Ward 1","S1",4,24). stay("Ward 1","S1",5,14). stay("Ward 1","S1",6,8).
stay("Ward 1","S10",0,145). stay("Ward 1","S10",1,92). stay("Ward 1","S10",2,58). stay("Ward 1","S10",3,37). stay("Ward 1","S10",4,23). stay("Ward 1","S10",5,14). stay("Ward 1","S10",6,8). stay("Ward 1","S10",7,5).
stay("Ward 1","S13",0,297). stay("Ward 1","S13",1,216). stay("Ward 1","S13",2,157). stay("Ward 1","S13",3,114). stay("Ward 1","S13",4,83). stay("Ward 1","S13",5,60). stay("Ward 1","S13",6,43). stay("Ward 1","S13",7,31). stay("Ward 1","S13",8,22). stay("Ward 1","S13",9,16). stay("Ward 1","S13",10,11). stay("Ward 1","S13",11,8). stay("Ward 1","S13",12,5).
stay("Ward 1","S16",0,278). stay("Ward 1","S16",1,172). stay("Ward 1","S16",2,106). stay("Ward 1","S16",3,65). stay("Ward 1","S16",4,40). stay("Ward 1","S16",5,24). stay("Ward 1","S16",6,14). stay("Ward 1","S16",7,8).
stay("Ward 1","S4",0,147). stay("Ward 1","S4",1,83). stay("Ward 1","S4",2,47). stay("Ward 1","S4",3,26). stay("Ward 1","S4",4,14). stay("Ward 1","S4",5,7).
stay("Ward 1","S7",0,258). stay("Ward 1","S7",1,157). stay("Ward 1","S7",2,95). stay("Ward 1","S7",3,57). stay("Ward 1","S7",4,34). stay("Ward 1","S7",5,20). stay("Ward 1","S7",6,12). stay("Ward 1","S7",7,7).
ward("Ward 2").
stay("Ward 2","S11",0,202). stay("Ward 2","S11",1,135). stay("Ward 2","S11",2,90). stay("Ward 2","S11",3,60). stay("Ward 2","S11",4,40). stay("Ward 2","S11",5,26). stay("Ward 2","S11",6,17). stay("Ward 2","S11",7,11). stay("Ward 2","S11",8,7).
stay("Ward 2","S14",0,140). stay("Ward 2","S14",1,112). stay("Ward 2","S14",2,89). stay("Ward 2","S14",3,71). stay("Ward 2","S14",4,56). stay("Ward 2","S14",5,44). stay("Ward 2","S14",6,35). stay("Ward 2","S14",7,28). stay("Ward 2","S14",8,22). stay("Ward 2","S14",9,17). stay("Ward 2","S14",10,13). stay("Ward 2","S14",11,10). stay("Ward 2","S14",12,8). stay("Ward 2","S14",13,6).
stay("Ward 2","S2",0,180). stay("Ward 2","S2",1,131). stay("Ward 2","S2",2,95). stay("Ward 2","S2",3,69). stay("Ward 2","S2",4,50). stay("Ward 2","S2",5,36). stay("Ward 2","S2",6,26). stay("Ward 2","S2",7,18). stay("Ward 2","S2",8,13). stay("Ward 2","S2",9,9). stay("Ward 2","S2",10,6).
stay("Ward 2","S5",0,122). stay("Ward 2","S5",1,89). stay("Ward 2","S5",2,64). stay("Ward 2","S5",3,46). stay("Ward 2","S5",4,33). stay("Ward 2","S5",5,24). stay("Ward 2","S5",6,17). stay("Ward 2","S5",7,12). stay("Ward 2","S5",8,8). stay("Ward 2","S5",9,5).
stay("Ward 2","S8",0,252). stay("Ward 2","S8",1,181). stay("Ward 2","S8",2,130). stay("Ward 2","S8",3,93). stay("Ward 2","S8",4,66). stay("Ward 2","S8",5,47). stay("Ward 2","S8",6,33). stay("Ward 2","S8",7,23). stay("Ward 2","S8",8,16). stay("Ward 2","S8",9,11). stay("Ward 2","S8",10,7). stay("Ward 2","S8",11,5).
ward("Ward 3").
stay("Ward 3","S12",0,289). stay("Ward 3","S12",1,196). stay("Ward 3","S12",2,133). stay("Ward 3","S12",3,90). stay("Ward 3","S12",4,61). stay("Ward 3","S12",5,41). stay("Ward 3","S12",6,27). stay("Ward 3","S12",7,18). stay("Ward 3","S12",8,12). stay("Ward 3","S12",9,8). stay("Ward 3","S12",10,5).
stay("Ward 3","S15",0,238). stay("Ward 3","S15",1,178). stay("Ward 3","S15",2,133). stay("Ward 3","S15",3,99). stay("Ward 3","S15",4,74). stay("Ward 3","S15",5,55). stay("Ward 3","S15",6,41). stay("Ward 3","S15",7,30). stay("Ward 3","S15",8,22). stay("Ward 3","S15",9,16). stay("Ward 3","S15",10,12). stay("Ward 3","S15",11,9). stay("Ward 3","S15",12,6).
stay("Ward 3","S3",0,128). stay("Ward 3","S3",1,99). stay("Ward 3","S3",2,77). stay("Ward 3","S3",3,60). stay("Ward 3","S3",4,46). stay("Ward 3","S3",5,35). stay("Ward 3","S3",6,27). stay("Ward 3","S3",7,21). stay("Ward 3","S3",8,16). stay("Ward 3","S3",9,12). stay("Ward 3","S3",10,9). stay("Ward 3","S3",11,7). stay("Ward 3","S3",12,5).
stay("Ward 3","S6",0,139). stay("Ward 3","S6",1,75). stay("Ward 3","S6",2,40). stay("Ward 3","S6",3,21). stay("Ward 3","S6",4,11). stay("Ward 3","S6",5,5).
stay("Ward 3","S9",0,96). stay("Ward 3","S9",1,71). stay("Ward 3","S9",2,52). stay("Ward 3","S9",3,38). stay("Ward 3","S9",4,28). stay("Ward 3","S9",5,20). stay("Ward 3","S9",6,14). stay("Ward 3","S9",7,10). stay("Ward 3","S9",8,7). stay("Ward 3","S9",9,5).
ward("ICU").
stay("ICU","S1",0,64). stay("ICU","S1",1,32). stay("ICU","S1",2,16). stay("ICU","S1",3,8).
stay("ICU","S16",0,73). stay("ICU","S16",1,48). stay("ICU","S16",2,32). stay("ICU","S16",3,21). stay("ICU","S16",4,14). stay("ICU","S16",5,9). stay("ICU","S16",6,6).
stay("ICU","S5",0,88). stay("ICU","S5",1,32). stay("ICU","S5",2,11).
stay("ICU","S7",0,36). stay("ICU","S7",1,10).
goal(1,"missed wishes").
goal(2,"peak beds").
