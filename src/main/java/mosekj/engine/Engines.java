package mosekj.engine;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mosekj.engine.builtin.BuiltInEngines;
import mosekj.engine.clarabel.ClarabelEngine;
import mosekj.engine.highs.HighsEngine;
import mosekj.engine.mosek.LicenceVariable;
import mosekj.engine.mosek.MosekEngine;
import mosekj.engine.mosek.MosekLibrary;
import mosekj.engine.mosek.MosekSearch;
import mosekj.engine.mosek.MosekSettings;
import mosekj.engine.mosek.ParameterNames;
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
  private final LicenceVariable licenceVariable;
  private final MosekSearch search;
  private boolean searched;
  private MosekSearch.@Nullable Found found;
  private @Nullable MosekLibrary library;
  private @Nullable String obstacle;
  private String reason = "";

  public Engines(Options options, Map<String, String> environment) {
    this.options = options;
    this.licenceVariable = new LicenceVariable(environment, OperatingSystem.current());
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
    if (takesMosek(onlyWriting)) {
      reason = "";
      return mosek();
    }
    boolean automatic = wanted().equals(EngineOptions.AUTO);
    reason = automatic ? obstacle() : "tech:engine=" + wanted();
    return new MosekFormatFallback(
        automatic ? BuiltInEngines.automatic(task) : BuiltInEngines.named(wanted()), this);
  }

  /** Why the last choice was not MOSEK, in a few words; empty if it was. */
  public String reason() {
    return reason;
  }

  /**
   * What the user should know of the last choice, whatever the solves then do. Throws at a name
   * that is none of MOSEK's parameters, which another engine would pass over.
   */
  public List<String> review(boolean onlyWriting) {
    List<String> warnings = new ArrayList<>();
    boolean automatic = wanted().equals(EngineOptions.AUTO);
    if ((automatic || reason.isEmpty()) && !onlyWriting && serverAddress().isEmpty()) {
      warnings.addAll(licenceVariable.warnings());
    }
    if (reason.isEmpty()) {
      warnings.addAll(new MosekSettings(options).remarks(library()));
      return warnings;
    }
    List<Setting> named = new ArrayList<>();
    for (Option<?> option : options.given()) {
      if (option.belongsTo(EngineOptions.MOSEK_PARAMETER)) {
        named.addAll(EngineOptions.settings(options, option, EngineOptions.MOSEK));
      }
    }
    if (!named.isEmpty() && automatic && hasLibrary()) {
      ParameterNames.require(named, library());
    } else if (!named.isEmpty()) {
      warnings.addAll(ParameterNames.doubts(named));
    }
    return warnings;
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
    preload(false);
  }

  /** The same; a run that will only write files does not ask for a licence. */
  public void preload(boolean onlyWriting) {
    Thread thread = new Thread(new Preloader(onlyWriting), "preload");
    thread.setDaemon(true);
    thread.start();
  }

  /** The lines of --doctor. */
  public List<String> diagnose() {
    return new Diagnosis(this, search, licenceVariable).lines();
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
                + ") was not found. Install MOSEK "
                + MosekSearch.SUPPORTED
                + " (pip install mosek will do) or set "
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

  private boolean takesMosek(boolean onlyWriting) {
    return wanted().equals(EngineOptions.MOSEK)
        || (wanted().equals(EngineOptions.AUTO)
            && ((onlyWriting && hasLibrary()) || obstacle().isEmpty()));
  }

  private String localObstacle() {
    MosekSearch.Found file = found();
    if (file == null) {
      return "MOSEK's library was not found";
    }
    if (!hasLibrary()) {
      return "MOSEK "
          + file.major()
          + "."
          + file.minor()
          + " is not supported, only "
          + MosekSearch.SUPPORTED;
    }
    return library().licence().lacksFile() ? "no MOSEK licence was found" : "";
  }

  private boolean skipsNativeSettings(Engine engine) {
    boolean forMosek = false;
    for (String assignment : options.get(EngineOptions.NATIVE)) {
      forMosek |= NativeSettings.isForMosek(assignment.strip());
    }
    return forMosek && !engine.id().equals(EngineOptions.MOSEK);
  }

  private final class Preloader implements Runnable {
    private final boolean onlyWriting;

    Preloader(boolean onlyWriting) {
      this.onlyWriting = onlyWriting;
    }

    @Override
    public void run() {
      try {
        if (takesMosek(onlyWriting)) {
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
