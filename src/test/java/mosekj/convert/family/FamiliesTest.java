package mosekj.convert.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mosekj.convert.Conversion;
import mosekj.convert.Converted;
import mosekj.convert.Infeasibility;
import mosekj.convert.Origin;
import mosekj.convert.TextModel;
import mosekj.convert.lower.Lowering;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Stage;
import mosekj.engine.Rig;
import mosekj.model.Evaluator;
import mosekj.option.Options;
import mosekj.task.ConeKind;
import mosekj.task.Feature;
import mosekj.task.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Families against the evaluator, and against the same rules applied term by term. In the forms
 * below each C becomes a new positive number, A a new affine expression, and P a positive one. U
 * and V are positive variables and B is a binary, each the same throughout one member.
 */
class FamiliesTest {
  private static final int MEMBERS = Family.LEAST_MEMBERS + 2;
  private static final Set<Feature> EVERYTHING = EnumSet.allOf(Feature.class);
  private static final String CONTINUOUS =
      "var "
          + repeat(" ", k -> "x" + k)
          + " in -2 3; var "
          + repeat(" ", k -> "u" + k)
          + " in 0.1 4; ";
  private static final String DISCRETE =
      CONTINUOUS + "int " + repeat(" ", k -> "b" + k) + " in 0 1; ";

  private final Random random = new Random(3);

  static Stream<String> convexTerms() {
    return Stream.of(
        "C*log(1 + exp(A))",
        "C*U*log(U)",
        "U*log(U)/C",
        "U*log(U/V)",
        "C*abs(A)^1.5",
        "abs(A)",
        "C*max(0, A)",
        "max(A, A, A)",
        "sqrt(C*(A)^2 + (A)^2/C + 0.25)",
        "log(C*exp(A) + exp(A))",
        "C*(A)^2/V",
        "C/(P)",
        "-C*log(P)",
        "-C*sqrt(P)",
        "-(P)^0.3*(P)^0.5",
        "-min(A, A)",
        "-(C*U)*(-log(U))",
        "exp(C*abs(A) + A)",
        "(C*abs(A)^3 + abs(A)^3)^0.5");
  }

  @ParameterizedTest
  @MethodSource("convexTerms")
  void theTaskHasTheModelsValuesAtEveryPoint(String term) {
    assertSameValues(byFamilies(mixedModel(term), ""));
  }

  private void assertSameValues(Converted converted) {
    for (int sample = 0; sample < 5; sample++) {
      double[] point = converted.randomPoint(random);
      double[] full = converted.conversion().completeStart(point);
      Evaluator values = new Evaluator(converted.model(), point);
      var rows = converted.task().constraints();
      assertThat(converted.task().goal().value(full))
          .isCloseTo(converted.objectiveAt(point), within(1e-8));
      for (int i = 0; i < converted.model().rows().count(); i++) {
        boolean upper = Double.isFinite(rows.upper()[i]);
        double bound =
            (upper ? converted.model().rows().upper() : converted.model().rows().lower())[i];
        assertThat((upper ? rows.upper() : rows.lower())[i] - rows.linear().dot(i, full))
            .isCloseTo(bound - values.row(i), within(1e-8));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("convexTerms")
  void theOptimumAndTheDualsAreThoseOfEachTermByItself(String term) {
    Rig.assumeClarabel();
    Converted converted = byFamilies(mixedModel(term), "");
    Converted general = termByTerm(converted);

    Result result = converted.solve();
    Result expected = general.solve();

    double[] point = converted.conversion().primal(result);
    assertThat(Infeasibility.ofModel(converted.model(), point)).isLessThan(1e-6);
    assertThat(converted.objectiveAt(point))
        .isCloseTo(general.objectiveAt(general.conversion().primal(expected)), within(1e-5));
    double[] duals = general.conversion().duals(expected);
    assertThat(converted.conversion().duals(result)).containsExactly(duals, within(1e-3));
    assertThat(IntStream.range(0, duals.length)).anyMatch(i -> Math.abs(duals[i]) > 0.01);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "implies(B == 1, A <= C, 1)",
        "implies(B == 0, A >= -C, A <= C)",
        "implies(B >= 1, A == A, 1)",
        "or(A <= A, A >= A + C)",
        "or(and(A <= C, A >= -C), A >= C)",
        "or(B == 0, A <= 0, A >= C)"
      })
  void aLogicalConstraintHoldsInTheTaskExactlyWhereItHoldsInTheModel(String condition) {
    Converted converted =
        byFamilies(DISCRETE + "min x0; " + members("; ", "logic " + condition), "");
    var all = converted.task().disjunctions();
    int held = 0;
    int judged = 0;

    for (int sample = 0; sample < 30; sample++) {
      double[] point = converted.randomPoint(random);
      double[] full = converted.conversion().completeStart(point);
      boolean[] broken = new boolean[MEMBERS];
      for (int k = 0; k < all.count(); k++) {
        broken[converted.conversion().originOfDisjunction(k).index()] |=
            IntStream.range(all.termStart()[k], all.termStart()[k + 1])
                .allMatch(
                    t ->
                        IntStream.range(all.rowStart()[t], all.rowStart()[t + 1])
                            .anyMatch(
                                r -> {
                                  double value = all.linear().dot(r, full) + all.offset()[r];
                                  return (all.equality()[r] ? Math.abs(value) : value) > 1e-9;
                                }));
      }
      Evaluator values = new Evaluator(converted.model(), point);
      for (int i = 0; i < MEMBERS; i++, judged++) {
        assertThat(values.logical(i)).isEqualTo(!broken[i]);
        held += broken[i] ? 0 : 1;
      }
    }
    assertThat(held).isStrictlyBetween(0, judged);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "row exp(A) >= C",
        "row exp(A) == C",
        "range 1 exp(A) 9",
        "row (A)^2 <= C",
        "row (A)^2 + (A)^2 >= C",
        "row (A)^2 + (A)^2 == C",
        "row (A)^2 - (A)^2 <= C",
        "row (A)^2 + (A)^2 + U*V <= C",
        "row (A)^2 + (B - C)^2 <= C",
        "row (A)^2 + 0*(A)^2 <= C",
        "row (A)^2 + (A/0)^2 <= C",
        "row abs(A) + (A)^2 <= C",
        "row exp(A) - abs(A) <= C",
        "row U*log(V) <= C",
        "row (A)^3 <= C",
        "row 0*log(A) + exp(A) <= C",
        "row exp(A/0) <= C",
        "row sqrt((A)^2 - (A)^2) <= C",
        "row sin(A) <= 0.5",
        "logic or(A < 0, A > 1)",
        "logic implies(A <= 0, B == 1, 1)",
        "logic or(B + b0 + b1 <= 1, B + b2 + b3 >= 2)",
        "complement U exp(A)"
      })
  void aNearMissIsLeftToTheRules(String statement) {
    assertThat(Families.lower(stage(DISCRETE + "min x0; " + members("; ", statement)))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"C*(A)^2 + (A)^2/C", "C*U*U - (-(A)^2 + A)", "(A + 4000)^2/1e7 + (U - U + V)^2"})
  void sumsOfSquaresHaveTheOptimumAndTheDualsThatTheRulesGive(String term) {
    Rig.assumeClarabel();
    for (String more : List.of("", "; row exp(x0) <= 9")) {
      Converted converted = byFamilies(mixedModel(term) + more, "");
      Converted general = termByTerm(converted);

      Result result = converted.solve();
      Result expected = general.solve();

      assertThat(converted.task().features()).isEqualTo(general.task().features());
      double[] point = converted.conversion().primal(result);
      assertThat(Infeasibility.ofModel(converted.model(), point)).isLessThan(1e-6);
      assertThat(converted.objectiveAt(point))
          .isCloseTo(general.objectiveAt(general.conversion().primal(expected)), within(1e-4));
      assertThat(converted.conversion().duals(result))
          .containsExactly(general.conversion().duals(expected), within(1e-3));
    }
  }

  @Test
  void squaresOfTheObjectiveJoinThoseThatTheRulesFind() {
    Converted converted =
        Converted.of(CONTINUOUS + "min " + members(" + ", "(A)^2") + " + max(1 - x0, 0)^2 - x1");

    assertThat(converted.conversion().report())
        .anyMatch(line -> line.contains("a sum of 18 squares"));
    assertThat(converted.optimum()).isCloseTo(termByTerm(converted).optimum(), within(1e-5));
  }

  /** Large enough for the second thread, with terms that both halves of the rows share. */
  @Test
  void aLargeModelKeepsItsValuesAndSharesItsCones() {
    int rows = 3000;
    String text =
        IntStream.range(0, rows)
            .mapToObj(
                i ->
                    "row "
                        + member(i < rows / 3 ? "abs(A)" : "C*exp(A)", i % MEMBERS)
                        + (" - log(u" + i % MEMBERS + ") <= 99"))
            .collect(Collectors.joining("; ", CONTINUOUS + "min x0; ", ""));
    Converted converted = byFamilies(text, "");

    assertThat(converted.model().graph().size()).isGreaterThan(20_000);
    assertThat(converted.cones()).hasSize(2 * rows / 3 + MEMBERS);
    assertSameValues(converted);
  }

  @Test
  void termsThatAreConvexOnlyTogetherStayTogether() {
    String halves = repeat(" + ", k -> "abs(x" + k + ") - abs(x" + k + ")/2");
    assertThat(Converted.of(CONTINUOUS + "min " + halves).isConvex()).isTrue();
    String split = repeat(" + ", k -> "u" + k + "*log(u" + k + ")") + " - u0*log(u1)";
    assertThat(Converted.of(CONTINUOUS + "min " + split).isConvex()).isTrue();
  }

  @Test
  void aTermOfManyRowsGetsOneCone() {
    String rows =
        repeat("; ", k -> "row " + repeat(" + ", j -> number() + "*exp(x" + j + ")") + " <= 99");
    assertThat(byFamilies(CONTINUOUS + "min x0; " + rows, "").cones()).hasSize(MEMBERS);
  }

  @Test
  void otherTermsAndRowsLeaveTheFamilyInPlace() {
    String entropy = repeat(" + ", k -> "u" + k + "*log(u" + k + ")");
    Converted converted =
        byFamilies(
            CONTINUOUS
                + ("min " + entropy + " + x0^2 + x0*x1 + x1^2 + cosh(x2);")
                + ("row " + entropy + " - log(u0) + (x0 - 1)^2 <= 3; row u0*u1 >= 1"),
            "");

    assertThat(converted.task().goal().quadratic().size()).isZero();
    assertThat(converted.cones()).contains(ConeKind.ROTATED);
    assertThat(converted.optimum()).isCloseTo(termByTerm(converted).optimum(), within(1e-4));
  }

  @Test
  void definedVariablesAreCopiedOnlyIfTheyAreShortAndMayBeReplaced() {
    String brief =
        CONTINUOUS + "def d = x0 - 2*x1; min x0; " + members("; ", "row exp(d + A) <= 9");
    assertThat(isFamily(Converted.of(brief))).isTrue();
    assertThat(isFamily(Converted.of(brief, "cvt:dvelim=0"))).isFalse();
    String longBody =
        IntStream.range(0, 150)
            .mapToObj(k -> number() + "*x" + k % MEMBERS)
            .collect(Collectors.joining(" + "));
    assertThat(isFamily(Converted.of(brief.replace("x0 - 2*x1", longBody)))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "acc:powcone=0",
        "acc:quadcone=0",
        "cvt:socp2qc=2",
        "acc:linle=0",
        "cvt:qp2passes=1"
      })
  void optionsSteerAFamilyAsTheySteerOneTerm(String setting) {
    String term = setting.contains("pow") ? "abs(A)^1.5" : "sqrt((A)^2 + (A)^2)";
    Converted converted =
        Converted.of(CONTINUOUS + "min x0; " + members("; ", "row " + term + " <= 9"), setting);
    Converted general = termByTerm(converted);

    assertThat(converted.cones()).isEqualTo(general.cones());
    assertThat(converted.task().features()).isEqualTo(general.task().features());
    assertThat(converted.task().constraints().count())
        .isEqualTo(general.task().constraints().count());
  }

  @Test
  void aBigMComesFromEachMembersOwnBounds() {
    String text = DISCRETE + "max x0 + x1; " + members("; ", "logic or(A <= C, A <= C)");
    Converted linear = Converted.of(text, "acc:_all=0");

    assertThat(isFamily(linear)).isFalse();
    assertThat(linear.task().features()).isEmpty();
    assertThat(byFamilies(text, "").optimum()).isCloseTo(linear.optimum(), within(1e-6));
  }

  @Test
  void eachPartKnowsItsOriginAndTheReportCountsTheMembers() {
    Conversion conversion =
        byFamilies(CONTINUOUS + "min x0; linear 1 <= 2; " + members("; ", "row exp(A) <= 9"), "")
            .conversion();

    assertThat(conversion.originOfCone(4)).isEqualTo(new Origin(Origin.Kind.ROW, 5));
    assertThat(conversion.originOfVariable(2 * MEMBERS)).isEqualTo(new Origin(Origin.Kind.ROW, 1));
    assertThat(conversion.report()).hasSize(2);
    assertThat(conversion.report().get(0)).contains("exp(a1) -> ").endsWith("(a family of 18)");
    assertThat(conversion.report().get(1)).startsWith("In all 18 x ");
  }

  /** The term in the objective and in rows of both senses, with a slack each that has a price. */
  private String mixedModel(String term) {
    String slacks = "var " + repeat(" ", k -> "s" + k) + " in 0 inf; ";
    String objective =
        members(" + ", term)
            + " + "
            + repeat(" + ", k -> number() + "*s" + k + " + x" + k + "^2 + u" + k + "^2");
    IntFunction<String> row =
        k ->
            k % 2 == 0
                ? "row " + member(term, k) + " + 20 - s" + k + " <= 1"
                : "row s" + k + " - 2*(" + member(term, k) + ") >= 40";
    return CONTINUOUS
        + slacks
        + (random.nextBoolean() ? "min " + objective : "max 3 - (" + objective + ")/2")
        + "; "
        + repeat("; ", row);
  }

  private static Converted byFamilies(String text, String settings) {
    Converted converted = Converted.of(text, settings);
    assertThat(isFamily(converted)).as(text).isTrue();
    return converted;
  }

  private static boolean isFamily(Converted converted) {
    return converted.conversion().report().stream().anyMatch(line -> line.contains("(a family of"));
  }

  private static Converted termByTerm(Converted converted) {
    Stage stage = new Stage(new Problem(converted.model(), 0, converted.options()), EVERYTHING);
    Conversion general = Lowering.lower(stage.normalForm(), converted.options(), EVERYTHING);
    return new Converted(converted.model(), converted.options(), general);
  }

  private static Stage stage(String text) {
    return new Stage(new Problem(TextModel.parse(text), 0, Options.DEFAULTS), EVERYTHING);
  }

  private String members(String separator, String form) {
    return repeat(separator, k -> member(form, k));
  }

  private String member(String form, int k) {
    return Pattern.compile("[ABCPUV]")
        .matcher(form)
        .replaceAll(
            blank ->
                switch (blank.group()) {
                  case "A" ->
                      "(" + number() + "*x" + k + " - x" + other(k) + "/" + number() + " - "
                          + number() + " + 0.9)";
                  case "P" ->
                      "(" + number() + "*u" + k + " + u" + other(k) + " + " + number() + ")";
                  case "U" -> "u" + k;
                  case "V" -> "u" + (k + 5) % MEMBERS;
                  case "B" -> "b" + k;
                  default -> number();
                });
  }

  private int other(int k) {
    return (k + 1 + random.nextInt(MEMBERS - 1)) % MEMBERS;
  }

  private String number() {
    return String.format(Locale.ROOT, "%.7f", 0.6 + 0.7 * random.nextDouble());
  }

  private static String repeat(String separator, IntFunction<String> item) {
    return IntStream.range(0, MEMBERS).mapToObj(item).collect(Collectors.joining(separator));
  }
}
