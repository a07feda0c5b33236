package mosekj.convert.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mosekj.convert.Exactness;
import mosekj.convert.TextModel;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Stage;
import mosekj.convert.transform.Transforms;
import mosekj.option.Options;
import mosekj.task.Feature;
import org.junit.jupiter.api.Test;

/** Putting off the lowering of a large model changes no choice of chain. */
class CandidateTest {
  private static final int ROWS = 300;

  private static Problem problem(String bounds, IntFunction<String> row) {
    String names =
        IntStream.rangeClosed(0, ROWS).mapToObj(k -> "x" + k).collect(Collectors.joining(" "));
    String rows = IntStream.range(0, ROWS).mapToObj(row).collect(Collectors.joining("; row "));
    String text = "var " + names + " in " + bounds + "; max x0; row " + rows;
    return new Problem(TextModel.parse(text), 0, Options.DEFAULTS);
  }

  private static Candidate plain(Problem problem) {
    return new Candidate(new Steps(new Stage(problem, EnumSet.allOf(Feature.class))));
  }

  private static Chain best(Problem problem) {
    return new ChainSearch(Transforms.ALL, EnumSet.allOf(Feature.class))
        .best(problem)
        .orElseThrow();
  }

  private static String product(int k) {
    return "x" + k + "*x" + (k + 1);
  }

  @Test
  void aGeometricProgramIsLoweredOnlyInItsLogarithms() {
    Problem problem = problem("0.1 9", k -> product(k) + " + 0.3*x" + k + "^0.5 <= 2");
    assertThat(plain(problem).isKnownToReach(Exactness.APPROXIMATION)).isFalse();
    assertThat(best(problem).exactness()).isEqualTo(Exactness.EXACT);
  }

  @Test
  void aNonconvexModelStillGetsEveryTerm() {
    Problem problem = problem("-2 9", k -> product(k) + " + x" + k + " <= 2");
    assertThat(plain(problem).isKnownToReach(Exactness.APPROXIMATION)).isFalse();
    assertThat(best(problem).factorable().terms()).hasSize(ROWS);
  }

  @Test
  void aRowOutsideTheSampleIsFoundByTheWholeLowering() {
    Problem problem =
        problem("-2 9", k -> k == 1 ? product(k) + " + x7 <= 2" : "x" + k + "^2 + x0 <= 2");
    assertThat(plain(problem).isKnownToReach(Exactness.APPROXIMATION)).isTrue();
    assertThat(best(problem).isApproximation()).isTrue();
  }
}
