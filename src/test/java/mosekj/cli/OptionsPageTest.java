package mosekj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class OptionsPageTest {
  private static final Path PAGE = Path.of("docs", "options.md");

  @Test
  void pageMatchesTheDeclarations() throws IOException {
    String text = OptionsPage.text();
    if (System.getProperty("mosekj.regenerate") != null) {
      Files.writeString(PAGE, text);
    }

    assertThat(Files.readAllLines(PAGE))
        .withFailMessage("%s is stale. Run: %s", PAGE, OptionsPage.COMMAND)
        .isEqualTo(text.lines().toList());
  }
}
