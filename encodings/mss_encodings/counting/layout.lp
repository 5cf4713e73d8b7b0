% The order of a pool's sessions. Everything here is a fact.
%
% place(Pool,I,Day,Slot) says that this is the pool's Ith session. Any order gives the same cost, as
% long as all pools of a room order their days alike, which caps.lp needs. But the order decides
% what the timetable looks like. In the order of the calendar, a specialty would get a room for ten
% days on end, and then never again. So we take all Mondays, then all Tuesdays, and so on. Within a
% stretch, a specialty then mostly gets whole days, and the same weekdays in every week.

% Each room starts its order on another weekday. Otherwise one specialty would have all rooms on
% Mondays.
shift(Room,Earlier\7) :-
    operatingRoom(Room,_), Earlier = #count { Other : operatingRoom(Other,_), Other < Room }.

% nthDay(Stretch,Shift,J,Day): for a room with this shift, Day is the stretch's Jth day, from 0.
weekday(Stretch,Shift,Day,(Day+Shift)\7) :- stretchOf(Day,Stretch), shift(_,Shift).
nthDay(Stretch,Shift,J,Day) :-
    weekday(Stretch,Shift,Day,W),
    J = #count { Other : weekday(Stretch,Shift,Other,V), (V,Other) < (W,Day) }.
visit(Pool,J,Day) :-
    roomOf(Pool,Room), Pool = pool(_,Stretch,_,_), shift(Room,Shift), nthDay(Stretch,Shift,J,Day).

% placed(Pool,J,N): the pool has N sessions before its Jth day. A running sum grounds in linear
% time, where counting the earlier sessions anew for each session would take quadratic time.
sessionsOn(Pool,J,N) :- visit(Pool,J,Day), N = #count { Slot : inPool(Pool,Day,Slot) }.
placed(Pool,0,0) :- roomOf(Pool,_).
placed(Pool,J+1,Before+N) :- placed(Pool,J,Before), sessionsOn(Pool,J,N).

place(Pool,Before+N,Day,Slot) :-
    placed(Pool,J,Before), visit(Pool,J,Day), inPool(Pool,Day,Slot),
    N = #count { Other : inPool(Pool,Day,Other), Other <= Slot }.
