package org.chebmesh.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.chebmesh.testing.Examples.c;

import org.chebmesh.geometry.Domain;
import org.chebmesh.geometry.Gallery;
import org.chebmesh.mesh.Mesh;
import org.chebmesh.nodes.Nodes;
import org.chebmesh.projection.Lebesgue;
import org.chebmesh.projection.Projection;
import org.chebmesh.testing.Coasts;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class StudyTest {
  @Test
  void rowsGoByDomainMethodAndDegreeAndNamesStayApart() {
    Table table =
        Study.of(Gallery.lune(), Gallery.lune())
            .atDegrees(3, 0)
            .methods(Method.LS, Method.DLP)
            .run();
    assertThat(table.columnNames()).containsExactly("domain", "method", "degree", "lower", "upper");
    assertThat(
            table.stream()
                .map(r -> r.getString(0) + " " + r.getString(1) + " " + r.getInt(2))
                .limit(5))
        .containsExactly("lune LS 0", "lune LS 3", "lune DLP 0", "lune DLP 3", "lune (2) LS 0");
  }

  @Test
  void agreesWithTheSingleCalls() {
    Domain sun = Gallery.sun();
    Mesh mesh = Mesh.of(sun, 17, 2.5);
    Projection[] projections = {
      Projection.interpolation(Nodes.approximateFekete(mesh)),
      Projection.interpolation(Nodes.discreteLeja(mesh)),
      Projection.interpolation(Nodes.pseudoLeja(sun, 17, 2.5)),
      Projection.leastSquares(mesh.points(), 17)
    };
    Study study = Study.of(sun).atDegrees(17).factor(2.5);
    Table onMesh = study.run();
    Table sharp = study.tolerance(1e-9).run();
    for (int i = 0; i < projections.length; i++) {
      assertThat(onMesh.doubleColumn("upper").get(i))
          .isEqualTo(Lebesgue.onMesh(projections[i], mesh).upper());
      assertThat(sharp.doubleColumn("upper").get(i))
          .isEqualTo(Lebesgue.constant(projections[i], sun, 1e-9).upper());
    }
    assertThat(sharp.booleanColumn("toleranceMet").all()).isTrue();
    assertThat(study.tolerance(1e-17).run().booleanColumn("toleranceMet").none()).isTrue();
  }

  @Test
  void aThinnedStudyEnclosesTheConstantsOfItsOwnNodes() {
    Domain coast = Domain.polygon(Coasts.ragged(300, 1));
    Mesh mesh = Mesh.thinned(coast, 12, 4);
    Table table = Study.of(coast).atDegrees(12).thinned().run();
    assertThat(table.rowCount()).isEqualTo(4);
    Projection fekete = Projection.interpolation(Nodes.approximateFekete(mesh));
    Projection fit = Projection.leastSquares(mesh.points(), 12);
    for (int row : new int[] {0, 3}) {
      assertThat(Lebesgue.constant(row == 0 ? fekete : fit, coast, 1e-8).upper())
          .isBetween(table.doubleColumn("lower").get(row), table.doubleColumn("upper").get(row));
    }
  }

  @Test
  void aTinyFarDomainHasTheConstantsOfTheOriginal() {
    Domain far = Gallery.mPolygon().affine(c(1e-9, 0), c(1e9, -3e8));
    Table moved = Study.of(far).atDegrees(20).run();
    Table original = Study.of(Gallery.mPolygon()).atDegrees(20).run();
    for (int i = 0; i < 4; i++) {
      assertThat(moved.doubleColumn("lower").get(i))
          .isCloseTo(original.doubleColumn("lower").get(i), withinPercentage(1e-9));
    }
  }
}
