package mosekj.ampl.segments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mosekj.ampl.NlSamples;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each operator number, from the file to its value at (0.5, -7.25, 2). */
class OperatorTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          o0|v0|v1, -6.75
          o1|v0|v1, 7.75
          o2|v0|v1, -3.625
          o3|v1|v2, -3.625
          o4|v1|v2, -1.25
          o5|v2|n3, 8
          o6|v0|v2, 0
          o6|v2|v0, 1.5
          o11|3|v0|v1|v2, -7.25
          o12|3|v0|v1|v2, 2
          o13|v1, -8
          o14|v1, -7
          o15|v1, 7.25
          o16|v0, -0.5
          o34|n0, 1
          o35|n1|v0|v1, 0.5
          o35|n0|v0|v1, -7.25
          o37|v0, 0.46211715726000974
          o38|v0, 0.5463024898437905
          o39|v2, 1.4142135623730951
          o40|v0, 0.5210953054937474
          o41|v0, 0.479425538604203
          o42|v2, 0.3010299956639812
          o43|v2, 0.6931471805599453
          o44|v0, 1.6487212707001282
          o45|v0, 1.1276259652063807
          o46|v0, 0.8775825618903728
          o47|v0, 0.5493061443340548
          o48|v0|v2, 0.24497866312686414
          o49|v0, 0.4636476090008061
          o50|o16|v2, -1.4436354751788103
          o51|v0, 0.5235987755982989
          o52|v2, 1.3169578969248166
          o53|v0, 1.0471975511965979
          o54|0, 0
          o54|1|v0, 0.5
          o54|3|v0|v1|v2, -4.75
          o55|v1|v2, -3
          o56|n1234.5|n2, 1200
          o57|v1|n1, -7.3
          o57|n1250|n-2, 1300
          o58|v1|n1, -7.2
          o59|3|n1|n0|n1, 2
          o60|4|v2|n2|v0|n2, 2
          o64|3|n4|n-1|n2|n1|n-3|v2, -1
          o64|3|n4|n-1|n2|n1|n-3|v1, -27
          o70|0, 1
          o71|0, 0
          o72|n0|n0|n1, 1
          o72|n1|n0|n1, 0
          o76|v2|n3, 8
          o77|v1, 52.5625
          o78|n3|v2, 9
          o79|v0, 0.6224593312018546
          o80|v1|v2, -52.5625
          """)
  void hasItsValue(String expression, double expected) {
    assertThat(value(expression)).isCloseTo(expected, within(1e-15));
  }

  /** The truth for the arguments (0, 1), (1, 1), (1, 0) and (0, 0). */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          o20|A|B, 1110
          o21|A|B, 0100
          o73|A|B, 0101
          o22|A|B, 1000
          o23|A|B, 1101
          o24|A|B, 0101
          o28|A|B, 0111
          o29|A|B, 0010
          o30|A|B, 1010
          o62|A|o59|1|B, 1101
          o63|A|o59|1|B, 0111
          o66|A|o59|1|B, 0101
          o67|A|o59|1|B, 0010
          o68|A|o59|1|B, 1000
          o69|A|o59|1|B, 1010
          o70|3|A|n1|B, 0100
          o71|3|A|n0|B, 1110
          o74|3|A|n5|B, 1010
          o75|3|A|n5|B, 0101
          """)
  void hasItsTruthTable(String expression, String table) {
    var found = new StringBuilder();
    for (String pair : new String[] {"01", "11", "10", "00"}) {
      String filled = expression.replace("A", "n" + pair.charAt(0));
      found.append((int) value(filled.replace("B", "n" + pair.charAt(1))));
    }
    assertThat(found).hasToString(table);
  }

  @ParameterizedTest
  @CsvSource({
    "o65|n1|h1:a|h0:, IF_STRING(1.0 'a' '')",
    "o61|2|h1:a|h1:b, NUMBEROF_STRING('a' 'b')"
  })
  void keepsStringsForTheRefusal(String expression, String printed) {
    Model model = NlSamples.read(NlSamples.objective(expression));
    assertThat(NlSamples.print(model.graph(), model.objectives().get(0).expression()))
        .isEqualTo(printed);
    assertThat(value(expression)).isNaN();
  }

  private static double value(String expression) {
    Model model = NlSamples.read(NlSamples.objective(expression));
    return new Evaluator(model, new double[] {0.5, -7.25, 2}).objective(0);
  }
}
