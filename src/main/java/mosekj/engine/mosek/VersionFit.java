package mosekj.engine.mosek;

import java.util.Map;
import java.util.Optional;
import mosekj.engine.Setting;

/**
 * What one of our options sets on the loaded MOSEK. The tables of options name version 11's
 * parameters and values, and 10 and 12 each lack a few.
 *
 * @param setting empty if this version has nothing like it
 * @param remark the line for the user; empty if the setting goes in as it is
 */
record VersionFit(Optional<Setting> setting, String remark) {
  private static final Map<String, String> STAND_INS =
      Map.of(
          "MSK_IPAR_SIM_SOLVE_FORM", "MSK_IPAR_SOLVE_FORM",
          "MSK_IPAR_INTPNT_SOLVE_FORM", "MSK_IPAR_SOLVE_FORM",
          "MSK_OPTIMIZER_NEW_PRIMAL_SIMPLEX", "MSK_OPTIMIZER_PRIMAL_SIMPLEX",
          "MSK_FOLDING_MODE_FREE_UNLESS_BASIC", "MSK_FOLDING_MODE_FREE");

  static VersionFit of(Setting setting, MosekLibrary library) {
    boolean hasName = library.has(setting.name());
    if (hasName && (!setting.value().startsWith("MSK_") || library.has(setting.value()))) {
      return new VersionFit(Optional.of(setting), "");
    }
    String lacking = hasName ? setting.value() : setting.name();
    String start = "MOSEK " + library.version() + " has no " + lacking + ", so " + setting.source();
    String other = STAND_INS.get(lacking);
    if (other == null || !library.has(other)) {
      return new VersionFit(Optional.empty(), start + " has no effect.");
    }
    Setting replaced =
        hasName
            ? new Setting(setting.name(), other, setting.source())
            : new Setting(other, setting.value(), setting.source());
    return new VersionFit(Optional.of(replaced), start + " uses " + other + ".");
  }
}
