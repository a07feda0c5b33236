package mosekj.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts a failure of the file system into words; several exceptions carry only the path. */
public final class FileFaults {
  private FileFaults() {}

  public static String reason(IOException fault) {
    if (fault instanceof AccessDeniedException) {
      return "Permission denied";
    }
    if (fault instanceof NoSuchFileException) {
      return "No such file or directory";
    }
    if (fault instanceof DirectoryNotEmptyException) {
      return "Is a directory";
    }
    String reason = fault instanceof FileSystemException e ? e.getReason() : fault.getMessage();
    return reason == null ? "Input/output error" : reason;
  }
}
