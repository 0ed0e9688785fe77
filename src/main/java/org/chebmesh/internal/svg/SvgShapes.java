package org.chebmesh.internal.svg;

import static org.apache.commons.numbers.complex.Complex.ZERO;
import static org.chebmesh.internal.Checks.refusal;
import static org.chebmesh.internal.svg.SvgScanner.length;
import static org.chebmesh.internal.svg.SvgScanner.point;

import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.numbers.complex.Complex;

/** Traces paths and the basic shapes. */
final class SvgShapes {
  static final Set<String> NAMES =
      Set.of("path", "line", "polyline", "polygon", "rect", "circle", "ellipse");

  private static final Pattern MOVE = Pattern.compile("[Mm]");
  private static final Pattern COMMAND = Pattern.compile("(?i)[mzlhvcsqta]");

  private SvgShapes() {}

  static void trace(SvgElement shape, Pen pen) {
    switch (shape.name()) {
      case "path" -> path(new SvgScanner(shape, "d"), pen);
      case "line" -> {
        pen.move(point(shape, "x1", "y1"));
        pen.bezier(point(shape, "x2", "y2"));
        return;
      }
      case "polyline", "polygon" ->
          chain(new SvgScanner(shape, "points"), shape.name().equals("polygon"), pen);
      case "rect" -> rectangle(shape, pen);
      default -> {
        boolean circle = shape.name().equals("circle");
        double rx = circle ? size(shape, "r", 0) : size(shape, "rx", size(shape, "ry", 0));
        double ry = circle ? rx : size(shape, "ry", rx);
        if (rx > 0 && ry > 0) {
          pen.ellipse(point(shape, "cx", "cy"), rx, ry);
        }
      }
    }
    pen.lift();
  }

  private static void path(SvgScanner data, Pen pen) {
    char command = ' ';
    char previous = ' ';
    Complex control = ZERO;
    while (data.hasMore()) {
      if (command == ' ') {
        command = data.take(MOVE, "M or m").charAt(0);
      } else if (previous == 'Z' || !data.atNumber()) {
        command = data.take(COMMAND, "a path command").charAt(0);
      } else if (previous == 'M') {
        command = command == 'M' ? 'L' : 'l';
      }
      char kind = Character.toUpperCase(command);
      Complex here = pen.position();
      Complex origin = command == kind ? ZERO : here;
      boolean smooth = (kind == 'S' ? "CS" : "QT").indexOf(previous) >= 0;
      Complex mirrored = smooth ? here.add(here.subtract(control)) : here;
      switch (kind) {
        case 'M' -> pen.move(origin.add(data.pair()));
        case 'L' -> pen.bezier(origin.add(data.pair()));
        case 'H' ->
            pen.bezier(Complex.ofCartesian(origin.getReal() + data.number(), here.getImaginary()));
        case 'V' ->
            pen.bezier(Complex.ofCartesian(here.getReal(), origin.getImaginary() + data.number()));
        case 'C', 'S' -> {
          Complex first = kind == 'C' ? origin.add(data.pair()) : mirrored;
          control = origin.add(data.pair());
          pen.bezier(first, control, origin.add(data.pair()));
        }
        case 'Q', 'T' -> {
          control = kind == 'Q' ? origin.add(data.pair()) : mirrored;
          pen.bezier(control, origin.add(data.pair()));
        }
        case 'A' ->
            pen.arc(
                Math.abs(data.number()),
                Math.abs(data.number()),
                data.number(),
                data.flag(),
                data.flag(),
                origin.add(data.pair()));
        default -> pen.close();
      }
      previous = kind;
    }
  }

  private static void chain(SvgScanner points, boolean closed, Pen pen) {
    if (points.hasMore()) {
      pen.move(points.pair());
    }
    while (points.hasMore()) {
      pen.bezier(points.pair());
    }
    if (closed) {
      pen.close();
    }
  }

  private static void rectangle(SvgElement shape, Pen pen) {
    double width = size(shape, "width", 0);
    double height = size(shape, "height", 0);
    if (width == 0 || height == 0) {
      return;
    }
    double rx = Math.min(width / 2, size(shape, "rx", size(shape, "ry", 0)));
    double ry = Math.min(height / 2, size(shape, "ry", size(shape, "rx", 0)));
    double dx = ry == 0 ? 0 : rx;
    double dy = rx == 0 ? 0 : ry;
    // The ends of the four sides, clockwise from the top left.
    double[] x = {dx, width - dx, width, width, width - dx, dx, 0, 0, dx};
    double[] y = {0, 0, dy, height - dy, height, height, height - dy, dy, 0};
    Complex corner = point(shape, "x", "y");
    pen.move(corner.add(dx));
    for (int j = 1; j < x.length; j += 2) {
      pen.bezier(corner.add(Complex.ofCartesian(x[j], y[j])));
      pen.arc(dx, dy, 0, false, true, corner.add(Complex.ofCartesian(x[j + 1], y[j + 1])));
    }
  }

  private static double size(SvgElement shape, String attribute, double absent) {
    double size = length(shape, attribute, absent);
    if (size < 0) {
      throw refusal("%s must not be negative, got %s.", attribute, size);
    }
    return size;
  }
}
