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
operatingRoom(1,"S2").
operatingRoom(1,"S5").
operatingRoom(1,"S11").
operatingRoom(1,"S14").
operatingRoom(1,"S15").
operatingRoom(1,"Empty").
sessionN(1,1,(1;4..5;8;11..12;15;18..19;22;25..26)).
sessionN(1,2,(2..3;9..10;16..17;23..24)).
operatingRoom(2,"S2").
operatingRoom(2,"S7").
operatingRoom(2,"S9").
operatingRoom(2,"S13").
operatingRoom(2,"S14").
operatingRoom(2,"S16").
operatingRoom(2,"Empty").
sessionN(2,1,(5;12;19;26)).
sessionN(2,2,(1..4;8..11;15..18;22..25)).
operatingRoom(3,"S1").
operatingRoom(3,"S4").
operatingRoom(3,"S6").
operatingRoom(3,"S14").
operatingRoom(3,"S15").
operatingRoom(3,"Empty").
sessionN(3,2,(1..5;8..12;15..19;22..26)).
operatingRoom(4,"S2").
operatingRoom(4,"S8").
operatingRoom(4,"S13").
operatingRoom(4,"S15").
operatingRoom(4,"Empty").
sessionN(4,2,(1..5;8..12;15..19;22..26)).
operatingRoom(5,"S2").
operatingRoom(5,"S11").
operatingRoom(5,"S13").
operatingRoom(5,"Empty").
sessionN(5,2,(1..5;8..12;15..19;22..26)).
operatingRoom(6,"S1").
operatingRoom(6,"S4").
operatingRoom(6,"S7").
operatingRoom(6,"S13").
operatingRoom(6,"S15").
operatingRoom(6,"Empty").
sessionN(6,2,(1..5;8..12;15..19;22..26)).
operatingRoom(7,"S7").
operatingRoom(7,"S8").
operatingRoom(7,"S9").
operatingRoom(7,"S12").
operatingRoom(7,"S13").
operatingRoom(7,"Empty").
sessionN(7,1,(4;11;18;25)).
sessionN(7,2,(1..3;5;8..10;12;15..17;19;22..24;26)).
operatingRoom(8,"S4").
operatingRoom(8,"S7").
operatingRoom(8,"S9").
operatingRoom(8,"Empty").
sessionN(8,1,(5;12;19;26)).
sessionN(8,2,(1..4;8..11;15..18;22..25)).
operatingRoom(9,"S5").
operatingRoom(9,"S6").
operatingRoom(9,"S9").
operatingRoom(9,"Empty").
sessionN(9,1,(5;12;19;26)).
sessionN(9,2,(1..4;8..11;15..18;22..25)).
operatingRoom(10,"S4").
operatingRoom(10,"S10").
operatingRoom(10,"S12").
operatingRoom(10,"Empty").
sessionN(10,2,(1..5;8..12;15..19;22..26)).
operatingRoom(11,"S1").
operatingRoom(11,"S9").
operatingRoom(11,"S13").
operatingRoom(11,"S14").
operatingRoom(11,"Empty").
sessionN(11,2,(1..5;8..12;15..19;22..26)).
operatingRoom(12,"S6").
operatingRoom(12,"S15").
operatingRoom(12,"S16").
operatingRoom(12,"Empty").
sessionN(12,2,(1..5;8..12;15..19;22..26)).
operatingRoom(13,"S1").
operatingRoom(13,"S2").
operatingRoom(13,"S3").
operatingRoom(13,"S7").
operatingRoom(13,"S10").
operatingRoom(13,"Empty").
sessionN(13,1,(4;11;18;25)).
sessionN(13,2,(1..3;5;8..10;12;15..17;19;22..24;26)).
operatingRoom(14,"S2").
operatingRoom(14,"S9").
operatingRoom(14,"S14").
operatingRoom(14,"Empty").
sessionN(14,1,(5;12;19;26)).
sessionN(14,2,(1..4;8..11;15..18;22..25)).
operatingRoom(15,"S1").
operatingRoom(15,"S4").
operatingRoom(15,"S7").
operatingRoom(15,"S9").
operatingRoom(15,"S14").
operatingRoom(15,"Empty").
sessionN(15,1,(2;9;16;23)).
sessionN(15,2,(1;3..5;8;10..12;15;17..19;22;24..26)).
operatingRoom(16,"S3").
operatingRoom(16,"S6").
operatingRoom(16,"S7").
operatingRoom(16,"S8").
operatingRoom(16,"Empty").
sessionN(16,2,(1..5;8..12;15..19;22..26)).
operatingRoom(17,"S3").
operatingRoom(17,"S4").
operatingRoom(17,"S11").
operatingRoom(17,"S14").
operatingRoom(17,"Empty").
sessionN(17,1,(1..2;5;8..9;12;15..16;19;22..23;26)).
sessionN(17,2,(3..4;10..11;17..18;24..25)).
operatingRoom(18,"S3").
operatingRoom(18,"S9").
operatingRoom(18,"S11").
operatingRoom(18,"S12").
operatingRoom(18,"Empty").
sessionN(18,2,(1..5;8..12;15..19;22..26)).
operatingRoom(19,"S1").
operatingRoom(19,"S8").
operatingRoom(19,"S9").
operatingRoom(19,"S10").
operatingRoom(19,"S13").
operatingRoom(19,"Empty").
sessionN(19,2,(1..5;8..12;15..19;22..26)).
operatingRoom(20,"S9").
operatingRoom(20,"S11").
operatingRoom(20,"S12").
operatingRoom(20,"S13").
operatingRoom(20,"S14").
operatingRoom(20,"Empty").
sessionN(20,2,(1..5;8..12;15..19;22..26)).
sessionMinutes(1,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(1,2,240,(2..3;9..10;16..17;23..24)).
sessionMinutes(2,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(2,2,240,(1..4;8..11;15..18;22..25)).
sessionMinutes(3,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(3,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(4,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(4,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(5,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(5,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(6,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(6,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(7,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(7,2,240,(1..3;5;8..10;12;15..17;19;22..24;26)).
sessionMinutes(8,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(8,2,240,(1..4;8..11;15..18;22..25)).
sessionMinutes(9,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(9,2,240,(1..4;8..11;15..18;22..25)).
sessionMinutes(10,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(10,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(11,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(11,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(12,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(12,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(13,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(13,2,240,(1..3;5;8..10;12;15..17;19;22..24;26)).
sessionMinutes(14,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(14,2,240,(1..4;8..11;15..18;22..25)).
sessionMinutes(15,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(15,2,240,(1;3..5;8;10..12;15;17..19;22;24..26)).
sessionMinutes(16,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(16,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(17,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(17,2,240,(3..4;10..11;17..18;24..25)).
sessionMinutes(18,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(18,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(19,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(19,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(20,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(20,2,240,(1..5;8..12;15..19;22..26)).
quota(1,"S1"). quotaDay(1,(1;8;15;22)). quotaPer(1,"slot"). quotaMost(1,1). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,(2;9;16;23)). quotaPer(2,"slot"). quotaMost(2,1). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,(3;10;17;24)). quotaPer(3,"slot"). quotaMost(3,1). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,(4;11;18;25)). quotaPer(4,"slot"). quotaMost(4,3). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,(5;12;19;26)). quotaPer(5,"slot"). quotaMost(5,1). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,(1;8;15;22)). quotaPer(6,"slot"). quotaMost(6,1). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,(2;9;16;23)). quotaPer(7,"slot"). quotaMost(7,3). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,(3;10;17;24)). quotaPer(8,"slot"). quotaMost(8,3). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,(4;11;18;25)). quotaPer(9,"slot"). quotaMost(9,2). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,(5;12;19;26)). quotaPer(10,"slot"). quotaMost(10,2). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,(1;8;15;22)). quotaPer(11,"slot"). quotaMost(11,1). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,(2;9;16;23)). quotaPer(12,"slot"). quotaMost(12,0). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,(3;10;17;24)). quotaPer(13,"slot"). quotaMost(13,2). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,(4;11;18;25)). quotaPer(14,"slot"). quotaMost(14,1). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,(5;12;19;26)). quotaPer(15,"slot"). quotaMost(15,0). quotaNote(15,"S3's teams on Fridays").
quota(16,"S4"). quotaDay(16,(1;8;15;22)). quotaPer(16,"slot"). quotaMost(16,1). quotaNote(16,"S4's teams on Mondays").
quota(17,"S4"). quotaDay(17,(2;9;16;23)). quotaPer(17,"slot"). quotaMost(17,4). quotaNote(17,"S4's teams on Tuesdays").
quota(18,"S4"). quotaDay(18,(3;10;17;24)). quotaPer(18,"slot"). quotaMost(18,1). quotaNote(18,"S4's teams on Wednesdays").
quota(19,"S4"). quotaDay(19,(4;11;18;25)). quotaPer(19,"slot"). quotaMost(19,2). quotaNote(19,"S4's teams on Thursdays").
quota(20,"S4"). quotaDay(20,(5;12;19;26)). quotaPer(20,"slot"). quotaMost(20,2). quotaNote(20,"S4's teams on Fridays").
quota(21,"S5"). quotaDay(21,(1;8;15;22)). quotaPer(21,"slot"). quotaMost(21,1). quotaNote(21,"S5's teams on Mondays").
quota(22,"S5"). quotaDay(22,(2;9;16;23)). quotaPer(22,"slot"). quotaMost(22,1). quotaNote(22,"S5's teams on Tuesdays").
quota(23,"S5"). quotaDay(23,(3;10;17;24)). quotaPer(23,"slot"). quotaMost(23,1). quotaNote(23,"S5's teams on Wednesdays").
quota(24,"S5"). quotaDay(24,(4;11;18;25)). quotaPer(24,"slot"). quotaMost(24,1). quotaNote(24,"S5's teams on Thursdays").
quota(25,"S5"). quotaDay(25,(5;12;19;26)). quotaPer(25,"slot"). quotaMost(25,2). quotaNote(25,"S5's teams on Fridays").
quota(26,"S6"). quotaDay(26,(1;8;15;22)). quotaPer(26,"slot"). quotaMost(26,3). quotaNote(26,"S6's teams on Mondays").
quota(27,"S6"). quotaDay(27,(2;9;16;23)). quotaPer(27,"slot"). quotaMost(27,1). quotaNote(27,"S6's teams on Tuesdays").
quota(28,"S6"). quotaDay(28,(3;10;17;24)). quotaPer(28,"slot"). quotaMost(28,4). quotaNote(28,"S6's teams on Wednesdays").
quota(29,"S6"). quotaDay(29,(4;11;18;25)). quotaPer(29,"slot"). quotaMost(29,2). quotaNote(29,"S6's teams on Thursdays").
quota(30,"S6"). quotaDay(30,(5;12;19;26)). quotaPer(30,"slot"). quotaMost(30,4). quotaNote(30,"S6's teams on Fridays").
quota(31,"S7"). quotaDay(31,(1;8;15;22)). quotaPer(31,"slot"). quotaMost(31,3). quotaNote(31,"S7's teams on Mondays").
quota(32,"S7"). quotaDay(32,(2;9;16;23)). quotaPer(32,"slot"). quotaMost(32,3). quotaNote(32,"S7's teams on Tuesdays").
quota(33,"S7"). quotaDay(33,(3;10;17;24)). quotaPer(33,"slot"). quotaMost(33,2). quotaNote(33,"S7's teams on Wednesdays").
quota(34,"S7"). quotaDay(34,(4;11;18;25)). quotaPer(34,"slot"). quotaMost(34,3). quotaNote(34,"S7's teams on Thursdays").
quota(35,"S7"). quotaDay(35,(5;12;19;26)). quotaPer(35,"slot"). quotaMost(35,3). quotaNote(35,"S7's teams on Fridays").
quota(36,"S8"). quotaDay(36,(1;8;15;22)). quotaPer(36,"slot"). quotaMost(36,1). quotaNote(36,"S8's teams on Mondays").
quota(37,"S8"). quotaDay(37,(2;9;16;23)). quotaPer(37,"slot"). quotaMost(37,3). quotaNote(37,"S8's teams on Tuesdays").
quota(38,"S8"). quotaDay(38,(3;10;17;24)). quotaPer(38,"slot"). quotaMost(38,1). quotaNote(38,"S8's teams on Wednesdays").
quota(39,"S8"). quotaDay(39,(4;11;18;25)). quotaPer(39,"slot"). quotaMost(39,3). quotaNote(39,"S8's teams on Thursdays").
quota(40,"S8"). quotaDay(40,(5;12;19;26)). quotaPer(40,"slot"). quotaMost(40,1). quotaNote(40,"S8's teams on Fridays").
quota(41,"S9"). quotaDay(41,(1;8;15;22)). quotaPer(41,"slot"). quotaMost(41,3). quotaNote(41,"S9's teams on Mondays").
quota(42,"S9"). quotaDay(42,(2;9;16;23)). quotaPer(42,"slot"). quotaMost(42,4). quotaNote(42,"S9's teams on Tuesdays").
quota(43,"S9"). quotaDay(43,(3;10;17;24)). quotaPer(43,"slot"). quotaMost(43,5). quotaNote(43,"S9's teams on Wednesdays").
quota(44,"S9"). quotaDay(44,(4;11;18;25)). quotaPer(44,"slot"). quotaMost(44,4). quotaNote(44,"S9's teams on Thursdays").
quota(45,"S9"). quotaDay(45,(5;12;19;26)). quotaPer(45,"slot"). quotaMost(45,2). quotaNote(45,"S9's teams on Fridays").
quota(46,"S10"). quotaDay(46,(1;8;15;22)). quotaPer(46,"slot"). quotaMost(46,2). quotaNote(46,"S10's teams on Mondays").
quota(47,"S10"). quotaDay(47,(2;9;16;23)). quotaPer(47,"slot"). quotaMost(47,3). quotaNote(47,"S10's teams on Tuesdays").
quota(48,"S10"). quotaDay(48,(3;10;17;24)). quotaPer(48,"slot"). quotaMost(48,2). quotaNote(48,"S10's teams on Wednesdays").
quota(49,"S10"). quotaDay(49,(4;11;18;25)). quotaPer(49,"slot"). quotaMost(49,0). quotaNote(49,"S10's teams on Thursdays").
quota(50,"S10"). quotaDay(50,(5;12;19;26)). quotaPer(50,"slot"). quotaMost(50,2). quotaNote(50,"S10's teams on Fridays").
quota(51,"S11"). quotaDay(51,(1;8;15;22)). quotaPer(51,"slot"). quotaMost(51,3). quotaNote(51,"S11's teams on Mondays").
quota(52,"S11"). quotaDay(52,(2;9;16;23)). quotaPer(52,"slot"). quotaMost(52,2). quotaNote(52,"S11's teams on Tuesdays").
quota(53,"S11"). quotaDay(53,(3;10;17;24)). quotaPer(53,"slot"). quotaMost(53,2). quotaNote(53,"S11's teams on Wednesdays").
quota(54,"S11"). quotaDay(54,(4;11;18;25)). quotaPer(54,"slot"). quotaMost(54,2). quotaNote(54,"S11's teams on Thursdays").
quota(55,"S11"). quotaDay(55,(5;12;19;26)). quotaPer(55,"slot"). quotaMost(55,3). quotaNote(55,"S11's teams on Fridays").
quota(56,"S12"). quotaDay(56,(1;8;15;22)). quotaPer(56,"slot"). quotaMost(56,2). quotaNote(56,"S12's teams on Mondays").
quota(57,"S12"). quotaDay(57,(2;9;16;23)). quotaPer(57,"slot"). quotaMost(57,0). quotaNote(57,"S12's teams on Tuesdays").
quota(58,"S12"). quotaDay(58,(3;10;17;24)). quotaPer(58,"slot"). quotaMost(58,1). quotaNote(58,"S12's teams on Wednesdays").
quota(59,"S12"). quotaDay(59,(4;11;18;25)). quotaPer(59,"slot"). quotaMost(59,1). quotaNote(59,"S12's teams on Thursdays").
quota(60,"S12"). quotaDay(60,(5;12;19;26)). quotaPer(60,"slot"). quotaMost(60,1). quotaNote(60,"S12's teams on Fridays").
quota(61,"S13"). quotaDay(61,(1;8;15;22)). quotaPer(61,"slot"). quotaMost(61,3). quotaNote(61,"S13's teams on Mondays").
quota(62,"S13"). quotaDay(62,(2;9;16;23)). quotaPer(62,"slot"). quotaMost(62,3). quotaNote(62,"S13's teams on Tuesdays").
quota(63,"S13"). quotaDay(63,(3;10;17;24)). quotaPer(63,"slot"). quotaMost(63,2). quotaNote(63,"S13's teams on Wednesdays").
quota(64,"S13"). quotaDay(64,(4;11;18;25)). quotaPer(64,"slot"). quotaMost(64,3). quotaNote(64,"S13's teams on Thursdays").
quota(65,"S13"). quotaDay(65,(5;12;19;26)). quotaPer(65,"slot"). quotaMost(65,4). quotaNote(65,"S13's teams on Fridays").
quota(66,"S14"). quotaDay(66,(1;8;15;22)). quotaPer(66,"slot"). quotaMost(66,0). quotaNote(66,"S14's teams on Mondays").
quota(67,"S14"). quotaDay(67,(2;9;16;23)). quotaPer(67,"slot"). quotaMost(67,0). quotaNote(67,"S14's teams on Tuesdays").
quota(68,"S14"). quotaDay(68,(3;10;17;24)). quotaPer(68,"slot"). quotaMost(68,1). quotaNote(68,"S14's teams on Wednesdays").
quota(69,"S14"). quotaDay(69,(4;11;18;25)). quotaPer(69,"slot"). quotaMost(69,1). quotaNote(69,"S14's teams on Thursdays").
quota(70,"S14"). quotaDay(70,(5;12;19;26)). quotaPer(70,"slot"). quotaMost(70,1). quotaNote(70,"S14's teams on Fridays").
quota(71,"S15"). quotaDay(71,(1;8;15;22)). quotaPer(71,"slot"). quotaMost(71,2). quotaNote(71,"S15's teams on Mondays").
quota(72,"S15"). quotaDay(72,(2;9;16;23)). quotaPer(72,"slot"). quotaMost(72,2). quotaNote(72,"S15's teams on Tuesdays").
quota(73,"S15"). quotaDay(73,(3;10;17;24)). quotaPer(73,"slot"). quotaMost(73,1). quotaNote(73,"S15's teams on Wednesdays").
quota(74,"S15"). quotaDay(74,(4;11;18;25)). quotaPer(74,"slot"). quotaMost(74,2). quotaNote(74,"S15's teams on Thursdays").
quota(75,"S15"). quotaDay(75,(5;12;19;26)). quotaPer(75,"slot"). quotaMost(75,2). quotaNote(75,"S15's teams on Fridays").
quota(76,"S16"). quotaDay(76,(1;8;15;22)). quotaPer(76,"slot"). quotaMost(76,2). quotaNote(76,"S16's teams on Mondays").
quota(77,"S16"). quotaDay(77,(2;9;16;23)). quotaPer(77,"slot"). quotaMost(77,1). quotaNote(77,"S16's teams on Tuesdays").
quota(78,"S16"). quotaDay(78,(3;10;17;24)). quotaPer(78,"slot"). quotaMost(78,1). quotaNote(78,"S16's teams on Wednesdays").
quota(79,"S16"). quotaDay(79,(4;11;18;25)). quotaPer(79,"slot"). quotaMost(79,3). quotaNote(79,"S16's teams on Thursdays").
quota(80,"S16"). quotaDay(80,(5;12;19;26)). quotaPer(80,"slot"). quotaMost(80,1). quotaNote(80,"S16's teams on Fridays").
quota(81,"S2"). quotaDay(81,15..16). quotaPer(81,"slot"). quotaMost(81,0). quotaNote(81,"S2 is away").
quota(82,"S4"). quotaDay(82,25..26). quotaPer(82,"slot"). quotaMost(82,0). quotaNote(82,"S4 is away").
quota(83,"S5"). quotaDay(83,25..26). quotaPer(83,"slot"). quotaMost(83,0). quotaNote(83,"S5 is away").
quota(84,"S8"). quotaDay(84,24). quotaPer(84,"slot"). quotaMost(84,0). quotaNote(84,"S8 is away").
quota(85,"S12"). quotaDay(85,2..3). quotaPer(85,"slot"). quotaMost(85,0). quotaNote(85,"S12 is away").
quota(86,"S13"). quotaDay(86,23..24). quotaPer(86,"slot"). quotaMost(86,0). quotaNote(86,"S13 is away").
quota(87,"S16"). quotaDay(87,17..18). quotaPer(87,"slot"). quotaMost(87,0). quotaNote(87,"S16 is away").
quota(88,"S1"). quota(88,"S10"). quota(88,"S11"). quota(88,"S13"). quota(88,"S14"). quota(88,"S15"). quota(88,"S16"). quota(88,"S2"). quota(88,"S3"). quota(88,"S4"). quota(88,"S5"). quota(88,"S6"). quota(88,"S9"). quotaDay(88,(1;8;15;22)). quotaSlot(88,1). quotaPer(88,"slot"). quotaMost(88,14). quotaNote(88,"anaesthetists on Monday mornings").
quota(89,"S1"). quota(89,"S10"). quota(89,"S11"). quota(89,"S13"). quota(89,"S14"). quota(89,"S15"). quota(89,"S16"). quota(89,"S2"). quota(89,"S3"). quota(89,"S4"). quota(89,"S5"). quota(89,"S6"). quota(89,"S9"). quotaDay(89,(1;8;15;22)). quotaSlot(89,2). quotaPer(89,"slot"). quotaMost(89,12). quotaNote(89,"anaesthetists on Monday afternoons").
quota(90,"S1"). quota(90,"S10"). quota(90,"S11"). quota(90,"S13"). quota(90,"S14"). quota(90,"S15"). quota(90,"S16"). quota(90,"S2"). quota(90,"S3"). quota(90,"S4"). quota(90,"S5"). quota(90,"S6"). quota(90,"S9"). quotaDay(90,(2;9;16;23)). quotaSlot(90,1). quotaPer(90,"slot"). quotaMost(90,13). quotaNote(90,"anaesthetists on Tuesday mornings").
quota(91,"S1"). quota(91,"S10"). quota(91,"S11"). quota(91,"S13"). quota(91,"S14"). quota(91,"S15"). quota(91,"S16"). quota(91,"S2"). quota(91,"S3"). quota(91,"S4"). quota(91,"S5"). quota(91,"S6"). quota(91,"S9"). quotaDay(91,(2;9;16;23)). quotaSlot(91,2). quotaPer(91,"slot"). quotaMost(91,13). quotaNote(91,"anaesthetists on Tuesday afternoons").
quota(92,"S1"). quota(92,"S10"). quota(92,"S11"). quota(92,"S13"). quota(92,"S14"). quota(92,"S15"). quota(92,"S16"). quota(92,"S2"). quota(92,"S3"). quota(92,"S4"). quota(92,"S5"). quota(92,"S6"). quota(92,"S9"). quotaDay(92,(3;10;17;24)). quotaSlot(92,1). quotaPer(92,"slot"). quotaMost(92,18). quotaNote(92,"anaesthetists on Wednesday mornings").
quota(93,"S1"). quota(93,"S10"). quota(93,"S11"). quota(93,"S13"). quota(93,"S14"). quota(93,"S15"). quota(93,"S16"). quota(93,"S2"). quota(93,"S3"). quota(93,"S4"). quota(93,"S5"). quota(93,"S6"). quota(93,"S9"). quotaDay(93,(3;10;17;24)). quotaSlot(93,2). quotaPer(93,"slot"). quotaMost(93,16). quotaNote(93,"anaesthetists on Wednesday afternoons").
quota(94,"S1"). quota(94,"S10"). quota(94,"S11"). quota(94,"S13"). quota(94,"S14"). quota(94,"S15"). quota(94,"S16"). quota(94,"S2"). quota(94,"S3"). quota(94,"S4"). quota(94,"S5"). quota(94,"S6"). quota(94,"S9"). quotaDay(94,(4;11;18;25)). quotaSlot(94,1). quotaPer(94,"slot"). quotaMost(94,12). quotaNote(94,"anaesthetists on Thursday mornings").
quota(95,"S1"). quota(95,"S10"). quota(95,"S11"). quota(95,"S13"). quota(95,"S14"). quota(95,"S15"). quota(95,"S16"). quota(95,"S2"). quota(95,"S3"). quota(95,"S4"). quota(95,"S5"). quota(95,"S6"). quota(95,"S9"). quotaDay(95,(4;11;18;25)). quotaSlot(95,2). quotaPer(95,"slot"). quotaMost(95,14). quotaNote(95,"anaesthetists on Thursday afternoons").
quota(96,"S1"). quota(96,"S10"). quota(96,"S11"). quota(96,"S13"). quota(96,"S14"). quota(96,"S15"). quota(96,"S16"). quota(96,"S2"). quota(96,"S3"). quota(96,"S4"). quota(96,"S5"). quota(96,"S6"). quota(96,"S9"). quotaDay(96,(5;12;19;26)). quotaSlot(96,1). quotaPer(96,"slot"). quotaMost(96,16). quotaNote(96,"anaesthetists on Friday mornings").
quota(97,"S1"). quota(97,"S10"). quota(97,"S11"). quota(97,"S13"). quota(97,"S14"). quota(97,"S15"). quota(97,"S16"). quota(97,"S2"). quota(97,"S3"). quota(97,"S4"). quota(97,"S5"). quota(97,"S6"). quota(97,"S9"). quotaDay(97,(5;12;19;26)). quotaSlot(97,2). quotaPer(97,"slot"). quotaMost(97,13). quotaNote(97,"anaesthetists on Friday afternoons").
quota(98,"S1"). quotaPer(98,"week"). quotaLeast(98,4). quotaNote(98,"S1's weekly minimum").
quota(99,"S4"). quotaPer(99,"week"). quotaLeast(99,4). quotaNote(99,"S4's weekly minimum").
quota(100,"S8"). quotaPer(100,"week"). quotaLeast(100,5). quotaNote(100,"S8's weekly minimum").
quota(101,"S9"). quotaPer(101,"week"). quotaLeast(101,14). quotaNote(101,"S9's weekly minimum").
quota(102,"S15"). quotaPer(102,"week"). quotaLeast(102,6). quotaNote(102,"S15's weekly minimum").
quota(103,"S16"). quotaPer(103,"week"). quotaLeast(103,1). quotaNote(103,"S16's weekly minimum").
quota(104,"S1"). quotaDay(104,(1..5;8..12;15..19;22..26)). quotaLeast(104,29). quotaWeight(104,2). quotaNote(104,"S1's wish for the four weeks from day 1").
quota(105,"S2"). quotaDay(105,(1..5;8..12;15..19;22..26)). quotaLeast(105,59). quotaWeight(105,3). quotaNote(105,"S2's wish for the four weeks from day 1").
quota(106,"S3"). quotaDay(106,(1..5;8..12;15..19;22..26)). quotaLeast(106,9). quotaWeight(106,1). quotaNote(106,"S3's wish for the four weeks from day 1").
quota(107,"S4"). quotaDay(107,(1..5;8..12;15..19;22..26)). quotaLeast(107,41). quotaWeight(107,1). quotaNote(107,"S4's wish for the four weeks from day 1").
quota(108,"S5"). quotaDay(108,(1..5;8..12;15..19;22..26)). quotaLeast(108,17). quotaWeight(108,1). quotaNote(108,"S5's wish for the four weeks from day 1").
quota(109,"S6"). quotaDay(109,(1..5;8..12;15..19;22..26)). quotaLeast(109,44). quotaWeight(109,3). quotaNote(109,"S6's wish for the four weeks from day 1").
quota(110,"S7"). quotaDay(110,(1..5;8..12;15..19;22..26)). quotaLeast(110,54). quotaWeight(110,2). quotaNote(110,"S7's wish for the four weeks from day 1").
quota(111,"S8"). quotaDay(111,(1..5;8..12;15..19;22..26)). quotaLeast(111,39). quotaWeight(111,1). quotaNote(111,"S8's wish for the four weeks from day 1").
quota(112,"S9"). quotaDay(112,(1..5;8..12;15..19;22..26)). quotaLeast(112,94). quotaWeight(112,2). quotaNote(112,"S9's wish for the four weeks from day 1").
quota(113,"S10"). quotaDay(113,(1..5;8..12;15..19;22..26)). quotaLeast(113,41). quotaWeight(113,2). quotaNote(113,"S10's wish for the four weeks from day 1").
quota(114,"S11"). quotaDay(114,(1..5;8..12;15..19;22..26)). quotaLeast(114,65). quotaWeight(114,1). quotaNote(114,"S11's wish for the four weeks from day 1").
quota(115,"S12"). quotaDay(115,(1..5;8..12;15..19;22..26)). quotaLeast(115,19). quotaWeight(115,3). quotaNote(115,"S12's wish for the four weeks from day 1").
quota(116,"S13"). quotaDay(116,(1..5;8..12;15..19;22..26)). quotaLeast(116,90). quotaWeight(116,2). quotaNote(116,"S13's wish for the four weeks from day 1").
quota(117,"S14"). quotaDay(117,(1..5;8..12;15..19;22..26)). quotaLeast(117,13). quotaWeight(117,1). quotaNote(117,"S14's wish for the four weeks from day 1").
quota(118,"S15"). quotaDay(118,(1..5;8..12;15..19;22..26)). quotaLeast(118,28). quotaWeight(118,1). quotaNote(118,"S15's wish for the four weeks from day 1").
quota(119,"S16"). quotaDay(119,(1..5;8..12;15..19;22..26)). quotaLeast(119,16). quotaWeight(119,1). quotaNote(119,"S16's wish for the four weeks from day 1").
ward("Ward 1").
stay("Ward 1","S1",0,226). stay("Ward 1","S1",1,113). stay("Ward 1","S1",2,56). stay("Ward 1","S1",3,28). stay("Ward 1","S1",4,14). stay("Ward 1","S1",5,7).
stay("Ward 1","S10",0,194). stay("Ward 1","S10",1,91). stay("Ward 1","S10",2,42). stay("Ward 1","S10",3,19). stay("Ward 1","S10",4,8).
stay("Ward 1","S13",0,241). stay("Ward 1","S13",1,147). stay("Ward 1","S13",2,89). stay("Ward 1","S13",3,54). stay("Ward 1","S13",4,32). stay("Ward 1","S13",5,19). stay("Ward 1","S13",6,11). stay("Ward 1","S13",7,6).
stay("Ward 1","S16",0,109). stay("Ward 1","S16",1,76). stay("Ward 1","S16",2,53). stay("Ward 1","S16",3,37). stay("Ward 1","S16",4,25). stay("Ward 1","S16",5,17). stay("Ward 1","S16",6,11). stay("Ward 1","S16",7,7).
stay("Ward 1","S4",0,135). stay("Ward 1","S4",1,87). stay("Ward 1","S4",2,56). stay("Ward 1","S4",3,36). stay("Ward 1","S4",4,23). stay("Ward 1","S4",5,14). stay("Ward 1","S4",6,9). stay("Ward 1","S4",7,5).
stay("Ward 1","S7",0,142). stay("Ward 1","S7",1,79). stay("Ward 1","S7",2,44). stay("Ward 1","S7",3,24). stay("Ward 1","S7",4,13). stay("Ward 1","S7",5,7).
ward("Ward 2").
stay("Ward 2","S11",0,290). stay("Ward 2","S11",1,147). stay("Ward 2","S11",2,74). stay("Ward 2","S11",3,37). stay("Ward 2","S11",4,18). stay("Ward 2","S11",5,9).
stay("Ward 2","S14",0,113). stay("Ward 2","S14",1,54). stay("Ward 2","S14",2,25). stay("Ward 2","S14",3,12). stay("Ward 2","S14",4,5).
stay("Ward 2","S2",0,139). stay("Ward 2","S2",1,94). stay("Ward 2","S2",2,63). stay("Ward 2","S2",3,42). stay("Ward 2","S2",4,28). stay("Ward 2","S2",5,19). stay("Ward 2","S2",6,12). stay("Ward 2","S2",7,8). stay("Ward 2","S2",8,5).
stay("Ward 2","S5",0,226). stay("Ward 2","S5",1,110). stay("Ward 2","S5",2,53). stay("Ward 2","S5",3,25). stay("Ward 2","S5",4,12). stay("Ward 2","S5",5,5).
stay("Ward 2","S8",0,285). stay("Ward 2","S8",1,213). stay("Ward 2","S8",2,159). stay("Ward 2","S8",3,119). stay("Ward 2","S8",4,89). stay("Ward 2","S8",5,66). stay("Ward 2","S8",6,49). stay("Ward 2","S8",7,36). stay("Ward 2","S8",8,27). stay("Ward 2","S8",9,20). stay("Ward 2","S8",10,15). stay("Ward 2","S8",11,11). stay("Ward 2","S8",12,8). stay("Ward 2","S8",13,6).
ward("Ward 3").
stay("Ward 3","S12",0,163). stay("Ward 3","S12",1,84). stay("Ward 3","S12",2,43). stay("Ward 3","S12",3,22). stay("Ward 3","S12",4,11). stay("Ward 3","S12",5,5).
stay("Ward 3","S15",0,172). stay("Ward 3","S15",1,87). stay("Ward 3","S15",2,44). stay("Ward 3","S15",3,22). stay("Ward 3","S15",4,11). stay("Ward 3","S15",5,5).
stay("Ward 3","S3",0,159). stay("Ward 3","S3",1,87). stay("Ward 3","S3",2,47). stay("Ward 3","S3",3,25). stay("Ward 3","S3",4,13). stay("Ward 3","S3",5,7).
stay("Ward 3","S6",0,260). stay("Ward 3","S6",1,130). stay("Ward 3","S6",2,65). stay("Ward 3","S6",3,32). stay("Ward 3","S6",4,16). stay("Ward 3","S6",5,8).
stay("Ward 3","S9",0,141). stay("Ward 3","S9",1,73). stay("Ward 3","S9",2,37). stay("Ward 3","S9",3,19). stay("Ward 3","S9",4,9).
ward("ICU").
stay("ICU","S12",0,80). stay("ICU","S12",1,52). stay("ICU","S12",2,34). stay("ICU","S12",3,22). stay("ICU","S12",4,14). stay("ICU","S12",5,9). stay("ICU","S12",6,5).
stay("ICU","S16",0,37). stay("ICU","S16",1,25). stay("ICU","S16",2,17). stay("ICU","S16",3,11). stay("ICU","S16",4,7).
stay("ICU","S6",0,87). stay("ICU","S6",1,40). stay("ICU","S6",2,18). stay("ICU","S6",3,8).
stay("ICU","S8",0,81). stay("ICU","S8",1,44). stay("ICU","S8",2,24). stay("ICU","S8",3,13). stay("ICU","S8",4,7).
goal(1,"missed wishes").
goal(2,"peak beds").
