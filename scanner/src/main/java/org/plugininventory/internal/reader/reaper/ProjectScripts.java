package org.plugininventory.internal.reader.reaper;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.plugininventory.internal.base.Causes;
import org.plugininventory.internal.io.jsfx.JsfxImports;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.SessionFile;
import org.plugininventory.internal.reader.Sessions;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.ProjectScript;
import org.plugininventory.model.Session;

/** Finds the JSFX that a project brings in an {@code Effects} folder beside it. */
final class ProjectScripts {
  private static final String FOLDER = "Effects";

  /** What REAPER puts before the path of such a script. */
  private static final Pattern MARK = Pattern.compile("(?i)^<Project>[/\\\\]");

  private ProjectScripts() {}

  static Session add(SessionFile file, Session session) {
    if (session.instances().stream().noneMatch(ProjectScripts::isReapersScript)) {
      return session;
    }
    Location effects = file.data().at(file.project().resolve(FOLDER));
    Map<PluginRef, PluginRef> known = new HashMap<>();
    Function<PluginRef, PluginRef> locate = script -> located(script, effects);
    List<PluginInstance> instances = new ArrayList<>(session.instances());
    instances.replaceAll(
        one ->
            isReapersScript(one)
                ? one.withPlugin(known.computeIfAbsent(one.plugin(), locate))
                : one);
    return Sessions.completed(session, instances, session.needs());
  }

  private static boolean isReapersScript(PluginInstance instance) {
    return instance.plugin().format() == PluginFormat.JSFX && instance.hostedBy() == null;
  }

  private static PluginRef located(PluginRef script, Location effects) {
    String name = PathNames.slashed(MARK.matcher(script.name()).replaceFirst(""));
    if (!MediaPath.of(name).staysInside()) {
      return script;
    }
    boolean chosen = MARK.matcher(script.name()).find();
    String path = FOLDER + "/" + name;
    try {
      Location file = effects.resolve(name);
      if (!file.isFile()) {
        return script;
      }
      JsfxImports.Result imports =
          JsfxImports.check(JsfxImports.headOf(file), file.parent(), effects);
      return script.withProjectScript(
          new ProjectScript(path, chosen, imports.defect(), imports.doubt()));
    } catch (InvalidPathException noFileName) {
      return script;
    } catch (IOException e) {
      return script.withProjectScript(
          new ProjectScript(path, chosen, null, Causes.of(e).toString()));
    }
  }
}
