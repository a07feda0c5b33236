package mosekj.ampl;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;

/** Buffered UTF-8 text with numbers in their shortest exact form, whatever the locale. */
final class SolText {
  private static final int LONGEST_NUMBER = 32;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int used;

  SolText(OutputStream out) {
    this.out = out;
  }

  /** The number of bytes that a text takes. */
  static int length(String text) {
    return text.getBytes(UTF_8).length;
  }

  SolText text(String text) throws IOException {
    for (byte b : text.getBytes(UTF_8)) {
      makeRoom();
      buffer[used++] = b;
    }
    return this;
  }

  SolText integer(long value) throws IOException {
    makeRoom();
    used = NumberOutput.outputLong(value, buffer, used);
    return this;
  }

  SolText real(double value) throws IOException {
    long whole = (long) value;
    if ((double) whole == value && Math.abs(value) < 1e15) {
      return integer(whole);
    }
    makeRoom();
    String digits = NumberOutput.toString(value, true);
    for (int k = 0; k < digits.length(); k++) {
      buffer[used++] = (byte) digits.charAt(k);
    }
    return this;
  }

  /** Follows another call, which has left room for it. */
  SolText blank() {
    buffer[used++] = ' ';
    return this;
  }

  void endLine() throws IOException {
    makeRoom();
    buffer[used++] = '\n';
  }

  void flush() throws IOException {
    out.write(buffer, 0, used);
    used = 0;
  }

  private void makeRoom() throws IOException {
    if (used > buffer.length - LONGEST_NUMBER) {
      flush();
    }
  }
}
