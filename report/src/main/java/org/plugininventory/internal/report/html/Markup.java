package org.plugininventory.internal.report.html;

import java.io.IOException;
import java.io.Writer;

/** Trusted HTML that a template writes into the page unescaped, as {@code <@name/>}. */
@FunctionalInterface
public interface Markup {
  void writeTo(Writer out) throws IOException;

  static Markup of(String html) {
    return out -> out.write(html);
  }
}
