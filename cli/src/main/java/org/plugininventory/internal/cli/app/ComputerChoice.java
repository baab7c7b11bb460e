package org.plugininventory.internal.cli.app;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.cli.prompt.WhatIf;
import org.plugininventory.internal.pipeline.MachineChoice;
import org.plugininventory.model.Keyed;

/**
 * The computer on which a job's songs must open.
 *
 * @param list the name of the opened list, if its plugins count
 * @param whatIf the kind of computer to which those plugins are assumed to move
 */
record ComputerChoice(Plugins plugins, @Nullable String list, @Nullable WhatIf whatIf) {
  /** Whose plugins count. */
  enum Plugins implements Keyed {
    UNCHOSEN,
    HERE,
    NOT_KNOWN,
    LIST
  }

  static final ComputerChoice UNCHOSEN = new ComputerChoice(Plugins.UNCHOSEN, null, null);
  static final ComputerChoice HERE = new ComputerChoice(Plugins.HERE, null, null);
  static final ComputerChoice NOT_KNOWN = new ComputerChoice(Plugins.NOT_KNOWN, null, null);
  private static final String LIST_PREFIX = "list:";

  static ComputerChoice ofList(String name) {
    return new ComputerChoice(Plugins.LIST, name, null);
  }

  /** From the form's two fields. The second counts only for a what-if. */
  static ComputerChoice of(String key, String listKey) {
    WhatIf whatIf = Keyed.find(WhatIf.values(), key);
    String whose = whatIf == null ? key : listKey;
    if (whose.startsWith(LIST_PREFIX)) {
      return new ComputerChoice(
          Plugins.LIST, Form.decode(whose.substring(LIST_PREFIX.length())), whatIf);
    }
    if (whatIf != null) {
      return new ComputerChoice(Plugins.HERE, null, whatIf);
    }
    return key.isEmpty() ? UNCHOSEN : key.equals(NOT_KNOWN.key()) ? NOT_KNOWN : HERE;
  }

  /** The settings keep the two fields with a space between them. */
  static ComputerChoice ofStored(String text) {
    return of(StringUtils.substringBefore(text, " "), StringUtils.substringAfter(text, " "));
  }

  String stored() {
    return (key() + " " + listKey()).strip();
  }

  public String key() {
    return whatIf != null
        ? whatIf.key()
        : switch (plugins) {
          case UNCHOSEN -> "";
          case HERE, NOT_KNOWN -> plugins.key();
          case LIST -> LIST_PREFIX + Form.encode(requireNonNull(list));
        };
  }

  public String listKey() {
    return whatIf == null || list == null ? "" : ofList(list).key();
  }

  boolean isKnown() {
    return plugins != Plugins.NOT_KNOWN;
  }

  /** Whether it names a list that has been forgotten. */
  boolean isGoneFrom(ComputerLists lists) {
    return list != null && !lists.names().contains(list);
  }

  MachineChoice machine(ComputerLists lists) {
    List<Path> snapshots = list == null ? List.of() : List.of(lists.file(list));
    return whatIf != null
        ? whatIf.choice(snapshots)
        : new MachineChoice(List.of(), isKnown(), null, snapshots, null, null);
  }
}
