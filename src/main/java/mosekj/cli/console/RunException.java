package mosekj.cli.console;

/** A failure outside the model and the engine, with a message for the user. */
public final class RunException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public RunException(String message) {
    super(message);
  }
}
