package mosekj.engine.mosek;

import mosekj.engine.guard.Watchdog;

/** Questions about MOSEK's licence. None keeps a token, for which a colleague may be waiting. */
public final class Licence {
  /** MOSEK's licence calls, with its response codes. */
  public interface Desk {
    int checkOut(int feature);

    void checkIn(int feature);

    String explain(int code);
  }

  private final Desk desk;

  public Licence(Desk desk) {
    this.desk = desk;
  }

  /** Whether there is not even a licence file. */
  public boolean lacksFile() {
    return ask(MosekApi.FEATURE_BASE_SYSTEM) == Responses.NO_LICENCE_FILE;
  }

  /** What is wrong with the feature PTS, which every solve needs; empty if nothing is. */
  public String baseFault() {
    return fault(MosekApi.FEATURE_BASE_SYSTEM);
  }

  /** The same for PTON, which cones and quadratics need too. */
  public String nonlinearFault() {
    return fault(MosekApi.FEATURE_NONLINEAR);
  }

  private String fault(int feature) {
    int code = ask(feature);
    return code == MosekApi.OK ? "" : desk.explain(code);
  }

  /** A licence server can keep this waiting for ever. */
  private int ask(int feature) {
    Watchdog watchdog = Watchdog.current();
    watchdog.beginWait();
    try {
      int code = desk.checkOut(feature);
      if (code == MosekApi.OK) {
        desk.checkIn(feature);
      }
      return code;
    } finally {
      watchdog.endWait();
    }
  }
}
