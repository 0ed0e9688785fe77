package org.chebmesh.internal.plot;

/** Keeps users' text from being read as markup. */
public final class Markup {
  private Markup() {}

  /** For the text of an HTML element or of a Plotly label, where $ would start a formula. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("$", "&#36;");
  }
}
