package mosekj.engine.clarabel;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import mosekj.task.Goal;
import mosekj.task.Matrix;

/** The rows and cones of a {@link ConicForm} while they are written, term by term. */
final class FormRows {
  private final IntArrayList rowStart = IntArrayList.of(0);
  private final IntArrayList column = new IntArrayList();
  private final DoubleArrayList value = new DoubleArrayList();
  private final DoubleArrayList offset = new DoubleArrayList();
  private final IntArrayList owner = new IntArrayList();
  private final IntArrayList side = new IntArrayList();
  private final List<FormCone> cone = new ArrayList<>();
  private final IntArrayList coneStart = IntArrayList.of(0);
  private final DoubleArrayList alpha = new DoubleArrayList();

  /** The number of rows that have been ended. */
  int count() {
    return offset.size();
  }

  void addTerms(Matrix matrix, int row, double factor) {
    for (int k = matrix.start()[row]; k < matrix.start()[row + 1]; k++) {
      addTerm(matrix.column()[k], factor * matrix.value()[k]);
    }
  }

  void addTerm(int variable, double coefficient) {
    if (coefficient != 0) {
      column.add(variable);
      value.add(coefficient);
    }
  }

  void endRow(double constant) {
    endRow(constant, ConicForm.NO_OWNER, 0);
  }

  void endRow(double constant, int ownedBy, int sign) {
    rowStart.add(column.size());
    offset.add(constant);
    owner.add(ownedBy);
    side.add(sign);
  }

  void endCone(FormCone kind, double exponent) {
    cone.add(kind);
    coneStart.add(offset.size());
    alpha.add(exponent);
  }

  ConicForm toForm(Goal goal, double goalFactor, double[] fixed) {
    return new ConicForm(
        goal,
        goalFactor,
        fixed,
        new Matrix(offset.size(), rowStart.elements(), column.elements(), value.elements()),
        offset.toDoubleArray(),
        cone.toArray(new FormCone[0]),
        coneStart.toIntArray(),
        alpha.toDoubleArray(),
        owner.toIntArray(),
        side.toIntArray());
  }
}
