package mosekj.option;

/** A mistake in the options. The message is one line: it names the option and what would do. */
public final class OptionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public OptionException(String message) {
    super(message);
  }
}
