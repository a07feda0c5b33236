package mosekj.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mosekj.ampl.NlHeader;
import mosekj.ampl.ResultCode;
import mosekj.ampl.SolWriter;
import mosekj.cli.console.Failures;
import mosekj.cli.console.RunException;
import mosekj.cli.console.Screen;
import mosekj.cli.console.ValueTable;
import mosekj.cli.options.CliOptions;
import mosekj.model.Names;
import mosekj.model.Solution;
import mosekj.option.Options;

/** Hands the answer over: in STUB.sol, on the screen, and as the exit status. */
public final class Delivery {
  private static final int LAST_CHECK_FAILURE = 159;

  private final Path file;
  private final boolean underAmpl;
  private final int wantsol;
  private final Screen screen;

  public Delivery(Stub stub, boolean underAmpl, Options options, Screen screen) {
    this.file = stub.file(".sol");
    this.underAmpl = underAmpl;
    this.wantsol = underAmpl ? CliOptions.WRITE_SOL : options.get(CliOptions.WANTSOL);
    this.screen = screen;
  }

  public boolean writesFile() {
    return wants(CliOptions.WRITE_SOL);
  }

  /** Spares the user a long solve whose answer could not be saved. */
  public void requireWritable() {
    Path folder = file.toAbsolutePath().getParent();
    if (!writesFile() || folder == null || !Files.isDirectory(folder)) {
      return;
    }
    if (Files.isDirectory(file)) {
      throw new RunException(cannotWrite("a folder has that name"));
    }
    if (!Files.isWritable(folder)) {
      throw new RunException(cannotWrite("its folder is read-only"));
    }
  }

  /** Returns the exit status. */
  public int deliver(NlHeader header, Names names, Solution solution, boolean solutionDue) {
    try {
      if (solutionDue && writesFile()) {
        SolWriter.write(file, header, solution);
      }
    } catch (IOException | RuntimeException | Error e) {
      return deliverLoss(header, names, solution, e);
    }
    if (underAmpl && solutionDue) {
      screen.clearStatus();
      return 0;
    }
    show(names, solution);
    return isFailure(solution.code()) ? 1 : 0;
  }

  /** A nearly full disk may still hold a .sol that says why there are no values. */
  private int deliverLoss(NlHeader header, Names names, Solution solution, Throwable fault) {
    String reason =
        fault instanceof IOException
            ? String.valueOf(fault.getMessage())
            : Failures.describe(fault);
    Solution failure = Failures.solution(header, ResultCode.FAILURE, reason);
    show(names, solution);
    screen.error(failure.message());
    try {
      SolWriter.write(file, header, failure);
      return underAmpl ? 0 : 1;
    } catch (IOException | RuntimeException e) {
      return 1;
    }
  }

  private void show(Names names, Solution solution) {
    screen.clearStatus();
    if (isFailure(solution.code())) {
      screen.error(solution.message());
    } else if (!wants(CliOptions.HIDE_MESSAGE)) {
      screen.print(solution.message());
    }
    if (wants(CliOptions.PRINT_PRIMAL)) {
      screen.print(new ValueTable("variable", "value", names::variable, solution.primal()));
    }
    if (wants(CliOptions.PRINT_DUAL)) {
      screen.print(new ValueTable("constraint", "dual value", names::row, solution.dual()));
    }
  }

  private static boolean isFailure(int code) {
    return code >= ResultCode.FAILURE
        || (code >= ResultCode.CHECK_FAILED && code <= LAST_CHECK_FAILURE);
  }

  private boolean wants(int bit) {
    return (wantsol & bit) != 0;
  }

  private String cannotWrite(String reason) {
    return "cannot write " + file + ": " + reason + ".";
  }
}
