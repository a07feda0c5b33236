package mosekj.task.units;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import mosekj.task.Constraints;
import mosekj.task.Disjunctions;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.derive.Tasks;
import mosekj.text.Words;
import mosekj.thread.SecondThread;
import org.jspecify.annotations.Nullable;

/**
 * A unit for each part of a task, and an origin for each variable: x = origin + unit × x′, and a
 * row, a cone entry or the objective is divided by its unit. Units are powers of two, which change
 * no digits. Integer variables keep the unit 1.
 *
 * <p>Units fit the task that they were made for, and any other with the same variables, rows, cones
 * and disjunctions.
 */
public final class Units {
  /** From here on a bound stands for infinity. */
  static final double INFINITE = 1e20;

  private static final double[] EMPTY = {};
  private static final Units NONE = new Units(EMPTY, EMPTY, EMPTY, 1, EMPTY, EMPTY);
  private static final int MOST_EXPONENT = 450;

  /** The size that a linear task is given: too small a value does more harm than too large. */
  private static final int LINEAR_SIZE = 4;

  /** No row is divided by so much that its constant, or an integer's step, falls below this. */
  private static final double LEAST_STEP = 0x1p-8;

  /** The exponents of costs within which the objective alone needs no other unit. */
  private static final int ORDINARY_COST = 10;

  final double[] origin;
  final double[] variable;
  final double[] row;
  final double objective;
  final double[] entry;
  final double[] condition;

  Units(
      double[] origin,
      double[] variable,
      double[] row,
      double objective,
      double[] entry,
      double[] condition) {
    this.origin = origin;
    this.variable = variable;
    this.row = row;
    this.objective = objective;
    this.entry = entry;
    this.condition = condition;
  }

  /** The task's own units. */
  public static Units none() {
    return NONE;
  }

  /** Those of {@link #forced} if the task is badly scaled, and otherwise {@link #none}. */
  public static Units automatic(Task task) {
    Triage triage = Triage.of(task);
    if (triage.passes()) {
      return NONE;
    }
    boolean samples = triage.isModerate() && Sample.isWorthTaking(task);
    Surroundings around = new Surroundings(task);
    SecondThread beside = SecondThread.start(around, samples ? task.variables().count() : 0);
    Sizes sampled;
    try {
      // Few tasks have a distant origin, so the survey does not wait to hear of one.
      sampled = samples ? Survey.of(task, Sample.of(task)) : null;
    } finally {
      beside.finish();
    }
    double[] origin = around.origin;
    SumLengths lengths = Objects.requireNonNull(around.lengths);
    Task moved = Translation.of(task, origin);
    if (sampled != null) {
      sampled = Translation.isZero(origin) ? sampled : Survey.of(moved, Sample.of(moved));
      if (Soundness.worst(task, origin, sampled, lengths) == null) {
        return NONE;
      }
    }
    Sizes sizes = Survey.of(moved);
    return Soundness.worst(task, origin, sizes, lengths) == null
        ? NONE
        : near(moved, origin, sizes);
  }

  /** What sizes are judged against. It takes passes over the whole task. */
  private static final class Surroundings implements Runnable {
    private final Task task;
    double[] origin = EMPTY;
    @Nullable SumLengths lengths;

    Surroundings(Task task) {
      this.task = task;
    }

    @Override
    public void run() {
      origin = Landmarks.origin(task, EMPTY);
      lengths = SumLengths.of(task);
    }
  }

  /** The units that the task's numbers suggest. They follow any change of the user's units. */
  public static Units forced(Task task) {
    double[] origin = Landmarks.origin(task, EMPTY);
    Task moved = Translation.of(task, origin);
    return near(moved, origin, Survey.of(moved));
  }

  /**
   * Units in which a point, and the cone entries at it, are near 1. Where the point has NaN, 0, or
   * what looks like an interior-point method's noise, the task's numbers decide.
   */
  public static Units around(Task task, double[] point) {
    if (point.length == 0) {
      return forced(task);
    }
    double[] origin = Landmarks.origin(task, point);
    Task moved = Translation.of(task, origin);
    double[] known = Significance.of(moved, Translation.less(point, origin), Survey.of(moved));
    return near(moved, origin, Survey.at(moved, known));
  }

  /** A unit for the objective alone; {@link #none} if its costs are ordinary, unless forced. */
  public static Units ofObjective(Task task, boolean forced) {
    Quadratic form = task.goal().quadratic();
    double[] costs = Arrays.copyOf(task.goal().cost(), task.variables().count() + form.size());
    System.arraycopy(form.value(), 0, costs, task.variables().count(), form.size());
    int count = 0;
    for (double cost : costs) {
      if (cost != 0) {
        costs[count++] = Math.abs(cost);
      }
    }
    Arrays.sort(costs, 0, count);
    int median = count == 0 ? 0 : Math.getExponent(costs[count / 2]);
    if (median == 0 || (!forced && median >= -ORDINARY_COST && median <= 2 * ORDINARY_COST)) {
      return NONE;
    }
    return new Units(
        new double[task.variables().count()],
        ones(task.variables().count()),
        ones(task.constraints().count()),
        powerOfTwo(median),
        ones(task.cones().linear().rows()),
        ones(task.disjunctions().linear().rows()));
  }

  /** The worst scaled part of a task; empty if the task is sound. */
  public static Optional<Outlier> worst(Task task) {
    double[] origin = Landmarks.origin(task, EMPTY);
    Sizes sizes = Survey.of(Translation.of(task, origin));
    return Optional.ofNullable(Soundness.worst(task, origin, sizes));
  }

  public boolean isNone() {
    return equals(NONE);
  }

  /** What 1 in a restated variable is worth in the task's own. */
  public double variable(int j) {
    return isNone() ? 1 : variable[j];
  }

  /** What 1 in the restated objective is worth in the task's own. */
  public double objective() {
    return objective;
  }

  /** The same with the objective left in its own unit. */
  public Units keepingObjective() {
    return isNone() ? this : new Units(origin, variable, row, 1, entry, condition);
  }

  /** The task in these units, with the way back. */
  public Rescaled apply(Task task) {
    return new Rescaled(task, this);
  }

  /** What these units change, in one line. */
  public String summary() {
    return "rescaled "
        + Words.count(differing(variable, 1), "variable")
        + ", "
        + Words.count(differing(row, 1) + differing(condition, 1), "row")
        + " and "
        + Words.count(differing(entry, 1), "cone coordinate")
        + "; shifted "
        + Words.count(differing(origin, 0), "variable")
        + "; multiplied the objective by 2^"
        + -Math.getExponent(objective);
  }

  private static int differing(double[] values, double usual) {
    int count = 0;
    for (double value : values) {
      count += value == usual ? 0 : 1;
    }
    return count;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Units units
        && objective == units.objective
        && Arrays.equals(origin, units.origin)
        && Arrays.equals(variable, units.variable)
        && Arrays.equals(row, units.row)
        && Arrays.equals(entry, units.entry)
        && Arrays.equals(condition, units.condition);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(variable) + Arrays.hashCode(row);
  }

  static double powerOfTwo(double size) {
    return Math.scalb(
        1.0, (int) Math.max(-MOST_EXPONENT, Math.min(Math.rint(size), MOST_EXPONENT)));
  }

  private static Units near(Task task, double[] origin, Sizes sizes) {
    int target = Tasks.isLinear(task) ? LINEAR_SIZE : 0;
    boolean[] integer = task.variables().integer();
    double[] variable = new double[origin.length];
    for (int j = 0; j < variable.length; j++) {
      variable[j] = integer[j] ? 1 : powerOfTwo(sizes.variable()[j] - target);
    }
    Constraints rows = task.constraints();
    double[] row = new double[rows.count()];
    for (int i = 0; i < row.length; i++) {
      double constant = Math.min(nonzero(rows.lower()[i]), nonzero(rows.upper()[i]));
      row[i] = rowUnit(sizes.row()[i] - target, rows.linear(), i, constant, integer);
    }
    Disjunctions all = task.disjunctions();
    double[] condition = new double[all.linear().rows()];
    for (int r = 0; r < condition.length; r++) {
      double constant = nonzero(all.offset()[r]);
      condition[r] = rowUnit(sizes.condition()[r] - target, all.linear(), r, constant, integer);
    }
    double objective = powerOfTwo(sizes.objective() - 2 * target);
    double[] entry = ConeUnits.near(task.cones(), sizes.entry());
    return new Units(origin, variable, row, objective, entry, condition);
  }

  /** Dividing a row widens the engine's tolerance, which must not swallow what the row says. */
  private static double rowUnit(
      double size, Matrix matrix, int i, double constant, boolean[] integer) {
    double step = constant;
    boolean whole = matrix.start()[i] < matrix.start()[i + 1];
    for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
      double a = matrix.value()[k];
      boolean steps = integer[matrix.column()[k]];
      whole &= steps && a == Math.rint(a);
      step = steps ? Math.min(step, nonzero(a)) : step;
    }
    double most = whole ? 0 : Math.max(0, SizeFit.log2(step / LEAST_STEP));
    return powerOfTwo(Math.min(size, most));
  }

  private static double nonzero(double number) {
    return number == 0 ? Double.POSITIVE_INFINITY : Math.abs(number);
  }

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }
}
