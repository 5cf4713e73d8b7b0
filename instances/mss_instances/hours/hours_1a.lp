mssFormat(2).
#const s_max = 2.
#const s_count = 4.
specialty("S1").
specialty("S2").
specialty("S3").
operatingRoom(1,"S1").
operatingRoom(1,"S2").
operatingRoom(1,"S3").
operatingRoom(1,"Empty").
sessionN(1,2,1..2).
operatingRoom(2,"S1").
operatingRoom(2,"S2").
operatingRoom(2,"S3").
operatingRoom(2,"Empty").
sessionN(2,1,1).
sessionN(2,2,2).
sessionMinutes(1,1,270,1..2).
sessionMinutes(1,2,210,1).
sessionMinutes(1,2,240,2).
sessionMinutes(2,1,210,2).
sessionMinutes(2,1,270,1).
sessionMinutes(2,2,210,2).
quota(1,"S1"). quotaDay(1,1). quotaPer(1,"slot"). quotaMost(1,2). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,2). quotaPer(2,"slot"). quotaMost(2,2). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S2"). quotaDay(3,1). quotaPer(3,"slot"). quotaMost(3,2). quotaNote(3,"S2's teams on Mondays").
quota(4,"S2"). quotaDay(4,2). quotaPer(4,"slot"). quotaMost(4,0). quotaNote(4,"S2's teams on Tuesdays").
quota(5,"S3"). quotaDay(5,1). quotaPer(5,"slot"). quotaMost(5,0). quotaNote(5,"S3's teams on Mondays").
quota(6,"S3"). quotaDay(6,2). quotaPer(6,"slot"). quotaMost(6,2). quotaNote(6,"S3's teams on Tuesdays").
quota(7,"S3"). quotaDay(7,2). quotaPer(7,"slot"). quotaMost(7,0). quotaNote(7,"S3 is away").
quota(8,"S1"). quota(8,"S2"). quota(8,"S3"). quotaDay(8,1). quotaSlot(8,1). quotaPer(8,"slot"). quotaMost(8,2). quotaNote(8,"anaesthetists on Monday mornings").
quota(9,"S1"). quota(9,"S2"). quota(9,"S3"). quotaDay(9,1). quotaSlot(9,2). quotaPer(9,"slot"). quotaMost(9,1). quotaNote(9,"anaesthetists on Monday afternoons").
quota(10,"S1"). quota(10,"S2"). quota(10,"S3"). quotaDay(10,2). quotaSlot(10,1). quotaPer(10,"slot"). quotaMost(10,2). quotaNote(10,"anaesthetists on Tuesday mornings").
quota(11,"S1"). quota(11,"S2"). quota(11,"S3"). quotaDay(11,2). quotaSlot(11,2). quotaPer(11,"slot"). quotaMost(11,2). quotaNote(11,"anaesthetists on Tuesday afternoons").
quota(12,"S1"). quotaPer(12,"week"). quotaLeast(12,2). quotaNote(12,"S1's weekly minimum").
quota(13,"S1"). quotaDay(13,1..2). quotaUnit(13,"minutes"). quotaLeast(13,1140). quotaWeight(13,1). quotaNote(13,"S1's wish for the four weeks from day 1"). quotaRelative(13).
quota(14,"S2"). quotaDay(14,1..2). quotaUnit(14,"minutes"). quotaLeast(14,240). quotaWeight(14,1). quotaNote(14,"S2's wish for the four weeks from day 1"). quotaRelative(14).
quota(15,"S3"). quotaDay(15,1..2). quotaUnit(15,"minutes"). quotaLeast(15,420). quotaWeight(15,1). quotaNote(15,"S3's wish for the four weeks from day 1"). quotaRelative(15).
goal(1,"missed wishes").
