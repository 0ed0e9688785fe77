package org.chebmesh.internal.pointfile;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells prose below a table from a faulty last row, which must be reported and not skipped. */
final class Notes {
  private static final Pattern WORD =
      Pattern.compile(
          "(?i)[^\\p{L}\\d]*+(?!(nan?|n/a|inf|null|none)\\b)\\p{L}/?\\p{L}.*|\\(c\\)|©.*");
  private static final Pattern RULE_DATE_OR_SHARE =
      Pattern.compile(
          "\\s*+([-=_*~]{3,}+|\\d{1,4}([-/.])\\d\\d?\\2\\d{2,4}|\\(?[\\d.]++ ?%\\)?)[\\s,;]*+");

  private Notes() {}

  /** Whether the row is prose, in a table whose rows are like the model. */
  static boolean startAt(Row row, List<String> model, boolean spaced) {
    if (model.size() > 1 && RULE_DATE_OR_SHARE.matcher(row.line().text()).matches()) {
      return true;
    }
    List<String> tokens = row.cells().stream().flatMap(Notes::tokens).toList();
    long words = tokens.stream().filter(Notes::isWord).count();
    long numbers = tokens.stream().filter(Numerals::isMeantAsNumber).count();
    if (words == 0 || tokens.stream().limit(2).allMatch(Numerals::isMeantAsNumber)) {
      return false;
    }
    if (!Numerals.isNumber(model.get(0))) {
      // The rows start with words too.
      return spaced ? words > model.size() : tokens(row.cell(0)).count() > 2 && !hasNumber(row);
    }
    if (Numerals.isMeantAsNumber(row.cell(0))) {
      return spaced && (words > 1 || (row.afterGap() && tokens.size() > model.size()));
    }
    if (spaced) {
      // A label before a point, or a row of totals.
      return numbers < Math.max(model.size(), tokens.size() - 1);
    }
    if (row.cells().size() < model.size()) {
      return !hasNumber(row) || tokens(row.cell(0)).filter(Notes::isWord).count() > 1;
    }
    // A sentence has a space after its comma.
    boolean sentence = row.afterGap() || row.line().text().matches(".*[,;] .*");
    return sentence
        && (hasNumber(row)
            ? tokens(row.cell(0)).filter(Notes::isWord).count() > 1
            : tokens.size() > row.cells().size());
  }

  static boolean isWord(String token) {
    return WORD.matcher(token).matches();
  }

  private static boolean hasNumber(Row row) {
    return row.cells().stream().anyMatch(Numerals::isMeantAsNumber);
  }

  private static Stream<String> tokens(String cell) {
    return Stream.of(cell.split("\\s+", -1));
  }
}
