package mosekj.cli.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import mosekj.cli.console.Failures;
import mosekj.cli.console.RunException;
import mosekj.cli.console.Screen;
import mosekj.cli.corpus.baseline.Baseline;
import mosekj.cli.corpus.baseline.BaselineFile;
import mosekj.cli.corpus.baseline.ModelAnswer;
import mosekj.cli.corpus.compare.ModelCase;
import mosekj.cli.corpus.report.CaseLines;
import mosekj.cli.corpus.report.CorpusResult;
import mosekj.cli.corpus.report.HtmlReport;
import mosekj.cli.corpus.report.JunitReport;
import mosekj.cli.corpus.report.ProgressBar;
import mosekj.cli.corpus.run.ProcessPool;
import mosekj.cli.process.ProcessContext;
import mosekj.text.PlainText;
import org.jspecify.annotations.Nullable;

/** One run of --corpus. Whatever can be wrong with the request is found before the first solve. */
public final class CorpusRun {
  private static final long TICK_MILLIS = 100;

  private final long began = System.nanoTime();
  private final CorpusRequest request;
  private final CorpusFiles files;
  private final ProcessContext surroundings;
  private final Screen screen;
  private final Expectations expectations;

  public CorpusRun(CorpusRequest request, ProcessContext surroundings) {
    this.request = request;
    this.surroundings = surroundings;
    files = request.files();
    screen = surroundings.screen();
    ModelSearch search = ModelSearch.under(request.paths());
    Baseline baseline = files.compare() == null ? null : BaselineFile.read(files.compare());
    expectations = new Expectations(search, baseline, request.tolerance());
    files.requireWritable();
  }

  /** Returns the exit status. */
  public int run() {
    List<String> notices = expectations.notices(request.options());
    notices.forEach(this::say);
    List<ModelCase> cases = solveAll();
    CorpusResult result = new CorpusResult(cases, request.options(), notices, seconds());
    say(result.tally());
    boolean saved = save(result);
    boolean junit = write(files.junit(), () -> JunitReport.of(result).getBytes(UTF_8));
    boolean html = write(files.html(), () -> HtmlReport.of(result).getBytes(UTF_8));
    return saved && junit && html && !result.failed() ? 0 : 1;
  }

  /** Models are reported as they end, but in the order of their keys, however many run at once. */
  private List<ModelCase> solveAll() {
    List<ModelCase> cases = new ArrayList<>();
    try (ProcessPool pool =
        new ProcessPool(request.process(), request.jobs(), surroundings.environment())) {
      Map<String, Future<ModelAnswer>> answers = new HashMap<>();
      expectations.models().forEach((key, model) -> answers.put(key, pool.submit(key, model)));
      for (String key : expectations.keys()) {
        Future<ModelAnswer> answer = answers.get(key);
        ModelCase model = expectations.judge(key, answer == null ? null : await(key, answer, pool));
        screen.print(CaseLines.of(model));
        cases.add(model);
      }
    }
    // Ctrl-C reaches the last model too, which then answers early.
    requireNoInterrupt();
    return cases;
  }

  private ModelAnswer await(String key, Future<ModelAnswer> answer, ProcessPool pool) {
    while (true) {
      requireNoInterrupt();
      screen.status(
          ProgressBar.line(pool.finished(), expectations.models().size(), seconds(), key));
      try {
        ModelAnswer given = answer.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
        requireNoInterrupt();
        return given;
      } catch (TimeoutException e) {
        // Time to draw the bar again.
      } catch (ExecutionException | InterruptedException e) {
        throw new RunException("cannot run " + key + ": " + Failures.describe(e));
      }
    }
  }

  private void requireNoInterrupt() {
    if (surroundings.interrupts().requested()) {
      throw new RunException("interrupted; no file was written.");
    }
  }

  /** Returns false if the file could not be written. */
  private boolean save(CorpusResult result) {
    Path file = files.save();
    if (file == null) {
      return true;
    }
    // Else a second run would pass, with nothing mended.
    if (result.failed() && files.savesOverCompared()) {
      say("Kept " + file + " as it was. To accept these results, use --save without --compare.");
      return true;
    }
    // As when a licence has expired.
    if (result.failed() && Files.isRegularFile(file) && noneAnswered(result)) {
      say("Kept " + file + " as it was, since every model failed. To replace it, delete it first.");
      return true;
    }
    return write(
        file, () -> BaselineFile.bytes(expectations.updated(result.cases(), request.options())));
  }

  private static boolean noneAnswered(CorpusResult result) {
    return result.cases().stream()
        .map(ModelCase::now)
        .allMatch(answer -> answer == null || answer.fate().isBroken());
  }

  /** One file that cannot be written does not cost the others. */
  private boolean write(@Nullable Path file, Supplier<byte[]> content) {
    try {
      if (file != null) {
        CorpusFiles.write(file, content.get());
        say("Wrote " + file);
      }
      return true;
    } catch (RunException e) {
      screen.error(PlainText.line("Error: " + e.getMessage()));
      return false;
    }
  }

  private void say(String line) {
    screen.print(PlainText.line(line));
  }

  private double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }
}
