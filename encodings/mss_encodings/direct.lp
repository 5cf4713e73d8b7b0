% The `direct` formulation of all three problems: one atom for each session and specialty.
% It models them as Galata, Maratea and Mochi (2023) do, and is the baseline of the benchmarks.
% Input: the facts of docs/encodings.md and the constant s_max. Output: mss/4.

#defined inactive/2.  #defined targetShare/5.  #defined needed/4.  #defined inForce/4.
#defined frozen/1.    #defined limit/4.        #defined fewestChangesFirst/0.

% Sessions and periods -----------------------------------------------------------------------

slot(Room, s_max*(Day-1) + Slot, Day) :-
    sessionN(Room,N,Day), Slot = 1..N, operatingRoom(Room,_), not inactive(Room,Day).

span(From,To) :- targetShare(_,_,_,From,To).
span(From,To) :- needed(_,_,From,To).
period(From,To,All) :-
    span(From,To), All = #count { Room,Id,Day : slot(Room,Id,Day), From <= Day, Day < To }, All > 0.

% c1-c4: each session has one specialty that its room takes, and nothing else is assigned.
1 { mss(Room,Id,Sp,Day) : operatingRoom(Room,Sp) } 1 :- slot(Room,Id,Day).

share(Sp, 100*Held/All, From, To) :-
    specialty(Sp), period(From,To,All),
    Held = #count { Room,Id,Day : mss(Room,Id,Sp,Day), From <= Day, Day < To }.

% c5
:- share(_,0,_,_).

% The priority of each level of the cost ------------------------------------------------------

rescheduling :- inForce(_,_,_,_).
needs :- needed(_,_,_,_).
level(distance,1)                           :- not needs, not rescheduling.
level(split,4; weekly,3; drift,2; excess,1) :- needs.
level(distance,3; moved,2; changed,1)       :- rescheduling, not fewestChangesFirst.
level(changed,3; distance,2; moved,1)       :- rescheduling, fewestChangesFirst.

% A level at which nothing can be charged still gets its place in the printed cost.
#minimize { 0@Rank : level(_,Rank) }.

% Targets -------------------------------------------------------------------------------------

% c6
:- share(Sp,Got,From,To), targetShare(Sp,Aim,Tolerance,From,To), |Got-Aim| > Tolerance.

:~ share(Sp,Got,From,To), targetShare(Sp,Aim,_,From,To), level(distance,Rank).
   [|Got-Aim|@Rank, Sp, From, To]

% Needs ---------------------------------------------------------------------------------------

% r9
:- share(Sp,Got,From,To), needed(Sp,Need,From,To), Got < Need.

% Id is named, since clingo would ground a projection of mss/4 for the other problems too.
holds(Room,Day,Sp) :- mss(Room,Id,Sp,Day), needs.

:~ holds(Room,Day,Sp), holds(Room,Day,Other), Sp < Other, level(split,Rank). [1@Rank, Room, Day]

:~ holds(Room,Day,Sp), slot(Room,_,Day+7), not holds(Room,Day+7,Sp), level(weekly,Rank).
   [1@Rank, Room, Day]

:~ share(Sp,Before,From,Turn), share(Sp,After,Turn,To), level(drift,Rank).
   [|Before-After|@Rank, Sp, From, Turn, To]

:~ share(Sp,Got,From,To), needed(Sp,Need,From,To), Got > Need + 10, level(excess,Rank).
   [Got-Need@Rank, Sp, From, To]

% Rescheduling --------------------------------------------------------------------------------

changed(Room,Id,Day) :- inForce(Room,Id,Sp,Day), slot(Room,Id,Day), not mss(Room,Id,Sp,Day).
:- changed(_,_,Day), frozen(Day).

:- limit(Sp,First,Last,N),
   #count { Room,Day : mss(Room,Id,Sp,Day), First <= Day, Day <= Last } >= N.

formerTotal(From,To,All) :-
    rescheduling, period(From,To,_),
    All = #count { Room,Id,Day : inForce(Room,Id,_,Day), From <= Day, Day < To }.
formerShare(Sp, 100*Held/All, From, To) :-
    specialty(Sp), formerTotal(From,To,All), All > 0,
    Held = #count { Room,Id,Day : inForce(Room,Id,Sp,Day), From <= Day, Day < To }.

:~ share(Sp,Got,From,To), formerShare(Sp,Had,From,To), level(moved,Rank).
   [|Got-Had|@Rank, Sp, From, To]

:~ changed(Room,Id,Day), level(changed,Rank). [1@Rank, Room, Id, Day]

#show mss/4.
