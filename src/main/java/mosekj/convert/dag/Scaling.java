package mosekj.convert.dag;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import org.jspecify.annotations.Nullable;

/**
 * The size that the user's divisors give to each expression within one node. See {@link Divisors}.
 */
public final class Scaling {
  /** A product of units beyond this, or below its reciprocal, is too near overflow to be used. */
  private static final double LARGEST = 1e100;

  /** A multiple by less than this, such as the half in a rotated cone, keeps its node's unit. */
  private static final double MODEST = 4;

  private final Dag dag;
  private final Int2DoubleMap units;
  private final @Nullable Scaling outer;

  Scaling(Dag dag, int node, Int2DoubleMap units, @Nullable Scaling outer) {
    this.dag = dag;
    this.units = units;
    this.outer = outer;
    units.put(node, unitOf(node));
  }

  /** A positive number by which to divide the node; 1 if nothing is known of it. */
  public double unitOf(int node) {
    double unit = unitOf(node, Divisors.DEPTH + 1);
    return unit < LARGEST && unit > 1 / LARGEST ? unit : 1;
  }

  private double unitOf(int node, int depth) {
    for (Scaling scope = this; scope != null; scope = scope.outer) {
      if (scope.units.containsKey(node)) {
        return scope.units.get(node);
      }
    }
    if (depth == 0) {
      return 1;
    }
    return switch (dag.kind(node)) {
      case ABS, ALIAS -> unitOf(dag.argument(node), depth - 1);
      case PRODUCT -> ofProduct(node, depth - 1);
      case SUM -> ofSum(node, depth - 1);
      default -> 1;
    };
  }

  private double ofProduct(int product, int depth) {
    double unit = 1;
    for (int k = 0; k < dag.count(product); k++) {
      unit *= Math.pow(unitOf(dag.child(product, k), depth), dag.weight(product, k));
    }
    return unit;
  }

  /** That of the largest term. A sum whose constant can cancel a term stays as it is written. */
  private double ofSum(int sum, int depth) {
    double largest = Math.abs(dag.constant(sum));
    boolean scaled = false;
    for (int k = 0; k < dag.count(sum); k++) {
      double unit = unitOf(dag.child(sum, k), depth);
      double weight = Math.abs(dag.weight(sum, k));
      if (unit != 1 && dag.weight(sum, k) * dag.constant(sum) < 0) {
        return 1;
      }
      if (dag.isMultiple(sum) && weight < MODEST && weight > 1 / MODEST) {
        return unit;
      }
      scaled |= unit != 1;
      largest = Math.max(largest, weight * unit);
    }
    return scaled && (largest > MODEST || largest < 1 / MODEST) ? largest : 1;
  }
}
