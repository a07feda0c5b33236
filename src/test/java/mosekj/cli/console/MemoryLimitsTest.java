package mosekj.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class MemoryLimitsTest {
  private static final MemoryLimits FREE = new MemoryLimits(21000, "", 0, 0);
  private static final MemoryLimits CAPPED = new MemoryLimits(440, "", 1953, 451);

  private static OutOfMemoryError fullHeap() {
    return new OutOfMemoryError("Java heap space");
  }

  @Test
  void heapThatFillsTheMachineNeedsALargerOne() {
    assertThat(FREE.describe(fullHeap())).contains("21000 MB", "larger one").doesNotContain("Xmx");
  }

  @Test
  void heapUnderACapNeedsAHigherCap() {
    assertThat(CAPPED.describe(fullHeap()))
        .contains("1953 MB", "raise the cap")
        .doesNotContain("Xmx");
  }

  @Test
  void capAboveTheMachinesMemoryIsNotBlamedForTheHeap() {
    assertThat(new MemoryLimits(7000, "", 64000, 21133).describe(fullHeap()))
        .contains("larger one")
        .doesNotContain("ulimit");
  }

  @Test
  void heapThatTheUserSizedNamesTheVariable() {
    assertThat(new MemoryLimits(64, "_JAVA_OPTIONS", 1953, 451).describe(fullHeap()))
        .contains("_JAVA_OPTIONS sets that limit", "below the cap of 1953 MB");
  }

  @Test
  void shortageOutsideTheHeapAsksForASmallerHeap() {
    OutOfMemoryError thread = new OutOfMemoryError("unable to create native thread");

    assertThat(new MemoryLimits(1200, "MOSEKJ_JAVA_OPTS", 1953, 451).describe(thread))
        .contains("outside the Java heap", "raise the cap", "smaller heap in MOSEKJ_JAVA_OPTS");
  }

  @Test
  void noMemoryHelpsAnArrayThatIsTooLong() {
    assertThat(CAPPED.describe(new OutOfMemoryError("Requested array size exceeds VM limit")))
        .contains("on any machine")
        .doesNotContain("cap");
  }

  @Test
  void variableThatTheJvmObeysIsNamed() {
    Map<String, String> environment =
        Map.of(
            "JAVA_TOOL_OPTIONS", "-Xmx1g", "MOSEKJ_JAVA_OPTS", "-Xmx2g", "_JAVA_OPTIONS", "-Xss2m");

    assertThat(MemoryLimits.heapVariableIn(environment)).isEqualTo("MOSEKJ_JAVA_OPTS");
    assertThat(MemoryLimits.heapVariableIn(Map.of())).isEmpty();
  }
}
