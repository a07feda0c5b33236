package mosekj.ampl.segments;

import java.util.Arrays;
import mosekj.ampl.NlHeader;
import mosekj.ampl.tokens.Tokens;

/** The J segments, read straight into the arrays that the engine will get. */
final class JacobianSegments {
  private static final int ABSENT = -1;

  private final int variables;

  /** Where each row's terms lie, in the order of the file. */
  private final int[] offset;

  private final int[] length;
  private int[] column;
  private double[] value;

  JacobianSegments(NlHeader header) {
    variables = header.variables();
    offset = new int[header.rows() + 1];
    length = new int[header.rows()];
    column = new int[(int) header.rowTerms()];
    value = new double[column.length];
    Arrays.fill(offset, ABSENT);
  }

  /** Where one thread puts the terms that it reads. */
  final class Cursor {
    private final RepeatFinder repeats = new RepeatFinder(variables);
    private int start;
    private int next;

    void moveTo(int term) {
      start = term;
      next = term;
    }

    int start() {
      return start;
    }

    int next() {
      return next;
    }

    /** Reads the rest of a J segment. */
    void read(Tokens tokens) {
      int row = tokens.index(length.length, "constraint");
      if (offset[row] != ABSENT) {
        throw tokens.error("segment J" + row + " is repeated");
      }
      int count = tokens.count();
      if (count > column.length - next) {
        throw tokens.error(
            "the J segments have more than the header's " + column.length + " terms");
      }
      long position = tokens.position();
      tokens.endLine();
      tokens.terms(variables, column, value, next, next + count);
      int repeated = repeats.find(column, next, next + count);
      if (repeated >= 0) {
        throw tokens.errorAt(position, "segment J" + row + " has variable " + repeated + " twice");
      }
      offset[row] = next;
      length[row] = count;
      next += count;
    }
  }

  Cursor cursor() {
    return new Cursor();
  }

  /** Puts the rows in order, and returns where each starts. */
  int[] finish(Tokens tokens) {
    int missing = column.length;
    for (int count : length) {
      missing -= count;
    }
    if (missing != 0) {
      throw tokens.missing(missing + " of the terms that the header claims for J");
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
