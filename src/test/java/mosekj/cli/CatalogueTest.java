package mosekj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import mosekj.option.Option;
import mosekj.option.OptionListing;
import mosekj.option.OptionRegistry;
import mosekj.option.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An option line written for AMPL's MOSEK driver works unchanged. */
class CatalogueTest {
  private static final OptionRegistry REGISTRY = Catalogue.registry();
  private static final Map<String, List<String>> LISTED_NAMES =
      OptionListing.byName(REGISTRY, "").stream()
          .filter(line -> !line.isEmpty() && !line.startsWith(" "))
          .map(line -> List.of(line.split("[ ,()]+")))
          .collect(Collectors.toMap(names -> names.get(0), names -> names));

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "ampl-options.csv", delimiter = '|')
  void optionIsListedAndTakesAmplsValues(String nameList, String standard, String values) {
    List<String> names = List.of(nameList.split(" "));
    Option<?> option = REGISTRY.require(names.get(0));

    assertThat(option.name()).isEqualTo(names.get(0));
    assertThat(LISTED_NAMES.get(option.name())).containsAll(names);
    for (String name : names) {
      for (String value : values.split(" ", -1)) {
        assertThat(REGISTRY.assign(Options.DEFAULTS, name, value).given()).containsExactly(option);
      }
    }
    if (standard != null) {
      assertThat(REGISTRY.assign(Options.DEFAULTS, option.name(), standard).get(option))
          .isEqualTo(option.defaultValue());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cvt:compl=2 cvt:compl:tol=1e-6 cvt:expr:nlassign=2 cvt:expr:nlreif=0 cvt:pow2_as_qp=0",
        "cvt:pre:boundlogarg=1 cvt:pre:boundsbest=1 cvt:pre:continuous_fixed_vars=0",
        "cvt:pre:ctx2bndeq=0 cvt:pre:ctx:abs=1 ctx:max=2 cvt:pre:feastol=1e-5 cvt:pre:sort=0",
        "cvt:pre:feastolrel=1e-5 cvt:pre:ineq2bndeq=0 cvt:pre:ineq2related=0 cvt:pre:logistic=1",
        "cvt:pre:signpow=1 obj:multi:options=0 tech:stats=3 intfeastol=1e-6 alg:start=3 stats",
        "alg:feastol=1e-7 bar:pfeastol=1e-9 bar:corelgaptol=1e-9 lp:degen=2 cut:gomory=0",
        "mip:djcbigm=1e5 lim:upperobjcut=10 mip:nodeselect=1 writesol=a.sol mip:basis=1",
      })
  void namesAddedSinceDoNotStopARun(String line) {
    Settings settings = new Settings(List.of(), false, Map.of("mosek_options", line));

    settings.requireNoMistake();
    assertThat(settings.options().given()).isNotEmpty();
    assertThat(settings.warnings()).hasSizeLessThanOrEqualTo(1);
  }

  @Test
  void laterSynonymsReachTheRealOptions() {
    assertThat(REGISTRY.require("intfeastol").name()).isEqualTo("mip:inttol");
    assertThat(REGISTRY.require("time_limit").name()).isEqualTo("lim:time");
    assertThat(REGISTRY.require("mip:symmetry").name()).isEqualTo("pre:mipfolding");
  }

  @Test
  void everyOptionHasHelpAndNamesOnlyRealEngines() {
    assertThat(REGISTRY.all())
        .allSatisfy(
            option -> {
              assertThat(option.help()).as(option.name()).isNotBlank();
              assertThat(option.engines()).isSubsetOf("mosek", "highs", "clarabel", "scip");
            });
  }
}
