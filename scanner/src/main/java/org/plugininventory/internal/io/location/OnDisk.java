package org.plugininventory.internal.io.location;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.platform.Folders;

/** A file or folder of this computer's. */
public record OnDisk(Path path) implements Location {
  @Override
  public Location at(Path other) {
    return new OnDisk(other);
  }

  @Override
  public Path onDisk() {
    return path;
  }

  @Override
  public FileStamp stamp() throws IOException {
    return FileStamp.of(path);
  }

  @Override
  public List<String> names() throws IOException {
    // Opening a pipe as a folder would wait for a writer.
    if (!Files.readAttributes(path, BasicFileAttributes.class).isDirectory()) {
      throw new NotDirectoryException(path.toString());
    }
    return Folders.entries(path).stream()
        .map(entry -> String.valueOf(entry.getFileName()))
        .toList();
  }

  @Override
  public Input open() throws IOException {
    return Input.open(path);
  }

  @Override
  public InputStream stream() throws IOException {
    Input.requireRegularFile(Files.readAttributes(path, BasicFileAttributes.class));
    return Files.newInputStream(path);
  }

  @Override
  public @Nullable String linkTarget() {
    try {
      return Files.readSymbolicLink(path).toString();
    } catch (IOException noLink) {
      return null;
    }
  }

  @Override
  public boolean exists() {
    return Files.exists(path);
  }

  @Override
  public boolean isFolder() {
    return Files.isDirectory(path);
  }

  // Written out, since Java builds a record's own equals and hashCode slowly at start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OnDisk that && Objects.equals(path, that.path);
  }

  @Override
  public int hashCode() {
    return Objects.hash(path);
  }
}
