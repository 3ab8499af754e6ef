package org.matrizant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.UUID;
import org.matrizant.catalog.input.BadInput;

/** A file that a command writes. It appears whole or not at all, and an earlier one is kept until then. */
final class OutputFile {
    private static final byte[] SQLITE = "SQLite format 3".getBytes(UTF_8);

    /** What fills it. */
    interface Content {
        void write(OutputStream out) throws IOException;
    }

    private OutputFile() {}

    /** What follows the last dot of its name, in lower case; or nothing. */
    static String ending(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("(?s).*\\.|.*", "");
    }

    /** Refuses a place that will not do, before the work that is to go there. */
    static void check(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new BadInput(file + ": this is a folder, not a file");
        }
        if (!Files.isDirectory(folder)) {
            throw new BadInput(file + ": it cannot be written, since there is no such folder");
        }
        if ((Files.exists(file) && !Files.isWritable(file))
                || (!isStream(file) && !Files.isSymbolicLink(file) && !Files.isWritable(folder))) {
            throw new BadInput(file + ": it, or its folder, cannot be written");
        }
        if (Files.isRegularFile(file) && isDatabase(file)) {
            throw new BadInput(file + ": this is a database, which would be lost; give another name");
        }
    }

    /** A pipe or a device, which cannot be replaced. */
    private static boolean isStream(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    private static boolean isDatabase(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(SQLITE.length), SQLITE);
        } catch (IOException e) {
            return false; // one that may only be written
        }
    }

    static void write(Path file, Content content) throws IOException {
        try {
            if (isStream(file)) {
                fill(file, content);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
            }

        } catch (IOException | UncheckedIOException e) {
            Throwable cause = e instanceof UncheckedIOException ? requireNonNull(e.getCause()) : e;
            throw new IOException(
                    file + ": it cannot be written: "
                            + (cause instanceof FileSystemException refused
                                    ? requireNonNullElse(refused.getReason(), "no access")
                                    : cause.getMessage()),
                    e);
        }
    }

    private static void replace(Path place, Content content) throws IOException {
        Path draft = place.resolveSibling(".matrizant-" + UUID.randomUUID());
        draft.toFile().deleteOnExit();
        try {
            fill(draft, content);
            if (Files.exists(place)
                    && place.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(place));
            }
            Files.move(draft, place, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void fill(Path file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
            content.write(out);
        }
    }
}
