"""The launcher of a built checkout or a release. The tests in install/ cover its builds."""

import dataclasses
import re
import shutil

import pytest

from harness import DRIVER, MODELS

DIET = MODELS / "diet.nl"
SOLVED = "objective 3.2884"


def test_runs_through_a_chain_of_links_with_blanks_in_their_paths(driver, tmp_path):
    (tmp_path / "my bin").mkdir()
    (tmp_path / "first link").symlink_to(DRIVER)
    (tmp_path / "my bin" / "mosekj").symlink_to("../first link")

    done = dataclasses.replace(driver, path="my bin/mosekj").run(DIET)

    assert SOLVED in done.stdout
    assert done.stderr == ""


def test_needs_nothing_from_the_path(driver):
    assert SOLVED in driver.run(DIET, env={"PATH": "/nonexistent", "JAVA_HOME": None}).stdout


def test_a_copy_of_the_launcher_says_to_make_a_link(driver, tmp_path):
    done = dataclasses.replace(driver, path=shutil.copy(DRIVER, tmp_path)).run(DIET)

    assert done.returncode == 1
    assert "link to the launcher" in done.stderr


@pytest.mark.parametrize(
    "locale", [{}, {"LANG": "C"}, {"LC_ALL": "POSIX"}, {"LANG": "xx_XX.UTF-8"}, {"LC_ALL": "xx_XX.ISO-8859-1"}], ids=str
)
def test_non_ascii_paths_and_arguments_survive_any_locale(driver, tmp_path, locale):
    folder = tmp_path / "Größe 模型"
    folder.mkdir()
    shutil.copy(DIET, folder / "diät *.nl")
    (folder / "wähle").write_text("tech:wantsol=1\n")
    unset = dict.fromkeys(["LANG", "LC_ALL", "LC_CTYPE"])

    driver.run(folder / "diät *.nl", "optionfile=wähle", cwd=folder, env=unset | locale)

    assert SOLVED in (folder / "diät *.sol").read_text()


@pytest.mark.parametrize("flags", ["-Xmx200m -Xss2m", "-XX:+UseParallelGC", "-XX:+UseG1GC"])
def test_users_flags_reach_the_jvm_whose_own_output_avoids_stdout(driver, flags):
    plain = driver.run(DIET)

    done = driver.run(DIET, env={"MOSEKJ_JAVA_OPTS": f"{flags} -XX:+PrintCommandLineFlags -XX:+UseLargePages"})

    assert done.stdout == plain.stdout
    assert ("-XX:MaxHeapSize=209715200" if "Xmx" in flags else flags) in done.stderr


@pytest.mark.parametrize("variable", ["MOSEKJ_JAVA_OPTS", "JAVA_TOOL_OPTIONS"])
def test_a_small_heap_limit_clashes_with_none_of_our_flags(driver, variable):
    done = driver.run(DIET, env={variable: "-Xmx16m -XX:+PrintCommandLineFlags"})

    assert SOLVED in done.stdout
    assert "MaxHeapSize=16777216" in done.stderr
    assert "warning" not in done.stderr


def test_the_heap_may_take_most_of_the_machine(driver):
    flags = driver.run("-v", env={"MOSEKJ_JAVA_OPTS": "-XX:MaxRAM=100g -XX:+PrintCommandLineFlags"}).stderr

    assert int(re.search(r"MaxHeapSize=(\d+)", flags)[1]) >= 85 * 2**30


def test_the_class_data_archive_is_used(driver, tmp_path):
    driver.run(DIET, env={"MOSEKJ_JAVA_OPTS": "-Xlog:class+load:file=loaded"})

    own = [line for line in (tmp_path / "loaded").read_text().splitlines() if re.search(r" mosekj\.[\w.]+ ", line)]
    assert own
    assert [line for line in own if "shared objects file" not in line] == []


def test_the_callers_process_is_the_jvm_so_that_signals_arrive(driver, tmp_path):
    with driver.start("-v", env={"MOSEKJ_JAVA_OPTS": "-Xlog:gc:file=jvm-%p"}) as process:
        process.communicate()

    assert (tmp_path / f"jvm-{process.pid}").exists()
