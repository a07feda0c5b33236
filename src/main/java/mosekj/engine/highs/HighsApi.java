package mosekj.engine.highs;

import com.sun.jna.Callback;
import java.util.List;
import mosekj.engine.NativeLibraries;
import mosekj.engine.OperatingSystem;
import org.jspecify.annotations.Nullable;

/** The part of highs_c_api.h that we use, for a build with 32-bit HighsInt. */
final class HighsApi {
  static final int ERROR = -1;
  static final int ROWWISE = 2;
  static final int TRIANGULAR = 1;
  static final int FEASIBLE_SOLUTION = 2;

  static final int MODEL_OPTIMAL = 7;
  static final int MODEL_INFEASIBLE = 8;
  static final int MODEL_UNBOUNDED_OR_INFEASIBLE = 9;
  static final int MODEL_UNBOUNDED = 10;
  static final int MODEL_OBJECTIVE_BOUND = 11;
  static final int MODEL_OBJECTIVE_TARGET = 12;
  static final int MODEL_TIME_LIMIT = 13;
  static final int MODEL_ITERATION_LIMIT = 14;
  static final int MODEL_SOLUTION_LIMIT = 16;
  static final int MODEL_INTERRUPT = 17;
  static final int MODEL_MEMORY_LIMIT = 18;
  static final int MODEL_OWN_INTERRUPT = 19;

  static final int AT_LOWER = 0;
  static final int BASIC = 1;
  static final int AT_UPPER = 2;

  static final int NONBASIC = 4;

  static final int ON_LOG = 0;
  static final int ON_SIMPLEX_ITERATION = 1;
  static final int ON_INTERIOR_ITERATION = 2;
  static final int ON_BETTER_POINT = 4;
  static final int ON_MIP_POLL = 6;

  private static boolean loaded;

  /** HighsCCallbackType. */
  public interface Listener extends Callback {
    void invoke(int type, long message, long dataOut, long dataIn, long userData);
  }

  private HighsApi() {}

  static synchronized void load() {
    if (!loaded) {
      String file =
          OperatingSystem.current().pick("libhighs.so.1", "libhighs.1.dylib", "highs.dll");
      NativeLibraries.bindEmbedded(HighsApi.class, "HiGHS", List.of(file));
      loaded = true;
    }
  }

  static native String Highs_version();

  static native long Highs_create();

  static native void Highs_destroy(long highs);

  static native void Highs_resetGlobalScheduler(int blocking);

  static native int Highs_setStringOptionValue(long highs, String option, String value);

  static native int Highs_passMip(
      long highs,
      int columns,
      int rows,
      int nonzeros,
      int format,
      int sense,
      double offset,
      double[] cost,
      double[] columnLower,
      double[] columnUpper,
      double[] rowLower,
      double[] rowUpper,
      int[] start,
      int[] index,
      double[] value,
      int @Nullable [] integrality);

  static native int Highs_passHessian(
      long highs,
      int dimension,
      int nonzeros,
      int format,
      int[] start,
      int[] index,
      double[] value);

  static native int Highs_addVar(long highs, double lower, double upper);

  static native int Highs_addRow(
      long highs, double lower, double upper, int nonzeros, int[] index, double[] value);

  static native int Highs_changeColsCostByRange(long highs, int first, int last, double[] cost);

  static native int Highs_changeRowsBoundsByRange(
      long highs, int first, int last, double[] lower, double[] upper);

  static native int Highs_passColName(long highs, int column, String name);

  static native int Highs_passRowName(long highs, int row, String name);

  static native int Highs_writeModel(long highs, String file);

  static native int Highs_setBasis(long highs, int[] columnStatus, int[] rowStatus);

  static native int Highs_setSolution(
      long highs,
      double @Nullable [] columnValue,
      double @Nullable [] rowValue,
      double @Nullable [] columnDual,
      double @Nullable [] rowDual);

  static native int Highs_setSparseSolution(long highs, int count, int[] index, double[] value);

  static native int Highs_setCallback(long highs, Listener listener, long userData);

  static native int Highs_startCallback(long highs, int type);

  static native long Highs_getCallbackDataOutItem(long dataOut, String item);

  static native int Highs_run(long highs);

  static native int Highs_getModelStatus(long highs);

  static native int Highs_getIntInfoValue(long highs, String info, int[] value);

  static native int Highs_getInt64InfoValue(long highs, String info, long[] value);

  static native int Highs_getDoubleInfoValue(long highs, String info, double[] value);

  static native int Highs_getSolution(
      long highs, double[] columnValue, double[] columnDual, double[] rowValue, double[] rowDual);

  static native int Highs_getBasis(long highs, int[] columnStatus, int[] rowStatus);

  static native int Highs_getDualRay(long highs, int[] found, double[] ray);

  static native int Highs_getPrimalRay(long highs, int[] found, double[] ray);

  /**
   * Of each group of four results we take the first, the limit itself, and pass null for the rest.
   */
  static native int Highs_getRanging(
      long highs,
      double[] costUp,
      long costUpObjective,
      long costUpIn,
      long costUpOut,
      double[] costDown,
      long costDownObjective,
      long costDownIn,
      long costDownOut,
      double[] columnUp,
      long columnUpObjective,
      long columnUpIn,
      long columnUpOut,
      double[] columnDown,
      long columnDownObjective,
      long columnDownIn,
      long columnDownOut,
      double[] rowUp,
      long rowUpObjective,
      long rowUpIn,
      long rowUpOut,
      double[] rowDown,
      long rowDownObjective,
      long rowDownIn,
      long rowDownOut);
}
