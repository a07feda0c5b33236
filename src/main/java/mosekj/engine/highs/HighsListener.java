package mosekj.engine.highs;

import com.sun.jna.Pointer;
import mosekj.engine.LogLines;
import mosekj.engine.Monitor;
import mosekj.engine.NativeLibraries;
import org.jspecify.annotations.Nullable;

/** Passes HiGHS's log, gap and incumbents to the monitor, and the monitor's interrupt to HiGHS. */
final class HighsListener implements HighsApi.Listener {
  private final Monitor monitor;
  private final int columns;
  private final @Nullable LogLines log;
  private String lastError = "";
  private double lastGap = Double.NaN;

  HighsListener(Monitor monitor, int columns) {
    this.columns = columns;
    this.monitor = monitor;
    this.log = monitor.wantsLog() ? new LogLines(monitor::log) : null;
  }

  String lastError() {
    return lastError;
  }

  @Override
  public void invoke(int type, long message, long dataOut, long dataIn, long userData) {
    if (type == HighsApi.ON_LOG) {
      print(NativeLibraries.text(message));
      return;
    }
    if (type == HighsApi.ON_BETTER_POINT) {
      monitor.incumbent(
          item(dataOut, "mip_solution").getDoubleArray(0, columns),
          item(dataOut, "mip_dual_bound").getDouble(0));
      return;
    }
    if (type == HighsApi.ON_MIP_POLL) {
      monitor.standing(
          item(dataOut, "mip_primal_bound").getDouble(0),
          item(dataOut, "mip_dual_bound").getDouble(0));
      report(item(dataOut, "mip_gap").getDouble(0));
    }
    if (dataIn != 0 && monitor.interrupted()) {
      // user_interrupt is the first field of HighsCallbackDataIn.
      new Pointer(dataIn).setInt(0, 1);
    }
  }

  private static Pointer item(long dataOut, String name) {
    return new Pointer(HighsApi.Highs_getCallbackDataOutItem(dataOut, name));
  }

  private void print(String text) {
    if (text.startsWith("ERROR:")) {
      lastError = text.substring("ERROR:".length()).strip();
    }
    if (log != null) {
      log.append(text);
    }
  }

  private void report(double gap) {
    if (Double.isFinite(gap) && gap != lastGap) {
      lastGap = gap;
      monitor.gap(gap);
    }
  }
}
