mssFormat(4).
#const s_max = 2.
#const s_count = 18.
firstDate("2027-01-04").
specialty(eyes).
specialty(skin).
operatingRoom(main,eyes).
operatingRoom(main,skin).
operatingRoom(main,"Empty").
sessionN(main,2,(1..2;8..9)).
operatingRoom(side,skin).
operatingRoom(side,"Empty").
sessionN(side,2,(1;8)).
quota(1,"Mr Ash"). quotaPer(1,"week"). quotaLeast(1,2). quotaWeight(1,2).
quota(2,"Mr Ash"). quotaDay(2,8). quotaMost(2,0). quotaNote(2,"leave").
quota(3,"Day list"). quotaPer(3,"week"). quotaLeast(3,1). quotaMost(3,2).
quota(4,skin). quotaPer(4,"week"). quotaLeast(4,5). quotaWeight(4,1).
cycle(7).
ward("East").
wardBeds("East",8).
stay("East","Day list",0,10).
stay("East",eyes,0,100). stay("East",eyes,1,25).
stay("East",skin,0,200). stay("East",skin,1,150).
owner("Mr Ash",eyes).
owner("Day list",skin).
goal(1,"missed wishes").
goal(2,"peak beds").
goal(3,"off pattern").
