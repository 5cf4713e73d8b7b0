"""The HTML page, in headless Chromium."""

import json
import os
import re
import shutil
import subprocess
from dataclasses import replace
from html import unescape

import mss_instances
import pytest

import mss_multi
from mss_multi import Room, Schedule, Target
from tests.presenting.fortnight import FORTNIGHT, SCHEDULE
from tests.support.cases import ROOT
from tests.support.clinic import WEEK, clinic

CHROMIUM = next(
    filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None
)
FLAGS = """--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
    --disable-component-update --disable-sync"""

pytestmark = pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")


def sheets_of(pdf):
    return len(re.findall(rb"/Type /Page\b", pdf.read_bytes()))


@pytest.fixture
def browser(tmp_path):
    def run(instance, schedule, script, *options):
        page = tmp_path / "page.html"
        mss_multi.save_schedule(instance, schedule, page)
        text = page.read_text(encoding="utf-8")
        assert not re.search(r"<(link|img|iframe)|\bsrc=|url\(", text), "it must stand alone"
        probe = f"""<script>const all = (it) => [...document.querySelectorAll(it)];
            const texts = (it) => all(it).map((node) => node.innerText);
            document.body.dataset.probe = JSON.stringify((() => {{ {script} }})());</script>"""
        page.write_text(text.replace("</body>", probe + "</body>"), encoding="utf-8")
        as_root = ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
        command = [CHROMIUM, *FLAGS.split(), *as_root, f"--user-data-dir={tmp_path / 'profile'}"]
        command += [*options, "--dump-dom", page.as_uri()]
        dom = subprocess.run(command, capture_output=True, timeout=120, check=True).stdout.decode()
        return json.loads(unescape(re.search('data-probe="([^"]*)"', dom)[1]))

    return run


def test_weeks_have_dates_and_the_filter_picks_out_a_specialty(
    browser, hospital, hospital_schedule, tmp_path
):
    script = """
        const coloured = () => [...new Set(all(".week [data-specialty]")
            .filter((it) => getComputedStyle(it).backgroundColor !== "rgb(255, 255, 255)")
            .map((it) => it.innerText))].sort();
        const before = coloured();
        filter.value = all("option").find((it) => it.text === "Urology").value;
        filter.dispatchEvent(new Event("change"));
        const shares = all("#shares tbody tr").filter((it) => it.offsetHeight)
            .map((it) => it.innerText);
        return [all(".week").length, texts(".week thead th")[1], before, coloured(), shares];"""
    printed = tmp_path / "page.pdf"
    weeks, first, before, after, shares = browser(
        hospital, hospital_schedule, script, f"--print-to-pdf={printed}"
    )
    assert (weeks, first) == (13, "Mon 4 Jan")
    assert (before, after) == (sorted(hospital.specialties), ["Urology"])
    assert shares == ["Urology\t11 %\t11 ± 3 %\t0"] * 3
    assert sheets_of(printed) == weeks + 1


def test_the_weeks_label_half_days_and_say_why_a_room_is_closed(browser):
    instance = mss_multi.load(mss_instances.HOSPITAL)
    schedule = mss_multi.load_schedule(instance, ROOT / "tests/formats/template_schedule.csv")
    script = """return [texts(".week .parts th").slice(0, 10),
        texts(".week .closed"), document.body.innerText];"""
    parts, closed, text = browser(instance, schedule, script)
    assert parts == ["am", "pm"] * 5
    assert {*closed} >= {"closed\nVentilation service", "closed\nStaff training"}
    assert not re.search("(?i)cost|slot|instance", text)


def test_names_stay_text(browser):
    names = ["<b>x</b>", "</script><script>document.title='ran'</script>", 'a"b&amp;']
    instance = clinic(
        rooms=[Room(it, [it], [(1, 1)]) for it in names],
        specialties=names,
        targets=[Target(names[0], 33, 0, WEEK)],
    )
    schedule = Schedule((it, 1, 1, it) for it in names)
    script = 'return [texts(".week tbody th"), texts(".week td"), all("b").length, document.title];'
    seen = browser(replace(instance, name="<i>.lp"), schedule, script)
    assert seen == [names, names, 0, "Surgical schedule: <i>"]


def test_changes_are_marked(browser, hospital, hospital_schedule):
    result = mss_multi.reschedule(hospital, hospital_schedule, close={"Robot theatre": [1, 2, 3]})
    script = 'return [texts("#changes li"), texts(".changed")];'
    listed, marked = browser(result.instance, result.schedule, script)
    assert listed[-1].startswith("Robot theatre, 4 Jan to 6 Jan: closed")
    assert len(result.changes) >= len(marked) > 3
    assert sum(it.startswith("closed\nwas ") for it in marked) == 3


def test_the_page_leads_with_the_timetable_and_marks_what_is_off_it(browser):
    script = """return [texts("h2")[0], texts(".cycle tbody tr"), texts(".off-pattern"),
        texts("#pattern .list tbody tr")];"""
    title, rows, marked, listed = browser(replace(FORTNIGHT, cycle=7), SCHEDULE, script)
    assert title.startswith("Every week")
    assert rows == ["A\teyes\tclosed\teyes\tskin"]
    assert marked == ["skin\n◆ usually eyes"]
    assert listed == ["Wed 20 Jan, morning\tA\tskin\teyes"]


@pytest.mark.slow
def test_the_wall_prints_a_week_to_a_sheet_in_large_type_with_owners_and_no_scores(
    browser, cli, tmp_path
):
    wall = ROOT / "tests/cases/lists/wall_as_kept.xlsx"
    cli("mss-multi", "template", "--from-wall", wall, "--first-day", "2027-04-05")
    instance = mss_multi.load("hospital.xlsx")
    script = """for (const rule of document.styleSheets[0].cssRules)
            if (rule.media?.mediaText === "print") rule.media.mediaText = "all";
        const points = all(".cycle *").map((it) => parseFloat(getComputedStyle(it).fontSize) * .75);
        return [texts(".cycle"), Math.min(...points), texts(".cycle td[colspan='2']")[0]];"""
    printed = tmp_path / "page.pdf"
    weeks, smallest, all_day = browser(
        instance, instance.repair.in_force, script, f"--print-to-pdf={printed}"
    )
    assert (len(weeks), sheets_of(printed)) == (4, 5)  # the scorecard has the last
    assert smallest >= 9
    assert re.fullmatch(r"[\w ]+\nSurgeon \w", all_day)
    assert all(week.startswith(instance.title) for week in weeks)
    assert not re.search("(?i)wish|cost|%", " ".join(weeks))


def test_a_wards_bars_are_drawn_to_the_scale_of_its_beds(browser):
    script = """const bars = all("#beds rect");
        const floor = bars[1].getBBox().y + bars[1].getBBox().height;
        const bed = (floor - all(".limit")[0].getBBox().y) / 4;
        return [texts("#beds h2"), bars.map((it) => +(it.getBBox().height / bed).toFixed(1))];"""
    titles, bars = browser(FORTNIGHT, SCHEDULE, script)
    assert titles == ["<East> beds filled each day: peak 3 beds of 4, mean 0.4"]
    assert bars == [1.5, 0.5, *[0] * 5, 1.5, 0.5, *[0] * 5, 3, 1, *[0] * 5]
