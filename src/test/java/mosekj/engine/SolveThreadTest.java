package mosekj.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import mosekj.engine.guard.Watchdog;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.WarmStart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;

/** Each test has a thread of its own, as a run has. */
@Timeout(value = 60, threadMode = ThreadMode.SEPARATE_THREAD)
class SolveThreadTest {
  private static final Result LATE = new ResultBuilder(Status.OPTIMAL, Stop.FINISHED).build();

  private final Task maximizeX = new Draft().integer(0, 9, -1).sense(-1).task();
  private final Semaphore testOver = new Semaphore(0);

  @AfterEach
  void letTheSolveEnd() {
    testOver.release();
  }

  private static Request request(double seconds, Monitor monitor) {
    return new Request(Rig.parse(), WarmStart.NONE, seconds, false, monitor);
  }

  private Result hang() {
    testOver.acquireUninterruptibly();
    return LATE;
  }

  @Test
  void aHungSolveLeavesItsBestPointAndNoOtherStarts() {
    new Watchdog().bindToThread();
    Watcher watcher = Watcher.quiet();
    Result result =
        SolveThread.run(
            maximizeX,
            request(0.2, watcher),
            watched -> {
              watched.monitor().incumbent(new double[] {2}, 9);
              watched.monitor().incumbent(new double[] {5}, 8);
              watched.monitor().incumbent(new double[] {3}, 9);
              return hang();
            });
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.stop()).isEqualTo(Stop.TIME);
    assertThat(result.primal()).containsExactly(5);
    assertThat(result.gap().absolute()).isEqualTo(3);
    assertThat(watcher.warnings).singleElement().asString().contains("did not stop");

    AtomicBoolean started = new AtomicBoolean();
    Result next =
        SolveThread.run(
            maximizeX,
            request(Draft.INF, watcher),
            watched -> {
              started.set(true);
              return LATE;
            });
    assertThat(next.status()).isEqualTo(Status.UNKNOWN);
    assertThat(next.stop()).isEqualTo(Stop.TIME);
    assertThat(started).isFalse();
  }

  @Test
  void anInterruptEndsTheWaitForASolveWithoutPoints() {
    Watcher interrupting = new Watcher(false, watcher -> true);
    Result result = new SolveThread(this::hang).awaitOrAbandon(request(Draft.INF, interrupting));
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.stop()).isEqualTo(Stop.INTERRUPT);
  }
}
