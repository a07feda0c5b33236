package mosekj.solve.context;

import java.util.Map;
import mosekj.convert.transform.Transforms;
import mosekj.engine.Engines;
import mosekj.option.Options;
import mosekj.solve.SolverRig;

/** For tests of a step that solves on its own. */
public final class Contexts {
  private Contexts() {}

  /** A fresh run on the built-in engines. */
  public static RunContext of(Options options) {
    EngineSource engines = EngineSource.of(new Engines(options, Map.of()));
    return new RunContext(options, Transforms.ALL, engines, new SolverRig(""));
  }
}
