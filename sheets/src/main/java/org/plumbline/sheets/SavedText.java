package org.plumbline.sheets;

import com.glaforge.i18n.io.CharsetToolkit;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * The one place where the bytes of a user's file become text. The library knows UTF-16 by its mark and UTF-8 by its
 * form, and takes all else for Windows-1252, which covers what Excel, Notepad and PowerShell save. The statistical
 * detectors, such as ICU's and juniversalchardet, misread short files that are plain UTF-8.
 *
 * @param text with the byte-order mark, if there is one, so that encoding it gives the file back
 */
public record SavedText(String text, Charset charset) {
    public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private static final String MARK = "\uFEFF";

    /** The library leaves the last bytes of a buffer unread, in case they are part of a character. */
    private static final int UNREAD = 6;

    private static final int BYTES_SAMPLED = 1 << 20;

    public static SavedText of(byte[] bytes) {
        Charset charset = charset(Arrays.copyOf(bytes, bytes.length + UNREAD));
        return new SavedText(new String(bytes, charset), charset);
    }

    /** Streams a file of any size, past its mark. Its first megabyte decides the encoding. */
    public static BufferedReader open(Path file) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(BYTES_SAMPLED);
        }
        Charset charset = charset(Arrays.copyOf(head, Math.min(head.length + UNREAD, BYTES_SAMPLED)));
        BufferedReader reader = new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset));
        reader.skip(new String(head, 0, Math.min(head.length, UNREAD), charset).startsWith(MARK) ? 1 : 0);
        return reader;
    }

    /** The text as its author saw it: without marks, and without the Ctrl-Z by which DOS editors end a file. */
    public String visible() {
        return text.replace(MARK, "").replace("\u001A", "");
    }

    /** Whether it holds a zero, as a workbook does, or UTF-32, or UTF-16 without its mark. */
    public boolean isBinary() {
        return text.indexOf('\0') >= 0;
    }

    private static Charset charset(byte[] buffer) {
        Charset charset = new CharsetToolkit(buffer, WINDOWS_1252).guessEncoding();
        // ASCII is part of UTF-8, which can also hold whatever is added to the text.
        return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
    }
}
