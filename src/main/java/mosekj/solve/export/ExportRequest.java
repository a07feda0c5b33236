package mosekj.solve.export;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mosekj.option.Options;
import mosekj.solve.SolveException;
import mosekj.solve.SolveOptions;
import mosekj.solve.context.Notes;

/** The files that the user wants written before one pass, and whether they have been. */
public final class ExportRequest {
  private final Set<String> models = new LinkedHashSet<>();
  private final String graph;
  private final int pass;
  private final boolean only;
  private boolean finished;
  private String heading = "";

  public ExportRequest(Options options) {
    models.addAll(options.get(SolveOptions.WRITE_MODEL));
    models.addAll(options.get(SolveOptions.WRITE_MODEL_ONLY));
    graph = options.get(SolveOptions.WRITE_GRAPH);
    pass = Math.max(1, options.get(SolveOptions.WRITE_INDEX));
    only = !options.get(SolveOptions.WRITE_MODEL_ONLY).isEmpty();
  }

  public static Path path(String file) {
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new SolveException("\"" + file + "\" is not a usable file name: " + e.getReason(), e);
    }
  }

  /** Refuses a run whose only purpose is a pass that it will not have. */
  public void expect(int passes) {
    if (only && pass > passes) {
      throw new SolveException(
          "tech:writemodel:index=" + pass + ", but the last pass of this run is " + passes + ".");
    }
  }

  public boolean isDueAt(int number) {
    return number == pass && isPending();
  }

  public String graph() {
    return graph;
  }

  public List<Path> paths() {
    List<Path> paths = new ArrayList<>();
    for (String file : models) {
      paths.add(path(file));
    }
    return paths;
  }

  /** Takes the start of a message that names the engine that wrote the files. */
  public void finish(String writer) {
    finished = true;
    heading = writer;
  }

  public boolean isOnly() {
    return only;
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
