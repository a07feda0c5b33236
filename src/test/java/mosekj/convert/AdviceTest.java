package mosekj.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mosekj.convert.scalar.Interval;
import mosekj.convert.transform.ModelRows;
import mosekj.model.Columns;
import mosekj.model.Model;
import mosekj.model.Solution;
import mosekj.solve.SolverRig;
import mosekj.task.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whoever does what a message advises gets an answer. */
class AdviceTest {
  private static final Pattern CLAUSE =
      Pattern.compile(
          "[Gg]ive ((?:\\w+, )*\\w+) (lower and upper bounds|an upper bound|a lower bound"
              + "|a positive lower bound|a negative upper bound|bounds that exclude 0)"
              + "|[Nn]arrow the bounds of ((?:\\w+, )*?\\w+)(?:\\.|, or|, and)");

  /** The model with just the bounds that the message asks for. */
  private static Model follow(Model model, String message) {
    double[] lower = model.columns().lower().clone();
    double[] upper = model.columns().upper().clone();
    List<String> names = model.names().variables();
    Matcher clause = CLAUSE.matcher(message);
    int followed = 0;
    for (; clause.find(); followed++) {
      boolean narrows = clause.group(1) == null;
      Interval range = boundsFor(narrows ? "lower and upper bounds" : clause.group(2));
      for (String name : clause.group(narrows ? 3 : 1).split(", ", -1)) {
        int j = names.indexOf(name);
        lower[j] = Math.max(lower[j], range.lower());
        upper[j] = Math.min(upper[j], range.upper());
      }
    }
    assertThat(followed).as(message).isPositive();
    return ModelRows.within(model, new Columns(lower, upper, model.columns().integer()));
  }

  private static Interval boundsFor(String advice) {
    double none = Double.POSITIVE_INFINITY;
    return switch (advice) {
      case "an upper bound" -> new Interval(-none, 7.3);
      case "a lower bound" -> new Interval(-6.1, none);
      case "a negative upper bound" -> new Interval(-none, -0.07);
      case "a positive lower bound", "bounds that exclude 0" -> new Interval(0.07, none);
      default -> new Interval(-6.1, 7.3);
    };
  }

  private static String refusal(String text, String settings) {
    ConversionException refusal =
        catchThrowableOfType(ConversionException.class, () -> Converted.of(text, settings));
    assertThat(refusal).as(text).isNotNull();
    return refusal.getMessage();
  }

  private static void assertSolves(Converted converted) {
    assertThat(converted.solve().status()).isEqualTo(Status.OPTIMAL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          var x in 0 inf; var y in -1 1; min sin(y) + x*y           | | Give x an upper bound
          var x y in -inf inf; var z in -inf 2; min x*y + y*z       | | Give x, y lower and upper bounds, and give z a lower bound
          var s in 0 inf; var y in -1 1; min y/s^2 + s              | | give s a positive lower bound
          var s in -3 0; var y in -1 1; min y/s + s*y               | | Give s a negative upper bound
          var s in -3 3; var y in -1 1; min y/s + s*y               | | Give s bounds that exclude 0
          var x in 0 4; var y in -1 1; min y*log(x) + x             | | Give x a positive lower bound
          var x in 0 900; var y in -1 1; min y*exp(x/3)             | | Narrow the bounds of x
          var x in -inf inf; min sin(x)                             | | Give x lower and upper bounds
          var x in -1e5 1e5; min sin(x)                             | | Narrow the bounds of x.
          var x in 0 40; min -exp(x) + sin(x)                       | | Narrow the bounds of x
          var x y in 0 inf; min x + y; logic or(x + y <= 1, x >= 3) | tech:engine=highs | Give x, y an upper bound
          """)
  void theBoundsThatARefusalAsksForAreEnough(String text, String settings, String advice) {
    String options = settings == null ? "" : settings;
    String message = refusal(text, options);
    assertThat(message).contains(advice);
    assertSolves(Converted.of(follow(TextModel.parse(text), message), options + " mip:gap=0.01"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          var x y in 0 inf; max x*y - x^2; row x - y <= 1           | | set cvt:plapprox:domain | cvt:plapprox:domain=30
          var x in 0 9; min sin(x)                                  | cvt:plapprox:reltol=1e-14 | raise cvt:plapprox:reltol | cvt:plapprox:reltol=1e-3
          var x y in -2 3; min x*y                                  | cvt:plapprox:reltol=1e-14 | raise cvt:plapprox:reltol | cvt:plapprox:reltol=1e-3
          var x y in -inf inf; max x; row x^2 + x*y + y^2 <= 3      | tech:engine=highs | tech:engine=auto | tech:engine=auto
          var x y in 0 inf; min x + y; logic or(x + y <= 1, x >= 3) | tech:engine=highs | set cvt:bigM | tech:engine=highs cvt:bigM=1e3
          var x y in 0 inf; min x + y; logic or(x + y <= 1, x >= 3) | tech:engine=highs | or scip | tech:engine=scip
          var x y in 0 4; min x; row x + y >= 5                     | acc:lineq=0 acc:linge=0 acc:linle=0 | Raise one | acc:lineq=0 acc:linge=0 acc:linle=2
          """)
  void soIsTheOptionThatItNames(String text, String settings, String advice, String mended) {
    assertThat(refusal(text, settings == null ? "" : settings)).contains(advice);
    assertSolves(Converted.of(text, mended));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          var x y in 0 inf; var z in -1 1; min z/(2*x + y) + z*x; linear 1 1 == 1 | Replace 2*x + y by a variable | var x y in 0 inf; var z in -1 1; var d in 0.5 3; min z/d + z*x; linear 1 1 == 1; row d == 2*x + y
          var a b in 0 1; min a*b; row (0.1*a + 0.2*b)/sqrt(a^2 - a*b + b^2) == 0.25; linear 1 1 == 1 | by a variable equal to it | var a b in 0 1; var d in 0.1 2; min a*b; row (0.1*a + 0.2*b)/sqrt(d) == 0.25; row d == a^2 - a*b + b^2; linear 1 1 == 1
          var x in 0 9; min tan(x)                        | bounds that exclude the poles | var x in 1.7 4.6; min tan(x)
          var x in 0 9; min tan(2*x + 1)                  | by a variable equal to it     | var x in 0 9; var a in 1.7 4.6; min tan(a); row a == 2*x + 1
          var x in 0 9; min precision(x, 2)               | Use round                     | var x in 0 9; min round(x, 2)
          var x in 0 9; min precision(x, 2)               | an integer with narrow bounds | int x in 90 130; min precision(x, 2)
          var x in 0 9; int d in 0 2; min round(x, d)     | Make it a constant            | var x in 0 9; min round(x, 1)
          var x y in -1 1; min atan2(y, x)                | Bound x above 0               | var x in 0.1 1; var y in -1 1; min atan2(y, x)
          var x y in -1 1; min atan2(y, x)                | y away from 0                 | var x in -1 1; var y in 0.1 1; min atan2(y, x)
          var x in -1 1.1; int k in 0 70; min x^k         | positive lower bound          | var x in 0.9 1.1; int k in 0 70; min x^k
          var x in -1 1; int k in 0 70; min x^k           | fewer than 64 values          | var x in -1 1; int k in 1 4; min x^k
          var x in 0 9; min call(cube, x)                 | Write the formula out         | var x in 0 9; min x^3
          var x in 0 9; min if_string(x > 1, x, 2)        | Number the strings            | var x in 0 9; min if(x > 1, x, 2)
          var x in 0 9; min piecewise(1, 3, 2, 1, 4, x)   | Sort them                     | var x in 0 9; min piecewise(1, 1, 2, 3, 4, x)
          var x y z in 0 9; max x + z; sos 2 x:1 y:2 z:2  | its own value                 | var x y z in 0 9; max x + z; sos 2 x:1 y:2 z:3
          var x in 0 9; min x; row x + log(0 - 1) <= 1    | Correct the data              | var x in 0 9; min x; row x + log(2 - 1) <= 1
          """)
  void soIsTheChangeThatItDescribes(String text, String advice, String mended) {
    assertThat(refusal(text, "")).contains(advice);
    assertSolves(Converted.of(mended, "mip:gap=0.01"));
  }

  @Test
  void tooManyTablesAreRefusedBeforeOneIsMadeAndFitWithNarrowBounds() {
    List<String> names = IntStream.range(0, 260).mapToObj(k -> "k" + k).toList();
    String variables = "int " + String.join(" ", names);
    String objective = "; min sin(" + String.join(") + sin(", names) + ")";
    assertThat(refusal(variables + " in 0 9000" + objective, ""))
        .contains("limit of 2000000 columns", "Narrow the bounds");
    assertSolves(Converted.of(variables + " in 0 5" + objective));
  }

  @Test
  void anAlldiffThatIsTooLongConvertsWithSmallDomains() {
    String names = IntStream.range(0, 1001).mapToObj(k -> "x" + k).collect(Collectors.joining(" "));
    String rest = "; min x0; logic alldiff(" + names.replace(" ", ", ") + ")";
    assertThatThrownBy(() -> Converted.of("var " + names + " in 0 9" + rest))
        .hasMessageContaining("small integer domains");
    assertThat(Converted.of("int " + names + " in 0 9" + rest).solve().status())
        .isIn(Status.INFEASIBLE, Status.INFEASIBLE_OR_UNBOUNDED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var x y in -inf inf; min (x*y - 2.3)^2 + 0.1*(x - y)*(x + 1.3*y) + 0.2*x*y^3 + 0.02*y^4",
        "var x y in 0 inf; min x*sin(y) + 0.3*x^2 - 0.1*x*y/(1 + y)",
        "var s in 0 inf; var y in -1 1; min y*sin(s)/s^0.5 + 0.1*y*cos(s)"
      })
  void theBoundsThatALocalSolutionAsksForGiveAProof(String text) {
    Model model = TextModel.parse(text);
    Solution local = new SolverRig("").solve(model);
    assertThat(local.code()).as(local.message()).isEqualTo(100);
    Solution proved = new SolverRig("").solve(follow(model, local.message()));
    assertThat(proved.code()).as(proved.message()).isZero();
  }

  /** At x = -1 this falls without limit. The search may or may not come upon that. */
  @Test
  void anUnboundedModelWithALocalSolutionIsNotCalledOptimal() {
    Model model =
        TextModel.parse(
            "var x y in -inf inf; min (x*y - 2.3)^2 + 0.1*(x - y)*(x + 1.3*y) + 0.2*x*y^3");
    Solution solution = new SolverRig("").solve(model);
    assertThat(solution.code()).as(solution.message()).isIn(100, 300);
  }
}
