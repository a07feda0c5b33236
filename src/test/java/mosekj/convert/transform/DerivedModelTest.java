package mosekj.convert.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.Random;
import mosekj.convert.ConversionException;
import mosekj.convert.Converted;
import mosekj.convert.Origin;
import mosekj.convert.TextModel;
import mosekj.convert.dag.LinearRows;
import mosekj.convert.scalar.Interval;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.model.Op;
import mosekj.model.Start;
import mosekj.model.Suffix;
import mosekj.option.Options;
import mosekj.task.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model that is written back from its normal form means what it meant. */
class DerivedModelTest {
  private static final Origin OBJECTIVE = new Origin(Origin.Kind.OBJECTIVE, 0);

  private static Stage stage(Model model) {
    return new Stage(new Problem(model, 0, Options.DEFAULTS), EnumSet.allOf(Feature.class));
  }

  private static Model rewritten(Model model) {
    Stage stage = stage(model);
    DerivedModel derived = new DerivedModel(stage);
    ExpressionWriter writer = derived.writer();
    derived.setObjective(writer.body(stage.normalForm().objective), stage.problem().maximizes());
    derived.keepDomain(OBJECTIVE, writer);
    return derived.build().model();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3.7 + 2*x - y + x*y/(z + 1.5)",
        "(z/2000)^5 + log(z/7000) + y*(x/3000) + log(z*z*(z + 1)/900)",
        "exp(x)*exp(y) - sqrt(z)*sin(x) + signpow(x, 1.5) + 1/z",
        "abs(x - y) + max(x, y, 1) - min(x, z) + floor(x) + ceil(y)",
        "piecewise(0.5, 0.7, 1, 2, 3, z + 1) + piecewise(1, 1, 2, x)",
        "if(or(x <= y, and(k == 1, y > 1)), x^2, k) + count(k != 2, alldiff(k, floor(x), 1))"
      })
  void keepsTheValue(String expression) {
    Model model =
        TextModel.parse("var x y in -3 4; var z in 0.5 5; int k in 0 3; min " + expression);
    Model written = rewritten(model);
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      double[] point = {
        random.nextDouble(-3, 4), random.nextDouble(-3, 4), random.nextDouble(0.5, 5), trial % 4
      };
      assertThat(new Evaluator(written, point).objective(0))
          .isCloseTo(new Evaluator(model, point).objective(0), within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"(x/2000)^5 - x", "x - log(x/7000)", "(x/5000)^2/(y/300) + y"})
  void keepsTheDivisors(String objective) {
    Model model = TextModel.parse("var x y in 0 inf; min " + objective);
    double[] own = Converted.of(model, "").task().cones().linear().value();
    assertThat(Converted.of(rewritten(model), "").task().cones().linear().value())
        .containsExactly(own, within(1e-9));
  }

  @Test
  void keepsOutADenominatorOfZeroThatCancels() {
    Model model = TextModel.parse("int k in 0 3; min k*k/k/k + k");
    assertThat(Converted.of(rewritten(model), "").optimum()).isCloseTo(2, within(1e-9));
  }

  @Test
  void writesAnyDepth() {
    StringBuilder text = new StringBuilder("var x in -1 1; def d0 = x;");
    int depth = 20_000;
    for (int k = 1; k <= depth; k++) {
      text.append("def d").append(k).append(" = sin(d").append(k - 1).append(");");
    }
    Model model = TextModel.parse(text + "min d" + depth);
    double[] point = {0.8};
    assertThat(new Evaluator(rewritten(model), point).objective(0))
        .isEqualTo(new Evaluator(model, point).objective(0));
  }

  @Test
  void refusesWhatTheNormalFormCouldNotRead() {
    Model model = TextModel.parse("var x in 0 1; min call(f, x)");
    assertThatThrownBy(() -> rewritten(model))
        .isInstanceOf(ConversionException.class)
        .hasMessageContaining("imported function f");
  }

  @Test
  void replacesVariablesAndAddsColumnsAndRows() {
    Model model =
        TextModel.parse("var x y in 1 9; min x*y + y; linear 1 1 <= 5; sos 1 x y")
            .withStart(new Start(new double[] {2, 3}, new double[0]));
    Stage stage = stage(model);
    DerivedModel derived = new DerivedModel(stage);
    int t = derived.addColumn(Interval.ALL, false, "t", OBJECTIVE);
    ExpressionWriter writer = derived.writer();
    writer.replace(0, derived.graph().node(Op.EXP, derived.graph().variable(t)));
    derived.setObjective(writer.body(stage.normalForm().objective), true);
    int row = derived.addRow(writer.body(1).addColumn(2, 1), Interval.UNIT, "r", OBJECTIVE);
    Model next = derived.build().model();

    Evaluator values = new Evaluator(next, new double[] {7, 3, Math.log(2)});
    assertThat(values.objective(0)).isCloseTo(9, within(1e-12));
    assertThat(values.row(0)).isEqualTo(10);
    assertThat(values.row(row)).isEqualTo(9);
    assertThat(LinearRows.isLinear(next, row)).isTrue();
    assertThat(next.names().variables()).containsExactly("x", "y", "t");
    assertThat(next.start().primal()).startsWith(2, 3).hasSize(3);
    assertThat(next.suffixes()).map(Suffix::values).allMatch(each -> each.length == 3);
    assertThat(derived.originBefore(new Origin(Origin.Kind.ROW, row))).isEqualTo(OBJECTIVE);
  }
}
