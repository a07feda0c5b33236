package mosekj.ampl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mosekj.model.Model;

/**
 * A .nl file whose header has been read. The body is a second step, because a failure there is
 * answered with a .sol file, which needs the header.
 */
public final class NlFile implements AutoCloseable {
  private final Source source;
  private final NlHeader header;
  private final TextTokens text;
  private final List<String> cautions = new ArrayList<>();

  NlFile(Source source) {
    this.source = source;
    byte[] first = new byte[9];
    text = new TextTokens(source, Encodings.markLength(first, source.read(0, first, 0, 9)));
    header = new HeaderReader(text).read();
  }

  /**
   * Reads the header. The file stays open until {@link #readModel} or {@link #close}.
   *
   * @throws NlException if the file is missing, of another kind, or has a damaged header
   */
  public static NlFile open(Path path) {
    Source source = Source.decoded(FileSource.open(path));
    try {
      return new NlFile(source);
    } catch (NlException e) {
      source.close();
      throw e;
    }
  }

  public NlHeader header() {
    return header;
  }

  /**
   * Reads the body and closes the file. The model has no names.
   *
   * @throws NlException if the body is damaged or incomplete
   */
  public Model readModel() {
    try (source) {
      checkLength();
      NlHeader.Format format = header.format();
      Tokens body = format.binary() ? new BinaryTokens(source, text.position(), format) : text;
      Model model = new BodyReader(header, body).read(cautions);
      if (text.lineEndMissing()) {
        cautions.add(
            source.name()
                + " has no final line end; if it was cut short, its last number may be incomplete");
      }
      return model;
    }
  }

  /** After {@link #readModel}: signs of a cut that a whole file can also show. */
  public List<String> cautions() {
    return List.copyOf(cautions);
  }

  @Override
  public void close() {
    source.close();
  }

  /** Arrays are sized from the header, so each item must have its fewest possible bytes first. */
  private void checkLength() {
    double least =
        header.variables()
            + 7.0 * header.rows()
            + 6.0 * ((long) header.objectives() + header.logicals() + header.definedVariables())
            + 6.0 * header.functions()
            + 4.0 * header.rowTerms();
    if (least > source.length()) {
      throw new NlException(
          source.name()
              + ", line 2: the header claims more than the file's "
              + source.length()
              + " bytes can hold ("
              + (header.variables() + " variables, ")
              + ((long) header.rows() + header.logicals() + " constraints, ")
              + (header.objectives() + " objectives, ")
              + (header.definedVariables() + " defined variables, ")
              + (header.rowTerms() + " nonzeros); was it cut short?"));
    }
    if (header.rowTerms() > HeaderReader.MAX_COUNT) {
      throw new NlException(
          source.name() + ", line 8: more than " + HeaderReader.MAX_COUNT + " nonzeros");
    }
  }
}
