package mosekj.cli.console;

/** What the driver says of itself. */
public final class Version {
  public static final String NUMBER = "0.1.0";
  public static final String TITLE = "mosekj " + NUMBER;

  /** The date of this version, which AMPL drivers print as driver(yyyymmdd). */
  private static final String DATE = "20261220";

  private Version() {}

  /** The answer to -v. Pyomo takes its first dotted number for the version. */
  public static String line() {
    String system = System.getProperty("os.name") + " " + System.getProperty("os.arch");
    return TITLE + " (" + system + "), driver(" + DATE + ")";
  }
}
