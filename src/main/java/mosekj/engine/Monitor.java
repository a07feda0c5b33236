package mosekj.engine;

/** An engine's link to the run around it. Engines may call it from any thread. */
public interface Monitor {
  /** Whether anyone reads the log; if not, the engine should not produce it. */
  boolean wantsLog();

  /** One line of the engine's log, without its line end. */
  void log(String line);

  /** Something that the user should see in the solve message. */
  void warn(String message);

  /** The relative gap of a running discrete solve. */
  void gap(double relative);

  /**
   * Where a running search stands, in the objective of its task.
   *
   * @param value that of the best point so far; not finite if there is none
   * @param bound the value that no point can beat; not finite if none is proved
   */
  default void standing(double value, double bound) {}

  /**
   * A feasible point that improves on the earlier ones, to answer with should the engine hang.
   *
   * @param primal a value for each variable of the task; the engine does not change it afterwards
   * @param dualBound the bound on the objective that is proved so far, or NaN
   */
  default void incumbent(double[] primal, double dualBound) {}

  /** Whether the user has asked the run to stop. Engines poll this. */
  boolean interrupted();
}
