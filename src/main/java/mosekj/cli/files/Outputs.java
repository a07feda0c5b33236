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
import org.jspecify.annotations.Nullable;

/** The files that options ask a run to write. */
public final class Outputs {
  private static final String OF_MODEL = "it is the model's file";

  private Outputs() {}

  /** Refuses an output that would replace the model or its names. */
  public static void requireApartFrom(Stub stub, Options options) {
    for (String name : names(options)) {
      if (isOfModel(name, stub)) {
        throw new RunException("cannot write " + name + ": " + OF_MODEL + ".");
      }
    }
  }

  /** Why a solution file must not take this name, or null if it may. */
  static @Nullable String otherUseOf(String name, Stub stub, Options options) {
    if (isOfModel(name, stub)) {
      return OF_MODEL;
    }
    List<String> others = names(options);
    others.add(options.get(CliOptions.OPTION_FILE));
    for (String other : others) {
      if (isSame(name, other)) {
        return "another option names that file";
      }
    }
    return null;
  }

  private static List<String> names(Options options) {
    List<String> names = new ArrayList<>(options.get(SolveOptions.WRITE_MODEL));
    names.addAll(options.get(SolveOptions.WRITE_MODEL_ONLY));
    names.add(options.get(SolveOptions.WRITE_GRAPH));
    names.add(options.get(EngineOptions.NATIVE_WRITE));
    names.add(options.get(CliOptions.LOG_FILE));
    return names;
  }

  private static boolean isOfModel(String name, Stub stub) {
    for (Path input : List.of(stub.nl(), stub.file(".col"), stub.file(".row"))) {
      if (!name.isEmpty() && Files.exists(input) && isSame(name, input.toString())) {
        return true;
      }
    }
    return false;
  }

  /** Neither file need exist yet. */
  private static boolean isSame(String name, String other) {
    try {
      Path first = Path.of(name).toAbsolutePath();
      Path second = Path.of(other).toAbsolutePath();
      return (Files.exists(first) || Files.exists(second))
          ? Files.isSameFile(first, second)
          : first.normalize().equals(second.normalize());
    } catch (IOException | InvalidPathException absentOrUnusable) {
      return false;
    }
  }
}
