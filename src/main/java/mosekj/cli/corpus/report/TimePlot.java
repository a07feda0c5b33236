package mosekj.cli.corpus.report;

import static mosekj.cli.corpus.report.Markup.fill;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import mosekj.cli.corpus.compare.ModelCase;
import mosekj.cli.corpus.compare.Remark.Weight;
import mosekj.text.Words;

/** Each model's time against its time in the baseline, as SVG with logarithmic axes. */
final class TimePlot {
  private static final int LEFT = 64;
  private static final int TOP = 12;
  private static final int SIDE = 300;
  private static final int BOTTOM = TOP + SIDE;

  /** A baseline holds no shorter time, and 0 has no logarithm. */
  private static final double LEAST_SECONDS = 0.001;

  /** The powers of ten at the ends of both axes. */
  private final int lowest;

  private final int highest;

  private TimePlot(List<ModelCase> timed) {
    DoubleSummaryStatistics range =
        timed.stream()
            .flatMapToDouble(model -> DoubleStream.of(model.seconds(), model.secondsBefore()))
            .map(TimePlot::logarithm)
            .summaryStatistics();
    lowest = (int) Math.floor(range.getMin());
    highest = Math.max(lowest + 1, (int) Math.ceil(range.getMax()));
  }

  /** The first case is drawn on top. */
  static String of(List<ModelCase> cases) {
    List<ModelCase> timed =
        cases.stream().filter(m -> Double.isFinite(m.seconds() + m.secondsBefore())).toList();
    return timed.isEmpty()
        ? "<p>With a baseline of these models (<code>--compare</code>), a plot of times is here.</p>"
        : new TimePlot(timed).figure(timed);
  }

  private String figure(List<ModelCase> timed) {
    StringBuilder svg = new StringBuilder();
    for (int power = lowest; power <= highest; power++) {
      svg.append(gridAt(Math.pow(10, power)));
    }
    double least = Math.pow(10, lowest);
    double most = Math.pow(10, highest);
    svg.append(line("same", x(least), y(least), x(most), y(most)));
    svg.append(line("twice", x(least), y(2 * least), x(most / 2), y(most)));
    for (int k = timed.size() - 1; k >= 0; k--) {
      svg.append(dot(timed.get(k)));
    }
    return fill(
        """
        <figure>
        <svg width="%d" height="%d" role="img" aria-label="Times against the baseline">
        %s<text x="%d" y="%d" text-anchor="middle">seconds in the baseline</text>
        <text transform="translate(14 %d) rotate(-90)" text-anchor="middle">seconds now</text>
        </svg>
        <figcaption>A dot is a model; point at it for the name. Above the solid line it got slower,
        and above the dashed line twice as slow. Large red dots failed.</figcaption>
        </figure>""",
        LEFT + SIDE + 24, BOTTOM + 44, svg, LEFT + SIDE / 2, BOTTOM + 38, TOP + SIDE / 2);
  }

  private String gridAt(double seconds) {
    String label = Words.number(seconds, 6);
    return line("grid", x(seconds), TOP, x(seconds), BOTTOM)
        + line("grid", LEFT, y(seconds), LEFT + SIDE, y(seconds))
        + fill(
            "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%s</text>\n",
            x(seconds), BOTTOM + 18, label)
        + fill(
            "<text x=\"%d\" y=\"%.1f\" text-anchor=\"end\">%s</text>\n",
            LEFT - 6, y(seconds) + 4, label);
  }

  private static String line(String kind, double x1, double y1, double x2, double y2) {
    return fill(
        "<line class=\"%s\" x1=\"%.1f\" y1=\"%.1f\" x2=\"%.1f\" y2=\"%.1f\"/>\n",
        kind, x1, y1, x2, y2);
  }

  private String dot(ModelCase model) {
    return fill(
        "<circle class=\"%s\" cx=\"%.1f\" cy=\"%.1f\" r=\"%d\">"
            + "<title>%s: %.3f s, was %.3f s</title></circle>\n",
        CaseLines.label(model.weight()),
        x(model.secondsBefore()),
        y(model.seconds()),
        model.weight() == Weight.FAIL ? 6 : 3,
        Markup.line(model.key()),
        model.seconds(),
        model.secondsBefore());
  }

  private double x(double seconds) {
    return LEFT + offset(seconds);
  }

  private double y(double seconds) {
    return BOTTOM - offset(seconds);
  }

  private double offset(double seconds) {
    return SIDE * (logarithm(seconds) - lowest) / (highest - lowest);
  }

  private static double logarithm(double seconds) {
    return Math.log10(Math.max(LEAST_SECONDS, seconds));
  }
}
