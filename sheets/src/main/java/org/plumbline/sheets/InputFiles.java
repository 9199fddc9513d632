package org.plumbline.sheets;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Which files in a folder of inputs are part of a model, so that a change to them is an edit. */
public final class InputFiles {
    /** What interpreters, editors, version control and job schedulers leave beside a model. */
    private static final Pattern BY_PRODUCT = Pattern.compile(String.join(
            "|",
            "__pycache__|\\.(git|hg|svn|idea|vscode|ipynb_checkpoints|mypy_cache|pytest_cache|ruff_cache)",
            "\\.DS_Store|Thumbs\\.db|\\.Rhistory|nohup\\.out|slurm-[\\d_]+\\.out",
            ".*~|\\..*\\.sw[a-p]|\\.#.*|#.*#|~\\$.*|\\.~lock\\..*"));

    private InputFiles() {}

    /** The input itself if it is a file, or else the files below it, sorted. Links are followed, and results folders left out. */
    public static List<Path> below(Path input) throws IOException {
        return below(input, Integer.MAX_VALUE);
    }

    /** The same, but it stops once it has found more than so many. */
    public static List<Path> below(Path input, int most) throws IOException {
        List<Path> files = new ArrayList<>();
        Files.walkFileTree(input, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                boolean skipped = isByProduct(folder) || Files.exists(folder.resolve("journal/lock"));
                return skipped && !folder.equals(input) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile() && (file.equals(input) || !(isByProduct(file) || isOwnOutput(file)))) {
                    files.add(file);
                }
                return files.size() > most ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException cause) throws IOException {
                boolean harmless =
                        cause instanceof FileSystemLoopException || (!file.equals(input) && Files.notExists(file));
                return harmless ? FileVisitResult.CONTINUE : super.visitFileFailed(file, cause);
            }
        });

        files.sort(null);
        return files;
    }

    /** Whether this process's output is redirected to the file. */
    private static boolean isOwnOutput(Path file) {
        try {
            return Files.isSameFile(file, Path.of("/dev/stdout")) || Files.isSameFile(file, Path.of("/dev/stderr"));
        } catch (IOException noSuchDevice) {
            return false;
        }
    }

    private static boolean isByProduct(Path path) {
        return BY_PRODUCT.matcher(String.valueOf(path.getFileName())).matches();
    }
}
