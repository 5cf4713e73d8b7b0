% The `paper` encoding: one atom for each session and specialty, as Galata, Maratea and
% Mochi (2023) have it. Input: the facts of docs/encodings.md and the constant s_max.
% Handles: c1, c2, c3, c4

#defined inactive/2.

slot(Room, s_max*(Day-1) + Slot, Day) :-
    sessionN(Room,N,Day), Slot = 1..N, operatingRoom(Room,_), not inactive(Room,Day).

% c1-c4: each session has one specialty that its room takes, and nothing else is assigned.
1 { mss(Room,Id,Sp,Day) : operatingRoom(Room,Sp) } 1 :- slot(Room,Id,Day).

#show mss/4.
