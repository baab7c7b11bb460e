package org.plugininventory.internal.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plugininventory.audit.DawCheck;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.outcome.DawChecker;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.DateSource;
import org.plugininventory.model.Daw;
import org.plugininventory.model.DawNeeds;
import org.plugininventory.model.InstalledDaw;
import org.plugininventory.model.Os;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.Session;
import org.plugininventory.model.SessionKind;
import org.plugininventory.model.Timing;
import org.plugininventory.testing.Models;

class DawCheckerTest {
  private static Session session(Daw daw, String application, String version) {
    return Models.session(
        "song",
        daw,
        application,
        version,
        SessionKind.SONG,
        false,
        null,
        ReadState.COMPLETE,
        List.of(),
        List.of());
  }

  private static Target target(Os scanned, Os os, List<InstalledDaw> daws) {
    return new Target(
        Models.machineWithDaws("test", scanned, Cpu.X86_64, List.of(), daws),
        os,
        Cpu.X86_64,
        false);
  }

  private static DawCheck onMac(Session session, InstalledDaw... daws) {
    return DawChecker.check(session, target(Os.MACOS, Os.MACOS, List.of(daws)));
  }

  private static InstalledDaw installed(Daw daw, String version) {
    return new InstalledDaw(daw, daw.title(), version, null);
  }

  @ParameterizedTest(name = "{0} {1} in {2} is {3}")
  @CsvSource({
    "LIVE,       12.2.1,        11.3.4,   OLDER, true,  MAKER",
    "LIVE,       12.4.5b10,     12.3.7,   OLDER, true,  MAKER",
    "LIVE,       11.3.41,       11.3.4,   OK,    false, MAKER",
    "LIVE,       9.7.7,         12,       OK,    false, MAKER",
    "LIVE,       12.2,          12,       OK,    false, VERSION_UNKNOWN",
    "LIVE,       12.2,          ,         OK,    false, VERSION_UNKNOWN",
    "LIVE,       ,              12.2,     OK,    false, VERSION_UNKNOWN",
    "ARDOUR,     8.12,          7.3.0,    OK,    false, MAKER",
    "ARDOUR,     7.5,           6.9,      OLDER, true,  MAKER",
    "ARDOUR,     5.0-rc1-39,    4.7,      OK,    false, MAKER",
    "PRO_TOOLS,  2019.6.0,      12.8.3,   OK,    false, MAKER",
    "PRO_TOOLS,  12.8.3,        9.0.6,    OLDER, true,  MAKER",
    "CUBASE,     14.0.30,       13.0.55,  OLDER, false, MAKER",
    "FL_STUDIO,  25.2.4.4960,   2024,     OLDER, false, MAKER",
    "FL_STUDIO,  20.8.4.2576,   20.8.4.1, OK,    false, MAKER",
    "LMMS, 1.3.0-alpha.1, 1.2.2, OLDER, false, INFERRED",
    "RENOISE, 3.1, 3.4.4, OK, false, INFERRED",
    "REAPER,     5.983,         5.99,     OK,    false, INFERRED",
    "REAPER,     7.16,          7.06,     OLDER, false, INFERRED",
    "STUDIO_ONE, 8.0.3.111164,  7.2,      OLDER, false, INFERRED"
  })
  void versionsAreComparedByEachDawsRule(
      Daw daw,
      String saved,
      String version,
      DawCheck.Status status,
      boolean refuses,
      DawCheck.Basis basis) {
    InstalledDaw installed = installed(daw, version);
    assertThat(onMac(session(daw, daw.title(), saved), installed))
        .isEqualTo(new DawCheck(status, installed, refuses, basis, null));
  }

  @Test
  void ardourGoesByTheSessionsFormatNumber() {
    Session session =
        new Session(
            "song",
            Daw.ARDOUR,
            "Ardour",
            "6.9",
            SessionKind.SONG,
            false,
            null,
            ReadState.COMPLETE,
            List.of(),
            List.of(),
            DateSource.SESSION,
            7003,
            session(Daw.ARDOUR, "", "").media(),
            DawNeeds.NONE,
            ".",
            "",
            null,
            false,
            Timing.NOT_STATED);
    assertThat(onMac(session, installed(Daw.ARDOUR, "6.9")).refuses()).isTrue();
    assertThat(onMac(session, installed(Daw.ARDOUR, "7.0")).status()).isEqualTo(DawCheck.Status.OK);
  }

  @Test
  void theBestOfSeveralInstalledVersionsCounts() {
    InstalledDaw twelve = installed(Daw.LIVE, "12.1");
    InstalledDaw[] all = {installed(Daw.LIVE, "11.3"), twelve, installed(Daw.LIVE, "9.7")};
    assertThat(onMac(session(Daw.LIVE, "Ableton Live", "12.0"), all).status())
        .isEqualTo(DawCheck.Status.OK);
    assertThat(onMac(session(Daw.LIVE, "Ableton Live", "12.2"), all).installed()).isEqualTo(twelve);
  }

  @Test
  void logicOpensGarageBandProjectsButNotTheReverse() {
    InstalledDaw garageBand = new InstalledDaw(Daw.LOGIC, "GarageBand", "10.4.11", null);
    assertThat(onMac(session(Daw.LOGIC, "Logic Pro", "10.4.4"), garageBand).status())
        .isEqualTo(DawCheck.Status.NOT_FOUND);
    assertThat(
            onMac(session(Daw.LOGIC, "GarageBand", "10.4.3"), installed(Daw.LOGIC, "10.2"))
                .status())
        .isEqualTo(DawCheck.Status.OK);
  }

  @ParameterizedTest(name = "{0}, scanned on {1} for {2}, DAWs looked for: {3}")
  @CsvSource({
    "LOGIC,      WINDOWS, WINDOWS, false, NOT_ON_THIS_SYSTEM",
    "LOGIC,      MACOS,   WINDOWS, true,  NOT_ON_THIS_SYSTEM",
    "LIVE,       LINUX,   LINUX,   true,  NOT_ON_THIS_SYSTEM",
    "LIVE,       MACOS,   WINDOWS, true,  NOT_CHECKED",
    "LIVE,       MACOS,   MACOS,   false, NOT_CHECKED",
    "LIVE,       MACOS,   MACOS,   true,  NOT_FOUND",
    "AUDACITY,   MACOS,   MACOS,   true,  NOT_CHECKED",
    "DAWPROJECT, LINUX,   LINUX,   true,  OK"
  })
  void withNoDawInstalledTheSystemDecides(
      Daw daw, Os scanned, Os os, boolean lookedFor, DawCheck.Status status) {
    Target target = target(scanned, os, lookedFor ? List.of() : null);
    assertThat(DawChecker.check(session(daw, daw.title(), "10.0"), target).status())
        .isEqualTo(status);
  }
}
