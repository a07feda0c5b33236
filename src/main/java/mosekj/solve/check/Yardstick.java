package mosekj.solve.check;

import mosekj.convert.transform.Problem;
import mosekj.model.Columns;
import mosekj.model.Evaluator;
import mosekj.model.Graph;
import mosekj.model.Objective;
import mosekj.model.calculus.Linearization;
import mosekj.model.calculus.Scales;
import mosekj.model.calculus.TermSizes;
import mosekj.task.Result;
import mosekj.task.Task;
import mosekj.task.derive.Tasks;
import mosekj.task.units.Units;
import org.jspecify.annotations.Nullable;

/**
 * How far a point may be off before an engine's tolerances no longer explain it. The answers follow
 * the user's units, and a big-M does not widen them. For a model whose numbers are near 1 they are
 * the usual absolute ones. Nothing is computed before it is asked for.
 */
public final class Yardstick {
  /** Beyond this fraction of an item's size, no engine's default tolerances explain an error. */
  static final double GROSS = 5e-5;

  /** Twice the absolute tolerance that engines have on rows and on reduced costs. */
  private static final double ENGINE_TOLERANCE = 2e-6;

  /** An item with a smaller unit is badly scaled, and gets no absolute tolerance. */
  private static final double LEAST_SOUND_UNIT = 1e-3;

  /** A bound of more units is mostly an offset, such as a time stamp. */
  private static final double MOST_UNITS = 100;

  /** The least hint of a unit may be this many times too small. */
  private static final double LEEWAY = 10;

  private static final double ROUNDING = 1e-14;

  /** The method that gave a point, and so how much of the size of its terms is noise. */
  public enum Method {
    /** Simplex or branching. */
    VERTEX(1e-11, 1e-10),
    INTERIOR(1e-6, 1e-7);

    private final double ofTerms;
    private final double ofUnit;

    Method(double ofTerms, double ofUnit) {
      this.ofTerms = ofTerms;
      this.ofUnit = ofUnit;
    }

    public static Method of(Task task, Result result) {
      return task.isDiscrete() || (task.isLinearProgram() && !result.basis().isEmpty())
          ? VERTEX
          : INTERIOR;
    }
  }

  private final Problem problem;
  private final Task task;
  private final TolerantEvaluator evaluator;
  private final Method method;
  private @Nullable Linearization linearization;
  private @Nullable TermSizes sizes;
  private @Nullable Scales scales;
  private double objectiveFloor = Double.NaN;

  public Yardstick(Problem problem, Task task, TolerantEvaluator evaluator, Method method) {
    this.task = task;
    this.problem = problem;
    this.evaluator = evaluator;
    this.method = method;
  }

  /** For another point, from the same method. */
  public Yardstick at(TolerantEvaluator other) {
    return new Yardstick(problem, task, other, method);
  }

  public TolerantEvaluator evaluator() {
    return evaluator;
  }

  public Linearization linearization() {
    if (linearization == null) {
      linearization = new Linearization(problem.model(), evaluator.point(), evaluator.consistent());
    }
    return linearization;
  }

  public TermSizes sizes() {
    if (sizes == null) {
      sizes = new TermSizes(linearization());
    }
    return sizes;
  }

  public Scales scales() {
    if (scales == null) {
      scales = new Scales(linearization(), sizes());
    }
    return scales;
  }

  /** The absolute tolerance of engines, which only an item with a sound unit may claim. */
  public static double engineTolerance(double unit) {
    return unit >= LEAST_SOUND_UNIT ? ENGINE_TOLERANCE : 0;
  }

  /** Whether a variable is too far beyond a bound. */
  boolean isGrossForBound(int j, double amount) {
    double size = Math.abs(evaluator.point()[j]);
    if (!Double.isFinite(amount) || amount <= Method.VERTEX.ofTerms * size) {
      return !Double.isFinite(amount);
    }
    Columns columns = problem.model().columns();
    double width = columns.upper()[j] - columns.lower()[j];
    return amount > allowance(width > 0 ? Math.min(size, width) : size, size, scales().variable(j));
  }

  /** The size of a row that a relative tolerance goes by: its fixed terms do not count. */
  double sizeOfRow(int i, double body) {
    TermSizes.Split terms = sizes().row(i);
    double size = Math.max(terms.largestLinear(), Math.abs(body - terms.fixed()));
    return terms.moves() && Double.isFinite(size) ? size : 0;
  }

  /** Whether a row's body is too far beyond a bound. */
  boolean isGrossForRow(int i, double body, double amount) {
    if (!Double.isFinite(amount)) {
      return true;
    }
    TermSizes.Split terms = sizes().row(i);
    double beyondRounding = amount - ROUNDING * Math.max(terms.largestFixed(), terms.largest());
    if (!terms.moves()) {
      // Only data such as 0.333333 keep a row of integers from holding exactly.
      return beyondRounding > ENGINE_TOLERANCE * Math.min(1, terms.largestFixed());
    }
    if (beyondRounding
        <= Math.max(GROSS * terms.largestCurved(), Method.VERTEX.ofTerms * terms.largest())) {
      return false;
    }
    return beyondRounding
        > allowance(
            Math.abs(body - terms.fixed()) - amount,
            terms.largest(),
            Math.min(scales().row(i), Math.max(1, scales().leastOfRow(i))));
  }

  /**
   * The violation that passes.
   *
   * @param size what is left of the item's bound
   * @param terms the size of its largest term, which may be a mere offset such as a time stamp
   */
  private double allowance(double size, double terms, double unit) {
    double natural = unit > 0 ? Math.max(size, unit) : Math.max(size, 1);
    double noise = Math.min(method.ofTerms * terms, 0.01 * natural) + method.ofUnit * unit;
    // A variable that only time stamps bound looks like one in large units. A vertex is exact in
    // both.
    double counted = method == Method.VERTEX ? Math.min(1, unit) : unit;
    double meant = unit > 0 ? Math.min(size, MOST_UNITS * counted) : size;
    return Math.max(
        GROSS * Math.max(meant, Math.min(1, natural)), Math.max(engineTolerance(natural), noise));
  }

  /** The size of the objective, which neither a constant nor cancelling terms inflate. */
  public double objectiveSize() {
    if (!problem.hasObjective()) {
      return 0;
    }
    Objective objective = problem.model().objective(problem.objective());
    Evaluator values = evaluator.get(0);
    int node = objective.expression();
    double value = values.objective(problem.objective());
    double constant = node == Graph.NONE ? 0 : sizes().fixedPart(node);
    double terms = Math.max(Math.abs(value - constant), sizes().objective(objective).largest());
    double size = Math.min(Math.abs(value), terms);
    return Double.isFinite(size) ? size : 0;
  }

  /** What stands for the size of an objective that is near 0: 1, if its numbers are near 1. */
  public double objectiveFloor() {
    if (Double.isNaN(objectiveFloor)) {
      Objective objective = problem.model().objective(problem.objective());
      double least = scales().leastOfObjective(objective);
      double usual = Math.min(1, scales().objective(objective));
      // Only a task that the engine got in its own units was solved to absolute tolerances.
      boolean rescaled = least > 0 && LEEWAY * least < usual && !Units.automatic(task).isNone();
      // A square about a distant centre has a huge unit. A search has no duals to expose that.
      double large = task.isDiscrete() && !Tasks.isLinear(task) ? 0 : 1e-3 * least;
      objectiveFloor = Math.max(rescaled ? LEEWAY * least : usual, large);
    }
    return objectiveFloor;
  }
}
