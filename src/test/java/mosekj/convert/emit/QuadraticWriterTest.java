package mosekj.convert.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mosekj.convert.Converted;
import mosekj.task.Constraints;
import org.junit.jupiter.api.Test;

class QuadraticWriterTest {
  @Test
  void eachOfManyRowsGetsItsOwnTerms() {
    int rows = 1500;
    StringBuilder text = new StringBuilder("var x y in -50 50; min x");
    for (int i = 0; i < rows; i++) {
      text.append("; row %s*(y - 1.5)^2 + x^2 + %d*x <= 9".formatted(1 + i / 64.0, i + 1));
    }
    Constraints all = Converted.of(text.toString()).conversion().task().constraints();
    assertThat(all.quadratic().size()).isEqualTo(2 * rows);
    for (int i = 0; i < rows; i++) {
      double weight = 1 + i / 64.0;
      assertThat(all.quadraticRow()[2 * i]).isEqualTo(all.quadraticRow()[2 * i + 1]).isEqualTo(i);
      assertThat(all.quadratic().value()[2 * i + 1]).isEqualTo(2 * weight);
      assertThat(all.linear().dot(i, new double[] {1, 1})).isEqualTo(i + 1 - 3 * weight);
      assertThat(all.upper()[i]).isCloseTo(9 - 2.25 * weight, within(1e-12));
    }
  }
}
