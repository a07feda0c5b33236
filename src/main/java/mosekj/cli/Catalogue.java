package mosekj.cli;

import java.util.ArrayList;
import java.util.List;
import mosekj.cli.options.CliOptions;
import mosekj.cli.options.CompatibilityOptions;
import mosekj.convert.ConvertOptions;
import mosekj.engine.EngineOptions;
import mosekj.option.Option;
import mosekj.option.OptionRegistry;
import mosekj.solve.SolveOptions;

/** Gathers the options that the packages declare. */
public final class Catalogue {
  private Catalogue() {}

  public static OptionRegistry registry() {
    List<Option<?>> options = new ArrayList<>(CliOptions.ALL);
    options.addAll(SolveOptions.ALL);
    options.addAll(ConvertOptions.ALL);
    options.addAll(EngineOptions.ALL);
    options.addAll(CompatibilityOptions.options());
    return new OptionRegistry(options);
  }
}
