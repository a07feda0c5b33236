package mosekj.convert.chain;

import static mosekj.solve.Sketch.INF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import mosekj.ampl.ResultCode;
import mosekj.convert.ConversionException;
import mosekj.convert.Exactness;
import mosekj.convert.TextModel;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Transform;
import mosekj.convert.transform.Transforms;
import mosekj.model.Op;
import mosekj.model.Solution;
import mosekj.model.Suffix;
import mosekj.option.Options;
import mosekj.solve.Sketch;
import mosekj.solve.SolverRig;
import mosekj.task.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ChainTest {
  private static final String EVERYTHING =
      "alg:reducedcosts=1 mip:basis=1 mip:bestbound=1 sol:chk:mode=1023 sol:chk:fail=1 alg:iisfind=1 alg:basis=0 tech:engine=highs";

  private static Chain chain(String model, Transform... transforms) {
    Problem problem = new Problem(TextModel.parse(model), 0, Options.DEFAULTS);
    return new ChainSearch(List.of(transforms), EnumSet.allOf(Feature.class))
        .best(problem)
        .orElseThrow();
  }

  private static Chain chain(String model) {
    return chain(model, Transforms.ALL.toArray(Transform[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          EXACT         |                                  | var x in 0 4; min exp(x) - 2*x
          EXACT         | relax definitions                | var x z in -inf inf; min z; row z == exp(x) - 2*x
          EXACT         | narrow bounds                    | var x in -inf inf; min x^3 + x; row exp(x) >= 1
          EXACT         | narrow bounds, relax definitions | var x z in -inf inf; min z; row z == x^3 + x; row exp(x) >= 2
          APPROXIMATION |                                  | var x in 0 6; min sin(x)
          """)
  void theFirstExactChainIsTaken(Exactness exactness, String transforms, String model) {
    Chain chain = chain(model);
    assertThat(chain.exactness()).isEqualTo(exactness);
    assertThat(String.join(", ", chain.transforms()))
        .isEqualTo(transforms == null ? "" : transforms);
  }

  @Test
  void aRefusalIsAValueUntilItIsAskedFor() {
    Problem problem =
        new Problem(TextModel.parse("var x in 0 9; min precision(x, 2)"), 0, Options.DEFAULTS);
    Attempt attempt = new ChainSearch(Transforms.ALL, EnumSet.allOf(Feature.class)).best(problem);
    assertThat(attempt.reaches(Exactness.APPROXIMATION)).isFalse();
    assertThatThrownBy(attempt::orElseThrow)
        .isInstanceOf(ConversionException.class)
        .hasMessageContaining("precision(x)");
  }

  @Test
  void theReportNamesEveryLinkOfTheChain() {
    SolverRig rig = new SolverRig("alg:relax=1 tech:outlev_mp=1");
    rig.solve(TextModel.parse("int x in 0 3; var z in -inf inf; min z; row z == abs(x - 1.5)"));
    assertThat(rig.printed.get(0))
        .isEqualTo("Chain: relax integrality -> relax definitions -> lower to a task (exact)");
  }

  static Stream<Arguments> models() {
    Sketch curved = new Sketch().real(0, 5).real(-3, 0.25).row(2, INF, 1, 2);
    curved.objective(
        false, curved.op(Op.ABS, curved.op(Op.MINUS, curved.x(0), curved.n(1))), 0.5, -1);
    return Stream.of(
        arguments(0, Sketch.smallLp().start(new double[] {1, 2}, new double[0])),
        arguments(
            0,
            new Sketch().whole(0, 9).real(0, 9).row(-INF, 23, 6, 4).row(-INF, 6, 1, 2).max(5, 4)),
        arguments(0, curved),
        arguments(
            ResultCode.INFEASIBLE_IIS,
            new Sketch().real(0, 1).real(0, 7).row(2, INF, 1, 0).min(1, 1)),
        arguments(300, new Sketch().real(1, INF).real(2, 2).row(0, INF, 1, 1).max(1, 0)));
  }

  @ParameterizedTest
  @MethodSource("models")
  void nothingAboveTheChainAssumesThatTheTaskHasTheUsersVariables(int code, Sketch model) {
    Solution plain = new SolverRig(EVERYTHING).solve(model);
    SolverRig rig = new SolverRig(EVERYTHING).after(new Mirror());
    Solution mirrored = rig.solve(model);
    assertThat(rig.tasks.get(0).variables().upper()[1])
        .isEqualTo(0 - model.model().columns().lower()[0]);
    assertThat(List.of(plain.code(), mirrored.code())).containsOnly(code);
    assertThat(mirrored.primal()).containsExactly(plain.primal(), within(1e-9));
    assertThat(mirrored.dual()).containsExactly(plain.dual(), within(1e-9));
    assertThat(mirrored.suffixes()).hasSameSizeAs(plain.suffixes()).isNotEmpty();
    for (Suffix suffix : plain.suffixes()) {
      assertThat(SolverRig.suffix(mirrored, suffix.kind(), suffix.name()))
          .as(suffix.name())
          .containsExactly(suffix.values(), within(1e-9));
    }
  }
}
