package mosekj.cli.answer;

import static mosekj.solve.Sketch.INF;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import mosekj.model.Model;
import mosekj.model.Names;
import mosekj.model.Solution;
import mosekj.option.Options;
import mosekj.solve.Sketch;
import mosekj.solve.report.Findings;
import mosekj.task.Gap;
import org.junit.jupiter.api.Test;

class OverviewTest {
  private static List<String> lines(Model model, int code, double[] x, double... duals) {
    return named(model.withNames(Names.NONE), code, x, duals);
  }

  private static List<String> named(Model model, int code, double[] x, double... duals) {
    Solution solution = new Solution(code, "", 0, x, duals, List.of());
    Findings findings = new Findings("", false, code != 470, 0, Gap.NONE, new double[0]);
    return Overview.lines(new Answer(solution, Options.DEFAULTS, model, findings, Map.of(), null));
  }

  private static double[] point(double... x) {
    return x;
  }

  @Test
  void anInteriorPointsNoiseIsHiddenAndItsRowsStillBind() {
    Model model =
        new Sketch().real(0, 9).real(0, 9).row(2, INF, 1, 1).row(-INF, 3, 1, 0).min(1, 2).model();

    assertThat(lines(model, 0, point(2.000001, 3e-10), 1, -1e-10))
        .containsExactly(
            "",
            "variable  value",
            "_svar[1]  2",
            "_svar[2]  0",
            "",
            "binding constraint  bound  dual",
            "_scon[1]            >= 2   1");
  }

  @Test
  void aTinyValueThatARowNeedsAndALargeOneKeepTheirDigits() {
    Model model =
        new Sketch()
            .real(0, 9)
            .real(0, INF)
            .row(3e-10, INF, 1, 0)
            .row(1e-10, INF, 1, 0)
            .row(123456789, INF, 0, 1)
            .min(1, 1)
            .model();

    assertThat(lines(model, 0, point(3e-10, 123456789), 1, 0, 1))
        .contains("_svar[1]  3e-10", "_svar[2]  123456789")
        .anyMatch(line -> line.startsWith("_scon[1]"))
        .noneMatch(line -> line.startsWith("_scon[2]"));
  }

  @Test
  void dualsShowOnlyAtAnOptimumAndValuesOnlyForASolution() {
    Model model = Sketch.smallLp().model();

    assertThat(lines(model, 402, point(3, 1), 2, 0))
        .endsWith("binding inequality  bound", "_scon[1]            <= 4");
    assertThat(lines(model, 470, point(3, 1), 2, 0)).isEmpty();
  }

  @Test
  void aViolatedRowDoesNotPassForBinding() {
    assertThat(lines(Sketch.smallLp().model(), 0, point(3, 2), 1, 1))
        .endsWith("binding constraint  bound  dual", "_scon[2]            <= 9   1");
  }

  @Test
  void longListsAreCutAndALargeModelGetsNone() {
    Sketch sketch = new Sketch().min(1);
    for (int j = 0; j < 50; j++) {
      sketch.real(0, 9).row(1, INF, 1);
    }
    double[] x = new double[50];
    x[0] = 1;

    assertThat(lines(sketch.model(), 0, x))
        .contains("_svar[1]  1", "and 49 variables at 0")
        .endsWith("and 30 more; tech:writesolution saves them all");
    assertThat(lines(sketch.real(0, 9).model(), 0, new double[51])).isEmpty();
  }

  @Test
  void namesCannotSteerTheTerminalAndWideOnesStayAligned() {
    Names names =
        new Names(List.of("a\u001b[2J\u202e", "\u6570\u91cf"), List.of(), List.of(), List.of());

    assertThat(named(Sketch.smallLp().model().withNames(names), 0, point(3, 1)))
        .contains("a?[2J?    3", "\u6570\u91cf      1");
  }
}
