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
sessionN(1,2,(1..3;5;8..12)).
operatingRoom(2,"S1").
operatingRoom(2,"S2").
operatingRoom(2,"S3").
operatingRoom(2,"S5").
operatingRoom(2,"S6").
operatingRoom(2,"S8").
operatingRoom(2,"Empty").
sessionN(2,1,(5;12)).
sessionN(2,2,(1..3;8..11)).
operatingRoom(3,"S1").
operatingRoom(3,"S2").
operatingRoom(3,"S4").
operatingRoom(3,"S5").
operatingRoom(3,"S6").
operatingRoom(3,"Empty").
sessionN(3,2,(1..3;5;8..12)).
operatingRoom(4,"S1").
operatingRoom(4,"S2").
operatingRoom(4,"S6").
operatingRoom(4,"S7").
operatingRoom(4,"Empty").
sessionN(4,2,(1..3;5;8..12)).
operatingRoom(5,"S4").
operatingRoom(5,"S5").
operatingRoom(5,"S7").
operatingRoom(5,"S8").
operatingRoom(5,"Empty").
sessionN(5,1,(5;12)).
sessionN(5,2,(1..3;8..11)).
operatingRoom(6,"S1").
operatingRoom(6,"S2").
operatingRoom(6,"S3").
operatingRoom(6,"S5").
operatingRoom(6,"S6").
operatingRoom(6,"S7").
operatingRoom(6,"Empty").
sessionN(6,1,(3;10..11)).
sessionN(6,2,(1..2;5;8..9;12)).
operatingRoom(7,"S5").
operatingRoom(7,"S6").
operatingRoom(7,"S8").
operatingRoom(7,"Empty").
sessionN(7,1,(2;9)).
sessionN(7,2,(1;3;5;8;10..12)).
operatingRoom(8,"S1").
operatingRoom(8,"S2").
operatingRoom(8,"S5").
operatingRoom(8,"S7").
operatingRoom(8,"S8").
operatingRoom(8,"Empty").
sessionN(8,1,(1;8)).
sessionN(8,2,(2..3;5;9..12)).
sessionMinutes(1,1,240,(1..3;5;8..12)).
sessionMinutes(1,2,240,(1..3;5;8..12)).
sessionMinutes(2,1,240,(1..3;5;8..12)).
sessionMinutes(2,2,240,(1..3;8..11)).
sessionMinutes(3,1,240,(1..3;5;8..12)).
sessionMinutes(3,2,240,(1..3;5;8..12)).
sessionMinutes(4,1,240,(1..3;5;8..12)).
sessionMinutes(4,2,240,(1..3;5;8..12)).
sessionMinutes(5,1,240,(1..3;5;8..12)).
sessionMinutes(5,2,240,(1..3;8..11)).
sessionMinutes(6,1,240,(1..3;5;8..12)).
sessionMinutes(6,2,240,(1..2;5;8..9;12)).
sessionMinutes(7,1,240,(1..3;5;8..12)).
sessionMinutes(7,2,240,(1;3;5;8;10..12)).
sessionMinutes(8,1,240,(1..3;5;8..12)).
sessionMinutes(8,2,240,(2..3;5;9..12)).
quota(1,"S1"). quotaDay(1,(1;8)). quotaPer(1,"slot"). quotaMost(1,2). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,(2;9)). quotaPer(2,"slot"). quotaMost(2,2). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,(3;10)). quotaPer(3,"slot"). quotaMost(3,2). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,11). quotaPer(4,"slot"). quotaMost(4,1). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,(5;12)). quotaPer(5,"slot"). quotaMost(5,2). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,(1;8)). quotaPer(6,"slot"). quotaMost(6,2). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,(2;9)). quotaPer(7,"slot"). quotaMost(7,2). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,(3;10)). quotaPer(8,"slot"). quotaMost(8,2). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,11). quotaPer(9,"slot"). quotaMost(9,2). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,(5;12)). quotaPer(10,"slot"). quotaMost(10,2). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,(1;8)). quotaPer(11,"slot"). quotaMost(11,0). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,(2;9)). quotaPer(12,"slot"). quotaMost(12,0). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,(3;10)). quotaPer(13,"slot"). quotaMost(13,1). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,11). quotaPer(14,"slot"). quotaMost(14,3). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,(5;12)). quotaPer(15,"slot"). quotaMost(15,2). quotaNote(15,"S3's teams on Fridays").
quota(16,"S4"). quotaDay(16,(1;8)). quotaPer(16,"slot"). quotaMost(16,0). quotaNote(16,"S4's teams on Mondays").
quota(17,"S4"). quotaDay(17,(2;9)). quotaPer(17,"slot"). quotaMost(17,3). quotaNote(17,"S4's teams on Tuesdays").
quota(18,"S4"). quotaDay(18,(3;10)). quotaPer(18,"slot"). quotaMost(18,3). quotaNote(18,"S4's teams on Wednesdays").
quota(19,"S4"). quotaDay(19,11). quotaPer(19,"slot"). quotaMost(19,0). quotaNote(19,"S4's teams on Thursdays").
quota(20,"S4"). quotaDay(20,(5;12)). quotaPer(20,"slot"). quotaMost(20,1). quotaNote(20,"S4's teams on Fridays").
quota(21,"S5"). quotaDay(21,(1;8)). quotaPer(21,"slot"). quotaMost(21,3). quotaNote(21,"S5's teams on Mondays").
quota(22,"S5"). quotaDay(22,(2;9)). quotaPer(22,"slot"). quotaMost(22,0). quotaNote(22,"S5's teams on Tuesdays").
quota(23,"S5"). quotaDay(23,(3;10)). quotaPer(23,"slot"). quotaMost(23,3). quotaNote(23,"S5's teams on Wednesdays").
quota(24,"S5"). quotaDay(24,11). quotaPer(24,"slot"). quotaMost(24,3). quotaNote(24,"S5's teams on Thursdays").
quota(25,"S5"). quotaDay(25,(5;12)). quotaPer(25,"slot"). quotaMost(25,3). quotaNote(25,"S5's teams on Fridays").
quota(26,"S6"). quotaDay(26,(1;8)). quotaPer(26,"slot"). quotaMost(26,3). quotaNote(26,"S6's teams on Mondays").
quota(27,"S6"). quotaDay(27,(2;9)). quotaPer(27,"slot"). quotaMost(27,2). quotaNote(27,"S6's teams on Tuesdays").
quota(28,"S6"). quotaDay(28,(3;10)). quotaPer(28,"slot"). quotaMost(28,0). quotaNote(28,"S6's teams on Wednesdays").
quota(29,"S6"). quotaDay(29,11). quotaPer(29,"slot"). quotaMost(29,2). quotaNote(29,"S6's teams on Thursdays").
quota(30,"S6"). quotaDay(30,(5;12)). quotaPer(30,"slot"). quotaMost(30,0). quotaNote(30,"S6's teams on Fridays").
quota(31,"S7"). quotaDay(31,(1;8)). quotaPer(31,"slot"). quotaMost(31,3). quotaNote(31,"S7's teams on Mondays").
quota(32,"S7"). quotaDay(32,(2;9)). quotaPer(32,"slot"). quotaMost(32,1). quotaNote(32,"S7's teams on Tuesdays").
quota(33,"S7"). quotaDay(33,(3;10)). quotaPer(33,"slot"). quotaMost(33,2). quotaNote(33,"S7's teams on Wednesdays").
quota(34,"S7"). quotaDay(34,11). quotaPer(34,"slot"). quotaMost(34,2). quotaNote(34,"S7's teams on Thursdays").
quota(35,"S7"). quotaDay(35,(5;12)). quotaPer(35,"slot"). quotaMost(35,2). quotaNote(35,"S7's teams on Fridays").
quota(36,"S8"). quotaDay(36,(1;8)). quotaPer(36,"slot"). quotaMost(36,1). quotaNote(36,"S8's teams on Mondays").
quota(37,"S8"). quotaDay(37,(2;9)). quotaPer(37,"slot"). quotaMost(37,0). quotaNote(37,"S8's teams on Tuesdays").
quota(38,"S8"). quotaDay(38,(3;10)). quotaPer(38,"slot"). quotaMost(38,1). quotaNote(38,"S8's teams on Wednesdays").
quota(39,"S8"). quotaDay(39,11). quotaPer(39,"slot"). quotaMost(39,0). quotaNote(39,"S8's teams on Thursdays").
quota(40,"S8"). quotaDay(40,(5;12)). quotaPer(40,"slot"). quotaMost(40,1). quotaNote(40,"S8's teams on Fridays").
quota(41,"S1"). quotaDay(41,10..12). quotaPer(41,"slot"). quotaMost(41,0). quotaNote(41,"S1 is away").
quota(42,"S2"). quotaDay(42,(3;5;8)). quotaPer(42,"slot"). quotaMost(42,0). quotaNote(42,"S2 is away").
quota(43,"S1"). quota(43,"S3"). quota(43,"S5"). quota(43,"S6"). quota(43,"S8"). quotaDay(43,(1;8)). quotaSlot(43,1). quotaPer(43,"slot"). quotaMost(43,4). quotaNote(43,"anaesthetists on Monday mornings").
quota(44,"S1"). quota(44,"S3"). quota(44,"S5"). quota(44,"S6"). quota(44,"S8"). quotaDay(44,(1;8)). quotaSlot(44,2). quotaPer(44,"slot"). quotaMost(44,6). quotaNote(44,"anaesthetists on Monday afternoons").
quota(45,"S1"). quota(45,"S3"). quota(45,"S5"). quota(45,"S6"). quota(45,"S8"). quotaDay(45,(2;9)). quotaSlot(45,1). quotaPer(45,"slot"). quotaMost(45,3). quotaNote(45,"anaesthetists on Tuesday mornings").
quota(46,"S1"). quota(46,"S3"). quota(46,"S5"). quota(46,"S6"). quota(46,"S8"). quotaDay(46,(2;9)). quotaSlot(46,2). quotaPer(46,"slot"). quotaMost(46,1). quotaNote(46,"anaesthetists on Tuesday afternoons").
quota(47,"S1"). quota(47,"S3"). quota(47,"S5"). quota(47,"S6"). quota(47,"S8"). quotaDay(47,(3;10)). quotaSlot(47,1). quotaPer(47,"slot"). quotaMost(47,4). quotaNote(47,"anaesthetists on Wednesday mornings").
quota(48,"S1"). quota(48,"S3"). quota(48,"S5"). quota(48,"S6"). quota(48,"S8"). quotaDay(48,(3;10)). quotaSlot(48,2). quotaPer(48,"slot"). quotaMost(48,3). quotaNote(48,"anaesthetists on Wednesday afternoons").
quota(49,"S1"). quota(49,"S3"). quota(49,"S5"). quota(49,"S6"). quota(49,"S8"). quotaDay(49,11). quotaSlot(49,1). quotaPer(49,"slot"). quotaMost(49,4). quotaNote(49,"anaesthetists on Thursday mornings").
quota(50,"S1"). quota(50,"S3"). quota(50,"S5"). quota(50,"S6"). quota(50,"S8"). quotaDay(50,11). quotaSlot(50,2). quotaPer(50,"slot"). quotaMost(50,6). quotaNote(50,"anaesthetists on Thursday afternoons").
quota(51,"S1"). quota(51,"S3"). quota(51,"S5"). quota(51,"S6"). quota(51,"S8"). quotaDay(51,(5;12)). quotaSlot(51,1). quotaPer(51,"slot"). quotaMost(51,5). quotaNote(51,"anaesthetists on Friday mornings").
quota(52,"S1"). quota(52,"S3"). quota(52,"S5"). quota(52,"S6"). quota(52,"S8"). quotaDay(52,(5;12)). quotaSlot(52,2). quotaPer(52,"slot"). quotaMost(52,2). quotaNote(52,"anaesthetists on Friday afternoons").
quota(53,"S1"). quotaPer(53,"week"). quotaLeast(53,2). quotaNote(53,"S1's weekly minimum").
quota(54,"S6"). quotaPer(54,"week"). quotaLeast(54,3). quotaNote(54,"S6's weekly minimum").
quota(55,"S7"). quotaPer(55,"week"). quotaLeast(55,4). quotaNote(55,"S7's weekly minimum").
quota(56,"S8"). quotaPer(56,"week"). quotaLeast(56,2). quotaNote(56,"S8's weekly minimum").
quota(57,"S1"). quotaDay(57,(1..3;5;8..12)). quotaLeast(57,15). quotaWeight(57,3). quotaNote(57,"S1's wish for the four weeks from day 1").
quota(58,"S2"). quotaDay(58,(1..3;5;8..12)). quotaLeast(58,16). quotaWeight(58,2). quotaNote(58,"S2's wish for the four weeks from day 1").
quota(59,"S3"). quotaDay(59,(1..3;5;8..12)). quotaLeast(59,8). quotaWeight(59,2). quotaNote(59,"S3's wish for the four weeks from day 1").
quota(60,"S4"). quotaDay(60,(1..3;5;8..12)). quotaLeast(60,16). quotaWeight(60,3). quotaNote(60,"S4's wish for the four weeks from day 1").
quota(61,"S5"). quotaDay(61,(1..3;5;8..12)). quotaLeast(61,23). quotaWeight(61,1). quotaNote(61,"S5's wish for the four weeks from day 1").
quota(62,"S6"). quotaDay(62,(1..3;5;8..12)). quotaLeast(62,15). quotaWeight(62,3). quotaNote(62,"S6's wish for the four weeks from day 1").
quota(63,"S7"). quotaDay(63,(1..3;5;8..12)). quotaLeast(63,18). quotaWeight(63,3). quotaNote(63,"S7's wish for the four weeks from day 1").
quota(64,"S8"). quotaDay(64,(1..3;5;8..12)). quotaLeast(64,6). quotaWeight(64,2). quotaNote(64,"S8's wish for the four weeks from day 1").
ward("Ward 1").
stay("Ward 1","S1",0,219). stay("Ward 1","S1",1,116). stay("Ward 1","S1",2,61). stay("Ward 1","S1",3,32). stay("Ward 1","S1",4,16). stay("Ward 1","S1",5,8).
stay("Ward 1","S3",0,143). stay("Ward 1","S3",1,90). stay("Ward 1","S3",2,56). stay("Ward 1","S3",3,35). stay("Ward 1","S3",4,22). stay("Ward 1","S3",5,13). stay("Ward 1","S3",6,8). stay("Ward 1","S3",7,5).
stay("Ward 1","S5",0,212). stay("Ward 1","S5",1,116). stay("Ward 1","S5",2,63). stay("Ward 1","S5",3,34). stay("Ward 1","S5",4,18). stay("Ward 1","S5",5,9).
stay("Ward 1","S7",0,248). stay("Ward 1","S7",1,124). stay("Ward 1","S7",2,62). stay("Ward 1","S7",3,31). stay("Ward 1","S7",4,15). stay("Ward 1","S7",5,7).
ward("Ward 2").
stay("Ward 2","S2",0,250). stay("Ward 2","S2",1,167). stay("Ward 2","S2",2,111). stay("Ward 2","S2",3,74). stay("Ward 2","S2",4,49). stay("Ward 2","S2",5,32). stay("Ward 2","S2",6,21). stay("Ward 2","S2",7,14). stay("Ward 2","S2",8,9). stay("Ward 2","S2",9,6).
stay("Ward 2","S4",0,242). stay("Ward 2","S4",1,154). stay("Ward 2","S4",2,98). stay("Ward 2","S4",3,62). stay("Ward 2","S4",4,39). stay("Ward 2","S4",5,24). stay("Ward 2","S4",6,15). stay("Ward 2","S4",7,9). stay("Ward 2","S4",8,5).
stay("Ward 2","S6",0,271). stay("Ward 2","S6",1,208). stay("Ward 2","S6",2,160). stay("Ward 2","S6",3,123). stay("Ward 2","S6",4,94). stay("Ward 2","S6",5,72). stay("Ward 2","S6",6,55). stay("Ward 2","S6",7,42). stay("Ward 2","S6",8,32). stay("Ward 2","S6",9,24). stay("Ward 2","S6",10,18). stay("Ward 2","S6",11,13). stay("Ward 2","S6",12,10). stay("Ward 2","S6",13,7). stay("Ward 2","S6",14,5).
stay("Ward 2","S8",0,242). stay("Ward 2","S8",1,159). stay("Ward 2","S8",2,104). stay("Ward 2","S8",3,68). stay("Ward 2","S8",4,44). stay("Ward 2","S8",5,29). stay("Ward 2","S8",6,19). stay("Ward 2","S8",7,12). stay("Ward 2","S8",8,7).
ward("ICU").
stay("ICU","S1",0,60). stay("ICU","S1",1,24). stay("ICU","S1",2,9).
stay("ICU","S4",0,63). stay("ICU","S4",1,25). stay("ICU","S4",2,10).
stay("ICU","S8",0,59). stay("ICU","S8",1,27). stay("ICU","S8",2,12). stay("ICU","S8",3,5).
goal(1,"missed wishes").
goal(2,"peak beds").
