package mosekj.cli.corpus.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import mosekj.cli.console.Version;
import mosekj.cli.corpus.baseline.ChildAnswer;
import mosekj.cli.corpus.baseline.Fate;
import mosekj.cli.corpus.baseline.ModelAnswer;
import mosekj.text.FileFaults;
import mosekj.text.Words;

/**
 * Solves a model in a process of its own. Whatever that process does becomes an answer.
 *
 * @param assignments the user's; the process reads variables and option files itself
 * @param timeout the seconds after which it is killed
 */
public record ModelProcess(JavaCommand java, List<String> assignments, double timeout) {
  private static final int MOST_ERROR_BYTES = 4096;

  /** A process that waits for a dead disk outlives even a kill. */
  private static final int SECONDS_TO_DIE = 5;

  /** All files go into the folder. An interrupt kills the process. */
  ModelAnswer solve(String key, Path model, Path folder) throws IOException, InterruptedException {
    String nl = FileNames.passable(model, folder).toString();
    Path answer = folder.resolve("answer.json");
    Path errors = folder.resolve("errors.txt");
    List<String> arguments = new ArrayList<>(List.of(nl));
    arguments.addAll(assignments);
    arguments.addAll(List.of("tech:wantsol=0", "tech:outlev=0", "tech:writesolution=" + answer));

    long began = System.nanoTime();
    Process process = start(java.with(folder.resolve("crash.log"), arguments), errors);
    boolean ended = awaitOrKill(process);
    double seconds = (System.nanoTime() - began) / 1e9;

    if (!ended) {
      String limit = Words.number(timeout, 6);
      return ModelAnswer.none(Fate.TIMEOUT, seconds, "killed after " + limit + " s (--timeout)");
    }
    UnaryOperator<String> wording =
        text -> text.replace(nl, key).replace(Version.TITLE + ": ", "").strip();
    int status = process.exitValue();
    boolean orderly = status == 0 || status == 1;
    if (orderly && Files.exists(answer)) {
      try {
        return ChildAnswer.read(answer, wording);
      } catch (IOException e) {
        String reason = "cannot read the answer: " + FileFaults.reason(e);
        return ModelAnswer.none(Fate.FAILURE, seconds, reason);
      }
    }
    String said = wording.apply(head(errors));
    return orderly && !said.isEmpty()
        ? ModelAnswer.none(Fate.FAILURE, seconds, said.replaceFirst("^Error: ", ""))
        : ModelAnswer.none(Fate.CRASH, seconds, (death(status) + "\n" + said).strip());
  }

  private Process start(List<String> command, Path errors) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command);
    JavaCommand.FLAG_VARIABLES.forEach(builder.environment()::remove);
    return builder.redirectOutput(Redirect.DISCARD).redirectError(errors.toFile()).start();
  }

  /** Returns whether the process ended in time. */
  private boolean awaitOrKill(Process process) throws IOException, InterruptedException {
    try {
      process.getOutputStream().close();
      return process.waitFor((long) (timeout * 1e9), TimeUnit.NANOSECONDS);
    } finally {
      if (process.isAlive()) {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        process.waitFor(SECONDS_TO_DIE, TimeUnit.SECONDS);
      }
    }
  }

  private static String head(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(MOST_ERROR_BYTES), UTF_8);
    }
  }

  private static String death(int status) {
    int killed = 128 + 9;
    return "the process ended with exit status "
        + status
        + (status == killed ? ": it was killed, perhaps for lack of memory" : " and no answer");
  }
}
