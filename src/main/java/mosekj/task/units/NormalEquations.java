package mosekj.task.units;

import java.util.Arrays;
import mosekj.task.Matrix;

/**
 * One weighted least-squares problem of a {@link SizeFit}, solved by conjugate gradients. The size
 * at place 0 stays 0. A large task spends most of its load time here, so a step makes only one pass
 * over the votes and two over the sizes.
 */
final class NormalEquations {
  /** Each entry that has a weight says: logarithm + power × size[factor] = size[owner]. */
  record Votes(int[] factor, int[] owner, float[] logarithm, byte[] power) {}

  private static final double TIE_WEIGHT = 32;

  /** Keeps at 0 the sizes that nothing determines. */
  private static final double RIDGE = 1e-9;

  private static final double SOLVED = 1e-6;

  private final Votes votes;
  private final Matrix ties;
  private final float[] weight;
  private final double[] inverseDiagonal;
  private final double[] gradient;
  private final double[] direction;
  private final double[] product;
  private final double[] before;

  /** The squared length of the preconditioned gradient, and its largest entry. */
  private double norm;

  private double steepest;

  /** The caller may change the weights between two calls of {@link #improve}. */
  NormalEquations(Votes votes, float[] weight, Matrix ties, int sizes) {
    this.votes = votes;
    this.weight = weight;
    this.ties = ties;
    inverseDiagonal = new double[sizes];
    gradient = new double[sizes];
    direction = new double[sizes];
    product = new double[sizes];
    before = new double[sizes];
  }

  /** Takes at most so many steps, and returns the largest change of a size. */
  double improve(double[] size, int steps) {
    System.arraycopy(size, 0, before, 0, size.length);
    begin(size);
    advance(size, 0);
    double previous = Double.POSITIVE_INFINITY;
    for (int step = 0; step < steps && steepest >= SOLVED; step++) {
      double curvature = turn(norm / previous) + multiply() + addTies(direction, product);
      previous = norm;
      advance(size, norm / curvature);
    }
    double change = 0;
    for (int i = 1; i < size.length; i++) {
      change = Math.max(change, Math.abs(size[i] - before[i]));
    }
    return change;
  }

  /** Sets the gradient at these sizes, and the preconditioner. */
  private void begin(double[] size) {
    double[] diagonal = inverseDiagonal;
    double[] slope = gradient;
    Arrays.fill(diagonal, RIDGE);
    for (int i = 0; i < size.length; i++) {
      slope[i] = RIDGE * size[i];
    }
    int[] factors = votes.factor;
    int[] owners = votes.owner;
    byte[] powers = votes.power;
    float[] logarithms = votes.logarithm;
    float[] weights = weight;
    for (int v = 0; v < weights.length; v++) {
      int factor = factors[v];
      int owner = owners[v];
      double power = powers[v];
      double own = weights[v];
      double pull = own * (logarithms[v] + power * size[factor] - size[owner]);
      slope[factor] += power * pull;
      slope[owner] -= pull;
      diagonal[factor] += power * power * own;
      diagonal[owner] += own;
    }
    addTies(size, slope);
    for (int k = 0; k < ties.nonzeros(); k++) {
      diagonal[ties.column()[k]] += TIE_WEIGHT * ties.value()[k] * ties.value()[k];
    }
    for (int i = 0; i < size.length; i++) {
      diagonal[i] = 1 / diagonal[i];
    }
  }

  /** Moves the sizes and their gradient along the direction. */
  private void advance(double[] size, double length) {
    double[] along = direction;
    double[] bend = product;
    double[] slope = gradient;
    double[] inverse = inverseDiagonal;
    double sum = 0;
    double largest = 0;
    for (int i = 1; i < size.length; i++) {
      size[i] += length * along[i];
      double own = slope[i] + length * bend[i];
      slope[i] = own;
      sum += own * own * inverse[i];
      double scaled = Math.abs(own) * inverse[i];
      if (scaled > largest) {
        largest = scaled;
      }
    }
    norm = sum;
    steepest = largest;
  }

  /** Sets the next direction, starts its product, and returns the ridge's curvature along it. */
  private double turn(double kept) {
    double[] along = direction;
    double[] bend = product;
    double[] slope = gradient;
    double[] inverse = inverseDiagonal;
    double squares = 0;
    for (int i = 1; i < along.length; i++) {
      double own = kept * along[i] - slope[i] * inverse[i];
      along[i] = own;
      bend[i] = RIDGE * own;
      squares += own * own;
    }
    return RIDGE * squares;
  }

  /** Adds the votes' part to the product, and returns their curvature along the direction. */
  private double multiply() {
    double[] along = direction;
    double[] bend = product;
    int[] factors = votes.factor;
    int[] owners = votes.owner;
    byte[] powers = votes.power;
    float[] weights = weight;
    double curvature = 0;
    for (int v = 0; v < weights.length; v++) {
      int factor = factors[v];
      int owner = owners[v];
      double power = powers[v];
      double excess = power * along[factor] - along[owner];
      double pull = weights[v] * excess;
      bend[factor] += power * pull;
      bend[owner] -= pull;
      curvature += pull * excess;
    }
    return curvature;
  }

  /** Adds the ties' part of the normal matrix times x, and returns their curvature along x. */
  private double addTies(double[] x, double[] sum) {
    int[] start = ties.start();
    int[] column = ties.column();
    double[] value = ties.value();
    double curvature = 0;
    for (int t = 0, count = ties.rows(); t < count; t++) {
      int end = start[t + 1];
      double excess = 0;
      for (int k = start[t]; k < end; k++) {
        excess += value[k] * x[column[k]];
      }
      for (int k = start[t]; k < end; k++) {
        sum[column[k]] += value[k] * TIE_WEIGHT * excess;
      }
      curvature += TIE_WEIGHT * excess * excess;
    }
    return curvature;
  }
}
