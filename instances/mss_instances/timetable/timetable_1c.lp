mssFormat(3).
#const s_max = 2.
#const s_count = 16.
specialty("S1").
specialty("S2").
specialty("S3").
operatingRoom(1,"S1").
operatingRoom(1,"S2").
operatingRoom(1,"S3").
operatingRoom(1,"Empty").
sessionN(1,2,(1..4;8)).
operatingRoom(2,"S1").
operatingRoom(2,"S2").
operatingRoom(2,"S3").
operatingRoom(2,"Empty").
sessionN(2,2,(1..4;8)).
sessionMinutes(1,1,240,(1..4;8)).
sessionMinutes(1,2,240,(1..4;8)).
sessionMinutes(2,1,240,(1..4;8)).
sessionMinutes(2,2,240,(1..4;8)).
quota(1,"S1"). quotaDay(1,(1;8)). quotaPer(1,"slot"). quotaMost(1,1). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,2). quotaPer(2,"slot"). quotaMost(2,0). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,3). quotaPer(3,"slot"). quotaMost(3,1). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,4). quotaPer(4,"slot"). quotaMost(4,2). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S2"). quotaDay(5,(1;8)). quotaPer(5,"slot"). quotaMost(5,3). quotaNote(5,"S2's teams on Mondays").
quota(6,"S2"). quotaDay(6,2). quotaPer(6,"slot"). quotaMost(6,2). quotaNote(6,"S2's teams on Tuesdays").
quota(7,"S2"). quotaDay(7,3). quotaPer(7,"slot"). quotaMost(7,1). quotaNote(7,"S2's teams on Wednesdays").
quota(8,"S2"). quotaDay(8,4). quotaPer(8,"slot"). quotaMost(8,2). quotaNote(8,"S2's teams on Thursdays").
quota(9,"S3"). quotaDay(9,(1;8)). quotaPer(9,"slot"). quotaMost(9,0). quotaNote(9,"S3's teams on Mondays").
quota(10,"S3"). quotaDay(10,2). quotaPer(10,"slot"). quotaMost(10,1). quotaNote(10,"S3's teams on Tuesdays").
quota(11,"S3"). quotaDay(11,3). quotaPer(11,"slot"). quotaMost(11,2). quotaNote(11,"S3's teams on Wednesdays").
quota(12,"S3"). quotaDay(12,4). quotaPer(12,"slot"). quotaMost(12,0). quotaNote(12,"S3's teams on Thursdays").
quota(13,"S2"). quotaDay(13,8). quotaPer(13,"slot"). quotaMost(13,0). quotaNote(13,"S2 is away").
quota(14,"S1"). quota(14,"S2"). quota(14,"S3"). quotaDay(14,(1;8)). quotaSlot(14,1). quotaPer(14,"slot"). quotaMost(14,2). quotaNote(14,"anaesthetists on Monday mornings").
quota(15,"S1"). quota(15,"S2"). quota(15,"S3"). quotaDay(15,(1;8)). quotaSlot(15,2). quotaPer(15,"slot"). quotaMost(15,1). quotaNote(15,"anaesthetists on Monday afternoons").
quota(16,"S1"). quota(16,"S2"). quota(16,"S3"). quotaDay(16,2). quotaSlot(16,1). quotaPer(16,"slot"). quotaMost(16,2). quotaNote(16,"anaesthetists on Tuesday mornings").
quota(17,"S1"). quota(17,"S2"). quota(17,"S3"). quotaDay(17,2). quotaSlot(17,2). quotaPer(17,"slot"). quotaMost(17,1). quotaNote(17,"anaesthetists on Tuesday afternoons").
quota(18,"S1"). quota(18,"S2"). quota(18,"S3"). quotaDay(18,3). quotaSlot(18,1). quotaPer(18,"slot"). quotaMost(18,2). quotaNote(18,"anaesthetists on Wednesday mornings").
quota(19,"S1"). quota(19,"S2"). quota(19,"S3"). quotaDay(19,3). quotaSlot(19,2). quotaPer(19,"slot"). quotaMost(19,2). quotaNote(19,"anaesthetists on Wednesday afternoons").
quota(20,"S1"). quota(20,"S2"). quota(20,"S3"). quotaDay(20,4). quotaSlot(20,1). quotaPer(20,"slot"). quotaMost(20,2). quotaNote(20,"anaesthetists on Thursday mornings").
quota(21,"S1"). quota(21,"S2"). quota(21,"S3"). quotaDay(21,4). quotaSlot(21,2). quotaPer(21,"slot"). quotaMost(21,2). quotaNote(21,"anaesthetists on Thursday afternoons").
quota(22,"S1"). quotaDay(22,(1..4;8)). quotaLeast(22,3). quotaWeight(22,2). quotaNote(22,"S1's wish for the four weeks from day 1").
quota(23,"S2"). quotaDay(23,(1..4;8)). quotaLeast(23,13). quotaWeight(23,3). quotaNote(23,"S2's wish for the four weeks from day 1").
quota(24,"S3"). quotaDay(24,(1..4;8)). quotaLeast(24,3). quotaWeight(24,2). quotaNote(24,"S3's wish for the four weeks from day 1").
cycle(7).
ward("Ward 1").
stay("Ward 1","S1",0,269). stay("Ward 1","S1",1,174). stay("Ward 1","S1",2,113). stay("Ward 1","S1",3,73). stay("Ward 1","S1",4,47). stay("Ward 1","S1",5,30). stay("Ward 1","S1",6,19). stay("Ward 1","S1",7,12). stay("Ward 1","S1",8,7).
stay("Ward 1","S2",0,154). stay("Ward 1","S2",1,86). stay("Ward 1","S2",2,48). stay("Ward 1","S2",3,26). stay("Ward 1","S2",4,14). stay("Ward 1","S2",5,7).
stay("Ward 1","S3",0,233). stay("Ward 1","S3",1,170). stay("Ward 1","S3",2,124). stay("Ward 1","S3",3,90). stay("Ward 1","S3",4,65). stay("Ward 1","S3",5,47). stay("Ward 1","S3",6,34). stay("Ward 1","S3",7,24). stay("Ward 1","S3",8,17). stay("Ward 1","S3",9,12). stay("Ward 1","S3",10,8). stay("Ward 1","S3",11,5).
ward("ICU").
stay("ICU","S1",0,75). stay("ICU","S1",1,38). stay("ICU","S1",2,19). stay("ICU","S1",3,9).
blend(1,"missed wishes",1000).
blend(1,"split days",100).
blend(1,"weekly changes",100).
blend(1,"off pattern",100).
blend(1,"peak beds",1).
