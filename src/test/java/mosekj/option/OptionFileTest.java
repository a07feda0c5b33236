package mosekj.option;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static mosekj.option.SampleOptions.GAP;
import static mosekj.option.SampleOptions.LOG;
import static mosekj.option.SampleOptions.RELAX;
import static mosekj.option.SampleOptions.THREADS;
import static mosekj.option.SampleOptions.valid;
import static mosekj.option.SampleOptions.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyUnicodeFormAndLineEndReadsAlike(String encoding) throws IOException {
    List<String> lines = List.of("threads=3", "", "  # für", "logfile='größe 1' # x", "mipgap 0.5");
    for (String mark : List.of("", "\uFEFF")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        String text = mark + String.join(end, lines);
        Path file = Files.writeString(folder.resolve("o"), text, Charset.forName(encoding));
        Options options = valid(words("optionfile=" + file));

        assertThat(options.get(THREADS)).isEqualTo(3);
        assertThat(options.get(LOG)).isEqualTo("größe 1");
        assertThat(options.get(GAP)).isEqualTo(0.5);
      }
    }
  }

  @Test
  void legacyCodePageIsHarmlessInACommentAndRefusedInAValue() throws IOException {
    Path comment = Files.writeString(folder.resolve("a"), "# für\nrelax", ISO_8859_1);
    Path value = Files.writeString(folder.resolve("b"), "relax\nlogfile=für", ISO_8859_1);

    assertThat(valid(words("optionfile=" + comment)).get(RELAX)).isTrue();
    assertThatThrownBy(words("optionfile=" + value)::requireNoMistake)
        .hasMessageContainingAll("UTF-8", "line 2");
  }

  @Test
  void fileTakesEffectWhereItIsNamed() throws IOException {
    Path inner = Files.writeString(folder.resolve("inner"), "threads=2\nmipgap=2");
    Path outer = Files.writeString(folder.resolve("outer"), "optionfile='" + inner + "'\nmipgap=3");
    Options options = valid(words("threads=1", "optionfile=" + outer));

    assertThat(options.get(THREADS)).isEqualTo(2);
    assertThat(options.get(GAP)).isEqualTo(3);
    assertThat(valid(words("optionfile=" + outer, "optionfile=" + inner)).get(GAP)).isEqualTo(2);
  }

  @Test
  void fileThatIncludesItselfIsAMistake() throws IOException {
    Path first = folder.resolve("first");
    String back = "optionfile='" + folder.resolve(".").resolve("first") + "'\n";
    Path second = Files.writeString(folder.resolve("second"), back.repeat(3));
    Files.writeString(first, "optionfile='" + second + "'");

    assertThatThrownBy(words("optionfile=" + first)::requireNoMistake)
        .hasMessageContainingAll("includes itself", "second, line 1");
  }

  @Test
  void unreadableFilesSayWhy() throws IOException {
    Path binary = Files.write(folder.resolve("binary"), new byte[] {1, 2, 0, 0, 3});
    Path huge = Files.writeString(folder.resolve("huge"), " ".repeat(2 << 20));

    assertThatThrownBy(words("optionfile=" + folder.resolve("none"))::requireNoMistake)
        .hasMessageContaining("no such file");
    assertThatThrownBy(words("optionfile=" + folder)::requireNoMistake)
        .hasMessageContaining("folder");
    assertThatThrownBy(words("optionfile=" + binary)::requireNoMistake)
        .hasMessageContaining("not a text file");
    assertThatThrownBy(words("optionfile=" + huge)::requireNoMistake)
        .hasMessageContaining("larger than");
  }
}
