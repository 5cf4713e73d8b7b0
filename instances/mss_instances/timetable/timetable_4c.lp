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
operatingRoom(1,"S1").
operatingRoom(1,"S2").
operatingRoom(1,"S3").
operatingRoom(1,"S4").
operatingRoom(1,"S6").
operatingRoom(1,"Empty").
sessionN(1,1,(2;9;16;23;30;37;44;51;58;65;72;79)).
sessionN(1,2,(1;3..5;8;10..12;15;17..19;22;24..26;29;31..32;36;38..40;43;46..47;50;52..54;59..61;64;66..68;71;73..75;78;80..82)).
operatingRoom(2,"S3").
operatingRoom(2,"S5").
operatingRoom(2,"S7").
operatingRoom(2,"Empty").
sessionN(2,1,(1;8;15;22;29;36;43;50;64;71;78)).
sessionN(2,2,(2..5;9..12;16..19;23..26;30..32;37..40;44;46..47;51..54;58..61;65..68;72..75;79..82)).
operatingRoom(3,"S1").
operatingRoom(3,"S4").
operatingRoom(3,"S5").
operatingRoom(3,"S7").
operatingRoom(3,"S11").
operatingRoom(3,"Empty").
sessionN(3,2,(1..5;8..12;15..19;22..26;29..32;36..40;43..44;46..47;50..54;58..61;64..68;71..75;78..82)).
operatingRoom(4,"S2").
operatingRoom(4,"S4").
operatingRoom(4,"S11").
operatingRoom(4,"Empty").
sessionN(4,2,(1..5;8..12;15..19;22..26;29..32;36..40;43..44;46..47;50..54;58..61;64..68;71..75;78..82)).
operatingRoom(5,"S1").
operatingRoom(5,"S4").
operatingRoom(5,"S9").
operatingRoom(5,"S10").
operatingRoom(5,"S12").
operatingRoom(5,"Empty").
sessionN(5,1,(3;10;17;24;31;38;52;59;66;73;80)).
sessionN(5,2,(1..2;4..5;8..9;11..12;15..16;18..19;22..23;25..26;29..30;32;36..37;39..40;43..44;46..47;50..51;53..54;58;60..61;64..65;67..68;71..72;74..75;78..79;81..82)).
operatingRoom(6,"S3").
operatingRoom(6,"S7").
operatingRoom(6,"S8").
operatingRoom(6,"S9").
operatingRoom(6,"S11").
operatingRoom(6,"S12").
operatingRoom(6,"Empty").
sessionN(6,1,(1;8;15;22;29;36;43;50;64;71;78)).
sessionN(6,2,(2..5;9..12;16..19;23..26;30..32;37..40;44;46..47;51..54;58..61;65..68;72..75;79..82)).
operatingRoom(7,"S6").
operatingRoom(7,"S8").
operatingRoom(7,"S10").
operatingRoom(7,"Empty").
sessionN(7,1,(2;9;16;23;30;37;44;51;58;65;72;79)).
sessionN(7,2,(1;3..5;8;10..12;15;17..19;22;24..26;29;31..32;36;38..40;43;46..47;50;52..54;59..61;64;66..68;71;73..75;78;80..82)).
operatingRoom(8,"S3").
operatingRoom(8,"S7").
operatingRoom(8,"S9").
operatingRoom(8,"Empty").
sessionN(8,2,(1..5;8..12;15..19;22..26;29..32;36..40;43..44;46..47;50..54;58..61;64..68;71..75;78..82)).
operatingRoom(9,"S3").
operatingRoom(9,"S4").
operatingRoom(9,"S7").
operatingRoom(9,"S9").
operatingRoom(9,"S10").
operatingRoom(9,"Empty").
sessionN(9,1,(1;8;15;22;29;36;43;50;64;71;78)).
sessionN(9,2,(2..5;9..12;16..19;23..26;30..32;37..40;44;46..47;51..54;58..61;65..68;72..75;79..82)).
operatingRoom(10,"S2").
operatingRoom(10,"S4").
operatingRoom(10,"S7").
operatingRoom(10,"Empty").
sessionN(10,1,(3;10;17;24;31;38;52;59;66;73;80)).
sessionN(10,2,(1..2;4..5;8..9;11..12;15..16;18..19;22..23;25..26;29..30;32;36..37;39..40;43..44;46..47;50..51;53..54;58;60..61;64..65;67..68;71..72;74..75;78..79;81..82)).
sessionMinutes(1,1,240,(1..5;8..12;15..19;22..26;29..32;36..40;43..44;46..47;50..54;58..61;64..68;71..75;78..82)).
sessionMinutes(1,2,240,(1;3..5;8;10..12;15;17..19;22;24..26;29;31..32;36;38..40;43;46..47;50;52..54;59..61;64;66..68;71;73..75;78;80..82)).
sessionMinutes(2,1,240,(1..5;8..12;15..19;22..26;29..32;36..40;43..44;46..47;50..54;58..61;64..68;71..75;78..82)).
sessionMinutes(2,2,240,(2..5;9..12;16..19;23..26;30..32;37..40;44;46..47;51..54;58..61;65..68;72..75;79..82)).
sessionMinutes(3,1,240,(1..5;8..12;15..19;22..26;29..32;36..40;43..44;46..47;50..54;58..61;64..68;71..75;78..82)).
sessionMinutes(3,2,240,(1..5;8..12;15..19;22..26;29..32;36..40;43..44;46..47;50..54;58..61;64..68;71..75;78..82)).
sessionMinutes(4,1,240,(1..5;8..12;15..19;22..26;29..32;36..40;43..44;46..47;50..54;58..61;64..68;71..75;78..82)).
sessionMinutes(4,2,240,(1..5;8..12;15..19;22..26;29..32;36..40;43..44;46..47;50..54;58..61;64..68;71..75;78..82)).
sessionMinutes(5,1,240,(1..5;8..12;15..19;22..26;29..32;36..40;43..44;46..47;50..54;58..61;64..68;71..75;78..82)).
sessionMinutes(5,2,240,(1..2;4..5;8..9;11..12;15..16;18..19;22..23;25..26;29..30;32;36..37;39..40;43..44;46..47;50..51;53..54;58;60..61;64..65;67..68;71..72;74..75;78..79;81..82)).
sessionMinutes(6,1,240,(1..5;8..12;15..19;22..26;29..32;36..40;43..44;46..47;50..54;58..61;64..68;71..75;78..82)).
sessionMinutes(6,2,240,(2..5;9..12;16..19;23..26;30..32;37..40;44;46..47;51..54;58..61;65..68;72..75;79..82)).
sessionMinutes(7,1,240,(1..5;8..12;15..19;22..26;29..32;36..40;43..44;46..47;50..54;58..61;64..68;71..75;78..82)).
sessionMinutes(7,2,240,(1;3..5;8;10..12;15;17..19;22;24..26;29;31..32;36;38..40;43;46..47;50;52..54;59..61;64;66..68;71;73..75;78;80..82)).
sessionMinutes(8,1,240,(1..5;8..12;15..19;22..26;29..32;36..40;43..44;46..47;50..54;58..61;64..68;71..75;78..82)).
sessionMinutes(8,2,240,(1..5;8..12;15..19;22..26;29..32;36..40;43..44;46..47;50..54;58..61;64..68;71..75;78..82)).
sessionMinutes(9,1,240,(1..5;8..12;15..19;22..26;29..32;36..40;43..44;46..47;50..54;58..61;64..68;71..75;78..82)).
sessionMinutes(9,2,240,(2..5;9..12;16..19;23..26;30..32;37..40;44;46..47;51..54;58..61;65..68;72..75;79..82)).
sessionMinutes(10,1,240,(1..5;8..12;15..19;22..26;29..32;36..40;43..44;46..47;50..54;58..61;64..68;71..75;78..82)).
sessionMinutes(10,2,240,(1..2;4..5;8..9;11..12;15..16;18..19;22..23;25..26;29..30;32;36..37;39..40;43..44;46..47;50..51;53..54;58;60..61;64..65;67..68;71..72;74..75;78..79;81..82)).
quota(1,"S1"). quotaDay(1,(1;8;15;22;29;36;43;50;64;71;78)). quotaPer(1,"slot"). quotaMost(1,0). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(2,"slot"). quotaMost(2,1). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,(3;10;17;24;31;38;52;59;66;73;80)). quotaPer(3,"slot"). quotaMost(3,1). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaPer(4,"slot"). quotaMost(4,1). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,(5;12;19;26;40;47;54;61;68;75;82)). quotaPer(5,"slot"). quotaMost(5,1). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,(1;8;15;22;29;36;43;50;64;71;78)). quotaPer(6,"slot"). quotaMost(6,1). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(7,"slot"). quotaMost(7,0). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,(3;10;17;24;31;38;52;59;66;73;80)). quotaPer(8,"slot"). quotaMost(8,1). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaPer(9,"slot"). quotaMost(9,1). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,(5;12;19;26;40;47;54;61;68;75;82)). quotaPer(10,"slot"). quotaMost(10,0). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,(1;8;15;22;29;36;43;50;64;71;78)). quotaPer(11,"slot"). quotaMost(11,1). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(12,"slot"). quotaMost(12,2). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,(3;10;17;24;31;38;52;59;66;73;80)). quotaPer(13,"slot"). quotaMost(13,0). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaPer(14,"slot"). quotaMost(14,2). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,(5;12;19;26;40;47;54;61;68;75;82)). quotaPer(15,"slot"). quotaMost(15,2). quotaNote(15,"S3's teams on Fridays").
quota(16,"S4"). quotaDay(16,(1;8;15;22;29;36;43;50;64;71;78)). quotaPer(16,"slot"). quotaMost(16,3). quotaNote(16,"S4's teams on Mondays").
quota(17,"S4"). quotaDay(17,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(17,"slot"). quotaMost(17,2). quotaNote(17,"S4's teams on Tuesdays").
quota(18,"S4"). quotaDay(18,(3;10;17;24;31;38;52;59;66;73;80)). quotaPer(18,"slot"). quotaMost(18,1). quotaNote(18,"S4's teams on Wednesdays").
quota(19,"S4"). quotaDay(19,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaPer(19,"slot"). quotaMost(19,3). quotaNote(19,"S4's teams on Thursdays").
quota(20,"S4"). quotaDay(20,(5;12;19;26;40;47;54;61;68;75;82)). quotaPer(20,"slot"). quotaMost(20,4). quotaNote(20,"S4's teams on Fridays").
quota(21,"S5"). quotaDay(21,(1;8;15;22;29;36;43;50;64;71;78)). quotaPer(21,"slot"). quotaMost(21,2). quotaNote(21,"S5's teams on Mondays").
quota(22,"S5"). quotaDay(22,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(22,"slot"). quotaMost(22,1). quotaNote(22,"S5's teams on Tuesdays").
quota(23,"S5"). quotaDay(23,(3;10;17;24;31;38;52;59;66;73;80)). quotaPer(23,"slot"). quotaMost(23,1). quotaNote(23,"S5's teams on Wednesdays").
quota(24,"S5"). quotaDay(24,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaPer(24,"slot"). quotaMost(24,1). quotaNote(24,"S5's teams on Thursdays").
quota(25,"S5"). quotaDay(25,(5;12;19;26;40;47;54;61;68;75;82)). quotaPer(25,"slot"). quotaMost(25,1). quotaNote(25,"S5's teams on Fridays").
quota(26,"S6"). quotaDay(26,(1;8;15;22;29;36;43;50;64;71;78)). quotaPer(26,"slot"). quotaMost(26,2). quotaNote(26,"S6's teams on Mondays").
quota(27,"S6"). quotaDay(27,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(27,"slot"). quotaMost(27,0). quotaNote(27,"S6's teams on Tuesdays").
quota(28,"S6"). quotaDay(28,(3;10;17;24;31;38;52;59;66;73;80)). quotaPer(28,"slot"). quotaMost(28,2). quotaNote(28,"S6's teams on Wednesdays").
quota(29,"S6"). quotaDay(29,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaPer(29,"slot"). quotaMost(29,0). quotaNote(29,"S6's teams on Thursdays").
quota(30,"S6"). quotaDay(30,(5;12;19;26;40;47;54;61;68;75;82)). quotaPer(30,"slot"). quotaMost(30,1). quotaNote(30,"S6's teams on Fridays").
quota(31,"S7"). quotaDay(31,(1;8;15;22;29;36;43;50;64;71;78)). quotaPer(31,"slot"). quotaMost(31,2). quotaNote(31,"S7's teams on Mondays").
quota(32,"S7"). quotaDay(32,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(32,"slot"). quotaMost(32,1). quotaNote(32,"S7's teams on Tuesdays").
quota(33,"S7"). quotaDay(33,(3;10;17;24;31;38;52;59;66;73;80)). quotaPer(33,"slot"). quotaMost(33,2). quotaNote(33,"S7's teams on Wednesdays").
quota(34,"S7"). quotaDay(34,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaPer(34,"slot"). quotaMost(34,1). quotaNote(34,"S7's teams on Thursdays").
quota(35,"S7"). quotaDay(35,(5;12;19;26;40;47;54;61;68;75;82)). quotaPer(35,"slot"). quotaMost(35,0). quotaNote(35,"S7's teams on Fridays").
quota(36,"S8"). quotaDay(36,(1;8;15;22;29;36;43;50;64;71;78)). quotaPer(36,"slot"). quotaMost(36,0). quotaNote(36,"S8's teams on Mondays").
quota(37,"S8"). quotaDay(37,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(37,"slot"). quotaMost(37,0). quotaNote(37,"S8's teams on Tuesdays").
quota(38,"S8"). quotaDay(38,(3;10;17;24;31;38;52;59;66;73;80)). quotaPer(38,"slot"). quotaMost(38,1). quotaNote(38,"S8's teams on Wednesdays").
quota(39,"S8"). quotaDay(39,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaPer(39,"slot"). quotaMost(39,1). quotaNote(39,"S8's teams on Thursdays").
quota(40,"S8"). quotaDay(40,(5;12;19;26;40;47;54;61;68;75;82)). quotaPer(40,"slot"). quotaMost(40,1). quotaNote(40,"S8's teams on Fridays").
quota(41,"S9"). quotaDay(41,(1;8;15;22;29;36;43;50;64;71;78)). quotaPer(41,"slot"). quotaMost(41,2). quotaNote(41,"S9's teams on Mondays").
quota(42,"S9"). quotaDay(42,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(42,"slot"). quotaMost(42,4). quotaNote(42,"S9's teams on Tuesdays").
quota(43,"S9"). quotaDay(43,(3;10;17;24;31;38;52;59;66;73;80)). quotaPer(43,"slot"). quotaMost(43,2). quotaNote(43,"S9's teams on Wednesdays").
quota(44,"S9"). quotaDay(44,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaPer(44,"slot"). quotaMost(44,1). quotaNote(44,"S9's teams on Thursdays").
quota(45,"S9"). quotaDay(45,(5;12;19;26;40;47;54;61;68;75;82)). quotaPer(45,"slot"). quotaMost(45,2). quotaNote(45,"S9's teams on Fridays").
quota(46,"S10"). quotaDay(46,(1;8;15;22;29;36;43;50;64;71;78)). quotaPer(46,"slot"). quotaMost(46,2). quotaNote(46,"S10's teams on Mondays").
quota(47,"S10"). quotaDay(47,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(47,"slot"). quotaMost(47,3). quotaNote(47,"S10's teams on Tuesdays").
quota(48,"S10"). quotaDay(48,(3;10;17;24;31;38;52;59;66;73;80)). quotaPer(48,"slot"). quotaMost(48,1). quotaNote(48,"S10's teams on Wednesdays").
quota(49,"S10"). quotaDay(49,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaPer(49,"slot"). quotaMost(49,1). quotaNote(49,"S10's teams on Thursdays").
quota(50,"S10"). quotaDay(50,(5;12;19;26;40;47;54;61;68;75;82)). quotaPer(50,"slot"). quotaMost(50,1). quotaNote(50,"S10's teams on Fridays").
quota(51,"S11"). quotaDay(51,(1;8;15;22;29;36;43;50;64;71;78)). quotaPer(51,"slot"). quotaMost(51,1). quotaNote(51,"S11's teams on Mondays").
quota(52,"S11"). quotaDay(52,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(52,"slot"). quotaMost(52,4). quotaNote(52,"S11's teams on Tuesdays").
quota(53,"S11"). quotaDay(53,(3;10;17;24;31;38;52;59;66;73;80)). quotaPer(53,"slot"). quotaMost(53,2). quotaNote(53,"S11's teams on Wednesdays").
quota(54,"S11"). quotaDay(54,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaPer(54,"slot"). quotaMost(54,2). quotaNote(54,"S11's teams on Thursdays").
quota(55,"S11"). quotaDay(55,(5;12;19;26;40;47;54;61;68;75;82)). quotaPer(55,"slot"). quotaMost(55,1). quotaNote(55,"S11's teams on Fridays").
quota(56,"S12"). quotaDay(56,(1;8;15;22;29;36;43;50;64;71;78)). quotaPer(56,"slot"). quotaMost(56,0). quotaNote(56,"S12's teams on Mondays").
quota(57,"S12"). quotaDay(57,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaPer(57,"slot"). quotaMost(57,1). quotaNote(57,"S12's teams on Tuesdays").
quota(58,"S12"). quotaDay(58,(3;10;17;24;31;38;52;59;66;73;80)). quotaPer(58,"slot"). quotaMost(58,2). quotaNote(58,"S12's teams on Wednesdays").
quota(59,"S12"). quotaDay(59,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaPer(59,"slot"). quotaMost(59,0). quotaNote(59,"S12's teams on Thursdays").
quota(60,"S12"). quotaDay(60,(5;12;19;26;40;47;54;61;68;75;82)). quotaPer(60,"slot"). quotaMost(60,1). quotaNote(60,"S12's teams on Fridays").
quota(61,"S6"). quotaDay(61,43..44). quotaPer(61,"slot"). quotaMost(61,0). quotaNote(61,"S6 is away").
quota(62,"S10"). quota(62,"S11"). quota(62,"S12"). quota(62,"S2"). quota(62,"S3"). quota(62,"S4"). quota(62,"S6"). quota(62,"S7"). quota(62,"S8"). quota(62,"S9"). quotaDay(62,(1;8;15;22;29;36;43;50;64;71;78)). quotaSlot(62,1). quotaPer(62,"slot"). quotaMost(62,8). quotaNote(62,"anaesthetists on Monday mornings").
quota(63,"S10"). quota(63,"S11"). quota(63,"S12"). quota(63,"S2"). quota(63,"S3"). quota(63,"S4"). quota(63,"S6"). quota(63,"S7"). quota(63,"S8"). quota(63,"S9"). quotaDay(63,(1;8;15;22;29;36;43;50;64;71;78)). quotaSlot(63,2). quotaPer(63,"slot"). quotaMost(63,6). quotaNote(63,"anaesthetists on Monday afternoons").
quota(64,"S10"). quota(64,"S11"). quota(64,"S12"). quota(64,"S2"). quota(64,"S3"). quota(64,"S4"). quota(64,"S6"). quota(64,"S7"). quota(64,"S8"). quota(64,"S9"). quotaDay(64,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaSlot(64,1). quotaPer(64,"slot"). quotaMost(64,9). quotaNote(64,"anaesthetists on Tuesday mornings").
quota(65,"S10"). quota(65,"S11"). quota(65,"S12"). quota(65,"S2"). quota(65,"S3"). quota(65,"S4"). quota(65,"S6"). quota(65,"S7"). quota(65,"S8"). quota(65,"S9"). quotaDay(65,(2;9;16;23;30;37;44;51;58;65;72;79)). quotaSlot(65,2). quotaPer(65,"slot"). quotaMost(65,8). quotaNote(65,"anaesthetists on Tuesday afternoons").
quota(66,"S10"). quota(66,"S11"). quota(66,"S12"). quota(66,"S2"). quota(66,"S3"). quota(66,"S4"). quota(66,"S6"). quota(66,"S7"). quota(66,"S8"). quota(66,"S9"). quotaDay(66,(3;10;17;24;31;38;52;59;66;73;80)). quotaSlot(66,1). quotaPer(66,"slot"). quotaMost(66,7). quotaNote(66,"anaesthetists on Wednesday mornings").
quota(67,"S10"). quota(67,"S11"). quota(67,"S12"). quota(67,"S2"). quota(67,"S3"). quota(67,"S4"). quota(67,"S6"). quota(67,"S7"). quota(67,"S8"). quota(67,"S9"). quotaDay(67,(3;10;17;24;31;38;52;59;66;73;80)). quotaSlot(67,2). quotaPer(67,"slot"). quotaMost(67,7). quotaNote(67,"anaesthetists on Wednesday afternoons").
quota(68,"S10"). quota(68,"S11"). quota(68,"S12"). quota(68,"S2"). quota(68,"S3"). quota(68,"S4"). quota(68,"S6"). quota(68,"S7"). quota(68,"S8"). quota(68,"S9"). quotaDay(68,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaSlot(68,1). quotaPer(68,"slot"). quotaMost(68,7). quotaNote(68,"anaesthetists on Thursday mornings").
quota(69,"S10"). quota(69,"S11"). quota(69,"S12"). quota(69,"S2"). quota(69,"S3"). quota(69,"S4"). quota(69,"S6"). quota(69,"S7"). quota(69,"S8"). quota(69,"S9"). quotaDay(69,(4;11;18;25;32;39;46;53;60;67;74;81)). quotaSlot(69,2). quotaPer(69,"slot"). quotaMost(69,8). quotaNote(69,"anaesthetists on Thursday afternoons").
quota(70,"S10"). quota(70,"S11"). quota(70,"S12"). quota(70,"S2"). quota(70,"S3"). quota(70,"S4"). quota(70,"S6"). quota(70,"S7"). quota(70,"S8"). quota(70,"S9"). quotaDay(70,(5;12;19;26;40;47;54;61;68;75;82)). quotaSlot(70,1). quotaPer(70,"slot"). quotaMost(70,8). quotaNote(70,"anaesthetists on Friday mornings").
quota(71,"S10"). quota(71,"S11"). quota(71,"S12"). quota(71,"S2"). quota(71,"S3"). quota(71,"S4"). quota(71,"S6"). quota(71,"S7"). quota(71,"S8"). quota(71,"S9"). quotaDay(71,(5;12;19;26;40;47;54;61;68;75;82)). quotaSlot(71,2). quotaPer(71,"slot"). quotaMost(71,10). quotaNote(71,"anaesthetists on Friday afternoons").
quota(72,"S2"). quotaPer(72,"week"). quotaLeast(72,1). quotaNote(72,"S2's weekly minimum").
quota(73,"S4"). quotaPer(73,"week"). quotaLeast(73,8). quotaNote(73,"S4's weekly minimum").
quota(74,"S7"). quotaPer(74,"week"). quotaLeast(74,1). quotaNote(74,"S7's weekly minimum").
quota(75,"S11"). quotaPer(75,"week"). quotaLeast(75,6). quotaNote(75,"S11's weekly minimum").
quota(76,"S1"). quotaDay(76,(1..5;8..12;15..19;22..26)). quotaLeast(76,7). quotaWeight(76,3). quotaNote(76,"S1's wish for the four weeks from day 1").
quota(77,"S2"). quotaDay(77,(1..5;8..12;15..19;22..26)). quotaLeast(77,16). quotaWeight(77,1). quotaNote(77,"S2's wish for the four weeks from day 1").
quota(78,"S3"). quotaDay(78,(1..5;8..12;15..19;22..26)). quotaLeast(78,29). quotaWeight(78,3). quotaNote(78,"S3's wish for the four weeks from day 1").
quota(79,"S4"). quotaDay(79,(1..5;8..12;15..19;22..26)). quotaLeast(79,63). quotaWeight(79,3). quotaNote(79,"S4's wish for the four weeks from day 1").
quota(80,"S5"). quotaDay(80,(1..5;8..12;15..19;22..26)). quotaLeast(80,20). quotaWeight(80,1). quotaNote(80,"S5's wish for the four weeks from day 1").
quota(81,"S6"). quotaDay(81,(1..5;8..12;15..19;22..26)). quotaLeast(81,19). quotaWeight(81,2). quotaNote(81,"S6's wish for the four weeks from day 1").
quota(82,"S7"). quotaDay(82,(1..5;8..12;15..19;22..26)). quotaLeast(82,16). quotaWeight(82,2). quotaNote(82,"S7's wish for the four weeks from day 1").
quota(83,"S8"). quotaDay(83,(1..5;8..12;15..19;22..26)). quotaLeast(83,11). quotaWeight(83,1). quotaNote(83,"S8's wish for the four weeks from day 1").
quota(84,"S9"). quotaDay(84,(1..5;8..12;15..19;22..26)). quotaLeast(84,54). quotaWeight(84,1). quotaNote(84,"S9's wish for the four weeks from day 1").
quota(85,"S10"). quotaDay(85,(1..5;8..12;15..19;22..26)). quotaLeast(85,35). quotaWeight(85,3). quotaNote(85,"S10's wish for the four weeks from day 1").
quota(86,"S11"). quotaDay(86,(1..5;8..12;15..19;22..26)). quotaLeast(86,53). quotaWeight(86,1). quotaNote(86,"S11's wish for the four weeks from day 1").
quota(87,"S12"). quotaDay(87,(1..5;8..12;15..19;22..26)). quotaLeast(87,4). quotaWeight(87,2). quotaNote(87,"S12's wish for the four weeks from day 1").
quota(88,"S1"). quotaDay(88,(29..32;36..40;43..44;46..47;50..54)). quotaLeast(88,10). quotaWeight(88,3). quotaNote(88,"S1's wish for the four weeks from day 29").
quota(89,"S2"). quotaDay(89,(29..32;36..40;43..44;46..47;50..54)). quotaLeast(89,11). quotaWeight(89,1). quotaNote(89,"S2's wish for the four weeks from day 29").
quota(90,"S3"). quotaDay(90,(29..32;36..40;43..44;46..47;50..54)). quotaLeast(90,30). quotaWeight(90,3). quotaNote(90,"S3's wish for the four weeks from day 29").
quota(91,"S4"). quotaDay(91,(29..32;36..40;43..44;46..47;50..54)). quotaLeast(91,45). quotaWeight(91,3). quotaNote(91,"S4's wish for the four weeks from day 29").
quota(92,"S5"). quotaDay(92,(29..32;36..40;43..44;46..47;50..54)). quotaLeast(92,34). quotaWeight(92,1). quotaNote(92,"S5's wish for the four weeks from day 29").
quota(93,"S6"). quotaDay(93,(29..32;36..40;43..44;46..47;50..54)). quotaLeast(93,12). quotaWeight(93,2). quotaNote(93,"S6's wish for the four weeks from day 29").
quota(94,"S7"). quotaDay(94,(29..32;36..40;43..44;46..47;50..54)). quotaLeast(94,14). quotaWeight(94,2). quotaNote(94,"S7's wish for the four weeks from day 29").
quota(95,"S8"). quotaDay(95,(29..32;36..40;43..44;46..47;50..54)). quotaLeast(95,13). quotaWeight(95,1). quotaNote(95,"S8's wish for the four weeks from day 29").
quota(96,"S9"). quotaDay(96,(29..32;36..40;43..44;46..47;50..54)). quotaLeast(96,34). quotaWeight(96,1). quotaNote(96,"S9's wish for the four weeks from day 29").
quota(97,"S10"). quotaDay(97,(29..32;36..40;43..44;46..47;50..54)). quotaLeast(97,32). quotaWeight(97,3). quotaNote(97,"S10's wish for the four weeks from day 29").
quota(98,"S11"). quotaDay(98,(29..32;36..40;43..44;46..47;50..54)). quotaLeast(98,48). quotaWeight(98,1). quotaNote(98,"S11's wish for the four weeks from day 29").
quota(99,"S12"). quotaDay(99,(29..32;36..40;43..44;46..47;50..54)). quotaLeast(99,5). quotaWeight(99,2). quotaNote(99,"S12's wish for the four weeks from day 29").
quota(100,"S1"). quotaDay(100,(58..61;64..68;71..75;78..82)). quotaLeast(100,7). quotaWeight(100,3). quotaNote(100,"S1's wish for the four weeks from day 57").
quota(101,"S2"). quotaDay(101,(58..61;64..68;71..75;78..82)). quotaLeast(101,14). quotaWeight(101,1). quotaNote(101,"S2's wish for the four weeks from day 57").
quota(102,"S3"). quotaDay(102,(58..61;64..68;71..75;78..82)). quotaLeast(102,34). quotaWeight(102,3). quotaNote(102,"S3's wish for the four weeks from day 57").
quota(103,"S4"). quotaDay(103,(58..61;64..68;71..75;78..82)). quotaLeast(103,66). quotaWeight(103,3). quotaNote(103,"S4's wish for the four weeks from day 57").
quota(104,"S5"). quotaDay(104,(58..61;64..68;71..75;78..82)). quotaLeast(104,25). quotaWeight(104,1). quotaNote(104,"S5's wish for the four weeks from day 57").
quota(105,"S6"). quotaDay(105,(58..61;64..68;71..75;78..82)). quotaLeast(105,17). quotaWeight(105,2). quotaNote(105,"S6's wish for the four weeks from day 57").
quota(106,"S7"). quotaDay(106,(58..61;64..68;71..75;78..82)). quotaLeast(106,12). quotaWeight(106,2). quotaNote(106,"S7's wish for the four weeks from day 57").
quota(107,"S8"). quotaDay(107,(58..61;64..68;71..75;78..82)). quotaLeast(107,13). quotaWeight(107,1). quotaNote(107,"S8's wish for the four weeks from day 57").
quota(108,"S9"). quotaDay(108,(58..61;64..68;71..75;78..82)). quotaLeast(108,33). quotaWeight(108,1). quotaNote(108,"S9's wish for the four weeks from day 57").
quota(109,"S10"). quotaDay(109,(58..61;64..68;71..75;78..82)). quotaLeast(109,25). quotaWeight(109,3). quotaNote(109,"S10's wish for the four weeks from day 57").
quota(110,"S11"). quotaDay(110,(58..61;64..68;71..75;78..82)). quotaLeast(110,48). quotaWeight(110,1). quotaNote(110,"S11's wish for the four weeks from day 57").
quota(111,"S12"). quotaDay(111,(58..61;64..68;71..75;78..82)). quotaLeast(111,4). quotaWeight(111,2). quotaNote(111,"S12's wish for the four weeks from day 57").
cycle(7).
ward("Ward 1").
stay("Ward 1","S1",0,260). stay("Ward 1","S1",1,208). stay("Ward 1","S1",2,166). stay("Ward 1","S1",3,132). stay("Ward 1","S1",4,105). stay("Ward 1","S1",5,84). stay("Ward 1","S1",6,67). stay("Ward 1","S1",7,53). stay("Ward 1","S1",8,42). stay("Ward 1","S1",9,33). stay("Ward 1","S1",10,26). stay("Ward 1","S1",11,20). stay("Ward 1","S1",12,16). stay("Ward 1","S1",13,12). stay("Ward 1","S1",14,9). stay("Ward 1","S1",15,7). stay("Ward 1","S1",16,5).
stay("Ward 1","S11",0,154). stay("Ward 1","S11",1,86). stay("Ward 1","S11",2,48). stay("Ward 1","S11",3,26). stay("Ward 1","S11",4,14). stay("Ward 1","S11",5,7).
stay("Ward 1","S3",0,243). stay("Ward 1","S3",1,116). stay("Ward 1","S3",2,55). stay("Ward 1","S3",3,26). stay("Ward 1","S3",4,12). stay("Ward 1","S3",5,5).
stay("Ward 1","S5",0,252). stay("Ward 1","S5",1,115). stay("Ward 1","S5",2,52). stay("Ward 1","S5",3,23). stay("Ward 1","S5",4,10).
stay("Ward 1","S7",0,235). stay("Ward 1","S7",1,152). stay("Ward 1","S7",2,98). stay("Ward 1","S7",3,63). stay("Ward 1","S7",4,40). stay("Ward 1","S7",5,26). stay("Ward 1","S7",6,16). stay("Ward 1","S7",7,10). stay("Ward 1","S7",8,6).
stay("Ward 1","S9",0,101). stay("Ward 1","S9",1,75). stay("Ward 1","S9",2,56). stay("Ward 1","S9",3,42). stay("Ward 1","S9",4,31). stay("Ward 1","S9",5,23). stay("Ward 1","S9",6,17). stay("Ward 1","S9",7,12). stay("Ward 1","S9",8,9). stay("Ward 1","S9",9,6).
ward("Ward 2").
stay("Ward 2","S10",0,102). stay("Ward 2","S10",1,61). stay("Ward 2","S10",2,36). stay("Ward 2","S10",3,21). stay("Ward 2","S10",4,12). stay("Ward 2","S10",5,7).
stay("Ward 2","S12",0,199). stay("Ward 2","S12",1,111). stay("Ward 2","S12",2,62). stay("Ward 2","S12",3,34). stay("Ward 2","S12",4,19). stay("Ward 2","S12",5,10). stay("Ward 2","S12",6,5).
stay("Ward 2","S2",0,106). stay("Ward 2","S2",1,72). stay("Ward 2","S2",2,48). stay("Ward 2","S2",3,32). stay("Ward 2","S2",4,21). stay("Ward 2","S2",5,14). stay("Ward 2","S2",6,9). stay("Ward 2","S2",7,6).
stay("Ward 2","S4",0,252). stay("Ward 2","S4",1,151). stay("Ward 2","S4",2,90). stay("Ward 2","S4",3,54). stay("Ward 2","S4",4,32). stay("Ward 2","S4",5,19). stay("Ward 2","S4",6,11). stay("Ward 2","S4",7,6).
stay("Ward 2","S6",0,94). stay("Ward 2","S6",1,50). stay("Ward 2","S6",2,27). stay("Ward 2","S6",3,14). stay("Ward 2","S6",4,7).
stay("Ward 2","S8",0,93). stay("Ward 2","S8",1,41). stay("Ward 2","S8",2,18). stay("Ward 2","S8",3,8).
ward("ICU").
stay("ICU","S5",0,86). stay("ICU","S5",1,49). stay("ICU","S5",2,28). stay("ICU","S5",3,16). stay("ICU","S5",4,9). stay("ICU","S5",5,5).
stay("ICU","S6",0,56). stay("ICU","S6",1,21). stay("ICU","S6",2,7).
stay("ICU","S7",0,36). stay("ICU","S7",1,16). stay("ICU","S7",2,7).
stay("ICU","S8",0,59). stay("ICU","S8",1,20). stay("ICU","S8",2,6).
stay("ICU","S9",0,45). stay("ICU","S9",1,13).
blend(1,"missed wishes",1000).
blend(1,"split days",100).
blend(1,"weekly changes",100).
blend(1,"off pattern",100).
blend(1,"peak beds",1).
