package mosekj.engine.units;

import static mosekj.solve.Sketch.INF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import mosekj.engine.parameters.AccuracyOptions;
import mosekj.model.Solution;
import mosekj.option.Option;
import mosekj.solve.Sketch;
import mosekj.solve.SolverRig;
import mosekj.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitPolicyTest {
  /** 68 at (4e8, 6e8), where the first row is worth 6.8e-8 a unit. */
  private static Sketch budget() {
    return new Sketch()
        .real(0, 1e9)
        .real(0, 1e9)
        .row(-INF, 1e9, 1, 1)
        .row(-INF, 0, -1.5, 1)
        .max(5e-8, 8e-8);
  }

  private static SolverRig solved(Sketch sketch, String options) {
    SolverRig rig = new SolverRig(options);
    rig.solve(sketch);
    return rig;
  }

  @Test
  void aBadlyScaledModelIsAnsweredInItsOwnUnits() {
    Solution solution = SolverRig.solve(budget(), "alg:sens=1");

    assertThat(solution.code()).isZero();
    assertThat(solution.primal()).containsExactly(new double[] {4e8, 6e8}, within(1e-3));
    assertThat(solution.dual()).containsExactly(new double[] {6.8e-8, 1.2e-8}, within(1e-18));
    assertThat(SolverRig.ofVariables(solution, "sensobjhi")[0]).isCloseTo(8e-8, within(1e-18));
    assertThat(SolverRig.ofRows(solution, "sensrhshi")[0]).isCloseTo(1e9 / 0.6, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "'', true, true",
    "cvt:units=0, false, false",
    "pre:scale=1, false, false",
    "pre:scale=1 cvt:units=2, true, true",
    "alg:feastol=1e-7, false, true",
    "mip:feastol=1e-7, false, true",
    "mip:inttol=1e-7, true, true",
    "alg:dualfeastol=1e-9, false, false",
    "tech:optionnative=primal_feasibility_tolerance=1e-7, false, true",
    "tech:optionnative=mip_abs_gap=0.5, true, false",
    "tech:optionnative=MSK_DPAR_BASIS_TOL_S=1e-9, true, true"
  })
  void whatASettingMeasuresKeepsItsUnits(String options, boolean rows, boolean objective) {
    Task sent = solved(budget(), options).tasks.get(0);
    double columnUnit = 1e9 / sent.variables().upper()[0];

    assertThat(sent.constraints().upper()[0] != 1e9).isEqualTo(rows);
    assertThat(columnUnit != 1).isEqualTo(rows);
    assertThat(sent.goal().cost()[0] != 5e-8 * columnUnit).isEqualTo(objective);
  }

  @Test
  void gapsAndCutsAreConvertedWithTheObjective() {
    Sketch tiny = new Sketch().whole(0, 9).whole(0, 9).row(-INF, 24, 6, 4).max(5e-7, 4e-7);
    SolverRig rig = solved(tiny, "mip:gapabs=3e-8 lim:lowerobjcut=3e-8 lim:upperobjcut=3e-8");
    double factor = rig.tasks.get(0).goal().cost()[0] / 5e-7;

    assertThat(factor).isGreaterThan(1e6);
    for (Option<Double> option :
        List.of(
            AccuracyOptions.ABSOLUTE_GAP, AccuracyOptions.LOWER_CUT, AccuracyOptions.UPPER_CUT)) {
      assertThat(rig.requests.get(0).options().get(option))
          .isCloseTo(3e-8 * factor, withinPercentage(1e-9));
    }
  }

  @Test
  void theConversionReportMentionsOnlyARealChange() {
    assertThat(solved(budget(), "tech:outlev_mp=1").printed)
        .anyMatch(line -> line.startsWith("Units: rescaled 2 variables, 2 rows"));
    assertThat(solved(Sketch.smallLp(), "tech:outlev_mp=1").printed)
        .noneMatch(line -> line.startsWith("Units"));
    assertThat(solved(Sketch.smallLp(), "tech:outlev_mp=1 cvt:units=2").printed)
        .anyMatch(line -> line.startsWith("Units"));
  }

  @Test
  void anExportIsTheTaskThatIsSolvedAndSaysSo() {
    SolverRig rig = new SolverRig("tech:writemodel=a.lp");

    assertThat(rig.solve(budget()).message()).contains("The exported model is rescaled");
    assertThat(rig.written.get(0)).usingRecursiveComparison().isEqualTo(rig.tasks.get(0));
    assertThat(SolverRig.solve(Sketch.smallLp(), "tech:writemodel=a.lp").message())
        .doesNotContain("rescaled");
  }
}
