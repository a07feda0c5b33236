package mosekj.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import mosekj.engine.mosek.Licence;
import org.junit.jupiter.api.Test;

/** What the driver makes of the answers to its questions. No library takes part. */
class LicenceReportTest {
  private static final int FEATURE_MISSING = 1018;

  private final List<String> calls = new ArrayList<>();

  private Licence answering(int... codeByFeature) {
    return new Licence(
        new Licence.Desk() {
          @Override
          public int checkOut(int feature) {
            calls.add("out " + feature);
            return codeByFeature[feature];
          }

          @Override
          public void checkIn(int feature) {
            calls.add("in " + feature);
          }

          @Override
          public String explain(int code) {
            return "error " + code;
          }
        });
  }

  private LicenceReport report(int... codeByFeature) {
    return LicenceReport.of(answering(codeByFeature), new File("mosek.lic"));
  }

  @Test
  void readyMeansBothFeaturesAndEachTokenGoesBack() {
    assertThat(report(0, 0).nextStep()).isEqualTo("nothing; MOSEK is ready.");
    assertThat(calls).containsExactly("out 0", "in 0", "out 1", "in 1");
  }

  @Test
  void aLicenceForLinearModelsIsCalledThat() {
    LicenceReport report = report(0, FEATURE_MISSING);
    assertThat(report.fails()).isFalse();
    assertThat(report.lines().get(1)).contains("PTON", "error 1018");
    assertThat(report.nextStep()).contains("linear models only");
  }

  @Test
  void withoutTheBaseFeatureNothingElseIsAsked() {
    assertThat(report(FEATURE_MISSING, 0).fails()).isTrue();
    assertThat(calls).containsExactly("out 0");
  }

  @Test
  void theChoiceOfEngineKeepsNoToken() {
    assertThat(answering(0).lacksFile()).isFalse();
    assertThat(calls).containsExactly("out 0", "in 0");
  }
}
