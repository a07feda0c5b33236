package mosekj.solve.export;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mosekj.convert.chain.Chain;
import mosekj.convert.transform.Problem;
import mosekj.option.Options;
import mosekj.solve.Observer;
import mosekj.solve.SolveException;
import mosekj.solve.SolveOptions;
import mosekj.solve.context.EngineSource;
import mosekj.solve.context.Notes;
import mosekj.solve.context.RunContext;
import mosekj.task.Task;
import mosekj.task.WarmStart;

/** The files that the user wants written before one pass, and whether they have been. */
public final class ExportRequest {
  private final Set<String> models = new LinkedHashSet<>();
  private final String graph;
  private final int pass;
  private final boolean only;
  private int current = 1;
  private int earlier;
  private boolean finished;
  private String heading = "";

  public ExportRequest(Options options) {
    models.addAll(options.get(SolveOptions.WRITE_MODEL));
    models.addAll(options.get(SolveOptions.WRITE_MODEL_ONLY));
    graph = options.get(SolveOptions.WRITE_GRAPH);
    pass = Math.max(1, options.get(SolveOptions.WRITE_INDEX));
    only = !options.get(SolveOptions.WRITE_MODEL_ONLY).isEmpty();
  }

  private static Path path(String file) {
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new SolveException("\"" + file + "\" is not a usable file name: " + e.getReason(), e);
    }
  }

  /** Refuses a run whose only purpose is a pass that it will not have. */
  public void expect(int passes) {
    if (only && pass > earlier + passes) {
      throw new SolveException(
          "tech:writemodel:index="
              + pass
              + ", but the last pass of this run is "
              + (earlier + passes)
              + ".");
    }
  }

  /** Tells which pass of obj:multi begins, counted from 1. */
  public void beginPass(int number) {
    current = earlier + number;
  }

  /** Counts the passes from here on as following that for the least violation. */
  public void beginSecondStage() {
    earlier = 1;
    beginPass(1);
  }

  public boolean isDue() {
    return current == pass && isPending();
  }

  /** Whether the run ends once the files are written. */
  public boolean isOnly() {
    return only;
  }

  /** Writes the files of a chain, whose task comes with its labels. */
  public void write(RunContext context, Problem problem, Chain chain, Task task, WarmStart start) {
    context.observer().phase(Observer.Phase.WRITING);
    if (!graph.isEmpty()) {
      GraphExport.write(path(graph), problem, chain);
    }
    if (!models.isEmpty()) {
      List<Path> paths = paths();
      EngineSource.Choice choice = context.choose(task, true);
      context.write(choice.engine(), task, chain.exactness(), paths, problem.options(), start);
      heading = choice.heading();
    }
    finished = true;
    if (only && chain.isApproximation()) {
      context.notes().add(chain.approximationNotice());
    }
  }

  private List<Path> paths() {
    List<Path> paths = new ArrayList<>();
    for (String file : models) {
      paths.add(path(file));
    }
    return paths;
  }

  public boolean endedRun() {
    return finished && only;
  }

  /** What to say when the run ended with the export. */
  public String message(Notes notes) {
    List<String> lines = new ArrayList<>(notes.lines());
    lines.add(0, heading + "wrote " + String.join(", ", models) + "; not solved");
    return String.join("\n", lines);
  }

  public void noteIfMissed(Notes notes) {
    if (isPending()) {
      notes.add("Nothing was exported: the run ended before tech:writemodel:index=" + pass + ".");
    }
  }

  private boolean isPending() {
    return !finished && !(models.isEmpty() && graph.isEmpty());
  }
}
