package org.plumbline.results.files;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import com.google.common.primitives.Longs;
import java.io.IOException;
import java.nio.file.Path;

/** SHA-256 hashes, by which the folder names things and notices changes. */
public final class Digests {
    /** The hash of an empty file. */
    public static final String OF_NOTHING =
            Hashing.sha256().hashBytes(new byte[0]).toString();

    private Digests() {}

    /** The hash of a file, in hexadecimal. */
    public static String of(Path file) throws IOException {
        return MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString();
    }

    /** The first 64 bits of the hash of packed values. */
    public static long of(Packer values) {
        return Longs.fromByteArray(Hashing.sha256().hashBytes(values.bytes()).asBytes());
    }
}
