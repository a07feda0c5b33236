package mosekj.convert.emit;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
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

  private final int sign;
  private final boolean convex;
  private final List<Affine> bases = new ArrayList<>();
  private final DoubleArrayList weights = new DoubleArrayList();
  private final List<Form> blocks = new ArrayList<>();

  /** Convex refers to the sum without its sign. */
  public QuadraticSum(int sign, boolean convex) {
    this.sign = sign;
    this.convex = convex;
  }

  public void addSquare(double weight, Affine base) {
    weights.add(weight);
    bases.add(base);
  }

  public void addBlock(Form block) {
    blocks.add(block);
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
    for (int k = 0; k < bases.size(); k++) {
      sum += weights.getDouble(k) * Math.pow(bases.get(k).at(point), 2);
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
    for (int k = 0; k < bases.size(); k++) {
      roots.add(bases.get(k).times(Math.sqrt(weights.getDouble(k))));
    }
    for (Form block : blocks) {
      for (Factorization.Square square :
          Objects.requireNonNull(Factorization.of(block), "a convex form has no factor")) {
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
    for (int k = 0; k < bases.size(); k++) {
      double size = bases.get(k).size();
      chosen.set(k, size > 1 && size * size > mostTerms);
    }
    return chosen;
  }

  /** The bases whose squares would lose digits, or fill the matrix, if they were multiplied out. */
  BitSet unfitToMultiplyOut() {
    double products = 0;
    double smallest = smallestBlockDiagonal();
    for (int k = 0; k < bases.size(); k++) {
      double size = bases.get(k).size();
      products += size > LONGEST_SHORT ? size * size : 0;
      smallest = size > 0 ? Math.min(smallest, largestEntry(k)) : smallest;
    }
    BitSet chosen =
        products > MOST_PRODUCTS ? longerThan(LONGEST_SHORT * LONGEST_SHORT) : new BitSet();
    for (int k = 0; k < bases.size(); k++) {
      Affine base = bases.get(k);
      if (base.size() > 0
          && (Conditioning.isFarShift(weights.getDouble(k), base.constant(), base.constant())
              || Conditioning.isExtreme(base.largestCoefficient())
              || (base.size() > 1 && Conditioning.swamps(largestEntry(k), smallest)))) {
        chosen.set(k);
      }
    }
    return chosen;
  }

  /** At most 1, which stands for the linear terms. */
  private double smallestBlockDiagonal() {
    double smallest = 1;
    for (int b = 0; !bases.isEmpty() && b < blocks.size(); b++) {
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
    double coefficient = bases.get(square).largestCoefficient();
    return Math.abs(weights.getDouble(square)) * coefficient * coefficient;
  }

  /** The same sum, with a residual column in place of each chosen base. */
  QuadraticSum withColumnsFor(BitSet chosen, TaskBuilder task) {
    if (chosen.isEmpty()) {
      return this;
    }
    QuadraticSum sum = new QuadraticSum(sign, convex);
    sum.blocks.addAll(blocks);
    for (int k = 0; k < bases.size(); k++) {
      Affine base = bases.get(k);
      sum.addSquare(weights.getDouble(k), chosen.get(k) ? Affine.of(task.addResidual(base)) : base);
    }
    return sum;
  }

  /** The signed sum as x'Qx/2; its terms of lower order are added to the affine expression. */
  Quadratic multiplyOut(Affine lowerOrder) {
    int expected = 0;
    for (Form block : blocks) {
      expected += block.matrix().size();
    }
    Triplets entries = new Triplets(expected + bases.size());
    for (Form block : blocks) {
      SymmetricMatrix matrix = block.matrix();
      for (int k = 0; k < matrix.size(); k++) {
        double weight =
            (matrix.first()[k] == matrix.second()[k] ? 2 : 4) * sign * matrix.value()[k];
        entries.addProduct(
            block.leaves()[matrix.first()[k]], block.leaves()[matrix.second()[k]], weight);
      }
    }
    for (int k = 0; k < bases.size(); k++) {
      Affine base = bases.get(k);
      double weight = sign * weights.getDouble(k);
      for (int i = 0; i < base.size(); i++) {
        for (int j = 0; j <= i; j++) {
          entries.addProduct(
              base.column(i),
              base.column(j),
              (i == j ? 2 : 4) * weight * base.value(i) * base.value(j));
        }
      }
      lowerOrder
          .add(2 * weight * base.constant(), base)
          .add(-weight * base.constant() * base.constant());
    }
    SymmetricMatrix merged = entries.merged();
    return new Quadratic(merged.first(), merged.second(), merged.value());
  }
}
