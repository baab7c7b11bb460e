package org.plugininventory.internal.io.xml;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The name and attributes of a start tag. */
sealed interface XmlTag permits ParsedTag, PlainTag {
  String name();

  @Nullable String attribute(String wanted);

  /** Names and values in turn. */
  List<String> attributes();

  /** About how many characters it holds in memory. */
  int characters();
}
