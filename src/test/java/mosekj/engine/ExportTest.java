package mosekj.engine;

import static mosekj.engine.Draft.INF;
import static mosekj.engine.Draft.affine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.zip.GZIPInputStream;
import mosekj.option.Options;
import mosekj.task.ConeKind;
import mosekj.task.Labels;
import mosekj.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExportTest {
  private static final List<String> AWKWARD =
      List.of(
          "Buy['a b',2]",
          "Buy[a_b,2]",
          "x",
          "x",
          "",
          "größe[1]",
          "日本",
          "1st",
          "e1",
          "e",
          "inflow",
          "free",
          "end",
          "st",
          "a+b<=c",
          "say \"hi\"\\",
          "*star",
          "two\nlines",
          "RHS",
          "a:b",
          "$v",
          "x5",
          "long".repeat(99),
          "long".repeat(98));

  /** Prints each file's columns and optimum; for MOSEK's formats, the value where all are 2. */
  private static final String READER =
      """
      import json, sys, highspy, mosek
      seen = []
      for name in sys.argv[1:]:
          if name.endswith('.jtask'):
              json.load(open(name, encoding='utf-8'))
          if name.endswith(('.lp', '.mps')):
              h = highspy.Highs(); h.silent(); h.readModel(name); h.run()
              seen.append((h.getNumCol(), round(h.getObjectiveValue())))
          else:
              t = mosek.Task(); t.readdata(name)
              seen.append((t.getnumvar(), round(sum(t.getc()) * 2)))
      print(*seen, sep=';')
      """;

  @TempDir Path folder;

  /** Maximizes Σ j xⱼ with each xⱼ at most 2, so that no column or row may go missing. */
  private static Task awkward(Labels labels) {
    Draft draft = new Draft().sense(-1).named(labels);
    for (int j = 0; j < AWKWARD.size(); j++) {
      double[] row = new double[j + 1];
      row[j] = 1;
      draft.real(0, 9, -1 - j).row(-INF, 2, row);
    }
    return draft.task();
  }

  private static Task conic(ConeKind kind) {
    Draft draft = new Draft().real(0, 9, 1).integer(0, 9, 1).row(1, INF, 1, 1);
    draft.either(List.of(List.of(affine(-1, 1)), List.of(affine(2, 0, -1))));
    return draft
        .cone(kind, new double[] {1, 2}, affine(1, 2), affine(3, 0, 1), affine(-1e-7, 1, -1))
        .task();
  }

  @Test
  void awkwardNamesAndNoNamesSurviveEveryFormat() {
    List<String> arguments = new ArrayList<>(List.of("-c", READER));
    for (Rig rig : Rig.values()) {
      for (String format : rig == Rig.MOSEK ? ModelFile.MOSEK_FORMATS : List.of(".lp", ".mps")) {
        for (Labels labels : List.of(new Labels(AWKWARD, AWKWARD, "x"), Labels.NONE)) {
          Path file = folder.resolve(rig + "-" + labels.rows().size() + format);
          assertThat(rig.write(awkward(labels), file).warnings).isEmpty();
          arguments.add(file.toString());
        }
      }
    }
    String[] seen = Rig.firstLine(Rig.python(arguments.toArray(String[]::new))).split(";", -1);
    for (int i = 2; i < arguments.size(); i++) {
      assertThat(seen[i - 2]).as(arguments.get(i)).isEqualTo("(24, 600)");
    }
  }

  @Test
  void rangesFreeRowsAndCrossedBoundsKeepTheirMeaning() {
    String reader =
        """
        import sys, highspy
        for name in sys.argv[1:]:
            h = highspy.Highs(); h.silent(); h.readModel(name); h.run()
            status = h.modelStatusToString(h.getModelStatus())
            print(round(h.getObjectiveValue()) if status == 'Optimal' else status, end=';')
        """;
    List<String> arguments = new ArrayList<>(List.of("-c", reader));
    for (Rig rig : Rig.values()) {
      for (String format : List.of(".lp", ".mps")) {
        for (int upper : new int[] {5, 1}) {
          Draft draft = new Draft().real(0, 9, 1).real(0, 9, -10).row(-INF, INF, 1, 1);
          Path file = folder.resolve(rig + "-" + upper + format);
          rig.write(draft.row(2, upper, 1, 0).row(3, 4, 0, 1).row(-INF, 7).task(), file);
          arguments.add(file.toString());
        }
      }
    }
    assertThat(Rig.firstLine(Rig.python(arguments.toArray(String[]::new))))
        .isEqualTo("-38;Infeasible;".repeat(2 * Rig.values().length));
  }

  @Test
  void namesStayAsCloseToTheUsersAsTheFormatAllows() {
    Task task = awkward(new Labels(AWKWARD, AWKWARD, "x"));
    assertThat(ExportNames.of(task, ".lp").variables())
        .startsWith("Buy(a_b,2)", "Buy(a_b,2)_2", "x", "x_2", "x5");
    assertThat(ExportNames.of(task, ".mps").variables()).startsWith("Buy['a_b',2]", "Buy[a_b,2]");
    assertThat(ExportNames.of(task, ".jtask").variables())
        .contains("Buy['a b',2]", "gr__e[1]", "say \"hi\"\\");
    assertThat(ExportNames.of(task, ".task").variables()).contains("größe[1]");
    assertThat(ExportNames.of(task, ".lp").objective()).isEqualTo("x_3");
  }

  @ParameterizedTest
  @EnumSource
  void anUnknownExtensionGetsMpsAndAWarning(Rig rig) throws IOException {
    Path file = folder.resolve("model.lp.7z");
    assertThat(rig.write(Samples.plant().task(), file).warnings)
        .singleElement()
        .asString()
        .contains("model.lp.7z", "MPS", ".lp .mps");
    assertThat(Files.readString(file)).contains("COLUMNS");
  }

  @ParameterizedTest
  @EnumSource
  void compressionAndCapitalsInTheNameAreHonoured(Rig rig) throws IOException {
    Path file = folder.resolve("my model.LP.gz");
    assertThat(rig.write(Samples.plant().task(), file).warnings).isEmpty();
    try (InputStream text = new GZIPInputStream(Files.newInputStream(file))) {
      assertThat(new String(text.readAllBytes(), StandardCharsets.UTF_8))
          .containsIgnoringCase("min")
          .contains("<=");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aMissingFolderIsNamed(Rig rig) {
    assertThatThrownBy(() -> rig.write(Samples.plant().task(), folder.resolve("absent/m.lp")))
        .isInstanceOf(EngineException.class)
        .hasMessageContainingAll("m.lp", "no such file or folder");
  }

  @ParameterizedTest
  @EnumSource
  void conesAndDisjunctionsAreWritten(ConeKind kind) throws IOException {
    Rig.MOSEK.write(conic(kind), folder.resolve("m.ptf"));
    assertThat(Files.readString(folder.resolve("m.ptf")))
        .contains("[OR]")
        .containsAnyOf("QUAD(3)", "PEXP", "PPOW(3", "PGEOMEAN(3)");
    Rig.SCIP.write(conic(kind), folder.resolve("m.cip"));
    assertThat(Files.readString(folder.resolve("m.cip"))).contains("[nonlinear]", "[indicator]");
  }

  @Test
  void scipWritesSecondOrderConesAsQuadraticRows() throws IOException {
    Path file = folder.resolve("m.lp");
    for (ConeKind kind : List.of(ConeKind.QUADRATIC, ConeKind.ROTATED)) {
      Rig.SCIP.write(conic(kind), file);
      String optimum =
          Rig.firstLine(
              Rig.python(
                  "-c",
                  "import pyscipopt, sys; m = pyscipopt.Model(); m.hideOutput(); m.readProblem(sys.argv[1]); m.optimize(); print(m.getObjVal())",
                  file.toString()));
      double expected = DoubleStream.of(Rig.SCIP.solve(conic(kind)).primal()).sum();
      assertThat(Math.abs(Double.parseDouble(optimum) - expected)).isLessThan(1e-4);
      assertThat(Files.readString(file)).contains("^2");
    }
  }

  @Test
  void aFormatThatCannotHoldTheTaskIsRefused() {
    Path file = folder.resolve("m.lp");
    assertThatThrownBy(() -> Rig.SCIP.write(conic(ConeKind.EXPONENTIAL), file))
        .hasMessageContaining(".cip");
    assertThatThrownBy(() -> Rig.MOSEK.write(conic(ConeKind.EXPONENTIAL), file))
        .hasMessageContaining(".task");
    assertThat(file).doesNotExist();
  }

  @Test
  void moseksFormatsNeedItsLibraryButNotItsSolver() throws IOException {
    Task task = Samples.plant().task();
    Path file = folder.resolve("m.ptf");
    Engine alone =
        new Engines(Options.DEFAULTS, Map.of("HOME", folder.toString())).choose(task, true);
    assertThatThrownBy(
            () -> alone.write(task, List.of(file), Rig.request(Options.DEFAULTS, Watcher.quiet())))
        .hasMessageContainingAll("needs MOSEK's library", ".lp and .mps");
    Rig.HIGHS.write(task, file);
    assertThat(Files.readString(file)).startsWith("Task");
  }
}
