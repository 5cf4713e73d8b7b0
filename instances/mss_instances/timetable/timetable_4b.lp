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
operatingRoom(1,"S5").
operatingRoom(1,"S6").
operatingRoom(1,"S8").
operatingRoom(1,"Empty").
sessionN(1,2,(1..3;5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
operatingRoom(2,"S3").
operatingRoom(2,"S5").
operatingRoom(2,"S7").
operatingRoom(2,"S8").
operatingRoom(2,"S11").
operatingRoom(2,"Empty").
sessionN(2,1,(1;8;15;22;29;36;43;50;57;64;71;78)).
sessionN(2,2,(2..3;5;9..12;16..19;23..26;30..33;37..40;44..47;51..54;58..61;65..68;72..75;79..82)).
operatingRoom(3,"S6").
operatingRoom(3,"S9").
operatingRoom(3,"S10").
operatingRoom(3,"S11").
operatingRoom(3,"Empty").
sessionN(3,1,(1;8;15;22;29;36;43;50;57;64;71;78)).
sessionN(3,2,(2..3;5;9..12;16..19;23..26;30..33;37..40;44..47;51..54;58..61;65..68;72..75;79..82)).
operatingRoom(4,"S1").
operatingRoom(4,"S3").
operatingRoom(4,"S4").
operatingRoom(4,"S5").
operatingRoom(4,"S6").
operatingRoom(4,"S7").
operatingRoom(4,"Empty").
sessionN(4,2,(1..3;5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
operatingRoom(5,"S2").
operatingRoom(5,"S4").
operatingRoom(5,"S5").
operatingRoom(5,"S7").
operatingRoom(5,"S12").
operatingRoom(5,"Empty").
sessionN(5,2,(1..3;5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
operatingRoom(6,"S3").
operatingRoom(6,"S4").
operatingRoom(6,"S6").
operatingRoom(6,"Empty").
sessionN(6,2,(1..3;5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
operatingRoom(7,"S4").
operatingRoom(7,"S6").
operatingRoom(7,"S8").
operatingRoom(7,"S9").
operatingRoom(7,"S11").
operatingRoom(7,"Empty").
sessionN(7,1,(3;10;17;24;31;38;45;52;59;66;73;80)).
sessionN(7,2,(1..2;5;8..9;11..12;15..16;18..19;22..23;25..26;29..30;32..33;36..37;39..40;43..44;46..47;50..51;53..54;57..58;60..61;64..65;67..68;71..72;74..75;78..79;81..82)).
operatingRoom(8,"S2").
operatingRoom(8,"S3").
operatingRoom(8,"S6").
operatingRoom(8,"S12").
operatingRoom(8,"Empty").
sessionN(8,2,(1..3;5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
operatingRoom(9,"S6").
operatingRoom(9,"S7").
operatingRoom(9,"S8").
operatingRoom(9,"S10").
operatingRoom(9,"S12").
operatingRoom(9,"Empty").
sessionN(9,1,(11;18;25;32;39;46;53;60;67;74;81)).
sessionN(9,2,(1..3;5;8..10;12;15..17;19;22..24;26;29..31;33;36..38;40;43..45;47;50..52;54;57..59;61;64..66;68;71..73;75;78..80;82)).
operatingRoom(10,"S1").
operatingRoom(10,"S3").
operatingRoom(10,"S5").
operatingRoom(10,"S9").
operatingRoom(10,"Empty").
sessionN(10,1,(5;12;19;26;33;40;47;54;61;68;75;82)).
sessionN(10,2,(1..3;8..11;15..18;22..25;29..32;36..39;43..46;50..53;57..60;64..67;71..74;78..81)).
sessionMinutes(1,1,240,(1..3;5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(1,2,240,(1..3;5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(2,1,240,(1..3;5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(2,2,240,(2..3;5;9..12;16..19;23..26;30..33;37..40;44..47;51..54;58..61;65..68;72..75;79..82)).
sessionMinutes(3,1,240,(1..3;5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(3,2,240,(2..3;5;9..12;16..19;23..26;30..33;37..40;44..47;51..54;58..61;65..68;72..75;79..82)).
sessionMinutes(4,1,240,(1..3;5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(4,2,240,(1..3;5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(5,1,240,(1..3;5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(5,2,240,(1..3;5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(6,1,240,(1..3;5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(6,2,240,(1..3;5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(7,1,240,(1..3;5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(7,2,240,(1..2;5;8..9;11..12;15..16;18..19;22..23;25..26;29..30;32..33;36..37;39..40;43..44;46..47;50..51;53..54;57..58;60..61;64..65;67..68;71..72;74..75;78..79;81..82)).
sessionMinutes(8,1,240,(1..3;5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(8,2,240,(1..3;5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(9,1,240,(1..3;5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(9,2,240,(1..3;5;8..10;12;15..17;19;22..24;26;29..31;33;36..38;40;43..45;47;50..52;54;57..59;61;64..66;68;71..73;75;78..80;82)).
sessionMinutes(10,1,240,(1..3;5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82)).
sessionMinutes(10,2,240,(1..3;8..11;15..18;22..25;29..32;36..39;43..46;50..53;57..60;64..67;71..74;78..81)).
quota(1,"S1"). quotaDay(1,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaPer(1,"slot"). quotaMost(1,2). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(2,"slot"). quotaMost(2,1). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaPer(3,"slot"). quotaMost(3,0). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,(11;18;25;32;39;46;53;60;67;74;81)). quotaPer(4,"slot"). quotaMost(4,1). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaPer(5,"slot"). quotaMost(5,0). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaPer(6,"slot"). quotaMost(6,0). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(7,"slot"). quotaMost(7,1). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaPer(8,"slot"). quotaMost(8,0). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,(11;18;25;32;39;46;53;60;67;74;81)). quotaPer(9,"slot"). quotaMost(9,0). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaPer(10,"slot"). quotaMost(10,0). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaPer(11,"slot"). quotaMost(11,1). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(12,"slot"). quotaMost(12,2). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaPer(13,"slot"). quotaMost(13,2). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,(11;18;25;32;39;46;53;60;67;74;81)). quotaPer(14,"slot"). quotaMost(14,0). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaPer(15,"slot"). quotaMost(15,0). quotaNote(15,"S3's teams on Fridays").
quota(16,"S4"). quotaDay(16,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaPer(16,"slot"). quotaMost(16,1). quotaNote(16,"S4's teams on Mondays").
quota(17,"S4"). quotaDay(17,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(17,"slot"). quotaMost(17,0). quotaNote(17,"S4's teams on Tuesdays").
quota(18,"S4"). quotaDay(18,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaPer(18,"slot"). quotaMost(18,2). quotaNote(18,"S4's teams on Wednesdays").
quota(19,"S4"). quotaDay(19,(11;18;25;32;39;46;53;60;67;74;81)). quotaPer(19,"slot"). quotaMost(19,1). quotaNote(19,"S4's teams on Thursdays").
quota(20,"S4"). quotaDay(20,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaPer(20,"slot"). quotaMost(20,1). quotaNote(20,"S4's teams on Fridays").
quota(21,"S5"). quotaDay(21,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaPer(21,"slot"). quotaMost(21,0). quotaNote(21,"S5's teams on Mondays").
quota(22,"S5"). quotaDay(22,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(22,"slot"). quotaMost(22,1). quotaNote(22,"S5's teams on Tuesdays").
quota(23,"S5"). quotaDay(23,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaPer(23,"slot"). quotaMost(23,0). quotaNote(23,"S5's teams on Wednesdays").
quota(24,"S5"). quotaDay(24,(11;18;25;32;39;46;53;60;67;74;81)). quotaPer(24,"slot"). quotaMost(24,1). quotaNote(24,"S5's teams on Thursdays").
quota(25,"S5"). quotaDay(25,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaPer(25,"slot"). quotaMost(25,1). quotaNote(25,"S5's teams on Fridays").
quota(26,"S6"). quotaDay(26,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaPer(26,"slot"). quotaMost(26,4). quotaNote(26,"S6's teams on Mondays").
quota(27,"S6"). quotaDay(27,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(27,"slot"). quotaMost(27,2). quotaNote(27,"S6's teams on Tuesdays").
quota(28,"S6"). quotaDay(28,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaPer(28,"slot"). quotaMost(28,5). quotaNote(28,"S6's teams on Wednesdays").
quota(29,"S6"). quotaDay(29,(11;18;25;32;39;46;53;60;67;74;81)). quotaPer(29,"slot"). quotaMost(29,3). quotaNote(29,"S6's teams on Thursdays").
quota(30,"S6"). quotaDay(30,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaPer(30,"slot"). quotaMost(30,5). quotaNote(30,"S6's teams on Fridays").
quota(31,"S7"). quotaDay(31,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaPer(31,"slot"). quotaMost(31,1). quotaNote(31,"S7's teams on Mondays").
quota(32,"S7"). quotaDay(32,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(32,"slot"). quotaMost(32,2). quotaNote(32,"S7's teams on Tuesdays").
quota(33,"S7"). quotaDay(33,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaPer(33,"slot"). quotaMost(33,2). quotaNote(33,"S7's teams on Wednesdays").
quota(34,"S7"). quotaDay(34,(11;18;25;32;39;46;53;60;67;74;81)). quotaPer(34,"slot"). quotaMost(34,3). quotaNote(34,"S7's teams on Thursdays").
quota(35,"S7"). quotaDay(35,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaPer(35,"slot"). quotaMost(35,3). quotaNote(35,"S7's teams on Fridays").
quota(36,"S8"). quotaDay(36,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaPer(36,"slot"). quotaMost(36,3). quotaNote(36,"S8's teams on Mondays").
quota(37,"S8"). quotaDay(37,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(37,"slot"). quotaMost(37,3). quotaNote(37,"S8's teams on Tuesdays").
quota(38,"S8"). quotaDay(38,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaPer(38,"slot"). quotaMost(38,1). quotaNote(38,"S8's teams on Wednesdays").
quota(39,"S8"). quotaDay(39,(11;18;25;32;39;46;53;60;67;74;81)). quotaPer(39,"slot"). quotaMost(39,2). quotaNote(39,"S8's teams on Thursdays").
quota(40,"S8"). quotaDay(40,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaPer(40,"slot"). quotaMost(40,1). quotaNote(40,"S8's teams on Fridays").
quota(41,"S9"). quotaDay(41,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaPer(41,"slot"). quotaMost(41,1). quotaNote(41,"S9's teams on Mondays").
quota(42,"S9"). quotaDay(42,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(42,"slot"). quotaMost(42,1). quotaNote(42,"S9's teams on Tuesdays").
quota(43,"S9"). quotaDay(43,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaPer(43,"slot"). quotaMost(43,3). quotaNote(43,"S9's teams on Wednesdays").
quota(44,"S9"). quotaDay(44,(11;18;25;32;39;46;53;60;67;74;81)). quotaPer(44,"slot"). quotaMost(44,1). quotaNote(44,"S9's teams on Thursdays").
quota(45,"S9"). quotaDay(45,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaPer(45,"slot"). quotaMost(45,2). quotaNote(45,"S9's teams on Fridays").
quota(46,"S10"). quotaDay(46,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaPer(46,"slot"). quotaMost(46,0). quotaNote(46,"S10's teams on Mondays").
quota(47,"S10"). quotaDay(47,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(47,"slot"). quotaMost(47,1). quotaNote(47,"S10's teams on Tuesdays").
quota(48,"S10"). quotaDay(48,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaPer(48,"slot"). quotaMost(48,0). quotaNote(48,"S10's teams on Wednesdays").
quota(49,"S10"). quotaDay(49,(11;18;25;32;39;46;53;60;67;74;81)). quotaPer(49,"slot"). quotaMost(49,1). quotaNote(49,"S10's teams on Thursdays").
quota(50,"S10"). quotaDay(50,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaPer(50,"slot"). quotaMost(50,2). quotaNote(50,"S10's teams on Fridays").
quota(51,"S11"). quotaDay(51,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaPer(51,"slot"). quotaMost(51,1). quotaNote(51,"S11's teams on Mondays").
quota(52,"S11"). quotaDay(52,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(52,"slot"). quotaMost(52,2). quotaNote(52,"S11's teams on Tuesdays").
quota(53,"S11"). quotaDay(53,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaPer(53,"slot"). quotaMost(53,1). quotaNote(53,"S11's teams on Wednesdays").
quota(54,"S11"). quotaDay(54,(11;18;25;32;39;46;53;60;67;74;81)). quotaPer(54,"slot"). quotaMost(54,1). quotaNote(54,"S11's teams on Thursdays").
quota(55,"S11"). quotaDay(55,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaPer(55,"slot"). quotaMost(55,1). quotaNote(55,"S11's teams on Fridays").
quota(56,"S12"). quotaDay(56,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaPer(56,"slot"). quotaMost(56,3). quotaNote(56,"S12's teams on Mondays").
quota(57,"S12"). quotaDay(57,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(57,"slot"). quotaMost(57,3). quotaNote(57,"S12's teams on Tuesdays").
quota(58,"S12"). quotaDay(58,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaPer(58,"slot"). quotaMost(58,2). quotaNote(58,"S12's teams on Wednesdays").
quota(59,"S12"). quotaDay(59,(11;18;25;32;39;46;53;60;67;74;81)). quotaPer(59,"slot"). quotaMost(59,2). quotaNote(59,"S12's teams on Thursdays").
quota(60,"S12"). quotaDay(60,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaPer(60,"slot"). quotaMost(60,0). quotaNote(60,"S12's teams on Fridays").
quota(61,"S2"). quotaDay(61,59). quotaPer(61,"slot"). quotaMost(61,0). quotaNote(61,"S2 is away").
quota(62,"S5"). quotaDay(62,15..16). quotaPer(62,"slot"). quotaMost(62,0). quotaNote(62,"S5 is away").
quota(63,"S10"). quota(63,"S11"). quota(63,"S12"). quota(63,"S3"). quota(63,"S4"). quota(63,"S5"). quota(63,"S7"). quota(63,"S8"). quota(63,"S9"). quotaDay(63,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaSlot(63,1). quotaPer(63,"slot"). quotaMost(63,3). quotaNote(63,"anaesthetists on Monday mornings").
quota(64,"S10"). quota(64,"S11"). quota(64,"S12"). quota(64,"S3"). quota(64,"S4"). quota(64,"S5"). quota(64,"S7"). quota(64,"S8"). quota(64,"S9"). quotaDay(64,(1;8;15;22;29;36;43;50;57;64;71;78)). quotaSlot(64,2). quotaPer(64,"slot"). quotaMost(64,6). quotaNote(64,"anaesthetists on Monday afternoons").
quota(65,"S10"). quota(65,"S11"). quota(65,"S12"). quota(65,"S3"). quota(65,"S4"). quota(65,"S5"). quota(65,"S7"). quota(65,"S8"). quota(65,"S9"). quotaDay(65,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaSlot(65,1). quotaPer(65,"slot"). quotaMost(65,8). quotaNote(65,"anaesthetists on Tuesday mornings").
quota(66,"S10"). quota(66,"S11"). quota(66,"S12"). quota(66,"S3"). quota(66,"S4"). quota(66,"S5"). quota(66,"S7"). quota(66,"S8"). quota(66,"S9"). quotaDay(66,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaSlot(66,2). quotaPer(66,"slot"). quotaMost(66,6). quotaNote(66,"anaesthetists on Tuesday afternoons").
quota(67,"S10"). quota(67,"S11"). quota(67,"S12"). quota(67,"S3"). quota(67,"S4"). quota(67,"S5"). quota(67,"S7"). quota(67,"S8"). quota(67,"S9"). quotaDay(67,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaSlot(67,1). quotaPer(67,"slot"). quotaMost(67,5). quotaNote(67,"anaesthetists on Wednesday mornings").
quota(68,"S10"). quota(68,"S11"). quota(68,"S12"). quota(68,"S3"). quota(68,"S4"). quota(68,"S5"). quota(68,"S7"). quota(68,"S8"). quota(68,"S9"). quotaDay(68,(3;10;17;24;31;38;45;52;59;66;73;80)). quotaSlot(68,2). quotaPer(68,"slot"). quotaMost(68,6). quotaNote(68,"anaesthetists on Wednesday afternoons").
quota(69,"S10"). quota(69,"S11"). quota(69,"S12"). quota(69,"S3"). quota(69,"S4"). quota(69,"S5"). quota(69,"S7"). quota(69,"S8"). quota(69,"S9"). quotaDay(69,(11;18;25;32;39;46;53;60;67;74;81)). quotaSlot(69,1). quotaPer(69,"slot"). quotaMost(69,5). quotaNote(69,"anaesthetists on Thursday mornings").
quota(70,"S10"). quota(70,"S11"). quota(70,"S12"). quota(70,"S3"). quota(70,"S4"). quota(70,"S5"). quota(70,"S7"). quota(70,"S8"). quota(70,"S9"). quotaDay(70,(11;18;25;32;39;46;53;60;67;74;81)). quotaSlot(70,2). quotaPer(70,"slot"). quotaMost(70,5). quotaNote(70,"anaesthetists on Thursday afternoons").
quota(71,"S10"). quota(71,"S11"). quota(71,"S12"). quota(71,"S3"). quota(71,"S4"). quota(71,"S5"). quota(71,"S7"). quota(71,"S8"). quota(71,"S9"). quotaDay(71,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaSlot(71,1). quotaPer(71,"slot"). quotaMost(71,4). quotaNote(71,"anaesthetists on Friday mornings").
quota(72,"S10"). quota(72,"S11"). quota(72,"S12"). quota(72,"S3"). quota(72,"S4"). quota(72,"S5"). quota(72,"S7"). quota(72,"S8"). quota(72,"S9"). quotaDay(72,(5;12;19;26;33;40;47;54;61;68;75;82)). quotaSlot(72,2). quotaPer(72,"slot"). quotaMost(72,5). quotaNote(72,"anaesthetists on Friday afternoons").
quota(73,"S1"). quotaPer(73,"week"). quotaLeast(73,2). quotaNote(73,"S1's weekly minimum").
quota(74,"S3"). quotaPer(74,"week"). quotaLeast(74,3). quotaNote(74,"S3's weekly minimum").
quota(75,"S4"). quotaPer(75,"week"). quotaLeast(75,2). quotaNote(75,"S4's weekly minimum").
quota(76,"S6"). quotaPer(76,"week"). quotaLeast(76,13). quotaNote(76,"S6's weekly minimum").
quota(77,"S7"). quotaPer(77,"week"). quotaLeast(77,6). quotaNote(77,"S7's weekly minimum").
quota(78,"S8"). quotaPer(78,"week"). quotaLeast(78,4). quotaNote(78,"S8's weekly minimum").
quota(79,"S10"). quotaPer(79,"week"). quotaLeast(79,1). quotaNote(79,"S10's weekly minimum").
quota(80,"S1"). quotaDay(80,(1..3;5;8..12;15..19;22..26)). quotaLeast(80,25). quotaWeight(80,1). quotaNote(80,"S1's wish for the four weeks from day 1").
quota(81,"S2"). quotaDay(81,(1..3;5;8..12;15..19;22..26)). quotaLeast(81,1). quotaWeight(81,2). quotaNote(81,"S2's wish for the four weeks from day 1").
quota(82,"S3"). quotaDay(82,(1..3;5;8..12;15..19;22..26)). quotaLeast(82,22). quotaWeight(82,3). quotaNote(82,"S3's wish for the four weeks from day 1").
quota(83,"S4"). quotaDay(83,(1..3;5;8..12;15..19;22..26)). quotaLeast(83,19). quotaWeight(83,3). quotaNote(83,"S4's wish for the four weeks from day 1").
quota(84,"S5"). quotaDay(84,(1..3;5;8..12;15..19;22..26)). quotaLeast(84,11). quotaWeight(84,2). quotaNote(84,"S5's wish for the four weeks from day 1").
quota(85,"S6"). quotaDay(85,(1..3;5;8..12;15..19;22..26)). quotaLeast(85,66). quotaWeight(85,2). quotaNote(85,"S6's wish for the four weeks from day 1").
quota(86,"S7"). quotaDay(86,(1..3;5;8..12;15..19;22..26)). quotaLeast(86,37). quotaWeight(86,2). quotaNote(86,"S7's wish for the four weeks from day 1").
quota(87,"S8"). quotaDay(87,(1..3;5;8..12;15..19;22..26)). quotaLeast(87,38). quotaWeight(87,3). quotaNote(87,"S8's wish for the four weeks from day 1").
quota(88,"S9"). quotaDay(88,(1..3;5;8..12;15..19;22..26)). quotaLeast(88,29). quotaWeight(88,2). quotaNote(88,"S9's wish for the four weeks from day 1").
quota(89,"S10"). quotaDay(89,(1..3;5;8..12;15..19;22..26)). quotaLeast(89,10). quotaWeight(89,2). quotaNote(89,"S10's wish for the four weeks from day 1").
quota(90,"S11"). quotaDay(90,(1..3;5;8..12;15..19;22..26)). quotaLeast(90,15). quotaWeight(90,3). quotaNote(90,"S11's wish for the four weeks from day 1").
quota(91,"S12"). quotaDay(91,(1..3;5;8..12;15..19;22..26)). quotaLeast(91,32). quotaWeight(91,1). quotaNote(91,"S12's wish for the four weeks from day 1").
quota(92,"S1"). quotaDay(92,(29..33;36..40;43..47;50..54)). quotaLeast(92,18). quotaWeight(92,1). quotaNote(92,"S1's wish for the four weeks from day 29").
quota(93,"S2"). quotaDay(93,(29..33;36..40;43..47;50..54)). quotaLeast(93,1). quotaWeight(93,2). quotaNote(93,"S2's wish for the four weeks from day 29").
quota(94,"S3"). quotaDay(94,(29..33;36..40;43..47;50..54)). quotaLeast(94,16). quotaWeight(94,3). quotaNote(94,"S3's wish for the four weeks from day 29").
quota(95,"S4"). quotaDay(95,(29..33;36..40;43..47;50..54)). quotaLeast(95,17). quotaWeight(95,3). quotaNote(95,"S4's wish for the four weeks from day 29").
quota(96,"S5"). quotaDay(96,(29..33;36..40;43..47;50..54)). quotaLeast(96,11). quotaWeight(96,2). quotaNote(96,"S5's wish for the four weeks from day 29").
quota(97,"S6"). quotaDay(97,(29..33;36..40;43..47;50..54)). quotaLeast(97,97). quotaWeight(97,2). quotaNote(97,"S6's wish for the four weeks from day 29").
quota(98,"S7"). quotaDay(98,(29..33;36..40;43..47;50..54)). quotaLeast(98,53). quotaWeight(98,2). quotaNote(98,"S7's wish for the four weeks from day 29").
quota(99,"S8"). quotaDay(99,(29..33;36..40;43..47;50..54)). quotaLeast(99,31). quotaWeight(99,3). quotaNote(99,"S8's wish for the four weeks from day 29").
quota(100,"S9"). quotaDay(100,(29..33;36..40;43..47;50..54)). quotaLeast(100,19). quotaWeight(100,2). quotaNote(100,"S9's wish for the four weeks from day 29").
quota(101,"S10"). quotaDay(101,(29..33;36..40;43..47;50..54)). quotaLeast(101,8). quotaWeight(101,2). quotaNote(101,"S10's wish for the four weeks from day 29").
quota(102,"S11"). quotaDay(102,(29..33;36..40;43..47;50..54)). quotaLeast(102,19). quotaWeight(102,3). quotaNote(102,"S11's wish for the four weeks from day 29").
quota(103,"S12"). quotaDay(103,(29..33;36..40;43..47;50..54)). quotaLeast(103,27). quotaWeight(103,1). quotaNote(103,"S12's wish for the four weeks from day 29").
quota(104,"S1"). quotaDay(104,(57..61;64..68;71..75;78..82)). quotaLeast(104,13). quotaWeight(104,1). quotaNote(104,"S1's wish for the four weeks from day 57").
quota(105,"S2"). quotaDay(105,(57..61;64..68;71..75;78..82)). quotaLeast(105,1). quotaWeight(105,2). quotaNote(105,"S2's wish for the four weeks from day 57").
quota(106,"S3"). quotaDay(106,(57..61;64..68;71..75;78..82)). quotaLeast(106,22). quotaWeight(106,3). quotaNote(106,"S3's wish for the four weeks from day 57").
quota(107,"S4"). quotaDay(107,(57..61;64..68;71..75;78..82)). quotaLeast(107,24). quotaWeight(107,3). quotaNote(107,"S4's wish for the four weeks from day 57").
quota(108,"S5"). quotaDay(108,(57..61;64..68;71..75;78..82)). quotaLeast(108,6). quotaWeight(108,2). quotaNote(108,"S5's wish for the four weeks from day 57").
quota(109,"S6"). quotaDay(109,(57..61;64..68;71..75;78..82)). quotaLeast(109,92). quotaWeight(109,2). quotaNote(109,"S6's wish for the four weeks from day 57").
quota(110,"S7"). quotaDay(110,(57..61;64..68;71..75;78..82)). quotaLeast(110,49). quotaWeight(110,2). quotaNote(110,"S7's wish for the four weeks from day 57").
quota(111,"S8"). quotaDay(111,(57..61;64..68;71..75;78..82)). quotaLeast(111,36). quotaWeight(111,3). quotaNote(111,"S8's wish for the four weeks from day 57").
quota(112,"S9"). quotaDay(112,(57..61;64..68;71..75;78..82)). quotaLeast(112,25). quotaWeight(112,2). quotaNote(112,"S9's wish for the four weeks from day 57").
quota(113,"S10"). quotaDay(113,(57..61;64..68;71..75;78..82)). quotaLeast(113,7). quotaWeight(113,2). quotaNote(113,"S10's wish for the four weeks from day 57").
quota(114,"S11"). quotaDay(114,(57..61;64..68;71..75;78..82)). quotaLeast(114,18). quotaWeight(114,3). quotaNote(114,"S11's wish for the four weeks from day 57").
quota(115,"S12"). quotaDay(115,(57..61;64..68;71..75;78..82)). quotaLeast(115,24). quotaWeight(115,1). quotaNote(115,"S12's wish for the four weeks from day 57").
cycle(7).
ward("Ward 1").
stay("Ward 1","S1",0,195). stay("Ward 1","S1",1,120). stay("Ward 1","S1",2,74). stay("Ward 1","S1",3,45). stay("Ward 1","S1",4,27). stay("Ward 1","S1",5,16). stay("Ward 1","S1",6,9). stay("Ward 1","S1",7,5).
stay("Ward 1","S11",0,104). stay("Ward 1","S11",1,82). stay("Ward 1","S11",2,64). stay("Ward 1","S11",3,50). stay("Ward 1","S11",4,39). stay("Ward 1","S11",5,30). stay("Ward 1","S11",6,23). stay("Ward 1","S11",7,18). stay("Ward 1","S11",8,14). stay("Ward 1","S11",9,11). stay("Ward 1","S11",10,8). stay("Ward 1","S11",11,6).
stay("Ward 1","S3",0,93). stay("Ward 1","S3",1,69). stay("Ward 1","S3",2,51). stay("Ward 1","S3",3,38). stay("Ward 1","S3",4,28). stay("Ward 1","S3",5,21). stay("Ward 1","S3",6,15). stay("Ward 1","S3",7,11). stay("Ward 1","S3",8,8). stay("Ward 1","S3",9,6).
stay("Ward 1","S5",0,216). stay("Ward 1","S5",1,116). stay("Ward 1","S5",2,62). stay("Ward 1","S5",3,33). stay("Ward 1","S5",4,17). stay("Ward 1","S5",5,9).
stay("Ward 1","S7",0,189). stay("Ward 1","S7",1,92). stay("Ward 1","S7",2,45). stay("Ward 1","S7",3,22). stay("Ward 1","S7",4,10).
stay("Ward 1","S9",0,94). stay("Ward 1","S9",1,54). stay("Ward 1","S9",2,31). stay("Ward 1","S9",3,17). stay("Ward 1","S9",4,9). stay("Ward 1","S9",5,5).
ward("Ward 2").
stay("Ward 2","S10",0,256). stay("Ward 2","S10",1,153). stay("Ward 2","S10",2,91). stay("Ward 2","S10",3,54). stay("Ward 2","S10",4,32). stay("Ward 2","S10",5,19). stay("Ward 2","S10",6,11). stay("Ward 2","S10",7,6).
stay("Ward 2","S12",0,236). stay("Ward 2","S12",1,153). stay("Ward 2","S12",2,99). stay("Ward 2","S12",3,64). stay("Ward 2","S12",4,41). stay("Ward 2","S12",5,26). stay("Ward 2","S12",6,16). stay("Ward 2","S12",7,10). stay("Ward 2","S12",8,6).
stay("Ward 2","S2",0,147). stay("Ward 2","S2",1,83). stay("Ward 2","S2",2,47). stay("Ward 2","S2",3,26). stay("Ward 2","S2",4,14). stay("Ward 2","S2",5,7).
stay("Ward 2","S4",0,122). stay("Ward 2","S4",1,75). stay("Ward 2","S4",2,46). stay("Ward 2","S4",3,28). stay("Ward 2","S4",4,17). stay("Ward 2","S4",5,10). stay("Ward 2","S4",6,6).
stay("Ward 2","S6",0,214). stay("Ward 2","S6",1,113). stay("Ward 2","S6",2,59). stay("Ward 2","S6",3,31). stay("Ward 2","S6",4,16). stay("Ward 2","S6",5,8).
stay("Ward 2","S8",0,166). stay("Ward 2","S8",1,107). stay("Ward 2","S8",2,69). stay("Ward 2","S8",3,44). stay("Ward 2","S8",4,28). stay("Ward 2","S8",5,18). stay("Ward 2","S8",6,11). stay("Ward 2","S8",7,7).
ward("ICU").
stay("ICU","S1",0,61). stay("ICU","S1",1,34). stay("ICU","S1",2,19). stay("ICU","S1",3,10). stay("ICU","S1",4,5).
stay("ICU","S11",0,52). stay("ICU","S11",1,23). stay("ICU","S11",2,10).
stay("ICU","S4",0,88). stay("ICU","S4",1,28). stay("ICU","S4",2,8).
stay("ICU","S5",0,78). stay("ICU","S5",1,35). stay("ICU","S5",2,16). stay("ICU","S5",3,7).
stay("ICU","S7",0,80). stay("ICU","S7",1,48). stay("ICU","S7",2,28). stay("ICU","S7",3,16). stay("ICU","S7",4,9). stay("ICU","S7",5,5).
stay("ICU","S8",0,68). stay("ICU","S8",1,21). stay("ICU","S8",2,6).
blend(1,"missed wishes",1000).
blend(1,"split days",100).
blend(1,"weekly changes",100).
blend(1,"off pattern",100).
blend(1,"peak beds",1).
