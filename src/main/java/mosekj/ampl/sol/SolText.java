package mosekj.ampl.sol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Buffered UTF-8 text with numbers in their shortest exact form, whatever the locale. */
public final class SolText {
  private static final int LONGEST_NUMBER = 32;
  private static final int SHARED_FROM = 50_000;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int used;

  public SolText(OutputStream out) {
    this.out = out;
  }

  /** The number of bytes that a text takes. */
  public static int length(String text) {
    return text.getBytes(UTF_8).length;
  }

  public SolText text(String text) throws IOException {
    for (byte b : text.getBytes(UTF_8)) {
      makeRoom();
      buffer[used++] = b;
    }
    return this;
  }

  public SolText integer(long value) throws IOException {
    makeRoom();
    used = NumberOutput.outputLong(value, buffer, used);
    return this;
  }

  public SolText real(double value) throws IOException {
    long whole = (long) value;
    if ((double) whole == value && Math.abs(value) < 1e15) {
      return integer(whole);
    }
    makeRoom();
    byte[] digits = NumberOutput.toString(value, true).getBytes(ISO_8859_1);
    System.arraycopy(digits, 0, buffer, used, digits.length);
    used += digits.length;
    return this;
  }

  /** One number a line. A second thread finds the digits for half of a long list. */
  public void lines(double[] values) throws IOException {
    if (values.length < SHARED_FROM) {
      lines(values, 0, values.length);
      return;
    }
    int middle = values.length / 2;
    var rest = new FutureTask<>(new Lines(values, middle));
    new Thread(rest, "mosekj-digits").start();
    lines(values, 0, middle);
    flush();
    try {
      rest.get().writeTo(out);
    } catch (ExecutionException e) {
      lines(values, middle, values.length); // There was no memory for the text.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted");
    }
  }

  private void lines(double[] values, int from, int to) throws IOException {
    for (int k = from; k < to; k++) {
      real(values[k]).endLine();
    }
  }

  private record Lines(double[] values, int from) implements Callable<ByteArrayOutputStream> {
    @Override
    public ByteArrayOutputStream call() throws IOException {
      var bytes = new ByteArrayOutputStream();
      var text = new SolText(bytes);
      text.lines(values, from, values.length);
      text.flush();
      return bytes;
    }
  }

  /** Follows another call, which has left room for it. */
  public SolText blank() {
    buffer[used++] = ' ';
    return this;
  }

  public void endLine() throws IOException {
    makeRoom();
    buffer[used++] = '\n';
  }

  public void flush() throws IOException {
    out.write(buffer, 0, used);
    used = 0;
  }

  private void makeRoom() throws IOException {
    if (used > buffer.length - LONGEST_NUMBER) {
      flush();
    }
  }
}
