mss(main,1,eyes,1).
mss(main,2,eyes,1).
mss(main,3,skin,2).
mss(main,4,skin,2).
mss(side,1,skin,1).
mss(side,2,skin,1).
