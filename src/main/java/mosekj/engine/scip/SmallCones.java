package mosekj.engine.scip;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mosekj.engine.scip.ConvexQuadratics.SumOfSquares;
import mosekj.task.Cones;

/**
 * Splits cones into three-dimensional ones. Tangents close in on each of those in a few steps,
 * while on a large cone they would need exponentially many.
 */
final class SmallCones {
  private final ScipProblem problem;
  private final List<SmallCone> parts = new ArrayList<>();

  private SmallCones(ScipProblem problem) {
    this.problem = problem;
  }

  /** Adds the helper variables and linear rows to the problem, and returns the cones. */
  static List<SmallCone> split(ScipProblem problem, Cones cones, List<SumOfSquares> quadratics) {
    SmallCones splitter = new SmallCones(problem);
    for (SumOfSquares quadratic : quadratics) {
      splitter.add(quadratic);
    }
    for (int k = 0; k < cones.count(); k++) {
      splitter.add(cones, k);
    }
    return splitter.parts;
  }

  private void add(Cones cones, int k) {
    List<Coordinate> v = new ArrayList<>();
    for (int row = cones.start()[k]; row < cones.start()[k + 1]; row++) {
      v.add(coordinate(LinearSum.of(cones.linear(), row, cones.offset()[row], 1)));
    }
    int last = v.size() - 1;
    switch (cones.kind()[k]) {
      case QUADRATIC -> addNorm(v.get(0), v.subList(1, v.size()));
      case ROTATED -> addSquares(v.get(0), v.get(1).times(2), v.subList(2, v.size()));
      case EXPONENTIAL -> add(new SmallCone.Exponential(v.get(0), v.get(1), v.get(2)));
      case POWER, GEOMETRIC_MEAN -> addMean(v.subList(0, last), cones.leftWeights(k), v.get(last));
    }
  }

  private void add(SumOfSquares quadratic) {
    List<Coordinate> z = new ArrayList<>();
    for (int row = 0; row < quadratic.factor().rows(); row++) {
      z.add(coordinate(LinearSum.of(quadratic.factor(), row, quadratic.shift()[row], 1)));
    }
    addSquares(Coordinate.constant(2), Coordinate.of(quadratic.bound()), z);
  }

  private void addNorm(Coordinate bound, List<Coordinate> z) {
    if (z.size() == 1) {
      requireAtLeastSize(bound, z.get(0));
    } else {
      addSquares(bound, bound, z);
    }
  }

  /** ab ≥ Σ zᵢ² as a sᵢ ≥ zᵢ² and b ≥ Σ sᵢ. */
  private void addSquares(Coordinate a, Coordinate b, List<Coordinate> z) {
    if (b.isConstant() && !a.isConstant()) {
      addSquares(b, a, z);
    } else if (z.size() == 1) {
      add(new SmallCone.Power(a, b, z.get(0), 0.5));
    } else {
      LinearSum rest = new LinearSum().add(1, b);
      for (Coordinate term : z) {
        double value = problem.start(term);
        Coordinate share =
            Coordinate.of(problem.addHelper(0, value == 0 ? 0 : value * value / problem.start(a)));
        add(new SmallCone.Power(a, share, term, 0.5));
        rest.add(-1, share);
      }
      requireNonnegative(new LinearSum().add(1, a));
      requireNonnegative(rest);
    }
  }

  /** A weighted geometric mean is that of the means of its two halves. */
  private void addMean(List<Coordinate> factors, double[] weights, Coordinate z) {
    if (factors.size() == 1) {
      requireAtLeastSize(factors.get(0), z);
      return;
    }
    int half = factors.size() / 2;
    double[] left = Arrays.copyOfRange(weights, 0, half);
    double[] right = Arrays.copyOfRange(weights, half, weights.length);
    Coordinate a = mean(factors.subList(0, half), left);
    Coordinate b = mean(factors.subList(half, factors.size()), right);
    add(new SmallCone.Power(a, b, z, sum(left) / sum(weights)));
  }

  private Coordinate mean(List<Coordinate> factors, double[] weights) {
    if (factors.size() == 1) {
      return factors.get(0);
    }
    double total = sum(weights);
    double start = 1;
    for (int i = 0; i < weights.length; i++) {
      start *= Math.pow(problem.start(factors.get(i)), weights[i] / total);
    }
    Coordinate mean = Coordinate.of(problem.addHelper(0, start));
    addMean(factors, weights, mean);
    return mean;
  }

  private void add(SmallCone cone) {
    requireNonnegative(new LinearSum().add(1, cone.a()));
    requireNonnegative(new LinearSum().add(1, cone.b()));
    parts.add(cone);
  }

  private void requireAtLeastSize(Coordinate bound, Coordinate z) {
    requireNonnegative(new LinearSum().add(1, bound).add(-1, z));
    requireNonnegative(new LinearSum().add(1, bound).add(1, z));
  }

  private void requireNonnegative(LinearSum sum) {
    if (sum.size() > 0 || sum.constant() < 0) {
      problem.require(sum, 0, POSITIVE_INFINITY);
    }
  }

  private Coordinate coordinate(LinearSum sum) {
    if (sum.size() == 0) {
      return Coordinate.constant(sum.constant());
    }
    if (sum.size() == 1) {
      return new Coordinate(sum.variable(0), sum.factor(0), sum.constant());
    }
    int helper = problem.addHelper(NEGATIVE_INFINITY, problem.start(sum));
    problem.require(sum.add(-1, helper), 0, 0);
    return Coordinate.of(helper);
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }
}
