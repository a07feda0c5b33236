package mosekj.solve.proof;

import mosekj.convert.Origin;

/** What the test of the optimality conditions made of some multipliers. */
public sealed interface Multipliers {
  /** They pass. The reduced costs may be missing. */
  record Valid(double[] duals, double[] reducedCosts) implements Multipliers {}

  /** They fail at this variable or row. */
  record Breached(Origin item) implements Multipliers {}

  /** There are none to test. */
  record Missing() implements Multipliers {}
}
