package org.plugininventory.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.plugininventory.audit.EditionGap;
import org.plugininventory.model.Daw;
import org.plugininventory.model.DawNeeds;
import org.plugininventory.model.InstalledDaw;

class EditionTest {
  private static @Nullable Edition cubase(String folder) {
    return Edition.of(
        new InstalledDaw(
            Daw.CUBASE, "Cubase", "11", "C:\\Program Files\\Steinberg\\" + folder + "\\x.exe"));
  }

  @Test
  void cubaseElementsLacksTheDevicesOfPro() {
    DawNeeds needs =
        new DawNeeds(List.of("EQ", "REVerence", "Retrologue"), 0, List.of(), List.of());
    assertThat(cubase("Cubase LE AI Elements 11").gapFor(needs))
        .isEqualTo(
            new EditionGap(
                "Cubase LE, AI or Elements", List.of("REVerence"), List.of("Retrologue"), null));
    assertThat(cubase("Nuendo 11").gapFor(needs)).isNull();
    assertThat(cubase("Cubase 13")).isNull();
  }

  @Test
  void everyEditionOfADeviceIsListed() {
    List<String> editions =
        SmallTable.rows("editions.tsv").stream().map(row -> row.get(0) + " " + row.get(1)).toList();
    assertThat(
            SmallTable.rows("devices.tsv").stream()
                .flatMap(
                    row ->
                        Stream.of(row.get(1), row.get(2))
                            .flatMap(cell -> SmallTable.list(cell).stream())
                            .map(key -> row.get(0) + " " + key)))
        .isNotEmpty()
        .isSubsetOf(editions);
  }
}
