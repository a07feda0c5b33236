package mosekj.engine.mosek;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mosekj.engine.EngineOptions;
import mosekj.engine.Monitor;
import mosekj.engine.Request;
import mosekj.engine.Setting;
import mosekj.option.Option;
import mosekj.option.Options;
import mosekj.task.Task;

/** What the options ask of MOSEK, with the server and its token kept apart from the parameters. */
public final class MosekSettings {
  private static final String HOST = "MSK_SPAR_REMOTE_OPTSERVER_HOST";

  /** A parameter of MOSEK 9. Later versions take the token as an argument instead. */
  static final String TOKEN = "MSK_SPAR_REMOTE_ACCESS_TOKEN";

  private static final String TIME_LIMIT = "MSK_DPAR_OPTIMIZER_MAX_TIME";

  /** The parameters that options reach without a table. */
  static final List<String> OWN_NAMES = List.of(HOST, TOKEN, TIME_LIMIT);

  private record Entry(Option<?> option, Setting setting) {}

  private final List<Entry> parameters = new ArrayList<>();
  private Server server = Server.NONE;

  public MosekSettings(Options options) {
    for (Option<?> option : options.given()) {
      for (Setting setting : EngineOptions.settings(options, option, EngineOptions.MOSEK)) {
        String name = setting.name().toUpperCase(Locale.ROOT);
        if (name.equals(HOST)) {
          server = server.at(setting.value());
        } else if (name.equals(TOKEN)) {
          server = server.withToken(setting.value());
        } else {
          parameters.add(new Entry(option, new Setting(name, setting.value(), setting.source())));
        }
      }
    }
    if (options.isSet(EngineOptions.SERVER)) {
      server = server.at(options.get(EngineOptions.SERVER));
    }
    if (options.isSet(EngineOptions.TOKEN)) {
      server = server.withToken(options.get(EngineOptions.TOKEN));
    }
  }

  /** The address of the OptServer, without credentials; empty for a local solve. */
  public String serverAddress() {
    return server.address();
  }

  /** A line for each option whose parameter or value this version lacks. */
  public List<String> remarks(MosekLibrary library) {
    List<String> remarks = new ArrayList<>();
    for (Entry entry : parameters) {
      String remark = fit(entry.option(), entry.setting(), library).remark();
      if (!remark.isEmpty()) {
        remarks.add(remark);
      }
    }
    return remarks;
  }

  Server server() {
    return server;
  }

  /** What the driver chooses goes in first, so that the user's own word wins. */
  void applyTo(MosekTask target, Task task, Request request) {
    boolean discrete = task.isDiscrete();
    if (discrete && isPartial(request.start().primal())) {
      // Otherwise MOSEK drops the start, unless it is feasible with zeros in the gaps.
      target.set(new Setting("MSK_IPAR_MIO_CONSTRUCT_SOL", "MSK_ON", "a partial MIP start"));
    }
    for (Entry entry : parameters) {
      if (discrete && isRootMethod(entry)) {
        Setting method = entry.setting();
        Setting root = new Setting("MSK_IPAR_MIO_ROOT_OPTIMIZER", method.value(), method.source());
        set(target, entry.option(), root, request.monitor());
      }
    }
    for (Entry entry : parameters) {
      if (!(discrete && isRootMethod(entry))) {
        set(target, entry.option(), entry.setting(), request.monitor());
      }
    }
    if (server.isGiven()) {
      target.set(new Setting(HOST, server.address(), "option " + EngineOptions.SERVER.name()));
    }
    double seconds = request.seconds();
    if (Double.isFinite(seconds)) {
      double given = target.realParameter(TIME_LIMIT);
      double limit = Math.max(0, given < 0 ? seconds : Math.min(given, seconds));
      target.set(new Setting(TIME_LIMIT, Double.toString(limit), "option lim:time"));
    }
  }

  private static void set(MosekTask target, Option<?> option, Setting setting, Monitor monitor) {
    VersionFit fit = fit(option, setting, target.library());
    if (!fit.remark().isEmpty()) {
      monitor.warn(fit.remark());
    }
    if (fit.setting().isPresent()) {
      target.set(fit.setting().get());
    }
  }

  /** A parameter that the user named goes in as it is, or stops the run. */
  private static VersionFit fit(Option<?> option, Setting setting, MosekLibrary library) {
    return EngineOptions.isNative(option)
        ? new VersionFit(Optional.of(setting), "")
        : VersionFit.of(setting, library);
  }

  private static boolean isPartial(double[] start) {
    int missing = 0;
    for (double value : start) {
      missing += Double.isFinite(value) ? 0 : 1;
    }
    return missing > 0 && missing < start.length;
  }

  /** As the optimizer of a discrete task, a continuous method would refuse it or relax it. */
  private static boolean isRootMethod(Entry entry) {
    return entry.option().equals(EngineOptions.METHOD)
        && !entry.setting().value().equals("MSK_OPTIMIZER_MIXED_INT");
  }
}
