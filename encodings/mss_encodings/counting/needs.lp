% The needs problem (rule r9, and four levels of cost).

needs :- needed(_,_,_,_).
need(Sp,(From,To),Need) :- needed(Sp,Need,From,To), specialty(Sp), period((From,To),_).

notBelow(Sp,Period,Need) :- need(Sp,Period,Need).

% The first two levels tell days apart, so each day is a stretch, and a pool is one room-day.
% Sorting it loses no optimum: the levels ask which specialties a room-day has, not in which slot.
border(Day) :- needs, openDay(Day).

holds(Room,Day,Sp) :- needs, has(Room,Day,Slot,Sp).

% Split days: a room-day has two specialties or more. It is charged once.
:~ needs, holds(Room,Day,Sp), holds(Room,Day,Other), Sp < Other.  [1@4, Room,Day]

% Weekly changes: a room-day has a specialty that the room, though open, lacks a week later.
:~ needs, holds(Room,Day,Sp), sessionN(Room,_,Day+7), not holds(Room,Day+7,Sp).  [1@3, Room,Day]

% Drift: |share - next share| is the number of percentages P that only one of the two reaches.
follows((From,Turn),(Turn,To)) :- needs, period((From,Turn),_), period((Turn,To),_).
:~ follows(This,Next), reaches(Sp,This,P), not reaches(Sp,Next,P).  [1@2, Sp,This,Next,P]
:~ follows(This,Next), reaches(Sp,Next,P), not reaches(Sp,This,P).  [1@2, Sp,This,Next,P]

% Excess: up to 10 above the need is free. Past that, all of share - Need counts. So the 11th
% percent above the need costs 11, and each later one costs 1.
:~ need(Sp,Period,Need), reaches(Sp,Period,P), P = Need + 11.  [11@1, Sp,Period,P]
:~ need(Sp,Period,Need), reaches(Sp,Period,P), P > Need + 11.  [ 1@1, Sp,Period,P]

% A level keeps its place in the printed cost even if nothing can be charged at it.
:~ needs, Level = 1..4. [0@Level]
