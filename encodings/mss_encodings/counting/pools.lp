% Symmetry breaking: pools of interchangeable sessions (rules c1-c4).
%
% A pool is the free sessions of one room and stretch. In rescheduling, they must also have the
% same former specialty (rescheduling.lp) and the same cap group (caps.lp).
%
% Why no optimum is lost: swap the specialties of two sessions of a pool. Both are in the same
% room and the same periods, and had the same specialty before. So no share changes, and neither
% does the number of changed sessions. (needs.lp and caps.lp argue for their own rules.) Hence any
% schedule can be sorted, pool by pool, at the same cost, and we look only at sorted ones.

inPool(pool(Room,Stretch,Former,Group),Day,Slot) :-
    free(Room,Day,Slot), stretchOf(Day,Stretch),
    former(Room,Day,Slot,Former), capGroup(Room,Day,Slot,Group).
roomOf(Pool,Room) :- inPool(Pool,_,_), Pool = pool(Room,_,_,_).

% rank(Pool,Sp,R): Sp is the Rth specialty in the pool's order. Any order would be correct, except
% that caps.lp needs some specialties at the ends. Otherwise the former specialty comes first, so
% that a solver which tries "false" first leaves the session as it was.
priority(Pool,Sp,0) :- sortedFirst(Pool,Sp).
priority(Pool,Sp,1) :- roomOf(Pool,Room), operatingRoom(Room,Sp), Pool = pool(_,_,was(Sp),_),
                       not sortedFirst(Pool,Sp), not sortedLast(Pool,Sp).
priority(Pool,Sp,2) :- roomOf(Pool,Room), operatingRoom(Room,Sp), Pool = pool(_,_,Former,_),
                       Former != was(Sp), not sortedFirst(Pool,Sp), not sortedLast(Pool,Sp).
priority(Pool,Sp,3) :- sortedLast(Pool,Sp).
rank(Pool,Sp,R) :-
    priority(Pool,Sp,P), R = #count { Other : priority(Pool,Other,Q), (Q,Other) <= (P,Sp) }.

% rankAtLeast(Pool,I,R): the pool's Ith session has a specialty of rank R or later.
% layout.lp says which session is the Ith.
rankAtLeast(Pool,I,1) :- place(Pool,I,_,_).
{ rankAtLeast(Pool,I,R) } :- place(Pool,I,_,_), rank(Pool,_,R), R > 1.
:- rankAtLeast(Pool,I,R), R > 1, not rankAtLeast(Pool,I,R-1).

% The pool is sorted: the rank never falls from one session to the next.
:- rankAtLeast(Pool,I,R), place(Pool,I+1,_,_), not rankAtLeast(Pool,I+1,R).

% Each free session has exactly one rank, and so exactly one specialty that its room takes.
has(Room,Day,Slot,Sp) :-
    rankAtLeast(Pool,I,R), not rankAtLeast(Pool,I,R+1),
    rank(Pool,Sp,R), place(Pool,I,Day,Slot), roomOf(Pool,Room).

mss(Room, s_max*(Day-1) + Slot, Sp, Day) :- has(Room,Day,Slot,Sp).
