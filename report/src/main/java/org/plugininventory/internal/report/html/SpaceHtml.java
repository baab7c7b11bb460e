package org.plugininventory.internal.report.html;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.plugininventory.internal.report.view.SpacePhrases;
import org.plugininventory.internal.report.view.SpaceView;
import org.plugininventory.internal.transfer.space.Account;
import org.plugininventory.internal.transfer.space.SpaceKind;

/** The picture of what takes the space: bars that open, largest first. It needs no script. */
public record SpaceHtml(SpaceView view) {
  /** The width of a whole bar, in the units of its drawing. */
  private static final int WIDTH = 1000;

  /** The part of an account's bar that one kind of file takes. */
  record Part(
      SpaceKind kind,
      String label,
      long bytes,
      long from,
      long width,
      List<Account.Sized> largest) {}

  public static void write(SpaceView view, OutputStream stream) throws IOException {
    Templates.render(SpaceHtml.class, "space", new SpaceHtml(view), view.homes(), stream);
  }

  /** The picture alone, for a page that has the {@link Assets#theme}. */
  public static Markup picture(SpaceView view) throws IOException {
    SpaceHtml page = new SpaceHtml(view);
    return Markup.of(Templates.fragment(SpaceHtml.class, "space-picture", page, view.homes()));
  }

  public Assets assets() throws IOException {
    return Assets.forThemedPage();
  }

  /** A whole bar stands for {@code scale} bytes. */
  public List<Part> parts(Account account, long scale) {
    List<Part> parts = new ArrayList<>();
    long before = 0;
    for (SpaceKind kind : SpaceView.kinds(account)) {
      long from = position(before, scale);
      before += account.bytes(kind);
      long width = position(before, scale) - from;
      List<Account.Sized> largest = account.largest(kind).stream().map(this::shown).toList();
      parts.add(new Part(kind, SpacePhrases.kind(kind), account.bytes(kind), from, width, largest));
    }
    return parts;
  }

  private Account.Sized shown(Account.Sized file) {
    return new Account.Sized(view.space().tree().shown(file.path()), file.bytes());
  }

  private static long position(long bytes, long scale) {
    return Math.round((double) WIDTH * bytes / Math.max(1, scale));
  }
}
