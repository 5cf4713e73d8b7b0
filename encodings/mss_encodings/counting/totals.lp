% Totals: a layer between the shares and the pools.
%
% total(Sp,Stretch,K) says that Sp has at least K sessions in the stretch, in all rooms together.
% The sessions determine these atoms, so they remove no schedule. They split one hard question
% into two easier ones: which totals give the shares, and how the rooms can give those totals.

% Only a "tallied" stretch gets totals, since they do not always speed up the solver. With targets,
% a stretch is tallied if it lies in a period of several stretches, as a month lies in a quarter. In
% rescheduling every stretch is tallied, since changes.lp needs the totals.
tallied(Stretch) :- targets, within(Stretch,Period), within(Other,Period), Other != Stretch.
tallied(Stretch) :- rescheduling, stretch(Stretch).

% What shares.lp counts: the totals of a tallied stretch, and elsewhere the sessions themselves.
counts(Sp,Period,(Stretch,K)) :- total(Sp,Stretch,K), within(Stretch,Period), specialty(Sp).
counts(Sp,Period,(Room,Day,Slot)) :-
    has(Room,Day,Slot,Sp), stretchOf(Day,Stretch), not tallied(Stretch),
    within(Stretch,Period), specialty(Sp).

% Undeclared names have no share, but they hold sessions, and so have totals.
name(Sp) :- specialty(Sp).
name(Sp) :- operatingRoom(_,Sp).

% No total is above the sessions that are open to the specialty, or above its highest share.
totalNotAbove(Sp,Stretch,N) :-
    tallied(Stretch), name(Sp),
    N = #sum { K,Room,Day : operatingRoom(Room,Sp), sessionN(Room,K,Day), stretchOf(Day,Stretch) }.
totalNotAbove(Sp,Stretch,N-1) :-
    tallied(Stretch), within(Stretch,Period), allowed(Sp,Period,_,High), fewest(Period,High+1,N).
largestTotal(Sp,Stretch,Most) :-
    tallied(Stretch), name(Sp), Most = #min { N : totalNotAbove(Sp,Stretch,N) }.

{ total(Sp,Stretch,1..Most) } :- largestTotal(Sp,Stretch,Most).
:- total(Sp,Stretch,K), K > 1, not total(Sp,Stretch,K-1).

% As many `total` atoms are true as the specialty has sessions.
:- largestTotal(Sp,Stretch,_),
   #sum {  1,Room,Day,Slot : has(Room,Day,Slot,Sp), stretchOf(Day,Stretch);
          -1,K             : total(Sp,Stretch,K) } != 0.

% Implied: each session has exactly one specialty, so the totals add up to the stretch's sessions.
sessionsIn(Stretch,All) :-
    tallied(Stretch), All = #sum { N,Room,Day : sessionN(Room,N,Day), stretchOf(Day,Stretch) }.
:- sessionsIn(Stretch,All), #count { Sp,K : total(Sp,Stretch,K) } != All.

% Implied: a specialty keeps its pinned sessions.
total(Sp,Stretch,1..N) :-
    largestTotal(Sp,Stretch,_),
    N = #count { Room,Day,Slot : pinned(Room,Day,Slot,Sp), stretchOf(Day,Stretch) }.
