% Shares, in the order encoding (rule c5).
%
% A specialty's share of a period is floor(100 * its sessions / all sessions).
% reaches(Sp,Period,P) says that the share is at least P percent.

% The rules allow the shares from Low to High. Every declared specialty needs at least 1 % of every
% period, even without a target. targets.lp and needs.lp add bounds of their own.
notBelow(Sp,Period,1)   :- specialty(Sp), period(Period,_).
notAbove(Sp,Period,100) :- specialty(Sp), period(Period,_).
allowed(Sp,Period,Low,High) :-
    specialty(Sp), period(Period,_),
    Low  = #max { P : notBelow(Sp,Period,P) },
    High = #min { P : notAbove(Sp,Period,P) }.
:- allowed(_,_,Low,High), Low > High.

reaches(Sp,Period,1..Low) :- allowed(Sp,Period,Low,_).
{ reaches(Sp,Period,Low+1..High) } :- allowed(Sp,Period,Low,High).
:- reaches(Sp,Period,P), P > 1, not reaches(Sp,Period,P-1).

% fewest(Period,P,N): a share of P percent takes at least N sessions. step(Period,P,Step): that is
% Step more than a share of P-1 takes.
fewest(Period, P, (P*All + 99)/100) :- period(Period,All), P = 0..101.
step(Period,P,N-M) :- fewest(Period,P,N), fewest(Period,P-1,M).

% The share equals P if and only if fewest(P) <= sessions < fewest(P+1). The steps of the true
% `reaches` atoms add up to fewest(P). So two sums tie the share to the sessions, whatever P is.
%
% counts(Sp,Period,Key), from totals.lp, is true for as many keys as Sp has sessions in the period.
:- allowed(Sp,Period,_,_),
   #sum {     1,session,Key : counts(Sp,Period,Key);
          -Step,percent,P   : reaches(Sp,Period,P), step(Period,P,Step) } < 0.
:- allowed(Sp,Period,_,_), step(Period,1,FirstStep),
   #sum {     1,session,Key : counts(Sp,Period,Key);
          -Step,percent,P   : reaches(Sp,Period,P), step(Period,P+1,Step) } >= FirstStep.
