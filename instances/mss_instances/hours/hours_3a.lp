mssFormat(2).
#const s_max = 2.
#const s_count = 24.
specialty("S1").
specialty("S2").
specialty("S3").
specialty("S4").
specialty("S5").
specialty("S6").
operatingRoom(1,"S2").
operatingRoom(1,"S4").
operatingRoom(1,"S6").
operatingRoom(1,"Empty").
sessionN(1,2,(1..5;8..12)).
operatingRoom(2,"S1").
operatingRoom(2,"S3").
operatingRoom(2,"S5").
operatingRoom(2,"S6").
operatingRoom(2,"Empty").
sessionN(2,1,(1;8)).
sessionN(2,2,(2..5;9..12)).
operatingRoom(3,"S1").
operatingRoom(3,"S2").
operatingRoom(3,"S5").
operatingRoom(3,"S6").
operatingRoom(3,"Empty").
sessionN(3,1,(5;12)).
sessionN(3,2,(1..4;8..11)).
operatingRoom(4,"S1").
operatingRoom(4,"S3").
operatingRoom(4,"S4").
operatingRoom(4,"S5").
operatingRoom(4,"Empty").
sessionN(4,2,(1..5;8..12)).
operatingRoom(5,"S1").
operatingRoom(5,"S2").
operatingRoom(5,"S3").
operatingRoom(5,"S4").
operatingRoom(5,"S6").
operatingRoom(5,"Empty").
sessionN(5,1,(1;3;8;10)).
sessionN(5,2,(2;4..5;9;11..12)).
sessionMinutes(1,1,210,(2;9)).
sessionMinutes(1,1,270,(4..5;11..12)).
sessionMinutes(1,1,300,(1;3;8;10)).
sessionMinutes(1,2,210,(1;5;8;12)).
sessionMinutes(1,2,270,(3..4;10..11)).
sessionMinutes(1,2,300,(2;9)).
sessionMinutes(2,1,210,(4..5;11..12)).
sessionMinutes(2,1,240,(1;3;8;10)).
sessionMinutes(2,1,300,(2;9)).
sessionMinutes(2,2,240,(2..3;9..10)).
sessionMinutes(2,2,270,(4;11)).
sessionMinutes(2,2,300,(5;12)).
sessionMinutes(3,1,240,(1..4;8..11)).
sessionMinutes(3,1,270,(5;12)).
sessionMinutes(3,2,240,(4;11)).
sessionMinutes(3,2,270,(1;3;8;10)).
sessionMinutes(3,2,300,(2;9)).
sessionMinutes(4,1,210,(3;10)).
sessionMinutes(4,1,270,(4;11)).
sessionMinutes(4,1,300,(1..2;5;8..9;12)).
sessionMinutes(4,2,270,(1;4..5;8;11..12)).
sessionMinutes(4,2,300,(2..3;9..10)).
sessionMinutes(5,1,210,(1..2;8..9)).
sessionMinutes(5,1,240,(3..4;10..11)).
sessionMinutes(5,1,300,(5;12)).
sessionMinutes(5,2,210,(2;4;9;11)).
sessionMinutes(5,2,240,(5;12)).
quota(1,"S1"). quotaDay(1,(1;8)). quotaPer(1,"slot"). quotaMost(1,3). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,(2;9)). quotaPer(2,"slot"). quotaMost(2,2). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,(3;10)). quotaPer(3,"slot"). quotaMost(3,2). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,(4;11)). quotaPer(4,"slot"). quotaMost(4,2). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,(5;12)). quotaPer(5,"slot"). quotaMost(5,2). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,(1;8)). quotaPer(6,"slot"). quotaMost(6,1). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,(2;9)). quotaPer(7,"slot"). quotaMost(7,3). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,(3;10)). quotaPer(8,"slot"). quotaMost(8,1). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,(4;11)). quotaPer(9,"slot"). quotaMost(9,3). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,(5;12)). quotaPer(10,"slot"). quotaMost(10,1). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,(1;8)). quotaPer(11,"slot"). quotaMost(11,0). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,(2;9)). quotaPer(12,"slot"). quotaMost(12,0). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,(3;10)). quotaPer(13,"slot"). quotaMost(13,0). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,(4;11)). quotaPer(14,"slot"). quotaMost(14,0). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,(5;12)). quotaPer(15,"slot"). quotaMost(15,1). quotaNote(15,"S3's teams on Fridays").
quota(16,"S4"). quotaDay(16,(1;8)). quotaPer(16,"slot"). quotaMost(16,1). quotaNote(16,"S4's teams on Mondays").
quota(17,"S4"). quotaDay(17,(2;9)). quotaPer(17,"slot"). quotaMost(17,0). quotaNote(17,"S4's teams on Tuesdays").
quota(18,"S4"). quotaDay(18,(3;10)). quotaPer(18,"slot"). quotaMost(18,0). quotaNote(18,"S4's teams on Wednesdays").
quota(19,"S4"). quotaDay(19,(4;11)). quotaPer(19,"slot"). quotaMost(19,1). quotaNote(19,"S4's teams on Thursdays").
quota(20,"S4"). quotaDay(20,(5;12)). quotaPer(20,"slot"). quotaMost(20,0). quotaNote(20,"S4's teams on Fridays").
quota(21,"S5"). quotaDay(21,(1;8)). quotaPer(21,"slot"). quotaMost(21,1). quotaNote(21,"S5's teams on Mondays").
quota(22,"S5"). quotaDay(22,(2;9)). quotaPer(22,"slot"). quotaMost(22,1). quotaNote(22,"S5's teams on Tuesdays").
quota(23,"S5"). quotaDay(23,(3;10)). quotaPer(23,"slot"). quotaMost(23,1). quotaNote(23,"S5's teams on Wednesdays").
quota(24,"S5"). quotaDay(24,(4;11)). quotaPer(24,"slot"). quotaMost(24,1). quotaNote(24,"S5's teams on Thursdays").
quota(25,"S5"). quotaDay(25,(5;12)). quotaPer(25,"slot"). quotaMost(25,2). quotaNote(25,"S5's teams on Fridays").
quota(26,"S6"). quotaDay(26,(1;8)). quotaPer(26,"slot"). quotaMost(26,1). quotaNote(26,"S6's teams on Mondays").
quota(27,"S6"). quotaDay(27,(2;9)). quotaPer(27,"slot"). quotaMost(27,2). quotaNote(27,"S6's teams on Tuesdays").
quota(28,"S6"). quotaDay(28,(3;10)). quotaPer(28,"slot"). quotaMost(28,0). quotaNote(28,"S6's teams on Wednesdays").
quota(29,"S6"). quotaDay(29,(4;11)). quotaPer(29,"slot"). quotaMost(29,1). quotaNote(29,"S6's teams on Thursdays").
quota(30,"S6"). quotaDay(30,(5;12)). quotaPer(30,"slot"). quotaMost(30,1). quotaNote(30,"S6's teams on Fridays").
quota(31,"S2"). quotaDay(31,(5;8..10)). quotaPer(31,"slot"). quotaMost(31,0). quotaNote(31,"S2 is away").
quota(32,"S5"). quotaDay(32,9..10). quotaPer(32,"slot"). quotaMost(32,0). quotaNote(32,"S5 is away").
quota(33,"S1"). quota(33,"S2"). quota(33,"S3"). quota(33,"S4"). quota(33,"S5"). quota(33,"S6"). quotaDay(33,(1;8)). quotaSlot(33,1). quotaPer(33,"slot"). quotaMost(33,4). quotaNote(33,"anaesthetists on Monday mornings").
quota(34,"S1"). quota(34,"S2"). quota(34,"S3"). quota(34,"S4"). quota(34,"S5"). quota(34,"S6"). quotaDay(34,(1;8)). quotaSlot(34,2). quotaPer(34,"slot"). quotaMost(34,3). quotaNote(34,"anaesthetists on Monday afternoons").
quota(35,"S1"). quota(35,"S2"). quota(35,"S3"). quota(35,"S4"). quota(35,"S5"). quota(35,"S6"). quotaDay(35,(2;9)). quotaSlot(35,1). quotaPer(35,"slot"). quotaMost(35,5). quotaNote(35,"anaesthetists on Tuesday mornings").
quota(36,"S1"). quota(36,"S2"). quota(36,"S3"). quota(36,"S4"). quota(36,"S5"). quota(36,"S6"). quotaDay(36,(2;9)). quotaSlot(36,2). quotaPer(36,"slot"). quotaMost(36,5). quotaNote(36,"anaesthetists on Tuesday afternoons").
quota(37,"S1"). quota(37,"S2"). quota(37,"S3"). quota(37,"S4"). quota(37,"S5"). quota(37,"S6"). quotaDay(37,(3;10)). quotaSlot(37,1). quotaPer(37,"slot"). quotaMost(37,4). quotaNote(37,"anaesthetists on Wednesday mornings").
quota(38,"S1"). quota(38,"S2"). quota(38,"S3"). quota(38,"S4"). quota(38,"S5"). quota(38,"S6"). quotaDay(38,(3;10)). quotaSlot(38,2). quotaPer(38,"slot"). quotaMost(38,4). quotaNote(38,"anaesthetists on Wednesday afternoons").
quota(39,"S1"). quota(39,"S2"). quota(39,"S3"). quota(39,"S4"). quota(39,"S5"). quota(39,"S6"). quotaDay(39,(4;11)). quotaSlot(39,1). quotaPer(39,"slot"). quotaMost(39,5). quotaNote(39,"anaesthetists on Thursday mornings").
quota(40,"S1"). quota(40,"S2"). quota(40,"S3"). quota(40,"S4"). quota(40,"S5"). quota(40,"S6"). quotaDay(40,(4;11)). quotaSlot(40,2). quotaPer(40,"slot"). quotaMost(40,4). quotaNote(40,"anaesthetists on Thursday afternoons").
quota(41,"S1"). quota(41,"S2"). quota(41,"S3"). quota(41,"S4"). quota(41,"S5"). quota(41,"S6"). quotaDay(41,(5;12)). quotaSlot(41,1). quotaPer(41,"slot"). quotaMost(41,5). quotaNote(41,"anaesthetists on Friday mornings").
quota(42,"S1"). quota(42,"S2"). quota(42,"S3"). quota(42,"S4"). quota(42,"S5"). quota(42,"S6"). quotaDay(42,(5;12)). quotaSlot(42,2). quotaPer(42,"slot"). quotaMost(42,4). quotaNote(42,"anaesthetists on Friday afternoons").
quota(43,"S2"). quotaPer(43,"week"). quotaLeast(43,3). quotaNote(43,"S2's weekly minimum").
quota(44,"S5"). quotaPer(44,"week"). quotaLeast(44,2). quotaNote(44,"S5's weekly minimum").
quota(45,"S6"). quotaPer(45,"week"). quotaLeast(45,3). quotaNote(45,"S6's weekly minimum").
quota(46,"S1"). quotaDay(46,(1..5;8..12)). quotaUnit(46,"minutes"). quotaLeast(46,10320). quotaWeight(46,1). quotaNote(46,"S1's wish for the four weeks from day 1"). quotaRelative(46).
quota(47,"S2"). quotaDay(47,(1..5;8..12)). quotaUnit(47,"minutes"). quotaLeast(47,5430). quotaWeight(47,1). quotaNote(47,"S2's wish for the four weeks from day 1"). quotaRelative(47).
quota(48,"S3"). quotaDay(48,(1..5;8..12)). quotaUnit(48,"minutes"). quotaLeast(48,870). quotaWeight(48,1). quotaNote(48,"S3's wish for the four weeks from day 1"). quotaRelative(48).
quota(49,"S4"). quotaDay(49,(1..5;8..12)). quotaUnit(49,"minutes"). quotaLeast(49,480). quotaWeight(49,1). quotaNote(49,"S4's wish for the four weeks from day 1"). quotaRelative(49).
quota(50,"S5"). quotaDay(50,(1..5;8..12)). quotaUnit(50,"minutes"). quotaLeast(50,4560). quotaWeight(50,1). quotaNote(50,"S5's wish for the four weeks from day 1"). quotaRelative(50).
quota(51,"S6"). quotaDay(51,(1..5;8..12)). quotaUnit(51,"minutes"). quotaLeast(51,3480). quotaWeight(51,1). quotaNote(51,"S6's wish for the four weeks from day 1"). quotaRelative(51).
goal(1,"missed wishes").
