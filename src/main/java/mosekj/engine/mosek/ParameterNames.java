package mosekj.engine.mosek;

import com.sun.jna.Native;
import java.util.ArrayList;
import java.util.List;
import mosekj.engine.EngineException;
import mosekj.engine.EngineOptions;
import mosekj.engine.Setting;
import mosekj.text.Edits;
import org.jspecify.annotations.Nullable;

/** Checks the names of MOSEK's parameters, and finds the one that a misspelt name meant. */
public final class ParameterNames {
  /** In the order of MSKparametertypee, which counts from 1. */
  private static final List<String> PREFIXES = List.of("MSK_DPAR_", "MSK_IPAR_", "MSK_SPAR_");

  private static final int PREFIX_LENGTH = "MSK_DPAR_".length();
  private static final int LONGEST_NAME = 80;

  /** Without the library, a name that is further from ours is likelier to be another parameter. */
  private static final int SURE_EDITS = 2;

  private ParameterNames() {}

  /** For a run on another engine: throws as MOSEK would at a parameter that it lacks. */
  public static void require(List<Setting> settings, MosekLibrary library) {
    for (Setting setting : settings) {
      String name = setting.name();
      if (!name.equals(MosekSettings.TOKEN) && !(isWellFormed(name) && library.has(name))) {
        try (MosekTask task = new MosekTask(library, Server.NONE)) {
          throw lackOf(setting, task);
        }
      }
    }
  }

  /**
   * The same without a library, by the names that our options set. A name that is only close to one
   * of those may be right, and gets a warning.
   */
  public static List<String> doubts(List<Setting> settings) {
    List<String> known = new ArrayList<>(EngineOptions.parameterNames(EngineOptions.MOSEK));
    known.addAll(MosekSettings.OWN_NAMES);
    List<String> doubts = new ArrayList<>();
    for (Setting setting : settings) {
      String name = setting.name();
      if (!isWellFormed(name)) {
        throw new EngineException(
            "MOSEK has no parameter " + name + advice(nearest(name, known, reach(name))));
      }
      String meant = known.contains(name) ? null : nearest(name, known, SURE_EDITS);
      if (meant != null) {
        doubts.add("only MOSEK can check the name " + name + advice(meant));
      }
    }
    return doubts;
  }

  static EngineException lackOf(Setting setting, MosekTask task) {
    String name = setting.name();
    return new EngineException(
        "MOSEK "
            + task.library().version()
            + " has no parameter "
            + name
            + (setting.source().endsWith(name) ? "" : " (" + setting.source() + ")")
            + advice(nearest(name, all(task), reach(name))));
  }

  private static boolean isWellFormed(String name) {
    return name.length() > PREFIX_LENGTH && PREFIXES.contains(name.substring(0, PREFIX_LENGTH));
  }

  private static List<String> all(MosekTask task) {
    List<String> names = new ArrayList<>();
    for (int type = 1; type <= PREFIXES.size(); type++) {
      int[] count = new int[1];
      // MSK_getnumparam miscounts the integer parameters.
      task.check(MosekApi.MSK_getparammax(task.handle(), type, count));
      for (int index = 0; index < count[0]; index++) {
        byte[] name = new byte[MosekApi.MAX_TEXT];
        if (MosekApi.MSK_getparamname(task.handle(), type, index, name) == MosekApi.OK) {
          names.add(Native.toString(name, "UTF-8"));
        }
      }
    }
    return names;
  }

  private static int reach(String name) {
    return Math.max(SURE_EDITS, (name.length() - PREFIX_LENGTH) / 3);
  }

  /** Leaving out the type, as in MSK_MIO_SEED, counts as one slip. */
  private static @Nullable String nearest(String typed, List<String> names, int mostEdits) {
    String best = null;
    int least = mostEdits + 1;
    for (String name : typed.length() > LONGEST_NAME ? List.<String>of() : names) {
      String untyped = "MSK_" + name.substring(PREFIX_LENGTH);
      int edits = Math.min(Edits.between(typed, name), Edits.between(typed, untyped) + 1);
      if (edits < least) {
        least = edits;
        best = name;
      }
    }
    return best;
  }

  private static String advice(@Nullable String meant) {
    return meant == null ? "." : "; did you mean " + meant + "?";
  }
}
