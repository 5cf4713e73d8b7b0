mssFormat(3).
#const s_max = 2.
#const s_count = 108.
specialty("S1").
specialty("S2").
specialty("S3").
specialty("S4").
specialty("S5").
specialty("S6").
specialty("S7").
specialty("S8").
operatingRoom(1,"S1").
operatingRoom(1,"S4").
operatingRoom(1,"S8").
operatingRoom(1,"Empty").
sessionN(1,1,(4;11;18;25;32;39;46;53)).
sessionN(1,2,(1..3;5;8..10;12;15..17;19;22..24;26;29..31;33;36..38;40;43..45;47;50..52;54)).
operatingRoom(2,"S2").
operatingRoom(2,"S5").
operatingRoom(2,"S6").
operatingRoom(2,"S8").
operatingRoom(2,"Empty").
sessionN(2,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54)).
operatingRoom(3,"S1").
operatingRoom(3,"S3").
operatingRoom(3,"S4").
operatingRoom(3,"S5").
operatingRoom(3,"S6").
operatingRoom(3,"S7").
operatingRoom(3,"Empty").
sessionN(3,1,(1;4;8;11;15;18;22;25;29;32;36;39;43;46;50;53)).
sessionN(3,2,(2..3;5;9..10;12;16..17;19;23..24;26;30..31;33;37..38;40;44..45;47;51..52;54)).
operatingRoom(4,"S2").
operatingRoom(4,"S5").
operatingRoom(4,"S8").
operatingRoom(4,"Empty").
sessionN(4,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54)).
operatingRoom(5,"S3").
operatingRoom(5,"S4").
operatingRoom(5,"S5").
operatingRoom(5,"S6").
operatingRoom(5,"S7").
operatingRoom(5,"S8").
operatingRoom(5,"Empty").
sessionN(5,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54)).
operatingRoom(6,"S2").
operatingRoom(6,"S4").
operatingRoom(6,"S6").
operatingRoom(6,"S8").
operatingRoom(6,"Empty").
sessionN(6,1,(4;11;18;25;32;39;46;53)).
sessionN(6,2,(1..3;5;8..10;12;15..17;19;22..24;26;29..31;33;36..38;40;43..45;47;50..52;54)).
sessionMinutes(1,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54)).
sessionMinutes(1,2,240,(1..3;5;8..10;12;15..17;19;22..24;26;29..31;33;36..38;40;43..45;47;50..52;54)).
sessionMinutes(2,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54)).
sessionMinutes(2,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54)).
sessionMinutes(3,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54)).
sessionMinutes(3,2,240,(2..3;5;9..10;12;16..17;19;23..24;26;30..31;33;37..38;40;44..45;47;51..52;54)).
sessionMinutes(4,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54)).
sessionMinutes(4,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54)).
sessionMinutes(5,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54)).
sessionMinutes(5,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54)).
sessionMinutes(6,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54)).
sessionMinutes(6,2,240,(1..3;5;8..10;12;15..17;19;22..24;26;29..31;33;36..38;40;43..45;47;50..52;54)).
quota(1,"S1"). quotaDay(1,(1;8;15;22;29;36;43;50)). quotaPer(1,"slot"). quotaMost(1,1). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,(2;9;16;23;30;37;44;51)). quotaPer(2,"slot"). quotaMost(2,0). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,(3;10;17;24;31;38;45;52)). quotaPer(3,"slot"). quotaMost(3,0). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,(4;11;18;25;32;39;46;53)). quotaPer(4,"slot"). quotaMost(4,1). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,(5;12;19;26;33;40;47;54)). quotaPer(5,"slot"). quotaMost(5,2). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,(1;8;15;22;29;36;43;50)). quotaPer(6,"slot"). quotaMost(6,3). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,(2;9;16;23;30;37;44;51)). quotaPer(7,"slot"). quotaMost(7,1). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,(3;10;17;24;31;38;45;52)). quotaPer(8,"slot"). quotaMost(8,2). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,(4;11;18;25;32;39;46;53)). quotaPer(9,"slot"). quotaMost(9,1). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,(5;12;19;26;33;40;47;54)). quotaPer(10,"slot"). quotaMost(10,2). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,(1;8;15;22;29;36;43;50)). quotaPer(11,"slot"). quotaMost(11,0). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,(2;9;16;23;30;37;44;51)). quotaPer(12,"slot"). quotaMost(12,0). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,(3;10;17;24;31;38;45;52)). quotaPer(13,"slot"). quotaMost(13,0). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,(4;11;18;25;32;39;46;53)). quotaPer(14,"slot"). quotaMost(14,1). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,(5;12;19;26;33;40;47;54)). quotaPer(15,"slot"). quotaMost(15,1). quotaNote(15,"S3's teams on Fridays").
quota(16,"S4"). quotaDay(16,(1;8;15;22;29;36;43;50)). quotaPer(16,"slot"). quotaMost(16,1). quotaNote(16,"S4's teams on Mondays").
quota(17,"S4"). quotaDay(17,(2;9;16;23;30;37;44;51)). quotaPer(17,"slot"). quotaMost(17,1). quotaNote(17,"S4's teams on Tuesdays").
quota(18,"S4"). quotaDay(18,(3;10;17;24;31;38;45;52)). quotaPer(18,"slot"). quotaMost(18,1). quotaNote(18,"S4's teams on Wednesdays").
quota(19,"S4"). quotaDay(19,(4;11;18;25;32;39;46;53)). quotaPer(19,"slot"). quotaMost(19,2). quotaNote(19,"S4's teams on Thursdays").
quota(20,"S4"). quotaDay(20,(5;12;19;26;33;40;47;54)). quotaPer(20,"slot"). quotaMost(20,2). quotaNote(20,"S4's teams on Fridays").
quota(21,"S5"). quotaDay(21,(1;8;15;22;29;36;43;50)). quotaPer(21,"slot"). quotaMost(21,2). quotaNote(21,"S5's teams on Mondays").
quota(22,"S5"). quotaDay(22,(2;9;16;23;30;37;44;51)). quotaPer(22,"slot"). quotaMost(22,3). quotaNote(22,"S5's teams on Tuesdays").
quota(23,"S5"). quotaDay(23,(3;10;17;24;31;38;45;52)). quotaPer(23,"slot"). quotaMost(23,1). quotaNote(23,"S5's teams on Wednesdays").
quota(24,"S5"). quotaDay(24,(4;11;18;25;32;39;46;53)). quotaPer(24,"slot"). quotaMost(24,2). quotaNote(24,"S5's teams on Thursdays").
quota(25,"S5"). quotaDay(25,(5;12;19;26;33;40;47;54)). quotaPer(25,"slot"). quotaMost(25,1). quotaNote(25,"S5's teams on Fridays").
quota(26,"S6"). quotaDay(26,(1;8;15;22;29;36;43;50)). quotaPer(26,"slot"). quotaMost(26,1). quotaNote(26,"S6's teams on Mondays").
quota(27,"S6"). quotaDay(27,(2;9;16;23;30;37;44;51)). quotaPer(27,"slot"). quotaMost(27,2). quotaNote(27,"S6's teams on Tuesdays").
quota(28,"S6"). quotaDay(28,(3;10;17;24;31;38;45;52)). quotaPer(28,"slot"). quotaMost(28,3). quotaNote(28,"S6's teams on Wednesdays").
quota(29,"S6"). quotaDay(29,(4;11;18;25;32;39;46;53)). quotaPer(29,"slot"). quotaMost(29,1). quotaNote(29,"S6's teams on Thursdays").
quota(30,"S6"). quotaDay(30,(5;12;19;26;33;40;47;54)). quotaPer(30,"slot"). quotaMost(30,1). quotaNote(30,"S6's teams on Fridays").
quota(31,"S7"). quotaDay(31,(1;8;15;22;29;36;43;50)). quotaPer(31,"slot"). quotaMost(31,2). quotaNote(31,"S7's teams on Mondays").
quota(32,"S7"). quotaDay(32,(2;9;16;23;30;37;44;51)). quotaPer(32,"slot"). quotaMost(32,2). quotaNote(32,"S7's teams on Tuesdays").
quota(33,"S7"). quotaDay(33,(3;10;17;24;31;38;45;52)). quotaPer(33,"slot"). quotaMost(33,2). quotaNote(33,"S7's teams on Wednesdays").
quota(34,"S7"). quotaDay(34,(4;11;18;25;32;39;46;53)). quotaPer(34,"slot"). quotaMost(34,1). quotaNote(34,"S7's teams on Thursdays").
quota(35,"S7"). quotaDay(35,(5;12;19;26;33;40;47;54)). quotaPer(35,"slot"). quotaMost(35,1). quotaNote(35,"S7's teams on Fridays").
quota(36,"S8"). quotaDay(36,(1;8;15;22;29;36;43;50)). quotaPer(36,"slot"). quotaMost(36,1). quotaNote(36,"S8's teams on Mondays").
quota(37,"S8"). quotaDay(37,(2;9;16;23;30;37;44;51)). quotaPer(37,"slot"). quotaMost(37,3). quotaNote(37,"S8's teams on Tuesdays").
quota(38,"S8"). quotaDay(38,(3;10;17;24;31;38;45;52)). quotaPer(38,"slot"). quotaMost(38,3). quotaNote(38,"S8's teams on Wednesdays").
quota(39,"S8"). quotaDay(39,(4;11;18;25;32;39;46;53)). quotaPer(39,"slot"). quotaMost(39,2). quotaNote(39,"S8's teams on Thursdays").
quota(40,"S8"). quotaDay(40,(5;12;19;26;33;40;47;54)). quotaPer(40,"slot"). quotaMost(40,2). quotaNote(40,"S8's teams on Fridays").
quota(41,"S4"). quotaDay(41,(25..26;29..30)). quotaPer(41,"slot"). quotaMost(41,0). quotaNote(41,"S4 is away").
quota(42,"S7"). quotaDay(42,(46..47;50)). quotaPer(42,"slot"). quotaMost(42,0). quotaNote(42,"S7 is away").
quota(43,"S1"). quota(43,"S3"). quota(43,"S5"). quota(43,"S6"). quota(43,"S8"). quotaDay(43,(1;8;15;22;29;36;43;50)). quotaSlot(43,1). quotaPer(43,"slot"). quotaMost(43,4). quotaNote(43,"anaesthetists on Monday mornings").
quota(44,"S1"). quota(44,"S3"). quota(44,"S5"). quota(44,"S6"). quota(44,"S8"). quotaDay(44,(1;8;15;22;29;36;43;50)). quotaSlot(44,2). quotaPer(44,"slot"). quotaMost(44,1). quotaNote(44,"anaesthetists on Monday afternoons").
quota(45,"S1"). quota(45,"S3"). quota(45,"S5"). quota(45,"S6"). quota(45,"S8"). quotaDay(45,(2;9;16;23;30;37;44;51)). quotaSlot(45,1). quotaPer(45,"slot"). quotaMost(45,5). quotaNote(45,"anaesthetists on Tuesday mornings").
quota(46,"S1"). quota(46,"S3"). quota(46,"S5"). quota(46,"S6"). quota(46,"S8"). quotaDay(46,(2;9;16;23;30;37;44;51)). quotaSlot(46,2). quotaPer(46,"slot"). quotaMost(46,2). quotaNote(46,"anaesthetists on Tuesday afternoons").
quota(47,"S1"). quota(47,"S3"). quota(47,"S5"). quota(47,"S6"). quota(47,"S8"). quotaDay(47,(3;10;17;24;31;38;45;52)). quotaSlot(47,1). quotaPer(47,"slot"). quotaMost(47,2). quotaNote(47,"anaesthetists on Wednesday mornings").
quota(48,"S1"). quota(48,"S3"). quota(48,"S5"). quota(48,"S6"). quota(48,"S8"). quotaDay(48,(3;10;17;24;31;38;45;52)). quotaSlot(48,2). quotaPer(48,"slot"). quotaMost(48,3). quotaNote(48,"anaesthetists on Wednesday afternoons").
quota(49,"S1"). quota(49,"S3"). quota(49,"S5"). quota(49,"S6"). quota(49,"S8"). quotaDay(49,(4;11;18;25;32;39;46;53)). quotaSlot(49,1). quotaPer(49,"slot"). quotaMost(49,5). quotaNote(49,"anaesthetists on Thursday mornings").
quota(50,"S1"). quota(50,"S3"). quota(50,"S5"). quota(50,"S6"). quota(50,"S8"). quotaDay(50,(4;11;18;25;32;39;46;53)). quotaSlot(50,2). quotaPer(50,"slot"). quotaMost(50,2). quotaNote(50,"anaesthetists on Thursday afternoons").
quota(51,"S1"). quota(51,"S3"). quota(51,"S5"). quota(51,"S6"). quota(51,"S8"). quotaDay(51,(5;12;19;26;33;40;47;54)). quotaSlot(51,1). quotaPer(51,"slot"). quotaMost(51,1). quotaNote(51,"anaesthetists on Friday mornings").
quota(52,"S1"). quota(52,"S3"). quota(52,"S5"). quota(52,"S6"). quota(52,"S8"). quotaDay(52,(5;12;19;26;33;40;47;54)). quotaSlot(52,2). quotaPer(52,"slot"). quotaMost(52,5). quotaNote(52,"anaesthetists on Friday afternoons").
quota(53,"S2"). quotaPer(53,"week"). quotaLeast(53,6). quotaNote(53,"S2's weekly minimum").
quota(54,"S5"). quotaPer(54,"week"). quotaLeast(54,5). quotaNote(54,"S5's weekly minimum").
quota(55,"S1"). quotaDay(55,(1..5;8..12;15..19;22..26)). quotaLeast(55,6). quotaWeight(55,3). quotaNote(55,"S1's wish for the four weeks from day 1").
quota(56,"S2"). quotaDay(56,(1..5;8..12;15..19;22..26)). quotaLeast(56,45). quotaWeight(56,3). quotaNote(56,"S2's wish for the four weeks from day 1").
quota(57,"S3"). quotaDay(57,(1..5;8..12;15..19;22..26)). quotaLeast(57,5). quotaWeight(57,2). quotaNote(57,"S3's wish for the four weeks from day 1").
quota(58,"S4"). quotaDay(58,(1..5;8..12;15..19;22..26)). quotaLeast(58,24). quotaWeight(58,2). quotaNote(58,"S4's wish for the four weeks from day 1").
quota(59,"S5"). quotaDay(59,(1..5;8..12;15..19;22..26)). quotaLeast(59,24). quotaWeight(59,3). quotaNote(59,"S5's wish for the four weeks from day 1").
quota(60,"S6"). quotaDay(60,(1..5;8..12;15..19;22..26)). quotaLeast(60,21). quotaWeight(60,2). quotaNote(60,"S6's wish for the four weeks from day 1").
quota(61,"S7"). quotaDay(61,(1..5;8..12;15..19;22..26)). quotaLeast(61,19). quotaWeight(61,1). quotaNote(61,"S7's wish for the four weeks from day 1").
quota(62,"S8"). quotaDay(62,(1..5;8..12;15..19;22..26)). quotaLeast(62,55). quotaWeight(62,1). quotaNote(62,"S8's wish for the four weeks from day 1").
quota(63,"S1"). quotaDay(63,(29..33;36..40;43..47;50..54)). quotaLeast(63,8). quotaWeight(63,3). quotaNote(63,"S1's wish for the four weeks from day 29").
quota(64,"S2"). quotaDay(64,(29..33;36..40;43..47;50..54)). quotaLeast(64,31). quotaWeight(64,3). quotaNote(64,"S2's wish for the four weeks from day 29").
quota(65,"S3"). quotaDay(65,(29..33;36..40;43..47;50..54)). quotaLeast(65,5). quotaWeight(65,2). quotaNote(65,"S3's wish for the four weeks from day 29").
quota(66,"S4"). quotaDay(66,(29..33;36..40;43..47;50..54)). quotaLeast(66,21). quotaWeight(66,2). quotaNote(66,"S4's wish for the four weeks from day 29").
quota(67,"S5"). quotaDay(67,(29..33;36..40;43..47;50..54)). quotaLeast(67,32). quotaWeight(67,3). quotaNote(67,"S5's wish for the four weeks from day 29").
quota(68,"S6"). quotaDay(68,(29..33;36..40;43..47;50..54)). quotaLeast(68,19). quotaWeight(68,2). quotaNote(68,"S6's wish for the four weeks from day 29").
quota(69,"S7"). quotaDay(69,(29..33;36..40;43..47;50..54)). quotaLeast(69,30). quotaWeight(69,1). quotaNote(69,"S7's wish for the four weeks from day 29").
quota(70,"S8"). quotaDay(70,(29..33;36..40;43..47;50..54)). quotaLeast(70,44). quotaWeight(70,1). quotaNote(70,"S8's wish for the four weeks from day 29").
cycle(7).
ward("Ward 1").
stay("Ward 1","S1",0,261). stay("Ward 1","S1",1,151). stay("Ward 1","S1",2,87). stay("Ward 1","S1",3,50). stay("Ward 1","S1",4,29). stay("Ward 1","S1",5,16). stay("Ward 1","S1",6,9). stay("Ward 1","S1",7,5).
stay("Ward 1","S3",0,184). stay("Ward 1","S3",1,97). stay("Ward 1","S3",2,51). stay("Ward 1","S3",3,27). stay("Ward 1","S3",4,14). stay("Ward 1","S3",5,7).
stay("Ward 1","S5",0,278). stay("Ward 1","S5",1,219). stay("Ward 1","S5",2,173). stay("Ward 1","S5",3,136). stay("Ward 1","S5",4,107). stay("Ward 1","S5",5,84). stay("Ward 1","S5",6,66). stay("Ward 1","S5",7,52). stay("Ward 1","S5",8,41). stay("Ward 1","S5",9,32). stay("Ward 1","S5",10,25). stay("Ward 1","S5",11,19). stay("Ward 1","S5",12,15). stay("Ward 1","S5",13,11). stay("Ward 1","S5",14,8). stay("Ward 1","S5",15,6).
stay("Ward 1","S7",0,228). stay("Ward 1","S7",1,120). stay("Ward 1","S7",2,63). stay("Ward 1","S7",3,33). stay("Ward 1","S7",4,17). stay("Ward 1","S7",5,9).
ward("Ward 2").
stay("Ward 2","S2",0,149). stay("Ward 2","S2",1,93). stay("Ward 2","S2",2,58). stay("Ward 2","S2",3,36). stay("Ward 2","S2",4,22). stay("Ward 2","S2",5,13). stay("Ward 2","S2",6,8). stay("Ward 2","S2",7,5).
stay("Ward 2","S4",0,221). stay("Ward 2","S4",1,125). stay("Ward 2","S4",2,71). stay("Ward 2","S4",3,40). stay("Ward 2","S4",4,22). stay("Ward 2","S4",5,12). stay("Ward 2","S4",6,6).
stay("Ward 2","S6",0,167). stay("Ward 2","S6",1,113). stay("Ward 2","S6",2,76). stay("Ward 2","S6",3,51). stay("Ward 2","S6",4,34). stay("Ward 2","S6",5,23). stay("Ward 2","S6",6,15). stay("Ward 2","S6",7,10). stay("Ward 2","S6",8,6).
stay("Ward 2","S8",0,223). stay("Ward 2","S8",1,133). stay("Ward 2","S8",2,79). stay("Ward 2","S8",3,47). stay("Ward 2","S8",4,28). stay("Ward 2","S8",5,16). stay("Ward 2","S8",6,9). stay("Ward 2","S8",7,5).
ward("ICU").
stay("ICU","S2",0,39). stay("ICU","S2",1,25). stay("ICU","S2",2,16). stay("ICU","S2",3,10). stay("ICU","S2",4,6).
stay("ICU","S4",0,58). stay("ICU","S4",1,40). stay("ICU","S4",2,28). stay("ICU","S4",3,19). stay("ICU","S4",4,13). stay("ICU","S4",5,9). stay("ICU","S4",6,6).
stay("ICU","S8",0,52). stay("ICU","S8",1,28). stay("ICU","S8",2,15). stay("ICU","S8",3,8).
blend(1,"missed wishes",1000).
blend(1,"split days",100).
blend(1,"weekly changes",100).
blend(1,"off pattern",100).
blend(1,"peak beds",1).
