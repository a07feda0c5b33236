#!/usr/bin/env python3
"""A mock of MOSEK's OptServer on 127.0.0.1, answered by HiGHS, Clarabel and SCIP.

MOSEK's library needs a licence to optimize, but not to build a task, send it to a server
and read the answer. With MSK_SPAR_REMOTE_OPTSERVER_HOST pointed here, a driver's whole
MOSEK path runs on the real library. MOSEK's optimizer is never called: the mock says
nothing about its speed or numerics, and of its parameters honours only the time limit.

    mock_optserver.py [--keep DIR] [--time-limit S] [--tls PEM]      prints its URL, serves until stopped

--keep saves each request as DIR/N.task with DIR/N.json: its sizes, and how far MOSEK's own
checker finds the answer from primal and dual feasibility, which proves the sign conventions.
--tls serves https, with the certificate and the key in that file.
"""

from __future__ import annotations

import argparse
import http.server
import itertools
import json
import ssl
import struct
import tempfile
import traceback
import uuid
from pathlib import Path
from typing import ClassVar

import mosek

from mock_problem import Problem, Refused
from mock_solvers import solve

KINDS = {"interior": mosek.soltype.itr, "basic": mosek.soltype.bas, "integer": mosek.soltype.itg}


def store(task, name, solution):
    kind = KINDS[name]
    skc, skx = ([getattr(mosek.stakey, key) for key in solution[part]] for part in ("skc", "skx"))
    vectors = (solution.get(part) for part in ("xc", "xx", "y", "slc", "suc", "slx", "sux"))
    task.putsolutionnew(kind, skc, skx, None, *vectors, None, solution.get("doty"))


def solution_dump(task, answer, path):
    """The task's binary solution file, with the statuses and figures that no API call sets."""
    task.writebsolution(str(path), mosek.compresstype.none)
    dump = bytearray(path.read_bytes())

    def text(word):
        return bytes([len(word)]) + word.encode()

    for name, solution in answer.solutions.items():
        key = text("sol/" + name) + text("[B[B")
        statuses = (solution[part].upper() for part in ("prosta", "solsta"))
        dump = dump.replace(key + 2 * text("UNKNOWN"), key + b"".join(map(text, statuses)))
    first = dump.rindex(text("inf/i32")) - 8 * len(mosek.dinfitem.values)
    for name, value in answer.doubles.items():
        struct.pack_into("<d", dump, first + 8 * int(getattr(mosek.dinfitem, name.lower())), value)
    first = dump.rindex(text("inf/i64")) - 4 * len(mosek.iinfitem.values)
    for item, value in ((mosek.iinfitem.opt_numvar, task.getnumvar()), (mosek.iinfitem.opt_numcon, task.getnumcon())):
        struct.pack_into("<i", dump, first + 4 * int(item), value)
    return bytes(dump)


def answer_task(request, seconds):
    """Solves a task file; returns a record of it and the reply's body."""
    with mosek.Task() as task:
        task.readdata(str(request))
        record = {
            "vars": task.getnumvar(),
            "ints": task.getnumintvar(),
            "cons": task.getnumcon(),
            "nonzeros": task.getnumanz(),
            "cones": task.getnumacc(),
            "disjunctions": task.getnumdjc(),
            "response": "MSK_RES_OK",
            "termination": "MSK_RES_OK",
        }
        limit = task.getdouparam(mosek.dparam.optimizer_max_time)
        try:
            answer = solve(Problem(task), seconds if limit < 0 else min(limit, seconds))
        except Refused as refusal:
            return record | {"response": str(refusal)}, str(refusal).encode()
        if task.getintparam(mosek.iparam.intpnt_basis) == mosek.basindtype.never:
            answer.solutions.pop("basic", None)
        for kind in KINDS.values():
            task.deletesolution(kind)
        for name, solution in answer.solutions.items():
            store(task, name, solution)
        record.update(termination=answer.termination, status=solution["solsta"])
        if solution["solsta"].endswith("optimal"):
            primal, rows, columns, _, _, cones, integers, disjunctions, dual, *duals = task.getsolutioninfonew(
                KINDS[name]
            )
            record.update(
                primal_objective=primal,
                dual_objective=dual,
                dual_violation=max(duals),
                primal_violation=max(rows, columns, integers, disjunctions, cones if task.getnumacc() else 0),
            )
        return record, solution_dump(task, answer, request.with_name("reply"))


class Handler(http.server.BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    requests = itertools.count(1)
    jobs: ClassVar[dict] = {}
    options: argparse.Namespace

    def body(self):
        if "Content-Length" in self.headers:
            return self.rfile.read(int(self.headers["Content-Length"]))
        chunks = []
        while size := int(self.rfile.readline(), 16):
            chunks.append(self.rfile.read(size))
            self.rfile.readline()
        self.rfile.readline()
        return b"".join(chunks)

    def do_POST(self):
        path = self.path.partition("?")[0]
        if path not in ("/api/v1/submit+solve", "/api/submit+solve", "/api/submit"):
            return self.send_error(404)
        try:
            job = self.solved()
        except Exception:
            traceback.print_exc()
            return self.send_error(500)
        if path.endswith("+solve"):
            return self.send_solution(*job)
        token = uuid.uuid4().hex
        self.jobs[token] = job
        self.send(token.encode(), {"Content-Type": "text/plain"})

    def do_GET(self):
        """When it wants a log or callbacks, MOSEK 10 submits a job, and then asks for its solve."""
        job = self.jobs.pop(self.headers["X-Mosek-Job-Token"], None)
        if job is None or self.path != "/api/solve-background":
            return self.send_error(404)
        self.send_solution(*job)

    def solved(self):
        packing = {"zstd": ".zst", "gzip": ".gz"}.get(self.headers["Content-Type"].partition("+")[2], "")
        with tempfile.TemporaryDirectory() as folder:
            request = Path(folder, "in.task" + packing)
            request.write_bytes(self.body())
            record, reply = answer_task(request, self.options.time_limit)
            if self.options.keep:
                stem = self.options.keep / str(next(self.requests))
                with mosek.Task() as task:
                    task.readdata(str(request))
                    task.writedata(f"{stem}.task")
                stem.with_suffix(".json").write_text(json.dumps(record))
            return record, reply

    def send_solution(self, record, reply):
        kind = "application/x-mosek-b" if record["response"] == "MSK_RES_OK" else "text/plain"
        codes = {"X-Mosek-Res-Code": record["response"], "X-Mosek-Trm-Code": record["termination"]}
        self.send(reply, {"Content-Type": kind, "Connection": "close"} | codes)

    def send(self, body, headers):
        self.send_response(200)
        for name, value in (headers | {"Content-Length": str(len(body))}).items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--keep", type=Path)
    parser.add_argument("--time-limit", type=float, default=60.0)
    parser.add_argument("--tls", type=Path)
    Handler.options = parser.parse_args()
    if Handler.options.keep:
        Handler.options.keep.mkdir(parents=True, exist_ok=True)
    server = http.server.HTTPServer(("127.0.0.1", 0), Handler)
    if Handler.options.tls:
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        context.num_tickets = 0  # MOSEK takes a session ticket for a broken answer
        context.load_cert_chain(Handler.options.tls)
        server.socket = context.wrap_socket(server.socket, server_side=True)
    print(f"{'https' if Handler.options.tls else 'http'}://127.0.0.1:{server.server_port}", flush=True)
    server.serve_forever()


if __name__ == "__main__":
    main()
