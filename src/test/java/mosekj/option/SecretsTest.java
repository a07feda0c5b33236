package mosekj.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecretsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "tech:key=s3cret tech:key=?",
        "logfile=s3cret.log tech:key s3cret",
        "logfile=https://s3cret@localhost:1 logfile=?",
        "logfile=https://me:s3cret@localhost/path",
        "logfile=https://localhost/?token=s3cret",
        "logfile=https://localhost/?a=1&access-token=s3cret",
        "param='MSK_SPAR_REMOTE_ACCESS_TOKEN s3cret' param=?",
        "param='msk_spar_remote_access_token s3cret'",
        "param=MSK_SPAR_REMOTE_ACCESS_TOKEN s3cret",
        "param='MSK_SPAR_REMOTE_ACCESS_TOKEN s3cret",
        "param=MSK_SPAR_REMOTE_OPTSERVER_HOST http://s3cret@localhost",
        "threads=http://s3cret@localhost",
        "tech:kye=s3cret",
        "tech:key=a s3cret",
        "optionfile=http://s3cret@localhost",
      })
  void neitherEchoNorMistakeShowsTheToken(String text) {
    OptionParser parser = SampleOptions.variable(text);
    Throwable mistake = catchThrowable(parser::requireNoMistake);
    String shown = parser.echo() + (mistake == null ? "" : mistake.getMessage());

    assertThat(shown).doesNotContain("s3cret").hasSizeGreaterThan(10);
  }

  @Test
  void tokenOnceSeenIsHiddenWhereverItTurnsUp() {
    Secrets secrets = new Secrets();
    new OptionParser(SampleOptions.REGISTRY, SampleOptions.FILE, secrets)
        .readWords(List.of("tech:key=first-one", "logfile=http://me:second-one@localhost"));

    assertThat(secrets.hide("denied: first-one, second-one")).isEqualTo("denied: ***, ***");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://localhost:30080/api, mail me@localhost",
        "set tech:optserver_token to the token that the server gave you",
        "unexpected token x",
      })
  void ordinaryTextIsLeftAlone(String text) {
    assertThat(new Secrets().hide(text)).isEqualTo(text);
  }
}
