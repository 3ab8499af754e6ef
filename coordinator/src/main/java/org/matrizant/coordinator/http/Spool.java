package org.matrizant.coordinator.http;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.concurrent.TimeUnit;

/** An answer that is written to a temporary file first, so that its length is known. */
final class Spool extends OutputStream {
    private static final long MAX_BYTES = 1L << 30;

    /** Under the minute after which proxies give up. */
    private static final int MAX_SECONDS = 50;

    private final long start = System.nanoTime();
    private final FileChannel file;
    private final OutputStream out;
    private long length;

    /** An answer takes more room or time than it may. */
    static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1;

        Exceeded() {
            super("over HTTP/1.0 an answer has at most " + (MAX_BYTES >> 30) + " GiB and " + MAX_SECONDS + " s");
        }
    }

    Spool() throws IOException {
        file = FileChannel.open(Files.createTempFile("matrizant-export", null), READ, WRITE, DELETE_ON_CLOSE);
        out = Channels.newOutputStream(file);
    }

    @Override
    public void write(int one) throws IOException {
        write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
        length += count;
        if (length > MAX_BYTES || System.nanoTime() - start > TimeUnit.SECONDS.toNanos(MAX_SECONDS)) {
            throw new Exceeded();
        }
        out.write(bytes, offset, count);
    }

    long length() {
        return length;
    }

    /** What has been written. Closing it removes the file. */
    InputStream content() throws IOException {
        return Channels.newInputStream(file.position(0));
    }

    void discard() throws IOException {
        file.close();
    }
}
