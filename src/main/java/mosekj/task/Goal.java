package mosekj.task;

/** The objective of a task: cost'x + x'Qx/2 + constant, with one cost for each variable. */
public record Goal(boolean maximize, double[] cost, Quadratic quadratic, double constant) {
  /** 1 for a minimization and -1 for a maximization. */
  public double sign() {
    return maximize ? -1 : 1;
  }

  public double value(double[] x) {
    double sum = constant;
    for (int j = 0; j < cost.length; j++) {
      sum += cost[j] * x[j];
    }
    for (int k = 0; k < quadratic.size(); k++) {
      sum += quadratic.monomialCoefficient(k) * x[quadratic.first()[k]] * x[quadratic.second()[k]];
    }
    return sum;
  }

  public double[] gradient(double[] x) {
    double[] gradient = cost.clone();
    quadratic.addProduct(x, gradient);
    return gradient;
  }
}
