package mosekj.convert.transform.geometric;

import mosekj.convert.scalar.Interval;

/** How a row or the objective is stated once some variables are logarithms. */
sealed interface RowForm {
  RowForm AS_WRITTEN = new AsWritten();
  RowForm IDLE = new Idle();

  /** It has no logarithmic variable, and needs none. */
  record AsWritten() implements RowForm {}

  /** It holds wherever the variables have their signs. */
  record Idle() implements RowForm {}

  /** It keeps its value, and so its dual. Monomials in it become exponentials. */
  record Valued(int body, Interval bounds) implements RowForm {}

  /**
   * It is log top - log bottom.
   *
   * @param size the node by which that divides the gradient of the row, where the row is active
   */
  record Logarithmic(int top, int bottom, Interval bounds, int size) implements RowForm {}
}
