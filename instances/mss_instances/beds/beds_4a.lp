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
operatingRoom(1,"S5").
operatingRoom(1,"S8").
operatingRoom(1,"Empty").
sessionN(1,2,(1..5;8..12)).
operatingRoom(2,"S1").
operatingRoom(2,"S6").
operatingRoom(2,"S7").
operatingRoom(2,"S8").
operatingRoom(2,"Empty").
sessionN(2,2,(1..5;8..12)).
operatingRoom(3,"S1").
operatingRoom(3,"S5").
operatingRoom(3,"S6").
operatingRoom(3,"Empty").
sessionN(3,1,(2;4;9;11)).
sessionN(3,2,(1;3;5;8;10;12)).
operatingRoom(4,"S2").
operatingRoom(4,"S3").
operatingRoom(4,"S4").
operatingRoom(4,"Empty").
sessionN(4,2,(1..5;8..12)).
operatingRoom(5,"S1").
operatingRoom(5,"S3").
operatingRoom(5,"S6").
operatingRoom(5,"S8").
operatingRoom(5,"Empty").
sessionN(5,1,(1;8)).
sessionN(5,2,(2..5;9..12)).
operatingRoom(6,"S3").
operatingRoom(6,"S4").
operatingRoom(6,"S8").
operatingRoom(6,"Empty").
sessionN(6,2,(1..5;8..12)).
operatingRoom(7,"S1").
operatingRoom(7,"S2").
operatingRoom(7,"S6").
operatingRoom(7,"S7").
operatingRoom(7,"S8").
operatingRoom(7,"Empty").
sessionN(7,1,(2..3;9..10)).
sessionN(7,2,(1;4..5;8;11..12)).
operatingRoom(8,"S1").
operatingRoom(8,"S6").
operatingRoom(8,"S7").
operatingRoom(8,"S8").
operatingRoom(8,"Empty").
sessionN(8,2,(1..5;8..12)).
sessionMinutes(1,1,240,(1..5;8..12)).
sessionMinutes(1,2,240,(1..5;8..12)).
sessionMinutes(2,1,240,(1..5;8..12)).
sessionMinutes(2,2,240,(1..5;8..12)).
sessionMinutes(3,1,240,(1..5;8..12)).
sessionMinutes(3,2,240,(1;3;5;8;10;12)).
sessionMinutes(4,1,240,(1..5;8..12)).
sessionMinutes(4,2,240,(1..5;8..12)).
sessionMinutes(5,1,240,(1..5;8..12)).
sessionMinutes(5,2,240,(2..5;9..12)).
sessionMinutes(6,1,240,(1..5;8..12)).
sessionMinutes(6,2,240,(1..5;8..12)).
sessionMinutes(7,1,240,(1..5;8..12)).
sessionMinutes(7,2,240,(1;4..5;8;11..12)).
sessionMinutes(8,1,240,(1..5;8..12)).
sessionMinutes(8,2,240,(1..5;8..12)).
quota(1,"S1"). quotaDay(1,(1;8)). quotaPer(1,"slot"). quotaMost(1,3). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,(2;9)). quotaPer(2,"slot"). quotaMost(2,2). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,(3;10)). quotaPer(3,"slot"). quotaMost(3,2). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,(4;11)). quotaPer(4,"slot"). quotaMost(4,3). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,(5;12)). quotaPer(5,"slot"). quotaMost(5,2). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,(1;8)). quotaPer(6,"slot"). quotaMost(6,1). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,(2;9)). quotaPer(7,"slot"). quotaMost(7,3). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,(3;10)). quotaPer(8,"slot"). quotaMost(8,1). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,(4;11)). quotaPer(9,"slot"). quotaMost(9,2). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,(5;12)). quotaPer(10,"slot"). quotaMost(10,0). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,(1;8)). quotaPer(11,"slot"). quotaMost(11,0). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,(2;9)). quotaPer(12,"slot"). quotaMost(12,1). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,(3;10)). quotaPer(13,"slot"). quotaMost(13,2). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,(4;11)). quotaPer(14,"slot"). quotaMost(14,0). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,(5;12)). quotaPer(15,"slot"). quotaMost(15,3). quotaNote(15,"S3's teams on Fridays").
quota(16,"S4"). quotaDay(16,(1;8)). quotaPer(16,"slot"). quotaMost(16,3). quotaNote(16,"S4's teams on Mondays").
quota(17,"S4"). quotaDay(17,(2;9)). quotaPer(17,"slot"). quotaMost(17,1). quotaNote(17,"S4's teams on Tuesdays").
quota(18,"S4"). quotaDay(18,(3;10)). quotaPer(18,"slot"). quotaMost(18,1). quotaNote(18,"S4's teams on Wednesdays").
quota(19,"S4"). quotaDay(19,(4;11)). quotaPer(19,"slot"). quotaMost(19,2). quotaNote(19,"S4's teams on Thursdays").
quota(20,"S4"). quotaDay(20,(5;12)). quotaPer(20,"slot"). quotaMost(20,0). quotaNote(20,"S4's teams on Fridays").
quota(21,"S5"). quotaDay(21,(1;8)). quotaPer(21,"slot"). quotaMost(21,1). quotaNote(21,"S5's teams on Mondays").
quota(22,"S5"). quotaDay(22,(2;9)). quotaPer(22,"slot"). quotaMost(22,1). quotaNote(22,"S5's teams on Tuesdays").
quota(23,"S5"). quotaDay(23,(3;10)). quotaPer(23,"slot"). quotaMost(23,2). quotaNote(23,"S5's teams on Wednesdays").
quota(24,"S5"). quotaDay(24,(4;11)). quotaPer(24,"slot"). quotaMost(24,2). quotaNote(24,"S5's teams on Thursdays").
quota(25,"S5"). quotaDay(25,(5;12)). quotaPer(25,"slot"). quotaMost(25,1). quotaNote(25,"S5's teams on Fridays").
quota(26,"S6"). quotaDay(26,(1;8)). quotaPer(26,"slot"). quotaMost(26,3). quotaNote(26,"S6's teams on Mondays").
quota(27,"S6"). quotaDay(27,(2;9)). quotaPer(27,"slot"). quotaMost(27,0). quotaNote(27,"S6's teams on Tuesdays").
quota(28,"S6"). quotaDay(28,(3;10)). quotaPer(28,"slot"). quotaMost(28,0). quotaNote(28,"S6's teams on Wednesdays").
quota(29,"S6"). quotaDay(29,(4;11)). quotaPer(29,"slot"). quotaMost(29,1). quotaNote(29,"S6's teams on Thursdays").
quota(30,"S6"). quotaDay(30,(5;12)). quotaPer(30,"slot"). quotaMost(30,2). quotaNote(30,"S6's teams on Fridays").
quota(31,"S7"). quotaDay(31,(1;8)). quotaPer(31,"slot"). quotaMost(31,1). quotaNote(31,"S7's teams on Mondays").
quota(32,"S7"). quotaDay(32,(2;9)). quotaPer(32,"slot"). quotaMost(32,1). quotaNote(32,"S7's teams on Tuesdays").
quota(33,"S7"). quotaDay(33,(3;10)). quotaPer(33,"slot"). quotaMost(33,1). quotaNote(33,"S7's teams on Wednesdays").
quota(34,"S7"). quotaDay(34,(4;11)). quotaPer(34,"slot"). quotaMost(34,1). quotaNote(34,"S7's teams on Thursdays").
quota(35,"S7"). quotaDay(35,(5;12)). quotaPer(35,"slot"). quotaMost(35,1). quotaNote(35,"S7's teams on Fridays").
quota(36,"S8"). quotaDay(36,(1;8)). quotaPer(36,"slot"). quotaMost(36,1). quotaNote(36,"S8's teams on Mondays").
quota(37,"S8"). quotaDay(37,(2;9)). quotaPer(37,"slot"). quotaMost(37,2). quotaNote(37,"S8's teams on Tuesdays").
quota(38,"S8"). quotaDay(38,(3;10)). quotaPer(38,"slot"). quotaMost(38,3). quotaNote(38,"S8's teams on Wednesdays").
quota(39,"S8"). quotaDay(39,(4;11)). quotaPer(39,"slot"). quotaMost(39,4). quotaNote(39,"S8's teams on Thursdays").
quota(40,"S8"). quotaDay(40,(5;12)). quotaPer(40,"slot"). quotaMost(40,3). quotaNote(40,"S8's teams on Fridays").
quota(41,"S1"). quotaDay(41,10..11). quotaPer(41,"slot"). quotaMost(41,0). quotaNote(41,"S1 is away").
quota(42,"S2"). quotaDay(42,2). quotaPer(42,"slot"). quotaMost(42,0). quotaNote(42,"S2 is away").
quota(43,"S1"). quota(43,"S2"). quota(43,"S3"). quota(43,"S6"). quota(43,"S7"). quota(43,"S8"). quotaDay(43,(1;8)). quotaSlot(43,1). quotaPer(43,"slot"). quotaMost(43,4). quotaNote(43,"anaesthetists on Monday mornings").
quota(44,"S1"). quota(44,"S2"). quota(44,"S3"). quota(44,"S6"). quota(44,"S7"). quota(44,"S8"). quotaDay(44,(1;8)). quotaSlot(44,2). quotaPer(44,"slot"). quotaMost(44,5). quotaNote(44,"anaesthetists on Monday afternoons").
quota(45,"S1"). quota(45,"S2"). quota(45,"S3"). quota(45,"S6"). quota(45,"S7"). quota(45,"S8"). quotaDay(45,(2;9)). quotaSlot(45,1). quotaPer(45,"slot"). quotaMost(45,7). quotaNote(45,"anaesthetists on Tuesday mornings").
quota(46,"S1"). quota(46,"S2"). quota(46,"S3"). quota(46,"S6"). quota(46,"S7"). quota(46,"S8"). quotaDay(46,(2;9)). quotaSlot(46,2). quotaPer(46,"slot"). quotaMost(46,6). quotaNote(46,"anaesthetists on Tuesday afternoons").
quota(47,"S1"). quota(47,"S2"). quota(47,"S3"). quota(47,"S6"). quota(47,"S7"). quota(47,"S8"). quotaDay(47,(3;10)). quotaSlot(47,1). quotaPer(47,"slot"). quotaMost(47,4). quotaNote(47,"anaesthetists on Wednesday mornings").
quota(48,"S1"). quota(48,"S2"). quota(48,"S3"). quota(48,"S6"). quota(48,"S7"). quota(48,"S8"). quotaDay(48,(3;10)). quotaSlot(48,2). quotaPer(48,"slot"). quotaMost(48,7). quotaNote(48,"anaesthetists on Wednesday afternoons").
quota(49,"S1"). quota(49,"S2"). quota(49,"S3"). quota(49,"S6"). quota(49,"S7"). quota(49,"S8"). quotaDay(49,(4;11)). quotaSlot(49,1). quotaPer(49,"slot"). quotaMost(49,7). quotaNote(49,"anaesthetists on Thursday mornings").
quota(50,"S1"). quota(50,"S2"). quota(50,"S3"). quota(50,"S6"). quota(50,"S7"). quota(50,"S8"). quotaDay(50,(4;11)). quotaSlot(50,2). quotaPer(50,"slot"). quotaMost(50,4). quotaNote(50,"anaesthetists on Thursday afternoons").
quota(51,"S1"). quota(51,"S2"). quota(51,"S3"). quota(51,"S6"). quota(51,"S7"). quota(51,"S8"). quotaDay(51,(5;12)). quotaSlot(51,1). quotaPer(51,"slot"). quotaMost(51,8). quotaNote(51,"anaesthetists on Friday mornings").
quota(52,"S1"). quota(52,"S2"). quota(52,"S3"). quota(52,"S6"). quota(52,"S7"). quota(52,"S8"). quotaDay(52,(5;12)). quotaSlot(52,2). quotaPer(52,"slot"). quotaMost(52,6). quotaNote(52,"anaesthetists on Friday afternoons").
quota(53,"S1"). quotaPer(53,"week"). quotaLeast(53,7). quotaNote(53,"S1's weekly minimum").
quota(54,"S2"). quotaPer(54,"week"). quotaLeast(54,2). quotaNote(54,"S2's weekly minimum").
quota(55,"S6"). quotaPer(55,"week"). quotaLeast(55,2). quotaNote(55,"S6's weekly minimum").
quota(56,"S7"). quotaPer(56,"week"). quotaLeast(56,3). quotaNote(56,"S7's weekly minimum").
quota(57,"S1"). quotaDay(57,(1..5;8..12)). quotaLeast(57,28). quotaWeight(57,3). quotaNote(57,"S1's wish for the four weeks from day 1").
quota(58,"S2"). quotaDay(58,(1..5;8..12)). quotaLeast(58,10). quotaWeight(58,1). quotaNote(58,"S2's wish for the four weeks from day 1").
quota(59,"S3"). quotaDay(59,(1..5;8..12)). quotaLeast(59,15). quotaWeight(59,2). quotaNote(59,"S3's wish for the four weeks from day 1").
quota(60,"S4"). quotaDay(60,(1..5;8..12)). quotaLeast(60,14). quotaWeight(60,1). quotaNote(60,"S4's wish for the four weeks from day 1").
quota(61,"S5"). quotaDay(61,(1..5;8..12)). quotaLeast(61,11). quotaWeight(61,3). quotaNote(61,"S5's wish for the four weeks from day 1").
quota(62,"S6"). quotaDay(62,(1..5;8..12)). quotaLeast(62,10). quotaWeight(62,1). quotaNote(62,"S6's wish for the four weeks from day 1").
quota(63,"S7"). quotaDay(63,(1..5;8..12)). quotaLeast(63,10). quotaWeight(63,2). quotaNote(63,"S7's wish for the four weeks from day 1").
quota(64,"S8"). quotaDay(64,(1..5;8..12)). quotaLeast(64,37). quotaWeight(64,2). quotaNote(64,"S8's wish for the four weeks from day 1").
ward("Ward 1").
stay("Ward 1","S1",0,230). stay("Ward 1","S1",1,158). stay("Ward 1","S1",2,109). stay("Ward 1","S1",3,75). stay("Ward 1","S1",4,51). stay("Ward 1","S1",5,35). stay("Ward 1","S1",6,24). stay("Ward 1","S1",7,16). stay("Ward 1","S1",8,11). stay("Ward 1","S1",9,7).
stay("Ward 1","S3",0,108). stay("Ward 1","S3",1,74). stay("Ward 1","S3",2,51). stay("Ward 1","S3",3,35). stay("Ward 1","S3",4,24). stay("Ward 1","S3",5,16). stay("Ward 1","S3",6,11). stay("Ward 1","S3",7,7).
stay("Ward 1","S5",0,101). stay("Ward 1","S5",1,50). stay("Ward 1","S5",2,25). stay("Ward 1","S5",3,12). stay("Ward 1","S5",4,6).
stay("Ward 1","S7",0,114). stay("Ward 1","S7",1,55). stay("Ward 1","S7",2,26). stay("Ward 1","S7",3,12). stay("Ward 1","S7",4,5).
ward("Ward 2").
stay("Ward 2","S2",0,221). stay("Ward 2","S2",1,152). stay("Ward 2","S2",2,104). stay("Ward 2","S2",3,71). stay("Ward 2","S2",4,48). stay("Ward 2","S2",5,33). stay("Ward 2","S2",6,22). stay("Ward 2","S2",7,15). stay("Ward 2","S2",8,10). stay("Ward 2","S2",9,6).
stay("Ward 2","S4",0,285). stay("Ward 2","S4",1,139). stay("Ward 2","S4",2,68). stay("Ward 2","S4",3,33). stay("Ward 2","S4",4,16). stay("Ward 2","S4",5,7).
stay("Ward 2","S6",0,242). stay("Ward 2","S6",1,125). stay("Ward 2","S6",2,65). stay("Ward 2","S6",3,33). stay("Ward 2","S6",4,17). stay("Ward 2","S6",5,8).
stay("Ward 2","S8",0,121). stay("Ward 2","S8",1,72). stay("Ward 2","S8",2,43). stay("Ward 2","S8",3,25). stay("Ward 2","S8",4,15). stay("Ward 2","S8",5,9). stay("Ward 2","S8",6,5).
ward("ICU").
stay("ICU","S4",0,75). stay("ICU","S4",1,31). stay("ICU","S4",2,13). stay("ICU","S4",3,5).
stay("ICU","S7",0,50). stay("ICU","S7",1,16). stay("ICU","S7",2,5).
stay("ICU","S8",0,43). stay("ICU","S8",1,25). stay("ICU","S8",2,15). stay("ICU","S8",3,9). stay("ICU","S8",4,5).
goal(1,"missed wishes").
goal(2,"peak beds").
