"""What the driver asks about MOSEK's licence, and what it says of a setting that cannot work."""

import socket
import threading

import pytest

from test_engines import plant


@pytest.mark.parametrize(("options", "code"), [([], 0), (["engine=mosek"], 500)])
def test_a_variable_that_names_a_missing_file_gets_a_warning_with_the_path(unlicensed, options, code):
    missing = unlicensed.folder / "mosek.lci"
    run = unlicensed.solve(plant(), *options, env={"MOSEKLM_LICENSE_FILE": missing})
    assert run.code == code
    assert run.message.count(f"Warning: MOSEKLM_LICENSE_FILE names {missing}, which does not exist.") == 1


def test_the_doctor_warns_too_and_a_run_that_needs_no_licence_does_not(unlicensed, mock):
    environment = {"MOSEKLM_LICENSE_FILE": unlicensed.folder / "mosek.lci"}
    assert "mosek.lci, which does not exist" in unlicensed.run("--doctor", env=environment).stdout
    for option in ("engine=highs", f"optserver={mock.url}"):
        assert "Warning" not in unlicensed.solve(plant(), option, env=environment).message


@pytest.fixture
def licence_port():
    """An address for MOSEKLM_LICENSE_FILE that hangs up on each caller, and the list of the callers."""
    callers = []
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.settimeout(0.05)
        closing = threading.Event()

        def hang_up():
            while not closing.is_set():
                try:
                    connection, caller = server.accept()
                except TimeoutError:
                    continue
                callers.append(caller)
                connection.close()

        thread = threading.Thread(target=hang_up)
        thread.start()
        yield f"{server.getsockname()[1]}@127.0.0.1", callers
        closing.set()
        thread.join()


def test_a_run_that_only_writes_a_file_asks_for_no_token(unlicensed, licence_port):
    address, callers = licence_port
    environment = {"MOSEKLM_LICENSE_FILE": address}
    done = unlicensed.run(unlicensed.place(plant()), "writemodelonly=a.ptf", env=environment)
    assert (done.returncode, callers) == (0, [])
    run = unlicensed.solve(plant(), env=environment)
    assert (run.code, bool(callers)) == (500, True)
    assert "does not exist" not in run.message
