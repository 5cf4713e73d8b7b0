% The levels of the cost, and the ceilings. For each measured(Measure), another file derives
% charge(Measure,Amount,Key); the measure is the sum of these amounts.
% Handles: ceiling

#defined goal/2.  #defined noGoals/0.  #defined blend/3.  #defined ceiling/2.

weighs(Measure,1,-Place)      :- goal(Place,Measure).
weighs(Measure,Weight,-Place) :- blend(Place,Measure,Weight).

% If the input names no goals, as in the paper's files, the usual ones apply. Each measure's file
% derives usualGoal(Place,Measure) when the instance has the data for that measure.
weighs(Measure,1,-Place) :- usualGoal(Place,Measure), not goal(_,_), not blend(_,_,_), not noGoals.

measured(Measure) :- weighs(Measure,_,_).
measured(Measure) :- ceiling(Measure,_).

:~ charge(Measure,Amount,Key), weighs(Measure,Weight,Rank). [Weight*Amount@Rank, Measure, Key]

:- ceiling(Measure,Most), #sum { Amount,Key : charge(Measure,Amount,Key) } > Most.

% A level at which nothing can be charged still gets its place in the printed cost.
#minimize { 0@Rank : weighs(_,_,Rank) }.
