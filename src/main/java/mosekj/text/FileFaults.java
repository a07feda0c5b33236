package mosekj.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts a failure of the file system into words; several exceptions carry only the path. */
public final class FileFaults {
  private FileFaults() {}

  /** The reason alone, without the file's name. */
  public static String reason(IOException fault) {
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (fault instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (fault instanceof DirectoryNotEmptyException) {
      return "Is a directory";
    }
    String reason = fault instanceof FileSystemException e ? e.getReason() : fault.getMessage();
    return reason == null ? "input/output error" : reason;
  }
}
