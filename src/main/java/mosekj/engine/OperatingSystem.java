package mosekj.engine;

/** The systems that the engines are built for. */
public enum OperatingSystem {
  LINUX,
  MACOS,
  WINDOWS;

  public static OperatingSystem current() {
    String name = System.getProperty("os.name", "");
    return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MACOS : LINUX;
  }

  /** The one of three alternatives that is meant for this system. */
  public <T> T pick(T linux, T macos, T windows) {
    return this == LINUX ? linux : this == MACOS ? macos : windows;
  }
}
