package mosekj.engine.scip;

import static mosekj.engine.scip.ScipApi.FALSE;
import static mosekj.engine.scip.ScipApi.TRUE;

import com.sun.jna.Callback;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import mosekj.engine.EngineException;
import mosekj.engine.LogLines;
import mosekj.engine.Monitor;
import mosekj.engine.NativeLibraries;
import mosekj.engine.Setting;

/** One SCIP instance: its lifetime, its callbacks, and the check of every return code. */
final class Scip implements AutoCloseable {
  private final long handle;
  private final List<Callback> callbacks = new ArrayList<>();

  Scip() {
    ScipApi.load();
    long[] made = new long[1];
    check(ScipApi.SCIPcreate(made));
    handle = made[0];
    ScipApi.SCIPsetMessagehdlrQuiet(handle, TRUE);
    check(ScipApi.SCIPincludeDefaultPlugins(handle));
    check(ScipApi.SCIPcreateProbBasic(handle, "mosekj"));
  }

  static void check(int code) {
    if (code == ScipApi.NO_MEMORY) {
      throw new EngineException("SCIP ran out of memory");
    }
    if (code != ScipApi.OKAY) {
      throw new EngineException(
          "SCIP failed with code "
              + code
              + ": "
              + ScipErrors.take()
              + (code == ScipApi.INVALID_DATA ? ". Rescale the model's data." : ""));
    }
  }

  /** A bound as SCIP spells it. */
  static double finite(double bound) {
    return Math.max(-ScipApi.INFINITY, Math.min(bound, ScipApi.INFINITY));
  }

  long handle() {
    return handle;
  }

  /** JNA frees a callback that Java no longer refers to, so each is held until SCIP is freed. */
  <T extends Callback> T keep(T callback) {
    callbacks.add(callback);
    return callback;
  }

  void set(String name, String value) {
    set(new Setting(name, value, "set by mosekj"));
  }

  void set(Setting setting) {
    long parameter = ScipApi.SCIPgetParam(handle, setting.name());
    if (parameter == 0) {
      throw setting.rejectedBy("SCIP", "no such parameter");
    }
    requireNumber(setting, ScipApi.SCIPparamGetType(parameter));
    int code = ScipApi.SCIPsetParam(handle, setting.name(), setting.value());
    if (code != ScipApi.OKAY) {
      throw setting.rejectedBy("SCIP", ScipErrors.take());
    }
  }

  /**
   * SCIP reads a number's beginning and drops the rest: 0,01 would be 0, and the integer 1e6 be 1.
   */
  private static void requireNumber(Setting setting, int type) {
    try {
      if (type == ScipApi.PARAMETER_INT || type == ScipApi.PARAMETER_LONG) {
        Long.parseLong(setting.value());
      } else if (type == ScipApi.PARAMETER_REAL) {
        Double.parseDouble(setting.value());
      }
    } catch (NumberFormatException e) {
      throw setting.rejectedBy(
          "SCIP",
          type == ScipApi.PARAMETER_REAL
              ? "it takes a number, with a point and not a comma"
              : "it takes an integer, in digits");
    }
  }

  void sendLogTo(Monitor monitor) {
    LogLines lines = new LogLines(monitor::log);
    ScipApi.Printer printer = keep((owner, file, text) -> lines.append(NativeLibraries.text(text)));
    long[] handler = new long[1];
    check(ScipApi.SCIPmessagehdlrCreate(handler, TRUE, 0, FALSE, printer, printer, printer, 0, 0));
    check(ScipApi.SCIPsetMessagehdlr(handle, handler[0]));
    check(ScipApi.SCIPmessagehdlrRelease(handler));
  }

  /** Hands a new constraint to the problem, which keeps the returned pointer valid. */
  long add(long[] created) {
    long constraint = created[0];
    check(ScipApi.SCIPaddCons(handle, constraint));
    check(ScipApi.SCIPreleaseCons(handle, created));
    return constraint;
  }

  @Override
  public void close() {
    try {
      ScipApi.SCIPfree(new long[] {handle});
    } finally {
      Reference.reachabilityFence(callbacks);
    }
  }
}
