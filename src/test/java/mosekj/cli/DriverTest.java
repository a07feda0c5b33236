package mosekj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mosekj.cli.console.Version;
import mosekj.cli.process.Interrupts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriverTest {
  private static final String OLD_ANSWER = "an old answer";

  @TempDir Path folder;
  private String stub;
  private Path nl;
  private Path sol;

  @BeforeEach
  void placeTheModelBesideAnOldAnswer() throws IOException {
    for (String name : List.of("diet.nl", "diet.col", "diet.row")) {
      Files.copy(Path.of("models", name), folder.resolve(name));
    }
    stub = folder.resolve("diet").toString();
    nl = folder.resolve("diet.nl");
    sol = Files.writeString(folder.resolve("diet.sol"), OLD_ANSWER);
  }

  @Test
  void shellRunWritesASolOnlyOnRequest() {
    assertThat(Transcript.of(stub + ".nl").out()).contains("objective 3.2884");
    assertThat(sol).hasContent(OLD_ANSWER);

    assertThat(Transcript.of("-s", "-e", stub, "wantsol=8")).isEqualTo(new Transcript(0, "", ""));
    assertThat(sol).content().contains("objective 3.2884", "objno 0 0");
  }

  @Test
  void amplOverridesWantsol() {
    assertThat(Transcript.of("-e", stub, "-AMPL", "wantsol=6"))
        .isEqualTo(new Transcript(0, "", ""));
    assertThat(sol).content().contains("objno 0 0");
  }

  @Test
  void versionOptionPrintsAfterTheEchoAndSolves() {
    assertThat(Transcript.of(stub, "version", "threads=1").out())
        .containsSubsequence("tech:threads = 1", Version.line(), "objective");
  }

  @ParameterizedTest
  @CsvSource({"0, false, false", "1, true, false", "2, true, true", "3, false, true"})
  void namesComeFromWhereTheOptionSays(int mode, boolean fromFile, boolean generic)
      throws IOException {
    String firstName = Files.readAllLines(folder.resolve("diet.col")).get(0);
    Files.delete(folder.resolve("diet.row"));
    Path lp = folder.resolve("diet.lp");
    String tables = Transcript.of(stub, "wantsol=6", "names=" + mode, "writemodel=" + lp).out();

    assertThat(tables).contains(fromFile ? firstName : "_svar[1]", "_scon[1]");
    assertThat(Files.readString(lp).contains("_svar")).isEqualTo(generic && !fromFile);
    if (mode != 1) {
      assertThat(Files.readString(lp).contains("_scon")).isEqualTo(generic);
    }
  }

  @Test
  void idleOptionsAndMisfitNameFilesWarnOnceAndTheSolveGoesOn() throws IOException {
    Files.writeString(folder.resolve("diet.col"), "lonely\n");
    Transcript run = Transcript.of("-e", stub, "cvt:pre:sort=1", "ctx:abs=1", "cvt:sort=2");

    assertThat(run.out())
        .contains("objective 3.2884")
        .containsOnlyOnce("cvt:pre:sort")
        .containsOnlyOnce("no effect")
        .containsOnlyOnce("diet.col is ignored");
  }

  @Test
  void logFileAloneLeavesTheScreenQuiet() {
    Path log = folder.resolve("run.log");

    assertThat(Transcript.of("-e", stub, "-AMPL", "logfile=" + log).out()).isEmpty();
    assertThat(log).content().contains("HiGHS", "objective 3.2884");
  }

  @ParameterizedTest
  @CsvSource({"logfile", "writemodel", "writemodelonly", "writegraph", "optionnativewrite"})
  void noOutputOverwritesTheModel(String option) {
    assertThat(Transcript.of(stub, option + "=" + nl).err()).contains("the model's file");
    assertThat(nl).hasSameBinaryContentAs(Path.of("models", "diet.nl"));
  }

  @ParameterizedTest
  @CsvSource({
    "thraeds=2, threads",
    "'mipgap=0,01', comma",
    "objno=7, obj:no",
    "-x, is not an option",
    "logfile=no/such/folder/run.log, cannot write the log file",
    "optionfile=no/such/file, no such file",
  })
  void failureIsASolForAmplAndAStatusForTheShell(String mistake, String cause) {
    Transcript ampl = Transcript.of("-e", stub, "-AMPL", mistake, "timing=1");

    assertThat(ampl.status()).isZero();
    assertThat(ampl.err()).isEmpty();
    assertThat(sol).content().contains(cause, "objno 0 500", "\ntime_solver\n", "\ntime\n");

    Transcript shell = Transcript.of("-e", stub, mistake, "wantsol=8");

    assertThat(shell.status()).isOne();
    assertThat(shell.err()).contains(cause).hasLineCount(1);
  }

  @Test
  void damagedBodyGivesASolWithAFailure() throws IOException {
    List<String> lines = Files.readAllLines(nl);
    Files.write(nl, lines.subList(0, lines.size() - 3));

    assertThat(Transcript.of(stub, "-AMPL").status()).isZero();
    assertThat(sol).content().contains("diet.nl, line", "objno 0 500");
  }

  @ParameterizedTest
  @CsvSource({"-AMPL", "wantsol=1"})
  void damagedHeaderGivesAnErrorAndNoSol(String request) throws IOException {
    Files.writeString(nl, "g3 1 1 0\n");
    Transcript run = Transcript.of(stub, request);

    assertThat(run.status()).isOne();
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("Error: ").hasLineCount(1);
    assertThat(sol).doesNotExist();
  }

  @Test
  void exportWithoutSolvingLeavesNoSol() {
    Path lp = folder.resolve("only.lp");

    assertThat(Transcript.of(stub, "-AMPL", "justwritemodel=" + lp).status()).isZero();
    assertThat(lp).isNotEmptyFile();
    assertThat(sol).doesNotExist();
  }

  @Test
  void folderInPlaceOfTheSolIsReportedOnceAndKept() throws IOException {
    Files.delete(sol);
    Files.createDirectory(sol);
    Transcript run = Transcript.of(stub, "-AMPL");

    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("cannot write").hasLineCount(1);
    assertThat(sol).isDirectory();
  }

  @Test
  void earlyInterruptIsNoFailure() {
    Interrupts interrupts = new Interrupts();
    interrupts.request();

    assertThat(Transcript.of(interrupts, stub, "wantsol=1").status()).isZero();
    assertThat(sol).content().contains("interrupted", "objno 0 471");
  }
}
