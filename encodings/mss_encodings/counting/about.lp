% The `counting` encoding of the Master Surgical Schedule.
%
% It solves the three problems of docs/problem.md: targets, needs and rescheduling. That page also
% defines the rules that the comments name, such as c5.
%
% An answer set gives each session of each room to a specialty, as mss(Room,Id,Specialty,Day).
%
% The rules care mostly about HOW MANY sessions a specialty has, and hardly about which. So this
% encoding decides numbers. Each number is in the order encoding: one atom for each K says "the
% number is at least K". A bound on a number is then one literal, which the solver can use in the
% clauses that it learns.
%
% A constraint marked "Implied" removes no schedule. It is there only to speed up the solver.
%
% Read the files in this order:
%
%   calendar.lp      the sessions, the periods, and the stretches that their borders cut
%   pools.lp         sessions that no rule tells apart are filled in one fixed order
%   layout.lp        what that order is, so that the timetable repeats from week to week
%   shares.lp        each specialty's percentage of each period
%   totals.lp        each specialty's sessions in each stretch
%   hall.lp          implied constraints: what the rooms can give to a group of specialties
%   targets.lp       the targets problem
%   rounding.lp      an implied bound on its cost
%   needs.lp         the needs problem
%   rescheduling.lp  the rescheduling problem, with caps.lp and changes.lp
%
% The program is tight. Its only recursion is among facts, which the grounder works out.
%
% Run it with core-guided optimisation:
%
%   mss-multi export hospital.lp --encoding counting --out model.lp
%   clingo model.lp --opt-strategy=usc --configuration=jumpy

% The input. Days and slots count from 1. A session's Id is s_max*(Day-1) + Slot, where the constant
% s_max is the most sessions in a day. mss-multi has checked these facts: a room with sessions takes
% some specialty, and a specialty has at most one target or need for a period.

#defined specialty/1.      % specialty(Sp): Sp is declared, and so has a share.
#defined operatingRoom/2.  % operatingRoom(Room,Sp): Room takes Sp, which may be undeclared.
#defined sessionN/3.       % sessionN(Room,N,Day): Room is open on Day, for N sessions.
#defined targetShare/5.    % targetShare(Sp,Target,Tolerance,From,To): for From <= Day < To.
#defined needed/4.         % needed(Sp,Need,From,To): likewise. Never together with targets.
#defined inForce/4.        % inForce(Room,Id,Sp,Day): the schedule that is to be repaired.
#defined nothingInForce/0.  % There is a schedule to repair, but it is empty.
#defined frozen/1.         % frozen(Day): that schedule must be kept on Day.
#defined limit/4.          % limit(Sp,First,Last,N): a cap, explained in caps.lp.
#defined fewestChangesFirst/0.  % The changed sessions are the first level of the cost.

#show mss/4.
