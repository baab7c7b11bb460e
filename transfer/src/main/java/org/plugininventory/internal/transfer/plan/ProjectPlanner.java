package org.plugininventory.internal.transfer.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.daw.NewPlace;
import org.plugininventory.internal.daw.ProjectLayout;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Daw;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Session;

/** Plans the copy of one project's folder, and where the files from outside it go. */
final class ProjectPlanner {
  private static final String FOR_PLUGINS = "Plugin files";

  private final Sources disk;
  private final CopyNames names;

  private final String source;
  private final String folder;
  private final List<SessionAudit> sessions;
  private final OwnFiles own;

  /** Each file's target by its path, and for one from outside by its real path. */
  private final Map<String, String> targets = new HashMap<>();

  private final Map<String, CopyPlan.Copy> copies = new LinkedHashMap<>();
  private final List<CopyPlan.Pointer> pointers = new ArrayList<>();
  private final List<CopyPlan.Lack> lacks = new ArrayList<>();

  /**
   * The names of files that sessions miss. A DAW would play an outside file of such a name instead.
   */
  private final Set<String> lostNames;

  private final SortedSet<String> packs = new TreeSet<>();

  ProjectPlanner(
      Sources disk, CopyNames names, OwnFiles own, String folder, List<SessionAudit> sessions) {
    this.disk = disk;
    this.names = names;
    this.own = own;
    this.source = own.folder;
    this.folder = folder;
    this.sessions = sessions;
    this.lostNames =
        sessions.stream()
            .flatMap(one -> one.media().stream())
            .filter(file -> file.foundAt() == null)
            .map(file -> PathNames.folded(file.ref().name()))
            .collect(toSet());
  }

  /** Names the project's own files first, so that they keep their names. */
  void takeOwnFiles(Map<String, String> sessionTargets) {
    own.files.forEach(this::inProject);
    for (SessionAudit audit : sessions) {
      Sources.Item file = itemAt(audit.session().file());
      if (file != null && file.size() >= 0 && Ways.below(source, file.path()) != null) {
        sessionTargets.put(file.real(), inProject(file));
      }
    }
  }

  /** The disk is asked only about a file that the project has not listed already. */
  private Sources.@Nullable Item itemAt(String path) {
    String whole = disk.whole(path);
    CopyPlan.Copy listed = copies.get(targets.get(whole));
    return listed != null ? listed.source() : disk.at(whole);
  }

  private String inProject(Sources.Item file) {
    String below = requireNonNull(Ways.below(source, file.path()));
    return targets.computeIfAbsent(
        file.path(),
        path ->
            add(file, file.size() < 0 ? names.folder(folder, below) : names.file(folder, below)));
  }

  private String add(Sources.Item file, String target) {
    copies.put(target, new CopyPlan.Copy(file, target));
    return target;
  }

  CopyPlan.ProjectCopy finish(String top, Map<String, String> sessionTargets) {
    List<CopyPlan.Rewrite> rewrites = new ArrayList<>();
    List<CopyPlan.Copy> plainSessions = new ArrayList<>();
    Map<String, String> sessionFiles = new HashMap<>();
    for (SessionAudit audit : sessions) {
      Session session = audit.session();
      String target = targets.get(disk.whole(session.file()));
      // What is read of some bundles is a folder, which has no target of its own.
      String below = requireNonNullElse(Ways.below(source, disk.whole(session.file())), ".");
      sessionFiles.put(session.path(), target != null ? target : names.folder(folder, below));
      Map<String, String> moved = placeFiles(audit, sessionTargets);
      CopyPlan.Copy copy = target == null ? null : copies.remove(target);
      String original = ProjectLayout.of(session.daw()).original();
      boolean packed = session.file().equals(session.project());
      if (copy != null && !moved.isEmpty() && original != null && !packed) {
        String song = Ways.join(top, copy.target());
        String project = Ways.join(top, folder);
        Map<String, NewPlace> places = new HashMap<>();
        moved.forEach(
            (path, to) -> places.put(path, Ways.placeOf(Ways.join(top, to), song, project, true)));
        String kept = original.formatted(Ways.stem(song), PathNames.extension(Ways.name(song)));
        rewrites.add(new CopyPlan.Rewrite(session, copy, places, names.file(folder, kept)));
      } else {
        Stream.ofNullable(copy).forEach(plainSessions::add);
        for (MediaFile file : audit.media()) {
          String place = moved.get(file.ref().path());
          if (file.used() && place != null && !isFoundUnasked(file.ref(), session, place)) {
            pointers.add(new CopyPlan.Pointer(session, file.ref(), place));
          }
        }
      }
    }
    List<CopyPlan.Copy> files =
        Stream.concat(copies.values().stream(), plainSessions.stream()).toList();
    return new CopyPlan.ProjectCopy(
        source,
        folder,
        own.whole,
        sessions,
        sessionFiles,
        files,
        rewrites,
        pointers,
        lacks,
        own.leftOut,
        packs);
  }

  /**
   * Gives each of the session's files a target, and returns those that it does not name already.
   */
  private Map<String, String> placeFiles(SessionAudit audit, Map<String, String> sessionTargets) {
    Session session = audit.session();
    Map<String, String> moved = new LinkedHashMap<>();
    Map<String, CopyPlan.Copy> namers = new HashMap<>();
    Map<String, Integer> levelsUp = new HashMap<>();
    for (MediaFile file : audit.media()) {
      String namedIn = file.ref().use().namedIn();
      if (namedIn != null) {
        List<String> steps = PathNames.normalized(PathNames.slashed(file.ref().path()));
        levelsUp.merge(namedIn, Collections.frequency(steps, ".."), Math::max);
      }
    }
    for (MediaFile file : audit.media()) {
      MediaRef ref = file.ref();
      // An entry that was found travels inside the session's own file.
      boolean travels = ref.entry() != null && file.status() == MediaFile.Status.FOUND;
      Sources.Item item = travels || file.foundAt() == null ? null : itemAt(file.foundAt());
      if (ref.origin() == MediaRef.Origin.FACTORY) {
        if (file.used()) {
          packs.add(requireNonNullElse(ref.pack(), session.application()));
        }
      } else if (file.finding() == MediaFile.Finding.STAND_IN) {
        // A path that was rewritten to the namesake would hide the doubt.
        lack(session, file, false);
      } else if (item == null) {
        if (!travels) {
          lack(session, file, false);
        }
      } else {
        CopyPlan.Copy namer = namers.get(ref.use().namedIn());
        String target =
            sessionTargets.containsKey(item.real())
                ? sessionTargets.get(item.real())
                : place(item, ref, session, namer, levelsUp.get(ref.path()));
        if (target == null) {
          lack(session, file, true);
        } else if (ref.use().namedIn() == null) {
          namers.put(ref.path(), new CopyPlan.Copy(item, target));
          if (ref.entry() == null && !isNamedAlready(ref, session, target)) {
            moved.put(ref.path(), target);
          }
        } else if (!Ways.name(target).equals(item.name()) || Ways.isWhole(ref.path())) {
          pointers.add(new CopyPlan.Pointer(session, ref, target));
        }
      }
    }
    return moved;
  }

  private void lack(Session session, MediaFile file, boolean refused) {
    if (file.used()) {
      lacks.add(new CopyPlan.Lack(session, file, refused));
    }
  }

  /**
   * Null for a file that may not be copied.
   *
   * @param namer the instrument or device that names it, or null
   * @param levelsUp for an instrument, how far above its own folder its files lie; else null
   */
  private @Nullable String place(
      Sources.Item item,
      MediaRef ref,
      Session session,
      CopyPlan.@Nullable Copy namer,
      @Nullable Integer levelsUp) {
    boolean inside = Ways.below(source, item.path()) != null && item.size() >= 0;
    String namedFrom = namer == null ? null : Ways.parent(namer.source().real());
    if (!targets.containsKey(item.path())
        && !OutsideFiles.mayBeCopied(item, namedFrom)
        && !disk.isSound(item)) {
      return null;
    }
    if (namer != null && !Ways.isWhole(ref.path())) {
      return besideNamer(item, ref, namer);
    }
    if (inside) {
      String target = inProject(item);
      if (!mustLieInPlace(ref, session)
          || isFoundUnasked(ref, session, target)
          || searchedFolder(ref, session) == null) {
        return target;
      }
    }
    String key =
        mustLieInPlace(ref, session) ? searchedFolder(ref, session) + "/" + ref.name() : "";
    return targets.computeIfAbsent(
        key + "\0" + item.real(), real -> add(item, collected(item, ref, session, levelsUp)));
  }

  /** An instrument is not rewritten, so its files keep their places around it. */
  private @Nullable String besideNamer(Sources.Item item, MediaRef ref, CopyPlan.Copy namer) {
    String below =
        Ways.below(folder, Ways.join(Ways.parent(namer.target()), PathNames.slashed(ref.path())));
    if (below == null) {
      return null;
    }
    String wanted = Ways.join(folder, below);
    CopyPlan.Copy there = copies.get(wanted);
    return there != null && there.source().real().equals(item.real())
        ? wanted
        : targets.computeIfAbsent(
            wanted + "\0" + item.real(), key -> add(item, names.fileAt(wanted)));
  }

  private String collected(
      Sources.Item item, MediaRef ref, Session session, @Nullable Integer levelsUp) {
    String plugin = thirdPartyOf(ref, session);
    String searched = mustLieInPlace(ref, session) ? searchedFolder(ref, session) : null;
    String forPlugin =
        plugin == null
            ? FOR_PLUGINS
            : FOR_PLUGINS + "/" + plugin.replace('/', '_').replaceFirst("^\\.", "_");
    if (levelsUp != null && searched == null) {
      List<String> above = PathNames.normalized(Ways.parent(item.real()));
      String nest = names.freshFolder(names.folder(folder, forPlugin), Ways.stem(item.path()));
      List<String> kept = above.subList(Math.max(1, above.size() - levelsUp), above.size());
      return names.file(nest, Ways.join(String.join("/", kept), item.name()));
    }
    String place =
        names.folder(
            folder,
            searched != null ? searched : plugin != null ? forPlugin : usualFolder(ref, session));
    boolean mayBeRenamed = ProjectLayout.of(session.daw()).rewritten() && plugin == null;
    String name = mayBeRenamed ? item.name() : ref.name();
    for (int number = 2; mayBeRenamed && lostNames.contains(PathNames.folded(name)); number++) {
      name = CopyNames.numbered(item.name(), number);
    }
    // A DAW or plugin that is pointed to a file wants its name, so a namesake gets a folder.
    boolean fits =
        mayBeRenamed || (names.isFree(place, name) && !lostNames.contains(PathNames.folded(name)));
    return names.file(
        fits ? place : names.freshFolder(place, Ways.name(Ways.parent(item.real()))), name);
  }

  private static @Nullable String thirdPartyOf(MediaRef ref, Session session) {
    String plugin = ref.use().loadedBy();
    return plugin != null
            && session.instances().stream().anyMatch(one -> one.plugin().name().equals(plugin))
        ? plugin
        : null;
  }

  /** Whether the copy's session cannot simply be given a relative path to the file. */
  private static boolean mustLieInPlace(MediaRef ref, Session session) {
    Daw daw = session.daw();
    return !ProjectLayout.of(daw).rewritten()
        || thirdPartyOf(ref, session) != null
        || daw == Daw.FL_STUDIO
        || daw == Daw.ARDOUR
        || (daw == Daw.REAPER && ref.use().loadedBy() != null);
  }

  /** A folder of the project in which the DAW looks unasked, or null. */
  private @Nullable String searchedFolder(MediaRef ref, Session session) {
    for (String searched : ref.folders()) {
      String below = searched.contains(MediaRef.ANY) ? null : inSource(searched, ".", session);
      if (below != null && (session.daw() != Daw.ARDOUR || ref.use().loadedBy() != null)) {
        return below;
      }
    }
    return session.daw() == Daw.ARDOUR && ref.use().loadedBy() == null
        ? usualFolder(ref, session)
        : null;
  }

  private String usualFolder(MediaRef ref, Session session) {
    String usual = ProjectLayout.of(session.daw()).collected();
    if (session.daw() != Daw.ARDOUR) {
      return usual;
    }
    // Ardour refuses a second folder in interchange, and the one there may bear an older name.
    String name =
        disk.in(source + "/" + usual, none -> {}).stream()
            .filter(one -> one.size() < 0)
            .map(Sources.Item::name)
            .findFirst()
            .orElse(Ways.stem(sessions.get(0).session().file()));
    return ref.kind() == MediaRef.Kind.VIDEO
        ? "videos"
        : usual + "/" + name + (ref.kind() == MediaRef.Kind.MIDI ? "/midifiles" : "/audiofiles");
  }

  /** Where a name in one of the session's relative folders lies below the project; else null. */
  private @Nullable String inSource(String searched, String name, Session session) {
    String path = Ways.join(Ways.parent(disk.whole(session.path())), searched + "/" + name);
    return Ways.isWhole(searched) ? null : Ways.below(source, path);
  }

  private boolean isNamedAlready(MediaRef ref, Session session, String target) {
    return !ref.folders().isEmpty() && leadsTo(ref.folders().get(0), ref, session, target);
  }

  private boolean isFoundUnasked(MediaRef ref, Session session, String target) {
    return ref.folders().stream().anyMatch(searched -> leadsTo(searched, ref, session, target));
  }

  private boolean leadsTo(String searched, MediaRef ref, Session session, String target) {
    String below = inSource(searched, ref.name(), session);
    return below != null && MediaRef.fits(Ways.join(folder, below), target);
  }
}
