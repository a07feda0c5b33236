package mosekj.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import mosekj.cli.console.Screen;
import mosekj.cli.process.Interrupts;
import mosekj.cli.process.ProcessContext;

/** A finished run of the command line within this process. */
record Transcript(int status, String out, String err) {
  static Transcript of(String... words) {
    return of(new Interrupts(), words);
  }

  static Transcript of(Interrupts interrupts, String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Screen screen =
        new Screen(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), false);
    Map<String, String> environment = Map.of("mp_options", "tech:engine=highs");
    int status = Main.run(List.of(words), new ProcessContext(environment, screen, interrupts));
    return new Transcript(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
