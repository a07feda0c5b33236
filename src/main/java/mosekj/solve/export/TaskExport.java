package mosekj.solve.export;

import static mosekj.solve.export.JsonLines.object;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mosekj.convert.Origin;
import mosekj.convert.chain.Chain;
import mosekj.convert.transform.Problem;
import mosekj.model.Model;
import mosekj.task.ConeKind;
import mosekj.task.Cones;
import mosekj.task.Constraints;
import mosekj.task.Disjunctions;
import mosekj.task.Goal;
import mosekj.task.Labels;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.Variables;

/** The task's half of tech:writegraph: each item, followed by a link from its origin. */
final class TaskExport {
  private final JsonLines out;
  private final Problem problem;
  private final Model model;
  private final Chain chain;
  private final Task task;
  private final Labels labels;
  private final Map<String, Integer> counts = new HashMap<>();
  private int links;

  TaskExport(JsonLines out, Problem problem, Chain chain) {
    this.out = out;
    this.problem = problem;
    this.chain = chain;
    model = problem.model();
    task = chain.task();
    labels = TaskLabels.of(chain);
  }

  void variables() throws IOException {
    Variables variables = task.variables();
    for (int j = 0; j < variables.count(); j++) {
      boolean own = j < chain.lowered().model().columns().count();
      out.line(
          "VAR_index",
          j,
          "name",
          labels.variables().get(j),
          "bounds",
          List.of(variables.lower()[j], variables.upper()[j]),
          "type",
          variables.integer()[j] ? 1 : 0,
          "is_from_nl",
          own ? 1 : 0);
      link(chain.originOfVariable(j), own, "dest_vars()", j);
    }
  }

  void objective() throws IOException {
    if (!problem.hasObjective()) {
      return;
    }
    Goal goal = task.goal();
    int[] used = IntStream.range(0, goal.cost().length).filter(j -> goal.cost()[j] != 0).toArray();
    double[] costs = IntStream.of(used).mapToDouble(j -> goal.cost()[j]).toArray();
    out.line(
        "OBJECTIVE_index", 0,
        "name", labels.objective(),
        "sense", goal.maximize() ? 1 : 0,
        "lin_terms", terms(new Matrix(1, new int[] {0, used.length}, used, costs), 0),
        "qp_terms", terms(goal.quadratic(), 0, goal.quadratic().size()),
        "constant", goal.constant());
    link(new Origin(Origin.Kind.OBJECTIVE, problem.objective()), true, "dest_objs()", 0);
  }

  void constraints() throws IOException {
    rows();
    for (int k = 0; k < task.cones().count(); k++) {
      cone(k);
    }
    for (int k = 0; k < task.disjunctions().count(); k++) {
      disjunction(k);
    }
  }

  private void rows() throws IOException {
    Constraints rows = task.constraints();
    int next = 0;
    for (int i = 0; i < rows.count(); i++) {
      int first = next;
      while (next < rows.quadraticRow().length && rows.quadraticRow()[next] == i) {
        next++;
      }
      Object body = terms(rows.linear(), i);
      if (next > first) {
        body = object("lin_terms", body, "qp_terms", terms(rows.quadratic(), first, next));
      }
      double lower = rows.lower()[i];
      double upper = rows.upper()[i];
      String type = (next > first ? "_quad" : "_lin") + relation(lower, upper);
      Object data = object("body", body, "lb", lower, "ub", upper);
      boolean own = i < chain.lowered().model().rows().count();
      constraint(type, labels.rows().get(i), data, chain.originOfRow(i), own);
    }
  }

  private static String relation(double lower, double upper) {
    if (lower == upper) {
      return "eq";
    }
    if (Double.isFinite(lower) == Double.isFinite(upper)) {
      return "range";
    }
    return Double.isFinite(lower) ? "ge" : "le";
  }

  private void cone(int k) throws IOException {
    Cones cones = task.cones();
    ConeKind kind = cones.kind()[k];
    List<Object> arguments = new ArrayList<>();
    List<Double> weights = new ArrayList<>();
    for (int row = cones.start()[k]; row < cones.start()[k + 1]; row++) {
      arguments.add(object("body", terms(cones.linear(), row), "constant", cones.offset()[row]));
      if (kind == ConeKind.POWER && cones.weight()[row] > 0) {
        weights.add(cones.weight()[row]);
      }
    }
    String type =
        switch (kind) {
          case QUADRATIC -> "_quadcone";
          case ROTATED -> "_rotatedquadcone";
          case EXPONENTIAL -> "_expcone";
          case POWER -> "_powcone";
          case GEOMETRIC_MEAN -> "_geomcone";
        };
    Origin origin = chain.originOfCone(k);
    String name = origin.name(model.names()) + "_cone" + (k + 1);
    constraint(type, name, object("args", arguments, "params", weights), origin, false);
  }

  private void disjunction(int k) throws IOException {
    Disjunctions all = task.disjunctions();
    List<Object> alternatives = new ArrayList<>();
    for (int term = all.termStart()[k]; term < all.termStart()[k + 1]; term++) {
      List<Object> conditions = new ArrayList<>();
      for (int row = all.rowStart()[term]; row < all.rowStart()[term + 1]; row++) {
        double upper = 0 - all.offset()[row];
        double lower = all.equality()[row] ? upper : Double.NEGATIVE_INFINITY;
        conditions.add(object("body", terms(all.linear(), row), "lb", lower, "ub", upper));
      }
      alternatives.add(conditions);
    }
    Origin origin = chain.originOfDisjunction(k);
    String name = origin.name(model.names()) + "_or" + (k + 1);
    constraint("_disjunction", name, object("terms", alternatives), origin, false);
  }

  /** Conversion has no stages, so every constraint written is final. */
  private void constraint(String type, String name, Object data, Origin origin, boolean own)
      throws IOException {
    int index = counts.merge(type, 1, Integer::sum) - 1;
    out.line(
        "CON_TYPE",
        type,
        "index",
        index,
        "name",
        name,
        "depth",
        own ? 0 : 1,
        "data",
        data,
        "unused",
        0,
        "bridged",
        0,
        "final",
        1);
    link(origin, own, type, index);
  }

  private void link(Origin origin, boolean own, String node, int index) throws IOException {
    Object source =
        switch (origin.kind()) {
          case VARIABLE, SOS -> object("src_vars()", origin.index());
          case ROW -> object("src_cons()", origin.index());
          case LOGICAL -> object("src_cons()", model.rows().count() + origin.index());
          case OBJECTIVE -> object("src_objs()", origin.index());
        };
    out.line(
        "link_index", List.of(links++, 0),
        "link_type", own ? "CopyLink" : "One2ManyLink",
        "src_nodes", List.of(source),
        "dest_nodes", List.of(object(node, index)));
  }

  private static Object terms(Matrix matrix, int row) {
    int from = matrix.start()[row];
    int count = matrix.start()[row + 1] - from;
    return object(
        "coefs", new DoubleArrayList(matrix.value(), from, count),
        "vars", new IntArrayList(matrix.column(), from, count));
  }

  /** With plain coefficients of the products, not the entries of Q in x'Qx/2. */
  private static Object terms(Quadratic form, int from, int to) {
    List<Double> coefficients = new ArrayList<>();
    for (int k = from; k < to; k++) {
      coefficients.add(form.monomialCoefficient(k));
    }
    return object(
        "coefs", coefficients,
        "vars1", new IntArrayList(form.first(), from, to - from),
        "vars2", new IntArrayList(form.second(), from, to - from));
  }
}
