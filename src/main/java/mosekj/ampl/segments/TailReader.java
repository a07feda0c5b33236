package mosekj.ampl.segments;

import mosekj.ampl.NlException;
import mosekj.ampl.tokens.Source;
import mosekj.ampl.tokens.TextTokens;
import mosekj.ampl.tokens.Tokens;

/**
 * A second thread for a large text file. It takes blocks of linear segments from the end, while the
 * first thread reads from the start, until the two meet.
 *
 * <p>It only guesses where segments start. Unless everything fits, the file is read again by one
 * thread, which also gives a damaged file its proper message.
 */
final class TailReader extends Thread {
  /** Room after a block for the rest of a line "J row count". */
  private static final int OVERHANG = 32;

  /** This bit is set in letters, and clear in digits, signs and blanks. */
  private static final int LETTER = 0x40;

  private final Source source;
  private final LinearSegments segments;
  private final int blockSize;
  private final Tokens tokens;
  private final JacobianSegments.Cursor cursor;

  /** The first thread may start any segment before front; this one has those from back on. */
  private long front;

  private long back;

  /** The earliest segment that the scan has found, and where the terms from there on go. */
  private long found;

  private long firstTerm;
  private boolean failed;

  TailReader(Source source, LinearSegments segments, int blockSize) {
    super("mosekj-tail");
    setDaemon(true);
    this.source = source;
    this.segments = segments;
    this.blockSize = blockSize;
    tokens = new TextTokens(source, 0);
    cursor = segments.rows.cursor();
    back = source.length();
    found = back;
    firstTerm = segments.rows.column().length;
    cursor.moveTo((int) firstTerm);
  }

  /**
   * For the first thread, at the start of a segment: the position up to which it may start segments
   * before it asks again. That is no further on when the two have met.
   */
  synchronized long claimFrom(long position) {
    front = Math.min(position + blockSize, back);
    return front;
  }

  /** Ends this thread after its current block. */
  void dismiss() {
    claimFrom(source.length());
    try {
      join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new NlException("interrupted while reading " + source.name(), e);
    }
  }

  /** After {@link #dismiss}: whether this thread's part starts just where the first one's ends. */
  synchronized boolean meets(long position, int term) {
    return !failed && position == back && term == cursor.start();
  }

  @Override
  public void run() {
    try {
      readBlocks();
    } catch (RuntimeException | OutOfMemoryError e) {
      failed = true;
    }
  }

  private void readBlocks() {
    byte[] block = new byte[blockSize + 1 + OVERHANG];
    boolean linear = true;
    for (long end = source.length(); linear && !failed && end > blockSize; end -= blockSize) {
      long base = end - blockSize - 1;
      long until = found;
      long untilTerm = firstTerm;
      linear = scan(block, source.read(base, block, 0, block.length), base);
      if (!claimBack(linear && found == until ? base : found)) {
        return;
      }
      failed = firstTerm < 0 || !read(until, untilTerm);
    }
  }

  /** Claims what has been found, unless the first thread has come as far as the position. */
  private synchronized boolean claimBack(long position) {
    if (position < front) {
      return false;
    }
    back = found;
    return true;
  }

  /** Looks backwards for lines that start with a letter. False at one that is not linear. */
  private boolean scan(byte[] block, int length, long base) {
    for (int at = blockSize; at > 0; at--) {
      while (at > 4
          && ((block[at] | block[at - 1] | block[at - 2] | block[at - 3]) & LETTER) == 0) {
        at -= 4;
      }
      if (block[at] >= 'A' && block[at - 1] == '\n') {
        if (LinearSegments.LETTERS.indexOf(block[at]) < 0) {
          return false;
        }
        found = base + at;
        firstTerm -= block[at] == 'J' ? secondNumber(block, at, length) : 0;
      }
    }
    return true;
  }

  private static long secondNumber(byte[] block, int from, int length) {
    int at = from;
    while (at < length && block[at] > ' ') {
      at++;
    }
    long number = 0;
    for (at++; at < length && block[at] >= '0' && block[at] <= '9'; at++) {
      number = Math.min(10 * number + (block[at] - '0'), Integer.MAX_VALUE);
    }
    return number;
  }

  /** Reads what the last scan found; true if it ends at the given position and term. */
  private boolean read(long until, long untilTerm) {
    if (found == until) {
      return true;
    }
    tokens.seek(found);
    cursor.moveTo((int) firstTerm);
    int letter = tokens.letter();
    for (; letter != Tokens.END && tokens.position() <= until; letter = tokens.letter()) {
      segments.read(letter, tokens, cursor);
    }
    long stop = letter == Tokens.END ? source.length() : tokens.position() - 1;
    return stop == until && cursor.next() == untilTerm;
  }
}
