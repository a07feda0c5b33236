package mosekj.engine.mosek;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import mosekj.solve.SolverRig;
import org.junit.jupiter.api.Test;

/** MOSEK calls back only under a licence, so its information items are laid out here. */
class MosekProgressTest {
  @Test
  void valueAndBoundCountOnlyOnceTheirFlagsAreSet() {
    SolverRig monitor = new SolverRig("");
    MosekProgress progress =
        new MosekProgress(
            monitor,
            new MosekProgress.Search(
                1, -1, 0, new MosekProgress.Item(1, 1), new MosekProgress.Item(2, 0)));
    try (Memory reals = new Memory(3L * Double.BYTES);
        Memory integers = new Memory(2L * Integer.BYTES)) {
      reals.write(0, new double[] {0, 8, 7}, 0, 3);
      for (int[] flags : new int[][] {{0, 0}, {1, 0}, {1, 3}}) {
        integers.write(0, flags, 0, 2);
        progress.invoke(0, 0, 0, Pointer.nativeValue(reals), Pointer.nativeValue(integers), 0);
      }
    }

    assertThat(monitor.standings.stream().map(pair -> pair[0] + " " + pair[1]))
        .containsExactly("NaN NaN", "NaN 7.0", "8.0 7.0");
  }
}
