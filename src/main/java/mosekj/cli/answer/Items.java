package mosekj.cli.answer;

import static java.lang.Double.NaN;

import mosekj.model.Columns;
import mosekj.model.Model;
import mosekj.model.Rows;
import mosekj.model.Solution;
import mosekj.model.Suffix;
import mosekj.solve.check.PointValues;
import mosekj.solve.report.Findings;
import org.jspecify.annotations.Nullable;

/** The variables, constraints and objectives of an answer, each made when it is asked for. */
final class Items {
  /**
   * A number that is not known is NaN, and a missing bound is infinite.
   *
   * @param type such as "integer", "logical" or "maximize"
   */
  record Item(String name, String type, double value, double lower, double upper, double dual) {}

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Model model;
  private final Solution solution;
  private final double[] reducedCosts;
  private final @Nullable PointValues point;

  Items(Model model, Answer answer) {
    this.model = model;
    solution = answer.solution();
    Findings findings = answer.findings();
    reducedCosts = findings == null ? new double[0] : findings.reducedCosts();
    int count = model.columns().count();
    boolean hasPoint =
        solution.primal().length == count
            && (count > 0 || (findings != null && findings.feasible()));
    point = hasPoint ? new PointValues(model, answer.options(), solution.primal()) : null;
  }

  /** NaN without a point. */
  double violation() {
    return point == null ? NaN : point.largestViolation();
  }

  int count(Suffix.Kind kind) {
    return switch (kind) {
      case VARIABLE -> model.columns().count();
      case CONSTRAINT -> model.rows().count() + model.logicals().length;
      case OBJECTIVE -> model.objectives().size();
      case PROBLEM -> 0;
    };
  }

  /** Generic names cannot repeat. */
  boolean hasOwnNames() {
    return !model.names().isEmpty();
  }

  /** The logical constraints follow the others, as they do in suffixes. */
  Item get(Suffix.Kind kind, int index) {
    int rows = model.rows().count();
    return switch (kind) {
      case VARIABLE -> variable(index);
      case CONSTRAINT -> index < rows ? row(index) : logical(index - rows);
      case OBJECTIVE -> objective(index);
      case PROBLEM -> throw new IndexOutOfBoundsException(index);
    };
  }

  private Item variable(int j) {
    Columns columns = model.columns();
    return new Item(
        model.names().variable(j),
        columns.integer()[j] ? "integer" : "continuous",
        at(solution.primal(), j),
        columns.lower()[j],
        columns.upper()[j],
        at(reducedCosts, j));
  }

  private Item row(int i) {
    Rows rows = model.rows();
    return new Item(
        model.names().row(i),
        rows.complement()[i] < 0 ? "algebraic" : "complementarity",
        point == null ? NaN : point.body(i),
        rows.lower()[i],
        rows.upper()[i],
        at(solution.dual(), i));
  }

  private Item logical(int i) {
    double truth = point == null ? NaN : point.holds(i) ? 1 : 0;
    return new Item(model.names().logical(i), "logical", truth, -INFINITY, INFINITY, NaN);
  }

  private Item objective(int k) {
    String sense = model.objective(k).maximize() ? "maximize" : "minimize";
    double value = point == null ? NaN : point.objective(k);
    return new Item(model.names().objective(k), sense, value, -INFINITY, INFINITY, NaN);
  }

  static double at(double[] values, int index) {
    return index < values.length ? values[index] : NaN;
  }
}
