package mosekj.task;

/** Why an engine ended. */
public enum Stop {
  FINISHED,
  INTERRUPT,
  TIME,
  ITERATIONS,
  NODES,
  SOLUTIONS,
  OBJECTIVE_LIMIT,
  MEMORY,
  OTHER_LIMIT,
  STALL,
  NUMERICAL
}
