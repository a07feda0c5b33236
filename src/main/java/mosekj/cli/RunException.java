package mosekj.cli;

/** A failure outside the model and the engine, with a message for the user. */
final class RunException extends RuntimeException {
  private static final long serialVersionUID = 1;

  RunException(String message) {
    super(message);
  }
}
