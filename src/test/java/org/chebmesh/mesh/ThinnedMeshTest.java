package org.chebmesh.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Gallery;
import org.chebmesh.testing.Coasts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ThinnedMeshTest {
  @ParameterizedTest
  @MethodSource("org.chebmesh.geometry.Gallery#all")
  void itIsThePapersMeshOrASmallerPartOfTheOneWithTwiceTheFactor(Domain domain) {
    for (int n : new int[] {0, 1, 2, 17}) {
      for (double m : new double[] {1.001, 2, 4.5}) {
        Mesh thinned = Mesh.thinned(domain, n, m);
        Mesh full = Mesh.of(domain, n, m);
        assertThat(thinned.constant()).isEqualTo(full.constant());
        assertThat(thinned.size()).isBetween(n + 1, full.size());
        var parent = (thinned.size() < full.size() ? Mesh.of(domain, n, 2 * m) : full).points();
        assertThat(new HashSet<>(parent.stream().toList()))
            .matches(all -> thinned.points().stream().allMatch(all::contains));
      }
    }
  }

  @Test
  void theSizeFollowsTheShapeAndNotTheNumberOfSides() {
    assertThat(Mesh.thinned(Domain.polygon(Coasts.flower(1000)), 100, 4).size()).isLessThan(2200);
    assertThat(Mesh.thinned(Domain.polygon(Coasts.flower(10_000)), 100, 4).size()).isLessThan(2200);
    assertThat(Mesh.thinned(Gallery.lune(), 100, 4).points())
        .isEqualTo(Mesh.of(Gallery.lune(), 100, 4).points());
  }
}
