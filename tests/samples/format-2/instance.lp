mssFormat(2).
#const s_max = 2.
#const s_count = 4.
firstDate("2027-01-07").
specialty(eyes).
specialty(skin).
operatingRoom(main,eyes).
operatingRoom(main,skin).
operatingRoom(main,"Empty").
sessionN(main,2,1..2).
operatingRoom(side,skin).
sessionN(side,2,1).
targetShare(eyes,33,20,1,8).
targetShare(skin,66,20,1,8).
sessionMinutes(main,1,270,1..2).
sessionMinutes(main,2,90,2).
sessionMinutes(main,2,210,1).
quota(1,"Empty"). quota(1,eyes). quotaDay(1,2). quotaSlot(1,2). quotaPer(1,"slot"). quotaMost(1,0). quotaNote(1,"the \"é\" clinic").
quota(2,eyes). quotaRoom(2,main). quotaPer(2,"week"). quotaUnit(2,"minutes"). quotaLeast(2,500). quotaWeight(2,2). quotaRelative(2).
quota(3,skin). quotaNone(3,"days"). quotaLeast(3,1). quotaMost(3,3).
goal(1,"distance").
goal(2,"missed wishes").
