"""MOSEK 10 and 12, on their real libraries. All other tests use MOSEK 11."""

import csv
import re
from pathlib import Path

import mosek
import pytest

from harness import MODELS, ROOT, installed_wheel
from test_engines import plant, utility

LACKING = {
    "10": {"MSK_IPAR_FOLDING_USE", "MSK_OPTIMIZER_NEW_PRIMAL_SIMPLEX"},
    "12": {
        "MSK_FOLDING_MODE_FREE_UNLESS_BASIC",
        "MSK_IPAR_INTPNT_SOLVE_FORM",
        "MSK_IPAR_SIM_SOLVE_FORM",
        "MSK_OPTIMIZER_NEW_PRIMAL_SIMPLEX",
    },
}
RENUMBERED = re.compile("OPTIMIZER$|FOLDING_USE|SOLVE_FORM")


def on_server(driver, mock, model, *options, **keywords):
    run = driver.solve(model, f"optserver={mock.url}", *options, **keywords)
    assert run.message.startswith(f"MOSEK {driver.name}."), run.message
    return run


def parameters(driver, *options):
    """What the options leave in MOSEK's own parameter file, and the message."""
    done = driver.run(driver.place(plant()), "writemodelonly=a.ptf", "optionnativewrite=all.par", *options)
    assert done.returncode == 0, done.stderr
    lines = (line.split() for line in (driver.folder / "all.par").read_text().splitlines())
    return {words[0]: float(words[1]) for words in lines if words and re.match("MSK_[DI]PAR", words[0])}, done.stdout


def numeric_options():
    """The name, least and greatest value of each option that sets a parameter, from the generated page."""
    for line in (ROOT / "docs" / "options.md").read_text(encoding="utf-8").splitlines():
        cells = [cell.strip() for cell in line.split("|")]
        if len(cells) > 5 and re.match("0 or 1|an integer|a number", cells[2]):
            name = cells[1].split("`")[1]
            if "mosek" in cells[4] or name == "pre:scale":
                ends = [float(word) for word in re.findall(r"-?\d[\d.eE+-]*", cells[2])]
                yield name, ends[0] if ends else -5, ends[1] if len(ends) > 1 else 1000


def test_an_installation_as_moseks_installer_leaves_it_is_taken(other_mosek, mock):
    folder = Path(other_mosek.environment["HOME"], "mosek", other_mosek.name, "tools", "platform", "any", "bin")
    folder.mkdir(parents=True)
    for library in Path(other_mosek.environment["MOSEKJ_LIBRARY"]).glob("lib*"):
        (folder / library.name).symlink_to(library)
    (folder / "libmosek64.so").symlink_to(next(folder.glob("libmosek64*")).name)
    unnamed = {"MOSEKJ_LIBRARY": None}

    run = other_mosek.solve(plant(), env=unnamed)
    assert (run.code, run.objective) == (0, pytest.approx(36))
    assert "no MOSEK licence was found" in run.message
    assert on_server(other_mosek, mock, plant(), env=unnamed).objective == pytest.approx(36)
    assert "1008" in other_mosek.solve(plant(), "engine=mosek", env=unnamed).message


def test_the_doctor_names_the_versions_that_it_passes_over(driver):
    older, newer = installed_wheel("10.2.19"), installed_wheel("12.0b0")
    report = driver.run("--doctor", env={"LD_LIBRARY_PATH": older, "PYTHONPATH": newer.parent}).stdout
    assert f"found {newer}" in report
    assert f"passed over {older}" in report


def test_every_value_of_every_option_arrives_as_in_version_11(other_mosek, unlicensed):
    options = list(numeric_options())
    assert len(options) > 55
    defaults, _ = parameters(unlicensed)
    named = set()
    for step in [*range(9), 1000]:
        words = [f"{name}={min(least + step, greatest):.15g}" for name, least, greatest in options]
        expected = {
            name: value
            for name, value in parameters(unlicensed, *words)[0].items()
            if value != defaults[name] and not RENUMBERED.search(name)
        }
        values, message = parameters(other_mosek, *words)
        assert {name: values[name] for name in expected} == expected
        named.update(re.findall(r"has no (MSK_\w+)", message))
    assert named == LACKING[other_mosek.name]


def test_values_go_by_name_where_the_numbers_have_moved(other_mosek):
    values, _ = parameters(other_mosek, "method=1", "rootmethod=6", "nodemethod=7", "lp:solveform=2")
    methods = [values[f"MSK_IPAR_{name}OPTIMIZER"] for name in ("", "MIO_ROOT_", "MIO_NODE_")]
    assert methods == {"10": [1, 6, 6], "12": [3, 9, 9]}[other_mosek.name]
    assert values[{"10": "MSK_IPAR_SIM_SOLVE_FORM", "12": "MSK_IPAR_SOLVE_FORM"}[other_mosek.name]] == 2


def test_an_option_that_the_version_lacks_gets_one_line_and_the_run_goes_on(other_mosek, mock):
    run = on_server(other_mosek, mock, plant(), "pre:folding=2")
    assert (run.code, run.objective) == (0, pytest.approx(36))
    assert [line.split(" ", 3)[3] for line in run.message.splitlines() if "Warning" in line] == [
        {
            "10": "has no MSK_IPAR_FOLDING_USE, so option pre:folding has no effect.",
            "12": "has no MSK_FOLDING_MODE_FREE_UNLESS_BASIC, so option pre:folding uses MSK_FOLDING_MODE_FREE.",
        }[other_mosek.name]
    ]


def test_a_parameter_is_taken_by_the_versions_that_have_it(other_mosek, unlicensed):
    name = {"10": "MSK_IPAR_PRESOLVE_LEVEL", "12": "MSK_IPAR_SOLVE_FORM"}[other_mosek.name]
    assert parameters(other_mosek, f"{name}=1")[0][name] == 1
    done = unlicensed.run(unlicensed.place(plant()), f"{name}=1", "engine=mosek")
    assert (done.returncode, done.stderr.count("\n")) == (1, 1)
    assert re.search(rf"MOSEK 11\S+ has no parameter {name}\b", done.stderr)


@pytest.mark.parametrize("extension", ["lp", "mps.gz", "ptf", "task", "jtask", "opf", "cbf"])
def test_an_export_holds_the_task(other_mosek, extension):
    model = utility(shop=True) if extension in ("ptf", "task", "jtask", "cbf") else plant(integer=True)
    done = other_mosek.run(other_mosek.place(model, names=True), f"writemodelonly=out.{extension}")
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.splitlines()[-1].startswith(f"MOSEK {other_mosek.name}.")
    with mosek.Task() as task:
        task.readdata(str(other_mosek.folder / f"out.{extension}"))
        assert task.getobjsense() == mosek.objsense.maximize
        cones = sum(task.getaccn(k) == 3 for k in range(task.getnumacc()))
        assert (task.getnumintvar(), cones) == ((1, 2) if len(model.variables) == 3 else (2, 0))


def test_the_example_models_solve(other_mosek, mock):
    with (MODELS / "index.tsv").open(encoding="utf-8") as index:
        cases = list(csv.DictReader(index, delimiter="\t"))
    assert {case["class"] for case in cases} >= {"lp", "milp", "qp", "miqp", "conic", "logic"}
    for case in cases:
        run = on_server(other_mosek, mock, MODELS / f"{case['name']}.nl")
        assert (run.code, run.objective) == (0, pytest.approx(float(case["objective"]), rel=1e-4)), case["name"]


def test_duals_basis_bound_and_rays_come_back(other_mosek, mock):
    m = plant()
    run = on_server(other_mosek, mock, m, "optserver_token=secret-token")
    assert run.y == pytest.approx([0, 1.5, 1])
    assert [run.suffix("sstatus", row) for row in m.rows] == [1, 4, 4]
    assert on_server(other_mosek, mock, utility()).y == pytest.approx([0.5], abs=1e-4)

    whole = plant(integer=True)
    assert on_server(other_mosek, mock, whole, "bestbound").suffix("bestbound", whole) == pytest.approx(36)

    demand = m.add(m.variables[0] >= 5)
    run = on_server(other_mosek, mock, m)
    assert run.code == 200
    assert run.suffix("dunbdd", demand) > 0
