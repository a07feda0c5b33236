package mosekj.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mosekj.ampl.NlHeader;
import mosekj.ampl.ResultCode;
import mosekj.ampl.SolWriter;
import mosekj.cli.answer.Answer;
import mosekj.cli.answer.Overview;
import mosekj.cli.console.Failures;
import mosekj.cli.console.RunException;
import mosekj.cli.console.Screen;
import mosekj.cli.console.ValueTable;
import mosekj.cli.options.CliOptions;
import mosekj.model.Names;
import mosekj.model.Solution;
import mosekj.option.Options;

/** Hands the answer over: in STUB.sol and other files, on the screen, and as the exit status. */
public final class Delivery {
  private static final int TABLES = CliOptions.PRINT_PRIMAL | CliOptions.PRINT_DUAL;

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
    return (wantsol & CliOptions.WRITE_SOL) != 0;
  }

  /** Not beside the tables of wantsol, nor when it asks for silence. */
  public boolean showsOverview() {
    return !underAmpl && screen.isTerminal() && (wantsol & ~CliOptions.WRITE_SOL) == 0;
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

  /** For a run that has no answer to save. Returns the exit status. */
  public int tell(Solution solution) {
    show(Names.NONE, solution, wantsol);
    return isFailure(solution.code()) ? 1 : 0;
  }

  /** Returns the exit status. STUB.sol comes first, since the others might fill the disk. */
  public int deliver(NlHeader header, Names names, Answer answer, SolutionFiles files) {
    Solution solution = answer.solution();
    Throwable fault = null;
    try {
      if (writesFile()) {
        SolWriter.write(file, header, solution);
      }
    } catch (IOException | RuntimeException | Error e) {
      fault = e;
    }
    List<String> losses = files.write(header, answer);
    int status;
    if (fault != null) {
      status = deliverLoss(header, names, solution, fault);
    } else if (underAmpl) {
      screen.clearStatus();
      status = 0;
    } else {
      boolean savedNowhere = !writesFile() && !losses.isEmpty() && losses.size() == files.count();
      show(names, solution, savedNowhere ? TABLES : wantsol);
      if (showsOverview() && !savedNowhere && !isFailure(solution.code())) {
        screen.print(Overview.lines(answer));
      }
      status = isFailure(solution.code()) || !losses.isEmpty() ? 1 : 0;
    }
    for (String loss : losses) {
      screen.error("Error: " + loss);
    }
    return status;
  }

  /** A nearly full disk may still hold a .sol that says why there are no values. */
  private int deliverLoss(NlHeader header, Names names, Solution solution, Throwable fault) {
    String reason =
        fault instanceof IOException
            ? String.valueOf(fault.getMessage())
            : Failures.describe(fault);
    Solution failure = Failures.solution(header, ResultCode.FAILURE, reason);
    show(names, solution, wantsol);
    screen.error(failure.message());
    try {
      SolWriter.write(file, header, failure);
      return underAmpl ? 0 : 1;
    } catch (IOException | RuntimeException e) {
      return 1;
    }
  }

  private void show(Names names, Solution solution, int parts) {
    screen.clearStatus();
    if (isFailure(solution.code())) {
      screen.error(solution.message());
    } else if ((parts & CliOptions.HIDE_MESSAGE) == 0) {
      screen.print(solution.message());
    }
    if ((parts & CliOptions.PRINT_PRIMAL) != 0) {
      screen.print(new ValueTable("variable", "value", names::variable, solution.primal()));
    }
    if ((parts & CliOptions.PRINT_DUAL) != 0) {
      screen.print(new ValueTable("constraint", "dual value", names::row, solution.dual()));
    }
  }

  private static boolean isFailure(int code) {
    return code >= ResultCode.FAILURE || Failures.isRejection(code);
  }

  private String cannotWrite(String reason) {
    return "cannot write " + file + ": " + reason + ".";
  }
}
