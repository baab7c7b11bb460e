package org.plugininventory.testing;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.DateSource;
import org.plugininventory.model.Daw;
import org.plugininventory.model.DawNeeds;
import org.plugininventory.model.InstalledDaw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Machine;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.Problem;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.Session;
import org.plugininventory.model.SessionKind;
import org.plugininventory.model.SessionMedia;
import org.plugininventory.model.TemplateUse;
import org.plugininventory.model.Timing;

/** Makes the model's large records from the few parts that most tests care about. */
public final class Models {
  private Models() {}

  /** A session of which only the plugins are known. */
  public static Session session(
      String path,
      Daw daw,
      String application,
      @Nullable String dawVersion,
      SessionKind kind,
      boolean backup,
      @Nullable Instant savedAt,
      ReadState read,
      List<String> causes,
      List<PluginInstance> instances) {
    String project = path.contains("/") ? path.substring(0, path.lastIndexOf('/')) : ".";
    return new Session(
        path,
        daw,
        application,
        dawVersion,
        kind,
        backup,
        savedAt,
        read,
        causes,
        instances,
        DateSource.FILE_TIME,
        null,
        SessionMedia.NOT_READ,
        DawNeeds.NONE,
        project,
        path,
        null,
        false,
        Timing.NOT_STATED);
  }

  /** A machine of which only the plugins are known. */
  public static Machine machine(
      String name,
      Os os,
      Cpu cpu,
      List<InstalledPlugin> plugins,
      List<String> folders,
      List<Problem> problems) {
    return new Machine(
        name, os, cpu, plugins, folders, problems, null, null, null, null, TemplateUse.NONE, null);
  }

  public static Machine machineWithDaws(
      String name, Os os, Cpu cpu, List<InstalledPlugin> plugins, List<InstalledDaw> daws) {
    return new Machine(
        name,
        os,
        cpu,
        plugins,
        List.of(),
        List.of(),
        daws,
        null,
        null,
        null,
        TemplateUse.NONE,
        null);
  }
}
