package org.chebmesh.internal.pointfile;

import java.util.Locale;
import java.util.regex.Pattern;

/** What the name of a column says about it. */
enum Role {
  REAL("x|re|real|(re|real)[ _]?z|z[ _.](re|real)|realteil"),
  IMAGINARY("y|im|imag|imaginary|(im|imag)[ _]?z|z[ _.](im|imag)|imaginärteil"),
  /** A complex number, or a third coordinate. */
  Z("z"),
  INDEX("index|idx|id|i|j|k|n|no\\.?|nr\\.?|#|row|unnamed: 0"),
  /** Tells the rings of a shape apart. */
  RING(
      "(part|ring|piece|group|poly(gon)?|island|contour|loop)([ _.-]?(id|no|nr|num|number|index|name))?"),
  /** A coordinate of another system, which must not pass for x or y. */
  CURVILINEAR("r|rho|radius|modulus|abs|arg|angle|phase|theta|phi|θ|φ|ρ|lat|latitude"),
  OTHER(".*");

  private final Pattern names;

  Role(String stems) {
    // With a unit or a word after it: x (mm), x/c, y_m, Re(z), real part.
    String tail =
        "([ _-]?(part|coord\\w*|pos\\w*|values?))?( ?[(\\[].*[)\\]]|[/_ ](c|[mck]?m|in|px|deg|rad))?";
    names = Pattern.compile("(" + stems + ")" + tail, Pattern.DOTALL);
  }

  static Role of(String name) {
    String key = name.strip().toLowerCase(Locale.ROOT);
    for (Role role : values()) {
      if (role.names.matcher(key).matches()) {
        return role;
      }
    }
    return OTHER;
  }

  boolean isCoordinate() {
    return this != INDEX && this != RING && this != OTHER;
  }
}
