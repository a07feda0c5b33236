package mosekj.ampl;

/** A .nl file that cannot be read. The message is for the user, and names the file and place. */
public final class NlException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NlException(String message) {
    super(message);
  }

  public NlException(String message, Throwable cause) {
    super(message, cause);
  }
}
