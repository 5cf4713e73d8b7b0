"""The study's report, from its stored runs alone. Every finding in it is computed."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import combinations
from pathlib import Path
from statistics import fmean, median
from typing import NamedTuple

import msgspec

from benchmarks import study_cells as cells
from benchmarks.measuring import charged, table
from benchmarks.study_cells import Clock, Row, median_run, rows_of
from benchmarks.study_plan import CLINGO, FAMILIES, IMPERIA, OUTSIDE_CASES, PAPER_SETTINGS, parts
from benchmarks.study_plots import growth_plot, question_plot
from mss_multi import InputError, Record, Status
from mss_multi.backends.registry import parse_spec
from mss_multi.files import write_atomically
from mss_multi.model.wording import counted, listed
from mss_multi.records import Notes, cross_check, show_cost
from mss_multi.reporting.findings import place_in_words, winner_in_words
from mss_multi.reporting.plots import plots
from mss_multi.reporting.report import SCORE_IN_WORDS, TIME_IN_WORDS, machine_in_words
from mss_multi.reporting.results import Results, key_of
from mss_multi.reporting.scores import NOISE_FACTOR, NOISE_SECONDS, Scores
from mss_multi.reporting.statistics import time_table
from mss_multi.reporting.tables import Bold, Table, escaped, figure
from mss_multi.runner.store import RESULTS, read_folder

Study = Mapping[str, Results]


class Picture(NamedTuple):
    name: str
    caption: str
    png: bytes


Blocks = Iterator[str | Picture]


def read_study(out: Path) -> Study:
    """The parts that have runs. Each run's best known cost takes in those of all the parts."""
    files = {name: out / name / RESULTS for name in parts()}
    stored = {
        name: read_folder(file.parent)
        for name, file in files.items()
        if file.exists() and file.stat().st_size
    }
    if not stored:
        raise InputError(f"{out}: there are no runs of the study")
    best = Results([run for runs, _ in stored.values() for run in runs], Notes()).best
    return {
        name: Results(
            [msgspec.structs.replace(run, best_known=best.get(key_of(run))) for run in runs], notes
        )
        for name, (runs, notes) in stored.items()
    }


def write_study(study: Study, out: Path) -> Path:
    texts = []
    for block in _blocks(study):
        if isinstance(block, Picture):
            write_atomically(out / f"{block.name}.png", block.png)
            texts.append(f"![{block.caption}]({block.name}.png)")
        else:
            texts.append(block)
    write_atomically(out / "report.md", "\n\n".join(texts) + "\n")
    return out / "report.md"


def faults(study: Study) -> Iterator[str]:
    runs = [run for results in study.values() for run in results.records]
    for run, reason in cross_check(runs):
        yield f"{run.name} on {run.instance}: {reason}"
    for run in runs:
        if run.status in (Status.ERROR, Status.INVALID):
            yield f"{run.name} on {run.instance} ended as {run.status}"
        elif run.best_known and (run.bound or ()) > run.best_known:
            yield f"{run.name} on {run.instance} claims a bound above the best known cost"


def _blocks(study: Study) -> Blocks:
    sections: list[tuple[str, tuple[str, ...], Callable[..., Blocks]]] = [
        ("The paper's question: does ASP beat its translations?", ("question",), _question),
        ("The same cases with the compact formulation", ("compact",), _compact),
        ("Growth from 30 to 180 days", ("growth",), _growth),
        ("Cases that others have published", ("outside",), _outside),
        ("Made-up hospitals: which solver to pick", ("short", "long"), _picks),
        ("Made-up hospitals at the long limit", ("long",), _long),
        ("Made-up hospitals at the short limit", ("short",), _short),
        ("Does the ranking hold with more time?", ("short", "long"), _more_time),
        ("Does the ranking hold without the shared search?", ("short", "direct"), _no_search),
        ("The portfolio", ("auto", "long"), _portfolio),
    ]
    yield "# The solvers compared"
    for title, needed, section in sections:
        yield f"## {title}"
        if absent := [f"`{name}`" for name in needed if name not in study]:
            yield f"There are no runs of the part {_all(absent)}."
        else:
            yield from section(*(study[name] for name in needed))
    yield from _method(study)


def _all(items: Iterable[object]) -> str:
    return listed(items, 99)


def _limit(results: Results) -> str:
    return _all(f"{limit:g} s" for limit in sorted({run.time_limit for run in results.records}))


def _only(results: Results, keep: Callable[[Record], bool]) -> Results:
    return Results([*filter(keep, results.records)], results.notes)


def _family(run: Record) -> str:
    return run.instance.partition("_")[0]


def _published_rows(results: Results) -> dict[str, Row]:
    rows = rows_of(results, [*IMPERIA])
    return {IMPERIA.get(name, name.replace("/", " ")): row for name, row in rows.items()}


def _question(results: Results) -> Blocks:
    rows, backends = _published_rows(results), results.backends
    translated = [name for name in backends if name not in (CLINGO, PAPER_SETTINGS)]
    yield (
        'Galatà, Maratea and Mochi ("Master Surgical Scheduling via Answer Set Programming Tested '
        'on Real Data", 2023, CC BY 4.0) end by asking whether ASP still beats other formalisms '
        "under automatic translation on real data. Here clingo solves our ASP encoding of their "
        f"problems, and {_all(translated)} solve the same ground program, translated, with "
        f"{_limit(results)} for each run. Only the Imperia cases are the paper's real data. "
        "The rescheduling files are the authors' too, but the paper leaves that problem for later."
    )
    real = {name: row for name, row in rows.items() if name in IMPERIA.values()}
    others = {name: row for name, row in rows.items() if name not in real}
    groups = {"On the real data": real, "On rescheduling": others}
    yield "\n".join(
        f"- **{title}, one thread each:** {escaped(_asp_against(CLINGO, translated, group))}"
        for title, group in groups.items()
        if group
    )
    verdict = _asp_against(CLINGO, translated, rows)
    variants = [
        (CLINGO, "Counting only the solver's time", cells.solver_time),
        (PAPER_SETTINGS, "With the paper's settings for clingo", cells.whole_time),
    ]
    for name, title, clock in variants:
        if name in backends:
            own = _asp_against(name, translated, rows, clock)
            yield f"{title}: {'the same outcomes.' if own == verdict else escaped(own)}"
    yield (
        f"The sample is {counted(len(rows), 'case')}, with one encoding and one translator, so it "
        "supports no general claim. The encoding is ours: the paper reports that its own proves "
        "Imperia's targets in under 1 s and its needs in 5.8 s, so a loss here is not a loss of "
        "the authors' encoding. A cell without a proof is one run, and `usc` may find no schedule "
        "until it is close to a proof. The best translation is picked for each case after the "
        "fact, which favours the translations. Translating uses up part of their time limit, which "
        "favours clingo even where only the solver's time is counted."
    )
    yield Picture("question", "Seconds to a proof on each case", question_plot(rows, backends))
    yield (
        "The median seconds to a proof, with the range over the seeds. A configuration was "
        "repeated only if its first run had a proof. Bold marks those that no other beats. "
        "A cost in square brackets lists its levels, the most important first."
    )
    yield table(
        ["case", *backends], ([name, *cells.marked(row, backends)] for name, row in rows.items())
    )
    yield (
        "The median run's seconds before the solver + in the solver. For clingo the first is "
        "grounding; for the others it is grounding, completion and encoding for the solver. A run "
        "that had to be killed at the limit reported no times. An outside program's start, and its "
        "reading of the file, count as the solver's."
    )
    yield table(
        ["case", *backends],
        ([name, *(_split(row, backend) for backend in backends)] for name, row in rows.items()),
    )
    cores = _all(sorted({run.machine.cores for run in results.records}))
    yield (
        f"`{PAPER_SETTINGS}` has the paper's settings, `usc` and four threads, and ran alone on "
        f"{cores} cores. Threads that share a core slow each other, so this is no "
        "replication of the paper, which had six cores and clingo 5.4.0. The files have no "
        "licence, so only figures are given here. They are in MarcoMochi/HC2023mss and "
        "MarcoMochi/PAI-HC2023-mss on GitHub."
    )


def _asp_against(
    asp: str, translated: list[str], rows: Mapping[str, Row], clock: Clock = cells.whole_time
) -> str:
    outcomes = defaultdict(list)
    for case, row in rows.items():
        rivals = [name for name in translated if name in row]
        if asp not in row or not rivals:
            continue
        if ahead := [name for name in rivals if cells.beats(row[name], row[asp], clock)]:
            outcomes["is beaten"].append(f"{case}, by {_all(ahead)}")
        elif all(cells.beats(row[asp], row[name], clock) for name in rivals):
            outcomes["beats every translation"].append(case)
        elif median_run(row[asp]).cost is None:
            outcomes["finds no schedule, like every translation,"].append(case)
        else:
            outcomes["ties with the best translation"].append(case)
    total = counted(sum(map(len, outcomes.values())), "case")
    sentences = (
        f"clingo {outcome} on {len(cases)} of {total} ({'; '.join(cases)})."
        for outcome, cases in sorted(outcomes.items(), key=lambda entry: -len(entry[1]))
    )
    return " ".join(sentences) or "no case has runs of both."


def _split(row: Row, backend: str) -> str:
    if backend not in row:
        return "not run"
    if (run := median_run(row[backend])).solve_seconds is None:
        return "no times"
    return f"{figure(run.build_seconds)} + {figure(run.solve_seconds)}"


def _proofs(results: Results) -> str:
    tallies = []
    for name in results.backends:
        own = results.cells_of(name)
        times = [median_run(cell).wall_seconds for cell in own if cells.is_proved(cell)]
        slowest = f" (the slowest in {figure(max(times))} s)" if times else ""
        tallies.append(f"{name} {len(times)} of {len(own)}{slowest}")
    return escaped(f"Cases proved within {_limit(results)}: {_all(tallies)}.")


def _compact(results: Results) -> Blocks:
    yield (
        "`compact` decides shares and counts, and shared code lays out the sessions. It is another "
        "model, not a translation. From here on, a solver's bare name means `compact` on one "
        f"thread; `asp` is clingo, `maxsat` is RC2 and `mip` is SCIP. {_proofs(results)}"
    )
    rows = (
        [name, *cells.marked(row, results.backends)]
        for name, row in _published_rows(results).items()
    )
    yield table(["case", *results.backends], rows)


def _growth(results: Results) -> Blocks:
    runs: dict[str, dict[int, list[Record]]] = {name: {} for name in results.backends}
    for run in sorted(results.records, key=lambda run: int(run.constants["d_count"])):
        runs[run.name].setdefault(int(run.constants["d_count"]), []).append(run)
    seconds = {
        name: {days: [*map(charged, own)] for days, own in by_days.items()}
        for name, by_days in runs.items()
    }
    files = {run.instance.split()[0] for run in results.records}
    changes = (
        f"from {figure(median(times[min(times)]))} s at {min(times)} days to "
        f"{figure(median(times[max(times)]))} s at {max(times)} for {name}"
        for name, times in seconds.items()
    )
    yield escaped(
        f"On {counted(len(files), 'published file')} of the paper's scenario A, the median goes "
        f"{_all(changes)}. The paper reports a mean under 10 s at 180 days, on ten files. A run "
        "without a proof counts as its limit, so a figure that has one is only a lower bound."
    )
    yield (
        f"`{PAPER_SETTINGS}` solves the ASP encoding and the others solve `compact`, so the gap "
        "between them compares models, not solvers. The picture's bands span the files, not "
        f"repeats, and differences under {NOISE_SECONDS} s are noise."
    )
    yield Picture("growth", "Seconds against days", growth_plot(seconds))
    yield "The median and, in brackets, the mean seconds:"
    days = sorted({days for by_days in runs.values() for days in by_days})
    rows = ([str(n), *(_averages(runs[name].get(n, [])) for name in runs)] for n in days)
    yield table(["days", *runs], rows)


def _averages(runs: list[Record]) -> str:
    if not runs:
        return "not run"
    text = f"{figure(median(map(charged, runs)))} ({figure(fmean(map(charged, runs)))})"
    unproved = sum(not run.status.proved for run in runs)
    return f"{text}, {unproved} of {len(runs)} unproved" if unproved else text


def _costs(results: Results) -> Blocks:
    yield (
        "A cost with a time is a proved optimum; a bare cost is the best at the limit. Bold marks "
        "those that no other beats. `anneal` proves nothing. The best known cost includes this "
        "study's runs."
    )
    rows = (
        [
            results.example[key].instance,
            show_cost(results.best.get(key)),
            *cells.marked(row, results.backends, with_cost=True),
        ]
        for key, row in results.cells.items()
    )
    yield table(["case", "best known", *results.backends], rows)


def _outside(results: Results) -> Blocks:
    sources = (f"{name} ({OUTSIDE_CASES[name]})" for name in rows_of(results))
    yield escaped(f"These restate problems that are on GitHub: {_all(sources)}.")
    yield f"{_proofs(results)} So few cases support no ranking."
    yield from _costs(results)


def _picks(*limits: Results) -> Blocks:
    yield (
        "For each family and limit, the solver with the highest score, which rewards a lower cost, "
        "then a proof, then speed. A lead is called clear only if it passes the test described at "
        "the end, which takes at least six instances. Otherwise the name is a hint, not a finding. "
        "The two limits cover different instances and solvers (see the last section), so a change "
        "of name between two rows need not come from the time. Pick by the score if a proof "
        "matters, and by the last column, which counts ties, if only the cost does. `anneal` is "
        "our own search, written for these rules, and the families are our own too."
    )
    rows = []
    for family in (*FAMILIES, "all"):
        for results in limits:
            own = _only(results, lambda run, family=family: family in (_family(run), "all"))
            if own.records:
                rows.append([family, _limit(own), *_pick(own)])
    headings = ["hospitals", "limit", "highest score", "its lead", "most often at the lowest cost"]
    yield Table(headings, rows, len(headings)).markdown()


def _pick(results: Results) -> list[str]:
    scores, lowest = Scores(results), Counter[str]()
    for row in results.cells.values():
        least = min(map(cells.cost_order, row.values()))
        lowest.update(name for name in row if cells.cost_order(row[name]) == least != (True, ()))
    most = max(lowest.values(), default=0)
    names = _all(name for name in results.backends if lowest[name] == most)
    cheapest = f"{names} ({most} of {len(results.cells)})" if most else "no schedule"
    if not scores.ranked:
        return ["none", "nothing to rank", cheapest]
    first = next(iter(scores.score))
    top = [name for name, score in scores.score.items() if score > scores.score[first] - 1e-6]
    close = [name for name in scores.score if name != first and (first, name) not in scores.ahead]
    if len(top) > 1:
        lead = "a tie"
    elif not close:
        lead = "clear"
    elif len(close) == len(scores.score) - 1:
        lead = "not clear over any"
    else:
        lead = f"not clear over {_all(close)}"
    return [_all(top), f"{lead} ({counted(len(scores.ranked), 'ranked instance')})", cheapest]


def _verdict(results: Results) -> str:
    scores = Scores(results)
    if not scores.ranked:
        return "There is nothing to rank."
    ranked = counted(len(scores.ranked), "ranked instance")
    return escaped(f"On {ranked} at {_limit(results)}, {winner_in_words(scores)}.")


def _long(results: Results) -> Blocks:
    yield f"{_verdict(results)} {_proofs(results)}"
    yield from _costs(results)
    if plot := next((plot for plot in plots(results) if plot.name == "cost"), None):
        yield Picture("cost", "Cost against time", plot.png)
        yield (
            f"{plot.caption} The curves are means over {counted(len(results.cells), 'hospital')}, "
            "so one hospital can make a large step. A curve's early part is not a run with a "
            "shorter limit."
        )


def _short(results: Results) -> Blocks:
    yield f"{_verdict(results)} `control` is a plain depth-first search: the floor."
    families = {
        family: Scores(_only(results, lambda run, family=family: _family(run) == family))
        for family in FAMILIES
    }
    yield (
        "The score, with the place in brackets; a range is a tie, and bold marks those that "
        "nobody clearly leads. Each heading has the number of instances that were ranked."
    )
    yield _score_table({"all": Scores(results), **families}, results.backends)
    empty = Counter(run.name for run in results.records if run.cost is None)
    untimed = Counter(run.name for run in results.records if run.solve_seconds is None)
    for title, tally in ("found no schedule", empty), ("reported no solver's time", untimed):
        counts = (f"{name} {n} of {len(results.runs_of(name))}" for name, n in tally.items())
        yield escaped(f"Runs that {title}: {_all(counts) or 'none'}.")
    yield TIME_IN_WORDS
    yield time_table(results).markdown()


def _score_table(columns: Mapping[str, Scores], backends: Iterable[str]) -> str:
    def cell(scores: Scores, name: str) -> str:
        if name not in scores.score:
            return "-"
        text = f"{scores.score[name]:.0f} ({place_in_words(scores, name)})"
        return Bold(text) if name in scores.leaders else text

    order = dict.fromkeys([*next(iter(columns.values())).score, *backends])
    headings = [f"{title} ({len(scores.ranked)})" for title, scores in columns.items()]
    rows = ([name, *(cell(scores, name) for scores in columns.values())] for name in order)
    return table(["backend", *headings], rows)


def _more_time(short: Results, long: Results) -> Blocks:
    yield from _two_rankings(f"at {_limit(short)}", short, f"at {_limit(long)}", long)


def _no_search(compact: Results, direct: Results) -> Blocks:
    yield (
        "With `direct`, each solver gets one whole model with a Boolean for each session and "
        f"specialty, and `asp` gets the ASP encoding. The limit is {_limit(direct)}. The model "
        "and some solvers' settings change along with the search, so a difference is not the "
        "search's alone. `anneal` is not in this comparison."
    )
    yield from _two_rankings("with compact", compact, "with direct", direct)
    found = (
        f"{name} {sum(run.cost is not None for run in runs)} of {len(runs)}"
        for name in direct.backends
        if (runs := direct.runs_of(name))
    )
    yield f"Runs of `direct` that found a schedule: {_all(found)}."


def _two_rankings(first: str, one: Results, second: str, other: Results) -> Blocks:
    """On the instances and backends that both parts have."""
    shared = set.intersection(
        *({(key_of(run), run.name) for run in side.records} for side in (one, other))
    )
    before, after = (
        Scores(_only(side, lambda run: (key_of(run), run.name) in shared)) for side in (one, other)
    )
    if not (before.ranked and after.ranked):
        yield "The two parts share no instance that can be ranked."
        return
    names = [name for name in before.score if name in after.score]
    swapped = [
        (a, b)
        for a, b in combinations(names, 2)
        if before.score[a] > before.score[b] and after.score[b] > after.score[a]
    ]
    kept, turned = before.ahead & after.ahead, {(b, a) for a, b in after.ahead} & before.ahead
    instances = counted(len({key for key, _ in shared}), "instance")
    passes = _all(f"{b} passes {a}" for a, b in swapped)
    change = f"the order changes {second}: {passes}" if swapped else "no two solvers change places"
    if set(before.leaders) == set(after.leaders) and kept == before.ahead:
        answer = "Yes, within noise."
    else:
        answer = "Only in part." if kept else "Not shown."
    yield f"**{answer}** " + escaped(
        f"First place, with ties: {_all(before.leaders)} {first}; {_all(after.leaders)} {second}."
    )
    yield escaped(
        f"On the same {instances}, {change}. Of the {counted(len(before.ahead), 'clear lead')} "
        f"{first}, {len(kept)} stayed clear {second}, {len(turned)} turned into a clear lead of "
        f"the other solver, and {len(before.ahead) - len(kept) - len(turned)} fell within noise. "
        "Solvers whose ranges of places overlap may change places by chance. The headings count "
        "the ranked instances, which leaves out any that are too easy."
    )
    yield _score_table({first: before, second: after}, names)


def _portfolio(auto: Results, singles: Results) -> Blocks:
    rows, tally = [], Counter[str]()
    for case, own in rows_of(auto).items():
        if not (rivals := rows_of(singles).get(case)):
            continue
        (cell,) = own.values()
        best = cells.unbeaten(rivals)
        ours, theirs = cells.cost_order(cell), cells.cost_order(rivals[best[0]])
        outcome = "equal" if ours == theirs else "lower" if ours < theirs else "higher"
        tally[outcome] += 1
        texts = (cells.in_words(side, with_cost=True) for side in (cell, rivals[best[0]]))
        rows.append([case, *texts, _all(best), outcome])
    threads = _all(sorted({run.threads for run in auto.records}))
    yield (
        f"`auto` combines `cpsat` and `anneal` on {threads} threads, so it is not ranked with the "
        f"solvers on one. At {_limit(auto)}, against the best single solver on each hospital, its "
        f"cost is lower on {tally['lower']}, equal on {tally['equal']} and higher on "
        f"{tally['higher']}. Any difference counts here, though another seed may undo a small one. "
        "The best single solver is picked after the fact, which a user cannot do."
    )
    yield table(["case", "auto", "best single solver", "which", "auto's cost"], rows)


def _method(study: Study) -> Blocks:
    runs = [run for results in study.values() for run in results.records]
    machines = sorted({machine_in_words(run.machine) for run in runs})
    commands = sorted({f"`{line}`" for part in study.values() for line in part.notes.commands})
    yield "## How it was measured"
    yield (
        f"The runs are from {escaped(_all(machines))}. {_all(commands) or 'The study'} repeats "
        "them, with the cases of others under `MSS_CASES`; `--part` chooses a part, and "
        "`--report-only` rebuilds this page from the records. The validator checked every "
        "schedule. Where a part has one seed, nothing measures how much a run varies. Runs "
        "at once share the machine's memory and caches. The tests of leads are not corrected for "
        "the number of pairs, and a tie on few instances does not show that solvers are equal. "
        "No commercial solver was run."
    )
    rows = []
    for name, results in study.items():
        own = results.records
        threads, jobs = sorted({run.threads for run in own}), sorted({run.jobs for run in own})
        sizes = len(results.cells), len(own), len({run.seed for run in own})
        rows.append([name, *map(str, sizes), _limit(results), _all(threads), _all(jobs)])
    yield table(["part", "cases", "runs", "most seeds", "limit", "threads", "runs at once"], rows)
    late = Counter(
        name
        for name, results in study.items()
        for run in results.records
        if run.wall_seconds > 1.1 * run.time_limit
    )
    if late:
        overruns = (f"{n} of {len(study[name].records)} in {name}" for name, n in late.items())
        yield f"Runs that ended more than 10 % after their limit: {_all(overruns)}."
    yield f"Every run: {_all(f'[{name}]({name}/{RESULTS})' for name in study)}."
    for warning in (*faults(study), *_warnings(study)):
        yield f"> **Warning.** {escaped(warning)}."
    if omissions := list(_left_out(study)):
        yield "Left out of the complete grid, which `--full` runs with three seeds:"
        yield "\n".join(omissions)
    yield (
        "On one case, a configuration beats another by its median run: a lower cost, then a proof, "
        f"then less time. Times tie if they are within {NOISE_SECONDS} s or "
        f"{100 * (NOISE_FACTOR - 1):.0f} %, or if their ranges over the seeds overlap."
    )
    yield SCORE_IN_WORDS
    used_in = defaultdict(set)
    for name, results in study.items():
        for run in results.records:
            used_in[run.name, run.version, run.settings].add(name)
    solvers = [[*solver, _all(sorted(names))] for solver, names in sorted(used_in.items())]
    yield Table(["name", "version", "settings", "parts"], solvers, 4).markdown()


def _warnings(study: Study) -> Iterator[str]:
    for name, results in study.items():
        yield from (f"Skipped in {name}: {reason}" for reason in results.notes.unreadable)
        done, planned = sum(map(len, results.cells.values())), results.notes.planned_runs
        if done < planned:
            yield f"Only {done} of the {planned} first runs of {name} have finished"
        if held := sum(run.held_up for run in results.records):
            yield f"The machine held up {counted(held, 'run')} of {name}"
        if len({run.machine for run in results.records}) > 1:
            yield f"The runs of {name} are from different machines"


def _left_out(study: Study) -> Iterator[str]:
    for name, part in parts(full=True).items():
        if not (results := study.get(name)):
            yield f"- `{name}`: all of it."
            continue
        cases = dict.fromkeys(case for batch in part.batches for case in batch.cases)
        missing = [case for case in cases if case not in rows_of(results)]
        ran = {parse_spec(run.backend).path for run in results.records}
        specs = (parse_spec(text) for batch in part.batches for text in batch.backends)
        gaps = [spec.label for spec in specs if spec.path not in ran]
        if missing:
            kept = _grades(rows_of(results)) if part.keeps_schedules else ""
            gaps.append(f"{len(missing)} of the {len(cases)} cases{kept}")
        if gaps:
            yield f"- `{name}`: {escaped(_all(gaps))}."


def _grades(hospitals: Iterable[str]) -> str:
    """Of names such as beds_4a."""
    grades, letters = (sorted({name[place] for name in hospitals}) for place in (-2, -1))
    return f" (grades run: {', '.join(grades)}; letters: {', '.join(letters)})"
