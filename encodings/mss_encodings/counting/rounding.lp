% An implied bound on the shortfall, which the grounder works out.
%
% Shares are rounded down, so targets that add up to 100 can rarely all be met. For example, in a
% period of 150 sessions a share of 33 takes 50 sessions, though 33 % are only 49.5. The solver
% would find that out by trying every way to share out the loss. A little arithmetic is quicker.
%
% Let a period have All sessions. A specialty with N of them and a share of P has 100*N >= P*All +
% Waste. Here Waste is the smallest loss to rounding among its allowed shares, in hundredths of a
% session.
%
% Add this inequality up over a group of hall.lp, which holds at most Free + Pinned sessions. The
% members' shares then add up to at most (100*(Free+Pinned) - their wastes) / All. Whatever they ask
% for beyond that is missed. (A member without a target asks for its lowest share, and so misses
% nothing.) Every schedule keeps this bound, so it removes no schedule.

waste(Sp,Period,Waste) :-
    targets, allowed(Sp,Period,Low,High), Low <= High,
    Waste = #min { 100*N - P*All : period(Period,All), fewest(Period,P,N), Low <= P, P <= High }.

shortfall(Period, 1 .. Asked - (100*(Free+Pinned) - Waste)/All) :-
    targets, most(Group,Period,Free), period(Period,All),
    Pinned = #sum { N,Sp : member(Sp,Group), pinnedIn(Sp,Period,N) },
    Waste  = #sum { W,Sp : member(Sp,Group), waste(Sp,Period,W) },
    Asked  = #sum { P,Sp : member(Sp,Group), asks(Sp,Period,P) }.
