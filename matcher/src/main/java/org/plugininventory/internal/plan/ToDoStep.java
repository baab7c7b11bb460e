package org.plugininventory.internal.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.DawStep;
import org.plugininventory.audit.PlanStep;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.model.Keyed;
import org.plugininventory.model.Session;

/**
 * One thing to do.
 *
 * @param subject the vendor, DAW, drive, folder, file, pack, library or plugin; may be empty
 * @param names the files, devices or plugins concerned, the most wanted first
 * @param files how many files it concerns, of which some may share a name
 * @param sessions the songs that need it, with each version apart
 * @param songs how many songs need it in their newest version
 * @param makesReady the songs that are ready after it and the steps before, and not sooner
 * @param prepares how many songs then need only the steps that end the list
 * @param plugins set for {@link Kind#PLUGINS}
 * @param daw set for {@link Kind#DAW}
 * @param doubt set for {@link Kind#CONFIRM_PLUGIN}
 */
public record ToDoStep(
    Kind kind,
    String subject,
    List<String> names,
    int files,
    List<Session> sessions,
    int songs,
    List<Session> makesReady,
    int prepares,
    int readyAfter,
    @Nullable PlanStep plugins,
    @Nullable DawStep daw,
    @Nullable UsedPlugin doubt) {

  /** What kind of work a step is. Steps of equal worth stand in this order. */
  public enum Kind implements Keyed {
    DAW,
    EDITION,
    DRIVE,
    /** An instrument or device, such as a SoundFont, that several songs lack. */
    FILE,
    PLUGINS,
    /** The files that are missing from one folder. */
    FOLDER,
    /** The files that one song alone lacks, from several folders. */
    SONG_FILES,
    /** The files on a drive of another system, such as D: on a Mac. */
    FOREIGN_DRIVE,
    DAMAGED_FILES,
    CLOUD_FILES,
    LOCKED_FILES,
    RIVAL_FOLDERS,
    LOST_SETTINGS,
    PACK,
    LIBRARY,
    RENAME_FILES,
    CONFIRM_PLUGIN,
    CONFIRM_HOST,
    CONFIRM_SOUNDS,
    CONFIRM_FILES,
    CONFIRM_DRIVE,
    /** Songs that were not read in full. No step is known to make them ready. */
    UNREAD,
    /** Moved files that {@code relink} cannot point a song to. */
    POINT,
    RELINK,
    COLLECT;

    /** Whether it ends the list, since it also takes in what the steps before it brought. */
    public boolean ends() {
      return compareTo(POINT) >= 0;
    }

    /** Whether it asks for files that may lie elsewhere. */
    public boolean seeksFiles() {
      return this == FILE || this == FOLDER || this == SONG_FILES || this == FOREIGN_DRIVE;
    }
  }
}
