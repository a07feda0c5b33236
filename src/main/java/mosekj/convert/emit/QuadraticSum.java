package mosekj.convert.emit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import mosekj.convert.quadratic.Conditioning;
import mosekj.linalg.Factorization;
import mosekj.linalg.Form;
import mosekj.linalg.SymmetricMatrix;
import mosekj.linalg.Triplets;
import mosekj.task.Quadratic;

/** sign · (Σ weight · affine² + Σ block), over a task's columns. */
public final class QuadraticSum {
  /** The square of a sum of so few terms is not much longer than a row for its residual. */
  private static final int LONGEST_SHORT = 16;

  /** Longer squares are multiplied out while they have no more products than this in all. */
  private static final double MOST_PRODUCTS = 40_000;

  /** So many squares fill arrays of their own. */
  private static final int FEWEST_KEPT_APART = 1000;

  private final int sign;
  private final boolean convex;

  /** The squares are the places from .. to of a list, which other sums may share. */
  private final AffineList squares;

  private final int from;
  private int to;
  private List<Form> blocks = List.of();

  /** Convex refers to the sum without its sign. */
  public QuadraticSum(int sign, boolean convex) {
    this(sign, convex, new AffineList());
  }

  QuadraticSum(int sign, boolean convex, AffineList squares) {
    this.sign = sign;
    this.convex = convex;
    this.squares = squares;
    from = squares.count();
    to = from;
  }

  /** Makes room for so many squares, with so many terms in all. */
  public void reserve(int count, int terms) {
    squares.makeRoom(count, terms);
  }

  public void addSquare(double weight, Affine base) {
    to = squares.add(weight, base) + 1;
  }

  public void addBlock(Form block) {
    if (blocks.isEmpty()) {
      blocks = new ArrayList<>(1);
    }
    blocks.add(block);
  }

  /**
   * The finished sum. A few squares move to the end of a shared list, where they take less room.
   */
  QuadraticSum storedIn(AffineList shared) {
    if (squares == shared || to - from >= FEWEST_KEPT_APART) {
      return this;
    }
    QuadraticSum copy = new QuadraticSum(sign, convex, shared);
    shared.addAll(squares, from, to);
    copy.to = shared.count();
    copy.blocks = blocks;
    return copy;
  }

  int sign() {
    return sign;
  }

  boolean isConvex() {
    return convex;
  }

  /** The value without the sign. */
  double at(double[] point) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += squares.weight(k) * Math.pow(squares.get(k).at(point), 2);
    }
    for (Form block : blocks) {
      SymmetricMatrix matrix = block.matrix();
      for (int k = 0; k < matrix.size(); k++) {
        double product =
            point[block.leaves()[matrix.first()[k]]] * point[block.leaves()[matrix.second()[k]]];
        sum += (matrix.first()[k] == matrix.second()[k] ? 1 : 2) * matrix.value()[k] * product;
      }
    }
    return sum;
  }

  /** The vector whose squared length is the sum. */
  List<Affine> roots() {
    List<Affine> roots = new ArrayList<>();
    for (int k = from; k < to; k++) {
      roots.add(squares.addTo(new Affine(), Math.sqrt(squares.weight(k)), k));
    }
    for (Form block : blocks) {
      for (Factorization.Square square :
          Objects.requireNonNull(block.squares(), "a convex form has no factor")) {
        Affine root = new Affine();
        for (int k = 0; k < square.leaves().length; k++) {
          root.add(square.weights()[k], square.leaves()[k]);
        }
        roots.add(root);
      }
    }
    return roots;
  }

  /** The bases whose squares would have more terms than the limit. */
  BitSet longerThan(double mostTerms) {
    BitSet chosen = new BitSet();
    for (int k = from; k < to; k++) {
      double size = squares.size(k);
      chosen.set(k - from, size > 1 && size * size > mostTerms);
    }
    return chosen;
  }

  /** The bases whose squares would lose digits, or fill the matrix, if they were multiplied out. */
  BitSet unfitToMultiplyOut() {
    double products = 0;
    double smallest = smallestBlockDiagonal();
    for (int k = from; k < to; k++) {
      double size = squares.size(k);
      double entry = largestEntry(k);
      products += size > LONGEST_SHORT ? size * size : 0;
      smallest = size > 0 && entry < smallest ? entry : smallest;
    }
    BitSet chosen =
        products > MOST_PRODUCTS ? longerThan(LONGEST_SHORT * LONGEST_SHORT) : new BitSet();
    for (int k = from; k < to; k++) {
      double shift = squares.constant(k);
      if (squares.size(k) > 0
          && (Conditioning.isFarShift(squares.weight(k), shift, shift)
              || Conditioning.isExtreme(squares.largestCoefficient(k))
              || (squares.size(k) > 1 && Conditioning.swamps(largestEntry(k), smallest)))) {
        chosen.set(k - from);
      }
    }
    return chosen;
  }

  /** At most 1, which stands for the linear terms. */
  private double smallestBlockDiagonal() {
    double smallest = 1;
    for (int b = 0; from < to && b < blocks.size(); b++) {
      SymmetricMatrix matrix = blocks.get(b).matrix();
      for (int k = 0; k < matrix.size(); k++) {
        if (matrix.first()[k] == matrix.second()[k]) {
          smallest = Math.min(smallest, Math.abs(matrix.value()[k]));
        }
      }
    }
    return smallest;
  }

  private double largestEntry(int square) {
    double coefficient = squares.largestCoefficient(square);
    return Math.abs(squares.weight(square)) * coefficient * coefficient;
  }

  /** The same sum, with a residual column in place of each chosen base. */
  QuadraticSum withColumnsFor(BitSet chosen, TaskBuilder task) {
    if (chosen.isEmpty()) {
      return this;
    }
    QuadraticSum sum = new QuadraticSum(sign, convex);
    sum.blocks = blocks;
    Affine base = new Affine();
    for (int k = from; k < to; k++) {
      squares.addTo(base.clear(), 1, k);
      if (chosen.get(k - from)) {
        int column = task.addResidual(base);
        base.clear().add(1, column);
      }
      sum.addSquare(squares.weight(k), base);
    }
    return sum;
  }

  /** The size of its matrix if each square is that of one column, and no two share theirs. */
  int likelyEntries() {
    return to - from + blockEntries();
  }

  private int blockEntries() {
    int entries = 0;
    for (int b = 0; b < blocks.size(); b++) {
      entries += blocks.get(b).matrix().size();
    }
    return entries;
  }

  /** The signed sum as x'Qx/2; its terms of lower order are added to the affine expression. */
  Quadratic multiplyOut(Affine lowerOrder) {
    long products = blockEntries();
    for (int k = from; k < to; k++) {
      products += squares.size(k) * (squares.size(k) + 1L) / 2;
    }
    Triplets entries = new Triplets((int) Math.min(products, Integer.MAX_VALUE));
    for (int b = 0; b < blocks.size(); b++) {
      addProducts(blocks.get(b), entries);
    }
    for (int k = from; k < to; k++) {
      double weight = sign * squares.weight(k);
      double shift = squares.constant(k);
      addProducts(weight, k, entries);
      squares.addTo(lowerOrder, 2 * weight * shift, k).add(-weight * shift * shift);
    }
    SymmetricMatrix merged = entries.merged();
    return new Quadratic(merged.first(), merged.second(), merged.value());
  }

  private void addProducts(Form block, Triplets entries) {
    int[] columns = block.leaves();
    int[] first = block.matrix().first();
    int[] second = block.matrix().second();
    double[] value = block.matrix().value();
    for (int k = 0; k < value.length; k++) {
      double weight = (first[k] == second[k] ? 2 : 4) * sign * value[k];
      entries.addProduct(columns[first[k]], columns[second[k]], weight);
    }
  }

  private void addProducts(double weight, int square, Triplets entries) {
    for (int i = 0; i < squares.size(square); i++) {
      int column = squares.column(square, i);
      double value = squares.value(square, i);
      for (int j = 0; j <= i; j++) {
        entries.addProduct(
            column,
            squares.column(square, j),
            (i == j ? 2 : 4) * weight * value * squares.value(square, j));
      }
    }
  }
}
