% Quotas: the sessions of each window, and the bounds that must hold.
% Handles: quota

#defined quota/2.     #defined quotaRoom/2.   #defined quotaDay/2.   #defined quotaSlot/2.
#defined quotaPer/2.  #defined quotaUnit/2.   #defined quotaNone/2.  #defined quotaWeight/2.
#defined quotaMost/2. #defined quotaLeast/2.  #defined weekOf/2.     #defined sessionMinutes/4.
#defined day/1.

chosenDay(Q,Day)   :- quotaDay(Q,Day).
chosenDay(Q,Day)   :- quota(Q,_), not quotaDay(Q,_), day(Day).
chosenRoom(Q,Room) :- quotaRoom(Q,Room).
chosenRoom(Q,Room) :- quota(Q,_), not quotaRoom(Q,_), operatingRoom(Room,_).
chosenSlot(Q,Slot) :- quotaSlot(Q,Slot).
chosenSlot(Q,1..N) :- quota(Q,_), not quotaSlot(Q,_), sessionN(_,N,_).
chosen(Q,Room,Slot,Day) :-
    chosenDay(Q,Day), chosenRoom(Q,Room), chosenSlot(Q,Slot), sessionN(Room,N,Day), Slot <= N,
    not quotaNone(Q,_).

windowOf(Q,Slot,Day,(Day,Slot)) :- chosen(Q,_,Slot,Day), quotaPer(Q,"slot").
windowOf(Q,Slot,Day,Day)        :- chosen(Q,_,Slot,Day), quotaPer(Q,"day").
windowOf(Q,Slot,Day,Week)       :- chosen(Q,_,Slot,Day), quotaPer(Q,"week"), weekOf(Day,Week).
windowOf(Q,Slot,Day,0)          :- chosen(Q,_,Slot,Day), not quotaPer(Q,_).
window(Q,W) :- windowOf(Q,_,_,W).

% counts(Q,W,Room,Id,Sp,Day,Amount): this assignment adds that amount to the window.
counts(Q, W, Room, s_max*(Day-1) + Slot, Sp, Day, 1) :-
    chosen(Q,Room,Slot,Day), windowOf(Q,Slot,Day,W), quota(Q,Sp), operatingRoom(Room,Sp),
    not quotaUnit(Q,"minutes").
counts(Q, W, Room, s_max*(Day-1) + Slot, Sp, Day, Minutes) :-
    chosen(Q,Room,Slot,Day), windowOf(Q,Slot,Day,W), quota(Q,Sp), operatingRoom(Room,Sp),
    quotaUnit(Q,"minutes"), sessionMinutes(Room,Slot,Minutes,Day).

% Sign is -1 for a minimum and 1 for a maximum, so both say that Sign*amount <= Sign*Bound.
bound(Q,-1,Least) :- quotaLeast(Q,Least), Least > 0.
bound(Q, 1,Most)  :- quotaMost(Q,Most).

:- bound(Q,Sign,Bound), not quotaWeight(Q,_), window(Q,W),
   #sum { V,Room,Id,Day : counts(Q,W,Room,Id,Sp,Day,A), mss(Room,Id,Sp,Day), V = Sign*A }
   > Sign*Bound.
