% Room-days that are split, or that differ from the same day of the next week.
% Handles: split days, weekly changes

% Id is named, since clingo would ground a projection of mss/4 without these goals too.
holds(Room,Day,Sp) :- mss(Room,Id,Sp,Day), roomDaysCount.
roomDaysCount :- rank(("split days"; "weekly changes"), _).

:~ holds(Room,Day,Sp), holds(Room,Day,Other), Sp < Other, rank("split days",Rank).
   [1@Rank, Room, Day]

:~ holds(Room,Day,Sp), slot(Room,_,Day+7), not holds(Room,Day+7,Sp), rank("weekly changes",Rank).
   [1@Rank, Room, Day]
