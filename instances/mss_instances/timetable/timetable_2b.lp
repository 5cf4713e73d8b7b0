mssFormat(3).
#const s_max = 2.
#const s_count = 52.
specialty("S1").
specialty("S2").
specialty("S3").
specialty("S4").
specialty("S5").
operatingRoom(1,"S1").
operatingRoom(1,"S4").
operatingRoom(1,"S5").
operatingRoom(1,"Empty").
sessionN(1,1,(4;11;18;25)).
sessionN(1,2,(1..3;5;8..10;12;15..17;22..24;26)).
operatingRoom(2,"S1").
operatingRoom(2,"S2").
operatingRoom(2,"S3").
operatingRoom(2,"S4").
operatingRoom(2,"Empty").
sessionN(2,2,(1..5;8..12;15..18;22..26)).
operatingRoom(3,"S1").
operatingRoom(3,"S2").
operatingRoom(3,"S3").
operatingRoom(3,"S4").
operatingRoom(3,"S5").
operatingRoom(3,"Empty").
sessionN(3,2,(1..5;8..12;15..18;22..26)).
operatingRoom(4,"S1").
operatingRoom(4,"S2").
operatingRoom(4,"S3").
operatingRoom(4,"S4").
operatingRoom(4,"S5").
operatingRoom(4,"Empty").
sessionN(4,1,(3;10;17;24)).
sessionN(4,2,(1..2;4..5;8..9;11..12;15..16;18;22..23;25..26)).
sessionMinutes(1,1,240,(1..5;8..12;15..18;22..26)).
sessionMinutes(1,2,240,(1..3;5;8..10;12;15..17;22..24;26)).
sessionMinutes(2,1,240,(1..5;8..12;15..18;22..26)).
sessionMinutes(2,2,240,(1..5;8..12;15..18;22..26)).
sessionMinutes(3,1,240,(1..5;8..12;15..18;22..26)).
sessionMinutes(3,2,240,(1..5;8..12;15..18;22..26)).
sessionMinutes(4,1,240,(1..5;8..12;15..18;22..26)).
sessionMinutes(4,2,240,(1..2;4..5;8..9;11..12;15..16;18;22..23;25..26)).
quota(1,"S1"). quotaDay(1,(1;8;15;22)). quotaPer(1,"slot"). quotaMost(1,2). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,(2;9;16;23)). quotaPer(2,"slot"). quotaMost(2,1). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,(3;10;17;24)). quotaPer(3,"slot"). quotaMost(3,1). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,(4;11;18;25)). quotaPer(4,"slot"). quotaMost(4,1). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,(5;12;26)). quotaPer(5,"slot"). quotaMost(5,4). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,(1;8;15;22)). quotaPer(6,"slot"). quotaMost(6,1). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,(2;9;16;23)). quotaPer(7,"slot"). quotaMost(7,2). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,(3;10;17;24)). quotaPer(8,"slot"). quotaMost(8,0). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,(4;11;18;25)). quotaPer(9,"slot"). quotaMost(9,1). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,(5;12;26)). quotaPer(10,"slot"). quotaMost(10,0). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,(1;8;15;22)). quotaPer(11,"slot"). quotaMost(11,3). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,(2;9;16;23)). quotaPer(12,"slot"). quotaMost(12,1). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,(3;10;17;24)). quotaPer(13,"slot"). quotaMost(13,3). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,(4;11;18;25)). quotaPer(14,"slot"). quotaMost(14,1). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,(5;12;26)). quotaPer(15,"slot"). quotaMost(15,2). quotaNote(15,"S3's teams on Fridays").
quota(16,"S4"). quotaDay(16,(1;8;15;22)). quotaPer(16,"slot"). quotaMost(16,1). quotaNote(16,"S4's teams on Mondays").
quota(17,"S4"). quotaDay(17,(2;9;16;23)). quotaPer(17,"slot"). quotaMost(17,1). quotaNote(17,"S4's teams on Tuesdays").
quota(18,"S4"). quotaDay(18,(3;10;17;24)). quotaPer(18,"slot"). quotaMost(18,1). quotaNote(18,"S4's teams on Wednesdays").
quota(19,"S4"). quotaDay(19,(4;11;18;25)). quotaPer(19,"slot"). quotaMost(19,3). quotaNote(19,"S4's teams on Thursdays").
quota(20,"S4"). quotaDay(20,(5;12;26)). quotaPer(20,"slot"). quotaMost(20,0). quotaNote(20,"S4's teams on Fridays").
quota(21,"S5"). quotaDay(21,(1;8;15;22)). quotaPer(21,"slot"). quotaMost(21,1). quotaNote(21,"S5's teams on Mondays").
quota(22,"S5"). quotaDay(22,(2;9;16;23)). quotaPer(22,"slot"). quotaMost(22,1). quotaNote(22,"S5's teams on Tuesdays").
quota(23,"S5"). quotaDay(23,(3;10;17;24)). quotaPer(23,"slot"). quotaMost(23,0). quotaNote(23,"S5's teams on Wednesdays").
quota(24,"S5"). quotaDay(24,(4;11;18;25)). quotaPer(24,"slot"). quotaMost(24,2). quotaNote(24,"S5's teams on Thursdays").
quota(25,"S5"). quotaDay(25,(5;12;26)). quotaPer(25,"slot"). quotaMost(25,2). quotaNote(25,"S5's teams on Fridays").
quota(26,"S3"). quotaDay(26,10..11). quotaPer(26,"slot"). quotaMost(26,0). quotaNote(26,"S3 is away").
quota(27,"S2"). quota(27,"S3"). quota(27,"S4"). quotaDay(27,(1;8;15;22)). quotaSlot(27,1). quotaPer(27,"slot"). quotaMost(27,2). quotaNote(27,"anaesthetists on Monday mornings").
quota(28,"S2"). quota(28,"S3"). quota(28,"S4"). quotaDay(28,(1;8;15;22)). quotaSlot(28,2). quotaPer(28,"slot"). quotaMost(28,2). quotaNote(28,"anaesthetists on Monday afternoons").
quota(29,"S2"). quota(29,"S3"). quota(29,"S4"). quotaDay(29,(2;9;16;23)). quotaSlot(29,1). quotaPer(29,"slot"). quotaMost(29,3). quotaNote(29,"anaesthetists on Tuesday mornings").
quota(30,"S2"). quota(30,"S3"). quota(30,"S4"). quotaDay(30,(2;9;16;23)). quotaSlot(30,2). quotaPer(30,"slot"). quotaMost(30,2). quotaNote(30,"anaesthetists on Tuesday afternoons").
quota(31,"S2"). quota(31,"S3"). quota(31,"S4"). quotaDay(31,(3;10;17;24)). quotaSlot(31,1). quotaPer(31,"slot"). quotaMost(31,4). quotaNote(31,"anaesthetists on Wednesday mornings").
quota(32,"S2"). quota(32,"S3"). quota(32,"S4"). quotaDay(32,(3;10;17;24)). quotaSlot(32,2). quotaPer(32,"slot"). quotaMost(32,2). quotaNote(32,"anaesthetists on Wednesday afternoons").
quota(33,"S2"). quota(33,"S3"). quota(33,"S4"). quotaDay(33,(4;11;18;25)). quotaSlot(33,1). quotaPer(33,"slot"). quotaMost(33,3). quotaNote(33,"anaesthetists on Thursday mornings").
quota(34,"S2"). quota(34,"S3"). quota(34,"S4"). quotaDay(34,(4;11;18;25)). quotaSlot(34,2). quotaPer(34,"slot"). quotaMost(34,1). quotaNote(34,"anaesthetists on Thursday afternoons").
quota(35,"S2"). quota(35,"S3"). quota(35,"S4"). quotaDay(35,(5;12;26)). quotaSlot(35,1). quotaPer(35,"slot"). quotaMost(35,2). quotaNote(35,"anaesthetists on Friday mornings").
quota(36,"S2"). quota(36,"S3"). quota(36,"S4"). quotaDay(36,(5;12;26)). quotaSlot(36,2). quotaPer(36,"slot"). quotaMost(36,1). quotaNote(36,"anaesthetists on Friday afternoons").
quota(37,"S2"). quotaPer(37,"week"). quotaLeast(37,2). quotaNote(37,"S2's weekly minimum").
quota(38,"S5"). quotaPer(38,"week"). quotaLeast(38,2). quotaNote(38,"S5's weekly minimum").
quota(39,"S1"). quotaDay(39,(1..5;8..12;15..18;22..26)). quotaLeast(39,25). quotaWeight(39,3). quotaNote(39,"S1's wish for the four weeks from day 1").
quota(40,"S2"). quotaDay(40,(1..5;8..12;15..18;22..26)). quotaLeast(40,12). quotaWeight(40,1). quotaNote(40,"S2's wish for the four weeks from day 1").
quota(41,"S3"). quotaDay(41,(1..5;8..12;15..18;22..26)). quotaLeast(41,45). quotaWeight(41,2). quotaNote(41,"S3's wish for the four weeks from day 1").
quota(42,"S4"). quotaDay(42,(1..5;8..12;15..18;22..26)). quotaLeast(42,26). quotaWeight(42,3). quotaNote(42,"S4's wish for the four weeks from day 1").
quota(43,"S5"). quotaDay(43,(1..5;8..12;15..18;22..26)). quotaLeast(43,20). quotaWeight(43,3). quotaNote(43,"S5's wish for the four weeks from day 1").
cycle(7).
ward("Ward 1").
stay("Ward 1","S1",0,136). stay("Ward 1","S1",1,99). stay("Ward 1","S1",2,72). stay("Ward 1","S1",3,52). stay("Ward 1","S1",4,37). stay("Ward 1","S1",5,27). stay("Ward 1","S1",6,19). stay("Ward 1","S1",7,13). stay("Ward 1","S1",8,9). stay("Ward 1","S1",9,6).
stay("Ward 1","S2",0,250). stay("Ward 1","S2",1,140). stay("Ward 1","S2",2,78). stay("Ward 1","S2",3,43). stay("Ward 1","S2",4,24). stay("Ward 1","S2",5,13). stay("Ward 1","S2",6,7).
stay("Ward 1","S3",0,144). stay("Ward 1","S3",1,112). stay("Ward 1","S3",2,87). stay("Ward 1","S3",3,67). stay("Ward 1","S3",4,52). stay("Ward 1","S3",5,40). stay("Ward 1","S3",6,31). stay("Ward 1","S3",7,24). stay("Ward 1","S3",8,18). stay("Ward 1","S3",9,14). stay("Ward 1","S3",10,10). stay("Ward 1","S3",11,7). stay("Ward 1","S3",12,5).
stay("Ward 1","S4",0,138). stay("Ward 1","S4",1,82). stay("Ward 1","S4",2,49). stay("Ward 1","S4",3,29). stay("Ward 1","S4",4,17). stay("Ward 1","S4",5,10). stay("Ward 1","S4",6,6).
stay("Ward 1","S5",0,284). stay("Ward 1","S5",1,176). stay("Ward 1","S5",2,109). stay("Ward 1","S5",3,67). stay("Ward 1","S5",4,41). stay("Ward 1","S5",5,25). stay("Ward 1","S5",6,15). stay("Ward 1","S5",7,9). stay("Ward 1","S5",8,5).
ward("ICU").
stay("ICU","S2",0,48). stay("ICU","S2",1,24). stay("ICU","S2",2,12). stay("ICU","S2",3,6).
stay("ICU","S5",0,40). stay("ICU","S5",1,23). stay("ICU","S5",2,13). stay("ICU","S5",3,7).
blend(1,"missed wishes",1000).
blend(1,"split days",100).
blend(1,"weekly changes",100).
blend(1,"off pattern",100).
blend(1,"peak beds",1).
