% Hall's conditions: what the rooms can give to a group of specialties.
%
% A group can use only the rooms that take at least one of its members. And it must fill the rooms
% that take nobody else. Every schedule keeps both conditions, so they remove no schedule. Without
% them, the solver would have to prove the pigeonhole principle by trying every way to fill the
% rooms. With them, it can reject impossible shares without looking at any session.
%
% The conditions hold for every group, so we may choose the groups. All 2^n groups would be too many
% to ground. We take each specialty alone, and all together. With targets, we add two groups for
% each room or pair of rooms: the specialties that either room takes, and those that neither takes.
% The needs problem has more freedom, and is quicker without these extra groups.

room(Room) :- operatingRoom(Room,_).
pair(A,B) :- targets, room(A), room(B), A <= B.
side(pair(A,B),Sp,taken)  :- pair(A,B), specialty(Sp), operatingRoom(A,Sp).
side(pair(A,B),Sp,taken)  :- pair(A,B), specialty(Sp), operatingRoom(B,Sp).
side(pair(A,B),Sp,barred) :-
    pair(A,B), specialty(Sp), not operatingRoom(A,Sp), not operatingRoom(B,Sp).
side(everyone,Sp,taken)   :- specialty(Sp).

% A group is named by the list of its members, as in (urology,(eyes,nil)), so that equal groups get
% the same name. In collected(Source,Side,I,List), List has the members among the first I
% specialties.
nthSpecialty(I,Sp) :- specialty(Sp), I = #count { Other : specialty(Other), Other <= Sp }.
collected(Source,Side,0,nil) :- side(Source,_,Side).
collected(Source,Side,I+1,(Sp,List)) :-
    collected(Source,Side,I,List), nthSpecialty(I+1,Sp), side(Source,Sp,Side).
collected(Source,Side,I+1,List) :-
    collected(Source,Side,I,List), nthSpecialty(I+1,Sp), not side(Source,Sp,Side).
member(Sp,Group) :- collected(Source,Side,I,Group), not nthSpecialty(I+1,_), side(Source,Sp,Side).
member(Sp,(Sp,nil)) :- specialty(Sp).
group(Group) :- member(_,Group).

% The conditions are about free sessions, since a pinned session cannot go to anyone else.
% least(Group,Period,N) and most(Group,Period,N) give the minimum and the maximum number of free
% sessions that a group can hold.
openTo(Group,Room) :- member(Sp,Group), operatingRoom(Room,Sp).
leftTo(Group,Room) :- openTo(Group,Room), member(Sp,Group) : operatingRoom(Room,Sp).
freeIn(Room,Period,N) :-
    room(Room), period(Period,_), N = #count { Day,Slot : free(Room,Day,Slot), during(Day,Period) }.
most(Group,Period,N) :-
    group(Group), period(Period,_), N = #sum { K,Room : openTo(Group,Room), freeIn(Room,Period,K) }.
least(Group,Period,N) :-
    group(Group), period(Period,_), N = #sum { K,Room : leftTo(Group,Room), freeIn(Room,Period,K) }.

% takes(Sp,Period,P,Free): to reach P percent, Sp needs Free sessions besides its pinned ones.
% rise(Sp,Period,P,Rise): that is Rise more than it needs for P-1 percent.
pinnedIn(Sp,Period,N) :-
    allowed(Sp,Period,_,_),
    N = #count { Room,Day,Slot : pinned(Room,Day,Slot,Sp), during(Day,Period) }.
takes(Sp,Period,P,N-Pinned) :-
    pinnedIn(Sp,Period,Pinned), allowed(Sp,Period,_,High), P = 0..High,
    fewest(Period,P,N), N > Pinned.
takes(Sp,Period,P,0) :- pinnedIn(Sp,Period,Pinned), fewest(Period,P,N), N <= Pinned.
rise(Sp,Period,P,N-M) :- takes(Sp,Period,P,N), takes(Sp,Period,P-1,M).

% A specialty asks for its target, or, if it has none, for its lowest share.
asks(Sp,Period,Target) :- target(Sp,Period,Target,_).
asks(Sp,Period,Low) :- allowed(Sp,Period,Low,_), not target(Sp,Period,_,_).

% We leave a condition out if the shares that the group asks for satisfy it with a slack of at least
% 4 % of the period's sessions. It would rarely matter, and any choice of conditions is correct.
margin(Period,4*All/100) :- period(Period,All).
wanted(Group,Period,N) :-
    group(Group), period(Period,_),
    N = #sum { Free,Sp : member(Sp,Group), asks(Sp,Period,P), takes(Sp,Period,P,Free) }.

% The members' shares do not take more sessions than are open to the group.
:- most(Group,Period,Most), wanted(Group,Period,Wanted), margin(Period,Margin),
   Most < Wanted + Margin,
   #sum { Rise,Sp,P : member(Sp,Group), reaches(Sp,Period,P), rise(Sp,Period,P,Rise) } > Most.

% The members' shares are large enough to cover the free sessions that only this group can fill.
% With a share of P, a member has at most fewest(P+1) - 1 sessions. The sum adds those up, and takes
% off the pinned ones.
:- least(Group,Period,Least), wanted(Group,Period,Wanted), margin(Period,Margin),
   Least > Wanted - Margin,
   #sum { Step,Sp,P        : member(Sp,Group), reaches(Sp,Period,P), step(Period,P+1,Step);
          Step-1-Pinned,Sp : member(Sp,Group), pinnedIn(Sp,Period,Pinned), step(Period,1,Step) }
   < Least.
