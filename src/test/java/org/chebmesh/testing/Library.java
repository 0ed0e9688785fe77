package org.chebmesh.testing;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.chebmesh.mesh.Mesh;

/** The library's compiled classes, without those of the tests. */
public final class Library {
  /** Each may use only those before it. */
  public static final List<String> API_PACKAGES =
      List.of(
          "org.chebmesh.geometry",
          "org.chebmesh.mesh",
          "org.chebmesh.projection",
          "org.chebmesh.nodes",
          "org.chebmesh.minimax",
          "org.chebmesh.io",
          "org.chebmesh.study",
          "org.chebmesh.notebook");

  public static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Mesh.class.getProtectionDomain().getCodeSource().getLocation());

  private Library() {}
}
