package mosekj.thread;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class SecondThreadTest {
  private static final int MANY = 1_000_000;

  @Test
  void onlyALargeJobLeavesTheCallersThread() {
    Thread[] ran = new Thread[2];

    SecondThread.start(() -> ran[0] = Thread.currentThread(), 10).finish();
    SecondThread.start(() -> ran[1] = Thread.currentThread(), MANY).finish();

    assertThat(ran[0]).isSameAs(Thread.currentThread());
    assertThat(ran[1]).isNotNull().isNotSameAs(Thread.currentThread());
  }

  @Test
  void theCallerGetsTheJobsFailure() {
    OutOfMemoryError failure = new OutOfMemoryError("Java heap space");
    SecondThread job =
        SecondThread.start(
            () -> {
              throw failure;
            },
            MANY);

    assertThatThrownBy(job::finish).isSameAs(failure);
  }

  @Test
  void anInterruptNeitherEndsTheWaitNorIsLost() {
    boolean[] done = {false};
    Thread.currentThread().interrupt();

    SecondThread.start(() -> done[0] = true, MANY).finish();

    assertThat(Thread.interrupted()).isTrue();
    assertThat(done[0]).isTrue();
  }
}
