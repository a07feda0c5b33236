package mosekj.engine.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Native;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import mosekj.engine.EngineException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VisualCppRuntimeTest {
  private static final String LIBRARY = "msvcp140.dll";

  @TempDir Path javaFolder;
  @TempDir Path windows;
  private Path system;

  @BeforeEach
  void makeSystemFolder() throws IOException {
    system = Files.createDirectory(windows.resolve("System32"));
  }

  /** A file with the version record of a DLL 14.minor. */
  private static Path library(Path folder, String name, int minor) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(101).order(ByteOrder.LITTLE_ENDIAN).position(40);
    bytes.putInt(0xFEEF04BD).putInt(0x10000).putShort((short) minor).putShort((short) 14);
    return Files.write(folder.resolve(name), bytes.array());
  }

  private void require() {
    VisualCppRuntime.require("HiGHS", javaFolder, system);
  }

  @Test
  void readsTheVersionOfARealDll() throws IOException {
    Path dll = javaFolder.resolve("jnidispatch.dll");
    try (InputStream stream = Native.class.getResourceAsStream("win32-x86-64/jnidispatch.dll")) {
      Files.copy(stream, dll);
    }

    int version = VisualCppRuntime.version(dll);

    assertThat(Native.VERSION_NATIVE).startsWith((version >> 16) + "." + (version & 0xFFFF) + ".");
  }

  @Test
  void oldCopyOfTheJdkHidesANewOneOfTheSystem() throws IOException {
    Path old = library(javaFolder, LIBRARY, 29);
    library(system, LIBRARY, 44);

    assertThatThrownBy(this::require)
        .isInstanceOf(EngineException.class)
        .hasMessageContainingAll("HiGHS", "14.40 or newer", old + " is 14.29", "delete that file");
  }

  @Test
  void oldCopyOfTheSystemIsToBeUpdatedAndNotDeleted() throws IOException {
    library(system, LIBRARY, 39);

    assertThatThrownBy(this::require)
        .hasMessageContainingAll("is 14.39", "Redistributable")
        .hasMessageNotContaining("delete");
  }

  @Test
  void newCopyOfTheJdkWillDo() throws IOException {
    library(javaFolder, LIBRARY, 40);
    library(system, LIBRARY, 16);

    assertThatNoException().isThrownBy(this::require);
  }

  @Test
  void missingOrUnreadableLibraryIsLeftToTheLoader() throws IOException {
    assertThatNoException().isThrownBy(this::require);
    Files.write(system.resolve(LIBRARY), new byte[3]);
    assertThatNoException().isThrownBy(this::require);
  }

  @Test
  void buildTakesTheSystemsLibrariesWhereTheyAreNewer() throws Exception {
    Path older = library(javaFolder, LIBRARY, 29);
    Path newer = library(javaFolder, "vcruntime140.dll", 50);
    Path alone = library(javaFolder, "vcruntime140_1.dll", 29);
    library(system, LIBRARY, 44);
    library(system, "vcruntime140.dll", 44);
    ProcessBuilder step =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--class-path=target/classes",
            "src/build/RefreshVisualCpp.java",
            javaFolder.toString());
    step.environment().put("SystemRoot", windows.toString());

    assertThat(step.redirectError(ProcessBuilder.Redirect.INHERIT).start().waitFor()).isZero();

    assertThat(VisualCppRuntime.version(older)).isEqualTo(14 << 16 | 44);
    assertThat(VisualCppRuntime.version(newer)).isEqualTo(14 << 16 | 50);
    assertThat(VisualCppRuntime.version(alone)).isEqualTo(14 << 16 | 29);
  }
}
