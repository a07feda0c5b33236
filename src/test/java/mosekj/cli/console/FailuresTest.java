package mosekj.cli.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.Map;
import java.util.concurrent.Callable;
import mosekj.cli.process.Interrupts;
import mosekj.cli.process.ProcessContext;
import mosekj.cli.process.Supervisor;
import mosekj.engine.EngineException;
import org.junit.jupiter.api.Test;

class FailuresTest {
  private static String messageOf(Callable<Integer> work) {
    Screen screen = new Screen(System.out, System.err, false);
    ProcessContext surroundings = new ProcessContext(Map.of(), screen, new Interrupts());
    Supervisor supervisor = new Supervisor(surroundings, new Progress(), new Stopwatch(), true);
    return Failures.describe(catchThrowable(() -> supervisor.run(work, Double.POSITIVE_INFINITY)));
  }

  private static int descend(int depth) {
    return depth < 0 ? 0 : 1 + descend(depth + 1);
  }

  @Test
  void stackOverflowIsOneLine() {
    assertThat(messageOf(() -> descend(0))).startsWith("out of stack space").hasLineCount(1);
  }

  @Test
  void bugNamesItsPlaceOnOneLine() {
    assertThat(messageOf(() -> Integer.parseInt("two\nlines")))
        .startsWith("internal error in FailuresTest.java, line ")
        .contains("two lines", "report")
        .hasLineCount(1);
  }

  @Test
  void engineWithoutMemoryGetsNoAdviceOnTheHeap() {
    assertThat(Failures.describe(new EngineException("SCIP ran out of memory")))
        .startsWith("SCIP ran out of memory. The machine or container has no more")
        .doesNotContain("Xmx");
  }

  @Test
  void libraryThatCannotBeMappedIsNoShortageWithoutACap() {
    String said = "libscip.so: failed to map segment from shared object";

    assertThat(Failures.describe(new EngineException(said))).isEqualTo(said);
  }

  @Test
  void wrappedFaultsSpeakForThemselves() {
    assertThat(Failures.describe(new ExceptionInInitializerError(new EngineException("no way"))))
        .isEqualTo("no way");
    assertThat(Failures.describe(new IllegalStateException(new OutOfMemoryError())))
        .startsWith("out of memory, with a heap limit of");
    assertThat(Failures.describe(new UncheckedIOException(new AccessDeniedException("a.lp"))))
        .isEqualTo("cannot use a.lp: permission denied.");
  }
}
