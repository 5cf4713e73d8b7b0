mssFormat(3).
#const s_max = 2.
#const s_count = 164.
specialty("S1").
specialty("S2").
specialty("S3").
specialty("S4").
specialty("S5").
specialty("S6").
specialty("S7").
specialty("S8").
specialty("S9").
specialty("S10").
specialty("S11").
specialty("S12").
operatingRoom(1,"S2").
operatingRoom(1,"S4").
operatingRoom(1,"S8").
operatingRoom(1,"S9").
operatingRoom(1,"S10").
operatingRoom(1,"S12").
operatingRoom(1,"Empty").
sessionN(1,1,(2;4;9;11;16;18;23;25;30;32;37;39;44;46;51;53;58;60;65;67;72;74;79;81)).
sessionN(1,2,(1;3;5;8;10;12;15;17;19;22;24;26;29;31;33;36;38;40;43;45;47;50;52;54;57;59;61;64;66;68;71;73;75;78;80;82)).
operatingRoom(2,"S2").
operatingRoom(2,"S3").
operatingRoom(2,"S4").
operatingRoom(2,"S5").
operatingRoom(2,"S7").
operatingRoom(2,"S11").
operatingRoom(2,"Empty").
sessionN(2,1,(1;8;15;22;29;36;43;50;57;64;71;78)).
sessionN(2,2,(2..5;9..12;16..19;23..26;30..33;37..40;44..47;51..54;58..61;65..68;72..75;79..82)).
operatingRoom(3,"S3").
operatingRoom(3,"S6").
operatingRoom(3,"S10").
operatingRoom(3,"S12").
operatingRoom(3,"Empty").
sessionN(3,1,(4;11;18;25;32;39;46;53;60;67;74;81)).
sessionN(3,2,(1..3;5;8..10;12;15..17;19;22..24;26;29..31;33;36..38;40;43..45;47;50..52;54;57..59;61;64..66;68;71..73;75;78..80;82)).
operatingRoom(4,"S5").
operatingRoom(4,"S6").
operatingRoom(4,"S7").
operatingRoom(4,"S9").
operatingRoom(4,"S12").
operatingRoom(4,"Empty").
sessionN(4,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
operatingRoom(5,"S7").
operatingRoom(5,"S9").
operatingRoom(5,"S11").
operatingRoom(5,"S12").
operatingRoom(5,"Empty").
sessionN(5,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
operatingRoom(6,"S2").
operatingRoom(6,"S7").
operatingRoom(6,"S11").
operatingRoom(6,"S12").
operatingRoom(6,"Empty").
sessionN(6,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
operatingRoom(7,"S1").
operatingRoom(7,"S2").
operatingRoom(7,"S3").
operatingRoom(7,"S7").
operatingRoom(7,"S9").
operatingRoom(7,"S11").
operatingRoom(7,"Empty").
sessionN(7,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
operatingRoom(8,"S1").
operatingRoom(8,"S2").
operatingRoom(8,"S7").
operatingRoom(8,"Empty").
sessionN(8,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
operatingRoom(9,"S2").
operatingRoom(9,"S11").
operatingRoom(9,"S12").
operatingRoom(9,"Empty").
sessionN(9,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
operatingRoom(10,"S3").
operatingRoom(10,"S6").
operatingRoom(10,"S7").
operatingRoom(10,"S8").
operatingRoom(10,"S9").
operatingRoom(10,"S12").
operatingRoom(10,"Empty").
sessionN(10,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(1,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(1,2,240,(1;3;5;8;10;12;15;17;19;22;24;26;29;31;33;36;38;40;43;45;47;50;52;54;57;59;61;64;66;68;71;73;75;78;80;82)).
sessionMinutes(2,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(2,2,240,(2..5;9..12;16..19;23..26;30..33;37..40;44..47;51..54;58..61;65..68;72..75;79..82)).
sessionMinutes(3,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(3,2,240,(1..3;5;8..10;12;15..17;19;22..24;26;29..31;33;36..38;40;43..45;47;50..52;54;57..59;61;64..66;68;71..73;75;78..80;82)).
sessionMinutes(4,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(4,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(5,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(5,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(6,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(6,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(7,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(7,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(8,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(8,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(9,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(9,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(10,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(10,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
quota(1,"S1"). quotaDay(1,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaPer(1,"slot"). quotaMost(1,2). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(2,"slot"). quotaMost(2,1). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaPer(3,"slot"). quotaMost(3,0). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaPer(4,"slot"). quotaMost(4,0). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaPer(5,"slot"). quotaMost(5,1). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaPer(6,"slot"). quotaMost(6,1). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(7,"slot"). quotaMost(7,3). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaPer(8,"slot"). quotaMost(8,5). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaPer(9,"slot"). quotaMost(9,2). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaPer(10,"slot"). quotaMost(10,4). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaPer(11,"slot"). quotaMost(11,1). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(12,"slot"). quotaMost(12,1). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaPer(13,"slot"). quotaMost(13,0). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaPer(14,"slot"). quotaMost(14,2). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaPer(15,"slot"). quotaMost(15,1). quotaNote(15,"S3's teams on Fridays").
quota(16,"S4"). quotaDay(16,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaPer(16,"slot"). quotaMost(16,1). quotaNote(16,"S4's teams on Mondays").
quota(17,"S4"). quotaDay(17,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(17,"slot"). quotaMost(17,0). quotaNote(17,"S4's teams on Tuesdays").
quota(18,"S4"). quotaDay(18,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaPer(18,"slot"). quotaMost(18,0). quotaNote(18,"S4's teams on Wednesdays").
quota(19,"S4"). quotaDay(19,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaPer(19,"slot"). quotaMost(19,0). quotaNote(19,"S4's teams on Thursdays").
quota(20,"S4"). quotaDay(20,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaPer(20,"slot"). quotaMost(20,1). quotaNote(20,"S4's teams on Fridays").
quota(21,"S5"). quotaDay(21,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaPer(21,"slot"). quotaMost(21,0). quotaNote(21,"S5's teams on Mondays").
quota(22,"S5"). quotaDay(22,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(22,"slot"). quotaMost(22,0). quotaNote(22,"S5's teams on Tuesdays").
quota(23,"S5"). quotaDay(23,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaPer(23,"slot"). quotaMost(23,1). quotaNote(23,"S5's teams on Wednesdays").
quota(24,"S5"). quotaDay(24,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaPer(24,"slot"). quotaMost(24,1). quotaNote(24,"S5's teams on Thursdays").
quota(25,"S5"). quotaDay(25,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaPer(25,"slot"). quotaMost(25,0). quotaNote(25,"S5's teams on Fridays").
quota(26,"S6"). quotaDay(26,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaPer(26,"slot"). quotaMost(26,2). quotaNote(26,"S6's teams on Mondays").
quota(27,"S6"). quotaDay(27,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(27,"slot"). quotaMost(27,1). quotaNote(27,"S6's teams on Tuesdays").
quota(28,"S6"). quotaDay(28,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaPer(28,"slot"). quotaMost(28,3). quotaNote(28,"S6's teams on Wednesdays").
quota(29,"S6"). quotaDay(29,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaPer(29,"slot"). quotaMost(29,1). quotaNote(29,"S6's teams on Thursdays").
quota(30,"S6"). quotaDay(30,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaPer(30,"slot"). quotaMost(30,1). quotaNote(30,"S6's teams on Fridays").
quota(31,"S7"). quotaDay(31,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaPer(31,"slot"). quotaMost(31,3). quotaNote(31,"S7's teams on Mondays").
quota(32,"S7"). quotaDay(32,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(32,"slot"). quotaMost(32,2). quotaNote(32,"S7's teams on Tuesdays").
quota(33,"S7"). quotaDay(33,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaPer(33,"slot"). quotaMost(33,1). quotaNote(33,"S7's teams on Wednesdays").
quota(34,"S7"). quotaDay(34,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaPer(34,"slot"). quotaMost(34,2). quotaNote(34,"S7's teams on Thursdays").
quota(35,"S7"). quotaDay(35,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaPer(35,"slot"). quotaMost(35,2). quotaNote(35,"S7's teams on Fridays").
quota(36,"S8"). quotaDay(36,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaPer(36,"slot"). quotaMost(36,2). quotaNote(36,"S8's teams on Mondays").
quota(37,"S8"). quotaDay(37,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(37,"slot"). quotaMost(37,1). quotaNote(37,"S8's teams on Tuesdays").
quota(38,"S8"). quotaDay(38,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaPer(38,"slot"). quotaMost(38,1). quotaNote(38,"S8's teams on Wednesdays").
quota(39,"S8"). quotaDay(39,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaPer(39,"slot"). quotaMost(39,1). quotaNote(39,"S8's teams on Thursdays").
quota(40,"S8"). quotaDay(40,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaPer(40,"slot"). quotaMost(40,1). quotaNote(40,"S8's teams on Fridays").
quota(41,"S9"). quotaDay(41,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaPer(41,"slot"). quotaMost(41,1). quotaNote(41,"S9's teams on Mondays").
quota(42,"S9"). quotaDay(42,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(42,"slot"). quotaMost(42,4). quotaNote(42,"S9's teams on Tuesdays").
quota(43,"S9"). quotaDay(43,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaPer(43,"slot"). quotaMost(43,1). quotaNote(43,"S9's teams on Wednesdays").
quota(44,"S9"). quotaDay(44,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaPer(44,"slot"). quotaMost(44,3). quotaNote(44,"S9's teams on Thursdays").
quota(45,"S9"). quotaDay(45,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaPer(45,"slot"). quotaMost(45,1). quotaNote(45,"S9's teams on Fridays").
quota(46,"S10"). quotaDay(46,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaPer(46,"slot"). quotaMost(46,0). quotaNote(46,"S10's teams on Mondays").
quota(47,"S10"). quotaDay(47,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(47,"slot"). quotaMost(47,1). quotaNote(47,"S10's teams on Tuesdays").
quota(48,"S10"). quotaDay(48,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaPer(48,"slot"). quotaMost(48,1). quotaNote(48,"S10's teams on Wednesdays").
quota(49,"S10"). quotaDay(49,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaPer(49,"slot"). quotaMost(49,2). quotaNote(49,"S10's teams on Thursdays").
quota(50,"S10"). quotaDay(50,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaPer(50,"slot"). quotaMost(50,1). quotaNote(50,"S10's teams on Fridays").
quota(51,"S11"). quotaDay(51,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaPer(51,"slot"). quotaMost(51,3). quotaNote(51,"S11's teams on Mondays").
quota(52,"S11"). quotaDay(52,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(52,"slot"). quotaMost(52,2). quotaNote(52,"S11's teams on Tuesdays").
quota(53,"S11"). quotaDay(53,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaPer(53,"slot"). quotaMost(53,3). quotaNote(53,"S11's teams on Wednesdays").
quota(54,"S11"). quotaDay(54,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaPer(54,"slot"). quotaMost(54,1). quotaNote(54,"S11's teams on Thursdays").
quota(55,"S11"). quotaDay(55,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaPer(55,"slot"). quotaMost(55,2). quotaNote(55,"S11's teams on Fridays").
quota(56,"S12"). quotaDay(56,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaPer(56,"slot"). quotaMost(56,2). quotaNote(56,"S12's teams on Mondays").
quota(57,"S12"). quotaDay(57,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(57,"slot"). quotaMost(57,1). quotaNote(57,"S12's teams on Tuesdays").
quota(58,"S12"). quotaDay(58,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaPer(58,"slot"). quotaMost(58,4). quotaNote(58,"S12's teams on Wednesdays").
quota(59,"S12"). quotaDay(59,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaPer(59,"slot"). quotaMost(59,0). quotaNote(59,"S12's teams on Thursdays").
quota(60,"S12"). quotaDay(60,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaPer(60,"slot"). quotaMost(60,1). quotaNote(60,"S12's teams on Fridays").
quota(61,"S7"). quotaDay(61,8..10). quotaPer(61,"slot"). quotaMost(61,0). quotaNote(61,"S7 is away").
quota(62,"S9"). quotaDay(62,(5;8..9)). quotaPer(62,"slot"). quotaMost(62,0). quotaNote(62,"S9 is away").
quota(63,"S11"). quotaDay(63,(12;15..17)). quotaPer(63,"slot"). quotaMost(63,0). quotaNote(63,"S11 is away").
quota(64,"S10"). quota(64,"S11"). quota(64,"S12"). quota(64,"S2"). quota(64,"S4"). quota(64,"S6"). quota(64,"S7"). quota(64,"S8"). quota(64,"S9"). quotaDay(64,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaSlot(64,1). quotaPer(64,"slot"). quotaMost(64,9). quotaNote(64,"anaesthetists on Monday mornings").
quota(65,"S10"). quota(65,"S11"). quota(65,"S12"). quota(65,"S2"). quota(65,"S4"). quota(65,"S6"). quota(65,"S7"). quota(65,"S8"). quota(65,"S9"). quotaDay(65,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaSlot(65,2). quotaPer(65,"slot"). quotaMost(65,5). quotaNote(65,"anaesthetists on Monday afternoons").
quota(66,"S10"). quota(66,"S11"). quota(66,"S12"). quota(66,"S2"). quota(66,"S4"). quota(66,"S6"). quota(66,"S7"). quota(66,"S8"). quota(66,"S9"). quotaDay(66,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaSlot(66,1). quotaPer(66,"slot"). quotaMost(66,8). quotaNote(66,"anaesthetists on Tuesday mornings").
quota(67,"S10"). quota(67,"S11"). quota(67,"S12"). quota(67,"S2"). quota(67,"S4"). quota(67,"S6"). quota(67,"S7"). quota(67,"S8"). quota(67,"S9"). quotaDay(67,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaSlot(67,2). quotaPer(67,"slot"). quotaMost(67,8). quotaNote(67,"anaesthetists on Tuesday afternoons").
quota(68,"S10"). quota(68,"S11"). quota(68,"S12"). quota(68,"S2"). quota(68,"S4"). quota(68,"S6"). quota(68,"S7"). quota(68,"S8"). quota(68,"S9"). quotaDay(68,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaSlot(68,1). quotaPer(68,"slot"). quotaMost(68,9). quotaNote(68,"anaesthetists on Wednesday mornings").
quota(69,"S10"). quota(69,"S11"). quota(69,"S12"). quota(69,"S2"). quota(69,"S4"). quota(69,"S6"). quota(69,"S7"). quota(69,"S8"). quota(69,"S9"). quotaDay(69,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaSlot(69,2). quotaPer(69,"slot"). quotaMost(69,7). quotaNote(69,"anaesthetists on Wednesday afternoons").
quota(70,"S10"). quota(70,"S11"). quota(70,"S12"). quota(70,"S2"). quota(70,"S4"). quota(70,"S6"). quota(70,"S7"). quota(70,"S8"). quota(70,"S9"). quotaDay(70,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaSlot(70,1). quotaPer(70,"slot"). quotaMost(70,9). quotaNote(70,"anaesthetists on Thursday mornings").
quota(71,"S10"). quota(71,"S11"). quota(71,"S12"). quota(71,"S2"). quota(71,"S4"). quota(71,"S6"). quota(71,"S7"). quota(71,"S8"). quota(71,"S9"). quotaDay(71,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaSlot(71,2). quotaPer(71,"slot"). quotaMost(71,6). quotaNote(71,"anaesthetists on Thursday afternoons").
quota(72,"S10"). quota(72,"S11"). quota(72,"S12"). quota(72,"S2"). quota(72,"S4"). quota(72,"S6"). quota(72,"S7"). quota(72,"S8"). quota(72,"S9"). quotaDay(72,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaSlot(72,1). quotaPer(72,"slot"). quotaMost(72,10). quotaNote(72,"anaesthetists on Friday mornings").
quota(73,"S10"). quota(73,"S11"). quota(73,"S12"). quota(73,"S2"). quota(73,"S4"). quota(73,"S6"). quota(73,"S7"). quota(73,"S8"). quota(73,"S9"). quotaDay(73,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaSlot(73,2). quotaPer(73,"slot"). quotaMost(73,8). quotaNote(73,"anaesthetists on Friday afternoons").
quota(74,"S1"). quotaPer(74,"week"). quotaLeast(74,3). quotaNote(74,"S1's weekly minimum").
quota(75,"S2"). quotaPer(75,"week"). quotaLeast(75,10). quotaNote(75,"S2's weekly minimum").
quota(76,"S5"). quotaPer(76,"week"). quotaLeast(76,1). quotaNote(76,"S5's weekly minimum").
quota(77,"S7"). quotaPer(77,"week"). quotaLeast(77,4). quotaNote(77,"S7's weekly minimum").
quota(78,"S10"). quotaPer(78,"week"). quotaLeast(78,3). quotaNote(78,"S10's weekly minimum").
quota(79,"S11"). quotaPer(79,"week"). quotaLeast(79,2). quotaNote(79,"S11's weekly minimum").
quota(80,"S1"). quotaDay(80,(1..5;8..12;15..19;22..26)). quotaLeast(80,19). quotaWeight(80,3). quotaNote(80,"S1's wish for the four weeks from day 1").
quota(81,"S2"). quotaDay(81,(1..5;8..12;15..19;22..26)). quotaLeast(81,64). quotaWeight(81,2). quotaNote(81,"S2's wish for the four weeks from day 1").
quota(82,"S3"). quotaDay(82,(1..5;8..12;15..19;22..26)). quotaLeast(82,9). quotaWeight(82,2). quotaNote(82,"S3's wish for the four weeks from day 1").
quota(83,"S4"). quotaDay(83,(1..5;8..12;15..19;22..26)). quotaLeast(83,8). quotaWeight(83,1). quotaNote(83,"S4's wish for the four weeks from day 1").
quota(84,"S5"). quotaDay(84,(1..5;8..12;15..19;22..26)). quotaLeast(84,7). quotaWeight(84,3). quotaNote(84,"S5's wish for the four weeks from day 1").
quota(85,"S6"). quotaDay(85,(1..5;8..12;15..19;22..26)). quotaLeast(85,21). quotaWeight(85,3). quotaNote(85,"S6's wish for the four weeks from day 1").
quota(86,"S7"). quotaDay(86,(1..5;8..12;15..19;22..26)). quotaLeast(86,38). quotaWeight(86,2). quotaNote(86,"S7's wish for the four weeks from day 1").
quota(87,"S8"). quotaDay(87,(1..5;8..12;15..19;22..26)). quotaLeast(87,15). quotaWeight(87,3). quotaNote(87,"S8's wish for the four weeks from day 1").
quota(88,"S9"). quotaDay(88,(1..5;8..12;15..19;22..26)). quotaLeast(88,30). quotaWeight(88,2). quotaNote(88,"S9's wish for the four weeks from day 1").
quota(89,"S10"). quotaDay(89,(1..5;8..12;15..19;22..26)). quotaLeast(89,16). quotaWeight(89,2). quotaNote(89,"S10's wish for the four weeks from day 1").
quota(90,"S11"). quotaDay(90,(1..5;8..12;15..19;22..26)). quotaLeast(90,57). quotaWeight(90,2). quotaNote(90,"S11's wish for the four weeks from day 1").
quota(91,"S12"). quotaDay(91,(1..5;8..12;15..19;22..26)). quotaLeast(91,36). quotaWeight(91,2). quotaNote(91,"S12's wish for the four weeks from day 1").
quota(92,"S1"). quotaDay(92,(29..33;36..40;43..47;50..54)). quotaLeast(92,23). quotaWeight(92,3). quotaNote(92,"S1's wish for the four weeks from day 29").
quota(93,"S2"). quotaDay(93,(29..33;36..40;43..47;50..54)). quotaLeast(93,51). quotaWeight(93,2). quotaNote(93,"S2's wish for the four weeks from day 29").
quota(94,"S3"). quotaDay(94,(29..33;36..40;43..47;50..54)). quotaLeast(94,9). quotaWeight(94,2). quotaNote(94,"S3's wish for the four weeks from day 29").
quota(95,"S4"). quotaDay(95,(29..33;36..40;43..47;50..54)). quotaLeast(95,11). quotaWeight(95,1). quotaNote(95,"S4's wish for the four weeks from day 29").
quota(96,"S5"). quotaDay(96,(29..33;36..40;43..47;50..54)). quotaLeast(96,11). quotaWeight(96,3). quotaNote(96,"S5's wish for the four weeks from day 29").
quota(97,"S6"). quotaDay(97,(29..33;36..40;43..47;50..54)). quotaLeast(97,33). quotaWeight(97,3). quotaNote(97,"S6's wish for the four weeks from day 29").
quota(98,"S7"). quotaDay(98,(29..33;36..40;43..47;50..54)). quotaLeast(98,44). quotaWeight(98,2). quotaNote(98,"S7's wish for the four weeks from day 29").
quota(99,"S8"). quotaDay(99,(29..33;36..40;43..47;50..54)). quotaLeast(99,27). quotaWeight(99,3). quotaNote(99,"S8's wish for the four weeks from day 29").
quota(100,"S9"). quotaDay(100,(29..33;36..40;43..47;50..54)). quotaLeast(100,33). quotaWeight(100,2). quotaNote(100,"S9's wish for the four weeks from day 29").
quota(101,"S10"). quotaDay(101,(29..33;36..40;43..47;50..54)). quotaLeast(101,18). quotaWeight(101,2). quotaNote(101,"S10's wish for the four weeks from day 29").
quota(102,"S11"). quotaDay(102,(29..33;36..40;43..47;50..54)). quotaLeast(102,48). quotaWeight(102,2). quotaNote(102,"S11's wish for the four weeks from day 29").
quota(103,"S12"). quotaDay(103,(29..33;36..40;43..47;50..54)). quotaLeast(103,33). quotaWeight(103,2). quotaNote(103,"S12's wish for the four weeks from day 29").
quota(104,"S1"). quotaDay(104,(57..61;64..68;71..75;78..82)). quotaLeast(104,22). quotaWeight(104,3). quotaNote(104,"S1's wish for the four weeks from day 57").
quota(105,"S2"). quotaDay(105,(57..61;64..68;71..75;78..82)). quotaLeast(105,45). quotaWeight(105,2). quotaNote(105,"S2's wish for the four weeks from day 57").
quota(106,"S3"). quotaDay(106,(57..61;64..68;71..75;78..82)). quotaLeast(106,7). quotaWeight(106,2). quotaNote(106,"S3's wish for the four weeks from day 57").
quota(107,"S4"). quotaDay(107,(57..61;64..68;71..75;78..82)). quotaLeast(107,12). quotaWeight(107,1). quotaNote(107,"S4's wish for the four weeks from day 57").
quota(108,"S5"). quotaDay(108,(57..61;64..68;71..75;78..82)). quotaLeast(108,6). quotaWeight(108,3). quotaNote(108,"S5's wish for the four weeks from day 57").
quota(109,"S6"). quotaDay(109,(57..61;64..68;71..75;78..82)). quotaLeast(109,22). quotaWeight(109,3). quotaNote(109,"S6's wish for the four weeks from day 57").
quota(110,"S7"). quotaDay(110,(57..61;64..68;71..75;78..82)). quotaLeast(110,29). quotaWeight(110,2). quotaNote(110,"S7's wish for the four weeks from day 57").
quota(111,"S8"). quotaDay(111,(57..61;64..68;71..75;78..82)). quotaLeast(111,30). quotaWeight(111,3). quotaNote(111,"S8's wish for the four weeks from day 57").
quota(112,"S9"). quotaDay(112,(57..61;64..68;71..75;78..82)). quotaLeast(112,35). quotaWeight(112,2). quotaNote(112,"S9's wish for the four weeks from day 57").
quota(113,"S10"). quotaDay(113,(57..61;64..68;71..75;78..82)). quotaLeast(113,23). quotaWeight(113,2). quotaNote(113,"S10's wish for the four weeks from day 57").
quota(114,"S11"). quotaDay(114,(57..61;64..68;71..75;78..82)). quotaLeast(114,66). quotaWeight(114,2). quotaNote(114,"S11's wish for the four weeks from day 57").
quota(115,"S12"). quotaDay(115,(57..61;64..68;71..75;78..82)). quotaLeast(115,27). quotaWeight(115,2). quotaNote(115,"S12's wish for the four weeks from day 57").
cycle(7).
ward("Ward 1").
stay("Ward 1","S1",0,273). stay("Ward 1","S1",1,199). stay("Ward 1","S1",2,145). stay("Ward 1","S1",3,105). stay("Ward 1","S1",4,76). stay("Ward 1","S1",5,55). stay("Ward 1","S1",6,40). stay("Ward 1","S1",7,29). stay("Ward 1","S1",8,21). stay("Ward 1","S1",9,15). stay("Ward 1","S1",10,10). stay("Ward 1","S1",11,7). stay("Ward 1","S1",12,5).
stay("Ward 1","S11",0,209). stay("Ward 1","S11",1,154). stay("Ward 1","S11",2,113). stay("Ward 1","S11",3,83). stay("Ward 1","S11",4,61). stay("Ward 1","S11",5,45). stay("Ward 1","S11",6,33). stay("Ward 1","S11",7,24). stay("Ward 1","S11",8,17). stay("Ward 1","S11",9,12). stay("Ward 1","S11",10,8). stay("Ward 1","S11",11,5).
stay("Ward 1","S3",0,188). stay("Ward 1","S3",1,118). stay("Ward 1","S3",2,74). stay("Ward 1","S3",3,46). stay("Ward 1","S3",4,28). stay("Ward 1","S3",5,17). stay("Ward 1","S3",6,10). stay("Ward 1","S3",7,6).
stay("Ward 1","S5",0,90). stay("Ward 1","S5",1,66). stay("Ward 1","S5",2,48). stay("Ward 1","S5",3,35). stay("Ward 1","S5",4,25). stay("Ward 1","S5",5,18). stay("Ward 1","S5",6,13). stay("Ward 1","S5",7,9). stay("Ward 1","S5",8,6).
stay("Ward 1","S7",0,266). stay("Ward 1","S7",1,162). stay("Ward 1","S7",2,98). stay("Ward 1","S7",3,59). stay("Ward 1","S7",4,35). stay("Ward 1","S7",5,21). stay("Ward 1","S7",6,12). stay("Ward 1","S7",7,7).
stay("Ward 1","S9",0,253). stay("Ward 1","S9",1,199). stay("Ward 1","S9",2,157). stay("Ward 1","S9",3,124). stay("Ward 1","S9",4,97). stay("Ward 1","S9",5,76). stay("Ward 1","S9",6,60). stay("Ward 1","S9",7,47). stay("Ward 1","S9",8,37). stay("Ward 1","S9",9,29). stay("Ward 1","S9",10,22). stay("Ward 1","S9",11,17). stay("Ward 1","S9",12,13). stay("Ward 1","S9",13,10). stay("Ward 1","S9",14,7). stay("Ward 1","S9",15,5).
ward("Ward 2").
stay("Ward 2","S10",0,211). stay("Ward 2","S10",1,137). stay("Ward 2","S10",2,89). stay("Ward 2","S10",3,57). stay("Ward 2","S10",4,37). stay("Ward 2","S10",5,24). stay("Ward 2","S10",6,15). stay("Ward 2","S10",7,9). stay("Ward 2","S10",8,5).
stay("Ward 2","S12",0,255). stay("Ward 2","S12",1,198). stay("Ward 2","S12",2,154). stay("Ward 2","S12",3,120). stay("Ward 2","S12",4,93). stay("Ward 2","S12",5,72). stay("Ward 2","S12",6,56). stay("Ward 2","S12",7,43). stay("Ward 2","S12",8,33). stay("Ward 2","S12",9,25). stay("Ward 2","S12",10,19). stay("Ward 2","S12",11,14). stay("Ward 2","S12",12,10). stay("Ward 2","S12",13,7). stay("Ward 2","S12",14,5).
stay("Ward 2","S2",0,201). stay("Ward 2","S2",1,154). stay("Ward 2","S2",2,118). stay("Ward 2","S2",3,90). stay("Ward 2","S2",4,69). stay("Ward 2","S2",5,53). stay("Ward 2","S2",6,40). stay("Ward 2","S2",7,30). stay("Ward 2","S2",8,23). stay("Ward 2","S2",9,17). stay("Ward 2","S2",10,13). stay("Ward 2","S2",11,10). stay("Ward 2","S2",12,7). stay("Ward 2","S2",13,5).
stay("Ward 2","S4",0,121). stay("Ward 2","S4",1,67). stay("Ward 2","S4",2,37). stay("Ward 2","S4",3,20). stay("Ward 2","S4",4,11). stay("Ward 2","S4",5,6).
stay("Ward 2","S6",0,245). stay("Ward 2","S6",1,188). stay("Ward 2","S6",2,144). stay("Ward 2","S6",3,110). stay("Ward 2","S6",4,84). stay("Ward 2","S6",5,64). stay("Ward 2","S6",6,49). stay("Ward 2","S6",7,37). stay("Ward 2","S6",8,28). stay("Ward 2","S6",9,21). stay("Ward 2","S6",10,16). stay("Ward 2","S6",11,12). stay("Ward 2","S6",12,9). stay("Ward 2","S6",13,6).
stay("Ward 2","S8",0,219). stay("Ward 2","S8",1,105). stay("Ward 2","S8",2,50). stay("Ward 2","S8",3,24). stay("Ward 2","S8",4,11). stay("Ward 2","S8",5,5).
ward("ICU").
stay("ICU","S1",0,60). stay("ICU","S1",1,29). stay("ICU","S1",2,14). stay("ICU","S1",3,6).
stay("ICU","S2",0,37). stay("ICU","S2",1,19). stay("ICU","S2",2,10). stay("ICU","S2",3,5).
blend(1,"missed wishes",1000).
blend(1,"split days",100).
blend(1,"weekly changes",100).
blend(1,"off pattern",100).
blend(1,"peak beds",1).
