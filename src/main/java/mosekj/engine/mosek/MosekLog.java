package mosekj.engine.mosek;

import mosekj.engine.LogLines;
import mosekj.engine.Monitor;
import mosekj.engine.NativeLibraries;

/** MOSEK's log stream, which also carries its warnings and errors. */
final class MosekLog implements MosekApi.Printer {
  private final LogLines lines;

  MosekLog(Monitor monitor, Server server) {
    lines = new LogLines(line -> monitor.log(server.hide(line)));
  }

  @Override
  public void invoke(long handle, long text) {
    lines.append(NativeLibraries.text(text));
  }

  void flush() {
    lines.flush();
  }
}
