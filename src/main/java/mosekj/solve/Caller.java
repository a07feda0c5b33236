package mosekj.solve;

import java.nio.file.Path;
import mosekj.ampl.NlHeader;
import mosekj.option.Option;
import mosekj.option.Options;

/**
 * The program that will read the answer. Pyomo and JuMP get reduced costs only from suffixes. AMPL
 * computes its own, and announces each suffix that it has not met, so it must never pass for them.
 */
public enum Caller {
  AMPL_OR_UNKNOWN,
  PYOMO,
  JUMP;

  /** Travels with the options, and is in no registry, so that nobody can set it. */
  private static final Option<String> NOTED =
      Option.choice("caller", AMPL_OR_UNKNOWN.name(), PYOMO.name(), JUMP.name());

  /** Each names its file in its own way. AMPL, unlike JuMP, always comments the first line. */
  public static Caller of(Path nl, NlHeader header) {
    String name = String.valueOf(nl.getFileName());
    if (name.endsWith(".pyomo.nl")) {
      return PYOMO;
    }
    return name.equals("model.nl") && !header.commented() ? JUMP : AMPL_OR_UNKNOWN;
  }

  public Options notedIn(Options options) {
    return this == AMPL_OR_UNKNOWN ? options : options.with(NOTED, name());
  }

  /** Whether this caller's suffixes go back: as alg:reducedcosts says, or else if it called. */
  public boolean getsReducedCosts(Options options) {
    return options.isSet(SolveOptions.REDUCED_COSTS)
        ? options.get(SolveOptions.REDUCED_COSTS)
        : options.get(NOTED).equals(name());
  }

  public static boolean anyGetsReducedCosts(Options options) {
    return PYOMO.getsReducedCosts(options) || JUMP.getsReducedCosts(options);
  }
}
