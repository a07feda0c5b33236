package mosekj.engine.highs;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.lang.ref.Reference;
import java.util.Arrays;
import mosekj.engine.EngineException;
import mosekj.engine.Monitor;
import mosekj.engine.Setting;
import mosekj.task.Basis;
import mosekj.task.BasisStatus;
import mosekj.task.Constraints;
import mosekj.task.Labels;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.Variables;
import mosekj.task.WarmStart;
import org.jspecify.annotations.Nullable;

/** One HiGHS instance, and the way of a task into it. */
final class HighsModel implements AutoCloseable {
  private final long handle;
  private final Task task;
  private final Monitor monitor;
  private @Nullable HighsListener listener;
  private int padding;

  HighsModel(Task task, Monitor monitor) {
    HighsApi.load();
    this.task = task;
    this.monitor = monitor;
    handle = HighsApi.Highs_create();
    set("output_flag", "false");
    // By default HiGHS drops coefficients below 1e-9, and refuses those above 1e15.
    set("small_matrix_value", "1e-12");
    set("large_matrix_value", "1e20");
  }

  long handle() {
    return handle;
  }

  Task task() {
    return task;
  }

  /** The number of columns that HiGHS holds, which is what it reads from and writes to arrays. */
  int columns() {
    return task.variables().count() + padding;
  }

  int rows() {
    return task.constraints().count() + padding;
  }

  void set(String name, String value) {
    set(new Setting(name, value, "set by mosekj"));
  }

  void set(Setting setting) {
    if (HighsApi.Highs_setStringOptionValue(handle, setting.name(), setting.value())
        == HighsApi.ERROR) {
      HighsListener log = startLog();
      HighsApi.Highs_setStringOptionValue(handle, setting.name(), setting.value());
      throw setting.rejectedBy(
          "HiGHS", log.lastError().isEmpty() ? "not a valid value" : log.lastError());
    }
  }

  HighsListener startLog() {
    HighsListener log = listen(HighsApi.ON_LOG);
    set("output_flag", "true");
    return log;
  }

  HighsListener listen(int event) {
    if (listener == null) {
      listener = new HighsListener(monitor, task.variables().count());
      HighsApi.Highs_setCallback(handle, listener, 0);
    }
    HighsApi.Highs_startCallback(handle, event);
    return listener;
  }

  void load() {
    if (!pass()) {
      // HiGHS gives its reasons in the log only.
      HighsListener log = startLog();
      pass();
      throw new EngineException(
          "HiGHS refuses the model: " + log.lastError() + ". Rescale the model's data.");
    }
  }

  /** HiGHS answers a task with no coefficients by a short cut that has no rays and no ranges. */
  void padIfEmpty() {
    Matrix a = task.constraints().linear();
    for (int k = 0; k < a.nonzeros(); k++) {
      if (Math.abs(a.value()[k]) > 1e-12) {
        return;
      }
    }
    HighsApi.Highs_addVar(handle, 0, 0);
    HighsApi.Highs_addRow(
        handle, NEGATIVE_INFINITY, POSITIVE_INFINITY, 1, new int[] {columns()}, new double[] {1});
    padding = 1;
  }

  void name(Labels names) {
    for (int j = 0; j < names.variables().size(); j++) {
      HighsApi.Highs_passColName(handle, j, names.variables().get(j));
    }
    for (int i = 0; i < names.rows().size(); i++) {
      HighsApi.Highs_passRowName(handle, i, names.rows().get(i));
    }
  }

  /** A start is only a hint, so one that HiGHS turns down is no error. */
  void start(WarmStart start) {
    if (task.isDiscrete()) {
      startSearch(start.primal());
    } else if (!start.basis().isEmpty()) {
      setBasis(start.basis());
    } else if (start.primal().length > 0) {
      double[] x = Arrays.copyOf(start.completedPrimal(task.variables()), columns());
      double[] y = start.dual().length == 0 ? null : Arrays.copyOf(start.completedDual(), rows());
      HighsApi.Highs_setSolution(handle, x, null, null, y);
    }
  }

  void setBasis(Basis basis) {
    Basis fitted = basis.fittedTo(task);
    HighsApi.Highs_setBasis(
        handle, codes(fitted.variables(), HighsApi.AT_LOWER), codes(fitted.rows(), HighsApi.BASIC));
  }

  int intInfo(String name) {
    int[] value = new int[1];
    HighsApi.Highs_getIntInfoValue(handle, name, value);
    return value[0];
  }

  long longInfo(String name) {
    long[] value = new long[1];
    HighsApi.Highs_getInt64InfoValue(handle, name, value);
    return value[0];
  }

  double realInfo(String name) {
    double[] value = {Double.NaN};
    HighsApi.Highs_getDoubleInfoValue(handle, name, value);
    return value[0];
  }

  @Override
  public void close() {
    try {
      HighsApi.Highs_destroy(handle);
      // The workers belong to this thread, and on Windows it would hang if it ended before them.
      HighsApi.Highs_resetGlobalScheduler(1);
    } finally {
      Reference.reachabilityFence(listener);
    }
  }

  private boolean pass() {
    Variables columns = task.variables();
    Constraints rows = task.constraints();
    Matrix a = rows.linear();
    int status =
        HighsApi.Highs_passMip(
            handle,
            columns.count(),
            rows.count(),
            a.nonzeros(),
            HighsApi.ROWWISE,
            (int) task.goal().sign(),
            task.goal().constant(),
            task.goal().cost(),
            columns.lower(),
            columns.upper(),
            rows.lower(),
            rows.upper(),
            a.start(),
            a.column(),
            a.value(),
            columns.anyInteger() ? integrality(columns) : null);
    return status != HighsApi.ERROR && (task.goal().quadratic().size() == 0 || passHessian());
  }

  private static int[] integrality(Variables columns) {
    int[] kinds = new int[columns.count()];
    for (int j = 0; j < kinds.length; j++) {
      kinds[j] = columns.integer()[j] ? 1 : 0;
    }
    return kinds;
  }

  /** HiGHS takes the lower triangle by columns. */
  private boolean passHessian() {
    Quadratic q = task.goal().quadratic();
    int n = task.variables().count();
    int[] start = new int[n + 1];
    for (int column : q.second()) {
      start[column + 1]++;
    }
    for (int j = 0; j < n; j++) {
      start[j + 1] += start[j];
    }
    int[] next = start.clone();
    int[] index = new int[q.size()];
    double[] value = new double[q.size()];
    for (int k = 0; k < q.size(); k++) {
      int at = next[q.second()[k]]++;
      index[at] = q.first()[k];
      value[at] = q.value()[k];
    }
    return HighsApi.Highs_passHessian(handle, n, q.size(), HighsApi.TRIANGULAR, start, index, value)
        != HighsApi.ERROR;
  }

  /** HiGHS completes the values itself, but turns all down if one is out of bounds. */
  private void startSearch(double[] primal) {
    Variables columns = task.variables();
    int[] index = new int[primal.length];
    double[] value = new double[primal.length];
    int count = 0;
    for (int j = 0; j < primal.length; j++) {
      if (Double.isFinite(primal[j])) {
        index[count] = j;
        value[count++] = Math.max(columns.lower()[j], Math.min(primal[j], columns.upper()[j]));
      }
    }
    if (count > 0) {
      HighsApi.Highs_setSparseSolution(handle, count, index, value);
    }
  }

  private int[] codes(BasisStatus[] statuses, int ofPadding) {
    int[] codes = new int[statuses.length + padding];
    Arrays.fill(codes, ofPadding);
    for (int i = 0; i < statuses.length; i++) {
      codes[i] =
          switch (statuses[i]) {
            case BASIC -> HighsApi.BASIC;
            case AT_LOWER, FIXED -> HighsApi.AT_LOWER;
            case AT_UPPER -> HighsApi.AT_UPPER;
            case SUPERBASIC, UNKNOWN -> HighsApi.NONBASIC;
          };
    }
    return codes;
  }
}
