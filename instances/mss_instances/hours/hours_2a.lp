mssFormat(2).
#const s_max = 2.
#const s_count = 10.
specialty("S1").
specialty("S2").
specialty("S3").
specialty("S4").
operatingRoom(1,"S1").
operatingRoom(1,"S2").
operatingRoom(1,"S4").
operatingRoom(1,"Empty").
sessionN(1,2,1..5).
operatingRoom(2,"S1").
operatingRoom(2,"S2").
operatingRoom(2,"S3").
operatingRoom(2,"S4").
operatingRoom(2,"Empty").
sessionN(2,1,2).
sessionN(2,2,(1;3..5)).
operatingRoom(3,"S1").
operatingRoom(3,"S2").
operatingRoom(3,"S3").
operatingRoom(3,"S4").
operatingRoom(3,"Empty").
sessionN(3,1,(2;5)).
sessionN(3,2,(1;3..4)).
sessionMinutes(1,1,210,(1;4..5)).
sessionMinutes(1,1,270,2).
sessionMinutes(1,1,300,3).
sessionMinutes(1,2,210,2).
sessionMinutes(1,2,240,4..5).
sessionMinutes(1,2,300,(1;3)).
sessionMinutes(2,1,240,(2..3;5)).
sessionMinutes(2,1,270,4).
sessionMinutes(2,1,300,1).
sessionMinutes(2,2,240,(3;5)).
sessionMinutes(2,2,270,1).
sessionMinutes(2,2,300,4).
sessionMinutes(3,1,210,4).
sessionMinutes(3,1,270,2..3).
sessionMinutes(3,1,300,(1;5)).
sessionMinutes(3,2,210,(1;3)).
sessionMinutes(3,2,300,4).
quota(1,"S1"). quotaDay(1,1). quotaPer(1,"slot"). quotaMost(1,0). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,2). quotaPer(2,"slot"). quotaMost(2,1). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,3). quotaPer(3,"slot"). quotaMost(3,1). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,4). quotaPer(4,"slot"). quotaMost(4,1). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,5). quotaPer(5,"slot"). quotaMost(5,2). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,1). quotaPer(6,"slot"). quotaMost(6,3). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,2). quotaPer(7,"slot"). quotaMost(7,1). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,3). quotaPer(8,"slot"). quotaMost(8,2). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,4). quotaPer(9,"slot"). quotaMost(9,1). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,5). quotaPer(10,"slot"). quotaMost(10,1). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,1). quotaPer(11,"slot"). quotaMost(11,1). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,2). quotaPer(12,"slot"). quotaMost(12,0). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,3). quotaPer(13,"slot"). quotaMost(13,1). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,4). quotaPer(14,"slot"). quotaMost(14,1). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,5). quotaPer(15,"slot"). quotaMost(15,1). quotaNote(15,"S3's teams on Fridays").
quota(16,"S4"). quotaDay(16,1). quotaPer(16,"slot"). quotaMost(16,2). quotaNote(16,"S4's teams on Mondays").
quota(17,"S4"). quotaDay(17,2). quotaPer(17,"slot"). quotaMost(17,2). quotaNote(17,"S4's teams on Tuesdays").
quota(18,"S4"). quotaDay(18,3). quotaPer(18,"slot"). quotaMost(18,1). quotaNote(18,"S4's teams on Wednesdays").
quota(19,"S4"). quotaDay(19,4). quotaPer(19,"slot"). quotaMost(19,2). quotaNote(19,"S4's teams on Thursdays").
quota(20,"S4"). quotaDay(20,5). quotaPer(20,"slot"). quotaMost(20,1). quotaNote(20,"S4's teams on Fridays").
quota(21,"S1"). quotaDay(21,4..5). quotaPer(21,"slot"). quotaMost(21,0). quotaNote(21,"S1 is away").
quota(22,"S2"). quotaDay(22,3..4). quotaPer(22,"slot"). quotaMost(22,0). quotaNote(22,"S2 is away").
quota(23,"S3"). quotaDay(23,2). quotaPer(23,"slot"). quotaMost(23,0). quotaNote(23,"S3 is away").
quota(24,"S1"). quota(24,"S2"). quota(24,"S3"). quota(24,"S4"). quotaDay(24,1). quotaSlot(24,1). quotaPer(24,"slot"). quotaMost(24,3). quotaNote(24,"anaesthetists on Monday mornings").
quota(25,"S1"). quota(25,"S2"). quota(25,"S3"). quota(25,"S4"). quotaDay(25,1). quotaSlot(25,2). quotaPer(25,"slot"). quotaMost(25,3). quotaNote(25,"anaesthetists on Monday afternoons").
quota(26,"S1"). quota(26,"S2"). quota(26,"S3"). quota(26,"S4"). quotaDay(26,2). quotaSlot(26,1). quotaPer(26,"slot"). quotaMost(26,3). quotaNote(26,"anaesthetists on Tuesday mornings").
quota(27,"S1"). quota(27,"S2"). quota(27,"S3"). quota(27,"S4"). quotaDay(27,2). quotaSlot(27,2). quotaPer(27,"slot"). quotaMost(27,1). quotaNote(27,"anaesthetists on Tuesday afternoons").
quota(28,"S1"). quota(28,"S2"). quota(28,"S3"). quota(28,"S4"). quotaDay(28,3). quotaSlot(28,1). quotaPer(28,"slot"). quotaMost(28,3). quotaNote(28,"anaesthetists on Wednesday mornings").
quota(29,"S1"). quota(29,"S2"). quota(29,"S3"). quota(29,"S4"). quotaDay(29,3). quotaSlot(29,2). quotaPer(29,"slot"). quotaMost(29,3). quotaNote(29,"anaesthetists on Wednesday afternoons").
quota(30,"S1"). quota(30,"S2"). quota(30,"S3"). quota(30,"S4"). quotaDay(30,4). quotaSlot(30,1). quotaPer(30,"slot"). quotaMost(30,3). quotaNote(30,"anaesthetists on Thursday mornings").
quota(31,"S1"). quota(31,"S2"). quota(31,"S3"). quota(31,"S4"). quotaDay(31,4). quotaSlot(31,2). quotaPer(31,"slot"). quotaMost(31,3). quotaNote(31,"anaesthetists on Thursday afternoons").
quota(32,"S1"). quota(32,"S2"). quota(32,"S3"). quota(32,"S4"). quotaDay(32,5). quotaSlot(32,1). quotaPer(32,"slot"). quotaMost(32,2). quotaNote(32,"anaesthetists on Friday mornings").
quota(33,"S1"). quota(33,"S2"). quota(33,"S3"). quota(33,"S4"). quotaDay(33,5). quotaSlot(33,2). quotaPer(33,"slot"). quotaMost(33,1). quotaNote(33,"anaesthetists on Friday afternoons").
quota(34,"S1"). quotaDay(34,1..5). quotaUnit(34,"minutes"). quotaLeast(34,1530). quotaWeight(34,1). quotaNote(34,"S1's wish for the four weeks from day 1"). quotaRelative(34).
quota(35,"S2"). quotaDay(35,1..5). quotaUnit(35,"minutes"). quotaLeast(35,3240). quotaWeight(35,1). quotaNote(35,"S2's wish for the four weeks from day 1"). quotaRelative(35).
quota(36,"S3"). quotaDay(36,1..5). quotaUnit(36,"minutes"). quotaLeast(36,690). quotaWeight(36,1). quotaNote(36,"S3's wish for the four weeks from day 1"). quotaRelative(36).
quota(37,"S4"). quotaDay(37,1..5). quotaUnit(37,"minutes"). quotaLeast(37,1770). quotaWeight(37,1). quotaNote(37,"S4's wish for the four weeks from day 1"). quotaRelative(37).
goal(1,"missed wishes").
