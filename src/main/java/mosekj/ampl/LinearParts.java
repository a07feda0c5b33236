package mosekj.ampl;

import java.util.Arrays;

/** The J segments, read straight into the arrays that the engine will get. */
final class LinearParts {
  private static final int ABSENT = -1;

  private final int variables;
  private final RepeatFinder repeats;

  /** Where each row's terms lie, in the order of the file. */
  private final int[] offset;

  private final int[] length;
  private int[] column;
  private double[] value;
  private int used;

  LinearParts(NlHeader header) {
    variables = header.variables();
    repeats = new RepeatFinder(variables);
    offset = new int[header.rows() + 1];
    length = new int[header.rows()];
    column = new int[(int) header.rowTerms()];
    value = new double[column.length];
    Arrays.fill(offset, ABSENT);
  }

  /** Reads the rest of a J segment. */
  void read(Tokens tokens) {
    int row = tokens.index(length.length, "constraint");
    if (offset[row] != ABSENT) {
      throw tokens.error("segment J" + row + " is repeated");
    }
    int count = tokens.count();
    if (count > column.length - used) {
      throw tokens.error("the J segments have more than the header's " + column.length + " terms");
    }
    long position = tokens.position();
    tokens.endLine();
    tokens.terms(variables, column, value, used, used + count);
    int repeated = repeats.find(column, used, used + count);
    if (repeated >= 0) {
      throw tokens.errorAt(position, "segment J" + row + " has variable " + repeated + " twice");
    }
    offset[row] = used;
    length[row] = count;
    used += count;
  }

  /** Puts the rows in order, and returns where each starts. */
  int[] finish(Tokens tokens) {
    if (used < column.length) {
      throw tokens.missing((column.length - used) + " of the terms that the header claims for J");
    }
    if (!inOrder()) {
      reorder();
    }
    offset[0] = 0;
    for (int row = 0; row < length.length; row++) {
      offset[row + 1] = offset[row] + length[row];
    }
    return offset;
  }

  int[] column() {
    return column;
  }

  double[] value() {
    return value;
  }

  private boolean inOrder() {
    int next = 0;
    for (int row = 0; row < length.length; row++) {
      if (length[row] > 0 && offset[row] != next) {
        return false;
      }
      next += length[row];
    }
    return true;
  }

  private void reorder() {
    int[] columns = new int[column.length];
    double[] values = new double[column.length];
    int next = 0;
    for (int row = 0; row < length.length; row++) {
      if (length[row] > 0) {
        System.arraycopy(column, offset[row], columns, next, length[row]);
        System.arraycopy(value, offset[row], values, next, length[row]);
        next += length[row];
      }
    }
    column = columns;
    value = values;
  }
}
