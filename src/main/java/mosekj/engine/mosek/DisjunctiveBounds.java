package mosekj.engine.mosek;

import java.util.Arrays;
import java.util.BitSet;
import mosekj.task.Disjunctions;
import mosekj.task.Matrix;
import mosekj.task.Task;
import mosekj.task.Variables;

/**
 * Narrows variables to the bounds that hold whichever term of a disjunction does: y ≤ 1 follows
 * from "y ≤ 1 or x + y ≤ 0" with x ≥ 0. A solver takes its big-M from the bounds, and wide ones
 * make it weak and inexact; once each term has its own binary, this inference is hard to see.
 */
final class DisjunctiveBounds {
  private final Disjunctions all;

  /** Slot 2j holds the upper bound of variable j, and slot 2j + 1 that of its negative. */
  private final double[] limit;

  /** For each slot, what the last term to bound it implies, and the widest of earlier terms. */
  private final double[] ofTerm;

  private final double[] ofEarlier;

  /** For each slot, the last of an unbroken series of terms, from the first on, that bound it. */
  private final int[] lastTerm;

  private DisjunctiveBounds(Task task) {
    all = task.disjunctions();
    Variables variables = task.variables();
    limit = new double[2 * variables.count()];
    for (int j = 0; j < variables.count(); j++) {
      limit[2 * j] = variables.upper()[j];
      limit[2 * j + 1] = -variables.lower()[j];
    }
    ofTerm = new double[limit.length];
    ofEarlier = new double[limit.length];
    lastTerm = new int[limit.length];
    Arrays.fill(lastTerm, -1);
  }

  /** A task with the same feasible points. */
  static Task narrowed(Task task) {
    if (task.disjunctions().count() == 0) {
      return task;
    }
    BitSet candidates = withCommonVariable(task);
    if (candidates.isEmpty()) {
      return task;
    }
    DisjunctiveBounds bounds = new DisjunctiveBounds(task);
    for (int k = candidates.nextSetBit(0); k >= 0; k = candidates.nextSetBit(k + 1)) {
      bounds.narrowBy(k);
    }
    double[] lower = new double[task.variables().count()];
    double[] upper = new double[lower.length];
    for (int j = 0; j < lower.length; j++) {
      upper[j] = bounds.limit[2 * j];
      lower[j] = 0 - bounds.limit[2 * j + 1];
    }
    return new Task(
        new Variables(lower, upper, task.variables().integer()),
        task.constraints(),
        task.goal(),
        task.cones(),
        task.disjunctions(),
        task.labels());
  }

  /** The disjunctions whose first and last terms share a variable. No other can narrow a bound. */
  private static BitSet withCommonVariable(Task task) {
    Disjunctions all = task.disjunctions();
    int[] start = all.linear().start();
    int[] column = all.linear().column();
    int[] rowStart = all.rowStart();
    int[] termStart = all.termStart();
    boolean[] inFirst = new boolean[task.variables().count()];
    BitSet found = new BitSet();
    for (int d = 0, count = all.count(); d < count; d++) {
      int from = start[rowStart[termStart[d]]];
      int to = start[rowStart[termStart[d] + 1]];
      for (int k = from; k < to; k++) {
        inFirst[column[k]] = true;
      }
      boolean shares = false;
      int end = start[rowStart[termStart[d + 1]]];
      for (int k = start[rowStart[termStart[d + 1] - 1]]; k < end; k++) {
        shares |= inFirst[column[k]];
      }
      for (int k = from; k < to; k++) {
        inFirst[column[k]] = false;
      }
      if (shares) {
        found.set(d);
      }
    }
    return found;
  }

  private void narrowBy(int disjunction) {
    int first = all.termStart()[disjunction];
    int last = all.termStart()[disjunction + 1] - 1;
    for (int term = first; term <= last; term++) {
      for (int row = all.rowStart()[term]; row < all.rowStart()[term + 1]; row++) {
        if (term > first && !hasOpenSlot(row, term)) {
          continue;
        }
        noteRow(row, 1, term, first);
        if (all.equality()[row]) {
          noteRow(row, -1, term, first);
        }
      }
    }
    Matrix f = all.linear();
    for (int k = f.start()[all.rowStart()[last]]; k < f.start()[all.rowStart()[last + 1]]; k++) {
      for (int slot = 2 * f.column()[k]; slot < 2 * f.column()[k] + 2; slot++) {
        double implied = Math.max(ofTerm[slot], ofEarlier[slot]);
        // Bounds that would cross are left for the solver to find.
        if (lastTerm[slot] == last && implied < limit[slot] && implied >= -limit[slot ^ 1]) {
          limit[slot] = implied;
        }
      }
    }
  }

  /** Whether the row has a variable that every earlier term has narrowed. */
  private boolean hasOpenSlot(int row, int term) {
    int[] column = all.linear().column();
    for (int k = all.linear().start()[row], end = all.linear().start()[row + 1]; k < end; k++) {
      if (lastTerm[2 * column[k]] >= term - 1 || lastTerm[2 * column[k] + 1] >= term - 1) {
        return true;
      }
    }
    return false;
  }

  /** Notes the bound that sign·(Fx + offset) ≤ 0 puts on each of its variables. */
  private void noteRow(int row, int sign, int term, int firstTerm) {
    Matrix f = all.linear();
    double least = sign * all.offset()[row];
    double magnitude = Math.abs(least);
    int unbounded = 0;
    int length = f.start()[row + 1] - f.start()[row];
    for (int k = f.start()[row]; k < f.start()[row + 1]; k++) {
      double part = leastPart(k, sign);
      if (Double.isFinite(part)) {
        least += part;
        magnitude += Math.abs(part);
      } else {
        unbounded++;
      }
    }
    for (int k = f.start()[row]; k < f.start()[row + 1]; k++) {
      double factor = sign * f.value()[k];
      double part = leastPart(k, sign);
      if (factor != 0 && unbounded == (Double.isFinite(part) ? 0 : 1)) {
        // With other variables in the row, the bound is widened by the sum's rounding error.
        double rest =
            length == 1
                ? sign * all.offset()[row]
                : least - (unbounded == 0 ? part : 0) - length * Math.ulp(magnitude);
        note(2 * f.column()[k] + (factor > 0 ? 0 : 1), -rest / Math.abs(factor), term, firstTerm);
      }
    }
  }

  private double leastPart(int entry, int sign) {
    double factor = sign * all.linear().value()[entry];
    int slot = 2 * all.linear().column()[entry] + (factor > 0 ? 1 : 0);
    return factor == 0 ? 0 : -Math.abs(factor) * limit[slot];
  }

  private void note(int slot, double bound, int term, int firstTerm) {
    if (bound >= limit[slot]) {
      return;
    }
    if (lastTerm[slot] == term) {
      ofTerm[slot] = Math.min(ofTerm[slot], bound);
    } else if (term == firstTerm || lastTerm[slot] == term - 1) {
      ofEarlier[slot] =
          term == firstTerm ? Double.NEGATIVE_INFINITY : Math.max(ofEarlier[slot], ofTerm[slot]);
      ofTerm[slot] = bound;
      lastTerm[slot] = term;
    }
  }
}
