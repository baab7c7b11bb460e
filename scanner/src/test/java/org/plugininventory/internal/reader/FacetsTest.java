package org.plugininventory.internal.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Test;
import org.plugininventory.internal.io.Allowance;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.zip.Archive;
import org.plugininventory.internal.reader.ardour.ArdourReader;
import org.plugininventory.internal.reader.studioone.StudioOneReader;
import org.plugininventory.internal.scan.walk.Found;
import org.plugininventory.internal.song.Facet;
import org.plugininventory.internal.song.Neighbours;
import org.plugininventory.internal.song.SharedValues;
import org.plugininventory.model.SessionMedia;
import org.plugininventory.testing.Places;
import org.plugininventory.testing.Reading;

/** A reader does the work that was asked for, once. */
class FacetsTest {
  private static final Set<Facet> PLUGINS = Set.of(Facet.PLUGINS);

  private static long inflated(SessionReader reader, Input input, Set<Facet> wanted)
      throws Exception {
    reader.read(
        input,
        Reading.songName(reader),
        new Findings(wanted, new Neighbours(null), new SharedValues()));
    return input.allowance().spent();
  }

  @Test
  void aStudioOneSongsPoolIsInflatedOnlyForMedia() throws Exception {
    byte[] song = Files.readAllBytes(Places.shared("corpus/studio-one/s1-11.song"));
    long pool = Archive.of(Input.of(song)).entry("Song/mediapool.xml").size();
    long documents =
        Archive.of(Input.of(song)).entriesEndingWith(".xml").stream()
            .mapToLong(Archive.Entry::size)
            .sum();
    long without = inflated(new StudioOneReader(), Input.of(song), PLUGINS);

    assertThat(without).isPositive().isLessThanOrEqualTo(documents - pool);
    assertThat(inflated(new StudioOneReader(), Input.of(song), Facet.ALL))
        .isGreaterThanOrEqualTo(without + pool);
  }

  @Test
  void anArdourSessionIsReadOnce() throws Exception {
    byte[] session = TextFormat.ARDOUR.sample();
    for (Set<Facet> wanted : List.of(PLUGINS, Facet.ALL)) {
      AtomicLong read = new AtomicLong();
      SeekableByteChannel counting =
          new SeekableInMemoryByteChannel(session) {
            @Override
            public int read(ByteBuffer target) throws IOException {
              int count = super.read(target);
              read.addAndGet(count);
              return count;
            }
          };
      inflated(new ArdourReader(), Input.over(counting, Allowance.unlimited()), wanted);
      assertThat(read).hasValue(session.length);
    }
  }

  @Test
  void realSessionsHaveTheSamePluginsWithoutMedia() {
    List<Found> sessions = Reading.sessionsIn(Places.shared("corpus"));
    assertThat(sessions).hasSizeGreaterThan(100);
    for (Found one : sessions) {
      assertThat(Findings.read(one.reader(), one.data(), PLUGINS, new SharedValues()))
          .as(one.data().name())
          // For media, an LV2's state beside the session is read too.
          .usingRecursiveComparison()
          .ignoringFields("neighbours")
          .isEqualTo(
              Findings.read(one.reader(), one.data(), Facet.ALL, new SharedValues())
                  .withMedia(SessionMedia.NOT_READ));
    }
  }
}
