package org.plugininventory.internal.cli.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import org.plugininventory.internal.versions.SongChoice;

/**
 * What the user has chosen for a job.
 *
 * @param typed the text in the folder field that was not added yet
 * @param vendor what to do without, one on each line
 * @param songs which songs count
 */
record JobChoices(
    Job job,
    FolderList list,
    String typed,
    ComputerChoice computer,
    String vendor,
    SongChoice songs) {

  /** These choices as a job's form has changed them. */
  JobChoices changedBy(Form form) {
    return new JobChoices(
        job,
        list.ticking(form.paths("folder")).minus(form.paths("drop")),
        form.get("typed"),
        form.has("computer")
            ? ComputerChoice.of(form.get("computer"), form.get("pluginsOf"))
            : computer,
        form.has("vendor") ? String.join("\n", form.all("vendor")).strip() : vendor,
        form.has("versions") ? songs(form.get("versions"), form.get("since")) : songs);
  }

  /**
   * From the texts of the form and the settings. The browser's date field gives a day or nothing.
   */
  static SongChoice songs(String versions, String since) {
    try {
      return new SongChoice(versions.equals("newest"), LocalDate.parse(since));
    } catch (DateTimeParseException e) {
      return new SongChoice(versions.equals("newest"), null);
    }
  }

  /** These choices, with no computer if its list has been forgotten. */
  JobChoices withListsOf(ComputerLists lists) {
    return computer.isGoneFrom(lists) ? withComputer(ComputerChoice.UNCHOSEN) : this;
  }

  public List<String> vendors() {
    return vendor.lines().map(String::strip).filter(line -> !line.isEmpty()).distinct().toList();
  }

  public String versions() {
    return songs.newest() ? "newest" : "all";
  }

  public String since() {
    return Objects.toString(songs.since(), "");
  }

  /** The ticked folders. */
  List<Path> folders() {
    return list.ticked();
  }

  JobChoices with(FolderList other, String stillTyped) {
    return new JobChoices(job, other, stillTyped, computer, vendor, songs);
  }

  JobChoices withComputer(ComputerChoice other) {
    return new JobChoices(job, list, typed, other, vendor, songs);
  }
}
