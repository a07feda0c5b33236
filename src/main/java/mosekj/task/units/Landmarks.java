package mosekj.task.units;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import mosekj.task.ConeKind;
import mosekj.task.Cones;
import mosekj.task.Constraints;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.Variables;
import mosekj.task.check.Residuals;

/**
 * Finds the variables that stay near a value far from 0, such as time stamps and map coordinates.
 *
 * <p>Each variable gets a landmark: a bound that keeps it from 0, the centre of a norm or square,
 * or the landmark of a variable from which a row subtracts it. The landmark becomes its origin if
 * something else in the task lies close to it.
 */
final class Landmarks {
  /** Two values are close if they differ by less than this share. */
  private static final double CLOSE = 0x1p-10;

  /** Below this share they are the same value, written twice. */
  private static final double SAME = 0x1p-44;

  /** Nearer to 0, close values are more likely a margin than a shift. */
  private static final double LEAST_FAR = 0x1p10;

  /** A variable this large is badly scaled in any case. */
  private static final double LEAST_LONE_CENTRE = 0x1p13;

  private static final int SWEEPS = 4;

  private final Task task;
  private final Variables columns;
  private final double[] landmark;
  private final boolean[] far;
  private final boolean discrete;

  private Landmarks(Task task) {
    this.task = task;
    columns = task.variables();
    discrete = task.isDiscrete();
    landmark = new double[columns.count()];
    far = new boolean[columns.count()];
  }

  /** The origin of each variable, 0 for most. The point is empty, or has NaN where unknown. */
  static double[] origin(Task task, double[] point) {
    return new Landmarks(task).find(point);
  }

  private double[] find(double[] point) {
    markBounds();
    markSingleRows();
    markSquares();
    markResiduals();
    markNorms();
    for (int j = 0; j < point.length; j++) {
      far[j] |= landmark[j] != 0 && isClose(point[j] - landmark[j], landmark[j], CLOSE * CLOSE);
    }
    boolean changed = !Translation.isZero(landmark);
    for (int sweep = 0; changed && sweep < SWEEPS; sweep++) {
      changed = followDifferences();
    }
    double[] origin = new double[landmark.length];
    for (int j = 0; j < origin.length; j++) {
      if (far[j]) {
        origin[j] = columns.integer()[j] ? Math.rint(landmark[j]) : landmark[j];
      }
    }
    return origin;
  }

  private void markBounds() {
    for (int j = 0; j < landmark.length; j++) {
      double lower = columns.lower()[j];
      double upper = columns.upper()[j];
      if (lower > 0 || upper < 0) {
        double near = lower > 0 ? lower : upper;
        mark(j, near);
        if (upper - lower > SAME * Math.abs(near) && upper - lower < CLOSE * Math.abs(near)) {
          landmark[j] = near;
          far[j] = true;
        }
      }
    }
  }

  /** A row with one continuous variable is a bound, give or take its integer terms. */
  private void markSingleRows() {
    Constraints rows = task.constraints();
    boolean[] quadratic = new boolean[rows.count()];
    for (int i : rows.quadraticRow()) {
      quadratic[i] = true;
    }
    for (int i = 0; i < rows.count(); i++) {
      int k = quadratic[i] ? -1 : onlyTerm(rows.linear(), i);
      if (k >= 0 && (rows.lower()[i] > 0 || rows.upper()[i] < 0)) {
        double demand = rows.lower()[i] > 0 ? rows.lower()[i] : rows.upper()[i];
        mark(rows.linear().column()[k], demand / rows.linear().value()[k]);
      }
    }
    for (int i = 0; i < rows.count(); i++) {
      int k = quadratic[i] ? -1 : onlyTerm(rows.linear(), i);
      if (k >= 0) {
        compare(rows.linear().column()[k], rows.lower()[i] / rows.linear().value()[k]);
        compare(rows.linear().column()[k], rows.upper()[i] / rows.linear().value()[k]);
      }
    }
  }

  private void markSquares() {
    Quadratic goal = task.goal().quadratic();
    markCentres(goal, 0, goal.size(), task.goal().cost(), task.goal().constant());
    Constraints rows = task.constraints();
    Matrix linear = rows.linear();
    int terms = rows.quadratic().size();
    double[] slope = new double[terms == 0 ? 0 : landmark.length];
    int from = 0;
    while (from < terms) {
      int i = rows.quadraticRow()[from];
      int to = from;
      while (to < terms && rows.quadraticRow()[to] == i) {
        to++;
      }
      for (int k = linear.start()[i]; k < linear.start()[i + 1]; k++) {
        slope[linear.column()[k]] = linear.value()[k];
      }
      double bound = Double.isFinite(rows.upper()[i]) ? rows.upper()[i] : rows.lower()[i];
      markCentres(rows.quadratic(), from, to, slope, -bound);
      for (int k = linear.start()[i]; k < linear.start()[i + 1]; k++) {
        slope[linear.column()[k]] = 0;
      }
      from = to;
    }
  }

  /** A sum of squares that was multiplied out has a constant that nearly cancels at its centre. */
  private void markCentres(Quadratic form, int from, int to, double[] slope, double constant) {
    double atCentre = constant;
    for (int k = from; k < to; k++) {
      if (form.first()[k] != form.second()[k] || form.value()[k] == 0) {
        return;
      }
      atCentre -= slope[form.first()[k]] * slope[form.first()[k]] / (2 * form.value()[k]);
    }
    if (Math.abs(atCentre) < CLOSE * CLOSE * Math.abs(constant)) {
      for (int k = from; k < to; k++) {
        int j = form.first()[k];
        double centre = -slope[j] / form.value()[k];
        mark(j, centre);
        compare(j, centre + Math.sqrt(Math.abs(2 * atCentre / form.value()[k])));
      }
    }
  }

  /** A square that kept its shift is r² with a row x - r = centre. */
  private void markResiduals() {
    Constraints rows = task.constraints();
    BitSet squared = new BitSet();
    for (Quadratic form : List.of(task.goal().quadratic(), rows.quadratic())) {
      for (int k = 0; k < form.size(); k++) {
        squared.set(
            form.first()[k], squared.get(form.first()[k]) || form.first()[k] == form.second()[k]);
      }
    }
    Matrix matrix = rows.linear();
    for (int i = 0; i < rows.count() && !squared.isEmpty(); i++) {
      int k = matrix.start()[i];
      if (matrix.start()[i + 1] == k + 2
          && rows.lower()[i] == rows.upper()[i]
          && squared.get(matrix.column()[k]) != squared.get(matrix.column()[k + 1])) {
        int other = squared.get(matrix.column()[k]) ? k + 1 : k;
        markCentre(matrix.column()[other], rows.lower()[i] / matrix.value()[other]);
      }
    }
  }

  private void markNorms() {
    Cones cones = task.cones();
    Matrix matrix = cones.linear();
    for (int c = 0; c < cones.count(); c++) {
      int first = cones.start()[c];
      boolean isBall =
          cones.kind()[c] == ConeKind.QUADRATIC
              && matrix.start()[first] == matrix.start()[first + 1];
      for (int r = first; r < cones.start()[c + 1]; r++) {
        int k = onlyTerm(matrix, r);
        if (k >= 0) {
          double centre = -cones.offset()[r] / matrix.value()[k];
          if (r > first
              && (cones.kind()[c] == ConeKind.QUADRATIC || cones.kind()[c] == ConeKind.ROTATED)) {
            markCentre(matrix.column()[k], centre);
          } else {
            mark(matrix.column()[k], centre);
          }
          if (isBall) {
            compare(matrix.column()[k], centre + cones.offset()[first] / matrix.value()[k]);
          }
        }
      }
    }
  }

  private boolean followDifferences() {
    Constraints rows = task.constraints();
    boolean changed = false;
    for (int i = 0; i < rows.count(); i++) {
      if (Arrays.binarySearch(rows.quadraticRow(), i) < 0) {
        boolean lowerIsNearer = Math.abs(rows.lower()[i]) < Math.abs(rows.upper()[i]);
        changed |= follow(rows.linear(), i, (lowerIsNearer ? rows.lower() : rows.upper())[i]);
      }
    }
    for (int r = 0; r < task.disjunctions().linear().rows(); r++) {
      changed |= follow(task.disjunctions().linear(), r, -task.disjunctions().offset()[r]);
    }
    for (int r = 0; r < task.cones().linear().rows(); r++) {
      changed |= follow(task.cones().linear(), r, -task.cones().offset()[r]);
    }
    return changed;
  }

  /** If the terms of a row cancel at the landmarks, but for a small rest, all of them are far. */
  private boolean follow(Matrix matrix, int i, double constant) {
    double term = Residuals.largestTerm(matrix, i, landmark);
    if (term == 0) {
      return false;
    }
    double sum = matrix.dot(i, landmark);
    boolean anyFar = false;
    int open = -1;
    int opens = 0;
    int large = 0;
    for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
      int j = matrix.column()[k];
      if (Math.abs(matrix.value()[k] * landmark[j]) > CLOSE * term) {
        large++;
        anyFar |= far[j];
      } else if (landmark[j] == 0 && matrix.value()[k] != 0 && !columns.integer()[j]) {
        open = k;
        opens++;
      }
    }
    boolean cancels = Math.abs(sum - constant) < CLOSE * term;
    if (cancels && (isClose(sum - constant, term, SAME) || (anyFar && large > 1))) {
      return markFar(matrix, i, term);
    }
    boolean isDifference = large == 1 && opens == 1 && Math.abs(constant) < CLOSE * term;
    if (isDifference && (anyFar || isClose(constant, term, SAME))) {
      mark(matrix.column()[open], -sum / matrix.value()[open]);
      return landmark[matrix.column()[open]] != 0 && markFar(matrix, i, term);
    }
    return false;
  }

  private boolean markFar(Matrix matrix, int i, double term) {
    boolean changed = false;
    for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
      int j = matrix.column()[k];
      if (!far[j] && Math.abs(matrix.value()[k] * landmark[j]) > CLOSE * term) {
        far[j] = true;
        changed = true;
      }
    }
    return changed;
  }

  /**
   * In a discrete task a centre needs nothing else close by. Integers keep the unit 1, so a search
   * could not tell their steps apart in a unit as large as the centre.
   */
  private void markCentre(int j, double centre) {
    mark(j, centre);
    far[j] |= discrete && landmark[j] == centre && Math.abs(centre) >= LEAST_LONE_CENTRE;
  }

  /** The first value within the bounds becomes the landmark; later ones are compared with it. */
  private void mark(int j, double value) {
    if (landmark[j] != 0) {
      compare(j, value);
    } else if (Math.abs(value) >= LEAST_FAR
        && Residuals.outside(value, columns.lower()[j], columns.upper()[j])
            <= CLOSE * Math.abs(value)) {
      landmark[j] = value;
      compare(j, columns.lower()[j]);
      compare(j, columns.upper()[j]);
    }
  }

  private void compare(int j, double value) {
    far[j] |= isClose(value - landmark[j], landmark[j], SAME);
  }

  private static boolean isClose(double difference, double value, double leastShare) {
    return Math.abs(difference) < CLOSE * Math.abs(value)
        && Math.abs(difference) > leastShare * Math.abs(value);
  }

  /** The place of a row's only term, or of its only continuous one; -1 if there is none. */
  private int onlyTerm(Matrix matrix, int i) {
    int only = -1;
    boolean single = matrix.start()[i + 1] - matrix.start()[i] == 1;
    for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
      if (matrix.value()[k] != 0 && (single || !columns.integer()[matrix.column()[k]])) {
        if (only >= 0) {
          return -1;
        }
        only = k;
      }
    }
    return only;
  }
}
