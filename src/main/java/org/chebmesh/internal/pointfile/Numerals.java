package org.chebmesh.internal.pointfile;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.complex.Complex;

/** Real and complex numbers as spreadsheets, Matlab, NumPy, Julia and Fortran write them. */
final class Numerals {
  private static final String UNSIGNED =
      "(?:\\d++(?:[.,]\\d++|\\.)?+|\\.\\d++)(?:[eEdD][+-]?\\d++)?+";
  private static final String UNIT = " *+\\*?(?:im|[ijIJ])";
  private static final Pattern REAL = Pattern.compile("[+-]?" + UNSIGNED);
  private static final Pattern COMPLEX =
      Pattern.compile(
          "(?:([+-]?" + UNSIGNED + ") *+(?=[+-]))?([+-]?) *+(-?)(" + UNSIGNED + ")?" + UNIT);

  private static final Pattern OTHER_SPACE = Pattern.compile("[\\p{Zs}&&[^ ]]");
  private static final Pattern MEANT_AS_NUMBER =
      Pattern.compile("(?i)[-+(]*+([.,]?\\d[-+\\d.,eij() ]*+|nan|inf(inity)?|#?n/?a|#.+!)");
  private static final Pattern NOT_A_NUMBER =
      Pattern.compile("(?i)\\(?[-+]?(nan( ?[-+] ?(nan|0[.0]*+)\\*?(im|[ij]))?|#?n/?a)\\)?");

  private Numerals() {}

  /** Also a faulty number, or what a program writes where it has none. */
  static boolean isMeantAsNumber(String cell) {
    return MEANT_AS_NUMBER.matcher(cell).matches();
  }

  static boolean isNaN(String cell) {
    return NOT_A_NUMBER.matcher(cell).matches();
  }

  /** With the minus sign and the spaces of a keyboard. */
  static String plain(String text) {
    return OTHER_SPACE.matcher(text.replace('−', '-')).replaceAll(" ");
  }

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

  /** The value of a cell that is real. */
  static double real(String text) {
    return Double.parseDouble(text.replace(',', '.').replace('d', 'e').replace('D', 'e'));
  }
}
