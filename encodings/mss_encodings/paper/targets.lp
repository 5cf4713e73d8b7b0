% Targets for shares.
% Handles: c6, distance

#defined targetShare/5.

span(From,To) :- targetShare(_,_,_,From,To).
usualGoal(2,"distance") :- targetShare(_,_,_,_,_).

% c6
:- share(Sp,Got,From,To), targetShare(Sp,Aim,Tolerance,From,To), |Got-Aim| > Tolerance.

charge("distance", |Got-Aim|, (Sp,From,To)) :-
    share(Sp,Got,From,To), targetShare(Sp,Aim,_,From,To), measured("distance").
