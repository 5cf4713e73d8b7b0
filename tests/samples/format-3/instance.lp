mssFormat(3).
#const s_max = 2.
#const s_count = 18.
firstDate("2027-01-04").
specialty(eyes).
specialty(skin).
operatingRoom(main,eyes).
operatingRoom(main,skin).
operatingRoom(main,"Empty").
sessionN(main,2,(1..2;8..9)).
quota(1,eyes). quotaPer(1,"week"). quotaLeast(1,3). quotaWeight(1,2).
quota(2,skin). quotaLeast(2,4). quotaWeight(2,1).
cycle(7).
ward("East").
stay("East",eyes,0,100). stay("East",eyes,1,25).
stay("East",skin,0,200). stay("East",skin,1,150). stay("East",skin,2,50).
goal(1,"worst shortfall").
blend(2,"missed wishes",40).
blend(2,"split days",25).
blend(2,"peak beds",2).
goal(3,"off pattern").
ceiling("weekly changes",1).
ceiling("peak beds",625).
