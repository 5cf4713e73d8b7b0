% The priority of each level of the cost. A level that has none costs nothing.

#defined goal/2.  #defined noGoals/0.

rank(Level,-Place) :- goal(Place,Level).

% The paper's files name no goals, so each rule's file says when its level applies.
rank(Level,-Place) :- usualGoal(Place,Level), not goal(_,_), not noGoals.

% A level at which nothing can be charged still gets its place in the printed cost.
#minimize { 0@Rank : rank(_,Rank) }.
