package mosekj.convert.relax;

import mosekj.convert.scalar.Interval;

/** slope · x + intercept. */
record Line(double slope, double intercept) {
  double at(double x) {
    return slope * x + intercept;
  }

  /** Whether its numbers fit into a row, at each finite end of a piece. */
  boolean isUsableOn(Interval piece) {
    double reach = 1;
    for (double end : new double[] {piece.lower(), piece.upper()}) {
      reach = Double.isFinite(end) ? Math.max(reach, Math.abs(end)) : reach;
    }
    return Math.abs(slope) * reach + Math.abs(intercept) <= Extension.LARGEST;
  }
}
