package mosekj.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
  private static final String MARK = Character.toString(0xfeff);

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void textOfAnyLengthIsReadWithOrWithoutAMark(String encoding) {
    for (String text : List.of("", "a", "größe=1\n")) {
      for (String mark : List.of("", MARK)) {
        byte[] bytes = (mark + text).getBytes(Charset.forName(encoding));
        assertThat(Encodings.decode(bytes).replace(MARK, "")).isEqualTo(text);
      }
    }
  }
}
