package mosekj.cli.corpus.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import mosekj.cli.console.RunException;
import mosekj.cli.corpus.baseline.ModelAnswer;
import mosekj.text.FileFaults;

/** Runs a number of models at a time. Closing it leaves no process and no temporary file. */
public final class ProcessPool implements AutoCloseable {
  private static final int SECONDS_TO_STOP = 10;

  private final ModelProcess process;
  private final Path scratch;
  private final ExecutorService workers;
  private final AtomicInteger finished = new AtomicInteger();

  /** For a hang-up, which the driver leaves to the JVM. */
  private final Thread onShutdown = new Thread(this::stop);

  public ProcessPool(ModelProcess process, int jobs, Map<String, String> environment) {
    this.process = process;
    scratch = scratchFolder(environment.getOrDefault("TMPDIR", ""));
    workers = Executors.newFixedThreadPool(jobs);
    Runtime.getRuntime().addShutdownHook(onShutdown);
  }

  /** Java itself ignores TMPDIR, which batch queues set. */
  private static Path scratchFolder(String chosen) {
    Path parent = Path.of(chosen.isEmpty() ? System.getProperty("java.io.tmpdir") : chosen);
    try {
      return Files.createTempDirectory(parent, "mosekj-corpus-").toAbsolutePath();
    } catch (IOException e) {
      throw new RunException(
          "cannot make a temporary folder in %s: %s. Set TMPDIR to another."
              .formatted(parent, FileFaults.reason(e)));
    }
  }

  public Future<ModelAnswer> submit(String key, Path model) {
    return workers.submit(
        () -> {
          Path folder = Files.createTempDirectory(scratch, "");
          try {
            return process.solve(key, model, folder);
          } finally {
            remove(folder);
            finished.incrementAndGet();
          }
        });
  }

  public int finished() {
    return finished.get();
  }

  @Override
  public void close() {
    stop();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and does no harm.
    }
  }

  private void stop() {
    workers.shutdownNow();
    try {
      workers.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    remove(scratch);
  }

  private static void remove(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException | UncheckedIOException e) {
      // A temporary file that stays is no reason to lose the answers.
    }
  }
}
