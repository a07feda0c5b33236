package mosekj.engine.scip;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import mosekj.task.Cones;
import mosekj.task.Constraints;
import mosekj.task.Disjunctions;
import mosekj.task.Goal;
import mosekj.task.Labels;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.Variables;
import mosekj.task.derive.RowsBuilder;

/**
 * The search for a choice of terms under which a task with disjunctions is unbounded. SCIP can miss
 * one: its verdict looks only at whether the last node was unbounded, and it drops earlier ones.
 *
 * <p>The search is a task in a point x and a direction d in the unit box, so none of its nodes is
 * unbounded. x is feasible, no bound or row stops d, and the term that holds at x also holds along
 * d. The direction leaves quadratic terms as they are, and may raise only the first coordinate of a
 * cone, which always stays inside.
 */
final class UnboundedBranch {
  /** The least gain along d, as a share of the largest cost; far above SCIP's tolerance. */
  private static final double LEAST_GAIN = 1e-5;

  private static final double NOISE = 1e-13;
  private static final double ROUNDING = 1e-9;
  private static final double POINT_TOLERANCE = 1e-6;

  private final Task task;
  private final int columns;

  /** The first of the search's rows that hold d. */
  private final int firstDirectionRow;

  private final Task search;

  UnboundedBranch(Task task) {
    this.task = task;
    columns = task.variables().count();
    firstDirectionRow = task.constraints().count();
    Variables variables = variables();
    Goal slope = slope(variables);
    search = new Task(variables, rows(slope), slope, task.cones(), disjunctions(), Labels.NONE);
  }

  Task search() {
    return search;
  }

  /** What remains of SCIP's verdict on the task, given its answer to the search. */
  Result revise(Result verdict, Result found) {
    if (found.status() == Status.INFEASIBLE) {
      return verdict;
    }
    double[] both = found.primal().clone();
    for (int j = columns; j < both.length; j++) {
      both[j] = Math.abs(both[j]) < NOISE ? 0 : both[j];
    }
    if (both.length > 0 && isRay(both)) {
      return new ResultBuilder(Status.UNBOUNDED, Stop.FINISHED)
          .primal(Arrays.copyOf(both, columns))
          .primalRay(Arrays.copyOfRange(both, columns, 2 * columns))
          .effort(verdict.effort())
          .build();
    }
    return unconfirmed(verdict, found);
  }

  /** The verdict's point without its claim, after a search that settled nothing. */
  static Result unconfirmed(Result verdict, Result found) {
    return new ResultBuilder(
            verdict.primal().length > 0 ? Status.FEASIBLE : Status.UNKNOWN,
            found.stop() == Stop.FINISHED ? Stop.NUMERICAL : found.stop())
        .primal(verdict.primal())
        .effort(verdict.effort())
        .build();
  }

  private Variables variables() {
    Variables own = task.variables();
    double[] lower = Arrays.copyOf(own.lower(), 2 * columns);
    double[] upper = Arrays.copyOf(own.upper(), 2 * columns);
    for (int j = 0; j < columns; j++) {
      lower[columns + j] = room(own.lower()[j], -1);
      upper[columns + j] = room(own.upper()[j], 1);
    }
    for (Quadratic form :
        new Quadratic[] {task.goal().quadratic(), task.constraints().quadratic()}) {
      for (int k = 0; k < form.size(); k++) {
        for (int j : new int[] {form.first()[k], form.second()[k]}) {
          lower[columns + j] = 0;
          upper[columns + j] = 0;
        }
      }
    }
    return new Variables(lower, upper, Arrays.copyOf(own.integer(), 2 * columns));
  }

  /** The task's costs on the parts of d that can move, to be minimized, with 1 as the largest. */
  private Goal slope(Variables variables) {
    double[] cost = new double[2 * columns];
    double largest = Double.MIN_NORMAL;
    for (int j = columns; j < cost.length; j++) {
      if (variables.lower()[j] < variables.upper()[j]) {
        cost[j] = task.goal().sign() * task.goal().cost()[j - columns];
        largest = Math.max(largest, Math.abs(cost[j]));
      }
    }
    for (int j = columns; j < cost.length; j++) {
      cost[j] /= largest;
    }
    return new Goal(false, cost, Quadratic.ZERO, 0);
  }

  private Constraints rows(Goal slope) {
    Constraints own = task.constraints();
    RowsBuilder rows = new RowsBuilder();
    rows.copyAll(own.linear(), own.lower(), own.upper());
    for (int i = 0; i < own.count(); i++) {
      addAlongDirection(own.linear(), i, rows);
      rows.close(room(own.lower()[i], NEGATIVE_INFINITY), room(own.upper()[i], POSITIVE_INFINITY));
    }
    Cones cones = task.cones();
    for (int k = 0; k < cones.count(); k++) {
      for (int i = cones.start()[k]; i < cones.start()[k + 1]; i++) {
        addAlongDirection(cones.linear(), i, rows);
        rows.close(0, i == cones.start()[k] ? POSITIVE_INFINITY : 0);
      }
    }
    for (int j = columns; j < 2 * columns; j++) {
      if (slope.cost()[j] != 0) {
        rows.term(j, slope.cost()[j]);
      }
    }
    rows.close(NEGATIVE_INFINITY, -LEAST_GAIN);
    return new Constraints(
        rows.lower(), rows.upper(), rows.matrix(), own.quadratic(), own.quadraticRow());
  }

  /** Row i of the task's terms becomes row 2i, in x, and row 2i + 1, in d. */
  private Disjunctions disjunctions() {
    Disjunctions own = task.disjunctions();
    int count = own.linear().rows();
    RowsBuilder rows = new RowsBuilder();
    double[] offset = new double[2 * count];
    boolean[] equality = new boolean[2 * count];
    for (int i = 0; i < count; i++) {
      rows.copy(own.linear(), i, 0, 0);
      addAlongDirection(own.linear(), i, rows);
      rows.close(0, 0);
      offset[2 * i] = own.offset()[i];
      Arrays.fill(equality, 2 * i, 2 * i + 2, own.equality()[i]);
    }
    int[] rowStart = Arrays.stream(own.rowStart()).map(row -> 2 * row).toArray();
    return new Disjunctions(own.termStart(), rowStart, rows.matrix(), offset, equality);
  }

  /** A row of small factors is scaled up, since SCIP's tolerance is absolute near 0. */
  private void addAlongDirection(Matrix matrix, int row, RowsBuilder rows) {
    double largest = Double.MIN_NORMAL;
    for (int k = matrix.start()[row]; k < matrix.start()[row + 1]; k++) {
      largest = Math.max(largest, Math.abs(matrix.value()[k]));
    }
    for (int k = matrix.start()[row]; k < matrix.start()[row + 1]; k++) {
      rows.term(columns + matrix.column()[k], matrix.value()[k] / Math.min(1, largest));
    }
  }

  /** A direction that is within SCIP's tolerance, but not within rounding, ends somewhere. */
  private boolean isRay(double[] both) {
    Constraints rows = search.constraints();
    for (int i = firstDirectionRow; i < rows.count(); i++) {
      double change = rows.linear().dot(i, both);
      double slack = ROUNDING * magnitude(rows.linear(), i, both);
      if (change < rows.lower()[i] - slack || change > rows.upper()[i] + slack) {
        return false;
      }
    }
    Disjunctions all = search.disjunctions();
    for (int k = 0; k < all.count(); k++) {
      boolean holds = false;
      for (int term = all.termStart()[k]; term < all.termStart()[k + 1]; term++) {
        holds |= holds(term, both);
      }
      if (!holds) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(int term, double[] both) {
    Disjunctions all = search.disjunctions();
    for (int i = all.rowStart()[term]; i < all.rowStart()[term + 1]; i++) {
      double value = all.linear().dot(i, both) + all.offset()[i];
      double size = magnitude(all.linear(), i, both);
      double slack = i % 2 == 0 ? POINT_TOLERANCE * Math.max(1, size) : ROUNDING * size;
      if ((all.equality()[i] ? Math.abs(value) : value) > slack) {
        return false;
      }
    }
    return true;
  }

  private static double magnitude(Matrix matrix, int row, double[] values) {
    double sum = 0;
    for (int k = matrix.start()[row]; k < matrix.start()[row + 1]; k++) {
      sum += Math.abs(matrix.value()[k] * values[matrix.column()[k]]);
    }
    return sum;
  }

  /** How far a direction may go towards a bound: not at all, unless there is none. */
  private static double room(double bound, double whereFree) {
    return Math.abs(bound) < ScipApi.INFINITY ? 0 : whereFree;
  }
}
