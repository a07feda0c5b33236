package mosekj.ampl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mosekj.model.Names;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NameFilesTest {
  private static final List<String> COLUMNS = List.of("größe", "x['a b']", "东京", "y#1");

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  @Test
  void splitsTheRowFileIntoConstraintsAndObjectives() throws IOException {
    Files.writeString(folder.resolve("m.row"), "a\nb\nc\nlogic\ncost\ngain\n");
    assertThat(read())
        .isEqualTo(
            new Names(
                List.of(), List.of("a", "b", "c"), List.of("logic"), List.of("cost", "gain")));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", " \t\n", "\n\n", "\n  "})
  void takesAnyLineEnd(String end) throws IOException {
    for (String last : List.of("", end, end.repeat(3))) {
      Files.writeString(folder.resolve("m.col"), String.join(end, COLUMNS) + last);
      assertThat(read().variables()).isEqualTo(COLUMNS);
    }
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void takesAnyUnicodeEncoding(Charset encoding) throws IOException {
    for (String mark : List.of("", "\ufeff")) {
      Files.writeString(folder.resolve("m.col"), mark + String.join("\n", COLUMNS), encoding);
      assertThat(read().variables()).isEqualTo(COLUMNS);
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void findsAnEndingInCapitalsAndDropsTheNamesOfDefinedVariables() throws IOException {
    Files.writeString(folder.resolve("m.COL"), String.join("\n", COLUMNS) + "\nv4\nv5\n");
    assertThat(read().variables()).isEqualTo(COLUMNS);
    assertThat(warnings).isEmpty();
  }

  @Test
  void saysWhenItGuessesACodePage() throws IOException {
    Files.writeString(folder.resolve("m.col"), "größe\nb\nc\nd\n", ISO_8859_1);
    assertThat(read().variable(0)).isEqualTo("größe");
    assertThat(warnings).singleElement().asString().contains("m.col is not UTF-8");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 5})
  void ignoresAFileThatDoesNotFit(int count) throws IOException {
    Files.writeString(folder.resolve("m.col"), "x\n".repeat(count));
    assertThat(read().variable(0)).isEqualTo("_svar[1]");
    assertThat(warnings)
        .singleElement()
        .asString()
        .endsWith("m.col is ignored: it has " + count + " names, but the model has 4 variables");
  }

  @Test
  void ignoresAFileThatCannotBeRead() throws IOException {
    Files.createDirectory(folder.resolve("m.row"));
    assertThat(read().isEmpty()).isTrue();
    assertThat(warnings).singleElement().asString().contains("m.row is ignored: it cannot be read");
  }

  @Test
  void replacesControlCharacters() throws IOException {
    Files.writeString(folder.resolve("m.col"), "aa\0b\nc\u001b[2J\nd\u2028e\nf\tg\n");
    assertThat(read().variables()).containsExactly("aa?b", "c?[2J", "d?e", "f g");
  }

  private Names read() {
    return NameFiles.read(folder.resolve("m"), NlSamples.read(NlSamples.EVERYTHING), warnings::add);
  }
}
