"""tech:writesolution, tech:stats, and the values that a terminal shows."""

import os
import re
import shlex
import signal

import pytest
from pytest import approx

from answer_files import check_csv, check_json, read_csv, read_json
from harness import MODELS, ROOT
from long_runs import finished, in_terminal, market_split, read_until, started, visible
from nlbuild import NlModel
from nlexpr import sin

DIET = MODELS / "diet.nl"
FILES = ("writesol=a.json", "writesol=a.CSV", "writesol=a.sol")
SUMMARY = ["format_version", "code", "status", "message", "objective", "engine", "exactness", "violation", "gap"]
posix = pytest.mark.skipif(os.name == "nt", reason="POSIX signals, limits and terminals")


@pytest.fixture
def start():
    with started() as start:
        yield start


def saved(driver, model, *options, names=True):
    """The JSON answer, once all three files are seen to agree with the model and its .sol."""
    run = driver.solve(model, *FILES, *options, names=names)
    answer = read_json(driver.folder / "a.json")
    check_json(answer, run.nl)
    check_csv(read_csv(driver.folder / "a.CSV"), answer)
    assert (driver.folder / "a.sol").read_bytes() == run.nl.with_suffix(".sol").read_bytes()
    return answer


def plant():
    m = NlModel()
    x, y = m.var("x", 0, 3), m.var("y", 0)
    m.add(x + y <= 4, "labour")
    m.add(x + 3 * y <= 9, "wood")
    m.maximize(3 * x + 2 * y + 10, "gain")
    return m


@pytest.mark.parametrize("engine", ["mosek", "highs", "scip", "clarabel"], indirect=True)
def test_files_hold_the_answer_by_name(engine):
    answer = saved(engine, plant(), "timing=1")
    assert list(answer)[:10] == [*SUMMARY, "times"]
    assert list(answer)[-2:] == ["variables", "constraints"]
    assert [answer[key] for key in SUMMARY[:3]] == [1, 0, "solved"]
    assert [answer[key] for key in SUMMARY[4:]] == [approx(21), engine.name, "exact", approx(0, abs=1e-7), None]
    assert list(answer["times"]) == ["read", "convert", "solve", "check", "total"]
    assert answer["variables"]["x"]["dual"] == approx(1)
    assert answer["constraints"]["labour"]["dual"] == approx(2)
    assert answer["objectives"]["gain"]["value"] == approx(21)
    assert "time_solver" in answer["suffixes"]


def test_a_search_that_stops_has_its_gap(highs):
    answer = saved(highs, market_split(), "lim:nodes=1", "return_mipgap=3", "bestbound", names=False)
    gap, suffixes = answer["gap"], answer["suffixes"]
    assert answer["status"] == "limit"
    assert gap == {"absolute": suffixes["absmipgap"], "relative": suffixes["relmipgap"], "bound": suffixes["bestbound"]}
    assert gap["absolute"] == approx(answer["objective"] - gap["bound"])
    assert answer["variables"]["_svar[1]"]["dual"] is None


def test_exactness_says_what_the_message_says(highs):
    m = NlModel()
    x, y = m.var("x", -9, 9), m.var("y", -9, 9)
    m.add(x * y >= 1)
    m.minimize(sin(3 * x) * y + sin(x * y) + x)
    answer = saved(highs, m, "cvt:plapprox:reltol=0.9", "mip:gap=0.9")
    assert "approximated" in answer["message"]
    assert answer["exactness"] == "approximated"
    assert answer["gap"]["bound"] < answer["objective"]


def test_an_infeasible_model_has_its_conflict_and_no_values(highs):
    m = plant()
    m.require((m.variables[0] >= 5) | (m.variables[1] >= 5), "either")
    answer = saved(highs, m, "iisfind")
    assert (answer["status"], answer["objective"], answer["violation"]) == ("infeasible", None, None)
    either = answer["constraints"]["either"]
    assert (either["type"], either["value"], either["suffixes"]) == ("logical", None, {"iis": 4})


def test_logical_constraints_and_infinite_suffixes(highs):
    assert {c["value"] for c in saved(highs, MODELS / "queens.nl")["constraints"].values()} == {1}
    ranges = saved(highs, plant(), "sensitivity")["variables"]["x"]["suffixes"]
    assert ranges["sensobjhi"] >= 1e20


def test_relaxed_integers_are_no_violation(highs):
    highs.solve(MODELS / "knapsack.nl", "relax", "writesol=a.json")
    answer = read_json(highs.folder / "a.json")
    assert any(0.01 < v["value"] < 0.99 for v in answer["variables"].values())
    assert answer["violation"] < 1e-9


def test_names_stay_text_and_stay_apart(highs):
    names = ["=1+1", "-x", 'say "a,b"', "größe", "twin", "twin", "twin#6", "a\x1b[2Jb"]
    m = NlModel()
    m.minimize(sum(m.var(name, -1.5, 0) for name in names))
    assert list(saved(highs, m)["variables"]) == [*names[:5], "twin#6", "twin#6#7", "a?[2Jb"]
    lines = read_csv(highs.folder / "a.CSV")[2:]
    assert [line["name"] for line in lines] == ["'=1+1", "'-x", *names[2:7], "a?[2Jb"]
    assert (highs.folder / "a.CSV").read_bytes().startswith(b"\xef\xbb\xbfname,kind,")
    assert b",continuous,-1.5,-1.5,0," in (highs.folder / "a.CSV").read_bytes()


def test_a_shell_run_writes_the_file_after_a_failure_too(highs):
    nl, file = highs.place(plant()), highs.folder / "a.json"
    assert highs.run(nl, "writesol=a.json").returncode == 0
    assert read_json(file)["objective"] == 21

    assert highs.run(nl, "thraeds=1", "writesol=a.json").returncode == 1
    failure = read_json(file)
    assert (failure["code"], failure["status"], failure["variables"]) == (500, "failure", {})
    assert [failure[key] for key in SUMMARY[4:]] == [None] * 5

    nl.write_text("no header")
    assert highs.run(nl, "writesol=a.json").returncode == 1
    assert [path.name for path in highs.folder.iterdir()] == [nl.name]


@posix
def test_an_interrupt_writes_the_file(highs, start):
    nl = highs.place(market_split())
    process = start(highs, nl, "-AMPL", "outlev=1", "writesol=a.json")
    read_until(process.stdout, "%")
    process.send_signal(signal.SIGINT)
    assert finished(process, nl).code == 401
    check_json(read_json(highs.folder / "a.json"), nl)


def test_a_file_that_is_not_written_stops_no_caller(highs):
    (highs.folder / "notes.txt").write_text("mine")
    run = highs.solve(plant(), "writesol=notes.txt", "writesol=absent/a.json", "writesol=b.json")
    assert run.code == read_json(highs.folder / "b.json")["code"] == 0
    assert "Warning: notes.txt is not written" in run.message
    assert "a.json: no such file or folder" in run.message
    assert (highs.folder / "notes.txt").read_text() == "mine"

    only = highs.run(run.nl, "writemodelonly=a.lp", "writesol=b.json")
    assert (only.returncode, (highs.folder / "b.json").exists()) == (0, False)
    assert "nothing to write" in only.stdout


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["writesol=absent/a.csv"], "no such file or folder"),
        (["writesol=folder.json"], "a folder has that name"),
        (["writesol=names.csv"], "it is the model's file"),
        (["writesol=./run.json", "logfile=run.json"], "another option names that file"),
    ],
)
def test_a_shell_run_finds_a_bad_path_before_it_solves(highs, options, cause):
    nl = highs.place(plant(), names=True)
    (highs.folder / "folder.json").mkdir()
    os.link(nl.with_suffix(".col"), highs.folder / "names.csv")
    run = highs.run(nl, "outlev=1", *options)
    assert run.returncode == 1
    assert cause in run.stderr
    assert "HiGHS" not in run.stdout
    assert (highs.folder / "names.csv").read_text() == "x\ny\n"


@posix
def test_values_that_no_file_took_are_printed(highs, start):
    nl, folder = highs.place(plant()), highs.folder / "out"
    folder.mkdir()
    os.mkfifo(nl.with_suffix(".col"))
    process = start(highs, nl, "writesol=out/a.json")
    with nl.with_suffix(".col").open("w") as names:  # it opens once the run is past its trial of the path
        folder.rmdir()
        names.write("x\ny\n")
    out, err = process.communicate(timeout=60)
    assert process.returncode == 1
    assert err == "Error: cannot write out/a.json: no such file or folder.\n"
    assert re.search(r"^x +3$", out, re.MULTILINE)


@pytest.mark.parametrize(("option", "shown"), [("stats", True), ("solve_stats=-2.5", True), ("tech:stats=0", False)])
def test_stats_takes_any_number(highs, option, shown):
    run = highs.solve(plant(), option, "writesol=a.json")
    stats = read_json(highs.folder / "a.json").get("stats")
    assert "Warning" not in run.message
    assert ("right-hand sides     4 to 9" in run.stdout) == shown
    assert (stats and (stats["sizes"]["matrix_nonzeros"], stats["ranges"]["rhs"])) == (
        (4, {"min": 4, "max": 9}) if shown else None
    )


@posix
def test_only_a_terminal_gets_the_values_unasked(highs, start):
    nl = highs.place(plant(), names=True)

    def shown(*options):
        return visible(in_terminal(highs, start, "-e", nl, *options))

    values = "\nvariable  value\nx         3\ny         1\n"
    assert shown("-s").endswith(values + "\nbinding constraint  bound  dual\nlabour              <= 4   2\n")
    assert shown("wantsol=2").partition(values)[1:] == (values, "")
    assert shown("wantsol=8") == shown("-AMPL") == ""
    assert "variable" not in highs.run(nl).stdout


@posix
def test_a_terminal_gets_no_values_without_an_optimum(highs, start):
    m = NlModel()
    m.maximize(m.var("x", 1))
    output = in_terminal(highs, start, "-e", highs.place(m))
    assert "unbounded problem, feasible solution returned" in output
    assert "value" not in output


@posix
def test_the_examples_of_the_manual_are_real(driver, start):
    page = (ROOT / "docs" / "answers.md").read_text()
    driver.place(DIET)
    examples = re.findall(r"```console\n\$ mosekj (.*?)\n(.*?)```", page, re.DOTALL)
    assert len(examples) == 2
    for command, output in examples:
        assert output in visible(in_terminal(driver, start, *shlex.split(command)))

    driver.run("diet.nl", "writesol=diet.json", "writesol=diet.csv")
    for kind in ("json", "csv"):
        (sample,) = re.findall(rf"```{kind}\n(.*?)```", page, re.DOTALL)
        real = (driver.folder / f"diet.{kind}").read_text(encoding="utf-8-sig")
        assert {*_shapes(sample)} - {"..."} <= {*_shapes(real)}


def _shapes(text):
    """Times and last digits differ from run to run."""
    return (re.sub(r"\d[\d.E-]*", "0", line).strip() for line in text.splitlines())
