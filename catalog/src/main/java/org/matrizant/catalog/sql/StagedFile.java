package org.matrizant.catalog.sql;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A SQLite file that is made in a hidden folder beside its place, and appears there whole or not at all. */
final class StagedFile implements AutoCloseable {
    private static final String PREFIX = ".matrizant-unfinished-";
    private static final String LOCK = "lock";

    private final Path place;
    private final Path folder;
    private final FileChannel lock;
    private final Thread onSignal = new Thread(this::discard);

    StagedFile(Path place) throws IOException {
        this.place = place;
        requireFree();
        Path parent = requireNonNull(place.toAbsolutePath().getParent());
        sweep(parent);
        folder = Files.createTempDirectory(parent, PREFIX);
        lock = FileChannel.open(folder.resolve(LOCK), CREATE_NEW, WRITE);
        Runtime.getRuntime().addShutdownHook(onSignal);
        try {
            lock.lock();
            // An empty lock file is one that is about to be locked.
            lock.write(ByteBuffer.allocate(1));
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    /** SQLite would play the log of an earlier file of this name into the new one. */
    private void requireFree() throws FileAlreadyExistsException {
        for (String suffix : List.of("", "-wal", "-journal")) {
            if (Files.exists(Path.of(place + suffix), NOFOLLOW_LINKS)) {
                throw new FileAlreadyExistsException(place + suffix);
            }
        }
    }

    /** Removes what killed processes have left. */
    private static void sweep(Path parent) throws IOException {
        try (DirectoryStream<Path> others = Files.newDirectoryStream(parent, PREFIX + "*")) {
            for (Path other : others) {
                if (isAbandoned(other)) {
                    remove(other);
                }
            }
        }
    }

    private static boolean isAbandoned(Path other) {
        try (FileChannel theirs = FileChannel.open(other.resolve(LOCK), WRITE)) {
            return Files.isDirectory(other, NOFOLLOW_LINKS) && theirs.size() > 0 && theirs.tryLock() != null;
        } catch (IOException | OverlappingFileLockException e) {
            return false; // another user's, or in use
        }
    }

    Path draft() {
        return folder.resolve("draft");
    }

    /** Lets nobody read the draft who may not read another file. */
    void hideAs(Path other) {
        try {
            Set<PosixFilePermission> allowed = new HashSet<>(Files.getPosixFilePermissions(other));
            Collections.addAll(allowed, PosixFilePermission.OWNER_READ, PosixFilePermission.OWNER_WRITE);
            allowed.retainAll(Files.getPosixFilePermissions(draft()));
            Files.setPosixFilePermissions(draft(), allowed);
        } catch (IOException | UnsupportedOperationException e) {
            return; // a file system with no such permissions
        }
    }

    /** Gives the draft its name, unless that has been taken meanwhile. */
    synchronized void publish() throws IOException {
        try (FileChannel draft = FileChannel.open(draft(), WRITE)) {
            draft.force(true);
        }
        requireFree();
        try {
            // Unlike a rename, a link never replaces a file.
            Files.createLink(place, draft());
        } catch (FileAlreadyExistsException e) {
            throw e;
        } catch (IOException | UnsupportedOperationException noLinks) {
            Files.move(draft(), place);
        }
        try (FileChannel parent = FileChannel.open(requireNonNull(folder.getParent()), READ)) {
            parent.force(true);
        } catch (IOException e) {
            return; // Windows and some network file systems cannot sync a folder
        }
    }

    private synchronized void discard() {
        try {
            lock.close();
        } catch (IOException e) {
            return; // the next backup to this folder sweeps it away
        }
        remove(folder);
    }

    private static void remove(Path folder) {
        // After a signal SQLite is still at work, and may make its journal anew.
        for (int attempt = 0; attempt < 10; attempt++) {
            try {
                try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
                    for (Path file : files) {
                        Files.deleteIfExists(file);
                    }
                }
                Files.delete(folder);
                return;
            } catch (DirectoryNotEmptyException e) {
                Thread.onSpinWait();
            } catch (IOException e) {
                return; // gone already, or not ours to remove
            }
        }
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException e) {
            return; // the process is ending
        }
    }
}
