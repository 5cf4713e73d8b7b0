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
operatingRoom(1,"S4").
operatingRoom(1,"S5").
operatingRoom(1,"S8").
operatingRoom(1,"Empty").
sessionN(1,2,(1..5;8..12;15..19;22..26)).
operatingRoom(2,"S1").
operatingRoom(2,"S3").
operatingRoom(2,"S5").
operatingRoom(2,"S7").
operatingRoom(2,"Empty").
sessionN(2,2,(1..5;8..12;15..19;22..26)).
operatingRoom(3,"S2").
operatingRoom(3,"S4").
operatingRoom(3,"S5").
operatingRoom(3,"S7").
operatingRoom(3,"Empty").
sessionN(3,1,(1;8;15;22)).
sessionN(3,2,(2..5;9..12;16..19;23..26)).
operatingRoom(4,"S1").
operatingRoom(4,"S5").
operatingRoom(4,"S6").
operatingRoom(4,"Empty").
sessionN(4,2,(1..5;8..12;15..19;22..26)).
operatingRoom(5,"S1").
operatingRoom(5,"S2").
operatingRoom(5,"S3").
operatingRoom(5,"S4").
operatingRoom(5,"Empty").
sessionN(5,1,(1;8;15;22)).
sessionN(5,2,(2..5;9..12;16..19;23..26)).
operatingRoom(6,"S1").
operatingRoom(6,"S2").
operatingRoom(6,"S3").
operatingRoom(6,"S5").
operatingRoom(6,"Empty").
sessionN(6,2,(1..5;8..12;15..19;22..26)).
operatingRoom(7,"S3").
operatingRoom(7,"S5").
operatingRoom(7,"S6").
operatingRoom(7,"S8").
operatingRoom(7,"Empty").
sessionN(7,2,(1..5;8..12;15..19;22..26)).
operatingRoom(8,"S1").
operatingRoom(8,"S5").
operatingRoom(8,"S6").
operatingRoom(8,"S8").
operatingRoom(8,"Empty").
sessionN(8,1,(3;10;17;24)).
sessionN(8,2,(1..2;4..5;8..9;11..12;15..16;18..19;22..23;25..26)).
sessionMinutes(1,1,240,(3..4;10..11;17..18;24..25)).
sessionMinutes(1,1,270,(1..2;5;8..9;12;15..16;19;22..23;26)).
sessionMinutes(1,2,210,(1;8;15;22)).
sessionMinutes(1,2,240,(2;4;9;11;16;18;23;25)).
sessionMinutes(1,2,270,(3;5;10;12;17;19;24;26)).
sessionMinutes(2,1,210,(3;10;17;24)).
sessionMinutes(2,1,240,(1;8;15;22)).
sessionMinutes(2,1,270,(2;9;16;23)).
sessionMinutes(2,1,300,(4..5;11..12;18..19;25..26)).
sessionMinutes(2,2,210,(4;11;18;25)).
sessionMinutes(2,2,240,(2..3;9..10;16..17;23..24)).
sessionMinutes(2,2,300,(1;5;8;12;15;19;22;26)).
sessionMinutes(3,1,210,(4;11;18;25)).
sessionMinutes(3,1,270,(1..3;5;8..10;12;15..17;19;22..24;26)).
sessionMinutes(3,2,210,(3;5;10;12;17;19;24;26)).
sessionMinutes(3,2,240,(4;11;18;25)).
sessionMinutes(3,2,300,(2;9;16;23)).
sessionMinutes(4,1,240,(2;5;9;12;16;19;23;26)).
sessionMinutes(4,1,270,(1;3;8;10;15;17;22;24)).
sessionMinutes(4,1,300,(4;11;18;25)).
sessionMinutes(4,2,210,(1..2;8..9;15..16;22..23)).
sessionMinutes(4,2,240,(5;12;19;26)).
sessionMinutes(4,2,270,(3..4;10..11;17..18;24..25)).
sessionMinutes(5,1,210,(3;10;17;24)).
sessionMinutes(5,1,240,(1;8;15;22)).
sessionMinutes(5,1,300,(2;4..5;9;11..12;16;18..19;23;25..26)).
sessionMinutes(5,2,210,(3;10;17;24)).
sessionMinutes(5,2,240,(5;12;19;26)).
sessionMinutes(5,2,270,(2;9;16;23)).
sessionMinutes(5,2,300,(4;11;18;25)).
sessionMinutes(6,1,240,(5;12;19;26)).
sessionMinutes(6,1,270,(1..3;8..10;15..17;22..24)).
sessionMinutes(6,1,300,(4;11;18;25)).
sessionMinutes(6,2,210,(5;12;19;26)).
sessionMinutes(6,2,240,(1;8;15;22)).
sessionMinutes(6,2,300,(2..4;9..11;16..18;23..25)).
sessionMinutes(7,1,210,(1;3;8;10;15;17;22;24)).
sessionMinutes(7,1,240,(5;12;19;26)).
sessionMinutes(7,1,270,(2;4;9;11;16;18;23;25)).
sessionMinutes(7,2,210,(4;11;18;25)).
sessionMinutes(7,2,240,(2;9;16;23)).
sessionMinutes(7,2,270,(3;5;10;12;17;19;24;26)).
sessionMinutes(7,2,300,(1;8;15;22)).
sessionMinutes(8,1,240,(4;11;18;25)).
sessionMinutes(8,1,270,(2..3;5;9..10;12;16..17;19;23..24;26)).
sessionMinutes(8,1,300,(1;8;15;22)).
sessionMinutes(8,2,240,(2;9;16;23)).
sessionMinutes(8,2,270,(1;8;15;22)).
sessionMinutes(8,2,300,(4..5;11..12;18..19;25..26)).
quota(1,"S1"). quotaDay(1,(1;8;15;22)). quotaPer(1,"slot"). quotaMost(1,2). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,(2;9;16;23)). quotaPer(2,"slot"). quotaMost(2,2). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,(3;10;17;24)). quotaPer(3,"slot"). quotaMost(3,1). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,(4;11;18;25)). quotaPer(4,"slot"). quotaMost(4,2). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,(5;12;19;26)). quotaPer(5,"slot"). quotaMost(5,1). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,(1;8;15;22)). quotaPer(6,"slot"). quotaMost(6,3). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,(2;9;16;23)). quotaPer(7,"slot"). quotaMost(7,1). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,(3;10;17;24)). quotaPer(8,"slot"). quotaMost(8,3). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,(4;11;18;25)). quotaPer(9,"slot"). quotaMost(9,2). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,(5;12;19;26)). quotaPer(10,"slot"). quotaMost(10,1). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,(1;8;15;22)). quotaPer(11,"slot"). quotaMost(11,1). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,(2;9;16;23)). quotaPer(12,"slot"). quotaMost(12,0). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,(3;10;17;24)). quotaPer(13,"slot"). quotaMost(13,1). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,(4;11;18;25)). quotaPer(14,"slot"). quotaMost(14,2). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,(5;12;19;26)). quotaPer(15,"slot"). quotaMost(15,1). quotaNote(15,"S3's teams on Fridays").
quota(16,"S4"). quotaDay(16,(1;8;15;22)). quotaPer(16,"slot"). quotaMost(16,0). quotaNote(16,"S4's teams on Mondays").
quota(17,"S4"). quotaDay(17,(2;9;16;23)). quotaPer(17,"slot"). quotaMost(17,0). quotaNote(17,"S4's teams on Tuesdays").
quota(18,"S4"). quotaDay(18,(3;10;17;24)). quotaPer(18,"slot"). quotaMost(18,0). quotaNote(18,"S4's teams on Wednesdays").
quota(19,"S4"). quotaDay(19,(4;11;18;25)). quotaPer(19,"slot"). quotaMost(19,1). quotaNote(19,"S4's teams on Thursdays").
quota(20,"S4"). quotaDay(20,(5;12;19;26)). quotaPer(20,"slot"). quotaMost(20,0). quotaNote(20,"S4's teams on Fridays").
quota(21,"S5"). quotaDay(21,(1;8;15;22)). quotaPer(21,"slot"). quotaMost(21,0). quotaNote(21,"S5's teams on Mondays").
quota(22,"S5"). quotaDay(22,(2;9;16;23)). quotaPer(22,"slot"). quotaMost(22,2). quotaNote(22,"S5's teams on Tuesdays").
quota(23,"S5"). quotaDay(23,(3;10;17;24)). quotaPer(23,"slot"). quotaMost(23,3). quotaNote(23,"S5's teams on Wednesdays").
quota(24,"S5"). quotaDay(24,(4;11;18;25)). quotaPer(24,"slot"). quotaMost(24,3). quotaNote(24,"S5's teams on Thursdays").
quota(25,"S5"). quotaDay(25,(5;12;19;26)). quotaPer(25,"slot"). quotaMost(25,3). quotaNote(25,"S5's teams on Fridays").
quota(26,"S6"). quotaDay(26,(1;8;15;22)). quotaPer(26,"slot"). quotaMost(26,2). quotaNote(26,"S6's teams on Mondays").
quota(27,"S6"). quotaDay(27,(2;9;16;23)). quotaPer(27,"slot"). quotaMost(27,3). quotaNote(27,"S6's teams on Tuesdays").
quota(28,"S6"). quotaDay(28,(3;10;17;24)). quotaPer(28,"slot"). quotaMost(28,2). quotaNote(28,"S6's teams on Wednesdays").
quota(29,"S6"). quotaDay(29,(4;11;18;25)). quotaPer(29,"slot"). quotaMost(29,3). quotaNote(29,"S6's teams on Thursdays").
quota(30,"S6"). quotaDay(30,(5;12;19;26)). quotaPer(30,"slot"). quotaMost(30,2). quotaNote(30,"S6's teams on Fridays").
quota(31,"S7"). quotaDay(31,(1;8;15;22)). quotaPer(31,"slot"). quotaMost(31,1). quotaNote(31,"S7's teams on Mondays").
quota(32,"S7"). quotaDay(32,(2;9;16;23)). quotaPer(32,"slot"). quotaMost(32,2). quotaNote(32,"S7's teams on Tuesdays").
quota(33,"S7"). quotaDay(33,(3;10;17;24)). quotaPer(33,"slot"). quotaMost(33,2). quotaNote(33,"S7's teams on Wednesdays").
quota(34,"S7"). quotaDay(34,(4;11;18;25)). quotaPer(34,"slot"). quotaMost(34,1). quotaNote(34,"S7's teams on Thursdays").
quota(35,"S7"). quotaDay(35,(5;12;19;26)). quotaPer(35,"slot"). quotaMost(35,2). quotaNote(35,"S7's teams on Fridays").
quota(36,"S8"). quotaDay(36,(1;8;15;22)). quotaPer(36,"slot"). quotaMost(36,2). quotaNote(36,"S8's teams on Mondays").
quota(37,"S8"). quotaDay(37,(2;9;16;23)). quotaPer(37,"slot"). quotaMost(37,2). quotaNote(37,"S8's teams on Tuesdays").
quota(38,"S8"). quotaDay(38,(3;10;17;24)). quotaPer(38,"slot"). quotaMost(38,1). quotaNote(38,"S8's teams on Wednesdays").
quota(39,"S8"). quotaDay(39,(4;11;18;25)). quotaPer(39,"slot"). quotaMost(39,1). quotaNote(39,"S8's teams on Thursdays").
quota(40,"S8"). quotaDay(40,(5;12;19;26)). quotaPer(40,"slot"). quotaMost(40,1). quotaNote(40,"S8's teams on Fridays").
quota(41,"S1"). quotaDay(41,3..5). quotaPer(41,"slot"). quotaMost(41,0). quotaNote(41,"S1 is away").
quota(42,"S2"). quotaDay(42,4). quotaPer(42,"slot"). quotaMost(42,0). quotaNote(42,"S2 is away").
quota(43,"S4"). quotaDay(43,17). quotaPer(43,"slot"). quotaMost(43,0). quotaNote(43,"S4 is away").
quota(44,"S7"). quotaDay(44,2..3). quotaPer(44,"slot"). quotaMost(44,0). quotaNote(44,"S7 is away").
quota(45,"S2"). quota(45,"S3"). quota(45,"S4"). quota(45,"S5"). quota(45,"S6"). quota(45,"S8"). quotaDay(45,(1;8;15;22)). quotaSlot(45,1). quotaPer(45,"slot"). quotaMost(45,7). quotaNote(45,"anaesthetists on Monday mornings").
quota(46,"S2"). quota(46,"S3"). quota(46,"S4"). quota(46,"S5"). quota(46,"S6"). quota(46,"S8"). quotaDay(46,(1;8;15;22)). quotaSlot(46,2). quotaPer(46,"slot"). quotaMost(46,3). quotaNote(46,"anaesthetists on Monday afternoons").
quota(47,"S2"). quota(47,"S3"). quota(47,"S4"). quota(47,"S5"). quota(47,"S6"). quota(47,"S8"). quotaDay(47,(2;9;16;23)). quotaSlot(47,1). quotaPer(47,"slot"). quotaMost(47,6). quotaNote(47,"anaesthetists on Tuesday mornings").
quota(48,"S2"). quota(48,"S3"). quota(48,"S4"). quota(48,"S5"). quota(48,"S6"). quota(48,"S8"). quotaDay(48,(2;9;16;23)). quotaSlot(48,2). quotaPer(48,"slot"). quotaMost(48,6). quotaNote(48,"anaesthetists on Tuesday afternoons").
quota(49,"S2"). quota(49,"S3"). quota(49,"S4"). quota(49,"S5"). quota(49,"S6"). quota(49,"S8"). quotaDay(49,(3;10;17;24)). quotaSlot(49,1). quotaPer(49,"slot"). quotaMost(49,6). quotaNote(49,"anaesthetists on Wednesday mornings").
quota(50,"S2"). quota(50,"S3"). quota(50,"S4"). quota(50,"S5"). quota(50,"S6"). quota(50,"S8"). quotaDay(50,(3;10;17;24)). quotaSlot(50,2). quotaPer(50,"slot"). quotaMost(50,5). quotaNote(50,"anaesthetists on Wednesday afternoons").
quota(51,"S2"). quota(51,"S3"). quota(51,"S4"). quota(51,"S5"). quota(51,"S6"). quota(51,"S8"). quotaDay(51,(4;11;18;25)). quotaSlot(51,1). quotaPer(51,"slot"). quotaMost(51,6). quotaNote(51,"anaesthetists on Thursday mornings").
quota(52,"S2"). quota(52,"S3"). quota(52,"S4"). quota(52,"S5"). quota(52,"S6"). quota(52,"S8"). quotaDay(52,(4;11;18;25)). quotaSlot(52,2). quotaPer(52,"slot"). quotaMost(52,6). quotaNote(52,"anaesthetists on Thursday afternoons").
quota(53,"S2"). quota(53,"S3"). quota(53,"S4"). quota(53,"S5"). quota(53,"S6"). quota(53,"S8"). quotaDay(53,(5;12;19;26)). quotaSlot(53,1). quotaPer(53,"slot"). quotaMost(53,6). quotaNote(53,"anaesthetists on Friday mornings").
quota(54,"S2"). quota(54,"S3"). quota(54,"S4"). quota(54,"S5"). quota(54,"S6"). quota(54,"S8"). quotaDay(54,(5;12;19;26)). quotaSlot(54,2). quotaPer(54,"slot"). quotaMost(54,6). quotaNote(54,"anaesthetists on Friday afternoons").
quota(55,"S8"). quotaPer(55,"week"). quotaLeast(55,5). quotaNote(55,"S8's weekly minimum").
quota(56,"S1"). quotaDay(56,(1..5;8..12;15..19;22..26)). quotaUnit(56,"minutes"). quotaLeast(56,9780). quotaWeight(56,1). quotaNote(56,"S1's wish for the four weeks from day 1"). quotaRelative(56).
quota(57,"S2"). quotaDay(57,(1..5;8..12;15..19;22..26)). quotaUnit(57,"minutes"). quotaLeast(57,14160). quotaWeight(57,1). quotaNote(57,"S2's wish for the four weeks from day 1"). quotaRelative(57).
quota(58,"S3"). quotaDay(58,(1..5;8..12;15..19;22..26)). quotaUnit(58,"minutes"). quotaLeast(58,6690). quotaWeight(58,1). quotaNote(58,"S3's wish for the four weeks from day 1"). quotaRelative(58).
quota(59,"S4"). quotaDay(59,(1..5;8..12;15..19;22..26)). quotaUnit(59,"minutes"). quotaLeast(59,30). quotaWeight(59,1). quotaNote(59,"S4's wish for the four weeks from day 1"). quotaRelative(59).
quota(60,"S5"). quotaDay(60,(1..5;8..12;15..19;22..26)). quotaUnit(60,"minutes"). quotaLeast(60,12840). quotaWeight(60,1). quotaNote(60,"S5's wish for the four weeks from day 1"). quotaRelative(60).
quota(61,"S6"). quotaDay(61,(1..5;8..12;15..19;22..26)). quotaUnit(61,"minutes"). quotaLeast(61,27900). quotaWeight(61,1). quotaNote(61,"S6's wish for the four weeks from day 1"). quotaRelative(61).
quota(62,"S7"). quotaDay(62,(1..5;8..12;15..19;22..26)). quotaUnit(62,"minutes"). quotaLeast(62,6960). quotaWeight(62,1). quotaNote(62,"S7's wish for the four weeks from day 1"). quotaRelative(62).
quota(63,"S8"). quotaDay(63,(1..5;8..12;15..19;22..26)). quotaUnit(63,"minutes"). quotaLeast(63,7050). quotaWeight(63,1). quotaNote(63,"S8's wish for the four weeks from day 1"). quotaRelative(63).
goal(1,"missed wishes").
