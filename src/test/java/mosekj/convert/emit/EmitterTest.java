package mosekj.convert.emit;

import static org.assertj.core.api.Assertions.assertThat;

import mosekj.convert.Converted;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmitterTest {
  @ParameterizedTest
  @CsvSource({
    "min x^2 + y^2 + 3*x*y, x^2 + y^2",
    "row 2*x^2 + 5*y + exp(y) <= 4, 2*x^2",
    "max 3*log(y + 4) - 2*x^2, -2*x^2",
    "min 2*x^2 + 5*y, 5*y + 2*x^2"
  })
  void theReportCallsAConvexQuadraticOnlyWhatIsOne(String statement, String part) {
    assertThat(Converted.of("var x y in -3 3;" + statement).conversion().report())
        .filteredOn(line -> line.endsWith("-> convex quadratic"))
        .singleElement()
        .asString()
        .endsWith(": " + part + " -> convex quadratic");
  }
}
