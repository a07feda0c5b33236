package mosekj.ampl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mosekj.ampl.segments.BodyReader;
import mosekj.ampl.tokens.BinaryTokens;
import mosekj.ampl.tokens.FileSource;
import mosekj.ampl.tokens.HeaderReader;
import mosekj.ampl.tokens.Source;
import mosekj.ampl.tokens.TextTokens;
import mosekj.model.Model;
import mosekj.text.Encodings;
import org.jspecify.annotations.Nullable;

/**
 * A .nl file whose header has been read. The body is a second step, because a failure there is
 * answered with a .sol file, which needs the header.
 */
public final class NlFile implements AutoCloseable {
  /** How much of a file a thread takes at a time. */
  private static final int BLOCK = 1 << 18;

  /** A shorter file is read before a second thread could help. */
  private static final long SHARED_FROM = 1 << 21;

  private final Source source;
  private final NlHeader header;
  private final long bodyStart;
  private final List<String> cautions = new ArrayList<>();

  NlFile(Source source) {
    this.source = source;
    byte[] first = new byte[9];
    var text = new TextTokens(source, Encodings.markLength(first, source.read(0, first, 0, 9)));
    header = new HeaderReader(text).read();
    bodyStart = text.position();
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
      boolean share =
          !header.format().binary()
              && source.length() >= SHARED_FROM
              && Runtime.getRuntime().availableProcessors() > 1;
      Model shared = share ? readFromBothEnds(BLOCK) : null;
      Model model = shared != null ? shared : body().read(cautions);
      if (!header.format().binary() && endsWithinAWord()) {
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

  @Nullable Model readFromBothEnds(int blockSize) {
    return body().readFromBothEnds(blockSize, cautions);
  }

  private BodyReader body() {
    NlHeader.Format format = header.format();
    return new BodyReader(
        header,
        format.binary()
            ? new BinaryTokens(source, bodyStart, format)
            : new TextTokens(source, bodyStart));
  }

  private boolean endsWithinAWord() {
    byte[] last = new byte[1];
    source.read(source.length() - 1, last, 0, 1);
    return last[0] > ' ';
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
