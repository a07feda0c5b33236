"""Files as people have them: untidy ones give the clean file's answer, damaged ones a refusal, and names stay text."""

import json
import shutil

import highspy
import mosek
import pytest

from harness import MODELS, Run
from nlbuild import NlModel

DIET = MODELS / "diet.nl"
FORMS = {
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "mark": lambda text: text.encode("utf-8-sig"),
    "utf16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "no final newline": lambda text: text.rstrip().encode(),
    "blank lines": lambda text: (text + "\n  \n\n").encode(),
}
AWKWARD_NAMES = ["Options", 'größe["a\\b", 东]', "end", "objno 0 0", "x: <= 1 \\ ", "n" * 511]


def answer(driver, nl, **settings):
    """The printed tables of names and values, and the .sol file."""
    process = driver.run(nl, "wantsol=7", "tech:engine=highs", **settings)
    assert process.returncode == 0, process.stderr
    return process.stdout, nl.with_suffix(".sol").read_bytes()


def conflict(names):
    """Infeasible, with every variable and row in the conflict."""
    model = NlModel()
    variables = [model.var(name, lower=0) for name in names]
    for name, variable, following in zip(names, variables, variables[1:] + variables[:1]):
        model.add(variable - following >= 1, name)
    model.minimize(variables[0], "Options")
    return model


def sizes_by_mosek(path):
    with mosek.Task() as task:
        task.readdata(str(path))
        return task.getnumvar(), task.getnumcon(), task.getnumanz()


def sizes_by_highs(path):
    reader = highspy.Highs()
    reader.readModel(str(path))
    return reader.getNumCol(), reader.getNumRow(), reader.getNumNz()


@pytest.mark.parametrize("form", FORMS)
def test_untidy_files_give_the_same_answer(driver, form):
    nl = driver.place(DIET)
    clean = answer(driver, nl)
    for file in map(nl.with_suffix, (".nl", ".col", ".row")):
        file.write_bytes(FORMS[form](file.read_text(encoding="utf-8")))
    assert answer(driver, nl) == clean


@pytest.mark.parametrize(
    "env",
    [{"LANG": "C", "LC_ALL": "C"}, {"MOSEKJ_JAVA_OPTS": "-Duser.language=de -Duser.country=DE"}],
    ids=["ascii", "decimal commas"],
)
def test_non_ascii_paths_and_names_in_any_locale(driver, env):
    nl = driver.place(DIET)
    names = nl.with_suffix(".col").read_text().splitlines()
    nl.with_suffix(".col").write_text("\n".join(["größe['东京']", *names[1:]]), encoding="utf-8")
    clean = answer(driver, nl)
    assert "größe['东京']" in clean[0]
    (folder := driver.folder / "Modèles (копия 2)").mkdir()
    for ending in (".nl", ".col", ".row"):
        shutil.copy(nl.with_suffix(ending), folder / f"régime{ending}")
    assert answer(driver, folder / "régime.nl", env=env) == clean


def test_name_file_of_another_model_is_a_warning(highs):
    nl = highs.place(DIET)
    clean = highs.solve(nl)
    nl.with_suffix(".col").write_text("only\ntwo\n")
    run = highs.solve(nl)
    assert (run.code, run.x) == (0, clean.x)
    assert "diet.col is ignored: it has 2 names" in run.message


def test_names_cannot_end_the_message(highs):
    run = highs.solve(conflict(AWKWARD_NAMES), "iisfind=1", names=True)
    assert run.code == 202
    assert AWKWARD_NAMES[1] in run.message
    assert "\n\n" not in run.message.strip()
    assert not any(line.strip().startswith("Options") for line in run.message.splitlines())
    assert len(run.suffixes[1, "iis"]) == len(AWKWARD_NAMES)


def test_names_stay_text_in_json(highs):
    highs.solve(conflict(AWKWARD_NAMES), "writegraph=graph.jsonl", names=True)
    items = [json.loads(line) for line in (highs.folder / "graph.jsonl").read_text(encoding="utf-8").splitlines()]
    assert {item.get("name") for item in items} >= {name.strip() for name in AWKWARD_NAMES}


@pytest.mark.parametrize(("writer", "sizes"), [("mosek", sizes_by_mosek), ("highs", sizes_by_highs)])
def test_names_cannot_break_an_lp_file(unlicensed, writer, sizes):
    nl = unlicensed.place(conflict(AWKWARD_NAMES), names=True)
    process = unlicensed.run(nl, f"tech:engine={writer}", "tech:writemodelonly=out.lp")
    assert process.returncode == 0, process.stderr
    assert sizes(unlicensed.folder / "out.lp") == (len(AWKWARD_NAMES), len(AWKWARD_NAMES), 2 * len(AWKWARD_NAMES))


@pytest.mark.parametrize("name", ["diet.mod", "diet"])
def test_ampl_source_is_told_how_to_make_a_nl_file(driver, name):
    shutil.copy(MODELS / "diet.mod", driver.folder)
    process = driver.run(name)
    assert process.returncode == 1
    assert "a .nl file is needed" in process.stderr
    assert "write gmodel;" in process.stderr


def test_cut_file_replaces_the_old_answer_by_a_refusal(highs):
    nl = highs.place(DIET)
    assert highs.solve(nl).code == 0
    text = nl.read_text()
    nl.write_text(text[: text.index("G0")])
    run = Run(highs.run(nl, "-AMPL"), nl)
    assert (run.returncode, run.code, run.x) == (0, 500, [])
    assert f"diet.nl, line {len(nl.read_text().splitlines())}: " in run.message
    assert highs.run(nl).returncode == 1


def test_cut_header_leaves_no_old_answer(highs):
    nl = highs.place(DIET)
    assert highs.solve(nl).code == 0
    nl.write_text("".join(nl.read_text().splitlines(keepends=True)[:4]))
    process = highs.run(nl, "-AMPL")
    assert process.returncode == 1
    assert "line 4: the file ends too early" in process.stderr
    assert not nl.with_suffix(".sol").exists()


def test_header_that_claims_too_much_allocates_nothing(highs):
    nl = highs.place(DIET)
    lines = nl.read_text().splitlines(keepends=True)
    nl.write_text("".join([lines[0], " 2000000000 2000000000 1 0 0\n", *lines[2:]]))
    run = highs.solve(nl, env={"MOSEKJ_JAVA_OPTS": "-Xmx64m"})
    assert run.code == 500
    assert "line 2: the header claims more than the file's" in run.message


def test_expression_half_a_million_deep_solves(highs):
    header = "g3 1 1 0\n1 0 1 0 0\n0 1\n0 0\n0 1 0\n0 0 0 1\n0 0 0 0 0\n0 1\n0 0\n0 0 0 0 0\n"
    nl = highs.folder / "deep.nl"
    nl.write_text(header + "O0 0\n" + "o0\nn1\no16\n" * 250_001 + "v0\nb\n0 2 7\nk0\nG0 1\n0 0\n")
    run = highs.solve(nl)
    assert (run.code, run.x) == (0, [7])
    assert "objective -6" in run.message
