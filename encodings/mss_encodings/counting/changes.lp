% The changed sessions, in rescheduling.
%
% We could charge each changed session. But then the solver could prove "five changes are needed"
% only by trying every set of four. So we count, for each stretch, in the order encoding:
%
%   loses(Sp,Stretch,K)  at least K sessions that Sp had now have another specialty
%   gains(Sp,Stretch,K)  at least K sessions that another specialty had are now Sp's
%   changes(Stretch,K)   at least K sessions have changed
%
% The sessions determine all three, so these atoms remove no schedule.

% The schedule in force may use a name that no room takes any more.
name(Sp) :- former(_,_,_,was(Sp)).

held(Sp,Stretch,N) :-
    rescheduling, name(Sp), stretch(Stretch),
    N = #count { Room,Day,Slot : former(Room,Day,Slot,was(Sp)), stretchOf(Day,Stretch) }.
movable(Room,Day,Slot,Sp,Stretch) :-
    former(Room,Day,Slot,was(Sp)), free(Room,Day,Slot), stretchOf(Day,Stretch).
winnable(Room,Day,Slot,Sp,Stretch) :-
    movable(Room,Day,Slot,Other,Stretch), operatingRoom(Room,Sp), Sp != Other.

{ loses(Sp,Stretch,1..N) } :-
    held(Sp,Stretch,_), N = #count { Room,Day,Slot : movable(Room,Day,Slot,Sp,Stretch) }.
:- loses(Sp,Stretch,K), K > 1, not loses(Sp,Stretch,K-1).
:- held(Sp,Stretch,_),
   #sum {  1,Room,Day,Slot : movable(Room,Day,Slot,Sp,Stretch), not has(Room,Day,Slot,Sp);
          -1,K             : loses(Sp,Stretch,K) } != 0.

% A specialty gains no more sessions than it can have in all.
{ gains(Sp,Stretch,K) : K = 1..N, K <= Most } :-
    held(Sp,Stretch,_), largestTotal(Sp,Stretch,Most),
    N = #count { Room,Day,Slot : winnable(Room,Day,Slot,Sp,Stretch) }.
:- gains(Sp,Stretch,K), K > 1, not gains(Sp,Stretch,K-1).
:- held(Sp,Stretch,_),
   #sum {  1,Room,Day,Slot : winnable(Room,Day,Slot,Sp,Stretch), has(Room,Day,Slot,Sp);
          -1,K             : gains(Sp,Stretch,K) } != 0.

% Each change is one specialty's loss.
{ changes(Stretch,1..N) } :-
    rescheduling, stretch(Stretch), N = #count { Room,Day,Slot : movable(Room,Day,Slot,_,Stretch) }.
:- changes(Stretch,K), K > 1, not changes(Stretch,K-1).
:- rescheduling, stretch(Stretch),
   #sum { 1,Sp,K : loses(Sp,Stretch,K); -1,K : changes(Stretch,K) } != 0.

% Implied: each change is also one specialty's gain.
:- rescheduling, stretch(Stretch),
   #sum { 1,Sp,K : gains(Sp,Stretch,K); -1,K : changes(Stretch,K) } != 0.

% Implied: no specialty both loses and gains a session, so its losses plus its gains are at most
% the changes.
:- held(Sp,Stretch,_),
   #sum { 1,loses,K : loses(Sp,Stretch,K); 1,gains,K : gains(Sp,Stretch,K);
         -1,K       : changes(Stretch,K) } > 0.

% Implied: total = held - losses + gains + new sessions. This is what ties the changes to the
% shares: a share that must rise by five sessions needs five gains, whichever they are.
:- held(Sp,Stretch,Held),
   #sum {  1,total,K       : total(Sp,Stretch,K);
           1,loses,K       : loses(Sp,Stretch,K);
          -1,gains,K       : gains(Sp,Stretch,K);
          -1,Room,Day,Slot : has(Room,Day,Slot,Sp), former(Room,Day,Slot,new),
                             stretchOf(Day,Stretch) } != Held.

% The changes are the last level of the cost, or the first if the input says so.
changesLevel(4) :- fewestChangesFirst.
changesLevel(1) :- rescheduling, not fewestChangesFirst.
:~ changes(Stretch,K), changesLevel(Level).  [1@Level, Stretch,K]
:~ changesLevel(Level). [0@Level]
