% Wishes. A miss is written in binary, since an atom for each amount of minutes would be too many.
% Handles: missed wishes

#defined quotaRelative/1.

usualGoal(1,"missed wishes") :- quotaWeight(_,_).
price(Q,Weight) :- quotaWeight(Q,Weight), measured("missed wishes").
wish(Q,Sign,Bound) :- bound(Q,Sign,Bound), price(Q,_).

worstMiss(Q,W,-1,Least)   :- wish(Q,-1,Least), window(Q,W).
worstMiss(Q,W,1,All-Most) :-
    wish(Q,1,Most), window(Q,W), All = #sum { A,Room,Id,Day : counts(Q,W,Room,Id,_,Day,A) }.
digit(Q,W,Sign,2**N) :- worstMiss(Q,W,Sign,Worst), N = 0..30, 2**N <= Worst.

% miss(Q,W,Sign,D): the power of two D is a digit of the miss. The two constraints make the digits
% add up to exactly what the window misses.
{ miss(Q,W,Sign,D) } :- digit(Q,W,Sign,D).
missed(Q,W,Sign) :- miss(Q,W,Sign,_).
:- wish(Q,Sign,Bound), window(Q,W),
   #sum { V,Room,Id,Day : counts(Q,W,Room,Id,Sp,Day,A), mss(Room,Id,Sp,Day), V = Sign*A;
          -D : miss(Q,W,Sign,D) } > Sign*Bound.
:- wish(Q,Sign,Bound), missed(Q,W,Sign),
   #sum { V,Room,Id,Day : counts(Q,W,Room,Id,Sp,Day,A), mss(Room,Id,Sp,Day), V = Sign*A;
          -D : miss(Q,W,Sign,D) } < Sign*Bound.

charge("missed wishes", Weight*D, (Q,W,Sign,D)) :-
    miss(Q,W,Sign,D), not quotaRelative(Q), price(Q,Weight).

% In a relative wish, the digit D costs 10000*D/Bound. part(Q,Sign,D,Whole,Rest) says that 10000*D =
% Whole*Bound + Rest. Each part is found by doubling the previous one, which keeps the numbers
% within 32 bits.
part(Q, Sign, 1, 10000/Bound, 10000\Bound) :- wish(Q,Sign,Bound), quotaRelative(Q), price(Q,_).
part(Q, Sign, 2*D, 2*Whole + 2*Rest/Bound, 2*Rest\Bound) :-
    part(Q,Sign,D,Whole,Rest), wish(Q,Sign,Bound), digit(Q,_,Sign,2*D).

charge("missed wishes", Weight*Whole, (Q,W,Sign,D)) :-
    miss(Q,W,Sign,D), part(Q,Sign,D,Whole,_), price(Q,Weight).

% Add up the digits' remainders, divide by Bound, and round up. Each remainder is below Bound, so
% the result is at most the number of digits, and one charge for each digit is enough.
charge("missed wishes", Weight, (Q,W,Sign,carry(N))) :-
    wish(Q,Sign,Bound), quotaRelative(Q), price(Q,Weight), digit(Q,W,Sign,2**N), N = 0..30,
    #sum { Rest,D : miss(Q,W,Sign,D), part(Q,Sign,D,_,Rest) } > N*Bound.
