package mosekj.solve;

/** A request that does not fit the model, or a file that cannot be written. Worded for users. */
public final class SolveException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SolveException(String message) {
    super(message);
  }

  public SolveException(String message, Throwable cause) {
    super(message, cause);
  }
}
