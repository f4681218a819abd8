package dev.recourse.internal.common.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;

/** Writes a temporary file and then renames it, so that nobody sees a half-written file. */
public final class AtomicFileWriter {
  private AtomicFileWriter() {}

  public static void write(Path file, byte[] content) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      Files.write(file, content);
      return;
    }
    Path target = Files.exists(file) ? file.toRealPath() : file;
    // Ctrl-C stops Java without running "finally", so the exit waits until the write is over.
    CompletableFuture<Void> over = new CompletableFuture<>();
    Thread waiter = new Thread(over::join, "recourse-write");
    unlessExiting(() -> Runtime.getRuntime().addShutdownHook(waiter));
    try {
      replace(target, content);
    } finally {
      over.complete(null);
      unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(waiter));
    }
  }

  private static void unlessExiting(Runnable changeHooks) {
    try {
      changeHooks.run();
    } catch (IllegalStateException exiting) {
      // A host may write from its own shutdown hook, which the exit waits for already.
    }
  }

  private static void replace(Path target, byte[] content) throws IOException {
    Path partial = target.resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      Files.write(partial, content, StandardOpenOption.CREATE_NEW);
      if (Files.exists(target)
          && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(target));
      }
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
