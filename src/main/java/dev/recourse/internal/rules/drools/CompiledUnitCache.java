package dev.recourse.internal.rules.drools;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.recourse.internal.common.files.AtomicFileWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds compiled units by content hash: first those that the build put in the jar, and then those
 * cached on disk. Any failure only means compiling again.
 */
public final class CompiledUnitCache {
  private static final Logger LOG = LoggerFactory.getLogger(CompiledUnitCache.class);
  private static final int CHECKSUM_BYTES = Long.BYTES;
  private static final int MOST_FILES = 2_000;
  private static final String SUFFIX = ".rules";

  private static final String IN_JAR = "/dev/recourse/compiled/";

  private final @Nullable Path folder;

  /** Units that a loaded rulebook still uses, so that an amendment loads only what it changes. */
  private final Map<String, WeakReference<CompiledUnit>> inUse = new ConcurrentHashMap<>();

  /** With no folder, it finds only what is in the jar, and keeps nothing. */
  public CompiledUnitCache(@Nullable Path folder) {
    this.folder = folder;
  }

  /** The user's cache folder, by the custom of the platform; null if there is none. */
  public static @Nullable Path usersFolder() {
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home", ""));
    String own = System.getenv("RECOURSE_CACHE");
    String base =
        Stream.of(System.getenv("XDG_CACHE_HOME"), System.getenv("LOCALAPPDATA"))
            .filter(path -> path != null && !path.isEmpty())
            .findFirst()
            .orElse(null);
    try {
      if (own != null && !own.isEmpty()) {
        return Path.of(own);
      }
      String caches =
          System.getProperty("os.name", "").startsWith("Mac") ? "Library/Caches" : ".cache";
      Path folder = base != null ? Path.of(base) : Path.of(home, caches);
      return folder.isAbsolute() ? folder.resolve("recourse") : null;
    } catch (InvalidPathException unusable) {
      return null;
    }
  }

  public @Nullable CompiledUnit read(String key) {
    WeakReference<CompiledUnit> held = inUse.get(key);
    CompiledUnit unit = held == null ? null : held.get();
    if (unit != null) {
      return unit;
    }
    unit = fromJar(key);
    unit = unit == null ? fromDisk(key) : unit;
    if (unit != null) {
      share(key, unit);
    }
    return unit;
  }

  private void share(String key, CompiledUnit unit) {
    inUse.values().removeIf(held -> held.refersTo(null));
    if (!unit.classes().isEmpty()) {
      inUse.put(key, new WeakReference<>(unit));
    }
  }

  /** The jar is trusted as its classes are, so the checksum is passed over. */
  private static @Nullable CompiledUnit fromJar(String key) {
    try (InputStream in = CompiledUnitCache.class.getResourceAsStream(IN_JAR + key + SUFFIX)) {
      return in == null ? null : parse(in.readAllBytes());
    } catch (IOException damaged) {
      LOG.debug("Passing over the bundled unit {}", key, damaged);
      return null;
    }
  }

  private static CompiledUnit parse(byte[] file) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(file));
    in.skipNBytes(CHECKSUM_BYTES);
    CompiledUnit unit = new CompiledUnit(in.readUTF(), new HashMap<>());
    while (in.available() > 0) {
      unit.classes().put(in.readUTF(), in.readNBytes(in.readInt()));
    }
    return unit;
  }

  private @Nullable CompiledUnit fromDisk(String key) {
    if (folder == null || !Files.isRegularFile(folder.resolve(key + SUFFIX))) {
      return null;
    }
    try {
      byte[] file = Files.readAllBytes(folder.resolve(key + SUFFIX));
      byte[] payload = Arrays.copyOfRange(file, Math.min(CHECKSUM_BYTES, file.length), file.length);
      if (!Arrays.equals(Arrays.copyOf(file, CHECKSUM_BYTES), checksum(key, payload))) {
        throw new IOException("its checksum is wrong");
      }
      return parse(file);
    } catch (IOException damaged) {
      LOG.debug("Passing over the cached unit {}", key, damaged);
      return null;
    }
  }

  public void write(String key, CompiledUnit unit) {
    if (folder == null) {
      return;
    }
    share(key, unit);
    try {
      ByteArrayOutputStream payload = new ByteArrayOutputStream();
      DataOutputStream out = new DataOutputStream(payload);
      out.writeUTF(unit.model());
      for (Map.Entry<String, byte[]> each : unit.classes().entrySet()) {
        out.writeUTF(each.getKey());
        out.writeInt(each.getValue().length);
        out.write(each.getValue());
      }
      Files.createDirectories(folder);
      byte[] bytes = payload.toByteArray();
      ByteBuffer file = ByteBuffer.allocate(CHECKSUM_BYTES + bytes.length);
      file.put(checksum(key, bytes)).put(bytes);
      AtomicFileWriter.write(folder.resolve(key + SUFFIX), file.array());
      prune(folder);
    } catch (IOException | UncheckedIOException unwritable) {
      LOG.debug("Cannot cache the unit {}", key, unwritable);
    }
  }

  /** Deletes the oldest units when there are too many, since every saved edit leaves one behind. */
  private static void prune(Path folder) throws IOException {
    List<Path> files;
    try (Stream<Path> listed = Files.list(folder)) {
      files = new ArrayList<>(listed.filter(file -> file.toString().endsWith(SUFFIX)).toList());
    }
    if (files.size() > MOST_FILES) {
      Map<Path, Long> ages = new HashMap<>();
      files.forEach(file -> ages.put(file, file.toFile().lastModified()));
      files.sort(Comparator.comparing(ages::get));
      for (Path old : files.subList(0, MOST_FILES / 2)) {
        Files.deleteIfExists(old);
      }
    }
  }

  /** It only has to show damage, and a CRC is far quicker than a hash while Java is starting. */
  private static byte[] checksum(String key, byte[] payload) {
    CRC32 crc = new CRC32();
    crc.update(key.getBytes(UTF_8));
    crc.update(payload);
    return ByteBuffer.allocate(CHECKSUM_BYTES).putLong(crc.getValue()).array();
  }
}
