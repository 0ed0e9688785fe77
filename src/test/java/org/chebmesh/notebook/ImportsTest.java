package org.chebmesh.notebook;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.classgraph.ClassGraph;
import io.github.classgraph.ClassInfo;
import io.github.classgraph.ScanResult;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ImportsTest {
  private static final List<String> BY_THE_KERNEL =
      List.of("lang", "util", "io", "math", "net", "util.concurrent", "util.prefs", "util.regex");

  @Test
  void aNameThatTwoImportedPackagesHaveIsImportedByName() {
    List<String> imports = Notebook.imports();
    String[] packages =
        Stream.concat(
                imports.stream().filter(name -> name.endsWith(".*") && !name.startsWith("static")),
                BY_THE_KERNEL.stream().map(name -> "java." + name + ".*"))
            .map(name -> name.replace(".*", ""))
            .toArray(String[]::new);
    ClassGraph graph = new ClassGraph().enableSystemJarsAndModules().enableClassInfo();
    try (ScanResult scan = graph.acceptPackagesNonRecursive(packages).scan()) {
      Map<String, List<String>> meanings =
          scan.getAllClasses().stream()
              .filter(type -> type.isPublic() && !type.isInnerClass())
              .collect(groupingBy(ClassInfo::getSimpleName, mapping(ClassInfo::getName, toList())));
      assertThat(meanings).containsKeys("List", "Mesh", "SimpleMatrix", "ScatterTrace");
      assertThat(meanings.values().stream().filter(names -> names.size() > 1))
          .isNotEmpty()
          .allMatch(names -> names.stream().anyMatch(imports::contains));
    }
  }
}
