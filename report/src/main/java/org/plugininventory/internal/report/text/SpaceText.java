package org.plugininventory.internal.report.text;

import java.util.List;
import java.util.Locale;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.report.TextStyle;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.document.Emphasis;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.report.view.SpacePhrases;
import org.plugininventory.internal.report.view.SpaceView;
import org.plugininventory.internal.transfer.space.Account;
import org.plugininventory.internal.transfer.space.SpaceKind;

/** What takes the space, for the terminal. */
public final class SpaceText {
  private static final int SHOWN = 10;
  private static final int COPIES_SHOWN = 3;

  private SpaceText() {}

  public static String of(SpaceView view, TextStyle style) {
    Document page = new Document(style.verbose());
    Account all = view.space().all();
    page.line(0, Emphasis.STRONG, view.headline());
    for (SpaceKind kind : SpaceView.kinds(all)) {
      page.line(2, sized(all.bytes(kind), SpacePhrases.kind(kind)));
    }
    List<String> accounts =
        view.space().accounts().stream().map(one -> account(view, one)).toList();
    page.section(Emphasis.STRONG, Messages.text("space.largest"), accounts, SHOWN);
    if (!view.gains().isEmpty()) {
      page.heading(Emphasis.GOOD, Messages.text("space.gains"));
      view.gains().forEach(gain -> page.line(2, gain));
      page.line(2, Emphasis.FAINT, Messages.text("space.howTo"));
    }
    page.section(Emphasis.STRONG, Messages.text("space.stays"), view.notes(), Integer.MAX_VALUE);
    page.section(Emphasis.STRONG, Messages.text("space.libraries"), view.libraryLines(), SHOWN);
    if (view.duplicates() != null) {
      page.heading(Emphasis.STRONG, view.duplicatesTitle());
      page.lines(
          view.duplicates(),
          SHOWN / 2,
          group ->
              page.list(2, Phrases.size(group.bytes()) + ":", view.shown(group), COPIES_SHOWN));
    }
    CommonText.problems(Messages.text("space.unread"), view.unread(), page);
    return new TextLayout(style).render(page);
  }

  private static String account(SpaceView view, Account one) {
    String withSpare = Messages.text("space.withSpare", view.name(one), Phrases.size(one.spare()));
    return sized(one.total(), one.spare() == 0 ? view.name(one) : withSpare);
  }

  private static String sized(long bytes, String label) {
    return String.format(Locale.ROOT, "%8s  %s", Phrases.size(bytes), label);
  }
}
