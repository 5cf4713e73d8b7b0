% Bounded integers under linear constraints. The `compact` formulation reaches clingo this way.
%
% An integer is the sum of the weights of those of its digits that are on. Input:
%   digit(D)          D is a digit
%   rung(D)           D means "at least this value", so the digit before it is on whenever D is
%   term(C,D,W)       D adds W to the sum of constraint C
%   atLeast(C,B)      that sum is at least B
%   atMost(C,B)       that sum is at most B
%   cost(D,W)         D adds W to the objective

#defined digit/1.  #defined rung/1.  #defined term/3.
#defined atLeast/2.  #defined atMost/2.  #defined cost/2.

{ on(D) } :- digit(D).
:- rung(D), on(D), not on(D-1).

:- atLeast(C,B), #sum { W,D : term(C,D,W), on(D) } < B.
:- atMost(C,B),  #sum { W,D : term(C,D,W), on(D) } > B.

#minimize { W,D : cost(D,W), on(D) }.

#show.
#show D : on(D).
