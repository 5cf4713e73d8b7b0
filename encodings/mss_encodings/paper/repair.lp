% A schedule in force: frozen days, caps, and how far the new schedule moves from it.
% Handles: frozen, cap, share change, changed sessions

#defined inForce/4.  #defined frozen/1.  #defined limit/4.  #defined fewestChangesFirst/0.
#defined nothingInForce/0.

rescheduling :- inForce(_,_,_,_).
rescheduling :- nothingInForce.

usualGoal(7,"share change")     :- rescheduling, targetShare(_,_,_,_,_).
usualGoal(8,"changed sessions") :- rescheduling, not fewestChangesFirst.
usualGoal(0,"changed sessions") :- rescheduling, fewestChangesFirst.

changed(Room,Id,Day) :- inForce(Room,Id,Sp,Day), slot(Room,Id,Day), not mss(Room,Id,Sp,Day).
:- changed(_,_,Day), frozen(Day).

:- limit(Sp,First,Last,N),
   #count { Room,Day : mss(Room,Id,Sp,Day), First <= Day, Day <= Last } >= N.

formerTotal(From,To,All) :-
    measured("share change"), period(From,To,_),
    All = #count { Room,Id,Day : inForce(Room,Id,_,Day), From <= Day, Day < To }.
formerShare(Sp, 100*Held/All, From, To) :-
    specialty(Sp), formerTotal(From,To,All), All > 0,
    Held = #count { Room,Id,Day : inForce(Room,Id,Sp,Day), From <= Day, Day < To }.

charge("share change", |Got-Had|, (Sp,From,To)) :-
    share(Sp,Got,From,To), formerShare(Sp,Had,From,To).

charge("changed sessions", 1, (Room,Id,Day)) :- changed(Room,Id,Day), measured("changed sessions").
