package mosekj.convert.family;

import mosekj.convert.Origin;
import mosekj.convert.emit.Affine;
import mosekj.convert.emit.Emitter;
import mosekj.convert.emit.Origins;
import mosekj.convert.emit.QuadraticSum;
import mosekj.convert.scalar.Interval;
import mosekj.model.Rows;
import org.jspecify.annotations.Nullable;

/** Hands the sums of squares that a {@link Census} took to the writer of all quadratics. */
final class SquareWriter {
  private static final String FORM = "convex quadratic";

  private final Reading reading;
  private final Rows rows;
  private final Affine line = new Affine();

  SquareWriter(Reading reading, Rows rows) {
    this.reading = reading;
    this.rows = rows;
  }

  @Nullable QuadraticSum objective() {
    MemberSums sums = reading.objectiveSquares;
    if (sums.count() == 0) {
      return null;
    }
    QuadraticSum sum = new QuadraticSum(sign(sums, 0), true);
    int terms = 0;
    for (int k = 0; k < sums.to(0); k++) {
      terms += reading.leaves.length(sums.terms.node[k]);
    }
    sum.reserve(sums.to(0), terms);
    return addSquares(sum, sums, 0);
  }

  void writeRows(Emitter emitter) {
    MemberSums sums = reading.rowSquares;
    for (int k = 0; k < sums.count(); k++) {
      int row = sums.owner(k);
      emitter.task().setOrigin(Origins.pack(Origin.Kind.ROW, row));
      QuadraticSum sum = addSquares(emitter.quadratics().nextSum(sign(sums, k)), sums, k);
      reading.leaves.addTo(FamilyWriter.addLinearPart(line.clear(), rows, row), 1, sums.affine(k));
      emitter
          .quadratics()
          .addRow(row, sum, line, new Interval(rows.lower()[row], rows.upper()[row]));
    }
    report(emitter, Origin.Kind.OBJECTIVE, reading.objectiveSquares);
    report(emitter, Origin.Kind.ROW, sums);
  }

  private QuadraticSum addSquares(QuadraticSum sum, MemberSums sums, int index) {
    for (int k = sums.from(index), end = sums.to(index); k < end; k++) {
      reading.leaves.addTo(line.clear(), 1, sums.terms.node[k]);
      sum.addSquare(Math.abs(sums.terms.weight[k]), line);
    }
    return sum;
  }

  private static int sign(MemberSums sums, int index) {
    return sums.terms.weight[sums.from(index)] > 0 ? 1 : -1;
  }

  private static void report(Emitter emitter, Origin.Kind kind, MemberSums sums) {
    if (sums.count() > 0) {
      emitter.task().setOrigin(Origins.pack(kind, sums.owner(0)));
      emitter.journal().repeat("a sum of " + sums.to(0) + " squares", FORM, sums.count());
    }
  }
}
