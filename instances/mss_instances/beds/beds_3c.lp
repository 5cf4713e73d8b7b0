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
operatingRoom(1,"S3").
operatingRoom(1,"S4").
operatingRoom(1,"S5").
operatingRoom(1,"Empty").
sessionN(1,2,(1..5;8..12)).
operatingRoom(2,"S1").
operatingRoom(2,"S2").
operatingRoom(2,"S3").
operatingRoom(2,"Empty").
sessionN(2,1,(1..2;8..9)).
sessionN(2,2,(3..5;10..12)).
operatingRoom(3,"S1").
operatingRoom(3,"S2").
operatingRoom(3,"S4").
operatingRoom(3,"S5").
operatingRoom(3,"S6").
operatingRoom(3,"Empty").
sessionN(3,1,(1;8)).
sessionN(3,2,(2..5;9..12)).
operatingRoom(4,"S2").
operatingRoom(4,"S4").
operatingRoom(4,"S6").
operatingRoom(4,"Empty").
sessionN(4,2,(1..5;8..12)).
operatingRoom(5,"S1").
operatingRoom(5,"S3").
operatingRoom(5,"S4").
operatingRoom(5,"S5").
operatingRoom(5,"Empty").
sessionN(5,2,(1..5;8..12)).
sessionMinutes(1,1,240,(1..5;8..12)).
sessionMinutes(1,2,240,(1..5;8..12)).
sessionMinutes(2,1,240,(1..5;8..12)).
sessionMinutes(2,2,240,(3..5;10..12)).
sessionMinutes(3,1,240,(1..5;8..12)).
sessionMinutes(3,2,240,(2..5;9..12)).
sessionMinutes(4,1,240,(1..5;8..12)).
sessionMinutes(4,2,240,(1..5;8..12)).
sessionMinutes(5,1,240,(1..5;8..12)).
sessionMinutes(5,2,240,(1..5;8..12)).
quota(1,"S1"). quotaDay(1,(1;8)). quotaPer(1,"slot"). quotaMost(1,1). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,(2;9)). quotaPer(2,"slot"). quotaMost(2,2). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,(3;10)). quotaPer(3,"slot"). quotaMost(3,1). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,(4;11)). quotaPer(4,"slot"). quotaMost(4,1). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,(5;12)). quotaPer(5,"slot"). quotaMost(5,2). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,(1;8)). quotaPer(6,"slot"). quotaMost(6,1). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,(2;9)). quotaPer(7,"slot"). quotaMost(7,2). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,(3;10)). quotaPer(8,"slot"). quotaMost(8,2). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,(4;11)). quotaPer(9,"slot"). quotaMost(9,1). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,(5;12)). quotaPer(10,"slot"). quotaMost(10,2). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,(1;8)). quotaPer(11,"slot"). quotaMost(11,1). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,(2;9)). quotaPer(12,"slot"). quotaMost(12,2). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,(3;10)). quotaPer(13,"slot"). quotaMost(13,2). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,(4;11)). quotaPer(14,"slot"). quotaMost(14,2). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,(5;12)). quotaPer(15,"slot"). quotaMost(15,1). quotaNote(15,"S3's teams on Fridays").
quota(16,"S4"). quotaDay(16,(1;8)). quotaPer(16,"slot"). quotaMost(16,4). quotaNote(16,"S4's teams on Mondays").
quota(17,"S4"). quotaDay(17,(2;9)). quotaPer(17,"slot"). quotaMost(17,2). quotaNote(17,"S4's teams on Tuesdays").
quota(18,"S4"). quotaDay(18,(3;10)). quotaPer(18,"slot"). quotaMost(18,5). quotaNote(18,"S4's teams on Wednesdays").
quota(19,"S4"). quotaDay(19,(4;11)). quotaPer(19,"slot"). quotaMost(19,3). quotaNote(19,"S4's teams on Thursdays").
quota(20,"S4"). quotaDay(20,(5;12)). quotaPer(20,"slot"). quotaMost(20,2). quotaNote(20,"S4's teams on Fridays").
quota(21,"S5"). quotaDay(21,(1;8)). quotaPer(21,"slot"). quotaMost(21,2). quotaNote(21,"S5's teams on Mondays").
quota(22,"S5"). quotaDay(22,(2;9)). quotaPer(22,"slot"). quotaMost(22,1). quotaNote(22,"S5's teams on Tuesdays").
quota(23,"S5"). quotaDay(23,(3;10)). quotaPer(23,"slot"). quotaMost(23,1). quotaNote(23,"S5's teams on Wednesdays").
quota(24,"S5"). quotaDay(24,(4;11)). quotaPer(24,"slot"). quotaMost(24,0). quotaNote(24,"S5's teams on Thursdays").
quota(25,"S5"). quotaDay(25,(5;12)). quotaPer(25,"slot"). quotaMost(25,0). quotaNote(25,"S5's teams on Fridays").
quota(26,"S6"). quotaDay(26,(1;8)). quotaPer(26,"slot"). quotaMost(26,1). quotaNote(26,"S6's teams on Mondays").
quota(27,"S6"). quotaDay(27,(2;9)). quotaPer(27,"slot"). quotaMost(27,1). quotaNote(27,"S6's teams on Tuesdays").
quota(28,"S6"). quotaDay(28,(3;10)). quotaPer(28,"slot"). quotaMost(28,1). quotaNote(28,"S6's teams on Wednesdays").
quota(29,"S6"). quotaDay(29,(4;11)). quotaPer(29,"slot"). quotaMost(29,1). quotaNote(29,"S6's teams on Thursdays").
quota(30,"S6"). quotaDay(30,(5;12)). quotaPer(30,"slot"). quotaMost(30,1). quotaNote(30,"S6's teams on Fridays").
quota(31,"S1"). quotaDay(31,11..12). quotaPer(31,"slot"). quotaMost(31,0). quotaNote(31,"S1 is away").
quota(32,"S3"). quotaDay(32,5). quotaPer(32,"slot"). quotaMost(32,0). quotaNote(32,"S3 is away").
quota(33,"S1"). quota(33,"S2"). quota(33,"S4"). quota(33,"S5"). quota(33,"S6"). quotaDay(33,(1;8)). quotaSlot(33,1). quotaPer(33,"slot"). quotaMost(33,5). quotaNote(33,"anaesthetists on Monday mornings").
quota(34,"S1"). quota(34,"S2"). quota(34,"S4"). quota(34,"S5"). quota(34,"S6"). quotaDay(34,(1;8)). quotaSlot(34,2). quotaPer(34,"slot"). quotaMost(34,2). quotaNote(34,"anaesthetists on Monday afternoons").
quota(35,"S1"). quota(35,"S2"). quota(35,"S4"). quota(35,"S5"). quota(35,"S6"). quotaDay(35,(2;9)). quotaSlot(35,1). quotaPer(35,"slot"). quotaMost(35,2). quotaNote(35,"anaesthetists on Tuesday mornings").
quota(36,"S1"). quota(36,"S2"). quota(36,"S4"). quota(36,"S5"). quota(36,"S6"). quotaDay(36,(2;9)). quotaSlot(36,2). quotaPer(36,"slot"). quotaMost(36,3). quotaNote(36,"anaesthetists on Tuesday afternoons").
quota(37,"S1"). quota(37,"S2"). quota(37,"S4"). quota(37,"S5"). quota(37,"S6"). quotaDay(37,(3;10)). quotaSlot(37,1). quotaPer(37,"slot"). quotaMost(37,3). quotaNote(37,"anaesthetists on Wednesday mornings").
quota(38,"S1"). quota(38,"S2"). quota(38,"S4"). quota(38,"S5"). quota(38,"S6"). quotaDay(38,(3;10)). quotaSlot(38,2). quotaPer(38,"slot"). quotaMost(38,5). quotaNote(38,"anaesthetists on Wednesday afternoons").
quota(39,"S1"). quota(39,"S2"). quota(39,"S4"). quota(39,"S5"). quota(39,"S6"). quotaDay(39,(4;11)). quotaSlot(39,1). quotaPer(39,"slot"). quotaMost(39,5). quotaNote(39,"anaesthetists on Thursday mornings").
quota(40,"S1"). quota(40,"S2"). quota(40,"S4"). quota(40,"S5"). quota(40,"S6"). quotaDay(40,(4;11)). quotaSlot(40,2). quotaPer(40,"slot"). quotaMost(40,4). quotaNote(40,"anaesthetists on Thursday afternoons").
quota(41,"S1"). quota(41,"S2"). quota(41,"S4"). quota(41,"S5"). quota(41,"S6"). quotaDay(41,(5;12)). quotaSlot(41,1). quotaPer(41,"slot"). quotaMost(41,4). quotaNote(41,"anaesthetists on Friday mornings").
quota(42,"S1"). quota(42,"S2"). quota(42,"S4"). quota(42,"S5"). quota(42,"S6"). quotaDay(42,(5;12)). quotaSlot(42,2). quotaPer(42,"slot"). quotaMost(42,5). quotaNote(42,"anaesthetists on Friday afternoons").
quota(43,"S1"). quotaDay(43,(1..5;8..12)). quotaLeast(43,16). quotaWeight(43,1). quotaNote(43,"S1's wish for the four weeks from day 1").
quota(44,"S2"). quotaDay(44,(1..5;8..12)). quotaLeast(44,13). quotaWeight(44,3). quotaNote(44,"S2's wish for the four weeks from day 1").
quota(45,"S3"). quotaDay(45,(1..5;8..12)). quotaLeast(45,10). quotaWeight(45,2). quotaNote(45,"S3's wish for the four weeks from day 1").
quota(46,"S4"). quotaDay(46,(1..5;8..12)). quotaLeast(46,36). quotaWeight(46,1). quotaNote(46,"S4's wish for the four weeks from day 1").
quota(47,"S5"). quotaDay(47,(1..5;8..12)). quotaLeast(47,3). quotaWeight(47,3). quotaNote(47,"S5's wish for the four weeks from day 1").
quota(48,"S6"). quotaDay(48,(1..5;8..12)). quotaLeast(48,4). quotaWeight(48,1). quotaNote(48,"S6's wish for the four weeks from day 1").
ward("Ward 1").
stay("Ward 1","S1",0,242). stay("Ward 1","S1",1,137). stay("Ward 1","S1",2,78). stay("Ward 1","S1",3,44). stay("Ward 1","S1",4,25). stay("Ward 1","S1",5,14). stay("Ward 1","S1",6,7).
stay("Ward 1","S2",0,106). stay("Ward 1","S2",1,76). stay("Ward 1","S2",2,54). stay("Ward 1","S2",3,38). stay("Ward 1","S2",4,27). stay("Ward 1","S2",5,19). stay("Ward 1","S2",6,13). stay("Ward 1","S2",7,9). stay("Ward 1","S2",8,6).
stay("Ward 1","S3",0,231). stay("Ward 1","S3",1,143). stay("Ward 1","S3",2,88). stay("Ward 1","S3",3,54). stay("Ward 1","S3",4,33). stay("Ward 1","S3",5,20). stay("Ward 1","S3",6,12). stay("Ward 1","S3",7,7).
stay("Ward 1","S4",0,277). stay("Ward 1","S4",1,202). stay("Ward 1","S4",2,147). stay("Ward 1","S4",3,107). stay("Ward 1","S4",4,78). stay("Ward 1","S4",5,56). stay("Ward 1","S4",6,40). stay("Ward 1","S4",7,29). stay("Ward 1","S4",8,21). stay("Ward 1","S4",9,15). stay("Ward 1","S4",10,10). stay("Ward 1","S4",11,7). stay("Ward 1","S4",12,5).
stay("Ward 1","S5",0,268). stay("Ward 1","S5",1,150). stay("Ward 1","S5",2,84). stay("Ward 1","S5",3,47). stay("Ward 1","S5",4,26). stay("Ward 1","S5",5,14). stay("Ward 1","S5",6,7).
stay("Ward 1","S6",0,259). stay("Ward 1","S6",1,183). stay("Ward 1","S6",2,129). stay("Ward 1","S6",3,91). stay("Ward 1","S6",4,64). stay("Ward 1","S6",5,45). stay("Ward 1","S6",6,31). stay("Ward 1","S6",7,22). stay("Ward 1","S6",8,15). stay("Ward 1","S6",9,10). stay("Ward 1","S6",10,7).
ward("ICU").
stay("ICU","S1",0,70). stay("ICU","S1",1,37). stay("ICU","S1",2,19). stay("ICU","S1",3,10). stay("ICU","S1",4,5).
stay("ICU","S4",0,51). stay("ICU","S4",1,16). stay("ICU","S4",2,5).
stay("ICU","S6",0,70). stay("ICU","S6",1,41). stay("ICU","S6",2,24). stay("ICU","S6",3,14). stay("ICU","S6",4,8).
goal(1,"missed wishes").
goal(2,"peak beds").
