package mosekj.engine.mosek;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import mosekj.engine.Rig;
import mosekj.task.ConeKind;
import mosekj.task.Cones;
import mosekj.task.Constraints;
import mosekj.task.Disjunctions;
import mosekj.task.Goal;
import mosekj.task.Labels;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.Variables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A task of several slices, read back by MOSEK's Python package. */
class BulkLoadTest {
  private static final int SIZE = Staging.SLICE + 1000;

  /** Compares every number with the formula that made it, and prints what differs. */
  private static final String READER =
      """
      import sys, mosek, numpy as np, scipy.sparse as sp
      t = mosek.Task(); t.readdata(sys.argv[1])
      n = t.getnumvar(); i = np.arange(n)
      a = sp.vstack([sp.csr_matrix((i + 1.0)[None]), sp.diags(n + i[1:] + 0.0, 1, (n - 1, n))])
      def differs(trip, want):
          return (sp.csr_matrix((trip[2], (trip[0], trip[1])), want.shape) != want).nnz
      faults = {
          'a': differs(t.getatrip(), a), 'f': differs(t.getafeftrip(), sp.vstack([a, a])),
          'c': any(t.getc() != i), 'g': any(t.getafegslice(0, 2 * n) != np.r_[i, i]),
          'x': any(t.getvarboundslice(0, n)[2] != i), 'row': any(t.getconboundslice(0, n)[2] != i),
          'cone': list(t.getaccafeidxlist(n // 2 - 1)) != [n - 2, n - 1],
          'term': list(t.getdjcafeidxlist(n // 2 - 1)) != [2 * n - 2, 2 * n - 1]}
      print(n, [name for name, fault in faults.items() if fault])
      """;

  @Test
  void nothingIsLostAtTheEdgeOfASlice(@TempDir Path folder) {
    double[] index = IntStream.range(0, SIZE).asDoubleStream().toArray();
    double[] zeros = new double[SIZE];
    // The first row is longer than a slice; each other holds one entry.
    Matrix a =
        new Matrix(
            SIZE,
            IntStream.rangeClosed(0, SIZE).map(i -> i == 0 ? 0 : SIZE + i - 1).toArray(),
            IntStream.concat(IntStream.range(0, SIZE), IntStream.range(1, SIZE)).toArray(),
            IntStream.range(1, 2 * SIZE).asDoubleStream().toArray());
    int[] pairs = IntStream.rangeClosed(0, SIZE / 2).map(k -> 2 * k).toArray();
    ConeKind[] kinds = new ConeKind[SIZE / 2];
    Arrays.fill(kinds, ConeKind.QUADRATIC);
    Task task =
        new Task(
            new Variables(zeros, index, new boolean[SIZE]),
            new Constraints(zeros, index, a, Quadratic.ZERO, new int[0]),
            new Goal(false, index, Quadratic.ZERO, 0),
            new Cones(kinds, pairs, a, index, zeros),
            new Disjunctions(
                pairs, IntStream.rangeClosed(0, SIZE).toArray(), a, index, new boolean[SIZE]),
            Labels.NONE);
    Path file = folder.resolve("large.task");
    Rig.MOSEK.write(task, file);
    assertThat(Rig.firstLine(Rig.python("-c", READER, file.toString()))).isEqualTo(SIZE + " []");
  }
}
