package mosekj.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mosekj.cli.console.RunException;
import mosekj.cli.options.CliOptions;
import mosekj.engine.EngineOptions;
import mosekj.option.Options;
import mosekj.solve.SolveOptions;

/** The files that options ask a run to write. */
public final class Outputs {
  private Outputs() {}

  /** Refuses an output that would replace the model or its names. */
  public static void requireApartFrom(Stub stub, Options options) {
    List<String> names = new ArrayList<>(options.get(SolveOptions.WRITE_MODEL));
    names.addAll(options.get(SolveOptions.WRITE_MODEL_ONLY));
    names.add(options.get(SolveOptions.WRITE_GRAPH));
    names.add(options.get(EngineOptions.NATIVE_WRITE));
    names.add(options.get(CliOptions.LOG_FILE));
    for (String name : names) {
      for (Path input : List.of(stub.nl(), stub.file(".col"), stub.file(".row"))) {
        if (!name.isEmpty() && isSame(name, input)) {
          throw new RunException("cannot write " + name + ": it is the model's file.");
        }
      }
    }
  }

  private static boolean isSame(String name, Path input) {
    try {
      return Files.exists(input) && Files.isSameFile(Path.of(name), input);
    } catch (IOException | InvalidPathException absentOrUnusable) {
      return false;
    }
  }
}
