package mosekj.engine.mosek;

import com.sun.jna.Native;
import java.lang.ref.Reference;
import mosekj.engine.EngineException;
import mosekj.engine.Monitor;
import mosekj.engine.Setting;
import mosekj.task.Task;
import org.jspecify.annotations.Nullable;

/** One native task: its lifetime, its callbacks, and the check of every response code. */
final class MosekTask implements AutoCloseable {
  private final MosekLibrary library;
  private final long handle;
  private final Server server;
  private @Nullable MosekLog log;
  private @Nullable MosekProgress progress;

  MosekTask(MosekLibrary library, Server server) {
    this.library = library;
    this.server = server;
    long[] made = new long[1];
    int code = MosekApi.MSK_maketask(library.environment(), 0, 0, made);
    if (code != MosekApi.OK) {
      throw new EngineException(Responses.explain(code, ""));
    }
    handle = made[0];
  }

  MosekLibrary library() {
    return library;
  }

  long handle() {
    return handle;
  }

  void check(int code) {
    if (code != MosekApi.OK) {
      throw new EngineException(explain(code));
    }
  }

  String explain(int code) {
    int[] last = new int[1];
    byte[] message = new byte[4 * MosekApi.MAX_TEXT];
    MosekApi.MSK_getlasterror64(handle, last, message.length - 1, new long[1], message);
    return server.hide(
        Responses.explain(code, last[0] == code ? Native.toString(message, "UTF-8") : ""));
  }

  void set(Setting setting) {
    if (setting.value().isEmpty() && !setting.name().startsWith("MSK_SPAR_")) {
      throw new EngineException(
          "the parameter "
              + setting.name()
              + " ("
              + setting.source()
              + ") needs a value, as in 'MSK_IPAR_MIO_SEED 7'");
    }
    int code = MosekApi.MSK_putparam(handle, setting.name(), setting.value());
    if (code == Responses.PARAMETER_NAME) {
      throw ParameterNames.lackOf(setting, this);
    }
    if (code != MosekApi.OK) {
      // The value is left out: it may be a token under a misspelt name.
      throw new EngineException(
          "MOSEK rejects " + setting.name() + " (" + setting.source() + "). " + explain(code));
    }
  }

  void sendLogTo(Monitor monitor) {
    log = new MosekLog(monitor, server);
    check(MosekApi.MSK_linkfunctotaskstream(handle, MosekApi.STREAM_LOG, 0, log));
  }

  void sendProgressTo(Monitor monitor, Task task) {
    progress = new MosekProgress(monitor, task.isDiscrete() ? search(task) : null);
    check(MosekApi.MSK_putcallbackfunc(handle, progress, 0));
  }

  private MosekProgress.Search search(Task task) {
    return new MosekProgress.Search(
        task.variables().count(),
        library.constant("MSK_CALLBACK_NEW_INT_MIO"),
        index(MosekApi.INFORMATION_REAL, "MSK_DINF_MIO_OBJ_REL_GAP"),
        item("MSK_DINF_MIO_OBJ_INT", "MSK_IINF_MIO_NUM_INT_SOLUTIONS"),
        item("MSK_DINF_MIO_OBJ_BOUND", "MSK_IINF_MIO_OBJ_BOUND_DEFINED"));
  }

  private MosekProgress.Item item(String real, String flag) {
    return new MosekProgress.Item(
        index(MosekApi.INFORMATION_REAL, real), index(MosekApi.INFORMATION_INT, flag));
  }

  /** Returns the termination code. */
  int optimize() {
    int[] termination = new int[1];
    int code =
        server.isGiven() && !server.token().isEmpty()
            ? MosekApi.MSK_optimizermt(handle, server.address(), server.token(), termination)
            : MosekApi.MSK_optimizetrm(handle, termination);
    if (code != MosekApi.OK && server.isGiven()) {
      throw new EngineException(
          "the solve on the OptServer " + server.address() + " failed. " + explainRemote(code));
    }
    check(code);
    if (log != null) {
      check(MosekApi.MSK_solutionsummary(handle, MosekApi.STREAM_LOG));
    }
    return termination[0];
  }

  /** MOSEK calls an address invalid when nothing answers there, and a broken answer unknown. */
  private String explainRemote(int code) {
    String advice = " Check that the server runs and that the address is right.";
    if (code == Responses.SERVER_ADDRESS && server.isWellFormed()) {
      return "Cannot connect to it (MOSEK error " + code + ")." + advice;
    }
    if (code == Responses.UNKNOWN) {
      return "It dropped the connection or sent no usable answer (MOSEK error "
          + code
          + ")."
          + advice;
    }
    return explain(code) + (code >= 8000 && code <= 8002 ? advice : "");
  }

  double realParameter(String name) {
    double[] value = new double[1];
    check(MosekApi.MSK_getnadouparam(handle, name, value));
    return value[0];
  }

  int intParameter(String name) {
    int[] value = new int[1];
    check(MosekApi.MSK_getnaintparam(handle, name, value));
    return value[0];
  }

  double realInformation(String name) {
    double[] value = new double[1];
    check(MosekApi.MSK_getnadouinf(handle, name, value));
    return value[0];
  }

  long intInformation(String name) {
    int[] value = new int[1];
    check(MosekApi.MSK_getnaintinf(handle, name, value));
    return value[0];
  }

  long longInformation(String name) {
    long[] value = new long[1];
    check(MosekApi.MSK_getlintinf(handle, index(MosekApi.INFORMATION_LONG, name), value));
    return value[0];
  }

  @Override
  public void close() {
    try {
      MosekApi.MSK_deletetask(new long[] {handle});
      if (log != null) {
        log.flush();
      }
    } finally {
      Reference.reachabilityFence(progress);
    }
  }

  private int index(int type, String name) {
    int[] index = new int[1];
    check(MosekApi.MSK_getinfindex(handle, type, name, index));
    return index[0];
  }
}
