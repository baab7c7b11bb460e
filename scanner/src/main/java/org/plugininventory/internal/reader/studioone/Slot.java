package org.plugininventory.internal.reader.studioone;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.io.xml.XmlElement;
import org.plugininventory.model.PluginInstance.Stage;

/** A place that holds one device: an element with a {@code ghostData/classInfo} inside. */
record Slot(XmlElement element, DeviceClass device) {
  static final String ROLE = "x:id";

  /** The slot that this element describes, if it is the {@code classInfo} of one. */
  static @Nullable Slot describedBy(XmlElement info) {
    XmlElement ghost = info.parent();
    if (ghost == null
        || !"classInfo".equals(info.attribute(ROLE))
        || !"ghostData".equals(ghost.attribute(ROLE))) {
      return null;
    }
    XmlElement slot = ghost.parent();
    return slot == null ? null : new Slot(slot, DeviceClass.ofClassInfo(info));
  }

  /** Switched off itself, or with its whole rack. */
  boolean bypassed() {
    XmlElement rack = element.parent();
    return isOff(element) || (rack != null && isOff(rack));
  }

  private static boolean isOff(XmlElement element) {
    return "1".equals(element.attribute("bypass")) || "1".equals(element.attribute("softBypass"));
  }

  /** The channel or track that the slot lies in. An instrument lies in none. */
  private @Nullable XmlElement holder() {
    XmlElement outer = element.parent();
    return outer == null
        ? null
        : outer.closest(name -> name.endsWith("Channel") || name.endsWith("Track"));
  }

  @Nullable String enclosingTrack() {
    XmlElement holder = holder();
    return holder == null
        ? null
        : holder.attribute(holder.name().endsWith("Track") ? "name" : "label");
  }

  /** The id of its mixer channel, which a track and an instrument name too; else what holds it. */
  Object trackIdentity() {
    XmlElement holder = holder();
    if (holder != null) {
      return idOr(
          holder.childWith(ROLE, holder.name().endsWith("Track") ? "channelID" : "uniqueID"),
          holder);
    }
    XmlElement link = null;
    XmlElement outermost = element;
    for (XmlElement outer = element; link == null && outer != null; outer = outer.parent()) {
      XmlElement outputs = outer.childWith(ROLE, "synthChannels");
      link = outputs == null ? null : outputs.child("UID");
      outermost = outer.childWith(ROLE, "deviceData") == null ? outermost : outer;
    }
    return idOr(link, outermost);
  }

  private static Object idOr(@Nullable XmlElement link, XmlElement otherwise) {
    return Objects.requireNonNullElse(link == null ? null : link.attribute("uid"), otherwise);
  }

  Stage stage() {
    return element.closest(name -> name.endsWith("Event")) == null ? Stage.CHAIN : Stage.CLIP;
  }

  /** The archive's entry that holds the device's settings. */
  @Nullable String presetPath() {
    XmlElement path = element.childWith(ROLE, "presetPath");
    return path == null ? null : path.attribute("text");
  }

  /**
   * Studio One keeps what a frozen track had in an element such as {@code TransformedInsertsState}.
   */
  boolean frozen() {
    return element.closest(name -> name.startsWith("Transformed")) != null;
  }
}
