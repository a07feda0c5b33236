package mosekj.engine;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mosekj.engine.clarabel.ClarabelEngine;
import mosekj.engine.highs.HighsEngine;
import mosekj.engine.mosek.LicenceVariable;
import mosekj.engine.mosek.MosekSearch;
import mosekj.engine.scip.ScipEngine;

/** The report of --doctor: where MOSEK and its licence were looked for, and what follows. */
final class Diagnosis {
  private final Engines engines;
  private final MosekSearch search;
  private final LicenceVariable variable;
  private final List<String> lines = new ArrayList<>();
  private final Optional<String> clarabelObstacle = ClarabelEngine.obstacle();
  private String nextStep = "";
  private boolean licenceFails;

  Diagnosis(Engines engines, MosekSearch search, LicenceVariable variable) {
    this.engines = engines;
    this.search = search;
    this.variable = variable;
  }

  List<String> lines() {
    boolean loaded = describeLibrary();
    describeLicence(loaded);
    lines.add("Built-in engines");
    describe(new HighsEngine());
    if (clarabelObstacle.isPresent()) {
      lines.add("  Clarabel " + clarabelObstacle.get() + ".");
    } else {
      describe(new ClarabelEngine(false));
    }
    describe(new ScipEngine());
    lines.add("Engine choice");
    describeChoice();
    lines.add("Next step: " + nextStep);
    return List.copyOf(lines);
  }

  private boolean describeLibrary() {
    lines.add("MOSEK library (" + search.exampleName() + ")");
    lines.add(
        "  "
            + MosekSearch.VARIABLE
            + ": "
            + (search.named().isEmpty() ? "not set" : search.named()));
    for (File folder : search.folders()) {
      lines.add("  looked in " + folder + (folder.exists() ? "" : " (does not exist)"));
    }
    try {
      MosekSearch.Found found = engines.found();
      if (found != null) {
        lines.add("  found " + found.file() + ": MOSEK " + engines.library().version());
        listOthers(found);
        return true;
      }
      lines.add("  not found");
      if (!search.blindSpot().isEmpty()) {
        lines.add("  " + search.blindSpot());
      }
    } catch (EngineException e) {
      lines.add("  unusable: " + e.getMessage());
    }
    nextStep =
        "to solve with MOSEK, install version "
            + MosekSearch.SUPPORTED
            + " (pip install mosek will do) and set "
            + MosekSearch.VARIABLE
            + " to its library or that library's folder.";
    return false;
  }

  /** A licence is tied to a version, which may be one of these. */
  private void listOthers(MosekSearch.Found taken) {
    for (MosekSearch.Found other : search.candidates()) {
      if (other.major() != taken.major() || other.minor() != taken.minor()) {
        lines.add("  passed over " + other.file());
      }
    }
  }

  private void describeLicence(boolean loaded) {
    File file = new File(search.home(), "mosek" + File.separator + "mosek.lic");
    lines.add("MOSEK licence");
    lines.add("  " + LicenceVariable.NAME + ": " + variable.shown());
    variable.warnings().forEach(warning -> lines.add("  Warning: " + warning));
    lines.add("  " + file + ": " + (file.isFile() ? "present" : "not present"));
    if (!loaded) {
      lines.add("  not checked, since that needs the library");
      return;
    }
    LicenceReport report = LicenceReport.of(engines.library().licence(), file);
    report.lines().forEach(line -> lines.add("  " + line));
    licenceFails = report.fails();
    nextStep = report.nextStep();
  }

  private void describe(Engine engine) {
    try {
      lines.add("  " + engine.title());
    } catch (EngineException e) {
      lines.add("  " + e.getMessage());
    }
  }

  private void describeChoice() {
    try {
      String obstacle = engines.obstacle();
      String server = engines.serverAddress();
      if (!obstacle.isEmpty()) {
        String first =
            clarabelObstacle.isPresent()
                ? "HiGHS for LP, MILP and convex QP"
                : "HiGHS for LP and MILP, Clarabel for continuous quadratic and conic models";
        lines.add("  auto takes " + first + ", and SCIP for the rest: " + obstacle);
      } else if (server.isEmpty()) {
        lines.add(
            "  auto takes MOSEK"
                + (licenceFails ? ", which fails until its licence is mended" : ""));
      } else {
        engines.library();
        lines.add("  auto takes MOSEK, on the OptServer " + server + " (not contacted)");
        nextStep = "nothing; the OptServer needs no licence here.";
      }
    } catch (EngineException e) {
      lines.add("  auto fails: " + e.getMessage());
    }
    if (!engines.wanted().equals(EngineOptions.AUTO)) {
      lines.add("  tech:engine=" + engines.wanted() + " is set, and overrides that");
    }
  }
}
