"""Flags, option sources, the echo, tables, logs and times, as a caller sees them."""

import re
import shutil

import pytest

from harness import MODELS, Run
from nlbuild import NlModel
from nlfile import Solution


def small_lp():
    """The optimum is 11, at tea = 3 and café = 1; the dual of `water` is 2."""
    m = NlModel()
    tea, coffee = m.var("tea", 0, 3), m.var("café", 0)
    m.add(tea + coffee <= 4, "water")
    m.maximize(3 * tea + 2 * coffee, "joy")
    return m


@pytest.fixture
def nl(driver):
    return driver.place(small_lp(), names=True)


@pytest.mark.parametrize("flag", ["-v", "--version"])
def test_version_has_the_form_that_callers_probe(driver, flag):
    done = driver.run(flag)
    assert (done.returncode, done.stderr) == (0, "")
    assert re.fullmatch(r"mosekj \d+\.\d+\.\d+ \(.+\), driver\(\d{8}\)\n", done.stdout)


def test_listing_ends_the_run(driver, nl):
    done = driver.run("-s", "-=lim:", "--nonsense", nl)
    assert done.returncode == 0
    assert done.stdout.startswith("lim: Options:\n\nlim:")
    assert not nl.with_suffix(".sol").exists()


def test_ampl_gets_a_sol_file_and_no_other_output(driver, nl):
    done = driver.run(nl.stem, "-AMPL")
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")
    assert Run(done, nl).x == [3, 1]


def test_shell_run_prints_the_message_and_tables_and_writes_nothing(driver, nl):
    done = driver.run("-e", nl, "wantsol=6")
    assert done.returncode == 0
    assert "objective 11" in done.stdout.splitlines()[0]
    assert done.stdout.endswith(
        "\nvariable  value\ntea       3\ncafé      1\n\nconstraint  dual value\nwater       2\n"
    )
    assert not nl.with_suffix(".sol").exists()


def test_later_sources_win(driver, nl):
    sources = {
        "mp_options": "seed=1 threads=1 mipgap=0.1 timelim=100",
        "mosek_options": "threads=2 mipgap=0.2 timelim=200",
        "mosekj_options": "mipgap=0.3 timelim=300",
    }
    done = driver.run(nl, "-AMPL", "timelim=400", "seed=?", "threads=?", "mipgap=?", "timelim=?", env=sources)
    assert done.stdout.splitlines()[-4:] == [
        "  tech:seed = 1",
        "  tech:threads = 2",
        "  mip:gap = 0.3",
        "  lim:time = 400",
    ]


def test_old_style_options_are_echoed_before_the_log(driver, nl):
    done = driver.run(nl, "-AMPL", env={"mosek_options": "outlev 1presolve 0 iterlim 1000 sensitivity"})
    banner, *lines = done.stdout.splitlines()
    assert banner.startswith("mosekj ")
    assert lines[:4] == ["  tech:outlev = 1", "  pre:solve = 0", "  lim:iter = 1000", "  alg:sens = 1"]
    assert "HiGHS" in "".join(lines[4:])
    assert "\b" not in done.stdout + nl.with_suffix(".sol").read_text(encoding="utf-8")


def test_bad_value_is_one_line_in_a_sol_with_the_true_counts(driver, nl):
    run = driver.solve(nl, env={"mosek_options": "presolve -2"})
    assert (run.returncode, run.code, run.stderr) == (0, 500, "")
    assert re.fullmatch(r".*pre:solve.*from 0 to 2.*", run.message.strip())
    assert "Options\n3\n1\n1\n0\n1\n0\n2\n0\nobjno 0 500" in nl.with_suffix(".sol").read_text()


def test_quoted_file_name_with_a_blank_gets_the_models_names(engine, nl):
    assert engine.solve(nl, 'writeprob="a b.lp"').code == 0
    assert "water" in (engine.folder / "a b.lp").read_text(encoding="utf-8")


def test_log_reaches_screen_and_file_alike(engine, nl):
    run = engine.solve(nl, "outlev=1", "logfile=run.log")
    logged = (engine.folder / "run.log").read_text(encoding="utf-8")
    engine_log, _, _ = logged.partition(run.message.splitlines()[0])
    assert len(engine_log) < len(logged), "the file ends with the solve message"
    assert engine_log.count("\n") >= 3
    assert run.stdout.endswith(engine_log)
    assert run.stderr == ""


def test_times_add_up(highs):
    m = small_lp()
    run = highs.solve(m, "timing=2")
    time = {name: run.suffix("time_" + name, m) for name in ("setup", "solver", "output", "read", "conversion")}
    assert min(time.values()) > 0
    assert run.suffix("time", m) == pytest.approx(time["setup"] + time["solver"] + time["output"])
    assert time["read"] + time["conversion"] <= time["setup"]
    assert re.search(r"^time_solver += \d+\.\d+ s$", run.stdout, re.MULTILINE)


def test_non_ascii_paths_work_in_the_c_locale(driver):
    folder = driver.folder / "größe 模型"
    folder.mkdir()
    small_lp().write(folder / "café.nl", names=True)
    (folder / "ü.opt").write_text("wantsol=3\r\nlogfile='größe 模型/é.log'", encoding="utf-16")
    locale = {"LANG": "C", "LC_ALL": "C", "mosek_options": "optionfile='größe 模型/ü.opt'"}
    done = driver.run("größe 模型/café", env=locale)
    assert "\ncafé      1\n" in done.stdout, done.stderr
    assert Solution(folder / "café.sol").x == [3, 1]
    assert "objective 11" in (folder / "é.log").read_text(encoding="utf-8")


def test_locale_with_decimal_commas_changes_nothing(driver):
    nl = driver.place(MODELS / "diet.nl")
    german = {"LANG": "de_DE.UTF-8", "MOSEKJ_JAVA_OPTS": "-Duser.language=de -Duser.country=DE"}
    plain, local = (driver.run(nl, "mipgap=0.5", "wantsol=6", env=env).stdout for env in ({}, german))
    assert "3.2884" in plain
    assert local == plain


def test_doctor_names_the_engine_that_would_run(driver, unlicensed):
    without = driver.run("--doctor", env={"mosek_options": "thraeds=2"})
    assert without.returncode == 0
    assert "MOSEKJ_LIBRARY" in without.stdout
    assert "HiGHS" in without.stdout
    assert 'did you mean "threads"' in without.stdout
    assert "MOSEK 11" in unlicensed.run("--doctor").stdout


def test_twenty_runs_at_once_each_get_their_own_answer(driver):
    files = []
    for bound in range(14):
        m = NlModel()
        m.maximize(m.var("x", 0, bound))
        files.append(m.write(driver.folder / f"m{bound}.nl"))
    shutil.copyfile(files[7], driver.folder / "shared.nl")
    stubs = [file.stem for file in files] + ["shared"] * 6
    processes = [driver.start(stub, "-AMPL") for stub in stubs]
    assert [(*process.communicate(), process.returncode) for process in processes] == [("", "", 0)] * 20
    answers = {file.stem: Solution(file).x for file in driver.folder.iterdir() if file.suffix != ".nl"}
    assert answers == {f"m{bound}": [bound] for bound in range(14)} | {"shared": [7]}
