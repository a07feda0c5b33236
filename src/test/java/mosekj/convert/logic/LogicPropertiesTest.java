package mosekj.convert.logic;

import mosekj.convert.Converted;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class LogicPropertiesTest {
  @Property(tries = 400, seed = "20261220", shrinking = ShrinkingMode.OFF)
  void nestedModelsMatchEnumerationUnderAnySettings(@ForAll long seed) {
    RandomLogic random = new RandomLogic(seed);
    String model = random.model();
    String settings = random.settings();
    try {
      Converted.of(model, settings).assertMatchesEnumeration();
    } catch (AssertionError | RuntimeException failure) {
      throw new AssertionError(model + " with " + settings, failure);
    }
  }
}
