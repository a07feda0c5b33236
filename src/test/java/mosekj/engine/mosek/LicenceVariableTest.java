package mosekj.engine.mosek;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import mosekj.engine.OperatingSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LicenceVariableTest {
  private static LicenceVariable variable(String... entries) {
    return new LicenceVariable(
        Map.of(LicenceVariable.NAME, String.join(File.pathSeparator, entries)),
        OperatingSystem.current());
  }

  @Test
  void ofAListOnlyTheMissingFilesAreNamed(@TempDir Path folder) {
    String missing = folder.resolve("me@site/mosek.lic").toString();
    assertThat(variable("27007@server", "@server", folder.toString(), "", missing).warnings())
        .singleElement()
        .asString()
        .contains(missing);
  }

  @Test
  void theTextOfALicenceIsNeverShown() {
    LicenceVariable text = variable("START_LICENSE\nsome lines\nEND_LICENSE");
    assertThat(text.warnings()).isEmpty();
    assertThat(text.shown()).doesNotContain("some lines");
  }
}
