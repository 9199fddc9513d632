package org.plumbline.benchmarks.report;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.plumbline.report.Report;

/**
 * Builds the reports of up to 100,000 runs, and sets each time beside that of merely splitting the same tables into
 * cells. The first three shapes differ only in their runs, and the others stress the page and the memory for each pair.
 * Run it with the heap to be shown, such as {@code -Xmx256m}; it needs 600 MB of temporary files.
 */
public final class ReportBenchmark {
    private static final List<Shape> SHAPES = List.of(
            new Shape(5, 4, 1250),
            new Shape(5, 4, 2500),
            new Shape(5, 4, 5000),
            new Shape(1, 1, 100_000),
            new Shape(25, 200, 20),
            new Shape(1, 30_000, 1),
            new Shape(30_000, 1, 1));

    private ReportBenchmark() {}

    public static void main(String[] args) throws IOException {
        System.out.printf(
                Locale.ROOT, "Heap limit: %d MB%n", Runtime.getRuntime().maxMemory() >> 20);
        System.out.printf(
                Locale.ROOT,
                "%-30s %9s %9s %8s %11s %9s %8s%n",
                "problems x algorithms x runs",
                "runs",
                "rows",
                "seconds",
                "ns per row",
                "x split",
                "page MB");
        Path folder = Files.createTempDirectory("plumbline-report");
        try {
            new Shape(5, 4, 500).write(folder);
            Report.build(folder);
            split(folder);
            for (Shape shape : SHAPES) {
                measure(shape, folder);
            }
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }

    private static void measure(Shape shape, Path folder) throws IOException {
        shape.write(folder);
        long start = System.nanoTime();
        long rows = split(folder);
        long middle = System.nanoTime();
        Report.build(folder);
        double nanoseconds = (double) (System.nanoTime() - middle);
        System.out.printf(
                Locale.ROOT,
                "%-30s %9d %9d %8.2f %11.0f %9.1f %8.2f%n",
                shape,
                shape.totalRuns(),
                rows,
                nanoseconds / 1e9,
                nanoseconds / (double) rows,
                nanoseconds / (double) (middle - start),
                (double) Files.size(folder.resolve("report.html")) / 1e6);
    }

    /** Returns the number of rows under the headers. */
    private static long split(Path folder) throws IOException {
        long rows = 0;
        for (String table : List.of("runs.csv", "progress.csv")) {
            try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(folder.resolve(table))) {
                rows += csv.stream().skip(1).count();
            }
        }
        return rows;
    }
}
