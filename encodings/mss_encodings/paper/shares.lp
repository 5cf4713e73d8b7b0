% Each specialty's whole percentage of each period, and how it drifts.
% Handles: c5, drift

#defined specialty/1.

period(From,To,All) :-
    span(From,To), All = #count { Room,Id,Day : slot(Room,Id,Day), From <= Day, Day < To }, All > 0.

share(Sp, 100*Held/All, From, To) :-
    specialty(Sp), period(From,To,All),
    Held = #count { Room,Id,Day : mss(Room,Id,Sp,Day), From <= Day, Day < To }.

% c5
:- share(_,0,_,_).

charge("drift", |Before-After|, (Sp,From,Turn,To)) :-
    share(Sp,Before,From,Turn), share(Sp,After,Turn,To), measured("drift").
