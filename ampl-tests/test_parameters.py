"""MOSEK's parameters: as options under their own names, and as the driver sets them for each solve."""

import math
import subprocess

import mosek
import pytest

from harness import mock_server
from nlbuild import NlModel
from test_engines import plant

IPAR, DPAR, OPTIMIZER = mosek.iparam, mosek.dparam, mosek.optimizertype


def test_a_script_for_moseks_older_driver_runs(remote, mock):
    script = "MSK_DPAR_OPTIMIZER_MAX_TIME=60 msk_ipar_optimizer msk_optimizer_intpnt MSK_IPAR_MIO_SEED = 7 outlev=0"
    run = remote.solve(plant(), "MSK_IPAR_MIO_CUT_GMI=False", env={"mosek_options": script})
    (task,) = mock.read_tasks()
    assert (run.code, run.objective) == (0, pytest.approx(36))
    assert task.getdouparam(DPAR.optimizer_max_time) == 60
    assert [task.getintparam(p) for p in (IPAR.optimizer, IPAR.mio_seed, IPAR.mio_cut_gmi)] == [OPTIMIZER.intpnt, 7, 0]


def test_every_parameter_is_an_option(unlicensed):
    with mosek.Task() as task:
        task.writeparamfile(str(unlicensed.folder / "defaults.par"))
    lines = [line.split() for line in (unlicensed.folder / "defaults.par").read_text().splitlines()]
    words = ["=".join([*line, ""][:2]) for line in lines if line and line[0].startswith("MSK_")]
    assert len(words) > 250
    done = unlicensed.run(unlicensed.place(plant()), "writemodelonly=a.ptf", *words)
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize("engine_option", ["engine=mosek", "engine=auto"])
@pytest.mark.parametrize("typo", ["MSK_DPAR_INTPNT_TOL_PSAVE", "MSK_IPAR_INTPNT_TOL_PSAFE", "msk_intpnt_tol_psafe"])
def test_a_typo_gets_the_nearest_name(unlicensed, typo, engine_option):
    run = unlicensed.solve(plant(), f"{typo}=1", engine_option)
    assert run.code == 500
    assert f"has no parameter {typo.upper()}; did you mean MSK_DPAR_INTPNT_TOL_PSAFE?" in run.message


def test_without_mosek_a_parameter_is_listed_as_ignored_and_a_likely_typo_is_named(driver):
    run = driver.solve(plant(), "MSK_DPAR_OPTIMIZER_MAX_TIM=60", "MSK_IPAR_LOG=0")
    assert run.code == 0
    assert "ignored by HiGHS" in run.message
    assert "MSK_DPAR_OPTIMIZER_MAX_TIM, MSK_IPAR_LOG" in run.message
    assert run.message.count("did you mean") == run.message.count("did you mean MSK_DPAR_OPTIMIZER_MAX_TIME?") == 1
    run = driver.solve(plant(), "MSK_DPRA_OPTIMIZER_MAX_TIME=60")
    assert run.code == 500
    assert "did you mean MSK_DPAR_OPTIMIZER_MAX_TIME?" in run.message


def test_a_server_and_its_token_can_be_named_as_parameters(unlicensed, mock):
    run = unlicensed.solve(plant(), f"MSK_SPAR_REMOTE_OPTSERVER_HOST={mock.url}", "MSK_SPAR_REMOTE_ACCESS_TOKEN=s3cret")
    assert (run.code, len(mock.tasks())) == (0, 1)
    assert "s3cret" not in run.stdout + run.stderr + run.message


def test_an_https_server_needs_its_certificate(unlicensed, tmp_path_factory):
    folder = tmp_path_factory.mktemp("tls")
    key, certificate, both = folder / "key.pem", folder / "certificate.pem", folder / "both.pem"
    request = (
        "openssl req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=127.0.0.1 -addext subjectAltName=IP:127.0.0.1"
    )
    subprocess.run([*request.split(), "-keyout", key, "-out", certificate], check=True, capture_output=True)
    both.write_text(key.read_text() + certificate.read_text())
    with mock_server(folder / "tasks", "--tls", both) as server:
        refused = unlicensed.solve(plant(), f"optserver={server.url}")
        trusted = unlicensed.solve(plant(), f"optserver={server.url}", f"MSK_SPAR_REMOTE_TLS_CERT_PATH={certificate}")
    assert trusted.code == 0, trusted.message
    assert refused.code == 500
    assert "MSK_SPAR_REMOTE_TLS_CERT_PATH" in refused.message


@pytest.mark.parametrize(
    ("start", "options", "constructs"),
    [((None, 3), [], 1), ((2, 3), [], 0), ((None, None), [], 0), ((None, 3), ["mip:constructsol=0"], 0)],
)
def test_mosek_is_told_to_complete_a_partial_mip_start(remote, mock, start, options, constructs):
    assert remote.solve(plant(integer=True, start=start), *options).code == 0
    assert mock.read_tasks()[0].getintparam(IPAR.mio_construct_sol) == constructs


@pytest.mark.parametrize("cut", ["lim:upperobjcut=-5", "MSK_DPAR_UPPER_OBJ_CUT=-5"])
def test_a_cut_stays_off_the_trials_of_the_search_for_a_conflict(remote, mock, cut):
    m = plant()
    m.add(m.variables[0] >= 5)
    assert remote.solve(m, cut, "iisfind").code == 202
    first, *trials = (task.getdouparam(DPAR.upper_obj_cut) for task in mock.read_tasks())
    assert (first, set(trials)) == (-5, {math.inf})


@pytest.mark.parametrize("method", ["alg:method=5", "MSK_IPAR_OPTIMIZER=MSK_OPTIMIZER_MIXED_INT"])
def test_the_solve_for_duals_is_not_left_to_branch_and_bound(remote, mock, method):
    assert remote.solve(plant(integer=True), method, "mip:basis=1").code == 0
    assert [task.getintparam(IPAR.optimizer) for task in mock.read_tasks()] == [OPTIMIZER.mixed_int, OPTIMIZER.free]


def test_a_continuous_method_is_only_for_the_root_of_a_discrete_task(remote, mock):
    remote.solve(plant(integer=True), "alg:method=1", "mip:basis=1")
    methods = [[task.getintparam(p) for p in (IPAR.optimizer, IPAR.mio_root_optimizer)] for task in mock.read_tasks()]
    assert methods == [[OPTIMIZER.free, OPTIMIZER.dual_simplex], [OPTIMIZER.dual_simplex, OPTIMIZER.free]]


@pytest.mark.parametrize(("bound", "warns"), [(5e15, False), (5e16, True), (1e20, False)])
def test_a_bound_that_only_mosek_takes_for_infinite_gets_a_warning(remote, bound, warns):
    m = NlModel()
    m.maximize(m.var("x", 0, bound))
    run = remote.solve(m, "cvt:units=0")
    assert ("MSK_DPAR_DATA_TOL_BOUND_INF" in run.message) == warns
    assert not 300 <= run.code < 400
