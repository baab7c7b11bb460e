package org.plugininventory.internal.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.auditing.Auditor;
import org.plugininventory.internal.auditing.FoundMedia;
import org.plugininventory.internal.catalog.Catalog;
import org.plugininventory.internal.policy.FailOn;
import org.plugininventory.internal.policy.Policy;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.DateSource;
import org.plugininventory.model.Daw;
import org.plugininventory.model.DawNeeds;
import org.plugininventory.model.InstalledDaw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Library;
import org.plugininventory.model.Machine;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.MediaUse;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.Session;
import org.plugininventory.model.SessionKind;
import org.plugininventory.model.SessionMedia;
import org.plugininventory.model.StatedSound;
import org.plugininventory.model.Timing;
import org.plugininventory.testing.Models;

/** Songs and a computer that a test can change, and then audit again. */
public final class MadeUpStudio {
  private final List<Session> songs = new ArrayList<>();
  private final Map<String, List<MediaFile>> files = new TreeMap<>();
  private final Map<String, List<String>> subprojects = new TreeMap<>();
  private final List<InstalledPlugin> installed = new ArrayList<>();
  private final List<InstalledDaw> daws = new ArrayList<>();
  private boolean snapshot;

  public MadeUpStudio song(
      String path,
      @Nullable String versionOf,
      Daw daw,
      String application,
      List<PluginRef> plugins,
      List<MediaFile> media) {
    songs.add(
        new Session(
            path,
            daw,
            application,
            "7.1",
            SessionKind.SONG,
            false,
            Studios.NOW,
            ReadState.COMPLETE,
            List.of(),
            plugins.stream().map(plugin -> Studios.on("Lead", plugin)).toList(),
            DateSource.FILE_TIME,
            null,
            SessionMedia.NOT_READ,
            DawNeeds.NONE,
            ".",
            path,
            versionOf,
            false,
            Timing.NOT_STATED));
    files.put(path, new ArrayList<>(media));
    return this;
  }

  public MadeUpStudio song(String path, List<PluginRef> plugins, MediaFile... media) {
    return song(path, null, Daw.REAPER, "REAPER", plugins, List.of(media));
  }

  public static MediaFile file(String folder, String name, MediaFile.Finding finding) {
    MediaRef.Kind kind = name.endsWith(".sf2") ? MediaRef.Kind.OTHER : MediaRef.Kind.AUDIO;
    MediaRef ref =
        new MediaRef(
            name,
            folder + "/" + name,
            kind,
            MediaRef.Role.USED,
            MediaRef.Origin.EXTERNAL,
            null,
            List.of(folder),
            null,
            null,
            StatedSound.NOTHING,
            MediaUse.BY_THE_DAW);
    return MediaFile.at(ref, finding, folder, name, 1, true);
  }

  public void plays(String song, String subproject) {
    subprojects.put(song, List.of(subproject));
  }

  public MadeUpStudio asSnapshot() {
    snapshot = true;
    return this;
  }

  public void install(PluginRef plugin) {
    installed.add(Studios.installed(plugin).build());
  }

  public MadeUpStudio install(Daw daw) {
    daws.add(new InstalledDaw(daw, daw.title(), "7.1", null));
    return this;
  }

  public void changeFiles(BiFunction<Session, MediaFile, MediaFile> change) {
    for (Session song : songs) {
      requireNonNull(files.get(song.path())).replaceAll(file -> change.apply(song, file));
    }
  }

  public Audit audit() {
    return audit(1);
  }

  public Audit audit(int computers) {
    Machine machine = Models.machineWithDaws("mac", Os.MACOS, Cpu.ARM64, installed, daws);
    Map<String, List<MediaFile>> found = new HashMap<>();
    files.forEach((path, ofSong) -> found.put(path, List.copyOf(ofSong)));
    return new Auditor(
            new Library("/Music", songs, List.of()),
            new FoundMedia(Map.of(Os.MACOS, found), subprojects, List.of()),
            Policy.NONE,
            Catalog.shipped(),
            FailOn.NOTHING,
            List.of(),
            Studios.NOW)
        .audit(Collections.nCopies(computers, new Target(machine, Os.MACOS, Cpu.ARM64, snapshot)));
  }
}
