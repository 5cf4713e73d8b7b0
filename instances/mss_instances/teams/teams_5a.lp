mssFormat(2).
#const s_max = 2.
#const s_count = 220.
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
specialty("S17").
specialty("S18").
specialty("S19").
specialty("S20").
specialty("S21").
specialty("S22").
specialty("S23").
specialty("S24").
operatingRoom(1,"S2").
operatingRoom(1,"S18").
operatingRoom(1,"S21").
operatingRoom(1,"Empty").
sessionN(1,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
operatingRoom(2,"S7").
operatingRoom(2,"S16").
operatingRoom(2,"S17").
operatingRoom(2,"S22").
operatingRoom(2,"Empty").
sessionN(2,1,(2..3;9..10;16..17;23..24;30..31;37..38;44..45;51..52;58..59;65..66;72..73;79..80;86..87;93..94;100..101;108)).
sessionN(2,2,(1;4..5;8;11..12;15;18..19;22;25..26;29;32..33;36;39..40;43;46..47;50;53..54;57;60..61;64;67..68;71;74..75;78;81..82;85;88..89;92;95..96;99;102..103;106;109..110)).
operatingRoom(3,"S1").
operatingRoom(3,"S5").
operatingRoom(3,"S18").
operatingRoom(3,"Empty").
sessionN(3,1,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)).
sessionN(3,2,(2..5;9..12;16..19;23..26;30..33;37..40;44..47;51..54;58..61;65..68;72..75;79..82;86..89;93..96;100..103;108..110)).
operatingRoom(4,"S2").
operatingRoom(4,"S3").
operatingRoom(4,"S14").
operatingRoom(4,"S20").
operatingRoom(4,"Empty").
sessionN(4,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
operatingRoom(5,"S3").
operatingRoom(5,"S15").
operatingRoom(5,"S16").
operatingRoom(5,"S19").
operatingRoom(5,"Empty").
sessionN(5,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
operatingRoom(6,"S9").
operatingRoom(6,"S12").
operatingRoom(6,"S13").
operatingRoom(6,"Empty").
sessionN(6,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
operatingRoom(7,"S5").
operatingRoom(7,"S12").
operatingRoom(7,"S15").
operatingRoom(7,"S17").
operatingRoom(7,"S21").
operatingRoom(7,"Empty").
sessionN(7,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
operatingRoom(8,"S2").
operatingRoom(8,"S4").
operatingRoom(8,"S15").
operatingRoom(8,"S18").
operatingRoom(8,"S19").
operatingRoom(8,"Empty").
sessionN(8,1,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)).
sessionN(8,2,(1..2;4..5;8..9;11..12;15..16;18..19;22..23;25..26;29..30;32..33;36..37;39..40;43..44;46..47;50..51;53..54;57..58;60..61;64..65;67..68;71..72;74..75;78..79;81..82;85..86;88..89;92..93;95..96;99..100;102..103;106;109..110)).
operatingRoom(9,"S7").
operatingRoom(9,"S8").
operatingRoom(9,"S12").
operatingRoom(9,"S15").
operatingRoom(9,"S18").
operatingRoom(9,"Empty").
sessionN(9,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
operatingRoom(10,"S5").
operatingRoom(10,"S7").
operatingRoom(10,"S14").
operatingRoom(10,"S23").
operatingRoom(10,"Empty").
sessionN(10,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
operatingRoom(11,"S1").
operatingRoom(11,"S14").
operatingRoom(11,"S22").
operatingRoom(11,"S23").
operatingRoom(11,"Empty").
sessionN(11,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
operatingRoom(12,"S5").
operatingRoom(12,"S7").
operatingRoom(12,"S14").
operatingRoom(12,"S18").
operatingRoom(12,"S19").
operatingRoom(12,"Empty").
sessionN(12,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
operatingRoom(13,"S1").
operatingRoom(13,"S2").
operatingRoom(13,"S13").
operatingRoom(13,"S14").
operatingRoom(13,"S22").
operatingRoom(13,"Empty").
sessionN(13,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
operatingRoom(14,"S1").
operatingRoom(14,"S2").
operatingRoom(14,"S12").
operatingRoom(14,"S13").
operatingRoom(14,"S16").
operatingRoom(14,"S20").
operatingRoom(14,"Empty").
sessionN(14,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
operatingRoom(15,"S3").
operatingRoom(15,"S8").
operatingRoom(15,"S10").
operatingRoom(15,"S17").
operatingRoom(15,"Empty").
sessionN(15,1,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)).
sessionN(15,2,(1..2;4..5;8..9;11..12;15..16;18..19;22..23;25..26;29..30;32..33;36..37;39..40;43..44;46..47;50..51;53..54;57..58;60..61;64..65;67..68;71..72;74..75;78..79;81..82;85..86;88..89;92..93;95..96;99..100;102..103;106;109..110)).
operatingRoom(16,"S2").
operatingRoom(16,"S6").
operatingRoom(16,"S8").
operatingRoom(16,"S13").
operatingRoom(16,"Empty").
sessionN(16,1,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)).
sessionN(16,2,(1;3..5;8;10..12;15;17..19;22;24..26;29;31..33;36;38..40;43;45..47;50;52..54;57;59..61;64;66..68;71;73..75;78;80..82;85;87..89;92;94..96;99;101..103;106;108..110)).
operatingRoom(17,"S5").
operatingRoom(17,"S18").
operatingRoom(17,"S22").
operatingRoom(17,"Empty").
sessionN(17,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
operatingRoom(18,"S4").
operatingRoom(18,"S5").
operatingRoom(18,"S8").
operatingRoom(18,"S9").
operatingRoom(18,"Empty").
sessionN(18,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
operatingRoom(19,"S2").
operatingRoom(19,"S4").
operatingRoom(19,"S9").
operatingRoom(19,"S19").
operatingRoom(19,"S22").
operatingRoom(19,"Empty").
sessionN(19,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
operatingRoom(20,"S2").
operatingRoom(20,"S12").
operatingRoom(20,"S24").
operatingRoom(20,"Empty").
sessionN(20,1,(4..5;11..12;18..19;25..26;32..33;39..40;46..47;53..54;60..61;67..68;74..75;81..82;88..89;95..96;102..103;109..110)).
sessionN(20,2,(1..3;8..10;15..17;22..24;29..31;36..38;43..45;50..52;57..59;64..66;71..73;78..80;85..87;92..94;99..101;106;108)).
operatingRoom(21,"S4").
operatingRoom(21,"S7").
operatingRoom(21,"S11").
operatingRoom(21,"S22").
operatingRoom(21,"Empty").
sessionN(21,1,(1;5;8;12;15;19;22;26;29;33;36;40;43;47;50;54;57;61;64;68;71;75;78;82;85;89;92;96;99;103;106;110)).
sessionN(21,2,(2..4;9..11;16..18;23..25;30..32;37..39;44..46;51..53;58..60;65..67;72..74;79..81;86..88;93..95;100..102;108..109)).
operatingRoom(22,"S1").
operatingRoom(22,"S6").
operatingRoom(22,"S7").
operatingRoom(22,"Empty").
sessionN(22,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
operatingRoom(23,"S7").
operatingRoom(23,"S8").
operatingRoom(23,"S9").
operatingRoom(23,"S15").
operatingRoom(23,"Empty").
sessionN(23,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
operatingRoom(24,"S3").
operatingRoom(24,"S11").
operatingRoom(24,"S23").
operatingRoom(24,"Empty").
sessionN(24,1,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)).
sessionN(24,2,(1;3..5;8;10..12;15;17..19;22;24..26;29;31..33;36;38..40;43;45..47;50;52..54;57;59..61;64;66..68;71;73..75;78;80..82;85;87..89;92;94..96;99;101..103;106;108..110)).
operatingRoom(25,"S1").
operatingRoom(25,"S2").
operatingRoom(25,"S8").
operatingRoom(25,"S23").
operatingRoom(25,"Empty").
sessionN(25,1,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)).
sessionN(25,2,(1..3;5;8..10;12;15..17;19;22..24;26;29..31;33;36..38;40;43..45;47;50..52;54;57..59;61;64..66;68;71..73;75;78..80;82;85..87;89;92..94;96;99..101;103;106;108;110)).
operatingRoom(26,"S15").
operatingRoom(26,"S16").
operatingRoom(26,"S23").
operatingRoom(26,"Empty").
sessionN(26,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
operatingRoom(27,"S12").
operatingRoom(27,"S16").
operatingRoom(27,"S24").
operatingRoom(27,"Empty").
sessionN(27,1,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)).
sessionN(27,2,(2..5;9..12;16..19;23..26;30..33;37..40;44..47;51..54;58..61;65..68;72..75;79..82;86..89;93..96;100..103;108..110)).
operatingRoom(28,"S5").
operatingRoom(28,"S11").
operatingRoom(28,"S23").
operatingRoom(28,"Empty").
sessionN(28,1,(2;4;9;11;16;18;23;25;30;32;37;39;44;46;51;53;58;60;65;67;72;74;79;81;86;88;93;95;100;102;109)).
sessionN(28,2,(1;3;5;8;10;12;15;17;19;22;24;26;29;31;33;36;38;40;43;45;47;50;52;54;57;59;61;64;66;68;71;73;75;78;80;82;85;87;89;92;94;96;99;101;103;106;108;110)).
operatingRoom(29,"S9").
operatingRoom(29,"S10").
operatingRoom(29,"S14").
operatingRoom(29,"S24").
operatingRoom(29,"Empty").
sessionN(29,1,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)).
sessionN(29,2,(1..3;5;8..10;12;15..17;19;22..24;26;29..31;33;36..38;40;43..45;47;50..52;54;57..59;61;64..66;68;71..73;75;78..80;82;85..87;89;92..94;96;99..101;103;106;108;110)).
operatingRoom(30,"S6").
operatingRoom(30,"S9").
operatingRoom(30,"S12").
operatingRoom(30,"S17").
operatingRoom(30,"Empty").
sessionN(30,2,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(1,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(1,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(2,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(2,2,240,(1;4..5;8;11..12;15;18..19;22;25..26;29;32..33;36;39..40;43;46..47;50;53..54;57;60..61;64;67..68;71;74..75;78;81..82;85;88..89;92;95..96;99;102..103;106;109..110)).
sessionMinutes(3,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(3,2,240,(2..5;9..12;16..19;23..26;30..33;37..40;44..47;51..54;58..61;65..68;72..75;79..82;86..89;93..96;100..103;108..110)).
sessionMinutes(4,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(4,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(5,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(5,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(6,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(6,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(7,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(7,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(8,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(8,2,240,(1..2;4..5;8..9;11..12;15..16;18..19;22..23;25..26;29..30;32..33;36..37;39..40;43..44;46..47;50..51;53..54;57..58;60..61;64..65;67..68;71..72;74..75;78..79;81..82;85..86;88..89;92..93;95..96;99..100;102..103;106;109..110)).
sessionMinutes(9,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(9,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(10,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(10,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(11,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(11,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(12,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(12,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(13,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(13,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(14,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(14,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(15,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(15,2,240,(1..2;4..5;8..9;11..12;15..16;18..19;22..23;25..26;29..30;32..33;36..37;39..40;43..44;46..47;50..51;53..54;57..58;60..61;64..65;67..68;71..72;74..75;78..79;81..82;85..86;88..89;92..93;95..96;99..100;102..103;106;109..110)).
sessionMinutes(16,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(16,2,240,(1;3..5;8;10..12;15;17..19;22;24..26;29;31..33;36;38..40;43;45..47;50;52..54;57;59..61;64;66..68;71;73..75;78;80..82;85;87..89;92;94..96;99;101..103;106;108..110)).
sessionMinutes(17,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(17,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(18,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(18,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(19,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(19,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(20,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(20,2,240,(1..3;8..10;15..17;22..24;29..31;36..38;43..45;50..52;57..59;64..66;71..73;78..80;85..87;92..94;99..101;106;108)).
sessionMinutes(21,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(21,2,240,(2..4;9..11;16..18;23..25;30..32;37..39;44..46;51..53;58..60;65..67;72..74;79..81;86..88;93..95;100..102;108..109)).
sessionMinutes(22,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(22,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(23,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(23,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(24,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(24,2,240,(1;3..5;8;10..12;15;17..19;22;24..26;29;31..33;36;38..40;43;45..47;50;52..54;57;59..61;64;66..68;71;73..75;78;80..82;85;87..89;92;94..96;99;101..103;106;108..110)).
sessionMinutes(25,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(25,2,240,(1..3;5;8..10;12;15..17;19;22..24;26;29..31;33;36..38;40;43..45;47;50..52;54;57..59;61;64..66;68;71..73;75;78..80;82;85..87;89;92..94;96;99..101;103;106;108;110)).
sessionMinutes(26,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(26,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(27,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(27,2,240,(2..5;9..12;16..19;23..26;30..33;37..40;44..47;51..54;58..61;65..68;72..75;79..82;86..89;93..96;100..103;108..110)).
sessionMinutes(28,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(28,2,240,(1;3;5;8;10;12;15;17;19;22;24;26;29;31;33;36;38;40;43;45;47;50;52;54;57;59;61;64;66;68;71;73;75;78;80;82;85;87;89;92;94;96;99;101;103;106;108;110)).
sessionMinutes(29,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(29,2,240,(1..3;5;8..10;12;15..17;19;22..24;26;29..31;33;36..38;40;43..45;47;50..52;54;57..59;61;64..66;68;71..73;75;78..80;82;85..87;89;92..94;96;99..101;103;106;108;110)).
sessionMinutes(30,1,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
sessionMinutes(30,2,240,(1..5;8..12;15..19;22..26;29..33;36..40;43..47;50..54;57..61;64..68;71..75;78..82;85..89;92..96;99..103;106;108..110)).
quota(1,"S1"). quotaDay(1,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaPer(1,"slot"). quotaMost(1,0). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaPer(2,"slot"). quotaMost(2,1). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaPer(3,"slot"). quotaMost(3,1). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaPer(4,"slot"). quotaMost(4,1). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaPer(5,"slot"). quotaMost(5,3). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaPer(6,"slot"). quotaMost(6,3). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaPer(7,"slot"). quotaMost(7,2). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaPer(8,"slot"). quotaMost(8,3). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaPer(9,"slot"). quotaMost(9,5). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaPer(10,"slot"). quotaMost(10,2). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaPer(11,"slot"). quotaMost(11,2). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaPer(12,"slot"). quotaMost(12,0). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaPer(13,"slot"). quotaMost(13,0). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaPer(14,"slot"). quotaMost(14,4). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaPer(15,"slot"). quotaMost(15,1). quotaNote(15,"S3's teams on Fridays").
quota(16,"S4"). quotaDay(16,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaPer(16,"slot"). quotaMost(16,0). quotaNote(16,"S4's teams on Mondays").
quota(17,"S4"). quotaDay(17,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaPer(17,"slot"). quotaMost(17,3). quotaNote(17,"S4's teams on Tuesdays").
quota(18,"S4"). quotaDay(18,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaPer(18,"slot"). quotaMost(18,0). quotaNote(18,"S4's teams on Wednesdays").
quota(19,"S4"). quotaDay(19,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaPer(19,"slot"). quotaMost(19,1). quotaNote(19,"S4's teams on Thursdays").
quota(20,"S4"). quotaDay(20,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaPer(20,"slot"). quotaMost(20,0). quotaNote(20,"S4's teams on Fridays").
quota(21,"S5"). quotaDay(21,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaPer(21,"slot"). quotaMost(21,1). quotaNote(21,"S5's teams on Mondays").
quota(22,"S5"). quotaDay(22,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaPer(22,"slot"). quotaMost(22,1). quotaNote(22,"S5's teams on Tuesdays").
quota(23,"S5"). quotaDay(23,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaPer(23,"slot"). quotaMost(23,0). quotaNote(23,"S5's teams on Wednesdays").
quota(24,"S5"). quotaDay(24,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaPer(24,"slot"). quotaMost(24,2). quotaNote(24,"S5's teams on Thursdays").
quota(25,"S5"). quotaDay(25,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaPer(25,"slot"). quotaMost(25,1). quotaNote(25,"S5's teams on Fridays").
quota(26,"S6"). quotaDay(26,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaPer(26,"slot"). quotaMost(26,0). quotaNote(26,"S6's teams on Mondays").
quota(27,"S6"). quotaDay(27,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaPer(27,"slot"). quotaMost(27,0). quotaNote(27,"S6's teams on Tuesdays").
quota(28,"S6"). quotaDay(28,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaPer(28,"slot"). quotaMost(28,1). quotaNote(28,"S6's teams on Wednesdays").
quota(29,"S6"). quotaDay(29,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaPer(29,"slot"). quotaMost(29,3). quotaNote(29,"S6's teams on Thursdays").
quota(30,"S6"). quotaDay(30,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaPer(30,"slot"). quotaMost(30,1). quotaNote(30,"S6's teams on Fridays").
quota(31,"S7"). quotaDay(31,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaPer(31,"slot"). quotaMost(31,2). quotaNote(31,"S7's teams on Mondays").
quota(32,"S7"). quotaDay(32,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaPer(32,"slot"). quotaMost(32,2). quotaNote(32,"S7's teams on Tuesdays").
quota(33,"S7"). quotaDay(33,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaPer(33,"slot"). quotaMost(33,2). quotaNote(33,"S7's teams on Wednesdays").
quota(34,"S7"). quotaDay(34,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaPer(34,"slot"). quotaMost(34,4). quotaNote(34,"S7's teams on Thursdays").
quota(35,"S7"). quotaDay(35,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaPer(35,"slot"). quotaMost(35,2). quotaNote(35,"S7's teams on Fridays").
quota(36,"S8"). quotaDay(36,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaPer(36,"slot"). quotaMost(36,2). quotaNote(36,"S8's teams on Mondays").
quota(37,"S8"). quotaDay(37,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaPer(37,"slot"). quotaMost(37,3). quotaNote(37,"S8's teams on Tuesdays").
quota(38,"S8"). quotaDay(38,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaPer(38,"slot"). quotaMost(38,3). quotaNote(38,"S8's teams on Wednesdays").
quota(39,"S8"). quotaDay(39,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaPer(39,"slot"). quotaMost(39,2). quotaNote(39,"S8's teams on Thursdays").
quota(40,"S8"). quotaDay(40,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaPer(40,"slot"). quotaMost(40,3). quotaNote(40,"S8's teams on Fridays").
quota(41,"S9"). quotaDay(41,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaPer(41,"slot"). quotaMost(41,3). quotaNote(41,"S9's teams on Mondays").
quota(42,"S9"). quotaDay(42,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaPer(42,"slot"). quotaMost(42,3). quotaNote(42,"S9's teams on Tuesdays").
quota(43,"S9"). quotaDay(43,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaPer(43,"slot"). quotaMost(43,2). quotaNote(43,"S9's teams on Wednesdays").
quota(44,"S9"). quotaDay(44,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaPer(44,"slot"). quotaMost(44,2). quotaNote(44,"S9's teams on Thursdays").
quota(45,"S9"). quotaDay(45,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaPer(45,"slot"). quotaMost(45,3). quotaNote(45,"S9's teams on Fridays").
quota(46,"S10"). quotaDay(46,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaPer(46,"slot"). quotaMost(46,1). quotaNote(46,"S10's teams on Mondays").
quota(47,"S10"). quotaDay(47,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaPer(47,"slot"). quotaMost(47,1). quotaNote(47,"S10's teams on Tuesdays").
quota(48,"S10"). quotaDay(48,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaPer(48,"slot"). quotaMost(48,1). quotaNote(48,"S10's teams on Wednesdays").
quota(49,"S10"). quotaDay(49,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaPer(49,"slot"). quotaMost(49,1). quotaNote(49,"S10's teams on Thursdays").
quota(50,"S10"). quotaDay(50,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaPer(50,"slot"). quotaMost(50,2). quotaNote(50,"S10's teams on Fridays").
quota(51,"S11"). quotaDay(51,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaPer(51,"slot"). quotaMost(51,2). quotaNote(51,"S11's teams on Mondays").
quota(52,"S11"). quotaDay(52,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaPer(52,"slot"). quotaMost(52,3). quotaNote(52,"S11's teams on Tuesdays").
quota(53,"S11"). quotaDay(53,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaPer(53,"slot"). quotaMost(53,3). quotaNote(53,"S11's teams on Wednesdays").
quota(54,"S11"). quotaDay(54,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaPer(54,"slot"). quotaMost(54,1). quotaNote(54,"S11's teams on Thursdays").
quota(55,"S11"). quotaDay(55,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaPer(55,"slot"). quotaMost(55,1). quotaNote(55,"S11's teams on Fridays").
quota(56,"S12"). quotaDay(56,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaPer(56,"slot"). quotaMost(56,3). quotaNote(56,"S12's teams on Mondays").
quota(57,"S12"). quotaDay(57,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaPer(57,"slot"). quotaMost(57,3). quotaNote(57,"S12's teams on Tuesdays").
quota(58,"S12"). quotaDay(58,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaPer(58,"slot"). quotaMost(58,3). quotaNote(58,"S12's teams on Wednesdays").
quota(59,"S12"). quotaDay(59,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaPer(59,"slot"). quotaMost(59,4). quotaNote(59,"S12's teams on Thursdays").
quota(60,"S12"). quotaDay(60,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaPer(60,"slot"). quotaMost(60,3). quotaNote(60,"S12's teams on Fridays").
quota(61,"S13"). quotaDay(61,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaPer(61,"slot"). quotaMost(61,0). quotaNote(61,"S13's teams on Mondays").
quota(62,"S13"). quotaDay(62,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaPer(62,"slot"). quotaMost(62,1). quotaNote(62,"S13's teams on Tuesdays").
quota(63,"S13"). quotaDay(63,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaPer(63,"slot"). quotaMost(63,2). quotaNote(63,"S13's teams on Wednesdays").
quota(64,"S13"). quotaDay(64,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaPer(64,"slot"). quotaMost(64,2). quotaNote(64,"S13's teams on Thursdays").
quota(65,"S13"). quotaDay(65,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaPer(65,"slot"). quotaMost(65,3). quotaNote(65,"S13's teams on Fridays").
quota(66,"S14"). quotaDay(66,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaPer(66,"slot"). quotaMost(66,4). quotaNote(66,"S14's teams on Mondays").
quota(67,"S14"). quotaDay(67,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaPer(67,"slot"). quotaMost(67,2). quotaNote(67,"S14's teams on Tuesdays").
quota(68,"S14"). quotaDay(68,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaPer(68,"slot"). quotaMost(68,2). quotaNote(68,"S14's teams on Wednesdays").
quota(69,"S14"). quotaDay(69,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaPer(69,"slot"). quotaMost(69,3). quotaNote(69,"S14's teams on Thursdays").
quota(70,"S14"). quotaDay(70,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaPer(70,"slot"). quotaMost(70,3). quotaNote(70,"S14's teams on Fridays").
quota(71,"S15"). quotaDay(71,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaPer(71,"slot"). quotaMost(71,1). quotaNote(71,"S15's teams on Mondays").
quota(72,"S15"). quotaDay(72,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaPer(72,"slot"). quotaMost(72,3). quotaNote(72,"S15's teams on Tuesdays").
quota(73,"S15"). quotaDay(73,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaPer(73,"slot"). quotaMost(73,3). quotaNote(73,"S15's teams on Wednesdays").
quota(74,"S15"). quotaDay(74,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaPer(74,"slot"). quotaMost(74,3). quotaNote(74,"S15's teams on Thursdays").
quota(75,"S15"). quotaDay(75,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaPer(75,"slot"). quotaMost(75,2). quotaNote(75,"S15's teams on Fridays").
quota(76,"S16"). quotaDay(76,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaPer(76,"slot"). quotaMost(76,0). quotaNote(76,"S16's teams on Mondays").
quota(77,"S16"). quotaDay(77,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaPer(77,"slot"). quotaMost(77,2). quotaNote(77,"S16's teams on Tuesdays").
quota(78,"S16"). quotaDay(78,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaPer(78,"slot"). quotaMost(78,1). quotaNote(78,"S16's teams on Wednesdays").
quota(79,"S16"). quotaDay(79,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaPer(79,"slot"). quotaMost(79,1). quotaNote(79,"S16's teams on Thursdays").
quota(80,"S16"). quotaDay(80,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaPer(80,"slot"). quotaMost(80,1). quotaNote(80,"S16's teams on Fridays").
quota(81,"S17"). quotaDay(81,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaPer(81,"slot"). quotaMost(81,2). quotaNote(81,"S17's teams on Mondays").
quota(82,"S17"). quotaDay(82,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaPer(82,"slot"). quotaMost(82,1). quotaNote(82,"S17's teams on Tuesdays").
quota(83,"S17"). quotaDay(83,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaPer(83,"slot"). quotaMost(83,2). quotaNote(83,"S17's teams on Wednesdays").
quota(84,"S17"). quotaDay(84,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaPer(84,"slot"). quotaMost(84,2). quotaNote(84,"S17's teams on Thursdays").
quota(85,"S17"). quotaDay(85,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaPer(85,"slot"). quotaMost(85,1). quotaNote(85,"S17's teams on Fridays").
quota(86,"S18"). quotaDay(86,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaPer(86,"slot"). quotaMost(86,5). quotaNote(86,"S18's teams on Mondays").
quota(87,"S18"). quotaDay(87,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaPer(87,"slot"). quotaMost(87,1). quotaNote(87,"S18's teams on Tuesdays").
quota(88,"S18"). quotaDay(88,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaPer(88,"slot"). quotaMost(88,2). quotaNote(88,"S18's teams on Wednesdays").
quota(89,"S18"). quotaDay(89,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaPer(89,"slot"). quotaMost(89,1). quotaNote(89,"S18's teams on Thursdays").
quota(90,"S18"). quotaDay(90,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaPer(90,"slot"). quotaMost(90,3). quotaNote(90,"S18's teams on Fridays").
quota(91,"S19"). quotaDay(91,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaPer(91,"slot"). quotaMost(91,2). quotaNote(91,"S19's teams on Mondays").
quota(92,"S19"). quotaDay(92,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaPer(92,"slot"). quotaMost(92,3). quotaNote(92,"S19's teams on Tuesdays").
quota(93,"S19"). quotaDay(93,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaPer(93,"slot"). quotaMost(93,3). quotaNote(93,"S19's teams on Wednesdays").
quota(94,"S19"). quotaDay(94,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaPer(94,"slot"). quotaMost(94,2). quotaNote(94,"S19's teams on Thursdays").
quota(95,"S19"). quotaDay(95,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaPer(95,"slot"). quotaMost(95,1). quotaNote(95,"S19's teams on Fridays").
quota(96,"S20"). quotaDay(96,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaPer(96,"slot"). quotaMost(96,0). quotaNote(96,"S20's teams on Mondays").
quota(97,"S20"). quotaDay(97,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaPer(97,"slot"). quotaMost(97,1). quotaNote(97,"S20's teams on Tuesdays").
quota(98,"S20"). quotaDay(98,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaPer(98,"slot"). quotaMost(98,2). quotaNote(98,"S20's teams on Wednesdays").
quota(99,"S20"). quotaDay(99,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaPer(99,"slot"). quotaMost(99,0). quotaNote(99,"S20's teams on Thursdays").
quota(100,"S20"). quotaDay(100,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaPer(100,"slot"). quotaMost(100,2). quotaNote(100,"S20's teams on Fridays").
quota(101,"S21"). quotaDay(101,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaPer(101,"slot"). quotaMost(101,1). quotaNote(101,"S21's teams on Mondays").
quota(102,"S21"). quotaDay(102,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaPer(102,"slot"). quotaMost(102,2). quotaNote(102,"S21's teams on Tuesdays").
quota(103,"S21"). quotaDay(103,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaPer(103,"slot"). quotaMost(103,1). quotaNote(103,"S21's teams on Wednesdays").
quota(104,"S21"). quotaDay(104,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaPer(104,"slot"). quotaMost(104,1). quotaNote(104,"S21's teams on Thursdays").
quota(105,"S21"). quotaDay(105,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaPer(105,"slot"). quotaMost(105,2). quotaNote(105,"S21's teams on Fridays").
quota(106,"S22"). quotaDay(106,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaPer(106,"slot"). quotaMost(106,3). quotaNote(106,"S22's teams on Mondays").
quota(107,"S22"). quotaDay(107,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaPer(107,"slot"). quotaMost(107,2). quotaNote(107,"S22's teams on Tuesdays").
quota(108,"S22"). quotaDay(108,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaPer(108,"slot"). quotaMost(108,3). quotaNote(108,"S22's teams on Wednesdays").
quota(109,"S22"). quotaDay(109,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaPer(109,"slot"). quotaMost(109,2). quotaNote(109,"S22's teams on Thursdays").
quota(110,"S22"). quotaDay(110,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaPer(110,"slot"). quotaMost(110,3). quotaNote(110,"S22's teams on Fridays").
quota(111,"S23"). quotaDay(111,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaPer(111,"slot"). quotaMost(111,1). quotaNote(111,"S23's teams on Mondays").
quota(112,"S23"). quotaDay(112,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaPer(112,"slot"). quotaMost(112,1). quotaNote(112,"S23's teams on Tuesdays").
quota(113,"S23"). quotaDay(113,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaPer(113,"slot"). quotaMost(113,1). quotaNote(113,"S23's teams on Wednesdays").
quota(114,"S23"). quotaDay(114,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaPer(114,"slot"). quotaMost(114,0). quotaNote(114,"S23's teams on Thursdays").
quota(115,"S23"). quotaDay(115,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaPer(115,"slot"). quotaMost(115,3). quotaNote(115,"S23's teams on Fridays").
quota(116,"S24"). quotaDay(116,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaPer(116,"slot"). quotaMost(116,1). quotaNote(116,"S24's teams on Mondays").
quota(117,"S24"). quotaDay(117,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaPer(117,"slot"). quotaMost(117,2). quotaNote(117,"S24's teams on Tuesdays").
quota(118,"S24"). quotaDay(118,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaPer(118,"slot"). quotaMost(118,1). quotaNote(118,"S24's teams on Wednesdays").
quota(119,"S24"). quotaDay(119,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaPer(119,"slot"). quotaMost(119,2). quotaNote(119,"S24's teams on Thursdays").
quota(120,"S24"). quotaDay(120,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaPer(120,"slot"). quotaMost(120,3). quotaNote(120,"S24's teams on Fridays").
quota(121,"S2"). quotaDay(121,23..26). quotaPer(121,"slot"). quotaMost(121,0). quotaNote(121,"S2 is away").
quota(122,"S13"). quotaDay(122,29). quotaPer(122,"slot"). quotaMost(122,0). quotaNote(122,"S13 is away").
quota(123,"S14"). quotaDay(123,66). quotaPer(123,"slot"). quotaMost(123,0). quotaNote(123,"S14 is away").
quota(124,"S15"). quotaDay(124,57). quotaPer(124,"slot"). quotaMost(124,0). quotaNote(124,"S15 is away").
quota(125,"S20"). quotaDay(125,108..109). quotaPer(125,"slot"). quotaMost(125,0). quotaNote(125,"S20 is away").
quota(126,"S22"). quotaDay(126,18). quotaPer(126,"slot"). quotaMost(126,0). quotaNote(126,"S22 is away").
quota(127,"S1"). quota(127,"S11"). quota(127,"S13"). quota(127,"S14"). quota(127,"S15"). quota(127,"S18"). quota(127,"S19"). quota(127,"S20"). quota(127,"S21"). quota(127,"S22"). quota(127,"S23"). quota(127,"S24"). quota(127,"S3"). quota(127,"S4"). quota(127,"S5"). quota(127,"S7"). quota(127,"S8"). quota(127,"S9"). quotaDay(127,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaSlot(127,1). quotaPer(127,"slot"). quotaMost(127,20). quotaNote(127,"anaesthetists on Monday mornings").
quota(128,"S1"). quota(128,"S11"). quota(128,"S13"). quota(128,"S14"). quota(128,"S15"). quota(128,"S18"). quota(128,"S19"). quota(128,"S20"). quota(128,"S21"). quota(128,"S22"). quota(128,"S23"). quota(128,"S24"). quota(128,"S3"). quota(128,"S4"). quota(128,"S5"). quota(128,"S7"). quota(128,"S8"). quota(128,"S9"). quotaDay(128,(1;8;15;22;29;36;43;50;57;64;71;78;85;92;99;106)). quotaSlot(128,2). quotaPer(128,"slot"). quotaMost(128,15). quotaNote(128,"anaesthetists on Monday afternoons").
quota(129,"S1"). quota(129,"S11"). quota(129,"S13"). quota(129,"S14"). quota(129,"S15"). quota(129,"S18"). quota(129,"S19"). quota(129,"S20"). quota(129,"S21"). quota(129,"S22"). quota(129,"S23"). quota(129,"S24"). quota(129,"S3"). quota(129,"S4"). quota(129,"S5"). quota(129,"S7"). quota(129,"S8"). quota(129,"S9"). quotaDay(129,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaSlot(129,1). quotaPer(129,"slot"). quotaMost(129,23). quotaNote(129,"anaesthetists on Tuesday mornings").
quota(130,"S1"). quota(130,"S11"). quota(130,"S13"). quota(130,"S14"). quota(130,"S15"). quota(130,"S18"). quota(130,"S19"). quota(130,"S20"). quota(130,"S21"). quota(130,"S22"). quota(130,"S23"). quota(130,"S24"). quota(130,"S3"). quota(130,"S4"). quota(130,"S5"). quota(130,"S7"). quota(130,"S8"). quota(130,"S9"). quotaDay(130,(2;9;16;23;30;37;44;51;58;65;72;79;86;93;100)). quotaSlot(130,2). quotaPer(130,"slot"). quotaMost(130,21). quotaNote(130,"anaesthetists on Tuesday afternoons").
quota(131,"S1"). quota(131,"S11"). quota(131,"S13"). quota(131,"S14"). quota(131,"S15"). quota(131,"S18"). quota(131,"S19"). quota(131,"S20"). quota(131,"S21"). quota(131,"S22"). quota(131,"S23"). quota(131,"S24"). quota(131,"S3"). quota(131,"S4"). quota(131,"S5"). quota(131,"S7"). quota(131,"S8"). quota(131,"S9"). quotaDay(131,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaSlot(131,1). quotaPer(131,"slot"). quotaMost(131,20). quotaNote(131,"anaesthetists on Wednesday mornings").
quota(132,"S1"). quota(132,"S11"). quota(132,"S13"). quota(132,"S14"). quota(132,"S15"). quota(132,"S18"). quota(132,"S19"). quota(132,"S20"). quota(132,"S21"). quota(132,"S22"). quota(132,"S23"). quota(132,"S24"). quota(132,"S3"). quota(132,"S4"). quota(132,"S5"). quota(132,"S7"). quota(132,"S8"). quota(132,"S9"). quotaDay(132,(3;10;17;24;31;38;45;52;59;66;73;80;87;94;101;108)). quotaSlot(132,2). quotaPer(132,"slot"). quotaMost(132,20). quotaNote(132,"anaesthetists on Wednesday afternoons").
quota(133,"S1"). quota(133,"S11"). quota(133,"S13"). quota(133,"S14"). quota(133,"S15"). quota(133,"S18"). quota(133,"S19"). quota(133,"S20"). quota(133,"S21"). quota(133,"S22"). quota(133,"S23"). quota(133,"S24"). quota(133,"S3"). quota(133,"S4"). quota(133,"S5"). quota(133,"S7"). quota(133,"S8"). quota(133,"S9"). quotaDay(133,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaSlot(133,1). quotaPer(133,"slot"). quotaMost(133,18). quotaNote(133,"anaesthetists on Thursday mornings").
quota(134,"S1"). quota(134,"S11"). quota(134,"S13"). quota(134,"S14"). quota(134,"S15"). quota(134,"S18"). quota(134,"S19"). quota(134,"S20"). quota(134,"S21"). quota(134,"S22"). quota(134,"S23"). quota(134,"S24"). quota(134,"S3"). quota(134,"S4"). quota(134,"S5"). quota(134,"S7"). quota(134,"S8"). quota(134,"S9"). quotaDay(134,(4;11;18;25;32;39;46;53;60;67;74;81;88;95;102;109)). quotaSlot(134,2). quotaPer(134,"slot"). quotaMost(134,22). quotaNote(134,"anaesthetists on Thursday afternoons").
quota(135,"S1"). quota(135,"S11"). quota(135,"S13"). quota(135,"S14"). quota(135,"S15"). quota(135,"S18"). quota(135,"S19"). quota(135,"S20"). quota(135,"S21"). quota(135,"S22"). quota(135,"S23"). quota(135,"S24"). quota(135,"S3"). quota(135,"S4"). quota(135,"S5"). quota(135,"S7"). quota(135,"S8"). quota(135,"S9"). quotaDay(135,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaSlot(135,1). quotaPer(135,"slot"). quotaMost(135,24). quotaNote(135,"anaesthetists on Friday mornings").
quota(136,"S1"). quota(136,"S11"). quota(136,"S13"). quota(136,"S14"). quota(136,"S15"). quota(136,"S18"). quota(136,"S19"). quota(136,"S20"). quota(136,"S21"). quota(136,"S22"). quota(136,"S23"). quota(136,"S24"). quota(136,"S3"). quota(136,"S4"). quota(136,"S5"). quota(136,"S7"). quota(136,"S8"). quota(136,"S9"). quotaDay(136,(5;12;19;26;33;40;47;54;61;68;75;82;89;96;103;110)). quotaSlot(136,2). quotaPer(136,"slot"). quotaMost(136,21). quotaNote(136,"anaesthetists on Friday afternoons").
quota(137,"S3"). quotaPer(137,"week"). quotaLeast(137,3). quotaNote(137,"S3's weekly minimum").
quota(138,"S5"). quotaPer(138,"week"). quotaLeast(138,3). quotaNote(138,"S5's weekly minimum").
quota(139,"S8"). quotaPer(139,"week"). quotaLeast(139,8). quotaNote(139,"S8's weekly minimum").
quota(140,"S11"). quotaPer(140,"week"). quotaLeast(140,6). quotaNote(140,"S11's weekly minimum").
quota(141,"S13"). quotaPer(141,"week"). quotaLeast(141,6). quotaNote(141,"S13's weekly minimum").
quota(142,"S17"). quotaPer(142,"week"). quotaLeast(142,6). quotaNote(142,"S17's weekly minimum").
quota(143,"S22"). quotaPer(143,"week"). quotaLeast(143,10). quotaNote(143,"S22's weekly minimum").
quota(144,"S1"). quotaDay(144,(1..5;8..12;15..19;22..26)). quotaLeast(144,43). quotaWeight(144,3). quotaNote(144,"S1's wish for the four weeks from day 1").
quota(145,"S2"). quotaDay(145,(1..5;8..12;15..19;22..26)). quotaLeast(145,105). quotaWeight(145,3). quotaNote(145,"S2's wish for the four weeks from day 1").
quota(146,"S3"). quotaDay(146,(1..5;8..12;15..19;22..26)). quotaLeast(146,32). quotaWeight(146,2). quotaNote(146,"S3's wish for the four weeks from day 1").
quota(147,"S4"). quotaDay(147,(1..5;8..12;15..19;22..26)). quotaLeast(147,8). quotaWeight(147,3). quotaNote(147,"S4's wish for the four weeks from day 1").
quota(148,"S5"). quotaDay(148,(1..5;8..12;15..19;22..26)). quotaLeast(148,20). quotaWeight(148,1). quotaNote(148,"S5's wish for the four weeks from day 1").
quota(149,"S6"). quotaDay(149,(1..5;8..12;15..19;22..26)). quotaLeast(149,24). quotaWeight(149,3). quotaNote(149,"S6's wish for the four weeks from day 1").
quota(150,"S7"). quotaDay(150,(1..5;8..12;15..19;22..26)). quotaLeast(150,85). quotaWeight(150,2). quotaNote(150,"S7's wish for the four weeks from day 1").
quota(151,"S8"). quotaDay(151,(1..5;8..12;15..19;22..26)). quotaLeast(151,63). quotaWeight(151,3). quotaNote(151,"S8's wish for the four weeks from day 1").
quota(152,"S9"). quotaDay(152,(1..5;8..12;15..19;22..26)). quotaLeast(152,76). quotaWeight(152,3). quotaNote(152,"S9's wish for the four weeks from day 1").
quota(153,"S10"). quotaDay(153,(1..5;8..12;15..19;22..26)). quotaLeast(153,8). quotaWeight(153,1). quotaNote(153,"S10's wish for the four weeks from day 1").
quota(154,"S11"). quotaDay(154,(1..5;8..12;15..19;22..26)). quotaLeast(154,61). quotaWeight(154,3). quotaNote(154,"S11's wish for the four weeks from day 1").
quota(155,"S12"). quotaDay(155,(1..5;8..12;15..19;22..26)). quotaLeast(155,77). quotaWeight(155,3). quotaNote(155,"S12's wish for the four weeks from day 1").
quota(156,"S13"). quotaDay(156,(1..5;8..12;15..19;22..26)). quotaLeast(156,64). quotaWeight(156,2). quotaNote(156,"S13's wish for the four weeks from day 1").
quota(157,"S14"). quotaDay(157,(1..5;8..12;15..19;22..26)). quotaLeast(157,62). quotaWeight(157,2). quotaNote(157,"S14's wish for the four weeks from day 1").
quota(158,"S15"). quotaDay(158,(1..5;8..12;15..19;22..26)). quotaLeast(158,56). quotaWeight(158,3). quotaNote(158,"S15's wish for the four weeks from day 1").
quota(159,"S16"). quotaDay(159,(1..5;8..12;15..19;22..26)). quotaLeast(159,32). quotaWeight(159,1). quotaNote(159,"S16's wish for the four weeks from day 1").
quota(160,"S17"). quotaDay(160,(1..5;8..12;15..19;22..26)). quotaLeast(160,48). quotaWeight(160,3). quotaNote(160,"S17's wish for the four weeks from day 1").
quota(161,"S18"). quotaDay(161,(1..5;8..12;15..19;22..26)). quotaLeast(161,63). quotaWeight(161,2). quotaNote(161,"S18's wish for the four weeks from day 1").
quota(162,"S19"). quotaDay(162,(1..5;8..12;15..19;22..26)). quotaLeast(162,72). quotaWeight(162,1). quotaNote(162,"S19's wish for the four weeks from day 1").
quota(163,"S20"). quotaDay(163,(1..5;8..12;15..19;22..26)). quotaLeast(163,15). quotaWeight(163,2). quotaNote(163,"S20's wish for the four weeks from day 1").
quota(164,"S21"). quotaDay(164,(1..5;8..12;15..19;22..26)). quotaLeast(164,30). quotaWeight(164,3). quotaNote(164,"S21's wish for the four weeks from day 1").
quota(165,"S22"). quotaDay(165,(1..5;8..12;15..19;22..26)). quotaLeast(165,71). quotaWeight(165,3). quotaNote(165,"S22's wish for the four weeks from day 1").
quota(166,"S23"). quotaDay(166,(1..5;8..12;15..19;22..26)). quotaLeast(166,38). quotaWeight(166,2). quotaNote(166,"S23's wish for the four weeks from day 1").
quota(167,"S24"). quotaDay(167,(1..5;8..12;15..19;22..26)). quotaLeast(167,40). quotaWeight(167,1). quotaNote(167,"S24's wish for the four weeks from day 1").
quota(168,"S1"). quotaDay(168,(29..33;36..40;43..47;50..54)). quotaLeast(168,29). quotaWeight(168,3). quotaNote(168,"S1's wish for the four weeks from day 29").
quota(169,"S2"). quotaDay(169,(29..33;36..40;43..47;50..54)). quotaLeast(169,127). quotaWeight(169,3). quotaNote(169,"S2's wish for the four weeks from day 29").
quota(170,"S3"). quotaDay(170,(29..33;36..40;43..47;50..54)). quotaLeast(170,28). quotaWeight(170,2). quotaNote(170,"S3's wish for the four weeks from day 29").
quota(171,"S4"). quotaDay(171,(29..33;36..40;43..47;50..54)). quotaLeast(171,11). quotaWeight(171,3). quotaNote(171,"S4's wish for the four weeks from day 29").
quota(172,"S5"). quotaDay(172,(29..33;36..40;43..47;50..54)). quotaLeast(172,23). quotaWeight(172,1). quotaNote(172,"S5's wish for the four weeks from day 29").
quota(173,"S6"). quotaDay(173,(29..33;36..40;43..47;50..54)). quotaLeast(173,33). quotaWeight(173,3). quotaNote(173,"S6's wish for the four weeks from day 29").
quota(174,"S7"). quotaDay(174,(29..33;36..40;43..47;50..54)). quotaLeast(174,63). quotaWeight(174,2). quotaNote(174,"S7's wish for the four weeks from day 29").
quota(175,"S8"). quotaDay(175,(29..33;36..40;43..47;50..54)). quotaLeast(175,55). quotaWeight(175,3). quotaNote(175,"S8's wish for the four weeks from day 29").
quota(176,"S9"). quotaDay(176,(29..33;36..40;43..47;50..54)). quotaLeast(176,108). quotaWeight(176,3). quotaNote(176,"S9's wish for the four weeks from day 29").
quota(177,"S10"). quotaDay(177,(29..33;36..40;43..47;50..54)). quotaLeast(177,5). quotaWeight(177,1). quotaNote(177,"S10's wish for the four weeks from day 29").
quota(178,"S11"). quotaDay(178,(29..33;36..40;43..47;50..54)). quotaLeast(178,59). quotaWeight(178,3). quotaNote(178,"S11's wish for the four weeks from day 29").
quota(179,"S12"). quotaDay(179,(29..33;36..40;43..47;50..54)). quotaLeast(179,80). quotaWeight(179,3). quotaNote(179,"S12's wish for the four weeks from day 29").
quota(180,"S13"). quotaDay(180,(29..33;36..40;43..47;50..54)). quotaLeast(180,42). quotaWeight(180,2). quotaNote(180,"S13's wish for the four weeks from day 29").
quota(181,"S14"). quotaDay(181,(29..33;36..40;43..47;50..54)). quotaLeast(181,61). quotaWeight(181,2). quotaNote(181,"S14's wish for the four weeks from day 29").
quota(182,"S15"). quotaDay(182,(29..33;36..40;43..47;50..54)). quotaLeast(182,67). quotaWeight(182,3). quotaNote(182,"S15's wish for the four weeks from day 29").
quota(183,"S16"). quotaDay(183,(29..33;36..40;43..47;50..54)). quotaLeast(183,17). quotaWeight(183,1). quotaNote(183,"S16's wish for the four weeks from day 29").
quota(184,"S17"). quotaDay(184,(29..33;36..40;43..47;50..54)). quotaLeast(184,52). quotaWeight(184,3). quotaNote(184,"S17's wish for the four weeks from day 29").
quota(185,"S18"). quotaDay(185,(29..33;36..40;43..47;50..54)). quotaLeast(185,50). quotaWeight(185,2). quotaNote(185,"S18's wish for the four weeks from day 29").
quota(186,"S19"). quotaDay(186,(29..33;36..40;43..47;50..54)). quotaLeast(186,69). quotaWeight(186,1). quotaNote(186,"S19's wish for the four weeks from day 29").
quota(187,"S20"). quotaDay(187,(29..33;36..40;43..47;50..54)). quotaLeast(187,19). quotaWeight(187,2). quotaNote(187,"S20's wish for the four weeks from day 29").
quota(188,"S21"). quotaDay(188,(29..33;36..40;43..47;50..54)). quotaLeast(188,20). quotaWeight(188,3). quotaNote(188,"S21's wish for the four weeks from day 29").
quota(189,"S22"). quotaDay(189,(29..33;36..40;43..47;50..54)). quotaLeast(189,102). quotaWeight(189,3). quotaNote(189,"S22's wish for the four weeks from day 29").
quota(190,"S23"). quotaDay(190,(29..33;36..40;43..47;50..54)). quotaLeast(190,35). quotaWeight(190,2). quotaNote(190,"S23's wish for the four weeks from day 29").
quota(191,"S24"). quotaDay(191,(29..33;36..40;43..47;50..54)). quotaLeast(191,37). quotaWeight(191,1). quotaNote(191,"S24's wish for the four weeks from day 29").
quota(192,"S1"). quotaDay(192,(57..61;64..68;71..75;78..82)). quotaLeast(192,28). quotaWeight(192,3). quotaNote(192,"S1's wish for the four weeks from day 57").
quota(193,"S2"). quotaDay(193,(57..61;64..68;71..75;78..82)). quotaLeast(193,87). quotaWeight(193,3). quotaNote(193,"S2's wish for the four weeks from day 57").
quota(194,"S3"). quotaDay(194,(57..61;64..68;71..75;78..82)). quotaLeast(194,28). quotaWeight(194,2). quotaNote(194,"S3's wish for the four weeks from day 57").
quota(195,"S4"). quotaDay(195,(57..61;64..68;71..75;78..82)). quotaLeast(195,14). quotaWeight(195,3). quotaNote(195,"S4's wish for the four weeks from day 57").
quota(196,"S5"). quotaDay(196,(57..61;64..68;71..75;78..82)). quotaLeast(196,29). quotaWeight(196,1). quotaNote(196,"S5's wish for the four weeks from day 57").
quota(197,"S6"). quotaDay(197,(57..61;64..68;71..75;78..82)). quotaLeast(197,18). quotaWeight(197,3). quotaNote(197,"S6's wish for the four weeks from day 57").
quota(198,"S7"). quotaDay(198,(57..61;64..68;71..75;78..82)). quotaLeast(198,96). quotaWeight(198,2). quotaNote(198,"S7's wish for the four weeks from day 57").
quota(199,"S8"). quotaDay(199,(57..61;64..68;71..75;78..82)). quotaLeast(199,59). quotaWeight(199,3). quotaNote(199,"S8's wish for the four weeks from day 57").
quota(200,"S9"). quotaDay(200,(57..61;64..68;71..75;78..82)). quotaLeast(200,86). quotaWeight(200,3). quotaNote(200,"S9's wish for the four weeks from day 57").
quota(201,"S10"). quotaDay(201,(57..61;64..68;71..75;78..82)). quotaLeast(201,8). quotaWeight(201,1). quotaNote(201,"S10's wish for the four weeks from day 57").
quota(202,"S11"). quotaDay(202,(57..61;64..68;71..75;78..82)). quotaLeast(202,85). quotaWeight(202,3). quotaNote(202,"S11's wish for the four weeks from day 57").
quota(203,"S12"). quotaDay(203,(57..61;64..68;71..75;78..82)). quotaLeast(203,67). quotaWeight(203,3). quotaNote(203,"S12's wish for the four weeks from day 57").
quota(204,"S13"). quotaDay(204,(57..61;64..68;71..75;78..82)). quotaLeast(204,45). quotaWeight(204,2). quotaNote(204,"S13's wish for the four weeks from day 57").
quota(205,"S14"). quotaDay(205,(57..61;64..68;71..75;78..82)). quotaLeast(205,67). quotaWeight(205,2). quotaNote(205,"S14's wish for the four weeks from day 57").
quota(206,"S15"). quotaDay(206,(57..61;64..68;71..75;78..82)). quotaLeast(206,81). quotaWeight(206,3). quotaNote(206,"S15's wish for the four weeks from day 57").
quota(207,"S16"). quotaDay(207,(57..61;64..68;71..75;78..82)). quotaLeast(207,31). quotaWeight(207,1). quotaNote(207,"S16's wish for the four weeks from day 57").
quota(208,"S17"). quotaDay(208,(57..61;64..68;71..75;78..82)). quotaLeast(208,59). quotaWeight(208,3). quotaNote(208,"S17's wish for the four weeks from day 57").
quota(209,"S18"). quotaDay(209,(57..61;64..68;71..75;78..82)). quotaLeast(209,63). quotaWeight(209,2). quotaNote(209,"S18's wish for the four weeks from day 57").
quota(210,"S19"). quotaDay(210,(57..61;64..68;71..75;78..82)). quotaLeast(210,73). quotaWeight(210,1). quotaNote(210,"S19's wish for the four weeks from day 57").
quota(211,"S20"). quotaDay(211,(57..61;64..68;71..75;78..82)). quotaLeast(211,19). quotaWeight(211,2). quotaNote(211,"S20's wish for the four weeks from day 57").
quota(212,"S21"). quotaDay(212,(57..61;64..68;71..75;78..82)). quotaLeast(212,21). quotaWeight(212,3). quotaNote(212,"S21's wish for the four weeks from day 57").
quota(213,"S22"). quotaDay(213,(57..61;64..68;71..75;78..82)). quotaLeast(213,71). quotaWeight(213,3). quotaNote(213,"S22's wish for the four weeks from day 57").
quota(214,"S23"). quotaDay(214,(57..61;64..68;71..75;78..82)). quotaLeast(214,47). quotaWeight(214,2). quotaNote(214,"S23's wish for the four weeks from day 57").
quota(215,"S24"). quotaDay(215,(57..61;64..68;71..75;78..82)). quotaLeast(215,32). quotaWeight(215,1). quotaNote(215,"S24's wish for the four weeks from day 57").
quota(216,"S1"). quotaDay(216,(85..89;92..96;99..103;106;108..110)). quotaLeast(216,34). quotaWeight(216,3). quotaNote(216,"S1's wish for the four weeks from day 85").
quota(217,"S2"). quotaDay(217,(85..89;92..96;99..103;106;108..110)). quotaLeast(217,106). quotaWeight(217,3). quotaNote(217,"S2's wish for the four weeks from day 85").
quota(218,"S3"). quotaDay(218,(85..89;92..96;99..103;106;108..110)). quotaLeast(218,25). quotaWeight(218,2). quotaNote(218,"S3's wish for the four weeks from day 85").
quota(219,"S4"). quotaDay(219,(85..89;92..96;99..103;106;108..110)). quotaLeast(219,11). quotaWeight(219,3). quotaNote(219,"S4's wish for the four weeks from day 85").
quota(220,"S5"). quotaDay(220,(85..89;92..96;99..103;106;108..110)). quotaLeast(220,21). quotaWeight(220,1). quotaNote(220,"S5's wish for the four weeks from day 85").
quota(221,"S6"). quotaDay(221,(85..89;92..96;99..103;106;108..110)). quotaLeast(221,23). quotaWeight(221,3). quotaNote(221,"S6's wish for the four weeks from day 85").
quota(222,"S7"). quotaDay(222,(85..89;92..96;99..103;106;108..110)). quotaLeast(222,82). quotaWeight(222,2). quotaNote(222,"S7's wish for the four weeks from day 85").
quota(223,"S8"). quotaDay(223,(85..89;92..96;99..103;106;108..110)). quotaLeast(223,48). quotaWeight(223,3). quotaNote(223,"S8's wish for the four weeks from day 85").
quota(224,"S9"). quotaDay(224,(85..89;92..96;99..103;106;108..110)). quotaLeast(224,65). quotaWeight(224,3). quotaNote(224,"S9's wish for the four weeks from day 85").
quota(225,"S10"). quotaDay(225,(85..89;92..96;99..103;106;108..110)). quotaLeast(225,5). quotaWeight(225,1). quotaNote(225,"S10's wish for the four weeks from day 85").
quota(226,"S11"). quotaDay(226,(85..89;92..96;99..103;106;108..110)). quotaLeast(226,51). quotaWeight(226,3). quotaNote(226,"S11's wish for the four weeks from day 85").
quota(227,"S12"). quotaDay(227,(85..89;92..96;99..103;106;108..110)). quotaLeast(227,77). quotaWeight(227,3). quotaNote(227,"S12's wish for the four weeks from day 85").
quota(228,"S13"). quotaDay(228,(85..89;92..96;99..103;106;108..110)). quotaLeast(228,57). quotaWeight(228,2). quotaNote(228,"S13's wish for the four weeks from day 85").
quota(229,"S14"). quotaDay(229,(85..89;92..96;99..103;106;108..110)). quotaLeast(229,92). quotaWeight(229,2). quotaNote(229,"S14's wish for the four weeks from day 85").
quota(230,"S15"). quotaDay(230,(85..89;92..96;99..103;106;108..110)). quotaLeast(230,80). quotaWeight(230,3). quotaNote(230,"S15's wish for the four weeks from day 85").
quota(231,"S16"). quotaDay(231,(85..89;92..96;99..103;106;108..110)). quotaLeast(231,18). quotaWeight(231,1). quotaNote(231,"S16's wish for the four weeks from day 85").
quota(232,"S17"). quotaDay(232,(85..89;92..96;99..103;106;108..110)). quotaLeast(232,59). quotaWeight(232,3). quotaNote(232,"S17's wish for the four weeks from day 85").
quota(233,"S18"). quotaDay(233,(85..89;92..96;99..103;106;108..110)). quotaLeast(233,81). quotaWeight(233,2). quotaNote(233,"S18's wish for the four weeks from day 85").
quota(234,"S19"). quotaDay(234,(85..89;92..96;99..103;106;108..110)). quotaLeast(234,46). quotaWeight(234,1). quotaNote(234,"S19's wish for the four weeks from day 85").
quota(235,"S20"). quotaDay(235,(85..89;92..96;99..103;106;108..110)). quotaLeast(235,19). quotaWeight(235,2). quotaNote(235,"S20's wish for the four weeks from day 85").
quota(236,"S21"). quotaDay(236,(85..89;92..96;99..103;106;108..110)). quotaLeast(236,30). quotaWeight(236,3). quotaNote(236,"S21's wish for the four weeks from day 85").
quota(237,"S22"). quotaDay(237,(85..89;92..96;99..103;106;108..110)). quotaLeast(237,80). quotaWeight(237,3). quotaNote(237,"S22's wish for the four weeks from day 85").
quota(238,"S23"). quotaDay(238,(85..89;92..96;99..103;106;108..110)). quotaLeast(238,38). quotaWeight(238,2). quotaNote(238,"S23's wish for the four weeks from day 85").
quota(239,"S24"). quotaDay(239,(85..89;92..96;99..103;106;108..110)). quotaLeast(239,27). quotaWeight(239,1). quotaNote(239,"S24's wish for the four weeks from day 85").
goal(1,"missed wishes").
