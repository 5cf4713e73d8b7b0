% The wards. No load may be above the beds. Each ward's peak load is a number in binary: peak(W,D)
% says that the power of two D is one of its digits.
% Handles: beds, peak beds

#defined ward/1.  #defined wardBeds/2.  #defined stay/4.

usualGoal(10,"peak beds") :- ward(_).

% The plan is taken to repeat, so stays that run past its last week wrap round to the first.
lap(7*((Last+6)/7)) :- ward(_), Last = #max { Day : slot(_,_,Day) }.

% fills(W,On,Room,Id,Sp,Day,Later,H): this assignment adds H hundredths of a bed on the day On.
fills(W, (Day+Later)\Lap, Room, Id, Sp, Day, Later, H) :-
    stay(W,Sp,Later,H), H > 0, operatingRoom(Room,Sp), slot(Room,Id,Day), lap(Lap).
wardDay(W,On) :- fills(W,On,_,_,_,_,_,_).

:- wardBeds(W,Beds), wardDay(W,On),
   #sum { H,Room,Id,Day,Later : fills(W,On,Room,Id,Sp,Day,Later,H), mss(Room,Id,Sp,Day) }
   > 100*Beds.

worstLoad(W,On,All) :-
    wardDay(W,On), measured("peak beds"),
    All = #sum { H,Room,Id,Day,Later : fills(W,On,Room,Id,_,Day,Later,H) }.
{ peak(W,2**N) } :- worstLoad(W,_,All), N = 0..30, 2**N <= All.

% No day passes the peak, and some day reaches it.
:- worstLoad(W,On,_),
   #sum { H,Room,Id,Day,Later : fills(W,On,Room,Id,Sp,Day,Later,H), mss(Room,Id,Sp,Day);
          -D : peak(W,D) } > 0.
peakReached(W) :-
    worstLoad(W,On,_),
    #sum { H,Room,Id,Day,Later : fills(W,On,Room,Id,Sp,Day,Later,H), mss(Room,Id,Sp,Day);
           -D : peak(W,D) } >= 0.
:- peak(W,_), not peakReached(W).

charge("peak beds",D,W) :- peak(W,D).
