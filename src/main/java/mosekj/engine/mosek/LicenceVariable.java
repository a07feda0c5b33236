package mosekj.engine.mosek;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mosekj.engine.OperatingSystem;

/** MOSEKLM_LICENSE_FILE: a list of files, folders and servers, or the text of a licence. */
public final class LicenceVariable {
  public static final String NAME = "MOSEKLM_LICENSE_FILE";

  private final Surroundings surroundings;

  public LicenceVariable(Map<String, String> environment, OperatingSystem system) {
    surroundings = new Surroundings(environment, system);
  }

  /** The value, unless it is the licence itself. */
  public String shown() {
    String value = surroundings.variable(NAME);
    return value.isEmpty() ? "not set" : holdsLicence() ? "set to the text of a licence" : value;
  }

  /** A line for each missing file. MOSEK answers as if the variable were not set. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (String entry : holdsLicence() ? List.<String>of() : surroundings.entries(NAME)) {
      if (!isServer(entry) && !new File(entry).exists()) {
        warnings.add(NAME + " names " + entry + ", which does not exist.");
      }
    }
    return warnings;
  }

  private boolean holdsLicence() {
    String value = surroundings.variable(NAME);
    return value.contains("START_LICENSE") || value.contains("\n");
  }

  /** As in port@host. A path can hold that sign too, as in /home/me@site/mosek.lic. */
  private static boolean isServer(String entry) {
    return entry.contains("@") && !entry.contains("/") && !entry.contains("\\");
  }
}
