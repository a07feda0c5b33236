package mosekj.convert.conic.match;

import mosekj.convert.dag.Dag;
import mosekj.convert.scalar.Univariate;

/**
 * The value and slope of a branch at a point, where it meets another.
 *
 * @param size that of the numbers from which the value was computed, which scales its rounding
 */
record Contact(double value, double slope, double size) {
  private static final double ROUNDING = 1e-12;

  /** A limit at 0, such as that of x·log x, is taken from a point so near that it is below this. */
  private static final double LIMIT = 1e-30;

  /** Follows the formula as written, since multiplying it out would add to the rounding. */
  static Contact of(OneArgument function, Branch branch, double r) {
    Dag dag = function.dag;
    Contact[] all = new Contact[function.nodes.length];
    for (int index = 0; index < all.length; index++) {
      int node = function.nodes[index];
      Polynomial line = function.lines[index];
      double slope = line.coefficient(1);
      double size = Math.abs(line.coefficient(0)) + Math.abs(slope) * function.reach(r);
      Contact affine = new Contact(line.value(r), slope, size);
      all[index] =
          dag.isAffine(node) ? affine : ofNode(function, node, branch.choice(index), affine, all);
    }
    return all[all.length - 1];
  }

  /** False too if either is undefined. */
  boolean meets(Contact other) {
    double tolerance = ROUNDING * (size + other.size) + LIMIT;
    return Double.isFinite(tolerance) && Math.abs(value - other.value) <= tolerance;
  }

  private static Contact ofNode(
      OneArgument function, int node, int choice, Contact affine, Contact[] known) {
    Dag dag = function.dag;
    return switch (dag.kind(node)) {
      case SUM -> {
        Contact sum = affine;
        for (int k = 0; k < dag.count(node); k++) {
          if (!dag.isAffine(dag.child(node, k))) {
            sum = sum.plus(dag.weight(node, k), known[function.indexOf(dag.child(node, k))]);
          }
        }
        yield sum;
      }
      case PRODUCT -> {
        Contact product = new Contact(1, 0, 0);
        for (int k = 0; k < dag.count(node); k++) {
          Contact base = known[function.indexOf(dag.child(node, k))];
          product = product.times(base.power(dag.weight(node, k)));
        }
        yield product;
      }
      case FUNCTION -> known[function.indexOf(dag.argument(node))].through(dag.function(node));
      case ABS -> new Contact(0, 0, 0).plus(choice, known[function.indexOf(dag.argument(node))]);
      case MAX, IF, HELD -> known[function.indexOf(dag.child(node, choice))];
      default -> new Contact(choice, 0, 0);
    };
  }

  private Contact plus(double weight, Contact other) {
    return new Contact(
        value + weight * other.value,
        Polynomial.add(slope, weight * other.slope),
        size + Math.abs(weight) * other.size);
  }

  private Contact times(Contact other) {
    return new Contact(
        value * other.value,
        slope * other.value + value * other.slope,
        size * Math.abs(other.value) + Math.abs(value) * other.size);
  }

  private Contact power(double p) {
    return through(Math.pow(value, p), p * Math.pow(value, p - 1));
  }

  /** The slope is known for the functions that have cones. */
  private Contact through(Univariate function) {
    double derivative =
        switch (function.op()) {
          case EXP -> Math.exp(value);
          case LOG -> 1 / value;
          case COSH -> Math.sinh(value);
          case ACOSH -> 1 / Math.sqrt(value * value - 1);
          default -> Double.NaN;
        };
    return through(function.apply(value), derivative);
  }

  private Contact through(double outer, double derivative) {
    return new Contact(outer, derivative * slope, Math.abs(outer) + Math.abs(derivative) * size);
  }
}
