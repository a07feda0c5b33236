package mosekj.engine.mosek;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import mosekj.engine.EngineOptions;
import mosekj.engine.Setting;
import mosekj.option.Options;

/** What the options ask of MOSEK, with the server and its token kept apart from the parameters. */
public final class MosekSettings {
  private static final String HOST = "MSK_SPAR_REMOTE_OPTSERVER_HOST";

  /** A parameter of MOSEK 9. Version 11 takes the token as an argument instead. */
  private static final String TOKEN = "MSK_SPAR_REMOTE_ACCESS_TOKEN";

  private static final String TIME_LIMIT = "MSK_DPAR_OPTIMIZER_MAX_TIME";

  private final Options options;
  private final List<Setting> parameters = new ArrayList<>();
  private Server server = Server.NONE;

  public MosekSettings(Options options) {
    this.options = options;
    for (Setting setting : EngineOptions.settings(options, EngineOptions.MOSEK)) {
      String name = setting.name().toUpperCase(Locale.ROOT);
      if (name.equals(HOST)) {
        server = server.at(setting.value());
      } else if (name.equals(TOKEN)) {
        server = server.withToken(setting.value());
      } else {
        parameters.add(new Setting(name, setting.value(), setting.source()));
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

  Server server() {
    return server;
  }

  void applyTo(MosekTask task, boolean discrete, double seconds) {
    for (Setting setting : parameters) {
      if (discrete && isRootMethod(setting)) {
        task.set(new Setting("MSK_IPAR_MIO_ROOT_OPTIMIZER", setting.value(), setting.source()));
      }
    }
    for (Setting setting : parameters) {
      task.set(setting);
    }
    if (server.isGiven()) {
      task.set(new Setting(HOST, server.address(), "option " + EngineOptions.SERVER.name()));
    }
    if (Double.isFinite(seconds)) {
      double given = task.realParameter(TIME_LIMIT);
      double limit = Math.max(0, given < 0 ? seconds : Math.min(given, seconds));
      task.set(new Setting(TIME_LIMIT, Double.toString(limit), "option lim:time"));
    }
  }

  private boolean isRootMethod(Setting setting) {
    return options.isSet(EngineOptions.METHOD)
        && setting.name().equals("MSK_IPAR_OPTIMIZER")
        && !setting.value().equals("MSK_OPTIMIZER_MIXED_INT");
  }
}
