mssFormat(2).
#const s_max = 2.
#const s_count = 6.
specialty("S1").
specialty("S2").
specialty("S3").
operatingRoom(1,"S1").
operatingRoom(1,"S2").
operatingRoom(1,"S3").
operatingRoom(1,"Empty").
sessionN(1,1,3).
sessionN(1,2,1..2).
operatingRoom(2,"S1").
operatingRoom(2,"S2").
operatingRoom(2,"S3").
operatingRoom(2,"Empty").
sessionN(2,1,2).
sessionN(2,2,(1;3)).
sessionMinutes(1,1,240,1..3).
sessionMinutes(1,2,240,1..2).
sessionMinutes(2,1,240,1..3).
sessionMinutes(2,2,240,(1;3)).
quota(1,"S1"). quotaDay(1,1). quotaPer(1,"slot"). quotaMost(1,0). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,2). quotaPer(2,"slot"). quotaMost(2,0). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,3). quotaPer(3,"slot"). quotaMost(3,1). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S2"). quotaDay(4,1). quotaPer(4,"slot"). quotaMost(4,2). quotaNote(4,"S2's teams on Mondays").
quota(5,"S2"). quotaDay(5,2). quotaPer(5,"slot"). quotaMost(5,0). quotaNote(5,"S2's teams on Tuesdays").
quota(6,"S2"). quotaDay(6,3). quotaPer(6,"slot"). quotaMost(6,1). quotaNote(6,"S2's teams on Wednesdays").
quota(7,"S3"). quotaDay(7,1). quotaPer(7,"slot"). quotaMost(7,2). quotaNote(7,"S3's teams on Mondays").
quota(8,"S3"). quotaDay(8,2). quotaPer(8,"slot"). quotaMost(8,1). quotaNote(8,"S3's teams on Tuesdays").
quota(9,"S3"). quotaDay(9,3). quotaPer(9,"slot"). quotaMost(9,1). quotaNote(9,"S3's teams on Wednesdays").
quota(10,"S1"). quota(10,"S2"). quota(10,"S3"). quotaDay(10,1). quotaSlot(10,1). quotaPer(10,"slot"). quotaMost(10,2). quotaNote(10,"anaesthetists on Monday mornings").
quota(11,"S1"). quota(11,"S2"). quota(11,"S3"). quotaDay(11,1). quotaSlot(11,2). quotaPer(11,"slot"). quotaMost(11,1). quotaNote(11,"anaesthetists on Monday afternoons").
quota(12,"S1"). quota(12,"S2"). quota(12,"S3"). quotaDay(12,2). quotaSlot(12,1). quotaPer(12,"slot"). quotaMost(12,1). quotaNote(12,"anaesthetists on Tuesday mornings").
quota(13,"S1"). quota(13,"S2"). quota(13,"S3"). quotaDay(13,2). quotaSlot(13,2). quotaPer(13,"slot"). quotaMost(13,1). quotaNote(13,"anaesthetists on Tuesday afternoons").
quota(14,"S1"). quota(14,"S2"). quota(14,"S3"). quotaDay(14,3). quotaSlot(14,1). quotaPer(14,"slot"). quotaMost(14,2). quotaNote(14,"anaesthetists on Wednesday mornings").
quota(15,"S1"). quota(15,"S2"). quota(15,"S3"). quotaDay(15,3). quotaSlot(15,2). quotaPer(15,"slot"). quotaMost(15,1). quotaNote(15,"anaesthetists on Wednesday afternoons").
quota(16,"S2"). quotaPer(16,"week"). quotaLeast(16,2). quotaNote(16,"S2's weekly minimum").
quota(17,"S1"). quotaDay(17,1..3). quotaLeast(17,1). quotaWeight(17,1). quotaNote(17,"S1's wish for the four weeks from day 1").
quota(18,"S2"). quotaDay(18,1..3). quotaLeast(18,5). quotaWeight(18,3). quotaNote(18,"S2's wish for the four weeks from day 1").
quota(19,"S3"). quotaDay(19,1..3). quotaLeast(19,4). quotaWeight(19,1). quotaNote(19,"S3's wish for the four weeks from day 1").
ward("Ward 1").
stay("Ward 1","S1",0,220). stay("Ward 1","S1",1,129). stay("Ward 1","S1",2,76). stay("Ward 1","S1",3,44). stay("Ward 1","S1",4,25). stay("Ward 1","S1",5,14). stay("Ward 1","S1",6,8).
stay("Ward 1","S2",0,212). stay("Ward 1","S2",1,118). stay("Ward 1","S2",2,66). stay("Ward 1","S2",3,36). stay("Ward 1","S2",4,20). stay("Ward 1","S2",5,11). stay("Ward 1","S2",6,6).
stay("Ward 1","S3",0,100). stay("Ward 1","S3",1,73). stay("Ward 1","S3",2,53). stay("Ward 1","S3",3,38). stay("Ward 1","S3",4,27). stay("Ward 1","S3",5,19). stay("Ward 1","S3",6,13). stay("Ward 1","S3",7,9). stay("Ward 1","S3",8,6).
ward("ICU").
stay("ICU","S2",0,31). stay("ICU","S2",1,16). stay("ICU","S2",2,8).
goal(1,"missed wishes").
goal(2,"peak beds").
