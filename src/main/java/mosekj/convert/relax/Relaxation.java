package mosekj.convert.relax;

import it.unimi.dsi.fastutil.doubles.DoubleSortedSet;
import it.unimi.dsi.fastutil.doubles.DoubleSortedSets;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import mosekj.convert.analysis.Side;
import mosekj.convert.factorable.FactorableTask;
import mosekj.convert.factorable.Formula;
import mosekj.convert.factorable.FunctionTerm;
import mosekj.convert.factorable.NonconvexTerm;
import mosekj.convert.factorable.ProductTerm;
import mosekj.convert.factorable.Shape;
import mosekj.convert.scalar.Interval;
import mosekj.task.Task;
import mosekj.task.Variables;

/**
 * A task that keeps every point within some bounds at which each term's result has the term's
 * value. Its first columns, rows and disjunctions are those of the factorable task.
 */
public final class Relaxation {
  private final FactorableTask factorable;
  private final Variables bounds;
  private final Partition partition;
  private final Task task;
  private final Extension.Owners owners;

  /** Later changes to the partition leave the relaxation as it is. */
  public static Relaxation of(FactorableTask factorable, Variables bounds, Partition partition) {
    return new Relaxation(factorable, bounds, partition.copy());
  }

  /** The same without the partition's breakpoints, and so with no new binary or disjunction. */
  public static Relaxation convex(
      FactorableTask factorable, Variables bounds, Partition partition) {
    return new Relaxation(factorable, bounds, partition.tangentsOnly());
  }

  Relaxation(FactorableTask factorable, Variables bounds, Partition partition) {
    this.factorable = factorable;
    this.bounds = new Variables(bounds.lower().clone(), bounds.upper().clone(), bounds.integer());
    this.partition = partition;
    Extension written = new Writer(new double[0]).write();
    task = written.build();
    owners = written.owners();
  }

  public Task task() {
    return task;
  }

  /** Extends a point of the factorable task to the new columns; NaN stands for a missing value. */
  public double[] lift(double[] point) {
    double[] known = Arrays.copyOf(point, bounds.count());
    double[] lifted = new Writer(known).write().values();
    for (int j = known.length; j < lifted.length; j++) {
      lifted[j] = Double.isNaN(known[ownerOfColumn(j)]) ? Double.NaN : lifted[j];
    }
    return lifted;
  }

  /** A column of the factorable task: this one, or the result of the term that it was made for. */
  public int ownerOfColumn(int column) {
    return column < bounds.count() ? column : owners.ofColumns().getInt(column - bounds.count());
  }

  /** The result of the term for which one of the new rows was made. */
  public int ownerOfRow(int row) {
    return owners.ofRows().getInt(row - factorable.task().constraints().count());
  }

  /** The same for one of the new disjunctions. */
  public int ownerOfDisjunction(int disjunction) {
    return owners.ofDisjunctions().getInt(disjunction - factorable.task().disjunctions().count());
  }

  /** One pass over the terms. It writes the same task whatever the point is. */
  private final class Writer {
    private final Extension extension;
    private final Int2ObjectMap<Pieces> split = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<BinaryExpansion> expanded = new Int2ObjectOpenHashMap<>();

    Writer(double[] point) {
      extension = new Extension(factorable.task(), bounds, point);
    }

    Extension write() {
      for (int column = 0; column < bounds.count(); column++) {
        if (range(column).isEmpty()) {
          return extension; // it has no point as it stands
        }
      }
      for (int index = 0; index < factorable.terms().size(); index++) {
        NonconvexTerm term = factorable.terms().get(index);
        extension.serve(term.result());
        Side side = partition.rowProducts().reads(term.result()) ? Side.BOTH : term.side();
        if (term instanceof FunctionTerm function) {
          write(index, function, side);
        } else if (term instanceof ProductTerm product) {
          write(index, new ProductTerm(term.result(), side, product.left(), product.right()));
        }
      }
      partition.rowProducts().write(extension, bounds, this::newProduct);
      return extension;
    }

    private void write(int index, FunctionTerm term, Side sides) {
      int x = term.argument();
      Shape shape = new Shape(term.function(), range(x));
      for (Side side : sides.halves()) {
        DoubleSortedSet tangents = partition.tangents(index, side);
        if (!partition.isSplit(x) || shape.isConvex(side)) {
          TermRows.ofFunction(
              term.result(), side, whole(x), k -> shape, range(term.result()), tangents);
        } else {
          Pieces pieces = pieces(x);
          IntFunction<Shape> shapes = k -> new Shape(term.function(), pieces.range(k));
          TermRows.ofFunction(term.result(), side, pieces, shapes, range(term.result()), tangents);
        }
      }
    }

    private void write(int index, ProductTerm term) {
      int x = partition.splitFactor(index);
      if (x < 0 || !range(term.other(x)).isBounded()) {
        TermRows.ofProduct(term, whole(term.left()), term.right(), range(term.right()));
        return;
      }
      int y = term.other(x);
      if (partition.digits(x) > 0) {
        if (!expanded.containsKey(x)) {
          expanded.put(x, new BinaryExpansion(extension, x, range(x), partition.digits(x)));
        }
        expanded.get(x).enclose(term, y, range(y));
      } else if (pieces(x).count() == 1 && range(x).isBounded()) {
        TermRows.ofProduct(term, pieces(y), x, range(x));
      } else if (range(x).times(range(y)).magnitude() < Extension.LARGEST / 4
          && range(x).isBounded()
          && pieces(y).count() > 1) {
        Grid.enclose(extension, term, pieces(term.left()), pieces(term.right()));
      } else {
        TermRows.ofProduct(term, pieces(x), y, range(y));
      }
    }

    /** A column for a product that is no term of the task, enclosed in one piece. */
    private int newProduct(int x, int y) {
      int result = extension.addColumn(Interval.ALL, extension.value(x) * extension.value(y));
      if (x == y) {
        Shape shape = new Shape(Formula.SQUARE, range(x));
        for (Side side : Side.BOTH.halves()) {
          TermRows.ofFunction(
              result, side, whole(x), k -> shape, Interval.NONNEGATIVE, DoubleSortedSets.EMPTY_SET);
        }
      } else {
        TermRows.ofProduct(new ProductTerm(result, Side.BOTH, x, y), whole(x), y, range(y));
      }
      return result;
    }

    private Pieces whole(int column) {
      return new Pieces(extension, column, List.of(range(column)), false);
    }

    private Pieces pieces(int column) {
      if (!split.containsKey(column)) {
        List<Interval> ranges = partition.pieces(bounds, column);
        split.put(column, new Pieces(extension, column, ranges, factorable.admitsDisjunctions()));
      }
      return split.get(column);
    }

    private Interval range(int column) {
      return Partition.range(bounds, column);
    }
  }
}
