package org.chebmesh.internal.pointfile;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.complex.Complex;

/** Real and complex numbers as spreadsheets, Matlab, NumPy, Julia and Fortran write them. */
final class Cells {
  private static final String UNSIGNED =
      "(?:\\d++(?:[.,]\\d++|\\.)?+|\\.\\d++)(?:[eEdD][+-]?\\d++)?+";
  private static final String UNIT = " *+\\*?(?:im|[ijIJ])";
  private static final Pattern REAL = Pattern.compile("[+-]?" + UNSIGNED);
  private static final Pattern COMPLEX =
      Pattern.compile(
          "(?:([+-]?" + UNSIGNED + ") *+(?=[+-]))?([+-]?) *+(-?)(" + UNSIGNED + ")?" + UNIT);

  private Cells() {}

  static boolean isReal(String cell) {
    return REAL.matcher(cell).matches();
  }

  static boolean isNumber(String cell) {
    return isReal(cell) || value(cell) != null;
  }

  /** The number in the cell, or null. A comma in it is a decimal comma. */
  static Complex value(String cell) {
    boolean bracketed = cell.startsWith("(") && cell.endsWith(")");
    String text = bracketed ? cell.substring(1, cell.length() - 1).strip() : cell;
    if (isReal(text)) {
      // In accounts (1.5) means -1.5, and (1,5) may be a pair.
      return bracketed ? null : Complex.ofCartesian(real(text), 0);
    }
    Matcher parts = COMPLEX.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    double im = parts.group(4) == null ? 1 : real(parts.group(4));
    boolean negative = parts.group(2).equals("-") != parts.group(3).equals("-");
    return Complex.ofCartesian(
        parts.group(1) == null ? 0 : real(parts.group(1)), negative ? -im : im);
  }

  private static double real(String text) {
    return Double.parseDouble(text.replace(',', '.').replace('d', 'e').replace('D', 'e'));
  }
}
