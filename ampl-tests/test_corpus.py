"""mosekj --corpus with real processes. The rules of comparison and bad command lines have unit tests."""

import contextlib
import json
import os
import re
import select
import shlex
import shutil
import signal
import sys
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

import pytest

from harness import MODELS, ROOT
from long_runs import market_split, started
from nlbuild import NlModel

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs named pipes, /proc and any bytes in a name")
REPORTS = ("--junit", "junit.xml", "--html", "report.html")


@pytest.fixture
def start():
    with started() as start:
        yield start


def put(driver, name, optimum=1):
    m = NlModel()
    m.minimize(m.var("x", optimum, 100))
    file = driver.folder / "corpus" / name
    file.parent.mkdir(parents=True, exist_ok=True)
    m.write(driver.folder / "draft.nl").rename(file)
    return file


def put_pipe(driver, name):
    """A model whose process hangs as it reads."""
    file = put(driver, name)
    file.unlink()
    os.mkfifo(file)
    return file


def saved(driver, name="baseline.json"):
    return json.loads((driver.folder / name).read_text("utf-8"))["models"]


def junit_results(driver):
    cases = ElementTree.parse(driver.folder / "junit.xml").iter("testcase")
    return {case.get("name"): case[0].tag.replace("system-out", "passed") for case in cases}


class Page(HTMLParser):
    def __init__(self, driver):
        super().__init__()
        self.elements, self.rows, self.in_cell = [], [], False
        self.feed((driver.folder / "report.html").read_text("utf-8"))
        self.results = {row[1]: row[0] for row in self.rows if row}

    def handle_starttag(self, tag, attributes):
        self.elements.append((tag, dict(attributes)))
        if tag == "tr":
            self.rows.append([])
        elif tag == "td":
            self.rows[-1].append("")
            self.in_cell = True

    def handle_endtag(self, tag):
        self.in_cell &= tag != "td"

    def handle_data(self, data):
        if self.in_cell:
            self.rows[-1][-1] += data

    def all(self, tag):
        return [attributes for name, attributes in self.elements if name == tag]


def untimed(text):
    return re.sub(r" in [\d.]+ s:", ":", re.sub(r"note .*: slower.*\n", "", text))


def test_the_manuals_two_commands_show_exactly_the_changed_model(auto):
    manual = (ROOT / "docs" / "corpus.md").read_text("utf-8")
    (save, saving), (compare, comparing) = re.findall(r"```console\n\$ mosekj (.*?)\n(.*?)```", manual, re.S)
    example = json.loads(re.search(r"```json\n(.*?)```", manual, re.S)[1])
    models = Path(shutil.copytree(MODELS, auto.folder / "models"))
    names = sorted(file.name for file in models.glob("*.nl"))
    files = sorted(models.rglob("*"))

    first = auto.run(*shlex.split(save), "--jobs=2")
    (models / "diet.nl").write_text((MODELS / "diet.nl").read_text().replace("G0 6\n0 0.3\n", "G0 6\n0 0.35\n"))
    second = auto.run(*shlex.split(compare), "--jobs=2")

    assert (first.returncode, first.stderr, untimed(first.stdout)) == (0, "", untimed(saving))
    assert (second.returncode, second.stderr, untimed(second.stdout)) == (1, "", untimed(comparing))
    assert junit_results(auto) == dict.fromkeys(names, "passed") | {"diet.nl": "failure"}
    page = Page(auto)
    assert [name for name, result in page.results.items() if result == "FAIL"] == ["diet.nl"]
    assert [dot["class"] == "FAIL" for dot in page.all("circle")] == [False] * (len(names) - 1) + [True]
    assert not any({"src", "href"} & attributes.keys() for _, attributes in page.elements)
    assert sorted(models.rglob("*")) == files
    assert list(saved(auto)) == names
    shown, real = example["models"]["knapsack.nl"], saved(auto)["knapsack.nl"]
    assert shown.pop("times").keys() == real.pop("times").keys()
    assert real == pytest.approx(shown, abs=1e-6)


def test_broken_models_fail_until_the_baseline_knows_them(driver):
    put(driver, "good.nl")
    put(driver, "junk.nl").write_text("junk")
    cut = put(driver, "cut.nl")
    cut.write_text("".join(cut.read_text().splitlines(keepends=True)[:11]))

    first = driver.run("--corpus", "corpus", "--save", "baseline.json")
    second = driver.run("--corpus", "corpus", "--compare", "baseline.json", *REPORTS)

    assert (first.returncode, first.stderr) == (1, "")
    assert "FAIL  cut.nl: failure (500)\n      cut.nl" in first.stdout
    assert "FAIL  junk.nl: failure (500)\n      junk.nl, line 1: a .nl file is needed" in first.stdout
    assert second.returncode == 0
    assert "0 failed, 1 passed, 2 known failures" in second.stdout
    assert junit_results(driver) == {"cut.nl": "skipped", "good.nl": "passed", "junk.nl": "skipped"}


def test_one_file_for_save_and_compare_moves_on_only_if_nothing_got_worse(driver):
    both = ("--compare", "baseline.json", "--save", "./baseline.json")
    put(driver, "a/x.nl", 1)
    gone = put(driver, "b/x.nl", 2)
    driver.run("--corpus", "corpus", "--save", "baseline.json")
    put(driver, "a/y.nl", 3)

    part = driver.run("--corpus", "corpus/a", *both)
    grown = (driver.folder / "baseline.json").read_bytes()
    gone.unlink()
    whole = driver.run("--corpus", "corpus", *both, *REPORTS)

    assert part.returncode == 0
    assert "Not run: 1 model of" in part.stdout
    assert "note  a/y.nl: new, solved (0)" in part.stdout
    assert {name: model["objective"] for name, model in saved(driver).items()} == {
        "a/x.nl": 1,
        "a/y.nl": 3,
        "b/x.nl": 2,
    }
    assert whole.returncode == 1
    assert "FAIL  b/x.nl: missing" in whole.stdout
    assert junit_results(driver)["b/x.nl"] == "failure"
    assert Page(driver).results["b/x.nl"] == "FAIL"
    assert (driver.folder / "baseline.json").read_bytes() == grown


def test_a_run_in_which_nothing_works_leaves_the_baseline(driver):
    put(driver, "x.nl")
    (driver.folder / "baseline.json").write_text("precious")

    done = driver.run("--corpus", "corpus", "--save", "baseline.json", "engine=mosek")

    assert done.returncode == 1
    assert "since every model failed" in done.stdout
    assert (driver.folder / "baseline.json").read_text() == "precious"


def test_options_and_java_flags_reach_each_model_but_leave_no_file_and_no_token(driver):
    model = put(driver, "x.nl")
    (driver.folder / "run.opt").write_text("engine=scip")
    variables = {"mosek_options": "wantsol=1 accesstoken=sesame42", "JAVA_TOOL_OPTIONS": "-Xss2m"}
    variables |= {"MOSEKJ_JAVA_OPTS": "-Dmosekj.name=other", "other_options": "optionfile=run.opt"}

    done = driver.run("--corpus", "corpus", "--save", "baseline.json", *REPORTS, env=variables)

    assert done.returncode == 0, done.stdout
    assert saved(driver)["x.nl"]["engine"] == "scip"
    assert list(model.parent.iterdir()) == [model]
    for file in ("baseline.json", "junit.xml", "report.html"):
        assert "sesame42" not in (driver.folder / file).read_text("utf-8")


def test_mosek_agrees_with_a_baseline_from_another_engine(mosek, highs):
    highs.place(MODELS / "diet.nl")
    highs.run("--corpus", ".", "--save", "baseline.json", *highs.options)

    done = mosek.run("--corpus", ".", "--compare", "baseline.json", *mosek.options)

    assert done.returncode == 0, done.stdout
    assert "note  diet.nl: engine highs -> mosek" in done.stdout


def test_a_model_that_meets_its_time_limit_passes(highs):
    highs.place(market_split())

    done = highs.run("--corpus", "timelim", "0.2", ".", "--save", "baseline.json")

    assert done.returncode == 0, done.stdout + done.stderr
    assert saved(highs)["model.nl"]["code"] in (402, 472)


@on_linux
def test_odd_names_stay_text(driver):
    plain = ["-a b='c\" &amp;.nl", "<script>alert(1)</script>.nl", "$1{{rows}}%s\\.nl", "größe😀.nl"]
    for name in (*plain, "line\nend\x01\x1b[2J.nl", os.fsdecode(b"caf\xe9/\xff.nl")):
        put(driver, name)
    driver.run("--corpus", "corpus", "--save", "baseline.json", "--jobs", 2)
    put(driver, "line\nend\x01\x1b[2J.nl").write_text("junk")

    done = driver.run("--corpus", "corpus", "--compare", "baseline.json", *REPORTS, "--jobs", 2)

    assert saved(driver).keys() == {*plain, "line\nend\x01\x1b[2J.nl", "caf%E9/%FF.nl"}
    assert done.stdout.count("FAIL") == 1
    assert "FAIL  line?end??[2J.nl: solved (0) -> failure (500)\n" in done.stdout
    assert not {"\x01", "\x1b"} & set(done.stdout)
    shown = {*plain, r"line\u000aend\u0001\u001b[2J.nl", "caf%E9/%FF.nl"}
    assert junit_results(driver).keys() == Page(driver).results.keys() == shown
    assert len(Page(driver).all("script")) == 1


@on_linux
def test_a_hung_model_is_killed_and_the_run_goes_on(driver):
    pipes = [put_pipe(driver, name) for name in ("a.nl", "b.nl")]

    done = driver.run("--corpus", "corpus", "--timeout", "0.5", "--save", "baseline.json")

    assert done.returncode == 1
    assert "FAIL  b.nl: timeout\n      killed after 0.5 s (--timeout)" in done.stdout
    assert [model["status"] for model in saved(driver).values()] == ["timeout", "timeout"]
    for pipe in pipes:
        with pytest.raises(OSError, match="No such device"):
            os.open(pipe, os.O_WRONLY | os.O_NONBLOCK)


@on_linux
def test_a_model_whose_process_dies_fails_and_the_run_goes_on(driver, start):
    pipe = put_pipe(driver, "a.nl")
    put(driver, "b.nl")
    process = start(driver, "--corpus", "corpus")

    with pipe.open("w"):
        (child,) = "".join(file.read_text() for file in Path(f"/proc/{process.pid}/task").glob("*/children")).split()
        os.kill(int(child), signal.SIGKILL)
        output, errors = process.communicate(timeout=60)

    assert (process.returncode, errors) == (1, "")
    assert "FAIL  a.nl: crash\n      the process ended with exit status 137" in output
    assert "1 failed, 1 passed" in output


@on_linux
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGHUP", "SIGKILL"])
def test_a_signal_ends_every_process_and_leaves_the_baseline(driver, start, name, tmp_path_factory):
    def hear_signals():
        for number in (signal.SIGINT, signal.SIGHUP):
            signal.signal(number, signal.SIG_DFL)

    pipe, scratch = put_pipe(driver, "a.nl"), tmp_path_factory.mktemp("scratch")
    (driver.folder / "baseline.json").write_text("precious")
    arguments = ("--corpus", "corpus", "--save", "baseline.json", *REPORTS)
    process = start(driver, *arguments, env={"TMPDIR": scratch}, preexec_fn=hear_signals)

    with pipe.open("w") as writer:
        assert any(scratch.iterdir())
        process.send_signal(signal.Signals[name])
        _, errors = process.communicate(timeout=60)
        loss_of_the_reader = select.poll()
        loss_of_the_reader.register(writer, select.POLLERR)
        assert loss_of_the_reader.poll(60_000)

    assert process.returncode != 0
    assert name in ("SIGHUP", "SIGKILL") or errors == "Error: interrupted; no file was written.\n"
    assert name == "SIGKILL" or not any(scratch.iterdir())
    assert sorted(file.name for file in driver.folder.iterdir()) == ["baseline.json", "corpus"]
    assert (driver.folder / "baseline.json").read_text() == "precious"


@on_linux
def test_a_terminal_shows_a_bar_and_erases_it(driver, start):
    put(driver, "a.nl")
    put(driver, "b.nl")
    ours, theirs = os.openpty()
    process = start(driver, "--corpus", "corpus", stdin=theirs, stdout=theirs, stderr=theirs, env={"TERM": "xterm"})
    os.close(theirs)
    output = ""
    with open(ours, "rb", buffering=0) as terminal, contextlib.suppress(OSError):
        while chunk := terminal.read(4096):
            output += chunk.decode()

    assert process.wait(60) == 0
    assert re.search(r"\[#+\.*\] [12]/2, \d+:\d\d, b\.nl\r +\r2 models in .* 2 passed\r\n$", output)
