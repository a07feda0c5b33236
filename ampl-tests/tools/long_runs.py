"""A model that takes hours, and the means to act on a driver while it runs."""

import contextlib
import os
import random
import signal
import subprocess

import pytest

from harness import Run
from nlbuild import NlModel
from nlexpr import total


def market_split():
    """Any choice is feasible, and proving the best one takes hours."""
    numbers, m = random.Random(1), NlModel()
    take = [m.binary(start=0) for _ in range(60)]
    misses = []
    for _ in range(7):
        weights = [numbers.randrange(100) for _ in take]
        misses.append(m.var(lower=0, start=sum(weights) // 2))
        m.add(total([w * x for w, x in zip(weights, take, strict=True)]) + misses[-1] == sum(weights) // 2)
    m.minimize(total(misses) + 1)
    return m


def hear_interrupts():
    """A shell starts background jobs, such as this test run, with SIGINT ignored."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


@contextlib.contextmanager
def started():
    """Yields a function that starts a driver, and ends those that the test does not."""
    processes = []

    def start(driver, *arguments, preexec_fn=hear_interrupts, **popen):
        processes.append(driver.start(*arguments, *driver.options, preexec_fn=preexec_fn, **popen))
        return processes[-1]

    yield start
    for process in processes:
        process.kill()
        process.communicate()


def read_until(stream, text):
    for line in stream:
        if text in line:
            return
    pytest.fail(f"the output ended without {text!r}")


def finished(process, nl):
    output = process.communicate(timeout=60)
    return Run(subprocess.CompletedProcess([], process.returncode, *output), nl)


def in_terminal(driver, start, *arguments, status=0):
    """Everything that a run writes to its terminal."""
    ours, theirs = os.openpty()
    process = start(driver, *arguments, stdin=theirs, stdout=theirs, stderr=theirs, env={"TERM": "xterm"})
    os.close(theirs)
    chunks = []
    with open(ours, "rb", buffering=0) as terminal, contextlib.suppress(OSError):
        while chunk := terminal.read(4096):
            chunks.append(chunk)
    assert process.wait(60) == status
    return b"".join(chunks).decode()


def visible(output):
    """The lines that remain after backspaces and overwriting."""
    lines = []
    for written in output.split("\r\n"):
        line, column = {}, 0
        for character in written:
            if character not in "\b\r":
                line[column] = character
            column = {"\b": column - 1, "\r": 0}.get(character, column + 1)
        lines.append("".join(line.values()).rstrip())
    return "\n".join(lines)
