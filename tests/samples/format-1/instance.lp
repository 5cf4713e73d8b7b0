mssFormat(1).
#const s_max = 2.
#const s_count = 4.
firstDate("2027-01-04").
specialty(eyes).
specialty(skin).
operatingRoom(main,eyes).
operatingRoom(main,skin).
sessionN(main,2,1..2).
operatingRoom(side,skin).
sessionN(side,2,1).
newTARGETshare(eyes,33,20,1,8).
newTARGETshare(skin,66,20,1,8).
frozen(1).
limit(eyes,1,7,2).
fewestChangesFirst.
mss(main,1,eyes,1).
mss(main,2,eyes,1).
mss(main,3,skin,2).
mss(main,4,skin,2).
mss(side,1,skin,1).
mss(side,2,skin,1).
