% The repeating pattern, and the sessions that are off it.
% Handles: off pattern

#defined cycle/1.

usualGoal(9,"off pattern") :- cycle(_).

inGroup(Room, (Day\Days, Id - s_max*(Day-1)), Id, Day) :-
    slot(Room,Id,Day), cycle(Days), measured("off pattern").
group(Room,G) :- inGroup(Room,G,_,_).

1 { pattern(Room,G,Sp) : operatingRoom(Room,Sp) } 1 :- group(Room,G).

% The pattern must take the group's most frequent specialty, and in a tie the one that sorts first.
% So every answer set has its true cost, even before it is optimal.
beats(Room,Other,Sp,0) :-
    group(Room,_), operatingRoom(Room,Sp), operatingRoom(Room,Other), Other < Sp.
beats(Room,Other,Sp,1) :- beats(Room,Sp,Other,0).
:- pattern(Room,G,Sp), beats(Room,Other,Sp,Lead),
   #sum {  1,Day : inGroup(Room,G,Id,Day), mss(Room,Id,Other,Day);
          -1,Day : inGroup(Room,G,Id,Day), mss(Room,Id,Sp,Day) } >= Lead.

charge("off pattern", 1, (Room,Id,Day)) :-
    inGroup(Room,G,Id,Day), pattern(Room,G,Sp), not mss(Room,Id,Sp,Day).
