package mosekj.convert.dag;

import mosekj.convert.scalar.Reals;

/** Any node seen as Π base ^ exponent. */
public record Factors(Dag dag, int whole) {
  public int count() {
    return isProduct() ? dag.count(whole) : 1;
  }

  public int base(int position) {
    return isProduct() ? dag.child(whole, position) : whole;
  }

  public double exponent(int position) {
    return isProduct() ? dag.weight(whole, position) : 1;
  }

  /** The sum of the exponents. */
  public double degree() {
    double degree = 0;
    for (int k = 0; k < count(); k++) {
      degree += exponent(k);
    }
    return Reals.tidy(degree);
  }

  private boolean isProduct() {
    return dag.kind(whole) == NodeKind.PRODUCT;
  }
}
