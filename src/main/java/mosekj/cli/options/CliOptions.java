package mosekj.cli.options;

import java.util.List;
import mosekj.option.Option;

/** The options that the command line acts on itself. */
public final class CliOptions {
  public static final int WRITE_SOL = 1;
  public static final int PRINT_PRIMAL = 2;
  public static final int PRINT_DUAL = 4;
  public static final int HIDE_MESSAGE = 8;

  public static final Option<Integer> WANTSOL =
      Option.integer("tech:wantsol", 0, 0, 15)
          .alsoNamed("wantsol")
          .describedAs(
              """
              What a run from the shell leaves behind; -AMPL overrides it. Add up:
              1 - the file STUB.sol
              2 - a table of the variables' values
              4 - a table of the constraints' duals
              8 - silence instead of the solve message (failures are still printed)""");

  public static final Option<Boolean> VERSION =
      Option.flag("tech:version", false)
          .alsoNamed("version")
          .describedAs("Prints the line of \"mosekj -v\", then goes on to solve.");

  public static final Option<String> OPTION_FILE =
      Option.text("tech:optionfile")
          .alsoNamed("optionfile", "option:file")
          .describedAs(
              "A file of further options, which take effect at this place in the order. A # starts"
                  + " a comment. The file may name other option files.");

  public static final Option<Boolean> OUTLEV =
      Option.flag("tech:outlev", false)
          .alsoNamed("outlev")
          .describedAs("Shows the engine's log on standard output while it solves.");

  public static final Option<String> LOG_FILE =
      Option.text("tech:logfile")
          .alsoNamed("logfile")
          .describedAs(
              "A file that gets the engine's log and the solve message, whatever tech:outlev is."
                  + " Each run overwrites it.");

  public static final Option<Integer> TIMING =
      Option.integer("tech:timing", 0, 0, 2)
          .alsoNamed("timing", "tech:report_times", "report_times")
          .describedAs(
              """
              Prints wall-clock seconds and returns them as problem suffixes, after a failure too.
              0 - none
              1 - time_setup, time_solver, and time for the whole run
              2 - also time_read and time_conversion (parts of the setup), and time_output""");

  public static final Option<Integer> NAMES =
      Option.integer("cvt:names", 1, 0, 3)
          .alsoNamed("names", "modelnames")
          .describedAs(
              """
              Where the names in messages, tables and exported models come from. AMPL writes \
              STUB.col and STUB.row after "option mosekj_auxfiles rc;".
              0 - nowhere: the engine gets no names
              1 - those files, where they exist
              2 - those files, else _svar[1], _scon[1] and so on
              3 - always _svar[1], _scon[1] and so on""");

  public static final Option<List<String>> WRITE_SOLUTION =
      Option.list("tech:writesolution")
          .alsoNamed("writesol", "writesolution")
          .describedAs(
              """
              A file for the answer, written after a failure too. Give it again for more files. \
              The extension selects the format:
              .json - result, gap and times, then values, bounds, duals and suffixes by name
              .csv - one table of the same items, for a spreadsheet
              .sol - what STUB.sol would hold""");

  /** Scripts for AMPL's MOSEK driver give it various numbers, or none. */
  public static final Option<Double> STATS =
      Option.real("tech:stats", 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
          .alsoBare()
          .alsoNamed("stats", "tech:report_stats", "solve_stats")
          .describedAs(
              "Unless it is 0, prints the model's size and the ranges of its coefficients before"
                  + " the solve, and adds them to a .json file of tech:writesolution.");

  public static final List<Option<?>> ALL =
      List.of(
          WANTSOL, VERSION, OPTION_FILE, OUTLEV, LOG_FILE, TIMING, NAMES, WRITE_SOLUTION, STATS);

  private CliOptions() {}
}
