mss(main,1,"Day list",1).
mss(main,2,"Day list",1).
mss(main,3,"Mr Ash",2).
mss(main,4,"Mr Ash",2).
mss(main,15,"Day list",8).
mss(main,16,"Day list",8).
mss(main,17,"Mr Ash",9).
mss(main,18,"Mr Ash",9).
mss(side,1,skin,1).
mss(side,2,skin,1).
mss(side,15,skin,8).
mss(side,16,skin,8).
