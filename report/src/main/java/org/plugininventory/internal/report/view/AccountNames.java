package org.plugininventory.internal.report.view;

import java.util.Collection;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * Takes a user's name or address out of the paths of drives, network shares and cloud folders. The
 * drive's own name stays: {@code /media/~/Samples}.
 */
final class AccountNames {
  private static final String SEPARATOR = "[/\\\\]{1,2}";
  private static final String PATH_START = "(?:(?<![^\\s(\"“])|(?<=file://)|(?<=[Zz]:))";
  private static final String NAME_END = "(?=$|[/\\\\\\s:;,)\"”]|\\.(?:\\s|$))";

  /** A name may hold spaces only where a separator shows its end. */
  private static final String NAME =
      "(?:[^/\\\\:;,\"\\n]{1,64}(?<! )(?=[/\\\\])|[^/\\\\\\s:;,)\"”]{1,64}(?<!\\.))";

  /** What drives that are mounted straight in /media are called. */
  private static final String MOUNT =
      "(?:cdrom|cdrw|dvd|floppy|usb|usbdisk|disk|drive|hdd|ssd|[sh]d[a-z]|(?:mmcblk|nvme|sf_)[\\w-]+"
          + "|psf|nas|data|storage|backups?|external|shared?|music|audio|samples)[-_]?\\d*";

  /** A user's folder in /media holds only drives, so a file's folder is a drive. */
  private static final String NO_FILE_FOLLOWS =
      "(?!/[^/\\\\\\n]{1,255}\\.(?i:wav|aiff?|flac|mp3|ogg|mid|sf2|sfz|rpp)(?![\\w/]))";

  private static final Pattern ON_SHARE =
      Pattern.compile(
          "((?:(?:"
              + PATH_START
              + "|(?<=smb:|afp:|file:))[/\\\\]{2}[^/\\\\\\s]{1,255}"
              + SEPARATOR
              + "(?i:homes?)|"
              + PATH_START
              + "/(?:Volumes|volume\\d+|share|var/services|(?:mnt|net)(?:/[^/\\s]{1,64})?)/homes)"
              + SEPARATOR
              + ")"
              + NAME);

  private static final Pattern IN_CLOUD =
      Pattern.compile(
          "((?:CloudStorage"
              + SEPARATOR
              + "\\p{Alnum}{1,32}|GoogleDrive|OneDrive|Dropbox)(?: ?- ?| \\())"
              + "[^/\\\\\\s@]{1,96}@[\\p{L}\\p{N}-]{1,63}(?:\\.[\\p{L}\\p{N}-]{1,63}){0,8}");

  private final Pattern onDrive;

  /** In /media, a name in lower case is taken for a user's, as is any of these. */
  AccountNames(Collection<String> users) {
    StringJoiner logins = new StringJoiner("|", "(?:", ")");
    users.forEach(user -> logins.add("(?iu:" + Pattern.quote(user) + ")" + NAME_END));
    String lowerCase = "\\p{Ll}[\\p{Ll}\\p{N}._@-]{0,63}(?<!\\.)";
    logins.add("(?!" + MOUNT + NAME_END + ")" + lowerCase + NAME_END + NO_FILE_FOLLOWS);
    String inRun = "([/\\\\]run" + SEPARATOR + "media" + SEPARATOR + ")" + NAME;
    String inMedia = PATH_START + "([/\\\\]media" + SEPARATOR + ")" + logins;
    onDrive = Pattern.compile(inRun + "|" + inMedia);
  }

  String hiddenIn(String text) {
    String shown = text.contains("media") ? onDrive.matcher(text).replaceAll("$1$2~") : text;
    if (text.toLowerCase(Locale.ROOT).contains("home")) {
      shown = ON_SHARE.matcher(shown).replaceAll("$1~");
    }
    return text.indexOf('@') < 0 ? shown : IN_CLOUD.matcher(shown).replaceAll("$1~");
  }
}
