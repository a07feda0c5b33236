"""What mosekj.exe runs. The Windows wheel installs this file in the home, as mosekj/__init__.py.

It does the work of mosekj.cmd itself, since cmd.exe would reinterpret the arguments.
"""

import ctypes
import os
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

HOME = Path(__file__).parent
WINDOWS = os.name == "nt"
COLLECTORS = ("+UseG1GC", "+UseParallelGC", "+UseZGC", "+UseShenandoahGC")
FLAG_VARIABLES = ("MOSEKJ_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")


def main():
    # Ctrl-C reaches the JVM too, which stops the solve and writes the answer.
    signal.signal(signal.SIGINT, lambda *_: None)
    if WINDOWS:
        end_children_with_this_process()
    # A crash ends the JVM with the system's status, or with 1 and a report. A second JVM then writes the answer.
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder, "crash.log")
        status = run_jvm("-XX:-SuppressFatalErrorMessage", "-XX:-CreateCoredumpOnCrash", f"-XX:ErrorFile={report}")
        crashed = status not in (0, 1) or report.exists()
    return run_jvm("-Dmosekj.crashed=true") if crashed else status


def run_jvm(*flags):
    java = HOME / "runtime" / "bin" / ("java.exe" if WINDOWS else "java")
    users_flags = " ".join(os.environ.get(name, "") for name in FLAG_VARIABLES)
    command = [
        str(java),
        f"@{HOME / 'jvm.options'}",
        f"-XX:SharedArchiveFile={HOME / 'mosekj.jsa'}",
        f"-Dmosekj.home={HOME}",
        f"-Dmosekj.name={Path(sys.argv[0]).stem}",
        f"-Djna.boot.library.path={HOME / 'native'}",
        # The JVM refuses two collectors.
        *(["-XX:-UseSerialGC"] if any(collector in users_flags for collector in COLLECTORS) else []),
        *flags,
        *os.environ.get("MOSEKJ_JAVA_OPTS", "").split(),
        *("-m", "mosekj/mosekj.cli.Main"),
        *sys.argv[1:],
    ]
    try:
        return subprocess.call(command)
    except OSError as error:
        sys.exit(f"mosekj: cannot run {java} ({error.strerror}); install the wheel again")


def end_children_with_this_process():
    """A caller's time limit kills mosekj.exe and Python. Without a job object, the JVM would go on solving."""
    extended_limits, kill_on_close, this_process = 9, 0x2000, ctypes.c_void_p(-1)
    limits = (ctypes.c_uint32 * 36)()  # JOBOBJECT_EXTENDED_LIMIT_INFORMATION
    limits[4] = kill_on_close
    kernel = ctypes.WinDLL("kernel32")
    kernel.CreateJobObjectW.restype = ctypes.c_void_p
    job = ctypes.c_void_p(kernel.CreateJobObjectW(None, None))
    kernel.SetInformationJobObject(job, extended_limits, limits, ctypes.sizeof(limits))
    kernel.AssignProcessToJobObject(job, this_process)
