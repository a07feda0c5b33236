package mosekj.task.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import mosekj.task.Matrix;
import org.junit.jupiter.api.Test;

class MatrixBuilderTest {
  @Test
  void repeatsAddUpWithinARowAndOnlyThere() {
    MatrixBuilder builder = new MatrixBuilder();
    builder.add(4, 1.5);
    builder.add(2, 0);
    builder.add(4, 2);
    builder.endRow();
    Matrix first = builder.build();
    builder.endRow();
    builder.add(4, -7);
    builder.endRow();
    builder.append(first, 0);
    builder.append(1, 0);
    builder.endRow();
    Matrix all = builder.build();
    assertThat(first.nonzeros()).isOne();
    assertThat(all.rows()).isEqualTo(4);
    assertThat(all.start()).startsWith(0, 1, 1, 2, 4);
    assertThat(all.column()).startsWith(4, 4, 4, 1);
    assertThat(all.value()).startsWith(3.5, -7, 3.5, 0);
  }
}
