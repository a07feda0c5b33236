package mosekj.engine.parameters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mosekj.engine.Draft;
import mosekj.engine.EngineOptions;
import mosekj.engine.Engines;
import mosekj.engine.Request;
import mosekj.engine.Rig;
import mosekj.engine.Samples;
import mosekj.engine.Watcher;
import mosekj.option.Option;
import mosekj.option.Options;
import mosekj.task.Effort;
import mosekj.task.Task;
import mosekj.task.WarmStart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each option's effect on MOSEK, read back from the parameter file that the library writes. */
class ParametersTest {
  /** An assignment, then every parameter that it changes, with its value in MOSEK 11.2. */
  private static final String EFFECTS =
      """
      alg:method=6 OPTIMIZER=8
      alg:method=7 OPTIMIZER=7
      alg:method=1 OPTIMIZER=1
      alg:feastol=1e-4 BASIS_TOL_X=1e-4
      alg:dualfeastol=1e-4 BASIS_TOL_S=1e-4
      bar:basis=3 INTPNT_BASIS=3
      bar:iterlim=9 INTPNT_MAX_ITERATIONS=9
      bar:order=4 INTPNT_ORDER_METHOD=4
      bar:solveform=2 INTPNT_SOLVE_FORM=2
      bar:pfeastol=1e-4 INTPNT_TOL_PFEAS=1e-4 INTPNT_QO_TOL_PFEAS=1e-4 INTPNT_CO_TOL_PFEAS=1e-4
      bar:dfeastol=1e-4 INTPNT_TOL_DFEAS=1e-4 INTPNT_QO_TOL_DFEAS=1e-4 INTPNT_CO_TOL_DFEAS=1e-4
      bar:relgaptol=.1 INTPNT_TOL_REL_GAP=.1 INTPNT_QO_TOL_REL_GAP=.1 INTPNT_CO_TOL_REL_GAP=.1
      bar:copfeastol=1e-4 INTPNT_CO_TOL_PFEAS=1e-4
      bar:codfeastol=1e-4 INTPNT_CO_TOL_DFEAS=1e-4
      bar:corelgaptol=1e-4 INTPNT_CO_TOL_REL_GAP=1e-4
      cut:clique=0 MIO_CUT_CLIQUE=0
      cut:mir=0 MIO_CUT_CMIR=0
      cut:gomory=0 MIO_CUT_GMI=0
      cut:implied=0 MIO_CUT_IMPLIED_BOUND=0
      cut:cover=0 MIO_CUT_KNAPSACK_COVER=0
      cut:lipro=1 MIO_CUT_LIPRO=1
      lim:iter=9 SIM_MAX_ITERATIONS=9 INTPNT_MAX_ITERATIONS=9
      lim:nodes=9 MIO_MAX_NUM_BRANCHES=9
      lim:sol=9 MIO_MAX_NUM_SOLUTIONS=9
      lim:miptime=9 MIO_MAX_TIME=9
      lim:lowerobjcut=-9 LOWER_OBJ_CUT=-9
      lim:upperobjcut=9 UPPER_OBJ_CUT=9
      lp:primalselection=3 SIM_PRIMAL_SELECTION=3
      lp:dualselection=5 SIM_DUAL_SELECTION=5
      lp:hotstart=2 SIM_HOTSTART=2
      lp:degen=3 SIM_DEGEN=3
      lp:solveform=1 SIM_SOLVE_FORM=1
      mip:branchdir=6 MIO_BRANCH_DIR=6
      mip:conic:outapprox=1 MIO_CONIC_OUTER_APPROXIMATION=1
      mip:constructsol=1 MIO_CONSTRUCT_SOL=1
      mip:cuts=1 MIO_CUT_SELECTION_LEVEL=1
      mip:djcbigm=9 MIO_DJC_MAX_BIGM=9
      mip:feaspump=2 MIO_FEASPUMP_LEVEL=2
      mip:feastol=1e-4 MIO_TOL_FEAS=1e-4
      mip:gap=.1 MIO_TOL_REL_GAP=.1
      mip:gapabs=9 MIO_TOL_ABS_GAP=9
      mip:heurlevel=9 MIO_HEURISTIC_LEVEL=9
      mip:inttol=.01 MIO_TOL_ABS_RELAX_INT=.01
      mip:nodemethod=6 MIO_NODE_OPTIMIZER=8
      mip:nodeselect=3 MIO_NODE_SELECTION=3
      mip:probing=3 MIO_PROBING_LEVEL=3
      mip:relgapconst=9 MIO_REL_GAP_CONST=9
      mip:restarts=9 MIO_MAX_NUM_RESTARTS=9
      mip:rinsmaxnodes=9 MIO_RINS_MAX_NODES=9
      mip:rootcutrounds=9 MIO_MAX_NUM_ROOT_CUT_ROUNDS=9
      mip:rootmethod=4 MIO_ROOT_OPTIMIZER=4
      mip:varselection=2 MIO_VAR_SELECTION=2
      pre:aggregate=0 MIO_PRESOLVE_AGGREGATOR_USE=0
      pre:dualray_analysis=2 MIO_DUAL_RAY_ANALYSIS_LEVEL=2
      pre:folding=3 FOLDING_USE=3
      pre:lindep=0 PRESOLVE_LINDEP_USE=0
      pre:mipfolding=4 MIO_SYMMETRY_LEVEL=4
      pre:passes=9 PRESOLVE_MAX_NUM_PASS=9
      pre:scale=1 SIM_SCALING=1 INTPNT_SCALING=1
      pre:solve=0 PRESOLVE_USE=0
      tech:lpseed=9 SIM_SEED=9
      tech:seed=9 MIO_SEED=9
      tech:threads=9 NUM_THREADS=9
      """;

  private static final Task LINEAR = Samples.plant().task();

  @TempDir Path folder;

  private static List<Option<?>> numeric() {
    return EngineOptions.ALL.stream()
        .filter(
            option ->
                option.defaultValue() instanceof Number || option.defaultValue() instanceof Boolean)
        .toList();
  }

  private Map<String, String> parameters(Task task, Options options, double seconds)
      throws IOException {
    Path file = folder.resolve("all.par");
    Options all = Rig.parse(options, "tech:engine=mosek", "tech:optionnativewrite=" + file);
    new Engines(all, Rig.withMosek())
        .choose(task, true)
        .write(task, List.of(), new Request(all, WarmStart.NONE, seconds, false, Watcher.quiet()));
    Map<String, String> values = new HashMap<>();
    for (String line : Files.readAllLines(file)) {
      String[] words = line.split("\\s+", -1);
      if (line.startsWith("MSK_")) {
        values.put(words[0].substring("MSK_IPAR_".length()), words[1]);
      }
    }
    return values;
  }

  private Map<String, Double> changes(Task task, double seconds, String... assignments)
      throws IOException {
    Map<String, String> defaults = parameters(task, Options.DEFAULTS, Draft.INF);
    Map<String, Double> changed = new HashMap<>();
    parameters(task, Rig.parse(assignments), seconds)
        .forEach(
            (name, value) -> {
              if (!value.equals(defaults.get(name))) {
                changed.put(name, Double.valueOf(value));
              }
            });
    return changed;
  }

  private Map<String, Double> changes(String... assignments) throws IOException {
    return changes(LINEAR, Draft.INF, assignments);
  }

  @Test
  void eachOptionChangesItsParametersAndNoOthers() throws IOException {
    for (String line : EFFECTS.lines().toList()) {
      String[] words = line.split(" ", -1);
      Map<String, Double> expected = new HashMap<>();
      Stream.of(words)
          .skip(1)
          .map(word -> word.split("=", 2))
          .forEach(pair -> expected.put(pair[0], Double.valueOf(pair[1])));
      assertThat(changes(words[0])).as(line).isEqualTo(expected);
    }
    assertThat(EFFECTS.lines().map(line -> line.substring(0, line.indexOf('='))))
        .hasSameElementsAs(numeric().stream().map(Option::name).toList());
  }

  @Test
  void theStatedDefaultsAreMoseks() throws IOException {
    String[] defaults =
        numeric().stream()
            .filter(option -> !option.name().equals("lim:iter"))
            .map(option -> option.name() + "=" + option.defaultValue())
            .toArray(String[]::new);
    assertThat(changes(defaults)).isEmpty();
  }

  /** Both ends of each range, every value of a short one, and for an open end a large value. */
  @ParameterizedTest
  @EnumSource
  void everyValueThatAnOptionAllowsIsTakenByTheEngine(Rig rig) throws IOException {
    for (int round = 0; round <= 8; round++) {
      List<String> assignments = new ArrayList<>();
      for (Option<?> option : numeric()) {
        double value =
            Math.min(Math.max(option.least(), -5) + (round == 8 ? 1000 : round), option.greatest());
        boolean limits =
            option.name().startsWith("lim:")
                || option.name().contains("iterlim")
                || option.name().equals("tech:threads");
        value = limits ? Math.min(value, 2) : value;
        assignments.add(
            option.name()
                + "="
                + (option.type() == Option.Type.REAL ? "" + value : "" + (int) value));
      }
      String[] words = assignments.toArray(String[]::new);
      if (rig == Rig.MOSEK) {
        assertThat(changes(words)).isNotEmpty();
      } else {
        Stream.of(LINEAR, Samples.knapsack().task())
            .forEach(task -> assertThat(rig.solveDiscrete(task, words).status()).isNotNull());
      }
    }
  }

  @Test
  void theMethodSolvesOnlyTheRootOfADiscreteTask() throws IOException {
    Task task = Samples.knapsack().task();
    assertThat(changes(task, Draft.INF, "alg:method=4"))
        .isEqualTo(Map.of("MIO_ROOT_OPTIMIZER", 4.0));
    assertThat(changes(task, Draft.INF, "mip:rootmethod=1", "alg:method=4"))
        .containsEntry("MIO_ROOT_OPTIMIZER", 1.0);
  }

  @Test
  void theTighterOfTwoTimeLimitsHolds() throws IOException {
    String nativeLimit = "optnative=MSK_DPAR_OPTIMIZER_MAX_TIME 5";
    assertThat(changes(LINEAR, 7)).isEqualTo(Map.of("OPTIMIZER_MAX_TIME", 7.0));
    assertThat(changes(LINEAR, 7, nativeLimit)).isEqualTo(Map.of("OPTIMIZER_MAX_TIME", 5.0));
    assertThat(changes(LINEAR, 3, nativeLimit)).isEqualTo(Map.of("OPTIMIZER_MAX_TIME", 3.0));
  }

  @Test
  void nativeParametersAccumulateAndTheLaterOptionWins() throws IOException {
    assertThat(
            changes(
                "seed=1",
                "optnative=msk_ipar_mio_seed 2",
                "optnative=MSK_IPAR_OPTIMIZER=MSK_OPTIMIZER_INTPNT"))
        .isEqualTo(Map.of("MIO_SEED", 2.0, "OPTIMIZER", 4.0));
    assertThat(changes("optnative=MSK_IPAR_MIO_SEED 2", "seed=1"))
        .isEqualTo(Map.of("MIO_SEED", 1.0));
  }

  @Test
  void aParameterGivenAsAnOptionKeepsItsPlaceInTheOrder() throws IOException {
    assertThat(changes("MSK_IPAR_MIO_SEED=2", "seed=1", "MSK_IPAR_NUM_THREADS=3"))
        .isEqualTo(Map.of("MIO_SEED", 1.0, "NUM_THREADS", 3.0));
    assertThat(changes("seed=1", "msk_ipar_mio_seed=2")).isEqualTo(Map.of("MIO_SEED", 2.0));
  }

  @ParameterizedTest
  @CsvSource({
    "MSK_IPAR_MIO_SEED,needs a value",
    "MSK_IPAR_MIO_SEED x,is incorrect",
    "MSK_DPAR_MIO_TOL_FEAS 1,too large",
    "MSK_IPAR_SEED 1,has no parameter",
    "MSK_IPAR_MIO_SED 1,did you mean MSK_IPAR_MIO_SEED?"
  })
  void aBadNativePairIsNamed(String pair, String complaint) {
    assertThatThrownBy(() -> changes("optnative=" + pair))
        .hasMessageContainingAll(pair.split(" ", -1)[0], complaint);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aParameterFileIsReadAsEditorsSaveIt(String encoding) throws IOException {
    String text =
        "\uFEFFBEGIN MOSEK\r\n% größer\r\n\r\nMSK_DPAR_MIO_MAX_TIME\t3 %% s\r\n MSK_IPAR_MIO_SEED 5\r\nEND MOSEK";
    Path file = Files.writeString(folder.resolve("my parameters"), text, Charset.forName(encoding));
    assertThat(changes("param:read=" + file))
        .isEqualTo(Map.of("MIO_MAX_TIME", 3.0, "MIO_SEED", 5.0));
  }

  @Test
  void aWrittenParameterFileReadsBack() throws IOException {
    parameters(LINEAR, Rig.parse("mip:gap=0.25"), Draft.INF);
    Path copy = Files.copy(folder.resolve("all.par"), folder.resolve("copy.par"));
    assertThat(changes("param:read=" + copy)).isEqualTo(Map.of("MIO_TOL_REL_GAP", 0.25));
  }

  @Test
  void faultsOfAParameterFileNameTheFileAndLine() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("bad.par"), "BEGIN MOSEK\nMSK_IPAR_NOTHING 1\nEND MOSEK\n");
    assertThatThrownBy(() -> changes("param:read=" + file))
        .hasMessageContainingAll("bad.par, line 2", "MSK_IPAR_NOTHING");
    assertThatThrownBy(() -> changes("param:read=" + folder.resolve("absent.par")))
        .hasMessageContainingAll("absent.par", "no such file");
  }

  @ParameterizedTest
  @CsvSource({
    "HIGHS,tech:seed=5 mip:heurlevel=0",
    "SCIP,tech:seed=5 mip:varselection=1 mip:varselection=2 mip:nodeselect=1 pre:solve=0"
  })
  void searchOptionsChangeThePath(Rig rig, String options) {
    Task task = Samples.hard().task();
    Effort plain = rig.solve(task, "lim:nodes=30").effort();
    for (String option : options.split(" ", -1)) {
      assertThat(rig.solve(task, "lim:nodes=30", option).effort()).as(option).isNotEqualTo(plain);
    }
  }
}
