package mosekj.convert.transform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import mosekj.convert.TextModel;
import mosekj.option.Options;
import mosekj.task.Feature;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InlineObjectiveTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | var z in -inf inf; max z; row z == x*y
          true  | var z in 0 9; min 1 - 2*z; row x*y >= 3*z
          false | var z in -inf inf; max z; row z >= x*y
          false | var z in 0 8; max z; row z == x*y
          false | var z in 1 9; max z; row z == x*y
          false | int z in 0 9; max z; row z <= x*y
          false | var z in -inf inf; max z + x; row z == x*y
          false | var z in -inf inf; max z; row z + exp(z) == x*y
          false | var z in -inf inf; max z; row z == x*y; row z <= x^2
          false | var z in -inf inf; max z; row z == x*y; linear 1 0 1 <= 4
          false | var z in -inf inf; max z; row z == x*y; logic or(z <= 1, x <= 1)
          false | var z in 0 9; max z; row z == x*y; sos 1 x z
          false | var z in 0 inf; max z; row z == x*y; complement z x - y
          """)
  void appliesOnlyWhereNothingElseHoldsTheVariable(boolean applies, String text) {
    Problem problem = new Problem(TextModel.parse("var x y in 0 3;" + text), 0, Options.DEFAULTS);
    Stage stage = new Stage(problem, EnumSet.allOf(Feature.class));
    assertThat(new InlineObjective().apply(stage).isPresent()).isEqualTo(applies);
  }
}
