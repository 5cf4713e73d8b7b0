mssFormat(2).
#const s_max = 2.
#const s_count = 10.
specialty("S1").
specialty("S2").
specialty("S3").
specialty("S4").
operatingRoom(1,"S1").
operatingRoom(1,"S2").
operatingRoom(1,"S3").
operatingRoom(1,"S4").
operatingRoom(1,"Empty").
sessionN(1,1,1).
sessionN(1,2,2..5).
operatingRoom(2,"S2").
operatingRoom(2,"S3").
operatingRoom(2,"S4").
operatingRoom(2,"Empty").
sessionN(2,1,3).
sessionN(2,2,(1..2;4..5)).
operatingRoom(3,"S1").
operatingRoom(3,"S2").
operatingRoom(3,"S4").
operatingRoom(3,"Empty").
sessionN(3,2,1..5).
sessionMinutes(1,1,240,1..5).
sessionMinutes(1,2,240,2..5).
sessionMinutes(2,1,240,1..5).
sessionMinutes(2,2,240,(1..2;4..5)).
sessionMinutes(3,1,240,1..5).
sessionMinutes(3,2,240,1..5).
quota(1,"S1"). quotaDay(1,1). quotaPer(1,"slot"). quotaMost(1,2). quotaNote(1,"S1's teams on Mondays").
quota(2,"S1"). quotaDay(2,2). quotaPer(2,"slot"). quotaMost(2,1). quotaNote(2,"S1's teams on Tuesdays").
quota(3,"S1"). quotaDay(3,3). quotaPer(3,"slot"). quotaMost(3,2). quotaNote(3,"S1's teams on Wednesdays").
quota(4,"S1"). quotaDay(4,4). quotaPer(4,"slot"). quotaMost(4,2). quotaNote(4,"S1's teams on Thursdays").
quota(5,"S1"). quotaDay(5,5). quotaPer(5,"slot"). quotaMost(5,1). quotaNote(5,"S1's teams on Fridays").
quota(6,"S2"). quotaDay(6,1). quotaPer(6,"slot"). quotaMost(6,1). quotaNote(6,"S2's teams on Mondays").
quota(7,"S2"). quotaDay(7,2). quotaPer(7,"slot"). quotaMost(7,2). quotaNote(7,"S2's teams on Tuesdays").
quota(8,"S2"). quotaDay(8,3). quotaPer(8,"slot"). quotaMost(8,0). quotaNote(8,"S2's teams on Wednesdays").
quota(9,"S2"). quotaDay(9,4). quotaPer(9,"slot"). quotaMost(9,1). quotaNote(9,"S2's teams on Thursdays").
quota(10,"S2"). quotaDay(10,5). quotaPer(10,"slot"). quotaMost(10,2). quotaNote(10,"S2's teams on Fridays").
quota(11,"S3"). quotaDay(11,1). quotaPer(11,"slot"). quotaMost(11,0). quotaNote(11,"S3's teams on Mondays").
quota(12,"S3"). quotaDay(12,2). quotaPer(12,"slot"). quotaMost(12,2). quotaNote(12,"S3's teams on Tuesdays").
quota(13,"S3"). quotaDay(13,3). quotaPer(13,"slot"). quotaMost(13,2). quotaNote(13,"S3's teams on Wednesdays").
quota(14,"S3"). quotaDay(14,4). quotaPer(14,"slot"). quotaMost(14,1). quotaNote(14,"S3's teams on Thursdays").
quota(15,"S3"). quotaDay(15,5). quotaPer(15,"slot"). quotaMost(15,2). quotaNote(15,"S3's teams on Fridays").
quota(16,"S4"). quotaDay(16,1). quotaPer(16,"slot"). quotaMost(16,1). quotaNote(16,"S4's teams on Mondays").
quota(17,"S4"). quotaDay(17,2). quotaPer(17,"slot"). quotaMost(17,0). quotaNote(17,"S4's teams on Tuesdays").
quota(18,"S4"). quotaDay(18,3). quotaPer(18,"slot"). quotaMost(18,1). quotaNote(18,"S4's teams on Wednesdays").
quota(19,"S4"). quotaDay(19,4). quotaPer(19,"slot"). quotaMost(19,2). quotaNote(19,"S4's teams on Thursdays").
quota(20,"S4"). quotaDay(20,5). quotaPer(20,"slot"). quotaMost(20,1). quotaNote(20,"S4's teams on Fridays").
quota(21,"S2"). quotaDay(21,3..4). quotaPer(21,"slot"). quotaMost(21,0). quotaNote(21,"S2 is away").
quota(22,"S4"). quotaDay(22,2). quotaPer(22,"slot"). quotaMost(22,0). quotaNote(22,"S4 is away").
quota(23,"S1"). quota(23,"S2"). quota(23,"S3"). quota(23,"S4"). quotaDay(23,1). quotaSlot(23,1). quotaPer(23,"slot"). quotaMost(23,3). quotaNote(23,"anaesthetists on Monday mornings").
quota(24,"S1"). quota(24,"S2"). quota(24,"S3"). quota(24,"S4"). quotaDay(24,1). quotaSlot(24,2). quotaPer(24,"slot"). quotaMost(24,2). quotaNote(24,"anaesthetists on Monday afternoons").
quota(25,"S1"). quota(25,"S2"). quota(25,"S3"). quota(25,"S4"). quotaDay(25,2). quotaSlot(25,1). quotaPer(25,"slot"). quotaMost(25,3). quotaNote(25,"anaesthetists on Tuesday mornings").
quota(26,"S1"). quota(26,"S2"). quota(26,"S3"). quota(26,"S4"). quotaDay(26,2). quotaSlot(26,2). quotaPer(26,"slot"). quotaMost(26,3). quotaNote(26,"anaesthetists on Tuesday afternoons").
quota(27,"S1"). quota(27,"S2"). quota(27,"S3"). quota(27,"S4"). quotaDay(27,3). quotaSlot(27,1). quotaPer(27,"slot"). quotaMost(27,3). quotaNote(27,"anaesthetists on Wednesday mornings").
quota(28,"S1"). quota(28,"S2"). quota(28,"S3"). quota(28,"S4"). quotaDay(28,3). quotaSlot(28,2). quotaPer(28,"slot"). quotaMost(28,2). quotaNote(28,"anaesthetists on Wednesday afternoons").
quota(29,"S1"). quota(29,"S2"). quota(29,"S3"). quota(29,"S4"). quotaDay(29,4). quotaSlot(29,1). quotaPer(29,"slot"). quotaMost(29,3). quotaNote(29,"anaesthetists on Thursday mornings").
quota(30,"S1"). quota(30,"S2"). quota(30,"S3"). quota(30,"S4"). quotaDay(30,4). quotaSlot(30,2). quotaPer(30,"slot"). quotaMost(30,3). quotaNote(30,"anaesthetists on Thursday afternoons").
quota(31,"S1"). quota(31,"S2"). quota(31,"S3"). quota(31,"S4"). quotaDay(31,5). quotaSlot(31,1). quotaPer(31,"slot"). quotaMost(31,3). quotaNote(31,"anaesthetists on Friday mornings").
quota(32,"S1"). quota(32,"S2"). quota(32,"S3"). quota(32,"S4"). quotaDay(32,5). quotaSlot(32,2). quotaPer(32,"slot"). quotaMost(32,2). quotaNote(32,"anaesthetists on Friday afternoons").
quota(33,"S3"). quotaPer(33,"week"). quotaLeast(33,2). quotaNote(33,"S3's weekly minimum").
quota(34,"S4"). quotaPer(34,"week"). quotaLeast(34,2). quotaNote(34,"S4's weekly minimum").
quota(35,"S1"). quotaDay(35,1..5). quotaLeast(35,11). quotaWeight(35,1). quotaNote(35,"S1's wish for the four weeks from day 1").
quota(36,"S2"). quotaDay(36,1..5). quotaLeast(36,7). quotaWeight(36,3). quotaNote(36,"S2's wish for the four weeks from day 1").
quota(37,"S3"). quotaDay(37,1..5). quotaLeast(37,4). quotaWeight(37,2). quotaNote(37,"S3's wish for the four weeks from day 1").
quota(38,"S4"). quotaDay(38,1..5). quotaLeast(38,5). quotaWeight(38,3). quotaNote(38,"S4's wish for the four weeks from day 1").
ward("Ward 1").
stay("Ward 1","S1",0,296). stay("Ward 1","S1",1,204). stay("Ward 1","S1",2,140). stay("Ward 1","S1",3,96). stay("Ward 1","S1",4,66). stay("Ward 1","S1",5,45). stay("Ward 1","S1",6,31). stay("Ward 1","S1",7,21). stay("Ward 1","S1",8,14). stay("Ward 1","S1",9,9). stay("Ward 1","S1",10,6).
stay("Ward 1","S2",0,294). stay("Ward 1","S2",1,229). stay("Ward 1","S2",2,178). stay("Ward 1","S2",3,138). stay("Ward 1","S2",4,107). stay("Ward 1","S2",5,83). stay("Ward 1","S2",6,64). stay("Ward 1","S2",7,49). stay("Ward 1","S2",8,38). stay("Ward 1","S2",9,29). stay("Ward 1","S2",10,22). stay("Ward 1","S2",11,17). stay("Ward 1","S2",12,13). stay("Ward 1","S2",13,10). stay("Ward 1","S2",14,7). stay("Ward 1","S2",15,5).
stay("Ward 1","S3",0,291). stay("Ward 1","S3",1,157). stay("Ward 1","S3",2,84). stay("Ward 1","S3",3,45). stay("Ward 1","S3",4,24). stay("Ward 1","S3",5,12). stay("Ward 1","S3",6,6).
stay("Ward 1","S4",0,286). stay("Ward 1","S4",1,171). stay("Ward 1","S4",2,102). stay("Ward 1","S4",3,61). stay("Ward 1","S4",4,36). stay("Ward 1","S4",5,21). stay("Ward 1","S4",6,12). stay("Ward 1","S4",7,7).
ward("ICU").
stay("ICU","S1",0,70). stay("ICU","S1",1,27). stay("ICU","S1",2,10).
stay("ICU","S3",0,57). stay("ICU","S3",1,21). stay("ICU","S3",2,7).
goal(1,"missed wishes").
goal(2,"peak beds").
