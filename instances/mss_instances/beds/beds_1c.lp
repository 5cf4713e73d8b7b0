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
sessionN(1,2,1..3).
operatingRoom(2,"S1").
operatingRoom(2,"S2").
operatingRoom(2,"S3").
operatingRoom(2,"Empty").
sessionN(2,1,3).
sessionN(2,2,1..2).
sessionMinutes(1,1,240,1..3).
sessionMinutes(1,2,240,1..3).
sessionMinutes(2,1,240,1..3).
sessionMinutes(2,2,240,1..2).
quota(1,"S1"). quotaDay(1,1). quotaPer(1,"slot"). quotaMost(1,1). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,2). quotaPer(2,"slot"). quotaMost(2,2). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,3). quotaPer(3,"slot"). quotaMost(3,1). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S2"). quotaDay(4,1). quotaPer(4,"slot"). quotaMost(4,0). quotaNote(4,"S2's teams on Mondays").
quota(5,"S2"). quotaDay(5,2). quotaPer(5,"slot"). quotaMost(5,0). quotaNote(5,"S2's teams on Tuesdays").
quota(6,"S2"). quotaDay(6,3). quotaPer(6,"slot"). quotaMost(6,1). quotaNote(6,"S2's teams on Wednesdays").
quota(7,"S3"). quotaDay(7,1). quotaPer(7,"slot"). quotaMost(7,3). quotaNote(7,"S3's teams on Mondays").
quota(8,"S3"). quotaDay(8,2). quotaPer(8,"slot"). quotaMost(8,2). quotaNote(8,"S3's teams on Tuesdays").
quota(9,"S3"). quotaDay(9,3). quotaPer(9,"slot"). quotaMost(9,1). quotaNote(9,"S3's teams on Wednesdays").
quota(10,"S2"). quota(10,"S3"). quotaDay(10,1). quotaSlot(10,1). quotaPer(10,"slot"). quotaMost(10,1). quotaNote(10,"anaesthetists on Monday mornings").
quota(11,"S2"). quota(11,"S3"). quotaDay(11,1). quotaSlot(11,2). quotaPer(11,"slot"). quotaMost(11,2). quotaNote(11,"anaesthetists on Monday afternoons").
quota(12,"S2"). quota(12,"S3"). quotaDay(12,2). quotaSlot(12,1). quotaPer(12,"slot"). quotaMost(12,0). quotaNote(12,"anaesthetists on Tuesday mornings").
quota(13,"S2"). quota(13,"S3"). quotaDay(13,2). quotaSlot(13,2). quotaPer(13,"slot"). quotaMost(13,2). quotaNote(13,"anaesthetists on Tuesday afternoons").
quota(14,"S2"). quota(14,"S3"). quotaDay(14,3). quotaSlot(14,1). quotaPer(14,"slot"). quotaMost(14,2). quotaNote(14,"anaesthetists on Wednesday mornings").
quota(15,"S2"). quota(15,"S3"). quotaDay(15,3). quotaSlot(15,2). quotaPer(15,"slot"). quotaMost(15,1). quotaNote(15,"anaesthetists on Wednesday afternoons").
quota(16,"S1"). quotaDay(16,1..3). quotaLeast(16,3). quotaWeight(16,2). quotaNote(16,"S1's wish for the four weeks from day 1").
quota(17,"S2"). quotaDay(17,1..3). quotaLeast(17,2). quotaWeight(17,2). quotaNote(17,"S2's wish for the four weeks from day 1").
quota(18,"S3"). quotaDay(18,1..3). quotaLeast(18,6). quotaWeight(18,2). quotaNote(18,"S3's wish for the four weeks from day 1").
ward("Ward 1").
stay("Ward 1","S1",0,264). stay("Ward 1","S1",1,179). stay("Ward 1","S1",2,121). stay("Ward 1","S1",3,82). stay("Ward 1","S1",4,55). stay("Ward 1","S1",5,37). stay("Ward 1","S1",6,25). stay("Ward 1","S1",7,17). stay("Ward 1","S1",8,11). stay("Ward 1","S1",9,7).
stay("Ward 1","S2",0,92). stay("Ward 1","S2",1,65). stay("Ward 1","S2",2,46). stay("Ward 1","S2",3,32). stay("Ward 1","S2",4,22). stay("Ward 1","S2",5,15). stay("Ward 1","S2",6,10). stay("Ward 1","S2",7,7).
stay("Ward 1","S3",0,111). stay("Ward 1","S3",1,83). stay("Ward 1","S3",2,62). stay("Ward 1","S3",3,46). stay("Ward 1","S3",4,34). stay("Ward 1","S3",5,25). stay("Ward 1","S3",6,18). stay("Ward 1","S3",7,13). stay("Ward 1","S3",8,9). stay("Ward 1","S3",9,6).
ward("ICU").
stay("ICU","S3",0,50). stay("ICU","S3",1,28). stay("ICU","S3",2,15). stay("ICU","S3",3,8).
goal(1,"missed wishes").
goal(2,"peak beds").
