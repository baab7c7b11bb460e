package org.plugininventory.internal.transfer.write;

import org.plugininventory.model.Os;

/** The command that checks files against their checksums, with what each system ships. */
public final class VerifyCommand {
  private VerifyCommand() {}

  /** It is run in the folder of the checksums' file. For Windows it is PowerShell. */
  public static String of(String fileName, Os os) {
    String forShell =
        fileName.matches("\\w[\\w.-]*") ? fileName : ScriptLanguage.SH.quoted("./" + fileName);
    return switch (os) {
      case LINUX -> "sha256sum -c " + forShell;
      case MACOS -> "shasum -a 256 -c " + forShell;
      case WINDOWS ->
          "Get-Content -Encoding UTF8 -LiteralPath "
              + ScriptLanguage.POWERSHELL.quoted(fileName)
              + " | ? { $_ -notlike '#*' } | % { $sum, $name = $_ -split '  ', 2;"
              + " if ((Get-FileHash -LiteralPath $name).Hash -eq $sum) { \"${name}: OK\" } else { \"${name}: FAILED\" } }";
    };
  }
}
