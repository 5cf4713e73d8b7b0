mssFormat(3).
#const s_max = 2.
#const s_count = 52.
specialty("S1").
specialty("S2").
specialty("S3").
specialty("S4").
specialty("S5").
operatingRoom(1,"S2").
operatingRoom(1,"S4").
operatingRoom(1,"S5").
operatingRoom(1,"Empty").
sessionN(1,2,(1..5;8..12;15..19;22..26)).
operatingRoom(2,"S1").
operatingRoom(2,"S2").
operatingRoom(2,"S3").
operatingRoom(2,"S4").
operatingRoom(2,"S5").
operatingRoom(2,"Empty").
sessionN(2,1,(3;10;17;24)).
sessionN(2,2,(1..2;4..5;8..9;11..12;15..16;18..19;22..23;25..26)).
operatingRoom(3,"S3").
operatingRoom(3,"S4").
operatingRoom(3,"S5").
operatingRoom(3,"Empty").
sessionN(3,1,(1;8;15;22)).
sessionN(3,2,(2..5;9..12;16..19;23..26)).
operatingRoom(4,"S1").
operatingRoom(4,"S2").
operatingRoom(4,"S3").
operatingRoom(4,"S4").
operatingRoom(4,"S5").
operatingRoom(4,"Empty").
sessionN(4,1,(4;11;18;25)).
sessionN(4,2,(1..3;5;8..10;12;15..17;19;22..24;26)).
sessionMinutes(1,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(1,2,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(2,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(2,2,240,(1..2;4..5;8..9;11..12;15..16;18..19;22..23;25..26)).
sessionMinutes(3,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(3,2,240,(2..5;9..12;16..19;23..26)).
sessionMinutes(4,1,240,(1..5;8..12;15..19;22..26)).
sessionMinutes(4,2,240,(1..3;5;8..10;12;15..17;19;22..24;26)).
quota(1,"S1"). quotaDay(1,(1;8;15;22)). quotaPer(1,"slot"). quotaMost(1,2). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,(2;9;16;23)). quotaPer(2,"slot"). quotaMost(2,0). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,(3;10;17;24)). quotaPer(3,"slot"). quotaMost(3,1). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,(4;11;18;25)). quotaPer(4,"slot"). quotaMost(4,1). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,(5;12;19;26)). quotaPer(5,"slot"). quotaMost(5,1). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,(1;8;15;22)). quotaPer(6,"slot"). quotaMost(6,2). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,(2;9;16;23)). quotaPer(7,"slot"). quotaMost(7,2). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,(3;10;17;24)). quotaPer(8,"slot"). quotaMost(8,2). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,(4;11;18;25)). quotaPer(9,"slot"). quotaMost(9,2). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,(5;12;19;26)). quotaPer(10,"slot"). quotaMost(10,1). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,(1;8;15;22)). quotaPer(11,"slot"). quotaMost(11,1). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,(2;9;16;23)). quotaPer(12,"slot"). quotaMost(12,2). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,(3;10;17;24)). quotaPer(13,"slot"). quotaMost(13,0). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,(4;11;18;25)). quotaPer(14,"slot"). quotaMost(14,1). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,(5;12;19;26)). quotaPer(15,"slot"). quotaMost(15,3). quotaNote(15,"S3's teams on Fridays").
quota(16,"S4"). quotaDay(16,(1;8;15;22)). quotaPer(16,"slot"). quotaMost(16,2). quotaNote(16,"S4's teams on Mondays").
quota(17,"S4"). quotaDay(17,(2;9;16;23)). quotaPer(17,"slot"). quotaMost(17,2). quotaNote(17,"S4's teams on Tuesdays").
quota(18,"S4"). quotaDay(18,(3;10;17;24)). quotaPer(18,"slot"). quotaMost(18,1). quotaNote(18,"S4's teams on Wednesdays").
quota(19,"S4"). quotaDay(19,(4;11;18;25)). quotaPer(19,"slot"). quotaMost(19,2). quotaNote(19,"S4's teams on Thursdays").
quota(20,"S4"). quotaDay(20,(5;12;19;26)). quotaPer(20,"slot"). quotaMost(20,1). quotaNote(20,"S4's teams on Fridays").
quota(21,"S5"). quotaDay(21,(1;8;15;22)). quotaPer(21,"slot"). quotaMost(21,1). quotaNote(21,"S5's teams on Mondays").
quota(22,"S5"). quotaDay(22,(2;9;16;23)). quotaPer(22,"slot"). quotaMost(22,0). quotaNote(22,"S5's teams on Tuesdays").
quota(23,"S5"). quotaDay(23,(3;10;17;24)). quotaPer(23,"slot"). quotaMost(23,2). quotaNote(23,"S5's teams on Wednesdays").
quota(24,"S5"). quotaDay(24,(4;11;18;25)). quotaPer(24,"slot"). quotaMost(24,1). quotaNote(24,"S5's teams on Thursdays").
quota(25,"S5"). quotaDay(25,(5;12;19;26)). quotaPer(25,"slot"). quotaMost(25,1). quotaNote(25,"S5's teams on Fridays").
quota(26,"S3"). quotaDay(26,16..19). quotaPer(26,"slot"). quotaMost(26,0). quotaNote(26,"S3 is away").
quota(27,"S1"). quota(27,"S2"). quota(27,"S3"). quota(27,"S4"). quota(27,"S5"). quotaDay(27,(1;8;15;22)). quotaSlot(27,1). quotaPer(27,"slot"). quotaMost(27,4). quotaNote(27,"anaesthetists on Monday mornings").
quota(28,"S1"). quota(28,"S2"). quota(28,"S3"). quota(28,"S4"). quota(28,"S5"). quotaDay(28,(1;8;15;22)). quotaSlot(28,2). quotaPer(28,"slot"). quotaMost(28,2). quotaNote(28,"anaesthetists on Monday afternoons").
quota(29,"S1"). quota(29,"S2"). quota(29,"S3"). quota(29,"S4"). quota(29,"S5"). quotaDay(29,(2;9;16;23)). quotaSlot(29,1). quotaPer(29,"slot"). quotaMost(29,4). quotaNote(29,"anaesthetists on Tuesday mornings").
quota(30,"S1"). quota(30,"S2"). quota(30,"S3"). quota(30,"S4"). quota(30,"S5"). quotaDay(30,(2;9;16;23)). quotaSlot(30,2). quotaPer(30,"slot"). quotaMost(30,4). quotaNote(30,"anaesthetists on Tuesday afternoons").
quota(31,"S1"). quota(31,"S2"). quota(31,"S3"). quota(31,"S4"). quota(31,"S5"). quotaDay(31,(3;10;17;24)). quotaSlot(31,1). quotaPer(31,"slot"). quotaMost(31,3). quotaNote(31,"anaesthetists on Wednesday mornings").
quota(32,"S1"). quota(32,"S2"). quota(32,"S3"). quota(32,"S4"). quota(32,"S5"). quotaDay(32,(3;10;17;24)). quotaSlot(32,2). quotaPer(32,"slot"). quotaMost(32,3). quotaNote(32,"anaesthetists on Wednesday afternoons").
quota(33,"S1"). quota(33,"S2"). quota(33,"S3"). quota(33,"S4"). quota(33,"S5"). quotaDay(33,(4;11;18;25)). quotaSlot(33,1). quotaPer(33,"slot"). quotaMost(33,4). quotaNote(33,"anaesthetists on Thursday mornings").
quota(34,"S1"). quota(34,"S2"). quota(34,"S3"). quota(34,"S4"). quota(34,"S5"). quotaDay(34,(4;11;18;25)). quotaSlot(34,2). quotaPer(34,"slot"). quotaMost(34,3). quotaNote(34,"anaesthetists on Thursday afternoons").
quota(35,"S1"). quota(35,"S2"). quota(35,"S3"). quota(35,"S4"). quota(35,"S5"). quotaDay(35,(5;12;19;26)). quotaSlot(35,1). quotaPer(35,"slot"). quotaMost(35,4). quotaNote(35,"anaesthetists on Friday mornings").
quota(36,"S1"). quota(36,"S2"). quota(36,"S3"). quota(36,"S4"). quota(36,"S5"). quotaDay(36,(5;12;19;26)). quotaSlot(36,2). quotaPer(36,"slot"). quotaMost(36,4). quotaNote(36,"anaesthetists on Friday afternoons").
quota(37,"S1"). quotaPer(37,"week"). quotaLeast(37,2). quotaNote(37,"S1's weekly minimum").
quota(38,"S5"). quotaPer(38,"week"). quotaLeast(38,1). quotaNote(38,"S5's weekly minimum").
quota(39,"S1"). quotaDay(39,(1..5;8..12;15..19;22..26)). quotaLeast(39,20). quotaWeight(39,1). quotaNote(39,"S1's wish for the four weeks from day 1").
quota(40,"S2"). quotaDay(40,(1..5;8..12;15..19;22..26)). quotaLeast(40,33). quotaWeight(40,3). quotaNote(40,"S2's wish for the four weeks from day 1").
quota(41,"S3"). quotaDay(41,(1..5;8..12;15..19;22..26)). quotaLeast(41,19). quotaWeight(41,2). quotaNote(41,"S3's wish for the four weeks from day 1").
quota(42,"S4"). quotaDay(42,(1..5;8..12;15..19;22..26)). quotaLeast(42,40). quotaWeight(42,3). quotaNote(42,"S4's wish for the four weeks from day 1").
quota(43,"S5"). quotaDay(43,(1..5;8..12;15..19;22..26)). quotaLeast(43,11). quotaWeight(43,3). quotaNote(43,"S5's wish for the four weeks from day 1").
cycle(7).
ward("Ward 1").
stay("Ward 1","S1",0,107). stay("Ward 1","S1",1,49). stay("Ward 1","S1",2,22). stay("Ward 1","S1",3,10).
stay("Ward 1","S2",0,299). stay("Ward 1","S2",1,203). stay("Ward 1","S2",2,138). stay("Ward 1","S2",3,93). stay("Ward 1","S2",4,63). stay("Ward 1","S2",5,42). stay("Ward 1","S2",6,28). stay("Ward 1","S2",7,19). stay("Ward 1","S2",8,12). stay("Ward 1","S2",9,8). stay("Ward 1","S2",10,5).
stay("Ward 1","S3",0,165). stay("Ward 1","S3",1,122). stay("Ward 1","S3",2,90). stay("Ward 1","S3",3,66). stay("Ward 1","S3",4,48). stay("Ward 1","S3",5,35). stay("Ward 1","S3",6,25). stay("Ward 1","S3",7,18). stay("Ward 1","S3",8,13). stay("Ward 1","S3",9,9). stay("Ward 1","S3",10,6).
stay("Ward 1","S4",0,123). stay("Ward 1","S4",1,88). stay("Ward 1","S4",2,63). stay("Ward 1","S4",3,45). stay("Ward 1","S4",4,32). stay("Ward 1","S4",5,23). stay("Ward 1","S4",6,16). stay("Ward 1","S4",7,11). stay("Ward 1","S4",8,7). stay("Ward 1","S4",9,5).
stay("Ward 1","S5",0,200). stay("Ward 1","S5",1,132). stay("Ward 1","S5",2,87). stay("Ward 1","S5",3,57). stay("Ward 1","S5",4,37). stay("Ward 1","S5",5,24). stay("Ward 1","S5",6,15). stay("Ward 1","S5",7,9). stay("Ward 1","S5",8,5).
ward("ICU").
stay("ICU","S2",0,30). stay("ICU","S2",1,9).
blend(1,"missed wishes",1000).
blend(1,"split days",100).
blend(1,"weekly changes",100).
blend(1,"off pattern",100).
blend(1,"peak beds",1).
