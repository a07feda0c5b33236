package mosekj.task.units;

import java.util.Arrays;
import mosekj.task.Cones;
import mosekj.task.Matrix;
import mosekj.task.Task;

/**
 * The parts of a task whose sizes are estimated. A few hundred constraints show whether a large
 * task is sound, if they come with the neighbours that determine their sizes: an auxiliary column
 * says nothing without the cone that it stands for.
 */
final class Sample {
  /** The rows, the cones and the conditions each give about this many constraints to start from. */
  private static final int SEEDS = 100;

  /** A constraint with more terms brings only so many variables. */
  private static final int SHORT = 16;

  /** A variable in more constraints than this does not bring them along. */
  private static final int FEW_USES = 4;

  private static final int ROUNDS = 2;

  /** Constraints of one kind. Each is a run of entries of the matrix. */
  private record Runs(int[] start, int[] column, boolean[] taken) {
    static Runs ofRows(Matrix matrix) {
      return new Runs(matrix.start(), matrix.column(), new boolean[matrix.rows()]);
    }

    static Runs ofCones(Cones cones) {
      int[] start = new int[cones.count() + 1];
      for (int k = 0; k < start.length; k++) {
        start[k] = cones.linear().start()[cones.start()[k]];
      }
      return new Runs(start, cones.linear().column(), new boolean[cones.count()]);
    }
  }

  private final Runs rows;
  private final Runs cones;
  private final Runs conditions;
  private final boolean[] variables;
  private boolean whole;

  private Sample(Task task) {
    rows = Runs.ofRows(task.constraints().linear());
    cones = Runs.ofCones(task.cones());
    conditions = Runs.ofRows(task.disjunctions().linear());
    variables = new boolean[task.variables().count()];
  }

  static Sample whole(Task task) {
    Sample sample = new Sample(task);
    sample.whole = true;
    Arrays.fill(sample.variables, true);
    for (Runs kind : sample.kinds()) {
      Arrays.fill(kind.taken(), true);
    }
    return sample;
  }

  /**
   * Whether the task has many times the variables, or the coefficients, that a sample would bring.
   */
  static boolean isWorthTaking(Task task) {
    long coefficients =
        (long) task.constraints().linear().nonzeros() + task.cones().linear().nonzeros();
    return task.variables().count() > SHORT * SEEDS || coefficients > SHORT * SHORT * SEEDS;
  }

  static Sample of(Task task) {
    Sample sample = new Sample(task);
    int[] uses = new int[sample.variables.length];
    for (int j = 0; j < uses.length; j++) {
      sample.variables[j] = isSeed(j, uses.length);
    }
    for (Runs kind : sample.kinds()) {
      sample.sow(kind, uses);
    }
    for (int round = 0; round < ROUNDS; round++) {
      boolean[] brings = sample.variables.clone();
      for (int j = 0; j < uses.length; j++) {
        brings[j] &= uses[j] <= FEW_USES;
      }
      for (Runs kind : sample.kinds()) {
        sample.grow(kind, brings);
      }
    }
    return sample;
  }

  boolean isWhole() {
    return whole;
  }

  boolean hasVariable(int j) {
    return variables[j];
  }

  boolean hasRow(int i) {
    return rows.taken()[i];
  }

  boolean hasCone(int k) {
    return cones.taken()[k];
  }

  boolean hasCondition(int r) {
    return conditions.taken()[r];
  }

  private Runs[] kinds() {
    return new Runs[] {rows, cones, conditions};
  }

  /** Multiples of the golden ratio spread evenly, and fall in step with no period of a model. */
  private static boolean isSeed(int index, int count) {
    return ((Integer.toUnsignedLong(index * 0x9E3779B9) * count) >>> 32) < SEEDS;
  }

  private void sow(Runs kind, int[] uses) {
    int count = kind.taken().length;
    int[] column = kind.column();
    for (int k = 0, end = kind.start()[count]; k < end; k++) {
      uses[column[k]]++;
    }
    for (int i = 0; i < count; i++) {
      if (isSeed(i, count)) {
        take(kind, i, SHORT);
      }
    }
  }

  private void grow(Runs kind, boolean[] brings) {
    int[] start = kind.start();
    int[] column = kind.column();
    for (int i = 0, count = kind.taken().length; i < count; i++) {
      for (int k = start[i], end = start[i + 1]; k < end; k++) {
        if (brings[column[k]]) {
          take(kind, i, end - start[i] <= SHORT ? SHORT : 0);
          break;
        }
      }
    }
  }

  /** Takes a constraint, and at most so many of its variables, evenly spread. */
  private void take(Runs kind, int i, int most) {
    kind.taken()[i] = true;
    int from = kind.start()[i];
    int length = kind.start()[i + 1] - from;
    int count = Math.min(length, most);
    for (int k = 0; k < count; k++) {
      variables[kind.column()[from + (int) ((long) k * length / count)]] = true;
    }
  }
}
