package mosekj.engine;

import java.nio.file.Path;
import java.util.List;
import mosekj.engine.builtin.EngineDecorator;
import mosekj.task.Task;

/**
 * A built-in engine, with the files that only MOSEK can write left to MOSEK, which needs no
 * licence.
 */
record MosekFormatFallback(Engine engine, Engines engines) implements EngineDecorator {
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
                  + "The built-in engines write .lp and .mps, each also followed by .gz.");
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
