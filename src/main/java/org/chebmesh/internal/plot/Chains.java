package org.chebmesh.internal.plot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.chebmesh.geometry.Points;

/** Finds the rings among polylines that meet end to end, in any order and direction. */
final class Chains {
  /** A net of segments can have rings whose total length is quadratic in its size. */
  private static final int MOST_RINGS_PER_PIECE = 20;

  /** A closed polyline, and the pieces that it is made of. */
  record Ring(List<Complex> points, BitSet pieces) {}

  /** A place where ends meet. End 2i is the start of piece i, and end 2i + 1 its finish. */
  private static final class Joint {
    final Deque<Integer> ends = new ArrayDeque<>();
    int depthOnPath = -1;
  }

  private record Cell(long column, long row) {}

  private final List<Points> pieces;
  private final List<Joint> jointOfEnd = new ArrayList<>();
  private final BitSet walked = new BitSet();
  private final List<Ring> rings = new ArrayList<>();
  private long allowance;

  private Chains(List<Points> pieces, double gap) {
    this.pieces = pieces;
    allowance = (long) MOST_RINGS_PER_PIECE * pieces.size();
    Map<Cell, Joint> joints = new HashMap<>();
    for (int end = 0; end < 2 * pieces.size(); end++) {
      Points piece = pieces.get(end / 2);
      Complex z = piece.get(end % 2 * (piece.size() - 1)).subtract(pieces.get(0).get(0));
      Joint joint = near(joints, Math.round(z.real() / gap), Math.round(z.imag() / gap));
      joint.ends.add(end);
      jointOfEnd.add(joint);
    }
  }

  /** Rings that together surround all that the pieces do. Ends about a gap apart are joined. */
  static List<Ring> rings(List<Points> pieces, double gap) {
    Chains chains = new Chains(pieces, gap);
    chains.jointOfEnd.forEach(chains::walkFrom);
    return chains.allowance < 0 ? List.of() : chains.rings;
  }

  /** A cell keeps the joint that it first gets, so that equal ends always meet. */
  private static Joint near(Map<Cell, Joint> joints, long column, long row) {
    Joint neighbour =
        IntStream.range(0, 9)
            .mapToObj(i -> joints.get(new Cell(column + i % 3 - 1, row + i / 3 - 1)))
            .filter(Objects::nonNull)
            .findFirst()
            .orElseGet(Joint::new);
    return joints.computeIfAbsent(new Cell(column, row), cell -> neighbour);
  }

  /** Depth first: a piece that leads back to the path closes a ring. */
  private void walkFrom(Joint start) {
    List<Integer> path = new ArrayList<>();
    Joint here = start;
    here.depthOnPath = 0;
    while (allowance >= 0 && !(here.ends.isEmpty() && path.isEmpty())) {
      Integer end = here.ends.poll();
      if (end == null) {
        here.depthOnPath = -1;
        here = jointOfEnd.get(path.remove(path.size() - 1));
      } else if (!walked.get(end / 2)) {
        walked.set(end / 2);
        path.add(end);
        Joint next = jointOfEnd.get(end ^ 1);
        if (next.depthOnPath < 0) {
          here = next;
          here.depthOnPath = path.size();
        } else {
          addRing(path.subList(next.depthOnPath, path.size()));
          path.remove(path.size() - 1);
        }
      }
    }
  }

  private void addRing(List<Integer> ends) {
    allowance -= ends.size();
    Ring ring = new Ring(new ArrayList<>(), new BitSet());
    for (int end : ends) {
      List<Complex> piece = new ArrayList<>(pieces.get(end / 2).stream().toList());
      if (end % 2 == 1) {
        Collections.reverse(piece);
      }
      ring.points().addAll(piece.subList(ring.points().isEmpty() ? 0 : 1, piece.size()));
      ring.pieces().set(end / 2);
    }
    rings.add(ring);
  }
}
