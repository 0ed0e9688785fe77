package org.chebmesh.study;

import static org.chebmesh.internal.Checks.present;
import static org.chebmesh.internal.Checks.refusal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.chebmesh.geometry.Domain;
import org.chebmesh.internal.Checks;
import tech.tablesaw.api.Table;

/**
 * An experiment like that of Section 2: Lebesgue constants over domains, methods and degrees. Each
 * setting returns a new study. The defaults are the paper's: degrees 1 to 50, m = 4, and the {@link
 * Method}s AFP, DLP, PLP and LS, enclosed on the mesh.
 */
public final class Study {
  private final List<Domain> domains;
  private final List<Integer> degrees;
  private final Settings settings;

  private Study(List<Domain> domains, List<Integer> degrees, Settings settings) {
    this.domains = domains;
    this.degrees = degrees;
    this.settings = settings;
  }

  /** A study of the given domains. */
  public static Study of(Domain... domains) {
    return of(Arrays.asList(present(domains, "The domains")));
  }

  /**
   * A study of the given domains. A name that repeats gets a number in the table, as in "lune (2)".
   */
  public static Study of(List<Domain> domains) {
    List<Method> paper = List.of(Method.AFP, Method.DLP, Method.PLP, Method.LS);
    Settings settings = new Settings(paper, 4, false, OptionalDouble.empty());
    return new Study(some(domains, "domain"), List.of(), settings).degrees(1, 50);
  }

  /** Every degree from the first to the last. */
  public Study degrees(int first, int last) {
    if (Checks.degree(first) > Checks.degree(last)) {
      throw refusal("The first degree must not exceed the last, got %d and %d.", first, last);
    }
    return atDegrees(IntStream.rangeClosed(first, last).toArray());
  }

  /** Just these degrees. */
  public Study atDegrees(int... degrees) {
    List<Integer> sorted =
        Arrays.stream(present(degrees, "The degrees"))
            .map(Checks::degree)
            .sorted()
            .distinct()
            .boxed()
            .toList();
    return new Study(domains, some(sorted, "degree"), settings);
  }

  /** The factor m of the meshes. */
  public Study factor(double m) {
    return with(settings.methods(), Checks.factor(m), settings.thinned(), settings.tolerance());
  }

  /**
   * Takes {@link org.chebmesh.mesh.Mesh#thinned} meshes, for shapes with many sides. LS is then
   * least squares on the thinned mesh, which is another projection than that on the paper's.
   */
  public Study thinned() {
    return with(settings.methods(), settings.factor(), true, settings.tolerance());
  }

  /** Just these methods, in this order. */
  public Study methods(Method... methods) {
    List<Method> chosen = some(Arrays.asList(present(methods, "The methods")), "method");
    return with(
        chosen.stream().distinct().toList(),
        settings.factor(),
        settings.thinned(),
        settings.tolerance());
  }

  /**
   * Encloses each constant to this relative width by branch and bound, and not on the mesh. The
   * table gains the column toleranceMet.
   */
  public Study tolerance(double tolerance) {
    OptionalDouble width = OptionalDouble.of(Checks.positive(tolerance, "The tolerance"));
    return with(settings.methods(), settings.factor(), settings.thinned(), width);
  }

  /**
   * Computes the table, on all cores. Its columns are domain, method, degree, lower and upper, and
   * its rows go by domain, then method, then degree.
   *
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public Table run() {
    return new Sweep(domains, degrees, settings).run();
  }

  @Override
  public String toString() {
    return "study of "
        + settings.methods()
        + " on "
        + domains.size()
        + " domains at "
        + degrees.size()
        + " degrees; run() computes it";
  }

  private Study with(List<Method> methods, double m, boolean thinned, OptionalDouble tolerance) {
    return new Study(domains, degrees, new Settings(methods, m, thinned, tolerance));
  }

  private static <T> List<T> some(List<T> items, String kind) {
    if (present(items, "The " + kind + "s").isEmpty()) {
      throw refusal("A study needs at least one %s, got none.", kind);
    }
    items.forEach(item -> present(item, "A " + kind));
    return List.copyOf(items);
  }
}
