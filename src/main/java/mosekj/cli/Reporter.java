package mosekj.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import mosekj.cli.console.Log;
import mosekj.cli.console.Progress;
import mosekj.cli.console.RunException;
import mosekj.cli.options.CliOptions;
import mosekj.cli.process.ProcessContext;
import mosekj.option.Options;
import mosekj.option.Secrets;
import mosekj.solve.Observer;
import mosekj.solve.report.Findings;
import mosekj.text.FileFaults;
import org.jspecify.annotations.Nullable;

/** Carries what a run says while it works to the screen, the log and the solve message. */
final class Reporter implements Observer {
  private final ProcessContext surroundings;
  private final Secrets secrets;
  private final Progress progress = new Progress();
  private final CopyOnWriteArrayList<String> warnings = new CopyOnWriteArrayList<>();
  private volatile @Nullable Log log;
  private volatile @Nullable Findings findings;
  private boolean keepsFindings;
  private String logFile = "";

  Reporter(ProcessContext surroundings, Secrets secrets) {
    this.surroundings = surroundings;
    this.secrets = secrets;
  }

  /** Opens the log, if the options ask for one. */
  void openLog(Options options) {
    logFile = options.get(CliOptions.LOG_FILE);
    boolean onScreen = options.get(CliOptions.OUTLEV);
    if (onScreen || !logFile.isEmpty()) {
      log = new Log(onScreen ? surroundings.screen() : null, logFile.isEmpty() ? null : create());
    }
  }

  private OutputStream create() {
    try {
      return Files.newOutputStream(Path.of(logFile));
    } catch (IOException e) {
      throw new RunException(
          "cannot write the log file " + logFile + ": " + FileFaults.reason(e) + ".");
    }
  }

  /** Closes the log, and returns the message with the warnings that it lacks and no secret. */
  String conclude(String message) {
    List<String> lines = new ArrayList<>(List.of(message.stripTrailing()));
    for (String warning : warnings) {
      if (!message.contains(warning)) {
        lines.add("Warning: " + warning);
      }
    }
    String text = secrets.hide(String.join("\n", lines));
    Log open = log;
    if (open == null) {
      return text;
    }
    open.fromDriver(text);
    boolean failed = open.fileFailed();
    open.close();
    return failed
        ? text + "\nWarning: the log file " + logFile + " is incomplete; is the disk full?"
        : text;
  }

  Progress progress() {
    return progress;
  }

  /** Otherwise their arrays are free for the writing of the answer. */
  void keepFindings() {
    keepsFindings = true;
  }

  @Nullable Findings findings() {
    return findings;
  }

  @Override
  public void found(Findings found) {
    findings = keepsFindings ? found : null;
  }

  @Override
  public void phase(Phase phase) {
    progress.enter(phase);
  }

  @Override
  public void gap(double relative) {
    progress.gap(relative);
  }

  @Override
  public void standing(double value, double bound) {
    progress.standing(value, bound);
  }

  @Override
  public void print(String line) {
    String shown = secrets.hide(line);
    surroundings.screen().print(shown);
    Log open = log;
    if (open != null) {
      open.fromDriver(shown);
    }
  }

  @Override
  public boolean wantsLog() {
    return log != null;
  }

  @Override
  public void log(String line) {
    Log open = log;
    if (open != null) {
      open.fromEngine(secrets.hide(line));
    }
  }

  @Override
  public void warn(String message) {
    warnings.addIfAbsent(message);
  }

  @Override
  public boolean interrupted() {
    return surroundings.interrupts().requested();
  }
}
