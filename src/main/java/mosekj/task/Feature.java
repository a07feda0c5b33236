package mosekj.task;

/** What a task may hold beyond linear rows and integer variables. */
public enum Feature {
  QUADRATIC_OBJECTIVE,
  QUADRATIC_ROWS,
  /** Quadratic terms together with integer variables or disjunctions. */
  DISCRETE_QUADRATIC,
  CONES,
  DISJUNCTIONS
}
