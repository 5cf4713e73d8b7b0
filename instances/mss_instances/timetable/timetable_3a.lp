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
operatingRoom(1,"S3").
operatingRoom(1,"S5").
operatingRoom(1,"S6").
operatingRoom(1,"Empty").
sessionN(1,2,(1..5;8..12;15..19;22;24..26;29..33;36..40;43..47;50..54)).
operatingRoom(2,"S1").
operatingRoom(2,"S4").
operatingRoom(2,"S7").
operatingRoom(2,"S8").
operatingRoom(2,"Empty").
sessionN(2,2,(1..5;8..12;15..19;22;24..26;29..33;36..40;43..47;50..54)).
operatingRoom(3,"S1").
operatingRoom(3,"S2").
operatingRoom(3,"S4").
operatingRoom(3,"S5").
operatingRoom(3,"Empty").
sessionN(3,1,(4;11;18;25;32;39;46;53)).
sessionN(3,2,(1..3;5;8..10;12;15..17;19;22;24;26;29..31;33;36..38;40;43..45;47;50..52;54)).
operatingRoom(4,"S1").
operatingRoom(4,"S2").
operatingRoom(4,"S4").
operatingRoom(4,"S5").
operatingRoom(4,"S6").
operatingRoom(4,"Empty").
sessionN(4,2,(1..5;8..12;15..19;22;24..26;29..33;36..40;43..47;50..54)).
operatingRoom(5,"S1").
operatingRoom(5,"S4").
operatingRoom(5,"S7").
operatingRoom(5,"Empty").
sessionN(5,1,(1;8;15;22;29;36;43;50)).
sessionN(5,2,(2..5;9..12;16..19;24..26;30..33;37..40;44..47;51..54)).
operatingRoom(6,"S1").
operatingRoom(6,"S2").
operatingRoom(6,"S3").
operatingRoom(6,"S4").
operatingRoom(6,"S6").
operatingRoom(6,"S8").
operatingRoom(6,"Empty").
sessionN(6,1,(3..4;10..11;17..18;24..25;31..32;38..39;45..46;52..53)).
sessionN(6,2,(1..2;5;8..9;12;15..16;19;22;26;29..30;33;36..37;40;43..44;47;50..51;54)).
sessionMinutes(1,1,240,(1..5;8..12;15..19;22;24..26;29..33;36..40;43..47;50..54)).
sessionMinutes(1,2,240,(1..5;8..12;15..19;22;24..26;29..33;36..40;43..47;50..54)).
sessionMinutes(2,1,240,(1..5;8..12;15..19;22;24..26;29..33;36..40;43..47;50..54)).
sessionMinutes(2,2,240,(1..5;8..12;15..19;22;24..26;29..33;36..40;43..47;50..54)).
sessionMinutes(3,1,240,(1..5;8..12;15..19;22;24..26;29..33;36..40;43..47;50..54)).
sessionMinutes(3,2,240,(1..3;5;8..10;12;15..17;19;22;24;26;29..31;33;36..38;40;43..45;47;50..52;54)).
sessionMinutes(4,1,240,(1..5;8..12;15..19;22;24..26;29..33;36..40;43..47;50..54)).
sessionMinutes(4,2,240,(1..5;8..12;15..19;22;24..26;29..33;36..40;43..47;50..54)).
sessionMinutes(5,1,240,(1..5;8..12;15..19;22;24..26;29..33;36..40;43..47;50..54)).
sessionMinutes(5,2,240,(2..5;9..12;16..19;24..26;30..33;37..40;44..47;51..54)).
sessionMinutes(6,1,240,(1..5;8..12;15..19;22;24..26;29..33;36..40;43..47;50..54)).
sessionMinutes(6,2,240,(1..2;5;8..9;12;15..16;19;22;26;29..30;33;36..37;40;43..44;47;50..51;54)).
quota(1,"S1"). quotaDay(1,(1;8;15;22;29;36;43;50)). quotaPer(1,"slot"). quotaMost(1,0). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,(2;9;16;30;37;44;51)). quotaPer(2,"slot"). quotaMost(2,3). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,(3;10;17;24;31;38;45;52)). quotaPer(3,"slot"). quotaMost(3,1). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,(4;11;18;25;32;39;46;53)). quotaPer(4,"slot"). quotaMost(4,1). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,(5;12;19;26;33;40;47;54)). quotaPer(5,"slot"). quotaMost(5,1). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,(1;8;15;22;29;36;43;50)). quotaPer(6,"slot"). quotaMost(6,1). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,(2;9;16;30;37;44;51)). quotaPer(7,"slot"). quotaMost(7,0). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,(3;10;17;24;31;38;45;52)). quotaPer(8,"slot"). quotaMost(8,0). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,(4;11;18;25;32;39;46;53)). quotaPer(9,"slot"). quotaMost(9,2). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,(5;12;19;26;33;40;47;54)). quotaPer(10,"slot"). quotaMost(10,0). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,(1;8;15;22;29;36;43;50)). quotaPer(11,"slot"). quotaMost(11,1). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,(2;9;16;30;37;44;51)). quotaPer(12,"slot"). quotaMost(12,1). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,(3;10;17;24;31;38;45;52)). quotaPer(13,"slot"). quotaMost(13,1). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,(4;11;18;25;32;39;46;53)). quotaPer(14,"slot"). quotaMost(14,1). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,(5;12;19;26;33;40;47;54)). quotaPer(15,"slot"). quotaMost(15,1). quotaNote(15,"S3's teams on Fridays").
quota(16,"S4"). quotaDay(16,(1;8;15;22;29;36;43;50)). quotaPer(16,"slot"). quotaMost(16,1). quotaNote(16,"S4's teams on Mondays").
quota(17,"S4"). quotaDay(17,(2;9;16;30;37;44;51)). quotaPer(17,"slot"). quotaMost(17,3). quotaNote(17,"S4's teams on Tuesdays").
quota(18,"S4"). quotaDay(18,(3;10;17;24;31;38;45;52)). quotaPer(18,"slot"). quotaMost(18,2). quotaNote(18,"S4's teams on Wednesdays").
quota(19,"S4"). quotaDay(19,(4;11;18;25;32;39;46;53)). quotaPer(19,"slot"). quotaMost(19,3). quotaNote(19,"S4's teams on Thursdays").
quota(20,"S4"). quotaDay(20,(5;12;19;26;33;40;47;54)). quotaPer(20,"slot"). quotaMost(20,1). quotaNote(20,"S4's teams on Fridays").
quota(21,"S5"). quotaDay(21,(1;8;15;22;29;36;43;50)). quotaPer(21,"slot"). quotaMost(21,4). quotaNote(21,"S5's teams on Mondays").
quota(22,"S5"). quotaDay(22,(2;9;16;30;37;44;51)). quotaPer(22,"slot"). quotaMost(22,2). quotaNote(22,"S5's teams on Tuesdays").
quota(23,"S5"). quotaDay(23,(3;10;17;24;31;38;45;52)). quotaPer(23,"slot"). quotaMost(23,2). quotaNote(23,"S5's teams on Wednesdays").
quota(24,"S5"). quotaDay(24,(4;11;18;25;32;39;46;53)). quotaPer(24,"slot"). quotaMost(24,1). quotaNote(24,"S5's teams on Thursdays").
quota(25,"S5"). quotaDay(25,(5;12;19;26;33;40;47;54)). quotaPer(25,"slot"). quotaMost(25,4). quotaNote(25,"S5's teams on Fridays").
quota(26,"S6"). quotaDay(26,(1;8;15;22;29;36;43;50)). quotaPer(26,"slot"). quotaMost(26,2). quotaNote(26,"S6's teams on Mondays").
quota(27,"S6"). quotaDay(27,(2;9;16;30;37;44;51)). quotaPer(27,"slot"). quotaMost(27,2). quotaNote(27,"S6's teams on Tuesdays").
quota(28,"S6"). quotaDay(28,(3;10;17;24;31;38;45;52)). quotaPer(28,"slot"). quotaMost(28,0). quotaNote(28,"S6's teams on Wednesdays").
quota(29,"S6"). quotaDay(29,(4;11;18;25;32;39;46;53)). quotaPer(29,"slot"). quotaMost(29,0). quotaNote(29,"S6's teams on Thursdays").
quota(30,"S6"). quotaDay(30,(5;12;19;26;33;40;47;54)). quotaPer(30,"slot"). quotaMost(30,1). quotaNote(30,"S6's teams on Fridays").
quota(31,"S7"). quotaDay(31,(1;8;15;22;29;36;43;50)). quotaPer(31,"slot"). quotaMost(31,0). quotaNote(31,"S7's teams on Mondays").
quota(32,"S7"). quotaDay(32,(2;9;16;30;37;44;51)). quotaPer(32,"slot"). quotaMost(32,2). quotaNote(32,"S7's teams on Tuesdays").
quota(33,"S7"). quotaDay(33,(3;10;17;24;31;38;45;52)). quotaPer(33,"slot"). quotaMost(33,0). quotaNote(33,"S7's teams on Wednesdays").
quota(34,"S7"). quotaDay(34,(4;11;18;25;32;39;46;53)). quotaPer(34,"slot"). quotaMost(34,1). quotaNote(34,"S7's teams on Thursdays").
quota(35,"S7"). quotaDay(35,(5;12;19;26;33;40;47;54)). quotaPer(35,"slot"). quotaMost(35,1). quotaNote(35,"S7's teams on Fridays").
quota(36,"S8"). quotaDay(36,(1;8;15;22;29;36;43;50)). quotaPer(36,"slot"). quotaMost(36,2). quotaNote(36,"S8's teams on Mondays").
quota(37,"S8"). quotaDay(37,(2;9;16;30;37;44;51)). quotaPer(37,"slot"). quotaMost(37,2). quotaNote(37,"S8's teams on Tuesdays").
quota(38,"S8"). quotaDay(38,(3;10;17;24;31;38;45;52)). quotaPer(38,"slot"). quotaMost(38,2). quotaNote(38,"S8's teams on Wednesdays").
quota(39,"S8"). quotaDay(39,(4;11;18;25;32;39;46;53)). quotaPer(39,"slot"). quotaMost(39,1). quotaNote(39,"S8's teams on Thursdays").
quota(40,"S8"). quotaDay(40,(5;12;19;26;33;40;47;54)). quotaPer(40,"slot"). quotaMost(40,1). quotaNote(40,"S8's teams on Fridays").
quota(41,"S4"). quotaDay(41,37..39). quotaPer(41,"slot"). quotaMost(41,0). quotaNote(41,"S4 is away").
quota(42,"S1"). quota(42,"S2"). quota(42,"S6"). quota(42,"S7"). quotaDay(42,(1;8;15;22;29;36;43;50)). quotaSlot(42,1). quotaPer(42,"slot"). quotaMost(42,0). quotaNote(42,"anaesthetists on Monday mornings").
quota(43,"S1"). quota(43,"S2"). quota(43,"S6"). quota(43,"S7"). quotaDay(43,(1;8;15;22;29;36;43;50)). quotaSlot(43,2). quotaPer(43,"slot"). quotaMost(43,2). quotaNote(43,"anaesthetists on Monday afternoons").
quota(44,"S1"). quota(44,"S2"). quota(44,"S6"). quota(44,"S7"). quotaDay(44,(2;9;16;30;37;44;51)). quotaSlot(44,1). quotaPer(44,"slot"). quotaMost(44,3). quotaNote(44,"anaesthetists on Tuesday mornings").
quota(45,"S1"). quota(45,"S2"). quota(45,"S6"). quota(45,"S7"). quotaDay(45,(2;9;16;30;37;44;51)). quotaSlot(45,2). quotaPer(45,"slot"). quotaMost(45,2). quotaNote(45,"anaesthetists on Tuesday afternoons").
quota(46,"S1"). quota(46,"S2"). quota(46,"S6"). quota(46,"S7"). quotaDay(46,(3;10;17;24;31;38;45;52)). quotaSlot(46,1). quotaPer(46,"slot"). quotaMost(46,0). quotaNote(46,"anaesthetists on Wednesday mornings").
quota(47,"S1"). quota(47,"S2"). quota(47,"S6"). quota(47,"S7"). quotaDay(47,(3;10;17;24;31;38;45;52)). quotaSlot(47,2). quotaPer(47,"slot"). quotaMost(47,0). quotaNote(47,"anaesthetists on Wednesday afternoons").
quota(48,"S1"). quota(48,"S2"). quota(48,"S6"). quota(48,"S7"). quotaDay(48,(4;11;18;25;32;39;46;53)). quotaSlot(48,1). quotaPer(48,"slot"). quotaMost(48,3). quotaNote(48,"anaesthetists on Thursday mornings").
quota(49,"S1"). quota(49,"S2"). quota(49,"S6"). quota(49,"S7"). quotaDay(49,(4;11;18;25;32;39;46;53)). quotaSlot(49,2). quotaPer(49,"slot"). quotaMost(49,1). quotaNote(49,"anaesthetists on Thursday afternoons").
quota(50,"S1"). quota(50,"S2"). quota(50,"S6"). quota(50,"S7"). quotaDay(50,(5;12;19;26;33;40;47;54)). quotaSlot(50,1). quotaPer(50,"slot"). quotaMost(50,2). quotaNote(50,"anaesthetists on Friday mornings").
quota(51,"S1"). quota(51,"S2"). quota(51,"S6"). quota(51,"S7"). quotaDay(51,(5;12;19;26;33;40;47;54)). quotaSlot(51,2). quotaPer(51,"slot"). quotaMost(51,1). quotaNote(51,"anaesthetists on Friday afternoons").
quota(52,"S8"). quotaPer(52,"week"). quotaLeast(52,3). quotaNote(52,"S8's weekly minimum").
quota(53,"S1"). quotaDay(53,(1..5;8..12;15..19;22;24..26)). quotaLeast(53,13). quotaWeight(53,1). quotaNote(53,"S1's wish for the four weeks from day 1").
quota(54,"S2"). quotaDay(54,(1..5;8..12;15..19;22;24..26)). quotaLeast(54,9). quotaWeight(54,3). quotaNote(54,"S2's wish for the four weeks from day 1").
quota(55,"S3"). quotaDay(55,(1..5;8..12;15..19;22;24..26)). quotaLeast(55,7). quotaWeight(55,1). quotaNote(55,"S3's wish for the four weeks from day 1").
quota(56,"S4"). quotaDay(56,(1..5;8..12;15..19;22;24..26)). quotaLeast(56,55). quotaWeight(56,2). quotaNote(56,"S4's wish for the four weeks from day 1").
quota(57,"S5"). quotaDay(57,(1..5;8..12;15..19;22;24..26)). quotaLeast(57,60). quotaWeight(57,1). quotaNote(57,"S5's wish for the four weeks from day 1").
quota(58,"S6"). quotaDay(58,(1..5;8..12;15..19;22;24..26)). quotaLeast(58,10). quotaWeight(58,3). quotaNote(58,"S6's wish for the four weeks from day 1").
quota(59,"S7"). quotaDay(59,(1..5;8..12;15..19;22;24..26)). quotaLeast(59,13). quotaWeight(59,2). quotaNote(59,"S7's wish for the four weeks from day 1").
quota(60,"S8"). quotaDay(60,(1..5;8..12;15..19;22;24..26)). quotaLeast(60,19). quotaWeight(60,2). quotaNote(60,"S8's wish for the four weeks from day 1").
quota(61,"S1"). quotaDay(61,(29..33;36..40;43..47;50..54)). quotaLeast(61,14). quotaWeight(61,1). quotaNote(61,"S1's wish for the four weeks from day 29").
quota(62,"S2"). quotaDay(62,(29..33;36..40;43..47;50..54)). quotaLeast(62,10). quotaWeight(62,3). quotaNote(62,"S2's wish for the four weeks from day 29").
quota(63,"S3"). quotaDay(63,(29..33;36..40;43..47;50..54)). quotaLeast(63,11). quotaWeight(63,1). quotaNote(63,"S3's wish for the four weeks from day 29").
quota(64,"S4"). quotaDay(64,(29..33;36..40;43..47;50..54)). quotaLeast(64,36). quotaWeight(64,2). quotaNote(64,"S4's wish for the four weeks from day 29").
quota(65,"S5"). quotaDay(65,(29..33;36..40;43..47;50..54)). quotaLeast(65,58). quotaWeight(65,1). quotaNote(65,"S5's wish for the four weeks from day 29").
quota(66,"S6"). quotaDay(66,(29..33;36..40;43..47;50..54)). quotaLeast(66,17). quotaWeight(66,3). quotaNote(66,"S6's wish for the four weeks from day 29").
quota(67,"S7"). quotaDay(67,(29..33;36..40;43..47;50..54)). quotaLeast(67,21). quotaWeight(67,2). quotaNote(67,"S7's wish for the four weeks from day 29").
quota(68,"S8"). quotaDay(68,(29..33;36..40;43..47;50..54)). quotaLeast(68,32). quotaWeight(68,2). quotaNote(68,"S8's wish for the four weeks from day 29").
cycle(7).
ward("Ward 1").
stay("Ward 1","S1",0,227). stay("Ward 1","S1",1,177). stay("Ward 1","S1",2,138). stay("Ward 1","S1",3,107). stay("Ward 1","S1",4,83). stay("Ward 1","S1",5,64). stay("Ward 1","S1",6,49). stay("Ward 1","S1",7,38). stay("Ward 1","S1",8,29). stay("Ward 1","S1",9,22). stay("Ward 1","S1",10,17). stay("Ward 1","S1",11,13). stay("Ward 1","S1",12,10). stay("Ward 1","S1",13,7). stay("Ward 1","S1",14,5).
stay("Ward 1","S3",0,242). stay("Ward 1","S3",1,181). stay("Ward 1","S3",2,135). stay("Ward 1","S3",3,101). stay("Ward 1","S3",4,75). stay("Ward 1","S3",5,56). stay("Ward 1","S3",6,42). stay("Ward 1","S3",7,31). stay("Ward 1","S3",8,23). stay("Ward 1","S3",9,17). stay("Ward 1","S3",10,12). stay("Ward 1","S3",11,9). stay("Ward 1","S3",12,6).
stay("Ward 1","S5",0,185). stay("Ward 1","S5",1,99). stay("Ward 1","S5",2,53). stay("Ward 1","S5",3,28). stay("Ward 1","S5",4,15). stay("Ward 1","S5",5,8).
stay("Ward 1","S7",0,155). stay("Ward 1","S7",1,122). stay("Ward 1","S7",2,96). stay("Ward 1","S7",3,75). stay("Ward 1","S7",4,59). stay("Ward 1","S7",5,46). stay("Ward 1","S7",6,36). stay("Ward 1","S7",7,28). stay("Ward 1","S7",8,22). stay("Ward 1","S7",9,17). stay("Ward 1","S7",10,13). stay("Ward 1","S7",11,10). stay("Ward 1","S7",12,7). stay("Ward 1","S7",13,5).
ward("Ward 2").
stay("Ward 2","S2",0,118). stay("Ward 2","S2",1,80). stay("Ward 2","S2",2,54). stay("Ward 2","S2",3,36). stay("Ward 2","S2",4,24). stay("Ward 2","S2",5,16). stay("Ward 2","S2",6,10). stay("Ward 2","S2",7,6).
stay("Ward 2","S4",0,216). stay("Ward 2","S4",1,112). stay("Ward 2","S4",2,58). stay("Ward 2","S4",3,30). stay("Ward 2","S4",4,15). stay("Ward 2","S4",5,7).
stay("Ward 2","S6",0,258). stay("Ward 2","S6",1,193). stay("Ward 2","S6",2,144). stay("Ward 2","S6",3,108). stay("Ward 2","S6",4,81). stay("Ward 2","S6",5,60). stay("Ward 2","S6",6,45). stay("Ward 2","S6",7,33). stay("Ward 2","S6",8,24). stay("Ward 2","S6",9,18). stay("Ward 2","S6",10,13). stay("Ward 2","S6",11,9). stay("Ward 2","S6",12,6).
stay("Ward 2","S8",0,235). stay("Ward 2","S8",1,188). stay("Ward 2","S8",2,150). stay("Ward 2","S8",3,120). stay("Ward 2","S8",4,96). stay("Ward 2","S8",5,76). stay("Ward 2","S8",6,60). stay("Ward 2","S8",7,48). stay("Ward 2","S8",8,38). stay("Ward 2","S8",9,30). stay("Ward 2","S8",10,24). stay("Ward 2","S8",11,19). stay("Ward 2","S8",12,15). stay("Ward 2","S8",13,12). stay("Ward 2","S8",14,9). stay("Ward 2","S8",15,7). stay("Ward 2","S8",16,5).
ward("ICU").
stay("ICU","S3",0,36). stay("ICU","S3",1,20). stay("ICU","S3",2,11). stay("ICU","S3",3,6).
stay("ICU","S7",0,37). stay("ICU","S7",1,11).
blend(1,"missed wishes",1000).
blend(1,"split days",100).
blend(1,"weekly changes",100).
blend(1,"off pattern",100).
blend(1,"peak beds",1).
