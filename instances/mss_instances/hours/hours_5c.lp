mssFormat(2).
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
specialty("S9").
specialty("S10").
specialty("S11").
specialty("S12").
specialty("S13").
specialty("S14").
specialty("S15").
specialty("S16").
operatingRoom(1,"S2").
operatingRoom(1,"S3").
operatingRoom(1,"S14").
operatingRoom(1,"S16").
operatingRoom(1,"Empty").
sessionN(1,2,(1..5;8..12;15..19;22..26;29..31;33;36..40;43..47;50..54)).
operatingRoom(2,"S2").
operatingRoom(2,"S7").
operatingRoom(2,"S10").
operatingRoom(2,"Empty").
sessionN(2,1,(5;12;19;26;33;40;47;54)).
sessionN(2,2,(1..4;8..11;15..18;22..25;29..31;36..39;43..46;50..53)).
operatingRoom(3,"S9").
operatingRoom(3,"S11").
operatingRoom(3,"S14").
operatingRoom(3,"S15").
operatingRoom(3,"Empty").
sessionN(3,2,(1..5;8..12;15..19;22..26;29..31;33;36..40;43..47;50..54)).
operatingRoom(4,"S3").
operatingRoom(4,"S10").
operatingRoom(4,"S11").
operatingRoom(4,"S12").
operatingRoom(4,"S13").
operatingRoom(4,"Empty").
sessionN(4,1,(5;12;19;26;33;40;47;54)).
sessionN(4,2,(1..4;8..11;15..18;22..25;29..31;36..39;43..46;50..53)).
operatingRoom(5,"S3").
operatingRoom(5,"S8").
operatingRoom(5,"S12").
operatingRoom(5,"S15").
operatingRoom(5,"Empty").
sessionN(5,2,(1..5;8..12;15..19;22..26;29..31;33;36..40;43..47;50..54)).
operatingRoom(6,"S3").
operatingRoom(6,"S5").
operatingRoom(6,"S14").
operatingRoom(6,"Empty").
sessionN(6,2,(1..5;8..12;15..19;22..26;29..31;33;36..40;43..47;50..54)).
operatingRoom(7,"S4").
operatingRoom(7,"S10").
operatingRoom(7,"S11").
operatingRoom(7,"S12").
operatingRoom(7,"S15").
operatingRoom(7,"Empty").
sessionN(7,2,(1..5;8..12;15..19;22..26;29..31;33;36..40;43..47;50..54)).
operatingRoom(8,"S3").
operatingRoom(8,"S5").
operatingRoom(8,"S14").
operatingRoom(8,"Empty").
sessionN(8,2,(1..5;8..12;15..19;22..26;29..31;33;36..40;43..47;50..54)).
operatingRoom(9,"S4").
operatingRoom(9,"S5").
operatingRoom(9,"S6").
operatingRoom(9,"S16").
operatingRoom(9,"Empty").
sessionN(9,1,(3;10;17;24;31;38;45;52)).
sessionN(9,2,(1..2;4..5;8..9;11..12;15..16;18..19;22..23;25..26;29..30;33;36..37;39..40;43..44;46..47;50..51;53..54)).
operatingRoom(10,"S9").
operatingRoom(10,"S11").
operatingRoom(10,"S16").
operatingRoom(10,"Empty").
sessionN(10,1,(4;11;18;25;39;46;53)).
sessionN(10,2,(1..3;5;8..10;12;15..17;19;22..24;26;29..31;33;36..38;40;43..45;47;50..52;54)).
operatingRoom(11,"S1").
operatingRoom(11,"S3").
operatingRoom(11,"S12").
operatingRoom(11,"Empty").
sessionN(11,1,(1;3;8;10;15;17;22;24;29;31;36;38;43;45;50;52)).
sessionN(11,2,(2;4..5;9;11..12;16;18..19;23;25..26;30;33;37;39..40;44;46..47;51;53..54)).
operatingRoom(12,"S2").
operatingRoom(12,"S3").
operatingRoom(12,"S16").
operatingRoom(12,"Empty").
sessionN(12,1,(3;10;17;24;31;38;45;52)).
sessionN(12,2,(1..2;4..5;8..9;11..12;15..16;18..19;22..23;25..26;29..30;33;36..37;39..40;43..44;46..47;50..51;53..54)).
operatingRoom(13,"S1").
operatingRoom(13,"S2").
operatingRoom(13,"S3").
operatingRoom(13,"S12").
operatingRoom(13,"S13").
operatingRoom(13,"Empty").
sessionN(13,2,(1..5;8..12;15..19;22..26;29..31;33;36..40;43..47;50..54)).
operatingRoom(14,"S1").
operatingRoom(14,"S8").
operatingRoom(14,"S16").
operatingRoom(14,"Empty").
sessionN(14,1,(5;12;19;26;33;40;47;54)).
sessionN(14,2,(1..4;8..11;15..18;22..25;29..31;36..39;43..46;50..53)).
operatingRoom(15,"S1").
operatingRoom(15,"S2").
operatingRoom(15,"S13").
operatingRoom(15,"Empty").
sessionN(15,1,(5;12;19;26;33;40;47;54)).
sessionN(15,2,(1..4;8..11;15..18;22..25;29..31;36..39;43..46;50..53)).
operatingRoom(16,"S1").
operatingRoom(16,"S3").
operatingRoom(16,"S8").
operatingRoom(16,"S16").
operatingRoom(16,"Empty").
sessionN(16,2,(1..5;8..12;15..19;22..26;29..31;33;36..40;43..47;50..54)).
operatingRoom(17,"S1").
operatingRoom(17,"S3").
operatingRoom(17,"S5").
operatingRoom(17,"S6").
operatingRoom(17,"Empty").
sessionN(17,2,(1..5;8..12;15..19;22..26;29..31;33;36..40;43..47;50..54)).
operatingRoom(18,"S2").
operatingRoom(18,"S8").
operatingRoom(18,"S15").
operatingRoom(18,"Empty").
sessionN(18,1,(3..4;10..11;17..18;24..25;31;38..39;45..46;52..53)).
sessionN(18,2,(1..2;5;8..9;12;15..16;19;22..23;26;29..30;33;36..37;40;43..44;47;50..51;54)).
operatingRoom(19,"S2").
operatingRoom(19,"S8").
operatingRoom(19,"S11").
operatingRoom(19,"Empty").
sessionN(19,1,(1;3;8;10;15;17;22;24;29;31;36;38;43;45;50;52)).
sessionN(19,2,(2;4..5;9;11..12;16;18..19;23;25..26;30;33;37;39..40;44;46..47;51;53..54)).
operatingRoom(20,"S3").
operatingRoom(20,"S7").
operatingRoom(20,"S8").
operatingRoom(20,"S13").
operatingRoom(20,"Empty").
sessionN(20,1,(3;10;17;24;31;38;45;52)).
sessionN(20,2,(1..2;4..5;8..9;11..12;15..16;18..19;22..23;25..26;29..30;33;36..37;39..40;43..44;46..47;50..51;53..54)).
sessionMinutes(1,1,210,(2;5;9;12;16;19;23;26;30;33;37;40;44;47;51;54)).
sessionMinutes(1,1,240,(4;11;18;25;39;46;53)).
sessionMinutes(1,1,270,(1;3;8;10;15;17;22;24;29;31;36;38;43;45;50;52)).
sessionMinutes(1,2,210,(1..3;8..10;15..17;22..24;29..31;36..38;43..45;50..52)).
sessionMinutes(1,2,270,(4;11;18;25;39;46;53)).
sessionMinutes(1,2,300,(5;12;19;26;33;40;47;54)).
sessionMinutes(2,1,210,(2;5;9;12;16;19;23;26;30;33;37;40;44;47;51;54)).
sessionMinutes(2,1,240,(4;11;18;25;39;46;53)).
sessionMinutes(2,1,270,(3;10;17;24;31;38;45;52)).
sessionMinutes(2,1,300,(1;8;15;22;29;36;43;50)).
sessionMinutes(2,2,210,(4;11;18;25;39;46;53)).
sessionMinutes(2,2,240,(3;10;17;24;31;38;45;52)).
sessionMinutes(2,2,300,(1..2;8..9;15..16;22..23;29..30;36..37;43..44;50..51)).
sessionMinutes(3,1,210,(1;8;15;22;29;36;43;50)).
sessionMinutes(3,1,240,(2;4;9;11;16;18;23;25;30;37;39;44;46;51;53)).
sessionMinutes(3,1,270,(3;10;17;24;31;38;45;52)).
sessionMinutes(3,1,300,(5;12;19;26;33;40;47;54)).
sessionMinutes(3,2,210,(1..2;4;8..9;11;15..16;18;22..23;25;29..30;36..37;39;43..44;46;50..51;53)).
sessionMinutes(3,2,240,(3;10;17;24;31;38;45;52)).
sessionMinutes(3,2,270,(5;12;19;26;33;40;47;54)).
sessionMinutes(4,1,210,(2..3;5;9..10;12;16..17;19;23..24;26;30..31;33;37..38;40;44..45;47;51..52;54)).
sessionMinutes(4,1,240,(1;8;15;22;29;36;43;50)).
sessionMinutes(4,1,300,(4;11;18;25;39;46;53)).
sessionMinutes(4,2,240,(4;11;18;25;39;46;53)).
sessionMinutes(4,2,300,(1..3;8..10;15..17;22..24;29..31;36..38;43..45;50..52)).
sessionMinutes(5,1,210,(1;4;8;11;15;18;22;25;29;36;39;43;46;50;53)).
sessionMinutes(5,1,270,(2;9;16;23;30;37;44;51)).
sessionMinutes(5,1,300,(3;5;10;12;17;19;24;26;31;33;38;40;45;47;52;54)).
sessionMinutes(5,2,240,(1;4..5;8;11..12;15;18..19;22;25..26;29;33;36;39..40;43;46..47;50;53..54)).
sessionMinutes(5,2,270,(3;10;17;24;31;38;45;52)).
sessionMinutes(5,2,300,(2;9;16;23;30;37;44;51)).
sessionMinutes(6,1,210,(3;5;10;12;17;19;24;26;31;33;38;40;45;47;52;54)).
sessionMinutes(6,1,240,(4;11;18;25;39;46;53)).
sessionMinutes(6,1,270,(1..2;8..9;15..16;22..23;29..30;36..37;43..44;50..51)).
sessionMinutes(6,2,240,(3;5;10;12;17;19;24;26;31;33;38;40;45;47;52;54)).
sessionMinutes(6,2,270,(4;11;18;25;39;46;53)).
sessionMinutes(6,2,300,(1..2;8..9;15..16;22..23;29..30;36..37;43..44;50..51)).
sessionMinutes(7,1,210,(4;11;18;25;39;46;53)).
sessionMinutes(7,1,240,(5;12;19;26;33;40;47;54)).
sessionMinutes(7,1,270,(1;3;8;10;15;17;22;24;29;31;36;38;43;45;50;52)).
sessionMinutes(7,1,300,(2;9;16;23;30;37;44;51)).
sessionMinutes(7,2,210,(2;9;16;23;30;37;44;51)).
sessionMinutes(7,2,240,(1;3;8;10;15;17;22;24;29;31;36;38;43;45;50;52)).
sessionMinutes(7,2,270,(4..5;11..12;18..19;25..26;33;39..40;46..47;53..54)).
sessionMinutes(8,1,240,(2;9;16;23;30;37;44;51)).
sessionMinutes(8,1,270,(1;4;8;11;15;18;22;25;29;36;39;43;46;50;53)).
sessionMinutes(8,1,300,(3;5;10;12;17;19;24;26;31;33;38;40;45;47;52;54)).
sessionMinutes(8,2,210,(1;4..5;8;11..12;15;18..19;22;25..26;29;33;36;39..40;43;46..47;50;53..54)).
sessionMinutes(8,2,270,(2;9;16;23;30;37;44;51)).
sessionMinutes(8,2,300,(3;10;17;24;31;38;45;52)).
sessionMinutes(9,1,210,(4;11;18;25;39;46;53)).
sessionMinutes(9,1,240,(3;10;17;24;31;38;45;52)).
sessionMinutes(9,1,270,(1..2;8..9;15..16;22..23;29..30;36..37;43..44;50..51)).
sessionMinutes(9,1,300,(5;12;19;26;33;40;47;54)).
sessionMinutes(9,2,270,(1;4;8;11;15;18;22;25;29;36;39;43;46;50;53)).
sessionMinutes(9,2,300,(2;5;9;12;16;19;23;26;30;33;37;40;44;47;51;54)).
sessionMinutes(10,1,210,(5;12;19;26;33;40;47;54)).
sessionMinutes(10,1,240,(2;9;16;23;30;37;44;51)).
sessionMinutes(10,1,270,(1;3;8;10;15;17;22;24;29;31;36;38;43;45;50;52)).
sessionMinutes(10,1,300,(4;11;18;25;39;46;53)).
sessionMinutes(10,2,210,(1;8;15;22;29;36;43;50)).
sessionMinutes(10,2,240,(2;5;9;12;16;19;23;26;30;33;37;40;44;47;51;54)).
sessionMinutes(10,2,300,(3;10;17;24;31;38;45;52)).
sessionMinutes(11,1,210,(1;4;8;11;15;18;22;25;29;36;39;43;46;50;53)).
sessionMinutes(11,1,270,(2..3;5;9..10;12;16..17;19;23..24;26;30..31;33;37..38;40;44..45;47;51..52;54)).
sessionMinutes(11,2,270,(2;4;9;11;16;18;23;25;30;37;39;44;46;51;53)).
sessionMinutes(11,2,300,(5;12;19;26;33;40;47;54)).
sessionMinutes(12,1,240,(3;10;17;24;31;38;45;52)).
sessionMinutes(12,1,270,(1;4..5;8;11..12;15;18..19;22;25..26;29;33;36;39..40;43;46..47;50;53..54)).
sessionMinutes(12,1,300,(2;9;16;23;30;37;44;51)).
sessionMinutes(12,2,240,(4;11;18;25;39;46;53)).
sessionMinutes(12,2,270,(2;5;9;12;16;19;23;26;30;33;37;40;44;47;51;54)).
sessionMinutes(12,2,300,(1;8;15;22;29;36;43;50)).
sessionMinutes(13,1,210,(3;10;17;24;31;38;45;52)).
sessionMinutes(13,1,240,(4;11;18;25;39;46;53)).
sessionMinutes(13,1,270,(1..2;5;8..9;12;15..16;19;22..23;26;29..30;33;36..37;40;43..44;47;50..51;54)).
sessionMinutes(13,2,240,(1;4..5;8;11..12;15;18..19;22;25..26;29;33;36;39..40;43;46..47;50;53..54)).
sessionMinutes(13,2,300,(2..3;9..10;16..17;23..24;30..31;37..38;44..45;51..52)).
sessionMinutes(14,1,210,(5;12;19;26;33;40;47;54)).
sessionMinutes(14,1,240,(1;8;15;22;29;36;43;50)).
sessionMinutes(14,1,270,(2..4;9..11;16..18;23..25;30..31;37..39;44..46;51..53)).
sessionMinutes(14,2,210,(1;3;8;10;15;17;22;24;29;31;36;38;43;45;50;52)).
sessionMinutes(14,2,270,(2;9;16;23;30;37;44;51)).
sessionMinutes(14,2,300,(4;11;18;25;39;46;53)).
sessionMinutes(15,1,210,(1;8;15;22;29;36;43;50)).
sessionMinutes(15,1,270,(4;11;18;25;39;46;53)).
sessionMinutes(15,1,300,(2..3;5;9..10;12;16..17;19;23..24;26;30..31;33;37..38;40;44..45;47;51..52;54)).
sessionMinutes(15,2,210,(2;9;16;23;30;37;44;51)).
sessionMinutes(15,2,240,(3..4;10..11;17..18;24..25;31;38..39;45..46;52..53)).
sessionMinutes(15,2,270,(1;8;15;22;29;36;43;50)).
sessionMinutes(16,1,210,(4;11;18;25;39;46;53)).
sessionMinutes(16,1,270,(1..3;5;8..10;12;15..17;19;22..24;26;29..31;33;36..38;40;43..45;47;50..52;54)).
sessionMinutes(16,2,240,(1..3;5;8..10;12;15..17;19;22..24;26;29..31;33;36..38;40;43..45;47;50..52;54)).
sessionMinutes(16,2,300,(4;11;18;25;39;46;53)).
sessionMinutes(17,1,210,(2;9;16;23;30;37;44;51)).
sessionMinutes(17,1,240,(5;12;19;26;33;40;47;54)).
sessionMinutes(17,1,270,(1;4;8;11;15;18;22;25;29;36;39;43;46;50;53)).
sessionMinutes(17,1,300,(3;10;17;24;31;38;45;52)).
sessionMinutes(17,2,210,(2;9;16;23;30;37;44;51)).
sessionMinutes(17,2,240,(1;4;8;11;15;18;22;25;29;36;39;43;46;50;53)).
sessionMinutes(17,2,300,(3;5;10;12;17;19;24;26;31;33;38;40;45;47;52;54)).
sessionMinutes(18,1,210,(2..4;9..11;16..18;23..25;30..31;37..39;44..46;51..53)).
sessionMinutes(18,1,270,(5;12;19;26;33;40;47;54)).
sessionMinutes(18,1,300,(1;8;15;22;29;36;43;50)).
sessionMinutes(18,2,210,(1;8;15;22;29;36;43;50)).
sessionMinutes(18,2,300,(2;5;9;12;16;19;23;26;30;33;37;40;44;47;51;54)).
sessionMinutes(19,1,210,(1;3;5;8;10;12;15;17;19;22;24;26;29;31;33;36;38;40;43;45;47;50;52;54)).
sessionMinutes(19,1,300,(2;4;9;11;16;18;23;25;30;37;39;44;46;51;53)).
sessionMinutes(19,2,210,(2;9;16;23;30;37;44;51)).
sessionMinutes(19,2,240,(5;12;19;26;33;40;47;54)).
sessionMinutes(19,2,300,(4;11;18;25;39;46;53)).
sessionMinutes(20,1,210,(3;10;17;24;31;38;45;52)).
sessionMinutes(20,1,240,(4..5;11..12;18..19;25..26;33;39..40;46..47;53..54)).
sessionMinutes(20,1,300,(1..2;8..9;15..16;22..23;29..30;36..37;43..44;50..51)).
sessionMinutes(20,2,210,(4..5;11..12;18..19;25..26;33;39..40;46..47;53..54)).
sessionMinutes(20,2,240,(1;8;15;22;29;36;43;50)).
sessionMinutes(20,2,300,(2;9;16;23;30;37;44;51)).
quota(1,"S1"). quotaDay(1,(1;8;15;22;29;36;43;50)). quotaPer(1,"slot"). quotaMost(1,2). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,(2;9;16;23;30;37;44;51)). quotaPer(2,"slot"). quotaMost(2,1). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,(3;10;17;24;31;38;45;52)). quotaPer(3,"slot"). quotaMost(3,1). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,(4;11;18;25;39;46;53)). quotaPer(4,"slot"). quotaMost(4,2). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,(5;12;19;26;33;40;47;54)). quotaPer(5,"slot"). quotaMost(5,2). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,(1;8;15;22;29;36;43;50)). quotaPer(6,"slot"). quotaMost(6,1). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,(2;9;16;23;30;37;44;51)). quotaPer(7,"slot"). quotaMost(7,5). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,(3;10;17;24;31;38;45;52)). quotaPer(8,"slot"). quotaMost(8,4). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,(4;11;18;25;39;46;53)). quotaPer(9,"slot"). quotaMost(9,2). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,(5;12;19;26;33;40;47;54)). quotaPer(10,"slot"). quotaMost(10,3). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,(1;8;15;22;29;36;43;50)). quotaPer(11,"slot"). quotaMost(11,3). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,(2;9;16;23;30;37;44;51)). quotaPer(12,"slot"). quotaMost(12,5). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,(3;10;17;24;31;38;45;52)). quotaPer(13,"slot"). quotaMost(13,0). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,(4;11;18;25;39;46;53)). quotaPer(14,"slot"). quotaMost(14,4). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,(5;12;19;26;33;40;47;54)). quotaPer(15,"slot"). quotaMost(15,3). quotaNote(15,"S3's teams on Fridays").
quota(16,"S4"). quotaDay(16,(1;8;15;22;29;36;43;50)). quotaPer(16,"slot"). quotaMost(16,1). quotaNote(16,"S4's teams on Mondays").
quota(17,"S4"). quotaDay(17,(2;9;16;23;30;37;44;51)). quotaPer(17,"slot"). quotaMost(17,1). quotaNote(17,"S4's teams on Tuesdays").
quota(18,"S4"). quotaDay(18,(3;10;17;24;31;38;45;52)). quotaPer(18,"slot"). quotaMost(18,2). quotaNote(18,"S4's teams on Wednesdays").
quota(19,"S4"). quotaDay(19,(4;11;18;25;39;46;53)). quotaPer(19,"slot"). quotaMost(19,0). quotaNote(19,"S4's teams on Thursdays").
quota(20,"S4"). quotaDay(20,(5;12;19;26;33;40;47;54)). quotaPer(20,"slot"). quotaMost(20,1). quotaNote(20,"S4's teams on Fridays").
quota(21,"S5"). quotaDay(21,(1;8;15;22;29;36;43;50)). quotaPer(21,"slot"). quotaMost(21,3). quotaNote(21,"S5's teams on Mondays").
quota(22,"S5"). quotaDay(22,(2;9;16;23;30;37;44;51)). quotaPer(22,"slot"). quotaMost(22,3). quotaNote(22,"S5's teams on Tuesdays").
quota(23,"S5"). quotaDay(23,(3;10;17;24;31;38;45;52)). quotaPer(23,"slot"). quotaMost(23,3). quotaNote(23,"S5's teams on Wednesdays").
quota(24,"S5"). quotaDay(24,(4;11;18;25;39;46;53)). quotaPer(24,"slot"). quotaMost(24,1). quotaNote(24,"S5's teams on Thursdays").
quota(25,"S5"). quotaDay(25,(5;12;19;26;33;40;47;54)). quotaPer(25,"slot"). quotaMost(25,3). quotaNote(25,"S5's teams on Fridays").
quota(26,"S6"). quotaDay(26,(1;8;15;22;29;36;43;50)). quotaPer(26,"slot"). quotaMost(26,0). quotaNote(26,"S6's teams on Mondays").
quota(27,"S6"). quotaDay(27,(2;9;16;23;30;37;44;51)). quotaPer(27,"slot"). quotaMost(27,1). quotaNote(27,"S6's teams on Tuesdays").
quota(28,"S6"). quotaDay(28,(3;10;17;24;31;38;45;52)). quotaPer(28,"slot"). quotaMost(28,1). quotaNote(28,"S6's teams on Wednesdays").
quota(29,"S6"). quotaDay(29,(4;11;18;25;39;46;53)). quotaPer(29,"slot"). quotaMost(29,1). quotaNote(29,"S6's teams on Thursdays").
quota(30,"S6"). quotaDay(30,(5;12;19;26;33;40;47;54)). quotaPer(30,"slot"). quotaMost(30,0). quotaNote(30,"S6's teams on Fridays").
quota(31,"S7"). quotaDay(31,(1;8;15;22;29;36;43;50)). quotaPer(31,"slot"). quotaMost(31,1). quotaNote(31,"S7's teams on Mondays").
quota(32,"S7"). quotaDay(32,(2;9;16;23;30;37;44;51)). quotaPer(32,"slot"). quotaMost(32,0). quotaNote(32,"S7's teams on Tuesdays").
quota(33,"S7"). quotaDay(33,(3;10;17;24;31;38;45;52)). quotaPer(33,"slot"). quotaMost(33,2). quotaNote(33,"S7's teams on Wednesdays").
quota(34,"S7"). quotaDay(34,(4;11;18;25;39;46;53)). quotaPer(34,"slot"). quotaMost(34,2). quotaNote(34,"S7's teams on Thursdays").
quota(35,"S7"). quotaDay(35,(5;12;19;26;33;40;47;54)). quotaPer(35,"slot"). quotaMost(35,2). quotaNote(35,"S7's teams on Fridays").
quota(36,"S8"). quotaDay(36,(1;8;15;22;29;36;43;50)). quotaPer(36,"slot"). quotaMost(36,4). quotaNote(36,"S8's teams on Mondays").
quota(37,"S8"). quotaDay(37,(2;9;16;23;30;37;44;51)). quotaPer(37,"slot"). quotaMost(37,2). quotaNote(37,"S8's teams on Tuesdays").
quota(38,"S8"). quotaDay(38,(3;10;17;24;31;38;45;52)). quotaPer(38,"slot"). quotaMost(38,2). quotaNote(38,"S8's teams on Wednesdays").
quota(39,"S8"). quotaDay(39,(4;11;18;25;39;46;53)). quotaPer(39,"slot"). quotaMost(39,3). quotaNote(39,"S8's teams on Thursdays").
quota(40,"S8"). quotaDay(40,(5;12;19;26;33;40;47;54)). quotaPer(40,"slot"). quotaMost(40,3). quotaNote(40,"S8's teams on Fridays").
quota(41,"S9"). quotaDay(41,(1;8;15;22;29;36;43;50)). quotaPer(41,"slot"). quotaMost(41,1). quotaNote(41,"S9's teams on Mondays").
quota(42,"S9"). quotaDay(42,(2;9;16;23;30;37;44;51)). quotaPer(42,"slot"). quotaMost(42,1). quotaNote(42,"S9's teams on Tuesdays").
quota(43,"S9"). quotaDay(43,(3;10;17;24;31;38;45;52)). quotaPer(43,"slot"). quotaMost(43,1). quotaNote(43,"S9's teams on Wednesdays").
quota(44,"S9"). quotaDay(44,(4;11;18;25;39;46;53)). quotaPer(44,"slot"). quotaMost(44,2). quotaNote(44,"S9's teams on Thursdays").
quota(45,"S9"). quotaDay(45,(5;12;19;26;33;40;47;54)). quotaPer(45,"slot"). quotaMost(45,1). quotaNote(45,"S9's teams on Fridays").
quota(46,"S10"). quotaDay(46,(1;8;15;22;29;36;43;50)). quotaPer(46,"slot"). quotaMost(46,1). quotaNote(46,"S10's teams on Mondays").
quota(47,"S10"). quotaDay(47,(2;9;16;23;30;37;44;51)). quotaPer(47,"slot"). quotaMost(47,1). quotaNote(47,"S10's teams on Tuesdays").
quota(48,"S10"). quotaDay(48,(3;10;17;24;31;38;45;52)). quotaPer(48,"slot"). quotaMost(48,1). quotaNote(48,"S10's teams on Wednesdays").
quota(49,"S10"). quotaDay(49,(4;11;18;25;39;46;53)). quotaPer(49,"slot"). quotaMost(49,1). quotaNote(49,"S10's teams on Thursdays").
quota(50,"S10"). quotaDay(50,(5;12;19;26;33;40;47;54)). quotaPer(50,"slot"). quotaMost(50,0). quotaNote(50,"S10's teams on Fridays").
quota(51,"S11"). quotaDay(51,(1;8;15;22;29;36;43;50)). quotaPer(51,"slot"). quotaMost(51,1). quotaNote(51,"S11's teams on Mondays").
quota(52,"S11"). quotaDay(52,(2;9;16;23;30;37;44;51)). quotaPer(52,"slot"). quotaMost(52,2). quotaNote(52,"S11's teams on Tuesdays").
quota(53,"S11"). quotaDay(53,(3;10;17;24;31;38;45;52)). quotaPer(53,"slot"). quotaMost(53,2). quotaNote(53,"S11's teams on Wednesdays").
quota(54,"S11"). quotaDay(54,(4;11;18;25;39;46;53)). quotaPer(54,"slot"). quotaMost(54,4). quotaNote(54,"S11's teams on Thursdays").
quota(55,"S11"). quotaDay(55,(5;12;19;26;33;40;47;54)). quotaPer(55,"slot"). quotaMost(55,1). quotaNote(55,"S11's teams on Fridays").
quota(56,"S12"). quotaDay(56,(1;8;15;22;29;36;43;50)). quotaPer(56,"slot"). quotaMost(56,3). quotaNote(56,"S12's teams on Mondays").
quota(57,"S12"). quotaDay(57,(2;9;16;23;30;37;44;51)). quotaPer(57,"slot"). quotaMost(57,2). quotaNote(57,"S12's teams on Tuesdays").
quota(58,"S12"). quotaDay(58,(3;10;17;24;31;38;45;52)). quotaPer(58,"slot"). quotaMost(58,3). quotaNote(58,"S12's teams on Wednesdays").
quota(59,"S12"). quotaDay(59,(4;11;18;25;39;46;53)). quotaPer(59,"slot"). quotaMost(59,1). quotaNote(59,"S12's teams on Thursdays").
quota(60,"S12"). quotaDay(60,(5;12;19;26;33;40;47;54)). quotaPer(60,"slot"). quotaMost(60,4). quotaNote(60,"S12's teams on Fridays").
quota(61,"S13"). quotaDay(61,(1;8;15;22;29;36;43;50)). quotaPer(61,"slot"). quotaMost(61,3). quotaNote(61,"S13's teams on Mondays").
quota(62,"S13"). quotaDay(62,(2;9;16;23;30;37;44;51)). quotaPer(62,"slot"). quotaMost(62,0). quotaNote(62,"S13's teams on Tuesdays").
quota(63,"S13"). quotaDay(63,(3;10;17;24;31;38;45;52)). quotaPer(63,"slot"). quotaMost(63,2). quotaNote(63,"S13's teams on Wednesdays").
quota(64,"S13"). quotaDay(64,(4;11;18;25;39;46;53)). quotaPer(64,"slot"). quotaMost(64,1). quotaNote(64,"S13's teams on Thursdays").
quota(65,"S13"). quotaDay(65,(5;12;19;26;33;40;47;54)). quotaPer(65,"slot"). quotaMost(65,2). quotaNote(65,"S13's teams on Fridays").
quota(66,"S14"). quotaDay(66,(1;8;15;22;29;36;43;50)). quotaPer(66,"slot"). quotaMost(66,2). quotaNote(66,"S14's teams on Mondays").
quota(67,"S14"). quotaDay(67,(2;9;16;23;30;37;44;51)). quotaPer(67,"slot"). quotaMost(67,1). quotaNote(67,"S14's teams on Tuesdays").
quota(68,"S14"). quotaDay(68,(3;10;17;24;31;38;45;52)). quotaPer(68,"slot"). quotaMost(68,2). quotaNote(68,"S14's teams on Wednesdays").
quota(69,"S14"). quotaDay(69,(4;11;18;25;39;46;53)). quotaPer(69,"slot"). quotaMost(69,1). quotaNote(69,"S14's teams on Thursdays").
quota(70,"S14"). quotaDay(70,(5;12;19;26;33;40;47;54)). quotaPer(70,"slot"). quotaMost(70,2). quotaNote(70,"S14's teams on Fridays").
quota(71,"S15"). quotaDay(71,(1;8;15;22;29;36;43;50)). quotaPer(71,"slot"). quotaMost(71,1). quotaNote(71,"S15's teams on Mondays").
quota(72,"S15"). quotaDay(72,(2;9;16;23;30;37;44;51)). quotaPer(72,"slot"). quotaMost(72,0). quotaNote(72,"S15's teams on Tuesdays").
quota(73,"S15"). quotaDay(73,(3;10;17;24;31;38;45;52)). quotaPer(73,"slot"). quotaMost(73,2). quotaNote(73,"S15's teams on Wednesdays").
quota(74,"S15"). quotaDay(74,(4;11;18;25;39;46;53)). quotaPer(74,"slot"). quotaMost(74,1). quotaNote(74,"S15's teams on Thursdays").
quota(75,"S15"). quotaDay(75,(5;12;19;26;33;40;47;54)). quotaPer(75,"slot"). quotaMost(75,3). quotaNote(75,"S15's teams on Fridays").
quota(76,"S16"). quotaDay(76,(1;8;15;22;29;36;43;50)). quotaPer(76,"slot"). quotaMost(76,4). quotaNote(76,"S16's teams on Mondays").
quota(77,"S16"). quotaDay(77,(2;9;16;23;30;37;44;51)). quotaPer(77,"slot"). quotaMost(77,2). quotaNote(77,"S16's teams on Tuesdays").
quota(78,"S16"). quotaDay(78,(3;10;17;24;31;38;45;52)). quotaPer(78,"slot"). quotaMost(78,4). quotaNote(78,"S16's teams on Wednesdays").
quota(79,"S16"). quotaDay(79,(4;11;18;25;39;46;53)). quotaPer(79,"slot"). quotaMost(79,5). quotaNote(79,"S16's teams on Thursdays").
quota(80,"S16"). quotaDay(80,(5;12;19;26;33;40;47;54)). quotaPer(80,"slot"). quotaMost(80,3). quotaNote(80,"S16's teams on Fridays").
quota(81,"S1"). quotaDay(81,50). quotaPer(81,"slot"). quotaMost(81,0). quotaNote(81,"S1 is away").
quota(82,"S7"). quotaDay(82,29..31). quotaPer(82,"slot"). quotaMost(82,0). quotaNote(82,"S7 is away").
quota(83,"S8"). quotaDay(83,40). quotaPer(83,"slot"). quotaMost(83,0). quotaNote(83,"S8 is away").
quota(84,"S10"). quotaDay(84,(40;43..44)). quotaPer(84,"slot"). quotaMost(84,0). quotaNote(84,"S10 is away").
quota(85,"S15"). quotaDay(85,52..54). quotaPer(85,"slot"). quotaMost(85,0). quotaNote(85,"S15 is away").
quota(86,"S16"). quotaDay(86,43..46). quotaPer(86,"slot"). quotaMost(86,0). quotaNote(86,"S16 is away").
quota(87,"S1"). quota(87,"S10"). quota(87,"S11"). quota(87,"S12"). quota(87,"S14"). quota(87,"S15"). quota(87,"S16"). quota(87,"S2"). quota(87,"S3"). quota(87,"S4"). quota(87,"S5"). quota(87,"S6"). quota(87,"S7"). quota(87,"S8"). quota(87,"S9"). quotaDay(87,(1;8;15;22;29;36;43;50)). quotaSlot(87,1). quotaPer(87,"slot"). quotaMost(87,16). quotaNote(87,"anaesthetists on Monday mornings").
quota(88,"S1"). quota(88,"S10"). quota(88,"S11"). quota(88,"S12"). quota(88,"S14"). quota(88,"S15"). quota(88,"S16"). quota(88,"S2"). quota(88,"S3"). quota(88,"S4"). quota(88,"S5"). quota(88,"S6"). quota(88,"S7"). quota(88,"S8"). quota(88,"S9"). quotaDay(88,(1;8;15;22;29;36;43;50)). quotaSlot(88,2). quotaPer(88,"slot"). quotaMost(88,13). quotaNote(88,"anaesthetists on Monday afternoons").
quota(89,"S1"). quota(89,"S10"). quota(89,"S11"). quota(89,"S12"). quota(89,"S14"). quota(89,"S15"). quota(89,"S16"). quota(89,"S2"). quota(89,"S3"). quota(89,"S4"). quota(89,"S5"). quota(89,"S6"). quota(89,"S7"). quota(89,"S8"). quota(89,"S9"). quotaDay(89,(2;9;16;23;30;37;44;51)). quotaSlot(89,1). quotaPer(89,"slot"). quotaMost(89,17). quotaNote(89,"anaesthetists on Tuesday mornings").
quota(90,"S1"). quota(90,"S10"). quota(90,"S11"). quota(90,"S12"). quota(90,"S14"). quota(90,"S15"). quota(90,"S16"). quota(90,"S2"). quota(90,"S3"). quota(90,"S4"). quota(90,"S5"). quota(90,"S6"). quota(90,"S7"). quota(90,"S8"). quota(90,"S9"). quotaDay(90,(2;9;16;23;30;37;44;51)). quotaSlot(90,2). quotaPer(90,"slot"). quotaMost(90,18). quotaNote(90,"anaesthetists on Tuesday afternoons").
quota(91,"S1"). quota(91,"S10"). quota(91,"S11"). quota(91,"S12"). quota(91,"S14"). quota(91,"S15"). quota(91,"S16"). quota(91,"S2"). quota(91,"S3"). quota(91,"S4"). quota(91,"S5"). quota(91,"S6"). quota(91,"S7"). quota(91,"S8"). quota(91,"S9"). quotaDay(91,(3;10;17;24;31;38;45;52)). quotaSlot(91,1). quotaPer(91,"slot"). quotaMost(91,18). quotaNote(91,"anaesthetists on Wednesday mornings").
quota(92,"S1"). quota(92,"S10"). quota(92,"S11"). quota(92,"S12"). quota(92,"S14"). quota(92,"S15"). quota(92,"S16"). quota(92,"S2"). quota(92,"S3"). quota(92,"S4"). quota(92,"S5"). quota(92,"S6"). quota(92,"S7"). quota(92,"S8"). quota(92,"S9"). quotaDay(92,(3;10;17;24;31;38;45;52)). quotaSlot(92,2). quotaPer(92,"slot"). quotaMost(92,12). quotaNote(92,"anaesthetists on Wednesday afternoons").
quota(93,"S1"). quota(93,"S10"). quota(93,"S11"). quota(93,"S12"). quota(93,"S14"). quota(93,"S15"). quota(93,"S16"). quota(93,"S2"). quota(93,"S3"). quota(93,"S4"). quota(93,"S5"). quota(93,"S6"). quota(93,"S7"). quota(93,"S8"). quota(93,"S9"). quotaDay(93,(4;11;18;25;39;46;53)). quotaSlot(93,1). quotaPer(93,"slot"). quotaMost(93,20). quotaNote(93,"anaesthetists on Thursday mornings").
quota(94,"S1"). quota(94,"S10"). quota(94,"S11"). quota(94,"S12"). quota(94,"S14"). quota(94,"S15"). quota(94,"S16"). quota(94,"S2"). quota(94,"S3"). quota(94,"S4"). quota(94,"S5"). quota(94,"S6"). quota(94,"S7"). quota(94,"S8"). quota(94,"S9"). quotaDay(94,(4;11;18;25;39;46;53)). quotaSlot(94,2). quotaPer(94,"slot"). quotaMost(94,16). quotaNote(94,"anaesthetists on Thursday afternoons").
quota(95,"S1"). quota(95,"S10"). quota(95,"S11"). quota(95,"S12"). quota(95,"S14"). quota(95,"S15"). quota(95,"S16"). quota(95,"S2"). quota(95,"S3"). quota(95,"S4"). quota(95,"S5"). quota(95,"S6"). quota(95,"S7"). quota(95,"S8"). quota(95,"S9"). quotaDay(95,(5;12;19;26;33;40;47;54)). quotaSlot(95,1). quotaPer(95,"slot"). quotaMost(95,17). quotaNote(95,"anaesthetists on Friday mornings").
quota(96,"S1"). quota(96,"S10"). quota(96,"S11"). quota(96,"S12"). quota(96,"S14"). quota(96,"S15"). quota(96,"S16"). quota(96,"S2"). quota(96,"S3"). quota(96,"S4"). quota(96,"S5"). quota(96,"S6"). quota(96,"S7"). quota(96,"S8"). quota(96,"S9"). quotaDay(96,(5;12;19;26;33;40;47;54)). quotaSlot(96,2). quotaPer(96,"slot"). quotaMost(96,15). quotaNote(96,"anaesthetists on Friday afternoons").
quota(97,"S1"). quotaPer(97,"week"). quotaLeast(97,4). quotaNote(97,"S1's weekly minimum").
quota(98,"S4"). quotaPer(98,"week"). quotaLeast(98,2). quotaNote(98,"S4's weekly minimum").
quota(99,"S9"). quotaPer(99,"week"). quotaLeast(99,2). quotaNote(99,"S9's weekly minimum").
quota(100,"S14"). quotaPer(100,"week"). quotaLeast(100,3). quotaNote(100,"S14's weekly minimum").
quota(101,"S1"). quotaDay(101,(1..5;8..12;15..19;22..26)). quotaUnit(101,"minutes"). quotaLeast(101,10530). quotaWeight(101,1). quotaNote(101,"S1's wish for the four weeks from day 1"). quotaRelative(101).
quota(102,"S2"). quotaDay(102,(1..5;8..12;15..19;22..26)). quotaUnit(102,"minutes"). quotaLeast(102,33420). quotaWeight(102,1). quotaNote(102,"S2's wish for the four weeks from day 1"). quotaRelative(102).
quota(103,"S3"). quotaDay(103,(1..5;8..12;15..19;22..26)). quotaUnit(103,"minutes"). quotaLeast(103,20400). quotaWeight(103,1). quotaNote(103,"S3's wish for the four weeks from day 1"). quotaRelative(103).
quota(104,"S4"). quotaDay(104,(1..5;8..12;15..19;22..26)). quotaUnit(104,"minutes"). quotaLeast(104,4470). quotaWeight(104,1). quotaNote(104,"S4's wish for the four weeks from day 1"). quotaRelative(104).
quota(105,"S5"). quotaDay(105,(1..5;8..12;15..19;22..26)). quotaUnit(105,"minutes"). quotaLeast(105,22950). quotaWeight(105,1). quotaNote(105,"S5's wish for the four weeks from day 1"). quotaRelative(105).
quota(106,"S6"). quotaDay(106,(1..5;8..12;15..19;22..26)). quotaUnit(106,"minutes"). quotaLeast(106,1530). quotaWeight(106,1). quotaNote(106,"S6's wish for the four weeks from day 1"). quotaRelative(106).
quota(107,"S7"). quotaDay(107,(1..5;8..12;15..19;22..26)). quotaUnit(107,"minutes"). quotaLeast(107,4680). quotaWeight(107,1). quotaNote(107,"S7's wish for the four weeks from day 1"). quotaRelative(107).
quota(108,"S8"). quotaDay(108,(1..5;8..12;15..19;22..26)). quotaUnit(108,"minutes"). quotaLeast(108,17550). quotaWeight(108,1). quotaNote(108,"S8's wish for the four weeks from day 1"). quotaRelative(108).
quota(109,"S9"). quotaDay(109,(1..5;8..12;15..19;22..26)). quotaUnit(109,"minutes"). quotaLeast(109,4500). quotaWeight(109,1). quotaNote(109,"S9's wish for the four weeks from day 1"). quotaRelative(109).
quota(110,"S10"). quotaDay(110,(1..5;8..12;15..19;22..26)). quotaUnit(110,"minutes"). quotaLeast(110,3360). quotaWeight(110,1). quotaNote(110,"S10's wish for the four weeks from day 1"). quotaRelative(110).
quota(111,"S11"). quotaDay(111,(1..5;8..12;15..19;22..26)). quotaUnit(111,"minutes"). quotaLeast(111,14010). quotaWeight(111,1). quotaNote(111,"S11's wish for the four weeks from day 1"). quotaRelative(111).
quota(112,"S12"). quotaDay(112,(1..5;8..12;15..19;22..26)). quotaUnit(112,"minutes"). quotaLeast(112,12930). quotaWeight(112,1). quotaNote(112,"S12's wish for the four weeks from day 1"). quotaRelative(112).
quota(113,"S13"). quotaDay(113,(1..5;8..12;15..19;22..26)). quotaUnit(113,"minutes"). quotaLeast(113,12660). quotaWeight(113,1). quotaNote(113,"S13's wish for the four weeks from day 1"). quotaRelative(113).
quota(114,"S14"). quotaDay(114,(1..5;8..12;15..19;22..26)). quotaUnit(114,"minutes"). quotaLeast(114,7710). quotaWeight(114,1). quotaNote(114,"S14's wish for the four weeks from day 1"). quotaRelative(114).
quota(115,"S15"). quotaDay(115,(1..5;8..12;15..19;22..26)). quotaUnit(115,"minutes"). quotaLeast(115,7290). quotaWeight(115,1). quotaNote(115,"S15's wish for the four weeks from day 1"). quotaRelative(115).
quota(116,"S16"). quotaDay(116,(1..5;8..12;15..19;22..26)). quotaUnit(116,"minutes"). quotaLeast(116,26910). quotaWeight(116,1). quotaNote(116,"S16's wish for the four weeks from day 1"). quotaRelative(116).
quota(117,"S1"). quotaDay(117,(29..31;33;36..40;43..47;50..54)). quotaUnit(117,"minutes"). quotaLeast(117,7140). quotaWeight(117,1). quotaNote(117,"S1's wish for the four weeks from day 29"). quotaRelative(117).
quota(118,"S2"). quotaDay(118,(29..31;33;36..40;43..47;50..54)). quotaUnit(118,"minutes"). quotaLeast(118,27300). quotaWeight(118,1). quotaNote(118,"S2's wish for the four weeks from day 29"). quotaRelative(118).
quota(119,"S3"). quotaDay(119,(29..31;33;36..40;43..47;50..54)). quotaUnit(119,"minutes"). quotaLeast(119,21060). quotaWeight(119,1). quotaNote(119,"S3's wish for the four weeks from day 29"). quotaRelative(119).
quota(120,"S4"). quotaDay(120,(29..31;33;36..40;43..47;50..54)). quotaUnit(120,"minutes"). quotaLeast(120,4110). quotaWeight(120,1). quotaNote(120,"S4's wish for the four weeks from day 29"). quotaRelative(120).
quota(121,"S5"). quotaDay(121,(29..31;33;36..40;43..47;50..54)). quotaUnit(121,"minutes"). quotaLeast(121,25830). quotaWeight(121,1). quotaNote(121,"S5's wish for the four weeks from day 29"). quotaRelative(121).
quota(122,"S6"). quotaDay(122,(29..31;33;36..40;43..47;50..54)). quotaUnit(122,"minutes"). quotaLeast(122,1200). quotaWeight(122,1). quotaNote(122,"S6's wish for the four weeks from day 29"). quotaRelative(122).
quota(123,"S7"). quotaDay(123,(29..31;33;36..40;43..47;50..54)). quotaUnit(123,"minutes"). quotaLeast(123,6330). quotaWeight(123,1). quotaNote(123,"S7's wish for the four weeks from day 29"). quotaRelative(123).
quota(124,"S8"). quotaDay(124,(29..31;33;36..40;43..47;50..54)). quotaUnit(124,"minutes"). quotaLeast(124,17010). quotaWeight(124,1). quotaNote(124,"S8's wish for the four weeks from day 29"). quotaRelative(124).
quota(125,"S9"). quotaDay(125,(29..31;33;36..40;43..47;50..54)). quotaUnit(125,"minutes"). quotaLeast(125,5610). quotaWeight(125,1). quotaNote(125,"S9's wish for the four weeks from day 29"). quotaRelative(125).
quota(126,"S10"). quotaDay(126,(29..31;33;36..40;43..47;50..54)). quotaUnit(126,"minutes"). quotaLeast(126,2970). quotaWeight(126,1). quotaNote(126,"S10's wish for the four weeks from day 29"). quotaRelative(126).
quota(127,"S11"). quotaDay(127,(29..31;33;36..40;43..47;50..54)). quotaUnit(127,"minutes"). quotaLeast(127,9570). quotaWeight(127,1). quotaNote(127,"S11's wish for the four weeks from day 29"). quotaRelative(127).
quota(128,"S12"). quotaDay(128,(29..31;33;36..40;43..47;50..54)). quotaUnit(128,"minutes"). quotaLeast(128,16980). quotaWeight(128,1). quotaNote(128,"S12's wish for the four weeks from day 29"). quotaRelative(128).
quota(129,"S13"). quotaDay(129,(29..31;33;36..40;43..47;50..54)). quotaUnit(129,"minutes"). quotaLeast(129,7950). quotaWeight(129,1). quotaNote(129,"S13's wish for the four weeks from day 29"). quotaRelative(129).
quota(130,"S14"). quotaDay(130,(29..31;33;36..40;43..47;50..54)). quotaUnit(130,"minutes"). quotaLeast(130,5940). quotaWeight(130,1). quotaNote(130,"S14's wish for the four weeks from day 29"). quotaRelative(130).
quota(131,"S15"). quotaDay(131,(29..31;33;36..40;43..47;50..54)). quotaUnit(131,"minutes"). quotaLeast(131,7230). quotaWeight(131,1). quotaNote(131,"S15's wish for the four weeks from day 29"). quotaRelative(131).
quota(132,"S16"). quotaDay(132,(29..31;33;36..40;43..47;50..54)). quotaUnit(132,"minutes"). quotaLeast(132,26670). quotaWeight(132,1). quotaNote(132,"S16's wish for the four weeks from day 29"). quotaRelative(132).
goal(1,"missed wishes").
