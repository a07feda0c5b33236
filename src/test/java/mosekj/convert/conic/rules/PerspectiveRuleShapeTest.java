package mosekj.convert.conic.rules;

import static mosekj.convert.TaskText.assertTask;

import org.junit.jupiter.api.Test;

class PerspectiveRuleShapeTest {
  @Test
  void ofAnExponential() {
    assertTask(
        "var x in -9 9; var y in 1 9; min 3*y*exp(2*x/y)",
        """
        min 3*t1
        EXPONENTIAL(t1, y, 2*x)
        """);
  }

  /** t1 ≥ x exp(t2/x) and t2 ≥ 2x². */
  @Test
  void variableTimesItsExponential() {
    assertTask(
        "var x in 0 9; min 3*x*exp(2*x)",
        """
        min 3*t1
        EXPONENTIAL(t1, x, t2)
        ROTATED(t2, 0.5, 1.41421*x)
        """);
  }
}
