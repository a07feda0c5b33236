package mosekj.cli.console;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import mosekj.model.Suffix;
import mosekj.solve.Timings;

/** The wall times of tech:timing. */
public final class Stopwatch {
  private final long start = System.nanoTime();
  private volatile double read = Double.NaN;

  public double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  public void modelRead() {
    read = seconds();
  }

  /** The problem suffixes for a level of tech:timing; the setup is whatever else took time. */
  public List<Suffix> suffixes(int level, Timings timings) {
    double total = seconds();
    List<Suffix> suffixes = new ArrayList<>();
    if (level >= 1) {
      suffixes.add(suffix("time_setup", total - timings.solver() - timings.output()));
      suffixes.add(suffix("time_solver", timings.solver()));
      suffixes.add(suffix("time", total));
    }
    if (level >= 2) {
      suffixes.add(suffix("time_read", Double.isNaN(read) ? total : read));
      suffixes.add(suffix("time_conversion", timings.conversion()));
      suffixes.add(suffix("time_output", timings.output()));
    }
    return suffixes;
  }

  /** The times of a solution file. The total also holds the wait for an engine's library. */
  public Map<String, Double> stages(Timings timings) {
    double total = seconds();
    Map<String, Double> stages = new LinkedHashMap<>();
    stages.put("read", Double.isNaN(read) ? total : read);
    stages.put("convert", timings.conversion());
    stages.put("solve", timings.solver());
    stages.put("check", timings.output());
    stages.put("total", total);
    return stages;
  }

  public static String line(Suffix time) {
    return String.format(Locale.ROOT, "%-15s = %.6f s", time.name(), time.values()[0]);
  }

  private static Suffix suffix(String name, double seconds) {
    return new Suffix(name, Suffix.Kind.PROBLEM, true, new double[] {seconds}, "");
  }
}
