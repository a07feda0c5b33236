package mosekj.cli;

import java.util.List;
import sun.misc.Signal;
import sun.misc.SignalHandler;

/**
 * Takes over SIGINT and SIGTERM. A shutdown hook would not do: it cannot count signals, and callers
 * discard the answer of a process that exits with 130.
 */
final class Signals implements SignalHandler {
  /** AMPL delivers one Ctrl-C twice. */
  private static final int TOLERATED = 2;

  private final Interrupts interrupts;
  private final Screen screen;

  private Signals(Interrupts interrupts, Screen screen) {
    this.interrupts = interrupts;
    this.screen = screen;
  }

  static void forward(Interrupts interrupts, Screen screen) {
    Signals handler = new Signals(interrupts, screen);
    for (String name : List.of("INT", "TERM")) {
      try {
        Signal.handle(new Signal(name), handler);
      } catch (IllegalArgumentException e) {
        // Under -Xrs the signals keep their usual effect.
        return;
      }
    }
  }

  @Override
  public void handle(Signal signal) {
    if (interrupts.request() > TOLERATED) {
      // Printing could block on a full pipe, and this signal must always work.
      Runtime.getRuntime().halt(1);
    }
    screen.print("<BREAK> (mosekj)");
  }
}
