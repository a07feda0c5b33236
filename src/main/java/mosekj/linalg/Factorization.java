package mosekj.linalg;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a convex form as a sum of as many squares as its rank, by Cholesky's method. Pivots are
 * taken in order of degree while that keeps the factor sparse, and then by size, which reveals the
 * rank. The Cholesky routines of Java's libraries stop at the first zero pivot.
 */
public final class Factorization {
  /** With the diagonal scaled to 1, a smaller remainder is rounding. */
  private static final double NEGLIGIBLE = 1e-10;

  /** A smaller weight is left out of its square. */
  private static final double ROUNDING = 1e-15;

  /** A smaller pivot waits for the dense stage, which is stable for any rank. */
  private static final double SAFE_PIVOT = 1e-3;

  /** A square that is at most this many times the shift stems from the shift. */
  private static final double NOISE = 100;

  private final Form form;
  private final double shift;
  private final int size;
  private final double[] scale;
  private final double[] diagonal;
  private final List<Square> squares = new ArrayList<>();

  /** The square of Σ weights[k] · leaves[k]. Its last leaf is in no later square. */
  public record Square(int[] leaves, double[] weights) {}

  private Factorization(Form form, double shift) {
    this.form = form;
    this.shift = shift;
    size = form.leaves().length;
    scale = new double[size];
    diagonal = new double[size];
  }

  /** Null if the form is not convex. */
  public static @Nullable List<Square> of(Form form) {
    return of(form, 0);
  }

  /** The same with the diagonal raised by a fraction, which admits a form that is nearly convex. */
  public static @Nullable List<Square> of(Form form, double shift) {
    Factorization factorization = new Factorization(form, shift);
    return factorization.run() ? factorization.squares : null;
  }

  private boolean run() {
    SymmetricMatrix matrix = form.matrix();
    for (int k = 0; k < matrix.size(); k++) {
      if (matrix.first()[k] == matrix.second()[k]) {
        scale[matrix.first()[k]] = Math.sqrt(matrix.value()[k] * (1 + shift));
        diagonal[matrix.first()[k]] = 1;
      }
    }
    for (int k = 0; k < matrix.size(); k++) {
      if (!(Math.abs(scaled(k)) <= 1 + NEGLIGIBLE)) {
        return false;
      }
    }
    if (8L * matrix.size() < (long) size * size) {
      return sparse();
    }
    double[][] block = triangle(size);
    for (int k = 0; k < matrix.size(); k++) {
      block[matrix.first()[k]][matrix.second()[k]] = scaled(k);
    }
    int[] indices = new int[size];
    Arrays.setAll(indices, i -> i);
    return dense(block, indices);
  }

  private double scaled(int entry) {
    SymmetricMatrix matrix = form.matrix();
    int i = matrix.first()[entry];
    int j = matrix.second()[entry];
    return matrix.value()[entry] * (i == j ? 1 + shift : 1) / scale[i] / scale[j];
  }

  private boolean sparse() {
    SymmetricMatrix matrix = form.matrix();
    Int2DoubleOpenHashMap[] rows = new Int2DoubleOpenHashMap[size];
    Arrays.setAll(rows, i -> new Int2DoubleOpenHashMap(2));
    for (int k = 0; k < matrix.size(); k++) {
      if (matrix.first()[k] != matrix.second()[k]) {
        rows[matrix.first()[k]].put(matrix.second()[k], scaled(k));
        rows[matrix.second()[k]].put(matrix.first()[k], scaled(k));
      }
    }
    LongHeapPriorityQueue byDegree = new LongHeapPriorityQueue(size);
    for (int i = 0; i < size; i++) {
      byDegree.enqueue((long) rows[i].size() << 32 | i);
    }
    BitSet left = new BitSet();
    left.set(0, size);
    int remaining = size;
    while (!byDegree.isEmpty()) {
      long entry = byDegree.dequeueLong();
      int pivot = (int) entry;
      int degree = rows[pivot].size();
      if (!left.get(pivot) || degree != entry >>> 32) {
        continue;
      }
      if (diagonal[pivot] < -NEGLIGIBLE) {
        return false;
      }
      if (degree > 16 && degree > remaining / 16) {
        break;
      }
      boolean vanishes = diagonal[pivot] <= NEGLIGIBLE && largest(rows[pivot]) <= NEGLIGIBLE;
      if (vanishes || diagonal[pivot] >= SAFE_PIVOT * largest(rows[pivot])) {
        for (int neighbour : eliminate(rows, pivot, vanishes)) {
          byDegree.enqueue((long) rows[neighbour].size() << 32 | neighbour);
        }
        left.clear(pivot);
        remaining--;
      }
    }
    return denseRemainder(rows, left);
  }

  private static double largest(Int2DoubleOpenHashMap row) {
    double largest = 0;
    for (double value : row.values().toDoubleArray()) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  private int[] eliminate(Int2DoubleOpenHashMap[] rows, int pivot, boolean vanishes) {
    int[] neighbours = rows[pivot].keySet().toIntArray();
    int count = neighbours.length;
    double root = Math.sqrt(diagonal[pivot]);
    double[] weights = new double[count + 1];
    for (int a = 0; a < count; a++) {
      weights[a] = rows[neighbours[a]].remove(pivot) / root;
    }
    if (!vanishes) {
      for (int a = 0; a < count; a++) {
        diagonal[neighbours[a]] -= weights[a] * weights[a];
        for (int b = 0; b < count; b++) {
          if (a != b) {
            rows[neighbours[a]].addTo(neighbours[b], -weights[a] * weights[b]);
          }
        }
      }
      int[] indices = Arrays.copyOf(neighbours, count + 1);
      indices[count] = pivot;
      weights[count] = root;
      addSquare(indices, weights);
    }
    return neighbours;
  }

  private boolean denseRemainder(Int2DoubleOpenHashMap[] rows, BitSet left) {
    int[] indices = left.stream().toArray();
    double[][] block = triangle(indices.length);
    for (int a = 0; a < indices.length; a++) {
      for (int b = 0; b < a; b++) {
        block[a][b] = rows[indices[a]].get(indices[b]);
      }
      block[a][a] = diagonal[indices[a]];
    }
    return dense(block, indices);
  }

  private boolean dense(double[][] block, int[] indices) {
    DenseCholesky rest = new DenseCholesky(block, indices);
    for (double[] row = rest.peel(NEGLIGIBLE); row.length > 0; row = rest.peel(NEGLIGIBLE)) {
      addSquare(indices, row);
    }
    return rest.remainderIsWithin(10 * NEGLIGIBLE);
  }

  private void addSquare(int[] indices, double[] scaledWeights) {
    int count = 0;
    double length = 0;
    for (double weight : scaledWeights) {
      length += weight * weight;
      count += Math.abs(weight) > ROUNDING ? 1 : 0;
    }
    if (!(length > NOISE * shift)) {
      return;
    }
    int[] leaves = new int[count];
    double[] weights = new double[count];
    int next = 0;
    for (int k = 0; k < scaledWeights.length; k++) {
      if (Math.abs(scaledWeights[k]) > ROUNDING) {
        leaves[next] = form.leaves()[indices[k]];
        weights[next++] = scaledWeights[k] * scale[indices[k]];
      }
    }
    squares.add(new Square(leaves, weights));
  }

  private static double[][] triangle(int size) {
    double[][] block = new double[size][];
    Arrays.setAll(block, i -> new double[i + 1]);
    return block;
  }
}
