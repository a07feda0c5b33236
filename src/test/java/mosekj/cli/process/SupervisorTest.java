package mosekj.cli.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import mosekj.cli.console.Progress;
import mosekj.cli.console.Screen;
import mosekj.cli.console.Stopwatch;
import mosekj.solve.Observer.Phase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class SupervisorTest {
  private final Interrupts interrupts = new Interrupts();
  private final Progress progress = new Progress();
  private final Supervisor supervisor =
      new Supervisor(
          new ProcessContext(Map.of(), new Screen(System.out, System.err, false), interrupts),
          progress,
          new Stopwatch(),
          false);

  @Test
  @Timeout(60)
  void interruptLeavesAFirstConversionBehind() throws Exception {
    CountDownLatch testOver = new CountDownLatch(1);
    String answer =
        supervisor.run(
            () -> {
              progress.enter(Phase.CONVERTING);
              interrupts.request();
              testOver.await();
              return "converted";
            },
            Double.POSITIVE_INFINITY);
    testOver.countDown();

    assertThat(answer).isNull();
  }

  @Test
  void interruptWaitsForWorkThatMayHoldAnIncumbent() throws Exception {
    String answer =
        supervisor.run(
            () -> {
              List.of(Phase.CONVERTING, Phase.SOLVING, Phase.CONVERTING).forEach(progress::enter);
              interrupts.request();
              Thread.sleep(300);
              return "incumbent";
            },
            Double.POSITIVE_INFINITY);

    assertThat(answer).isEqualTo("incumbent");
  }

  @Test
  void progressLineGivesPhaseTimeAndAKnownGap() {
    assertThat(progress.line(2.7, false)).isEqualTo("reading the model, 2 s");
    progress.enter(Phase.SOLVING);
    progress.gap(Double.POSITIVE_INFINITY);
    assertThat(progress.line(65, false)).isEqualTo("solving, 1:05");
    progress.gap(0.0231);
    assertThat(progress.line(65, true)).isEqualTo("stopping, 1:05, gap 2.31%");
  }
}
