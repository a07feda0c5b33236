import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import mosekj.engine.guard.VisualCppRuntime;

/**
 * Replaces the Visual C++ libraries that came from the JDK by the system's, if those are newer. The
 * argument is the runtime's bin folder.
 */
final class RefreshVisualCpp {
  public static void main(String[] args) throws IOException {
    Path runtime = Path.of(args[0]);
    Path system = VisualCppRuntime.systemFolder();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(runtime, "{msvcp,vcruntime}140*")) {
      for (Path own : files) {
        Path other = system.resolve(own.getFileName());
        if (VisualCppRuntime.version(other) > VisualCppRuntime.version(own)) {
          Files.copy(other, own, StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
  }
}
