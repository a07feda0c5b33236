package mosekj.ampl.tokens;

import java.util.Arrays;

/**
 * The lines of a text .nl file. They end with LF, CRLF or CR; blank lines and comments are skipped.
 * The buffer always holds the current line to its end, so that scanning needs no test for a refill.
 */
abstract class TextLines extends Tokens {
  private static final int MAX_LINE = 1 << 24;
  private static final long SEPARATORS =
      1L << '\n' | 1L << '\r' | 1L << ' ' | 1L << '\t' | 1L << '#';

  /** The end of the last whole line in the buffer. */
  int linesEnd;

  private boolean lineEndMissing;

  TextLines(Source source, long position) {
    super(source, position);
  }

  /** Whether the last line has been loaded, and ran into the end of the file. */
  final boolean lineEndMissing() {
    return lineEndMissing;
  }

  @Override
  public final void seek(long position) {
    super.seek(position);
    linesEnd = 0;
  }

  @Override
  public final int letter() {
    if (at < linesEnd && buffer[at] > '#') {
      return buffer[at++];
    }
    return startLine() ? buffer[at++] & 0xff : END;
  }

  final boolean atLineEnd() {
    skipBlanks();
    return endsToken(buffer[at]);
  }

  /** Passes whatever is left of this line, and its end. True if a comment was among it. */
  final boolean skipLine() {
    boolean comment = false;
    while (!endsLine(buffer[at])) {
      comment |= buffer[at++] == '#';
    }
    at += buffer[at] == '\r' && at + 1 < filled && buffer[at + 1] == '\n' ? 2 : 1;
    return comment;
  }

  /** Lines are counted only now, which keeps the count out of the loops that read. */
  @Override
  final String place(long position) {
    long end = Math.min(position, source.length() - 1);
    byte[] bytes = new byte[WINDOW];
    long line = 1;
    for (long done = 0; done < end; done += WINDOW - 1) {
      int count = source.read(done, bytes, 0, WINDOW);
      for (int k = 0; k < count - 1 && done + k < end; k++) {
        line += bytes[k] == '\n' || (bytes[k] == '\r' && bytes[k + 1] != '\n') ? 1 : 0;
      }
    }
    return "line " + line;
  }

  @Override
  final void skip(int count) {
    if (count < linesEnd - at) {
      at += count;
      return;
    }
    seek(position() + count);
    if (!loadLines()) {
      buffer[0] = '\n';
      filled = 1;
      linesEnd = 1;
    }
  }

  /** Moves to the next token: on this line, or on the next one if this line has been ended. */
  final int startToken() {
    if (at > 0 && !endsLine(buffer[at - 1])) {
      skipBlanks();
    } else if (!startLine()) {
      throw cutShort();
    }
    return at;
  }

  final int tokenEnd() {
    int end = at;
    while (!endsToken(buffer[end])) {
      end++;
    }
    return end;
  }

  final void skipBlanks() {
    while (buffer[at] == ' ' || buffer[at] == '\t') {
      at++;
    }
  }

  static boolean endsToken(int b) {
    return (b & ~63) == 0 && (SEPARATORS >>> b & 1) != 0;
  }

  private static boolean endsLine(byte b) {
    return b == '\n' || b == '\r';
  }

  /** Moves to the first token of the next line that has one; false if there is none. */
  private boolean startLine() {
    while (at < linesEnd || loadLines()) {
      if (!atLineEnd()) {
        return true;
      }
      skipLine();
    }
    return false;
  }

  private boolean loadLines() {
    while (slide()) {
      // A CR at the very end waits, since its LF may follow.
      linesEnd = buffer[filled - 1] == '\r' ? filled - 1 : filled;
      while (linesEnd > 0 && !endsLine(buffer[linesEnd - 1])) {
        linesEnd--;
      }
      if (linesEnd > 0) {
        return true;
      }
      if (buffer.length >= MAX_LINE) {
        throw error("the line is longer than 16 MB");
      }
      if (filled == buffer.length - 1) {
        buffer = Arrays.copyOf(buffer, 2 * buffer.length);
      }
    }
    if (filled > 0 && buffer[filled - 1] != '\r') {
      buffer[filled++] = '\n';
      lineEndMissing = true;
    }
    linesEnd = filled;
    return filled > 0;
  }
}
