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
operatingRoom(1,"S7").
operatingRoom(1,"Empty").
sessionN(1,2,(1..3;5;8..12;15..19;22..26)).
operatingRoom(2,"S3").
operatingRoom(2,"S4").
operatingRoom(2,"S5").
operatingRoom(2,"S8").
operatingRoom(2,"Empty").
sessionN(2,1,(11;18;25)).
sessionN(2,2,(1..3;5;8..10;12;15..17;19;22..24;26)).
operatingRoom(3,"S1").
operatingRoom(3,"S5").
operatingRoom(3,"S6").
operatingRoom(3,"Empty").
sessionN(3,2,(1..3;5;8..12;15..19;22..26)).
operatingRoom(4,"S3").
operatingRoom(4,"S4").
operatingRoom(4,"S5").
operatingRoom(4,"S6").
operatingRoom(4,"S7").
operatingRoom(4,"Empty").
sessionN(4,2,(1..3;5;8..12;15..19;22..26)).
operatingRoom(5,"S4").
operatingRoom(5,"S5").
operatingRoom(5,"S8").
operatingRoom(5,"Empty").
sessionN(5,1,(11;18;25)).
sessionN(5,2,(1..3;5;8..10;12;15..17;19;22..24;26)).
operatingRoom(6,"S2").
operatingRoom(6,"S4").
operatingRoom(6,"S5").
operatingRoom(6,"S7").
operatingRoom(6,"Empty").
sessionN(6,1,(2..3;9..10;16..17;23..24)).
sessionN(6,2,(1;5;8;11..12;15;18..19;22;25..26)).
operatingRoom(7,"S1").
operatingRoom(7,"S6").
operatingRoom(7,"S7").
operatingRoom(7,"S8").
operatingRoom(7,"Empty").
sessionN(7,1,(1;5;8;12;15;19;22;26)).
sessionN(7,2,(2..3;9..11;16..18;23..25)).
operatingRoom(8,"S1").
operatingRoom(8,"S2").
operatingRoom(8,"S4").
operatingRoom(8,"S5").
operatingRoom(8,"Empty").
sessionN(8,2,(1..3;5;8..12;15..19;22..26)).
sessionMinutes(1,1,210,(2;5;9;12;16;19;23;26)).
sessionMinutes(1,1,240,(3;10;17;24)).
sessionMinutes(1,1,270,(1;8;15;22)).
sessionMinutes(1,1,300,(11;18;25)).
sessionMinutes(1,2,240,(1..3;8..10;15..17;22..24)).
sessionMinutes(1,2,270,(5;12;19;26)).
sessionMinutes(1,2,300,(11;18;25)).
sessionMinutes(2,1,210,(2;9;16;23)).
sessionMinutes(2,1,240,(5;11..12;18..19;25..26)).
sessionMinutes(2,1,270,(3;10;17;24)).
sessionMinutes(2,1,300,(1;8;15;22)).
sessionMinutes(2,2,240,(1;5;8;12;15;19;22;26)).
sessionMinutes(2,2,270,(2;9;16;23)).
sessionMinutes(2,2,300,(3;10;17;24)).
sessionMinutes(3,1,210,(1;8;15;22)).
sessionMinutes(3,1,240,(5;11..12;18..19;25..26)).
sessionMinutes(3,1,270,(2..3;9..10;16..17;23..24)).
sessionMinutes(3,2,210,(3;10;17;24)).
sessionMinutes(3,2,240,(5;11..12;18..19;25..26)).
sessionMinutes(3,2,270,(1;8;15;22)).
sessionMinutes(3,2,300,(2;9;16;23)).
sessionMinutes(4,1,210,(5;12;19;26)).
sessionMinutes(4,1,240,(2;9;16;23)).
sessionMinutes(4,1,270,(3;10..11;17..18;24..25)).
sessionMinutes(4,1,300,(1;8;15;22)).
sessionMinutes(4,2,210,(11;18;25)).
sessionMinutes(4,2,240,(5;12;19;26)).
sessionMinutes(4,2,270,(1..3;8..10;15..17;22..24)).
sessionMinutes(5,1,210,(3;10;17;24)).
sessionMinutes(5,1,240,(11;18;25)).
sessionMinutes(5,1,270,(1;5;8;12;15;19;22;26)).
sessionMinutes(5,1,300,(2;9;16;23)).
sessionMinutes(5,2,240,(5;12;19;26)).
sessionMinutes(5,2,270,(2..3;9..10;16..17;23..24)).
sessionMinutes(5,2,300,(1;8;15;22)).
sessionMinutes(6,1,240,(5;12;19;26)).
sessionMinutes(6,1,270,(1;8;15;22)).
sessionMinutes(6,1,300,(2..3;9..11;16..18;23..25)).
sessionMinutes(6,2,210,(5;12;19;26)).
sessionMinutes(6,2,240,(1;8;15;22)).
sessionMinutes(6,2,270,(11;18;25)).
sessionMinutes(7,1,210,(2..3;9..10;16..17;23..24)).
sessionMinutes(7,1,240,(5;12;19;26)).
sessionMinutes(7,1,300,(1;8;11;15;18;22;25)).
sessionMinutes(7,2,210,(11;18;25)).
sessionMinutes(7,2,240,(2;9;16;23)).
sessionMinutes(7,2,300,(3;10;17;24)).
sessionMinutes(8,1,210,(3;10;17;24)).
sessionMinutes(8,1,240,(1;8;11;15;18;22;25)).
sessionMinutes(8,1,270,(2;5;9;12;16;19;23;26)).
sessionMinutes(8,2,240,(2..3;9..10;16..17;23..24)).
sessionMinutes(8,2,270,(5;12;19;26)).
sessionMinutes(8,2,300,(1;8;11;15;18;22;25)).
quota(1,"S1"). quotaDay(1,(1;8;15;22)). quotaPer(1,"slot"). quotaMost(1,3). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,(2;9;16;23)). quotaPer(2,"slot"). quotaMost(2,1). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,(3;10;17;24)). quotaPer(3,"slot"). quotaMost(3,1). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,(11;18;25)). quotaPer(4,"slot"). quotaMost(4,2). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,(5;12;19;26)). quotaPer(5,"slot"). quotaMost(5,1). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,(1;8;15;22)). quotaPer(6,"slot"). quotaMost(6,0). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,(2;9;16;23)). quotaPer(7,"slot"). quotaMost(7,2). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,(3;10;17;24)). quotaPer(8,"slot"). quotaMost(8,2). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,(11;18;25)). quotaPer(9,"slot"). quotaMost(9,1). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,(5;12;19;26)). quotaPer(10,"slot"). quotaMost(10,2). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,(1;8;15;22)). quotaPer(11,"slot"). quotaMost(11,3). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,(2;9;16;23)). quotaPer(12,"slot"). quotaMost(12,0). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,(3;10;17;24)). quotaPer(13,"slot"). quotaMost(13,1). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,(11;18;25)). quotaPer(14,"slot"). quotaMost(14,1). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,(5;12;19;26)). quotaPer(15,"slot"). quotaMost(15,0). quotaNote(15,"S3's teams on Fridays").
quota(16,"S4"). quotaDay(16,(1;8;15;22)). quotaPer(16,"slot"). quotaMost(16,5). quotaNote(16,"S4's teams on Mondays").
quota(17,"S4"). quotaDay(17,(2;9;16;23)). quotaPer(17,"slot"). quotaMost(17,2). quotaNote(17,"S4's teams on Tuesdays").
quota(18,"S4"). quotaDay(18,(3;10;17;24)). quotaPer(18,"slot"). quotaMost(18,4). quotaNote(18,"S4's teams on Wednesdays").
quota(19,"S4"). quotaDay(19,(11;18;25)). quotaPer(19,"slot"). quotaMost(19,6). quotaNote(19,"S4's teams on Thursdays").
quota(20,"S4"). quotaDay(20,(5;12;19;26)). quotaPer(20,"slot"). quotaMost(20,2). quotaNote(20,"S4's teams on Fridays").
quota(21,"S5"). quotaDay(21,(1;8;15;22)). quotaPer(21,"slot"). quotaMost(21,0). quotaNote(21,"S5's teams on Mondays").
quota(22,"S5"). quotaDay(22,(2;9;16;23)). quotaPer(22,"slot"). quotaMost(22,1). quotaNote(22,"S5's teams on Tuesdays").
quota(23,"S5"). quotaDay(23,(3;10;17;24)). quotaPer(23,"slot"). quotaMost(23,1). quotaNote(23,"S5's teams on Wednesdays").
quota(24,"S5"). quotaDay(24,(11;18;25)). quotaPer(24,"slot"). quotaMost(24,1). quotaNote(24,"S5's teams on Thursdays").
quota(25,"S5"). quotaDay(25,(5;12;19;26)). quotaPer(25,"slot"). quotaMost(25,1). quotaNote(25,"S5's teams on Fridays").
quota(26,"S6"). quotaDay(26,(1;8;15;22)). quotaPer(26,"slot"). quotaMost(26,1). quotaNote(26,"S6's teams on Mondays").
quota(27,"S6"). quotaDay(27,(2;9;16;23)). quotaPer(27,"slot"). quotaMost(27,2). quotaNote(27,"S6's teams on Tuesdays").
quota(28,"S6"). quotaDay(28,(3;10;17;24)). quotaPer(28,"slot"). quotaMost(28,2). quotaNote(28,"S6's teams on Wednesdays").
quota(29,"S6"). quotaDay(29,(11;18;25)). quotaPer(29,"slot"). quotaMost(29,0). quotaNote(29,"S6's teams on Thursdays").
quota(30,"S6"). quotaDay(30,(5;12;19;26)). quotaPer(30,"slot"). quotaMost(30,2). quotaNote(30,"S6's teams on Fridays").
quota(31,"S7"). quotaDay(31,(1;8;15;22)). quotaPer(31,"slot"). quotaMost(31,0). quotaNote(31,"S7's teams on Mondays").
quota(32,"S7"). quotaDay(32,(2;9;16;23)). quotaPer(32,"slot"). quotaMost(32,2). quotaNote(32,"S7's teams on Tuesdays").
quota(33,"S7"). quotaDay(33,(3;10;17;24)). quotaPer(33,"slot"). quotaMost(33,1). quotaNote(33,"S7's teams on Wednesdays").
quota(34,"S7"). quotaDay(34,(11;18;25)). quotaPer(34,"slot"). quotaMost(34,1). quotaNote(34,"S7's teams on Thursdays").
quota(35,"S7"). quotaDay(35,(5;12;19;26)). quotaPer(35,"slot"). quotaMost(35,2). quotaNote(35,"S7's teams on Fridays").
quota(36,"S8"). quotaDay(36,(1;8;15;22)). quotaPer(36,"slot"). quotaMost(36,0). quotaNote(36,"S8's teams on Mondays").
quota(37,"S8"). quotaDay(37,(2;9;16;23)). quotaPer(37,"slot"). quotaMost(37,2). quotaNote(37,"S8's teams on Tuesdays").
quota(38,"S8"). quotaDay(38,(3;10;17;24)). quotaPer(38,"slot"). quotaMost(38,2). quotaNote(38,"S8's teams on Wednesdays").
quota(39,"S8"). quotaDay(39,(11;18;25)). quotaPer(39,"slot"). quotaMost(39,1). quotaNote(39,"S8's teams on Thursdays").
quota(40,"S8"). quotaDay(40,(5;12;19;26)). quotaPer(40,"slot"). quotaMost(40,1). quotaNote(40,"S8's teams on Fridays").
quota(41,"S7"). quotaDay(41,(3;5;8)). quotaPer(41,"slot"). quotaMost(41,0). quotaNote(41,"S7 is away").
quota(42,"S8"). quotaDay(42,(11..12;15..16)). quotaPer(42,"slot"). quotaMost(42,0). quotaNote(42,"S8 is away").
quota(43,"S1"). quota(43,"S2"). quota(43,"S4"). quota(43,"S6"). quota(43,"S7"). quota(43,"S8"). quotaDay(43,(1;8;15;22)). quotaSlot(43,1). quotaPer(43,"slot"). quotaMost(43,7). quotaNote(43,"anaesthetists on Monday mornings").
quota(44,"S1"). quota(44,"S2"). quota(44,"S4"). quota(44,"S6"). quota(44,"S7"). quota(44,"S8"). quotaDay(44,(1;8;15;22)). quotaSlot(44,2). quotaPer(44,"slot"). quotaMost(44,3). quotaNote(44,"anaesthetists on Monday afternoons").
quota(45,"S1"). quota(45,"S2"). quota(45,"S4"). quota(45,"S6"). quota(45,"S7"). quota(45,"S8"). quotaDay(45,(2;9;16;23)). quotaSlot(45,1). quotaPer(45,"slot"). quotaMost(45,7). quotaNote(45,"anaesthetists on Tuesday mornings").
quota(46,"S1"). quota(46,"S2"). quota(46,"S4"). quota(46,"S6"). quota(46,"S7"). quota(46,"S8"). quotaDay(46,(2;9;16;23)). quotaSlot(46,2). quotaPer(46,"slot"). quotaMost(46,7). quotaNote(46,"anaesthetists on Tuesday afternoons").
quota(47,"S1"). quota(47,"S2"). quota(47,"S4"). quota(47,"S6"). quota(47,"S7"). quota(47,"S8"). quotaDay(47,(3;10;17;24)). quotaSlot(47,1). quotaPer(47,"slot"). quotaMost(47,8). quotaNote(47,"anaesthetists on Wednesday mornings").
quota(48,"S1"). quota(48,"S2"). quota(48,"S4"). quota(48,"S6"). quota(48,"S7"). quota(48,"S8"). quotaDay(48,(3;10;17;24)). quotaSlot(48,2). quotaPer(48,"slot"). quotaMost(48,4). quotaNote(48,"anaesthetists on Wednesday afternoons").
quota(49,"S1"). quota(49,"S2"). quota(49,"S4"). quota(49,"S6"). quota(49,"S7"). quota(49,"S8"). quotaDay(49,(11;18;25)). quotaSlot(49,1). quotaPer(49,"slot"). quotaMost(49,7). quotaNote(49,"anaesthetists on Thursday mornings").
quota(50,"S1"). quota(50,"S2"). quota(50,"S4"). quota(50,"S6"). quota(50,"S7"). quota(50,"S8"). quotaDay(50,(11;18;25)). quotaSlot(50,2). quotaPer(50,"slot"). quotaMost(50,5). quotaNote(50,"anaesthetists on Thursday afternoons").
quota(51,"S1"). quota(51,"S2"). quota(51,"S4"). quota(51,"S6"). quota(51,"S7"). quota(51,"S8"). quotaDay(51,(5;12;19;26)). quotaSlot(51,1). quotaPer(51,"slot"). quotaMost(51,7). quotaNote(51,"anaesthetists on Friday mornings").
quota(52,"S1"). quota(52,"S2"). quota(52,"S4"). quota(52,"S6"). quota(52,"S7"). quota(52,"S8"). quotaDay(52,(5;12;19;26)). quotaSlot(52,2). quotaPer(52,"slot"). quotaMost(52,5). quotaNote(52,"anaesthetists on Friday afternoons").
quota(53,"S1"). quotaPer(53,"week"). quotaLeast(53,4). quotaNote(53,"S1's weekly minimum").
quota(54,"S6"). quotaPer(54,"week"). quotaLeast(54,6). quotaNote(54,"S6's weekly minimum").
quota(55,"S1"). quotaDay(55,(1..3;5;8..12;15..19;22..26)). quotaUnit(55,"minutes"). quotaLeast(55,7650). quotaWeight(55,1). quotaNote(55,"S1's wish for the four weeks from day 1"). quotaRelative(55).
quota(56,"S2"). quotaDay(56,(1..3;5;8..12;15..19;22..26)). quotaUnit(56,"minutes"). quotaLeast(56,9030). quotaWeight(56,1). quotaNote(56,"S2's wish for the four weeks from day 1"). quotaRelative(56).
quota(57,"S3"). quotaDay(57,(1..3;5;8..12;15..19;22..26)). quotaUnit(57,"minutes"). quotaLeast(57,5250). quotaWeight(57,1). quotaNote(57,"S3's wish for the four weeks from day 1"). quotaRelative(57).
quota(58,"S4"). quotaDay(58,(1..3;5;8..12;15..19;22..26)). quotaUnit(58,"minutes"). quotaLeast(58,22020). quotaWeight(58,1). quotaNote(58,"S4's wish for the four weeks from day 1"). quotaRelative(58).
quota(59,"S5"). quotaDay(59,(1..3;5;8..12;15..19;22..26)). quotaUnit(59,"minutes"). quotaLeast(59,3480). quotaWeight(59,1). quotaNote(59,"S5's wish for the four weeks from day 1"). quotaRelative(59).
quota(60,"S6"). quotaDay(60,(1..3;5;8..12;15..19;22..26)). quotaUnit(60,"minutes"). quotaLeast(60,13200). quotaWeight(60,1). quotaNote(60,"S6's wish for the four weeks from day 1"). quotaRelative(60).
quota(61,"S7"). quotaDay(61,(1..3;5;8..12;15..19;22..26)). quotaUnit(61,"minutes"). quotaLeast(61,8070). quotaWeight(61,1). quotaNote(61,"S7's wish for the four weeks from day 1"). quotaRelative(61).
quota(62,"S8"). quotaDay(62,(1..3;5;8..12;15..19;22..26)). quotaUnit(62,"minutes"). quotaLeast(62,8670). quotaWeight(62,1). quotaNote(62,"S8's wish for the four weeks from day 1"). quotaRelative(62).
goal(1,"missed wishes").
