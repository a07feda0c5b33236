package mosekj.engine.mosek;

import com.sun.jna.Pointer;
import java.util.Arrays;
import mosekj.task.Basis;
import mosekj.task.BasisStatus;
import mosekj.task.Constraints;
import mosekj.task.Goal;
import mosekj.task.Labels;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.Variables;
import mosekj.task.WarmStart;

/** Puts a task into MOSEK, in bulk. */
final class TaskLoader {
  private final MosekTask target;
  private final long handle;
  private final Task task;

  TaskLoader(MosekTask target, Task task) {
    this.target = target;
    this.handle = target.handle();
    this.task = task;
    target.nameInErrors(task.labels());
  }

  void load() {
    Matrix coneRows = task.cones().linear();
    try (NativeRows entries = new NativeRows(coneRows, 0);
        NativeRows conditions = new NativeRows(task.disjunctions().linear(), coneRows.rows());
        Staging first = new Staging();
        Staging second = new Staging()) {
      Variables variables = task.variables();
      Constraints rows = task.constraints();
      target.check(MosekApi.MSK_appendvars(handle, variables.count()));
      target.check(MosekApi.MSK_appendcons(handle, rows.count()));
      putBounds(false, variables.lower(), variables.upper(), first, second);
      putBounds(true, rows.lower(), rows.upper(), first, second);
      putIntegers(variables.integer());
      putGoal(task.goal(), first);
      putRows(rows.linear(), first, second);
      Quadratic q = rows.quadratic();
      if (q.size() > 0) {
        target.check(
            MosekApi.MSK_putqcon(
                handle, q.size(), rows.quadraticRow(), q.first(), q.second(), q.value()));
      }
      if (task.cones().count() > 0 || task.disjunctions().count() > 0) {
        new AffineLoader(target, second)
            .load(task.cones(), entries, task.disjunctions(), conditions);
      }
    }
  }

  /** Replaces the bounds of the variables. */
  void bound(Variables variables) {
    try (Staging lowers = new Staging();
        Staging uppers = new Staging()) {
      putBounds(false, variables.lower(), variables.upper(), lowers, uppers);
    }
  }

  void name(Labels names) {
    for (int j = 0; j < names.variables().size(); j++) {
      target.check(MosekApi.MSK_putvarname(handle, j, names.variables().get(j)));
    }
    for (int i = 0; i < names.rows().size(); i++) {
      target.check(MosekApi.MSK_putconname(handle, i, names.rows().get(i)));
    }
    target.check(MosekApi.MSK_putobjname(handle, names.objective()));
  }

  /** Puts the start into the solution that the optimizer for this kind of task reads. */
  void start(WarmStart start, Variables bounds) {
    int solution =
        task.isDiscrete()
            ? MosekApi.INTEGER_SOLUTION
            : task.isLinearProgram() ? MosekApi.BASIC_SOLUTION : MosekApi.INTERIOR_SOLUTION;
    if (start.primal().length > 0) {
      target.check(MosekApi.MSK_putxx(handle, solution, start.completedPrimal(bounds)));
    }
    if (start.dual().length > 0 && solution != MosekApi.INTEGER_SOLUTION) {
      target.check(MosekApi.MSK_puty(handle, solution, start.completedDual()));
    }
    if (!start.basis().isEmpty() && solution == MosekApi.BASIC_SOLUTION) {
      Basis basis = start.basis().fittedTo(task);
      target.check(MosekApi.MSK_putskx(handle, solution, keys(basis.variables())));
      target.check(MosekApi.MSK_putskc(handle, solution, keys(basis.rows())));
    }
  }

  private void putBounds(
      boolean ofRows, double[] lower, double[] upper, Staging lowers, Staging uppers) {
    int[] keys = new int[Math.min(lower.length, Staging.SLICE)];
    for (int first = 0; first < lower.length; first += Staging.SLICE) {
      int last = Math.min(lower.length, first + Staging.SLICE);
      for (int i = first; i < last; i++) {
        keys[i - first] = boundKey(lower[i], upper[i]);
      }
      Pointer low = lowers.of(lower, first, last);
      Pointer high = uppers.of(upper, first, last);
      target.check(
          ofRows
              ? MosekApi.MSK_putconboundslice(handle, first, last, keys, low, high)
              : MosekApi.MSK_putvarboundslice(handle, first, last, keys, low, high));
    }
  }

  private static int boundKey(double lower, double upper) {
    boolean hasUpper = upper < Double.POSITIVE_INFINITY;
    if (lower == Double.NEGATIVE_INFINITY) {
      return hasUpper ? MosekApi.BOUND_UPPER : MosekApi.BOUND_FREE;
    }
    return !hasUpper
        ? MosekApi.BOUND_LOWER
        : lower == upper ? MosekApi.BOUND_FIXED : MosekApi.BOUND_RANGE;
  }

  private void putIntegers(boolean[] integer) {
    int count = 0;
    for (boolean flag : integer) {
      count += flag ? 1 : 0;
    }
    if (count == 0) {
      return;
    }
    int[] variables = new int[count];
    for (int j = 0, k = 0; k < count; j++) {
      if (integer[j]) {
        variables[k++] = j;
      }
    }
    int[] types = new int[count];
    Arrays.fill(types, MosekApi.TYPE_INTEGER);
    target.check(MosekApi.MSK_putvartypelist(handle, count, variables, types));
  }

  private void putGoal(Goal goal, Staging costs) {
    target.check(MosekApi.MSK_putobjsense(handle, goal.maximize() ? 1 : 0));
    target.check(MosekApi.MSK_putcfix(handle, goal.constant()));
    int count = task.variables().count();
    for (int first = 0; first < count; first += Staging.SLICE) {
      int last = Math.min(count, first + Staging.SLICE);
      target.check(MosekApi.MSK_putcslice(handle, first, last, costs.of(goal.cost(), first, last)));
    }
    Quadratic q = goal.quadratic();
    if (q.size() > 0) {
      target.check(MosekApi.MSK_putqobj(handle, q.size(), q.first(), q.second(), q.value()));
    }
  }

  private void putRows(Matrix a, Staging columns, Staging values) {
    target.check(MosekApi.MSK_putmaxnumanz(handle, a.nonzeros()));
    for (int first = 0; first < a.rows(); ) {
      int last = Staging.endOfSlice(a, first);
      int from = a.start()[first];
      int to = a.start()[last];
      int[] begin = new int[last - first];
      int[] end = new int[last - first];
      for (int i = first; i < last; i++) {
        begin[i - first] = a.start()[i] - from;
        end[i - first] = a.start()[i + 1] - from;
      }
      target.check(
          MosekApi.MSK_putarowslice(
              handle,
              first,
              last,
              begin,
              end,
              columns.of(a.column(), from, to),
              values.of(a.value(), from, to)));
      first = last;
    }
  }

  private static int[] keys(BasisStatus[] statuses) {
    int[] keys = new int[statuses.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = SolutionReader.STATUS_KEYS.indexOf(statuses[i]);
    }
    return keys;
  }
}
