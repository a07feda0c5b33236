package mosekj.engine.scip;

import java.util.List;
import mosekj.engine.EngineException;
import mosekj.engine.ExportNames;
import mosekj.engine.ExportRows;
import mosekj.engine.FileExport;
import mosekj.engine.ModelFile;
import mosekj.task.Labels;
import mosekj.task.Task;

/** Writes a task through SCIP, with its cones as algebra. */
final class ScipExport {
  static final List<String> FORMATS = List.of(".lp", ".mps", ".cip");

  private final ScipProblem problem;
  private final Labels names;

  private ScipExport(ScipProblem problem, Labels names) {
    this.problem = problem;
    this.names = names;
  }

  static void write(Task given, ModelFile file) {
    Task task = ExportRows.fitted(given, file.format());
    try (Scip scip = new Scip();
        FileExport export = new FileExport(file.path(), file.format())) {
      // Cones are given to SCIP as text, in which only the plainest names are safe.
      Labels names = ExportNames.of(task, task.cones().count() > 0 ? ".lp" : file.format());
      ScipProblem problem = new ScipProblem(scip, task, names, new double[0], null);
      new IndicatorConstraints(problem, task.disjunctions()).addAll();
      for (SmallCone cone : SmallCones.split(problem, task.cones(), List.of())) {
        new ScipExport(problem, names).add(cone, file);
      }
      Scip.check(
          ScipApi.SCIPwriteOrigProblem(
              scip.handle(), export.draft(), file.format().substring(1), ScipApi.FALSE));
      export.deliver(file.isGzip());
    }
  }

  private void add(SmallCone cone, ModelFile file) {
    String a = text(cone.a());
    String b = text(cone.b());
    String c = text(cone.c());
    if (cone instanceof SmallCone.Power power && power.weight() == 0.5) {
      requireNonnegative(product(cone.a(), cone.b(), 1) + product(cone.c(), cone.c(), -1));
    } else if (!file.format().equals(".cip")) {
      throw new EngineException(
          "cannot write "
              + file.path()
              + ": the format has no exponential or power cones. Use .cip, or .ptf or .task with MOSEK's library.");
    } else if (cone instanceof SmallCone.Power power) {
      requireNonnegative(
          a + "^" + power.weight() + "*" + b + "^" + (1 - power.weight()) + "-abs" + c);
    } else {
      requireNonnegative(a + "-" + b + "*exp(" + c + "/" + b + ")");
    }
  }

  /** Multiplied out, since SCIP's writers do not see that a product of sums is quadratic. */
  private String product(Coordinate u, Coordinate v, double sign) {
    String quadratic = u.variable() == v.variable() ? name(u) + "^2" : name(u) + name(v);
    return term(sign * u.scale() * v.scale(), quadratic)
        + term(sign * u.scale() * v.offset(), name(u))
        + term(sign * u.offset() * v.scale(), name(v))
        + term(sign * u.offset() * v.offset(), "");
  }

  private String text(Coordinate coordinate) {
    return "(0" + term(coordinate.scale(), name(coordinate)) + term(coordinate.offset(), "") + ")";
  }

  private static String term(double factor, String variables) {
    return factor == 0 ? "" : (factor < 0 ? "-" : "+") + Math.abs(factor) + variables;
  }

  private String name(Coordinate coordinate) {
    int index = coordinate.variable();
    if (coordinate.isConstant()) {
      return "";
    }
    return "*<"
        + (index < names.variables().size()
            ? names.variables().get(index)
            : ScipProblem.helperName(index))
        + ">";
  }

  private void requireNonnegative(String text) {
    Scip scip = problem.scip();
    long[] expression = new long[1];
    long[] made = new long[1];
    Scip.check(
        ScipApi.SCIPparseExpr(
            scip.handle(), expression, text.startsWith("(") ? text : "0" + text, 0, 0, 0));
    Scip.check(
        ScipApi.SCIPcreateConsBasicNonlinear(
            scip.handle(), made, problem.nextRowName(), expression[0], 0, ScipApi.INFINITY));
    Scip.check(ScipApi.SCIPreleaseExpr(scip.handle(), expression));
    scip.add(made);
  }
}
