package org.plugininventory.internal.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plugininventory.audit.Audit;
import org.plugininventory.internal.auditing.Auditor;
import org.plugininventory.internal.auditing.FoundMedia;
import org.plugininventory.internal.catalog.Catalog;
import org.plugininventory.internal.policy.FailOn;
import org.plugininventory.internal.policy.Policy;
import org.plugininventory.internal.report.Studios;
import org.plugininventory.internal.report.view.ReportView;

/** What holds for the file itself, with no browser. */
class HtmlFileIT {
  @TempDir Path folder;

  private static byte[] bytes(Audit audit) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Studios.write(audit, out);
    return out.toByteArray();
  }

  @Test
  void equalAuditsOfOneDayGiveEqualFiles() throws IOException {
    Audit later =
        new Auditor(
                Studios.usualLibrary(),
                FoundMedia.NOT_LOOKED_FOR,
                Policy.NONE,
                Catalog.shipped(),
                FailOn.NOTHING,
                List.of(),
                Studios.NOW.plusSeconds(61))
            .audit(List.of(Studios.newMac()));
    assertThat(bytes(later)).isEqualTo(bytes(Studios.usual()));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void fiveThousandSessionsStayUnderTenMegabytes(double installedShare) throws IOException {
    Audit audit = LargeStudio.audit(5000, installedShare);
    assertThat(audit.plugins()).hasSize(3000);
    assertThat(audit.summary().blocked()).isGreaterThan(4500);
    assertThat(bytes(audit).length).isLessThan(10_000_000);
  }

  @Test
  void twentyThousandSessionsAreWrittenInASmallHeap() throws Exception {
    Path page = folder.resolve("large.html");
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                LargeStudio.class.getName(),
                "20000",
                page.toString())
            .redirectErrorStream(true)
            .start();
    String said = new String(java.getInputStream().readAllBytes(), UTF_8);
    assertThat(java.waitFor()).as(said).isZero();
    String html = Files.readString(page, UTF_8);
    assertThat(html.contains("id=\"session-19999\"") && html.endsWith("</html>\n")).isTrue();
  }

  @Test
  void aFullDiskIsAnIoFailure() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    assertThatThrownBy(() -> Studios.write(Studios.usual(), full))
        .isInstanceOf(IOException.class)
        .hasMessage("No space left on device");
  }

  @Test
  void aServedPageAdvisesNoOptionForPluginFolders() throws IOException {
    Audit bare = Studios.audit(Studios.usualLibrary(), Studios.mac("bare", List.of()));
    ByteArrayOutputStream served = new ByteArrayOutputStream();
    HtmlReport.write(
        ReportView.of(bare), served, new Embedding(Markup.of(""), Markup.of(""), "/settle"));
    assertThat(served.toString(UTF_8))
        .contains("No installed plugin was found.", "where plugins were looked for")
        .doesNotContain("--plugin-dir");
    assertThat(new String(bytes(bare), UTF_8)).contains("--plugin-dir");
  }

  @Test
  void onlyAServedPageAsksWhetherAPluginIsTheSame() throws IOException {
    ByteArrayOutputStream served = new ByteArrayOutputStream();
    HtmlReport.write(
        ReportView.of(Studios.usual()),
        served,
        new Embedding(Markup.of("<link id=own>"), Markup.of("<nav>App</nav>"), "/settle?a&b"));
    assertThat(served.toString(UTF_8))
        .contains(
            "form-action 'self'",
            "<link id=own>\n</head>",
            "<body>\n<nav>App</nav>",
            "action=\"/settle?a&amp;b\"",
            "name=\"plugin\" value=\"Choir Designer\"",
            "name=\"installed\" value=\"Choir Designer Lite\"",
            "value=\"false\">Not the same");
    assertThat(new String(bytes(Studios.usual()), UTF_8)).doesNotContain("<form", "'self'");
  }
}
