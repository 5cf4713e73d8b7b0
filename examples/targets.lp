% An encoding of the targets problem. Give it to mss-compare with --encoding.
slot(Room, s_max*(Day-1) + (1..N), Day) :- sessionN(Room,N,Day).
1 { mss(Room,Id,Sp,Day) : operatingRoom(Room,Sp) } 1 :- slot(Room,Id,Day).

size(From,To,All) :- targetShare(_,_,_,From,To),
    All = #count { Room,Id : slot(Room,Id,Day), From <= Day, Day < To }, All > 0.
% The share, rounded down, is at least P.
reaches(Sp,From,To,P) :- specialty(Sp), size(From,To,All), P = 0..101,
    #count { Room,Id : mss(Room,Id,Sp,Day), From <= Day, Day < To } >= (P*All + 99)/100.
:- specialty(Sp), size(From,To,_), not reaches(Sp,From,To,1).

% One atom for each point between the share and its target.
off(Sp,From,To,P) :- targetShare(Sp,Aim,_,From,To), reaches(Sp,From,To,P), P > Aim.
off(Sp,From,To,P) :- targetShare(Sp,Aim,_,From,To), size(From,To,_), P = 1..Aim,
    not reaches(Sp,From,To,P).
:- targetShare(Sp,_,Tolerance,From,To), #count { P : off(Sp,From,To,P) } > Tolerance.
#minimize { 1,Sp,From,To,P : off(Sp,From,To,P) }.
