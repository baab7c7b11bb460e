package org.plugininventory.internal.transfer.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plugininventory.internal.base.Shipped;
import org.plugininventory.internal.names.Visible;
import org.plugininventory.internal.transfer.plan.SetAsidePlan;

/** The script that carries out a {@link SetAsidePlan}, and undoes it. */
public final class SetAsideScript {
  /** The sentences that tell the script's reader what the plan holds. */
  public interface Wording {
    List<String> header();

    default String heading(SetAsidePlan.Group group) {
      return group.name();
    }

    default String heading(SetAsidePlan.FileGroup group) {
      return group.project();
    }

    /** The name of the dated folder that the files move into. */
    String folderName();
  }

  private SetAsideScript() {}

  /**
   * The script's text.
   *
   * @param reach turns a path of the plan into the one that the script reaches the file by
   */
  public static String of(
      SetAsidePlan plan, Wording wording, ScriptLanguage language, UnaryOperator<String> reach) {
    List<String> moves = new ArrayList<>();
    for (SetAsidePlan.Group group : plan.groups()) {
      moves.add("  " + comment(wording.heading(group)));
      group.moves().forEach(one -> moves.add(language.move(one.name(), reach.apply(one.path()))));
    }
    for (SetAsidePlan.FileGroup group : plan.files()) {
      moves.add("  " + comment(wording.heading(group)));
      moves.add(language.project(group.folder()));
      group.moves().forEach(move -> moves.add(language.move(move.name(), move.path())));
    }
    Map<String, List<String>> lines =
        Map.of(
            "HEADER", wording.header().stream().map(SetAsideScript::comment).toList(),
            "MOVES", moves,
            "SEARCHED", plan.searchedFolders().stream().map(reach).map(language::searched).toList(),
            "SHELF", List.of(wording.folderName()));
    String script =
        Pattern.compile("@([A-Z]+)@")
            .matcher(Shipped.text(SetAsideScript.class, language.template))
            .replaceAll(
                mark -> Matcher.quoteReplacement(String.join("\n", lines.get(mark.group(1)))));
    // Without the mark, Windows PowerShell reads the file in the system's code page.
    return (language == ScriptLanguage.POWERSHELL ? "\uFEFF" : "") + script;
  }

  /** The dash keeps a name such as "requires -Version 9" from being a PowerShell directive. */
  private static String comment(String text) {
    return "# - " + Visible.of(text);
  }
}
