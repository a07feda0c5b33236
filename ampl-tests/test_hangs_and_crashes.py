"""Whatever an engine does, the run ends with a .sol. tools/faulty_engine.c makes the real libraries misbehave."""

import dataclasses
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from answer_files import read_json
from harness import MODELS, Run
from long_runs import finished, market_split, read_until, started
from nlbuild import NlModel
from nlexpr import log

resource = pytest.importorskip("resource", reason="POSIX limits")
pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="replaces functions of Linux libraries")

SECONDS = 60


@pytest.fixture
def start():
    with started() as start:
        yield start


@pytest.fixture(scope="module")
def faulty_libraries(tmp_path_factory, mosek_library):
    """The library to preload, and the one that stands in for MOSEK's."""
    if not shutil.which("cc"):
        pytest.skip("needs a C compiler, cc; CI has one, since cargo links with it")
    folder = tmp_path_factory.mktemp("faulty")
    real = mosek_library if mosek_library.is_file() else next(mosek_library.glob("libmosek64.so.*"))
    preloaded, substitute = folder / "preloaded.so", folder / "substitute.so"
    command = ["cc", "-shared", "-fPIC", "-pthread", Path(__file__).with_name("tools") / "faulty_engine.c", "-o"]
    subprocess.run([*command, preloaded, "-lm", "-ldl"], check=True)
    subprocess.run([*command, substitute, "-DMOSEK", real, f"-Wl,-rpath,{real.parent}"], check=True)
    return preloaded, substitute


@pytest.fixture
def faulty(driver, faulty_libraries):
    """Makes a driver whose engine has the fault."""

    def faulty(engine, fault, at="solve"):
        preloaded, substitute = faulty_libraries
        library = {"MOSEKJ_LIBRARY": substitute} if engine in ("mosek", "auto") else {"LD_PRELOAD": preloaded}
        environment = driver.environment | library | {"FAULT": fault, "FAULT_AT": at}
        # The limit ends a run in which the fault never strikes.
        return dataclasses.replace(driver, environment=environment, options=(f"tech:engine={engine}", "timelim=50"))

    return faulty


def allow_core_files():
    hard = resource.getrlimit(resource.RLIMIT_CORE)[1]
    resource.setrlimit(resource.RLIMIT_CORE, (hard, hard))


def assert_crash_is_answered(run):
    assert (run.returncode, run.code, run.x) == (0, 500, [])
    assert "the engine crashed" in run.message
    assert "fatal error" not in run.stdout + run.stderr
    assert sorted(file.name for file in run.nl.parent.iterdir()) == ["model.nl", "model.sol"]


@pytest.mark.parametrize("name", ["highs", "scip", "mosek"])
def test_time_limit_leaves_a_hung_engine_and_returns_its_incumbent(faulty, name):
    run = faulty(name, "hang").solve(market_split(), "timelim=3", "mip:basis=1", timeout=SECONDS)
    assert (run.returncode, run.code, run.stderr) == (0, 402, "")
    assert "did not stop in time" in run.message
    assert run.violation < 1e-6
    assert run.stdout.count("misbehaving") == 1


@pytest.mark.parametrize("name", ["highs", "scip", "mosek"])
def test_one_signal_leaves_a_hung_engine_and_returns_its_incumbent(faulty, name, start):
    driver = faulty(name, "hang")
    nl = driver.place(market_split())
    process = start(driver, nl, "-AMPL")
    read_until(process.stdout, "misbehaving")
    process.terminate()
    run = finished(process, nl)
    assert (run.returncode, run.code, run.stderr) == (0, 401, "")
    assert run.violation < 1e-6


def test_hung_engine_without_a_point_gives_none(faulty):
    run = faulty("mosek", "hang").solve(MODELS / "diet.nl", "timelim=0.1", timeout=SECONDS)
    assert (run.returncode, run.code, run.x) == (0, 472, [])


@pytest.mark.parametrize(("fault", "code"), [("hang", 472), ("segfault", 500)])
def test_clarabel_is_guarded_too(faulty, clarabel_built, fault, code):
    m = NlModel()
    x = m.var(lower=0)
    m.maximize(log(x) - x)
    run = faulty("clarabel", fault).solve(m, "timelim=2", timeout=SECONDS)
    assert (run.returncode, run.code, run.x) == (0, code, [])


def test_no_solve_follows_a_hung_one_though_the_run_has_time_left(faulty):
    m = market_split()
    first, second = m.objectives[0], m.maximize(m.variables[0])
    m.suffix("objpriority", {first: 2, second: 1})
    m.suffix("option_timelim", {first: 0.1})
    run = faulty("mosek", "hang").solve(m, "obj:multi=1", timeout=SECONDS)
    assert (run.returncode, run.code) == (0, 402)
    assert run.stdout.count("misbehaving") == 1


def test_time_limit_ends_the_wait_for_a_licence(faulty):
    run = faulty("auto", "hang", at="licence").solve(MODELS / "diet.nl", "timelim=0.1", timeout=SECONDS)
    assert (run.returncode, run.code) == (0, 472)
    assert "licence" in run.message


def test_one_signal_takes_a_small_lp_out_of_the_line_for_a_licence(faulty, start):
    driver = faulty("mosek", "queue")
    nl = driver.place(MODELS / "diet.nl")
    process = start(driver, nl, "-AMPL", "MSK_IPAR_LICENSE_WAIT=MSK_ON")
    read_until(process.stdout, "misbehaving")
    process.terminate()
    run = finished(process, nl)
    assert run.code == 471
    assert "did not stop in time" not in run.message


def test_one_signal_ends_a_hung_export(faulty, start, tmp_path_factory):
    driver = faulty("mosek", "hang")
    nl = driver.place(market_split())
    drafts = {"MOSEKJ_JAVA_OPTS": f"-Djava.io.tmpdir={tmp_path_factory.mktemp('drafts')}"}
    process = start(driver, nl, "-AMPL", "writemodel=a.ptf", env=drafts)
    read_until(process.stdout, "misbehaving")
    process.terminate()
    run = finished(process, nl)
    assert (run.returncode, run.code) == (0, 471)
    assert "interrupted while exporting" in run.message


@pytest.mark.parametrize(
    ("name", "fault", "at"),
    [
        *(("highs", fault, "solve") for fault in ["segfault", "abort", "overflow", "threads", "heap"]),
        ("scip", "segfault", "solve"),
        ("mosek", "abort", "solve"),
        ("mosek", "segfault", "load"),
        ("auto", "segfault", "licence"),
    ],
)
def test_crash_leaves_a_sol_and_nothing_else(faulty, start, name, fault, at):
    driver = faulty(name, fault, at)
    nl = driver.place(market_split())
    assert_crash_is_answered(finished(start(driver, nl, "-AMPL", preexec_fn=allow_core_files), nl))


@pytest.mark.parametrize("number", [signal.SIGSEGV, signal.SIGABRT, signal.SIGBUS])
def test_fatal_signal_from_outside_is_a_crash(highs, start, number):
    nl = highs.place(market_split())
    process = start(highs, nl, "-AMPL", "outlev=1", preexec_fn=allow_core_files)
    read_until(process.stdout, "%")
    process.send_signal(number)
    assert_crash_is_answered(finished(process, nl))


def test_crash_fails_a_shell_run(faulty):
    driver = faulty("highs", "segfault")
    nl = driver.place(market_split())
    done = driver.run("-s", nl, "writesol=a.json", timeout=SECONDS)
    assert (done.returncode, done.stderr.count("\n")) == (1, 1)
    assert "the engine crashed" in done.stderr
    assert Run(done, nl).code == read_json(driver.folder / "a.json")["code"] == 500


def test_doctor_reports_a_library_that_crashes(faulty):
    done = faulty("auto", "segfault", at="load").run("--doctor", timeout=SECONDS)
    assert done.returncode == 1
    assert "library crashed" in done.stderr


def test_second_jvm_of_the_windows_launcher_answers_for_the_first(driver):
    assert_crash_is_answered(driver.solve(market_split(), env={"MOSEKJ_JAVA_OPTS": "-Dmosekj.crashed=true"}))
