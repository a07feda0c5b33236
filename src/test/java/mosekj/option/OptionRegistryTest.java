package mosekj.option;

import static mosekj.option.SampleOptions.REGISTRY;
import static mosekj.option.SampleOptions.RELAX;
import static mosekj.option.SampleOptions.THREADS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class OptionRegistryTest {
  @Test
  void twoOptionsCannotShareAName() {
    Option<Boolean> rival = Option.flag("other", false).alsoNamed("RELAX");

    assertThatThrownBy(() -> new OptionRegistry(List.of(RELAX, rival)))
        .hasMessage("RELAX names both alg:relax and other");
  }

  @Test
  void optionWithoutEffectLeavesItsNamesToTheRealOne() {
    Option<String> idle = Option.text("cores").alsoNamed("threads", "cpus").withoutEffect();
    OptionRegistry registry = new OptionRegistry(List.of(THREADS, idle));

    assertThat(registry.all()).containsExactly(THREADS);
    assertThat(registry.namesOf(THREADS))
        .containsExactly("tech:threads", "threads", "cores", "cpus");
    assertThat(registry.assign(Options.DEFAULTS, "CPUs", "3").get(THREADS)).isEqualTo(3);
  }

  @Test
  void listingGivesNamesRangeDefaultAndEngines() {
    assertThat(OptionListing.byName(REGISTRY, "Presolve"))
        .containsExactly(
            "Presolve Options:",
            "",
            "pre:solve (presolve)",
            "      Takes an integer from 0 to 2. Default: 2. Engines: mosek.");
  }

  @Test
  void listingsAreSortedAndWrapped() {
    List<String> byName = OptionListing.byName(REGISTRY, "");

    assertThat(byName)
        .containsSubsequence("alg:relax (relax)", "mip:gap (mipgap)", "pre:solve (presolve)")
        .allMatch(line -> line.length() < 80);
    assertThat(String.join(" ", byName).split("word", -1)).hasSize(31);
    assertThat(OptionListing.bySynonym(REGISTRY, ""))
        .containsSubsequence("mipgap (mip:gap)", "relax (alg:relax)", "tech:engine");
  }
}
