package mosekj.engine;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Linux maps a library without checking its length, and kills the process if a part is missing. */
public final class ElfFile {
  /** Enough for the header and the table of segments that follows it. */
  private static final int HEAD_BYTES = 4096;

  /** The bytes 0x7f, E, L and F, then those for 64 bits and for little-endian. */
  private static final long SIGNATURE = 0x0102_464c_457fL;

  private static final long SIGNATURE_MASK = 0xffff_ffff_ffffL;
  private static final int TABLE_OFFSET_AT = 32;
  private static final int SEGMENT_COUNT_AT = 56;
  private static final int ENTRY_BYTES = 56;
  private static final int ENTRY_OFFSET_AT = 8;
  private static final int ENTRY_SIZE_AT = 32;

  private ElfFile() {}

  /** Throws {@link UnsatisfiedLinkError} if the file is a library that has lost its end. */
  public static void requireWhole(File file) {
    try (RandomAccessFile in = new RandomAccessFile(file, "r")) {
      byte[] head = new byte[HEAD_BYTES];
      in.readFully(head, 0, (int) Math.min(HEAD_BYTES, in.length()));
      if (claimedLength(ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN)) > in.length()) {
        throw new UnsatisfiedLinkError(file.getName() + " is cut short; install it again");
      }
    } catch (IOException ignored) {
      // The system's loader reports an absent or unreadable file.
    }
  }

  private static long claimedLength(ByteBuffer head) {
    if ((head.getLong(0) & SIGNATURE_MASK) != SIGNATURE) {
      return 0;
    }
    long length = 0;
    long at = head.getLong(TABLE_OFFSET_AT);
    int left = head.getChar(SEGMENT_COUNT_AT);
    for (; left > 0 && at >= 0 && at <= HEAD_BYTES - ENTRY_BYTES; left--, at += ENTRY_BYTES) {
      long offset = head.getLong((int) at + ENTRY_OFFSET_AT);
      length = Math.max(length, offset + head.getLong((int) at + ENTRY_SIZE_AT));
    }
    return length;
  }
}
