package mosekj.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class FactorizationTest {
  @Property(tries = 200, seed = "4", shrinking = ShrinkingMode.OFF)
  void theSquaresAddUpToTheFormAndRevealItsRank(@ForAll long seed) {
    Random random = new Random(seed);
    int size = random.nextInt(2, 80);
    int rank = random.nextInt(1, size + 1);
    double[][] rows = independentRows(random, size, rank, random.nextBoolean() ? size : 1);
    List<Factorization.Square> squares = Factorization.of(form(rows, 1));
    assertThat(squares).hasSize(rank);
    double[] x = random.doubles(size, -1, 1).toArray();
    double expected =
        Arrays.stream(rows)
            .mapToDouble(row -> square(IntStream.range(0, size).toArray(), row, x))
            .sum();
    assertThat(squares.stream().mapToDouble(s -> square(s.leaves(), s.weights(), x)).sum())
        .isCloseTo(expected, within(1e-8 * expected));
    assertThat(form(rows, -1e-3).isConvex()).isFalse();
  }

  @Test
  void aBandedFormHasABandedFactor() {
    int size = 20_000;
    Triplets entries = new Triplets(0);
    for (int i = 1; i < size; i++) {
      entries.addProduct(i, i, 1);
      entries.addProduct(i - 1, i - 1, 1);
      entries.addProduct(i, i - 1, -2);
    }
    List<Factorization.Square> squares =
        Factorization.of(new Form(IntStream.range(0, size).toArray(), entries.merged()));
    assertThat(squares).hasSize(size - 1).allMatch(square -> square.leaves().length == 2);
  }

  /** Row k leads with a large entry in column k, and the columns differ in scale by a million. */
  private static double[][] independentRows(Random random, int size, int rank, int extras) {
    double[] scale = random.doubles(size, -3, 3).map(power -> Math.pow(10, power)).toArray();
    double[][] rows = new double[rank][size];
    for (int k = 0; k < rank; k++) {
      for (int extra = 0; extra < extras; extra++) {
        int j = random.nextInt(k, size);
        rows[k][j] = scale[j] * random.nextDouble(-1, 1);
      }
      rows[k][k] = scale[k] * 4;
    }
    return rows;
  }

  private static Form form(double[][] rows, double weightOfFirst) {
    Triplets entries = new Triplets(0);
    for (int k = 0; k < rows.length; k++) {
      for (int i = 0; i < rows[k].length; i++) {
        for (int j = 0; j < rows[k].length; j++) {
          entries.addProduct(i, j, (k == 0 ? weightOfFirst : 1) * rows[k][i] * rows[k][j]);
        }
      }
    }
    return new Form(IntStream.range(0, rows[0].length).toArray(), entries.merged());
  }

  private static double square(int[] leaves, double[] weights, double[] x) {
    return Math.pow(
        IntStream.range(0, leaves.length).mapToDouble(k -> weights[k] * x[leaves[k]]).sum(), 2);
  }
}
