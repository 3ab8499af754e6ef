package org.matrizant.catalog.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads text as editors and spreadsheets save it: UTF-8, UTF-16 or UTF-32 with or without a mark, or Windows-1252. */
public final class TextFile {
    /** Outside a comment, what another code page or damaged UTF-8 looks like in Windows-1252, and Western words do not. */
    private static final Pattern GARBLED = Pattern.compile("^[^#]*?([^\\p{ASCII}]{4}|[ÂÃ][^\\p{ASCII}])");

    private static final Charset WESTERN = Charset.forName("windows-1252");

    private TextFile() {}

    /** The file's text, with a line feed at the end of each line. */
    public static String read(Path file, int mostBytes) {
        return decodeAny(file.toString(), bytes(file, mostBytes));
    }

    /** The same for a file whose words become names: see {@link #decode}. */
    public static String readWords(Path file, int mostBytes) {
        return decode(file.toString(), bytes(file, mostBytes));
    }

    /** A file's bytes, unless there are too many. */
    public static byte[] bytes(Path file, int mostBytes) {
        if (Files.isDirectory(file)) {
            throw new BadInput(file + ": this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return bytes(file.toString(), in, mostBytes);
        } catch (NoSuchFileException e) {
            throw new BadInput(file + ": there is no such file");
        } catch (AccessDeniedException e) {
            throw new BadInput(file + ": permission to read it is denied");
        } catch (IOException e) {
            throw new BadInput(file + ": " + e.getMessage());
        }
    }

    public static String read(String source, InputStream in, int mostBytes) throws IOException {
        return decodeAny(source, bytes(source, in, mostBytes));
    }

    /** The same from a stream. */
    public static byte[] bytes(String source, InputStream in, int mostBytes) throws IOException {
        byte[] bytes = in.readNBytes(mostBytes + 1);
        if (bytes.length > mostBytes) {
            throw new BadInput(source + ": larger than the limit of " + (mostBytes >> 20) + " MiB");
        }
        return bytes;
    }

    /** A text whose words become names. One that seems to be in another code page is refused, not stored garbled. */
    public static String decode(String source, byte[] bytes) {
        Optional<String> unicode = unicode(bytes);
        String text = tidy(source, unicode.orElseGet(() -> new String(bytes, WESTERN)));
        List<String> lines = unicode.isPresent() ? List.of() : text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            if (GARBLED.matcher(lines.get(i)).find()) {
                throw new BadInput(
                        source + ":" + (i + 1) + ": the encoding of this line is not known; save the file as UTF-8");
            }
        }
        return text;
    }

    /** A text of which mostly the numbers count, so that a title in any code page does no harm. */
    public static String decodeAny(String source, byte[] bytes) {
        return tidy(source, unicode(bytes).orElseGet(() -> new String(bytes, WESTERN)));
    }

    /** Whether the bytes say themselves which letters they are. */
    public static boolean isUnicode(byte[] bytes) {
        return unicode(bytes).isPresent();
    }

    private static String tidy(String source, String text) {
        if (text.indexOf(0) >= 0) {
            throw new BadInput(source + ": this is not a text file, or it is cut off");
        }
        // A mark can stand at the start of any line of files that were joined; DOS ends a file with Ctrl-Z;
        // and text that is copied from Markdown brings its fences along.
        return text.replace("\ufeff", "")
                .replace("\u001a", "")
                .replaceAll("\r+\n|\r", "\n")
                .replaceAll("(?m)^```\\w*$", "");
    }

    private static Optional<String> unicode(byte[] bytes) {
        try {
            return Optional.of(
                    charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static Charset charset(byte[] bytes) {
        if (bytes.length < 4) {
            return UTF_8;
        }
        int head = ByteBuffer.wrap(bytes).getInt();
        if ((head & 0xffff) == 0 || head >>> 16 == 0) {
            return Charset.forName(head >>> 16 == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        if (head >>> 16 == 0xfeff || bytes[0] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return head >>> 16 == 0xfffe || bytes[1] == 0 ? StandardCharsets.UTF_16LE : UTF_8;
    }
}
