package mosekj.engine;

import java.util.ArrayList;
import java.util.List;
import mosekj.engine.parameters.ContinuousParameters;
import mosekj.engine.parameters.DiscreteParameters;
import mosekj.engine.parameters.GeneralParameters;
import mosekj.engine.parameters.NativeSettings;
import mosekj.engine.parameters.Parameter;
import mosekj.option.Option;
import mosekj.option.Options;

/** The options that choose an engine or set its parameters. */
public final class EngineOptions {
  public static final String AUTO = "auto";
  public static final String MOSEK = "mosek";
  public static final String HIGHS = "highs";
  public static final String CLARABEL = "clarabel";
  public static final String SCIP = "scip";

  public static final Option<String> ENGINE =
      Option.choice("tech:engine", AUTO, MOSEK, HIGHS, CLARABEL, SCIP)
          .alsoNamed("engine")
          .describedAs(
              "The library that solves. auto takes MOSEK if it is installed and has a licence or"
                  + " a server; otherwise the built-in HiGHS for linear and mixed-integer linear"
                  + " models, Clarabel for continuous quadratic and conic ones, and SCIP for the rest.");

  public static final Option<String> SERVER =
      Option.text("tech:optserver")
          .alsoNamed("optserver")
          .onlyOn(MOSEK)
          .describedAs(
              "Address of a MOSEK OptServer that does the solving, as http://host:port or"
                  + " https://host:port. Needs MOSEK's library here, but no local licence.");

  public static final Option<String> TOKEN =
      Option.text("tech:optserver_token")
          .alsoNamed("optserver_token", "tech:optserver:token", "tech:accesstoken", "accesstoken")
          .secret()
          .onlyOn(MOSEK)
          .describedAs("Access token for the OptServer. It is never printed or written to a file.");

  public static final Option<List<String>> NATIVE =
      Option.list("tech:optionnative")
          .alsoNamed("optionnative", "optnative", "tech:param")
          .describedAs(
              "Sets an engine parameter by its own name, as in 'MSK_IPAR_MIO_SEED 7'. Repeat it for"
                  + " more. The built-in engines skip names that begin with MSK_ and take their own.");

  public static final Option<String> MOSEK_PARAMETER =
      Option.family("MSK_")
          .onlyOn(MOSEK)
          .describedAs(
              "Each of MOSEK's parameters is an option under its own name, as in"
                  + " MSK_DPAR_OPTIMIZER_MAX_TIME=60 or MSK_IPAR_OPTIMIZER=MSK_OPTIMIZER_INTPNT. A name"
                  + " that the installed MOSEK lacks stops the run.");

  public static final Option<String> NATIVE_READ =
      Option.text("tech:optionnativeread")
          .alsoNamed("optionnativeread", "tech:param:read", "param:read")
          .onlyOn(MOSEK)
          .describedAs(
              "Loads MOSEK parameters from this file: one name and value a line, between the lines"
                  + " BEGIN MOSEK and END MOSEK.");

  public static final Option<String> NATIVE_WRITE =
      Option.text("tech:optionnativewrite")
          .alsoNamed("optionnativewrite", "tech:param:write", "param:write")
          .onlyOn(MOSEK)
          .describedAs("Saves all of MOSEK's parameters, as this run sets them, in this file.");

  public static final Option<Integer> METHOD = Option.integer("alg:method", 2, 0, 8);
  public static final Option<Integer> ITERATION_LIMIT =
      Option.integer("lim:iter", 10_000_000, 0, Integer.MAX_VALUE);
  public static final Option<Integer> NODE_LIMIT = Parameter.count("lim:nodes", "no limit");
  public static final Option<Integer> SOLUTION_LIMIT = Parameter.count("lim:sol", "no limit");

  private static final List<Parameter> PARAMETERS = parameters();

  public static final List<Option<?>> ALL = all();

  private EngineOptions() {}

  /** The parameters that the options set on an engine, in the order given; later ones win. */
  public static List<Setting> settings(Options options, String engine) {
    List<Setting> settings = new ArrayList<>();
    for (Option<?> option : options.given()) {
      settings.addAll(settings(options, option, engine));
    }
    return settings;
  }

  /** Those that one option sets. */
  public static List<Setting> settings(Options options, Option<?> option, String engine) {
    if (!isNative(option)) {
      return tabulated(options, option, engine);
    }
    List<Setting> settings = new ArrayList<>();
    if (option.equals(NATIVE)) {
      for (String assignment : options.get(NATIVE)) {
        Setting setting = NativeSettings.parse(assignment, "option " + NATIVE.name());
        if (engine.equals(MOSEK) || !NativeSettings.isForMosek(setting.name())) {
          settings.add(setting);
        }
      }
    } else if (engine.equals(MOSEK) && option.equals(NATIVE_READ)) {
      settings.addAll(NativeSettings.read(options.get(NATIVE_READ)));
    } else if (engine.equals(MOSEK)) {
      settings.add(NativeSettings.ofOption(option.name(), options.get(option).toString()));
    }
    return settings;
  }

  /** Those that the user named as the engine does. */
  public static List<Setting> nativeSettings(Options options, String engine) {
    List<Setting> settings = new ArrayList<>();
    for (Option<?> option : options.given()) {
      if (isNative(option)) {
        settings.addAll(settings(options, option, engine));
      }
    }
    return settings;
  }

  /** Whether the option hands on names of the engine's own. */
  public static boolean isNative(Option<?> option) {
    return option.equals(NATIVE) || option.equals(NATIVE_READ) || option.belongsTo(MOSEK_PARAMETER);
  }

  /** The engine's names of the parameters that have an option. */
  public static List<String> parameterNames(String engine) {
    List<String> names = new ArrayList<>();
    for (Parameter parameter : PARAMETERS) {
      names.addAll(parameter.names(engine));
    }
    return names;
  }

  private static List<Setting> tabulated(Options options, Option<?> option, String engine) {
    for (Parameter parameter : PARAMETERS) {
      if (parameter.option().equals(option)) {
        return parameter.settings(engine, options.get(option));
      }
    }
    return List.of();
  }

  private static List<Parameter> parameters() {
    List<Parameter> parameters = new ArrayList<>(GeneralParameters.all());
    parameters.addAll(ContinuousParameters.all());
    parameters.addAll(DiscreteParameters.all());
    return parameters;
  }

  private static List<Option<?>> all() {
    List<Option<?>> all =
        new ArrayList<>(
            List.of(ENGINE, SERVER, TOKEN, NATIVE, MOSEK_PARAMETER, NATIVE_READ, NATIVE_WRITE));
    for (Parameter parameter : PARAMETERS) {
      all.add(parameter.option());
    }
    return List.copyOf(all);
  }
}
