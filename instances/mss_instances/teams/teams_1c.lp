mssFormat(2).
#const s_max = 2.
#const s_count = 8.
specialty("S1").
specialty("S2").
specialty("S3").
operatingRoom(1,"S1").
operatingRoom(1,"S2").
operatingRoom(1,"S3").
operatingRoom(1,"Empty").
sessionN(1,2,1..4).
operatingRoom(2,"S1").
operatingRoom(2,"S2").
operatingRoom(2,"S3").
operatingRoom(2,"Empty").
sessionN(2,1,1).
sessionN(2,2,2..4).
sessionMinutes(1,1,240,1..4).
sessionMinutes(1,2,240,1..4).
sessionMinutes(2,1,240,1..4).
sessionMinutes(2,2,240,2..4).
quota(1,"S1"). quotaDay(1,1). quotaPer(1,"slot"). quotaMost(1,2). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,2). quotaPer(2,"slot"). quotaMost(2,0). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,3). quotaPer(3,"slot"). quotaMost(3,1). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,4). quotaPer(4,"slot"). quotaMost(4,0). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S2"). quotaDay(5,1). quotaPer(5,"slot"). quotaMost(5,1). quotaNote(5,"S2's teams on Mondays").
quota(6,"S2"). quotaDay(6,2). quotaPer(6,"slot"). quotaMost(6,1). quotaNote(6,"S2's teams on Tuesdays").
quota(7,"S2"). quotaDay(7,3). quotaPer(7,"slot"). quotaMost(7,1). quotaNote(7,"S2's teams on Wednesdays").
quota(8,"S2"). quotaDay(8,4). quotaPer(8,"slot"). quotaMost(8,2). quotaNote(8,"S2's teams on Thursdays").
quota(9,"S3"). quotaDay(9,1). quotaPer(9,"slot"). quotaMost(9,2). quotaNote(9,"S3's teams on Mondays").
quota(10,"S3"). quotaDay(10,2). quotaPer(10,"slot"). quotaMost(10,2). quotaNote(10,"S3's teams on Tuesdays").
quota(11,"S3"). quotaDay(11,3). quotaPer(11,"slot"). quotaMost(11,1). quotaNote(11,"S3's teams on Wednesdays").
quota(12,"S3"). quotaDay(12,4). quotaPer(12,"slot"). quotaMost(12,0). quotaNote(12,"S3's teams on Thursdays").
quota(13,"S1"). quota(13,"S2"). quota(13,"S3"). quotaDay(13,1). quotaSlot(13,1). quotaPer(13,"slot"). quotaMost(13,2). quotaNote(13,"anaesthetists on Monday mornings").
quota(14,"S1"). quota(14,"S2"). quota(14,"S3"). quotaDay(14,1). quotaSlot(14,2). quotaPer(14,"slot"). quotaMost(14,1). quotaNote(14,"anaesthetists on Monday afternoons").
quota(15,"S1"). quota(15,"S2"). quota(15,"S3"). quotaDay(15,2). quotaSlot(15,1). quotaPer(15,"slot"). quotaMost(15,2). quotaNote(15,"anaesthetists on Tuesday mornings").
quota(16,"S1"). quota(16,"S2"). quota(16,"S3"). quotaDay(16,2). quotaSlot(16,2). quotaPer(16,"slot"). quotaMost(16,2). quotaNote(16,"anaesthetists on Tuesday afternoons").
quota(17,"S1"). quota(17,"S2"). quota(17,"S3"). quotaDay(17,3). quotaSlot(17,1). quotaPer(17,"slot"). quotaMost(17,2). quotaNote(17,"anaesthetists on Wednesday mornings").
quota(18,"S1"). quota(18,"S2"). quota(18,"S3"). quotaDay(18,3). quotaSlot(18,2). quotaPer(18,"slot"). quotaMost(18,2). quotaNote(18,"anaesthetists on Wednesday afternoons").
quota(19,"S1"). quota(19,"S2"). quota(19,"S3"). quotaDay(19,4). quotaSlot(19,1). quotaPer(19,"slot"). quotaMost(19,2). quotaNote(19,"anaesthetists on Thursday mornings").
quota(20,"S1"). quota(20,"S2"). quota(20,"S3"). quotaDay(20,4). quotaSlot(20,2). quotaPer(20,"slot"). quotaMost(20,2). quotaNote(20,"anaesthetists on Thursday afternoons").
quota(21,"S2"). quotaPer(21,"week"). quotaLeast(21,4). quotaNote(21,"S2's weekly minimum").
quota(22,"S1"). quotaDay(22,1..4). quotaLeast(22,4). quotaWeight(22,3). quotaNote(22,"S1's wish for the four weeks from day 1").
quota(23,"S2"). quotaDay(23,1..4). quotaLeast(23,5). quotaWeight(23,2). quotaNote(23,"S2's wish for the four weeks from day 1").
quota(24,"S3"). quotaDay(24,1..4). quotaLeast(24,8). quotaWeight(24,3). quotaNote(24,"S3's wish for the four weeks from day 1").
goal(1,"missed wishes").
