package mosekj.engine;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mosekj.engine.builtin.BuiltInEngines;
import mosekj.engine.clarabel.ClarabelEngine;
import mosekj.engine.highs.HighsEngine;
import mosekj.engine.mosek.MosekEngine;
import mosekj.engine.mosek.MosekLibrary;
import mosekj.engine.mosek.MosekSearch;
import mosekj.engine.mosek.MosekSettings;
import mosekj.engine.parameters.NativeSettings;
import mosekj.engine.scip.ScipEngine;
import mosekj.option.Option;
import mosekj.option.Options;
import mosekj.task.Feature;
import mosekj.task.Task;
import org.jspecify.annotations.Nullable;

/** Chooses the engine for a task, from tech:engine and from what is installed. */
public final class Engines {
  private final Options options;
  private final Map<String, String> environment;
  private final MosekSearch search;
  private boolean searched;
  private MosekSearch.@Nullable Found found;
  private @Nullable MosekLibrary library;
  private @Nullable String obstacle;
  private String reason = "";

  public Engines(Options options, Map<String, String> environment) {
    this.options = options;
    this.environment = environment;
    this.search = new MosekSearch(environment, OperatingSystem.current());
  }

  /** What the converter may emit. */
  public Set<Feature> features() {
    return switch (wanted()) {
      case EngineOptions.HIGHS -> HighsEngine.FEATURES;
      case EngineOptions.CLARABEL -> ClarabelEngine.FEATURES;
      default -> EnumSet.allOf(Feature.class);
    };
  }

  /** Whether a discrete task would find an engine. */
  public boolean canBranch() {
    return !wanted().equals(EngineOptions.CLARABEL);
  }

  /** The engine for the task; one that will only write files needs no licence. */
  public Engine choose(Task task, boolean onlyWriting) {
    if (wanted().equals(EngineOptions.MOSEK)) {
      reason = "";
      return mosek();
    }
    boolean automatic = wanted().equals(EngineOptions.AUTO);
    if (automatic && ((onlyWriting && hasLibrary()) || obstacle().isEmpty())) {
      reason = "";
      return mosek();
    }
    reason = automatic ? obstacle() : "tech:engine=" + wanted();
    return new MosekFormatFallback(
        automatic ? BuiltInEngines.automatic(task) : BuiltInEngines.named(wanted()), this);
  }

  /** Why the last choice was not MOSEK, in a few words; empty if it was. */
  public String reason() {
    return reason;
  }

  /** The names of the given options that mean nothing to the engine. */
  public List<String> ignoredOptions(Engine engine) {
    List<String> ignored = new ArrayList<>();
    for (Option<?> option : options.given()) {
      boolean foreign = !option.engines().isEmpty() && !option.engines().contains(engine.id());
      if (foreign || (option.equals(EngineOptions.NATIVE) && skipsNativeSettings(engine))) {
        ignored.add(option.name());
      }
    }
    return ignored;
  }

  /** Starts to load the likely library, so that it is ready when the model has been read. */
  public void preload() {
    Thread thread = new Thread(new Preloader(), "preload");
    thread.setDaemon(true);
    thread.start();
  }

  /** The lines of --doctor. */
  public List<String> diagnose() {
    return new Diagnosis(this, search, environment).lines();
  }

  String wanted() {
    return options.get(EngineOptions.ENGINE);
  }

  String serverAddress() {
    return options.given().isEmpty() ? "" : new MosekSettings(options).serverAddress();
  }

  /** Whether a library was found; one that the user named counts, whatever its version. */
  boolean hasLibrary() {
    MosekSearch.Found file = found();
    return file != null && (!file.isOtherVersion() || !search.named().isEmpty());
  }

  Engine mosek() {
    return new MosekEngine(library());
  }

  synchronized MosekSearch.@Nullable Found found() {
    if (!searched) {
      found = search.find();
      searched = true;
    }
    return found;
  }

  synchronized MosekLibrary library() {
    if (library == null) {
      MosekSearch.Found file = found();
      if (file == null) {
        throw new EngineException(
            "MOSEK's library ("
                + search.exampleName()
                + ") was not found. Install MOSEK 11 (pip install mosek will do) or set "
                + MosekSearch.VARIABLE
                + " to the library; mosekj --doctor shows where it was looked for.");
      }
      library = MosekLibrary.open(file);
    }
    return library;
  }

  /**
   * What makes auto pass MOSEK over; empty if nothing does. Any other fault is left for MOSEK to
   * report, so that someone who relies on MOSEK is never moved to another engine.
   */
  synchronized String obstacle() {
    if (obstacle == null) {
      obstacle = serverAddress().isEmpty() ? localObstacle() : "";
    }
    return obstacle;
  }

  private String localObstacle() {
    MosekSearch.Found file = found();
    if (file == null) {
      return "MOSEK's library was not found";
    }
    if (!hasLibrary()) {
      return "MOSEK " + file.major() + "." + file.minor() + " is not supported, only 11.x";
    }
    return library().lacksLicenceFile() ? "no MOSEK licence was found" : "";
  }

  private boolean skipsNativeSettings(Engine engine) {
    boolean forMosek = false;
    for (String assignment : options.get(EngineOptions.NATIVE)) {
      forMosek |= NativeSettings.isForMosek(assignment.strip());
    }
    return forMosek && !engine.id().equals(EngineOptions.MOSEK);
  }

  private final class Preloader implements Runnable {
    @Override
    public void run() {
      try {
        boolean automatic = wanted().equals(EngineOptions.AUTO);
        if (wanted().equals(EngineOptions.MOSEK) || (automatic && obstacle().isEmpty())) {
          library();
        } else if (wanted().equals(EngineOptions.SCIP)) {
          ScipEngine.load();
        } else if (wanted().equals(EngineOptions.CLARABEL)) {
          ClarabelEngine.load();
        } else {
          HighsEngine.load();
        }
      } catch (EngineException | OutOfMemoryError ignored) {
        // The run meets the same fault when it needs the library, and reports it then.
      }
    }
  }
}
