mssFormat(2).
#const s_max = 2.
#const s_count = 24.
specialty("S1").
specialty("S2").
specialty("S3").
specialty("S4").
specialty("S5").
specialty("S6").
specialty("S7").
specialty("S8").
operatingRoom(1,"S2").
operatingRoom(1,"S4").
operatingRoom(1,"S5").
operatingRoom(1,"S6").
operatingRoom(1,"S8").
operatingRoom(1,"Empty").
sessionN(1,2,(1..5;8..12)).
operatingRoom(2,"S1").
operatingRoom(2,"S4").
operatingRoom(2,"S5").
operatingRoom(2,"S6").
operatingRoom(2,"Empty").
sessionN(2,2,(1..5;8..12)).
operatingRoom(3,"S2").
operatingRoom(3,"S4").
operatingRoom(3,"S6").
operatingRoom(3,"S8").
operatingRoom(3,"Empty").
sessionN(3,1,(1;8)).
sessionN(3,2,(2..5;9..12)).
operatingRoom(4,"S1").
operatingRoom(4,"S3").
operatingRoom(4,"S5").
operatingRoom(4,"S6").
operatingRoom(4,"S8").
operatingRoom(4,"Empty").
sessionN(4,1,(4;11)).
sessionN(4,2,(1..3;5;8..10;12)).
operatingRoom(5,"S1").
operatingRoom(5,"S2").
operatingRoom(5,"S6").
operatingRoom(5,"S7").
operatingRoom(5,"S8").
operatingRoom(5,"Empty").
sessionN(5,1,(3;10)).
sessionN(5,2,(1..2;4..5;8..9;11..12)).
operatingRoom(6,"S1").
operatingRoom(6,"S2").
operatingRoom(6,"S3").
operatingRoom(6,"S4").
operatingRoom(6,"S5").
operatingRoom(6,"Empty").
sessionN(6,2,(1..5;8..12)).
operatingRoom(7,"S1").
operatingRoom(7,"S2").
operatingRoom(7,"S3").
operatingRoom(7,"S4").
operatingRoom(7,"S6").
operatingRoom(7,"Empty").
sessionN(7,2,(1..5;8..12)).
operatingRoom(8,"S1").
operatingRoom(8,"S4").
operatingRoom(8,"S6").
operatingRoom(8,"S7").
operatingRoom(8,"Empty").
sessionN(8,1,(5;12)).
sessionN(8,2,(1..4;8..11)).
sessionMinutes(1,1,240,(1..5;8..12)).
sessionMinutes(1,2,240,(1..5;8..12)).
sessionMinutes(2,1,240,(1..5;8..12)).
sessionMinutes(2,2,240,(1..5;8..12)).
sessionMinutes(3,1,240,(1..5;8..12)).
sessionMinutes(3,2,240,(2..5;9..12)).
sessionMinutes(4,1,240,(1..5;8..12)).
sessionMinutes(4,2,240,(1..3;5;8..10;12)).
sessionMinutes(5,1,240,(1..5;8..12)).
sessionMinutes(5,2,240,(1..2;4..5;8..9;11..12)).
sessionMinutes(6,1,240,(1..5;8..12)).
sessionMinutes(6,2,240,(1..5;8..12)).
sessionMinutes(7,1,240,(1..5;8..12)).
sessionMinutes(7,2,240,(1..5;8..12)).
sessionMinutes(8,1,240,(1..5;8..12)).
sessionMinutes(8,2,240,(1..4;8..11)).
quota(1,"S1"). quotaDay(1,(1;8)). quotaPer(1,"slot"). quotaMost(1,4). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,(2;9)). quotaPer(2,"slot"). quotaMost(2,2). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,(3;10)). quotaPer(3,"slot"). quotaMost(3,1). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,(4;11)). quotaPer(4,"slot"). quotaMost(4,2). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,(5;12)). quotaPer(5,"slot"). quotaMost(5,3). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,(1;8)). quotaPer(6,"slot"). quotaMost(6,1). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,(2;9)). quotaPer(7,"slot"). quotaMost(7,2). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,(3;10)). quotaPer(8,"slot"). quotaMost(8,2). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,(4;11)). quotaPer(9,"slot"). quotaMost(9,1). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,(5;12)). quotaPer(10,"slot"). quotaMost(10,3). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,(1;8)). quotaPer(11,"slot"). quotaMost(11,1). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,(2;9)). quotaPer(12,"slot"). quotaMost(12,0). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,(3;10)). quotaPer(13,"slot"). quotaMost(13,2). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,(4;11)). quotaPer(14,"slot"). quotaMost(14,3). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,(5;12)). quotaPer(15,"slot"). quotaMost(15,2). quotaNote(15,"S3's teams on Fridays").
quota(16,"S4"). quotaDay(16,(1;8)). quotaPer(16,"slot"). quotaMost(16,2). quotaNote(16,"S4's teams on Mondays").
quota(17,"S4"). quotaDay(17,(2;9)). quotaPer(17,"slot"). quotaMost(17,1). quotaNote(17,"S4's teams on Tuesdays").
quota(18,"S4"). quotaDay(18,(3;10)). quotaPer(18,"slot"). quotaMost(18,3). quotaNote(18,"S4's teams on Wednesdays").
quota(19,"S4"). quotaDay(19,(4;11)). quotaPer(19,"slot"). quotaMost(19,2). quotaNote(19,"S4's teams on Thursdays").
quota(20,"S4"). quotaDay(20,(5;12)). quotaPer(20,"slot"). quotaMost(20,0). quotaNote(20,"S4's teams on Fridays").
quota(21,"S5"). quotaDay(21,(1;8)). quotaPer(21,"slot"). quotaMost(21,2). quotaNote(21,"S5's teams on Mondays").
quota(22,"S5"). quotaDay(22,(2;9)). quotaPer(22,"slot"). quotaMost(22,4). quotaNote(22,"S5's teams on Tuesdays").
quota(23,"S5"). quotaDay(23,(3;10)). quotaPer(23,"slot"). quotaMost(23,0). quotaNote(23,"S5's teams on Wednesdays").
quota(24,"S5"). quotaDay(24,(4;11)). quotaPer(24,"slot"). quotaMost(24,3). quotaNote(24,"S5's teams on Thursdays").
quota(25,"S5"). quotaDay(25,(5;12)). quotaPer(25,"slot"). quotaMost(25,2). quotaNote(25,"S5's teams on Fridays").
quota(26,"S6"). quotaDay(26,(1;8)). quotaPer(26,"slot"). quotaMost(26,1). quotaNote(26,"S6's teams on Mondays").
quota(27,"S6"). quotaDay(27,(2;9)). quotaPer(27,"slot"). quotaMost(27,2). quotaNote(27,"S6's teams on Tuesdays").
quota(28,"S6"). quotaDay(28,(3;10)). quotaPer(28,"slot"). quotaMost(28,3). quotaNote(28,"S6's teams on Wednesdays").
quota(29,"S6"). quotaDay(29,(4;11)). quotaPer(29,"slot"). quotaMost(29,1). quotaNote(29,"S6's teams on Thursdays").
quota(30,"S6"). quotaDay(30,(5;12)). quotaPer(30,"slot"). quotaMost(30,1). quotaNote(30,"S6's teams on Fridays").
quota(31,"S7"). quotaDay(31,(1;8)). quotaPer(31,"slot"). quotaMost(31,2). quotaNote(31,"S7's teams on Mondays").
quota(32,"S7"). quotaDay(32,(2;9)). quotaPer(32,"slot"). quotaMost(32,1). quotaNote(32,"S7's teams on Tuesdays").
quota(33,"S7"). quotaDay(33,(3;10)). quotaPer(33,"slot"). quotaMost(33,1). quotaNote(33,"S7's teams on Wednesdays").
quota(34,"S7"). quotaDay(34,(4;11)). quotaPer(34,"slot"). quotaMost(34,2). quotaNote(34,"S7's teams on Thursdays").
quota(35,"S7"). quotaDay(35,(5;12)). quotaPer(35,"slot"). quotaMost(35,1). quotaNote(35,"S7's teams on Fridays").
quota(36,"S8"). quotaDay(36,(1;8)). quotaPer(36,"slot"). quotaMost(36,1). quotaNote(36,"S8's teams on Mondays").
quota(37,"S8"). quotaDay(37,(2;9)). quotaPer(37,"slot"). quotaMost(37,1). quotaNote(37,"S8's teams on Tuesdays").
quota(38,"S8"). quotaDay(38,(3;10)). quotaPer(38,"slot"). quotaMost(38,1). quotaNote(38,"S8's teams on Wednesdays").
quota(39,"S8"). quotaDay(39,(4;11)). quotaPer(39,"slot"). quotaMost(39,2). quotaNote(39,"S8's teams on Thursdays").
quota(40,"S8"). quotaDay(40,(5;12)). quotaPer(40,"slot"). quotaMost(40,2). quotaNote(40,"S8's teams on Fridays").
quota(41,"S4"). quotaDay(41,2..3). quotaPer(41,"slot"). quotaMost(41,0). quotaNote(41,"S4 is away").
quota(42,"S5"). quotaDay(42,12). quotaPer(42,"slot"). quotaMost(42,0). quotaNote(42,"S5 is away").
quota(43,"S8"). quotaDay(43,9..10). quotaPer(43,"slot"). quotaMost(43,0). quotaNote(43,"S8 is away").
quota(44,"S1"). quota(44,"S3"). quota(44,"S5"). quota(44,"S6"). quota(44,"S7"). quota(44,"S8"). quotaDay(44,(1;8)). quotaSlot(44,1). quotaPer(44,"slot"). quotaMost(44,7). quotaNote(44,"anaesthetists on Monday mornings").
quota(45,"S1"). quota(45,"S3"). quota(45,"S5"). quota(45,"S6"). quota(45,"S7"). quota(45,"S8"). quotaDay(45,(1;8)). quotaSlot(45,2). quotaPer(45,"slot"). quotaMost(45,5). quotaNote(45,"anaesthetists on Monday afternoons").
quota(46,"S1"). quota(46,"S3"). quota(46,"S5"). quota(46,"S6"). quota(46,"S7"). quota(46,"S8"). quotaDay(46,(2;9)). quotaSlot(46,1). quotaPer(46,"slot"). quotaMost(46,7). quotaNote(46,"anaesthetists on Tuesday mornings").
quota(47,"S1"). quota(47,"S3"). quota(47,"S5"). quota(47,"S6"). quota(47,"S7"). quota(47,"S8"). quotaDay(47,(2;9)). quotaSlot(47,2). quotaPer(47,"slot"). quotaMost(47,5). quotaNote(47,"anaesthetists on Tuesday afternoons").
quota(48,"S1"). quota(48,"S3"). quota(48,"S5"). quota(48,"S6"). quota(48,"S7"). quota(48,"S8"). quotaDay(48,(3;10)). quotaSlot(48,1). quotaPer(48,"slot"). quotaMost(48,6). quotaNote(48,"anaesthetists on Wednesday mornings").
quota(49,"S1"). quota(49,"S3"). quota(49,"S5"). quota(49,"S6"). quota(49,"S7"). quota(49,"S8"). quotaDay(49,(3;10)). quotaSlot(49,2). quotaPer(49,"slot"). quotaMost(49,3). quotaNote(49,"anaesthetists on Wednesday afternoons").
quota(50,"S1"). quota(50,"S3"). quota(50,"S5"). quota(50,"S6"). quota(50,"S7"). quota(50,"S8"). quotaDay(50,(4;11)). quotaSlot(50,1). quotaPer(50,"slot"). quotaMost(50,6). quotaNote(50,"anaesthetists on Thursday mornings").
quota(51,"S1"). quota(51,"S3"). quota(51,"S5"). quota(51,"S6"). quota(51,"S7"). quota(51,"S8"). quotaDay(51,(4;11)). quotaSlot(51,2). quotaPer(51,"slot"). quotaMost(51,4). quotaNote(51,"anaesthetists on Thursday afternoons").
quota(52,"S1"). quota(52,"S3"). quota(52,"S5"). quota(52,"S6"). quota(52,"S7"). quota(52,"S8"). quotaDay(52,(5;12)). quotaSlot(52,1). quotaPer(52,"slot"). quotaMost(52,6). quotaNote(52,"anaesthetists on Friday mornings").
quota(53,"S1"). quota(53,"S3"). quota(53,"S5"). quota(53,"S6"). quota(53,"S7"). quota(53,"S8"). quotaDay(53,(5;12)). quotaSlot(53,2). quotaPer(53,"slot"). quotaMost(53,6). quotaNote(53,"anaesthetists on Friday afternoons").
quota(54,"S1"). quotaPer(54,"week"). quotaLeast(54,5). quotaNote(54,"S1's weekly minimum").
quota(55,"S2"). quotaPer(55,"week"). quotaLeast(55,4). quotaNote(55,"S2's weekly minimum").
quota(56,"S3"). quotaPer(56,"week"). quotaLeast(56,6). quotaNote(56,"S3's weekly minimum").
quota(57,"S5"). quotaPer(57,"week"). quotaLeast(57,6). quotaNote(57,"S5's weekly minimum").
quota(58,"S1"). quotaDay(58,(1..5;8..12)). quotaLeast(58,19). quotaWeight(58,3). quotaNote(58,"S1's wish for the four weeks from day 1").
quota(59,"S2"). quotaDay(59,(1..5;8..12)). quotaLeast(59,12). quotaWeight(59,2). quotaNote(59,"S2's wish for the four weeks from day 1").
quota(60,"S3"). quotaDay(60,(1..5;8..12)). quotaLeast(60,21). quotaWeight(60,1). quotaNote(60,"S3's wish for the four weeks from day 1").
quota(61,"S4"). quotaDay(61,(1..5;8..12)). quotaLeast(61,16). quotaWeight(61,2). quotaNote(61,"S4's wish for the four weeks from day 1").
quota(62,"S5"). quotaDay(62,(1..5;8..12)). quotaLeast(62,21). quotaWeight(62,2). quotaNote(62,"S5's wish for the four weeks from day 1").
quota(63,"S6"). quotaDay(63,(1..5;8..12)). quotaLeast(63,21). quotaWeight(63,2). quotaNote(63,"S6's wish for the four weeks from day 1").
quota(64,"S7"). quotaDay(64,(1..5;8..12)). quotaLeast(64,9). quotaWeight(64,3). quotaNote(64,"S7's wish for the four weeks from day 1").
quota(65,"S8"). quotaDay(65,(1..5;8..12)). quotaLeast(65,12). quotaWeight(65,2). quotaNote(65,"S8's wish for the four weeks from day 1").
ward("Ward 1").
stay("Ward 1","S1",0,114). stay("Ward 1","S1",1,57). stay("Ward 1","S1",2,28). stay("Ward 1","S1",3,14). stay("Ward 1","S1",4,7).
stay("Ward 1","S3",0,229). stay("Ward 1","S3",1,137). stay("Ward 1","S3",2,82). stay("Ward 1","S3",3,49). stay("Ward 1","S3",4,29). stay("Ward 1","S3",5,17). stay("Ward 1","S3",6,10). stay("Ward 1","S3",7,6).
stay("Ward 1","S5",0,99). stay("Ward 1","S5",1,72). stay("Ward 1","S5",2,52). stay("Ward 1","S5",3,37). stay("Ward 1","S5",4,27). stay("Ward 1","S5",5,19). stay("Ward 1","S5",6,13). stay("Ward 1","S5",7,9). stay("Ward 1","S5",8,6).
stay("Ward 1","S7",0,102). stay("Ward 1","S7",1,55). stay("Ward 1","S7",2,29). stay("Ward 1","S7",3,15). stay("Ward 1","S7",4,8).
ward("Ward 2").
stay("Ward 2","S2",0,295). stay("Ward 2","S2",1,153). stay("Ward 2","S2",2,79). stay("Ward 2","S2",3,41). stay("Ward 2","S2",4,21). stay("Ward 2","S2",5,10). stay("Ward 2","S2",6,5).
stay("Ward 2","S4",0,90). stay("Ward 2","S4",1,60). stay("Ward 2","S4",2,40). stay("Ward 2","S4",3,26). stay("Ward 2","S4",4,17). stay("Ward 2","S4",5,11). stay("Ward 2","S4",6,7).
stay("Ward 2","S6",0,148). stay("Ward 2","S6",1,66). stay("Ward 2","S6",2,29). stay("Ward 2","S6",3,13). stay("Ward 2","S6",4,5).
stay("Ward 2","S8",0,231). stay("Ward 2","S8",1,103). stay("Ward 2","S8",2,46). stay("Ward 2","S8",3,20). stay("Ward 2","S8",4,9).
ward("ICU").
stay("ICU","S2",0,69). stay("ICU","S2",1,35). stay("ICU","S2",2,18). stay("ICU","S2",3,9).
stay("ICU","S3",0,78). stay("ICU","S3",1,42). stay("ICU","S3",2,22). stay("ICU","S3",3,11). stay("ICU","S3",4,5).
stay("ICU","S4",0,68). stay("ICU","S4",1,23). stay("ICU","S4",2,8).
stay("ICU","S8",0,48). stay("ICU","S8",1,33). stay("ICU","S8",2,22). stay("ICU","S8",3,15). stay("ICU","S8",4,10). stay("ICU","S8",5,6).
goal(1,"missed wishes").
goal(2,"peak beds").
