"""Interrupts, and what a terminal shows while a run takes its time."""

import os
import re
import signal
import socket
import time

import pytest

from long_runs import finished, in_terminal, market_split, read_until, started, visible

pytest.importorskip("pty", reason="POSIX signals and terminals", exc_type=ImportError)


@pytest.fixture
def start():
    with started() as start:
        yield start


def stuck_reading(driver, start):
    """A run whose name file is a pipe, so that it is still reading; returns it with the pipe's writing end."""
    nl = driver.place(market_split())
    nl.with_suffix(".sol").write_text("an old answer")
    os.mkfifo(nl.with_suffix(".col"))
    process = start(driver, nl, "-AMPL")
    return process, nl, nl.with_suffix(".col").open("w")


@pytest.mark.parametrize(
    ("engine", "signals"),
    [("highs", [signal.SIGINT, signal.SIGINT]), ("highs", [signal.SIGTERM]), ("scip", [signal.SIGINT, signal.SIGTERM])],
    indirect=["engine"],
)
def test_interrupt_returns_the_incumbent(engine, signals, start):
    nl = engine.place(market_split())
    process = start(engine, nl, "-AMPL", "outlev=1", "timelim=100")
    # The log is live: its first line with a gap arrives long before the solve could end.
    read_until(process.stdout, "%" if engine.name == "highs" else "gap")
    time.sleep(0.3)
    for number in signals:
        process.send_signal(number)
    run = finished(process, nl)
    assert (run.returncode, run.code, run.stderr) == (0, 401, "")
    assert run.violation < 1e-6


def test_interrupt_reaches_a_scripts_background_job(highs, start):
    nl = highs.place(market_split())
    process = start(
        highs, nl, "-AMPL", "outlev=1", "timelim=20", preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_IGN)
    )
    read_until(process.stdout, "%")
    time.sleep(0.3)
    process.send_signal(signal.SIGINT)
    run = finished(process, nl)
    assert (run.returncode, run.code) == (0, 401)


def test_interrupt_ends_the_wait_for_a_silent_server(unlicensed, start):
    nl = unlicensed.place(market_split())
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.settimeout(60)
        process = start(unlicensed, nl, "-AMPL", f"tech:optserver=http://127.0.0.1:{server.getsockname()[1]}")
        with server.accept()[0]:
            process.send_signal(signal.SIGINT)
            run = finished(process, nl)
    assert (run.returncode, run.code, run.stderr) == (0, 471, "")


def test_interrupt_while_reading_answers_at_once(driver, start):
    process, nl, names = stuck_reading(driver, start)
    with names:
        process.send_signal(signal.SIGTERM)
        run = finished(process, nl)
    assert (run.returncode, run.code, run.x) == (0, 471, [])
    assert "interrupted while reading" in run.message
    assert "<BREAK>" in run.stdout


def test_third_signal_ends_a_run_that_cannot_stop(highs, start):
    nl = highs.place(market_split())
    nl.with_suffix(".sol").write_text("an old answer")
    os.mkfifo(highs.folder / "options")
    process = start(highs, nl, "-AMPL", "optionfile=options")
    with (highs.folder / "options").open("w"):
        for _ in range(2):
            process.send_signal(signal.SIGINT)
            read_until(process.stdout, "<BREAK>")
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 1
    assert not nl.with_suffix(".sol").exists()


def test_terminal_shows_progress_and_keeps_none_of_it(highs, start):
    output = in_terminal(highs, start, "-e", highs.place(market_split()), "timelim=2")
    assert re.search(r"mosekj: solving, \d+ s, value \d+, bound [\d.]+, gap \d+\.\d+%", output)
    assert "time limit" in visible(output).splitlines()[0]
    assert "solving" not in visible(output)


def test_ampl_in_a_terminal_gets_only_a_banner_which_is_erased(highs, start):
    output = in_terminal(highs, start, "-e", highs.place(market_split()), "-AMPL", "timelim=1.3")
    assert output.startswith("mosekj ")
    assert "solving" not in output
    assert visible(output) == ""


def test_pipe_gets_no_progress(highs):
    done = highs.run("-e", highs.place(market_split()), "timelim=1.3")
    assert "time limit" in done.stdout.splitlines()[0]
    assert "solving" not in done.stdout
    assert done.stderr == ""
