% Room-days that are split, or that differ from the same day of the next week.
% Handles: split days, weekly changes

% We write Id instead of _. With _, clingo would ground a projection of mss/4 even when neither
% measure is used.
holds(Room,Day,Sp) :- mss(Room,Id,Sp,Day), roomDaysCount.
roomDaysCount :- measured("split days"; "weekly changes").

charge("split days", 1, (Room,Day)) :-
    holds(Room,Day,Sp), holds(Room,Day,Other), Sp < Other, measured("split days").

charge("weekly changes", 1, (Room,Day)) :-
    holds(Room,Day,Sp), slot(Room,_,Day+7), not holds(Room,Day+7,Sp), measured("weekly changes").
