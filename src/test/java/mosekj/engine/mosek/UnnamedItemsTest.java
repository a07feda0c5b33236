package mosekj.engine.mosek;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mosekj.task.Labels;
import org.junit.jupiter.api.Test;

class UnnamedItemsTest {
  private static final Labels NAMES = new Labels(List.of("x", "cost[$1]"), List.of("risk"), "");

  @Test
  void rowsAndVariablesGetTheirOwnNames() {
    assertThat(UnnamedItems.named("Constraint ''(0) at variable '' (1).", NAMES))
        .isEqualTo("Constraint 'risk'(0) at variable 'cost[$1]' (1).");
  }

  @Test
  void anItemWithoutALabelStaysAsItIs() {
    assertThat(UnnamedItems.named("constraint '' (1)", NAMES)).isEqualTo("constraint '' (1)");
  }
}
