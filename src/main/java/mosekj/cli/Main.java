package mosekj.cli;

import java.io.FileDescriptor;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mosekj.cli.console.Failures;
import mosekj.cli.console.Screen;
import mosekj.cli.console.StandardStream;
import mosekj.cli.console.Terminal;
import mosekj.cli.console.Version;
import mosekj.cli.corpus.run.ParentWatch;
import mosekj.cli.process.Interrupts;
import mosekj.cli.process.JnaWarmup;
import mosekj.cli.process.ProcessContext;
import mosekj.cli.process.Signals;
import mosekj.engine.guard.CrashTrap;

/** The process: its streams, its signals and its exit status. */
public final class Main {
  private static final List<String> VERSION_PROBE = List.of("-v");

  private Main() {}

  public static void main(String[] args) {
    List<String> words = List.of(args);
    Map<String, String> environment = System.getenv();
    StandardStream out = new StandardStream(FileDescriptor.out);
    Screen screen =
        new Screen(
            out.printer(System.out),
            new StandardStream(FileDescriptor.err).printer(System.err),
            Terminal.isAttached(environment));
    Interrupts interrupts = new Interrupts();
    if (!words.equals(VERSION_PROBE)) {
      JnaWarmup.begin();
      Signals.forward(interrupts, screen);
    }
    if (System.getProperty(ParentWatch.PROPERTY) != null) {
      new ParentWatch().start();
    }
    Thread.setDefaultUncaughtExceptionHandler(new LastResort(screen));
    int status = run(words, new ProcessContext(environment, screen, interrupts));
    if (!out.loss().isEmpty() && !words.contains(Arguments.AMPL)) {
      screen.error("Error: cannot write to standard output: " + out.loss());
      status = 1;
    }
    // Nothing is left to tidy, and an interrupted reader or converter may still be running.
    CrashTrap.exit(status);
  }

  /** Returns the exit status. */
  static int run(List<String> words, ProcessContext surroundings) {
    try {
      // Loading picocli takes longer than solving a small model. Programs make these two calls.
      if (Arguments.arePlain(words)) {
        return new Driver(
                Invocation.of(Arguments.sort(words, Set.of(Arguments.AMPL))), surroundings)
            .run();
      }
      if (words.equals(VERSION_PROBE)) {
        surroundings.screen().print(Version.line());
        return 0;
      }
      return new Flags(surroundings).run(words);
    } catch (RuntimeException | Error e) {
      surroundings.screen().error("Error: " + Failures.describe(e));
      return 1;
    }
  }

  private record LastResort(Screen screen) implements Thread.UncaughtExceptionHandler {
    @Override
    public void uncaughtException(Thread thread, Throwable fault) {
      screen.error("Error: " + Failures.describe(fault));
    }
  }
}
