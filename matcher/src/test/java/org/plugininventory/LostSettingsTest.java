package org.plugininventory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.AuditException;
import org.plugininventory.audit.Verdict;
import org.plugininventory.internal.plan.ToDoList;
import org.plugininventory.internal.plan.ToDoStep;

/** Ardour keeps an LV2's settings in a file beside the session. */
class LostSettingsTest {
  @Test
  void aSongNeedsALookOnceTheyAreGone(@TempDir Path studio) throws IOException, AuditException {
    Path project = Files.createDirectories(studio.resolve("Song"));
    Files.writeString(
        project.resolve("Song.ardour"),
        """
        <Session version="7003"><Routes><Route name="Keys">
        <Processor id="7" name="Bell" type="lv2" unique-id="urn:bell"><lv2 state-dir="state1"/></Processor>
        </Route></Routes></Session>
        """);
    Path machine =
        Files.writeString(
            studio.resolve("linux.json"),
            """
            {"schemaVersion": 1, "machine": {"os": "linux", "cpu": "x86_64"},
             "installed": [{"format": "LV2", "name": "Bell", "id": "urn:bell"}]}
            """);
    Path state = Files.createDirectories(project.resolve("plugins/7/state1")).resolve("state.ttl");
    Files.writeString(state, "<> state:state [ <urn:bell:tone> 3 ] .");
    PluginInventory inventory = PluginInventory.of(project).machine(machine).noCache();
    assertThat(inventory.audit().sessions().get(0).outcome()).isEqualTo(Verdict.READY);

    PathUtils.deleteDirectory(project.resolve("plugins"));
    Audit audit = inventory.audit();

    assertThat(audit.sessions().get(0).outcome()).isEqualTo(Verdict.CHECK);
    assertThat(ToDoList.of(audit).steps())
        .singleElement()
        .extracting(ToDoStep::kind, ToDoStep::names, ToDoStep::readyAfter)
        .containsExactly(ToDoStep.Kind.LOST_SETTINGS, List.of("Bell"), 0);
  }
}
