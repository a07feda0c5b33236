package mosekj.convert;

/** A refusal to convert. The message names the row, the expression and the remedy. */
public final class ConversionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ConversionException(String message) {
    super(message);
  }
}
