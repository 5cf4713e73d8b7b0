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
sessionN(1,1,4..5).
sessionN(1,2,(1..3;8)).
operatingRoom(2,"S1").
operatingRoom(2,"S2").
operatingRoom(2,"S3").
operatingRoom(2,"Empty").
sessionN(2,1,(2;4)).
sessionN(2,2,(1;3;5;8)).
sessionMinutes(1,1,240,(1..5;8)).
sessionMinutes(1,2,240,(1..3;8)).
sessionMinutes(2,1,240,(1..5;8)).
sessionMinutes(2,2,240,(1;3;5;8)).
quota(1,"S1"). quotaDay(1,(1;8)). quotaPer(1,"slot"). quotaMost(1,1). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,2). quotaPer(2,"slot"). quotaMost(2,1). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,3). quotaPer(3,"slot"). quotaMost(3,1). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,4). quotaPer(4,"slot"). quotaMost(4,0). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,5). quotaPer(5,"slot"). quotaMost(5,1). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,(1;8)). quotaPer(6,"slot"). quotaMost(6,1). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,2). quotaPer(7,"slot"). quotaMost(7,1). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,3). quotaPer(8,"slot"). quotaMost(8,0). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,4). quotaPer(9,"slot"). quotaMost(9,1). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,5). quotaPer(10,"slot"). quotaMost(10,2). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,(1;8)). quotaPer(11,"slot"). quotaMost(11,3). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,2). quotaPer(12,"slot"). quotaMost(12,1). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,3). quotaPer(13,"slot"). quotaMost(13,1). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,4). quotaPer(14,"slot"). quotaMost(14,2). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,5). quotaPer(15,"slot"). quotaMost(15,0). quotaNote(15,"S3's teams on Fridays").
quota(16,"S3"). quotaDay(16,5). quotaPer(16,"slot"). quotaMost(16,0). quotaNote(16,"S3 is away").
quota(17,"S1"). quota(17,"S2"). quota(17,"S3"). quotaDay(17,(1;8)). quotaSlot(17,1). quotaPer(17,"slot"). quotaMost(17,2). quotaNote(17,"anaesthetists on Monday mornings").
quota(18,"S1"). quota(18,"S2"). quota(18,"S3"). quotaDay(18,(1;8)). quotaSlot(18,2). quotaPer(18,"slot"). quotaMost(18,2). quotaNote(18,"anaesthetists on Monday afternoons").
quota(19,"S1"). quota(19,"S2"). quota(19,"S3"). quotaDay(19,2). quotaSlot(19,1). quotaPer(19,"slot"). quotaMost(19,2). quotaNote(19,"anaesthetists on Tuesday mornings").
quota(20,"S1"). quota(20,"S2"). quota(20,"S3"). quotaDay(20,2). quotaSlot(20,2). quotaPer(20,"slot"). quotaMost(20,1). quotaNote(20,"anaesthetists on Tuesday afternoons").
quota(21,"S1"). quota(21,"S2"). quota(21,"S3"). quotaDay(21,3). quotaSlot(21,1). quotaPer(21,"slot"). quotaMost(21,1). quotaNote(21,"anaesthetists on Wednesday mornings").
quota(22,"S1"). quota(22,"S2"). quota(22,"S3"). quotaDay(22,3). quotaSlot(22,2). quotaPer(22,"slot"). quotaMost(22,1). quotaNote(22,"anaesthetists on Wednesday afternoons").
quota(23,"S1"). quota(23,"S2"). quota(23,"S3"). quotaDay(23,4). quotaSlot(23,1). quotaPer(23,"slot"). quotaMost(23,2). quotaNote(23,"anaesthetists on Thursday mornings").
quota(24,"S1"). quota(24,"S2"). quota(24,"S3"). quotaDay(24,5). quotaSlot(24,1). quotaPer(24,"slot"). quotaMost(24,1). quotaNote(24,"anaesthetists on Friday mornings").
quota(25,"S1"). quota(25,"S2"). quota(25,"S3"). quotaDay(25,5). quotaSlot(25,2). quotaPer(25,"slot"). quotaMost(25,1). quotaNote(25,"anaesthetists on Friday afternoons").
quota(26,"S3"). quotaPer(26,"week"). quotaLeast(26,2). quotaNote(26,"S3's weekly minimum").
quota(27,"S1"). quotaDay(27,(1..5;8)). quotaLeast(27,3). quotaWeight(27,2). quotaNote(27,"S1's wish for the four weeks from day 1").
quota(28,"S2"). quotaDay(28,(1..5;8)). quotaLeast(28,4). quotaWeight(28,2). quotaNote(28,"S2's wish for the four weeks from day 1").
quota(29,"S3"). quotaDay(29,(1..5;8)). quotaLeast(29,11). quotaWeight(29,2). quotaNote(29,"S3's wish for the four weeks from day 1").
cycle(7).
ward("Ward 1").
stay("Ward 1","S1",0,279). stay("Ward 1","S1",1,136). stay("Ward 1","S1",2,66). stay("Ward 1","S1",3,32). stay("Ward 1","S1",4,15). stay("Ward 1","S1",5,7).
stay("Ward 1","S2",0,215). stay("Ward 1","S2",1,113). stay("Ward 1","S2",2,59). stay("Ward 1","S2",3,31). stay("Ward 1","S2",4,16). stay("Ward 1","S2",5,8).
stay("Ward 1","S3",0,262). stay("Ward 1","S3",1,138). stay("Ward 1","S3",2,73). stay("Ward 1","S3",3,38). stay("Ward 1","S3",4,20). stay("Ward 1","S3",5,10). stay("Ward 1","S3",6,5).
ward("ICU").
stay("ICU","S2",0,61). stay("ICU","S2",1,26). stay("ICU","S2",2,11).
blend(1,"missed wishes",1000).
blend(1,"split days",100).
blend(1,"weekly changes",100).
blend(1,"off pattern",100).
blend(1,"peak beds",1).
