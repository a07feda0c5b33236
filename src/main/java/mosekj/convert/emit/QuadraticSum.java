package mosekj.convert.emit;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mosekj.convert.scalar.Interval;
import mosekj.linalg.Factorization;
import mosekj.linalg.Form;
import mosekj.linalg.SymmetricMatrix;
import mosekj.linalg.Triplets;
import mosekj.task.Quadratic;

/** sign · (Σ weight · affine² + Σ block), over a task's columns. */
public final class QuadraticSum {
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

  /** Gives a column to each base whose square would have more terms than the limit. */
  void shorten(TaskBuilder task, double mostTerms) {
    for (int k = 0; k < bases.size(); k++) {
      Affine base = bases.get(k);
      if (base.size() > 1 && (double) base.size() * base.size() > mostTerms) {
        int column = task.addColumn(Interval.ALL, false, (nodes, columns) -> base.at(columns));
        task.addEqual(base.times(1).add(-1, column), 0);
        bases.set(k, Affine.of(column));
      }
    }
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
