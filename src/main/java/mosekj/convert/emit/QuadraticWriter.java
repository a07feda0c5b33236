package mosekj.convert.emit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import mosekj.convert.ConvertOptions;
import mosekj.convert.scalar.Interval;
import mosekj.option.Option;
import mosekj.task.ConeKind;
import mosekj.task.Quadratic;

/**
 * Holds quadratic terms back until the rest of the task is known. MOSEK refuses them beside a cone,
 * so with one cone each q becomes a column t with (t, 1/2, Fx) in the rotated cone, where q =
 * ‖Fx‖². The user's row stays a row, with t in place of q, and keeps its dual.
 */
public final class QuadraticWriter {
  private static final int AUXILIARY = -1;
  private static final int OBJECTIVE = -2;

  /** After so many expressions a new list is begun, since one long list would often be copied. */
  private static final int LIST_LENGTH = 2000;

  private final TaskBuilder task;
  private final Policy policy;
  private final Journal journal;
  private final List<Pending> pending = new ArrayList<>();

  /** Takes the squares and the linear part of each pending item. */
  private AffineList held = new AffineList();

  private record Pending(
      int row, QuadraticSum sum, AffineList held, int linearAt, Interval bounds, int origin) {
    Affine linear() {
      return held.get(linearAt);
    }
  }

  public QuadraticWriter(TaskBuilder task, Policy policy, Journal journal) {
    this.task = task;
    this.policy = policy;
    this.journal = journal;
  }

  /** An empty convex sum whose squares need no copy. It must be added before any other. */
  public QuadraticSum nextSum(int sign) {
    return new QuadraticSum(sign, true, held);
  }

  /** Fills one of the user's rows, or a new auxiliary row if the index is negative. */
  public void addRow(int row, QuadraticSum sum, Affine linear, Interval bounds) {
    hold(Math.max(row, AUXILIARY), sum, linear, bounds);
  }

  public void addObjective(QuadraticSum sum, Affine linear) {
    if (policy.admitsQuadraticObjective()) {
      hold(OBJECTIVE, sum, linear, Interval.ALL);
    } else {
      int column = columnFor(sum);
      task.setObjective(linear.add(sum.sign(), column), Quadratic.ZERO);
      addRow(
          AUXILIARY,
          sum,
          new Affine().add(-sum.sign(), column),
          Interval.NONNEGATIVE.times(-sum.sign()));
    }
  }

  private void hold(int row, QuadraticSum sum, Affine linear, Interval bounds) {
    pending.add(
        new Pending(row, sum.storedIn(held), held, held.add(1, linear), bounds, task.origin()));
    if (held.count() >= LIST_LENGTH) {
      held = new AffineList();
    }
  }

  /** Whether some quadratic is not proved convex, and so cannot be written as a cone. */
  public boolean hasNonconvex() {
    for (Pending item : pending) {
      if (!item.sum().isConvex()) {
        return true;
      }
    }
    return false;
  }

  public void finish(ConeWriter cones) {
    boolean asCones = task.hasCones();
    int entries = 0;
    for (Pending item : pending) {
      entries += item.row() == OBJECTIVE ? 0 : item.sum().likelyEntries();
      asCones |= item.row() != OBJECTIVE && item.sum().isConvex() && level(item) < 2;
    }
    asCones &= !policy.writesConesAsQuadratics();
    task.rows().expectQuadratic(asCones ? 0 : entries);
    for (Pending item : pending) {
      task.setOrigin(item.origin());
      boolean insisted = item.row() >= 0 && policy.insistsOnQuadratic(item.bounds());
      if (asCones && item.sum().isConvex() && !insisted) {
        writeAsCone(item, cones);
      } else {
        writeNatively(item);
      }
    }
    if (asCones && !pending.isEmpty()) {
      journal.remark("Convex quadratics were factored into rotated quadratic cones.");
    }
  }

  private int level(Pending item) {
    return policy.quadraticRowLevel(Emitter.sideOf(item.bounds()));
  }

  private void writeAsCone(Pending item, ConeWriter cones) {
    QuadraticSum sum = item.sum();
    Affine linear = item.linear();
    Affine room;
    if (item.row() == AUXILIARY) {
      double limit = sum.sign() > 0 ? item.bounds().upper() : item.bounds().lower();
      room = Affine.number(sum.sign() * limit).add(-sum.sign(), linear);
    } else {
      int column = columnFor(sum);
      room = Affine.of(column);
      write(item.row(), linear.add(sum.sign(), column), Quadratic.ZERO, item.bounds());
    }
    List<Affine> coordinates = new ArrayList<>(List.of(room, Affine.number(0.5)));
    coordinates.addAll(sum.roots());
    if (coordinates.size() == 2) {
      task.addAtLeast(room, 0);
    } else {
      cones.write(ConeKind.ROTATED, coordinates);
    }
  }

  private void writeNatively(Pending item) {
    Option<Double> limit = ConvertOptions.EXPANSION_LIMIT;
    BitSet residuals =
        policy.isSet(limit)
            ? item.sum().longerThan(policy.get(limit))
            : item.sum().unfitToMultiplyOut();
    Affine linear = item.linear();
    Quadratic terms = item.sum().withColumnsFor(residuals, task).multiplyOut(linear);
    if (item.row() == OBJECTIVE || item.bounds().isBounded() || level(item) > 0) {
      write(item.row(), linear, terms, item.bounds());
      return;
    }
    // Only rows of the other sense are accepted, so the terms move to an auxiliary row of that
    // sense.
    Arrays.setAll(terms.value(), k -> -terms.value()[k]);
    int sign = item.sum().sign();
    int column = task.addColumn(Interval.ALL, false, (nodes, columns) -> -valueOf(terms, columns));
    write(AUXILIARY, Affine.of(column), terms, Interval.NONNEGATIVE.times(sign));
    write(item.row(), linear.add(1, column), Quadratic.ZERO, item.bounds());
  }

  private static double valueOf(Quadratic terms, double[] point) {
    double sum = 0;
    for (int k = 0; k < terms.size(); k++) {
      sum += terms.monomialCoefficient(k) * point[terms.first()[k]] * point[terms.second()[k]];
    }
    return sum;
  }

  private int columnFor(QuadraticSum sum) {
    return task.addColumn(Interval.ALL, false, (nodes, columns) -> sum.at(columns));
  }

  private void write(int row, Affine linear, Quadratic terms, Interval bounds) {
    if (row == OBJECTIVE) {
      task.setObjective(linear, terms);
      return;
    }
    int target = row == AUXILIARY ? task.addRow(new Affine(), bounds) : row;
    task.rows().set(target, linear, bounds);
    if (terms.size() > 0) {
      task.rows().setQuadratic(target, terms);
    }
  }
}
