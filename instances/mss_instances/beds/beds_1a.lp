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
quota(1,"S1"). quotaDay(1,1). quotaPer(1,"slot"). quotaMost(1,2). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,2). quotaPer(2,"slot"). quotaMost(2,0). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,3). quotaPer(3,"slot"). quotaMost(3,2). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S2"). quotaDay(4,1). quotaPer(4,"slot"). quotaMost(4,3). quotaNote(4,"S2's teams on Mondays").
quota(5,"S2"). quotaDay(5,2). quotaPer(5,"slot"). quotaMost(5,1). quotaNote(5,"S2's teams on Tuesdays").
quota(6,"S2"). quotaDay(6,3). quotaPer(6,"slot"). quotaMost(6,1). quotaNote(6,"S2's teams on Wednesdays").
quota(7,"S3"). quotaDay(7,1). quotaPer(7,"slot"). quotaMost(7,1). quotaNote(7,"S3's teams on Mondays").
quota(8,"S3"). quotaDay(8,2). quotaPer(8,"slot"). quotaMost(8,2). quotaNote(8,"S3's teams on Tuesdays").
quota(9,"S3"). quotaDay(9,3). quotaPer(9,"slot"). quotaMost(9,1). quotaNote(9,"S3's teams on Wednesdays").
quota(10,"S2"). quotaDay(10,3). quotaPer(10,"slot"). quotaMost(10,0). quotaNote(10,"S2 is away").
quota(11,"S1"). quota(11,"S2"). quota(11,"S3"). quotaDay(11,1). quotaSlot(11,1). quotaPer(11,"slot"). quotaMost(11,2). quotaNote(11,"anaesthetists on Monday mornings").
quota(12,"S1"). quota(12,"S2"). quota(12,"S3"). quotaDay(12,1). quotaSlot(12,2). quotaPer(12,"slot"). quotaMost(12,2). quotaNote(12,"anaesthetists on Monday afternoons").
quota(13,"S1"). quota(13,"S2"). quota(13,"S3"). quotaDay(13,2). quotaSlot(13,1). quotaPer(13,"slot"). quotaMost(13,2). quotaNote(13,"anaesthetists on Tuesday mornings").
quota(14,"S1"). quota(14,"S2"). quota(14,"S3"). quotaDay(14,2). quotaSlot(14,2). quotaPer(14,"slot"). quotaMost(14,1). quotaNote(14,"anaesthetists on Tuesday afternoons").
quota(15,"S1"). quota(15,"S2"). quota(15,"S3"). quotaDay(15,3). quotaSlot(15,1). quotaPer(15,"slot"). quotaMost(15,2). quotaNote(15,"anaesthetists on Wednesday mornings").
quota(16,"S1"). quota(16,"S2"). quota(16,"S3"). quotaDay(16,3). quotaSlot(16,2). quotaPer(16,"slot"). quotaMost(16,1). quotaNote(16,"anaesthetists on Wednesday afternoons").
quota(17,"S1"). quotaPer(17,"week"). quotaLeast(17,1). quotaNote(17,"S1's weekly minimum").
quota(18,"S1"). quotaDay(18,1..3). quotaLeast(18,2). quotaWeight(18,2). quotaNote(18,"S1's wish for the four weeks from day 1").
quota(19,"S2"). quotaDay(19,1..3). quotaLeast(19,3). quotaWeight(19,2). quotaNote(19,"S2's wish for the four weeks from day 1").
quota(20,"S3"). quotaDay(20,1..3). quotaLeast(20,5). quotaWeight(20,1). quotaNote(20,"S3's wish for the four weeks from day 1").
ward("Ward 1").
stay("Ward 1","S1",0,215). stay("Ward 1","S1",1,113). stay("Ward 1","S1",2,59). stay("Ward 1","S1",3,31). stay("Ward 1","S1",4,16). stay("Ward 1","S1",5,8).
stay("Ward 1","S2",0,262). stay("Ward 1","S2",1,138). stay("Ward 1","S2",2,73). stay("Ward 1","S2",3,38). stay("Ward 1","S2",4,20). stay("Ward 1","S2",5,10). stay("Ward 1","S2",6,5).
stay("Ward 1","S3",0,290). stay("Ward 1","S3",1,153). stay("Ward 1","S3",2,81). stay("Ward 1","S3",3,42). stay("Ward 1","S3",4,22). stay("Ward 1","S3",5,11). stay("Ward 1","S3",6,5).
ward("ICU").
stay("ICU","S1",0,84). stay("ICU","S1",1,42). stay("ICU","S1",2,21). stay("ICU","S1",3,10). stay("ICU","S1",4,5).
goal(1,"missed wishes").
goal(2,"peak beds").
