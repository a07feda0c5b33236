"""A model that takes hours, and the means to act on a driver while it runs."""

import contextlib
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
