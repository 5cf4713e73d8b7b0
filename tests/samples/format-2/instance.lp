mssFormat(2).
#const s_max = 3.
#const s_count = 25.
firstDate("2027-01-04").
specialty(eyes).
specialty("ear, nose").
operatingRoom(1,eyes).
operatingRoom(1,"ear, nose").
operatingRoom(1,"Empty").
sessionN(1,1,8..9).
sessionN(1,2,1..5).
operatingRoom(2,"ear, nose").
operatingRoom(2,"Empty").
sessionN(2,3,1..2).
sessionMinutes(1,1,240,8..9).
sessionMinutes(1,1,270,1..5).
sessionMinutes(1,2,210,1..5).
quota(1,eyes). quotaDay(1,(2;9)). quotaSlot(1,2). quotaMost(1,0). quotaNote(1,"clinic").
quota(2,"ear, nose"). quota(2,eyes). quotaPer(2,"slot"). quotaMost(2,1).
quota(3,"ear, nose"). quotaPer(3,"day"). quotaLeast(3,1). quotaMost(3,2). quotaWeight(3,3).
quota(4,eyes). quotaRoom(4,1). quotaPer(4,"week"). quotaUnit(4,"minutes"). quotaLeast(4,600). quotaWeight(4,1). quotaRelative(4).
cycle(7).
ward("day ward").
stay("day ward",eyes,0,150).
ward("Ward 3").
wardBeds("Ward 3",12).
stay("Ward 3","ear, nose",0,200). stay("Ward 3","ear, nose",1,120). stay("Ward 3","ear, nose",2,45).
stay("Ward 3",eyes,0,0). stay("Ward 3",eyes,1,25).
goal(1,"missed wishes").
goal(2,"split days").
goal(3,"off pattern").
goal(4,"peak beds").
