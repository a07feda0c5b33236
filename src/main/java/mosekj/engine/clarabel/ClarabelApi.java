package mosekj.engine.clarabel;

import com.sun.jna.Callback;
import java.util.List;
import mosekj.engine.NativeLibraries;
import mosekj.engine.OperatingSystem;
import org.jspecify.annotations.Nullable;

/** The C interface that src/main/rust/src/lib.rs defines and documents. */
final class ClarabelApi {
  static final String FILE =
      OperatingSystem.current()
          .pick("libmosekj_clarabel.so", "libmosekj_clarabel.dylib", "mosekj_clarabel.dll");

  static final int ZERO_CONE = 0;
  static final int NONNEGATIVE_CONE = 1;
  static final int SECOND_ORDER_CONE = 2;
  static final int EXPONENTIAL_CONE = 3;
  static final int POWER_CONE = 4;

  private static boolean loaded;

  public interface LogCallback extends Callback {
    void invoke(long bytes, int length);
  }

  public interface IterationCallback extends Callback {
    int invoke(int iteration, double error);
  }

  private ClarabelApi() {}

  static synchronized void load() {
    if (!loaded) {
      NativeLibraries.bindEmbedded(ClarabelApi.class, "Clarabel", List.of(FILE));
      loaded = true;
    }
  }

  static native String mosekj_clarabel_version();

  static native long mosekj_clarabel_new();

  static native void mosekj_clarabel_free(long job);

  static native String mosekj_clarabel_failure(long job);

  static native int mosekj_clarabel_has_setting(String name);

  static native int mosekj_clarabel_set(long job, String name, String value);

  static native int mosekj_clarabel_solve(
      long job,
      int columns,
      int rows,
      double[] q,
      double[] b,
      int pCount,
      int[] pRow,
      int[] pColumn,
      double[] pValue,
      int aCount,
      int[] aRow,
      int[] aColumn,
      double[] aValue,
      int coneCount,
      int[] coneKind,
      int[] coneSize,
      double[] coneExponent,
      @Nullable LogCallback printer,
      IterationCallback watcher,
      double[] x,
      double[] z,
      double[] s,
      double[] summary);
}
