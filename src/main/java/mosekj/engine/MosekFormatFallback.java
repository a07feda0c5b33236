package mosekj.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mosekj.task.Result;
import mosekj.task.Task;

/**
 * HiGHS or SCIP, with the files that only MOSEK can write left to MOSEK, which needs no licence.
 */
record MosekFormatFallback(Engine engine, Engines engines) implements Engine {
  @Override
  public String id() {
    return engine.id();
  }

  @Override
  public String title() {
    return engine.title();
  }

  @Override
  public Optional<String> whyNoDuals(Task task) {
    return engine.whyNoDuals(task);
  }

  @Override
  public Result solve(Task task, Request request) {
    return engine.solve(task, request);
  }

  @Override
  public void write(Task task, List<Path> files, Request request) {
    for (Path path : files) {
      Engine writer = engine;
      if (needsMosek(ModelFile.of(path))) {
        if (!engines.hasLibrary()) {
          throw new EngineException(
              "cannot write "
                  + path
                  + ": this format needs MOSEK's library, which was not found. "
                  + title()
                  + " writes .lp and .mps, each also followed by .gz.");
        }
        writer = engines.mosek();
      }
      writer.write(task, List.of(path), request);
    }
  }

  private static boolean needsMosek(ModelFile file) {
    boolean common = file.format().equals(".lp") || file.format().equals(".mps");
    return file.compression().equals(".zst")
        || (!common && ModelFile.MOSEK_FORMATS.contains(file.format()));
  }
}
