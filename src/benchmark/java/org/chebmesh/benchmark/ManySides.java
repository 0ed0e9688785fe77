package org.chebmesh.benchmark;

import java.util.Arrays;
import java.util.Locale;
import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Points;
import org.chebmesh.mesh.Enclosure;
import org.chebmesh.mesh.Mesh;
import org.chebmesh.nodes.Nodes;
import org.chebmesh.projection.Lebesgue;
import org.chebmesh.projection.Projection;
import org.chebmesh.testing.Coasts;

/**
 * From the vertices of a ragged coast to a Lebesgue constant to 1e-8, at n = 100 and m = 4. Prints
 * a row for each number of vertices given, with the median seconds of five runs. Run with -Xmx512m.
 * With "least-squares" first, it times that constant on the paper's mesh at n = 20, in -Xmx2g.
 */
public final class ManySides {
  private static final int RUNS = 5;

  private ManySides() {}

  public static void main(String[] args) {
    boolean leastSquares = args.length > 0 && args[0].equals("least-squares");
    System.out.println("vertices,points,constant,shape,mesh,projection,enclosure,total,first run");
    for (String vertices : Arrays.copyOfRange(args, leastSquares ? 1 : 0, args.length)) {
      Points coast = Coasts.ragged(Integer.parseInt(vertices), 1);
      Run[] runs = new Run[RUNS];
      Arrays.setAll(runs, i -> run(coast, leastSquares));
      System.out.printf(Locale.ROOT, "%s,%d,%.6f", vertices, runs[0].points, runs[0].constant);
      for (int stage = 0; stage < 4; stage++) {
        printMedian(runs, stage, stage + 1);
      }
      printMedian(runs, 0, 4);
      System.out.printf(Locale.ROOT, ",%.3f%n", runs[0].seconds(0, 4));
    }
  }

  private static final class Run {
    final long[] clock = new long[5];
    int points;
    double constant;

    double seconds(int from, int to) {
      return (clock[to] - clock[from]) / 1e9;
    }
  }

  private static Run run(Points vertices, boolean leastSquares) {
    Run run = new Run();
    run.clock[0] = System.nanoTime();
    Domain coast = Domain.polygon(vertices);
    run.clock[1] = System.nanoTime();
    Mesh mesh = leastSquares ? Mesh.of(coast, 20, 4) : Mesh.thinned(coast, 100, 4);
    run.clock[2] = System.nanoTime();
    Projection projection =
        leastSquares
            ? Projection.leastSquares(mesh.points(), 20)
            : Projection.interpolation(Nodes.approximateFekete(mesh));
    run.clock[3] = System.nanoTime();
    Enclosure constant = Lebesgue.constant(projection, coast, 1e-8);
    run.clock[4] = System.nanoTime();
    if (!constant.toleranceMet()) {
      throw new IllegalStateException("The tolerance was not met: " + constant);
    }
    run.points = mesh.size();
    run.constant = constant.upper();
    return run;
  }

  private static void printMedian(Run[] runs, int from, int to) {
    double[] times =
        Arrays.stream(runs).mapToDouble(run -> run.seconds(from, to)).sorted().toArray();
    System.out.printf(Locale.ROOT, ",%.3f", times[RUNS / 2]);
  }
}
