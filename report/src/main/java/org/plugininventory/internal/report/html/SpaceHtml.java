package org.plugininventory.internal.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.plugininventory.internal.names.NameList;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.report.view.SpacePhrases;
import org.plugininventory.internal.report.view.SpaceView;
import org.plugininventory.internal.transfer.space.Account;
import org.plugininventory.internal.transfer.space.EqualFiles;
import org.plugininventory.internal.transfer.space.SpaceKind;

/** The picture of what takes the space: bars that open, largest first. It needs no script. */
public final class SpaceHtml {
  private static final int ACCOUNTS_SHOWN = 200;
  private static final int OPEN_ACCOUNTS = 12;
  private static final int DUPLICATES_SHOWN = 50;
  private static final int COPIES_SHOWN = 10;

  /** The width of a whole bar, in the units of its drawing. */
  private static final int WIDTH = 1000;

  private final SpaceView view;

  private SpaceHtml(SpaceView view) {
    this.view = view;
  }

  record Page(TemplateValues space, Assets assets) {}

  public static void write(SpaceView view, OutputStream stream) throws IOException {
    Templates.render(
        "space.ftlh",
        new Page(new SpaceHtml(view).values(), Assets.forThemedPage()),
        view.homes(),
        stream);
  }

  /** The picture alone, for a page that has the {@link Assets#theme}. */
  public static TemplateValues picture(SpaceView view) throws IOException {
    ByteArrayOutputStream html = new ByteArrayOutputStream();
    Templates.render(
        "space-picture.ftlh",
        new TemplateValues().part("space", new SpaceHtml(view).values()),
        view.homes(),
        html);
    return new TemplateValues().markup("html", html.toString(UTF_8));
  }

  private TemplateValues values() {
    List<Account> accounts = view.space().accounts();
    long largest = accounts.isEmpty() ? 0 : accounts.get(0).total();
    List<EqualFiles> duplicates = requireNonNullElse(view.duplicates(), List.of());
    return new TemplateValues()
        .text("headline", view.headline())
        .part("all", account(view.space().all(), view.space().all().total()))
        .rows("accounts", first(accounts, ACCOUNTS_SHOWN), one -> account(one, largest))
        .number("open", OPEN_ACCOUNTS)
        .number("more", Math.max(0, accounts.size() - ACCOUNTS_SHOWN))
        .texts("gains", view.gains())
        .texts("notes", view.notes())
        .texts("libraries", view.libraryLines())
        .text("duplicatesTitle", view.duplicates() == null ? null : view.duplicatesTitle())
        .rows(
            "duplicates",
            first(duplicates, DUPLICATES_SHOWN),
            group ->
                new TemplateValues()
                    .text("size", Phrases.size(group.bytes()))
                    .text("paths", NameList.of(view.shown(group), COPIES_SHOWN)))
        .number("moreDuplicates", Math.max(0, duplicates.size() - DUPLICATES_SHOWN))
        .texts(
            "unread", first(view.unread(), ACCOUNTS_SHOWN).stream().map(Phrases::unread).toList());
  }

  private TemplateValues account(Account account, long scale) {
    List<TemplateValues> kinds = new ArrayList<>();
    long before = 0;
    for (SpaceKind kind : SpaceView.kinds(account)) {
      long after = before + account.bytes(kind);
      kinds.add(
          kind(account, kind)
              .number("from", part(before, scale))
              .number("width", part(after, scale) - part(before, scale)));
      before = after;
    }
    return new TemplateValues()
        .text("name", view.name(account))
        .text("size", Phrases.size(account.total()))
        .text("spare", account.spare() == 0 ? null : Phrases.size(account.spare()))
        .rows("kinds", kinds, kind -> kind);
  }

  private TemplateValues kind(Account account, SpaceKind kind) {
    return new TemplateValues()
        .text("key", kind.key())
        .text("label", SpacePhrases.kind(kind))
        .text("size", Phrases.size(account.bytes(kind)))
        .rows(
            "files",
            account.largest(kind),
            file ->
                new TemplateValues()
                    .text("path", view.space().tree().shown(file.path()))
                    .text("size", Phrases.size(file.bytes())));
  }

  private static long part(long bytes, long scale) {
    return Math.round((double) WIDTH * bytes / Math.max(1, scale));
  }

  private static <T> List<T> first(List<T> items, int count) {
    return items.subList(0, Math.min(items.size(), count));
  }
}
