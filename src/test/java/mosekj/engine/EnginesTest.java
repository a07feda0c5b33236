package mosekj.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import mosekj.task.ConeKind;
import mosekj.task.Feature;
import mosekj.task.Task;
import mosekj.task.derive.FixedTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The choice of engine. What depends on a licence needs a process of its own: test_engines.py. */
class EnginesTest {
  private static final Task LINEAR = Samples.plant().task();

  @TempDir Path home;

  private Engines withoutMosek(String... options) {
    return new Engines(
        Rig.parse(options), Map.of("HOME", home.toString(), "USERPROFILE", home.toString()));
  }

  private static Engines withLibrary(Object library, String... options) {
    return new Engines(Rig.parse(options), Map.of("MOSEKJ_LIBRARY", library.toString()));
  }

  @Test
  void withoutMosekTheTaskDecides() {
    Engines engines = withoutMosek();
    assertThat(engines.features()).contains(Feature.values());
    assertThat(engines.choose(Samples.knapsack().task(), false).id()).isEqualTo("highs");
    assertThat(engines.choose(Samples.plant().q(1, 0, 1).task(), false).id()).isEqualTo("scip");
    assertThat(engines.choose(Samples.knapsack().q(0, 0, 1).task(), false).id()).isEqualTo("scip");
    assertThat(engines.choose(Samples.plant().rowQ(0, 0, -1).task(), false).id()).isEqualTo("scip");
    assertThat(engines.reason()).isEqualTo("MOSEK's library was not found");
  }

  @Test
  void clarabelTakesWhatIsContinuousAndConvex() {
    Rig.assumeClarabel();
    Engines engines = withoutMosek();
    Task mixed = Samples.knapsack().real(0, 9, 1).q(4, 4, 1).task();
    for (Task task :
        new Task[] {
          Samples.plant().q(0, 0, 1).task(),
          Samples.plant().rowQ(0, 0, 1).task(),
          Samples.plant().cone(ConeKind.QUADRATIC, Draft.affine(1), Draft.affine(0, 1)).task(),
          FixedTask.at(mixed, new double[5])
        }) {
      assertThat(engines.choose(task, false).id()).isEqualTo("clarabel");
      assertThat(engines.choose(task, false).whyNoDuals(task)).isEmpty();
    }
    assertThat(engines.choose(LINEAR, false).id()).isEqualTo("highs");
    assertThat(withoutMosek("engine=clarabel").choose(LINEAR, false).id()).isEqualTo("clarabel");
    assertThat(String.join("\n", engines.diagnose()))
        .contains("Clarabel 0.11.1", "Clarabel for continuous quadratic and conic");
  }

  @Test
  void whoeverAsksForMosekOrAServerIsNeverMovedToAnotherEngine() {
    for (String option :
        new String[] {
          "engine=mosek",
          "optserver=http://127.0.0.1:1",
          "optnative=MSK_SPAR_REMOTE_OPTSERVER_HOST http://127.0.0.1:1"
        }) {
      assertThatThrownBy(() -> withoutMosek(option).choose(LINEAR, false))
          .hasMessageContainingAll("not found", "MOSEKJ_LIBRARY", "--doctor");
    }
  }

  @Test
  void aServerOrMereWritingNeedsNoLicence() throws IOException {
    Path file =
        Files.writeString(home.resolve("p"), "MSK_SPAR_REMOTE_OPTSERVER_HOST " + Rig.mock());
    Engines engines = new Engines(Rig.parse("param:read=" + file), Rig.withMosek());
    assertThat(engines.choose(LINEAR, false).title()).startsWith("MOSEK 11.");
    assertThat(engines.reason()).isEmpty();
    assertThat(new Engines(Rig.parse(), Rig.withMosek()).choose(LINEAR, true).id())
        .isEqualTo("mosek");
  }

  @Test
  void aNamedLibraryThatIsWrongIsAnError() throws IOException {
    Path text = Files.writeString(home.resolve("notes.so"), "not a library ".repeat(99));
    String other = OperatingSystem.current().pick("libhighs.so.1", "libhighs.1.dylib", "highs.dll");
    assertThatThrownBy(() -> withLibrary(home.resolve("absent")).choose(LINEAR, false))
        .hasMessageContainingAll("MOSEKJ_LIBRARY", "does not exist");
    assertThatThrownBy(() -> withLibrary(home).choose(LINEAR, false))
        .hasMessageContaining("holds no");
    assertThatThrownBy(() -> withLibrary(text).choose(LINEAR, false))
        .hasMessageContainingAll("cannot load MOSEK", "notes.so")
        .hasMessageNotContaining("\n");
    assertThatThrownBy(
            () ->
                withLibrary(Path.of(System.getProperty("mosekj.home"), "native", other))
                    .choose(LINEAR, false))
        .hasMessageContaining("is not MOSEK's library");
    assertThat(withLibrary(text, "engine=highs").choose(LINEAR, false).id()).isEqualTo("highs");
  }

  @Test
  void anotherMajorVersionIsRefusedByName() throws IOException {
    Path bin = Files.createDirectories(home.resolve("mosek/9.3/tools/platform/any/bin"));
    Files.createFile(
        bin.resolve(
            OperatingSystem.current()
                .pick("libmosek64.so.9.3", "libmosek64.9.3.dylib", "mosek64_9_3.dll")));
    Files.createFile(
        bin.resolve(
            OperatingSystem.current().pick("libmosek64.so", "libmosek64.dylib", "mosek64.dll")));
    assertThatThrownBy(() -> withLibrary(bin).choose(LINEAR, false))
        .hasMessageContainingAll("MOSEK 9.3", "10, 11 or 12");
    assertThatThrownBy(() -> withoutMosek("engine=mosek").choose(LINEAR, false))
        .hasMessageContainingAll("MOSEK 9.3", "10, 11 or 12");
    Engines automatic = withoutMosek();
    assertThat(automatic.choose(LINEAR, false).id()).isEqualTo("highs");
    assertThat(automatic.reason()).contains("MOSEK 9.3");
  }

  @Test
  void optionsThatAnEngineIgnoresAreListed() {
    Engines engines =
        withoutMosek(
            "mipgap=0.1",
            "folding=0",
            "feaspump=0",
            "optnative=MSK_IPAR_LOG 1",
            "optnative=MSK_IPAR_MIO_SEED 1");
    assertThat(engines.ignoredOptions(engines.choose(LINEAR, false)))
        .containsExactly("pre:folding", "mip:feaspump", "tech:optionnative");
  }

  @Test
  void theDiagnosisSaysWhereItLookedAndWhatToDo() {
    assertThat(String.join("\n", withoutMosek().diagnose()))
        .contains(
            "looked in " + home.resolve("mosek"),
            "not found",
            "mosek.lic: not present",
            "HiGHS 1.",
            "SCIP 10.",
            "auto takes HiGHS",
            "Next step: to solve with MOSEK, install");
    assertThat(String.join("\n", withLibrary(home.resolve("absent")).diagnose()))
        .contains("unusable", "auto fails");
  }
}
