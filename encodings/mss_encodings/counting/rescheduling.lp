% The rescheduling problem: the targets problem, with a schedule in force.
%
% Its levels are the distance (targets.lp), the change of the shares (here), and the changed
% sessions (changes.lp).

rescheduling :- inForce(_,_,_,_).
rescheduling :- nothingInForce.

% former(Room,Day,Slot,Former): Former is was(Sp), or `new` if the schedule in force lacks it.
former(Room,Day,Slot,was(Sp)) :- session(Room,Day,Slot), inForce(Room,s_max*(Day-1)+Slot,Sp,Day).
former(Room,Day,Slot,new) :- session(Room,Day,Slot), not inForce(Room,s_max*(Day-1)+Slot,_,Day).

% On a frozen day, a session keeps its specialty. The room must still take it.
pinned(Room,Day,Slot,Sp) :- frozen(Day), former(Room,Day,Slot,was(Sp)).
has(Room,Day,Slot,Sp) :- pinned(Room,Day,Slot,Sp).
:- pinned(Room,_,_,Sp), not operatingRoom(Room,Sp).

% The former shares count the whole schedule in force, with the sessions that have since closed.
formerSessions((From,To),All) :-
    period((From,To),_),
    All = #count { Room,Id,Day : inForce(Room,Id,_,Day), From <= Day, Day < To }.
formerShare(Sp,(From,To),100*Held/All) :-
    specialty(Sp), formerSessions((From,To),All), All > 0,
    Held = #count { Room,Id,Day : inForce(Room,Id,Sp,Day), From <= Day, Day < To }.

% |share - former share|, in the same way as the distance in targets.lp.
:~ formerShare(Sp,Period,Former), P > Former, reaches(Sp,Period,P).         [1@2, Sp,Period,P]
:~ formerShare(Sp,Period,Former), P = 1..Former, not reaches(Sp,Period,P).  [1@2, Sp,Period,P]
:~ rescheduling. [0@2]
