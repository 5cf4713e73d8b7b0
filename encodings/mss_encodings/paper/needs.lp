% Needs: each specialty's minimum share, and the excess above it.
% Handles: r9, excess

#defined needed/4.

span(From,To) :- needed(_,_,From,To).
usualGoal(3,"split days"; 4,"weekly changes"; 5,"drift"; 6,"excess") :- needed(_,_,_,_).

% r9
:- share(Sp,Got,From,To), needed(Sp,Need,From,To), Got < Need.

charge("excess", Got-Need, (Sp,From,To)) :-
    share(Sp,Got,From,To), needed(Sp,Need,From,To), Got > Need + 10, measured("excess").
