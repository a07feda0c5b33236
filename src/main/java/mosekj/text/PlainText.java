package mosekj.text;

/** Keeps text from users' files from acting as anything but text. */
public final class PlainText {
  private PlainText() {}

  /** Replaces by "?" each character that could end a line or steer a terminal. */
  public static String line(String text) {
    char[] characters = text.toCharArray();
    boolean changed = false;
    for (int k = 0; k < characters.length; k++) {
      char c = characters[k];
      if (Character.isISOControl(c) || c == '\u2028' || c == '\u2029') {
        characters[k] = c == '\t' ? ' ' : '?';
        changed = true;
      }
    }
    return changed ? new String(characters) : text;
  }
}
