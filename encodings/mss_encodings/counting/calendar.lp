% The calendar. Everything here is a fact.

session(Room,Day,1..N) :- sessionN(Room,N,Day).
openDay(Day) :- sessionN(_,_,Day).

% period((From,To),All): shares are asked for the days From <= Day < To, which have All sessions.
% Periods may nest or overlap. A period without sessions is ignored.
asked(From,To) :- targetShare(_,_,_,From,To).
asked(From,To) :- needed(_,_,From,To).
period((From,To),All) :-
    asked(From,To), All > 0,
    All = #sum { N,Room,Day : sessionN(Room,N,Day), From <= Day, Day < To }.

% Borders cut the plan into stretches, in which all days lie in the same periods. Each day is in
% one stretch, even if it is in no period. A stretch is named after the border that starts it.
% needs.lp adds borders of its own.
border(1).
border(From;To) :- period((From,To),_).
stretchOf(Day,Stretch) :- openDay(Day), Stretch = #max { Border : border(Border), Border <= Day }.
stretch(Stretch) :- stretchOf(_,Stretch).

within(Stretch,(From,To)) :- stretch(Stretch), period((From,To),_), From <= Stretch, Stretch < To.
during(Day,Period) :- stretchOf(Day,Stretch), within(Stretch,Period).

% A free session is one that the solver fills. The others are pinned by rescheduling.lp.
free(Room,Day,Slot) :- session(Room,Day,Slot), not pinned(Room,Day,Slot,_).
