package org.chebmesh.internal.svg;

import static org.chebmesh.internal.Checks.refusal;
import static org.chebmesh.internal.TextFile.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The part of CSS that decides whether an element is drawn. A rule that could change the shape and
 * is beyond this part is refused.
 */
final class SvgStyles {
  private static final int MAX_RULES = 10_000;

  private static final Set<String> INHERITED =
      Set.of(
          "visibility",
          "fill",
          "stroke",
          "fill-opacity",
          "stroke-opacity",
          "stroke-width",
          "marker",
          "marker-start",
          "marker-mid",
          "marker-end");
  private static final Set<String> OWN =
      Set.of("display", "opacity", "clip-path", "mask", "overflow", "transform-origin");

  /** Read as attributes only. */
  private static final List<String> GEOMETRY =
      List.of(
          "transform", "translate", "rotate", "scale", "d", "x", "y", "cx", "cy", "r", "rx", "ry");

  /** The same, for the few elements that have a size. */
  private static final List<String> SIZE = List.of("width", "height");

  private static final Pattern WHITE =
      Pattern.compile(
          "white|#(f{3,4}|f{6}|f{8})|rgba?\\(\\s*+((255|100(\\.0++)?%)[\\s,/]*+){3}(1|100%)?\\s*+\\)");
  private static final Pattern INVISIBLE =
      Pattern.compile(
          "none|transparent|#(.{3}0|.{6}00)|(rgb|hsl)a?\\((([^,]*+,){3}|.*/)[\\s0.%]++\\)");
  private static final List<String> MARKERS =
      List.of("marker", "marker-start", "marker-mid", "marker-end");

  /** The parts are a name, .classes and an #id, all of which must match. */
  private record Rule(List<String> parts, long rank, Map<String, String> declarations) {}

  private final Map<String, List<Rule>> byLastPart = new HashMap<>();
  private int rules;

  SvgStyles(List<SvgElement> elements) {
    elements.stream().filter(element -> element.name().equals("style")).forEach(this::addSheet);
  }

  /** The properties of the element, given those of its parent. */
  Map<String, String> of(SvgElement element, Map<String, String> parent) {
    Map<String, String> own = new HashMap<>();
    element
        .attributes()
        .forEach(
            (key, value) -> {
              if (INHERITED.contains(key) || OWN.contains(key)) {
                own.put(key, lowered(value));
              }
            });
    List<String> parts = new ArrayList<>(List.of("*", element.name(), "#" + element.get("id")));
    Stream.of(element.get("class").split("\\s+", -1)).forEach(name -> parts.add("." + name));
    parts.stream()
        .flatMap(part -> byLastPart.getOrDefault(part, List.of()).stream())
        .filter(rule -> parts.containsAll(rule.parts))
        .sorted(Comparator.comparingLong(Rule::rank))
        .forEach(rule -> override(own, rule.declarations));
    override(own, declarations(element.get("style")));
    own.replaceAll((key, value) -> value.replace("!important", "").strip());
    own.values().removeIf("inherit"::equals);
    parent.forEach(
        (key, value) -> {
          if (INHERITED.contains(key)) {
            own.putIfAbsent(key, value);
          }
        });
    return own;
  }

  /** Whether the element is left out with all that it contains. */
  static boolean removes(Map<String, String> style) {
    return "none".equals(style.get("display")) || isZero(style.get("opacity"));
  }

  static boolean hides(Map<String, String> style) {
    return (!paints(style, "fill") && !paints(style, "stroke"))
        || !style.getOrDefault("visibility", "visible").equals("visible");
  }

  /** Whether the fill or the stroke can be seen. Unless stated, the fill is black. */
  static boolean paints(Map<String, String> style, String paint) {
    return !INVISIBLE
            .matcher(style.getOrDefault(paint, paint.equals("fill") ? "black" : "none"))
            .matches()
        && !isZero(style.get(paint + "-opacity"))
        && !isZero(style.get(paint + "-width"));
  }

  static boolean isBlankWhite(Map<String, String> style) {
    return WHITE.matcher(style.getOrDefault("fill", "")).matches()
        && (!paints(style, "stroke") || WHITE.matcher(style.get("stroke")).matches());
  }

  /** The properties that change what is drawn in a way that no curve can follow. */
  static List<String> unreadable(Map<String, String> style, boolean shape, boolean sized) {
    return Stream.of(
            Stream.of("mask", "transform-origin"),
            GEOMETRY.stream(),
            SIZE.stream().filter(key -> sized),
            MARKERS.stream().filter(key -> shape))
        .flatMap(keys -> keys)
        .filter(key -> !style.getOrDefault(key, "none").equals("none"))
        .toList();
  }

  /** CSS ignores case, but an id does not. */
  private static String lowered(String value) {
    return value.contains("url(") ? value : value.toLowerCase(Locale.ROOT);
  }

  private static boolean isZero(String value) {
    return value != null && value.matches("[0.]+[a-z%]*");
  }

  private static void override(Map<String, String> style, Map<String, String> later) {
    later.forEach(
        (key, value) ->
            style.merge(
                key, value, (old, next) -> old.contains("!") && !next.contains("!") ? old : next));
  }

  private void addSheet(SvgElement sheet) {
    String css = withoutComments(sheet.text().toString());
    if (css.contains("@import")) {
      throw refusal(
          "The %s imports another file, and nothing external is loaded. Remove the import.", sheet);
    }
    int depth = 0;
    for (String block : css.split("}", -1)) {
      int brace = block.lastIndexOf('{');
      depth += (int) block.chars().filter(c -> c == '{').count() - 1;
      Map<String, String> declarations = declarations(block.substring(brace + 1));
      if (brace >= 0 && !declarations.isEmpty()) {
        for (String selector : block.substring(0, brace).split(",", -1)) {
          addRule(sheet, selector.strip(), depth > 0, declarations);
        }
      }
    }
  }

  private void addRule(
      SvgElement sheet, String selector, boolean nested, Map<String, String> declarations) {
    // Style sheets made for a web page size its other parts.
    boolean layout =
        declarations.keySet().stream().allMatch(key -> key.matches("width|height|overflow"));
    if (layout && selector.matches("(?s)(.*[\\s>+~{])?(?!rect|svg|symbol)[a-z]\\S*+")) {
      return;
    }
    if (nested || ++rules > MAX_RULES || !selector.matches("\\*|[\\w.#-]++")) {
      throw refusal(
          "The CSS rule %s of the %s cannot be applied: only %d plain rules for a name, a class or an id"
              + " are. Save the drawing with its styles as attributes.",
          quote(selector), sheet, MAX_RULES);
    }
    List<String> parts = List.of(selector.split("(?=[.#])", -1));
    long specificity =
        parts.stream()
            .mapToLong(
                part ->
                    part.startsWith("#")
                        ? 10_000
                        : part.startsWith(".") ? 100 : part.equals("*") ? 0 : 1)
            .sum();
    byLastPart
        .computeIfAbsent(parts.get(parts.size() - 1), key -> new ArrayList<>())
        .add(new Rule(parts, specificity * (MAX_RULES + 1) + rules, declarations));
  }

  private static Map<String, String> declarations(String block) {
    Map<String, String> declarations = new HashMap<>();
    for (String declaration : withoutComments(block).split(";", -1)) {
      String[] sides = declaration.split(":", 2);
      String key = sides[0].strip().toLowerCase(Locale.ROOT);
      if (sides.length == 2
          && (INHERITED.contains(key)
              || OWN.contains(key)
              || GEOMETRY.contains(key)
              || SIZE.contains(key))) {
        declarations.put(key, lowered(sides[1].strip()));
      }
    }
    return declarations;
  }

  private static String withoutComments(String css) {
    return css.contains("/*") ? css.replaceAll("(?s)/\\*.*?(\\*/|\\z)", "") : css;
  }
}
