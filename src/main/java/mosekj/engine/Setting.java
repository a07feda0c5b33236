package mosekj.engine;

/**
 * One parameter of an engine, with its name and value as that engine spells them.
 *
 * @param source the option or file line that asked for it, for messages
 */
public record Setting(String name, String value, String source) {
  /** The failure to throw when the engine does not take the setting. */
  public EngineException rejectedBy(String engine, String why) {
    return new EngineException(
        engine + " rejects " + name + " " + value + " (" + source + "): " + why);
  }
}
