package mosekj.solve;

import static mosekj.solve.Sketch.INF;
import static mosekj.solve.Sketch.smallLp;
import static mosekj.solve.Sketch.smallMip;
import static mosekj.solve.SolverRig.ofProblem;
import static mosekj.solve.SolverRig.ofRows;
import static mosekj.solve.SolverRig.ofVariables;
import static mosekj.solve.SolverRig.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import mosekj.engine.EngineException;
import mosekj.model.Names;
import mosekj.model.Op;
import mosekj.model.Solution;
import mosekj.task.Labels;
import mosekj.task.Task;
import mosekj.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
  @Test
  void anOrdinarySolveSendsOneTaskAndReturnsEverything() {
    SolverRig rig = new SolverRig("");
    Solution solution = rig.solve(smallLp());

    assertThat(rig.tasks).hasSize(1);
    assertThat(solution.code()).isZero();
    assertThat(solution.objective()).isZero();
    assertThat(solution.primal()).containsExactly(new double[] {3, 1}, within(1e-9));
    assertThat(solution.dual()).containsExactly(new double[] {2, 0}, within(1e-9));
    assertThat(ofVariables(solution, "sstatus")).containsExactly(4, 1);
    assertThat(ofRows(solution, "sstatus")).containsExactly(4, 1);
    assertThat(solution.suffixes()).hasSize(2);
    assertThat(solution.message().lines().findFirst().orElseThrow())
        .matches("HiGHS [0-9.]+ \\(.*MOSEK.*\\): optimal solution; objective 11");
    assertThat(solution.message()).doesNotContain("WARNING", "approximat");
  }

  @Test
  void objNoSelectsAnObjectiveOrNone() {
    Sketch two = smallLp().max(0, 1);
    Solution second = solve(two, "obj:no=2");
    assertThat(second.objective()).isEqualTo(1);
    assertThat(second.primal()).containsExactly(new double[] {0, 3}, within(1e-9));

    Solution none = solve(two, "obj:no=0");
    assertThat(none.objective()).isEqualTo(-1);
    assertThat(none.message()).doesNotContain("objective");

    assertThatThrownBy(() -> solve(two, "obj:no=3"))
        .isInstanceOf(SolveException.class)
        .hasMessage("obj:no=3, but the model has 2 objectives.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "obj:no=1", "obj:multi=1"})
  void aModelWithoutAnObjectiveNamesNone(String options) {
    Solution solution = solve(new Sketch().real(0, 5).row(2, 2, 1), options);
    assertThat(solution.code()).isZero();
    assertThat(solution.objective()).isEqualTo(-1);
    assertThat(solution.primal()).containsExactly(2);
  }

  @Test
  void aModelWithoutVariablesIsSolved() {
    Sketch empty = new Sketch();
    Solution solution = solve(empty.objective(false, empty.n(7)), "");
    assertThat(solution.code()).isZero();
    assertThat(solution.message()).contains("objective 7");
  }

  @Test
  void aDiscreteSolveHasNoDualsUntilItIsRelaxed() {
    Solution whole = solve(smallMip(), "");
    assertThat(whole.message()).contains("objective 20");
    assertThat(whole.dual()).isEmpty();
    assertThat(whole.suffixes()).isEmpty();

    Solution relaxed = solve(smallMip(), "alg:relax=1");
    assertThat(relaxed.primal()).containsExactly(new double[] {3, 1.5}, within(1e-9));
    assertThat(relaxed.dual()).containsExactly(new double[] {0.75, 0.5}, within(1e-9));
    assertThat(relaxed.message()).doesNotContain("WARNING");
  }

  @ParameterizedTest
  @CsvSource({"4, 0.3333", "0, 0.333333333333333", "junk, 0.333333333333333"})
  void objectivePrecisionSetsTheDigits(String setting, String shown) {
    SolverRig rig = new SolverRig("");
    rig.environment.put("objective_precision", setting);
    Solution solution = rig.solve(new Sketch().real(1.0 / 3, 1).min(1));
    assertThat(solution.message().lines().findFirst().orElseThrow()).endsWith("objective " + shown);
  }

  @Test
  void ignoredOptionsAndEngineWarningsAppearOnce() {
    SolverRig rig = new SolverRig("obj:multi=1 pre:folding=1");
    rig.always(
        real -> {
          rig.requests.get(rig.requests.size() - 1).monitor().warn("mind the gap");
          return real;
        });
    Solution solution = rig.solve(smallLp().max(0, 1).onObjectives("objpriority", 2, 1));
    assertThat(rig.tasks).hasSize(2);
    assertThat(solution.message())
        .containsOnlyOnce("pre:folding")
        .containsOnlyOnce("Warning: mind the gap");
    assertThat(rig.warned).isEmpty();
  }

  @Test
  void aFailureKeepsItsWarningsAndTimes() {
    SolverRig rig = new SolverRig("");
    rig.always(
        real -> {
          rig.requests.get(0).monitor().warn("smoke");
          throw new EngineException("fire");
        });
    assertThatThrownBy(() -> rig.solve(smallLp())).hasMessage("fire");
    assertThat(rig.warned).containsExactly("smoke");
    assertThat(rig.solver.timings().solver()).isPositive();
    assertThat(rig.solver.timings().conversion()).isPositive();
  }

  @Test
  void writemodelExportsAndSolvesButWritemodelonlyStops() {
    SolverRig both = new SolverRig("writeprob=a.lp writeprob=b.mps");
    assertThat(both.outcome(smallLp().model()).solutionDue()).isTrue();
    assertThat(both.files).containsExactly(Path.of("a.lp"), Path.of("b.mps"));
    assertThat(both.tasks).hasSize(1);

    SolverRig only = new SolverRig("justwriteprob=a.lp");
    Outcome outcome = only.outcome(smallLp().model());
    assertThat(outcome.solutionDue()).isFalse();
    assertThat(outcome.solution().message()).contains("wrote a.lp");
    assertThat(only.written).hasSize(1);
    assertThat(only.tasks).isEmpty();
  }

  @Test
  void helpersGetNamesThatShowTheirOriginAndClashWithNone() {
    Sketch s = new Sketch().real(-5, 5).real(-5, 5);
    s.curved(-INF, 3, s.op(Op.PLUS, s.op(Op.ABS, s.x(0)), s.op(Op.ABS, s.x(1)))).max(1, 2);
    Names tricky = new Names(List.of("c_aux_v3", "y"), List.of("c"), List.of(), List.of("gain"));
    SolverRig rig = new SolverRig("");
    rig.outcome(s.model().withNames(tricky));

    Labels labels = rig.tasks.get(0).labels();
    assertThat(labels.objective()).isEqualTo("gain");
    assertThat(labels.variables())
        .hasSize(rig.tasks.get(0).variables().count())
        .startsWith("c_aux_v3", "y", "c_aux2_v3")
        .doesNotHaveDuplicates();
    assertThat(labels.rows()).startsWith("c", "c_aux2_r2").doesNotHaveDuplicates();

    SolverRig unnamed = new SolverRig("");
    unnamed.outcome(s.model().withNames(Names.NONE));
    assertThat(unnamed.tasks.get(0).labels()).isEqualTo(Labels.NONE);
  }

  @Test
  void outlevMpPrintsTheConvertersReport() {
    SolverRig quiet = new SolverRig("");
    quiet.solve(smallLp());
    assertThat(quiet.printed).isEmpty();

    SolverRig loud = new SolverRig("tech:outlev_mp=1");
    loud.solve(smallLp());
    assertThat(String.join("\n", loud.printed)).contains("linear");
  }

  @Test
  void debugTellsWhatBecameOfTheModel() {
    Sketch s = new Sketch().real(0, 9).row(-INF, 8, 1).max(1);
    s.require(s.op(Op.OR, s.is(0, Op.LE, 2), s.is(0, Op.GE, 6)));
    SolverRig rig = new SolverRig("tech:debug=1");
    Solution solution = rig.solve(s);
    Task task = rig.tasks.get(0);

    assertThat(ofProblem(solution, "debug_variables")).containsExactly(task.variables().count());
    assertThat(ofProblem(solution, "debug_rows")).containsExactly(task.constraints().count());
    assertThat(ofProblem(solution, "debug_solves")).containsExactly(1);
    assertThat(ofRows(solution, "debug_helpers")[0]).isZero();
    assertThat(ofRows(solution, "debug_helpers")[1]).isPositive();
    assertThat(ofProblem(solve(s, ""), "debug_solves")).isNull();
  }

  @Test
  void anEngineWithoutDualsGetsThemFromTheLinearizedModel() {
    Sketch s = new Sketch().real(0.1, 9).real(0.1, 9).row(-INF, 4, 1, 1);
    s.objective(true, s.op(Op.PLUS, s.op(Op.LOG, s.x(0)), s.op(Op.LOG, s.x(1))));
    Solution solution = solve(s, "tech:engine=scip");
    assertThat(solution.code()).isZero();
    assertThat(solution.dual()).containsExactly(new double[] {0.5}, within(1e-3));
    assertThat(solution.message()).contains("estimates: SCIP gives no duals for cones");
  }

  @ParameterizedTest
  @CsvSource({
    "88.2, 15, 88.2", "-1200, 15, -1200", "1e15, 15, 1e+15", "0.0001, 3, 0.0001",
    "0.00001234, 3, 1.23e-05", "999.9, 3, 1e+03", "-0.0, 5, 0", "1e-300, 2, 1e-300",
    "-Infinity, 3, -Infinity", "NaN, 3, undefined"
  })
  void numbersLookAsInC(double value, int digits, String text) {
    assertThat(Words.number(value, digits)).isEqualTo(text);
  }
}
