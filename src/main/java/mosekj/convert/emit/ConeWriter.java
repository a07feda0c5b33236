package mosekj.convert.emit;

import java.util.ArrayList;
import java.util.List;
import mosekj.convert.scalar.Interval;
import mosekj.task.ConeKind;

/** Writes a cone as itself or, where the acc: options turn it away, in another exact form. */
public final class ConeWriter {
  private static final double ROOT_HALF = Math.sqrt(0.5);
  private static final Interval NONPOSITIVE = Interval.NONNEGATIVE.times(-1);

  private final TaskBuilder task;
  private final Policy policy;
  private final QuadraticWriter quadratics;
  private final boolean asQuadratics;
  private final boolean keepsQuadratic;
  private final boolean keepsRotated;

  public ConeWriter(TaskBuilder task, Policy policy, QuadraticWriter quadratics) {
    this.task = task;
    this.policy = policy;
    this.quadratics = quadratics;
    asQuadratics = policy.writesConesAsQuadratics();
    keepsQuadratic = policy.prefers(ConeKind.QUADRATIC, ConeKind.ROTATED);
    keepsRotated = policy.prefers(ConeKind.ROTATED, ConeKind.QUADRATIC);
  }

  public void write(ConeKind kind, List<Affine> coordinates, double... weights) {
    switch (kind) {
      case EXPONENTIAL -> task.addCone(kind, coordinates);
      case QUADRATIC, ROTATED -> writeSecondOrder(kind, coordinates);
      case POWER, GEOMETRIC_MEAN -> {
        if (policy.prefers(kind, ConeKind.EXPONENTIAL)) {
          task.addCone(kind, coordinates, weights);
        } else {
          powerByExponentials(coordinates, weights);
        }
      }
    }
  }

  private void writeSecondOrder(ConeKind kind, List<Affine> coordinates) {
    boolean rotated = kind == ConeKind.ROTATED;
    if (!asQuadratics && (rotated ? keepsRotated : keepsQuadratic)) {
      task.addCone(kind, coordinates);
      return;
    }
    // a ≥ ‖z‖ is 2 · a · (a/2) ≥ ‖z‖².
    Affine a = coordinates.get(0);
    Affine b = rotated ? coordinates.get(1) : a.times(0.5);
    List<Affine> tail = coordinates.subList(rotated ? 2 : 1, coordinates.size());
    if (asQuadratics) {
      rotatedAsQuadraticRow(a, b, tail, rotated);
    } else if (keepsRotated) {
      task.addCone(ConeKind.ROTATED, joined(a, b, tail));
    } else if (keepsQuadratic) {
      task.addCone(ConeKind.QUADRATIC, joined(turned(a, 1, b), turned(a, -1, b), tail));
    } else {
      rotatedByPowers(a, b, tail);
    }
  }

  /** 2ab is (a + b)²/2 - (a - b)²/2. */
  private static Affine turned(Affine a, int sign, Affine b) {
    return a.times(ROOT_HALF).add(sign * ROOT_HALF, b);
  }

  private static List<Affine> joined(Affine a, Affine b, List<Affine> tail) {
    List<Affine> all = new ArrayList<>(List.of(a, b));
    all.addAll(tail);
    return all;
  }

  private void rotatedAsQuadraticRow(Affine a, Affine b, List<Affine> tail, boolean rotated) {
    boolean linear = a.size() == 0 || b.size() == 0;
    QuadraticSum sum = new QuadraticSum(1, linear);
    for (Affine z : tail) {
      sum.addSquare(1, z);
    }
    Affine rest = new Affine();
    if (linear) {
      rest = a.size() == 0 ? b.times(-2 * a.constant()) : a.times(-2 * b.constant());
    } else if (rotated) {
      sum.addSquare(1, turned(a, -1, b));
      sum.addSquare(-1, turned(a, 1, b));
    } else {
      sum.addSquare(-1, a);
    }
    quadratics.addRow(-1, sum, rest, NONPOSITIVE);
    for (Affine side : rotated ? List.of(a, b) : List.of(a)) {
      if (side.size() > 0 || side.constant() < 0) {
        task.addAtLeast(side, 0);
      }
    }
  }

  /** zᵢ² ≤ a · uᵢ and Σu ≤ 2b. */
  private void rotatedByPowers(Affine a, Affine b, List<Affine> tail) {
    Affine total = b.times(-2);
    for (Affine z : tail) {
      int share =
          task.addColumn(
              Interval.ALL,
              false,
              (nodes, at) -> z.at(at) == 0 ? 0 : z.at(at) * z.at(at) / a.at(at));
      task.addCone(ConeKind.POWER, List.of(a, Affine.of(share), z), 1, 1);
      total.add(1, share);
    }
    task.addAtMost(total, 0);
  }

  /** s ≥ |z|, uᵢ ≤ s · log(aᵢ/s) and Σ wᵢuᵢ ≥ 0. */
  private void powerByExponentials(List<Affine> coordinates, double[] weights) {
    Affine z = coordinates.get(coordinates.size() - 1);
    int size = task.addColumn(Interval.ALL, false, (nodes, at) -> Math.abs(z.at(at)));
    task.addAtLeast(Affine.of(size).add(1, z), 0);
    task.addAtLeast(Affine.of(size).add(-1, z), 0);
    Affine total = new Affine();
    for (int k = 0; k < weights.length; k++) {
      Affine a = coordinates.get(k);
      int log =
          task.addColumn(
              Interval.ALL,
              false,
              (nodes, at) -> at[size] == 0 ? 0 : at[size] * Math.log(a.at(at) / at[size]));
      task.addCone(ConeKind.EXPONENTIAL, List.of(a, Affine.of(size), Affine.of(log)));
      total.add(weights[k], log);
    }
    task.addAtLeast(total, 0);
  }
}
