package org.plugininventory.internal.io.xml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An element of an {@link XmlTree}, with those of its children that were selected. */
public final class XmlElement {
  /** A text that {@link XmlTexts} gives out, or its start. */
  record LongText(String start, boolean whole) {}

  private final XmlTag tag;

  /** An element with more children remembers what was looked up, to keep readers linear. */
  private static final int FEW_CHILDREN = 32;

  private final @Nullable XmlElement parent;
  private @Nullable XmlElement firstChild;
  private @Nullable XmlElement lastChild;
  private @Nullable XmlElement nextSibling;
  private int childCount;
  private String text = "";
  private @Nullable LongText longText;
  private @Nullable Map<List<String>, Optional<XmlElement>> lookedUp;

  XmlElement(XmlTag tag, @Nullable XmlElement parent) {
    this.tag = tag;
    this.parent = parent;
  }

  void joinParent() {
    if (parent == null) {
      return;
    }
    if (parent.lastChild == null) {
      parent.firstChild = this;
    } else {
      parent.lastChild.nextSibling = this;
    }
    parent.lastChild = this;
    parent.childCount++;
    parent.lookedUp = null;
  }

  void setLongText(LongText held) {
    longText = held;
  }

  @Nullable LongText longText() {
    return longText;
  }

  void setText(String newText) {
    text = newText;
  }

  /** The text of an element without children, where the selection asks for it. */
  public String text() {
    return text;
  }

  int characters() {
    return tag.characters();
  }

  @Override
  public String toString() {
    return name() + tag.attributes() + text + children();
  }

  public String name() {
    return tag.name();
  }

  public boolean is(String wanted) {
    return name().equals(wanted);
  }

  public @Nullable XmlElement parent() {
    return parent;
  }

  public @Nullable String attribute(String wanted) {
    return tag.attribute(wanted);
  }

  public String attribute(String wanted, String fallback) {
    return Objects.requireNonNullElse(attribute(wanted), fallback);
  }

  public List<XmlElement> children() {
    List<XmlElement> children = new ArrayList<>();
    for (XmlElement child = firstChild; child != null; child = child.nextSibling) {
      children.add(child);
    }
    return children;
  }

  /** The first child of that name. */
  public @Nullable XmlElement child(String wanted) {
    return firstChild("", wanted);
  }

  /** The first child whose attribute has that value. */
  public @Nullable XmlElement childWith(String attribute, String value) {
    return firstChild(attribute, value);
  }

  /** An empty attribute stands for the element's name. */
  private @Nullable XmlElement firstChild(String attribute, String value) {
    if (childCount <= FEW_CHILDREN) {
      return search(attribute, value);
    }
    if (lookedUp == null) {
      lookedUp = new HashMap<>();
    }
    return lookedUp
        .computeIfAbsent(
            List.of(attribute, value), key -> Optional.ofNullable(search(attribute, value)))
        .orElse(null);
  }

  private @Nullable XmlElement search(String attribute, String value) {
    XmlElement child = firstChild;
    while (child != null
        && !value.equals(attribute.isEmpty() ? child.name() : child.attribute(attribute))) {
      child = child.nextSibling;
    }
    return child;
  }

  /** An attribute of the element that this path of child names leads to. */
  public @Nullable String attributeAt(String attribute, String... path) {
    XmlElement element = this;
    for (int i = 0; i < path.length && element != null; i++) {
      element = element.child(path[i]);
    }
    return element == null ? null : element.attribute(attribute);
  }

  /** The nearest enclosing element of that name. */
  public @Nullable XmlElement ancestor(String wanted) {
    XmlElement element = parent;
    while (element != null && !element.is(wanted)) {
      element = element.parent;
    }
    return element;
  }

  /** This element or the nearest around it whose name passes the test. */
  public @Nullable XmlElement closest(Predicate<String> isWanted) {
    XmlElement element = this;
    while (element != null && !isWanted.test(element.name())) {
      element = element.parent;
    }
    return element;
  }

  /** The text of the first child of that name, without the space around it; else empty. */
  public String textOf(String childName) {
    XmlElement child = child(childName);
    return child == null ? "" : child.text.strip();
  }
}
