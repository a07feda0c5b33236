package mosekj.engine;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import mosekj.engine.builtin.BuiltInEngines;
import mosekj.engine.clarabel.ClarabelEngine;
import mosekj.option.OptionRegistry;
import mosekj.option.Options;
import mosekj.task.Result;
import mosekj.task.Task;
import mosekj.task.WarmStart;
import org.junit.jupiter.api.Assumptions;

/**
 * An engine set up for tests. MOSEK is the real library on the mock server, or, if the system
 * property mosekj.licensed is true, the user's own MOSEK solving locally.
 */
public enum Rig {
  MOSEK,
  HIGHS,
  CLARABEL,
  SCIP;

  public static final boolean LICENSED = Boolean.getBoolean("mosekj.licensed");

  /** Turns a solve that would never end into a failing test. */
  public static final double SECONDS = 20;

  private static final OptionRegistry REGISTRY = new OptionRegistry(EngineOptions.ALL);
  private static String mockAddress;
  private static Map<String, String> wheel;

  /** Options from words such as "mip:gap=0". */
  public static Options parse(Options base, String... assignments) {
    Options options = base;
    for (String assignment : assignments) {
      int split = assignment.indexOf('=');
      options =
          REGISTRY.assign(options, assignment.substring(0, split), assignment.substring(split + 1));
    }
    return options;
  }

  public static Options parse(String... assignments) {
    return parse(Options.DEFAULTS, assignments);
  }

  /** An environment that leads to MOSEK's library. */
  public static synchronized Map<String, String> withMosek() {
    if (LICENSED) {
      return System.getenv();
    }
    if (wheel == null) {
      String locate =
          "import importlib.util as u; print(u.find_spec('mosek').submodule_search_locations[0])";
      wheel = Map.of("MOSEKJ_LIBRARY", firstLine(python("-c", locate)));
    }
    return wheel;
  }

  public static Request request(Options options, Monitor monitor) {
    return new Request(options, WarmStart.NONE, SECONDS, false, monitor);
  }

  /** Solves with whichever engine the options lead to. */
  public static Result solve(Task task, Request request) {
    return new Engines(request.options(), withMosek()).choose(task, false).solve(task, request);
  }

  public Result solve(Task task, String... assignments) {
    return solve(task, request(options(assignments), Watcher.quiet()));
  }

  /** As solve, but Clarabel gets a discrete task as under auto, where it follows another engine. */
  public Result solveDiscrete(Task task, String... assignments) {
    Request request = request(options(assignments), Watcher.quiet());
    return this == CLARABEL && task.isDiscrete()
        ? BuiltInEngines.automatic(task).solve(task, request)
        : solve(task, request);
  }

  /** Skips the test in a build without Clarabel. In CI such a build fails before any test runs. */
  public static void assumeClarabel() {
    Optional<String> obstacle = ClarabelEngine.obstacle();
    Assumptions.assumeTrue(obstacle.isEmpty(), () -> "Clarabel " + obstacle.orElseThrow());
  }

  public Options options(String... assignments) {
    if (this == CLARABEL) {
      assumeClarabel();
    }
    Options options = parse("tech:engine=" + name());
    return parse(
        this == MOSEK && !LICENSED ? parse(options, "tech:optserver=" + mock()) : options,
        assignments);
  }

  public Watcher write(Task task, Path file, String... assignments) {
    Options options = parse(parse("tech:engine=" + name()), assignments);
    Watcher watcher = Watcher.quiet();
    new Engines(options, withMosek())
        .choose(task, true)
        .write(task, List.of(file), request(options, watcher));
    return watcher;
  }

  public static Process python(String... arguments) {
    Path environment =
        Path.of(Objects.requireNonNull(System.getProperty("mosekj.venv"), "mosekj.venv"));
    Path posix = environment.resolve("bin/python");
    ProcessBuilder builder =
        new ProcessBuilder(
            (Files.exists(posix) ? posix : environment.resolve("Scripts/python.exe")).toString());
    builder.command().addAll(List.of(arguments));
    try {
      return builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String firstLine(Process process) {
    try {
      BufferedReader output =
          new BufferedReader(
              new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8));
      return Objects.requireNonNull(output.readLine(), "Python printed nothing");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static synchronized String mock() {
    if (mockAddress == null) {
      Process server = python("-B", "ampl-tests/tools/mock_optserver.py");
      Runtime.getRuntime().addShutdownHook(new Thread(server::destroy));
      mockAddress = firstLine(server);
    }
    return mockAddress;
  }
}
