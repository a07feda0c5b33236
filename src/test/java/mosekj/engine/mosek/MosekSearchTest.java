package mosekj.engine.mosek;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.Map;
import mosekj.engine.OperatingSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MosekSearchTest {
  @TempDir Path root;

  private File place(String name) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.createFile(file).toFile();
  }

  private MosekSearch.Found find(OperatingSystem system, String variable, String folder) {
    Map<String, String> environment =
        new HashMap<>(Map.of("HOME", root + "/none", "USERPROFILE", root + "/none"));
    environment.put(variable, root.resolve(folder).toString());
    return new MosekSearch(environment, system).find();
  }

  @ParameterizedTest
  @CsvSource({
    "LINUX,HOME,mosek/11.9/tools/platform/linux64x86/bin/libmosek64.so.11.9",
    "LINUX,PATH,libmosek64.so.11.9",
    "LINUX,LD_LIBRARY_PATH,libmosek64.so.11.9",
    "LINUX,VIRTUAL_ENV,lib/python3.12/site-packages/mosek/libmosek64.so.11.9",
    "LINUX,CONDA_PREFIX,lib/libmosek64.so.11.9",
    "LINUX,MOSEKJ_LIBRARY,11.9/tools/platform/linux64x86/bin/libmosek64.so.11.9",
    "LINUX,HOME,.local/lib/python3.12/site-packages/mosek/libmosek64.so.11.9",
    "LINUX,PYTHONUSERBASE,lib/python3.12/site-packages/mosek/libmosek64.so.11.9",
    "LINUX,PYTHONPATH,mosek/libmosek64.so.11.9",
    "MACOS,HOME,Library/Python/3.12/lib/python/site-packages/mosek/libmosek64.11.9.dylib",
    "WINDOWS,APPDATA,Python/Python312/site-packages/mosek/mosek64_11_9.dll",
    "MACOS,HOME,mosek/11.9/tools/platform/osxaarch64/bin/libmosek64.11.9.dylib",
    "MACOS,DYLD_LIBRARY_PATH,libmosek64.11.9.dylib",
    "WINDOWS,PROGRAMFILES,Mosek/11.9/tools/platform/win64x86/bin/mosek64_11_9.dll",
    "WINDOWS,Path,mosek64_11_9.dll",
    "WINDOWS,VIRTUAL_ENV,Lib/site-packages/mosek/mosek64_11_9.dll"
  })
  void theUsualPlacesAreSearched(OperatingSystem system, String variable, String name)
      throws IOException {
    File library = place("place/" + name);
    assertThat(find(system, variable, "place")).isEqualTo(new MosekSearch.Found(library, 11, 9));
  }

  @ParameterizedTest
  @CsvSource({
    "LINUX,bin,lib/python3.12/site-packages/mosek/libmosek64.so.11.9",
    "LINUX,bin,lib/python3.12/dist-packages/mosek/libmosek64.so.11.9",
    "LINUX,bin,lib64/python3.12/site-packages/mosek/libmosek64.so.11.9",
    "WINDOWS,Scripts,Lib/site-packages/mosek/mosek64_11_9.dll"
  })
  void aPythonThatIsOnlyOnThePathIsSearched(OperatingSystem system, String entry, String name)
      throws IOException {
    File library = place("venv/" + name);
    assertThat(find(system, "PATH", "venv/" + entry).file()).isEqualTo(library);
  }

  private MosekSearch.Found findFrom(String driverHome) {
    Map<String, String> environment = Map.of("HOME", root + "/none", "PATH", root + "/other");
    return new MosekSearch(environment, OperatingSystem.LINUX, root + "/" + driverHome).find();
  }

  @ParameterizedTest
  @CsvSource({"site/mosekj", "site/mosekj/release"})
  void theWheelBesideTheDriverComesBeforeANewerLibrary(String driverHome) throws IOException {
    place("other/libmosek64.so.11.9");
    File wheel = place("site/mosek/libmosek64.so.11.1");
    assertThat(findFrom(driverHome).file()).isEqualTo(wheel);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aNeighbourInAFolderThatAnyoneMayWriteIsNotTaken() throws IOException {
    File installed = place("other/libmosek64.so.11.1");
    place("tmp/mosek/libmosek64.so.11.9");
    Files.setPosixFilePermissions(
        root.resolve("tmp"), PosixFilePermissions.fromString("rwxrwxrwx"));
    assertThat(findFrom("tmp/mosekj").file()).isEqualTo(installed);
  }

  @Test
  void theNewestSupportedVersionWins() throws IOException {
    for (String version : new String[] {"", ".10.2", ".11.9", ".13.0", ".11.11.bak"}) {
      place("bin/libmosek64.so" + version);
    }
    File newest = place("bin/libmosek64.so.11.10");
    assertThat(find(OperatingSystem.LINUX, "MOSEKJ_LIBRARY", "bin").file()).isEqualTo(newest);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkWithoutAVersionHasThatOfItsTarget() throws IOException {
    File old = place("elsewhere/libmosek64.so.9.3").getCanonicalFile();
    Files.createDirectories(root.resolve("bin"));
    Files.createSymbolicLink(root.resolve("bin/libmosek64.so"), old.toPath());
    assertThat(find(OperatingSystem.LINUX, "PATH", "bin"))
        .isEqualTo(new MosekSearch.Found(old, 9, 3));
  }

  @Test
  void onMacosTheUserLearnsThatTheLoadersPathIsHidden() throws IOException {
    assertThat(new MosekSearch(Map.of(), OperatingSystem.MACOS).blindSpot())
        .contains("DYLD_LIBRARY_PATH", "MOSEKJ_LIBRARY", "PATH.");
    assertThat(new MosekSearch(Map.of(), OperatingSystem.LINUX).blindSpot()).isEmpty();
    File library = place("bin/libmosek64.10.2.dylib");
    assertThat(find(OperatingSystem.MACOS, "PATH", "bin").file()).isEqualTo(library);
  }

  @Test
  void theCurrentFolderIsNotSearched() {
    MosekSearch search =
        new MosekSearch(Map.of("HOME", root.toString(), "PATH", ".::bin"), OperatingSystem.LINUX);
    assertThat(search.folders()).doesNotContain(new File("."), new File(""), new File("bin"));
  }
}
