% The targets problem (rule c6, and the distance to the targets).

targets :- targetShare(_,_,_,_,_).
target(Sp,(From,To),Target,Tolerance) :-
    targetShare(Sp,Target,Tolerance,From,To), specialty(Sp), period((From,To),_).

notBelow(Sp,Period,Target-Tolerance) :- target(Sp,Period,Target,Tolerance).
notAbove(Sp,Period,Target+Tolerance) :- target(Sp,Period,Target,Tolerance).

% The distance |share - Target| has two parts. Each percent above the target that the share reaches
% costs 1. So does each percent up to the target that it misses. Weights of 1 suit core-guided
% optimisation.
:~ target(Sp,Period,Target,_), P > Target, reaches(Sp,Period,P).  [1@3, Sp,Period,P]
missed(Sp,Period,P) :- target(Sp,Period,Target,_), P = 1..Target, not reaches(Sp,Period,P).

% shortfall(Period,K): at least K percent are missed in the period, by all specialties together.
% The `missed` atoms determine it. We charge this number, and not each missed percent, so that one
% bound on it can stand for all the ways to share out the shortfall. rounding.lp gives such a bound.
{ shortfall(Period,1..N) } :-
    targets, period(Period,_),
    N = #sum { Target-Low,Sp : target(Sp,Period,Target,_), allowed(Sp,Period,Low,_), Low < Target }.
:- shortfall(Period,K), K > 1, not shortfall(Period,K-1).
:- targets, period(Period,_),
   #sum { 1,Sp,P : missed(Sp,Period,P); -1,K : shortfall(Period,K) } != 0.
:~ shortfall(Period,K).  [1@3, Period,K]

% A level keeps its place in the printed cost even if nothing can be charged at it.
:~ targets. [0@3]
