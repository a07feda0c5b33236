package mosekj.task;

/** The work that a solve took; 0 where the engine reports none. */
public record Effort(long simplexIterations, long barrierIterations, long nodes) {
  public static final Effort NONE = new Effort(0, 0, 0);
}
