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
sessionN(1,2,(1..5;8)).
operatingRoom(2,"S1").
operatingRoom(2,"S2").
operatingRoom(2,"S3").
operatingRoom(2,"Empty").
sessionN(2,1,(1;4;8)).
sessionN(2,2,(2..3;5)).
sessionMinutes(1,1,240,(1..5;8)).
sessionMinutes(1,2,240,(1..5;8)).
sessionMinutes(2,1,240,(1..5;8)).
sessionMinutes(2,2,240,(2..3;5)).
quota(1,"S1"). quotaDay(1,(1;8)). quotaPer(1,"slot"). quotaMost(1,0). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,2). quotaPer(2,"slot"). quotaMost(2,1). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,3). quotaPer(3,"slot"). quotaMost(3,2). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,4). quotaPer(4,"slot"). quotaMost(4,2). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,5). quotaPer(5,"slot"). quotaMost(5,1). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,(1;8)). quotaPer(6,"slot"). quotaMost(6,1). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,2). quotaPer(7,"slot"). quotaMost(7,1). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,3). quotaPer(8,"slot"). quotaMost(8,2). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,4). quotaPer(9,"slot"). quotaMost(9,0). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,5). quotaPer(10,"slot"). quotaMost(10,1). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,(1;8)). quotaPer(11,"slot"). quotaMost(11,1). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,2). quotaPer(12,"slot"). quotaMost(12,2). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,3). quotaPer(13,"slot"). quotaMost(13,1). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,4). quotaPer(14,"slot"). quotaMost(14,0). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,5). quotaPer(15,"slot"). quotaMost(15,1). quotaNote(15,"S3's teams on Fridays").
quota(16,"S3"). quotaDay(16,(3..5;8)). quotaPer(16,"slot"). quotaMost(16,0). quotaNote(16,"S3 is away").
quota(17,"S1"). quota(17,"S2"). quotaDay(17,(1;8)). quotaSlot(17,1). quotaPer(17,"slot"). quotaMost(17,1). quotaNote(17,"anaesthetists on Monday mornings").
quota(18,"S1"). quota(18,"S2"). quotaDay(18,(1;8)). quotaSlot(18,2). quotaPer(18,"slot"). quotaMost(18,1). quotaNote(18,"anaesthetists on Monday afternoons").
quota(19,"S1"). quota(19,"S2"). quotaDay(19,2). quotaSlot(19,1). quotaPer(19,"slot"). quotaMost(19,1). quotaNote(19,"anaesthetists on Tuesday mornings").
quota(20,"S1"). quota(20,"S2"). quotaDay(20,2). quotaSlot(20,2). quotaPer(20,"slot"). quotaMost(20,1). quotaNote(20,"anaesthetists on Tuesday afternoons").
quota(21,"S1"). quota(21,"S2"). quotaDay(21,3). quotaSlot(21,1). quotaPer(21,"slot"). quotaMost(21,1). quotaNote(21,"anaesthetists on Wednesday mornings").
quota(22,"S1"). quota(22,"S2"). quotaDay(22,3). quotaSlot(22,2). quotaPer(22,"slot"). quotaMost(22,2). quotaNote(22,"anaesthetists on Wednesday afternoons").
quota(23,"S1"). quota(23,"S2"). quotaDay(23,4). quotaSlot(23,1). quotaPer(23,"slot"). quotaMost(23,1). quotaNote(23,"anaesthetists on Thursday mornings").
quota(24,"S1"). quota(24,"S2"). quotaDay(24,4). quotaSlot(24,2). quotaPer(24,"slot"). quotaMost(24,1). quotaNote(24,"anaesthetists on Thursday afternoons").
quota(25,"S1"). quota(25,"S2"). quotaDay(25,5). quotaSlot(25,1). quotaPer(25,"slot"). quotaMost(25,2). quotaNote(25,"anaesthetists on Friday mornings").
quota(26,"S1"). quota(26,"S2"). quotaDay(26,5). quotaSlot(26,2). quotaPer(26,"slot"). quotaMost(26,1). quotaNote(26,"anaesthetists on Friday afternoons").
quota(27,"S1"). quotaDay(27,(1..5;8)). quotaLeast(27,8). quotaWeight(27,1). quotaNote(27,"S1's wish for the four weeks from day 1").
quota(28,"S2"). quotaDay(28,(1..5;8)). quotaLeast(28,7). quotaWeight(28,2). quotaNote(28,"S2's wish for the four weeks from day 1").
quota(29,"S3"). quotaDay(29,(1..5;8)). quotaLeast(29,5). quotaWeight(29,1). quotaNote(29,"S3's wish for the four weeks from day 1").
cycle(7).
ward("Ward 1").
stay("Ward 1","S1",0,297). stay("Ward 1","S1",1,207). stay("Ward 1","S1",2,144). stay("Ward 1","S1",3,100). stay("Ward 1","S1",4,70). stay("Ward 1","S1",5,49). stay("Ward 1","S1",6,34). stay("Ward 1","S1",7,23). stay("Ward 1","S1",8,16). stay("Ward 1","S1",9,11). stay("Ward 1","S1",10,7).
stay("Ward 1","S2",0,128). stay("Ward 1","S2",1,69). stay("Ward 1","S2",2,37). stay("Ward 1","S2",3,19). stay("Ward 1","S2",4,10). stay("Ward 1","S2",5,5).
stay("Ward 1","S3",0,244). stay("Ward 1","S3",1,141). stay("Ward 1","S3",2,81). stay("Ward 1","S3",3,46). stay("Ward 1","S3",4,26). stay("Ward 1","S3",5,15). stay("Ward 1","S3",6,8).
ward("ICU").
stay("ICU","S2",0,45). stay("ICU","S2",1,13).
blend(1,"missed wishes",1000).
blend(1,"split days",100).
blend(1,"weekly changes",100).
blend(1,"off pattern",100).
blend(1,"peak beds",1).
