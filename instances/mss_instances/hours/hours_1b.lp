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
sessionN(2,1,2).
sessionN(2,2,1).
sessionMinutes(1,1,210,1).
sessionMinutes(1,1,300,2).
sessionMinutes(1,2,210,1).
sessionMinutes(1,2,270,2).
sessionMinutes(2,1,210,1).
sessionMinutes(2,1,240,2).
sessionMinutes(2,2,210,1).
quota(1,"S1"). quotaDay(1,1). quotaPer(1,"slot"). quotaMost(1,1). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,2). quotaPer(2,"slot"). quotaMost(2,0). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S2"). quotaDay(3,1). quotaPer(3,"slot"). quotaMost(3,2). quotaNote(3,"S2's teams on Mondays").
quota(4,"S2"). quotaDay(4,2). quotaPer(4,"slot"). quotaMost(4,0). quotaNote(4,"S2's teams on Tuesdays").
quota(5,"S3"). quotaDay(5,1). quotaPer(5,"slot"). quotaMost(5,1). quotaNote(5,"S3's teams on Mondays").
quota(6,"S3"). quotaDay(6,2). quotaPer(6,"slot"). quotaMost(6,1). quotaNote(6,"S3's teams on Tuesdays").
quota(7,"S1"). quota(7,"S2"). quotaDay(7,1). quotaSlot(7,1). quotaPer(7,"slot"). quotaMost(7,1). quotaNote(7,"anaesthetists on Monday mornings").
quota(8,"S1"). quota(8,"S2"). quotaDay(8,1). quotaSlot(8,2). quotaPer(8,"slot"). quotaMost(8,1). quotaNote(8,"anaesthetists on Monday afternoons").
quota(9,"S1"). quota(9,"S2"). quotaDay(9,2). quotaSlot(9,1). quotaPer(9,"slot"). quotaMost(9,0). quotaNote(9,"anaesthetists on Tuesday mornings").
quota(10,"S1"). quota(10,"S2"). quotaDay(10,2). quotaSlot(10,2). quotaPer(10,"slot"). quotaMost(10,0). quotaNote(10,"anaesthetists on Tuesday afternoons").
quota(11,"S1"). quotaDay(11,1..2). quotaUnit(11,"minutes"). quotaLeast(11,270). quotaWeight(11,1). quotaNote(11,"S1's wish for the four weeks from day 1"). quotaRelative(11).
quota(12,"S2"). quotaDay(12,1..2). quotaUnit(12,"minutes"). quotaLeast(12,210). quotaWeight(12,1). quotaNote(12,"S2's wish for the four weeks from day 1"). quotaRelative(12).
quota(13,"S3"). quotaDay(13,1..2). quotaUnit(13,"minutes"). quotaLeast(13,1290). quotaWeight(13,1). quotaNote(13,"S3's wish for the four weeks from day 1"). quotaRelative(13).
goal(1,"missed wishes").
