package org.chebmesh.internal.lsq;

import java.util.Arrays;
import org.chebmesh.internal.Parallel;
import org.chebmesh.internal.linalg.Loops;
import org.chebmesh.internal.linalg.Matrix;
import org.chebmesh.internal.linalg.Samples;

/**
 * The root-sum-square estimate of the rounding error in a least-squares fit to data of given sizes.
 * It follows each Newton polynomial by itself, so it stays sharp under graded weights. See
 * docs/methods.md.
 */
final class FitErrors {
  /** The squared error at z is Σ_l sensitivity[l] |N_l(z)|², times the squared unit. */
  private final double[] sensitivity;

  private final double unit;

  /** Entry j of the sizes, which come by block, is √w_j |f_j|. O(Mn). */
  FitErrors(Basis basis, double[][] sizes) {
    int size = basis.size();
    double[] masses = new double[size];
    for (int b = 0; b < sizes.length; b++) {
      Parallel.checkpoint();
      addMasses(basis.weightedNewton(b), sizes[b], masses);
    }
    sensitivity = sensitivity(basis, masses);
    unit = unit(basis);
  }

  /** For data of modulus 1, as in the Lebesgue function. O(n²). */
  FitErrors(Basis basis) {
    sensitivity = sensitivity(basis, basis.newtonMasses);
    unit = unit(basis);
  }

  /** Adds Σ_j sizes[j] |A_kj| to entry k. */
  static void addMasses(Matrix a, double[] sizes, double[] masses) {
    double[] terms = new double[Matrix.padded(a.columns)];
    for (int k = 0; k < masses.length; k++) {
      Arrays.fill(terms, 0);
      Loops.addModuli(a.re[k], a.im[k], sizes, a.columns, terms);
      masses[k] += Loops.sum(terms);
    }
  }

  /** The estimate at the points where the Newton polynomials have these values. */
  double[] at(Matrix newton) {
    double[] errors = new double[newton.columns];
    for (int l = 0; l < sensitivity.length; l++) {
      Loops.addSquares(newton.re[l], newton.im[l], sensitivity[l], errors);
    }
    Arrays.setAll(errors, i -> unit * Math.sqrt(errors[i]));
    return errors;
  }

  /** The longest chain of roundings is a Newton product followed by a sum of the Gram matrix. */
  private static double unit(Basis basis) {
    return Samples.UNIT_ROUNDOFF
        * Math.sqrt(16 + basis.size() + basis.q[0].columns + basis.q.length);
  }

  /** Σ_k |T_kl|² Σ_m |T_km|² masses[m]². */
  private static double[] sensitivity(Basis basis, double[] masses) {
    double[] sensitivity = new double[masses.length];
    for (int k = 0; k < masses.length; k++) {
      double[] re = basis.transform.re[k];
      double[] im = basis.transform.im[k];
      double spread = 0;
      for (int m = 0; m <= k; m++) {
        spread += (re[m] * re[m] + im[m] * im[m]) * masses[m] * masses[m];
      }
      Loops.addSquares(re, im, spread, sensitivity);
    }
    return sensitivity;
  }
}
