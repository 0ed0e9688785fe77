package org.chebmesh.internal.svg;

import static org.chebmesh.internal.Checks.refusal;
import static org.chebmesh.internal.svg.SvgScanner.length;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.chebmesh.geometry.Curve;
import org.chebmesh.internal.Parallel;
import org.chebmesh.internal.TextFile;

/** Walks a drawing, collects the curves of what is drawn, and names what cannot be read. */
public final class SvgDrawing {
  private static final int NAMED = 10;

  /** Limits the work that repeated use of one long path can ask for. */
  private static final long MAX_CHARACTERS = 1 << 27;

  private static final Set<String> NEVER_DRAWN =
      Set.of(
          "defs",
          "title",
          "desc",
          "metadata",
          "style",
          "symbol",
          "clipPath",
          "mask",
          "marker",
          "pattern",
          "linearGradient",
          "radialGradient",
          "filter",
          "font",
          "view");
  private static final Set<String> GROUPS = Set.of("svg", "g", "a", "switch", "symbol");

  private final SvgElement root;
  private final SvgStyles styles;
  private final Map<String, SvgElement> byId = new HashMap<>();
  private final List<Curve> curves = new ArrayList<>();
  private final Set<String> unreadable = new LinkedHashSet<>();
  private int visits;
  private long characters;

  private SvgDrawing(List<SvgElement> elements) {
    root = elements.get(0);
    styles = new SvgStyles(elements);
    elements.forEach(element -> byId.putIfAbsent("#" + element.get("id"), element));
    byId.remove("#");
  }

  public static List<Curve> curves(String markup) {
    SvgDrawing drawing = new SvgDrawing(SvgElement.parse(markup));
    drawing.visit(drawing.root, null, SvgTransform.scaling(1, -1), Map.of(), 0);
    if (!drawing.unreadable.isEmpty()) {
      throw refusal(
          "These are drawn but cannot be read as curves: %s%s. Convert them to paths in the editor,"
              + " or hide or delete them.",
          drawing.unreadable.stream().limit(NAMED).collect(Collectors.joining(", ")),
          drawing.unreadable.size() > NAMED
              ? " and " + (drawing.unreadable.size() - NAMED) + " more"
              : "");
    }
    if (drawing.curves.isEmpty()) {
      throw refusal(
          "Nothing is drawn in it. Shapes in <defs>, hidden ones, and those with fill=\"none\" and no"
              + " stroke do not count.");
    }
    return drawing.curves;
  }

  /** The user is the use element that calls for this one, or null. */
  private void visit(
      SvgElement element,
      SvgElement user,
      SvgTransform outer,
      Map<String, String> inherited,
      int depth) {
    count(element, depth);
    String name = element.name();
    Map<String, String> style = styles.of(element, inherited);
    if ((NEVER_DRAWN.contains(name) && !(user != null && name.equals("symbol")))
        || SvgStyles.removes(style)) {
      return;
    }
    SvgTransform transform =
        outer.after(within(element, () -> placement(element, user, depth == 0)));
    boolean container = GROUPS.contains(name) || name.equals("use");
    if (transform.isSingular() || (!container && SvgStyles.hides(style))) {
      return;
    }
    SvgStyles.unreadable(style, !container)
        .forEach(key -> unreadable.add("the " + key + " style of " + element));
    if (element.attributes().containsKey("systemLanguage")) {
      unreadable.add("the choice by language of " + element);
    }
    if (name.equals("use")) {
      SvgElement target = byId.get(element.get("href"));
      if (target == null) {
        unreadable.add(
            element
                + ", whose target "
                + TextFile.quote(element.get("href"))
                + " is not in the file");
      } else {
        visit(target, element, transform, style, depth + 1);
      }
    } else if (SvgShapes.NAMES.contains(name)) {
      Pen pen = new Pen(transform, SvgStyles.paints(style, "fill"), this::add);
      within(
          element,
          () -> {
            SvgShapes.trace(element, pen);
            return pen;
          });
    } else if (!container) {
      unreadable.add(element.toString());
      return;
    }
    // The children of a shape are titles or animations. The first are skipped, the others named.
    for (SvgElement child : element.children()) {
      if (!child.attributes().containsKey("requiredExtensions")) {
        visit(child, null, transform, style, depth + 1);
        if (name.equals("switch") && !NEVER_DRAWN.contains(child.name())) {
          break;
        }
      }
    }
  }

  /** The map from the coordinates inside the element to those around it. */
  private SvgTransform placement(SvgElement element, SvgElement user, boolean outermost) {
    SvgTransform own = SvgTransform.of(element);
    if (outermost) {
      return own.after(stretch());
    }
    if (!Set.of("use", "svg", "symbol").contains(element.name())) {
      return own;
    }
    double width = length(element, "width", Double.NaN);
    double height = length(element, "height", Double.NaN);
    return own.after(SvgTransform.translation(SvgScanner.point(element, "x", "y")))
        .after(
            SvgTransform.viewBox(
                element,
                user == null ? width : length(user, "width", width),
                user == null ? height : length(user, "height", height)));
  }

  /** The drawing keeps its own units, but a page that stretches it changes its shape. */
  private SvgTransform stretch() {
    if (!root.get("preserveAspectRatio").contains("none")
        || !root.attributes().containsKey("width")) {
      return SvgTransform.scaling(1, 1);
    }
    SvgTransform page =
        SvgTransform.viewBox(
            root, length(root, "width", Double.NaN), length(root, "height", Double.NaN));
    return SvgTransform.scaling(1, page.ofI().getImaginary() / page.ofOne().getReal());
  }

  private void count(SvgElement element, int depth) {
    Parallel.checkpoint();
    characters += element.attributes().values().stream().mapToLong(String::length).sum();
    if (++visits > SvgElement.MAX_ELEMENTS
        || depth > SvgElement.MAX_DEPTH
        || characters > MAX_CHARACTERS) {
      throw refusal(
          "At the %s, <use> has repeated or nested too much: the limits are %d elements and a depth"
              + " of %d. Check for one that refers to itself.",
          element, SvgElement.MAX_ELEMENTS, SvgElement.MAX_DEPTH);
    }
  }

  private void add(Curve curve) {
    if (curves.size() >= TextFile.MAX_CURVES) {
      throw refusal("a drawing may have at most %d curves. Simplify it.", TextFile.MAX_CURVES);
    }
    curves.add(curve);
  }

  private static <T> T within(SvgElement element, Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      throw refusal("In the %s: %s", element, e.getMessage());
    }
  }
}
