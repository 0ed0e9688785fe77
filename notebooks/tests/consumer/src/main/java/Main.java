import org.chebmesh.geometry.Gallery;
import org.chebmesh.geometry.Points;
import org.chebmesh.io.Tables;
import org.chebmesh.projection.Lebesgue;
import org.chebmesh.projection.Projection;

/** Prints the Lebesgue constant of the four Chebyshev extrema, which is 5/3. */
public class Main {
  public static void main(String[] args) {
    Points nodes = Points.of(new double[] {-1, -0.5, 0.5, 1}, new double[4]);
    Projection interpolation = Projection.interpolation(nodes);
    System.out.println(Lebesgue.constant(interpolation, Gallery.interval(), 1e-10).upper());
    if (args.length > 0) {
      System.out.println(Tables.of(nodes));
    }
  }
}
