package org.chebmesh.internal.pointfile;

import java.util.List;
import java.util.function.Predicate;

/** A column as text, before it is known what the cells mean. */
record Field(String name, Role role, List<String> cells) {
  Field(String name, List<String> cells) {
    this(name, Role.of(name), cells);
  }

  boolean all(Predicate<String> test) {
    return cells.stream().allMatch(test);
  }
}
