package mosekj.engine;

/** A failure of an engine. The message is for the user: it names the cause and the remedy. */
public final class EngineException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public EngineException(String message) {
    super(message);
  }
}
