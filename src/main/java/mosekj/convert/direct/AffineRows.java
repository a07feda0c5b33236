package mosekj.convert.direct;

import java.util.Arrays;
import mosekj.model.Graph;
import mosekj.model.Op;
import mosekj.task.Matrix;

/** Appends the rows of Fx + offset, adding up repeated variables. */
final class AffineRows {
  private final Graph graph;
  private final Addends addends;

  /** For each of the user's variables, one past the place where it was last written. */
  private final int[] place;

  private int[] start;
  private double[] offset;
  private int[] column;
  private double[] value;
  private int rows;
  private int size;

  AffineRows(Graph graph, int variables, int expectedRows, int expectedTerms) {
    this.graph = graph;
    addends = new Addends(graph);
    place = new int[variables];
    start = new int[expectedRows + 2];
    offset = new double[expectedRows + 1];
    column = new int[expectedTerms + 1];
    value = new double[expectedTerms + 1];
  }

  int count() {
    return rows;
  }

  /** The number of variables in the open row. */
  int length() {
    return size - start[rows];
  }

  int lastColumn() {
    return column[size - 1];
  }

  /** Adds factor times an expression to the open row; false if that is not affine. */
  boolean addExpression(int expression, double factor) {
    addends.start(expression, factor);
    while (addends.next()) {
      if (addends.op() != Op.VARIABLE) {
        return false;
      }
      add(graph.variable(addends.node()), addends.weight());
    }
    addNumber(addends.constant());
    return true;
  }

  /** Adds a term in one of the user's variables. */
  void add(int variable, double weight) {
    if (place[variable] > start[rows]) {
      value[place[variable] - 1] += weight;
    } else if (weight != 0) {
      addHelper(variable, weight);
      place[variable] = size;
    }
  }

  /** Adds a term in a column that occurs in no other term of the row. */
  void addHelper(int index, double weight) {
    if (size == column.length) {
      column = Arrays.copyOf(column, size + size / 2 + 1);
      value = Arrays.copyOf(value, column.length);
    }
    column[size] = index;
    value[size++] = weight;
  }

  void addNumber(double number) {
    offset[rows] += number;
  }

  void endRow() {
    start[++rows] = size;
    if (rows == offset.length) {
      offset = Arrays.copyOf(offset, rows + rows / 2 + 1);
      start = Arrays.copyOf(start, offset.length + 1);
    }
  }

  Matrix matrix() {
    return new Matrix(rows, start, column, value);
  }

  double[] offsets() {
    return Arrays.copyOf(offset, rows);
  }

  boolean isFinite() {
    return isFinite(value, size) && isFinite(offset, rows);
  }

  static boolean isFinite(double[] values, int count) {
    for (int k = 0; k < count; k++) {
      if (!(Math.abs(values[k]) <= Double.MAX_VALUE)) {
        return false;
      }
    }
    return true;
  }
}
