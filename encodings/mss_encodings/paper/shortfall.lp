% How far the worst-served specialty falls short of its own wishes, in percent, rounded up.
% Handles: worst shortfall

ownLeast(Q,Sp,Least) :-
    measured("worst shortfall"), quotaWeight(Q,_), bound(Q,-1,Least),
    quota(Q,Sp), #count { Any : quota(Q,Any) } = 1.
wish(Q,-1,Least) :- ownLeast(Q,_,Least).

unitOf(Q,"minutes")  :- ownLeast(Q,_,_), quotaUnit(Q,"minutes").
unitOf(Q,"sessions") :- ownLeast(Q,_,_), not quotaUnit(Q,"minutes").
asks(Sp,Unit) :- ownLeast(Q,Sp,_), unitOf(Q,Unit).
wanted(Sp,Unit,All) :-
    asks(Sp,Unit), All = #sum { Least,Q,W : ownLeast(Q,Sp,Least), unitOf(Q,Unit), window(Q,W) }.

% Charge 1 for each whole percentage P that some shortfall exceeds. P*All/100 is worked out in two
% parts, to stay within 32 bits.
charge("worst shortfall",1,P) :-
    wanted(Sp,Unit,All), P = 0..99,
    #sum { D,Q,W : miss(Q,W,-1,D), ownLeast(Q,Sp,_), unitOf(Q,Unit) }
    > P*(All/100) + P*(All\100)/100.
