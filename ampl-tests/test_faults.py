"""A full disk, a full heap and the like: one clear message, and no .sol that could mislead."""

import dataclasses
import functools
import os
import socket
import subprocess
import sys

import pytest

from harness import MODELS, Run
from nlbuild import NlModel
from nlexpr import total

resource = pytest.importorskip("resource", reason="POSIX limits and permissions")

TOKEN = "s3cret-t0ken"


def wide_model(variables):
    m = NlModel()
    m.maximize(total([m.var(lower=0, upper=1 / 3) for _ in range(variables)]))
    return m


def with_old_answer(nl):
    nl.with_suffix(".sol").write_text("an old answer")
    return nl


def run_with_room(driver, size, *arguments, **popen):
    """A limit on the size of files fails a write as a full disk does."""
    limit = functools.partial(resource.setrlimit, resource.RLIMIT_FSIZE, (size, size))
    process = driver.start(*arguments, preexec_fn=limit, **popen)
    output = process.communicate(timeout=120)
    return subprocess.CompletedProcess([], process.returncode, *output)


def names_in(folder):
    return sorted(file.name for file in folder.iterdir())


def test_disk_too_full_for_the_values_gets_a_sol_that_says_so(driver):
    nl = with_old_answer(driver.place(wide_model(2000)))
    run = Run(run_with_room(driver, 4096, nl, "-AMPL"), nl)
    assert (run.returncode, run.code, run.x) == (0, 500, [])
    assert "cannot write" in run.message
    assert names_in(driver.folder) == ["model.nl", "model.sol"]


def test_full_disk_leaves_no_sol_and_still_shows_the_result(driver):
    nl = with_old_answer(driver.place(wide_model(3)))
    done = run_with_room(driver, 0, nl, "-AMPL")
    assert done.returncode == 1
    assert "objective 1" in done.stdout
    assert done.stderr.count("\n") == 1
    assert "cannot write" in done.stderr
    assert names_in(driver.folder) == ["model.nl"]


@pytest.mark.parametrize("name", ["mosek", "highs", "scip"])
def test_export_cut_short_by_a_full_disk_is_an_error(unlicensed, name):
    nl = unlicensed.place(wide_model(2000))
    done = run_with_room(unlicensed, 4096, nl, f"engine={name}", "writemodelonly=out.lp")
    assert done.returncode == 1
    assert "cannot write out.lp" in done.stderr
    assert names_in(unlicensed.folder) == ["model.nl"]


@pytest.mark.skipif(sys.platform != "linux", reason="cuts a Linux library")
def test_library_cut_short_is_named_and_not_loaded(driver, mosek_library):
    whole = mosek_library if mosek_library.is_file() else next(mosek_library.glob("libmosek64.so.*"))
    cut = driver.folder / whole.name
    with whole.open("rb") as file:
        cut.write_bytes(file.read(3_000_000))
    run = driver.solve(wide_model(1), env={"MOSEKJ_LIBRARY": cut})
    assert (run.returncode, run.code) == (0, 500)
    assert "cut short" in run.message


def test_log_cut_short_by_a_full_disk_is_a_warning(driver):
    done = run_with_room(driver, 10, driver.place(wide_model(3)), "logfile=run.log")
    assert (done.returncode, done.stderr) == (0, "")
    assert "objective 1" in done.stdout
    assert "run.log is incomplete" in done.stdout


def test_tables_lost_to_a_full_disk_fail_the_run_but_a_closed_pipe_does_not(driver):
    nl = driver.place(wide_model(2000))
    with (driver.folder / "tables").open("w") as tables:
        done = run_with_room(driver, 100, nl, "wantsol=2", stdout=tables)
    assert done.returncode == 1
    assert "cannot write to standard output" in done.stderr
    with driver.start(nl, "wantsol=2") as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == ("", 0)


def test_read_only_folder_is_reported_once_and_its_old_answer_emptied(driver):
    nl = with_old_answer(driver.place(wide_model(3)))
    command = [driver.path, nl, "-AMPL"]
    if os.geteuid() == 0:
        command = ["setpriv", "--bounding-set=-dac_override", *command]
    driver.folder.chmod(0o555)
    try:
        done = dataclasses.replace(driver, path=command[0]).run(*command[1:])
    finally:
        driver.folder.chmod(0o755)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (1, "", 1)
    assert "cannot write" in done.stderr
    assert nl.with_suffix(".sol").read_text() == ""


def test_exhausted_heap_names_the_remedy(driver):
    variables = 3_000_000
    header = f"g3 1 1 0\n {variables} 0 0 0 0\n 0 0\n 0 0\n 0 0 0\n 0 0 0 1\n 0 0 0 0 0\n 0 0\n 0 0\n 0 0 0 0 0\n"
    nl = driver.folder / "large.nl"
    nl.write_text(header + "b\n" + "3\n" * variables)
    run = driver.solve(nl, env={"MOSEKJ_JAVA_OPTS": "-Xms16m -Xmn4m -Xmx16m"})
    assert (run.returncode, run.code, run.stderr) == (0, 500, "")
    assert "out of memory" in run.message
    assert "MOSEKJ_JAVA_OPTS" in run.message


def assert_token_kept(driver, *texts):
    files = [file.read_bytes().decode("latin-1") for file in driver.folder.iterdir()]
    assert [text for text in [*texts, *files] if TOKEN in text] == []


@pytest.mark.parametrize(
    "options",
    [
        ["tech:optserver=http://{host}", "tech:optserver_token={token}", "tech:optserver_token=?"],
        ["tech:optserver=http://{token}@{host}", "tech:optserver=?"],
        ["optionnative=MSK_SPAR_REMOTE_OPTSERVER_HOST http://me:{token}@{host}", "optionnative=?"],
    ],
)
@pytest.mark.parametrize("answers", [True, False])
def test_access_token_is_never_shown_or_written(unlicensed, mock, options, answers):
    with socket.socket() as refusing:
        refusing.bind(("127.0.0.1", 0))
        host = mock.url.removeprefix("http://") if answers else f"127.0.0.1:{refusing.getsockname()[1]}"
        given = [option.format(host=host, token=TOKEN) for option in options]
        outputs = ["outlev=1", "logfile=run.log", "optionnativewrite=run.par", "writemodel=a.ptf", "writemodel=a.task"]
        run = unlicensed.solve(MODELS / "diet.nl", *given, *outputs)
        doctor = unlicensed.run("--doctor", *given)
    assert run.code == (0 if answers else 500), run.message
    assert "***" in run.stdout
    assert {"run.log", "run.par", "a.ptf", "a.task"} <= set(names_in(unlicensed.folder))
    assert_token_kept(unlicensed, run.stdout, run.stderr, doctor.stdout, doctor.stderr)
