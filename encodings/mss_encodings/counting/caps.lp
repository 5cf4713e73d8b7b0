% Caps, in rescheduling.
%
% limit(Sp,First,Last,N): Sp appears on fewer than N room-days from day First to day Last.

appears(Sp,Room,Day) :- limit(Sp,First,Last,_), has(Room,Day,Slot,Sp), First <= Day, Day <= Last.
:- limit(Sp,First,Last,N),
   #count { Room,Day : appears(Sp,Room,Day), First <= Day, Day <= Last } >= N.

% A cap counts room-days, so it matters which sessions share a day, and the argument of pools.lp
% fails. capGroup(Room,Day,Slot,Group) therefore splits the pools of the room-days under a cap.
capped(Room,Day,Sp) :-
    limit(Sp,First,Last,_), operatingRoom(Room,Sp), sessionN(Room,_,Day), First <= Day, Day <= Last.
capGroup(Room,Day,Slot,uncapped) :- session(Room,Day,Slot), not capped(Room,Day,_).

% Take a room's days in one stretch that lie under the same caps, and had the same specialties in
% the same slots. Write them as the rows of a table. Each column, which is one slot of all those
% days, is a pool. layout.lp orders the days of all these pools alike, so the rows stay rows.
%
% Why no optimum is lost: sort every column so that a capped specialty comes first. If it has K
% sessions in its fullest column, it now appears only in the top K rows. It appeared on at least K
% days before, so the cap still holds. A second capped specialty comes last, and fills the bottom
% rows in the same way. Shares and changes stay the same, as in any pool.
capBorder(First;Last+1) :- limit(_,First,Last,_).
lineUp(Room,Day,0,nil) :- capped(Room,Day,_).
lineUp(Room,Day,Slot,(Former,Earlier)) :-
    lineUp(Room,Day,Slot-1,Earlier), former(Room,Day,Slot,Former).
capGroup(Room,Day,Slot,column(Since,LineUp,Slot)) :-
    sessionN(Room,N,Day), lineUp(Room,Day,N,LineUp), Slot = 1..N, not unsorted(Room,Day),
    Since = #max { Border : capBorder(Border), Border <= Day }.

cappedIn(Pool,Sp) :- inPool(Pool,Day,_), Pool = pool(Room,_,_,column(_,_,_)), capped(Room,Day,Sp).
sortedLast(Pool,Sp) :- cappedIn(Pool,Sp), cappedIn(Pool,Other), Other < Sp.
sortedFirst(Pool,Sp) :- cappedIn(Pool,Sp), not sortedLast(Pool,Sp).

% A column has only two ends, so the sorting fails for three capped specialties. It also fails on a
% frozen day, whose pinned sessions cannot move with their row. In both cases, each free session of
% the room-day is a pool of its own.
unsorted(Room,Day) :- capped(Room,Day,_), #count { Sp : capped(Room,Day,Sp) } > 2.
unsorted(Room,Day) :- capped(Room,Day,_), frozen(Day).
capGroup(Room,Day,Slot,alone(Day,Slot)) :- session(Room,Day,Slot), unsorted(Room,Day).

% Implied: a specialty that must leave room-days loses the sessions that it had on them. It may stay
% on N-1 room-days. Suppose that it had K sessions or more on Days room-days. It must then leave at
% least Days - (N-1) of those. A room-day on which it had H sessions is counted once for each K =
% 1..H. So the sum over K is a lower bound on the lost sessions. We compare that bound with the
% losses in all the stretches that the cap touches.
hadOn(Sp,Room,Day,1..Had) :-
    limit(Sp,First,Last,_), sessionN(Room,_,Day), First <= Day, Day <= Last,
    Had = #count { Slot : former(Room,Day,Slot,was(Sp)) }.
mustLeave(cap(Sp,First,Last,N),K,Days-(N-1)) :-
    limit(Sp,First,Last,N), hadOn(Sp,_,_,K), Days >= N,
    Days = #count { Room,Day : hadOn(Sp,Room,Day,K), First <= Day, Day <= Last }.
mustLose(Cap,Sessions) :- mustLeave(Cap,_,_), Sessions = #sum { Days,K : mustLeave(Cap,K,Days) }.
:- mustLose(cap(Sp,First,Last,_),Sessions),
   #count { Stretch,K : loses(Sp,Stretch,K), stretchOf(Day,Stretch), First <= Day, Day <= Last }
   < Sessions.
