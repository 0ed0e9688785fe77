package org.chebmesh.geometry;

import java.util.List;
import java.util.function.Supplier;
import org.chebmesh.geometry.Token.Kind;
import org.chebmesh.internal.ball.Ball;
import org.chebmesh.internal.curve.Series;

/**
 * Multiplies a formula out by recursive descent. Where papers and programs would read the same text
 * in two ways, it asks for brackets.
 */
final class Parser {
  private static final int MAX_NESTING = 50;

  private final List<Token> tokens;
  private final Functions functions;
  private int next;
  private int nesting;
  private String variable = "";

  private Parser(List<Token> tokens, Functions functions) {
    this.tokens = tokens;
    this.functions = functions;
  }

  static Expansion expand(List<Token> tokens, Functions functions) {
    Parser parser = new Parser(tokens, functions);
    Expansion value = parser.sum();
    if (parser.peek().kind() != Kind.END) {
      throw new Unreadable(parser.peek().start(), "this bracket closes nothing.");
    }
    return value;
  }

  private Expansion sum() {
    Expansion sum = product();
    while (peek().isSign()) {
      Token sign = take();
      Expansion left = sum;
      Expansion right = product();
      sum = at(sign, () -> sign.is("+") ? left.plus(right) : left.minus(right));
    }
    return sum;
  }

  private Expansion product() {
    Expansion product = signed(this::power);
    while (peek().is("*") || peek().is("/") || peek().startsFactor()) {
      Token operator = peek();
      Expansion left = product;
      Expansion right = operator.is("/") ? divisor(left) : multiplier();
      product = at(operator, () -> left.times(operator.is("/") ? right.reciprocal() : right));
    }
    return product;
  }

  private Expansion multiplier() {
    if (accept("*")) {
      return signed(this::power);
    }
    Token before = tokens.get(next - 1);
    if (isNumber(peek())) {
      throw ambiguous("an operator is missing before this number. Write * or ^.");
    }
    if (isNumber(before) && peek().kind() == Kind.FRACTION && isNumber(ahead(2))) {
      throw ambiguous("this may be a mixed number or a product. Write + or *.");
    }
    return power();
  }

  private Expansion divisor(Expansion dividend) {
    take();
    boolean halfOfI = dividend.isConstant() && isMultipleOfI(peek()) && peek().text().endsWith("i");
    Expansion divisor = signed(this::power);
    if (halfOfI || peek().startsFactor()) {
      throw ambiguous("a/bc may mean (a/b)c or a/(bc). Add brackets.");
    }
    return divisor;
  }

  private Expansion signed(Supplier<Expansion> operand) {
    boolean negative = false;
    while (peek().isSign()) {
      negative ^= take().is("-");
    }
    return negative ? operand.get().times(Ball.ONE.negate()) : operand.get();
  }

  private Expansion power() {
    Token first = peek();
    if (++nesting > MAX_NESTING) {
      throw new Unreadable(first.start(), "it is nested more than " + MAX_NESTING + " deep.");
    }
    Expansion value = atom();
    // Copying from a PDF file turns e^(it) into eit.
    if (first.is("e") && (peek().startsFactor() || peek().isSign())) {
      throw ambiguous("a ^ may be missing after e. Write e^(it), or exp(1) for the number.");
    }
    if (peek().is("^")) {
      if (isMultipleOfI(first)) {
        throw ambiguous("2i^n may mean (2i)^n or 2(i^n). Add brackets.");
      }
      Token caret = take();
      Expansion base = value;
      Expansion exponent = first.is("e") ? signed(this::argument) : signed(this::exponent);
      value =
          at(
              caret,
              () ->
                  first.is("e")
                      ? functions.apply("exp", exponent)
                      : functions.power(base, exponent));
      if (peek().is("^")) {
        throw ambiguous("a^b^c is (a^b)^c in Matlab and a^(b^c) elsewhere. Add brackets.");
      }
    }
    nesting--;
    return value;
  }

  private Expansion exponent() {
    Token first = peek();
    if (isMultipleOfI(first)
        || first.kind() == Kind.FUNCTION
        || (first.is("1") && ahead(1).is("/"))) {
      throw ambiguous("it is unclear where this exponent ends. Add brackets or a *.");
    }
    Expansion exponent = atom();
    if (first.kind() == Kind.CONSTANT && peek().startsFactor()) {
      throw ambiguous("it is unclear whether this belongs to the exponent. Add brackets.");
    }
    return exponent;
  }

  private Expansion atom() {
    Token token = peek();
    if (!token.startsFactor()) {
      throw new Unreadable(token.start(), "a number, t, a function or a bracket must come here.");
    }
    take();
    return switch (token.kind()) {
      case NUMBER, IMAGINARY -> at(token, () -> number(token));
      case VARIABLE -> at(token, () -> variable(token));
      case CONSTANT ->
          Expansion.constant(token.is("i") ? Ball.I : token.is("e") ? Ball.ONE.exp() : Ball.PI);
      case FUNCTION -> call(token);
      case FRACTION -> fraction(token);
      default -> bracketed(token);
    };
  }

  private static Expansion number(Token token) {
    String digits = token.text().replaceAll("[ij]", "");
    if (digits.matches("[0.]+([eE].*)?")) {
      return Expansion.constant(Ball.ZERO);
    }
    double size = Double.parseDouble(digits);
    if (size < 1e-290 || size > 1e290) {
      throw new Unreadable("a number must be 0 or from 1e-290 to 1e290. Change the units.");
    }
    Ball value = Ball.decimal(digits);
    return Expansion.constant(token.kind() == Kind.IMAGINARY ? value.times(Ball.I) : value);
  }

  private Expansion variable(Token token) {
    if (!variable.isEmpty() && !token.is(variable)) {
      throw new Unreadable(
          "a curve has one variable, got "
              + variable
              + " and "
              + token.text()
              + ". Replace the other by its value.");
    }
    variable = token.text();
    return functions.variable();
  }

  private Expansion bracketed(Token open) {
    Expansion inside = sum();
    String close = open.is("(") ? ")" : open.is("[") ? "]" : "}";
    if (!accept(close)) {
      throw new Unreadable(open.start(), "this bracket is not closed by a " + close + ".");
    }
    return inside;
  }

  private Expansion fraction(Token token) {
    Expansion numerator = braced();
    Expansion denominator = braced();
    return at(token, () -> numerator.times(denominator.reciprocal()));
  }

  private Expansion braced() {
    if (!peek().is("{")) {
      throw new Unreadable(peek().start(), "both parts of a fraction need braces: \\frac{1}{2}.");
    }
    return bracketed(take());
  }

  private Expansion call(Token function) {
    // Copying from a PDF file turns sin³ t into sin3 t.
    if (!function.is("sqrt")
        && isNumber(peek())
        && peek().start() == function.end()
        && (ahead(1).start() > peek().end() || ahead(1).kind() == Kind.OPEN)) {
      throw ambiguous("this number may be a power or a multiple. Write sin(t)^3 or sin(3t).");
    }
    int exponent = accept("^") ? powerOfFunction() : 1;
    Expansion argument = function.is("sqrt") ? radicand() : argument();
    return at(function, () -> functions.apply(function.text(), argument).power(exponent));
  }

  /** The 2 of sin^2 t. */
  private int powerOfFunction() {
    Token first = peek();
    Expansion exponent = first.kind() == Kind.NUMBER || first.kind() == Kind.OPEN ? atom() : null;
    double whole = exponent != null && exponent.isConstant() ? exponent.coefficient(0).whole() : 0;
    if (!(whole >= 1 && whole <= Series.MAX_DEGREE)) {
      throw new Unreadable(
          first.start(),
          "the power of a function must be a whole number from 1 to "
              + Series.MAX_DEGREE
              + ". The inverse functions are asin, acos and atan.");
    }
    return (int) whole;
  }

  private Expansion radicand() {
    Token first = peek();
    if (first.kind() == Kind.FUNCTION || first.kind() == Kind.IMAGINARY) {
      throw ambiguous("it is unclear where this root ends. Add brackets.");
    }
    Expansion radicand = atom();
    if (first.is("[") && peek().is("{")) {
      throw new Unreadable(first.start(), "write the n-th root of x as x^(1/n).");
    }
    if (first.kind() != Kind.OPEN && (peek().is("pi") || peek().is("e")) && !ahead(1).is("^")) {
      throw ambiguous("it is unclear whether this is under the root. Add brackets.");
    }
    return radicand;
  }

  /** A bracket, or as in cos 2t and e^it: the factors up to the first that holds the variable. */
  private Expansion argument() {
    if (peek().kind() == Kind.OPEN) {
      return atom();
    }
    if (peek().kind() == Kind.FUNCTION) {
      throw ambiguous("a function of a function needs brackets.");
    }
    Expansion argument = power();
    boolean single = true;
    while (argument.isConstant() && peek().startsFactor() && !peek().startsFunction()) {
      Expansion left = argument;
      Token first = peek();
      Expansion right = multiplier();
      argument = at(first, () -> left.times(right));
      single = false;
    }
    Token after = peek().is("*") ? ahead(1) : peek();
    boolean goesOn =
        argument.isConstant()
            ? !single || (peek().is("*") && !after.startsFunction())
            : isNumber(after)
                || after.is("pi")
                || after.kind() == Kind.FRACTION
                || (peek().is("*") && after.isSign());
    if (goesOn || peek().is("/")) {
      throw ambiguous(
          "it is unclear where the argument before this ends. Put it in brackets, as in cos(2t)/3.");
    }
    return argument;
  }

  private static boolean isNumber(Token token) {
    return token.kind() == Kind.NUMBER || token.kind() == Kind.IMAGINARY;
  }

  /** Such as 2i: one number to a program, and a product to a reader. 1i is the same either way. */
  private static boolean isMultipleOfI(Token token) {
    return token.kind() == Kind.IMAGINARY && !token.is("1i") && !token.is("1j");
  }

  private static Expansion at(Token token, Supplier<Expansion> operation) {
    try {
      return operation.get();
    } catch (Unreadable e) {
      throw new Unreadable(token.start(), e.getMessage());
    }
  }

  private Unreadable ambiguous(String reason) {
    return new Unreadable(peek().start(), reason);
  }

  private Token peek() {
    return ahead(0);
  }

  private Token ahead(int count) {
    return tokens.get(Math.min(next + count, tokens.size() - 1));
  }

  private Token take() {
    return tokens.get(next++);
  }

  private boolean accept(String spelling) {
    boolean found = peek().is(spelling);
    next += found ? 1 : 0;
    return found;
  }
}
