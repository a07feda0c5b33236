"""generate.py [FOLDER]: writes each example's .nl, .col and .row files, its .mod file's data, and index.tsv."""

import sys
from pathlib import Path

MODELS = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(MODELS.parent / "ampl-tests" / "tools"))

import convex  # noqa: E402
import design  # noqa: E402
import linear  # noqa: E402
import logical  # noqa: E402
import ratios  # noqa: E402
from nlbuild import NlModel  # noqa: E402

EXAMPLES = linear.EXAMPLES + convex.EXAMPLES + ratios.EXAMPLES + design.EXAMPLES + logical.EXAMPLES
DATA = "\ndata;\n"


def data_statement(name, value):
    if isinstance(value, tuple):
        return f"set {name} := {' '.join(value)};"
    if not isinstance(value, dict):
        return f"param {name} := {value};"
    if not isinstance(next(iter(value)), tuple):
        return f"param {name} := {'  '.join(f'{key} {number}' for key, number in value.items())};"
    rows, columns = (dict.fromkeys(keys) for keys in zip(*value))
    cells = [["", *columns], *([row, *(value[row, column] for column in columns)] for row in rows)]
    width = 2 + max(len(str(cell)) for line in cells for cell in line)
    heading, *lines = ("".join(f"{cell:>{width}}" for cell in line) for line in cells)
    return "\n".join([f"param {name}:", heading + " :=", *lines]) + ";"


def write_mod(example, folder):
    declarations = (MODELS / f"{example.name}.mod").read_text().partition(DATA)[0]
    statements = "".join(data_statement(*entry) + "\n" for entry in vars(example.data).items())
    (folder / f"{example.name}.mod").write_text(declarations + DATA + statements, newline="\n")


def generate(folder):
    index = ["name\tclass\tstatus\tobjective\tfeatures\treference\n"]
    for example in EXAMPLES:
        model = NlModel()
        example.build(model, example.data)
        model.write(folder / f"{example.name}.nl", names=True)
        write_mod(example, folder)
        features = "duals" if example.kind in ("lp", "qp", "conic") else ""
        optimum = f"{example.optimum(example.data):.8g}"
        index.append("\t".join([example.name, example.kind, "optimal", optimum, features, example.method]) + "\n")
    (folder / "index.tsv").write_text("".join(index), newline="\n")


if __name__ == "__main__":
    generate(Path(sys.argv[1]) if sys.argv[1:] else MODELS)
