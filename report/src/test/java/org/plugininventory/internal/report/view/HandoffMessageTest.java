package org.plugininventory.internal.report.view;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.plugininventory.internal.report.Studios;
import org.plugininventory.model.Session;

class HandoffMessageTest {
  @Test
  void twoTracksOfOneNameAreTwoChains() {
    Session song =
        Studios.song(
            "A.song",
            2026,
            Studios.on("Vocal", Studios.EQ),
            Studios.on("Vocal", Studios.GRIT),
            Studios.on("Vocal", Studios.LIMITER).withTrackNumber(1));
    ReportView view = ReportView.of(Studios.audit(Studios.library(song), Studios.newMac()));
    HandoffMessage message = view.handoff(view.songs().get(0), null);
    assertThat(message.sections().get(0).lines())
        .containsExactly("Vocal (1 of 2): Glass EQ > Grit", "Vocal (2 of 2): Brick Limiter");
    assertThat(message.song().plugins())
        .extracting(HandoffView.PluginOnTrack::position)
        .containsExactly(1, 2, 1);
  }

  @Test
  void aTrackKeepsItsNumberWhenItsNamesakeNeedsNoPrint() {
    Session song =
        Studios.song(
            "A.song",
            2026,
            Studios.on("Vocal", Studios.EQ),
            Studios.on("Vocal", Studios.GRIT).withTrackNumber(1));
    ReportView view = ReportView.of(Studios.audit(Studios.library(song), Studios.newMac()));
    assertThat(view.handoff(view.songs().get(0), view.audit().target()).text())
        .contains("- Vocal (2 of 2): Grit", "Tracks of one name are numbered")
        .doesNotContain("1 of 2");
  }
}
