package mosekj.convert.family;

import java.util.Arrays;
import mosekj.convert.emit.Affine;
import mosekj.model.Columns;

/**
 * The affine arguments of all members, in flat arrays. A leaf is a number in this list. Terms go to
 * the open leaf until it is closed. A column may repeat.
 */
final class Leaves {
  private int[] start = new int[17];
  private double[] constant = new double[16];
  private int[] column = new int[16];
  private double[] value = new double[16];
  private int count;
  private int terms;
  private double openConstant;

  int count() {
    return count;
  }

  /** Makes room for so many times the leaves from this one on. */
  void reserve(int first, double factor) {
    makeRoom(
        Forecast.capacity(first, count, factor), Forecast.capacity(start[first], terms, factor));
  }

  /** Adds all leaves of another list, and returns by how much their numbers grow. */
  int append(Leaves other) {
    int offset = count;
    makeRoom(count + other.count, Math.addExact(terms, other.terms));
    System.arraycopy(other.column, 0, column, terms, other.terms);
    System.arraycopy(other.value, 0, value, terms, other.terms);
    System.arraycopy(other.constant, 0, constant, count, other.count);
    for (int k = 1; k <= other.count; k++) {
      start[offset + k] = terms + other.start[k];
    }
    count += other.count;
    terms += other.terms;
    return offset;
  }

  private void makeRoom(int mostLeaves, int mostTerms) {
    if (mostLeaves > constant.length) {
      constant = Arrays.copyOf(constant, mostLeaves);
      start = Arrays.copyOf(start, mostLeaves + 1);
    }
    if (mostTerms > column.length) {
      column = Arrays.copyOf(column, mostTerms);
      value = Arrays.copyOf(value, mostTerms);
    }
  }

  void add(double weight, int variable) {
    if (terms == column.length) {
      column = Arrays.copyOf(column, 2 * terms);
      value = Arrays.copyOf(value, 2 * terms);
    }
    column[terms] = variable;
    value[terms++] = weight;
  }

  void add(double number) {
    openConstant += number;
  }

  int close() {
    if (count == constant.length) {
      constant = Arrays.copyOf(constant, 2 * count);
      start = Arrays.copyOf(start, 2 * count + 1);
    }
    constant[count] = openConstant;
    openConstant = 0;
    start[count + 1] = terms;
    return count++;
  }

  /** Forgets this leaf and all later ones. */
  void dropFrom(int leaf) {
    count = leaf;
    terms = start[leaf];
  }

  int length(int leaf) {
    return start[leaf + 1] - start[leaf];
  }

  double constant(int leaf) {
    return constant[leaf];
  }

  void addTo(Affine sum, double weight, int leaf) {
    sum.addTerms(weight, column, value, start[leaf], start[leaf + 1]).add(weight * constant[leaf]);
  }

  double at(int leaf, double[] point) {
    double sum = constant[leaf];
    for (int k = start[leaf]; k < start[leaf + 1]; k++) {
      sum += value[k] * point[column[k]];
    }
    return sum;
  }

  /** The number that the second leaf must be multiplied by to give the first; NaN if none does. */
  double ratio(int leaf, int other) {
    int from = start[leaf];
    int otherFrom = start[other];
    int length = start[leaf + 1] - from;
    if (length == 0 || column[from] != column[otherFrom] || length != length(other)) {
      return Double.NaN;
    }
    double ratio = value[from] / value[otherFrom];
    for (int k = 1; k < length; k++) {
      if (column[from + k] != column[otherFrom + k]
          || value[from + k] != ratio * value[otherFrom + k]) {
        return Double.NaN;
      }
    }
    return constant[leaf] == ratio * constant[other] ? ratio : Double.NaN;
  }

  /** A hash of this leaf and all later ones. */
  long hashFrom(int leaf, long seed) {
    long hash = seed;
    for (int k = start[leaf]; k < terms; k++) {
      hash = Hashes.mix(hash + column[k], Double.doubleToRawLongBits(value[k]));
    }
    for (int k = leaf; k < count; k++) {
      hash = Hashes.mix(hash, Double.doubleToRawLongBits(constant[k]));
    }
    return hash;
  }

  /** What the bounds prove of the leaf's sign. */
  LeafKind sign(int leaf, Columns bounds) {
    double least = constant[leaf];
    double greatest = least;
    for (int k = start[leaf], end = start[leaf + 1]; k < end; k++) {
      double a = value[k];
      least += a * (a > 0 ? bounds.lower() : bounds.upper())[column[k]];
      greatest += a * (a > 0 ? bounds.upper() : bounds.lower())[column[k]];
    }
    return least >= 0 ? LeafKind.NONNEGATIVE : greatest <= 0 ? LeafKind.NONPOSITIVE : LeafKind.FREE;
  }

  /** Whether the leaf is one binary variable and nothing else. */
  boolean isBinary(int leaf, Columns bounds) {
    int k = start[leaf];
    return length(leaf) == 1 && value[k] == 1 && constant[leaf] == 0 && isBinary(bounds, column[k]);
  }

  /**
   * Whether the leaf has only binaries, or one integer. The rules compare those without a
   * disjunction.
   */
  boolean takesFewValues(int leaf, Columns bounds) {
    for (int k = start[leaf], end = start[leaf + 1]; k < end; k++) {
      if (!isBinary(bounds, column[k])) {
        return length(leaf) == 1 && bounds.integer()[column[k]];
      }
    }
    return true;
  }

  static boolean isBinary(Columns bounds, int j) {
    return bounds.integer()[j] && bounds.lower()[j] == 0 && bounds.upper()[j] == 1;
  }
}
