"""Build a made-up hospital, plan its week, and repair the plan when a room closes."""

from mss_multi import Instance, Quota, Room, reschedule, solve, validate

week = range(1, 6)  # Monday to Friday, with two sessions a day
hospital = Instance(
    rooms=[Room("North", ["eyes", "hips"], week), Room("South", ["hips", "skin"], week)],
    quotas=[
        Quota.teams("hips", 1),  # one team, so one room at a time
        Quota("hips", least=10),
        Quota("eyes", least=5, weight=1),  # a weight makes it a wish
        Quota("skin", least=5, weight=1),
    ],
)
plan = solve(hospital, backend="cpsat")
print(plan, plan.schedule, sep="\n\n", end="\n\n")

repair = reschedule(
    hospital, plan.schedule, close={"North": 1}, changes_first=True, backend="cpsat"
)
print("repair:", repair.status, "valid:", validate(repair.instance, repair.schedule).valid)
for change in repair.changes:
    print(change)
